export const id=9174,ids=[9174],modules={25426:((N,R,a)=>{a.d(R,{BY:()=>M,FS:()=>D,bx:()=>I,dH:()=>W,fk:()=>Y,i$:()=>k});var E=a(42047),g=a(96584),O=a(66645),F=a(23043);const D=O.X3.omit({issue_url:!0}).
extend({pull_request_url:E.YjP()}),x="pull-requests: write";async function I(v,p,{commit:w,body:b,comments:S}){const u={pull_number:p},[j=""]=b.split(`
`,1);await v.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...u,commit_id:w,event:"COMMENT",body:b,comments:S},needs:x,answer:g.P,ifLost:async()=>{const C=await v.readPages({route:"GET \
/pulls/{pull_number}/reviews",parameters:u,needs:"pull-requests: read",answer:E.YOg(E.Ikc({body:E.YjP(),user:O.vJ.nullable()}))});for(const A of C)if(A.body.startsWith(j)&&await(0,O.qO)(v,A.user))return A}})}
async function M(v,p,w,b){await v.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:p,review_id:w,body:b},needs:x,answer:g.P,ifLost:"repeat"})}async function k(v,p,w){
await v.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:p,body:w},needs:x,answer:g.P,ifLost:"repeat"})}async function Y(v,p){await v.mutate("mutation ($id: ID!) { resolveRevie\
wThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:p},needs:"contents: write",answer:g.P,ifLost:"repeat"})}async function W(v,p){const b={route:"GET /pulls/comments",parameters:(0,F.
FJ)(p),needs:"pull-requests: read"};return(await v.readPages({...b,answer:E.YOg(D)},10)).reverse()}}),59174:((N,R,a)=>{a.d(R,{W_:()=>J,QS:()=>ie,aW:()=>je.a,nA:()=>Ge,FY:()=>Ce,rl:()=>Ne,reviewLocally:()=>Ye.
v,Zm:()=>U.Zm});var E=a(66536),g=a(28881),O=a(72681),F=a(92832),D=a(8985),x=a(22509),I=a(72901),M=a(9936),k=a(2295),Y=a(6567),W=a(4112),v=a(83881),p=a(78063),w=a(48007),b=a(48522),S=a(87073),u=a(67715),
j=a(92677),C=a(54466),A=a(42047),$=a(35604),B=a(66645);const K="review::deferred",ue="Deferred review findings",fe="The findings that reviews have put off gather here, a comment for each batch. A mode\
l wrote them. Close this issue to start a new list.",H=A.Ikc({number:A.aig(),body:A.YjP().nullish(),user:B.vJ.nullable()});async function X(e){const t={route:"GET /issues",parameters:{labels:K,state:"\
open",direction:"asc"},needs:"issues: read",answer:A.YOg(H)};for(const n of await e.readPages(t))if(await(0,B.qO)(e,n.user)&&(0,$.t7)("backlog",n.body??""))return n}const z=new WeakMap;async function me(e){
const s=z.get(e)??(await X(e))?.number;if(s)return s;const{number:t}=await e.write({route:"POST /issues",parameters:{title:ue,body:(0,$.Pe)("backlog",{ticket:0},fe),labels:[K]},needs:"issues: write",answer:H,
ifLost:()=>X(e)});return z.set(e,t),t}var f=a(15330);function he({id:e,summary:s,file_line:t,decided:n}){const i=n?`Deferred by ${(0,f.aY)(n.by)}. ${(0,f.mG)(n.reason)}`:"It was there before.";return`\
[ ] ${[(0,f.aY)(e),t&&(0,f.aY)(t),(0,f.mG)(s),i].filter(Boolean).join(" ")}`.trim()}async function we(e,s,t){const n={number:await me(e),comments:[]};for(const{id:o,body:c,user:d,created_at:l}of await(0,B.
Iw)(e,n.number))(0,$.xY)(c)&&await(0,B.qO)(e,d)&&n.comments.push({id:o,body:c,at:l});const i=(0,j.h$)(n,"deferred").flatMap(({ids:o})=>o),r=t.filter(({id:o})=>!i.includes(o));if(r.length>0){const o={ticket:n.
number,ids:r.map(({id:c})=>c)};await(0,B.X_)(e,n,"deferred",o,(0,w.Bv)(`From #${s}:`,(0,w.p_)(r.map(he))))}return n.number}async function J(e,s,t){return t.length>0?we(e,s,t).catch(g.of):void 0}async function Z(e,s,t){
const n=t.filter(r=>(0,u.uF)(r)&&!r.filed),i=await J(e,s,n);return t.map(r=>n.includes(r)?{...r,filed:i}:r)}var ve=a(41300);const ye=4e3;function ge({patch:e},s,t){return[...e.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?/gm)].
some(n=>{const[i,r=1]=t==="LEFT"?n.slice(1,3):n.slice(3,5);return s>=Number(i)&&s<Number(i)+Number(r)})}function pe({replacement:e}){return!!e?.trim()&&e!==void 0&&e.length<=ye&&(0,f.EU)(e,"suggestion")}
function $e(e,s,t){const{id:n,severity:i,triage:r,summary:o,detail:c,suggested_fix:d,reviewer:l}=e,m=(0,ve.$t)(e),h=s.find(({path:T})=>T===m?.path),y=e.deleted?"LEFT":"RIGHT";if(!m||!h||!ge(h,m.line,y))
return;const P=(0,w.Bv)(`**${i}${r==="decision-needed"?", needs a decision":""}:** ${(0,f.mG)(o)}`,(0,w.p_)(c.split(`
`).filter(Boolean).map(f.mG)),d&&`**Fix:** ${(0,f.mG)(d)}`,pe(e),`${(0,f.aY)(n)}, written by a model (${(0,f.mG)(l)}). To decide, reply with \`/sprint-triage\` and \`fix\`, \`wontfix\`, \`dismiss\` or \`defer\`\
.`);return{...m,side:y,body:(0,$.Pe)("finding",{ticket:t,id:n},P)}}var G=a(25426),Te=a(95305),Ee=a(83056);const be=14e3;function Q({findings:e,failOn:s,overflow:t}){return e.filter(n=>(0,u.Us)(n,s)).length+
t}function V(e){const{fixed:s,decided:t,triage:n,filed:i}=e,r=i&&(0,u.uF)(e)?` (#${i})`:"";if(s)return`fixed in ${s.slice(0,7)}`;if(!t)return`${n==="defer"?"defer: it was there before":n}${r}`;const o=t.
reason&&`: ${(0,f.mG)((0,f.xv)(t.reason,200))}`;return`${t.decision} by ${(0,f.aY)(t.by)}${o}${r}`}function Pe({findings:e,overflow:s}){const t=e.filter(r=>(0,u.nT)(r)&&!(0,u.uF)(r)),n=e.filter(({fixed:r})=>!r),
i={"Decision needed":t.filter(({triage:r})=>r==="decision-needed").length,Patch:t.filter(({triage:r})=>r!=="decision-needed").length+s,Deferred:e.filter(u.uF).length,"Won't fix":n.filter(r=>(0,u.$y)(r)&&
r.decided?.decision==="wontfix").length,Dismissed:n.filter(u.gO).length,Fixed:e.length-n.length};return(0,w.tp)(Object.keys(i),[Object.values(i).map(String)])}function Oe({findings:e,failOn:s},t){return e.
filter(n=>!(0,u.gO)(n)).map(n=>{const{id:i,severity:r,file_line:o,deleted:c,summary:d,detail:l,suggested_fix:m}=n,h=!t.has(i)&&(0,u.nT)(n),y=h&&m?` **Fix:** ${(0,f.mG)(m)}`:"";return[(0,f.aY)(i),(0,u.
Us)(n,s)?`**${r}**, blocks`:r,`${o&&(0,f.aY)(o).replaceAll("|","\\|")}${c?" (deleted)":""}`,(0,f.mG)(h?`${d} ${l}`:d)+y,(0,f.mG)(n.reviewer),V(n)]})}function q(e,s=new Set){const{head:t,complete:n,findings:i,
overflow:r}=e,o=Oe(e,s);let c=0;const d=o.filter(m=>(c+=m.join(" | ").length)<=be),l=o.length-d.length+r;return(0,w.Bv)(`## Review ${n?C.b[Q(e)>0?"fail":"pass"]:"\u26A0\uFE0F incomplete"}`,`A model wr\
ote this review of ${t.slice(0,7)}. Code checked that each finding quotes a real line.`,i.length>0&&Pe(e),(0,w.tp)(["Id","Severity","Where","Finding","From","State"],d),l>0&&`The findings file has ${(0,w.
U9)(l,"more finding")}.`,i.some(u.nT)&&`To decide, comment \`/sprint-triage <id> ${Ee.Yv.join("|")} [reason]\`. A reply in a finding's thread needs no id.`)}const xe=1e4;function _(e,s){return e.length<=
s?e:e.slice(0,e.lastIndexOf(`
`,s)+1).trimEnd()}function ee({walkthrough:e,record:s,coverage:t},n,i){const r={walkthrough:_(e,xe),scorecard:q(s,i),coverage:t};return _((0,u.nn)(r),$._D-n.length)}const te=e=>(0,Te.b)(e.join()).slice(
0,16);function ne(e,s,t){const n={ticket:s.number,record:t.record};return(0,B.AJ)(e,s,"epic-review",n,ee(t,(0,$.Pe)("epic-review",n,"")))}async function se(e,s){if(e.size===0)return[];try{return await s(),
[...e.keys()]}catch(t){if((0,g.vu)(t,422))return[];throw t}}async function Ae(e,s,t,{findings:n}){let i=!0;for(const r of t.threads.filter(({open:o})=>o)){const o=n.find(({id:l})=>l===r.finding);if(!o||
(0,u.nT)(o)||(i&&=await(0,G.fk)(s,r.id).then(()=>!0,g.of)??!1,i))continue;const c=(0,w.Bv)(`**Closed:** ${V(o)}`,(0,$.rR)(r.first.body)),d=(0,$.Pe)("finding",{ticket:t.number,id:o.id,closed:!0},c);await(0,G.
i$)(e,r.first.id,(0,f.xv)(d,$._D))}}async function re(e,s,t,{comments:n=new Map,resolver:i=e}={}){const{record:r}=t,{number:o,summary:c,threads:d}=s,l={ticket:o,head:r.head},m=P=>{const T=(0,$.Pe)("re\
view",{...l,result:te(r.findings.map(({id:L})=>L)),record:r},"");return T+ee(t,T,new Set([...d.map(({finding:L})=>L),...P]))},h=(P,T=[])=>(0,G.bx)(e,o,{commit:r.head,body:P,comments:[...T]}),y=[...n.keys()];
if(c?.isOwn){const P=`${(0,w.U9)(y.length,"new finding")} in ${r.head.slice(0,7)}, written by a model. The summary above has them all.`,T=(0,$.Pe)("review",{...l,result:te(y)},P),L=m(await se(n,()=>h(
T,n.values())));L.trim()!==c.body.trim()&&await(0,G.BY)(e,o,c.id,L)}else(await se(n,()=>h(m(y),n.values()))).length===0&&await h(m([]));await Ae(e,i,s,r)}function ie(e){const s=e.filter(t=>(0,u.nT)(t)&&
t.triage==="decision-needed"&&t.decided?.decision!=="fix");if(s.length!==0)return new b.gn("gate-failed",`The review needs a decision. ${s.map(({id:t,summary:n})=>`${(0,f.aY)(t)}: ${n}`).join(" ")}`,"\
Answer with `/sprint-triage <id> fix <how>`, or with `wontfix`, `dismiss` or `defer`.").at("review-pr")}var Me=a(92015),oe=a(70176),Fe=a(63763);const De=30,ae=e=>e.all.length===0&&!(0,v.f4)(e);function ce({
head:e,failOn:s},{coverage:t},n){const i=n.map(r=>S.wU.parse(r));return{head:e,failOn:s,complete:!t.halt,seen:t.seen,findings:i,overflow:0}}function Ie({files:e,history:s},t,n){const i=c=>s.record?.findings.
some(d=>d.id===c&&d.fixed),r=c=>t.threads.some(({finding:d,open:l})=>d===c&&(l||!i(c))),o=n.filter(c=>!c.carried&&(0,u.nT)(c)&&c.triage!=="defer"&&!r(c.id)).flatMap(c=>{const d=$e(c,e,t.number);return d?
[[c.id,d]]:[]});return new Map(o.slice(0,De))}async function ke({git:e,head:s},t){if(s===t.head)return!1;const n=t.summary?.record.head;return n!==void 0&&n!==s&&await e.isAncestor(s,n)||!await e.isAncestor(
s,t.head)}async function Be({target:e,change:s,conversation:t,resolver:n},i,r){const{github:o}=e.trial.context,{ticket:c}=e,d=t?.number??c?.number;if(!d||ae(s)&&!s.history.record||t&&await ke(s,t))return;
const l=t?t.summary?.body:c&&(0,j.h$)(c,"epic-review")[0]?.comment.body,m=l&&r===void 0&&s.files.length>0?(0,u.FP)(l):{walkthrough:r??"",coverage:(0,oe.z)(i)},h=await Z(o,d,i.tracked),y={...m,record:(0,u.
$5)(ce(s,i,h))};t?await re(o,t,y,{comments:Ie(s,t,h),resolver:n}):c&&await ne(o,c,y)}async function Le(e,s){const{target:t,change:n}=e,{context:i,job:r}=t.trial,o=await(0,Me.E)(n,s),c=`${(0,p.Ek)(i.github.
connection)}/blob/${n.head}`,d=o.walkthrough&&(0,Fe.j)(o.walkthrough,c),l=o.verdict!=="not-run",m=(0,w.Bv)(d,l&&!ae(n)?q(ce(n,o,o.tracked)):`## Review ${C.b[o.verdict]}`,(0,oe.z)(o,1/0));try{if(l&&!i.
dryRun&&await Be(e,o,d),!o.coverage.halt){const h=ie(o.tracked);h&&r?.ticket.kind==="story"&&await(0,I.G8)(r,h),await(0,k.TP)(t.trial,{...o,...o.usage})}return{summary:m,data:o,halt:o.coverage.halt}}catch(h){
return{summary:(0,w.Bv)("The review could not be posted. Its findings, which a model wrote, are below and in the findings file.",m),data:o,halt:(0,b.y9)(h,"review-pr")}}}var Re=a(42761),U=a(83227),Ye=a(
79639),je=a(92518);async function de({github:e},s,{record:t,body:n},i){const r=await Z(e,s,(0,u.oH)(t.findings,i));return{...(0,u.FP)(n),record:(0,u.$5)({...t,findings:r})}}async function Ce(e,s,t){const{
github:n,link:i}=e;if(!s.summary)return;const r=await de(e,s.number,s.summary,t);await re(n,s,r);const{head:o,complete:c}=r.record,d=Q(r.record);!c||s.headBranch.startsWith("story/epic-")&&s.ticket||await(0,O.
JE)(n,{commit:o,check:"review",required:[],link:i,state:d>0?"failure":"success",description:d>0?(0,w.U9)(d,"blocking finding"):"Passed"})}async function Ge(e,s,t){const[n]=(0,j.h$)(s,"epic-review");if(!n)
return;const i=await de(e,s.number,{record:n.record,body:n.comment.body},t);await ne(e.github,s,i)}async function le(e,s,t){const{context:n,trusted:i,base:r,head:o}=e.trial,{pull:c}=e,d=e.conversation??
(c&&t?await(0,E.G)(n.github,c):void 0),{git:l}=await(0,F.ok)(n,i,r,o,d?.head),m=await(0,M.E)(l,i),{spec:h,failOn:y=m.gates["fail-on"]}=s,P=h?(0,Re.e)(h,await l.readFile(o,h)):e.brief,T=await(0,U.om)(e,
d);return{conversation:d,change:await(0,v.pm)({git:l,config:m,trusted:i,base:r,head:o,failOn:y,brief:P,history:T})}}async function Ue({context:e,head:s,job:t}){return[...(t?void 0:await(0,O.r_)(e.github,
s).catch(g.of))?.values()??[]].flatMap(({description:i})=>/Audited: ([a-z, -]+)/.exec(i)?.[1]?.trim().split(/,\s*/)??[])}async function We(e,s){const{trial:t}=e,{change:n}=await le(e,s,!(0,U.xi)(e)),i=s.
audited??await Ue(t);return(0,W.q)(n,{key:t.context.agentKey,audits:i,full:s.full})}async function Se(e,s,{head:t}){const{trial:n,conversation:i}=e;if(t===n.head)return e;const{git:r}=await(0,F.ok)(n.
context,n.base,n.head),o=await r.isAncestor(t,n.head)&&!await r.isAncestor(t,n.base);if(i&&"pull"in s&&!s.head&&o)return{...e,trial:{...n,head:t}};throw(0,x.hK)("it reviews another commit than the hea\
d")}async function Ne(e,s,t){const n=await(0,U.FB)(e,t.target);if(!n)return I.yR;let i=n;return(0,D.L)(s,{step:"review-pr",result:Y.yZ,work:async()=>({result:await We(i,t)}),publish:async({result:r})=>{
i=await Se(i,t.target,r);const o=s.name==="all"?{...i,conversation:void 0}:i,c=await le(o,t,!0);return Le({...c,target:i,resolver:t.resolver},r)},report:r=>(0,k.Dv)(i.trial,r)})}}),92518:((N,R,a)=>{a.
d(R,{a:()=>O});var E=a(48522),g=a(81601);function O({open:F,fromFork:D,headBranch:x},I){const M=(k,Y)=>new E.gn("not-ready",k,Y);if(!F)throw M("The pull request is closed.","Use `defer` to keep the fi\
nding.");if(D)throw M("Epicline neither runs a fork's code with its keys, nor pushes to it.","Ask its author for the fix.");if(x===I||(0,g.xs)(x)!==void 0)throw M("No fix is pushed straight to the def\
ault branch or to an Epic's.","Push the fix yourself.")}})};
