export const id=3086,ids=[3086],modules={46526:((j,B,t)=>{t.d(B,{F$:()=>i,Hc:()=>u,WA:()=>o,iY:()=>e});var f=t(82390),L=t(48007),D=t(15330),M=t(28934),O=t(91446),P=t(48522),h=t(19435),m=t(81601),l=t(29320),
E=t(92677);const g=5;function u(n,r,_){return(0,E.aB)(n,"verdict").findLast(d=>d.check===r&&d.head===_)}function i(n,r){const d=s(n,r).map(({id:c,file_line:p,summary:T,suggested_fix:v})=>{const R=[c&&
(0,D.aY)(c),p&&(0,D.aY)(p),T,(0,D.xv)(v,200)];return(0,D.TN)(R.filter(Boolean).join(" "))});return(0,L.p_)((0,f.T)(g,d))}function a(n,r){return(0,h.Qg)(new P.gn("gate-failed",`The Epic failed ${r.check}\
:

${i(n,r)}`,`For each finding, comment \`/sprint-triage <id> fix\` to have it fixed as a new Story, or \`/sprint-triage <id> wontfix <reason>\` to waive it. Or push a fix to \`${(0,m.QL)(n.number)}\`.`))}
function s(n,{findings:r,epoch:_}){const d=(0,O.Pt)(n);return r.filter(({id:c=""})=>((0,O.Ci)({id:c},d)?.position??0)<=_)}function o(n,r){return r.epoch<(0,l.Fz)(n,n)?!0:r.epoch<(0,M.id)(n,"triage")&&
s(n,r).length===0}function e(n,r,_){if(!(r&&r.verdict!=="fail"))return!r||o(n,r)?{stage:"closing",work:_}:a(n,r)}}),77880:((j,B,t)=>{t.d(B,{S:()=>a,x:()=>u});var f=t(46526),L=t(28934),D=t(8024),M=t(19435),
O=t(81601),P=t(29320),h=t(75988),m=t(20709),l=t(61442),E=t(92677);function g(s,o){const{epic:e,defaultBranch:n}=s;if(!s.behind)return!1;const r=(0,E.aB)(e,"verdict");if(r.some(c=>c.head===n.head&&(0,m.
hb)(s,c.merge)))return!1;if(s.releases?.missed&&(0,L.O6)(s))return!0;const _=(0,h.Mk)(s)?(0,L.id)(e,"close"):(0,P.Fz)(e,e);return[...r.filter(c=>(c.merge??c.head)===o),...(0,E.aB)(e,"release")].every(
({epoch:c})=>c<_)}function u(s,o){const e=(0,E.h$)(s,"halt").findLast(({halt:n})=>n.reason_code==="pull-request-closed");return(0,P.Tl)([s],"approve").filter(n=>n.head===o).map(P.G1).findLast(n=>n>(e?.
comment.id??0))}function i(s,o,e){const{version:n}=o,{epic:r,ledger:_}=s,d=(0,m.XO)(s,(0,O.QL)(r.number)),c=d.find(({state:R})=>R==="OPEN");if(!c){const R=d.find(({number:C})=>C===_.proposed);return(R&&
(0,M.W9)(r,R.number))??{stage:"proposing",version:n}}if((_.described?.head??(o.stories===void 0?o.head:void 0))!==e)return{stage:"proposing",version:n};const T=u(r,e),v=T!==void 0&&T===_.queued;return{
stage:T===void 0||v?"sign-off":"approved",version:n,pull:c,queued:v}}function a(s,o){const{epic:e,defaultBranch:n}=s,r=(0,D.ZA)(e);if(r)return{stage:"closing",work:r};if(g(s,o)){const W=(0,l.q)(s,o);return W.
stage==="syncing"?{stage:"closing",work:W.work}:W}const _={ticket:e.number,epoch:(0,L.PN)(e)},d=W=>({..._,base:n.head,head:W,subject:W}),c=W=>(0,f.iY)(e,(0,f.Hc)(e,"gate-4",W),{...d(W),step:"gate",gate:4}),
p=W=>{const A=(0,f.Hc)(e,W,o);if(!(!A&&o===(0,h.Mk)(s)?.head))return(0,f.iY)(e,A,{...d(o),step:"verify",gate:3})},T=p("gate-3")??p("review");if(T)return T;const v=(0,E.aB)(e,"release").at(-1),R=(0,P.Fz)(
e,e);if(v&&!(0,h.lY)(s,v)){if((0,m.hb)(s,v.head))return c(o)??i(s,v,o);if(v.base===o&&v.epoch>=R)return c(v.head)??{stage:"landing",commit:v.head}}return{stage:"closing",work:{..._,step:"close",head:o,
subject:`${o}+${R}`}}}}),8024:((j,B,t)=>{t.d(B,{Q_:()=>u,S2:()=>i,S8:()=>l,SM:()=>h,ZA:()=>E});var f=t(28934),L=t(91446),D=t(29320),M=t(20709),O=t(92677);const P=["fix","retro"];function h({subject:a}){
return P.find(s=>a.startsWith(`${s}+`))}function m(a,s,o){return{step:"close",ticket:a.number,epoch:(0,f.PN)(a),subject:`${s}+${o}`}}function l(a){const s=new Map,o=(0,O.pc)(a,"story");for(const{findings:e,
reason:n,at:r}of(0,L.cN)(a)){const _=o.filter(({closedAt:d})=>d&&Date.parse(d)<Date.parse(r));for(const d of e){const c=`fix-${d.id.toLowerCase()}`,p=_.filter(({key:v})=>`${v}-`.startsWith(`${c}-`)).length,
T=p>0?`${c}-${p+1}`:c;s.set(T,{key:T,finding:d,reason:n})}}for(const{key:e}of o)s.delete(e);return[...s.values()]}function E(a){return l(a).length>0?m(a,"fix",(0,f.id)(a,"triage")):void 0}function g(a){
const{epic:s,defaultBranch:o}=a,e=(0,f.id)(s,"code-review"),n=(0,M.wS)(a),r=(0,O.aB)(s,"verdict").some(({epoch:d,check:c,verdict:p})=>d>=e&&(c==="review"||c==="gate-3"&&p==="fail"));return e===0||r||!n?
void 0:{...{ticket:s.number,epoch:(0,f.PN)(s),subject:`code-review+${e}`},step:"verify",gate:3,base:o.head,head:n}}function u(a){const s=(0,f.id)(a,"retro");return s>((0,O.h$)(a,"retro")[0]?.epoch??0)?
m(a,"retro",s):void 0}function i(a){const{epic:s}=a,o=(0,O.h$)(s,"halt").at(-1)?.comment.id??0,e=(n,r)=>Math.max((0,f.id)(s,n),(0,D.Fz)(s,s))>o?r:void 0;return e("triage",E(s))??e("code-review",g(a))??
e("retro",u(s))}}),33114:((j,B,t)=>{t.d(B,{Z:()=>o,n:()=>u});var f=t(28934),L=t(77880),D=t(48522),M=t(19435),O=t(81601),P=t(29320),h=t(49142),m=t(75988),l=t(20709),E=t(73010),g=t(92677);function u(e,n){
if((0,l.wS)(e)||!n.some(({stage:_})=>_==="done"))return;const r=e.ledger.landed.at(-1)??e.pulls.findLast(({mergeCommit:_,headBranch:d})=>_&&d!==(0,O.QL)(e.epic.number))?.mergeCommit;return new D.gn("b\
ranch-missing",`The branch \`${(0,O.QL)(e.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicline saw on it is ${r}.`)}const i=["pull-request-closed","gate\
-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function a({step_id:e,reason_code:n}){return e==="advance"&&!i.includes(n)}function s(e,n){const{epic:r}=e,_=(0,M.
$P)(r,r),d=(0,m.y5)(e);if(d)return e.ledger.released?{stage:"released",...d}:_&&a(_.halt)?_:{stage:"releasing",...d};if(!r.open)return{stage:"closed"};if((0,P.id)(r))return{stage:"stopped"};if(_)return _;
const c=(0,h.gW)(e);if(c)return c;const p=n.filter(({story:R})=>(0,P.cq)(r,R));if(p.length===0)return{stage:"planned"};const T=u(e,n);if(T)return(0,M.Qg)(T);if(!p.every(E.Is))return{stage:"executing"};
if(!n.every(E.Is))return{stage:"planned"};const v=(0,l.wS)(e);return v&&(0,f.wH)(e)?(0,L.S)(e,v):{stage:"built"}}function o(e){const n=(0,g.pc)(e.epic,"story").map(r=>(0,E.Nq)(e,r));return{...s(e,n),stories:n}}}),
49142:((j,B,t)=>{t.d(B,{H9:()=>O,gW:()=>u,js:()=>P,lL:()=>m,qo:()=>l,wZ:()=>h});var f=t(29320),L=t(77133),D=t(30515),M=t(92677);function O(i){return(0,M.aB)(i,"plan").length>0?!0:(0,M.h$)(i,"plan").every(
({revises:a})=>a)&&(0,M.pc)(i,"story").length>0}function P(i,{applied:a}=(0,D.G5)(i)){const s=O(i)?(0,f.Tl)((0,M.dz)(i),"replan"):(0,f.Tl)([i],"plan","replan"),o=Math.max(0,...s.filter(({argument:r})=>(0,L.
FZ)(r)).map(f.G1)),e=Math.max(o,...a.map(({answers:r=0})=>r)),n=s.filter(r=>(0,f.G1)(r)>e);return{orders:n,asked:n.map(f.G1).at(-1),cancelled:o}}function h(i){const a=(0,D.G5)(i),{cleared:s,open:o,exported:e}=a;
if(s)return{need:"tickets",stored:s};const n=O(i),{asked:r,cancelled:_}=P(i,a),d=o.findLast(({id:p,answers:T=0})=>(T||p)>_);return d&&(r??0)<=(d.answers??0)?d===e?void 0:{need:"approval",stored:d}:r?{
need:"draft",subject:n||o.length>0?`draft-${r}`:""}:!n&&o.length===0&&(0,M.h$)(i,"plan").length>0?{need:"draft",subject:""}:void 0}function m({revises:i}){return i?"Read the proposed change on the Epi\
c. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/\
sprint-replan` with what to change."}function l(i){return`${i.slice(0,16).replace("T"," ")} UTC`}const E=3;function g({epic:i,ledger:a,now:s},o){if(a.attempts.some(({ticket:_})=>_===i.number))return!1;
const e=(0,M.dz)(i).flatMap(({marker:_,createdAt:d})=>_?[d]:[]),n=[o.at,...e].reduce((_,d)=>Math.max(_,Date.parse(d)),0),r=(0,f.Tl)([i],"plan","approve","resume");return Date.parse(s)-n<E*6e4&&!r.some(
({comment:_})=>Date.parse(_.at)>=n)}function u(i){const{epic:a,now:s}=i,o=h(a),e=c=>({stage:"planning",work:{step:"plan",ticket:a.number,epoch:(0,f.Fz)(a,a),subject:c}});if(!o)return O(a)?void 0:{stage:"\
new",exported:(0,D.G5)(a).exported!==void 0};if(o.need==="draft")return e(o.subject);if(o.need==="approval")return{stage:"pending",next:m(o.stored)};const[n]=(0,M.h$)(a,"pause");if(n&&Date.parse(s)<Date.
parse(n.until))return{stage:"pending",next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${l(n.until)} goes on creating the tickets.`};if(g(i,o.stored))return{stage:"pending",next:"\
Nothing: the tickets are being created. If that run has died, the sweep finishes them."};const{waits:r,revises:_,id:d}=o.stored;return e(n||r||_?`tickets-${d}-${n?.round??0}`:"")}}),6121:((j,B,t)=>{t.
d(B,{FZ:()=>m,eR:()=>P,g2:()=>O});var f=t(22926),L=t(48522),D=t(92677),M=t(49710);function O(l){const E=(0,D.h$)(l,"retro").flatMap(({spent:g})=>g??[]);return(0,M.G)([...(0,D.dz)(l).flatMap(D.Mc),...E])}
function P(l,E){const g=u=>Number((E[u]-l[u]).toFixed(4));return{cost:g("cost"),tokens:g("tokens"),seconds:g("seconds")}}const h={cost:"USD",tokens:"tokens",minutes:"minutes"};function m({execute:l},E,g){
for(const[u,i]of[["story","Story"],["epic","Epic"]]){const a=(0,M.G)([E[u],g]),s={...a,minutes:a.seconds/60};for(const o of["cost","tokens","minutes"]){const e=l.caps[u][o];if(!(e===void 0||s[o]<e))return new L.
gn("spend-cap",`Agents have spent ${Number(s[o].toFixed(2))} ${h[o]} on this ${i}, and its cap is ${e}. The finished Tasks are kept.`,`Raise \`execute.caps.${u}.${o}\` in ${f.tF} on the default branch\
.`)}}}}),61442:((j,B,t)=>{t.d(B,{T:()=>h,q:()=>m});var f=t(46526),L=t(28934),D=t(48522),M=t(19435),O=t(81601),P=t(92677);function h({epic:l},E){return(0,P.aB)(l,"verdict").some(({check:g,merge:u})=>g===
"gate-2"&&u===E)}function m({epic:l,defaultBranch:E},g){const u=(0,P.aB)(l,"verdict").findLast(({check:i,base:a})=>i==="gate-2"&&a===g);if(u?.verdict==="pass"&&u.merge)return{stage:"landing",commit:u.
merge};if(u?.head===E.head&&!(0,f.WA)(l,u)){const i=`\`${(0,O.QL)(l.number)}\``;return(0,M.Qg)(new D.gn("gate-failed",`The merge of \`${E.name}\` into ${i} failed gate 2:

${(0,f.F$)(l,u)}`,`Mend the default branch, or merge it into ${i} yourself with a fix.`))}return{stage:"syncing",work:{step:"gate",gate:2,ticket:l.number,epoch:(0,L.PN)(l),base:g,head:E.head,subject:`\
sync+${g}`}}}})};
