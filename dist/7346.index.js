export const id=7346,ids=[7346],modules={95874:((Y,L,t)=>{t.d(L,{n:()=>l});var e=t(73024),w=t.n(e),p=t(76760),u=t.n(p),g=t(91888),f=t(84942),c=t(2647);function d(y){return(process.env.PATH??"").split(
p.delimiter).some(U=>{try{return(0,e.accessSync)((0,p.join)(U,y),e.constants.X_OK),!0}catch{return!1}})}function l(y,U,_){const v=(0,g.Pf)(y,_);if(v==="none")return"the config says `agent: none`";if(typeof v!=
"string"){const[o=""]=v.command;return o.includes("/")||d(o)?void 0:`\`${o}\` is not installed`}if(!d(v))return`\`${v}\` is not installed`;const{key:s,inherited:a,login:n}=(0,c.Og)(y,U,_,f.R[v]);return s??
Object.values(a)[0]??n?void 0:`\`${v}\` has no key`}}),77469:((Y,L,t)=>{t.d(L,{V:()=>U,b:()=>l});var e=t(91888),w=t(92400),p=t(48522),u=t(87979),g=t(51584);const f=[...w.RO,"command",...g.g],c=/^([\w-]+)\s*=\s*(.*)$/;
function d(_=""){const v=_.split(/\r?\n/).map(n=>n.trim()),s=n=>f.find(r=>r===c.exec(n)?.[1]?.toLowerCase());if(!v.some(s))return{plain:_.trim()||void 0,named:new Map};const a=v.flatMap((n,r)=>{if(/^(#|$)/.
test(n))return[];const o=s(n);if(o)return[[o,c.exec(n)?.[2]??""]];throw new p.gn("bad-input",`Line ${r+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME\
=key, where NAME is one of ${f.join(", ")}.`)});return{plain:void 0,named:new Map(a)}}function l(_,v,s){const{plain:a,named:n}=d(v),r=(0,e.I)((0,e.Pf)(_,s));return[...(0,g.e)(s).filter(h=>(0,e.I)((0,e.
Pf)(_,h))===r),r].map(h=>n.get(h)).find(Boolean)??(r===(0,e.XY)(_)[0]?a:void 0)}function y(_){return typeof _!="object"||_===null?[]:Object.entries(_).flatMap(([v,s])=>typeof s=="string"&&/(token|key|secret|access|refresh)$/i.
test(v)?[s]:y(s))}function U(_){const{plain:v,named:s}=d(_);return[v,...s.values()].flatMap(a=>a?[a,...y((0,u.q)(a))]:[])}}),62748:((Y,L,t)=>{t.d(L,{OI:()=>v,fl:()=>x,Lu:()=>d,af:()=>l,jR:()=>$});var e=t(
78063),w=t(48007),p=t(15330),u=t(5281),g=t(13749),f=t(48522),c=t(67978);function d(O){const I=O?.trim()??"",C=URL.canParse(I)?new URL(I):void 0,b=C?C.searchParams.get("p")??C.pathname:I,[,B]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.
exec(b)??[];if(B)return B.replaceAll("-","").toLowerCase();throw new f.gn("bad-input",I?`\`${I}\` is neither the id nor the URL of a Notion page.`:"No Notion page is named.","Give the page's link as `\
notion-page`, or as `plan.notion-page` in the config.")}function l(O){const I=O?.trim()??"";if(/^[!-~]+$/.test(I))return I;throw new f.gn("missing-token",I?"The Notion token holds characters that no t\
oken has.":"There is no Notion token.","Pass a Notion integration's secret as `notion-token`, or set NOTION_TOKEN on the command line.")}const y={feature:"Feature",story:"Story"},U={done:"Done",cancelled:"\
Cancelled"};function _(O,I){const C=(0,u.eI)(O,I.title),b=new Map((0,c.Of)(O).map(({key:K,status:H})=>[(0,u.UN)(K),H])),B=(0,g.Lp)((0,c.EO)(O)).flat().map(u.UN),N=({marker:K})=>K.kind==="task";return C.
filter(K=>!N(K)).sort((K,H)=>B.indexOf(K.identity)-B.indexOf(H.identity)).map(({identity:K,marker:H,title:G,text:q,hints:J,parent:F,after:Q})=>{const et=C.filter(Z=>N(Z)&&Z.parent===K),st=b.get(K);return{
key:K,title:G,type:y[H.kind]??"Document",status:st?U[st]:"Not started",category:H.type,hints:J,epic:`#${I.number} ${I.title}`,parent:F,blockers:Q,texts:[q,...et.map((Z,at)=>(0,w.Bv)(`## Task ${at+1}: ${(0,p.
mG)(Z.title)}`,Z.text))]}})}async function v({connection:O},I,C,{page:b,token:B}){const N={token:l(B),apiUrl:(0,e.hl)("NOTION_API_URL","https://api.notion.com"),interval:O.writeInterval*.35},{keepDatabase:K}=await Promise.
all([t.e(8342),t.e(9575)]).then(t.bind(t,89575)),H=`${O.repository.toLowerCase()}#${I.number}`;return K(N,{page:b,name:H,title:I.title},_(C,I))}var s=t(91649),a=t(75878),n=t(22926),r=t(92677),o=t(99824),
i=t(81601);const h={waiting:["Backlog","Todo"],ready:["Ready","Todo","Backlog"],executing:["In progress"],review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["Done"]};function T({
open:O,labels:I}){return O?o.q.find(C=>(0,i.RX)(I,`agent::${C}`))??"waiting":"done"}const k=O=>O.toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||O;function j({status:O},{statuses:I},C){const b=I[C];return(b?
[b]:h[C]).map(B=>O?.options.find(N=>k(N.name)===k(B))?.id).find(Boolean)}function $(O,I){if(!O.status)return{message:"The project has no single-select field named Status.",mend:"Add one."};const C=o.q.
filter(b=>!j(O,I,b));if(C.length!==0)return{message:`The project's Status has no option for ${C.map(p.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`board.statuses\`, name one o\
f ${O.status.options.map(({name:b})=>(0,p.aY)(b)).join(", ")} for each.`}}async function A(O,{epic:I},C,b){const B=await(0,s.Wh)(O,C),N=(0,r.dz)(I).filter(({kind:F})=>F&&b.tickets.includes(F)),K=new Map(
N.map(F=>[F.number,j(B,b,T(F))])),H=(await(0,s.O_)(O,B,[...K.keys()])).filter(({archived:F})=>!F),G=H.filter(({item:F})=>!F);await(0,s.DU)(O,B,G);const q=H.flatMap(F=>{const Q=K.get(F.number);return Q&&
Q!==F.option?{...F,option:Q}:[]});await(0,s.II)(O,B,q);const J=$(B,b);return(0,w.Bv)(`**Project** ${(0,p.mG)(B.title)}: ${(0,w.U9)(G.length,"ticket")} added, ${(0,w.U9)(q.length,"status","statuses")} \
set.`,J&&`${J.message} ${J.mend}`)}async function x(O,I){let C;try{const{board:b}=(0,n.o4)(I.configFile);return C=b.project,C?await A(O,I,C,b):void 0}catch(b){if(!C)return;const B=b instanceof f.gn?`${b.
message} ${b.mend}`:String(b);return(0,a.C)(`**The project was not updated.** ${B} The work goes on without it.`)}}}),24914:((Y,L,t)=>{t.d(L,{D:()=>g});var e=t(22926),w=t(48522),p=t(39301);function u(f){
return p.cj.flatMap(c=>f.flatMap(({folder:d,prelude:l,[c]:y})=>{if(!y)return[];if(!d)return[{name:c,command:y,prelude:l}];const U=`cd ${(0,p.hD)(`./${d.slice(0,-1)}`)}`;return[{name:c,command:`(${U} &\
& ${y})`,prelude:l}]}))}async function g(f,c,d){const{env:l,"timeout-minutes":y,...U}=f.checks,_={...U,folder:""};if((0,p.qP)(_))return{commands:u([_]),env:l,timeoutMinutes:y};const{detectProjects:v}=await t.
e(6978).then(t.bind(t,76978)),s=await v(c,d);if(s.length===0)throw new w.gn("missing-checks","No checks are configured and none were detected for Node, Python, Go or Rust, so nothing could prove a cha\
nge.",`Set \`checks.test\` in ${e.tF} on the default branch.`);const a=_.setup?[_,...s.map(n=>({...n,setup:void 0}))]:s;return{commands:u(a),env:l,timeoutMinutes:y}}}),39301:((Y,L,t)=>{t.d(L,{WI:()=>u,
cj:()=>p,hD:()=>g,qP:()=>f});var e=t(22926),w=t(48522);const p=["setup","lint","typecheck","test"];async function u(c,d,l,y){const U=await c.read(d);try{return y.parse(l(U))}catch{throw new w.gn("miss\
ing-checks",`The checks cannot be detected, because ${c.folder}${d} is not valid.`,`Correct that file, or set \`checks.test\` in ${e.tF}, on the default branch.`)}}function g(c){return/^[\w./-]+$/.test(
c)?c:`'${c.replaceAll("'","'\\''")}'`}function f({lint:c,typecheck:d,test:l}){return!!(c??d??l)}}),64390:((Y,L,t)=>{t.r(L),t.d(L,{run:()=>Et});var e=t(10308),w=t(38261),p=t(90651),u=t(42047),g=t(81601),
f=t(28881);function c(m){if(!(0,f.vu)(m,403,404,422))throw m}function d(m,P){return m.read({...P,needs:"administration: read"}).catch(c)}function l(m){const P=u.Ikc({enabled:u.zMY()}).transform(({enabled:E})=>E);
return d(m,{route:"GET /actions/permissions",answer:P})}function y(m){const P=u.Ikc({can_approve_pull_request_reviews:u.zMY()}).transform(E=>E.can_approve_pull_request_reviews);return d(m,{route:"GET \
/actions/permissions/workflow",answer:P})}async function U(m){const P=u.Ikc({secrets:u.YOg(u.Ikc({name:u.YjP()}))}).transform(({secrets:D})=>D.map(({name:M})=>M)),E=D=>m.readPages({...D,needs:"secrets\
: read",answer:P}).catch(c),R=await E({route:"GET /actions/secrets"});return R&&[...R,...await E({route:"GET /actions/organization-secrets"})??[]]}async function _(m){const P=`query ($owner: String!, \
$repo: String!) {
    __type(name: "Issue") { fields { name } }
    repository(owner: $owner, name: $repo) {
      viewerPermission hasIssuesEnabled labels(first: 100, query: "type::epic") { nodes { name } }
    }
  }`,E=u.YOg(u.Ikc({name:u.YjP()})).transform(W=>W.map(({name:S})=>S)),R=u.Ikc({__type:u.Ikc({fields:E}),repository:u.Ikc({viewerPermission:u.YjP().nullable(),hasIssuesEnabled:u.zMY(),labels:u.Ikc({nodes:E})})}),
{__type:D,repository:M}=await m.query(P,{owner:m.owner,repo:m.repo},R);return{permission:M.viewerPermission,issues:M.hasIssuesEnabled,subIssues:D.fields.includes("subIssues"),blockers:D.fields.includes(
"blockedBy"),epicLabel:(0,g.RX)(M.labels.nodes,"type::epic")}}var v=t(22926),s=t(48522),a=t(92832),n=t(9936),r=t(23056),o=t(72547);const i=u.KCZ([u.YjP(),u.g1P(u.YjP(),u.YjP())]).optional(),h=u.Ikc({"\
run-name":u.YjP().default(""),on:u.KCZ([u.YjP(),u.YOg(u.YjP()),u.g1P(u.YjP(),u.L5J())]),permissions:i,jobs:u.g1P(u.YjP(),u.Ikc({uses:u.YjP().default(""),permissions:i,secrets:u.KCZ([u.YjP(),u.g1P(u.YjP(),
u.YjP().optional())]).default({})}))}),T=u.Ikc({workflow_dispatch:u.Ikc({inputs:u.g1P(u.YjP(),u.L5J())})});async function k(m,P){for(const{path:E,text:R}of await(0,o.Fr)(m,P,D=>/^\.github\/workflows\/[^/]+\.ya?ml$/.
test(D))){const D=(0,r.hN)(Buffer.from(R),h);if(D.faults)continue;const{on:M,jobs:W,...S}=D.value,V=Object.values(W).find(({uses:X})=>/\/sdlc\.yml(@|$)/.test(X));if(!V)continue;const z=Object.entries(
typeof V.secrets=="string"?{}:V.secrets).flatMap(([X,nt=""])=>{const[,tt]=/secrets\.(\w+)/.exec(nt)??[];return tt?[[X,tt.toUpperCase()]]:[]});return{path:E,runName:S["run-name"],events:typeof M=="stri\
ng"||Array.isArray(M)?[M].flat():Object.keys(M),inputs:Object.keys(T.safeParse(M).data?.workflow_dispatch.inputs??{}),permissions:V.permissions??S.permissions,secrets:new Map(z)}}}const j=m=>({status:"\
pass",message:m}),$=(m,P)=>({status:"warn",message:m,mend:P}),A=(m,P)=>({status:"fail",message:m,mend:P}),x=(m,P)=>({status:"unknown",message:m,mend:P}),O=[x("GitHub could not be asked.","Mend the tok\
en first.")];function I(m,P){const E=P.filter(R=>R!==!1&&R!==void 0);return E.length>0?E:[j(m)]}var C=t(62748),b=t(91649);async function B(m,P,...E){const R=E.flatMap(D=>P?.secrets.get(D)??[]);return R.
length>0&&(await U(m))?.some(D=>R.includes(D))}const N=async({online:m,caller:P,config:{board:E}})=>{if(!E.project)return[];if(!m)return O;const R=await B(m.github,P,"project-token","app-id"),D=await(0,b.
Wh)(m.github,E.project).then(M=>(0,C.jR)(M,E),M=>{const{message:W,required_action:S}=(0,s.y9)(M,"doctor");return{message:W,mend:S}});return I("This token can update the project, and the workflow has a\
n App or a personal token.",[D&&$(D.message,D.mend),R===!1&&$("The workflow has no App or personal token, so it cannot update the project.",b.z5),R===void 0&&x("This token may not list secrets, and th\
e project needs an App or a personal token.",b.z5)])},K=async({online:m,caller:P,config:{plan:E}})=>{if(E.destination!=="notion")return[];if((0,C.Lu)(E["notion-page"]),!m)return O;const R=await B(m.github,
P,"notion-token"),D="Keep a Notion integration's secret as a repository secret, and pass it as `notion-token`.";return I("The Notion page is named, and its secret is set.",[R===!1&&A("The workflow has\
 no `notion-token`.",D),R===void 0&&x("This token may not list secrets.",D)])},H={"epic/**":(0,g.QL)(1),"story/**":(0,g.Q_)(1,"key"),"epicline/**":(0,g.K7)(1,"commit")},G={creation:"restricts creating\
 branches",update:"restricts pushes",required_signatures:"requires signed commits",required_linear_history:"requires linear history",pull_request:"requires a pull request",required_status_checks:"requ\
ires status checks before a push",required_deployments:"requires a deployment",merge_queue:"requires the merge queue",workflows:"requires workflows to pass before a push"},q=async({online:m})=>{if(!m)
return O;const P=async D=>(await(0,p.q)(m.github,D)).map(({type:M})=>M),E=new Map;for(const[D,M]of Object.entries(H))for(const W of new Set(await P(M))){const S=W==="deletion"&&D==="epicline/**"?"rest\
ricts deleting branches":G[W];S&&E.set(S,[...E.get(S)??[],`\`${D}\``])}const R=await P(m.defaultBranch);return I("No ruleset is in the way. Classic branch protection cannot be read, and must leave `ep\
ic/**`, `story/**` and `epicline/**` alone.",[...[...E].map(([D,M])=>A(`A ruleset ${D} on ${M.join(", ")}, which Epicline cannot meet.`,"Under Settings, Rules, exclude those branches from it.")),R.includes(
"required_signatures")&&A("The default branch requires signed commits, and the agents' commits are not signed.","Let the person who signs off bypass that rule, and squash the release pull request, whi\
ch GitHub signs."),R.includes("required_linear_history")&&$("The default branch requires linear history, and an Epic holds merge commits.","Allow squash merging, and squash the release pull request.")])},
J="Under Settings, Actions, General,",F=({online:m})=>{if(!m)return O;const{abilities:P}=m,E=[!P.subIssues&&"sub-issues",!P.blockers&&"blocked-by links"].filter(Boolean);return I("Issues, sub-issues a\
nd blocked-by links are available.",[!P.issues&&A("Issues are switched off.","Turn them on under Settings, General, Features."),E.length>0&&A(`This server has no ${E.join(" and no ")}, which hold the \
plan.`,"Use github.com, or upgrade the server. The gates, the review and the validator work without them."),!P.epicLabel&&$("The label `type::epic` does not exist, so the Epic form cannot set it.","Ru\
n `gh label create type::epic`.")])},Q=async({online:m})=>{if(!m)return O;const P=await y(m.github),E=`${J} turn on "Allow GitHub Actions to create and approve pull requests".`;return P===void 0?[x("O\
nly an administrator's token can read whether Actions may open pull requests.",E)]:I("Actions are on, and may open pull requests.",[await l(m.github)===!1&&A("Actions are switched off.",`${J} allow ac\
tions.`),!P&&A("Actions may not open pull requests.",E)])};var et=t(91888);const st=async({online:m,caller:P,config:E})=>{if(!m)return O;if(!P)return[x("The caller workflow names the secrets, and ther\
e is none.","Add it first.")];const R=(0,et.XY)(E).some(S=>S!=="command"),D=P.secrets.get("agent-key");if(R&&!D)return[A(`\`${P.path}\` passes no \`agent-key\`.`,"Pass it under `secrets`.")];const M=await U(
m.github);if(!M)return[R?x("This token may not list secrets.",`Check that \`gh secret list\` shows ${D}.`):j("The agent needs no secret.")];const W=S=>M.includes(P.secrets.get(S)??"");return I("The se\
crets that are needed are set.",[R&&!W("agent-key")&&A(`The secret ${D} is not set.`,`Run \`gh secret set ${D}\`, and paste the agent's key.`),W("app-id")&&!W("app-private-key")&&A("The App's id is se\
t, and its private key is not.","Set the secret behind `app-private-key`, or remove the id.")])};var Z=t(95874),at=t(24914),ot=t(15330),it=t(91933),ct=t(51584);const ut=async({config:m,git:P,commit:E})=>{
const{commands:R}=await(0,at.D)(m,P,E),D=R.map(({command:M})=>(0,ot.aY)(M)).join(", ");return R.some(({name:M})=>M==="test")?[j(`The checks are ${D}.`)]:[$(`The checks are ${D}, and none of them runs \
tests.`,`Set \`checks.test\` in ${v.tF}.`)]};async function dt({config:m,git:P,commit:E,caller:R},D){const M=(0,et.Pf)(m,D);if(M==="none")return $("The config says `agent: none`, so Epics can be neith\
er planned nor built.",`Name an agent in ${v.tF}.`);const W=(0,Z.n)(m,void 0,D);if(typeof M=="string")return W?(R?$:A)(`The agent cannot run on this machine: ${W}.`,"To use `epicline run` here, instal\
l it and set its key."):j(`The agent \`${M}\` is installed here, and has a key.`);const S=`Correct \`agent.command\` in ${v.tF}, or commit or install what it names.`;if(W)return A(`The agent cannot ru\
n: ${W}.`,S);for(const V of M.command.filter(z=>/^[\w.][\w./-]*\.(?:[cm]?[jt]s|py|sh|rb)$/.test(z)))if(!await P.readFile(E,(0,it.s1)(V)))return A(`The agent's script ${(0,ot.aY)(V)} is not on the defa\
ult branch.`,S);return j(`The agent is ${(0,ot.aY)(M.command.join(" "))}.`)}const lt=async m=>{const P=new Map(ct.g.map(E=>[JSON.stringify((0,et.Pf)(m.config,E)),E]));return Promise.all([...P.values()].
map(E=>dt(m,E)))},ft=["actions","contents","issues","pull-requests","statuses"],rt="Copy that part from the workflow that `epicline init` writes.",ht={issues:F,actions:Q,workflow:({caller:m})=>{if(!m)
return[A("No workflow on the default branch calls `sdlc.yml`, and GitHub starts commands only from there.","Run `epicline init --from OWNER/REPO@REF`, and merge what it writes into the default branch.")];
const{events:P,inputs:E,permissions:R,runName:D}=m,M=(0,ot.aY)(m.path),W=ft.filter(S=>typeof R=="string"?R!=="write-all":R?.[S]!=="write");return I(`${M} is on the default branch, with its triggers an\
d permissions.`,[W.length>0&&A(`${M} does not grant ${W.map(S=>`\`${S}: write\``).join(", ")}, so GitHub refuses to start its runs.`,"Add that to the job's `permissions`."),!E.includes("attempt")&&A(`${M}\
 has no \`workflow_dispatch\` input \`attempt\`, so no step can start.`,rt),!D.includes("attempt")&&A(`The \`run-name\` of ${M} does not show the attempt, so a running step would be taken for dead.`,rt),
...Object.entries({issue_comment:"commands wait for the sweep",pull_request:"pull requests get no gate",schedule:"nothing restarts a step whose run died"}).map(([S,V])=>!P.includes(S)&&$(`${M} does no\
t listen to \`${S}\`, so ${V}.`,rt))])},secrets:st,"branch-rules":q,checks:ut,agent:lt,project:N,notion:K};async function mt(m){const P=await m(),{github:E}=P,R=await _(E),{name:D,head:M}=await(0,p.y)(
E);return await(0,a.ok)(P,M),{commit:M,online:{github:E,abilities:R,defaultBranch:D}}}async function pt(m,P){const E=await e.T.open(m),R=[],D=z=>X=>{const{message:nt,required_action:tt}=(0,s.y9)(X,"do\
ctor");R.push({name:z,...A(nt,tt)})},{commit:M,online:W}=await mt(P).catch(D("token"))??{commit:await E.commit("HEAD"),online:void 0};if(W){const X=(0,w.PI)(W.abilities.permission)?A("The token belong\
s to someone without write access, who can give no command.","Use the token of someone with write access."):j(`The token reaches ${W.github.connection.repository}.`);R.push({name:"token",...X})}const S=await(0,n.
E)(E,M).catch(D("config"));S&&R.push({name:"config",...j(`${v.tF} is valid, or absent.`)});const V={git:E,commit:M,online:W,config:S??(0,v.o4)(void 0),caller:await k(E,M)};for(const[z,X]of Object.entries(
ht)){const nt=await Promise.resolve(X(V)).catch(D(z));R.push(...(nt??[]).map(tt=>({name:z,...tt})))}return R}var gt=t(48007),wt=t(85217);async function Et(m){const P=await pt(process.cwd(),()=>(0,wt.y)(
m)),E=P.filter(({status:M})=>M==="fail").length,R=P.map(({name:M,status:W,message:S,mend:V})=>`${W.padEnd(8)}${M.padEnd(14)}${S}${V?`
${" ".repeat(22)}${V}`:""}`),D=E>0?`${(0,gt.U9)(E,"fault")} would stop a first run.`:"Nothing was found that would stop a first run.";return{json:{ok:E===0,checks:P},text:[...R,"",D].join(`
`),failed:E>0}}}),58106:((Y,L,t)=>{t.d(L,{BA:()=>c,Bb:()=>s,NU:()=>v,cn:()=>_,d8:()=>y,e6:()=>l,gu:()=>U,tw:()=>a});var e=t(51455),w=t.n(e),p=t(76760),u=t.n(p),g=t(91955),f=t(10308);function c(n,r,o){
return(0,g.p)(async i=>{const h=new f.T(i);return await n.run(["clone","--quiet","--shared","--no-checkout","--template=",".",i]),await h.run(["remote","remove","origin"]),await h.run(["checkout","--q\
uiet","--detach",r]),o(h)})}async function d(n){return await n.run(["status","--porcelain","--untracked-files=no"])===""}async function l(n,r,o){return await n.findCommit("HEAD")===r&&await d(n)?o(n):
c(n,r,o)}async function y(n,r,o){if(!await d(n))return c(n,r,o);const i=await n.query(["symbolic-ref","--quiet","--short","HEAD"])??await n.commit("HEAD");await a(n,r);try{return await o(n)}finally{await n.
attempt(["checkout","--quiet","--force",i,"--"])}}async function U(n){const r=await n.list(["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-directory"]);if(r.length===0)return;
const o=(0,p.resolve)(n.folder,await n.run(["rev-parse","--git-path","info/exclude"]));await(0,e.mkdir)((0,p.dirname)(o),{recursive:!0}),await(0,e.appendFile)(o,r.map(i=>`
/${i.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}async function _(n){return await n.run(["add","--all"]),n.run(["write-tree"])}async function v(n,r){await n.run(["read-tree","--reset","-u",r]),await n.run(
["clean","--quiet","--force","-d"])}async function s(n,r,o){o.length>0&&await n.run(["restore",`--source=${r}`,"--staged","--worktree","--",...o])}async function a(n,r){await n.run(["checkout","--quie\
t","--force","--detach",r])}}),1803:((Y,L,t)=>{t.d(L,{Pf:()=>f,g7:()=>g,q0:()=>p});var e=t(4573),w=t.n(e);function p(c){return(0,e.isUtf8)(c)?c.toString():c.toString("latin1").replace(/[\x80-\xff%]/g,
d=>`%${d.charCodeAt(0).toString(16)}`)}function u(c){return c[0]===255&&c[1]===254||c[0]===254&&c[1]===255}function g(c){if(!u(c))return(0,e.isUtf8)(c)?c.toString().replace(/^\uFEFF/,""):c.toString("l\
atin1");const d=Buffer.from(c.subarray(2,c.length-c.length%2));return(c[0]===254?d.swap16():d).toString("utf16le")}function*f(c){for(let d=0,l;(l=c.indexOf(0,d))>=0;d=l+1)yield c.subarray(d,l)}}),95090:((Y,L,t)=>{
t.d(L,{P:()=>p,u:()=>w});var e=t(1803);function w(u,g){return u.list(["ls-tree","-r","-z","--name-only","--full-tree",g])}class p{git;commit;listing;constructor(g,f){this.git=g,this.commit=f}async list(){
const g=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),f=new Map;for(const c of(0,e.Pf)(g)){const d=c.indexOf("	"),[,l,y=""]=c.toString("latin1",0,d).split(" ");l==="blob"&&f.set(
(0,e.q0)(c.subarray(d+1)),y)}return f}blobs(){return this.listing??=this.list()}async paths(){return[...(await this.blobs()).keys()]}async has(g){return(await this.blobs()).has(g)}async read(g){const f=new Map,
c=[...new Set(g)];if(c.length===0)return f;const d=await this.blobs(),l=c.filter(v=>d.has(v));if(l.length===0)return f;const y=l.map(v=>`${d.get(v)}
`).join(""),U=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:y});let _=0;for(const v of l){const s=U.indexOf(`
`,_)+1,a=s+Number(U.toString("latin1",_,s));if(Number.isNaN(a))throw new Error(`This clone lacks the contents of ${v}.`);f.set(v,(0,e.g7)(U.subarray(s,a))),_=a+1}return f}}}),38261:((Y,L,t)=>{t.d(L,{C6:()=>f,
PI:()=>d,W2:()=>c,h9:()=>g,sv:()=>u});var e=t(42047),w=t(28881);const p=new WeakMap;function u(l,y){const U=p.get(l)??new Map,_=U.get(y)??l.read({route:"GET /collaborators/{username}/permission",parameters:{
username:y},needs:"contents: read",answer:e.Ikc({permission:e.YjP()})}).catch(w.UT).then(v=>v?.permission==="admin"||v?.permission==="write");return p.set(l,U.set(y,_)),_}const g="viewerDidAuthor auth\
or { __typename login }",f=e.Ikc({viewerDidAuthor:e.zMY(),author:e.Ikc({__typename:e.YjP(),login:e.YjP()}).nullable()});async function c(l,{author:y,viewerDidAuthor:U}){return y?y.__typename==="Bot"?U||
y.login==="github-actions":u(l,y.login):!1}function d(l){return l==="READ"||l==="TRIAGE"}}),96584:((Y,L,t)=>{t.d(L,{P:()=>U,g:()=>_});var e=t(58500),w=t.n(e),p=t(80533),u=t(19964),g=t(42047),f=t(28881);
const c=4,d=120,l=6e4,y=100,U=g.L5J();class _{connection;owner;repo;writes=0;octokit;lastWrite=Promise.resolve();nextWriteAt=0;clockOffset=0;constructor(s){this.connection=s,[this.owner="",this.repo=""]=
s.repository.split("/"),this.octokit=(0,p.Q)(s.token,{baseUrl:s.apiUrl,userAgent:"epicline"}),this.octokit.hook.before("request",a=>{a.headers["x-github-api-version"]="2022-11-28",a.request={...a.request,
signal:AbortSignal.timeout(l)}}),this.octokit.hook.after("request",({headers:a,status:n,data:r})=>{if(a.date&&(this.clockOffset=Date.parse(a.date)-Date.now()),n!==204&&typeof r=="string"&&a["content-t\
ype"]?.startsWith("application/json"))throw Object.assign(new Error("the answer broke off"),{status:502})})}now(){return new Date(Date.now()+this.clockOffset).toISOString()}async retrying(s,a,n,r){for(let o=1;;o++)
try{return await n()}catch(i){const T=i instanceof Error&&["TimeoutError","AbortError"].includes(i.name)?{kind:"unsure",message:i.message}:(0,f.L8)(i);if(T.kind==="refused"||T.kind==="throttled"&&T.waitSeconds>
d||o===c)throw(0,f.WE)(T,s,a);await(0,e.setTimeout)(T.kind==="throttled"?T.waitSeconds*1e3:this.connection.writeInterval*2**o);const j=T.kind==="unsure"?await r?.():void 0;if(j!==void 0)return j}}async send({
route:s,parameters:a,answer:n}){const r=s.replace(" "," /repos/{owner}/{repo}"),o=await this.octokit.request(r,{owner:this.owner,repo:this.repo,...a});return n.parse(o.data)}read(s){return this.retrying(
s.route,s.needs,()=>this.send(s))}async readPages(s,a=1/0){const n=[];for(let r=1;r<=a;r++){const o=await this.read({...s,parameters:{...s.parameters,per_page:y,page:r}});if(n.push(...o),o.length<y)break}
return n}paced(s,{needs:a,ifLost:n},r){this.writes++;const o=this.lastWrite.then(async()=>{await(0,e.setTimeout)(Math.max(0,this.nextWriteAt-Date.now()));try{return await this.retrying(s,a,r,n==="repe\
at"?void 0:n)}finally{this.nextWriteAt=Date.now()+this.connection.writeInterval}});return this.lastWrite=o.catch(()=>{}),o}write(s){return this.paced(s.route,s,()=>this.send(s))}async sendGraphql(s,a,n){
const r=(0,u.n)(this.octokit.request).defaults({url:this.connection.graphqlUrl});return n.parse(await r(s,a).catch(f.Un))}query(s,a,n,r="issues: read"){return this.retrying("GraphQL",r,()=>this.sendGraphql(
s,a,n))}mutate(s,a){return this.paced("GraphQL",a,()=>this.sendGraphql(s,a.parameters??{},a.answer))}async queryRepository(s,a,n,r){const o={owner:this.owner,repo:this.repo,...a};return(await this.query(
s,o,g.Ikc({repository:n}),r)).repository}}}),78063:((Y,L,t)=>{t.d(L,{Ek:()=>u,Ng:()=>p,hl:()=>w});var e=t(48522);function w(g,f){const c=process.env[g]||f;if(URL.canParse(c))return c.replace(/\/+$/,"");
throw new e.gn("bad-input",`${g} is \`${c}\`, which is not a URL.`,`Set it to one like ${f}.`)}function p(g,f){if(!/^[\w.-]+\/[\w.-]+$/.test(f))throw new e.gn("bad-input",f?`The repository \`${f}\` is \
not of the form OWNER/REPO.`:"No repository is known.","Set GITHUB_REPOSITORY to OWNER/REPO, or run this in a clone whose `origin` is on GitHub.");const c=Number(process.env.EPICLINE_WRITE_INTERVAL_MS||
1e3);if(!(c>=0))throw new e.gn("bad-input","EPICLINE_WRITE_INTERVAL_MS is not a number.","Give milliseconds, or unset it.");const d=w("GITHUB_API_URL","https://api.github.com");return{token:g,repository:f,
apiUrl:d,graphqlUrl:w("GITHUB_GRAPHQL_URL",`${d.replace(/\/v3$/,"")}/graphql`),serverUrl:w("GITHUB_SERVER_URL","https://github.com"),writeInterval:c}}function u({serverUrl:g,repository:f}){return`${g}\
/${f}`}}),28881:((Y,L,t)=>{t.d(L,{CK:()=>r,L8:()=>U,P_:()=>_,UT:()=>s,Un:()=>d,WE:()=>n,of:()=>a,vu:()=>v});var e=t(19964),w=t(42047),p=t(48522);const u=w.g1P(w.YjP(),w.KCZ([w.YjP(),w.aig()]).optional()),
g=w.Ikc({status:w.aig(),message:w.YjP(),response:w.Ikc({headers:u}).optional()}),f=w.YOg(w.Ikc({type:w.YjP().optional(),message:w.YjP(),path:w.YOg(w.L5J()).nullish()})),c=/\.(parent|(blockedBy|subIssues|projectItems)\.nodes\.\d+)$/;
function d(o){if(!(o instanceof e.rp))throw o;if(f.parse(o.errors).every(({type:h,path:T})=>h==="FORBIDDEN"&&c.test(T?.join(".")??"")))return o.data;throw o}function l(o,i){const h=(Date.parse(String(
i.date))||Date.now())/1e3,T=String(i["x-ratelimit-remaining"])==="0"?Number(i["x-ratelimit-reset"])-h:NaN,k=[Number(i["retry-after"]),T].find(j=>!Number.isNaN(j))??60;return{kind:"throttled",message:o,
waitSeconds:Math.max(0,k)}}const y=/rate limit|submitted too quickly/i;function U(o){if(o instanceof e.rp){const k=f.parse(o.errors),j=k.map(A=>A.message).join(" "),$=A=>k.some(({type:x})=>A.test(x??""));
return $(/^RATE_LIMIT/)||y.test(j)?l(j,o.headers):$(/^NOT_FOUND$/)?{kind:"refused",message:j,status:404}:$(/^FORBIDDEN$/)?{kind:"refused",message:j,status:403}:$(/^(INTERNAL|SERVICE_UNAVAILABLE)$/)||/something went wrong/i.
test(j)?{kind:"unsure",message:j}:{kind:"refused",message:j,status:422}}const{status:i,message:h,response:T}=g.safeParse(o).data??{};if(i===void 0||h===void 0)throw o;return i===429||[403,422].includes(
i)&&y.test(h)?l(h,T?.headers??{}):i===410&&/deleted/i.test(h)?{kind:"refused",message:h,status:404}:i>=500?{kind:"unsure",message:h}:{kind:"refused",message:h,status:i}}class _ extends p.gn{status;constructor(i,...h){
super(...h),this.status=i}}function v(o,...i){return o instanceof _&&i.includes(o.status)}function s(o){if(!v(o,404))throw o}function a(o){if(!(0,p.w0)(o,"missing-permission"))throw o}function n(o,i,h){
const T=`(${i}: ${o.message})`;if(o.kind==="throttled"){const j=Math.ceil(o.waitSeconds/60);return new p.gn("rate-limited",`GitHub's rate limit is used up ${T}.`,`Try again in ${j} min.`)}if(o.kind===
"unsure")return new p.gn("github-unavailable",`GitHub does not answer ${T}.`,"Try again later.");const{status:k}=o;return k===401?new _(k,"missing-token",`GitHub does not accept the token ${T}.`,"Give\
 a valid token."):/not permitted to create or approve pull requests/i.test(o.message)?new _(k,"missing-permission","This repository does not let GitHub Actions open pull requests.",'Under Settings, Ac\
tions, General, turn on "Allow GitHub Actions to create and approve pull requests".'):/is locked/i.test(o.message)?new _(k,"missing-permission",`The conversation is locked ${T}.`,"Unlock it."):k===410&&
/disabled/i.test(o.message)?new _(k,"missing-permission",`This repository has no issues ${T}.`,'Under Settings, General, Features, turn on "Issues".'):k===403?new _(k,"missing-permission",`The token l\
acks the permission \`${h}\` ${T}.`,`Add \`${h}\` to the job's \`permissions\`, or use a token that has it.`):new _(k,"github-refused",`GitHub refused a request with ${k} ${T}.`,`Mend what GitHub name\
s, and check that the token has \`${h}\` for this repository.`)}function r(){return new p.gn("not-ready","The repository has no commits.","Push a first commit to the default branch.")}}),91649:((Y,L,t)=>{
t.d(L,{DU:()=>o,II:()=>i,O_:()=>n,Wh:()=>v,z5:()=>l});var e=t(42047),w=t(90081),p=t(48522),u=t(96584),g=t(28881);const f="organization-projects: write",c=100,d=10,l="A workflow's default token cannot \
reach projects. Give the App the organization permission Projects (write) and Issues (read), or pass a personal token with the scopes `project` and `repo` as `project-token`.",y=e.Ikc({id:e.YjP()}),U=y.
extend({name:e.euz("Status"),options:e.YOg(y.extend({name:e.YjP()}))}),_=y.extend({title:e.YjP(),viewerCanUpdate:e.zMY(),fields:e.Ikc({nodes:e.YOg(e.L5J())})});async function v(h,T){const[,k,j]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.
exec(T.trim())??[];if(!k)throw new p.gn("bad-config",`\`board.project\` is \`${T}\`, which is not the URL of a project.`,"Give one like https://github.com/orgs/OWNER/projects/1.");const $=`query ($log\
in: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,A=e.Ikc({repositoryOwner:e.Ikc({projectV2:_.nullable()}).nullable()}),O=(await h.query($,{login:k,number:Number(j)},A,f).catch(I=>{if(!(I instanceof g.P_))throw I}))?.repositoryOwner?.projectV2;if(O?.
viewerCanUpdate){const[I]=O.fields.nodes.flatMap(C=>U.safeParse(C).data??[]);return{id:O.id,title:O.title,status:I}}throw new p.gn("missing-permission",`The project ${T} ${O?"is read-only for this tok\
en":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,l)}const s=y.extend({isArchived:e.zMY(),project:y,fieldValueByName:e.Ikc({optionId:e.YjP().nullish()}).nullable()}),
a=y.extend({number:e.aig(),projectItems:e.Ikc({nodes:e.YOg(s.nullable())})});async function n(h,T,k){const j=[];for(const $ of(0,w.Xy)(k,c)){const A=`query ($owner: String!, $repo: String!) { reposito\
ry(owner: $owner, name: $repo) {
      ${$.map(O=>`i${O}: issue(number: ${O}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,x=await h.queryRepository(A,{},e.g1P(e.YjP(),a));for(const{id:O,number:I,projectItems:C}of Object.values(x)){const b=C.nodes.find(N=>N?.project.id===T.id),B=b?.fieldValueByName?.optionId??void 0;
j.push({number:I,issue:O,item:b?.id,option:B,archived:b?.isArchived})}}return j}async function r(h,{name:T,type:k,selection:j},$,A){const x=[];for(const O of(0,w.Xy)($,d)){const I=Object.fromEntries(O.
map((N,K)=>[`m${K}`,N])),C=Object.keys(I),b=`mutation (${C.map(N=>`$${N}: ${k}!`).join(", ")}) {
      ${C.map(N=>`${N}: ${T}(input: $${N}) { ${j} }`).join(" ")}
    }`,B=await h.mutate(b,{parameters:I,needs:f,answer:e.g1P(e.YjP(),e.L5J()),ifLost:"repeat"});x.push(...C.map(N=>A.parse(B[N])))}return x}async function o(h,T,k){const j=await r(h,{name:"addProjectV\
2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},k.map(({issue:$})=>({projectId:T.id,contentId:$})),e.Ikc({item:y}));k.forEach(($,A)=>$.item=j[A]?.item.id)}async function i(h,T,k){
await r(h,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},k.map(({item:j,option:$})=>({projectId:T.id,fieldId:T.status?.id,itemId:j,value:{
singleSelectOptionId:$}})),u.P)}}),90651:((Y,L,t)=>{t.d(L,{q:()=>g,y:()=>p});var e=t(42047),w=t(28881);async function p(f){const c=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,d=e.Ikc({defaultBranchRef:e.Ikc({name:e.YjP(),target:e.Ikc({oid:e.YjP()})})}),{defaultBranchRef:l}=await f.queryRepository(c,{},d,"contents: read");return{name:l.name,head:l.target.oid}}const u=e.
Ikc({type:e.YjP(),parameters:e.g1P(e.YjP(),e.L5J()).nullish()});function g(f,c){const d={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:e.YOg(u)};return f.readPages({...d,parameters:{
branch:c}}).catch(l=>{if((0,w.vu)(l,403,404))return[];throw l})}}),5281:((Y,L,t)=>{t.d(L,{ET:()=>y,Hs:()=>c,UN:()=>f,_V:()=>r,eI:()=>o,hE:()=>l,tE:()=>d});var e=t(48007),w=t(15330),p=t(81601),u=t(67978),
g=t(92677);function f(i){return(0,g.cu)({kind:"story",key:i})}function c(i){return`epicline-stand-in-${i}`}const d=({key:i})=>!/^epicline-stand-in-\d+$/.test(i);function l(i){if(!(i.length===0||i.some(
({status:h})=>!h)))return i.some(({status:h})=>h==="done")?"done":"cancelled"}function y(i){return{state:"closed",state_reason:i==="done"?"completed":"not_planned"}}function U(...i){return{labels:i.flatMap(
({labels:h=[]})=>h),assignee:i.findLast(({assignee:h})=>h!==void 0)?.assignee,milestone:i.findLast(({milestone:h})=>h!==void 0)?.milestone}}function _(i,h,T,k){const j=[i,...i.tasks??[]].some(({risk:$})=>$===
"high");return{identity:(0,g.cu)(i),parent:void 0,marker:i,title:(0,w.RK)(h).replaceAll(`
`," "),text:(0,w.RK)(T).trim(),labels:[p.bu[i.kind],...j?["risk::high"]:[]],hints:{},after:[],...k}}const v=(i,h)=>h&&`**${i}**

${h}`;function s({instructions:i,subtasks:h,files:T,risk:k,risk_reason:j=""},$=v){return(0,e.Bv)(i,$("Subtasks",(0,e.p_)(h.map(A=>A.startsWith("[x] ")?A:`[ ] ${A}`))),$("Files",(0,e.p_)(T.map(w.aY))),
k==="high"&&$("Risk",j))}const a=({key:i,persona:h,tier:T,risk:k})=>({key:i,persona:h,tier:T,risk:k});function n(i,h,T,k){const{key:j,title:$,type:A,user_story:x,acceptance:O,covers:I,depends_on:C,status:b}=i,
B=i.tasks.filter(d),[N,K]=k?[B.filter(G=>b??!G.status),[]]:[[],B],H=(0,e.Bv)(x,(0,e.uW)("Acceptance criteria",(0,e.p_)(O)),(0,e.uW)("Covers",I.join(", ")),(0,e.uW)("Tasks",(0,e.p_)(N.map(G=>(0,e.Bv)(`\
[ ] **${(0,w.mG)(G.title)}** (${(0,w.aY)(G.key)})`,s(G))))));return[_({kind:"story",key:j,type:A,...k&&{tasks:N.map(a)}},$,H,{parent:h,hints:U(...T,i),after:[...new Set(C)].map(f),status:b}),...K.map(
G=>_({kind:"task",...a(G)},G.title,s(G,e.uW),{parent:f(j),hints:U(...T,i,G),status:G.status??b}))]}function r({prd:i,requirements:h,open_questions:T=[]}){const k=h.filter(({evidence:$})=>$?.length),j=T.
map(({question:$})=>$).filter($=>!i.includes($));return(0,e.Bv)(i,(0,e.uW)("Open questions",(0,e.p_)(j)),(0,e.uW)("Requirements",(0,e.p_)(h.map($=>`**${$.code}** ${$.text}`))),(0,e.uW)("Already built",
(0,e.p_)(k.map($=>`**${$.code}** ${$.evidence?.map(w.aY).join(", ")}`))))}function o(i,h,T=!1){const k={hints:U(i),status:l((0,u.Of)(i))},j=[_({kind:"prd",key:"prd"},(0,w.xv)(`PRD: ${h}`,256),r(i),k),
_({kind:"tech-spec",key:"tech-spec"},(0,w.xv)(`Tech Spec: ${h}`,256),i.tech_spec,k)],$=i.features.flatMap(A=>{const{key:x,title:O,stories:I}=A,C=(0,e.p_)(I.map(B=>B.title)),b=d(A)?[_({kind:"feature",key:x},
O,C,{hints:U(i,A),status:l(I)})]:[];return[...b,...I.flatMap(B=>n(B,b[0]?.identity,[i,A],T))]});return[...j.filter(({text:A})=>A),...$]}}),91955:((Y,L,t)=>{t.d(L,{p:()=>c});var e=t(51455),w=t.n(e),p=t(
48161),u=t.n(p),g=t(76760),f=t.n(g);async function c(d){const l=await(0,e.mkdtemp)((0,g.join)((0,p.tmpdir)(),"epicline-"));try{return await d(l)}finally{await(0,e.rm)(l,{recursive:!0,force:!0,maxRetries:3})}}}),
92832:((Y,L,t)=>{t.d(L,{H3:()=>_,ok:()=>l,XB:()=>v,B:()=>U,xo:()=>y});var e=t(58106),w=t(10308),p=t(48522);const u=/due to timeout|Internal Server Error|fatal error in commit_refs/i;function g(s){return/returned error: 40[134]|Authentication failed|could not read Username|Repository not found/i.
test(s)?new p.gn("missing-permission",`GitHub refused the token for git: ${s}`,"Grant `contents: write` to a job that pushes, and `contents: read` to any other."):/workflow/.test(s)&&/refusing to allow/.
test(s)?new p.gn("push-refused","GitHub does not let this token push a change to `.github/workflows`.","Merge the default branch into the Epic's branch yourself."):/exists; cannot create|directory.file conflict/.
test(s)?new p.gn("push-refused",`Another branch is in the way of Epicline's: ${s}`,"Rename or delete the branch that is called just `epic`, `story` or `epicline`."):/\[rejected\]|cannot lock ref/.test(
s)?new p.gn("github-unavailable",`A branch moved while it was being pushed: ${s}`,"Try again."):/\[remote rejected\]/.test(s)&&!u.test(s)?new p.gn("push-refused",`GitHub refused a push: ${s}`,"Exempt \
`epic/**`, `story/**` and `epicline/**` from the branch rule that it names."):new p.gn("github-unavailable",`git could not talk to GitHub: ${s}`,"Try again later.")}class f{git;url;env;present=new Set;wholeHistory;constructor(a,n,r){
this.git=a,this.url=n;const o=`http.${new URL(n).origin}/.extraheader`;this.env={GIT_CONFIG_COUNT:"3",GIT_CONFIG_KEY_0:o,GIT_CONFIG_VALUE_0:"",GIT_CONFIG_KEY_1:o,GIT_CONFIG_VALUE_1:`Authorization: Bas\
ic ${Buffer.from(`x-access-token:${r}`).toString("base64")}`,GIT_CONFIG_KEY_2:"credential.helper",GIT_CONFIG_VALUE_2:""}}async call(a,n=3){const r=await this.git.attempt(a,{env:this.env});if(r.code===
0)return r;const o=g(r.stderr);if(o.code==="github-unavailable"&&n>1)return this.call(a,n-1);throw o}download(...a){return this.call(["fetch","--quiet","--no-tags","--no-write-fetch-head","--no-recurs\
e-submodules",...a])}async unshallow(a){await this.git.run(["rev-parse","--is-shallow-repository"])==="true"&&await this.download("--unshallow",this.url,...a)}async fetch(...a){const n=[...new Set(a)].
filter(r=>r!==void 0);if(!(n.length>0&&n.every(r=>this.present.has(r)))&&(this.wholeHistory??=this.unshallow(n).catch(r=>{throw this.wholeHistory=void 0,r}),await this.wholeHistory,n.length!==0)){await this.
git.query(["rev-list","--no-walk",...n,"--"])===void 0&&await this.download(this.url,...n);for(const r of n)this.present.add(r)}}async push(a){const n=Object.entries(a).map(([r,o])=>`${o??""}:refs/hea\
ds/${r}`);n.length!==0&&await this.call(["push","--quiet","--atomic","--no-follow-tags",this.url,...n])}async checkPushAccess(a,n){await this.call(["push","--quiet","--dry-run",this.url,`${n}:refs/hea\
ds/${a}`])}async refs(...a){const{stdout:n}=await this.call(["ls-remote",this.url,...a]),r=[...n.toString().matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)];return new Map(r.map(([,o="",i=""])=>[i,o]))}async tags(){
const a=[...await this.refs("refs/tags/*")];return new Map(a.map(([n,r])=>[n.slice(10),r]))}}var c=t(78063);const d=new WeakMap;async function l({folder:s,github:a},...n){let r=d.get(a);if(r?.folder!==
s){const o=await w.T.open(s),i=new f(o,`${(0,c.Ek)(a.connection)}.git`,a.connection.token);r={folder:s,git:o,remote:i},d.set(a,r)}return await r.remote.fetch(...n),{git:r.git,remote:r.remote}}function y(s,a,n,r){
return(s.ownsWorkspace?e.d8:e.BA)(a,n,r)}function U({dryRun:s},{readOnly:a}){if(!(!a||s))throw new p.gn("missing-permission","The token belongs to someone without write access to the repository.","Use\
 the token of someone with write access.")}function _({log:s},a){return n=>s(`The halt could not be posted on #${a}: ${String(n)}`)}async function v(s,a,n){await s.push(n);for(const[r,o]of Object.entries(
n))o?a.branches.set(r,o):a.branches.delete(r)}}),72547:((Y,L,t)=>{t.d(L,{Fr:()=>f,JQ:()=>c,qA:()=>g});var e=t(14006),w=t.n(e),p=t(95090),u=t(81076);function g({docs:d}){const l=w()(d.reference,{dot:!0,
nocase:!0,ignore:"**/node_modules/**"});return y=>l(y)}async function f(d,l,y){const U=[];for(const _ of(await(0,p.u)(d,l)).filter(y)){const v=await d.readFile(l,_),s=v&&(0,u.D4)(v);s&&U.push({path:_,
text:s})}return U}function c(d,l,y){return f(d,l,g(y))}}),9936:((Y,L,t)=>{t.d(L,{E:()=>f,k:()=>c});var e=t(51455),w=t.n(e),p=t(76760),u=t.n(p),g=t(22926);async function f(d,l){return(0,g.o4)(await d.readFile(
l,g.tF))}async function c(d){return(0,g.o4)(await(0,e.readFile)((0,p.join)(d,g.tF)).catch(()=>{}))}})};
