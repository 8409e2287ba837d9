export const id=9901,ids=[9901,9318],modules={21416:((A,v,t)=>{t.d(v,{J:()=>d,U:()=>P});var a=t(48522),g=t(83823),l=t(69304);const M=30,c=8e3,E=127;function P(_){return Object.fromEntries(_.split(/\r?\n/).
flatMap((m,D)=>{if(/^\s*(#|$)/.test(m))return[];const[,f,n=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(m)??[];if(f)return[[f,n]];throw new a.gn("bad-input",`Line ${D+1} of \`checks-env\` is not NAME=value.`,"\
Correct the secret.")}))}async function d(_,m,D){const f=Object.fromEntries(Object.entries(_.env).map(([o,p])=>[o,String(p)])),n=(0,l.Qc)({CI:"true",...f,...D});for(const{name:o,command:p,prelude:e=""}of _.
commands){const r=["-e","-o","pipefail","-c",`exec 2>&1
${e}
${p}`],{failure:u,code:s,exceeded:i,stdout:O}=await(0,g.w)("bash",r,{cwd:m,env:n,timeoutMinutes:_.timeoutMinutes??M,spareDaemons:!0});if(u){const T=(0,l.dK)(O,Object.values(D)).slice(-c);return{check:o,
exited:s!==null&&!i,missing:s===E,summary:`The ${o} check (\`${p}\`) ${u}.`,output:T}}}}}),42477:((A,v,t)=>{t.r(v),t.d(v,{fromRoot:()=>_,run:()=>D});var a=t(73024),g=t.n(a),l=t(76760),M=t.n(l),c=t(68306),
E=t(85217),P=t(79381);const d={name:"all"};function _({folder:f},n){return(0,a.existsSync)(n)?(0,l.relative)(f,(0,a.realpathSync)(n))||".":n}async function m(f){const n=f.optional("story")??"next";if((0,c.
aW)(n))return(0,c.Ld)(await(0,E.y)(f),d,{story:f.ticket("story")});const{executeStoryFiles:o,inClone:p}=await Promise.all([t.e(9106),t.e(3130),t.e(3538),t.e(6498),t.e(7926)]).then(t.bind(t,10331)),e=await p(
process.cwd(),f.optional("base")),r={agentKey:void 0,checksEnv:{},ownsWorkspace:!1,dryRun:f.has("dry-run"),log:P.Rm};return o(r,d,e,_(e.git,n))}async function D(f){const{summary:n,data:o,halt:p,story:e}=await m(
f);return{json:{...o,...p&&{status:"halted",halt:p}},text:n,halts:p?[{...p,story:e}]:[]}}}),51934:((A,v,t)=>{t.r(v),t.d(v,{run:()=>d});var a=t(68306),g=t(10308),l=t(85217),M=t(42477),c=t(95377),E=t(79381);
async function P(_){const m=_.optional("story");if(m&&!(0,a.aW)(m)){const{inClone:f,storyFileProspect:n}=await Promise.all([t.e(9106),t.e(3130),t.e(3538),t.e(6498),t.e(7926)]).then(t.bind(t,10331)),o=await f(
process.cwd(),_.optional("base"));return n(o,(0,M.fromRoot)(o.git,m))}const D=_.ticket(_.has("story")?"story":"task");return(0,a.dI)(await(0,l.y)(_),D)}async function d(_){const m=_.has("story")||_.has(
"task");if(_.has("index"))return{json:m?(0,a.ku)(await P(_)):await(0,a.lP)(await g.T.open(process.cwd())),text:void 0};if(!m)throw new c.e("Give --story, --task or --index.");const D=await(0,a.vR)(await P(
_),_.optional("task"));(0,E.Rm)(`About ${D.tokens} of ${D.budget} tokens.`);for(const f of D.included)(0,E.Rm)(`Went in: ${f}`);for(const f of D.left_out)(0,E.Rm)(`Left out: ${f}`);return{json:D,text:D.
prompt}}}),65039:((A,v,t)=>{t.d(v,{S8:()=>D,fB:()=>c,tt:()=>f,ug:()=>m,z9:()=>_});var a=t(42047),g=t(96584),l=t(66645),M=t(28881);const c=a.Ikc({number:a.aig(),id:a.aig()}),E=n=>n?.split(`
`,1)[0],P=c.extend({body:a.YjP().nullish(),user:l.vJ.nullish()}),d=5;async function _(n,o,{most:p=d,gaps:e=0}={}){const r=[];for(let u=o+1,s=o;r.length<p&&u<=s+e+1;u++){const i={issue_number:u},O=await n.
read({route:"GET /issues/{issue_number}",parameters:i,needs:"issues: read",answer:P}).catch(T=>{if(!(T instanceof M.P_))throw T});O&&(r.push(O),s=u)}return r}function m(n,o,p,e=o.number){const r=({body:u})=>E(
u)===E(p.body);return n.write({route:"POST /issues",parameters:{...p,parent_issue_id:o.id},needs:"issues: write",answer:c,ifLost:async()=>(await D(n,o)).find(r)??(await _(n,e)).find(r)})}function D(n,o){
return n.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:o.number},needs:"issues: read",answer:a.YOg(P)})}async function f(n,{number:o},p){await n.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:o,...p},needs:"issues: write",answer:g.P,ifLost:"repeat"})}}),25426:((A,v,t)=>{t.d(v,{BY:()=>_,FS:()=>E,aP:()=>o,bx:()=>d,dH:()=>f,fk:()=>D,i$:()=>m});
var a=t(42047),g=t(48007),l=t(96584),M=t(66645),c=t(23043);const E=M.X3.omit({issue_url:!0}).extend({pull_request_url:a.YjP()}),P="pull-requests: write";async function d(e,r,{commit:u,body:s,comments:i}){
const O={pull_number:r},[T=""]=s.split(`
`,1);await e.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...O,commit_id:u,event:"COMMENT",body:s,comments:i},needs:P,answer:l.P,ifLost:async()=>{const h=await p(e,r);for(const R of h)
if(R.body.startsWith(T)&&await(0,M.qO)(e,R.user))return R}})}async function _(e,r,u,s){await e.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:r,review_id:u,body:s},
needs:P,answer:l.P,ifLost:"repeat"})}async function m(e,r,u){await e.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:r,body:u},needs:P,answer:l.P,ifLost:"repeat"})}async function D(e,r){
await e.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:r},needs:"contents: write",answer:l.P,ifLost:"repeat"})}async function f(e,r){const s={
route:"GET /pulls/comments",parameters:(0,c.FJ)(r),needs:"pull-requests: read"};return(await e.readPages({...s,answer:a.YOg(E)},10)).reverse()}const n=a.aig().nullish();async function o(e,r,u){const s=await p(
e,r),i=await e.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:r,review_id:u},needs:"pull-requests: read",answer:a.YOg(a.Ikc({path:a.YjP(),line:n,original_line:n,
body:a.YjP()}))}),{user:O,body:T}=s.find(({id:h})=>h===u)??{};return(0,g.Bv)(`${O?.login??"A maintainer"} requests changes.`,T,...i.map(h=>`On ${[h.path,h.line??h.original_line].filter(Boolean).join("\
:")}:
${h.body}`))}function p(e,r){return e.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:r},needs:"pull-requests: read",answer:a.YOg(a.Ikc({id:a.aig(),body:a.YjP(),user:M.vJ.nullable()}))})}}),
45618:((A,v,t)=>{t.d(v,{a:()=>g});var a=t(15330);function g(l,M,c){const E=(0,a.aY)(`${l}:${M}`);if(!c)return E;const P=l.split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(
")","%29"),d=/\.(md|markdown)$/i.test(l)?"?plain=1":"";return`[${E}](${c}/${P}${d}#L${M})`}}),33114:((A,v,t)=>{t.d(v,{Z:()=>p,n:()=>D});var a=t(28934),g=t(77880),l=t(48522),M=t(19435),c=t(81601),E=t(29320),
P=t(49142),d=t(75988),_=t(20709),m=t(73010);function D(e,r){if((0,_.wS)(e)||!r.some(({stage:s})=>s==="done"))return;const u=e.ledger.landed.at(-1)??e.pulls.findLast(({mergeCommit:s,headBranch:i})=>s&&
i!==(0,c.QL)(e.epic.number))?.mergeCommit;return new l.gn("branch-missing",`The branch \`${(0,c.QL)(e.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicli\
ne saw on it is ${u}.`)}const f=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function n({step_id:e,reason_code:r}){return e===
"advance"&&!f.includes(r)}function o(e,r){const{epic:u}=e,s=(0,M.$P)(u,u),i=(0,d.y5)(e);if(i)return e.ledger.released?{stage:"released",...i}:s&&n(s.halt)?s:{stage:"releasing",...i};if(!u.open)return{
stage:"closed"};if((0,E.id)(u))return{stage:"stopped"};if(s)return s;const O=(0,P.gW)(e);if(O)return O;const T=r.filter(({story:I})=>(0,E.cq)(u,I));if(T.length===0)return{stage:"planned"};const h=D(e,
r);if(h)return(0,M.Qg)(h);if(!T.every(m.Is))return{stage:"executing"};if(!r.every(m.Is))return{stage:"planned"};const R=(0,_.wS)(e);return R&&(0,a.wH)(e)?(0,g.S)(e,R):{stage:"built"}}function p(e){const r=(0,m.
kb)(e);return{...o(e,r),stories:r}}}),91666:((A,v,t)=>{t.d(v,{K:()=>a,p:()=>g});function a(l){return l.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function g(l){const M=d=>`(?:${l.map(d).join("|")})`,c=M(d=>d),
E=M(d=>d.charAt(0).toUpperCase()+d.slice(1)),P=M(d=>d.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${c}|${E})s?(?![a-z])|(?<![A-Z])${P}S?(?![a-z]|[A-Z](?![a-z]))`)}}),49142:((A,v,t)=>{t.d(v,{H9:()=>E,
Ir:()=>P,gW:()=>f,lL:()=>_,wZ:()=>d});var a=t(29320),g=t(77133),l=t(30515),M=t(92677),c=t(50816);function E(n){return(0,M.aB)(n,"plan").length>0?!0:(0,M.h$)(n,"plan").every(({revises:o})=>o)&&(0,M.pc)(
n,"story").length>0}function P(n,{applied:o}=(0,l.G5)(n)){const p=E(n)?(0,a.Tl)((0,M.dz)(n),"replan"):(0,a.Tl)([n],"plan","replan"),e=Math.max(0,...p.filter(({argument:s})=>(0,g.FZ)(s)).map(a.G1)),r=Math.
max(e,...o.map(({answers:s=0})=>s)),u=p.filter(s=>(0,a.G1)(s)>r);return{orders:u,asked:u.map(a.G1).at(-1),cancelled:e}}function d(n){const o=(0,l.G5)(n),{cleared:p,open:e,exported:r}=o;if(p)return{need:"\
tickets",stored:p};const u=E(n),{asked:s,cancelled:i}=P(n,o),O=e.findLast(({id:h,answers:R=0})=>(R||h)>i);return O&&(s??0)<=(O.answers??0)?O===r?void 0:{need:"approval",stored:O}:s?{need:"draft",subject:u||
e.length>0?`draft-${s}`:""}:!u&&e.length===0&&(0,M.h$)(n,"plan").length>0?{need:"draft",subject:""}:void 0}function _({revises:n}){return n?"Read the proposed change on the Epic. Comment `/sprint-appr\
ove` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what\
 to change."}const m=3;function D({epic:n,ledger:o,now:p},e){if(o.attempts.some(({ticket:i})=>i===n.number))return!1;const r=(0,M.dz)(n).flatMap(({marker:i,createdAt:O})=>i?[O]:[]),u=[e.at,...r].reduce(
(i,O)=>Math.max(i,Date.parse(O)),0),s=(0,a.Tl)([n],"plan","approve","resume");return Date.parse(p)-u<m*6e4&&!s.some(({comment:i})=>Date.parse(i.at)>=u)}function f(n){const{epic:o,now:p}=n,e=d(o),r=T=>({
stage:"planning",work:{step:"plan",ticket:o.number,epoch:(0,a.Fz)(o,o),subject:T}});if(!e)return E(o)?void 0:{stage:"new",exported:(0,l.G5)(o).exported!==void 0};if(e.need==="draft")return r(e.subject);
if(e.need==="approval")return{stage:"pending",next:_(e.stored)};const[u]=(0,M.h$)(o,"pause");if(u&&Date.parse(p)<Date.parse(u.until))return{stage:"pending",next:`Nothing: GitHub limits writes by the h\
our, so the first sweep after ${(0,c.qo)(u.until)} goes on creating the tickets.`};if(D(n,e.stored))return{stage:"pending",next:"Nothing: the tickets are being created. If that run has died, the sweep\
 finishes them."};const{waits:s,revises:i,id:O}=e.stored;return r(u||s||i?`tickets-${O}-${u?.round??0}`:"")}}),33477:((A,v,t)=>{t.d(v,{g4:()=>M,vw:()=>g,x5:()=>l});var a=t(15330);function g(c){return(0,a.
TN)(c.trim().split(`
`,1)[0]??"")}function l(c,E,P){const d=g(E);if(d)return c.split(`
`).flatMap((_,m)=>(0,a.TN)(_).includes(d)?[m+1]:[]).sort((_,m)=>Math.abs(_-P)-Math.abs(m-P))[0]}function M(c,E,P=1){const d=E.split(`
`).filter(m=>m.trim());return/[\p{L}\p{N}]/u.test(d[0]??"")&&d.every(m=>l(c,m,P))?l(c,E,P):void 0}}),6121:((A,v,t)=>{t.d(v,{FZ:()=>d,eR:()=>E,g2:()=>c});var a=t(22926),g=t(48522),l=t(92677),M=t(49710);
function c(_){const m=(0,l.h$)(_,"retro").flatMap(({spent:D})=>D??[]);return(0,M.G)([...(0,l.dz)(_).flatMap(l.Mc),...m])}function E(_,m){const D=f=>Number((m[f]-_[f]).toFixed(4));return{cost:D("cost"),
tokens:D("tokens"),seconds:D("seconds")}}const P={cost:"USD",tokens:"tokens",minutes:"minutes"};function d({execute:_},m,D){for(const[f,n]of[["story","Story"],["epic","Epic"]]){const o=(0,M.G)([m[f],D]),
p={...o,minutes:o.seconds/60};for(const e of["cost","tokens","minutes"]){const r=_.caps[f][e];if(!(r===void 0||p[e]<r))return new g.gn("spend-cap",`Agents have spent ${Number(p[e].toFixed(2))} ${P[e]}\
 on this ${n}, and its cap is ${r}. The finished Tasks are kept.`,`Raise \`execute.caps.${f}.${e}\` in ${a.tF} on the default branch.`)}}}}),8985:((A,v,t)=>{t.d(v,{L:()=>l});var a=t(48522),g=t(22509);
async function l(M,c){const{step:E}=c,P=f=>({halt:(0,a.y9)(f,E)}),d=await(M.name==="publish"?(0,g.nd)(M,E,c.result):c.work()).catch(P);if(M.name==="work"){const f=await(0,g._t)(M.folder,E,d);return{summary:d.
result===void 0?"":`The work of \`${E}\` is handed to its publisher.`,halt:d.halt,handOff:{folder:M.folder,digest:f}}}const{result:_}=d,m=_===void 0?{summary:""}:await c.publish({...d,result:_}).catch(
f=>({summary:"",...P(f)})),D=m.halt??d.halt;return D&&await c.report(D),{...m,halt:D}}}),22509:((A,v,t)=>{t.d(v,{_t:()=>n,hK:()=>o,nd:()=>e});var a=t(51455),g=t.n(a),l=t(76760),M=t.n(l),c=t(42047),E=t(
95305),P=t(23056),d=t(48522),_=t(61292),m=t(87979);const D={name:"hand-off.json",maxMegabytes:10},f={name:"commits.bundle",maxMegabytes:200};async function n(r,u,s){const{result:i,bundle:O,halt:T}=s,h=JSON.
stringify({v:1,step:u,result:i,halt:T,bundle:O&&(0,E.b)(O)});await(0,a.mkdir)(r,{recursive:!0});for(const[{name:R},I]of[[D,h],[f,O]])await(0,a.rm)((0,l.join)(r,R),{force:!0}),I&&await(0,a.writeFile)((0,l.
join)(r,R),I);return(0,E.b)(h)}function o(r){return new d.gn("bad-hand-off",`The hand-off was refused: ${r}.`,"Run the step again.")}async function p(r,{name:u,maxMegabytes:s},i){const O=(0,l.join)(r,
u),T=await(0,a.lstat)(O).catch(()=>{});if(!T?.isFile())throw o(`${u} is missing or is not a plain file`);if(T.size>s*2**20)throw o(`${u} is larger than ${s} MB`);const h=await(0,a.readFile)(O);if((0,E.
b)(h)!==i)throw o(`${u} is not the file that the work job wrote`);return h}async function e(r,u,s){const i=c.rej({v:c.euz(1),step:c.euz(u),result:s.optional(),halt:_.P.optional(),bundle:c.YjP().optional()}).
refine(R=>R.result??R.halt,"it holds neither a result nor a halt"),{data:O,error:T}=i.safeParse((0,m.q)((await p(r.folder,D,r.digest)).toString()));if(T)throw o((0,P.OC)(T.issues.map(P.n6)));const h=O.
bundle===void 0?void 0:await p(r.folder,f,O.bundle);return{result:O.result,halt:O.halt,bundle:h}}}),72901:((A,v,t)=>{t.d(v,{G8:()=>u,UX:()=>o,Y3:()=>r,a4:()=>e,xD:()=>f,yR:()=>D,z_:()=>p});var a=t(77598),
g=t.n(a),l=t(66645),M=t(81127),c=t(48522),E=t(29320),P=t(92677),d=t(92832),_=t(54466),m=t(43578);const D={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function f(s,i){
return`${s}-${i}-${(0,a.randomBytes)(4).toString("hex")}`}function n(s,i,O){const T=h=>h.step==="verdict"&&h.verdict==="pass"&&h.check!==O;return(0,P.Mc)(s).some(h=>h.attempt===i&&!T(h))||(0,P.h$)(s,"\
halt").some(({attempt:h})=>h===i)}async function o(s,i,O){const T=await(0,M.e)(s.github,i),h=T.ledger.attempts.find(({id:I})=>I===i.id),R=h&&(0,P.OZ)(T.epic,h.ticket).at(-1);if(!(!R||n(R,h.id,O)))return{
context:s,snapshot:T,ticket:R,attempt:h,stamp:{attempt:h.id,epoch:h.epoch}}}function p(s,i,O){(0,d.B)(s,i);const T={attempt:f("direct",O.number),epoch:(0,E.Fz)(i.epic,O)};return{context:s,snapshot:i,ticket:O,
attempt:void 0,stamp:T}}function e({context:s,ticket:i,attempt:O},T){const h=(0,m.rM)((0,P.Mc)(i),{...T,started:O?.started,at:s.github.now()});return(0,l.AJ)(s.github,i,"report",{ticket:i.number,entries:h},
(0,m.B1)(h))}function r({github:s,link:i},O,T,h){const R=(0,_.zA)(T,"Then comment `/sprint-resume` here.",i);return(0,l.X_)(s,O,"halt",{ticket:O.number,attempt:h,halt:T},R)}async function u({context:s,
ticket:i,attempt:O},T){const h=(0,c.Ub)(T.reason_code);s.dryRun||h==="passing"||h==="input"&&!O||await r(s,i,T,O?.id).catch((0,d.H3)(s,i.number))}}),54466:((A,v,t)=>{t.d(v,{bk:()=>l,kc:()=>M,zA:()=>c});
var a=t(48007),g=t(75878);const l={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function M({reason_code:E,step_id:P,message:d,required_action:_}){return(0,a.Bv)(`### Stopped: \
\`${E}\` in \`${P}\``,(0,g.C)(d),(0,g.C)(`**What to do:** ${_}`))}function c(E,P,d){return(0,a.Bv)(M(E),d?`${P} ([log](${d}))`:P)}}),72547:((A,v,t)=>{t.d(v,{Fr:()=>E,JQ:()=>P,qA:()=>c});var a=t(14006),
g=t.n(a),l=t(95090),M=t(81076);function c({docs:d}){const _=g()(d.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return m=>_(m)}async function E(d,_,m){const D=[];for(const f of(await(0,l.u)(
d,_)).filter(m)){const n=await d.readFile(_,f),o=n&&(0,M.D4)(n);o&&D.push({path:f,text:o})}return D}function P(d,_,m){return E(d,_,c(m))}}),64844:((A,v,t)=>{t.d(v,{O:()=>m,h:()=>D});var a=t(76760),g=t.
n(a),l=t(95090),M=t(48007),c=t(15330),E=t(91245);const P=5,d=15,_=400;function m({docs:f},n){return a.posix.join(f.epics,String(n),"retro.md")}async function D(f,n,o){const p=new l.P(f,n),e=s=>Number(
s.split("/").at(-2)),r=(await p.paths()).filter(s=>s.endsWith("/retro.md")&&s===m(o,e(s))).sort((s,i)=>e(i)-e(s)).slice(0,P),u=[...(await p.read(r)).values()].flatMap(s=>(0,E.DE)(s,/^refinements$/i)).
map(({text:s})=>(0,c.xv)(s,_));return(0,M.p_)([...new Set(u)].slice(0,d))}}),43578:((A,v,t)=>{t.d(v,{B1:()=>f,Td:()=>P,rM:()=>m});var a=t(48007),g=t(15330),l=t(49710),M=t(54466);const c=30,E=12;function P(n){
return n.slice(0,E).map(({id:o,fingerprint:p,severity:e,rule:r,summary:u,file_line:s,suggested_fix:i})=>({id:o,fingerprint:p,severity:e,rule:r,summary:u,file_line:(0,g.xv)(s,200),suggested_fix:i}))}function d(n,o){
return o.step!=="verdict"||n.step!=="verdict"?o.step==="build"&&o.attempt===n.attempt:o.verdict==="pass"&&o.check===n.check&&o.head===n.head&&o.merge===n.merge}function _(n){return n.step!=="verdict"?
n:{...n,findings:n.findings.slice(0,1).map(o=>({...o,suggested_fix:""}))}}function m(n,o){const p=n.filter(i=>!d(o,i)),e=[...o.step==="verdict"&&o.verdict==="fail"?p.map(_):p,o],r=new Map(e.map(i=>[i.
step,i])),u=e.filter((i,O)=>r.get(i.step)===i||O>=e.length-c),s=[...e.filter(i=>!u.includes(i)),...n.filter(i=>i.step==="verdict"&&d(o,i))];return u.map((i,O)=>O===0&&s.length>0?{...i,...(0,l.G)([i,...s])}:
i)}function D(n){switch(n.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,a.U9)(n.tasks.length,"Task")} built, at ${n.head.slice(0,7)}${n.pull?`, in #${n.pull}`:""}`;case"r\
elease":return`Version ${(0,g.mG)(n.version)} prepared, at ${n.head.slice(0,7)}`;case"verdict":{const o=n.findings.map(({summary:e,file_line:r})=>`${(0,g.mG)(e)} ${r&&(0,g.aY)(r)}`);return`${`\`${n.check}\
\` ${M.bk[n.verdict]} on ${(n.merge??n.head).slice(0,7)}`}
${(0,a.p_)(o)}`.trim()}}}function f(n){return(0,a.Bv)("### Results",(0,a.p_)(n.map(D)))}}),9936:((A,v,t)=>{t.d(v,{E:()=>E,k:()=>P});var a=t(51455),g=t.n(a),l=t(76760),M=t.n(l),c=t(22926);async function E(d,_){
return(0,c.o4)(await d.readFile(_,c.tF))}async function P(d){return(0,c.o4)(await(0,a.readFile)((0,l.join)(d,c.tF)).catch(()=>{}))}})};
