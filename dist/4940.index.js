export const id=4940,ids=[4940,9042,7715],modules={62535:((B,I,t)=>{t.d(I,{W:()=>j,j:()=>v});var c=t(80533),u=t(42047),p=t(49567),g=t(66645);const P=u.Ikc({full_name:u.YjP()}).nullish(),D=u.Ikc({sha:u.
YjP(),ref:u.YjP(),repo:P}),E=m=>m.optional().catch(void 0),O=u.Ikc({issue:E(u.Ikc({number:u.aig(),pull_request:u.L5J().optional()})),comment:E(g.X3),pull_request:E(u.Ikc({number:u.aig(),base:D,head:D})),
merge_group:E(u.Ikc({base_sha:u.YjP(),head_sha:u.YjP()})),workflow_run:E(u.Ikc({id:u.aig(),head_sha:u.YjP(),head_branch:u.YjP(),head_repository:P})),repository:E(u.Ikc({default_branch:u.YjP()})),before:E(
u.YjP()),inputs:E(u.Ikc({command:u.YjP().nullish(),ticket:p.Yj().nullish()}))});function v(){return{...O.parse(c._.payload),name:c._.eventName,actor:c._.actor,sha:c._.sha,run:c._.runId}}function j({name:m,
pull_request:f,actor:_}){return m!=="pull_request"||!f?!1:_==="dependabot[bot]"||f.head.repo?.full_name!==f.base.repo?.full_name}}),9495:((B,I,t)=>{t.r(I),t.d(I,{run:()=>d});var c=t(80533),u=t(25426),
p=t(53654),g=t(51711),P=t(48007),D=t(80144),E=t(48522),O=t(56405),v=t(81601),j=t(9428),m=t(62535),f=t(36982);function _({inputs:o,actor:r,run:a}){const n=o?.command?.trim(),l=n&&(0,D.RM)(`/sprint-${n.
replace(/^\/?sprint-/i,"")}`);if(l){if(!o?.ticket)throw new E.gn("missing-ticket","The command has no `ticket`.","Give the number of the Epic, Story, Task or pull request.");return{command:l,ticket:(0,O.
b)("The input `ticket`",o.ticket),by:r,source:`run-${a}`}}}async function i(o,{issue:r,pull_request:a}){const n=a?(0,v.xs)(a.head.ref):r&&await(0,p.z8)(o.github,r.number);return n===void 0?[]:[n]}function s(o,r){
const a=new Map(r.map(n=>[[n.job,n.ticket,n.source].join(),n]));return{epics:JSON.stringify(o),errands:JSON.stringify([...a.values()])}}async function d(){const o=(0,j.y)(),r=(0,m.j)(),a=r.comment??u.
FS.safeParse(c._.payload.comment).data,n=a?(0,g.fromComment)(a):_(r);if(n){const e=await(0,g.recordCommand)(o,n,(0,f.ij)("scope",["all","review"])),{epic:M,errand:R}=e.data??{};return{...e,outputs:s(M?
[M]:[],R?[R]:[])}}const{epics:l,errands:h}=r.issue??r.pull_request?{epics:a?[]:await i(o,r),errands:[]}:await(0,g.sweepWithErrands)(o);return{summary:`${(0,P.U9)(l.length,"Epic")} to advance.`,outputs:s(
l,h)}}}),71432:((B,I,t)=>{t.d(I,{R:()=>j});var c=t(51455),u=t.n(c),p=t(76760),g=t.n(p),P=t(58106),D=t(91888),E=t(68010);const O="120000";async function v(m){const f=await(0,c.realpath)(m.folder);for(const _ of await m.
list(["ls-files","-z","--stage"])){if(!_.startsWith(O))continue;const i=(0,p.join)(f,_.slice(_.indexOf("	")+1));if((await(0,c.realpath)(i).catch(()=>"")).startsWith(f+p.sep))continue;const s=await(0,c.
readlink)(i);await(0,c.rm)(i),await(0,c.writeFile)(i,s)}}function j({git:m,config:f,key:_,trusted:i,head:s},d){const o=r=>(0,P.BA)(m,s,async a=>{await v(a);const n=new E.g6(f,_,r?.folder),l=await d(n,
a.folder);return n.fallBackOnReviewer()?d(n,a.folder):l});return(0,D.XY)(f).includes("command")?(0,P.e6)(m,i,o):o()}}),99209:((B,I,t)=>{t.d(I,{A:()=>p,D:()=>g});var c=t(71432),u=t(24007);async function p({
agent:P,git:D,trusted:E,folder:O},{role:v,prompt:j,tier:m,answer:f,mode:_="read"},i,s){const d=(0,u.f)(await(0,u.t)(v,j,D,E),f,i);return P.ask({role:v,mode:_,tier:m,folder:O,prompt:d,answer:f,check:s})}
function g(P,D,E,O){return(0,c.R)(P,(v,j)=>p({...P,agent:v,folder:j},D,E,O))}}),66536:((B,I,t)=>{t.d(I,{G:()=>r});var c=t(49567),u=t(42047),p=t(35604),g=t(81601),P=t(38261),D=t(28881),E=t(23043),O=t(74487);
const v=`fullDatabaseId body createdAt ${P.h9}`,j={comments:`${v} lastEditedAt`,reviews:v,reviewThreads:`id isResolved comments(first: 100) { nodes { ${v} lastEditedAt } }`},m=P.C6.extend({fullDatabaseId:c.
ai(),body:u.YjP(),createdAt:u.YjP(),lastEditedAt:u.YjP().nullish()}),f=u.Ikc({id:u.YjP(),isResolved:u.zMY(),comments:u.Ikc({nodes:u.YOg(m)})}),_=P.C6.extend({title:u.YjP(),body:u.YjP(),state:u.YjP(),isCrossRepository:u.
zMY(),baseRefOid:u.YjP(),headRefOid:u.YjP(),headRefName:u.YjP(),comments:(0,E.ZZ)(m),reviews:(0,E.ZZ)(m),reviewThreads:(0,E.ZZ)(f)});async function i(a,n,l,h,e){const M=`query ($owner: String!, $repo:\
 String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${l} } }
  }`,R=await a.queryRepository(M,{number:n,after:e},u.Ikc({pullRequest:h}),"pull-requests: read").catch(D.UT);if(R)return R.pullRequest;throw(0,O.s5)(a,n)}async function s(a,n){const l=[];for(const h of n)
(0,p.xY)(h.body)&&await(0,P.W2)(a,h)&&l.push(h);return l}async function d(a,n){if(n.isCrossRepository||!(0,p.xY)(n.body))return;const l=(0,g.xs)(n.headRefName);return l!==void 0&&n.headRefName===(0,g.
QL)(l)&&n.author?.__typename==="Bot"||await(0,P.W2)(a,n)?(0,p.t7)("pull",n.body)?.ticket:void 0}function o(a,n,l){return a.flatMap(({fullDatabaseId:h,author:e,body:M,createdAt:R,lastEditedAt:T})=>e?.__typename===
"User"?{id:h,source:`${n}-${h}`,by:e.login,body:M,at:R,edited:!!T,finding:l}:[])}async function r(a,n){const l=A=>`${A}(first: 100, after: $after) { ${E.KL} nodes { ${j[A]} } }`,h=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${P.h9}
    ${l("comments")} ${l("reviews")} ${l("reviewThreads")}`,e=await i(a,n,h,_),M=(A,w,L)=>(0,E.Bq)(w,async W=>{const y=u.Ikc({page:(0,E.ZZ)(L)});return(await i(a,n,`page: ${l(A)}`,y,W)).page}),R=await M(
"comments",e.comments,m),T=o(R,"comment"),C=[];for(const{id:A,isResolved:w,comments:{nodes:L}}of await M("reviewThreads",e.reviewThreads,f)){const[W]=await s(a,L.slice(0,1)),y=W&&(0,p.t7)("finding",W.
body),K=y?.ticket===n?y.id:void 0;T.push(...o(L,"review-comment",K)),!(!W||!K)&&C.push({id:A,finding:K,first:{id:W.fullDatabaseId,body:W.body},open:!w&&!y?.closed})}const U=(await s(a,await M("reviews",
e.reviews,m))).flatMap(({fullDatabaseId:A,body:w,viewerDidAuthor:L})=>{const{ticket:W,record:y}=(0,p.t7)("review",w)??{};return y&&W===n?{id:A,body:w,record:y,isOwn:L}:[]});return{number:n,title:e.title,
body:e.body,open:e.state==="OPEN",fromFork:e.isCrossRepository,base:e.baseRefOid,head:e.headRefOid,headBranch:e.headRefName,ticket:await d(a,e),comments:(await s(a,R)).map(({fullDatabaseId:A,body:w,createdAt:L})=>({
id:A,body:w,at:L})),remarks:T,threads:C,summary:U.at(-1)}}}),90651:((B,I,t)=>{t.d(I,{q:()=>P,y:()=>p});var c=t(42047),u=t(28881);async function p(D){const E=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,O=c.Ikc({defaultBranchRef:c.Ikc({name:c.YjP(),target:c.Ikc({oid:c.YjP()})})}),{defaultBranchRef:v}=await D.queryRepository(E,{},O,"contents: read");return{name:v.name,head:v.target.oid}}const g=c.
Ikc({type:c.YjP(),parameters:c.g1P(c.YjP(),c.L5J()).nullish()});function P(D,E){const O={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:c.YOg(g)};return D.readPages({...O,parameters:{
branch:E}}).catch(v=>{if((0,u.vu)(v,403,404))return[];throw v})}}),1281:((B,I,t)=>{t.d(I,{$M:()=>j,Gm:()=>f,K4:()=>_,lY:()=>m,ox:()=>O,wd:()=>D});var c=t(42047),u=t(48522),p=t(50816),g=t(96584),P=t(28881);
async function D(i,s,d,o){try{await i.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:s,ref:d,inputs:{attempt:JSON.stringify(o)}},needs:"actions: write",answer:g.
P,ifLost:"repeat"})}catch(r){throw(0,P.vu)(r,404,422)?new u.gn("missing-workflow",`The workflow \`${s}\` cannot be started on \`${d}\`. ${r.message}`,"Run `epicline init`, and merge the workflow that \
it writes into the default branch."):r}}const E=c.Ikc({id:c.aig(),path:c.YjP(),display_title:c.YjP(),status:c.YjP().nullable()});function O(i,s){return i.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",...s},needs:"actions: read",answer:c.Ikc({workflow_runs:c.YOg(E)}).transform(d=>d.workflow_runs)})}async function v(i,s){const d=Math.min(...s.map(({started:r})=>Date.parse(r)))-
6e4,o=await O(i,{created:`>=${(0,p.$P)(d)}`});return s.map(({id:r})=>({id:r,runs:o.filter(({display_title:a})=>a.includes(r))})).filter(r=>r.runs.length>0)}async function j(i,s){const d=await v(i,s);return new Map(
d.map(({id:o,runs:r})=>[o,r.every(({status:a})=>a==="completed")]))}async function m(i,s){const d=(await v(i,s)).flatMap(o=>o.runs);for(const{id:o}of d.filter(({status:r})=>r!=="completed"))await i.write(
{route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:o},needs:"actions: write",answer:g.P,ifLost:"repeat"}).catch(r=>{if(!(0,P.vu)(r,409))throw r})}async function f(i,s,d){const o=c.Ikc({name:c.
YjP(),conclusion:c.YjP().nullable()});return(await i.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:s},needs:"actions: read",answer:c.Ikc({jobs:c.YOg(o)}).transform(a=>a.jobs)})).
filter(a=>a.name.split(" / ").at(-1)===d).map(({conclusion:a})=>a)}async function _(i,s){try{return await i.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:s},needs:"ac\
tions: write",answer:g.P,ifLost:"repeat"}),!0}catch(d){if(d instanceof P.P_)return!1;throw d}}}),72681:((B,I,t)=>{t.d(I,{JE:()=>j,o1:()=>g,r_:()=>E});var c=t(42047),u=t(15330),p=t(96584);const g=140,P="\
epicline/",D="gates";async function E(m,f){const _=c.Ikc({context:c.YjP(),state:c.k5n(["success","failure","error","pending"]),description:c.YjP().nullable(),target_url:c.YjP().nullish()}),i=await m.readPages(
{route:"GET /commits/{ref}/status",parameters:{ref:f},needs:"statuses: write",answer:c.Ikc({statuses:c.YOg(_)}).transform(s=>s.statuses)});return new Map(i.filter(({context:s})=>s.startsWith(P)).map(({
context:s,state:d,description:o,target_url:r})=>[s.slice(P.length),{state:d,description:o??"",link:r??void 0}]))}function O(m,f){const _=[...new Set([...f,...m.keys()])].filter(o=>o!==D).sort(),i=(...o)=>_.
filter(r=>o.includes(m.get(r)?.state??"pending")),[s,d]=[i("failure","error"),i("pending")];return s.length>0?{state:"failure",description:`Failed: ${s.join(", ")}`}:d.length>0?{state:"pending",description:"\
Not all gates have run"}:{state:"success",description:"No gate blocks this commit"}}function v({check:m,required:f,passed:_}){if(!_||f.every(s=>s===m||_.includes(s)))return;const i=new Map(_.map(s=>[s,
{state:"success",description:""}]));return _.length>0?i.set(D,O(i,f)):i}async function j(m,f){const{commit:_,check:i,required:s,link:d}=f,o=v(f)??await E(m,_),r=async(a,{state:n,description:l})=>{const h=(0,u.
xv)(l,g),e=o.get(a);e?.state===n&&e.description===h||(await m.write({route:"POST /statuses/{sha}",parameters:{sha:_,context:P+a,state:n,description:h,target_url:d},needs:"statuses: write",answer:p.P,ifLost:"\
repeat"}),o.set(a,{state:n,description:h}))};await r(i,f),(s.length>0||o.has(D))&&await r(D,O(o,s))}}),91666:((B,I,t)=>{t.d(I,{K:()=>c,p:()=>u});function c(p){return p.replace(/[\\^$.*+?()[\]{}|/]/g,"\
\\$&")}function u(p){const g=O=>`(?:${p.map(O).join("|")})`,P=g(O=>O),D=g(O=>O.charAt(0).toUpperCase()+O.slice(1)),E=g(O=>O.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${P}|${D})s?(?![a-z])|(?<!\
[A-Z])${E}S?(?![a-z]|[A-Z](?![a-z]))`)}}),67715:((B,I,t)=>{t.d(I,{$5:()=>o,$y:()=>E,FP:()=>n,Tc:()=>h,Us:()=>m,gO:()=>O,nT:()=>v,nn:()=>a,oH:()=>f,td:()=>_,uF:()=>j,wT:()=>l});var c=t(15330),u=t(91446),
p=t(41300),g=t(35604),P=t(83056),D=t(92677);function E({decided:e}){return e!==void 0&&(0,P.kW)(e)}function O({decided:e}){return e?.decision==="dismiss"||e?.decision==="reject"}function v(e){return!e.
fixed&&!E(e)}function j({fixed:e,triage:M,decided:R}){return!e&&(R?R.decision==="defer":M==="defer")}function m(e,M){return!v(e)||e.triage==="defer"?!1:e.triage==="decision-needed"||(0,p.O6)(e.severity,
M)}function f(e,M){return e.map(R=>{const T=(0,u.g2)(R,M);return T?{...R,decided:{decision:T.decision,reason:T.reason,by:T.by}}:R})}function _(e,M){const R=T=>m(T,M)?0:v(T)?1:T.fixed?3:2;return(0,p.Np)(
e).sort((T,C)=>R(T)-R(C))}const i=32e3,s=1e3;function d(e,M){const{detail:R,suggested_fix:T,decided:C}=e;return{...e,detail:(0,c.xv)(R,M),suggested_fix:(0,c.xv)(T,M),decided:C&&{...C,reason:(0,c.xv)(C.
reason,M)}}}function o(e){const{failOn:M}=e,R=A=>(0,g.Pe)("epic-review",{ticket:1,record:A},"").length<=i,T=A=>({...e,seen:e.seen.slice(0,s),findings:_(e.findings,M).map(w=>d(w,A))}),C=T(600);if(R(C))
return C;const U=T(100);for(;!R(U);){const A=U.findings.pop();(!A||v(A))&&(U.seen=[]),A&&m(A,M)&&U.overflow++}return U}const r="<!-- epicline:part -->";function a({walkthrough:e,scorecard:M,coverage:R}){
return[e,M,R].join(`

${r}

`).trim()}function n(e){const M=(0,g.rR)(e).split(new RegExp(`^${r}\r?$`,"m")),[R="",T="",C=""]=M.map(U=>U.trim());return{walkthrough:R,scorecard:T,coverage:C}}function l(e){const[M]=(0,D.h$)(e,"epic-\
review");return M&&n(M.comment.body).walkthrough||void 0}function h(e){return(0,D.h$)(e,"epic-review")[0]?.record.findings??[]}}),80329:((B,I,t)=>{t.d(I,{q:()=>j,z:()=>v});var c=t(38261),u=t(66536),p=t(
80144),g=t(91446),P=t(48522),D=t(83056),E=t(92677);function O({body:m,edited:f,finding:_}){const i=(0,p.RM)(m);if(!(i?.name!=="triage"||f))return(0,P.JG)(()=>(0,D.dA)(i.argument,_))}async function v(m,f){
const _=(0,E.h$)(f,"receipt"),i=_.flatMap(({accepted:s,ruling:d,by:o,source:r,comment:a})=>{const{id:n,at:l}=f.remarks.find(h=>h.source===r)??a;return s&&d?{ruling:d,by:o,id:n,at:l}:[]});for(const s of f.
remarks){const d=_.some(({source:o})=>o===s.source)?void 0:O(s);d&&await(0,c.sv)(m,s.by)&&i.push({...s,ruling:d})}return i.sort((s,d)=>Date.parse(s.at)-Date.parse(d.at)||s.id-d.id).flatMap(({ruling:s,
by:d,id:o})=>(0,g.bB)(s,d,o))}async function j({context:{github:m},job:f,check:_},i){return(f?(0,g.Pt)(f.ticket):await(async()=>i?v(m,await(0,u.G)(m,i)):[])()).filter(d=>_==="review"||!(0,D.kW)(d)||d.
reason)}}),8985:((B,I,t)=>{t.d(I,{L:()=>p});var c=t(48522),u=t(22509);async function p(g,P){const{step:D}=P,E=f=>({halt:(0,c.y9)(f,D)}),O=await(g.name==="publish"?(0,u.nd)(g,D,P.result):P.work()).catch(
E);if(g.name==="work"){const f=await(0,u._t)(g.folder,D,O);return{summary:O.result===void 0?"":`The work of \`${D}\` is handed to its publisher.`,halt:O.halt,handOff:{folder:g.folder,digest:f}}}const{
result:v}=O,j=v===void 0?{summary:""}:await P.publish({...O,result:v}).catch(f=>({summary:"",...E(f)})),m=j.halt??O.halt;return m&&await P.report(m),{...j,halt:m}}}),22509:((B,I,t)=>{t.d(I,{_t:()=>_,hK:()=>i,
nd:()=>d});var c=t(51455),u=t.n(c),p=t(76760),g=t.n(p),P=t(42047),D=t(95305),E=t(23056),O=t(48522),v=t(61292),j=t(87979);const m={name:"hand-off.json",maxMegabytes:10},f={name:"commits.bundle",maxMegabytes:200};
async function _(o,r,a){const{result:n,bundle:l,halt:h}=a,e=JSON.stringify({v:1,step:r,result:n,halt:h,bundle:l&&(0,D.b)(l)});await(0,c.mkdir)(o,{recursive:!0});for(const[{name:M},R]of[[m,e],[f,l]])await(0,c.
rm)((0,p.join)(o,M),{force:!0}),R&&await(0,c.writeFile)((0,p.join)(o,M),R);return(0,D.b)(e)}function i(o){return new O.gn("bad-hand-off",`The hand-off was refused: ${o}.`,"Run the step again.")}async function s(o,{
name:r,maxMegabytes:a},n){const l=(0,p.join)(o,r),h=await(0,c.lstat)(l).catch(()=>{});if(!h?.isFile())throw i(`${r} is missing or is not a plain file`);if(h.size>a*2**20)throw i(`${r} is larger than ${a}\
 MB`);const e=await(0,c.readFile)(l);if((0,D.b)(e)!==n)throw i(`${r} is not the file that the work job wrote`);return e}async function d(o,r,a){const n=P.rej({v:P.euz(1),step:P.euz(r),result:a.optional(),
halt:v.P.optional(),bundle:P.YjP().optional()}).refine(M=>M.result??M.halt,"it holds neither a result nor a halt"),{data:l,error:h}=n.safeParse((0,j.q)((await s(o.folder,m,o.digest)).toString()));if(h)
throw i((0,E.OC)(h.issues.map(E.n6)));const e=l.bundle===void 0?void 0:await s(o.folder,f,l.bundle);return{result:l.result,halt:l.halt,bundle:e}}}),72901:((B,I,t)=>{t.d(I,{G8:()=>r,UX:()=>i,Y3:()=>o,a4:()=>d,
xD:()=>f,yR:()=>m,z_:()=>s});var c=t(77598),u=t.n(c),p=t(66645),g=t(81127),P=t(48522),D=t(29320),E=t(92677),O=t(92832),v=t(54466),j=t(43578);const m={summary:"Nothing to do: this attempt has already r\
un, or a newer one has replaced it."};function f(a,n){return`${a}-${n}-${(0,c.randomBytes)(4).toString("hex")}`}function _(a,n,l){const h=e=>e.step==="verdict"&&e.verdict==="pass"&&e.check!==l;return(0,E.
Mc)(a).some(e=>e.attempt===n&&!h(e))||(0,E.h$)(a,"halt").some(({attempt:e})=>e===n)}async function i(a,n,l){const h=await(0,g.e)(a.github,n),e=h.ledger.attempts.find(({id:R})=>R===n.id),M=e&&(0,E.OZ)(
h.epic,e.ticket).at(-1);if(!(!M||_(M,e.id,l)))return{context:a,snapshot:h,ticket:M,attempt:e,stamp:{attempt:e.id,epoch:e.epoch}}}function s(a,n,l){(0,O.B)(a,n);const h={attempt:f("direct",l.number),epoch:(0,D.
Fz)(n.epic,l)};return{context:a,snapshot:n,ticket:l,attempt:void 0,stamp:h}}function d({context:a,ticket:n,attempt:l},h){const e=(0,j.rM)((0,E.Mc)(n),{...h,started:l?.started,at:a.github.now()});return(0,p.
AJ)(a.github,n,"report",{ticket:n.number,entries:e},(0,j.B1)(e))}function o({github:a,link:n},l,h,e){const M=(0,v.zA)(h,"Then comment `/sprint-resume` here.",n);return(0,p.X_)(a,l,"halt",{ticket:l.number,
attempt:e,halt:h},M)}async function r({context:a,ticket:n,attempt:l},h){const e=(0,P.Ub)(h.reason_code);a.dryRun||e==="passing"||e==="input"&&!l||await o(a,n,h,l?.id).catch((0,O.H3)(a,n.number))}}),43578:((B,I,t)=>{
t.d(I,{B1:()=>f,Td:()=>E,rM:()=>j});var c=t(48007),u=t(15330),p=t(49710),g=t(54466);const P=30,D=12;function E(_){return _.slice(0,D).map(({id:i,fingerprint:s,severity:d,rule:o,summary:r,file_line:a,suggested_fix:n})=>({
id:i,fingerprint:s,severity:d,rule:o,summary:r,file_line:(0,u.xv)(a,200),suggested_fix:n}))}function O(_,i){return i.step!=="verdict"||_.step!=="verdict"?i.step==="build"&&i.attempt===_.attempt:i.verdict===
"pass"&&i.check===_.check&&i.head===_.head&&i.merge===_.merge}function v(_){return _.step!=="verdict"?_:{..._,findings:_.findings.slice(0,1).map(i=>({...i,suggested_fix:""}))}}function j(_,i){const s=_.
filter(n=>!O(i,n)),d=[...i.step==="verdict"&&i.verdict==="fail"?s.map(v):s,i],o=new Map(d.map(n=>[n.step,n])),r=d.filter((n,l)=>o.get(n.step)===n||l>=d.length-P),a=[...d.filter(n=>!r.includes(n)),..._.
filter(n=>n.step==="verdict"&&O(i,n))];return r.map((n,l)=>l===0&&a.length>0?{...n,...(0,p.G)([n,...a])}:n)}function m(_){switch(_.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,c.
U9)(_.tasks.length,"Task")} built, at ${_.head.slice(0,7)}${_.pull?`, in #${_.pull}`:""}`;case"release":return`Version ${(0,u.mG)(_.version)} prepared, at ${_.head.slice(0,7)}`;case"verdict":{const i=_.
findings.map(({summary:d,file_line:o})=>`${(0,u.mG)(d)} ${o&&(0,u.aY)(o)}`);return`${`\`${_.check}\` ${g.bk[_.verdict]} on ${(_.merge??_.head).slice(0,7)}`}
${(0,c.p_)(i)}`.trim()}}}function f(_){return(0,c.Bv)("### Results",(0,c.p_)(_.map(m)))}}),2295:((B,I,t)=>{t.d(I,{Cg:()=>v,Dv:()=>i,TP:()=>_,dM:()=>j});var c=t(90651),u=t(72681),p=t(48007),g=t(15330),
P=t(48522),D=t(92677),E=t(72901),O=t(43578);async function v(s,d,o){return{...o,context:s,check:d,trusted:(await(0,c.y)(s.github)).head,job:void 0}}async function j(s,d,o){const r=await(0,E.UX)(s,o,d),
{base:a,head:n}=r?.attempt??{};return r&&a&&n?{base:a,head:n,context:s,check:d,trusted:r.snapshot.defaultBranch.head,job:r}:void 0}function m({head:s,job:d}){if(d?.ticket.kind!=="story"||d.attempt?.tries!==
1||(0,D.h$)(d.ticket,"halt").length>0)return;const o=(0,D.aB)(d.ticket,"verdict").filter(r=>r.head===s);return o.every(({attempt:r})=>r===d.stamp.attempt)?o.map(({check:r})=>r):void 0}function f(s,d){
const{context:o,check:r,head:a,job:n}=s,l=n?.ticket.kind==="story",h=!l&&n?.attempt?.merge||a,e=l?["gate-1","review","gate-2"]:n?["gate-4"]:r==="review"?[]:[r],M=d.state==="success"?m(s):void 0;return(0,u.
JE)(o.github,{...d,commit:h,check:r,required:e,passed:M,link:o.link})}async function _(s,d){const{verdict:o,blocking:r,cost:a,tokens:n,seconds:l,audited:h=[]}=d,{context:e,check:M,base:R,head:T,job:C}=s;
if(e.dryRun)return;const U={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,p.U9)(r.length,"blocking finding")}: ${r[0]?.summary.replace(/[^ -\ud7ff]/g,"")}`},A=M!=="review"&&
h.length>0?`. Audited: ${h.join(", ")}`:"",w=U[o].replaceAll("Audited:","Audited").replace(/\.$/,A?"":".");if(await f(s,{state:o==="fail"?"failure":"success",description:(0,g.xv)(w,u.o1-A.length)+A}),
!C)return;const L=(0,O.Td)(r);await(0,E.a4)(C,{...C.stamp,step:"verdict",check:M,verdict:o,base:R,head:T,merge:C.attempt?.merge,findings:L,cost:a,tokens:n||void 0,seconds:l||void 0})}async function i(s,d){
s.context.dryRun||(0,P.Ub)(d.reason_code)==="passing"||(await f(s,{state:"error",description:`Could not finish: ${d.reason_code}`}).catch(o=>s.context.log(`The status could not be posted: ${String(o)}`)),
s.job&&await(0,E.G8)(s.job,d))}})};
