export const id=9954,ids=[9954],modules={64861:((N,$,e)=>{e.d($,{$5:()=>d,$y:()=>O,FP:()=>u,Tc:()=>a,Us:()=>g,bp:()=>M,gO:()=>h,nT:()=>m,nn:()=>t,oH:()=>p,td:()=>_,uF:()=>P,wT:()=>f});var s=e(88004),E=e(
815),R=e(26484),D=e(9208),T=e(65058),v=e(71051);const M="acceptance";function O({decided:n}){return n!==void 0&&(0,v.kW)(n)}function h({decided:n}){return n?.decision==="dismiss"||n?.decision==="rejec\
t"}function m(n){return!n.fixed&&!n.intended&&!O(n)}function P({fixed:n,triage:l,decided:I}){return!n&&(I?I.decision==="defer":l==="defer")}function g(n,l){return!m(n)||n.triage==="defer"?!1:n.triage===
"decision-needed"||(0,T.O6)(n.severity,l)}function p(n,l){return n.map(I=>{const L=(0,D.g2)(I,l);return L?{...I,decided:{decision:L.decision,reason:L.reason,by:L.by}}:I})}function _(n,l){const I=L=>g(
L,l)?0:m(L)?1:L.fixed?3:2;return(0,T.Np)(n).sort((L,A)=>I(L)-I(A))}const c=32e3,o=1e3;function i(n,l){const{detail:I,suggested_fix:L,replacement:A,decided:C}=n;return{...n,detail:(0,s.xv)(I,l),suggested_fix:(0,s.
xv)(L,l),replacement:A&&A.length<=l?A:void 0,decided:C&&{...C,reason:(0,s.xv)(C.reason,l)}}}function d(n){const{failOn:l}=n,I=x=>(0,E.Pe)("epic-review",{ticket:1,record:x},"").length<=c,L=x=>({...n,seen:n.
seen.slice(0,o),findings:_(n.findings,l).map(Y=>i(Y,x))}),A=L(600);if(I(A))return A;const C=L(100);for(;!I(C);){const x=C.findings.pop();(!x||m(x))&&(C.seen=[]),x&&g(x,l)&&C.overflow++}return C}const r="\
<!-- epicline:part -->";function t({walkthrough:n,scorecard:l,coverage:I}){return[n,l,I].join(`

${r}

`).trim()}function u(n){const l=(0,E.rR)(n).split(new RegExp(`^${r}\r?$`,"m")),[I="",L="",A=""]=l.map(C=>C.trim());return{walkthrough:I,scorecard:L,coverage:A}}function f(n){const[l]=(0,R.h$)(n,"epic-\
review");return l&&u(l.comment.body).walkthrough||void 0}function a(n){return(0,R.h$)(n,"epic-review")[0]?.record.findings??[]}}),33816:((N,$,e)=>{e.d($,{Ar:()=>_,At:()=>u,ET:()=>m,FI:()=>t,Hs:()=>M,UN:()=>v,
_V:()=>d,eI:()=>f,hE:()=>h,tE:()=>O});var s=e(85173),E=e(88004),R=e(89118),D=e(26484),T=e(93447);function v(a){return(0,D.cu)({kind:"story",key:a})}function M(a){return`epicline-stand-in-${a}`}const O=({
key:a})=>!/^epicline-stand-in-\d+$/.test(a);function h(a){if(!(a.length===0||a.some(({status:n})=>!n)))return a.some(({status:n})=>n==="done")?"done":"cancelled"}function m(a){return{state:"closed",state_reason:a===
"done"?"completed":"not_planned"}}function P(...a){return{labels:a.flatMap(({labels:n=[]})=>n),assignee:a.findLast(({assignee:n})=>n!==void 0)?.assignee,milestone:a.findLast(({milestone:n})=>n!==void 0)?.
milestone}}function g(a,n,l,I){const L=[a,...a.tasks??[]].some(({risk:A})=>A==="high");return{identity:(0,D.cu)(a),parent:void 0,marker:a,title:(0,E.RK)(n).replaceAll(`
`," "),text:(0,E.RK)(l).trim(),labels:[R.bu[a.kind],...L?["risk::high"]:[]],hints:{},after:[],...I}}const p=(a,n)=>n&&`**${a}**

${n}`,_="**Acceptance criteria**";function c({instructions:a,acceptance:n=[],subtasks:l,files:I,risk:L,risk_reason:A=""},C=p){return(0,s.Bv)(a,C("Acceptance criteria",(0,s.p_)(n)),C("Subtasks",(0,s.p_)(
l.map(x=>x.startsWith("[x] ")?x:`[ ] ${x}`))),C("Files",(0,s.p_)(I.map(E.aY))),L==="high"&&C("Risk",A))}const o=({key:a,persona:n,tier:l,risk:I})=>({key:a,persona:n,tier:l,risk:I});function i(a,n,l,I){
const{key:L,title:A,type:C,user_story:x,acceptance:Y,covers:F,priority:X,depends_on:Q,status:z}=a,ee=a.tasks.filter(O),[W,B]=I?[ee.filter(y=>z??!y.status),[]]:[[],ee],j=(0,s.Bv)(x,(0,s.uW)("Acceptance\
 criteria",(0,s.p_)(Y)),(0,s.uW)("Covers",F.join(", ")),(0,s.uW)("Priority",X),(0,s.uW)("Tasks",(0,s.p_)(W.map(y=>(0,s.Bv)(`[ ] **${(0,E.mG)(y.title)}** (${(0,E.aY)(y.key)})`,c(y))))));return[g({kind:"\
story",key:L,type:C,...I&&{tasks:W.map(o)}},A,j,{parent:n,hints:P(...l,a),after:[...new Set(Q)].map(v),status:z}),...B.map(y=>g({kind:"task",...o(y)},y.title,c(y,s.uW),{parent:v(L),hints:P(...l,a,y),status:y.
status??z}))]}function d({prd:a,requirements:n,open_questions:l=[]}){const I=n.filter(({evidence:A})=>A?.length),L=l.map(({question:A})=>A).filter(A=>!a.includes(A));return(0,s.Bv)(a,(0,s.uW)("Open qu\
estions",(0,s.p_)(L)),(0,s.uW)("Requirements",(0,s.p_)(n.map(A=>`**${A.code}** ${A.text}`))),(0,s.uW)("Already built",(0,s.p_)(I.map(A=>`**${A.code}** ${A.evidence?.map(E.aY).join(", ")}`))))}const r="\
## Addendum to the PRD";function t({tech_spec:a,addendum:n}){return n?.trim()?(0,s.Bv)(a,r,n):a}function u(a){const n=a.search(new RegExp(`^${r}\\s*$`,"m"));return n<0?{tech_spec:a,addendum:void 0}:{tech_spec:a.
slice(0,n).trimEnd(),addendum:a.slice(n+r.length).trim()}}function f(a,n,l=!1){const I={hints:P(a),status:h((0,T.Of)(a))},L=[g({kind:"prd",key:"prd"},(0,E.xv)(`PRD: ${n}`,256),d(a),I),g({kind:"tech-sp\
ec",key:"tech-spec"},(0,E.xv)(`Tech Spec: ${n}`,256),t(a),I)],A=a.features.flatMap(C=>{const{key:x,title:Y,stories:F}=C,X=(0,s.p_)(F.map(z=>z.title)),Q=O(C)?[g({kind:"feature",key:x},Y,X,{hints:P(a,C),
status:h(F)})]:[];return[...Q,...F.flatMap(z=>i(z,Q[0]?.identity,[a,C],l))]});return[...L.filter(({text:C})=>C),...A]}}),77649:((N,$,e)=>{e.d($,{OX:()=>o,Ok:()=>i,Qp:()=>c,iM:()=>p,vC:()=>d});var s=e(
38522),E=e.n(s),R=e(945),D=e(92019),T=e(31289),v=e(66499),M=e(26484),O=e(33816),h=e(93447),m=e(72826);const P=32e3,g=3e4;function p(r,t,u){const f=(0,s.gzipSync)(JSON.stringify(r)).toString("base64"),
a=(0,v.Ad)(u,g).map(L=>L.text),n=t.waits||a.length===1?a:[`${a[0]}

_The rest is in the tickets._`],l=[];for(let L=f;L||l.length<n.length;){const A=n[l.length],C=P+(A===void 0?g:0);l.push({data:L.slice(0,C),text:A??`This comment stores part ${l.length+1} of the plan.`}),
L=L.slice(C)}const I={digest:(0,R.b)(f),parts:l.length,...t};return l.map(({data:L,text:A},C)=>({note:{...I,part:C,data:L},text:A}))}function _({packed:r}){return h.Fu.safeParse((0,D.q)((0,s.gunzipSync)(
Buffer.from(r,"base64")).toString())).data}function c(r){const t=_(r);if(t)return t;throw new T.gn("newer-format","The plan that is stored on the Epic has fields that this version does not know.","Use\
 the newer Epicline that wrote it.")}function o(r,t){return(0,O.eI)(c(t),r.title,t.checklist)}function i(r){const{applied:t,cleared:u}=(0,m.G5)(r),f=(0,M.aB)(r,"plan");return[...t.reverse(),...u?[u]:[]].
flatMap(a=>{const n=_(a),l=f.find(I=>I.stored===a.id)?.issues;return n?[{drafts:(0,O.eI)(n,r.title,a.checklist),issues:l}]:[]})}function d(r){const t=(0,M.pc)(r,"story").filter(({open:n})=>!n),u=t.length>
0?(0,m.G5)(r).applied.at(-1):void 0,f=u&&_(u),a=(f?(0,h.Of)(f):[]).filter(({status:n})=>n==="done");return t.filter(n=>a.some(({key:l})=>l===n.key))}}),72826:((N,$,e)=>{e.d($,{F8:()=>T,G5:()=>h,Td:()=>M,
uz:()=>v});var s=e(945),E=e(42045),R=e(18822),D=e(26484);function T(m){return JSON.stringify([m.digest,m.parts,E.Rp.parse(m)])}function v(m){const P=new Map,g=[];for(const p of(0,D.h$)(m,"plan")){const _=[
...(P.get(T(p))??[]).filter(({part:o})=>o!==p.part),p];P.set(T(p),_.sort((o,i)=>o.part-i.part));const c=_.map(({data:o})=>o).join("");_.length<p.parts||(0,s.b)(c)!==p.digest||(P.delete(T(p)),g.push({...E.
Rp.parse(p),id:p.comment.id,at:p.comment.at,digest:p.digest,packed:c,run:p.run}))}return{unfinished:P,plans:g}}function M({id:m,digest:P}){return`${m}-${P.slice(0,32)}`}function O(m,P){return!P.waits||
(0,R.KH)([m],"approve").some(g=>g.plan===M(P)&&(0,R.G1)(g)>P.id)}function h(m){const{plans:P}=v(m),g=(0,D.h$)(m,"exported")[0]?.plan??0,p=P.filter(r=>r.id>g&&O(m,r)),_=p.find(({revises:r})=>!r),c=(0,D.
aB)(m,"plan").at(-1),o=c?c.stored??_?.id??0:0,i=r=>r.revises??(!c||r===_),d=P.filter(r=>r.id>o&&i(r));return{applied:p.filter(r=>r.id<=o&&i(r)),cleared:d.find(r=>p.includes(r)),open:d,exported:d.find(
({id:r})=>r===g)}}}),43315:((N,$,e)=>{e.d($,{g:()=>T,s:()=>E});var s=e(26484);function E(v){const M=[];for(const O of v){const h=M.at(-1);h&&h[0]>0&&h[0]+h[1]===O&&h[1]<1e4?h[1]++:M.push([O,1])}return M}
function R(v){return v.flatMap(([M,O])=>Array.from({length:O},(h,m)=>M+m))}const D=/<!--\s+epicline:v\d+\s+ticket\s[^>]*-->/g;function T(v,M){const O=(0,s.dz)(v),h=new Map(O.map(P=>[P.number,P])),m=new Map(
O.filter(({marker:P})=>P).map(P=>[(0,s.cu)(P),P]));for(const{drafts:P,issues:g}of M){const p=g&&R(g);for(const[_,{identity:c,parent:o,marker:i,title:d}]of P.entries()){if(!p&&m.has(c))continue;const r=(o?
m.get(o):v)?.children??[],t=p?h.get(p[_]??0):r.find(u=>!u.marker&&u.kind===i.kind&&u.title===d.trim());!t||t.marker||i.key===(0,s.Gt)(t.number)||(Object.assign(t,{marker:{epic:v.number,...i},kind:i.kind,
key:i.key,body:t.body.replace(D,"").trim()}),m.set(c,t))}}}}),71204:((N,$,e)=>{e.d($,{Ci:()=>r,Jn:()=>i,M3:()=>o,N6:()=>c,ik:()=>P});var s=e(9208),E=e(65058),R=e(64861),D=e(89118),T=e(26734),v=e(26484),
M=e(9356),O=e(40137);function h(t){return[...new Map((0,v.aB)(t,"verdict").map(u=>[u.check,u])).values()]}function m(t){return(0,E.Np)(t.filter(({id:u},f)=>t.findIndex(a=>a.id===u)===f))}function P(t){
const u=h(t).flatMap(a=>a.advice??[]),f=u.length>0?(0,s.Pt)(t):[];return m(u).filter(a=>!(0,s.Ci)(a,f))}function g(t){return P(t).filter(({rule:u})=>u!==R.bp||t.kind==="epic").map(u=>({...u,ticket:t.number}))}
function p(t){return(0,M.uT)(t).filter(({story:u})=>(0,D.xW)(u)).flatMap(u=>{const f=(0,O.zN)(t,u),a=n=>(f.get(n)?.basis??"unproven")!=="unproven";return(0,T.pC)(u.story).filter((n,l)=>a(l+1))})}function _(t){
return[...(0,M.uT)(t).map(({story:u})=>u),t.epic]}function c(t){const u=_(t).flatMap(g);if(u.length===0)return[];const f=(0,s.Pt)(t.epic),a=p(t);return m(u).filter(n=>!(0,s.Ci)(n,f)).filter(({id:n})=>!a.
some(l=>l.includes(n)))}function o(t,u){const f=u.flatMap(({story:n,stage:l})=>g(n).map(I=>({advice:I,stage:l})));if(f.length===0&&P(t.epic).length===0)return[];const a=f.filter(({stage:n})=>n!=="done"&&
n!=="dropped");return m([...c(t),...a.map(({advice:n})=>n)])}function i(t){return _(t).filter(u=>h(u).some(({moreAdvice:f})=>f))}const d=12;function r(t){const u=(0,s.Pt)(t.epic);return c(t).filter(({
severity:f,hasClearFix:a})=>a&&(0,E.O6)(f,"medium")).filter(f=>!(0,s.g2)(f,u)).slice(0,d)}}),90823:((N,$,e)=>{e.d($,{CU:()=>_,F$:()=>m,Hc:()=>h,hs:()=>p});var s=e(9208),E=e(57462),R=e(31289),D=e(89118),
T=e(26484),v=e(9356),M=e(18822),O=e(83750);function h(c,o,i){return(0,T.aB)(c,"verdict").findLast(d=>d.check===o&&d.head===i)}function m(c,o){return(0,E.h)(g(c,o))}function P(c,o){return(0,O.O$)(new R.
gn("gate-failed",`The Epic failed ${o.check}:

${m(c,o)}`,`For each finding, comment \`/sprint-triage <id> fix\` to have it fixed as a new Story, or \`/sprint-triage <id> wontfix <reason>\` to waive it. Or push a fix to \`${(0,D.QL)(c.number)}\`.`,
"findings"))}function g(c,{findings:o,epoch:i}){const d=(0,s.Pt)(c);return o.filter(({id:r=""})=>((0,s.Ci)({id:r},d)?.position??0)<=i)}function p(c,o){return o.epoch<(0,M.Ne)(c,c)?!0:o.epoch<(0,v.$G)(
c,"triage")&&g(c,o).length===0}function _(c,o,i){if(!(o&&o.verdict!=="fail"))return!o||p(c,o)?{stage:"closing",work:i}:P(c,o)}}),68121:((N,$,e)=>{e.d($,{Sx:()=>o,xR:()=>c,xf:()=>p});var s=e(89118),E=e(
26484),R=e(90823),D=e(9356),T=e(18822),v=e(11724),M=e(83750),O=e(51475),h=e(47264),m=e(89851),P=e(25519);function g(i,d){const{epic:r,baseBranch:t}=i;if(!i.behind)return!1;const u=(0,E.aB)(r,"verdict");
if(u.some(n=>n.head===t.head&&(0,h.hb)(i,n.merge)))return!1;if(i.releases?.missed&&(0,D.O6)(i))return!0;const f=(0,O.Mk)(i)?(0,D.$G)(r,"close"):(0,T.Ne)(r,r);return[...u.filter(n=>(n.merge??n.head)===
d),...(0,E.aB)(r,"release")].every(({epoch:n})=>n<f)}function p(i,d){const r=(0,E.h$)(i,"halt").findLast(({halt:t})=>t.reason_code==="pull-request-closed");return(0,T.KH)([i],"approve").filter(t=>t.head===
d).map(T.G1).findLast(t=>t>(r?.comment.id??0))}function _(i,d,r){const{version:t}=d,{epic:u,ledger:f}=i,a=(0,h.XO)(i,(0,s.QL)(u.number)),n=a.find(({state:A})=>A==="OPEN");if(!n){const A=a.find(({number:C})=>C===
f.proposed);return(A&&(0,M.W9)(u,A.number))??{stage:"proposing",version:t}}if((f.described?.head??(d.stories===void 0?d.head:void 0))!==r||f.described?.isHeld)return{stage:"proposing",version:t};const I=p(
u,r),L=I!==void 0&&I===f.queued;return{stage:I===void 0||L?"sign-off":"approved",version:t,pull:n,queued:L}}function c(i,d){const{epic:r,ledger:t}=i;return!t.described||t.described.isHeld||!(0,h.XO)(i,
(0,s.QL)(r.number)).some(({state:u})=>u==="OPEN")?!1:!d.every(m.Is)||(0,v.ZA)(i)!==void 0}function o(i,d){const{epic:r,baseBranch:t}=i,u=(0,v.ZA)(i);if(u)return{stage:"closing",work:u};if(g(i,d)){const Y=(0,P.
q6)(i,d);return Y.stage==="syncing"?{stage:"closing",work:Y.work}:Y}const f={ticket:r.number,epoch:(0,D.tH)(r)},a=Y=>({...f,base:t.head,head:Y,subject:Y}),n=Y=>(0,R.CU)(r,(0,R.Hc)(r,"gate-4",Y),{...a(
Y),step:"gate",gate:4}),l=Y=>{const F=(0,R.Hc)(r,Y,d);if(!(!F&&d===(0,O.Mk)(i)?.head))return(0,R.CU)(r,F,{...a(d),step:"verify",gate:3})},I=l("gate-3")??l("review");if(I)return I;const L=(0,v.S8)(i);if(L)
return{stage:"closing",work:L};const A=(0,E.aB)(r,"release").at(-1),C=(0,T.Ne)(r,r);if(A&&!(0,O.lY)(i,A)){if((0,h.hb)(i,A.head))return n(d)??_(i,A,d);if(A.base===d&&A.epoch>=C)return n(A.head)??{stage:"\
landing",commit:A.head}}return{stage:"closing",work:{...f,step:"close",head:d,subject:`${d}+${C}`}}}}),11724:((N,$,e)=>{e.d($,{Q_:()=>p,S8:()=>P,ZA:()=>m,mD:()=>_,sQ:()=>M});var s=e(26484),E=e(9356),R=e(
18822),D=e(60457),T=e(47264);const v=["fix","advice","retro"];function M({subject:c}){return v.find(o=>c.startsWith(`${o}+`))}function O(c,o,i){return{step:"close",ticket:c.number,epoch:(0,E.tH)(c),subject:`${o}\
+${i}`}}function h(c){return Math.max(0,...c.map(({asked:o})=>o))}function m(c){const o=(0,D.S8)(c);return o.length>0?O(c.epic,"fix",h(o)):void 0}function P(c){return(0,D.Ht)(c)&&O(c.epic,"advice",0)}
function g(c){const{epic:o,baseBranch:i}=c,d=(0,E.$G)(o,"code-review"),r=(0,T.wS)(c),t=(0,s.aB)(o,"verdict").some(({epoch:f,check:a,verdict:n})=>f>=d&&(a==="review"||a==="gate-3"&&n==="fail"));return d===
0||t||!r?void 0:{...{ticket:o.number,epoch:(0,E.tH)(o),subject:`code-review+${d}`},step:"verify",gate:3,base:i.head,head:r}}function p(c){const o=(0,E.$G)(c,"retro");return o>((0,s.h$)(c,"retro")[0]?.
epoch??0)?O(c,"retro",o):void 0}function _(c){const{epic:o}=c;if(o.single)return;const i=(0,s.h$)(o,"halt").at(-1)?.comment.id??0,d=(r,t)=>Math.max(r,(0,R.Ne)(o,o))>i?t:void 0;return d(h((0,D.S8)(c)),
m(c))??d((0,E.$G)(o,"code-review"),g(c))??d((0,E.$G)(o,"retro"),p(o))}}),60457:((N,$,e)=>{e.d($,{Ht:()=>d,NW:()=>c,S8:()=>i,rO:()=>r});var s=e(9208),E=e(31289),R=e(89118),D=e(26484),T=e(71204),v=e(9356),
M=e(18822),O=e(51475),h=e(38496),m=e(89851);function P(t,u){return(0,D.aB)(t,"build").some(({answers:f=[]})=>f.includes(u))}function g(t,u){return(0,s.X2)(t).filter(({id:a})=>!P(t,`triage-${a}`)).flatMap(
({id:a,findings:n,reason:l,at:I})=>{const L=u.filter(({closedAt:A})=>A&&Date.parse(A)<Date.parse(I));return n.map(A=>{const C=(0,R.q1)(A.id),x=L.filter(({key:F})=>`${F}-`.startsWith(`${C}-`)).length;return{
key:x>0?`${C}-${x+1}`:C,tickets:[t.number],findings:[A],words:l,asked:a}})})}function p(t){return(0,M.KH)([t],"fix").filter(u=>!P(t,(0,h.C0)(u)))}function _(t){return p(t).map(u=>({key:(0,R.mD)((0,M.G1)(
u)),tickets:[t.number],findings:[],words:u.argument,asked:(0,M.G1)(u)}))}function c(t,u){return[t,...(0,D.pc)(t,"story")].flatMap(p).find(f=>(0,R.mD)((0,M.G1)(f))===u.key)}function o(t,u){const f=(0,D.
pc)(t,"story"),a=[...u,t].flatMap(l=>[...g(l,f),..._(l)]),n=new Map(a.map(l=>[l.key,l]));for(const{key:l}of f)n.delete(l);return[...n.values()]}function i(t){const{epic:u}=t,f=(0,D.pc)(u,"story").filter(
n=>(0,D.h$)(n,"receipt").length>0).filter(n=>(0,m.Nq)(t,n).stage==="done"),a=o(u,f);return a.length>0&&(0,O.y5)(t)?[]:a}function d(t){const{epic:u}=t,a=(0,D.aB)(u,"release").length>0||(0,D.pc)(u,"stor\
y").some(({key:l})=>l===R.TG)?[]:(0,T.Ci)(t);if(a.length===0||!(0,v.os)(t)?.["mend-advice"])return;const n=[...new Set(a.map(({ticket:l})=>l))];return{key:R.TG,tickets:n,findings:a,words:"",asked:0}}function r(t){
const{epic:u}=t;if(!(u.open&&!u.single&&!(0,O.y5)(t)))throw new E.gn("not-ready",`#${u.number} is finished, so it has no branch left for a fix.`,"Open an issue for the fault, and comment `/sprint-exec\
ute` there. `/sprint-triage <id> defer` files a finding for later.")}}),15801:((N,$,e)=>{e.d($,{L:()=>p,j:()=>c});var s=e(43156),E=e(14165),R=e(49499),D=e(68984),T=e(26734),v=e(26484),M=e(89851);const O=({
id:o})=>String(o);function h(o){return new Map(o.map(i=>[O(i),i.blockers.map(O)]))}function m(o){const i=h(o),d=new Map(o.map(t=>[O(t),(0,v.a4)(t).length])),r=new Map(d);for(const t of(0,E.Lp)(i).flat().
reverse())for(const u of i.get(t)??[]){const f=(d.get(u)??0)+(r.get(t)??0);r.set(u,Math.max(f,r.get(u)??0))}return r}function P(o){const i=h(o),d=new Map(o.map(r=>[O(r),D.BE.indexOf((0,D.a2)(r)??"medi\
um")]));for(const r of(0,E.Lp)(i).flat().reverse())for(const t of i.get(r)??[])d.set(t,Math.min(d.get(t)??1/0,d.get(r)??1/0));return d}function g(o){const i=new Set(o.filter(d=>!(0,M.Is)(d)&&d.stage!==
"waiting").map(({story:d})=>O(d)));return new Set((0,E.Lp)(h(o.map(({story:d})=>d))).find(d=>d.some(r=>i.has(r))))}function p(o){return[o,...(0,v.a4)(o)].flatMap(T.R8)}function _(o){const i=o.filter(l=>!(0,M.
Is)(l)).map(({story:l})=>l),d=m(i),r=P(i),t=(0,s.mQ)(i.flatMap(({blockers:l})=>l.map(O))),u=({stage:l})=>+(l!=="ready"),f=({story:l})=>r.get(O(l))??0,a=({story:l})=>d.get(O(l))??0,n=({story:l})=>t.get(
O(l))??0;return(l,I)=>u(I)-u(l)||f(l)-f(I)||a(I)-a(l)||n(I)-n(l)}function c(o,i,d,{parallel:r,schedule:t}){if(d.length===0||i.length>=r)return[];const u=t==="waves"?g(o):void 0,f=d.filter(({stage:l,story:I})=>l!==
"ready"||!u||u.has(O(I))).sort(_(o)),a=i.flatMap(({story:l})=>p(l)),n=[];for(const l of f){if(i.length+n.length===r)break;const I=p(l.story);(0,R.E)(I,a)||(n.push(l),a.push(...I))}return n}}),40137:((N,$,e)=>{
e.d($,{$G:()=>v,OL:()=>D,zN:()=>T});var s=e(9208),E=e(26484),R=e(47264);function D(M,{story:O,pull:h},m){const P=(0,E.aB)(O,"verdict"),g=P.findLast(({merge:p})=>(0,R.hb)(M,p))?.head??M.pulls.find(({number:p})=>p===
h)?.head;return P.findLast(p=>p.check===m&&p.head===g)}function T(M,O){const{evidence:h=[]}=D(M,O,"review")??{};return new Map(h.map(m=>[m.number,m]))}function v(M,O){return O.flatMap(h=>{const{story:m}=h,
{changed:P=[]}=D(M,h,"gate-1")??{},{accepted:g=[]}=D(M,h,"review")??{};return P.map(({id:p,test:_})=>({story:m,test:_,quote:g.find(c=>c.id===p)?.quote,waivedBy:(0,s.Ci)({id:p},(0,s.Pt)(m))?.by}))})}}),
25519:((N,$,e)=>{e.d($,{RO:()=>P,TS:()=>m,q6:()=>p,xb:()=>g});var s=e(31289),E=e(49499),R=e(89118),D=e(26484),T=e(90823),v=e(9356),M=e(18822),O=e(83750),h=e(15801);function m({epic:_},c){return(0,D.aB)(
_,"verdict").some(({check:o,merge:i})=>o==="gate-2"&&i===c)}function P({epic:_}){return(0,M.wL)(_,_)?.paths}function g({stage:_,story:c},o){return _==="ready"&&(0,E.E)((0,h.L)(c),o)}function p({epic:_,
baseBranch:c},o){const i=(0,D.aB)(_,"verdict").findLast(({check:d,base:r})=>d==="gate-2"&&r===o);if(i?.verdict==="pass"&&i.merge)return{stage:"landing",commit:i.merge};if(i?.head===c.head&&!(0,T.hs)(_,
i)){const d=`\`${(0,R.QL)(_.number)}\``;return(0,O.O$)(new s.gn("gate-failed",`The merge of \`${c.name}\` into ${d} failed gate 2:

${(0,T.F$)(_,i)}`,`Mend the base branch, or merge it into ${d} yourself with a fix.`))}return{stage:"syncing",work:{step:"gate",gate:2,ticket:_.number,epoch:(0,v.tH)(_),base:o,head:c.head,subject:`syn\
c+${o}`}}}}),81251:((N,$,e)=>{e.d($,{I2:()=>i,Lo:()=>s,Q7:()=>_,RM:()=>g,Z9:()=>p,xC:()=>m,zZ:()=>c});const s=["plan","execute","code-review","retro","close","approve","resume","stop","status","replan",
"triage","investigate","fix"],E=[/(?:hi|hello|hey|dear|thanks|thank you) [\p{L}-]+(?=[,.!]|$)/u,/(?:hi|hello|hey|good (?:morning|afternoon|evening)|all|everyone|team|there|bot|epicline)\b/,/(?:ok|okay|yes|yep|sure|right|great|good|nice|perfect|lgtm|(?:looks|sounds) good(?: to me)?)\b/,
/(?:please|pls|thanks|thank you|thx|cheers|go ahead|now)\b/,/@[\w/-]+(?:\[bot\])?|:[\w+]+:|\+1/,/[\s\p{Cf}\p{Extended_Pictographic}\p{Emoji_Modifier},.!?:;…*_–—-]|\ufe0f/u],R=new RegExp(`^(?:${E.
map(({source:d})=>d).join("|")})*`,"iu"),D=/^\s*>/,T=/^\s*[-*+]\s/,v=/[\u2010-\u2013]/g,M=/^(?:[^\p{L}\d]|please|pls|thanks|thank you|thx)*$/iu,O=/^\/sprint-([\p{L}\d-]*)(?:\*\*|[*_,.!?:;…]+(?!\S))?[,:]?(.*)$/iu;
function h(d){return d.replace(R,"")}function m(d){const r=d.split(/\r\n?|\n/),t=r.findIndex(a=>!D.test(a)&&h(a)!==""),[u,...f]=t<0?[]:r.slice(t);return u===void 0||D.test(r[t-1]??"")||T.test(u)?[]:[h(
u),...f]}function P(d){if(M.test(d))return"";const r=d.replaceAll("\xA0"," ").trim();return/^[\w-]+[.!]+$/.test(r)?r.replace(/[.!]+$/,""):r}function g(d){const[r="",...t]=m(d),u=r.replace(/^\S+/,n=>n.
replace(v,"-")),[,f,a=""]=O.exec(u)??[];if(f!==void 0)return{name:f.toLowerCase(),argument:P(a),below:t.join(`
`).trimEnd()}}function p({argument:d,below:r=""}){return`${d}
${r}`.trim()}function _(d){return/^(?:full(?: review|,? please)?)?$/i.test(d)?void 0:d}function c(d){return s.some(r=>r===d)}const o=["fix","plan","replan","investigate"];function i(d){const r=g(d);return r?
r.name==="approve"?p(r).replace(/^(?:[\s,`]|#\d+|[0-9a-f]{7,40}\b)+/,""):o.includes(r.name)?"":(r.below??"").trim():d.trim()}}),66499:((N,$,e)=>{e.d($,{Ad:()=>M,_V:()=>m,kj:()=>p,kz:()=>h,wA:()=>P});var s=e(
85173),E=e(19904),R=e(815),D=e(26484);const T=100;function v(_,c){return[`

`,`
`," "].map(i=>_.lastIndexOf(i,c)).find(i=>i>c/2)??(/[\ud800-\udbff]/.test(_.charAt(c-1))?c-1:c)}function M(_,c){const o=[];let[i,d]=[_.trim(),""];do{let r,t;for(let f=c;r=i.length>f?i.slice(0,v(i,f)).
trimEnd():i,t=(0,E.C)(r),!(t.length<=c);f=Math.floor(f*.9));o.push({text:t,gap:d});const u=i.slice(r.length);i=u.trimStart(),d=u.slice(0,Math.min(T,u.length-i.length))}while(i);return o}const O="_This\
 text goes on in a comment._",h="_Continued:_";function m(_,c){const o=P(c).map(({gap:i,comment:d})=>{const r=(0,R.rR)(d.body).replace(h,"").trim();return r&&i+r});return o.length>0?_.replace(new RegExp(
`\\s*${O}`),"")+o.join(""):_}function P(_){const c=(0,D.h$)(_,"continued");return c.filter(o=>c.find(({part:i})=>i===o.part)===o).sort((o,i)=>o.part-i.part)}const g=400;function p(_,c){const o=(0,R.Pe)(
"ticket",_,""),[i,...d]=M(c,R._D-o.length-g);return{body:o+(0,s.Bv)(i?.text,d.length>0&&O),rest:d}}}),60007:((N,$,e)=>{e.d($,{P:()=>P,g:()=>g});var s=e(58500),E=e.n(s),R=e(61351),D=e(19964),T=e(42047),
v=e(66488);const M=4,O=120,h=6e4,m=100,P=T.L5J();class g{connection;owner;repo;writes=0;octokit;lastWrite=Promise.resolve();nextWriteAt=0;clockOffset=0;constructor(_){this.connection=_,[this.owner="",
this.repo=""]=_.repository.split("/"),this.octokit=(0,R.Q)(_.token,{baseUrl:_.apiUrl,userAgent:"epicline"}),this.octokit.hook.before("request",c=>{c.headers["x-github-api-version"]="2022-11-28",c.request=
{...c.request,signal:AbortSignal.timeout(h)}}),this.octokit.hook.after("request",({headers:c,status:o,data:i})=>{if(c.date&&(this.clockOffset=Date.parse(c.date)-Date.now()),o!==204&&typeof i=="string"&&
c["content-type"]?.startsWith("application/json"))throw Object.assign(new Error("the answer broke off"),{status:502})})}now(){return new Date(Date.now()+this.clockOffset).toISOString()}async retrying(_,c,o,i){
let d=!1;for(let r=1;;r++){let t;try{return await o()}catch(n){t=(0,v.L8)(n)}const u=async()=>(await(0,s.setTimeout)(this.connection.writeInterval*2**r),i?.());let f;if(t.kind==="unsure"?(d=!0,f=await u()):
t.kind==="refused"&&i&&(d||t.status===422)&&(f=await u().catch(v.ls)),f!==void 0)return f;const a=t.kind==="throttled"?t.waitSeconds:0;if(t.kind==="refused"||a>O||r===M)throw(0,v.WE)(t,_,c);await(0,s.
setTimeout)(a*1e3)}}async request({route:_,parameters:c}){const o=_.replace(" "," /repos/{owner}/{repo}"),i={owner:this.owner,repo:this.repo,...c},d=c?.issue_number;if(typeof d!="number")return this.octokit.
request(o,i);const r=await this.octokit.request(o,{...i,request:{redirect:"manual"}});if(r.status<300)return r;if(new RegExp(`/repositories/\\d+/issues/${d}\\b`).test(r.headers.location??""))return this.
octokit.request(o,i);throw Object.assign(new Error("This issue was transferred"),{status:410})}async send(_){return _.answer.parse((await this.request(_)).data)}read(_){return this.retrying(_.route,_.
needs,()=>this.send(_))}async readPages(_,c=1/0){const o=[];for(let i=1;i<=c;i++){const d={..._.parameters,per_page:m,page:i},r=await this.retrying(_.route,_.needs,()=>this.request({..._,parameters:d})),
t=_.answer.parse(r.data);if(o.push(...t),!(r.headers.link?.includes('rel="next"')??t.length===m))break}return o}paced(_,{needs:c,ifLost:o},i){this.writes++;const d=this.lastWrite.then(async()=>{await(0,s.
setTimeout)(Math.max(0,this.nextWriteAt-Date.now()));try{return await this.retrying(_,c,i,o==="repeat"?void 0:o)}finally{this.nextWriteAt=Date.now()+this.connection.writeInterval}});return this.lastWrite=
d.catch(()=>{}),d}write(_){return this.paced(_.route,_,()=>this.send(_))}async sendGraphql(_,c,o){const i=(0,D.n)(this.octokit.request).defaults({url:this.connection.graphqlUrl});return o.parse(await i(
_,c).catch(v.Un))}query(_,c,o,i="issues: read"){return this.retrying("GraphQL",i,()=>this.sendGraphql(_,c,o))}mutate(_,c){return this.paced("GraphQL",c,()=>this.sendGraphql(_,c.parameters??{},c.answer))}async queryRepository(_,c,o,i){
const d={owner:this.owner,repo:this.repo,...c};return(await this.query(_,d,T.Ikc({repository:o}),i)).repository}}}),37296:((N,$,e)=>{e.d($,{Ek:()=>T,MB:()=>v,Ng:()=>D,hl:()=>R});var s=e(88004),E=e(31289);
function R(M,O){const h=process.env[M]||O;if(URL.canParse(h))return h.replace(/\/+$/,"");throw new E.gn("bad-input",`${M} is \`${h}\`, which is not a URL.`,`Set it to one like ${O}.`)}function D(M,O){
if(!/^[\w.-]+\/[\w.-]+$/.test(O))throw new E.gn("bad-input",O?`The repository \`${O}\` is not of the form OWNER/REPO.`:"No repository is known.","Set GITHUB_REPOSITORY to OWNER/REPO, or run this in a \
clone whose `origin` is on GitHub.");const h=Number(process.env.EPICLINE_WRITE_INTERVAL_MS||1e3);if(!(h>=0))throw new E.gn("bad-input","EPICLINE_WRITE_INTERVAL_MS is not a number.","Give milliseconds,\
 or unset it.");const m=R("GITHUB_API_URL","https://api.github.com");return{token:M,repository:O,apiUrl:m,graphqlUrl:R("GITHUB_GRAPHQL_URL",`${m.replace(/\/v3$/,"")}/graphql`),serverUrl:R("GITHUB_SERV\
ER_URL","https://github.com"),writeInterval:h}}function T({serverUrl:M,repository:O}){return`${M}/${O}`}function v(M,O,h){const m=`${T(M)}/${O}/`,P=h.toLowerCase().startsWith(m.toLowerCase()),[g]=P&&/^[1-9]\d{0,14}(?=$|[/?#.])/.
exec(h.slice(m.length))||[];if(g)return Number(g);throw new E.gn("bad-input",`${(0,s.aY)(h)} is no ${O==="pull"?"pull request":"workflow run"} of ${M.repository}.`,`Give its number, or an address like\
 ${m}12. For another repository, run this in a clone of it.`)}}),66488:((N,$,e)=>{e.d($,{CK:()=>r,L8:()=>g,P_:()=>p,UT:()=>c,Un:()=>O,WE:()=>d,ls:()=>i,of:()=>o,vu:()=>_});var s=e(19964),E=e(42047),R=e(
31289);const D=E.g1P(E.YjP(),E.KCZ([E.YjP(),E.aig()]).optional()),T=E.Ikc({status:E.aig(),message:E.YjP(),response:E.Ikc({headers:D}).optional()}),v=E.YOg(E.Ikc({type:E.YjP().optional(),message:E.YjP(),
path:E.YOg(E.L5J()).nullish()})),M={FORBIDDEN:/\.(parent|(blockedBy|subIssues|projectItems)\.nodes\.\d+)$/,NOT_FOUND:/^nodes\.\d+$/};function O(t){if(!(t instanceof s.rp))throw t;if(v.parse(t.errors).
every(({type:f="",path:a})=>M[f]?.test(a?.join(".")??"")))return t.data;throw t}function h(t,u){const f=(Date.parse(String(u.date))||Date.now())/1e3,a=String(u["x-ratelimit-remaining"])==="0"?Number(u["\
x-ratelimit-reset"])-f:NaN,n=[Number(u["retry-after"]),a].find(l=>!Number.isNaN(l))??60;return{kind:"throttled",message:t,waitSeconds:Math.max(0,n)}}const m=/rate limit|submitted too quickly/i,P=/\bwas (deleted|transferred)\b/i;
function g(t){if(t instanceof Error&&["TimeoutError","AbortError"].includes(t.name))return{kind:"unsure",message:t.message};if(t instanceof s.rp){const n=v.parse(t.errors),l=n.map(L=>L.message).join("\
 "),I=L=>n.some(({type:A})=>L.test(A??""));return I(/^RATE_LIMIT/)||m.test(l)?h(l,t.headers):I(/^NOT_FOUND$/)?{kind:"refused",message:l,status:404}:I(/^FORBIDDEN$/)?{kind:"refused",message:l,status:403}:
I(/^(INTERNAL|SERVICE_UNAVAILABLE)$/)||/something went wrong/i.test(l)?{kind:"unsure",message:l}:{kind:"refused",message:l,status:422}}const{status:u,message:f,response:a}=T.safeParse(t).data??{};if(u===
void 0||f===void 0)throw t;return u===429||[403,422].includes(u)&&m.test(f)?h(f,a?.headers??{}):u===410&&P.test(f)?{kind:"refused",message:f,status:404}:u>=500?{kind:"unsure",message:f}:{kind:"refused",
message:f,status:u}}class p extends R.gn{status;constructor(u,...f){super(...f),this.status=u}}function _(t,...u){return t instanceof p&&u.includes(t.status)}function c(t){if(!_(t,404))throw t}function o(t){
if(!(0,R.w0)(t,"missing-permission"))throw t}function i(t){if(!(t instanceof R.gn))throw t}function d(t,u,f){const a=`(${u}: ${t.message})`;if(t.kind==="throttled"){const l=Math.ceil(t.waitSeconds/60);
return new R.gn("rate-limited",`GitHub's rate limit is used up ${a}.`,`Try again in ${l} min.`)}if(t.kind==="unsure")return new R.gn("github-unavailable",`GitHub does not answer ${a}.`,"Try again late\
r.");const{status:n}=t;if(n===401)return new p(n,"missing-token",`GitHub does not accept the token ${a}.`,"Give a valid token.");if(/not permitted to create or approve pull requests/i.test(t.message))
return new p(n,"missing-permission","This repository does not let GitHub Actions open pull requests.",'Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pull reques\
ts".');if(P.test(t.message)){const l=`An issue is no longer in this repository ${a}.`;return new p(n,"missing-ticket",l,"Try again, and Epicline goes on without it.")}return/is locked/i.test(t.message)?
new p(n,"missing-permission",`The conversation is locked ${a}.`,"Unlock it."):n===410&&/disabled/i.test(t.message)?new p(n,"missing-permission",`This repository has no issues ${a}.`,'Under Settings, G\
eneral, Features, turn on "Issues".'):n===403?new p(n,"missing-permission",`The token lacks the permission \`${f}\` ${a}.`,`Add \`${f}\` to the job's \`permissions\`, or use a token that has it.`):new p(
n,"github-refused",`GitHub refused a request with ${n} ${a}.`,`Mend what GitHub names, and check that the token has \`${f}\` for this repository.`)}function r(){return new R.gn("not-ready","The reposi\
tory has no commits.","Push a first commit to the default branch.")}}),23656:((N,$,e)=>{e.d($,{Bq:()=>T,FJ:()=>v,KL:()=>R,ZZ:()=>D});var s=e(42047),E=e(86496);const R="pageInfo { hasNextPage endCursor\
 }";function D(M){return s.Ikc({nodes:s.YOg(M.nullable()).transform(O=>O.filter(h=>h!==null)),pageInfo:s.Ikc({hasNextPage:s.zMY(),endCursor:s.YjP().nullable()})})}async function T(M,O){const h=[...M.nodes];
for(let m=M;m.pageInfo.hasNextPage;h.push(...m.nodes))m=await O(m.pageInfo.endCursor);return h}function v(M){return{since:(0,E.$P)(M),sort:"created",direction:"desc"}}}),80894:((N,$,e)=>{e.d($,{bB:()=>h,
cV:()=>O,fp:()=>M,l3:()=>P,tr:()=>m});var s=e(42047),E=e(88004),R=e(31289),D=e(89118),T=e(60007),v=e(66488);async function M(g,p){await g.write({route:"POST /labels",parameters:p,needs:"issues: write",
answer:T.P,ifLost:"repeat"}).catch(_=>{if(!(_ instanceof v.P_&&_.message.includes("already_exists")))throw _})}async function O(g,p,_){for(const c of _.filter(o=>!(0,D.RX)(p.repositoryLabels,o)))await M(
g,{name:c,...D.kg[c]}),p.repositoryLabels.push(c);return _.map(c=>p.repositoryLabels.find(o=>o.toLowerCase()===c)??c)}const h=s.Ikc({number:s.aig(),labels:s.YOg(s.Ikc({name:s.YjP()}))});function m(g,p){
const _=g.labels.map(({name:o})=>o),c=p.find(o=>!(0,D.RX)(_,o.toLowerCase()));if(c!==void 0)throw new R.gn("missing-permission",`GitHub took a write to #${g.number}, but dropped its label ${(0,E.aY)(c)}\
.`,"Use a token that has `issues: write`, or that of someone with write access.")}const P=s.Ikc({nodes:s.YOg(s.Ikc({name:s.YjP()}))}).transform(({nodes:g})=>g.map(({name:p})=>p))}),11583:((N,$,e)=>{e.
d($,{C6:()=>v,PI:()=>O,W2:()=>M,h9:()=>T,sv:()=>D});var s=e(42047),E=e(66488);const R=new WeakMap;function D(h,m){const P=R.get(h)??new Map,g=P.get(m)??h.read({route:"GET /collaborators/{username}/per\
mission",parameters:{username:m},needs:"contents: read",answer:s.Ikc({permission:s.YjP()})}).catch(E.UT).then(p=>p?.permission==="admin"||p?.permission==="write");return R.set(h,P.set(m,g)),g}const T="\
viewerDidAuthor author { __typename login }",v=s.Ikc({viewerDidAuthor:s.zMY(),author:s.Ikc({__typename:s.YjP(),login:s.YjP()}).nullable()});async function M(h,{author:m,viewerDidAuthor:P}){return m?m.
__typename==="Bot"?P||m.login==="github-actions":D(h,m.login):!1}function O(h){return h==="READ"||h==="TRIAGE"}}),70833:((N,$,e)=>{e.d($,{PP:()=>m,pC:()=>_,t9:()=>O,yI:()=>c});var s=e(42047),E=e(88004),
R=e(23980),D=e(47239),T=e(31289),v=e(47264),M=e(66488);const O=`
  defaultBranchRef { name target { oid } }
  config: object(expression: "HEAD:${D.tF}") { ... on Blob { oid text } }`,h=s.Ikc({name:s.YjP(),target:s.Ikc({oid:s.YjP()})}),m=s.Ikc({defaultBranchRef:h.nullable(),config:s.Ikc({oid:s.YjP().optional(),
text:s.YjP().nullish()}).nullable()});async function P(o,i){if(!i?.oid)return;if(typeof i.text=="string"&&!/[\0\ufffd]/.test(i.text))return Buffer.from(i.text);const{content:d}=await o.read({route:"GE\
T /git/blobs/{file_sha}",parameters:{file_sha:i.oid},needs:"contents: read",answer:s.Ikc({content:s.YjP()})});return Buffer.from(d,"base64")}async function g(o,i){const d=`query ($owner: String!, $rep\
o: String!, $ref: String!) {
    repository(owner: $owner, name: $repo) { ref(qualifiedName: $ref) { name target { oid } } }
  }`,r=s.Ikc({ref:h.nullable()}),{ref:t}=await o.queryRepository(d,{ref:`refs/heads/${i}`},r,"contents: read");return t?{name:i,head:t.target.oid}:void 0}function p(o){const i=(o&&(0,R.D4)(o))??"";if(/^[^#\n]*base.?branch/im.
test(i))try{return(0,D.o4)(o)["base-branch"]}catch(d){if(d instanceof T.gn)return d;throw d}}async function _(o,i){if(!i.defaultBranchRef)throw(0,M.CK)();const d={name:i.defaultBranchRef.name,head:i.defaultBranchRef.
target.oid},r=await P(o,i.config),t={defaultBranch:d,baseBranch:d,configFile:r},u=p(r);if(u===void 0||u===d.name)return t;if(u instanceof T.gn)return{...t,baseBranchFault:u};const f=await g(o,u);if(f)
return{...t,baseBranch:f};const a=new T.gn("bad-config",`\`base-branch\` names ${(0,E.aY)(u)}, and the repository has no such branch.`,`Push that branch, or correct ${D.tF} on the default branch.`);return{
...t,baseBranchFault:a}}async function c(o){const i=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${O} }
  }`,d=await o.queryRepository(i,{},m,"contents: read"),r=await _(o,d);return(0,v.pA)(r),r}}),48847:((N,$,e)=>{e.d($,{$h:()=>M,Uc:()=>h,w9:()=>g});var s=e(42047),E=e(88004),R=e(31289),D=e(43356),T=e(66488);
const v=125e3,M='refs(refPrefix: "refs/tags/", first: 100, orderBy: { field: TAG_COMMIT_DATE, direction: DESC })';function O(p){const _=(0,D.RK)(p)?.version;return _!==void 0&&!(0,D.V1)(_)}async function h(p,_,c){
const o=`query ($owner: String!, $repo: String!, $branch: String!, $other: String!) {
    repository(owner: $owner, name: $repo) {
      ref(qualifiedName: $branch) { compare(headRef: $other) { commits(last: 100) { nodes { oid } } } }
      tags: ${M} { nodes { name target { oid ... on Tag { target { oid } } } } }
    }
  }`,i=s.Ikc({oid:s.YjP()}),d=s.Ikc({name:s.YjP(),target:i.extend({target:i.optional()})}),r=s.Ikc({ref:s.Ikc({compare:s.Ikc({commits:s.Ikc({nodes:s.YOg(i)})})}).nullable(),tags:s.Ikc({nodes:s.YOg(d)})}),
t={branch:`refs/heads/${_}`,other:c},{ref:u,tags:f}=await p.queryRepository(o,t,r,"contents: read"),a=new Set(u?.compare.commits.nodes.map(({oid:n})=>n));return f.nodes.some(({name:n,target:l})=>O(n)&&
a.has((l.target??l).oid))}const m=s.Ikc({html_url:s.YjP(),published_at:s.YjP().nullable(),author:s.Ikc({login:s.YjP()}).nullish()});function P({html_url:p,author:_}){return{url:p,startsWorkflows:!!_&&
_.login!=="github-actions[bot]"}}async function g(p,{tag:_,commit:c,notes:o,prerelease:i}){const d=()=>p.read({route:"GET /releases/tags/{tag}",parameters:{tag:_},needs:"contents: read",answer:m}).catch(
T.UT),r=await d();if(r)return{...P(r),earlier:r.published_at??p.now()};const t=(0,E.xv)(o,v),u=await p.write({route:"POST /releases",parameters:{tag_name:_,target_commitish:c,name:_,body:t,prerelease:i,
make_latest:"legacy"},needs:"contents: write",answer:m,ifLost:d}).catch(f=>{throw(0,T.vu)(f,403,404)?new R.gn(f.code,`${f.message} GitHub also refuses the tag if the default branch's workflows have ch\
anged since the merge.`,`Check that the token has \`contents: write\`. If it has, run \`git push origin ${c}:refs/tags/${_}\` yourself.`):f});return P(u)}}),46181:((N,$,e)=>{e.d($,{Fl:()=>z,N2:()=>Q,TX:()=>F,
Y9:()=>X,e:()=>ee});var s=e(42047),E=e(49567),R=e(31289),D=e(815),T=e(82011),v=e(9356),M=e(68121),O=e(51475),h=e(47264),m=e(89118),P=e(23470),g=e(26484),p=e(43356),_=e(23656),c=e(11583),o=e(70833),i=e(
48847),d=e(16460),r=e(73961);const t=s.Ikc({oid:s.YjP()}),u=s.Ikc({name:s.YjP(),target:t}),f=s.Ikc({fullDatabaseId:E.ai(),state:s.YjP(),commit:t.nullable()}),a=s.Ikc({number:s.aig(),url:s.YjP(),state:s.
k5n(["OPEN","CLOSED","MERGED"]),isCrossRepository:s.zMY(),baseRefName:s.YjP(),headRefName:s.YjP(),headRefOid:s.YjP(),mergeCommit:t.nullable(),totalCommentsCount:s.aig().nullable(),latestOpinionatedReviews:s.
Ikc({nodes:s.YOg(f.nullable())}).nullish()}),n=s.Ikc({name:s.YjP()}),l=`number url state isCrossRepository baseRefName headRefName headRefOid
  mergeCommit { oid } totalCommentsCount`,I="latestOpinionatedReviews(last: 100, writersOnly: true) { nodes { fullDatabaseId state commit { oid } } }";function L(W){const B=(j,y,w)=>b=>`${j}(first: 10\
0, ${y} ${b}) { ${_.KL} nodes { ${w} } }`;return{labels:B("labels","","name"),stories:B("refs",`refPrefix: "refs/heads/story/epic-${W}/"`,"name target { oid }"),candidates:B("refs",`refPrefix: "refs/h\
eads/epicline/epic-${W}/"`,"name target { oid }"),incoming:B("pullRequests",`baseRefName: "${(0,m.QL)(W)}"`,`${l} ${I}`),outgoing:B("pullRequests",`headRefName: "${(0,m.QL)(W)}"`,l),ofIssue:B("pullReq\
uests",`headRefName: "${(0,m.sL)(W)}"`,`${l} ${I}`)}}function A(W,{selection:B}){const j=Object.entries(L(W)).map(([y,w])=>`${y}: ${w("")}`);return`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) {
      viewerPermission
      ${o.t9}
      epicRef: ref(qualifiedName: "refs/heads/${(0,m.QL)(W)}") { target { oid } }
      issueRef: ref(qualifiedName: "refs/heads/${(0,m.sL)(W)}") { target { oid } }
      tags: ${i.$h} { nodes { name } }
      ${j.join(`
`)}
      ${B}
    }
  } ${r.ST}`}const C=s._H3({viewerPermission:s.YjP().nullable(),...o.PP.shape,epicRef:s.Ikc({target:t}).nullable(),issueRef:s.Ikc({target:t}).nullable(),tags:s.Ikc({nodes:s.YOg(s.Ikc({name:s.YjP()}))}),
labels:(0,_.ZZ)(n),stories:(0,_.ZZ)(u),candidates:(0,_.ZZ)(u),incoming:(0,_.ZZ)(a),outgoing:(0,_.ZZ)(a),ofIssue:(0,_.ZZ)(a)});function x(W){return{number:W.number,url:W.url,state:W.state,headBranch:W.
headRefName,head:W.headRefOid,mergeCommit:W.mergeCommit?.oid,discussed:W.totalCommentsCount!==0,changeRequests:W.latestOpinionatedReviews?.nodes.flatMap(B=>B?.state==="CHANGES_REQUESTED"&&B.commit?[{id:B.
fullDatabaseId,head:B.commit.oid}]:[])}}async function Y(W,B,j){const y=(0,h.wS)(B);return!y||!B.behind||!j.some(p.RK)||!(0,v.FQ)(B)||(0,O.y5)(B)?!1:[!1,!0].find(b=>{const U=(0,M.Sx)({...B,releases:{tags:j,
missed:b}},y);return"work"in U&&B.ledger.attempts.some(k=>(0,T.c4)(k,U.work))})??(0,i.Uc)(W,(0,m.QL)(B.epic.number),B.baseBranch.name)}async function F(W,B,j=(0,r.bF)(B)){const w=await W.queryRepository(
A(B,j),{},C,"contents: read, issues: read and pull-requests: read").catch((0,d.DK)(W,B)),b=(H,q,ne)=>(0,_.Bq)(q,async re=>{const ie=`query ($owner: String!, $repo: String!, $after: String) {
        repository(owner: $owner, name: $repo) { page: ${L(B)[H]("after: $after")} }
      }`;return(await W.queryRepository(ie,{after:re},s.Ikc({page:(0,_.ZZ)(ne)}))).page}),U=await j.load(W,w),{epicRef:k,issueRef:S}=w,K=await(0,o.pC)(W,w),{baseBranch:G}=K,V=D.Bx.parse((0,g.h$)(U,"st\
atus")[0]??{attempts:[],landed:[]}),Z=new Map(k?[[(0,m.QL)(B),k.target.oid]]:[]);U.single&&S&&Z.set((0,m.sL)(B),S.target.oid);for(const[H,q]of[["stories",`story/epic-${B}/`],["candidates",`epicline/ep\
ic-${B}/`]])for(const ne of await b(H,w[H],u))Z.set(q+ne.name.slice(ne.name.startsWith(q)?q.length:0),ne.target.oid);const te=await b("outgoing",w.outgoing,a),se=[...await b("incoming",w.incoming,a),...U.
single?await b("ofIssue",w.ofIssue,a):[],...te.filter(H=>H.baseRefName===G.name||H.state==="MERGED"&&H.number===V.proposed)].filter(({isCrossRepository:H})=>!H),oe={now:W.now(),readOnly:(0,c.PI)(w.viewerPermission),
...K,repositoryLabels:(await b("labels",w.labels,n)).map(({name:H})=>H),epic:U,ledger:V,branches:Z,pulls:se.sort((H,q)=>H.number-q.number).map(x),behind:!U.single&&k!==null&&V.base!==G.head},J=w.tags.
nodes.map(({name:H})=>H);return{...oe,releases:{tags:J,missed:await Y(W,oe,J)}}}function X(W){return new R.gn("missing-label",`#${W} is not an Epic: it lacks the label \`type::epic\`.`,"Add the label \
`type::epic` to it, or name the Epic instead.")}async function Q(W,B,j){const y=await F(W,B,j);if(y.epic.single)throw X(B);return y}async function z(W,B,j){const y=await F(W,B,(0,r.cc)(B,j));if(y.epic.
single&&!(0,P.WF)(y.epic))throw X(B);return y}async function ee(W,{epic:B,ticket:j,keys:y,shape:w}){if(y===void 0)return z(W,B,w);const b=await Q(W,B,(0,r.EH)(B,j)).catch(k=>{if(!(0,R.w0)(k,"missing-t\
icket"))throw k}),U=b&&(0,g.OZ)(b.epic,j).at(-1);return U&&(0,g.z5)(U)===y?b:Q(W,B)}}),16460:((N,$,e)=>{e.d($,{$t:()=>p,DK:()=>O,O7:()=>o,Pj:()=>_,XL:()=>d,cf:()=>m,iL:()=>t,rJ:()=>i,wJ:()=>g,yY:()=>u});
var s=e(42047),E=e(31289),R=e(89118),D=e(66488),T=e(23656),v=e(80894),M=e(11583);function O({connection:f},a){return n=>{throw(0,D.vu)(n,404)?/to a Repository/.test(n.message)?new E.gn("missing-permis\
sion",`The repository ${f.repository} does not exist, or the token cannot see it.`,"Check its name, and that the token may read it."):new E.gn("missing-ticket",`${f.repository} has no issue #${a}.`,"G\
ive the number of an issue, not of a pull request. One that was deleted or transferred is gone for Epicline."):n}}const h="number repository { id } labels(first: 100) { nodes { name } }",m=`${h} subIs\
sues(first: 1) { nodes { id } }
  parent { ${h} parent { ${h} parent { ${h} } } }`,P=s.Ikc({number:s.aig(),repository:s.Ikc({id:s.YjP()}),labels:v.l3}),g=P.extend({subIssues:s.Ikc({nodes:s.YOg(s.L5J())}),parent:P.extend({parent:P.extend(
{parent:P.nullable()}).nullable()}).nullable()});function p(f){const{parent:a,labels:n,repository:l,subIssues:I}=f,L=[f,a,a?.parent,a?.parent?.parent].find(C=>C?.repository.id===l.id&&(0,R.RX)(C.labels,
"type::epic"))?.number,A=a!==null&&Object.values(R.bu).some(C=>(0,R.RX)(n,C));return{epic:L,isPlain:L===void 0&&!A&&I.nodes.length===0}}async function _(f,a){const n=`query ($owner: String!, $repo: St\
ring!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ${m} } }
  }`,{issue:l}=await f.queryRepository(n,{number:a},s.Ikc({issue:g})).catch(O(f,a));return p(l)}async function c(f,a){return(await _(f,a)).epic}function o(f){return new E.gn("missing-label",`#${f} bel\
ongs to no Epic: neither it nor an issue above it has the label \`type::epic\`.`,"Add the label `type::epic` to the Epic. An issue without sub-issues can also be built by itself, with `/sprint-execute\
`.")}async function i(f,a){const n=await c(f,a);if(n===void 0)throw o(a);return n}async function d(f){const a=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, states: OPEN, labels: ["type::epic"]) {
        ${T.KL} nodes { number labels(first: 100) { nodes { name } } }
      }
    }
  }`,n=s.Ikc({issues:(0,T.ZZ)(s.Ikc({number:s.aig(),labels:v.l3}))}),l=async I=>(await f.queryRepository(a,{after:I},n)).issues;return(0,T.Bq)(await l(null),l)}async function r(f,a){const n=`query ($o\
wner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) {
      issue(number: $number) {
        lastEditedAt ${M.h9}
        timelineItems(last: 1, itemTypes: RENAMED_TITLE_EVENT) { nodes { ... on RenamedTitleEvent { createdAt } } }
      }
    }
  }`,l=s.Ikc({nodes:s.YOg(s.Ikc({createdAt:s.YjP()}))}),I=s.Ikc({issue:M.C6.extend({lastEditedAt:s.YjP().nullable(),timelineItems:l})}),{issue:L}=await f.queryRepository(n,{number:a},I),A=[L.lastEditedAt,
L.timelineItems.nodes[0]?.createdAt];return{issue:L,time:Math.max(...A.map(C=>C?Date.parse(C):0))}}async function t(f,a,n){return(await r(f,a)).time>=Date.parse(n)}async function u(f,a,n){const{issue:l,
time:I}=await r(f,a);return I>=Date.parse(n)&&!await(0,M.W2)(f,l)}}),73961:((N,$,e)=>{e.d($,{EH:()=>B,ST:()=>o,bF:()=>F,cc:()=>Q,jT:()=>r,sT:()=>u});var s=e(49567),E=e(42047),R=e(88004),D=e(815),T=e(77649),
v=e(43315),M=e(81251),O=e(66499),h=e(89118),m=e(23470),P=e(26484),g=e(23656),p=e(80894),_=e(11583);const c=`${g.KL} nodes { fullDatabaseId body createdAt ${_.h9} }`,o=`
  fragment Ticket on Issue {
    id fullDatabaseId number title body createdAt closedAt state ${_.h9}
    repository { id }
    labels(first: 100) { nodes { name } }
    blockedBy(first: 50) { nodes { fullDatabaseId state } }
    comments(first: 100) { ${c} }
  }`,i=s.ai(),d=_.C6.extend({fullDatabaseId:i,body:E.YjP(),createdAt:E.YjP()}),r=_.C6.extend({id:E.YjP(),fullDatabaseId:i,number:E.aig(),title:E.YjP(),body:E.YjP(),createdAt:E.YjP(),closedAt:E.YjP().nullable(),
state:E.YjP(),repository:E.Ikc({id:E.YjP()}),labels:p.l3,blockedBy:E.Ikc({nodes:E.YOg(E.Ikc({fullDatabaseId:i,state:E.YjP()}).nullable())}),comments:(0,g.ZZ)(d)});async function t(j,y){const w=await(0,g.
Bq)(y.comments,async k=>{const S=`query ($id: ID!, $after: String) {
      node(id: $id) { ... on Issue { comments(first: 100, after: $after) { ${c} } } }
    }`,K=E.Ikc({node:E.Ikc({comments:(0,g.ZZ)(d)})});return(await j.query(S,{id:y.id,after:k},K)).node.comments}),b=[];for(const k of w)(0,D.xY)(k.body)&&await(0,_.W2)(j,k)&&b.push({id:k.fullDatabaseId,
body:k.body,at:k.createdAt});const U=w.some(({author:k,body:S})=>k?.__typename==="User"&&!(0,D.xY)(S)&&(0,M.I2)(S));return{comments:b,discussed:U}}async function u(j,y,w){const b=(0,D.xY)(y.body)&&await(0,_.
W2)(j,y)?(0,D.t7)("ticket",y.body):void 0,U=b?.epic===w?b:void 0,k=U?.kind??h.XV.find(K=>(0,h.RX)(y.labels,h.bu[K])),S={number:y.number,...await t(j,y)};return{...S,id:y.fullDatabaseId,title:y.title,body:(0,R.
PF)((0,O._V)((0,D.rR)(y.body),S)).replace(/\r\n/g,`
`),createdAt:y.createdAt,open:y.state==="OPEN",closedAt:y.closedAt??void 0,labels:y.labels,kind:k,fromOutsider:(k==="story"||k==="task")&&!await(0,_.W2)(j,y),key:U?.key??(0,P.Gt)(y.number),marker:U,blockers:y.
blockedBy.nodes.map(K=>({id:K?.fullDatabaseId??0,open:K?.state!=="CLOSED"})),children:[]}}const f=E.Ikc({nodes:E.YOg(E.Ikc({id:E.YjP(),subIssuesSummary:E.Ikc({total:E.aig()})}).nullable())}),a=40,n=400,
l="...Ticket subIssues(first: 100) { nodes { id subIssuesSummary { total } } }",I=r.extend({subIssues:f}),L=r.extend({subIssues:(0,g.ZZ)(I)});function A(j,y,w,b){const U=`query ($id: ID!, $after: Stri\
ng) {
    node(id: $id) { ... on Issue { subIssues(first: 100, after: $after) { ${g.KL} nodes { ${w} } } } }
  } ${o}`,k=E.Ikc({node:E.Ikc({subIssues:(0,g.ZZ)(b)})});return(0,g.Bq)(y.subIssues,async S=>(await j.query(U,{id:y.id,after:S},k)).node.subIssues)}async function C(j,y){const w=Math.min(100,Math.max(
1,...y.map(K=>K.subIssuesSummary.total))),b=Math.min(100,Math.floor(n/(w+1))),U=`query ($ids: [ID!]!, $size: Int!) {
    nodes(ids: $ids) { ... on Issue { ...Ticket subIssues(first: $size) { ${g.KL} nodes { ...Ticket } } } }
  } ${o}`,k=r.extend({subIssues:(0,g.ZZ)(r)}),S=new Map;for(let K=0;K<y.length;K+=b){const G=y.slice(K,K+b).map(({id:Z})=>Z),{nodes:V}=await j.query(U,{ids:G,size:w},E.Ikc({nodes:E.YOg(k.nullable())}));
for(const Z of V.filter(te=>te!==null))S.set(Z.id,{...Z,tasks:await A(j,Z,"...Ticket",r)})}return S}async function x(j,y,w){const b=async k=>{const S=(w.get(k.id)??[]).filter(({repository:K})=>K.id===
y.repository.id);return{...await u(j,k,y.number),children:await Promise.all(S.map(b))}},U=await b(y);return U.kind!=="epic"?(0,m.um)(U,!await(0,_.W2)(j,y)):((0,P.dz)(U).forEach(m.vB),(0,P.dz)(U).some(
k=>k!==U&&!k.marker)&&(0,v.g)(U,(0,T.Ok)(U)),(0,P.Be)(U))}async function Y(j,y){const w=await A(j,y,l,I),b=S=>S.subIssues.nodes.filter(K=>K!==null),U=await C(j,w.flatMap(b)),k=new Map([[y.id,w],...w.map(
S=>[S.id,b(S).flatMap(({id:K})=>U.get(K)??[])]),...[...U].map(([S,K])=>[S,K.tasks])]);return x(j,y,k)}function F(j){return{selection:`issue(number: ${j}) { ...Ticket subIssues(first: ${a}) { ${g.KL} n\
odes { ${l} } } }`,load:(y,w)=>Y(y,E.Ikc({issue:L}).parse(w).issue)}}const X=r.extend({subIssues:(0,g.ZZ)(r.extend({subIssues:(0,g.ZZ)(r.extend({subIssues:(0,g.ZZ)(r)}))}))});function Q(j,y){const w=F(
j);if(!y)return w;const[b,U,k]=y.map(G=>Math.max(1,G));if(!(Math.max(...y)<=100&&b*U*(k+1)<=n))return w;const K=(G,V="")=>`subIssues(first: ${G}) { ${g.KL} nodes { ...Ticket ${V} } }`;return{selection:`\
issue(number: ${j}) { ...Ticket ${K(b,K(U,K(k)))} }`,async load(G,V){const{issue:Z}=E.Ikc({issue:X}).parse(V),te=Z.subIssues.nodes,se=[Z,...te,...te.flatMap(({subIssues:J})=>J.nodes)];if(se.every(({subIssues:J})=>!J.
pageInfo.hasNextPage))return x(G,Z,new Map(se.map(({id:J,subIssues:H})=>[J,H.nodes])));const oe=`query ($owner: String!, $repo: String!) {
        repository(owner: $owner, name: $repo) { ${w.selection} }
      } ${o}`;return w.load(G,await G.queryRepository(oe,{},E._H3({})))}}}const z=20,ee=E.Ikc({issue:r.extend({subIssues:(0,g.ZZ)(r)}),story:r.extend({subIssues:(0,g.ZZ)(r),parent:r.extend({parent:E.Ikc(
{id:E.YjP()}).nullable()}).nullable()})});function W({labels:j,body:y}){const w=(0,D.t7)("ticket",y)?.kind;return["prd","tech-spec"].some(b=>w===b||(0,h.RX)(j,h.bu[b]))}function B(j,y){return{selection:`\
issue(number: ${j}) {
        ...Ticket subIssues(first: ${a}) { ${g.KL} nodes { ...Ticket } }
      }
      story: issue(number: ${y}) {
        ...Ticket parent { ...Ticket parent { id } } subIssues(first: ${z}) { ${g.KL} nodes { ...Ticket } }
      }`,load(w,b){const{issue:U,story:k}=ee.parse(b),{parent:S,subIssues:K}=k,G=new Map([[k.id,K.nodes]]);return S&&!K.pageInfo.hasNextPage&&G.set(S.id,[k]),S?.parent?.id===U.id&&G.set(U.id,[S]),G.set(
U.id,[...U.subIssues.nodes.filter(W),...G.get(U.id)??[]]),x(w,U,G)}}}})};
