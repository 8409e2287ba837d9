export const id=8728,ids=[8728,2606],modules={95874:((F,U,t)=>{t.d(U,{n:()=>A});var u=t(73024),P=t.n(u),g=t(76760),_=t.n(g),M=t(91888),y=t(84942),p=t(2647);function B(j){return(process.env.PATH??"").split(
g.delimiter).some(h=>{try{return(0,u.accessSync)((0,g.join)(h,j),u.constants.X_OK),!0}catch{return!1}})}function A(j,h,s){const m=(0,M.Pf)(j,s);if(m==="none")return"the config says `agent: none`";if(typeof m!=
"string"){const[E=""]=m.command;return E.includes("/")||B(E)?void 0:`\`${E}\` is not installed`}if(!B(m))return`\`${m}\` is not installed`;const{key:v,inherited:n,login:d}=(0,p.Og)(j,h,s,y.R[m]);return v??
Object.values(n)[0]??d?void 0:`\`${m}\` has no key`}}),71432:((F,U,t)=>{t.d(U,{R:()=>j});var u=t(51455),P=t.n(u),g=t(76760),_=t.n(g),M=t(58106),y=t(91888),p=t(68010);const B="120000";async function A(h){
const s=await(0,u.realpath)(h.folder);for(const m of await h.list(["ls-files","-z","--stage"])){if(!m.startsWith(B))continue;const v=(0,g.join)(s,m.slice(m.indexOf("	")+1));if((await(0,u.realpath)(v).
catch(()=>"")).startsWith(s+g.sep))continue;const n=await(0,u.readlink)(v);await(0,u.rm)(v),await(0,u.writeFile)(v,n)}}function j({git:h,config:s,key:m,trusted:v,head:n},d){const l=E=>(0,M.BA)(h,n,async O=>{
await A(O);const f=new p.g(s,m,E?.folder),D=await d(f,O.folder);return f.fallBackOnReviewer()?d(f,O.folder):D});return(0,y.XY)(s).includes("command")?(0,M.e6)(h,v,l):l()}}),30963:((F,U,t)=>{t.d(U,{yA:()=>Et.
yA,addedPackages:()=>ft.U,FD:()=>vt,fd:()=>lt.y,hygiene:()=>ht.o,staleDocs:()=>mt.Z});var u=t(48522),P=t(72901),g=t(2295),_=t(60265),M=t(49710),y=t(86899),p=t(95408),B=t(2802),A=t(43193),j=t(80117),h=t(
76760),s=t(42047),m=t(48007),v=t(15330),n=t(22509),d=t(68929),l=t(24914);async function E(e,a){const o=s.Ikc({number:s.aig(),head:s.Ikc({sha:s.YjP()}),merge_commit_sha:s.YjP().nullish()});return(await e.
read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:a},needs:"pull-requests: read",answer:s.YOg(o)})).find(({head:c,merge_commit_sha:i})=>[c.sha,i].includes(a))?.number}var O=t(28881);
const f=s.Ikc({change_type:s.YjP(),manifest:s.YjP(),name:s.YjP(),version:s.YjP(),license:s.YjP().nullish(),scope:s.YjP().optional(),vulnerabilities:s.YOg(s.Ikc({severity:s.YjP(),advisory_ghsa_id:s.YjP(),
advisory_summary:s.YjP(),advisory_url:s.YjP()}))});function D(e,a,o){return e.read({route:"GET /dependency-graph/compare/{basehead}",parameters:{basehead:`${a}...${o}`},needs:"contents: read",answer:s.
YOg(f)}).catch(r=>{if(!(0,O.vu)(r,403,404))throw r})}var I=t(92677),w=t(92832),$=t(80329),x=t(9936),z=t(47579);async function G(e,a){const{context:o,job:r,head:c}=e;try{return await(0,$.q)(e,r?void 0:
a??await E(o.github,c))}catch(i){if(!(i instanceof O.P_))throw i;return o.log(`Waivers could not be read. ${i.message}`),[]}}async function J(e,{gate:a,failOn:o,pull:r}){const{context:c,job:i,base:R,head:T,
trusted:W}=e,L=i?.attempt?.merge,{git:N,remote:H}=await(0,w.ok)(c,W,R,T,L),[V,{from:b,to:Ot}]=await Promise.all([(0,x.E)(N,W),(0,_.ee)(N,a,R,T,L)]),[Q,q]=["story","epic"].map(_t=>i?.ticket.kind===_t?i.
ticket:void 0),et=a===4&&q&&(0,I.aB)(q,"release").at(-1)?.version,nt={...await(0,z.zJ)(N,b,Ot,V),story:Q,storyType:Q&&(Q.marker?.type??"feature"),epic:q,release:et?{version:et,tags:await H.tags()}:void 0,
reviewDependencies:()=>D(c.github,R,T)};let gt;return{trial:e,gate:a,change:nt,agenda:(0,y.Gi)(a,nt),failOn:o??V.gates["fail-on"],decisions:()=>gt??=G(e,r)}}async function C({trial:{context:e,trusted:a},
change:{git:o,config:r,files:c}}){return{checks:await(0,l.D)(r,o,a),secrets:e.checksEnv,lend:(i,R)=>(0,w.xo)(e,o,i,R),log:e.log,files:c}}var K=t(9579);const k=s.rej({head:s.YjP(),results:s.YOg(s.PVZ([
s.YjP(),j.FD])),usage:M.h.optional()});async function Y({trial:e},a,o,r,c){const i=(0,h.join)(a,o),R={head:e.head,results:[...r],usage:c};return{folder:i,digest:await(0,n._t)(i,`gate-${o}`,{result:R})}}
async function S({trial:e},a,o,r){const{result:c}=await(0,n.nd)({folder:(0,h.join)(a,o),digest:r},`gate-${o}`,k);if(c?.head!==e.head)throw(0,n.hK)("it is about another commit than the head");return{results:new Map(
c.results),usage:c.usage}}async function Z(e,a,o,r){const c=await(0,p.Vo)(e,r);return c.verdict==="pass"&&r.size===1&&r.has(y.ui)?{summary:`The checks passed on ${e.change.to.slice(0,7)}.`}:{summary:(0,K.
eG)(c,e.change.to),failure:c.blocking[0]?.summary,handOff:await Y(e,a,o,r)}}async function st(e,a){const o=await C(e),{experiment:r}=await(0,_.r$)(e),{results:c,output:i}=await(0,_.tN)(e,o),R=(0,A.nG)(
e.change),T=r&&!R&&i===void 0?await(0,_.p0)(e,r,o):[],W=await Z(e,a,"work",new Map([...c,...T])),L=[];return r&&R&&L.push("red-green"),(0,y.IH)(e.agenda,"model").length>0&&L.push("audits"),{...W,summary:(0,m.
Bv)(W.summary,i&&(0,v.EU)(i)),due:L}}async function at(e,a){const{experiment:o,results:r}=await(0,_.r$)(e),c=o?await(0,_.p0)(e,o,await C(e)):r;return Z(e,a,"red-green",c)}async function ot(e,a){const{
trial:o,change:r,agenda:c}=e,{agentKey:i}=o.context,R={...e,change:{...r,reviewDependencies:void 0}},T=await(0,p.Vo)(e,new Map([...await(0,_.xG)(R),...(await(0,_.r$)(e)).results]));if(T.verdict==="fai\
l"){const H=(0,d.y)(e,i),V="No model was asked, because the rules already fail the gate.",b=H.size<(0,y.IH)(c,"model").length?V:void 0;return{summary:V,failure:b,sofar:T,handOff:await Y(e,a,"audits",H)}}
const{results:W,usage:L}=await(0,d.q)(e,{key:i,trusted:o.trusted}),N=await(0,p.Vo)(e,W);return{summary:(0,K.eG)(N,r.to),failure:N.blocking.find(({rule:H})=>H===j.RG)?.summary,sofar:N,handOff:await Y(e,
a,"audits",W,L)}}const rt={work:st,"red-green":at,audits:ot};async function X(e,a,o,r){const c=a[o]?.digest,i=c?await S(e,a.folder,o,c):void 0;return{results:new Map([...i?.results??[]].filter(([T])=>r.
includes(T))),usage:i?.usage}}const tt=async(e,a)=>(await(0,p.Vo)(e,a)).verdict==="fail";async function dt(e,a,o){const r=(0,y.IH)(e.agenda,"command").map(({name:T})=>T),{results:c}=await X(e,a,"work",
[y.ui,...r,...o]),{result:i}=a.work;if(i==="success"){const T=new Map(r.map(L=>[L,(0,j.F9)([])])),W=o.map(L=>[L,(0,j.nE)("no result came from the job that runs the checks")]);return new Map([...T,...W,
...c,[y.ui,(0,j.F9)([])]])}const R=c.get(y.ui)?.observations[0]?.summary;return i==="failure"&&!R&&await tt(e,c)?c.set(y.ui,(0,j.F9)([])):c.set(y.ui,(0,j.HH)(`The job that runs the checks ended as "${i}\
". ${R??""}`.trim()))}async function it(e,a){const{results:o}=await X(e,a,"red-green",[y._w]);return a["red-green"]?.result==="success"?new Map([[y._w,(0,j.F9)([])],...o]):await tt(e,o)?o:new Map}async function ct(e,a){
const o=(0,y.IH)(e.agenda,"model");if(!a.audits)return{results:(0,j.Wp)(o,"this run has no job with a model key")};const{results:r,usage:c}=await X(e,a,"audits",o.map(({name:i})=>i));for(const[i,R]of r)
r.set(i,await(0,B.A)(e.change,R,i));return{results:r,usage:c}}async function ut(e,a){const o=await(0,_.r$)(e),r=(0,A.nG)(e.change),c=await ct(e,a);return{results:new Map([...await(0,_.xG)(e),...o.results,
...await dt(e,a,o.experiment&&!r?[y._w]:[]),...o.experiment&&r?await it(e,a):[],...c.results]),usage:c.usage??(0,M.G)([])}}var lt=t(12564),ft=t(25736),mt=t(51638),ht=t(35548),Et=t(5543);async function Pt(e,a,o){
const{trial:r,change:c}=e,i=await(0,p.S4)(e,a),R=(0,K.eh)(i,c.to),[T]=i.blocking;if(r.job&&T&&i.blocking.every(({rule:W})=>W===j.RG)){if(!a.has(T.type))return{summary:R,data:i};const W=a.get(T.type)?.
halt??new u.gn("gate-failed",T.summary,T.suggested_fix).at(r.check);return await(0,g.Dv)(r,W),{summary:R,data:i,halt:W}}return await(0,g.TP)(r,{...i,...o}),{summary:R,data:i}}async function yt(e,a){if(a.
name!=="all"&&a.name!=="publish")return rt[a.name](e,a.folder);const{context:o,trusted:r}=e.trial,c=await C(e),{results:i,usage:R}=a.name==="publish"?await ut(e,a.jobs):await(0,_.eL)(e,c,{key:o.agentKey,
trusted:r});return Pt(e,i,R)}async function vt(e,a,{gate:o,target:r,failOn:c}){const i=`gate-${o}`,R=a.name==="all"||a.name==="publish",[T,W]="attempt"in r?[await(0,g.dM)(e,i,r.attempt)]:[await(0,g.Cg)(
e,i,r),r.pull];if(!T)return R?P.yR:{...P.yR,failure:P.yR.summary};try{return await yt(await J(T,{gate:o,failOn:c,pull:W}),a)}catch(L){const N=(0,u.y9)(L,i);return R&&await(0,g.Dv)(T,N),{summary:"",halt:N}}}}),
66536:((F,U,t)=>{t.d(U,{G:()=>E});var u=t(49567),P=t(42047),g=t(35604),_=t(81601),M=t(38261),y=t(28881),p=t(23043),B=t(74487);const A=`fullDatabaseId body createdAt ${M.h9}`,j={comments:`${A} lastEdit\
edAt`,reviews:A,reviewThreads:`id isResolved comments(first: 100) { nodes { ${A} lastEditedAt } }`},h=M.C6.extend({fullDatabaseId:u.ai(),body:P.YjP(),createdAt:P.YjP(),lastEditedAt:P.YjP().nullish()}),
s=P.Ikc({id:P.YjP(),isResolved:P.zMY(),comments:P.Ikc({nodes:P.YOg(h)})}),m=M.C6.extend({title:P.YjP(),body:P.YjP(),state:P.YjP(),isCrossRepository:P.zMY(),baseRefOid:P.YjP(),headRefOid:P.YjP(),headRefName:P.
YjP(),comments:(0,p.ZZ)(h),reviews:(0,p.ZZ)(h),reviewThreads:(0,p.ZZ)(s)});async function v(O,f,D,I,w){const $=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${D} } }
  }`,x=await O.queryRepository($,{number:f,after:w},P.Ikc({pullRequest:I}),"pull-requests: read").catch(y.UT);if(x)return x.pullRequest;throw(0,B.s5)(O,f)}async function n(O,f){const D=[];for(const I of f)
(0,g.xY)(I.body)&&await(0,M.W2)(O,I)&&D.push(I);return D}async function d(O,f){if(f.isCrossRepository||!(0,g.xY)(f.body))return;const D=(0,_.xs)(f.headRefName);return D!==void 0&&f.headRefName===(0,_.
QL)(D)&&f.author?.__typename==="Bot"||await(0,M.W2)(O,f)?(0,g.t7)("pull",f.body)?.ticket:void 0}function l(O,f,D){return O.flatMap(({fullDatabaseId:I,author:w,body:$,createdAt:x,lastEditedAt:z})=>w?.__typename===
"User"?{id:I,source:`${f}-${I}`,by:w.login,body:$,at:x,edited:!!z,finding:D}:[])}async function E(O,f){const D=C=>`${C}(first: 100, after: $after) { ${p.KL} nodes { ${j[C]} } }`,I=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${M.h9}
    ${D("comments")} ${D("reviews")} ${D("reviewThreads")}`,w=await v(O,f,I,m),$=(C,K,k)=>(0,p.Bq)(K,async Y=>{const S=P.Ikc({page:(0,p.ZZ)(k)});return(await v(O,f,`page: ${D(C)}`,S,Y)).page}),x=await $(
"comments",w.comments,h),z=l(x,"comment"),G=[];for(const{id:C,isResolved:K,comments:{nodes:k}}of await $("reviewThreads",w.reviewThreads,s)){const[Y]=await n(O,k.slice(0,1)),S=Y&&(0,g.t7)("finding",Y.
body),Z=S?.ticket===f?S.id:void 0;z.push(...l(k,"review-comment",Z)),!(!Y||!Z)&&G.push({id:C,finding:Z,first:{id:Y.fullDatabaseId,body:Y.body},open:!K&&!S?.closed})}const J=(await n(O,await $("reviews",
w.reviews,h))).flatMap(({fullDatabaseId:C,body:K,viewerDidAuthor:k})=>{const{ticket:Y,record:S}=(0,g.t7)("review",K)??{};return S&&Y===f?{id:C,body:K,record:S,isOwn:k}:[]});return{number:f,title:w.title,
body:w.body,open:w.state==="OPEN",fromFork:w.isCrossRepository,base:w.baseRefOid,head:w.headRefOid,headBranch:w.headRefName,ticket:await d(O,w),comments:(await n(O,x)).map(({fullDatabaseId:C,body:K,createdAt:k})=>({
id:C,body:K,at:k})),remarks:z,threads:G,summary:J.at(-1)}}}),90651:((F,U,t)=>{t.d(U,{q:()=>M,y:()=>g});var u=t(42047),P=t(28881);async function g(y){const p=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,B=u.Ikc({defaultBranchRef:u.Ikc({name:u.YjP(),target:u.Ikc({oid:u.YjP()})})}),{defaultBranchRef:A}=await y.queryRepository(p,{},B,"contents: read");return{name:A.name,head:A.target.oid}}const _=u.
Ikc({type:u.YjP(),parameters:u.g1P(u.YjP(),u.L5J()).nullish()});function M(y,p){const B={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:u.YOg(_)};return y.readPages({...B,parameters:{
branch:p}}).catch(A=>{if((0,P.vu)(A,403,404))return[];throw A})}}),72681:((F,U,t)=>{t.d(U,{JE:()=>j,o1:()=>_,r_:()=>p});var u=t(42047),P=t(15330),g=t(96584);const _=140,M="epicline/",y="gates";async function p(h,s){
const m=u.Ikc({context:u.YjP(),state:u.k5n(["success","failure","error","pending"]),description:u.YjP().nullable(),target_url:u.YjP().nullish()}),v=await h.readPages({route:"GET /commits/{ref}/status",
parameters:{ref:s},needs:"statuses: write",answer:u.Ikc({statuses:u.YOg(m)}).transform(n=>n.statuses)});return new Map(v.filter(({context:n})=>n.startsWith(M)).map(({context:n,state:d,description:l,target_url:E})=>[
n.slice(M.length),{state:d,description:l??"",link:E??void 0}]))}function B(h,s){const m=[...new Set([...s,...h.keys()])].filter(l=>l!==y).sort(),v=(...l)=>m.filter(E=>l.includes(h.get(E)?.state??"pend\
ing")),[n,d]=[v("failure","error"),v("pending")];return n.length>0?{state:"failure",description:`Failed: ${n.join(", ")}`}:d.length>0?{state:"pending",description:"Not all gates have run"}:{state:"suc\
cess",description:"No gate blocks this commit"}}function A({check:h,required:s,passed:m}){if(!m||s.every(n=>n===h||m.includes(n)))return;const v=new Map(m.map(n=>[n,{state:"success",description:""}]));
return m.length>0?v.set(y,B(v,s)):v}async function j(h,s){const{commit:m,check:v,required:n,link:d}=s,l=A(s)??await p(h,m),E=async(O,{state:f,description:D})=>{const I=(0,P.xv)(D,_),w=l.get(O);w?.state===
f&&w.description===I||(await h.write({route:"POST /statuses/{sha}",parameters:{sha:m,context:M+O,state:f,description:I,target_url:d},needs:"statuses: write",answer:g.P,ifLost:"repeat"}),l.set(O,{state:f,
description:I}))};await E(v,s),(n.length>0||l.has(y))&&await E(y,B(l,n))}}),44050:((F,U,t)=>{t.d(U,{m:()=>u});function u(P,g){let _=1;for(let M=P.indexOf(`
`);M>=0&&M<g;M=P.indexOf(`
`,M+1))_++;return _}}),80329:((F,U,t)=>{t.d(U,{q:()=>j,z:()=>A});var u=t(38261),P=t(66536),g=t(80144),_=t(91446),M=t(48522),y=t(83056),p=t(92677);function B({body:h,edited:s,finding:m}){const v=(0,g.RM)(
h);if(!(v?.name!=="triage"||s))try{return(0,y.dA)(v.argument,m)}catch(n){if(n instanceof M.gn)return;throw n}}async function A(h,s){const m=(0,p.h$)(s,"receipt"),v=m.flatMap(({accepted:n,ruling:d,by:l,
source:E,comment:O})=>{const{id:f,at:D}=s.remarks.find(I=>I.source===E)??O;return n&&d?{ruling:d,by:l,id:f,at:D}:[]});for(const n of s.remarks){const d=m.some(({source:l})=>l===n.source)?void 0:B(n);d&&
await(0,u.sv)(h,n.by)&&v.push({...n,ruling:d})}return v.sort((n,d)=>Date.parse(n.at)-Date.parse(d.at)||n.id-d.id).flatMap(({ruling:n,by:d,id:l})=>(0,_.bB)(n,d,l))}async function j({context:{github:h},
job:s,check:m},v){return(s?(0,_.Pt)(s.ticket):await(async()=>v?A(h,await(0,P.G)(h,v)):[])()).filter(d=>m==="review"||!(0,y.kW)(d)||d.reason)}}),2295:((F,U,t)=>{t.d(U,{Cg:()=>A,Dv:()=>v,TP:()=>m,dM:()=>j});
var u=t(90651),P=t(72681),g=t(48007),_=t(15330),M=t(48522),y=t(92677),p=t(72901),B=t(43578);async function A(n,d,l){return{...l,context:n,check:d,trusted:(await(0,u.y)(n.github)).head,job:void 0}}async function j(n,d,l){
const E=await(0,p.UX)(n,l,d),{base:O,head:f}=E?.attempt??{};return E&&O&&f?{base:O,head:f,context:n,check:d,trusted:E.snapshot.defaultBranch.head,job:E}:void 0}function h({head:n,job:d}){if(d?.ticket.
kind!=="story"||d.attempt?.tries!==1||(0,y.h$)(d.ticket,"halt").length>0)return;const l=(0,y.aB)(d.ticket,"verdict").filter(E=>E.head===n);return l.every(({attempt:E})=>E===d.stamp.attempt)?l.map(({check:E})=>E):
void 0}function s(n,d){const{context:l,check:E,head:O,job:f}=n,D=f?.ticket.kind==="story",I=!D&&f?.attempt?.merge||O,w=D?["gate-1","review","gate-2"]:f?["gate-4"]:E==="review"?[]:[E],$=d.state==="succ\
ess"?h(n):void 0;return(0,P.JE)(l.github,{...d,commit:I,check:E,required:w,passed:$,link:l.link})}async function m(n,d){const{verdict:l,blocking:E,cost:O,tokens:f,seconds:D,audited:I=[]}=d,{context:w,
check:$,base:x,head:z,job:G}=n;if(w.dryRun)return;const J={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,g.U9)(E.length,"blocking finding")}: ${E[0]?.summary.replace(/[^ -\ud7ff]/g,
"")}`},C=$!=="review"&&I.length>0?`. Audited: ${I.join(", ")}`:"",K=J[l].replaceAll("Audited:","Audited").replace(/\.$/,C?"":".");if(await s(n,{state:l==="fail"?"failure":"success",description:(0,_.xv)(
K,P.o1-C.length)+C}),!G)return;const k=(0,B.Td)(E);await(0,p.a4)(G,{...G.stamp,step:"verdict",check:$,verdict:l,base:x,head:z,merge:G.attempt?.merge,findings:k,cost:O,tokens:f||void 0,seconds:D||void 0})}
async function v(n,d){n.context.dryRun||(0,M.Ub)(d.reason_code)==="passing"||(await s(n,{state:"error",description:`Could not finish: ${d.reason_code}`}).catch(l=>n.context.log(`The status could not b\
e posted: ${String(l)}`)),n.job&&await(0,p.G8)(n.job,d))}})};
