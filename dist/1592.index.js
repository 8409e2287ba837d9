export const id=1592,ids=[1592],modules={11592:((S,F,o)=>{o.d(F,{W_:()=>z,QS:()=>ne,aW:()=>Re.a,nA:()=>Ye,FY:()=>je,rl:()=>Ue,vE:()=>Le.v,Zm:()=>M.Zm});var v=o(55568),j=o(56927),k=o(54427),G=o(85535),
$=o(37887),D=o(87878),x=o(32521),Y=o(75035),I=o(89064),M=o(270),p=o(85173),E=o(64861),U=o(31289),N=o(24226),L=o(26484),l=o(37296),h=o(28092),P=o(7199),u=o(88004),R=o(66488),A=o(42047),g=o(93507),y=o(5883);
const C="review::deferred",de="Deferred review findings",ue="The findings that reviews have put off gather here, a comment for each batch. A model wrote them. Close this issue to start a new list.",X=A.
Ikc({number:A.aig(),body:A.YjP().nullish(),user:y.vJ.nullable()});async function J(e){const t={route:"GET /issues",parameters:{labels:C,state:"open",direction:"asc"},needs:"issues: read",answer:A.YOg(
X)};for(const s of await e.readPages(t))if(await(0,y.qO)(e,s.user)&&(0,g.t7)("backlog",s.body??""))return s}const H=new WeakMap;async function le(e){const n=H.get(e)??(await J(e))?.number;if(n)return n;
const{number:t}=await e.write({route:"POST /issues",parameters:{title:de,body:(0,g.Pe)("backlog",{ticket:0},ue),labels:[C]},needs:"issues: write",answer:X,ifLost:()=>J(e)});return H.set(e,t),t}function fe({
id:e,summary:n,file_line:t,decided:s}){const i=s?`Deferred by ${(0,u.aY)(s.by)}. ${(0,u.mG)(s.reason)}`:"It was there before.";return`[ ] ${[(0,u.aY)(e),t&&(0,u.aY)(t),(0,u.mG)(n),i].filter(Boolean).join(
" ")}`.trim()}async function me(e,n,t){const s=await le(e),i={number:s,comments:await(0,y.VD)(e,await(0,y.Iw)(e,s))},r=(0,L.h$)(i,"deferred").flatMap(({ids:c})=>c),a=t.filter(({id:c})=>!r.includes(c));
if(a.length>0){const c={ticket:i.number,ids:a.map(({id:d})=>d)};await(0,y.X_)(e,i,"deferred",c,(0,p.Bv)(`From #${n}:`,(0,p.p_)(a.map(fe))))}return i.number}async function z(e,n,t){return t.length>0?me(
e,n,t).catch(R.of):void 0}async function V(e,n,t){const s=t.filter(r=>(0,E.uF)(r)&&!r.filed),i=await z(e,n,s);return t.map(r=>s.includes(r)?{...r,filed:i}:r)}var he=o(65058);const we=4e3;function ve({
patch:e},n,t){return[...e.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?/gm)].some(s=>{const[i,r=1]=t==="LEFT"?s.slice(1,3):s.slice(3,5);return n>=Number(i)&&n<Number(i)+Number(r)})}function ye({replacement:e}){
return!!e?.trim()&&e!==void 0&&e.length<=we&&(0,u.EU)(e,"suggestion")}function ge(e,n,t){const{id:s,severity:i,triage:r,summary:a,detail:c,suggested_fix:d,reviewer:f}=e,w=(0,he.$t)(e),m=n.find(({path:O})=>O===
w?.path),T=e.deleted?"LEFT":"RIGHT";if(!w||!m||!ve(m,w.line,T))return;const b=(0,p.Bv)(`**${i}${r==="decision-needed"?", needs a decision":""}:** ${(0,u.mG)(a)}`,(0,p.p_)(c.split(`
`).filter(Boolean).map(u.mG)),d&&`**Fix:** ${(0,u.mG)(d)}`,ye(e),`${(0,u.aY)(s)}, written by a model (${(0,u.mG)(f)}). To decide, reply with \`/sprint-triage\` and \`fix\`, \`wontfix\`, \`dismiss\` or \`defer\`\
.`);return{...w,side:T,body:(0,g.Pe)("finding",{ticket:t,id:s},b)}}var pe=o(945),W=o(46090),K=o(77736);const Ee=1e4;function Q(e,n){return e.length<=n?e:e.slice(0,e.lastIndexOf(`
`,n)+1).trimEnd()}function Z({walkthrough:e,record:n,coverage:t},s,i){const r={walkthrough:Q(e,Ee),scorecard:(0,K.Jd)(n,i),coverage:t};return Q((0,E.nn)(r),g._D-s.length)}const q=e=>(0,pe.b)(e.join()).
slice(0,16);function _(e,n,t){const s={ticket:n.number,record:t.record};return(0,y.AJ)(e,n,"epic-review",s,Z(t,(0,g.Pe)("epic-review",s,"")))}async function ee(e,n){if(e.size===0)return[];try{return await n(),
[...e.keys()]}catch(t){if((0,R.vu)(t,422))return[];throw t}}async function Te(e,n,t,{findings:s}){let i=!0;for(const r of t.threads.filter(({open:a})=>a)){const a=s.find(({id:f})=>f===r.finding);if(!a||
(0,E.nT)(a)||(i&&=await(0,W.fk)(n,r.id).then(()=>!0,R.of)??!1,i))continue;const c=(0,p.Bv)(`**Closed:** ${(0,K.L4)(a)}`,(0,g.rR)(r.first.body)),d=(0,g.Pe)("finding",{ticket:t.number,id:a.id,closed:!0},
c);await(0,W.i$)(e,r.first.id,(0,u.xv)(d,g._D))}}async function te(e,n,t,{comments:s=new Map,resolver:i=e}={}){const{record:r}=t,{number:a,summary:c,threads:d}=n,f={ticket:a,head:r.head},w=b=>{const O=(0,g.
Pe)("review",{...f,result:q(r.findings.map(({id:B})=>B)),record:r},"");return O+Z(t,O,new Set([...d.map(({finding:B})=>B),...b]))},m=(b,O=[])=>(0,W.bx)(e,a,{commit:r.head,body:b,comments:[...O]}),T=[...s.
keys()];if(c?.isOwn){const b=`${(0,p.U9)(T.length,"new finding")} in ${r.head.slice(0,7)}, written by a model. The summary above has them all.`,O=(0,g.Pe)("review",{...f,result:q(T)},b),B=w(await ee(s,
()=>m(O,s.values())));B.trim()!==c.body.trim()&&await(0,W.BY)(e,a,c.id,B)}else(await ee(s,()=>m(w(T),s.values()))).length===0&&await m(w([]));await Te(e,i,n,r)}function ne(e){const n=e.filter(t=>(0,E.
nT)(t)&&t.triage==="decision-needed"&&t.decided?.decision!=="fix");if(n.length!==0)return new U.gn("gate-failed",`The review needs a decision. ${n.map(({id:t,summary:s})=>`${(0,u.aY)(t)}: ${s}`).join(
" ")}`,"Answer with `/sprint-triage <id> fix <how>`, or with `wontfix`, `dismiss` or `defer`.","findings").at("review-pr")}const Pe=3,se=120;function Oe({basis:e,tests:n,evidence:t},s){const r={tests:n,
document:t,model:[],unproven:[]}[e].slice(0,Pe).map(a=>(0,u.xv)(a,se));return{number:s+1,basis:e,evidence:r}}function be({criteria:e,tracked:n},t){if(t?.kind!=="story")return{};const s=(0,L.aB)(t,"ver\
dict").findLast(r=>r.check==="review"&&r.evidence),i=n.flatMap(({id:r,proof:a,intended:c,fixed:d})=>c&&!d?{id:r,test:(0,u.xv)(a,se),quote:c}:[]);return{accepted:i.length>0?i:void 0,evidence:e.length>0?
e.map(Oe):s?.evidence}}var re=o(40348),ke=o(30958);const $e=30,ie=e=>e.all.length===0&&!(0,Y.So)(e);function ae({head:e,failOn:n,isSmall:t},{coverage:s},i){const r=i.map(a=>N.wU.parse(a));return{head:e,
failOn:n,complete:!s.halt,seen:s.seen,oneReviewer:t||void 0,findings:r,overflow:0}}function xe({files:e,history:n},t,s){const i=c=>n.record?.findings.some(d=>d.id===c&&d.fixed),r=c=>t.threads.some(({finding:d,
open:f})=>d===c&&(f||!i(c))),a=s.filter(c=>!c.carried&&(0,E.nT)(c)&&c.triage!=="defer"&&!r(c.id)).flatMap(c=>{const d=ge(c,e,t.number);return d?[[c.id,d]]:[]});return new Map(a.slice(0,$e))}async function Me({
git:e,head:n},t){if(n===t.head)return!1;const s=t.summary?.record.head;return s!==void 0&&s!==n&&await e.isAncestor(n,s)||!await e.isAncestor(n,t.head)}async function Ae({target:e,change:n,conversation:t,
resolver:s},i,r){const{github:a}=e.checkTarget.context,{ticket:c}=e,d=t?.number??c?.number;if(!d||ie(n)&&!n.history.record||t&&await Me(n,t))return;const f=t?t.summary?.body:c&&(0,L.h$)(c,"epic-review")[0]?.
comment.body,w=f&&r===void 0&&n.files.length>0?(0,E.FP)(f):{walkthrough:r??"",coverage:(0,re.z)(i)},m=await V(a,d,i.tracked),T={...w,record:(0,E.$5)(ae(n,i,m))};t?await te(a,t,T,{comments:xe(n,t,m),resolver:s}):
c&&await _(a,c,T)}async function Be(e,n){const{target:t,change:s}=e,{context:i,job:r}=t.checkTarget,a=await(0,P.E)(s,n),c=`${(0,l.Ek)(i.github.connection)}/blob/${s.head}`,d=a.walkthrough&&(0,ke.j)(a.
walkthrough,c),f=a.verdict!=="not-run",w=(0,p.Bv)(d,f&&!ie(s)?(0,K.Jd)(ae(s,a,a.tracked)):`## Review ${h.bk[a.verdict]}`,(0,re.z)(a,1/0));try{if(f&&!i.dryRun&&await Ae(e,a,d),!a.coverage.halt){const m=ne(
a.tracked);m&&r?.ticket.kind==="story"&&await(0,$.G8)(r,m),await(0,x.TP)(t.checkTarget,{...a,...a.usage,forSignOff:be(a,t.ticket)})}return{summary:w,data:a,halt:a.coverage.halt}}catch(m){return{summary:(0,p.
Bv)("The review could not be posted. Its findings, which a model wrote, are below and in the findings file.",w),data:a,halt:(0,U.y9)(m,"review-pr")}}}var De=o(88208),Ie=o(83550),Le=o(679),Re=o(32118),
Ce=o(61089);async function oe({github:e},n,{record:t,body:s},i){const r=await V(e,n,(0,E.oH)(t.findings,i));return{...(0,E.FP)(s),record:(0,E.$5)({...t,findings:r})}}async function je(e,n,t){const{github:s,
link:i}=e;if(!n.summary)return;const r=await oe(e,n.number,n.summary,t);await te(s,n,r);const{head:a,complete:c}=r.record,d=(0,K.hO)(r.record);!c||n.headBranch.startsWith("story/")&&n.ticket||await(0,Ce.
JE)(s,{commit:a,check:"review",required:[],link:i,state:d>0?"failure":"success",description:d>0?(0,p.U9)(d,"blocking finding"):"Passed"})}async function Ye(e,n,t){const[s]=(0,L.h$)(n,"epic-review");if(!s)
return;const i=await oe(e,n.number,{record:s.record,body:s.comment.body},t);await _(e.github,n,i)}async function ce(e,n,t){const{context:s,trusted:i,base:r,head:a}=e.checkTarget,{pull:c}=e,d=e.conversation??
(c&&t?await(0,v.G)(s.github,c):void 0),{git:f}=await(0,j.ok)(s,i,r,a,d?.head),w=await(0,D.E)(f,i),{spec:m,proof:T,failOn:b=w.gates["fail-on"]}=n,O=m?(0,I.e)(m,await f.readFile(a,m)):e.brief,B=await(0,M.
om)(e,d);return{conversation:d,change:await(0,Y.pm)({git:f,config:w,trusted:i,base:r,head:a,failOn:b,brief:O,history:B,proof:T})}}async function Fe(e,n){const{checkTarget:t}=e,{change:s}=await ce(e,n,
!(0,M.xi)(e)),i=n.audited??[];return(0,Ie.q)(s,{key:t.context.agentKey,audits:i,full:n.full})}async function Ge(e,n,{head:t}){const{checkTarget:s,conversation:i}=e;if(t===s.head)return e;const{git:r}=await(0,j.
ok)(s.context,s.base,s.head),a=await r.isAncestor(t,s.head)&&!await r.isAncestor(t,s.base);if(i&&"pull"in n&&!n.head&&a)return{...e,checkTarget:{...s,head:t}};throw(0,G.hK)("it reviews another commit \
than the head")}async function Ue(e,n,t){const s=await(0,M.FB)(e,t.target);if(!s)return $.yR;let i=s;return(0,k.L)(n,{step:"review-pr",result:De.Vv,work:async()=>({result:await Fe(i,t)}),publish:async({
result:r})=>{i=await Ge(i,t.target,r);const a=n.name==="all"?{...i,conversation:void 0}:i,c=await ce(a,{...t,proof:t.proof??r.proof},!0);return Be({...c,target:i,resolver:t.resolver},r)},report:r=>(0,x.
Dv)(i.checkTarget,r)})}}),32118:((S,F,o)=>{o.d(F,{a:()=>k});var v=o(31289),j=o(89118);function k({open:G,fromFork:$,headBranch:D},{defaultBranch:x,baseBranch:Y}){const I=(M,p)=>new v.gn("not-ready",M,
p);if(!G)throw I("The pull request is closed.","Use `defer` to keep the finding.");if($)throw I("Epicline neither runs a fork's code with its keys, nor pushes to it.","Ask its author for the fix.");if([
x.name,Y.name].includes(D)||(0,j.xs)(D)!==void 0)throw I("No fix is pushed straight to the default branch, the base branch or an Epic's.","Push the fix yourself.")}}),46090:((S,F,o)=>{o.d(F,{BY:()=>I,
FS:()=>D,aP:()=>N,bx:()=>Y,dH:()=>E,fk:()=>p,i$:()=>M});var v=o(42047),j=o(85173),k=o(60007),G=o(23656),$=o(5883);const D=$.X3.omit({issue_url:!0}).extend({pull_request_url:v.YjP()}),x="pull-requests:\
 write";async function Y(l,h,{commit:P,body:u,comments:R}){const A={pull_number:h},[g=""]=u.split(`
`,1);await l.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...A,commit_id:P,event:"COMMENT",body:u,comments:R},needs:x,answer:k.P,ifLost:async()=>{const y=await L(l,h);for(const C of y)
if(C.body.startsWith(g)&&await(0,$.qO)(l,C.user))return C}})}async function I(l,h,P,u){await l.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:h,review_id:P,body:u},
needs:x,answer:k.P,ifLost:"repeat"})}async function M(l,h,P){await l.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:h,body:P},needs:x,answer:k.P,ifLost:"repeat"})}async function p(l,h){
await l.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:h},needs:"contents: write",answer:k.P,ifLost:"repeat"})}async function E(l,h){const u={
route:"GET /pulls/comments",parameters:(0,G.FJ)(h),needs:"pull-requests: read"};return(await l.readPages({...u,answer:v.YOg(D)},10)).reverse()}const U=v.aig().nullish();async function N(l,h,P){const u=await L(
l,h),R=await l.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:h,review_id:P},needs:"pull-requests: read",answer:v.YOg(v.Ikc({path:v.YjP(),line:U,original_line:U,
body:v.YjP()}))}),{user:A,body:g}=u.find(({id:y})=>y===P)??{};return(0,j.Bv)(`${A?.login??"A maintainer"} requests changes.`,g,...R.map(y=>`On ${[y.path,y.line??y.original_line].filter(Boolean).join("\
:")}:
${y.body}`))}function L(l,h){return l.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:h},needs:"pull-requests: read",answer:v.YOg(v.Ikc({id:v.aig(),body:v.YjP(),user:$.vJ.nullable()}))})}})};
