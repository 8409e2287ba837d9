export const id=5397,ids=[5397],modules={71432:((R,g,t)=>{t.d(g,{R:()=>u});var s=t(51455),D=t.n(s),O=t(76760),p=t.n(O),l=t(58106),_=t(91888),a=t(68010);const o="120000";async function m(M){const h=await(0,s.
realpath)(M.folder);for(const n of await M.list(["ls-files","-z","--stage"])){if(!n.startsWith(o))continue;const e=(0,O.join)(h,n.slice(n.indexOf("	")+1));if((await(0,s.realpath)(e).catch(()=>"")).startsWith(
h+O.sep))continue;const f=await(0,s.readlink)(e);await(0,s.rm)(e),await(0,s.writeFile)(e,f)}}function u({git:M,config:h,key:n,trusted:e,head:f},i){const E=c=>(0,l.BA)(M,f,async r=>{await m(r);const d=new a.
g6(h,n,c?.folder),P=await i(d,r.folder);return d.fallBackOnReviewer()?i(d,r.folder):P});return(0,_.XY)(h).includes("command")?(0,l.e6)(M,e,E):E()}}),99209:((R,g,t)=>{t.d(g,{A:()=>O,D:()=>p});var s=t(71432),
D=t(24007);async function O({agent:l,git:_,trusted:a,folder:o},{role:m,prompt:u,tier:M,answer:h,mode:n="read"},e,f){const i=(0,D.f)(await(0,D.t)(m,u,_,a),h,e);return l.ask({role:m,mode:n,tier:M,folder:o,
prompt:i,answer:h,check:f})}function p(l,_,a,o){return(0,s.R)(l,(m,u)=>O({...l,agent:m,folder:u},_,a,o))}}),18943:((R,g,t)=>{t.r(g),t.d(g,{run:()=>m});var s=t(48007),D=t(56781),O=t(77133),p=t(89402),l=t(
85217),_=t(95377),a=t(79381);async function o(u){const M=u.optional("from");if(M===void 0&&!u.has("epic"))throw new _.e("--mode validate needs --epic or --from.");const h=u.optional("out")??".",{data:n,
summary:e}=await(M===void 0?(0,p.Vb)(await(0,l.y)(u),{epic:u.ticket("epic")},h):(0,p.tI)(process.cwd(),M,h));return{json:n,text:`${e}

Reports: ${n.report} and ${n.html_report}`,failed:n.verdict==="fail"}}async function m(u){const M=u.optionalChoice("mode",O.VA);if(M==="validate")return o(u);const h=u.optional("from"),n=["epic","mark\
down","change"].some(d=>u.has(d))||u.optional("destination")==="notion";if(h&&!n&&(0,p.iM)({folder:process.cwd()},h))return(await Promise.all([t.e(9106),t.e(3130),t.e(5879),t.e(8028),t.e(8913)]).then(
t.bind(t,98913))).importFrom(h,u);const e={epic:u.ticket("epic"),from:h,markdown:u.optional("markdown"),mode:M,change:u.optional("change"),force:u.has("force"),granularity:u.optionalChoice("granularit\
y",D.n),destination:u.optionalChoice("destination",D.qI),notionPage:u.optional("notion-page"),notionToken:process.env.NOTION_TOKEN},f=await(0,l.y)(u),{data:i,halt:E,summary:c}=await(0,p.bu)(f,{name:"a\
ll"},e);if(E)return(0,a.TU)(E,i);if(!i||f.dryRun)return{json:{...i,summary:c},text:c};if(i.notion)return{json:i,text:c};if(i.pending)return{json:i,text:`${c}

After the approval, run this again if no workflow does: epicline plan --epic ${i.epic}`};for(const d of[...i.warnings??[],...i.kept??[]])(0,a.Rm)(`Warning: ${d}`);const r=[`#${i.epic} is planned: ${(0,s.
U9)(i.created,"ticket")} created.`,...i.waves.map((d,P)=>`  Wave ${P+1}: ${d.map(T=>`#${T}`).join(" ")}`),`Next: comment /sprint-execute on it, or run: epicline run --epic ${i.epic}`];return{json:i,text:r.
join(`
`)}}}),1803:((R,g,t)=>{t.d(g,{Pf:()=>_,g7:()=>l,q0:()=>O});var s=t(4573),D=t.n(s);function O(a){return(0,s.isUtf8)(a)?a.toString():a.toString("latin1").replace(/[\x80-\xff%]/g,o=>`%${o.charCodeAt(0).toString(
16)}`)}function p(a){return a[0]===255&&a[1]===254||a[0]===254&&a[1]===255}function l(a){if(!p(a))return(0,s.isUtf8)(a)?a.toString().replace(/^\uFEFF/,""):a.toString("latin1");const o=Buffer.from(a.subarray(
2,a.length-a.length%2));return(a[0]===254?o.swap16():o).toString("utf16le")}function*_(a){for(let o=0,m;(m=a.indexOf(0,o))>=0;o=m+1)yield a.subarray(o,m)}}),95090:((R,g,t)=>{t.d(g,{P:()=>O,u:()=>D});var s=t(
1803);function D(p,l){return p.list(["ls-tree","-r","-z","--name-only","--full-tree",l])}class O{git;commit;listing;constructor(l,_){this.git=l,this.commit=_}async list(){const l=await this.git.bytes(
["ls-tree","-r","-z","--full-tree",this.commit]),_=new Map;for(const a of(0,s.Pf)(l)){const o=a.indexOf("	"),[,m,u=""]=a.toString("latin1",0,o).split(" ");m==="blob"&&_.set((0,s.q0)(a.subarray(o+1)),u)}
return _}blobs(){return this.listing??=this.list()}async paths(){return[...(await this.blobs()).keys()]}async has(l){return(await this.blobs()).has(l)}async read(l){const _=new Map,a=[...new Set(l)];if(a.
length===0)return _;const o=await this.blobs(),m=a.filter(n=>o.has(n));if(m.length===0)return _;const u=m.map(n=>`${o.get(n)}
`).join(""),M=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:u});let h=0;for(const n of m){const e=M.indexOf(`
`,h)+1,f=e+Number(M.toString("latin1",h,e));if(Number.isNaN(f))throw new Error(`This clone lacks the contents of ${n}.`);_.set(n,(0,s.g7)(M.subarray(e,f))),h=f+1}return _}}}),65039:((R,g,t)=>{t.d(g,{S8:()=>M,
fB:()=>l,tt:()=>h,ug:()=>u,z9:()=>m});var s=t(42047),D=t(96584),O=t(66645),p=t(28881);const l=s.Ikc({number:s.aig(),id:s.aig()}),_=n=>n?.split(`
`,1)[0],a=l.extend({body:s.YjP().nullish(),user:O.vJ.nullish()}),o=5;async function m(n,e,{most:f=o,gaps:i=0}={}){const E=[];for(let c=e+1,r=e;E.length<f&&c<=r+i+1;c++){const d={issue_number:c},P=await n.
read({route:"GET /issues/{issue_number}",parameters:d,needs:"issues: read",answer:a}).catch(T=>{if(!(T instanceof p.P_))throw T});P&&(E.push(P),r=c)}return E}function u(n,e,f,i=e.number){const E=({body:c})=>_(
c)===_(f.body);return n.write({route:"POST /issues",parameters:{...f,parent_issue_id:e.id},needs:"issues: write",answer:l,ifLost:async()=>(await M(n,e)).find(E)??(await m(n,i)).find(E)})}function M(n,e){
return n.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:e.number},needs:"issues: read",answer:s.YOg(a)})}async function h(n,{number:e},f){await n.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:e,...f},needs:"issues: write",answer:D.P,ifLost:"repeat"})}}),90651:((R,g,t)=>{t.d(g,{q:()=>l,y:()=>O});var s=t(42047),D=t(28881);async function O(_){
const a=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,o=s.Ikc({defaultBranchRef:s.Ikc({name:s.YjP(),target:s.Ikc({oid:s.YjP()})})}),{defaultBranchRef:m}=await _.queryRepository(a,{},o,"contents: read");return{name:m.name,head:m.target.oid}}const p=s.
Ikc({type:s.YjP(),parameters:s.g1P(s.YjP(),s.L5J()).nullish()});function l(_,a){const o={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:s.YOg(p)};return _.readPages({...o,parameters:{
branch:a}}).catch(m=>{if((0,D.vu)(m,403,404))return[];throw m})}}),1281:((R,g,t)=>{t.d(g,{$M:()=>u,Gm:()=>h,K4:()=>n,lY:()=>M,ox:()=>o,wd:()=>_});var s=t(42047),D=t(48522),O=t(50816),p=t(96584),l=t(28881);
async function _(e,f,i,E){try{await e.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:f,ref:i,inputs:{attempt:JSON.stringify(E)}},needs:"actions: write",answer:p.
P,ifLost:"repeat"})}catch(c){throw(0,l.vu)(c,404,422)?new D.gn("missing-workflow",`The workflow \`${f}\` cannot be started on \`${i}\`. ${c.message}`,"Run `epicline init`, and merge the workflow that \
it writes into the default branch."):c}}const a=s.Ikc({id:s.aig(),path:s.YjP(),display_title:s.YjP(),status:s.YjP().nullable()});function o(e,f){return e.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",...f},needs:"actions: read",answer:s.Ikc({workflow_runs:s.YOg(a)}).transform(i=>i.workflow_runs)})}async function m(e,f){const i=Math.min(...f.map(({started:c})=>Date.parse(c)))-
6e4,E=await o(e,{created:`>=${(0,O.$P)(i)}`});return f.map(({id:c})=>({id:c,runs:E.filter(({display_title:r})=>r.includes(c))})).filter(c=>c.runs.length>0)}async function u(e,f){const i=await m(e,f);return new Map(
i.map(({id:E,runs:c})=>[E,c.every(({status:r})=>r==="completed")]))}async function M(e,f){const i=(await m(e,f)).flatMap(E=>E.runs);for(const{id:E}of i.filter(({status:c})=>c!=="completed"))await e.write(
{route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:E},needs:"actions: write",answer:p.P,ifLost:"repeat"}).catch(c=>{if(!(0,l.vu)(c,409))throw c})}async function h(e,f,i){const E=s.Ikc({name:s.
YjP(),conclusion:s.YjP().nullable()});return(await e.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:f},needs:"actions: read",answer:s.Ikc({jobs:s.YOg(E)}).transform(r=>r.jobs)})).
filter(r=>r.name.split(" / ").at(-1)===i).map(({conclusion:r})=>r)}async function n(e,f){try{return await e.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:f},needs:"ac\
tions: write",answer:p.P,ifLost:"repeat"}),!0}catch(i){if(i instanceof l.P_)return!1;throw i}}}),44602:((R,g,t)=>{t.d(g,{J:()=>l});var s=t(15330);const D={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2\
328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},O=60;function p(_){return(0,s.xv)((0,s.TN)(_),60).
replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,a=>`#${a.codePointAt(0)};`)}function l(_){if(_.length===0||_.length>O)return"";const a=new Map(_.map((u,M)=>[u.id,`n${M}`])),o=_.flatMap((u,M)=>[`n${M}["${p(u.label)}\
"]:::${u.colour??"grey"}`,...u.after.filter(h=>a.has(h)).map(h=>`${a.get(h)} --> n${M}`)]),m=Object.entries(D).map(([u,M])=>`classDef ${u} ${M}`);return["```mermaid","flowchart LR",...o,...m,"```"].join(
`
`)}}),91666:((R,g,t)=>{t.d(g,{K:()=>s,p:()=>D});function s(O){return O.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function D(O){const p=o=>`(?:${O.map(o).join("|")})`,l=p(o=>o),_=p(o=>o.charAt(0).toUpperCase()+
o.slice(1)),a=p(o=>o.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${l}|${_})s?(?![a-z])|(?<![A-Z])${a}S?(?![a-z]|[A-Z](?![a-z]))`)}}),49142:((R,g,t)=>{t.d(g,{H9:()=>_,Ir:()=>a,gW:()=>h,lL:()=>m,wZ:()=>o});
var s=t(29320),D=t(77133),O=t(30515),p=t(92677),l=t(50816);function _(n){return(0,p.aB)(n,"plan").length>0?!0:(0,p.h$)(n,"plan").every(({revises:e})=>e)&&(0,p.pc)(n,"story").length>0}function a(n,{applied:e}=(0,O.
G5)(n)){const f=_(n)?(0,s.Tl)((0,p.dz)(n),"replan"):(0,s.Tl)([n],"plan","replan"),i=Math.max(0,...f.filter(({argument:r})=>(0,D.FZ)(r)).map(s.G1)),E=Math.max(i,...e.map(({answers:r=0})=>r)),c=f.filter(
r=>(0,s.G1)(r)>E);return{orders:c,asked:c.map(s.G1).at(-1),cancelled:i}}function o(n){const e=(0,O.G5)(n),{cleared:f,open:i,exported:E}=e;if(f)return{need:"tickets",stored:f};const c=_(n),{asked:r,cancelled:d}=a(
n,e),P=i.findLast(({id:v,answers:A=0})=>(A||v)>d);return P&&(r??0)<=(P.answers??0)?P===E?void 0:{need:"approval",stored:P}:r?{need:"draft",subject:c||i.length>0?`draft-${r}`:""}:!c&&i.length===0&&(0,p.
h$)(n,"plan").length>0?{need:"draft",subject:""}:void 0}function m({revises:n}){return n?"Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` \
to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what to change."}const u=3;function M({epic:n,ledger:e,
now:f},i){if(e.attempts.some(({ticket:d})=>d===n.number))return!1;const E=(0,p.dz)(n).flatMap(({marker:d,createdAt:P})=>d?[P]:[]),c=[i.at,...E].reduce((d,P)=>Math.max(d,Date.parse(P)),0),r=(0,s.Tl)([n],
"plan","approve","resume");return Date.parse(f)-c<u*6e4&&!r.some(({comment:d})=>Date.parse(d.at)>=c)}function h(n){const{epic:e,now:f}=n,i=o(e),E=T=>({stage:"planning",work:{step:"plan",ticket:e.number,
epoch:(0,s.Fz)(e,e),subject:T}});if(!i)return _(e)?void 0:{stage:"new",exported:(0,O.G5)(e).exported!==void 0};if(i.need==="draft")return E(i.subject);if(i.need==="approval")return{stage:"pending",next:m(
i.stored)};const[c]=(0,p.h$)(e,"pause");if(c&&Date.parse(f)<Date.parse(c.until))return{stage:"pending",next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${(0,l.qo)(c.until)} go\
es on creating the tickets.`};if(M(n,i.stored))return{stage:"pending",next:"Nothing: the tickets are being created. If that run has died, the sweep finishes them."};const{waits:r,revises:d,id:P}=i.stored;
return E(c||r||d?`tickets-${P}-${c?.round??0}`:"")}}),8985:((R,g,t)=>{t.d(g,{L:()=>O});var s=t(48522),D=t(22509);async function O(p,l){const{step:_}=l,a=h=>({halt:(0,s.y9)(h,_)}),o=await(p.name==="pub\
lish"?(0,D.nd)(p,_,l.result):l.work()).catch(a);if(p.name==="work"){const h=await(0,D._t)(p.folder,_,o);return{summary:o.result===void 0?"":`The work of \`${_}\` is handed to its publisher.`,halt:o.halt,
handOff:{folder:p.folder,digest:h}}}const{result:m}=o,u=m===void 0?{summary:""}:await l.publish({...o,result:m}).catch(h=>({summary:"",...a(h)})),M=u.halt??o.halt;return M&&await l.report(M),{...u,halt:M}}}),
22509:((R,g,t)=>{t.d(g,{_t:()=>n,hK:()=>e,nd:()=>i});var s=t(51455),D=t.n(s),O=t(76760),p=t.n(O),l=t(42047),_=t(95305),a=t(23056),o=t(48522),m=t(61292),u=t(87979);const M={name:"hand-off.json",maxMegabytes:10},
h={name:"commits.bundle",maxMegabytes:200};async function n(E,c,r){const{result:d,bundle:P,halt:T}=r,v=JSON.stringify({v:1,step:c,result:d,halt:T,bundle:P&&(0,_.b)(P)});await(0,s.mkdir)(E,{recursive:!0});
for(const[{name:A},I]of[[M,v],[h,P]])await(0,s.rm)((0,O.join)(E,A),{force:!0}),I&&await(0,s.writeFile)((0,O.join)(E,A),I);return(0,_.b)(v)}function e(E){return new o.gn("bad-hand-off",`The hand-off wa\
s refused: ${E}.`,"Run the step again.")}async function f(E,{name:c,maxMegabytes:r},d){const P=(0,O.join)(E,c),T=await(0,s.lstat)(P).catch(()=>{});if(!T?.isFile())throw e(`${c} is missing or is not a \
plain file`);if(T.size>r*2**20)throw e(`${c} is larger than ${r} MB`);const v=await(0,s.readFile)(P);if((0,_.b)(v)!==d)throw e(`${c} is not the file that the work job wrote`);return v}async function i(E,c,r){
const d=l.rej({v:l.euz(1),step:l.euz(c),result:r.optional(),halt:m.P.optional(),bundle:l.YjP().optional()}).refine(A=>A.result??A.halt,"it holds neither a result nor a halt"),{data:P,error:T}=d.safeParse(
(0,u.q)((await f(E.folder,M,E.digest)).toString()));if(T)throw e((0,a.OC)(T.issues.map(a.n6)));const v=P.bundle===void 0?void 0:await f(E.folder,h,P.bundle);return{result:P.result,halt:P.halt,bundle:v}}}),
72901:((R,g,t)=>{t.d(g,{G8:()=>c,UX:()=>e,Y3:()=>E,a4:()=>i,xD:()=>h,yR:()=>M,z_:()=>f});var s=t(77598),D=t.n(s),O=t(66645),p=t(81127),l=t(48522),_=t(29320),a=t(92677),o=t(92832),m=t(54466),u=t(43578);
const M={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function h(r,d){return`${r}-${d}-${(0,s.randomBytes)(4).toString("hex")}`}function n(r,d,P){const T=v=>v.
step==="verdict"&&v.verdict==="pass"&&v.check!==P;return(0,a.Mc)(r).some(v=>v.attempt===d&&!T(v))||(0,a.h$)(r,"halt").some(({attempt:v})=>v===d)}async function e(r,d,P){const T=await(0,p.e)(r.github,d),
v=T.ledger.attempts.find(({id:I})=>I===d.id),A=v&&(0,a.OZ)(T.epic,v.ticket).at(-1);if(!(!A||n(A,v.id,P)))return{context:r,snapshot:T,ticket:A,attempt:v,stamp:{attempt:v.id,epoch:v.epoch}}}function f(r,d,P){
(0,o.B)(r,d);const T={attempt:h("direct",P.number),epoch:(0,_.Fz)(d.epic,P)};return{context:r,snapshot:d,ticket:P,attempt:void 0,stamp:T}}function i({context:r,ticket:d,attempt:P},T){const v=(0,u.rM)(
(0,a.Mc)(d),{...T,started:P?.started,at:r.github.now()});return(0,O.AJ)(r.github,d,"report",{ticket:d.number,entries:v},(0,u.B1)(v))}function E({github:r,link:d},P,T,v){const A=(0,m.zA)(T,"Then commen\
t `/sprint-resume` here.",d);return(0,O.X_)(r,P,"halt",{ticket:P.number,attempt:v,halt:T},A)}async function c({context:r,ticket:d,attempt:P},T){const v=(0,l.Ub)(T.reason_code);r.dryRun||v==="passing"||
v==="input"&&!P||await E(r,d,T,P?.id).catch((0,o.H3)(r,d.number))}}),10297:((R,g,t)=>{t.d(g,{A:()=>p,Y:()=>O});var s=t(29320),D=t(77133);function O({title:l,body:_}){return`${l}

${_}`}function p({snapshot:l,ticket:_}){return(0,s.kZ)(l.epic,_).filter(({command:a,argument:o})=>a!=="close"&&a!=="replan"&&o).map(({argument:a})=>(0,D.iR)(a)).filter(Boolean).join(`
`)}}),54466:((R,g,t)=>{t.d(g,{bk:()=>O,kc:()=>p,zA:()=>l});var s=t(48007),D=t(75878);const O={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function p({reason_code:_,step_id:a,
message:o,required_action:m}){return(0,s.Bv)(`### Stopped: \`${_}\` in \`${a}\``,(0,D.C)(o),(0,D.C)(`**What to do:** ${m}`))}function l(_,a,o){return(0,s.Bv)(p(_),o?`${a} ([log](${o}))`:a)}}),72547:((R,g,t)=>{
t.d(g,{Fr:()=>_,JQ:()=>a,qA:()=>l});var s=t(14006),D=t.n(s),O=t(95090),p=t(81076);function l({docs:o}){const m=D()(o.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return u=>m(u)}async function _(o,m,u){
const M=[];for(const h of(await(0,O.u)(o,m)).filter(u)){const n=await o.readFile(m,h),e=n&&(0,p.D4)(n);e&&M.push({path:h,text:e})}return M}function a(o,m,u){return _(o,m,l(u))}}),64844:((R,g,t)=>{t.d(
g,{O:()=>u,h:()=>M});var s=t(76760),D=t.n(s),O=t(95090),p=t(48007),l=t(15330),_=t(91245);const a=5,o=15,m=400;function u({docs:h},n){return s.posix.join(h.epics,String(n),"retro.md")}async function M(h,n,e){
const f=new O.P(h,n),i=r=>Number(r.split("/").at(-2)),E=(await f.paths()).filter(r=>r.endsWith("/retro.md")&&r===u(e,i(r))).sort((r,d)=>i(d)-i(r)).slice(0,a),c=[...(await f.read(E)).values()].flatMap(
r=>(0,_.DE)(r,/^refinements$/i)).map(({text:r})=>(0,l.xv)(r,m));return(0,p.p_)([...new Set(c)].slice(0,o))}}),43578:((R,g,t)=>{t.d(g,{B1:()=>h,Td:()=>a,rM:()=>u});var s=t(48007),D=t(15330),O=t(49710),
p=t(54466);const l=30,_=12;function a(n){return n.slice(0,_).map(({id:e,fingerprint:f,severity:i,rule:E,summary:c,file_line:r,suggested_fix:d})=>({id:e,fingerprint:f,severity:i,rule:E,summary:c,file_line:(0,D.
xv)(r,200),suggested_fix:d}))}function o(n,e){return e.step!=="verdict"||n.step!=="verdict"?e.step==="build"&&e.attempt===n.attempt:e.verdict==="pass"&&e.check===n.check&&e.head===n.head&&e.merge===n.
merge}function m(n){return n.step!=="verdict"?n:{...n,findings:n.findings.slice(0,1).map(e=>({...e,suggested_fix:""}))}}function u(n,e){const f=n.filter(d=>!o(e,d)),i=[...e.step==="verdict"&&e.verdict===
"fail"?f.map(m):f,e],E=new Map(i.map(d=>[d.step,d])),c=i.filter((d,P)=>E.get(d.step)===d||P>=i.length-l),r=[...i.filter(d=>!c.includes(d)),...n.filter(d=>d.step==="verdict"&&o(e,d))];return c.map((d,P)=>P===
0&&r.length>0?{...d,...(0,O.G)([d,...r])}:d)}function M(n){switch(n.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,s.U9)(n.tasks.length,"Task")} built, at ${n.head.slice(0,
7)}${n.pull?`, in #${n.pull}`:""}`;case"release":return`Version ${(0,D.mG)(n.version)} prepared, at ${n.head.slice(0,7)}`;case"verdict":{const e=n.findings.map(({summary:i,file_line:E})=>`${(0,D.mG)(i)}\
 ${E&&(0,D.aY)(E)}`);return`${`\`${n.check}\` ${p.bk[n.verdict]} on ${(n.merge??n.head).slice(0,7)}`}
${(0,s.p_)(e)}`.trim()}}}function h(n){return(0,s.Bv)("### Results",(0,s.p_)(n.map(M)))}})};
