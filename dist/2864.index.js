export const id=2864,ids=[2864],modules={30963:((G,C,e)=>{e.d(C,{yA:()=>ye.yA,addedPackages:()=>fe.U,FD:()=>ge,fd:()=>le.y,hygiene:()=>he.o,staleDocs:()=>me.Z});var w=e(48522),u=e(72901),p=e(2295),h=e(
60265),O=e(49710),y=e(86899),l=e(95408),T=e(2802),M=e(43193),D=e(80117),v=e(76760),a=e(42047),_=e(48007),P=e(15330),n=e(22509),d=e(68929),f=e(24914);async function E(t,s){const o=a.Ikc({number:a.aig(),
head:a.Ikc({sha:a.YjP()}),merge_commit_sha:a.YjP().nullish()});return(await t.read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:s},needs:"pull-requests: read",answer:a.YOg(o)})).find(
({head:i,merge_commit_sha:c})=>[i.sha,c].includes(s))?.number}var g=e(28881);const m=a.Ikc({change_type:a.YjP(),manifest:a.YjP(),name:a.YjP(),version:a.YjP(),license:a.YjP().nullish(),scope:a.YjP().optional(),
vulnerabilities:a.YOg(a.Ikc({severity:a.YjP(),advisory_ghsa_id:a.YjP(),advisory_summary:a.YjP(),advisory_url:a.YjP()}))});function I(t,s,o){return t.read({route:"GET /dependency-graph/compare/{basehea\
d}",parameters:{basehead:`${s}...${o}`},needs:"contents: read",answer:a.YOg(m)}).catch(r=>{if(!(0,g.vu)(r,403,404))throw r})}var A=e(92677),j=e(92832),U=e(80329),x=e(9936),b=e(47579);async function F(t,s){
const{context:o,job:r,head:i}=t;try{return await(0,U.q)(t,r?void 0:s??await E(o.github,i))}catch(c){if(!(c instanceof g.P_))throw c;return o.log(`Waivers could not be read. ${c.message}`),[]}}async function H(t,{
gate:s,failOn:o,pull:r}){const{context:i,job:c,base:R,head:$,trusted:B}=t,K=c?.attempt?.merge,{git:S,remote:z}=await(0,j.ok)(i,B,R,$,K),[V,{from:X,to:Pe}]=await Promise.all([(0,x.E)(S,B),(0,h.ee)(S,s,
R,$,K)]),[Q,q]=["story","epic"].map(we=>c?.ticket.kind===we?c.ticket:void 0),te=s===4&&q&&(0,A.aB)(q,"release").at(-1)?.version,ne={...await(0,b.zJ)(S,X,Pe,V),story:Q,storyType:Q&&(Q.marker?.type??"fe\
ature"),epic:q,release:te?{version:te,tags:await z.tags()}:void 0,reviewDependencies:()=>I(i.github,R,$)};let pe;return{trial:t,gate:s,change:ne,agenda:(0,y.Gi)(s,ne),failOn:o??V.gates["fail-on"],decisions:()=>pe??=
F(t,r)}}async function k({trial:{context:t,trusted:s},change:{git:o,config:r,files:i}}){return{checks:await(0,f.D)(r,o,s),secrets:t.checksEnv,lend:(c,R)=>(0,j.xo)(t,o,c,R),log:t.log,files:i}}var W=e(9579);
const Y=a.rej({head:a.YjP(),results:a.YOg(a.PVZ([a.YjP(),D.FD])),usage:O.h.optional()});async function L({trial:t},s,o,r,i){const c=(0,v.join)(s,o),R={head:t.head,results:[...r],usage:i};return{folder:c,
digest:await(0,n._t)(c,`gate-${o}`,{result:R})}}async function N({trial:t},s,o,r){const{result:i}=await(0,n.nd)({folder:(0,v.join)(s,o),digest:r},`gate-${o}`,Y);if(i?.head!==t.head)throw(0,n.hK)("it i\
s about another commit than the head");return{results:new Map(i.results),usage:i.usage}}async function Z(t,s,o,r){const i=await(0,l.Vo)(t,r);return i.verdict==="pass"&&r.size===1&&r.has(y.ui)?{summary:`\
The checks passed on ${t.change.to.slice(0,7)}.`}:{summary:(0,W.eG)(i,t.change.to),failure:i.blocking[0]?.summary,handOff:await L(t,s,o,r)}}async function se(t,s){const o=await k(t),{experiment:r}=await(0,h.
r$)(t),{results:i,output:c}=await(0,h.tN)(t,o),R=(0,M.nG)(t.change),$=r&&!R&&c===void 0?await(0,h.p0)(t,r,o):[],B=await Z(t,s,"work",new Map([...i,...$])),K=[];return r&&R&&K.push("red-green"),(0,y.IH)(
t.agenda,"model").length>0&&K.push("audits"),{...B,summary:(0,_.Bv)(B.summary,c&&(0,P.EU)(c)),due:K}}async function ae(t,s){const{experiment:o,results:r}=await(0,h.r$)(t),i=o?await(0,h.p0)(t,o,await k(
t)):r;return Z(t,s,"red-green",i)}async function oe(t,s){const{trial:o,change:r,agenda:i}=t,{agentKey:c}=o.context,R={...t,change:{...r,reviewDependencies:void 0}},$=await(0,l.Vo)(t,new Map([...await(0,h.
xG)(R),...(await(0,h.r$)(t)).results]));if($.verdict==="fail"){const z=(0,d.y)(t,c),V="No model was asked, because the rules already fail the gate.",X=z.size<(0,y.IH)(i,"model").length?V:void 0;return{
summary:V,failure:X,sofar:$,handOff:await L(t,s,"audits",z)}}const{results:B,usage:K}=await(0,d.q)(t,{key:c,trusted:o.trusted}),S=await(0,l.Vo)(t,B);return{summary:(0,W.eG)(S,r.to),failure:S.blocking.
find(({rule:z})=>z===D.RG)?.summary,sofar:S,handOff:await L(t,s,"audits",B,K)}}const re={work:se,"red-green":ae,audits:oe};async function J(t,s,o,r){const i=s[o]?.digest,c=i?await N(t,s.folder,o,i):void 0;
return{results:new Map([...c?.results??[]].filter(([$])=>r.includes($))),usage:c?.usage}}const ee=async(t,s)=>(await(0,l.Vo)(t,s)).verdict==="fail";async function ce(t,s,o){const r=(0,y.IH)(t.agenda,"\
command").map(({name:$})=>$),{results:i}=await J(t,s,"work",[y.ui,...r,...o]),{result:c}=s.work;if(c==="success"){const $=new Map(r.map(K=>[K,(0,D.F9)([])])),B=o.map(K=>[K,(0,D.nE)("no result came fro\
m the job that runs the checks")]);return new Map([...$,...B,...i,[y.ui,(0,D.F9)([])]])}const R=i.get(y.ui)?.observations[0]?.summary;return c==="failure"&&!R&&await ee(t,i)?i.set(y.ui,(0,D.F9)([])):i.
set(y.ui,(0,D.HH)(`The job that runs the checks ended as "${c}". ${R??""}`.trim()))}async function de(t,s){const{results:o}=await J(t,s,"red-green",[y._w]);return s["red-green"]?.result==="success"?new Map(
[[y._w,(0,D.F9)([])],...o]):await ee(t,o)?o:new Map}async function ie(t,s){const o=(0,y.IH)(t.agenda,"model");if(!s.audits)return{results:(0,D.Wp)(o,"this run has no job with a model key")};const{results:r,
usage:i}=await J(t,s,"audits",o.map(({name:c})=>c));for(const[c,R]of r)r.set(c,await(0,T.A)(t.change,R,c));return{results:r,usage:i}}async function ue(t,s){const o=await(0,h.r$)(t),r=(0,M.nG)(t.change),
i=await ie(t,s);return{results:new Map([...await(0,h.xG)(t),...o.results,...await ce(t,s,o.experiment&&!r?[y._w]:[]),...o.experiment&&r?await de(t,s):[],...i.results]),usage:i.usage??(0,O.G)([])}}var le=e(
12564),fe=e(25736),me=e(51638),he=e(35548),ye=e(5543);async function ve(t,s,o){const{trial:r,change:i}=t,c=await(0,l.S4)(t,s),R=(0,W.eh)(c,i.to),[$]=c.blocking;if(r.job&&$&&c.blocking.every(({rule:B})=>B===
D.RG)){if(!s.has($.type))return{summary:R,data:c};const B=s.get($.type)?.halt??new w.gn("gate-failed",$.summary,$.suggested_fix).at(r.check);return await(0,p.Dv)(r,B),{summary:R,data:c,halt:B}}return await(0,p.
TP)(r,{...c,...o}),{summary:R,data:c}}async function Ee(t,s){if(s.name!=="all"&&s.name!=="publish")return re[s.name](t,s.folder);const{context:o,trusted:r}=t.trial,i=await k(t),{results:c,usage:R}=s.name===
"publish"?await ue(t,s.jobs):await(0,h.eL)(t,i,{key:o.agentKey,trusted:r});return ve(t,c,R)}async function ge(t,s,{gate:o,target:r,failOn:i}){const c=`gate-${o}`,R=s.name==="all"||s.name==="publish",[
$,B]="attempt"in r?[await(0,p.dM)(t,c,r.attempt)]:[await(0,p.Cg)(t,c,r),r.pull];if(!$)return R?u.yR:{...u.yR,failure:u.yR.summary};try{return await Ee(await H($,{gate:o,failOn:i,pull:B}),s)}catch(K){const S=(0,w.
y9)(K,c);return R&&await(0,p.Dv)($,S),{summary:"",halt:S}}}}),24914:((G,C,e)=>{e.d(C,{D:()=>O});var w=e(22926),u=e(48522),p=e(39301);function h(y){return p.cj.flatMap(l=>y.flatMap(({folder:T,prelude:M,
[l]:D})=>{if(!D)return[];if(!T)return[{name:l,command:D,prelude:M}];const v=`cd ${(0,p.hD)(`./${T.slice(0,-1)}`)}`;return[{name:l,command:`(${v} && ${D})`,prelude:M}]}))}async function O(y,l,T){const{
env:M,"timeout-minutes":D,...v}=y.checks,a={...v,folder:""};if((0,p.qP)(a))return{commands:h([a]),env:M,timeoutMinutes:D};const{detectProjects:_}=await e.e(6978).then(e.bind(e,76978)),P=await _(l,T);if(P.
length===0)throw new u.gn("missing-checks","No checks are configured and none were detected for Node, Python, Go or Rust, so nothing could prove a change.",`Set \`checks.test\` in ${w.tF} on the defau\
lt branch.`);const n=a.setup?[a,...P.map(d=>({...d,setup:void 0}))]:P;return{commands:h(n),env:M,timeoutMinutes:D}}}),39301:((G,C,e)=>{e.d(C,{WI:()=>h,cj:()=>p,hD:()=>O,qP:()=>y});var w=e(22926),u=e(48522);
const p=["setup","lint","typecheck","test"];async function h(l,T,M,D){const v=await l.read(T);try{return D.parse(M(v))}catch{throw new u.gn("missing-checks",`The checks cannot be detected, because ${l.
folder}${T} is not valid.`,`Correct that file, or set \`checks.test\` in ${w.tF}, on the default branch.`)}}function O(l){return/^[\w./-]+$/.test(l)?l:`'${l.replaceAll("'","'\\''")}'`}function y({lint:l,
typecheck:T,test:M}){return!!(l??T??M)}}),66536:((G,C,e)=>{e.d(C,{G:()=>E});var w=e(49567),u=e(42047),p=e(35604),h=e(81601),O=e(38261),y=e(28881),l=e(23043),T=e(74487);const M=`fullDatabaseId body cre\
atedAt ${O.h9}`,D={comments:`${M} lastEditedAt`,reviews:M,reviewThreads:`id isResolved comments(first: 100) { nodes { ${M} lastEditedAt } }`},v=O.C6.extend({fullDatabaseId:w.ai(),body:u.YjP(),createdAt:u.
YjP(),lastEditedAt:u.YjP().nullish()}),a=u.Ikc({id:u.YjP(),isResolved:u.zMY(),comments:u.Ikc({nodes:u.YOg(v)})}),_=O.C6.extend({title:u.YjP(),body:u.YjP(),state:u.YjP(),isCrossRepository:u.zMY(),baseRefOid:u.
YjP(),headRefOid:u.YjP(),headRefName:u.YjP(),comments:(0,l.ZZ)(v),reviews:(0,l.ZZ)(v),reviewThreads:(0,l.ZZ)(a)});async function P(g,m,I,A,j){const U=`query ($owner: String!, $repo: String!, $number: \
Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${I} } }
  }`,x=await g.queryRepository(U,{number:m,after:j},u.Ikc({pullRequest:A}),"pull-requests: read").catch(y.UT);if(x)return x.pullRequest;throw(0,T.s5)(g,m)}async function n(g,m){const I=[];for(const A of m)
(0,p.xY)(A.body)&&await(0,O.W2)(g,A)&&I.push(A);return I}async function d(g,m){if(m.isCrossRepository||!(0,p.xY)(m.body))return;const I=(0,h.xs)(m.headRefName);return I!==void 0&&m.headRefName===(0,h.
QL)(I)&&m.author?.__typename==="Bot"||await(0,O.W2)(g,m)?(0,p.t7)("pull",m.body)?.ticket:void 0}function f(g,m,I){return g.flatMap(({fullDatabaseId:A,author:j,body:U,createdAt:x,lastEditedAt:b})=>j?.__typename===
"User"?{id:A,source:`${m}-${A}`,by:j.login,body:U,at:x,edited:!!b,finding:I}:[])}async function E(g,m){const I=k=>`${k}(first: 100, after: $after) { ${l.KL} nodes { ${D[k]} } }`,A=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${O.h9}
    ${I("comments")} ${I("reviews")} ${I("reviewThreads")}`,j=await P(g,m,A,_),U=(k,W,Y)=>(0,l.Bq)(W,async L=>{const N=u.Ikc({page:(0,l.ZZ)(Y)});return(await P(g,m,`page: ${I(k)}`,N,L)).page}),x=await U(
"comments",j.comments,v),b=f(x,"comment"),F=[];for(const{id:k,isResolved:W,comments:{nodes:Y}}of await U("reviewThreads",j.reviewThreads,a)){const[L]=await n(g,Y.slice(0,1)),N=L&&(0,p.t7)("finding",L.
body),Z=N?.ticket===m?N.id:void 0;b.push(...f(Y,"review-comment",Z)),!(!L||!Z)&&F.push({id:k,finding:Z,first:{id:L.fullDatabaseId,body:L.body},open:!W&&!N?.closed})}const H=(await n(g,await U("reviews",
j.reviews,v))).flatMap(({fullDatabaseId:k,body:W,viewerDidAuthor:Y})=>{const{ticket:L,record:N}=(0,p.t7)("review",W)??{};return N&&L===m?{id:k,body:W,record:N,isOwn:Y}:[]});return{number:m,title:j.title,
body:j.body,open:j.state==="OPEN",fromFork:j.isCrossRepository,base:j.baseRefOid,head:j.headRefOid,headBranch:j.headRefName,ticket:await d(g,j),comments:(await n(g,x)).map(({fullDatabaseId:k,body:W,createdAt:Y})=>({
id:k,body:W,at:Y})),remarks:b,threads:F,summary:H.at(-1)}}}),72681:((G,C,e)=>{e.d(C,{JE:()=>D,o1:()=>h,r_:()=>l});var w=e(42047),u=e(15330),p=e(96584);const h=140,O="epicline/",y="gates";async function l(v,a){
const _=w.Ikc({context:w.YjP(),state:w.k5n(["success","failure","error","pending"]),description:w.YjP().nullable(),target_url:w.YjP().nullish()}),P=await v.readPages({route:"GET /commits/{ref}/status",
parameters:{ref:a},needs:"statuses: write",answer:w.Ikc({statuses:w.YOg(_)}).transform(n=>n.statuses)});return new Map(P.filter(({context:n})=>n.startsWith(O)).map(({context:n,state:d,description:f,target_url:E})=>[
n.slice(O.length),{state:d,description:f??"",link:E??void 0}]))}function T(v,a){const _=[...new Set([...a,...v.keys()])].filter(f=>f!==y).sort(),P=(...f)=>_.filter(E=>f.includes(v.get(E)?.state??"pend\
ing")),[n,d]=[P("failure","error"),P("pending")];return n.length>0?{state:"failure",description:`Failed: ${n.join(", ")}`}:d.length>0?{state:"pending",description:"Not all gates have run"}:{state:"suc\
cess",description:"No gate blocks this commit"}}function M({check:v,required:a,passed:_}){if(!_||a.every(n=>n===v||_.includes(n)))return;const P=new Map(_.map(n=>[n,{state:"success",description:""}]));
return _.length>0?P.set(y,T(P,a)):P}async function D(v,a){const{commit:_,check:P,required:n,link:d}=a,f=M(a)??await l(v,_),E=async(g,{state:m,description:I})=>{const A=(0,u.xv)(I,h),j=f.get(g);j?.state===
m&&j.description===A||(await v.write({route:"POST /statuses/{sha}",parameters:{sha:_,context:O+g,state:m,description:A,target_url:d},needs:"statuses: write",answer:p.P,ifLost:"repeat"}),f.set(g,{state:m,
description:A}))};await E(P,a),(n.length>0||f.has(y))&&await E(y,T(f,n))}}),44050:((G,C,e)=>{e.d(C,{m:()=>w});function w(u,p){let h=1;for(let O=u.indexOf(`
`);O>=0&&O<p;O=u.indexOf(`
`,O+1))h++;return h}}),33477:((G,C,e)=>{e.d(C,{v:()=>u,x:()=>p});var w=e(15330);function u(h){return(0,w.TN)(h.trim().split(`
`,1)[0]??"")}function p(h,O,y){const l=u(O);if(l)return h.split(`
`).flatMap((T,M)=>(0,w.TN)(T).includes(l)?[M+1]:[]).sort((T,M)=>Math.abs(T-y)-Math.abs(M-y))[0]}}),80329:((G,C,e)=>{e.d(C,{q:()=>D,z:()=>M});var w=e(38261),u=e(66536),p=e(80144),h=e(91446),O=e(48522),
y=e(83056),l=e(92677);function T({body:v,edited:a,finding:_}){const P=(0,p.RM)(v);if(!(P?.name!=="triage"||a))try{return(0,y.dA)(P.argument,_)}catch(n){if(n instanceof O.gn)return;throw n}}async function M(v,a){
const _=(0,l.h$)(a,"receipt"),P=_.flatMap(({accepted:n,ruling:d,by:f,source:E,comment:g})=>{const{id:m,at:I}=a.remarks.find(A=>A.source===E)??g;return n&&d?{ruling:d,by:f,id:m,at:I}:[]});for(const n of a.
remarks){const d=_.some(({source:f})=>f===n.source)?void 0:T(n);d&&await(0,w.sv)(v,n.by)&&P.push({...n,ruling:d})}return P.sort((n,d)=>Date.parse(n.at)-Date.parse(d.at)||n.id-d.id).flatMap(({ruling:n,
by:d,id:f})=>(0,h.bB)(n,d,f))}async function D({context:{github:v},job:a,check:_},P){return(a?(0,h.Pt)(a.ticket):await(async()=>P?M(v,await(0,u.G)(v,P)):[])()).filter(d=>_==="review"||!(0,y.kW)(d)||d.
reason)}}),9936:((G,C,e)=>{e.d(C,{E:()=>u});var w=e(22926);async function u(p,h){return(0,w.o4)(await p.readFile(h,w.tF))}}),2295:((G,C,e)=>{e.d(C,{Cg:()=>M,Dv:()=>P,TP:()=>_,dM:()=>D});var w=e(90651),
u=e(72681),p=e(48007),h=e(15330),O=e(48522),y=e(92677),l=e(72901),T=e(43578);async function M(n,d,f){return{...f,context:n,check:d,trusted:(await(0,w.y)(n.github)).head,job:void 0}}async function D(n,d,f){
const E=await(0,l.UX)(n,f,d),{base:g,head:m}=E?.attempt??{};return E&&g&&m?{base:g,head:m,context:n,check:d,trusted:E.snapshot.defaultBranch.head,job:E}:void 0}function v({head:n,job:d}){if(d?.ticket.
kind!=="story"||d.attempt?.tries!==1||(0,y.h$)(d.ticket,"halt").length>0)return;const f=(0,y.aB)(d.ticket,"verdict").filter(E=>E.head===n);return f.every(({attempt:E})=>E===d.stamp.attempt)?f.map(({check:E})=>E):
void 0}function a(n,d){const{context:f,check:E,head:g,job:m}=n,I=m?.ticket.kind==="story",A=!I&&m?.attempt?.merge||g,j=I?["gate-1","review","gate-2"]:m?["gate-4"]:E==="review"?[]:[E],U=d.state==="succ\
ess"?v(n):void 0;return(0,u.JE)(f.github,{...d,commit:A,check:E,required:j,passed:U,link:f.link})}async function _(n,d){const{verdict:f,blocking:E,cost:g,tokens:m,seconds:I,audited:A=[]}=d,{context:j,
check:U,base:x,head:b,job:F}=n;if(j.dryRun)return;const H={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,p.U9)(E.length,"blocking finding")}: ${E[0]?.summary.replace(/[^ -\ud7ff]/g,
"")}`},k=U!=="review"&&A.length>0?`. Audited: ${A.join(", ")}`:"",W=H[f].replaceAll("Audited:","Audited").replace(/\.$/,k?"":".");if(await a(n,{state:f==="fail"?"failure":"success",description:(0,h.xv)(
W,u.o1-k.length)+k}),!F)return;const Y=(0,T.Td)(E);await(0,l.a4)(F,{...F.stamp,step:"verdict",check:U,verdict:f,base:x,head:b,merge:F.attempt?.merge,findings:Y,cost:g,tokens:m||void 0,seconds:I||void 0})}
async function P(n,d){n.context.dryRun||(0,O.Ub)(d.reason_code)==="passing"||(await a(n,{state:"error",description:`Could not finish: ${d.reason_code}`}).catch(f=>n.context.log(`The status could not b\
e posted: ${String(f)}`)),n.job&&await(0,l.G8)(n.job,d))}})};
