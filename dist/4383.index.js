export const id=4383,ids=[4383],modules={56927:((B,I,e)=>{e.d(I,{B:()=>D,H3:()=>R,XB:()=>g,ok:()=>f,xo:()=>h});var _=e(31289),P=e(65017),O=e(8213),y=e(59011),M=e(37296);const m=new WeakMap;async function f({
folder:E,github:s},...c){let u=m.get(s);if(u?.folder!==E){const p=await O.T.open(E),n=new y.V(p,`${(0,M.Ek)(s.connection)}.git`,s.connection.token);u={folder:E,git:p,remote:n},m.set(s,u)}return await u.
remote.fetch(...c),{git:u.git,remote:u.remote}}function h(E,s,c,u){const p=E.ownsWorkspace?P.d8:P.BA,n=E.github&&m.get(E.github)?.remote;return p(s,c,(0,P.vw)(s,u,n))}function D({dryRun:E},{readOnly:s}){
if(!(!s||E))throw new _.gn("missing-permission","The token belongs to someone without write access to the repository.","Use the token of someone with write access.")}function R({log:E},s){return c=>E(
`The halt could not be posted on #${s}: ${String(c)}`)}async function g(E,s,c){await E.push(c);for(const[u,p]of Object.entries(c))p?s.branches.set(u,p):s.branches.delete(u)}}),7243:((B,I,e)=>{e.d(I,{q:()=>R,
z:()=>D});var _=e(9208),P=e(71051),O=e(31289),y=e(81251),M=e(26484),m=e(55568),f=e(11583);function h({body:g,edited:E,finding:s}){const c=(0,y.RM)(g);if(!(c?.name!=="triage"||E))return(0,O.JG)(()=>(0,P.
H9)(c.argument,s))}async function D(g,E){const s=(0,M.h$)(E,"receipt"),c=s.flatMap(({accepted:u,ruling:p,by:n,source:r,comment:i})=>{const{id:t,at:d}=E.remarks.find(o=>o.source===r)??i;return u&&p?{ruling:p,
by:n,id:t,at:d}:[]});for(const u of E.remarks){const p=s.some(({source:n})=>n===u.source)?void 0:h(u);p&&await(0,f.sv)(g,u.by)&&c.push({...u,ruling:p})}return c.sort((u,p)=>Date.parse(u.at)-Date.parse(
p.at)||u.id-p.id).flatMap(({ruling:u,by:p,id:n})=>(0,_.bB)(u,p,n))}async function R({context:{github:g},job:E,check:s},c){return(E?(0,_.Pt)(E.ticket):await(async()=>c?D(g,await(0,m.G)(g,c)):[])()).filter(
p=>s==="review"||!(0,P.kW)(p)||p.reason)}}),37887:((B,I,e)=>{e.d(I,{G8:()=>i,UX:()=>u,Y3:()=>r,a4:()=>n,xD:()=>s,yR:()=>E,z_:()=>p});var _=e(77598),P=e.n(_),O=e(31289),y=e(18822),M=e(47264),m=e(26484),
f=e(5883),h=e(46181),D=e(56927),R=e(28092),g=e(76840);const E={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function s(t,d){return`${t}-${d}-${(0,_.randomBytes)(
4).toString("hex")}`}function c(t,d,o){const a=l=>l.step==="verdict"&&l.verdict==="pass"&&l.check!==o;return(0,m.Mc)(t).some(l=>l.attempt===d&&!a(l))||(0,m.h$)(t,"halt").some(({attempt:l})=>l===d)}async function u(t,d,o){
const a=await(0,h.e)(t.github,d),l=a.ledger.attempts.find(({id:w})=>w===d.id),v=l&&(0,m.OZ)(a.epic,l.ticket).at(-1);if(!(!v||c(v,l.id,o))&&!(0,y.G6)(a.epic,v))return(0,M.pA)(a),{context:t,snapshot:a,ticket:v,
attempt:l,stamp:{attempt:l.id,epoch:l.epoch}}}function p(t,d,o){(0,D.B)(t,d),(0,M.pA)(d);const a={attempt:s("direct",o.number),epoch:(0,y.Ne)(d.epic,o)};return{context:t,snapshot:d,ticket:o,attempt:void 0,
stamp:a}}function n({context:t,ticket:d,attempt:o},a){const l=(0,g.rM)((0,m.Mc)(d),{...a,started:o?.started,at:t.github.now()});return(0,f.AJ)(t.github,d,"report",{ticket:d.number,entries:l},(0,g.B1)(
l))}function r({github:t,link:d},o,a,l){const v=(0,R.zA)(a,"Then comment `/sprint-resume` here.",d);return(0,f.X_)(t,o,"halt",{ticket:o.number,single:o.single,attempt:l,halt:a},v)}async function i({context:t,
ticket:d,attempt:o},a){const l=(0,O.Ub)(a.reason_code);t.dryRun||l==="temporary"||l==="input"&&!o||await r(t,d,a,o?.id).catch((0,D.H3)(t,d.number))}}),76840:((B,I,e)=>{e.d(I,{B1:()=>E,Td:()=>f,rM:()=>R});
var _=e(85173),P=e(88004),O=e(94227),y=e(28092);const M=30,m=12;function f(s){return s.slice(0,m).map(({id:c,fingerprint:u,severity:p,rule:n,summary:r,file_line:i,suggested_fix:t})=>({id:c,fingerprint:u,
severity:p,rule:n,summary:r,file_line:(0,P.xv)(i,200),suggested_fix:t}))}function h(s,c){return c.step!=="verdict"||s.step!=="verdict"?c.step==="build"&&c.attempt===s.attempt:c.verdict==="pass"&&c.check===
s.check&&c.head===s.head&&c.merge===s.merge&&(s.check!=="gate-2"||c.base===s.base)}function D(s){return s.step!=="verdict"?s:{...s,findings:s.findings.slice(0,1).map(c=>({...c,suggested_fix:""}))}}function R(s,c){
const u=s.filter(t=>!h(c,t)),p=[...c.step==="verdict"&&c.verdict==="fail"?u.map(D):u,c],n=new Map(p.map(t=>[t.step,t])),r=p.filter((t,d)=>n.get(t.step)===t||d>=p.length-M),i=[...p.filter(t=>!r.includes(
t)),...s.filter(t=>t.step==="verdict"&&h(c,t))];return r.map((t,d)=>d===0&&i.length>0?{...t,...(0,O.G)([t,...i])}:t)}function g(s){switch(s.step){case"plan":return"The planned tickets exist.";case"bui\
ld":return`${(0,_.U9)(s.tasks.length,"Task")} built, at ${s.head.slice(0,7)}${s.pull?`, in #${s.pull}`:""}`;case"release":return`Version ${(0,P.mG)(s.version)} prepared, at ${s.head.slice(0,7)}`;case"\
verdict":{const c=s.findings.map(({summary:n,file_line:r})=>`${(0,P.mG)(n)} ${r&&(0,P.aY)(r)}`),u=`\`${s.check}\` ${y.bk[s.verdict]} on ${(s.merge??s.head).slice(0,7)}`,p=s.flaky?[`The checks are flak\
y. On their first run: ${(0,P.mG)(s.flaky)}`]:[];return`${u}
${(0,_.p_)([...c,...p])}`.trim()}}}function E(s){return(0,_.Bv)("### Results",(0,_.p_)(s.map(g)))}}),32521:((B,I,e)=>{e.d(I,{Dv:()=>p,TP:()=>u,hm:()=>R,k6:()=>g});var _=e(85173),P=e(88004),O=e(31289),
y=e(65983),M=e(26484),m=e(61089),f=e(41937),h=e(37887),D=e(76840);async function R(n,r,i){return{...i,context:n,check:r,trusted:(await(0,f.y)(n.github)).head,job:void 0}}async function g(n,r,i){const t=await(0,h.
UX)(n,i,r),{base:d,head:o}=t?.attempt??{};return t&&d&&o?{base:d,head:o,context:n,check:r,trusted:t.snapshot.defaultBranch.head,job:t}:void 0}function E({head:n,job:r}){if(r?.ticket.kind!=="story"||r.
attempt?.tries!==1||(0,M.h$)(r.ticket,"halt").length>0)return;const i=(0,M.aB)(r.ticket,"verdict").filter(t=>t.head===n);return i.every(({attempt:t})=>t===r.stamp.attempt)?i.map(({check:t})=>t):void 0}
function s({check:n,head:r,job:i}){return i?i.ticket.kind!=="story"?["gate-4"]:i.ticket.single&&!(0,y.U)(i.snapshot,r)?["gate-1","review"]:["gate-1","review","gate-2"]:n==="review"?[]:[n]}function c(n,r){
const{context:i,check:t,head:d,job:o}=n,l=!(o?.ticket.kind==="story")&&o?.attempt?.merge||d,v=s(n),w=r.state==="success"?E(n):void 0;return(0,m.JE)(i.github,{...r,commit:l,check:t,required:v,passed:w,
link:i.link})}async function u(n,r){const{verdict:i,blocking:t,cost:d,tokens:o,seconds:a}=r,{context:l,check:v,base:w,head:T,job:A}=n;if(l.dryRun)return;const j={pass:r.checks?.flaky?"Passed, but the \
checks are flaky":"Passed","not-run":"Not run: switched off in the config",fail:`${(0,_.U9)(t.length,"blocking finding")}: ${t[0]?.summary.replace(/[^ -\ud7ff]/g,"")}`};if(await c(n,{state:i==="fail"?
"failure":"success",description:(0,P.xv)(j[i],m.o1)}),!A)return;const C=(0,D.Td)(t);await(0,h.a4)(A,{...A.stamp,step:"verdict",check:v,verdict:i,base:w,head:T,merge:A.attempt?.merge,findings:C,...r.forSignOff,
...r.checks,cost:d,tokens:o||void 0,seconds:a||void 0})}async function p(n,r){n.context.dryRun||(0,O.Ub)(r.reason_code)==="temporary"||(await c(n,{state:"error",description:`Could not finish: ${r.reason_code}`}).
catch(i=>n.context.log(`The status could not be posted: ${String(i)}`)),n.job&&await(0,h.G8)(n.job,r))}}),59011:((B,I,e)=>{e.d(I,{V:()=>y});var _=e(31289);const P=/due to timeout|Internal Server Error|fatal error in commit_refs/i;
function O(M){return/returned error: 40[134]|Authentication failed|could not read Username|Repository not found/i.test(M)?new _.gn("missing-permission",`GitHub refused the token for git: ${M}`,"Grant \
`contents: write` to a job that pushes, and `contents: read` to any other."):/workflow/.test(M)&&/refusing to allow/.test(M)?new _.gn("push-refused","GitHub does not let this token push a change to `.\
github/workflows`.","Merge the base branch into the branch of the Epic or issue yourself."):/exists; cannot create|directory.file conflict/.test(M)?new _.gn("push-refused",`Another branch is in the wa\
y of Epicline's: ${M}`,"Rename or delete the branch that is called just `epic`, `story` or `epicline`."):/\[rejected\]|cannot lock ref/.test(M)?new _.gn("github-unavailable",`A branch moved while it w\
as being pushed: ${M}`,"Try again."):/\[remote rejected\]/.test(M)&&!P.test(M)?new _.gn("push-refused",`GitHub refused a push: ${M}`,"Exempt `epic/**`, `story/**` and `epicline/**` from the branch rul\
e that it names."):new _.gn("github-unavailable",`git could not talk to GitHub: ${M}`,"Try again later.")}class y{git;url;env;present=new Set;wholeHistory;constructor(m,f,h){this.git=m,this.url=f;const D=`\
http.${new URL(f).origin}/.extraheader`;this.env={GIT_CONFIG_COUNT:"3",GIT_CONFIG_KEY_0:D,GIT_CONFIG_VALUE_0:"",GIT_CONFIG_KEY_1:D,GIT_CONFIG_VALUE_1:`Authorization: Basic ${Buffer.from(`x-access-toke\
n:${h}`).toString("base64")}`,GIT_CONFIG_KEY_2:"credential.helper",GIT_CONFIG_VALUE_2:""}}async call(m,f=3){const h=await this.git.attempt(m,{env:this.env});if(h.code===0)return h;const D=O(h.stderr);
if(D.code==="github-unavailable"&&f>1)return this.call(m,f-1);throw D}download(...m){return this.call(["fetch","--quiet","--no-tags","--no-write-fetch-head","--no-recurse-submodules",...m])}async unshallow(m){
await this.git.run(["rev-parse","--is-shallow-repository"])==="true"&&await this.download("--unshallow",this.url,...m)}async fetch(...m){const f=[...new Set(m)].filter(h=>h!==void 0);if(!(f.length>0&&
f.every(h=>this.present.has(h)))&&(this.wholeHistory??=this.unshallow(f).catch(h=>{throw this.wholeHistory=void 0,h}),await this.wholeHistory,f.length!==0)){await this.git.query(["rev-list","--no-walk",
...f,"--"])===void 0&&await this.download(this.url,...f);for(const h of f)this.present.add(h)}}async push(m){const f=Object.entries(m).map(([h,D])=>`${D??""}:refs/heads/${h}`);f.length!==0&&await this.
call(["push","--quiet","--atomic","--no-follow-tags",this.url,...f])}async checkPushAccess(m,f){await this.call(["push","--quiet","--dry-run",this.url,`${f}:refs/heads/${m}`])}async refs(...m){const{stdout:f}=await this.
call(["ls-remote",this.url,...m]),h=[...f.toString().matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)];return new Map(h.map(([,D="",R=""])=>[R,D]))}async tags(){const m=[...await this.refs("refs/tags/*")];return new Map(
m.map(([f,h])=>[f.slice(10),h]))}}}),5883:((B,I,e)=>{e.d(I,{AJ:()=>t,Iw:()=>c,VD:()=>d,X3:()=>E,X_:()=>r,Z$:()=>p,eB:()=>i,kn:()=>u,qO:()=>s,vJ:()=>g});var _=e(57975),P=e.n(_),O=e(42047),y=e(88004),M=e(
93507),m=e(81251),f=e(26484),h=e(60007),D=e(23656),R=e(11583);const g=O.Ikc({login:O.YjP(),type:O.YjP()}),E=O.Ikc({id:O.aig(),body:O.YjP().default(""),user:g.nullable(),created_at:O.YjP(),updated_at:O.
YjP(),html_url:O.YjP(),issue_url:O.YjP()});async function s(o,a){const l=a&&{__typename:a.type,login:a.login};return(0,R.W2)(o,{author:l,viewerDidAuthor:!0})}function c(o,a){return o.readPages({route:"\
GET /issues/{issue_number}/comments",parameters:{issue_number:a},needs:"issues: read",answer:O.YOg(E)})}async function u(o,a){const l=[];for(const{user:v,body:w}of await c(o,a))v?.type!=="User"||(0,M.
xY)(w)||(0,m.RM)(w)||await(0,R.sv)(o,v.login)&&l.push(`${v.login}: ${w}`);return l}async function p(o,a){const v={route:"GET /issues/comments",parameters:(0,D.FJ)(a),needs:"issues: read",answer:O.YOg(
E)};return(await o.readPages(v,10)).reverse()}function n(o,a,l){return(0,y.xv)((0,M.Pe)(o,a,l),M._D)}async function r(o,a,l,v,w){const T=n(l,v,w),A=a.comments.at(-1)?.id??0,{id:j}=await o.write({route:"\
POST /issues/{issue_number}/comments",parameters:{issue_number:a.number,body:T},needs:"issues: write",answer:O.Ikc({id:O.aig()}),ifLost:async()=>{for(const C of await c(o,a.number))if(C.id>A&&C.body.trim()===
T.trim()&&await s(o,C.user))return C}});a.comments.push({id:j,body:T,at:o.now()})}function i(o,a,l,v){const w=(0,f.h$)(o,a)[0]?.comment,T=A=>[(0,M.t7)(a,A),(0,M.rR)(A)];return w!==void 0&&(0,_.isDeepStrictEqual)(
T(w.body),T(n(a,l,v)))}async function t(o,a,l,v,w){const T=(0,f.h$)(a,l)[0]?.comment;if(!T)return r(o,a,l,v,w);if(i(a,l,v,w))return;const A=n(l,v,w);await o.write({route:"PATCH /issues/comments/{comme\
nt_id}",parameters:{comment_id:T.id,body:A},needs:"issues: write",answer:h.P,ifLost:"repeat"}),T.body=A}async function d(o,a){const l=[];for(const{id:v,body:w,user:T,created_at:A}of a)(0,M.xY)(w)&&await s(
o,T)&&l.push({id:v,body:w,at:A});return l}}),55568:((B,I,e)=>{e.d(I,{G:()=>r});var _=e(49567),P=e(42047),O=e(93507),y=e(89118),M=e(66488),m=e(23656),f=e(11583),h=e(40735);const D=`fullDatabaseId body \
createdAt ${f.h9}`,R={comments:`${D} lastEditedAt`,reviews:D,reviewThreads:`id isResolved comments(first: 100) { nodes { ${D} lastEditedAt } }`},g=f.C6.extend({fullDatabaseId:_.ai(),body:P.YjP(),createdAt:P.
YjP(),lastEditedAt:P.YjP().nullish()}),E=P.Ikc({id:P.YjP(),isResolved:P.zMY(),comments:P.Ikc({nodes:P.YOg(g)})}),s=f.C6.extend({title:P.YjP(),body:P.YjP(),state:P.YjP(),isCrossRepository:P.zMY(),baseRefOid:P.
YjP(),headRefOid:P.YjP(),headRefName:P.YjP(),comments:(0,m.ZZ)(g),reviews:(0,m.ZZ)(g),reviewThreads:(0,m.ZZ)(E)});async function c(i,t,d,o,a){const l=`query ($owner: String!, $repo: String!, $number: \
Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${d} } }
  }`,v=await i.queryRepository(l,{number:t,after:a},P.Ikc({pullRequest:o}),"pull-requests: read").catch(M.UT);if(v)return v.pullRequest;throw(0,h.s5)(i,t)}async function u(i,t){const d=[];for(const o of t)
(0,O.xY)(o.body)&&await(0,f.W2)(i,o)&&d.push(o);return d}async function p(i,t){if(t.isCrossRepository||!(0,O.xY)(t.body))return;const d=(0,y.xs)(t.headRefName);return d!==void 0&&t.headRefName===(0,y.
QL)(d)&&t.author?.__typename==="Bot"||await(0,f.W2)(i,t)?(0,O.t7)("pull",t.body)?.ticket:void 0}function n(i,t,d){return i.flatMap(({fullDatabaseId:o,author:a,body:l,createdAt:v,lastEditedAt:w})=>a?.__typename===
"User"?{id:o,source:`${t}-${o}`,by:a.login,body:l,at:v,edited:!!w,finding:d}:[])}async function r(i,t){const d=j=>`${j}(first: 100, after: $after) { ${m.KL} nodes { ${R[j]} } }`,o=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${f.h9}
    ${d("comments")} ${d("reviews")} ${d("reviewThreads")}`,a=await c(i,t,o,s),l=(j,C,U)=>(0,m.Bq)(C,async L=>{const $=P.Ikc({page:(0,m.ZZ)(U)});return(await c(i,t,`page: ${d(j)}`,$,L)).page}),v=await l(
"comments",a.comments,g),w=n(v,"comment"),T=[];for(const{id:j,isResolved:C,comments:{nodes:U}}of await l("reviewThreads",a.reviewThreads,E)){const[L]=await u(i,U.slice(0,1)),$=L&&(0,O.t7)("finding",L.
body),W=$?.ticket===t?$.id:void 0;w.push(...n(U,"review-comment",W)),!(!L||!W)&&T.push({id:j,finding:W,first:{id:L.fullDatabaseId,body:L.body},open:!C&&!$?.closed})}const A=(await u(i,await l("reviews",
a.reviews,g))).flatMap(({fullDatabaseId:j,body:C,viewerDidAuthor:U})=>{const{ticket:L,record:$}=(0,O.t7)("review",C)??{};return $&&L===t?{id:j,body:C,record:$,isOwn:U}:[]});return{number:t,title:a.title,
body:a.body,open:a.state==="OPEN",fromFork:a.isCrossRepository,base:a.baseRefOid,head:a.headRefOid,headBranch:a.headRefName,ticket:await p(i,a),comments:(await u(i,v)).map(({fullDatabaseId:j,body:C,createdAt:U})=>({
id:j,body:C,at:U})),remarks:w,threads:T,summary:A.at(-1)}}}),40735:((B,I,e)=>{e.d(I,{Es:()=>R,Q_:()=>c,Zt:()=>E,oM:()=>p,pZ:()=>u,s5:()=>g});var _=e(42047),P=e(85173),O=e(88004),y=e(31289),M=e(93507),
m=e(60007),f=e(66488);const h=_.Ikc({sha:_.YjP(),ref:_.YjP()}),D=_.Ikc({number:_.aig(),title:_.YjP(),body:_.YjP().nullable(),base:h,head:h});async function R(n,r){const i={route:"GET /pulls/{pull_numb\
er}",needs:"pull-requests: read",answer:D},t=await n.read({...i,parameters:{pull_number:r}}).catch(f.UT);if(t)return t;throw g(n,r)}function g({connection:n},r){return new y.gn("missing-ticket",`${n.repository}\
 has no pull request #${r}.`,"Give the number of a pull request.")}function E(n,r){const i={head:r,state:"open"};return n.readPages({route:"GET /pulls",parameters:i,needs:"pull-requests: read",answer:_.
YOg(D)})}function s(n,r){const i=(0,P.Bv)(n?.closes&&`Closes #${n.ticket}`,(0,O.$D)(r));return(0,O.xv)(n?(0,M.Pe)("pull",n,i):i,M._D)}async function c(n,{head:r,base:i,title:t,marker:d,text:o}){const a=s(
d,o),{number:l}=await n.write({route:"POST /pulls",parameters:{head:r,base:i,title:(0,O.xv)((0,O.pj)(t),256),body:a},needs:"pull-requests: write",answer:D,ifLost:async()=>(await E(n,`${n.owner}:${r}`)).
find(v=>v.base.ref===i)});return l}async function u(n,r,i,t,d){await n.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:r,title:d&&(0,O.xv)((0,O.pj)(d),256),body:s(i,t)},needs:"pull-r\
equests: write",answer:m.P,ifLost:"repeat"})}async function p(n,r){const i=_.Ikc({number:_.aig(),head:_.Ikc({sha:_.YjP()}),merge_commit_sha:_.YjP().nullish()});return(await n.read({route:"GET /commits\
/{commit_sha}/pulls",parameters:{commit_sha:r},needs:"pull-requests: read",answer:_.YOg(i)})).find(({head:d,merge_commit_sha:o})=>[d.sha,o].includes(r))?.number}}),61089:((B,I,e)=>{e.d(I,{JE:()=>R,o1:()=>y,
r_:()=>f});var _=e(42047),P=e(88004),O=e(60007);const y=140,M="epicline/",m="gates";async function f(g,E){const s=_.Ikc({context:_.YjP(),state:_.k5n(["success","failure","error","pending"]),description:_.
YjP().nullable(),target_url:_.YjP().nullish()}),c=await g.readPages({route:"GET /commits/{ref}/status",parameters:{ref:E},needs:"statuses: write",answer:_.Ikc({statuses:_.YOg(s)}).transform(u=>u.statuses)});
return new Map(c.filter(({context:u})=>u.startsWith(M)).map(({context:u,state:p,description:n,target_url:r})=>[u.slice(M.length),{state:p,description:n??"",link:r??void 0}]))}function h(g,E){const s=[
...new Set([...E,...g.keys()])].filter(n=>n!==m).sort(),c=(...n)=>s.filter(r=>n.includes(g.get(r)?.state??"pending")),[u,p]=[c("failure","error"),c("pending")];return u.length>0?{state:"failure",description:`\
Failed: ${u.join(", ")}`}:p.length>0?{state:"pending",description:"Not all gates have run"}:{state:"success",description:"No gate blocks this commit"}}function D({check:g,required:E,passed:s}){if(!s||
E.every(u=>u===g||s.includes(u)))return;const c=new Map(s.map(u=>[u,{state:"success",description:""}]));return s.length>0?c.set(m,h(c,E)):c}async function R(g,E){const{commit:s,check:c,required:u,link:p}=E,
n=D(E)??await f(g,s),r=async(i,{state:t,description:d})=>{const o=(0,P.xv)(d,y),a=n.get(i);a?.state===t&&a.description===o||(await g.write({route:"POST /statuses/{sha}",parameters:{sha:s,context:M+i,state:t,
description:o,target_url:p},needs:"statuses: write",answer:O.P,ifLost:"repeat"}),n.set(i,{state:t,description:o}))};await r(c,E),(u.length>0||n.has(m))&&await r(m,h(n,u))}}),41937:((B,I,e)=>{e.d(I,{q:()=>M,
y:()=>O});var _=e(42047),P=e(66488);async function O(m){const f=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,h=_.Ikc({defaultBranchRef:_.Ikc({name:_.YjP(),target:_.Ikc({oid:_.YjP()})}).nullable()}),{defaultBranchRef:D}=await m.queryRepository(f,{},h,"contents: read");if(!D)throw(0,P.CK)();return{name:D.
name,head:D.target.oid}}const y=_.Ikc({type:_.YjP(),parameters:_.g1P(_.YjP(),_.L5J()).nullish()});function M(m,f){const h={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:_.YOg(y)};
return m.readPages({...h,parameters:{branch:f}}).catch(D=>{if((0,P.vu)(D,403,404))return[];throw D})}})};
