export const id=6498,ids=[6498],modules={6498:((b,N,t)=>{t.d(N,{yA:()=>ye.yA,addedPackages:()=>fe.U,FD:()=>Pe,fd:()=>le.y,hygiene:()=>he.o,staleDocs:()=>me.Z});var C=t(48522),h=t(72901),T=t(2295),D=t(
60265),A=t(49710),y=t(86899),R=t(95408),x=t(2802),Y=t(43193),j=t(80117),v=t(76760),c=t(42047),w=t(48007),E=t(15330),s=t(22509),d=t(68929),u=t(24914),f=t(28881);const m=c.Ikc({change_type:c.YjP(),manifest:c.
YjP(),name:c.YjP(),version:c.YjP(),license:c.YjP().nullish(),scope:c.YjP().optional(),vulnerabilities:c.YOg(c.Ikc({severity:c.YjP(),advisory_ghsa_id:c.YjP(),advisory_summary:c.YjP(),advisory_url:c.YjP()}))});
function l(e,a,n){return e.read({route:"GET /dependency-graph/compare/{basehead}",parameters:{basehead:`${a}...${n}`},needs:"contents: read",answer:c.YOg(m)}).catch(o=>{if(!(0,f.vu)(o,403,404))throw o})}
var p=t(74487),O=t(92677),g=t(92832),k=t(80329),L=t(9936),F=t(47579);async function G(e,a){const{context:n,job:o,head:i}=e;try{return await(0,k.q)(e,o?void 0:a??await(0,p.oM)(n.github,i))}catch(r){if(!(r instanceof
f.P_))throw r;return n.log(`Waivers could not be read. ${r.message}`),[]}}async function J(e,{gate:a,failOn:n,pull:o}){const{context:i,job:r,base:P,head:M,trusted:$}=e,U=r?.attempt?.merge,{git:S,remote:z}=await(0,g.
ok)(i,$,P,M,U),[V,{from:X,to:Ee}]=await Promise.all([(0,L.E)(S,$),(0,D.ee)(S,a,P,M,U)]),[Q,q]=["story","epic"].map(we=>r?.ticket.kind===we?r.ticket:void 0),te=a===4&&q&&(0,O.aB)(q,"release").at(-1)?.version,
se={...await(0,F.zJ)(S,X,Ee,V),story:Q,storyType:Q&&(Q.marker?.type??"feature"),epic:q,release:te?{version:te,tags:await z.tags()}:void 0,reviewDependencies:()=>l(i.github,P,M)};let pe;return{trial:e,
gate:a,change:se,agenda:(0,y.Gi)(a,se),failOn:n??V.gates["fail-on"],decisions:()=>pe??=G(e,o)}}async function I({trial:{context:e,trusted:a},change:{git:n,config:o,files:i}}){return{checks:await(0,u.D)(
o,n,a),secrets:e.checksEnv,lend:(r,P)=>(0,g.xo)(e,n,r,P),log:e.log,files:i}}var B=t(9579);const K=c.rej({head:c.YjP(),results:c.YOg(c.PVZ([c.YjP(),j.FD])),usage:A.h.optional()});async function W({trial:e},a,n,o,i){
const r=(0,v.join)(a,n),P={head:e.head,results:[...o],usage:i};return{folder:r,digest:await(0,s._t)(r,`gate-${n}`,{result:P})}}async function _({trial:e},a,n,o){const{result:i}=await(0,s.nd)({folder:(0,v.
join)(a,n),digest:o},`gate-${n}`,K);if(i?.head!==e.head)throw(0,s.hK)("it is about another commit than the head");return{results:new Map(i.results),usage:i.usage}}async function Z(e,a,n,o){const i=await(0,R.
Vo)(e,o);return i.verdict==="pass"&&o.size===1&&o.has(y.ui)?{summary:`The checks passed on ${e.change.to.slice(0,7)}.`}:{summary:(0,B.eG)(i,e.change.to),failure:i.blocking[0]?.summary,handOff:await W(
e,a,n,o)}}async function ae(e,a){const n=await I(e),{experiment:o}=await(0,D.r$)(e),{results:i,output:r}=await(0,D.tN)(e,n),P=(0,Y.nG)(e.change),M=o&&!P&&r===void 0?await(0,D.p0)(e,o,n):[],$=await Z(e,
a,"work",new Map([...i,...M])),U=[];return o&&P&&U.push("red-green"),(0,y.IH)(e.agenda,"model").length>0&&U.push("audits"),{...$,summary:(0,w.Bv)($.summary,r&&(0,E.EU)(r)),due:U}}async function ne(e,a){
const{experiment:n,results:o}=await(0,D.r$)(e),i=n?await(0,D.p0)(e,n,await I(e)):o;return Z(e,a,"red-green",i)}async function oe(e,a){const{trial:n,change:o,agenda:i}=e,{agentKey:r}=n.context,P={...e,
change:{...o,reviewDependencies:void 0}},M=await(0,R.Vo)(e,new Map([...await(0,D.xG)(P),...(await(0,D.r$)(e)).results]));if(M.verdict==="fail"){const z=(0,d.y)(e,r),V="No model was asked, because the \
rules already fail the gate.",X=z.size<(0,y.IH)(i,"model").length?V:void 0;return{summary:V,failure:X,sofar:M,handOff:await W(e,a,"audits",z)}}const{results:$,usage:U}=await(0,d.q)(e,{key:r,trusted:n.
trusted}),S=await(0,R.Vo)(e,$);return{summary:(0,B.eG)(S,o.to),failure:S.blocking.find(({rule:z})=>z===j.RG)?.summary,sofar:S,handOff:await W(e,a,"audits",$,U)}}const re={work:ae,"red-green":ne,audits:oe};
async function H(e,a,n,o){const i=a[n]?.digest,r=i?await _(e,a.folder,n,i):void 0;return{results:new Map([...r?.results??[]].filter(([M])=>o.includes(M))),usage:r?.usage}}const ee=async(e,a)=>(await(0,R.
Vo)(e,a)).verdict==="fail";async function ce(e,a,n){const o=(0,y.IH)(e.agenda,"command").map(({name:M})=>M),{results:i}=await H(e,a,"work",[y.ui,...o,...n]),{result:r}=a.work;if(r==="success"){const M=new Map(
o.map(U=>[U,(0,j.F9)([])])),$=n.map(U=>[U,(0,j.nE)("no result came from the job that runs the checks")]);return new Map([...M,...$,...i,[y.ui,(0,j.F9)([])]])}const P=i.get(y.ui)?.observations[0]?.summary;
return r==="failure"&&!P&&await ee(e,i)?i.set(y.ui,(0,j.F9)([])):i.set(y.ui,(0,j.HH)(`The job that runs the checks ended as "${r}". ${P??""}`.trim()))}async function de(e,a){const{results:n}=await H(e,
a,"red-green",[y._w]);return a["red-green"]?.result==="success"?new Map([[y._w,(0,j.F9)([])],...n]):await ee(e,n)?n:new Map}async function ie(e,a){const n=(0,y.IH)(e.agenda,"model");if(!a.audits)return{
results:(0,j.Wp)(n,"this run has no job with a model key")};const{results:o,usage:i}=await H(e,a,"audits",n.map(({name:r})=>r));for(const[r,P]of o)o.set(r,await(0,x.A)(e.change,P,r));return{results:o,
usage:i}}async function ue(e,a){const n=await(0,D.r$)(e),o=(0,Y.nG)(e.change),i=await ie(e,a);return{results:new Map([...await(0,D.xG)(e),...n.results,...await ce(e,a,n.experiment&&!o?[y._w]:[]),...n.
experiment&&o?await de(e,a):[],...i.results]),usage:i.usage??(0,A.G)([])}}var le=t(12564),fe=t(25736),me=t(51638),he=t(35548),ye=t(5543);async function ve(e,a,n){const{trial:o,change:i}=e,r=await(0,R.
S4)(e,a),P=(0,B.eh)(r,i.to),[M]=r.blocking;if(o.job&&M&&r.blocking.every(({rule:$})=>$===j.RG)){if(!a.has(M.type))return{summary:P,data:r};const $=a.get(M.type)?.halt??new C.gn("gate-failed",M.summary,
M.suggested_fix).at(o.check);return await(0,T.Dv)(o,$),{summary:P,data:r,halt:$}}return await(0,T.TP)(o,{...r,...n}),{summary:P,data:r}}async function ge(e,a){if(a.name!=="all"&&a.name!=="publish")return re[a.
name](e,a.folder);const{context:n,trusted:o}=e.trial,i=await I(e),{results:r,usage:P}=a.name==="publish"?await ue(e,a.jobs):await(0,D.eL)(e,i,{key:n.agentKey,trusted:o});return ve(e,r,P)}async function Pe(e,a,{
gate:n,target:o,failOn:i}){const r=`gate-${n}`,P=a.name==="all"||a.name==="publish",[M,$]="attempt"in o?[await(0,T.dM)(e,r,o.attempt)]:[await(0,T.Cg)(e,r,o),o.pull];if(!M)return P?h.yR:{...h.yR,failure:h.
yR.summary};try{return await ge(await J(M,{gate:n,failOn:i,pull:$}),a)}catch(U){const S=(0,C.y9)(U,r);return P&&await(0,T.Dv)(M,S),{summary:"",halt:S}}}}),66536:((b,N,t)=>{t.d(N,{G:()=>f});var C=t(49567),
h=t(42047),T=t(35604),D=t(81601),A=t(38261),y=t(28881),R=t(23043),x=t(74487);const Y=`fullDatabaseId body createdAt ${A.h9}`,j={comments:`${Y} lastEditedAt`,reviews:Y,reviewThreads:`id isResolved comm\
ents(first: 100) { nodes { ${Y} lastEditedAt } }`},v=A.C6.extend({fullDatabaseId:C.ai(),body:h.YjP(),createdAt:h.YjP(),lastEditedAt:h.YjP().nullish()}),c=h.Ikc({id:h.YjP(),isResolved:h.zMY(),comments:h.
Ikc({nodes:h.YOg(v)})}),w=A.C6.extend({title:h.YjP(),body:h.YjP(),state:h.YjP(),isCrossRepository:h.zMY(),baseRefOid:h.YjP(),headRefOid:h.YjP(),headRefName:h.YjP(),comments:(0,R.ZZ)(v),reviews:(0,R.ZZ)(
v),reviewThreads:(0,R.ZZ)(c)});async function E(m,l,p,O,g){const k=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${p} } }
  }`,L=await m.queryRepository(k,{number:l,after:g},h.Ikc({pullRequest:O}),"pull-requests: read").catch(y.UT);if(L)return L.pullRequest;throw(0,x.s5)(m,l)}async function s(m,l){const p=[];for(const O of l)
(0,T.xY)(O.body)&&await(0,A.W2)(m,O)&&p.push(O);return p}async function d(m,l){if(l.isCrossRepository||!(0,T.xY)(l.body))return;const p=(0,D.xs)(l.headRefName);return p!==void 0&&l.headRefName===(0,D.
QL)(p)&&l.author?.__typename==="Bot"||await(0,A.W2)(m,l)?(0,T.t7)("pull",l.body)?.ticket:void 0}function u(m,l,p){return m.flatMap(({fullDatabaseId:O,author:g,body:k,createdAt:L,lastEditedAt:F})=>g?.__typename===
"User"?{id:O,source:`${l}-${O}`,by:g.login,body:k,at:L,edited:!!F,finding:p}:[])}async function f(m,l){const p=I=>`${I}(first: 100, after: $after) { ${R.KL} nodes { ${j[I]} } }`,O=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${A.h9}
    ${p("comments")} ${p("reviews")} ${p("reviewThreads")}`,g=await E(m,l,O,w),k=(I,B,K)=>(0,R.Bq)(B,async W=>{const _=h.Ikc({page:(0,R.ZZ)(K)});return(await E(m,l,`page: ${p(I)}`,_,W)).page}),L=await k(
"comments",g.comments,v),F=u(L,"comment"),G=[];for(const{id:I,isResolved:B,comments:{nodes:K}}of await k("reviewThreads",g.reviewThreads,c)){const[W]=await s(m,K.slice(0,1)),_=W&&(0,T.t7)("finding",W.
body),Z=_?.ticket===l?_.id:void 0;F.push(...u(K,"review-comment",Z)),!(!W||!Z)&&G.push({id:I,finding:Z,first:{id:W.fullDatabaseId,body:W.body},open:!B&&!_?.closed})}const J=(await s(m,await k("reviews",
g.reviews,v))).flatMap(({fullDatabaseId:I,body:B,viewerDidAuthor:K})=>{const{ticket:W,record:_}=(0,T.t7)("review",B)??{};return _&&W===l?{id:I,body:B,record:_,isOwn:K}:[]});return{number:l,title:g.title,
body:g.body,open:g.state==="OPEN",fromFork:g.isCrossRepository,base:g.baseRefOid,head:g.headRefOid,headBranch:g.headRefName,ticket:await d(m,g),comments:(await s(m,L)).map(({fullDatabaseId:I,body:B,createdAt:K})=>({
id:I,body:B,at:K})),remarks:F,threads:G,summary:J.at(-1)}}}),72681:((b,N,t)=>{t.d(N,{JE:()=>j,o1:()=>D,r_:()=>R});var C=t(42047),h=t(15330),T=t(96584);const D=140,A="epicline/",y="gates";async function R(v,c){
const w=C.Ikc({context:C.YjP(),state:C.k5n(["success","failure","error","pending"]),description:C.YjP().nullable(),target_url:C.YjP().nullish()}),E=await v.readPages({route:"GET /commits/{ref}/status",
parameters:{ref:c},needs:"statuses: write",answer:C.Ikc({statuses:C.YOg(w)}).transform(s=>s.statuses)});return new Map(E.filter(({context:s})=>s.startsWith(A)).map(({context:s,state:d,description:u,target_url:f})=>[
s.slice(A.length),{state:d,description:u??"",link:f??void 0}]))}function x(v,c){const w=[...new Set([...c,...v.keys()])].filter(u=>u!==y).sort(),E=(...u)=>w.filter(f=>u.includes(v.get(f)?.state??"pend\
ing")),[s,d]=[E("failure","error"),E("pending")];return s.length>0?{state:"failure",description:`Failed: ${s.join(", ")}`}:d.length>0?{state:"pending",description:"Not all gates have run"}:{state:"suc\
cess",description:"No gate blocks this commit"}}function Y({check:v,required:c,passed:w}){if(!w||c.every(s=>s===v||w.includes(s)))return;const E=new Map(w.map(s=>[s,{state:"success",description:""}]));
return w.length>0?E.set(y,x(E,c)):E}async function j(v,c){const{commit:w,check:E,required:s,link:d}=c,u=Y(c)??await R(v,w),f=async(m,{state:l,description:p})=>{const O=(0,h.xv)(p,D),g=u.get(m);g?.state===
l&&g.description===O||(await v.write({route:"POST /statuses/{sha}",parameters:{sha:w,context:A+m,state:l,description:O,target_url:d},needs:"statuses: write",answer:T.P,ifLost:"repeat"}),u.set(m,{state:l,
description:O}))};await f(E,c),(s.length>0||u.has(y))&&await f(y,x(u,s))}}),80329:((b,N,t)=>{t.d(N,{q:()=>j,z:()=>Y});var C=t(38261),h=t(66536),T=t(80144),D=t(91446),A=t(48522),y=t(83056),R=t(92677);function x({
body:v,edited:c,finding:w}){const E=(0,T.RM)(v);if(!(E?.name!=="triage"||c))return(0,A.JG)(()=>(0,y.dA)(E.argument,w))}async function Y(v,c){const w=(0,R.h$)(c,"receipt"),E=w.flatMap(({accepted:s,ruling:d,
by:u,source:f,comment:m})=>{const{id:l,at:p}=c.remarks.find(O=>O.source===f)??m;return s&&d?{ruling:d,by:u,id:l,at:p}:[]});for(const s of c.remarks){const d=w.some(({source:u})=>u===s.source)?void 0:x(
s);d&&await(0,C.sv)(v,s.by)&&E.push({...s,ruling:d})}return E.sort((s,d)=>Date.parse(s.at)-Date.parse(d.at)||s.id-d.id).flatMap(({ruling:s,by:d,id:u})=>(0,D.bB)(s,d,u))}async function j({context:{github:v},
job:c,check:w},E){return(c?(0,D.Pt)(c.ticket):await(async()=>E?Y(v,await(0,h.G)(v,E)):[])()).filter(d=>w==="review"||!(0,y.kW)(d)||d.reason)}}),2295:((b,N,t)=>{t.d(N,{Cg:()=>Y,Dv:()=>E,TP:()=>w,dM:()=>j});
var C=t(90651),h=t(72681),T=t(48007),D=t(15330),A=t(48522),y=t(92677),R=t(72901),x=t(43578);async function Y(s,d,u){return{...u,context:s,check:d,trusted:(await(0,C.y)(s.github)).head,job:void 0}}async function j(s,d,u){
const f=await(0,R.UX)(s,u,d),{base:m,head:l}=f?.attempt??{};return f&&m&&l?{base:m,head:l,context:s,check:d,trusted:f.snapshot.defaultBranch.head,job:f}:void 0}function v({head:s,job:d}){if(d?.ticket.
kind!=="story"||d.attempt?.tries!==1||(0,y.h$)(d.ticket,"halt").length>0)return;const u=(0,y.aB)(d.ticket,"verdict").filter(f=>f.head===s);return u.every(({attempt:f})=>f===d.stamp.attempt)?u.map(({check:f})=>f):
void 0}function c(s,d){const{context:u,check:f,head:m,job:l}=s,p=l?.ticket.kind==="story",O=!p&&l?.attempt?.merge||m,g=p?["gate-1","review","gate-2"]:l?["gate-4"]:f==="review"?[]:[f],k=d.state==="succ\
ess"?v(s):void 0;return(0,h.JE)(u.github,{...d,commit:O,check:f,required:g,passed:k,link:u.link})}async function w(s,d){const{verdict:u,blocking:f,cost:m,tokens:l,seconds:p,audited:O=[]}=d,{context:g,
check:k,base:L,head:F,job:G}=s;if(g.dryRun)return;const J={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,T.U9)(f.length,"blocking finding")}: ${f[0]?.summary.replace(/[^ -\ud7ff]/g,
"")}`},I=k!=="review"&&O.length>0?`. Audited: ${O.join(", ")}`:"",B=J[u].replaceAll("Audited:","Audited").replace(/\.$/,I?"":".");if(await c(s,{state:u==="fail"?"failure":"success",description:(0,D.xv)(
B,h.o1-I.length)+I}),!G)return;const K=(0,x.Td)(f);await(0,R.a4)(G,{...G.stamp,step:"verdict",check:k,verdict:u,base:L,head:F,merge:G.attempt?.merge,findings:K,cost:m,tokens:l||void 0,seconds:p||void 0})}
async function E(s,d){s.context.dryRun||(0,A.Ub)(d.reason_code)==="passing"||(await c(s,{state:"error",description:`Could not finish: ${d.reason_code}`}).catch(u=>s.context.log(`The status could not b\
e posted: ${String(u)}`)),s.job&&await(0,R.G8)(s.job,d))}})};
