export const id=9227,ids=[9227,9042,8913,7715],modules={71432:((j,T,t)=>{t.d(T,{R:()=>g});var i=t(51455),M=t.n(i),h=t(76760),v=t.n(h),P=t(58106),D=t(91888),E=t(68010);const u="120000";async function O(l){
const f=await(0,i.realpath)(l.folder);for(const s of await l.list(["ls-files","-z","--stage"])){if(!s.startsWith(u))continue;const e=(0,h.join)(f,s.slice(s.indexOf("	")+1));if((await(0,i.realpath)(e).
catch(()=>"")).startsWith(f+h.sep))continue;const n=await(0,i.readlink)(e);await(0,i.rm)(e),await(0,i.writeFile)(e,n)}}function g({git:l,config:f,key:s,trusted:e,head:n},d){const _=c=>(0,P.BA)(l,n,async r=>{
await O(r);const a=new E.g6(f,s,c?.folder),m=await d(a,r.folder);return a.fallBackOnReviewer()?d(a,r.folder):m});return(0,D.XY)(f).includes("command")?(0,P.e6)(l,e,_):_()}}),99209:((j,T,t)=>{t.d(T,{A:()=>h,
D:()=>v});var i=t(71432),M=t(24007);async function h({agent:P,git:D,trusted:E,folder:u},{role:O,prompt:g,tier:l,answer:f,mode:s="read"},e,n){const d=(0,M.f)(await(0,M.t)(O,g,D,E),f,e);return P.ask({role:O,
mode:s,tier:l,folder:u,prompt:d,answer:f,check:n})}function v(P,D,E,u){return(0,i.R)(P,(O,g)=>h({...P,agent:O,folder:g},D,E,u))}}),98913:((j,T,t)=>{t.r(T),t.d(T,{importFrom:()=>P,run:()=>D});var i=t(58028),
M=t(48007),h=t(85217),v=t(95377);async function P(E,u){const O=await(0,h.y)(u),{data:g,halt:l,summary:f}=await(0,i.importPlanning)(O,E,u.has("force")),s=g.epics.find(({status:e,stories:n})=>e==="open"&&
n.length>0)?.number;return{json:{...g,halt:l},text:(0,M.Bv)(f,!l&&!O.dryRun&&!!s&&`Next: epicline run --epic ${s}`),halts:l&&[l]}}async function D(E){const[u,...O]=E.words;if(!u||O.length>0)throw new v.
e("Give the path of one planning file or folder.");if(!E.has("rollback"))return P(u,E);const{data:g,halt:l,summary:f}=await(0,i.rollBack)(await(0,h.y)(E),u);return{json:{...g,halt:l},text:f,halts:l&&[
l]}}}),66536:((j,T,t)=>{t.d(T,{G:()=>c});var i=t(49567),M=t(42047),h=t(35604),v=t(81601),P=t(38261),D=t(28881),E=t(23043),u=t(74487);const O=`fullDatabaseId body createdAt ${P.h9}`,g={comments:`${O} l\
astEditedAt`,reviews:O,reviewThreads:`id isResolved comments(first: 100) { nodes { ${O} lastEditedAt } }`},l=P.C6.extend({fullDatabaseId:i.ai(),body:M.YjP(),createdAt:M.YjP(),lastEditedAt:M.YjP().nullish()}),
f=M.Ikc({id:M.YjP(),isResolved:M.zMY(),comments:M.Ikc({nodes:M.YOg(l)})}),s=P.C6.extend({title:M.YjP(),body:M.YjP(),state:M.YjP(),isCrossRepository:M.zMY(),baseRefOid:M.YjP(),headRefOid:M.YjP(),headRefName:M.
YjP(),comments:(0,E.ZZ)(l),reviews:(0,E.ZZ)(l),reviewThreads:(0,E.ZZ)(f)});async function e(r,a,m,p,o){const R=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${m} } }
  }`,A=await r.queryRepository(R,{number:a,after:o},M.Ikc({pullRequest:p}),"pull-requests: read").catch(D.UT);if(A)return A.pullRequest;throw(0,u.s5)(r,a)}async function n(r,a){const m=[];for(const p of a)
(0,h.xY)(p.body)&&await(0,P.W2)(r,p)&&m.push(p);return m}async function d(r,a){if(a.isCrossRepository||!(0,h.xY)(a.body))return;const m=(0,v.xs)(a.headRefName);return m!==void 0&&a.headRefName===(0,v.
QL)(m)&&a.author?.__typename==="Bot"||await(0,P.W2)(r,a)?(0,h.t7)("pull",a.body)?.ticket:void 0}function _(r,a,m){return r.flatMap(({fullDatabaseId:p,author:o,body:R,createdAt:A,lastEditedAt:I})=>o?.__typename===
"User"?{id:p,source:`${a}-${p}`,by:o.login,body:R,at:A,edited:!!I,finding:m}:[])}async function c(r,a){const m=w=>`${w}(first: 100, after: $after) { ${E.KL} nodes { ${g[w]} } }`,p=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${P.h9}
    ${m("comments")} ${m("reviews")} ${m("reviewThreads")}`,o=await e(r,a,p,s),R=(w,C,U)=>(0,E.Bq)(C,async W=>{const K=M.Ikc({page:(0,E.ZZ)(U)});return(await e(r,a,`page: ${m(w)}`,K,W)).page}),A=await R(
"comments",o.comments,l),I=_(A,"comment"),B=[];for(const{id:w,isResolved:C,comments:{nodes:U}}of await R("reviewThreads",o.reviewThreads,f)){const[W]=await n(r,U.slice(0,1)),K=W&&(0,h.t7)("finding",W.
body),y=K?.ticket===a?K.id:void 0;I.push(..._(U,"review-comment",y)),!(!W||!y)&&B.push({id:w,finding:y,first:{id:W.fullDatabaseId,body:W.body},open:!C&&!K?.closed})}const L=(await n(r,await R("reviews",
o.reviews,l))).flatMap(({fullDatabaseId:w,body:C,viewerDidAuthor:U})=>{const{ticket:W,record:K}=(0,h.t7)("review",C)??{};return K&&W===a?{id:w,body:C,record:K,isOwn:U}:[]});return{number:a,title:o.title,
body:o.body,open:o.state==="OPEN",fromFork:o.isCrossRepository,base:o.baseRefOid,head:o.headRefOid,headBranch:o.headRefName,ticket:await d(r,o),comments:(await n(r,A)).map(({fullDatabaseId:w,body:C,createdAt:U})=>({
id:w,body:C,at:U})),remarks:I,threads:B,summary:L.at(-1)}}}),65039:((j,T,t)=>{t.d(T,{S8:()=>l,fB:()=>P,tt:()=>f,ug:()=>g,z9:()=>O});var i=t(42047),M=t(96584),h=t(66645),v=t(28881);const P=i.Ikc({number:i.
aig(),id:i.aig()}),D=s=>s?.split(`
`,1)[0],E=P.extend({body:i.YjP().nullish(),user:h.vJ.nullish()}),u=5;async function O(s,e,{most:n=u,gaps:d=0}={}){const _=[];for(let c=e+1,r=e;_.length<n&&c<=r+d+1;c++){const a={issue_number:c},m=await s.
read({route:"GET /issues/{issue_number}",parameters:a,needs:"issues: read",answer:E}).catch(p=>{if(!(p instanceof v.P_))throw p});m&&(_.push(m),r=c)}return _}function g(s,e,n,d=e.number){const _=({body:c})=>D(
c)===D(n.body);return s.write({route:"POST /issues",parameters:{...n,parent_issue_id:e.id},needs:"issues: write",answer:P,ifLost:async()=>(await l(s,e)).find(_)??(await O(s,d)).find(_)})}function l(s,e){
return s.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:e.number},needs:"issues: read",answer:i.YOg(E)})}async function f(s,{number:e},n){await s.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:e,...n},needs:"issues: write",answer:M.P,ifLost:"repeat"})}}),90651:((j,T,t)=>{t.d(T,{q:()=>P,y:()=>h});var i=t(42047),M=t(28881);async function h(D){
const E=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,u=i.Ikc({defaultBranchRef:i.Ikc({name:i.YjP(),target:i.Ikc({oid:i.YjP()})})}),{defaultBranchRef:O}=await D.queryRepository(E,{},u,"contents: read");return{name:O.name,head:O.target.oid}}const v=i.
Ikc({type:i.YjP(),parameters:i.g1P(i.YjP(),i.L5J()).nullish()});function P(D,E){const u={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:i.YOg(v)};return D.readPages({...u,parameters:{
branch:E}}).catch(O=>{if((0,M.vu)(O,403,404))return[];throw O})}}),1281:((j,T,t)=>{t.d(T,{$M:()=>g,Gm:()=>f,K4:()=>s,lY:()=>l,ox:()=>u,wd:()=>D});var i=t(42047),M=t(48522),h=t(50816),v=t(96584),P=t(28881);
async function D(e,n,d,_){try{await e.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:n,ref:d,inputs:{attempt:JSON.stringify(_)}},needs:"actions: write",answer:v.
P,ifLost:"repeat"})}catch(c){throw(0,P.vu)(c,404,422)?new M.gn("missing-workflow",`The workflow \`${n}\` cannot be started on \`${d}\`. ${c.message}`,"Run `epicline init`, and merge the workflow that \
it writes into the default branch."):c}}const E=i.Ikc({id:i.aig(),path:i.YjP(),display_title:i.YjP(),status:i.YjP().nullable()});function u(e,n){return e.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",...n},needs:"actions: read",answer:i.Ikc({workflow_runs:i.YOg(E)}).transform(d=>d.workflow_runs)})}async function O(e,n){const d=Math.min(...n.map(({started:c})=>Date.parse(c)))-
6e4,_=await u(e,{created:`>=${(0,h.$P)(d)}`});return n.map(({id:c})=>({id:c,runs:_.filter(({display_title:r})=>r.includes(c))})).filter(c=>c.runs.length>0)}async function g(e,n){const d=await O(e,n);return new Map(
d.map(({id:_,runs:c})=>[_,c.every(({status:r})=>r==="completed")]))}async function l(e,n){const d=(await O(e,n)).flatMap(_=>_.runs);for(const{id:_}of d.filter(({status:c})=>c!=="completed"))await e.write(
{route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:_},needs:"actions: write",answer:v.P,ifLost:"repeat"}).catch(c=>{if(!(0,P.vu)(c,409))throw c})}async function f(e,n,d){const _=i.Ikc({name:i.
YjP(),conclusion:i.YjP().nullable()});return(await e.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:n},needs:"actions: read",answer:i.Ikc({jobs:i.YOg(_)}).transform(r=>r.jobs)})).
filter(r=>r.name.split(" / ").at(-1)===d).map(({conclusion:r})=>r)}async function s(e,n){try{return await e.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:n},needs:"ac\
tions: write",answer:v.P,ifLost:"repeat"}),!0}catch(d){if(d instanceof P.P_)return!1;throw d}}}),72681:((j,T,t)=>{t.d(T,{JE:()=>g,o1:()=>v,r_:()=>E});var i=t(42047),M=t(15330),h=t(96584);const v=140,P="\
epicline/",D="gates";async function E(l,f){const s=i.Ikc({context:i.YjP(),state:i.k5n(["success","failure","error","pending"]),description:i.YjP().nullable(),target_url:i.YjP().nullish()}),e=await l.readPages(
{route:"GET /commits/{ref}/status",parameters:{ref:f},needs:"statuses: write",answer:i.Ikc({statuses:i.YOg(s)}).transform(n=>n.statuses)});return new Map(e.filter(({context:n})=>n.startsWith(P)).map(({
context:n,state:d,description:_,target_url:c})=>[n.slice(P.length),{state:d,description:_??"",link:c??void 0}]))}function u(l,f){const s=[...new Set([...f,...l.keys()])].filter(_=>_!==D).sort(),e=(..._)=>s.
filter(c=>_.includes(l.get(c)?.state??"pending")),[n,d]=[e("failure","error"),e("pending")];return n.length>0?{state:"failure",description:`Failed: ${n.join(", ")}`}:d.length>0?{state:"pending",description:"\
Not all gates have run"}:{state:"success",description:"No gate blocks this commit"}}function O({check:l,required:f,passed:s}){if(!s||f.every(n=>n===l||s.includes(n)))return;const e=new Map(s.map(n=>[n,
{state:"success",description:""}]));return s.length>0?e.set(D,u(e,f)):e}async function g(l,f){const{commit:s,check:e,required:n,link:d}=f,_=O(f)??await E(l,s),c=async(r,{state:a,description:m})=>{const p=(0,M.
xv)(m,v),o=_.get(r);o?.state===a&&o.description===p||(await l.write({route:"POST /statuses/{sha}",parameters:{sha:s,context:P+r,state:a,description:p,target_url:d},needs:"statuses: write",answer:h.P,ifLost:"\
repeat"}),_.set(r,{state:a,description:p}))};await c(e,f),(n.length>0||_.has(D))&&await c(D,u(_,n))}}),91666:((j,T,t)=>{t.d(T,{K:()=>i,p:()=>M});function i(h){return h.replace(/[\\^$.*+?()[\]{}|/]/g,"\
\\$&")}function M(h){const v=u=>`(?:${h.map(u).join("|")})`,P=v(u=>u),D=v(u=>u.charAt(0).toUpperCase()+u.slice(1)),E=v(u=>u.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${P}|${D})s?(?![a-z])|(?<!\
[A-Z])${E}S?(?![a-z]|[A-Z](?![a-z]))`)}}),67715:((j,T,t)=>{t.d(T,{$5:()=>_,$y:()=>E,FP:()=>a,Tc:()=>p,Us:()=>l,gO:()=>u,nT:()=>O,nn:()=>r,oH:()=>f,td:()=>s,uF:()=>g,wT:()=>m});var i=t(15330),M=t(91446),
h=t(41300),v=t(35604),P=t(83056),D=t(92677);function E({decided:o}){return o!==void 0&&(0,P.kW)(o)}function u({decided:o}){return o?.decision==="dismiss"||o?.decision==="reject"}function O(o){return!o.
fixed&&!E(o)}function g({fixed:o,triage:R,decided:A}){return!o&&(A?A.decision==="defer":R==="defer")}function l(o,R){return!O(o)||o.triage==="defer"?!1:o.triage==="decision-needed"||(0,h.O6)(o.severity,
R)}function f(o,R){return o.map(A=>{const I=(0,M.g2)(A,R);return I?{...A,decided:{decision:I.decision,reason:I.reason,by:I.by}}:A})}function s(o,R){const A=I=>l(I,R)?0:O(I)?1:I.fixed?3:2;return(0,h.Np)(
o).sort((I,B)=>A(I)-A(B))}const e=32e3,n=1e3;function d(o,R){const{detail:A,suggested_fix:I,decided:B}=o;return{...o,detail:(0,i.xv)(A,R),suggested_fix:(0,i.xv)(I,R),decided:B&&{...B,reason:(0,i.xv)(B.
reason,R)}}}function _(o){const{failOn:R}=o,A=w=>(0,v.Pe)("epic-review",{ticket:1,record:w},"").length<=e,I=w=>({...o,seen:o.seen.slice(0,n),findings:s(o.findings,R).map(C=>d(C,w))}),B=I(600);if(A(B))
return B;const L=I(100);for(;!A(L);){const w=L.findings.pop();(!w||O(w))&&(L.seen=[]),w&&l(w,R)&&L.overflow++}return L}const c="<!-- epicline:part -->";function r({walkthrough:o,scorecard:R,coverage:A}){
return[o,R,A].join(`

${c}

`).trim()}function a(o){const R=(0,v.rR)(o).split(new RegExp(`^${c}\r?$`,"m")),[A="",I="",B=""]=R.map(L=>L.trim());return{walkthrough:A,scorecard:I,coverage:B}}function m(o){const[R]=(0,D.h$)(o,"epic-\
review");return R&&a(R.comment.body).walkthrough||void 0}function p(o){return(0,D.h$)(o,"epic-review")[0]?.record.findings??[]}}),80329:((j,T,t)=>{t.d(T,{q:()=>g,z:()=>O});var i=t(38261),M=t(66536),h=t(
80144),v=t(91446),P=t(48522),D=t(83056),E=t(92677);function u({body:l,edited:f,finding:s}){const e=(0,h.RM)(l);if(!(e?.name!=="triage"||f))return(0,P.JG)(()=>(0,D.dA)(e.argument,s))}async function O(l,f){
const s=(0,E.h$)(f,"receipt"),e=s.flatMap(({accepted:n,ruling:d,by:_,source:c,comment:r})=>{const{id:a,at:m}=f.remarks.find(p=>p.source===c)??r;return n&&d?{ruling:d,by:_,id:a,at:m}:[]});for(const n of f.
remarks){const d=s.some(({source:_})=>_===n.source)?void 0:u(n);d&&await(0,i.sv)(l,n.by)&&e.push({...n,ruling:d})}return e.sort((n,d)=>Date.parse(n.at)-Date.parse(d.at)||n.id-d.id).flatMap(({ruling:n,
by:d,id:_})=>(0,v.bB)(n,d,_))}async function g({context:{github:l},job:f,check:s},e){return(f?(0,v.Pt)(f.ticket):await(async()=>e?O(l,await(0,M.G)(l,e)):[])()).filter(d=>s==="review"||!(0,D.kW)(d)||d.
reason)}}),8985:((j,T,t)=>{t.d(T,{L:()=>h});var i=t(48522),M=t(22509);async function h(v,P){const{step:D}=P,E=f=>({halt:(0,i.y9)(f,D)}),u=await(v.name==="publish"?(0,M.nd)(v,D,P.result):P.work()).catch(
E);if(v.name==="work"){const f=await(0,M._t)(v.folder,D,u);return{summary:u.result===void 0?"":`The work of \`${D}\` is handed to its publisher.`,halt:u.halt,handOff:{folder:v.folder,digest:f}}}const{
result:O}=u,g=O===void 0?{summary:""}:await P.publish({...u,result:O}).catch(f=>({summary:"",...E(f)})),l=g.halt??u.halt;return l&&await P.report(l),{...g,halt:l}}}),22509:((j,T,t)=>{t.d(T,{_t:()=>s,hK:()=>e,
nd:()=>d});var i=t(51455),M=t.n(i),h=t(76760),v=t.n(h),P=t(42047),D=t(95305),E=t(23056),u=t(48522),O=t(61292),g=t(87979);const l={name:"hand-off.json",maxMegabytes:10},f={name:"commits.bundle",maxMegabytes:200};
async function s(_,c,r){const{result:a,bundle:m,halt:p}=r,o=JSON.stringify({v:1,step:c,result:a,halt:p,bundle:m&&(0,D.b)(m)});await(0,i.mkdir)(_,{recursive:!0});for(const[{name:R},A]of[[l,o],[f,m]])await(0,i.
rm)((0,h.join)(_,R),{force:!0}),A&&await(0,i.writeFile)((0,h.join)(_,R),A);return(0,D.b)(o)}function e(_){return new u.gn("bad-hand-off",`The hand-off was refused: ${_}.`,"Run the step again.")}async function n(_,{
name:c,maxMegabytes:r},a){const m=(0,h.join)(_,c),p=await(0,i.lstat)(m).catch(()=>{});if(!p?.isFile())throw e(`${c} is missing or is not a plain file`);if(p.size>r*2**20)throw e(`${c} is larger than ${r}\
 MB`);const o=await(0,i.readFile)(m);if((0,D.b)(o)!==a)throw e(`${c} is not the file that the work job wrote`);return o}async function d(_,c,r){const a=P.rej({v:P.euz(1),step:P.euz(c),result:r.optional(),
halt:O.P.optional(),bundle:P.YjP().optional()}).refine(R=>R.result??R.halt,"it holds neither a result nor a halt"),{data:m,error:p}=a.safeParse((0,g.q)((await n(_.folder,l,_.digest)).toString()));if(p)
throw e((0,E.OC)(p.issues.map(E.n6)));const o=m.bundle===void 0?void 0:await n(_.folder,f,m.bundle);return{result:m.result,halt:m.halt,bundle:o}}}),72901:((j,T,t)=>{t.d(T,{G8:()=>c,UX:()=>e,Y3:()=>_,a4:()=>d,
xD:()=>f,yR:()=>l,z_:()=>n});var i=t(77598),M=t.n(i),h=t(66645),v=t(81127),P=t(48522),D=t(29320),E=t(92677),u=t(92832),O=t(54466),g=t(43578);const l={summary:"Nothing to do: this attempt has already r\
un, or a newer one has replaced it."};function f(r,a){return`${r}-${a}-${(0,i.randomBytes)(4).toString("hex")}`}function s(r,a,m){const p=o=>o.step==="verdict"&&o.verdict==="pass"&&o.check!==m;return(0,E.
Mc)(r).some(o=>o.attempt===a&&!p(o))||(0,E.h$)(r,"halt").some(({attempt:o})=>o===a)}async function e(r,a,m){const p=await(0,v.e)(r.github,a),o=p.ledger.attempts.find(({id:A})=>A===a.id),R=o&&(0,E.OZ)(
p.epic,o.ticket).at(-1);if(!(!R||s(R,o.id,m)))return{context:r,snapshot:p,ticket:R,attempt:o,stamp:{attempt:o.id,epoch:o.epoch}}}function n(r,a,m){(0,u.B)(r,a);const p={attempt:f("direct",m.number),epoch:(0,D.
Fz)(a.epic,m)};return{context:r,snapshot:a,ticket:m,attempt:void 0,stamp:p}}function d({context:r,ticket:a,attempt:m},p){const o=(0,g.rM)((0,E.Mc)(a),{...p,started:m?.started,at:r.github.now()});return(0,h.
AJ)(r.github,a,"report",{ticket:a.number,entries:o},(0,g.B1)(o))}function _({github:r,link:a},m,p,o){const R=(0,O.zA)(p,"Then comment `/sprint-resume` here.",a);return(0,h.X_)(r,m,"halt",{ticket:m.number,
attempt:o,halt:p},R)}async function c({context:r,ticket:a,attempt:m},p){const o=(0,P.Ub)(p.reason_code);r.dryRun||o==="passing"||o==="input"&&!m||await _(r,a,p,m?.id).catch((0,u.H3)(r,a.number))}}),54466:((j,T,t)=>{
t.d(T,{bk:()=>h,kc:()=>v,zA:()=>P});var i=t(48007),M=t(75878);const h={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function v({reason_code:D,step_id:E,message:u,required_action:O}){
return(0,i.Bv)(`### Stopped: \`${D}\` in \`${E}\``,(0,M.C)(u),(0,M.C)(`**What to do:** ${O}`))}function P(D,E,u){return(0,i.Bv)(v(D),u?`${E} ([log](${u}))`:E)}}),72547:((j,T,t)=>{t.d(T,{Fr:()=>D,JQ:()=>E,
qA:()=>P});var i=t(14006),M=t.n(i),h=t(95090),v=t(81076);function P({docs:u}){const O=M()(u.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return g=>O(g)}async function D(u,O,g){const l=[];
for(const f of(await(0,h.u)(u,O)).filter(g)){const s=await u.readFile(O,f),e=s&&(0,v.D4)(s);e&&l.push({path:f,text:e})}return l}function E(u,O,g){return D(u,O,P(g))}}),64844:((j,T,t)=>{t.d(T,{O:()=>g,
h:()=>l});var i=t(76760),M=t.n(i),h=t(95090),v=t(48007),P=t(15330),D=t(91245);const E=5,u=15,O=400;function g({docs:f},s){return i.posix.join(f.epics,String(s),"retro.md")}async function l(f,s,e){const n=new h.
P(f,s),d=r=>Number(r.split("/").at(-2)),_=(await n.paths()).filter(r=>r.endsWith("/retro.md")&&r===g(e,d(r))).sort((r,a)=>d(a)-d(r)).slice(0,E),c=[...(await n.read(_)).values()].flatMap(r=>(0,D.DE)(r,
/^refinements$/i)).map(({text:r})=>(0,P.xv)(r,O));return(0,v.p_)([...new Set(c)].slice(0,u))}}),43578:((j,T,t)=>{t.d(T,{B1:()=>f,Td:()=>E,rM:()=>g});var i=t(48007),M=t(15330),h=t(49710),v=t(54466);const P=30,
D=12;function E(s){return s.slice(0,D).map(({id:e,fingerprint:n,severity:d,rule:_,summary:c,file_line:r,suggested_fix:a})=>({id:e,fingerprint:n,severity:d,rule:_,summary:c,file_line:(0,M.xv)(r,200),suggested_fix:a}))}
function u(s,e){return e.step!=="verdict"||s.step!=="verdict"?e.step==="build"&&e.attempt===s.attempt:e.verdict==="pass"&&e.check===s.check&&e.head===s.head&&e.merge===s.merge}function O(s){return s.step!==
"verdict"?s:{...s,findings:s.findings.slice(0,1).map(e=>({...e,suggested_fix:""}))}}function g(s,e){const n=s.filter(a=>!u(e,a)),d=[...e.step==="verdict"&&e.verdict==="fail"?n.map(O):n,e],_=new Map(d.
map(a=>[a.step,a])),c=d.filter((a,m)=>_.get(a.step)===a||m>=d.length-P),r=[...d.filter(a=>!c.includes(a)),...s.filter(a=>a.step==="verdict"&&u(e,a))];return c.map((a,m)=>m===0&&r.length>0?{...a,...(0,h.
G)([a,...r])}:a)}function l(s){switch(s.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,i.U9)(s.tasks.length,"Task")} built, at ${s.head.slice(0,7)}${s.pull?`, in #${s.pull}`:
""}`;case"release":return`Version ${(0,M.mG)(s.version)} prepared, at ${s.head.slice(0,7)}`;case"verdict":{const e=s.findings.map(({summary:d,file_line:_})=>`${(0,M.mG)(d)} ${_&&(0,M.aY)(_)}`);return`${`\
\`${s.check}\` ${v.bk[s.verdict]} on ${(s.merge??s.head).slice(0,7)}`}
${(0,i.p_)(e)}`.trim()}}}function f(s){return(0,i.Bv)("### Results",(0,i.p_)(s.map(l)))}}),2295:((j,T,t)=>{t.d(T,{Cg:()=>O,Dv:()=>e,TP:()=>s,dM:()=>g});var i=t(90651),M=t(72681),h=t(48007),v=t(15330),
P=t(48522),D=t(92677),E=t(72901),u=t(43578);async function O(n,d,_){return{..._,context:n,check:d,trusted:(await(0,i.y)(n.github)).head,job:void 0}}async function g(n,d,_){const c=await(0,E.UX)(n,_,d),
{base:r,head:a}=c?.attempt??{};return c&&r&&a?{base:r,head:a,context:n,check:d,trusted:c.snapshot.defaultBranch.head,job:c}:void 0}function l({head:n,job:d}){if(d?.ticket.kind!=="story"||d.attempt?.tries!==
1||(0,D.h$)(d.ticket,"halt").length>0)return;const _=(0,D.aB)(d.ticket,"verdict").filter(c=>c.head===n);return _.every(({attempt:c})=>c===d.stamp.attempt)?_.map(({check:c})=>c):void 0}function f(n,d){
const{context:_,check:c,head:r,job:a}=n,m=a?.ticket.kind==="story",p=!m&&a?.attempt?.merge||r,o=m?["gate-1","review","gate-2"]:a?["gate-4"]:c==="review"?[]:[c],R=d.state==="success"?l(n):void 0;return(0,M.
JE)(_.github,{...d,commit:p,check:c,required:o,passed:R,link:_.link})}async function s(n,d){const{verdict:_,blocking:c,cost:r,tokens:a,seconds:m,audited:p=[]}=d,{context:o,check:R,base:A,head:I,job:B}=n;
if(o.dryRun)return;const L={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,h.U9)(c.length,"blocking finding")}: ${c[0]?.summary.replace(/[^ -\ud7ff]/g,"")}`},w=R!=="review"&&
p.length>0?`. Audited: ${p.join(", ")}`:"",C=L[_].replaceAll("Audited:","Audited").replace(/\.$/,w?"":".");if(await f(n,{state:_==="fail"?"failure":"success",description:(0,v.xv)(C,M.o1-w.length)+w}),
!B)return;const U=(0,u.Td)(c);await(0,E.a4)(B,{...B.stamp,step:"verdict",check:R,verdict:_,base:A,head:I,merge:B.attempt?.merge,findings:U,cost:r,tokens:a||void 0,seconds:m||void 0})}async function e(n,d){
n.context.dryRun||(0,P.Ub)(d.reason_code)==="passing"||(await f(n,{state:"error",description:`Could not finish: ${d.reason_code}`}).catch(_=>n.context.log(`The status could not be posted: ${String(_)}`)),
n.job&&await(0,E.G8)(n.job,d))}})};
