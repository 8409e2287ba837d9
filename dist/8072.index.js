export const id=8072,ids=[8072],modules={85173:((G,P,o)=>{o.d(P,{Bv:()=>$,Tu:()=>k,U9:()=>b,p_:()=>v,tp:()=>O,uW:()=>m});function $(...d){return d.filter(Boolean).join(`

`)}function m(d,l){return l?`### ${d}

${l}`:""}function v(d){return d.map(l=>`- ${l.replaceAll(`
`,`
  `)}`).join(`
`)}function O(d,l){return l.length===0?"":[d,d.map(()=>"---"),...l].map(p=>`| ${p.join(" | ")} |`).join(`
`)}function b(d,l,p=`${l}s`){return`${d} ${d===1?l:p}`}function k(d,l){return l.length>d?[...l.slice(0,d),`and ${l.length-d} more`]:l}}),19904:((G,P,o)=>{o.d(P,{C:()=>k});var $=o(92352),m=o(4115),v=o(
88004);const O=/<(?=[a-z/!?])|!(?=\[)/gi;function b(d){const l=j=>(0,v.VP)(j).replace(O,`$&${v.Qk}`);let p="",r=0;return(0,m.YR)((0,$.Y)(d),["code","inlineCode"],({position:j})=>{const{offset:D=r}=j?.
start??{},{offset:W=D}=j?.end??{};p+=l(d.slice(r,D))+d.slice(D,W),r=W}),p+l(d.slice(r))}function k(d){let l=(0,v.RK)(d).trim();for(let p=b(l);p!==l;p=b(l))l=p;return l}}),85217:((G,P,o)=>{o.d(P,{y:()=>d});
var $=o(31289),m=o(8213),v=o(60007),O=o(37296),b=o(79381);async function k(){const l=await new m.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
l??"")?.[1]??""}async function d(l){const p=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!p)throw new $.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new v.
g((0,O.Ng)(p,process.env.GITHUB_REPOSITORY||await k())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:l.has("dry-run"),link:void 0,log:b.Rm}}}),76573:((G,P,o)=>{o.r(P),o.d(
P,{run:()=>xt});var $=o(85173),m=o(96962),v=o(31289),O=o(56927),b=o(87878),k=o(8213),d=o(66488),l=o(11583),p=o(41937),r=o(42047),j=o(89118);function D(t){if(!(0,d.vu)(t,403,404,422))throw t}function W(t,s){
return t.read({...s,needs:"administration: read"}).catch(D)}function _(t){const s=r.Ikc({enabled:r.zMY()}).transform(({enabled:e})=>e);return W(t,{route:"GET /actions/permissions",answer:s})}function T(t){
const s=r.Ikc({can_approve_pull_request_reviews:r.zMY()}).transform(e=>e.can_approve_pull_request_reviews);return W(t,{route:"GET /actions/permissions/workflow",answer:s})}async function A(t){const s=r.
Ikc({secrets:r.YOg(r.Ikc({name:r.YjP()}))}).transform(({secrets:n})=>n.map(({name:i})=>i)),e=n=>t.readPages({...n,needs:"secrets: read",answer:s}).catch(D),a=await e({route:"GET /actions/secrets"});return a&&
[...a,...await e({route:"GET /actions/organization-secrets"})??[]]}async function Y(t){const s=`query ($owner: String!, $repo: String!) {
    __type(name: "Issue") { fields { name } }
    repository(owner: $owner, name: $repo) {
      viewerPermission hasIssuesEnabled labels(first: 100, query: "type::epic") { nodes { name } }
    }
  }`,e=r.YOg(r.Ikc({name:r.YjP()})).transform(c=>c.map(({name:u})=>u)),a=r.Ikc({__type:r.Ikc({fields:e}),repository:r.Ikc({viewerPermission:r.YjP().nullable(),hasIssuesEnabled:r.zMY(),labels:r.Ikc({nodes:e})})}),
{__type:n,repository:i}=await t.query(s,{owner:t.owner,repo:t.repo},a);return{permission:i.viewerPermission,issues:i.hasIssuesEnabled,subIssues:n.fields.includes("subIssues"),blockers:n.fields.includes(
"blockedBy"),epicLabel:(0,j.RX)(i.labels.nodes,"type::epic")}}var B=o(14576),K=o(57533);const S=r.KCZ([r.YjP(),r.g1P(r.YjP(),r.YjP())]).optional(),x=r.Ikc({"run-name":r.YjP().default(""),on:r.KCZ([r.YjP(),
r.YOg(r.YjP()),r.g1P(r.YjP(),r.L5J())]),permissions:S,jobs:r.g1P(r.YjP(),r.Ikc({uses:r.YjP().default(""),permissions:S,secrets:r.KCZ([r.YjP(),r.g1P(r.YjP(),r.YjP().optional())]).default({})}))}),U=r.Ikc(
{workflow_dispatch:r.Ikc({inputs:r.g1P(r.YjP(),r.L5J())})});async function H(t,s){for(const{path:e,text:a}of await(0,K.Fr)(t,s,n=>/^\.github\/workflows\/[^/]+\.ya?ml$/.test(n))){const n=(0,B.hN)(Buffer.
from(a),x);if(n.faults)continue;const{on:i,jobs:c,...u}=n.value,h=Object.values(c).find(({uses:w})=>/\/sdlc\.yml(@|$)/.test(w));if(!h)continue;const R=Object.entries(typeof h.secrets=="string"?{}:h.secrets).
flatMap(([w,N=""])=>{const[,L]=/secrets\.(\w+)/.exec(N)??[];return L?[[w,L.toUpperCase()]]:[]});return{path:e,runName:u["run-name"],events:typeof i=="string"||Array.isArray(i)?[i].flat():Object.keys(i),
inputs:Object.keys(U.safeParse(i).data?.workflow_dispatch.inputs??{}),permissions:h.permissions??u.permissions,secrets:new Map(R)}}}const I=t=>({status:"pass",message:t}),g=(t,s)=>({status:"warn",message:t,
mend:s}),f=(t,s)=>({status:"fail",message:t,mend:s}),M=(t,s)=>({status:"unknown",message:t,mend:s}),C=[M("GitHub could not be asked.","Mend the token first.")];function E(t,s){const e=s.filter(a=>a!==
!1&&a!==void 0);return e.length>0?e:[I(t)]}var y=o(88004),rt=o(75997),z=o(27444),ct=o(21386),ut=o(29613);async function lt({config:t,git:s,commit:e,caller:a},n){const i=(0,z.Pf)(t,n);if(i==="none")return g(
"The config says `agent: none`, so Epics can be neither planned nor built.",`Name an agent in ${m.tF}.`);const c=(0,ut.n)(t,void 0,n);if(typeof i=="string")return c?(a?g:f)(`The agent cannot run on th\
is machine: ${c}.`,"To use `epicline run` here, install it and set its key."):I(`The agent \`${i}\` is installed here, and has a key.`);const u=`Correct \`agent.command\` in ${m.tF}, or commit or inst\
all what it names.`;if(c)return f(`The agent cannot run: ${c}.`,u);for(const h of i.command.filter(R=>/^[\w.][\w./-]*\.(?:[cm]?[jt]s|py|sh|rb)$/.test(R)))if(!await s.readFile(e,(0,rt.s1)(h)))return f(
`The agent's script ${(0,y.aY)(h)} is not on the default branch.`,u);return I(`The agent is ${(0,y.aY)(i.command.join(" "))}.`)}const dt=async t=>{const s=new Map(ct.g.map(e=>[JSON.stringify((0,z.Pf)(
t.config,e)),e]));return Promise.all([...s.values()].map(e=>lt(t,e)))};var ht=o(59011),ft=o(37296),mt=o(70833);const pt=async({git:t,config:s,online:e})=>{if(!s["base-branch"])return[];if(!e)return C;
const{connection:a}=e.github,{name:n,head:i}=(await(0,mt.yI)(e.github)).baseBranch;return await new ht.V(t,`${(0,ft.Ek)(a)}.git`,a.token).fetch(i),E(`Work starts from ${(0,y.aY)(n)}, and merges into i\
t.`,[!await H(t,i)&&g(`No workflow on ${(0,y.aY)(n)} calls \`sdlc.yml\`, so pull requests into it get no gate, and their merges wait for the sweep.`,`Merge ${(0,y.aY)(e.defaultBranch)} into ${(0,y.aY)(
n)}, or copy the workflow there.`)])};var X=o(70508),J=o(4667);async function q(t,s,...e){const a=e.flatMap(n=>s?.secrets.get(n)??[]);return a.length>0&&(await A(t))?.some(n=>a.includes(n))}const gt=async({
online:t,caller:s,config:{board:e}})=>{if(!e.project)return[];if(!t)return C;const a=await q(t.github,s,"project-token","app-id"),n=await(0,J.Wh)(t.github,e.project).then(i=>(0,X.jR)(i,e),i=>{const{message:c,
required_action:u}=(0,v.y9)(i,"doctor");return{message:c,mend:u}});return E("This token can update the project, and the workflow has an App or a personal token.",[n&&g(n.message,n.mend),a===!1&&g("The\
 workflow has no App or personal token, so it cannot update the project.",J.z5),a===void 0&&M("This token may not list secrets, and the project needs an App or a personal token.",J.z5)])},wt=async({online:t,
caller:s,config:{plan:e}})=>{if(e.destination!=="notion")return[];if((0,X.Lu)(e["notion-page"]),!t)return C;const a=await q(t.github,s,"notion-token"),n="Keep a Notion integration's secret as a reposi\
tory secret, and pass it as `notion-token`.";return E("The Notion page is named, and its secret is set.",[a===!1&&f("The workflow has no `notion-token`.",n),a===void 0&&M("This token may not list secr\
ets.",n)])},yt={"epic/**":(0,j.QL)(1),"story/**":(0,j.Q_)(1,"key"),"epicline/**":(0,j.K7)(1,"commit")},vt={creation:"restricts creating branches",update:"restricts pushes",required_signatures:"require\
s signed commits",required_linear_history:"requires linear history",pull_request:"requires a pull request",required_status_checks:"requires status checks before a push",required_deployments:"requires \
a deployment",merge_queue:"requires the merge queue",workflows:"requires workflows to pass before a push"},Et=async({online:t,config:s})=>{if(!t)return C;const e=async u=>(await(0,p.q)(t.github,u)).map(
({type:h})=>h),a=new Map;for(const[u,h]of Object.entries(yt))for(const R of new Set(await e(h))){const w=R==="deletion"&&u==="epicline/**"?"restricts deleting branches":vt[R];w&&a.set(w,[...a.get(w)??
[],`\`${u}\``])}const n=s["base-branch"]??t.defaultBranch,i=n===t.defaultBranch?"The default branch":`The base branch ${(0,y.aY)(n)}`,c=await e(n);return E("No ruleset is in the way. Classic branch pr\
otection cannot be read, and must leave `epic/**`, `story/**` and `epicline/**` alone.",[...[...a].map(([u,h])=>f(`A ruleset ${u} on ${h.join(", ")}, which Epicline cannot meet.`,"Under Settings, Rule\
s, exclude those branches from it.")),c.includes("required_signatures")&&f(`${i} requires signed commits, and the agents' commits are not signed.`,"Let the person who signs off bypass that rule, and s\
quash the release pull request, which GitHub signs."),c.includes("required_linear_history")&&g(`${i} requires linear history, and an Epic holds merge commits.`,"Allow squash merging, and squash the re\
lease pull request.")])};var tt=o(94674),et=o(39026),st=o(3822),nt=o(6295),$t=o(49269),ot=o(91909),kt=o(24186),Tt=o(40458),Pt=o(41762),Ot=o(30381);const bt=12,Z=t=>(0,$.Tu)(bt,t.map(s=>(0,y.aY)((0,tt.
Nl)(s)))).join(", ");async function jt(t,s){const e=await s.read(m.BC),a=e?`Add a step that installs it to ${m.BC}.`:`Install it in ${m.BC}. \`epicline init\` writes that file.`;return(0,kt.i)(await(0,et.
p9)(t,s),e).map(n=>f(`The checks need ${(0,y.aY)(n)}, which neither GitHub's runner nor the set-up action provides.`,a))}async function It(t,s){const e=(0,Tt.WE)(s),a=t.filter(({name:c})=>c!=="setup"),
n=await Promise.all(a.map(async c=>({...c,calls:await(0,et.p9)([c],s)}))),i=await(0,st.Cw)(n,e);return(0,Ot.bb)((0,st.vG)(e,i)).map(c=>g(c,`Add a command for that code under \`checks\` in ${m.tF}.`))}
async function At(t,s){const e=new Set(t.map(ot.cu)),a=(await(0,Pt.S)(s)).checks.filter(n=>!e.has((0,ot.cu)(n)));return a.every(({name:n})=>n==="setup")?[]:[g(`\`epicline detect\` would add ${Z(a)}.`,
`To run them, list them under \`checks\` in ${m.tF}.`)]}const Mt=async({config:t,git:s,commit:e})=>{const a=await(0,nt.Io)(t,s,e),n=await(0,$t.T)(s,e);return[a.some(({name:c})=>c==="test")?I(`The chec\
ks are ${Z(a)}.`):g(`The checks are ${Z(a)}, and none of them runs tests.`,`Set \`checks.test\` in ${m.tF}.`),...await jt(a,n),...await It(a,n),...(0,tt.qP)((0,nt.kt)(t))?[]:await At(a,n)]},at="Under \
Settings, Actions, General,",Ct=({online:t})=>{if(!t)return C;const{abilities:s}=t,e=[!s.subIssues&&"sub-issues",!s.blockers&&"blocked-by links"].filter(Boolean);return E("Issues, sub-issues and block\
ed-by links are available.",[!s.issues&&f("Issues are switched off.","Turn them on under Settings, General, Features."),e.length>0&&f(`This server has no ${e.join(" and no ")}, which hold the plan.`,"\
Use github.com, or upgrade the server. The gates, the review and the validator work without them."),!s.epicLabel&&g("The label `type::epic` does not exist, so the Epic form cannot set it.","Run `gh la\
bel create type::epic`.")])},Rt=async({online:t})=>{if(!t)return C;const s=await T(t.github),e=`${at} turn on "Allow GitHub Actions to create and approve pull requests".`;return s===void 0?[M("Only an\
 administrator's token can read whether Actions may open pull requests.",e)]:E("Actions are on, and may open pull requests.",[await _(t.github)===!1&&f("Actions are switched off.",`${at} allow actions\
.`),!s&&f("Actions may not open pull requests.",e)])};var Dt=o(10697);const Yt=async({git:t,commit:s,config:e,online:a})=>{const{release:n,warnings:i}=await(0,Dt.Py)(t,s,e,await a?.remote.tags());return E(
n.tool?`${n.tool} makes the releases.`:`A minor release would be tagged ${(0,y.aY)(n.next_tag??"")}.`,i.map(({message:c,mend:u})=>g(c,u)))},Bt=async({online:t,caller:s,config:e})=>{if(!t)return C;if(!s)
return[M("The caller workflow names the secrets, and there is none.","Add it first.")];const a=(0,z.XY)(e).some(u=>u!=="command"),n=s.secrets.get("agent-key");if(a&&!n)return[f(`\`${s.path}\` passes no\
 \`agent-key\`.`,"Pass it under `secrets`.")];const i=await A(t.github);if(!i)return[a?M("This token may not list secrets.",`Check that \`gh secret list\` shows ${n}.`):I("The agent needs no secret.")];
const c=u=>i.includes(s.secrets.get(u)??"");return E("The secrets that are needed are set.",[a&&!c("agent-key")&&f(`The secret ${n} is not set.`,`Run \`gh secret set ${n}\`, and paste the agent's key.`),
c("app-id")&&!c("app-private-key")&&f("The App's id is set, and its private key is not.","Set the secret behind `app-private-key`, or remove the id.")])};var F=o(75305),Kt=o(69959);const it="Run `epic\
line init --from OWNER/REPO@REF` again, which adds the sweep files and overwrites nothing",Wt=async({git:t,commit:s,caller:e,online:a})=>{if(!e)return[];const n=[];for(const h of[F.nx,F.Pm])await t.readFile(
s,`.github/workflows/${h}`)||n.push((0,y.aY)(h));const i=e.events.includes("schedule"),c=a&&await(0,Kt.Dl)(a.github).catch(d.of),u=h=>c?.find(({file:R})=>h===`.github/workflows/${R}`)?.state;return E(
"The sweep runs daily, and hourly while work is under way.",[i&&g(`${(0,y.aY)(e.path)} has its own \`schedule\`. An hourly one bills up to 744 minutes a month and as much again for each open Epic, and a\
fter 60 quiet days GitHub disables the whole workflow.`,`${n.length>0?`${it}. Then delete`:"Delete"} \`schedule\` from ${(0,y.aY)(e.path)}.`),!i&&n.length>0&&g(`Without ${n.join(" and ")}, a step whos\
e run died may not be restarted.`,`${it}.`),u(e.path)?.startsWith("disabled")&&f(`${(0,y.aY)(e.path)} is disabled, so no command starts anything.`,"Enable it in the Actions tab."),u(`.github/workflows\
/${F.nx}`)==="disabled_manually"&&g(`${(0,y.aY)(F.nx)} is disabled, so a dropped command is not picked up.`,"Enable it in the Actions tab.")])},Ut=["actions","contents","issues","pull-requests","statu\
ses"],Q="Copy that part from the workflow that `epicline init` writes.",Nt={issues:Ct,actions:Rt,workflow:({caller:t})=>{if(!t)return[f("No workflow on the default branch calls `sdlc.yml`, and GitHub \
starts commands only from there.","Run `epicline init --from OWNER/REPO@REF`, and merge what it writes into the default branch.")];const{events:s,inputs:e,permissions:a,runName:n}=t,i=(0,y.aY)(t.path),
c=Ut.filter(u=>typeof a=="string"?a!=="write-all":a?.[u]!=="write");return E(`${i} is on the default branch, with its triggers and permissions.`,[c.length>0&&f(`${i} does not grant ${c.map(u=>`\`${u}:\
 write\``).join(", ")}, so GitHub refuses to start its runs.`,"Add that to the job's `permissions`."),!e.includes("attempt")&&f(`${i} has no \`workflow_dispatch\` input \`attempt\`, so no step can start.`,
Q),!n.includes("attempt")&&f(`The \`run-name\` of ${i} does not show the attempt, so a running step would be taken for dead.`,Q),...Object.entries({issue_comment:"commands wait for the sweep",pull_request:"\
pull requests get no gate"}).map(([u,h])=>!s.includes(u)&&g(`${i} does not listen to \`${u}\`, so ${h}.`,Q))])},sweep:Wt,"base-branch":pt,secrets:Bt,"branch-rules":Et,checks:Mt,release:Yt,agent:dt,project:gt,
notion:wt};async function St(t){const s=await t(),{github:e}=s,a=await Y(e),{name:n,head:i}=await(0,p.y)(e),{remote:c}=await(0,O.ok)(s,i);return{commit:i,online:{github:e,remote:c,abilities:a,defaultBranch:n}}}
async function Lt(t,s){const e=await k.T.open(t),a=[],n=w=>N=>{const{message:L,required_action:V}=(0,v.y9)(N,"doctor");a.push({name:w,...f(L,V)})},i=await St(s).catch(w=>n((0,v.w0)(w,"not-ready")?"com\
mits":"token")(w)),c=i?.commit??await e.findCommit("HEAD");if(!c)return a.some(({name:w})=>w==="commits")||n("commits")((0,d.CK)()),a;const u=i?.online;if(u){const N=(0,l.PI)(u.abilities.permission)?f(
"The token belongs to someone without write access, who can give no command.","Use the token of someone with write access."):I(`The token reaches ${u.github.connection.repository}.`);a.push({name:"tok\
en",...N})}const h=await(0,b.E)(e,c).catch(n("config"));h&&a.push({name:"config",...I(`${m.tF} is valid, or absent.`)});const R={git:e,commit:c,online:u,config:h??(0,m.o4)(void 0),caller:await H(e,c)};
for(const[w,N]of Object.entries(Nt)){const L=await Promise.resolve(N(R)).catch(n(w));a.push(...(L??[]).map(V=>({name:w,...V})))}return a}var Gt=o(85217);async function xt(t){const s=await Lt(process.cwd(),
()=>(0,Gt.y)(t)),e=s.filter(({status:i})=>i==="fail").length,a=s.map(({name:i,status:c,message:u,mend:h})=>`${c.padEnd(8)}${i.padEnd(14)}${u}${h?`
${" ".repeat(22)}${h}`:""}`),n=e>0?`${(0,$.U9)(e,"fault")} would stop a first run.`:"Nothing was found that would stop a first run.";return{json:{ok:e===0,checks:s},text:[...a,"",n].join(`
`),failed:e>0}}}),30381:((G,P,o)=>{o.d(P,{bb:()=>j,nZ:()=>W,o0:()=>D,pX:()=>_});var $=o(88004),m=o(96962),v=o(31289),O=o(10697),b=o(87878),k=o(6295),d=o(49269),l=o(41762),p=o(29291),r=o(65017);function j(T){
return T.length>0?[`No check covers ${T.map($.aY).join(", ")}.`]:[]}async function D(T,A){const Y=[],B=await(0,b.E)(T,A).catch(U=>{if(!(0,v.w0)(U,"bad-config"))throw U;return Y.push(U.message),(0,m.o4)(
void 0)}),K=await(0,l.S)(await(0,d.T)(T,A)),{warnings:S,...x}=await(0,O.Py)(T,A,B);return{...K,...x,releaseWarnings:S,config:B,warnings:[...Y,...K.warnings]}}function W({warnings:T,unchecked:A,releaseWarnings:Y}){
return[...T,...j(A),...Y.map(({message:B,mend:K})=>`${B} ${K}`)]}function _(T,A,{checks:Y,config:B},K){const{env:S,"timeout-minutes":x}=B.checks,U=async({folder:H})=>{const I=[];for(const g of(0,k.l5)(
Y)){const{name:f,command:M}=g;if(I.some(E=>E.failure&&(E.name==="setup"||E.name==="build"))){I.push({name:f,command:M,status:"not-run"});continue}K(`Running ${M}`);const C=await(0,p.J)({commands:[g],env:S,
timeoutMinutes:x},H,{});I.push({name:f,command:M,status:C?"fail":"pass",failure:C})}return I};return(0,r.BA)(T,A,(0,r.vw)(T,U))}}),28092:((G,P,o)=>{o.d(P,{bk:()=>v,kc:()=>O,zA:()=>b});var $=o(85173),m=o(
19904);const v={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function O({reason_code:k,step_id:d,message:l,required_action:p}){return(0,$.Bv)(`### Stopped: \`${k}\` in \`${d}\``,
(0,m.C)(l),(0,m.C)(`**What to do:** ${p}`))}function b(k,d,l){return(0,$.Bv)(O(k),l?`${d} ([log](${l}))`:d)}})};
