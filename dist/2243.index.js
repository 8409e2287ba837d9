export const id=2243,ids=[2243],modules={16573:((b,U,t)=>{t.r(U),t.d(U,{run:()=>j});var o=t(77419),O=t(96584),I=t(1281),D=t(48007),h=t(48522),R=t(9428),P=t(36982);async function j(){const w=(0,R.y)(),
{github:M}=w,g=(0,P.gW)(),f=s=>{const c=(0,P._Z)(s);return c?new O.g({...M.connection,token:c}):void 0},e=f("app-token"),n=((0,P._Z)("workflow")??"epicline.yml").replace(/^.*?\.github\/workflows\/|@.*$/g,
""),d={ended:g?[g.id]:[],local:!1,launch:(s,{defaultBranch:c})=>(0,I.wd)(M,n,c.name,s),releaser:e,projectKeeper:f("project-token")??e},r=[],u=[];let i;for(const s of(0,P._Z)("epic")?[(0,P.fY)("epic",void 0)]:
await(await Promise.all([t.e(3292),t.e(4942),t.e(7734),t.e(8115),t.e(376),t.e(9174),t.e(9533),t.e(9042)]).then(t.bind(t,51711))).sweep(w))try{const c=await(0,o.n)(w,{...d,epic:s});r.push(`## Epic #${s}`,
c.summary),u.push(...c.data.dispatched),i??=c.halt}catch(c){const p=(0,h.y9)(c,"advance");i??=p}const a={dispatched:JSON.stringify(u.map(({id:s,step:c,ticket:p})=>({id:s,step:c,ticket:p})))};return{summary:(0,D.
Bv)(...r)||(i?"":"No Epic is active."),halt:i,outputs:a}}}),62748:((b,U,t)=>{t.d(U,{OI:()=>e,fl:()=>W,Lu:()=>j,af:()=>w,jR:()=>T});var o=t(78063),O=t(48007),I=t(15330),D=t(5281),h=t(13749),R=t(48522),
P=t(67978);function j(m){const E=m?.trim()??"",_=URL.canParse(E)?new URL(E):void 0,v=_?_.searchParams.get("p")??_.pathname:E,[,$]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.exec(v)??
[];if($)return $.replaceAll("-","").toLowerCase();throw new R.gn("bad-input",E?`\`${E}\` is neither the id nor the URL of a Notion page.`:"No Notion page is named.","Give the page's link as `notion-pa\
ge`, or as `plan.notion-page` in the config.")}function w(m){const E=m?.trim()??"";if(/^[!-~]+$/.test(E))return E;throw new R.gn("missing-token",E?"The Notion token holds characters that no token has.":
"There is no Notion token.","Pass a Notion integration's secret as `notion-token`, or set NOTION_TOKEN on the command line.")}const M={feature:"Feature",story:"Story"},g={done:"Done",cancelled:"Cancel\
led"};function f(m,E){const _=(0,D.eI)(m,E.title),v=new Map((0,P.Of)(m).map(({key:L,status:C})=>[(0,D.UN)(L),C])),$=(0,h.Lp)((0,P.EO)(m)).flat().map(D.UN),y=({marker:L})=>L.kind==="task";return _.filter(
L=>!y(L)).sort((L,C)=>$.indexOf(L.identity)-$.indexOf(C.identity)).map(({identity:L,marker:C,title:x,text:k,hints:K,parent:B,after:S})=>{const V=_.filter(N=>y(N)&&N.parent===L),Y=v.get(L);return{key:L,
title:x,type:M[C.kind]??"Document",status:Y?g[Y]:"Not started",category:C.type,hints:K,epic:`#${E.number} ${E.title}`,parent:B,blockers:S,texts:[k,...V.map((N,z)=>(0,O.Bv)(`## Task ${z+1}: ${(0,I.mG)(
N.title)}`,N.text))]}})}async function e({connection:m},E,_,{page:v,token:$}){const y={token:w($),apiUrl:(0,o.hl)("NOTION_API_URL","https://api.notion.com"),interval:m.writeInterval*.35},{keepDatabase:L}=await Promise.
all([t.e(8342),t.e(9575)]).then(t.bind(t,89575)),C=`${m.repository.toLowerCase()}#${E.number}`;return L(y,{page:v,name:C,title:E.title},f(_,E))}var n=t(91649),d=t(75878),r=t(22926),u=t(92677),i=t(99824),
a=t(81601);const s={waiting:["Backlog","Todo"],ready:["Ready","Todo","Backlog"],executing:["In progress"],review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["Done"]};function c({
open:m,labels:E}){return m?i.q.find(_=>(0,a.RX)(E,`agent::${_}`))??"waiting":"done"}const p=m=>m.toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||m;function l({status:m},{statuses:E},_){const v=E[_];return(v?
[v]:s[_]).map($=>m?.options.find(y=>p(y.name)===p($))?.id).find(Boolean)}function T(m,E){if(!m.status)return{message:"The project has no single-select field named Status.",mend:"Add one."};const _=i.q.
filter(v=>!l(m,E,v));if(_.length!==0)return{message:`The project's Status has no option for ${_.map(I.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`board.statuses\`, name one o\
f ${m.status.options.map(({name:v})=>(0,I.aY)(v)).join(", ")} for each.`}}async function A(m,{epic:E},_,v){const $=await(0,n.Wh)(m,_),y=(0,u.dz)(E).filter(({kind:B})=>B&&v.tickets.includes(B)),L=new Map(
y.map(B=>[B.number,l($,v,c(B))])),C=(await(0,n.O_)(m,$,[...L.keys()])).filter(({archived:B})=>!B),x=C.filter(({item:B})=>!B);await(0,n.DU)(m,$,x);const k=C.flatMap(B=>{const S=L.get(B.number);return S&&
S!==B.option?{...B,option:S}:[]});await(0,n.II)(m,$,k);const K=T($,v);return(0,O.Bv)(`**Project** ${(0,I.mG)($.title)}: ${(0,O.U9)(x.length,"ticket")} added, ${(0,O.U9)(k.length,"status","statuses")} \
set.`,K&&`${K.message} ${K.mend}`)}async function W(m,E){let _;try{const{board:v}=(0,r.o4)(E.configFile);return _=v.project,_?await A(m,E,_,v):void 0}catch(v){if(!_)return;const $=v instanceof R.gn?`${v.
message} ${v.mend}`:String(v);return(0,d.C)(`**The project was not updated.** ${$} The work goes on without it.`)}}}),65039:((b,U,t)=>{t.d(U,{S8:()=>g,fB:()=>h,tt:()=>f,ug:()=>M,z9:()=>w});var o=t(42047),
O=t(96584),I=t(66645),D=t(28881);const h=o.Ikc({number:o.aig(),id:o.aig()}),R=e=>e?.split(`
`,1)[0],P=h.extend({body:o.YjP().nullish(),user:I.vJ.nullish()}),j=5;async function w(e,n,{most:d=j,gaps:r=0}={}){const u=[];for(let i=n+1,a=n;u.length<d&&i<=a+r+1;i++){const s={issue_number:i},c=await e.
read({route:"GET /issues/{issue_number}",parameters:s,needs:"issues: read",answer:P}).catch(p=>{if(!(p instanceof D.P_))throw p});c&&(u.push(c),a=i)}return u}function M(e,n,d,r=n.number){const u=({body:i})=>R(
i)===R(d.body);return e.write({route:"POST /issues",parameters:{...d,parent_issue_id:n.id},needs:"issues: write",answer:h,ifLost:async()=>(await g(e,n)).find(u)??(await w(e,r)).find(u)})}function g(e,n){
return e.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:n.number},needs:"issues: read",answer:o.YOg(P)})}async function f(e,{number:n},d){await e.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:n,...d},needs:"issues: write",answer:O.P,ifLost:"repeat"})}}),62937:((b,U,t)=>{t.d(U,{N:()=>M});var o=t(42047),O=t(30363),I=t(28881),D=t(65039),h=t(17448);
const R=10,P=50,j=o.Ikc({number:o.aig(),body:o.YjP(),labels:h.l});async function w(g,f){const n=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${f.map(r=>`n${r}: issue(number: ${r}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,d=await g.queryRepository(n,{},o.g1P(o.YjP(),j)).catch(I.UT);return d||f.length===1?Object.values(d??{}):(await Promise.all(f.map(r=>w(g,[r])))).flat()}async function M(g,f,e){const n=u=>(0,O.bR)(
u.ticket.body,u)!==u.ticket.body,d=e.filter(u=>(0,O.WK)(u)??n(u));let r={at:f.now,issues:[]};for(const[u,i]of d.entries()){const{ticket:a,label:s}=i,c=()=>r.issues.find(({number:m})=>m===a.number);if(Date.
parse(g.now())-Date.parse(r.at)>=R*1e3||!c()&&(n(i)||r.issues.length>0)){const m=d.slice(u,u+P).map(E=>E.ticket.number);r={issues:await w(g,m),at:g.now()}}const l=c();a.labels=l?.labels??a.labels;const T=l&&
(0,O.bR)(l.body,i),A=(0,O.WK)(i);if(!A&&T===l?.body)continue;const W=A&&[...A.kept,...await(0,h.c)(g,f,s?[s]:[])];await(0,D.tt)(g,a,{labels:W,...T!==l?.body&&{body:T},...A?.close&&{state:"closed",state_reason:"\
completed"}}).catch(I.UT),a.body=(0,O.bR)(a.body,i),a.labels=W??a.labels,a.open&&=!A?.close}}}),91649:((b,U,t)=>{t.d(U,{DU:()=>i,II:()=>a,O_:()=>r,Wh:()=>e,z5:()=>w});var o=t(42047),O=t(90081),I=t(48522),
D=t(96584),h=t(28881);const R="organization-projects: write",P=100,j=10,w="A workflow's default token cannot reach projects. Give the App the organization permission Projects (write) and Issues (read)\
, or pass a personal token with the scopes `project` and `repo` as `project-token`.",M=o.Ikc({id:o.YjP()}),g=M.extend({name:o.euz("Status"),options:o.YOg(M.extend({name:o.YjP()}))}),f=M.extend({title:o.
YjP(),viewerCanUpdate:o.zMY(),fields:o.Ikc({nodes:o.YOg(o.L5J())})});async function e(s,c){const[,p,l]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.exec(c.trim())??[];if(!p)throw new I.
gn("bad-config",`\`board.project\` is \`${c}\`, which is not the URL of a project.`,"Give one like https://github.com/orgs/OWNER/projects/1.");const T=`query ($login: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,A=o.Ikc({repositoryOwner:o.Ikc({projectV2:f.nullable()}).nullable()}),m=(await s.query(T,{login:p,number:Number(l)},A,R).catch(E=>{if(!(E instanceof h.P_))throw E}))?.repositoryOwner?.projectV2;if(m?.
viewerCanUpdate){const[E]=m.fields.nodes.flatMap(_=>g.safeParse(_).data??[]);return{id:m.id,title:m.title,status:E}}throw new I.gn("missing-permission",`The project ${c} ${m?"is read-only for this tok\
en":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,w)}const n=M.extend({isArchived:o.zMY(),project:M,fieldValueByName:o.Ikc({optionId:o.YjP().nullish()}).nullable()}),
d=M.extend({number:o.aig(),projectItems:o.Ikc({nodes:o.YOg(n.nullable())})});async function r(s,c,p){const l=[];for(const T of(0,O.Xy)(p,P)){const A=`query ($owner: String!, $repo: String!) { reposito\
ry(owner: $owner, name: $repo) {
      ${T.map(m=>`i${m}: issue(number: ${m}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,W=await s.queryRepository(A,{},o.g1P(o.YjP(),d));for(const{id:m,number:E,projectItems:_}of Object.values(W)){const v=_.nodes.find(y=>y?.project.id===c.id),$=v?.fieldValueByName?.optionId??void 0;
l.push({number:E,issue:m,item:v?.id,option:$,archived:v?.isArchived})}}return l}async function u(s,{name:c,type:p,selection:l},T,A){const W=[];for(const m of(0,O.Xy)(T,j)){const E=Object.fromEntries(m.
map((y,L)=>[`m${L}`,y])),_=Object.keys(E),v=`mutation (${_.map(y=>`$${y}: ${p}!`).join(", ")}) {
      ${_.map(y=>`${y}: ${c}(input: $${y}) { ${l} }`).join(" ")}
    }`,$=await s.mutate(v,{parameters:E,needs:R,answer:o.g1P(o.YjP(),o.L5J()),ifLost:"repeat"});W.push(..._.map(y=>A.parse($[y])))}return W}async function i(s,c,p){const l=await u(s,{name:"addProjectV\
2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},p.map(({issue:T})=>({projectId:c.id,contentId:T})),o.Ikc({item:M}));p.forEach((T,A)=>T.item=l[A]?.item.id)}async function a(s,c,p){
await u(s,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},p.map(({item:l,option:T})=>({projectId:c.id,fieldId:c.status?.id,itemId:l,value:{
singleSelectOptionId:T}})),D.P)}}),1281:((b,U,t)=>{t.d(U,{$M:()=>M,Gm:()=>f,K4:()=>e,lY:()=>g,ox:()=>j,wd:()=>R});var o=t(42047),O=t(48522),I=t(50816),D=t(96584),h=t(28881);async function R(n,d,r,u){try{
await n.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:d,ref:r,inputs:{attempt:JSON.stringify(u)}},needs:"actions: write",answer:D.P,ifLost:"repeat"})}catch(i){
throw(0,h.vu)(i,404,422)?new O.gn("missing-workflow",`The workflow \`${d}\` cannot be started on \`${r}\`. ${i.message}`,"Run `epicline init`, and merge the workflow that it writes into the default br\
anch."):i}}const P=o.Ikc({id:o.aig(),path:o.YjP(),display_title:o.YjP(),status:o.YjP().nullable()});function j(n,d){return n.readPages({route:"GET /actions/runs",parameters:{event:"workflow_dispatch",
...d},needs:"actions: read",answer:o.Ikc({workflow_runs:o.YOg(P)}).transform(r=>r.workflow_runs)})}async function w(n,d){const r=Math.min(...d.map(({started:i})=>Date.parse(i)))-6e4,u=await j(n,{created:`\
>=${(0,I.$P)(r)}`});return d.map(({id:i})=>({id:i,runs:u.filter(({display_title:a})=>a.includes(i))})).filter(i=>i.runs.length>0)}async function M(n,d){const r=await w(n,d);return new Map(r.map(({id:u,
runs:i})=>[u,i.every(({status:a})=>a==="completed")]))}async function g(n,d){const r=(await w(n,d)).flatMap(u=>u.runs);for(const{id:u}of r.filter(({status:i})=>i!=="completed"))await n.write({route:"P\
OST /actions/runs/{run_id}/cancel",parameters:{run_id:u},needs:"actions: write",answer:D.P,ifLost:"repeat"}).catch(i=>{if(!(0,h.vu)(i,409))throw i})}async function f(n,d,r){const u=o.Ikc({name:o.YjP(),
conclusion:o.YjP().nullable()});return(await n.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:d},needs:"actions: read",answer:o.Ikc({jobs:o.YOg(u)}).transform(a=>a.jobs)})).filter(
a=>a.name.split(" / ").at(-1)===r).map(({conclusion:a})=>a)}async function e(n,d){try{return await n.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:d},needs:"actions: \
write",answer:D.P,ifLost:"repeat"}),!0}catch(r){if(r instanceof h.P_)return!1;throw r}}}),30363:((b,U,t)=>{t.d(U,{DJ:()=>w,WK:()=>M,bR:()=>g,y4:()=>j});var o=t(60305),O=t(81601),I=t(73010),D=t(91245),
h=t(92677);const R={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"agent::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"\
agent::review",done:"agent::done"},P={new:void 0,closed:void 0,planning:"agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"a\
gent::review",landing:"agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"\
agent::done"};function j(f,e){const{story:n,stage:d,built:r}=f,u=i=>r.includes(i.number)?d==="done"?"agent::done":"agent::review":d==="approval"&&f.task===i?"agent::blocked":void 0;return[...(0,h.pc)(
n,"task").map(i=>({ticket:i,label:u(i)})),{ticket:n,label:d==="ready"&&e?"agent::executing":R[d],built:r}]}function w(f,e,n){const d=({story:a})=>n.includes(a.number),r=a=>{const s=e.stories.filter(({
story:l})=>(0,h.dz)(a).includes(l)),c=s.some(({stage:l})=>l==="done");if(c&&s.every(I.Is))return{ticket:a,label:"agent::done"};const p=c||s.some(l=>d(l)||l.built.length>0);return{ticket:a,label:p?"age\
nt::executing":void 0}},u=e.stage==="released"?[...(0,h.pc)(f,"prd"),...(0,h.pc)(f,"tech-spec")]:[],i={ticket:f,label:P[e.stage]};return e.stage==="planning"||e.stage==="pending"?[i]:[...e.stories.flatMap(
a=>j(a,d(a))),...(0,h.pc)(f,"feature").map(r),...u.map(a=>({ticket:a,label:"agent::done"})),i]}function M({ticket:f,label:e}){const n=f.labels.filter(O.C8).map(r=>r.toLowerCase()),d=e==="agent::done"&&
f.open;if(!(!d&&n.join()===(e??"")))return{kept:f.labels.filter(r=>!(0,O.C8)(r)),close:d}}function g(f,{ticket:e,label:n,built:d=[]}){if(e.marker?.tasks){const u=({key:i})=>d.includes((0,o.R)(e.number,
i));return(0,D.Zm)(f,(0,o.W)(f).filter(i=>!i.done&&u(i)))}return e.kind==="task"&&(n==="agent::review"||n==="agent::done")&&M({ticket:e,label:n})?(0,D.Zm)(f,(0,D.DE)(f,D.Ac.subtasks)):f}}),52634:((b,U,t)=>{
t.d(U,{E:()=>R,O:()=>h});var o=t(14006),O=t.n(o);const I=P=>P.replace(/\/+$/,"").replace(/^\.?\/+/,""),D=/[*?{]/;function h(P){const j=P.map(I).map(g=>g==="."?"**":g),w=j.filter(g=>D.test(g)).flatMap(
g=>[g,`${g}/**`]),M=O()(w,{dot:!0});return g=>j.some(f=>`${g}/`.startsWith(`${f}/`))||M(g)}function R(P,j){return P.map(I).some(h(j))||j.map(I).some(h(P))}}),72901:((b,U,t)=>{t.d(U,{G8:()=>i,UX:()=>n,
Y3:()=>u,a4:()=>r,xD:()=>f,yR:()=>g,z_:()=>d});var o=t(77598),O=t.n(o),I=t(66645),D=t(81127),h=t(48522),R=t(29320),P=t(92677),j=t(92832),w=t(54466),M=t(43578);const g={summary:"Nothing to do: this att\
empt has already run, or a newer one has replaced it."};function f(a,s){return`${a}-${s}-${(0,o.randomBytes)(4).toString("hex")}`}function e(a,s,c){const p=l=>l.step==="verdict"&&l.verdict==="pass"&&l.
check!==c;return(0,P.Mc)(a).some(l=>l.attempt===s&&!p(l))||(0,P.h$)(a,"halt").some(({attempt:l})=>l===s)}async function n(a,s,c){const p=await(0,D.e)(a.github,s),l=p.ledger.attempts.find(({id:A})=>A===
s.id),T=l&&(0,P.OZ)(p.epic,l.ticket).at(-1);if(!(!T||e(T,l.id,c)))return{context:a,snapshot:p,ticket:T,attempt:l,stamp:{attempt:l.id,epoch:l.epoch}}}function d(a,s,c){(0,j.B)(a,s);const p={attempt:f("\
direct",c.number),epoch:(0,R.Fz)(s.epic,c)};return{context:a,snapshot:s,ticket:c,attempt:void 0,stamp:p}}function r({context:a,ticket:s,attempt:c},p){const l=(0,M.rM)((0,P.Mc)(s),{...p,started:c?.started,
at:a.github.now()});return(0,I.AJ)(a.github,s,"report",{ticket:s.number,entries:l},(0,M.B1)(l))}function u({github:a,link:s},c,p,l){const T=(0,w.zA)(p,"Then comment `/sprint-resume` here.",s);return(0,I.
X_)(a,c,"halt",{ticket:c.number,attempt:l,halt:p},T)}async function i({context:a,ticket:s,attempt:c},p){const l=(0,h.Ub)(p.reason_code);a.dryRun||l==="passing"||l==="input"&&!c||await u(a,s,p,c?.id).catch(
(0,j.H3)(a,s.number))}}),43578:((b,U,t)=>{t.d(U,{B1:()=>f,Td:()=>P,rM:()=>M});var o=t(48007),O=t(15330),I=t(49710),D=t(54466);const h=30,R=12;function P(e){return e.slice(0,R).map(({id:n,fingerprint:d,
severity:r,rule:u,summary:i,file_line:a,suggested_fix:s})=>({id:n,fingerprint:d,severity:r,rule:u,summary:i,file_line:(0,O.xv)(a,200),suggested_fix:s}))}function j(e,n){return n.step!=="verdict"||e.step!==
"verdict"?n.step==="build"&&n.attempt===e.attempt:n.verdict==="pass"&&n.check===e.check&&n.head===e.head&&n.merge===e.merge}function w(e){return e.step!=="verdict"?e:{...e,findings:e.findings.slice(0,
1).map(n=>({...n,suggested_fix:""}))}}function M(e,n){const d=e.filter(s=>!j(n,s)),r=[...n.step==="verdict"&&n.verdict==="fail"?d.map(w):d,n],u=new Map(r.map(s=>[s.step,s])),i=r.filter((s,c)=>u.get(s.
step)===s||c>=r.length-h),a=[...r.filter(s=>!i.includes(s)),...e.filter(s=>s.step==="verdict"&&j(n,s))];return i.map((s,c)=>c===0&&a.length>0?{...s,...(0,I.G)([s,...a])}:s)}function g(e){switch(e.step){case"\
plan":return"The planned tickets exist.";case"build":return`${(0,o.U9)(e.tasks.length,"Task")} built, at ${e.head.slice(0,7)}${e.pull?`, in #${e.pull}`:""}`;case"release":return`Version ${(0,O.mG)(e.version)}\
 prepared, at ${e.head.slice(0,7)}`;case"verdict":{const n=e.findings.map(({summary:r,file_line:u})=>`${(0,O.mG)(r)} ${u&&(0,O.aY)(u)}`);return`${`\`${e.check}\` ${D.bk[e.verdict]} on ${(e.merge??e.head).
slice(0,7)}`}
${(0,o.p_)(n)}`.trim()}}}function f(e){return(0,o.Bv)("### Results",(0,o.p_)(e.map(g)))}})};
