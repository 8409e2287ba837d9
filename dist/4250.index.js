export const id=4250,ids=[4250],modules={43156:((_,$,o)=>{o.d($,{$z:()=>c,F0:()=>f,FF:()=>a,Xy:()=>i,ZD:()=>m,cz:()=>s,mQ:()=>l});function c(n,t){const e=new Map;for(const r of n){const h=t(r),p=e.get(
h);p?p.push(r):e.set(h,[r])}return e}function l(n){const t=new Map;for(const e of n)t.set(e,(t.get(e)??0)+1);return t}function m(n){return[...l(n)].filter(([,t])=>t>1).map(([t])=>t)}function i(n,t){return Array.
from({length:Math.ceil(n.length/t)},(e,r)=>n.slice(r*t,(r+1)*t))}class f{counts=new Map;constructor(t=[]){for(const e of t)this.add(e)}add(t,e=1){this.counts.set(t,this.count(t)+e)}count(t){return this.
counts.get(t)??0}take(t){return this.count(t)===0?!1:(this.add(t,-1),!0)}}function a(n,t,e){const r=new f(t.map(e));return n.filter(h=>!r.take(e(h)))}function s(n){return n.reduce((t,e)=>t+e,0)}}),14165:((_,$,o)=>{
o.d($,{Lp:()=>c,vC:()=>m,w7:()=>l});function c(i){const f=new Map,a=new Map([...i.keys()].map(e=>[e,[]]));for(const[e,r]of i){const h=[...new Set(r)].filter(p=>i.has(p));f.set(e,h.length);for(const p of h)
a.get(p)?.push(e)}const s=e=>{const r=(f.get(e)??0)-1;return f.set(e,r),r===0},n=[];let t=[...i.keys()].filter(e=>f.get(e)===0);for(;t.length>0;)n.push(t),t=t.flatMap(e=>a.get(e)??[]).filter(s);return n}
function l(i){const f=new Set(c(i).flat()),a=e=>i.has(e)&&!f.has(e),s=new Set;let n=[...i.keys()].find(a);for(;n!==void 0&&!s.has(n);)s.add(n),n=i.get(n)?.find(a);if(n===void 0)return;const t=[...s];return[
...t.slice(t.indexOf(n)),n]}function m(i,f){const a=new Map,s=e=>e===void 0?0:a.get(e)?.weight??0,n=e=>[...e].reduce((r,h)=>s(h)>s(r)?h:r,void 0);for(const e of c(i).flat()){const r=n(i.get(e)??[]);a.
set(e,{weight:s(r)+f(e),previous:r})}const t=[];for(let e=n(a.keys());e!==void 0;e=a.get(e)?.previous)t.push(e);return t.reverse()}}),85173:((_,$,o)=>{o.d($,{Bv:()=>c,Tu:()=>a,U9:()=>f,p_:()=>m,tp:()=>i,
uW:()=>l});function c(...s){return s.filter(Boolean).join(`

`)}function l(s,n){return n?`### ${s}

${n}`:""}function m(s){return s.map(n=>`- ${n.replaceAll(`
`,`
  `)}`).join(`
`)}function i(s,n){return n.length===0?"":[s,s.map(()=>"---"),...n].map(t=>`| ${t.join(" | ")} |`).join(`
`)}function f(s,n,t=`${n}s`){return`${s} ${s===1?n:t}`}function a(s,n){return n.length>s?[...n.slice(0,s),`and ${n.length-s} more`]:n}}),44388:((_,$,o)=>{o.d($,{J:()=>f});var c=o(88004);const l={green:"\
fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},m=60;function i(a){
return(0,c.xv)((0,c.TN)(a),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,s=>`#${s.codePointAt(0)};`)}function f(a){if(a.length===0||a.length>m)return"";const s=new Map(a.map((e,r)=>[e.id,`n${r}`])),n=a.flatMap(
(e,r)=>[`n${r}["${i(e.label)}"]:::${e.colour??"grey"}`,...e.after.filter(h=>s.has(h)).map(h=>`${s.get(h)} --> n${r}`)]),t=Object.entries(l).map(([e,r])=>`classDef ${e} ${r}`);return["```mermaid","flow\
chart LR",...n,...t,"```"].join(`
`)}}),23980:((_,$,o)=>{o.d($,{D4:()=>n,PH:()=>l,QL:()=>m,gZ:()=>c,sx:()=>t});const c=1e7,l="the file is over 10 MB, which is too large to read; split it",m="the file is not UTF-8, UTF-16 or Windows-12\
52 text; save it as UTF-8",i="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
f=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function a({0:e,1:r,2:h,3:p}){if(e===255&&r===254||e&&r===0&&p===0)return"utf-16le";if(e===254&&
r===255||r&&e===0&&h===0)return"utf-16be"}function s(e){const r=a(e),h=!r&&Buffer.isBuffer(e)?e.toString():"\uFFFD";if(!h.startsWith("\uFEFF")&&!h.includes("\uFFFD"))return{text:h,encoding:"utf-8"};try{
return{text:new TextDecoder(r,{fatal:!0}).decode(e),encoding:r??"utf-8"}}catch{const p=Buffer.from(e).toString("latin1").replace(/[\x80-\x9f]/g,C=>i.charAt(C.charCodeAt(0)-128));return r||p.startsWith(
"\xEF\xBB\xBF")||f.test(p)?void 0:{text:p,encoding:"windows-1252"}}}function n(e){const r=s(e)?.text;if(!(r===void 0||r.includes("\0")))return r.includes("\r")?r.replace(/\r*\n|\r/g,`
`):r}function t(e,r){const{text:h="",encoding:p="utf-8"}=s(e)??{},E=([239,254,255].includes(e[0]??0)&&p!=="windows-1252"?"\uFEFF":"")+r.replaceAll(`
`,/\r\n?|\n/.exec(h)?.[0]??`
`);if(p==="utf-16le")return Buffer.from(E,"utf16le");if(p==="utf-16be")return Buffer.from(E,"utf16le").swap16();if(p==="utf-8")return Buffer.from(E);const x=Buffer.from(E.replace(/[Œ-™]/g,j=>String.
fromCharCode(128+i.indexOf(j))),"latin1");return n(x)===r?x:Buffer.from(E)}}),90666:((_,$,o)=>{o.d($,{m:()=>c});function c(l,m){let i=1;for(let f=l.indexOf(`
`);f>=0&&f<m;f=l.indexOf(`
`,f+1))i++;return i}}),44410:((_,$,o)=>{o.d($,{EB:()=>m,Kf:()=>c,pC:()=>l});function c(i){return i.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function l(i){const f=t=>`(?:${i.map(t).join("|")})`,a=f(t=>t),
s=f(t=>t.charAt(0).toUpperCase()+t.slice(1)),n=f(t=>t.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${a}|${s})s?(?![a-z])|(?<![A-Z])${n}S?(?![a-z]|[A-Z](?![a-z]))`)}function m(i,f=""){return new RegExp(
i.map(({source:a})=>a).join("|"),f)}}),15241:((_,$,o)=>{o.d($,{L:()=>l,q:()=>m});var c=o(34758);function l(i){return Array.isArray(i)?i.map(l):i===null||typeof i!="object"?i??void 0:Object.fromEntries(
Object.entries(i).map(([f,a])=>[f,l(a)]))}function m(i){try{return{value:l(i.toJS())}}catch(f){const a=f instanceof RangeError||String(f).includes("Excessive alias count"),s=(0,c.b)(f);return{faults:[
a?"its YAML aliases expand too far; write the values out":s]}}}}),95673:((_,$,o)=>{o.d($,{Ot:()=>s,Ou:()=>a,r0:()=>f});var c=o(38815);const l=200;function m(n){if(n.split(/[[{?:-]/,l/2).length<l/2)return;
const t=new c.iX;for(const e of new c.JG().lex(n)){const{offset:r}=t;if(Array.from(t.next(e)),t.stack.length>l)return r}}function i(n){const t=`it nests more than ${l} levels deep; flatten it`;return new c.
XT([n,n+1],"RESOURCE_EXHAUSTION",t)}function f(n,t){const e=m(n),r=(0,c.Tp)(n.slice(0,e),t);return e!==void 0&&r.errors.unshift(i(e)),r}function a(n,t){const e=m(n),r=(0,c.hR)(n.slice(0,e),t);return e!==
void 0&&r.at(-1)?.errors.unshift(i(e)),r}function s(n){const t=f(n),[e]=t.errors;if(e)throw e;return t.toJS()??{}}}),84446:((_,$,o)=>{o.r($),o.d($,{run:()=>f});var c=o(85173),l=o(88145),m=o(71481),i=o(
66614);async function f(a){const s=await(0,i.T)({folder:process.cwd(),store:a.optional("initiative-store"),inventory:a.optional("inventory"),coverageStrict:a.has("coverage-strict"),lax:a.has("lax"),epic:a.
optional("epic")}),{findings:n,summary:t}=s.report;if(a.has("tree"))return{json:{summary:t},text:(0,m.s)(s)};if(a.has("summary-only"))return{json:{summary:t},text:void 0};const e=[...n.map(r=>`${r.level}\
 ${(0,l.YK)(r)}`),`${(0,c.U9)(t.errors,"error")}, ${(0,c.U9)(t.warnings,"warning")}`];return{json:s.report,text:process.stdout.isTTY?e.join(`
`):void 0,failed:t.errors>0}}}),491:((_,$,o)=>{o.d($,{AU:()=>c,EB:()=>m,Lc:()=>f,Ve:()=>a,w1:()=>i});function c(s){return/^[ -~]*$/.test(s)?s.toLowerCase():s.normalize("NFKD").replace(/\p{M}/gu,"").toLowerCase().
replaceAll("\u2019","'")}const l=String.raw`(?<![a-zа-я](?=[a-zа-я]))`;function m(s){return`(?:${c(s).trim().split(/,\s+/).join("|")})`}function i(s){return new RegExp(`^${m(s)}${l}`,"u")}const f="\
(?:(?:user[ -]?)?stor(?:y|ia)(?: utente)?|hist[o\xF3]ri(?:a|yjka)(?: d[eo] usu[a\xE1]rio| u[z\u017C]ytkownika)?|est[o\xF3]ria|histoire(?: utilisateur)?|r[e\xE9]cit(?: utilisateur)?|geschichte|verhaal|ber\xE4ttelse|tarina\
|p[r\u0159][i\xED]b[e\u011B]h|t\xF6rt\xE9net|poveste|hik[a\xE2]ye|cerita|c\xE2u chuy\u1EC7n|(?:\u043F\u043E\u043B\u044C\u0437\u043E\u0432\u0430\u0442\u0435\u043B\u044C\u0441\u043A\u0430\u044F )?[\u0438\u0456]\u0441\u0442\u043E\u0440[\u0438\u0456]\u044F|\u0441\u0442\u043E\u0440[\u0438\u0456]|\u03B9\u03C3\u03C4\u03BF\u03C1\u03AF\u03B1|(?:\u7528\u6237|\u7528\u6236|\u4F7F\u7528\u8005)?\u6545\u4E8B|(?:\u30E6\u30FC\u30B6\u30FC)?\u30B9\u30C8\u30FC\u30EA\u30FC?|(?:\uC0AC\uC6A9\uC790 |\uC720\uC800 )?\uC2A4\uD1A0\uB9AC|(?:\u0627\u0644)?\u0642\u0635\u0629|\u05E1\u05D9\u05E4\u05D5\u05E8|\u062F\u0627\u0633\u062A\u0627\u0646|\u0E2A\u0E15\u0E2D\u0E23\u0E35\u0E48|\u0915\u0939\u093E\u0928\
\u0940)",a="(?:[e\xE9]pic[ao]?|[e\xE9]pique|[e\xE9]pop[e\xE9]e|epos|epik[ae]?|eepos|[\u044D\u0435]\u043F[\u0438\u0456][\u043A\u0447]|\u53F2[\u8BD7\u8A69]|\u30A8\u30D4\u30C3\u30AF|\uC5D0\uD53D|(?:\u0627\u0644)?\u0645\u0644\u062D\u0645\u0629|\u05D0\u05E4\u05D9\u05E7|s\u1EED thi)"}),
89118:((_,$,o)=>{o.d($,{Ax:()=>A,C8:()=>a,IR:()=>j,Jz:()=>x,K7:()=>r,KC:()=>l,QL:()=>s,Q_:()=>n,RX:()=>f,Wl:()=>p,XV:()=>c,Yv:()=>C,bu:()=>i,kg:()=>m,nO:()=>E,sL:()=>t,xs:()=>e,yM:()=>h});const c=["ep\
ic","prd","tech-spec","feature","story","task"],l=["feature","bug","task","spike"],m={"type::epic":{color:"5319e7",description:"A goal that Epicline plans, builds and releases"},"type::feature":{color:"\
8250df",description:"A group of Stories"},"type::story":{color:"0969da",description:"Work that merges as one pull request"},"type::task":{color:"54aeff",description:"Work that lands as one commit"},"c\
ontext::prd":{color:"bfd4f2",description:"The product requirements of an Epic"},"context::tech-spec":{color:"bfd4f2",description:"The technical design of an Epic"},"agent::ready":{color:"c2e0c6",description:"\
Can start"},"agent::executing":{color:"fbca04",description:"Being built"},"agent::review":{color:"d4c5f9",description:"Built, and being checked"},"agent::done":{color:"0e8a16",description:"Checked and\
 merged"},"agent::blocked":{color:"d93f0b",description:"Waits for a person"},"risk::high":{color:"b60205",description:"Needs /sprint-approve before it is built"}},i={epic:"type::epic",prd:"context::pr\
d","tech-spec":"context::tech-spec",feature:"type::feature",story:"type::story",task:"type::task"};function f(u,w){return u.some(U=>U.toLowerCase()===w)}function a(u){return u.toLowerCase().startsWith(
"agent::")&&Object.hasOwn(m,u.toLowerCase())}function s(u){return`epic/${u}`}function n(u,w){return`story/epic-${u}/${w}`}function t(u){return`story/issue-${u}`}function e(u){const[,w]=/^(?:epic\/|story\/epic-|story\/issue-)(\d+)(?:\/|$)/.
exec(u)??[];return w?Number(w):void 0}function r(u,w){return`epicline/epic-${u}/${w.slice(0,12)}`}const h="Epicline-Task",p="Epicline-Story",C="Epicline-Epic",E="Epicline-File",x="Epicline-Left-Out",j="\
Epicline-Evidence",A="Epicline-Answers"}),71481:((_,$,o)=>{o.d($,{k:()=>h,s:()=>t});var c=o(85173),l=o(88004),m=o(44388),i=o(96196),f=o(88145);const a=300,s={done:"green","in-progress":"blue",review:"\
blue",blocked:"red"};function n({report:p,format:C}){const E=(x,j)=>C==="v7"?x:`${x} ${j}`.trim();return p.summary.epics.flatMap(({folder:x,title:j,status:A,stories:u})=>[`${E(x,j)} (epic, ${A})`,...u.
map(w=>`  ${E(w.basename,w.title)} (${w.type}, ${w.status})`)])}function t(p){return n(p).join(`
`)}function e(p,C){const E=p.length-a;return p.length===0?"":(0,c.Bv)(C(p.slice(0,a)),E>0&&`And ${E} more.`)}function r({report:p,format:C}){const{epics:E}=p.summary,x=(u,w)=>C==="v7"?(0,i.PZ)(u,w):w,
j=E.flatMap(({folder:u,nn:w,stories:U})=>U.map(W=>({id:x(u,W.basename),label:`${C==="v7"?`${w}.${W.nn}`:W.nn} ${W.title}`,after:W.depends_on.map(K=>x(u,K)),colour:s[W.status]}))),A=new Set(j.flatMap(({
after:u})=>u));return(0,c.Bv)((0,m.J)(E.map(({nn:u,title:w,status:U,depends_on:W})=>({id:(0,i.jA)(u),label:`Epic ${u} ${w}`,after:W.map(i.jA),colour:s[U]}))),(0,m.J)(j.filter(({id:u,after:w})=>w.length>
0||A.has(u))))}function h(p){const{findings:C,summary:E}=p.report,x=A=>(0,l.mG)((0,l.xv)(A,200)),j=p.coverage.toSorted((A,u)=>Math.sign(A.covered_by.length)-Math.sign(u.covered_by.length));return(0,c.
Bv)(`## Planning files: ${(0,c.U9)(E.errors,"error")}, ${(0,c.U9)(E.warnings,"warning")}`,`${(0,c.U9)(E.epics.length,"epic")} with ${(0,c.U9)(E.story_count,"story","stories")}.`,e(C.toSorted((A,u)=>A.
level.localeCompare(u.level)),A=>(0,c.tp)(["Level","Code","Where","Problem"],A.map(u=>[u.level,u.code,x((0,f._M)(u)),(0,l.mG)((0,l.xv)(u.message,300))]))),(0,c.uW)("Tree",e(n(p),A=>(0,l.EU)(A.map(u=>(0,l.
xv)(u,200)).join(`
`)))),(0,c.uW)("Dependencies",r(p)),(0,c.uW)("Coverage",e(j,A=>(0,c.tp)(["Code","Requirement","Covered by"],A.map(({code:u,text:w,covered_by:U})=>[x(u),(0,l.mG)((0,l.xv)(w,100)),x(U.join(", "))||"**no\
thing**"])))))}}),66614:((_,$,o)=>{o.d($,{T:()=>F});var c=o(76760),l=o(43156),m=o(35711),i=o(11866),f=o(56478);function a(d,T,y,R){const g=y.epic,D=g===void 0?d.epics:(0,m.sZ)(d,g),b=d.epics.filter(v=>!D.
includes(v)),S=(0,f.So)({...d,epics:D,unlistedStories:[...d.unlistedStories,...(0,m.TQ)({epics:b})]}),P=new Set((0,m.TQ)({epics:D}).flatMap(({place:v,claims:L})=>[v,...L].map(M=>`${M.path}:${M.line}`)));
return{format:d.format,path:T,findings:[...d.problems,...S.filter(v=>g===void 0||P.has(`${v.path}:${v.line}`))],names:d.epics.map(({id:v})=>`epic-${v}`),epics:D.map(v=>({folder:`epic-${v.id}`,nn:v.id,
title:v.title,status:(0,i.Nv)(v.status),depends_on:v.dependsOn,stories:v.stories.map(L=>({basename:L.id,nn:L.id,title:L.title,type:L.type,status:(0,i.Nv)(L.status),depends_on:L.dependsOn,body_len:L.body.
length}))})),requirements:R??[...d.requirements,...d.unlistedRequirements],citations:[...(0,m.TQ)(d).filter(({status:v})=>v!=="cancelled").map(({id:v,covers:L})=>[v,L]),...d.epics.map(({id:v,covers:L})=>[
`epic-${v}`,L])]}}var s=o(84572),n=o(19416),t=o(64108),e=o(95491),r=o(72537),h=o(96196);function p({name:d,nn:T,page:y,stories:R}){return{folder:d,nn:(0,t.Bj)(T??0),title:y?(0,s.M8)(y,"title"):"",status:y?
(0,s.M8)(y,"status").toLowerCase():"",depends_on:(0,h.hk)(y),stories:R.map(g=>({basename:g.name,nn:(0,t.Bj)(g.nn??0),title:(0,s.M8)(g,"title"),type:(0,s.M8)(g,"type").toLowerCase(),status:(0,s.M8)(g,"\
status").toLowerCase(),depends_on:(0,h.hk)(g),body_len:g.body.length}))}}async function C(d,T,y,R){const g=(0,h.Zc)(d,T),D=y.epic?.trim().replace(/[\\/]$/,"").normalize().toLowerCase(),b=g.filter(({name:M})=>D===
void 0||M.normalize().toLowerCase()===D),{requirements:S,problems:P}=!R&&y.store===void 0&&d.find((0,c.join)((0,c.dirname)(T),h.Xg))?(await Promise.all([o.e(2047),o.e(286)]).then(o.bind(o,286))).usualInventory(
d,(0,c.dirname)(T)):{requirements:R??[],problems:[]},v=new n.NC(S.map(({code:M})=>M)),L=({path:M})=>g.some(I=>(0,e.FK)(I.path,M)&&!b.includes(I));return{format:"v7",path:T,findings:[...d.problems.filter(
M=>!L(M)),...P,...(0,r.P9)(g,b,y.lax??!1)],names:g.map(({name:M})=>M),epics:b.map(p),requirements:S,citations:g.flatMap(M=>M.stories.map(({name:I,text:k=""})=>[`${M.name}/${I}`,v.mentionedIn(k)]))}}var E=o(
88145);const x=3,j=({code:d})=>/^(?:UX-?DR|\p{L}*)/iu.exec(d.replace(/.*\//,""))?.[0].toUpperCase()??"",A=d=>`${d.place.path} ${j(d)}`;function u(d,T){const y=(0,l.$z)(T,A);return[...(0,l.$z)(d,A)].flatMap(
([R,g])=>{if(g.length<=x)return g.map(({code:v,place:L})=>(0,E.$e)("coverage-missing",L,`no story mentions ${v}`));const D=y.get(R)?.length??g.length,b=g.map(({code:v})=>v).join(", "),S=g.length===D?"\
if they hold for every story, cite them once in the epic":"cite each in the story or epic that meets it, or plan one",P=`no story mentions ${g.length} of these ${D} requirements: ${b}; ${S}`;return(0,E.
$e)("coverage-missing",g[0].place,P)})}const w=()=>Promise.all([o.e(2047),o.e(5783),o.e(2352),o.e(6962),o.e(551),o.e(702)]).then(o.bind(o,60702)),U=async(d,T)=>(await Promise.all([o.e(2047),o.e(286)]).
then(o.bind(o,286))).readInventory(d,T);async function W(d){const{folder:T,store:y=".",inventory:R}=d,g=R===void 0?void 0:await U((0,c.resolve)(T,R),R),D=new e.il(T,y),b=D.find(y),S=b==="file"?new e.il(
T,(0,c.dirname)(y)):D,P=b==="folder"?(0,h.cy)(S):void 0;if(P!==void 0)return C(S,P,d,g);const{planningIn:v,unreadFormatAt:L}=await w(),M=b&&v(S,b==="file"?y:void 0);if(M&&M.format!=="v7"&&M.epics.length+
M.problems.length>0)return a(g?M:(0,n._4)(M),y,d,g);const I=b==="folder"?(0,h.yn)(S,y):void 0;if(I!==void 0)return C(S,I,d,g);const k=(0,c.join)(y,"epics"),O=L(y,T)??"there is no such folder, and no e\
pics file in the usual places; name the folder that holds `epics` or epics.md",B=[...S.problems,(0,E.z3)("no-epics-dir",{path:k},O,M?.format==="v7"?(0,c.join)(y,".."):void 0)];return{format:"v7",path:k,
findings:B,names:[],epics:[],requirements:[],citations:[]}}function K(d,T){return Object.fromEntries((0,l.mQ)(d.map(y=>y[T])))}async function F(d){const{format:T,path:y,findings:R,names:g,epics:D,requirements:b,
citations:S}=await W(d);if(d.epic!==void 0&&D.length===0&&!R.some(({code:O})=>O==="no-epics-dir")){const O=g.find(B=>B.includes(d.epic??""))??(0,E.pA)(d.epic,g);R.push((0,E.z3)("epic-filter-not-found",
{path:y},`there is no epic "${d.epic}"`,O))}const P=new Map;for(const[O,B]of S)for(const N of B)P.has(N)||P.set(N,[]),P.get(N)?.push(O);const v=new Map([...P].map(([O,B])=>[(0,n.DQ)(O),B])),L=b.map(({
code:O,text:B})=>({code:O,text:B,covered_by:v.get((0,n.DQ)(O))??[]})),M=b.filter(({code:O})=>!v.has((0,n.DQ)(O)));if(T==="v7"||d.coverageStrict){const O=d.coverageStrict?E.z3:E.$e;for(const{code:B,place:N}of M)
R.push(O("coverage-missing",T==="v7"?{path:y}:N,`no story mentions ${B}`))}else R.push(...u(M,b));const I=D.flatMap(O=>O.stories),k=R.filter(({level:O})=>O==="error").length;return{report:{findings:R,
summary:{epics:D.map(({stories:O,...B})=>({...B,story_count:O.length,story_status_counts:K(O,"status"),stories:O})),story_count:I.length,story_status_counts:K(I,"status"),story_type_counts:K(I,"type"),
errors:k,warnings:R.length-k,mentioned_requirements:[...P.keys()].sort(),coverage_missing:M.map(({code:O})=>O).sort()}},format:T,coverage:L.sort((O,B)=>(0,t.vh)(O.code,B.code))}}})};
