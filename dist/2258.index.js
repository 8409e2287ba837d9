export const id=2258,ids=[2258,9426],modules={86850:((y,_,n)=>{n.r(_),n.d(_,{run:()=>h});var t=n(51817),d=n(95377);function h({words:[i,...r]}){if(i===void 0||r.length>0)throw new d.e("Give the path o\
f one planning file or folder.");return Promise.resolve({json:(0,t.de)((0,t.i_)(i)),text:void 0})}}),19531:((y,_,n)=>{n.d(_,{S:()=>s,e:()=>O});var t=n(90081),d=n(44948),h=n(7469),i=n(93543),r=n(28409);
const u=["backlog","ready-for-dev","in-progress","review","done"],a=o=>o==="draft"?"backlog":o;function f({id:o,claims:m}){const[e,...c]=m.filter(({status:l})=>l);return[...m.filter(({status:l,source:g})=>!l&&
g!=="epics").map(l=>(0,r.$e)("story-bad-status",l,`the status "${l.written}" of story ${o} is not known`,(0,r.pA)(l.written,u))),...c.filter(({status:l})=>a(l)!==a(e?.status)).map(l=>(0,r.$e)("story-s\
tatus-mismatch",l,`story ${o} is "${l.written}" here, but "${e?.written}" at ${(0,r._M)(e??l)}`))]}function O(o){const{sprintFiles:m,unlistedStories:e}=o,c=(0,i.TQ)(o),l=new Set(c.map(({id:E})=>(0,d.T4)(
E))),g=new Set(c.map(({id:E})=>(0,d.T4)(E).replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),$=({id:E,sprintKey:p,status:M})=>p===void 0&&M!=="cancelled"&&!g.has(`${(0,d.T4)(E)}\u2026`);return[...e.filter(
({id:E})=>!l.has((0,d.T4)(E))).map(({id:E,place:p})=>(0,r.$e)("story-not-in-epics",p,`story ${E} is in no epics file; add it there, or remove it here`)),...c.filter(E=>m.length>0&&$(E)).map(({id:E,place:p})=>(0,r.
$e)("story-not-in-sprint",p,`story ${E} is missing from ${m.join(" and ")}`))]}function s(o){const m=(0,i.TQ)(o),e=[...m,...o.unlistedStories],c=(0,t.$)(m,({id:p})=>(0,d.T4)(p)),l=new Set(e.map(({id:p})=>p)),
g=e.some(({file:p})=>p),$=p=>{const{id:M,place:P,status:w,criteria:Y,file:D,claims:j}=p,v=c.get((0,d.T4)(M))?.[0]??p,L=p.heading===""&&!D,[I]=j.filter(A=>A.source==="sprint"&&["ready","in-progress","r\
eview"].includes(A.status??""));return[v!==p&&(0,r.z3)("story-duplicate",P,`story ${M} is also defined at ${(0,r._M)(v.place)}; give one of them another number`),Y.length===0&&w!=="cancelled"&&!L&&(0,r.
$e)("story-no-criteria",P,`story ${M} has no acceptance criteria`),g&&!D&&I&&(0,r.$e)("story-file-missing",I,`story ${M} is "${I.written}", but has no story file`),...p.dependsOn.map(A=>!l.has(A)&&(0,r.
$e)("story-dep-unresolved",P,`story ${M} depends on "${A}", which is no story`))].filter(A=>typeof A=="object")},E=(0,h.L)(new Map(m.map(({id:p,dependsOn:M})=>[p,M]))).flatMap(({members:[p=""],text:M})=>(c.
get((0,d.T4)(p))??[]).slice(0,1).map(({place:P})=>(0,r.z3)("story-dep-cycle",P,`these depend on each other: ${M}`)));return[...m.flatMap($),...E,...e.flatMap(f),...O(o)]}}),51817:((y,_,n)=>{n.d(_,{il:()=>c.
il,Gb:()=>l.G,$Y:()=>d,_:()=>h,de:()=>m,r3:()=>t.r3,xt:()=>$.xt,T4:()=>f.T4,Wy:()=>g.W,Ys:()=>$.Vb,YK:()=>s.YK,Xz:()=>a.Xz,i_:()=>e.i,Lh:()=>r.L,rx:()=>u.r,tF:()=>$.tF,_$:()=>i._,Nv:()=>o.Nv,TQ:()=>t.
TQ,H$:()=>$.H$});var t=n(93543);function d(E){const p=(0,t.TQ)(E),M=new Set(p.flatMap(({covers:P})=>P));return{stories:p.map(({id:P,title:w,place:Y,criteria:D,coverage:j,covers:v})=>{const L=new Set(Object.
values(j).flat());return{id:P,title:w,path:Y.path,criteria:{...Object.fromEntries(D.map((I,A)=>[`AC${A+1}`,[]])),...j},other_codes:v.filter(I=>!L.has(I))}}),uncovered:E.requirements.map(({code:P})=>P).
filter(P=>!M.has(P))}}function h({stories:E,uncovered:p}){const M=(P,w)=>`  ${P}: ${w.join(", ")||"none"}`;return[...E.flatMap(({id:P,title:w,criteria:Y,other_codes:D})=>[`${P} ${w}`,...Object.entries(
Y).map(([j,v])=>M(j,v)),...D.length>0?[M("The story as a whole",D)]:[]]),...p.length>0?[`In no story: ${p.join(", ")}`]:[]].join(`
`)}var i=n(70538),r=n(51350),u=n(54496),a=n(67195),f=n(44948),O=n(19531),s=n(28409),o=n(32194);function m(E){const{format:p,epics:M,requirements:P,problems:w}=E,Y=p==="v7"?String:o.Nv,D=(0,O.e)(E).filter(
({code:j})=>j==="story-not-in-epics");return{format:p,epics:M.map(j=>({id:j.id,title:j.title,status:Y(j.status),depends_on:j.dependsOn,covers:j.covers,...j.place,stories:j.stories.map(v=>({id:v.id,title:v.
title,status:Y(v.status),acceptance_criteria:v.criteria,depends_on:v.dependsOn,covers:v.covers,type:v.type,user_story:v.userStory,tasks:v.tasks,files:v.files.map(({path:L})=>L),...v.place}))})),requirements:P.
map(({code:j,text:v})=>({code:j,text:v})),warnings:[...w,...D].map(s.YK)}}var e=n(49106),c=n(54251),l=n(66732),g=n(9593),$=n(18952)}),18952:((y,_,n)=>{n.d(_,{H$:()=>m,TL:()=>f,Vb:()=>a,tF:()=>u,xt:()=>o});
var t=n(38815),d=n(48007),h=n(15330),i=n(44948);const r=40;function u(e,c){const g=[...(e.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??
[c]).join("-")];if(g.length<=r)return g.join("");const $=g.lastIndexOf("-",r);return g.slice(0,$>r/2?$:r).join("").replace(/-$/,"")}function a(e,c){return`${(0,i.Bj)(e)}-${c}`}function f(e){return JSON.
stringify(e).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,c=>`\\u${c.charCodeAt(0).toString(16).padStart(4,"0")}`)}function O(e,{title:c,dependsOn:l,metadata:g},$){const E=[`title: ${f((0,h.TN)(c))}`,...e,
`depends_on: [${l.map(f).join(", ")}]`],p=g?(0,t.As)({metadata:g},{lineWidth:0,blockQuote:!1}):"";return`---
${E.join(`
`)}
${p}---

${(0,d.Bv)(`# ${(0,h.TN)(c)}`,...$)}
`}const s=(e,c)=>(0,d.Bv)(`## ${e}`,c?.trimEnd());function o(e){return O([`epic: "${(0,i.Bj)(e.number)}"`,`status: ${e.status}`],e,[s("Goal",e.goal),s("Shared Context",e.context),s("Story Sequence",e.
sequence),s("References",e.references)])}function m(e){const{userStory:c="",coverage:l={}}=e;return O([`type: ${e.type}`,`status: ${e.status}`,`epic: ${f(e.folder)}`],e,[e.type==="task"?c:["<!-- USER_\
STORY_START -->",c,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),s("Acceptance Criteria",e.criteria),s("Technical Notes",e.notes),s("Coverage",(0,d.p_)(Object.entries(l).map(([g,$])=>`${g}: ${$.join(", ")}`))),e.rest])}}),48007:((y,_,n)=>{n.d(_,{Bv:()=>t,U9:()=>r,
p_:()=>h,tp:()=>i,uW:()=>d});function t(...u){return u.filter(Boolean).join(`

`)}function d(u,a){return a?`### ${u}

${a}`:""}function h(u){return u.map(a=>`- ${a.replaceAll(`
`,`
  `)}`).join(`
`)}function i(u,a){return a.length===0?"":[u,u.map(()=>"---"),...a].map(f=>`| ${f.join(" | ")} |`).join(`
`)}function r(u,a,f=`${a}s`){return`${u} ${u===1?a:f}`}}),35024:((y,_,n)=>{n.d(_,{FG:()=>m,JH:()=>f,Ye:()=>r,ZS:()=>s,c4:()=>o,kl:()=>a,ng:()=>u});var t=n(42047),d=n(64377),h=n(48522),i=n(87979);const r=t.
YjP().regex(/^[0-9a-f]{40}$/),u=t.Whr().positive(),a=t.YjP().regex(/^[a-z0-9-]{1,60}$/),f=[1,2,3,4],s=t.Ikc({step:t.k5n(["plan","execute","verify","gate","close"]),ticket:u,subject:t.YjP(),epoch:t.Whr(),
gate:t.euz(f).optional(),base:r.optional(),head:r.optional()}).extend({v:t.euz(1),id:a,epic:u,merge:r.optional(),keys:t.YjP().optional(),tries:t.Whr(),started:d.w$(),local:t.zMY()});function o(e,c){return e.
step===c.step&&e.ticket===c.ticket&&e.subject===c.subject}function m(e){const c=s.safeParse((0,i.q)(e)).data;if(c)return c;throw new h.gn("bad-input","The `attempt` input is not an attempt that this v\
ersion of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((y,_,n)=>{n.d(_,{b:()=>h});var t=n(77598),d=n.n(t);function h(i){return(0,t.createHash)("sha256").update(
i).digest("hex")}}),81076:((y,_,n)=>{n.d(_,{D4:()=>f,PH:()=>d,QL:()=>h,gZ:()=>t,sx:()=>O});const t=1e7,d="the file is over 10 MB, which is too large to read; split it",h="the file is not UTF-8, UTF-16\
 or Windows-1252 text; save it as UTF-8",i="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
r=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function u({0:s,1:o,2:m,3:e}){if(s===255&&o===254||s&&o===0&&e===0)return"utf-16le";if(s===254&&
o===255||o&&s===0&&m===0)return"utf-16be"}function a(s){const o=u(s),m=!o&&Buffer.isBuffer(s)?s.toString():"\uFFFD";if(!m.startsWith("\uFEFF")&&!m.includes("\uFFFD"))return{text:m,encoding:"utf-8"};try{
return{text:new TextDecoder(o,{fatal:!0}).decode(s),encoding:o??"utf-8"}}catch{const e=Buffer.from(s).toString("latin1").replace(/[\x80-\x9f]/g,c=>i.charAt(c.charCodeAt(0)-128));return o||e.startsWith(
"\xEF\xBB\xBF")||r.test(e)?void 0:{text:e,encoding:"windows-1252"}}}function f(s){const o=a(s)?.text;if(!(o===void 0||o.includes("\0")))return o.includes("\r")?o.replace(/\r*\n|\r/g,`
`):o}function O(s,o){const{text:m="",encoding:e="utf-8"}=a(s)??{},l=([239,254,255].includes(s[0]??0)&&e!=="windows-1252"?"\uFEFF":"")+o.replaceAll(`
`,/\r\n?|\n/.exec(m)?.[0]??`
`);if(e==="utf-16le")return Buffer.from(l,"utf16le");if(e==="utf-16be")return Buffer.from(l,"utf16le").swap16();if(e==="utf-8")return Buffer.from(l);const g=Buffer.from(l.replace(/[Œ-™]/g,$=>String.
fromCharCode(128+i.indexOf($))),"latin1");return f(g)===o?g:Buffer.from(l)}}),41300:((y,_,n)=>{n.d(_,{$f:()=>u,$t:()=>m,Np:()=>o,Sz:()=>O,d$:()=>r,oC:()=>i,ub:()=>s,yB:()=>a});var t=n(42047),d=n(15330),
h=n(95305);const i=["CRITICAL","HIGH","MEDIUM","LOW"],r=["critical","high","medium","low"],u=t.Ikc({id:t.YjP(),severity:t.k5n(i),type:t.YjP(),summary:t.YjP(),detail:t.YjP(),file_line:t.YjP(),proof:t.YjP(),
suggested_fix:t.YjP(),reviewer:t.YjP(),timestamp:t.YjP(),rule:t.YjP(),fingerprint:t.YjP(),waiver:t.Ikc({by:t.YjP(),decision:t.YjP(),reason:t.YjP()}).optional()}),a=t.Ikc({rule:t.YjP(),severity:t.k5n(i),
summary:t.YjP(),fix:t.YjP(),detail:t.YjP().optional(),path:t.YjP().optional(),line:t.Whr().min(1).optional(),proof:t.YjP().optional(),context:t.YjP().optional()});function f(){const e=new Map;return c=>{
const l=e.get(c)??0;return e.set(c,l+1),(0,h.b)(`${c}${l}`)}}function O(e,c,l){const g=new Date().toISOString(),[$,E]=[f(),f()];return e.map(({rule:p,severity:M,summary:P,fix:w,detail:Y="",path:D="",line:j=1,
proof:v="",context:L=""})=>{const I=JSON.stringify([p,D,v.trim()||P]);return{id:`F-${E(I+L).slice(0,12)}`,severity:M,type:c,summary:(0,d.xv)(P,300),detail:(0,d.xv)(Y,2e3),file_line:D&&`${D}:${j}`,proof:(0,d.
xv)(v.trim(),300),suggested_fix:(0,d.xv)(w,600),reviewer:l,timestamp:g,rule:p,fingerprint:$(I).slice(0,16)}})}function s(e,c){return e.filter(({severity:l,waiver:g})=>!g&&i.indexOf(l)<=r.indexOf(c))}function o(e){
return e.toSorted((c,l)=>i.indexOf(c.severity)-i.indexOf(l.severity))}function m({file_line:e}){const c=e.lastIndexOf(":");return c>0?{path:e.slice(0,c),line:Number(e.slice(c+1))}:void 0}}),13749:((y,_,n)=>{
n.d(_,{Lp:()=>t,vC:()=>h,w7:()=>d});function t(i){const r=new Map,u=new Map([...i.keys()].map(s=>[s,[]]));for(const[s,o]of i){const m=[...new Set(o)].filter(e=>i.has(e));r.set(s,m.length);for(const e of m)
u.get(e)?.push(s)}const a=s=>{const o=(r.get(s)??0)-1;return r.set(s,o),o===0},f=[];let O=[...i.keys()].filter(s=>r.get(s)===0);for(;O.length>0;)f.push(O),O=O.flatMap(s=>u.get(s)??[]).filter(a);return f}
function d(i){const r=new Set(t(i).flat()),u=s=>i.has(s)&&!r.has(s),a=new Set;let f=[...i.keys()].find(u);for(;f!==void 0&&!a.has(f);)a.add(f),f=i.get(f)?.find(u);if(f===void 0)return;const O=[...a];return[
...O.slice(O.indexOf(f)),f]}function h(i,r){const u=new Map,a=s=>s===void 0?0:u.get(s)?.weight??0,f=s=>[...s].reduce((o,m)=>a(m)>a(o)?m:o,void 0);for(const s of t(i).flat()){const o=f(i.get(s)??[]);u.
set(s,{weight:a(o)+r(s),previous:o})}const O=[];for(let s=f(u.keys());s!==void 0;s=u.get(s)?.previous)O.push(s);return O.reverse()}}),90081:((y,_,n)=>{n.d(_,{$:()=>t,m:()=>d});function t(h,i){const r=new Map;
for(const u of h){const a=i(u),f=r.get(a);f?f.push(u):r.set(a,[u])}return r}function d(h){const i=new Map;for(const r of h)i.set(r,(i.get(r)??0)+1);return i}}),87979:((y,_,n)=>{n.d(_,{q:()=>t});function t(d){
try{return JSON.parse(d)}catch{return}}}),67978:((y,_,n)=>{n.d(_,{DG:()=>w,EO:()=>v,Fu:()=>M,MA:()=>j,Of:()=>D,Og:()=>O,ZD:()=>L,cW:()=>Y,hf:()=>A,vk:()=>f,wK:()=>I,xT:()=>a});var t=n(42047),d=n(15330),
h=n(22926),i=n(13749),r=n(90081),u=n(93024);const a=t.YjP().max(60).regex(/^[a-z0-9]+(-[a-z0-9]+)*$/,"must be kebab-case, such as `store-basket`"),f=50,O=256,s=5e3,o=t.YjP().trim().min(1,"must not be \
empty"),m=o.max(O,`GitHub allows ${O} characters in a title`).refine(d.TN,"must not be empty"),e={labels:t.YOg(o).max(50).optional(),assignee:o.optional(),milestone:t.KCZ([o,t.aig()]).optional()},c={key:a,
title:m,...e},l=t.k5n(["done","cancelled"]).optional().describe("Closes the ticket. A planner leaves it out."),g=t.rej({...c,instructions:o,subtasks:t.YOg(o).default([]),persona:a.default("engineer"),
tier:t.k5n(h.iB).default("standard"),files:t.YOg(o).default([]),risk:t.k5n(["normal","high"]).default("normal"),risk_reason:t.YjP().optional(),status:l}),$=t.rej({...c,type:t.k5n(u.K).default("feature"),
user_story:t.YjP().default(""),acceptance:t.YOg(o).min(1,"needs at least one criterion"),covers:t.YOg(o).default([]),depends_on:t.YOg(a).max(f,`GitHub allows ${f} blockers for an issue`).default([]),tasks:t.
YOg(g).min(1).max(100,"GitHub allows 100 sub-issues for an issue"),status:l}),E=t.rej({...c,stories:t.YOg($).min(1).max(100,"GitHub allows 100 sub-issues for an issue")}),p=t.rej({code:o,text:t.YjP().
default(""),evidence:t.YOg(o).optional()}),M=t.rej({version:t.euz(1).default(1),prd:t.YjP().default(""),tech_spec:t.YjP().default(""),requirements:t.YOg(p).default([]),open_questions:t.YOg(t.rej({question:o,
blocking:t.zMY().default(!1)})).optional(),...e,features:t.YOg(E).min(1).max(98,"GitHub allows 100 sub-issues, and two are the documents")}),P=/^(?:Epic|Story|Task) (\S+): /,w=S=>P.exec(S)?.[1],Y=S=>S.
replace(P,"");function D(S){return S.features.flatMap(T=>T.stories)}function j(S,T){return{...S,features:S.features.map(W=>({...W,stories:W.stories.map(T)}))}}function v(S){return new Map(D(S).map(T=>[
T.key,T.depends_on]))}function L(S){return[...(0,r.m)(S)].filter(([,T])=>T>1).map(([T])=>T)}function I(S){const T=(0,i.w7)(S);return T?[`these Stories wait for each other: ${T.join(" \u2192 ")}`]:[]}function A(S){
const T=D(S),W=[...S.features,...T,...T.flatMap(x=>x.tasks)].map(({key:x})=>x);if(W.length>s)return[`the plan has ${W.length} tickets, and the limit is ${s}; split it into several Epics`];const C=v(S),
k=new Set(S.requirements.map(({code:x})=>x));return[...L(W).map(x=>`the key \`${x}\` is used more than once`),...T.flatMap(({key:x,depends_on:R,covers:b})=>[...R.filter(B=>!C.has(B)).map(B=>`Story \`${x}\
\` depends on \`${B}\`, which is not a Story of this plan`),...b.filter(B=>k.size>0&&!k.has(B)).map(B=>`Story \`${x}\` covers \`${B}\`, which is not among the requirements`)]),...[...(0,r.m)(T.flatMap(
({depends_on:x})=>[...new Set(x)]))].filter(([,x])=>x>f).map(([x])=>`Story \`${x}\` blocks more than the ${f} issues that GitHub allows`),...I(C)]}}),93024:((y,_,n)=>{n.d(_,{K:()=>t});const t=["featur\
e","bug","task","spike"]}),54575:((y,_,n)=>{n.d(_,{L:()=>d,q:()=>h});var t=n(43931);function d(i){return Array.isArray(i)?i.map(d):i===null||typeof i!="object"?i??void 0:Object.fromEntries(Object.entries(
i).map(([r,u])=>[r,d(u)]))}function h(i){try{return{value:d(i.toJS())}}catch(r){const u=r instanceof RangeError||String(r).includes("Excessive alias count"),a=(0,t.b)(r);return{faults:[u?"its YAML ali\
ases expand too far; write the values out":a]}}}}),64377:((y,_,n)=>{n.d(_,{w$:()=>h});var t=n(43759),d=n(42047);function h(a){return t.G1(d.You,a)}function i(a){return core._isoDate(ZodISODate,a)}function r(a){
return core._isoTime(ZodISOTime,a)}function u(a){return core._isoDuration(ZodISODuration,a)}})};
