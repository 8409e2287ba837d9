export const id=9828,ids=[9828],modules={62748:((le,se,u)=>{u.d(se,{OI:()=>Y,fl:()=>S,Lu:()=>I,af:()=>T,jR:()=>q});var k=u(78063),J=u(48007),ee=u(15330),F=u(5281),ie=u(13749),R=u(48522),b=u(67978);function I(O){
const E=O?.trim()??"",A=URL.canParse(E)?new URL(E):void 0,B=A?A.searchParams.get("p")??A.pathname:E,[,z]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.exec(B)??[];if(z)return z.replaceAll(
"-","").toLowerCase();throw new R.gn("bad-input",E?`\`${E}\` is neither the id nor the URL of a Notion page.`:"No Notion page is named.","Give the page's link as `notion-page`, or as `plan.notion-page\
` in the config.")}function T(O){const E=O?.trim()??"";if(/^[!-~]+$/.test(E))return E;throw new R.gn("missing-token",E?"The Notion token holds characters that no token has.":"There is no Notion token.",
"Pass a Notion integration's secret as `notion-token`, or set NOTION_TOKEN on the command line.")}const V={feature:"Feature",story:"Story"},C={done:"Done",cancelled:"Cancelled"};function x(O,E){const A=(0,F.
eI)(O,E.title),B=new Map((0,b.Of)(O).map(({key:G,status:K})=>[(0,F.UN)(G),K])),z=(0,ie.Lp)((0,b.EO)(O)).flat().map(F.UN),U=({marker:G})=>G.kind==="task";return A.filter(G=>!U(G)).sort((G,K)=>z.indexOf(
G.identity)-z.indexOf(K.identity)).map(({identity:G,marker:K,title:fe,text:he,hints:ge,parent:ne,after:we})=>{const Ue=A.filter(ce=>U(ce)&&ce.parent===G),Ie=B.get(G);return{key:G,title:fe,type:V[K.kind]??
"Document",status:Ie?C[Ie]:"Not started",category:K.type,hints:ge,epic:`#${E.number} ${E.title}`,parent:ne,blockers:we,texts:[he,...Ue.map((ce,me)=>(0,J.Bv)(`## Task ${me+1}: ${(0,ee.mG)(ce.title)}`,ce.
text))]}})}async function Y({connection:O},E,A,{page:B,token:z}){const U={token:T(z),apiUrl:(0,k.hl)("NOTION_API_URL","https://api.notion.com"),interval:O.writeInterval*.35},{keepDatabase:G}=await Promise.
all([u.e(8342),u.e(9575)]).then(u.bind(u,89575)),K=`${O.repository.toLowerCase()}#${E.number}`;return G(U,{page:B,name:K,title:E.title},x(A,E))}var L=u(91649),j=u(75878),h=u(22926),$=u(92677),te=u(99824),
Oe=u(81601);const oe={waiting:["Backlog","Todo"],ready:["Ready","Todo","Backlog"],executing:["In progress"],review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["Done"]};
function Q({open:O,labels:E}){return O?te.q.find(A=>(0,Oe.RX)(E,`agent::${A}`))??"waiting":"done"}const X=O=>O.toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||O;function Z({status:O},{statuses:E},A){const B=E[A];
return(B?[B]:oe[A]).map(z=>O?.options.find(U=>X(U.name)===X(z))?.id).find(Boolean)}function q(O,E){if(!O.status)return{message:"The project has no single-select field named Status.",mend:"Add one."};const A=te.
q.filter(B=>!Z(O,E,B));if(A.length!==0)return{message:`The project's Status has no option for ${A.map(ee.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`board.statuses\`, name on\
e of ${O.status.options.map(({name:B})=>(0,ee.aY)(B)).join(", ")} for each.`}}async function P(O,{epic:E},A,B){const z=await(0,L.Wh)(O,A),U=(0,$.dz)(E).filter(({kind:ne})=>ne&&B.tickets.includes(ne)),
G=new Map(U.map(ne=>[ne.number,Z(z,B,Q(ne))])),K=(await(0,L.O_)(O,z,[...G.keys()])).filter(({archived:ne})=>!ne),fe=K.filter(({item:ne})=>!ne);await(0,L.DU)(O,z,fe);const he=K.flatMap(ne=>{const we=G.
get(ne.number);return we&&we!==ne.option?{...ne,option:we}:[]});await(0,L.II)(O,z,he);const ge=q(z,B);return(0,J.Bv)(`**Project** ${(0,ee.mG)(z.title)}: ${(0,J.U9)(fe.length,"ticket")} added, ${(0,J.U9)(
he.length,"status","statuses")} set.`,ge&&`${ge.message} ${ge.mend}`)}async function S(O,E){let A;try{const{board:B}=(0,h.o4)(E.configFile);return A=B.project,A?await P(O,E,A,B):void 0}catch(B){if(!A)
return;const z=B instanceof R.gn?`${B.message} ${B.mend}`:String(B);return(0,j.C)(`**The project was not updated.** ${z} The work goes on without it.`)}}}),18002:((le,se,u)=>{u.d(se,{KP:()=>I,lk:()=>b,
pu:()=>ie,tJ:()=>R});var k=u(42047),J=u(96584),ee=u(28881),F=u(65039);async function ie(T,V,C){await T.write({route:"POST /issues/{issue_number}/sub_issues",parameters:{issue_number:C.number,sub_issue_id:V.
id,replace_parent:!0},needs:"issues: write",answer:J.P,ifLost:async()=>(await(0,F.S8)(T,C)).find(({id:x})=>x===V.id)})}async function R(T,V,C,x){await T.write({route:"PATCH /issues/{issue_number}/sub_\
issues/priority",parameters:{issue_number:V.number,sub_issue_id:C.id,before_id:x.id},needs:"issues: write",answer:J.P,ifLost:"repeat"})}async function b(T,V,C){await T.write({route:"DELETE /issues/{is\
sue_number}/dependencies/blocked_by/{issue_id}",parameters:{issue_number:V.number,issue_id:C.id},needs:"issues: write",answer:J.P,ifLost:"repeat"}).catch(ee.UT)}async function I(T,V,C){await T.write({
route:"POST /issues/{issue_number}/dependencies/blocked_by",parameters:{issue_number:V.number,issue_id:C.id},needs:"issues: write",answer:J.P,ifLost:async()=>(await T.readPages({route:"GET /issues/{is\
sue_number}/dependencies/blocked_by",parameters:{issue_number:V.number},needs:"issues: read",answer:k.YOg(F.fB)})).find(({id:Y})=>Y===C.id)}).catch(x=>{if(!(x instanceof ee.P_&&/already been taken/.test(
x.message)))throw x})}}),91649:((le,se,u)=>{u.d(se,{DU:()=>te,II:()=>Oe,O_:()=>h,Wh:()=>x,z5:()=>I});var k=u(42047),J=u(48522),ee=u(96584),F=u(28881);const ie="organization-projects: write",R=100,b=10,
I="A workflow's default token cannot reach projects. Give the App the organization permission Projects (write) and Issues (read), or pass a personal token with the scopes `project` and `repo` as `proj\
ect-token`.",T=k.Ikc({id:k.YjP()}),V=T.extend({name:k.euz("Status"),options:k.YOg(T.extend({name:k.YjP()}))}),C=T.extend({title:k.YjP(),viewerCanUpdate:k.zMY(),fields:k.Ikc({nodes:k.YOg(k.L5J())})});async function x(oe,Q){
const[,X,Z]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.exec(Q.trim())??[];if(!X)throw new J.gn("bad-config",`\`board.project\` is \`${Q}\`, which is not the URL of a project.`,"Give\
 one like https://github.com/orgs/OWNER/projects/1.");const q=`query ($login: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,P=k.Ikc({repositoryOwner:k.Ikc({projectV2:C.nullable()}).nullable()}),O=(await oe.query(q,{login:X,number:Number(Z)},P,ie).catch(E=>{if(!(E instanceof F.P_))throw E}))?.repositoryOwner?.projectV2;
if(O?.viewerCanUpdate){const[E]=O.fields.nodes.flatMap(A=>V.safeParse(A).data??[]);return{id:O.id,title:O.title,status:E}}throw new J.gn("missing-permission",`The project ${Q} ${O?"is read-only for th\
is token":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,I)}function Y(oe,Q){return Array.from({length:Math.ceil(oe.length/Q)},(X,Z)=>oe.slice(Z*Q,(Z+1)*Q))}const L=T.
extend({isArchived:k.zMY(),project:T,fieldValueByName:k.Ikc({optionId:k.YjP().nullish()}).nullable()}),j=T.extend({number:k.aig(),projectItems:k.Ikc({nodes:k.YOg(L.nullable())})});async function h(oe,Q,X){
const Z=[];for(const q of Y(X,R)){const P=`query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) {
      ${q.map(O=>`i${O}: issue(number: ${O}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,S=await oe.queryRepository(P,{},k.g1P(k.YjP(),j));for(const{id:O,number:E,projectItems:A}of Object.values(S)){const B=A.nodes.find(U=>U?.project.id===Q.id),z=B?.fieldValueByName?.optionId??
void 0;Z.push({number:E,issue:O,item:B?.id,option:z,archived:B?.isArchived})}}return Z}async function $(oe,{name:Q,type:X,selection:Z},q,P){const S=[];for(const O of Y(q,b)){const E=Object.fromEntries(
O.map((U,G)=>[`m${G}`,U])),A=Object.keys(E),B=`mutation (${A.map(U=>`$${U}: ${X}!`).join(", ")}) {
      ${A.map(U=>`${U}: ${Q}(input: $${U}) { ${Z} }`).join(" ")}
    }`,z=await oe.mutate(B,{parameters:E,needs:ie,answer:k.g1P(k.YjP(),k.L5J()),ifLost:"repeat"});S.push(...A.map(U=>P.parse(z[U])))}return S}async function te(oe,Q,X){const Z=await $(oe,{name:"addPro\
jectV2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},X.map(({issue:q})=>({projectId:Q.id,contentId:q})),k.Ikc({item:T}));X.forEach((q,P)=>q.item=Z[P]?.item.id)}async function Oe(oe,Q,X){
await $(oe,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},X.map(({item:Z,option:q})=>({projectId:Q.id,fieldId:Q.status?.id,itemId:Z,value:{
singleSelectOptionId:q}})),ee.P)}}),1281:((le,se,u)=>{u.d(se,{$M:()=>I,Gm:()=>V,lY:()=>T,wd:()=>ie});var k=u(42047),J=u(48522),ee=u(96584),F=u(28881);async function ie(C,x,Y,L){try{await C.write({route:"\
POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:x,ref:Y,inputs:{attempt:JSON.stringify(L)}},needs:"actions: write",answer:ee.P,ifLost:"repeat"})}catch(j){throw(0,F.vu)(j,404,
422)?new J.gn("missing-workflow",`The workflow \`${x}\` cannot be started on \`${Y}\`. ${j.message}`,"Run `epicline init`, and merge the workflow that it writes into the default branch."):j}}const R=k.
Ikc({id:k.aig(),display_title:k.YjP(),status:k.YjP().nullable()});async function b(C,x){const Y=Math.min(...x.map(({started:j})=>Date.parse(j)))-6e4,L=await C.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",created:`>=${new Date(Y).toISOString().replace(/\.\d+Z$/,"Z")}`},needs:"actions: read",answer:k.Ikc({workflow_runs:k.YOg(R)}).transform(j=>j.workflow_runs)});return x.map(({id:j})=>({
id:j,runs:L.filter(({display_title:h})=>h.includes(j))})).filter(j=>j.runs.length>0)}async function I(C,x){const Y=await b(C,x);return new Map(Y.map(({id:L,runs:j})=>[L,j.every(({status:h})=>h==="comp\
leted")]))}async function T(C,x){const Y=(await b(C,x)).flatMap(L=>L.runs);for(const{id:L}of Y.filter(({status:j})=>j!=="completed"))await C.write({route:"POST /actions/runs/{run_id}/cancel",parameters:{
run_id:L},needs:"actions: write",answer:ee.P,ifLost:"repeat"}).catch(j=>{if(!(0,F.vu)(j,409))throw j})}async function V(C,x,Y){const L=k.Ikc({name:k.YjP(),conclusion:k.YjP().nullable()});return(await C.
readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:x},needs:"actions: read",answer:k.Ikc({jobs:k.YOg(L)}).transform(h=>h.jobs)})).filter(h=>h.name.split(" / ").at(-1)===Y).map(({conclusion:h})=>h)}}),
2556:((le,se,u)=>{u.d(se,{$:()=>R,G:()=>b});var k=u(42047),J=u(28881),ee=u(53654),F=u(99191);async function ie(I,T){const V=`query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${F.ST}`,{issue:C}=await I.queryRepository(V,{number:T},k.Ikc({issue:F.jT}));return(0,F.sT)(I,C,T)}function R(I,T){return ie(I,T).catch((0,ee.DK)(I,T))}function b(I,T){return ie(I,T).catch(J.UT)}}),
19828:((le,se,u)=>{u.d(se,{gj:()=>rn,jI:()=>tt,iM:()=>Wt,bu:()=>Ws,Vb:()=>Us,tI:()=>Gs});var k=u(62748),J=u(28881),ee=u(1281),F=u(81127),ie=u(88441),R=u(48522),b=u(67978),I=u(49142),T=u(30515),V=u(8985),
C=u(72901),x=u(73024),Y=u(51455),L=u(76760),j=u(20340),h=u(48007),$=u(15330),te=u(5281),Oe=u(92352),oe=u(4115);function Q({lang:e,value:t}){return e?/^(gherkin|feature|cucumber)$/i.test(e):/^\s*(Feature:|Scenario\b|Given )/.
test(t)}function X(e){const t=[];return/```|~~~/.test(e)&&(0,oe.YR)((0,Oe.Y)(e),"code",n=>{Q(n)&&t.push(n.value)}),t}async function Z(){const{AstBuilder:e,compile:t,dialects:n,GherkinClassicTokenMatcher:s,
Parser:o}=await u.e(4975).then(u.bind(u,74975)),i=()=>"";return r=>{const a=/^\s*#\s*language\s*:\s*(\S+)/m.exec(r)?.[1]??"en",c=Object.hasOwn(n,a)?n[a]:void 0;if(!c)return`Gherkin has no language \`${a}\
\``;const l=r.split(`
`).map(m=>m.trim()),d=m=>m.some(v=>l.some(N=>N.startsWith(`${v}:`))),{feature:f,scenario:g,scenarioOutline:w}=c,p=d(f)?[]:[f[0],...d([...g,...w])?[]:[g[0]]];try{const m=new o(new e(i),new s(a)),v=t(m.
parse([...p.map(N=>`${N}:`),r].join(`
`)),"",i);return v.length===0||v.some(({steps:N})=>N.length===0)?"it needs a scenario, and each scenario needs steps such as Given, When and Then":void 0}catch(m){const[,v,N]=/\((\d+):\d+\): (.*)/.exec(
String(m))??[];return N?`line ${Math.max(1,Number(v)-p.length)}: ${N.replace(/^expected: .*?, got /,"unexpected ")}`:(0,$.TN)(String(m))}}}var q=u(73010),P=u(91245),S=u(92677);function O(e){const t=(0,T.
G5)(e).applied.at(-1);return{plan:t&&(0,j.Qp)(t),checklist:t?.checklist??!1}}const E=e=>new Map(e.map(t=>[t.key,t]));function A(e,t){const{key:n,title:s,body:o,marker:i}=e;return{...t,key:n,title:s,instructions:(0,P.
NX)(o,P.Ac.risk,P.Ac.files,P.Ac.subtasks)||s,subtasks:(0,P.CM)(e).map(({text:r})=>r).filter(Boolean),persona:i?.persona??"engineer",tier:i?.tier??"standard",files:(0,P.R8)(e).filter(Boolean),risk:i?.risk??
"normal",risk_reason:(0,P.I5)(o,P.Ac.risk)||void 0}}function B(e){const t=(0,P.pC)(e);return{user_story:(0,P.NX)((0,S.U3)(e),P.Ac.covers,P.Ac.criteria),acceptance:t.length>0?t:[e.title],covers:(0,P.ys)(
e)}}function z(e,t){const n=(0,P.CG)({body:e?.body??""}).map(o=>({...t?.requirements.find(({code:i})=>i===o.code),...o})),s=n.length>0?[P.Ac.built,P.Ac.requirements]:[];return{prd:(0,P.NX)(e?.body??"",
...s),requirements:n}}function U(e){const{epic:t}=e,{plan:n,checklist:s}=O(t),o=new Map(n&&(0,te.eI)(n,t.title,s).map(m=>[m.identity,m])),i=m=>m!==void 0&&(0,P.z4)(m.body)===(0,P.z4)(o.get((0,S.cu)(m))?.
text??""),r=E(n?(0,b.Of)(n):[]),a=E([...r.values()].flatMap(({tasks:m})=>m)),c=E(n?.features??[]),l=(0,S.pc)(t,"story").map(m=>(0,q.Nq)(e,m)).filter(({stage:m})=>m!=="dropped"),d=new Map(l.map(({story:m})=>[
m.id,m.key])),f=new Map(l.map(({story:m,built:v})=>{const{key:N,title:W,number:ae,blockers:re,marker:de}=m,H=r.get(N),ue=(0,S.a4)(m).filter(M=>M!==m&&!!M.within===s&&(M.open||v.includes(M.number))).map(
M=>{const _=a.get(M.key);return _&&i(M.within??M)?{..._,title:M.title}:A(M,_)}),y=A({...m,key:(0,te.Hs)(ae),body:"Build the Story as it is written."},void 0);return[m,{...H&&i(m)?H:{...H,...B(m)},key:N,
title:W,type:de?.type??"feature",depends_on:re.flatMap(({id:M})=>d.get(M)??[]),tasks:ue.length>0?ue:[y]}]})),g=({children:m},v,N)=>({...c.get(v),key:v,title:N,stories:m.flatMap(W=>f.get(W)??[])}),w=[...(0,S.
pc)(t,"feature").map(m=>g(m,m.key,m.title)),g(t,(0,te.Hs)(t.number),"Stories without a Feature")],[p]=(0,S.pc)(t,"prd");return{...n&&i(p)?n:{...n,...z(p,n)},version:1,tech_spec:(0,S.pc)(t,"tech-spec")[0]?.
body??"",features:w.filter(m=>m.stories.length>0)}}const G=e=>(0,b.cW)((0,$.TN)(e)),K=(e,t)=>t&&`**${e}:** ${t}`,fe=(...e)=>e.filter(Boolean).join(`
`),he=e=>e.trim().replace(/^(?:> ?)?/gm,"> ").replace(/^> $/gm,">"),ge=e=>/^\s*(?:#{1,6} |\*\*)/m.test(e.replace(/```[^]*?```/g,""))?he(e):e;function ne(e,t){const{title:n,instructions:s,subtasks:o,files:i,
persona:r,tier:a,risk:c,risk_reason:l="",status:d}=e,f=fe(`Scenario: ${G(n)}`,`  When the Task "${G(n)}" is built`,...(o.length>0?o.map(g=>`this is done: ${(0,$.TN)(g)}`):["its instructions are met"]).
map((g,w)=>`  ${w===0?"Then":"And"} ${g}`));return(0,h.Bv)(`### ${d?"[x] ":""}Task ${t+1}: ${G(n)}`,fe(K("Files",i.map($.aY).join(", ")||"none"),K("Persona",r!=="engineer"&&r),K("Tier",a!=="standard"&&
a),K("Risk",c==="high"&&`high. ${(0,$.TN)(l)}`.trim())),ge(s),o.length>0&&`**Subtasks:**

${(0,h.p_)(o.map($.TN))}`,X(s).length===0&&(0,$.EU)(f,"gherkin"))}function we(e,t){const n=(0,b.DG)(t.title)??String(t.number),s=(0,b.Of)(e),o=s.map(({title:d})=>(0,b.DG)(d)),i=o.every(Boolean)&&new Set(
o).size===o.length,r=new Map(s.map(({key:d},f)=>[d,i&&o[f]||`${n}.${f+1}`])),a=d=>d.map(f=>`Story ${r.get(f)}`).join(", ")||"none",c=(d,f)=>{const{key:g,title:w,type:p,status:m,covers:v,depends_on:N,user_story:W,
acceptance:ae}=d,re=d.tasks.filter(te.tE),de=s.filter(H=>H.depends_on.includes(g)).map(H=>H.key);return(0,h.Bv)(`## Story ${r.get(g)} \u2014 ${G(w)}`,fe(K("Epic",`${n} - ${G(t.title)}`),K("Category",(0,te.
tE)(f)?(0,$.TN)(f.title):"none"),K("Files",[...new Set(re.flatMap(({files:H})=>H))].map($.aY).join(", ")||"none"),K("Relations",`Parent: Epic ${n}; Blocks: ${a(de)}; Blocked by: ${a(N)}`),K("Label int\
ent",[e,f,d].flatMap(({labels:H=[]})=>H).join(", ")||"none"),K("Type",p!=="feature"&&p),K("Covers",v.join(", ")),K("Status",m)),W.trim()&&he(W),"### Acceptance criteria",(0,h.p_)(ae),...re.map(ne))},l=e.
features.flatMap(d=>d.stories.map(f=>c(f,d)));return(0,$.PF)(`${(0,h.Bv)(`# Epic ${n}: ${G(t.title)}`,...l)}
`)}function Ue({folder:e},t,n){const s=(0,L.resolve)(e,t),o=i=>(0,x.statSync)(i,{throwIfNoEntry:!1});if(n!==void 0&&s===(0,L.resolve)(e,n))throw new R.gn("bad-input",`The Markdown plan would overwrite\
 ${n}.`,"Name another file.");if(!o((0,L.dirname)(s))?.isDirectory()||o(s)?.isDirectory())throw new R.gn("bad-input",`The Markdown plan cannot be written to ${t}.`,"Name a file in a folder that exists\
.")}async function Ie(e,t,n){const{context:s}=e,o=n?e.snapshot:await(0,F.N)(s.github,e.ticket.number),i=(0,I.wZ)(o.epic),r=n??(i&&"stored"in i?(0,j.Qp)(i.stored):U(o));await(0,Y.writeFile)((0,L.resolve)(
s.folder,t),we(r,o.epic))}var ce=u(66645),me=u(75878),Pe=u(22926),cn=u(44602),Ge=u(13749),dn=u(53058),D=u(42047),st=u(24007),ot=u(91888);async function We({agent:e,git:t,trusted:n,folder:s},{role:o,prompt:i,
tier:r,answer:a},c,l){const d=(0,st.f)(await(0,st.t)(o,i,t,n),a,c);return e.ask({role:o,mode:"read",tier:r,folder:s,prompt:d,answer:a,check:l})}function it(e,t,n){return s=>{if(!(s instanceof R.gn&&["\
bad-answer","agent-failed"].includes(s.code))||(0,ot.I)((0,ot.Pf)(e.config,t))!=="command")throw s;e.warnings.push(`${n}, because the agent gave no usable answer as \`${t}\``)}}const Fe={purpose:"Purp\
ose and actors",requirements:"Testable requirements",scope:"Scope and edge cases",metrics:"Metrics and counter-metrics",candour:"Assumptions, questions and decisions",proportion:"Length and place",design:"\
Components, data flow and contracts",safety:"Migration and risks"},at=Object.keys(Fe),rt=["design","safety"],Ye=D.YjP().trim().min(1).max(2e3),ct=D.Ikc({findings:D.YOg(D.Ikc({criterion:D.k5n(at),severity:D.
k5n(["minor","major"]),quote:D.YjP().max(2e3).default(""),problem:Ye,fix:Ye})).max(40).default([]),blocking_questions:D.YOg(Ye).max(5).default([])}),dt={role:"plan-reviewer",prompt:new URL(u(53224),u.
b),tier:"high",answer:ct};async function lt(e,{prd:t,techSpec:n},s){const o=(0,P.z4)(`${t}
${n??""}`),i=({findings:a})=>a.filter(({quote:c})=>!o.includes((0,P.z4)(c))).map(({quote:c})=>`the documents do not hold the quote ${JSON.stringify(c)}`),r=await We(e,dt,{...s,PRD:t,"Tech Spec":n},i);
return{...r,findings:r.findings.filter(({criterion:a})=>n||!rt.includes(a))}}function ze({findings:e},t=!0){return at.filter(n=>t||!rt.includes(n)).map(n=>{const s=e.filter(i=>i.criterion===n),o=s.some(
({severity:i})=>i==="major");return{criterion:n,grade:o?"poor":s.length>0?"fair":"good"}})}function ut({findings:e}){const t=[...e].sort((n,s)=>n.severity.localeCompare(s.severity));return(0,h.p_)(t.map(
({criterion:n,severity:s,quote:o,problem:i,fix:r})=>[`**${Fe[n]}, ${s}:** ${(0,$.mG)(i)}`,o&&`\u201C${(0,$.mG)(o)}\u201D`,`_Fix:_ ${(0,$.mG)(r)}`].filter(Boolean).join(" ")))}function pt(e){const t=ze(
e),n=t.filter(({grade:s})=>s==="good").length;return(0,h.Bv)(`A fresh reviewer, also a model, graded the PRD and Tech Spec as good on ${n} of ${t.length} criteria.`,ut(e))}function ft({findings:e,blocking_questions:t}){
return t.length>0||e.some(({severity:n})=>n==="major")?"fail":"pass"}function ln(e,t,n){const s=ze(t,n).map(({criterion:o,grade:i})=>[Fe[o],i]);return(0,h.Bv)(`## Review of ${(0,$.mG)(e)}: ${ft(t)}`,"\
A model graded it against the rubric. A major finding or a blocking question fails it.",(0,h.tp)(["Criterion","Grade"],s),(0,h.uW)("Questions that block the work",(0,h.p_)(t.blocking_questions.map($.mG))),
(0,h.uW)("Findings",ut(t)||"None."))}const un=`:root { color-scheme: light dark }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 48rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse } th, td { border: 1px solid #8886; padding: .3rem .8rem; text-align: left }
li { margin: .6rem 0; overflow-wrap: anywhere }`;async function pn(e){const[{micromark:t},{gfm:n,gfmHtml:s}]=await Promise.all([u.e(7549).then(u.bind(u,77549)),u.e(9363).then(u.bind(u,89363))]);return`\
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>PRD review</title>
<style>${un}</style>
<main>
${t((0,$.PF)(e),{extensions:[n()],htmlExtensions:[s()]})}
</main>
</html>
`}const fn={epic:26,feature:2,story:22,task:2};function mn(e,t){const n=["epic",...e.map(({marker:s})=>s.kind)].reduce((s,o)=>s+(fn[o]??0),0);return`Planning takes ${(0,h.U9)(t,"write")} to GitHub. Bu\
ilding and releasing take about ${Math.round(n/10)*10} more, without rework. GitHub allows 500 an hour.`}function hn(e){const t=(0,b.Of)(e),n=e.requirements.map(({code:s,text:o,evidence:i=[]})=>{const r=t.
filter(({covers:c})=>c.includes(s)).map(({title:c})=>(0,$.mG)(c)),a=i.length>0?[`already built: ${i.map($.aY).join(", ").replaceAll("|","\\|")}`]:[];return[(0,$.mG)(s),(0,$.mG)((0,$.xv)(o,120)),[...r,
...a].join("; ")||"**no Story**"]});return(0,h.tp)(["Requirement","Says","Covered by"],n)}function gn(e){const t=(0,b.Of)(e).flatMap(({tasks:n})=>n).filter(({risk:n})=>n==="high");return(0,h.p_)(t.map(
({title:n,risk_reason:s})=>`${(0,$.mG)(n)}${s?`: ${(0,$.TN)(s)}`:""}`))}function je(e=[]){return(0,h.uW)("Warnings",(0,h.p_)(e.map($.TN)))}function mt(e){return(0,h.Bv)(...e.filter(({marker:t})=>t.kind!==
"feature").map(({title:t,text:n})=>(0,h.Bv)("---",`## ${(0,$.mG)(t)}`,n.replace(/^/gm,"> "))))}function wn(e,t,n,{review:s,warnings:o}){const i=(0,b.Of)(e),r=new Map(i.map(p=>[p.key,p])),a=p=>p.map(m=>(0,$.
mG)(r.get(m)?.title??m)),c=p=>(0,dn.c)(p.map(m=>r.get(m)?.tasks.length??0)),l=(0,Ge.Lp)((0,b.EO)(e)),d=(0,Ge.vC)((0,b.EO)(e),p=>c([p])),f=l.flatMap((p,m)=>p.map(v=>({id:v,label:`Wave ${m+1}, ${r.get(v)?.
title}`,after:r.get(v)?.depends_on??[],colour:d.includes(v)?"blue":void 0}))),g=e.features.map(p=>{const m=p.stories.map(({title:v,tasks:N})=>`${(0,$.mG)(v)}
${(0,h.p_)(N.map(W=>(0,$.mG)(W.title)))}`);return`**${(0,$.mG)(p.title)}**
${(0,h.p_)(m)}`}),w=[(0,h.U9)(e.features.length,"Feature"),(0,h.U9)(i.length,"Story","Stories"),(0,h.U9)(c([...r.keys()]),"Task")];return(0,h.Bv)("## Plan",`${w.join(", ")}, in ${(0,h.U9)(l.length,"wa\
ve")}. ${mn(t,n)}`,je(o),(0,h.uW)("Will wait for approval",gn(e)||"No Task."),(0,h.uW)("Open questions",(0,h.p_)((e.open_questions??[]).map(({question:p})=>(0,$.mG)(p)))),s&&(0,h.uW)("Review of the do\
cuments",pt(s)),(0,h.uW)("Waves",(0,cn.J)(f)||(0,h.p_)(l.map((p,m)=>`Wave ${m+1}: ${a(p).join("; ")}`))),`**Critical path** (${(0,h.U9)(c(d),"Task")}): ${a(d).join(" \u2192 ")}`,(0,h.uW)("Coverage of \
the requirements",hn(e)),(0,h.uW)("Tickets",(0,h.p_)(g)))}function ht({snapshot:e,ticket:t},n){const{plan:s}=(0,Pe.o4)(e.configFile),o=(0,I.wZ)(t),i=o&&"stored"in o?o.stored:void 0,r=i?i.notion!==void 0:
s.destination==="notion"&&!(0,I.H9)(t);return(n.destination??(r||n.notionPage?"notion":"github"))!=="notion"?void 0:{page:(0,k.Lu)(n.notionPage??s["notion-page"]??i?.notion),token:n.notionToken}}function yn({
snapshot:e,ticket:t,attempt:n}){const{cleared:s,exported:o}=(0,T.G5)(t);return s||n?s&&(0,j.Qp)(s):(0,I.H9)(t)?U(e):o&&(0,j.Qp)(o)}async function vn(e,t,n,s=[]){const{context:o,ticket:i}=e,r=n??yn(e);
if(!r)return;const a=(0,h.U9)((0,b.Of)(r).length,"Story","Stories");if(o.dryRun)return{summary:`Dry run: nothing was created. A database under the Notion page ${t.page} would hold ${a}.`};const c=n?void 0:
(0,T.G5)(i).cleared,l=await(0,k.OI)(o.github,i,r,t).catch(w=>{throw!c||!(w instanceof R.gn)?w:new R.gn(w.code,w.message,`${w.mend} The plan is stored on the Epic.`)}),d=`The plan is in Notion, with ${a}\
: ${l.url}`;c?.notion&&await(0,ce.AJ)(o.github,i,"exported",{ticket:i.number,plan:c.id},(0,me.C)(d));const f=l.dropped.map(w=>`the page ${(0,$.aY)(w)} is no longer in the plan, and was left as it is`),
g=`${(0,h.U9)(l.created,"page")} created, ${l.updated} updated.`;return{summary:(0,me.C)((0,h.Bv)(d,g,je([...s,...f]))),notion:l}}var gt=u(49710);const wt=D.YOg(D.Ikc({decision:D.YjP().trim().min(1),conflict:D.
YjP().trim().min(1)})).default([]),$n=D.rej({plan:b.Fu.optional(),revises:D.zMY().optional(),review:ct.optional(),conflicts:wt.optional(),warnings:D.YOg(D.YjP()).optional(),usage:gt.h.optional()});var Se=u(
23056),bn=u(22509),Re=u(22710),Ce=u(35604);const kn=400;function yt(e,t){const n=(0,Ce.Pe)("ticket",e,""),[s,...o]=(0,Re.Ad)(t,Ce._D-n.length-kn);return{body:n+(0,h.Bv)(s?.text,o.length>0&&Re.bn),rest:o}}
async function Ke(e,t,n){const s=(0,Re.wA)(t);for(let o=1;o<=Math.max(n.length,s.at(-1)?.part??0);o++){const{text:i="",gap:r=""}=n[o-1]??{},a=s.filter(l=>l.part===o).map(({comment:l})=>l),c={ticket:t.
number,part:o,gap:r};await(0,ce.AJ)(e,{number:t.number,comments:a},"continued",c,(0,h.Bv)(Re.kz,i))}}var ye=u(65039),Ne=u(18002),He=u(81601);const vt=D.Ikc({number:D.aig(),title:D.YjP()});async function On(e,t){
const n=await e.read({route:"GET /issues/{issue_number}",parameters:{issue_number:t},needs:"issues: read",answer:D.Ikc({assignees:D.YOg(ce.vJ).nullish(),milestone:vt.nullish()})});return{assignees:(n.
assignees??[]).filter(({type:s})=>s==="User").map(({login:s})=>s),milestone:n.milestone?.number}}async function Pn(e){return(await e.readPages({route:"GET /assignees",needs:"issues: read",answer:D.YOg(
ce.vJ)})).map(({login:n})=>n)}function Sn(e){return e.readPages({route:"GET /milestones",needs:"issues: read",answer:D.YOg(vt)})}function $t(e){return Object.hasOwn(He.kg,e.toLowerCase())}const ve=e=>e.
toLowerCase().replace(/[^\p{L}\p{N}+#]/gu,""),Tn=e=>ve(e.split(/[:/]/).at(-1)??"");function En(e,t){const n=t.filter(o=>!$t(o)),s=[n.filter(o=>o.toLowerCase()===e.toLowerCase()),n.filter(o=>ve(e)&&ve(
o)===ve(e)),n.filter(o=>ve(e)&&Tn(o)===ve(e))].find(o=>o.length>0);return s?.length===1?s[0]:void 0}const Mn=90;async function In(e,t,n){const s=await On(e,t.epic.number),o=n.some(({assignee:l})=>l)?await Pn(
e):[],i=n.some(({milestone:l})=>l!==void 0)?await Sn(e):[],r=new Set,a=(l,d,f)=>{const g=d===void 0?void 0:f(String(d));return d!==void 0&&g===void 0&&r.add(`the repository has no ${l} ${(0,$.aY)(String(
d))}`),g};return{place:({labels:l=[],assignee:d,milestone:f})=>{const g=l.flatMap(v=>a("label",v,N=>En(N,t.repositoryLabels))??[]),w=a("assignee",d,v=>o.find(N=>N.toLowerCase()===v.replace(/^@/,"").toLowerCase())),
p=a("open milestone",f,v=>i.find(({title:N})=>N.toLowerCase()===v.toLowerCase())),m=w?[w]:s.assignees;return{labels:[...new Set(g)].slice(0,Mn),...m.length>0&&{assignees:m},milestone:p?.number??s.milestone}},
unmatched:r}}const bt=({text:e})=>e.length>Ce._D/2,kt=({kept:e})=>e.flatMap(({ticket:t,why:n,draft:s})=>n==="edited"&&s?[{ticket:t,draft:s}]:[]);function Ot({repositoryLabels:e,epic:t},n){const{add:s,
rewrite:o,move:i,reopen:r,close:a,drop:c,reorder:l,link:d,unlink:f}=n,g=[...s,...o.map(({draft:m})=>m)],w=new Set(g.flatMap(m=>m.labels).filter(m=>!(0,He.RX)(e,m))),p=g.filter(bt).flatMap(({marker:m,text:v})=>yt(
{epic:t.number,...m},v).rest);return[g,p,i,r,a,c,l,d,f,kt(n)].reduce((m,{length:v})=>m+v,w.size)}async function jn({context:e,snapshot:t},n,s,o){const{github:i,log:r}=e,{epic:a}=t,c=new Map((0,S.dz)(a).
map(y=>[(0,S.cu)(y),y])),l=y=>{const M=y===void 0?a:c.get(y);if(M)return M;throw new Error(`The plan names ${y}, which has no ticket.`)},d=new Map(n.drafts.map(y=>[y.identity,y])),f=({marker:y,text:M})=>yt(
{epic:a.number,...y,...s.revises&&{plan:s.id}},M),g=n.add.length>0?await In(i,t,n.add.map(({hints:y})=>y)):void 0;let w=[...c.values()].reduce((y,{number:M})=>Math.max(y,M),0),p=0;const m=async y=>{const{
body:M,rest:_}=f(y),pe=g?.place(y.hints),xe=[...await(0,ye.cV)(i,t,y.labels),...pe?.labels??[]],ke=await(0,ye.ug)(i,l(y.parent),{...pe,title:y.title,body:M,labels:xe},w);c.set(y.identity,ke),w=ke.number,
p++,r(`Created #${ke.number} ${(0,$.TN)(y.title)}`),await Ke(i,{number:ke.number,comments:[]},_)},v=async({ticket:y,draft:M})=>{const{body:_,rest:pe}=f(M),xe=await(0,ye.cV)(i,t,M.labels.filter(ke=>!(0,He.
RX)(y.labels,ke)));await(0,ye.tt)(i,y,{title:M.title,body:_,...xe.length>0&&{labels:[...y.labels,...xe]}}),await Ke(i,y,pe)},N=async({ticket:y,draft:M})=>{if((0,S.h$)(y,"suggestion").some(({plan:pe})=>pe===
s.id))return;const _=(0,h.Bv)("The new plan would change this ticket. It was left as it is, because people have edited it. Take from this what you want:",(0,$.EU)((0,$.xv)((0,h.Bv)(M.title,M.text),Ce.
_D/2),"markdown"));await(0,ce.X_)(i,y,"suggestion",{ticket:y.number,plan:s.id},_)},W=(y,M)=>y.map(_=>()=>M(_)),ae=y=>([M,_])=>y(i,l(M),l(_)),[re,de]=[new Set(n.add),new Set(n.move)],ue=[...W(n.reopen,
y=>(0,ye.tt)(i,y,{state:"open",state_reason:"reopened"})),...W(n.rewrite,v),...W(n.written.filter(({ticket:y,draft:M})=>bt(M)||s.revises&&(0,S.h$)(y,"continued").length>0),({ticket:y,draft:M})=>Ke(i,y,
f(M).rest)),...W(n.drafts.filter(y=>re.has(y)||de.has(y)),y=>re.has(y)?m(y):(0,Ne.pu)(i,l(y.identity),l(y.parent))),...W(n.reorder,([y,M])=>(0,Ne.tJ)(i,l(d.get(y)?.parent),l(y),l(M))),...W(n.unlink,ae(
Ne.lk)),...W(n.link,ae(Ne.KP)),...W(n.close,({identity:y,status:M})=>(0,ye.tt)(i,l(y),(0,te.ET)(M))),...W(n.drop,y=>(0,ye.tt)(i,y,{state:"closed",state_reason:"not_planned"})),...W(kt(n),N)].reverse();
do await ue.pop()?.();while(ue.length>0&&o());return{finished:ue.length===0,created:p,numbers:n.drafts.map(({identity:y})=>c.get(y)?.number??0),warnings:[...g?.unmatched??[]]}}var Rn=u(60305);function $e(e,t){
const n=` ${(0,P.z4)(e)} `;return t.split(`
`).filter(s=>(0,P.z4)(s)&&!n.includes(` ${(0,P.z4)(s)} `))}function Pt(e,t){const n=({title:s,text:o,marker:i})=>JSON.stringify([(0,P.z4)(s),(0,P.z4)(o),i]);return t!==void 0&&n(e)===n(t)}function Cn(e,t,n){
const s=$e(t?.text??"",e.body),o=$e(e.body,t?.text??"").join(`
`);return[t?.title??"",n.title].map(P.z4).includes((0,P.z4)(e.title))&&$e(n.text,s.join(`
`)).length===0&&$e(n.text,o).join(`
`)===o&&s.every(i=>(0,me.C)(i)===i.trim())}function Nn(e,t){const n=new Map([...e.tickets].map(([a,{id:c}])=>[c,a])),s=new Map([...e.tickets].map(([a,{blockers:c}])=>[a,c.flatMap(({id:l})=>n.get(l)??[])])),
o=[],i=[];for(const{identity:a,after:c,marker:l}of t){if(l.kind!=="story"||e.frozen(e.tickets.get(a)))continue;const d=s.get(a)??[],f=e.last.get(a)?.after??[],g=c.filter(p=>!f.includes(p)&&!d.includes(
p)),w=d.filter(p=>f.includes(p)&&!c.includes(p));o.push(...g.map(p=>[a,p])),i.push(...w.map(p=>[a,p])),s.set(a,[...d.filter(p=>!w.includes(p)),...g])}const r=(0,b.wK)(s).map(a=>`with the links on GitH\
ub, ${a.replaceAll((0,te.UN)(""),"")}`);return{link:o,unlink:i,faults:r}}function Ve(e){const t=new Map;for(const{parent:n,identity:s}of e)t.set(n,[...t.get(n)??[],s]);return t}const St=100;function An(e,t,n){
const s=[],o=[],[i,r]=[Ve(e.last.values()),Ve(n)];for(const[a,c]of Ve(t)){const l=a?e.tickets.get(a):e.epic,d=[...l?.children.map(S.cu)??[],...r.get(a)??[]];if(d.length>St&&o.push(`#${l?.number} would\
 have ${d.length} sub-issues, closed ones included, and GitHub allows ${St}`),l?.kind!=="story"||e.frozen(l)||i.get(a)?.join()===c.join())continue;let f=d.filter(g=>c.includes(g));for(const g of c.filter(
w=>d.includes(w))){const[w=g]=f;w!==g&&s.push([g,w]),f=f.filter(p=>p!==g)}}return{reorder:s,faults:o}}function Je(e,t,n){const s=(0,q.Nq)(e,t),o=(0,S.a4)(t).filter(({number:i})=>s.built.includes(i)).map(
({key:i})=>i);return s.stage==="done"?{state:"finished",built:o}:n.includes(t.key)||e.ledger.attempts.some(({ticket:i})=>i===t.number)?{state:"running",built:o}:{state:(0,q.Ub)(e,t)?"started":void 0,built:o}}
const Qe=e=>new Map(e.map(t=>[t.identity,t]));function Bn(e,{revises:t,running:n=[],id:s}){const{epic:o}=e,i=(0,S.dz)(o),r=new Map(i.flatMap(d=>d.children.map(f=>[f,d]))),a=t?(0,T.G5)(o).applied.map(d=>({
id:d.id,drafts:Qe((0,j.OX)(o,d))})):[],c=new Map((0,S.pc)(o,"story").map(d=>[d,Je(e,d,n)])),l=d=>d&&c.get(d.kind==="task"?r.get(d)??d:d);return{id:s,epic:o,tickets:new Map(i.slice(1).map(d=>[(0,S.cu)(
d),d])),parentOf:d=>{const f=r.get(d);return f&&f!==o?(0,S.cu)(f):void 0},last:a.at(-1)?.drafts??new Map,standing:l,writtenIn:d=>{const{plan:f}=d.marker??{};if(!(f===void 0&&d.key===(0,S.Gt)(d.number)))
return a.find(g=>g.id>=(f??0)&&g.drafts.has((0,S.cu)(d)))?.drafts.get((0,S.cu)(d))},frozen:d=>{const{state:f,built:g=[]}=l(d)??{};return d?.kind==="task"&&g.includes(d.key)?"finished":f==="started"?void 0:
f}}}function Ln(e,t,n){const s=o=>(0,Rn.W)(o).filter(({key:i})=>n.includes(i)).map(({text:i})=>(0,P.z4)(i)).join();return e.marker?.tasks!==void 0&&s(e.body)!==s(t.text)}function Dn(e,t,n,s,o){const{id:i}=t,
r=t.writtenIn(s),a=t.last.get(o.identity),c=t.frozen(s),l=a?a.status!==void 0:r!==void 0;if(!s.open&&!c&&!l)return;if(!s.open&&!c&&!o.status&&e.reopen.push(s),o.parent!==t.parentOf(s)&&(!a||o.parent!==
a.parent)&&!c&&e.move.push(o),i!==void 0&&s.marker?.plan===i)return void e.written.push({ticket:s,draft:o});if(Pt(o,r)||Pt(o,n.get(o.identity)))return;const f=c??(Ln(s,o,t.standing(s)?.built??[])?"sta\
rted":void 0)??(Cn(s,r,o)?void 0:"edited");f?e.kept.push({ticket:s,why:f,draft:o}):e.rewrite.push({ticket:s,draft:o})}function xn(e,t,n){const s=t.tickets.get(n.identity);if(!n.status||s&&(!s.open||t.
last.get(n.identity)?.status))return;const o=(s?(0,S.dz)(s):[]).map(i=>t.standing(i)?.state).find(i=>i==="running"||i==="started");!s||!o?e.close.unshift(n):s.kind==="story"&&!e.kept.some(i=>i.ticket===
s)&&e.kept.push({ticket:s,why:o,draft:n})}function Tt(e,t,n,s){const o=!n.has((0,S.cu)(s))&&s.kind!=="epic",r=(s.kind==="story"?t.standing(s)?.state:t.frozen(s))??(s.open&&!t.writtenIn(s)?"added":void 0);
if(o&&r)return(t.last.has((0,S.cu)(s))||r==="added"&&s.kind)&&e.kept.push({ticket:s,why:r}),!0;const a=s.children.filter(c=>Tt(e,t,n,c)&&!e.move.some(({identity:l})=>l===(0,S.cu)(c)));return!o||a.length>
0?!0:(s.open&&e.drop.push(s),!1)}function Ae(e,t,n){const{epic:s}=e,{revises:o=!1}=n,i=n.checklist??(o&&O(s).checklist),r=(0,te.eI)(t,s.title,i),a=Bn(e,n),c=Qe(o?(0,te.eI)(U(e),s.title,i):[]),l={drafts:r,
add:[],written:[],rewrite:[],move:[],reopen:[],close:[],drop:[],reorder:[],kept:[],...Nn(a,r)};for(const p of r){const m=a.tickets.get(p.identity),v=a.tickets.get(p.parent??"");!m&&a.frozen(v)==="fini\
shed"&&l.faults.push(`Story \`${v?.key}\` has merged, so the new Task \`${p.marker.key}\` needs a new Story`),m?o?Dn(l,a,c,m,p):l.written.push({ticket:m,draft:p}):l.add.push(p),xn(l,a,p)}const d=new Set(
[...l.add,...l.move]),{reorder:f,faults:g}=An(a,r,r.filter(p=>d.has(p)));if(l.faults.push(...g),!o)return l;Tt(l,a,Qe(r),s);const w=[...[...d].filter(({status:p})=>!p).map(({parent:p})=>p),...l.reopen.
map(a.parentOf)].flatMap(p=>a.tickets.get(p??"")??[]).filter(({kind:p,open:m})=>p==="feature"&&!m);return{...l,reorder:f,reopen:[...new Set([...w,...l.reopen])]}}const Un={finished:"it is finished",running:"\
it is being built",started:"it has commits",edited:"people have edited it, so the new text goes into a comment there",added:"it was added by hand, so close it yourself if it should go"},Gn=(0,h.uW)("O\
ptions",(0,h.p_)(["`/sprint-approve` here applies this.","`/sprint-replan` with more to say gives a new proposal.","`/sprint-replan cancel` keeps the plan as it is."]));function Et({add:e,rewrite:t,move:n,
reopen:s,close:o,drop:i,reorder:r,link:a,unlink:c,kept:l}){return[e,t,n,s,o,i,r,a,c,l].every(({length:d})=>d===0)}const Be=({number:e,title:t})=>`#${e} ${(0,$.mG)(t)}`,Te=e=>e?(0,$.aY)(e.replace(/^.*\//,
"")):"the Epic";function Mt({ticket:e,why:t,draft:n}){return`${Be(e)} is not ${n?"changed":"dropped"}: ${Un[t]}.`}function Wn({marker:e,title:t,parent:n,labels:s}){const o=s.includes("risk::high")?", \
which will wait for approval":"";return`${(0,$.mG)(t)} (${e.kind} ${(0,$.aY)(e.key)} in ${Te(n)}${o})`}function Fn({ticket:e,draft:t}){const n=({type:r,persona:a,tier:c,risk:l}={})=>[r,a,c,l].filter(Boolean).
join(", "),s=(0,h.Bv)(e.title,n(e.marker),e.body),o=(0,h.Bv)(t.title,n(t.marker),t.text),i=[...$e(o,s).map(r=>`- ${r}`),...$e(s,o).map(r=>`+ ${r}`)];return(0,h.Bv)(Be(e),i.length>0&&(0,$.EU)(i.join(`
`),"diff"))}function Yn(e,t){const n=({requirements:i})=>new Map(i.map(r=>[r.code,r.text])),[s,o]=[n(e),n(t)];return[...[...o].filter(([i,r])=>s.get(i)!==r).map(([i,r])=>`${(0,$.mG)(i)} is ${s.has(i)?
"now":"new"}: ${(0,$.mG)(r)}`),...[...s.keys()].filter(i=>!o.has(i)).map(i=>`${(0,$.mG)(i)} is dropped.`)]}function zn(e,t,n,s){const{conflicts:o=[],review:i,warnings:r}=n,a=(d,f)=>d.map(([g,w])=>`${Te(
g)} ${f} ${Te(w)}`),c=d=>(0,h.p_)(e.kept.filter(({why:f})=>d(f)).map(Mt)),l=d=>d==="edited"||d==="added";return(0,h.Bv)("## Change to the plan",Et(e)&&"No ticket needs to change.",je(r),(0,h.uW)("Conf\
licts with logged decisions",(0,h.p_)(o.map(({decision:d,conflict:f})=>`\u201C${(0,$.mG)(d)}\u201D: ${(0,$.mG)(f)}`))),(0,h.uW)("Requirements",(0,h.p_)(Yn(t.before,t.after))),(0,h.uW)("Added",(0,h.p_)(
[...e.add.map(Wn),...e.reopen.map(d=>`${Be(d)} is reopened`)])),(0,h.uW)("Changed",(0,h.p_)([...e.rewrite.map(Fn),...e.move.map(({identity:d,parent:f})=>`${Te(d)} moves to ${Te(f)}`),...e.close.map(({
title:d,status:f})=>`${(0,$.mG)(d)} is closed as ${f}`),...a(e.reorder,"runs before"),...a(e.link,"waits for"),...a(e.unlink,"no longer waits for")])),(0,h.uW)("Dropped, to be closed as not planned",(0,h.
p_)(e.drop.map(Be))),(0,h.uW)("Finished or running work that is touched",c(d=>!l(d))),(0,h.uW)("People's work that is kept",c(l)),i&&(0,h.uW)("Review of the documents",pt(i)),s,mt(e.add))}var Kn=u(14006),
Hn=u.n(Kn),Vn=u(91933);const be=(...e)=>e.reduce((t,n)=>t.flatMap(s=>n.map(o=>`${s} ${o}`))),Jn={"destructive-migration":{words:[...be(["drop","truncate"],["table","column","database","schema"]),...be(
["drop","drops","dropping"],["the *"],["table","tables","column","columns","database"]),...be(["destructive","irreversible"],["migration","migrations"])],paths:[]},auth:{words:["auth","authentication",
"authorization","authorisation","oauth","oauth2","jwt","sso","saml","access control","session token","session tokens",...be(["password"],["hash","hashes","hashing","reset"]),...be(["hash *","reset *"],
["password","passwords"])],paths:["**/{auth,authentication,authorization,oauth}/**","**/{auth,oauth}.*"]},payments:{words:["payment","payments","refund","refunds","payout","payouts","credit card","cha\
rge * card"],paths:["**/{payment,payments,billing}/**","**/{payment,payments}.*"]},"public-urls":{words:[...be(["public"],["url","urls","route","routes"]),"permalink","permalinks","permanent redirect"],
paths:["**/_redirects"]}},It=String.raw`[\p{L}\p{N}_]`,Qn=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;function Xn(e){const n=e.split(/\s+/).map(s=>s==="*"?String.raw`(?:\S*[^\s.,;:] ){0,2}`:
`${s.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")} `).join("").trimEnd();return new RegExp(Qn.test(e)?n:`(?<!${It})${n}(?!${It})`,"iu")}function Zn(e){const t=Object.entries({...e.plan.risk,...Jn}).flatMap(
([n,s])=>{const o=e.plan.risk[n]??s;if(!o)return[];const i=Hn()(o.paths,{dot:!0,nocase:!0});return{name:n,phrases:o.words.map(Xn),isPath:i}});return({title:n,instructions:s,subtasks:o,files:i})=>{const r=[
n,s,...o].map($.TN).join(`
`);return t.flatMap(({name:c,phrases:l,isPath:d})=>{const f=l.map(p=>p.exec(r)?.[0]).find(Boolean),g=i.find(p=>d((0,Vn.s1)(p))),w=f?`the words ${(0,$.aY)(f)}`:g&&`the file ${(0,$.aY)(g)}`;return w?`Th\
e rule ${(0,$.aY)(c)} matches ${w}.`:[]}).join(" ")||void 0}}function jt(e,t,n){const s=Zn(t),o=new Map((n?(0,b.Of)(n):[]).flatMap(({tasks:a})=>a).map(a=>[a.key,a])),i=a=>JSON.stringify([a.title,a.instructions,
a.subtasks,a.files]),r=a=>{const c=o.get(a.key);if(c?.risk==="high")return{...a,risk:"high",risk_reason:c.risk_reason};if(c&&a.risk==="normal"&&i(c)===i(a))return a;const d=(a.risk==="high"?a.risk_reason?.
trim():void 0)||s(a)||a.risk==="high"&&"The plan marks it as high-risk.";return d?{...a,risk:"high",risk_reason:d}:a};return(0,b.MA)(e,a=>({...a,tasks:a.tasks.map(r)}))}var qn=u(67818);const _n=36e5;function Le(e){
if(e.length!==0)throw new R.gn("bad-plan",`The plan does not fit the Epic's tickets: ${(0,Se.OC)(e)}.`,"Change the plan, or those tickets.")}function Xe({context:e,ticket:t},n,s){const o=((0,S.h$)(t,"\
pause")[0]?.round??0)+1,i=new Date(n).toISOString();return(0,ce.AJ)(e.github,t,"pause",{ticket:t.number,until:i,round:o},s((0,I.qo)(i)))}const Rt=e=>`The first sweep after ${e} goes on with the same p\
lan, and so does \`epicline plan\` if you run it again.`;async function es(e,t,n){const{context:s,snapshot:o,ticket:i}=e,{github:r}=s,a=Ae(o,(0,j.Qp)(t),t);Le(a.faults);const c=Ot(o,a)+1,l=r.writes+n,
d=Date.parse(r.now())+_n,f=v=>`### Paused for GitHub's hourly limit

${Rt(v)}`;c>n&&await Xe(e,d,v=>`${f(v)} The rest of it takes ${(0,h.U9)(c,"write")}, and about ${n} are made now.`);const{finished:g,numbers:w,...p}=await jn(e,a,t,()=>c<=n||r.writes<l).catch(async v=>{
throw v instanceof R.gn&&v.code==="rate-limited"?(await Xe(e,d,f).catch(()=>s.log("GitHub took no note of the pause either.")),new R.gn(v.code,v.message,`${v.mend} The plan is stored, and the sweep fi\
nishes it too.`)):v});if(!g)return{...p,changes:a,pause:Rt((0,I.qo)(new Date(d).toISOString()))};const m=(0,gt.G)((0,T.G5)(i).open.map(v=>v.usage??{}));return await(0,C.a4)(e,{...e.stamp,step:"plan",...m,
stored:t.id,issues:(0,qn.s)(w)}),(0,S.h$)(i,"pause").length>0&&await Xe(e,0,()=>"The pause is over, and all tickets exist."),{...p,changes:a,pause:void 0}}var ts=u(95305),Ee=u(77133),ns=u(29320),Ct=u(
13683),Ze=u(10297),ss=u(72547),os=u(64844),is=u(78063),as=u(2556),rs=u(72388);const cs=30,ds=5;function ls({connection:e},t){return[...t.toLowerCase().replaceAll(`${(0,is.Ek)(e)}/issues/`.toLowerCase(),
" #").replaceAll(`${e.repository}#`.toLowerCase(),"#").matchAll(/(?<![\w&/.-])(?:#|gh-)([1-9]\d{0,8})\b/g)].map(([,s])=>Number(s))}async function us({github:e,log:t},n,s){const o=[...new Set([n.number,
...ls(e,s)])],i=[];for(const[r,a]of o.entries()){if(r>cs||i.length===ds){t(`No case file was looked for on ${o.slice(r).map(d=>`#${d}`).join(", ")}.`);break}const c=a===n.number?n:await(0,as.G)(e,a),l=c&&
(0,rs.sM)(c);l&&i.push(`On #${a}, ${c.title}:

${l}`)}return(0,h.Bv)(...i)}const Nt={small:{Tasks:4,criteria:6,files:12},medium:{Tasks:8,criteria:12,files:30},large:{Tasks:16,criteria:24,files:60}};function At(e,t){const n=Nt[t];return e.flatMap(({
key:s,tasks:o,acceptance:i})=>{const r={Tasks:o.length,criteria:i.length,files:new Set(o.flatMap(({files:a})=>a)).size};return["Tasks","criteria","files"].filter(a=>r[a]>n[a]).map(a=>`Story \`${s}\` ha\
s ${r[a]} ${a}, and a ${t} Story at most ${n[a]}`)})}function qe(e){const t=new Set((0,b.Of)(e).flatMap(({covers:n})=>n));return e.requirements.filter(({code:n,evidence:s})=>!t.has(n)&&!s?.length).map(
({code:n})=>`the requirement \`${n}\` is covered by no Story, and has no evidence of being built`)}function Bt({requirements:e}){return(0,b.ZD)(e.map(({code:t})=>t)).map(t=>`the code \`${t}\` names mor\
e than one requirement`)}function Lt(e,t){return(0,b.Of)(e).flatMap(({key:n,acceptance:s})=>s.flatMap((o,i)=>X(o).flatMap(r=>t(r)??[]).map(r=>`criterion ${i+1} of Story \`${n}\` is not valid Gherkin (${r}\
)`)))}function Dt({requirements:e},t){const n=new Set(t);return e.flatMap(({code:s,evidence:o=[]})=>o.filter(i=>!n.has(i)&&!n.has(i.replace(/^\.\/|(:|#L)\d+(-L?\d+)?$/g,""))).map(i=>`\`${s}\` is said t\
o be built in \`${i}\`, which is not a file of the default branch`))}async function ps(e){const t=(0,I.js)(e.ticket).orders.filter(({command:s})=>s==="replan"),n=await(0,Ct.B)(e.context.github,t);return t.
map(({ticket:s},o)=>(0,Ee.q_)(n[o]??"",s))}const fs=15e4;function ms(e){let t=fs;const n=e.filter(({text:s})=>s.length<=t&&(t-=s.length)>=0);return{"Reference docs":(0,h.Bv)(...n.map(({path:s,text:o})=>`\
File: ${s}

${o}`)),"More reference docs, to open if they bear on the Epic":(0,h.p_)(e.filter(s=>!n.includes(s)).map(({path:s})=>s))}}async function hs(e,t,n,s){const{context:o,snapshot:i,ticket:r}=e,a=i.defaultBranch.
head,c=r.discussed?(0,h.Bv)(...await(0,ce.kn)(o.github,r.number)):"",l=(0,Ee.iR)((0,h.Bv)(...await(0,Ct.B)(o.github,(0,ns.Tl)([r],"plan","resume")))),d=await us(o,r,(0,h.Bv)((0,Ze.Y)(r),c,l)),f=Object.
entries(Nt[s]).map(([w,p])=>`${p} ${w}`),g=w=>w.filter(p=>!$t(p)).join(`
`);return{epic:{Epic:(0,Ze.Y)(r),"Maintainers' comments":c,"Guidance from a maintainer":l,"Case files that the Epic links to, in which only Confirmed findings have been checked":d},rest:{Granularity:`${s}\
: a Story has at most ${f.join(", ")}.`,"The repository's labels":g(i.repositoryLabels),"The Epic's labels":g(r.labels),"Lessons from earlier Epics":await(0,os.h)(n,a,t),...ms(await(0,ss.JQ)(n,a,t))},
isAmended:!!(c||l||d)}}var xt=u(95090),Me=u(92832);function Ut({folder:e},t,n){return(0,Y.readFile)((0,L.resolve)(e,t)).catch(()=>{throw new R.gn("bad-input",`The file ${t} cannot be read.`,`Give the \
path of ${n}.`)})}function Gt(e,t,n="Correct the file."){return new R.gn("bad-plan",`${e} is not a valid plan: ${(0,Se.OC)(t)}.`,`${n} Nothing was created.`)}function Wt({folder:e},t){return(0,x.statSync)(
(0,L.resolve)(e,t),{throwIfNoEntry:!1})?.isDirectory()||/\.(?:md|markdown)$|sprint[-_ ]?status[^/]*\.ya?ml$/i.test(t)}async function gs(e,t,n={}){if(Wt(e,t))return(await Promise.all([u.e(9106),u.e(3130),
u.e(5879)]).then(u.bind(u,85879))).planFromSources(e.folder,t,n);const s=(0,Se.hN)(await Ut(e,t,"a JSON or YAML plan file"),b.Fu),o=s.faults??(0,b.hf)(s.value);if(!s.faults&&o.length===0)return{plan:s.
value};throw Gt(t,o)}async function ws({context:e,snapshot:t},n,{from:s,force:o,granularity:i}){const r=(0,b.Of)(n),a=r.some(({covers:d})=>d.length>0),c=r.some(({acceptance:d})=>d.some(f=>X(f).length>
0)),l=[...a?qe(n):[],...c?Lt(n,await Z()):[]];if(n.requirements.some(({evidence:d})=>d?.length)){const{head:d}=t.defaultBranch;l.push(...Dt(n,await(0,xt.u)((await(0,Me.ok)(e,d)).git,d)))}if(l.length>0&&
!o)throw Gt(s,l,"Correct the file, or use `force` to take it as it is.");return[...l,...a?[]:qe(n),...Bt(n),...At(r,i)]}var _e=u(68010);const Ft=["reason","scope","success"],ys={reason:{field:/^why$/i,
question:"Who needs this, and what goes wrong for them today?"},scope:{field:/^out of scope$/i,question:"What is out of scope: what might someone expect that should not be built?"},success:{field:/^success criteria$/i,
question:"Which success criteria can be checked to tell that this is done?"}},Yt={role:"epic-checker",prompt:new URL(u(55430),u.b),tier:"standard",answer:D.Ikc({missing:D.YOg(D.Ikc({aspect:D.k5n(Ft),question:D.
YjP().trim().min(1)})).default([])})},vs=/^[\s\p{P}]*(no response|tbd|todo)?[\s\p{P}]*$/iu,$s=40;function bs(e){const t=e.replace(/<!--[^]*?-->/g,""),n=t.replace(/^#+ .*|_No response_/gm,"").replace(/[^\p{L}\p{N}]/gu,
""),s=o=>{const i=(0,P.I5)(t,o);return i!==""&&vs.test(i)};return Object.values(ys).filter(({field:o})=>Buffer.byteLength(n)<$s||s(o)).map(({question:o})=>o)}function zt(e,t,n,s){return new R.gn(e,(0,h.
Bv)(t,(0,h.p_)(n.map(o=>(0,$.xv)((0,$.TN)(o),600)))),s)}async function ks(e,t,n,s){let o=s?[]:bs(t);if(o.length===0){const i=await We(e,Yt,n).catch(it(e,Yt.role,"No model checked the Epic"));o=Ft.flatMap(
r=>i?.missing.find(({aspect:a})=>a===r)?.question??[])}if(o.length!==0)throw zt("epic-unclear","This Epic does not say enough to be planned, so nothing was created.",o,"Answer in the Epic or in a comm\
ent on it. To have it planned as it is, use `/sprint-plan --force` or `epicline plan --force`.")}const Os={role:"planner",prompt:new URL(u(23365),u.b),tier:"high"},Kt=b.Fu.shape.prd.unwrap().trim().min(
1,"must not be empty");function Ps(e,t){return{answer:b.Fu.extend({prd:Kt,tech_spec:Kt}),material:{"Your earlier proposal":e&&JSON.stringify(e),"What maintainers want changed in it":t.join(`

`)},planOf:n=>n}}async function Ss({git:e,trusted:t},n,s){const[o,i]=await Promise.all([(0,xt.u)(e,t),Z()]),r=c=>[...(0,b.hf)(c),...Bt(c),...qe(c),...At((0,b.Of)(c),n),...Lt(c,i),...Dt(c,o)],a=new Set(
s&&r(s));return c=>r(c).filter(l=>!a.has(l))}function Ht({open_questions:e=[]}){return e.filter(({blocking:t})=>t).map(({question:t})=>t)}function Vt(e){if(e.length===0)return;throw zt("open-question",
"The plan depends on something that only a person can say, so no ticket was created or changed.",e.slice(0,5),"Answer in the Epic or in a comment on it.")}function Jt(e){Vt(Ht(e))}async function Ts(e,t,n,s){
const{before:o,planOf:i}=t,r=await Ss(e,s,o),a=d=>{const f=i(d);return Ht(f).length>0?[]:[...r(f),...t.faultsOf?.(d,f)??[]]},c=async d=>{const f={...n.epic,...n.rest,...t.material,...d},g=await We(e,{
...Os,answer:t.answer},f,a),w=i(g);if(Jt(w),o&&(0,te._V)(w)===(0,te._V)(o)&&w.tech_spec===o.tech_spec)return{answer:g,plan:w,review:void 0};const p=await lt(e,{prd:(0,te._V)(w),techSpec:w.tech_spec},n.
epic).catch(it(e,dt.role,"The documents were not graded"));return Vt(p?.blocking_questions??[]),{answer:g,plan:w,review:p}},l=await c({});return l.review?.findings.length?c({"Your draft":JSON.stringify(
l.answer),"What a reviewer found in your draft":JSON.stringify(l.review.findings,null,1)}):l}async function Qt(e,t,n,s){const{context:o,snapshot:i,ticket:r}=e,a=new _e.g(t,o.agentKey),c=i.defaultBranch.
head,{git:l}=await(0,Me.ok)(o,c),d=await hs(e,t,l,s.granularity);return o.log(`Asking the planner about #${r.number}`),(0,Me.xo)(o,l,c,async({folder:f})=>{const g={agent:a,config:t,git:l,trusted:c,folder:f,
warnings:[]};!(0,I.H9)(r)&&!s.force&&!(0,Ee.AP)(r)&&await ks(g,r.body,d.epic,d.isAmended);const{answer:w,...p}=await Ts(g,n,d,s.granularity);return{answer:w,proposal:{...p,warnings:g.warnings,usage:a.
usage}}})}function Es(e,t,n,s){const o=({key:a})=>n(a)||s(a),i=e.map(a=>{const c=t.find(({key:f})=>f===a.key),l=c?.stories.filter(o)??[],d=[...a.stories.flatMap(f=>n(f.key)?l.filter(({key:g})=>g===f.key):
f),...l.filter(({key:f})=>!a.stories.some(g=>g.key===f))];return{...c&&n(a.key)?c:a,stories:d}}),r=t.filter(({key:a})=>!e.some(c=>c.key===a)).map(a=>({...a,stories:a.stories.filter(o)}));return[...i,...r]}
function Ms(e,t,n){const s=({key:p,stories:m})=>[p,...m.map(v=>v.key)],o=new Set(e.features.flatMap(s)),i=new Set(n.kind==="story"?[n.key]:e.features.filter(({key:p})=>n.kind==="epic"||p===n.key).flatMap(
s)),r=p=>!o.has(p),a=t.features.length>0?t.features:e.features,c=({key:p})=>!(i.has(p)&&t.drop.includes(p)),l=Es(e.features,a,p=>i.has(p),r).filter(c).map(p=>({...p,stories:p.stories.filter(c)})).filter(
({stories:p})=>p.length>0),d={...e,features:l},f=new Set((0,b.Of)(d).map(({key:p})=>p)),g=new Map(a.flatMap(({stories:p})=>p).map(p=>[p.key,p])),w=p=>i.has(p)||r(p);return(0,b.MA)(d,p=>{const m=g.get(
p.key)?.depends_on??p.depends_on,v=w(p.key)?m:[...p.depends_on.filter(N=>!w(N)),...m.filter(w)];return{...p,depends_on:v.filter(N=>f.has(N)||r(N))}})}const Is=b.Fu.extend({features:D.YOg(b.Fu.shape.features.
element).default([]),drop:D.YOg(b.xT).default([]),conflicts:wt});function js({conflicts:e},t,n){const s=o=>new Set((0,P.I5)(o.prd,P.Ac.decisions).match(/\bD-?\d+\b/g));return[...e.filter(({decision:o})=>!(0,P.
z4)(t.prd).includes((0,P.z4)(o))).map(({decision:o})=>`the present PRD does not hold the decision ${JSON.stringify(o)}; quote it exactly`),...[...s(t)].filter(o=>!s(n).has(o)).map(o=>`the decision log\
 has lost \`${o}\`; keep it, and say what supersedes it`)]}function Rs(e,t){const{epic:n}=e,s=U(e),o=t.map(({ticket:c})=>(0,Ee.Od)(n,c)),i=(0,S.OZ)(n,o[0]?.number??n.number).findLast(c=>o.every(l=>(0,S.
dz)(c).includes(l)))??n,r=(0,S.pc)(n,"story").flatMap(c=>{const{state:l,built:d}=Je(e,c,[]);return l?`Story ${c.key} is ${l}. Its built Tasks: ${d.join(", ")||"none"}.`:[]}),a=c=>(0,S.OZ)(n,c).slice(1).
at(-1);return{answer:Is,before:s,material:{"Present plan":JSON.stringify(s),"Work that has begun":(0,h.p_)(r),Scope:i===n?"The whole Epic.":`The ${i.kind} ${i.key}.`,"Change request":(0,h.p_)(t.map(({
ticket:c,text:l})=>a(c)?`About ${a(c)?.key}: ${l}`:l))},planOf:c=>({...Ms(s,c,i),prd:c.prd.trim()?c.prd:s.prd,tech_spec:c.tech_spec.trim()?c.tech_spec:s.tech_spec,requirements:c.requirements.length>0?
c.requirements:s.requirements,open_questions:c.open_questions??s.open_questions}),faultsOf:(c,l)=>[...b.Fu.safeParse(l).error?.issues.map(Se.n6)??[],...js(c,s,l),...Ae(e,l,{revises:!0}).faults]}}function et(e){
return(0,ts.b)(JSON.stringify(e)).slice(0,32)}function tt(e,t){return e!==void 0&&(e.source??et((0,j.Qp)(e)))===et(t)}const De=(e,t)=>new R.gn("not-ready",e,t);function Xt({ticket:e},t,{from:n="the gi\
ven one",mode:s}){const{applied:o,cleared:i}=(0,T.G5)(e);if((i?[i]:s==="update"?o.slice(-1):o).some(c=>tt(c,t)))return{};const a=(0,I.H9)(e);if(!i&&(!a||s==="update"))return{plan:t,revises:a};throw De(
`#${e.number} already has a plan that differs from ${n}.`,`${i?"Run the step without `from` to finish its tickets. Then use":"Edit its tickets on GitHub, or use"} the mode \`update\` to bring them in li\
ne with this file.`)}async function Cs(e,t,n){const{snapshot:s,ticket:o,attempt:i}=e,r=(0,Pe.o4)(s.configFile),{from:a,mode:c,change:l,force:d=!1,granularity:f=r.plan.granularity}=t;if(l&&(c!=="update"||
a!==void 0))throw new R.gn("bad-input","A `change` is only for the mode `update`, without a plan file.","Set that mode, or leave the change out.");if(a!==void 0){const{applied:ae,cleared:re}=(0,T.G5)(
o),de=re??ae.at(-1),{plan:H,warnings:ue}=await gs(e.context,a,{before:de&&(0,j.Qp)(de),force:d}),y=n?{plan:H}:Xt(e,H,t);return y.plan?(d||Jt(H),{...y,warnings:ue??await ws(e,H,{from:a,force:d,granularity:f})}):
y}const g=(0,I.wZ)(o),w=(0,I.H9)(o),{exported:p}=(0,T.G5)(o);if(p&&!g&&!i&&!l)return n?{}:{plan:(0,j.Qp)(p)};if(l&&w&&n)throw De(`The plan of #${o.number} is in its tickets, and Notion only gets a cop\
y.`,"Work the change into them with the destination `github` first.");if(l&&g?.need==="tickets")throw De(`The tickets of #${o.number} are still being made.`,"Run the step without a change to finish th\
em first.");if(c==="update"&&!w&&!p)throw De(`#${o.number} has no plan to update.`,"Plan it first.");if(c==="update"&&!l&&!g)throw new R.gn("bad-input","The mode `update` has nothing to work from.","S\
ay what changed with `change`, or give a plan file as `from`.");if(!(g?.need==="draft"?!i||i.subject===g.subject:!i&&!g&&!w)&&!l)return{};const v=await ps(e);if(w){const ae=Rs(s,[...v,...l?[(0,Ee.q_)(
l,o.number)]:[]]),{answer:re,proposal:de}=await Qt(e,r,ae,{force:d,granularity:f});return{...de,revises:w,conflicts:re.conflicts}}const N=(0,T.G5)(o).open.at(-1),W=Ps(N&&(0,j.Qp)(N),[...v.map(({text:ae})=>ae),
...l?[l]:[]]);return(await Qt(e,r,W,{force:d,granularity:f})).proposal}function Zt(e,t,n=[]){const{epic:s}=e,o=(0,S.pc)(s,"story").filter(a=>a.open||(0,q.Nq)(e,a).stage!=="dropped"),i=new Map(o.map(({
id:a,number:c})=>[String(a),c])),r=new Map(o.map(({id:a,blockers:c})=>[String(a),c.map(l=>String(l.id))]));return{epic:s.number,prd:(0,S.pc)(s,"prd")[0]?.number??null,tech_spec:(0,S.pc)(s,"tech-spec")[0]?.
number??null,waves:(0,Ge.Lp)(r).map(a=>a.flatMap(c=>i.get(c)??[])),created:t,...n.length>0&&{warnings:n}}}function qt(e,t,n,s){const o=Ae(e,t,n);if(n.revises)return zn(o,{before:U(e),after:t},s,n.waits?
Gn:"");const i=(0,j.iM)(t,{},"").length+(n.notion?0:Ot(e,o))+1,r=wn(t,o.drafts,i,s);return n.waits?(0,h.Bv)(`**No ticket exists yet.** ${(0,I.lL)(n)}`,r,mt(o.drafts)):r}function Ns(e){const t=n=>({...n,
status:void 0});return(0,b.MA)(e,n=>({...t(n),tasks:n.tasks.map(t)}))}function As({snapshot:e},t,n,s,o){const{epic:i}=e,r=s.revises?U(e):void 0,a=r&&!o?(0,b.hf)(r):[],c=(0,b.hf)(n).filter(w=>!a.includes(
w));if(c.length>0)throw(0,bn.hK)((0,Se.OC)(c));const l=jt(o?n:Ns(n),t,r),d=(0,S.pc)(i,"story").filter(w=>Je(e,w,[]).state==="running"),f={source:et(n),checklist:r?O(i).checklist:t.plan.tasks==="checkl\
ist",answers:(0,I.js)(i).asked,usage:s.usage,...r&&{revises:!0,running:d.map(({key:w})=>w)}},g=Ae(e,l,f);return Le(g.faults),{plan:l,terms:{...f,waits:!o&&(r?!Et(g):t.plan.preview)}}}async function nt(e,t,n,{
target:s,writesBefore:o=e.context.github.writes}){const{context:i,snapshot:r,ticket:a,attempt:c}=e,{github:l}=i,d=(0,Pe.o4)(r.configFile),f=(0,I.wZ)(a),g=c?f?.need==="draft"&&f.subject===c.subject:f?.
need!=="tickets",w=s&&n&&t.plan?jt(t.plan,d,void 0):void 0;w&&Le((0,b.hf)(w));let p;if(!w&&t.plan&&g&&!!t.revises===(0,I.H9)(a)){const{plan:_,terms:pe}=As(e,d,t.plan,t,n);pe.notion=s?.page,p=qt(r,_,pe,
t),i.dryRun||await(0,j.lU)(l,a,_,pe,p)}const m=(0,I.wZ)(a),v=Zt(r,0,t.warnings),N=!w&&(m?.need==="approval"||i.dryRun&&p),W=s&&!N&&await vn(e,s,w,t.warnings);if(W)return{summary:W.summary,data:{...v,notion:W.
notion}};if(m?.need==="tickets"&&(p??=qt(r,(0,j.Qp)(m.stored),{...m.stored,waits:!1},{})),i.dryRun&&p)return{summary:(0,h.Bv)("Dry run: nothing was created.",(0,me.C)(p)),data:v};if(m?.need==="approva\
l"){const _=(0,I.lL)(m.stored);return{summary:p?(0,me.C)(p):_,data:{...v,pending:_}}}if(m?.need!=="tickets")return{summary:!m&&(0,I.H9)(a)?`#${a.number} is already planned.`:"Nothing to do: the reques\
t has changed.",data:v};const{created:ae,changes:re,warnings:de,pause:H}=await es(e,m.stored,d.plan["writes-per-hour"]-(l.writes-o)),ue=(0,me.C)((0,h.Bv)(H&&`**Paused.** ${H}`,je(de),p)),y=Zt(await(0,F.
N)(l,a.number),ae,[...t.warnings??[],...de]);if(re.kept.length>0&&(y.kept=re.kept.map(Mt)),!H)return{summary:ue,data:y};const M=new R.gn("rate-limited",`The plan is paused after ${ae} tickets, to stay\
 within GitHub's hourly limit on writes.`,H);return{summary:ue,data:{...y,pending:H},halt:c?void 0:M.at("plan")}}var _t=u(10308),Bs=u(90651),Ls=u(81076),Ds=u(9936);const en="prd-review.md",tn=4e5;async function nn(e,t){
const n=(0,Ls.D4)(await Ut({folder:e},t,"a PRD in Markdown"));if(!n?.trim())throw new R.gn("bad-input",`${t} is empty, or is not UTF-8 or UTF-16 text.`,"Save the PRD as Markdown in UTF-8.");if(n.length>
tn)throw new R.gn("too-large",`${t} has ${n.length} characters, and the limit is ${tn}.`,"Split it, or leave out its appendices.");return{name:t,prd:n,techSpec:void 0,material:{}}}async function xs({github:e},t){
const{epic:n}=await(0,F.N)(e,t),[s]=(0,S.pc)(n,"prd");if(!s)throw new R.gn("not-ready",`#${t} has no PRD.`,"Plan it first, or give a PRD file as `from`.");return{name:s.title,prd:s.body,techSpec:(0,S.
pc)(n,"tech-spec")[0]?.body,material:{Epic:(0,Ze.Y)(n)}}}async function sn(e,t,n){const s=()=>{throw new R.gn("bad-input",`The reports cannot be written in ${n}.`,"Name a folder that may be written to\
.")};await(0,Y.mkdir)(n,{recursive:!0}).catch(s);const o=await lt(e,t,t.material),i=!!t.techSpec,r=ln(t.name,o,i),[a,c]=[(0,L.resolve)(n,en),(0,L.resolve)(n,"prd-review.html")];return await Promise.all(
[(0,Y.writeFile)(a,`${r}
`),(0,Y.writeFile)(c,await pn(r))]).catch(s),{summary:r,data:{verdict:ft(o),grades:ze(o,i),...o,report:a,html_report:c}}}async function Us(e,t,n){const s=await("from"in t?nn(e.folder,t.from):xs(e,t.epic)),
{head:o}=await(0,Bs.y)(e.github),{git:i}=await(0,Me.ok)(e,o),r=await(0,Ds.E)(i,o),a=new _e.g(r,e.agentKey);return(0,Me.xo)(e,i,o,({folder:c})=>sn({agent:a,config:r,git:i,trusted:o,folder:c,warnings:[]},
s,n))}async function Gs(e,t,n){const s=await nn(e,t);if((0,L.resolve)(e,t)===(0,L.resolve)(n,en))throw new R.gn("bad-input",`The report would overwrite ${t}.`,"Name another folder with --out.");const o=await _t.
T.topOf(e)??e,i=(0,Pe.o4)(await(0,Y.readFile)((0,L.join)(o,Pe.tF)).catch(()=>{})),r=new _e.g(i,void 0);return sn({agent:r,config:i,git:new _t.T(o),trusted:"HEAD",folder:o,warnings:[]},s,n)}async function on({
github:e,dryRun:t},{epic:n,ledger:s}){const o=s.attempts.filter(({step:r,local:a})=>r==="plan"&&!a);if(o.length===0||t)return;const i=await(0,ee.$M)(e,o).catch(r=>{if(!(r instanceof J.P_))throw r});if(o.
some(({id:r})=>i?.get(r)===!1))throw new R.gn("not-ready",`A workflow run is planning #${n.number}.`,"Wait for it to end.")}async function an(e,t,n){const s=await(0,F.N)(e.github,t);if(!s.epic.open)throw new R.
gn("not-ready",`#${t} is closed.`,"Reopen it first.");const o=(0,C.z_)(e,s,s.epic);return n&&(0,I.wZ)(s.epic)?.need==="approval"?(await(0,ie.catchUp)(e,s),an(e,t,!1)):(await on(e,s),o)}async function Ws(e,t,n){
const s="attempt"in n?{}:n,o=s.from!==void 0;s.markdown&&Ue(e,s.markdown,s.from);const i=a=>"attempt"in n?(0,C.UX)(e,n.attempt):an(e,n.epic,a),r=await i(t.name!=="work"&&!o&&!e.dryRun);return r?(0,V.L)(
t,{step:"plan",result:$n,work:async()=>{const a=ht(r,n);return a&&t.name==="all"&&!e.dryRun&&(0,k.af)(a.token),{result:await Cs(r,s,a!==void 0)}},publish:async({result:a})=>{const c=t.name==="all"&&a.
usage?await i(!1):r;if(!c)return C.yR;const l=await nt(c,a,o,{target:ht(c,n)});return s.markdown&&await Ie(c,s.markdown,a.plan),l},report:a=>(0,C.G8)(r,a)}):C.yR}async function rn(e,t,n,s=e.github.writes){
Le((0,b.hf)(n));const o=await(0,F.N)(e.github,t);await on(e,o);const i=(0,C.z_)(e,o,o.epic),{cleared:r}=(0,T.G5)(o.epic);if(!r||tt(r,n))return nt(i,Xt(i,n,{mode:"update"}),!0,{writesBefore:s});const a=await nt(
i,{},!0,{writesBefore:s});return a.halt||e.dryRun?a:rn(e,t,n,s)}}),13683:((le,se,u)=>{u.d(se,{B:()=>J});var k=u(66645);async function J(ee,F){const ie=[...new Set(F.filter(({typed:b})=>b).map(({ticket:b})=>b))],
R=(await Promise.all(ie.map(b=>(0,k.Iw)(ee,b)))).flat();return F.map(({argument:b,typed:I})=>{const T=R.find(({id:V,created_at:C,updated_at:x})=>V===I&&C===x);return[b,...T?.body.split(/\r?\n/).slice(
1)??[]].join(`
`).trim()})}}),55430:((le,se,u)=>{le.exports=u.p+"dedadf0d58a4240ef14b.md"}),53224:((le,se,u)=>{le.exports=u.p+"4bcadab7bd1f8ada2ec9.md"}),23365:((le,se,u)=>{le.exports=u.p+"cb099455bcdcec91d560.md"})};
