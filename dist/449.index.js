export const id=449,ids=[449,9426],modules={86850:((S,E,o)=>{o.r(E),o.d(E,{run:()=>h});var t=o(51817),d=o(95377);function h({words:[a,...c]}){if(a===void 0||c.length>0)throw new d.e("Give the path of \
one planning file or folder.");return Promise.resolve({json:(0,t.de)((0,t.i_)(a)),text:void 0})}}),19531:((S,E,o)=>{o.d(E,{S:()=>n,e:()=>u});var t=o(90081),d=o(44948),h=o(7469),a=o(93543),c=o(28409);const l=[
"backlog","ready-for-dev","in-progress","review","done"],i=s=>s==="draft"?"backlog":s;function e({id:s,claims:m}){const[p,...r]=m.filter(({status:f})=>f);return[...m.filter(({status:f,source:P})=>!f&&
P!=="epics").map(f=>(0,c.$e)("story-bad-status",f,`the status "${f.written}" of story ${s} is not known`,(0,c.pA)(f.written,l))),...r.filter(({status:f})=>i(f)!==i(p?.status)).map(f=>(0,c.$e)("story-s\
tatus-mismatch",f,`story ${s} is "${f.written}" here, but "${p?.written}" at ${(0,c._M)(p??f)}`))]}function u(s){const{sprintFiles:m,unlistedStories:p}=s,r=(0,a.TQ)(s),f=new Set(r.map(({id:O})=>(0,d.T4)(
O))),P=new Set(r.map(({id:O})=>(0,d.T4)(O).replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),v=({id:O,sprintKey:_,status:M})=>_===void 0&&M!=="cancelled"&&!P.has(`${(0,d.T4)(O)}\u2026`);return[...p.filter(
({id:O})=>!f.has((0,d.T4)(O))).map(({id:O,place:_})=>(0,c.$e)("story-not-in-epics",_,`story ${O} is in no epics file; add it there, or remove it here`)),...r.filter(O=>m.length>0&&v(O)).map(({id:O,place:_})=>(0,c.
$e)("story-not-in-sprint",_,`story ${O} is missing from ${m.join(" and ")}`))]}function n(s){const m=(0,a.TQ)(s),p=(0,a.z1)(s),r=(0,t.$z)(m,({id:_})=>(0,d.T4)(_)),f=new Set(p.map(({id:_})=>_)),P=p.some(
({file:_})=>_),v=_=>{const{id:M,place:j,status:w,criteria:A,file:y,claims:T}=_,$=r.get((0,d.T4)(M))?.[0]??_,I=_.heading===""&&!y,[Y]=T.filter(g=>g.source==="sprint"&&["ready","in-progress","review"].includes(
g.status??""));return[$!==_&&(0,c.z3)("story-duplicate",j,`story ${M} is also defined at ${(0,c._M)($.place)}; give one of them another number`),A.length===0&&w!=="cancelled"&&!I&&(0,c.$e)("story-no-c\
riteria",j,`story ${M} has no acceptance criteria`),P&&!y&&Y&&(0,c.$e)("story-file-missing",Y,`story ${M} is "${Y.written}", but has no story file`),..._.dependsOn.map(g=>!f.has(g)&&(0,c.$e)("story-de\
p-unresolved",j,`story ${M} depends on "${g}", which is no story`))].filter(g=>typeof g=="object")},O=(0,h.L)(new Map(m.map(({id:_,dependsOn:M})=>[_,M]))).flatMap(({members:[_=""],text:M})=>(r.get((0,d.
T4)(_))??[]).slice(0,1).map(({place:j})=>(0,c.z3)("story-dep-cycle",j,`these depend on each other: ${M}`)));return[...m.flatMap(v),...O,...p.flatMap(e),...u(s)]}}),51817:((S,E,o)=>{o.d(E,{il:()=>r.il,
z1:()=>t.z1,Gb:()=>f.G,$Y:()=>d,_:()=>h,de:()=>m,r3:()=>t.r3,xt:()=>v.xt,T4:()=>e.T4,PU:()=>t.PU,Wy:()=>P.W,Ys:()=>v.Vb,YK:()=>n.YK,Xz:()=>i.Xz,i_:()=>p.i,Lh:()=>c.L,rx:()=>l.r,tF:()=>v.tF,_$:()=>a._,
Nv:()=>s.Nv,TQ:()=>t.TQ,H$:()=>v.H$,_M:()=>n._M,xk:()=>t.xk});var t=o(93543);function d(O){const _=(0,t.TQ)(O),M=new Set(_.flatMap(({covers:j})=>j));return{stories:_.map(({id:j,title:w,place:A,criteria:y,
coverage:T,covers:$})=>{const I=new Set(Object.values(T).flat());return{id:j,title:w,path:A.path,criteria:{...Object.fromEntries(y.map((Y,g)=>[`AC${g+1}`,[]])),...T},other_codes:$.filter(Y=>!I.has(Y))}}),
uncovered:O.requirements.map(({code:j})=>j).filter(j=>!M.has(j))}}function h({stories:O,uncovered:_}){const M=(j,w)=>`  ${j}: ${w.join(", ")||"none"}`;return[...O.flatMap(({id:j,title:w,criteria:A,other_codes:y})=>[
`${j} ${w}`,...Object.entries(A).map(([T,$])=>M(T,$)),...y.length>0?[M("The story as a whole",y)]:[]]),..._.length>0?[`In no story: ${_.join(", ")}`]:[]].join(`
`)}var a=o(70538),c=o(51350),l=o(54496),i=o(67195),e=o(44948),u=o(19531),n=o(28409),s=o(32194);function m(O){const{format:_,epics:M,requirements:j,problems:w}=O,A=_==="v7"?String:s.Nv,y=(0,u.e)(O).filter(
({code:T})=>T==="story-not-in-epics");return{format:_,epics:M.map(T=>({id:T.id,title:T.title,status:A(T.status),depends_on:T.dependsOn,covers:T.covers,...T.place,stories:T.stories.map($=>({id:$.id,title:$.
title,status:A($.status),acceptance_criteria:$.criteria,depends_on:$.dependsOn,covers:$.covers,type:$.type,user_story:$.userStory,tasks:$.tasks,files:$.files.map(({path:I})=>I),...$.place}))})),requirements:j.
map(({code:T,text:$})=>({code:T,text:$})),warnings:[...w,...y].map(n.YK)}}var p=o(49106),r=o(54251),f=o(66732),P=o(9593),v=o(18952)}),18952:((S,E,o)=>{o.d(E,{H$:()=>p,TL:()=>u,Vb:()=>e,tF:()=>i,xt:()=>m});
var t=o(38815),d=o(48007),h=o(15330),a=o(87979),c=o(44948);const l=40;function i(r,f){const v=[...(r.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(
/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??[f]).join("-")];if(v.length<=l)return v.join("");const O=v.lastIndexOf("-",l);return v.slice(0,O>l/2?O:l).join("").replace(/-$/,"")}function e(r,f){return`${(0,c.Bj)(
r)}-${f}`}function u(r){return JSON.stringify(r).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,a.e)}function n(r,{title:f,dependsOn:P,metadata:v},O){const _=[`title: ${u((0,h.TN)(f))}`,...r,`depends_on: [${P.
map(u).join(", ")}]`],M=v?(0,t.As)({metadata:v},{lineWidth:0,blockQuote:!1}):"";return`---
${_.join(`
`)}
${M}---

${(0,d.Bv)(`# ${(0,h.TN)(f)}`,...O)}
`}const s=(r,f)=>(0,d.Bv)(`## ${r}`,f?.trimEnd());function m(r){return n([`epic: "${(0,c.Bj)(r.number)}"`,`status: ${r.status}`],r,[s("Goal",r.goal),s("Shared Context",r.context),s("Story Sequence",r.
sequence),s("References",r.references)])}function p(r){const{userStory:f="",coverage:P={}}=r;return n([`type: ${r.type}`,`status: ${r.status}`,`epic: ${u(r.folder)}`],r,[r.type==="task"?f:["<!-- USER_\
STORY_START -->",f,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),s("Acceptance Criteria",r.criteria),s("Technical Notes",r.notes),s("Coverage",(0,d.p_)(Object.entries(P).map(([v,O])=>`${v}: ${O.join(", ")}`))),r.rest])}}),48007:((S,E,o)=>{o.d(E,{Bv:()=>t,U9:()=>c,
p_:()=>h,tp:()=>a,uW:()=>d});function t(...l){return l.filter(Boolean).join(`

`)}function d(l,i){return i?`### ${l}

${i}`:""}function h(l){return l.map(i=>`- ${i.replaceAll(`
`,`
  `)}`).join(`
`)}function a(l,i){return i.length===0?"":[l,l.map(()=>"---"),...i].map(e=>`| ${e.join(" | ")} |`).join(`
`)}function c(l,i,e=`${i}s`){return`${l} ${l===1?i:e}`}}),35024:((S,E,o)=>{o.d(E,{FG:()=>m,JH:()=>e,Ye:()=>c,ZS:()=>n,c4:()=>s,kl:()=>i,ng:()=>l});var t=o(42047),d=o(64377),h=o(48522),a=o(87979);const c=t.
YjP().regex(/^[0-9a-f]{40}$/),l=t.Whr().positive(),i=t.YjP().regex(/^[a-z0-9-]{1,60}$/),e=[1,2,3,4],n=t.Ikc({step:t.k5n(["plan","execute","verify","gate","close"]),ticket:l,subject:t.YjP(),epoch:t.Whr(),
gate:t.euz(e).optional(),base:c.optional(),head:c.optional()}).extend({v:t.euz(1),id:i,epic:l,merge:c.optional(),keys:t.YjP().optional(),tries:t.Whr(),started:d.w$(),local:t.zMY()});function s(p,r){return p.
step===r.step&&p.ticket===r.ticket&&p.subject===r.subject}function m(p){const r=n.safeParse((0,a.q)(p)).data;if(r)return r;throw new h.gn("bad-input","The `attempt` input is not an attempt that this v\
ersion of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((S,E,o)=>{o.d(E,{b:()=>h});var t=o(77598),d=o.n(t);function h(a){return(0,t.createHash)("sha256").update(
a).digest("hex")}}),81076:((S,E,o)=>{o.d(E,{D4:()=>e,PH:()=>d,QL:()=>h,gZ:()=>t,sx:()=>u});const t=1e7,d="the file is over 10 MB, which is too large to read; split it",h="the file is not UTF-8, UTF-16\
 or Windows-1252 text; save it as UTF-8",a="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
c=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function l({0:n,1:s,2:m,3:p}){if(n===255&&s===254||n&&s===0&&p===0)return"utf-16le";if(n===254&&
s===255||s&&n===0&&m===0)return"utf-16be"}function i(n){const s=l(n),m=!s&&Buffer.isBuffer(n)?n.toString():"\uFFFD";if(!m.startsWith("\uFEFF")&&!m.includes("\uFFFD"))return{text:m,encoding:"utf-8"};try{
return{text:new TextDecoder(s,{fatal:!0}).decode(n),encoding:s??"utf-8"}}catch{const p=Buffer.from(n).toString("latin1").replace(/[\x80-\x9f]/g,r=>a.charAt(r.charCodeAt(0)-128));return s||p.startsWith(
"\xEF\xBB\xBF")||c.test(p)?void 0:{text:p,encoding:"windows-1252"}}}function e(n){const s=i(n)?.text;if(!(s===void 0||s.includes("\0")))return s.includes("\r")?s.replace(/\r*\n|\r/g,`
`):s}function u(n,s){const{text:m="",encoding:p="utf-8"}=i(n)??{},f=([239,254,255].includes(n[0]??0)&&p!=="windows-1252"?"\uFEFF":"")+s.replaceAll(`
`,/\r\n?|\n/.exec(m)?.[0]??`
`);if(p==="utf-16le")return Buffer.from(f,"utf16le");if(p==="utf-16be")return Buffer.from(f,"utf16le").swap16();if(p==="utf-8")return Buffer.from(f);const P=Buffer.from(f.replace(/[Œ-™]/g,v=>String.
fromCharCode(128+a.indexOf(v))),"latin1");return e(P)===s?P:Buffer.from(f)}}),41300:((S,E,o)=>{o.d(E,{$f:()=>l,$t:()=>p,Np:()=>m,O6:()=>n,Sz:()=>u,d$:()=>c,oC:()=>a,ub:()=>s,yB:()=>i});var t=o(42047),
d=o(15330),h=o(95305);const a=["CRITICAL","HIGH","MEDIUM","LOW"],c=["critical","high","medium","low"],l=t.Ikc({id:t.YjP(),severity:t.k5n(a),type:t.YjP(),summary:t.YjP(),detail:t.YjP(),file_line:t.YjP(),
proof:t.YjP(),suggested_fix:t.YjP(),reviewer:t.YjP(),timestamp:t.YjP(),rule:t.YjP(),fingerprint:t.YjP(),waiver:t.Ikc({by:t.YjP(),decision:t.YjP(),reason:t.YjP()}).optional()}),i=t.Ikc({rule:t.YjP(),severity:t.
k5n(a),summary:t.YjP(),fix:t.YjP(),detail:t.YjP().optional(),path:t.YjP().optional(),line:t.Whr().min(1).optional(),proof:t.YjP().optional(),context:t.YjP().optional()});function e(){const r=new Map;return f=>{
const P=r.get(f)??0;return r.set(f,P+1),(0,h.b)(`${f}${P}`)}}function u(r,f,P){const v=new Date().toISOString(),[O,_]=[e(),e()];return r.map(({rule:M,severity:j,summary:w,fix:A,detail:y="",path:T="",line:$=1,
proof:I="",context:Y=""})=>{const g=JSON.stringify([M,T,I.trim()||w]);return{id:`F-${_(g+Y).slice(0,12)}`,severity:j,type:f,summary:(0,d.xv)(w,300),detail:(0,d.xv)(y,2e3),file_line:T&&`${T}:${$}`,proof:(0,d.
xv)(I.trim(),300),suggested_fix:(0,d.xv)(A,600),reviewer:P,timestamp:v,rule:M,fingerprint:O(g).slice(0,16)}})}function n(r,f){return a.indexOf(r)<=c.indexOf(f)}function s(r,f){return r.filter(({severity:P,
waiver:v})=>!v&&n(P,f))}function m(r){return r.toSorted((f,P)=>a.indexOf(f.severity)-a.indexOf(P.severity))}function p({file_line:r}){const f=r.lastIndexOf(":");return f>0?{path:r.slice(0,f),line:Number(
r.slice(f+1))}:void 0}}),13749:((S,E,o)=>{o.d(E,{Lp:()=>t,vC:()=>h,w7:()=>d});function t(a){const c=new Map,l=new Map([...a.keys()].map(n=>[n,[]]));for(const[n,s]of a){const m=[...new Set(s)].filter(p=>a.
has(p));c.set(n,m.length);for(const p of m)l.get(p)?.push(n)}const i=n=>{const s=(c.get(n)??0)-1;return c.set(n,s),s===0},e=[];let u=[...a.keys()].filter(n=>c.get(n)===0);for(;u.length>0;)e.push(u),u=
u.flatMap(n=>l.get(n)??[]).filter(i);return e}function d(a){const c=new Set(t(a).flat()),l=n=>a.has(n)&&!c.has(n),i=new Set;let e=[...a.keys()].find(l);for(;e!==void 0&&!i.has(e);)i.add(e),e=a.get(e)?.
find(l);if(e===void 0)return;const u=[...i];return[...u.slice(u.indexOf(e)),e]}function h(a,c){const l=new Map,i=n=>n===void 0?0:l.get(n)?.weight??0,e=n=>[...n].reduce((s,m)=>i(m)>i(s)?m:s,void 0);for(const n of t(
a).flat()){const s=e(a.get(n)??[]);l.set(n,{weight:i(s)+c(n),previous:s})}const u=[];for(let n=e(l.keys());n!==void 0;n=l.get(n)?.previous)u.push(n);return u.reverse()}}),90081:((S,E,o)=>{o.d(E,{$z:()=>t,
F0:()=>c,FF:()=>l,Xy:()=>a,ZD:()=>h,mQ:()=>d});function t(i,e){const u=new Map;for(const n of i){const s=e(n),m=u.get(s);m?m.push(n):u.set(s,[n])}return u}function d(i){const e=new Map;for(const u of i)
e.set(u,(e.get(u)??0)+1);return e}function h(i){return[...d(i)].filter(([,e])=>e>1).map(([e])=>e)}function a(i,e){return Array.from({length:Math.ceil(i.length/e)},(u,n)=>i.slice(n*e,(n+1)*e))}class c{counts=new Map;constructor(e=[]){
for(const u of e)this.add(u)}add(e,u=1){this.counts.set(e,this.count(e)+u)}count(e){return this.counts.get(e)??0}take(e){return this.count(e)===0?!1:(this.add(e,-1),!0)}}function l(i,e,u){const n=new c(
e.map(u));return i.filter(s=>!n.take(u(s)))}}),91666:((S,E,o)=>{o.d(E,{K:()=>t,p:()=>d});function t(h){return h.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function d(h){const a=e=>`(?:${h.map(e).join("|")}\
)`,c=a(e=>e),l=a(e=>e.charAt(0).toUpperCase()+e.slice(1)),i=a(e=>e.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${c}|${l})s?(?![a-z])|(?<![A-Z])${i}S?(?![a-z]|[A-Z](?![a-z]))`)}}),67978:((S,E,o)=>{
o.d(E,{DG:()=>w,EO:()=>$,Fu:()=>M,MA:()=>T,Of:()=>y,Og:()=>u,cW:()=>A,hf:()=>Y,vk:()=>e,wK:()=>I,xT:()=>i});var t=o(42047),d=o(15330),h=o(22926),a=o(13749),c=o(90081),l=o(93024);const i=t.YjP().max(60).
regex(/^[a-z0-9]+(-[a-z0-9]+)*$/,"must be kebab-case, such as `store-basket`"),e=50,u=256,n=5e3,s=t.YjP().trim().min(1,"must not be empty"),m=s.max(u,`GitHub allows ${u} characters in a title`).refine(
d.TN,"must not be empty"),p={labels:t.YOg(s).max(50).optional(),assignee:s.optional(),milestone:t.KCZ([s,t.aig()]).optional()},r={key:i,title:m,...p},f=t.k5n(["done","cancelled"]).optional().describe(
"Closes the ticket. A planner leaves it out."),P=t.rej({...r,instructions:s,subtasks:t.YOg(s).default([]),persona:i.default("engineer"),tier:t.k5n(h.iB).default("standard"),files:t.YOg(s).default([]),
risk:t.k5n(["normal","high"]).default("normal"),risk_reason:t.YjP().optional(),status:f}),v=t.rej({...r,type:t.k5n(l.K).default("feature"),user_story:t.YjP().default(""),acceptance:t.YOg(s).min(1,"nee\
ds at least one criterion"),covers:t.YOg(s).default([]),depends_on:t.YOg(i).max(e,`GitHub allows ${e} blockers for an issue`).default([]),tasks:t.YOg(P).min(1).max(100,"GitHub allows 100 sub-issues fo\
r an issue"),status:f}),O=t.rej({...r,stories:t.YOg(v).min(1).max(100,"GitHub allows 100 sub-issues for an issue")}),_=t.rej({code:s,text:t.YjP().default(""),evidence:t.YOg(s).optional()}),M=t.rej({version:t.
euz(1).default(1),prd:t.YjP().default(""),tech_spec:t.YjP().default(""),requirements:t.YOg(_).default([]),open_questions:t.YOg(t.rej({question:s,blocking:t.zMY().default(!1)})).optional(),...p,features:t.
YOg(O).min(1).max(98,"GitHub allows 100 sub-issues, and two are the documents")}),j=/^(?:Epic|Story|Task) (\S+): /,w=g=>j.exec(g)?.[1],A=g=>g.replace(j,"");function y(g){return g.features.flatMap(x=>x.
stories)}function T(g,x){return{...g,features:g.features.map(B=>({...B,stories:B.stories.map(x)}))}}function $(g){return new Map(y(g).map(x=>[x.key,x.depends_on]))}function I(g){const x=(0,a.w7)(g);return x?
[`these Stories wait for each other: ${x.join(" \u2192 ")}`]:[]}function Y(g){const x=y(g),B=[...g.features,...x,...x.flatMap(D=>D.tasks)].map(({key:D})=>D);if(B.length>n)return[`the plan has ${B.length}\
 tickets, and the limit is ${n}; split it into several Epics`];const C=$(g),R=new Set(g.requirements.map(({code:D})=>D));return[...(0,c.ZD)(B).map(D=>`the key \`${D}\` is used more than once`),...x.flatMap(
({key:D,depends_on:W,covers:U})=>[...W.filter(L=>!C.has(L)).map(L=>`Story \`${D}\` depends on \`${L}\`, which is not a Story of this plan`),...U.filter(L=>R.size>0&&!R.has(L)).map(L=>`Story \`${D}\` co\
vers \`${L}\`, which is not among the requirements`)]),...[...(0,c.mQ)(x.flatMap(({depends_on:D})=>[...new Set(D)]))].filter(([,D])=>D>e).map(([D])=>`Story \`${D}\` blocks more than the ${e} issues th\
at GitHub allows`),...I(C)]}}),93024:((S,E,o)=>{o.d(E,{K:()=>t});const t=["feature","bug","task","spike"]}),54575:((S,E,o)=>{o.d(E,{L:()=>d,q:()=>h});var t=o(43931);function d(a){return Array.isArray(
a)?a.map(d):a===null||typeof a!="object"?a??void 0:Object.fromEntries(Object.entries(a).map(([c,l])=>[c,d(l)]))}function h(a){try{return{value:d(a.toJS())}}catch(c){const l=c instanceof RangeError||String(
c).includes("Excessive alias count"),i=(0,t.b)(c);return{faults:[l?"its YAML aliases expand too far; write the values out":i]}}}}),11027:((S,E,o)=>{o.d(E,{Ot:()=>i,Ou:()=>l,r0:()=>c});var t=o(38815);const d=200;
function h(e){if(e.split(/[[{?:-]/,d/2).length<d/2)return;const u=new t.iX;for(const n of new t.JG().lex(e)){const{offset:s}=u;if(Array.from(u.next(n)),u.stack.length>d)return s}}function a(e){const u=`\
it nests more than ${d} levels deep; flatten it`;return new t.XT([e,e+1],"RESOURCE_EXHAUSTION",u)}function c(e,u){const n=h(e),s=(0,t.Tp)(e.slice(0,n),u);return n!==void 0&&s.errors.unshift(a(n)),s}function l(e,u){
const n=h(e),s=(0,t.hR)(e.slice(0,n),u);return n!==void 0&&s.at(-1)?.errors.unshift(a(n)),s}function i(e){const u=c(e),[n]=u.errors;if(n)throw n;return u.toJS()??{}}}),64377:((S,E,o)=>{o.d(E,{w$:()=>h});
var t=o(43759),d=o(42047);function h(i){return t.G1(d.You,i)}function a(i){return core._isoDate(ZodISODate,i)}function c(i){return core._isoTime(ZodISOTime,i)}function l(i){return core._isoDuration(ZodISODuration,
i)}})};
