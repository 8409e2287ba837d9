export const id=4967,ids=[4967,2011],modules={20770:((Z,N,s)=>{Z.exports=s(20218)}),20218:((Z,N,s)=>{var d=s(69278),M=s(64756),x=s(58611),F=s(65692),Y=s(24434),W=s(42613),C=s(39023);N.httpOverHttp=S,N.
httpsOverHttp=r,N.httpOverHttps=D,N.httpsOverHttps=V;function S(h){var u=new R(h);return u.request=x.request,u}function r(h){var u=new R(h);return u.request=x.request,u.createSocket=K,u.defaultPort=443,
u}function D(h){var u=new R(h);return u.request=F.request,u}function V(h){var u=new R(h);return u.request=F.request,u.createSocket=K,u.defaultPort=443,u}function R(h){var u=this;u.options=h||{},u.proxyOptions=
u.options.proxy||{},u.maxSockets=u.options.maxSockets||x.Agent.defaultMaxSockets,u.requests=[],u.sockets=[],u.on("free",function($,b,v,P){for(var k=E(b,v,P),G=0,z=u.requests.length;G<z;++G){var w=u.requests[G];
if(w.host===k.host&&w.port===k.port){u.requests.splice(G,1),w.request.onSocket($);return}}$.destroy(),u.removeSocket($)})}C.inherits(R,Y.EventEmitter),R.prototype.addRequest=function(u,U,$,b){var v=this,
P=j({request:u},v.options,E(U,$,b));if(v.sockets.length>=this.maxSockets){v.requests.push(P);return}v.createSocket(P,function(k){k.on("free",G),k.on("close",z),k.on("agentRemove",z),u.onSocket(k);function G(){
v.emit("free",k,P)}function z(w){v.removeSocket(k),k.removeListener("free",G),k.removeListener("close",z),k.removeListener("agentRemove",z)}})},R.prototype.createSocket=function(u,U){var $=this,b={};$.
sockets.push(b);var v=j({},$.proxyOptions,{method:"CONNECT",path:u.host+":"+u.port,agent:!1,headers:{host:u.host+":"+u.port}});u.localAddress&&(v.localAddress=u.localAddress),v.proxyAuth&&(v.headers=v.
headers||{},v.headers["Proxy-Authorization"]="Basic "+new Buffer(v.proxyAuth).toString("base64")),O("making CONNECT request");var P=$.request(v);P.useChunkedEncodingByDefault=!1,P.once("response",k),P.
once("upgrade",G),P.once("connect",z),P.once("error",w),P.end();function k(g){g.upgrade=!0}function G(g,f,p){process.nextTick(function(){z(g,f,p)})}function z(g,f,p){if(P.removeAllListeners(),f.removeAllListeners(),
g.statusCode!==200){O("tunneling socket could not be established, statusCode=%d",g.statusCode),f.destroy();var m=new Error("tunneling socket could not be established, statusCode="+g.statusCode);m.code=
"ECONNRESET",u.request.emit("error",m),$.removeSocket(b);return}if(p.length>0){O("got illegal response body from proxy"),f.destroy();var m=new Error("got illegal response body from proxy");m.code="ECO\
NNRESET",u.request.emit("error",m),$.removeSocket(b);return}return O("tunneling connection has established"),$.sockets[$.sockets.indexOf(b)]=f,U(f)}function w(g){P.removeAllListeners(),O(`tunneling so\
cket could not be established, cause=%s
`,g.message,g.stack);var f=new Error("tunneling socket could not be established, cause="+g.message);f.code="ECONNRESET",u.request.emit("error",f),$.removeSocket(b)}},R.prototype.removeSocket=function(u){
var U=this.sockets.indexOf(u);if(U!==-1){this.sockets.splice(U,1);var $=this.requests.shift();$&&this.createSocket($,function(b){$.request.onSocket(b)})}};function K(h,u){var U=this;R.prototype.createSocket.
call(U,h,function($){var b=h.request.getHeader("host"),v=j({},U.options,{socket:$,servername:b?b.replace(/:.*$/,""):h.host}),P=M.connect(0,v);U.sockets[U.sockets.indexOf($)]=P,u(P)})}function E(h,u,U){
return typeof h=="string"?{host:h,port:u,localAddress:U}:h}function j(h){for(var u=1,U=arguments.length;u<U;++u){var $=arguments[u];if(typeof $=="object")for(var b=Object.keys($),v=0,P=b.length;v<P;++v){
var k=b[v];$[k]!==void 0&&(h[k]=$[k])}}return h}var O;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?O=function(){var h=Array.prototype.slice.call(arguments);typeof h[0]=="string"?h[0]=
"TUNNEL: "+h[0]:h.unshift("TUNNEL:"),console.error.apply(console,h)}:O=function(){},N.debug=O}),85173:((Z,N,s)=>{s.d(N,{Bv:()=>d,Tu:()=>W,U9:()=>Y,p_:()=>x,tp:()=>F,uW:()=>M});function d(...C){return C.
filter(Boolean).join(`

`)}function M(C,S){return S?`### ${C}

${S}`:""}function x(C){return C.map(S=>`- ${S.replaceAll(`
`,`
  `)}`).join(`
`)}function F(C,S){if(S.length===0)return"";const r=D=>`| ${D.map(V=>V.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[C,C.map(()=>"---"),...S].map(r).join(`
`)}function Y(C,S,r=`${S}s`){return`${C} ${C===1?S:r}`}function W(C,S){return S.length>C?[...S.slice(0,C),`and ${S.length-C} more`]:S}}),19904:((Z,N,s)=>{s.d(N,{C:()=>K});var d=s(82192),M=s(45387),x=s(
19627),F=s(89363),Y=s(88004);const W=/<(?=[a-z/!?])|!(?=\[)/gi,C=["codeText","codeFenced","codeIndented"],S=/`|~~~|\t| {4}/;function r(E){if(!S.test(E))return[];const j=(0,d.v)()(E,void 0,!0);return(0,M.
_)((0,x.q)({extensions:[(0,F.gfm)()]}).document().write(j)).filter(([h,{type:u}])=>h==="enter"&&C.includes(u)).map(([,{start:h,end:u}])=>({start:h.offset,end:u.offset}))}function D(E){return(0,Y.VP)(E).
replace(W,`$&${Y.Qk}`)}function V(E){if(D(E)===E)return E;let j="",O=0;for(const{start:h,end:u}of r(E))j+=D(E.slice(O,h))+E.slice(h,u),O=u;return j+D(E.slice(O))}function R(E){if(!/```|~~~/.test(E))return E;
const j=r(`${E}

more`).find(({end:h})=>h>E.length+2),O=j&&/`+|~+/.exec(E.slice(j.start))?.[0];return O?`${E}
${O}
${Y.Qk}`:E}function K(E){let j=(0,Y.RK)(E).trim();for(let O=V(j);O!==j;O=V(j))j=O;return R(j)}}),85217:((Z,N,s)=>{s.d(N,{y:()=>C});var d=s(31289),M=s(8213),x=s(60007),F=s(37296),Y=s(79381);async function W(){
const S=await new M.TU(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(S??"")?.[1]??""}async function C(S){const r=process.env.GITHUB_TOKEN||process.
env.GH_TOKEN;if(!r)throw new d.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new x.g((0,F.Ng)(r,process.env.GITHUB_REPOSITORY||await W())),folder:process.
cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:S.has("dry-run"),link:void 0,log:Y.Rm}}}),533:((Z,N,s)=>{s.r(N),s.d(N,{run:()=>Ye});var d=s(85173),M=s(47239),x=s(31289),F=s(56927),Y=s(87878),
W=s(8213),C=s(66488),S=s(11583),r=s(42047),D=s(22648);const V=`query ($owner: String!, $repo: String!, $hostOwner: String!, $hostRepo: String!, $tag: String!, $folder: String!) {
  own: repository(owner: $owner, name: $repo) { isInOrganization }
  host: repository(owner: $hostOwner, name: $hostRepo) {
    isInOrganization
    tag: ref(qualifiedName: $tag) { target { ... on Tag { target { oid } } } }
    folder: object(expression: $folder) { ... on Tree { entries { name object { ... on Blob { text } } } } }
  }
}`,R=r.Ikc({isInOrganization:r.zMY()}),K=r.Ikc({name:r.YjP(),object:r.Ikc({text:r.YjP().nullish()}).nullable()}),E=r.Ikc({own:R,host:R.extend({tag:r.Ikc({target:r.Ikc({target:r.Ikc({oid:r.YjP()}).optional()})}).
nullable(),folder:r.Ikc({entries:r.YOg(K).nullish()}).nullable()})});async function j(t,{repository:n,ref:e}){const[o,a]=n.split("/"),i={owner:t.owner,repo:t.repo,hostOwner:o,hostRepo:a,tag:`refs/tags\
/${e.replace(/^refs\/tags\//,"")}`,folder:`${e}:.github/workflows`},c=await t.query(V,i,E,"contents: read").catch(D.XK);if(!c)return;const{own:l,host:y}=c;return{annotatedCommit:y.tag?.target.target?.
oid,workflows:new Map(y.folder?.entries?.map(({name:L,object:I})=>[L,I?.text??""])),areOrganisations:l.isInOrganization&&y.isInOrganization}}var O=s(41937),h=s(14576),u=s(85351);const U=r.KCZ([r.YjP(),
r.g1P(r.YjP(),r.YjP())]).optional(),$=r.Ikc({uses:r.YjP().default(""),with:r.g1P(r.YjP(),r.L5J()).catch({}),permissions:U,secrets:r.KCZ([r.YjP(),r.g1P(r.YjP(),r.YjP().optional())]).default({})}),b=r.Ikc(
{"run-name":r.YjP().default(""),on:r.KCZ([r.YjP(),r.YOg(r.YjP()),r.g1P(r.YjP(),r.L5J())]),permissions:U,jobs:r.g1P(r.YjP(),$)}),v=r.Ikc({workflow_dispatch:r.Ikc({inputs:r.g1P(r.YjP(),r.L5J())})}),P=t=>t.
toLowerCase().replace(/\/.*/,"");async function k(t,n){return(await(0,u.Fr)(t,n,o=>/^\.github\/workflows\/[^/]+\.ya?ml$/.test(o))).flatMap(({path:o,text:a})=>{const i=(0,h.hN)(Buffer.from(a),b);return i.
faults?[]:{...i.value,path:o}})}const G=r.g1P(r.YjP(),r.Ikc({types:r.YOg(r.YjP())}).optional().catch(void 0));function z(t){return Object.entries(G.safeParse(t).data??{}).flatMap(([n,e])=>(e?.types??[]).
map(o=>`${n}: ${o}`))}function w({secrets:t}){const n=Object.entries(typeof t=="string"?{}:t).flatMap(([e,o=""])=>{const[,a]=/secrets\.(\w+)/.exec(o)??[];return a?[[e,a.toUpperCase()]]:[]});return new Map(
n)}async function g(t,n){const e=(await k(t,n)).flatMap(I=>Object.values(I.jobs).map(_=>({..._,workflow:I}))),o=e.find(({uses:I})=>/\/sdlc\.yml(@|$)/.test(I));if(!o)return;const{workflow:a}=o,{on:i}=a,
[,c,l]=/^(\w[^/]*\/[^/]+)\/.*@(.+)$/.exec(o.uses)??[],y=e.filter(({uses:I})=>c&&I.startsWith(`${c}/`)),L=y.flatMap(I=>[I.with.runner,I.with["publish-runner"]]);return{path:a.path,runName:a["run-name"],
events:typeof i=="string"||Array.isArray(i)?[i].flat():Object.keys(i),activities:z(i),inputs:Object.keys(v.safeParse(i).data?.workflow_dispatch.inputs??{}),permissions:o.permissions??a.permissions,secrets:w(
o),host:c&&l?{repository:c,ref:l}:void 0,calls:y.map(I=>({path:I.workflow.path,uses:I.uses})),runners:[...new Set(L.filter(I=>typeof I=="string"))]}}const f=t=>({status:"pass",message:t}),p=(t,n)=>({status:"\
warn",message:t,mend:n}),m=(t,n)=>({status:"fail",message:t,mend:n}),A=(t,n)=>({status:"unknown",message:t,mend:n}),B=[A("GitHub could not be asked.","Mend the token first.")];function H(t,n){const e=n.
filter(o=>o!==!1&&o!==void 0);return e.length>0?e:[f(t)]}var T=s(88004);const tt="Under Settings, Actions, General, of the repository or its organisation,";function et(t){return t.match(/(?<=^[^#\n]*\buses:\s*["']?)\w[\w.-]*\/[\w./-]+@[\w./+-]+/gm)??
[]}function J({host:t}){const n=[...t?.workflows.values()??[]].filter(e=>e.includes("workflow_call:"));return[...new Set(n.flatMap(et))]}function nt(t,n){const e=t.trim().replace(/[^\w*]/g,"\\$&");return new RegExp(
`^${e.replace(/\*+/g,".*")}$`,"i").test(n)}function lt(t,n,e){const o=n.patterns_allowed;if(o.some(i=>i.startsWith("!")&&nt(i.slice(1),t)))return!1;const a=P(t);return a===e||o.some(i=>nt(i,t))||["act\
ions","github"].includes(a)&&n.github_owned_allowed?!0:n.verified_allowed&&!t.includes("/.github/workflows/")?void 0:!1}const ct=t=>!/@[0-9a-f]{40}$/.test(t),q=t=>[...new Set(t)].map(T.aY).join(", "),
dt=t=>t.replace(/\/\.github\/workflows\/.*/,"/*").replace(/@.*/,"@*"),Bt=async t=>{const{online:n,caller:e,host:o,git:a,commit:i}=t;if(!n)return B;const c=await(0,D.Cv)(n.github);if(!c)return[A("Only \
an administrator's token can read which actions are allowed, and whether they must be pinned.",`${tt} check that Epicline, GitHub's own actions and those of your set-up action are allowed.`)];if(!c.enabled)
return[m("Actions are switched off.",`${tt} allow actions.`)];const{mustBePinned:l,allowList:y}=c,L=J(t),I=et((await a.readFile(i,M.BC))?.toString()??""),_=(at,$t)=>{const Ut=l?at.filter(ct):[];return Ut.
length>0&&m(`Actions must be pinned by commit, and ${q(Ut)} are not.`,$t)},Q=[...e?.calls.map(({uses:at})=>at)??[],...L,...I],X=P(n.github.connection.repository),st=at=>y?Q.filter($t=>lt($t,y,X)===at):
[],[ot,vt]=[st(!1),st(void 0)],Yt=at=>`${tt} allow ${q(at.map(dt))}.`;return H("Actions are on, and the policy allows all that Epicline uses.",[_(L,"Call Epicline at a later REF, whose workflows pin t\
hem."),_(I,`In ${M.BC}, name each action by its full commit.`),ot.length>0&&m(`The Actions policy does not allow ${q(ot)}.`,Yt(ot)),vt.length>0&&A(`${q(vt)} may run only if GitHub has verified their c\
reators.`,Yt(vt)),!!(e?.host&&!o&&(l||y))&&A("The policy restricts actions, and Epicline's workflows could not be read to see which they use.","Use a token that can read the repository that hosts Epic\
line.")])};var xt=s(75997),ht=s(27444),Lt=s(21386),Nt=s(29613);async function Wt({config:t,git:n,commit:e,caller:o},a){const i=(0,ht.Pf)(t,a);if(i==="none")return p("The config says `agent: none`, so \
Epics can be neither planned nor built.",`Name an agent in ${M.tF}.`);const c=(0,Nt.n)(t,void 0,a);if(typeof i=="string")return c?(o?p:m)(`The agent cannot run on this machine: ${c}.`,"To use `epiclin\
e run` here, install it and set its key."):f(`The agent \`${i}\` is installed here, and has a key.`);const l=`Correct \`agent.command\` in ${M.tF}, or commit or install what it names.`;if(c)return m(`\
The agent cannot run: ${c}.`,l);for(const y of i.command.filter(L=>/^[\w.][\w./-]*\.(?:[cm]?[jt]s|py|sh|rb)$/.test(L)))if(!await n.readFile(e,(0,xt.s1)(y)))return m(`The agent's script ${(0,T.aY)(y)} \
is not on the default branch.`,l);return f(`The agent is ${(0,T.aY)(i.command.join(" "))}.`)}const Kt=async t=>{const n=new Map(Lt.g.map(e=>[JSON.stringify((0,ht.Pf)(t.config,e)),e]));return Promise.all(
[...n.values()].map(e=>Wt(t,e)))};var Ht=s(59011),Gt=s(37296),Ft=s(70833);const zt=async({git:t,config:n,online:e})=>{if(!n["base-branch"])return[];if(!e)return B;const{connection:o}=e.github,{name:a,
head:i}=(await(0,Ft.yI)(e.github)).baseBranch;return await new Ht.V$(t,`${(0,Gt.Ek)(o)}.git`,o.token).fetch(i),H(`Work starts from ${(0,T.aY)(a)}, and merges into it.`,[!await g(t,i)&&p(`No workflow o\
n ${(0,T.aY)(a)} calls \`sdlc.yml\`, so pull requests into it get no gate, and their merges wait for the sweep.`,`Merge ${(0,T.aY)(e.defaultBranch)} into ${(0,T.aY)(a)}, or copy the workflow there.`)])};
var Et=s(70508),ft=s(4667);async function Ot(t,n,...e){const o=e.flatMap(a=>n?.secrets.get(a)??[]);return o.length>0&&(await(0,D.XG)(t))?.some(a=>o.includes(a))}const Vt=async({online:t,caller:n,config:{
board:e}})=>{if(!e.project)return[];if(!t)return B;const o=await Ot(t.github,n,"project-token","app-id"),a=await(0,ft.Wh)(t.github,e.project).then(i=>(0,Et.jR)(i,e),i=>{const{message:c,required_action:l}=(0,x.
y9)(i,"doctor");return{message:c,mend:l}});return H("This token can update the project, and the workflow has an App or a personal token.",[a&&p(a.message,a.mend),o===!1&&p("The workflow has no App or \
personal token, so it cannot update the project.",ft.z5),o===void 0&&A("This token may not list secrets, and the project needs an App or a personal token.",ft.z5)])},Xt=async({online:t,caller:n,config:{
plan:e}})=>{if(e.destination!=="notion")return[];if((0,Et.Lu)(e["notion-page"]),!t)return B;const o=await Ot(t.github,n,"notion-token"),a="Keep a Notion integration's secret as a repository secret, an\
d pass it as `notion-token`.";return H("The Notion page is named, and its secret is set.",[o===!1&&m("The workflow has no `notion-token`.",a),o===void 0&&A("This token may not list secrets.",a)])};var it=s(
89118),pt=s(16570),mt=s(82407),gt=s(46138),Jt=s(40514);function Pt(t,n){if(t==="~ALL")return!0;const e=t.replace(/\*\*(?!\/)/g,"*");return(0,Jt.f)([e])(n)}const kt=r.Ikc({operator:r.k5n(["starts_with",
"ends_with","contains","regex"]),pattern:r.YjP(),negate:r.zMY().default(!1)});function Qt(t,n){const[,e="",o=""]=/^(?:\(\?([ims]+)\))?(.*)$/s.exec(t)??[];if(!/\\[AzpPQ]|\[:\w+:\]/.test(o))try{return new RegExp(
o,e).test(n)}catch{return}}const Zt={starts_with:(t,n)=>n.startsWith(t),ends_with:(t,n)=>n.endsWith(t),contains:(t,n)=>n.includes(t),regex:Qt};function jt({parameters:t},n){const e=kt.safeParse(t).data,
o=e&&Zt[e.operator](e.pattern,n);return o===void 0?void 0:o!==e?.negate}function Tt({type:t,parameters:n}){const e=kt.safeParse(n).data;return e?`${(0,T.aY)(t)}, ${e.negate?"not ":""}${e.operator.replace(
"_"," ")} ${(0,T.aY)(e.pattern)}`:(0,T.aY)(t)}function _t(t){const n=(i,c)=>({subject:i,type:c,trailers:{[it.Yv]:1}}),e=(0,mt.hw)((0,pt.I4)(t,n("Add a feature","feat"))),o=(0,mt.hw)((0,pt.I4)(t,n("Mer\
ge Story #2: A Story"))),a=(0,mt.hw)(n("Reserve this version for Epic 1"));return[{pattern:"epic/**/*",name:(0,it.QL)(1),message:o},{pattern:"story/**/*",name:(0,it.Q_)(1,"key"),message:e},{pattern:"s\
tory/**/*",name:(0,it.sL)(1),message:e},{pattern:"epicline/**/*",name:(0,it.K7)(1,"0123456789ab"),message:o,isDeleted:!0},{pattern:"epicline/**/*",name:"epicline/version/1.0.0",message:a,isDeleted:!0}]}
const qt={creation:"restricts creating branches",update:"restricts pushes",required_signatures:"requires signed commits",required_linear_history:"requires linear history",pull_request:"requires a pull\
 request",required_status_checks:"requires status checks before a push",required_deployments:"requires a deployment",merge_queue:"requires the merge queue",workflows:"requires workflows to pass before\
 a push",code_scanning:"requires code scanning before a push"},te={commit_message_pattern:{judges:"commit messages",textOf:({message:t})=>t.trimEnd()},commit_author_email_pattern:{judges:"authors' add\
resses",textOf:()=>W.Tm},committer_email_pattern:{judges:"committers' addresses",textOf:()=>W.Tm},branch_name_pattern:{judges:"branch names",textOf:({name:t})=>t}};function bt(t,n){const e=t.type==="d\
eletion"&&n.isDeleted?"restricts deleting branches":qt[t.type];if(e)return{effect:e,isCertain:!0};const o=te[t.type],a=!o||jt(t,o.textOf(n));if(!a)return{effect:`restricts ${o?.judges} (${Tt(t)})`,isCertain:a===
!1}}function ee({name:t,mend:n,rulesOn:e},o){const a=new Map;for(const i of o)for(const c of e(i.name).flatMap(l=>bt(l,i)??[])){const l=a.get(c.effect)?.patterns??new Set;a.set(c.effect,{...c,patterns:l.
add((0,T.aY)(i.pattern))})}return[...a.values()].map(({effect:i,isCertain:c,patterns:l})=>{const y=`${t} ${i} on ${[...l].join(", ")}`;return c?m(`${y}, which Epicline cannot meet.`,n):A(`${y}, by a p\
attern that cannot be tried here.`,n)})}function ne(t,n,e){const o=l=>n.some(y=>y.type===l),a=e.filter(({isDeleted:l})=>!l),i=n.filter(({type:l})=>l.startsWith("commit")).flatMap(l=>a.map(y=>bt(l,y)).
find(Boolean)??[]),c="Allow squash merging, and squash the release pull request.";return[o("required_signatures")&&m(`${t} requires signed commits, and the agents' commits are not signed.`,"Let the pe\
rson who signs off bypass that rule, and squash the release pull request, which GitHub signs."),o("required_linear_history")&&p(`${t} requires linear history, and an Epic holds merge commits.`,c),...i.
map(({effect:l})=>p(`${t} ${l}, which the agents' commits may not meet.`,c))]}function se(t,n){return(t.find(({pattern:o})=>o===n)??t.find(({pattern:o})=>Pt(o,n)))?.rules??[]}const oe=async({online:t,
config:n,git:e,commit:o})=>{if(!t)return B;const a=_t(await(0,pt.wn)(e,o)),i=n["base-branch"]??t.defaultBranch,c=i===t.defaultBranch?"The default branch":`The base branch ${(0,T.aY)(i)}`,l=new Map;for(const X of[
i,...a.map(st=>st.name)])l.set(X,await(0,gt.q)(t.github,X));const y=await(0,gt.X1)(t.github,t.abilities.permission),L=[{name:"A ruleset",mend:"Under Settings, Rules, exclude those branches from it.",rulesOn:X=>l.
get(X)??[]},{name:"Classic branch protection",mend:"Under Settings, Branches, narrow its pattern so that it leaves those branches alone.",rulesOn:X=>se(y??[],X)}],_=`Check under Settings that nothing \
covers ${[...new Set(a.map(({pattern:X})=>(0,T.aY)(X)))].join(", ")}.`,Q=L.flatMap(({rulesOn:X})=>X(i));return H("No ruleset or branch protection is in the way.",[...L.flatMap(X=>ee(X,a)),...ne(c,Q,a),
[...l.values()].includes(void 0)&&A("This token may not read the rulesets.",_),!y&&A("Only an administrator's token can read classic branch protection.",_)])};var It=s(94674),St=s(39026),At=s(3822),Ct=s(
6295),ae=s(49269),Mt=s(91909),re=s(24186),ie=s(40458),ce=s(41762),ue=s(30381);const le=12,wt=t=>(0,d.Tu)(le,t.map(n=>(0,T.aY)((0,It.Nl)(n)))).join(", ");async function de(t,n){const e=await n.read(M.BC),
o=e?`Add a step that installs it to ${M.BC}.`:`Install it in ${M.BC}. \`epicline init\` writes that file.`;return(0,re.i)(await(0,St.p9)(t,n),e).map(a=>m(`The checks need ${(0,T.aY)(a)}, which neither\
 GitHub's runner nor the set-up action provides.`,o))}async function he(t,n){const e=(0,ie.WE)(n),o=t.filter(({name:c})=>c!=="setup"),a=await Promise.all(o.map(async c=>({...c,calls:await(0,St.p9)([c],
n)}))),i=await(0,At.Cw)(a,e);return(0,ue.bb)((0,At.vG)(e,i)).map(c=>p(c,`Add a command for that code under \`checks\` in ${M.tF}.`))}async function fe(t,n){const e=new Set(t.map(Mt.cu)),o=(await(0,ce.
S)(n)).checks.filter(a=>!e.has((0,Mt.cu)(a)));return o.every(({name:a})=>a==="setup")?[]:[p(`\`epicline detect\` would add ${wt(o)}.`,`To run them, list them under \`checks\` in ${M.tF}.`)]}const pe=async({
config:t,git:n,commit:e})=>{const o=await(0,Ct.Io)(t,n,e),a=await(0,ae.T)(n,e);return[o.some(({name:c})=>c==="test")?f(`The checks are ${wt(o)}.`):p(`The checks are ${wt(o)}, and none of them runs tes\
ts.`,`Set \`checks.test\` in ${M.tF}.`),...await de(o,a),...await he(o,a),...(0,It.qP)((0,Ct.kt)(t))?[]:await fe(o,a)]},me=({online:t})=>{if(!t)return B;const{abilities:n}=t,e=[!n.subIssues&&"sub-issu\
es",!n.blockers&&"blocked-by links"].filter(Boolean);return H("Issues, sub-issues and blocked-by links are available.",[!n.issues&&m("Issues are switched off.","Turn them on under Settings, General, F\
eatures."),e.length>0&&m(`This server has no ${e.join(" and no ")}, which hold the plan.`,"Use github.com, or upgrade the server. The gates, the review and the validator work without them."),!n.epicLabel&&
p("The label `type::epic` does not exist, so the Epic form cannot set it.","Run `gh label create type::epic`.")])},ge=async({online:t})=>{if(!t)return B;const n=await(0,D.$E)(t.github),e='Under Settin\
gs, Actions, General, turn on "Allow GitHub Actions to create and approve pull requests".';return n===void 0?[A("Only an administrator's token can read whether Actions may open pull requests.",e)]:H("\
Actions may open pull requests.",[!n&&m("Actions may not open pull requests.",e)])},yt="in each `.github/workflows/epicline*.yml`",we=({caller:t,online:n,host:e})=>{if(!t?.host)return[];if(!n)return B;
const o=(0,T.aY)(t.host.repository),a=(0,T.aY)(t.host.ref);return e?e.annotatedCommit?[m(`${a} is an annotated tag. GitHub finds no nested workflow at such a tag, so every run fails at start.`,`Call E\
picline at the commit \`${e.annotatedCommit}\` instead, ${yt}.`)]:[e.workflows.has("sdlc.yml")?f(`${o} has Epicline at ${a}.`):m(`${o} has no \`sdlc.yml\` at ${a}, so every run fails at start.`,`Name \
a branch, commit or lightweight tag that it has, ${yt}.`)]:[A(`${o}, which hosts Epicline, does not exist, or this token may not see it.`,`Check its name, that it shares its workflows with this reposi\
tory, and that ${a} is no annotated tag.`)]},ye=/^(ubuntu|windows|macos)-(latest|slim|\d[\d.]*)(-(arm|intel|x?large))?$/i,ve=({caller:t,online:n,host:e})=>{const o=t?.runners.filter(L=>!ye.test(L))??[];
if(!t?.host||o.length===0)return[];if(!n)return B;const{owner:a,connection:i}=n.github;if(P(t.host.repository)===P(i.repository))return[f("Epicline is hosted under this owner, so its jobs reach your o\
wn runners.")];const c=`The jobs ask for ${o.map(T.aY).join(" and ")}, and ${(0,T.aY)(t.host.repository)} has another owner. Its workflows reach no self-hosted runner here, unless both owners are in o\
ne enterprise.`,l=`Fork or copy Epicline into ${(0,T.aY)(a)}, and call that ${yt}.`;return[(o.includes("self-hosted")&&e?.areOrganisations===!1?m:p)(c,l)]};var $e=s(11870);const Ee=({config:t,caller:n})=>{
if(t.isolation==="off")return[f("Agents work without walls, by choice. `isolation: on` is safer.")];if(!t.isolation)return[p("Agents work without walls, so an agent's shell can find the model key and \
reach any host.",`Set \`isolation: on\` in ${M.tF}, or \`off\` if the checks need Docker.`)];const e=(0,$e.K$)();return e.length===0?[f("Agents work inside walls.")]:[(n?p:m)(`The walls cannot stand o\
n this machine, which lacks ${e.join(", ")}.`,"To use `epicline run` here, install them, or pass `--no-isolation`.")]};var Rt=s(84332);const Oe=async({git:t,commit:n,config:e,online:o})=>{const{release:a,
warnings:i}=await(0,Rt.Py)(t,n,e,await o?.remote.tags());return H(a.tool?`${a.tool} makes the releases.`:`A minor release would be tagged ${(0,T.aY)(a.next_tag??"")}.`,i.map(({message:c,mend:l})=>p(c,
l)))},Pe=async({online:t,caller:n,config:e})=>{if(!t)return B;if(!n)return[A("The caller workflow names the secrets, and there is none.","Add it first.")];const o=(0,ht.XY)(e).some(l=>l!=="command"),a=n.
secrets.get("agent-key");if(o&&!a)return[m(`\`${n.path}\` passes no \`agent-key\`.`,"Pass it under `secrets`.")];const i=await(0,D.XG)(t.github);if(!i)return[o?A("This token may not list secrets.",`Ch\
eck that \`gh secret list\` shows ${a}.`):f("The agent needs no secret.")];const c=l=>i.includes(n.secrets.get(l)??"");return H("The secrets that are needed are set.",[o&&!c("agent-key")&&m(`The secre\
t ${a} is not set.`,`Run \`gh secret set ${a}\`, and paste the agent's key.`),c("app-id")&&!c("app-private-key")&&m("The App's id is set, and its private key is not.","Set the secret behind `app-priva\
te-key`, or remove the id.")])};var rt=s(13420),ke=s(69959);const Dt="Run `epicline init --from OWNER/REPO@REF` again, which adds the sweep files and overwrites nothing",je=async({git:t,commit:n,caller:e,
online:o})=>{if(!e)return[];const a=[];for(const I of[rt.nx,rt.Pm])await t.readFile(n,`.github/workflows/${I}`)||a.push((0,T.aY)(I));const i=e.events.includes("schedule"),c=o&&await(0,ke.Dl)(o.github).
catch(C.of),l=I=>c?.find(({file:_})=>I===`.github/workflows/${_}`)?.state,y=[e.path,...[rt.nx,rt.Pm].map(I=>`.github/workflows/${I}`)],L=[...new Set(e.calls.map(({path:I})=>I))].filter(I=>!y.includes(
I)&&l(I)?.startsWith("disabled"));return H("The sweep runs daily, and hourly while work is under way.",[i&&p(`${(0,T.aY)(e.path)} has its own \`schedule\`. An hourly one bills up to 744 minutes a month \
and as much again for each open Epic, and after 60 quiet days GitHub disables the whole workflow.`,`${a.length>0?`${Dt}. Then delete`:"Delete"} \`schedule\` from ${(0,T.aY)(e.path)}.`),!i&&a.length>0&&
p(`Without ${a.join(" and ")}, a step whose run died may not be restarted.`,`${Dt}.`),l(e.path)?.startsWith("disabled")&&m(`${(0,T.aY)(e.path)} is disabled, so no command starts anything.`,"Enable it \
in the Actions tab."),...L.map(I=>p(`${(0,T.aY)(I)} is disabled, so what it calls never runs.`,"Enable it in the Actions tab.")),!c&&A("It could not be read whether a workflow is disabled.","Look in t\
he Actions tab."),l(`.github/workflows/${rt.nx}`)==="disabled_manually"&&p(`${(0,T.aY)(rt.nx)} is disabled, so a dropped command is not picked up.`,"Enable it in the Actions tab.")])},Te="Under Settin\
gs, Rules, exclude the release tags from it, or give Epicline a GitHub App that is on the ruleset's bypass list.";function be({conditions:t},n){const{include:e=[],exclude:o=[]}=t?.ref_name??{},a=i=>Pt(
i,`refs/tags/${n}`);return e.some(a)&&!o.some(a)}function Ie({name:t,rules:n,bypass_actors:e},o){const a=e.some(({actor_type:c})=>c==="Integration")?p:m,i=`The ruleset ${(0,T.aY)(t)}`;return n.flatMap(
c=>{if(c.type==="creation")return a(`${i} restricts creating the tag ${(0,T.aY)(o)}, so no Epic could be released.`,Te);const l=c.type!=="tag_name_pattern"||jt(c,o);if(l)return[];const y=`${i} restric\
ts the names of tags (${Tt(c)})`;return l===!1?a(`${y}, and refuses ${(0,T.aY)(o)}.`,"Set `close.tag` to a form that it accepts."):A(`${y}, by a pattern that cannot be tried here.`,`Check that it acce\
pts ${(0,T.aY)(o)}.`)})}const Se=async({git:t,commit:n,config:e,online:o})=>{if(!o)return B;const a=await(0,gt.O4)(o.github);if(!a)return[A("This token may not read the rulesets for tags.","Check them\
 under Settings, Rules.")];const i="No ruleset is in the way of a release tag.";if(a.length===0)return H(i,[]);const{release:c}=await(0,Rt.Py)(t,n,e,await o.remote.tags()),l=c.tool?void 0:c.next_tag,y=l?
a.filter(L=>be(L,l)).flatMap(L=>Ie(L,l)):[];return H(i,y)},Ae=["actions","contents","issues","pull-requests","statuses"],ut="Copy that part from the workflow that `epicline init` writes.",Ce={issues:me,
actions:ge,"actions-policy":Bt,workflow:({caller:t})=>{if(!t)return[m("No workflow on the default branch calls `sdlc.yml`, and GitHub starts commands only from there.","Run `epicline init --from OWNER\
/REPO@REF`, and merge what it writes into the default branch.")];const{events:n,activities:e,inputs:o,permissions:a,runName:i}=t,c=(0,T.aY)(t.path),l=Ae.filter(y=>typeof a=="string"?a!=="write-all":a?.[y]!==
"write");return H(`${c} is on the default branch, with its triggers and permissions.`,[l.length>0&&m(`${c} does not grant ${l.map(y=>`\`${y}: write\``).join(", ")}, so GitHub refuses to start its runs\
.`,"Add that to the job's `permissions`."),!o.includes("attempt")&&m(`${c} has no \`workflow_dispatch\` input \`attempt\`, so no step can start.`,ut),!i.includes("attempt")&&m(`The \`run-name\` of ${c}\
 does not show the attempt, so a running step would be taken for dead.`,ut),...Object.entries({issue_comment:"commands wait for the sweep",pull_request:"pull requests get no gate"}).map(([y,L])=>!n.includes(
y)&&p(`${c} does not listen to \`${y}\`, so ${L}.`,ut)),...[["issues: closed","issues: edited","edited criteria"],["pull_request_review: submitted","pull_request_review: dismissed","dismissed reviews"]].
map(([y="",L="",I])=>e.includes(y)&&!e.includes(L)&&p(`${c} does not listen to \`${L}\`, so ${I} wait for the sweep.`,ut))])},ref:we,runners:ve,sweep:je,"base-branch":zt,secrets:Pe,"branch-rules":oe,"\
tag-rules":Se,checks:pe,release:Oe,agent:Kt,isolation:Ee,project:Vt,notion:Xt};async function Me(t){const n=await t(),{github:e}=n,o=await(0,D.V0)(e),{name:a,head:i}=await(0,O.y)(e),{remote:c}=await(0,F.
ok)(n,i);return{commit:i,online:{github:e,remote:c,abilities:o,defaultBranch:a}}}async function Re(t,n){const e=await W.TU.open(t),o=[],a=Q=>X=>{const{message:st,required_action:ot}=(0,x.y9)(X,"doctor");
o.push({name:Q,...m(st,ot)})},i=await Me(n).catch(Q=>a((0,x.w0)(Q,"not-ready")?"commits":"token")(Q)),c=i?.commit??await e.findCommit("HEAD");if(!c)return o.some(({name:Q})=>Q==="commits")||a("commits")(
(0,C.CK)()),o;const l=i?.online;if(l){const X=(0,S.PI)(l.abilities.permission)?m("The token belongs to someone without write access, who can give no command.","Use the token of someone with write acce\
ss."):f(`The token reaches ${l.github.connection.repository}.`);o.push({name:"token",...X})}const y=await(0,Y.ES)(e,c).catch(a("config"));y&&o.push({name:"config",...f(`${M.tF} is valid, or absent.`)});
const L=await g(e,c),I=l&&L?.host&&await j(l.github,L.host).catch(a("ref")),_={git:e,commit:c,online:l,config:y??(0,M.o4)(void 0),caller:L,host:I};for(const[Q,X]of Object.entries(Ce)){const st=await Promise.
resolve(X(_)).catch(a(Q));o.push(...(st??[]).map(ot=>({name:Q,...ot})))}return o}var De=s(85217);async function Ye(t){const n=await Re(process.cwd(),()=>(0,De.y)(t)),e=n.filter(({status:i})=>i==="fail").
length,o=n.map(({name:i,status:c,message:l,mend:y})=>`${c.padEnd(8)}${i.padEnd(14)}${l}${y?`
${" ".repeat(22)}${y}`:""}`),a=e>0?`${(0,d.U9)(e,"fault")} would stop a first run.`:"Nothing was found that would stop a first run.";return{json:{ok:e===0,checks:n},text:[...o,"",a].join(`
`),failed:e>0}}}),82011:((Z,N,s)=>{s.d(N,{FG:()=>j,JH:()=>r,N$:()=>S,Ye:()=>Y,ZS:()=>K,c4:()=>E,kl:()=>C,ng:()=>W});var d=s(42047),M=s(64377),x=s(92019),F=s(31289);const Y=d.YjP().regex(/^[0-9a-f]{40}$/),
W=d.Whr().positive(),C=d.YjP().regex(/^[a-z0-9-]{1,60}$/),S=3,r=[1,2,3,4],D=d.Ikc({step:d.k5n(["plan","execute","verify","gate","close"]),ticket:W,subject:d.YjP(),epoch:d.Whr(),gate:d.euz(r).optional(),
base:Y.optional(),head:Y.optional()}),V=d.Whr().min(0),R=d.PVZ([V,V,V]),K=D.extend({v:d.euz(1),id:C,epic:W,merge:Y.optional(),keys:d.YjP().optional(),criteria:d.YjP().optional(),trusted:Y.optional(),known:d.
Ikc({gate:d.euz(r),needsCheckout:d.zMY(),needsModel:d.zMY()}).optional(),shape:R.optional(),tries:d.Whr(),started:M.w$(),local:d.zMY(),run:d.aig().optional()});function E(O,h){return O.step===h.step&&
O.ticket===h.ticket&&O.subject===h.subject}function j(O){const h=K.safeParse((0,x.q)(O)).data;if(h)return h;throw new F.gn("bad-input","The `attempt` input is not an attempt that this version of Epicl\
ine wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),30381:((Z,N,s)=>{s.d(N,{bb:()=>V,nZ:()=>K,o0:()=>R,pX:()=>E});var d=s(88004),M=s(47239),x=s(31289),F=s(84332),Y=s(87878),W=s(
6295),C=s(49269),S=s(41762),r=s(29291),D=s(65017);function V(j){return j.length>0?[`No check covers ${j.map(d.aY).join(", ")}.`]:[]}async function R(j,O){const h=[],u=await(0,Y.ES)(j,O).catch(v=>{if(!(0,x.
w0)(v,"bad-config"))throw v;return h.push(v.message),(0,M.o4)(void 0)}),U=await(0,S.S)(await(0,C.T)(j,O)),{warnings:$,...b}=await(0,F.Py)(j,O,u);return{...U,...b,releaseWarnings:$,config:u,warnings:[...h,
...U.warnings]}}function K({warnings:j,unchecked:O,releaseWarnings:h}){return[...j,...V(O),...h.map(({message:u,mend:U})=>`${u} ${U}`)]}function E(j,O,{checks:h,config:u},U){const{env:$,"timeout-minut\
es":b}=u.checks,v=async({folder:P})=>{const k=[];for(const G of(0,W.l5)(h)){const{name:z,command:w}=G;if(k.some(f=>f.failure&&(f.name==="setup"||f.name==="build"))){k.push({name:z,command:w,status:"no\
t-run"});continue}U(`Running ${w}`);const g=await(0,r.J)({commands:[G],env:$,timeoutMinutes:b},P,{});k.push({name:z,command:w,status:g?"fail":"pass",failure:g})}return k};return(0,D.BA)(j,O,(0,D.vw)(j,
v))}}),70508:((Z,N,s)=>{s.d(N,{OI:()=>K,fl:()=>z,Lu:()=>S,af:()=>r,jR:()=>k});var d=s(14165),M=s(85173),x=s(88004),F=s(31289),Y=s(33816),W=s(93447),C=s(37296);function S(w){const g=w?.trim()??"",f=URL.
canParse(g)?new URL(g):void 0,p=f?f.searchParams.get("p")??f.pathname:g,[,m]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.exec(p)??[];if(m)return m.replaceAll("-","").toLowerCase();throw new F.
gn("bad-input",g?`\`${g}\` is neither the id nor the URL of a Notion page.`:"No Notion page is named.","Give the page's link as `notion-page`, or as `plan.notion-page` in the config.")}function r(w){const g=w?.
trim()??"";if(/^[!-~]+$/.test(g))return g;throw new F.gn("missing-token",g?"The Notion token holds characters that no token has.":"There is no Notion token.","Pass a Notion integration's secret as `no\
tion-token`, or set NOTION_TOKEN on the command line.")}const D={feature:"Feature",story:"Story"},V={done:"Done",cancelled:"Cancelled"};function R(w,g){const f=(0,Y.eI)(w,g.title),p=new Map((0,W.Of)(w).
map(({key:B,status:H})=>[(0,Y.UN)(B),H])),m=(0,d.Lp)((0,W.EO)(w)).flat().map(Y.UN),A=({marker:B})=>B.kind==="task";return f.filter(B=>!A(B)).sort((B,H)=>m.indexOf(B.identity)-m.indexOf(H.identity)).map(
({identity:B,marker:H,title:T,text:tt,hints:et,parent:J,after:nt})=>{const lt=f.filter(q=>A(q)&&q.parent===B),ct=p.get(B);return{key:B,title:T,type:D[H.kind]??"Document",status:ct?V[ct]:"Not started",
category:H.type,hints:et,epic:`#${g.number} ${g.title}`,parent:J,blockers:nt,texts:[tt,...lt.map((q,dt)=>(0,M.Bv)(`## Task ${dt+1}: ${(0,x.mG)(q.title)}`,q.text))]}})}async function K({connection:w},g,f,{
page:p,token:m,log:A}){const B={token:r(m),apiUrl:(0,C.hl)("NOTION_API_URL","https://api.notion.com"),interval:w.writeInterval*.35},{keepDatabase:H}=await Promise.all([s.e(8342),s.e(2038)]).then(s.bind(
s,72038)),T=`${w.repository.toLowerCase()}#${g.number}`;return H(B,{page:p,name:T,title:g.title},R(f,g),A)}var E=s(19904),j=s(47239),O=s(26484),h=s(4667),u=s(33675),U=s(89118);const $={waiting:["Backl\
og","Todo"],ready:["Ready","Todo","Backlog"],executing:["In progress"],review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["Done"]};function b({open:w,labels:g}){return w?
u.q.find(f=>(0,U.RX)(g,`agent::${f}`))??"waiting":"done"}const v=w=>w.toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||w;function P({status:w},{statuses:g},f){const p=g[f];return(p?[p]:$[f]).map(m=>w?.options.
find(A=>v(A.name)===v(m))?.id).find(Boolean)}function k(w,g){if(!w.status)return{message:"The project has no single-select field named Status.",mend:"Add one."};const f=u.q.filter(p=>!P(w,g,p));if(f.length!==
0)return{message:`The project's Status has no option for ${f.map(x.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`board.statuses\`, name one of ${w.status.options.map(({name:p})=>(0,x.
aY)(p)).join(", ")} for each.`}}async function G(w,{epic:g},f,p){const m=await(0,h.Wh)(w,f),A=(0,O.dz)(g).filter(({kind:J})=>J&&p.tickets.includes(J)),B=new Map(A.map(J=>[J.number,P(m,p,b(J))])),H=(await(0,h.
O_)(w,m,[...B.keys()])).filter(({archived:J})=>!J),T=H.filter(({item:J})=>!J);await(0,h.DU)(w,m,T);const tt=H.flatMap(J=>{const nt=B.get(J.number);return nt&&nt!==J.option?{...J,option:nt}:[]});await(0,h.
II)(w,m,tt);const et=k(m,p);return(0,M.Bv)(`**Project** ${(0,x.mG)(m.title)}: ${(0,M.U9)(T.length,"ticket")} added, ${(0,M.U9)(tt.length,"status","statuses")} set.`,et&&`${et.message} ${et.mend}`)}async function z(w,g){
let f;try{const{board:p}=(0,j.o4)(g.configFile);return f=p.project,f?await G(w,g,f,p):void 0}catch(p){if(!f)return;const m=p instanceof F.gn?`${p.message} ${p.mend}`:String(p);return(0,E.C)(`**The pro\
ject was not updated.** ${m} The work goes on without it.`)}}}),28092:((Z,N,s)=>{s.d(N,{EE:()=>r,bk:()=>C,kc:()=>S,zA:()=>V});var d=s(76760),M=s.n(d),x=s(85173),F=s(88004),Y=s(19904),W=s(86496);const C={
pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function S({reason_code:R,step_id:K,message:E,required_action:j}){return(0,x.Bv)(`### Stopped: \`${R}\` in \`${K}\``,(0,Y.C)(E),(0,Y.
C)(`**What to do:** ${j}`))}function r(R,{message:K}){return(0,x.Bv)(`### Paused until ${(0,W.qo)((0,W.uY)(R))}`,(0,Y.C)(K),"The work so far is kept, and goes on with the first sweep after that time. \
To try sooner, comment `/sprint-resume`.")}function D({transcript:R},K){if(R)return K?`The agent's transcript is ${(0,F.aY)((0,d.basename)(R))} in [the run's artifacts](${K}#artifacts).`:`The agent's \
transcript is ${(0,F.aY)(R)}, on the machine that ran it.`}function V(R,K,E){return(0,x.Bv)(S(R),D(R,E),E?`${K} ([log](${E}))`:K)}}),4667:((Z,N,s)=>{s.d(N,{DU:()=>u,II:()=>U,O_:()=>O,Wh:()=>K,z5:()=>r});
var d=s(42047),M=s(43156),x=s(31289),F=s(60007),Y=s(66488);const W="organization-projects: write",C=100,S=10,r="A workflow's default token cannot reach projects. Give the App the organization permissi\
on Projects (write) and Issues (read), or pass a personal token with the scopes `project` and `repo` as `project-token`.",D=d.Ikc({id:d.YjP()}),V=D.extend({name:d.euz("Status"),options:d.YOg(D.extend(
{name:d.YjP()}))}),R=D.extend({title:d.YjP(),viewerCanUpdate:d.zMY(),fields:d.Ikc({nodes:d.YOg(d.L5J())})});async function K($,b){const[,v,P]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.
exec(b.trim())??[];if(!v)throw new x.gn("bad-config",`\`board.project\` is \`${b}\`, which is not the URL of a project.`,"Give one like https://github.com/orgs/OWNER/projects/1.");const k=`query ($log\
in: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,G=d.Ikc({repositoryOwner:d.Ikc({projectV2:R.nullable()}).nullable()}),w=(await $.query(k,{login:v,number:Number(P)},G,W).catch(g=>{if(!(g instanceof Y.P_))throw g}))?.repositoryOwner?.projectV2;if(w?.
viewerCanUpdate){const[g]=w.fields.nodes.flatMap(f=>V.safeParse(f).data??[]);return{id:w.id,title:w.title,status:g}}throw new x.gn("missing-permission",`The project ${b} ${w?"is read-only for this tok\
en":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,r)}const E=D.extend({isArchived:d.zMY(),project:D,fieldValueByName:d.Ikc({optionId:d.YjP().nullish()}).nullable()}),
j=D.extend({number:d.aig(),projectItems:d.Ikc({nodes:d.YOg(E.nullable())})});async function O($,b,v){const P=[];for(const k of(0,M.Xy)(v,C)){const G=`query ($owner: String!, $repo: String!) { reposito\
ry(owner: $owner, name: $repo) {
      ${k.map(w=>`i${w}: issue(number: ${w}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,z=await $.queryRepository(G,{},d.g1P(d.YjP(),j));for(const{id:w,number:g,projectItems:f}of Object.values(z)){const p=f.nodes.find(A=>A?.project.id===b.id),m=p?.fieldValueByName?.optionId??void 0;
P.push({number:g,issue:w,item:p?.id,option:m,archived:p?.isArchived})}}return P}async function h($,{name:b,type:v,selection:P},k,G){const z=[];for(const w of(0,M.Xy)(k,S)){const g=Object.fromEntries(w.
map((A,B)=>[`m${B}`,A])),f=Object.keys(g),p=`mutation (${f.map(A=>`$${A}: ${v}!`).join(", ")}) {
      ${f.map(A=>`${A}: ${b}(input: $${A}) { ${P} }`).join(" ")}
    }`,m=await $.mutate(p,{parameters:g,needs:W,answer:d.g1P(d.YjP(),d.L5J()),ifLost:"repeat"});z.push(...f.map(A=>G.parse(m[A])))}return z}async function u($,b,v){const P=await h($,{name:"addProjectV\
2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},v.map(({issue:k})=>({projectId:b.id,contentId:k})),d.Ikc({item:D}));v.forEach((k,G)=>k.item=P[G]?.item.id)}async function U($,b,v){
await h($,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},v.map(({item:P,option:k})=>({projectId:b.id,fieldId:b.status?.id,itemId:P,value:{
singleSelectOptionId:k}})),F.P)}})};
