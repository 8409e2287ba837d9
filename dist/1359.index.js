export const id=1359,ids=[1359],modules={21416:((b,R,e)=>{e.d(R,{J:()=>i,U:()=>w});var o=e(48522),A=e(83823),l=e(69304);const p=30,_=8e3,m=127;function w(s){return Object.fromEntries(s.split(/\r?\n/).
flatMap((n,r)=>{if(/^\s*(#|$)/.test(n))return[];const[,t,c=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(n)??[];if(t)return[[t,c]];throw new o.gn("bad-input",`Line ${r+1} of \`checks-env\` is not NAME=value.`,"\
Correct the secret.")}))}async function i(s,n,r){const t=Object.fromEntries(Object.entries(s.env).map(([f,O])=>[f,String(O)])),c=(0,l.Qc)({CI:"true",...t,...r});for(const{name:f,command:O,prelude:P=""}of s.
commands){const E=["-e","-o","pipefail","-c",`exec 2>&1
${P}
${O}`],{failure:g,code:u,stdout:D}=await(0,A.w)("bash",E,{cwd:n,env:c,timeoutMinutes:s.timeoutMinutes??p,spareDaemons:!0});if(g){const I=(0,l.dK)(D,Object.values(r)).slice(-_);return{check:f,missing:u===
m,summary:`The ${f} check (\`${O}\`) ${g}.`,output:I}}}}}),65039:((b,R,e)=>{e.d(R,{Nf:()=>U,S8:()=>P,cV:()=>E,fB:()=>n,tt:()=>B,ug:()=>O,z9:()=>f});var o=e(42047),A=e(30363),l=e(60305),p=e(81601),_=e(
91245),m=e(96584),w=e(66645),i=e(28881),s=e(99191);const n=o.Ikc({number:o.aig(),id:o.aig()}),r=a=>a?.split(`
`,1)[0],t=n.extend({body:o.YjP().nullish(),user:w.vJ.nullish()}),c=5;async function f(a,d,{most:L=c,gaps:v=0}={}){const M=[];for(let h=d+1,T=d;M.length<L&&h<=T+v+1;h++){const j={issue_number:h},C=await a.
read({route:"GET /issues/{issue_number}",parameters:j,needs:"issues: read",answer:t}).catch(K=>{if(!(K instanceof i.P_))throw K});C&&(M.push(C),T=h)}return M}function O(a,d,L,v=d.number){const M=({body:h})=>r(
h)===r(L.body);return a.write({route:"POST /issues",parameters:{...L,parent_issue_id:d.id},needs:"issues: write",answer:n,ifLost:async()=>(await P(a,d)).find(M)??(await f(a,v)).find(M)})}function P(a,d){
return a.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:d.number},needs:"issues: read",answer:o.YOg(t)})}async function E(a,d,L){for(const v of L.filter(M=>!(0,p.RX)(
d.repositoryLabels,M)))await a.write({route:"POST /labels",parameters:{name:v,...p.kg[v]},needs:"issues: write",answer:m.P,ifLost:"repeat"}).catch(M=>{if(!(M instanceof i.P_&&M.message.includes("alrea\
dy_exists")))throw M}),d.repositoryLabels.push(v);return L.map(v=>d.repositoryLabels.find(M=>M.toLowerCase()===v)??v)}const g=10,u=50;function D(a,{ticket:d,label:L,built:v=[]}){if(d.marker?.tasks){const h=({
key:T})=>v.includes((0,l.R)(d.number,T));return(0,_.Zm)(a,(0,l.W)(a).filter(T=>!T.done&&h(T)))}return d.kind==="task"&&(L==="agent::review"||L==="agent::done")&&(0,A.WK)({ticket:d,label:L})?(0,_.Zm)(a,
(0,_.DE)(a,_.Ac.subtasks)):a}const I=o.Ikc({number:o.aig(),body:o.YjP(),labels:s.l3});async function y(a,d){const v=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${d.map(h=>`n${h}: issue(number: ${h}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,M=await a.queryRepository(v,{},o.g1P(o.YjP(),I)).catch(i.UT);return M||d.length===1?Object.values(M??{}):(await Promise.all(d.map(h=>y(a,[h])))).flat()}async function U(a,d,L){const v=T=>D(T.ticket.
body,T)!==T.ticket.body,M=L.filter(T=>(0,A.WK)(T)??v(T));let h={at:d.now,issues:[]};for(const[T,j]of M.entries()){const{ticket:C,label:K}=j,N=()=>h.issues.find(({number:$})=>$===C.number);if(Date.parse(
a.now())-Date.parse(h.at)>=g*1e3||!N()&&(v(j)||h.issues.length>0)){const $=M.slice(T,T+u).map(z=>z.ticket.number);h={issues:await y(a,$),at:a.now()}}const W=N();C.labels=W?.labels??C.labels;const x=W&&
D(W.body,j),S=(0,A.WK)(j);if(!S&&x===W?.body)continue;const F=S&&[...S.kept,...await E(a,d,K?[K]:[])];await B(a,C,{labels:F,...x!==W?.body&&{body:x},...S?.close&&{state:"closed",state_reason:"complete\
d"}}).catch(i.UT),C.body=D(C.body,j),C.labels=F??C.labels,C.open&&=!S?.close}}async function B(a,{number:d},L){await a.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:d,...L},needs:"\
issues: write",answer:m.P,ifLost:"repeat"})}}),30363:((b,R,e)=>{e.d(R,{DJ:()=>w,WK:()=>i,y4:()=>m});var o=e(81601),A=e(73010),l=e(92677);const p={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"\
agent::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},_={new:void 0,closed:void 0,planning:"\
agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"\
agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done"};function m(s,n){const{story:r,stage:t,built:c}=s,f=O=>c.includes(
O.number)?t==="done"?"agent::done":"agent::review":t==="approval"&&s.task===O?"agent::blocked":void 0;return[...(0,l.pc)(r,"task").map(O=>({ticket:O,label:f(O)})),{ticket:r,label:t==="ready"&&n?"agent\
::executing":p[t],built:c}]}function w(s,n,r){const t=({story:P})=>r.includes(P.number),c=P=>{const E=n.stories.filter(({story:D})=>(0,l.dz)(P).includes(D)),g=E.some(({stage:D})=>D==="done");if(g&&E.every(
A.Is))return{ticket:P,label:"agent::done"};const u=g||E.some(D=>t(D)||D.built.length>0);return{ticket:P,label:u?"agent::executing":void 0}},f=n.stage==="released"?[...(0,l.pc)(s,"prd"),...(0,l.pc)(s,"\
tech-spec")]:[],O={ticket:s,label:_[n.stage]};return n.stage==="planning"||n.stage==="pending"?[O]:[...n.stories.flatMap(P=>m(P,t(P))),...(0,l.pc)(s,"feature").map(c),...f.map(P=>({ticket:P,label:"age\
nt::done"})),O]}function i({ticket:s,label:n}){const r=s.labels.filter(o.C8).map(c=>c.toLowerCase()),t=n==="agent::done"&&s.open;if(!(!t&&r.join()===(n??"")))return{kept:s.labels.filter(c=>!(0,o.C8)(c)),
close:t}}}),8985:((b,R,e)=>{e.d(R,{L:()=>l});var o=e(48522),A=e(22509);async function l(p,_){const{step:m}=_,w=t=>({halt:(0,o.y9)(t,m)}),i=await(p.name==="publish"?(0,A.nd)(p,m,_.result):_.work()).catch(
w);if(p.name==="work"){const t=await(0,A._t)(p.folder,m,i);return{summary:i.result===void 0?"":`The work of \`${m}\` is handed to its publisher.`,halt:i.halt,handOff:{folder:p.folder,digest:t}}}const{
result:s}=i,n=s===void 0?{summary:""}:await _.publish({...i,result:s}).catch(t=>({summary:"",...w(t)})),r=n.halt??i.halt;return r&&await _.report(r),{...n,halt:r}}}),22509:((b,R,e)=>{e.d(R,{_t:()=>c,hK:()=>f,
nd:()=>P});var o=e(51455),A=e.n(o),l=e(76760),p=e.n(l),_=e(42047),m=e(95305),w=e(23056),i=e(48522),s=e(61292),n=e(87979);const r={name:"hand-off.json",maxMegabytes:10},t={name:"commits.bundle",maxMegabytes:200};
async function c(E,g,u){const{result:D,bundle:I,halt:y}=u,U=JSON.stringify({v:1,step:g,result:D,halt:y,bundle:I&&(0,m.b)(I)});await(0,o.mkdir)(E,{recursive:!0});for(const[{name:B},a]of[[r,U],[t,I]])await(0,o.
rm)((0,l.join)(E,B),{force:!0}),a&&await(0,o.writeFile)((0,l.join)(E,B),a);return(0,m.b)(U)}function f(E){return new i.gn("bad-hand-off",`The hand-off was refused: ${E}.`,"Run the step again.")}async function O(E,{
name:g,maxMegabytes:u},D){const I=(0,l.join)(E,g),y=await(0,o.lstat)(I).catch(()=>{});if(!y?.isFile())throw f(`${g} is missing or is not a plain file`);if(y.size>u*2**20)throw f(`${g} is larger than ${u}\
 MB`);const U=await(0,o.readFile)(I);if((0,m.b)(U)!==D)throw f(`${g} is not the file that the work job wrote`);return U}async function P(E,g,u){const D=_.rej({v:_.euz(1),step:_.euz(g),result:u.optional(),
halt:s.P.optional(),bundle:_.YjP().optional()}).refine(B=>B.result??B.halt,"it holds neither a result nor a halt"),{data:I,error:y}=D.safeParse((0,n.q)((await O(E.folder,r,E.digest)).toString()));if(y)
throw f((0,w.OC)(y.issues.map(w.n6)));const U=I.bundle===void 0?void 0:await O(E.folder,t,I.bundle);return{result:I.result,halt:I.halt,bundle:U}}}),72547:((b,R,e)=>{e.d(R,{Fr:()=>m,JQ:()=>w,qA:()=>_});
var o=e(14006),A=e.n(o),l=e(95090),p=e(81076);function _({docs:i}){const s=A()(i.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return n=>s(n)}async function m(i,s,n){const r=[];for(const t of(await(0,l.
u)(i,s)).filter(n)){const c=await i.readFile(s,t),f=c&&(0,p.D4)(c);f&&r.push({path:t,text:f})}return r}function w(i,s,n){return m(i,s,_(n))}}),64844:((b,R,e)=>{e.d(R,{O:()=>n,h:()=>r});var o=e(76760),
A=e.n(o),l=e(95090),p=e(48007),_=e(15330),m=e(91245);const w=5,i=15,s=400;function n({docs:t},c){return o.posix.join(t.epics,String(c),"retro.md")}async function r(t,c,f){const O=new l.P(t,c),P=u=>Number(
u.split("/").at(-2)),E=(await O.paths()).filter(u=>u.endsWith("/retro.md")&&u===n(f,P(u))).sort((u,D)=>P(D)-P(u)).slice(0,w),g=[...(await O.read(E)).values()].flatMap(u=>(0,m.DE)(u,/^refinements$/i)).
map(({text:u})=>(0,_.xv)(u,s));return(0,p.p_)([...new Set(g)].slice(0,i))}})};
