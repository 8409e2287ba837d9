export const id=8646,ids=[8646],modules={96478:((C,y,t)=>{t.d(y,{k:()=>w,s:()=>s});var c=t(48007),p=t(15330),E=t(44602),f=t(28409),d=t(63094);const u=300,i={done:"green","in-progress":"blue",review:"b\
lue",blocked:"red"};function n({report:m,format:A}){const a=(g,l)=>A==="v7"?g:`${g} ${l}`.trim();return m.summary.epics.flatMap(({folder:g,title:l,status:h,stories:r})=>[`${a(g,l)} (epic, ${h})`,...r.
map(M=>`  ${a(M.basename,M.title)} (${M.type}, ${M.status})`)])}function s(m){return n(m).join(`
`)}function e(m,A){const a=m.length-u;return m.length===0?"":(0,c.Bv)(A(m.slice(0,u)),a>0&&`And ${a} more.`)}function o({report:m,format:A}){const{epics:a}=m.summary,g=(r,M)=>A==="v7"?(0,d.PZ)(r,M):M,
l=a.flatMap(({folder:r,nn:M,stories:O})=>O.map($=>({id:g(r,$.basename),label:`${A==="v7"?`${M}.${$.nn}`:$.nn} ${$.title}`,after:$.depends_on.map(T=>g(r,T)),colour:i[$.status]}))),h=new Set(l.flatMap(({
after:r})=>r));return(0,c.Bv)((0,E.J)(a.map(({nn:r,title:M,status:O,depends_on:$})=>({id:(0,d.jA)(r),label:`Epic ${r} ${M}`,after:$.map(d.jA),colour:i[O]}))),(0,E.J)(l.filter(({id:r,after:M})=>M.length>
0||h.has(r))))}function w(m){const{findings:A,summary:a}=m.report,g=h=>(0,p.mG)((0,p.xv)(h,200)),l=m.coverage.toSorted((h,r)=>Math.sign(h.covered_by.length)-Math.sign(r.covered_by.length));return(0,c.
Bv)(`## Planning files: ${(0,c.U9)(a.errors,"error")}, ${(0,c.U9)(a.warnings,"warning")}`,`${(0,c.U9)(a.epics.length,"epic")} with ${(0,c.U9)(a.story_count,"story","stories")}.`,e(A.toSorted((h,r)=>h.
level.localeCompare(r.level)),h=>(0,c.tp)(["Level","Code","Where","Problem"],h.map(r=>[r.level,r.code,g((0,f._M)(r)),(0,p.mG)((0,p.xv)(r.message,300))]))),(0,c.uW)("Tree",e(n(m),h=>(0,p.EU)(h.map(r=>(0,p.
xv)(r,200)).join(`
`)))),(0,c.uW)("Dependencies",o(m)),(0,c.uW)("Coverage",e(l,h=>(0,c.tp)(["Code","Requirement","Covered by"],h.map(({code:r,text:M,covered_by:O})=>[g(r),(0,p.mG)((0,p.xv)(M,100)),g(O.join(", "))||"**no\
thing**"])))))}}),58204:((C,y,t)=>{t.d(y,{T:()=>A});var c=t(76760),p=t(90081),E=t(3488),f=t(44948),d=t(28409),u=t(54251),i=t(67195),n=t(22835),s=t(63094);function e({name:a,nn:g,page:l,stories:h}){return{
folder:a,nn:(0,f.Bj)(g??0),title:l?(0,i.M8)(l,"title"):"",status:l?(0,i.M8)(l,"status").toLowerCase():"",depends_on:(0,s.hk)(l),stories:h.map(r=>({basename:r.name,nn:(0,f.Bj)(r.nn??0),title:(0,i.M8)(r,
"title"),type:(0,i.M8)(r,"type").toLowerCase(),status:(0,i.M8)(r,"status").toLowerCase(),depends_on:(0,s.hk)(r),body_len:r.body.length}))}}async function o(a,g,l,h){const r=(0,s.Zc)(a,g),M=l.epic?.trim().
replace(/[\\/]$/,"").normalize().toLowerCase(),O=r.filter(({name:x})=>M===void 0||x.normalize().toLowerCase()===M),{requirements:$,problems:T}=!h&&l.store===void 0&&a.find((0,c.join)((0,c.dirname)(g),
s.Xg))?(await Promise.all([t.e(2047),t.e(4004)]).then(t.bind(t,54004))).usualInventory(a,(0,c.dirname)(g)):{requirements:h??[],problems:[]},S=new E.NC($.map(({code:x})=>x)),L=({path:x})=>r.some(P=>(0,u.
FK)(P.path,x)&&!O.includes(P));return{format:"v7",path:g,findings:[...a.problems.filter(x=>!L(x)),...T,...(0,n.P9)(r,O,l.lax??!1)],names:r.map(({name:x})=>x),epics:O.map(e),requirements:$,citations:r.
flatMap(x=>x.stories.map(({name:P,text:B=""})=>[`${x.name}/${P}`,S.mentionedIn(B)]))}}async function w(a){const{folder:g,store:l=".",inventory:h}=a,r=h===void 0?void 0:(await Promise.all([t.e(2047),t.
e(4004)]).then(t.bind(t,54004))).readInventory((0,c.resolve)(g,h),h),M=new u.il(g,l),O=M.find(l),$=O==="file"?new u.il(g,(0,c.dirname)(l)):M,T=O==="folder"?(0,s.cy)($):void 0;if(T!==void 0)return o($,
T,a,r);const{planningIn:S}=await Promise.all([t.e(2047),t.e(2352),t.e(2926),t.e(9106),t.e(9426)]).then(t.bind(t,49106)),L=O&&S($,O==="file"?l:void 0);if(L&&L.format!=="v7"&&L.epics.length+L.problems.length>
0)return(await t.e(4916).then(t.bind(t,64916))).checkPlanning(L,l,a,r);const x=O==="folder"?(0,s.yn)($,l):void 0;if(x!==void 0)return o($,x,a,r);const P=(0,c.join)(l,"epics"),v=[...$.problems,(0,d.z3)(
"no-epics-dir",{path:P},"there is no such folder, and no epics file in the usual places; name the folder that holds `epics` or epics.md",L?.format==="v7"?(0,c.join)(l,".."):void 0)];return{format:"v7",
path:P,findings:v,names:[],epics:[],requirements:[],citations:[]}}function m(a,g){return Object.fromEntries((0,p.mQ)(a.map(l=>l[g])))}async function A(a){const{format:g,path:l,findings:h,names:r,epics:M,
requirements:O,citations:$}=await w(a);if(a.epic!==void 0&&M.length===0&&!h.some(({code:v})=>v==="no-epics-dir")){const v=r.find(D=>D.includes(a.epic??""))??(0,d.pA)(a.epic,r);h.push((0,d.z3)("epic-fi\
lter-not-found",{path:l},`there is no epic "${a.epic}"`,v))}const T=new Map;for(const[v,D]of $)for(const j of D)T.has(j)||T.set(j,[]),T.get(j)?.push(v);const S=new Map([...T].map(([v,D])=>[(0,E.DQ)(v),
D])),L=O.map(({code:v,text:D})=>({code:v,text:D,covered_by:S.get((0,E.DQ)(v))??[]})),x=O.filter(({code:v})=>!S.has((0,E.DQ)(v)));for(const{code:v,place:D}of x)h.push((a.coverageStrict?d.z3:d.$e)("cove\
rage-missing",g==="v7"?{path:l}:D,`no story mentions ${v}`));const P=M.flatMap(v=>v.stories),B=h.filter(({level:v})=>v==="error").length;return{report:{findings:h,summary:{epics:M.map(({stories:v,...D})=>({
...D,story_count:v.length,story_status_counts:m(v,"status"),stories:v})),story_count:P.length,story_status_counts:m(P,"status"),story_type_counts:m(P,"type"),errors:B,warnings:h.length-B,mentioned_requirements:[
...T.keys()].sort(),coverage_missing:x.map(({code:v})=>v).sort()}},format:g,coverage:L.sort((v,D)=>(0,f.vh)(v.code,D.code))}}}),44602:((C,y,t)=>{t.d(y,{J:()=>d});var c=t(15330);const p={green:"fill:#d\
afbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},E=60;function f(u){
return(0,c.xv)((0,c.TN)(u),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,i=>`#${i.codePointAt(0)};`)}function d(u){if(u.length===0||u.length>E)return"";const i=new Map(u.map((e,o)=>[e.id,`n${o}`])),n=u.flatMap(
(e,o)=>[`n${o}["${f(e.label)}"]:::${e.colour??"grey"}`,...e.after.filter(w=>i.has(w)).map(w=>`${i.get(w)} --> n${o}`)]),s=Object.entries(p).map(([e,o])=>`classDef ${e} ${o}`);return["```mermaid","flow\
chart LR",...n,...s,"```"].join(`
`)}}),81076:((C,y,t)=>{t.d(y,{D4:()=>n,PH:()=>p,QL:()=>E,gZ:()=>c,sx:()=>s});const c=1e7,p="the file is over 10 MB, which is too large to read; split it",E="the file is not UTF-8, UTF-16 or Windows-12\
52 text; save it as UTF-8",f="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
d=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function u({0:e,1:o,2:w,3:m}){if(e===255&&o===254||e&&o===0&&m===0)return"utf-16le";if(e===254&&
o===255||o&&e===0&&w===0)return"utf-16be"}function i(e){const o=u(e),w=!o&&Buffer.isBuffer(e)?e.toString():"\uFFFD";if(!w.startsWith("\uFEFF")&&!w.includes("\uFFFD"))return{text:w,encoding:"utf-8"};try{
return{text:new TextDecoder(o,{fatal:!0}).decode(e),encoding:o??"utf-8"}}catch{const m=Buffer.from(e).toString("latin1").replace(/[\x80-\x9f]/g,A=>f.charAt(A.charCodeAt(0)-128));return o||m.startsWith(
"\xEF\xBB\xBF")||d.test(m)?void 0:{text:m,encoding:"windows-1252"}}}function n(e){const o=i(e)?.text;if(!(o===void 0||o.includes("\0")))return o.includes("\r")?o.replace(/\r*\n|\r/g,`
`):o}function s(e,o){const{text:w="",encoding:m="utf-8"}=i(e)??{},a=([239,254,255].includes(e[0]??0)&&m!=="windows-1252"?"\uFEFF":"")+o.replaceAll(`
`,/\r\n?|\n/.exec(w)?.[0]??`
`);if(m==="utf-16le")return Buffer.from(a,"utf16le");if(m==="utf-16be")return Buffer.from(a,"utf16le").swap16();if(m==="utf-8")return Buffer.from(a);const g=Buffer.from(a.replace(/[Œ-™]/g,l=>String.
fromCharCode(128+f.indexOf(l))),"latin1");return n(g)===o?g:Buffer.from(a)}}),13749:((C,y,t)=>{t.d(y,{Lp:()=>c,vC:()=>E,w7:()=>p});function c(f){const d=new Map,u=new Map([...f.keys()].map(e=>[e,[]]));
for(const[e,o]of f){const w=[...new Set(o)].filter(m=>f.has(m));d.set(e,w.length);for(const m of w)u.get(m)?.push(e)}const i=e=>{const o=(d.get(e)??0)-1;return d.set(e,o),o===0},n=[];let s=[...f.keys()].
filter(e=>d.get(e)===0);for(;s.length>0;)n.push(s),s=s.flatMap(e=>u.get(e)??[]).filter(i);return n}function p(f){const d=new Set(c(f).flat()),u=e=>f.has(e)&&!d.has(e),i=new Set;let n=[...f.keys()].find(
u);for(;n!==void 0&&!i.has(n);)i.add(n),n=f.get(n)?.find(u);if(n===void 0)return;const s=[...i];return[...s.slice(s.indexOf(n)),n]}function E(f,d){const u=new Map,i=e=>e===void 0?0:u.get(e)?.weight??0,
n=e=>[...e].reduce((o,w)=>i(w)>i(o)?w:o,void 0);for(const e of c(f).flat()){const o=n(f.get(e)??[]);u.set(e,{weight:i(o)+d(e),previous:o})}const s=[];for(let e=n(u.keys());e!==void 0;e=u.get(e)?.previous)
s.push(e);return s.reverse()}}),90081:((C,y,t)=>{t.d(y,{$z:()=>c,F0:()=>d,FF:()=>u,Xy:()=>f,ZD:()=>E,mQ:()=>p});function c(i,n){const s=new Map;for(const e of i){const o=n(e),w=s.get(o);w?w.push(e):s.
set(o,[e])}return s}function p(i){const n=new Map;for(const s of i)n.set(s,(n.get(s)??0)+1);return n}function E(i){return[...p(i)].filter(([,n])=>n>1).map(([n])=>n)}function f(i,n){return Array.from({
length:Math.ceil(i.length/n)},(s,e)=>i.slice(e*n,(e+1)*n))}class d{counts=new Map;constructor(n=[]){for(const s of n)this.add(s)}add(n,s=1){this.counts.set(n,this.count(n)+s)}count(n){return this.counts.
get(n)??0}take(n){return this.count(n)===0?!1:(this.add(n,-1),!0)}}function u(i,n,s){const e=new d(n.map(s));return i.filter(o=>!e.take(s(o)))}}),91666:((C,y,t)=>{t.d(y,{K:()=>c,p:()=>p});function c(E){
return E.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function p(E){const f=n=>`(?:${E.map(n).join("|")})`,d=f(n=>n),u=f(n=>n.charAt(0).toUpperCase()+n.slice(1)),i=f(n=>n.toUpperCase());return new RegExp(`(\
?:(?<![A-Za-z])${d}|${u})s?(?![a-z])|(?<![A-Z])${i}S?(?![a-z]|[A-Z](?![a-z]))`)}}),93024:((C,y,t)=>{t.d(y,{K:()=>c});const c=["feature","bug","task","spike"]}),54575:((C,y,t)=>{t.d(y,{L:()=>p,q:()=>E});
var c=t(43931);function p(f){return Array.isArray(f)?f.map(p):f===null||typeof f!="object"?f??void 0:Object.fromEntries(Object.entries(f).map(([d,u])=>[d,p(u)]))}function E(f){try{return{value:p(f.toJS())}}catch(d){
const u=d instanceof RangeError||String(d).includes("Excessive alias count"),i=(0,c.b)(d);return{faults:[u?"its YAML aliases expand too far; write the values out":i]}}}}),11027:((C,y,t)=>{t.d(y,{Ot:()=>i,
Ou:()=>u,r0:()=>d});var c=t(38815);const p=200;function E(n){if(n.split(/[[{?:-]/,p/2).length<p/2)return;const s=new c.iX;for(const e of new c.JG().lex(n)){const{offset:o}=s;if(Array.from(s.next(e)),s.
stack.length>p)return o}}function f(n){const s=`it nests more than ${p} levels deep; flatten it`;return new c.XT([n,n+1],"RESOURCE_EXHAUSTION",s)}function d(n,s){const e=E(n),o=(0,c.Tp)(n.slice(0,e),s);
return e!==void 0&&o.errors.unshift(f(e)),o}function u(n,s){const e=E(n),o=(0,c.hR)(n.slice(0,e),s);return e!==void 0&&o.at(-1)?.errors.unshift(f(e)),o}function i(n){const s=d(n),[e]=s.errors;if(e)throw e;
return s.toJS()??{}}})};
