export const id=9402,ids=[9402],modules={62748:((ie,V,d)=>{d.d(V,{OI:()=>ee,fl:()=>de,Lu:()=>M,af:()=>C,jR:()=>k});var T=d(78063),z=d(48007),Y=d(15330),U=d(5281),I=d(13749),b=d(48522),j=d(67978);function M(P){
const S=P?.trim()??"",N=URL.canParse(S)?new URL(S):void 0,B=N?N.searchParams.get("p")??N.pathname:S,[,x]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.exec(B)??[];if(x)return x.replaceAll(
"-","").toLowerCase();throw new b.gn("bad-input",S?`\`${S}\` is neither the id nor the URL of a Notion page.`:"No Notion page is named.","Give the page's link as `notion-page`, or as `plan.notion-page\
` in the config.")}function C(P){const S=P?.trim()??"";if(/^[!-~]+$/.test(S))return S;throw new b.gn("missing-token",S?"The Notion token holds characters that no token has.":"There is no Notion token.",
"Pass a Notion integration's secret as `notion-token`, or set NOTION_TOKEN on the command line.")}const R={feature:"Feature",story:"Story"},K={done:"Done",cancelled:"Cancelled"};function H(P,S){const N=(0,U.
eI)(P,S.title),B=new Map((0,j.Of)(P).map(({key:L,status:ne})=>[(0,U.UN)(L),ne])),x=(0,I.Lp)((0,j.EO)(P)).flat().map(U.UN),G=({marker:L})=>L.kind==="task";return N.filter(L=>!G(L)).sort((L,ne)=>x.indexOf(
L.identity)-x.indexOf(ne.identity)).map(({identity:L,marker:ne,title:pe,text:we,hints:me,parent:_,after:he})=>{const xe=N.filter(ce=>G(ce)&&ce.parent===L),le=B.get(L);return{key:L,title:pe,type:R[ne.kind]??
"Document",status:le?K[le]:"Not started",category:ne.type,hints:me,epic:`#${S.number} ${S.title}`,parent:_,blockers:he,texts:[we,...xe.map((ce,Oe)=>(0,z.Bv)(`## Task ${Oe+1}: ${(0,Y.mG)(ce.title)}`,ce.
text))]}})}async function ee({connection:P},S,N,{page:B,token:x}){const G={token:C(x),apiUrl:(0,T.hl)("NOTION_API_URL","https://api.notion.com"),interval:P.writeInterval*.35},{keepDatabase:L}=await Promise.
all([d.e(8342),d.e(9575)]).then(d.bind(d,89575)),ne=`${P.repository.toLowerCase()}#${S.number}`;return L(G,{page:B,name:ne,title:S.title},H(N,S))}var m=d(91649),v=d(75878),te=d(22926),X=d(92677),ge=d(
99824),ke=d(81601);const ae={waiting:["Backlog","Todo"],ready:["Ready","Todo","Backlog"],executing:["In progress"],review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["\
Done"]};function Q({open:P,labels:S}){return P?ge.q.find(N=>(0,ke.RX)(S,`agent::${N}`))??"waiting":"done"}const q=P=>P.toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||P;function Z({status:P},{statuses:S},N){
const B=S[N];return(B?[B]:ae[N]).map(x=>P?.options.find(G=>q(G.name)===q(x))?.id).find(Boolean)}function k(P,S){if(!P.status)return{message:"The project has no single-select field named Status.",mend:"\
Add one."};const N=ge.q.filter(B=>!Z(P,S,B));if(N.length!==0)return{message:`The project's Status has no option for ${N.map(Y.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`boa\
rd.statuses\`, name one of ${P.status.options.map(({name:B})=>(0,Y.aY)(B)).join(", ")} for each.`}}async function O(P,{epic:S},N,B){const x=await(0,m.Wh)(P,N),G=(0,X.dz)(S).filter(({kind:_})=>_&&B.tickets.
includes(_)),L=new Map(G.map(_=>[_.number,Z(x,B,Q(_))])),ne=(await(0,m.O_)(P,x,[...L.keys()])).filter(({archived:_})=>!_),pe=ne.filter(({item:_})=>!_);await(0,m.DU)(P,x,pe);const we=ne.flatMap(_=>{const he=L.
get(_.number);return he&&he!==_.option?{..._,option:he}:[]});await(0,m.II)(P,x,we);const me=k(x,B);return(0,z.Bv)(`**Project** ${(0,Y.mG)(x.title)}: ${(0,z.U9)(pe.length,"ticket")} added, ${(0,z.U9)(we.
length,"status","statuses")} set.`,me&&`${me.message} ${me.mend}`)}async function de(P,S){let N;try{const{board:B}=(0,te.o4)(S.configFile);return N=B.project,N?await O(P,S,N,B):void 0}catch(B){if(!N)return;
const x=B instanceof b.gn?`${B.message} ${B.mend}`:String(B);return(0,v.C)(`**The project was not updated.** ${x} The work goes on without it.`)}}}),18002:((ie,V,d)=>{d.d(V,{KP:()=>M,lk:()=>j,pu:()=>I,
tJ:()=>b});var T=d(42047),z=d(96584),Y=d(28881),U=d(65039);async function I(C,R,K){await C.write({route:"POST /issues/{issue_number}/sub_issues",parameters:{issue_number:K.number,sub_issue_id:R.id,replace_parent:!0},
needs:"issues: write",answer:z.P,ifLost:async()=>(await(0,U.S8)(C,K)).find(({id:H})=>H===R.id)})}async function b(C,R,K,H){await C.write({route:"PATCH /issues/{issue_number}/sub_issues/priority",parameters:{
issue_number:R.number,sub_issue_id:K.id,before_id:H.id},needs:"issues: write",answer:z.P,ifLost:"repeat"})}async function j(C,R,K){await C.write({route:"DELETE /issues/{issue_number}/dependencies/bloc\
ked_by/{issue_id}",parameters:{issue_number:R.number,issue_id:K.id},needs:"issues: write",answer:z.P,ifLost:"repeat"}).catch(Y.UT)}async function M(C,R,K){await C.write({route:"POST /issues/{issue_num\
ber}/dependencies/blocked_by",parameters:{issue_number:R.number,issue_id:K.id},needs:"issues: write",answer:z.P,ifLost:async()=>(await C.readPages({route:"GET /issues/{issue_number}/dependencies/block\
ed_by",parameters:{issue_number:R.number},needs:"issues: read",answer:T.YOg(U.fB)})).find(({id:ee})=>ee===K.id)}).catch(H=>{if(!(H instanceof Y.P_&&/already been taken/.test(H.message)))throw H})}}),91649:((ie,V,d)=>{
d.d(V,{DU:()=>ge,II:()=>ke,O_:()=>te,Wh:()=>ee,z5:()=>C});var T=d(42047),z=d(90081),Y=d(48522),U=d(96584),I=d(28881);const b="organization-projects: write",j=100,M=10,C="A workflow's default token can\
not reach projects. Give the App the organization permission Projects (write) and Issues (read), or pass a personal token with the scopes `project` and `repo` as `project-token`.",R=T.Ikc({id:T.YjP()}),
K=R.extend({name:T.euz("Status"),options:T.YOg(R.extend({name:T.YjP()}))}),H=R.extend({title:T.YjP(),viewerCanUpdate:T.zMY(),fields:T.Ikc({nodes:T.YOg(T.L5J())})});async function ee(ae,Q){const[,q,Z]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.
exec(Q.trim())??[];if(!q)throw new Y.gn("bad-config",`\`board.project\` is \`${Q}\`, which is not the URL of a project.`,"Give one like https://github.com/orgs/OWNER/projects/1.");const k=`query ($log\
in: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,O=T.Ikc({repositoryOwner:T.Ikc({projectV2:H.nullable()}).nullable()}),P=(await ae.query(k,{login:q,number:Number(Z)},O,b).catch(S=>{if(!(S instanceof I.P_))throw S}))?.repositoryOwner?.projectV2;
if(P?.viewerCanUpdate){const[S]=P.fields.nodes.flatMap(N=>K.safeParse(N).data??[]);return{id:P.id,title:P.title,status:S}}throw new Y.gn("missing-permission",`The project ${Q} ${P?"is read-only for th\
is token":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,C)}const m=R.extend({isArchived:T.zMY(),project:R,fieldValueByName:T.Ikc({optionId:T.YjP().nullish()}).
nullable()}),v=R.extend({number:T.aig(),projectItems:T.Ikc({nodes:T.YOg(m.nullable())})});async function te(ae,Q,q){const Z=[];for(const k of(0,z.Xy)(q,j)){const O=`query ($owner: String!, $repo: Stri\
ng!) { repository(owner: $owner, name: $repo) {
      ${k.map(P=>`i${P}: issue(number: ${P}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,de=await ae.queryRepository(O,{},T.g1P(T.YjP(),v));for(const{id:P,number:S,projectItems:N}of Object.values(de)){const B=N.nodes.find(G=>G?.project.id===Q.id),x=B?.fieldValueByName?.optionId??
void 0;Z.push({number:S,issue:P,item:B?.id,option:x,archived:B?.isArchived})}}return Z}async function X(ae,{name:Q,type:q,selection:Z},k,O){const de=[];for(const P of(0,z.Xy)(k,M)){const S=Object.fromEntries(
P.map((G,L)=>[`m${L}`,G])),N=Object.keys(S),B=`mutation (${N.map(G=>`$${G}: ${q}!`).join(", ")}) {
      ${N.map(G=>`${G}: ${Q}(input: $${G}) { ${Z} }`).join(" ")}
    }`,x=await ae.mutate(B,{parameters:S,needs:b,answer:T.g1P(T.YjP(),T.L5J()),ifLost:"repeat"});de.push(...N.map(G=>O.parse(x[G])))}return de}async function ge(ae,Q,q){const Z=await X(ae,{name:"addPr\
ojectV2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},q.map(({issue:k})=>({projectId:Q.id,contentId:k})),T.Ikc({item:R}));q.forEach((k,O)=>k.item=Z[O]?.item.id)}async function ke(ae,Q,q){
await X(ae,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},q.map(({item:Z,option:k})=>({projectId:Q.id,fieldId:Q.status?.id,itemId:Z,value:{
singleSelectOptionId:k}})),U.P)}}),2556:((ie,V,d)=>{d.d(V,{$:()=>b,G:()=>j});var T=d(42047),z=d(28881),Y=d(53654),U=d(99191);async function I(M,C){const R=`query ($owner: String!, $repo: String!, $num\
ber: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${U.ST}`,{issue:K}=await M.queryRepository(R,{number:C},T.Ikc({issue:U.jT}));return(0,U.sT)(M,K,C)}function b(M,C){return I(M,C).catch((0,Y.DK)(M,C))}function j(M,C){return I(M,C).catch(z.UT)}}),72388:((ie,V,d)=>{
d.d(V,{KC:()=>U,hY:()=>j,js:()=>b,sM:()=>I});var T=d(15330),z=d(35604),Y=d(92677);function U(M){return(0,Y.h$)(M,"case")[0]}function I(M){const C=U(M);return C&&(0,T.PF)((0,z.rR)(C.comment.body))}function b(M,C){
return U(M)?.runs.some(R=>R.source===C)??!1}function j(M,C){return b(M,C)||(0,Y.h$)(M,"case-halt").some(R=>R.source===C)}}),89402:((ie,V,d)=>{d.d(V,{gj:()=>dn,jI:()=>et,iM:()=>Wt,bu:()=>Ws,Vb:()=>Us,tI:()=>Gs});
var T=d(62748),z=d(28881),Y=d(1281),U=d(81127),I=d(48522),b=d(67978),j=d(49142),M=d(30515),C=d(8985),R=d(72901),K=d(73024),H=d(51455),ee=d(76760),m=d(48007),v=d(15330),te=d(5281),X=d(98088),ge=d(92352),
ke=d(4115);function ae({lang:e,value:t}){return e?/^(gherkin|feature|cucumber)$/i.test(e):/^\s*(Feature:|Scenario\b|Given )/.test(t)}function Q(e){const t=[];return/```|~~~/.test(e)&&(0,ke.YR)((0,ge.Y)(
e),"code",n=>{ae(n)&&t.push(n.value)}),t}async function q(){const{AstBuilder:e,compile:t,dialects:n,GherkinClassicTokenMatcher:s,Parser:o}=await d.e(4975).then(d.bind(d,74975)),i=()=>"";return r=>{const a=/^\s*#\s*language\s*:\s*(\S+)/m.
exec(r)?.[1]??"en",c=Object.hasOwn(n,a)?n[a]:void 0;if(!c)return`Gherkin has no language \`${a}\``;const l=r.split(`
`).map(h=>h.trim()),u=h=>h.some($=>l.some(A=>A.startsWith(`${$}:`))),{feature:p,scenario:g,scenarioOutline:w}=c,f=u(p)?[]:[p[0],...u([...g,...w])?[]:[g[0]]];try{const h=new o(new e(i),new s(a)),$=t(h.
parse([...f.map(A=>`${A}:`),r].join(`
`)),"",i);return $.length===0||$.some(({steps:A})=>A.length===0)?"it needs a scenario, and each scenario needs steps such as Given, When and Then":void 0}catch(h){const[,$,A]=/\((\d+):\d+\): (.*)/.exec(
String(h))??[];return A?`line ${Math.max(1,Number($)-f.length)}: ${A.replace(/^expected: .*?, got /,"unexpected ")}`:(0,v.TN)(String(h))}}}var Z=d(73010),k=d(91245),O=d(92677);function de(e){const t=(0,M.
G5)(e).applied.at(-1);return{plan:t&&(0,X.Qp)(t),checklist:t?.checklist??!1}}const P=e=>new Map(e.map(t=>[t.key,t]));function S(e,t){const{key:n,title:s,body:o,marker:i}=e;return{...t,key:n,title:s,instructions:(0,k.
NX)(o,k.Ac.risk,k.Ac.files,k.Ac.subtasks)||s,subtasks:(0,k.CM)(e).map(({text:r})=>r).filter(Boolean),persona:i?.persona??"engineer",tier:i?.tier??"standard",files:(0,k.R8)(e).filter(Boolean),risk:i?.risk??
"normal",risk_reason:(0,k.I5)(o,k.Ac.risk)||void 0}}function N(e){const t=(0,k.pC)(e);return{user_story:(0,k.NX)((0,O.U3)(e),k.Ac.covers,k.Ac.criteria),acceptance:t.length>0?t:[e.title],covers:(0,k.ys)(
e)}}function B(e,t){const n=(0,k.CG)({body:e?.body??""}).map(o=>({...t?.requirements.find(({code:i})=>i===o.code),...o})),s=n.length>0?[k.Ac.built,k.Ac.requirements]:[];return{prd:(0,k.NX)(e?.body??"",
...s),requirements:n}}function x(e){const{epic:t}=e,{plan:n,checklist:s}=de(t),o=new Map(n&&(0,te.eI)(n,t.title,s).map(h=>[h.identity,h])),i=h=>h!==void 0&&(0,k.z4)(h.body)===(0,k.z4)(o.get((0,O.cu)(h))?.
text??""),r=P(n?(0,b.Of)(n):[]),a=P([...r.values()].flatMap(({tasks:h})=>h)),c=P(n?.features??[]),l=(0,Z.kb)(e).filter(({stage:h})=>h!=="dropped"),u=new Map(l.map(({story:h})=>[h.id,h.key])),p=new Map(
l.map(({story:h,built:$})=>{const{key:A,title:W,number:se,blockers:oe,marker:re}=h,F=r.get(A),ue=(0,O.a4)(h).filter(E=>E!==h&&!!E.within===s&&(E.open||$.includes(E.number))).map(E=>{const J=a.get(E.key);
return J&&i(E.within??E)?{...J,title:E.title}:S(E,J)}),y=S({...h,key:(0,te.Hs)(se),body:"Build the Story as it is written."},void 0);return[h,{...F&&i(h)?F:{...F,...N(h)},key:A,title:W,type:re?.type??
"feature",depends_on:oe.flatMap(({id:E})=>u.get(E)??[]),tasks:ue.length>0?ue:[y]}]})),g=({children:h},$,A)=>({...c.get($),key:$,title:A,stories:h.flatMap(W=>p.get(W)??[])}),w=[...(0,O.pc)(t,"feature").
map(h=>g(h,h.key,h.title)),g(t,(0,te.Hs)(t.number),"Stories without a Feature")],[f]=(0,O.pc)(t,"prd");return{...n&&i(f)?n:{...n,...B(f,n)},version:1,tech_spec:(0,O.pc)(t,"tech-spec")[0]?.body??"",features:w.
filter(h=>h.stories.length>0)}}const G=e=>(0,b.cW)((0,v.TN)(e)),L=(e,t)=>t&&`**${e}:** ${t}`,ne=(...e)=>e.filter(Boolean).join(`
`),pe=e=>e.trim().replace(/^(?:> ?)?/gm,"> ").replace(/^> $/gm,">"),we=e=>/^\s*(?:#{1,6} |\*\*)/m.test(e.replace(/```[^]*?```/g,""))?pe(e):e;function me(e,t){const{title:n,instructions:s,subtasks:o,files:i,
persona:r,tier:a,risk:c,risk_reason:l="",status:u}=e,p=ne(`Scenario: ${G(n)}`,`  When the Task "${G(n)}" is built`,...(o.length>0?o.map(g=>`this is done: ${(0,v.TN)(g)}`):["its instructions are met"]).
map((g,w)=>`  ${w===0?"Then":"And"} ${g}`));return(0,m.Bv)(`### ${u?"[x] ":""}Task ${t+1}: ${G(n)}`,ne(L("Files",i.map(v.aY).join(", ")||"none"),L("Persona",r!=="engineer"&&r),L("Tier",a!=="standard"&&
a),L("Risk",c==="high"&&`high. ${(0,v.TN)(l)}`.trim())),we(s),o.length>0&&`**Subtasks:**

${(0,m.p_)(o.map(v.TN))}`,Q(s).length===0&&(0,v.EU)(p,"gherkin"))}function _(e,t){const n=(0,b.DG)(t.title)??String(t.number),s=(0,b.Of)(e),o=s.map(({title:u})=>(0,b.DG)(u)),i=o.every(Boolean)&&new Set(
o).size===o.length,r=new Map(s.map(({key:u},p)=>[u,i&&o[p]||`${n}.${p+1}`])),a=u=>u.map(p=>`Story ${r.get(p)}`).join(", ")||"none",c=(u,p)=>{const{key:g,title:w,type:f,status:h,covers:$,depends_on:A,user_story:W,
acceptance:se}=u,oe=u.tasks.filter(te.tE),re=s.filter(F=>F.depends_on.includes(g)).map(F=>F.key);return(0,m.Bv)(`## Story ${r.get(g)} \u2014 ${G(w)}`,ne(L("Epic",`${n} - ${G(t.title)}`),L("Category",(0,te.
tE)(p)?(0,v.TN)(p.title):"none"),L("Files",[...new Set(oe.flatMap(({files:F})=>F))].map(v.aY).join(", ")||"none"),L("Relations",`Parent: Epic ${n}; Blocks: ${a(re)}; Blocked by: ${a(A)}`),L("Label int\
ent",[e,p,u].flatMap(({labels:F=[]})=>F).join(", ")||"none"),L("Type",f!=="feature"&&f),L("Covers",$.join(", ")),L("Status",h)),W.trim()&&pe(W),"### Acceptance criteria",(0,m.p_)(se),...oe.map(me))},l=e.
features.flatMap(u=>u.stories.map(p=>c(p,u)));return(0,v.PF)(`${(0,m.Bv)(`# Epic ${n}: ${G(t.title)}`,...l)}
`)}function he({folder:e},t,n){const s=(0,ee.resolve)(e,t),o=i=>(0,K.statSync)(i,{throwIfNoEntry:!1});if(n!==void 0&&s===(0,ee.resolve)(e,n))throw new I.gn("bad-input",`The Markdown plan would overwri\
te ${n}.`,"Name another file.");if(!o((0,ee.dirname)(s))?.isDirectory()||o(s)?.isDirectory())throw new I.gn("bad-input",`The Markdown plan cannot be written to ${t}.`,"Name a file in a folder that exi\
sts.")}async function xe(e,t,n){const{context:s}=e,o=n?e.snapshot:await(0,U.N)(s.github,e.ticket.number),i=(0,j.wZ)(o.epic),r=n??(i&&"stored"in i?(0,X.Qp)(i.stored):x(o));await(0,H.writeFile)((0,ee.resolve)(
s.folder,t),_(r,o.epic))}var le=d(66645),ce=d(75878),Oe=d(22926),ln=d(44602),Ue=d(13749),nt=d(53058),D=d(42047),Ge=d(99209);const We={purpose:"Purpose and actors",requirements:"Testable requirements",
scope:"Scope and edge cases",metrics:"Metrics and counter-metrics",candour:"Assumptions, questions and decisions",proportion:"Length and place",design:"Components, data flow and contracts",safety:"Mig\
ration and risks"},st=Object.keys(We),ot=["design","safety"],Fe=D.YjP().trim().min(1).max(2e3),it=D.Ikc({findings:D.YOg(D.Ikc({criterion:D.k5n(st),severity:D.k5n(["minor","major"]),quote:D.YjP().max(2e3).
default(""),problem:Fe,fix:Fe})).max(40).default([]),blocking_questions:D.YOg(Fe).max(5).default([])}),at={role:"plan-reviewer",prompt:new URL(d(53224),d.b),tier:"high",answer:it};async function rt(e,{
prd:t,techSpec:n},s){const o=(0,k.z4)(`${t}
${n??""}`),i=({findings:a})=>a.filter(({quote:c})=>!o.includes((0,k.z4)(c))).map(({quote:c})=>`the documents do not hold the quote ${JSON.stringify(c)}`),r=await(0,Ge.A)(e,at,{...s,PRD:t,"Tech Spec":n},
i);return{...r,findings:r.findings.filter(({criterion:a})=>n||!ot.includes(a))}}function Ye({findings:e},t=!0){return st.filter(n=>t||!ot.includes(n)).map(n=>{const s=e.filter(i=>i.criterion===n),o=s.
some(({severity:i})=>i==="major");return{criterion:n,grade:o?"poor":s.length>0?"fair":"good"}})}function ct({findings:e}){const t=[...e].sort((n,s)=>n.severity.localeCompare(s.severity));return(0,m.p_)(
t.map(({criterion:n,severity:s,quote:o,problem:i,fix:r})=>[`**${We[n]}, ${s}:** ${(0,v.mG)(i)}`,o&&`\u201C${(0,v.mG)(o)}\u201D`,`_Fix:_ ${(0,v.mG)(r)}`].filter(Boolean).join(" ")))}function dt(e){const t=Ye(
e),n=t.filter(({grade:s})=>s==="good").length;return(0,m.Bv)(`A fresh reviewer, also a model, graded the PRD and Tech Spec as good on ${n} of ${t.length} criteria.`,ct(e))}function lt({findings:e,blocking_questions:t}){
return t.length>0||e.some(({severity:n})=>n==="major")?"fail":"pass"}function un(e,t,n){const s=Ye(t,n).map(({criterion:o,grade:i})=>[We[o],i]);return(0,m.Bv)(`## Review of ${(0,v.mG)(e)}: ${lt(t)}`,"\
A model graded it against the rubric. A major finding or a blocking question fails it.",(0,m.tp)(["Criterion","Grade"],s),(0,m.uW)("Questions that block the work",(0,m.p_)(t.blocking_questions.map(v.mG))),
(0,m.uW)("Findings",ct(t)||"None."))}const fn=`:root { color-scheme: light dark }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 48rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse } th, td { border: 1px solid #8886; padding: .3rem .8rem; text-align: left }
li { margin: .6rem 0; overflow-wrap: anywhere }`;async function pn(e){const[{micromark:t},{gfm:n,gfmHtml:s}]=await Promise.all([d.e(7549).then(d.bind(d,77549)),d.e(9363).then(d.bind(d,89363))]);return`\
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>PRD review</title>
<style>${fn}</style>
<main>
${t((0,v.PF)(e),{extensions:[n()],htmlExtensions:[s()]})}
</main>
</html>
`}const mn={epic:26,feature:2,story:22,task:2};function hn(e,t){const n=["epic",...e.map(({marker:s})=>s.kind)].reduce((s,o)=>s+(mn[o]??0),0);return`Planning takes ${(0,m.U9)(t,"write")} to GitHub. Bu\
ilding and releasing take about ${Math.round(n/10)*10} more, without rework. GitHub allows 500 an hour.`}function gn(e){const t=(0,b.Of)(e),n=e.requirements.map(({code:s,text:o,evidence:i=[]})=>{const r=t.
filter(({covers:c})=>c.includes(s)).map(({title:c})=>(0,v.mG)(c)),a=i.length>0?[`already built: ${i.map(v.MZ).join(", ")}`]:[];return[(0,v.mG)(s),(0,v.mG)((0,v.xv)(o,120)),[...r,...a].join("; ")||"**n\
o Story**"]});return(0,m.tp)(["Requirement","Says","Covered by"],n)}function wn(e){const t=(0,b.Of)(e).flatMap(({tasks:n})=>n).filter(({risk:n})=>n==="high");return(0,m.p_)(t.map(({title:n,risk_reason:s})=>`${(0,v.
mG)(n)}${s?`: ${(0,v.TN)(s)}`:""}`))}function Ie(e=[]){return(0,m.uW)("Warnings",(0,m.p_)(e.map(v.TN)))}function ut(e){return(0,m.Bv)(...e.filter(({marker:t})=>t.kind!=="feature").map(({title:t,text:n})=>(0,m.
Bv)("---",`## ${(0,v.mG)(t)}`,n.replace(/^/gm,"> "))))}function yn(e,t,n,{review:s,warnings:o}){const i=(0,b.Of)(e),r=new Map(i.map(f=>[f.key,f])),a=f=>f.map(h=>(0,v.mG)(r.get(h)?.title??h)),c=f=>(0,nt.
c)(f.map(h=>r.get(h)?.tasks.length??0)),l=(0,Ue.Lp)((0,b.EO)(e)),u=(0,Ue.vC)((0,b.EO)(e),f=>c([f])),p=l.flatMap((f,h)=>f.map($=>({id:$,label:`Wave ${h+1}, ${r.get($)?.title}`,after:r.get($)?.depends_on??
[],colour:u.includes($)?"blue":void 0}))),g=e.features.map(f=>{const h=f.stories.map(({title:$,tasks:A})=>`${(0,v.mG)($)}
${(0,m.p_)(A.map(W=>(0,v.mG)(W.title)))}`);return`**${(0,v.mG)(f.title)}**
${(0,m.p_)(h)}`}),w=[(0,m.U9)(e.features.length,"Feature"),(0,m.U9)(i.length,"Story","Stories"),(0,m.U9)(c([...r.keys()]),"Task")];return(0,m.Bv)("## Plan",`${w.join(", ")}, in ${(0,m.U9)(l.length,"wa\
ve")}. ${hn(t,n)}`,Ie(o),(0,m.uW)("Will wait for approval",wn(e)||"No Task."),(0,m.uW)("Open questions",(0,m.p_)((e.open_questions??[]).map(({question:f})=>(0,v.mG)(f)))),s&&(0,m.uW)("Review of the do\
cuments",dt(s)),(0,m.uW)("Waves",(0,ln.J)(p)||(0,m.p_)(l.map((f,h)=>`Wave ${h+1}: ${a(f).join("; ")}`))),`**Critical path** (${(0,m.U9)(c(u),"Task")}): ${a(u).join(" \u2192 ")}`,(0,m.uW)("Coverage of \
the requirements",gn(e)),(0,m.uW)("Tickets",(0,m.p_)(g)))}function ft({snapshot:e,ticket:t},n){const{plan:s}=(0,Oe.o4)(e.configFile),o=(0,j.wZ)(t),i=o&&"stored"in o?o.stored:void 0,r=i?i.notion!==void 0:
s.destination==="notion"&&!(0,j.H9)(t);return(n.destination??(r||n.notionPage?"notion":"github"))!=="notion"?void 0:{page:(0,T.Lu)(n.notionPage??s["notion-page"]??i?.notion),token:n.notionToken}}function vn({
snapshot:e,ticket:t,attempt:n}){const{cleared:s,exported:o}=(0,M.G5)(t);return s||n?s&&(0,X.Qp)(s):(0,j.H9)(t)?x(e):o&&(0,X.Qp)(o)}async function $n(e,t,n,s=[]){const{context:o,ticket:i}=e,r=n??vn(e);
if(!r)return;const a=(0,m.U9)((0,b.Of)(r).length,"Story","Stories");if(o.dryRun)return{summary:`Dry run: nothing was created. A database under the Notion page ${t.page} would hold ${a}.`};const c=n?void 0:
(0,M.G5)(i).cleared,l=await(0,T.OI)(o.github,i,r,t).catch(w=>{throw!c||!(w instanceof I.gn)?w:new I.gn(w.code,w.message,`${w.mend} The plan is stored on the Epic.`)}),u=`The plan is in Notion, with ${a}\
: ${l.url}`;c?.notion&&await(0,le.AJ)(o.github,i,"exported",{ticket:i.number,plan:c.id},(0,ce.C)(u));const p=l.dropped.map(w=>`the page ${(0,v.aY)(w)} is no longer in the plan, and was left as it is`),
g=`${(0,m.U9)(l.created,"page")} created, ${l.updated} updated.`;return{summary:(0,ce.C)((0,m.Bv)(u,g,Ie([...s,...p]))),notion:l}}var pt=d(49710);const mt=D.YOg(D.Ikc({decision:D.YjP().trim().min(1),conflict:D.
YjP().trim().min(1)})).default([]),bn=D.rej({plan:b.Fu.optional(),revises:D.zMY().optional(),review:it.optional(),conflicts:mt.optional(),warnings:D.YOg(D.YjP()).optional(),usage:pt.h.optional()});async function kn(e,t,n,s,o){
const{unfinished:i}=(0,M.uz)(t);for(const{note:r,text:a}of(0,X.iM)(n,s,o))i.get((0,M.F8)(r))?.some(({part:c})=>c===r.part)||await(0,le.X_)(e,t,"plan",{ticket:t.number,...r},a)}var Pe=d(23056),On=d(22509),
je=d(22710);async function ze(e,t,n){const s=(0,je.wA)(t);for(let o=1;o<=Math.max(n.length,s.at(-1)?.part??0);o++){const{text:i="",gap:r=""}=n[o-1]??{},a=s.filter(l=>l.part===o).map(({comment:l})=>l),
c={ticket:t.number,part:o,gap:r};await(0,le.AJ)(e,{number:t.number,comments:a},"continued",c,(0,m.Bv)(je.kz,i))}}var Ee=d(65039),ht=d(17448),Ce=d(18002),gt=d(35604),Ke=d(81601),Pn=d(60305);function ye(e,t){
const n=` ${(0,k.z4)(e)} `;return t.split(`
`).filter(s=>(0,k.z4)(s)&&!n.includes(` ${(0,k.z4)(s)} `))}function wt(e,t){const n=({title:s,text:o,marker:i})=>JSON.stringify([(0,k.z4)(s),(0,k.z4)(o),i]);return t!==void 0&&n(e)===n(t)}function En(e,t,n){
const s=ye(t?.text??"",e.body),o=ye(e.body,t?.text??"").join(`
`);return[t?.title??"",n.title].map(k.z4).includes((0,k.z4)(e.title))&&ye(n.text,s.join(`
`)).length===0&&ye(n.text,o).join(`
`)===o&&s.every(i=>(0,ce.C)(i)===i.trim())}var yt=d(90081);function Tn(e,t){const n=new Map([...e.tickets].map(([a,{id:c}])=>[c,a])),s=new Map([...e.tickets].map(([a,{blockers:c}])=>[a,c.flatMap(({id:l})=>n.
get(l)??[])])),o=[],i=[];for(const{identity:a,after:c,marker:l}of t){if(l.kind!=="story"||e.frozen(e.tickets.get(a)))continue;const u=s.get(a)??[],p=e.last.get(a)?.after??[],g=c.filter(f=>!p.includes(
f)&&!u.includes(f)),w=u.filter(f=>p.includes(f)&&!c.includes(f));o.push(...g.map(f=>[a,f])),i.push(...w.map(f=>[a,f])),s.set(a,[...u.filter(f=>!w.includes(f)),...g])}const r=(0,b.wK)(s).map(a=>`with t\
he links on GitHub, ${a.replaceAll((0,te.UN)(""),"")}`);return{link:o,unlink:i,faults:r}}function He(e){const t=[...(0,yt.$z)(e,({parent:n})=>n)];return new Map(t.map(([n,s])=>[n,s.map(({identity:o})=>o)]))}
const vt=100;function Mn(e,t,n){const s=[],o=[],[i,r]=[He(e.last.values()),He(n)];for(const[a,c]of He(t)){const l=a?e.tickets.get(a):e.epic,u=[...l?.children.map(O.cu)??[],...r.get(a)??[]];if(u.length>
vt&&o.push(`#${l?.number} would have ${u.length} sub-issues, closed ones included, and GitHub allows ${vt}`),l?.kind!=="story"||e.frozen(l)||i.get(a)?.join()===c.join())continue;let p=u.filter(g=>c.includes(
g));for(const g of c.filter(w=>u.includes(w))){const[w=g]=p;w!==g&&s.push([g,w]),p=p.filter(f=>f!==g)}}return{reorder:s,faults:o}}function Je(e,t,n){const s=(0,Z.Nq)(e,t),o=(0,O.a4)(t).filter(({number:i})=>s.
built.includes(i)).map(({key:i})=>i);return s.stage==="done"?{state:"finished",built:o}:n.includes(t.key)||e.ledger.attempts.some(({ticket:i})=>i===t.number)?{state:"running",built:o}:{state:(0,Z.Ub)(
e,t)?"started":void 0,built:o}}const Ve=e=>new Map(e.map(t=>[t.identity,t]));function Sn(e,{revises:t,running:n=[],id:s}){const{epic:o}=e,i=(0,O.dz)(o),r=new Map(i.flatMap(u=>u.children.map(p=>[p,u]))),
a=t?(0,M.G5)(o).applied.map(u=>({id:u.id,drafts:Ve((0,X.OX)(o,u))})):[],c=new Map((0,O.pc)(o,"story").map(u=>[u,Je(e,u,n)])),l=u=>u&&c.get(u.kind==="task"?r.get(u)??u:u);return{id:s,epic:o,tickets:new Map(
i.slice(1).map(u=>[(0,O.cu)(u),u])),parentOf:u=>{const p=r.get(u);return p&&p!==o?(0,O.cu)(p):void 0},last:a.at(-1)?.drafts??new Map,standing:l,writtenIn:u=>{const{plan:p}=u.marker??{};if(!(p===void 0&&
u.key===(0,O.Gt)(u.number)))return a.find(g=>g.id>=(p??0)&&g.drafts.has((0,O.cu)(u)))?.drafts.get((0,O.cu)(u))},frozen:u=>{const{state:p,built:g=[]}=l(u)??{};return u?.kind==="task"&&g.includes(u.key)?
"finished":p==="started"?void 0:p}}}function $t({move:e,reopen:t,close:n,drop:s,reorder:o,link:i,unlink:r}){return(0,nt.c)([e,t,n,s,o,i,r].map(({length:a})=>a))}function In(e,t,n){const s=o=>(0,Pn.W)(
o).filter(({key:i})=>n.includes(i)).map(({text:i})=>(0,k.z4)(i)).join();return e.marker?.tasks!==void 0&&s(e.body)!==s(t.text)}function jn(e,t,n,s,o){const{id:i}=t,r=t.writtenIn(s),a=t.last.get(o.identity),
c=t.frozen(s),l=a?a.status!==void 0:r!==void 0;if(!s.open&&!c&&!l)return;if(!s.open&&!c&&!o.status&&e.reopen.push(s),o.parent!==t.parentOf(s)&&(!a||o.parent!==a.parent)&&!c&&e.move.push(o),i!==void 0&&
s.marker?.plan===i)return void e.written.push({ticket:s,draft:o});if(wt(o,r)||wt(o,n.get(o.identity)))return;const p=c??(In(s,o,t.standing(s)?.built??[])?"started":void 0)??(En(s,r,o)?void 0:"edited");
p?e.kept.push({ticket:s,why:p,draft:o}):e.rewrite.push({ticket:s,draft:o})}function Cn(e,t,n){const s=t.tickets.get(n.identity);if(!n.status||s&&(!s.open||t.last.get(n.identity)?.status))return;const o=(s?
(0,O.dz)(s):[]).map(i=>t.standing(i)?.state).find(i=>i==="running"||i==="started");!s||!o?e.close.unshift(n):s.kind==="story"&&!e.kept.some(i=>i.ticket===s)&&e.kept.push({ticket:s,why:o,draft:n})}function bt(e,t,n,s){
const o=!n.has((0,O.cu)(s))&&s.kind!=="epic",r=(s.kind==="story"?t.standing(s)?.state:t.frozen(s))??(s.open&&!t.writtenIn(s)?"added":void 0);if(o&&r)return(t.last.has((0,O.cu)(s))||r==="added"&&s.kind)&&
e.kept.push({ticket:s,why:r}),!0;const a=s.children.filter(c=>bt(e,t,n,c)&&!e.move.some(({identity:l})=>l===(0,O.cu)(c)));return!o||a.length>0?!0:(s.open&&e.drop.push(s),!1)}function Re(e,t,n){const{epic:s}=e,
{revises:o=!1}=n,i=n.checklist??(o&&de(s).checklist),r=(0,te.eI)(t,s.title,i),a=Sn(e,n),c=Ve(o?(0,te.eI)(x(e),s.title,i):[]),l={drafts:r,add:[],written:[],rewrite:[],move:[],reopen:[],close:[],drop:[],
reorder:[],kept:[],...Tn(a,r)};for(const f of r){const h=a.tickets.get(f.identity),$=a.tickets.get(f.parent??"");!h&&a.frozen($)==="finished"&&l.faults.push(`Story \`${$?.key}\` has merged, so the new \
Task \`${f.marker.key}\` needs a new Story`),h?o?jn(l,a,c,h,f):l.written.push({ticket:h,draft:f}):l.add.push(f),Cn(l,a,f)}const u=new Set([...l.add,...l.move]),{reorder:p,faults:g}=Mn(a,r,r.filter(f=>u.
has(f)));if(l.faults.push(...g),!o)return l;bt(l,a,Ve(r),s);const w=[...[...u].filter(({status:f})=>!f).map(({parent:f})=>f),...l.reopen.map(a.parentOf)].flatMap(f=>a.tickets.get(f??"")??[]).filter(({
kind:f,open:h})=>f==="feature"&&!h);return{...l,reorder:p,reopen:[...new Set([...w,...l.reopen])]}}const kt=D.Ikc({number:D.aig(),title:D.YjP()});async function Rn(e,t){const n=await e.read({route:"GE\
T /issues/{issue_number}",parameters:{issue_number:t},needs:"issues: read",answer:D.Ikc({assignees:D.YOg(le.vJ).nullish(),milestone:kt.nullish()})});return{assignees:(n.assignees??[]).filter(({type:s})=>s===
"User").map(({login:s})=>s),milestone:n.milestone?.number}}async function An(e){return(await e.readPages({route:"GET /assignees",needs:"issues: read",answer:D.YOg(le.vJ)})).map(({login:n})=>n)}function Nn(e){
return e.readPages({route:"GET /milestones",needs:"issues: read",answer:D.YOg(kt)})}function Ot(e){return Object.hasOwn(Ke.kg,e.toLowerCase())}const ve=e=>e.toLowerCase().replace(/[^\p{L}\p{N}+#]/gu,""),
Bn=e=>ve(e.split(/[:/]/).at(-1)??"");function Ln(e,t){const n=t.filter(o=>!Ot(o)),s=[n.filter(o=>o.toLowerCase()===e.toLowerCase()),n.filter(o=>ve(e)&&ve(o)===ve(e)),n.filter(o=>ve(e)&&Bn(o)===ve(e))].
find(o=>o.length>0);return s?.length===1?s[0]:void 0}const Dn=90;async function xn(e,t,n){const s=await Rn(e,t.epic.number),o=n.some(({assignee:l})=>l)?await An(e):[],i=n.some(({milestone:l})=>l!==void 0)?
await Nn(e):[],r=new Set,a=(l,u,p)=>{const g=u===void 0?void 0:p(String(u));return u!==void 0&&g===void 0&&r.add(`the repository has no ${l} ${(0,v.aY)(String(u))}`),g};return{place:({labels:l=[],assignee:u,
milestone:p})=>{const g=l.flatMap($=>a("label",$,A=>Ln(A,t.repositoryLabels))??[]),w=a("assignee",u,$=>o.find(A=>A.toLowerCase()===$.replace(/^@/,"").toLowerCase())),f=a("open milestone",p,$=>i.find(({
title:A})=>A.toLowerCase()===$.toLowerCase())),h=w?[w]:s.assignees;return{labels:[...new Set(g)].slice(0,Dn),...h.length>0&&{assignees:h},milestone:f?.number??s.milestone}},unmatched:r}}const Pt=({text:e})=>e.
length>gt._D/2,Et=({kept:e})=>e.flatMap(({ticket:t,why:n,draft:s})=>n==="edited"&&s?[{ticket:t,draft:s}]:[]);function Tt({repositoryLabels:e,epic:t},n){const{add:s,rewrite:o}=n,i=[...s,...o.map(({draft:l})=>l)],
r=new Set(i.flatMap(l=>l.labels).filter(l=>!(0,Ke.RX)(e,l))),a=i.filter(Pt).flatMap(({marker:l,text:u})=>(0,je.kj)({epic:t.number,...l},u).rest),c=i.length+a.length+Et(n).length;return r.size+c+$t(n)}
async function Un({context:e,snapshot:t},n,s,o){const{github:i,log:r}=e,{epic:a}=t,c=new Map((0,O.dz)(a).map(y=>[(0,O.cu)(y),y])),l=y=>{const E=y===void 0?a:c.get(y);if(E)return E;throw new Error(`The\
 plan names ${y}, which has no ticket.`)},u=new Map(n.drafts.map(y=>[y.identity,y])),p=({marker:y,text:E})=>(0,je.kj)({epic:a.number,...y,...s.revises&&{plan:s.id}},E),g=n.add.length>0?await xn(i,t,n.
add.map(({hints:y})=>y)):void 0;let w=[...c.values()].reduce((y,{number:E})=>Math.max(y,E),0),f=0;const h=async y=>{const{body:E,rest:J}=p(y),fe=g?.place(y.hints),De=[...await(0,ht.c)(i,t,y.labels),...fe?.
labels??[]],be=await(0,Ee.ug)(i,l(y.parent),{...fe,title:y.title,body:E,labels:De},w);c.set(y.identity,be),w=be.number,f++,r(`Created #${be.number} ${(0,v.TN)(y.title)}`),await ze(i,{number:be.number,
comments:[]},J)},$=async({ticket:y,draft:E})=>{const{body:J,rest:fe}=p(E),De=await(0,ht.c)(i,t,E.labels.filter(be=>!(0,Ke.RX)(y.labels,be)));await(0,Ee.tt)(i,y,{title:E.title,body:J,...De.length>0&&{labels:[
...y.labels,...De]}}),await ze(i,y,fe)},A=async({ticket:y,draft:E})=>{if((0,O.h$)(y,"suggestion").some(({plan:fe})=>fe===s.id))return;const J=(0,m.Bv)("The new plan would change this ticket. It was le\
ft as it is, because people have edited it. Take from this what you want:",(0,v.EU)((0,v.xv)((0,m.Bv)(E.title,E.text),gt._D/2),"markdown"));await(0,le.X_)(i,y,"suggestion",{ticket:y.number,plan:s.id},
J)},W=(y,E)=>y.map(J=>()=>E(J)),se=y=>([E,J])=>y(i,l(E),l(J)),[oe,re]=[new Set(n.add),new Set(n.move)],ue=[...W(n.reopen,y=>(0,Ee.tt)(i,y,{state:"open",state_reason:"reopened"})),...W(n.rewrite,$),...W(
n.written.filter(({ticket:y,draft:E})=>Pt(E)||s.revises&&(0,O.h$)(y,"continued").length>0),({ticket:y,draft:E})=>ze(i,y,p(E).rest)),...W(n.drafts.filter(y=>oe.has(y)||re.has(y)),y=>oe.has(y)?h(y):(0,Ce.
pu)(i,l(y.identity),l(y.parent))),...W(n.reorder,([y,E])=>(0,Ce.tJ)(i,l(u.get(y)?.parent),l(y),l(E))),...W(n.unlink,se(Ce.lk)),...W(n.link,se(Ce.KP)),...W(n.close,({identity:y,status:E})=>(0,Ee.tt)(i,
l(y),(0,te.ET)(E))),...W(n.drop,y=>(0,Ee.tt)(i,y,{state:"closed",state_reason:"not_planned"})),...W(Et(n),A)].reverse();do await ue.pop()?.();while(ue.length>0&&o());return{finished:ue.length===0,created:f,
numbers:n.drafts.map(({identity:y})=>c.get(y)?.number??0),warnings:[...g?.unmatched??[]]}}const Gn={finished:"it is finished",running:"it is being built",started:"it has commits",edited:"people have e\
dited it, so the new text goes into a comment there",added:"it was added by hand, so close it yourself if it should go"},Wn=(0,m.uW)("Options",(0,m.p_)(["`/sprint-approve` here applies this.","`/sprin\
t-replan` with more to say gives a new proposal.","`/sprint-replan cancel` keeps the plan as it is."]));function Mt(e){const{add:t,rewrite:n,kept:s}=e;return t.length+n.length+s.length+$t(e)===0}const Ae=({
number:e,title:t})=>`#${e} ${(0,v.mG)(t)}`,Te=e=>e?(0,v.aY)(e.replace(/^.*\//,"")):"the Epic";function St({ticket:e,why:t,draft:n}){return`${Ae(e)} is not ${n?"changed":"dropped"}: ${Gn[t]}.`}function Fn({
marker:e,title:t,parent:n,labels:s}){const o=s.includes("risk::high")?", which will wait for approval":"";return`${(0,v.mG)(t)} (${e.kind} ${(0,v.aY)(e.key)} in ${Te(n)}${o})`}function Yn({ticket:e,draft:t}){
const n=({type:r,persona:a,tier:c,risk:l}={})=>[r,a,c,l].filter(Boolean).join(", "),s=(0,m.Bv)(e.title,n(e.marker),e.body),o=(0,m.Bv)(t.title,n(t.marker),t.text),i=[...ye(o,s).map(r=>`- ${r}`),...ye(s,
o).map(r=>`+ ${r}`)];return(0,m.Bv)(Ae(e),i.length>0&&(0,v.EU)(i.join(`
`),"diff"))}function zn(e,t){const n=({requirements:i})=>new Map(i.map(r=>[r.code,r.text])),[s,o]=[n(e),n(t)];return[...[...o].filter(([i,r])=>s.get(i)!==r).map(([i,r])=>`${(0,v.mG)(i)} is ${s.has(i)?
"now":"new"}: ${(0,v.mG)(r)}`),...[...s.keys()].filter(i=>!o.has(i)).map(i=>`${(0,v.mG)(i)} is dropped.`)]}function Kn(e,t,n,s){const{conflicts:o=[],review:i,warnings:r}=n,a=(u,p)=>u.map(([g,w])=>`${Te(
g)} ${p} ${Te(w)}`),c=u=>(0,m.p_)(e.kept.filter(({why:p})=>u(p)).map(St)),l=u=>u==="edited"||u==="added";return(0,m.Bv)("## Change to the plan",Mt(e)&&"No ticket needs to change.",Ie(r),(0,m.uW)("Conf\
licts with logged decisions",(0,m.p_)(o.map(({decision:u,conflict:p})=>`\u201C${(0,v.mG)(u)}\u201D: ${(0,v.mG)(p)}`))),(0,m.uW)("Requirements",(0,m.p_)(zn(t.before,t.after))),(0,m.uW)("Added",(0,m.p_)(
[...e.add.map(Fn),...e.reopen.map(u=>`${Ae(u)} is reopened`)])),(0,m.uW)("Changed",(0,m.p_)([...e.rewrite.map(Yn),...e.move.map(({identity:u,parent:p})=>`${Te(u)} moves to ${Te(p)}`),...e.close.map(({
title:u,status:p})=>`${(0,v.mG)(u)} is closed as ${p}`),...a(e.reorder,"runs before"),...a(e.link,"waits for"),...a(e.unlink,"no longer waits for")])),(0,m.uW)("Dropped, to be closed as not planned",(0,m.
p_)(e.drop.map(Ae))),(0,m.uW)("Finished or running work that is touched",c(u=>!l(u))),(0,m.uW)("People's work that is kept",c(l)),i&&(0,m.uW)("Review of the documents",dt(i)),s,ut(e.add))}var Hn=d(14006),
Jn=d.n(Hn),Vn=d(91933),Xn=d(91666);const $e=(...e)=>e.reduce((t,n)=>t.flatMap(s=>n.map(o=>`${s} ${o}`))),Qn={"destructive-migration":{words:[...$e(["drop","truncate"],["table","column","database","sch\
ema"]),...$e(["drop","drops","dropping"],["the *"],["table","tables","column","columns","database"]),...$e(["destructive","irreversible"],["migration","migrations"])],paths:[]},auth:{words:["auth","au\
thentication","authorization","authorisation","oauth","oauth2","jwt","sso","saml","access control","session token","session tokens",...$e(["password"],["hash","hashes","hashing","reset"]),...$e(["hash\
 *","reset *"],["password","passwords"])],paths:["**/{auth,authentication,authorization,oauth}/**","**/{auth,oauth}.*"]},payments:{words:["payment","payments","refund","refunds","payout","payouts","cr\
edit card","charge * card"],paths:["**/{payment,payments,billing}/**","**/{payment,payments}.*"]},"public-urls":{words:[...$e(["public"],["url","urls","route","routes"]),"permalink","permalinks","perm\
anent redirect"],paths:["**/_redirects"]}},It=String.raw`[\p{L}\p{N}_]`,Zn=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;function qn(e){const n=e.split(/\s+/).map(s=>s==="*"?String.raw`(?:\S*[^\s.,;:] ){0,2}`:
`${(0,Xn.K)(s)} `).join("").trimEnd();return new RegExp(Zn.test(e)?n:`(?<!${It})${n}(?!${It})`,"iu")}function _n(e){const t=Object.entries({...e.plan.risk,...Qn}).flatMap(([n,s])=>{const o=e.plan.risk[n]??
s;if(!o)return[];const i=Jn()(o.paths,{dot:!0,nocase:!0});return{name:n,phrases:o.words.map(qn),isPath:i}});return({title:n,instructions:s,subtasks:o,files:i})=>{const r=[n,s,...o].map(v.TN).join(`
`);return t.flatMap(({name:c,phrases:l,isPath:u})=>{const p=l.map(f=>f.exec(r)?.[0]).find(Boolean),g=i.find(f=>u((0,Vn.s1)(f))),w=p?`the words ${(0,v.aY)(p)}`:g&&`the file ${(0,v.aY)(g)}`;return w?`Th\
e rule ${(0,v.aY)(c)} matches ${w}.`:[]}).join(" ")||void 0}}function jt(e,t,n){const s=_n(t),o=new Map((n?(0,b.Of)(n):[]).flatMap(({tasks:a})=>a).map(a=>[a.key,a])),i=a=>JSON.stringify([a.title,a.instructions,
a.subtasks,a.files]),r=a=>{const c=o.get(a.key);if(c?.risk==="high")return{...a,risk:"high",risk_reason:c.risk_reason};if(c&&a.risk==="normal"&&i(c)===i(a))return a;const u=(a.risk==="high"?a.risk_reason?.
trim():void 0)||s(a)||a.risk==="high"&&"The plan marks it as high-risk.";return u?{...a,risk:"high",risk_reason:u}:a};return(0,b.MA)(e,a=>({...a,tasks:a.tasks.map(r)}))}var es=d(67818),Xe=d(50816);function Ne(e){
if(e.length!==0)throw new I.gn("bad-plan",`The plan does not fit the Epic's tickets: ${(0,Pe.OC)(e)}.`,"Change the plan, or those tickets.")}function Qe({context:e,ticket:t},n,s){const o=((0,O.h$)(t,"\
pause")[0]?.round??0)+1,i=new Date(n).toISOString();return(0,le.AJ)(e.github,t,"pause",{ticket:t.number,until:i,round:o},s((0,Xe.qo)(i)))}const Ct=e=>`The first sweep after ${e} goes on with the same \
plan, and so does \`epicline plan\` if you run it again.`;async function ts(e,t,n){const{context:s,snapshot:o,ticket:i}=e,{github:r}=s,a=Re(o,(0,X.Qp)(t),t);Ne(a.faults);const c=Tt(o,a)+1,l=r.writes+n,
u=Date.parse(r.now())+Xe.dp,p=$=>`### Paused for GitHub's hourly limit

${Ct($)}`;c>n&&await Qe(e,u,$=>`${p($)} The rest of it takes ${(0,m.U9)(c,"write")}, and about ${n} are made now.`);const{finished:g,numbers:w,...f}=await Un(e,a,t,()=>c<=n||r.writes<l).catch(async $=>{
throw(0,I.w0)($,"rate-limited")?(await Qe(e,u,p).catch(()=>s.log("GitHub took no note of the pause either.")),new I.gn($.code,$.message,`${$.mend} The plan is stored, and the sweep finishes it too.`)):
$});if(!g)return{...f,changes:a,pause:Ct((0,Xe.qo)(u))};const h=(0,pt.G)((0,M.G5)(i).open.map($=>$.usage??{}));return await(0,R.a4)(e,{...e.stamp,step:"plan",...h,stored:t.id,issues:(0,es.s)(w)}),(0,O.
h$)(i,"pause").length>0&&await Qe(e,0,()=>"The pause is over, and all tickets exist."),{...f,changes:a,pause:void 0}}var ns=d(95305),Me=d(77133),ss=d(29320),Rt=d(13683),Ze=d(10297),os=d(72547),is=d(64844),
as=d(78063),rs=d(2556),cs=d(72388);const ds=30,ls=5;function us({connection:e},t){return[...t.toLowerCase().replaceAll(`${(0,as.Ek)(e)}/issues/`.toLowerCase()," #").replaceAll(`${e.repository}#`.toLowerCase(),
"#").matchAll(/(?<![\w&/.-])(?:#|gh-)([1-9]\d{0,8})\b/g)].map(([,s])=>Number(s))}async function fs({github:e,log:t},n,s){const o=[...new Set([n.number,...us(e,s)])],i=[];for(const[r,a]of o.entries()){
if(r>ds||i.length===ls){t(`No case file was looked for on ${o.slice(r).map(u=>`#${u}`).join(", ")}.`);break}const c=a===n.number?n:await(0,rs.G)(e,a),l=c&&(0,cs.sM)(c);l&&i.push(`On #${a}, ${c.title}:\


${l}`)}return(0,m.Bv)(...i)}const At={small:{Tasks:4,criteria:6,files:12},medium:{Tasks:8,criteria:12,files:30},large:{Tasks:16,criteria:24,files:60}};function Nt(e,t){const n=At[t];return e.flatMap(({
key:s,tasks:o,acceptance:i})=>{const r={Tasks:o.length,criteria:i.length,files:new Set(o.flatMap(({files:a})=>a)).size};return["Tasks","criteria","files"].filter(a=>r[a]>n[a]).map(a=>`Story \`${s}\` ha\
s ${r[a]} ${a}, and a ${t} Story at most ${n[a]}`)})}function qe(e){const t=new Set((0,b.Of)(e).flatMap(({covers:n})=>n));return e.requirements.filter(({code:n,evidence:s})=>!t.has(n)&&!s?.length).map(
({code:n})=>`the requirement \`${n}\` is covered by no Story, and has no evidence of being built`)}function Bt({requirements:e}){return(0,yt.ZD)(e.map(({code:t})=>t)).map(t=>`the code \`${t}\` names mo\
re than one requirement`)}function Lt(e,t){return(0,b.Of)(e).flatMap(({key:n,acceptance:s})=>s.flatMap((o,i)=>Q(o).flatMap(r=>t(r)??[]).map(r=>`criterion ${i+1} of Story \`${n}\` is not valid Gherkin (${r}\
)`)))}function Dt({requirements:e},t){const n=new Set(t);return e.flatMap(({code:s,evidence:o=[]})=>o.filter(i=>!n.has(i)&&!n.has(i.replace(/^\.\/|(:|#L)\d+(-L?\d+)?$/g,""))).map(i=>`\`${s}\` is said t\
o be built in \`${i}\`, which is not a file of the default branch`))}async function ps(e){const t=(0,j.Ir)(e.ticket).orders.filter(({command:s})=>s==="replan"),n=await(0,Rt.B)(e.context.github,t);return t.
map(({ticket:s},o)=>(0,Me.q_)(n[o]??"",s))}const ms=15e4;function hs(e){let t=ms;const n=e.filter(({text:s})=>s.length<=t&&(t-=s.length)>=0);return{"Reference docs":(0,m.Bv)(...n.map(({path:s,text:o})=>`\
File: ${s}

${o}`)),"More reference docs, to open if they bear on the Epic":(0,m.p_)(e.filter(s=>!n.includes(s)).map(({path:s})=>s))}}async function gs(e,t,n,s){const{context:o,snapshot:i,ticket:r}=e,a=i.defaultBranch.
head,c=r.discussed?(0,m.Bv)(...await(0,le.kn)(o.github,r.number)):"",l=(0,Me.iR)((0,m.Bv)(...await(0,Rt.B)(o.github,(0,ss.Tl)([r],"plan","resume")))),u=await fs(o,r,(0,m.Bv)((0,Ze.Y)(r),c,l)),p=Object.
entries(At[s]).map(([w,f])=>`${f} ${w}`),g=w=>w.filter(f=>!Ot(f)).join(`
`);return{epic:{Epic:(0,Ze.Y)(r),"Maintainers' comments":c,"Guidance from a maintainer":l,"Case files that the Epic links to, in which only Confirmed findings have been checked":u},rest:{Granularity:`${s}\
: a Story has at most ${p.join(", ")}.`,"The repository's labels":g(i.repositoryLabels),"The Epic's labels":g(r.labels),"Lessons from earlier Epics":await(0,is.h)(n,a,t),...hs(await(0,os.JQ)(n,a,t))},
isAmended:!!(c||l||u)}}var xt=d(95090),Se=d(92832);function Ut({folder:e},t,n){return(0,H.readFile)((0,ee.resolve)(e,t)).catch(()=>{throw new I.gn("bad-input",`The file ${t} cannot be read.`,`Give the\
 path of ${n}.`)})}function Gt(e,t,n="Correct the file."){return new I.gn("bad-plan",`${e} is not a valid plan: ${(0,Pe.OC)(t)}.`,`${n} Nothing was created.`)}function Wt({folder:e},t){return(0,K.statSync)(
(0,ee.resolve)(e,t),{throwIfNoEntry:!1})?.isDirectory()||/\.(?:md|markdown)$|sprint[-_ ]?status[^/]*\.ya?ml$/i.test(t)}async function ws(e,t,n={}){if(Wt(e,t))return(await Promise.all([d.e(9106),d.e(3130),
d.e(5879)]).then(d.bind(d,85879))).planFromSources(e.folder,t,n);const s=(0,Pe.hN)(await Ut(e,t,"a JSON or YAML plan file"),b.Fu),o=s.faults??(0,b.hf)(s.value);if(!s.faults&&o.length===0)return{plan:s.
value};throw Gt(t,o)}async function ys({context:e,snapshot:t},n,{from:s,force:o,granularity:i}){const r=(0,b.Of)(n),a=r.some(({covers:u})=>u.length>0),c=r.some(({acceptance:u})=>u.some(p=>Q(p).length>
0)),l=[...a?qe(n):[],...c?Lt(n,await q()):[]];if(n.requirements.some(({evidence:u})=>u?.length)){const{head:u}=t.defaultBranch;l.push(...Dt(n,await(0,xt.u)((await(0,Se.ok)(e,u)).git,u)))}if(l.length>0&&
!o)throw Gt(s,l,"Correct the file, or use `force` to take it as it is.");return[...l,...a?[]:qe(n),...Bt(n),...Nt(r,i)]}var Be=d(68010);function Ft(e,t,n){return s=>{if(!(0,Be.Ni)(e.config,t,s))throw s;
e.warnings.push(`${n}, because the agent gave no usable answer as \`${t}\``)}}const Yt=["reason","scope","success"],vs={reason:{field:/^why$/i,question:"Who needs this, and what goes wrong for them to\
day?"},scope:{field:/^out of scope$/i,question:"What is out of scope: what might someone expect that should not be built?"},success:{field:/^success criteria$/i,question:"Which success criteria can be\
 checked to tell that this is done?"}},zt={role:"epic-checker",prompt:new URL(d(55430),d.b),tier:"standard",answer:D.Ikc({missing:D.YOg(D.Ikc({aspect:D.k5n(Yt),question:D.YjP().trim().min(1)})).default(
[])})},$s=/^[\s\p{P}]*(no response|tbd|todo)?[\s\p{P}]*$/iu,bs=40;function ks(e){const t=e.replace(/<!--[^]*?-->/g,""),n=t.replace(/^#+ .*|_No response_/gm,"").replace(/[^\p{L}\p{N}]/gu,""),s=o=>{const i=(0,k.
I5)(t,o);return i!==""&&$s.test(i)};return Object.values(vs).filter(({field:o})=>Buffer.byteLength(n)<bs||s(o)).map(({question:o})=>o)}function Kt(e,t,n,s){return new I.gn(e,(0,m.Bv)(t,(0,m.p_)(n.map(
o=>(0,v.xv)((0,v.TN)(o),600)))),s)}async function Os(e,t,n,s){let o=s?[]:ks(t);if(o.length===0){const i=await(0,Ge.A)(e,zt,n).catch(Ft(e,zt.role,"No model checked the Epic"));o=Yt.flatMap(r=>i?.missing.
find(({aspect:a})=>a===r)?.question??[])}if(o.length!==0)throw Kt("epic-unclear","This Epic does not say enough to be planned, so nothing was created.",o,"Answer in the Epic or in a comment on it. To \
have it planned as it is, use `/sprint-plan --force` or `epicline plan --force`.")}const Ps={role:"planner",prompt:new URL(d(23365),d.b),tier:"high"},Ht=b.Fu.shape.prd.unwrap().trim().min(1,"must not \
be empty");function Es(e,t){return{answer:b.Fu.extend({prd:Ht,tech_spec:Ht}),material:{"Your earlier proposal":e&&JSON.stringify(e),"What maintainers want changed in it":t.join(`

`)},planOf:n=>n}}async function Ts({git:e,trusted:t},n,s){const[o,i]=await Promise.all([(0,xt.u)(e,t),q()]),r=c=>[...(0,b.hf)(c),...Bt(c),...qe(c),...Nt((0,b.Of)(c),n),...Lt(c,i),...Dt(c,o)],a=new Set(
s&&r(s));return c=>r(c).filter(l=>!a.has(l))}function Jt({open_questions:e=[]}){return e.filter(({blocking:t})=>t).map(({question:t})=>t)}function Vt(e){if(e.length===0)return;throw Kt("open-question",
"The plan depends on something that only a person can say, so no ticket was created or changed.",e.slice(0,5),"Answer in the Epic or in a comment on it.")}function Xt(e){Vt(Jt(e))}async function Ms(e,t,n,s){
const{before:o,planOf:i}=t,r=await Ts(e,s,o),a=u=>{const p=i(u);return Jt(p).length>0?[]:[...r(p),...t.faultsOf?.(u,p)??[]]},c=async u=>{const p={...n.epic,...n.rest,...t.material,...u},g=await(0,Ge.A)(
e,{...Ps,answer:t.answer},p,a),w=i(g);if(Xt(w),o&&(0,te._V)(w)===(0,te._V)(o)&&w.tech_spec===o.tech_spec)return{answer:g,plan:w,review:void 0};const f=await rt(e,{prd:(0,te._V)(w),techSpec:w.tech_spec},
n.epic).catch(Ft(e,at.role,"The documents were not graded"));return Vt(f?.blocking_questions??[]),{answer:g,plan:w,review:f}},l=await c({});return l.review?.findings.length?c({"Your draft":JSON.stringify(
l.answer),"What a reviewer found in your draft":JSON.stringify(l.review.findings,null,1)}):l}async function Qt(e,t,n,s){const{context:o,snapshot:i,ticket:r}=e,a=new Be.g6(t,o.agentKey),c=i.defaultBranch.
head,{git:l}=await(0,Se.ok)(o,c),u=await gs(e,t,l,s.granularity);return o.log(`Asking the planner about #${r.number}`),(0,Se.xo)(o,l,c,async({folder:p})=>{const g={agent:a,config:t,git:l,trusted:c,folder:p,
warnings:[]};!(0,j.H9)(r)&&!s.force&&!(0,Me.AP)(r)&&await Os(g,r.body,u.epic,u.isAmended);const{answer:w,...f}=await Ms(g,n,u,s.granularity);return{answer:w,proposal:{...f,warnings:g.warnings,usage:a.
usage}}})}function Ss(e,t,n,s){const o=({key:a})=>n(a)||s(a),i=e.map(a=>{const c=t.find(({key:p})=>p===a.key),l=c?.stories.filter(o)??[],u=[...a.stories.flatMap(p=>n(p.key)?l.filter(({key:g})=>g===p.key):
p),...l.filter(({key:p})=>!a.stories.some(g=>g.key===p))];return{...c&&n(a.key)?c:a,stories:u}}),r=t.filter(({key:a})=>!e.some(c=>c.key===a)).map(a=>({...a,stories:a.stories.filter(o)}));return[...i,...r]}
function Is(e,t,n){const s=({key:f,stories:h})=>[f,...h.map($=>$.key)],o=new Set(e.features.flatMap(s)),i=new Set(n.kind==="story"?[n.key]:e.features.filter(({key:f})=>n.kind==="epic"||f===n.key).flatMap(
s)),r=f=>!o.has(f),a=t.features.length>0?t.features:e.features,c=({key:f})=>!(i.has(f)&&t.drop.includes(f)),l=Ss(e.features,a,f=>i.has(f),r).filter(c).map(f=>({...f,stories:f.stories.filter(c)})).filter(
({stories:f})=>f.length>0),u={...e,features:l},p=new Set((0,b.Of)(u).map(({key:f})=>f)),g=new Map(a.flatMap(({stories:f})=>f).map(f=>[f.key,f])),w=f=>i.has(f)||r(f);return(0,b.MA)(u,f=>{const h=g.get(
f.key)?.depends_on??f.depends_on,$=w(f.key)?h:[...f.depends_on.filter(A=>!w(A)),...h.filter(w)];return{...f,depends_on:$.filter(A=>p.has(A)||r(A))}})}const js=b.Fu.extend({features:D.YOg(b.Fu.shape.features.
element).default([]),drop:D.YOg(b.xT).default([]),conflicts:mt});function Cs({conflicts:e},t,n){const s=o=>new Set((0,k.I5)(o.prd,k.Ac.decisions).match(/\bD-?\d+\b/g));return[...e.filter(({decision:o})=>!(0,k.
z4)(t.prd).includes((0,k.z4)(o))).map(({decision:o})=>`the present PRD does not hold the decision ${JSON.stringify(o)}; quote it exactly`),...[...s(t)].filter(o=>!s(n).has(o)).map(o=>`the decision log\
 has lost \`${o}\`; keep it, and say what supersedes it`)]}function Rs(e,t){const{epic:n}=e,s=x(e),o=t.map(({ticket:c})=>(0,Me.Od)(n,c)),i=(0,O.OZ)(n,o[0]?.number??n.number).findLast(c=>o.every(l=>(0,O.
dz)(c).includes(l)))??n,r=(0,O.pc)(n,"story").flatMap(c=>{const{state:l,built:u}=Je(e,c,[]);return l?`Story ${c.key} is ${l}. Its built Tasks: ${u.join(", ")||"none"}.`:[]}),a=c=>(0,O.OZ)(n,c).slice(1).
at(-1);return{answer:js,before:s,material:{"Present plan":JSON.stringify(s),"Work that has begun":(0,m.p_)(r),Scope:i===n?"The whole Epic.":`The ${i.kind} ${i.key}.`,"Change request":(0,m.p_)(t.map(({
ticket:c,text:l})=>a(c)?`About ${a(c)?.key}: ${l}`:l))},planOf:c=>({...Is(s,c,i),prd:c.prd.trim()?c.prd:s.prd,tech_spec:c.tech_spec.trim()?c.tech_spec:s.tech_spec,requirements:c.requirements.length>0?
c.requirements:s.requirements,open_questions:c.open_questions??s.open_questions}),faultsOf:(c,l)=>[...b.Fu.safeParse(l).error?.issues.map(Pe.n6)??[],...Cs(c,s,l),...Re(e,l,{revises:!0}).faults]}}function _e(e){
return(0,ns.b)(JSON.stringify(e)).slice(0,32)}function et(e,t){return e!==void 0&&(e.source??_e((0,X.Qp)(e)))===_e(t)}const Le=(e,t)=>new I.gn("not-ready",e,t);function Zt({ticket:e},t,{from:n="the gi\
ven one",mode:s}){const{applied:o,cleared:i}=(0,M.G5)(e);if((i?[i]:s==="update"?o.slice(-1):o).some(c=>et(c,t)))return{};const a=(0,j.H9)(e);if(!i&&(!a||s==="update"))return{plan:t,revises:a};throw Le(
`#${e.number} already has a plan that differs from ${n}.`,`${i?"Run the step without `from` to finish its tickets. Then use":"Edit its tickets on GitHub, or use"} the mode \`update\` to bring them in li\
ne with this file.`)}async function As(e,t,n){const{snapshot:s,ticket:o,attempt:i}=e,r=(0,Oe.o4)(s.configFile),{from:a,mode:c,change:l,force:u=!1,granularity:p=r.plan.granularity}=t;if(l&&(c!=="update"||
a!==void 0))throw new I.gn("bad-input","A `change` is only for the mode `update`, without a plan file.","Set that mode, or leave the change out.");if(a!==void 0){const{applied:se,cleared:oe}=(0,M.G5)(
o),re=oe??se.at(-1),{plan:F,warnings:ue}=await ws(e.context,a,{before:re&&(0,X.Qp)(re),force:u}),y=n?{plan:F}:Zt(e,F,t);return y.plan?(u||Xt(F),{...y,warnings:ue??await ys(e,F,{from:a,force:u,granularity:p})}):
y}const g=(0,j.wZ)(o),w=(0,j.H9)(o),{exported:f}=(0,M.G5)(o);if(f&&!g&&!i&&!l)return n?{}:{plan:(0,X.Qp)(f)};if(l&&w&&n)throw Le(`The plan of #${o.number} is in its tickets, and Notion only gets a cop\
y.`,"Work the change into them with the destination `github` first.");if(l&&g?.need==="tickets")throw Le(`The tickets of #${o.number} are still being made.`,"Run the step without a change to finish th\
em first.");if(c==="update"&&!w&&!f)throw Le(`#${o.number} has no plan to update.`,"Plan it first.");if(c==="update"&&!l&&!g)throw new I.gn("bad-input","The mode `update` has nothing to work from.","S\
ay what changed with `change`, or give a plan file as `from`.");if(!(g?.need==="draft"?!i||i.subject===g.subject:!i&&!g&&!w)&&!l)return{};const $=await ps(e);if(w){const se=Rs(s,[...$,...l?[(0,Me.q_)(
l,o.number)]:[]]),{answer:oe,proposal:re}=await Qt(e,r,se,{force:u,granularity:p});return{...re,revises:w,conflicts:oe.conflicts}}const A=(0,M.G5)(o).open.at(-1),W=Es(A&&(0,X.Qp)(A),[...$.map(({text:se})=>se),
...l?[l]:[]]);return(await Qt(e,r,W,{force:u,granularity:p})).proposal}function qt(e,t,n=[]){const{epic:s}=e,o=(0,O.pc)(s,"story").filter(a=>a.open||(0,Z.Nq)(e,a).stage!=="dropped"),i=new Map(o.map(({
id:a,number:c})=>[String(a),c])),r=new Map(o.map(({id:a,blockers:c})=>[String(a),c.map(l=>String(l.id))]));return{epic:s.number,prd:(0,O.pc)(s,"prd")[0]?.number??null,tech_spec:(0,O.pc)(s,"tech-spec")[0]?.
number??null,waves:(0,Ue.Lp)(r).map(a=>a.flatMap(c=>i.get(c)??[])),created:t,...n.length>0&&{warnings:n}}}function _t(e,t,n,s){const o=Re(e,t,n);if(n.revises)return Kn(o,{before:x(e),after:t},s,n.waits?
Wn:"");const i=(0,X.iM)(t,{},"").length+(n.notion?0:Tt(e,o))+1,r=yn(t,o.drafts,i,s);return n.waits?(0,m.Bv)(`**No ticket exists yet.** ${(0,j.lL)(n)}`,r,ut(o.drafts)):r}function Ns(e){const t=n=>({...n,
status:void 0});return(0,b.MA)(e,n=>({...t(n),tasks:n.tasks.map(t)}))}function Bs({snapshot:e},t,n,s,o){const{epic:i}=e,r=s.revises?x(e):void 0,a=r&&!o?(0,b.hf)(r):[],c=(0,b.hf)(n).filter(w=>!a.includes(
w));if(c.length>0)throw(0,On.hK)((0,Pe.OC)(c));const l=jt(o?n:Ns(n),t,r),u=(0,O.pc)(i,"story").filter(w=>Je(e,w,[]).state==="running"),p={source:_e(n),checklist:r?de(i).checklist:t.plan.tasks==="check\
list",answers:(0,j.Ir)(i).asked,usage:s.usage,...r&&{revises:!0,running:u.map(({key:w})=>w)}},g=Re(e,l,p);return Ne(g.faults),{plan:l,terms:{...p,waits:!o&&(r?!Mt(g):t.plan.preview)}}}async function tt(e,t,n,{
target:s,writesBefore:o=e.context.github.writes}){const{context:i,snapshot:r,ticket:a,attempt:c}=e,{github:l}=i,u=(0,Oe.o4)(r.configFile),p=(0,j.wZ)(a),g=c?p?.need==="draft"&&p.subject===c.subject:p?.
need!=="tickets",w=s&&n&&t.plan?jt(t.plan,u,void 0):void 0;w&&Ne((0,b.hf)(w));let f;if(!w&&t.plan&&g&&!!t.revises===(0,j.H9)(a)){const{plan:J,terms:fe}=Bs(e,u,t.plan,t,n);fe.notion=s?.page,f=_t(r,J,fe,
t),i.dryRun||await kn(l,a,J,fe,f)}const h=(0,j.wZ)(a),$=qt(r,0,t.warnings),A=!w&&(h?.need==="approval"||i.dryRun&&f),W=s&&!A&&await $n(e,s,w,t.warnings);if(W)return{summary:W.summary,data:{...$,notion:W.
notion}};if(h?.need==="tickets"&&(f??=_t(r,(0,X.Qp)(h.stored),{...h.stored,waits:!1},{})),i.dryRun&&f)return{summary:(0,m.Bv)("Dry run: nothing was created.",(0,ce.C)(f)),data:$};if(h?.need==="approva\
l"){const J=(0,j.lL)(h.stored);return{summary:f?(0,ce.C)(f):J,data:{...$,pending:J}}}if(h?.need!=="tickets")return{summary:!h&&(0,j.H9)(a)?`#${a.number} is already planned.`:"Nothing to do: the reques\
t has changed.",data:$};const{created:se,changes:oe,warnings:re,pause:F}=await ts(e,h.stored,u.plan["writes-per-hour"]-(l.writes-o)),ue=(0,ce.C)((0,m.Bv)(F&&`**Paused.** ${F}`,Ie(re),f)),y=qt(await(0,U.
N)(l,a.number),se,[...t.warnings??[],...re]);if(oe.kept.length>0&&(y.kept=oe.kept.map(St)),!F)return{summary:ue,data:y};const E=new I.gn("rate-limited",`The plan is paused after ${se} tickets, to stay\
 within GitHub's hourly limit on writes.`,F);return{summary:ue,data:{...y,pending:F},halt:c?void 0:E.at("plan")}}var en=d(10308),Ls=d(90651),Ds=d(81076),tn=d(9936);const nn="prd-review.md",sn=4e5;async function on(e,t){
const n=(0,Ds.D4)(await Ut({folder:e},t,"a PRD in Markdown"));if(!n?.trim())throw new I.gn("bad-input",`${t} is empty, or is not UTF-8 or UTF-16 text.`,"Save the PRD as Markdown in UTF-8.");if(n.length>
sn)throw new I.gn("too-large",`${t} has ${n.length} characters, and the limit is ${sn}.`,"Split it, or leave out its appendices.");return{name:t,prd:n,techSpec:void 0,material:{}}}async function xs({github:e},t){
const{epic:n}=await(0,U.N)(e,t),[s]=(0,O.pc)(n,"prd");if(!s)throw new I.gn("not-ready",`#${t} has no PRD.`,"Plan it first, or give a PRD file as `from`.");return{name:s.title,prd:s.body,techSpec:(0,O.
pc)(n,"tech-spec")[0]?.body,material:{Epic:(0,Ze.Y)(n)}}}async function an(e,t,n){const s=()=>{throw new I.gn("bad-input",`The reports cannot be written in ${n}.`,"Name a folder that may be written to\
.")};await(0,H.mkdir)(n,{recursive:!0}).catch(s);const o=await rt(e,t,t.material),i=!!t.techSpec,r=un(t.name,o,i),[a,c]=[(0,ee.resolve)(n,nn),(0,ee.resolve)(n,"prd-review.html")];return await Promise.
all([(0,H.writeFile)(a,`${r}
`),(0,H.writeFile)(c,await pn(r))]).catch(s),{summary:r,data:{verdict:lt(o),grades:Ye(o,i),...o,report:a,html_report:c}}}async function Us(e,t,n){const s=await("from"in t?on(e.folder,t.from):xs(e,t.epic)),
{head:o}=await(0,Ls.y)(e.github),{git:i}=await(0,Se.ok)(e,o),r=await(0,tn.E)(i,o),a=new Be.g6(r,e.agentKey);return(0,Se.xo)(e,i,o,({folder:c})=>an({agent:a,config:r,git:i,trusted:o,folder:c,warnings:[]},
s,n))}async function Gs(e,t,n){const s=await on(e,t);if((0,ee.resolve)(e,t)===(0,ee.resolve)(n,nn))throw new I.gn("bad-input",`The report would overwrite ${t}.`,"Name another folder with --out.");const o=await en.
T.topOf(e)??e,i=await(0,tn.k)(o),r=new Be.g6(i,void 0);return an({agent:r,config:i,git:new en.T(o),trusted:"HEAD",folder:o,warnings:[]},s,n)}async function rn({github:e,dryRun:t},{epic:n,ledger:s}){const o=s.
attempts.filter(({step:r,local:a})=>r==="plan"&&!a);if(o.length===0||t)return;const i=await(0,Y.$M)(e,o).catch(r=>{if(!(r instanceof z.P_))throw r});if(o.some(({id:r})=>i?.get(r)===!1))throw new I.gn(
"not-ready",`A workflow run is planning #${n.number}.`,"Wait for it to end.")}async function cn(e,t,n){const s=await(0,U.N)(e.github,t);if(!s.epic.open)throw new I.gn("not-ready",`#${t} is closed.`,"R\
eopen it first.");const o=(0,R.z_)(e,s,s.epic);if(n&&(0,j.wZ)(s.epic)?.need==="approval"){const{catchUp:i}=await Promise.all([d.e(376),d.e(9174),d.e(1324),d.e(1288)]).then(d.bind(d,51711));return await i(
e,s),cn(e,t,!1)}return await rn(e,s),o}async function Ws(e,t,n){const s="attempt"in n?{}:n,o=s.from!==void 0;s.markdown&&he(e,s.markdown,s.from);const i=a=>"attempt"in n?(0,R.UX)(e,n.attempt):cn(e,n.epic,
a),r=await i(t.name!=="work"&&!o&&!e.dryRun);return r?(0,C.L)(t,{step:"plan",result:bn,work:async()=>{const a=ft(r,n);return a&&t.name==="all"&&!e.dryRun&&(0,T.af)(a.token),{result:await As(r,s,a!==void 0)}},
publish:async({result:a})=>{const c=t.name==="all"&&a.usage?await i(!1):r;if(!c)return R.yR;const l=await tt(c,a,o,{target:ft(c,n)});return s.markdown&&await xe(c,s.markdown,a.plan),l},report:a=>(0,R.
G8)(r,a)}):R.yR}async function dn(e,t,n,s=e.github.writes){Ne((0,b.hf)(n));const o=await(0,U.N)(e.github,t);await rn(e,o);const i=(0,R.z_)(e,o,o.epic),{cleared:r}=(0,M.G5)(o.epic);if(!r||et(r,n))return tt(
i,Zt(i,n,{mode:"update"}),!0,{writesBefore:s});const a=await tt(i,{},!0,{writesBefore:s});return a.halt||e.dryRun?a:dn(e,t,n,s)}}),13683:((ie,V,d)=>{d.d(V,{B:()=>z});var T=d(66645);async function z(Y,U){
const I=[...new Set(U.filter(({typed:j})=>j).map(({ticket:j})=>j))],b=(await Promise.all(I.map(j=>(0,T.Iw)(Y,j)))).flat();return U.map(({argument:j,typed:M})=>{const C=b.find(({id:R,created_at:K,updated_at:H})=>R===
M&&K===H);return[j,...C?.body.split(/\r?\n/).slice(1)??[]].join(`
`).trim()})}}),9936:((ie,V,d)=>{d.d(V,{E:()=>b,k:()=>j});var T=d(51455),z=d.n(T),Y=d(76760),U=d.n(Y),I=d(22926);async function b(M,C){return(0,I.o4)(await M.readFile(C,I.tF))}async function j(M){return(0,I.
o4)(await(0,T.readFile)((0,Y.join)(M,I.tF)).catch(()=>{}))}}),55430:((ie,V,d)=>{ie.exports=d.p+"dedadf0d58a4240ef14b.md"}),53224:((ie,V,d)=>{ie.exports=d.p+"4bcadab7bd1f8ada2ec9.md"}),23365:((ie,V,d)=>{
ie.exports=d.p+"cb099455bcdcec91d560.md"})};
