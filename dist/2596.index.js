export const id=2596,ids=[2596],modules={62535:((I,g,t)=>{t.d(g,{W:()=>D,j:()=>m});var s=t(80533),f=t(42047),P=t(49567),O=t(66645);const c=f.Ikc({full_name:f.YjP()}).nullish(),o=f.Ikc({sha:f.YjP(),ref:f.
YjP(),repo:c}),a=p=>p.optional().catch(void 0),i=f.Ikc({issue:a(f.Ikc({number:f.aig(),pull_request:f.L5J().optional()})),comment:a(O.X3),pull_request:a(f.Ikc({number:f.aig(),base:o,head:o})),merge_group:a(
f.Ikc({base_sha:f.YjP(),head_sha:f.YjP()})),workflow_run:a(f.Ikc({id:f.aig(),head_sha:f.YjP(),head_branch:f.YjP(),head_repository:c})),repository:a(f.Ikc({default_branch:f.YjP()})),before:a(f.YjP()),inputs:a(
f.Ikc({command:f.YjP().nullish(),ticket:P.Yj().nullish()}))});function m(){return{...i.parse(s._.payload),name:s._.eventName,actor:s._.actor,sha:s._.sha,run:s._.runId}}function D({name:p,pull_request:h,
actor:n}){return p!=="pull_request"||!h?!1:n==="dependabot[bot]"||h.head.repo?.full_name!==h.base.repo?.full_name}}),17568:((I,g,t)=>{t.r(g),t.d(g,{run:()=>D});var s=t(56781),f=t(77133),P=t(89402),O=t(
9428),c=t(62535),o=t(36982);const a=()=>(0,o.fY)("epic",(0,c.j)().issue?.number);async function i(p,h){if((0,o.zu)()==="publish")return{summary:"The mode `validate` has nothing to publish."};const n=await(0,P.
Vb)(p,h?{from:h}:{epic:a()},(0,o.l5)("epicline-prd-review")),{verdict:e,report:d,html_report:u}=n.data;return{...n,outputs:{verdict:e,"report-file":d,"html-report-file":u},failure:e==="fail"&&"The PRD\
 has a major finding or a blocking question. The job summary lists them."}}async function m(p,h){if((0,o.zu)()==="work")return{summary:"An import runs no agent, so it has no work phase."};const n=await(await Promise.
all([t.e(9106),t.e(3130),t.e(5879),t.e(8028)]).then(t.bind(t,58028))).importPlanning(p,h,(0,o.tc)("force")),e=n.data.epics.flatMap(({number:d})=>d??[]);return{...n,outputs:{epics:JSON.stringify(e)}}}async function D(){
const p=(0,O.y)(),h={destination:(0,o.ij)("destination",s.qI),notionPage:(0,o._Z)("notion-page"),notionToken:(0,o._Z)("notion-token")??process.env.NOTION_TOKEN},n=(0,o.ij)("mode",f.VA),e=(0,o._Z)("fro\
m");if(n==="validate")return i(p,e);const d=(0,o.gW)(),u=(0,o._Z)("markdown"),E=d??(0,o._Z)("epic")??(0,c.j)().issue??u??h.destination==="notion";if(e&&!E&&(0,P.iM)(p,e))return m(p,e);const l=d?{attempt:d}:
{epic:a(),from:e,markdown:u,mode:n,change:(0,o._Z)("change"),force:(0,o.tc)("force"),granularity:(0,o.ij)("granularity",s.n)},r=await(0,P.bu)(p,(0,o.sZ)(),{...l,...h}),{data:_}=r;return{...r,outputs:_&&
{prd:_.prd,"tech-spec":_.tech_spec,waves:JSON.stringify(_.waves),pending:_.pending,"notion-url":_.notion?.url}}}}),71432:((I,g,t)=>{t.d(g,{R:()=>D});var s=t(51455),f=t.n(s),P=t(76760),O=t.n(P),c=t(58106),
o=t(91888),a=t(68010);const i="120000";async function m(p){const h=await(0,s.realpath)(p.folder);for(const n of await p.list(["ls-files","-z","--stage"])){if(!n.startsWith(i))continue;const e=(0,P.join)(
h,n.slice(n.indexOf("	")+1));if((await(0,s.realpath)(e).catch(()=>"")).startsWith(h+P.sep))continue;const d=await(0,s.readlink)(e);await(0,s.rm)(e),await(0,s.writeFile)(e,d)}}function D({git:p,config:h,
key:n,trusted:e,head:d},u){const E=l=>(0,c.BA)(p,d,async r=>{await m(r);const _=new a.g6(h,n,l?.folder),M=await u(_,r.folder);return _.fallBackOnReviewer()?u(_,r.folder):M});return(0,o.XY)(h).includes(
"command")?(0,c.e6)(p,e,E):E()}}),99209:((I,g,t)=>{t.d(g,{A:()=>P,D:()=>O});var s=t(71432),f=t(24007);async function P({agent:c,git:o,trusted:a,folder:i},{role:m,prompt:D,tier:p,answer:h,mode:n="read"},e,d){
const u=(0,f.f)(await(0,f.t)(m,D,o,a),h,e);return c.ask({role:m,mode:n,tier:p,folder:i,prompt:u,answer:h,check:d})}function O(c,o,a,i){return(0,s.R)(c,(m,D)=>P({...c,agent:m,folder:D},o,a,i))}}),1803:((I,g,t)=>{
t.d(g,{Pf:()=>o,g7:()=>c,q0:()=>P});var s=t(4573),f=t.n(s);function P(a){return(0,s.isUtf8)(a)?a.toString():a.toString("latin1").replace(/[\x80-\xff%]/g,i=>`%${i.charCodeAt(0).toString(16)}`)}function O(a){
return a[0]===255&&a[1]===254||a[0]===254&&a[1]===255}function c(a){if(!O(a))return(0,s.isUtf8)(a)?a.toString().replace(/^\uFEFF/,""):a.toString("latin1");const i=Buffer.from(a.subarray(2,a.length-a.length%
2));return(a[0]===254?i.swap16():i).toString("utf16le")}function*o(a){for(let i=0,m;(m=a.indexOf(0,i))>=0;i=m+1)yield a.subarray(i,m)}}),95090:((I,g,t)=>{t.d(g,{P:()=>P,u:()=>f});var s=t(1803);function f(O,c){
return O.list(["ls-tree","-r","-z","--name-only","--full-tree",c])}class P{git;commit;listing;constructor(c,o){this.git=c,this.commit=o}async list(){const c=await this.git.bytes(["ls-tree","-r","-z","\
--full-tree",this.commit]),o=new Map;for(const a of(0,s.Pf)(c)){const i=a.indexOf("	"),[,m,D=""]=a.toString("latin1",0,i).split(" ");m==="blob"&&o.set((0,s.q0)(a.subarray(i+1)),D)}return o}blobs(){return this.
listing??=this.list()}async paths(){return[...(await this.blobs()).keys()]}async has(c){return(await this.blobs()).has(c)}async read(c){const o=new Map,a=[...new Set(c)];if(a.length===0)return o;const i=await this.
blobs(),m=a.filter(n=>i.has(n));if(m.length===0)return o;const D=m.map(n=>`${i.get(n)}
`).join(""),p=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:D});let h=0;for(const n of m){const e=p.indexOf(`
`,h)+1,d=e+Number(p.toString("latin1",h,e));if(Number.isNaN(d))throw new Error(`This clone lacks the contents of ${n}.`);o.set(n,(0,s.g7)(p.subarray(e,d))),h=d+1}return o}}}),65039:((I,g,t)=>{t.d(g,{S8:()=>p,
fB:()=>c,tt:()=>h,ug:()=>D,z9:()=>m});var s=t(42047),f=t(96584),P=t(66645),O=t(28881);const c=s.Ikc({number:s.aig(),id:s.aig()}),o=n=>n?.split(`
`,1)[0],a=c.extend({body:s.YjP().nullish(),user:P.vJ.nullish()}),i=5;async function m(n,e,{most:d=i,gaps:u=0}={}){const E=[];for(let l=e+1,r=e;E.length<d&&l<=r+u+1;l++){const _={issue_number:l},M=await n.
read({route:"GET /issues/{issue_number}",parameters:_,needs:"issues: read",answer:a}).catch(T=>{if(!(T instanceof O.P_))throw T});M&&(E.push(M),r=l)}return E}function D(n,e,d,u=e.number){const E=({body:l})=>o(
l)===o(d.body);return n.write({route:"POST /issues",parameters:{...d,parent_issue_id:e.id},needs:"issues: write",answer:c,ifLost:async()=>(await p(n,e)).find(E)??(await m(n,u)).find(E)})}function p(n,e){
return n.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:e.number},needs:"issues: read",answer:s.YOg(a)})}async function h(n,{number:e},d){await n.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:e,...d},needs:"issues: write",answer:f.P,ifLost:"repeat"})}}),90651:((I,g,t)=>{t.d(g,{q:()=>c,y:()=>P});var s=t(42047),f=t(28881);async function P(o){
const a=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,i=s.Ikc({defaultBranchRef:s.Ikc({name:s.YjP(),target:s.Ikc({oid:s.YjP()})})}),{defaultBranchRef:m}=await o.queryRepository(a,{},i,"contents: read");return{name:m.name,head:m.target.oid}}const O=s.
Ikc({type:s.YjP(),parameters:s.g1P(s.YjP(),s.L5J()).nullish()});function c(o,a){const i={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:s.YOg(O)};return o.readPages({...i,parameters:{
branch:a}}).catch(m=>{if((0,f.vu)(m,403,404))return[];throw m})}}),1281:((I,g,t)=>{t.d(g,{$M:()=>D,Gm:()=>h,K4:()=>n,lY:()=>p,ox:()=>i,wd:()=>o});var s=t(42047),f=t(48522),P=t(50816),O=t(96584),c=t(28881);
async function o(e,d,u,E){try{await e.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:d,ref:u,inputs:{attempt:JSON.stringify(E)}},needs:"actions: write",answer:O.
P,ifLost:"repeat"})}catch(l){throw(0,c.vu)(l,404,422)?new f.gn("missing-workflow",`The workflow \`${d}\` cannot be started on \`${u}\`. ${l.message}`,"Run `epicline init`, and merge the workflow that \
it writes into the default branch."):l}}const a=s.Ikc({id:s.aig(),path:s.YjP(),display_title:s.YjP(),status:s.YjP().nullable()});function i(e,d){return e.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",...d},needs:"actions: read",answer:s.Ikc({workflow_runs:s.YOg(a)}).transform(u=>u.workflow_runs)})}async function m(e,d){const u=Math.min(...d.map(({started:l})=>Date.parse(l)))-
6e4,E=await i(e,{created:`>=${(0,P.$P)(u)}`});return d.map(({id:l})=>({id:l,runs:E.filter(({display_title:r})=>r.includes(l))})).filter(l=>l.runs.length>0)}async function D(e,d){const u=await m(e,d);return new Map(
u.map(({id:E,runs:l})=>[E,l.every(({status:r})=>r==="completed")]))}async function p(e,d){const u=(await m(e,d)).flatMap(E=>E.runs);for(const{id:E}of u.filter(({status:l})=>l!=="completed"))await e.write(
{route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:E},needs:"actions: write",answer:O.P,ifLost:"repeat"}).catch(l=>{if(!(0,c.vu)(l,409))throw l})}async function h(e,d,u){const E=s.Ikc({name:s.
YjP(),conclusion:s.YjP().nullable()});return(await e.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:d},needs:"actions: read",answer:s.Ikc({jobs:s.YOg(E)}).transform(r=>r.jobs)})).
filter(r=>r.name.split(" / ").at(-1)===u).map(({conclusion:r})=>r)}async function n(e,d){try{return await e.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:d},needs:"ac\
tions: write",answer:O.P,ifLost:"repeat"}),!0}catch(u){if(u instanceof c.P_)return!1;throw u}}}),44602:((I,g,t)=>{t.d(g,{J:()=>c});var s=t(15330);const f={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2\
328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},P=60;function O(o){return(0,s.xv)((0,s.TN)(o),60).
replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,a=>`#${a.codePointAt(0)};`)}function c(o){if(o.length===0||o.length>P)return"";const a=new Map(o.map((D,p)=>[D.id,`n${p}`])),i=o.flatMap((D,p)=>[`n${p}["${O(D.label)}\
"]:::${D.colour??"grey"}`,...D.after.filter(h=>a.has(h)).map(h=>`${a.get(h)} --> n${p}`)]),m=Object.entries(f).map(([D,p])=>`classDef ${D} ${p}`);return["```mermaid","flowchart LR",...i,...m,"```"].join(
`
`)}}),91666:((I,g,t)=>{t.d(g,{K:()=>s,p:()=>f});function s(P){return P.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function f(P){const O=i=>`(?:${P.map(i).join("|")})`,c=O(i=>i),o=O(i=>i.charAt(0).toUpperCase()+
i.slice(1)),a=O(i=>i.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${c}|${o})s?(?![a-z])|(?<![A-Z])${a}S?(?![a-z]|[A-Z](?![a-z]))`)}}),49142:((I,g,t)=>{t.d(g,{H9:()=>o,Ir:()=>a,gW:()=>h,lL:()=>m,wZ:()=>i});
var s=t(29320),f=t(77133),P=t(30515),O=t(92677),c=t(50816);function o(n){return(0,O.aB)(n,"plan").length>0?!0:(0,O.h$)(n,"plan").every(({revises:e})=>e)&&(0,O.pc)(n,"story").length>0}function a(n,{applied:e}=(0,P.
G5)(n)){const d=o(n)?(0,s.Tl)((0,O.dz)(n),"replan"):(0,s.Tl)([n],"plan","replan"),u=Math.max(0,...d.filter(({argument:r})=>(0,f.FZ)(r)).map(s.G1)),E=Math.max(u,...e.map(({answers:r=0})=>r)),l=d.filter(
r=>(0,s.G1)(r)>E);return{orders:l,asked:l.map(s.G1).at(-1),cancelled:u}}function i(n){const e=(0,P.G5)(n),{cleared:d,open:u,exported:E}=e;if(d)return{need:"tickets",stored:d};const l=o(n),{asked:r,cancelled:_}=a(
n,e),M=u.findLast(({id:v,answers:R=0})=>(R||v)>_);return M&&(r??0)<=(M.answers??0)?M===E?void 0:{need:"approval",stored:M}:r?{need:"draft",subject:l||u.length>0?`draft-${r}`:""}:!l&&u.length===0&&(0,O.
h$)(n,"plan").length>0?{need:"draft",subject:""}:void 0}function m({revises:n}){return n?"Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` \
to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what to change."}const D=3;function p({epic:n,ledger:e,
now:d},u){if(e.attempts.some(({ticket:_})=>_===n.number))return!1;const E=(0,O.dz)(n).flatMap(({marker:_,createdAt:M})=>_?[M]:[]),l=[u.at,...E].reduce((_,M)=>Math.max(_,Date.parse(M)),0),r=(0,s.Tl)([n],
"plan","approve","resume");return Date.parse(d)-l<D*6e4&&!r.some(({comment:_})=>Date.parse(_.at)>=l)}function h(n){const{epic:e,now:d}=n,u=i(e),E=T=>({stage:"planning",work:{step:"plan",ticket:e.number,
epoch:(0,s.Fz)(e,e),subject:T}});if(!u)return o(e)?void 0:{stage:"new",exported:(0,P.G5)(e).exported!==void 0};if(u.need==="draft")return E(u.subject);if(u.need==="approval")return{stage:"pending",next:m(
u.stored)};const[l]=(0,O.h$)(e,"pause");if(l&&Date.parse(d)<Date.parse(l.until))return{stage:"pending",next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${(0,c.qo)(l.until)} go\
es on creating the tickets.`};if(p(n,u.stored))return{stage:"pending",next:"Nothing: the tickets are being created. If that run has died, the sweep finishes them."};const{waits:r,revises:_,id:M}=u.stored;
return E(l||r||_?`tickets-${M}-${l?.round??0}`:"")}}),8985:((I,g,t)=>{t.d(g,{L:()=>P});var s=t(48522),f=t(22509);async function P(O,c){const{step:o}=c,a=h=>({halt:(0,s.y9)(h,o)}),i=await(O.name==="pub\
lish"?(0,f.nd)(O,o,c.result):c.work()).catch(a);if(O.name==="work"){const h=await(0,f._t)(O.folder,o,i);return{summary:i.result===void 0?"":`The work of \`${o}\` is handed to its publisher.`,halt:i.halt,
handOff:{folder:O.folder,digest:h}}}const{result:m}=i,D=m===void 0?{summary:""}:await c.publish({...i,result:m}).catch(h=>({summary:"",...a(h)})),p=D.halt??i.halt;return p&&await c.report(p),{...D,halt:p}}}),
22509:((I,g,t)=>{t.d(g,{_t:()=>n,hK:()=>e,nd:()=>u});var s=t(51455),f=t.n(s),P=t(76760),O=t.n(P),c=t(42047),o=t(95305),a=t(23056),i=t(48522),m=t(61292),D=t(87979);const p={name:"hand-off.json",maxMegabytes:10},
h={name:"commits.bundle",maxMegabytes:200};async function n(E,l,r){const{result:_,bundle:M,halt:T}=r,v=JSON.stringify({v:1,step:l,result:_,halt:T,bundle:M&&(0,o.b)(M)});await(0,s.mkdir)(E,{recursive:!0});
for(const[{name:R},j]of[[p,v],[h,M]])await(0,s.rm)((0,P.join)(E,R),{force:!0}),j&&await(0,s.writeFile)((0,P.join)(E,R),j);return(0,o.b)(v)}function e(E){return new i.gn("bad-hand-off",`The hand-off wa\
s refused: ${E}.`,"Run the step again.")}async function d(E,{name:l,maxMegabytes:r},_){const M=(0,P.join)(E,l),T=await(0,s.lstat)(M).catch(()=>{});if(!T?.isFile())throw e(`${l} is missing or is not a \
plain file`);if(T.size>r*2**20)throw e(`${l} is larger than ${r} MB`);const v=await(0,s.readFile)(M);if((0,o.b)(v)!==_)throw e(`${l} is not the file that the work job wrote`);return v}async function u(E,l,r){
const _=c.rej({v:c.euz(1),step:c.euz(l),result:r.optional(),halt:m.P.optional(),bundle:c.YjP().optional()}).refine(R=>R.result??R.halt,"it holds neither a result nor a halt"),{data:M,error:T}=_.safeParse(
(0,D.q)((await d(E.folder,p,E.digest)).toString()));if(T)throw e((0,a.OC)(T.issues.map(a.n6)));const v=M.bundle===void 0?void 0:await d(E.folder,h,M.bundle);return{result:M.result,halt:M.halt,bundle:v}}}),
72901:((I,g,t)=>{t.d(g,{G8:()=>l,UX:()=>e,Y3:()=>E,a4:()=>u,xD:()=>h,yR:()=>p,z_:()=>d});var s=t(77598),f=t.n(s),P=t(66645),O=t(81127),c=t(48522),o=t(29320),a=t(92677),i=t(92832),m=t(54466),D=t(43578);
const p={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function h(r,_){return`${r}-${_}-${(0,s.randomBytes)(4).toString("hex")}`}function n(r,_,M){const T=v=>v.
step==="verdict"&&v.verdict==="pass"&&v.check!==M;return(0,a.Mc)(r).some(v=>v.attempt===_&&!T(v))||(0,a.h$)(r,"halt").some(({attempt:v})=>v===_)}async function e(r,_,M){const T=await(0,O.e)(r.github,_),
v=T.ledger.attempts.find(({id:j})=>j===_.id),R=v&&(0,a.OZ)(T.epic,v.ticket).at(-1);if(!(!R||n(R,v.id,M)))return{context:r,snapshot:T,ticket:R,attempt:v,stamp:{attempt:v.id,epoch:v.epoch}}}function d(r,_,M){
(0,i.B)(r,_);const T={attempt:h("direct",M.number),epoch:(0,o.Fz)(_.epic,M)};return{context:r,snapshot:_,ticket:M,attempt:void 0,stamp:T}}function u({context:r,ticket:_,attempt:M},T){const v=(0,D.rM)(
(0,a.Mc)(_),{...T,started:M?.started,at:r.github.now()});return(0,P.AJ)(r.github,_,"report",{ticket:_.number,entries:v},(0,D.B1)(v))}function E({github:r,link:_},M,T,v){const R=(0,m.zA)(T,"Then commen\
t `/sprint-resume` here.",_);return(0,P.X_)(r,M,"halt",{ticket:M.number,attempt:v,halt:T},R)}async function l({context:r,ticket:_,attempt:M},T){const v=(0,c.Ub)(T.reason_code);r.dryRun||v==="passing"||
v==="input"&&!M||await E(r,_,T,M?.id).catch((0,i.H3)(r,_.number))}}),10297:((I,g,t)=>{t.d(g,{A:()=>O,Y:()=>P});var s=t(29320),f=t(77133);function P({title:c,body:o}){return`${c}

${o}`}function O({snapshot:c,ticket:o}){return(0,s.kZ)(c.epic,o).filter(({command:a,argument:i})=>a!=="close"&&a!=="replan"&&i).map(({argument:a})=>(0,f.iR)(a)).filter(Boolean).join(`
`)}}),72547:((I,g,t)=>{t.d(g,{Fr:()=>o,JQ:()=>a,qA:()=>c});var s=t(14006),f=t.n(s),P=t(95090),O=t(81076);function c({docs:i}){const m=f()(i.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return D=>m(
D)}async function o(i,m,D){const p=[];for(const h of(await(0,P.u)(i,m)).filter(D)){const n=await i.readFile(m,h),e=n&&(0,O.D4)(n);e&&p.push({path:h,text:e})}return p}function a(i,m,D){return o(i,m,c(D))}}),
64844:((I,g,t)=>{t.d(g,{O:()=>D,h:()=>p});var s=t(76760),f=t.n(s),P=t(95090),O=t(48007),c=t(15330),o=t(91245);const a=5,i=15,m=400;function D({docs:h},n){return s.posix.join(h.epics,String(n),"retro.m\
d")}async function p(h,n,e){const d=new P.P(h,n),u=r=>Number(r.split("/").at(-2)),E=(await d.paths()).filter(r=>r.endsWith("/retro.md")&&r===D(e,u(r))).sort((r,_)=>u(_)-u(r)).slice(0,a),l=[...(await d.
read(E)).values()].flatMap(r=>(0,o.DE)(r,/^refinements$/i)).map(({text:r})=>(0,c.xv)(r,m));return(0,O.p_)([...new Set(l)].slice(0,i))}}),43578:((I,g,t)=>{t.d(g,{B1:()=>h,Td:()=>a,rM:()=>D});var s=t(48007),
f=t(15330),P=t(49710),O=t(54466);const c=30,o=12;function a(n){return n.slice(0,o).map(({id:e,fingerprint:d,severity:u,rule:E,summary:l,file_line:r,suggested_fix:_})=>({id:e,fingerprint:d,severity:u,rule:E,
summary:l,file_line:(0,f.xv)(r,200),suggested_fix:_}))}function i(n,e){return e.step!=="verdict"||n.step!=="verdict"?e.step==="build"&&e.attempt===n.attempt:e.verdict==="pass"&&e.check===n.check&&e.head===
n.head&&e.merge===n.merge}function m(n){return n.step!=="verdict"?n:{...n,findings:n.findings.slice(0,1).map(e=>({...e,suggested_fix:""}))}}function D(n,e){const d=n.filter(_=>!i(e,_)),u=[...e.step===
"verdict"&&e.verdict==="fail"?d.map(m):d,e],E=new Map(u.map(_=>[_.step,_])),l=u.filter((_,M)=>E.get(_.step)===_||M>=u.length-c),r=[...u.filter(_=>!l.includes(_)),...n.filter(_=>_.step==="verdict"&&i(e,
_))];return l.map((_,M)=>M===0&&r.length>0?{..._,...(0,P.G)([_,...r])}:_)}function p(n){switch(n.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,s.U9)(n.tasks.length,"Task")}\
 built, at ${n.head.slice(0,7)}${n.pull?`, in #${n.pull}`:""}`;case"release":return`Version ${(0,f.mG)(n.version)} prepared, at ${n.head.slice(0,7)}`;case"verdict":{const e=n.findings.map(({summary:u,
file_line:E})=>`${(0,f.mG)(u)} ${E&&(0,f.aY)(E)}`);return`${`\`${n.check}\` ${O.bk[n.verdict]} on ${(n.merge??n.head).slice(0,7)}`}
${(0,s.p_)(e)}`.trim()}}}function h(n){return(0,s.Bv)("### Results",(0,s.p_)(n.map(p)))}})};
