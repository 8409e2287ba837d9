export const id=9318,ids=[9318],modules={21416:((A,g,t)=>{t.d(g,{J:()=>_,U:()=>m});var i=t(48522),T=t(83823),c=t(69304);const M=30,u=8e3,E=127;function m(f){return Object.fromEntries(f.split(/\r?\n/).
flatMap((p,h)=>{if(/^\s*(#|$)/.test(p))return[];const[,O,e=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(p)??[];if(O)return[[O,e]];throw new i.gn("bad-input",`Line ${h+1} of \`checks-env\` is not NAME=value.`,"\
Correct the secret.")}))}async function _(f,p,h){const O=Object.fromEntries(Object.entries(f.env).map(([a,P])=>[a,String(P)])),e=(0,c.Qc)({CI:"true",...O,...h});for(const{name:a,command:P,prelude:n=""}of f.
commands){const o=["-e","-o","pipefail","-c",`exec 2>&1
${n}
${P}`],{failure:d,code:s,exceeded:r,stdout:l}=await(0,T.w)("bash",o,{cwd:p,env:e,timeoutMinutes:f.timeoutMinutes??M,spareDaemons:!0});if(d){const v=(0,c.dK)(l,Object.values(h)).slice(-u);return{check:a,
exited:s!==null&&!r,missing:s===E,summary:`The ${a} check (\`${P}\`) ${d}.`,output:v}}}}}),42477:((A,g,t)=>{t.r(g),t.d(g,{fromRoot:()=>f,run:()=>h});var i=t(73024),T=t.n(i),c=t(76760),M=t.n(c),u=t(68306),
E=t(85217),m=t(79381);const _={name:"all"};function f({folder:O},e){return(0,i.existsSync)(e)?(0,c.relative)(O,(0,i.realpathSync)(e))||".":e}async function p(O){const e=O.optional("story")??"next";if((0,u.
aW)(e))return(0,u.Ld)(await(0,E.y)(O),_,{story:O.ticket("story")});const{executeStoryFiles:a,inClone:P}=await Promise.all([t.e(9106),t.e(3130),t.e(3538),t.e(6498),t.e(7926)]).then(t.bind(t,10331)),n=await P(
process.cwd(),O.optional("base")),o={agentKey:void 0,checksEnv:{},ownsWorkspace:!1,dryRun:O.has("dry-run"),log:m.Rm};return a(o,_,n,f(n.git,e))}async function h(O){const{summary:e,data:a,halt:P,story:n}=await p(
O);return{json:{...a,...P&&{status:"halted",halt:P}},text:e,halts:P?[{...P,story:n}]:[]}}}),65039:((A,g,t)=>{t.d(g,{S8:()=>h,fB:()=>u,tt:()=>O,ug:()=>p,z9:()=>f});var i=t(42047),T=t(96584),c=t(66645),
M=t(28881);const u=i.Ikc({number:i.aig(),id:i.aig()}),E=e=>e?.split(`
`,1)[0],m=u.extend({body:i.YjP().nullish(),user:c.vJ.nullish()}),_=5;async function f(e,a,{most:P=_,gaps:n=0}={}){const o=[];for(let d=a+1,s=a;o.length<P&&d<=s+n+1;d++){const r={issue_number:d},l=await e.
read({route:"GET /issues/{issue_number}",parameters:r,needs:"issues: read",answer:m}).catch(v=>{if(!(v instanceof M.P_))throw v});l&&(o.push(l),s=d)}return o}function p(e,a,P,n=a.number){const o=({body:d})=>E(
d)===E(P.body);return e.write({route:"POST /issues",parameters:{...P,parent_issue_id:a.id},needs:"issues: write",answer:u,ifLost:async()=>(await h(e,a)).find(o)??(await f(e,n)).find(o)})}function h(e,a){
return e.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:a.number},needs:"issues: read",answer:i.YOg(m)})}async function O(e,{number:a},P){await e.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:a,...P},needs:"issues: write",answer:T.P,ifLost:"repeat"})}}),25426:((A,g,t)=>{t.d(g,{BY:()=>f,FS:()=>E,aP:()=>a,bx:()=>_,dH:()=>O,fk:()=>h,i$:()=>p});
var i=t(42047),T=t(48007),c=t(96584),M=t(66645),u=t(23043);const E=M.X3.omit({issue_url:!0}).extend({pull_request_url:i.YjP()}),m="pull-requests: write";async function _(n,o,{commit:d,body:s,comments:r}){
const l={pull_number:o},[v=""]=s.split(`
`,1);await n.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...l,commit_id:d,event:"COMMENT",body:s,comments:r},needs:m,answer:c.P,ifLost:async()=>{const D=await P(n,o);for(const R of D)
if(R.body.startsWith(v)&&await(0,M.qO)(n,R.user))return R}})}async function f(n,o,d,s){await n.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:o,review_id:d,body:s},
needs:m,answer:c.P,ifLost:"repeat"})}async function p(n,o,d){await n.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:o,body:d},needs:m,answer:c.P,ifLost:"repeat"})}async function h(n,o){
await n.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:o},needs:"contents: write",answer:c.P,ifLost:"repeat"})}async function O(n,o){const s={
route:"GET /pulls/comments",parameters:(0,u.FJ)(o),needs:"pull-requests: read"};return(await n.readPages({...s,answer:i.YOg(E)},10)).reverse()}const e=i.aig().nullish();async function a(n,o,d){const s=await P(
n,o),r=await n.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:o,review_id:d},needs:"pull-requests: read",answer:i.YOg(i.Ikc({path:i.YjP(),line:e,original_line:e,
body:i.YjP()}))}),{user:l,body:v}=s.find(({id:D})=>D===d)??{};return(0,T.Bv)(`${l?.login??"A maintainer"} requests changes.`,v,...r.map(D=>`On ${[D.path,D.line??D.original_line].filter(Boolean).join("\
:")}:
${D.body}`))}function P(n,o){return n.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:o},needs:"pull-requests: read",answer:i.YOg(i.Ikc({id:i.aig(),body:i.YjP(),user:M.vJ.nullable()}))})}}),
45618:((A,g,t)=>{t.d(g,{a:()=>T});var i=t(15330);function T(c,M,u){const E=(0,i.aY)(`${c}:${M}`);if(!u)return E;const m=c.split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(
")","%29"),_=/\.(md|markdown)$/i.test(c)?"?plain=1":"";return`[${E}](${u}/${m}${_}#L${M})`}}),33114:((A,g,t)=>{t.d(g,{Z:()=>P,n:()=>h});var i=t(28934),T=t(77880),c=t(48522),M=t(19435),u=t(81601),E=t(29320),
m=t(49142),_=t(75988),f=t(20709),p=t(73010);function h(n,o){if((0,f.wS)(n)||!o.some(({stage:s})=>s==="done"))return;const d=n.ledger.landed.at(-1)??n.pulls.findLast(({mergeCommit:s,headBranch:r})=>s&&
r!==(0,u.QL)(n.epic.number))?.mergeCommit;return new c.gn("branch-missing",`The branch \`${(0,u.QL)(n.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicli\
ne saw on it is ${d}.`)}const O=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function e({step_id:n,reason_code:o}){return n===
"advance"&&!O.includes(o)}function a(n,o){const{epic:d}=n,s=(0,M.$P)(d,d),r=(0,_.y5)(n);if(r)return n.ledger.released?{stage:"released",...r}:s&&e(s.halt)?s:{stage:"releasing",...r};if(!d.open)return{
stage:"closed"};if((0,E.id)(d))return{stage:"stopped"};if(s)return s;const l=(0,m.gW)(n);if(l)return l;const v=o.filter(({story:I})=>(0,E.cq)(d,I));if(v.length===0)return{stage:"planned"};const D=h(n,
o);if(D)return(0,M.Qg)(D);if(!v.every(p.Is))return{stage:"executing"};if(!o.every(p.Is))return{stage:"planned"};const R=(0,f.wS)(n);return R&&(0,i.wH)(n)?(0,T.S)(n,R):{stage:"built"}}function P(n){const o=(0,p.
kb)(n);return{...a(n,o),stories:o}}}),91666:((A,g,t)=>{t.d(g,{K:()=>i,p:()=>T});function i(c){return c.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function T(c){const M=_=>`(?:${c.map(_).join("|")})`,u=M(_=>_),
E=M(_=>_.charAt(0).toUpperCase()+_.slice(1)),m=M(_=>_.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${u}|${E})s?(?![a-z])|(?<![A-Z])${m}S?(?![a-z]|[A-Z](?![a-z]))`)}}),49142:((A,g,t)=>{t.d(g,{H9:()=>E,
Ir:()=>m,gW:()=>O,lL:()=>f,wZ:()=>_});var i=t(29320),T=t(77133),c=t(30515),M=t(92677),u=t(50816);function E(e){return(0,M.aB)(e,"plan").length>0?!0:(0,M.h$)(e,"plan").every(({revises:a})=>a)&&(0,M.pc)(
e,"story").length>0}function m(e,{applied:a}=(0,c.G5)(e)){const P=E(e)?(0,i.Tl)((0,M.dz)(e),"replan"):(0,i.Tl)([e],"plan","replan"),n=Math.max(0,...P.filter(({argument:s})=>(0,T.FZ)(s)).map(i.G1)),o=Math.
max(n,...a.map(({answers:s=0})=>s)),d=P.filter(s=>(0,i.G1)(s)>o);return{orders:d,asked:d.map(i.G1).at(-1),cancelled:n}}function _(e){const a=(0,c.G5)(e),{cleared:P,open:n,exported:o}=a;if(P)return{need:"\
tickets",stored:P};const d=E(e),{asked:s,cancelled:r}=m(e,a),l=n.findLast(({id:D,answers:R=0})=>(R||D)>r);return l&&(s??0)<=(l.answers??0)?l===o?void 0:{need:"approval",stored:l}:s?{need:"draft",subject:d||
n.length>0?`draft-${s}`:""}:!d&&n.length===0&&(0,M.h$)(e,"plan").length>0?{need:"draft",subject:""}:void 0}function f({revises:e}){return e?"Read the proposed change on the Epic. Comment `/sprint-appr\
ove` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what\
 to change."}const p=3;function h({epic:e,ledger:a,now:P},n){if(a.attempts.some(({ticket:r})=>r===e.number))return!1;const o=(0,M.dz)(e).flatMap(({marker:r,createdAt:l})=>r?[l]:[]),d=[n.at,...o].reduce(
(r,l)=>Math.max(r,Date.parse(l)),0),s=(0,i.Tl)([e],"plan","approve","resume");return Date.parse(P)-d<p*6e4&&!s.some(({comment:r})=>Date.parse(r.at)>=d)}function O(e){const{epic:a,now:P}=e,n=_(a),o=v=>({
stage:"planning",work:{step:"plan",ticket:a.number,epoch:(0,i.Fz)(a,a),subject:v}});if(!n)return E(a)?void 0:{stage:"new",exported:(0,c.G5)(a).exported!==void 0};if(n.need==="draft")return o(n.subject);
if(n.need==="approval")return{stage:"pending",next:f(n.stored)};const[d]=(0,M.h$)(a,"pause");if(d&&Date.parse(P)<Date.parse(d.until))return{stage:"pending",next:`Nothing: GitHub limits writes by the h\
our, so the first sweep after ${(0,u.qo)(d.until)} goes on creating the tickets.`};if(h(e,n.stored))return{stage:"pending",next:"Nothing: the tickets are being created. If that run has died, the sweep\
 finishes them."};const{waits:s,revises:r,id:l}=n.stored;return o(d||s||r?`tickets-${l}-${d?.round??0}`:"")}}),33477:((A,g,t)=>{t.d(g,{g4:()=>M,vw:()=>T,x5:()=>c});var i=t(15330);function T(u){return(0,i.
TN)(u.trim().split(`
`,1)[0]??"")}function c(u,E,m){const _=T(E);if(_)return u.split(`
`).flatMap((f,p)=>(0,i.TN)(f).includes(_)?[p+1]:[]).sort((f,p)=>Math.abs(f-m)-Math.abs(p-m))[0]}function M(u,E,m=1){const _=E.split(`
`).filter(p=>p.trim());return/[\p{L}\p{N}]/u.test(_[0]??"")&&_.every(p=>c(u,p,m))?c(u,E,m):void 0}}),6121:((A,g,t)=>{t.d(g,{FZ:()=>_,eR:()=>E,g2:()=>u});var i=t(22926),T=t(48522),c=t(92677),M=t(49710);
function u(f){const p=(0,c.h$)(f,"retro").flatMap(({spent:h})=>h??[]);return(0,M.G)([...(0,c.dz)(f).flatMap(c.Mc),...p])}function E(f,p){const h=O=>Number((p[O]-f[O]).toFixed(4));return{cost:h("cost"),
tokens:h("tokens"),seconds:h("seconds")}}const m={cost:"USD",tokens:"tokens",minutes:"minutes"};function _({execute:f},p,h){for(const[O,e]of[["story","Story"],["epic","Epic"]]){const a=(0,M.G)([p[O],h]),
P={...a,minutes:a.seconds/60};for(const n of["cost","tokens","minutes"]){const o=f.caps[O][n];if(!(o===void 0||P[n]<o))return new T.gn("spend-cap",`Agents have spent ${Number(P[n].toFixed(2))} ${m[n]}\
 on this ${e}, and its cap is ${o}. The finished Tasks are kept.`,`Raise \`execute.caps.${O}.${n}\` in ${i.tF} on the default branch.`)}}}}),8985:((A,g,t)=>{t.d(g,{L:()=>c});var i=t(48522),T=t(22509);
async function c(M,u){const{step:E}=u,m=O=>({halt:(0,i.y9)(O,E)}),_=await(M.name==="publish"?(0,T.nd)(M,E,u.result):u.work()).catch(m);if(M.name==="work"){const O=await(0,T._t)(M.folder,E,_);return{summary:_.
result===void 0?"":`The work of \`${E}\` is handed to its publisher.`,halt:_.halt,handOff:{folder:M.folder,digest:O}}}const{result:f}=_,p=f===void 0?{summary:""}:await u.publish({..._,result:f}).catch(
O=>({summary:"",...m(O)})),h=p.halt??_.halt;return h&&await u.report(h),{...p,halt:h}}}),22509:((A,g,t)=>{t.d(g,{_t:()=>e,hK:()=>a,nd:()=>n});var i=t(51455),T=t.n(i),c=t(76760),M=t.n(c),u=t(42047),E=t(
95305),m=t(23056),_=t(48522),f=t(61292),p=t(87979);const h={name:"hand-off.json",maxMegabytes:10},O={name:"commits.bundle",maxMegabytes:200};async function e(o,d,s){const{result:r,bundle:l,halt:v}=s,D=JSON.
stringify({v:1,step:d,result:r,halt:v,bundle:l&&(0,E.b)(l)});await(0,i.mkdir)(o,{recursive:!0});for(const[{name:R},I]of[[h,D],[O,l]])await(0,i.rm)((0,c.join)(o,R),{force:!0}),I&&await(0,i.writeFile)((0,c.
join)(o,R),I);return(0,E.b)(D)}function a(o){return new _.gn("bad-hand-off",`The hand-off was refused: ${o}.`,"Run the step again.")}async function P(o,{name:d,maxMegabytes:s},r){const l=(0,c.join)(o,
d),v=await(0,i.lstat)(l).catch(()=>{});if(!v?.isFile())throw a(`${d} is missing or is not a plain file`);if(v.size>s*2**20)throw a(`${d} is larger than ${s} MB`);const D=await(0,i.readFile)(l);if((0,E.
b)(D)!==r)throw a(`${d} is not the file that the work job wrote`);return D}async function n(o,d,s){const r=u.rej({v:u.euz(1),step:u.euz(d),result:s.optional(),halt:f.P.optional(),bundle:u.YjP().optional()}).
refine(R=>R.result??R.halt,"it holds neither a result nor a halt"),{data:l,error:v}=r.safeParse((0,p.q)((await P(o.folder,h,o.digest)).toString()));if(v)throw a((0,m.OC)(v.issues.map(m.n6)));const D=l.
bundle===void 0?void 0:await P(o.folder,O,l.bundle);return{result:l.result,halt:l.halt,bundle:D}}}),72901:((A,g,t)=>{t.d(g,{G8:()=>d,UX:()=>a,Y3:()=>o,a4:()=>n,xD:()=>O,yR:()=>h,z_:()=>P});var i=t(77598),
T=t.n(i),c=t(66645),M=t(81127),u=t(48522),E=t(29320),m=t(92677),_=t(92832),f=t(54466),p=t(43578);const h={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function O(s,r){
return`${s}-${r}-${(0,i.randomBytes)(4).toString("hex")}`}function e(s,r,l){const v=D=>D.step==="verdict"&&D.verdict==="pass"&&D.check!==l;return(0,m.Mc)(s).some(D=>D.attempt===r&&!v(D))||(0,m.h$)(s,"\
halt").some(({attempt:D})=>D===r)}async function a(s,r,l){const v=await(0,M.e)(s.github,r),D=v.ledger.attempts.find(({id:I})=>I===r.id),R=D&&(0,m.OZ)(v.epic,D.ticket).at(-1);if(!(!R||e(R,D.id,l)))return{
context:s,snapshot:v,ticket:R,attempt:D,stamp:{attempt:D.id,epoch:D.epoch}}}function P(s,r,l){(0,_.B)(s,r);const v={attempt:O("direct",l.number),epoch:(0,E.Fz)(r.epic,l)};return{context:s,snapshot:r,ticket:l,
attempt:void 0,stamp:v}}function n({context:s,ticket:r,attempt:l},v){const D=(0,p.rM)((0,m.Mc)(r),{...v,started:l?.started,at:s.github.now()});return(0,c.AJ)(s.github,r,"report",{ticket:r.number,entries:D},
(0,p.B1)(D))}function o({github:s,link:r},l,v,D){const R=(0,f.zA)(v,"Then comment `/sprint-resume` here.",r);return(0,c.X_)(s,l,"halt",{ticket:l.number,attempt:D,halt:v},R)}async function d({context:s,
ticket:r,attempt:l},v){const D=(0,u.Ub)(v.reason_code);s.dryRun||D==="passing"||D==="input"&&!l||await o(s,r,v,l?.id).catch((0,_.H3)(s,r.number))}}),54466:((A,g,t)=>{t.d(g,{bk:()=>c,kc:()=>M,zA:()=>u});
var i=t(48007),T=t(75878);const c={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function M({reason_code:E,step_id:m,message:_,required_action:f}){return(0,i.Bv)(`### Stopped: \
\`${E}\` in \`${m}\``,(0,T.C)(_),(0,T.C)(`**What to do:** ${f}`))}function u(E,m,_){return(0,i.Bv)(M(E),_?`${m} ([log](${_}))`:m)}}),72547:((A,g,t)=>{t.d(g,{Fr:()=>E,JQ:()=>m,qA:()=>u});var i=t(14006),
T=t.n(i),c=t(95090),M=t(81076);function u({docs:_}){const f=T()(_.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return p=>f(p)}async function E(_,f,p){const h=[];for(const O of(await(0,c.u)(
_,f)).filter(p)){const e=await _.readFile(f,O),a=e&&(0,M.D4)(e);a&&h.push({path:O,text:a})}return h}function m(_,f,p){return E(_,f,u(p))}}),64844:((A,g,t)=>{t.d(g,{O:()=>p,h:()=>h});var i=t(76760),T=t.
n(i),c=t(95090),M=t(48007),u=t(15330),E=t(91245);const m=5,_=15,f=400;function p({docs:O},e){return i.posix.join(O.epics,String(e),"retro.md")}async function h(O,e,a){const P=new c.P(O,e),n=s=>Number(
s.split("/").at(-2)),o=(await P.paths()).filter(s=>s.endsWith("/retro.md")&&s===p(a,n(s))).sort((s,r)=>n(r)-n(s)).slice(0,m),d=[...(await P.read(o)).values()].flatMap(s=>(0,E.DE)(s,/^refinements$/i)).
map(({text:s})=>(0,u.xv)(s,f));return(0,M.p_)([...new Set(d)].slice(0,_))}}),43578:((A,g,t)=>{t.d(g,{B1:()=>O,Td:()=>m,rM:()=>p});var i=t(48007),T=t(15330),c=t(49710),M=t(54466);const u=30,E=12;function m(e){
return e.slice(0,E).map(({id:a,fingerprint:P,severity:n,rule:o,summary:d,file_line:s,suggested_fix:r})=>({id:a,fingerprint:P,severity:n,rule:o,summary:d,file_line:(0,T.xv)(s,200),suggested_fix:r}))}function _(e,a){
return a.step!=="verdict"||e.step!=="verdict"?a.step==="build"&&a.attempt===e.attempt:a.verdict==="pass"&&a.check===e.check&&a.head===e.head&&a.merge===e.merge}function f(e){return e.step!=="verdict"?
e:{...e,findings:e.findings.slice(0,1).map(a=>({...a,suggested_fix:""}))}}function p(e,a){const P=e.filter(r=>!_(a,r)),n=[...a.step==="verdict"&&a.verdict==="fail"?P.map(f):P,a],o=new Map(n.map(r=>[r.
step,r])),d=n.filter((r,l)=>o.get(r.step)===r||l>=n.length-u),s=[...n.filter(r=>!d.includes(r)),...e.filter(r=>r.step==="verdict"&&_(a,r))];return d.map((r,l)=>l===0&&s.length>0?{...r,...(0,c.G)([r,...s])}:
r)}function h(e){switch(e.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,i.U9)(e.tasks.length,"Task")} built, at ${e.head.slice(0,7)}${e.pull?`, in #${e.pull}`:""}`;case"r\
elease":return`Version ${(0,T.mG)(e.version)} prepared, at ${e.head.slice(0,7)}`;case"verdict":{const a=e.findings.map(({summary:n,file_line:o})=>`${(0,T.mG)(n)} ${o&&(0,T.aY)(o)}`);return`${`\`${e.check}\
\` ${M.bk[e.verdict]} on ${(e.merge??e.head).slice(0,7)}`}
${(0,i.p_)(a)}`.trim()}}}function O(e){return(0,i.Bv)("### Results",(0,i.p_)(e.map(h)))}}),9936:((A,g,t)=>{t.d(g,{E:()=>E,k:()=>m});var i=t(51455),T=t.n(i),c=t(76760),M=t.n(c),u=t(22926);async function E(_,f){
return(0,u.o4)(await _.readFile(f,u.tF))}async function m(_){return(0,u.o4)(await(0,i.readFile)((0,c.join)(_,u.tF)).catch(()=>{}))}})};
