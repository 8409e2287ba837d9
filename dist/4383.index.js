export const id=4383,ids=[4383],modules={41872:((w,U,e)=>{e.d(U,{Bo:()=>h,eE:()=>j,l0:()=>C,lP:()=>B,r6:()=>I});var _=e(86496),f=e(26484),v=e(94227),A=e(18822),T=e(47264);const h=24,g=168*_.dp;function C(u,c,m,t,s){
const d=u.branches.get((0,T.W0)(u,c))??"",a=[m.step,m.subject,d].join(" "),[o]=(0,f.h$)(c,"limit"),i=o?.work===a&&o.epoch===m.epoch?o.count+1:1,r=s+Math.min(_.pY*2**(i-1),_.dp),n=t.until?Date.parse(t.
until):0,P=new Date(Math.min(Math.max(n,r),s+g)).toISOString(),l=t.spent?(0,v.G)([o?.spent??{},t.spent]):o?.spent;return{ticket:c.number,attempt:m.id,epoch:m.epoch,work:a,count:i,until:P,spent:l}}function R({
epic:u,now:c},m){return(0,f.h$)(m,"limit").find(({until:t,epoch:s})=>Date.parse(t)>Date.parse(c)&&s>=(0,A.Ne)(u,m))}function I(u){return(0,f.dz)(u.epic).flatMap(c=>R(u,c)??[]).sort((c,m)=>c.until.localeCompare(
m.until)).at(-1)}function B(u,c,m){return(m.gate===2?R(u,c):I(u))!==void 0}function j(u,c){return(0,f.h$)(u,"limit").some(m=>m.attempt===c)}}),7243:((w,U,e)=>{e.d(U,{qo:()=>j,vv:()=>B,z_:()=>I});var _=e(
9208),f=e(64861),v=e(71051),A=e(31289),T=e(81251),h=e(26484),g=e(55568),C=e(11583);function R({body:u,edited:c,finding:m}){const t=(0,T.RM)(u);if(!(t?.name!=="triage"||c))return(0,A.JG)(()=>(0,v.H9)(t.
argument,m))}async function I(u,c){const m=(0,h.h$)(c,"receipt"),t=m.flatMap(({accepted:s,ruling:d,by:a,source:o,comment:i})=>{const{id:r,at:n}=c.remarks.find(P=>P.source===o)??i;return s&&d?{ruling:d,
by:a,id:r,at:n}:[]});for(const s of c.remarks){const d=m.some(({source:a})=>a===s.source)?void 0:R(s);d&&await(0,C.sv)(u,s.by)&&t.push({...s,ruling:d})}return t.sort((s,d)=>Date.parse(s.at)-Date.parse(
d.at)||s.id-d.id).flatMap(({ruling:s,by:d,id:a})=>(0,_.bB)(s,d,a))}async function B(u,c){return(0,f.oH)(c.summary?.record.findings??[],await I(u,c)).filter(f.nT)}async function j({context:{github:u},job:c,
check:m},t){return(c?(0,_.Pt)(c.ticket):await(async()=>t?I(u,await(0,g.G)(u,t)):[])()).filter(d=>m==="review"||!(0,v.kW)(d)||d.reason)}}),37887:((w,U,e)=>{e.d(U,{G8:()=>P,UX:()=>d,Y3:()=>r,a4:()=>o,qR:()=>s,
xD:()=>t,yR:()=>m,z_:()=>a});var _=e(77598),f=e.n(_),v=e(31289),A=e(18822),T=e(83750),h=e(41872),g=e(47264),C=e(89118),R=e(26484),I=e(5883),B=e(46181),j=e(56927),u=e(28092),c=e(76840);const m={summary:"\
Nothing to do: this attempt has already run, or a newer one has replaced it."};function t(l,E){return`${l}-${E}-${(0,_.randomBytes)(4).toString("hex")}`}function s(l,E,O){const D=p=>p.step==="verdict"&&
p.verdict==="pass"&&p.check!==O;return(0,R.Mc)(l).some(p=>p.attempt===E&&!D(p))||(0,R.h$)(l,"halt").some(({attempt:p})=>p===E)||(0,h.eE)(l,E)}async function d(l,E,O){const D=await(0,B.e)(l.github,E),p=D.
ledger.attempts.find(({id:y})=>y===E.id),M=p&&(0,R.OZ)(D.epic,p.ticket).at(-1);if(!(!M||s(M,p.id,O))&&!(0,A.G6)(D.epic,M)&&!(p.criteria&&p.criteria!==(0,R.QB)(M)))return(0,g.pA)(D),{context:l,snapshot:D,
ticket:M,attempt:p,stamp:{attempt:p.id,epoch:p.epoch}}}function a(l,E,O){(0,j.B)(l,E),(0,g.pA)(E);const D={attempt:t("direct",O.number),epoch:(0,A.Ne)(E.epic,O)};return{context:l,snapshot:E,ticket:O,attempt:void 0,
stamp:D}}function o({context:l,ticket:E,attempt:O},D){const p=(0,c.rM)((0,R.Mc)(E),{...D,started:O?.started,at:l.github.now()});return(0,I.AJ)(l.github,E,"report",{ticket:E.number,entries:p},(0,c.B1)(
p))}function i(l,E,O){if(l.key===C.TG){const p={...E,required_action:"Nothing: this was only advice."};return(0,u.zA)(p,"This Story is given up, and the release pull request lists its findings.",O)}const D=(0,T.
et)(E)==="findings"?"If you push a fix, then":"Then";return(0,u.zA)(E,`${D} comment \`/sprint-resume\` here.`,O)}function r({github:l,link:E},O,D,p){const M=i(O,D,E);return(0,I.X_)(l,O,"halt",{ticket:O.
number,single:O.single,attempt:p,halt:D},M)}function n({context:l,snapshot:E,ticket:O},D,p){const M=(0,h.l0)(E,O,D,p,Date.parse(l.github.now()));if(M.count<=h.Bo)return(0,I.AJ)(l.github,O,"limit",M,(0,u.
EE)(M.until,p));const y=new v.gn("agent-failed",`The work has waited for its model ${h.Bo} times, and got no further. ${p.message}`,"Look at the provider's status and at the limits of the account, or \
name another model.");return r(l,O,{...y.withTranscript(p.transcript).at(p.step_id),spent:p.spent},D.id)}async function P(l,E){const{context:O,ticket:D,attempt:p}=l;if(E.reason_code==="model-limit"&&p&&
!O.dryRun)return n(l,p,E).catch((0,j.H3)(O,D.number));const M=(0,v.Ub)(E.reason_code);O.dryRun||M==="temporary"||M==="input"&&!p||await r(O,D,E,p?.id).catch((0,j.H3)(O,D.number))}}),76840:((w,U,e)=>{e.
d(U,{B1:()=>m,Td:()=>C,rM:()=>j});var _=e(85173),f=e(88004),v=e(6703),A=e(94227),T=e(28092);const h=30,g=12;function C(t){return t.slice(0,g).map(s=>{const{fingerprint:d,severity:a}=s;return{...(0,v.kL)(
s),fingerprint:d,severity:a}})}function R(t,s){return s.step!=="verdict"||t.step!=="verdict"?s.step==="build"&&s.attempt===t.attempt:s.verdict==="pass"&&s.check===t.check&&s.head===t.head&&s.merge===t.
merge&&(t.check!=="gate-2"||s.base===t.base)}function I(t){return t.step!=="verdict"?t:{...t,findings:t.findings.slice(0,1).map(s=>({...s,suggested_fix:"",detail:void 0,replacement:void 0}))}}function B(t,s){
return t.step!=="verdict"||s.step!=="verdict"||t.check!==s.check?t:{...t,advice:void 0,moreAdvice:void 0}}function j(t,s){const d=t.filter(n=>!R(s,n)).map(n=>B(n,s)),a=[...s.step==="verdict"&&s.verdict===
"fail"?d.map(I):d,s],o=new Map(a.map(n=>[n.step,n])),i=a.filter((n,P)=>o.get(n.step)===n||P>=a.length-h),r=[...a.filter(n=>!i.includes(n)),...t.filter(n=>n.step==="verdict"&&R(s,n))];return i.map((n,P)=>P===
0&&r.length>0?{...n,...(0,A.G)([n,...r])}:n)}function u({summary:t,file_line:s}){return`${(0,f.mG)(t)} ${s&&(0,f.aY)(s)}`}function c(t){switch(t.step){case"plan":return"The planned tickets exist.";case"\
build":return`${(0,_.U9)(t.tasks.length,"Task")} built, at ${t.head.slice(0,7)}${t.pull?`, in #${t.pull}`:""}`;case"release":return`Version ${(0,f.mG)(t.version)} prepared, at ${t.head.slice(0,7)}`;case"\
verdict":{const s=t.findings.map(u),d=(t.advice??[]).map(i=>`Advice ${(0,f.aY)(i.id)}: ${u(i)}`),a=`\`${t.check}\` ${T.bk[t.verdict]} on ${(t.merge??t.head).slice(0,7)}`,o=t.flaky?[`The checks are fla\
ky. On their first run: ${(0,f.mG)(t.flaky)}`]:[];return`${a}
${(0,_.p_)([...s,...d,...o])}`.trim()}}}function m(t){return(0,_.Bv)("### Results",(0,_.p_)(t.map(c)))}}),32521:((w,U,e)=>{e.d(U,{Dv:()=>o,TP:()=>a,hm:()=>j,k6:()=>u});var _=e(85173),f=e(88004),v=e(6703),
A=e(65058),T=e(31289),h=e(65983),g=e(26484),C=e(61089),R=e(41937),I=e(37887),B=e(76840);async function j(i,r,n){return{...n,context:i,check:r,trusted:(await(0,R.y)(i.github)).head,job:void 0}}async function u(i,r,n){
const P=await(0,I.UX)(i,n,r),{base:l,head:E}=P?.attempt??{};return P&&l&&E?{base:l,head:E,context:i,check:r,trusted:P.snapshot.defaultBranch.head,job:P}:void 0}function c({head:i,job:r}){if(r?.ticket.
kind!=="story"||r.attempt?.tries!==1||(0,g.h$)(r.ticket,"halt").length>0)return;const n=(0,g.aB)(r.ticket,"verdict").filter(P=>P.head===i);return n.every(({attempt:P})=>P===r.stamp.attempt)?n.map(({check:P})=>P):
void 0}function m({check:i,head:r,job:n}){return n?n.ticket.kind!=="story"?["gate-4"]:n.ticket.single&&!(0,h.U)(n.snapshot,r)?["gate-1","review"]:["gate-1","review","gate-2"]:i==="review"?[]:[i]}function t(i,r){
const{context:n,check:P,head:l,job:E}=i,D=!(E?.ticket.kind==="story")&&E?.attempt?.merge||l,p=m(i),M=r.state==="success"?c(i):void 0;return(0,C.JE)(n.github,{...r,commit:D,check:P,required:p,passed:M,
link:n.link})}function s(i){return i?.summary.replace(/[^ -\ud7ff]/g,"")??""}function d({checks:i,advice:r}){const n=i?.flaky?"Passed, but the checks are flaky":"Passed";return r.length===0?n:`${n}. ${(0,_.
U9)(r.length,"finding")} to consider: ${s((0,A.Np)(r)[0])}`}async function a(i,r){const{verdict:n,blocking:P,cost:l,tokens:E,seconds:O}=r,{context:D,check:p,base:M,head:y,job:L}=i;if(D.dryRun)return;const $={
pass:d(r),"not-run":"Not run: switched off in the config",fail:`${(0,_.U9)(P.length,"blocking finding")}: ${s(P[0])}`};if(await t(i,{state:n==="fail"?"failure":"success",description:(0,f.xv)($[n],C.o1)}),
!L)return;const W=(0,B.Td)(P);await(0,I.a4)(L,{...L.stamp,step:"verdict",check:p,verdict:n,base:M,head:y,merge:L.attempt?.merge,criteria:p==="review"?L.attempt?.criteria:void 0,findings:W,...(0,v.Y6)(
r.advice),...r.forSignOff,...r.checks,cost:l,tokens:E||void 0,seconds:O||void 0})}async function o(i,r){!i.context.dryRun&&(0,T.Ub)(r.reason_code)!=="temporary"&&await t(i,{state:"error",description:`\
Could not finish: ${r.reason_code}`}).catch(n=>i.context.log(`The status could not be posted: ${String(n)}`)),i.job&&await(0,I.G8)(i.job,r)}}),55568:((w,U,e)=>{e.d(U,{G:()=>d});var _=e(49567),f=e(42047),
v=e(815),A=e(89118),T=e(66488),h=e(23656),g=e(11583),C=e(40735);const R=`fullDatabaseId body createdAt lastEditedAt ${g.h9}`,I={comments:R,reviews:`${R} state`,reviewThreads:`id isResolved path line o\
riginalLine
    comments(first: 100) { nodes { ${R} pullRequestReview { fullDatabaseId state } } }`},B=g.C6.extend({fullDatabaseId:_.ai(),body:f.YjP(),createdAt:f.YjP(),lastEditedAt:f.YjP().nullish(),state:f.YjP().
optional(),pullRequestReview:f.Ikc({fullDatabaseId:_.ai(),state:f.YjP()}).nullish()}),j=f.Ikc({id:f.YjP(),isResolved:f.zMY(),path:f.YjP(),line:f.aig().nullable(),originalLine:f.aig().nullable(),comments:f.
Ikc({nodes:f.YOg(B)})}),u=g.C6.extend({title:f.YjP(),body:f.YjP(),state:f.YjP(),isCrossRepository:f.zMY(),baseRefOid:f.YjP(),headRefOid:f.YjP(),headRefName:f.YjP(),comments:(0,h.ZZ)(B),reviews:(0,h.ZZ)(
B),reviewThreads:(0,h.ZZ)(j)});async function c(a,o,i,r,n){const P=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${i} } }
  }`,l=await a.queryRepository(P,{number:o,after:n},f.Ikc({pullRequest:r}),"pull-requests: read").catch(T.UT);if(l)return l.pullRequest;throw(0,C.s5)(a,o)}async function m(a,o){const i=[];for(const r of o)
(0,v.xY)(r.body)&&await(0,g.W2)(a,r)&&i.push(r);return i}async function t(a,o){if(o.isCrossRepository||!(0,v.xY)(o.body))return;const i=(0,A.xs)(o.headRefName);return i!==void 0&&o.headRefName===(0,A.
QL)(i)&&o.author?.__typename==="Bot"||await(0,g.W2)(a,o)?(0,v.t7)("pull",o.body)?.ticket:void 0}function s(a,o,i){return a.flatMap(r=>{const{fullDatabaseId:n,author:P,body:l,createdAt:E,lastEditedAt:O}=r,
D=o==="review"?r:r.pullRequestReview;if(P?.__typename!=="User"||D?.state==="PENDING")return[];const p={by:P.login,body:l,at:E,edited:!!O};return{id:n,kind:o,source:`${o}-${n}`,...p,review:D?.fullDatabaseId,
...i}})}async function d(a,o){const i=M=>`${M}(first: 100, after: $after) { ${h.KL} nodes { ${I[M]} } }`,r=`title body state isCrossRepository baseRefOid headRefOid headRefName ${g.h9}
    ${i("comments")} ${i("reviews")} ${i("reviewThreads")}`,n=await c(a,o,r,u),P=(M,y,L)=>(0,h.Bq)(y,async $=>{const W=f.Ikc({page:(0,h.ZZ)(L)});return(await c(a,o,`page: ${i(M)}`,W,$)).page}),l=await P(
"comments",n.comments,B),E=await P("reviews",n.reviews,B),O=[...s(l,"comment"),...s(E,"review")],D=[];for(const M of await P("reviewThreads",n.reviewThreads,j)){const{id:y,isResolved:L,path:$,line:W,originalLine:b}=M,
{nodes:S}=M.comments,[K]=await m(a,S.slice(0,1)),Y=K&&(0,v.t7)("finding",K.body),k=Y?.ticket===o?Y.id:void 0,N=[$,W??b].filter(Boolean).join(":");O.push(...s(S,"review-comment",{finding:k,thread:{place:N,
isResolved:L}})),!(!K||!k)&&D.push({id:y,finding:k,first:{id:K.fullDatabaseId,body:K.body},open:!L&&!Y?.closed})}const p=(await m(a,E)).flatMap(({fullDatabaseId:M,body:y,viewerDidAuthor:L})=>{const{ticket:$,
record:W}=(0,v.t7)("review",y)??{};return W&&$===o?{id:M,body:y,record:W,isOwn:L}:[]});return{number:o,title:n.title,body:n.body,opener:{author:n.author,viewerDidAuthor:n.viewerDidAuthor},open:n.state===
"OPEN",fromFork:n.isCrossRepository,base:n.baseRefOid,head:n.headRefOid,headBranch:n.headRefName,ticket:await t(a,n),comments:(await m(a,l)).map(({fullDatabaseId:M,body:y,createdAt:L})=>({id:M,body:y,
at:L})),remarks:O,threads:D,summary:p.at(-1)}}}),40735:((w,U,e)=>{e.d(U,{Es:()=>I,IB:()=>t,Q_:()=>c,Zt:()=>j,oM:()=>s,pZ:()=>m,s5:()=>B});var _=e(42047),f=e(85173),v=e(88004),A=e(31289),T=e(815),h=e(60007),
g=e(66488);const C=_.Ikc({sha:_.YjP(),ref:_.YjP()}),R=_.Ikc({number:_.aig(),title:_.YjP(),body:_.YjP().nullable(),base:C,head:C,merged_at:_.YjP().nullish()});async function I(d,a){const o={route:"GET \
/pulls/{pull_number}",needs:"pull-requests: read",answer:R},i=await d.read({...o,parameters:{pull_number:a}}).catch(g.UT);if(i)return i;throw B(d,a)}function B({connection:d},a){return new A.gn("missi\
ng-ticket",`${d.repository} has no pull request #${a}.`,"Give the number of a pull request.")}function j(d,a){const o={head:a,state:"open"};return d.readPages({route:"GET /pulls",parameters:o,needs:"p\
ull-requests: read",answer:_.YOg(R)})}function u(d,a){const o=(0,f.Bv)(d?.closes&&`Closes #${d.ticket}`,(0,v.Hp)(a));return(0,v.xv)(d?(0,T.Pe)("pull",d,o):o,T._D)}async function c(d,{head:a,base:o,title:i,
marker:r,text:n}){const P=u(r,n),{number:l}=await d.write({route:"POST /pulls",parameters:{head:a,base:o,title:(0,v.xv)((0,v.pj)(i),256),body:P},needs:"pull-requests: write",answer:R,ifLost:async()=>(await j(
d,`${d.owner}:${a}`)).find(E=>E.base.ref===o)});return l}async function m(d,a,o,i,r){await d.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:a,title:r&&(0,v.xv)((0,v.pj)(r),256),body:u(
o,i)},needs:"pull-requests: write",answer:h.P,ifLost:"repeat"})}async function t(d,a){await d.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:a,state:"closed"},needs:"pull-requests: \
write",answer:h.P,ifLost:"repeat"})}async function s(d,a){const o=_.Ikc({number:_.aig(),head:_.Ikc({sha:_.YjP()}),merge_commit_sha:_.YjP().nullish()});return(await d.readPages({route:"GET /commits/{co\
mmit_sha}/pulls",parameters:{commit_sha:a},needs:"pull-requests: read",answer:_.YOg(o)})).find(({head:r,merge_commit_sha:n})=>[r.sha,n].includes(a))?.number}}),61089:((w,U,e)=>{e.d(U,{JE:()=>I,KU:()=>B,
kC:()=>j,o1:()=>A,r_:()=>g});var _=e(42047),f=e(88004),v=e(60007);const A=140,T="epicline/",h="gates";async function g(u,c){const m=_.Ikc({context:_.YjP(),state:_.k5n(["success","failure","error","pen\
ding"]),description:_.YjP().nullable(),target_url:_.YjP().nullish()}),t=await u.readPages({route:"GET /commits/{ref}/status",parameters:{ref:c},needs:"statuses: write",answer:_.Ikc({statuses:_.YOg(m)}).
transform(s=>s.statuses)});return new Map(t.filter(({context:s})=>s.startsWith(T)).map(({context:s,state:d,description:a,target_url:o})=>[s.slice(T.length),{state:d,description:a??"",link:o??void 0}]))}
function C(u,c){const m=[...new Set([...c,...u.keys()])].filter(a=>a!==h).sort(),t=(...a)=>m.filter(o=>a.includes(u.get(o)?.state??"pending")),[s,d]=[t("failure","error"),t("pending")];return s.length>
0?{state:"failure",description:`Failed: ${s.join(", ")}`}:d.length>0?{state:"pending",description:"Not all gates have run"}:{state:"success",description:"No gate blocks this commit"}}function R({check:u,
required:c,passed:m}){if(!m||c.every(s=>s===u||m.includes(s)))return;const t=new Map(m.map(s=>[s,{state:"success",description:""}]));return m.length>0?t.set(h,C(t,c)):t}async function I(u,c){const{commit:m,
check:t,required:s,link:d}=c,a=R(c)??await g(u,m),o=async(i,{state:r,description:n})=>{const P=(0,f.xv)(n,A),l=a.get(i);l?.state===r&&l.description===P||(await u.write({route:"POST /statuses/{sha}",parameters:{
sha:m,context:T+i,state:r,description:P,target_url:d},needs:"statuses: write",answer:v.P,ifLost:"repeat"}),a.set(i,{state:r,description:P}))};await o(t,c),(s.length>0||a.has(h))&&await o(h,C(a,s))}async function B(u,c){
return[...await g(u,c)].filter(([t])=>t.startsWith("gate-")).map(([,t])=>t)}function j({link:u}){const[,c]=/\/runs\/(\d+)/.exec(u??"")??[];return c?Number(c):void 0}}),41937:((w,U,e)=>{e.d(U,{y:()=>v});
var _=e(42047),f=e(66488);async function v(A){const T=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,h=_.Ikc({defaultBranchRef:_.Ikc({name:_.YjP(),target:_.Ikc({oid:_.YjP()})}).nullable()}),{defaultBranchRef:g}=await A.queryRepository(T,{},h,"contents: read");if(!g)throw(0,f.CK)();return{name:g.
name,head:g.target.oid}}})};
