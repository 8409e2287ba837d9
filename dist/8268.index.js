export const id=8268,ids=[8268,9042,7715],modules={62535:((B,I,t)=>{t.d(I,{W:()=>R,j:()=>M});var i=t(80533),u=t(42047),p=t(49567),v=t(66645);const P=u.Ikc({full_name:u.YjP()}).nullish(),f=u.Ikc({sha:u.
YjP(),ref:u.YjP(),repo:P}),m=E=>E.optional().catch(void 0),O=u.Ikc({issue:m(u.Ikc({number:u.aig(),pull_request:u.L5J().optional()})),comment:m(v.X3),pull_request:m(u.Ikc({number:u.aig(),base:f,head:f})),
merge_group:m(u.Ikc({base_sha:u.YjP(),head_sha:u.YjP()})),workflow_run:m(u.Ikc({id:u.aig(),head_sha:u.YjP(),head_branch:u.YjP(),head_repository:P})),repository:m(u.Ikc({default_branch:u.YjP()})),before:m(
u.YjP()),inputs:m(u.Ikc({command:u.YjP().nullish(),ticket:p.Yj().nullish()}))});function M(){return{...O.parse(i._.payload),name:i._.eventName,actor:i._.actor,sha:i._.sha,run:i._.runId}}function R({name:E,
pull_request:l,actor:s}){return E!=="pull_request"||!l?!1:s==="dependabot[bot]"||l.head.repo?.full_name!==l.base.repo?.full_name}}),17568:((B,I,t)=>{t.r(I),t.d(I,{run:()=>R});var i=t(56781),u=t(77133),
p=t(89402),v=t(9428),P=t(62535),f=t(36982);const m=()=>(0,f.fY)("epic",(0,P.j)().issue?.number);async function O(E,l){if((0,f.zu)()==="publish")return{summary:"The mode `validate` has nothing to publi\
sh."};const s=await(0,p.Vb)(E,l?{from:l}:{epic:m()},(0,f.l5)("epicline-prd-review")),{verdict:e,report:n,html_report:d}=s.data;return{...s,outputs:{verdict:e,"report-file":n,"html-report-file":d},failure:e===
"fail"&&"The PRD has a major finding or a blocking question. The job summary lists them."}}async function M(E,l){if((0,f.zu)()==="work")return{summary:"An import runs no agent, so it has no work phase\
."};const s=await(await Promise.all([t.e(9106),t.e(3130),t.e(5879),t.e(8028)]).then(t.bind(t,58028))).importPlanning(E,l,(0,f.tc)("force")),e=s.data.epics.flatMap(({number:n})=>n??[]);return{...s,outputs:{
epics:JSON.stringify(e)}}}async function R(){const E=(0,v.y)(),l={destination:(0,f.ij)("destination",i.qI),notionPage:(0,f._Z)("notion-page"),notionToken:(0,f._Z)("notion-token")??process.env.NOTION_TOKEN},
s=(0,f.ij)("mode",u.VA),e=(0,f._Z)("from");if(s==="validate")return O(E,e);const n=(0,f.gW)(),d=(0,f._Z)("markdown"),c=n??(0,f._Z)("epic")??(0,P.j)().issue??d??l.destination==="notion";if(e&&!c&&(0,p.
iM)(E,e))return M(E,e);const _=n?{attempt:n}:{epic:m(),from:e,markdown:d,mode:s,change:(0,f._Z)("change"),force:(0,f.tc)("force"),granularity:(0,f.ij)("granularity",i.n)},o=await(0,p.bu)(E,(0,f.sZ)(),
{..._,...l}),{data:a}=o;return{...o,outputs:a&&{prd:a.prd,"tech-spec":a.tech_spec,waves:JSON.stringify(a.waves),pending:a.pending,"notion-url":a.notion?.url}}}}),71432:((B,I,t)=>{t.d(I,{R:()=>R});var i=t(
51455),u=t.n(i),p=t(76760),v=t.n(p),P=t(58106),f=t(91888),m=t(68010);const O="120000";async function M(E){const l=await(0,i.realpath)(E.folder);for(const s of await E.list(["ls-files","-z","--stage"])){
if(!s.startsWith(O))continue;const e=(0,p.join)(l,s.slice(s.indexOf("	")+1));if((await(0,i.realpath)(e).catch(()=>"")).startsWith(l+p.sep))continue;const n=await(0,i.readlink)(e);await(0,i.rm)(e),await(0,i.
writeFile)(e,n)}}function R({git:E,config:l,key:s,trusted:e,head:n},d){const c=_=>(0,P.BA)(E,n,async o=>{await M(o);const a=new m.g6(l,s,_?.folder),h=await d(a,o.folder);return a.fallBackOnReviewer()?
d(a,o.folder):h});return(0,f.XY)(l).includes("command")?(0,P.e6)(E,e,c):c()}}),99209:((B,I,t)=>{t.d(I,{A:()=>p,D:()=>v});var i=t(71432),u=t(24007);async function p({agent:P,git:f,trusted:m,folder:O},{
role:M,prompt:R,tier:E,answer:l,mode:s="read"},e,n){const d=(0,u.f)(await(0,u.t)(M,R,f,m),l,e);return P.ask({role:M,mode:s,tier:E,folder:O,prompt:d,answer:l,check:n})}function v(P,f,m,O){return(0,i.R)(
P,(M,R)=>p({...P,agent:M,folder:R},f,m,O))}}),66536:((B,I,t)=>{t.d(I,{G:()=>_});var i=t(49567),u=t(42047),p=t(35604),v=t(81601),P=t(38261),f=t(28881),m=t(23043),O=t(74487);const M=`fullDatabaseId body\
 createdAt ${P.h9}`,R={comments:`${M} lastEditedAt`,reviews:M,reviewThreads:`id isResolved comments(first: 100) { nodes { ${M} lastEditedAt } }`},E=P.C6.extend({fullDatabaseId:i.ai(),body:u.YjP(),createdAt:u.
YjP(),lastEditedAt:u.YjP().nullish()}),l=u.Ikc({id:u.YjP(),isResolved:u.zMY(),comments:u.Ikc({nodes:u.YOg(E)})}),s=P.C6.extend({title:u.YjP(),body:u.YjP(),state:u.YjP(),isCrossRepository:u.zMY(),baseRefOid:u.
YjP(),headRefOid:u.YjP(),headRefName:u.YjP(),comments:(0,m.ZZ)(E),reviews:(0,m.ZZ)(E),reviewThreads:(0,m.ZZ)(l)});async function e(o,a,h,D,r){const g=`query ($owner: String!, $repo: String!, $number: \
Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${h} } }
  }`,T=await o.queryRepository(g,{number:a,after:r},u.Ikc({pullRequest:D}),"pull-requests: read").catch(f.UT);if(T)return T.pullRequest;throw(0,O.s5)(o,a)}async function n(o,a){const h=[];for(const D of a)
(0,p.xY)(D.body)&&await(0,P.W2)(o,D)&&h.push(D);return h}async function d(o,a){if(a.isCrossRepository||!(0,p.xY)(a.body))return;const h=(0,v.xs)(a.headRefName);return h!==void 0&&a.headRefName===(0,v.
QL)(h)&&a.author?.__typename==="Bot"||await(0,P.W2)(o,a)?(0,p.t7)("pull",a.body)?.ticket:void 0}function c(o,a,h){return o.flatMap(({fullDatabaseId:D,author:r,body:g,createdAt:T,lastEditedAt:A})=>r?.__typename===
"User"?{id:D,source:`${a}-${D}`,by:r.login,body:g,at:T,edited:!!A,finding:h}:[])}async function _(o,a){const h=j=>`${j}(first: 100, after: $after) { ${m.KL} nodes { ${R[j]} } }`,D=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${P.h9}
    ${h("comments")} ${h("reviews")} ${h("reviewThreads")}`,r=await e(o,a,D,s),g=(j,C,U)=>(0,m.Bq)(C,async W=>{const y=u.Ikc({page:(0,m.ZZ)(U)});return(await e(o,a,`page: ${h(j)}`,y,W)).page}),T=await g(
"comments",r.comments,E),A=c(T,"comment"),w=[];for(const{id:j,isResolved:C,comments:{nodes:U}}of await g("reviewThreads",r.reviewThreads,l)){const[W]=await n(o,U.slice(0,1)),y=W&&(0,p.t7)("finding",W.
body),K=y?.ticket===a?y.id:void 0;A.push(...c(U,"review-comment",K)),!(!W||!K)&&w.push({id:j,finding:K,first:{id:W.fullDatabaseId,body:W.body},open:!C&&!y?.closed})}const L=(await n(o,await g("reviews",
r.reviews,E))).flatMap(({fullDatabaseId:j,body:C,viewerDidAuthor:U})=>{const{ticket:W,record:y}=(0,p.t7)("review",C)??{};return y&&W===a?{id:j,body:C,record:y,isOwn:U}:[]});return{number:a,title:r.title,
body:r.body,open:r.state==="OPEN",fromFork:r.isCrossRepository,base:r.baseRefOid,head:r.headRefOid,headBranch:r.headRefName,ticket:await d(o,r),comments:(await n(o,T)).map(({fullDatabaseId:j,body:C,createdAt:U})=>({
id:j,body:C,at:U})),remarks:A,threads:w,summary:L.at(-1)}}}),65039:((B,I,t)=>{t.d(I,{S8:()=>E,fB:()=>P,tt:()=>l,ug:()=>R,z9:()=>M});var i=t(42047),u=t(96584),p=t(66645),v=t(28881);const P=i.Ikc({number:i.
aig(),id:i.aig()}),f=s=>s?.split(`
`,1)[0],m=P.extend({body:i.YjP().nullish(),user:p.vJ.nullish()}),O=5;async function M(s,e,{most:n=O,gaps:d=0}={}){const c=[];for(let _=e+1,o=e;c.length<n&&_<=o+d+1;_++){const a={issue_number:_},h=await s.
read({route:"GET /issues/{issue_number}",parameters:a,needs:"issues: read",answer:m}).catch(D=>{if(!(D instanceof v.P_))throw D});h&&(c.push(h),o=_)}return c}function R(s,e,n,d=e.number){const c=({body:_})=>f(
_)===f(n.body);return s.write({route:"POST /issues",parameters:{...n,parent_issue_id:e.id},needs:"issues: write",answer:P,ifLost:async()=>(await E(s,e)).find(c)??(await M(s,d)).find(c)})}function E(s,e){
return s.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:e.number},needs:"issues: read",answer:i.YOg(m)})}async function l(s,{number:e},n){await s.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:e,...n},needs:"issues: write",answer:u.P,ifLost:"repeat"})}}),90651:((B,I,t)=>{t.d(I,{q:()=>P,y:()=>p});var i=t(42047),u=t(28881);async function p(f){
const m=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,O=i.Ikc({defaultBranchRef:i.Ikc({name:i.YjP(),target:i.Ikc({oid:i.YjP()})})}),{defaultBranchRef:M}=await f.queryRepository(m,{},O,"contents: read");return{name:M.name,head:M.target.oid}}const v=i.
Ikc({type:i.YjP(),parameters:i.g1P(i.YjP(),i.L5J()).nullish()});function P(f,m){const O={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:i.YOg(v)};return f.readPages({...O,parameters:{
branch:m}}).catch(M=>{if((0,u.vu)(M,403,404))return[];throw M})}}),1281:((B,I,t)=>{t.d(I,{$M:()=>R,Gm:()=>l,K4:()=>s,lY:()=>E,ox:()=>O,wd:()=>f});var i=t(42047),u=t(48522),p=t(50816),v=t(96584),P=t(28881);
async function f(e,n,d,c){try{await e.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:n,ref:d,inputs:{attempt:JSON.stringify(c)}},needs:"actions: write",answer:v.
P,ifLost:"repeat"})}catch(_){throw(0,P.vu)(_,404,422)?new u.gn("missing-workflow",`The workflow \`${n}\` cannot be started on \`${d}\`. ${_.message}`,"Run `epicline init`, and merge the workflow that \
it writes into the default branch."):_}}const m=i.Ikc({id:i.aig(),path:i.YjP(),display_title:i.YjP(),status:i.YjP().nullable()});function O(e,n){return e.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",...n},needs:"actions: read",answer:i.Ikc({workflow_runs:i.YOg(m)}).transform(d=>d.workflow_runs)})}async function M(e,n){const d=Math.min(...n.map(({started:_})=>Date.parse(_)))-
6e4,c=await O(e,{created:`>=${(0,p.$P)(d)}`});return n.map(({id:_})=>({id:_,runs:c.filter(({display_title:o})=>o.includes(_))})).filter(_=>_.runs.length>0)}async function R(e,n){const d=await M(e,n);return new Map(
d.map(({id:c,runs:_})=>[c,_.every(({status:o})=>o==="completed")]))}async function E(e,n){const d=(await M(e,n)).flatMap(c=>c.runs);for(const{id:c}of d.filter(({status:_})=>_!=="completed"))await e.write(
{route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:c},needs:"actions: write",answer:v.P,ifLost:"repeat"}).catch(_=>{if(!(0,P.vu)(_,409))throw _})}async function l(e,n,d){const c=i.Ikc({name:i.
YjP(),conclusion:i.YjP().nullable()});return(await e.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:n},needs:"actions: read",answer:i.Ikc({jobs:i.YOg(c)}).transform(o=>o.jobs)})).
filter(o=>o.name.split(" / ").at(-1)===d).map(({conclusion:o})=>o)}async function s(e,n){try{return await e.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:n},needs:"ac\
tions: write",answer:v.P,ifLost:"repeat"}),!0}catch(d){if(d instanceof P.P_)return!1;throw d}}}),72681:((B,I,t)=>{t.d(I,{JE:()=>R,o1:()=>v,r_:()=>m});var i=t(42047),u=t(15330),p=t(96584);const v=140,P="\
epicline/",f="gates";async function m(E,l){const s=i.Ikc({context:i.YjP(),state:i.k5n(["success","failure","error","pending"]),description:i.YjP().nullable(),target_url:i.YjP().nullish()}),e=await E.readPages(
{route:"GET /commits/{ref}/status",parameters:{ref:l},needs:"statuses: write",answer:i.Ikc({statuses:i.YOg(s)}).transform(n=>n.statuses)});return new Map(e.filter(({context:n})=>n.startsWith(P)).map(({
context:n,state:d,description:c,target_url:_})=>[n.slice(P.length),{state:d,description:c??"",link:_??void 0}]))}function O(E,l){const s=[...new Set([...l,...E.keys()])].filter(c=>c!==f).sort(),e=(...c)=>s.
filter(_=>c.includes(E.get(_)?.state??"pending")),[n,d]=[e("failure","error"),e("pending")];return n.length>0?{state:"failure",description:`Failed: ${n.join(", ")}`}:d.length>0?{state:"pending",description:"\
Not all gates have run"}:{state:"success",description:"No gate blocks this commit"}}function M({check:E,required:l,passed:s}){if(!s||l.every(n=>n===E||s.includes(n)))return;const e=new Map(s.map(n=>[n,
{state:"success",description:""}]));return s.length>0?e.set(f,O(e,l)):e}async function R(E,l){const{commit:s,check:e,required:n,link:d}=l,c=M(l)??await m(E,s),_=async(o,{state:a,description:h})=>{const D=(0,u.
xv)(h,v),r=c.get(o);r?.state===a&&r.description===D||(await E.write({route:"POST /statuses/{sha}",parameters:{sha:s,context:P+o,state:a,description:D,target_url:d},needs:"statuses: write",answer:p.P,ifLost:"\
repeat"}),c.set(o,{state:a,description:D}))};await _(e,l),(n.length>0||c.has(f))&&await _(f,O(c,n))}}),91666:((B,I,t)=>{t.d(I,{K:()=>i,p:()=>u});function i(p){return p.replace(/[\\^$.*+?()[\]{}|/]/g,"\
\\$&")}function u(p){const v=O=>`(?:${p.map(O).join("|")})`,P=v(O=>O),f=v(O=>O.charAt(0).toUpperCase()+O.slice(1)),m=v(O=>O.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${P}|${f})s?(?![a-z])|(?<!\
[A-Z])${m}S?(?![a-z]|[A-Z](?![a-z]))`)}}),67715:((B,I,t)=>{t.d(I,{$5:()=>c,$y:()=>m,FP:()=>a,Tc:()=>D,Us:()=>E,gO:()=>O,nT:()=>M,nn:()=>o,oH:()=>l,td:()=>s,uF:()=>R,wT:()=>h});var i=t(15330),u=t(91446),
p=t(41300),v=t(35604),P=t(83056),f=t(92677);function m({decided:r}){return r!==void 0&&(0,P.kW)(r)}function O({decided:r}){return r?.decision==="dismiss"||r?.decision==="reject"}function M(r){return!r.
fixed&&!m(r)}function R({fixed:r,triage:g,decided:T}){return!r&&(T?T.decision==="defer":g==="defer")}function E(r,g){return!M(r)||r.triage==="defer"?!1:r.triage==="decision-needed"||(0,p.O6)(r.severity,
g)}function l(r,g){return r.map(T=>{const A=(0,u.g2)(T,g);return A?{...T,decided:{decision:A.decision,reason:A.reason,by:A.by}}:T})}function s(r,g){const T=A=>E(A,g)?0:M(A)?1:A.fixed?3:2;return(0,p.Np)(
r).sort((A,w)=>T(A)-T(w))}const e=32e3,n=1e3;function d(r,g){const{detail:T,suggested_fix:A,decided:w}=r;return{...r,detail:(0,i.xv)(T,g),suggested_fix:(0,i.xv)(A,g),decided:w&&{...w,reason:(0,i.xv)(w.
reason,g)}}}function c(r){const{failOn:g}=r,T=j=>(0,v.Pe)("epic-review",{ticket:1,record:j},"").length<=e,A=j=>({...r,seen:r.seen.slice(0,n),findings:s(r.findings,g).map(C=>d(C,j))}),w=A(600);if(T(w))
return w;const L=A(100);for(;!T(L);){const j=L.findings.pop();(!j||M(j))&&(L.seen=[]),j&&E(j,g)&&L.overflow++}return L}const _="<!-- epicline:part -->";function o({walkthrough:r,scorecard:g,coverage:T}){
return[r,g,T].join(`

${_}

`).trim()}function a(r){const g=(0,v.rR)(r).split(new RegExp(`^${_}\r?$`,"m")),[T="",A="",w=""]=g.map(L=>L.trim());return{walkthrough:T,scorecard:A,coverage:w}}function h(r){const[g]=(0,f.h$)(r,"epic-\
review");return g&&a(g.comment.body).walkthrough||void 0}function D(r){return(0,f.h$)(r,"epic-review")[0]?.record.findings??[]}}),80329:((B,I,t)=>{t.d(I,{q:()=>R,z:()=>M});var i=t(38261),u=t(66536),p=t(
80144),v=t(91446),P=t(48522),f=t(83056),m=t(92677);function O({body:E,edited:l,finding:s}){const e=(0,p.RM)(E);if(!(e?.name!=="triage"||l))return(0,P.JG)(()=>(0,f.dA)(e.argument,s))}async function M(E,l){
const s=(0,m.h$)(l,"receipt"),e=s.flatMap(({accepted:n,ruling:d,by:c,source:_,comment:o})=>{const{id:a,at:h}=l.remarks.find(D=>D.source===_)??o;return n&&d?{ruling:d,by:c,id:a,at:h}:[]});for(const n of l.
remarks){const d=s.some(({source:c})=>c===n.source)?void 0:O(n);d&&await(0,i.sv)(E,n.by)&&e.push({...n,ruling:d})}return e.sort((n,d)=>Date.parse(n.at)-Date.parse(d.at)||n.id-d.id).flatMap(({ruling:n,
by:d,id:c})=>(0,v.bB)(n,d,c))}async function R({context:{github:E},job:l,check:s},e){return(l?(0,v.Pt)(l.ticket):await(async()=>e?M(E,await(0,u.G)(E,e)):[])()).filter(d=>s==="review"||!(0,f.kW)(d)||d.
reason)}}),8985:((B,I,t)=>{t.d(I,{L:()=>p});var i=t(48522),u=t(22509);async function p(v,P){const{step:f}=P,m=l=>({halt:(0,i.y9)(l,f)}),O=await(v.name==="publish"?(0,u.nd)(v,f,P.result):P.work()).catch(
m);if(v.name==="work"){const l=await(0,u._t)(v.folder,f,O);return{summary:O.result===void 0?"":`The work of \`${f}\` is handed to its publisher.`,halt:O.halt,handOff:{folder:v.folder,digest:l}}}const{
result:M}=O,R=M===void 0?{summary:""}:await P.publish({...O,result:M}).catch(l=>({summary:"",...m(l)})),E=R.halt??O.halt;return E&&await P.report(E),{...R,halt:E}}}),22509:((B,I,t)=>{t.d(I,{_t:()=>s,hK:()=>e,
nd:()=>d});var i=t(51455),u=t.n(i),p=t(76760),v=t.n(p),P=t(42047),f=t(95305),m=t(23056),O=t(48522),M=t(61292),R=t(87979);const E={name:"hand-off.json",maxMegabytes:10},l={name:"commits.bundle",maxMegabytes:200};
async function s(c,_,o){const{result:a,bundle:h,halt:D}=o,r=JSON.stringify({v:1,step:_,result:a,halt:D,bundle:h&&(0,f.b)(h)});await(0,i.mkdir)(c,{recursive:!0});for(const[{name:g},T]of[[E,r],[l,h]])await(0,i.
rm)((0,p.join)(c,g),{force:!0}),T&&await(0,i.writeFile)((0,p.join)(c,g),T);return(0,f.b)(r)}function e(c){return new O.gn("bad-hand-off",`The hand-off was refused: ${c}.`,"Run the step again.")}async function n(c,{
name:_,maxMegabytes:o},a){const h=(0,p.join)(c,_),D=await(0,i.lstat)(h).catch(()=>{});if(!D?.isFile())throw e(`${_} is missing or is not a plain file`);if(D.size>o*2**20)throw e(`${_} is larger than ${o}\
 MB`);const r=await(0,i.readFile)(h);if((0,f.b)(r)!==a)throw e(`${_} is not the file that the work job wrote`);return r}async function d(c,_,o){const a=P.rej({v:P.euz(1),step:P.euz(_),result:o.optional(),
halt:M.P.optional(),bundle:P.YjP().optional()}).refine(g=>g.result??g.halt,"it holds neither a result nor a halt"),{data:h,error:D}=a.safeParse((0,R.q)((await n(c.folder,E,c.digest)).toString()));if(D)
throw e((0,m.OC)(D.issues.map(m.n6)));const r=h.bundle===void 0?void 0:await n(c.folder,l,h.bundle);return{result:h.result,halt:h.halt,bundle:r}}}),72901:((B,I,t)=>{t.d(I,{G8:()=>_,UX:()=>e,Y3:()=>c,a4:()=>d,
xD:()=>l,yR:()=>E,z_:()=>n});var i=t(77598),u=t.n(i),p=t(66645),v=t(81127),P=t(48522),f=t(29320),m=t(92677),O=t(92832),M=t(54466),R=t(43578);const E={summary:"Nothing to do: this attempt has already r\
un, or a newer one has replaced it."};function l(o,a){return`${o}-${a}-${(0,i.randomBytes)(4).toString("hex")}`}function s(o,a,h){const D=r=>r.step==="verdict"&&r.verdict==="pass"&&r.check!==h;return(0,m.
Mc)(o).some(r=>r.attempt===a&&!D(r))||(0,m.h$)(o,"halt").some(({attempt:r})=>r===a)}async function e(o,a,h){const D=await(0,v.e)(o.github,a),r=D.ledger.attempts.find(({id:T})=>T===a.id),g=r&&(0,m.OZ)(
D.epic,r.ticket).at(-1);if(!(!g||s(g,r.id,h)))return{context:o,snapshot:D,ticket:g,attempt:r,stamp:{attempt:r.id,epoch:r.epoch}}}function n(o,a,h){(0,O.B)(o,a);const D={attempt:l("direct",h.number),epoch:(0,f.
Fz)(a.epic,h)};return{context:o,snapshot:a,ticket:h,attempt:void 0,stamp:D}}function d({context:o,ticket:a,attempt:h},D){const r=(0,R.rM)((0,m.Mc)(a),{...D,started:h?.started,at:o.github.now()});return(0,p.
AJ)(o.github,a,"report",{ticket:a.number,entries:r},(0,R.B1)(r))}function c({github:o,link:a},h,D,r){const g=(0,M.zA)(D,"Then comment `/sprint-resume` here.",a);return(0,p.X_)(o,h,"halt",{ticket:h.number,
attempt:r,halt:D},g)}async function _({context:o,ticket:a,attempt:h},D){const r=(0,P.Ub)(D.reason_code);o.dryRun||r==="passing"||r==="input"&&!h||await c(o,a,D,h?.id).catch((0,O.H3)(o,a.number))}}),72547:((B,I,t)=>{
t.d(I,{Fr:()=>f,JQ:()=>m,qA:()=>P});var i=t(14006),u=t.n(i),p=t(95090),v=t(81076);function P({docs:O}){const M=u()(O.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return R=>M(R)}async function f(O,M,R){
const E=[];for(const l of(await(0,p.u)(O,M)).filter(R)){const s=await O.readFile(M,l),e=s&&(0,v.D4)(s);e&&E.push({path:l,text:e})}return E}function m(O,M,R){return f(O,M,P(R))}}),64844:((B,I,t)=>{t.d(
I,{O:()=>R,h:()=>E});var i=t(76760),u=t.n(i),p=t(95090),v=t(48007),P=t(15330),f=t(91245);const m=5,O=15,M=400;function R({docs:l},s){return i.posix.join(l.epics,String(s),"retro.md")}async function E(l,s,e){
const n=new p.P(l,s),d=o=>Number(o.split("/").at(-2)),c=(await n.paths()).filter(o=>o.endsWith("/retro.md")&&o===R(e,d(o))).sort((o,a)=>d(a)-d(o)).slice(0,m),_=[...(await n.read(c)).values()].flatMap(
o=>(0,f.DE)(o,/^refinements$/i)).map(({text:o})=>(0,P.xv)(o,M));return(0,v.p_)([...new Set(_)].slice(0,O))}}),43578:((B,I,t)=>{t.d(I,{B1:()=>l,Td:()=>m,rM:()=>R});var i=t(48007),u=t(15330),p=t(49710),
v=t(54466);const P=30,f=12;function m(s){return s.slice(0,f).map(({id:e,fingerprint:n,severity:d,rule:c,summary:_,file_line:o,suggested_fix:a})=>({id:e,fingerprint:n,severity:d,rule:c,summary:_,file_line:(0,u.
xv)(o,200),suggested_fix:a}))}function O(s,e){return e.step!=="verdict"||s.step!=="verdict"?e.step==="build"&&e.attempt===s.attempt:e.verdict==="pass"&&e.check===s.check&&e.head===s.head&&e.merge===s.
merge}function M(s){return s.step!=="verdict"?s:{...s,findings:s.findings.slice(0,1).map(e=>({...e,suggested_fix:""}))}}function R(s,e){const n=s.filter(a=>!O(e,a)),d=[...e.step==="verdict"&&e.verdict===
"fail"?n.map(M):n,e],c=new Map(d.map(a=>[a.step,a])),_=d.filter((a,h)=>c.get(a.step)===a||h>=d.length-P),o=[...d.filter(a=>!_.includes(a)),...s.filter(a=>a.step==="verdict"&&O(e,a))];return _.map((a,h)=>h===
0&&o.length>0?{...a,...(0,p.G)([a,...o])}:a)}function E(s){switch(s.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,i.U9)(s.tasks.length,"Task")} built, at ${s.head.slice(0,
7)}${s.pull?`, in #${s.pull}`:""}`;case"release":return`Version ${(0,u.mG)(s.version)} prepared, at ${s.head.slice(0,7)}`;case"verdict":{const e=s.findings.map(({summary:d,file_line:c})=>`${(0,u.mG)(d)}\
 ${c&&(0,u.aY)(c)}`);return`${`\`${s.check}\` ${v.bk[s.verdict]} on ${(s.merge??s.head).slice(0,7)}`}
${(0,i.p_)(e)}`.trim()}}}function l(s){return(0,i.Bv)("### Results",(0,i.p_)(s.map(E)))}}),2295:((B,I,t)=>{t.d(I,{Cg:()=>M,Dv:()=>e,TP:()=>s,dM:()=>R});var i=t(90651),u=t(72681),p=t(48007),v=t(15330),
P=t(48522),f=t(92677),m=t(72901),O=t(43578);async function M(n,d,c){return{...c,context:n,check:d,trusted:(await(0,i.y)(n.github)).head,job:void 0}}async function R(n,d,c){const _=await(0,m.UX)(n,c,d),
{base:o,head:a}=_?.attempt??{};return _&&o&&a?{base:o,head:a,context:n,check:d,trusted:_.snapshot.defaultBranch.head,job:_}:void 0}function E({head:n,job:d}){if(d?.ticket.kind!=="story"||d.attempt?.tries!==
1||(0,f.h$)(d.ticket,"halt").length>0)return;const c=(0,f.aB)(d.ticket,"verdict").filter(_=>_.head===n);return c.every(({attempt:_})=>_===d.stamp.attempt)?c.map(({check:_})=>_):void 0}function l(n,d){
const{context:c,check:_,head:o,job:a}=n,h=a?.ticket.kind==="story",D=!h&&a?.attempt?.merge||o,r=h?["gate-1","review","gate-2"]:a?["gate-4"]:_==="review"?[]:[_],g=d.state==="success"?E(n):void 0;return(0,u.
JE)(c.github,{...d,commit:D,check:_,required:r,passed:g,link:c.link})}async function s(n,d){const{verdict:c,blocking:_,cost:o,tokens:a,seconds:h,audited:D=[]}=d,{context:r,check:g,base:T,head:A,job:w}=n;
if(r.dryRun)return;const L={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,p.U9)(_.length,"blocking finding")}: ${_[0]?.summary.replace(/[^ -\ud7ff]/g,"")}`},j=g!=="review"&&
D.length>0?`. Audited: ${D.join(", ")}`:"",C=L[c].replaceAll("Audited:","Audited").replace(/\.$/,j?"":".");if(await l(n,{state:c==="fail"?"failure":"success",description:(0,v.xv)(C,u.o1-j.length)+j}),
!w)return;const U=(0,O.Td)(_);await(0,m.a4)(w,{...w.stamp,step:"verdict",check:g,verdict:c,base:T,head:A,merge:w.attempt?.merge,findings:U,cost:o,tokens:a||void 0,seconds:h||void 0})}async function e(n,d){
n.context.dryRun||(0,P.Ub)(d.reason_code)==="passing"||(await l(n,{state:"error",description:`Could not finish: ${d.reason_code}`}).catch(c=>n.context.log(`The status could not be posted: ${String(c)}`)),
n.job&&await(0,m.G8)(n.job,d))}})};
