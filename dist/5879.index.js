export const id=5879,ids=[5879],modules={85879:((X,F,a)=>{a.r(F),a.d(F,{blockersOf:()=>K,descriptionOf:()=>J,fitsIssue:()=>Z,numbered:()=>k,planFromSources:()=>ct,readSources:()=>tt,toPlan:()=>q});var S=a(
51817),y=a(93543),G=a(13749),C=a(48522),u=a(67978);const N=(t,e=", ")=>t.map(({id:o})=>o).join(e),I=(t,{id:e,place:o})=>`${o.path}:${o.line}: ${t} ${e}`;function H(t,e){const o=[...e.keys()],n=new Map(
o.map((s,i)=>[s,String(i)])),l=s=>n.get(s)??"",m=(s=[])=>s.flatMap(i=>o[Number(i)]??[]);for(;;){const s=new Map([...e].map(([W,L])=>[l(W),L.map(l)])),i=m((0,G.w7)(s)),[r]=i;if(!r)return m((0,G.Lp)(s).
flat());const $=i.find(y.PU);if(!$)throw new C.gn("bad-plan",`${I(t,r)} is in a loop of dependencies: ${N(i," \u2192 ")}.`,"Take one of them out. Nothing was changed.");const P=i[i.indexOf($)+1];e.set(
$,e.get($)?.filter(W=>W!==P)??[])}}function A(t,e){const o=new Map(t.map(s=>[s,[]])),n=s=>(o.get(s)?.length??0)<u.vk,l=s=>{const i=new Set([s]);for(const r of i){if(n(r))return[r];if((0,y.PU)(r))break;
for(const $ of o.get(r)??[])(0,y.PU)($)||i.add($)}return[]},m=new Map;for(const s of t){const i=[...new Set(e.get(s)?.flatMap(l))],r=i.length>u.vk?i.filter($=>!(0,y.PU)($)).slice(-u.vk):i;for(const $ of r)
o.get($)?.push(s);m.set(s,r)}return m}function K(t,e,o){const n=new Map(e.toReversed().map(s=>[(0,S.T4)(s.id),s])),l=new Map(e.map(s=>[s,s.dependsOn.flatMap(i=>n.get((0,S.T4)(i))??[])])),m=A(H(t,l),l);
for(const s of e){const[i=[],r=[]]=[l.get(s),m.get(s)],$=s.dependsOn.filter(L=>!n.has((0,S.T4)(L))),P=i.filter(L=>!r.includes(L)&&!(0,y.PU)(L)),W=r.filter(L=>!i.includes(L));$.length>0&&o.push(`${I(t,
s)} depends on ${$.join(", ")}, which these files do not have`),P.length>0&&o.push(`${I(t,s)} is not linked to ${N(P)}, because GitHub allows ${u.vk} links each way${W.length>0?`; it waits for ${N(W)}\
 instead`:""}`)}return m}var d=a(15330),w=a(90081);function k(t,{id:e,title:o}){const n=(0,d.TN)(o),l=n?`${t} ${e}: ${n}`:`${t} ${e}`;return(0,d.xv)(l.length>u.Og?n:l,u.Og)}function c(t,e,o){const n=t.
map(()=>{});for(const l of o){const m=new Set(n),s=[...e.entries()].filter(([,r])=>!m.has(r)),i=(0,w.$z)(s,([r,$])=>l($,r));for(const[r,$]of t.entries())n[r]??=i.get(l($,r))?.shift()?.[1]}return n}function p(t){
return t.toLowerCase().replace(/[^a-z0-9]+/g,"-").slice(0,50).replace(/^-|-$/g,"")}function D(t){const e=new Set(t);return o=>{let n=p(o);for(let l=2;e.has(n);l++)n=`${p(o)}-v${l}`;return e.add(n),n}}
var g=a(48007),h=a(23056),f=a(5281),O=a(35604),M=a(91245);const j=80,B="Complete Story",U={risk:"high",risk_reason:"The planning files mark this Story as blocked."};function T({ticked:t,subtasks:e}){return t??
(e.length>0&&e.every(T))}function v(t){return t.flatMap(e=>[...e.text.trim()?[`${T(e)?"[x] ":""}${e.text.trim()}`]:[],...v(e.subtasks)])}function Q(t){const[e="",...o]=t.text.trim().split(`
`),{persona:n="engineer",tier:l="standard",files:m=[],risk:s="normal",risk_reason:i}=t.traits??{};return{key:"",title:(0,d.xv)((0,d.TN)(e),u.Og),instructions:(0,g.Bv)((o.length===0||e.length>u.Og)&&e,
o.join(`
`).trim()),subtasks:v(t.subtasks),persona:n,tier:l,files:m,risk:s,risk_reason:i,status:T(t)?"done":void 0}}const b=(t,e={})=>Q({text:t,ticked:void 0,line:0,subtasks:[],...e});function R(t,e){const o=t.
tasks.filter(({text:s})=>(0,d.TN)(s)),n=o.slice(0,j).map(Q);if(o.length>j&&n.push(b("Do the remaining tasks",{subtasks:o.slice(j)})),!e||n.some(({status:s})=>!s))return n;const l=`Build what is still \
missing of \u201C${(0,d.mG)(t.title||t.id)}\u201D, so that each of the Story's criteria holds.`,m=t.files.map(({path:s})=>s);return[...n,b(`${B} ${t.id}
${l}`,{traits:{files:m}})]}function nt(t){if(!/```|~~~|^\s*</m.test(t))return t;const[e]=(0,M.pC)({body:`${t}

### Acceptance criteria

- .`});return e==="."?t:(0,d.EU)(t,"markdown")}function st(t){const{status:e,title:o}=t;return(0,g.Bv)((0,d.TN)(o).length>u.Og&&(0,d.mG)(o),!["backlog","done","cancelled"].includes(e)&&`_The planning \
files give its status as ${e}._`,nt((0,S.Gb)(t)||t.userStory))}function ot({status:t,claims:e},o){return t==="done"||t==="cancelled"?t:e.length===0?o?.status:void 0}function rt(t,e,o,n){const l=o?.key??
n(`story ${t.id}`),m=ot(t,o),s=o?.tasks.filter(f.tE)??[],i=R(t,!m||s.some(({title:x})=>x.startsWith(B))),r=c(i,s,[({title:x})=>(0,u.cW)(x),(x,Y)=>String(Y)]),$=i.find(x=>!x.status),P=i.map((x,Y)=>({...x,
key:r[Y]?.key??n(`${l} task ${Y+1}`),...t.status==="blocked"&&x===$&&U})),W=t.criteria.filter(x=>x.trim()),L=k("Story",t);return{key:l,title:o?.title===(0,u.cW)(L)?o.title:L,labels:t.labels,type:t.type,
user_story:st(t),acceptance:W.length>0?W:["What the title and the text of this Story ask for works."],covers:t.covers,depends_on:[],tasks:P.length>0?P:[{...b(L),key:(0,f.Hs)(e+1)}],status:m}}function J({
format:t,epics:e,notes:o},{title:n,body:l}){const m=t==="markdown"&&e.length===1?o.map(({text:s})=>s):[];return(0,g.Bv)((0,d.TN)(n).length>u.Og&&n,...m,l.replace(/(?:\n+-{3,})+$/,""))}const Z=t=>t.length<=
O._D/2;function it({requirements:t,unlistedRequirements:e},o,n){const l=new Map([...e,...t].map(({code:r,text:$})=>[r,$])),m=new Set((0,S.TQ)({epics:o}).flatMap(({covers:r})=>r)),s=[...new Set(o.flatMap(
({covers:r})=>r))].filter(r=>l.get(r)&&!m.has(r)).map(r=>`**${r}** ${l.get(r)}`),i=[...m].map(r=>({code:r,text:l.get(r)??""}));return{prd:(0,g.Bv)(...n,(0,g.uW)("Asked of the Epic as a whole",(0,g.p_)(
s))),requirements:i.some(({text:r})=>r)?i:[]}}function at(t,e,o){return[...(0,w.$z)(t,([n])=>n)].flatMap(([n,l])=>Array.from({length:Math.ceil(l.length/j)},(m,s)=>{const i=l.slice(s*j,(s+1)*j).map(([,
P])=>P);if(!n&&s===0)return{key:(0,f.Hs)(0),title:"Stories",stories:i};const r=(0,d.xv)(n||"More Stories",u.Og-10)+(s>0?` (${s+1})`:"");return{key:e.find(P=>P.title===r&&(0,f.tE)(P))?.key??o(`feature ${r}`),
title:r,stories:i}}))}function lt(t,e){const o=t.map(n=>({title:k("Story",n),key:`story ${n.id}`}));return c(o,e,[({title:n})=>n,({title:n})=>(0,u.cW)(n),({title:n,key:l})=>p(/^Story [^\s:]+/.exec(n)?.[0]??
l)])}function q({planning:t,blockers:e},o,n,l){const m=(0,S.TQ)({epics:o}),[s,i]=n?[n.features,(0,u.Of)(n)]:[[],[]],r=D([...s,...i,...i.flatMap(({tasks:E})=>E)].map(({key:E})=>E)),$=lt(m,i),P=new Map(
m.map((E,z)=>[E,rt(E,z,$[z],r)]));for(const[E,z]of P)z.depends_on=e.get(E)?.flatMap(V=>P.get(V)?.key??[])??[];const W=E=>{const z=o.length>1&&o.find(V=>V.stories.includes(E));return z?k("Epic",z):(0,d.
TN)(E.category??"")},L=o.map(E=>J(t,E)).filter(E=>!l||!Z(E)),{data:x,error:Y}=u.Fu.safeParse({...it(t,o,L),features:at([...P].map(([E,z])=>[W(E),z]),s,r)}),et=x?(0,u.hf)(x):Y.issues.map(h.n6);if(x&&et.
length===0)return{plan:x,stories:P};throw new C.gn("bad-plan",`Epic ${o.map(({id:E})=>E).join(", ")} does not fit into tickets: ${(0,h.OC)(et)}.`,"Split it, or give it fewer categories or labels. Noth\
ing was changed.")}var _=a(76760);function tt(t,e,o){const n=(0,S.i_)(e,t),l=(i,r)=>new C.gn("bad-input",i,`${r} Nothing was changed.`),m=n.problems.filter(({level:i})=>i==="error").map(S.YK);if(m.length>
0&&!o)throw l(`${(0,h.OC)(m)}.`,"Correct the files, or use `force` to take what could be read.");if(n.epics.length===0)throw l(`${e} holds no epic or story.`,"Give the epics file, or the folder that h\
olds it. A plan file goes to `epicline plan --epic N --from`.");const s=(0,S.TQ)(n).map(({place:i})=>(0,_.resolve)(t,i.path));if(n.format==="v7"&&s.includes((0,_.resolve)(t,e)))throw l(`${e} is only o\
ne story of its epic.`,"Give the epic's folder, or the whole tree.");return{planning:n,warnings:(0,S.de)(n).warnings}}function ct(t,e,{before:o,force:n=!1}){const{planning:l,warnings:m}=tt(t,e,n),s=l.
epics.filter(({stories:r})=>r.length>0);if(s.length===0)throw new C.gn("bad-plan",`${e} holds no story.`,"Give files that break the work down.");const i=K("story",(0,S.TQ)(l),m);return{plan:q({planning:l,
blockers:i},s,o,!1).plan,warnings:m}}}),19531:((X,F,a)=>{a.d(F,{S:()=>K,e:()=>A});var S=a(90081),y=a(44948),G=a(7469),C=a(93543),u=a(28409);const N=["backlog","ready-for-dev","in-progress","review","d\
one"],I=d=>d==="draft"?"backlog":d;function H({id:d,claims:w}){const[k,...c]=w.filter(({status:p})=>p);return[...w.filter(({status:p,source:D})=>!p&&D!=="epics").map(p=>(0,u.$e)("story-bad-status",p,`\
the status "${p.written}" of story ${d} is not known`,(0,u.pA)(p.written,N))),...c.filter(({status:p})=>I(p)!==I(k?.status)).map(p=>(0,u.$e)("story-status-mismatch",p,`story ${d} is "${p.written}" her\
e, but "${k?.written}" at ${(0,u._M)(k??p)}`))]}function A(d){const{sprintFiles:w,unlistedStories:k}=d,c=(0,C.TQ)(d),p=new Set(c.map(({id:h})=>(0,y.T4)(h))),D=new Set(c.map(({id:h})=>(0,y.T4)(h).replace(
/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),g=({id:h,sprintKey:f,status:O})=>f===void 0&&O!=="cancelled"&&!D.has(`${(0,y.T4)(h)}\u2026`);return[...k.filter(({id:h})=>!p.has((0,y.T4)(h))).map(({id:h,place:f})=>(0,u.
$e)("story-not-in-epics",f,`story ${h} is in no epics file; add it there, or remove it here`)),...c.filter(h=>w.length>0&&g(h)).map(({id:h,place:f})=>(0,u.$e)("story-not-in-sprint",f,`story ${h} is mi\
ssing from ${w.join(" and ")}`))]}function K(d){const w=(0,C.TQ)(d),k=[...w,...d.unlistedStories],c=(0,S.$z)(w,({id:f})=>(0,y.T4)(f)),p=new Set(k.map(({id:f})=>f)),D=k.some(({file:f})=>f),g=f=>{const{
id:O,place:M,status:j,criteria:B,file:U,claims:T}=f,v=c.get((0,y.T4)(O))?.[0]??f,Q=f.heading===""&&!U,[b]=T.filter(R=>R.source==="sprint"&&["ready","in-progress","review"].includes(R.status??""));return[
v!==f&&(0,u.z3)("story-duplicate",M,`story ${O} is also defined at ${(0,u._M)(v.place)}; give one of them another number`),B.length===0&&j!=="cancelled"&&!Q&&(0,u.$e)("story-no-criteria",M,`story ${O}\
 has no acceptance criteria`),D&&!U&&b&&(0,u.$e)("story-file-missing",b,`story ${O} is "${b.written}", but has no story file`),...f.dependsOn.map(R=>!p.has(R)&&(0,u.$e)("story-dep-unresolved",M,`story\
 ${O} depends on "${R}", which is no story`))].filter(R=>typeof R=="object")},h=(0,G.L)(new Map(w.map(({id:f,dependsOn:O})=>[f,O]))).flatMap(({members:[f=""],text:O})=>(c.get((0,y.T4)(f))??[]).slice(0,
1).map(({place:M})=>(0,u.z3)("story-dep-cycle",M,`these depend on each other: ${O}`)));return[...w.flatMap(g),...h,...k.flatMap(H),...A(d)]}}),51817:((X,F,a)=>{a.d(F,{il:()=>c.il,Gb:()=>p.G,$Y:()=>y,_:()=>G,
de:()=>w,r3:()=>S.r3,xt:()=>g.xt,T4:()=>H.T4,Wy:()=>D.W,Ys:()=>g.Vb,YK:()=>K.YK,Xz:()=>I.Xz,i_:()=>k.i,Lh:()=>u.L,rx:()=>N.r,tF:()=>g.tF,_$:()=>C._,Nv:()=>d.Nv,TQ:()=>S.TQ,H$:()=>g.H$});var S=a(93543);
function y(h){const f=(0,S.TQ)(h),O=new Set(f.flatMap(({covers:M})=>M));return{stories:f.map(({id:M,title:j,place:B,criteria:U,coverage:T,covers:v})=>{const Q=new Set(Object.values(T).flat());return{id:M,
title:j,path:B.path,criteria:{...Object.fromEntries(U.map((b,R)=>[`AC${R+1}`,[]])),...T},other_codes:v.filter(b=>!Q.has(b))}}),uncovered:h.requirements.map(({code:M})=>M).filter(M=>!O.has(M))}}function G({
stories:h,uncovered:f}){const O=(M,j)=>`  ${M}: ${j.join(", ")||"none"}`;return[...h.flatMap(({id:M,title:j,criteria:B,other_codes:U})=>[`${M} ${j}`,...Object.entries(B).map(([T,v])=>O(T,v)),...U.length>
0?[O("The story as a whole",U)]:[]]),...f.length>0?[`In no story: ${f.join(", ")}`]:[]].join(`
`)}var C=a(70538),u=a(51350),N=a(54496),I=a(67195),H=a(44948),A=a(19531),K=a(28409),d=a(32194);function w(h){const{format:f,epics:O,requirements:M,problems:j}=h,B=f==="v7"?String:d.Nv,U=(0,A.e)(h).filter(
({code:T})=>T==="story-not-in-epics");return{format:f,epics:O.map(T=>({id:T.id,title:T.title,status:B(T.status),depends_on:T.dependsOn,covers:T.covers,...T.place,stories:T.stories.map(v=>({id:v.id,title:v.
title,status:B(v.status),acceptance_criteria:v.criteria,depends_on:v.dependsOn,covers:v.covers,type:v.type,user_story:v.userStory,tasks:v.tasks,files:v.files.map(({path:Q})=>Q),...v.place}))})),requirements:M.
map(({code:T,text:v})=>({code:T,text:v})),warnings:[...j,...U].map(K.YK)}}var k=a(49106),c=a(54251),p=a(66732),D=a(9593),g=a(18952)}),18952:((X,F,a)=>{a.d(F,{H$:()=>k,TL:()=>A,Vb:()=>H,tF:()=>I,xt:()=>w});
var S=a(38815),y=a(48007),G=a(15330),C=a(87979),u=a(44948);const N=40;function I(c,p){const g=[...(c.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(
/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??[p]).join("-")];if(g.length<=N)return g.join("");const h=g.lastIndexOf("-",N);return g.slice(0,h>N/2?h:N).join("").replace(/-$/,"")}function H(c,p){return`${(0,u.Bj)(
c)}-${p}`}function A(c){return JSON.stringify(c).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,C.e)}function K(c,{title:p,dependsOn:D,metadata:g},h){const f=[`title: ${A((0,G.TN)(p))}`,...c,`depends_on: [${D.
map(A).join(", ")}]`],O=g?(0,S.As)({metadata:g},{lineWidth:0,blockQuote:!1}):"";return`---
${f.join(`
`)}
${O}---

${(0,y.Bv)(`# ${(0,G.TN)(p)}`,...h)}
`}const d=(c,p)=>(0,y.Bv)(`## ${c}`,p?.trimEnd());function w(c){return K([`epic: "${(0,u.Bj)(c.number)}"`,`status: ${c.status}`],c,[d("Goal",c.goal),d("Shared Context",c.context),d("Story Sequence",c.
sequence),d("References",c.references)])}function k(c){const{userStory:p="",coverage:D={}}=c;return K([`type: ${c.type}`,`status: ${c.status}`,`epic: ${A(c.folder)}`],c,[c.type==="task"?p:["<!-- USER_\
STORY_START -->",p,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),d("Acceptance Criteria",c.criteria),d("Technical Notes",c.notes),d("Coverage",(0,y.p_)(Object.entries(D).map(([g,h])=>`${g}: ${h.join(", ")}`))),c.rest])}})};
