export const id=5879,ids=[5879],modules={85879:((X,G,l)=>{l.r(G),l.d(G,{blockersOf:()=>A,descriptionOf:()=>J,fitsIssue:()=>Z,numbered:()=>P,planFromSources:()=>lt,readSources:()=>tt,toPlan:()=>q});var h=l(
51817),x=l(13749),R=l(48522),$=l(67978);const S=(t,e=", ")=>t.map(({id:o})=>o).join(e),U=(t,{id:e,place:o})=>`${o.path}:${o.line}: ${t} ${e}`;function F(t,e){const o=[...e.keys()],n=new Map(o.map((s,i)=>[
s,String(i)])),a=s=>n.get(s)??"",p=(s=[])=>s.flatMap(i=>o[Number(i)]??[]);for(;;){const s=new Map([...e].map(([I,N])=>[a(I),N.map(a)])),i=p((0,x.w7)(s)),[r]=i;if(!r)return p((0,x.Lp)(s).flat());const v=i.
find(h.PU);if(!v)throw new R.gn("bad-plan",`${U(t,r)} is in a loop of dependencies: ${S(i," \u2192 ")}.`,"Take one of them out. Nothing was changed.");const j=i[i.indexOf(v)+1];e.set(v,e.get(v)?.filter(
I=>I!==j)??[])}}function H(t,e){const o=new Map(t.map(s=>[s,[]])),n=s=>(o.get(s)?.length??0)<$.vk,a=s=>{const i=new Set([s]);for(const r of i){if(n(r))return[r];if((0,h.PU)(r))break;for(const v of o.get(
r)??[])(0,h.PU)(v)||i.add(v)}return[]},p=new Map;for(const s of t){const i=[...new Set(e.get(s)?.flatMap(a))],r=i.length>$.vk?i.filter(v=>!(0,h.PU)(v)).slice(-$.vk):i;for(const v of r)o.get(v)?.push(s);
p.set(s,r)}return p}function A(t,e,o){const n=new Map(e.toReversed().map(s=>[(0,h.T4)(s.id),s])),a=new Map(e.map(s=>[s,s.dependsOn.flatMap(i=>n.get((0,h.T4)(i))??[])])),p=H(F(t,a),a);for(const s of e){
const[i=[],r=[]]=[a.get(s),p.get(s)],v=s.dependsOn.filter(N=>!n.has((0,h.T4)(N))),j=i.filter(N=>!r.includes(N)&&!(0,h.PU)(N)),I=r.filter(N=>!i.includes(N));v.length>0&&o.push(`${U(t,s)} depends on ${v.
join(", ")}, which these files do not have`),j.length>0&&o.push(`${U(t,s)} is not linked to ${S(j)}, because GitHub allows ${$.vk} links each way${I.length>0?`; it waits for ${S(I)} instead`:""}`)}return p}
var y=l(15330),m=l(90081);function P(t,{id:e,title:o}){const n=(0,y.TN)(o),a=n?`${t} ${e}: ${n}`:`${t} ${e}`;return(0,y.xv)(a.length>$.Og?n:a,$.Og)}function D(t,e,o){const n=t.map(()=>{});for(const a of o){
const p=new Set(n),s=[...e.entries()].filter(([,r])=>!p.has(r)),i=(0,m.$z)(s,([r,v])=>a(v,r));for(const[r,v]of t.entries())n[r]??=i.get(a(v,r))?.shift()?.[1]}return n}function c(t){return t.toLowerCase().
replace(/[^a-z0-9]+/g,"-").slice(0,50).replace(/^-|-$/g,"")}function u(t){const e=new Set(t);return o=>{let n=c(o);for(let a=2;e.has(n);a++)n=`${c(o)}-v${a}`;return e.add(n),n}}var E=l(48007),T=l(23056),
f=l(5281),d=l(35604),M=l(91245);const g=80,B="Complete Story",b={risk:"high",risk_reason:"The planning files mark this Story as blocked."};function C({ticked:t,subtasks:e}){return t??(e.length>0&&e.every(
C))}function k(t){return t.flatMap(e=>[...e.text.trim()?[`${C(e)?"[x] ":""}${e.text.trim()}`]:[],...k(e.subtasks)])}function O(t){const[e="",...o]=t.text.trim().split(`
`),{persona:n="engineer",tier:a="standard",files:p=[],risk:s="normal",risk_reason:i}=t.traits??{};return{key:"",title:(0,y.xv)((0,y.TN)(e),$.Og),instructions:(0,E.Bv)((o.length===0||e.length>$.Og)&&e,
o.join(`
`).trim()),subtasks:k(t.subtasks),persona:n,tier:a,files:p,risk:s,risk_reason:i,status:C(t)?"done":void 0}}const K=(t,e={})=>O({text:t,ticked:void 0,line:0,subtasks:[],...e});function Q(t,e){const o=t.
tasks.filter(({text:s})=>(0,y.TN)(s)),n=o.slice(0,g).map(O);if(o.length>g&&n.push(K("Do the remaining tasks",{subtasks:o.slice(g)})),!e||n.some(({status:s})=>!s))return n;const a=`Build what is still \
missing of \u201C${(0,y.mG)(t.title||t.id)}\u201D, so that each of the Story's criteria holds.`,p=t.files.map(({path:s})=>s);return[...n,K(`${B} ${t.id}
${a}`,{traits:{files:p}})]}function W(t){if(!/```|~~~|^\s*</m.test(t))return t;const[e]=(0,M.pC)({body:`${t}

### Acceptance criteria

- .`});return e==="."?t:(0,y.EU)(t,"markdown")}function nt(t){const{status:e,title:o}=t;return(0,E.Bv)((0,y.TN)(o).length>$.Og&&(0,y.mG)(o),!["backlog","done","cancelled"].includes(e)&&`_The planning \
files give its status as ${e}._`,W((0,h.Gb)(t)||t.userStory))}function st({status:t,claims:e},o){return t==="done"||t==="cancelled"?t:e.length===0?o?.status:void 0}function ot(t,e,o,n){const a=o?.key??
n(`story ${t.id}`),p=st(t,o),s=o?.tasks.filter(f.tE)??[],i=Q(t,!p||s.some(({title:L})=>L.startsWith(B))),r=D(i,s,[({title:L})=>(0,$.cW)(L),(L,Y)=>String(Y)]),v=i.find(L=>!L.status),j=i.map((L,Y)=>({...L,
key:r[Y]?.key??n(`${a} task ${Y+1}`),...t.status==="blocked"&&L===v&&b})),I=t.criteria.filter(L=>L.trim()),N=P("Story",t);return{key:a,title:o?.title===(0,$.cW)(N)?o.title:N,labels:t.labels,type:t.type,
user_story:nt(t),acceptance:I.length>0?I:["What the title and the text of this Story ask for works."],covers:t.covers,depends_on:[],tasks:j.length>0?j:[{...K(N),key:(0,f.Hs)(e+1)}],status:p}}function J({
format:t,epics:e,notes:o},{title:n,body:a}){const p=t==="markdown"&&e.length===1?o.map(({text:s})=>s):[];return(0,E.Bv)((0,y.TN)(n).length>$.Og&&n,...p,a.replace(/(?:\n+-{3,})+$/,""))}const Z=t=>t.length<=
d._D/2;function rt({requirements:t,unlistedRequirements:e},o,n){const a=new Map([...e,...t].map(({code:r,text:v})=>[r,v])),p=new Set((0,h.TQ)({epics:o}).flatMap(({covers:r})=>r)),s=[...new Set(o.flatMap(
({covers:r})=>r))].filter(r=>a.get(r)&&!p.has(r)).map(r=>`**${r}** ${a.get(r)}`),i=[...p].map(r=>({code:r,text:a.get(r)??""}));return{prd:(0,E.Bv)(...n,(0,E.uW)("Asked of the Epic as a whole",(0,E.p_)(
s))),requirements:i.some(({text:r})=>r)?i:[]}}function it(t,e,o){return[...(0,m.$z)(t,([n])=>n)].flatMap(([n,a])=>Array.from({length:Math.ceil(a.length/g)},(p,s)=>{const i=a.slice(s*g,(s+1)*g).map(([,
j])=>j);if(!n&&s===0)return{key:(0,f.Hs)(0),title:"Stories",stories:i};const r=(0,y.xv)(n||"More Stories",$.Og-10)+(s>0?` (${s+1})`:"");return{key:e.find(j=>j.title===r&&(0,f.tE)(j))?.key??o(`feature ${r}`),
title:r,stories:i}}))}function at(t,e){const o=t.map(n=>({title:P("Story",n),key:`story ${n.id}`}));return D(o,e,[({title:n})=>n,({title:n})=>(0,$.cW)(n),({title:n,key:a})=>c(/^Story [^\s:]+/.exec(n)?.[0]??
a)])}function q({planning:t,blockers:e},o,n,a){const p=(0,h.TQ)({epics:o}),[s,i]=n?[n.features,(0,$.Of)(n)]:[[],[]],r=u([...s,...i,...i.flatMap(({tasks:w})=>w)].map(({key:w})=>w)),v=at(p,i),j=new Map(
p.map((w,z)=>[w,ot(w,z,v[z],r)]));for(const[w,z]of j)z.depends_on=e.get(w)?.flatMap(V=>j.get(V)?.key??[])??[];const I=w=>{const z=o.length>1&&o.find(V=>V.stories.includes(w));return z?P("Epic",z):(0,y.
TN)(w.category??"")},N=o.map(w=>J(t,w)).filter(w=>!a||!Z(w)),{data:L,error:Y}=$.Fu.safeParse({...rt(t,o,N),features:it([...j].map(([w,z])=>[I(w),z]),s,r)}),et=L?(0,$.hf)(L):Y.issues.map(T.n6);if(L&&et.
length===0)return{plan:L,stories:j};throw new R.gn("bad-plan",`Epic ${o.map(({id:w})=>w).join(", ")} does not fit into tickets: ${(0,T.OC)(et)}.`,"Split it, or give it fewer categories or labels. Noth\
ing was changed.")}var _=l(76760);function tt(t,e,o){const n=(0,h.i_)(e,t),a=(i,r)=>new R.gn("bad-input",i,`${r} Nothing was changed.`),p=n.problems.filter(({level:i})=>i==="error").map(h.YK);if(p.length>
0&&!o)throw a(`${(0,T.OC)(p)}.`,"Correct the files, or use `force` to take what could be read.");if(n.epics.length===0)throw a(`${e} holds no epic or story.`,"Give the epics file, or the folder that h\
olds it. A plan file goes to `epicline plan --epic N --from`.");const s=(0,h.TQ)(n).map(({place:i})=>(0,_.resolve)(t,i.path));if(n.format==="v7"&&s.includes((0,_.resolve)(t,e)))throw a(`${e} is only o\
ne story of its epic.`,"Give the epic's folder, or the whole tree.");return{planning:n,warnings:(0,h.de)(n).warnings}}function lt(t,e,{before:o,force:n=!1}){const{planning:a,warnings:p}=tt(t,e,n),s=a.
epics.filter(({stories:r})=>r.length>0);if(s.length===0)throw new R.gn("bad-plan",`${e} holds no story.`,"Give files that break the work down.");const i=A("story",(0,h.TQ)(a),p);return{plan:q({planning:a,
blockers:i},s,o,!1).plan,warnings:p}}}),19531:((X,G,l)=>{l.d(G,{S:()=>y,e:()=>A});var h=l(90081),x=l(44948),R=l(7469),$=l(93543),S=l(28409);const U=["backlog","ready-for-dev","in-progress","review","d\
one"],F=m=>m==="draft"?"backlog":m;function H({id:m,claims:P}){const[D,...c]=P.filter(({status:u})=>u);return[...P.filter(({status:u,source:E})=>!u&&E!=="epics").map(u=>(0,S.$e)("story-bad-status",u,`\
the status "${u.written}" of story ${m} is not known`,(0,S.pA)(u.written,U))),...c.filter(({status:u})=>F(u)!==F(D?.status)).map(u=>(0,S.$e)("story-status-mismatch",u,`story ${m} is "${u.written}" her\
e, but "${D?.written}" at ${(0,S._M)(D??u)}`))]}function A(m){const{sprintFiles:P,unlistedStories:D}=m,c=(0,$.TQ)(m),u=new Set(c.map(({id:f})=>(0,x.T4)(f))),E=new Set(c.map(({id:f})=>(0,x.T4)(f).replace(
/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),T=({id:f,sprintKey:d,status:M})=>d===void 0&&M!=="cancelled"&&!E.has(`${(0,x.T4)(f)}\u2026`);return[...D.filter(({id:f})=>!u.has((0,x.T4)(f))).map(({id:f,place:d})=>(0,S.
$e)("story-not-in-epics",d,`story ${f} is in no epics file; add it there, or remove it here`)),...c.filter(f=>P.length>0&&T(f)).map(({id:f,place:d})=>(0,S.$e)("story-not-in-sprint",d,`story ${f} is mi\
ssing from ${P.join(" and ")}`))]}function y(m){const P=(0,$.TQ)(m),D=(0,$.z1)(m),c=(0,h.$z)(P,({id:d})=>(0,x.T4)(d)),u=new Set(D.map(({id:d})=>d)),E=D.some(({file:d})=>d),T=d=>{const{id:M,place:g,status:B,
criteria:b,file:C,claims:k}=d,O=c.get((0,x.T4)(M))?.[0]??d,K=d.heading===""&&!C,[Q]=k.filter(W=>W.source==="sprint"&&["ready","in-progress","review"].includes(W.status??""));return[O!==d&&(0,S.z3)("st\
ory-duplicate",g,`story ${M} is also defined at ${(0,S._M)(O.place)}; give one of them another number`),b.length===0&&B!=="cancelled"&&!K&&(0,S.$e)("story-no-criteria",g,`story ${M} has no acceptance \
criteria`),E&&!C&&Q&&(0,S.$e)("story-file-missing",Q,`story ${M} is "${Q.written}", but has no story file`),...d.dependsOn.map(W=>!u.has(W)&&(0,S.$e)("story-dep-unresolved",g,`story ${M} depends on "${W}\
", which is no story`))].filter(W=>typeof W=="object")},f=(0,R.L)(new Map(P.map(({id:d,dependsOn:M})=>[d,M]))).flatMap(({members:[d=""],text:M})=>(c.get((0,x.T4)(d))??[]).slice(0,1).map(({place:g})=>(0,S.
z3)("story-dep-cycle",g,`these depend on each other: ${M}`)));return[...P.flatMap(T),...f,...D.flatMap(H),...A(m)]}}),51817:((X,G,l)=>{l.d(G,{il:()=>c.il,z1:()=>h.z1,Gb:()=>u.G,$Y:()=>x,_:()=>R,de:()=>P,
r3:()=>h.r3,xt:()=>T.xt,T4:()=>H.T4,PU:()=>h.PU,Wy:()=>E.W,Ys:()=>T.Vb,YK:()=>y.YK,Xz:()=>F.Xz,i_:()=>D.i,Lh:()=>S.L,rx:()=>U.r,tF:()=>T.tF,_$:()=>$._,Nv:()=>m.Nv,TQ:()=>h.TQ,H$:()=>T.H$,_M:()=>y._M,xk:()=>h.
xk});var h=l(93543);function x(f){const d=(0,h.TQ)(f),M=new Set(d.flatMap(({covers:g})=>g));return{stories:d.map(({id:g,title:B,place:b,criteria:C,coverage:k,covers:O})=>{const K=new Set(Object.values(
k).flat());return{id:g,title:B,path:b.path,criteria:{...Object.fromEntries(C.map((Q,W)=>[`AC${W+1}`,[]])),...k},other_codes:O.filter(Q=>!K.has(Q))}}),uncovered:f.requirements.map(({code:g})=>g).filter(
g=>!M.has(g))}}function R({stories:f,uncovered:d}){const M=(g,B)=>`  ${g}: ${B.join(", ")||"none"}`;return[...f.flatMap(({id:g,title:B,criteria:b,other_codes:C})=>[`${g} ${B}`,...Object.entries(b).map(
([k,O])=>M(k,O)),...C.length>0?[M("The story as a whole",C)]:[]]),...d.length>0?[`In no story: ${d.join(", ")}`]:[]].join(`
`)}var $=l(70538),S=l(51350),U=l(54496),F=l(67195),H=l(44948),A=l(19531),y=l(28409),m=l(32194);function P(f){const{format:d,epics:M,requirements:g,problems:B}=f,b=d==="v7"?String:m.Nv,C=(0,A.e)(f).filter(
({code:k})=>k==="story-not-in-epics");return{format:d,epics:M.map(k=>({id:k.id,title:k.title,status:b(k.status),depends_on:k.dependsOn,covers:k.covers,...k.place,stories:k.stories.map(O=>({id:O.id,title:O.
title,status:b(O.status),acceptance_criteria:O.criteria,depends_on:O.dependsOn,covers:O.covers,type:O.type,user_story:O.userStory,tasks:O.tasks,files:O.files.map(({path:K})=>K),...O.place}))})),requirements:g.
map(({code:k,text:O})=>({code:k,text:O})),warnings:[...B,...C].map(y.YK)}}var D=l(49106),c=l(54251),u=l(66732),E=l(9593),T=l(18952)}),18952:((X,G,l)=>{l.d(G,{H$:()=>D,TL:()=>A,Vb:()=>H,tF:()=>F,xt:()=>P});
var h=l(38815),x=l(48007),R=l(15330),$=l(87979),S=l(44948);const U=40;function F(c,u){const T=[...(c.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(
/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??[u]).join("-")];if(T.length<=U)return T.join("");const f=T.lastIndexOf("-",U);return T.slice(0,f>U/2?f:U).join("").replace(/-$/,"")}function H(c,u){return`${(0,S.Bj)(
c)}-${u}`}function A(c){return JSON.stringify(c).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,$.e)}function y(c,{title:u,dependsOn:E,metadata:T},f){const d=[`title: ${A((0,R.TN)(u))}`,...c,`depends_on: [${E.
map(A).join(", ")}]`],M=T?(0,h.As)({metadata:T},{lineWidth:0,blockQuote:!1}):"";return`---
${d.join(`
`)}
${M}---

${(0,x.Bv)(`# ${(0,R.TN)(u)}`,...f)}
`}const m=(c,u)=>(0,x.Bv)(`## ${c}`,u?.trimEnd());function P(c){return y([`epic: "${(0,S.Bj)(c.number)}"`,`status: ${c.status}`],c,[m("Goal",c.goal),m("Shared Context",c.context),m("Story Sequence",c.
sequence),m("References",c.references)])}function D(c){const{userStory:u="",coverage:E={}}=c;return y([`type: ${c.type}`,`status: ${c.status}`,`epic: ${A(c.folder)}`],c,[c.type==="task"?u:["<!-- USER_\
STORY_START -->",u,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),m("Acceptance Criteria",c.criteria),m("Technical Notes",c.notes),m("Coverage",(0,x.p_)(Object.entries(E).map(([T,f])=>`${T}: ${f.join(", ")}`))),c.rest])}})};
