export const id=2550,ids=[2550],modules={65039:((x,C,e)=>{e.d(C,{Nf:()=>Y,S8:()=>E,cV:()=>y,fB:()=>_,tt:()=>m,ug:()=>D,z9:()=>R});var u=e(42047),A=e(30363),M=e(60305),p=e(81601),L=e(91245),T=e(96584),
I=e(66645),f=e(28881),r=e(99191);const _=u.Ikc({number:u.aig(),id:u.aig()}),g=n=>n?.split(`
`,1)[0],c=_.extend({body:u.YjP().nullish(),user:I.vJ.nullish()}),l=5;async function R(n,s,{most:i=l,gaps:a=0}={}){const o=[];for(let t=s+1,d=s;o.length<i&&t<=d+a+1;t++){const h={issue_number:t},P=await n.
read({route:"GET /issues/{issue_number}",parameters:h,needs:"issues: read",answer:c}).catch(B=>{if(!(B instanceof f.P_))throw B});P&&(o.push(P),d=t)}return o}function D(n,s,i,a=s.number){const o=({body:t})=>g(
t)===g(i.body);return n.write({route:"POST /issues",parameters:{...i,parent_issue_id:s.id},needs:"issues: write",answer:_,ifLost:async()=>(await E(n,s)).find(o)??(await R(n,a)).find(o)})}function E(n,s){
return n.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:s.number},needs:"issues: read",answer:u.YOg(c)})}async function y(n,s,i){for(const a of i.filter(o=>!(0,p.RX)(
s.repositoryLabels,o)))await n.write({route:"POST /labels",parameters:{name:a,...p.kg[a]},needs:"issues: write",answer:T.P,ifLost:"repeat"}).catch(o=>{if(!(o instanceof f.P_&&o.message.includes("alrea\
dy_exists")))throw o}),s.repositoryLabels.push(a);return i.map(a=>s.repositoryLabels.find(o=>o.toLowerCase()===a)??a)}const K=10,O=50;function v(n,{ticket:s,label:i,built:a=[]}){if(s.marker?.tasks){const t=({
key:d})=>a.includes((0,M.R)(s.number,d));return(0,L.Zm)(n,(0,M.W)(n).filter(d=>!d.done&&t(d)))}return s.kind==="task"&&(i==="agent::review"||i==="agent::done")&&(0,A.WK)({ticket:s,label:i})?(0,L.Zm)(n,
(0,L.DE)(n,L.Ac.subtasks)):n}const $=u.Ikc({number:u.aig(),body:u.YjP(),labels:r.l3});async function S(n,s){const a=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${s.map(t=>`n${t}: issue(number: ${t}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,o=await n.queryRepository(a,{},u.g1P(u.YjP(),$)).catch(f.UT);return o||s.length===1?Object.values(o??{}):(await Promise.all(s.map(t=>S(n,[t])))).flat()}async function Y(n,s,i){const a=d=>v(d.ticket.
body,d)!==d.ticket.body,o=i.filter(d=>(0,A.WK)(d)??a(d));let t={at:s.now,issues:[]};for(const[d,h]of o.entries()){const{ticket:P,label:B}=h,j=()=>t.issues.find(({number:N})=>N===P.number);if(Date.parse(
n.now())-Date.parse(t.at)>=K*1e3||!j()&&(a(h)||t.issues.length>0)){const N=o.slice(d,d+O).map(F=>F.ticket.number);t={issues:await S(n,N),at:n.now()}}const W=j();P.labels=W?.labels??P.labels;const U=W&&
v(W.body,h),b=(0,A.WK)(h);if(!b&&U===W?.body)continue;const z=b&&[...b.kept,...await y(n,s,B?[B]:[])];await m(n,P,{labels:z,...U!==W?.body&&{body:U},...b?.close&&{state:"closed",state_reason:"complete\
d"}}).catch(f.UT),P.body=v(P.body,h),P.labels=z??P.labels,P.open&&=!b?.close}}async function m(n,{number:s},i){await n.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:s,...i},needs:"\
issues: write",answer:T.P,ifLost:"repeat"})}}),30363:((x,C,e)=>{e.d(C,{DJ:()=>I,WK:()=>f,y4:()=>T});var u=e(81601),A=e(73010),M=e(92677);const p={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"\
agent::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},L={new:void 0,closed:void 0,planning:"\
agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"\
agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done"};function T(r,_){const{story:g,stage:c,built:l}=r,R=D=>l.includes(
D.number)?c==="done"?"agent::done":"agent::review":c==="approval"&&r.task===D?"agent::blocked":void 0;return[...(0,M.pc)(g,"task").map(D=>({ticket:D,label:R(D)})),{ticket:g,label:c==="ready"&&_?"agent\
::executing":p[c],built:l}]}function I(r,_,g){const c=({story:E})=>g.includes(E.number),l=E=>{const y=_.stories.filter(({story:v})=>(0,M.dz)(E).includes(v)),K=y.some(({stage:v})=>v==="done");if(K&&y.every(
A.Is))return{ticket:E,label:"agent::done"};const O=K||y.some(v=>c(v)||v.built.length>0);return{ticket:E,label:O?"agent::executing":void 0}},R=_.stage==="released"?[...(0,M.pc)(r,"prd"),...(0,M.pc)(r,"\
tech-spec")]:[],D={ticket:r,label:L[_.stage]};return _.stage==="planning"||_.stage==="pending"?[D]:[..._.stories.flatMap(E=>T(E,c(E))),...(0,M.pc)(r,"feature").map(l),...R.map(E=>({ticket:E,label:"age\
nt::done"})),D]}function f({ticket:r,label:_}){const g=r.labels.filter(u.C8).map(l=>l.toLowerCase()),c=_==="agent::done"&&r.open;if(!(!c&&g.join()===(_??"")))return{kept:r.labels.filter(l=>!(0,u.C8)(l)),
close:c}}}),94003:((x,C,e)=>{e.d(C,{fixFindings:()=>Y});var u=e(42047),A=e(49179),M=e(59462),p=e(66645),L=e(66536),T=e(90651),I=e(48007),f=e(35024),r=e(48522),_=e(67715),g=e(92832),c=e(80329),l=e(8985),
R=e(22509),D=e(10297),E=e(54466),y=e(9936),K=e(92518);const O=u.rej({from:f.Ye,head:f.Ye,findings:u.Whr()});async function v(m,n,s){const{base:i,head:a}=n,o=await(0,c.z)(m.github,n),t=(0,_.oH)(n.summary?.
record.findings??[],o).filter(({fixed:W,decided:U})=>!W&&U?.decision==="fix");if(t.length===0)return{result:{from:a,head:a,findings:0}};const{git:d}=await(0,g.ok)(m,s,i,a),h=t.flatMap(({id:W,decided:U})=>U?.
reason?`${W}: ${U.reason}`:[]).join(`
`),P={git:d,trusted:s,base:i,head:a,findings:t,guidance:h,subject:(0,D.Y)(n)},{head:B,bundle:j,halt:w}=await(0,A.LB)(m,P);return{result:{from:a,head:B,findings:t.length},bundle:j,halt:w}}async function $(m,{
base:n,head:s,headBranch:i},a,{result:{from:o,head:t,findings:d},bundle:h}){if(t===o)return{summary:d===0?"No finding waits for a fix.":""};const P=`The agent's fix for ${(0,I.U9)(d,"finding")} is ${t.
slice(0,7)}.`;if(s===t)return{summary:P,data:{head:t}};if(s!==o)throw new r.gn("push-refused","The branch moved while the agent was mending it.","Ask for the fix again.");if(!h)throw(0,R.hK)("it holds\
 no commits");const{git:B,remote:j}=await(0,g.ok)(m,a,n,s);await(0,M.z)(B,h);const{refusal:w}=await(0,A.Qo)(B,await(0,y.E)(B,a),{base:n,pushed:s,head:t});if(w)throw w;return m.dryRun?{summary:(0,I.Bv)(
"Dry run: nothing was pushed.",P)}:(await j.push({[i]:t}),{summary:P,data:{head:t}})}async function S({github:m,dryRun:n,link:s,log:i},a,o){if(n)return;const t=(0,I.Bv)((0,E.k)(o),`No fix was pushed.${s?
` ([log](${s}))`:""}`);await(0,p.X_)(m,a,"halt",{ticket:a.number,halt:o},t).catch(d=>i(`The halt could not be posted on #${a.number}: ${String(d)}`))}async function Y(m,n,s){const i=await(0,L.G)(m.github,
s),{name:a,head:o}=await(0,T.y)(m.github);return(0,K.a)(i,a),(0,l.L)(n,{step:"review-fix",result:O,work:()=>v(m,i,o),publish:t=>$(m,i,o,t),report:t=>S(m,i,t)})}}),72547:((x,C,e)=>{e.d(C,{Fr:()=>T,JQ:()=>I,
qA:()=>L});var u=e(14006),A=e.n(u),M=e(95090),p=e(81076);function L({docs:f}){const r=A()(f.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return _=>r(_)}async function T(f,r,_){const g=[];
for(const c of(await(0,M.u)(f,r)).filter(_)){const l=await f.readFile(r,c),R=l&&(0,p.D4)(l);R&&g.push({path:c,text:R})}return g}function I(f,r,_){return T(f,r,L(_))}}),64844:((x,C,e)=>{e.d(C,{O:()=>_,
h:()=>g});var u=e(76760),A=e.n(u),M=e(95090),p=e(48007),L=e(15330),T=e(91245);const I=5,f=15,r=400;function _({docs:c},l){return u.posix.join(c.epics,String(l),"retro.md")}async function g(c,l,R){const D=new M.
P(c,l),E=O=>Number(O.split("/").at(-2)),y=(await D.paths()).filter(O=>O.endsWith("/retro.md")&&O===_(R,E(O))).sort((O,v)=>E(v)-E(O)).slice(0,I),K=[...(await D.read(y)).values()].flatMap(O=>(0,T.DE)(O,
/^refinements$/i)).map(({text:O})=>(0,L.xv)(O,r));return(0,p.p_)([...new Set(K)].slice(0,f))}})};
