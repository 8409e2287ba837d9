export const id=9341,ids=[9341],modules={65039:((U,T,t)=>{t.d(T,{S8:()=>c,fB:()=>h,tt:()=>l,ug:()=>u,z9:()=>_});var d=t(42047),R=t(96584),g=t(66645),f=t(28881);const h=d.Ikc({number:d.aig(),id:d.aig()}),
O=s=>s?.split(`
`,1)[0],p=h.extend({body:d.YjP().nullish(),user:g.vJ.nullish()}),M=5;async function _(s,a,{most:i=M,gaps:n=0}={}){const r=[];for(let o=a+1,e=a;r.length<i&&o<=e+n+1;o++){const E={issue_number:o},D=await s.
read({route:"GET /issues/{issue_number}",parameters:E,needs:"issues: read",answer:p}).catch(L=>{if(!(L instanceof f.P_))throw L});D&&(r.push(D),e=o)}return r}function u(s,a,i,n=a.number){const r=({body:o})=>O(
o)===O(i.body);return s.write({route:"POST /issues",parameters:{...i,parent_issue_id:a.id},needs:"issues: write",answer:h,ifLost:async()=>(await c(s,a)).find(r)??(await _(s,n)).find(r)})}function c(s,a){
return s.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:a.number},needs:"issues: read",answer:d.YOg(p)})}async function l(s,{number:a},i){await s.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:a,...i},needs:"issues: write",answer:R.P,ifLost:"repeat"})}}),33114:((U,T,t)=>{t.d(T,{Z:()=>i,n:()=>c});var d=t(28934),R=t(77880),g=t(48522),f=t(19435),
h=t(81601),O=t(29320),p=t(49142),M=t(75988),_=t(20709),u=t(73010);function c(n,r){if((0,_.wS)(n)||!r.some(({stage:e})=>e==="done"))return;const o=n.ledger.landed.at(-1)??n.pulls.findLast(({mergeCommit:e,
headBranch:E})=>e&&E!==(0,h.QL)(n.epic.number))?.mergeCommit;return new g.gn("branch-missing",`The branch \`${(0,h.QL)(n.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last\
 commit that Epicline saw on it is ${o}.`)}const l=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function s({step_id:n,reason_code:r}){
return n==="advance"&&!l.includes(r)}function a(n,r){const{epic:o}=n,e=(0,f.$P)(o,o),E=(0,M.y5)(n);if(E)return n.ledger.released?{stage:"released",...E}:e&&s(e.halt)?e:{stage:"releasing",...E};if(!o.open)
return{stage:"closed"};if((0,O.id)(o))return{stage:"stopped"};if(e)return e;const D=(0,p.gW)(n);if(D)return D;const L=r.filter(({story:v})=>(0,O.cq)(o,v));if(L.length===0)return{stage:"planned"};const W=c(
n,r);if(W)return(0,f.Qg)(W);if(!L.every(u.Is))return{stage:"executing"};if(!r.every(u.Is))return{stage:"planned"};const P=(0,_.wS)(n);return P&&(0,d.wH)(n)?(0,R.S)(n,P):{stage:"built"}}function i(n){const r=(0,u.
kb)(n);return{...a(n,r),stories:r}}}),49142:((U,T,t)=>{t.d(T,{H9:()=>O,Ir:()=>p,gW:()=>l,lL:()=>_,wZ:()=>M});var d=t(29320),R=t(77133),g=t(30515),f=t(92677),h=t(50816);function O(s){return(0,f.aB)(s,"\
plan").length>0?!0:(0,f.h$)(s,"plan").every(({revises:a})=>a)&&(0,f.pc)(s,"story").length>0}function p(s,{applied:a}=(0,g.G5)(s)){const i=O(s)?(0,d.Tl)((0,f.dz)(s),"replan"):(0,d.Tl)([s],"plan","repla\
n"),n=Math.max(0,...i.filter(({argument:e})=>(0,R.FZ)(e)).map(d.G1)),r=Math.max(n,...a.map(({answers:e=0})=>e)),o=i.filter(e=>(0,d.G1)(e)>r);return{orders:o,asked:o.map(d.G1).at(-1),cancelled:n}}function M(s){
const a=(0,g.G5)(s),{cleared:i,open:n,exported:r}=a;if(i)return{need:"tickets",stored:i};const o=O(s),{asked:e,cancelled:E}=p(s,a),D=n.findLast(({id:W,answers:P=0})=>(P||W)>E);return D&&(e??0)<=(D.answers??
0)?D===r?void 0:{need:"approval",stored:D}:e?{need:"draft",subject:o||n.length>0?`draft-${e}`:""}:!o&&n.length===0&&(0,f.h$)(s,"plan").length>0?{need:"draft",subject:""}:void 0}function _({revises:s}){
return s?"Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprin\
t-approve` there to create its tickets, or `/sprint-replan` with what to change."}const u=3;function c({epic:s,ledger:a,now:i},n){if(a.attempts.some(({ticket:E})=>E===s.number))return!1;const r=(0,f.dz)(
s).flatMap(({marker:E,createdAt:D})=>E?[D]:[]),o=[n.at,...r].reduce((E,D)=>Math.max(E,Date.parse(D)),0),e=(0,d.Tl)([s],"plan","approve","resume");return Date.parse(i)-o<u*6e4&&!e.some(({comment:E})=>Date.
parse(E.at)>=o)}function l(s){const{epic:a,now:i}=s,n=M(a),r=L=>({stage:"planning",work:{step:"plan",ticket:a.number,epoch:(0,d.Fz)(a,a),subject:L}});if(!n)return O(a)?void 0:{stage:"new",exported:(0,g.
G5)(a).exported!==void 0};if(n.need==="draft")return r(n.subject);if(n.need==="approval")return{stage:"pending",next:_(n.stored)};const[o]=(0,f.h$)(a,"pause");if(o&&Date.parse(i)<Date.parse(o.until))return{
stage:"pending",next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${(0,h.qo)(o.until)} goes on creating the tickets.`};if(c(s,n.stored))return{stage:"pending",next:"Nothing: th\
e tickets are being created. If that run has died, the sweep finishes them."};const{waits:e,revises:E,id:D}=n.stored;return r(o||e||E?`tickets-${D}-${o?.round??0}`:"")}}),6121:((U,T,t)=>{t.d(T,{FZ:()=>M,
eR:()=>O,g2:()=>h});var d=t(22926),R=t(48522),g=t(92677),f=t(49710);function h(_){const u=(0,g.h$)(_,"retro").flatMap(({spent:c})=>c??[]);return(0,f.G)([...(0,g.dz)(_).flatMap(g.Mc),...u])}function O(_,u){
const c=l=>Number((u[l]-_[l]).toFixed(4));return{cost:c("cost"),tokens:c("tokens"),seconds:c("seconds")}}const p={cost:"USD",tokens:"tokens",minutes:"minutes"};function M({execute:_},u,c){for(const[l,
s]of[["story","Story"],["epic","Epic"]]){const a=(0,f.G)([u[l],c]),i={...a,minutes:a.seconds/60};for(const n of["cost","tokens","minutes"]){const r=_.caps[l][n];if(!(r===void 0||i[n]<r))return new R.gn(
"spend-cap",`Agents have spent ${Number(i[n].toFixed(2))} ${p[n]} on this ${s}, and its cap is ${r}. The finished Tasks are kept.`,`Raise \`execute.caps.${l}.${n}\` in ${d.tF} on the default branch.`)}}}}),
94003:((U,T,t)=>{t.d(T,{fixFindings:()=>W});var d=t(42047),R=t(68306),g=t(59462),f=t(66645),h=t(66536),O=t(90651),p=t(48007),M=t(35024),_=t(48522),u=t(67715),c=t(92832),l=t(80329),s=t(8985),a=t(22509),
i=t(10297),n=t(54466),r=t(9936),o=t(92518);const e=d.rej({from:M.Ye,head:M.Ye,findings:d.Whr()});async function E(P,v,I){const{base:B,head:A}=v,C=await(0,l.z)(P.github,v),m=(0,u.oH)(v.summary?.record.
findings??[],C).filter(({fixed:G,decided:$})=>!G&&$?.decision==="fix");if(m.length===0)return{result:{from:A,head:A,findings:0}};const{git:y}=await(0,c.ok)(P,I,B,A),x=m.flatMap(({id:G,decided:$})=>$?.
reason?`${G}: ${$.reason}`:[]).join(`
`),j={git:y,trusted:I,base:B,head:A,findings:m,guidance:x,subject:(0,i.Y)(v)},{head:K,bundle:w,halt:S}=await(0,R.LB)(P,j);return{result:{from:A,head:K,findings:m.length},bundle:w,halt:S}}async function D(P,{
base:v,head:I,headBranch:B},A,{result:{from:C,head:m,findings:y},bundle:x}){if(m===C)return{summary:y===0?"No finding waits for a fix.":""};const j=`The agent's fix for ${(0,p.U9)(y,"finding")} is ${m.
slice(0,7)}.`;if(I===m)return{summary:j,data:{head:m}};if(I!==C)throw new _.gn("push-refused","The branch moved while the agent was mending it.","Ask for the fix again.");if(!x)throw(0,a.hK)("it holds\
 no commits");const{git:K,remote:w}=await(0,c.ok)(P,A,v,I);await(0,g.z)(K,x);const{refusal:S}=await(0,R.Qo)(K,await(0,r.E)(K,A),{base:v,pushed:I,head:m});if(S)throw S;return P.dryRun?{summary:(0,p.Bv)(
"Dry run: nothing was pushed.",j)}:(await w.push({[B]:m}),{summary:j,data:{head:m}})}async function L(P,v,I){const{github:B,dryRun:A,link:C}=P;if(A)return;const m=(0,n.zA)(I,"No fix was pushed.",C);await(0,f.
X_)(B,v,"halt",{ticket:v.number,halt:I},m).catch((0,c.H3)(P,v.number))}async function W(P,v,I){const B=await(0,h.G)(P.github,I),{name:A,head:C}=await(0,O.y)(P.github);return(0,o.a)(B,A),(0,s.L)(v,{step:"\
review-fix",result:e,work:()=>E(P,B,C),publish:m=>D(P,B,C,m),report:m=>L(P,B,m)})}}),72547:((U,T,t)=>{t.d(T,{Fr:()=>O,JQ:()=>p,qA:()=>h});var d=t(14006),R=t.n(d),g=t(95090),f=t(81076);function h({docs:M}){
const _=R()(M.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return u=>_(u)}async function O(M,_,u){const c=[];for(const l of(await(0,g.u)(M,_)).filter(u)){const s=await M.readFile(_,l),a=s&&
(0,f.D4)(s);a&&c.push({path:l,text:a})}return c}function p(M,_,u){return O(M,_,h(u))}}),64844:((U,T,t)=>{t.d(T,{O:()=>u,h:()=>c});var d=t(76760),R=t.n(d),g=t(95090),f=t(48007),h=t(15330),O=t(91245);const p=5,
M=15,_=400;function u({docs:l},s){return d.posix.join(l.epics,String(s),"retro.md")}async function c(l,s,a){const i=new g.P(l,s),n=e=>Number(e.split("/").at(-2)),r=(await i.paths()).filter(e=>e.endsWith(
"/retro.md")&&e===u(a,n(e))).sort((e,E)=>n(E)-n(e)).slice(0,p),o=[...(await i.read(r)).values()].flatMap(e=>(0,O.DE)(e,/^refinements$/i)).map(({text:e})=>(0,h.xv)(e,_));return(0,f.p_)([...new Set(o)].
slice(0,M))}})};
