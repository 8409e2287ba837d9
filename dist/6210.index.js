export const id=6210,ids=[6210],modules={62535:((R,T,t)=>{t.d(T,{W:()=>M,j:()=>p});var a=t(80533),l=t(42047),m=t(49567),E=t(66645);const c=l.Ikc({full_name:l.YjP()}).nullish(),P=l.Ikc({sha:l.YjP(),ref:l.
YjP(),repo:c}),d=D=>D.optional().catch(void 0),_=l.Ikc({issue:d(l.Ikc({number:l.aig(),pull_request:l.L5J().optional()})),comment:d(E.X3),pull_request:d(l.Ikc({number:l.aig(),base:P,head:P})),merge_group:d(
l.Ikc({base_sha:l.YjP(),head_sha:l.YjP()})),workflow_run:d(l.Ikc({id:l.aig(),head_sha:l.YjP(),head_branch:l.YjP(),head_repository:c})),repository:d(l.Ikc({default_branch:l.YjP()})),before:d(l.YjP()),inputs:d(
l.Ikc({command:l.YjP().nullish(),ticket:m.Yj().nullish()}))});function p(){return{..._.parse(a._.payload),name:a._.eventName,actor:a._.actor,sha:a._.sha,run:a._.runId}}function M({name:D,pull_request:h,
actor:e}){return D!=="pull_request"||!h?!1:e==="dependabot[bot]"||h.head.repo?.full_name!==h.base.repo?.full_name}}),42488:((R,T,t)=>{t.r(T),t.d(T,{run:()=>P});var a=t(68306),l=t(9428),m=t(62535),E=t(
36982);async function c(d){const _=(0,E.gW)();if(_)return(0,a.Ld)(d,(0,E.sZ)(),{attempt:_});const p=(0,E._Z)("story"),M=(0,m.j)().issue?.number;if(p?(0,a.aW)(p):M)return(0,a.Ld)(d,(0,E.sZ)(),{story:(0,E.
fY)("story",M)});const{executeStoryFiles:D,onGitHub:h}=await Promise.all([t.e(9106),t.e(3130),t.e(3538),t.e(6498),t.e(7926)]).then(t.bind(t,10331));return D(d,(0,E.sZ)(),await h(d),p)}async function P(){
const d=await c((0,l.y)()),{data:_,halt:p}=d;return{...d,outputs:{status:p?"halted":_?.status,branch:_?.branch,"pull-request":_?.pull}}}}),65039:((R,T,t)=>{t.d(T,{S8:()=>D,fB:()=>c,tt:()=>h,ug:()=>M,z9:()=>p});
var a=t(42047),l=t(96584),m=t(66645),E=t(28881);const c=a.Ikc({number:a.aig(),id:a.aig()}),P=e=>e?.split(`
`,1)[0],d=c.extend({body:a.YjP().nullish(),user:m.vJ.nullish()}),_=5;async function p(e,i,{most:v=_,gaps:n=0}={}){const o=[];for(let u=i+1,s=i;o.length<v&&u<=s+n+1;u++){const r={issue_number:u},f=await e.
read({route:"GET /issues/{issue_number}",parameters:r,needs:"issues: read",answer:d}).catch(g=>{if(!(g instanceof E.P_))throw g});f&&(o.push(f),s=u)}return o}function M(e,i,v,n=i.number){const o=({body:u})=>P(
u)===P(v.body);return e.write({route:"POST /issues",parameters:{...v,parent_issue_id:i.id},needs:"issues: write",answer:c,ifLost:async()=>(await D(e,i)).find(o)??(await p(e,n)).find(o)})}function D(e,i){
return e.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:i.number},needs:"issues: read",answer:a.YOg(d)})}async function h(e,{number:i},v){await e.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:i,...v},needs:"issues: write",answer:l.P,ifLost:"repeat"})}}),25426:((R,T,t)=>{t.d(T,{BY:()=>p,FS:()=>P,aP:()=>i,bx:()=>_,dH:()=>h,fk:()=>D,i$:()=>M});
var a=t(42047),l=t(48007),m=t(96584),E=t(66645),c=t(23043);const P=E.X3.omit({issue_url:!0}).extend({pull_request_url:a.YjP()}),d="pull-requests: write";async function _(n,o,{commit:u,body:s,comments:r}){
const f={pull_number:o},[g=""]=s.split(`
`,1);await n.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...f,commit_id:u,event:"COMMENT",body:s,comments:r},needs:d,answer:m.P,ifLost:async()=>{const O=await v(n,o);for(const I of O)
if(I.body.startsWith(g)&&await(0,E.qO)(n,I.user))return I}})}async function p(n,o,u,s){await n.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:o,review_id:u,body:s},
needs:d,answer:m.P,ifLost:"repeat"})}async function M(n,o,u){await n.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:o,body:u},needs:d,answer:m.P,ifLost:"repeat"})}async function D(n,o){
await n.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:o},needs:"contents: write",answer:m.P,ifLost:"repeat"})}async function h(n,o){const s={
route:"GET /pulls/comments",parameters:(0,c.FJ)(o),needs:"pull-requests: read"};return(await n.readPages({...s,answer:a.YOg(P)},10)).reverse()}const e=a.aig().nullish();async function i(n,o,u){const s=await v(
n,o),r=await n.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:o,review_id:u},needs:"pull-requests: read",answer:a.YOg(a.Ikc({path:a.YjP(),line:e,original_line:e,
body:a.YjP()}))}),{user:f,body:g}=s.find(({id:O})=>O===u)??{};return(0,l.Bv)(`${f?.login??"A maintainer"} requests changes.`,g,...r.map(O=>`On ${[O.path,O.line??O.original_line].filter(Boolean).join("\
:")}:
${O.body}`))}function v(n,o){return n.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:o},needs:"pull-requests: read",answer:a.YOg(a.Ikc({id:a.aig(),body:a.YjP(),user:E.vJ.nullable()}))})}}),
45618:((R,T,t)=>{t.d(T,{a:()=>l});var a=t(15330);function l(m,E,c){const P=(0,a.aY)(`${m}:${E}`);if(!c)return P;const d=m.split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(
")","%29"),_=/\.(md|markdown)$/i.test(m)?"?plain=1":"";return`[${P}](${c}/${d}${_}#L${E})`}}),33114:((R,T,t)=>{t.d(T,{Z:()=>v,n:()=>D});var a=t(28934),l=t(77880),m=t(48522),E=t(19435),c=t(81601),P=t(29320),
d=t(49142),_=t(75988),p=t(20709),M=t(73010);function D(n,o){if((0,p.wS)(n)||!o.some(({stage:s})=>s==="done"))return;const u=n.ledger.landed.at(-1)??n.pulls.findLast(({mergeCommit:s,headBranch:r})=>s&&
r!==(0,c.QL)(n.epic.number))?.mergeCommit;return new m.gn("branch-missing",`The branch \`${(0,c.QL)(n.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicli\
ne saw on it is ${u}.`)}const h=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function e({step_id:n,reason_code:o}){return n===
"advance"&&!h.includes(o)}function i(n,o){const{epic:u}=n,s=(0,E.$P)(u,u),r=(0,_.y5)(n);if(r)return n.ledger.released?{stage:"released",...r}:s&&e(s.halt)?s:{stage:"releasing",...r};if(!u.open)return{
stage:"closed"};if((0,P.id)(u))return{stage:"stopped"};if(s)return s;const f=(0,d.gW)(n);if(f)return f;const g=o.filter(({story:A})=>(0,P.cq)(u,A));if(g.length===0)return{stage:"planned"};const O=D(n,
o);if(O)return(0,E.Qg)(O);if(!g.every(M.Is))return{stage:"executing"};if(!o.every(M.Is))return{stage:"planned"};const I=(0,p.wS)(n);return I&&(0,a.wH)(n)?(0,l.S)(n,I):{stage:"built"}}function v(n){const o=(0,M.
kb)(n);return{...i(n,o),stories:o}}}),91666:((R,T,t)=>{t.d(T,{K:()=>a,p:()=>l});function a(m){return m.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function l(m){const E=_=>`(?:${m.map(_).join("|")})`,c=E(_=>_),
P=E(_=>_.charAt(0).toUpperCase()+_.slice(1)),d=E(_=>_.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${c}|${P})s?(?![a-z])|(?<![A-Z])${d}S?(?![a-z]|[A-Z](?![a-z]))`)}}),49142:((R,T,t)=>{t.d(T,{H9:()=>P,
Ir:()=>d,gW:()=>h,lL:()=>p,wZ:()=>_});var a=t(29320),l=t(77133),m=t(30515),E=t(92677),c=t(50816);function P(e){return(0,E.aB)(e,"plan").length>0?!0:(0,E.h$)(e,"plan").every(({revises:i})=>i)&&(0,E.pc)(
e,"story").length>0}function d(e,{applied:i}=(0,m.G5)(e)){const v=P(e)?(0,a.Tl)((0,E.dz)(e),"replan"):(0,a.Tl)([e],"plan","replan"),n=Math.max(0,...v.filter(({argument:s})=>(0,l.FZ)(s)).map(a.G1)),o=Math.
max(n,...i.map(({answers:s=0})=>s)),u=v.filter(s=>(0,a.G1)(s)>o);return{orders:u,asked:u.map(a.G1).at(-1),cancelled:n}}function _(e){const i=(0,m.G5)(e),{cleared:v,open:n,exported:o}=i;if(v)return{need:"\
tickets",stored:v};const u=P(e),{asked:s,cancelled:r}=d(e,i),f=n.findLast(({id:O,answers:I=0})=>(I||O)>r);return f&&(s??0)<=(f.answers??0)?f===o?void 0:{need:"approval",stored:f}:s?{need:"draft",subject:u||
n.length>0?`draft-${s}`:""}:!u&&n.length===0&&(0,E.h$)(e,"plan").length>0?{need:"draft",subject:""}:void 0}function p({revises:e}){return e?"Read the proposed change on the Epic. Comment `/sprint-appr\
ove` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what\
 to change."}const M=3;function D({epic:e,ledger:i,now:v},n){if(i.attempts.some(({ticket:r})=>r===e.number))return!1;const o=(0,E.dz)(e).flatMap(({marker:r,createdAt:f})=>r?[f]:[]),u=[n.at,...o].reduce(
(r,f)=>Math.max(r,Date.parse(f)),0),s=(0,a.Tl)([e],"plan","approve","resume");return Date.parse(v)-u<M*6e4&&!s.some(({comment:r})=>Date.parse(r.at)>=u)}function h(e){const{epic:i,now:v}=e,n=_(i),o=g=>({
stage:"planning",work:{step:"plan",ticket:i.number,epoch:(0,a.Fz)(i,i),subject:g}});if(!n)return P(i)?void 0:{stage:"new",exported:(0,m.G5)(i).exported!==void 0};if(n.need==="draft")return o(n.subject);
if(n.need==="approval")return{stage:"pending",next:p(n.stored)};const[u]=(0,E.h$)(i,"pause");if(u&&Date.parse(v)<Date.parse(u.until))return{stage:"pending",next:`Nothing: GitHub limits writes by the h\
our, so the first sweep after ${(0,c.qo)(u.until)} goes on creating the tickets.`};if(D(e,n.stored))return{stage:"pending",next:"Nothing: the tickets are being created. If that run has died, the sweep\
 finishes them."};const{waits:s,revises:r,id:f}=n.stored;return o(u||s||r?`tickets-${f}-${u?.round??0}`:"")}}),33477:((R,T,t)=>{t.d(T,{g4:()=>E,vw:()=>l,x5:()=>m});var a=t(15330);function l(c){return(0,a.
TN)(c.trim().split(`
`,1)[0]??"")}function m(c,P,d){const _=l(P);if(_)return c.split(`
`).flatMap((p,M)=>(0,a.TN)(p).includes(_)?[M+1]:[]).sort((p,M)=>Math.abs(p-d)-Math.abs(M-d))[0]}function E(c,P,d=1){const _=P.split(`
`).filter(M=>M.trim());return/[\p{L}\p{N}]/u.test(_[0]??"")&&_.every(M=>m(c,M,d))?m(c,P,d):void 0}}),6121:((R,T,t)=>{t.d(T,{FZ:()=>_,eR:()=>P,g2:()=>c});var a=t(22926),l=t(48522),m=t(92677),E=t(49710);
function c(p){const M=(0,m.h$)(p,"retro").flatMap(({spent:D})=>D??[]);return(0,E.G)([...(0,m.dz)(p).flatMap(m.Mc),...M])}function P(p,M){const D=h=>Number((M[h]-p[h]).toFixed(4));return{cost:D("cost"),
tokens:D("tokens"),seconds:D("seconds")}}const d={cost:"USD",tokens:"tokens",minutes:"minutes"};function _({execute:p},M,D){for(const[h,e]of[["story","Story"],["epic","Epic"]]){const i=(0,E.G)([M[h],D]),
v={...i,minutes:i.seconds/60};for(const n of["cost","tokens","minutes"]){const o=p.caps[h][n];if(!(o===void 0||v[n]<o))return new l.gn("spend-cap",`Agents have spent ${Number(v[n].toFixed(2))} ${d[n]}\
 on this ${e}, and its cap is ${o}. The finished Tasks are kept.`,`Raise \`execute.caps.${h}.${n}\` in ${a.tF} on the default branch.`)}}}}),8985:((R,T,t)=>{t.d(T,{L:()=>m});var a=t(48522),l=t(22509);
async function m(E,c){const{step:P}=c,d=h=>({halt:(0,a.y9)(h,P)}),_=await(E.name==="publish"?(0,l.nd)(E,P,c.result):c.work()).catch(d);if(E.name==="work"){const h=await(0,l._t)(E.folder,P,_);return{summary:_.
result===void 0?"":`The work of \`${P}\` is handed to its publisher.`,halt:_.halt,handOff:{folder:E.folder,digest:h}}}const{result:p}=_,M=p===void 0?{summary:""}:await c.publish({..._,result:p}).catch(
h=>({summary:"",...d(h)})),D=M.halt??_.halt;return D&&await c.report(D),{...M,halt:D}}}),22509:((R,T,t)=>{t.d(T,{_t:()=>e,hK:()=>i,nd:()=>n});var a=t(51455),l=t.n(a),m=t(76760),E=t.n(m),c=t(42047),P=t(
95305),d=t(23056),_=t(48522),p=t(61292),M=t(87979);const D={name:"hand-off.json",maxMegabytes:10},h={name:"commits.bundle",maxMegabytes:200};async function e(o,u,s){const{result:r,bundle:f,halt:g}=s,O=JSON.
stringify({v:1,step:u,result:r,halt:g,bundle:f&&(0,P.b)(f)});await(0,a.mkdir)(o,{recursive:!0});for(const[{name:I},A]of[[D,O],[h,f]])await(0,a.rm)((0,m.join)(o,I),{force:!0}),A&&await(0,a.writeFile)((0,m.
join)(o,I),A);return(0,P.b)(O)}function i(o){return new _.gn("bad-hand-off",`The hand-off was refused: ${o}.`,"Run the step again.")}async function v(o,{name:u,maxMegabytes:s},r){const f=(0,m.join)(o,
u),g=await(0,a.lstat)(f).catch(()=>{});if(!g?.isFile())throw i(`${u} is missing or is not a plain file`);if(g.size>s*2**20)throw i(`${u} is larger than ${s} MB`);const O=await(0,a.readFile)(f);if((0,P.
b)(O)!==r)throw i(`${u} is not the file that the work job wrote`);return O}async function n(o,u,s){const r=c.rej({v:c.euz(1),step:c.euz(u),result:s.optional(),halt:p.P.optional(),bundle:c.YjP().optional()}).
refine(I=>I.result??I.halt,"it holds neither a result nor a halt"),{data:f,error:g}=r.safeParse((0,M.q)((await v(o.folder,D,o.digest)).toString()));if(g)throw i((0,d.OC)(g.issues.map(d.n6)));const O=f.
bundle===void 0?void 0:await v(o.folder,h,f.bundle);return{result:f.result,halt:f.halt,bundle:O}}}),72901:((R,T,t)=>{t.d(T,{G8:()=>u,UX:()=>i,Y3:()=>o,a4:()=>n,xD:()=>h,yR:()=>D,z_:()=>v});var a=t(77598),
l=t.n(a),m=t(66645),E=t(81127),c=t(48522),P=t(29320),d=t(92677),_=t(92832),p=t(54466),M=t(43578);const D={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function h(s,r){
return`${s}-${r}-${(0,a.randomBytes)(4).toString("hex")}`}function e(s,r,f){const g=O=>O.step==="verdict"&&O.verdict==="pass"&&O.check!==f;return(0,d.Mc)(s).some(O=>O.attempt===r&&!g(O))||(0,d.h$)(s,"\
halt").some(({attempt:O})=>O===r)}async function i(s,r,f){const g=await(0,E.e)(s.github,r),O=g.ledger.attempts.find(({id:A})=>A===r.id),I=O&&(0,d.OZ)(g.epic,O.ticket).at(-1);if(!(!I||e(I,O.id,f)))return{
context:s,snapshot:g,ticket:I,attempt:O,stamp:{attempt:O.id,epoch:O.epoch}}}function v(s,r,f){(0,_.B)(s,r);const g={attempt:h("direct",f.number),epoch:(0,P.Fz)(r.epic,f)};return{context:s,snapshot:r,ticket:f,
attempt:void 0,stamp:g}}function n({context:s,ticket:r,attempt:f},g){const O=(0,M.rM)((0,d.Mc)(r),{...g,started:f?.started,at:s.github.now()});return(0,m.AJ)(s.github,r,"report",{ticket:r.number,entries:O},
(0,M.B1)(O))}function o({github:s,link:r},f,g,O){const I=(0,p.zA)(g,"Then comment `/sprint-resume` here.",r);return(0,m.X_)(s,f,"halt",{ticket:f.number,attempt:O,halt:g},I)}async function u({context:s,
ticket:r,attempt:f},g){const O=(0,c.Ub)(g.reason_code);s.dryRun||O==="passing"||O==="input"&&!f||await o(s,r,g,f?.id).catch((0,_.H3)(s,r.number))}}),72547:((R,T,t)=>{t.d(T,{Fr:()=>P,JQ:()=>d,qA:()=>c});
var a=t(14006),l=t.n(a),m=t(95090),E=t(81076);function c({docs:_}){const p=l()(_.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return M=>p(M)}async function P(_,p,M){const D=[];for(const h of(await(0,m.
u)(_,p)).filter(M)){const e=await _.readFile(p,h),i=e&&(0,E.D4)(e);i&&D.push({path:h,text:i})}return D}function d(_,p,M){return P(_,p,c(M))}}),64844:((R,T,t)=>{t.d(T,{O:()=>M,h:()=>D});var a=t(76760),
l=t.n(a),m=t(95090),E=t(48007),c=t(15330),P=t(91245);const d=5,_=15,p=400;function M({docs:h},e){return a.posix.join(h.epics,String(e),"retro.md")}async function D(h,e,i){const v=new m.P(h,e),n=s=>Number(
s.split("/").at(-2)),o=(await v.paths()).filter(s=>s.endsWith("/retro.md")&&s===M(i,n(s))).sort((s,r)=>n(r)-n(s)).slice(0,d),u=[...(await v.read(o)).values()].flatMap(s=>(0,P.DE)(s,/^refinements$/i)).
map(({text:s})=>(0,c.xv)(s,p));return(0,E.p_)([...new Set(u)].slice(0,_))}}),43578:((R,T,t)=>{t.d(T,{B1:()=>h,Td:()=>d,rM:()=>M});var a=t(48007),l=t(15330),m=t(49710),E=t(54466);const c=30,P=12;function d(e){
return e.slice(0,P).map(({id:i,fingerprint:v,severity:n,rule:o,summary:u,file_line:s,suggested_fix:r})=>({id:i,fingerprint:v,severity:n,rule:o,summary:u,file_line:(0,l.xv)(s,200),suggested_fix:r}))}function _(e,i){
return i.step!=="verdict"||e.step!=="verdict"?i.step==="build"&&i.attempt===e.attempt:i.verdict==="pass"&&i.check===e.check&&i.head===e.head&&i.merge===e.merge}function p(e){return e.step!=="verdict"?
e:{...e,findings:e.findings.slice(0,1).map(i=>({...i,suggested_fix:""}))}}function M(e,i){const v=e.filter(r=>!_(i,r)),n=[...i.step==="verdict"&&i.verdict==="fail"?v.map(p):v,i],o=new Map(n.map(r=>[r.
step,r])),u=n.filter((r,f)=>o.get(r.step)===r||f>=n.length-c),s=[...n.filter(r=>!u.includes(r)),...e.filter(r=>r.step==="verdict"&&_(i,r))];return u.map((r,f)=>f===0&&s.length>0?{...r,...(0,m.G)([r,...s])}:
r)}function D(e){switch(e.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,a.U9)(e.tasks.length,"Task")} built, at ${e.head.slice(0,7)}${e.pull?`, in #${e.pull}`:""}`;case"r\
elease":return`Version ${(0,l.mG)(e.version)} prepared, at ${e.head.slice(0,7)}`;case"verdict":{const i=e.findings.map(({summary:n,file_line:o})=>`${(0,l.mG)(n)} ${o&&(0,l.aY)(o)}`);return`${`\`${e.check}\
\` ${E.bk[e.verdict]} on ${(e.merge??e.head).slice(0,7)}`}
${(0,a.p_)(i)}`.trim()}}}function h(e){return(0,a.Bv)("### Results",(0,a.p_)(e.map(D)))}}),9936:((R,T,t)=>{t.d(T,{E:()=>P,k:()=>d});var a=t(51455),l=t.n(a),m=t(76760),E=t.n(m),c=t(22926);async function P(_,p){
return(0,c.o4)(await _.readFile(p,c.tF))}async function d(_){return(0,c.o4)(await(0,a.readFile)((0,m.join)(_,c.tF)).catch(()=>{}))}})};
