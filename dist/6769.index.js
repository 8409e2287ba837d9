export const id=6769,ids=[6769],modules={16573:((C,y,e)=>{e.r(y),e.d(y,{run:()=>m});var t=e(77419),P=e(96584),v=e(1281),s=e(48007),p=e(48522),a=e(9428),u=e(36982);async function m(){const c=(0,a.y)(),
{github:n}=c,o=(0,u.gW)(),d=M=>{const D=(0,u._Z)(M);return D?new P.g({...n.connection,token:D}):void 0},r=d("app-token"),f=((0,u._Z)("workflow")??"epicline.yml").replace(/^.*?\.github\/workflows\/|@.*$/g,
""),g={ended:o?[o.id]:[],local:!1,launch:(M,{defaultBranch:D})=>(0,v.wd)(n,f,D.name,M),releaser:r,projectKeeper:d("project-token")??r},I=[],A=[];let j;for(const M of(0,u._Z)("epic")?[(0,u.fY)("epic",void 0)]:
await(await Promise.all([e.e(3292),e.e(4942),e.e(7734),e.e(8115),e.e(376),e.e(9174),e.e(4045),e.e(4160)]).then(e.bind(e,88441))).sweep(c))try{const D=await(0,t.n)(c,{...g,epic:M});I.push(`## Epic #${M}`,
D.summary),A.push(...D.data.dispatched),j??=D.halt}catch(D){const R=(0,p.y9)(D,"advance");j??=R}const x={dispatched:JSON.stringify(A.map(({id:M,step:D,ticket:R})=>({id:M,step:D,ticket:R})))};return{summary:(0,s.
Bv)(...I)||(j?"":"No Epic is active."),halt:j,outputs:x}}}),9428:((C,y,e)=>{e.d(y,{y:()=>n});var t=e(57264),P=e(77469),v=e(21416),s=e(96584),p=e(78063),a=e(48522),u=e(69304),m=e(36982),c=e(65902);function n(){
const o=(0,m._Z)("token");if(!o)throw new a.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const d=(0,p.Ng)(o,process.env.GITHUB_REPOSITORY??
""),r=(0,v.U)((0,m._Z)("checks-env")??"");[...Object.values(r),...(0,P.V)((0,m._Z)("agent-key"))].filter(u.s7).forEach(t.setSecret);const f=process.env.GITHUB_RUN_ID;return{github:new s.g(d),folder:(0,m.
Gl)(),ownsWorkspace:!0,agentKey:(0,m._Z)("agent-key"),checksEnv:r,dryRun:(0,m.tc)("dry-run"),link:f?`${(0,p.Ek)(d)}/actions/runs/${f}`:void 0,log:c.Rm}}}),36982:((C,y,e)=>{e.d(y,{Gl:()=>f,_Z:()=>c,fY:()=>d,
gW:()=>r,ij:()=>n,l5:()=>g,sZ:()=>A,tc:()=>o,zu:()=>I});var t=e(48161),P=e.n(t),v=e(76760),s=e.n(v),p=e(57264),a=e(35024),u=e(48522),m=e(56405);function c(j){return p.getInput(j)||void 0}function n(j,x){
const M=c(j);return M===void 0?void 0:(0,m.S)(`The input \`${j}\``,M,x)}function o(j){return n(j,["true","false"])==="true"}function d(j,x){const M=c(j),D=M===void 0?x:(0,m.b)(`The input \`${j}\``,M);
if(D!==void 0)return D;throw new u.gn("missing-ticket",`The input \`${j}\` is empty, and the event names no ticket.`,`Set \`${j}\` to a number.`)}function r(){const j=c("attempt");return j===void 0?void 0:
(0,a.FG)(j)}function f(){return process.env.GITHUB_WORKSPACE||process.cwd()}function g(j){return(0,v.join)(process.env.RUNNER_TEMP||(0,t.tmpdir)(),j)}function I(){return n("phase",["all","work","publi\
sh"])??"all"}function A(){const j=I();if(j==="all")return{name:j};const x=(0,v.resolve)(f(),c("hand-off")??g("epicline-hand-off"));if(j==="work")return{name:j,folder:x};const M=c("hand-off-digest");if(M)
return{name:j,folder:x,digest:M};throw new u.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output of that name.")}}),62748:((C,y,e)=>{e.d(y,{OI:()=>r,fl:()=>L,Lu:()=>m,
af:()=>c,jR:()=>U});var t=e(78063),P=e(48007),v=e(15330),s=e(5281),p=e(13749),a=e(48522),u=e(67978);function m(E){const _=E?.trim()??"",O=URL.canParse(_)?new URL(_):void 0,w=O?O.searchParams.get("p")??
O.pathname:_,[,T]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.exec(w)??[];if(T)return T.replaceAll("-","").toLowerCase();throw new a.gn("bad-input",_?`\`${_}\` is neither the id nor t\
he URL of a Notion page.`:"No Notion page is named.","Give the page's link as `notion-page`, or as `plan.notion-page` in the config.")}function c(E){const _=E?.trim()??"";if(/^[!-~]+$/.test(_))return _;
throw new a.gn("missing-token",_?"The Notion token holds characters that no token has.":"There is no Notion token.","Pass a Notion integration's secret as `notion-token`, or set NOTION_TOKEN on the co\
mmand line.")}const n={feature:"Feature",story:"Story"},o={done:"Done",cancelled:"Cancelled"};function d(E,_){const O=(0,s.eI)(E,_.title),w=new Map((0,u.Of)(E).map(({key:k,status:G})=>[(0,s.UN)(k),G])),
T=(0,p.Lp)((0,u.EO)(E)).flat().map(s.UN),b=({marker:k})=>k.kind==="task";return O.filter(k=>!b(k)).sort((k,G)=>T.indexOf(k.identity)-T.indexOf(G.identity)).map(({identity:k,marker:G,title:Z,text:X,hints:V,
parent:W,after:z})=>{const Q=O.filter(H=>b(H)&&H.parent===k),J=w.get(k);return{key:k,title:Z,type:n[G.kind]??"Document",status:J?o[J]:"Not started",category:G.type,hints:V,epic:`#${_.number} ${_.title}`,
parent:W,blockers:z,texts:[X,...Q.map((H,q)=>(0,P.Bv)(`## Task ${q+1}: ${(0,v.mG)(H.title)}`,H.text))]}})}async function r({connection:E},_,O,{page:w,token:T}){const b={token:c(T),apiUrl:(0,t.hl)("NOT\
ION_API_URL","https://api.notion.com"),interval:E.writeInterval*.35},{keepDatabase:k}=await Promise.all([e.e(8342),e.e(9575)]).then(e.bind(e,89575)),G=`${E.repository.toLowerCase()}#${_.number}`;return k(
b,{page:w,name:G,title:_.title},d(O,_))}var f=e(91649),g=e(75878),I=e(22926),A=e(92677),j=e(99824),x=e(81601);const M={waiting:["Backlog","Todo"],ready:["Ready","Todo","Backlog"],executing:["In progre\
ss"],review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["Done"]};function D({open:E,labels:_}){return E?j.q.find(O=>(0,x.RX)(_,`agent::${O}`))??"waiting":"done"}const R=E=>E.
toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||E;function B({status:E},{statuses:_},O){const w=_[O];return(w?[w]:M[O]).map(T=>E?.options.find(b=>R(b.name)===R(T))?.id).find(Boolean)}function U(E,_){if(!E.
status)return{message:"The project has no single-select field named Status.",mend:"Add one."};const O=j.q.filter(w=>!B(E,_,w));if(O.length!==0)return{message:`The project's Status has no option for ${O.
map(v.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`board.statuses\`, name one of ${E.status.options.map(({name:w})=>(0,v.aY)(w)).join(", ")} for each.`}}async function $(E,{
epic:_},O,w){const T=await(0,f.Wh)(E,O),b=(0,A.dz)(_).filter(({kind:W})=>W&&w.tickets.includes(W)),k=new Map(b.map(W=>[W.number,B(T,w,D(W))])),G=(await(0,f.O_)(E,T,[...k.keys()])).filter(({archived:W})=>!W),
Z=G.filter(({item:W})=>!W);await(0,f.DU)(E,T,Z);const X=G.flatMap(W=>{const z=k.get(W.number);return z&&z!==W.option?{...W,option:z}:[]});await(0,f.II)(E,T,X);const V=U(T,w);return(0,P.Bv)(`**Project*\
* ${(0,v.mG)(T.title)}: ${(0,P.U9)(Z.length,"ticket")} added, ${(0,P.U9)(X.length,"status","statuses")} set.`,V&&`${V.message} ${V.mend}`)}async function L(E,_){let O;try{const{board:w}=(0,I.o4)(_.configFile);
return O=w.project,O?await $(E,_,O,w):void 0}catch(w){if(!O)return;const T=w instanceof a.gn?`${w.message} ${w.mend}`:String(w);return(0,g.C)(`**The project was not updated.** ${T} The work goes on wi\
thout it.`)}}}),21416:((C,y,e)=>{e.d(y,{J:()=>m,U:()=>u});var t=e(48522),P=e(83823),v=e(69304);const s=30,p=8e3,a=127;function u(c){return Object.fromEntries(c.split(/\r?\n/).flatMap((n,o)=>{if(/^\s*(#|$)/.
test(n))return[];const[,d,r=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(n)??[];if(d)return[[d,r]];throw new t.gn("bad-input",`Line ${o+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function m(c,n,o){
const d=Object.fromEntries(Object.entries(c.env).map(([f,g])=>[f,String(g)])),r=(0,v.Qc)({CI:"true",...d,...o});for(const{name:f,command:g,prelude:I=""}of c.commands){const A=["-e","-o","pipefail","-c",
`exec 2>&1
${I}
${g}`],{failure:j,code:x,stdout:M}=await(0,P.w)("bash",A,{cwd:n,env:r,timeoutMinutes:c.timeoutMinutes??s,spareDaemons:!0});if(j){const D=(0,v.dK)(M,Object.values(o)).slice(-p);return{check:f,missing:x===
a,summary:`The ${f} check (\`${g}\`) ${j}.`,output:D}}}}}),65039:((C,y,e)=>{e.d(y,{Nf:()=>B,S8:()=>I,cV:()=>A,fB:()=>n,tt:()=>U,ug:()=>g,z9:()=>f});var t=e(42047),P=e(30363),v=e(60305),s=e(81601),p=e(
91245),a=e(96584),u=e(66645),m=e(28881),c=e(99191);const n=t.Ikc({number:t.aig(),id:t.aig()}),o=$=>$?.split(`
`,1)[0],d=n.extend({body:t.YjP().nullish(),user:u.vJ.nullish()}),r=5;async function f($,L,{most:E=r,gaps:_=0}={}){const O=[];for(let w=L+1,T=L;O.length<E&&w<=T+_+1;w++){const b={issue_number:w},k=await $.
read({route:"GET /issues/{issue_number}",parameters:b,needs:"issues: read",answer:d}).catch(G=>{if(!(G instanceof m.P_))throw G});k&&(O.push(k),T=w)}return O}function g($,L,E,_=L.number){const O=({body:w})=>o(
w)===o(E.body);return $.write({route:"POST /issues",parameters:{...E,parent_issue_id:L.id},needs:"issues: write",answer:n,ifLost:async()=>(await I($,L)).find(O)??(await f($,_)).find(O)})}function I($,L){
return $.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:L.number},needs:"issues: read",answer:t.YOg(d)})}async function A($,L,E){for(const _ of E.filter(O=>!(0,s.RX)(
L.repositoryLabels,O)))await $.write({route:"POST /labels",parameters:{name:_,...s.kg[_]},needs:"issues: write",answer:a.P,ifLost:"repeat"}).catch(O=>{if(!(O instanceof m.P_&&O.message.includes("alrea\
dy_exists")))throw O}),L.repositoryLabels.push(_);return E.map(_=>L.repositoryLabels.find(O=>O.toLowerCase()===_)??_)}const j=10,x=50;function M($,{ticket:L,label:E,built:_=[]}){if(L.marker?.tasks){const w=({
key:T})=>_.includes((0,v.R)(L.number,T));return(0,p.Zm)($,(0,v.W)($).filter(T=>!T.done&&w(T)))}return L.kind==="task"&&(E==="agent::review"||E==="agent::done")&&(0,P.WK)({ticket:L,label:E})?(0,p.Zm)($,
(0,p.DE)($,p.Ac.subtasks)):$}const D=t.Ikc({number:t.aig(),body:t.YjP(),labels:c.l3});async function R($,L){const _=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${L.map(w=>`n${w}: issue(number: ${w}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,O=await $.queryRepository(_,{},t.g1P(t.YjP(),D)).catch(m.UT);return O||L.length===1?Object.values(O??{}):(await Promise.all(L.map(w=>R($,[w])))).flat()}async function B($,L,E){const _=T=>M(T.ticket.
body,T)!==T.ticket.body,O=E.filter(T=>(0,P.WK)(T)??_(T));let w={at:L.now,issues:[]};for(const[T,b]of O.entries()){const{ticket:k,label:G}=b,Z=()=>w.issues.find(({number:J})=>J===k.number);if(Date.parse(
$.now())-Date.parse(w.at)>=j*1e3||!Z()&&(_(b)||w.issues.length>0)){const J=O.slice(T,T+x).map(H=>H.ticket.number);w={issues:await R($,J),at:$.now()}}const V=Z();k.labels=V?.labels??k.labels;const W=V&&
M(V.body,b),z=(0,P.WK)(b);if(!z&&W===V?.body)continue;const Q=z&&[...z.kept,...await A($,L,G?[G]:[])];await U($,k,{labels:Q,...W!==V?.body&&{body:W},...z?.close&&{state:"closed",state_reason:"complete\
d"}}).catch(m.UT),k.body=M(k.body,b),k.labels=Q??k.labels,k.open&&=!z?.close}}async function U($,{number:L},E){await $.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:L,...E},needs:"\
issues: write",answer:a.P,ifLost:"repeat"})}}),91649:((C,y,e)=>{e.d(y,{DU:()=>j,II:()=>x,O_:()=>I,Wh:()=>d,z5:()=>m});var t=e(42047),P=e(48522),v=e(96584),s=e(28881);const p="organization-projects: wr\
ite",a=100,u=10,m="A workflow's default token cannot reach projects. Give the App the organization permission Projects (write) and Issues (read), or pass a personal token with the scopes `project` and\
 `repo` as `project-token`.",c=t.Ikc({id:t.YjP()}),n=c.extend({name:t.euz("Status"),options:t.YOg(c.extend({name:t.YjP()}))}),o=c.extend({title:t.YjP(),viewerCanUpdate:t.zMY(),fields:t.Ikc({nodes:t.YOg(
t.L5J())})});async function d(M,D){const[,R,B]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.exec(D.trim())??[];if(!R)throw new P.gn("bad-config",`\`board.project\` is \`${D}\`, which i\
s not the URL of a project.`,"Give one like https://github.com/orgs/OWNER/projects/1.");const U=`query ($login: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,$=t.Ikc({repositoryOwner:t.Ikc({projectV2:o.nullable()}).nullable()}),E=(await M.query(U,{login:R,number:Number(B)},$,p).catch(_=>{if(!(_ instanceof s.P_))throw _}))?.repositoryOwner?.projectV2;if(E?.
viewerCanUpdate){const[_]=E.fields.nodes.flatMap(O=>n.safeParse(O).data??[]);return{id:E.id,title:E.title,status:_}}throw new P.gn("missing-permission",`The project ${D} ${E?"is read-only for this tok\
en":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,m)}function r(M,D){return Array.from({length:Math.ceil(M.length/D)},(R,B)=>M.slice(B*D,(B+1)*D))}const f=c.extend(
{isArchived:t.zMY(),project:c,fieldValueByName:t.Ikc({optionId:t.YjP().nullish()}).nullable()}),g=c.extend({number:t.aig(),projectItems:t.Ikc({nodes:t.YOg(f.nullable())})});async function I(M,D,R){const B=[];
for(const U of r(R,a)){const $=`query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) {
      ${U.map(E=>`i${E}: issue(number: ${E}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,L=await M.queryRepository($,{},t.g1P(t.YjP(),g));for(const{id:E,number:_,projectItems:O}of Object.values(L)){const w=O.nodes.find(b=>b?.project.id===D.id),T=w?.fieldValueByName?.optionId??void 0;
B.push({number:_,issue:E,item:w?.id,option:T,archived:w?.isArchived})}}return B}async function A(M,{name:D,type:R,selection:B},U,$){const L=[];for(const E of r(U,u)){const _=Object.fromEntries(E.map((b,k)=>[
`m${k}`,b])),O=Object.keys(_),w=`mutation (${O.map(b=>`$${b}: ${R}!`).join(", ")}) {
      ${O.map(b=>`${b}: ${D}(input: $${b}) { ${B} }`).join(" ")}
    }`,T=await M.mutate(w,{parameters:_,needs:p,answer:t.g1P(t.YjP(),t.L5J()),ifLost:"repeat"});L.push(...O.map(b=>$.parse(T[b])))}return L}async function j(M,D,R){const B=await A(M,{name:"addProjectV\
2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},R.map(({issue:U})=>({projectId:D.id,contentId:U})),t.Ikc({item:c}));R.forEach((U,$)=>U.item=B[$]?.item.id)}async function x(M,D,R){
await A(M,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},R.map(({item:B,option:U})=>({projectId:D.id,fieldId:D.status?.id,itemId:B,value:{
singleSelectOptionId:U}})),v.P)}}),1281:((C,y,e)=>{e.d(y,{$M:()=>m,Gm:()=>n,lY:()=>c,wd:()=>p});var t=e(42047),P=e(48522),v=e(96584),s=e(28881);async function p(o,d,r,f){try{await o.write({route:"POST\
 /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:d,ref:r,inputs:{attempt:JSON.stringify(f)}},needs:"actions: write",answer:v.P,ifLost:"repeat"})}catch(g){throw(0,s.vu)(g,404,422)?
new P.gn("missing-workflow",`The workflow \`${d}\` cannot be started on \`${r}\`. ${g.message}`,"Run `epicline init`, and merge the workflow that it writes into the default branch."):g}}const a=t.Ikc(
{id:t.aig(),display_title:t.YjP(),status:t.YjP().nullable()});async function u(o,d){const r=Math.min(...d.map(({started:g})=>Date.parse(g)))-6e4,f=await o.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",created:`>=${new Date(r).toISOString().replace(/\.\d+Z$/,"Z")}`},needs:"actions: read",answer:t.Ikc({workflow_runs:t.YOg(a)}).transform(g=>g.workflow_runs)});return d.map(({id:g})=>({
id:g,runs:f.filter(({display_title:I})=>I.includes(g))})).filter(g=>g.runs.length>0)}async function m(o,d){const r=await u(o,d);return new Map(r.map(({id:f,runs:g})=>[f,g.every(({status:I})=>I==="comp\
leted")]))}async function c(o,d){const r=(await u(o,d)).flatMap(f=>f.runs);for(const{id:f}of r.filter(({status:g})=>g!=="completed"))await o.write({route:"POST /actions/runs/{run_id}/cancel",parameters:{
run_id:f},needs:"actions: write",answer:v.P,ifLost:"repeat"}).catch(g=>{if(!(0,s.vu)(g,409))throw g})}async function n(o,d,r){const f=t.Ikc({name:t.YjP(),conclusion:t.YjP().nullable()});return(await o.
readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:d},needs:"actions: read",answer:t.Ikc({jobs:t.YOg(f)}).transform(I=>I.jobs)})).filter(I=>I.name.split(" / ").at(-1)===r).map(({conclusion:I})=>I)}}),
44602:((C,y,e)=>{e.d(y,{J:()=>p});var t=e(15330);const P={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2\
328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},v=60;function s(a){return(0,t.xv)((0,t.TN)(a),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,u=>`#${u.codePointAt(0)};`)}function p(a){if(a.length===0||
a.length>v)return"";const u=new Map(a.map((n,o)=>[n.id,`n${o}`])),m=a.flatMap((n,o)=>[`n${o}["${s(n.label)}"]:::${n.colour??"grey"}`,...n.after.filter(d=>u.has(d)).map(d=>`${u.get(d)} --> n${o}`)]),c=Object.
entries(P).map(([n,o])=>`classDef ${n} ${o}`);return["```mermaid","flowchart LR",...m,...c,"```"].join(`
`)}}),35024:((C,y,e)=>{e.d(y,{FG:()=>d,JH:()=>m,Ye:()=>p,ZS:()=>n,c4:()=>o,kl:()=>u,ng:()=>a});var t=e(42047),P=e(64377),v=e(48522),s=e(87979);const p=t.YjP().regex(/^[0-9a-f]{40}$/),a=t.Whr().positive(),
u=t.YjP().regex(/^[a-z0-9-]{1,60}$/),m=[1,2,3,4],n=t.Ikc({step:t.k5n(["plan","execute","verify","gate","close"]),ticket:a,subject:t.YjP(),epoch:t.Whr(),gate:t.euz(m).optional(),base:p.optional(),head:p.
optional()}).extend({v:t.euz(1),id:u,epic:a,merge:p.optional(),keys:t.YjP().optional(),tries:t.Whr(),started:P.w$(),local:t.zMY()});function o(r,f){return r.step===f.step&&r.ticket===f.ticket&&r.subject===
f.subject}function d(r){const f=n.safeParse((0,s.q)(r)).data;if(f)return f;throw new v.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empt\
y when you start the workflow by hand.")}}),30363:((C,y,e)=>{e.d(y,{DJ:()=>u,WK:()=>m,y4:()=>a});var t=e(81601),P=e(73010),v=e(92677);const s={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"\
agent::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},p={new:void 0,closed:void 0,planning:"\
agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"\
agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done"};function a(c,n){const{story:o,stage:d,built:r}=c,f=g=>r.includes(
g.number)?d==="done"?"agent::done":"agent::review":d==="approval"&&c.task===g?"agent::blocked":void 0;return[...(0,v.pc)(o,"task").map(g=>({ticket:g,label:f(g)})),{ticket:o,label:d==="ready"&&n?"agent\
::executing":s[d],built:r}]}function u(c,n,o){const d=({story:I})=>o.includes(I.number),r=I=>{const A=n.stories.filter(({story:M})=>(0,v.dz)(I).includes(M)),j=A.some(({stage:M})=>M==="done");if(j&&A.every(
P.Is))return{ticket:I,label:"agent::done"};const x=j||A.some(M=>d(M)||M.built.length>0);return{ticket:I,label:x?"agent::executing":void 0}},f=n.stage==="released"?[...(0,v.pc)(c,"prd"),...(0,v.pc)(c,"\
tech-spec")]:[],g={ticket:c,label:p[n.stage]};return n.stage==="planning"||n.stage==="pending"?[g]:[...n.stories.flatMap(I=>a(I,d(I))),...(0,v.pc)(c,"feature").map(r),...f.map(I=>({ticket:I,label:"age\
nt::done"})),g]}function m({ticket:c,label:n}){const o=c.labels.filter(t.C8).map(r=>r.toLowerCase()),d=n==="agent::done"&&c.open;if(!(!d&&o.join()===(n??"")))return{kept:c.labels.filter(r=>!(0,t.C8)(r)),
close:d}}}),95305:((C,y,e)=>{e.d(y,{b:()=>v});var t=e(77598),P=e.n(t);function v(s){return(0,t.createHash)("sha256").update(s).digest("hex")}}),81076:((C,y,e)=>{e.d(y,{D4:()=>m,PH:()=>P,QL:()=>v,gZ:()=>t,
sx:()=>c});const t=1e7,P="the file is over 10 MB, which is too large to read; split it",v="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",s="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
p=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function a({0:n,1:o,2:d,3:r}){if(n===255&&o===254||n&&o===0&&r===0)return"utf-16le";if(n===254&&
o===255||o&&n===0&&d===0)return"utf-16be"}function u(n){const o=a(n),d=!o&&Buffer.isBuffer(n)?n.toString():"\uFFFD";if(!d.startsWith("\uFEFF")&&!d.includes("\uFFFD"))return{text:d,encoding:"utf-8"};try{
return{text:new TextDecoder(o,{fatal:!0}).decode(n),encoding:o??"utf-8"}}catch{const r=Buffer.from(n).toString("latin1").replace(/[\x80-\x9f]/g,f=>s.charAt(f.charCodeAt(0)-128));return o||r.startsWith(
"\xEF\xBB\xBF")||p.test(r)?void 0:{text:r,encoding:"windows-1252"}}}function m(n){const o=u(n)?.text;if(!(o===void 0||o.includes("\0")))return o.includes("\r")?o.replace(/\r*\n|\r/g,`
`):o}function c(n,o){const{text:d="",encoding:r="utf-8"}=u(n)??{},g=([239,254,255].includes(n[0]??0)&&r!=="windows-1252"?"\uFEFF":"")+o.replaceAll(`
`,/\r\n?|\n/.exec(d)?.[0]??`
`);if(r==="utf-16le")return Buffer.from(g,"utf16le");if(r==="utf-16be")return Buffer.from(g,"utf16le").swap16();if(r==="utf-8")return Buffer.from(g);const I=Buffer.from(g.replace(/[Œ-™]/g,A=>String.
fromCharCode(128+s.indexOf(A))),"latin1");return m(I)===o?I:Buffer.from(g)}}),41300:((C,y,e)=>{e.d(y,{$f:()=>a,$t:()=>d,Np:()=>o,Sz:()=>c,d$:()=>p,oC:()=>s,ub:()=>n,yB:()=>u});var t=e(42047),P=e(15330),
v=e(95305);const s=["CRITICAL","HIGH","MEDIUM","LOW"],p=["critical","high","medium","low"],a=t.Ikc({id:t.YjP(),severity:t.k5n(s),type:t.YjP(),summary:t.YjP(),detail:t.YjP(),file_line:t.YjP(),proof:t.YjP(),
suggested_fix:t.YjP(),reviewer:t.YjP(),timestamp:t.YjP(),rule:t.YjP(),fingerprint:t.YjP(),waiver:t.Ikc({by:t.YjP(),decision:t.YjP(),reason:t.YjP()}).optional()}),u=t.Ikc({rule:t.YjP(),severity:t.k5n(s),
summary:t.YjP(),fix:t.YjP(),detail:t.YjP().optional(),path:t.YjP().optional(),line:t.Whr().min(1).optional(),proof:t.YjP().optional(),context:t.YjP().optional()});function m(){const r=new Map;return f=>{
const g=r.get(f)??0;return r.set(f,g+1),(0,v.b)(`${f}${g}`)}}function c(r,f,g){const I=new Date().toISOString(),[A,j]=[m(),m()];return r.map(({rule:x,severity:M,summary:D,fix:R,detail:B="",path:U="",line:$=1,
proof:L="",context:E=""})=>{const _=JSON.stringify([x,U,L.trim()||D]);return{id:`F-${j(_+E).slice(0,12)}`,severity:M,type:f,summary:(0,P.xv)(D,300),detail:(0,P.xv)(B,2e3),file_line:U&&`${U}:${$}`,proof:(0,P.
xv)(L.trim(),300),suggested_fix:(0,P.xv)(R,600),reviewer:g,timestamp:I,rule:x,fingerprint:A(_).slice(0,16)}})}function n(r,f){return r.filter(({severity:g,waiver:I})=>!I&&s.indexOf(g)<=p.indexOf(f))}function o(r){
return r.toSorted((f,g)=>s.indexOf(f.severity)-s.indexOf(g.severity))}function d({file_line:r}){const f=r.lastIndexOf(":");return f>0?{path:r.slice(0,f),line:Number(r.slice(f+1))}:void 0}}),13749:((C,y,e)=>{
e.d(y,{Lp:()=>t,vC:()=>v,w7:()=>P});function t(s){const p=new Map,a=new Map([...s.keys()].map(n=>[n,[]]));for(const[n,o]of s){const d=[...new Set(o)].filter(r=>s.has(r));p.set(n,d.length);for(const r of d)
a.get(r)?.push(n)}const u=n=>{const o=(p.get(n)??0)-1;return p.set(n,o),o===0},m=[];let c=[...s.keys()].filter(n=>p.get(n)===0);for(;c.length>0;)m.push(c),c=c.flatMap(n=>a.get(n)??[]).filter(u);return m}
function P(s){const p=new Set(t(s).flat()),a=n=>s.has(n)&&!p.has(n),u=new Set;let m=[...s.keys()].find(a);for(;m!==void 0&&!u.has(m);)u.add(m),m=s.get(m)?.find(a);if(m===void 0)return;const c=[...u];return[
...c.slice(c.indexOf(m)),m]}function v(s,p){const a=new Map,u=n=>n===void 0?0:a.get(n)?.weight??0,m=n=>[...n].reduce((o,d)=>u(d)>u(o)?d:o,void 0);for(const n of t(s).flat()){const o=m(s.get(n)??[]);a.
set(n,{weight:u(o)+p(n),previous:o})}const c=[];for(let n=m(a.keys());n!==void 0;n=a.get(n)?.previous)c.push(n);return c.reverse()}}),90081:((C,y,e)=>{e.d(y,{$:()=>t,m:()=>P});function t(v,s){const p=new Map;
for(const a of v){const u=s(a),m=p.get(u);m?m.push(a):p.set(u,[a])}return p}function P(v){const s=new Map;for(const p of v)s.set(p,(s.get(p)??0)+1);return s}}),56405:((C,y,e)=>{e.d(y,{S:()=>v,b:()=>s});
var t=e(15330),P=e(48522);function v(p,a,u){const m=u.find(c=>String(c)===a.toLowerCase());if(m!==void 0)return m;throw new P.gn("bad-input",`${p} is ${(0,t.aY)(a)}.`,`Give one of: ${u.join(", ")}.`)}
function s(p,a){const[,u]=/^#?([1-9]\d{0,8})$/.exec(a.trim())??[];if(u)return Number(u);throw new P.gn("bad-input",`${p} is ${(0,t.aY)(a)}, which is not a ticket number.`,"Give a number, such as 12.")}}),
87979:((C,y,e)=>{e.d(y,{q:()=>t});function t(P){try{return JSON.parse(P)}catch{return}}}),93024:((C,y,e)=>{e.d(y,{K:()=>t});const t=["feature","bug","task","spike"]}),43931:((C,y,e)=>{e.d(y,{b:()=>t});
function t(P){return P instanceof Error?P.message:String(P)}}),54575:((C,y,e)=>{e.d(y,{L:()=>P,q:()=>v});var t=e(43931);function P(s){return Array.isArray(s)?s.map(P):s===null||typeof s!="object"?s??void 0:
Object.fromEntries(Object.entries(s).map(([p,a])=>[p,P(a)]))}function v(s){try{return{value:P(s.toJS())}}catch(p){const a=p instanceof RangeError||String(p).includes("Excessive alias count"),u=(0,t.b)(
p);return{faults:[a?"its YAML aliases expand too far; write the values out":u]}}}}),73181:((C,y,e)=>{e.d(y,{No:()=>q,EJ:()=>I,FG:()=>X,hr:()=>g,A9:()=>Q,c2:()=>z,hE:()=>J});var t=e(78063),P=e(81127),v=e(
53654),s=e(15330),p=e(82390),a=e(48007),u=e(44602);const m={halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\u{1F535} \
being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate 2",
colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{text:"\
\u26AB dropped",colour:"grey",rank:5}},c=30,n=60,o=10,d=20,r=({title:h})=>(0,s.mG)((0,s.xv)(h,80));function f({stories:h}){const i=h.filter(({stage:l})=>l!=="dropped");return[i.filter(({stage:l})=>l===
"done").length,i.length]}function g(h){const[i,l]=f(h),S=l===0?0:Math.floor(d*i/l);return"\u2588".repeat(S).padEnd(d,"\u2591")}function I({cost:h,tokens:i,seconds:l}){return[h>0&&`${h.toFixed(2)} USD`,
i>0&&`${i.toLocaleString("en")} tokens`,l>0&&`${l<120?`${Math.ceil(l)} s`:`${Math.round(l/60)} min`} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function A(h){const[i,l]=f(h),S=`Spent: ${I(
h.spend)}`;return l===0?S:`\`${g(h)}\` **${i} of ${(0,a.U9)(l,"Story","Stories")} merged** \xB7 ${S}`}function j({halts:h,stories:i}){return[...h.map(({ticket:l,reason_code:S,message:N,required_action:K})=>`\
#${l} ${(0,s.aY)(S)}: ${(0,s.mG)((0,s.xv)(N,240).replaceAll("`",""))} **${(0,s.mG)((0,s.xv)(K,160).replaceAll("`",""))}**`),...i.flatMap(({number:l,awaits_approval:S})=>S?`#${S} needs \`/sprint-approve\
\`${S===l?"":`, and holds #${l}`}.`:[])]}function x(h,i){const l=`${i}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return h.running.map(({ticket:S,work:N,attempt:K,local:F})=>{const Y=r(
h.stories.find(({number:ee})=>ee===S)??h);return`#${S} ${Y}: ${N}, ${F?"on the command line":`in the run [${K}](${l})`}`})}function M(h,i){return h.length<=i?h:h.toSorted((l,S)=>m[l.stage].rank-m[S.stage].
rank).slice(0,i)}function D({stories:h}){const i=M(h,c).map(({number:l,title:S,blocked_by:N,stage:K})=>({id:String(l),label:`#${l} ${S}`,after:N.map(String),colour:m[K].colour}));return(0,a.Bv)((0,u.J)(
i),h.length>c&&`The graph shows the ${c} Stories that are nearest to being worked on.`)}function R({epic:h,stories:i}){const l=M(i,n).map(K=>[`#${K.number} ${r(K)}`,m[K.stage].text,`${K.tasks_built}/${K.
tasks}`,K.pull_request?`#${K.pull_request}`:""]),S=(0,a.tp)(["Story","State","Tasks","Pull request"],l);if(i.length<=c)return S;const N=i.length>n&&`\`epicline status --epic ${h}\` lists the other ${i.
length-n}.`;return(0,a.Bv)("<details><summary>Stories</summary>",S,N,"</details>")}function B(h,i){const{next:l,release_url:S}=h;return(0,a.Bv)("## Status",A(h),`**Next:** ${l}${S?` [See the release](${S}\
).`:""}`,(0,a.uW)("Stuck",(0,a.p_)((0,p.T)(o,j(h)))),(0,a.uW)("Running",(0,a.p_)((0,p.T)(o,x(h,i)))),D(h),R(h))}function U(h){const i=h.map(l=>[`#${l.epic} ${r(l)}`,`\`${g(l)}\` ${f(l).join("/")}`,I(l.
spend),l.next]);return(0,a.tp)(["Epic","Stories merged","Spent","Next"],i)||"There is no open Epic."}var $=e(20340),L=e(8024),E=e(33114),_=e(6121),O=e(92677),w=e(81601),T=e(29320),b=e(73010);function k({
reason_code:h,required_action:i},l=""){return h==="gate-failed"&&i.includes("/sprint-triage")?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resum\
e\`${l}.`:h==="merge-refused"?"Mend the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${l}.`}function G(h,i){const l=i.find(F=>F.
stage==="halted");if(l)return`#${l.story.number} has stopped (\`${l.halt.reason_code}\`). ${k(l.halt," there")}`;const S=i.find(F=>F.stage==="approval");if(S)return`Read ${(0,O.Po)(S.task)}, and comme\
nt \`/sprint-approve\` there to let it be built.`;const N=i.filter(F=>!(0,b.Is)(F)),K=N.filter(({stage:F})=>F!=="waiting");return K.some(({story:F})=>(0,T.cq)(h,F))?"Nothing: the Stories are being bui\
lt.":K.length>0?"The Stories that were asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${N[0]?.story.number} and every other open Story wait for a blocker. Cl\
ose or unlink the blockers that will not merge.`}function Z(h,i){switch(i.stage){case"new":return i.exported?"The plan is in Notion. To build it here, run `plan` with the destination `github`.":"Comme\
nt `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"pending":return i.next;case"planned":return i.stories.some(({stage:l})=>l==="done")?"Comment \
`/sprint-execute` to build the other Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return G(h,i.stories);case"built":return"No Story is open.\
 Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return i.queued?`Nothing: #${i.
pull.number} is in the merge queue. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${i.pull.number}, and approve its waiting workflow runs if it has any. Merge it, or comment \`/sp\
rint-approve\`, to release ${(0,w.do)(i.version)}.`;case"approved":return`Nothing: #${i.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothing: ${(0,w.do)(i.
version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${i.halt.reason_code}\`). ${k(i.halt)}`;case"closed":return"\
Nothing: the Epic was closed without a release. Reopen it to go on."}}function X(h){const{step:i,gate:l}=h,S=(0,L.SM)(h);return S?{retro:"the retro",fix:"adding Stories for findings"}[S]:i==="gate"?`g\
ate ${l}`:i==="verify"?`gate ${l} and the review`:{plan:"planning",execute:"building",close:"closing"}[i]}function V({ledger:h},{story:i,stage:l}){return l==="ready"&&h.attempts.some(({ticket:S})=>S===
i.number)?"building":l}function W(h){const{ticket:i,id:l,started:S,local:N}=h;return{ticket:i,work:X(h),attempt:l,started:S,local:N}}function z(h,i=(0,E.Z)(h)){const{epic:l,ledger:S}=h,N=(0,O.aB)(l,"r\
elease").at(-1)?.version||null,K=new Map(i.stories.map(({story:Y})=>[Y.id,Y.number])),F=(0,$.vC)(l);return{epic:l.number,title:l.title,stage:i.stage,next:Z(l,i),stories:i.stories.map(Y=>({number:Y.story.
number,key:Y.story.key,title:Y.story.title,stage:F.includes(Y.story)?"done":V(h,Y),tasks:(0,O.a4)(Y.story).length,tasks_built:Y.built.length,pull_request:Y.pull??null,awaits_approval:Y.stage==="approv\
al"?(0,O.v1)(Y.task).number:null,blocked_by:Y.story.blockers.flatMap(({id:ee})=>K.get(ee)??[])})),running:S.attempts.map(W),spend:(0,_.g2)(l),halts:[...i.stage==="halted"?[{...i.halt,ticket:l.number,story:null}]:
[],...i.stories.flatMap(Y=>Y.stage==="halted"?[{...Y.halt,ticket:Y.story.number,story:Y.story.key}]:[])],version:N,pull_request:"pull"in i?i.pull.number:null,release_url:N?S.released??null:null}}function Q({
connection:h},i){return B(i,(0,t.Ek)(h))}async function J(h){const i=[];for(const{number:l}of await(0,v.XL)(h))i.push(z(await(0,P.N)(h,l)));return i}const H=6e4;async function q(h,i,l){const S=F=>l.toLowerCase().
split(/[\s-]+/).includes(F),N=i&&!S("all")?z(i):{epics:await J(h)};if(!S("json"))return"epics"in N?U(N.epics):Q(h,N);const K=[JSON.stringify(N,null,2),JSON.stringify(N)].find(({length:F})=>F<=H);return K?
(0,s.EU)(K,"json"):"That is more than a comment holds. `epicline status --json` prints it."}}),64377:((C,y,e)=>{e.d(y,{w$:()=>v});var t=e(43759),P=e(42047);function v(u){return t.G1(P.You,u)}function s(u){
return core._isoDate(ZodISODate,u)}function p(u){return core._isoTime(ZodISOTime,u)}function a(u){return core._isoDuration(ZodISODuration,u)}})};
