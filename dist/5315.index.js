export const id=5315,ids=[5315,8913],modules={71432:((R,D,t)=>{t.d(D,{R:()=>P});var e=t(51455),g=t.n(e),p=t(76760),m=t.n(p),d=t(58106),i=t(91888),a=t(68010);const r="120000";async function l(h){const O=await(0,e.
realpath)(h.folder);for(const n of await h.list(["ls-files","-z","--stage"])){if(!n.startsWith(r))continue;const s=(0,p.join)(O,n.slice(n.indexOf("	")+1));if((await(0,e.realpath)(s).catch(()=>"")).startsWith(
O+p.sep))continue;const u=await(0,e.readlink)(s);await(0,e.rm)(s),await(0,e.writeFile)(s,u)}}function P({git:h,config:O,key:n,trusted:s,head:u},f){const E=c=>(0,d.BA)(h,u,async o=>{await l(o);const _=new a.
g6(O,n,c?.folder),M=await f(_,o.folder);return _.fallBackOnReviewer()?f(_,o.folder):M});return(0,i.XY)(O).includes("command")?(0,d.e6)(h,s,E):E()}}),99209:((R,D,t)=>{t.d(D,{A:()=>p,D:()=>m});var e=t(71432),
g=t(24007);async function p({agent:d,git:i,trusted:a,folder:r},{role:l,prompt:P,tier:h,answer:O,mode:n="read"},s,u){const f=(0,g.f)(await(0,g.t)(l,P,i,a),O,s);return d.ask({role:l,mode:n,tier:h,folder:r,
prompt:f,answer:O,check:u})}function m(d,i,a,r){return(0,e.R)(d,(l,P)=>p({...d,agent:l,folder:P},i,a,r))}}),98913:((R,D,t)=>{t.r(D),t.d(D,{importFrom:()=>d,run:()=>i});var e=t(58028),g=t(48007),p=t(85217),
m=t(95377);async function d(a,r){const l=await(0,p.y)(r),{data:P,halt:h,summary:O}=await(0,e.importPlanning)(l,a,r.has("force")),n=P.epics.find(({status:s,stories:u})=>s==="open"&&u.length>0)?.number;
return{json:{...P,halt:h},text:(0,g.Bv)(O,!h&&!l.dryRun&&!!n&&`Next: epicline run --epic ${n}`),halts:h&&[h]}}async function i(a){const[r,...l]=a.words;if(!r||l.length>0)throw new m.e("Give the path o\
f one planning file or folder.");if(!a.has("rollback"))return d(r,a);const{data:P,halt:h,summary:O}=await(0,e.rollBack)(await(0,p.y)(a),r);return{json:{...P,halt:h},text:O,halts:h&&[h]}}}),1803:((R,D,t)=>{
t.d(D,{Pf:()=>i,g7:()=>d,q0:()=>p});var e=t(4573),g=t.n(e);function p(a){return(0,e.isUtf8)(a)?a.toString():a.toString("latin1").replace(/[\x80-\xff%]/g,r=>`%${r.charCodeAt(0).toString(16)}`)}function m(a){
return a[0]===255&&a[1]===254||a[0]===254&&a[1]===255}function d(a){if(!m(a))return(0,e.isUtf8)(a)?a.toString().replace(/^\uFEFF/,""):a.toString("latin1");const r=Buffer.from(a.subarray(2,a.length-a.length%
2));return(a[0]===254?r.swap16():r).toString("utf16le")}function*i(a){for(let r=0,l;(l=a.indexOf(0,r))>=0;r=l+1)yield a.subarray(r,l)}}),95090:((R,D,t)=>{t.d(D,{P:()=>p,u:()=>g});var e=t(1803);function g(m,d){
return m.list(["ls-tree","-r","-z","--name-only","--full-tree",d])}class p{git;commit;listing;constructor(d,i){this.git=d,this.commit=i}async list(){const d=await this.git.bytes(["ls-tree","-r","-z","\
--full-tree",this.commit]),i=new Map;for(const a of(0,e.Pf)(d)){const r=a.indexOf("	"),[,l,P=""]=a.toString("latin1",0,r).split(" ");l==="blob"&&i.set((0,e.q0)(a.subarray(r+1)),P)}return i}blobs(){return this.
listing??=this.list()}async paths(){return[...(await this.blobs()).keys()]}async has(d){return(await this.blobs()).has(d)}async read(d){const i=new Map,a=[...new Set(d)];if(a.length===0)return i;const r=await this.
blobs(),l=a.filter(n=>r.has(n));if(l.length===0)return i;const P=l.map(n=>`${r.get(n)}
`).join(""),h=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:P});let O=0;for(const n of l){const s=h.indexOf(`
`,O)+1,u=s+Number(h.toString("latin1",O,s));if(Number.isNaN(u))throw new Error(`This clone lacks the contents of ${n}.`);i.set(n,(0,e.g7)(h.subarray(s,u))),O=u+1}return i}}}),65039:((R,D,t)=>{t.d(D,{S8:()=>h,
fB:()=>d,tt:()=>O,ug:()=>P,z9:()=>l});var e=t(42047),g=t(96584),p=t(66645),m=t(28881);const d=e.Ikc({number:e.aig(),id:e.aig()}),i=n=>n?.split(`
`,1)[0],a=d.extend({body:e.YjP().nullish(),user:p.vJ.nullish()}),r=5;async function l(n,s,{most:u=r,gaps:f=0}={}){const E=[];for(let c=s+1,o=s;E.length<u&&c<=o+f+1;c++){const _={issue_number:c},M=await n.
read({route:"GET /issues/{issue_number}",parameters:_,needs:"issues: read",answer:a}).catch(T=>{if(!(T instanceof m.P_))throw T});M&&(E.push(M),o=c)}return E}function P(n,s,u,f=s.number){const E=({body:c})=>i(
c)===i(u.body);return n.write({route:"POST /issues",parameters:{...u,parent_issue_id:s.id},needs:"issues: write",answer:d,ifLost:async()=>(await h(n,s)).find(E)??(await l(n,f)).find(E)})}function h(n,s){
return n.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:s.number},needs:"issues: read",answer:e.YOg(a)})}async function O(n,{number:s},u){await n.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:s,...u},needs:"issues: write",answer:g.P,ifLost:"repeat"})}}),90651:((R,D,t)=>{t.d(D,{q:()=>d,y:()=>p});var e=t(42047),g=t(28881);async function p(i){
const a=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,r=e.Ikc({defaultBranchRef:e.Ikc({name:e.YjP(),target:e.Ikc({oid:e.YjP()})})}),{defaultBranchRef:l}=await i.queryRepository(a,{},r,"contents: read");return{name:l.name,head:l.target.oid}}const m=e.
Ikc({type:e.YjP(),parameters:e.g1P(e.YjP(),e.L5J()).nullish()});function d(i,a){const r={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:e.YOg(m)};return i.readPages({...r,parameters:{
branch:a}}).catch(l=>{if((0,g.vu)(l,403,404))return[];throw l})}}),1281:((R,D,t)=>{t.d(D,{$M:()=>P,Gm:()=>O,K4:()=>n,lY:()=>h,ox:()=>r,wd:()=>i});var e=t(42047),g=t(48522),p=t(50816),m=t(96584),d=t(28881);
async function i(s,u,f,E){try{await s.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:u,ref:f,inputs:{attempt:JSON.stringify(E)}},needs:"actions: write",answer:m.
P,ifLost:"repeat"})}catch(c){throw(0,d.vu)(c,404,422)?new g.gn("missing-workflow",`The workflow \`${u}\` cannot be started on \`${f}\`. ${c.message}`,"Run `epicline init`, and merge the workflow that \
it writes into the default branch."):c}}const a=e.Ikc({id:e.aig(),path:e.YjP(),display_title:e.YjP(),status:e.YjP().nullable()});function r(s,u){return s.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",...u},needs:"actions: read",answer:e.Ikc({workflow_runs:e.YOg(a)}).transform(f=>f.workflow_runs)})}async function l(s,u){const f=Math.min(...u.map(({started:c})=>Date.parse(c)))-
6e4,E=await r(s,{created:`>=${(0,p.$P)(f)}`});return u.map(({id:c})=>({id:c,runs:E.filter(({display_title:o})=>o.includes(c))})).filter(c=>c.runs.length>0)}async function P(s,u){const f=await l(s,u);return new Map(
f.map(({id:E,runs:c})=>[E,c.every(({status:o})=>o==="completed")]))}async function h(s,u){const f=(await l(s,u)).flatMap(E=>E.runs);for(const{id:E}of f.filter(({status:c})=>c!=="completed"))await s.write(
{route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:E},needs:"actions: write",answer:m.P,ifLost:"repeat"}).catch(c=>{if(!(0,d.vu)(c,409))throw c})}async function O(s,u,f){const E=e.Ikc({name:e.
YjP(),conclusion:e.YjP().nullable()});return(await s.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:u},needs:"actions: read",answer:e.Ikc({jobs:e.YOg(E)}).transform(o=>o.jobs)})).
filter(o=>o.name.split(" / ").at(-1)===f).map(({conclusion:o})=>o)}async function n(s,u){try{return await s.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:u},needs:"ac\
tions: write",answer:m.P,ifLost:"repeat"}),!0}catch(f){if(f instanceof d.P_)return!1;throw f}}}),44602:((R,D,t)=>{t.d(D,{J:()=>d});var e=t(15330);const g={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2\
328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},p=60;function m(i){return(0,e.xv)((0,e.TN)(i),60).
replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,a=>`#${a.codePointAt(0)};`)}function d(i){if(i.length===0||i.length>p)return"";const a=new Map(i.map((P,h)=>[P.id,`n${h}`])),r=i.flatMap((P,h)=>[`n${h}["${m(P.label)}\
"]:::${P.colour??"grey"}`,...P.after.filter(O=>a.has(O)).map(O=>`${a.get(O)} --> n${h}`)]),l=Object.entries(g).map(([P,h])=>`classDef ${P} ${h}`);return["```mermaid","flowchart LR",...r,...l,"```"].join(
`
`)}}),91666:((R,D,t)=>{t.d(D,{K:()=>e,p:()=>g});function e(p){return p.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function g(p){const m=r=>`(?:${p.map(r).join("|")})`,d=m(r=>r),i=m(r=>r.charAt(0).toUpperCase()+
r.slice(1)),a=m(r=>r.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${d}|${i})s?(?![a-z])|(?<![A-Z])${a}S?(?![a-z]|[A-Z](?![a-z]))`)}}),49142:((R,D,t)=>{t.d(D,{H9:()=>i,Ir:()=>a,gW:()=>O,lL:()=>l,wZ:()=>r});
var e=t(29320),g=t(77133),p=t(30515),m=t(92677),d=t(50816);function i(n){return(0,m.aB)(n,"plan").length>0?!0:(0,m.h$)(n,"plan").every(({revises:s})=>s)&&(0,m.pc)(n,"story").length>0}function a(n,{applied:s}=(0,p.
G5)(n)){const u=i(n)?(0,e.Tl)((0,m.dz)(n),"replan"):(0,e.Tl)([n],"plan","replan"),f=Math.max(0,...u.filter(({argument:o})=>(0,g.FZ)(o)).map(e.G1)),E=Math.max(f,...s.map(({answers:o=0})=>o)),c=u.filter(
o=>(0,e.G1)(o)>E);return{orders:c,asked:c.map(e.G1).at(-1),cancelled:f}}function r(n){const s=(0,p.G5)(n),{cleared:u,open:f,exported:E}=s;if(u)return{need:"tickets",stored:u};const c=i(n),{asked:o,cancelled:_}=a(
n,s),M=f.findLast(({id:v,answers:A=0})=>(A||v)>_);return M&&(o??0)<=(M.answers??0)?M===E?void 0:{need:"approval",stored:M}:o?{need:"draft",subject:c||f.length>0?`draft-${o}`:""}:!c&&f.length===0&&(0,m.
h$)(n,"plan").length>0?{need:"draft",subject:""}:void 0}function l({revises:n}){return n?"Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` \
to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what to change."}const P=3;function h({epic:n,ledger:s,
now:u},f){if(s.attempts.some(({ticket:_})=>_===n.number))return!1;const E=(0,m.dz)(n).flatMap(({marker:_,createdAt:M})=>_?[M]:[]),c=[f.at,...E].reduce((_,M)=>Math.max(_,Date.parse(M)),0),o=(0,e.Tl)([n],
"plan","approve","resume");return Date.parse(u)-c<P*6e4&&!o.some(({comment:_})=>Date.parse(_.at)>=c)}function O(n){const{epic:s,now:u}=n,f=r(s),E=T=>({stage:"planning",work:{step:"plan",ticket:s.number,
epoch:(0,e.Fz)(s,s),subject:T}});if(!f)return i(s)?void 0:{stage:"new",exported:(0,p.G5)(s).exported!==void 0};if(f.need==="draft")return E(f.subject);if(f.need==="approval")return{stage:"pending",next:l(
f.stored)};const[c]=(0,m.h$)(s,"pause");if(c&&Date.parse(u)<Date.parse(c.until))return{stage:"pending",next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${(0,d.qo)(c.until)} go\
es on creating the tickets.`};if(h(n,f.stored))return{stage:"pending",next:"Nothing: the tickets are being created. If that run has died, the sweep finishes them."};const{waits:o,revises:_,id:M}=f.stored;
return E(c||o||_?`tickets-${M}-${c?.round??0}`:"")}}),8985:((R,D,t)=>{t.d(D,{L:()=>p});var e=t(48522),g=t(22509);async function p(m,d){const{step:i}=d,a=O=>({halt:(0,e.y9)(O,i)}),r=await(m.name==="pub\
lish"?(0,g.nd)(m,i,d.result):d.work()).catch(a);if(m.name==="work"){const O=await(0,g._t)(m.folder,i,r);return{summary:r.result===void 0?"":`The work of \`${i}\` is handed to its publisher.`,halt:r.halt,
handOff:{folder:m.folder,digest:O}}}const{result:l}=r,P=l===void 0?{summary:""}:await d.publish({...r,result:l}).catch(O=>({summary:"",...a(O)})),h=P.halt??r.halt;return h&&await d.report(h),{...P,halt:h}}}),
22509:((R,D,t)=>{t.d(D,{_t:()=>n,hK:()=>s,nd:()=>f});var e=t(51455),g=t.n(e),p=t(76760),m=t.n(p),d=t(42047),i=t(95305),a=t(23056),r=t(48522),l=t(61292),P=t(87979);const h={name:"hand-off.json",maxMegabytes:10},
O={name:"commits.bundle",maxMegabytes:200};async function n(E,c,o){const{result:_,bundle:M,halt:T}=o,v=JSON.stringify({v:1,step:c,result:_,halt:T,bundle:M&&(0,i.b)(M)});await(0,e.mkdir)(E,{recursive:!0});
for(const[{name:A},w]of[[h,v],[O,M]])await(0,e.rm)((0,p.join)(E,A),{force:!0}),w&&await(0,e.writeFile)((0,p.join)(E,A),w);return(0,i.b)(v)}function s(E){return new r.gn("bad-hand-off",`The hand-off wa\
s refused: ${E}.`,"Run the step again.")}async function u(E,{name:c,maxMegabytes:o},_){const M=(0,p.join)(E,c),T=await(0,e.lstat)(M).catch(()=>{});if(!T?.isFile())throw s(`${c} is missing or is not a \
plain file`);if(T.size>o*2**20)throw s(`${c} is larger than ${o} MB`);const v=await(0,e.readFile)(M);if((0,i.b)(v)!==_)throw s(`${c} is not the file that the work job wrote`);return v}async function f(E,c,o){
const _=d.rej({v:d.euz(1),step:d.euz(c),result:o.optional(),halt:l.P.optional(),bundle:d.YjP().optional()}).refine(A=>A.result??A.halt,"it holds neither a result nor a halt"),{data:M,error:T}=_.safeParse(
(0,P.q)((await u(E.folder,h,E.digest)).toString()));if(T)throw s((0,a.OC)(T.issues.map(a.n6)));const v=M.bundle===void 0?void 0:await u(E.folder,O,M.bundle);return{result:M.result,halt:M.halt,bundle:v}}}),
72901:((R,D,t)=>{t.d(D,{G8:()=>c,UX:()=>s,Y3:()=>E,a4:()=>f,xD:()=>O,yR:()=>h,z_:()=>u});var e=t(77598),g=t.n(e),p=t(66645),m=t(81127),d=t(48522),i=t(29320),a=t(92677),r=t(92832),l=t(54466),P=t(43578);
const h={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function O(o,_){return`${o}-${_}-${(0,e.randomBytes)(4).toString("hex")}`}function n(o,_,M){const T=v=>v.
step==="verdict"&&v.verdict==="pass"&&v.check!==M;return(0,a.Mc)(o).some(v=>v.attempt===_&&!T(v))||(0,a.h$)(o,"halt").some(({attempt:v})=>v===_)}async function s(o,_,M){const T=await(0,m.e)(o.github,_),
v=T.ledger.attempts.find(({id:w})=>w===_.id),A=v&&(0,a.OZ)(T.epic,v.ticket).at(-1);if(!(!A||n(A,v.id,M)))return{context:o,snapshot:T,ticket:A,attempt:v,stamp:{attempt:v.id,epoch:v.epoch}}}function u(o,_,M){
(0,r.B)(o,_);const T={attempt:O("direct",M.number),epoch:(0,i.Fz)(_.epic,M)};return{context:o,snapshot:_,ticket:M,attempt:void 0,stamp:T}}function f({context:o,ticket:_,attempt:M},T){const v=(0,P.rM)(
(0,a.Mc)(_),{...T,started:M?.started,at:o.github.now()});return(0,p.AJ)(o.github,_,"report",{ticket:_.number,entries:v},(0,P.B1)(v))}function E({github:o,link:_},M,T,v){const A=(0,l.zA)(T,"Then commen\
t `/sprint-resume` here.",_);return(0,p.X_)(o,M,"halt",{ticket:M.number,attempt:v,halt:T},A)}async function c({context:o,ticket:_,attempt:M},T){const v=(0,d.Ub)(T.reason_code);o.dryRun||v==="passing"||
v==="input"&&!M||await E(o,_,T,M?.id).catch((0,r.H3)(o,_.number))}}),10297:((R,D,t)=>{t.d(D,{A:()=>m,Y:()=>p});var e=t(29320),g=t(77133);function p({title:d,body:i}){return`${d}

${i}`}function m({snapshot:d,ticket:i}){return(0,e.kZ)(d.epic,i).filter(({command:a,argument:r})=>a!=="close"&&a!=="replan"&&r).map(({argument:a})=>(0,g.iR)(a)).filter(Boolean).join(`
`)}}),54466:((R,D,t)=>{t.d(D,{bk:()=>p,kc:()=>m,zA:()=>d});var e=t(48007),g=t(75878);const p={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function m({reason_code:i,step_id:a,
message:r,required_action:l}){return(0,e.Bv)(`### Stopped: \`${i}\` in \`${a}\``,(0,g.C)(r),(0,g.C)(`**What to do:** ${l}`))}function d(i,a,r){return(0,e.Bv)(m(i),r?`${a} ([log](${r}))`:a)}}),72547:((R,D,t)=>{
t.d(D,{Fr:()=>i,JQ:()=>a,qA:()=>d});var e=t(14006),g=t.n(e),p=t(95090),m=t(81076);function d({docs:r}){const l=g()(r.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return P=>l(P)}async function i(r,l,P){
const h=[];for(const O of(await(0,p.u)(r,l)).filter(P)){const n=await r.readFile(l,O),s=n&&(0,m.D4)(n);s&&h.push({path:O,text:s})}return h}function a(r,l,P){return i(r,l,d(P))}}),64844:((R,D,t)=>{t.d(
D,{O:()=>P,h:()=>h});var e=t(76760),g=t.n(e),p=t(95090),m=t(48007),d=t(15330),i=t(91245);const a=5,r=15,l=400;function P({docs:O},n){return e.posix.join(O.epics,String(n),"retro.md")}async function h(O,n,s){
const u=new p.P(O,n),f=o=>Number(o.split("/").at(-2)),E=(await u.paths()).filter(o=>o.endsWith("/retro.md")&&o===P(s,f(o))).sort((o,_)=>f(_)-f(o)).slice(0,a),c=[...(await u.read(E)).values()].flatMap(
o=>(0,i.DE)(o,/^refinements$/i)).map(({text:o})=>(0,d.xv)(o,l));return(0,m.p_)([...new Set(c)].slice(0,r))}}),43578:((R,D,t)=>{t.d(D,{B1:()=>O,Td:()=>a,rM:()=>P});var e=t(48007),g=t(15330),p=t(49710),
m=t(54466);const d=30,i=12;function a(n){return n.slice(0,i).map(({id:s,fingerprint:u,severity:f,rule:E,summary:c,file_line:o,suggested_fix:_})=>({id:s,fingerprint:u,severity:f,rule:E,summary:c,file_line:(0,g.
xv)(o,200),suggested_fix:_}))}function r(n,s){return s.step!=="verdict"||n.step!=="verdict"?s.step==="build"&&s.attempt===n.attempt:s.verdict==="pass"&&s.check===n.check&&s.head===n.head&&s.merge===n.
merge}function l(n){return n.step!=="verdict"?n:{...n,findings:n.findings.slice(0,1).map(s=>({...s,suggested_fix:""}))}}function P(n,s){const u=n.filter(_=>!r(s,_)),f=[...s.step==="verdict"&&s.verdict===
"fail"?u.map(l):u,s],E=new Map(f.map(_=>[_.step,_])),c=f.filter((_,M)=>E.get(_.step)===_||M>=f.length-d),o=[...f.filter(_=>!c.includes(_)),...n.filter(_=>_.step==="verdict"&&r(s,_))];return c.map((_,M)=>M===
0&&o.length>0?{..._,...(0,p.G)([_,...o])}:_)}function h(n){switch(n.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,e.U9)(n.tasks.length,"Task")} built, at ${n.head.slice(0,
7)}${n.pull?`, in #${n.pull}`:""}`;case"release":return`Version ${(0,g.mG)(n.version)} prepared, at ${n.head.slice(0,7)}`;case"verdict":{const s=n.findings.map(({summary:f,file_line:E})=>`${(0,g.mG)(f)}\
 ${E&&(0,g.aY)(E)}`);return`${`\`${n.check}\` ${m.bk[n.verdict]} on ${(n.merge??n.head).slice(0,7)}`}
${(0,e.p_)(s)}`.trim()}}}function O(n){return(0,e.Bv)("### Results",(0,e.p_)(n.map(h)))}})};
