export const id=1324,ids=[1324],modules={25426:((J,C,c)=>{c.d(C,{BY:()=>R,FS:()=>m,aP:()=>U,bx:()=>P,dH:()=>G,fk:()=>z,i$:()=>h});var f=c(42047),A=c(48007),y=c(96584),k=c(66645),$=c(23043);const m=k.X3.
omit({issue_url:!0}).extend({pull_request_url:f.YjP()}),E="pull-requests: write";async function P(p,w,{commit:u,body:T,comments:D}){const S={pull_number:w},[I=""]=T.split(`
`,1);await p.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...S,commit_id:u,event:"COMMENT",body:T,comments:D},needs:E,answer:y.P,ifLost:async()=>{const M=await b(p,w);for(const L of M)
if(L.body.startsWith(I)&&await(0,k.qO)(p,L.user))return L}})}async function R(p,w,u,T){await p.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:w,review_id:u,body:T},
needs:E,answer:y.P,ifLost:"repeat"})}async function h(p,w,u){await p.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:w,body:u},needs:E,answer:y.P,ifLost:"repeat"})}async function z(p,w){
await p.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:w},needs:"contents: write",answer:y.P,ifLost:"repeat"})}async function G(p,w){const T={
route:"GET /pulls/comments",parameters:(0,$.FJ)(w),needs:"pull-requests: read"};return(await p.readPages({...T,answer:f.YOg(m)},10)).reverse()}const Y=f.aig().nullish();async function U(p,w,u){const T=await b(
p,w),D=await p.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:w,review_id:u},needs:"pull-requests: read",answer:f.YOg(f.Ikc({path:f.YjP(),line:Y,original_line:Y,
body:f.YjP()}))}),{user:S,body:I}=T.find(({id:M})=>M===u)??{};return(0,A.Bv)(`${S?.login??"A maintainer"} requests changes.`,I,...D.map(M=>`On ${[M.path,M.line??M.original_line].filter(Boolean).join("\
:")}:
${M.body}`))}function b(p,w){return p.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:w},needs:"pull-requests: read",answer:f.YOg(f.Ikc({id:f.aig(),body:f.YjP(),user:k.vJ.nullable()}))})}}),
51711:((J,C,c)=>{c.r(C),c.d(C,{catchUp:()=>st,fromComment:()=>U,recordCommand:()=>de,recordOrder:()=>at,sweep:()=>nt,sweepWithErrands:()=>tt});var f=c(66645),A=c(25426),y=c(81127),k=c(53654),$=c(33114),
m=c(48522),E=c(35604),P=c(81601),R=c(29320),h=c(92677),z=c(50816),G=c(72901),Y=c(80144);function U(e){const t=(0,Y.RM)(e.body);if(!t||!e.user)return;const{id:s,user:n,created_at:a,html_url:r}=e,i="pul\
l_request_url"in e;return{command:t,ticket:Number((i?e.pull_request_url:e.issue_url).split("/").at(-1)),by:n.login,source:`${i?"review-comment":"comment"}-${s}`,comment:{id:i?void 0:s,at:a,byBot:n.type===
"Bot",onPull:/\/pull\/\d+#/.test(r)}}}var b=c(15330),p=c(22926),w=c(49142);const u=(e,t)=>new m.gn("not-ready",e,t),T=e=>e.map(h.Po).join(", ");function D({snapshot:{epic:e},ticket:t}){if(t!==e)throw u(
"This command is for a whole Epic.",`Give it on #${e.number}.`)}function S({snapshot:{epic:e}}){if(!(0,w.H9)(e))throw u(`#${e.number} has no plan yet.`,"Plan it first, with `/sprint-plan` or `epicline\
 plan`.")}var I=c(52005),M=c(28934),L=c(77880),fe=c(75988),X=c(20709),F=c(73010);function pe(e){if(D(e),S(e),e.argument&&!(0,I.w)(e.argument))throw new m.gn("bad-input",`${(0,b.aY)(e.argument)} is no \
version bump.`,`Give one of ${I.o.join(", ")}, or nothing.`);const{stories:t}=(0,$.Z)(e.snapshot),s=t.filter(n=>!(0,F.Is)(n)).map(({story:n})=>n);if(s.length>0)throw u(`These Stories are still open: ${T(
s)}.`,"Let them merge, or close them to drop them.");if(!t.some(({stage:n})=>n==="done"))throw u("No Story has merged, so there is nothing to release.","Close the Epic instead.");return{reply:"Checkin\
g the whole Epic and preparing its release."}}function he(e){if(D(e),(0,M.uT)(e.snapshot).length===0||!(0,X.wS)(e.snapshot))throw u("No Story has merged, so there is nothing to review.","Ask again onc\
e one has.");return{reply:"Running gate 3 and the review on all that has merged so far."}}function me(e){return D(e),S(e),{reply:"Writing the retro."}}const we={close:pe,"code-review":he,retro:me};function ge({
snapshot:{ledger:e},at:t}){return!t||!e.described||Date.parse(e.described.at)<Date.parse(t)+1e3}function ve(e){const{snapshot:t,ticket:s,argument:n}=e,a=(0,X.wS)(t),r=(0,X.XO)(t,(0,P.QL)(s.number)).find(
({state:v})=>v==="OPEN"),i=(0,$.Z)(t);if(!a||!r||!(0,fe.Mk)(t)||!i.stories.every(F.Is))return;const d=i.stage==="halted"&&i.halt.reason_code==="merge-refused"?(0,L.S)(t,a):i;if(d.stage!=="sign-off"&&d.
stage!=="approved")throw u(`#${r.number} is not ready for a sign-off at ${a.slice(0,7)}.`,`Follow the status comment on #${s.number}, and approve once it asks for that.`);const l=/^`?([0-9a-f]{7,40})\b/i.
exec(n)?.[1]?.toLowerCase();if(l?!a.startsWith(l):!ge(e))throw u(`#${r.number} is now at ${a.slice(0,7)}, which is not what this approval was given for.`,"Read what has changed, and approve it again.");
const g=`Signed off at ${a.slice(0,7)}. Merging #${r.number} to release ${(0,P.do)(d.version)}.`;return{head:a,reply:g}}function ye(e){const{snapshot:t,ticket:s}=e,{epic:n}=t;if(S(e),(0,p.lI)((0,p.o4)(
t.configFile),"engineer"),s===n)return{reply:"Building the Stories."};const a=(0,h.pc)(s,"story");if(a.length===0)throw u("This command is for an Epic, a Feature or a Story.","Give it on one of those.");
if((0,R.id)(n))throw u("The Epic is on hold.",`Comment \`/sprint-resume\` on #${n.number} first.`);const r=a.filter(o=>(0,F.Nq)(t,o).stage==="waiting"),i=r.length>0?` ${T(r)} will start once the block\
ers have merged.`:"";return{reply:`Building ${T(a)}.${i}`}}function $e(e){return D(e),{reply:"Cancelling what is running. Pushed work is kept, and nothing starts until `/sprint-resume`."}}const be={execute:ye,
stop:$e,resume:()=>({reply:"Resuming."})};function ke({snapshot:{epic:e},ticket:t,argument:s}){const a=(t.kind==="task"?[t]:(0,h.pc)(t,"story").flatMap(h.a4)).filter(d=>d.open&&(0,R.vr)(e,d)),r=[...s.
matchAll(/#(\d+)/g)].map(([,d])=>Number(d)),i=t.kind==="task"||t.kind==="story",o=a.filter(d=>r.length>0?r.includes((0,h.v1)(d).number):i||(0,R.tB)(d));if(o.length>0)return{approves:o,reply:`Approved:\
 ${T(o)}, as written now.`};throw u("Nothing here is waiting for approval.",a.length>0?`To approve ahead, give the command on ${T(a)}.`:"The status comment says what the Epic is waiting for.")}var V=c(
77133),ee=c(30515);function Te(e){if(D(e),(0,w.H9)(e.ticket))throw u("This Epic is already planned.","Edit its tickets, comment `/sprint-replan` with what changed, or comment `/sprint-execute`.");return(0,w.
wZ)(e.ticket)?.need==="tickets"?{reply:"Finishing the tickets of the stored plan."}:((0,p.lI)((0,p.o4)(e.snapshot.configFile),"planner"),{reply:"Planning this Epic."})}function Ee(e){const{snapshot:t,
ticket:s,argument:n}=e,{epic:a}=t,r=(0,w.wZ)(a);if(r?.need==="tickets")throw u("The tickets of the last plan are still being made.","Ask again when they all exist.");if((0,V.FZ)(n)){if(D(e),r)return{reply:"\
The request is withdrawn, and no ticket changes."};throw u("No change to the plan is under way.","There is nothing to cancel.")}!r&&!(0,ee.G5)(a).exported&&S(e);const i=(0,V.q_)(n,s.number);if(!i.text)
throw new m.gn("bad-input","The command does not say what changed.","Start it on the same line: `/sprint-replan [#ticket] <what changed>`.");const o=(0,V.Od)(a,i.ticket);return(0,p.lI)((0,p.o4)(t.configFile),
"planner"),{reply:`Replanning #${o.number}. The proposal will be posted on #${a.number}, and nothing new starts until it is approved or cancelled.`}}const Pe={plan:Te,replan:Ee};function Re({snapshot:{
epic:e},ticket:t,argument:s,at:n}){const a=(0,w.wZ)(e);if(t!==e||/#\d/.test(s))return;if(a?.need==="draft")throw u("The plan is still being drafted.","Approve it when it has been posted.");if(a?.need!==
"approval")return;const{stored:r}=a;if(n&&Date.parse(n)<Date.parse(r.at))throw u("The plan was posted after this approval was given.","Read it, and approve it again.");return{plan:(0,ee.Td)(r),reply:r.
revises?"Applying the change to the plan.":"Creating the tickets."}}const te={...Pe,...be,...we,approve:e=>Re(e)??ve(e)??ke(e)},Oe=Object.keys(te);function ne(e,t,{name:s,argument:n},a){const r=(0,Y.zZ)(
s)?te[s]:void 0;if(!r)throw u(`${(0,b.aY)(`/sprint-${s}`)} has nothing to do here.`,"See `/sprint-status`.");if(!e.epic.open&&s!=="resume")throw u(`#${e.epic.number} is closed.`,"Reopen it first.");return s!==
"stop"&&(0,p.o4)(e.configFile),r({snapshot:e,ticket:t,argument:n,at:a})}var De=c(72388);const Me=15;async function je(e,t){const s=Date.parse(e.github.now())-Me*6e4,n=[],a=t.filter(({body:r})=>r.includes(
'"job":"investigate"'));for(const r of new Set(a.map(({issue_url:i})=>i))){const i={number:Number(r.split("/").at(-1)),comments:await(0,f.VD)(e.github,t.filter(({issue_url:o})=>o===r))};for(const{errand:o,
source:d,comment:l}of(0,h.h$)(i,"receipt"))o?.job==="investigate"&&Date.parse(l.at)<s&&!(0,De.hY)(i,d)&&n.push({...o,overdue:!0})}return n}var Ce=c(38261),Ae=c(48007),Se=c(75878),Ne=c(73181);function Ye({
given:e,scope:t,pull:s,within:n}){if(t==="review")throw u("Only the workflow `sdlc.yml` investigates.","Run `epicline investigate` in a clone.");if(s)throw u("A case file is kept on an issue, not on a\
 pull request.",`Give the command on ${n?`#${n.ticket.number}`:"the issue that describes the fault"}.`);return{reply:"Investigating. The result goes into the case file, one comment on this issue that \
is edited in place.",errand:{job:"investigate",ticket:e.ticket,source:e.source}}}function se({pull:e,within:t}){return e?.number??(t?.ticket.kind==="story"?(0,F.Nq)(t.snapshot,t.ticket).pull:void 0)}function Ie(e){
const{pull:t,within:s,given:n}=e;if(s&&!t&&s.ticket.kind!=="story")return;const a=se(e);if(a===void 0)throw u(`#${n.ticket} has no change to review.`,"Give the command on a pull request, or on an Epic\
.");if(!(t?.open??s?.ticket.open))throw u(`#${n.ticket} is closed.`,"Reopen it first.");const r=/^full\b/i.test(n.command.argument),i=r||!t?.summary?`#${a}`:`what is new in #${a}`,o=!r&&t?.summary?` ${(0,b.
aY)("/sprint-code-review full")} reads all of it again.`:"";return{reply:`Reviewing ${i}.${o}`,errand:{job:"review",ticket:a,full:r}}}var ae=c(66536),Le=c(90651),re=c(91446),ie=c(67715),Q=c(83056),W=c(
59174),We=c(80329),Be=c(1281),Ge=c(72681);async function Ue(e,t){return[...await(0,Ge.r_)(e,t)].filter(([n])=>n.startsWith("gate-")).map(([,n])=>n)}async function Fe(e,t){const s=t.filter(({state:a})=>a===
"failure");if(s.length===0)return;let n=!0;for(const a of new Set(s.map(({link:r})=>/\/runs\/(\d+)/.exec(r??"")?.[1])))n=a!==void 0&&await(0,Be.K4)(e,Number(a))&&n;return n?"The gate is judging the ch\
ange again.":"Re-run the gate's failed job to bring its status up to date."}const q=e=>e.map(b.aY).join(", ");function Ze({within:e},t){const s=[...t?.summary?.record.findings??[],...e?(0,ie.Tc)(e.ticket):
[]],n=(e?(0,h.aB)(e.ticket,"verdict").reverse():[]).flatMap(({check:a,findings:r})=>r.flatMap(({id:i,...o})=>i?{...o,id:i,byGate:a!=="review"}:[]));return[...s.map(a=>({...a,byGate:!1})),...n]}function He(e,t,s){
const n=e.ids.filter(r=>!t.some(i=>i.id===r));if(n.length>0&&(!s||!(0,Q.kW)(e))){const r="Copy the id from the review's summary.";throw new m.gn("bad-input",`The review has no finding ${q(n)}.`,s?`${r}\
 A gate's finding can be waived, with \`wontfix\` and a reason.`:r)}const a=[...n,...t.filter(({byGate:r})=>r).map(({id:r})=>r)];if(a.length>0&&(0,Q.kW)(e)&&!e.reason)throw new m.gn("bad-input",`The r\
eview has no finding ${q(a)}, and a gate's finding is waived only with a reason.`,"Check the id, or give the reason after the decision.")}async function xe({context:e,scope:t,within:s},n){if(s||!n){if(n?.
open??s?.ticket.open)return;throw u("The change has merged or was closed.","Use `defer` to keep the finding.")}if(t==="review")throw u("Only the workflow `sdlc.yml` lets an agent push.","Push the fix \
yourself.");return(0,W.aW)(n,(await(0,Le.y)(e.github)).name),{job:"fix",ticket:n.number}}async function Ke({context:e,given:t,within:s},n,a,r){n&&await(0,W.FY)(e,n,[...await(0,We.z)(e.github,n),...a]),
s&&await(0,W.nA)(e,s.ticket,a),await(0,W.W_)(e.github,n?.number??t.ticket,r)}async function Je(e){const{context:t,given:s,pull:n,within:a}=e,r=se(e);if(r!==void 0)return n??(0,ae.G)(t.github,r);if(a?.
ticket.kind!=="epic")throw u(`#${s.ticket} has no findings.`,"Give the command on a pull request, its Story, or an Epic.")}function ze({id:e,rule:t,summary:s,file_line:n,suggested_fix:a}){return{id:e,
rule:t,summary:s,file_line:(0,b.xv)(n,200),suggested_fix:a}}async function Xe(e){const{context:t,given:s,within:n}=e,a=await Je(e),r=a?.remarks.find(({source:O})=>O===s.source)?.finding,i=(0,Q.dA)(s.command.
argument,r),{ids:o,decision:d}=i,l=Ze(e,a),g=O=>l.find(rt=>rt.id===O),v=o.flatMap(O=>g(O)??[]),j=o.filter(O=>g(O)?.byGate!==!1),N=a&&!n&&j.length>0?await Ue(t.github,a.head):[];He(i,v,N.length>0||l.some(
({byGate:O})=>O));const _=d==="fix"?await xe(e,a):void 0,H=[...n?(0,re.Pt)(n.ticket):[],...(0,re.bB)(i,s.by)],x=(d==="defer"?j:[]).map(O=>({...g(O)??{id:O,summary:"A gate's finding.",file_line:""},decided:{
...i,by:s.by}}));t.dryRun||await Ke(e,a,H,x);const K=n?.ticket.kind==="story"&&(0,R.wL)(n.snapshot.epic,n.ticket)?.reason_code==="gate-failed";return{reply:[`Recorded ${(0,b.aY)(d)} for ${q(o)}.`,v.length<
o.length&&"An id that the review does not know is taken for a gate's.",!t.dryRun&&await Fe(t.github,N),d==="fix"&&"The agent will mend the change, which then goes through the gates."].filter(Boolean).
join(" "),ruling:i,findings:d==="fix"?v.map(ze):void 0,errand:_,remains:K?(0,W.QS)((0,ie.oH)(a?.summary?.record.findings??[],H)):void 0}}const oe={"code-review":Ie,triage:Xe,investigate:Ye,status:async({
context:e,within:t,given:s})=>({reply:"Here is how things stand.",shows:await(0,Ne.No)(e.github,t?.snapshot,s.command.argument)})};async function Ve({context:{github:e},given:t,pull:s,within:n}){const{
command:a,ticket:r,comment:i}=t;if(!n)throw s||await(0,k.rJ)(e,r),u("This pull request belongs to no Epic.","Give the command on the Epic, Story or Task.");const o=ne(n.snapshot,n.ticket,a,i?.at);for(const d of o.
approves??[])if(i&&await(0,k.iL)(e,(0,h.v1)(d).number,i.at))throw u(`${(0,h.Po)(d)} was edited after this approval was given.`,"Read it again, and approve it again.");return o}async function Qe(e){const{
name:t}=e.given.command,s=[...new Set([...Oe,...Object.keys(oe)])];if(!(0,Y.zZ)(t)||!s.includes(t))throw new m.gn("bad-input",`This version has no command ${(0,b.aY)(`/sprint-${t}`)}.`,`Use one of ${s.
map(n=>`\`/sprint-${n}\``).join(", ")}.`);return await oe[t]?.(e)??Ve(e)}async function ce(e,t,s){const{github:n}=e,{ticket:a,comment:r}=t,i=async()=>{const o=await(0,ae.G)(n,a);return{context:e,given:t,
scope:s,pull:o,within:s==="all"?await(0,W.Zm)(n,o):void 0}};if(r?.onPull)return i();try{const o=await(0,k.z8)(n,a);if(o===void 0)return{context:e,given:t,scope:s};const d=await(0,y.N)(n,o);return{context:e,
given:t,scope:s,within:{snapshot:d,ticket:(0,h.OZ)(d.epic,a).at(-1)??d.epic}}}catch(o){if(!r&&(0,m.w0)(o,"missing-ticket"))return i();throw o}}function Z(e,t){return(0,h.h$)(t,"receipt").find(({source:s})=>s===
e.source)}async function B(e,t,s,n,{reply:a,shows:r,approves:i=[],plan:o,head:d,ruling:l,findings:g,errand:v}){if(e.dryRun)return;const{command:j,by:N,source:_,comment:H}=s,x={ticket:t.number,source:_,
typed:H?.id,command:(0,b.xv)(j.name,40),by:N,accepted:n,argument:n?(0,b.xv)(j.argument,4e3):"",approves:i.map(K=>({task:K.number,digest:(0,h.oA)(K)})),plan:o,head:d,ruling:l,findings:g,errand:v};await(0,f.
X_)(e.github,t,"receipt",x,(0,Ae.Bv)(`${(0,b.aY)(`/sprint-${x.command}`)} from ${(0,b.aY)(N)}: ${(0,Se.C)(a)}`,r))}async function qe(e,t,s){const n=await ce(e,t,s),a=n.within&&Z(t,n.within.ticket),r=a?
{reply:`Recorded on #${a.ticket}.`,ruling:a.ruling}:await Qe(n);return{setting:n,answer:r}}async function _e({context:e,given:t,pull:s,within:n},a,r){const{errand:i,remains:o}=r;return s&&n&&!i&&!Z(t,
n.ticket)&&await B(e,n.ticket,t,!0,{...r,shows:void 0}),await B(e,a,t,!0,r),o&&n&&!e.dryRun&&await(0,G.Y3)(e,n.ticket,o),{summary:`#${t.ticket}: ${r.reply}`,data:{epic:n?.snapshot.epic.number,errand:i}}}
async function de(e,t,s="all"){const{github:n}=e,{ticket:a,by:r,comment:i}=t,o={number:a,comments:await(0,f.VD)(e.github,await(0,f.Iw)(n,a).catch((0,k.DK)(n,a)))},d=Z(t,o);if(d){const v="This command \
has already been answered.";if(!d.accepted)return{summary:v};const{within:j}=await ce(e,t,s),N=d.errand?.job==="review"?{...d.errand,full:!1}:void 0;return{summary:v,data:{epic:j?.snapshot.epic.number,
errand:N}}}if(i&&(i.byBot||!await(0,Ce.sv)(n,r))){const v="Only people with write access to this repository can give commands.";return await B(e,o,t,!1,{reply:v}),{summary:`Refused a command from ${(0,b.
aY)(r)}. ${v}`}}const l=await qe(e,t,s).catch(v=>({halt:(0,m.y9)(v,"intake")}));if("answer"in l)return _e(l.setting,o,l.answer);const{halt:g}=l;return(0,m.Ub)(g.reason_code)!=="passing"&&await B(e,o,t,
!1,{reply:`Not done. ${g.message} ${g.required_action}`}),{summary:"",halt:g}}const et=24;async function ue(e,{comments:t,inThreads:s=[]},n){const a=[...t,...s].filter(({created_at:o,updated_at:d})=>o===
d).sort((o,d)=>Date.parse(o.created_at)-Date.parse(d.created_at)).flatMap(o=>U(o)??[]).filter(n),r=a.length>0?await(0,f.VD)(e.github,t):[],i=[];for(const o of a.filter(d=>!Z(d,{number:d.ticket,comments:r}))){
const{data:d,halt:l,summary:g}=await de(e,o).catch(v=>({summary:"",halt:(0,m.y9)(v,"intake")}));e.log(l?`#${o.ticket}: ${l.message}`:g),d&&i.push(d)}return i}async function le(e,t){const{github:s}=e,n=await(0,k.
XL)(s),a=new Date(Date.parse(s.now())-et*z.dp),r=await(0,f.Z$)(s,a),i=await ue(e,{comments:r,inThreads:await(0,A.dH)(s,a)},t),o=({number:l,labels:g})=>g.some(P.C8)||r.some(({body:v,issue_url:j})=>(0,E.
xY)(v)&&j.endsWith(`/${l}`)),d=i.flatMap(({epic:l})=>l??[]);return{epics:[...new Set([...n.filter(o).map(({number:l})=>l),...d])],errands:[...i.flatMap(({errand:l})=>l??[]),...await je(e,r)]}}function tt(e){
return le(e,()=>!0)}async function nt(e){return(await le(e,({command:t,comment:s})=>!s?.onPull&&t.name!=="investigate")).epics}async function st(e,{epic:t,pulls:s}){const n=[...(0,h.dz)(t),...s].map(({
number:i})=>i),a=await(0,f.Z$)(e.github,new Date(t.createdAt)),r=({command:i,ticket:o})=>i.name==="investigate"||i.name==="code-review"&&o!==t.number;await ue(e,{comments:a},i=>n.includes(i.ticket)&&!r(
i))}async function at(e,t,s){const n=await(0,y.N)(e.github,t),{epic:a}=n,r=(0,$.Z)(n);if(r.stage==="released"||r.stage==="releasing")return;const i=r.stage==="stopped"||[r,...r.stories].some(({stage:g})=>g===
"halted"),o=(0,R.Tl)([a],s.name);if((s.argument?o.findLast(({argument:g})=>g)?.argument===s.argument:o.length>0)&&!i)return;const l={command:s,ticket:t,by:"epicline",source:(0,G.xD)("local",t)};await B(
e,a,l,!0,ne(n,a,s))}}),45618:((J,C,c)=>{c.d(C,{a:()=>A});var f=c(15330);function A(y,k,$){const m=(0,f.aY)(`${y}:${k}`);if(!$)return m;const E=y.split("/").map(encodeURIComponent).join("/").replaceAll(
"(","%28").replaceAll(")","%29"),P=/\.(md|markdown)$/i.test(y)?"?plain=1":"";return`[${m}](${$}/${E}${P}#L${k})`}}),33477:((J,C,c)=>{c.d(C,{g4:()=>k,vw:()=>A,x5:()=>y});var f=c(15330);function A($){return(0,f.
TN)($.trim().split(`
`,1)[0]??"")}function y($,m,E){const P=A(m);if(P)return $.split(`
`).flatMap((R,h)=>(0,f.TN)(R).includes(P)?[h+1]:[]).sort((R,h)=>Math.abs(R-E)-Math.abs(h-E))[0]}function k($,m,E=1){const P=m.split(`
`).filter(h=>h.trim());return/[\p{L}\p{N}]/u.test(P[0]??"")&&P.every(h=>y($,h,E))?y($,m,E):void 0}})};
