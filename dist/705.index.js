var H=Object.defineProperty;var e=(W,R)=>H(W,"name",{value:R,configurable:!0});export const id=705,ids=[705],modules={8261:((W,R,o)=>{o.d(R,{C6:e(()=>u,"C6"),W2:e(()=>d,"W2"),h9:e(()=>m,"h9"),sv:e(()=>P,"sv")});var t=o(2047),n=o(8881);const y=new WeakMap;function P(_,w){const D=y.
get(_)??new Map,E=D.get(w)??_.read({route:"GET /collaborators/{username}/permission",parameters:{username:w},needs:"contents: read",answer:t.Ikc({permission:t.YjP()})}).catch(n.UT).then(l=>l?.permission===
"admin"||l?.permission==="write");return y.set(_,D.set(w,E)),E}e(P,"hasWriteAccess");const m="viewerDidAuthor author { __typename login }",u=t.Ikc({viewerDidAuthor:t.zMY(),author:t.Ikc({__typename:t.YjP(),
login:t.YjP()}).nullable()});async function d(_,{author:w,viewerDidAuthor:D}){return w?w.__typename==="Bot"?D||w.login==="github-actions":P(_,w.login):!1}e(d,"isTrusted")}),6584:((W,R,o)=>{o.d(R,{P:e(
()=>E,"P"),g:e(()=>l,"g")});var t=o(8500),n=o.n(t),y=o(5071),P=o(9964),m=o(2047),u=o(8881);const d=4,_=120,w=6e4,D=100,E=m.L5J();class l{static{e(this,"GitHub")}connection;owner;repo;octokit;lastWrite=Promise.
resolve();nextWriteAt=0;clockOffset=0;constructor(s){this.connection=s,[this.owner="",this.repo=""]=s.repository.split("/"),this.octokit=(0,y.Q)(s.token,{baseUrl:s.apiUrl,userAgent:"epicline"}),this.octokit.
hook.before("request",c=>{c.headers["x-github-api-version"]="2022-11-28",c.request={...c.request,signal:AbortSignal.timeout(w)}}),this.octokit.hook.after("request",({headers:c})=>{c.date&&(this.clockOffset=
Date.parse(c.date)-Date.now())})}now(){return new Date(Date.now()+this.clockOffset).toISOString()}async retrying(s,c,g,O){for(let r=1;;r++)try{return await g()}catch(a){const $=a instanceof Error&&["T\
imeoutError","AbortError"].includes(a.name)?{kind:"unsure",message:a.message}:(0,u.L8)(a);if($.kind==="refused"||$.kind==="throttled"&&$.waitSeconds>_||r===d)throw(0,u.WE)($,s,c);await(0,t.setTimeout)(
$.kind==="throttled"?$.waitSeconds*1e3:this.connection.writeInterval*2**r);const I=$.kind==="unsure"?await O?.():void 0;if(I!==void 0)return I}}async send({route:s,parameters:c,answer:g}){const O=s.replace(
" "," /repos/{owner}/{repo}"),r=await this.octokit.request(O,{owner:this.owner,repo:this.repo,...c});return g.parse(r.data)}read(s){return this.retrying(s.route,s.needs,()=>this.send(s))}async readPages(s,c=1/0){
const g=[];for(let O=1;O<=c;O++){const r=await this.read({...s,parameters:{...s.parameters,per_page:D,page:O}});if(g.push(...r),r.length<D)break}return g}write(s){const c=this.lastWrite.then(async()=>{
await(0,t.setTimeout)(Math.max(0,this.nextWriteAt-Date.now()));try{const g=s.ifLost==="repeat"?void 0:s.ifLost;return await this.retrying(s.route,s.needs,()=>this.send(s),g)}finally{this.nextWriteAt=Date.
now()+this.connection.writeInterval}});return this.lastWrite=c.catch(()=>{}),c}query(s,c,g,O="issues: read"){const r=(0,P.n)(this.octokit.request).defaults({url:this.connection.graphqlUrl});return this.
retrying("GraphQL",O,async()=>g.parse(await r(s,c)))}async queryRepository(s,c,g,O){const r={owner:this.owner,repo:this.repo,...c};return(await this.query(s,r,m.Ikc({repository:g}),O)).repository}}}),
8063:((W,R,o)=>{o.d(R,{E:e(()=>P,"E"),N:e(()=>y,"N")});var t=o(8522);function n(m,u){const d=process.env[m]||u;if(URL.canParse(d))return d.replace(/\/+$/,"");throw new t.gn("bad-input",`${m} is \`${d}\
\`, which is not a URL.`,`Set it to one like ${u}.`)}e(n,"address");function y(m,u){if(!/^[\w.-]+\/[\w.-]+$/.test(u))throw new t.gn("bad-input",u?`The repository \`${u}\` is not of the form OWNER/REPO.`:
"No repository is known.","Set GITHUB_REPOSITORY to OWNER/REPO, or run this in a clone whose `origin` is on GitHub.");const d=Number(process.env.EPICLINE_WRITE_INTERVAL_MS||1e3);if(!(d>=0))throw new t.
gn("bad-input","EPICLINE_WRITE_INTERVAL_MS is not a number.","Give milliseconds, or unset it.");const _=n("GITHUB_API_URL","https://api.github.com");return{token:m,repository:u,apiUrl:_,graphqlUrl:n("\
GITHUB_GRAPHQL_URL",`${_.replace(/\/v3$/,"")}/graphql`),serverUrl:n("GITHUB_SERVER_URL","https://github.com"),writeInterval:d}}e(y,"connect");function P({serverUrl:m,repository:u}){return`${m}/${u}`}e(
P,"repositoryUrl")}),8881:((W,R,o)=>{o.d(R,{L8:e(()=>w,"L8"),P_:e(()=>D,"P_"),UT:e(()=>E,"UT"),WE:e(()=>l,"WE")});var t=o(9964),n=o(2047),y=o(8522);const P=n.g1P(n.YjP(),n.KCZ([n.YjP(),n.aig()]).optional()),
m=n.Ikc({status:n.aig(),message:n.YjP(),response:n.Ikc({headers:P}).optional()}),u=n.YOg(n.Ikc({type:n.YjP().optional(),message:n.YjP()}));function d(i,s){const c=(Date.parse(String(s.date))||Date.now())/
1e3,g=String(s["x-ratelimit-remaining"])==="0"?Number(s["x-ratelimit-reset"])-c:NaN,O=[Number(s["retry-after"]),g].find(r=>!Number.isNaN(r))??60;return{kind:"throttled",message:i,waitSeconds:Math.max(
0,O)}}e(d,"throttled");const _=/rate limit|submitted too quickly/i;function w(i){if(i instanceof t.rp){const O=u.parse(i.errors),r=O.map(h=>h.message).join(" "),a=e(h=>O.some(({type:$})=>h.test($??"")),
"has");return a(/^RATE_LIMIT/)||_.test(r)?d(r,i.headers):a(/^NOT_FOUND$/)?{kind:"refused",message:r,status:404}:a(/^FORBIDDEN$/)?{kind:"refused",message:r,status:403}:/something went wrong/i.test(r)?{
kind:"unsure",message:r}:{kind:"refused",message:r,status:422}}const{status:s,message:c,response:g}=m.safeParse(i).data??{};if(s===void 0||c===void 0)throw i;return s===429||[403,422].includes(s)&&_.test(
c)?d(c,g?.headers??{}):s>=500?{kind:"unsure",message:c}:{kind:"refused",message:c,status:s}}e(w,"classify");class D extends y.gn{static{e(this,"Refusal")}status;constructor(s,...c){super(...c),this.status=
s}}function E(i){if(!(i instanceof D&&i.status===404))throw i}e(E,"absentIfNotFound");function l(i,s,c){const g=`(${s}: ${i.message})`;if(i.kind==="throttled"){const r=Math.ceil(i.waitSeconds/60);return new y.
gn("rate-limited",`GitHub's rate limit is used up ${g}.`,`Try again in ${r} min.`)}if(i.kind==="unsure")return new y.gn("github-unavailable",`GitHub does not answer ${g}.`,"Try again later.");const{status:O}=i;
return O===401?new D(O,"missing-token",`GitHub does not accept the token ${g}.`,"Give a valid token."):/not permitted to create or approve pull requests/i.test(i.message)?new D(O,"missing-permission",
"This repository does not let GitHub Actions open pull requests.",'Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pull requests".'):/is locked/i.test(i.message)?
new D(O,"missing-permission",`The conversation is locked ${g}.`,"Unlock it."):O===403?new D(O,"missing-permission",`The token lacks the permission \`${c}\` ${g}.`,`Add \`${c}\` to the job's \`permission\
s\`, or use a token that has it.`):new D(O,"github-refused",`GitHub refused a request with ${O} ${g}.`,`Mend what GitHub names, and check that the token has \`${c}\` for this repository.`)}e(l,"explai\
n")}),3043:((W,R,o)=>{o.d(R,{Bq:e(()=>P,"Bq"),KL:e(()=>n,"KL"),ZZ:e(()=>y,"ZZ")});var t=o(2047);const n="pageInfo { hasNextPage endCursor }";function y(m){return t.Ikc({nodes:t.YOg(m.nullable()).transform(
u=>u.filter(d=>d!==null)),pageInfo:t.Ikc({hasNextPage:t.zMY(),endCursor:t.YjP().nullable()})})}e(y,"pageOf");async function P(m,u){const d=[...m.nodes];for(let _=m;_.pageInfo.hasNextPage;d.push(..._.nodes))
_=await u(_.pageInfo.endCursor);return d}e(P,"allNodes")}),3508:((W,R,o)=>{o.d(R,{N:e(()=>$,"N")});var t=o(2047),n=o(4663),y=o(8522),P=o(1601),m=o(9320),u=o(2677),d=o(3043),_=o(3654),w=o(9191);const D=t.
Ikc({oid:t.YjP()}),E=t.Ikc({name:t.YjP(),target:D}),l=t.Ikc({number:t.aig(),url:t.YjP(),state:t.k5n(["OPEN","CLOSED","MERGED"]),isCrossRepository:t.zMY(),baseRefName:t.YjP(),headRefName:t.YjP(),headRefOid:t.
YjP(),mergeCommit:D.nullable()}),i=t.Ikc({name:t.YjP()}),s="number url state isCrossRepository baseRefName headRefName headRefOid mergeCommit { oid }";function c(f){const I=e((v,L,M)=>p=>`${v}(first: \
100, ${L} ${p}) { ${d.KL} nodes { ${M} } }`,"connection");return{labels:I("labels","","name"),stories:I("refs",`refPrefix: "refs/heads/story/epic-${f}/"`,"name target { oid }"),candidates:I("refs",`re\
fPrefix: "refs/heads/epicline/epic-${f}/"`,"name target { oid }"),incoming:I("pullRequests",`baseRefName: "${(0,P.QL)(f)}"`,s),outgoing:I("pullRequests",`headRefName: "${(0,P.QL)(f)}"`,s)}}e(c,"connec\
tions");function g(f){const I=Object.entries(c(f)).map(([v,L])=>`${v}: ${L("")}`);return`query ($owner: String!, $repo: String!, $epic: Int!) {
    repository(owner: $owner, name: $repo) {
      viewerPermission
      defaultBranchRef { name target { oid } }
      config: object(expression: "HEAD:${n.tF}") { ... on Blob { oid text } }
      epicRef: ref(qualifiedName: "refs/heads/${(0,P.QL)(f)}") { target { oid } }
      ${I.join(`
`)}
      issue(number: $epic) { ...Ticket ${w.a5} }
    }
  } ${w.ST}`}e(g,"snapshotQuery");const O=t.Ikc({viewerPermission:t.YjP().nullable(),defaultBranchRef:E.nullable(),config:t.Ikc({oid:t.YjP().optional(),text:t.YjP().nullish()}).nullable(),epicRef:t.Ikc(
{target:D}).nullable(),labels:(0,d.ZZ)(i),stories:(0,d.ZZ)(E),candidates:(0,d.ZZ)(E),incoming:(0,d.ZZ)(l),outgoing:(0,d.ZZ)(l),issue:w.yo});async function r(f,I){if(!I?.oid)return;if(typeof I.text=="s\
tring"&&!/[\0\ufffd]/.test(I.text))return Buffer.from(I.text);const{content:v}=await f.read({route:"GET /git/blobs/{file_sha}",parameters:{file_sha:I.oid},needs:"contents: read",answer:t.Ikc({content:t.
YjP()})});return Buffer.from(v,"base64")}e(r,"readConfig");async function a(f,I,v){const L=`query ($owner: String!, $repo: String!, $branch: String!, $other: String!) {
    repository(owner: $owner, name: $repo) { ref(qualifiedName: $branch) { compare(headRef: $other) { aheadBy } } }
  }`,M=t.Ikc({ref:t.Ikc({compare:t.Ikc({aheadBy:t.aig()})}).nullable()}),{ref:p}=await f.queryRepository(L,{branch:`refs/heads/${I}`,other:v},M);return(p?.compare.aheadBy??0)>0}e(a,"isBehind");function h(f){
return{number:f.number,url:f.url,state:f.state,headBranch:f.headRefName,head:f.headRefOid,mergeCommit:f.mergeCommit?.oid}}e(h,"toPull");async function $(f,I){const L=await f.queryRepository(g(I),{epic:I},
O,"contents: read, issues: read and pull-requests: read").catch((0,_.DK)(f,I)),M=e((K,N,Y)=>(0,d.Bq)(N,async G=>{const Z=`query ($owner: String!, $repo: String!, $after: String) {
        repository(owner: $owner, name: $repo) { page: ${c(I)[K]("after: $after")} }
      }`;return(await f.queryRepository(Z,{after:G},t.Ikc({page:(0,d.ZZ)(Y)}))).page}),"rest"),p=await(0,w.rR)(f,L.issue);if(p.kind!=="epic")throw new y.gn("missing-label",`#${I} is not an Epic: it la\
cks the label \`type::epic\`.`,"Add the label `type::epic` to it, or name the Epic instead.");const{defaultBranchRef:k,epicRef:A}=L;if(!k)throw new y.gn("not-ready","The repository has no commits.","P\
ush a first commit to the default branch.");const b=new Map(A?[[(0,P.QL)(I),A.target.oid]]:[]);for(const[K,N]of[["stories",`story/epic-${I}/`],["candidates",`epicline/epic-${I}/`]])for(const Y of await M(
K,L[K],E))b.set(N+Y.name.slice(Y.name.startsWith(N)?N.length:0),Y.target.oid);const j=await M("outgoing",L.outgoing,l),B=[...await M("incoming",L.incoming,l),...j.filter(({baseRefName:K})=>K===k.name)].
filter(({isCrossRepository:K})=>!K),T=A!==null&&j.length===0&&(0,m.Tl)([p],"close").length>0,{attempts:U=[],landed:C=[],proposed:S,released:x}=(0,u.h$)(p,"status")[0]??{};return{now:f.now(),readOnly:[
"READ","TRIAGE"].includes(L.viewerPermission??""),defaultBranch:{name:k.name,head:k.target.oid},configFile:await r(f,L.config),repositoryLabels:(await M("labels",L.labels,i)).map(({name:K})=>K),epic:p,
ledger:{attempts:U,landed:C,proposed:S,released:x},branches:b,pulls:B.sort((K,N)=>K.number-N.number).map(h),behind:T&&await a(f,(0,P.QL)(I),k.name)}}e($,"loadSnapshot")}),3654:((W,R,o)=>{o.d(R,{DK:e(()=>d,
"DK"),XL:e(()=>D,"XL"),iL:e(()=>E,"iL"),rJ:e(()=>w,"rJ"),z8:e(()=>_,"z8")});var t=o(2047),n=o(8522),y=o(1601),P=o(8881),m=o(3043),u=o(9191);function d({connection:l},i){return s=>{throw s instanceof P.
P_&&s.status===404?/to a Repository/.test(s.message)?new n.gn("missing-permission",`The repository ${l.repository} does not exist, or the token cannot see it.`,"Check its name, and that the token may \
read it."):new n.gn("missing-ticket",`${l.repository} has no issue #${i}.`,"Give the number of an issue, not of a pull request."):s}}e(d,"missingTicket");async function _(l,i){const s="number reposito\
ry { id } labels(first: 100) { nodes { name } }",c=`query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) {
      issue(number: $number) { ${s} parent { ${s} parent { ${s} parent { ${s} } } } }
    }
  }`,g=t.Ikc({number:t.aig(),repository:t.Ikc({id:t.YjP()}),labels:u.l3}),O=g.extend({parent:g.extend({parent:g.nullable()}).nullable()}).nullable(),{issue:r}=await l.queryRepository(c,{number:i},t.Ikc(
{issue:g.extend({parent:O})})).catch(d(l,i));return[r,r.parent,r.parent?.parent,r.parent?.parent?.parent].find(a=>a?.repository.id===r.repository.id&&(0,y.RX)(a.labels,"type::epic"))?.number}e(_,"find\
Epic");async function w(l,i){const s=await _(l,i);if(s!==void 0)return s;throw new n.gn("missing-label",`#${i} belongs to no Epic: neither it nor an issue above it has the label \`type::epic\`.`,"Add \
the label `type::epic` to the Epic.")}e(w,"epicAbove");async function D(l){const i=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, states: OPEN, labels: ["type::epic"]) {
        ${m.KL} nodes { number labels(first: 100) { nodes { name } } }
      }
    }
  }`,s=t.Ikc({issues:(0,m.ZZ)(t.Ikc({number:t.aig(),labels:u.l3}))}),c=e(async g=>(await l.queryRepository(i,{after:g},s)).issues,"page");return(0,m.Bq)(await c(null),c)}e(D,"openEpics");async function E(l,i,s){
const c=`query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) {
      issue(number: $number) {
        lastEditedAt
        timelineItems(last: 1, itemTypes: RENAMED_TITLE_EVENT) { nodes { ... on RenamedTitleEvent { createdAt } } }
      }
    }
  }`,g=t.Ikc({nodes:t.YOg(t.Ikc({createdAt:t.YjP()}))}),O=t.Ikc({issue:t.Ikc({lastEditedAt:t.YjP().nullable(),timelineItems:g})}),{issue:r}=await l.queryRepository(c,{number:i},O);return[r.lastEditedAt,
r.timelineItems.nodes[0]?.createdAt].some(a=>a&&Date.parse(a)>=Date.parse(s))}e(E,"editedSince")}),9191:((W,R,o)=>{o.d(R,{ST:e(()=>D,"ST"),a5:e(()=>$,"a5"),l3:e(()=>l,"l3"),rR:e(()=>L,"rR"),yo:e(()=>I,
"yo")});var t=o(9567),n=o(2047),y=o(5330),P=o(4323),m=o(1601),u=o(2677),d=o(8261),_=o(3043);const w=`${_.KL} nodes { fullDatabaseId body ${d.h9} }`,D=`
  fragment Ticket on Issue {
    id fullDatabaseId number title body createdAt state ${d.h9}
    repository { id }
    subIssuesSummary { total }
    labels(first: 100) { nodes { name } }
    blockedBy(first: 50) { nodes { fullDatabaseId state } }
    comments(first: 100) { ${w} }
  }`,E=t.ai(),l=n.Ikc({nodes:n.YOg(n.Ikc({name:n.YjP()}))}).transform(({nodes:M})=>M.map(({name:p})=>p)),i=d.C6.extend({fullDatabaseId:E,body:n.YjP()}),s=d.C6.extend({id:n.YjP(),fullDatabaseId:E,number:n.
aig(),title:n.YjP(),body:n.YjP(),createdAt:n.YjP(),state:n.YjP(),repository:n.Ikc({id:n.YjP()}),subIssuesSummary:n.Ikc({total:n.aig()}),labels:l,blockedBy:n.Ikc({nodes:n.YOg(n.Ikc({fullDatabaseId:E,state:n.
YjP()}).nullable())}),comments:(0,_.ZZ)(i)});async function c(M,p){const k=await(0,_.Bq)(p.comments,async b=>{const j=`query ($id: ID!, $after: String) {
      node(id: $id) { ... on Issue { comments(first: 100, after: $after) { ${w} } } }
    }`,B=n.Ikc({node:n.Ikc({comments:(0,_.ZZ)(i)})});return(await M.query(j,{id:p.id,after:b},B)).node.comments}),A=[];for(const b of k)(0,P.xY)(b.body)&&await(0,d.W2)(M,b)&&A.push({id:b.fullDatabaseId,
body:b.body});return A}e(c,"markedComments");async function g(M,p,k){const A=(0,P.xY)(p.body)&&await(0,d.W2)(M,p)?(0,P.t7)("ticket",p.body):void 0,b=A?.epic===k?A:void 0,j=b?.kind??m.XV.find(B=>(0,m.RX)(
p.labels,m.bu[B]));return{number:p.number,id:p.fullDatabaseId,title:p.title,body:(0,y.PF)((0,P.rR)(p.body)).replace(/\r\n/g,`
`),createdAt:p.createdAt,open:p.state==="OPEN",labels:p.labels,kind:j,fromOutsider:(j==="story"||j==="task")&&!await(0,d.W2)(M,p),key:b?.key??(0,u.Gt)(p.number),marker:b,blockers:p.blockedBy.nodes.map(
B=>({id:B?.fullDatabaseId??0,open:B?.state!=="CLOSED"})),comments:await c(M,p),children:[]}}e(g,"toTicket");const O=n.Ikc({nodes:n.YOg(n.Ikc({id:n.YjP(),subIssuesSummary:n.Ikc({total:n.aig()})}).nullable())}),
r=20,a=400;function h(M,p=""){return`subIssues(first: ${M}${p}) {
    ${_.KL} nodes { ...Ticket subIssues(first: 100) { nodes { id subIssuesSummary { total } } } }
  }`}e(h,"childrenSelection");const $=h(r),f=(0,_.ZZ)(s.extend({subIssues:O})),I=s.extend({subIssues:f});async function v(M,p){const k=Math.min(100,Math.max(1,...p.map(T=>T.subIssuesSummary.total))),A=Math.
min(100,Math.floor(a/(k+1))),b=`query ($ids: [ID!]!, $size: Int!) {
    nodes(ids: $ids) { ... on Issue { ...Ticket subIssues(first: $size) { ${_.KL} nodes { ...Ticket } } } }
  } ${D}`,j=s.extend({subIssues:(0,_.ZZ)(s)}),B=new Map;for(let T=0;T<p.length;T+=A){const U=p.slice(T,T+A).map(({id:S})=>S),{nodes:C}=await M.query(b,{ids:U,size:k},n.Ikc({nodes:n.YOg(j)}));for(const S of C)
B.set(S.id,S)}return B}e(v,"loadBranches");async function L(M,p){const k=await(0,_.Bq)(p.subIssues,async T=>{const U=`query ($id: ID!, $after: String) {
      node(id: $id) { ... on Issue { ${h(100,", after: $after")} } }
    } ${D}`,C=n.Ikc({node:n.Ikc({subIssues:f})});return(await M.query(U,{id:p.id,after:T},C)).node.subIssues}),A=e(T=>T.subIssues.nodes.filter(U=>U!==null),"stubsOf"),b=await v(M,k.flatMap(A)),j=new Map(
[[p.id,k],...k.map(T=>[T.id,A(T).flatMap(({id:U})=>b.get(U)??[])]),...[...b].map(([T,U])=>[T,U.subIssues.nodes])]),B=e(async T=>{const U=(j.get(T.id)??[]).filter(({repository:C})=>C.id===p.repository.
id);return{...await g(M,T,p.number),children:await Promise.all(U.map(B))}},"build");return(0,u.Be)(await B(p))}e(L,"loadTree")}),9435:((W,R,o)=>{o.d(R,{$P:e(()=>P,"$P"),Qg:e(()=>m,"Qg"),W9:e(()=>u,"W9")});
var t=o(8522),n=o(9320),y=o(2677);function P(d,_){const w=(0,n.wL)(d,_);return w&&{stage:"halted",halt:w,posted:!0}}e(P,"postedHalt");function m(d){return{stage:"halted",halt:d.at("advance"),posted:!1}}
e(m,"dueHalt");function u(d,_){if(!(0,y.h$)(d,"halt").some(({halt:D})=>D.reason_code==="pull-request-closed"&&D.message.includes(`#${_} `)))return m(new t.gn("pull-request-closed",`Pull request #${_} \
was closed without being merged.`,"Close this ticket to give it up, or resume to get a new pull request."))}e(u,"haltForClosedPull")}),9320:((W,R,o)=>{o.d(R,{Fz:e(()=>u,"Fz"),Tl:e(()=>P,"Tl"),id:e(()=>_,
"id"),kZ:e(()=>m,"kZ"),tB:e(()=>D,"tB"),vr:e(()=>w,"vr"),wL:e(()=>d,"wL")});var t=o(2677);const n=["plan","execute","close","resume"];function y({typed:E,comment:l}){return E??l.id}e(y,"position");function P(E,...l){
return E.flatMap(i=>(0,t.h$)(i,"receipt")).filter(({accepted:i,command:s})=>i&&l.some(c=>c===s)).sort((i,s)=>y(i)-y(s))}e(P,"ordersOn");function m(E,l){const i=l===E?[]:l.children;return P([...(0,t.OZ)(
E,l.number),...i],...n)}e(m,"goAheadsFor");function u(E,l){return m(E,l).map(y).at(-1)??0}e(u,"epochOf");function d(E,l){const i=(0,t.h$)(l,"halt").at(-1);return i&&i.comment.id>u(E,l)?i.halt:void 0}e(
d,"activeHalt");function _(E){return P([E],"stop",...n).at(-1)?.command==="stop"}e(_,"isStopped");function w(E,l){if(!(0,t._B)(l))return!1;const i=(0,t.oA)(l);return!P((0,t.dz)(E),"approve").some(({approves:s})=>s.
some(c=>c.task===l.number&&c.digest===i))}e(w,"awaitsApproval");function D(E){return(0,t.h$)(E,"approval-request").some(({digest:l})=>l===(0,t.oA)(E))}e(D,"wasAskedAbout")}),709:((W,R,o)=>{o.d(R,{XO:e(
()=>y,"XO"),hb:e(()=>P,"hb"),wS:e(()=>n,"wS")});var t=o(1601);function n({branches:m,epic:u}){return m.get((0,t.QL)(u.number))}e(n,"epicHead");function y({pulls:m},u){return m.filter(d=>d.headBranch===
u)}e(y,"pullsFrom");function P(m,u){return u!==void 0&&(u===n(m)||m.ledger.landed.includes(u))}e(P,"hasLanded")}),3010:((W,R,o)=>{o.d(R,{Dp:e(()=>E,"Dp"),Is:e(()=>O,"Is"),Nq:e(()=>g,"Nq"),Ub:e(()=>_,"\
Ub"),i6:e(()=>l,"i6")});var t=o(8522),n=o(9435),y=o(1601),P=o(9320),m=o(709),u=o(2677);const d=3;function _({branches:r,epic:a},h){return r.get((0,y.Q_)(a.number,h.key))}e(_,"storyHead");function w(r,a){
return(0,u.aB)(a,"verdict").some(({verdict:h,merge:$})=>h==="pass"&&(0,m.hb)(r,$))||(0,m.XO)(r,(0,y.Q_)(r.epic.number,a.key)).some(({state:h})=>h==="MERGED")}e(w,"isMerged");function D(r,a){const h=(0,u.
Mc)(a),$=_(r,a);return h.slice(h.findLastIndex(f=>f.step==="build"&&f.pull!==void 0)+1).filter(f=>f.step==="verdict").filter(f=>f.head===$)}e(D,"standingVerdicts");function E(r,a){return D(r,a).find(({
verdict:h})=>h==="fail")}e(E,"setbackOf");function l(r,a){return(0,u.a4)(r).filter(h=>h.open&&!a.includes(h.number))}e(l,"tasksToBuild");function i(r,a){const h=(0,u.pc)(r.epic,"story");return a.blockers.
filter(({id:$,open:f})=>{const I=h.find(v=>v.id===$);return f&&!(I&&w(r,I))}).length}e(i,"openBlockers");function s({epic:r},a,h){const[$]=a.open&&h?l(a,h.tasks):[];if(!$)return{stage:"done"};const f=`\
This Story has merged, so #${$.number} cannot be built in it.`;return(0,n.$P)(r,a)??(0,n.Qg)(new t.gn("already-merged",f,"Move that Task to a new Story, or close it."))}e(s,"mergedStage");function c(r,a,h){
const{epic:$}=r;if(w(r,a))return s(r,a,h);if(!a.open)return{stage:"dropped"};const f=(0,n.$P)($,a);if(f)return f;const I=i(r,a);if(I>0)return{stage:"waiting",blockers:I};const[v]=l(a,h?.tasks??[]);if(v&&
(0,P.vr)($,v))return{stage:"approval",task:v};const L=(0,P.Fz)($,a),M={ticket:a.number,epoch:L},p=(0,u.aB)(a,"build").findLast(({pull:C})=>C!==void 0),k={...M,step:"execute",subject:p?.attempt??"first"},
A=_(r,a),b=(0,m.wS)(r);if(!h||!A||!b)return{stage:"ready",work:k};if(v||h.pull===void 0)return{stage:"building",work:k};if(r.pulls.some(({number:C,state:S})=>C===h.pull&&S==="CLOSED"))return(0,n.W9)(a,
h.pull)??{stage:"building",work:k};const j=E(r,a);if(j)return(0,u.aB)(a,"verdict").filter(S=>S.verdict==="fail"&&S.epoch===L).length<=d?{stage:"building",work:k}:(0,n.Qg)(new t.gn("rounds-exhausted",`\
The Story still fails ${j.check} after ${d} rounds of rework: ${j.findings[0]?.summary??""}`,"Push a fix to its branch, or resume with guidance for the agent."));const B=D(r,a),T=e(C=>B.some(S=>S.check===
C),"has");if(!T("gate-1")||!T("review"))return{stage:"verifying",work:{...M,step:"verify",gate:1,base:b,head:A,subject:A}};const U=B.find(C=>C.check==="gate-2"&&C.base===b)?.merge;return U?{stage:"lan\
ding",commit:U}:{stage:"merging",work:{...M,step:"gate",gate:2,base:b,head:A,subject:`${b}+${A}`}}}e(c,"stageOf");function g(r,a){const h=(0,u.aB)(a,"build"),$=_(r,a)||w(r,a)?h.at(-1):void 0,f=h.findLast(
I=>I.pull!==void 0)?.pull;return{...c(r,a,$),story:a,built:$?.tasks??[],pull:f}}e(g,"storyProgress");function O({stage:r}){return r==="done"||r==="dropped"}e(O,"isSettled")})};
