export const id=7346,ids=[7346],modules={95874:((G,b,t)=>{t.d(b,{n:()=>m});var e=t(73024),g=t.n(e),n=t(76760),D=t.n(n),_=t(91888),p=t(84942),r=t(2647);function f(j){return(process.env.PATH??"").split(
n.delimiter).some(L=>{try{return(0,e.accessSync)((0,n.join)(L,j),e.constants.X_OK),!0}catch{return!1}})}function m(j,L,u){const d=(0,_.Pf)(j,u);if(d==="none")return"the config says `agent: none`";if(typeof d!=
"string"){const[c=""]=d.command;return c.includes("/")||f(c)?void 0:`\`${c}\` is not installed`}if(!f(d))return`\`${d}\` is not installed`;const{key:s,inherited:a,login:o}=(0,r.Og)(j,L,u,p.R[d]);return s??
Object.values(a)[0]??o?void 0:`\`${d}\` has no key`}}),77469:((G,b,t)=>{t.d(b,{V:()=>L,b:()=>m});var e=t(91888),g=t(92400),n=t(48522),D=t(87979),_=t(51584);const p=[...g.RO,"command",..._.g],r=/^([\w-]+)\s*=\s*(.*)$/;
function f(u=""){const d=u.split(/\r?\n/).map(o=>o.trim()),s=o=>p.find(y=>y===r.exec(o)?.[1]?.toLowerCase());if(!d.some(s))return{plain:u.trim()||void 0,named:new Map};const a=d.flatMap((o,y)=>{if(/^(#|$)/.
test(o))return[];const c=s(o);if(c)return[[c,r.exec(o)?.[2]??""]];throw new n.gn("bad-input",`Line ${y+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME\
=key, where NAME is one of ${p.join(", ")}.`)});return{plain:void 0,named:new Map(a)}}function m(u,d,s){const{plain:a,named:o}=f(d),y=(0,e.I)((0,e.Pf)(u,s));return[...(0,_.e)(s).filter(l=>(0,e.I)((0,e.
Pf)(u,l))===y),y].map(l=>o.get(l)).find(Boolean)??(y===(0,e.XY)(u)[0]?a:void 0)}function j(u){return typeof u!="object"||u===null?[]:Object.entries(u).flatMap(([d,s])=>typeof s=="string"&&/(token|key|secret|access|refresh)$/i.
test(d)?[s]:j(s))}function L(u){const{plain:d,named:s}=f(u);return[d,...s.values()].flatMap(a=>a?[a,...j((0,D.q)(a))]:[])}}),62748:((G,b,t)=>{t.d(b,{OI:()=>d,fl:()=>x,Lu:()=>f,af:()=>m,jR:()=>w});var e=t(
78063),g=t(48007),n=t(15330),D=t(5281),_=t(13749),p=t(48522),r=t(67978);function f(v){const M=v?.trim()??"",U=URL.canParse(M)?new URL(M):void 0,R=U?U.searchParams.get("p")??U.pathname:M,[,S]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.
exec(R)??[];if(S)return S.replaceAll("-","").toLowerCase();throw new p.gn("bad-input",M?`\`${M}\` is neither the id nor the URL of a Notion page.`:"No Notion page is named.","Give the page's link as `\
notion-page`, or as `plan.notion-page` in the config.")}function m(v){const M=v?.trim()??"";if(/^[!-~]+$/.test(M))return M;throw new p.gn("missing-token",M?"The Notion token holds characters that no t\
oken has.":"There is no Notion token.","Pass a Notion integration's secret as `notion-token`, or set NOTION_TOKEN on the command line.")}const j={feature:"Feature",story:"Story"},L={done:"Done",cancelled:"\
Cancelled"};function u(v,M){const U=(0,D.eI)(v,M.title),R=new Map((0,r.Of)(v).map(({key:K,status:H})=>[(0,D.UN)(K),H])),S=(0,_.Lp)((0,r.EO)(v)).flat().map(D.UN),N=({marker:K})=>K.kind==="task";return U.
filter(K=>!N(K)).sort((K,H)=>S.indexOf(K.identity)-S.indexOf(H.identity)).map(({identity:K,marker:H,title:Y,text:X,hints:Z,parent:F,after:z})=>{const ot=U.filter(q=>N(q)&&q.parent===K),st=R.get(K);return{
key:K,title:Y,type:j[H.kind]??"Document",status:st?L[st]:"Not started",category:H.type,hints:Z,epic:`#${M.number} ${M.title}`,parent:F,blockers:z,texts:[X,...ot.map((q,tt)=>(0,g.Bv)(`## Task ${tt+1}: ${(0,n.
mG)(q.title)}`,q.text))]}})}async function d({connection:v},M,U,{page:R,token:S}){const N={token:m(S),apiUrl:(0,e.hl)("NOTION_API_URL","https://api.notion.com"),interval:v.writeInterval*.35},{keepDatabase:K}=await Promise.
all([t.e(8342),t.e(9575)]).then(t.bind(t,89575)),H=`${v.repository.toLowerCase()}#${M.number}`;return K(N,{page:R,name:H,title:M.title},u(U,M))}var s=t(91649),a=t(75878),o=t(22926),y=t(92677),c=t(99824),
i=t(81601);const l={waiting:["Backlog","Todo"],ready:["Ready","Todo","Backlog"],executing:["In progress"],review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["Done"]};function O({
open:v,labels:M}){return v?c.q.find(U=>(0,i.RX)(M,`agent::${U}`))??"waiting":"done"}const I=v=>v.toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||v;function T({status:v},{statuses:M},U){const R=M[U];return(R?
[R]:l[U]).map(S=>v?.options.find(N=>I(N.name)===I(S))?.id).find(Boolean)}function w(v,M){if(!v.status)return{message:"The project has no single-select field named Status.",mend:"Add one."};const U=c.q.
filter(R=>!T(v,M,R));if(U.length!==0)return{message:`The project's Status has no option for ${U.map(n.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`board.statuses\`, name one o\
f ${v.status.options.map(({name:R})=>(0,n.aY)(R)).join(", ")} for each.`}}async function C(v,{epic:M},U,R){const S=await(0,s.Wh)(v,U),N=(0,y.dz)(M).filter(({kind:F})=>F&&R.tickets.includes(F)),K=new Map(
N.map(F=>[F.number,T(S,R,O(F))])),H=(await(0,s.O_)(v,S,[...K.keys()])).filter(({archived:F})=>!F),Y=H.filter(({item:F})=>!F);await(0,s.DU)(v,S,Y);const X=H.flatMap(F=>{const z=K.get(F.number);return z&&
z!==F.option?{...F,option:z}:[]});await(0,s.II)(v,S,X);const Z=w(S,R);return(0,g.Bv)(`**Project** ${(0,n.mG)(S.title)}: ${(0,g.U9)(Y.length,"ticket")} added, ${(0,g.U9)(X.length,"status","statuses")} \
set.`,Z&&`${Z.message} ${Z.mend}`)}async function x(v,M){let U;try{const{board:R}=(0,o.o4)(M.configFile);return U=R.project,U?await C(v,M,U,R):void 0}catch(R){if(!U)return;const S=R instanceof p.gn?`${R.
message} ${R.mend}`:String(R);return(0,a.C)(`**The project was not updated.** ${S} The work goes on without it.`)}}}),24914:((G,b,t)=>{t.d(b,{D:()=>_});var e=t(22926),g=t(48522),n=t(39301);function D(p){
return n.cj.flatMap(r=>p.flatMap(({folder:f,prelude:m,[r]:j})=>{if(!j)return[];if(!f)return[{name:r,command:j,prelude:m}];const L=`cd ${(0,n.hD)(`./${f.slice(0,-1)}`)}`;return[{name:r,command:`(${L} &\
& ${j})`,prelude:m}]}))}async function _(p,r,f){const{env:m,"timeout-minutes":j,...L}=p.checks,u={...L,folder:""};if((0,n.qP)(u))return{commands:D([u]),env:m,timeoutMinutes:j};const{detectProjects:d}=await t.
e(6978).then(t.bind(t,76978)),s=await d(r,f);if(s.length===0)throw new g.gn("missing-checks","No checks are configured and none were detected for Node, Python, Go or Rust, so nothing could prove a cha\
nge.",`Set \`checks.test\` in ${e.tF} on the default branch.`);const a=u.setup?[u,...s.map(o=>({...o,setup:void 0}))]:s;return{commands:D(a),env:m,timeoutMinutes:j}}}),39301:((G,b,t)=>{t.d(b,{WI:()=>D,
cj:()=>n,hD:()=>_,qP:()=>p});var e=t(22926),g=t(48522);const n=["setup","lint","typecheck","test"];async function D(r,f,m,j){const L=await r.read(f);try{return j.parse(m(L))}catch{throw new g.gn("miss\
ing-checks",`The checks cannot be detected, because ${r.folder}${f} is not valid.`,`Correct that file, or set \`checks.test\` in ${e.tF}, on the default branch.`)}}function _(r){return/^[\w./-]+$/.test(
r)?r:`'${r.replaceAll("'","'\\''")}'`}function p({lint:r,typecheck:f,test:m}){return!!(r??f??m)}}),64390:((G,b,t)=>{t.r(b),t.d(b,{run:()=>wt});var e=t(10308),g=t(90651),n=t(42047),D=t(81601),_=t(28881);
function p(h){if(!(0,_.vu)(h,403,404,422))throw h}function r(h,P){return h.read({...P,needs:"administration: read"}).catch(p)}function f(h){const P=n.Ikc({enabled:n.zMY()}).transform(({enabled:E})=>E);
return r(h,{route:"GET /actions/permissions",answer:P})}function m(h){const P=n.Ikc({can_approve_pull_request_reviews:n.zMY()}).transform(E=>E.can_approve_pull_request_reviews);return r(h,{route:"GET \
/actions/permissions/workflow",answer:P})}async function j(h){const P=n.Ikc({secrets:n.YOg(n.Ikc({name:n.YjP()}))}).transform(({secrets:k})=>k.map(({name:$})=>$)),E=k=>h.readPages({...k,needs:"secrets\
: read",answer:P}).catch(p),A=await E({route:"GET /actions/secrets"});return A&&[...A,...await E({route:"GET /actions/organization-secrets"})??[]]}async function L(h){const P=`query ($owner: String!, \
$repo: String!) {
    __type(name: "Issue") { fields { name } }
    repository(owner: $owner, name: $repo) {
      viewerPermission hasIssuesEnabled labels(first: 100, query: "type::epic") { nodes { name } }
    }
  }`,E=n.YOg(n.Ikc({name:n.YjP()})).transform(W=>W.map(({name:B})=>B)),A=n.Ikc({__type:n.Ikc({fields:E}),repository:n.Ikc({viewerPermission:n.YjP().nullable(),hasIssuesEnabled:n.zMY(),labels:n.Ikc({nodes:E})})}),
{__type:k,repository:$}=await h.query(P,{owner:h.owner,repo:h.repo},A);return{permission:$.viewerPermission,issues:$.hasIssuesEnabled,subIssues:k.fields.includes("subIssues"),blockers:k.fields.includes(
"blockedBy"),epicLabel:(0,D.RX)($.labels.nodes,"type::epic")}}var u=t(22926),d=t(48522),s=t(92832),a=t(9936),o=t(23056),y=t(72547);const c=n.KCZ([n.YjP(),n.g1P(n.YjP(),n.YjP())]).optional(),i=n.Ikc({"\
run-name":n.YjP().default(""),on:n.KCZ([n.YjP(),n.YOg(n.YjP()),n.g1P(n.YjP(),n.L5J())]),permissions:c,jobs:n.g1P(n.YjP(),n.Ikc({uses:n.YjP().default(""),permissions:c,secrets:n.KCZ([n.YjP(),n.g1P(n.YjP(),
n.YjP().optional())]).default({})}))}),l=n.Ikc({workflow_dispatch:n.Ikc({inputs:n.g1P(n.YjP(),n.L5J())})});async function O(h,P){for(const{path:E,text:A}of await(0,y.Fr)(h,P,k=>/^\.github\/workflows\/[^/]+\.ya?ml$/.
test(k))){const k=(0,o.hN)(Buffer.from(A),i);if(k.faults)continue;const{on:$,jobs:W,...B}=k.value,V=Object.values(W).find(({uses:Q})=>/\/sdlc\.yml(@|$)/.test(Q));if(!V)continue;const J=Object.entries(
typeof V.secrets=="string"?{}:V.secrets).flatMap(([Q,nt=""])=>{const[,et]=/secrets\.(\w+)/.exec(nt)??[];return et?[[Q,et.toUpperCase()]]:[]});return{path:E,runName:B["run-name"],events:typeof $=="stri\
ng"||Array.isArray($)?[$].flat():Object.keys($),inputs:Object.keys(l.safeParse($).data?.workflow_dispatch.inputs??{}),permissions:V.permissions??B.permissions,secrets:new Map(J)}}}const I=h=>({status:"\
pass",message:h}),T=(h,P)=>({status:"warn",message:h,mend:P}),w=(h,P)=>({status:"fail",message:h,mend:P}),C=(h,P)=>({status:"unknown",message:h,mend:P}),x=[C("GitHub could not be asked.","Mend the tok\
en first.")];function v(h,P){const E=P.filter(A=>A!==!1&&A!==void 0);return E.length>0?E:[I(h)]}var M=t(62748),U=t(91649);async function R(h,P,...E){const A=E.flatMap(k=>P?.secrets.get(k)??[]);return A.
length>0&&(await j(h))?.some(k=>A.includes(k))}const S=async({online:h,caller:P,config:{board:E}})=>{if(!E.project)return[];if(!h)return x;const A=await R(h.github,P,"project-token","app-id"),k=await(0,U.
Wh)(h.github,E.project).then($=>(0,M.jR)($,E),$=>{const{message:W,required_action:B}=(0,d.y9)($,"doctor");return{message:W,mend:B}});return v("This token can update the project, and the workflow has a\
n App or a personal token.",[k&&T(k.message,k.mend),A===!1&&T("The workflow has no App or personal token, so it cannot update the project.",U.z5),A===void 0&&C("This token may not list secrets, and th\
e project needs an App or a personal token.",U.z5)])},N=async({online:h,caller:P,config:{plan:E}})=>{if(E.destination!=="notion")return[];if((0,M.Lu)(E["notion-page"]),!h)return x;const A=await R(h.github,
P,"notion-token"),k="Keep a Notion integration's secret as a repository secret, and pass it as `notion-token`.";return v("The Notion page is named, and its secret is set.",[A===!1&&w("The workflow has\
 no `notion-token`.",k),A===void 0&&C("This token may not list secrets.",k)])},K={"epic/**":(0,D.QL)(1),"story/**":(0,D.Q_)(1,"key"),"epicline/**":(0,D.K7)(1,"commit")},H={creation:"restricts creating\
 branches",update:"restricts pushes",required_signatures:"requires signed commits",required_linear_history:"requires linear history",pull_request:"requires a pull request",required_status_checks:"requ\
ires status checks before a push",required_deployments:"requires a deployment",merge_queue:"requires the merge queue",workflows:"requires workflows to pass before a push"},Y=async({online:h})=>{if(!h)
return x;const P=async k=>(await(0,g.q)(h.github,k)).map(({type:$})=>$),E=new Map;for(const[k,$]of Object.entries(K))for(const W of new Set(await P($))){const B=W==="deletion"&&k==="epicline/**"?"rest\
ricts deleting branches":H[W];B&&E.set(B,[...E.get(B)??[],`\`${k}\``])}const A=await P(h.defaultBranch);return v("No ruleset is in the way. Classic branch protection cannot be read, and must leave `ep\
ic/**`, `story/**` and `epicline/**` alone.",[...[...E].map(([k,$])=>w(`A ruleset ${k} on ${$.join(", ")}, which Epicline cannot meet.`,"Under Settings, Rules, exclude those branches from it.")),A.includes(
"required_signatures")&&w("The default branch requires signed commits, and the agents' commits are not signed.","Let the person who signs off bypass that rule, and squash the release pull request, whi\
ch GitHub signs."),A.includes("required_linear_history")&&T("The default branch requires linear history, and an Epic holds merge commits.","Allow squash merging, and squash the release pull request.")])},
X="Under Settings, Actions, General,",Z=({online:h})=>{if(!h)return x;const{abilities:P}=h,E=[!P.subIssues&&"sub-issues",!P.blockers&&"blocked-by links"].filter(Boolean);return v("Issues, sub-issues a\
nd blocked-by links are available.",[!P.issues&&w("Issues are switched off.","Turn them on under Settings, General, Features."),E.length>0&&w(`This server has no ${E.join(" and no ")}, which hold the \
plan.`,"Use github.com, or upgrade the server. The gates, the review and the validator work without them."),!P.epicLabel&&T("The label `type::epic` does not exist, so the Epic form cannot set it.","Ru\
n `gh label create type::epic`.")])},F=async({online:h})=>{if(!h)return x;const P=await m(h.github),E=`${X} turn on "Allow GitHub Actions to create and approve pull requests".`;return P===void 0?[C("O\
nly an administrator's token can read whether Actions may open pull requests.",E)]:v("Actions are on, and may open pull requests.",[await f(h.github)===!1&&w("Actions are switched off.",`${X} allow ac\
tions.`),!P&&w("Actions may not open pull requests.",E)])};var z=t(91888);const ot=async({online:h,caller:P,config:E})=>{if(!h)return x;if(!P)return[C("The caller workflow names the secrets, and there\
 is none.","Add it first.")];const A=(0,z.XY)(E).some(B=>B!=="command"),k=P.secrets.get("agent-key");if(A&&!k)return[w(`\`${P.path}\` passes no \`agent-key\`.`,"Pass it under `secrets`.")];const $=await j(
h.github);if(!$)return[A?C("This token may not list secrets.",`Check that \`gh secret list\` shows ${k}.`):I("The agent needs no secret.")];const W=B=>$.includes(P.secrets.get(B)??"");return v("The se\
crets that are needed are set.",[A&&!W("agent-key")&&w(`The secret ${k} is not set.`,`Run \`gh secret set ${k}\`, and paste the agent's key.`),W("app-id")&&!W("app-private-key")&&w("The App's id is se\
t, and its private key is not.","Set the secret behind `app-private-key`, or remove the id.")])};var st=t(95874),q=t(24914),tt=t(15330),rt=t(91933),it=t(51584);const ct=async({config:h,git:P,commit:E})=>{
const{commands:A}=await(0,q.D)(h,P,E),k=A.map(({command:$})=>(0,tt.aY)($)).join(", ");return A.some(({name:$})=>$==="test")?[I(`The checks are ${k}.`)]:[T(`The checks are ${k}, and none of them runs t\
ests.`,`Set \`checks.test\` in ${u.tF}.`)]};async function ut({config:h,git:P,commit:E,caller:A},k){const $=(0,z.Pf)(h,k);if($==="none")return T("The config says `agent: none`, so Epics can be neither\
 planned nor built.",`Name an agent in ${u.tF}.`);const W=(0,st.n)(h,void 0,k);if(typeof $=="string")return W?(A?T:w)(`The agent cannot run on this machine: ${W}.`,"To use `epicline run` here, install\
 it and set its key."):I(`The agent \`${$}\` is installed here, and has a key.`);const B=`Correct \`agent.command\` in ${u.tF}, or commit or install what it names.`;if(W)return w(`The agent cannot run\
: ${W}.`,B);for(const V of $.command.filter(J=>/^[\w.][\w./-]*\.(?:[cm]?[jt]s|py|sh|rb)$/.test(J)))if(!await P.readFile(E,(0,rt.s1)(V)))return w(`The agent's script ${(0,tt.aY)(V)} is not on the defau\
lt branch.`,B);return I(`The agent is ${(0,tt.aY)($.command.join(" "))}.`)}const dt=async h=>{const P=new Map(it.g.map(E=>[JSON.stringify((0,z.Pf)(h.config,E)),E]));return Promise.all([...P.values()].
map(E=>ut(h,E)))},lt=["actions","contents","issues","pull-requests","statuses"],at="Copy that part from the workflow that `epicline init` writes.",ft={issues:Z,actions:F,workflow:({caller:h})=>{if(!h)
return[w("No workflow on the default branch calls `sdlc.yml`, and GitHub starts commands only from there.","Run `epicline init --from OWNER/REPO@REF`, and merge what it writes into the default branch.")];
const{events:P,inputs:E,permissions:A,runName:k}=h,$=(0,tt.aY)(h.path),W=lt.filter(B=>typeof A=="string"?A!=="write-all":A?.[B]!=="write");return v(`${$} is on the default branch, with its triggers an\
d permissions.`,[W.length>0&&w(`${$} does not grant ${W.map(B=>`\`${B}: write\``).join(", ")}, so GitHub refuses to start its runs.`,"Add that to the job's `permissions`."),!E.includes("attempt")&&w(`${$}\
 has no \`workflow_dispatch\` input \`attempt\`, so no step can start.`,at),!k.includes("attempt")&&w(`The \`run-name\` of ${$} does not show the attempt, so a running step would be taken for dead.`,at),
...Object.entries({issue_comment:"commands wait for the sweep",pull_request:"pull requests get no gate",schedule:"nothing restarts a step whose run died"}).map(([B,V])=>!P.includes(B)&&T(`${$} does no\
t listen to \`${B}\`, so ${V}.`,at))])},secrets:ot,"branch-rules":Y,checks:ct,agent:dt,project:S,notion:N};async function ht(h){const P=await h(),{github:E}=P,A=await L(E),{name:k,head:$}=await(0,g.y)(
E);return await(0,s.ok)(P,$),{commit:$,online:{github:E,abilities:A,defaultBranch:k}}}async function mt(h,P){const E=await e.T.open(h),A=[],k=J=>Q=>{const{message:nt,required_action:et}=(0,d.y9)(Q,"do\
ctor");A.push({name:J,...w(nt,et)})},{commit:$,online:W}=await ht(P).catch(k("token"))??{commit:await E.commit("HEAD"),online:void 0};if(W){const Q=["READ","TRIAGE"].includes(W.abilities.permission??"")?
w("The token belongs to someone without write access, who can give no command.","Use the token of someone with write access."):I(`The token reaches ${W.github.connection.repository}.`);A.push({name:"t\
oken",...Q})}const B=await(0,a.E)(E,$).catch(k("config"));B&&A.push({name:"config",...I(`${u.tF} is valid, or absent.`)});const V={git:E,commit:$,online:W,config:B??(0,u.o4)(void 0),caller:await O(E,$)};
for(const[J,Q]of Object.entries(ft)){const nt=await Promise.resolve(Q(V)).catch(k(J));A.push(...(nt??[]).map(et=>({name:J,...et})))}return A}var pt=t(48007),gt=t(85217);async function wt(h){const P=await mt(
process.cwd(),()=>(0,gt.y)(h)),E=P.filter(({status:$})=>$==="fail").length,A=P.map(({name:$,status:W,message:B,mend:V})=>`${W.padEnd(8)}${$.padEnd(14)}${B}${V?`
${" ".repeat(22)}${V}`:""}`),k=E>0?`${(0,pt.U9)(E,"fault")} would stop a first run.`:"Nothing was found that would stop a first run.";return{json:{ok:E===0,checks:P},text:[...A,"",k].join(`
`),failed:E>0}}}),58106:((G,b,t)=>{t.d(b,{BA:()=>r,Bb:()=>s,NU:()=>d,cn:()=>u,d8:()=>j,e6:()=>m,gu:()=>L,tw:()=>a});var e=t(51455),g=t.n(e),n=t(76760),D=t.n(n),_=t(91955),p=t(10308);function r(o,y,c){
return(0,_.p)(async i=>{const l=new p.T(i);return await o.run(["clone","--quiet","--shared","--no-checkout","--template=",".",i]),await l.run(["remote","remove","origin"]),await l.run(["checkout","--q\
uiet","--detach",y]),c(l)})}async function f(o){return await o.run(["status","--porcelain","--untracked-files=no"])===""}async function m(o,y,c){return await o.findCommit("HEAD")===y&&await f(o)?c(o):
r(o,y,c)}async function j(o,y,c){if(!await f(o))return r(o,y,c);const i=await o.query(["symbolic-ref","--quiet","--short","HEAD"])??await o.commit("HEAD");await a(o,y);try{return await c(o)}finally{await o.
attempt(["checkout","--quiet","--force",i,"--"])}}async function L(o){const y=await o.list(["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-directory"]);if(y.length===0)return;
const c=(0,n.resolve)(o.folder,await o.run(["rev-parse","--git-path","info/exclude"]));await(0,e.mkdir)((0,n.dirname)(c),{recursive:!0}),await(0,e.appendFile)(c,y.map(i=>`
/${i.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}async function u(o){return await o.run(["add","--all"]),o.run(["write-tree"])}async function d(o,y){await o.run(["read-tree","--reset","-u",y]),await o.run(
["clean","--quiet","--force","-d"])}async function s(o,y,c){c.length>0&&await o.run(["restore",`--source=${y}`,"--staged","--worktree","--",...c])}async function a(o,y){await o.run(["checkout","--quie\
t","--force","--detach",y])}}),1803:((G,b,t)=>{t.d(b,{Pf:()=>p,g7:()=>_,q0:()=>n});var e=t(4573),g=t.n(e);function n(r){return(0,e.isUtf8)(r)?r.toString():r.toString("latin1").replace(/[\x80-\xff%]/g,
f=>`%${f.charCodeAt(0).toString(16)}`)}function D(r){return r[0]===255&&r[1]===254||r[0]===254&&r[1]===255}function _(r){if(!D(r))return(0,e.isUtf8)(r)?r.toString().replace(/^\uFEFF/,""):r.toString("l\
atin1");const f=Buffer.from(r.subarray(2,r.length-r.length%2));return(r[0]===254?f.swap16():f).toString("utf16le")}function*p(r){for(let f=0,m;(m=r.indexOf(0,f))>=0;f=m+1)yield r.subarray(f,m)}}),95090:((G,b,t)=>{
t.d(b,{P:()=>n,u:()=>g});var e=t(1803);function g(D,_){return D.list(["ls-tree","-r","-z","--name-only","--full-tree",_])}class n{git;commit;listing;constructor(_,p){this.git=_,this.commit=p}async list(){
const _=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),p=new Map;for(const r of(0,e.Pf)(_)){const f=r.indexOf("	"),[,m,j=""]=r.toString("latin1",0,f).split(" ");m==="blob"&&p.set(
(0,e.q0)(r.subarray(f+1)),j)}return p}blobs(){return this.listing??=this.list()}async paths(){return[...(await this.blobs()).keys()]}async has(_){return(await this.blobs()).has(_)}async read(_){const p=new Map,
r=[...new Set(_)];if(r.length===0)return p;const f=await this.blobs(),m=r.filter(d=>f.has(d));if(m.length===0)return p;const j=m.map(d=>`${f.get(d)}
`).join(""),L=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:j});let u=0;for(const d of m){const s=L.indexOf(`
`,u)+1,a=s+Number(L.toString("latin1",u,s));if(Number.isNaN(a))throw new Error(`This clone lacks the contents of ${d}.`);p.set(d,(0,e.g7)(L.subarray(s,a))),u=a+1}return p}}}),96584:((G,b,t)=>{t.d(b,{P:()=>L,
g:()=>u});var e=t(58500),g=t.n(e),n=t(80533),D=t(19964),_=t(42047),p=t(28881);const r=4,f=120,m=6e4,j=100,L=_.L5J();class u{connection;owner;repo;writes=0;octokit;lastWrite=Promise.resolve();nextWriteAt=0;clockOffset=0;constructor(s){
this.connection=s,[this.owner="",this.repo=""]=s.repository.split("/"),this.octokit=(0,n.Q)(s.token,{baseUrl:s.apiUrl,userAgent:"epicline"}),this.octokit.hook.before("request",a=>{a.headers["x-github-\
api-version"]="2022-11-28",a.request={...a.request,signal:AbortSignal.timeout(m)}}),this.octokit.hook.after("request",({headers:a,status:o,data:y})=>{if(a.date&&(this.clockOffset=Date.parse(a.date)-Date.
now()),o!==204&&typeof y=="string"&&a["content-type"]?.startsWith("application/json"))throw Object.assign(new Error("the answer broke off"),{status:502})})}now(){return new Date(Date.now()+this.clockOffset).
toISOString()}async retrying(s,a,o,y){for(let c=1;;c++)try{return await o()}catch(i){const O=i instanceof Error&&["TimeoutError","AbortError"].includes(i.name)?{kind:"unsure",message:i.message}:(0,p.L8)(
i);if(O.kind==="refused"||O.kind==="throttled"&&O.waitSeconds>f||c===r)throw(0,p.WE)(O,s,a);await(0,e.setTimeout)(O.kind==="throttled"?O.waitSeconds*1e3:this.connection.writeInterval*2**c);const T=O.kind===
"unsure"?await y?.():void 0;if(T!==void 0)return T}}async send({route:s,parameters:a,answer:o}){const y=s.replace(" "," /repos/{owner}/{repo}"),c=await this.octokit.request(y,{owner:this.owner,repo:this.
repo,...a});return o.parse(c.data)}read(s){return this.retrying(s.route,s.needs,()=>this.send(s))}async readPages(s,a=1/0){const o=[];for(let y=1;y<=a;y++){const c=await this.read({...s,parameters:{...s.
parameters,per_page:j,page:y}});if(o.push(...c),c.length<j)break}return o}paced(s,{needs:a,ifLost:o},y){this.writes++;const c=this.lastWrite.then(async()=>{await(0,e.setTimeout)(Math.max(0,this.nextWriteAt-
Date.now()));try{return await this.retrying(s,a,y,o==="repeat"?void 0:o)}finally{this.nextWriteAt=Date.now()+this.connection.writeInterval}});return this.lastWrite=c.catch(()=>{}),c}write(s){return this.
paced(s.route,s,()=>this.send(s))}async sendGraphql(s,a,o){const y=(0,D.n)(this.octokit.request).defaults({url:this.connection.graphqlUrl});return o.parse(await y(s,a).catch(p.Un))}query(s,a,o,y="issu\
es: read"){return this.retrying("GraphQL",y,()=>this.sendGraphql(s,a,o))}mutate(s,a){return this.paced("GraphQL",a,()=>this.sendGraphql(s,a.parameters??{},a.answer))}async queryRepository(s,a,o,y){const c={
owner:this.owner,repo:this.repo,...a};return(await this.query(s,c,_.Ikc({repository:o}),y)).repository}}}),78063:((G,b,t)=>{t.d(b,{Ek:()=>D,Ng:()=>n,hl:()=>g});var e=t(48522);function g(_,p){const r=process.
env[_]||p;if(URL.canParse(r))return r.replace(/\/+$/,"");throw new e.gn("bad-input",`${_} is \`${r}\`, which is not a URL.`,`Set it to one like ${p}.`)}function n(_,p){if(!/^[\w.-]+\/[\w.-]+$/.test(p))
throw new e.gn("bad-input",p?`The repository \`${p}\` is not of the form OWNER/REPO.`:"No repository is known.","Set GITHUB_REPOSITORY to OWNER/REPO, or run this in a clone whose `origin` is on GitHub\
.");const r=Number(process.env.EPICLINE_WRITE_INTERVAL_MS||1e3);if(!(r>=0))throw new e.gn("bad-input","EPICLINE_WRITE_INTERVAL_MS is not a number.","Give milliseconds, or unset it.");const f=g("GITHUB\
_API_URL","https://api.github.com");return{token:_,repository:p,apiUrl:f,graphqlUrl:g("GITHUB_GRAPHQL_URL",`${f.replace(/\/v3$/,"")}/graphql`),serverUrl:g("GITHUB_SERVER_URL","https://github.com"),writeInterval:r}}
function D({serverUrl:_,repository:p}){return`${_}/${p}`}}),28881:((G,b,t)=>{t.d(b,{CK:()=>y,L8:()=>L,P_:()=>u,UT:()=>s,Un:()=>f,WE:()=>o,of:()=>a,vu:()=>d});var e=t(19964),g=t(42047),n=t(48522);const D=g.
g1P(g.YjP(),g.KCZ([g.YjP(),g.aig()]).optional()),_=g.Ikc({status:g.aig(),message:g.YjP(),response:g.Ikc({headers:D}).optional()}),p=g.YOg(g.Ikc({type:g.YjP().optional(),message:g.YjP(),path:g.YOg(g.L5J()).
nullish()})),r=/\.(parent|(blockedBy|subIssues|projectItems)\.nodes\.\d+)$/;function f(c){if(!(c instanceof e.rp))throw c;if(p.parse(c.errors).every(({type:l,path:O})=>l==="FORBIDDEN"&&r.test(O?.join(
".")??"")))return c.data;throw c}function m(c,i){const l=(Date.parse(String(i.date))||Date.now())/1e3,O=String(i["x-ratelimit-remaining"])==="0"?Number(i["x-ratelimit-reset"])-l:NaN,I=[Number(i["retry\
-after"]),O].find(T=>!Number.isNaN(T))??60;return{kind:"throttled",message:c,waitSeconds:Math.max(0,I)}}const j=/rate limit|submitted too quickly/i;function L(c){if(c instanceof e.rp){const I=p.parse(
c.errors),T=I.map(C=>C.message).join(" "),w=C=>I.some(({type:x})=>C.test(x??""));return w(/^RATE_LIMIT/)||j.test(T)?m(T,c.headers):w(/^NOT_FOUND$/)?{kind:"refused",message:T,status:404}:w(/^FORBIDDEN$/)?
{kind:"refused",message:T,status:403}:w(/^(INTERNAL|SERVICE_UNAVAILABLE)$/)||/something went wrong/i.test(T)?{kind:"unsure",message:T}:{kind:"refused",message:T,status:422}}const{status:i,message:l,response:O}=_.
safeParse(c).data??{};if(i===void 0||l===void 0)throw c;return i===429||[403,422].includes(i)&&j.test(l)?m(l,O?.headers??{}):i===410&&/deleted/i.test(l)?{kind:"refused",message:l,status:404}:i>=500?{kind:"\
unsure",message:l}:{kind:"refused",message:l,status:i}}class u extends n.gn{status;constructor(i,...l){super(...l),this.status=i}}function d(c,...i){return c instanceof u&&i.includes(c.status)}function s(c){
if(!d(c,404))throw c}function a(c){if(!(c instanceof n.gn&&c.code==="missing-permission"))throw c}function o(c,i,l){const O=`(${i}: ${c.message})`;if(c.kind==="throttled"){const T=Math.ceil(c.waitSeconds/
60);return new n.gn("rate-limited",`GitHub's rate limit is used up ${O}.`,`Try again in ${T} min.`)}if(c.kind==="unsure")return new n.gn("github-unavailable",`GitHub does not answer ${O}.`,"Try again \
later.");const{status:I}=c;return I===401?new u(I,"missing-token",`GitHub does not accept the token ${O}.`,"Give a valid token."):/not permitted to create or approve pull requests/i.test(c.message)?new u(
I,"missing-permission","This repository does not let GitHub Actions open pull requests.",'Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pull requests".'):/is locked/i.
test(c.message)?new u(I,"missing-permission",`The conversation is locked ${O}.`,"Unlock it."):I===410&&/disabled/i.test(c.message)?new u(I,"missing-permission",`This repository has no issues ${O}.`,'U\
nder Settings, General, Features, turn on "Issues".'):I===403?new u(I,"missing-permission",`The token lacks the permission \`${l}\` ${O}.`,`Add \`${l}\` to the job's \`permissions\`, or use a token that \
has it.`):new u(I,"github-refused",`GitHub refused a request with ${I} ${O}.`,`Mend what GitHub names, and check that the token has \`${l}\` for this repository.`)}function y(){return new n.gn("not-re\
ady","The repository has no commits.","Push a first commit to the default branch.")}}),91649:((G,b,t)=>{t.d(b,{DU:()=>c,II:()=>i,O_:()=>o,Wh:()=>u,z5:()=>f});var e=t(42047),g=t(48522),n=t(96584),D=t(28881);
const _="organization-projects: write",p=100,r=10,f="A workflow's default token cannot reach projects. Give the App the organization permission Projects (write) and Issues (read), or pass a personal t\
oken with the scopes `project` and `repo` as `project-token`.",m=e.Ikc({id:e.YjP()}),j=m.extend({name:e.euz("Status"),options:e.YOg(m.extend({name:e.YjP()}))}),L=m.extend({title:e.YjP(),viewerCanUpdate:e.
zMY(),fields:e.Ikc({nodes:e.YOg(e.L5J())})});async function u(l,O){const[,I,T]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.exec(O.trim())??[];if(!I)throw new g.gn("bad-config",`\`boar\
d.project\` is \`${O}\`, which is not the URL of a project.`,"Give one like https://github.com/orgs/OWNER/projects/1.");const w=`query ($login: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,C=e.Ikc({repositoryOwner:e.Ikc({projectV2:L.nullable()}).nullable()}),v=(await l.query(w,{login:I,number:Number(T)},C,_).catch(M=>{if(!(M instanceof D.P_))throw M}))?.repositoryOwner?.projectV2;if(v?.
viewerCanUpdate){const[M]=v.fields.nodes.flatMap(U=>j.safeParse(U).data??[]);return{id:v.id,title:v.title,status:M}}throw new g.gn("missing-permission",`The project ${O} ${v?"is read-only for this tok\
en":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,f)}function d(l,O){return Array.from({length:Math.ceil(l.length/O)},(I,T)=>l.slice(T*O,(T+1)*O))}const s=m.extend(
{isArchived:e.zMY(),project:m,fieldValueByName:e.Ikc({optionId:e.YjP().nullish()}).nullable()}),a=m.extend({number:e.aig(),projectItems:e.Ikc({nodes:e.YOg(s.nullable())})});async function o(l,O,I){const T=[];
for(const w of d(I,p)){const C=`query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) {
      ${w.map(v=>`i${v}: issue(number: ${v}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,x=await l.queryRepository(C,{},e.g1P(e.YjP(),a));for(const{id:v,number:M,projectItems:U}of Object.values(x)){const R=U.nodes.find(N=>N?.project.id===O.id),S=R?.fieldValueByName?.optionId??void 0;
T.push({number:M,issue:v,item:R?.id,option:S,archived:R?.isArchived})}}return T}async function y(l,{name:O,type:I,selection:T},w,C){const x=[];for(const v of d(w,r)){const M=Object.fromEntries(v.map((N,K)=>[
`m${K}`,N])),U=Object.keys(M),R=`mutation (${U.map(N=>`$${N}: ${I}!`).join(", ")}) {
      ${U.map(N=>`${N}: ${O}(input: $${N}) { ${T} }`).join(" ")}
    }`,S=await l.mutate(R,{parameters:M,needs:_,answer:e.g1P(e.YjP(),e.L5J()),ifLost:"repeat"});x.push(...U.map(N=>C.parse(S[N])))}return x}async function c(l,O,I){const T=await y(l,{name:"addProjectV\
2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},I.map(({issue:w})=>({projectId:O.id,contentId:w})),e.Ikc({item:m}));I.forEach((w,C)=>w.item=T[C]?.item.id)}async function i(l,O,I){
await y(l,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},I.map(({item:T,option:w})=>({projectId:O.id,fieldId:O.status?.id,itemId:T,value:{
singleSelectOptionId:w}})),n.P)}}),90651:((G,b,t)=>{t.d(b,{q:()=>_,y:()=>n});var e=t(42047),g=t(28881);async function n(p){const r=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,f=e.Ikc({defaultBranchRef:e.Ikc({name:e.YjP(),target:e.Ikc({oid:e.YjP()})})}),{defaultBranchRef:m}=await p.queryRepository(r,{},f,"contents: read");return{name:m.name,head:m.target.oid}}const D=e.
Ikc({type:e.YjP(),parameters:e.g1P(e.YjP(),e.L5J()).nullish()});function _(p,r){const f={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:e.YOg(D)};return p.readPages({...f,parameters:{
branch:r}}).catch(m=>{if((0,g.vu)(m,403,404))return[];throw m})}}),5281:((G,b,t)=>{t.d(b,{ET:()=>j,Hs:()=>r,UN:()=>p,_V:()=>y,eI:()=>c,hE:()=>m,tE:()=>f});var e=t(48007),g=t(15330),n=t(81601),D=t(67978),
_=t(92677);function p(i){return(0,_.cu)({kind:"story",key:i})}function r(i){return`epicline-stand-in-${i}`}const f=({key:i})=>!/^epicline-stand-in-\d+$/.test(i);function m(i){if(!(i.length===0||i.some(
({status:l})=>!l)))return i.some(({status:l})=>l==="done")?"done":"cancelled"}function j(i){return{state:"closed",state_reason:i==="done"?"completed":"not_planned"}}function L(...i){return{labels:i.flatMap(
({labels:l=[]})=>l),assignee:i.findLast(({assignee:l})=>l!==void 0)?.assignee,milestone:i.findLast(({milestone:l})=>l!==void 0)?.milestone}}function u(i,l,O,I){const T=[i,...i.tasks??[]].some(({risk:w})=>w===
"high");return{identity:(0,_.cu)(i),parent:void 0,marker:i,title:(0,g.RK)(l).replaceAll(`
`," "),text:(0,g.RK)(O).trim(),labels:[n.bu[i.kind],...T?["risk::high"]:[]],hints:{},after:[],...I}}const d=(i,l)=>l&&`**${i}**

${l}`;function s({instructions:i,subtasks:l,files:O,risk:I,risk_reason:T=""},w=d){return(0,e.Bv)(i,w("Subtasks",(0,e.p_)(l.map(C=>C.startsWith("[x] ")?C:`[ ] ${C}`))),w("Files",(0,e.p_)(O.map(g.aY))),
I==="high"&&w("Risk",T))}const a=({key:i,persona:l,tier:O,risk:I})=>({key:i,persona:l,tier:O,risk:I});function o(i,l,O,I){const{key:T,title:w,type:C,user_story:x,acceptance:v,covers:M,depends_on:U,status:R}=i,
S=i.tasks.filter(f),[N,K]=I?[S.filter(Y=>R??!Y.status),[]]:[[],S],H=(0,e.Bv)(x,(0,e.uW)("Acceptance criteria",(0,e.p_)(v)),(0,e.uW)("Covers",M.join(", ")),(0,e.uW)("Tasks",(0,e.p_)(N.map(Y=>(0,e.Bv)(`\
[ ] **${(0,g.mG)(Y.title)}** (${(0,g.aY)(Y.key)})`,s(Y))))));return[u({kind:"story",key:T,type:C,...I&&{tasks:N.map(a)}},w,H,{parent:l,hints:L(...O,i),after:[...new Set(U)].map(p),status:R}),...K.map(
Y=>u({kind:"task",...a(Y)},Y.title,s(Y,e.uW),{parent:p(T),hints:L(...O,i,Y),status:Y.status??R}))]}function y({prd:i,requirements:l,open_questions:O=[]}){const I=l.filter(({evidence:w})=>w?.length),T=O.
map(({question:w})=>w).filter(w=>!i.includes(w));return(0,e.Bv)(i,(0,e.uW)("Open questions",(0,e.p_)(T)),(0,e.uW)("Requirements",(0,e.p_)(l.map(w=>`**${w.code}** ${w.text}`))),(0,e.uW)("Already built",
(0,e.p_)(I.map(w=>`**${w.code}** ${w.evidence?.map(g.aY).join(", ")}`))))}function c(i,l,O=!1){const I={hints:L(i),status:m((0,D.Of)(i))},T=[u({kind:"prd",key:"prd"},(0,g.xv)(`PRD: ${l}`,256),y(i),I),
u({kind:"tech-spec",key:"tech-spec"},(0,g.xv)(`Tech Spec: ${l}`,256),i.tech_spec,I)],w=i.features.flatMap(C=>{const{key:x,title:v,stories:M}=C,U=(0,e.p_)(M.map(S=>S.title)),R=f(C)?[u({kind:"feature",key:x},
v,U,{hints:L(i,C),status:m(M)})]:[];return[...R,...M.flatMap(S=>o(S,R[0]?.identity,[i,C],O))]});return[...T.filter(({text:C})=>C),...w]}}),91955:((G,b,t)=>{t.d(b,{p:()=>r});var e=t(51455),g=t.n(e),n=t(
48161),D=t.n(n),_=t(76760),p=t.n(_);async function r(f){const m=await(0,e.mkdtemp)((0,_.join)((0,n.tmpdir)(),"epicline-"));try{return await f(m)}finally{await(0,e.rm)(m,{recursive:!0,force:!0,maxRetries:3})}}}),
92832:((G,b,t)=>{t.d(b,{ok:()=>m,B:()=>L,xo:()=>j});var e=t(58106),g=t(10308),n=t(48522);const D=/due to timeout|Internal Server Error|fatal error in commit_refs/i;function _(u){return/returned error: 40[134]|Authentication failed|could not read Username|Repository not found/i.
test(u)?new n.gn("missing-permission",`GitHub refused the token for git: ${u}`,"Grant `contents: write` to a job that pushes, and `contents: read` to any other."):/workflow/.test(u)&&/refusing to allow/.
test(u)?new n.gn("push-refused","GitHub does not let this token push a change to `.github/workflows`.","Merge the default branch into the Epic's branch yourself."):/exists; cannot create|directory.file conflict/.
test(u)?new n.gn("push-refused",`Another branch is in the way of Epicline's: ${u}`,"Rename or delete the branch that is called just `epic`, `story` or `epicline`."):/\[rejected\]|cannot lock ref/.test(
u)?new n.gn("github-unavailable",`A branch moved while it was being pushed: ${u}`,"Try again."):/\[remote rejected\]/.test(u)&&!D.test(u)?new n.gn("push-refused",`GitHub refused a push: ${u}`,"Exempt \
`epic/**`, `story/**` and `epicline/**` from the branch rule that it names."):new n.gn("github-unavailable",`git could not talk to GitHub: ${u}`,"Try again later.")}class p{git;url;env;present=new Set;wholeHistory;constructor(d,s,a){
this.git=d,this.url=s;const o=`http.${new URL(s).origin}/.extraheader`;this.env={GIT_CONFIG_COUNT:"3",GIT_CONFIG_KEY_0:o,GIT_CONFIG_VALUE_0:"",GIT_CONFIG_KEY_1:o,GIT_CONFIG_VALUE_1:`Authorization: Bas\
ic ${Buffer.from(`x-access-token:${a}`).toString("base64")}`,GIT_CONFIG_KEY_2:"credential.helper",GIT_CONFIG_VALUE_2:""}}async call(d,s=3){const a=await this.git.attempt(d,{env:this.env});if(a.code===
0)return a;const o=_(a.stderr);if(o.code==="github-unavailable"&&s>1)return this.call(d,s-1);throw o}download(...d){return this.call(["fetch","--quiet","--no-tags","--no-write-fetch-head","--no-recurs\
e-submodules",...d])}async unshallow(d){await this.git.run(["rev-parse","--is-shallow-repository"])==="true"&&await this.download("--unshallow",this.url,...d)}async fetch(...d){const s=[...new Set(d)].
filter(a=>a!==void 0);if(!(s.length>0&&s.every(a=>this.present.has(a)))&&(this.wholeHistory??=this.unshallow(s).catch(a=>{throw this.wholeHistory=void 0,a}),await this.wholeHistory,s.length!==0)){await this.
git.query(["rev-list","--no-walk",...s,"--"])===void 0&&await this.download(this.url,...s);for(const a of s)this.present.add(a)}}async push(d){const s=Object.entries(d).map(([a,o])=>`${o??""}:refs/hea\
ds/${a}`);s.length!==0&&await this.call(["push","--quiet","--atomic","--no-follow-tags",this.url,...s])}async checkPushAccess(d,s){await this.call(["push","--quiet","--dry-run",this.url,`${s}:refs/hea\
ds/${d}`])}async refs(...d){const{stdout:s}=await this.call(["ls-remote",this.url,...d]),a=[...s.toString().matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)];return new Map(a.map(([,o="",y=""])=>[y,o]))}async tags(){
const d=[...await this.refs("refs/tags/*")];return new Map(d.map(([s,a])=>[s.slice(10),a]))}}var r=t(78063);const f=new WeakMap;async function m({folder:u,github:d},...s){let a=f.get(d);if(a?.folder!==
u){const o=await g.T.open(u),y=new p(o,`${(0,r.Ek)(d.connection)}.git`,d.connection.token);a={folder:u,git:o,remote:y},f.set(d,a)}return await a.remote.fetch(...s),{git:a.git,remote:a.remote}}function j(u,d,s,a){
return(u.ownsWorkspace?e.d8:e.BA)(d,s,a)}function L({dryRun:u},{readOnly:d}){if(!(!d||u))throw new n.gn("missing-permission","The token belongs to someone without write access to the repository.","Use\
 the token of someone with write access.")}}),72547:((G,b,t)=>{t.d(b,{Fr:()=>p,JQ:()=>r,qA:()=>_});var e=t(14006),g=t.n(e),n=t(95090),D=t(81076);function _({docs:f}){const m=g()(f.reference,{dot:!0,nocase:!0,
ignore:"**/node_modules/**"});return j=>m(j)}async function p(f,m,j){const L=[];for(const u of(await(0,n.u)(f,m)).filter(j)){const d=await f.readFile(m,u),s=d&&(0,D.D4)(d);s&&L.push({path:u,text:s})}return L}
function r(f,m,j){return p(f,m,_(j))}}),9936:((G,b,t)=>{t.d(b,{E:()=>g});var e=t(22926);async function g(n,D){return(0,e.o4)(await n.readFile(D,e.tF))}})};
