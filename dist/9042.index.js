export const id=9042,ids=[9042,7715],modules={71432:((C,A,t)=>{t.d(A,{R:()=>T});var o=t(51455),m=t.n(o),M=t(76760),g=t.n(M),f=t(58106),O=t(91888),h=t(68010);const P="120000";async function p(d){const i=await(0,o.
realpath)(d.folder);for(const D of await d.list(["ls-files","-z","--stage"])){if(!D.startsWith(P))continue;const _=(0,M.join)(i,D.slice(D.indexOf("	")+1));if((await(0,o.realpath)(_).catch(()=>"")).startsWith(
i+M.sep))continue;const n=await(0,o.readlink)(_);await(0,o.rm)(_),await(0,o.writeFile)(_,n)}}function T({git:d,config:i,key:D,trusted:_,head:n},a){const s=c=>(0,f.BA)(d,n,async u=>{await p(u);const r=new h.
g6(i,D,c?.folder),E=await a(r,u.folder);return r.fallBackOnReviewer()?a(r,u.folder):E});return(0,O.XY)(i).includes("command")?(0,f.e6)(d,_,s):s()}}),99209:((C,A,t)=>{t.d(A,{A:()=>M,D:()=>g});var o=t(71432),
m=t(24007);async function M({agent:f,git:O,trusted:h,folder:P},{role:p,prompt:T,tier:d,answer:i,mode:D="read"},_,n){const a=(0,m.f)(await(0,m.t)(p,T,O,h),i,_);return f.ask({role:p,mode:D,tier:d,folder:P,
prompt:a,answer:i,check:n})}function g(f,O,h,P){return(0,o.R)(f,(p,T)=>M({...f,agent:p,folder:T},O,h,P))}}),66536:((C,A,t)=>{t.d(A,{G:()=>c});var o=t(49567),m=t(42047),M=t(35604),g=t(81601),f=t(38261),
O=t(28881),h=t(23043),P=t(74487);const p=`fullDatabaseId body createdAt ${f.h9}`,T={comments:`${p} lastEditedAt`,reviews:p,reviewThreads:`id isResolved comments(first: 100) { nodes { ${p} lastEditedAt\
 } }`},d=f.C6.extend({fullDatabaseId:o.ai(),body:m.YjP(),createdAt:m.YjP(),lastEditedAt:m.YjP().nullish()}),i=m.Ikc({id:m.YjP(),isResolved:m.zMY(),comments:m.Ikc({nodes:m.YOg(d)})}),D=f.C6.extend({title:m.
YjP(),body:m.YjP(),state:m.YjP(),isCrossRepository:m.zMY(),baseRefOid:m.YjP(),headRefOid:m.YjP(),headRefName:m.YjP(),comments:(0,h.ZZ)(d),reviews:(0,h.ZZ)(d),reviewThreads:(0,h.ZZ)(i)});async function _(u,r,E,R,e){
const l=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${E} } }
  }`,v=await u.queryRepository(l,{number:r,after:e},m.Ikc({pullRequest:R}),"pull-requests: read").catch(O.UT);if(v)return v.pullRequest;throw(0,P.s5)(u,r)}async function n(u,r){const E=[];for(const R of r)
(0,M.xY)(R.body)&&await(0,f.W2)(u,R)&&E.push(R);return E}async function a(u,r){if(r.isCrossRepository||!(0,M.xY)(r.body))return;const E=(0,g.xs)(r.headRefName);return E!==void 0&&r.headRefName===(0,g.
QL)(E)&&r.author?.__typename==="Bot"||await(0,f.W2)(u,r)?(0,M.t7)("pull",r.body)?.ticket:void 0}function s(u,r,E){return u.flatMap(({fullDatabaseId:R,author:e,body:l,createdAt:v,lastEditedAt:y})=>e?.__typename===
"User"?{id:R,source:`${r}-${R}`,by:e.login,body:l,at:v,edited:!!y,finding:E}:[])}async function c(u,r){const E=I=>`${I}(first: 100, after: $after) { ${h.KL} nodes { ${T[I]} } }`,R=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${f.h9}
    ${E("comments")} ${E("reviews")} ${E("reviewThreads")}`,e=await _(u,r,R,D),l=(I,w,U)=>(0,h.Bq)(w,async L=>{const W=m.Ikc({page:(0,h.ZZ)(U)});return(await _(u,r,`page: ${E(I)}`,W,L)).page}),v=await l(
"comments",e.comments,d),y=s(v,"comment"),j=[];for(const{id:I,isResolved:w,comments:{nodes:U}}of await l("reviewThreads",e.reviewThreads,i)){const[L]=await n(u,U.slice(0,1)),W=L&&(0,M.t7)("finding",L.
body),K=W?.ticket===r?W.id:void 0;y.push(...s(U,"review-comment",K)),!(!L||!K)&&j.push({id:I,finding:K,first:{id:L.fullDatabaseId,body:L.body},open:!w&&!W?.closed})}const B=(await n(u,await l("reviews",
e.reviews,d))).flatMap(({fullDatabaseId:I,body:w,viewerDidAuthor:U})=>{const{ticket:L,record:W}=(0,M.t7)("review",w)??{};return W&&L===r?{id:I,body:w,record:W,isOwn:U}:[]});return{number:r,title:e.title,
body:e.body,open:e.state==="OPEN",fromFork:e.isCrossRepository,base:e.baseRefOid,head:e.headRefOid,headBranch:e.headRefName,ticket:await a(u,e),comments:(await n(u,v)).map(({fullDatabaseId:I,body:w,createdAt:U})=>({
id:I,body:w,at:U})),remarks:y,threads:j,summary:B.at(-1)}}}),90651:((C,A,t)=>{t.d(A,{q:()=>f,y:()=>M});var o=t(42047),m=t(28881);async function M(O){const h=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,P=o.Ikc({defaultBranchRef:o.Ikc({name:o.YjP(),target:o.Ikc({oid:o.YjP()})})}),{defaultBranchRef:p}=await O.queryRepository(h,{},P,"contents: read");return{name:p.name,head:p.target.oid}}const g=o.
Ikc({type:o.YjP(),parameters:o.g1P(o.YjP(),o.L5J()).nullish()});function f(O,h){const P={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:o.YOg(g)};return O.readPages({...P,parameters:{
branch:h}}).catch(p=>{if((0,m.vu)(p,403,404))return[];throw p})}}),72681:((C,A,t)=>{t.d(A,{JE:()=>T,o1:()=>g,r_:()=>h});var o=t(42047),m=t(15330),M=t(96584);const g=140,f="epicline/",O="gates";async function h(d,i){
const D=o.Ikc({context:o.YjP(),state:o.k5n(["success","failure","error","pending"]),description:o.YjP().nullable(),target_url:o.YjP().nullish()}),_=await d.readPages({route:"GET /commits/{ref}/status",
parameters:{ref:i},needs:"statuses: write",answer:o.Ikc({statuses:o.YOg(D)}).transform(n=>n.statuses)});return new Map(_.filter(({context:n})=>n.startsWith(f)).map(({context:n,state:a,description:s,target_url:c})=>[
n.slice(f.length),{state:a,description:s??"",link:c??void 0}]))}function P(d,i){const D=[...new Set([...i,...d.keys()])].filter(s=>s!==O).sort(),_=(...s)=>D.filter(c=>s.includes(d.get(c)?.state??"pend\
ing")),[n,a]=[_("failure","error"),_("pending")];return n.length>0?{state:"failure",description:`Failed: ${n.join(", ")}`}:a.length>0?{state:"pending",description:"Not all gates have run"}:{state:"suc\
cess",description:"No gate blocks this commit"}}function p({check:d,required:i,passed:D}){if(!D||i.every(n=>n===d||D.includes(n)))return;const _=new Map(D.map(n=>[n,{state:"success",description:""}]));
return D.length>0?_.set(O,P(_,i)):_}async function T(d,i){const{commit:D,check:_,required:n,link:a}=i,s=p(i)??await h(d,D),c=async(u,{state:r,description:E})=>{const R=(0,m.xv)(E,g),e=s.get(u);e?.state===
r&&e.description===R||(await d.write({route:"POST /statuses/{sha}",parameters:{sha:D,context:f+u,state:r,description:R,target_url:a},needs:"statuses: write",answer:M.P,ifLost:"repeat"}),s.set(u,{state:r,
description:R}))};await c(_,i),(n.length>0||s.has(O))&&await c(O,P(s,n))}}),91666:((C,A,t)=>{t.d(A,{K:()=>o,p:()=>m});function o(M){return M.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function m(M){const g=P=>`\
(?:${M.map(P).join("|")})`,f=g(P=>P),O=g(P=>P.charAt(0).toUpperCase()+P.slice(1)),h=g(P=>P.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${f}|${O})s?(?![a-z])|(?<![A-Z])${h}S?(?![a-z]|[A-Z](?![a-z\
]))`)}}),67715:((C,A,t)=>{t.d(A,{$5:()=>s,$y:()=>h,FP:()=>r,Tc:()=>R,Us:()=>d,gO:()=>P,nT:()=>p,nn:()=>u,oH:()=>i,td:()=>D,uF:()=>T,wT:()=>E});var o=t(15330),m=t(91446),M=t(41300),g=t(35604),f=t(83056),
O=t(92677);function h({decided:e}){return e!==void 0&&(0,f.kW)(e)}function P({decided:e}){return e?.decision==="dismiss"||e?.decision==="reject"}function p(e){return!e.fixed&&!h(e)}function T({fixed:e,
triage:l,decided:v}){return!e&&(v?v.decision==="defer":l==="defer")}function d(e,l){return!p(e)||e.triage==="defer"?!1:e.triage==="decision-needed"||(0,M.O6)(e.severity,l)}function i(e,l){return e.map(
v=>{const y=(0,m.g2)(v,l);return y?{...v,decided:{decision:y.decision,reason:y.reason,by:y.by}}:v})}function D(e,l){const v=y=>d(y,l)?0:p(y)?1:y.fixed?3:2;return(0,M.Np)(e).sort((y,j)=>v(y)-v(j))}const _=32e3,
n=1e3;function a(e,l){const{detail:v,suggested_fix:y,decided:j}=e;return{...e,detail:(0,o.xv)(v,l),suggested_fix:(0,o.xv)(y,l),decided:j&&{...j,reason:(0,o.xv)(j.reason,l)}}}function s(e){const{failOn:l}=e,
v=I=>(0,g.Pe)("epic-review",{ticket:1,record:I},"").length<=_,y=I=>({...e,seen:e.seen.slice(0,n),findings:D(e.findings,l).map(w=>a(w,I))}),j=y(600);if(v(j))return j;const B=y(100);for(;!v(B);){const I=B.
findings.pop();(!I||p(I))&&(B.seen=[]),I&&d(I,l)&&B.overflow++}return B}const c="<!-- epicline:part -->";function u({walkthrough:e,scorecard:l,coverage:v}){return[e,l,v].join(`

${c}

`).trim()}function r(e){const l=(0,g.rR)(e).split(new RegExp(`^${c}\r?$`,"m")),[v="",y="",j=""]=l.map(B=>B.trim());return{walkthrough:v,scorecard:y,coverage:j}}function E(e){const[l]=(0,O.h$)(e,"epic-\
review");return l&&r(l.comment.body).walkthrough||void 0}function R(e){return(0,O.h$)(e,"epic-review")[0]?.record.findings??[]}}),80329:((C,A,t)=>{t.d(A,{q:()=>T,z:()=>p});var o=t(38261),m=t(66536),M=t(
80144),g=t(91446),f=t(48522),O=t(83056),h=t(92677);function P({body:d,edited:i,finding:D}){const _=(0,M.RM)(d);if(!(_?.name!=="triage"||i))return(0,f.JG)(()=>(0,O.dA)(_.argument,D))}async function p(d,i){
const D=(0,h.h$)(i,"receipt"),_=D.flatMap(({accepted:n,ruling:a,by:s,source:c,comment:u})=>{const{id:r,at:E}=i.remarks.find(R=>R.source===c)??u;return n&&a?{ruling:a,by:s,id:r,at:E}:[]});for(const n of i.
remarks){const a=D.some(({source:s})=>s===n.source)?void 0:P(n);a&&await(0,o.sv)(d,n.by)&&_.push({...n,ruling:a})}return _.sort((n,a)=>Date.parse(n.at)-Date.parse(a.at)||n.id-a.id).flatMap(({ruling:n,
by:a,id:s})=>(0,g.bB)(n,a,s))}async function T({context:{github:d},job:i,check:D},_){return(i?(0,g.Pt)(i.ticket):await(async()=>_?p(d,await(0,m.G)(d,_)):[])()).filter(a=>D==="review"||!(0,O.kW)(a)||a.
reason)}}),8985:((C,A,t)=>{t.d(A,{L:()=>M});var o=t(48522),m=t(22509);async function M(g,f){const{step:O}=f,h=i=>({halt:(0,o.y9)(i,O)}),P=await(g.name==="publish"?(0,m.nd)(g,O,f.result):f.work()).catch(
h);if(g.name==="work"){const i=await(0,m._t)(g.folder,O,P);return{summary:P.result===void 0?"":`The work of \`${O}\` is handed to its publisher.`,halt:P.halt,handOff:{folder:g.folder,digest:i}}}const{
result:p}=P,T=p===void 0?{summary:""}:await f.publish({...P,result:p}).catch(i=>({summary:"",...h(i)})),d=T.halt??P.halt;return d&&await f.report(d),{...T,halt:d}}}),22509:((C,A,t)=>{t.d(A,{_t:()=>D,hK:()=>_,
nd:()=>a});var o=t(51455),m=t.n(o),M=t(76760),g=t.n(M),f=t(42047),O=t(95305),h=t(23056),P=t(48522),p=t(61292),T=t(87979);const d={name:"hand-off.json",maxMegabytes:10},i={name:"commits.bundle",maxMegabytes:200};
async function D(s,c,u){const{result:r,bundle:E,halt:R}=u,e=JSON.stringify({v:1,step:c,result:r,halt:R,bundle:E&&(0,O.b)(E)});await(0,o.mkdir)(s,{recursive:!0});for(const[{name:l},v]of[[d,e],[i,E]])await(0,o.
rm)((0,M.join)(s,l),{force:!0}),v&&await(0,o.writeFile)((0,M.join)(s,l),v);return(0,O.b)(e)}function _(s){return new P.gn("bad-hand-off",`The hand-off was refused: ${s}.`,"Run the step again.")}async function n(s,{
name:c,maxMegabytes:u},r){const E=(0,M.join)(s,c),R=await(0,o.lstat)(E).catch(()=>{});if(!R?.isFile())throw _(`${c} is missing or is not a plain file`);if(R.size>u*2**20)throw _(`${c} is larger than ${u}\
 MB`);const e=await(0,o.readFile)(E);if((0,O.b)(e)!==r)throw _(`${c} is not the file that the work job wrote`);return e}async function a(s,c,u){const r=f.rej({v:f.euz(1),step:f.euz(c),result:u.optional(),
halt:p.P.optional(),bundle:f.YjP().optional()}).refine(l=>l.result??l.halt,"it holds neither a result nor a halt"),{data:E,error:R}=r.safeParse((0,T.q)((await n(s.folder,d,s.digest)).toString()));if(R)
throw _((0,h.OC)(R.issues.map(h.n6)));const e=E.bundle===void 0?void 0:await n(s.folder,i,E.bundle);return{result:E.result,halt:E.halt,bundle:e}}}),2295:((C,A,t)=>{t.d(A,{Cg:()=>p,Dv:()=>_,TP:()=>D,dM:()=>T});
var o=t(90651),m=t(72681),M=t(48007),g=t(15330),f=t(48522),O=t(92677),h=t(72901),P=t(43578);async function p(n,a,s){return{...s,context:n,check:a,trusted:(await(0,o.y)(n.github)).head,job:void 0}}async function T(n,a,s){
const c=await(0,h.UX)(n,s,a),{base:u,head:r}=c?.attempt??{};return c&&u&&r?{base:u,head:r,context:n,check:a,trusted:c.snapshot.defaultBranch.head,job:c}:void 0}function d({head:n,job:a}){if(a?.ticket.
kind!=="story"||a.attempt?.tries!==1||(0,O.h$)(a.ticket,"halt").length>0)return;const s=(0,O.aB)(a.ticket,"verdict").filter(c=>c.head===n);return s.every(({attempt:c})=>c===a.stamp.attempt)?s.map(({check:c})=>c):
void 0}function i(n,a){const{context:s,check:c,head:u,job:r}=n,E=r?.ticket.kind==="story",R=!E&&r?.attempt?.merge||u,e=E?["gate-1","review","gate-2"]:r?["gate-4"]:c==="review"?[]:[c],l=a.state==="succ\
ess"?d(n):void 0;return(0,m.JE)(s.github,{...a,commit:R,check:c,required:e,passed:l,link:s.link})}async function D(n,a){const{verdict:s,blocking:c,cost:u,tokens:r,seconds:E,audited:R=[]}=a,{context:e,
check:l,base:v,head:y,job:j}=n;if(e.dryRun)return;const B={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,M.U9)(c.length,"blocking finding")}: ${c[0]?.summary.replace(/[^ -\ud7ff]/g,
"")}`},I=l!=="review"&&R.length>0?`. Audited: ${R.join(", ")}`:"",w=B[s].replaceAll("Audited:","Audited").replace(/\.$/,I?"":".");if(await i(n,{state:s==="fail"?"failure":"success",description:(0,g.xv)(
w,m.o1-I.length)+I}),!j)return;const U=(0,P.Td)(c);await(0,h.a4)(j,{...j.stamp,step:"verdict",check:l,verdict:s,base:v,head:y,merge:j.attempt?.merge,findings:U,cost:u,tokens:r||void 0,seconds:E||void 0})}
async function _(n,a){n.context.dryRun||(0,f.Ub)(a.reason_code)==="passing"||(await i(n,{state:"error",description:`Could not finish: ${a.reason_code}`}).catch(s=>n.context.log(`The status could not b\
e posted: ${String(s)}`)),n.job&&await(0,h.G8)(n.job,a))}})};
