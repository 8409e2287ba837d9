export const id=2606,ids=[2606],modules={71432:((L,y,e)=>{e.d(y,{R:()=>w});var o=e(51455),l=e.n(o),h=e(76760),p=e.n(h),O=e(58106),D=e(91888),P=e(68010);const R="120000";async function M(_){const i=await(0,o.
realpath)(_.folder);for(const u of await _.list(["ls-files","-z","--stage"])){if(!u.startsWith(R))continue;const d=(0,h.join)(i,u.slice(u.indexOf("	")+1));if((await(0,o.realpath)(d).catch(()=>"")).startsWith(
i+h.sep))continue;const t=await(0,o.readlink)(d);await(0,o.rm)(d),await(0,o.writeFile)(d,t)}}function w({git:_,config:i,key:u,trusted:d,head:t},s){const a=c=>(0,O.BA)(_,t,async r=>{await M(r);const n=new P.
g(i,u,c?.folder),f=await s(n,r.folder);return n.fallBackOnReviewer()?s(n,r.folder):f});return(0,D.XY)(i).includes("command")?(0,O.e6)(_,d,a):a()}}),66536:((L,y,e)=>{e.d(y,{G:()=>c});var o=e(49567),l=e(
42047),h=e(35604),p=e(81601),O=e(38261),D=e(28881),P=e(23043),R=e(74487);const M=`fullDatabaseId body createdAt ${O.h9}`,w={comments:`${M} lastEditedAt`,reviews:M,reviewThreads:`id isResolved comments\
(first: 100) { nodes { ${M} lastEditedAt } }`},_=O.C6.extend({fullDatabaseId:o.ai(),body:l.YjP(),createdAt:l.YjP(),lastEditedAt:l.YjP().nullish()}),i=l.Ikc({id:l.YjP(),isResolved:l.zMY(),comments:l.Ikc(
{nodes:l.YOg(_)})}),u=O.C6.extend({title:l.YjP(),body:l.YjP(),state:l.YjP(),isCrossRepository:l.zMY(),baseRefOid:l.YjP(),headRefOid:l.YjP(),headRefName:l.YjP(),comments:(0,P.ZZ)(_),reviews:(0,P.ZZ)(_),
reviewThreads:(0,P.ZZ)(i)});async function d(r,n,f,m,E){const v=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${f} } }
  }`,A=await r.queryRepository(v,{number:n,after:E},l.Ikc({pullRequest:m}),"pull-requests: read").catch(D.UT);if(A)return A.pullRequest;throw(0,R.s5)(r,n)}async function t(r,n){const f=[];for(const m of n)
(0,h.xY)(m.body)&&await(0,O.W2)(r,m)&&f.push(m);return f}async function s(r,n){if(n.isCrossRepository||!(0,h.xY)(n.body))return;const f=(0,p.xs)(n.headRefName);return f!==void 0&&n.headRefName===(0,p.
QL)(f)&&n.author?.__typename==="Bot"||await(0,O.W2)(r,n)?(0,h.t7)("pull",n.body)?.ticket:void 0}function a(r,n,f){return r.flatMap(({fullDatabaseId:m,author:E,body:v,createdAt:A,lastEditedAt:U})=>E?.__typename===
"User"?{id:m,source:`${n}-${m}`,by:E.login,body:v,at:A,edited:!!U,finding:f}:[])}async function c(r,n){const f=g=>`${g}(first: 100, after: $after) { ${P.KL} nodes { ${w[g]} } }`,m=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${O.h9}
    ${f("comments")} ${f("reviews")} ${f("reviewThreads")}`,E=await d(r,n,m,u),v=(g,I,T)=>(0,P.Bq)(I,async j=>{const B=l.Ikc({page:(0,P.ZZ)(T)});return(await d(r,n,`page: ${f(g)}`,B,j)).page}),A=await v(
"comments",E.comments,_),U=a(A,"comment"),C=[];for(const{id:g,isResolved:I,comments:{nodes:T}}of await v("reviewThreads",E.reviewThreads,i)){const[j]=await t(r,T.slice(0,1)),B=j&&(0,h.t7)("finding",j.
body),K=B?.ticket===n?B.id:void 0;U.push(...a(T,"review-comment",K)),!(!j||!K)&&C.push({id:g,finding:K,first:{id:j.fullDatabaseId,body:j.body},open:!I&&!B?.closed})}const W=(await t(r,await v("reviews",
E.reviews,_))).flatMap(({fullDatabaseId:g,body:I,viewerDidAuthor:T})=>{const{ticket:j,record:B}=(0,h.t7)("review",I)??{};return B&&j===n?{id:g,body:I,record:B,isOwn:T}:[]});return{number:n,title:E.title,
body:E.body,open:E.state==="OPEN",fromFork:E.isCrossRepository,base:E.baseRefOid,head:E.headRefOid,headBranch:E.headRefName,ticket:await s(r,E),comments:(await t(r,A)).map(({fullDatabaseId:g,body:I,createdAt:T})=>({
id:g,body:I,at:T})),remarks:U,threads:C,summary:W.at(-1)}}}),90651:((L,y,e)=>{e.d(y,{q:()=>O,y:()=>h});var o=e(42047),l=e(28881);async function h(D){const P=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,R=o.Ikc({defaultBranchRef:o.Ikc({name:o.YjP(),target:o.Ikc({oid:o.YjP()})})}),{defaultBranchRef:M}=await D.queryRepository(P,{},R,"contents: read");return{name:M.name,head:M.target.oid}}const p=o.
Ikc({type:o.YjP(),parameters:o.g1P(o.YjP(),o.L5J()).nullish()});function O(D,P){const R={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:o.YOg(p)};return D.readPages({...R,parameters:{
branch:P}}).catch(M=>{if((0,l.vu)(M,403,404))return[];throw M})}}),72681:((L,y,e)=>{e.d(y,{JE:()=>w,o1:()=>p,r_:()=>P});var o=e(42047),l=e(15330),h=e(96584);const p=140,O="epicline/",D="gates";async function P(_,i){
const u=o.Ikc({context:o.YjP(),state:o.k5n(["success","failure","error","pending"]),description:o.YjP().nullable(),target_url:o.YjP().nullish()}),d=await _.readPages({route:"GET /commits/{ref}/status",
parameters:{ref:i},needs:"statuses: write",answer:o.Ikc({statuses:o.YOg(u)}).transform(t=>t.statuses)});return new Map(d.filter(({context:t})=>t.startsWith(O)).map(({context:t,state:s,description:a,target_url:c})=>[
t.slice(O.length),{state:s,description:a??"",link:c??void 0}]))}function R(_,i){const u=[...new Set([...i,..._.keys()])].filter(a=>a!==D).sort(),d=(...a)=>u.filter(c=>a.includes(_.get(c)?.state??"pend\
ing")),[t,s]=[d("failure","error"),d("pending")];return t.length>0?{state:"failure",description:`Failed: ${t.join(", ")}`}:s.length>0?{state:"pending",description:"Not all gates have run"}:{state:"suc\
cess",description:"No gate blocks this commit"}}function M({check:_,required:i,passed:u}){if(!u||i.every(t=>t===_||u.includes(t)))return;const d=new Map(u.map(t=>[t,{state:"success",description:""}]));
return u.length>0?d.set(D,R(d,i)):d}async function w(_,i){const{commit:u,check:d,required:t,link:s}=i,a=M(i)??await P(_,u),c=async(r,{state:n,description:f})=>{const m=(0,l.xv)(f,p),E=a.get(r);E?.state===
n&&E.description===m||(await _.write({route:"POST /statuses/{sha}",parameters:{sha:u,context:O+r,state:n,description:m,target_url:s},needs:"statuses: write",answer:h.P,ifLost:"repeat"}),a.set(r,{state:n,
description:m}))};await c(d,i),(t.length>0||a.has(D))&&await c(D,R(a,t))}}),80329:((L,y,e)=>{e.d(y,{q:()=>w,z:()=>M});var o=e(38261),l=e(66536),h=e(80144),p=e(91446),O=e(48522),D=e(83056),P=e(92677);function R({
body:_,edited:i,finding:u}){const d=(0,h.RM)(_);if(!(d?.name!=="triage"||i))try{return(0,D.dA)(d.argument,u)}catch(t){if(t instanceof O.gn)return;throw t}}async function M(_,i){const u=(0,P.h$)(i,"rec\
eipt"),d=u.flatMap(({accepted:t,ruling:s,by:a,source:c,comment:r})=>{const{id:n,at:f}=i.remarks.find(m=>m.source===c)??r;return t&&s?{ruling:s,by:a,id:n,at:f}:[]});for(const t of i.remarks){const s=u.
some(({source:a})=>a===t.source)?void 0:R(t);s&&await(0,o.sv)(_,t.by)&&d.push({...t,ruling:s})}return d.sort((t,s)=>Date.parse(t.at)-Date.parse(s.at)||t.id-s.id).flatMap(({ruling:t,by:s,id:a})=>(0,p.bB)(
t,s,a))}async function w({context:{github:_},job:i,check:u},d){return(i?(0,p.Pt)(i.ticket):await(async()=>d?M(_,await(0,l.G)(_,d)):[])()).filter(s=>u==="review"||!(0,D.kW)(s)||s.reason)}}),2295:((L,y,e)=>{
e.d(y,{Cg:()=>M,Dv:()=>d,TP:()=>u,dM:()=>w});var o=e(90651),l=e(72681),h=e(48007),p=e(15330),O=e(48522),D=e(92677),P=e(72901),R=e(43578);async function M(t,s,a){return{...a,context:t,check:s,trusted:(await(0,o.
y)(t.github)).head,job:void 0}}async function w(t,s,a){const c=await(0,P.UX)(t,a,s),{base:r,head:n}=c?.attempt??{};return c&&r&&n?{base:r,head:n,context:t,check:s,trusted:c.snapshot.defaultBranch.head,
job:c}:void 0}function _({head:t,job:s}){if(s?.ticket.kind!=="story"||s.attempt?.tries!==1||(0,D.h$)(s.ticket,"halt").length>0)return;const a=(0,D.aB)(s.ticket,"verdict").filter(c=>c.head===t);return a.
every(({attempt:c})=>c===s.stamp.attempt)?a.map(({check:c})=>c):void 0}function i(t,s){const{context:a,check:c,head:r,job:n}=t,f=n?.ticket.kind==="story",m=!f&&n?.attempt?.merge||r,E=f?["gate-1","revi\
ew","gate-2"]:n?["gate-4"]:c==="review"?[]:[c],v=s.state==="success"?_(t):void 0;return(0,l.JE)(a.github,{...s,commit:m,check:c,required:E,passed:v,link:a.link})}async function u(t,s){const{verdict:a,
blocking:c,cost:r,tokens:n,seconds:f,audited:m=[]}=s,{context:E,check:v,base:A,head:U,job:C}=t;if(E.dryRun)return;const W={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,h.U9)(
c.length,"blocking finding")}: ${c[0]?.summary.replace(/[^ -\ud7ff]/g,"")}`},g=v!=="review"&&m.length>0?`. Audited: ${m.join(", ")}`:"",I=W[a].replaceAll("Audited:","Audited").replace(/\.$/,g?"":".");
if(await i(t,{state:a==="fail"?"failure":"success",description:(0,p.xv)(I,l.o1-g.length)+g}),!C)return;const T=(0,R.Td)(c);await(0,P.a4)(C,{...C.stamp,step:"verdict",check:v,verdict:a,base:A,head:U,merge:C.
attempt?.merge,findings:T,cost:r,tokens:n||void 0,seconds:f||void 0})}async function d(t,s){t.context.dryRun||(0,O.Ub)(s.reason_code)==="passing"||(await i(t,{state:"error",description:`Could not fini\
sh: ${s.reason_code}`}).catch(a=>t.context.log(`The status could not be posted: ${String(a)}`)),t.job&&await(0,P.G8)(t.job,s))}})};
