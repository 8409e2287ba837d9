export const id=3317,ids=[3317],modules={38261:((w,R,e)=>{e.d(R,{C6:()=>h,PI:()=>P,W2:()=>p,h9:()=>O,sv:()=>v});var t=e(42047),c=e(28881);const I=new WeakMap;function v(g,E){const u=I.get(g)??new Map,
f=u.get(E)??g.read({route:"GET /collaborators/{username}/permission",parameters:{username:E},needs:"contents: read",answer:t.Ikc({permission:t.YjP()})}).catch(c.UT).then(_=>_?.permission==="admin"||_?.
permission==="write");return I.set(g,u.set(E,f)),f}const O="viewerDidAuthor author { __typename login }",h=t.Ikc({viewerDidAuthor:t.zMY(),author:t.Ikc({__typename:t.YjP(),login:t.YjP()}).nullable()});
async function p(g,{author:E,viewerDidAuthor:u}){return E?E.__typename==="Bot"?u||E.login==="github-actions":v(g,E.login):!1}function P(g){return g==="READ"||g==="TRIAGE"}}),96584:((w,R,e)=>{e.d(R,{P:()=>u,
g:()=>f});var t=e(58500),c=e.n(t),I=e(80533),v=e(19964),O=e(42047),h=e(28881);const p=4,P=120,g=6e4,E=100,u=O.L5J();class f{connection;owner;repo;writes=0;octokit;lastWrite=Promise.resolve();nextWriteAt=0;clockOffset=0;constructor(s){
this.connection=s,[this.owner="",this.repo=""]=s.repository.split("/"),this.octokit=(0,I.Q)(s.token,{baseUrl:s.apiUrl,userAgent:"epicline"}),this.octokit.hook.before("request",o=>{o.headers["x-github-\
api-version"]="2022-11-28",o.request={...o.request,signal:AbortSignal.timeout(g)}}),this.octokit.hook.after("request",({headers:o,status:r,data:i})=>{if(o.date&&(this.clockOffset=Date.parse(o.date)-Date.
now()),r!==204&&typeof i=="string"&&o["content-type"]?.startsWith("application/json"))throw Object.assign(new Error("the answer broke off"),{status:502})})}now(){return new Date(Date.now()+this.clockOffset).
toISOString()}async retrying(s,o,r,i){for(let a=1;;a++)try{return await r()}catch(n){const l=n instanceof Error&&["TimeoutError","AbortError"].includes(n.name)?{kind:"unsure",message:n.message}:(0,h.L8)(
n);if(l.kind==="refused"||l.kind==="throttled"&&l.waitSeconds>P||a===p)throw(0,h.WE)(l,s,o);await(0,t.setTimeout)(l.kind==="throttled"?l.waitSeconds*1e3:this.connection.writeInterval*2**a);const D=l.kind===
"unsure"?await i?.():void 0;if(D!==void 0)return D}}async send({route:s,parameters:o,answer:r}){const i=s.replace(" "," /repos/{owner}/{repo}"),a=await this.octokit.request(i,{owner:this.owner,repo:this.
repo,...o});return r.parse(a.data)}read(s){return this.retrying(s.route,s.needs,()=>this.send(s))}async readPages(s,o=1/0){const r=[];for(let i=1;i<=o;i++){const a=await this.read({...s,parameters:{...s.
parameters,per_page:E,page:i}});if(r.push(...a),a.length<E)break}return r}paced(s,{needs:o,ifLost:r},i){this.writes++;const a=this.lastWrite.then(async()=>{await(0,t.setTimeout)(Math.max(0,this.nextWriteAt-
Date.now()));try{return await this.retrying(s,o,i,r==="repeat"?void 0:r)}finally{this.nextWriteAt=Date.now()+this.connection.writeInterval}});return this.lastWrite=a.catch(()=>{}),a}write(s){return this.
paced(s.route,s,()=>this.send(s))}async sendGraphql(s,o,r){const i=(0,v.n)(this.octokit.request).defaults({url:this.connection.graphqlUrl});return r.parse(await i(s,o).catch(h.Un))}query(s,o,r,i="issu\
es: read"){return this.retrying("GraphQL",i,()=>this.sendGraphql(s,o,r))}mutate(s,o){return this.paced("GraphQL",o,()=>this.sendGraphql(s,o.parameters??{},o.answer))}async queryRepository(s,o,r,i){const a={
owner:this.owner,repo:this.repo,...o};return(await this.query(s,a,O.Ikc({repository:r}),i)).repository}}}),78063:((w,R,e)=>{e.d(R,{Ek:()=>v,Ng:()=>I,hl:()=>c});var t=e(48522);function c(O,h){const p=process.
env[O]||h;if(URL.canParse(p))return p.replace(/\/+$/,"");throw new t.gn("bad-input",`${O} is \`${p}\`, which is not a URL.`,`Set it to one like ${h}.`)}function I(O,h){if(!/^[\w.-]+\/[\w.-]+$/.test(h))
throw new t.gn("bad-input",h?`The repository \`${h}\` is not of the form OWNER/REPO.`:"No repository is known.","Set GITHUB_REPOSITORY to OWNER/REPO, or run this in a clone whose `origin` is on GitHub\
.");const p=Number(process.env.EPICLINE_WRITE_INTERVAL_MS||1e3);if(!(p>=0))throw new t.gn("bad-input","EPICLINE_WRITE_INTERVAL_MS is not a number.","Give milliseconds, or unset it.");const P=c("GITHUB\
_API_URL","https://api.github.com");return{token:O,repository:h,apiUrl:P,graphqlUrl:c("GITHUB_GRAPHQL_URL",`${P.replace(/\/v3$/,"")}/graphql`),serverUrl:c("GITHUB_SERVER_URL","https://github.com"),writeInterval:p}}
function v({serverUrl:O,repository:h}){return`${O}/${h}`}}),28881:((w,R,e)=>{e.d(R,{CK:()=>i,L8:()=>u,P_:()=>f,UT:()=>s,Un:()=>P,WE:()=>r,of:()=>o,vu:()=>_});var t=e(19964),c=e(42047),I=e(48522);const v=c.
g1P(c.YjP(),c.KCZ([c.YjP(),c.aig()]).optional()),O=c.Ikc({status:c.aig(),message:c.YjP(),response:c.Ikc({headers:v}).optional()}),h=c.YOg(c.Ikc({type:c.YjP().optional(),message:c.YjP(),path:c.YOg(c.L5J()).
nullish()})),p=/\.(parent|(blockedBy|subIssues|projectItems)\.nodes\.\d+)$/;function P(a){if(!(a instanceof t.rp))throw a;if(h.parse(a.errors).every(({type:d,path:l})=>d==="FORBIDDEN"&&p.test(l?.join(
".")??"")))return a.data;throw a}function g(a,n){const d=(Date.parse(String(n.date))||Date.now())/1e3,l=String(n["x-ratelimit-remaining"])==="0"?Number(n["x-ratelimit-reset"])-d:NaN,m=[Number(n["retry\
-after"]),l].find(D=>!Number.isNaN(D))??60;return{kind:"throttled",message:a,waitSeconds:Math.max(0,m)}}const E=/rate limit|submitted too quickly/i;function u(a){if(a instanceof t.rp){const m=h.parse(
a.errors),D=m.map(A=>A.message).join(" "),T=A=>m.some(({type:W})=>A.test(W??""));return T(/^RATE_LIMIT/)||E.test(D)?g(D,a.headers):T(/^NOT_FOUND$/)?{kind:"refused",message:D,status:404}:T(/^FORBIDDEN$/)?
{kind:"refused",message:D,status:403}:T(/^(INTERNAL|SERVICE_UNAVAILABLE)$/)||/something went wrong/i.test(D)?{kind:"unsure",message:D}:{kind:"refused",message:D,status:422}}const{status:n,message:d,response:l}=O.
safeParse(a).data??{};if(n===void 0||d===void 0)throw a;return n===429||[403,422].includes(n)&&E.test(d)?g(d,l?.headers??{}):n===410&&/deleted/i.test(d)?{kind:"refused",message:d,status:404}:n>=500?{kind:"\
unsure",message:d}:{kind:"refused",message:d,status:n}}class f extends I.gn{status;constructor(n,...d){super(...d),this.status=n}}function _(a,...n){return a instanceof f&&n.includes(a.status)}function s(a){
if(!_(a,404))throw a}function o(a){if(!(0,I.w0)(a,"missing-permission"))throw a}function r(a,n,d){const l=`(${n}: ${a.message})`;if(a.kind==="throttled"){const D=Math.ceil(a.waitSeconds/60);return new I.
gn("rate-limited",`GitHub's rate limit is used up ${l}.`,`Try again in ${D} min.`)}if(a.kind==="unsure")return new I.gn("github-unavailable",`GitHub does not answer ${l}.`,"Try again later.");const{status:m}=a;
return m===401?new f(m,"missing-token",`GitHub does not accept the token ${l}.`,"Give a valid token."):/not permitted to create or approve pull requests/i.test(a.message)?new f(m,"missing-permission",
"This repository does not let GitHub Actions open pull requests.",'Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pull requests".'):/is locked/i.test(a.message)?
new f(m,"missing-permission",`The conversation is locked ${l}.`,"Unlock it."):m===410&&/disabled/i.test(a.message)?new f(m,"missing-permission",`This repository has no issues ${l}.`,'Under Settings, G\
eneral, Features, turn on "Issues".'):m===403?new f(m,"missing-permission",`The token lacks the permission \`${d}\` ${l}.`,`Add \`${d}\` to the job's \`permissions\`, or use a token that has it.`):new f(
m,"github-refused",`GitHub refused a request with ${m} ${l}.`,`Mend what GitHub names, and check that the token has \`${d}\` for this repository.`)}function i(){return new I.gn("not-ready","The reposi\
tory has no commits.","Push a first commit to the default branch.")}}),17448:((w,R,e)=>{e.d(R,{c:()=>O,l:()=>h});var t=e(42047),c=e(81601),I=e(96584),v=e(28881);async function O(p,P,g){for(const E of g.
filter(u=>!(0,c.RX)(P.repositoryLabels,u)))await p.write({route:"POST /labels",parameters:{name:E,...c.kg[E]},needs:"issues: write",answer:I.P,ifLost:"repeat"}).catch(u=>{if(!(u instanceof v.P_&&u.message.
includes("already_exists")))throw u}),P.repositoryLabels.push(E);return g.map(E=>P.repositoryLabels.find(u=>u.toLowerCase()===E)??E)}const h=t.Ikc({nodes:t.YOg(t.Ikc({name:t.YjP()}))}).transform(({nodes:p})=>p.
map(({name:P})=>P))}),23043:((w,R,e)=>{e.d(R,{Bq:()=>O,FJ:()=>h,KL:()=>I,ZZ:()=>v});var t=e(42047),c=e(50816);const I="pageInfo { hasNextPage endCursor }";function v(p){return t.Ikc({nodes:t.YOg(p.nullable()).
transform(P=>P.filter(g=>g!==null)),pageInfo:t.Ikc({hasNextPage:t.zMY(),endCursor:t.YjP().nullable()})})}async function O(p,P){const g=[...p.nodes];for(let E=p;E.pageInfo.hasNextPage;g.push(...E.nodes))
E=await P(E.pageInfo.endCursor);return g}function h(p){return{since:(0,c.$P)(p),sort:"created",direction:"desc"}}}),23425:((w,R,e)=>{e.d(R,{$h:()=>p,Uc:()=>P,w9:()=>E});var t=e(42047),c=e(15330),I=e(48522),
v=e(75988),O=e(28881);const h=125e3,p='refs(refPrefix: "refs/tags/", first: 100, orderBy: { field: TAG_COMMIT_DATE, direction: DESC })';async function P(u,f,_){const s=`query ($owner: String!, $repo: \
String!, $branch: String!, $other: String!) {
    repository(owner: $owner, name: $repo) {
      ref(qualifiedName: $branch) { compare(headRef: $other) { commits(last: 100) { nodes { oid } } } }
      tags: ${p} { nodes { name target { oid ... on Tag { target { oid } } } } }
    }
  }`,o=t.Ikc({oid:t.YjP()}),r=t.Ikc({name:t.YjP(),target:o.extend({target:o.optional()})}),i=t.Ikc({ref:t.Ikc({compare:t.Ikc({commits:t.Ikc({nodes:t.YOg(o)})})}).nullable(),tags:t.Ikc({nodes:t.YOg(r)})}),
a={branch:`refs/heads/${f}`,other:_},{ref:n,tags:d}=await u.queryRepository(s,a,i,"contents: read"),l=new Set(n?.compare.commits.nodes.map(({oid:m})=>m));return d.nodes.some(({name:m,target:D})=>(0,v.
mx)(m)&&l.has((D.target??D).oid))}const g=t.Ikc({html_url:t.YjP(),published_at:t.YjP().nullable()});async function E(u,f,_,s){const o=()=>u.read({route:"GET /releases/tags/{tag}",parameters:{tag:f},needs:"\
contents: read",answer:g}).catch(O.UT),r=await o();if(r)return{url:r.html_url,earlier:r.published_at??u.now()};const i=(0,c.xv)(s,h);return{url:(await u.write({route:"POST /releases",parameters:{tag_name:f,
target_commitish:_,name:f,body:i,make_latest:"legacy"},needs:"contents: write",answer:g,ifLost:o}).catch(n=>{throw(0,O.vu)(n,403,404)?new I.gn(n.code,`${n.message} GitHub also refuses the tag if the d\
efault branch's workflows have changed since the merge.`,`Check that the token has \`contents: write\`. If it has, run \`git push origin ${_}:refs/tags/${f}\` yourself.`):n})).html_url}}}),81127:((w,R,e)=>{
e.d(R,{N:()=>N,e:()=>F});var t=e(42047),c=e(49567),I=e(35024),v=e(28934),O=e(77880),h=e(22926),p=e(48522),P=e(35604),g=e(81601),E=e(75988),u=e(20709),f=e(92677),_=e(38261),s=e(28881),o=e(23043),r=e(23425),
i=e(53654),a=e(99191);const n=t.Ikc({oid:t.YjP()}),d=t.Ikc({name:t.YjP(),target:n}),l=t.Ikc({fullDatabaseId:c.ai(),state:t.YjP(),commit:n.nullable()}),m=t.Ikc({number:t.aig(),url:t.YjP(),state:t.k5n([
"OPEN","CLOSED","MERGED"]),isCrossRepository:t.zMY(),baseRefName:t.YjP(),headRefName:t.YjP(),headRefOid:t.YjP(),mergeCommit:n.nullable(),latestOpinionatedReviews:t.Ikc({nodes:t.YOg(l.nullable())}).nullish()}),
D=t.Ikc({name:t.YjP()}),T="number url state isCrossRepository baseRefName headRefName headRefOid mergeCommit { oid }",A="latestOpinionatedReviews(last: 20, writersOnly: true) { nodes { fullDatabaseId \
state commit { oid } } }";function W(L){const M=(j,$,B)=>C=>`${j}(first: 100, ${$} ${C}) { ${o.KL} nodes { ${B} } }`;return{labels:M("labels","","name"),stories:M("refs",`refPrefix: "refs/heads/story/\
epic-${L}/"`,"name target { oid }"),candidates:M("refs",`refPrefix: "refs/heads/epicline/epic-${L}/"`,"name target { oid }"),incoming:M("pullRequests",`baseRefName: "${(0,g.QL)(L)}"`,`${T} ${A}`),outgoing:M(
"pullRequests",`headRefName: "${(0,g.QL)(L)}"`,T)}}function k(L,{selection:M}){const j=Object.entries(W(L)).map(([$,B])=>`${$}: ${B("")}`);return`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) {
      viewerPermission
      defaultBranchRef { name target { oid } }
      config: object(expression: "HEAD:${h.tF}") { ... on Blob { oid text } }
      epicRef: ref(qualifiedName: "refs/heads/${(0,g.QL)(L)}") { target { oid } }
      tags: ${r.$h} { nodes { name } }
      ${j.join(`
`)}
      ${M}
    }
  } ${a.ST}`}const K=t._H3({viewerPermission:t.YjP().nullable(),defaultBranchRef:d.nullable(),config:t.Ikc({oid:t.YjP().optional(),text:t.YjP().nullish()}).nullable(),epicRef:t.Ikc({target:n}).nullable(),
tags:t.Ikc({nodes:t.YOg(t.Ikc({name:t.YjP()}))}),labels:(0,o.ZZ)(D),stories:(0,o.ZZ)(d),candidates:(0,o.ZZ)(d),incoming:(0,o.ZZ)(m),outgoing:(0,o.ZZ)(m)});async function b(L,M){if(!M?.oid)return;if(typeof M.
text=="string"&&!/[\0\ufffd]/.test(M.text))return Buffer.from(M.text);const{content:j}=await L.read({route:"GET /git/blobs/{file_sha}",parameters:{file_sha:M.oid},needs:"contents: read",answer:t.Ikc({
content:t.YjP()})});return Buffer.from(j,"base64")}function x(L){return{number:L.number,url:L.url,state:L.state,headBranch:L.headRefName,head:L.headRefOid,mergeCommit:L.mergeCommit?.oid,changeRequests:L.
latestOpinionatedReviews?.nodes.flatMap(M=>M?.state==="CHANGES_REQUESTED"&&M.commit?[{id:M.fullDatabaseId,head:M.commit.oid}]:[])}}async function S(L,M,j){const $=(0,u.wS)(M);return!$||!M.behind||j.length===
0||!(0,v.FQ)(M)||(0,E.y5)(M)?!1:[!1,!0].find(C=>{const y=(0,O.S)({...M,releases:{tags:j,missed:C}},$);return"work"in y&&M.ledger.attempts.some(U=>(0,I.c4)(U,y.work))})??(0,r.Uc)(L,(0,g.QL)(M.epic.number),
M.defaultBranch.name)}async function N(L,M,j=(0,a.bF)(M)){const B=await L.queryRepository(k(M,j),{},K,"contents: read, issues: read and pull-requests: read").catch((0,i.DK)(L,M)),C=(Y,Z,z)=>(0,o.Bq)(Z,
async ee=>{const te=`query ($owner: String!, $repo: String!, $after: String) {
        repository(owner: $owner, name: $repo) { page: ${W(M)[Y]("after: $after")} }
      }`;return(await L.queryRepository(te,{after:ee},t.Ikc({page:(0,o.ZZ)(z)}))).page}),y=await j.load(L,B);if(y.kind!=="epic")throw new p.gn("missing-label",`#${M} is not an Epic: it lacks the label\
 \`type::epic\`.`,"Add the label `type::epic` to it, or name the Epic instead.");const{defaultBranchRef:U,epicRef:G}=B;if(!U)throw(0,s.CK)();const Q=new Map(G?[[(0,g.QL)(M),G.target.oid]]:[]);for(const[
Y,Z]of[["stories",`story/epic-${M}/`],["candidates",`epicline/epic-${M}/`]])for(const z of await C(Y,B[Y],d))Q.set(Z+z.name.slice(z.name.startsWith(Z)?Z.length:0),z.target.oid);const H=await C("outgoi\
ng",B.outgoing,m),q=[...await C("incoming",B.incoming,m),...H.filter(({baseRefName:Y})=>Y===U.name)].filter(({isCrossRepository:Y})=>!Y),X=P.Bx.parse((0,f.h$)(y,"status")[0]??{attempts:[],landed:[]}),
V={now:L.now(),readOnly:(0,_.PI)(B.viewerPermission),defaultBranch:{name:U.name,head:U.target.oid},configFile:await b(L,B.config),repositoryLabels:(await C("labels",B.labels,D)).map(({name:Y})=>Y),epic:y,
ledger:X,branches:Q,pulls:q.sort((Y,Z)=>Y.number-Z.number).map(x),behind:G!==null&&X.base!==U.target.oid},J=B.tags.nodes.map(({name:Y})=>Y).filter(E.mx);return{...V,releases:{tags:J,missed:await S(L,V,
J)}}}async function F(L,{epic:M,ticket:j,keys:$}){if($===void 0)return N(L,M);const B=await N(L,M,(0,a.EH)(M,j)).catch(y=>{if(!(0,p.w0)(y,"missing-ticket"))throw y}),C=B&&(0,f.OZ)(B.epic,j).at(-1);return C&&
(0,f.z5)(C)===$?B:N(L,M)}}),53654:((w,R,e)=>{e.d(R,{DK:()=>p,XL:()=>E,iL:()=>u,rJ:()=>g,z8:()=>P});var t=e(42047),c=e(48522),I=e(81601),v=e(28881),O=e(17448),h=e(23043);function p({connection:f},_){return s=>{
throw(0,v.vu)(s,404)?/to a Repository/.test(s.message)?new c.gn("missing-permission",`The repository ${f.repository} does not exist, or the token cannot see it.`,"Check its name, and that the token ma\
y read it."):new c.gn("missing-ticket",`${f.repository} has no issue #${_}.`,"Give the number of an issue, not of a pull request."):s}}async function P(f,_){const s="number repository { id } labels(fi\
rst: 100) { nodes { name } }",o=`query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) {
      issue(number: $number) { ${s} parent { ${s} parent { ${s} parent { ${s} } } } }
    }
  }`,r=t.Ikc({number:t.aig(),repository:t.Ikc({id:t.YjP()}),labels:O.l}),i=r.extend({parent:r.extend({parent:r.nullable()}).nullable()}).nullable(),{issue:a}=await f.queryRepository(o,{number:_},t.Ikc(
{issue:r.extend({parent:i})})).catch(p(f,_));return[a,a.parent,a.parent?.parent,a.parent?.parent?.parent].find(n=>n?.repository.id===a.repository.id&&(0,I.RX)(n.labels,"type::epic"))?.number}async function g(f,_){
const s=await P(f,_);if(s!==void 0)return s;throw new c.gn("missing-label",`#${_} belongs to no Epic: neither it nor an issue above it has the label \`type::epic\`.`,"Add the label `type::epic` to the\
 Epic.")}async function E(f){const _=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, states: OPEN, labels: ["type::epic"]) {
        ${h.KL} nodes { number labels(first: 100) { nodes { name } } }
      }
    }
  }`,s=t.Ikc({issues:(0,h.ZZ)(t.Ikc({number:t.aig(),labels:O.l}))}),o=async r=>(await f.queryRepository(_,{after:r},s)).issues;return(0,h.Bq)(await o(null),o)}async function u(f,_,s){const o=`query ($\
owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) {
      issue(number: $number) {
        lastEditedAt
        timelineItems(last: 1, itemTypes: RENAMED_TITLE_EVENT) { nodes { ... on RenamedTitleEvent { createdAt } } }
      }
    }
  }`,r=t.Ikc({nodes:t.YOg(t.Ikc({createdAt:t.YjP()}))}),i=t.Ikc({issue:t.Ikc({lastEditedAt:t.YjP().nullable(),timelineItems:r})}),{issue:a}=await f.queryRepository(o,{number:_},i);return[a.lastEditedAt,
a.timelineItems.nodes[0]?.createdAt].some(n=>n&&Date.parse(n)>=Date.parse(s))}}),99191:((w,R,e)=>{e.d(R,{EH:()=>F,ST:()=>o,bF:()=>x,jT:()=>a,sT:()=>d});var t=e(49567),c=e(42047),I=e(15330),v=e(80144),
O=e(22710),h=e(35604),p=e(81601),P=e(98088),g=e(67818),E=e(92677),u=e(38261),f=e(17448),_=e(23043);const s=`${_.KL} nodes { fullDatabaseId body createdAt ${u.h9} }`,o=`
  fragment Ticket on Issue {
    id fullDatabaseId number title body createdAt closedAt state ${u.h9}
    repository { id }
    subIssuesSummary { total }
    labels(first: 100) { nodes { name } }
    blockedBy(first: 50) { nodes { fullDatabaseId state } }
    comments(first: 100) { ${s} }
  }`,r=t.ai(),i=u.C6.extend({fullDatabaseId:r,body:c.YjP(),createdAt:c.YjP()}),a=u.C6.extend({id:c.YjP(),fullDatabaseId:r,number:c.aig(),title:c.YjP(),body:c.YjP(),createdAt:c.YjP(),closedAt:c.YjP().nullable(),
state:c.YjP(),repository:c.Ikc({id:c.YjP()}),subIssuesSummary:c.Ikc({total:c.aig()}),labels:f.l,blockedBy:c.Ikc({nodes:c.YOg(c.Ikc({fullDatabaseId:r,state:c.YjP()}).nullable())}),comments:(0,_.ZZ)(i)});
async function n(L,M){const j=await(0,_.Bq)(M.comments,async C=>{const y=`query ($id: ID!, $after: String) {
      node(id: $id) { ... on Issue { comments(first: 100, after: $after) { ${s} } } }
    }`,U=c.Ikc({node:c.Ikc({comments:(0,_.ZZ)(i)})});return(await L.query(y,{id:M.id,after:C},U)).node.comments}),$=[];for(const C of j)(0,h.xY)(C.body)&&await(0,u.W2)(L,C)&&$.push({id:C.fullDatabaseId,
body:C.body,at:C.createdAt});const B=j.some(({author:C,body:y})=>C?.__typename==="User"&&!(0,h.xY)(y)&&!(0,v.RM)(y));return{comments:$,discussed:B}}async function d(L,M,j){const $=(0,h.xY)(M.body)&&await(0,u.
W2)(L,M)?(0,h.t7)("ticket",M.body):void 0,B=$?.epic===j?$:void 0,C=B?.kind??p.XV.find(U=>(0,p.RX)(M.labels,p.bu[U])),y={number:M.number,...await n(L,M)};return{...y,id:M.fullDatabaseId,title:M.title,body:(0,I.
PF)((0,O._V)((0,h.rR)(M.body),y)).replace(/\r\n/g,`
`),createdAt:M.createdAt,open:M.state==="OPEN",closedAt:M.closedAt??void 0,labels:M.labels,kind:C,fromOutsider:(C==="story"||C==="task")&&!await(0,u.W2)(L,M),key:B?.key??(0,E.Gt)(M.number),marker:B,blockers:M.
blockedBy.nodes.map(U=>({id:U?.fullDatabaseId??0,open:U?.state!=="CLOSED"})),children:[]}}const l=c.Ikc({nodes:c.YOg(c.Ikc({id:c.YjP(),subIssuesSummary:c.Ikc({total:c.aig()})}).nullable())}),m=40,D=400;
function T(L,M=""){return`subIssues(first: ${L}${M}) {
    ${_.KL} nodes { ...Ticket subIssues(first: 100) { nodes { id subIssuesSummary { total } } } }
  }`}const A=(0,_.ZZ)(a.extend({subIssues:l})),W=a.extend({subIssues:A});async function k(L,M){const j=Math.min(100,Math.max(1,...M.map(U=>U.subIssuesSummary.total))),$=Math.min(100,Math.floor(D/(j+1))),
B=`query ($ids: [ID!]!, $size: Int!) {
    nodes(ids: $ids) { ... on Issue { ...Ticket subIssues(first: $size) { ${_.KL} nodes { ...Ticket } } } }
  } ${o}`,C=a.extend({subIssues:(0,_.ZZ)(a)}),y=new Map;for(let U=0;U<M.length;U+=$){const G=M.slice(U,U+$).map(({id:H})=>H),{nodes:Q}=await L.query(B,{ids:G,size:j},c.Ikc({nodes:c.YOg(C)}));for(const H of Q)
y.set(H.id,H)}return y}async function K(L,M,j){const $=async C=>{const y=(j.get(C.id)??[]).filter(({repository:U})=>U.id===M.repository.id);return{...await d(L,C,M.number),children:await Promise.all(y.
map($))}},B=await $(M);return(0,E.dz)(B).some(C=>C!==B&&!C.marker)&&(0,g.g)(B,(0,P.sO)(B)),(0,E.Be)(B)}async function b(L,M){const j=await(0,_.Bq)(M.subIssues,async y=>{const U=`query ($id: ID!, $afte\
r: String) {
      node(id: $id) { ... on Issue { ${T(100,", after: $after")} } }
    } ${o}`,G=c.Ikc({node:c.Ikc({subIssues:A})});return(await L.query(U,{id:M.id,after:y},G)).node.subIssues}),$=y=>y.subIssues.nodes.filter(U=>U!==null),B=await k(L,j.flatMap($)),C=new Map([[M.id,j],
...j.map(y=>[y.id,$(y).flatMap(({id:U})=>B.get(U)??[])]),...[...B].map(([y,U])=>[y,U.subIssues.nodes])]);return K(L,M,C)}function x(L){return{selection:`issue(number: ${L}) { ...Ticket ${T(m)} }`,load:(M,j)=>b(
M,c.Ikc({issue:W}).parse(j).issue)}}const S=20,N=c.Ikc({issue:a,story:a.extend({subIssues:(0,_.ZZ)(a),parent:a.extend({parent:c.Ikc({id:c.YjP()}).nullable()}).nullable()})});function F(L,M){return{selection:`\
issue(number: ${L}) { ...Ticket }
      story: issue(number: ${M}) {
        ...Ticket parent { ...Ticket parent { id } } subIssues(first: ${S}) { ${_.KL} nodes { ...Ticket } }
      }`,load(j,$){const{issue:B,story:C}=N.parse($),{parent:y,subIssues:U}=C,G=new Map([[C.id,U.nodes]]);return y&&!U.pageInfo.hasNextPage&&G.set(y.id,[C]),y?.parent?.id===B.id&&G.set(B.id,[y]),K(j,B,
G)}}}}),46526:((w,R,e)=>{e.d(R,{F$:()=>_,Hc:()=>f,WA:()=>r,iY:()=>i});var t=e(82390),c=e(48007),I=e(15330),v=e(28934),O=e(91446),h=e(48522),p=e(19435),P=e(81601),g=e(29320),E=e(92677);const u=5;function f(a,n,d){
return(0,E.aB)(a,"verdict").findLast(l=>l.check===n&&l.head===d)}function _(a,n){const l=o(a,n).map(({id:m,file_line:D,summary:T,suggested_fix:A})=>{const W=[m&&(0,I.aY)(m),D&&(0,I.aY)(D),T,(0,I.xv)(A,
200)];return(0,I.TN)(W.filter(Boolean).join(" "))});return(0,c.p_)((0,t.T)(u,l))}function s(a,n){return(0,p.Qg)(new h.gn("gate-failed",`The Epic failed ${n.check}:

${_(a,n)}`,`For each finding, comment \`/sprint-triage <id> fix\` to have it fixed as a new Story, or \`/sprint-triage <id> wontfix <reason>\` to waive it. Or push a fix to \`${(0,P.QL)(a.number)}\`.`))}
function o(a,{findings:n,epoch:d}){const l=(0,O.Pt)(a);return n.filter(({id:m=""})=>((0,O.Ci)({id:m},l)?.position??0)<=d)}function r(a,n){return n.epoch<(0,g.Fz)(a,a)?!0:n.epoch<(0,v.id)(a,"triage")&&
o(a,n).length===0}function i(a,n,d){if(!(n&&n.verdict!=="fail"))return!n||r(a,n)?{stage:"closing",work:d}:s(a,n)}}),28934:((w,R,e)=>{e.d(R,{FQ:()=>r,O6:()=>_,PN:()=>g,Xw:()=>E,id:()=>P,uT:()=>s,wH:()=>o});
var t=e(52005),c=e(22926),I=e(48522),v=e(81601),O=e(29320),h=e(20709),p=e(73010);function P(i,...a){return(0,O.Tl)([i],...a).map(O.G1).at(-1)??0}function g(i){return Math.max((0,O.Fz)(i,i),P(i,"triage",
"code-review","retro"))}function E(i){return(0,O.Tl)([i],"close").flatMap(({argument:a})=>(0,t.w)(a)??[]).at(-1)}function u({configFile:i}){return(0,I.JG)(()=>(0,c.o4)(i).close)}function f(i){return u(
i)?.auto??!1}function _(i){return(E(i.epic)??u(i)?.bump)!=="none"}function s(i){const a=({key:n})=>(0,h.XO)(i,(0,v.Q_)(i.epic.number,n)).findLast(({state:d})=>d==="MERGED");return(0,p.kb)(i).filter(({
stage:n})=>n==="done").map(n=>({...n,pull:a(n.story)?.number??n.pull}))}function o(i){return P(i.epic,"close")>0?!0:f(i)&&s(i).length>0}function r(i){return P(i.epic,"close")===0&&!f(i)?!1:(0,p.kb)(i).
every(({stage:a})=>["done","dropped","landing"].includes(a))}}),77880:((w,R,e)=>{e.d(R,{S:()=>s,x:()=>f});var t=e(46526),c=e(28934),I=e(8024),v=e(19435),O=e(81601),h=e(29320),p=e(75988),P=e(20709),g=e(
61442),E=e(92677);function u(o,r){const{epic:i,defaultBranch:a}=o;if(!o.behind)return!1;const n=(0,E.aB)(i,"verdict");if(n.some(m=>m.head===a.head&&(0,P.hb)(o,m.merge)))return!1;if(o.releases?.missed&&
(0,c.O6)(o))return!0;const d=(0,p.Mk)(o)?(0,c.id)(i,"close"):(0,h.Fz)(i,i);return[...n.filter(m=>(m.merge??m.head)===r),...(0,E.aB)(i,"release")].every(({epoch:m})=>m<d)}function f(o,r){const i=(0,E.h$)(
o,"halt").findLast(({halt:a})=>a.reason_code==="pull-request-closed");return(0,h.Tl)([o],"approve").filter(a=>a.head===r).map(h.G1).findLast(a=>a>(i?.comment.id??0))}function _(o,r,i){const{version:a}=r,
{epic:n,ledger:d}=o,l=(0,P.XO)(o,(0,O.QL)(n.number)),m=l.find(({state:W})=>W==="OPEN");if(!m){const W=l.find(({number:k})=>k===d.proposed);return(W&&(0,v.W9)(n,W.number))??{stage:"proposing",version:a}}
if((d.described?.head??(r.stories===void 0?r.head:void 0))!==i)return{stage:"proposing",version:a};const T=f(n,i),A=T!==void 0&&T===d.queued;return{stage:T===void 0||A?"sign-off":"approved",version:a,
pull:m,queued:A}}function s(o,r){const{epic:i,defaultBranch:a}=o,n=(0,I.ZA)(i);if(n)return{stage:"closing",work:n};if(u(o,r)){const K=(0,g.q)(o,r);return K.stage==="syncing"?{stage:"closing",work:K.work}:
K}const d={ticket:i.number,epoch:(0,c.PN)(i)},l=K=>({...d,base:a.head,head:K,subject:K}),m=K=>(0,t.iY)(i,(0,t.Hc)(i,"gate-4",K),{...l(K),step:"gate",gate:4}),D=K=>{const b=(0,t.Hc)(i,K,r);if(!(!b&&r===
(0,p.Mk)(o)?.head))return(0,t.iY)(i,b,{...l(r),step:"verify",gate:3})},T=D("gate-3")??D("review");if(T)return T;const A=(0,E.aB)(i,"release").at(-1),W=(0,h.Fz)(i,i);if(A&&!(0,p.lY)(o,A)){if((0,P.hb)(o,
A.head))return m(r)??_(o,A,r);if(A.base===r&&A.epoch>=W)return m(A.head)??{stage:"landing",commit:A.head}}return{stage:"closing",work:{...d,step:"close",head:r,subject:`${r}+${W}`}}}}),80144:((w,R,e)=>{
e.d(R,{Lo:()=>t,RM:()=>c,zZ:()=>I});const t=["plan","execute","code-review","retro","close","approve","resume","stop","status","replan","triage","investigate"];function c(v){const[O=""]=v.split(/\r?\n/,
1),[,h,p=""]=/^\/sprint-(\S*)(.*)$/i.exec(O)??[];return h===void 0?void 0:{name:h.toLowerCase(),argument:p.trim()}}function I(v){return t.some(O=>O===v)}}),22710:((w,R,e)=>{e.d(R,{Ad:()=>p,_V:()=>E,kj:()=>_,
kz:()=>g,wA:()=>u});var t=e(48007),c=e(75878),I=e(35604),v=e(92677);const O=100;function h(s,o){return[`

`,`
`," "].map(i=>s.lastIndexOf(i,o)).find(i=>i>o/2)??(/[\ud800-\udbff]/.test(s.charAt(o-1))?o-1:o)}function p(s,o){const r=[];let[i,a]=[s.trim(),""];do{let n,d;for(let m=o;n=i.length>m?i.slice(0,h(i,m)).
trimEnd():i,d=(0,c.C)(n),!(d.length<=o);m=Math.floor(m*.9));r.push({text:d,gap:a});const l=i.slice(n.length);i=l.trimStart(),a=l.slice(0,Math.min(O,l.length-i.length))}while(i);return r}const P="_This\
 text goes on in a comment._",g="_Continued:_";function E(s,o){const r=u(o).map(({gap:i,comment:a})=>{const n=(0,I.rR)(a.body).replace(g,"").trim();return n&&i+n});return r.length>0?s.replace(new RegExp(
`\\s*${P}`),"")+r.join(""):s}function u(s){const o=(0,v.h$)(s,"continued");return o.filter(r=>o.find(({part:i})=>i===r.part)===r).sort((r,i)=>r.part-i.part)}const f=400;function _(s,o){const r=(0,I.Pe)(
"ticket",s,""),[i,...a]=p(o,I._D-r.length-f);return{body:r+(0,t.Bv)(i?.text,a.length>0&&P),rest:a}}}),91446:((w,R,e)=>{e.d(R,{Ci:()=>h,Pt:()=>v,bB:()=>I,cN:()=>p,g2:()=>O});var t=e(83056),c=e(92677);function I({
ids:P,...g},E,u){return P.map(f=>({id:f,...g,by:E,position:u}))}function v(P){return(0,c.dz)(P).flatMap(g=>(0,c.h$)(g,"receipt")).flatMap(({accepted:g,ruling:E,by:u,typed:f,comment:_})=>g&&E?I(E,u,f??
_.id):[]).sort((g,E)=>(g.position??0)-(E.position??0))}function O({id:P},g){return g.findLast(E=>E.id===P)}function h(P,g){const E=O(P,g);return E&&(0,t.kW)(E)?E:void 0}function p(P){const g=v(P);return(0,c.
h$)(P,"receipt").flatMap(({accepted:E,ruling:u,findings:f=[],comment:_})=>{const s=f.filter(o=>O(o,g)?.decision==="fix");return E&&u&&s.length>0?{id:_.id,at:_.at,reason:u.reason,findings:s}:[]})}}),5281:((w,R,e)=>{
e.d(R,{ET:()=>E,Hs:()=>p,UN:()=>h,_V:()=>i,eI:()=>a,hE:()=>g,tE:()=>P});var t=e(48007),c=e(15330),I=e(81601),v=e(67978),O=e(92677);function h(n){return(0,O.cu)({kind:"story",key:n})}function p(n){return`\
epicline-stand-in-${n}`}const P=({key:n})=>!/^epicline-stand-in-\d+$/.test(n);function g(n){if(!(n.length===0||n.some(({status:d})=>!d)))return n.some(({status:d})=>d==="done")?"done":"cancelled"}function E(n){
return{state:"closed",state_reason:n==="done"?"completed":"not_planned"}}function u(...n){return{labels:n.flatMap(({labels:d=[]})=>d),assignee:n.findLast(({assignee:d})=>d!==void 0)?.assignee,milestone:n.
findLast(({milestone:d})=>d!==void 0)?.milestone}}function f(n,d,l,m){const D=[n,...n.tasks??[]].some(({risk:T})=>T==="high");return{identity:(0,O.cu)(n),parent:void 0,marker:n,title:(0,c.RK)(d).replaceAll(
`
`," "),text:(0,c.RK)(l).trim(),labels:[I.bu[n.kind],...D?["risk::high"]:[]],hints:{},after:[],...m}}const _=(n,d)=>d&&`**${n}**

${d}`;function s({instructions:n,subtasks:d,files:l,risk:m,risk_reason:D=""},T=_){return(0,t.Bv)(n,T("Subtasks",(0,t.p_)(d.map(A=>A.startsWith("[x] ")?A:`[ ] ${A}`))),T("Files",(0,t.p_)(l.map(c.aY))),
m==="high"&&T("Risk",D))}const o=({key:n,persona:d,tier:l,risk:m})=>({key:n,persona:d,tier:l,risk:m});function r(n,d,l,m){const{key:D,title:T,type:A,user_story:W,acceptance:k,covers:K,depends_on:b,status:x}=n,
S=n.tasks.filter(P),[N,F]=m?[S.filter(M=>x??!M.status),[]]:[[],S],L=(0,t.Bv)(W,(0,t.uW)("Acceptance criteria",(0,t.p_)(k)),(0,t.uW)("Covers",K.join(", ")),(0,t.uW)("Tasks",(0,t.p_)(N.map(M=>(0,t.Bv)(`\
[ ] **${(0,c.mG)(M.title)}** (${(0,c.aY)(M.key)})`,s(M))))));return[f({kind:"story",key:D,type:A,...m&&{tasks:N.map(o)}},T,L,{parent:d,hints:u(...l,n),after:[...new Set(b)].map(h),status:x}),...F.map(
M=>f({kind:"task",...o(M)},M.title,s(M,t.uW),{parent:h(D),hints:u(...l,n,M),status:M.status??x}))]}function i({prd:n,requirements:d,open_questions:l=[]}){const m=d.filter(({evidence:T})=>T?.length),D=l.
map(({question:T})=>T).filter(T=>!n.includes(T));return(0,t.Bv)(n,(0,t.uW)("Open questions",(0,t.p_)(D)),(0,t.uW)("Requirements",(0,t.p_)(d.map(T=>`**${T.code}** ${T.text}`))),(0,t.uW)("Already built",
(0,t.p_)(m.map(T=>`**${T.code}** ${T.evidence?.map(c.aY).join(", ")}`))))}function a(n,d,l=!1){const m={hints:u(n),status:g((0,v.Of)(n))},D=[f({kind:"prd",key:"prd"},(0,c.xv)(`PRD: ${d}`,256),i(n),m),
f({kind:"tech-spec",key:"tech-spec"},(0,c.xv)(`Tech Spec: ${d}`,256),n.tech_spec,m)],T=n.features.flatMap(A=>{const{key:W,title:k,stories:K}=A,b=(0,t.p_)(K.map(S=>S.title)),x=P(A)?[f({kind:"feature",key:W},
k,b,{hints:u(n,A),status:g(K)})]:[];return[...x,...K.flatMap(S=>r(S,x[0]?.identity,[n,A],l))]});return[...D.filter(({text:A})=>A),...T]}}),8024:((w,R,e)=>{e.d(R,{Q_:()=>f,S2:()=>_,S8:()=>g,SM:()=>p,ZA:()=>E});
var t=e(28934),c=e(91446),I=e(29320),v=e(20709),O=e(92677);const h=["fix","retro"];function p({subject:s}){return h.find(o=>s.startsWith(`${o}+`))}function P(s,o,r){return{step:"close",ticket:s.number,
epoch:(0,t.PN)(s),subject:`${o}+${r}`}}function g(s){const o=new Map,r=(0,O.pc)(s,"story");for(const{findings:i,reason:a,at:n}of(0,c.cN)(s)){const d=r.filter(({closedAt:l})=>l&&Date.parse(l)<Date.parse(
n));for(const l of i){const m=`fix-${l.id.toLowerCase()}`,D=d.filter(({key:A})=>`${A}-`.startsWith(`${m}-`)).length,T=D>0?`${m}-${D+1}`:m;o.set(T,{key:T,finding:l,reason:a})}}for(const{key:i}of r)o.delete(
i);return[...o.values()]}function E(s){return g(s).length>0?P(s,"fix",(0,t.id)(s,"triage")):void 0}function u(s){const{epic:o,defaultBranch:r}=s,i=(0,t.id)(o,"code-review"),a=(0,v.wS)(s),n=(0,O.aB)(o,
"verdict").some(({epoch:l,check:m,verdict:D})=>l>=i&&(m==="review"||m==="gate-3"&&D==="fail"));return i===0||n||!a?void 0:{...{ticket:o.number,epoch:(0,t.PN)(o),subject:`code-review+${i}`},step:"verif\
y",gate:3,base:r.head,head:a}}function f(s){const o=(0,t.id)(s,"retro");return o>((0,O.h$)(s,"retro")[0]?.epoch??0)?P(s,"retro",o):void 0}function _(s){const{epic:o}=s,r=(0,O.h$)(o,"halt").at(-1)?.comment.
id??0,i=(a,n)=>Math.max((0,t.id)(o,a),(0,I.Fz)(o,o))>r?n:void 0;return i("triage",E(o))??i("code-review",u(s))??i("retro",f(o))}}),19435:((w,R,e)=>{e.d(R,{$P:()=>v,Qg:()=>O,W9:()=>h});var t=e(48522),c=e(
29320),I=e(92677);function v(p,P){const g=(0,c.wL)(p,P);return g&&{stage:"halted",halt:g,posted:!0}}function O(p){return{stage:"halted",halt:p.at("advance"),posted:!1}}function h(p,P){if(!(0,I.h$)(p,"\
halt").some(({halt:E})=>E.reason_code==="pull-request-closed"&&E.message.includes(`#${P} `)))return O(new t.gn("pull-request-closed",`Pull request #${P} was closed without being merged.`,"Close this t\
icket to give it up, or resume to get a new pull request."))}}),29320:((w,R,e)=>{e.d(R,{Fz:()=>h,G1:()=>I,Tl:()=>v,cq:()=>E,id:()=>g,kZ:()=>O,tB:()=>f,vr:()=>u,wL:()=>P});var t=e(92677);const c=["plan",
"replan","execute","close","resume"];function I({typed:_,comment:s}){return _??s.id}function v(_,...s){return _.flatMap(o=>(0,t.h$)(o,"receipt")).filter(({accepted:o,command:r})=>o&&s.some(i=>i===r)).
sort((o,r)=>I(o)-I(r))}function O(_,s){const o=s===_?[]:s.children;return v([...(0,t.OZ)(_,s.number),...o],...c)}function h(_,s){return O(_,s).map(I).at(-1)??0}const p={"gate-failed":["triage"],"round\
s-exhausted":["triage"],"merge-refused":["approve"]};function P(_,s){const o=(0,t.h$)(s,"halt").at(-1);if(!o)return;const r=v([s],...p[o.halt.reason_code]??[]).map(I);return o.comment.id>Math.max(h(_,
s),...r)?o.halt:void 0}function g(_){return v([_],"stop",...c).at(-1)?.command==="stop"}function E(_,s){return v([_],"execute","close").length>0||v((0,t.OZ)(_,s.number),"execute").length>0}function u(_,s){
return(0,t._B)(s)?!v((0,t.dz)(_),"approve").some(({approves:o})=>o.some(r=>r.task===s.number&&(0,t.I3)(s,r.digest))):!1}function f(_){return(0,t.h$)((0,t.v1)(_),"approval-request").some(({digest:s})=>(0,t.
I3)(_,s))}}),98088:((w,R,e)=>{e.d(R,{OX:()=>r,Qp:()=>o,iM:()=>_,sO:()=>i,vC:()=>a});var t=e(38522),c=e.n(t),I=e(22710),v=e(95305),O=e(5281),h=e(48522),p=e(87979),P=e(67978),g=e(30515),E=e(92677);const u=32e3,
f=3e4;function _(n,d,l){const m=(0,t.gzipSync)(JSON.stringify(n)).toString("base64"),D=(0,I.Ad)(l,f).map(k=>k.text),T=d.waits||D.length===1?D:[`${D[0]}

_The rest is in the tickets._`],A=[];for(let k=m;k||A.length<T.length;){const K=T[A.length],b=u+(K===void 0?f:0);A.push({data:k.slice(0,b),text:K??`This comment stores part ${A.length+1} of the plan.`}),
k=k.slice(b)}const W={digest:(0,v.b)(m),parts:A.length,...d};return A.map(({data:k,text:K},b)=>({note:{...W,part:b,data:k},text:K}))}function s({packed:n}){return P.Fu.safeParse((0,p.q)((0,t.gunzipSync)(
Buffer.from(n,"base64")).toString())).data}function o(n){const d=s(n);if(d)return d;throw new h.gn("newer-format","The plan that is stored on the Epic has fields that this version does not know.","Use\
 the newer Epicline that wrote it.")}function r(n,d){return(0,O.eI)(o(d),n.title,d.checklist)}function i(n){const{applied:d,cleared:l}=(0,g.G5)(n),m=(0,E.aB)(n,"plan");return[...d.reverse(),...l?[l]:[]].
flatMap(D=>{const T=s(D),A=m.find(W=>W.stored===D.id)?.issues;return T?[{drafts:(0,O.eI)(T,n.title,D.checklist),issues:A}]:[]})}function a(n){const d=(0,E.pc)(n,"story").filter(({open:T})=>!T),l=d.length>
0?(0,g.G5)(n).applied.at(-1):void 0,m=l&&s(l),D=(m?(0,P.Of)(m):[]).filter(({status:T})=>T==="done");return d.filter(T=>D.some(({key:A})=>A===T.key))}}),77133:((w,R,e)=>{e.d(R,{AP:()=>h,FZ:()=>p,Od:()=>g,
VA:()=>E,iR:()=>O,q_:()=>P});var t=e(48522),c=e(29320),I=e(92677);const v=/(^|[ \t])--force\b|^(force|(--)?override)$/gim;function O(u){return u.replace(v,"").trim()}function h(u){return(0,c.Tl)([u],"\
plan","resume").some(({argument:f})=>f.search(v)>=0)}function p(u){return/^(--)?cancel\.?$/i.test(u)}function P(u,f){const[,_,s=""]=/^(?:#(\d+)\b[\s:,]*)?([^]*)$/.exec(u.trim())??[];return{ticket:_?Number(
_):f,text:s}}function g(u,f){const _=(0,I.OZ)(u,f);if(_.length>0)return _.findLast(({kind:s})=>s==="story"||s==="feature")??u;throw new t.gn("missing-ticket",`#${f} is not a ticket of #${u.number}.`,"\
Name one of its Features, Stories or Tasks, or none. `/sprint-replan cancel` withdraws a request.")}const E=["create","update","validate"]}),75988:((w,R,e)=>{e.d(R,{Mk:()=>f,Wr:()=>u,lY:()=>s,mx:()=>E,
q5:()=>_,y5:()=>o});var t=e(41236),c=e.n(t),I=e(58780),v=e.n(I),O=e(28934),h=e(95305),p=e(81601),P=e(20709),g=e(92677);function E(r){return/^v\d+\.\d+\.\d+$/.test(r)&&v()(r)||void 0}function u(r){const i=(0,O.
uT)(r).map(({story:a})=>a.number);return(0,h.b)(i.sort((a,n)=>a-n).join()).slice(0,16)}function f(r){return(0,g.aB)(r.epic,"release").findLast(({head:i})=>(0,P.hb)(r,i))}function _(r,{stories:i}){return i===
void 0||i===u(r)}function s(r,i){const a=r.releases?.tags.flatMap(n=>E(n)??[])??[];return i.version!==""&&a.some(n=>c()(n,i.version))||!_(r,i)||i.epoch<(0,O.id)(r.epic,"close")}function o(r){const{epic:i,
ledger:a}=r,n=(0,g.aB)(i,"verdict").flatMap(({check:D,head:T})=>D==="gate-4"?[T]:[]),d=(0,P.XO)(r,(0,p.QL)(i.number)).findLast(({state:D,number:T,head:A})=>D==="MERGED"&&(T===a.proposed||n.includes(A)));
if(!d)return;const l=(0,g.aB)(i,"release"),m=l.findLast(({head:D})=>D===d.head)??f(r)??l.at(-1);return m&&{version:m.version,pull:d}}}),1717:((w,R,e)=>{e.d(R,{Rh:()=>E,dh:()=>g,f8:()=>h,js:()=>P,u5:()=>p});
var t=e(91446),c=e(81601),I=e(20709),v=e(92677);function O(u,f,_){const[s]=f.findings;if(f.verdict!=="fail"||!s||_.some(r=>r!==f&&r.findings[0]?.id===s.id))return!1;const o=(0,t.Pt)(u);return f.findings.
every(({id:r})=>r&&(0,t.Ci)({id:r},o))}function h(u,f){const _=(0,v.Mc)(u),s=_.slice(_.findLastIndex(r=>r.step==="build"&&r.pull!==void 0)+1).filter(r=>r.step==="verdict").filter(r=>r.head===f);return[
...new Map(s.map(r=>[r.check,r])).values()].filter(r=>!O(u,r,s))}function p(u,f){return[...(0,I.XO)(u,(0,c.Q_)(u.epic.number,f.key)).filter(({state:s})=>s==="OPEN").flatMap(({number:s,changeRequests:o=[]})=>o.
map(({id:r})=>({id:`review-${r}`,pull:s,review:r}))),...(0,t.cN)(f).map(s=>({id:`triage-${s.id}`,order:s}))]}function P(u,f){const _=(0,v.aB)(f,"build").flatMap(({answers:s=[]})=>s);return p(u,f).filter(
({id:s})=>!_.includes(s))}function g({findings:u}){return u.some(({rule:f})=>f==="merge-conflict")}function E(u,f){const _=(0,v.aB)(u,"build").filter(({pull:o})=>o!==void 0).slice(1),s=o=>o.filter(r=>r.
epoch===f).length;return s(_)-s((0,v.aB)(u,"verdict").filter(g))}}),67818:((w,R,e)=>{e.d(R,{g:()=>O,s:()=>c});var t=e(92677);function c(h){const p=[];for(const P of h){const g=p.at(-1);g&&g[0]>0&&g[0]+
g[1]===P&&g[1]<1e4?g[1]++:p.push([P,1])}return p}function I(h){return h.flatMap(([p,P])=>Array.from({length:P},(g,E)=>p+E))}const v=/<!--\s+epicline:v\d+\s+ticket\s[^>]*-->/g;function O(h,p){const P=(0,t.
dz)(h),g=new Map(P.map(u=>[u.number,u])),E=new Map(P.filter(({marker:u})=>u).map(u=>[(0,t.cu)(u),u]));for(const{drafts:u,issues:f}of p){const _=f&&I(f);for(const[s,{identity:o,parent:r,marker:i,title:a}]of u.
entries()){if(!_&&E.has(o))continue;const n=(r?E.get(r):h)?.children??[],d=_?g.get(_[s]??0):n.find(l=>!l.marker&&l.kind===i.kind&&l.title===a.trim());!d||d.marker||i.key===(0,t.Gt)(d.number)||(Object.
assign(d,{marker:{epic:h.number,...i},kind:i.kind,key:i.key,body:d.body.replace(v,"").trim()}),E.set(o,d))}}}}),20709:((w,R,e)=>{e.d(R,{XO:()=>I,hb:()=>v,wS:()=>c});var t=e(81601);function c({branches:O,
epic:h}){return O.get((0,t.QL)(h.number))}function I({pulls:O},h){return O.filter(p=>p.headBranch===h)}function v(O,h){return h!==void 0&&(h===c(O)||O.ledger.landed.includes(h))}}),30515:((w,R,e)=>{e.
d(R,{F8:()=>O,G5:()=>g,Td:()=>p,uz:()=>h});var t=e(95305),c=e(66390),I=e(29320),v=e(92677);function O(E){return JSON.stringify([E.digest,E.parts,c.Rp.parse(E)])}function h(E){const u=new Map,f=[];for(const _ of(0,v.
h$)(E,"plan")){const s=[...(u.get(O(_))??[]).filter(({part:r})=>r!==_.part),_];u.set(O(_),s.sort((r,i)=>r.part-i.part));const o=s.map(({data:r})=>r).join("");s.length<_.parts||(0,t.b)(o)!==_.digest||(u.
delete(O(_)),f.push({...c.Rp.parse(_),id:_.comment.id,at:_.comment.at,digest:_.digest,packed:o}))}return{unfinished:u,plans:f}}function p({id:E,digest:u}){return`${E}-${u.slice(0,32)}`}function P(E,u){
return!u.waits||(0,I.Tl)([E],"approve").some(f=>f.plan===p(u)&&(0,I.G1)(f)>u.id)}function g(E){const{plans:u}=h(E),f=(0,v.h$)(E,"exported")[0]?.plan??0,_=u.filter(n=>n.id>f&&P(E,n)),s=_.find(({revises:n})=>!n),
o=(0,v.aB)(E,"plan").at(-1),r=o?o.stored??s?.id??0:0,i=n=>n.revises??(!o||n===s),a=u.filter(n=>n.id>r&&i(n));return{applied:_.filter(n=>n.id<=r&&i(n)),cleared:a.find(n=>_.includes(n)),open:a,exported:a.
find(({id:n})=>n===f)}}}),73010:((w,R,e)=>{e.d(R,{Dp:()=>u,Is:()=>a,Nq:()=>i,Ub:()=>g,Ui:()=>P,i6:()=>f,kb:()=>n});var t=e(48522),c=e(19435),I=e(81601),v=e(29320),O=e(1717),h=e(20709),p=e(92677);const P=3;
function g({branches:d,epic:l},m){return d.get((0,I.Q_)(l.number,m.key))}function E(d,l){return(0,p.aB)(l,"verdict").some(({verdict:m,merge:D})=>m==="pass"&&(0,h.hb)(d,D))||(0,h.XO)(d,(0,I.Q_)(d.epic.
number,l.key)).some(({state:m})=>m==="MERGED")}function u(d,l){return(0,O.f8)(l,g(d,l)).find(({verdict:m})=>m==="fail")}function f(d,l){return(0,p.a4)(d).filter(m=>m.open&&!l.includes(m.number))}function _(d,l){
const m=(0,p.pc)(d.epic,"story");return l.blockers.filter(({id:D,open:T})=>{const A=m.find(W=>W.id===D);return T&&!(A&&E(d,A))}).length}function s({epic:d},l,m){const[D]=l.open&&m?f(l,m.tasks):[];if(!D)
return{stage:"done"};const T=`This Story has merged, so ${(0,p.Po)(D)} cannot be built in it.`;return(0,c.$P)(d,l)??(0,c.Qg)(new t.gn("already-merged",T,"Move that Task to a new Story, or close it."))}
function o(d,l,m){const D=u(d,l),T=(0,O.js)(d,l);if(!D&&T.length===0)return;if(D&&(0,O.dh)(D)||T.some(k=>"order"in k)||(0,O.Rh)(l,m.epoch)<P)return{stage:"building",work:m};const W=`after ${P} rounds \
of rework`;return(0,c.Qg)(new t.gn("rounds-exhausted",D?`The Story still fails ${D.check} ${W}: ${D.findings[0]?.summary??""}`:`A maintainer requests changes ${W}.`,"Push a fix to its branch, or resum\
e with guidance for the agent."))}function r(d,l,m){const{epic:D}=d;if(E(d,l))return s(d,l,m);if(!l.open)return{stage:"dropped"};const T=(0,c.$P)(D,l);if(T)return T;const A=_(d,l);if(A>0)return{stage:"\
waiting",blockers:A};const[W]=f(l,m?.tasks??[]);if(W&&(0,v.vr)(D,W))return{stage:"approval",task:W};const k=(0,v.Fz)(D,l),K={ticket:l.number,epoch:k},b=(0,p.aB)(l,"build").findLast(({pull:$})=>$!==void 0),
x={...K,step:"execute",subject:b?.attempt??"first"},S=g(d,l),N=(0,h.wS)(d);if(!m||!S||!N)return{stage:"ready",work:x};if(W||m.pull===void 0)return{stage:"building",work:x};if(d.pulls.some(({number:$,state:B})=>$===
m.pull&&B==="CLOSED"))return(0,c.W9)(l,m.pull)??{stage:"building",work:x};const F=o(d,l,x);if(F)return F;const L=(0,O.f8)(l,S),M=$=>L.some(B=>B.check===$);if(!M("gate-1")||!M("review"))return{stage:"v\
erifying",work:{...K,step:"verify",gate:1,base:N,head:S,subject:S}};if((0,O.u5)(d,l).some($=>"review"in $))return(0,c.Qg)(new t.gn("changes-requested",`The agent has answered the request for changes o\
n #${m.pull}, and the Story has passed gate 1 and the review again. The request still stands.`,"Approve that pull request, dismiss the review, or request changes again."));const j=L.find($=>$.check===
"gate-2"&&$.base===N)?.merge;return j?{stage:"landing",commit:j}:{stage:"merging",work:{...K,step:"gate",gate:2,base:N,head:S,subject:`${N}+${S}`}}}function i(d,l){const m=(0,p.aB)(l,"build"),D=g(d,l)||
E(d,l)?m.at(-1):void 0,T=m.findLast(A=>A.pull!==void 0)?.pull;return{...r(d,l,D),story:l,built:D?.tasks??[],pull:T}}function a({stage:d}){return d==="done"||d==="dropped"}function n(d){return(0,p.pc)(
d.epic,"story").map(l=>i(d,l))}}),61442:((w,R,e)=>{e.d(R,{T:()=>p,q:()=>P});var t=e(46526),c=e(28934),I=e(48522),v=e(19435),O=e(81601),h=e(92677);function p({epic:g},E){return(0,h.aB)(g,"verdict").some(
({check:u,merge:f})=>u==="gate-2"&&f===E)}function P({epic:g,defaultBranch:E},u){const f=(0,h.aB)(g,"verdict").findLast(({check:_,base:s})=>_==="gate-2"&&s===u);if(f?.verdict==="pass"&&f.merge)return{
stage:"landing",commit:f.merge};if(f?.head===E.head&&!(0,t.WA)(g,f)){const _=`\`${(0,O.QL)(g.number)}\``;return(0,v.Qg)(new I.gn("gate-failed",`The merge of \`${E.name}\` into ${_} failed gate 2:

${(0,t.F$)(g,f)}`,`Mend the default branch, or merge it into ${_} yourself with a fix.`))}return{stage:"syncing",work:{step:"gate",gate:2,ticket:g.number,epoch:(0,c.PN)(g),base:u,head:E.head,subject:`\
sync+${u}`}}}}),50816:((w,R,e)=>{e.d(R,{$P:()=>I,TV:()=>v,dp:()=>t,qo:()=>c});const t=36e5;function c(O){return`${new Date(O).toISOString().slice(0,16).replace("T"," ")} UTC`}function I(O){return new Date(
O).toISOString().replace(/\.\d+Z$/,"Z")}function v(O){return O<120?`${Math.ceil(O)} s`:`${Math.round(O/60)} min`}}),49567:((w,R,e)=>{e.d(R,{Yj:()=>I,ai:()=>v});var t=e(43759),c=e(42047);function I(P){
return t.K_(c.NDH,P)}function v(P){return t.qG(c.rSt,P)}function O(P){return core._coercedBoolean(schemas.ZodBoolean,P)}function h(P){return core._coercedBigint(schemas.ZodBigInt,P)}function p(P){return core.
_coercedDate(schemas.ZodDate,P)}})};
