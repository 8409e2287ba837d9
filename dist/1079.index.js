export const id=1079,ids=[1079,7873,1288,7715],modules={62535:((W,y,t)=>{t.d(y,{W:()=>v,j:()=>P});var d=t(80533),E=t(42047),M=t(49567),O=t(66645);const g=E.Ikc({full_name:E.YjP()}).nullish(),m=E.Ikc({
sha:E.YjP(),ref:E.YjP(),repo:g}),u=f=>f.optional().catch(void 0),p=E.Ikc({issue:u(E.Ikc({number:E.aig(),pull_request:E.L5J().optional()})),comment:u(O.X3),pull_request:u(E.Ikc({number:E.aig(),base:m,head:m})),
merge_group:u(E.Ikc({base_sha:E.YjP(),head_sha:E.YjP()})),workflow_run:u(E.Ikc({id:E.aig(),head_sha:E.YjP(),head_branch:E.YjP(),head_repository:g})),repository:u(E.Ikc({default_branch:E.YjP()})),before:u(
E.YjP()),inputs:u(E.Ikc({command:E.YjP().nullish(),ticket:M.Yj().nullish()}))});function P(){return{...p.parse(d._.payload),name:d._.eventName,actor:d._.actor,sha:d._.sha,run:d._.runId}}function v({name:f,
pull_request:_,actor:s}){return f!=="pull_request"||!_?!1:s==="dependabot[bot]"||_.head.repo?.full_name!==_.base.repo?.full_name}}),9495:((W,y,t)=>{t.r(y),t.d(y,{run:()=>e});var d=t(80533),E=t(25426),
M=t(53654),O=t(51711),g=t(48007),m=t(80144),u=t(48522),p=t(56405),P=t(81601),v=t(9428),f=t(62535),_=t(36982);function s({inputs:n,actor:r,run:a}){const i=n?.command?.trim(),h=i&&(0,m.RM)(`/sprint-${i.
replace(/^\/?sprint-/i,"")}`);if(h){if(!n?.ticket)throw new u.gn("missing-ticket","The command has no `ticket`.","Give the number of the Epic, Story, Task or pull request.");return{command:h,ticket:(0,p.
b)("The input `ticket`",n.ticket),by:r,source:`run-${a}`}}}async function c(n,{issue:r,pull_request:a}){const i=a?(0,P.xs)(a.head.ref):r&&await(0,M.z8)(n.github,r.number);return i===void 0?[]:[i]}function o(n,r){
const a=new Map(r.map(i=>[[i.job,i.ticket,i.source].join(),i]));return{epics:JSON.stringify(n),errands:JSON.stringify([...a.values()])}}async function e(){const n=(0,v.y)(),r=(0,f.j)(),a=r.comment??E.
FS.safeParse(d._.payload.comment).data,i=a?(0,O.fromComment)(a):s(r);if(i){const l=await(0,O.recordCommand)(n,i,(0,_.ij)("scope",["all","review"])),{epic:R,errand:j}=l.data??{};return{...l,outputs:o(R?
[R]:[],j?[j]:[])}}const{epics:h,errands:D}=r.issue??r.pull_request?{epics:a?[]:await c(n,r),errands:[]}:await(0,O.sweepWithErrands)(n);return{summary:`${(0,g.U9)(h.length,"Epic")} to advance.`,outputs:o(
h,D)}}}),71432:((W,y,t)=>{t.d(y,{R:()=>v});var d=t(51455),E=t.n(d),M=t(76760),O=t.n(M),g=t(58106),m=t(91888),u=t(68010);const p="120000";async function P(f){const _=await(0,d.realpath)(f.folder);for(const s of await f.
list(["ls-files","-z","--stage"])){if(!s.startsWith(p))continue;const c=(0,M.join)(_,s.slice(s.indexOf("	")+1));if((await(0,d.realpath)(c).catch(()=>"")).startsWith(_+M.sep))continue;const o=await(0,d.
readlink)(c);await(0,d.rm)(c),await(0,d.writeFile)(c,o)}}function v({git:f,config:_,key:s,trusted:c,head:o},e){const n=r=>(0,g.BA)(f,o,async a=>{await P(a);const i=new u.g6(_,s,r?.folder),h=await e(i,
a.folder);return i.fallBackOnReviewer()?e(i,a.folder):h});return(0,m.XY)(_).includes("command")?(0,g.e6)(f,c,n):n()}}),99209:((W,y,t)=>{t.d(y,{A:()=>M,D:()=>O});var d=t(71432),E=t(24007);async function M({
agent:g,git:m,trusted:u,folder:p},{role:P,prompt:v,tier:f,answer:_,mode:s="read"},c,o){const e=(0,E.f)(await(0,E.t)(P,v,m,u),_,c);return g.ask({role:P,mode:s,tier:f,folder:p,prompt:e,answer:_,check:o})}
function O(g,m,u,p){return(0,d.R)(g,(P,v)=>M({...g,agent:P,folder:v},m,u,p))}}),1803:((W,y,t)=>{t.d(y,{Pf:()=>m,g7:()=>g,q0:()=>M});var d=t(4573),E=t.n(d);function M(u){return(0,d.isUtf8)(u)?u.toString():
u.toString("latin1").replace(/[\x80-\xff%]/g,p=>`%${p.charCodeAt(0).toString(16)}`)}function O(u){return u[0]===255&&u[1]===254||u[0]===254&&u[1]===255}function g(u){if(!O(u))return(0,d.isUtf8)(u)?u.toString().
replace(/^\uFEFF/,""):u.toString("latin1");const p=Buffer.from(u.subarray(2,u.length-u.length%2));return(u[0]===254?p.swap16():p).toString("utf16le")}function*m(u){for(let p=0,P;(P=u.indexOf(0,p))>=0;p=
P+1)yield u.subarray(p,P)}}),63437:((W,y,t)=>{t.d(y,{U:()=>c,v:()=>o});var d=t(48522),E=t(91933),M=t(53058),O=t(1803),g=t(81586);const m=["-r","-M","-l1000","--text","--no-ext-diff","--no-textconv","-\
-ignore-submodules=none"],u={12e4:"link",16e4:"submodule"},p=1e5,P=2**30;function v(e){return new d.gn("too-large",`The change has more than ${e}, which is more than Epicline reads.`,"Split it, and ke\
ep dependencies, build output and data out of it.")}async function f(e,n,r){const a=(0,O.Pf)(await e.bytes(["diff-tree",...m,"--raw","--no-abbrev","-z",n,r])),i=()=>(0,O.q0)(a.next().value??Buffer.alloc(
0)),h=[];for(const D of a){const[l="",R="",j="",B="",$=""]=D.toString().slice(1).split(" "),U=i();h.push({oldMode:l,mode:R,oldId:j,id:B,letter:$,oldPath:U,path:$.startsWith("R")?i():U})}return h}async function _(e,n){
if(n.length===0)return new Map;const r=await e.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${n.join(`
`)}
`});return new Map(r.toString().split(`
`,n.length).map((a,i)=>[n[i]??"",Number(a)||0]))}function s(e,n,r){if(!(0,E.__)(e)&&(0,g.Go)(r)){const i=`${r.toString("utf8",0,r.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,g.QQ)(r),patch:i}}const a=(0,g.oW)(r);return{kind:u[n]??"text",...(0,g.Dx)(a),patch:a}}async function c(e,n,r){const a=await f(e,n,r);if(a.length===
0)return[];if(a.length>p)throw v("100,000 files");const i=a.flatMap(({oldMode:j,oldId:B,mode:$,id:U})=>[j!=="160000"&&B,$!=="160000"&&U]).filter(j=>j!==!1).filter(j=>/[^0]/.test(j)),h=await _(e,i);if((0,M.
c)(i.map(j=>h.get(j)??0))>P)throw v("1 GB in its files");const D=(0,g.mv)(e.stream(["diff-tree",...m,"--patch",n,r])),l=async()=>{const j=await D.next();if(j.done)throw new Error("git printed fewer pa\
tches than it listed files.");return j.value},R=[];for(const{oldMode:j,mode:B,oldId:$,id:U,letter:C,oldPath:S,path:k}of a){let N=await l();C==="T"&&(N=Buffer.concat([N,Buffer.from(`
`),await l()]));const Y=C==="A"?"added":C==="D"?"deleted":"changed";R.push({path:k,oldPath:S,status:Y,id:Y==="deleted"?$:U,size:h.get(U)??0,oldSize:h.get($)??0,...s(k,Y==="deleted"?j:B,N)})}return R}function o(e,n,r){
return e.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",n,r])}}),81586:((W,y,t)=>{t.d(y,{Dx:()=>v,Go:()=>m,QQ:()=>u,b6:()=>P,mv:()=>g,oW:()=>p});var d=t(4573),E=t.
n(d);const M=Buffer.from(`
diff --git `),O=20;async function*g(f){let _=[],s=Buffer.alloc(0);for await(const c of f){s=Buffer.concat([s,c]);for(let e=s.indexOf(M);e>=0;e=s.indexOf(M))yield Buffer.concat([..._,s.subarray(0,e)]),
_=[],s=s.subarray(e+1);const o=Math.max(0,s.length-M.length);_.push(s.subarray(0,o)),s=s.subarray(o)}s.length>0&&(yield Buffer.concat([..._,s.subarray(0,-1)]))}function m(f){if(!f.includes(0))return!1;
const _=f.subarray(f.indexOf(`
@@ `)+1);let[s,c]=[0,0];for(let o=0;o<_.length;o++){const e=_[o]??0;e===0?s++:(e<9||e>13&&e<27)&&c++}return s>_.length*.6||c>(_.length-s)*.01}function u(f){const _={added:[],removed:[]};let s,c=f.indexOf(
`
@@ `);for(let o=c;o<=f.length;o++){const e=f[o]??0;if(!(e>=32&&e<127)){if(o-c>=O&&s?.push(f.toString("latin1",c,o)),e===10){const n=f[++o];s=n===43?_.added:n===45?_.removed:void 0}c=o+1}}return _}function p(f){
const _=(0,d.isUtf8)(f)?f.toString():f.toString("latin1");return _.includes("\0")?_.replaceAll("\0",""):_}function P(f){return f.map(({text:_})=>_).join(`
`)}function v(f){const _=[],s=[],c=(e,n)=>{const r=n.slice(1,n.endsWith("\r")?-1:void 0);return{number:e,text:e===1?r.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):r}};let o;for(const e of f.split(`
`)){const n=e.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(e);n?o={old:Number(n[1]),new:Number(n[2])}:!o||e.startsWith("diff --git ")?o=void 0:e.startsWith("+")?_.push(c(o.new++,e)):e.startsWith(
"-")?s.push(c(o.old++,e)):e.startsWith("\\")||(o={old:o.old+1,new:o.new+1})}return{added:_,removed:s}}}),95090:((W,y,t)=>{t.d(y,{P:()=>M,u:()=>E});var d=t(1803);function E(O,g){return O.list(["ls-tree",
"-r","-z","--name-only","--full-tree",g])}class M{git;commit;listing;constructor(g,m){this.git=g,this.commit=m}async list(){const g=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
m=new Map;for(const u of(0,d.Pf)(g)){const p=u.indexOf("	"),[,P,v=""]=u.toString("latin1",0,p).split(" ");P==="blob"&&m.set((0,d.q0)(u.subarray(p+1)),v)}return m}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(g){return(await this.blobs()).has(g)}async read(g){const m=new Map,u=[...new Set(g)];if(u.length===0)return m;const p=await this.blobs(),P=u.filter(s=>p.
has(s));if(P.length===0)return m;const v=P.map(s=>`${p.get(s)}
`).join(""),f=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:v});let _=0;for(const s of P){const c=f.indexOf(`
`,_)+1,o=c+Number(f.toString("latin1",_,c));if(Number.isNaN(o))throw new Error(`This clone lacks the contents of ${s}.`);m.set(s,(0,d.g7)(f.subarray(c,o))),_=o+1}return m}}}),66536:((W,y,t)=>{t.d(y,{G:()=>r});
var d=t(49567),E=t(42047),M=t(35604),O=t(81601),g=t(38261),m=t(28881),u=t(23043),p=t(74487);const P=`fullDatabaseId body createdAt ${g.h9}`,v={comments:`${P} lastEditedAt`,reviews:P,reviewThreads:`id \
isResolved comments(first: 100) { nodes { ${P} lastEditedAt } }`},f=g.C6.extend({fullDatabaseId:d.ai(),body:E.YjP(),createdAt:E.YjP(),lastEditedAt:E.YjP().nullish()}),_=E.Ikc({id:E.YjP(),isResolved:E.
zMY(),comments:E.Ikc({nodes:E.YOg(f)})}),s=g.C6.extend({title:E.YjP(),body:E.YjP(),state:E.YjP(),isCrossRepository:E.zMY(),baseRefOid:E.YjP(),headRefOid:E.YjP(),headRefName:E.YjP(),comments:(0,u.ZZ)(f),
reviews:(0,u.ZZ)(f),reviewThreads:(0,u.ZZ)(_)});async function c(a,i,h,D,l){const R=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${h} } }
  }`,j=await a.queryRepository(R,{number:i,after:l},E.Ikc({pullRequest:D}),"pull-requests: read").catch(m.UT);if(j)return j.pullRequest;throw(0,p.s5)(a,i)}async function o(a,i){const h=[];for(const D of i)
(0,M.xY)(D.body)&&await(0,g.W2)(a,D)&&h.push(D);return h}async function e(a,i){if(i.isCrossRepository||!(0,M.xY)(i.body))return;const h=(0,O.xs)(i.headRefName);return h!==void 0&&i.headRefName===(0,O.
QL)(h)&&i.author?.__typename==="Bot"||await(0,g.W2)(a,i)?(0,M.t7)("pull",i.body)?.ticket:void 0}function n(a,i,h){return a.flatMap(({fullDatabaseId:D,author:l,body:R,createdAt:j,lastEditedAt:B})=>l?.__typename===
"User"?{id:D,source:`${i}-${D}`,by:l.login,body:R,at:j,edited:!!B,finding:h}:[])}async function r(a,i){const h=C=>`${C}(first: 100, after: $after) { ${u.KL} nodes { ${v[C]} } }`,D=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${g.h9}
    ${h("comments")} ${h("reviews")} ${h("reviewThreads")}`,l=await c(a,i,D,s),R=(C,S,k)=>(0,u.Bq)(S,async N=>{const Y=E.Ikc({page:(0,u.ZZ)(k)});return(await c(a,i,`page: ${h(C)}`,Y,N)).page}),j=await R(
"comments",l.comments,f),B=n(j,"comment"),$=[];for(const{id:C,isResolved:S,comments:{nodes:k}}of await R("reviewThreads",l.reviewThreads,_)){const[N]=await o(a,k.slice(0,1)),Y=N&&(0,M.t7)("finding",N.
body),F=Y?.ticket===i?Y.id:void 0;B.push(...n(k,"review-comment",F)),!(!N||!F)&&$.push({id:C,finding:F,first:{id:N.fullDatabaseId,body:N.body},open:!S&&!Y?.closed})}const U=(await o(a,await R("reviews",
l.reviews,f))).flatMap(({fullDatabaseId:C,body:S,viewerDidAuthor:k})=>{const{ticket:N,record:Y}=(0,M.t7)("review",S)??{};return Y&&N===i?{id:C,body:S,record:Y,isOwn:k}:[]});return{number:i,title:l.title,
body:l.body,open:l.state==="OPEN",fromFork:l.isCrossRepository,base:l.baseRefOid,head:l.headRefOid,headBranch:l.headRefName,ticket:await e(a,l),comments:(await o(a,j)).map(({fullDatabaseId:C,body:S,createdAt:k})=>({
id:C,body:S,at:k})),remarks:B,threads:$,summary:U.at(-1)}}}),74487:((W,y,t)=>{t.d(y,{Es:()=>P,Q_:()=>s,Zt:()=>f,oM:()=>o,pZ:()=>c,s5:()=>v});var d=t(42047),E=t(15330),M=t(48522),O=t(35604),g=t(96584),
m=t(28881);const u=d.Ikc({sha:d.YjP(),ref:d.YjP()}),p=d.Ikc({number:d.aig(),title:d.YjP(),body:d.YjP().nullable(),base:u,head:u});async function P(e,n){const r={route:"GET /pulls/{pull_number}",needs:"\
pull-requests: read",answer:p},a=await e.read({...r,parameters:{pull_number:n}}).catch(m.UT);if(a)return a;throw v(e,n)}function v({connection:e},n){return new M.gn("missing-ticket",`${e.repository} h\
as no pull request #${n}.`,"Give the number of a pull request.")}function f(e,n){const r={head:n,state:"open"};return e.readPages({route:"GET /pulls",parameters:r,needs:"pull-requests: read",answer:d.
YOg(p)})}function _(e,n){const r=(0,E.$D)(n);return(0,E.xv)(e?(0,O.Pe)("pull",e,r):r,O._D)}async function s(e,{head:n,base:r,title:a,marker:i,text:h}){const D=_(i,h),{number:l}=await e.write({route:"P\
OST /pulls",parameters:{head:n,base:r,title:(0,E.xv)((0,E.pj)(a),256),body:D},needs:"pull-requests: write",answer:p,ifLost:async()=>(await f(e,`${e.owner}:${n}`)).find(R=>R.base.ref===r)});return l}async function c(e,n,r,a,i){
await e.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:n,title:i&&(0,E.xv)((0,E.pj)(i),256),body:_(r,a)},needs:"pull-requests: write",answer:g.P,ifLost:"repeat"})}async function o(e,n){
const r=d.Ikc({number:d.aig(),head:d.Ikc({sha:d.YjP()}),merge_commit_sha:d.YjP().nullish()});return(await e.read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:n},needs:"pull-requests\
: read",answer:d.YOg(r)})).find(({head:i,merge_commit_sha:h})=>[i.sha,h].includes(n))?.number}}),90651:((W,y,t)=>{t.d(y,{q:()=>g,y:()=>M});var d=t(42047),E=t(28881);async function M(m){const u=`query \
($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,p=d.Ikc({defaultBranchRef:d.Ikc({name:d.YjP(),target:d.Ikc({oid:d.YjP()})})}),{defaultBranchRef:P}=await m.queryRepository(u,{},p,"contents: read");return{name:P.name,head:P.target.oid}}const O=d.
Ikc({type:d.YjP(),parameters:d.g1P(d.YjP(),d.L5J()).nullish()});function g(m,u){const p={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:d.YOg(O)};return m.readPages({...p,parameters:{
branch:u}}).catch(P=>{if((0,E.vu)(P,403,404))return[];throw P})}}),1281:((W,y,t)=>{t.d(y,{$M:()=>v,Gm:()=>_,K4:()=>s,lY:()=>f,ox:()=>p,wd:()=>m});var d=t(42047),E=t(48522),M=t(50816),O=t(96584),g=t(28881);
async function m(c,o,e,n){try{await c.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:o,ref:e,inputs:{attempt:JSON.stringify(n)}},needs:"actions: write",answer:O.
P,ifLost:"repeat"})}catch(r){throw(0,g.vu)(r,404,422)?new E.gn("missing-workflow",`The workflow \`${o}\` cannot be started on \`${e}\`. ${r.message}`,"Run `epicline init`, and merge the workflow that \
it writes into the default branch."):r}}const u=d.Ikc({id:d.aig(),path:d.YjP(),display_title:d.YjP(),status:d.YjP().nullable()});function p(c,o){return c.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",...o},needs:"actions: read",answer:d.Ikc({workflow_runs:d.YOg(u)}).transform(e=>e.workflow_runs)})}async function P(c,o){const e=Math.min(...o.map(({started:r})=>Date.parse(r)))-
6e4,n=await p(c,{created:`>=${(0,M.$P)(e)}`});return o.map(({id:r})=>({id:r,runs:n.filter(({display_title:a})=>a.includes(r))})).filter(r=>r.runs.length>0)}async function v(c,o){const e=await P(c,o);return new Map(
e.map(({id:n,runs:r})=>[n,r.every(({status:a})=>a==="completed")]))}async function f(c,o){const e=(await P(c,o)).flatMap(n=>n.runs);for(const{id:n}of e.filter(({status:r})=>r!=="completed"))await c.write(
{route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:n},needs:"actions: write",answer:O.P,ifLost:"repeat"}).catch(r=>{if(!(0,g.vu)(r,409))throw r})}async function _(c,o,e){const n=d.Ikc({name:d.
YjP(),conclusion:d.YjP().nullable()});return(await c.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:o},needs:"actions: read",answer:d.Ikc({jobs:d.YOg(n)}).transform(a=>a.jobs)})).
filter(a=>a.name.split(" / ").at(-1)===e).map(({conclusion:a})=>a)}async function s(c,o){try{return await c.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:o},needs:"ac\
tions: write",answer:O.P,ifLost:"repeat"}),!0}catch(e){if(e instanceof g.P_)return!1;throw e}}}),72681:((W,y,t)=>{t.d(y,{JE:()=>v,o1:()=>O,r_:()=>u});var d=t(42047),E=t(15330),M=t(96584);const O=140,g="\
epicline/",m="gates";async function u(f,_){const s=d.Ikc({context:d.YjP(),state:d.k5n(["success","failure","error","pending"]),description:d.YjP().nullable(),target_url:d.YjP().nullish()}),c=await f.readPages(
{route:"GET /commits/{ref}/status",parameters:{ref:_},needs:"statuses: write",answer:d.Ikc({statuses:d.YOg(s)}).transform(o=>o.statuses)});return new Map(c.filter(({context:o})=>o.startsWith(g)).map(({
context:o,state:e,description:n,target_url:r})=>[o.slice(g.length),{state:e,description:n??"",link:r??void 0}]))}function p(f,_){const s=[...new Set([..._,...f.keys()])].filter(n=>n!==m).sort(),c=(...n)=>s.
filter(r=>n.includes(f.get(r)?.state??"pending")),[o,e]=[c("failure","error"),c("pending")];return o.length>0?{state:"failure",description:`Failed: ${o.join(", ")}`}:e.length>0?{state:"pending",description:"\
Not all gates have run"}:{state:"success",description:"No gate blocks this commit"}}function P({check:f,required:_,passed:s}){if(!s||_.every(o=>o===f||s.includes(o)))return;const c=new Map(s.map(o=>[o,
{state:"success",description:""}]));return s.length>0?c.set(m,p(c,_)):c}async function v(f,_){const{commit:s,check:c,required:o,link:e}=_,n=P(_)??await u(f,s),r=async(a,{state:i,description:h})=>{const D=(0,E.
xv)(h,O),l=n.get(a);l?.state===i&&l.description===D||(await f.write({route:"POST /statuses/{sha}",parameters:{sha:s,context:g+a,state:i,description:D,target_url:e},needs:"statuses: write",answer:M.P,ifLost:"\
repeat"}),n.set(a,{state:i,description:D}))};await r(c,_),(o.length>0||n.has(m))&&await r(m,p(n,o))}}),44602:((W,y,t)=>{t.d(y,{J:()=>g});var d=t(15330);const E={green:"fill:#dafbe1,stroke:#1a7f37,colo\
r:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},M=60;function O(m){return(0,d.xv)((0,d.TN)(
m),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,u=>`#${u.codePointAt(0)};`)}function g(m){if(m.length===0||m.length>M)return"";const u=new Map(m.map((v,f)=>[v.id,`n${f}`])),p=m.flatMap((v,f)=>[`n${f}["${O(
v.label)}"]:::${v.colour??"grey"}`,...v.after.filter(_=>u.has(_)).map(_=>`${u.get(_)} --> n${f}`)]),P=Object.entries(E).map(([v,f])=>`classDef ${v} ${f}`);return["```mermaid","flowchart LR",...p,...P,
"```"].join(`
`)}}),72388:((W,y,t)=>{t.d(y,{KC:()=>O,hY:()=>u,js:()=>m,sM:()=>g});var d=t(15330),E=t(35604),M=t(92677);function O(p){return(0,M.h$)(p,"case")[0]}function g(p){const P=O(p);return P&&(0,d.PF)((0,E.rR)(
P.comment.body))}function m(p,P){return O(p)?.runs.some(v=>v.source===P)??!1}function u(p,P){return m(p,P)||(0,M.h$)(p,"case-halt").some(v=>v.source===P)}}),33114:((W,y,t)=>{t.d(y,{Z:()=>o,n:()=>f});var d=t(
28934),E=t(77880),M=t(48522),O=t(19435),g=t(81601),m=t(29320),u=t(49142),p=t(75988),P=t(20709),v=t(73010);function f(e,n){if((0,P.wS)(e)||!n.some(({stage:a})=>a==="done"))return;const r=e.ledger.landed.
at(-1)??e.pulls.findLast(({mergeCommit:a,headBranch:i})=>a&&i!==(0,g.QL)(e.epic.number))?.mergeCommit;return new M.gn("branch-missing",`The branch \`${(0,g.QL)(e.epic.number)}\` is gone, and Stories ha\
d merged into it.`,`Restore it. The last commit that Epicline saw on it is ${r}.`)}const _=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","sp\
end-cap"];function s({step_id:e,reason_code:n}){return e==="advance"&&!_.includes(n)}function c(e,n){const{epic:r}=e,a=(0,O.$P)(r,r),i=(0,p.y5)(e);if(i)return e.ledger.released?{stage:"released",...i}:
a&&s(a.halt)?a:{stage:"releasing",...i};if(!r.open)return{stage:"closed"};if((0,m.id)(r))return{stage:"stopped"};if(a)return a;const h=(0,u.gW)(e);if(h)return h;const D=n.filter(({story:j})=>(0,m.cq)(
r,j));if(D.length===0)return{stage:"planned"};const l=f(e,n);if(l)return(0,O.Qg)(l);if(!D.every(v.Is))return{stage:"executing"};if(!n.every(v.Is))return{stage:"planned"};const R=(0,P.wS)(e);return R&&
(0,d.wH)(e)?(0,E.S)(e,R):{stage:"built"}}function o(e){const n=(0,v.kb)(e);return{...c(e,n),stories:n}}}),91666:((W,y,t)=>{t.d(y,{K:()=>d,p:()=>E});function d(M){return M.replace(/[\\^$.*+?()[\]{}|/]/g,
"\\$&")}function E(M){const O=p=>`(?:${M.map(p).join("|")})`,g=O(p=>p),m=O(p=>p.charAt(0).toUpperCase()+p.slice(1)),u=O(p=>p.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${g}|${m})s?(?![a-z])|(?<\
![A-Z])${u}S?(?![a-z]|[A-Z](?![a-z]))`)}}),49142:((W,y,t)=>{t.d(y,{H9:()=>m,Ir:()=>u,gW:()=>_,lL:()=>P,wZ:()=>p});var d=t(29320),E=t(77133),M=t(30515),O=t(92677),g=t(50816);function m(s){return(0,O.aB)(
s,"plan").length>0?!0:(0,O.h$)(s,"plan").every(({revises:c})=>c)&&(0,O.pc)(s,"story").length>0}function u(s,{applied:c}=(0,M.G5)(s)){const o=m(s)?(0,d.Tl)((0,O.dz)(s),"replan"):(0,d.Tl)([s],"plan","re\
plan"),e=Math.max(0,...o.filter(({argument:a})=>(0,E.FZ)(a)).map(d.G1)),n=Math.max(e,...c.map(({answers:a=0})=>a)),r=o.filter(a=>(0,d.G1)(a)>n);return{orders:r,asked:r.map(d.G1).at(-1),cancelled:e}}function p(s){
const c=(0,M.G5)(s),{cleared:o,open:e,exported:n}=c;if(o)return{need:"tickets",stored:o};const r=m(s),{asked:a,cancelled:i}=u(s,c),h=e.findLast(({id:l,answers:R=0})=>(R||l)>i);return h&&(a??0)<=(h.answers??
0)?h===n?void 0:{need:"approval",stored:h}:a?{need:"draft",subject:r||e.length>0?`draft-${a}`:""}:!r&&e.length===0&&(0,O.h$)(s,"plan").length>0?{need:"draft",subject:""}:void 0}function P({revises:s}){
return s?"Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprin\
t-approve` there to create its tickets, or `/sprint-replan` with what to change."}const v=3;function f({epic:s,ledger:c,now:o},e){if(c.attempts.some(({ticket:i})=>i===s.number))return!1;const n=(0,O.dz)(
s).flatMap(({marker:i,createdAt:h})=>i?[h]:[]),r=[e.at,...n].reduce((i,h)=>Math.max(i,Date.parse(h)),0),a=(0,d.Tl)([s],"plan","approve","resume");return Date.parse(o)-r<v*6e4&&!a.some(({comment:i})=>Date.
parse(i.at)>=r)}function _(s){const{epic:c,now:o}=s,e=p(c),n=D=>({stage:"planning",work:{step:"plan",ticket:c.number,epoch:(0,d.Fz)(c,c),subject:D}});if(!e)return m(c)?void 0:{stage:"new",exported:(0,M.
G5)(c).exported!==void 0};if(e.need==="draft")return n(e.subject);if(e.need==="approval")return{stage:"pending",next:P(e.stored)};const[r]=(0,O.h$)(c,"pause");if(r&&Date.parse(o)<Date.parse(r.until))return{
stage:"pending",next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${(0,g.qo)(r.until)} goes on creating the tickets.`};if(f(s,e.stored))return{stage:"pending",next:"Nothing: th\
e tickets are being created. If that run has died, the sweep finishes them."};const{waits:a,revises:i,id:h}=e.stored;return n(r||a||i?`tickets-${h}-${r?.round??0}`:"")}}),67715:((W,y,t)=>{t.d(y,{$5:()=>n,
$y:()=>u,FP:()=>i,Tc:()=>D,Us:()=>f,gO:()=>p,nT:()=>P,nn:()=>a,oH:()=>_,td:()=>s,uF:()=>v,wT:()=>h});var d=t(15330),E=t(91446),M=t(41300),O=t(35604),g=t(83056),m=t(92677);function u({decided:l}){return l!==
void 0&&(0,g.kW)(l)}function p({decided:l}){return l?.decision==="dismiss"||l?.decision==="reject"}function P(l){return!l.fixed&&!u(l)}function v({fixed:l,triage:R,decided:j}){return!l&&(j?j.decision===
"defer":R==="defer")}function f(l,R){return!P(l)||l.triage==="defer"?!1:l.triage==="decision-needed"||(0,M.O6)(l.severity,R)}function _(l,R){return l.map(j=>{const B=(0,E.g2)(j,R);return B?{...j,decided:{
decision:B.decision,reason:B.reason,by:B.by}}:j})}function s(l,R){const j=B=>f(B,R)?0:P(B)?1:B.fixed?3:2;return(0,M.Np)(l).sort((B,$)=>j(B)-j($))}const c=32e3,o=1e3;function e(l,R){const{detail:j,suggested_fix:B,
decided:$}=l;return{...l,detail:(0,d.xv)(j,R),suggested_fix:(0,d.xv)(B,R),decided:$&&{...$,reason:(0,d.xv)($.reason,R)}}}function n(l){const{failOn:R}=l,j=C=>(0,O.Pe)("epic-review",{ticket:1,record:C},
"").length<=c,B=C=>({...l,seen:l.seen.slice(0,o),findings:s(l.findings,R).map(S=>e(S,C))}),$=B(600);if(j($))return $;const U=B(100);for(;!j(U);){const C=U.findings.pop();(!C||P(C))&&(U.seen=[]),C&&f(C,
R)&&U.overflow++}return U}const r="<!-- epicline:part -->";function a({walkthrough:l,scorecard:R,coverage:j}){return[l,R,j].join(`

${r}

`).trim()}function i(l){const R=(0,O.rR)(l).split(new RegExp(`^${r}\r?$`,"m")),[j="",B="",$=""]=R.map(U=>U.trim());return{walkthrough:j,scorecard:B,coverage:$}}function h(l){const[R]=(0,m.h$)(l,"epic-\
review");return R&&i(R.comment.body).walkthrough||void 0}function D(l){return(0,m.h$)(l,"epic-review")[0]?.record.findings??[]}}),15780:((W,y,t)=>{t.d(y,{JZ:()=>p,QU:()=>v,cm:()=>_,dL:()=>u});var d=t(
91666);const E=1e6,M=`
\0 "
`,O={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},g={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function m(){const[{lintSource:s},c]=await Promise.all([t.e(198).then(t.bind(t,198)),t.e(1577).then(t.bind(
t,31577))]),o=c.rules.filter(({meta:e})=>!e.id.endsWith("filter-comments")).map(e=>({id:e.meta.id,rule:e,options:{enableIDScanRule:!0}}));return async e=>{const n={content:e,filePath:"text",contentType:"\
text"},{messages:r}=await s({source:n,options:{config:{rules:o},noPhysicFilePath:!0}}),a=r.flatMap(({ruleId:D,messageId:l,range:[R,j],data:B={}})=>{const $="KEY"in B&&typeof B.KEY=="string"?B.KEY:e.slice(
R,j);if(l==="AWSAccountID"||l==="AWSAccessKeyID"&&!/^A[KS]IA/.test($))return[];const U=/basicauth|connection-string/.test(D),C=O[l]??(U?"database password":`${D.replace(/.*-rule-/,"")} token`);return[
{offset:R,value:$,name:C,kind:U?"url":l==="PrivateKey"?"private-key":"token"}]}),i=new Set(a.map(({value:D})=>D)),h=Object.entries(g).flatMap(([D,l])=>[...e.matchAll(l)].map(({0:R,index:j})=>({offset:j,
value:R,name:D,kind:"token"})));return[...a,...h.filter(({value:D})=>!i.has(D))].sort((D,l)=>D.offset-l.offset)}}async function u(s){if(!s.some(e=>/[\w+/=.-]{20}|:\/\//.test(e)))return[];const c=await m(),
o=[];for(let e=0;e<s.length;){const n=e,r=[];let a=M;for(;e<s.length&&a.length<E;)r.push(a.length),a+=`${s[e++]}${M}`;let i=0;for(const h of await c(a)){for(;(r[i+1]??1/0)<=h.offset;)i++;o.push({...h,
text:n+i,offset:Math.max(0,h.offset-(r[i]??0))})}}return o}function p(s){return/:\/\/[^:/]*:([^@]*)@/.exec(s)?.[1]??s}function P({kind:s,value:c}){return s==="private-key"?c.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[s==="url"?`:${p(c)}@`:c]}async function v(s,c=[]){const o=new Set((await u([...s,...c])).flatMap(P));if(o.size===0)return s;const e=[...o].sort((r,a)=>a.length-r.
length).map(d.K),n=new RegExp(e.join("|"),"g");return s.map(r=>r.replace(n,a=>a.endsWith("@")?":***@":"***"))}const f=["summary","fix","detail","proof"];async function _(s,c){if(s.length===0)return[];
const o=await v(s.flatMap(e=>f.map(n=>e[n]??"")),c);return s.map((e,n)=>{const[r="",a="",i,h]=o.slice(n*f.length,(n+1)*f.length),D=h===(e.proof??"")?"":e.proof;return{...e,summary:r,fix:a,detail:i,proof:h,
context:`${e.context??""}${D}`}})}}),6121:((W,y,t)=>{t.d(y,{FZ:()=>p,eR:()=>m,g2:()=>g});var d=t(22926),E=t(48522),M=t(92677),O=t(49710);function g(P){const v=(0,M.h$)(P,"retro").flatMap(({spent:f})=>f??
[]);return(0,O.G)([...(0,M.dz)(P).flatMap(M.Mc),...v])}function m(P,v){const f=_=>Number((v[_]-P[_]).toFixed(4));return{cost:f("cost"),tokens:f("tokens"),seconds:f("seconds")}}const u={cost:"USD",tokens:"\
tokens",minutes:"minutes"};function p({execute:P},v,f){for(const[_,s]of[["story","Story"],["epic","Epic"]]){const c=(0,O.G)([v[_],f]),o={...c,minutes:c.seconds/60};for(const e of["cost","tokens","minu\
tes"]){const n=P.caps[_][e];if(!(n===void 0||o[e]<n))return new E.gn("spend-cap",`Agents have spent ${Number(o[e].toFixed(2))} ${u[e]} on this ${s}, and its cap is ${n}. The finished Tasks are kept.`,
`Raise \`execute.caps.${_}.${e}\` in ${d.tF} on the default branch.`)}}}}),73181:((W,y,t)=>{t.d(y,{No:()=>et,EJ:()=>n,FG:()=>Z,hr:()=>e,A9:()=>H,c2:()=>z,mQ:()=>J});var d=t(78063),E=t(81127),M=t(53654),
O=t(15330),g=t(82390),m=t(48007),u=t(44602),p=t(50816);const P={halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\
\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate \
2",colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{
text:"\u26AB dropped",colour:"grey",rank:5}},v=30,f=60,_=10,s=20,c=({title:I})=>(0,O.mG)((0,O.xv)(I,80));function o({stories:I}){const T=I.filter(({stage:A})=>A!=="dropped");return[T.filter(({stage:A})=>A===
"done").length,T.length]}function e(I){const[T,A]=o(I),w=A===0?0:Math.floor(s*T/A);return"\u2588".repeat(w).padEnd(s,"\u2591")}function n({cost:I,tokens:T,seconds:A}){return[I>0&&`${I.toFixed(2)} USD`,
T>0&&`${T.toLocaleString("en")} tokens`,A>0&&`${(0,p.TV)(A)} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function r(I){const[T,A]=o(I),w=`Spent: ${n(I.spend)}`;return A===0?w:`\`${e(I)}\`\
 **${T} of ${(0,m.U9)(A,"Story","Stories")} merged** \xB7 ${w}`}function a({halts:I,stories:T}){return[...I.map(({ticket:A,reason_code:w,message:L,required_action:K})=>`#${A} ${(0,O.aY)(w)}: ${(0,O.mG)(
(0,O.xv)(L,240).replaceAll("`",""))} **${(0,O.mG)((0,O.xv)(K,160).replaceAll("`",""))}**`),...T.flatMap(({number:A,awaits_approval:w})=>w?`#${w} needs \`/sprint-approve\`${w===A?"":`, and holds #${A}`}\
.`:[])]}function i(I,T){const A=`${T}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return I.running.map(({ticket:w,work:L,attempt:K,local:b})=>{const x=c(I.stories.find(({number:G})=>G===
w)??I);return`#${w} ${x}: ${L}, ${b?"on the command line":`in the run [${K}](${A})`}`})}function h(I,T){return I.length<=T?I:I.toSorted((A,w)=>P[A.stage].rank-P[w.stage].rank).slice(0,T)}function D({stories:I}){
const T=h(I,v).map(({number:A,title:w,blocked_by:L,stage:K})=>({id:String(A),label:`#${A} ${w}`,after:L.map(String),colour:P[K].colour}));return(0,m.Bv)((0,u.J)(T),I.length>v&&`The graph shows the ${v}\
 Stories that are nearest to being worked on.`)}function l({epic:I,stories:T}){const A=h(T,f).map(K=>[`#${K.number} ${c(K)}`,P[K.stage].text,`${K.tasks_built}/${K.tasks}`,K.pull_request?`#${K.pull_request}`:
""]),w=(0,m.tp)(["Story","State","Tasks","Pull request"],A);if(T.length<=v)return w;const L=T.length>f&&`\`epicline status --epic ${I}\` lists the other ${T.length-f}.`;return(0,m.Bv)("<details><summa\
ry>Stories</summary>",w,L,"</details>")}function R(I,T){const{next:A,release_url:w}=I;return(0,m.Bv)("## Status",r(I),`**Next:** ${A}${w?` [See the release](${w}).`:""}`,(0,m.uW)("Stuck",(0,m.p_)((0,g.
T)(_,a(I)))),(0,m.uW)("Running",(0,m.p_)((0,g.T)(_,i(I,T)))),D(I),l(I))}function j(I){const T=I.map(A=>[`#${A.epic} ${c(A)}`,`\`${e(A)}\` ${o(A).join("/")}`,n(A.spend),A.next]);return(0,m.tp)(["Epic",
"Stories merged","Spent","Next"],T)||"There is no open Epic."}var B=t(8024),$=t(33114),U=t(98088),C=t(6121),S=t(92677),k=t(81601),N=t(29320),Y=t(73010);function F({reason_code:I,required_action:T},A=""){
return I==="gate-failed"&&T.includes("/sprint-triage")?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resume\`${A}.`:I==="merge-refused"?"Mend \
the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${A}.`}function X(I,T){const A=T.find(b=>b.stage==="halted");if(A)return`#${A.
story.number} has stopped (\`${A.halt.reason_code}\`). ${F(A.halt," there")}`;const w=T.find(b=>b.stage==="approval");if(w)return`Read ${(0,S.Po)(w.task)}, and comment \`/sprint-approve\` there to let i\
t be built.`;const L=T.filter(b=>!(0,Y.Is)(b)),K=L.filter(({stage:b})=>b!=="waiting");return K.some(({story:b})=>(0,N.cq)(I,b))?"Nothing: the Stories are being built.":K.length>0?"The Stories that wer\
e asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${L[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will \
not merge.`}function Q(I,T){switch(T.stage){case"new":return T.exported?"The plan is in Notion. To build it here, run `plan` with the destination `github`.":"Comment `/sprint-plan` to have this Epic p\
lanned.";case"planning":return"Nothing: the plan is being made.";case"pending":return T.next;case"planned":return T.stories.some(({stage:A})=>A==="done")?"Comment `/sprint-execute` to build the other \
Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return X(I,T.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare t\
he release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return T.queued?`Nothing: #${T.pull.number} is in the merge queu\
e. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${T.pull.number}, and approve its waiting workflow runs if it has any. Merge it, or comment \`/sprint-approve\`, to release ${(0,k.
do)(T.version)}.`;case"approved":return`Nothing: #${T.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothing: ${(0,k.do)(T.version)} is released.`;case"stop\
ped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${T.halt.reason_code}\`). ${F(T.halt)}`;case"closed":return"Nothing: the Epic was close\
d without a release. Reopen it to go on."}}function Z(I){const{step:T,gate:A}=I,w=(0,B.SM)(I);return w?{retro:"the retro",fix:"adding Stories for findings"}[w]:T==="gate"?`gate ${A}`:T==="verify"?`gat\
e ${A} and the review`:{plan:"planning",execute:"building",close:"closing"}[T]}function V({ledger:I},{story:T,stage:A}){return A==="ready"&&I.attempts.some(({ticket:w})=>w===T.number)?"building":A}function q(I){
const{ticket:T,id:A,started:w,local:L}=I;return{ticket:T,work:Z(I),attempt:A,started:w,local:L}}function z(I,T=(0,$.Z)(I)){const{epic:A,ledger:w}=I,L=(0,S.aB)(A,"release").at(-1)?.version||null,K=new Map(
T.stories.map(({story:x})=>[x.id,x.number])),b=(0,U.vC)(A);return{epic:A.number,title:A.title,stage:T.stage,next:Q(A,T),stories:T.stories.map(x=>({number:x.story.number,key:x.story.key,title:x.story.title,
stage:b.includes(x.story)?"done":V(I,x),tasks:(0,S.a4)(x.story).length,tasks_built:x.built.length,pull_request:x.pull??null,awaits_approval:x.stage==="approval"?(0,S.v1)(x.task).number:null,blocked_by:x.
story.blockers.flatMap(({id:G})=>K.get(G)??[])})),running:w.attempts.map(q),spend:(0,C.g2)(A),halts:[...T.stage==="halted"?[{...T.halt,ticket:A.number,story:null}]:[],...T.stories.flatMap(x=>x.stage===
"halted"?[{...x.halt,ticket:x.story.number,story:x.story.key}]:[])],version:L,pull_request:"pull"in T?T.pull.number:null,release_url:L?w.released??null:null}}function H({connection:I},T){return R(T,(0,d.
Ek)(I))}async function J(I){const T=[];for(const{number:A}of await(0,M.XL)(I))T.push(z(await(0,E.N)(I,A)));return T}const tt=6e4;async function et(I,T,A){const w=b=>A.toLowerCase().split(/[\s-]+/).includes(
b),L=T&&!w("all")?z(T):{epics:await J(I)};if(!w("json"))return"epics"in L?j(L.epics):H(I,L);const K=[JSON.stringify(L,null,2),JSON.stringify(L)].find(({length:b})=>b<=tt);return K?(0,O.EU)(K,"json"):"\
That is more than a comment holds. `epicline status --json` prints it."}}),80329:((W,y,t)=>{t.d(y,{q:()=>v,z:()=>P});var d=t(38261),E=t(66536),M=t(80144),O=t(91446),g=t(48522),m=t(83056),u=t(92677);function p({
body:f,edited:_,finding:s}){const c=(0,M.RM)(f);if(!(c?.name!=="triage"||_))return(0,g.JG)(()=>(0,m.dA)(c.argument,s))}async function P(f,_){const s=(0,u.h$)(_,"receipt"),c=s.flatMap(({accepted:o,ruling:e,
by:n,source:r,comment:a})=>{const{id:i,at:h}=_.remarks.find(D=>D.source===r)??a;return o&&e?{ruling:e,by:n,id:i,at:h}:[]});for(const o of _.remarks){const e=s.some(({source:n})=>n===o.source)?void 0:p(
o);e&&await(0,d.sv)(f,o.by)&&c.push({...o,ruling:e})}return c.sort((o,e)=>Date.parse(o.at)-Date.parse(e.at)||o.id-e.id).flatMap(({ruling:o,by:e,id:n})=>(0,O.bB)(o,e,n))}async function v({context:{github:f},
job:_,check:s},c){return(_?(0,O.Pt)(_.ticket):await(async()=>c?P(f,await(0,E.G)(f,c)):[])()).filter(e=>s==="review"||!(0,m.kW)(e)||e.reason)}}),8985:((W,y,t)=>{t.d(y,{L:()=>M});var d=t(48522),E=t(22509);
async function M(O,g){const{step:m}=g,u=_=>({halt:(0,d.y9)(_,m)}),p=await(O.name==="publish"?(0,E.nd)(O,m,g.result):g.work()).catch(u);if(O.name==="work"){const _=await(0,E._t)(O.folder,m,p);return{summary:p.
result===void 0?"":`The work of \`${m}\` is handed to its publisher.`,halt:p.halt,handOff:{folder:O.folder,digest:_}}}const{result:P}=p,v=P===void 0?{summary:""}:await g.publish({...p,result:P}).catch(
_=>({summary:"",...u(_)})),f=v.halt??p.halt;return f&&await g.report(f),{...v,halt:f}}}),22509:((W,y,t)=>{t.d(y,{_t:()=>s,hK:()=>c,nd:()=>e});var d=t(51455),E=t.n(d),M=t(76760),O=t.n(M),g=t(42047),m=t(
95305),u=t(23056),p=t(48522),P=t(61292),v=t(87979);const f={name:"hand-off.json",maxMegabytes:10},_={name:"commits.bundle",maxMegabytes:200};async function s(n,r,a){const{result:i,bundle:h,halt:D}=a,l=JSON.
stringify({v:1,step:r,result:i,halt:D,bundle:h&&(0,m.b)(h)});await(0,d.mkdir)(n,{recursive:!0});for(const[{name:R},j]of[[f,l],[_,h]])await(0,d.rm)((0,M.join)(n,R),{force:!0}),j&&await(0,d.writeFile)((0,M.
join)(n,R),j);return(0,m.b)(l)}function c(n){return new p.gn("bad-hand-off",`The hand-off was refused: ${n}.`,"Run the step again.")}async function o(n,{name:r,maxMegabytes:a},i){const h=(0,M.join)(n,
r),D=await(0,d.lstat)(h).catch(()=>{});if(!D?.isFile())throw c(`${r} is missing or is not a plain file`);if(D.size>a*2**20)throw c(`${r} is larger than ${a} MB`);const l=await(0,d.readFile)(h);if((0,m.
b)(l)!==i)throw c(`${r} is not the file that the work job wrote`);return l}async function e(n,r,a){const i=g.rej({v:g.euz(1),step:g.euz(r),result:a.optional(),halt:P.P.optional(),bundle:g.YjP().optional()}).
refine(R=>R.result??R.halt,"it holds neither a result nor a halt"),{data:h,error:D}=i.safeParse((0,v.q)((await o(n.folder,f,n.digest)).toString()));if(D)throw c((0,u.OC)(D.issues.map(u.n6)));const l=h.
bundle===void 0?void 0:await o(n.folder,_,h.bundle);return{result:h.result,halt:h.halt,bundle:l}}}),72901:((W,y,t)=>{t.d(y,{G8:()=>r,UX:()=>c,Y3:()=>n,a4:()=>e,xD:()=>_,yR:()=>f,z_:()=>o});var d=t(77598),
E=t.n(d),M=t(66645),O=t(81127),g=t(48522),m=t(29320),u=t(92677),p=t(92832),P=t(54466),v=t(43578);const f={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function _(a,i){
return`${a}-${i}-${(0,d.randomBytes)(4).toString("hex")}`}function s(a,i,h){const D=l=>l.step==="verdict"&&l.verdict==="pass"&&l.check!==h;return(0,u.Mc)(a).some(l=>l.attempt===i&&!D(l))||(0,u.h$)(a,"\
halt").some(({attempt:l})=>l===i)}async function c(a,i,h){const D=await(0,O.e)(a.github,i),l=D.ledger.attempts.find(({id:j})=>j===i.id),R=l&&(0,u.OZ)(D.epic,l.ticket).at(-1);if(!(!R||s(R,l.id,h)))return{
context:a,snapshot:D,ticket:R,attempt:l,stamp:{attempt:l.id,epoch:l.epoch}}}function o(a,i,h){(0,p.B)(a,i);const D={attempt:_("direct",h.number),epoch:(0,m.Fz)(i.epic,h)};return{context:a,snapshot:i,ticket:h,
attempt:void 0,stamp:D}}function e({context:a,ticket:i,attempt:h},D){const l=(0,v.rM)((0,u.Mc)(i),{...D,started:h?.started,at:a.github.now()});return(0,M.AJ)(a.github,i,"report",{ticket:i.number,entries:l},
(0,v.B1)(l))}function n({github:a,link:i},h,D,l){const R=(0,P.zA)(D,"Then comment `/sprint-resume` here.",i);return(0,M.X_)(a,h,"halt",{ticket:h.number,attempt:l,halt:D},R)}async function r({context:a,
ticket:i,attempt:h},D){const l=(0,g.Ub)(D.reason_code);a.dryRun||l==="passing"||l==="input"&&!h||await n(a,i,D,h?.id).catch((0,p.H3)(a,i.number))}}),10297:((W,y,t)=>{t.d(y,{A:()=>O,Y:()=>M});var d=t(29320),
E=t(77133);function M({title:g,body:m}){return`${g}

${m}`}function O({snapshot:g,ticket:m}){return(0,d.kZ)(g.epic,m).filter(({command:u,argument:p})=>u!=="close"&&u!=="replan"&&p).map(({argument:u})=>(0,E.iR)(u)).filter(Boolean).join(`
`)}}),43578:((W,y,t)=>{t.d(y,{B1:()=>_,Td:()=>u,rM:()=>v});var d=t(48007),E=t(15330),M=t(49710),O=t(54466);const g=30,m=12;function u(s){return s.slice(0,m).map(({id:c,fingerprint:o,severity:e,rule:n,
summary:r,file_line:a,suggested_fix:i})=>({id:c,fingerprint:o,severity:e,rule:n,summary:r,file_line:(0,E.xv)(a,200),suggested_fix:i}))}function p(s,c){return c.step!=="verdict"||s.step!=="verdict"?c.step===
"build"&&c.attempt===s.attempt:c.verdict==="pass"&&c.check===s.check&&c.head===s.head&&c.merge===s.merge}function P(s){return s.step!=="verdict"?s:{...s,findings:s.findings.slice(0,1).map(c=>({...c,suggested_fix:""}))}}
function v(s,c){const o=s.filter(i=>!p(c,i)),e=[...c.step==="verdict"&&c.verdict==="fail"?o.map(P):o,c],n=new Map(e.map(i=>[i.step,i])),r=e.filter((i,h)=>n.get(i.step)===i||h>=e.length-g),a=[...e.filter(
i=>!r.includes(i)),...s.filter(i=>i.step==="verdict"&&p(c,i))];return r.map((i,h)=>h===0&&a.length>0?{...i,...(0,M.G)([i,...a])}:i)}function f(s){switch(s.step){case"plan":return"The planned tickets e\
xist.";case"build":return`${(0,d.U9)(s.tasks.length,"Task")} built, at ${s.head.slice(0,7)}${s.pull?`, in #${s.pull}`:""}`;case"release":return`Version ${(0,E.mG)(s.version)} prepared, at ${s.head.slice(
0,7)}`;case"verdict":{const c=s.findings.map(({summary:e,file_line:n})=>`${(0,E.mG)(e)} ${n&&(0,E.aY)(n)}`);return`${`\`${s.check}\` ${O.bk[s.verdict]} on ${(s.merge??s.head).slice(0,7)}`}
${(0,d.p_)(c)}`.trim()}}}function _(s){return(0,d.Bv)("### Results",(0,d.p_)(s.map(f)))}}),9936:((W,y,t)=>{t.d(y,{E:()=>m,k:()=>u});var d=t(51455),E=t.n(d),M=t(76760),O=t.n(M),g=t(22926);async function m(p,P){
return(0,g.o4)(await p.readFile(P,g.tF))}async function u(p){return(0,g.o4)(await(0,d.readFile)((0,M.join)(p,g.tF)).catch(()=>{}))}}),2295:((W,y,t)=>{t.d(y,{Cg:()=>P,Dv:()=>c,TP:()=>s,dM:()=>v});var d=t(
90651),E=t(72681),M=t(48007),O=t(15330),g=t(48522),m=t(92677),u=t(72901),p=t(43578);async function P(o,e,n){return{...n,context:o,check:e,trusted:(await(0,d.y)(o.github)).head,job:void 0}}async function v(o,e,n){
const r=await(0,u.UX)(o,n,e),{base:a,head:i}=r?.attempt??{};return r&&a&&i?{base:a,head:i,context:o,check:e,trusted:r.snapshot.defaultBranch.head,job:r}:void 0}function f({head:o,job:e}){if(e?.ticket.
kind!=="story"||e.attempt?.tries!==1||(0,m.h$)(e.ticket,"halt").length>0)return;const n=(0,m.aB)(e.ticket,"verdict").filter(r=>r.head===o);return n.every(({attempt:r})=>r===e.stamp.attempt)?n.map(({check:r})=>r):
void 0}function _(o,e){const{context:n,check:r,head:a,job:i}=o,h=i?.ticket.kind==="story",D=!h&&i?.attempt?.merge||a,l=h?["gate-1","review","gate-2"]:i?["gate-4"]:r==="review"?[]:[r],R=e.state==="succ\
ess"?f(o):void 0;return(0,E.JE)(n.github,{...e,commit:D,check:r,required:l,passed:R,link:n.link})}async function s(o,e){const{verdict:n,blocking:r,cost:a,tokens:i,seconds:h,audited:D=[]}=e,{context:l,
check:R,base:j,head:B,job:$}=o;if(l.dryRun)return;const U={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,M.U9)(r.length,"blocking finding")}: ${r[0]?.summary.replace(/[^ -\ud7ff]/g,
"")}`},C=R!=="review"&&D.length>0?`. Audited: ${D.join(", ")}`:"",S=U[n].replaceAll("Audited:","Audited").replace(/\.$/,C?"":".");if(await _(o,{state:n==="fail"?"failure":"success",description:(0,O.xv)(
S,E.o1-C.length)+C}),!$)return;const k=(0,p.Td)(r);await(0,u.a4)($,{...$.stamp,step:"verdict",check:R,verdict:n,base:j,head:B,merge:$.attempt?.merge,findings:k,cost:a,tokens:i||void 0,seconds:h||void 0})}
async function c(o,e){o.context.dryRun||(0,g.Ub)(e.reason_code)==="passing"||(await _(o,{state:"error",description:`Could not finish: ${e.reason_code}`}).catch(n=>o.context.log(`The status could not b\
e posted: ${String(n)}`)),o.job&&await(0,u.G8)(o.job,e))}})};
