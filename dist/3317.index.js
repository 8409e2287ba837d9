export const id=3317,ids=[3317],modules={38261:((k,A,n)=>{n.d(A,{C6:()=>E,W2:()=>h,h9:()=>O,sv:()=>D});var t=n(42047),a=n(28881);const I=new WeakMap;function D(g,m){const f=I.get(g)??new Map,r=f.get(m)??
g.read({route:"GET /collaborators/{username}/permission",parameters:{username:m},needs:"contents: read",answer:t.Ikc({permission:t.YjP()})}).catch(a.UT).then(u=>u?.permission==="admin"||u?.permission===
"write");return I.set(g,f.set(m,r)),r}const O="viewerDidAuthor author { __typename login }",E=t.Ikc({viewerDidAuthor:t.zMY(),author:t.Ikc({__typename:t.YjP(),login:t.YjP()}).nullable()});async function h(g,{
author:m,viewerDidAuthor:f}){return m?m.__typename==="Bot"?f||m.login==="github-actions":D(g,m.login):!1}}),96584:((k,A,n)=>{n.d(A,{P:()=>r,g:()=>u});var t=n(58500),a=n.n(t),I=n(80533),D=n(19964),O=n(
42047),E=n(28881);const h=4,g=120,m=6e4,f=100,r=O.L5J();class u{connection;owner;repo;writes=0;octokit;lastWrite=Promise.resolve();nextWriteAt=0;clockOffset=0;constructor(o){this.connection=o,[this.owner=
"",this.repo=""]=o.repository.split("/"),this.octokit=(0,I.Q)(o.token,{baseUrl:o.apiUrl,userAgent:"epicline"}),this.octokit.hook.before("request",_=>{_.headers["x-github-api-version"]="2022-11-28",_.request=
{..._.request,signal:AbortSignal.timeout(m)}}),this.octokit.hook.after("request",({headers:_,status:i,data:P})=>{if(_.date&&(this.clockOffset=Date.parse(_.date)-Date.now()),i!==204&&typeof P=="string"&&
_["content-type"]?.startsWith("application/json"))throw Object.assign(new Error("the answer broke off"),{status:502})})}now(){return new Date(Date.now()+this.clockOffset).toISOString()}async retrying(o,_,i,P){
for(let d=1;;d++)try{return await i()}catch(e){const l=e instanceof Error&&["TimeoutError","AbortError"].includes(e.name)?{kind:"unsure",message:e.message}:(0,E.L8)(e);if(l.kind==="refused"||l.kind===
"throttled"&&l.waitSeconds>g||d===h)throw(0,E.WE)(l,o,_);await(0,t.setTimeout)(l.kind==="throttled"?l.waitSeconds*1e3:this.connection.writeInterval*2**d);const M=l.kind==="unsure"?await P?.():void 0;if(M!==
void 0)return M}}async send({route:o,parameters:_,answer:i}){const P=o.replace(" "," /repos/{owner}/{repo}"),d=await this.octokit.request(P,{owner:this.owner,repo:this.repo,..._});return i.parse(d.data)}read(o){
return this.retrying(o.route,o.needs,()=>this.send(o))}async readPages(o,_=1/0){const i=[];for(let P=1;P<=_;P++){const d=await this.read({...o,parameters:{...o.parameters,per_page:f,page:P}});if(i.push(
...d),d.length<f)break}return i}paced(o,{needs:_,ifLost:i},P){this.writes++;const d=this.lastWrite.then(async()=>{await(0,t.setTimeout)(Math.max(0,this.nextWriteAt-Date.now()));try{return await this.retrying(
o,_,P,i==="repeat"?void 0:i)}finally{this.nextWriteAt=Date.now()+this.connection.writeInterval}});return this.lastWrite=d.catch(()=>{}),d}write(o){return this.paced(o.route,o,()=>this.send(o))}async sendGraphql(o,_,i){
const P=(0,D.n)(this.octokit.request).defaults({url:this.connection.graphqlUrl});return i.parse(await P(o,_).catch(E.Un))}query(o,_,i,P="issues: read"){return this.retrying("GraphQL",P,()=>this.sendGraphql(
o,_,i))}mutate(o,_){return this.paced("GraphQL",_,()=>this.sendGraphql(o,_.parameters??{},_.answer))}async queryRepository(o,_,i,P){const d={owner:this.owner,repo:this.repo,..._};return(await this.query(
o,d,O.Ikc({repository:i}),P)).repository}}}),66645:((k,A,n)=>{n.d(A,{AJ:()=>P,Iw:()=>u,X3:()=>f,X_:()=>i,Z$:()=>o,kn:()=>c,qO:()=>r,vJ:()=>m});var t=n(42047),a=n(15330),I=n(35604),D=n(80144),O=n(92677),
E=n(38261),h=n(96584),g=n(23043);const m=t.Ikc({login:t.YjP(),type:t.YjP()}),f=t.Ikc({id:t.aig(),body:t.YjP().default(""),user:m.nullable(),created_at:t.YjP(),updated_at:t.YjP(),html_url:t.YjP(),issue_url:t.
YjP()});async function r(d,e){const s=e&&{__typename:e.type,login:e.login};return(0,E.W2)(d,{author:s,viewerDidAuthor:!0})}function u(d,e){return d.readPages({route:"GET /issues/{issue_number}/comment\
s",parameters:{issue_number:e},needs:"issues: read",answer:t.YOg(f)})}async function c(d,e){const s=[];for(const{user:l,body:p}of await u(d,e))l?.type!=="User"||(0,I.xY)(p)||(0,D.RM)(p)||await(0,E.sv)(
d,l.login)&&s.push(`${l.login}: ${p}`);return s}async function o(d,e){const l={route:"GET /issues/comments",parameters:(0,g.FJ)(e),needs:"issues: read",answer:t.YOg(f)};return(await d.readPages(l,10)).
reverse()}function _(d,e,s){return(0,a.xv)((0,I.Pe)(d,e,s),I._D)}async function i(d,e,s,l,p){const M=_(s,l,p),R=e.comments.at(-1)?.id??0,{id:L}=await d.write({route:"POST /issues/{issue_number}/commen\
ts",parameters:{issue_number:e.number,body:M},needs:"issues: write",answer:t.Ikc({id:t.aig()}),ifLost:async()=>{for(const B of await u(d,e.number))if(B.id>R&&B.body.trim()===M.trim()&&await r(d,B.user))
return B}});e.comments.push({id:L,body:M,at:d.now()})}async function P(d,e,s,l,p){const M=(0,O.h$)(e,s)[0]?.comment;if(!M)return i(d,e,s,l,p);const R=_(s,l,p);M.body.trim()!==R.trim()&&(await d.write(
{route:"PATCH /issues/comments/{comment_id}",parameters:{comment_id:M.id,body:R},needs:"issues: write",answer:h.P,ifLost:"repeat"}),M.body=R)}}),78063:((k,A,n)=>{n.d(A,{Ek:()=>D,Ng:()=>I,hl:()=>a});var t=n(
48522);function a(O,E){const h=process.env[O]||E;if(URL.canParse(h))return h.replace(/\/+$/,"");throw new t.gn("bad-input",`${O} is \`${h}\`, which is not a URL.`,`Set it to one like ${E}.`)}function I(O,E){
if(!/^[\w.-]+\/[\w.-]+$/.test(E))throw new t.gn("bad-input",E?`The repository \`${E}\` is not of the form OWNER/REPO.`:"No repository is known.","Set GITHUB_REPOSITORY to OWNER/REPO, or run this in a \
clone whose `origin` is on GitHub.");const h=Number(process.env.EPICLINE_WRITE_INTERVAL_MS||1e3);if(!(h>=0))throw new t.gn("bad-input","EPICLINE_WRITE_INTERVAL_MS is not a number.","Give milliseconds,\
 or unset it.");const g=a("GITHUB_API_URL","https://api.github.com");return{token:O,repository:E,apiUrl:g,graphqlUrl:a("GITHUB_GRAPHQL_URL",`${g.replace(/\/v3$/,"")}/graphql`),serverUrl:a("GITHUB_SERV\
ER_URL","https://github.com"),writeInterval:h}}function D({serverUrl:O,repository:E}){return`${O}/${E}`}}),28881:((k,A,n)=>{n.d(A,{CK:()=>P,L8:()=>r,P_:()=>u,UT:()=>o,Un:()=>g,WE:()=>i,of:()=>_,vu:()=>c});
var t=n(19964),a=n(42047),I=n(48522);const D=a.g1P(a.YjP(),a.KCZ([a.YjP(),a.aig()]).optional()),O=a.Ikc({status:a.aig(),message:a.YjP(),response:a.Ikc({headers:D}).optional()}),E=a.YOg(a.Ikc({type:a.YjP().
optional(),message:a.YjP(),path:a.YOg(a.L5J()).nullish()})),h=/\.(parent|(blockedBy|subIssues|projectItems)\.nodes\.\d+)$/;function g(d){if(!(d instanceof t.rp))throw d;if(E.parse(d.errors).every(({type:s,
path:l})=>s==="FORBIDDEN"&&h.test(l?.join(".")??"")))return d.data;throw d}function m(d,e){const s=(Date.parse(String(e.date))||Date.now())/1e3,l=String(e["x-ratelimit-remaining"])==="0"?Number(e["x-r\
atelimit-reset"])-s:NaN,p=[Number(e["retry-after"]),l].find(M=>!Number.isNaN(M))??60;return{kind:"throttled",message:d,waitSeconds:Math.max(0,p)}}const f=/rate limit|submitted too quickly/i;function r(d){
if(d instanceof t.rp){const p=E.parse(d.errors),M=p.map(L=>L.message).join(" "),R=L=>p.some(({type:B})=>L.test(B??""));return R(/^RATE_LIMIT/)||f.test(M)?m(M,d.headers):R(/^NOT_FOUND$/)?{kind:"refused",
message:M,status:404}:R(/^FORBIDDEN$/)?{kind:"refused",message:M,status:403}:R(/^(INTERNAL|SERVICE_UNAVAILABLE)$/)||/something went wrong/i.test(M)?{kind:"unsure",message:M}:{kind:"refused",message:M,
status:422}}const{status:e,message:s,response:l}=O.safeParse(d).data??{};if(e===void 0||s===void 0)throw d;return e===429||[403,422].includes(e)&&f.test(s)?m(s,l?.headers??{}):e===410&&/deleted/i.test(
s)?{kind:"refused",message:s,status:404}:e>=500?{kind:"unsure",message:s}:{kind:"refused",message:s,status:e}}class u extends I.gn{status;constructor(e,...s){super(...s),this.status=e}}function c(d,...e){
return d instanceof u&&e.includes(d.status)}function o(d){if(!c(d,404))throw d}function _(d){if(!(d instanceof I.gn&&d.code==="missing-permission"))throw d}function i(d,e,s){const l=`(${e}: ${d.message}\
)`;if(d.kind==="throttled"){const M=Math.ceil(d.waitSeconds/60);return new I.gn("rate-limited",`GitHub's rate limit is used up ${l}.`,`Try again in ${M} min.`)}if(d.kind==="unsure")return new I.gn("gi\
thub-unavailable",`GitHub does not answer ${l}.`,"Try again later.");const{status:p}=d;return p===401?new u(p,"missing-token",`GitHub does not accept the token ${l}.`,"Give a valid token."):/not permitted to create or approve pull requests/i.
test(d.message)?new u(p,"missing-permission","This repository does not let GitHub Actions open pull requests.",'Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pu\
ll requests".'):/is locked/i.test(d.message)?new u(p,"missing-permission",`The conversation is locked ${l}.`,"Unlock it."):p===410&&/disabled/i.test(d.message)?new u(p,"missing-permission",`This repos\
itory has no issues ${l}.`,'Under Settings, General, Features, turn on "Issues".'):p===403?new u(p,"missing-permission",`The token lacks the permission \`${s}\` ${l}.`,`Add \`${s}\` to the job's \`permi\
ssions\`, or use a token that has it.`):new u(p,"github-refused",`GitHub refused a request with ${p} ${l}.`,`Mend what GitHub names, and check that the token has \`${s}\` for this repository.`)}function P(){
return new I.gn("not-ready","The repository has no commits.","Push a first commit to the default branch.")}}),23043:((k,A,n)=>{n.d(A,{Bq:()=>D,FJ:()=>O,KL:()=>a,ZZ:()=>I});var t=n(42047);const a="page\
Info { hasNextPage endCursor }";function I(E){return t.Ikc({nodes:t.YOg(E.nullable()).transform(h=>h.filter(g=>g!==null)),pageInfo:t.Ikc({hasNextPage:t.zMY(),endCursor:t.YjP().nullable()})})}async function D(E,h){
const g=[...E.nodes];for(let m=E;m.pageInfo.hasNextPage;g.push(...m.nodes))m=await h(m.pageInfo.endCursor);return g}function O(E){return{since:E.toISOString().replace(/\.\d+Z$/,"Z"),sort:"created",direction:"\
desc"}}}),20340:((k,A,n)=>{n.d(A,{OX:()=>d,Qp:()=>P,iM:()=>o,lU:()=>_,sO:()=>e,vC:()=>s});var t=n(38522),a=n.n(t),I=n(22710),D=n(95305),O=n(5281),E=n(48522),h=n(87979),g=n(67978),m=n(30515),f=n(92677),
r=n(66645);const u=32e3,c=3e4;function o(l,p,M){const R=(0,t.gzipSync)(JSON.stringify(l)).toString("base64"),L=(0,I.Ad)(M,c).map(y=>y.text),B=p.waits||L.length===1?L:[`${L[0]}

_The rest is in the tickets._`],C=[];for(let y=R;y||C.length<B.length;){const v=B[C.length],j=u+(v===void 0?c:0);C.push({data:y.slice(0,j),text:v??`This comment stores part ${C.length+1} of the plan.`}),
y=y.slice(j)}const N={digest:(0,D.b)(R),parts:C.length,...p};return C.map(({data:y,text:v},j)=>({note:{...N,part:j,data:y},text:v}))}async function _(l,p,M,R,L){const{unfinished:B}=(0,m.uz)(p);for(const{
note:C,text:N}of o(M,R,L))B.get((0,m.F8)(C))?.some(({part:y})=>y===C.part)||await(0,r.X_)(l,p,"plan",{ticket:p.number,...C},N)}function i({packed:l}){return g.Fu.safeParse((0,h.q)((0,t.gunzipSync)(Buffer.
from(l,"base64")).toString())).data}function P(l){const p=i(l);if(p)return p;throw new E.gn("newer-format","The plan that is stored on the Epic has fields that this version does not know.","Use the ne\
wer Epicline that wrote it.")}function d(l,p){return(0,O.eI)(P(p),l.title,p.checklist)}function e(l){const{applied:p,cleared:M}=(0,m.G5)(l),R=(0,f.aB)(l,"plan");return[...p.reverse(),...M?[M]:[]].flatMap(
L=>{const B=i(L),C=R.find(N=>N.stored===L.id)?.issues;return B?[{drafts:(0,O.eI)(B,l.title,L.checklist),issues:C}]:[]})}function s(l){const p=(0,f.pc)(l,"story").filter(({open:B})=>!B),M=p.length>0?(0,m.
G5)(l).applied.at(-1):void 0,R=M&&i(M),L=(R?(0,g.Of)(R):[]).filter(({status:B})=>B==="done");return p.filter(B=>L.some(({key:C})=>C===B.key))}}),23425:((k,A,n)=>{n.d(A,{$h:()=>h,Uc:()=>g,w9:()=>f});var t=n(
42047),a=n(15330),I=n(48522),D=n(75988),O=n(28881);const E=125e3,h='refs(refPrefix: "refs/tags/", first: 100, orderBy: { field: TAG_COMMIT_DATE, direction: DESC })';async function g(r,u,c){const o=`qu\
ery ($owner: String!, $repo: String!, $branch: String!, $other: String!) {
    repository(owner: $owner, name: $repo) {
      ref(qualifiedName: $branch) { compare(headRef: $other) { commits(last: 100) { nodes { oid } } } }
      tags: ${h} { nodes { name target { oid ... on Tag { target { oid } } } } }
    }
  }`,_=t.Ikc({oid:t.YjP()}),i=t.Ikc({name:t.YjP(),target:_.extend({target:_.optional()})}),P=t.Ikc({ref:t.Ikc({compare:t.Ikc({commits:t.Ikc({nodes:t.YOg(_)})})}).nullable(),tags:t.Ikc({nodes:t.YOg(i)})}),
d={branch:`refs/heads/${u}`,other:c},{ref:e,tags:s}=await r.queryRepository(o,d,P,"contents: read"),l=new Set(e?.compare.commits.nodes.map(({oid:p})=>p));return s.nodes.some(({name:p,target:M})=>(0,D.
mx)(p)&&l.has((M.target??M).oid))}const m=t.Ikc({html_url:t.YjP(),published_at:t.YjP().nullable()});async function f(r,u,c,o){const _=()=>r.read({route:"GET /releases/tags/{tag}",parameters:{tag:u},needs:"\
contents: read",answer:m}).catch(O.UT),i=await _();if(i)return{url:i.html_url,earlier:i.published_at??r.now()};const P=(0,a.xv)(o,E);return{url:(await r.write({route:"POST /releases",parameters:{tag_name:u,
target_commitish:c,name:u,body:P,make_latest:"legacy"},needs:"contents: write",answer:m,ifLost:_}).catch(e=>{throw(0,O.vu)(e,403,404)?new I.gn(e.code,`${e.message} GitHub also refuses the tag if the d\
efault branch's workflows have changed since the merge.`,`Check that the token has \`contents: write\`. If it has, run \`git push origin ${c}:refs/tags/${u}\` yourself.`):e})).html_url}}}),81127:((k,A,n)=>{
n.d(A,{N:()=>C,e:()=>N});var t=n(42047),a=n(49567),I=n(28934),D=n(22926),O=n(48522),E=n(35604),h=n(81601),g=n(75988),m=n(92677),f=n(28881),r=n(23043),u=n(23425),c=n(53654),o=n(99191);const _=t.Ikc({oid:t.
YjP()}),i=t.Ikc({name:t.YjP(),target:_}),P=t.Ikc({fullDatabaseId:a.ai(),state:t.YjP(),commit:_.nullable()}),d=t.Ikc({number:t.aig(),url:t.YjP(),state:t.k5n(["OPEN","CLOSED","MERGED"]),isCrossRepository:t.
zMY(),baseRefName:t.YjP(),headRefName:t.YjP(),headRefOid:t.YjP(),mergeCommit:_.nullable(),latestOpinionatedReviews:t.Ikc({nodes:t.YOg(P.nullable())}).nullish()}),e=t.Ikc({name:t.YjP()}),s="number url \
state isCrossRepository baseRefName headRefName headRefOid mergeCommit { oid }",l="latestOpinionatedReviews(last: 20, writersOnly: true) { nodes { fullDatabaseId state commit { oid } } }";function p(y){
const v=(j,Y,K)=>$=>`${j}(first: 100, ${Y} ${$}) { ${r.KL} nodes { ${K} } }`;return{labels:v("labels","","name"),stories:v("refs",`refPrefix: "refs/heads/story/epic-${y}/"`,"name target { oid }"),candidates:v(
"refs",`refPrefix: "refs/heads/epicline/epic-${y}/"`,"name target { oid }"),incoming:v("pullRequests",`baseRefName: "${(0,h.QL)(y)}"`,`${s} ${l}`),outgoing:v("pullRequests",`headRefName: "${(0,h.QL)(y)}\
"`,s)}}function M(y,{selection:v}){const j=Object.entries(p(y)).map(([Y,K])=>`${Y}: ${K("")}`);return`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) {
      viewerPermission
      defaultBranchRef { name target { oid } }
      config: object(expression: "HEAD:${D.tF}") { ... on Blob { oid text } }
      epicRef: ref(qualifiedName: "refs/heads/${(0,h.QL)(y)}") { target { oid } }
      tags: ${u.$h} { nodes { name } }
      ${j.join(`
`)}
      ${v}
    }
  } ${o.ST}`}const R=t._H3({viewerPermission:t.YjP().nullable(),defaultBranchRef:i.nullable(),config:t.Ikc({oid:t.YjP().optional(),text:t.YjP().nullish()}).nullable(),epicRef:t.Ikc({target:_}).nullable(),
tags:t.Ikc({nodes:t.YOg(t.Ikc({name:t.YjP()}))}),labels:(0,r.ZZ)(e),stories:(0,r.ZZ)(i),candidates:(0,r.ZZ)(i),incoming:(0,r.ZZ)(d),outgoing:(0,r.ZZ)(d)});async function L(y,v){if(!v?.oid)return;if(typeof v.
text=="string"&&!/[\0\ufffd]/.test(v.text))return Buffer.from(v.text);const{content:j}=await y.read({route:"GET /git/blobs/{file_sha}",parameters:{file_sha:v.oid},needs:"contents: read",answer:t.Ikc({
content:t.YjP()})});return Buffer.from(j,"base64")}function B(y){return{number:y.number,url:y.url,state:y.state,headBranch:y.headRefName,head:y.headRefOid,mergeCommit:y.mergeCommit?.oid,changeRequests:y.
latestOpinionatedReviews?.nodes.flatMap(v=>v?.state==="CHANGES_REQUESTED"&&v.commit?[{id:v.fullDatabaseId,head:v.commit.oid}]:[])}}async function C(y,v,j=(0,o.bF)(v)){const K=await y.queryRepository(M(
v,j),{},R,"contents: read, issues: read and pull-requests: read").catch((0,c.DK)(y,v)),$=(G,z,H)=>(0,r.Bq)(z,async V=>{const J=`query ($owner: String!, $repo: String!, $after: String) {
        repository(owner: $owner, name: $repo) { page: ${p(v)[G]("after: $after")} }
      }`;return(await y.queryRepository(J,{after:V},t.Ikc({page:(0,r.ZZ)(H)}))).page}),T=await j.load(y,K);if(T.kind!=="epic")throw new O.gn("missing-label",`#${v} is not an Epic: it lacks the label \`\
type::epic\`.`,"Add the label `type::epic` to it, or name the Epic instead.");const{defaultBranchRef:w,epicRef:S}=K;if(!w)throw(0,f.CK)();const x=new Map(S?[[(0,h.QL)(v),S.target.oid]]:[]);for(const[G,
z]of[["stories",`story/epic-${v}/`],["candidates",`epicline/epic-${v}/`]])for(const H of await $(G,K[G],i))x.set(z+H.name.slice(H.name.startsWith(z)?z.length:0),H.target.oid);const U=await $("outgoing",
K.outgoing,d),b=[...await $("incoming",K.incoming,d),...U.filter(({baseRefName:G})=>G===w.name)].filter(({isCrossRepository:G})=>!G),W=E.Bx.parse((0,m.h$)(T,"status")[0]??{attempts:[],landed:[]}),Z={now:y.
now(),readOnly:["READ","TRIAGE"].includes(K.viewerPermission??""),defaultBranch:{name:w.name,head:w.target.oid},configFile:await L(y,K.config),repositoryLabels:(await $("labels",K.labels,e)).map(({name:G})=>G),
epic:T,ledger:W,branches:x,pulls:b.sort((G,z)=>G.number-z.number).map(B),behind:S!==null&&W.base!==w.target.oid},Q=K.tags.nodes.map(({name:G})=>G).filter(g.mx),X=Z.behind&&Q.length>0&&(0,I.FQ)(Z)&&!(0,g.
y5)(Z)&&await(0,u.Uc)(y,(0,h.QL)(v),w.name);return{...Z,releases:{tags:Q,missed:X}}}async function N(y,{epic:v,ticket:j,keys:Y}){if(Y===void 0)return C(y,v);const K=await C(y,v,(0,o.EH)(v,j)).catch(T=>{
if(!(T instanceof O.gn&&T.code==="missing-ticket"))throw T}),$=K&&(0,m.OZ)(K.epic,j).at(-1);return $&&(0,m.z5)($)===Y?K:C(y,v)}}),53654:((k,A,n)=>{n.d(A,{DK:()=>h,XL:()=>f,iL:()=>r,rJ:()=>m,z8:()=>g});
var t=n(42047),a=n(48522),I=n(81601),D=n(28881),O=n(23043),E=n(99191);function h({connection:u},c){return o=>{throw(0,D.vu)(o,404)?/to a Repository/.test(o.message)?new a.gn("missing-permission",`The \
repository ${u.repository} does not exist, or the token cannot see it.`,"Check its name, and that the token may read it."):new a.gn("missing-ticket",`${u.repository} has no issue #${c}.`,"Give the num\
ber of an issue, not of a pull request."):o}}async function g(u,c){const o="number repository { id } labels(first: 100) { nodes { name } }",_=`query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) {
      issue(number: $number) { ${o} parent { ${o} parent { ${o} parent { ${o} } } } }
    }
  }`,i=t.Ikc({number:t.aig(),repository:t.Ikc({id:t.YjP()}),labels:E.l3}),P=i.extend({parent:i.extend({parent:i.nullable()}).nullable()}).nullable(),{issue:d}=await u.queryRepository(_,{number:c},t.Ikc(
{issue:i.extend({parent:P})})).catch(h(u,c));return[d,d.parent,d.parent?.parent,d.parent?.parent?.parent].find(e=>e?.repository.id===d.repository.id&&(0,I.RX)(e.labels,"type::epic"))?.number}async function m(u,c){
const o=await g(u,c);if(o!==void 0)return o;throw new a.gn("missing-label",`#${c} belongs to no Epic: neither it nor an issue above it has the label \`type::epic\`.`,"Add the label `type::epic` to the\
 Epic.")}async function f(u){const c=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, states: OPEN, labels: ["type::epic"]) {
        ${O.KL} nodes { number labels(first: 100) { nodes { name } } }
      }
    }
  }`,o=t.Ikc({issues:(0,O.ZZ)(t.Ikc({number:t.aig(),labels:E.l3}))}),_=async i=>(await u.queryRepository(c,{after:i},o)).issues;return(0,O.Bq)(await _(null),_)}async function r(u,c,o){const _=`query (\
$owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) {
      issue(number: $number) {
        lastEditedAt
        timelineItems(last: 1, itemTypes: RENAMED_TITLE_EVENT) { nodes { ... on RenamedTitleEvent { createdAt } } }
      }
    }
  }`,i=t.Ikc({nodes:t.YOg(t.Ikc({createdAt:t.YjP()}))}),P=t.Ikc({issue:t.Ikc({lastEditedAt:t.YjP().nullable(),timelineItems:i})}),{issue:d}=await u.queryRepository(_,{number:c},P);return[d.lastEditedAt,
d.timelineItems.nodes[0]?.createdAt].some(e=>e&&Date.parse(e)>=Date.parse(o))}}),99191:((k,A,n)=>{n.d(A,{EH:()=>K,ST:()=>o,bF:()=>v,jT:()=>d,l3:()=>i,sT:()=>s});var t=n(49567),a=n(42047),I=n(15330),D=n(
80144),O=n(22710),E=n(35604),h=n(81601),g=n(67818),m=n(92677),f=n(38261),r=n(23043),u=n(20340);const c=`${r.KL} nodes { fullDatabaseId body createdAt ${f.h9} }`,o=`
  fragment Ticket on Issue {
    id fullDatabaseId number title body createdAt closedAt state ${f.h9}
    repository { id }
    subIssuesSummary { total }
    labels(first: 100) { nodes { name } }
    blockedBy(first: 50) { nodes { fullDatabaseId state } }
    comments(first: 100) { ${c} }
  }`,_=t.ai(),i=a.Ikc({nodes:a.YOg(a.Ikc({name:a.YjP()}))}).transform(({nodes:$})=>$.map(({name:T})=>T)),P=f.C6.extend({fullDatabaseId:_,body:a.YjP(),createdAt:a.YjP()}),d=f.C6.extend({id:a.YjP(),fullDatabaseId:_,
number:a.aig(),title:a.YjP(),body:a.YjP(),createdAt:a.YjP(),closedAt:a.YjP().nullable(),state:a.YjP(),repository:a.Ikc({id:a.YjP()}),subIssuesSummary:a.Ikc({total:a.aig()}),labels:i,blockedBy:a.Ikc({nodes:a.
YOg(a.Ikc({fullDatabaseId:_,state:a.YjP()}).nullable())}),comments:(0,r.ZZ)(P)});async function e($,T){const w=await(0,r.Bq)(T.comments,async U=>{const b=`query ($id: ID!, $after: String) {
      node(id: $id) { ... on Issue { comments(first: 100, after: $after) { ${c} } } }
    }`,W=a.Ikc({node:a.Ikc({comments:(0,r.ZZ)(P)})});return(await $.query(b,{id:T.id,after:U},W)).node.comments}),S=[];for(const U of w)(0,E.xY)(U.body)&&await(0,f.W2)($,U)&&S.push({id:U.fullDatabaseId,
body:U.body,at:U.createdAt});const x=w.some(({author:U,body:b})=>U?.__typename==="User"&&!(0,E.xY)(b)&&!(0,D.RM)(b));return{comments:S,discussed:x}}async function s($,T,w){const S=(0,E.xY)(T.body)&&await(0,f.
W2)($,T)?(0,E.t7)("ticket",T.body):void 0,x=S?.epic===w?S:void 0,U=x?.kind??h.XV.find(W=>(0,h.RX)(T.labels,h.bu[W])),b={number:T.number,...await e($,T)};return{...b,id:T.fullDatabaseId,title:T.title,body:(0,I.
PF)((0,O._V)((0,E.rR)(T.body),b)).replace(/\r\n/g,`
`),createdAt:T.createdAt,open:T.state==="OPEN",closedAt:T.closedAt??void 0,labels:T.labels,kind:U,fromOutsider:(U==="story"||U==="task")&&!await(0,f.W2)($,T),key:x?.key??(0,m.Gt)(T.number),marker:x,blockers:T.
blockedBy.nodes.map(W=>({id:W?.fullDatabaseId??0,open:W?.state!=="CLOSED"})),children:[]}}const l=a.Ikc({nodes:a.YOg(a.Ikc({id:a.YjP(),subIssuesSummary:a.Ikc({total:a.aig()})}).nullable())}),p=40,M=400;
function R($,T=""){return`subIssues(first: ${$}${T}) {
    ${r.KL} nodes { ...Ticket subIssues(first: 100) { nodes { id subIssuesSummary { total } } } }
  }`}const L=(0,r.ZZ)(d.extend({subIssues:l})),B=d.extend({subIssues:L});async function C($,T){const w=Math.min(100,Math.max(1,...T.map(W=>W.subIssuesSummary.total))),S=Math.min(100,Math.floor(M/(w+1))),
x=`query ($ids: [ID!]!, $size: Int!) {
    nodes(ids: $ids) { ... on Issue { ...Ticket subIssues(first: $size) { ${r.KL} nodes { ...Ticket } } } }
  } ${o}`,U=d.extend({subIssues:(0,r.ZZ)(d)}),b=new Map;for(let W=0;W<T.length;W+=S){const Z=T.slice(W,W+S).map(({id:F})=>F),{nodes:Q}=await $.query(x,{ids:Z,size:w},a.Ikc({nodes:a.YOg(U)}));for(const F of Q)
b.set(F.id,F)}return b}async function N($,T,w){const S=async U=>{const b=(w.get(U.id)??[]).filter(({repository:W})=>W.id===T.repository.id);return{...await s($,U,T.number),children:await Promise.all(b.
map(S))}},x=await S(T);return(0,m.dz)(x).some(U=>U!==x&&!U.marker)&&(0,g.g)(x,(0,u.sO)(x)),(0,m.Be)(x)}async function y($,T){const w=await(0,r.Bq)(T.subIssues,async b=>{const W=`query ($id: ID!, $afte\
r: String) {
      node(id: $id) { ... on Issue { ${R(100,", after: $after")} } }
    } ${o}`,Z=a.Ikc({node:a.Ikc({subIssues:L})});return(await $.query(W,{id:T.id,after:b},Z)).node.subIssues}),S=b=>b.subIssues.nodes.filter(W=>W!==null),x=await C($,w.flatMap(S)),U=new Map([[T.id,w],
...w.map(b=>[b.id,S(b).flatMap(({id:W})=>x.get(W)??[])]),...[...x].map(([b,W])=>[b,W.subIssues.nodes])]);return N($,T,U)}function v($){return{selection:`issue(number: ${$}) { ...Ticket ${R(p)} }`,load:(T,w)=>y(
T,a.Ikc({issue:B}).parse(w).issue)}}const j=20,Y=a.Ikc({issue:d,story:d.extend({subIssues:(0,r.ZZ)(d),parent:d.extend({parent:a.Ikc({id:a.YjP()}).nullable()}).nullable()})});function K($,T){return{selection:`\
issue(number: ${$}) { ...Ticket }
      story: issue(number: ${T}) {
        ...Ticket parent { ...Ticket parent { id } } subIssues(first: ${j}) { ${r.KL} nodes { ...Ticket } }
      }`,load(w,S){const{issue:x,story:U}=Y.parse(S),{parent:b,subIssues:W}=U,Z=new Map([[U.id,W.nodes]]);return b&&!W.pageInfo.hasNextPage&&Z.set(b.id,[U]),b?.parent?.id===x.id&&Z.set(x.id,[b]),N(w,x,
Z)}}}}),28934:((k,A,n)=>{n.d(A,{FQ:()=>d,O6:()=>o,PN:()=>f,TQ:()=>_,Xw:()=>r,id:()=>m,uT:()=>i,wH:()=>P});var t=n(52005),a=n(22926),I=n(48522),D=n(81601),O=n(29320),E=n(20709),h=n(73010),g=n(92677);function m(e,...s){
return(0,O.Tl)([e],...s).map(O.G1).at(-1)??0}function f(e){return Math.max((0,O.Fz)(e,e),m(e,"triage","code-review","retro"))}function r(e){return(0,O.Tl)([e],"close").flatMap(({argument:s})=>(0,t.w)(
s)??[]).at(-1)}function u({configFile:e}){try{return(0,a.o4)(e).close}catch(s){if(s instanceof I.gn)return;throw s}}function c(e){return u(e)?.auto??!1}function o(e){return(r(e.epic)??u(e)?.bump)!=="n\
one"}function _(e){return(0,g.pc)(e.epic,"story").map(s=>(0,h.Nq)(e,s))}function i(e){const s=({key:l})=>(0,E.XO)(e,(0,D.Q_)(e.epic.number,l)).findLast(({state:p})=>p==="MERGED");return _(e).filter(({
stage:l})=>l==="done").map(l=>({...l,pull:s(l.story)?.number??l.pull}))}function P(e){return m(e.epic,"close")>0?!0:c(e)&&i(e).length>0}function d(e){return m(e.epic,"close")===0&&!c(e)?!1:_(e).every(
({stage:s})=>["done","dropped","landing"].includes(s))}}),80144:((k,A,n)=>{n.d(A,{Lo:()=>t,RM:()=>a,zZ:()=>I});const t=["plan","execute","code-review","retro","close","approve","resume","stop","status",
"replan","triage","investigate"];function a(D){const[O=""]=D.split(/\r?\n/,1),[,E,h=""]=/^\/sprint-(\S*)(.*)$/i.exec(O)??[];return E===void 0?void 0:{name:E.toLowerCase(),argument:h.trim()}}function I(D){
return t.some(O=>O===D)}}),22710:((k,A,n)=>{n.d(A,{Ad:()=>O,_V:()=>g,bn:()=>E,kz:()=>h,wA:()=>m});var t=n(75878),a=n(92677);const I=100;function D(f,r){return[`

`,`
`," "].map(c=>f.lastIndexOf(c,r)).find(c=>c>r/2)??(/[\ud800-\udbff]/.test(f.charAt(r-1))?r-1:r)}function O(f,r){const u=[];let[c,o]=[f.trim(),""];do{let _,i;for(let d=r;_=c.length>d?c.slice(0,D(c,d)).
trimEnd():c,i=(0,t.C)(_),!(i.length<=r);d=Math.floor(d*.9));u.push({text:i,gap:o});const P=c.slice(_.length);c=P.trimStart(),o=P.slice(0,Math.min(I,P.length-c.length))}while(c);return u}const E="_This\
 text goes on in a comment._",h="_Continued:_";function g(f,r){const u=m(r).map(({gap:c,comment:o})=>{const _=o.body.slice(o.body.indexOf("-->")+3).replace(h,"").trim();return _&&c+_});return u.length>
0?f.replace(new RegExp(`\\s*${E}`),"")+u.join(""):f}function m(f){const r=(0,a.h$)(f,"continued");return r.filter(u=>r.find(({part:c})=>c===u.part)===u).sort((u,c)=>u.part-c.part)}}),91446:((k,A,n)=>{
n.d(A,{Ci:()=>E,Pt:()=>D,bB:()=>I,cN:()=>h,g2:()=>O});var t=n(83056),a=n(92677);function I({ids:g,...m},f,r){return g.map(u=>({id:u,...m,by:f,position:r}))}function D(g){return(0,a.dz)(g).flatMap(m=>(0,a.
h$)(m,"receipt")).flatMap(({accepted:m,ruling:f,by:r,typed:u,comment:c})=>m&&f?I(f,r,u??c.id):[]).sort((m,f)=>(m.position??0)-(f.position??0))}function O({id:g},m){return m.findLast(f=>f.id===g)}function E(g,m){
const f=O(g,m);return f&&(0,t.kW)(f)?f:void 0}function h(g){const m=D(g);return(0,a.h$)(g,"receipt").flatMap(({accepted:f,ruling:r,findings:u=[],comment:c})=>{const o=u.filter(_=>O(_,m)?.decision==="f\
ix");return f&&r&&o.length>0?{id:c.id,at:c.at,reason:r.reason,findings:o}:[]})}}),5281:((k,A,n)=>{n.d(A,{ET:()=>f,Hs:()=>h,UN:()=>E,_V:()=>P,eI:()=>d,hE:()=>m,tE:()=>g});var t=n(48007),a=n(15330),I=n(
81601),D=n(67978),O=n(92677);function E(e){return(0,O.cu)({kind:"story",key:e})}function h(e){return`epicline-stand-in-${e}`}const g=({key:e})=>!/^epicline-stand-in-\d+$/.test(e);function m(e){if(!(e.
length===0||e.some(({status:s})=>!s)))return e.some(({status:s})=>s==="done")?"done":"cancelled"}function f(e){return{state:"closed",state_reason:e==="done"?"completed":"not_planned"}}function r(...e){
return{labels:e.flatMap(({labels:s=[]})=>s),assignee:e.findLast(({assignee:s})=>s!==void 0)?.assignee,milestone:e.findLast(({milestone:s})=>s!==void 0)?.milestone}}function u(e,s,l,p){const M=[e,...e.
tasks??[]].some(({risk:R})=>R==="high");return{identity:(0,O.cu)(e),parent:void 0,marker:e,title:(0,a.RK)(s).replaceAll(`
`," "),text:(0,a.RK)(l).trim(),labels:[I.bu[e.kind],...M?["risk::high"]:[]],hints:{},after:[],...p}}const c=(e,s)=>s&&`**${e}**

${s}`;function o({instructions:e,subtasks:s,files:l,risk:p,risk_reason:M=""},R=c){return(0,t.Bv)(e,R("Subtasks",(0,t.p_)(s.map(L=>L.startsWith("[x] ")?L:`[ ] ${L}`))),R("Files",(0,t.p_)(l.map(a.aY))),
p==="high"&&R("Risk",M))}const _=({key:e,persona:s,tier:l,risk:p})=>({key:e,persona:s,tier:l,risk:p});function i(e,s,l,p){const{key:M,title:R,type:L,user_story:B,acceptance:C,covers:N,depends_on:y,status:v}=e,
j=e.tasks.filter(g),[Y,K]=p?[j.filter(T=>v??!T.status),[]]:[[],j],$=(0,t.Bv)(B,(0,t.uW)("Acceptance criteria",(0,t.p_)(C)),(0,t.uW)("Covers",N.join(", ")),(0,t.uW)("Tasks",(0,t.p_)(Y.map(T=>(0,t.Bv)(`\
[ ] **${(0,a.mG)(T.title)}** (${(0,a.aY)(T.key)})`,o(T))))));return[u({kind:"story",key:M,type:L,...p&&{tasks:Y.map(_)}},R,$,{parent:s,hints:r(...l,e),after:[...new Set(y)].map(E),status:v}),...K.map(
T=>u({kind:"task",..._(T)},T.title,o(T,t.uW),{parent:E(M),hints:r(...l,e,T),status:T.status??v}))]}function P({prd:e,requirements:s,open_questions:l=[]}){const p=s.filter(({evidence:R})=>R?.length),M=l.
map(({question:R})=>R).filter(R=>!e.includes(R));return(0,t.Bv)(e,(0,t.uW)("Open questions",(0,t.p_)(M)),(0,t.uW)("Requirements",(0,t.p_)(s.map(R=>`**${R.code}** ${R.text}`))),(0,t.uW)("Already built",
(0,t.p_)(p.map(R=>`**${R.code}** ${R.evidence?.map(a.aY).join(", ")}`))))}function d(e,s,l=!1){const p={hints:r(e),status:m((0,D.Of)(e))},M=[u({kind:"prd",key:"prd"},(0,a.xv)(`PRD: ${s}`,256),P(e),p),
u({kind:"tech-spec",key:"tech-spec"},(0,a.xv)(`Tech Spec: ${s}`,256),e.tech_spec,p)],R=e.features.flatMap(L=>{const{key:B,title:C,stories:N}=L,y=(0,t.p_)(N.map(j=>j.title)),v=g(L)?[u({kind:"feature",key:B},
C,y,{hints:r(e,L),status:m(N)})]:[];return[...v,...N.flatMap(j=>i(j,v[0]?.identity,[e,L],l))]});return[...M.filter(({text:L})=>L),...R]}}),19435:((k,A,n)=>{n.d(A,{$P:()=>D,Qg:()=>O,W9:()=>E});var t=n(
48522),a=n(29320),I=n(92677);function D(h,g){const m=(0,a.wL)(h,g);return m&&{stage:"halted",halt:m,posted:!0}}function O(h){return{stage:"halted",halt:h.at("advance"),posted:!1}}function E(h,g){if(!(0,I.
h$)(h,"halt").some(({halt:f})=>f.reason_code==="pull-request-closed"&&f.message.includes(`#${g} `)))return O(new t.gn("pull-request-closed",`Pull request #${g} was closed without being merged.`,"Close\
 this ticket to give it up, or resume to get a new pull request."))}}),29320:((k,A,n)=>{n.d(A,{Fz:()=>E,G1:()=>I,Tl:()=>D,cq:()=>f,id:()=>m,kZ:()=>O,tB:()=>u,vr:()=>r,wL:()=>g});var t=n(92677);const a=[
"plan","replan","execute","close","resume"];function I({typed:c,comment:o}){return c??o.id}function D(c,...o){return c.flatMap(_=>(0,t.h$)(_,"receipt")).filter(({accepted:_,command:i})=>_&&o.some(P=>P===
i)).sort((_,i)=>I(_)-I(i))}function O(c,o){const _=o===c?[]:o.children;return D([...(0,t.OZ)(c,o.number),..._],...a)}function E(c,o){return O(c,o).map(I).at(-1)??0}const h={"gate-failed":["triage"],"r\
ounds-exhausted":["triage"],"merge-refused":["approve"]};function g(c,o){const _=(0,t.h$)(o,"halt").at(-1);if(!_)return;const i=D([o],...h[_.halt.reason_code]??[]).map(I);return _.comment.id>Math.max(
E(c,o),...i)?_.halt:void 0}function m(c){return D([c],"stop",...a).at(-1)?.command==="stop"}function f(c,o){return D([c],"execute","close").length>0||D((0,t.OZ)(c,o.number),"execute").length>0}function r(c,o){
return(0,t._B)(o)?!D((0,t.dz)(c),"approve").some(({approves:_})=>_.some(i=>i.task===o.number&&(0,t.I3)(o,i.digest))):!1}function u(c){return(0,t.h$)((0,t.v1)(c),"approval-request").some(({digest:o})=>(0,t.
I3)(c,o))}}),77133:((k,A,n)=>{n.d(A,{AP:()=>E,FZ:()=>h,Od:()=>m,iR:()=>O,q_:()=>g});var t=n(48522),a=n(29320),I=n(92677);const D=/(^|[ \t])--force\b|^(force|(--)?override)$/gim;function O(f){return f.
replace(D,"").trim()}function E(f){return(0,a.Tl)([f],"plan","resume").some(({argument:r})=>r.search(D)>=0)}function h(f){return/^(--)?cancel\.?$/i.test(f)}function g(f,r){const[,u,c=""]=/^(?:#(\d+)\b[\s:,]*)?([^]*)$/.
exec(f.trim())??[];return{ticket:u?Number(u):r,text:c}}function m(f,r){const u=(0,I.OZ)(f,r);if(u.length>0)return u.findLast(({kind:c})=>c==="story"||c==="feature")??f;throw new t.gn("missing-ticket",
`#${r} is not a ticket of #${f.number}.`,"Name one of its Features, Stories or Tasks, or none. `/sprint-replan cancel` withdraws a request.")}}),75988:((k,A,n)=>{n.d(A,{Mk:()=>u,Wr:()=>r,lY:()=>o,mx:()=>f,
q5:()=>c,y5:()=>_});var t=n(41236),a=n.n(t),I=n(58780),D=n.n(I),O=n(28934),E=n(95305),h=n(81601),g=n(20709),m=n(92677);function f(i){return/^v\d+\.\d+\.\d+$/.test(i)&&D()(i)||void 0}function r(i){const P=(0,O.
uT)(i).map(({story:d})=>d.number);return(0,E.b)(P.sort((d,e)=>d-e).join()).slice(0,16)}function u(i){return(0,m.aB)(i.epic,"release").findLast(({head:P})=>(0,g.hb)(i,P))}function c(i,{stories:P}){return P===
void 0||P===r(i)}function o(i,P){const d=i.releases?.tags.flatMap(e=>f(e)??[])??[];return P.version!==""&&d.some(e=>a()(e,P.version))||!c(i,P)||P.epoch<(0,O.id)(i.epic,"close")}function _(i){const{epic:P,
ledger:d}=i,e=(0,m.aB)(P,"verdict").flatMap(({check:M,head:R})=>M==="gate-4"?[R]:[]),s=(0,g.XO)(i,(0,h.QL)(P.number)).findLast(({state:M,number:R,head:L})=>M==="MERGED"&&(R===d.proposed||e.includes(L)));
if(!s)return;const l=(0,m.aB)(P,"release"),p=l.findLast(({head:M})=>M===s.head)??u(i)??l.at(-1);return p&&{version:p.version,pull:s}}}),1717:((k,A,n)=>{n.d(A,{Rh:()=>f,dh:()=>m,f8:()=>E,js:()=>g,u5:()=>h});
var t=n(91446),a=n(81601),I=n(20709),D=n(92677);function O(r,u,c){const[o]=u.findings;if(u.verdict!=="fail"||!o||c.some(i=>i!==u&&i.findings[0]?.id===o.id))return!1;const _=(0,t.Pt)(r);return u.findings.
every(({id:i})=>i&&(0,t.Ci)({id:i},_))}function E(r,u){const c=(0,D.Mc)(r),o=c.slice(c.findLastIndex(i=>i.step==="build"&&i.pull!==void 0)+1).filter(i=>i.step==="verdict").filter(i=>i.head===u);return[
...new Map(o.map(i=>[i.check,i])).values()].filter(i=>!O(r,i,o))}function h(r,u){return[...(0,I.XO)(r,(0,a.Q_)(r.epic.number,u.key)).filter(({state:o})=>o==="OPEN").flatMap(({number:o,changeRequests:_=[]})=>_.
map(({id:i})=>({id:`review-${i}`,pull:o,review:i}))),...(0,t.cN)(u).map(o=>({id:`triage-${o.id}`,order:o}))]}function g(r,u){const c=(0,D.aB)(u,"build").flatMap(({answers:o=[]})=>o);return h(r,u).filter(
({id:o})=>!c.includes(o))}function m({findings:r}){return r.some(({rule:u})=>u==="merge-conflict")}function f(r,u){const c=(0,D.aB)(r,"build").filter(({pull:_})=>_!==void 0).slice(1),o=_=>_.filter(i=>i.
epoch===u).length;return o(c)-o((0,D.aB)(r,"verdict").filter(m))}}),67818:((k,A,n)=>{n.d(A,{g:()=>O,s:()=>a});var t=n(92677);function a(E){const h=[];for(const g of E){const m=h.at(-1);m&&m[0]>0&&m[0]+
m[1]===g&&m[1]<1e4?m[1]++:h.push([g,1])}return h}function I(E){return E.flatMap(([h,g])=>Array.from({length:g},(m,f)=>h+f))}const D=/<!--\s+epicline:v\d+\s+ticket\s[^>]*-->/g;function O(E,h){const g=(0,t.
dz)(E),m=new Map(g.map(r=>[r.number,r])),f=new Map(g.filter(({marker:r})=>r).map(r=>[(0,t.cu)(r),r]));for(const{drafts:r,issues:u}of h){const c=u&&I(u);for(const[o,{identity:_,parent:i,marker:P,title:d}]of r.
entries()){if(!c&&f.has(_))continue;const e=(i?f.get(i):E)?.children??[],s=c?m.get(c[o]??0):e.find(l=>!l.marker&&l.kind===P.kind&&l.title===d.trim());!s||s.marker||P.key===(0,t.Gt)(s.number)||(Object.
assign(s,{marker:{epic:E.number,...P},kind:P.kind,key:P.key,body:s.body.replace(D,"").trim()}),f.set(_,s))}}}}),20709:((k,A,n)=>{n.d(A,{XO:()=>I,hb:()=>D,wS:()=>a});var t=n(81601);function a({branches:O,
epic:E}){return O.get((0,t.QL)(E.number))}function I({pulls:O},E){return O.filter(h=>h.headBranch===E)}function D(O,E){return E!==void 0&&(E===a(O)||O.ledger.landed.includes(E))}}),30515:((k,A,n)=>{n.
d(A,{F8:()=>O,G5:()=>m,Td:()=>h,uz:()=>E});var t=n(95305),a=n(66390),I=n(29320),D=n(92677);function O(f){return JSON.stringify([f.digest,f.parts,a.Rp.parse(f)])}function E(f){const r=new Map,u=[];for(const c of(0,D.
h$)(f,"plan")){const o=[...(r.get(O(c))??[]).filter(({part:i})=>i!==c.part),c];r.set(O(c),o.sort((i,P)=>i.part-P.part));const _=o.map(({data:i})=>i).join("");o.length<c.parts||(0,t.b)(_)!==c.digest||(r.
delete(O(c)),u.push({...a.Rp.parse(c),id:c.comment.id,at:c.comment.at,digest:c.digest,packed:_}))}return{unfinished:r,plans:u}}function h({id:f,digest:r}){return`${f}-${r.slice(0,32)}`}function g(f,r){
return!r.waits||(0,I.Tl)([f],"approve").some(u=>u.plan===h(r)&&(0,I.G1)(u)>r.id)}function m(f){const{plans:r}=E(f),u=(0,D.h$)(f,"exported")[0]?.plan??0,c=r.filter(e=>e.id>u&&g(f,e)),o=c.find(({revises:e})=>!e),
_=(0,D.aB)(f,"plan").at(-1),i=_?_.stored??o?.id??0:0,P=e=>e.revises??(!_||e===o),d=r.filter(e=>e.id>i&&P(e));return{applied:c.filter(e=>e.id<=i&&P(e)),cleared:d.find(e=>c.includes(e)),open:d,exported:d.
find(({id:e})=>e===u)}}}),73010:((k,A,n)=>{n.d(A,{Dp:()=>r,Is:()=>d,Nq:()=>P,Ub:()=>m,Ui:()=>g,i6:()=>u});var t=n(48522),a=n(19435),I=n(81601),D=n(29320),O=n(1717),E=n(20709),h=n(92677);const g=3;function m({
branches:e,epic:s},l){return e.get((0,I.Q_)(s.number,l.key))}function f(e,s){return(0,h.aB)(s,"verdict").some(({verdict:l,merge:p})=>l==="pass"&&(0,E.hb)(e,p))||(0,E.XO)(e,(0,I.Q_)(e.epic.number,s.key)).
some(({state:l})=>l==="MERGED")}function r(e,s){return(0,O.f8)(s,m(e,s)).find(({verdict:l})=>l==="fail")}function u(e,s){return(0,h.a4)(e).filter(l=>l.open&&!s.includes(l.number))}function c(e,s){const l=(0,h.
pc)(e.epic,"story");return s.blockers.filter(({id:p,open:M})=>{const R=l.find(L=>L.id===p);return M&&!(R&&f(e,R))}).length}function o({epic:e},s,l){const[p]=s.open&&l?u(s,l.tasks):[];if(!p)return{stage:"\
done"};const M=`This Story has merged, so ${(0,h.Po)(p)} cannot be built in it.`;return(0,a.$P)(e,s)??(0,a.Qg)(new t.gn("already-merged",M,"Move that Task to a new Story, or close it."))}function _(e,s,l){
const p=r(e,s),M=(0,O.js)(e,s);if(!p&&M.length===0)return;if(p&&(0,O.dh)(p)||M.some(B=>"order"in B)||(0,O.Rh)(s,l.epoch)<g)return{stage:"building",work:l};const L=`after ${g} rounds of rework`;return(0,a.
Qg)(new t.gn("rounds-exhausted",p?`The Story still fails ${p.check} ${L}: ${p.findings[0]?.summary??""}`:`A maintainer requests changes ${L}.`,"Push a fix to its branch, or resume with guidance for th\
e agent."))}function i(e,s,l){const{epic:p}=e;if(f(e,s))return o(e,s,l);if(!s.open)return{stage:"dropped"};const M=(0,a.$P)(p,s);if(M)return M;const R=c(e,s);if(R>0)return{stage:"waiting",blockers:R};
const[L]=u(s,l?.tasks??[]);if(L&&(0,D.vr)(p,L))return{stage:"approval",task:L};const B=(0,D.Fz)(p,s),C={ticket:s.number,epoch:B},N=(0,h.aB)(s,"build").findLast(({pull:w})=>w!==void 0),y={...C,step:"ex\
ecute",subject:N?.attempt??"first"},v=m(e,s),j=(0,E.wS)(e);if(!l||!v||!j)return{stage:"ready",work:y};if(L||l.pull===void 0)return{stage:"building",work:y};if(e.pulls.some(({number:w,state:S})=>w===l.
pull&&S==="CLOSED"))return(0,a.W9)(s,l.pull)??{stage:"building",work:y};const Y=_(e,s,y);if(Y)return Y;const K=(0,O.f8)(s,v),$=w=>K.some(S=>S.check===w);if(!$("gate-1")||!$("review"))return{stage:"ver\
ifying",work:{...C,step:"verify",gate:1,base:j,head:v,subject:v}};if((0,O.u5)(e,s).some(w=>"review"in w))return(0,a.Qg)(new t.gn("changes-requested",`The agent has answered the request for changes on \
#${l.pull}, and the Story has passed gate 1 and the review again. The request still stands.`,"Approve that pull request, dismiss the review, or request changes again."));const T=K.find(w=>w.check==="g\
ate-2"&&w.base===j)?.merge;return T?{stage:"landing",commit:T}:{stage:"merging",work:{...C,step:"gate",gate:2,base:j,head:v,subject:`${j}+${v}`}}}function P(e,s){const l=(0,h.aB)(s,"build"),p=m(e,s)||
f(e,s)?l.at(-1):void 0,M=l.findLast(R=>R.pull!==void 0)?.pull;return{...i(e,s,p),story:s,built:p?.tasks??[],pull:M}}function d({stage:e}){return e==="done"||e==="dropped"}}),49567:((k,A,n)=>{n.d(A,{Yj:()=>I,
ai:()=>D});var t=n(43759),a=n(42047);function I(g){return t.K_(a.NDH,g)}function D(g){return t.qG(a.rSt,g)}function O(g){return core._coercedBoolean(schemas.ZodBoolean,g)}function E(g){return core._coercedBigint(
schemas.ZodBigInt,g)}function h(g){return core._coercedDate(schemas.ZodDate,g)}})};
