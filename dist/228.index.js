export const id=228,ids=[228],modules={9428:((G,A,t)=>{t.d(A,{y:()=>P});var c=t(57264),y=t(31289),R=t(14554),k=t(29291),M=t(81738),m=t(60007),$=t(37296),w=t(36982),d=t(65902);function P(){const g=(0,w.
_Z)("token");if(!g)throw new y.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const E=(0,$.Ng)(g,process.env.GITHUB_REPOSITORY??
""),h=(0,k.U)((0,w._Z)("checks-env")??"");[...Object.values(h),...(0,R.V)((0,w._Z)("agent-key"))].filter(M.s7).forEach(c.setSecret);const f=process.env.GITHUB_RUN_ID;return{github:new m.g(E),folder:(0,w.
Gl)(),ownsWorkspace:!0,agentKey:(0,w._Z)("agent-key"),checksEnv:h,dryRun:(0,w.tc)("dry-run"),link:f?`${(0,$.Ek)(E)}/actions/runs/${f}`:void 0,log:d.Rm}}}),62535:((G,A,t)=>{t.d(A,{W:()=>P,j:()=>d});var c=t(
95071),y=t(42047),R=t(49567),k=t(5883);const M=y.Ikc({full_name:y.YjP()}).nullish(),m=y.Ikc({sha:y.YjP(),ref:y.YjP(),repo:M}),$=g=>g.optional().catch(void 0),w=y.Ikc({issue:$(y.Ikc({number:y.aig(),pull_request:y.
L5J().optional()})),comment:$(k.X3),pull_request:$(y.Ikc({number:y.aig(),base:m,head:m})),merge_group:$(y.Ikc({base_sha:y.YjP(),head_sha:y.YjP()})),workflow_run:$(y.Ikc({id:y.aig(),head_sha:y.YjP(),head_branch:y.
YjP(),head_repository:M})),repository:$(y.Ikc({default_branch:y.YjP()})),before:$(y.YjP()),inputs:$(y.Ikc({command:y.YjP().nullish(),ticket:R.Yj().nullish()}))});function d(){return{...w.parse(c._.payload),
name:c._.eventName,actor:c._.actor,sha:c._.sha,run:c._.runId}}function P({name:g,pull_request:E,actor:h}){return g!=="pull_request"||!E?!1:h==="dependabot[bot]"||E.head.repo?.full_name!==E.base.repo?.
full_name}}),36982:((G,A,t)=>{t.d(A,{Gl:()=>f,_Z:()=>d,fY:()=>E,gW:()=>h,ij:()=>P,l5:()=>b,sZ:()=>v,tc:()=>g,zu:()=>T});var c=t(48161),y=t.n(c),R=t(76760),k=t.n(R),M=t(57264),m=t(31289),$=t(82011),w=t(
21850);function d(o){return M.getInput(o)||void 0}function P(o,l){const _=d(o);return _===void 0?void 0:(0,w.S)(`The input \`${o}\``,_,l)}function g(o){return P(o,["true","false"])==="true"}function E(o,l){
const _=d(o),j=_===void 0?l:(0,w.b)(`The input \`${o}\``,_);if(j!==void 0)return j;throw new m.gn("missing-ticket",`The input \`${o}\` is empty, and the event names no ticket.`,`Set \`${o}\` to a numbe\
r.`)}function h(){const o=d("attempt");return o===void 0?void 0:(0,$.FG)(o)}function f(){return process.env.GITHUB_WORKSPACE||process.cwd()}function b(o){return(0,R.join)(process.env.RUNNER_TEMP||(0,c.
tmpdir)(),o)}function T(){return P("phase",["all","work","publish"])??"all"}function v(){const o=T();if(o==="all")return{name:o};const l=(0,R.resolve)(f(),d("hand-off")??b("epicline-hand-off"));if(o===
"work")return{name:o,folder:l};const _=d("hand-off-digest");if(_)return{name:o,folder:l,digest:_};throw new m.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output \
of that name.")}}),9495:((G,A,t)=>{t.r(A),t.d(A,{run:()=>v});var c=t(95071),y=t(85173),R=t(31289),k=t(81251),M=t(21850),m=t(89118),$=t(75305),w=t(46090),d=t(29026),P=t(9428),g=t(62535),E=t(36982);function h({
inputs:o,actor:l,run:_}){const j=o?.command?.trim(),U=j&&(0,k.RM)(`/sprint-${j.replace(/^\/?sprint-/i,"")}`);if(U){if(!o?.ticket)throw new R.gn("missing-ticket","The command has no `ticket`.","Give th\
e number of the Epic, Story, Task or pull request.");return{command:U,ticket:(0,M.b)("The input `ticket`",o.ticket),by:l,source:`run-${_}`}}}async function f(o,{issue:l,pull_request:_}){const j=_?(0,m.
xs)(_.head.ref):l&&await(0,d.wg)(o.github,l.number);return j===void 0?[]:[j]}function b(o,l){const _=new Map(l.map(j=>[[j.job,j.ticket,j.source].join(),j]));return{epics:JSON.stringify(o),errands:JSON.
stringify([..._.values()])}}async function T(o,l){const _=(0,g.j)(),j=_.comment??w.FS.safeParse(c._.payload.comment).data,U=j?(0,$.oc)(j):h(_);if(U){const V=await(0,$.t6)(o,U,l),{epic:nt,job:S}=V.data??
{};return{...V,epics:nt?[nt]:[],jobs:S?[S]:[]}}const{epics:x,jobs:H}=_.issue??_.pull_request?{epics:j?[]:await f(o,_),jobs:[]}:await(0,$.NJ)(o);return{summary:`${(0,y.U9)(x.length,"Epic")} to advance.`,
epics:x,jobs:H}}async function v(){const o=(0,P.y)(),l=(0,E.ij)("scope",["all","review"])??"all",{epics:_,jobs:j,...U}=await T(o,l),x=U.halt&&(0,R.Ub)(U.halt.reason_code)==="temporary";return l==="all"&&
(_.length>0||j.length>0||x)&&await(0,$.Ie)(o),{...U,outputs:b(_,j)}}}),34758:((G,A,t)=>{t.d(A,{b:()=>c});function c(y){return y instanceof Error?y.message:String(y)}}),44388:((G,A,t)=>{t.d(A,{J:()=>M});
var c=t(88004);const y={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c\
959f,color:#1f2328"},R=60;function k(m){return(0,c.xv)((0,c.TN)(m),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,$=>`#${$.codePointAt(0)};`)}function M(m){if(m.length===0||m.length>R)return"";const $=new Map(
m.map((P,g)=>[P.id,`n${g}`])),w=m.flatMap((P,g)=>[`n${g}["${k(P.label)}"]:::${P.colour??"grey"}`,...P.after.filter(E=>$.has(E)).map(E=>`${$.get(E)} --> n${g}`)]),d=Object.entries(y).map(([P,g])=>`clas\
sDef ${P} ${g}`);return["```mermaid","flowchart LR",...w,...d,"```"].join(`
`)}}),92019:((G,A,t)=>{t.d(A,{e:()=>y,q:()=>c});function c(R){try{return JSON.parse(R)}catch{return}}function y(R){return`\\u${R.charCodeAt(0).toString(16).padStart(4,"0")}`}}),43749:((G,A,t)=>{t.d(A,
{Z:()=>o,n:()=>E});var c=t(31289),y=t(89118),R=t(23470),k=t(9356),M=t(68121),m=t(18822),$=t(83750),w=t(3977),d=t(51475),P=t(47264),g=t(89851);function E(l,_){if((0,P.ux)(l).head||!_.some(({stage:U})=>U===
"done"))return;const j=l.ledger.landed.at(-1)??l.pulls.findLast(({mergeCommit:U,headBranch:x})=>U&&x!==(0,y.QL)(l.epic.number))?.mergeCommit;return new c.gn("branch-missing",`The branch \`${(0,y.QL)(l.
epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicline saw on it is ${j}.`)}const h=["pull-request-closed","gate-failed","merge-refused","merge-conflict",
"push-refused","attempts-exhausted","spend-cap"];function f({step_id:l,reason_code:_}){return l==="advance"&&!h.includes(_)}function b({epic:l,baseBranchFault:_}){return l.open?(0,m.id)(l)?{stage:"sto\
pped"}:(0,$.$P)(l,l)??(_&&(0,$.O$)(_)):{stage:"closed"}}function T(l,_){if(_.stage==="done")return{stage:"merged"};const j=b(l);return j||((0,R.WF)(l.epic)?_.stage==="halted"?{stage:"halted",halt:_.halt,
posted:_.posted}:{stage:_.stage==="awaiting-merge"?"awaiting-merge":"executing"}:{stage:"new"})}function v(l,_){const{epic:j}=l,U=(0,$.$P)(j,j),x=(0,d.y5)(l);if(x)return l.ledger.released?{stage:"rele\
ased",...x}:U&&f(U.halt)?U:{stage:"releasing",...x};const H=b(l);if(H)return H;const V=(0,w.gW)(l);if(V)return V;const nt=_.filter(({story:K})=>(0,m.Rz)(j,K));if(nt.length===0)return{stage:"planned"};
const S=E(l,_);if(S)return(0,$.O$)(S);if(!nt.every(g.Is))return{stage:"executing"};if(!_.every(g.Is))return{stage:"planned"};const W=(0,P.wS)(l);return W&&(0,k.wH)(l)?(0,M.S)(l,W):{stage:"built"}}function o(l){
const _=(0,g.kb)(l),j=_.find(({story:U})=>U.single);return{...j?T(l,j):v(l,_),stories:_}}}),3977:((G,A,t)=>{t.d(A,{H9:()=>m,Ir:()=>$,gW:()=>E,lL:()=>d,wZ:()=>w});var c=t(86496),y=t(72826),R=t(26484),k=t(
18822),M=t(9654);function m(h){return(0,R.aB)(h,"plan").length>0?!0:(0,R.h$)(h,"plan").every(({revises:f})=>f)&&(0,R.pc)(h,"story").length>0}function $(h,{applied:f}=(0,y.G5)(h)){const b=m(h)?(0,k.KH)(
(0,R.dz)(h),"replan"):(0,k.KH)([h],"plan","replan"),T=Math.max(0,...b.filter(({argument:l})=>(0,M.FZ)(l)).map(k.G1)),v=Math.max(T,...f.map(({answers:l=0})=>l)),o=b.filter(l=>(0,k.G1)(l)>v);return{commands:o,
asked:o.map(k.G1).at(-1),cancelled:T}}function w(h){const f=(0,y.G5)(h),{cleared:b,open:T,exported:v}=f;if(b)return{need:"tickets",stored:b};const o=m(h),{asked:l,cancelled:_}=$(h,f),j=T.findLast(({id:x,
answers:H=0})=>(H||x)>_);return j&&(l??0)<=(j.answers??0)?j===v?void 0:{need:"approval",stored:j}:l?{need:"draft",subject:o||T.length>0?`draft-${l}`:""}:!o&&T.length===0&&(0,R.h$)(h,"plan").length>0?{
need:"draft",subject:""}:void 0}function d({revises:h}){return h?"Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` to keep the plan as it i\
s.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what to change."}const P=3;function g({epic:h,ledger:f,now:b},T){if(f.attempts.
some(({ticket:_})=>_===h.number))return!1;const v=(0,R.dz)(h).flatMap(({marker:_,createdAt:j})=>_?[j]:[]),o=[T.at,...v].reduce((_,j)=>Math.max(_,Date.parse(j)),0),l=(0,k.KH)([h],"plan","approve","resu\
me");return Date.parse(b)-o<P*6e4&&!l.some(({comment:_})=>Date.parse(_.at)>=o)}function E(h){const{epic:f,now:b}=h,T=w(f),v=U=>({stage:"planning",work:{step:"plan",ticket:f.number,epoch:(0,k.Ne)(f,f),
subject:U}});if(!T)return m(f)?void 0:{stage:"new",exported:(0,y.G5)(f).exported!==void 0};if(T.need==="draft")return v(T.subject);if(T.need==="approval")return{stage:"pending",next:d(T.stored)};const[
o]=(0,R.h$)(f,"pause");if(o&&Date.parse(b)<Date.parse(o.until))return{stage:"pending",waitsForTime:!0,next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${(0,c.qo)(o.until)} goe\
s on creating the tickets.`};if(g(h,T.stored))return{stage:"pending",waitsForTime:!0,next:"Nothing: the tickets are being created. If that run has died, the sweep finishes them."};const{waits:l,revises:_,
id:j}=T.stored;return v(o||l||_?`tickets-${j}-${o?.round??0}`:"")}}),65486:((G,A,t)=>{t.d(A,{FZ:()=>w,eR:()=>m,g2:()=>M});var c=t(96962),y=t(31289),R=t(26484),k=t(94227);function M(d){const P=(0,R.h$)(
d,"retro").flatMap(({spent:g})=>g??[]);return(0,k.G)([...(0,R.dz)(d).flatMap(R.Mc),...P])}function m(d,P){const g=E=>Number((P[E]-d[E]).toFixed(4));return{cost:g("cost"),tokens:g("tokens"),seconds:g("\
seconds")}}const $={cost:"USD",tokens:"tokens",minutes:"minutes"};function w({execute:d},P,g){for(const[E,h]of[["story","Story"],["epic","Epic"]]){const f=(0,k.G)([P[E],g]),b={...f,minutes:f.seconds/60};
for(const T of["cost","tokens","minutes"]){const v=d.caps[E][T];if(!(v===void 0||b[T]<v))return new y.gn("spend-cap",`Agents have spent ${Number(b[T].toFixed(2))} ${$[T]} on this ${h}, and its cap is ${v}\
. The finished Tasks are kept.`,`Raise \`execute.caps.${E}.${T}\` in ${c.tF} on the default branch.`)}}}}),68675:((G,A,t)=>{t.d(A,{KC:()=>k,hY:()=>$,js:()=>m,sM:()=>M});var c=t(88004),y=t(93507),R=t(26484);
function k(w){return(0,R.h$)(w,"case")[0]}function M(w){const d=k(w);return d&&(0,c.PF)((0,y.rR)(d.comment.body))}function m(w,d){return k(w)?.runs.some(P=>P.source===d)??!1}function $(w,d){return m(w,
d)||(0,R.h$)(w,"case-halt").some(P=>P.source===d)}}),21850:((G,A,t)=>{t.d(A,{S:()=>R,b:()=>k});var c=t(88004),y=t(31289);function R(M,m,$){const w=$.find(d=>String(d)===m.toLowerCase());if(w!==void 0)
return w;throw new y.gn("bad-input",`${M} is ${(0,c.aY)(m)}.`,`Give one of: ${$.join(", ")}.`)}function k(M,m){const[,$]=/^#?([1-9]\d{0,8})$/.exec(m.trim())??[];if($)return Number($);throw new y.gn("b\
ad-input",`${M} is ${(0,c.aY)(m)}, which is not a ticket number.`,"Give a number, such as 12.")}}),75305:((G,A,t)=>{t.d(A,{nx:()=>Mt,Pm:()=>Ot,xA:()=>_e,w2:()=>Yt,oc:()=>Wt,t6:()=>St,om:()=>Oe,Ie:()=>me,
uM:()=>ge,X0:()=>we,NJ:()=>ve});var c=t(18822),y=t(43749),R=t(46181),k=t(37887),M=t(88004),m=t(96962),$=t(81251),w=t(76358),d=t(31289),P=t(9356),g=t(68121),E=t(51475),h=t(47264),f=t(89851),b=t(89118),
T=t(3977),v=t(26484);const o=(e,n)=>new d.gn("not-ready",e,n),l=e=>e.map(v.Po).join(", ");function _({snapshot:{epic:e},ticket:n}){if(n!==e)throw o("This command is for a whole Epic.",`Give it on #${e.
number}.`)}function j({snapshot:{epic:e}}){if(!(0,T.H9)(e))throw o(`#${e.number} has no plan yet.`,"Plan it first, with `/sprint-plan` or `epicline plan`.")}function U(e){if(_(e),j(e),e.argument&&!(0,w.
w)(e.argument))throw new d.gn("bad-input",`${(0,M.aY)(e.argument)} is no version bump.`,`Give one of ${w.o.join(", ")}, or nothing.`);const{stories:n}=(0,y.Z)(e.snapshot),i=n.filter(s=>!(0,f.Is)(s)).map(
({story:s})=>s);if(i.length>0)throw o(`These Stories are still open: ${l(i)}.`,"Let them merge, or close them to drop them.");if(!n.some(({stage:s})=>s==="done"))throw o("No Story has merged, so there\
 is nothing to release.","Close the Epic instead.");return{reply:"Checking the whole Epic and preparing its release."}}function x(e){if(_(e),(0,P.uT)(e.snapshot).length===0||!(0,h.wS)(e.snapshot))throw o(
"No Story has merged, so there is nothing to review.","Ask again once one has.");return{reply:"Running gate 3 and the review on all that has merged so far."}}function H(e){return _(e),j(e),{reply:"Wri\
ting the retro."}}const V={close:U,"code-review":x,retro:H};function nt({snapshot:{ledger:e},at:n}){return!n||!e.described||Date.parse(e.described.at)<Date.parse(n)+1e3}function S(e){const{snapshot:n,
ticket:i,argument:s}=e,a=(0,h.wS)(n),r=(0,h.XO)(n,(0,b.QL)(i.number)).find(({state:X})=>X==="OPEN"),D=(0,y.Z)(n);if(!a||!r||!(0,E.Mk)(n)||!D.stories.every(f.Is))return;const L=D.stage==="halted"&&D.halt.
reason_code==="merge-refused"?(0,g.S)(n,a):D;if(L.stage!=="sign-off"&&L.stage!=="approved")throw o(`#${r.number} is not ready for a sign-off at ${a.slice(0,7)}.`,`Follow the status comment on #${i.number}\
, and approve once it asks for that.`);const J=/^`?([0-9a-f]{7,40})\b/i.exec(s)?.[1]?.toLowerCase();if(J?!a.startsWith(J):!nt(e))throw o(`#${r.number} is now at ${a.slice(0,7)}, which is not what this\
 approval was given for.`,"Read what has changed, and approve it again.");const z=`Signed off at ${a.slice(0,7)}. Merging #${r.number} to release ${(0,E.do)(i,L.version)}.`;return{head:a,reply:z}}var W=t(
27444);function K(e){const{snapshot:n,ticket:i}=e,{epic:s}=n;if(j(e),(0,W.lI)((0,m.o4)(n.configFile),"engineer"),i===s)return{reply:"Building the Stories."};const a=(0,v.pc)(i,"story");if(a.length===0)
throw o("This command is for an Epic, a Feature or a Story.","Give it on one of those.");if((0,c.id)(s))throw o("The Epic is on hold.",`Comment \`/sprint-resume\` on #${s.number} first.`);const r=a.filter(
I=>(0,f.Nq)(n,I).stage==="waiting"),D=r.length>0?` ${l(r)} will start once the blockers have merged.`:"";return{reply:`Building ${l(a)}.${D}`}}function F(e){return _(e),{reply:"Cancelling what is runn\
ing. Pushed work is kept, and nothing starts until `/sprint-resume`."}}const Q={execute:K,stop:F,resume:()=>({reply:"Resuming."})};function q(e){return[...new Set([...e.fromOutsider?[e]:[],...(0,v.a4)(
e)])]}function st({snapshot:{epic:e},ticket:n,argument:i}){const a=(n.kind==="task"?[n]:(0,v.pc)(n,"story").flatMap(q)).filter(L=>L.open&&(0,c.vr)(e,L)),r=[...i.matchAll(/#(\d+)/g)].map(([,L])=>Number(
L)),D=n.kind==="task"||n.kind==="story",I=a.filter(L=>r.length>0?r.includes((0,v.v1)(L).number):D||(0,c.tB)(L));if(I.length>0)return{approves:I,reply:`Approved: ${l(I)}, as written now.`};throw o("Not\
hing here is waiting for approval.",a.length>0?`To approve ahead, give the command on ${l(a)}.`:"The status comment says what is being waited for.")}var ot=t(72826),tt=t(9654);function at(e){if(_(e),(0,T.
H9)(e.ticket))throw o("This Epic is already planned.","Edit its tickets, comment `/sprint-replan` with what changed, or comment `/sprint-execute`.");return(0,T.wZ)(e.ticket)?.need==="tickets"?{reply:"\
Finishing the tickets of the stored plan."}:((0,W.lI)((0,m.o4)(e.snapshot.configFile),"planner"),{reply:"Planning this Epic."})}function it(e){const{snapshot:n,ticket:i,argument:s}=e,{epic:a}=n,r=(0,T.
wZ)(a);if(r?.need==="tickets")throw o("The tickets of the last plan are still being made.","Ask again when they all exist.");if((0,tt.FZ)(s)){if(_(e),r)return{reply:"The request is withdrawn, and no t\
icket changes."};throw o("No change to the plan is under way.","There is nothing to cancel.")}!r&&!(0,ot.G5)(a).exported&&j(e);const D=(0,tt.q_)(s,i.number);if(!D.text)throw new d.gn("bad-input","The \
command does not say what changed.","Start it on the same line: `/sprint-replan [#ticket] <what changed>`.");const I=(0,tt.Od)(a,D.ticket);return(0,W.lI)((0,m.o4)(n.configFile),"planner"),{reply:`Repl\
anning #${I.number}. The proposal will be posted on #${a.number}, and nothing new starts until it is approved or cancelled.`}}const ct={plan:at,replan:it};function gt({snapshot:{epic:e},ticket:n,argument:i,
at:s}){const a=(0,T.wZ)(e);if(n!==e||/#\d/.test(i))return;if(a?.need==="draft")throw o("The plan is still being drafted.","Approve it when it has been posted.");if(a?.need!=="approval")return;const{stored:r}=a;
if(s&&Date.parse(s)<Date.parse(r.at))throw o("The plan was posted after this approval was given.","Read it, and approve it again.");return{plan:(0,ot.Td)(r),reply:r.revises?"Applying the change to the\
 plan.":"Creating the tickets."}}function lt({snapshot:e,ticket:n}){const{stage:i,pull:s}=(0,f.Nq)(e,n);if(i==="done")throw new d.gn("already-merged","This issue's pull request has merged.","Open a ne\
w issue for what is left to do.");if(i==="awaiting-merge")return`#${s} is already built and waits to be merged. To have it changed, request changes in a review of it.`;const a=`as one pull request int\
o ${(0,M.aY)(e.baseBranch.name)}`;return i==="waiting"?`This issue will be built ${a} once its blockers are closed.`:(0,c.G6)(e.epic,n)?`This issue will be built ${a} once its text is approved.`:`Buil\
ding this issue ${a}.`}function Et(e){return(0,h.pA)(e.snapshot),(0,W.lI)((0,m.o4)(e.snapshot.configFile),"engineer"),{reply:lt(e),single:!0}}const ut={...Q,execute:Et,approve:st},dt={...ct,...Q,...V,
approve:e=>gt(e)??S(e)??st(e)},Pt=Object.keys(dt);function vt(e,n,{name:i,argument:s},a){const{epic:r}=e,D=r.single?ut:dt,I=(0,$.zZ)(i)?D[i]:void 0;if(!I&&r.single)throw(0,R.Y9)(r.number);if(!I)throw o(
`${(0,M.aY)(`/sprint-${i}`)} has nothing to do here.`,"See `/sprint-status`.");if(!r.open&&i!=="resume")throw o(`#${r.number} is closed.`,"Reopen it first.");return i!=="stop"&&(0,m.o4)(e.configFile),
I({snapshot:e,ticket:n,argument:s,at:a})}var jt=t(85173),Rt=t(19904),u=t(5883),p=t(11583),O=t(16460),C=t(82858);function Y({received:e,scope:n,pull:i,within:s}){if(n==="review")throw o("Only the workf\
low `sdlc.yml` investigates.","Run `epicline investigate` in a clone.");if(i)throw o("A case file is kept on an issue, not on a pull request.",`Give the command on ${s?`#${s.ticket.number}`:"the issue\
 that describes the fault"}.`);return{reply:"Investigating. The result goes into the case file, one comment on this issue that is edited in place.",job:{job:"investigate",ticket:e.ticket,source:e.source}}}
function Z({pull:e,within:n}){return e?.number??(n?.ticket.kind==="story"?(0,f.Nq)(n.snapshot,n.ticket).pull:void 0)}function B(e){const{pull:n,within:i,received:s}=e;if(i&&!n&&i.ticket.kind!=="story")
return;const a=Z(e);if(a===void 0)throw o(`#${s.ticket} has no change to review.`,"Give the command on a pull request, or on an Epic.");if(!(n?.open??i?.ticket.open))throw o(`#${s.ticket} is closed.`,
"Reopen it first.");const r=/^full\b/i.test(s.command.argument),D=r||!n?.summary?`#${a}`:`what is new in #${a}`,I=!r&&n?.summary?` ${(0,M.aY)("/sprint-code-review full")} reads all of it again.`:"";return{
reply:`Reviewing ${D}.${I}`,job:{job:"review",ticket:a,full:r}}}var ft=t(9208),N=t(64861),wt=t(71051),At=t(55568),Ft=t(70833),ht=t(11592),Ht=t(7243),Zt=t(61089),Jt=t(76503);async function zt(e,n){return[
...await(0,Zt.r_)(e,n)].filter(([s])=>s.startsWith("gate-")).map(([,s])=>s)}async function Xt(e,n){const i=n.filter(({state:a})=>a==="failure");if(i.length===0)return;let s=!0;for(const a of new Set(i.
map(({link:r})=>/\/runs\/(\d+)/.exec(r??"")?.[1])))s=a!==void 0&&await(0,Jt.K4)(e,Number(a))&&s;return s?"The gate is judging the change again.":"Re-run the gate's failed job to bring its status up to\
 date."}const It=e=>e.map(M.aY).join(", ");function Qt({within:e},n){const i=[...n?.summary?.record.findings??[],...e?(0,N.Tc)(e.ticket):[]],s=(e?(0,v.aB)(e.ticket,"verdict").reverse():[]).flatMap(({check:a,
findings:r})=>r.flatMap(({id:D,...I})=>D?{...I,id:D,byGate:a!=="review"}:[]));return[...i.map(a=>({...a,byGate:!1})),...s]}function Vt(e,n,i){const s=e.ids.filter(r=>!n.some(D=>D.id===r));if(s.length>
0&&(!i||!(0,wt.kW)(e))){const r="Copy the id from the review's summary.";throw new d.gn("bad-input",`The review has no finding ${It(s)}.`,i?`${r} A gate's finding can be waived, with \`wontfix\` and a r\
eason.`:r)}const a=[...s,...n.filter(({byGate:r})=>r).map(({id:r})=>r)];if(a.length>0&&(0,wt.kW)(e)&&!e.reason)throw new d.gn("bad-input",`The review has no finding ${It(a)}, and a gate's finding is w\
aived only with a reason.`,"Check the id, or give the reason after the decision.")}async function qt({context:e,scope:n,within:i},s){if(i||!s){if(s?.open??i?.ticket.open)return;throw o("The change has\
 merged or was closed.","Use `defer` to keep the finding.")}if(n==="review")throw o("Only the workflow `sdlc.yml` lets an agent push.","Push the fix yourself.");return(0,ht.aW)(s,await(0,Ft.yI)(e.github)),
{job:"fix",ticket:s.number}}async function te({context:e,received:n,within:i},s,a,r){s&&await(0,ht.FY)(e,s,[...await(0,Ht.z)(e.github,s),...a]),i&&await(0,ht.nA)(e,i.ticket,a),await(0,ht.W_)(e.github,
s?.number??n.ticket,r)}async function ee(e){const{context:n,received:i,pull:s,within:a}=e,r=Z(e);if(r!==void 0)return s??(0,At.G)(n.github,r);if(a?.ticket.kind!=="epic")throw o(`#${i.ticket} has no fi\
ndings.`,"Give the command on a pull request, its Story, or an Epic.")}function ne({id:e,rule:n,summary:i,file_line:s,suggested_fix:a}){return{id:e,rule:n,summary:i,file_line:(0,M.xv)(s,200),suggested_fix:a}}
async function se(e){const{context:n,received:i,within:s}=e,a=await ee(e),r=a?.remarks.find(({source:et})=>et===i.source)?.finding,D=(0,wt.H9)(i.command.argument,r),{ids:I,decision:L}=D,J=Qt(e,a),z=et=>J.
find(Pe=>Pe.id===et),X=I.flatMap(et=>z(et)??[]),mt=I.filter(et=>z(et)?.byGate!==!1),rt=a&&!s&&mt.length>0?await zt(n.github,a.head):[];Vt(D,X,rt.length>0||J.some(({byGate:et})=>et));const $t=L==="fix"?
await qt(e,a):void 0,Dt=[...s?(0,ft.Pt)(s.ticket):[],...(0,ft.bB)(D,i.by)],kt=(L==="defer"?mt:[]).map(et=>({...z(et)??{id:et,summary:"A gate's finding.",file_line:""},decided:{...D,by:i.by}}));n.dryRun||
await te(e,a,Dt,kt);const Tt=s?.ticket.kind==="story"&&(0,c.wL)(s.snapshot.epic,s.ticket)?.reason_code==="gate-failed";return{reply:[`Recorded ${(0,M.aY)(L)} for ${It(I)}.`,X.length<I.length&&"An id t\
hat the review does not know is taken for a gate's.",!n.dryRun&&await Xt(n.github,rt),L==="fix"&&"The agent will mend the change, which then goes through the gates."].filter(Boolean).join(" "),ruling:D,
findings:L==="fix"?X.map(ne):void 0,job:$t,remains:Tt?(0,ht.QS)((0,N.oH)(a?.summary?.record.findings??[],Dt)):void 0}}const Lt={"code-review":B,triage:se,investigate:Y,status:async({context:e,within:n,
received:i})=>({reply:"Here is how things stand.",shows:await(0,C.No)(e.github,n?.snapshot,i.command.argument)})};async function oe({context:{github:e},received:n,pull:i,within:s}){const{command:a,ticket:r,
comment:D}=n;if(!s)throw i?o("This pull request belongs to no Epic.","Give the command on the Epic, Story or Task."):(0,O.O7)(r);const I=vt(s.snapshot,s.ticket,a,D?.at);for(const L of I.approves??[])if(D&&
await(0,O.iL)(e,(0,v.v1)(L).number,D.at))throw o(`${(0,v.Po)(L)} was edited after this approval was given.`,"Read it again, and approve it again.");return I}async function ae(e){const{name:n}=e.received.
command,i=[...new Set([...Pt,...Object.keys(Lt)])];if(!(0,$.zZ)(n)||!i.includes(n))throw new d.gn("bad-input",`This version has no command ${(0,M.aY)(`/sprint-${n}`)}.`,`Use one of ${i.map(s=>`\`/sprin\
t-${s}\``).join(", ")}.`);return await Lt[n]?.(e)??oe(e)}var bt=t(29026);async function Ut(e,n,i){const{github:s}=e,{ticket:a,comment:r}=n,D=async()=>{const I=await(0,At.G)(s,a);return{context:e,received:n,
scope:i,pull:I,within:i==="all"?await(0,ht.Zm)(s,I):void 0}};if(r?.onPull)return D();try{const I=i==="all"&&n.command.name==="execute",L=await(0,bt.Nh)(s,a,{starting:I});return L?{context:e,received:n,
scope:i,within:{snapshot:L,ticket:(0,v.OZ)(L.epic,a).at(-1)??L.epic}}:{context:e,received:n,scope:i}}catch(I){if(!r&&(0,d.w0)(I,"missing-ticket"))return D();throw I}}function yt(e,n){return(0,v.h$)(n,
"receipt").find(({source:i})=>i===e.source)}async function _t(e,n,i,s,{reply:a,shows:r,approves:D=[],plan:I,head:L,single:J,ruling:z,findings:X,job:mt}){if(e.dryRun)return;const{command:rt,by:$t,source:Dt,
comment:kt}=i,Tt={ticket:n.number,source:Dt,typed:kt?.id,command:(0,M.xv)(rt.name,40),by:$t,accepted:s,argument:s?(0,M.xv)(rt.argument,4e3):"",approves:D.map(Ct=>({task:Ct.number,digest:(0,v.oA)(Ct)})),
plan:I,head:L,single:J,ruling:z,findings:X,errand:mt};await(0,u.X_)(e.github,n,"receipt",Tt,(0,jt.Bv)(`${(0,M.aY)(`/sprint-${Tt.command}`)} from ${(0,M.aY)($t)}: ${(0,Rt.C)(a)}`,r))}async function ie(e,n,i){
const s=await Ut(e,n,i),a=s.within&&yt(n,s.within.ticket),r=a?{reply:`Recorded on #${a.ticket}.`,ruling:a.ruling}:await ae(s);return{commandContext:s,answer:r}}async function re({context:e,received:n,
pull:i,within:s},a,r){const{job:D,remains:I}=r;return i&&s&&!D&&!yt(n,s.ticket)&&await _t(e,s.ticket,n,!0,{...r,shows:void 0}),await _t(e,a,n,!0,r),I&&s&&!e.dryRun&&await(0,k.Y3)(e,s.ticket,I),{summary:`\
#${n.ticket}: ${r.reply}`,data:{epic:s?.snapshot.epic.number,job:D}}}async function St(e,n,i="all"){const{github:s}=e,{ticket:a,by:r,comment:D}=n,I={number:a,comments:await(0,u.VD)(e.github,await(0,u.
Iw)(s,a).catch((0,O.DK)(s,a)))},L=yt(n,I);if(L){const X="This command has already been answered.";if(!L.accepted)return{summary:X};const{within:mt}=await Ut(e,n,i),rt=L.errand?.job==="review"?{...L.errand,
full:!1}:void 0;return{summary:X,data:{epic:mt?.snapshot.epic.number,job:rt}}}if(D&&(D.byBot||!await(0,p.sv)(s,r))){const X="Only people with write access to this repository can give commands.";return await _t(
e,I,n,!1,{reply:X}),{summary:`Refused a command from ${(0,M.aY)(r)}. ${X}`}}const J=await ie(e,n,i).catch(X=>({halt:(0,d.y9)(X,"intake")}));if("answer"in J)return re(J.commandContext,I,J.answer);const{
halt:z}=J;return(0,d.Ub)(z.reason_code)!=="temporary"&&await _t(e,I,n,!1,{reply:`Not done. ${z.message} ${z.required_action}`}),{summary:"",halt:z}}function Wt(e){const n=(0,$.RM)(e.body);if(!n||!e.user)
return;const{id:i,user:s,created_at:a,html_url:r}=e,D="pull_request_url"in e;return{command:n,ticket:Number((D?e.pull_request_url:e.issue_url).split("/").at(-1)),by:s.login,source:`${D?"review-comment":
"comment"}-${i}`,comment:{id:D?void 0:i,at:a,byBot:s.type==="Bot",onPull:/\/pull\/\d+#/.test(r)}}}var Bt=t(93507),ce=t(46090),le=t(18290),ue=t(68675);const de=15;async function fe(e,n){const i=Date.parse(
e.github.now())-de*6e4,s=[],a=n.filter(({body:r})=>r.includes('"job":"investigate"'));for(const r of new Set(a.map(({issue_url:D})=>D))){const D={number:Number(r.split("/").at(-1)),comments:await(0,u.
VD)(e.github,n.filter(({issue_url:I})=>I===r))};for(const{errand:I,source:L,comment:J}of(0,v.h$)(D,"receipt"))I?.job==="investigate"&&!(0,ue.hY)(D,L)&&s.push({...I,overdue:Date.parse(J.at)<i})}return s}
var he=t(86496),Kt=t(66488),pt=t(69959);const Mt="epicline-sweep.yml",Ot="epicline-sweep-hourly.yml";async function pe(e){const n=Date.parse(e.now())-24*he.dp,s=(await(0,pt.Dl)(e).catch(Kt.of))?.find(
({file:r})=>r===Mt);if(!s)return new Date(n);const[,a=s.createdAt]=await(0,pt.Vl)(e,Mt,2);return new Date(Math.min(n,Date.parse(a)))}async function me({github:e,dryRun:n,log:i}){if(!n)try{for(const{file:s,
state:a}of await(0,pt.Dl)(e))(a==="disabled_inactivity"&&[Mt,Ot].includes(s)||a==="disabled_manually"&&s===Ot)&&await(0,pt.WI)(e,s,"enable")}catch(s){if(!(s instanceof d.gn))throw s;i(`The hourly swee\
p could not be enabled. ${s.message}`)}}async function ge({github:e,dryRun:n}){const i=(await(0,pt.Dl)(e)).find(({file:s})=>s===Ot);return n||i?.state!=="active"?!1:(await(0,pt.WI)(e,Ot,"disable").catch(
s=>{if(!(0,Kt.vu)(s,403))throw s}),!0)}async function xt(e,n,i=[]){const s=[...n,...i].filter(({created_at:r,updated_at:D})=>r===D).sort((r,D)=>Date.parse(r.created_at)-Date.parse(D.created_at)).flatMap(
r=>Wt(r)??[]),a=s.length>0?await(0,u.VD)(e,n):[];return s.filter(r=>!yt(r,{number:r.ticket,comments:a}))}async function Nt(e,n){const i=[];for(const s of n){const{data:a,halt:r,summary:D}=await St(e,s).
catch(I=>({summary:"",halt:(0,d.y9)(I,"intake")}));e.log(r?`#${s.ticket}: ${r.message}`:D),a&&i.push(a)}return i}async function Ee(e,n){const i=n.filter(({body:a})=>(0,Bt.xY)(a)&&a.includes('"single":\
true')),s=[];for(const a of new Set(i.map(({issue_url:r})=>Number(r.split("/").at(-1))))){const r=await(0,le.G)(e,a);r?.open&&!r.labels.some(b.C8)&&await(0,bt.wg)(e,a)===a&&s.push(a)}return s}async function Yt(e){
const{github:n}=e,i=await(0,O.XL)(n),s=await pe(n),a=await(0,u.Z$)(n,s),r=({number:L,labels:J})=>J.some(b.C8)||a.some(({body:z,issue_url:X})=>(0,Bt.xY)(z)&&X.endsWith(`/${L}`)),D=i.filter(r).map(({number:L})=>L),
I=[...await(0,bt.E8)(n),...await Ee(n,a)];return{commands:await xt(n,a,await(0,ce.dH)(n,s)),investigations:await fe(e,a),epics:[...new Set([...D,...I])]}}async function Gt(e,n){const{commands:i,investigations:s,
epics:a}=await Yt(e),r=await Nt(e,i.filter(n));return{epics:[...new Set([...a,...r.flatMap(({epic:D})=>D??[])])],jobs:[...r.flatMap(({job:D})=>D??[]),...s.filter(({overdue:D})=>D)]}}function ve(e){return Gt(
e,()=>!0)}async function we(e){return(await Gt(e,({command:i,comment:s})=>!s?.onPull&&i.name!=="investigate")).epics}async function _e(e,{epic:n,pulls:i}){const s=[...(0,v.dz)(n),...i].map(({number:I})=>I),
a=await(0,u.Z$)(e.github,new Date(n.createdAt)),r=({command:I,ticket:L})=>I.name==="investigate"||I.name==="code-review"&&L!==n.number,D=await xt(e.github,a);await Nt(e,D.filter(I=>s.includes(I.ticket)&&
!r(I)))}async function Oe(e,n,i){const s=await(0,R.TX)(e.github,n),{epic:a}=s,r=(0,y.Z)(s);if(["released","releasing","merged"].includes(r.stage))return;const D=r.stage==="stopped"||[r,...r.stories].some(
({stage:z})=>z==="halted"),I=(0,c.KH)([a],i.name);if((i.argument?I.findLast(({argument:z})=>z)?.argument===i.argument:I.length>0)&&!D)return;const J={command:i,ticket:n,by:"epicline",source:(0,k.xD)("\
local",n)};await _t(e,a,J,!0,vt(s,a,i))}}),54427:((G,A,t)=>{t.d(A,{L:()=>R});var c=t(31289),y=t(85535);async function R(k,M){const{step:m}=M,$=E=>({halt:(0,c.y9)(E,m)}),w=await(k.name==="publish"?(0,y.
nd)(k,m,M.result):M.work()).catch($);if(k.name==="work"){const E=await(0,y._t)(k.folder,m,w);return{summary:w.result===void 0?"":`The work of \`${m}\` is handed to its publisher.`,halt:w.halt,handOff:{
folder:k.folder,digest:E}}}const{result:d}=w,P=d===void 0?{summary:""}:await M.publish({...w,result:d}).catch(E=>({summary:"",...$(E)})),g=P.halt??w.halt;return g&&await M.report(g),{...P,halt:g}}}),85535:((G,A,t)=>{
t.d(A,{_t:()=>h,hK:()=>f,nd:()=>T});var c=t(51455),y=t.n(c),R=t(76760),k=t.n(R),M=t(42047),m=t(945),$=t(92019),w=t(14576),d=t(46401),P=t(31289);const g={name:"hand-off.json",maxMegabytes:10},E={name:"\
commits.bundle",maxMegabytes:200};async function h(v,o,l){const{result:_,bundle:j,halt:U}=l,x=JSON.stringify({v:1,step:o,result:_,halt:U,bundle:j&&(0,m.b)(j)});await(0,c.mkdir)(v,{recursive:!0});for(const[
{name:H},V]of[[g,x],[E,j]])await(0,c.rm)((0,R.join)(v,H),{force:!0}),V&&await(0,c.writeFile)((0,R.join)(v,H),V);return(0,m.b)(x)}function f(v){return new P.gn("bad-hand-off",`The hand-off was refused:\
 ${v}.`,"Run the step again.")}async function b(v,{name:o,maxMegabytes:l},_){const j=(0,R.join)(v,o),U=await(0,c.lstat)(j).catch(()=>{});if(!U?.isFile())throw f(`${o} is missing or is not a plain file`);
if(U.size>l*2**20)throw f(`${o} is larger than ${l} MB`);const x=await(0,c.readFile)(j);if((0,m.b)(x)!==_)throw f(`${o} is not the file that the work job wrote`);return x}async function T(v,o,l){const _=M.
rej({v:M.euz(1),step:M.euz(o),result:l.optional(),halt:d.P.optional(),bundle:M.YjP().optional()}).refine(H=>H.result??H.halt,"it holds neither a result nor a halt"),{data:j,error:U}=_.safeParse((0,$.q)(
(await b(v.folder,g,v.digest)).toString()));if(U)throw f((0,w.OC)(U.issues.map(w.n6)));const x=j.bundle===void 0?void 0:await b(v.folder,E,j.bundle);return{result:j.result,halt:j.halt,bundle:x}}}),82858:((G,A,t)=>{
t.d(A,{No:()=>Rt,EJ:()=>v,FG:()=>lt,hr:()=>T,A9:()=>Pt,c2:()=>dt,mQ:()=>vt});var c=t(88004),y=t(37296),R=t(29026),k=t(46181),M=t(16460),m=t(85173),$=t(44388),w=t(86496);const d={halted:{text:"\u{1F534} stopp\
ed",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",
colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},"awaiting-merge":{text:"\u{1F7E2} ready to merge",colour:"gree\
n",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{text:"\u26AB droppe\
d",colour:"grey",rank:5}},P=30,g=60,E=10,h=20,f=({title:u})=>(0,c.mG)((0,c.xv)(u,80));function b({stories:u}){const p=u.filter(({stage:O})=>O!=="dropped");return[p.filter(({stage:O})=>O==="done").length,
p.length]}function T(u){const[p,O]=b(u),C=O===0?0:Math.floor(h*p/O);return"\u2588".repeat(C).padEnd(h,"\u2591")}function v({cost:u,tokens:p,seconds:O}){return[u>0&&`${u.toFixed(2)} USD`,p>0&&`${p.toLocaleString(
"en")} tokens`,O>0&&`${(0,w.TV)(O)} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function o(u){const[p,O]=b(u),C=`Spent: ${v(u.spend)}`;return O===0||u.single?C:`\`${T(u)}\` **${p} of ${(0,m.
U9)(O,"Story","Stories")} merged** \xB7 ${C}`}function l({halts:u,stories:p}){return[...u.map(({ticket:O,reason_code:C,message:Y,required_action:Z})=>`#${O} ${(0,c.aY)(C)}: ${(0,c.mG)((0,c.xv)(Y,240).
replaceAll("`",""))} **${(0,c.mG)((0,c.xv)(Z,160).replaceAll("`",""))}**`),...p.flatMap(({number:O,awaits_approval:C})=>C?`#${C} needs \`/sprint-approve\`${C===O?"":`, and holds #${O}`}.`:[])]}function _(u,p){
const O=`${p}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return u.running.map(({ticket:C,work:Y,attempt:Z,local:B})=>{const ft=f(u.stories.find(({number:N})=>N===C)??u);return`#${C} ${ft}\
: ${Y}, ${B?"on the command line":`in the run [${Z}](${O})`}`})}function j(u,p){return u.length<=p?u:u.toSorted((O,C)=>d[O.stage].rank-d[C.stage].rank).slice(0,p)}function U({stories:u}){const p=j(u,P).
map(({number:O,title:C,blocked_by:Y,stage:Z})=>({id:String(O),label:`#${O} ${C}`,after:Y.map(String),colour:d[Z].colour}));return(0,m.Bv)((0,$.J)(p),u.length>P&&`The graph shows the ${P} Stories that \
are nearest to being worked on.`)}function x({epic:u,single:p,stories:O}){const C=j(O,g).map(B=>[`#${B.number} ${f(B)}`,d[B.stage].text,`${B.tasks_built}/${B.tasks}`,B.pull_request?`#${B.pull_request}`:
""]),Y=(0,m.tp)([p?"Issue":"Story","State","Tasks","Pull request"],C);if(O.length<=P)return Y;const Z=O.length>g&&`\`epicline status --epic ${u}\` lists the other ${O.length-g}.`;return(0,m.Bv)("<deta\
ils><summary>Stories</summary>",Y,Z,"</details>")}function H(u,p){const{next:O,release_url:C}=u;return(0,m.Bv)("## Status",o(u),`**Next:** ${O}${C?` [See the release](${C}).`:""}`,(0,m.uW)("Stuck",(0,m.
p_)((0,m.Tu)(E,l(u)))),(0,m.uW)("Running",(0,m.p_)((0,m.Tu)(E,_(u,p)))),!u.single&&U(u),x(u))}function V(u){const p=u.map(O=>[`#${O.epic} ${f(O)}`,`\`${T(O)}\` ${b(O).join("/")}`,v(O.spend),O.next]);return(0,m.
tp)(["Epic","Stories merged","Spent","Next"],p)||"There is no open Epic."}var nt=t(77649),S=t(43749),W=t(11724),K=t(65486),F=t(26484),Q=t(18822),q=t(83750),st=t(51475),ot=t(89851);function tt(u,p=""){
return(0,q.et)(u)==="findings"?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resume\`${p}.`:u.reason_code==="merge-refused"?"Mend the cause, t\
hen merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${p}.`}function at(u,p){const O=p.find(B=>B.stage==="halted");if(O)return`#${O.story.number}\
 has stopped (\`${O.halt.reason_code}\`). ${tt(O.halt," there")}`;const C=p.find(B=>B.stage==="approval");if(C)return`Read ${(0,F.Po)(C.task)}, and comment \`/sprint-approve\` there to let it be built.`;
const Y=p.filter(B=>!(0,ot.Is)(B)),Z=Y.filter(({stage:B})=>B!=="waiting");return Z.some(({story:B})=>(0,Q.Rz)(u,B))?"Nothing: the Stories are being built.":Z.length>0?"The Stories that were asked for \
wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${Y[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`}
function it(u,p){switch(p.stage){case"new":return p.exported?"The plan is in Notion. To build it here, run `plan` with the destination `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"\
planning":return"Nothing: the plan is being made.";case"pending":return p.next;case"planned":return p.stories.some(({stage:O})=>O==="done")?"Comment `/sprint-execute` to build the other Stories.":"Rea\
d the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return at(u,p.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare the release.";case"\
closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return p.queued?`Nothing: #${p.pull.number} is in the merge queue. If the queue dr\
ops it, comment \`/sprint-approve\` again.`:`Review #${p.pull.number}, and approve its waiting workflow runs if it has any. Merge it, or comment \`/sprint-approve\`, to release ${(0,st.do)(u,p.version)}\
.`;case"approved":return`Nothing: #${p.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothing: ${(0,st.do)(u,p.version)} is released.`;case"stopped":return"\
The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${p.halt.reason_code}\`). ${tt(p.halt)}`;default:return"Nothing: the Epic was closed without a rele\
ase. Reopen it to go on."}}function ct(u,p){switch(u.stage){case"waiting":return"Close the issues that block this one, then comment `/sprint-resume`.";case"approval":return"Read this issue, and commen\
t `/sprint-approve` to let it be built.";case"awaiting-merge":return u.testedOnBase?`Review #${u.pull}, approve its waiting workflow runs if it has any, and merge it.`:`Review #${u.pull} and merge it.\
 ${p} has moved since it was tested: comment \`/sprint-resume\` to test it again.`;case"verifying":return`Nothing: #${u.pull} is in gate 1 and the review.`;case"merging":return`Nothing: gate 2 is test\
ing #${u.pull} together with ${p}.`;default:return"Nothing: the issue is being built."}}function gt({baseBranch:u},p,O){switch(p.stage){case"new":return"Comment `/sprint-execute` to have this issue bu\
ilt.";case"merged":return"Nothing: the pull request has merged.";case"stopped":return"The issue is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The work has stopped (\`${p.halt.reason_code}\
\`). ${tt(p.halt)}`;case"closed":return"Nothing: the issue was closed. Reopen it and comment `/sprint-resume` to go on.";default:return ct(O,(0,c.aY)(u.name))}}function lt(u){const{step:p,gate:O}=u,C=(0,W.
sQ)(u);return C?{retro:"the retro",fix:"adding Stories for findings"}[C]:p==="gate"?`gate ${O}`:p==="verify"?`gate ${O} and the review`:{plan:"planning",execute:"building",close:"closing"}[p]}function Et({
ledger:u},{story:p,stage:O}){return O==="ready"&&u.attempts.some(({ticket:C})=>C===p.number)?"building":O}function ut(u){const{ticket:p,id:O,started:C,local:Y}=u;return{ticket:p,work:lt(u),attempt:O,started:C,
local:Y}}function dt(u,p=(0,S.Z)(u)){const{epic:O,ledger:C}=u,Y=(0,F.aB)(O,"release").at(-1)?.version||null,Z=new Map(p.stories.map(({story:N})=>[N.id,N.number])),B=p.stories.find(({story:N})=>N.single),
ft=(0,nt.vC)(O);return{epic:O.number,...O.single&&{single:!0},title:O.title,stage:p.stage,next:B?gt(u,p,B):it(O,p),stories:p.stories.map(N=>({number:N.story.number,key:N.story.key,title:N.story.title,
stage:ft.includes(N.story)?"done":Et(u,N),tasks:(0,F.a4)(N.story).length,tasks_built:N.built.length,pull_request:N.pull??null,awaits_approval:N.stage==="approval"?(0,F.v1)(N.task).number:null,blocked_by:N.
story.blockers.flatMap(({id:wt})=>Z.get(wt)??[])})),running:C.attempts.map(ut),spend:(0,K.g2)(O),halts:[...p.stage==="halted"?[{...p.halt,ticket:O.number,story:null}]:[],...p.stories.flatMap(N=>N.stage===
"halted"&&!B?[{...N.halt,ticket:N.story.number,story:N.story.key}]:[])],version:Y,pull_request:"pull"in p?p.pull.number:B?.pull??null,release_url:Y?C.released??null:null}}function Pt({connection:u},p){
return H(p,(0,y.Ek)(u))}async function vt(u){const p=(await(0,M.XL)(u)).map(({number:C})=>C),O=[];for(const C of[...p,...await(0,R.E8)(u)])O.push(dt(await(0,k.Fl)(u,C)));return O}const jt=6e4;async function Rt(u,p,O){
const C=B=>O.toLowerCase().split(/[\s-]+/).includes(B),Y=p&&!C("all")?dt(p):{epics:await vt(u)};if(!C("json"))return"epics"in Y?V(Y.epics):Pt(u,Y);const Z=[JSON.stringify(Y,null,2),JSON.stringify(Y)].
find(({length:B})=>B<=jt);return Z?(0,c.EU)(Z,"json"):"That is more than a comment holds. `epicline status --json` prints it."}}),94674:((G,A,t)=>{t.d(A,{L8:()=>d,Nl:()=>w,QB:()=>$,hD:()=>M,qP:()=>P,w3:()=>m});
var c=t(76760),y=t.n(c),R=t(10666);const k=/^cd\s+([\w@.+/-]+|'[^']+')\s*&&\s*/;function M(g){return/^[\w@%+=:,./-]+$/.test(g)?g:`'${g.replaceAll("'","'\\''")}'`}function m(g,E){const h=c.posix.join(g,
E,"/");return h==="./"||h==="/"?"":h}function $(g,E){const[h,f]=k.exec(E)??[];return!h||!f||f.startsWith("/")?{name:g,folder:"",run:E}:{name:g,folder:m("",f.replaceAll("'","")),run:E.slice(h.length)}}
function w({folder:g,run:E,env:h={}}){const f=g.slice(0,-1).replace(/^-/,"./-"),b=Object.entries(h).map(([v,o])=>`${v}=${M(o)}`);return[g&&`cd ${M(f)}`,b.length>0&&`export ${b.join(" ")}`,E].filter(Boolean).
join(" && ")}function d(g){return R.c.flatMap(E=>g.filter(h=>h.name===E))}function P(g){return g.some(({name:E})=>E!=="setup"&&E!=="build")}}),29291:((G,A,t)=>{t.d(A,{U:()=>H,J:()=>nt});var c=t(85173),
y=t(88004),R=t(31289),k=t(14629),M=t(81738),m=t(8213),$=t(97638),w=t(73024),d=t(48161),P=t(76760),g=t(94674);function E(S,W){return`[ -x ${(0,g.hD)(S)} ] || { ${W}; } >&2 || exit 127
exec ${(0,g.hD)(S)} "$@"`}function h(S){return(W,K)=>E((0,P.join)(K,"node_modules/.bin",W),`npm install --silent --no-save --prefix ${(0,g.hD)(K)} ${S}`)}function f(S){return(W,K)=>E((0,P.join)(K,"bin",
W),`python3 -m venv ${(0,g.hD)(K)} && ${(0,g.hD)(K)}/bin/pip install --quiet ${S}`)}const b=(S,W)=>{const K=process.env.XDG_CACHE_HOME??(0,P.join)(process.env.HOME??(0,d.homedir)(),".cache"),F=process.
env.COREPACK_HOME??(0,P.join)(K,"node/corepack");return[`export COREPACK_HOME=${(0,g.hD)(F)} COREPACK_ENABLE_AUTO_PIN=0 COREPACK_ENABLE_DOWNLOAD_PROMPT=0`,`set -- ${S} "$@"`,'command -v corepack >/dev\
/null && exec corepack "$@"',h("corepack")("corepack",W)].join(`
`)},T=[{programs:["pnpm"],launcher:b},{programs:["yarn"],launcher:b},{programs:["bun","bunx"],launcher:h("bun")},{programs:["uv","uvx"],launcher:f("uv")},{programs:["poetry"],launcher:f("poetry")},{programs:[
"pdm"],launcher:f("pdm")},{programs:["pipenv"],launcher:f("pipenv")}];let v;function o(){if(!v){const K=(0,w.mkdtempSync)((0,P.join)((0,d.tmpdir)(),"epicline-tools-"));process.once("exit",()=>(0,w.rmSync)(
K,{recursive:!0,force:!0})),(0,w.mkdirSync)((0,P.join)(K,"bin")),v=K}const S=(0,P.join)(v,"bin"),W=process.env.PATH??"";return W.split(P.delimiter).includes(S)||(process.env.PATH=S+P.delimiter+W),v}async function l(S,W){
if(!(0,M.jY)(S))return!1;if(S!=="yarn")return!0;const K={cwd:W,env:(0,M.Qc)(),timeoutMinutes:1};return!(await(0,k.w)("yarn",["--version"],K)).failure}async function _({command:S,folder:W=""},K){for(const{
programs:F,launcher:Q}of T){const[q=""]=F,st=new RegExp(`(^|[\\s;&|(])(${F.join("|")})(\\s|$)`).test(S),ot=new RegExp(`\\b(install|add|i|enable)\\s[^;&|\\n]*\\b${q}\\b`).test(S);if(!st||ot||await l(q,
(0,P.join)(K,W)))continue;const tt=o();for(const at of F){const it=`#!/bin/sh
${Q(at,(0,P.join)(tt,q))}
`;(0,w.writeFileSync)((0,P.join)(tt,"bin",at),it,{mode:493})}}}const j=30,U=8e3,x=127;function H(S){return Object.fromEntries(S.split(/\r?\n/).flatMap((W,K)=>{if(/^\s*(#|$)/.test(W))return[];const[,F,
Q=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(W)??[];if(F)return[[F,Q]];throw new R.gn("bad-input",`Line ${K+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function V(S){const{submodules:W,
lfsFiles:K}=await(0,$.Rc)(new m.T(S));return Object.entries({submodules:W,"Git LFS files":K}).filter(([,F])=>F.length>0).map(([F,Q])=>`These ${F} could not be fetched: ${(0,c.Tu)(5,Q.map(y.aY)).join("\
, ")}.`)}async function nt(S,W,K){const F=Object.fromEntries(Object.entries(S.env).map(([Q,q])=>[Q,String(q)]));for(const Q of S.commands){const{name:q,command:st,prelude:ot=""}=Q;await _(Q,W);const tt=(0,M.
Qc)({CI:"true",...F,...K}),at=["--norc","-e","-o","pipefail","-c",`exec 2>&1
${ot}
${st}`],{failure:it,code:ct,exceeded:gt,stdout:lt}=await(0,k.w)("bash",at,{cwd:W,env:tt,timeoutMinutes:S.timeoutMinutes??j,spareDaemons:!0});if(it){const Et=(0,M.dK)(lt,Object.values(K)).slice(-U),ut=await V(
W);return{check:q,exited:ct!==null&&!gt,missing:ct===x,lacksFiles:ut.length>0,summary:[`The ${q} check (\`${st}\`) ${it}.`,...ut].join(" "),output:Et}}}}}),76503:((G,A,t)=>{t.d(A,{$M:()=>P,Gm:()=>E,K4:()=>h,
K_:()=>m,lY:()=>g,ox:()=>w});var c=t(42047),y=t(86496),R=t(31289),k=t(60007),M=t(66488);async function m(f,b,T,v){try{await f.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{
workflow_id:b,ref:T,inputs:v},needs:"actions: write",answer:k.P,ifLost:"repeat"})}catch(o){throw(0,M.vu)(o,404,422)?new R.gn("missing-workflow",`The workflow \`${b}\` cannot be started on \`${T}\`. ${o.
message}`,"Run `epicline init`, and merge the workflow that it writes into the default branch."):o}}const $=c.Ikc({id:c.aig(),path:c.YjP(),display_title:c.YjP(),status:c.YjP().nullable()});function w(f,b){
return f.readPages({route:"GET /actions/runs",parameters:{event:"workflow_dispatch",...b},needs:"actions: read",answer:c.Ikc({workflow_runs:c.YOg($)}).transform(T=>T.workflow_runs)})}async function d(f,b){
const T=Math.min(...b.map(({started:o})=>Date.parse(o)))-6e4,v=await w(f,{created:`>=${(0,y.$P)(T)}`});return b.map(({id:o})=>({id:o,runs:v.filter(({display_title:l})=>l.includes(o))})).filter(o=>o.runs.
length>0)}async function P(f,b){const T=await d(f,b);return new Map(T.map(({id:v,runs:o})=>[v,o.every(({status:l})=>l==="completed")]))}async function g(f,b){const T=(await d(f,b)).flatMap(v=>v.runs);
for(const{id:v}of T.filter(({status:o})=>o!=="completed"))await f.write({route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:v},needs:"actions: write",answer:k.P,ifLost:"repeat"}).catch(o=>{
if(!(0,M.vu)(o,409))throw o})}async function E(f,b,T){const v=c.Ikc({name:c.YjP(),conclusion:c.YjP().nullable()});return(await f.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:b},
needs:"actions: read",answer:c.Ikc({jobs:c.YOg(v)}).transform(l=>l.jobs)})).filter(l=>l.name.split(" / ").at(-1)===T).map(({conclusion:l})=>l)}async function h(f,b){try{return await f.write({route:"PO\
ST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:b},needs:"actions: write",answer:k.P,ifLost:"repeat"}),!0}catch(T){if(T instanceof M.P_)return!1;throw T}}}),69959:((G,A,t)=>{t.d(A,{Dl:()=>k,
Vl:()=>$,WI:()=>m});var c=t(42047),y=t(60007);const R=c.Ikc({path:c.YjP(),state:c.YjP(),created_at:c.YjP()});async function k(w){return(await w.readPages({route:"GET /actions/workflows",needs:"actions\
: read",answer:c.Ikc({workflows:c.YOg(R)}).transform(P=>P.workflows)})).map(({path:P,state:g,created_at:E})=>({file:P.replace(".github/workflows/",""),state:g,createdAt:E}))}const M={enable:{route:"PU\
T /actions/workflows/{workflow_id}/enable"},disable:{route:"PUT /actions/workflows/{workflow_id}/disable"}};async function m(w,d,P){await w.write({...M[P],parameters:{workflow_id:d},needs:"actions: wr\
ite",answer:y.P,ifLost:"repeat"})}function $(w,d,P){const g=c.Ikc({workflow_runs:c.YOg(c.Ikc({created_at:c.YjP()}))});return w.read({route:"GET /actions/workflows/{workflow_id}/runs",parameters:{workflow_id:d,
event:"schedule",status:"success",per_page:P},needs:"actions: read",answer:g.transform(({workflow_runs:E})=>E.map(({created_at:h})=>h))})}}),29026:((G,A,t)=>{t.d(A,{E8:()=>g,Nh:()=>w,eV:()=>P,wg:()=>d});
var c=t(42047),y=t(31289),R=t(23470),k=t(23656),M=t(18290),m=t(46181),$=t(16460);async function w(E,h,{starting:f=!1}={}){const{epic:b,isPlain:T}=await(0,$.Pj)(E,h);return b!==void 0?(0,m.N2)(E,b):f&&
T||(0,R.WF)(await(0,M.$)(E,h))?(0,m.TX)(E,h):void 0}async function d(E,h){const{epic:f}=await(0,$.Pj)(E,h);return f??((0,R.WF)(await(0,M.$)(E,h))?h:void 0)}async function P(E,h){const{epic:f,isPlain:b}=await(0,$.
Pj)(E,h);if(f!==void 0){const v=f===h?`#${h} is an Epic.`:`#${h} belongs to the Epic #${f}.`;throw new y.gn("bad-input",v,`Use \`--epic ${f}\`.`)}const T=await(0,m.TX)(E,h);if(!b&&!(0,R.WF)(T.epic))throw(0,$.
O7)(h);return T}async function g(E){const h=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, labels: ["agent::ready", "agent::executing", "agent::review", "agent::blocked"]) {
        ${k.KL} nodes { ${$.cf} }
      }
    }
  }`,f=c.Ikc({issues:(0,k.ZZ)($.wJ)}),b=async v=>(await E.queryRepository(h,{after:v},f)).issues,T=[];for(const v of await(0,k.Bq)(await b(null),b))(0,$.$t)(v).epic===void 0&&(0,R.WF)(await(0,M.$)(E,v.
number))&&T.push(v.number);return T}}),18290:((G,A,t)=>{t.d(A,{$:()=>m,G:()=>$});var c=t(42047),y=t(66488),R=t(16460),k=t(73961);async function M(w,d){const P=`query ($owner: String!, $repo: String!, \
$number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${k.ST}`,{issue:g}=await w.queryRepository(P,{number:d},c.Ikc({issue:k.jT}));return(0,k.sT)(w,g,d)}function m(w,d){return M(w,d).catch((0,R.DK)(w,d))}function $(w,d){return M(w,d).catch(y.UT)}})};
