export const id=5879,ids=[5879],modules={48065:((gt,at,u)=>{u.d(at,{il:()=>nt.il,z1:()=>A.z1,Gb:()=>_.G,$Y:()=>T,_:()=>I,de:()=>G,r3:()=>A.r3,xt:()=>w.xt,sZ:()=>A.sZ,T4:()=>q.T4,PU:()=>A.PU,ar:()=>U.isPlanningFile,
Ys:()=>w.Vb,YK:()=>F.YK,i_:()=>U.readPlanning,Lh:()=>rt.L,rx:()=>ct.r,Iz:()=>U.requireEditable,tF:()=>w.tF,_$:()=>N._,Nv:()=>D.Nv,TQ:()=>A.TQ,H$:()=>w.H$,tx:()=>A.tx,_M:()=>F._M,xk:()=>A.xk});var A=u(
35711);function T($){const H=(0,A.TQ)($),Z=new Set(H.flatMap(({covers:tt})=>tt));return{stories:H.map(({id:tt,title:mt,place:yt,criteria:$t,coverage:V,covers:Y})=>{const pt=new Set(Object.values(V).flat());
return{id:tt,title:mt,path:yt.path,criteria:{...Object.fromEntries($t.map((W,R)=>[`AC${R+1}`,[]])),...V},other_codes:Y.filter(W=>!pt.has(W))}}),uncovered:$.requirements.map(({code:tt})=>tt).filter(tt=>!Z.
has(tt))}}function I({stories:$,uncovered:H}){const Z=(tt,mt)=>`  ${tt}: ${mt.join(", ")||"none"}`;return[...$.flatMap(({id:tt,title:mt,criteria:yt,other_codes:$t})=>[`${tt} ${mt}`,...Object.entries(yt).
map(([V,Y])=>Z(V,Y)),...$t.length>0?[Z("The story as a whole",$t)]:[]]),...H.length>0?[`In no story: ${H.join(", ")}`]:[]].join(`
`)}var N=u(38400),rt=u(64752),ct=u(66774),q=u(64108),lt=u(56478),F=u(88145),D=u(11866);function G($){const{format:H,epics:Z,requirements:tt,problems:mt}=$,yt=H==="v7"?String:D.Nv,$t=(0,lt.ec)($).filter(
({code:V})=>V==="story-not-in-epics");return{format:H,epics:Z.map(V=>({id:V.id,title:V.title,status:yt(V.status),depends_on:V.dependsOn,covers:V.covers,...V.place,stories:V.stories.map(Y=>({id:Y.id,title:Y.
title,status:yt(Y.status),acceptance_criteria:Y.criteria,depends_on:Y.dependsOn,covers:Y.covers,type:Y.type,user_story:Y.userStory,tasks:Y.tasks,files:Y.files.map(({path:pt})=>pt),...Y.place}))})),requirements:tt.
map(({code:V,text:Y,epic:pt})=>({code:V,text:Y,epic:pt})),warnings:[...mt,...(0,lt.X8)($),...$t].map(F.YK)}}var U=u(60702),nt=u(95491),_=u(32436),w=u(95630)}),66076:((gt,at,u)=>{u.d(at,{m:()=>lt});var A=u(
12684),T=u(16139),I=u(80460);const N=3;function rt(F){return F.toLowerCase().match(/\p{L}[\p{L}\p{M}]*/gu)??[]}function ct(F,D){return F.slice(D-1).map((G,U)=>F.slice(U,U+D).join(" "))}function q(F){const D=(0,T.
W)(F);if(D?.kind==="status")return[];const G=(0,A.e1)(D?.kind?D.rest:F.text);return rt(G.replace(/^\W*(?:AC|Story|Epic)[- ]?[\d.]+[a-z]?/i,""))}function lt(F,D){const G=F.flatMap(nt=>nt.split(`
`)).flatMap(nt=>rt((0,A.e1)(nt))),U=new Set([...G,...ct(G,N)]);return D.filter(I.az).filter(nt=>{const _=q(nt),w=ct(_,_.length<N?1:N);return w.filter($=>!U.has($)).length>w.length/2})}}),89677:((gt,at,u)=>{
u.d(at,{be:()=>F,Kq:()=>It,gZ:()=>Ht,jN:()=>U,G0:()=>Ct,tW:()=>Pt,DC:()=>Kt});var A=u(14165),T=u(31289),I=u(93447),N=u(48065);const rt=(h,k=", ")=>h.map(({id:m})=>m).join(k),ct=(h,{id:k,place:m})=>`${m.
path}:${m.line}: ${h} ${k}`;function q(h,k){const m=[...k.keys()],O=new Map(m.map((b,M)=>[b,String(M)])),C=b=>O.get(b)??"",x=(b=[])=>b.flatMap(M=>m[Number(M)]??[]);for(;;){const b=new Map([...k].map(([
st,K])=>[C(st),K.map(C)])),M=x((0,A.w7)(b)),[B]=M;if(!B)return x((0,A.Lp)(b).flat());const E=M.find(N.PU);if(!E)throw new T.gn("bad-plan",`${ct(h,B)} is in a loop of dependencies: ${rt(M," \u2192 ")}.`,
"Take one of them out. Nothing was changed.");const z=M[M.indexOf(E)+1];k.set(E,k.get(E)?.filter(st=>st!==z)??[])}}function lt(h,k){const m=new Map(h.map(b=>[b,[]])),O=b=>(m.get(b)?.length??0)<I.vk,C=b=>{
const M=new Set([b]);for(const B of M){if(O(B))return[B];if((0,N.PU)(B))break;for(const E of m.get(B)??[])(0,N.PU)(E)||M.add(E)}return[]},x=new Map;for(const b of h){const M=[...new Set(k.get(b)?.flatMap(
C))],B=M.length>I.vk?M.filter(E=>!(0,N.PU)(E)).slice(-I.vk):M;for(const E of B)m.get(E)?.push(b);x.set(b,B)}return x}function F(h,k,m){const O=new Map(k.toReversed().map(b=>[(0,N.T4)(b.id),b])),C=new Map(
k.map(b=>[b,b.dependsOn.flatMap(M=>O.get((0,N.T4)(M))??[])])),x=lt(q(h,C),C);for(const b of k){const[M=[],B=[]]=[C.get(b),x.get(b)],E=b.dependsOn.filter(K=>!O.has((0,N.T4)(K))),z=M.filter(K=>!B.includes(
K)&&!(0,N.PU)(K)),st=B.filter(K=>!M.includes(K));E.length>0&&m.push(`${ct(h,b)} depends on ${E.join(", ")}, which these files do not have`),z.length>0&&m.push(`${ct(h,b)} is not linked to ${rt(z)}, be\
cause GitHub allows ${I.vk} links each way${st.length>0?`; it waits for ${rt(st)} instead`:""}`)}return x}var D=u(43156),G=u(88004);function U(h,{id:k,title:m}){const O=(0,G.TN)(m),C=O?`${h} ${k}: ${O}`:
`${h} ${k}`;return(0,G.xv)(C.length>I.Og?O:C,I.Og)}function nt(h,k,m){const O=h.map(()=>{});for(const C of m){const x=new Set(O),b=[...k.entries()].filter(([,B])=>!x.has(B)),M=(0,D.$z)(b,([B,E])=>C(E,
B));for(const[B,E]of h.entries())O[B]??=M.get(C(E,B))?.shift()?.[1]}return O}function _(h){return h.toLowerCase().replace(/[^a-z0-9]+/g,"-").slice(0,50).replace(/^-|-$/g,"")}function w(h){const k=new Set(
h);return m=>{let O=_(m);for(let C=2;k.has(O);C++)O=`${_(m)}-v${C}`;return k.add(O),O}}var $=u(85173),H=u(14576),Z=u(93507),tt=u(33816),mt=u(12684),yt=u(26734),$t=u(5127),V=u(66076);const Y=80,pt="Com\
plete Story",W={risk:"high",risk_reason:"The planning files mark this Story as blocked."};function R({ticked:h,subtasks:k}){return h??(k.length>0&&k.every(R))}function Et(h){return h.flatMap(k=>[...k.
text.trim()?[`${R(k)?"[x] ":""}${k.optional?"(optional) ":""}${k.text.trim()}`]:[],...Et(k.subtasks)])}function Nt(h){const[k="",...m]=`${h.optional?"(optional) ":""}${h.text.trim()}`.split(`
`),{persona:O="engineer",tier:C="standard",files:x=[],risk:b="normal",risk_reason:M}=h.traits??{};return{key:"",title:(0,G.xv)((0,G.TN)(k),I.Og),instructions:(0,$.Bv)((m.length===0||k.length>I.Og)&&k,
m.join(`
`).trim()),subtasks:Et(h.subtasks),persona:O,tier:C,files:x,risk:b,risk_reason:M,status:h.cancelled?"cancelled":R(h)?"done":void 0}}const Lt=(h,k={})=>Nt({text:h,ticked:void 0,line:0,subtasks:[],...k});
function ne(h,k){const m=h.tasks.filter(({text:b})=>(0,G.TN)(b)),O=m.slice(0,Y).map(Nt);if(m.length>Y&&O.push(Lt("Do the remaining tasks",{subtasks:m.slice(Y)})),!k||O.some(({status:b})=>!b))return O;
const C=`Build what is still missing of \u201C${(0,G.mG)(h.title||h.id)}\u201D, so that each of the Story's criteria holds.`,x=h.files.map(({path:b})=>b);return[...O,Lt(`${pt} ${h.id}
${C}`,{traits:{files:x}})]}function se(h){if(!/```|~~~|^\s*</m.test(h))return h;const[k]=(0,yt.pC)({body:`${h}

### Acceptance criteria

- .`});return k==="."?h:(0,G.EU)(h,"markdown")}function Ot(h){const{title:k,userStory:m,criteria:O,tasks:C,file:x,body:b}=h,M=(0,N.Gb)(h)||m;if(h.brief!==void 0)return M;const B=[k,M,...O,...Et(C)],E=x?
(0,$t.T)(x).lines:(0,mt.Li)(b),z=new Set(h.claims.map(({written:K})=>K)),st=(0,V.m)(B,E).filter(({text:K})=>!z.has((0,mt.e1)(K)));return(0,$.Bv)(M,st.length>0&&`Also in the planning files:

${(0,$.p_)(st.map(({text:K})=>K))}`)}function Mt(h){const{status:k,title:m}=h;return(0,$.Bv)((0,G.TN)(m).length>I.Og&&(0,G.mG)(m),!["backlog","done","cancelled"].includes(k)&&`_The planning files give\
 its status as ${k}._`,se(Ot(h)))}function dt({status:h,claims:k},m){return h==="done"||h==="cancelled"?h:k.length===0?m?.status:void 0}function xt(h,k,m,O){const C=m?.key??O(`story ${h.id}`),x=dt(h,m),
b=m?.tasks.filter(tt.tE)??[],M=ne(h,!x||b.some(({title:et})=>et.startsWith(pt))),B=nt(M,b,[({title:et})=>(0,I.cW)(et),(et,St)=>String(St)]),E=M.find(et=>!et.status),z=M.map((et,St)=>({...et,key:B[St]?.
key??O(`${C} task ${St+1}`),...h.status==="blocked"&&et===E&&W})),st=h.criteria.filter(et=>et.trim()),K=U("Story",h);return{key:C,title:m?.title===(0,I.cW)(K)?m.title:K,labels:h.labels,type:h.type,user_story:Mt(
h),acceptance:st.length>0?st:["What the title and the text of this Story ask for works."],covers:h.covers,depends_on:[],tasks:z.length>0?z:[{...Lt(K),key:(0,tt.Hs)(k+1)}],status:x}}function It({format:h,
epics:k,notes:m},{title:O,body:C}){const x=h==="markdown"&&k.length===1?m.map(({text:b})=>b):[];return(0,$.Bv)((0,G.TN)(O).length>I.Og&&O,...x,C.replace(/(?:\n+-{3,})+$/,""))}const Ht=h=>h.length<=Z._D/
2;function ie({requirements:h,unlistedRequirements:k},m,O){const C=h.filter(({epic:E})=>E===void 0||m.some(({id:z})=>z===E)),x=new Map([...k,...C].map(({code:E,text:z})=>[E,z])),b=new Set((0,N.TQ)({epics:m}).
flatMap(({covers:E})=>E)),M=[...new Set(m.flatMap(({covers:E})=>E))].filter(E=>x.get(E)&&!b.has(E)).map(E=>`**${E}** ${x.get(E)}`),B=[...b].map(E=>({code:E,text:x.get(E)??""}));return{prd:(0,$.Bv)(...O,
(0,$.uW)("Asked of the Epic as a whole",(0,$.p_)(M))),requirements:B.some(({text:E})=>E)?B:[]}}function oe(h,k,m){return[...(0,D.$z)(h,([O])=>O)].flatMap(([O,C])=>Array.from({length:Math.ceil(C.length/
Y)},(x,b)=>{const M=C.slice(b*Y,(b+1)*Y).map(([,z])=>z);if(!O&&b===0)return{key:(0,tt.Hs)(0),title:"Stories",stories:M};const B=(0,G.xv)(O||"More Stories",I.Og-10)+(b>0?` (${b+1})`:"");return{key:k.find(
z=>z.title===B&&(0,tt.tE)(z))?.key??m(`feature ${B}`),title:B,stories:M}}))}function ae(h,k){const m=h.map(O=>({title:U("Story",O),key:`story ${O.id}`}));return nt(m,k,[({title:O})=>O,({title:O})=>(0,I.
cW)(O),({title:O,key:C})=>_(/^Story [^\s:]+/.exec(O)?.[0]??C)])}function Kt({planning:h,blockers:k},m,O,C){const x=(0,N.TQ)({epics:m}),[b,M]=O?[O.features,(0,I.Of)(O)]:[[],[]],B=w([...b,...M,...M.flatMap(
({tasks:J})=>J)].map(({key:J})=>J)),E=ae(x,M),z=new Map(x.map((J,wt)=>[J,xt(J,wt,E[wt],B)]));for(const[J,wt]of z)wt.depends_on=k.get(J)?.flatMap(jt=>z.get(jt)?.key??[])??[];const st=J=>{const wt=m.length>
1&&m.find(jt=>jt.stories.includes(J));return wt?U("Epic",wt):(0,G.TN)(J.category??"")},K=m.map(J=>It(h,J)).filter(J=>!C||!Ht(J)),{data:et,error:St}=I.Fu.safeParse({...ie(h,m,K),tech_spec:(0,$.Bv)(...m.
map(({design:J})=>J?.trim())),features:oe([...z].map(([J,wt])=>[st(J),wt]),b,B)}),Wt=et?(0,I.hf)(et):St.issues.map(H.n6);if(et&&Wt.length===0)return{plan:et,stories:z};throw new T.gn("bad-plan",`Epic ${m.
map(({id:J})=>J).join(", ")} does not fit into tickets: ${(0,H.OC)(Wt)}.`,"Split it, or give it fewer categories or labels. Nothing was changed.")}var bt=u(76760);function Pt(h,k,m){const O=(0,N.i_)(k,
h),C=(M,B)=>new T.gn("bad-input",M,`${B} Nothing was changed.`),x=O.problems.filter(({level:M})=>M==="error").map(N.YK);if(x.length>0&&!m)throw C(`${(0,H.OC)(x)}.`,"Correct the files, or use `force` t\
o take what could be read.");if(O.epics.length===0)throw C(`${k} holds no epic or story.`,"Give the epics file, or the folder that holds it. A plan file goes to `epicline plan --epic N --from`.");const b=(0,N.
TQ)(O).map(({place:M})=>(0,bt.resolve)(h,M.path));if(O.format==="v7"&&b.includes((0,bt.resolve)(h,k)))throw C(`${k} is only one story of its epic.`,"Give the epic's folder, or the whole tree.");return{
planning:O,warnings:(0,N.de)(O).warnings}}var kt=u(19416);function Ct(h,k,{before:m,force:O=!1}){const{planning:C,warnings:x}=Pt(h,k,O),b=(0,kt._4)(C),M=b.epics.filter(({stories:E})=>E.length>0);if(M.
length===0)throw new T.gn("bad-plan",`${k} holds no story.`,"Give files that break the work down.");const B=F("story",(0,N.TQ)(b),x);return{plan:Kt({planning:b,blockers:B},M,m,!1).plan,warnings:x}}}),
65879:((gt,at,u)=>{u.d(at,{gj:()=>$n,jI:()=>ye,iM:()=>qe,bu:()=>_s,Vb:()=>Vs,tI:()=>qs});var A=u(31289),T=u(93447),I=u(72826),N=u(3977),rt=u(66488),ct=u(76503),q=u(46181),lt=u(70508),F=u(75305),D=u(54427),
G=u(37887),U=u(73024),nt=u(51455),_=u(76760),w=u(85173),$=u(88004),H=u(33816),Z=u(77649),tt=u(1710),mt=u(92352),yt=u(4115);function $t({lang:t,value:n}){return t?/^(gherkin|feature|cucumber)$/i.test(t):
/^\s*(Feature:|Scenario\b|Given )/.test(n)}function V(t){const n=[];return/```|~~~/.test(t)&&(0,yt.YR)((0,mt.Y)(t),"code",e=>{$t(e)&&n.push(e.value)}),n}async function Y(){const{AstBuilder:t,compile:n,
dialects:e,GherkinClassicTokenMatcher:s,Parser:i}=await u.e(4975).then(u.bind(u,74975)),o=()=>"";return r=>{const a=/^\s*#\s*language\s*:\s*(\S+)/m.exec(r)?.[1]??"en",c=Object.hasOwn(e,a)?e[a]:void 0;
if(!c)return`Gherkin has no language \`${a}\``;const l=r.split(`
`).map(y=>y.trim()),d=y=>y.some(P=>l.some(j=>j.startsWith(`${P}:`))),{feature:p,scenario:v,scenarioOutline:g}=c,f=d(p)?[]:[p[0],...d([...v,...g])?[]:[v[0]]];try{const y=new i(new t(o),new s(a)),P=n(y.
parse([...f.map(j=>`${j}:`),r].join(`
`)),"",o);return P.length===0||P.some(({steps:j})=>j.length===0)?"it needs a scenario, and each scenario needs steps such as Given, When and Then":void 0}catch(y){const[,P,j]=/\((\d+):\d+\): (.*)/.exec(
String(y))??[];return j?`line ${Math.max(1,Number(P)-f.length)}: ${j.replace(/^expected: .*?, got /,"unexpected ")}`:(0,$.TN)(String(y))}}}var pt=u(89851),W=u(26734),R=u(26484);function Et(t){const n=(0,I.
G5)(t).applied.at(-1);return{plan:n&&(0,Z.Qp)(n),checklist:n?.checklist??!1}}const Nt=t=>new Map(t.map(n=>[n.key,n]));function Lt(t,n){const{key:e,title:s,body:i,marker:o}=t;return{...n,key:e,title:s,
instructions:(0,W.NX)(i,W.Ac.risk,W.Ac.files,W.Ac.subtasks)||s,subtasks:(0,W.CM)(t).map(({text:r})=>r).filter(Boolean),persona:o?.persona??"engineer",tier:o?.tier??"standard",files:(0,W.R8)(t).filter(
Boolean),risk:o?.risk??"normal",risk_reason:(0,W.I5)(i,W.Ac.risk)||void 0}}function ne(t){const n=(0,W.pC)(t);return{user_story:(0,W.NX)((0,R.U3)(t),W.Ac.covers,W.Ac.criteria),acceptance:n.length>0?n:
[t.title],covers:(0,W.ys)(t)}}function se(t,n){const e=(0,W.CG)({body:t?.body??""}).map(i=>({...n?.requirements.find(({code:o})=>o===i.code),...i})),s=e.length>0?[W.Ac.built,W.Ac.requirements]:[];return{
prd:(0,W.NX)(t?.body??"",...s),requirements:e}}function Ot(t){const{epic:n}=t,{plan:e,checklist:s}=Et(n),i=new Map(e&&(0,H.eI)(e,n.title,s).map(y=>[y.identity,y])),o=y=>y!==void 0&&(0,W.z4)(y.body)===
(0,W.z4)(i.get((0,R.cu)(y))?.text??""),r=Nt(e?(0,T.Of)(e):[]),a=Nt([...r.values()].flatMap(({tasks:y})=>y)),c=Nt(e?.features??[]),l=(0,pt.kb)(t).filter(({stage:y})=>y!=="dropped"),d=new Map(l.map(({story:y})=>[
y.id,y.key])),p=new Map(l.map(({story:y,built:P})=>{const{key:j,title:Q,number:it,blockers:ut,marker:ft}=y,X=r.get(j),vt=(0,R.a4)(y).filter(L=>L!==y&&!!L.within===s&&(L.open||P.includes(L.number))).map(
L=>{const ot=a.get(L.key);return ot&&o(L.within??L)?{...ot,title:L.title}:Lt(L,ot)}),S=Lt({...y,key:(0,H.Hs)(it),body:"Build the Story as it is written."},void 0);return[y,{...X&&o(y)?X:{...X,...ne(y)},
key:j,title:Q,type:ft?.type??"feature",depends_on:ut.flatMap(({id:L})=>d.get(L)??[]),tasks:vt.length>0?vt:[S]}]})),v=({children:y},P,j)=>({...c.get(P),key:P,title:j,stories:y.flatMap(Q=>p.get(Q)??[])}),
g=[...(0,R.pc)(n,"feature").map(y=>v(y,y.key,y.title)),v(n,(0,H.Hs)(n.number),"Stories without a Feature")],[f]=(0,R.pc)(n,"prd");return{...e&&o(f)?e:{...e,...se(f,e)},version:1,tech_spec:(0,R.pc)(n,"\
tech-spec")[0]?.body??"",features:g.filter(y=>y.stories.length>0)}}const Mt=t=>(0,T.cW)((0,$.TN)(t)),dt=(t,n)=>n&&`**${t}:** ${n}`,xt=(...t)=>t.filter(Boolean).join(`
`),It=t=>t.trim().replace(/^(?:> ?)?/gm,"> ").replace(/^> $/gm,">"),Ht=t=>/^\s*(?:#{1,6} |\*\*)/m.test(t.replace(/```[^]*?```/g,""))?It(t):t;function ie(t,n){const{title:e,instructions:s,subtasks:i,files:o,
persona:r,tier:a,risk:c,risk_reason:l="",status:d}=t,p=xt(`Scenario: ${Mt(e)}`,`  When the Task "${Mt(e)}" is built`,...(i.length>0?i.map(v=>`this is done: ${(0,$.TN)(v)}`):["its instructions are met"]).
map((v,g)=>`  ${g===0?"Then":"And"} ${v}`));return(0,w.Bv)(`### ${d?"[x] ":""}Task ${n+1}: ${Mt(e)}`,xt(dt("Files",o.map($.aY).join(", ")||"none"),dt("Persona",r!=="engineer"&&r),dt("Tier",a!=="standa\
rd"&&a),dt("Risk",c==="high"&&`high. ${(0,$.TN)(l)}`.trim())),Ht(s),i.length>0&&`**Subtasks:**

${(0,w.p_)(i.map($.TN))}`,V(s).length===0&&(0,$.EU)(p,"gherkin"))}function oe(t,n){const e=(0,T.DG)(n.title)??String(n.number),s=(0,T.Of)(t),i=s.map(({title:d})=>(0,T.DG)(d)),o=i.every(Boolean)&&new Set(
i).size===i.length,r=new Map(s.map(({key:d},p)=>[d,o&&i[p]||`${e}.${p+1}`])),a=d=>d.map(p=>`Story ${r.get(p)}`).join(", ")||"none",c=(d,p)=>{const{key:v,title:g,type:f,status:y,covers:P,depends_on:j,user_story:Q,
acceptance:it}=d,ut=d.tasks.filter(H.tE),ft=s.filter(X=>X.depends_on.includes(v)).map(X=>X.key);return(0,w.Bv)(`## Story ${r.get(v)} \u2014 ${Mt(g)}`,xt(dt("Epic",`${e} - ${Mt(n.title)}`),dt("Category",
(0,H.tE)(p)?(0,$.TN)(p.title):"none"),dt("Files",[...new Set(ut.flatMap(({files:X})=>X))].map($.aY).join(", ")||"none"),dt("Relations",`Parent: Epic ${e}; Blocks: ${a(ft)}; Blocked by: ${a(j)}`),dt("L\
abel intent",[t,p,d].flatMap(({labels:X=[]})=>X).join(", ")||"none"),dt("Type",f!=="feature"&&f),dt("Covers",P.join(", ")),dt("Status",y)),Q.trim()&&It(Q),"### Acceptance criteria",(0,w.p_)(it),...ut.
map(ie))},l=t.features.flatMap(d=>d.stories.map(p=>c(p,d)));return(0,$.PF)(`${(0,w.Bv)(`# Epic ${e}: ${Mt(n.title)}`,...l)}
`)}function ae({folder:t},n,e){const s=(0,_.resolve)(t,n),i=o=>(0,U.statSync)(o,{throwIfNoEntry:!1});if(e!==void 0&&s===(0,_.resolve)(t,e))throw new A.gn("bad-input",`The Markdown plan would overwrite\
 ${e}.`,"Name another file.");if(!i((0,_.dirname)(s))?.isDirectory()||i(s)?.isDirectory())throw new A.gn("bad-input",`The Markdown plan cannot be written to ${n}.`,"Name a file in a folder that exists\
.")}async function Kt(t,n,e){const{context:s}=t,i=e?t.snapshot:await(0,q.N2)(s.github,t.ticket.number),o=(0,N.wZ)(i.epic),r=e??(o&&"stored"in o?(0,Z.Qp)(o.stored):Ot(i)),a=(0,_.resolve)(s.folder,n),c=(0,tt.
Wh)(s.folder);await(0,nt.writeFile)(a,await c((0,_.relative)(s.folder,a),oe(r,i.epic)))}var bt=u(19904),Pt=u(96962),kt=u(5883),Ct=u(43156),h=u(14165),k=u(44388),m=u(42047),O=u(76023),C=u(33110);const x={
purpose:"Purpose and actors",requirements:"Testable requirements",scope:"Scope and edge cases",metrics:"Metrics and counter-metrics",candour:"Assumptions, questions and decisions",proportion:"Length a\
nd place",design:"Components, data flow and contracts",safety:"Migration and risks"},b=Object.keys(x),M=["design","safety"],B=m.YjP().trim().min(1).max(2e3),E=m.Ikc({findings:m.YOg(m.Ikc({criterion:m.
k5n(b),severity:m.k5n(["minor","major"]),quote:m.YjP().max(2e3).default(""),problem:B,fix:B})).max(40).default([]),blocking_questions:m.YOg(B).max(5).default([])}),z={role:"plan-reviewer",prompt:new URL(
u(51012),u.b),tier:"high",answer:E};async function st(t,{prd:n,techSpec:e},s){const i=(0,W.z4)(`${n}
${e??""}`),o=({findings:a})=>a.filter(({quote:c})=>c.trim()&&!(0,O.PC)(i,(0,W.z4)(c))).map(({quote:c})=>`the documents do not hold the quote ${JSON.stringify(c)}`),r=await(0,C.A)(t,z,{...s,PRD:n,"Tech\
 Spec":e},o);return{...r,findings:r.findings.filter(({criterion:a})=>e||!M.includes(a))}}function K({findings:t},n=!0){return b.filter(e=>n||!M.includes(e)).map(e=>{const s=t.filter(o=>o.criterion===e),
i=s.some(({severity:o})=>o==="major");return{criterion:e,grade:i?"poor":s.length>0?"fair":"good"}})}function et({findings:t}){const n=[...t].sort((e,s)=>e.severity.localeCompare(s.severity));return(0,w.
p_)(n.map(({criterion:e,severity:s,quote:i,problem:o,fix:r})=>[`**${x[e]}, ${s}:** ${(0,$.mG)(o)}`,i&&`\u201C${(0,$.mG)(i)}\u201D`,`_Fix:_ ${(0,$.mG)(r)}`].filter(Boolean).join(" ")))}function St(t){const n=K(
t),e=n.filter(({grade:s})=>s==="good").length;return(0,w.Bv)(`A fresh reviewer, also a model, graded the PRD and Tech Spec as good on ${e} of ${n.length} criteria.`,et(t))}function Wt({findings:t,blocking_questions:n}){
return n.length>0||t.some(({severity:e})=>e==="major")?"fail":"pass"}function J(t,n,e){const s=K(n,e).map(({criterion:i,grade:o})=>[x[i],o]);return(0,w.Bv)(`## Review of ${(0,$.mG)(t)}: ${Wt(n)}`,"A m\
odel graded it against the rubric. A major finding or a blocking question fails it.",(0,w.tp)(["Criterion","Grade"],s),(0,w.uW)("Questions that block the work",(0,w.p_)(n.blocking_questions.map($.mG))),
(0,w.uW)("Findings",et(n)||"None."))}const wt=`:root { color-scheme: light dark }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 48rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse } th, td { border: 1px solid #8886; padding: .3rem .8rem; text-align: left }
li { margin: .6rem 0; overflow-wrap: anywhere }`;async function jt(t){const[{micromark:n},{gfm:e,gfmHtml:s}]=await Promise.all([u.e(7549).then(u.bind(u,77549)),u.e(9363).then(u.bind(u,89363))]);return`\
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>PRD review</title>
<style>${wt}</style>
<main>
${n((0,$.PF)(t),{extensions:[e()],htmlExtensions:[s()]})}
</main>
</html>
`}function kn(t){const n=(0,T.Of)(t),e=t.requirements.map(({code:s,text:i,evidence:o=[]})=>{const r=n.filter(({covers:c})=>c.includes(s)).map(({title:c})=>(0,$.mG)(c)),a=o.length>0?[`already built: ${o.
map($.MZ).join(", ")}`]:[];return[(0,$.mG)(s),(0,$.mG)((0,$.xv)(i,120)),[...r,...a].join("; ")||"**no Story**"]});return(0,w.tp)(["Requirement","Says","Covered by"],e)}function bn(t){const n=(0,T.Of)(
t).flatMap(({tasks:e})=>e).filter(({risk:e})=>e==="high");return(0,w.p_)(n.map(({title:e,risk_reason:s})=>`${(0,$.mG)(e)}${s?`: ${(0,$.TN)(s)}`:""}`))}function Jt(t=[]){return(0,w.uW)("Warnings",(0,w.
p_)(t.map($.TN)))}function ke(t){return(0,w.Bv)(...t.filter(({marker:n})=>n.kind!=="feature").map(({title:n,text:e})=>(0,w.Bv)("---",`## ${(0,$.mG)(n)}`,e.replace(/^/gm,"> "))))}function Sn(t,n,{review:e,
warnings:s}){const i=(0,T.Of)(t),o=new Map(i.map(g=>[g.key,g])),r=g=>g.map(f=>(0,$.mG)(o.get(f)?.title??f)),a=g=>(0,Ct.cz)(g.map(f=>o.get(f)?.tasks.length??0)),c=(0,h.Lp)((0,T.EO)(t)),l=(0,h.vC)((0,T.
EO)(t),g=>a([g])),d=c.flatMap((g,f)=>g.map(y=>({id:y,label:`Wave ${f+1}, ${o.get(y)?.title}`,after:o.get(y)?.depends_on??[],colour:l.includes(y)?"blue":void 0}))),p=t.features.map(g=>{const f=g.stories.
map(({title:y,tasks:P})=>`${(0,$.mG)(y)}
${(0,w.p_)(P.map(j=>(0,$.mG)(j.title)))}`);return`**${(0,$.mG)(g.title)}**
${(0,w.p_)(f)}`}),v=[(0,w.U9)(t.features.length,"Feature"),(0,w.U9)(i.length,"Story","Stories"),(0,w.U9)(a([...o.keys()]),"Task")];return(0,w.Bv)("## Plan",`${v.join(", ")}, in ${(0,w.U9)(c.length,"wa\
ve")}.`,Jt(s),(0,w.uW)("Cost",n),(0,w.uW)("Will wait for approval",bn(t)||"No Task."),(0,w.uW)("Open questions",(0,w.p_)((t.open_questions??[]).map(({question:g})=>(0,$.mG)(g)))),e&&(0,w.uW)("Review o\
f the documents",St(e)),(0,w.uW)("Waves",(0,k.J)(d)||(0,w.p_)(c.map((g,f)=>`Wave ${f+1}: ${r(g).join("; ")}`))),`**Critical path** (${(0,w.U9)(a(l),"Task")}): ${r(l).join(" \u2192 ")}`,(0,w.uW)("Cover\
age of the requirements",kn(t)),(0,w.uW)("Tickets",(0,w.p_)(p)))}function be({snapshot:t,ticket:n},e){const{plan:s}=(0,Pt.o4)(t.configFile),i=(0,N.wZ)(n),o=i&&"stored"in i?i.stored:void 0,r=o?o.notion!==
void 0:s.destination==="notion"&&!(0,N.H9)(n);return(e.destination??(r||e.notionPage?"notion":"github"))!=="notion"?void 0:{page:(0,lt.Lu)(e.notionPage??s["notion-page"]??o?.notion),token:e.notionToken}}
function On({snapshot:t,ticket:n,attempt:e}){const{cleared:s,exported:i}=(0,I.G5)(n);return s||e?s&&(0,Z.Qp)(s):(0,N.H9)(n)?Ot(t):i&&(0,Z.Qp)(i)}async function Mn(t,n,e,s=[]){const{context:i,ticket:o}=t,
r=e??On(t);if(!r)return;const a=(0,w.U9)((0,T.Of)(r).length,"Story","Stories");if(i.dryRun)return{summary:`Dry run: nothing was created. A database under the Notion page ${n.page} would hold ${a}.`};const c=e?
void 0:(0,I.G5)(o).cleared,l=await(0,lt.OI)(i.github,o,r,n).catch(g=>{throw!c||!(g instanceof A.gn)?g:new A.gn(g.code,g.message,`${g.mend} The plan is stored on the Epic.`)}),d=`The plan is in Notion,\
 with ${a}: ${l.url}`;c?.notion&&await(0,kt.AJ)(i.github,o,"exported",{ticket:o.number,plan:c.id},(0,bt.C)(d));const p=l.dropped.map(g=>`the page ${(0,$.aY)(g)} is no longer in the plan, and was left \
as it is`),v=`${(0,w.U9)(l.created,"page")} created, ${l.updated} updated.`;return{summary:(0,bt.C)((0,w.Bv)(d,v,Jt([...s,...p]))),notion:l}}var Se=u(94227);const Oe=m.YOg(m.Ikc({decision:m.YjP().trim().
min(1),conflict:m.YjP().trim().min(1)})).default([]),Tn=m.rej({plan:T.Fu.optional(),revises:m.zMY().optional(),review:E.optional(),conflicts:Oe.optional(),warnings:m.YOg(m.YjP()).optional(),usage:Se.h.
optional()});var Ft=u(14576);async function En(t,n,e,s,i){const{unfinished:o}=(0,I.uz)(n);for(const{note:r,text:a}of(0,Z.iM)(e,s,i))o.get((0,I.F8)(r))?.some(({part:c})=>c===r.part)||await(0,kt.X_)(t,n,
"plan",{ticket:n.number,...r},a)}var Pn=u(10697),Cn=u(85535),Nn=u(40514),Ln=u(75997),Bn=u(44410);const Bt=(...t)=>t.reduce((n,e)=>n.flatMap(s=>e.map(i=>`${s} ${i}`))),Rn={"destructive-migration":{words:[
...Bt(["drop","truncate"],["table","column","database","schema"]),...Bt(["drop","drops","dropping"],["the *"],["table","tables","column","columns","database"]),...Bt(["destructive","irreversible"],["m\
igration","migrations"])],paths:[]},auth:{words:["auth","authentication","authorization","authorisation","oauth","oauth2","jwt","sso","saml","access control","session token","session tokens",...Bt(["p\
assword"],["hash","hashes","hashing","reset"]),...Bt(["hash *","reset *"],["password","passwords"])],paths:["**/{auth,authentication,authorization,oauth}/**","**/{auth,oauth}.*"]},payments:{words:["pa\
yment","payments","refund","refunds","payout","payouts","credit card","charge * card"],paths:["**/{payment,payments,billing}/**","**/{payment,payments}.*"]},"public-urls":{words:[...Bt(["public"],["ur\
l","urls","route","routes"]),"permalink","permalinks","permanent redirect"],paths:["**/_redirects"]}},Me=String.raw`[\p{L}\p{N}_]`,An=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;function Gn(t){
const e=t.split(/\s+/).map(s=>s==="*"?String.raw`(?:\S*[^\s.,;:] ){0,2}`:`${(0,Bn.Kf)(s)} `).join("").trimEnd();return new RegExp(An.test(t)?e:`(?<!${Me})${e}(?!${Me})`,"iu")}function xn(t){const n=Object.
entries({...t.plan.risk,...Rn}).flatMap(([e,s])=>{const i=t.plan.risk[e]??s;if(!i)return[];const o=(0,Nn.f)(i.paths,{ignoreCase:!0});return{name:e,phrases:i.words.map(Gn),isPath:o}});return({title:e,instructions:s,
subtasks:i,files:o})=>{const r=[e,s,...i].map($.TN).join(`
`);return n.flatMap(({name:c,phrases:l,isPath:d})=>{const p=l.map(f=>f.exec(r)?.[0]).find(Boolean),v=o.find(f=>d((0,Ln.s1)(f))),g=p?`the words ${(0,$.aY)(p)}`:v&&`the file ${(0,$.aY)(v)}`;return g?`Th\
e rule ${(0,$.aY)(c)} matches ${g}.`:[]}).join(" ")||void 0}}function Te(t,n,e){const s=xn(n),i=new Map((e?(0,T.Of)(e):[]).flatMap(({tasks:a})=>a).map(a=>[a.key,a])),o=a=>JSON.stringify([a.title,a.instructions,
a.subtasks,a.files]),r=a=>{const c=i.get(a.key);if(c?.risk==="high")return{...a,risk:"high",risk_reason:c.risk_reason};if(c&&a.risk==="normal"&&o(c)===o(a))return a;const d=(a.risk==="high"?a.risk_reason?.
trim():void 0)||s(a)||a.risk==="high"&&"The plan marks it as high-risk.";return d?{...a,risk:"high",risk_reason:d}:a};return(0,T.MA)(t,a=>({...a,tasks:a.tasks.map(r)}))}const re={small:1,layered:5,large:10},
Ee={least:6,most:12},In=10,Wn=16,jn=2,Pe=2,Ce=1,Qt={epic:26,feature:2,story:22,task:2};function Fn(t,n){const e=(0,T.Of)(t).length,s=(0,Ct.cz)((0,T.Of)(t).map(p=>p.tasks.length)),i=n.review.depth==="f\
ull"?re.layered:re.small,o={least:s+e*i+Ee.least,most:s+e*re.large+Ee.most},r=n.execute.checkpoint==="task"?3*(s-e):0,a=Wn+e*In+r,c=s+e*jn+1,l=p=>a+p*Pe+c*Ce,d=n.plan.tasks==="issues"?s:0;return{calls:o,
jobs:a,minutes:{least:l(o.least),most:l(o.most)},writes:Qt.epic+t.features.length*Qt.feature+e*Qt.story+d*Qt.task}}function Dn({calls:t,jobs:n,minutes:e,writes:s},i){const o=[["Model calls",`${t.least}\
 to ${t.most}`,`${t.least} if every Story is small and low-risk. Each rework adds at least 2.`],["Runner minutes",`${e.least} to ${e.most}`,`${n} jobs, each billed as at least a minute. This assumes ${(0,w.
U9)(Pe,"minute")} a call and ${Ce} a run of the checks.`],["Writes to GitHub",`about ${Math.round(s/10)*10}`,`Planning takes ${(0,w.U9)(i,"write")} more. GitHub allows 500 an hour.`]];return(0,w.tp)([
"To build and release","Estimate","Notes"],o)}var Ne=u(93507),Xt=u(66499),ce=u(89118);async function le(t,n,e){const s=(0,Xt.wA)(n);for(let i=1;i<=Math.max(e.length,s.at(-1)?.part??0);i++){const{text:o="",
gap:r=""}=e[i-1]??{},a=s.filter(l=>l.part===i).map(({comment:l})=>l),c={ticket:n.number,part:i,gap:r};await(0,kt.AJ)(t,{number:n.number,comments:a},"continued",c,(0,w.Bv)(Xt.kz,o))}}var Dt=u(3129),Le=u(
80894),Zt=u(36544),Un=u(6654);function Rt(t,n){const e=` ${(0,W.z4)(t)} `;return n.split(`
`).filter(s=>(0,W.z4)(s)&&!e.includes(` ${(0,W.z4)(s)} `))}function Be(t,n){const e=({title:s,text:i,marker:o})=>JSON.stringify([(0,W.z4)(s),(0,W.z4)(i),o]);return n!==void 0&&e(t)===e(n)}function Yn(t,n,e){
const s=Rt(n?.text??"",t.body),i=Rt(t.body,n?.text??"").join(`
`);return[n?.title??"",e.title].map(W.z4).includes((0,W.z4)(t.title))&&Rt(e.text,s.join(`
`)).length===0&&Rt(e.text,i).join(`
`)===i&&s.every(o=>(0,bt.C)(o)===o.trim())}function zn(t,n){const e=new Map([...t.tickets].map(([a,{id:c}])=>[c,a])),s=new Map([...t.tickets].map(([a,{blockers:c}])=>[a,c.flatMap(({id:l})=>e.get(l)??[])])),
i=[],o=[];for(const{identity:a,after:c,marker:l}of n){if(l.kind!=="story"||t.whyLocked(t.tickets.get(a)))continue;const d=s.get(a)??[],p=t.last.get(a)?.after??[],v=c.filter(f=>!p.includes(f)&&!d.includes(
f)),g=d.filter(f=>p.includes(f)&&!c.includes(f));i.push(...v.map(f=>[a,f])),o.push(...g.map(f=>[a,f])),s.set(a,[...d.filter(f=>!g.includes(f)),...v])}const r=(0,T.wK)(s).map(a=>`with the links on GitH\
ub, ${a.replaceAll((0,H.UN)(""),"")}`);return{link:i,unlink:o,faults:r}}function de(t){const n=[...(0,Ct.$z)(t,({parent:e})=>e)];return new Map(n.map(([e,s])=>[e,s.map(({identity:i})=>i)]))}const Re=100;
function Hn(t,n,e){const s=[],i=[],[o,r]=[de(t.last.values()),de(e)];for(const[a,c]of de(n)){const l=a?t.tickets.get(a):t.epic,d=[...l?.children.map(R.cu)??[],...r.get(a)??[]];if(d.length>Re&&i.push(`\
#${l?.number} would have ${d.length} sub-issues, closed ones included, and GitHub allows ${Re}`),l?.kind!=="story"||t.whyLocked(l)||o.get(a)?.join()===c.join())continue;let p=d.filter(v=>c.includes(v));
for(const v of c.filter(g=>d.includes(g))){const[g=v]=p;g!==v&&s.push([v,g]),p=p.filter(f=>f!==v)}}return{reorder:s,faults:i}}function ue(t,n,e){const s=(0,pt.Nq)(t,n),i=(0,R.a4)(n).filter(({number:o})=>s.
built.includes(o)).map(({key:o})=>o);return s.stage==="done"?{state:"finished",built:i}:e.includes(n.key)||t.ledger.attempts.some(({ticket:o})=>o===n.number)?{state:"running",built:i}:{state:(0,pt.Ub)(
t,n)?"started":void 0,built:i}}const fe=t=>new Map(t.map(n=>[n.identity,n]));function Kn(t,{revises:n,running:e=[],id:s}){const{epic:i}=t,o=(0,R.dz)(i),r=new Map(o.flatMap(d=>d.children.map(p=>[p,d]))),
a=n?(0,I.G5)(i).applied.map(d=>({id:d.id,drafts:fe((0,Z.OX)(i,d))})):[],c=new Map((0,R.pc)(i,"story").map(d=>[d,ue(t,d,e)])),l=d=>d&&c.get(d.kind==="task"?r.get(d)??d:d);return{id:s,epic:i,tickets:new Map(
o.slice(1).map(d=>[(0,R.cu)(d),d])),parentOf:d=>{const p=r.get(d);return p&&p!==i?(0,R.cu)(p):void 0},last:a.at(-1)?.drafts??new Map,buildState:l,writtenIn:d=>{const{plan:p}=d.marker??{};if(!(p===void 0&&
d.key===(0,R.Gt)(d.number)))return a.find(v=>v.id>=(p??0)&&v.drafts.has((0,R.cu)(d)))?.drafts.get((0,R.cu)(d))},whyLocked:d=>{const{state:p,built:v=[]}=l(d)??{};return d?.kind==="task"&&v.includes(d.key)?
"finished":p==="started"?void 0:p}}}function Ae({move:t,reopen:n,close:e,drop:s,reorder:i,link:o,unlink:r}){return(0,Ct.cz)([t,n,e,s,i,o,r].map(({length:a})=>a))}function Jn(t,n,e){const s=i=>(0,Un.W)(
i).filter(({key:o})=>e.includes(o)).map(({text:o})=>(0,W.z4)(o)).join();return t.marker?.tasks!==void 0&&s(t.body)!==s(n.text)}function Qn(t,n,e,s,i){const{id:o}=n,r=n.writtenIn(s),a=n.last.get(i.identity),
c=n.whyLocked(s),l=a?a.status!==void 0:r!==void 0;if(!s.open&&!c&&!l)return;if(!s.open&&!c&&!i.status&&t.reopen.push(s),i.parent!==n.parentOf(s)&&(!a||i.parent!==a.parent)&&!c&&t.move.push(i),o!==void 0&&
s.marker?.plan===o)return void t.written.push({ticket:s,draft:i});if(Be(i,r)||Be(i,e.get(i.identity)))return;const p=c??(Jn(s,i,n.buildState(s)?.built??[])?"started":void 0)??(Yn(s,r,i)?void 0:"edited");
p?t.kept.push({ticket:s,why:p,draft:i}):t.rewrite.push({ticket:s,draft:i})}function Xn(t,n,e){const s=n.tickets.get(e.identity);if(!e.status||s&&(!s.open||n.last.get(e.identity)?.status))return;const i=(s?
(0,R.dz)(s):[]).map(o=>n.buildState(o)?.state).find(o=>o==="running"||o==="started");!s||!i?t.close.unshift(e):s.kind==="story"&&!t.kept.some(o=>o.ticket===s)&&t.kept.push({ticket:s,why:i,draft:e})}function Ge(t,n,e,s){
const i=!e.has((0,R.cu)(s))&&s.kind!=="epic",r=(s.kind==="story"?n.buildState(s)?.state:n.whyLocked(s))??(s.open&&!n.writtenIn(s)?"added":void 0);if(i&&r)return(n.last.has((0,R.cu)(s))||r==="added"&&s.
kind)&&t.kept.push({ticket:s,why:r}),!0;const a=s.children.filter(c=>Ge(t,n,e,c)&&!t.move.some(({identity:l})=>l===(0,R.cu)(c)));return!i||a.length>0?!0:(s.open&&t.drop.push(s),!1)}function Vt(t,n,e){
const{epic:s}=t,{revises:i=!1}=e,o=e.checklist??(i&&Et(s).checklist),r=(0,H.eI)(n,s.title,o),a=Kn(t,e),c=fe(i?(0,H.eI)(Ot(t),s.title,o):[]),l={drafts:r,add:[],written:[],rewrite:[],move:[],reopen:[],close:[],
drop:[],reorder:[],kept:[],...zn(a,r)};for(const f of r){const y=a.tickets.get(f.identity),P=a.tickets.get(f.parent??"");!y&&a.whyLocked(P)==="finished"&&l.faults.push(`Story \`${P?.key}\` has merged, \
so the new Task \`${f.marker.key}\` needs a new Story`),y?i?Qn(l,a,c,y,f):l.written.push({ticket:y,draft:f}):l.add.push(f),Xn(l,a,f)}const d=new Set([...l.add,...l.move]),{reorder:p,faults:v}=Hn(a,r,r.
filter(f=>d.has(f)));if(l.faults.push(...v),!i)return l;Ge(l,a,fe(r),s);const g=[...[...d].filter(({status:f})=>!f).map(({parent:f})=>f),...l.reopen.map(a.parentOf)].flatMap(f=>a.tickets.get(f??"")??[]).
filter(({kind:f,open:y})=>f==="feature"&&!y);return{...l,reorder:p,reopen:[...new Set([...g,...l.reopen])]}}const xe=m.Ikc({number:m.aig(),title:m.YjP()});async function Zn(t,n){const e=await t.read({
route:"GET /issues/{issue_number}",parameters:{issue_number:n},needs:"issues: read",answer:m.Ikc({assignees:m.YOg(kt.vJ).nullish(),milestone:xe.nullish()})});return{assignees:(e.assignees??[]).filter(
({type:s})=>s==="User").map(({login:s})=>s),milestone:e.milestone?.number}}async function Vn(t){return(await t.readPages({route:"GET /assignees",needs:"issues: read",answer:m.YOg(kt.vJ)})).map(({login:e})=>e)}
function qn(t){return t.readPages({route:"GET /milestones",needs:"issues: read",answer:m.YOg(xe)})}function Ie(t){return Object.hasOwn(ce.kg,t.toLowerCase())}const At=t=>t.toLowerCase().replace(/[^\p{L}\p{N}+#]/gu,
""),_n=t=>At(t.split(/[:/]/).at(-1)??"");function ts(t,n){const e=n.filter(i=>!Ie(i)),s=[e.filter(i=>i.toLowerCase()===t.toLowerCase()),e.filter(i=>At(t)&&At(i)===At(t)),e.filter(i=>At(t)&&_n(i)===At(
t))].find(i=>i.length>0);return s?.length===1?s[0]:void 0}const es=90;async function ns(t,n,e){const s=await Zn(t,n.epic.number),i=e.some(({assignee:l})=>l)?await Vn(t):[],o=e.some(({milestone:l})=>l!==
void 0)?await qn(t):[],r=new Set,a=(l,d,p)=>{const v=d===void 0?void 0:p(String(d));return d!==void 0&&v===void 0&&r.add(`the repository has no ${l} ${(0,$.aY)(String(d))}`),v};return{place:({labels:l=[],
assignee:d,milestone:p})=>{const v=l.flatMap(P=>a("label",P,j=>ts(j,n.repositoryLabels))??[]),g=a("assignee",d,P=>i.find(j=>j.toLowerCase()===P.replace(/^@/,"").toLowerCase())),f=a("open milestone",p,
P=>o.find(({title:j})=>j.toLowerCase()===P.toLowerCase())),y=g?[g]:s.assignees;return{labels:[...new Set(v)].slice(0,es),...y.length>0&&{assignees:y},milestone:f?.number??s.milestone}},unmatched:r}}const We=({
text:t})=>t.length>Ne._D/2,je=({kept:t})=>t.flatMap(({ticket:n,why:e,draft:s})=>e==="edited"&&s?[{ticket:n,draft:s}]:[]);function Fe({repositoryLabels:t,epic:n},e){const{add:s,rewrite:i}=e,o=[...s,...i.
map(({draft:l})=>l)],r=new Set(o.flatMap(l=>l.labels).filter(l=>!(0,ce.RX)(t,l))),a=o.filter(We).flatMap(({marker:l,text:d})=>(0,Xt.kj)({epic:n.number,...l},d).rest),c=o.length+a.length+je(e).length;return r.
size+c+Ae(e)}async function ss({context:t,snapshot:n},e,s,i){const{github:o,log:r}=t,{epic:a}=n,c=new Map((0,R.dz)(a).map(S=>[(0,R.cu)(S),S])),l=S=>{const L=S===void 0?a:c.get(S);if(L)return L;throw new Error(
`The plan names ${S}, which has no ticket.`)},d=new Map(e.drafts.map(S=>[S.identity,S])),p=({marker:S,text:L})=>(0,Xt.kj)({epic:a.number,...S,...s.revises&&{plan:s.id}},L),v=e.add.length>0?await ns(o,
n,e.add.map(({hints:S})=>S)):void 0;let g=[...c.values()].reduce((S,{number:L})=>Math.max(S,L),0),f=0;const y=async S=>{const{body:L,rest:ot}=p(S),ht=v?.place(S.hints),Tt=[...await(0,Le.c)(o,n,S.labels),
...ht?.labels??[]],Gt=await(0,Dt.ug)(o,l(S.parent),{...ht,title:S.title,body:L,labels:Tt},g);c.set(S.identity,Gt),g=Gt.number,f++,r(`Created #${Gt.number} ${(0,$.TN)(S.title)}`),await le(o,{number:Gt.
number,comments:[]},ot)},P=async({ticket:S,draft:L})=>{const{body:ot,rest:ht}=p(L),Tt=await(0,Le.c)(o,n,L.labels.filter(Gt=>!(0,ce.RX)(S.labels,Gt)));await(0,Dt.tt)(o,S,{title:L.title,body:ot,...Tt.length>
0&&{labels:[...S.labels,...Tt]}}),await le(o,S,ht)},j=async({ticket:S,draft:L})=>{if((0,R.h$)(S,"suggestion").some(({plan:ht})=>ht===s.id))return;const ot=(0,w.Bv)("The new plan would change this tick\
et. It was left as it is, because people have edited it. Take from this what you want:",(0,$.EU)((0,$.xv)((0,w.Bv)(L.title,L.text),Ne._D/2),"markdown"));await(0,kt.X_)(o,S,"suggestion",{ticket:S.number,
plan:s.id},ot)},Q=(S,L)=>S.map(ot=>()=>L(ot)),it=S=>([L,ot])=>S(o,l(L),l(ot)),[ut,ft]=[new Set(e.add),new Set(e.move)],vt=[...Q(e.reopen,S=>(0,Dt.tt)(o,S,{state:"open",state_reason:"reopened"})),...Q(
e.rewrite,P),...Q(e.written.filter(({ticket:S,draft:L})=>We(L)||s.revises&&(0,R.h$)(S,"continued").length>0),({ticket:S,draft:L})=>le(o,S,p(L).rest)),...Q(e.drafts.filter(S=>ut.has(S)||ft.has(S)),S=>ut.
has(S)?y(S):(0,Zt.pu)(o,l(S.identity),l(S.parent))),...Q(e.reorder,([S,L])=>(0,Zt.tJ)(o,l(d.get(S)?.parent),l(S),l(L))),...Q(e.unlink,it(Zt.lk)),...Q(e.link,it(Zt.KP)),...Q(e.close,({identity:S,status:L})=>(0,Dt.
tt)(o,l(S),(0,H.ET)(L))),...Q(e.drop,S=>(0,Dt.tt)(o,S,{state:"closed",state_reason:"not_planned"})),...Q(je(e),j)].reverse();do await vt.pop()?.();while(vt.length>0&&i());return{finished:vt.length===0,
created:f,numbers:e.drafts.map(({identity:S})=>c.get(S)?.number??0),warnings:[...v?.unmatched??[]]}}const is={finished:"it is finished",running:"it is being built",started:"it has commits",edited:"peo\
ple have edited it, so the new text goes into a comment there",added:"it was added by hand, so close it yourself if it should go"},os=(0,w.uW)("Options",(0,w.p_)(["`/sprint-approve` here applies this.",
"`/sprint-replan` with more to say gives a new proposal.","`/sprint-replan cancel` keeps the plan as it is."]));function De(t){const{add:n,rewrite:e,kept:s}=t;return n.length+e.length+s.length+Ae(t)===
0}const qt=({number:t,title:n})=>`#${t} ${(0,$.mG)(n)}`,Ut=t=>t?(0,$.aY)(t.replace(/^.*\//,"")):"the Epic";function Ue({ticket:t,why:n,draft:e}){return`${qt(t)} is not ${e?"changed":"dropped"}: ${is[n]}\
.`}function as({marker:t,title:n,parent:e,labels:s}){const i=s.includes("risk::high")?", which will wait for approval":"";return`${(0,$.mG)(n)} (${t.kind} ${(0,$.aY)(t.key)} in ${Ut(e)}${i})`}function rs({
ticket:t,draft:n}){const e=({type:r,persona:a,tier:c,risk:l}={})=>[r,a,c,l].filter(Boolean).join(", "),s=(0,w.Bv)(t.title,e(t.marker),t.body),i=(0,w.Bv)(n.title,e(n.marker),n.text),o=[...Rt(i,s).map(r=>`\
- ${r}`),...Rt(s,i).map(r=>`+ ${r}`)];return(0,w.Bv)(qt(t),o.length>0&&(0,$.EU)(o.join(`
`),"diff"))}function cs(t,n){const e=({requirements:o})=>new Map(o.map(r=>[r.code,r.text])),[s,i]=[e(t),e(n)];return[...[...i].filter(([o,r])=>s.get(o)!==r).map(([o,r])=>`${(0,$.mG)(o)} is ${s.has(o)?
"now":"new"}: ${(0,$.mG)(r)}`),...[...s.keys()].filter(o=>!i.has(o)).map(o=>`${(0,$.mG)(o)} is dropped.`)]}function ls(t,n,e,s){const{conflicts:i=[],review:o,warnings:r}=e,a=(d,p)=>d.map(([v,g])=>`${Ut(
v)} ${p} ${Ut(g)}`),c=d=>(0,w.p_)(t.kept.filter(({why:p})=>d(p)).map(Ue)),l=d=>d==="edited"||d==="added";return(0,w.Bv)("## Change to the plan",De(t)&&"No ticket needs to change.",Jt(r),(0,w.uW)("Conf\
licts with logged decisions",(0,w.p_)(i.map(({decision:d,conflict:p})=>`\u201C${(0,$.mG)(d)}\u201D: ${(0,$.mG)(p)}`))),(0,w.uW)("Requirements",(0,w.p_)(cs(n.before,n.after))),(0,w.uW)("Added",(0,w.p_)(
[...t.add.map(as),...t.reopen.map(d=>`${qt(d)} is reopened`)])),(0,w.uW)("Changed",(0,w.p_)([...t.rewrite.map(rs),...t.move.map(({identity:d,parent:p})=>`${Ut(d)} moves to ${Ut(p)}`),...t.close.map(({
title:d,status:p})=>`${(0,$.mG)(d)} is closed as ${p}`),...a(t.reorder,"runs before"),...a(t.link,"waits for"),...a(t.unlink,"no longer waits for")])),(0,w.uW)("Dropped, to be closed as not planned",(0,w.
p_)(t.drop.map(qt))),(0,w.uW)("Finished or running work that is touched",c(d=>!l(d))),(0,w.uW)("People's work that is kept",c(l)),o&&(0,w.uW)("Review of the documents",St(o)),s,ke(t.add))}var pe=u(86496),
ds=u(43315);function _t(t){if(t.length!==0)throw new A.gn("bad-plan",`The plan does not fit the Epic's tickets: ${(0,Ft.OC)(t)}.`,"Change the plan, or those tickets.")}function me({context:t,ticket:n},e,s){
const i=((0,R.h$)(n,"pause")[0]?.round??0)+1,o=new Date(e).toISOString();return(0,kt.AJ)(t.github,n,"pause",{ticket:n.number,until:o,round:i},s((0,pe.qo)(o)))}const Ye=t=>`The first sweep after ${t} g\
oes on with the same plan, and so does \`epicline plan\` if you run it again.`;async function us(t,n,e){const{context:s,snapshot:i,ticket:o}=t,{github:r}=s,a=Vt(i,(0,Z.Qp)(n),n);_t(a.faults);const c=Fe(
i,a)+1,l=r.writes+e,d=Date.parse(r.now())+pe.dp,p=P=>`### Paused for GitHub's hourly limit

${Ye(P)}`;c>e&&await me(t,d,P=>`${p(P)} The rest of it takes ${(0,w.U9)(c,"write")}, and about ${e} are made now.`);const{finished:v,numbers:g,...f}=await ss(t,a,n,()=>c<=e||r.writes<l).catch(async P=>{
throw(0,A.w0)(P,"rate-limited")?(await me(t,d,p).catch(()=>s.log("GitHub took no note of the pause either.")),new A.gn(P.code,P.message,`${P.mend} The plan is stored, and the sweep finishes it too.`)):
P});if(!v)return{...f,changes:a,pause:Ye((0,pe.qo)(d))};const y=(0,Se.G)((0,I.G5)(o).open.map(P=>P.usage??{}));return await(0,G.a4)(t,{...t.stamp,step:"plan",...y,stored:n.id,issues:(0,ds.s)(g)}),(0,R.
h$)(o,"pause").length>0&&await me(t,0,()=>"The pause is over, and all tickets exist."),{...f,changes:a,pause:void 0}}var fs=u(945),Yt=u(9654),ps=u(48065),ms=u(89677),ze=u(31117),zt=u(56927);const He={
small:{Tasks:4,criteria:6,files:12},medium:{Tasks:8,criteria:12,files:30},large:{Tasks:16,criteria:24,files:60}};function Ke(t,n){const e=He[n];return t.flatMap(({key:s,tasks:i,acceptance:o})=>{const r={
Tasks:i.length,criteria:o.length,files:new Set(i.flatMap(({files:a})=>a)).size};return["Tasks","criteria","files"].filter(a=>r[a]>e[a]).map(a=>`Story \`${s}\` has ${r[a]} ${a}, and a ${n} Story at mos\
t ${e[a]}`)})}function he(t){const n=new Set((0,T.Of)(t).flatMap(({covers:e})=>e));return t.requirements.filter(({code:e,evidence:s})=>!n.has(e)&&!s?.length).map(({code:e})=>`the requirement \`${e}\` i\
s covered by no Story, and has no evidence of being built`)}function Je({requirements:t}){return(0,Ct.ZD)(t.map(({code:n})=>n)).map(n=>`the code \`${n}\` names more than one requirement`)}function Qe(t,n){
return(0,T.Of)(t).flatMap(({key:e,acceptance:s})=>s.flatMap((i,o)=>V(i).flatMap(r=>n(r)??[]).map(r=>`criterion ${o+1} of Story \`${e}\` is not valid Gherkin (${r})`)))}function Xe({requirements:t},n){
const e=new Set(n);return t.flatMap(({code:s,evidence:i=[]})=>i.filter(o=>!e.has(o)&&!e.has(o.replace(/^\.\/|(:|#L)\d+(-L?\d+)?$/g,""))).map(o=>`\`${s}\` is said to be built in \`${o}\`, which is not a\
 file of the base branch`))}function Ze({folder:t},n,e){return(0,nt.readFile)((0,_.resolve)(t,n)).catch(()=>{throw new A.gn("bad-input",`The file ${n} cannot be read.`,`Give the path of ${e}.`)})}function Ve(t,n,e="\
Correct the file."){return new A.gn("bad-plan",`${t} is not a valid plan: ${(0,Ft.OC)(n)}.`,`${e} Nothing was created.`)}function qe({folder:t},n){return(0,U.statSync)((0,_.resolve)(t,n),{throwIfNoEntry:!1})?.
isDirectory()||/\.(?:md|markdown)$|sprint[-_ ]?status[^/]*\.ya?ml$/i.test(n)||(0,ps.ar)(n,t)}async function hs(t,n,e={}){if(qe(t,n))return(0,ms.G0)(t.folder,n,e);const s=(0,Ft.hN)(await Ze(t,n,"a JSON\
 or YAML plan file"),T.Fu),i=s.faults??(0,T.hf)(s.value);if(!s.faults&&i.length===0)return{plan:s.value};throw Ve(n,i)}async function gs({context:t,snapshot:n},e,{from:s,force:i,granularity:o}){const r=(0,T.
Of)(e),a=r.some(({covers:d})=>d.length>0),c=r.some(({acceptance:d})=>d.some(p=>V(p).length>0)),l=[...a?he(e):[],...c?Qe(e,await Y()):[]];if(e.requirements.some(({evidence:d})=>d?.length)){const{head:d}=n.
baseBranch;l.push(...Xe(e,await(0,ze.u)((await(0,zt.ok)(t,d)).git,d)))}if(l.length>0&&!i)throw Ve(s,l,"Correct the file, or use `force` to take it as it is.");return[...l,...a?[]:he(e),...Je(e),...Ke(
r,o)]}var ws=u(18822),_e=u(73157),ge=u(1983),vs=u(57533),ys=u(33390),$s=u(68675),ks=u(37296),bs=u(18290);const Ss=30,Os=5;function Ms({connection:t},n){return[...n.toLowerCase().replaceAll(`${(0,ks.Ek)(
t)}/issues/`.toLowerCase()," #").replaceAll(`${t.repository}#`.toLowerCase(),"#").matchAll(/(?<![\w&/.-])(?:#|gh-)([1-9]\d{0,8})\b/g)].map(([,s])=>Number(s))}async function Ts({github:t,log:n},e,s){const i=[
...new Set([e.number,...Ms(t,s)])],o=[];for(const[r,a]of i.entries()){if(r>Ss||o.length===Os){n(`No case file was looked for on ${i.slice(r).map(d=>`#${d}`).join(", ")}.`);break}const c=a===e.number?e:
await(0,bs.G)(t,a),l=c&&(0,$s.sM)(c);l&&o.push(`On #${a}, ${c.title}:

${l}`)}return(0,w.Bv)(...o)}async function Es(t){const n=(0,N.Ir)(t.ticket).commands.filter(({command:s})=>s==="replan"),e=await(0,_e.B)(t.context.github,n);return n.map(({ticket:s},i)=>(0,Yt.q_)(e[i]??
"",s))}const Ps=15e4;function Cs(t){let n=Ps;const e=t.filter(({text:s})=>s.length<=n&&(n-=s.length)>=0);return{"Reference docs":(0,w.Bv)(...e.map(({path:s,text:i})=>`File: ${s}

${i}`)),"More reference docs, to open if they bear on the Epic":(0,w.p_)(t.filter(s=>!e.includes(s)).map(({path:s})=>s))}}async function Ns(t,n,e,s){const{context:i,snapshot:o,ticket:r}=t,a=o.defaultBranch.
head,c=r.discussed?(0,w.Bv)(...await(0,kt.kn)(i.github,r.number)):"",l=(0,Yt.iR)((0,w.Bv)(...await(0,_e.B)(i.github,(0,ws.KH)([r],"plan","resume")))),d=await Ts(i,r,(0,w.Bv)((0,ge.Y)(r),c,l)),p=Object.
entries(He[s]).map(([g,f])=>`${f} ${g}`),v=g=>g.filter(f=>!Ie(f)).join(`
`);return{epic:{Epic:(0,ge.Y)(r),"Maintainers' comments":c,"Guidance from a maintainer":l,"Case files that the Epic links to, in which only Confirmed findings have been checked":d},rest:{Granularity:`${s}\
: a Story has at most ${p.join(", ")}.`,"The repository's labels":v(o.repositoryLabels),"The Epic's labels":v(r.labels),"Lessons from earlier Epics":await(0,ys.h)(e,a,n),...Cs(await(0,vs.JQ)(e,a,n))},
isAmended:!!(c||l||d)}}var te=u(96361),we=u(8213);function tn(t,n,e){return s=>{if(!(0,te.Ni)(t.config,n,s))throw s;t.warnings.push(`${e}, because the agent gave no usable answer as \`${n}\``)}}const en=[
"reason","scope","success"],Ls={reason:{field:/^why$/i,question:"Who needs this, and what goes wrong for them today?"},scope:{field:/^out of scope$/i,question:"What is out of scope: what might someone\
 expect that should not be built?"},success:{field:/^success criteria$/i,question:"Which success criteria can be checked to tell that this is done?"}},nn={role:"epic-checker",prompt:new URL(u(57930),u.
b),tier:"standard",answer:m.Ikc({missing:m.YOg(m.Ikc({aspect:m.k5n(en),question:m.YjP().trim().min(1)})).default([])})},Bs=/^[\s\p{P}]*(no response|tbd|todo)?[\s\p{P}]*$/iu,Rs=40;function As(t){const n=t.
replace(/<!--[^]*?-->/g,""),e=n.replace(/^#+ .*|_No response_/gm,"").replace(/[^\p{L}\p{N}]/gu,""),s=i=>{const o=(0,W.I5)(n,i);return o!==""&&Bs.test(o)};return Object.values(Ls).filter(({field:i})=>Buffer.
byteLength(e)<Rs||s(i)).map(({question:i})=>i)}function sn(t,n,e,s){return new A.gn(t,(0,w.Bv)(n,(0,w.p_)(e.map(i=>(0,$.xv)((0,$.TN)(i),600)))),s)}async function Gs(t,n,e,s){let i=s?[]:As(n);if(i.length===
0){const o=await(0,C.A)(t,nn,e).catch(tn(t,nn.role,"No model checked the Epic"));i=en.flatMap(r=>o?.missing.find(({aspect:a})=>a===r)?.question??[])}if(i.length!==0)throw sn("epic-unclear","This Epic \
does not say enough to be planned, so nothing was created.",i,"Answer in the Epic or in a comment on it. To have it planned as it is, use `/sprint-plan --force` or `epicline plan --force`.")}const xs={
role:"planner",prompt:new URL(u(65441),u.b),tier:"high"},on=T.Fu.shape.prd.unwrap().trim().min(1,"must not be empty");function Is(t,n){return{answer:T.Fu.extend({prd:on,tech_spec:on}),material:{"Your \
earlier proposal":t&&JSON.stringify(t),"What maintainers want changed in it":n.join(`

`)},planOf:e=>e}}async function Ws({folder:t},n,e){const[s,i]=await Promise.all([(0,ze.u)(new we.T(t),"HEAD"),Y()]),o=a=>[...(0,T.hf)(a),...Je(a),...he(a),...Ke((0,T.Of)(a),n),...Qe(a,i),...Xe(a,s)],r=new Set(
e&&o(e));return a=>o(a).filter(c=>!r.has(c))}function an({open_questions:t=[]}){return t.filter(({blocking:n})=>n).map(({question:n})=>n)}function rn(t){if(t.length===0)return;throw sn("open-question",
"The plan depends on something that only a person can say, so no ticket was created or changed.",t.slice(0,5),"Answer in the Epic or in a comment on it.")}function cn(t){rn(an(t))}async function js(t,n,e,s){
const{before:i,planOf:o}=n,r=await Ws(t,s,i),a=d=>{const p=o(d);return an(p).length>0?[]:[...r(p),...n.faultsOf?.(d,p)??[]]},c=async d=>{const p={...e.epic,...e.rest,...n.material,...d},v=await(0,C.A)(
t,{...xs,answer:n.answer},p,a),g=o(v);if(cn(g),i&&(0,H._V)(g)===(0,H._V)(i)&&g.tech_spec===i.tech_spec)return{answer:v,plan:g,review:void 0};const f=await st(t,{prd:(0,H._V)(g),techSpec:g.tech_spec},e.
epic).catch(tn(t,z.role,"The documents were not graded"));return rn(f?.blocking_questions??[]),{answer:v,plan:g,review:f}},l=await c({});return l.review?.findings.some(({severity:d})=>d==="major")?c({
"Your draft":JSON.stringify(l.answer),"What a reviewer found in your draft":JSON.stringify(l.review.findings,null,1)}):l}async function ln(t,n,e,s){const{context:i,snapshot:o,ticket:r}=t,a=new te.g6(n,
i.agentKey),c=o.defaultBranch.head,{git:l}=await(0,zt.ok)(i,c,o.baseBranch.head),d=await Ns(t,n,l,s.granularity);return i.log(`Asking the planner about #${r.number}`),(0,zt.xo)(i,l,o.baseBranch.head,async({
folder:p})=>{const v={agent:a,config:n,git:l,trusted:c,folder:p,warnings:[]};!(0,N.H9)(r)&&!s.force&&!(0,Yt.AP)(r)&&await Gs(v,r.body,d.epic,d.isAmended);const{answer:g,...f}=await js(v,e,d,s.granularity);
return{answer:g,proposal:{...f,warnings:v.warnings,usage:a.usage}}})}function Fs(t,n,e,s){const i=({key:a})=>e(a)||s(a),o=t.map(a=>{const c=n.find(({key:p})=>p===a.key),l=c?.stories.filter(i)??[],d=[...a.
stories.flatMap(p=>e(p.key)?l.filter(({key:v})=>v===p.key):p),...l.filter(({key:p})=>!a.stories.some(v=>v.key===p))];return{...c&&e(a.key)?c:a,stories:d}}),r=n.filter(({key:a})=>!t.some(c=>c.key===a)).
map(a=>({...a,stories:a.stories.filter(i)}));return[...o,...r]}function Ds(t,n,e){const s=({key:f,stories:y})=>[f,...y.map(P=>P.key)],i=new Set(t.features.flatMap(s)),o=new Set(e.kind==="story"?[e.key]:
t.features.filter(({key:f})=>e.kind==="epic"||f===e.key).flatMap(s)),r=f=>!i.has(f),a=n.features.length>0?n.features:t.features,c=({key:f})=>!(o.has(f)&&n.drop.includes(f)),l=Fs(t.features,a,f=>o.has(
f),r).filter(c).map(f=>({...f,stories:f.stories.filter(c)})).filter(({stories:f})=>f.length>0),d={...t,features:l},p=new Set((0,T.Of)(d).map(({key:f})=>f)),v=new Map(a.flatMap(({stories:f})=>f).map(f=>[
f.key,f])),g=f=>o.has(f)||r(f);return(0,T.MA)(d,f=>{const y=v.get(f.key)?.depends_on??f.depends_on,P=g(f.key)?y:[...f.depends_on.filter(j=>!g(j)),...y.filter(g)];return{...f,depends_on:P.filter(j=>p.has(
j)||r(j))}})}const Us=T.Fu.extend({features:m.YOg(T.Fu.shape.features.element).default([]),drop:m.YOg(T.xT).default([]),conflicts:Oe});function Ys({conflicts:t},n,e){const s=i=>new Set((0,W.I5)(i.prd,
W.Ac.decisions).match(/\bD-?\d+\b/g));return[...t.filter(({decision:i})=>!(0,O.PC)((0,W.z4)(n.prd),(0,W.z4)(i))).map(({decision:i})=>`the present PRD does not hold the decision ${JSON.stringify(i)}; q\
uote it exactly`),...[...s(n)].filter(i=>!s(e).has(i)).map(i=>`the decision log has lost \`${i}\`; keep it, and say what supersedes it`)]}function zs(t,n){const{epic:e}=t,s=Ot(t),i=n.map(({ticket:c})=>(0,Yt.
Od)(e,c)),o=(0,R.OZ)(e,i[0]?.number??e.number).findLast(c=>i.every(l=>(0,R.dz)(c).includes(l)))??e,r=(0,R.pc)(e,"story").flatMap(c=>{const{state:l,built:d}=ue(t,c,[]);return l?`Story ${c.key} is ${l}.\
 Its built Tasks: ${d.join(", ")||"none"}.`:[]}),a=c=>(0,R.OZ)(e,c).slice(1).at(-1);return{answer:Us,before:s,material:{"Present plan":JSON.stringify(s),"Work that has begun":(0,w.p_)(r),Scope:o===e?"\
The whole Epic.":`The ${o.kind} ${o.key}.`,"Change request":(0,w.p_)(n.map(({ticket:c,text:l})=>a(c)?`About ${a(c)?.key}: ${l}`:l))},planOf:c=>({...Ds(s,c,o),prd:c.prd.trim()?c.prd:s.prd,tech_spec:c.tech_spec.
trim()?c.tech_spec:s.tech_spec,requirements:c.requirements.length>0?c.requirements:s.requirements,open_questions:c.open_questions??s.open_questions}),faultsOf:(c,l)=>[...T.Fu.safeParse(l).error?.issues.
map(Ft.n6)??[],...Ys(c,s,l),...Vt(t,l,{revises:!0}).faults]}}function ve(t){return(0,fs.b)(JSON.stringify(t)).slice(0,32)}function ye(t,n){return t!==void 0&&(t.source??ve((0,Z.Qp)(t)))===ve(n)}const ee=(t,n)=>new A.
gn("not-ready",t,n);function dn({ticket:t},n,{from:e="the given one",mode:s}){const{applied:i,cleared:o}=(0,I.G5)(t);if((o?[o]:s==="update"?i.slice(-1):i).some(c=>ye(c,n)))return{};const a=(0,N.H9)(t);
if(!o&&(!a||s==="update"))return{plan:n,revises:a};throw ee(`#${t.number} already has a plan that differs from ${e}.`,`${o?"Run the step without `from` to finish its tickets. Then use":"Edit its ticke\
ts on GitHub, or use"} the mode \`update\` to bring them in line with this file.`)}async function Hs(t,n,e){const{snapshot:s,ticket:i,attempt:o}=t,r=(0,Pt.o4)(s.configFile),{from:a,mode:c,change:l,force:d=!1,
granularity:p=r.plan.granularity}=n;if(l&&(c!=="update"||a!==void 0))throw new A.gn("bad-input","A `change` is only for the mode `update`, without a plan file.","Set that mode, or leave the change out\
.");if(a!==void 0){const{applied:it,cleared:ut}=(0,I.G5)(i),ft=ut??it.at(-1),{plan:X,warnings:vt}=await hs(t.context,a,{before:ft&&(0,Z.Qp)(ft),force:d}),S=e?{plan:X}:dn(t,X,n);return S.plan?(d||cn(X),
{...S,warnings:vt??await gs(t,X,{from:a,force:d,granularity:p})}):S}const v=(0,N.wZ)(i),g=(0,N.H9)(i),{exported:f}=(0,I.G5)(i);if(f&&!v&&!o&&!l)return e?{}:{plan:(0,Z.Qp)(f)};if(l&&g&&e)throw ee(`The \
plan of #${i.number} is in its tickets, and Notion only gets a copy.`,"Work the change into them with the destination `github` first.");if(l&&v?.need==="tickets")throw ee(`The tickets of #${i.number} \
are still being made.`,"Run the step without a change to finish them first.");if(c==="update"&&!g&&!f)throw ee(`#${i.number} has no plan to update.`,"Plan it first.");if(c==="update"&&!l&&!v)throw new A.
gn("bad-input","The mode `update` has nothing to work from.","Say what changed with `change`, or give a plan file as `from`.");if(!(v?.need==="draft"?!o||o.subject===v.subject:!o&&!v&&!g)&&!l)return{};
const P=await Es(t);if(g){const it=zs(s,[...P,...l?[(0,Yt.q_)(l,i.number)]:[]]),{answer:ut,proposal:ft}=await ln(t,r,it,{force:d,granularity:p});return{...ft,revises:g,conflicts:ut.conflicts}}const j=(0,I.
G5)(i).open.at(-1),Q=Is(j&&(0,Z.Qp)(j),[...P.map(({text:it})=>it),...l?[l]:[]]);return(await ln(t,r,Q,{force:d,granularity:p})).proposal}function un(t,n,e=[]){const{epic:s}=t,i=(0,R.pc)(s,"story").filter(
a=>a.open||(0,pt.Nq)(t,a).stage!=="dropped"),o=new Map(i.map(({id:a,number:c})=>[String(a),c])),r=new Map(i.map(({id:a,blockers:c})=>[String(a),c.map(l=>String(l.id))]));return{epic:s.number,prd:(0,R.
pc)(s,"prd")[0]?.number??null,tech_spec:(0,R.pc)(s,"tech-spec")[0]?.number??null,waves:(0,h.Lp)(r).map(a=>a.flatMap(c=>o.get(c)??[])),created:n,...e.length>0&&{warnings:e}}}function fn(t,n,e,s){const i=Vt(
t,n,e);if(e.revises)return ls(i,{before:Ot(t),after:n},s,e.waits?os:"");const o=(0,Z.iM)(n,{},"").length+(e.notion?0:Fe(t,i))+1,r=Dn(Fn(n,(0,Pt.o4)(t.configFile)),o),a=Sn(n,r,s);return e.waits?(0,w.Bv)(
`**No ticket exists yet.** ${(0,N.lL)(e)}`,a,ke(i.drafts)):a}function Ks(t){const n=e=>({...e,status:void 0});return(0,T.MA)(t,e=>({...n(e),tasks:e.tasks.map(n)}))}function Js({snapshot:t},n,e,s,i){const{
epic:o}=t,r=s.revises?Ot(t):void 0,a=r&&!i?(0,T.hf)(r):[],c=(0,T.hf)(e).filter(g=>!a.includes(g));if(c.length>0)throw(0,Cn.hK)((0,Ft.OC)(c));const l=Te(i?e:Ks(e),n,r),d=(0,R.pc)(o,"story").filter(g=>ue(
t,g,[]).state==="running"),p={source:ve(e),checklist:r?Et(o).checklist:n.plan.tasks==="checklist",answers:(0,N.Ir)(o).asked,usage:s.usage,...r&&{revises:!0,running:d.map(({key:g})=>g)}},v=Vt(t,l,p);return _t(
v.faults),{plan:l,terms:{...p,waits:!i&&(r?!De(v):n.plan.preview)}}}async function $e(t,n,e,{target:s,writesBefore:i=t.context.github.writes}){const{context:o,snapshot:r,ticket:a,attempt:c}=t,{github:l}=o,
d=(0,Pt.o4)(r.configFile),p=(0,N.wZ)(a),v=c?p?.need==="draft"&&p.subject===c.subject:p?.need!=="tickets",g=s&&e&&n.plan?Te(n.plan,d,void 0):void 0;g&&_t((0,T.hf)(g));let f;if(!g&&n.plan&&v&&!!n.revises===
(0,N.H9)(a)){const{plan:ht,terms:Tt}=Js(t,d,n.plan,n,e);Tt.notion=s?.page,f=fn(r,ht,Tt,n),o.dryRun||await En(l,a,ht,Tt,f)}const y=(0,N.wZ)(a),P=un(r,0,n.warnings),j=!g&&(y?.need==="approval"||o.dryRun&&
f),Q=s&&!j&&await Mn(t,s,g,n.warnings);if(Q)return{summary:Q.summary,data:{...P,notion:Q.notion}};if(y?.need==="tickets"&&(f??=fn(r,(0,Z.Qp)(y.stored),{...y.stored,waits:!1},{})),o.dryRun&&f)return{summary:(0,w.
Bv)("Dry run: nothing was created.",(0,bt.C)(f)),data:P};if(y?.need==="approval"){const ht=(0,N.lL)(y.stored);return{summary:f?(0,bt.C)(f):ht,data:{...P,pending:ht}}}if(y?.need!=="tickets")return{summary:!y&&
(0,N.H9)(a)?`#${a.number} is already planned.`:"Nothing to do: the request has changed.",data:P};const{created:it,changes:ut,warnings:ft,pause:X}=await us(t,y.stored,d.plan["writes-per-hour"]-(l.writes-
i)),vt=r.releases?.tags.length?await(0,Pn.Fu)(o,r):void 0;vt&&ft.push(vt);const S=(0,bt.C)((0,w.Bv)(X&&`**Paused.** ${X}`,Jt(ft),f)),L=un(await(0,q.N2)(l,a.number),it,[...n.warnings??[],...ft]);if(ut.
kept.length>0&&(L.kept=ut.kept.map(Ue)),!X)return{summary:S,data:L};const ot=new A.gn("rate-limited",`The plan is paused after ${it} tickets, to stay within GitHub's hourly limit on writes.`,X);return{
summary:S,data:{...L,pending:X},halt:c?void 0:ot.at("plan")}}var Qs=u(23980),Xs=u(70833),pn=u(87878);const mn="prd-review.md",hn=4e5;async function gn(t,n){const e=(0,Qs.D4)(await Ze({folder:t},n,"a P\
RD in Markdown"));if(!e?.trim())throw new A.gn("bad-input",`${n} is empty, or is not UTF-8 or UTF-16 text.`,"Save the PRD as Markdown in UTF-8.");if(e.length>hn)throw new A.gn("too-large",`${n} has ${e.
length} characters, and the limit is ${hn}.`,"Split it, or leave out its appendices.");return{name:n,prd:e,techSpec:void 0,material:{}}}async function Zs({github:t},n){const{epic:e}=await(0,q.N2)(t,n),
[s]=(0,R.pc)(e,"prd");if(!s)throw new A.gn("not-ready",`#${n} has no PRD.`,"Plan it first, or give a PRD file as `from`.");return{name:s.title,prd:s.body,techSpec:(0,R.pc)(e,"tech-spec")[0]?.body,material:{
Epic:(0,ge.Y)(e)}}}async function wn(t,n,e){const s=()=>{throw new A.gn("bad-input",`The reports cannot be written in ${e}.`,"Name a folder that may be written to.")};await(0,nt.mkdir)(e,{recursive:!0}).
catch(s);const i=await st(t,n,n.material),o=!!n.techSpec,r=J(n.name,i,o),[a,c]=[(0,_.resolve)(e,mn),(0,_.resolve)(e,"prd-review.html")];return await Promise.all([(0,nt.writeFile)(a,`${r}
`),(0,nt.writeFile)(c,await jt(r))]).catch(s),{summary:r,data:{verdict:Wt(i),grades:K(i,o),...i,report:a,html_report:c}}}async function Vs(t,n,e){const s=await("from"in n?gn(t.folder,n.from):Zs(t,n.epic)),
{defaultBranch:i,baseBranch:o}=await(0,Xs.yI)(t.github),r=i.head,{git:a}=await(0,zt.ok)(t,r,o.head),c=await(0,pn.E)(a,r),l=new te.g6(c,t.agentKey);return(0,zt.xo)(t,a,o.head,({folder:d})=>wn({agent:l,
config:c,git:a,trusted:r,folder:d,warnings:[]},s,e))}async function qs(t,n,e){const s=await gn(t,n);if((0,_.resolve)(t,n)===(0,_.resolve)(e,mn))throw new A.gn("bad-input",`The report would overwrite ${n}\
.`,"Name another folder with --out.");const i=await we.T.topOf(t)??t,o=await(0,pn.k)(i),r=new te.g6(o,void 0);return wn({agent:r,config:o,git:new we.T(i),trusted:"HEAD",folder:i,warnings:[]},s,e)}async function vn({
github:t,dryRun:n},{epic:e,ledger:s}){const i=s.attempts.filter(({step:r,local:a})=>r==="plan"&&!a);if(i.length===0||n)return;const o=await(0,ct.$M)(t,i).catch(r=>{if(!(r instanceof rt.P_))throw r});if(i.
some(({id:r})=>o?.get(r)===!1))throw new A.gn("not-ready",`A workflow run is planning #${e.number}.`,"Wait for it to end.")}async function yn(t,n,e){const s=await(0,q.N2)(t.github,n);if(!s.epic.open)throw new A.
gn("not-ready",`#${n} is closed.`,"Reopen it first.");const i=(0,G.z_)(t,s,s.epic);return e&&(0,N.wZ)(s.epic)?.need==="approval"?(await(0,F.xA)(t,s),yn(t,n,!1)):(await vn(t,s),i)}async function _s(t,n,e){
const s="attempt"in e?{}:e,i=s.from!==void 0;s.markdown&&ae(t,s.markdown,s.from);const o=a=>"attempt"in e?(0,G.UX)(t,e.attempt):yn(t,e.epic,a),r=await o(n.name!=="work"&&!i&&!t.dryRun);return r?(0,D.L)(
n,{step:"plan",result:Tn,work:async()=>{const a=be(r,e);return a&&n.name==="all"&&!t.dryRun&&(0,lt.af)(a.token),{result:await Hs(r,s,a!==void 0)}},publish:async({result:a})=>{const c=n.name==="all"&&a.
usage?await o(!1):r;if(!c)return G.yR;const l=await $e(c,a,i,{target:be(c,e)});return s.markdown&&await Kt(c,s.markdown,a.plan),l},report:a=>(0,G.G8)(r,a)}):G.yR}async function $n(t,n,e,s=t.github.writes){
_t((0,T.hf)(e));const i=await(0,q.N2)(t.github,n);await vn(t,i);const o=(0,G.z_)(t,i,i.epic),{cleared:r}=(0,I.G5)(i.epic);if(!r||ye(r,e))return $e(o,dn(o,e,{mode:"update"}),!0,{writesBefore:s});const a=await $e(
o,{},!0,{writesBefore:s});return a.halt||t.dryRun?a:$n(t,n,e,s)}}),73157:((gt,at,u)=>{u.d(at,{B:()=>T});var A=u(5883);async function T(I,N){const rt=[...new Set(N.filter(({typed:q})=>q).map(({ticket:q})=>q))],
ct=(await Promise.all(rt.map(q=>(0,A.Iw)(I,q)))).flat();return N.map(({argument:q,typed:lt})=>{const F=ct.find(({id:D,created_at:G,updated_at:U})=>D===lt&&G===U);return[q,...F?.body.split(/\r?\n/).slice(
1)??[]].join(`
`).trim()})}}),36544:((gt,at,u)=>{u.d(at,{KP:()=>lt,lk:()=>q,pu:()=>rt,tJ:()=>ct});var A=u(42047),T=u(60007),I=u(66488),N=u(3129);async function rt(F,D,G){await F.write({route:"POST /issues/{issue_num\
ber}/sub_issues",parameters:{issue_number:G.number,sub_issue_id:D.id,replace_parent:!0},needs:"issues: write",answer:T.P,ifLost:async()=>(await(0,N.S8)(F,G)).find(({id:U})=>U===D.id)})}async function ct(F,D,G,U){
await F.write({route:"PATCH /issues/{issue_number}/sub_issues/priority",parameters:{issue_number:D.number,sub_issue_id:G.id,before_id:U.id},needs:"issues: write",answer:T.P,ifLost:"repeat"})}async function q(F,D,G){
await F.write({route:"DELETE /issues/{issue_number}/dependencies/blocked_by/{issue_id}",parameters:{issue_number:D.number,issue_id:G.id},needs:"issues: write",answer:T.P,ifLost:"repeat"}).catch(I.UT)}
async function lt(F,D,G){await F.write({route:"POST /issues/{issue_number}/dependencies/blocked_by",parameters:{issue_number:D.number,issue_id:G.id},needs:"issues: write",answer:T.P,ifLost:async()=>(await F.
readPages({route:"GET /issues/{issue_number}/dependencies/blocked_by",parameters:{issue_number:D.number},needs:"issues: read",answer:A.YOg(N.fB)})).find(({id:nt})=>nt===G.id)}).catch(U=>{if(!(U instanceof
I.P_&&/already been taken/.test(U.message)))throw U})}}),57930:((gt,at,u)=>{gt.exports=u.p+"dedadf0d58a4240ef14b.md"}),51012:((gt,at,u)=>{gt.exports=u.p+"4bcadab7bd1f8ada2ec9.md"}),65441:((gt,at,u)=>{
gt.exports=u.p+"f91d465f41060914d195.md"})};
