export const id=4045,ids=[4045],modules={66536:((H,W,o)=>{o.d(W,{G:()=>g});var v=o(49567),p=o(42047),T=o(35604),E=o(81601),b=o(38261),y=o(28881),j=o(23043),O=o(74487);const $=`fullDatabaseId body crea\
tedAt ${b.h9}`,A={comments:`${$} lastEditedAt`,reviews:$,reviewThreads:`id isResolved comments(first: 100) { nodes { ${$} lastEditedAt } }`},M=b.C6.extend({fullDatabaseId:v.ai(),body:p.YjP(),createdAt:p.
YjP(),lastEditedAt:p.YjP().nullish()}),P=p.Ikc({id:p.YjP(),isResolved:p.zMY(),comments:p.Ikc({nodes:p.YOg(M)})}),C=b.C6.extend({title:p.YjP(),body:p.YjP(),state:p.YjP(),isCrossRepository:p.zMY(),baseRefOid:p.
YjP(),headRefOid:p.YjP(),headRefName:p.YjP(),comments:(0,j.ZZ)(M),reviews:(0,j.ZZ)(M),reviewThreads:(0,j.ZZ)(P)});async function h(w,m,R,I,k){const S=`query ($owner: String!, $repo: String!, $number: \
Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${R} } }
  }`,_=await w.queryRepository(S,{number:m,after:k},p.Ikc({pullRequest:I}),"pull-requests: read").catch(y.UT);if(_)return _.pullRequest;throw(0,O.s5)(w,m)}async function c(w,m){const R=[];for(const I of m)
(0,T.xY)(I.body)&&await(0,b.W2)(w,I)&&R.push(I);return R}async function l(w,m){if(m.isCrossRepository||!(0,T.xY)(m.body))return;const R=(0,E.xs)(m.headRefName);return R!==void 0&&m.headRefName===(0,E.
QL)(R)&&m.author?.__typename==="Bot"||await(0,b.W2)(w,m)?(0,T.t7)("pull",m.body)?.ticket:void 0}function d(w,m,R){return w.flatMap(({fullDatabaseId:I,author:k,body:S,createdAt:_,lastEditedAt:Z})=>k?.__typename===
"User"?{id:I,source:`${m}-${I}`,by:k.login,body:S,at:_,edited:!!Z,finding:R}:[])}async function g(w,m){const R=L=>`${L}(first: 100, after: $after) { ${j.KL} nodes { ${A[L]} } }`,I=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${b.h9}
    ${R("comments")} ${R("reviews")} ${R("reviewThreads")}`,k=await h(w,m,I,C),S=(L,N,Y)=>(0,j.Bq)(N,async x=>{const F=p.Ikc({page:(0,j.ZZ)(Y)});return(await h(w,m,`page: ${R(L)}`,F,x)).page}),_=await S(
"comments",k.comments,M),Z=d(_,"comment"),G=[];for(const{id:L,isResolved:N,comments:{nodes:Y}}of await S("reviewThreads",k.reviewThreads,P)){const[x]=await c(w,Y.slice(0,1)),F=x&&(0,T.t7)("finding",x.
body),V=F?.ticket===m?F.id:void 0;Z.push(...d(Y,"review-comment",V)),!(!x||!V)&&G.push({id:L,finding:V,first:{id:x.fullDatabaseId,body:x.body},open:!N&&!F?.closed})}const Q=(await c(w,await S("reviews",
k.reviews,M))).flatMap(({fullDatabaseId:L,body:N,viewerDidAuthor:Y})=>{const{ticket:x,record:F}=(0,T.t7)("review",N)??{};return F&&x===m?{id:L,body:N,record:F,isOwn:Y}:[]});return{number:m,title:k.title,
body:k.body,open:k.state==="OPEN",fromFork:k.isCrossRepository,base:k.baseRefOid,head:k.headRefOid,headBranch:k.headRefName,ticket:await l(w,k),comments:(await c(w,_)).map(({fullDatabaseId:L,body:N,createdAt:Y})=>({
id:L,body:N,at:Y})),remarks:Z,threads:G,summary:Q.at(-1)}}}),72681:((H,W,o)=>{o.d(W,{JE:()=>A,o1:()=>E,r_:()=>j});var v=o(42047),p=o(15330),T=o(96584);const E=140,b="epicline/",y="gates";async function j(M,P){
const C=v.Ikc({context:v.YjP(),state:v.k5n(["success","failure","error","pending"]),description:v.YjP().nullable(),target_url:v.YjP().nullish()}),h=await M.readPages({route:"GET /commits/{ref}/status",
parameters:{ref:P},needs:"statuses: write",answer:v.Ikc({statuses:v.YOg(C)}).transform(c=>c.statuses)});return new Map(h.filter(({context:c})=>c.startsWith(b)).map(({context:c,state:l,description:d,target_url:g})=>[
c.slice(b.length),{state:l,description:d??"",link:g??void 0}]))}function O(M,P){const C=[...new Set([...P,...M.keys()])].filter(d=>d!==y).sort(),h=(...d)=>C.filter(g=>d.includes(M.get(g)?.state??"pend\
ing")),[c,l]=[h("failure","error"),h("pending")];return c.length>0?{state:"failure",description:`Failed: ${c.join(", ")}`}:l.length>0?{state:"pending",description:"Not all gates have run"}:{state:"suc\
cess",description:"No gate blocks this commit"}}function $({check:M,required:P,passed:C}){if(!C||P.every(c=>c===M||C.includes(c)))return;const h=new Map(C.map(c=>[c,{state:"success",description:""}]));
return C.length>0?h.set(y,O(h,P)):h}async function A(M,P){const{commit:C,check:h,required:c,link:l}=P,d=$(P)??await j(M,C),g=async(w,{state:m,description:R})=>{const I=(0,p.xv)(R,E),k=d.get(w);k?.state===
m&&k.description===I||(await M.write({route:"POST /statuses/{sha}",parameters:{sha:C,context:b+w,state:m,description:I,target_url:l},needs:"statuses: write",answer:T.P,ifLost:"repeat"}),d.set(w,{state:m,
description:I}))};await g(h,P),(c.length>0||d.has(y))&&await g(y,O(d,c))}}),88441:((H,W,o)=>{o.r(W),o.d(W,{catchUp:()=>oe,fromComment:()=>C,recordCommand:()=>yt,recordOrder:()=>re,sweep:()=>ae,sweepWithErrands:()=>se});
var v=o(66645),p=o(25426),T=o(81127),E=o(53654),b=o(33114),y=o(48522),j=o(35604),O=o(81601),$=o(29320),A=o(92677),M=o(72901),P=o(80144);function C(t){const e=(0,P.RM)(t.body);if(!e||!t.user)return;const{
id:s,user:n,created_at:a,html_url:r}=t,i="pull_request_url"in t;return{command:e,ticket:Number((i?t.pull_request_url:t.issue_url).split("/").at(-1)),by:n.login,source:`${i?"review-comment":"comment"}-${s}`,
comment:{id:i?void 0:s,at:a,byBot:n.type==="Bot",onPull:/\/pull\/\d+#/.test(r)}}}var h=o(15330),c=o(22926),l=o(49142);const d=(t,e)=>new y.gn("not-ready",t,e),g=t=>t.map(A.Po).join(", ");function w({snapshot:{
epic:t},ticket:e}){if(e!==t)throw d("This command is for a whole Epic.",`Give it on #${t.number}.`)}function m({snapshot:{epic:t}}){if(!(0,l.H9)(t))throw d(`#${t.number} has no plan yet.`,"Plan it fir\
st, with `/sprint-plan` or `epicline plan`.")}var R=o(52005),I=o(28934),k=o(77880),S=o(75988),_=o(20709),Z=o(73010);function G(t){if(w(t),m(t),t.argument&&!(0,R.w)(t.argument))throw new y.gn("bad-inpu\
t",`${(0,h.aY)(t.argument)} is no version bump.`,`Give one of ${R.o.join(", ")}, or nothing.`);const{stories:e}=(0,b.Z)(t.snapshot),s=e.filter(n=>!(0,Z.Is)(n)).map(({story:n})=>n);if(s.length>0)throw d(
`These Stories are still open: ${g(s)}.`,"Let them merge, or close them to drop them.");if(!e.some(({stage:n})=>n==="done"))throw d("No Story has merged, so there is nothing to release.","Close the Ep\
ic instead.");return{reply:"Checking the whole Epic and preparing its release."}}function Q(t){if(w(t),(0,I.uT)(t.snapshot).length===0||!(0,_.wS)(t.snapshot))throw d("No Story has merged, so there is \
nothing to review.","Ask again once one has.");return{reply:"Running gate 3 and the review on all that has merged so far."}}function L(t){return w(t),m(t),{reply:"Writing the retro."}}const N={close:G,
"code-review":Q,retro:L};function Y({snapshot:{ledger:t},at:e}){return!e||!t.described||Date.parse(t.described.at)<Date.parse(e)+1e3}function x(t){const{snapshot:e,ticket:s,argument:n}=t,a=(0,_.wS)(e),
r=(0,_.XO)(e,(0,O.QL)(s.number)).find(({state:U})=>U==="OPEN"),i=(0,b.Z)(e);if(!a||!r||!(0,S.Mk)(e)||!i.stories.every(Z.Is))return;const f=i.stage==="halted"&&i.halt.reason_code==="merge-refused"?(0,k.
S)(e,a):i;if(f.stage!=="sign-off"&&f.stage!=="approved")throw d(`#${r.number} is not ready for a sign-off at ${a.slice(0,7)}.`,`Follow the status comment on #${s.number}, and approve once it asks for \
that.`);const D=/^`?([0-9a-f]{7,40})\b/i.exec(n)?.[1]?.toLowerCase();if(D?!a.startsWith(D):!Y(t))throw d(`#${r.number} is now at ${a.slice(0,7)}, which is not what this approval was given for.`,"Read \
what has changed, and approve it again.");const B=`Signed off at ${a.slice(0,7)}. Merging #${r.number} to release ${(0,O.do)(f.version)}.`;return{head:a,reply:B}}function F(t){const{snapshot:e,ticket:s}=t,
{epic:n}=e;if(m(t),(0,c.lI)((0,c.o4)(e.configFile),"engineer"),s===n)return{reply:"Building the Stories."};const a=(0,A.pc)(s,"story");if(a.length===0)throw d("This command is for an Epic, a Feature o\
r a Story.","Give it on one of those.");if((0,$.id)(n))throw d("The Epic is on hold.",`Comment \`/sprint-resume\` on #${n.number} first.`);const r=a.filter(u=>(0,Z.Nq)(e,u).stage==="waiting"),i=r.length>
0?` ${g(r)} will start once the blockers have merged.`:"";return{reply:`Building ${g(a)}.${i}`}}function V(t){return w(t),{reply:"Cancelling what is running. Pushed work is kept, and nothing starts un\
til `/sprint-resume`."}}const Pt={execute:F,stop:V,resume:()=>({reply:"Resuming."})};function $t({snapshot:{epic:t},ticket:e,argument:s}){const a=(e.kind==="task"?[e]:(0,A.pc)(e,"story").flatMap(A.a4)).
filter(f=>f.open&&(0,$.vr)(t,f)),r=[...s.matchAll(/#(\d+)/g)].map(([,f])=>Number(f)),i=e.kind==="task"||e.kind==="story",u=a.filter(f=>r.length>0?r.includes((0,A.v1)(f).number):i||(0,$.tB)(f));if(u.length>
0)return{approves:u,reply:`Approved: ${g(u)}, as written now.`};throw d("Nothing here is waiting for approval.",a.length>0?`To approve ahead, give the command on ${g(a)}.`:"The status comment says wha\
t the Epic is waiting for.")}var at=o(77133),dt=o(30515);function Ot(t){if(w(t),(0,l.H9)(t.ticket))throw d("This Epic is already planned.","Edit its tickets, comment `/sprint-replan` with what changed\
, or comment `/sprint-execute`.");return(0,l.wZ)(t.ticket)?.need==="tickets"?{reply:"Finishing the tickets of the stored plan."}:((0,c.lI)((0,c.o4)(t.snapshot.configFile),"planner"),{reply:"Planning t\
his Epic."})}function Mt(t){const{snapshot:e,ticket:s,argument:n}=t,{epic:a}=e,r=(0,l.wZ)(a);if(r?.need==="tickets")throw d("The tickets of the last plan are still being made.","Ask again when they al\
l exist.");if((0,at.FZ)(n)){if(w(t),r)return{reply:"The request is withdrawn, and no ticket changes."};throw d("No change to the plan is under way.","There is nothing to cancel.")}!r&&!(0,dt.G5)(a).exported&&
m(t);const i=(0,at.q_)(n,s.number);if(!i.text)throw new y.gn("bad-input","The command does not say what changed.","Start it on the same line: `/sprint-replan [#ticket] <what changed>`.");const u=(0,at.
Od)(a,i.ticket);return(0,c.lI)((0,c.o4)(e.configFile),"planner"),{reply:`Replanning #${u.number}. The proposal will be posted on #${a.number}, and nothing new starts until it is approved or cancelled.`}}
const Dt={plan:Ot,replan:Mt};function Rt({snapshot:{epic:t},ticket:e,argument:s,at:n}){const a=(0,l.wZ)(t);if(e!==t||/#\d/.test(s))return;if(a?.need==="draft")throw d("The plan is still being drafted.",
"Approve it when it has been posted.");if(a?.need!=="approval")return;const{stored:r}=a;if(n&&Date.parse(n)<Date.parse(r.at))throw d("The plan was posted after this approval was given.","Read it, and \
approve it again.");return{plan:(0,dt.Td)(r),reply:r.revises?"Applying the change to the plan.":"Creating the tickets."}}const ut={...Dt,...Pt,...N,approve:t=>Rt(t)??x(t)??$t(t)},kt=Object.keys(ut);function lt(t,e,{
name:s,argument:n},a){const r=(0,P.zZ)(s)?ut[s]:void 0;if(!r)throw d(`${(0,h.aY)(`/sprint-${s}`)} has nothing to do here.`,"See `/sprint-status`.");if(!t.epic.open&&s!=="resume")throw d(`#${t.epic.number}\
 is closed.`,"Reopen it first.");return s!=="stop"&&(0,c.o4)(t.configFile),r({snapshot:t,ticket:e,argument:n,at:a})}var Tt=o(72388),bt=o(38261),jt=o(48007),At=o(75878),Ct=o(73181);function It({given:t,
scope:e,pull:s,within:n}){if(e==="review")throw d("Only the workflow `sdlc.yml` investigates.","Run `epicline investigate` in a clone.");if(s)throw d("A case file is kept on an issue, not on a pull re\
quest.",`Give the command on ${n?`#${n.ticket.number}`:"the issue that describes the fault"}.`);return{reply:"Investigating. The result goes into the case file, one comment on this issue that is edite\
d in place.",errand:{job:"investigate",ticket:t.ticket,source:t.source}}}function ft({pull:t,within:e}){return t?.number??(e?.ticket.kind==="story"?(0,Z.Nq)(e.snapshot,e.ticket).pull:void 0)}function Bt(t){
const{pull:e,within:s,given:n}=t;if(s&&!e&&s.ticket.kind!=="story")return;const a=ft(t);if(a===void 0)throw d(`#${n.ticket} has no change to review.`,"Give the command on a pull request, or on an Epic\
.");if(!(e?.open??s?.ticket.open))throw d(`#${n.ticket} is closed.`,"Reopen it first.");const r=/^full\b/i.test(n.command.argument),i=r||!e?.summary?`#${a}`:`what is new in #${a}`,u=!r&&e?.summary?` ${(0,h.
aY)("/sprint-code-review full")} reads all of it again.`:"";return{reply:`Reviewing ${i}.${u}`,errand:{job:"review",ticket:a,full:r}}}var mt=o(66536),Ut=o(90651),ht=o(91446),pt=o(67715),ot=o(83056),X=o(
59174),Wt=o(80329),Lt=o(96584),St=o(28881);async function _t(t,e){try{return await t.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:e},needs:"actions: write",answer:Lt.
P,ifLost:"repeat"}),!0}catch(s){if(s instanceof St.P_)return!1;throw s}}var Nt=o(72681);async function Yt(t,e){return[...await(0,Nt.r_)(t,e)].filter(([n])=>n.startsWith("gate-")).map(([,n])=>n)}async function Kt(t,e){
const s=e.filter(({state:a})=>a==="failure");if(s.length===0)return;let n=!0;for(const a of new Set(s.map(({link:r})=>/\/runs\/(\d+)/.exec(r??"")?.[1])))n=a!==void 0&&await _t(t,Number(a))&&n;return n?
"The gate is judging the change again.":"Re-run the gate's failed job to bring its status up to date."}const rt=t=>t.map(h.aY).join(", ");function Zt({within:t},e){const s=[...e?.summary?.record.findings??
[],...t?(0,pt.Tc)(t.ticket):[]],n=(t?(0,A.aB)(t.ticket,"verdict").reverse():[]).flatMap(({check:a,findings:r})=>r.flatMap(({id:i,...u})=>i?{...u,id:i,byGate:a!=="review"}:[]));return[...s.map(a=>({...a,
byGate:!1})),...n]}function xt(t,e,s){const n=t.ids.filter(r=>!e.some(i=>i.id===r));if(n.length>0&&(!s||!(0,ot.kW)(t))){const r="Copy the id from the review's summary.";throw new y.gn("bad-input",`The\
 review has no finding ${rt(n)}.`,s?`${r} A gate's finding can be waived, with \`wontfix\` and a reason.`:r)}const a=[...n,...e.filter(({byGate:r})=>r).map(({id:r})=>r)];if(a.length>0&&(0,ot.kW)(t)&&!t.
reason)throw new y.gn("bad-input",`The review has no finding ${rt(a)}, and a gate's finding is waived only with a reason.`,"Check the id, or give the reason after the decision.")}async function Ft({context:t,
scope:e,within:s},n){if(s||!n){if(n?.open??s?.ticket.open)return;throw d("The change has merged or was closed.","Use `defer` to keep the finding.")}if(e==="review")throw d("Only the workflow `sdlc.yml\
` lets an agent push.","Push the fix yourself.");return(0,X.aW)(n,(await(0,Ut.y)(t.github)).name),{job:"fix",ticket:n.number}}async function Gt({context:t,given:e,within:s},n,a,r){n&&await(0,X.FY)(t,n,
[...await(0,Wt.z)(t.github,n),...a]),s&&await(0,X.nA)(t,s.ticket,a),await(0,X.W_)(t.github,n?.number??e.ticket,r)}async function zt(t){const{context:e,given:s,pull:n,within:a}=t,r=ft(t);if(r!==void 0)
return n??(0,mt.G)(e.github,r);if(a?.ticket.kind!=="epic")throw d(`#${s.ticket} has no findings.`,"Give the command on a pull request, its Story, or an Epic.")}function Ht({id:t,rule:e,summary:s,file_line:n,
suggested_fix:a}){return{id:t,rule:e,summary:s,file_line:(0,h.xv)(n,200),suggested_fix:a}}async function Jt(t){const{context:e,given:s,within:n}=t,a=await zt(t),r=a?.remarks.find(({source:K})=>K===s.source)?.
finding,i=(0,ot.dA)(s.command.argument,r),{ids:u,decision:f}=i,D=Zt(t,a),B=K=>D.find(ie=>ie.id===K),U=u.flatMap(K=>B(K)??[]),z=u.filter(K=>B(K)?.byGate!==!1),J=a&&!n&&z.length>0?await Yt(e.github,a.head):
[];xt(i,U,J.length>0||D.some(({byGate:K})=>K));const ct=f==="fix"?await Ft(t,a):void 0,et=[...n?(0,ht.Pt)(n.ticket):[],...(0,ht.bB)(i,s.by)],nt=(f==="defer"?z:[]).map(K=>({...B(K)??{id:K,summary:"A ga\
te's finding.",file_line:""},decided:{...i,by:s.by}}));e.dryRun||await Gt(t,a,et,nt);const st=n?.ticket.kind==="story"&&(0,$.wL)(n.snapshot.epic,n.ticket)?.reason_code==="gate-failed";return{reply:[`R\
ecorded ${(0,h.aY)(f)} for ${rt(u)}.`,U.length<u.length&&"An id that the review does not know is taken for a gate's.",!e.dryRun&&await Kt(e.github,J),f==="fix"&&"The agent will mend the change, which \
then goes through the gates."].filter(Boolean).join(" "),ruling:i,findings:f==="fix"?U.map(Ht):void 0,errand:ct,remains:st?(0,X.QS)((0,pt.oH)(a?.summary?.record.findings??[],et)):void 0}}const gt={"co\
de-review":Bt,triage:Jt,investigate:It,status:async({context:t,within:e,given:s})=>({reply:"Here is how things stand.",shows:await(0,Ct.No)(t.github,e?.snapshot,s.command.argument)})};async function Xt({
context:{github:t},given:e,pull:s,within:n}){const{command:a,ticket:r,comment:i}=e;if(!n)throw s||await(0,E.rJ)(t,r),d("This pull request belongs to no Epic.","Give the command on the Epic, Story or T\
ask.");const u=lt(n.snapshot,n.ticket,a,i?.at);for(const f of u.approves??[])if(i&&await(0,E.iL)(t,(0,A.v1)(f).number,i.at))throw d(`${(0,A.Po)(f)} was edited after this approval was given.`,"Read it \
again, and approve it again.");return u}async function Qt(t){const{name:e}=t.given.command,s=[...new Set([...kt,...Object.keys(gt)])];if(!(0,P.zZ)(e)||!s.includes(e))throw new y.gn("bad-input",`This v\
ersion has no command ${(0,h.aY)(`/sprint-${e}`)}.`,`Use one of ${s.map(n=>`\`/sprint-${n}\``).join(", ")}.`);return await gt[e]?.(t)??Xt(t)}async function wt(t,e,s){const{github:n}=t,{ticket:a,comment:r}=e,
i=async()=>{const u=await(0,mt.G)(n,a);return{context:t,given:e,scope:s,pull:u,within:s==="all"?await(0,X.Zm)(n,u):void 0}};if(r?.onPull)return i();try{const u=await(0,E.z8)(n,a);if(u===void 0)return{
context:t,given:e,scope:s};const f=await(0,T.N)(n,u);return{context:t,given:e,scope:s,within:{snapshot:f,ticket:(0,A.OZ)(f.epic,a).at(-1)??f.epic}}}catch(u){if(!r&&u instanceof y.gn&&u.code==="missing\
-ticket")return i();throw u}}async function it({github:t},e){const s=[];for(const{id:n,body:a,user:r,created_at:i}of e)(0,j.xY)(a)&&await(0,v.qO)(t,r)&&s.push({id:n,body:a,at:i});return s}function tt(t,e){
return(0,A.h$)(e,"receipt").find(({source:s})=>s===t.source)}async function q(t,e,s,n,{reply:a,shows:r,approves:i=[],plan:u,head:f,ruling:D,findings:B,errand:U}){if(t.dryRun)return;const{command:z,by:J,
source:ct,comment:et}=s,nt={ticket:e.number,source:ct,typed:et?.id,command:(0,h.xv)(z.name,40),by:J,accepted:n,argument:n?(0,h.xv)(z.argument,4e3):"",approves:i.map(st=>({task:st.number,digest:(0,A.oA)(
st)})),plan:u,head:f,ruling:D,findings:B,errand:U};await(0,v.X_)(t.github,e,"receipt",nt,(0,jt.Bv)(`${(0,h.aY)(`/sprint-${nt.command}`)} from ${(0,h.aY)(J)}: ${(0,At.C)(a)}`,r))}async function Vt(t,e,s){
const n=await wt(t,e,s),a=n.within&&tt(e,n.within.ticket),r=a?{reply:`Recorded on #${a.ticket}.`,ruling:a.ruling}:await Qt(n);return{setting:n,answer:r}}async function qt({context:t,given:e,pull:s,within:n},a,r){
const{errand:i,remains:u}=r;return s&&n&&!i&&!tt(e,n.ticket)&&await q(t,n.ticket,e,!0,{...r,shows:void 0}),await q(t,a,e,!0,r),u&&n&&!t.dryRun&&await(0,M.Y3)(t,n.ticket,u),{summary:`#${e.ticket}: ${r.
reply}`,data:{epic:n?.snapshot.epic.number,errand:i}}}async function yt(t,e,s="all"){const{github:n}=t,{ticket:a,by:r,comment:i}=e,u={number:a,comments:await it(t,await(0,v.Iw)(n,a).catch((0,E.DK)(n,a)))},
f=tt(e,u);if(f){const U="This command has already been answered.";if(!f.accepted)return{summary:U};const{within:z}=await wt(t,e,s),J=f.errand?.job==="review"?{...f.errand,full:!1}:void 0;return{summary:U,
data:{epic:z?.snapshot.epic.number,errand:J}}}if(i&&(i.byBot||!await(0,bt.sv)(n,r))){const U="Only people with write access to this repository can give commands.";return await q(t,u,e,!1,{reply:U}),{summary:`\
Refused a command from ${(0,h.aY)(r)}. ${U}`}}const D=await Vt(t,e,s).catch(U=>({halt:(0,y.y9)(U,"intake")}));if("answer"in D)return qt(D.setting,u,D.answer);const{halt:B}=D;return(0,y.Ub)(B.reason_code)!==
"passing"&&await q(t,u,e,!1,{reply:`Not done. ${B.message} ${B.required_action}`}),{summary:"",halt:B}}const te=15;async function ee(t,e){const s=Date.parse(t.github.now())-te*6e4,n=[],a=e.filter(({body:r})=>r.
includes('"job":"investigate"'));for(const r of new Set(a.map(({issue_url:i})=>i))){const i={number:Number(r.split("/").at(-1)),comments:await it(t,e.filter(({issue_url:u})=>u===r))};for(const{errand:u,
source:f,comment:D}of(0,A.h$)(i,"receipt"))u?.job==="investigate"&&Date.parse(D.at)<s&&!(0,Tt.hY)(i,f)&&n.push({...u,overdue:!0})}return n}const ne=24;async function vt(t,{comments:e,inThreads:s=[]},n){
const a=[...e,...s].filter(({created_at:u,updated_at:f})=>u===f).sort((u,f)=>Date.parse(u.created_at)-Date.parse(f.created_at)).flatMap(u=>C(u)??[]).filter(n),r=a.length>0?await it(t,e):[],i=[];for(const u of a.
filter(f=>!tt(f,{number:f.ticket,comments:r}))){const{data:f,halt:D,summary:B}=await yt(t,u).catch(U=>({summary:"",halt:(0,y.y9)(U,"intake")}));t.log(D?`#${u.ticket}: ${D.message}`:B),f&&i.push(f)}return i}
async function Et(t,e){const{github:s}=t,n=await(0,E.XL)(s),a=new Date(Date.parse(s.now())-ne*36e5),r=await(0,v.Z$)(s,a),i=await vt(t,{comments:r,inThreads:await(0,p.dH)(s,a)},e),u=({number:D,labels:B})=>B.
some(O.C8)||r.some(({body:U,issue_url:z})=>(0,j.xY)(U)&&z.endsWith(`/${D}`)),f=i.flatMap(({epic:D})=>D??[]);return{epics:[...new Set([...n.filter(u).map(({number:D})=>D),...f])],errands:[...i.flatMap(
({errand:D})=>D??[]),...await ee(t,r)]}}function se(t){return Et(t,()=>!0)}async function ae(t){return(await Et(t,({command:e,comment:s})=>!s?.onPull&&e.name!=="investigate")).epics}async function oe(t,{
epic:e,pulls:s}){const n=[...(0,A.dz)(e),...s].map(({number:i})=>i),a=await(0,v.Z$)(t.github,new Date(e.createdAt)),r=({command:i,ticket:u})=>i.name==="investigate"||i.name==="code-review"&&u!==e.number;
await vt(t,{comments:a},i=>n.includes(i.ticket)&&!r(i))}async function re(t,e,s){const n=await(0,T.N)(t.github,e),{epic:a}=n,r=(0,b.Z)(n);if(r.stage==="released"||r.stage==="releasing")return;const i=r.
stage==="stopped"||[r,...r.stories].some(({stage:B})=>B==="halted"),u=(0,$.Tl)([a],s.name);if((s.argument?u.findLast(({argument:B})=>B)?.argument===s.argument:u.length>0)&&!i)return;const D={command:s,
ticket:e,by:"epicline",source:(0,M.xD)("local",e)};await q(t,a,D,!0,lt(n,a,s))}}),45618:((H,W,o)=>{o.d(W,{a:()=>p});var v=o(15330);function p(T,E,b){const y=(0,v.aY)(`${T}:${E}`);if(!b)return y;const j=T.
split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(")","%29"),O=/\.(md|markdown)$/i.test(T)?"?plain=1":"";return`[${y}](${b}/${j}${O}#L${E})`}}),72388:((H,W,o)=>{o.d(W,{KC:()=>E,
hY:()=>j,js:()=>y,sM:()=>b});var v=o(15330),p=o(35604),T=o(92677);function E(O){return(0,T.h$)(O,"case")[0]}function b(O){const $=E(O);return $&&(0,v.PF)((0,p.rR)($.comment.body))}function y(O,$){return E(
O)?.runs.some(A=>A.source===$)??!1}function j(O,$){return y(O,$)||(0,T.h$)(O,"case-halt").some(A=>A.source===$)}}),33477:((H,W,o)=>{o.d(W,{v:()=>p,x:()=>T});var v=o(15330);function p(E){return(0,v.TN)(
E.trim().split(`
`,1)[0]??"")}function T(E,b,y){const j=p(b);if(j)return E.split(`
`).flatMap((O,$)=>(0,v.TN)(O).includes(j)?[$+1]:[]).sort((O,$)=>Math.abs(O-y)-Math.abs($-y))[0]}}),80329:((H,W,o)=>{o.d(W,{q:()=>A,z:()=>$});var v=o(38261),p=o(66536),T=o(80144),E=o(91446),b=o(48522),
y=o(83056),j=o(92677);function O({body:M,edited:P,finding:C}){const h=(0,T.RM)(M);if(!(h?.name!=="triage"||P))try{return(0,y.dA)(h.argument,C)}catch(c){if(c instanceof b.gn)return;throw c}}async function $(M,P){
const C=(0,j.h$)(P,"receipt"),h=C.flatMap(({accepted:c,ruling:l,by:d,source:g,comment:w})=>{const{id:m,at:R}=P.remarks.find(I=>I.source===g)??w;return c&&l?{ruling:l,by:d,id:m,at:R}:[]});for(const c of P.
remarks){const l=C.some(({source:d})=>d===c.source)?void 0:O(c);l&&await(0,v.sv)(M,c.by)&&h.push({...c,ruling:l})}return h.sort((c,l)=>Date.parse(c.at)-Date.parse(l.at)||c.id-l.id).flatMap(({ruling:c,
by:l,id:d})=>(0,E.bB)(c,l,d))}async function A({context:{github:M},job:P,check:C},h){return(P?(0,E.Pt)(P.ticket):await(async()=>h?$(M,await(0,p.G)(M,h)):[])()).filter(l=>C==="review"||!(0,y.kW)(l)||l.
reason)}}),9936:((H,W,o)=>{o.d(W,{E:()=>p});var v=o(22926);async function p(T,E){return(0,v.o4)(await T.readFile(E,v.tF))}}),2295:((H,W,o)=>{o.d(W,{Cg:()=>$,Dv:()=>h,TP:()=>C,dM:()=>A});var v=o(90651),
p=o(72681),T=o(48007),E=o(15330),b=o(48522),y=o(92677),j=o(72901),O=o(43578);async function $(c,l,d){return{...d,context:c,check:l,trusted:(await(0,v.y)(c.github)).head,job:void 0}}async function A(c,l,d){
const g=await(0,j.UX)(c,d,l),{base:w,head:m}=g?.attempt??{};return g&&w&&m?{base:w,head:m,context:c,check:l,trusted:g.snapshot.defaultBranch.head,job:g}:void 0}function M({head:c,job:l}){if(l?.ticket.
kind!=="story"||l.attempt?.tries!==1||(0,y.h$)(l.ticket,"halt").length>0)return;const d=(0,y.aB)(l.ticket,"verdict").filter(g=>g.head===c);return d.every(({attempt:g})=>g===l.stamp.attempt)?d.map(({check:g})=>g):
void 0}function P(c,l){const{context:d,check:g,head:w,job:m}=c,R=m?.ticket.kind==="story",I=!R&&m?.attempt?.merge||w,k=R?["gate-1","review","gate-2"]:m?["gate-4"]:g==="review"?[]:[g],S=l.state==="succ\
ess"?M(c):void 0;return(0,p.JE)(d.github,{...l,commit:I,check:g,required:k,passed:S,link:d.link})}async function C(c,l){const{verdict:d,blocking:g,cost:w,tokens:m,seconds:R,audited:I=[]}=l,{context:k,
check:S,base:_,head:Z,job:G}=c;if(k.dryRun)return;const Q={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,T.U9)(g.length,"blocking finding")}: ${g[0]?.summary.replace(/[^ -\ud7ff]/g,
"")}`},L=S!=="review"&&I.length>0?`. Audited: ${I.join(", ")}`:"",N=Q[d].replaceAll("Audited:","Audited").replace(/\.$/,L?"":".");if(await P(c,{state:d==="fail"?"failure":"success",description:(0,E.xv)(
N,p.o1-L.length)+L}),!G)return;const Y=(0,O.Td)(g);await(0,j.a4)(G,{...G.stamp,step:"verdict",check:S,verdict:d,base:_,head:Z,merge:G.attempt?.merge,findings:Y,cost:w,tokens:m||void 0,seconds:R||void 0})}
async function h(c,l){c.context.dryRun||(0,b.Ub)(l.reason_code)==="passing"||(await P(c,{state:"error",description:`Could not finish: ${l.reason_code}`}).catch(d=>c.context.log(`The status could not b\
e posted: ${String(d)}`)),c.job&&await(0,j.G8)(c.job,l))}})};
