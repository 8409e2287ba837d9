export const id=9402,ids=[9402],modules={62748:((de,se,u)=>{u.d(se,{OI:()=>le,fl:()=>T,Lu:()=>N,af:()=>E,jR:()=>z});var M=u(78063),K=u(48007),_=u(15330),Y=u(5281),ce=u(13749),j=u(48522),b=u(67978);function N(k){
const S=k?.trim()??"",C=URL.canParse(S)?new URL(S):void 0,R=C?C.searchParams.get("p")??C.pathname:S,[,U]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.exec(R)??[];if(U)return U.replaceAll(
"-","").toLowerCase();throw new j.gn("bad-input",S?`\`${S}\` is neither the id nor the URL of a Notion page.`:"No Notion page is named.","Give the page's link as `notion-page`, or as `plan.notion-page\
` in the config.")}function E(k){const S=k?.trim()??"";if(/^[!-~]+$/.test(S))return S;throw new j.gn("missing-token",S?"The Notion token holds characters that no token has.":"There is no Notion token.",
"Pass a Notion integration's secret as `notion-token`, or set NOTION_TOKEN on the command line.")}const L={feature:"Feature",story:"Story"},x={done:"Done",cancelled:"Cancelled"};function X(k,S){const C=(0,Y.
eI)(k,S.title),R=new Map((0,b.Of)(k).map(({key:D,status:F})=>[(0,Y.UN)(D),F])),U=(0,ce.Lp)((0,b.EO)(k)).flat().map(Y.UN),B=({marker:D})=>D.kind==="task";return C.filter(D=>!B(D)).sort((D,F)=>U.indexOf(
D.identity)-U.indexOf(F.identity)).map(({identity:D,marker:F,title:fe,text:he,hints:ge,parent:q,after:we})=>{const De=C.filter(oe=>B(oe)&&oe.parent===D),Me=R.get(D);return{key:D,title:fe,type:L[F.kind]??
"Document",status:Me?x[Me]:"Not started",category:F.type,hints:ge,epic:`#${S.number} ${S.title}`,parent:q,blockers:we,texts:[he,...De.map((oe,me)=>(0,K.Bv)(`## Task ${me+1}: ${(0,_.mG)(oe.title)}`,oe.
text))]}})}async function le({connection:k},S,C,{page:R,token:U}){const B={token:E(U),apiUrl:(0,M.hl)("NOTION_API_URL","https://api.notion.com"),interval:k.writeInterval*.35},{keepDatabase:D}=await Promise.
all([u.e(8342),u.e(9575)]).then(u.bind(u,89575)),F=`${k.repository.toLowerCase()}#${S.number}`;return D(B,{page:R,name:F,title:S.title},X(C,S))}var Q=u(91649),h=u(75878),v=u(22926),Z=u(92677),J=u(99824),
ke=u(81601);const ae={waiting:["Backlog","Todo"],ready:["Ready","Todo","Backlog"],executing:["In progress"],review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["Done"]};
function ee({open:k,labels:S}){return k?J.q.find(C=>(0,ke.RX)(S,`agent::${C}`))??"waiting":"done"}const V=k=>k.toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||k;function te({status:k},{statuses:S},C){const R=S[C];
return(R?[R]:ae[C]).map(U=>k?.options.find(B=>V(B.name)===V(U))?.id).find(Boolean)}function z(k,S){if(!k.status)return{message:"The project has no single-select field named Status.",mend:"Add one."};const C=J.
q.filter(R=>!te(k,S,R));if(C.length!==0)return{message:`The project's Status has no option for ${C.map(_.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`board.statuses\`, name on\
e of ${k.status.options.map(({name:R})=>(0,_.aY)(R)).join(", ")} for each.`}}async function O(k,{epic:S},C,R){const U=await(0,Q.Wh)(k,C),B=(0,Z.dz)(S).filter(({kind:q})=>q&&R.tickets.includes(q)),D=new Map(
B.map(q=>[q.number,te(U,R,ee(q))])),F=(await(0,Q.O_)(k,U,[...D.keys()])).filter(({archived:q})=>!q),fe=F.filter(({item:q})=>!q);await(0,Q.DU)(k,U,fe);const he=F.flatMap(q=>{const we=D.get(q.number);return we&&
we!==q.option?{...q,option:we}:[]});await(0,Q.II)(k,U,he);const ge=z(U,R);return(0,K.Bv)(`**Project** ${(0,_.mG)(U.title)}: ${(0,K.U9)(fe.length,"ticket")} added, ${(0,K.U9)(he.length,"status","status\
es")} set.`,ge&&`${ge.message} ${ge.mend}`)}async function T(k,S){let C;try{const{board:R}=(0,v.o4)(S.configFile);return C=R.project,C?await O(k,S,C,R):void 0}catch(R){if(!C)return;const U=R instanceof
j.gn?`${R.message} ${R.mend}`:String(R);return(0,h.C)(`**The project was not updated.** ${U} The work goes on without it.`)}}}),18002:((de,se,u)=>{u.d(se,{KP:()=>N,lk:()=>b,pu:()=>ce,tJ:()=>j});var M=u(
42047),K=u(96584),_=u(28881),Y=u(65039);async function ce(E,L,x){await E.write({route:"POST /issues/{issue_number}/sub_issues",parameters:{issue_number:x.number,sub_issue_id:L.id,replace_parent:!0},needs:"\
issues: write",answer:K.P,ifLost:async()=>(await(0,Y.S8)(E,x)).find(({id:X})=>X===L.id)})}async function j(E,L,x,X){await E.write({route:"PATCH /issues/{issue_number}/sub_issues/priority",parameters:{
issue_number:L.number,sub_issue_id:x.id,before_id:X.id},needs:"issues: write",answer:K.P,ifLost:"repeat"})}async function b(E,L,x){await E.write({route:"DELETE /issues/{issue_number}/dependencies/bloc\
ked_by/{issue_id}",parameters:{issue_number:L.number,issue_id:x.id},needs:"issues: write",answer:K.P,ifLost:"repeat"}).catch(_.UT)}async function N(E,L,x){await E.write({route:"POST /issues/{issue_num\
ber}/dependencies/blocked_by",parameters:{issue_number:L.number,issue_id:x.id},needs:"issues: write",answer:K.P,ifLost:async()=>(await E.readPages({route:"GET /issues/{issue_number}/dependencies/block\
ed_by",parameters:{issue_number:L.number},needs:"issues: read",answer:M.YOg(Y.fB)})).find(({id:le})=>le===x.id)}).catch(X=>{if(!(X instanceof _.P_&&/already been taken/.test(X.message)))throw X})}}),91649:((de,se,u)=>{
u.d(se,{DU:()=>J,II:()=>ke,O_:()=>v,Wh:()=>le,z5:()=>E});var M=u(42047),K=u(90081),_=u(48522),Y=u(96584),ce=u(28881);const j="organization-projects: write",b=100,N=10,E="A workflow's default token can\
not reach projects. Give the App the organization permission Projects (write) and Issues (read), or pass a personal token with the scopes `project` and `repo` as `project-token`.",L=M.Ikc({id:M.YjP()}),
x=L.extend({name:M.euz("Status"),options:M.YOg(L.extend({name:M.YjP()}))}),X=L.extend({title:M.YjP(),viewerCanUpdate:M.zMY(),fields:M.Ikc({nodes:M.YOg(M.L5J())})});async function le(ae,ee){const[,V,te]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.
exec(ee.trim())??[];if(!V)throw new _.gn("bad-config",`\`board.project\` is \`${ee}\`, which is not the URL of a project.`,"Give one like https://github.com/orgs/OWNER/projects/1.");const z=`query ($l\
ogin: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,O=M.Ikc({repositoryOwner:M.Ikc({projectV2:X.nullable()}).nullable()}),k=(await ae.query(z,{login:V,number:Number(te)},O,j).catch(S=>{if(!(S instanceof ce.P_))throw S}))?.repositoryOwner?.projectV2;
if(k?.viewerCanUpdate){const[S]=k.fields.nodes.flatMap(C=>x.safeParse(C).data??[]);return{id:k.id,title:k.title,status:S}}throw new _.gn("missing-permission",`The project ${ee} ${k?"is read-only for t\
his token":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,E)}const Q=L.extend({isArchived:M.zMY(),project:L,fieldValueByName:M.Ikc({optionId:M.YjP().nullish()}).
nullable()}),h=L.extend({number:M.aig(),projectItems:M.Ikc({nodes:M.YOg(Q.nullable())})});async function v(ae,ee,V){const te=[];for(const z of(0,K.Xy)(V,b)){const O=`query ($owner: String!, $repo: Str\
ing!) { repository(owner: $owner, name: $repo) {
      ${z.map(k=>`i${k}: issue(number: ${k}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,T=await ae.queryRepository(O,{},M.g1P(M.YjP(),h));for(const{id:k,number:S,projectItems:C}of Object.values(T)){const R=C.nodes.find(B=>B?.project.id===ee.id),U=R?.fieldValueByName?.optionId??
void 0;te.push({number:S,issue:k,item:R?.id,option:U,archived:R?.isArchived})}}return te}async function Z(ae,{name:ee,type:V,selection:te},z,O){const T=[];for(const k of(0,K.Xy)(z,N)){const S=Object.fromEntries(
k.map((B,D)=>[`m${D}`,B])),C=Object.keys(S),R=`mutation (${C.map(B=>`$${B}: ${V}!`).join(", ")}) {
      ${C.map(B=>`${B}: ${ee}(input: $${B}) { ${te} }`).join(" ")}
    }`,U=await ae.mutate(R,{parameters:S,needs:j,answer:M.g1P(M.YjP(),M.L5J()),ifLost:"repeat"});T.push(...C.map(B=>O.parse(U[B])))}return T}async function J(ae,ee,V){const te=await Z(ae,{name:"addPro\
jectV2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},V.map(({issue:z})=>({projectId:ee.id,contentId:z})),M.Ikc({item:L}));V.forEach((z,O)=>z.item=te[O]?.item.id)}async function ke(ae,ee,V){
await Z(ae,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},V.map(({item:te,option:z})=>({projectId:ee.id,fieldId:ee.status?.id,itemId:te,
value:{singleSelectOptionId:z}})),Y.P)}}),2556:((de,se,u)=>{u.d(se,{$:()=>j,G:()=>b});var M=u(42047),K=u(28881),_=u(53654),Y=u(99191);async function ce(N,E){const L=`query ($owner: String!, $repo: Str\
ing!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${Y.ST}`,{issue:x}=await N.queryRepository(L,{number:E},M.Ikc({issue:Y.jT}));return(0,Y.sT)(N,x,E)}function j(N,E){return ce(N,E).catch((0,_.DK)(N,E))}function b(N,E){return ce(N,E).catch(K.UT)}}),
89402:((de,se,u)=>{u.d(se,{gj:()=>ln,jI:()=>tt,iM:()=>Wt,bu:()=>Ws,Vb:()=>Us,tI:()=>Fs});var M=u(62748),K=u(28881),_=u(1281),Y=u(81127),ce=u(51711),j=u(48522),b=u(67978),N=u(49142),E=u(30515),L=u(8985),
x=u(72901),X=u(73024),le=u(51455),Q=u(76760),h=u(48007),v=u(15330),Z=u(5281),J=u(98088),ke=u(92352),ae=u(4115);function ee({lang:e,value:t}){return e?/^(gherkin|feature|cucumber)$/i.test(e):/^\s*(Feature:|Scenario\b|Given )/.
test(t)}function V(e){const t=[];return/```|~~~/.test(e)&&(0,ae.YR)((0,ke.Y)(e),"code",n=>{ee(n)&&t.push(n.value)}),t}async function te(){const{AstBuilder:e,compile:t,dialects:n,GherkinClassicTokenMatcher:s,
Parser:o}=await u.e(4975).then(u.bind(u,74975)),i=()=>"";return r=>{const a=/^\s*#\s*language\s*:\s*(\S+)/m.exec(r)?.[1]??"en",c=Object.hasOwn(n,a)?n[a]:void 0;if(!c)return`Gherkin has no language \`${a}\
\``;const d=r.split(`
`).map(m=>m.trim()),l=m=>m.some($=>d.some(I=>I.startsWith(`${$}:`))),{feature:f,scenario:g,scenarioOutline:w}=c,p=l(f)?[]:[f[0],...l([...g,...w])?[]:[g[0]]];try{const m=new o(new e(i),new s(a)),$=t(m.
parse([...p.map(I=>`${I}:`),r].join(`
`)),"",i);return $.length===0||$.some(({steps:I})=>I.length===0)?"it needs a scenario, and each scenario needs steps such as Given, When and Then":void 0}catch(m){const[,$,I]=/\((\d+):\d+\): (.*)/.exec(
String(m))??[];return I?`line ${Math.max(1,Number($)-p.length)}: ${I.replace(/^expected: .*?, got /,"unexpected ")}`:(0,v.TN)(String(m))}}}var z=u(73010),O=u(91245),T=u(92677);function k(e){const t=(0,E.
G5)(e).applied.at(-1);return{plan:t&&(0,J.Qp)(t),checklist:t?.checklist??!1}}const S=e=>new Map(e.map(t=>[t.key,t]));function C(e,t){const{key:n,title:s,body:o,marker:i}=e;return{...t,key:n,title:s,instructions:(0,O.
NX)(o,O.Ac.risk,O.Ac.files,O.Ac.subtasks)||s,subtasks:(0,O.CM)(e).map(({text:r})=>r).filter(Boolean),persona:i?.persona??"engineer",tier:i?.tier??"standard",files:(0,O.R8)(e).filter(Boolean),risk:i?.risk??
"normal",risk_reason:(0,O.I5)(o,O.Ac.risk)||void 0}}function R(e){const t=(0,O.pC)(e);return{user_story:(0,O.NX)((0,T.U3)(e),O.Ac.covers,O.Ac.criteria),acceptance:t.length>0?t:[e.title],covers:(0,O.ys)(
e)}}function U(e,t){const n=(0,O.CG)({body:e?.body??""}).map(o=>({...t?.requirements.find(({code:i})=>i===o.code),...o})),s=n.length>0?[O.Ac.built,O.Ac.requirements]:[];return{prd:(0,O.NX)(e?.body??"",
...s),requirements:n}}function B(e){const{epic:t}=e,{plan:n,checklist:s}=k(t),o=new Map(n&&(0,Z.eI)(n,t.title,s).map(m=>[m.identity,m])),i=m=>m!==void 0&&(0,O.z4)(m.body)===(0,O.z4)(o.get((0,T.cu)(m))?.
text??""),r=S(n?(0,b.Of)(n):[]),a=S([...r.values()].flatMap(({tasks:m})=>m)),c=S(n?.features??[]),d=(0,z.kb)(e).filter(({stage:m})=>m!=="dropped"),l=new Map(d.map(({story:m})=>[m.id,m.key])),f=new Map(
d.map(({story:m,built:$})=>{const{key:I,title:G,number:ne,blockers:ie,marker:re}=m,W=r.get(I),ue=(0,T.a4)(m).filter(P=>P!==m&&!!P.within===s&&(P.open||$.includes(P.number))).map(P=>{const H=a.get(P.key);
return H&&i(P.within??P)?{...H,title:P.title}:C(P,H)}),y=C({...m,key:(0,Z.Hs)(ne),body:"Build the Story as it is written."},void 0);return[m,{...W&&i(m)?W:{...W,...R(m)},key:I,title:G,type:re?.type??"\
feature",depends_on:ie.flatMap(({id:P})=>l.get(P)??[]),tasks:ue.length>0?ue:[y]}]})),g=({children:m},$,I)=>({...c.get($),key:$,title:I,stories:m.flatMap(G=>f.get(G)??[])}),w=[...(0,T.pc)(t,"feature").
map(m=>g(m,m.key,m.title)),g(t,(0,Z.Hs)(t.number),"Stories without a Feature")],[p]=(0,T.pc)(t,"prd");return{...n&&i(p)?n:{...n,...U(p,n)},version:1,tech_spec:(0,T.pc)(t,"tech-spec")[0]?.body??"",features:w.
filter(m=>m.stories.length>0)}}const D=e=>(0,b.cW)((0,v.TN)(e)),F=(e,t)=>t&&`**${e}:** ${t}`,fe=(...e)=>e.filter(Boolean).join(`
`),he=e=>e.trim().replace(/^(?:> ?)?/gm,"> ").replace(/^> $/gm,">"),ge=e=>/^\s*(?:#{1,6} |\*\*)/m.test(e.replace(/```[^]*?```/g,""))?he(e):e;function q(e,t){const{title:n,instructions:s,subtasks:o,files:i,
persona:r,tier:a,risk:c,risk_reason:d="",status:l}=e,f=fe(`Scenario: ${D(n)}`,`  When the Task "${D(n)}" is built`,...(o.length>0?o.map(g=>`this is done: ${(0,v.TN)(g)}`):["its instructions are met"]).
map((g,w)=>`  ${w===0?"Then":"And"} ${g}`));return(0,h.Bv)(`### ${l?"[x] ":""}Task ${t+1}: ${D(n)}`,fe(F("Files",i.map(v.aY).join(", ")||"none"),F("Persona",r!=="engineer"&&r),F("Tier",a!=="standard"&&
a),F("Risk",c==="high"&&`high. ${(0,v.TN)(d)}`.trim())),ge(s),o.length>0&&`**Subtasks:**

${(0,h.p_)(o.map(v.TN))}`,V(s).length===0&&(0,v.EU)(f,"gherkin"))}function we(e,t){const n=(0,b.DG)(t.title)??String(t.number),s=(0,b.Of)(e),o=s.map(({title:l})=>(0,b.DG)(l)),i=o.every(Boolean)&&new Set(
o).size===o.length,r=new Map(s.map(({key:l},f)=>[l,i&&o[f]||`${n}.${f+1}`])),a=l=>l.map(f=>`Story ${r.get(f)}`).join(", ")||"none",c=(l,f)=>{const{key:g,title:w,type:p,status:m,covers:$,depends_on:I,user_story:G,
acceptance:ne}=l,ie=l.tasks.filter(Z.tE),re=s.filter(W=>W.depends_on.includes(g)).map(W=>W.key);return(0,h.Bv)(`## Story ${r.get(g)} \u2014 ${D(w)}`,fe(F("Epic",`${n} - ${D(t.title)}`),F("Category",(0,Z.
tE)(f)?(0,v.TN)(f.title):"none"),F("Files",[...new Set(ie.flatMap(({files:W})=>W))].map(v.aY).join(", ")||"none"),F("Relations",`Parent: Epic ${n}; Blocks: ${a(re)}; Blocked by: ${a(I)}`),F("Label int\
ent",[e,f,l].flatMap(({labels:W=[]})=>W).join(", ")||"none"),F("Type",p!=="feature"&&p),F("Covers",$.join(", ")),F("Status",m)),G.trim()&&he(G),"### Acceptance criteria",(0,h.p_)(ne),...ie.map(q))},d=e.
features.flatMap(l=>l.stories.map(f=>c(f,l)));return(0,v.PF)(`${(0,h.Bv)(`# Epic ${n}: ${D(t.title)}`,...d)}
`)}function De({folder:e},t,n){const s=(0,Q.resolve)(e,t),o=i=>(0,X.statSync)(i,{throwIfNoEntry:!1});if(n!==void 0&&s===(0,Q.resolve)(e,n))throw new j.gn("bad-input",`The Markdown plan would overwrite\
 ${n}.`,"Name another file.");if(!o((0,Q.dirname)(s))?.isDirectory()||o(s)?.isDirectory())throw new j.gn("bad-input",`The Markdown plan cannot be written to ${t}.`,"Name a file in a folder that exists\
.")}async function Me(e,t,n){const{context:s}=e,o=n?e.snapshot:await(0,Y.N)(s.github,e.ticket.number),i=(0,N.wZ)(o.epic),r=n??(i&&"stored"in i?(0,J.Qp)(i.stored):B(o));await(0,le.writeFile)((0,Q.resolve)(
s.folder,t),we(r,o.epic))}var oe=u(66645),me=u(75878),Ge=u(22926),un=u(44602),Ue=u(13749),st=u(53058),A=u(42047),Fe=u(99209);const We={purpose:"Purpose and actors",requirements:"Testable requirements",
scope:"Scope and edge cases",metrics:"Metrics and counter-metrics",candour:"Assumptions, questions and decisions",proportion:"Length and place",design:"Components, data flow and contracts",safety:"Mig\
ration and risks"},ot=Object.keys(We),it=["design","safety"],Ye=A.YjP().trim().min(1).max(2e3),at=A.Ikc({findings:A.YOg(A.Ikc({criterion:A.k5n(ot),severity:A.k5n(["minor","major"]),quote:A.YjP().max(2e3).
default(""),problem:Ye,fix:Ye})).max(40).default([]),blocking_questions:A.YOg(Ye).max(5).default([])}),rt={role:"plan-reviewer",prompt:new URL(u(53224),u.b),tier:"high",answer:at};async function ct(e,{
prd:t,techSpec:n},s){const o=(0,O.z4)(`${t}
${n??""}`),i=({findings:a})=>a.filter(({quote:c})=>!o.includes((0,O.z4)(c))).map(({quote:c})=>`the documents do not hold the quote ${JSON.stringify(c)}`),r=await(0,Fe.A)(e,rt,{...s,PRD:t,"Tech Spec":n},
i);return{...r,findings:r.findings.filter(({criterion:a})=>n||!it.includes(a))}}function ze({findings:e},t=!0){return ot.filter(n=>t||!it.includes(n)).map(n=>{const s=e.filter(i=>i.criterion===n),o=s.
some(({severity:i})=>i==="major");return{criterion:n,grade:o?"poor":s.length>0?"fair":"good"}})}function dt({findings:e}){const t=[...e].sort((n,s)=>n.severity.localeCompare(s.severity));return(0,h.p_)(
t.map(({criterion:n,severity:s,quote:o,problem:i,fix:r})=>[`**${We[n]}, ${s}:** ${(0,v.mG)(i)}`,o&&`\u201C${(0,v.mG)(o)}\u201D`,`_Fix:_ ${(0,v.mG)(r)}`].filter(Boolean).join(" ")))}function lt(e){const t=ze(
e),n=t.filter(({grade:s})=>s==="good").length;return(0,h.Bv)(`A fresh reviewer, also a model, graded the PRD and Tech Spec as good on ${n} of ${t.length} criteria.`,dt(e))}function ut({findings:e,blocking_questions:t}){
return t.length>0||e.some(({severity:n})=>n==="major")?"fail":"pass"}function pn(e,t,n){const s=ze(t,n).map(({criterion:o,grade:i})=>[We[o],i]);return(0,h.Bv)(`## Review of ${(0,v.mG)(e)}: ${ut(t)}`,"\
A model graded it against the rubric. A major finding or a blocking question fails it.",(0,h.tp)(["Criterion","Grade"],s),(0,h.uW)("Questions that block the work",(0,h.p_)(t.blocking_questions.map(v.mG))),
(0,h.uW)("Findings",dt(t)||"None."))}const fn=`:root { color-scheme: light dark }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 48rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse } th, td { border: 1px solid #8886; padding: .3rem .8rem; text-align: left }
li { margin: .6rem 0; overflow-wrap: anywhere }`;async function mn(e){const[{micromark:t},{gfm:n,gfmHtml:s}]=await Promise.all([u.e(7549).then(u.bind(u,77549)),u.e(9363).then(u.bind(u,89363))]);return`\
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
`}const hn={epic:26,feature:2,story:22,task:2};function gn(e,t){const n=["epic",...e.map(({marker:s})=>s.kind)].reduce((s,o)=>s+(hn[o]??0),0);return`Planning takes ${(0,h.U9)(t,"write")} to GitHub. Bu\
ilding and releasing take about ${Math.round(n/10)*10} more, without rework. GitHub allows 500 an hour.`}function wn(e){const t=(0,b.Of)(e),n=e.requirements.map(({code:s,text:o,evidence:i=[]})=>{const r=t.
filter(({covers:c})=>c.includes(s)).map(({title:c})=>(0,v.mG)(c)),a=i.length>0?[`already built: ${i.map(v.MZ).join(", ")}`]:[];return[(0,v.mG)(s),(0,v.mG)((0,v.xv)(o,120)),[...r,...a].join("; ")||"**n\
o Story**"]});return(0,h.tp)(["Requirement","Says","Covered by"],n)}function yn(e){const t=(0,b.Of)(e).flatMap(({tasks:n})=>n).filter(({risk:n})=>n==="high");return(0,h.p_)(t.map(({title:n,risk_reason:s})=>`${(0,v.
mG)(n)}${s?`: ${(0,v.TN)(s)}`:""}`))}function Ie(e=[]){return(0,h.uW)("Warnings",(0,h.p_)(e.map(v.TN)))}function pt(e){return(0,h.Bv)(...e.filter(({marker:t})=>t.kind!=="feature").map(({title:t,text:n})=>(0,h.
Bv)("---",`## ${(0,v.mG)(t)}`,n.replace(/^/gm,"> "))))}function vn(e,t,n,{review:s,warnings:o}){const i=(0,b.Of)(e),r=new Map(i.map(p=>[p.key,p])),a=p=>p.map(m=>(0,v.mG)(r.get(m)?.title??m)),c=p=>(0,st.
c)(p.map(m=>r.get(m)?.tasks.length??0)),d=(0,Ue.Lp)((0,b.EO)(e)),l=(0,Ue.vC)((0,b.EO)(e),p=>c([p])),f=d.flatMap((p,m)=>p.map($=>({id:$,label:`Wave ${m+1}, ${r.get($)?.title}`,after:r.get($)?.depends_on??
[],colour:l.includes($)?"blue":void 0}))),g=e.features.map(p=>{const m=p.stories.map(({title:$,tasks:I})=>`${(0,v.mG)($)}
${(0,h.p_)(I.map(G=>(0,v.mG)(G.title)))}`);return`**${(0,v.mG)(p.title)}**
${(0,h.p_)(m)}`}),w=[(0,h.U9)(e.features.length,"Feature"),(0,h.U9)(i.length,"Story","Stories"),(0,h.U9)(c([...r.keys()]),"Task")];return(0,h.Bv)("## Plan",`${w.join(", ")}, in ${(0,h.U9)(d.length,"wa\
ve")}. ${gn(t,n)}`,Ie(o),(0,h.uW)("Will wait for approval",yn(e)||"No Task."),(0,h.uW)("Open questions",(0,h.p_)((e.open_questions??[]).map(({question:p})=>(0,v.mG)(p)))),s&&(0,h.uW)("Review of the do\
cuments",lt(s)),(0,h.uW)("Waves",(0,un.J)(f)||(0,h.p_)(d.map((p,m)=>`Wave ${m+1}: ${a(p).join("; ")}`))),`**Critical path** (${(0,h.U9)(c(l),"Task")}): ${a(l).join(" \u2192 ")}`,(0,h.uW)("Coverage of \
the requirements",wn(e)),(0,h.uW)("Tickets",(0,h.p_)(g)))}function ft({snapshot:e,ticket:t},n){const{plan:s}=(0,Ge.o4)(e.configFile),o=(0,N.wZ)(t),i=o&&"stored"in o?o.stored:void 0,r=i?i.notion!==void 0:
s.destination==="notion"&&!(0,N.H9)(t);return(n.destination??(r||n.notionPage?"notion":"github"))!=="notion"?void 0:{page:(0,M.Lu)(n.notionPage??s["notion-page"]??i?.notion),token:n.notionToken}}function $n({
snapshot:e,ticket:t,attempt:n}){const{cleared:s,exported:o}=(0,E.G5)(t);return s||n?s&&(0,J.Qp)(s):(0,N.H9)(t)?B(e):o&&(0,J.Qp)(o)}async function bn(e,t,n,s=[]){const{context:o,ticket:i}=e,r=n??$n(e);
if(!r)return;const a=(0,h.U9)((0,b.Of)(r).length,"Story","Stories");if(o.dryRun)return{summary:`Dry run: nothing was created. A database under the Notion page ${t.page} would hold ${a}.`};const c=n?void 0:
(0,E.G5)(i).cleared,d=await(0,M.OI)(o.github,i,r,t).catch(w=>{throw!c||!(w instanceof j.gn)?w:new j.gn(w.code,w.message,`${w.mend} The plan is stored on the Epic.`)}),l=`The plan is in Notion, with ${a}\
: ${d.url}`;c?.notion&&await(0,oe.AJ)(o.github,i,"exported",{ticket:i.number,plan:c.id},(0,me.C)(l));const f=d.dropped.map(w=>`the page ${(0,v.aY)(w)} is no longer in the plan, and was left as it is`),
g=`${(0,h.U9)(d.created,"page")} created, ${d.updated} updated.`;return{summary:(0,me.C)((0,h.Bv)(l,g,Ie([...s,...f]))),notion:d}}var mt=u(49710);const ht=A.YOg(A.Ikc({decision:A.YjP().trim().min(1),conflict:A.
YjP().trim().min(1)})).default([]),kn=A.rej({plan:b.Fu.optional(),revises:A.zMY().optional(),review:at.optional(),conflicts:ht.optional(),warnings:A.YOg(A.YjP()).optional(),usage:mt.h.optional()});async function On(e,t,n,s,o){
const{unfinished:i}=(0,E.uz)(t);for(const{note:r,text:a}of(0,J.iM)(n,s,o))i.get((0,E.F8)(r))?.some(({part:c})=>c===r.part)||await(0,oe.X_)(e,t,"plan",{ticket:t.number,...r},a)}var Oe=u(23056),Tn=u(22509),
je=u(22710);async function He(e,t,n){const s=(0,je.wA)(t);for(let o=1;o<=Math.max(n.length,s.at(-1)?.part??0);o++){const{text:i="",gap:r=""}=n[o-1]??{},a=s.filter(d=>d.part===o).map(({comment:d})=>d),
c={ticket:t.number,part:o,gap:r};await(0,oe.AJ)(e,{number:t.number,comments:a},"continued",c,(0,h.Bv)(je.kz,i))}}var Te=u(65039),gt=u(17448),Ce=u(18002),wt=u(35604),Ke=u(81601),Sn=u(60305);function ye(e,t){
const n=` ${(0,O.z4)(e)} `;return t.split(`
`).filter(s=>(0,O.z4)(s)&&!n.includes(` ${(0,O.z4)(s)} `))}function yt(e,t){const n=({title:s,text:o,marker:i})=>JSON.stringify([(0,O.z4)(s),(0,O.z4)(o),i]);return t!==void 0&&n(e)===n(t)}function Pn(e,t,n){
const s=ye(t?.text??"",e.body),o=ye(e.body,t?.text??"").join(`
`);return[t?.title??"",n.title].map(O.z4).includes((0,O.z4)(e.title))&&ye(n.text,s.join(`
`)).length===0&&ye(n.text,o).join(`
`)===o&&s.every(i=>(0,me.C)(i)===i.trim())}var vt=u(90081);function En(e,t){const n=new Map([...e.tickets].map(([a,{id:c}])=>[c,a])),s=new Map([...e.tickets].map(([a,{blockers:c}])=>[a,c.flatMap(({id:d})=>n.
get(d)??[])])),o=[],i=[];for(const{identity:a,after:c,marker:d}of t){if(d.kind!=="story"||e.frozen(e.tickets.get(a)))continue;const l=s.get(a)??[],f=e.last.get(a)?.after??[],g=c.filter(p=>!f.includes(
p)&&!l.includes(p)),w=l.filter(p=>f.includes(p)&&!c.includes(p));o.push(...g.map(p=>[a,p])),i.push(...w.map(p=>[a,p])),s.set(a,[...l.filter(p=>!w.includes(p)),...g])}const r=(0,b.wK)(s).map(a=>`with t\
he links on GitHub, ${a.replaceAll((0,Z.UN)(""),"")}`);return{link:o,unlink:i,faults:r}}function Je(e){const t=[...(0,vt.$z)(e,({parent:n})=>n)];return new Map(t.map(([n,s])=>[n,s.map(({identity:o})=>o)]))}
const $t=100;function Mn(e,t,n){const s=[],o=[],[i,r]=[Je(e.last.values()),Je(n)];for(const[a,c]of Je(t)){const d=a?e.tickets.get(a):e.epic,l=[...d?.children.map(T.cu)??[],...r.get(a)??[]];if(l.length>
$t&&o.push(`#${d?.number} would have ${l.length} sub-issues, closed ones included, and GitHub allows ${$t}`),d?.kind!=="story"||e.frozen(d)||i.get(a)?.join()===c.join())continue;let f=l.filter(g=>c.includes(
g));for(const g of c.filter(w=>l.includes(w))){const[w=g]=f;w!==g&&s.push([g,w]),f=f.filter(p=>p!==g)}}return{reorder:s,faults:o}}function Ve(e,t,n){const s=(0,z.Nq)(e,t),o=(0,T.a4)(t).filter(({number:i})=>s.
built.includes(i)).map(({key:i})=>i);return s.stage==="done"?{state:"finished",built:o}:n.includes(t.key)||e.ledger.attempts.some(({ticket:i})=>i===t.number)?{state:"running",built:o}:{state:(0,z.Ub)(
e,t)?"started":void 0,built:o}}const Xe=e=>new Map(e.map(t=>[t.identity,t]));function In(e,{revises:t,running:n=[],id:s}){const{epic:o}=e,i=(0,T.dz)(o),r=new Map(i.flatMap(l=>l.children.map(f=>[f,l]))),
a=t?(0,E.G5)(o).applied.map(l=>({id:l.id,drafts:Xe((0,J.OX)(o,l))})):[],c=new Map((0,T.pc)(o,"story").map(l=>[l,Ve(e,l,n)])),d=l=>l&&c.get(l.kind==="task"?r.get(l)??l:l);return{id:s,epic:o,tickets:new Map(
i.slice(1).map(l=>[(0,T.cu)(l),l])),parentOf:l=>{const f=r.get(l);return f&&f!==o?(0,T.cu)(f):void 0},last:a.at(-1)?.drafts??new Map,standing:d,writtenIn:l=>{const{plan:f}=l.marker??{};if(!(f===void 0&&
l.key===(0,T.Gt)(l.number)))return a.find(g=>g.id>=(f??0)&&g.drafts.has((0,T.cu)(l)))?.drafts.get((0,T.cu)(l))},frozen:l=>{const{state:f,built:g=[]}=d(l)??{};return l?.kind==="task"&&g.includes(l.key)?
"finished":f==="started"?void 0:f}}}function bt({move:e,reopen:t,close:n,drop:s,reorder:o,link:i,unlink:r}){return(0,st.c)([e,t,n,s,o,i,r].map(({length:a})=>a))}function jn(e,t,n){const s=o=>(0,Sn.W)(
o).filter(({key:i})=>n.includes(i)).map(({text:i})=>(0,O.z4)(i)).join();return e.marker?.tasks!==void 0&&s(e.body)!==s(t.text)}function Cn(e,t,n,s,o){const{id:i}=t,r=t.writtenIn(s),a=t.last.get(o.identity),
c=t.frozen(s),d=a?a.status!==void 0:r!==void 0;if(!s.open&&!c&&!d)return;if(!s.open&&!c&&!o.status&&e.reopen.push(s),o.parent!==t.parentOf(s)&&(!a||o.parent!==a.parent)&&!c&&e.move.push(o),i!==void 0&&
s.marker?.plan===i)return void e.written.push({ticket:s,draft:o});if(yt(o,r)||yt(o,n.get(o.identity)))return;const f=c??(jn(s,o,t.standing(s)?.built??[])?"started":void 0)??(Pn(s,r,o)?void 0:"edited");
f?e.kept.push({ticket:s,why:f,draft:o}):e.rewrite.push({ticket:s,draft:o})}function Nn(e,t,n){const s=t.tickets.get(n.identity);if(!n.status||s&&(!s.open||t.last.get(n.identity)?.status))return;const o=(s?
(0,T.dz)(s):[]).map(i=>t.standing(i)?.state).find(i=>i==="running"||i==="started");!s||!o?e.close.unshift(n):s.kind==="story"&&!e.kept.some(i=>i.ticket===s)&&e.kept.push({ticket:s,why:o,draft:n})}function kt(e,t,n,s){
const o=!n.has((0,T.cu)(s))&&s.kind!=="epic",r=(s.kind==="story"?t.standing(s)?.state:t.frozen(s))??(s.open&&!t.writtenIn(s)?"added":void 0);if(o&&r)return(t.last.has((0,T.cu)(s))||r==="added"&&s.kind)&&
e.kept.push({ticket:s,why:r}),!0;const a=s.children.filter(c=>kt(e,t,n,c)&&!e.move.some(({identity:d})=>d===(0,T.cu)(c)));return!o||a.length>0?!0:(s.open&&e.drop.push(s),!1)}function Ne(e,t,n){const{epic:s}=e,
{revises:o=!1}=n,i=n.checklist??(o&&k(s).checklist),r=(0,Z.eI)(t,s.title,i),a=In(e,n),c=Xe(o?(0,Z.eI)(B(e),s.title,i):[]),d={drafts:r,add:[],written:[],rewrite:[],move:[],reopen:[],close:[],drop:[],reorder:[],
kept:[],...En(a,r)};for(const p of r){const m=a.tickets.get(p.identity),$=a.tickets.get(p.parent??"");!m&&a.frozen($)==="finished"&&d.faults.push(`Story \`${$?.key}\` has merged, so the new Task \`${p.
marker.key}\` needs a new Story`),m?o?Cn(d,a,c,m,p):d.written.push({ticket:m,draft:p}):d.add.push(p),Nn(d,a,p)}const l=new Set([...d.add,...d.move]),{reorder:f,faults:g}=Mn(a,r,r.filter(p=>l.has(p)));
if(d.faults.push(...g),!o)return d;kt(d,a,Xe(r),s);const w=[...[...l].filter(({status:p})=>!p).map(({parent:p})=>p),...d.reopen.map(a.parentOf)].flatMap(p=>a.tickets.get(p??"")??[]).filter(({kind:p,open:m})=>p===
"feature"&&!m);return{...d,reorder:f,reopen:[...new Set([...w,...d.reopen])]}}const Ot=A.Ikc({number:A.aig(),title:A.YjP()});async function Rn(e,t){const n=await e.read({route:"GET /issues/{issue_numb\
er}",parameters:{issue_number:t},needs:"issues: read",answer:A.Ikc({assignees:A.YOg(oe.vJ).nullish(),milestone:Ot.nullish()})});return{assignees:(n.assignees??[]).filter(({type:s})=>s==="User").map(({
login:s})=>s),milestone:n.milestone?.number}}async function An(e){return(await e.readPages({route:"GET /assignees",needs:"issues: read",answer:A.YOg(oe.vJ)})).map(({login:n})=>n)}function Bn(e){return e.
readPages({route:"GET /milestones",needs:"issues: read",answer:A.YOg(Ot)})}function Tt(e){return Object.hasOwn(Ke.kg,e.toLowerCase())}const ve=e=>e.toLowerCase().replace(/[^\p{L}\p{N}+#]/gu,""),Ln=e=>ve(
e.split(/[:/]/).at(-1)??"");function xn(e,t){const n=t.filter(o=>!Tt(o)),s=[n.filter(o=>o.toLowerCase()===e.toLowerCase()),n.filter(o=>ve(e)&&ve(o)===ve(e)),n.filter(o=>ve(e)&&Ln(o)===ve(e))].find(o=>o.
length>0);return s?.length===1?s[0]:void 0}const Dn=90;async function Gn(e,t,n){const s=await Rn(e,t.epic.number),o=n.some(({assignee:d})=>d)?await An(e):[],i=n.some(({milestone:d})=>d!==void 0)?await Bn(
e):[],r=new Set,a=(d,l,f)=>{const g=l===void 0?void 0:f(String(l));return l!==void 0&&g===void 0&&r.add(`the repository has no ${d} ${(0,v.aY)(String(l))}`),g};return{place:({labels:d=[],assignee:l,milestone:f})=>{
const g=d.flatMap($=>a("label",$,I=>xn(I,t.repositoryLabels))??[]),w=a("assignee",l,$=>o.find(I=>I.toLowerCase()===$.replace(/^@/,"").toLowerCase())),p=a("open milestone",f,$=>i.find(({title:I})=>I.toLowerCase()===
$.toLowerCase())),m=w?[w]:s.assignees;return{labels:[...new Set(g)].slice(0,Dn),...m.length>0&&{assignees:m},milestone:p?.number??s.milestone}},unmatched:r}}const St=({text:e})=>e.length>wt._D/2,Pt=({
kept:e})=>e.flatMap(({ticket:t,why:n,draft:s})=>n==="edited"&&s?[{ticket:t,draft:s}]:[]);function Et({repositoryLabels:e,epic:t},n){const{add:s,rewrite:o}=n,i=[...s,...o.map(({draft:d})=>d)],r=new Set(
i.flatMap(d=>d.labels).filter(d=>!(0,Ke.RX)(e,d))),a=i.filter(St).flatMap(({marker:d,text:l})=>(0,je.kj)({epic:t.number,...d},l).rest),c=i.length+a.length+Pt(n).length;return r.size+c+bt(n)}async function Un({
context:e,snapshot:t},n,s,o){const{github:i,log:r}=e,{epic:a}=t,c=new Map((0,T.dz)(a).map(y=>[(0,T.cu)(y),y])),d=y=>{const P=y===void 0?a:c.get(y);if(P)return P;throw new Error(`The plan names ${y}, w\
hich has no ticket.`)},l=new Map(n.drafts.map(y=>[y.identity,y])),f=({marker:y,text:P})=>(0,je.kj)({epic:a.number,...y,...s.revises&&{plan:s.id}},P),g=n.add.length>0?await Gn(i,t,n.add.map(({hints:y})=>y)):
void 0;let w=[...c.values()].reduce((y,{number:P})=>Math.max(y,P),0),p=0;const m=async y=>{const{body:P,rest:H}=f(y),pe=g?.place(y.hints),xe=[...await(0,gt.c)(i,t,y.labels),...pe?.labels??[]],be=await(0,Te.
ug)(i,d(y.parent),{...pe,title:y.title,body:P,labels:xe},w);c.set(y.identity,be),w=be.number,p++,r(`Created #${be.number} ${(0,v.TN)(y.title)}`),await He(i,{number:be.number,comments:[]},H)},$=async({
ticket:y,draft:P})=>{const{body:H,rest:pe}=f(P),xe=await(0,gt.c)(i,t,P.labels.filter(be=>!(0,Ke.RX)(y.labels,be)));await(0,Te.tt)(i,y,{title:P.title,body:H,...xe.length>0&&{labels:[...y.labels,...xe]}}),
await He(i,y,pe)},I=async({ticket:y,draft:P})=>{if((0,T.h$)(y,"suggestion").some(({plan:pe})=>pe===s.id))return;const H=(0,h.Bv)("The new plan would change this ticket. It was left as it is, because p\
eople have edited it. Take from this what you want:",(0,v.EU)((0,v.xv)((0,h.Bv)(P.title,P.text),wt._D/2),"markdown"));await(0,oe.X_)(i,y,"suggestion",{ticket:y.number,plan:s.id},H)},G=(y,P)=>y.map(H=>()=>P(
H)),ne=y=>([P,H])=>y(i,d(P),d(H)),[ie,re]=[new Set(n.add),new Set(n.move)],ue=[...G(n.reopen,y=>(0,Te.tt)(i,y,{state:"open",state_reason:"reopened"})),...G(n.rewrite,$),...G(n.written.filter(({ticket:y,
draft:P})=>St(P)||s.revises&&(0,T.h$)(y,"continued").length>0),({ticket:y,draft:P})=>He(i,y,f(P).rest)),...G(n.drafts.filter(y=>ie.has(y)||re.has(y)),y=>ie.has(y)?m(y):(0,Ce.pu)(i,d(y.identity),d(y.parent))),
...G(n.reorder,([y,P])=>(0,Ce.tJ)(i,d(l.get(y)?.parent),d(y),d(P))),...G(n.unlink,ne(Ce.lk)),...G(n.link,ne(Ce.KP)),...G(n.close,({identity:y,status:P})=>(0,Te.tt)(i,d(y),(0,Z.ET)(P))),...G(n.drop,y=>(0,Te.
tt)(i,y,{state:"closed",state_reason:"not_planned"})),...G(Pt(n),I)].reverse();do await ue.pop()?.();while(ue.length>0&&o());return{finished:ue.length===0,created:p,numbers:n.drafts.map(({identity:y})=>c.
get(y)?.number??0),warnings:[...g?.unmatched??[]]}}const Fn={finished:"it is finished",running:"it is being built",started:"it has commits",edited:"people have edited it, so the new text goes into a c\
omment there",added:"it was added by hand, so close it yourself if it should go"},Wn=(0,h.uW)("Options",(0,h.p_)(["`/sprint-approve` here applies this.","`/sprint-replan` with more to say gives a new \
proposal.","`/sprint-replan cancel` keeps the plan as it is."]));function Mt(e){const{add:t,rewrite:n,kept:s}=e;return t.length+n.length+s.length+bt(e)===0}const Re=({number:e,title:t})=>`#${e} ${(0,v.
mG)(t)}`,Se=e=>e?(0,v.aY)(e.replace(/^.*\//,"")):"the Epic";function It({ticket:e,why:t,draft:n}){return`${Re(e)} is not ${n?"changed":"dropped"}: ${Fn[t]}.`}function Yn({marker:e,title:t,parent:n,labels:s}){
const o=s.includes("risk::high")?", which will wait for approval":"";return`${(0,v.mG)(t)} (${e.kind} ${(0,v.aY)(e.key)} in ${Se(n)}${o})`}function zn({ticket:e,draft:t}){const n=({type:r,persona:a,tier:c,
risk:d}={})=>[r,a,c,d].filter(Boolean).join(", "),s=(0,h.Bv)(e.title,n(e.marker),e.body),o=(0,h.Bv)(t.title,n(t.marker),t.text),i=[...ye(o,s).map(r=>`- ${r}`),...ye(s,o).map(r=>`+ ${r}`)];return(0,h.Bv)(
Re(e),i.length>0&&(0,v.EU)(i.join(`
`),"diff"))}function Hn(e,t){const n=({requirements:i})=>new Map(i.map(r=>[r.code,r.text])),[s,o]=[n(e),n(t)];return[...[...o].filter(([i,r])=>s.get(i)!==r).map(([i,r])=>`${(0,v.mG)(i)} is ${s.has(i)?
"now":"new"}: ${(0,v.mG)(r)}`),...[...s.keys()].filter(i=>!o.has(i)).map(i=>`${(0,v.mG)(i)} is dropped.`)]}function Kn(e,t,n,s){const{conflicts:o=[],review:i,warnings:r}=n,a=(l,f)=>l.map(([g,w])=>`${Se(
g)} ${f} ${Se(w)}`),c=l=>(0,h.p_)(e.kept.filter(({why:f})=>l(f)).map(It)),d=l=>l==="edited"||l==="added";return(0,h.Bv)("## Change to the plan",Mt(e)&&"No ticket needs to change.",Ie(r),(0,h.uW)("Conf\
licts with logged decisions",(0,h.p_)(o.map(({decision:l,conflict:f})=>`\u201C${(0,v.mG)(l)}\u201D: ${(0,v.mG)(f)}`))),(0,h.uW)("Requirements",(0,h.p_)(Hn(t.before,t.after))),(0,h.uW)("Added",(0,h.p_)(
[...e.add.map(Yn),...e.reopen.map(l=>`${Re(l)} is reopened`)])),(0,h.uW)("Changed",(0,h.p_)([...e.rewrite.map(zn),...e.move.map(({identity:l,parent:f})=>`${Se(l)} moves to ${Se(f)}`),...e.close.map(({
title:l,status:f})=>`${(0,v.mG)(l)} is closed as ${f}`),...a(e.reorder,"runs before"),...a(e.link,"waits for"),...a(e.unlink,"no longer waits for")])),(0,h.uW)("Dropped, to be closed as not planned",(0,h.
p_)(e.drop.map(Re))),(0,h.uW)("Finished or running work that is touched",c(l=>!d(l))),(0,h.uW)("People's work that is kept",c(d)),i&&(0,h.uW)("Review of the documents",lt(i)),s,pt(e.add))}var Jn=u(14006),
Vn=u.n(Jn),Xn=u(91933),Qn=u(91666);const $e=(...e)=>e.reduce((t,n)=>t.flatMap(s=>n.map(o=>`${s} ${o}`))),Zn={"destructive-migration":{words:[...$e(["drop","truncate"],["table","column","database","sch\
ema"]),...$e(["drop","drops","dropping"],["the *"],["table","tables","column","columns","database"]),...$e(["destructive","irreversible"],["migration","migrations"])],paths:[]},auth:{words:["auth","au\
thentication","authorization","authorisation","oauth","oauth2","jwt","sso","saml","access control","session token","session tokens",...$e(["password"],["hash","hashes","hashing","reset"]),...$e(["hash\
 *","reset *"],["password","passwords"])],paths:["**/{auth,authentication,authorization,oauth}/**","**/{auth,oauth}.*"]},payments:{words:["payment","payments","refund","refunds","payout","payouts","cr\
edit card","charge * card"],paths:["**/{payment,payments,billing}/**","**/{payment,payments}.*"]},"public-urls":{words:[...$e(["public"],["url","urls","route","routes"]),"permalink","permalinks","perm\
anent redirect"],paths:["**/_redirects"]}},jt=String.raw`[\p{L}\p{N}_]`,qn=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;function _n(e){const n=e.split(/\s+/).map(s=>s==="*"?String.raw`(?:\S*[^\s.,;:] ){0,2}`:
`${(0,Qn.K)(s)} `).join("").trimEnd();return new RegExp(qn.test(e)?n:`(?<!${jt})${n}(?!${jt})`,"iu")}function es(e){const t=Object.entries({...e.plan.risk,...Zn}).flatMap(([n,s])=>{const o=e.plan.risk[n]??
s;if(!o)return[];const i=Vn()(o.paths,{dot:!0,nocase:!0});return{name:n,phrases:o.words.map(_n),isPath:i}});return({title:n,instructions:s,subtasks:o,files:i})=>{const r=[n,s,...o].map(v.TN).join(`
`);return t.flatMap(({name:c,phrases:d,isPath:l})=>{const f=d.map(p=>p.exec(r)?.[0]).find(Boolean),g=i.find(p=>l((0,Xn.s1)(p))),w=f?`the words ${(0,v.aY)(f)}`:g&&`the file ${(0,v.aY)(g)}`;return w?`Th\
e rule ${(0,v.aY)(c)} matches ${w}.`:[]}).join(" ")||void 0}}function Ct(e,t,n){const s=es(t),o=new Map((n?(0,b.Of)(n):[]).flatMap(({tasks:a})=>a).map(a=>[a.key,a])),i=a=>JSON.stringify([a.title,a.instructions,
a.subtasks,a.files]),r=a=>{const c=o.get(a.key);if(c?.risk==="high")return{...a,risk:"high",risk_reason:c.risk_reason};if(c&&a.risk==="normal"&&i(c)===i(a))return a;const l=(a.risk==="high"?a.risk_reason?.
trim():void 0)||s(a)||a.risk==="high"&&"The plan marks it as high-risk.";return l?{...a,risk:"high",risk_reason:l}:a};return(0,b.MA)(e,a=>({...a,tasks:a.tasks.map(r)}))}var ts=u(67818),Qe=u(50816);function Ae(e){
if(e.length!==0)throw new j.gn("bad-plan",`The plan does not fit the Epic's tickets: ${(0,Oe.OC)(e)}.`,"Change the plan, or those tickets.")}function Ze({context:e,ticket:t},n,s){const o=((0,T.h$)(t,"\
pause")[0]?.round??0)+1,i=new Date(n).toISOString();return(0,oe.AJ)(e.github,t,"pause",{ticket:t.number,until:i,round:o},s((0,Qe.qo)(i)))}const Nt=e=>`The first sweep after ${e} goes on with the same \
plan, and so does \`epicline plan\` if you run it again.`;async function ns(e,t,n){const{context:s,snapshot:o,ticket:i}=e,{github:r}=s,a=Ne(o,(0,J.Qp)(t),t);Ae(a.faults);const c=Et(o,a)+1,d=r.writes+n,
l=Date.parse(r.now())+Qe.dp,f=$=>`### Paused for GitHub's hourly limit

${Nt($)}`;c>n&&await Ze(e,l,$=>`${f($)} The rest of it takes ${(0,h.U9)(c,"write")}, and about ${n} are made now.`);const{finished:g,numbers:w,...p}=await Un(e,a,t,()=>c<=n||r.writes<d).catch(async $=>{
throw(0,j.w0)($,"rate-limited")?(await Ze(e,l,f).catch(()=>s.log("GitHub took no note of the pause either.")),new j.gn($.code,$.message,`${$.mend} The plan is stored, and the sweep finishes it too.`)):
$});if(!g)return{...p,changes:a,pause:Nt((0,Qe.qo)(l))};const m=(0,mt.G)((0,E.G5)(i).open.map($=>$.usage??{}));return await(0,x.a4)(e,{...e.stamp,step:"plan",...m,stored:t.id,issues:(0,ts.s)(w)}),(0,T.
h$)(i,"pause").length>0&&await Ze(e,0,()=>"The pause is over, and all tickets exist."),{...p,changes:a,pause:void 0}}var ss=u(95305),Pe=u(77133),os=u(29320),Rt=u(13683),qe=u(10297),is=u(72547),as=u(64844),
rs=u(78063),cs=u(2556),ds=u(72388);const ls=30,us=5;function ps({connection:e},t){return[...t.toLowerCase().replaceAll(`${(0,rs.Ek)(e)}/issues/`.toLowerCase()," #").replaceAll(`${e.repository}#`.toLowerCase(),
"#").matchAll(/(?<![\w&/.-])(?:#|gh-)([1-9]\d{0,8})\b/g)].map(([,s])=>Number(s))}async function fs({github:e,log:t},n,s){const o=[...new Set([n.number,...ps(e,s)])],i=[];for(const[r,a]of o.entries()){
if(r>ls||i.length===us){t(`No case file was looked for on ${o.slice(r).map(l=>`#${l}`).join(", ")}.`);break}const c=a===n.number?n:await(0,cs.G)(e,a),d=c&&(0,ds.sM)(c);d&&i.push(`On #${a}, ${c.title}:\


${d}`)}return(0,h.Bv)(...i)}const At={small:{Tasks:4,criteria:6,files:12},medium:{Tasks:8,criteria:12,files:30},large:{Tasks:16,criteria:24,files:60}};function Bt(e,t){const n=At[t];return e.flatMap(({
key:s,tasks:o,acceptance:i})=>{const r={Tasks:o.length,criteria:i.length,files:new Set(o.flatMap(({files:a})=>a)).size};return["Tasks","criteria","files"].filter(a=>r[a]>n[a]).map(a=>`Story \`${s}\` ha\
s ${r[a]} ${a}, and a ${t} Story at most ${n[a]}`)})}function _e(e){const t=new Set((0,b.Of)(e).flatMap(({covers:n})=>n));return e.requirements.filter(({code:n,evidence:s})=>!t.has(n)&&!s?.length).map(
({code:n})=>`the requirement \`${n}\` is covered by no Story, and has no evidence of being built`)}function Lt({requirements:e}){return(0,vt.ZD)(e.map(({code:t})=>t)).map(t=>`the code \`${t}\` names mo\
re than one requirement`)}function xt(e,t){return(0,b.Of)(e).flatMap(({key:n,acceptance:s})=>s.flatMap((o,i)=>V(o).flatMap(r=>t(r)??[]).map(r=>`criterion ${i+1} of Story \`${n}\` is not valid Gherkin (${r}\
)`)))}function Dt({requirements:e},t){const n=new Set(t);return e.flatMap(({code:s,evidence:o=[]})=>o.filter(i=>!n.has(i)&&!n.has(i.replace(/^\.\/|(:|#L)\d+(-L?\d+)?$/g,""))).map(i=>`\`${s}\` is said t\
o be built in \`${i}\`, which is not a file of the default branch`))}async function ms(e){const t=(0,N.Ir)(e.ticket).orders.filter(({command:s})=>s==="replan"),n=await(0,Rt.B)(e.context.github,t);return t.
map(({ticket:s},o)=>(0,Pe.q_)(n[o]??"",s))}const hs=15e4;function gs(e){let t=hs;const n=e.filter(({text:s})=>s.length<=t&&(t-=s.length)>=0);return{"Reference docs":(0,h.Bv)(...n.map(({path:s,text:o})=>`\
File: ${s}

${o}`)),"More reference docs, to open if they bear on the Epic":(0,h.p_)(e.filter(s=>!n.includes(s)).map(({path:s})=>s))}}async function ws(e,t,n,s){const{context:o,snapshot:i,ticket:r}=e,a=i.defaultBranch.
head,c=r.discussed?(0,h.Bv)(...await(0,oe.kn)(o.github,r.number)):"",d=(0,Pe.iR)((0,h.Bv)(...await(0,Rt.B)(o.github,(0,os.Tl)([r],"plan","resume")))),l=await fs(o,r,(0,h.Bv)((0,qe.Y)(r),c,d)),f=Object.
entries(At[s]).map(([w,p])=>`${p} ${w}`),g=w=>w.filter(p=>!Tt(p)).join(`
`);return{epic:{Epic:(0,qe.Y)(r),"Maintainers' comments":c,"Guidance from a maintainer":d,"Case files that the Epic links to, in which only Confirmed findings have been checked":l},rest:{Granularity:`${s}\
: a Story has at most ${f.join(", ")}.`,"The repository's labels":g(i.repositoryLabels),"The Epic's labels":g(r.labels),"Lessons from earlier Epics":await(0,as.h)(n,a,t),...gs(await(0,is.JQ)(n,a,t))},
isAmended:!!(c||d||l)}}var Gt=u(95090),Ee=u(92832);function Ut({folder:e},t,n){return(0,le.readFile)((0,Q.resolve)(e,t)).catch(()=>{throw new j.gn("bad-input",`The file ${t} cannot be read.`,`Give the\
 path of ${n}.`)})}function Ft(e,t,n="Correct the file."){return new j.gn("bad-plan",`${e} is not a valid plan: ${(0,Oe.OC)(t)}.`,`${n} Nothing was created.`)}function Wt({folder:e},t){return(0,X.statSync)(
(0,Q.resolve)(e,t),{throwIfNoEntry:!1})?.isDirectory()||/\.(?:md|markdown)$|sprint[-_ ]?status[^/]*\.ya?ml$/i.test(t)}async function ys(e,t,n={}){if(Wt(e,t))return(await Promise.all([u.e(9106),u.e(3130),
u.e(5879)]).then(u.bind(u,85879))).planFromSources(e.folder,t,n);const s=(0,Oe.hN)(await Ut(e,t,"a JSON or YAML plan file"),b.Fu),o=s.faults??(0,b.hf)(s.value);if(!s.faults&&o.length===0)return{plan:s.
value};throw Ft(t,o)}async function vs({context:e,snapshot:t},n,{from:s,force:o,granularity:i}){const r=(0,b.Of)(n),a=r.some(({covers:l})=>l.length>0),c=r.some(({acceptance:l})=>l.some(f=>V(f).length>
0)),d=[...a?_e(n):[],...c?xt(n,await te()):[]];if(n.requirements.some(({evidence:l})=>l?.length)){const{head:l}=t.defaultBranch;d.push(...Dt(n,await(0,Gt.u)((await(0,Ee.ok)(e,l)).git,l)))}if(d.length>
0&&!o)throw Ft(s,d,"Correct the file, or use `force` to take it as it is.");return[...d,...a?[]:_e(n),...Lt(n),...Bt(r,i)]}var Be=u(68010);function Yt(e,t,n){return s=>{if(!(0,Be.Ni)(e.config,t,s))throw s;
e.warnings.push(`${n}, because the agent gave no usable answer as \`${t}\``)}}const zt=["reason","scope","success"],$s={reason:{field:/^why$/i,question:"Who needs this, and what goes wrong for them to\
day?"},scope:{field:/^out of scope$/i,question:"What is out of scope: what might someone expect that should not be built?"},success:{field:/^success criteria$/i,question:"Which success criteria can be\
 checked to tell that this is done?"}},Ht={role:"epic-checker",prompt:new URL(u(55430),u.b),tier:"standard",answer:A.Ikc({missing:A.YOg(A.Ikc({aspect:A.k5n(zt),question:A.YjP().trim().min(1)})).default(
[])})},bs=/^[\s\p{P}]*(no response|tbd|todo)?[\s\p{P}]*$/iu,ks=40;function Os(e){const t=e.replace(/<!--[^]*?-->/g,""),n=t.replace(/^#+ .*|_No response_/gm,"").replace(/[^\p{L}\p{N}]/gu,""),s=o=>{const i=(0,O.
I5)(t,o);return i!==""&&bs.test(i)};return Object.values($s).filter(({field:o})=>Buffer.byteLength(n)<ks||s(o)).map(({question:o})=>o)}function Kt(e,t,n,s){return new j.gn(e,(0,h.Bv)(t,(0,h.p_)(n.map(
o=>(0,v.xv)((0,v.TN)(o),600)))),s)}async function Ts(e,t,n,s){let o=s?[]:Os(t);if(o.length===0){const i=await(0,Fe.A)(e,Ht,n).catch(Yt(e,Ht.role,"No model checked the Epic"));o=zt.flatMap(r=>i?.missing.
find(({aspect:a})=>a===r)?.question??[])}if(o.length!==0)throw Kt("epic-unclear","This Epic does not say enough to be planned, so nothing was created.",o,"Answer in the Epic or in a comment on it. To \
have it planned as it is, use `/sprint-plan --force` or `epicline plan --force`.")}const Ss={role:"planner",prompt:new URL(u(23365),u.b),tier:"high"},Jt=b.Fu.shape.prd.unwrap().trim().min(1,"must not \
be empty");function Ps(e,t){return{answer:b.Fu.extend({prd:Jt,tech_spec:Jt}),material:{"Your earlier proposal":e&&JSON.stringify(e),"What maintainers want changed in it":t.join(`

`)},planOf:n=>n}}async function Es({git:e,trusted:t},n,s){const[o,i]=await Promise.all([(0,Gt.u)(e,t),te()]),r=c=>[...(0,b.hf)(c),...Lt(c),..._e(c),...Bt((0,b.Of)(c),n),...xt(c,i),...Dt(c,o)],a=new Set(
s&&r(s));return c=>r(c).filter(d=>!a.has(d))}function Vt({open_questions:e=[]}){return e.filter(({blocking:t})=>t).map(({question:t})=>t)}function Xt(e){if(e.length===0)return;throw Kt("open-question",
"The plan depends on something that only a person can say, so no ticket was created or changed.",e.slice(0,5),"Answer in the Epic or in a comment on it.")}function Qt(e){Xt(Vt(e))}async function Ms(e,t,n,s){
const{before:o,planOf:i}=t,r=await Es(e,s,o),a=l=>{const f=i(l);return Vt(f).length>0?[]:[...r(f),...t.faultsOf?.(l,f)??[]]},c=async l=>{const f={...n.epic,...n.rest,...t.material,...l},g=await(0,Fe.A)(
e,{...Ss,answer:t.answer},f,a),w=i(g);if(Qt(w),o&&(0,Z._V)(w)===(0,Z._V)(o)&&w.tech_spec===o.tech_spec)return{answer:g,plan:w,review:void 0};const p=await ct(e,{prd:(0,Z._V)(w),techSpec:w.tech_spec},n.
epic).catch(Yt(e,rt.role,"The documents were not graded"));return Xt(p?.blocking_questions??[]),{answer:g,plan:w,review:p}},d=await c({});return d.review?.findings.length?c({"Your draft":JSON.stringify(
d.answer),"What a reviewer found in your draft":JSON.stringify(d.review.findings,null,1)}):d}async function Zt(e,t,n,s){const{context:o,snapshot:i,ticket:r}=e,a=new Be.g6(t,o.agentKey),c=i.defaultBranch.
head,{git:d}=await(0,Ee.ok)(o,c),l=await ws(e,t,d,s.granularity);return o.log(`Asking the planner about #${r.number}`),(0,Ee.xo)(o,d,c,async({folder:f})=>{const g={agent:a,config:t,git:d,trusted:c,folder:f,
warnings:[]};!(0,N.H9)(r)&&!s.force&&!(0,Pe.AP)(r)&&await Ts(g,r.body,l.epic,l.isAmended);const{answer:w,...p}=await Ms(g,n,l,s.granularity);return{answer:w,proposal:{...p,warnings:g.warnings,usage:a.
usage}}})}function Is(e,t,n,s){const o=({key:a})=>n(a)||s(a),i=e.map(a=>{const c=t.find(({key:f})=>f===a.key),d=c?.stories.filter(o)??[],l=[...a.stories.flatMap(f=>n(f.key)?d.filter(({key:g})=>g===f.key):
f),...d.filter(({key:f})=>!a.stories.some(g=>g.key===f))];return{...c&&n(a.key)?c:a,stories:l}}),r=t.filter(({key:a})=>!e.some(c=>c.key===a)).map(a=>({...a,stories:a.stories.filter(o)}));return[...i,...r]}
function js(e,t,n){const s=({key:p,stories:m})=>[p,...m.map($=>$.key)],o=new Set(e.features.flatMap(s)),i=new Set(n.kind==="story"?[n.key]:e.features.filter(({key:p})=>n.kind==="epic"||p===n.key).flatMap(
s)),r=p=>!o.has(p),a=t.features.length>0?t.features:e.features,c=({key:p})=>!(i.has(p)&&t.drop.includes(p)),d=Is(e.features,a,p=>i.has(p),r).filter(c).map(p=>({...p,stories:p.stories.filter(c)})).filter(
({stories:p})=>p.length>0),l={...e,features:d},f=new Set((0,b.Of)(l).map(({key:p})=>p)),g=new Map(a.flatMap(({stories:p})=>p).map(p=>[p.key,p])),w=p=>i.has(p)||r(p);return(0,b.MA)(l,p=>{const m=g.get(
p.key)?.depends_on??p.depends_on,$=w(p.key)?m:[...p.depends_on.filter(I=>!w(I)),...m.filter(w)];return{...p,depends_on:$.filter(I=>f.has(I)||r(I))}})}const Cs=b.Fu.extend({features:A.YOg(b.Fu.shape.features.
element).default([]),drop:A.YOg(b.xT).default([]),conflicts:ht});function Ns({conflicts:e},t,n){const s=o=>new Set((0,O.I5)(o.prd,O.Ac.decisions).match(/\bD-?\d+\b/g));return[...e.filter(({decision:o})=>!(0,O.
z4)(t.prd).includes((0,O.z4)(o))).map(({decision:o})=>`the present PRD does not hold the decision ${JSON.stringify(o)}; quote it exactly`),...[...s(t)].filter(o=>!s(n).has(o)).map(o=>`the decision log\
 has lost \`${o}\`; keep it, and say what supersedes it`)]}function Rs(e,t){const{epic:n}=e,s=B(e),o=t.map(({ticket:c})=>(0,Pe.Od)(n,c)),i=(0,T.OZ)(n,o[0]?.number??n.number).findLast(c=>o.every(d=>(0,T.
dz)(c).includes(d)))??n,r=(0,T.pc)(n,"story").flatMap(c=>{const{state:d,built:l}=Ve(e,c,[]);return d?`Story ${c.key} is ${d}. Its built Tasks: ${l.join(", ")||"none"}.`:[]}),a=c=>(0,T.OZ)(n,c).slice(1).
at(-1);return{answer:Cs,before:s,material:{"Present plan":JSON.stringify(s),"Work that has begun":(0,h.p_)(r),Scope:i===n?"The whole Epic.":`The ${i.kind} ${i.key}.`,"Change request":(0,h.p_)(t.map(({
ticket:c,text:d})=>a(c)?`About ${a(c)?.key}: ${d}`:d))},planOf:c=>({...js(s,c,i),prd:c.prd.trim()?c.prd:s.prd,tech_spec:c.tech_spec.trim()?c.tech_spec:s.tech_spec,requirements:c.requirements.length>0?
c.requirements:s.requirements,open_questions:c.open_questions??s.open_questions}),faultsOf:(c,d)=>[...b.Fu.safeParse(d).error?.issues.map(Oe.n6)??[],...Ns(c,s,d),...Ne(e,d,{revises:!0}).faults]}}function et(e){
return(0,ss.b)(JSON.stringify(e)).slice(0,32)}function tt(e,t){return e!==void 0&&(e.source??et((0,J.Qp)(e)))===et(t)}const Le=(e,t)=>new j.gn("not-ready",e,t);function qt({ticket:e},t,{from:n="the gi\
ven one",mode:s}){const{applied:o,cleared:i}=(0,E.G5)(e);if((i?[i]:s==="update"?o.slice(-1):o).some(c=>tt(c,t)))return{};const a=(0,N.H9)(e);if(!i&&(!a||s==="update"))return{plan:t,revises:a};throw Le(
`#${e.number} already has a plan that differs from ${n}.`,`${i?"Run the step without `from` to finish its tickets. Then use":"Edit its tickets on GitHub, or use"} the mode \`update\` to bring them in li\
ne with this file.`)}async function As(e,t,n){const{snapshot:s,ticket:o,attempt:i}=e,r=(0,Ge.o4)(s.configFile),{from:a,mode:c,change:d,force:l=!1,granularity:f=r.plan.granularity}=t;if(d&&(c!=="update"||
a!==void 0))throw new j.gn("bad-input","A `change` is only for the mode `update`, without a plan file.","Set that mode, or leave the change out.");if(a!==void 0){const{applied:ne,cleared:ie}=(0,E.G5)(
o),re=ie??ne.at(-1),{plan:W,warnings:ue}=await ys(e.context,a,{before:re&&(0,J.Qp)(re),force:l}),y=n?{plan:W}:qt(e,W,t);return y.plan?(l||Qt(W),{...y,warnings:ue??await vs(e,W,{from:a,force:l,granularity:f})}):
y}const g=(0,N.wZ)(o),w=(0,N.H9)(o),{exported:p}=(0,E.G5)(o);if(p&&!g&&!i&&!d)return n?{}:{plan:(0,J.Qp)(p)};if(d&&w&&n)throw Le(`The plan of #${o.number} is in its tickets, and Notion only gets a cop\
y.`,"Work the change into them with the destination `github` first.");if(d&&g?.need==="tickets")throw Le(`The tickets of #${o.number} are still being made.`,"Run the step without a change to finish th\
em first.");if(c==="update"&&!w&&!p)throw Le(`#${o.number} has no plan to update.`,"Plan it first.");if(c==="update"&&!d&&!g)throw new j.gn("bad-input","The mode `update` has nothing to work from.","S\
ay what changed with `change`, or give a plan file as `from`.");if(!(g?.need==="draft"?!i||i.subject===g.subject:!i&&!g&&!w)&&!d)return{};const $=await ms(e);if(w){const ne=Rs(s,[...$,...d?[(0,Pe.q_)(
d,o.number)]:[]]),{answer:ie,proposal:re}=await Zt(e,r,ne,{force:l,granularity:f});return{...re,revises:w,conflicts:ie.conflicts}}const I=(0,E.G5)(o).open.at(-1),G=Ps(I&&(0,J.Qp)(I),[...$.map(({text:ne})=>ne),
...d?[d]:[]]);return(await Zt(e,r,G,{force:l,granularity:f})).proposal}function _t(e,t,n=[]){const{epic:s}=e,o=(0,T.pc)(s,"story").filter(a=>a.open||(0,z.Nq)(e,a).stage!=="dropped"),i=new Map(o.map(({
id:a,number:c})=>[String(a),c])),r=new Map(o.map(({id:a,blockers:c})=>[String(a),c.map(d=>String(d.id))]));return{epic:s.number,prd:(0,T.pc)(s,"prd")[0]?.number??null,tech_spec:(0,T.pc)(s,"tech-spec")[0]?.
number??null,waves:(0,Ue.Lp)(r).map(a=>a.flatMap(c=>i.get(c)??[])),created:t,...n.length>0&&{warnings:n}}}function en(e,t,n,s){const o=Ne(e,t,n);if(n.revises)return Kn(o,{before:B(e),after:t},s,n.waits?
Wn:"");const i=(0,J.iM)(t,{},"").length+(n.notion?0:Et(e,o))+1,r=vn(t,o.drafts,i,s);return n.waits?(0,h.Bv)(`**No ticket exists yet.** ${(0,N.lL)(n)}`,r,pt(o.drafts)):r}function Bs(e){const t=n=>({...n,
status:void 0});return(0,b.MA)(e,n=>({...t(n),tasks:n.tasks.map(t)}))}function Ls({snapshot:e},t,n,s,o){const{epic:i}=e,r=s.revises?B(e):void 0,a=r&&!o?(0,b.hf)(r):[],c=(0,b.hf)(n).filter(w=>!a.includes(
w));if(c.length>0)throw(0,Tn.hK)((0,Oe.OC)(c));const d=Ct(o?n:Bs(n),t,r),l=(0,T.pc)(i,"story").filter(w=>Ve(e,w,[]).state==="running"),f={source:et(n),checklist:r?k(i).checklist:t.plan.tasks==="checkl\
ist",answers:(0,N.Ir)(i).asked,usage:s.usage,...r&&{revises:!0,running:l.map(({key:w})=>w)}},g=Ne(e,d,f);return Ae(g.faults),{plan:d,terms:{...f,waits:!o&&(r?!Mt(g):t.plan.preview)}}}async function nt(e,t,n,{
target:s,writesBefore:o=e.context.github.writes}){const{context:i,snapshot:r,ticket:a,attempt:c}=e,{github:d}=i,l=(0,Ge.o4)(r.configFile),f=(0,N.wZ)(a),g=c?f?.need==="draft"&&f.subject===c.subject:f?.
need!=="tickets",w=s&&n&&t.plan?Ct(t.plan,l,void 0):void 0;w&&Ae((0,b.hf)(w));let p;if(!w&&t.plan&&g&&!!t.revises===(0,N.H9)(a)){const{plan:H,terms:pe}=Ls(e,l,t.plan,t,n);pe.notion=s?.page,p=en(r,H,pe,
t),i.dryRun||await On(d,a,H,pe,p)}const m=(0,N.wZ)(a),$=_t(r,0,t.warnings),I=!w&&(m?.need==="approval"||i.dryRun&&p),G=s&&!I&&await bn(e,s,w,t.warnings);if(G)return{summary:G.summary,data:{...$,notion:G.
notion}};if(m?.need==="tickets"&&(p??=en(r,(0,J.Qp)(m.stored),{...m.stored,waits:!1},{})),i.dryRun&&p)return{summary:(0,h.Bv)("Dry run: nothing was created.",(0,me.C)(p)),data:$};if(m?.need==="approva\
l"){const H=(0,N.lL)(m.stored);return{summary:p?(0,me.C)(p):H,data:{...$,pending:H}}}if(m?.need!=="tickets")return{summary:!m&&(0,N.H9)(a)?`#${a.number} is already planned.`:"Nothing to do: the reques\
t has changed.",data:$};const{created:ne,changes:ie,warnings:re,pause:W}=await ns(e,m.stored,l.plan["writes-per-hour"]-(d.writes-o)),ue=(0,me.C)((0,h.Bv)(W&&`**Paused.** ${W}`,Ie(re),p)),y=_t(await(0,Y.
N)(d,a.number),ne,[...t.warnings??[],...re]);if(ie.kept.length>0&&(y.kept=ie.kept.map(It)),!W)return{summary:ue,data:y};const P=new j.gn("rate-limited",`The plan is paused after ${ne} tickets, to stay\
 within GitHub's hourly limit on writes.`,W);return{summary:ue,data:{...y,pending:W},halt:c?void 0:P.at("plan")}}var tn=u(10308),xs=u(90651),Ds=u(81076),nn=u(9936);const sn="prd-review.md",on=4e5;async function an(e,t){
const n=(0,Ds.D4)(await Ut({folder:e},t,"a PRD in Markdown"));if(!n?.trim())throw new j.gn("bad-input",`${t} is empty, or is not UTF-8 or UTF-16 text.`,"Save the PRD as Markdown in UTF-8.");if(n.length>
on)throw new j.gn("too-large",`${t} has ${n.length} characters, and the limit is ${on}.`,"Split it, or leave out its appendices.");return{name:t,prd:n,techSpec:void 0,material:{}}}async function Gs({github:e},t){
const{epic:n}=await(0,Y.N)(e,t),[s]=(0,T.pc)(n,"prd");if(!s)throw new j.gn("not-ready",`#${t} has no PRD.`,"Plan it first, or give a PRD file as `from`.");return{name:s.title,prd:s.body,techSpec:(0,T.
pc)(n,"tech-spec")[0]?.body,material:{Epic:(0,qe.Y)(n)}}}async function rn(e,t,n){const s=()=>{throw new j.gn("bad-input",`The reports cannot be written in ${n}.`,"Name a folder that may be written to\
.")};await(0,le.mkdir)(n,{recursive:!0}).catch(s);const o=await ct(e,t,t.material),i=!!t.techSpec,r=pn(t.name,o,i),[a,c]=[(0,Q.resolve)(n,sn),(0,Q.resolve)(n,"prd-review.html")];return await Promise.all(
[(0,le.writeFile)(a,`${r}
`),(0,le.writeFile)(c,await mn(r))]).catch(s),{summary:r,data:{verdict:ut(o),grades:ze(o,i),...o,report:a,html_report:c}}}async function Us(e,t,n){const s=await("from"in t?an(e.folder,t.from):Gs(e,t.epic)),
{head:o}=await(0,xs.y)(e.github),{git:i}=await(0,Ee.ok)(e,o),r=await(0,nn.E)(i,o),a=new Be.g6(r,e.agentKey);return(0,Ee.xo)(e,i,o,({folder:c})=>rn({agent:a,config:r,git:i,trusted:o,folder:c,warnings:[]},
s,n))}async function Fs(e,t,n){const s=await an(e,t);if((0,Q.resolve)(e,t)===(0,Q.resolve)(n,sn))throw new j.gn("bad-input",`The report would overwrite ${t}.`,"Name another folder with --out.");const o=await tn.
T.topOf(e)??e,i=await(0,nn.k)(o),r=new Be.g6(i,void 0);return rn({agent:r,config:i,git:new tn.T(o),trusted:"HEAD",folder:o,warnings:[]},s,n)}async function cn({github:e,dryRun:t},{epic:n,ledger:s}){const o=s.
attempts.filter(({step:r,local:a})=>r==="plan"&&!a);if(o.length===0||t)return;const i=await(0,_.$M)(e,o).catch(r=>{if(!(r instanceof K.P_))throw r});if(o.some(({id:r})=>i?.get(r)===!1))throw new j.gn(
"not-ready",`A workflow run is planning #${n.number}.`,"Wait for it to end.")}async function dn(e,t,n){const s=await(0,Y.N)(e.github,t);if(!s.epic.open)throw new j.gn("not-ready",`#${t} is closed.`,"R\
eopen it first.");const o=(0,x.z_)(e,s,s.epic);return n&&(0,N.wZ)(s.epic)?.need==="approval"?(await(0,ce.catchUp)(e,s),dn(e,t,!1)):(await cn(e,s),o)}async function Ws(e,t,n){const s="attempt"in n?{}:n,
o=s.from!==void 0;s.markdown&&De(e,s.markdown,s.from);const i=a=>"attempt"in n?(0,x.UX)(e,n.attempt):dn(e,n.epic,a),r=await i(t.name!=="work"&&!o&&!e.dryRun);return r?(0,L.L)(t,{step:"plan",result:kn,
work:async()=>{const a=ft(r,n);return a&&t.name==="all"&&!e.dryRun&&(0,M.af)(a.token),{result:await As(r,s,a!==void 0)}},publish:async({result:a})=>{const c=t.name==="all"&&a.usage?await i(!1):r;if(!c)
return x.yR;const d=await nt(c,a,o,{target:ft(c,n)});return s.markdown&&await Me(c,s.markdown,a.plan),d},report:a=>(0,x.G8)(r,a)}):x.yR}async function ln(e,t,n,s=e.github.writes){Ae((0,b.hf)(n));const o=await(0,Y.
N)(e.github,t);await cn(e,o);const i=(0,x.z_)(e,o,o.epic),{cleared:r}=(0,E.G5)(o.epic);if(!r||tt(r,n))return nt(i,qt(i,n,{mode:"update"}),!0,{writesBefore:s});const a=await nt(i,{},!0,{writesBefore:s});
return a.halt||e.dryRun?a:ln(e,t,n,s)}}),13683:((de,se,u)=>{u.d(se,{B:()=>K});var M=u(66645);async function K(_,Y){const ce=[...new Set(Y.filter(({typed:b})=>b).map(({ticket:b})=>b))],j=(await Promise.
all(ce.map(b=>(0,M.Iw)(_,b)))).flat();return Y.map(({argument:b,typed:N})=>{const E=j.find(({id:L,created_at:x,updated_at:X})=>L===N&&x===X);return[b,...E?.body.split(/\r?\n/).slice(1)??[]].join(`
`).trim()})}}),55430:((de,se,u)=>{de.exports=u.p+"dedadf0d58a4240ef14b.md"}),53224:((de,se,u)=>{de.exports=u.p+"4bcadab7bd1f8ada2ec9.md"}),23365:((de,se,u)=>{de.exports=u.p+"cb099455bcdcec91d560.md"})};
