export const id=9168,ids=[9168],modules={9208:((U,A,r)=>{r.d(A,{Ci:()=>g,Is:()=>O,Pt:()=>E,X2:()=>p,bB:()=>h,g2:()=>m});var M=r(26484),c=r(71051);function h({ids:t,...e},n,o){return t.map(a=>({id:a,...e,
by:n,position:o}))}function E(t){return(0,M.dz)(t).flatMap(e=>(0,M.h$)(e,"receipt")).flatMap(({accepted:e,ruling:n,by:o,typed:a,comment:D})=>e&&n?h(n,o,a??D.id):[]).sort((e,n)=>(e.position??0)-(n.position??
0))}function m({id:t},e){return e.findLast(n=>n.id===t)}function g(t,e){const n=m(t,e);return n&&(0,c.kW)(n)?n:void 0}function p(t){const e=E(t);return(0,M.h$)(t,"receipt").flatMap(({accepted:n,ruling:o,
findings:a=[],comment:D})=>{const B=a.filter(R=>m(R,e)?.decision==="fix");return n&&o?.decision==="fix"&&B.length>0?{id:D.id,at:D.at,reason:o.reason,findings:B}:[]})}function O(t){return[...(0,M.aB)(t,
"verdict").flatMap(({check:n,findings:o,advice:a=[]})=>[...o,...a].flatMap(({id:D,...B})=>D?{...B,id:D,check:n}:[])).reverse(),...(0,M.h$)(t,"receipt").flatMap(({findings:n=[]})=>n)]}}),57462:((U,A,r)=>{
r.d(A,{h:()=>m});var M=r(85173),c=r(88004),h=r(65058);const E=5;function m(g){const p=g.map(({id:t,file_line:e,summary:n,suggested_fix:o})=>{const a=[t&&(0,c.aY)(t),e&&(0,c.aY)(e),n,(0,c.xv)(o,200)];return(0,c.
TN)(a.filter(Boolean).join(" "))}),O=g.find(({rule:t})=>t===h.UJ)?.detail;return(0,M.Bv)((0,M.p_)((0,M.Tu)(E,p)),O&&(0,c.EU)(O))}}),49499:((U,A,r)=>{r.d(A,{E:()=>m,O:()=>E});var M=r(40514);const c=g=>g.
replace(/(?<!\/)\/+$/,"").replace(/^\.?\/+/,""),h=/[*?{]/;function E(g){const p=g.map(c).map(e=>e==="."?"**":e),O=p.filter(e=>h.test(e)).flatMap(e=>[e,`${e}/**`]),t=(0,M.f)(O);return e=>p.some(n=>`${e}\
/`.startsWith(`${n}/`))||t(e)}function m(g,p){return g.map(c).some(E(p))||p.map(c).some(E(g))}}),9356:((U,A,r)=>{r.d(A,{$G:()=>O,FQ:()=>R,O6:()=>a,Xw:()=>e,os:()=>n,tH:()=>t,uT:()=>D,wH:()=>B});var M=r(
76358),c=r(47239),h=r(31289),E=r(26484),m=r(18822),g=r(47264),p=r(89851);function O(u,...f){return(0,m.KH)([u],...f).map(m.G1).at(-1)??0}function t(u){return Math.max((0,m.Ne)(u,u),O(u,"triage","code-\
review","retro"))}function e(u){return(0,m.KH)([u],"close").flatMap(({argument:f})=>(0,M.w)(f)??[]).at(-1)}function n({configFile:u}){return(0,h.JG)(()=>(0,c.o4)(u).close)}function o(u){return n(u)?.auto??
!1}function a(u){return(0,E.aB)(u.epic,"release").at(-1)?.tool?!1:(e(u.epic)??n(u)?.bump)!=="none"}function D(u){const f=_=>(0,g.XO)(u,(0,g.W0)(u,_)).findLast(({state:d})=>d==="MERGED");return(0,p.kb)(
u).filter(({stage:_})=>_==="done").map(_=>({..._,story:(0,m.v7)(u.epic,_.story),pull:f(_.story)?.number??_.pull}))}function B(u){return O(u.epic,"close")>0?!0:o(u)&&D(u).length>0}function R(u){return O(
u.epic,"close")===0&&!o(u)?!1:(0,p.kb)(u).every(({stage:f})=>["done","dropped","landing"].includes(f))}}),18822:((U,A,r)=>{r.d(A,{EH:()=>B,G1:()=>E,G6:()=>D,KH:()=>m,Ne:()=>O,Rz:()=>o,id:()=>n,kZ:()=>p,
tB:()=>f,v7:()=>u,vr:()=>a,wL:()=>e});var M=r(89118),c=r(26484);const h=["plan","replan","execute","close","resume"];function E({typed:_,comment:d}){return _??d.id}function m(_,...d){return _.flatMap(
L=>(0,c.h$)(L,"receipt")).filter(({accepted:L,command:l})=>L&&d.some(P=>P===l)).sort((L,l)=>E(L)-E(l))}function g(_,d,{only:L}){return!L||d===_||(0,c.OZ)(_,d.number).some(({number:l})=>L.includes(l))}
function p(_,d){const L=d===_?[]:d.children,l=m([...(0,c.OZ)(_,d.number),...L],...h),P=d.kind==="story"?m([d],"fix"):[];return[...l,...P].filter(s=>g(_,d,s)).sort((s,i)=>E(s)-E(i))}function O(_,d){return p(
_,d).map(E).at(-1)??0}const t={"gate-failed":["triage","fix"],"rounds-exhausted":["triage"],"merge-refused":["approve","fix"]};function e(_,d){const L=(0,c.h$)(d,"halt").at(-1);if(!L)return;const l=m(
[d],...t[L.halt.reason_code]??[]).map(E);return L.comment.id>Math.max(O(_,d),...l)?L.halt:void 0}function n(_){return m([_],"stop",...h).at(-1)?.command==="stop"}function o(_,d){return d.marker&&(0,M.
xW)(d)?!0:[...m([_],"close"),...m((0,c.OZ)(_,d.number),"execute")].some(l=>g(_,d,l))}function a(_,d){return(0,c._B)(d)?!m((0,c.dz)(_),"approve").some(({approves:L})=>L.some(l=>l.task===d.number&&(0,c.
I3)(d,l.digest))):!1}function D(_,d){return(d.fromOutsider||d.single===!0)&&a(_,d)}function B(_,d){return D(_,d)?m((0,c.dz)(_),"approve").flatMap(({approves:l})=>l).findLast(({task:l})=>l===d.number)?.
title??d.key:d.title}const R="Someone without write access wrote this text, and no maintainer has approved it as it is now.";function u(_,d){return!d.fromOutsider||!D(_,d)?d:{...d,title:B(_,d),body:R}}
function f(_){return(0,c.h$)((0,c.v1)(_),"approval-request").some(({digest:d})=>(0,c.I3)(_,d))}}),83750:((U,A,r)=>{r.d(A,{$P:()=>E,O$:()=>m,W9:()=>O,aJ:()=>p,et:()=>g});var M=r(31289),c=r(26484),h=r(18822);
function E(t,e){const n=(0,h.wL)(t,e);return n&&{stage:"halted",halt:n,posted:!0}}function m(t){return{stage:"halted",halt:t.at("advance"),posted:!1}}function g({about:t,reason_code:e,message:n,required_action:o}){
if(t)return t;if(e==="gate-failed"&&o.includes("`/sprint-triage <id>"))return"findings";const[,a]=/^Pull request #(\d+) was closed/.exec(n)??[];return a&&`pull-${a}`}function p(t,e,n){const o=(0,h.wL)(
t,e);return o?.reason_code===n.reason_code&&(g(o)??n.about)===n.about}function O(t,e){const n=`pull-${e}`;if(!(0,c.h$)(t,"halt").some(({halt:a})=>a.reason_code==="pull-request-closed"&&g(a)===n))return m(
new M.gn("pull-request-closed",`Pull request #${e} was closed without being merged.`,"Close this ticket to give it up, or resume to get a new pull request.",n))}}),65983:((U,A,r)=>{r.d(A,{U:()=>p,a:()=>g});
var M=r(26484),c=r(18822),h=r(38496);const E=3;function m(O,t){return(0,M.aB)(O,"verdict").filter(e=>e.check==="gate-2"&&e.head===t)}function g({epic:O,baseBranch:t},e){return m(O,e).length>0?(0,h.gF)(
O,e).some(({check:n,base:o})=>n==="gate-2"&&o===t.head):(0,M.aB)(O,"build").some(n=>n.head===e&&n.base===t.head)}function p(O,t){const{epic:e}=O;if(g(O,t))return!1;if(!(0,h.gF)(e,t).some(({check:o})=>o===
"gate-2"))return!0;const n=(0,c.Ne)(e,e);return m(e,t).filter(({epoch:o})=>o===n).length<E}}),9654:((U,A,r)=>{r.d(A,{AP:()=>g,FZ:()=>p,Od:()=>t,VA:()=>e,iR:()=>m,q_:()=>O});var M=r(31289),c=r(26484),h=r(
18822);const E=/(^|[ \t])--force\b|^(force|(--)?override)$/gim;function m(n){return n.replace(E,"").trim()}function g(n){return(0,h.KH)([n],n.single?"execute":"plan","resume").some(({argument:o})=>o.search(
E)>=0)}function p(n){return/^(--)?cancel\.?$/i.test(n)}function O(n,o){const[,a,D=""]=/^(?:#(\d+)\b[\s:,]*)?([^]*)$/.exec(n.trim())??[];return{ticket:a?Number(a):o,text:D}}function t(n,o){const a=(0,c.
OZ)(n,o);if(a.length>0)return a.findLast(({kind:D})=>D==="story"||D==="feature")??n;throw new M.gn("missing-ticket",`#${o} is not a ticket of #${n.number}.`,"Name one of its Features, Stories or Tasks\
, or none. `/sprint-replan cancel` withdraws a request.")}const e=["create","update","validate"]}),51475:((U,A,r)=>{r.d(A,{Mk:()=>o,Wr:()=>n,aF:()=>p,do:()=>O,lY:()=>B,q5:()=>a,xh:()=>e,y5:()=>R});var M=r(
945),c=r(89118),h=r(26484),E=r(43356),m=r(9356),g=r(47264);function p(u,f){const _=u&&(0,h.aB)(u,"release").findLast(d=>d.version===f);return(0,E.gY)(_?.tagForm??E.qU,f)}function O(u,f){return f?p(u,f):
"the Epic"}function t(u){const f=u.map(({story:_})=>_.number);return(0,M.b)(f.sort((_,d)=>_-d).join()).slice(0,16)}function e(u){return(0,m.uT)(u).filter(({story:f})=>!(0,c.xW)(f))}function n(u){return t(
e(u))}function o(u){return(0,h.aB)(u.epic,"release").findLast(({head:f})=>(0,g.hb)(u,f))}function a(u,{stories:f}){return[void 0,n(u),t((0,m.uT)(u))].includes(f)}function D(u,{version:f,tagForm:_=E.qU,
abandonedFrom:d}){const L=u.flatMap(P=>(0,E.mx)(_,P)??[]),l=L.filter(P=>!(0,E.V1)(P)&&!(0,E.zI)(P,d));return L.includes(f)||l.some(P=>(0,E.Zy)(P,f)>=0)}function B(u,f){return f.version!==""&&D(u.releases?.
tags??[],f)||!a(u,f)||f.epoch<(0,m.$G)(u.epic,"close")}function R(u){const{epic:f,ledger:_}=u,d=(0,h.aB)(f,"verdict").flatMap(({check:s,head:i})=>s==="gate-4"?[i]:[]),L=(0,g.XO)(u,(0,c.QL)(f.number)).
findLast(({state:s,number:i,head:v})=>s==="MERGED"&&(i===_.proposed||d.includes(v)));if(!L)return;const l=(0,h.aB)(f,"release"),P=l.findLast(({head:s})=>s===L.head)??o(u)??l.at(-1);return P&&{version:P.
version,pull:L}}}),38496:((U,A,r)=>{r.d(A,{C0:()=>p,Ou:()=>n,dh:()=>e,gF:()=>g,js:()=>t,u5:()=>O});var M=r(9208),c=r(26484),h=r(18822),E=r(47264);function m(o,a,D){const[B]=a.findings;if(a.verdict!=="\
fail"||!B||D.some(u=>u!==a&&u.findings[0]?.id===B.id))return!1;const R=(0,M.Pt)(o);return a.findings.every(({id:u})=>u&&(0,M.Ci)({id:u},R))}function g(o,a){const D=(0,c.Mc)(o),B=D.findLastIndex(f=>f.step===
"build"&&f.pull!==void 0),R=D.slice(B+1).filter(f=>f.step==="verdict").filter(f=>f.head===a);return[...new Map(R.map(f=>[f.check,f])).values()].filter(({criteria:f})=>f===void 0||f===(0,c.QB)(o)).filter(
f=>!m(o,f,R))}function p({source:o}){return`fix-${o}`}function O(o,a){return[...(0,E.XO)(o,(0,E.W0)(o,a)).filter(({state:B})=>B==="OPEN").flatMap(({number:B,changeRequests:R=[]})=>R.map(({id:u})=>({id:`\
review-${u}`,pull:B,review:u}))),...(0,M.X2)(a).map(B=>({id:`triage-${B.id}`,fix:B})),...(0,h.KH)([a],"fix").map(B=>({id:p(B),command:B}))]}function t(o,a){const D=(0,c.aB)(a,"build").flatMap(({answers:B=[]})=>B);
return O(o,a).filter(({id:B})=>!D.includes(B))}function e({findings:o}){return o.some(({rule:a})=>a==="merge-conflict")}function n(o,a){const D=(0,c.aB)(o,"build").filter(({pull:R})=>R!==void 0).slice(
1),B=R=>R.filter(u=>u.epoch===a).length;return B(D)-B((0,c.aB)(o,"verdict").filter(e))}}),47264:((U,A,r)=>{r.d(A,{U7:()=>m,W0:()=>E,XO:()=>p,hb:()=>O,pA:()=>c,ux:()=>g,wS:()=>h});var M=r(89118);function c({
baseBranchFault:t}){if(t)throw t}function h({branches:t,epic:e}){return t.get((0,M.QL)(e.number))}function E({epic:t},e){return e.single?(0,M.sL)(e.number):(0,M.Q_)(t.number,e.key)}function m({epic:t,
branches:e},n){const o=(0,M.A1)(t.number,n.number);return new Map([...e].filter(([a])=>a.startsWith(o)))}function g(t){const{epic:e,baseBranch:n}=t;return e.single?n:{name:(0,M.QL)(e.number),head:h(t)}}
function p({pulls:t},e){return t.filter(n=>n.headBranch===e)}function O(t,e){return e!==void 0&&(e===h(t)||t.ledger.landed.includes(e))}}),89851:((U,A,r)=>{r.d(A,{Is:()=>l,Nq:()=>L,Ub:()=>n,Ui:()=>e,b9:()=>a,
i6:()=>D,kb:()=>P});var M=r(57462),c=r(31289),h=r(23470),E=r(26484),m=r(18822),g=r(83750),p=r(65983),O=r(38496),t=r(47264);const e=3;function n(s,i){return s.branches.get((0,t.W0)(s,i))}function o(s,i){
return(0,E.aB)(i,"verdict").some(({verdict:v,merge:T})=>v==="pass"&&(0,t.hb)(s,T))||(0,t.XO)(s,(0,t.W0)(s,i)).some(({state:v})=>v==="MERGED")}function a(s,i){return(0,O.gF)(i,n(s,i)).find(({verdict:v})=>v===
"fail")}function D(s,i){return(0,E.a4)(s).filter(v=>v.open&&!i.includes(v.number))}function B(s,i){const v=(0,E.pc)(s.epic,"story");return i.blockers.filter(({id:T,open:C})=>{const W=v.find(j=>j.id===
T);return C&&!(W&&o(s,W))}).length}function R({epic:s},i,v){const[T]=i.open&&v&&!i.single?D(i,v.tasks):[];if(!T)return{stage:"done"};const C=`This Story has merged, so ${(0,E.Po)(T)} cannot be built i\
n it.`;return(0,g.$P)(s,i)??(0,g.O$)(new c.gn("already-merged",C,"Move that Task to a new Story, or close it."))}function u(s,i,v){const T=a(s,i),C=(0,O.js)(s,i);if(!T&&C.length===0)return;if(T&&(0,O.
dh)(T)||C.some(K=>!("review"in K))||(0,O.Ou)(i,v.epoch)<e)return{stage:"building",work:v};const j=`after ${e} rounds of rework`;return(0,g.O$)(new c.gn("rounds-exhausted",T?`The Story still fails ${T.
check} ${j}:

${(0,M.h)(T.findings)}`:`A maintainer requests changes ${j}.`,"Tell the agent what to try with `/sprint-resume <guidance>`, waive a wrong finding with `/sprint-triage <id> wontfix <reason>`, or push a\
 fix to its branch."))}function f(s,i,v,T){const C={ticket:i.number,epoch:(0,m.Ne)(s.epic,i),base:v,head:T},W=(0,O.gF)(i,T),j=I=>W.some(w=>w.check===I);if(!j("gate-1")||!j("review"))return{stage:"veri\
fying",work:{...C,step:"verify",gate:1,subject:T}};const K={stage:"merging",work:{...C,step:"gate",gate:2,subject:`${v}+${T}`}};if(i.single)return(0,p.U)(s,T)?K:{stage:"awaiting-merge",testedOnBase:(0,p.
a)(s,T)};const $=(0,O.u5)(s,i).find(I=>"review"in I);if($){const I=(0,g.O$)(new c.gn("changes-requested",`The agent has answered the request for changes on #${$.pull}, and the Story has passed gate 1 \
and the review again. The request still stands.`,"Approve that pull request or dismiss the review, and the Story merges. Or request changes again.",$.id));return{...I,posted:(0,g.aJ)(s.epic,i,I.halt)}}
const x=W.find(I=>I.check==="gate-2"&&I.base===v)?.merge;return x?{stage:"landing",commit:x}:K}function _(s,i,v){const{epic:T}=s,[C]=D(i,v?.tasks??[]);if(C&&(0,m.vr)(T,C))return{stage:"approval",task:C};
const W=(0,E.aB)(i,"build").findLast(({pull:w})=>w!==void 0),j={step:"execute",ticket:i.number,epoch:(0,m.Ne)(T,i),subject:W?.attempt??"first"},K=s.pulls.find(({number:w,state:b})=>w===W?.pull&&b==="C\
LOSED"),$=K&&(0,g.W9)(i,K.number);if($&&i.single)return $;const x=n(s,i),I=(0,t.ux)(s).head;return!v||!x||!I?{stage:"ready",work:j}:C||v.pull===void 0?{stage:"building",work:j}:K?$??{stage:"building",
work:j}:i.drawnCriteria&&(0,h.oA)(i)?{stage:"building",work:j}:u(s,i,j)??f(s,i,I,x)}function d(s,i,v){if(o(s,i))return R(s,i,v);if(!i.open)return{stage:"dropped"};const T=(0,g.$P)(s.epic,i);if(T&&T.halt.
reason_code!=="changes-requested")return T;const C=B(s,i);if(C>0)return{stage:"waiting",blockers:C};const W=_(s,i,v);return"work"in W&&(0,m.G6)(s.epic,i)?{stage:"approval",task:i}:W}function L(s,i){const v=(0,E.
aB)(i,"build"),T=n(s,i)||o(s,i)?v.at(-1):void 0,C=v.findLast(W=>W.pull!==void 0)?.pull;return{...d(s,i,T),story:i,built:T?.tasks??[],pull:C}}function l({stage:s}){return s==="done"||s==="dropped"}function P(s){
return(0,E.pc)(s.epic,"story").map(i=>L(s,i))}}),23470:((U,A,r)=>{r.d(A,{Dm:()=>O,Tf:()=>g,WF:()=>t,oA:()=>p,um:()=>E,vB:()=>m});var M=r(26734),c=r(26484);const h=/(^|[:/] ?)bug$/i;function E(e,n){const o={
...e,single:!0,kind:"story",key:(0,c.Gt)(e.number),marker:void 0,fromOutsider:n,children:[]},[a]=(0,c.h$)(e,"reading");return a&&g(o,a),o}function m(e){if(!t(e))return;const o=[...(0,c.h$)(e,"receipt"),
...(0,c.h$)(e,"halt")].filter(({single:a})=>a).map(({comment:a})=>a);e.comments=e.comments.filter(a=>!o.includes(a))}function g(e,n){const o=e.labels.some(a=>h.test(a))?"bug":n.type;e.marker={epic:e.number,
kind:"story",key:e.key,type:o},e.drawnCriteria=O(e).length>0?void 0:n.criteria}function p(e){return e.single===!0&&(0,c.h$)(e,"reading")[0]?.digest!==(0,c.oA)(e)}function O({body:e}){return(0,M.pC)({body:e})}
function t(e){return(0,c.h$)(e,"receipt").some(({accepted:n,single:o})=>n&&o)}}),43356:((U,A,r)=>{r.d(A,{E5:()=>R,ES:()=>f,L0:()=>u,LR:()=>o,RK:()=>L,V1:()=>n,Zy:()=>a,gY:()=>_,lF:()=>e,mx:()=>d,qU:()=>O,
t:()=>D,zI:()=>B});var M=r(7163),c=r.n(M),h=r(78469),E=r.n(h),m=r(58780),g=r.n(m);const p=/^(\d{1,3}\.\d+(?:\.\d+)?)(?:\.?post\d*|(-[\w.-]+|\.?(?:a|b|rc|dev|pre)[\w.]*))?(?:\+[\w.-]+)?$/i,O="v{version\
}";function t(l){const[,P,s]=p.exec(l)??[];if(!P)return;const i=[...P.split("."),"0"].slice(0,3).join("."),v=s?.match(/[a-z]+|\d+/gi)?.map(T=>T.replace(/^0+(?=\d)/,""));return g()(v?`${i}-${v.join(".")}`:
i)??void 0}const e=l=>t(l)!==void 0,n=l=>p.exec(l)?.[2]!==void 0,o=l=>/snapshot|dev(?:elopment)?\d*$/i.test(l);function a(l,P){return E()(t(l)??"0.0.0",t(P)??"0.0.0")}function D(l){return l.toSorted((P,s)=>a(
s,P))[0]}function B(l,P){return P!==void 0&&a(l,P)>=0}function R(l,P,s=!1){const i=new(c())(t(l)??"0.0.0").inc(P).version;return s?i.replace(/\.0$/,""):i}const u=l=>l.replace(/^\d+\.\d+$/,"$&.0");function f(l,P){
if(!n(l)||o(l))return`${R(l,P)}-rc.1`;const s=l.replace(/\+.*/,""),i=s.replace(/\d+$/,v=>String(Number(v)+1));return i===s?`${s}.1`:i}function _(l,P){return l.replace("{version}",P)}function d(l,P){const[
s="",i=""]=l.split("{version}");if(!P.startsWith(s)||!P.endsWith(i))return;const v=P.slice(s.length,P.length-i.length);return e(v)?v:void 0}function L(l){const[,P="",s=""]=/^(|.*?[^\d.]|.*?[a-z]\.)(\d+\.\d.*)$/i.
exec(l)??[];return e(s)?{prefix:P,version:s}:void 0}})};
