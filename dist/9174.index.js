export const id=9174,ids=[9174],modules={59174:((ae,G,c)=>{c.d(G,{W_:()=>X,QS:()=>te,aW:()=>Re.a,nA:()=>Ue,FY:()=>Ye,rl:()=>Se,reviewLocally:()=>je.v,Zm:()=>M.Zm});var I=c(66536),b=c(28881),E=c(72681),
O=c(92832),D=c(8985),k=c(22509),A=c(72901),p=c(9936),F=c(2295),L=c(6567),ce=c(4112),R=c(83881),de=c(78063),v=c(48007),Y=c(48522),le=c(87073),f=c(67715),j=c(92677),U=c(54466),P=c(42047),y=c(35604),x=c(
66645);const W="review::deferred",fe="Deferred review findings",ue="The findings that reviews have put off gather here, a comment for each batch. A model wrote them. Close this issue to start a new li\
st.",C=P.Ikc({number:P.aig(),body:P.YjP().nullish(),user:x.vJ.nullable()});async function N(e){const t={route:"GET /issues",parameters:{labels:W,state:"open",direction:"asc"},needs:"issues: read",answer:P.
YOg(C)};for(const n of await e.readPages(t))if(await(0,x.qO)(e,n.user)&&(0,y.t7)("backlog",n.body??""))return n}const S=new WeakMap;async function he(e){const s=S.get(e)??(await N(e))?.number;if(s)return s;
const{number:t}=await e.write({route:"POST /issues",parameters:{title:fe,body:(0,y.Pe)("backlog",{ticket:0},ue),labels:[W]},needs:"issues: write",answer:C,ifLost:()=>N(e)});return S.set(e,t),t}var u=c(
15330);function me({id:e,summary:s,file_line:t,decided:n}){const r=n?`Deferred by ${(0,u.aY)(n.by)}. ${(0,u.mG)(n.reason)}`:"It was there before.";return`[ ] ${[(0,u.aY)(e),t&&(0,u.aY)(t),(0,u.mG)(s),
r].filter(Boolean).join(" ")}`.trim()}async function we(e,s,t){const n=await he(e),r={number:n,comments:await(0,x.VD)(e,await(0,x.Iw)(e,n))},i=(0,j.h$)(r,"deferred").flatMap(({ids:a})=>a),o=t.filter(({
id:a})=>!i.includes(a));if(o.length>0){const a={ticket:r.number,ids:o.map(({id:d})=>d)};await(0,x.X_)(e,r,"deferred",a,(0,v.Bv)(`From #${s}:`,(0,v.p_)(o.map(me))))}return r.number}async function X(e,s,t){
return t.length>0?we(e,s,t).catch(b.of):void 0}async function H(e,s,t){const n=t.filter(i=>(0,f.uF)(i)&&!i.filed),r=await X(e,s,n);return t.map(i=>n.includes(i)?{...i,filed:r}:i)}var ve=c(41300);const ye=4e3;
function ge({patch:e},s,t){return[...e.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?/gm)].some(n=>{const[r,i=1]=t==="LEFT"?n.slice(1,3):n.slice(3,5);return s>=Number(r)&&s<Number(r)+Number(i)})}function $e({
replacement:e}){return!!e?.trim()&&e!==void 0&&e.length<=ye&&(0,u.EU)(e,"suggestion")}function be(e,s,t){const{id:n,severity:r,triage:i,summary:o,detail:a,suggested_fix:d,reviewer:l}=e,h=(0,ve.$t)(e),
m=s.find(({path:g})=>g===h?.path),w=e.deleted?"LEFT":"RIGHT";if(!h||!m||!ge(m,h.line,w))return;const $=(0,v.Bv)(`**${r}${i==="decision-needed"?", needs a decision":""}:** ${(0,u.mG)(o)}`,(0,v.p_)(a.split(
`
`).filter(Boolean).map(u.mG)),d&&`**Fix:** ${(0,u.mG)(d)}`,$e(e),`${(0,u.aY)(n)}, written by a model (${(0,u.mG)(l)}). To decide, reply with \`/sprint-triage\` and \`fix\`, \`wontfix\`, \`dismiss\` or \`defer\`\
.`);return{...h,side:w,body:(0,y.Pe)("finding",{ticket:t,id:n},$)}}var B=c(25426),xe=c(95305),Te=c(83056);const pe=14e3;function K({findings:e,failOn:s,overflow:t}){return e.filter(n=>(0,f.Us)(n,s)).length+
t}function z(e){const{fixed:s,decided:t,triage:n,filed:r}=e,i=r&&(0,f.uF)(e)?` (#${r})`:"";if(s)return`fixed in ${s.slice(0,7)}`;if(!t)return`${n==="defer"?"defer: it was there before":n}${i}`;const o=t.
reason&&`: ${(0,u.mG)((0,u.xv)(t.reason,200))}`;return`${t.decision} by ${(0,u.aY)(t.by)}${o}${i}`}function Ee({findings:e,overflow:s}){const t=e.filter(i=>(0,f.nT)(i)&&!(0,f.uF)(i)),n=e.filter(({fixed:i})=>!i),
r={"Decision needed":t.filter(({triage:i})=>i==="decision-needed").length,Patch:t.filter(({triage:i})=>i!=="decision-needed").length+s,Deferred:e.filter(f.uF).length,"Won't fix":n.filter(i=>(0,f.$y)(i)&&
i.decided?.decision==="wontfix").length,Dismissed:n.filter(f.gO).length,Fixed:e.length-n.length};return(0,v.tp)(Object.keys(r),[Object.values(r).map(String)])}function Oe({findings:e,failOn:s},t){return e.
filter(n=>!(0,f.gO)(n)).map(n=>{const{id:r,severity:i,file_line:o,deleted:a,summary:d,detail:l,suggested_fix:h}=n,m=!t.has(r)&&(0,f.nT)(n),w=m&&h?` **Fix:** ${(0,u.mG)(h)}`:"";return[(0,u.aY)(r),(0,f.
Us)(n,s)?`**${i}**, blocks`:i,`${o&&(0,u.MZ)(o)}${a?" (deleted)":""}`,(0,u.mG)(m?`${d} ${l}`:d)+w,(0,u.mG)(n.reviewer),z(n)]})}function Z(e,s=new Set){const{head:t,complete:n,findings:r,overflow:i}=e,
o=Oe(e,s);let a=0;const d=o.filter(h=>(a+=h.join(" | ").length)<=pe),l=o.length-d.length+i;return(0,v.Bv)(`## Review ${n?U.bk[K(e)>0?"fail":"pass"]:"\u26A0\uFE0F incomplete"}`,`A model wrote this revi\
ew of ${t.slice(0,7)}. Code checked that each finding quotes a real line.`,r.length>0&&Ee(e),(0,v.tp)(["Id","Severity","Where","Finding","From","State"],d),l>0&&`The findings file has ${(0,v.U9)(l,"mo\
re finding")}.`,r.some(f.nT)&&`To decide, comment \`/sprint-triage <id> ${Te.Yv.join("|")} [reason]\`. A reply in a finding's thread needs no id.`)}const ke=1e4;function J(e,s){return e.length<=s?e:e.
slice(0,e.lastIndexOf(`
`,s)+1).trimEnd()}function Q({walkthrough:e,record:s,coverage:t},n,r){const i={walkthrough:J(e,ke),scorecard:Z(s,r),coverage:t};return J((0,f.nn)(i),y._D-n.length)}const V=e=>(0,xe.b)(e.join()).slice(
0,16);function q(e,s,t){const n={ticket:s.number,record:t.record};return(0,x.AJ)(e,s,"epic-review",n,Q(t,(0,y.Pe)("epic-review",n,"")))}async function _(e,s){if(e.size===0)return[];try{return await s(),
[...e.keys()]}catch(t){if((0,b.vu)(t,422))return[];throw t}}async function Ae(e,s,t,{findings:n}){let r=!0;for(const i of t.threads.filter(({open:o})=>o)){const o=n.find(({id:l})=>l===i.finding);if(!o||
(0,f.nT)(o)||(r&&=await(0,B.fk)(s,i.id).then(()=>!0,b.of)??!1,r))continue;const a=(0,v.Bv)(`**Closed:** ${z(o)}`,(0,y.rR)(i.first.body)),d=(0,y.Pe)("finding",{ticket:t.number,id:o.id,closed:!0},a);await(0,B.
i$)(e,i.first.id,(0,u.xv)(d,y._D))}}async function ee(e,s,t,{comments:n=new Map,resolver:r=e}={}){const{record:i}=t,{number:o,summary:a,threads:d}=s,l={ticket:o,head:i.head},h=$=>{const g=(0,y.Pe)("re\
view",{...l,result:V(i.findings.map(({id:T})=>T)),record:i},"");return g+Q(t,g,new Set([...d.map(({finding:T})=>T),...$]))},m=($,g=[])=>(0,B.bx)(e,o,{commit:i.head,body:$,comments:[...g]}),w=[...n.keys()];
if(a?.isOwn){const $=`${(0,v.U9)(w.length,"new finding")} in ${i.head.slice(0,7)}, written by a model. The summary above has them all.`,g=(0,y.Pe)("review",{...l,result:V(w)},$),T=h(await _(n,()=>m(g,
n.values())));T.trim()!==a.body.trim()&&await(0,B.BY)(e,o,a.id,T)}else(await _(n,()=>m(h(w),n.values()))).length===0&&await m(h([]));await Ae(e,r,s,i)}function te(e){const s=e.filter(t=>(0,f.nT)(t)&&t.
triage==="decision-needed"&&t.decided?.decision!=="fix");if(s.length!==0)return new Y.gn("gate-failed",`The review needs a decision. ${s.map(({id:t,summary:n})=>`${(0,u.aY)(t)}: ${n}`).join(" ")}`,"An\
swer with `/sprint-triage <id> fix <how>`, or with `wontfix`, `dismiss` or `defer`.").at("review-pr")}var Fe=c(92015),ne=c(70176),Pe=c(63763);const Be=30,se=e=>e.all.length===0&&!(0,R.f4)(e);function ie({
head:e,failOn:s},{coverage:t},n){const r=n.map(i=>le.wU.parse(i));return{head:e,failOn:s,complete:!t.halt,seen:t.seen,findings:r,overflow:0}}function Me({files:e,history:s},t,n){const r=a=>s.record?.findings.
some(d=>d.id===a&&d.fixed),i=a=>t.threads.some(({finding:d,open:l})=>d===a&&(l||!r(a))),o=n.filter(a=>!a.carried&&(0,f.nT)(a)&&a.triage!=="defer"&&!i(a.id)).flatMap(a=>{const d=be(a,e,t.number);return d?
[[a.id,d]]:[]});return new Map(o.slice(0,Be))}async function Ge({git:e,head:s},t){if(s===t.head)return!1;const n=t.summary?.record.head;return n!==void 0&&n!==s&&await e.isAncestor(s,n)||!await e.isAncestor(
s,t.head)}async function Ie({target:e,change:s,conversation:t,resolver:n},r,i){const{github:o}=e.trial.context,{ticket:a}=e,d=t?.number??a?.number;if(!d||se(s)&&!s.history.record||t&&await Ge(s,t))return;
const l=t?t.summary?.body:a&&(0,j.h$)(a,"epic-review")[0]?.comment.body,h=l&&i===void 0&&s.files.length>0?(0,f.FP)(l):{walkthrough:i??"",coverage:(0,ne.z)(r)},m=await H(o,d,r.tracked),w={...h,record:(0,f.
$5)(ie(s,r,m))};t?await ee(o,t,w,{comments:Me(s,t,m),resolver:n}):a&&await q(o,a,w)}async function De(e,s){const{target:t,change:n}=e,{context:r,job:i}=t.trial,o=await(0,Fe.E)(n,s),a=`${(0,de.Ek)(r.github.
connection)}/blob/${n.head}`,d=o.walkthrough&&(0,Pe.j)(o.walkthrough,a),l=o.verdict!=="not-run",h=(0,v.Bv)(d,l&&!se(n)?Z(ie(n,o,o.tracked)):`## Review ${U.bk[o.verdict]}`,(0,ne.z)(o,1/0));try{if(l&&!r.
dryRun&&await Ie(e,o,d),!o.coverage.halt){const m=te(o.tracked);m&&i?.ticket.kind==="story"&&await(0,A.G8)(i,m),await(0,F.TP)(t.trial,{...o,...o.usage})}return{summary:h,data:o,halt:o.coverage.halt}}catch(m){
return{summary:(0,v.Bv)("The review could not be posted. Its findings, which a model wrote, are below and in the findings file.",h),data:o,halt:(0,Y.y9)(m,"review-pr")}}}var Le=c(42761),M=c(83227),je=c(
79639),Re=c(92518);async function re({github:e},s,{record:t,body:n},r){const i=await H(e,s,(0,f.oH)(t.findings,r));return{...(0,f.FP)(n),record:(0,f.$5)({...t,findings:i})}}async function Ye(e,s,t){const{
github:n,link:r}=e;if(!s.summary)return;const i=await re(e,s.number,s.summary,t);await ee(n,s,i);const{head:o,complete:a}=i.record,d=K(i.record);!a||s.headBranch.startsWith("story/epic-")&&s.ticket||await(0,E.
JE)(n,{commit:o,check:"review",required:[],link:r,state:d>0?"failure":"success",description:d>0?(0,v.U9)(d,"blocking finding"):"Passed"})}async function Ue(e,s,t){const[n]=(0,j.h$)(s,"epic-review");if(!n)
return;const r=await re(e,s.number,{record:n.record,body:n.comment.body},t);await q(e.github,s,r)}async function oe(e,s,t){const{context:n,trusted:r,base:i,head:o}=e.trial,{pull:a}=e,d=e.conversation??
(a&&t?await(0,I.G)(n.github,a):void 0),{git:l}=await(0,O.ok)(n,r,i,o,d?.head),h=await(0,p.E)(l,r),{spec:m,failOn:w=h.gates["fail-on"]}=s,$=m?(0,Le.e)(m,await l.readFile(o,m)):e.brief,g=await(0,M.om)(e,
d);return{conversation:d,change:await(0,R.pm)({git:l,config:h,trusted:r,base:i,head:o,failOn:w,brief:$,history:g})}}async function We({context:e,head:s,job:t}){return[...(t?void 0:await(0,E.r_)(e.github,
s).catch(b.of))?.values()??[]].flatMap(({description:r})=>/Audited: ([a-z, -]+)/.exec(r)?.[1]?.trim().split(/,\s*/)??[])}async function Ce(e,s){const{trial:t}=e,{change:n}=await oe(e,s,!(0,M.xi)(e)),r=s.
audited??await We(t);return(0,ce.q)(n,{key:t.context.agentKey,audits:r,full:s.full})}async function Ne(e,s,{head:t}){const{trial:n,conversation:r}=e;if(t===n.head)return e;const{git:i}=await(0,O.ok)(n.
context,n.base,n.head),o=await i.isAncestor(t,n.head)&&!await i.isAncestor(t,n.base);if(r&&"pull"in s&&!s.head&&o)return{...e,trial:{...n,head:t}};throw(0,k.hK)("it reviews another commit than the hea\
d")}async function Se(e,s,t){const n=await(0,M.FB)(e,t.target);if(!n)return A.yR;let r=n;return(0,D.L)(s,{step:"review-pr",result:L.yZ,work:async()=>({result:await Ce(r,t)}),publish:async({result:i})=>{
r=await Ne(r,t.target,i);const o=s.name==="all"?{...r,conversation:void 0}:r,a=await oe(o,t,!0);return De({...a,target:r,resolver:t.resolver},i)},report:i=>(0,F.Dv)(r.trial,i)})}}),92518:((ae,G,c)=>{c.
d(G,{a:()=>E});var I=c(48522),b=c(81601);function E({open:O,fromFork:D,headBranch:k},A){const p=(F,L)=>new I.gn("not-ready",F,L);if(!O)throw p("The pull request is closed.","Use `defer` to keep the fi\
nding.");if(D)throw p("Epicline neither runs a fork's code with its keys, nor pushes to it.","Ask its author for the fix.");if(k===A||(0,b.xs)(k)!==void 0)throw p("No fix is pushed straight to the def\
ault branch or to an Epic's.","Push the fix yourself.")}})};
