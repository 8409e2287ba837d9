export const id=3583,ids=[3583],modules={16573:((Y,U,e)=>{e.r(U),e.d(U,{run:()=>w});var i=e(77419),T=e(96584),j=e(1281),_=e(48007),$=e(48522),v=e(9428),P=e(36982);async function w(){const D=(0,v.y)(),
{github:E}=D,m=(0,P.gW)(),g=a=>{const l=(0,P._Z)(a);return l?new T.g({...E.connection,token:l}):void 0},n=g("app-token"),s=((0,P._Z)("workflow")??"epicline.yml").replace(/^.*?\.github\/workflows\/|@.*$/g,
""),d={ended:m?[m.id]:[],local:!1,launch:(a,{defaultBranch:l})=>(0,j.wd)(E,s,l.name,a),releaser:n,projectKeeper:g("project-token")??n},t=[],c=[];let r;for(const a of(0,P._Z)("epic")?[(0,P.fY)("epic",void 0)]:
await(await Promise.all([e.e(3292),e.e(4942),e.e(7734),e.e(376),e.e(9174),e.e(1324),e.e(7873)]).then(e.bind(e,51711))).sweep(D))try{const l=await(0,i.n)(D,{...d,epic:a});t.push(`## Epic #${a}`,l.summary),
c.push(...l.data.dispatched),r??=l.halt}catch(l){const O=(0,$.y9)(l,"advance");r??=O}const o={dispatched:JSON.stringify(c.map(({id:a,step:l,ticket:O})=>({id:a,step:l,ticket:O})))};return{summary:(0,_.
Bv)(...t)||(r?"":"No Epic is active."),halt:r,outputs:o}}}),62748:((Y,U,e)=>{e.d(U,{OI:()=>n,fl:()=>F,Lu:()=>w,af:()=>D,jR:()=>A});var i=e(78063),T=e(48007),j=e(15330),_=e(5281),$=e(13749),v=e(48522),
P=e(67978);function w(M){const I=M?.trim()??"",L=URL.canParse(I)?new URL(I):void 0,R=L?L.searchParams.get("p")??L.pathname:I,[,S]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.exec(R)??
[];if(S)return S.replaceAll("-","").toLowerCase();throw new v.gn("bad-input",I?`\`${I}\` is neither the id nor the URL of a Notion page.`:"No Notion page is named.","Give the page's link as `notion-pa\
ge`, or as `plan.notion-page` in the config.")}function D(M){const I=M?.trim()??"";if(/^[!-~]+$/.test(I))return I;throw new v.gn("missing-token",I?"The Notion token holds characters that no token has.":
"There is no Notion token.","Pass a Notion integration's secret as `notion-token`, or set NOTION_TOKEN on the command line.")}const E={feature:"Feature",story:"Story"},m={done:"Done",cancelled:"Cancel\
led"};function g(M,I){const L=(0,_.eI)(M,I.title),R=new Map((0,P.Of)(M).map(({key:K,status:G})=>[(0,_.UN)(K),G])),S=(0,$.Lp)((0,P.EO)(M)).flat().map(_.UN),C=({marker:K})=>K.kind==="task";return L.filter(
K=>!C(K)).sort((K,G)=>S.indexOf(K.identity)-S.indexOf(G.identity)).map(({identity:K,marker:G,title:X,text:H,hints:z,parent:k,after:J})=>{const Z=L.filter(V=>C(V)&&V.parent===K),Q=R.get(K);return{key:K,
title:X,type:E[G.kind]??"Document",status:Q?m[Q]:"Not started",category:G.type,hints:z,epic:`#${I.number} ${I.title}`,parent:k,blockers:J,texts:[H,...Z.map((V,q)=>(0,T.Bv)(`## Task ${q+1}: ${(0,j.mG)(
V.title)}`,V.text))]}})}async function n({connection:M},I,L,{page:R,token:S}){const C={token:D(S),apiUrl:(0,i.hl)("NOTION_API_URL","https://api.notion.com"),interval:M.writeInterval*.35},{keepDatabase:K}=await Promise.
all([e.e(8342),e.e(9575)]).then(e.bind(e,89575)),G=`${M.repository.toLowerCase()}#${I.number}`;return K(C,{page:R,name:G,title:I.title},g(L,I))}var s=e(91649),d=e(75878),t=e(22926),c=e(92677),r=e(99824),
o=e(81601);const a={waiting:["Backlog","Todo"],ready:["Ready","Todo","Backlog"],executing:["In progress"],review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["Done"]};function l({
open:M,labels:I}){return M?r.q.find(L=>(0,o.RX)(I,`agent::${L}`))??"waiting":"done"}const O=M=>M.toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||M;function h({status:M},{statuses:I},L){const R=I[L];return(R?
[R]:a[L]).map(S=>M?.options.find(C=>O(C.name)===O(S))?.id).find(Boolean)}function A(M,I){if(!M.status)return{message:"The project has no single-select field named Status.",mend:"Add one."};const L=r.q.
filter(R=>!h(M,I,R));if(L.length!==0)return{message:`The project's Status has no option for ${L.map(j.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`board.statuses\`, name one o\
f ${M.status.options.map(({name:R})=>(0,j.aY)(R)).join(", ")} for each.`}}async function B(M,{epic:I},L,R){const S=await(0,s.Wh)(M,L),C=(0,c.dz)(I).filter(({kind:k})=>k&&R.tickets.includes(k)),K=new Map(
C.map(k=>[k.number,h(S,R,l(k))])),G=(await(0,s.O_)(M,S,[...K.keys()])).filter(({archived:k})=>!k),X=G.filter(({item:k})=>!k);await(0,s.DU)(M,S,X);const H=G.flatMap(k=>{const J=K.get(k.number);return J&&
J!==k.option?{...k,option:J}:[]});await(0,s.II)(M,S,H);const z=A(S,R);return(0,T.Bv)(`**Project** ${(0,j.mG)(S.title)}: ${(0,T.U9)(X.length,"ticket")} added, ${(0,T.U9)(H.length,"status","statuses")} \
set.`,z&&`${z.message} ${z.mend}`)}async function F(M,I){let L;try{const{board:R}=(0,t.o4)(I.configFile);return L=R.project,L?await B(M,I,L,R):void 0}catch(R){if(!L)return;const S=R instanceof v.gn?`${R.
message} ${R.mend}`:String(R);return(0,d.C)(`**The project was not updated.** ${S} The work goes on without it.`)}}}),65039:((Y,U,e)=>{e.d(U,{S8:()=>m,fB:()=>$,tt:()=>g,ug:()=>E,z9:()=>D});var i=e(42047),
T=e(96584),j=e(66645),_=e(28881);const $=i.Ikc({number:i.aig(),id:i.aig()}),v=n=>n?.split(`
`,1)[0],P=$.extend({body:i.YjP().nullish(),user:j.vJ.nullish()}),w=5;async function D(n,s,{most:d=w,gaps:t=0}={}){const c=[];for(let r=s+1,o=s;c.length<d&&r<=o+t+1;r++){const a={issue_number:r},l=await n.
read({route:"GET /issues/{issue_number}",parameters:a,needs:"issues: read",answer:P}).catch(O=>{if(!(O instanceof _.P_))throw O});l&&(c.push(l),o=r)}return c}function E(n,s,d,t=s.number){const c=({body:r})=>v(
r)===v(d.body);return n.write({route:"POST /issues",parameters:{...d,parent_issue_id:s.id},needs:"issues: write",answer:$,ifLost:async()=>(await m(n,s)).find(c)??(await D(n,t)).find(c)})}function m(n,s){
return n.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:s.number},needs:"issues: read",answer:i.YOg(P)})}async function g(n,{number:s},d){await n.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:s,...d},needs:"issues: write",answer:T.P,ifLost:"repeat"})}}),62937:((Y,U,e)=>{e.d(U,{N:()=>E});var i=e(42047),T=e(30363),j=e(28881),_=e(65039),$=e(17448);
const v=10,P=50,w=i.Ikc({number:i.aig(),body:i.YjP(),labels:$.l});async function D(m,g){const s=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${g.map(t=>`n${t}: issue(number: ${t}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,d=await m.queryRepository(s,{},i.g1P(i.YjP(),w)).catch(j.UT);return d||g.length===1?Object.values(d??{}):(await Promise.all(g.map(t=>D(m,[t])))).flat()}async function E(m,g,n){const s=c=>(0,T.bR)(
c.ticket.body,c)!==c.ticket.body,d=n.filter(c=>(0,T.WK)(c)??s(c));let t={at:g.now,issues:[]};for(const[c,r]of d.entries()){const{ticket:o,label:a}=r,l=()=>t.issues.find(({number:M})=>M===o.number);if(Date.
parse(m.now())-Date.parse(t.at)>=v*1e3||!l()&&(s(r)||t.issues.length>0)){const M=d.slice(c,c+P).map(I=>I.ticket.number);t={issues:await D(m,M),at:m.now()}}const h=l();o.labels=h?.labels??o.labels;const A=h&&
(0,T.bR)(h.body,r),B=(0,T.WK)(r);if(!B&&A===h?.body)continue;const F=B&&[...B.kept,...await(0,$.c)(m,g,a?[a]:[])];await(0,_.tt)(m,o,{labels:F,...A!==h?.body&&{body:A},...B?.close&&{state:"closed",state_reason:"\
completed"}}).catch(j.UT),o.body=(0,T.bR)(o.body,r),o.labels=F??o.labels,o.open&&=!B?.close}}}),91649:((Y,U,e)=>{e.d(U,{DU:()=>r,II:()=>o,O_:()=>t,Wh:()=>n,z5:()=>D});var i=e(42047),T=e(90081),j=e(48522),
_=e(96584),$=e(28881);const v="organization-projects: write",P=100,w=10,D="A workflow's default token cannot reach projects. Give the App the organization permission Projects (write) and Issues (read)\
, or pass a personal token with the scopes `project` and `repo` as `project-token`.",E=i.Ikc({id:i.YjP()}),m=E.extend({name:i.euz("Status"),options:i.YOg(E.extend({name:i.YjP()}))}),g=E.extend({title:i.
YjP(),viewerCanUpdate:i.zMY(),fields:i.Ikc({nodes:i.YOg(i.L5J())})});async function n(a,l){const[,O,h]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.exec(l.trim())??[];if(!O)throw new j.
gn("bad-config",`\`board.project\` is \`${l}\`, which is not the URL of a project.`,"Give one like https://github.com/orgs/OWNER/projects/1.");const A=`query ($login: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,B=i.Ikc({repositoryOwner:i.Ikc({projectV2:g.nullable()}).nullable()}),M=(await a.query(A,{login:O,number:Number(h)},B,v).catch(I=>{if(!(I instanceof $.P_))throw I}))?.repositoryOwner?.projectV2;if(M?.
viewerCanUpdate){const[I]=M.fields.nodes.flatMap(L=>m.safeParse(L).data??[]);return{id:M.id,title:M.title,status:I}}throw new j.gn("missing-permission",`The project ${l} ${M?"is read-only for this tok\
en":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,D)}const s=E.extend({isArchived:i.zMY(),project:E,fieldValueByName:i.Ikc({optionId:i.YjP().nullish()}).nullable()}),
d=E.extend({number:i.aig(),projectItems:i.Ikc({nodes:i.YOg(s.nullable())})});async function t(a,l,O){const h=[];for(const A of(0,T.Xy)(O,P)){const B=`query ($owner: String!, $repo: String!) { reposito\
ry(owner: $owner, name: $repo) {
      ${A.map(M=>`i${M}: issue(number: ${M}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,F=await a.queryRepository(B,{},i.g1P(i.YjP(),d));for(const{id:M,number:I,projectItems:L}of Object.values(F)){const R=L.nodes.find(C=>C?.project.id===l.id),S=R?.fieldValueByName?.optionId??void 0;
h.push({number:I,issue:M,item:R?.id,option:S,archived:R?.isArchived})}}return h}async function c(a,{name:l,type:O,selection:h},A,B){const F=[];for(const M of(0,T.Xy)(A,w)){const I=Object.fromEntries(M.
map((C,K)=>[`m${K}`,C])),L=Object.keys(I),R=`mutation (${L.map(C=>`$${C}: ${O}!`).join(", ")}) {
      ${L.map(C=>`${C}: ${l}(input: $${C}) { ${h} }`).join(" ")}
    }`,S=await a.mutate(R,{parameters:I,needs:v,answer:i.g1P(i.YjP(),i.L5J()),ifLost:"repeat"});F.push(...L.map(C=>B.parse(S[C])))}return F}async function r(a,l,O){const h=await c(a,{name:"addProjectV\
2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},O.map(({issue:A})=>({projectId:l.id,contentId:A})),i.Ikc({item:E}));O.forEach((A,B)=>A.item=h[B]?.item.id)}async function o(a,l,O){
await c(a,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},O.map(({item:h,option:A})=>({projectId:l.id,fieldId:l.status?.id,itemId:h,value:{
singleSelectOptionId:A}})),_.P)}}),1281:((Y,U,e)=>{e.d(U,{$M:()=>E,Gm:()=>g,K4:()=>n,lY:()=>m,ox:()=>w,wd:()=>v});var i=e(42047),T=e(48522),j=e(50816),_=e(96584),$=e(28881);async function v(s,d,t,c){try{
await s.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:d,ref:t,inputs:{attempt:JSON.stringify(c)}},needs:"actions: write",answer:_.P,ifLost:"repeat"})}catch(r){
throw(0,$.vu)(r,404,422)?new T.gn("missing-workflow",`The workflow \`${d}\` cannot be started on \`${t}\`. ${r.message}`,"Run `epicline init`, and merge the workflow that it writes into the default br\
anch."):r}}const P=i.Ikc({id:i.aig(),path:i.YjP(),display_title:i.YjP(),status:i.YjP().nullable()});function w(s,d){return s.readPages({route:"GET /actions/runs",parameters:{event:"workflow_dispatch",
...d},needs:"actions: read",answer:i.Ikc({workflow_runs:i.YOg(P)}).transform(t=>t.workflow_runs)})}async function D(s,d){const t=Math.min(...d.map(({started:r})=>Date.parse(r)))-6e4,c=await w(s,{created:`\
>=${(0,j.$P)(t)}`});return d.map(({id:r})=>({id:r,runs:c.filter(({display_title:o})=>o.includes(r))})).filter(r=>r.runs.length>0)}async function E(s,d){const t=await D(s,d);return new Map(t.map(({id:c,
runs:r})=>[c,r.every(({status:o})=>o==="completed")]))}async function m(s,d){const t=(await D(s,d)).flatMap(c=>c.runs);for(const{id:c}of t.filter(({status:r})=>r!=="completed"))await s.write({route:"P\
OST /actions/runs/{run_id}/cancel",parameters:{run_id:c},needs:"actions: write",answer:_.P,ifLost:"repeat"}).catch(r=>{if(!(0,$.vu)(r,409))throw r})}async function g(s,d,t){const c=i.Ikc({name:i.YjP(),
conclusion:i.YjP().nullable()});return(await s.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:d},needs:"actions: read",answer:i.Ikc({jobs:i.YOg(c)}).transform(o=>o.jobs)})).filter(
o=>o.name.split(" / ").at(-1)===t).map(({conclusion:o})=>o)}async function n(s,d){try{return await s.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:d},needs:"actions: \
write",answer:_.P,ifLost:"repeat"}),!0}catch(t){if(t instanceof $.P_)return!1;throw t}}}),44602:((Y,U,e)=>{e.d(U,{J:()=>$});var i=e(15330);const T={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"\
fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},j=60;function _(v){return(0,i.xv)((0,i.TN)(v),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,
P=>`#${P.codePointAt(0)};`)}function $(v){if(v.length===0||v.length>j)return"";const P=new Map(v.map((E,m)=>[E.id,`n${m}`])),w=v.flatMap((E,m)=>[`n${m}["${_(E.label)}"]:::${E.colour??"grey"}`,...E.after.
filter(g=>P.has(g)).map(g=>`${P.get(g)} --> n${m}`)]),D=Object.entries(T).map(([E,m])=>`classDef ${E} ${m}`);return["```mermaid","flowchart LR",...w,...D,"```"].join(`
`)}}),30363:((Y,U,e)=>{e.d(U,{DJ:()=>D,WK:()=>E,bR:()=>m,y4:()=>w});var i=e(60305),T=e(81601),j=e(73010),_=e(91245),$=e(92677);const v={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"age\
nt::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},P={new:void 0,closed:void 0,planning:"age\
nt::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"\
agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done"};function w(g,n){const{story:s,stage:d,built:t}=g,c=r=>t.includes(
r.number)?d==="done"?"agent::done":"agent::review":d==="approval"&&g.task===r?"agent::blocked":void 0;return[...(0,$.pc)(s,"task").map(r=>({ticket:r,label:c(r)})),{ticket:s,label:d==="ready"&&n?"agent\
::executing":v[d],built:t}]}function D(g,n,s){const d=({story:o})=>s.includes(o.number),t=o=>{const a=n.stories.filter(({story:h})=>(0,$.dz)(o).includes(h)),l=a.some(({stage:h})=>h==="done");if(l&&a.every(
j.Is))return{ticket:o,label:"agent::done"};const O=l||a.some(h=>d(h)||h.built.length>0);return{ticket:o,label:O?"agent::executing":void 0}},c=n.stage==="released"?[...(0,$.pc)(g,"prd"),...(0,$.pc)(g,"\
tech-spec")]:[],r={ticket:g,label:P[n.stage]};return n.stage==="planning"||n.stage==="pending"?[r]:[...n.stories.flatMap(o=>w(o,d(o))),...(0,$.pc)(g,"feature").map(t),...c.map(o=>({ticket:o,label:"age\
nt::done"})),r]}function E({ticket:g,label:n}){const s=g.labels.filter(T.C8).map(t=>t.toLowerCase()),d=n==="agent::done"&&g.open;if(!(!d&&s.join()===(n??"")))return{kept:g.labels.filter(t=>!(0,T.C8)(t)),
close:d}}function m(g,{ticket:n,label:s,built:d=[]}){if(n.marker?.tasks){const c=({key:r})=>d.includes((0,i.R)(n.number,r));return(0,_.Zm)(g,(0,i.W)(g).filter(r=>!r.done&&c(r)))}return n.kind==="task"&&
(s==="agent::review"||s==="agent::done")&&E({ticket:n,label:s})?(0,_.Zm)(g,(0,_.DE)(g,_.Ac.subtasks)):g}}),52634:((Y,U,e)=>{e.d(U,{E:()=>v,O:()=>$});var i=e(14006),T=e.n(i);const j=P=>P.replace(/(?<!\/)\/+$/,
"").replace(/^\.?\/+/,""),_=/[*?{]/;function $(P){const w=P.map(j).map(m=>m==="."?"**":m),D=w.filter(m=>_.test(m)).flatMap(m=>[m,`${m}/**`]),E=T()(D,{dot:!0});return m=>w.some(g=>`${m}/`.startsWith(`${g}\
/`))||E(m)}function v(P,w){return P.map(j).some($(w))||w.map(j).some($(P))}}),33114:((Y,U,e)=>{e.d(U,{Z:()=>d,n:()=>m});var i=e(28934),T=e(77880),j=e(48522),_=e(19435),$=e(81601),v=e(29320),P=e(49142),
w=e(75988),D=e(20709),E=e(73010);function m(t,c){if((0,D.wS)(t)||!c.some(({stage:o})=>o==="done"))return;const r=t.ledger.landed.at(-1)??t.pulls.findLast(({mergeCommit:o,headBranch:a})=>o&&a!==(0,$.QL)(
t.epic.number))?.mergeCommit;return new j.gn("branch-missing",`The branch \`${(0,$.QL)(t.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicline saw on it \
is ${r}.`)}const g=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function n({step_id:t,reason_code:c}){return t==="advance"&&!g.
includes(c)}function s(t,c){const{epic:r}=t,o=(0,_.$P)(r,r),a=(0,w.y5)(t);if(a)return t.ledger.released?{stage:"released",...a}:o&&n(o.halt)?o:{stage:"releasing",...a};if(!r.open)return{stage:"closed"};
if((0,v.id)(r))return{stage:"stopped"};if(o)return o;const l=(0,P.gW)(t);if(l)return l;const O=c.filter(({story:B})=>(0,v.cq)(r,B));if(O.length===0)return{stage:"planned"};const h=m(t,c);if(h)return(0,_.
Qg)(h);if(!O.every(E.Is))return{stage:"executing"};if(!c.every(E.Is))return{stage:"planned"};const A=(0,D.wS)(t);return A&&(0,i.wH)(t)?(0,T.S)(t,A):{stage:"built"}}function d(t){const c=(0,E.kb)(t);return{
...s(t,c),stories:c}}}),49142:((Y,U,e)=>{e.d(U,{H9:()=>v,Ir:()=>P,gW:()=>g,lL:()=>D,wZ:()=>w});var i=e(29320),T=e(77133),j=e(30515),_=e(92677),$=e(50816);function v(n){return(0,_.aB)(n,"plan").length>
0?!0:(0,_.h$)(n,"plan").every(({revises:s})=>s)&&(0,_.pc)(n,"story").length>0}function P(n,{applied:s}=(0,j.G5)(n)){const d=v(n)?(0,i.Tl)((0,_.dz)(n),"replan"):(0,i.Tl)([n],"plan","replan"),t=Math.max(
0,...d.filter(({argument:o})=>(0,T.FZ)(o)).map(i.G1)),c=Math.max(t,...s.map(({answers:o=0})=>o)),r=d.filter(o=>(0,i.G1)(o)>c);return{orders:r,asked:r.map(i.G1).at(-1),cancelled:t}}function w(n){const s=(0,j.
G5)(n),{cleared:d,open:t,exported:c}=s;if(d)return{need:"tickets",stored:d};const r=v(n),{asked:o,cancelled:a}=P(n,s),l=t.findLast(({id:h,answers:A=0})=>(A||h)>a);return l&&(o??0)<=(l.answers??0)?l===
c?void 0:{need:"approval",stored:l}:o?{need:"draft",subject:r||t.length>0?`draft-${o}`:""}:!r&&t.length===0&&(0,_.h$)(n,"plan").length>0?{need:"draft",subject:""}:void 0}function D({revises:n}){return n?
"Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve\
` there to create its tickets, or `/sprint-replan` with what to change."}const E=3;function m({epic:n,ledger:s,now:d},t){if(s.attempts.some(({ticket:a})=>a===n.number))return!1;const c=(0,_.dz)(n).flatMap(
({marker:a,createdAt:l})=>a?[l]:[]),r=[t.at,...c].reduce((a,l)=>Math.max(a,Date.parse(l)),0),o=(0,i.Tl)([n],"plan","approve","resume");return Date.parse(d)-r<E*6e4&&!o.some(({comment:a})=>Date.parse(a.
at)>=r)}function g(n){const{epic:s,now:d}=n,t=w(s),c=O=>({stage:"planning",work:{step:"plan",ticket:s.number,epoch:(0,i.Fz)(s,s),subject:O}});if(!t)return v(s)?void 0:{stage:"new",exported:(0,j.G5)(s).
exported!==void 0};if(t.need==="draft")return c(t.subject);if(t.need==="approval")return{stage:"pending",next:D(t.stored)};const[r]=(0,_.h$)(s,"pause");if(r&&Date.parse(d)<Date.parse(r.until))return{stage:"\
pending",next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${(0,$.qo)(r.until)} goes on creating the tickets.`};if(m(n,t.stored))return{stage:"pending",next:"Nothing: the ticke\
ts are being created. If that run has died, the sweep finishes them."};const{waits:o,revises:a,id:l}=t.stored;return c(r||o||a?`tickets-${l}-${r?.round??0}`:"")}}),6121:((Y,U,e)=>{e.d(U,{FZ:()=>w,eR:()=>v,
g2:()=>$});var i=e(22926),T=e(48522),j=e(92677),_=e(49710);function $(D){const E=(0,j.h$)(D,"retro").flatMap(({spent:m})=>m??[]);return(0,_.G)([...(0,j.dz)(D).flatMap(j.Mc),...E])}function v(D,E){const m=g=>Number(
(E[g]-D[g]).toFixed(4));return{cost:m("cost"),tokens:m("tokens"),seconds:m("seconds")}}const P={cost:"USD",tokens:"tokens",minutes:"minutes"};function w({execute:D},E,m){for(const[g,n]of[["story","Sto\
ry"],["epic","Epic"]]){const s=(0,_.G)([E[g],m]),d={...s,minutes:s.seconds/60};for(const t of["cost","tokens","minutes"]){const c=D.caps[g][t];if(!(c===void 0||d[t]<c))return new T.gn("spend-cap",`Age\
nts have spent ${Number(d[t].toFixed(2))} ${P[t]} on this ${n}, and its cap is ${c}. The finished Tasks are kept.`,`Raise \`execute.caps.${g}.${t}\` in ${i.tF} on the default branch.`)}}}}),73181:((Y,U,e)=>{
e.d(U,{No:()=>te,EJ:()=>c,FG:()=>z,hr:()=>t,A9:()=>Q,c2:()=>Z,mQ:()=>V});var i=e(78063),T=e(81127),j=e(53654),_=e(15330),$=e(82390),v=e(48007),P=e(44602),w=e(50816);const D={halted:{text:"\u{1F534} stopped",
colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"\
blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA wait\
s for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"grey",rank:5}},E=30,m=60,g=10,n=20,s=({title:f})=>(0,_.mG)((0,_.xv)(f,
80));function d({stories:f}){const u=f.filter(({stage:p})=>p!=="dropped");return[u.filter(({stage:p})=>p==="done").length,u.length]}function t(f){const[u,p]=d(f),y=p===0?0:Math.floor(n*u/p);return"\u2588".
repeat(y).padEnd(n,"\u2591")}function c({cost:f,tokens:u,seconds:p}){return[f>0&&`${f.toFixed(2)} USD`,u>0&&`${u.toLocaleString("en")} tokens`,p>0&&`${(0,w.TV)(p)} of agent time`].filter(Boolean).join(
", ")||"nothing yet"}function r(f){const[u,p]=d(f),y=`Spent: ${c(f.spend)}`;return p===0?y:`\`${t(f)}\` **${u} of ${(0,v.U9)(p,"Story","Stories")} merged** \xB7 ${y}`}function o({halts:f,stories:u}){return[
...f.map(({ticket:p,reason_code:y,message:b,required_action:W})=>`#${p} ${(0,_.aY)(y)}: ${(0,_.mG)((0,_.xv)(b,240).replaceAll("`",""))} **${(0,_.mG)((0,_.xv)(W,160).replaceAll("`",""))}**`),...u.flatMap(
({number:p,awaits_approval:y})=>y?`#${y} needs \`/sprint-approve\`${y===p?"":`, and holds #${p}`}.`:[])]}function a(f,u){const p=`${u}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return f.
running.map(({ticket:y,work:b,attempt:W,local:N})=>{const x=s(f.stories.find(({number:ee})=>ee===y)??f);return`#${y} ${x}: ${b}, ${N?"on the command line":`in the run [${W}](${p})`}`})}function l(f,u){
return f.length<=u?f:f.toSorted((p,y)=>D[p.stage].rank-D[y.stage].rank).slice(0,u)}function O({stories:f}){const u=l(f,E).map(({number:p,title:y,blocked_by:b,stage:W})=>({id:String(p),label:`#${p} ${y}`,
after:b.map(String),colour:D[W].colour}));return(0,v.Bv)((0,P.J)(u),f.length>E&&`The graph shows the ${E} Stories that are nearest to being worked on.`)}function h({epic:f,stories:u}){const p=l(u,m).map(
W=>[`#${W.number} ${s(W)}`,D[W.stage].text,`${W.tasks_built}/${W.tasks}`,W.pull_request?`#${W.pull_request}`:""]),y=(0,v.tp)(["Story","State","Tasks","Pull request"],p);if(u.length<=E)return y;const b=u.
length>m&&`\`epicline status --epic ${f}\` lists the other ${u.length-m}.`;return(0,v.Bv)("<details><summary>Stories</summary>",y,b,"</details>")}function A(f,u){const{next:p,release_url:y}=f;return(0,v.
Bv)("## Status",r(f),`**Next:** ${p}${y?` [See the release](${y}).`:""}`,(0,v.uW)("Stuck",(0,v.p_)((0,$.T)(g,o(f)))),(0,v.uW)("Running",(0,v.p_)((0,$.T)(g,a(f,u)))),O(f),h(f))}function B(f){const u=f.
map(p=>[`#${p.epic} ${s(p)}`,`\`${t(p)}\` ${d(p).join("/")}`,c(p.spend),p.next]);return(0,v.tp)(["Epic","Stories merged","Spent","Next"],u)||"There is no open Epic."}var F=e(8024),M=e(33114),I=e(98088),
L=e(6121),R=e(92677),S=e(81601),C=e(29320),K=e(73010);function G({reason_code:f,required_action:u},p=""){return f==="gate-failed"&&u.includes("/sprint-triage")?`Decide on each finding with \`/sprint-tr\
iage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resume\`${p}.`:f==="merge-refused"?"Mend the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, the\
n comment \`/sprint-resume\`${p}.`}function X(f,u){const p=u.find(N=>N.stage==="halted");if(p)return`#${p.story.number} has stopped (\`${p.halt.reason_code}\`). ${G(p.halt," there")}`;const y=u.find(N=>N.
stage==="approval");if(y)return`Read ${(0,R.Po)(y.task)}, and comment \`/sprint-approve\` there to let it be built.`;const b=u.filter(N=>!(0,K.Is)(N)),W=b.filter(({stage:N})=>N!=="waiting");return W.some(
({story:N})=>(0,C.cq)(f,N))?"Nothing: the Stories are being built.":W.length>0?"The Stories that were asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${b[0]?.
story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`}function H(f,u){switch(u.stage){case"new":return u.exported?"The plan is in Notion. To b\
uild it here, run `plan` with the destination `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"pending":return u.next;case"pl\
anned":return u.stories.some(({stage:p})=>p==="done")?"Comment `/sprint-execute` to build the other Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"execut\
ing":return X(f,u.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the release\
 is being prepared.";case"sign-off":return u.queued?`Nothing: #${u.pull.number} is in the merge queue. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${u.pull.number}, and approve\
 its waiting workflow runs if it has any. Merge it, or comment \`/sprint-approve\`, to release ${(0,S.do)(u.version)}.`;case"approved":return`Nothing: #${u.pull.number} is signed off, and merges once \
the branch rules allow.`;case"released":return`Nothing: ${(0,S.do)(u.version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic \
has stopped (\`${u.halt.reason_code}\`). ${G(u.halt)}`;case"closed":return"Nothing: the Epic was closed without a release. Reopen it to go on."}}function z(f){const{step:u,gate:p}=f,y=(0,F.SM)(f);return y?
{retro:"the retro",fix:"adding Stories for findings"}[y]:u==="gate"?`gate ${p}`:u==="verify"?`gate ${p} and the review`:{plan:"planning",execute:"building",close:"closing"}[u]}function k({ledger:f},{story:u,
stage:p}){return p==="ready"&&f.attempts.some(({ticket:y})=>y===u.number)?"building":p}function J(f){const{ticket:u,id:p,started:y,local:b}=f;return{ticket:u,work:z(f),attempt:p,started:y,local:b}}function Z(f,u=(0,M.
Z)(f)){const{epic:p,ledger:y}=f,b=(0,R.aB)(p,"release").at(-1)?.version||null,W=new Map(u.stories.map(({story:x})=>[x.id,x.number])),N=(0,I.vC)(p);return{epic:p.number,title:p.title,stage:u.stage,next:H(
p,u),stories:u.stories.map(x=>({number:x.story.number,key:x.story.key,title:x.story.title,stage:N.includes(x.story)?"done":k(f,x),tasks:(0,R.a4)(x.story).length,tasks_built:x.built.length,pull_request:x.
pull??null,awaits_approval:x.stage==="approval"?(0,R.v1)(x.task).number:null,blocked_by:x.story.blockers.flatMap(({id:ee})=>W.get(ee)??[])})),running:y.attempts.map(J),spend:(0,L.g2)(p),halts:[...u.stage===
"halted"?[{...u.halt,ticket:p.number,story:null}]:[],...u.stories.flatMap(x=>x.stage==="halted"?[{...x.halt,ticket:x.story.number,story:x.story.key}]:[])],version:b,pull_request:"pull"in u?u.pull.number:
null,release_url:b?y.released??null:null}}function Q({connection:f},u){return A(u,(0,i.Ek)(f))}async function V(f){const u=[];for(const{number:p}of await(0,j.XL)(f))u.push(Z(await(0,T.N)(f,p)));return u}
const q=6e4;async function te(f,u,p){const y=N=>p.toLowerCase().split(/[\s-]+/).includes(N),b=u&&!y("all")?Z(u):{epics:await V(f)};if(!y("json"))return"epics"in b?B(b.epics):Q(f,b);const W=[JSON.stringify(
b,null,2),JSON.stringify(b)].find(({length:N})=>N<=q);return W?(0,_.EU)(W,"json"):"That is more than a comment holds. `epicline status --json` prints it."}}),72901:((Y,U,e)=>{e.d(U,{G8:()=>r,UX:()=>s,
Y3:()=>c,a4:()=>t,xD:()=>g,yR:()=>m,z_:()=>d});var i=e(77598),T=e.n(i),j=e(66645),_=e(81127),$=e(48522),v=e(29320),P=e(92677),w=e(92832),D=e(54466),E=e(43578);const m={summary:"Nothing to do: this att\
empt has already run, or a newer one has replaced it."};function g(o,a){return`${o}-${a}-${(0,i.randomBytes)(4).toString("hex")}`}function n(o,a,l){const O=h=>h.step==="verdict"&&h.verdict==="pass"&&h.
check!==l;return(0,P.Mc)(o).some(h=>h.attempt===a&&!O(h))||(0,P.h$)(o,"halt").some(({attempt:h})=>h===a)}async function s(o,a,l){const O=await(0,_.e)(o.github,a),h=O.ledger.attempts.find(({id:B})=>B===
a.id),A=h&&(0,P.OZ)(O.epic,h.ticket).at(-1);if(!(!A||n(A,h.id,l)))return{context:o,snapshot:O,ticket:A,attempt:h,stamp:{attempt:h.id,epoch:h.epoch}}}function d(o,a,l){(0,w.B)(o,a);const O={attempt:g("\
direct",l.number),epoch:(0,v.Fz)(a.epic,l)};return{context:o,snapshot:a,ticket:l,attempt:void 0,stamp:O}}function t({context:o,ticket:a,attempt:l},O){const h=(0,E.rM)((0,P.Mc)(a),{...O,started:l?.started,
at:o.github.now()});return(0,j.AJ)(o.github,a,"report",{ticket:a.number,entries:h},(0,E.B1)(h))}function c({github:o,link:a},l,O,h){const A=(0,D.zA)(O,"Then comment `/sprint-resume` here.",a);return(0,j.
X_)(o,l,"halt",{ticket:l.number,attempt:h,halt:O},A)}async function r({context:o,ticket:a,attempt:l},O){const h=(0,$.Ub)(O.reason_code);o.dryRun||h==="passing"||h==="input"&&!l||await c(o,a,O,l?.id).catch(
(0,w.H3)(o,a.number))}}),43578:((Y,U,e)=>{e.d(U,{B1:()=>g,Td:()=>P,rM:()=>E});var i=e(48007),T=e(15330),j=e(49710),_=e(54466);const $=30,v=12;function P(n){return n.slice(0,v).map(({id:s,fingerprint:d,
severity:t,rule:c,summary:r,file_line:o,suggested_fix:a})=>({id:s,fingerprint:d,severity:t,rule:c,summary:r,file_line:(0,T.xv)(o,200),suggested_fix:a}))}function w(n,s){return s.step!=="verdict"||n.step!==
"verdict"?s.step==="build"&&s.attempt===n.attempt:s.verdict==="pass"&&s.check===n.check&&s.head===n.head&&s.merge===n.merge}function D(n){return n.step!=="verdict"?n:{...n,findings:n.findings.slice(0,
1).map(s=>({...s,suggested_fix:""}))}}function E(n,s){const d=n.filter(a=>!w(s,a)),t=[...s.step==="verdict"&&s.verdict==="fail"?d.map(D):d,s],c=new Map(t.map(a=>[a.step,a])),r=t.filter((a,l)=>c.get(a.
step)===a||l>=t.length-$),o=[...t.filter(a=>!r.includes(a)),...n.filter(a=>a.step==="verdict"&&w(s,a))];return r.map((a,l)=>l===0&&o.length>0?{...a,...(0,j.G)([a,...o])}:a)}function m(n){switch(n.step){case"\
plan":return"The planned tickets exist.";case"build":return`${(0,i.U9)(n.tasks.length,"Task")} built, at ${n.head.slice(0,7)}${n.pull?`, in #${n.pull}`:""}`;case"release":return`Version ${(0,T.mG)(n.version)}\
 prepared, at ${n.head.slice(0,7)}`;case"verdict":{const s=n.findings.map(({summary:t,file_line:c})=>`${(0,T.mG)(t)} ${c&&(0,T.aY)(c)}`);return`${`\`${n.check}\` ${_.bk[n.verdict]} on ${(n.merge??n.head).
slice(0,7)}`}
${(0,i.p_)(s)}`.trim()}}}function g(n){return(0,i.Bv)("### Results",(0,i.p_)(n.map(m)))}})};
