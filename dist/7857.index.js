export const id=7857,ids=[7857,2606,1359],modules={20770:((B,g,e)=>{B.exports=e(20218)}),20218:((B,g,e)=>{var t=e(69278),O=e(64756),h=e(58611),u=e(65692),f=e(24434),l=e(42613),i=e(39023);g.httpOverHttp=
c,g.httpsOverHttp=m,g.httpOverHttps=n,g.httpsOverHttps=r;function c(d){var s=new a(d);return s.request=h.request,s}function m(d){var s=new a(d);return s.request=h.request,s.createSocket=_,s.defaultPort=
443,s}function n(d){var s=new a(d);return s.request=u.request,s}function r(d){var s=new a(d);return s.request=u.request,s.createSocket=_,s.defaultPort=443,s}function a(d){var s=this;s.options=d||{},s.
proxyOptions=s.options.proxy||{},s.maxSockets=s.options.maxSockets||h.Agent.defaultMaxSockets,s.requests=[],s.sockets=[],s.on("free",function(E,M,D,y){for(var A=P(M,D,y),R=0,w=s.requests.length;R<w;++R){
var C=s.requests[R];if(C.host===A.host&&C.port===A.port){s.requests.splice(R,1),C.request.onSocket(E);return}}E.destroy(),s.removeSocket(E)})}i.inherits(a,f.EventEmitter),a.prototype.addRequest=function(s,v,E,M){
var D=this,y=o({request:s},D.options,P(v,E,M));if(D.sockets.length>=this.maxSockets){D.requests.push(y);return}D.createSocket(y,function(A){A.on("free",R),A.on("close",w),A.on("agentRemove",w),s.onSocket(
A);function R(){D.emit("free",A,y)}function w(C){D.removeSocket(A),A.removeListener("free",R),A.removeListener("close",w),A.removeListener("agentRemove",w)}})},a.prototype.createSocket=function(s,v){var E=this,
M={};E.sockets.push(M);var D=o({},E.proxyOptions,{method:"CONNECT",path:s.host+":"+s.port,agent:!1,headers:{host:s.host+":"+s.port}});s.localAddress&&(D.localAddress=s.localAddress),D.proxyAuth&&(D.headers=
D.headers||{},D.headers["Proxy-Authorization"]="Basic "+new Buffer(D.proxyAuth).toString("base64")),p("making CONNECT request");var y=E.request(D);y.useChunkedEncodingByDefault=!1,y.once("response",A),
y.once("upgrade",R),y.once("connect",w),y.once("error",C),y.end();function A(I){I.upgrade=!0}function R(I,T,L){process.nextTick(function(){w(I,T,L)})}function w(I,T,L){if(y.removeAllListeners(),T.removeAllListeners(),
I.statusCode!==200){p("tunneling socket could not be established, statusCode=%d",I.statusCode),T.destroy();var j=new Error("tunneling socket could not be established, statusCode="+I.statusCode);j.code=
"ECONNRESET",s.request.emit("error",j),E.removeSocket(M);return}if(L.length>0){p("got illegal response body from proxy"),T.destroy();var j=new Error("got illegal response body from proxy");j.code="ECO\
NNRESET",s.request.emit("error",j),E.removeSocket(M);return}return p("tunneling connection has established"),E.sockets[E.sockets.indexOf(M)]=T,v(T)}function C(I){y.removeAllListeners(),p(`tunneling so\
cket could not be established, cause=%s
`,I.message,I.stack);var T=new Error("tunneling socket could not be established, cause="+I.message);T.code="ECONNRESET",s.request.emit("error",T),E.removeSocket(M)}},a.prototype.removeSocket=function(s){
var v=this.sockets.indexOf(s);if(v!==-1){this.sockets.splice(v,1);var E=this.requests.shift();E&&this.createSocket(E,function(M){E.request.onSocket(M)})}};function _(d,s){var v=this;a.prototype.createSocket.
call(v,d,function(E){var M=d.request.getHeader("host"),D=o({},v.options,{socket:E,servername:M?M.replace(/:.*$/,""):d.host}),y=O.connect(0,D);v.sockets[v.sockets.indexOf(E)]=y,s(y)})}function P(d,s,v){
return typeof d=="string"?{host:d,port:s,localAddress:v}:d}function o(d){for(var s=1,v=arguments.length;s<v;++s){var E=arguments[s];if(typeof E=="object")for(var M=Object.keys(E),D=0,y=M.length;D<y;++D){
var A=M[D];E[A]!==void 0&&(d[A]=E[A])}}return d}var p;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?p=function(){var d=Array.prototype.slice.call(arguments);typeof d[0]=="string"?d[0]=
"TUNNEL: "+d[0]:d.unshift("TUNNEL:"),console.error.apply(console,d)}:p=function(){},g.debug=p}),71432:((B,g,e)=>{e.d(g,{R:()=>n});var t=e(51455),O=e.n(t),h=e(76760),u=e.n(h),f=e(58106),l=e(91888),i=e(
68010);const c="120000";async function m(r){const a=await(0,t.realpath)(r.folder);for(const _ of await r.list(["ls-files","-z","--stage"])){if(!_.startsWith(c))continue;const P=(0,h.join)(a,_.slice(_.
indexOf("	")+1));if((await(0,t.realpath)(P).catch(()=>"")).startsWith(a+h.sep))continue;const o=await(0,t.readlink)(P);await(0,t.rm)(P),await(0,t.writeFile)(P,o)}}function n({git:r,config:a,key:_,trusted:P,
head:o},p){const d=s=>(0,f.BA)(r,o,async v=>{await m(v);const E=new i.g(a,_,s?.folder),M=await p(E,v.folder);return E.fallBackOnReviewer()?p(E,v.folder):M});return(0,l.XY)(a).includes("command")?(0,f.
e6)(r,P,d):d()}}),21416:((B,g,e)=>{e.d(g,{J:()=>c,U:()=>i});var t=e(48522),O=e(83823),h=e(69304);const u=30,f=8e3,l=127;function i(m){return Object.fromEntries(m.split(/\r?\n/).flatMap((n,r)=>{if(/^\s*(#|$)/.
test(n))return[];const[,a,_=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(n)??[];if(a)return[[a,_]];throw new t.gn("bad-input",`Line ${r+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function c(m,n,r){
const a=Object.fromEntries(Object.entries(m.env).map(([P,o])=>[P,String(o)])),_=(0,h.Qc)({CI:"true",...a,...r});for(const{name:P,command:o,prelude:p=""}of m.commands){const d=["-e","-o","pipefail","-c",
`exec 2>&1
${p}
${o}`],{failure:s,code:v,stdout:E}=await(0,O.w)("bash",d,{cwd:n,env:_,timeoutMinutes:m.timeoutMinutes??u,spareDaemons:!0});if(s){const M=(0,h.dK)(E,Object.values(r)).slice(-f);return{check:P,missing:v===
l,summary:`The ${P} check (\`${o}\`) ${s}.`,output:M}}}}}),54895:((B,g,e)=>{e.r(g),e.d(g,{run:()=>u});var t=e(48007),O=e(47503),h=e(95377);async function u(f){const[l=".",...i]=f.words;if(i.length>0)throw new h.
e("Give one path.");const c=f.has("dry-run"),{file:m,stories:n,text:r}=await(0,O.IV)(process.cwd(),l,c);return{json:{file:m,stories:n,written:!c},text:c?r:`Wrote ${m}, with ${(0,t.U9)(n,"story","stori\
es")}.`}}}),66536:((B,g,e)=>{e.d(g,{G:()=>s});var t=e(49567),O=e(42047),h=e(35604),u=e(81601),f=e(38261),l=e(28881),i=e(23043),c=e(74487);const m=`fullDatabaseId body createdAt ${f.h9}`,n={comments:`${m}\
 lastEditedAt`,reviews:m,reviewThreads:`id isResolved comments(first: 100) { nodes { ${m} lastEditedAt } }`},r=f.C6.extend({fullDatabaseId:t.ai(),body:O.YjP(),createdAt:O.YjP(),lastEditedAt:O.YjP().nullish()}),
a=O.Ikc({id:O.YjP(),isResolved:O.zMY(),comments:O.Ikc({nodes:O.YOg(r)})}),_=f.C6.extend({title:O.YjP(),body:O.YjP(),state:O.YjP(),isCrossRepository:O.zMY(),baseRefOid:O.YjP(),headRefOid:O.YjP(),headRefName:O.
YjP(),comments:(0,i.ZZ)(r),reviews:(0,i.ZZ)(r),reviewThreads:(0,i.ZZ)(a)});async function P(v,E,M,D,y){const A=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${M} } }
  }`,R=await v.queryRepository(A,{number:E,after:y},O.Ikc({pullRequest:D}),"pull-requests: read").catch(l.UT);if(R)return R.pullRequest;throw(0,c.s5)(v,E)}async function o(v,E){const M=[];for(const D of E)
(0,h.xY)(D.body)&&await(0,f.W2)(v,D)&&M.push(D);return M}async function p(v,E){if(E.isCrossRepository||!(0,h.xY)(E.body))return;const M=(0,u.xs)(E.headRefName);return M!==void 0&&E.headRefName===(0,u.
QL)(M)&&E.author?.__typename==="Bot"||await(0,f.W2)(v,E)?(0,h.t7)("pull",E.body)?.ticket:void 0}function d(v,E,M){return v.flatMap(({fullDatabaseId:D,author:y,body:A,createdAt:R,lastEditedAt:w})=>y?.__typename===
"User"?{id:D,source:`${E}-${D}`,by:y.login,body:A,at:R,edited:!!w,finding:M}:[])}async function s(v,E){const M=T=>`${T}(first: 100, after: $after) { ${i.KL} nodes { ${n[T]} } }`,D=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${f.h9}
    ${M("comments")} ${M("reviews")} ${M("reviewThreads")}`,y=await P(v,E,D,_),A=(T,L,j)=>(0,i.Bq)(L,async W=>{const U=O.Ikc({page:(0,i.ZZ)(j)});return(await P(v,E,`page: ${M(T)}`,U,W)).page}),R=await A(
"comments",y.comments,r),w=d(R,"comment"),C=[];for(const{id:T,isResolved:L,comments:{nodes:j}}of await A("reviewThreads",y.reviewThreads,a)){const[W]=await o(v,j.slice(0,1)),U=W&&(0,h.t7)("finding",W.
body),S=U?.ticket===E?U.id:void 0;w.push(...d(j,"review-comment",S)),!(!W||!S)&&C.push({id:T,finding:S,first:{id:W.fullDatabaseId,body:W.body},open:!L&&!U?.closed})}const I=(await o(v,await A("reviews",
y.reviews,r))).flatMap(({fullDatabaseId:T,body:L,viewerDidAuthor:j})=>{const{ticket:W,record:U}=(0,h.t7)("review",L)??{};return U&&W===E?{id:T,body:L,record:U,isOwn:j}:[]});return{number:E,title:y.title,
body:y.body,open:y.state==="OPEN",fromFork:y.isCrossRepository,base:y.baseRefOid,head:y.headRefOid,headBranch:y.headRefName,ticket:await p(v,y),comments:(await o(v,R)).map(({fullDatabaseId:T,body:L,createdAt:j})=>({
id:T,body:L,at:j})),remarks:w,threads:C,summary:I.at(-1)}}}),65039:((B,g,e)=>{e.d(g,{Nf:()=>y,S8:()=>p,cV:()=>d,fB:()=>n,tt:()=>A,ug:()=>o,z9:()=>P});var t=e(42047),O=e(30363),h=e(60305),u=e(81601),f=e(
91245),l=e(96584),i=e(66645),c=e(28881),m=e(99191);const n=t.Ikc({number:t.aig(),id:t.aig()}),r=R=>R?.split(`
`,1)[0],a=n.extend({body:t.YjP().nullish(),user:i.vJ.nullish()}),_=5;async function P(R,w,{most:C=_,gaps:I=0}={}){const T=[];for(let L=w+1,j=w;T.length<C&&L<=j+I+1;L++){const W={issue_number:L},U=await R.
read({route:"GET /issues/{issue_number}",parameters:W,needs:"issues: read",answer:a}).catch(S=>{if(!(S instanceof c.P_))throw S});U&&(T.push(U),j=L)}return T}function o(R,w,C,I=w.number){const T=({body:L})=>r(
L)===r(C.body);return R.write({route:"POST /issues",parameters:{...C,parent_issue_id:w.id},needs:"issues: write",answer:n,ifLost:async()=>(await p(R,w)).find(T)??(await P(R,I)).find(T)})}function p(R,w){
return R.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:w.number},needs:"issues: read",answer:t.YOg(a)})}async function d(R,w,C){for(const I of C.filter(T=>!(0,u.RX)(
w.repositoryLabels,T)))await R.write({route:"POST /labels",parameters:{name:I,...u.kg[I]},needs:"issues: write",answer:l.P,ifLost:"repeat"}).catch(T=>{if(!(T instanceof c.P_&&T.message.includes("alrea\
dy_exists")))throw T}),w.repositoryLabels.push(I);return C.map(I=>w.repositoryLabels.find(T=>T.toLowerCase()===I)??I)}const s=10,v=50;function E(R,{ticket:w,label:C,built:I=[]}){if(w.marker?.tasks){const L=({
key:j})=>I.includes((0,h.R)(w.number,j));return(0,f.Zm)(R,(0,h.W)(R).filter(j=>!j.done&&L(j)))}return w.kind==="task"&&(C==="agent::review"||C==="agent::done")&&(0,O.WK)({ticket:w,label:C})?(0,f.Zm)(R,
(0,f.DE)(R,f.Ac.subtasks)):R}const M=t.Ikc({number:t.aig(),body:t.YjP(),labels:m.l3});async function D(R,w){const I=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${w.map(L=>`n${L}: issue(number: ${L}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,T=await R.queryRepository(I,{},t.g1P(t.YjP(),M)).catch(c.UT);return T||w.length===1?Object.values(T??{}):(await Promise.all(w.map(L=>D(R,[L])))).flat()}async function y(R,w,C){const I=j=>E(j.ticket.
body,j)!==j.ticket.body,T=C.filter(j=>(0,O.WK)(j)??I(j));let L={at:w.now,issues:[]};for(const[j,W]of T.entries()){const{ticket:U,label:S}=W,b=()=>L.issues.find(({number:k})=>k===U.number);if(Date.parse(
R.now())-Date.parse(L.at)>=s*1e3||!b()&&(I(W)||L.issues.length>0)){const k=T.slice(j,j+v).map(N=>N.ticket.number);L={issues:await D(R,k),at:R.now()}}const K=b();U.labels=K?.labels??U.labels;const $=K&&
E(K.body,W),x=(0,O.WK)(W);if(!x&&$===K?.body)continue;const Y=x&&[...x.kept,...await d(R,w,S?[S]:[])];await A(R,U,{labels:Y,...$!==K?.body&&{body:$},...x?.close&&{state:"closed",state_reason:"complete\
d"}}).catch(c.UT),U.body=E(U.body,W),U.labels=Y??U.labels,U.open&&=!x?.close}}async function A(R,{number:w},C){await R.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:w,...C},needs:"\
issues: write",answer:l.P,ifLost:"repeat"})}}),90651:((B,g,e)=>{e.d(g,{q:()=>f,y:()=>h});var t=e(42047),O=e(28881);async function h(l){const i=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,c=t.Ikc({defaultBranchRef:t.Ikc({name:t.YjP(),target:t.Ikc({oid:t.YjP()})})}),{defaultBranchRef:m}=await l.queryRepository(i,{},c,"contents: read");return{name:m.name,head:m.target.oid}}const u=t.
Ikc({type:t.YjP(),parameters:t.g1P(t.YjP(),t.L5J()).nullish()});function f(l,i){const c={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:t.YOg(u)};return l.readPages({...c,parameters:{
branch:i}}).catch(m=>{if((0,O.vu)(m,403,404))return[];throw m})}}),72681:((B,g,e)=>{e.d(g,{JE:()=>n,o1:()=>u,r_:()=>i});var t=e(42047),O=e(15330),h=e(96584);const u=140,f="epicline/",l="gates";async function i(r,a){
const _=t.Ikc({context:t.YjP(),state:t.k5n(["success","failure","error","pending"]),description:t.YjP().nullable(),target_url:t.YjP().nullish()}),P=await r.readPages({route:"GET /commits/{ref}/status",
parameters:{ref:a},needs:"statuses: write",answer:t.Ikc({statuses:t.YOg(_)}).transform(o=>o.statuses)});return new Map(P.filter(({context:o})=>o.startsWith(f)).map(({context:o,state:p,description:d,target_url:s})=>[
o.slice(f.length),{state:p,description:d??"",link:s??void 0}]))}function c(r,a){const _=[...new Set([...a,...r.keys()])].filter(d=>d!==l).sort(),P=(...d)=>_.filter(s=>d.includes(r.get(s)?.state??"pend\
ing")),[o,p]=[P("failure","error"),P("pending")];return o.length>0?{state:"failure",description:`Failed: ${o.join(", ")}`}:p.length>0?{state:"pending",description:"Not all gates have run"}:{state:"suc\
cess",description:"No gate blocks this commit"}}function m({check:r,required:a,passed:_}){if(!_||a.every(o=>o===r||_.includes(o)))return;const P=new Map(_.map(o=>[o,{state:"success",description:""}]));
return _.length>0?P.set(l,c(P,a)):P}async function n(r,a){const{commit:_,check:P,required:o,link:p}=a,d=m(a)??await i(r,_),s=async(v,{state:E,description:M})=>{const D=(0,O.xv)(M,u),y=d.get(v);y?.state===
E&&y.description===D||(await r.write({route:"POST /statuses/{sha}",parameters:{sha:_,context:f+v,state:E,description:D,target_url:p},needs:"statuses: write",answer:h.P,ifLost:"repeat"}),d.set(v,{state:E,
description:D}))};await s(P,a),(o.length>0||d.has(l))&&await s(l,c(d,o))}}),48007:((B,g,e)=>{e.d(g,{Bv:()=>t,U9:()=>f,p_:()=>h,tp:()=>u,uW:()=>O});function t(...l){return l.filter(Boolean).join(`

`)}function O(l,i){return i?`### ${l}

${i}`:""}function h(l){return l.map(i=>`- ${i.replaceAll(`
`,`
  `)}`).join(`
`)}function u(l,i){return i.length===0?"":[l,l.map(()=>"---"),...i].map(c=>`| ${c.join(" | ")} |`).join(`
`)}function f(l,i,c=`${i}s`){return`${l} ${l===1?i:c}`}}),45618:((B,g,e)=>{e.d(g,{a:()=>O});var t=e(15330);function O(h,u,f){const l=(0,t.aY)(`${h}:${u}`);if(!f)return l;const i=h.split("/").map(encodeURIComponent).
join("/").replaceAll("(","%28").replaceAll(")","%29"),c=/\.(md|markdown)$/i.test(h)?"?plain=1":"";return`[${l}](${f}/${i}${c}#L${u})`}}),75878:((B,g,e)=>{e.d(g,{C:()=>l});var t=e(92352),O=e(4115),h=e(
15330);const u=/<(?=[a-z/!?])|!(?=\[)/gi;function f(i){const c=r=>(0,h.VP)(r).replace(u,`$&${h.Qk}`);let m="",n=0;return(0,O.YR)((0,t.Y)(i),["code","inlineCode"],({position:r})=>{const{offset:a=n}=r?.
start??{},{offset:_=a}=r?.end??{};m+=c(i.slice(n,a))+i.slice(a,_),n=_}),m+c(i.slice(n))}function l(i){let c=(0,h.RK)(i).trim();for(let m=f(c);m!==c;m=f(c))c=m;return c}}),35024:((B,g,e)=>{e.d(g,{FG:()=>a,
JH:()=>c,Ye:()=>f,ZS:()=>n,c4:()=>r,kl:()=>i,ng:()=>l});var t=e(42047),O=e(64377),h=e(48522),u=e(87979);const f=t.YjP().regex(/^[0-9a-f]{40}$/),l=t.Whr().positive(),i=t.YjP().regex(/^[a-z0-9-]{1,60}$/),
c=[1,2,3,4],n=t.Ikc({step:t.k5n(["plan","execute","verify","gate","close"]),ticket:l,subject:t.YjP(),epoch:t.Whr(),gate:t.euz(c).optional(),base:f.optional(),head:f.optional()}).extend({v:t.euz(1),id:i,
epic:l,merge:f.optional(),keys:t.YjP().optional(),tries:t.Whr(),started:O.w$(),local:t.zMY()});function r(_,P){return _.step===P.step&&_.ticket===P.ticket&&_.subject===P.subject}function a(_){const P=n.
safeParse((0,u.q)(_)).data;if(P)return P;throw new h.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by h\
and.")}}),30363:((B,g,e)=>{e.d(g,{DJ:()=>i,WK:()=>c,y4:()=>l});var t=e(81601),O=e(73010),h=e(92677);const u={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"agent::executing",approval:"ag\
ent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},f={new:void 0,closed:void 0,planning:"agent::executing",pending:"age\
nt::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"ag\
ent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done"};function l(m,n){const{story:r,stage:a,built:_}=m,P=o=>_.includes(o.number)?a==="done"?"a\
gent::done":"agent::review":a==="approval"&&m.task===o?"agent::blocked":void 0;return[...(0,h.pc)(r,"task").map(o=>({ticket:o,label:P(o)})),{ticket:r,label:a==="ready"&&n?"agent::executing":u[a],built:_}]}
function i(m,n,r){const a=({story:p})=>r.includes(p.number),_=p=>{const d=n.stories.filter(({story:E})=>(0,h.dz)(p).includes(E)),s=d.some(({stage:E})=>E==="done");if(s&&d.every(O.Is))return{ticket:p,label:"\
agent::done"};const v=s||d.some(E=>a(E)||E.built.length>0);return{ticket:p,label:v?"agent::executing":void 0}},P=n.stage==="released"?[...(0,h.pc)(m,"prd"),...(0,h.pc)(m,"tech-spec")]:[],o={ticket:m,label:f[n.
stage]};return n.stage==="planning"||n.stage==="pending"?[o]:[...n.stories.flatMap(p=>l(p,a(p))),...(0,h.pc)(m,"feature").map(_),...P.map(p=>({ticket:p,label:"agent::done"})),o]}function c({ticket:m,label:n}){
const r=m.labels.filter(t.C8).map(_=>_.toLowerCase()),a=n==="agent::done"&&m.open;if(!(!a&&r.join()===(n??"")))return{kept:m.labels.filter(_=>!(0,t.C8)(_)),close:a}}}),95305:((B,g,e)=>{e.d(g,{b:()=>h});
var t=e(77598),O=e.n(t);function h(u){return(0,t.createHash)("sha256").update(u).digest("hex")}}),81076:((B,g,e)=>{e.d(g,{D4:()=>c,PH:()=>O,QL:()=>h,gZ:()=>t,sx:()=>m});const t=1e7,O="the file is over\
 10 MB, which is too large to read; split it",h="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",u="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
f=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function l({0:n,1:r,2:a,3:_}){if(n===255&&r===254||n&&r===0&&_===0)return"utf-16le";if(n===254&&
r===255||r&&n===0&&a===0)return"utf-16be"}function i(n){const r=l(n),a=!r&&Buffer.isBuffer(n)?n.toString():"\uFFFD";if(!a.startsWith("\uFEFF")&&!a.includes("\uFFFD"))return{text:a,encoding:"utf-8"};try{
return{text:new TextDecoder(r,{fatal:!0}).decode(n),encoding:r??"utf-8"}}catch{const _=Buffer.from(n).toString("latin1").replace(/[\x80-\x9f]/g,P=>u.charAt(P.charCodeAt(0)-128));return r||_.startsWith(
"\xEF\xBB\xBF")||f.test(_)?void 0:{text:_,encoding:"windows-1252"}}}function c(n){const r=i(n)?.text;if(!(r===void 0||r.includes("\0")))return r.includes("\r")?r.replace(/\r*\n|\r/g,`
`):r}function m(n,r){const{text:a="",encoding:_="utf-8"}=i(n)??{},o=([239,254,255].includes(n[0]??0)&&_!=="windows-1252"?"\uFEFF":"")+r.replaceAll(`
`,/\r\n?|\n/.exec(a)?.[0]??`
`);if(_==="utf-16le")return Buffer.from(o,"utf16le");if(_==="utf-16be")return Buffer.from(o,"utf16le").swap16();if(_==="utf-8")return Buffer.from(o);const p=Buffer.from(o.replace(/[Œ-™]/g,d=>String.
fromCharCode(128+u.indexOf(d))),"latin1");return c(p)===r?p:Buffer.from(o)}}),41300:((B,g,e)=>{e.d(g,{$f:()=>l,$t:()=>a,Np:()=>r,Sz:()=>m,d$:()=>f,oC:()=>u,ub:()=>n,yB:()=>i});var t=e(42047),O=e(15330),
h=e(95305);const u=["CRITICAL","HIGH","MEDIUM","LOW"],f=["critical","high","medium","low"],l=t.Ikc({id:t.YjP(),severity:t.k5n(u),type:t.YjP(),summary:t.YjP(),detail:t.YjP(),file_line:t.YjP(),proof:t.YjP(),
suggested_fix:t.YjP(),reviewer:t.YjP(),timestamp:t.YjP(),rule:t.YjP(),fingerprint:t.YjP(),waiver:t.Ikc({by:t.YjP(),decision:t.YjP(),reason:t.YjP()}).optional()}),i=t.Ikc({rule:t.YjP(),severity:t.k5n(u),
summary:t.YjP(),fix:t.YjP(),detail:t.YjP().optional(),path:t.YjP().optional(),line:t.Whr().min(1).optional(),proof:t.YjP().optional(),context:t.YjP().optional()});function c(){const _=new Map;return P=>{
const o=_.get(P)??0;return _.set(P,o+1),(0,h.b)(`${P}${o}`)}}function m(_,P,o){const p=new Date().toISOString(),[d,s]=[c(),c()];return _.map(({rule:v,severity:E,summary:M,fix:D,detail:y="",path:A="",line:R=1,
proof:w="",context:C=""})=>{const I=JSON.stringify([v,A,w.trim()||M]);return{id:`F-${s(I+C).slice(0,12)}`,severity:E,type:P,summary:(0,O.xv)(M,300),detail:(0,O.xv)(y,2e3),file_line:A&&`${A}:${R}`,proof:(0,O.
xv)(w.trim(),300),suggested_fix:(0,O.xv)(D,600),reviewer:o,timestamp:p,rule:v,fingerprint:d(I).slice(0,16)}})}function n(_,P){return _.filter(({severity:o,waiver:p})=>!p&&u.indexOf(o)<=f.indexOf(P))}function r(_){
return _.toSorted((P,o)=>u.indexOf(P.severity)-u.indexOf(o.severity))}function a({file_line:_}){const P=_.lastIndexOf(":");return P>0?{path:_.slice(0,P),line:Number(_.slice(P+1))}:void 0}}),13749:((B,g,e)=>{
e.d(g,{Lp:()=>t,vC:()=>h,w7:()=>O});function t(u){const f=new Map,l=new Map([...u.keys()].map(n=>[n,[]]));for(const[n,r]of u){const a=[...new Set(r)].filter(_=>u.has(_));f.set(n,a.length);for(const _ of a)
l.get(_)?.push(n)}const i=n=>{const r=(f.get(n)??0)-1;return f.set(n,r),r===0},c=[];let m=[...u.keys()].filter(n=>f.get(n)===0);for(;m.length>0;)c.push(m),m=m.flatMap(n=>l.get(n)??[]).filter(i);return c}
function O(u){const f=new Set(t(u).flat()),l=n=>u.has(n)&&!f.has(n),i=new Set;let c=[...u.keys()].find(l);for(;c!==void 0&&!i.has(c);)i.add(c),c=u.get(c)?.find(l);if(c===void 0)return;const m=[...i];return[
...m.slice(m.indexOf(c)),c]}function h(u,f){const l=new Map,i=n=>n===void 0?0:l.get(n)?.weight??0,c=n=>[...n].reduce((r,a)=>i(a)>i(r)?a:r,void 0);for(const n of t(u).flat()){const r=c(u.get(n)??[]);l.
set(n,{weight:i(r)+f(n),previous:r})}const m=[];for(let n=c(l.keys());n!==void 0;n=l.get(n)?.previous)m.push(n);return m.reverse()}}),90081:((B,g,e)=>{e.d(g,{$:()=>t,m:()=>O});function t(h,u){const f=new Map;
for(const l of h){const i=u(l),c=f.get(i);c?c.push(l):f.set(i,[l])}return f}function O(h){const u=new Map;for(const f of h)u.set(f,(u.get(f)??0)+1);return u}}),87979:((B,g,e)=>{e.d(g,{q:()=>t});function t(O){
try{return JSON.parse(O)}catch{return}}}),33477:((B,g,e)=>{e.d(g,{v:()=>O,x:()=>h});var t=e(15330);function O(u){return(0,t.TN)(u.trim().split(`
`,1)[0]??"")}function h(u,f,l){const i=O(f);if(i)return u.split(`
`).flatMap((c,m)=>(0,t.TN)(c).includes(i)?[m+1]:[]).sort((c,m)=>Math.abs(c-l)-Math.abs(m-l))[0]}}),93024:((B,g,e)=>{e.d(g,{K:()=>t});const t=["feature","bug","task","spike"]}),54575:((B,g,e)=>{e.d(g,{
L:()=>O,q:()=>h});var t=e(43931);function O(u){return Array.isArray(u)?u.map(O):u===null||typeof u!="object"?u??void 0:Object.fromEntries(Object.entries(u).map(([f,l])=>[f,O(l)]))}function h(u){try{return{
value:O(u.toJS())}}catch(f){const l=f instanceof RangeError||String(f).includes("Excessive alias count"),i=(0,t.b)(f);return{faults:[l?"its YAML aliases expand too far; write the values out":i]}}}}),80329:((B,g,e)=>{
e.d(g,{q:()=>n,z:()=>m});var t=e(38261),O=e(66536),h=e(80144),u=e(91446),f=e(48522),l=e(83056),i=e(92677);function c({body:r,edited:a,finding:_}){const P=(0,h.RM)(r);if(!(P?.name!=="triage"||a))try{return(0,l.
dA)(P.argument,_)}catch(o){if(o instanceof f.gn)return;throw o}}async function m(r,a){const _=(0,i.h$)(a,"receipt"),P=_.flatMap(({accepted:o,ruling:p,by:d,source:s,comment:v})=>{const{id:E,at:M}=a.remarks.
find(D=>D.source===s)??v;return o&&p?{ruling:p,by:d,id:E,at:M}:[]});for(const o of a.remarks){const p=_.some(({source:d})=>d===o.source)?void 0:c(o);p&&await(0,t.sv)(r,o.by)&&P.push({...o,ruling:p})}return P.
sort((o,p)=>Date.parse(o.at)-Date.parse(p.at)||o.id-p.id).flatMap(({ruling:o,by:p,id:d})=>(0,u.bB)(o,p,d))}async function n({context:{github:r},job:a,check:_},P){return(a?(0,u.Pt)(a.ticket):await(async()=>P?
m(r,await(0,O.G)(r,P)):[])()).filter(p=>_==="review"||!(0,l.kW)(p)||p.reason)}}),8985:((B,g,e)=>{e.d(g,{L:()=>h});var t=e(48522),O=e(22509);async function h(u,f){const{step:l}=f,i=a=>({halt:(0,t.y9)(a,
l)}),c=await(u.name==="publish"?(0,O.nd)(u,l,f.result):f.work()).catch(i);if(u.name==="work"){const a=await(0,O._t)(u.folder,l,c);return{summary:c.result===void 0?"":`The work of \`${l}\` is handed to \
its publisher.`,halt:c.halt,handOff:{folder:u.folder,digest:a}}}const{result:m}=c,n=m===void 0?{summary:""}:await f.publish({...c,result:m}).catch(a=>({summary:"",...i(a)})),r=n.halt??c.halt;return r&&
await f.report(r),{...n,halt:r}}}),22509:((B,g,e)=>{e.d(g,{_t:()=>_,hK:()=>P,nd:()=>p});var t=e(51455),O=e.n(t),h=e(76760),u=e.n(h),f=e(42047),l=e(95305),i=e(23056),c=e(48522),m=e(61292),n=e(87979);const r={
name:"hand-off.json",maxMegabytes:10},a={name:"commits.bundle",maxMegabytes:200};async function _(d,s,v){const{result:E,bundle:M,halt:D}=v,y=JSON.stringify({v:1,step:s,result:E,halt:D,bundle:M&&(0,l.b)(
M)});await(0,t.mkdir)(d,{recursive:!0});for(const[{name:A},R]of[[r,y],[a,M]])await(0,t.rm)((0,h.join)(d,A),{force:!0}),R&&await(0,t.writeFile)((0,h.join)(d,A),R);return(0,l.b)(y)}function P(d){return new c.
gn("bad-hand-off",`The hand-off was refused: ${d}.`,"Run the step again.")}async function o(d,{name:s,maxMegabytes:v},E){const M=(0,h.join)(d,s),D=await(0,t.lstat)(M).catch(()=>{});if(!D?.isFile())throw P(
`${s} is missing or is not a plain file`);if(D.size>v*2**20)throw P(`${s} is larger than ${v} MB`);const y=await(0,t.readFile)(M);if((0,l.b)(y)!==E)throw P(`${s} is not the file that the work job wrot\
e`);return y}async function p(d,s,v){const E=f.rej({v:f.euz(1),step:f.euz(s),result:v.optional(),halt:m.P.optional(),bundle:f.YjP().optional()}).refine(A=>A.result??A.halt,"it holds neither a result n\
or a halt"),{data:M,error:D}=E.safeParse((0,n.q)((await o(d.folder,r,d.digest)).toString()));if(D)throw P((0,i.OC)(D.issues.map(i.n6)));const y=M.bundle===void 0?void 0:await o(d.folder,a,M.bundle);return{
result:M.result,halt:M.halt,bundle:y}}}),54466:((B,g,e)=>{e.d(g,{b:()=>h,k:()=>u});var t=e(48007),O=e(75878);const h={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function u({
reason_code:f,step_id:l,message:i,required_action:c}){return(0,t.Bv)(`### Stopped: \`${f}\` in \`${l}\``,(0,O.C)(i),(0,O.C)(`**What to do:** ${c}`))}}),72547:((B,g,e)=>{e.d(g,{Fr:()=>l,JQ:()=>i,qA:()=>f});
var t=e(14006),O=e.n(t),h=e(95090),u=e(81076);function f({docs:c}){const m=O()(c.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return n=>m(n)}async function l(c,m,n){const r=[];for(const a of(await(0,h.
u)(c,m)).filter(n)){const _=await c.readFile(m,a),P=_&&(0,u.D4)(_);P&&r.push({path:a,text:P})}return r}function i(c,m,n){return l(c,m,f(n))}}),64844:((B,g,e)=>{e.d(g,{O:()=>n,h:()=>r});var t=e(76760),
O=e.n(t),h=e(95090),u=e(48007),f=e(15330),l=e(91245);const i=5,c=15,m=400;function n({docs:a},_){return t.posix.join(a.epics,String(_),"retro.md")}async function r(a,_,P){const o=new h.P(a,_),p=v=>Number(
v.split("/").at(-2)),d=(await o.paths()).filter(v=>v.endsWith("/retro.md")&&v===n(P,p(v))).sort((v,E)=>p(E)-p(v)).slice(0,i),s=[...(await o.read(d)).values()].flatMap(v=>(0,l.DE)(v,/^refinements$/i)).
map(({text:v})=>(0,f.xv)(v,m));return(0,u.p_)([...new Set(s)].slice(0,c))}}),9936:((B,g,e)=>{e.d(g,{E:()=>O});var t=e(22926);async function O(h,u){return(0,t.o4)(await h.readFile(u,t.tF))}}),2295:((B,g,e)=>{
e.d(g,{Cg:()=>m,Dv:()=>P,TP:()=>_,dM:()=>n});var t=e(90651),O=e(72681),h=e(48007),u=e(15330),f=e(48522),l=e(92677),i=e(72901),c=e(43578);async function m(o,p,d){return{...d,context:o,check:p,trusted:(await(0,t.
y)(o.github)).head,job:void 0}}async function n(o,p,d){const s=await(0,i.UX)(o,d,p),{base:v,head:E}=s?.attempt??{};return s&&v&&E?{base:v,head:E,context:o,check:p,trusted:s.snapshot.defaultBranch.head,
job:s}:void 0}function r({head:o,job:p}){if(p?.ticket.kind!=="story"||p.attempt?.tries!==1||(0,l.h$)(p.ticket,"halt").length>0)return;const d=(0,l.aB)(p.ticket,"verdict").filter(s=>s.head===o);return d.
every(({attempt:s})=>s===p.stamp.attempt)?d.map(({check:s})=>s):void 0}function a(o,p){const{context:d,check:s,head:v,job:E}=o,M=E?.ticket.kind==="story",D=!M&&E?.attempt?.merge||v,y=M?["gate-1","revi\
ew","gate-2"]:E?["gate-4"]:s==="review"?[]:[s],A=p.state==="success"?r(o):void 0;return(0,O.JE)(d.github,{...p,commit:D,check:s,required:y,passed:A,link:d.link})}async function _(o,p){const{verdict:d,
blocking:s,cost:v,tokens:E,seconds:M,audited:D=[]}=p,{context:y,check:A,base:R,head:w,job:C}=o;if(y.dryRun)return;const I={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,h.U9)(
s.length,"blocking finding")}: ${s[0]?.summary.replace(/[^ -\ud7ff]/g,"")}`},T=A!=="review"&&D.length>0?`. Audited: ${D.join(", ")}`:"",L=I[d].replaceAll("Audited:","Audited").replace(/\.$/,T?"":".");
if(await a(o,{state:d==="fail"?"failure":"success",description:(0,u.xv)(L,O.o1-T.length)+T}),!C)return;const j=(0,c.Td)(s);await(0,i.a4)(C,{...C.stamp,step:"verdict",check:A,verdict:d,base:R,head:w,merge:C.
attempt?.merge,findings:j,cost:v,tokens:E||void 0,seconds:M||void 0})}async function P(o,p){o.context.dryRun||(0,f.Ub)(p.reason_code)==="passing"||(await a(o,{state:"error",description:`Could not fini\
sh: ${p.reason_code}`}).catch(d=>o.context.log(`The status could not be posted: ${String(d)}`)),o.job&&await(0,i.G8)(o.job,p))}}),64377:((B,g,e)=>{e.d(g,{w$:()=>h});var t=e(43759),O=e(42047);function h(i){
return t.G1(O.You,i)}function u(i){return core._isoDate(ZodISODate,i)}function f(i){return core._isoTime(ZodISOTime,i)}function l(i){return core._isoDuration(ZodISODuration,i)}})};
