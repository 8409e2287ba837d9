export const id=3940,ids=[3940],modules={68675:((ct,F,i)=>{i.d(F,{KC:()=>C,hY:()=>B,js:()=>R,sM:()=>v});var l=i(88004),A=i(93507),M=i(26484);function C($){return(0,M.h$)($,"case")[0]}function v($){const m=C(
$);return m&&(0,l.PF)((0,A.rR)(m.comment.body))}function R($,m){return C($)?.runs.some(y=>y.source===m)??!1}function B($,m){return R($,m)||(0,M.h$)($,"case-halt").some(y=>y.source===m)}}),70508:((ct,F,i)=>{
i.d(F,{OI:()=>G,fl:()=>Z,Lu:()=>$,af:()=>m,jR:()=>N});var l=i(14165),A=i(85173),M=i(88004),C=i(31289),v=i(33816),R=i(93447),B=i(37296);function $(d){const u=d?.trim()??"",p=URL.canParse(u)?new URL(u):
void 0,h=p?p.searchParams.get("p")??p.pathname:u,[,w]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.exec(h)??[];if(w)return w.replaceAll("-","").toLowerCase();throw new C.gn("bad-input",
u?`\`${u}\` is neither the id nor the URL of a Notion page.`:"No Notion page is named.","Give the page's link as `notion-page`, or as `plan.notion-page` in the config.")}function m(d){const u=d?.trim()??
"";if(/^[!-~]+$/.test(u))return u;throw new C.gn("missing-token",u?"The Notion token holds characters that no token has.":"There is no Notion token.","Pass a Notion integration's secret as `notion-tok\
en`, or set NOTION_TOKEN on the command line.")}const y={feature:"Feature",story:"Story"},V={done:"Done",cancelled:"Cancelled"};function x(d,u){const p=(0,v.eI)(d,u.title),h=new Map((0,R.Of)(d).map(({
key:j,status:Y})=>[(0,v.UN)(j),Y])),w=(0,l.Lp)((0,R.EO)(d)).flat().map(v.UN),b=({marker:j})=>j.kind==="task";return p.filter(j=>!b(j)).sort((j,Y)=>w.indexOf(j.identity)-w.indexOf(Y.identity)).map(({identity:j,
marker:Y,title:J,text:nt,hints:Q,parent:O,after:q})=>{const wt=p.filter(_=>b(_)&&_.parent===j),lt=h.get(j);return{key:j,title:J,type:y[Y.kind]??"Document",status:lt?V[lt]:"Not started",category:Y.type,
hints:Q,epic:`#${u.number} ${u.title}`,parent:O,blockers:q,texts:[nt,...wt.map((_,dt)=>(0,A.Bv)(`## Task ${dt+1}: ${(0,M.mG)(_.title)}`,_.text))]}})}async function G({connection:d},u,p,{page:h,token:w}){
const b={token:m(w),apiUrl:(0,B.hl)("NOTION_API_URL","https://api.notion.com"),interval:d.writeInterval*.35},{keepDatabase:j}=await Promise.all([i.e(8342),i.e(7076)]).then(i.bind(i,27076)),Y=`${d.repository.
toLowerCase()}#${u.number}`;return j(b,{page:h,name:Y,title:u.title},x(p,u))}var K=i(19904),X=i(96962),H=i(26484),k=i(4667),g=i(33675),z=i(89118);const P={waiting:["Backlog","Todo"],ready:["Ready","To\
do","Backlog"],executing:["In progress"],review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["Done"]};function I({open:d,labels:u}){return d?g.q.find(p=>(0,z.RX)(u,`age\
nt::${p}`))??"waiting":"done"}const D=d=>d.toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||d;function U({status:d},{statuses:u},p){const h=u[p];return(h?[h]:P[p]).map(w=>d?.options.find(b=>D(b.name)===D(
w))?.id).find(Boolean)}function N(d,u){if(!d.status)return{message:"The project has no single-select field named Status.",mend:"Add one."};const p=g.q.filter(h=>!U(d,u,h));if(p.length!==0)return{message:`\
The project's Status has no option for ${p.map(M.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`board.statuses\`, name one of ${d.status.options.map(({name:h})=>(0,M.aY)(h)).join(
", ")} for each.`}}async function W(d,{epic:u},p,h){const w=await(0,k.Wh)(d,p),b=(0,H.dz)(u).filter(({kind:O})=>O&&h.tickets.includes(O)),j=new Map(b.map(O=>[O.number,U(w,h,I(O))])),Y=(await(0,k.O_)(d,
w,[...j.keys()])).filter(({archived:O})=>!O),J=Y.filter(({item:O})=>!O);await(0,k.DU)(d,w,J);const nt=Y.flatMap(O=>{const q=j.get(O.number);return q&&q!==O.option?{...O,option:q}:[]});await(0,k.II)(d,
w,nt);const Q=N(w,h);return(0,A.Bv)(`**Project** ${(0,M.mG)(w.title)}: ${(0,A.U9)(J.length,"ticket")} added, ${(0,A.U9)(nt.length,"status","statuses")} set.`,Q&&`${Q.message} ${Q.mend}`)}async function Z(d,u){
let p;try{const{board:h}=(0,X.o4)(u.configFile);return p=h.project,p?await W(d,u,p,h):void 0}catch(h){if(!p)return;const w=h instanceof C.gn?`${h.message} ${h.mend}`:String(h);return(0,K.C)(`**The pro\
ject was not updated.** ${w} The work goes on without it.`)}}}),75305:((ct,F,i)=>{i.d(F,{nx:()=>pt,Pm:()=>rt,xA:()=>$e,w2:()=>Ct,oc:()=>Dt,t6:()=>Rt,om:()=>ke,Ie:()=>me,uM:()=>ge,X0:()=>ye,NJ:()=>ve});
var l=i(18822),A=i(43749),M=i(46181),C=i(37887),v=i(88004),R=i(96962),B=i(81251),$=i(76358),m=i(31289),y=i(9356),V=i(68121),x=i(51475),G=i(47264),K=i(89851),X=i(89118),H=i(3977),k=i(26484);const g=(t,e)=>new m.
gn("not-ready",t,e),z=t=>t.map(k.Po).join(", ");function P({snapshot:{epic:t},ticket:e}){if(e!==t)throw g("This command is for a whole Epic.",`Give it on #${t.number}.`)}function I({snapshot:{epic:t}}){
if(!(0,H.H9)(t))throw g(`#${t.number} has no plan yet.`,"Plan it first, with `/sprint-plan` or `epicline plan`.")}function D(t){if(P(t),I(t),t.argument&&!(0,$.w)(t.argument))throw new m.gn("bad-input",
`${(0,v.aY)(t.argument)} is no version bump.`,`Give one of ${$.o.join(", ")}, or nothing.`);const{stories:e}=(0,A.Z)(t.snapshot),o=e.filter(n=>!(0,K.Is)(n)).map(({story:n})=>n);if(o.length>0)throw g(`\
These Stories are still open: ${z(o)}.`,"Let them merge, or close them to drop them.");if(!e.some(({stage:n})=>n==="done"))throw g("No Story has merged, so there is nothing to release.","Close the Epi\
c instead.");return{reply:"Checking the whole Epic and preparing its release."}}function U(t){if(P(t),(0,y.uT)(t.snapshot).length===0||!(0,G.wS)(t.snapshot))throw g("No Story has merged, so there is n\
othing to review.","Ask again once one has.");return{reply:"Running gate 3 and the review on all that has merged so far."}}function N(t){return P(t),I(t),{reply:"Writing the retro."}}const W={close:D,
"code-review":U,retro:N};function Z({snapshot:{ledger:t},at:e}){return!e||!t.described||Date.parse(t.described.at)<Date.parse(e)+1e3}function d(t){const{snapshot:e,ticket:o,argument:n}=t,s=(0,G.wS)(e),
a=(0,G.XO)(e,(0,X.QL)(o.number)).find(({state:S})=>S==="OPEN"),r=(0,A.Z)(e);if(!s||!a||!(0,x.Mk)(e)||!r.stories.every(K.Is))return;const f=r.stage==="halted"&&r.halt.reason_code==="merge-refused"?(0,V.
S)(e,s):r;if(f.stage!=="sign-off"&&f.stage!=="approved")throw g(`#${a.number} is not ready for a sign-off at ${s.slice(0,7)}.`,`Follow the status comment on #${o.number}, and approve once it asks for \
that.`);const T=/^`?([0-9a-f]{7,40})\b/i.exec(n)?.[1]?.toLowerCase();if(T?!s.startsWith(T):!Z(t))throw g(`#${a.number} is now at ${s.slice(0,7)}, which is not what this approval was given for.`,"Read \
what has changed, and approve it again.");const E=`Signed off at ${s.slice(0,7)}. Merging #${a.number} to release ${(0,x.do)(o,f.version)}.`;return{head:s,reply:E}}var u=i(27444);function p(t){const{snapshot:e,
ticket:o}=t,{epic:n}=e;if(I(t),(0,u.lI)((0,R.o4)(e.configFile),"engineer"),o===n)return{reply:"Building the Stories."};const s=(0,k.pc)(o,"story");if(s.length===0)throw g("This command is for an Epic,\
 a Feature or a Story.","Give it on one of those.");if((0,l.id)(n))throw g("The Epic is on hold.",`Comment \`/sprint-resume\` on #${n.number} first.`);const a=s.filter(c=>(0,K.Nq)(e,c).stage==="waitin\
g"),r=a.length>0?` ${z(a)} will start once the blockers have merged.`:"";return{reply:`Building ${z(s)}.${r}`}}function h(t){return P(t),{reply:"Cancelling what is running. Pushed work is kept, and no\
thing starts until `/sprint-resume`."}}const w={execute:p,stop:h,resume:()=>({reply:"Resuming."})};function b(t){return[...new Set([...t.fromOutsider?[t]:[],...(0,k.a4)(t)])]}function j({snapshot:{epic:t},
ticket:e,argument:o}){const s=(e.kind==="task"?[e]:(0,k.pc)(e,"story").flatMap(b)).filter(f=>f.open&&(0,l.vr)(t,f)),a=[...o.matchAll(/#(\d+)/g)].map(([,f])=>Number(f)),r=e.kind==="task"||e.kind==="sto\
ry",c=s.filter(f=>a.length>0?a.includes((0,k.v1)(f).number):r||(0,l.tB)(f));if(c.length>0)return{approves:c,reply:`Approved: ${z(c)}, as written now.`};throw g("Nothing here is waiting for approval.",
s.length>0?`To approve ahead, give the command on ${z(s)}.`:"The status comment says what is being waited for.")}var Y=i(72826),J=i(9654);function nt(t){if(P(t),(0,H.H9)(t.ticket))throw g("This Epic i\
s already planned.","Edit its tickets, comment `/sprint-replan` with what changed, or comment `/sprint-execute`.");return(0,H.wZ)(t.ticket)?.need==="tickets"?{reply:"Finishing the tickets of the store\
d plan."}:((0,u.lI)((0,R.o4)(t.snapshot.configFile),"planner"),{reply:"Planning this Epic."})}function Q(t){const{snapshot:e,ticket:o,argument:n}=t,{epic:s}=e,a=(0,H.wZ)(s);if(a?.need==="tickets")throw g(
"The tickets of the last plan are still being made.","Ask again when they all exist.");if((0,J.FZ)(n)){if(P(t),a)return{reply:"The request is withdrawn, and no ticket changes."};throw g("No change to \
the plan is under way.","There is nothing to cancel.")}!a&&!(0,Y.G5)(s).exported&&I(t);const r=(0,J.q_)(n,o.number);if(!r.text)throw new m.gn("bad-input","The command does not say what changed.","Star\
t it on the same line: `/sprint-replan [#ticket] <what changed>`.");const c=(0,J.Od)(s,r.ticket);return(0,u.lI)((0,R.o4)(e.configFile),"planner"),{reply:`Replanning #${c.number}. The proposal will be \
posted on #${s.number}, and nothing new starts until it is approved or cancelled.`}}const O={plan:nt,replan:Q};function q({snapshot:{epic:t},ticket:e,argument:o,at:n}){const s=(0,H.wZ)(t);if(e!==t||/#\d/.
test(o))return;if(s?.need==="draft")throw g("The plan is still being drafted.","Approve it when it has been posted.");if(s?.need!=="approval")return;const{stored:a}=s;if(n&&Date.parse(n)<Date.parse(a.
at))throw g("The plan was posted after this approval was given.","Read it, and approve it again.");return{plan:(0,Y.Td)(a),reply:a.revises?"Applying the change to the plan.":"Creating the tickets."}}function wt({
snapshot:t,ticket:e}){const{stage:o,pull:n}=(0,K.Nq)(t,e);if(o==="done")throw new m.gn("already-merged","This issue's pull request has merged.","Open a new issue for what is left to do.");if(o==="awai\
ting-merge")return`#${n} is already built and waits to be merged. To have it changed, request changes in a review of it.`;const s=`as one pull request into ${(0,v.aY)(t.baseBranch.name)}`;return o==="\
waiting"?`This issue will be built ${s} once its blockers are closed.`:(0,l.G6)(t.epic,e)?`This issue will be built ${s} once its text is approved.`:`Building this issue ${s}.`}function lt(t){return(0,G.
pA)(t.snapshot),(0,u.lI)((0,R.o4)(t.snapshot.configFile),"engineer"),{reply:wt(t),single:!0}}const _={...w,execute:lt,approve:j},dt={...O,...w,...W,approve:t=>q(t)??d(t)??j(t)},Lt=Object.keys(dt);function jt(t,e,{
name:o,argument:n},s){const{epic:a}=t,r=a.single?_:dt,c=(0,B.zZ)(o)?r[o]:void 0;if(!c&&a.single)throw(0,M.Y9)(a.number);if(!c)throw g(`${(0,v.aY)(`/sprint-${o}`)} has nothing to do here.`,"See `/sprin\
t-status`.");if(!a.open&&o!=="resume")throw g(`#${a.number} is closed.`,"Reopen it first.");return o!=="stop"&&(0,R.o4)(t.configFile),c({snapshot:t,ticket:e,argument:n,at:s})}var Bt=i(85173),Wt=i(19904),
tt=i(5883),xt=i(11583),ut=i(16460),Gt=i(82858);function Ft({received:t,scope:e,pull:o,within:n}){if(e==="review")throw g("Only the workflow `sdlc.yml` investigates.","Run `epicline investigate` in a c\
lone.");if(o)throw g("A case file is kept on an issue, not on a pull request.",`Give the command on ${n?`#${n.ticket.number}`:"the issue that describes the fault"}.`);return{reply:"Investigating. The \
result goes into the case file, one comment on this issue that is edited in place.",job:{job:"investigate",ticket:t.ticket,source:t.source}}}function It({pull:t,within:e}){return t?.number??(e?.ticket.
kind==="story"?(0,K.Nq)(e.snapshot,e.ticket).pull:void 0)}function Vt(t){const{pull:e,within:o,received:n}=t;if(o&&!e&&o.ticket.kind!=="story")return;const s=It(t);if(s===void 0)throw g(`#${n.ticket} \
has no change to review.`,"Give the command on a pull request, or on an Epic.");if(!(e?.open??o?.ticket.open))throw g(`#${n.ticket} is closed.`,"Reopen it first.");const a=/^full\b/i.test(n.command.argument),
r=a||!e?.summary?`#${s}`:`what is new in #${s}`,c=!a&&e?.summary?` ${(0,v.aY)("/sprint-code-review full")} reads all of it again.`:"";return{reply:`Reviewing ${r}.${c}`,job:{job:"review",ticket:s,full:a}}}
var Pt=i(9208),Tt=i(64861),vt=i(71051),Et=i(55568),Kt=i(70833),st=i(11592),Ht=i(7243),zt=i(61089),Zt=i(76503);async function Jt(t,e){return[...await(0,zt.r_)(t,e)].filter(([n])=>n.startsWith("gate-")).
map(([,n])=>n)}async function Xt(t,e){const o=e.filter(({state:s})=>s==="failure");if(o.length===0)return;let n=!0;for(const s of new Set(o.map(({link:a})=>/\/runs\/(\d+)/.exec(a??"")?.[1])))n=s!==void 0&&
await(0,Zt.K4)(t,Number(s))&&n;return n?"The gate is judging the change again.":"Re-run the gate's failed job to bring its status up to date."}const yt=t=>t.map(v.aY).join(", ");function Qt({within:t},e){
const o=[...e?.summary?.record.findings??[],...t?(0,Tt.Tc)(t.ticket):[]],n=(t?(0,k.aB)(t.ticket,"verdict").reverse():[]).flatMap(({check:s,findings:a})=>a.flatMap(({id:r,...c})=>r?{...c,id:r,byGate:s!==
"review"}:[]));return[...o.map(s=>({...s,byGate:!1})),...n]}function qt(t,e,o){const n=t.ids.filter(a=>!e.some(r=>r.id===a));if(n.length>0&&(!o||!(0,vt.kW)(t))){const a="Copy the id from the review's \
summary.";throw new m.gn("bad-input",`The review has no finding ${yt(n)}.`,o?`${a} A gate's finding can be waived, with \`wontfix\` and a reason.`:a)}const s=[...n,...e.filter(({byGate:a})=>a).map(({id:a})=>a)];
if(s.length>0&&(0,vt.kW)(t)&&!t.reason)throw new m.gn("bad-input",`The review has no finding ${yt(s)}, and a gate's finding is waived only with a reason.`,"Check the id, or give the reason after the d\
ecision.")}async function _t({context:t,scope:e,within:o},n){if(o||!n){if(n?.open??o?.ticket.open)return;throw g("The change has merged or was closed.","Use `defer` to keep the finding.")}if(e==="revi\
ew")throw g("Only the workflow `sdlc.yml` lets an agent push.","Push the fix yourself.");return(0,st.aW)(n,await(0,Kt.yI)(t.github)),{job:"fix",ticket:n.number}}async function te({context:t,received:e,
within:o},n,s,a){n&&await(0,st.FY)(t,n,[...await(0,Ht.z)(t.github,n),...s]),o&&await(0,st.nA)(t,o.ticket,s),await(0,st.W_)(t.github,n?.number??e.ticket,a)}async function ee(t){const{context:e,received:o,
pull:n,within:s}=t,a=It(t);if(a!==void 0)return n??(0,Et.G)(e.github,a);if(s?.ticket.kind!=="epic")throw g(`#${o.ticket} has no findings.`,"Give the command on a pull request, its Story, or an Epic.")}
function ne({id:t,rule:e,summary:o,file_line:n,suggested_fix:s}){return{id:t,rule:e,summary:o,file_line:(0,v.xv)(n,200),suggested_fix:s}}async function se(t){const{context:e,received:o,within:n}=t,s=await ee(
t),a=s?.remarks.find(({source:L})=>L===o.source)?.finding,r=(0,vt.H9)(o.command.argument,a),{ids:c,decision:f}=r,T=Qt(t,s),E=L=>T.find(be=>be.id===L),S=c.flatMap(L=>E(L)??[]),at=c.filter(L=>E(L)?.byGate!==
!1),et=s&&!n&&at.length>0?await Jt(e.github,s.head):[];qt(r,S,et.length>0||T.some(({byGate:L})=>L));const ht=f==="fix"?await _t(t,s):void 0,mt=[...n?(0,Pt.Pt)(n.ticket):[],...(0,Pt.bB)(r,o.by)],kt=(f===
"defer"?at:[]).map(L=>({...E(L)??{id:L,summary:"A gate's finding.",file_line:""},decided:{...r,by:o.by}}));e.dryRun||await te(t,s,mt,kt);const gt=n?.ticket.kind==="story"&&(0,l.wL)(n.snapshot.epic,n.ticket)?.
reason_code==="gate-failed";return{reply:[`Recorded ${(0,v.aY)(f)} for ${yt(c)}.`,S.length<c.length&&"An id that the review does not know is taken for a gate's.",!e.dryRun&&await Xt(e.github,et),f==="\
fix"&&"The agent will mend the change, which then goes through the gates."].filter(Boolean).join(" "),ruling:r,findings:f==="fix"?S.map(ne):void 0,job:ht,remains:gt?(0,st.QS)((0,Tt.oH)(s?.summary?.record.
findings??[],mt)):void 0}}const Ot={"code-review":Vt,triage:se,investigate:Ft,status:async({context:t,within:e,received:o})=>({reply:"Here is how things stand.",shows:await(0,Gt.No)(t.github,e?.snapshot,
o.command.argument)})};async function oe({context:{github:t},received:e,pull:o,within:n}){const{command:s,ticket:a,comment:r}=e;if(!n)throw o?g("This pull request belongs to no Epic.","Give the comman\
d on the Epic, Story or Task."):(0,ut.O7)(a);const c=jt(n.snapshot,n.ticket,s,r?.at);for(const f of c.approves??[])if(r&&await(0,ut.iL)(t,(0,k.v1)(f).number,r.at))throw g(`${(0,k.Po)(f)} was edited af\
ter this approval was given.`,"Read it again, and approve it again.");return c}async function ae(t){const{name:e}=t.received.command,o=[...new Set([...Lt,...Object.keys(Ot)])];if(!(0,B.zZ)(e)||!o.includes(
e))throw new m.gn("bad-input",`This version has no command ${(0,v.aY)(`/sprint-${e}`)}.`,`Use one of ${o.map(n=>`\`/sprint-${n}\``).join(", ")}.`);return await Ot[e]?.(t)??oe(t)}var $t=i(29026);async function St(t,e,o){
const{github:n}=t,{ticket:s,comment:a}=e,r=async()=>{const c=await(0,Et.G)(n,s);return{context:t,received:e,scope:o,pull:c,within:o==="all"?await(0,st.Zm)(n,c):void 0}};if(a?.onPull)return r();try{const c=o===
"all"&&e.command.name==="execute",f=await(0,$t.Nh)(n,s,{starting:c});return f?{context:t,received:e,scope:o,within:{snapshot:f,ticket:(0,k.OZ)(f.epic,s).at(-1)??f.epic}}:{context:t,received:e,scope:o}}catch(c){
if(!a&&(0,m.w0)(c,"missing-ticket"))return r();throw c}}function ft(t,e){return(0,k.h$)(e,"receipt").find(({source:o})=>o===t.source)}async function it(t,e,o,n,{reply:s,shows:a,approves:r=[],plan:c,head:f,
single:T,ruling:E,findings:S,job:at}){if(t.dryRun)return;const{command:et,by:ht,source:mt,comment:kt}=o,gt={ticket:e.number,source:mt,typed:kt?.id,command:(0,v.xv)(et.name,40),by:ht,accepted:n,argument:n?
(0,v.xv)(et.argument,4e3):"",approves:r.map(bt=>({task:bt.number,digest:(0,k.oA)(bt)})),plan:c,head:f,single:T,ruling:E,findings:S,errand:at};await(0,tt.X_)(t.github,e,"receipt",gt,(0,Bt.Bv)(`${(0,v.aY)(
`/sprint-${gt.command}`)} from ${(0,v.aY)(ht)}: ${(0,Wt.C)(s)}`,a))}async function ie(t,e,o){const n=await St(t,e,o),s=n.within&&ft(e,n.within.ticket),a=s?{reply:`Recorded on #${s.ticket}.`,ruling:s.ruling}:
await ae(n);return{commandContext:n,answer:a}}async function re({context:t,received:e,pull:o,within:n},s,a){const{job:r,remains:c}=a;return o&&n&&!r&&!ft(e,n.ticket)&&await it(t,n.ticket,e,!0,{...a,shows:void 0}),
await it(t,s,e,!0,a),c&&n&&!t.dryRun&&await(0,C.Y3)(t,n.ticket,c),{summary:`#${e.ticket}: ${a.reply}`,data:{epic:n?.snapshot.epic.number,job:r}}}async function Rt(t,e,o="all"){const{github:n}=t,{ticket:s,
by:a,comment:r}=e,c={number:s,comments:await(0,tt.VD)(t.github,await(0,tt.Iw)(n,s).catch((0,ut.DK)(n,s)))},f=ft(e,c);if(f){const S="This command has already been answered.";if(!f.accepted)return{summary:S};
const{within:at}=await St(t,e,o),et=f.errand?.job==="review"?{...f.errand,full:!1}:void 0;return{summary:S,data:{epic:at?.snapshot.epic.number,job:et}}}if(r&&(r.byBot||!await(0,xt.sv)(n,a))){const S="\
Only people with write access to this repository can give commands.";return await it(t,c,e,!1,{reply:S}),{summary:`Refused a command from ${(0,v.aY)(a)}. ${S}`}}const T=await ie(t,e,o).catch(S=>({halt:(0,m.
y9)(S,"intake")}));if("answer"in T)return re(T.commandContext,c,T.answer);const{halt:E}=T;return(0,m.Ub)(E.reason_code)!=="temporary"&&await it(t,c,e,!1,{reply:`Not done. ${E.message} ${E.required_action}`}),
{summary:"",halt:E}}function Dt(t){const e=(0,B.RM)(t.body);if(!e||!t.user)return;const{id:o,user:n,created_at:s,html_url:a}=t,r="pull_request_url"in t;return{command:e,ticket:Number((r?t.pull_request_url:
t.issue_url).split("/").at(-1)),by:n.login,source:`${r?"review-comment":"comment"}-${o}`,comment:{id:r?void 0:o,at:s,byBot:n.type==="Bot",onPull:/\/pull\/\d+#/.test(a)}}}var Nt=i(93507),ce=i(46090),le=i(
18290),de=i(68675);const ue=15;async function fe(t,e){const o=Date.parse(t.github.now())-ue*6e4,n=[],s=e.filter(({body:a})=>a.includes('"job":"investigate"'));for(const a of new Set(s.map(({issue_url:r})=>r))){
const r={number:Number(a.split("/").at(-1)),comments:await(0,tt.VD)(t.github,e.filter(({issue_url:c})=>c===a))};for(const{errand:c,source:f,comment:T}of(0,k.h$)(r,"receipt"))c?.job==="investigate"&&!(0,de.
hY)(r,f)&&n.push({...c,overdue:Date.parse(T.at)<o})}return n}var pe=i(86496),At=i(66488),ot=i(69959);const pt="epicline-sweep.yml",rt="epicline-sweep-hourly.yml";async function he(t){const e=Date.parse(
t.now())-24*pe.dp,n=(await(0,ot.Dl)(t).catch(At.of))?.find(({file:a})=>a===pt);if(!n)return new Date(e);const[,s=n.createdAt]=await(0,ot.Vl)(t,pt,2);return new Date(Math.min(e,Date.parse(s)))}async function me({
github:t,dryRun:e,log:o}){if(!e)try{for(const{file:n,state:s}of await(0,ot.Dl)(t))(s==="disabled_inactivity"&&[pt,rt].includes(n)||s==="disabled_manually"&&n===rt)&&await(0,ot.WI)(t,n,"enable")}catch(n){
if(!(n instanceof m.gn))throw n;o(`The hourly sweep could not be enabled. ${n.message}`)}}async function ge({github:t,dryRun:e}){const o=(await(0,ot.Dl)(t)).find(({file:n})=>n===rt);return e||o?.state!==
"active"?!1:(await(0,ot.WI)(t,rt,"disable").catch(n=>{if(!(0,At.vu)(n,403))throw n}),!0)}async function Mt(t,e,o=[]){const n=[...e,...o].filter(({created_at:a,updated_at:r})=>a===r).sort((a,r)=>Date.parse(
a.created_at)-Date.parse(r.created_at)).flatMap(a=>Dt(a)??[]),s=n.length>0?await(0,tt.VD)(t,e):[];return n.filter(a=>!ft(a,{number:a.ticket,comments:s}))}async function Ut(t,e){const o=[];for(const n of e){
const{data:s,halt:a,summary:r}=await Rt(t,n).catch(c=>({summary:"",halt:(0,m.y9)(c,"intake")}));t.log(a?`#${n.ticket}: ${a.message}`:r),s&&o.push(s)}return o}async function we(t,e){const o=e.filter(({
body:s})=>(0,Nt.xY)(s)&&s.includes('"single":true')),n=[];for(const s of new Set(o.map(({issue_url:a})=>Number(a.split("/").at(-1))))){const a=await(0,le.G)(t,s);a?.open&&!a.labels.some(X.C8)&&await(0,$t.
wg)(t,s)===s&&n.push(s)}return n}async function Ct(t){const{github:e}=t,o=await(0,ut.XL)(e),n=await he(e),s=await(0,tt.Z$)(e,n),a=({number:f,labels:T})=>T.some(X.C8)||s.some(({body:E,issue_url:S})=>(0,Nt.
xY)(E)&&S.endsWith(`/${f}`)),r=o.filter(a).map(({number:f})=>f),c=[...await(0,$t.E8)(e),...await we(e,s)];return{commands:await Mt(e,s,await(0,ce.dH)(e,n)),investigations:await fe(t,s),epics:[...new Set(
[...r,...c])]}}async function Yt(t,e){const{commands:o,investigations:n,epics:s}=await Ct(t),a=await Ut(t,o.filter(e));return{epics:[...new Set([...s,...a.flatMap(({epic:r})=>r??[])])],jobs:[...a.flatMap(
({job:r})=>r??[]),...n.filter(({overdue:r})=>r)]}}function ve(t){return Yt(t,()=>!0)}async function ye(t){return(await Yt(t,({command:o,comment:n})=>!n?.onPull&&o.name!=="investigate")).epics}async function $e(t,{
epic:e,pulls:o}){const n=[...(0,k.dz)(e),...o].map(({number:c})=>c),s=await(0,tt.Z$)(t.github,new Date(e.createdAt)),a=({command:c,ticket:f})=>c.name==="investigate"||c.name==="code-review"&&f!==e.number,
r=await Mt(t.github,s);await Ut(t,r.filter(c=>n.includes(c.ticket)&&!a(c)))}async function ke(t,e,o){const n=await(0,M.TX)(t.github,e),{epic:s}=n,a=(0,A.Z)(n);if(["released","releasing","merged"].includes(
a.stage))return;const r=a.stage==="stopped"||[a,...a.stories].some(({stage:E})=>E==="halted"),c=(0,l.KH)([s],o.name);if((o.argument?c.findLast(({argument:E})=>E)?.argument===o.argument:c.length>0)&&!r)
return;const T={command:o,ticket:e,by:"epicline",source:(0,C.xD)("local",e)};await it(t,s,T,!0,jt(n,s,o))}}),4667:((ct,F,i)=>{i.d(F,{DU:()=>g,II:()=>z,O_:()=>H,Wh:()=>G,z5:()=>m});var l=i(42047),A=i(43156),
M=i(31289),C=i(60007),v=i(66488);const R="organization-projects: write",B=100,$=10,m="A workflow's default token cannot reach projects. Give the App the organization permission Projects (write) and Is\
sues (read), or pass a personal token with the scopes `project` and `repo` as `project-token`.",y=l.Ikc({id:l.YjP()}),V=y.extend({name:l.euz("Status"),options:l.YOg(y.extend({name:l.YjP()}))}),x=y.extend(
{title:l.YjP(),viewerCanUpdate:l.zMY(),fields:l.Ikc({nodes:l.YOg(l.L5J())})});async function G(P,I){const[,D,U]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.exec(I.trim())??[];if(!D)throw new M.
gn("bad-config",`\`board.project\` is \`${I}\`, which is not the URL of a project.`,"Give one like https://github.com/orgs/OWNER/projects/1.");const N=`query ($login: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,W=l.Ikc({repositoryOwner:l.Ikc({projectV2:x.nullable()}).nullable()}),d=(await P.query(N,{login:D,number:Number(U)},W,R).catch(u=>{if(!(u instanceof v.P_))throw u}))?.repositoryOwner?.projectV2;if(d?.
viewerCanUpdate){const[u]=d.fields.nodes.flatMap(p=>V.safeParse(p).data??[]);return{id:d.id,title:d.title,status:u}}throw new M.gn("missing-permission",`The project ${I} ${d?"is read-only for this tok\
en":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,m)}const K=y.extend({isArchived:l.zMY(),project:y,fieldValueByName:l.Ikc({optionId:l.YjP().nullish()}).nullable()}),
X=y.extend({number:l.aig(),projectItems:l.Ikc({nodes:l.YOg(K.nullable())})});async function H(P,I,D){const U=[];for(const N of(0,A.Xy)(D,B)){const W=`query ($owner: String!, $repo: String!) { reposito\
ry(owner: $owner, name: $repo) {
      ${N.map(d=>`i${d}: issue(number: ${d}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,Z=await P.queryRepository(W,{},l.g1P(l.YjP(),X));for(const{id:d,number:u,projectItems:p}of Object.values(Z)){const h=p.nodes.find(b=>b?.project.id===I.id),w=h?.fieldValueByName?.optionId??void 0;
U.push({number:u,issue:d,item:h?.id,option:w,archived:h?.isArchived})}}return U}async function k(P,{name:I,type:D,selection:U},N,W){const Z=[];for(const d of(0,A.Xy)(N,$)){const u=Object.fromEntries(d.
map((b,j)=>[`m${j}`,b])),p=Object.keys(u),h=`mutation (${p.map(b=>`$${b}: ${D}!`).join(", ")}) {
      ${p.map(b=>`${b}: ${I}(input: $${b}) { ${U} }`).join(" ")}
    }`,w=await P.mutate(h,{parameters:u,needs:R,answer:l.g1P(l.YjP(),l.L5J()),ifLost:"repeat"});Z.push(...p.map(b=>W.parse(w[b])))}return Z}async function g(P,I,D){const U=await k(P,{name:"addProjectV\
2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},D.map(({issue:N})=>({projectId:I.id,contentId:N})),l.Ikc({item:y}));D.forEach((N,W)=>N.item=U[W]?.item.id)}async function z(P,I,D){
await k(P,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},D.map(({item:U,option:N})=>({projectId:I.id,fieldId:I.status?.id,itemId:U,value:{
singleSelectOptionId:N}})),C.P)}}),69959:((ct,F,i)=>{i.d(F,{Dl:()=>C,Vl:()=>B,WI:()=>R});var l=i(42047),A=i(60007);const M=l.Ikc({path:l.YjP(),state:l.YjP(),created_at:l.YjP()});async function C($){return(await $.
readPages({route:"GET /actions/workflows",needs:"actions: read",answer:l.Ikc({workflows:l.YOg(M)}).transform(y=>y.workflows)})).map(({path:y,state:V,created_at:x})=>({file:y.replace(".github/workflows\
/",""),state:V,createdAt:x}))}const v={enable:{route:"PUT /actions/workflows/{workflow_id}/enable"},disable:{route:"PUT /actions/workflows/{workflow_id}/disable"}};async function R($,m,y){await $.write(
{...v[y],parameters:{workflow_id:m},needs:"actions: write",answer:A.P,ifLost:"repeat"})}function B($,m,y){const V=l.Ikc({workflow_runs:l.YOg(l.Ikc({created_at:l.YjP()}))});return $.read({route:"GET /a\
ctions/workflows/{workflow_id}/runs",parameters:{workflow_id:m,event:"schedule",status:"success",per_page:y},needs:"actions: read",answer:V.transform(({workflow_runs:x})=>x.map(({created_at:G})=>G))})}})};
