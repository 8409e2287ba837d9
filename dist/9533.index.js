export const id=9533,ids=[9533],modules={25426:((Y,M,o)=>{o.d(M,{BY:()=>v,FS:()=>h,aP:()=>G,bx:()=>p,dH:()=>F,fk:()=>z,i$:()=>f});var l=o(42047),R=o(48007),y=o(96584),b=o(66645),w=o(23043);const h=b.X3.
omit({issue_url:!0}).extend({pull_request_url:l.YjP()}),T="pull-requests: write";async function p(g,$,{commit:u,body:O,comments:C}){const I={pull_number:$},[W=""]=O.split(`
`,1);await g.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...I,commit_id:u,event:"COMMENT",body:O,comments:C},needs:T,answer:y.P,ifLost:async()=>{const j=await k(g,$);for(const B of j)
if(B.body.startsWith(W)&&await(0,b.qO)(g,B.user))return B}})}async function v(g,$,u,O){await g.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:$,review_id:u,body:O},
needs:T,answer:y.P,ifLost:"repeat"})}async function f(g,$,u){await g.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:$,body:u},needs:T,answer:y.P,ifLost:"repeat"})}async function z(g,$){
await g.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:$},needs:"contents: write",answer:y.P,ifLost:"repeat"})}async function F(g,$){const O={
route:"GET /pulls/comments",parameters:(0,w.FJ)($),needs:"pull-requests: read"};return(await g.readPages({...O,answer:l.YOg(h)},10)).reverse()}const S=l.aig().nullish();async function G(g,$,u){const O=await k(
g,$),C=await g.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:$,review_id:u},needs:"pull-requests: read",answer:l.YOg(l.Ikc({path:l.YjP(),line:S,original_line:S,
body:l.YjP()}))}),{user:I,body:W}=O.find(({id:j})=>j===u)??{};return(0,R.Bv)(`${I?.login??"A maintainer"} requests changes.`,W,...C.map(j=>`On ${[j.path,j.line??j.original_line].filter(Boolean).join("\
:")}:
${j.body}`))}function k(g,$){return g.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:$},needs:"pull-requests: read",answer:l.YOg(l.Ikc({id:l.aig(),body:l.YjP(),user:b.vJ.nullable()}))})}}),
51711:((Y,M,o)=>{o.r(M),o.d(M,{catchUp:()=>st,fromComment:()=>G,recordCommand:()=>de,recordOrder:()=>at,sweep:()=>nt,sweepWithErrands:()=>tt});var l=o(66645),R=o(25426),y=o(81127),b=o(53654),w=o(33114),
h=o(48522),T=o(35604),p=o(81601),v=o(29320),f=o(92677),z=o(50816),F=o(72901),S=o(80144);function G(e){const t=(0,S.RM)(e.body);if(!t||!e.user)return;const{id:s,user:n,created_at:a,html_url:r}=e,i="pul\
l_request_url"in e;return{command:t,ticket:Number((i?e.pull_request_url:e.issue_url).split("/").at(-1)),by:n.login,source:`${i?"review-comment":"comment"}-${s}`,comment:{id:i?void 0:s,at:a,byBot:n.type===
"Bot",onPull:/\/pull\/\d+#/.test(r)}}}var k=o(15330),g=o(22926),$=o(49142);const u=(e,t)=>new h.gn("not-ready",e,t),O=e=>e.map(f.Po).join(", ");function C({snapshot:{epic:e},ticket:t}){if(t!==e)throw u(
"This command is for a whole Epic.",`Give it on #${e.number}.`)}function I({snapshot:{epic:e}}){if(!(0,$.H9)(e))throw u(`#${e.number} has no plan yet.`,"Plan it first, with `/sprint-plan` or `epicline\
 plan`.")}var W=o(52005),j=o(28934),B=o(77880),fe=o(75988),X=o(20709),K=o(73010);function me(e){if(C(e),I(e),e.argument&&!(0,W.w)(e.argument))throw new h.gn("bad-input",`${(0,k.aY)(e.argument)} is no \
version bump.`,`Give one of ${W.o.join(", ")}, or nothing.`);const{stories:t}=(0,w.Z)(e.snapshot),s=t.filter(n=>!(0,K.Is)(n)).map(({story:n})=>n);if(s.length>0)throw u(`These Stories are still open: ${O(
s)}.`,"Let them merge, or close them to drop them.");if(!t.some(({stage:n})=>n==="done"))throw u("No Story has merged, so there is nothing to release.","Close the Epic instead.");return{reply:"Checkin\
g the whole Epic and preparing its release."}}function he(e){if(C(e),(0,j.uT)(e.snapshot).length===0||!(0,X.wS)(e.snapshot))throw u("No Story has merged, so there is nothing to review.","Ask again onc\
e one has.");return{reply:"Running gate 3 and the review on all that has merged so far."}}function pe(e){return C(e),I(e),{reply:"Writing the retro."}}const ge={close:me,"code-review":he,retro:pe};function we({
snapshot:{ledger:e},at:t}){return!t||!e.described||Date.parse(e.described.at)<Date.parse(t)+1e3}function ve(e){const{snapshot:t,ticket:s,argument:n}=e,a=(0,X.wS)(t),r=(0,X.XO)(t,(0,p.QL)(s.number)).find(
({state:P})=>P==="OPEN"),i=(0,w.Z)(t);if(!a||!r||!(0,fe.Mk)(t)||!i.stories.every(K.Is))return;const d=i.stage==="halted"&&i.halt.reason_code==="merge-refused"?(0,B.S)(t,a):i;if(d.stage!=="sign-off"&&d.
stage!=="approved")throw u(`#${r.number} is not ready for a sign-off at ${a.slice(0,7)}.`,`Follow the status comment on #${s.number}, and approve once it asks for that.`);const m=/^`?([0-9a-f]{7,40})\b/i.
exec(n)?.[1]?.toLowerCase();if(m?!a.startsWith(m):!we(e))throw u(`#${r.number} is now at ${a.slice(0,7)}, which is not what this approval was given for.`,"Read what has changed, and approve it again.");
const E=`Signed off at ${a.slice(0,7)}. Merging #${r.number} to release ${(0,p.do)(d.version)}.`;return{head:a,reply:E}}function ye(e){const{snapshot:t,ticket:s}=e,{epic:n}=t;if(I(e),(0,g.lI)((0,g.o4)(
t.configFile),"engineer"),s===n)return{reply:"Building the Stories."};const a=(0,f.pc)(s,"story");if(a.length===0)throw u("This command is for an Epic, a Feature or a Story.","Give it on one of those.");
if((0,v.id)(n))throw u("The Epic is on hold.",`Comment \`/sprint-resume\` on #${n.number} first.`);const r=a.filter(c=>(0,K.Nq)(t,c).stage==="waiting"),i=r.length>0?` ${O(r)} will start once the block\
ers have merged.`:"";return{reply:`Building ${O(a)}.${i}`}}function $e(e){return C(e),{reply:"Cancelling what is running. Pushed work is kept, and nothing starts until `/sprint-resume`."}}const Ee={execute:ye,
stop:$e,resume:()=>({reply:"Resuming."})};function be({snapshot:{epic:e},ticket:t,argument:s}){const a=(t.kind==="task"?[t]:(0,f.pc)(t,"story").flatMap(f.a4)).filter(d=>d.open&&(0,v.vr)(e,d)),r=[...s.
matchAll(/#(\d+)/g)].map(([,d])=>Number(d)),i=t.kind==="task"||t.kind==="story",c=a.filter(d=>r.length>0?r.includes((0,f.v1)(d).number):i||(0,v.tB)(d));if(c.length>0)return{approves:c,reply:`Approved:\
 ${O(c)}, as written now.`};throw u("Nothing here is waiting for approval.",a.length>0?`To approve ahead, give the command on ${O(a)}.`:"The status comment says what the Epic is waiting for.")}var V=o(
77133),ee=o(30515);function Pe(e){if(C(e),(0,$.H9)(e.ticket))throw u("This Epic is already planned.","Edit its tickets, comment `/sprint-replan` with what changed, or comment `/sprint-execute`.");return(0,$.
wZ)(e.ticket)?.need==="tickets"?{reply:"Finishing the tickets of the stored plan."}:((0,g.lI)((0,g.o4)(e.snapshot.configFile),"planner"),{reply:"Planning this Epic."})}function Te(e){const{snapshot:t,
ticket:s,argument:n}=e,{epic:a}=t,r=(0,$.wZ)(a);if(r?.need==="tickets")throw u("The tickets of the last plan are still being made.","Ask again when they all exist.");if((0,V.FZ)(n)){if(C(e),r)return{reply:"\
The request is withdrawn, and no ticket changes."};throw u("No change to the plan is under way.","There is nothing to cancel.")}!r&&!(0,ee.G5)(a).exported&&I(e);const i=(0,V.q_)(n,s.number);if(!i.text)
throw new h.gn("bad-input","The command does not say what changed.","Start it on the same line: `/sprint-replan [#ticket] <what changed>`.");const c=(0,V.Od)(a,i.ticket);return(0,g.lI)((0,g.o4)(t.configFile),
"planner"),{reply:`Replanning #${c.number}. The proposal will be posted on #${a.number}, and nothing new starts until it is approved or cancelled.`}}const ke={plan:Pe,replan:Te};function Oe({snapshot:{
epic:e},ticket:t,argument:s,at:n}){const a=(0,$.wZ)(e);if(t!==e||/#\d/.test(s))return;if(a?.need==="draft")throw u("The plan is still being drafted.","Approve it when it has been posted.");if(a?.need!==
"approval")return;const{stored:r}=a;if(n&&Date.parse(n)<Date.parse(r.at))throw u("The plan was posted after this approval was given.","Read it, and approve it again.");return{plan:(0,ee.Td)(r),reply:r.
revises?"Applying the change to the plan.":"Creating the tickets."}}const te={...ke,...Ee,...ge,approve:e=>Oe(e)??ve(e)??be(e)},Me=Object.keys(te);function ne(e,t,{name:s,argument:n},a){const r=(0,S.zZ)(
s)?te[s]:void 0;if(!r)throw u(`${(0,k.aY)(`/sprint-${s}`)} has nothing to do here.`,"See `/sprint-status`.");if(!e.epic.open&&s!=="resume")throw u(`#${e.epic.number} is closed.`,"Reopen it first.");return s!==
"stop"&&(0,g.o4)(e.configFile),r({snapshot:e,ticket:t,argument:n,at:a})}var De=o(72388);const Re=15;async function Ce(e,t){const s=Date.parse(e.github.now())-Re*6e4,n=[],a=t.filter(({body:r})=>r.includes(
'"job":"investigate"'));for(const r of new Set(a.map(({issue_url:i})=>i))){const i={number:Number(r.split("/").at(-1)),comments:await(0,l.VD)(e.github,t.filter(({issue_url:c})=>c===r))};for(const{errand:c,
source:d,comment:m}of(0,f.h$)(i,"receipt"))c?.job==="investigate"&&Date.parse(m.at)<s&&!(0,De.hY)(i,d)&&n.push({...c,overdue:!0})}return n}var je=o(38261),Ae=o(48007),Ie=o(75878),Le=o(73181);function Se({
given:e,scope:t,pull:s,within:n}){if(t==="review")throw u("Only the workflow `sdlc.yml` investigates.","Run `epicline investigate` in a clone.");if(s)throw u("A case file is kept on an issue, not on a\
 pull request.",`Give the command on ${n?`#${n.ticket.number}`:"the issue that describes the fault"}.`);return{reply:"Investigating. The result goes into the case file, one comment on this issue that \
is edited in place.",errand:{job:"investigate",ticket:e.ticket,source:e.source}}}function se({pull:e,within:t}){return e?.number??(t?.ticket.kind==="story"?(0,K.Nq)(t.snapshot,t.ticket).pull:void 0)}function We(e){
const{pull:t,within:s,given:n}=e;if(s&&!t&&s.ticket.kind!=="story")return;const a=se(e);if(a===void 0)throw u(`#${n.ticket} has no change to review.`,"Give the command on a pull request, or on an Epic\
.");if(!(t?.open??s?.ticket.open))throw u(`#${n.ticket} is closed.`,"Reopen it first.");const r=/^full\b/i.test(n.command.argument),i=r||!t?.summary?`#${a}`:`what is new in #${a}`,c=!r&&t?.summary?` ${(0,k.
aY)("/sprint-code-review full")} reads all of it again.`:"";return{reply:`Reviewing ${i}.${c}`,errand:{job:"review",ticket:a,full:r}}}var ae=o(66536),Be=o(90651),re=o(91446),oe=o(67715),Q=o(83056),U=o(
59174),Ue=o(80329),Ye=o(1281),Ne=o(72681);async function Fe(e,t){return[...await(0,Ne.r_)(e,t)].filter(([n])=>n.startsWith("gate-")).map(([,n])=>n)}async function Ge(e,t){const s=t.filter(({state:a})=>a===
"failure");if(s.length===0)return;let n=!0;for(const a of new Set(s.map(({link:r})=>/\/runs\/(\d+)/.exec(r??"")?.[1])))n=a!==void 0&&await(0,Ye.K4)(e,Number(a))&&n;return n?"The gate is judging the ch\
ange again.":"Re-run the gate's failed job to bring its status up to date."}const q=e=>e.map(k.aY).join(", ");function Ke({within:e},t){const s=[...t?.summary?.record.findings??[],...e?(0,oe.Tc)(e.ticket):
[]],n=(e?(0,f.aB)(e.ticket,"verdict").reverse():[]).flatMap(({check:a,findings:r})=>r.flatMap(({id:i,...c})=>i?{...c,id:i,byGate:a!=="review"}:[]));return[...s.map(a=>({...a,byGate:!1})),...n]}function Ze(e,t,s){
const n=e.ids.filter(r=>!t.some(i=>i.id===r));if(n.length>0&&(!s||!(0,Q.kW)(e))){const r="Copy the id from the review's summary.";throw new h.gn("bad-input",`The review has no finding ${q(n)}.`,s?`${r}\
 A gate's finding can be waived, with \`wontfix\` and a reason.`:r)}const a=[...n,...t.filter(({byGate:r})=>r).map(({id:r})=>r)];if(a.length>0&&(0,Q.kW)(e)&&!e.reason)throw new h.gn("bad-input",`The r\
eview has no finding ${q(a)}, and a gate's finding is waived only with a reason.`,"Check the id, or give the reason after the decision.")}async function He({context:e,scope:t,within:s},n){if(s||!n){if(n?.
open??s?.ticket.open)return;throw u("The change has merged or was closed.","Use `defer` to keep the finding.")}if(t==="review")throw u("Only the workflow `sdlc.yml` lets an agent push.","Push the fix \
yourself.");return(0,U.aW)(n,(await(0,Be.y)(e.github)).name),{job:"fix",ticket:n.number}}async function xe({context:e,given:t,within:s},n,a,r){n&&await(0,U.FY)(e,n,[...await(0,Ue.z)(e.github,n),...a]),
s&&await(0,U.nA)(e,s.ticket,a),await(0,U.W_)(e.github,n?.number??t.ticket,r)}async function Je(e){const{context:t,given:s,pull:n,within:a}=e,r=se(e);if(r!==void 0)return n??(0,ae.G)(t.github,r);if(a?.
ticket.kind!=="epic")throw u(`#${s.ticket} has no findings.`,"Give the command on a pull request, its Story, or an Epic.")}function ze({id:e,rule:t,summary:s,file_line:n,suggested_fix:a}){return{id:e,
rule:t,summary:s,file_line:(0,k.xv)(n,200),suggested_fix:a}}async function Xe(e){const{context:t,given:s,within:n}=e,a=await Je(e),r=a?.remarks.find(({source:D})=>D===s.source)?.finding,i=(0,Q.dA)(s.command.
argument,r),{ids:c,decision:d}=i,m=Ke(e,a),E=D=>m.find(rt=>rt.id===D),P=c.flatMap(D=>E(D)??[]),A=c.filter(D=>E(D)?.byGate!==!1),L=a&&!n&&A.length>0?await Fe(t.github,a.head):[];Ze(i,P,L.length>0||m.some(
({byGate:D})=>D));const _=d==="fix"?await He(e,a):void 0,H=[...n?(0,re.Pt)(n.ticket):[],...(0,re.bB)(i,s.by)],x=(d==="defer"?A:[]).map(D=>({...E(D)??{id:D,summary:"A gate's finding.",file_line:""},decided:{
...i,by:s.by}}));t.dryRun||await xe(e,a,H,x);const J=n?.ticket.kind==="story"&&(0,v.wL)(n.snapshot.epic,n.ticket)?.reason_code==="gate-failed";return{reply:[`Recorded ${(0,k.aY)(d)} for ${q(c)}.`,P.length<
c.length&&"An id that the review does not know is taken for a gate's.",!t.dryRun&&await Ge(t.github,L),d==="fix"&&"The agent will mend the change, which then goes through the gates."].filter(Boolean).
join(" "),ruling:i,findings:d==="fix"?P.map(ze):void 0,errand:_,remains:J?(0,U.QS)((0,oe.oH)(a?.summary?.record.findings??[],H)):void 0}}const ie={"code-review":We,triage:Xe,investigate:Se,status:async({
context:e,within:t,given:s})=>({reply:"Here is how things stand.",shows:await(0,Le.No)(e.github,t?.snapshot,s.command.argument)})};async function Ve({context:{github:e},given:t,pull:s,within:n}){const{
command:a,ticket:r,comment:i}=t;if(!n)throw s||await(0,b.rJ)(e,r),u("This pull request belongs to no Epic.","Give the command on the Epic, Story or Task.");const c=ne(n.snapshot,n.ticket,a,i?.at);for(const d of c.
approves??[])if(i&&await(0,b.iL)(e,(0,f.v1)(d).number,i.at))throw u(`${(0,f.Po)(d)} was edited after this approval was given.`,"Read it again, and approve it again.");return c}async function Qe(e){const{
name:t}=e.given.command,s=[...new Set([...Me,...Object.keys(ie)])];if(!(0,S.zZ)(t)||!s.includes(t))throw new h.gn("bad-input",`This version has no command ${(0,k.aY)(`/sprint-${t}`)}.`,`Use one of ${s.
map(n=>`\`/sprint-${n}\``).join(", ")}.`);return await ie[t]?.(e)??Ve(e)}async function ce(e,t,s){const{github:n}=e,{ticket:a,comment:r}=t,i=async()=>{const c=await(0,ae.G)(n,a);return{context:e,given:t,
scope:s,pull:c,within:s==="all"?await(0,U.Zm)(n,c):void 0}};if(r?.onPull)return i();try{const c=await(0,b.z8)(n,a);if(c===void 0)return{context:e,given:t,scope:s};const d=await(0,y.N)(n,c);return{context:e,
given:t,scope:s,within:{snapshot:d,ticket:(0,f.OZ)(d.epic,a).at(-1)??d.epic}}}catch(c){if(!r&&(0,h.w0)(c,"missing-ticket"))return i();throw c}}function Z(e,t){return(0,f.h$)(t,"receipt").find(({source:s})=>s===
e.source)}async function N(e,t,s,n,{reply:a,shows:r,approves:i=[],plan:c,head:d,ruling:m,findings:E,errand:P}){if(e.dryRun)return;const{command:A,by:L,source:_,comment:H}=s,x={ticket:t.number,source:_,
typed:H?.id,command:(0,k.xv)(A.name,40),by:L,accepted:n,argument:n?(0,k.xv)(A.argument,4e3):"",approves:i.map(J=>({task:J.number,digest:(0,f.oA)(J)})),plan:c,head:d,ruling:m,findings:E,errand:P};await(0,l.
X_)(e.github,t,"receipt",x,(0,Ae.Bv)(`${(0,k.aY)(`/sprint-${x.command}`)} from ${(0,k.aY)(L)}: ${(0,Ie.C)(a)}`,r))}async function qe(e,t,s){const n=await ce(e,t,s),a=n.within&&Z(t,n.within.ticket),r=a?
{reply:`Recorded on #${a.ticket}.`,ruling:a.ruling}:await Qe(n);return{setting:n,answer:r}}async function _e({context:e,given:t,pull:s,within:n},a,r){const{errand:i,remains:c}=r;return s&&n&&!i&&!Z(t,
n.ticket)&&await N(e,n.ticket,t,!0,{...r,shows:void 0}),await N(e,a,t,!0,r),c&&n&&!e.dryRun&&await(0,F.Y3)(e,n.ticket,c),{summary:`#${t.ticket}: ${r.reply}`,data:{epic:n?.snapshot.epic.number,errand:i}}}
async function de(e,t,s="all"){const{github:n}=e,{ticket:a,by:r,comment:i}=t,c={number:a,comments:await(0,l.VD)(e.github,await(0,l.Iw)(n,a).catch((0,b.DK)(n,a)))},d=Z(t,c);if(d){const P="This command \
has already been answered.";if(!d.accepted)return{summary:P};const{within:A}=await ce(e,t,s),L=d.errand?.job==="review"?{...d.errand,full:!1}:void 0;return{summary:P,data:{epic:A?.snapshot.epic.number,
errand:L}}}if(i&&(i.byBot||!await(0,je.sv)(n,r))){const P="Only people with write access to this repository can give commands.";return await N(e,c,t,!1,{reply:P}),{summary:`Refused a command from ${(0,k.
aY)(r)}. ${P}`}}const m=await qe(e,t,s).catch(P=>({halt:(0,h.y9)(P,"intake")}));if("answer"in m)return _e(m.setting,c,m.answer);const{halt:E}=m;return(0,h.Ub)(E.reason_code)!=="passing"&&await N(e,c,t,
!1,{reply:`Not done. ${E.message} ${E.required_action}`}),{summary:"",halt:E}}const et=24;async function ue(e,{comments:t,inThreads:s=[]},n){const a=[...t,...s].filter(({created_at:c,updated_at:d})=>c===
d).sort((c,d)=>Date.parse(c.created_at)-Date.parse(d.created_at)).flatMap(c=>G(c)??[]).filter(n),r=a.length>0?await(0,l.VD)(e.github,t):[],i=[];for(const c of a.filter(d=>!Z(d,{number:d.ticket,comments:r}))){
const{data:d,halt:m,summary:E}=await de(e,c).catch(P=>({summary:"",halt:(0,h.y9)(P,"intake")}));e.log(m?`#${c.ticket}: ${m.message}`:E),d&&i.push(d)}return i}async function le(e,t){const{github:s}=e,n=await(0,b.
XL)(s),a=new Date(Date.parse(s.now())-et*z.dp),r=await(0,l.Z$)(s,a),i=await ue(e,{comments:r,inThreads:await(0,R.dH)(s,a)},t),c=({number:m,labels:E})=>E.some(p.C8)||r.some(({body:P,issue_url:A})=>(0,T.
xY)(P)&&A.endsWith(`/${m}`)),d=i.flatMap(({epic:m})=>m??[]);return{epics:[...new Set([...n.filter(c).map(({number:m})=>m),...d])],errands:[...i.flatMap(({errand:m})=>m??[]),...await Ce(e,r)]}}function tt(e){
return le(e,()=>!0)}async function nt(e){return(await le(e,({command:t,comment:s})=>!s?.onPull&&t.name!=="investigate")).epics}async function st(e,{epic:t,pulls:s}){const n=[...(0,f.dz)(t),...s].map(({
number:i})=>i),a=await(0,l.Z$)(e.github,new Date(t.createdAt)),r=({command:i,ticket:c})=>i.name==="investigate"||i.name==="code-review"&&c!==t.number;await ue(e,{comments:a},i=>n.includes(i.ticket)&&!r(
i))}async function at(e,t,s){const n=await(0,y.N)(e.github,t),{epic:a}=n,r=(0,w.Z)(n);if(r.stage==="released"||r.stage==="releasing")return;const i=r.stage==="stopped"||[r,...r.stories].some(({stage:E})=>E===
"halted"),c=(0,v.Tl)([a],s.name);if((s.argument?c.findLast(({argument:E})=>E)?.argument===s.argument:c.length>0)&&!i)return;const m={command:s,ticket:t,by:"epicline",source:(0,F.xD)("local",t)};await N(
e,a,m,!0,ne(n,a,s))}}),45618:((Y,M,o)=>{o.d(M,{a:()=>R});var l=o(15330);function R(y,b,w){const h=(0,l.aY)(`${y}:${b}`);if(!w)return h;const T=y.split("/").map(encodeURIComponent).join("/").replaceAll(
"(","%28").replaceAll(")","%29"),p=/\.(md|markdown)$/i.test(y)?"?plain=1":"";return`[${h}](${w}/${T}${p}#L${b})`}}),72388:((Y,M,o)=>{o.d(M,{KC:()=>b,hY:()=>T,js:()=>h,sM:()=>w});var l=o(15330),R=o(35604),
y=o(92677);function b(p){return(0,y.h$)(p,"case")[0]}function w(p){const v=b(p);return v&&(0,l.PF)((0,R.rR)(v.comment.body))}function h(p,v){return b(p)?.runs.some(f=>f.source===v)??!1}function T(p,v){
return h(p,v)||(0,y.h$)(p,"case-halt").some(f=>f.source===v)}}),33477:((Y,M,o)=>{o.d(M,{g4:()=>b,vw:()=>R,x5:()=>y});var l=o(15330);function R(w){return(0,l.TN)(w.trim().split(`
`,1)[0]??"")}function y(w,h,T){const p=R(h);if(p)return w.split(`
`).flatMap((v,f)=>(0,l.TN)(v).includes(p)?[f+1]:[]).sort((v,f)=>Math.abs(v-T)-Math.abs(f-T))[0]}function b(w,h,T=1){const p=h.split(`
`).filter(f=>f.trim());return/[\p{L}\p{N}]/u.test(p[0]??"")&&p.every(f=>y(w,f,T))?y(w,h,T):void 0}}),9936:((Y,M,o)=>{o.d(M,{E:()=>h,k:()=>T});var l=o(51455),R=o.n(l),y=o(76760),b=o.n(y),w=o(22926);async function h(p,v){
return(0,w.o4)(await p.readFile(v,w.tF))}async function T(p){return(0,w.o4)(await(0,l.readFile)((0,y.join)(p,w.tF)).catch(()=>{}))}})};
