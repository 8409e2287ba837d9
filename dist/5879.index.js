export const id=5879,ids=[5879],modules={85879:((X,z,c)=>{c.r(z),c.d(z,{blockersOf:()=>L,descriptionOf:()=>J,fitsIssue:()=>Z,numbered:()=>l,planFromSources:()=>ct,readSources:()=>tt,toPlan:()=>q});var k=c(
51817),P=c(13749),A=c(48522),g=c(67978);const $=({status:t})=>t==="done"||t==="cancelled",G=(t,e=", ")=>t.map(({id:o})=>o).join(e),I=(t,{id:e,place:o})=>`${o.path}:${o.line}: ${t} ${e}`;function K(t,e){
const o=[...e.keys()],n=new Map(o.map((s,i)=>[s,String(i)])),a=s=>n.get(s)??"",d=(s=[])=>s.flatMap(i=>o[Number(i)]??[]);for(;;){const s=new Map([...e].map(([b,C])=>[a(b),C.map(a)])),i=d((0,P.w7)(s)),[
r]=i;if(!r)return d((0,P.Lp)(s).flat());const v=i.find($);if(!v)throw new A.gn("bad-plan",`${I(t,r)} is in a loop of dependencies: ${G(i," \u2192 ")}.`,"Take one of them out. Nothing was changed.");const x=i[i.
indexOf(v)+1];e.set(v,e.get(v)?.filter(b=>b!==x)??[])}}function F(t,e){const o=new Map(t.map(s=>[s,[]])),n=s=>(o.get(s)?.length??0)<g.vk,a=s=>{const i=new Set([s]);for(const r of i){if(n(r))return[r];
if($(r))break;for(const v of o.get(r)??[])$(v)||i.add(v)}return[]},d=new Map;for(const s of t){const i=[...new Set(e.get(s)?.flatMap(a))],r=i.length>g.vk?i.filter(v=>!$(v)).slice(-g.vk):i;for(const v of r)
o.get(v)?.push(s);d.set(s,r)}return d}function L(t,e,o){const n=new Map(e.toReversed().map(s=>[(0,k.T4)(s.id),s])),a=new Map(e.map(s=>[s,s.dependsOn.flatMap(i=>n.get((0,k.T4)(i))??[])])),d=F(K(t,a),a);
for(const s of e){const[i=[],r=[]]=[a.get(s),d.get(s)],v=s.dependsOn.filter(C=>!n.has((0,k.T4)(C))),x=i.filter(C=>!r.includes(C)&&!$(C)),b=r.filter(C=>!i.includes(C));v.length>0&&o.push(`${I(t,s)} dep\
ends on ${v.join(", ")}, which these files do not have`),x.length>0&&o.push(`${I(t,s)} is not linked to ${G(x)}, because GitHub allows ${g.vk} links each way${b.length>0?`; it waits for ${G(b)} instea\
d`:""}`)}return d}var u=c(15330),j=c(90081);function l(t,{id:e,title:o}){const n=(0,u.TN)(o),a=n?`${t} ${e}: ${n}`:`${t} ${e}`;return(0,u.xv)(a.length>g.Og?n:a,g.Og)}function m(t,e,o){const n=t.map(()=>{});
for(const a of o){const d=new Set(n),s=[...e.entries()].filter(([,r])=>!d.has(r)),i=(0,j.$)(s,([r,v])=>a(v,r));for(const[r,v]of t.entries())n[r]??=i.get(a(v,r))?.shift()?.[1]}return n}function h(t){return t.
toLowerCase().replace(/[^a-z0-9]+/g,"-").slice(0,50).replace(/^-|-$/g,"")}function E(t){const e=new Set(t);return o=>{let n=h(o);for(let a=2;e.has(n);a++)n=`${h(o)}-v${a}`;return e.add(n),n}}var S=c(48007),
p=c(23056),f=c(5281),y=c(35604),M=c(91245);const N=80,B="Complete Story",R={risk:"high",risk_reason:"The planning files mark this Story as blocked."};function T({ticked:t,subtasks:e}){return t??(e.length>
0&&e.every(T))}function O(t){return t.flatMap(e=>[...e.text.trim()?[`${T(e)?"[x] ":""}${e.text.trim()}`]:[],...O(e.subtasks)])}function H(t){const[e="",...o]=t.text.trim().split(`
`),{persona:n="engineer",tier:a="standard",files:d=[],risk:s="normal",risk_reason:i}=t.traits??{};return{key:"",title:(0,u.xv)((0,u.TN)(e),g.Og),instructions:(0,S.Bv)((o.length===0||e.length>g.Og)&&e,
o.join(`
`).trim()),subtasks:O(t.subtasks),persona:n,tier:a,files:d,risk:s,risk_reason:i,status:T(t)?"done":void 0}}const U=(t,e={})=>H({text:t,ticked:void 0,line:0,subtasks:[],...e});function W(t,e){const o=t.
tasks.filter(({text:s})=>(0,u.TN)(s)),n=o.slice(0,N).map(H);if(o.length>N&&n.push(U("Do the remaining tasks",{subtasks:o.slice(N)})),!e||n.some(({status:s})=>!s))return n;const a=`Build what is still \
missing of \u201C${(0,u.mG)(t.title||t.id)}\u201D, so that each of the Story's criteria holds.`,d=t.files.map(({path:s})=>s);return[...n,U(`${B} ${t.id}
${a}`,{traits:{files:d}})]}function nt(t){if(!/```|~~~|^\s*</m.test(t))return t;const[e]=(0,M.pC)({body:`${t}

### Acceptance criteria

- .`});return e==="."?t:(0,u.EU)(t,"markdown")}function st(t){const{status:e,title:o}=t;return(0,S.Bv)((0,u.TN)(o).length>g.Og&&(0,u.mG)(o),!["backlog","done","cancelled"].includes(e)&&`_The planning \
files give its status as ${e}._`,nt((0,k.Gb)(t)||t.userStory))}function ot({status:t,claims:e},o){return t==="done"||t==="cancelled"?t:e.length===0?o?.status:void 0}function rt(t,e,o,n){const a=o?.key??
n(`story ${t.id}`),d=ot(t,o),s=o?.tasks.filter(f.tE)??[],i=W(t,!d||s.some(({title:D})=>D.startsWith(B))),r=m(i,s,[({title:D})=>(0,g.cW)(D),(D,Y)=>String(Y)]),v=i.find(D=>!D.status),x=i.map((D,Y)=>({...D,
key:r[Y]?.key??n(`${a} task ${Y+1}`),...t.status==="blocked"&&D===v&&R})),b=t.criteria.filter(D=>D.trim()),C=l("Story",t);return{key:a,title:o?.title===(0,g.cW)(C)?o.title:C,labels:t.labels,type:t.type,
user_story:st(t),acceptance:b.length>0?b:["What the title and the text of this Story ask for works."],covers:t.covers,depends_on:[],tasks:x.length>0?x:[{...U(C),key:(0,f.Hs)(e+1)}],status:d}}function J({
format:t,epics:e,notes:o},{title:n,body:a}){const d=t==="markdown"&&e.length===1?o.map(({text:s})=>s):[];return(0,S.Bv)((0,u.TN)(n).length>g.Og&&n,...d,a.replace(/(?:\n+-{3,})+$/,""))}const Z=t=>t.length<=
y._D/2;function it({requirements:t,unlistedRequirements:e},o,n){const a=new Map([...e,...t].map(({code:r,text:v})=>[r,v])),d=new Set((0,k.TQ)({epics:o}).flatMap(({covers:r})=>r)),s=[...new Set(o.flatMap(
({covers:r})=>r))].filter(r=>a.get(r)&&!d.has(r)).map(r=>`**${r}** ${a.get(r)}`),i=[...d].map(r=>({code:r,text:a.get(r)??""}));return{prd:(0,S.Bv)(...n,(0,S.uW)("Asked of the Epic as a whole",(0,S.p_)(
s))),requirements:i.some(({text:r})=>r)?i:[]}}function at(t,e,o){return[...(0,j.$)(t,([n])=>n)].flatMap(([n,a])=>Array.from({length:Math.ceil(a.length/N)},(d,s)=>{const i=a.slice(s*N,(s+1)*N).map(([,x])=>x);
if(!n&&s===0)return{key:(0,f.Hs)(0),title:"Stories",stories:i};const r=(0,u.xv)(n||"More Stories",g.Og-10)+(s>0?` (${s+1})`:"");return{key:e.find(x=>x.title===r&&(0,f.tE)(x))?.key??o(`feature ${r}`),title:r,
stories:i}}))}function lt(t,e){const o=t.map(n=>({title:l("Story",n),key:`story ${n.id}`}));return m(o,e,[({title:n})=>n,({title:n})=>(0,g.cW)(n),({title:n,key:a})=>h(/^Story [^\s:]+/.exec(n)?.[0]??a)])}
function q({planning:t,blockers:e},o,n,a){const d=(0,k.TQ)({epics:o}),[s,i]=n?[n.features,(0,g.Of)(n)]:[[],[]],r=E([...s,...i,...i.flatMap(({tasks:w})=>w)].map(({key:w})=>w)),v=lt(d,i),x=new Map(d.map(
(w,Q)=>[w,rt(w,Q,v[Q],r)]));for(const[w,Q]of x)Q.depends_on=e.get(w)?.flatMap(V=>x.get(V)?.key??[])??[];const b=w=>{const Q=o.length>1&&o.find(V=>V.stories.includes(w));return Q?l("Epic",Q):(0,u.TN)(w.
category??"")},C=o.map(w=>J(t,w)).filter(w=>!a||!Z(w)),{data:D,error:Y}=g.Fu.safeParse({...it(t,o,C),features:at([...x].map(([w,Q])=>[b(w),Q]),s,r)}),et=D?(0,g.hf)(D):Y.issues.map(p.n6);if(D&&et.length===
0)return{plan:D,stories:x};throw new A.gn("bad-plan",`Epic ${o.map(({id:w})=>w).join(", ")} does not fit into tickets: ${(0,p.OC)(et)}.`,"Split it, or give it fewer categories or labels. Nothing was c\
hanged.")}var _=c(76760);function tt(t,e,o){const n=(0,k.i_)(e,t),a=(i,r)=>new A.gn("bad-input",i,`${r} Nothing was changed.`),d=n.problems.filter(({level:i})=>i==="error").map(k.YK);if(d.length>0&&!o)
throw a(`${(0,p.OC)(d)}.`,"Correct the files, or use `force` to take what could be read.");if(n.epics.length===0)throw a(`${e} holds no epic or story.`,"Give the epics file, or the folder that holds i\
t. A plan file goes to `epicline plan --epic N --from`.");const s=(0,k.TQ)(n).map(({place:i})=>(0,_.resolve)(t,i.path));if(n.format==="v7"&&s.includes((0,_.resolve)(t,e)))throw a(`${e} is only one sto\
ry of its epic.`,"Give the epic's folder, or the whole tree.");return{planning:n,warnings:(0,k.de)(n).warnings}}function ct(t,e,{before:o,force:n=!1}){const{planning:a,warnings:d}=tt(t,e,n),s=a.epics.
filter(({stories:r})=>r.length>0);if(s.length===0)throw new A.gn("bad-plan",`${e} holds no story.`,"Give files that break the work down.");const i=L("story",(0,k.TQ)(a),d);return{plan:q({planning:a,blockers:i},
s,o,!1).plan,warnings:d}}}),19531:((X,z,c)=>{c.d(z,{S:()=>L,e:()=>F});var k=c(90081),P=c(44948),A=c(7469),g=c(93543),$=c(28409);const G=["backlog","ready-for-dev","in-progress","review","done"],I=u=>u===
"draft"?"backlog":u;function K({id:u,claims:j}){const[l,...m]=j.filter(({status:h})=>h);return[...j.filter(({status:h,source:E})=>!h&&E!=="epics").map(h=>(0,$.$e)("story-bad-status",h,`the status "${h.
written}" of story ${u} is not known`,(0,$.pA)(h.written,G))),...m.filter(({status:h})=>I(h)!==I(l?.status)).map(h=>(0,$.$e)("story-status-mismatch",h,`story ${u} is "${h.written}" here, but "${l?.written}\
" at ${(0,$._M)(l??h)}`))]}function F(u){const{sprintFiles:j,unlistedStories:l}=u,m=(0,g.TQ)(u),h=new Set(m.map(({id:p})=>(0,P.T4)(p))),E=new Set(m.map(({id:p})=>(0,P.T4)(p).replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,
"\u2026"))),S=({id:p,sprintKey:f,status:y})=>f===void 0&&y!=="cancelled"&&!E.has(`${(0,P.T4)(p)}\u2026`);return[...l.filter(({id:p})=>!h.has((0,P.T4)(p))).map(({id:p,place:f})=>(0,$.$e)("story-not-in-\
epics",f,`story ${p} is in no epics file; add it there, or remove it here`)),...m.filter(p=>j.length>0&&S(p)).map(({id:p,place:f})=>(0,$.$e)("story-not-in-sprint",f,`story ${p} is missing from ${j.join(
" and ")}`))]}function L(u){const j=(0,g.TQ)(u),l=[...j,...u.unlistedStories],m=(0,k.$)(j,({id:f})=>(0,P.T4)(f)),h=new Set(l.map(({id:f})=>f)),E=l.some(({file:f})=>f),S=f=>{const{id:y,place:M,status:N,
criteria:B,file:R,claims:T}=f,O=m.get((0,P.T4)(y))?.[0]??f,H=f.heading===""&&!R,[U]=T.filter(W=>W.source==="sprint"&&["ready","in-progress","review"].includes(W.status??""));return[O!==f&&(0,$.z3)("st\
ory-duplicate",M,`story ${y} is also defined at ${(0,$._M)(O.place)}; give one of them another number`),B.length===0&&N!=="cancelled"&&!H&&(0,$.$e)("story-no-criteria",M,`story ${y} has no acceptance \
criteria`),E&&!R&&U&&(0,$.$e)("story-file-missing",U,`story ${y} is "${U.written}", but has no story file`),...f.dependsOn.map(W=>!h.has(W)&&(0,$.$e)("story-dep-unresolved",M,`story ${y} depends on "${W}\
", which is no story`))].filter(W=>typeof W=="object")},p=(0,A.L)(new Map(j.map(({id:f,dependsOn:y})=>[f,y]))).flatMap(({members:[f=""],text:y})=>(m.get((0,P.T4)(f))??[]).slice(0,1).map(({place:M})=>(0,$.
z3)("story-dep-cycle",M,`these depend on each other: ${y}`)));return[...j.flatMap(S),...p,...l.flatMap(K),...F(u)]}}),51817:((X,z,c)=>{c.d(z,{il:()=>m.il,Gb:()=>h.G,$Y:()=>P,_:()=>A,de:()=>j,r3:()=>k.
r3,xt:()=>S.xt,T4:()=>K.T4,Wy:()=>E.W,Ys:()=>S.Vb,YK:()=>L.YK,Xz:()=>I.Xz,i_:()=>l.i,Lh:()=>$.L,rx:()=>G.r,tF:()=>S.tF,_$:()=>g._,Nv:()=>u.Nv,TQ:()=>k.TQ,H$:()=>S.H$});var k=c(93543);function P(p){const f=(0,k.
TQ)(p),y=new Set(f.flatMap(({covers:M})=>M));return{stories:f.map(({id:M,title:N,place:B,criteria:R,coverage:T,covers:O})=>{const H=new Set(Object.values(T).flat());return{id:M,title:N,path:B.path,criteria:{
...Object.fromEntries(R.map((U,W)=>[`AC${W+1}`,[]])),...T},other_codes:O.filter(U=>!H.has(U))}}),uncovered:p.requirements.map(({code:M})=>M).filter(M=>!y.has(M))}}function A({stories:p,uncovered:f}){const y=(M,N)=>`\
  ${M}: ${N.join(", ")||"none"}`;return[...p.flatMap(({id:M,title:N,criteria:B,other_codes:R})=>[`${M} ${N}`,...Object.entries(B).map(([T,O])=>y(T,O)),...R.length>0?[y("The story as a whole",R)]:[]]),
...f.length>0?[`In no story: ${f.join(", ")}`]:[]].join(`
`)}var g=c(70538),$=c(51350),G=c(54496),I=c(67195),K=c(44948),F=c(19531),L=c(28409),u=c(32194);function j(p){const{format:f,epics:y,requirements:M,problems:N}=p,B=f==="v7"?String:u.Nv,R=(0,F.e)(p).filter(
({code:T})=>T==="story-not-in-epics");return{format:f,epics:y.map(T=>({id:T.id,title:T.title,status:B(T.status),depends_on:T.dependsOn,covers:T.covers,...T.place,stories:T.stories.map(O=>({id:O.id,title:O.
title,status:B(O.status),acceptance_criteria:O.criteria,depends_on:O.dependsOn,covers:O.covers,type:O.type,user_story:O.userStory,tasks:O.tasks,files:O.files.map(({path:H})=>H),...O.place}))})),requirements:M.
map(({code:T,text:O})=>({code:T,text:O})),warnings:[...N,...R].map(L.YK)}}var l=c(49106),m=c(54251),h=c(66732),E=c(9593),S=c(18952)}),18952:((X,z,c)=>{c.d(z,{H$:()=>j,TL:()=>K,Vb:()=>I,tF:()=>G,xt:()=>u});
var k=c(38815),P=c(48007),A=c(15330),g=c(44948);const $=40;function G(l,m){const E=[...(l.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??
[m]).join("-")];if(E.length<=$)return E.join("");const S=E.lastIndexOf("-",$);return E.slice(0,S>$/2?S:$).join("").replace(/-$/,"")}function I(l,m){return`${(0,g.Bj)(l)}-${m}`}function K(l){return JSON.
stringify(l).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,m=>`\\u${m.charCodeAt(0).toString(16).padStart(4,"0")}`)}function F(l,{title:m,dependsOn:h,metadata:E},S){const p=[`title: ${K((0,A.TN)(m))}`,...l,
`depends_on: [${h.map(K).join(", ")}]`],f=E?(0,k.As)({metadata:E},{lineWidth:0,blockQuote:!1}):"";return`---
${p.join(`
`)}
${f}---

${(0,P.Bv)(`# ${(0,A.TN)(m)}`,...S)}
`}const L=(l,m)=>(0,P.Bv)(`## ${l}`,m?.trimEnd());function u(l){return F([`epic: "${(0,g.Bj)(l.number)}"`,`status: ${l.status}`],l,[L("Goal",l.goal),L("Shared Context",l.context),L("Story Sequence",l.
sequence),L("References",l.references)])}function j(l){const{userStory:m="",coverage:h={}}=l;return F([`type: ${l.type}`,`status: ${l.status}`,`epic: ${K(l.folder)}`],l,[l.type==="task"?m:["<!-- USER_\
STORY_START -->",m,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),L("Acceptance Criteria",l.criteria),L("Technical Notes",l.notes),L("Coverage",(0,P.p_)(Object.entries(h).map(([E,S])=>`${E}: ${S.join(", ")}`))),l.rest])}})};
