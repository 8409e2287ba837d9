export const id=3876,ids=[3876],modules={99433:((y,O,n)=>{n.d(O,{A:()=>h,G:()=>m});var t=n(51455),u=n.n(t),g=n(76760),d=n.n(g),f=n(48007),c=n(41300),s=n(36982);async function m(e,l){const P=(0,g.join)(
await(0,t.mkdtemp)((0,s.l5)("epicline-")),e);return await(0,t.writeFile)(P,`${JSON.stringify(l,null,2)}
`),P}async function h(e,{verdict:l,findings:P,blocking:i}){const p=new Set(i);return{outputs:{verdict:l,"findings-file":await m("findings.json",P)},annotations:P.filter(({waiver:o})=>!o).map(o=>({level:p.
has(o)?"error":"warning",message:`${o.summary} ${o.suggested_fix} (${o.id})`,file:(0,c.$t)(o)?.path,line:(0,c.$t)(o)?.line})),failure:i.length>0&&`${e} failed, with ${(0,f.U9)(i.length,"blocking findi\
ng")}.`}}}),36982:((y,O,n)=>{n.d(O,{Gl:()=>p,_Z:()=>h,fY:()=>P,gW:()=>i,ij:()=>e,l5:()=>o,sZ:()=>E,tc:()=>l,zu:()=>v});var t=n(48161),u=n.n(t),g=n(76760),d=n.n(g),f=n(57264),c=n(35024),s=n(48522),m=n(
56405);function h(r){return f.getInput(r)||void 0}function e(r,a){const M=h(r);return M===void 0?void 0:(0,m.S)(`The input \`${r}\``,M,a)}function l(r){return e(r,["true","false"])==="true"}function P(r,a){
const M=h(r),j=M===void 0?a:(0,m.b)(`The input \`${r}\``,M);if(j!==void 0)return j;throw new s.gn("missing-ticket",`The input \`${r}\` is empty, and the event names no ticket.`,`Set \`${r}\` to a numbe\
r.`)}function i(){const r=h("attempt");return r===void 0?void 0:(0,c.FG)(r)}function p(){return process.env.GITHUB_WORKSPACE||process.cwd()}function o(r){return(0,g.join)(process.env.RUNNER_TEMP||(0,t.
tmpdir)(),r)}function v(){return e("phase",["all","work","publish"])??"all"}function E(){const r=v();if(r==="all")return{name:r};const a=(0,g.resolve)(p(),h("hand-off")??o("epicline-hand-off"));if(r===
"work")return{name:r,folder:a};const M=h("hand-off-digest");if(M)return{name:r,folder:a,digest:M};throw new s.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output \
of that name.")}}),43068:((y,O,n)=>{n.r(O),n.d(O,{run:()=>m});var t=n(76760),u=n.n(t),g=n(96478),d=n(58204),f=n(48007),c=n(99433),s=n(36982);async function m(){const h=await(0,d.T)({folder:(0,s.Gl)(),
store:(0,s._Z)("initiative-store"),inventory:(0,s._Z)("inventory"),coverageStrict:(0,s.tc)("coverage-strict"),lax:(0,s.tc)("lax"),epic:(0,s._Z)("epic")}),{report:e}=h,P=(0,s.tc)("drift")&&e.summary.story_count>
0?await(await Promise.all([n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(3086),n.e(3538),n.e(9106),n.e(9179),n.e(7266),n.e(1657),n.e(
1168)]).then(n.bind(n,41168))).runDrift():void 0,i=[...e.findings,...P?.findings??[]],p=i.filter(({level:o})=>o==="error").length;return{halt:P?.halt,summary:(0,f.Bv)(P?.summary,(0,g.k)(h)),outputs:{errors:p,
warnings:i.length-p,"report-file":await(0,c.G)("initiative.json",{...e,drift:P?.data})},annotations:i.map(({level:o,code:v,message:E,path:r,line:a})=>({level:o,message:`${E} (${v})`,file:(0,t.isAbsolute)(
r)?(0,t.relative)((0,s.Gl)(),r):r,line:a})),failure:p>0&&`The planning files have ${(0,f.U9)(p,"error")}.`}}}),96478:((y,O,n)=>{n.d(O,{k:()=>P,s:()=>h});var t=n(48007),u=n(15330),g=n(44602),d=n(28409),
f=n(63094);const c=300,s={done:"green","in-progress":"blue",review:"blue",blocked:"red"};function m({report:i,format:p}){const o=(v,E)=>p==="v7"?v:`${v} ${E}`.trim();return i.summary.epics.flatMap(({folder:v,
title:E,status:r,stories:a})=>[`${o(v,E)} (epic, ${r})`,...a.map(M=>`  ${o(M.basename,M.title)} (${M.type}, ${M.status})`)])}function h(i){return m(i).join(`
`)}function e(i,p){const o=i.length-c;return i.length===0?"":(0,t.Bv)(p(i.slice(0,c)),o>0&&`And ${o} more.`)}function l({report:i,format:p}){const{epics:o}=i.summary,v=(a,M)=>p==="v7"?(0,f.PZ)(a,M):M,
E=o.flatMap(({folder:a,nn:M,stories:j})=>j.map(I=>({id:v(a,I.basename),label:`${p==="v7"?`${M}.${I.nn}`:I.nn} ${I.title}`,after:I.depends_on.map(L=>v(a,L)),colour:s[I.status]}))),r=new Set(E.flatMap(({
after:a})=>a));return(0,t.Bv)((0,g.J)(o.map(({nn:a,title:M,status:j,depends_on:I})=>({id:(0,f.jA)(a),label:`Epic ${a} ${M}`,after:I.map(f.jA),colour:s[j]}))),(0,g.J)(E.filter(({id:a,after:M})=>M.length>
0||r.has(a))))}function P(i){const{findings:p,summary:o}=i.report,v=r=>(0,u.mG)((0,u.xv)(r,200)),E=i.coverage.toSorted((r,a)=>Math.sign(r.covered_by.length)-Math.sign(a.covered_by.length));return(0,t.
Bv)(`## Planning files: ${(0,t.U9)(o.errors,"error")}, ${(0,t.U9)(o.warnings,"warning")}`,`${(0,t.U9)(o.epics.length,"epic")} with ${(0,t.U9)(o.story_count,"story","stories")}.`,e(p.toSorted((r,a)=>r.
level.localeCompare(a.level)),r=>(0,t.tp)(["Level","Code","Where","Problem"],r.map(a=>[a.level,a.code,v((0,d._M)(a)),(0,u.mG)((0,u.xv)(a.message,300))]))),(0,t.uW)("Tree",e(m(i),r=>(0,u.EU)(r.map(a=>(0,u.
xv)(a,200)).join(`
`)))),(0,t.uW)("Dependencies",l(i)),(0,t.uW)("Coverage",e(E,r=>(0,t.tp)(["Code","Requirement","Covered by"],r.map(({code:a,text:M,covered_by:j})=>[v(a),(0,u.mG)((0,u.xv)(M,100)),v(j.join(", "))||"**no\
thing**"])))))}}),58204:((y,O,n)=>{n.d(O,{T:()=>p});var t=n(76760),u=n(90081),g=n(3488),d=n(44948),f=n(28409),c=n(54251),s=n(67195),m=n(22835),h=n(63094);function e({name:o,nn:v,page:E,stories:r}){return{
folder:o,nn:(0,d.Bj)(v??0),title:E?(0,s.M8)(E,"title"):"",status:E?(0,s.M8)(E,"status").toLowerCase():"",depends_on:(0,h.hk)(E),stories:r.map(a=>({basename:a.name,nn:(0,d.Bj)(a.nn??0),title:(0,s.M8)(a,
"title"),type:(0,s.M8)(a,"type").toLowerCase(),status:(0,s.M8)(a,"status").toLowerCase(),depends_on:(0,h.hk)(a),body_len:a.body.length}))}}async function l(o,v,E,r){const a=(0,h.Zc)(o,v),M=E.epic?.trim().
replace(/[\\/]$/,"").normalize().toLowerCase(),j=a.filter(({name:T})=>M===void 0||T.normalize().toLowerCase()===M),{requirements:I,problems:L}=!r&&E.store===void 0&&o.find((0,t.join)((0,t.dirname)(v),
h.Xg))?(await Promise.all([n.e(2047),n.e(4004)]).then(n.bind(n,54004))).usualInventory(o,(0,t.dirname)(v)):{requirements:r??[],problems:[]},W=new g.NC(I.map(({code:T})=>T)),C=({path:T})=>a.some($=>(0,c.
FK)($.path,T)&&!j.includes($));return{format:"v7",path:v,findings:[...o.problems.filter(T=>!C(T)),...L,...(0,m.P9)(a,j,E.lax??!1)],names:a.map(({name:T})=>T),epics:j.map(e),requirements:I,citations:a.
flatMap(T=>T.stories.map(({name:$,text:B=""})=>[`${T.name}/${$}`,W.mentionedIn(B)]))}}async function P(o){const{folder:v,store:E=".",inventory:r}=o,a=r===void 0?void 0:(await Promise.all([n.e(2047),n.
e(4004)]).then(n.bind(n,54004))).readInventory((0,t.resolve)(v,r),r),M=new c.il(v,E),j=M.find(E),I=j==="file"?new c.il(v,(0,t.dirname)(E)):M,L=j==="folder"?(0,h.cy)(I):void 0;if(L!==void 0)return l(I,
L,o,a);const{planningIn:W}=await Promise.all([n.e(2047),n.e(2352),n.e(2926),n.e(9106),n.e(9426)]).then(n.bind(n,49106)),C=j&&W(I,j==="file"?E:void 0);if(C&&C.format!=="v7"&&C.epics.length+C.problems.length>
0)return(await n.e(4916).then(n.bind(n,64916))).checkPlanning(C,E,o,a);const T=j==="folder"?(0,h.yn)(I,E):void 0;if(T!==void 0)return l(I,T,o,a);const $=(0,t.join)(E,"epics"),D=[...I.problems,(0,f.z3)(
"no-epics-dir",{path:$},"there is no such folder, and no epics file in the usual places; name the folder that holds `epics` or epics.md",C?.format==="v7"?(0,t.join)(E,".."):void 0)];return{format:"v7",
path:$,findings:D,names:[],epics:[],requirements:[],citations:[]}}function i(o,v){return Object.fromEntries((0,u.m)(o.map(E=>E[v])))}async function p(o){const{format:v,path:E,findings:r,names:a,epics:M,
requirements:j,citations:I}=await P(o);if(o.epic!==void 0&&M.length===0&&!r.some(({code:D})=>D==="no-epics-dir")){const D=a.find(A=>A.includes(o.epic??""))??(0,f.pA)(o.epic,a);r.push((0,f.z3)("epic-fi\
lter-not-found",{path:E},`there is no epic "${o.epic}"`,D))}const L=new Map;for(const[D,A]of I)for(const U of A)L.has(U)||L.set(U,[]),L.get(U)?.push(D);const W=new Map([...L].map(([D,A])=>[(0,g.DQ)(D),
A])),C=j.map(({code:D,text:A})=>({code:D,text:A,covered_by:W.get((0,g.DQ)(D))??[]})),T=j.filter(({code:D})=>!W.has((0,g.DQ)(D)));for(const{code:D,place:A}of T)r.push((o.coverageStrict?f.z3:f.$e)("cove\
rage-missing",v==="v7"?{path:E}:A,`no story mentions ${D}`));const $=M.flatMap(D=>D.stories),B=r.filter(({level:D})=>D==="error").length;return{report:{findings:r,summary:{epics:M.map(({stories:D,...A})=>({
...A,story_count:D.length,story_status_counts:i(D,"status"),stories:D})),story_count:$.length,story_status_counts:i($,"status"),story_type_counts:i($,"type"),errors:B,warnings:r.length-B,mentioned_requirements:[
...L.keys()].sort(),coverage_missing:T.map(({code:D})=>D).sort()}},format:v,coverage:C.sort((D,A)=>(0,d.vh)(D.code,A.code))}}}),44602:((y,O,n)=>{n.d(O,{J:()=>f});var t=n(15330);const u={green:"fill:#d\
afbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},g=60;function d(c){
return(0,t.xv)((0,t.TN)(c),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,s=>`#${s.codePointAt(0)};`)}function f(c){if(c.length===0||c.length>g)return"";const s=new Map(c.map((e,l)=>[e.id,`n${l}`])),m=c.flatMap(
(e,l)=>[`n${l}["${d(e.label)}"]:::${e.colour??"grey"}`,...e.after.filter(P=>s.has(P)).map(P=>`${s.get(P)} --> n${l}`)]),h=Object.entries(u).map(([e,l])=>`classDef ${e} ${l}`);return["```mermaid","flow\
chart LR",...m,...h,"```"].join(`
`)}}),35024:((y,O,n)=>{n.d(O,{FG:()=>P,JH:()=>m,Ye:()=>f,ZS:()=>e,c4:()=>l,kl:()=>s,ng:()=>c});var t=n(42047),u=n(64377),g=n(48522),d=n(87979);const f=t.YjP().regex(/^[0-9a-f]{40}$/),c=t.Whr().positive(),
s=t.YjP().regex(/^[a-z0-9-]{1,60}$/),m=[1,2,3,4],e=t.Ikc({step:t.k5n(["plan","execute","verify","gate","close"]),ticket:c,subject:t.YjP(),epoch:t.Whr(),gate:t.euz(m).optional(),base:f.optional(),head:f.
optional()}).extend({v:t.euz(1),id:s,epic:c,merge:f.optional(),keys:t.YjP().optional(),tries:t.Whr(),started:u.w$(),local:t.zMY()});function l(i,p){return i.step===p.step&&i.ticket===p.ticket&&i.subject===
p.subject}function P(i){const p=e.safeParse((0,d.q)(i)).data;if(p)return p;throw new g.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empt\
y when you start the workflow by hand.")}}),95305:((y,O,n)=>{n.d(O,{b:()=>g});var t=n(77598),u=n.n(t);function g(d){return(0,t.createHash)("sha256").update(d).digest("hex")}}),81076:((y,O,n)=>{n.d(O,{
D4:()=>m,PH:()=>u,QL:()=>g,gZ:()=>t,sx:()=>h});const t=1e7,u="the file is over 10 MB, which is too large to read; split it",g="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",d="\
\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",f=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;
function c({0:e,1:l,2:P,3:i}){if(e===255&&l===254||e&&l===0&&i===0)return"utf-16le";if(e===254&&l===255||l&&e===0&&P===0)return"utf-16be"}function s(e){const l=c(e),P=!l&&Buffer.isBuffer(e)?e.toString():
"\uFFFD";if(!P.startsWith("\uFEFF")&&!P.includes("\uFFFD"))return{text:P,encoding:"utf-8"};try{return{text:new TextDecoder(l,{fatal:!0}).decode(e),encoding:l??"utf-8"}}catch{const i=Buffer.from(e).toString(
"latin1").replace(/[\x80-\x9f]/g,p=>d.charAt(p.charCodeAt(0)-128));return l||i.startsWith("\xEF\xBB\xBF")||f.test(i)?void 0:{text:i,encoding:"windows-1252"}}}function m(e){const l=s(e)?.text;if(!(l===
void 0||l.includes("\0")))return l.includes("\r")?l.replace(/\r*\n|\r/g,`
`):l}function h(e,l){const{text:P="",encoding:i="utf-8"}=s(e)??{},o=([239,254,255].includes(e[0]??0)&&i!=="windows-1252"?"\uFEFF":"")+l.replaceAll(`
`,/\r\n?|\n/.exec(P)?.[0]??`
`);if(i==="utf-16le")return Buffer.from(o,"utf16le");if(i==="utf-16be")return Buffer.from(o,"utf16le").swap16();if(i==="utf-8")return Buffer.from(o);const v=Buffer.from(o.replace(/[Œ-™]/g,E=>String.
fromCharCode(128+d.indexOf(E))),"latin1");return m(v)===l?v:Buffer.from(o)}}),41300:((y,O,n)=>{n.d(O,{$f:()=>c,$t:()=>P,Np:()=>l,Sz:()=>h,d$:()=>f,oC:()=>d,ub:()=>e,yB:()=>s});var t=n(42047),u=n(15330),
g=n(95305);const d=["CRITICAL","HIGH","MEDIUM","LOW"],f=["critical","high","medium","low"],c=t.Ikc({id:t.YjP(),severity:t.k5n(d),type:t.YjP(),summary:t.YjP(),detail:t.YjP(),file_line:t.YjP(),proof:t.YjP(),
suggested_fix:t.YjP(),reviewer:t.YjP(),timestamp:t.YjP(),rule:t.YjP(),fingerprint:t.YjP(),waiver:t.Ikc({by:t.YjP(),decision:t.YjP(),reason:t.YjP()}).optional()}),s=t.Ikc({rule:t.YjP(),severity:t.k5n(d),
summary:t.YjP(),fix:t.YjP(),detail:t.YjP().optional(),path:t.YjP().optional(),line:t.Whr().min(1).optional(),proof:t.YjP().optional(),context:t.YjP().optional()});function m(){const i=new Map;return p=>{
const o=i.get(p)??0;return i.set(p,o+1),(0,g.b)(`${p}${o}`)}}function h(i,p,o){const v=new Date().toISOString(),[E,r]=[m(),m()];return i.map(({rule:a,severity:M,summary:j,fix:I,detail:L="",path:W="",line:C=1,
proof:T="",context:$=""})=>{const B=JSON.stringify([a,W,T.trim()||j]);return{id:`F-${r(B+$).slice(0,12)}`,severity:M,type:p,summary:(0,u.xv)(j,300),detail:(0,u.xv)(L,2e3),file_line:W&&`${W}:${C}`,proof:(0,u.
xv)(T.trim(),300),suggested_fix:(0,u.xv)(I,600),reviewer:o,timestamp:v,rule:a,fingerprint:E(B).slice(0,16)}})}function e(i,p){return i.filter(({severity:o,waiver:v})=>!v&&d.indexOf(o)<=f.indexOf(p))}function l(i){
return i.toSorted((p,o)=>d.indexOf(p.severity)-d.indexOf(o.severity))}function P({file_line:i}){const p=i.lastIndexOf(":");return p>0?{path:i.slice(0,p),line:Number(i.slice(p+1))}:void 0}}),13749:((y,O,n)=>{
n.d(O,{Lp:()=>t,vC:()=>g,w7:()=>u});function t(d){const f=new Map,c=new Map([...d.keys()].map(e=>[e,[]]));for(const[e,l]of d){const P=[...new Set(l)].filter(i=>d.has(i));f.set(e,P.length);for(const i of P)
c.get(i)?.push(e)}const s=e=>{const l=(f.get(e)??0)-1;return f.set(e,l),l===0},m=[];let h=[...d.keys()].filter(e=>f.get(e)===0);for(;h.length>0;)m.push(h),h=h.flatMap(e=>c.get(e)??[]).filter(s);return m}
function u(d){const f=new Set(t(d).flat()),c=e=>d.has(e)&&!f.has(e),s=new Set;let m=[...d.keys()].find(c);for(;m!==void 0&&!s.has(m);)s.add(m),m=d.get(m)?.find(c);if(m===void 0)return;const h=[...s];return[
...h.slice(h.indexOf(m)),m]}function g(d,f){const c=new Map,s=e=>e===void 0?0:c.get(e)?.weight??0,m=e=>[...e].reduce((l,P)=>s(P)>s(l)?P:l,void 0);for(const e of t(d).flat()){const l=m(d.get(e)??[]);c.
set(e,{weight:s(l)+f(e),previous:l})}const h=[];for(let e=m(c.keys());e!==void 0;e=c.get(e)?.previous)h.push(e);return h.reverse()}}),90081:((y,O,n)=>{n.d(O,{$:()=>t,m:()=>u});function t(g,d){const f=new Map;
for(const c of g){const s=d(c),m=f.get(s);m?m.push(c):f.set(s,[c])}return f}function u(g){const d=new Map;for(const f of g)d.set(f,(d.get(f)??0)+1);return d}}),56405:((y,O,n)=>{n.d(O,{S:()=>g,b:()=>d});
var t=n(15330),u=n(48522);function g(f,c,s){const m=s.find(h=>String(h)===c.toLowerCase());if(m!==void 0)return m;throw new u.gn("bad-input",`${f} is ${(0,t.aY)(c)}.`,`Give one of: ${s.join(", ")}.`)}
function d(f,c){const[,s]=/^#?([1-9]\d{0,8})$/.exec(c.trim())??[];if(s)return Number(s);throw new u.gn("bad-input",`${f} is ${(0,t.aY)(c)}, which is not a ticket number.`,"Give a number, such as 12.")}}),
87979:((y,O,n)=>{n.d(O,{q:()=>t});function t(u){try{return JSON.parse(u)}catch{return}}}),93024:((y,O,n)=>{n.d(O,{K:()=>t});const t=["feature","bug","task","spike"]}),43931:((y,O,n)=>{n.d(O,{b:()=>t});
function t(u){return u instanceof Error?u.message:String(u)}}),54575:((y,O,n)=>{n.d(O,{L:()=>u,q:()=>g});var t=n(43931);function u(d){return Array.isArray(d)?d.map(u):d===null||typeof d!="object"?d??void 0:
Object.fromEntries(Object.entries(d).map(([f,c])=>[f,u(c)]))}function g(d){try{return{value:u(d.toJS())}}catch(f){const c=f instanceof RangeError||String(f).includes("Excessive alias count"),s=(0,t.b)(
f);return{faults:[c?"its YAML aliases expand too far; write the values out":s]}}}}),64377:((y,O,n)=>{n.d(O,{w$:()=>g});var t=n(43759),u=n(42047);function g(s){return t.G1(u.You,s)}function d(s){return core.
_isoDate(ZodISODate,s)}function f(s){return core._isoTime(ZodISOTime,s)}function c(s){return core._isoDuration(ZodISODuration,s)}})};
