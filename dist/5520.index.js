export const id=5520,ids=[5520,1359],modules={21416:((U,M,n)=>{n.d(M,{J:()=>a,U:()=>D});var e=n(48522),P=n(83823),i=n(69304);const c=30,r=8e3,_=127;function D(s){return Object.fromEntries(s.split(/\r?\n/).
flatMap((o,l)=>{if(/^\s*(#|$)/.test(o))return[];const[,t,d=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(o)??[];if(t)return[[t,d]];throw new e.gn("bad-input",`Line ${l+1} of \`checks-env\` is not NAME=value.`,"\
Correct the secret.")}))}async function a(s,o,l){const t=Object.fromEntries(Object.entries(s.env).map(([E,f])=>[E,String(f)])),d=(0,i.Qc)({CI:"true",...t,...l});for(const{name:E,command:f,prelude:m=""}of s.
commands){const g=["-e","-o","pipefail","-c",`exec 2>&1
${m}
${f}`],{failure:L,code:v,stdout:T}=await(0,P.w)("bash",g,{cwd:o,env:d,timeoutMinutes:s.timeoutMinutes??c,spareDaemons:!0});if(L){const I=(0,i.dK)(T,Object.values(l)).slice(-r);return{check:E,missing:v===
_,summary:`The ${E} check (\`${f}\`) ${L}.`,output:I}}}}}),42477:((U,M,n)=>{n.r(M),n.d(M,{fromRoot:()=>s,run:()=>l});var e=n(73024),P=n.n(e),i=n(76760),c=n.n(i),r=n(49179),_=n(85217),D=n(79381);const a={
name:"all"};function s({folder:t},d){return(0,e.existsSync)(d)?(0,i.relative)(t,(0,e.realpathSync)(d))||".":d}async function o(t){const d=t.optional("story")??"next";if((0,r.aW)(d))return(0,r.Ld)(await(0,_.
y)(t),a,{story:t.ticket("story")});const{executeStoryFiles:E,inClone:f}=await Promise.all([n.e(3538),n.e(9106),n.e(3130),n.e(7266),n.e(2606)]).then(n.bind(n,47503)),m=await f(process.cwd(),t.optional(
"base")),g={agentKey:void 0,checksEnv:{},ownsWorkspace:!1,dryRun:t.has("dry-run"),log:D.Rm};return E(g,a,m,s(m.git,d))}async function l(t){const{summary:d,data:E,halt:f,story:m}=await o(t);return{json:{
...E,...f&&{status:"halted",halt:f}},text:d,halts:f?[{...f,story:m}]:[]}}}),65039:((U,M,n)=>{n.d(M,{Nf:()=>W,S8:()=>m,cV:()=>g,fB:()=>o,tt:()=>K,ug:()=>f,z9:()=>E});var e=n(42047),P=n(30363),i=n(60305),
c=n(81601),r=n(91245),_=n(96584),D=n(66645),a=n(28881),s=n(99191);const o=e.Ikc({number:e.aig(),id:e.aig()}),l=u=>u?.split(`
`,1)[0],t=o.extend({body:e.YjP().nullish(),user:D.vJ.nullish()}),d=5;async function E(u,O,{most:C=d,gaps:R=0}={}){const h=[];for(let p=O+1,A=O;h.length<C&&p<=A+R+1;p++){const j={issue_number:p},y=await u.
read({route:"GET /issues/{issue_number}",parameters:j,needs:"issues: read",answer:t}).catch(w=>{if(!(w instanceof a.P_))throw w});y&&(h.push(y),A=p)}return h}function f(u,O,C,R=O.number){const h=({body:p})=>l(
p)===l(C.body);return u.write({route:"POST /issues",parameters:{...C,parent_issue_id:O.id},needs:"issues: write",answer:o,ifLost:async()=>(await m(u,O)).find(h)??(await E(u,R)).find(h)})}function m(u,O){
return u.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:O.number},needs:"issues: read",answer:e.YOg(t)})}async function g(u,O,C){for(const R of C.filter(h=>!(0,c.RX)(
O.repositoryLabels,h)))await u.write({route:"POST /labels",parameters:{name:R,...c.kg[R]},needs:"issues: write",answer:_.P,ifLost:"repeat"}).catch(h=>{if(!(h instanceof a.P_&&h.message.includes("alrea\
dy_exists")))throw h}),O.repositoryLabels.push(R);return C.map(R=>O.repositoryLabels.find(h=>h.toLowerCase()===R)??R)}const L=10,v=50;function T(u,{ticket:O,label:C,built:R=[]}){if(O.marker?.tasks){const p=({
key:A})=>R.includes((0,i.R)(O.number,A));return(0,r.Zm)(u,(0,i.W)(u).filter(A=>!A.done&&p(A)))}return O.kind==="task"&&(C==="agent::review"||C==="agent::done")&&(0,P.WK)({ticket:O,label:C})?(0,r.Zm)(u,
(0,r.DE)(u,r.Ac.subtasks)):u}const I=e.Ikc({number:e.aig(),body:e.YjP(),labels:s.l3});async function B(u,O){const R=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${O.map(p=>`n${p}: issue(number: ${p}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,h=await u.queryRepository(R,{},e.g1P(e.YjP(),I)).catch(a.UT);return h||O.length===1?Object.values(h??{}):(await Promise.all(O.map(p=>B(u,[p])))).flat()}async function W(u,O,C){const R=A=>T(A.ticket.
body,A)!==A.ticket.body,h=C.filter(A=>(0,P.WK)(A)??R(A));let p={at:O.now,issues:[]};for(const[A,j]of h.entries()){const{ticket:y,label:w}=j,N=()=>p.issues.find(({number:x})=>x===y.number);if(Date.parse(
u.now())-Date.parse(p.at)>=L*1e3||!N()&&(R(j)||p.issues.length>0)){const x=h.slice(A,A+v).map(z=>z.ticket.number);p={issues:await B(u,x),at:u.now()}}const b=N();y.labels=b?.labels??y.labels;const S=b&&
T(b.body,j),$=(0,P.WK)(j);if(!$&&S===b?.body)continue;const F=$&&[...$.kept,...await g(u,O,w?[w]:[])];await K(u,y,{labels:F,...S!==b?.body&&{body:S},...$?.close&&{state:"closed",state_reason:"complete\
d"}}).catch(a.UT),y.body=T(y.body,j),y.labels=F??y.labels,y.open&&=!$?.close}}async function K(u,{number:O},C){await u.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:O,...C},needs:"\
issues: write",answer:_.P,ifLost:"repeat"})}}),45618:((U,M,n)=>{n.d(M,{a:()=>P});var e=n(15330);function P(i,c,r){const _=(0,e.aY)(`${i}:${c}`);if(!r)return _;const D=i.split("/").map(encodeURIComponent).
join("/").replaceAll("(","%28").replaceAll(")","%29"),a=/\.(md|markdown)$/i.test(i)?"?plain=1":"";return`[${_}](${r}/${D}${a}#L${c})`}}),30363:((U,M,n)=>{n.d(M,{DJ:()=>D,WK:()=>a,y4:()=>_});var e=n(81601),
P=n(73010),i=n(92677);const c={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"agent::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent\
::review",landing:"agent::review",done:"agent::done"},r={new:void 0,closed:void 0,planning:"agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent:\
:review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent:\
:blocked",released:"agent::done"};function _(s,o){const{story:l,stage:t,built:d}=s,E=f=>d.includes(f.number)?t==="done"?"agent::done":"agent::review":t==="approval"&&s.task===f?"agent::blocked":void 0;
return[...(0,i.pc)(l,"task").map(f=>({ticket:f,label:E(f)})),{ticket:l,label:t==="ready"&&o?"agent::executing":c[t],built:d}]}function D(s,o,l){const t=({story:m})=>l.includes(m.number),d=m=>{const g=o.
stories.filter(({story:T})=>(0,i.dz)(m).includes(T)),L=g.some(({stage:T})=>T==="done");if(L&&g.every(P.Is))return{ticket:m,label:"agent::done"};const v=L||g.some(T=>t(T)||T.built.length>0);return{ticket:m,
label:v?"agent::executing":void 0}},E=o.stage==="released"?[...(0,i.pc)(s,"prd"),...(0,i.pc)(s,"tech-spec")]:[],f={ticket:s,label:r[o.stage]};return o.stage==="planning"||o.stage==="pending"?[f]:[...o.
stories.flatMap(m=>_(m,t(m))),...(0,i.pc)(s,"feature").map(d),...E.map(m=>({ticket:m,label:"agent::done"})),f]}function a({ticket:s,label:o}){const l=s.labels.filter(e.C8).map(d=>d.toLowerCase()),t=o===
"agent::done"&&s.open;if(!(!t&&l.join()===(o??"")))return{kept:s.labels.filter(d=>!(0,e.C8)(d)),close:t}}}),33477:((U,M,n)=>{n.d(M,{v:()=>P,x:()=>i});var e=n(15330);function P(c){return(0,e.TN)(c.trim().
split(`
`,1)[0]??"")}function i(c,r,_){const D=P(r);if(D)return c.split(`
`).flatMap((a,s)=>(0,e.TN)(a).includes(D)?[s+1]:[]).sort((a,s)=>Math.abs(a-_)-Math.abs(s-_))[0]}}),8985:((U,M,n)=>{n.d(M,{L:()=>i});var e=n(48522),P=n(22509);async function i(c,r){const{step:_}=r,D=t=>({
halt:(0,e.y9)(t,_)}),a=await(c.name==="publish"?(0,P.nd)(c,_,r.result):r.work()).catch(D);if(c.name==="work"){const t=await(0,P._t)(c.folder,_,a);return{summary:a.result===void 0?"":`The work of \`${_}\
\` is handed to its publisher.`,halt:a.halt,handOff:{folder:c.folder,digest:t}}}const{result:s}=a,o=s===void 0?{summary:""}:await r.publish({...a,result:s}).catch(t=>({summary:"",...D(t)})),l=o.halt??
a.halt;return l&&await r.report(l),{...o,halt:l}}}),22509:((U,M,n)=>{n.d(M,{_t:()=>d,hK:()=>E,nd:()=>m});var e=n(51455),P=n.n(e),i=n(76760),c=n.n(i),r=n(42047),_=n(95305),D=n(23056),a=n(48522),s=n(61292),
o=n(87979);const l={name:"hand-off.json",maxMegabytes:10},t={name:"commits.bundle",maxMegabytes:200};async function d(g,L,v){const{result:T,bundle:I,halt:B}=v,W=JSON.stringify({v:1,step:L,result:T,halt:B,
bundle:I&&(0,_.b)(I)});await(0,e.mkdir)(g,{recursive:!0});for(const[{name:K},u]of[[l,W],[t,I]])await(0,e.rm)((0,i.join)(g,K),{force:!0}),u&&await(0,e.writeFile)((0,i.join)(g,K),u);return(0,_.b)(W)}function E(g){
return new a.gn("bad-hand-off",`The hand-off was refused: ${g}.`,"Run the step again.")}async function f(g,{name:L,maxMegabytes:v},T){const I=(0,i.join)(g,L),B=await(0,e.lstat)(I).catch(()=>{});if(!B?.
isFile())throw E(`${L} is missing or is not a plain file`);if(B.size>v*2**20)throw E(`${L} is larger than ${v} MB`);const W=await(0,e.readFile)(I);if((0,_.b)(W)!==T)throw E(`${L} is not the file that \
the work job wrote`);return W}async function m(g,L,v){const T=r.rej({v:r.euz(1),step:r.euz(L),result:v.optional(),halt:s.P.optional(),bundle:r.YjP().optional()}).refine(K=>K.result??K.halt,"it holds n\
either a result nor a halt"),{data:I,error:B}=T.safeParse((0,o.q)((await f(g.folder,l,g.digest)).toString()));if(B)throw E((0,D.OC)(B.issues.map(D.n6)));const W=I.bundle===void 0?void 0:await f(g.folder,
t,I.bundle);return{result:I.result,halt:I.halt,bundle:W}}}),54466:((U,M,n)=>{n.d(M,{b:()=>i,k:()=>c});var e=n(48007),P=n(75878);const i={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};
function c({reason_code:r,step_id:_,message:D,required_action:a}){return(0,e.Bv)(`### Stopped: \`${r}\` in \`${_}\``,(0,P.C)(D),(0,P.C)(`**What to do:** ${a}`))}}),72547:((U,M,n)=>{n.d(M,{Fr:()=>_,JQ:()=>D,
qA:()=>r});var e=n(14006),P=n.n(e),i=n(95090),c=n(81076);function r({docs:a}){const s=P()(a.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return o=>s(o)}async function _(a,s,o){const l=[];
for(const t of(await(0,i.u)(a,s)).filter(o)){const d=await a.readFile(s,t),E=d&&(0,c.D4)(d);E&&l.push({path:t,text:E})}return l}function D(a,s,o){return _(a,s,r(o))}}),64844:((U,M,n)=>{n.d(M,{O:()=>o,
h:()=>l});var e=n(76760),P=n.n(e),i=n(95090),c=n(48007),r=n(15330),_=n(91245);const D=5,a=15,s=400;function o({docs:t},d){return e.posix.join(t.epics,String(d),"retro.md")}async function l(t,d,E){const f=new i.
P(t,d),m=v=>Number(v.split("/").at(-2)),g=(await f.paths()).filter(v=>v.endsWith("/retro.md")&&v===o(E,m(v))).sort((v,T)=>m(T)-m(v)).slice(0,D),L=[...(await f.read(g)).values()].flatMap(v=>(0,_.DE)(v,
/^refinements$/i)).map(({text:v})=>(0,r.xv)(v,s));return(0,c.p_)([...new Set(L)].slice(0,a))}}),9936:((U,M,n)=>{n.d(M,{E:()=>P});var e=n(22926);async function P(i,c){return(0,e.o4)(await i.readFile(c,
e.tF))}})};
