export const id=4587,ids=[4587,5520,1359],modules={21416:((p,m,n)=>{n.d(m,{J:()=>a,U:()=>P});var s=n(48522),O=n(83823),i=n(69304);const l=30,d=8e3,c=127;function P(t){return Object.fromEntries(t.split(
/\r?\n/).flatMap((o,r)=>{if(/^\s*(#|$)/.test(o))return[];const[,e,u=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(o)??[];if(e)return[[e,u]];throw new s.gn("bad-input",`Line ${r+1} of \`checks-env\` is not NAME=va\
lue.`,"Correct the secret.")}))}async function a(t,o,r){const e=Object.fromEntries(Object.entries(t.env).map(([E,f])=>[E,String(f)])),u=(0,i.Qc)({CI:"true",...e,...r});for(const{name:E,command:f,prelude:M=""}of t.
commands){const v=["-e","-o","pipefail","-c",`exec 2>&1
${M}
${f}`],{failure:R,code:h,stdout:L}=await(0,O.w)("bash",v,{cwd:o,env:u,timeoutMinutes:t.timeoutMinutes??l,spareDaemons:!0});if(R){const y=(0,i.dK)(L,Object.values(r)).slice(-d);return{check:E,missing:h===
c,summary:`The ${E} check (\`${f}\`) ${R}.`,output:y}}}}}),42477:((p,m,n)=>{n.r(m),n.d(m,{fromRoot:()=>t,run:()=>r});var s=n(73024),O=n.n(s),i=n(76760),l=n.n(i),d=n(49179),c=n(85217),P=n(79381);const a={
name:"all"};function t({folder:e},u){return(0,s.existsSync)(u)?(0,i.relative)(e,(0,s.realpathSync)(u))||".":u}async function o(e){const u=e.optional("story")??"next";if((0,d.aW)(u))return(0,d.Ld)(await(0,c.
y)(e),a,{story:e.ticket("story")});const{executeStoryFiles:E,inClone:f}=await Promise.all([n.e(3538),n.e(9106),n.e(3130),n.e(7266),n.e(2606)]).then(n.bind(n,47503)),M=await f(process.cwd(),e.optional(
"base")),v={agentKey:void 0,checksEnv:{},ownsWorkspace:!1,dryRun:e.has("dry-run"),log:P.Rm};return E(v,a,M,t(M.git,u))}async function r(e){const{summary:u,data:E,halt:f,story:M}=await o(e);return{json:{
...E,...f&&{status:"halted",halt:f}},text:u,halts:f?[{...f,story:M}]:[]}}}),51934:((p,m,n)=>{n.r(m),n.d(m,{run:()=>a});var s=n(49179),O=n(10308),i=n(85217),l=n(42477),d=n(95377),c=n(79381);async function P(t){
const o=t.optional("story");if(o&&!(0,s.aW)(o)){const{inClone:e,storyFileProspect:u}=await Promise.all([n.e(3538),n.e(9106),n.e(3130),n.e(7266),n.e(2606)]).then(n.bind(n,47503)),E=await e(process.cwd(),
t.optional("base"));return u(E,(0,l.fromRoot)(E.git,o))}const r=t.ticket(t.has("story")?"story":"task");return(0,s.dI)(await(0,i.y)(t),r)}async function a(t){const o=t.has("story")||t.has("task");if(t.
has("index"))return{json:o?(0,s.ku)(await P(t)):await(0,s.lP)(await O.T.open(process.cwd())),text:void 0};if(!o)throw new d.e("Give --story, --task or --index.");const r=await(0,s.vR)(await P(t),t.optional(
"task"));(0,c.Rm)(`About ${r.tokens} of ${r.budget} tokens.`);for(const e of r.included)(0,c.Rm)(`Went in: ${e}`);for(const e of r.left_out)(0,c.Rm)(`Left out: ${e}`);return{json:r,text:r.prompt}}}),65039:((p,m,n)=>{
n.d(m,{Nf:()=>W,S8:()=>M,cV:()=>v,fB:()=>o,tt:()=>j,ug:()=>f,z9:()=>E});var s=n(42047),O=n(30363),i=n(60305),l=n(81601),d=n(91245),c=n(96584),P=n(66645),a=n(28881),t=n(99191);const o=s.Ikc({number:s.aig(),
id:s.aig()}),r=_=>_?.split(`
`,1)[0],e=o.extend({body:s.YjP().nullish(),user:P.vJ.nullish()}),u=5;async function E(_,D,{most:I=u,gaps:A=0}={}){const T=[];for(let g=D+1,C=D;T.length<I&&g<=C+A+1;g++){const K={issue_number:g},U=await _.
read({route:"GET /issues/{issue_number}",parameters:K,needs:"issues: read",answer:e}).catch(w=>{if(!(w instanceof a.P_))throw w});U&&(T.push(U),C=g)}return T}function f(_,D,I,A=D.number){const T=({body:g})=>r(
g)===r(I.body);return _.write({route:"POST /issues",parameters:{...I,parent_issue_id:D.id},needs:"issues: write",answer:o,ifLost:async()=>(await M(_,D)).find(T)??(await E(_,A)).find(T)})}function M(_,D){
return _.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:D.number},needs:"issues: read",answer:s.YOg(e)})}async function v(_,D,I){for(const A of I.filter(T=>!(0,l.RX)(
D.repositoryLabels,T)))await _.write({route:"POST /labels",parameters:{name:A,...l.kg[A]},needs:"issues: write",answer:c.P,ifLost:"repeat"}).catch(T=>{if(!(T instanceof a.P_&&T.message.includes("alrea\
dy_exists")))throw T}),D.repositoryLabels.push(A);return I.map(A=>D.repositoryLabels.find(T=>T.toLowerCase()===A)??A)}const R=10,h=50;function L(_,{ticket:D,label:I,built:A=[]}){if(D.marker?.tasks){const g=({
key:C})=>A.includes((0,i.R)(D.number,C));return(0,d.Zm)(_,(0,i.W)(_).filter(C=>!C.done&&g(C)))}return D.kind==="task"&&(I==="agent::review"||I==="agent::done")&&(0,O.WK)({ticket:D,label:I})?(0,d.Zm)(_,
(0,d.DE)(_,d.Ac.subtasks)):_}const y=s.Ikc({number:s.aig(),body:s.YjP(),labels:t.l3});async function B(_,D){const A=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${D.map(g=>`n${g}: issue(number: ${g}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,T=await _.queryRepository(A,{},s.g1P(s.YjP(),y)).catch(a.UT);return T||D.length===1?Object.values(T??{}):(await Promise.all(D.map(g=>B(_,[g])))).flat()}async function W(_,D,I){const A=C=>L(C.ticket.
body,C)!==C.ticket.body,T=I.filter(C=>(0,O.WK)(C)??A(C));let g={at:D.now,issues:[]};for(const[C,K]of T.entries()){const{ticket:U,label:w}=K,N=()=>g.issues.find(({number:b})=>b===U.number);if(Date.parse(
_.now())-Date.parse(g.at)>=R*1e3||!N()&&(A(K)||g.issues.length>0)){const b=T.slice(C,C+h).map(z=>z.ticket.number);g={issues:await B(_,b),at:_.now()}}const x=N();U.labels=x?.labels??U.labels;const S=x&&
L(x.body,K),$=(0,O.WK)(K);if(!$&&S===x?.body)continue;const F=$&&[...$.kept,...await v(_,D,w?[w]:[])];await j(_,U,{labels:F,...S!==x?.body&&{body:S},...$?.close&&{state:"closed",state_reason:"complete\
d"}}).catch(a.UT),U.body=L(U.body,K),U.labels=F??U.labels,U.open&&=!$?.close}}async function j(_,{number:D},I){await _.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:D,...I},needs:"\
issues: write",answer:c.P,ifLost:"repeat"})}}),45618:((p,m,n)=>{n.d(m,{a:()=>O});var s=n(15330);function O(i,l,d){const c=(0,s.aY)(`${i}:${l}`);if(!d)return c;const P=i.split("/").map(encodeURIComponent).
join("/").replaceAll("(","%28").replaceAll(")","%29"),a=/\.(md|markdown)$/i.test(i)?"?plain=1":"";return`[${c}](${d}/${P}${a}#L${l})`}}),30363:((p,m,n)=>{n.d(m,{DJ:()=>P,WK:()=>a,y4:()=>c});var s=n(81601),
O=n(73010),i=n(92677);const l={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"agent::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent\
::review",landing:"agent::review",done:"agent::done"},d={new:void 0,closed:void 0,planning:"agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent:\
:review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent:\
:blocked",released:"agent::done"};function c(t,o){const{story:r,stage:e,built:u}=t,E=f=>u.includes(f.number)?e==="done"?"agent::done":"agent::review":e==="approval"&&t.task===f?"agent::blocked":void 0;
return[...(0,i.pc)(r,"task").map(f=>({ticket:f,label:E(f)})),{ticket:r,label:e==="ready"&&o?"agent::executing":l[e],built:u}]}function P(t,o,r){const e=({story:M})=>r.includes(M.number),u=M=>{const v=o.
stories.filter(({story:L})=>(0,i.dz)(M).includes(L)),R=v.some(({stage:L})=>L==="done");if(R&&v.every(O.Is))return{ticket:M,label:"agent::done"};const h=R||v.some(L=>e(L)||L.built.length>0);return{ticket:M,
label:h?"agent::executing":void 0}},E=o.stage==="released"?[...(0,i.pc)(t,"prd"),...(0,i.pc)(t,"tech-spec")]:[],f={ticket:t,label:d[o.stage]};return o.stage==="planning"||o.stage==="pending"?[f]:[...o.
stories.flatMap(M=>c(M,e(M))),...(0,i.pc)(t,"feature").map(u),...E.map(M=>({ticket:M,label:"agent::done"})),f]}function a({ticket:t,label:o}){const r=t.labels.filter(s.C8).map(u=>u.toLowerCase()),e=o===
"agent::done"&&t.open;if(!(!e&&r.join()===(o??"")))return{kept:t.labels.filter(u=>!(0,s.C8)(u)),close:e}}}),33477:((p,m,n)=>{n.d(m,{v:()=>O,x:()=>i});var s=n(15330);function O(l){return(0,s.TN)(l.trim().
split(`
`,1)[0]??"")}function i(l,d,c){const P=O(d);if(P)return l.split(`
`).flatMap((a,t)=>(0,s.TN)(a).includes(P)?[t+1]:[]).sort((a,t)=>Math.abs(a-c)-Math.abs(t-c))[0]}}),8985:((p,m,n)=>{n.d(m,{L:()=>i});var s=n(48522),O=n(22509);async function i(l,d){const{step:c}=d,P=e=>({
halt:(0,s.y9)(e,c)}),a=await(l.name==="publish"?(0,O.nd)(l,c,d.result):d.work()).catch(P);if(l.name==="work"){const e=await(0,O._t)(l.folder,c,a);return{summary:a.result===void 0?"":`The work of \`${c}\
\` is handed to its publisher.`,halt:a.halt,handOff:{folder:l.folder,digest:e}}}const{result:t}=a,o=t===void 0?{summary:""}:await d.publish({...a,result:t}).catch(e=>({summary:"",...P(e)})),r=o.halt??
a.halt;return r&&await d.report(r),{...o,halt:r}}}),22509:((p,m,n)=>{n.d(m,{_t:()=>u,hK:()=>E,nd:()=>M});var s=n(51455),O=n.n(s),i=n(76760),l=n.n(i),d=n(42047),c=n(95305),P=n(23056),a=n(48522),t=n(61292),
o=n(87979);const r={name:"hand-off.json",maxMegabytes:10},e={name:"commits.bundle",maxMegabytes:200};async function u(v,R,h){const{result:L,bundle:y,halt:B}=h,W=JSON.stringify({v:1,step:R,result:L,halt:B,
bundle:y&&(0,c.b)(y)});await(0,s.mkdir)(v,{recursive:!0});for(const[{name:j},_]of[[r,W],[e,y]])await(0,s.rm)((0,i.join)(v,j),{force:!0}),_&&await(0,s.writeFile)((0,i.join)(v,j),_);return(0,c.b)(W)}function E(v){
return new a.gn("bad-hand-off",`The hand-off was refused: ${v}.`,"Run the step again.")}async function f(v,{name:R,maxMegabytes:h},L){const y=(0,i.join)(v,R),B=await(0,s.lstat)(y).catch(()=>{});if(!B?.
isFile())throw E(`${R} is missing or is not a plain file`);if(B.size>h*2**20)throw E(`${R} is larger than ${h} MB`);const W=await(0,s.readFile)(y);if((0,c.b)(W)!==L)throw E(`${R} is not the file that \
the work job wrote`);return W}async function M(v,R,h){const L=d.rej({v:d.euz(1),step:d.euz(R),result:h.optional(),halt:t.P.optional(),bundle:d.YjP().optional()}).refine(j=>j.result??j.halt,"it holds n\
either a result nor a halt"),{data:y,error:B}=L.safeParse((0,o.q)((await f(v.folder,r,v.digest)).toString()));if(B)throw E((0,P.OC)(B.issues.map(P.n6)));const W=y.bundle===void 0?void 0:await f(v.folder,
e,y.bundle);return{result:y.result,halt:y.halt,bundle:W}}}),54466:((p,m,n)=>{n.d(m,{b:()=>i,k:()=>l});var s=n(48007),O=n(75878);const i={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};
function l({reason_code:d,step_id:c,message:P,required_action:a}){return(0,s.Bv)(`### Stopped: \`${d}\` in \`${c}\``,(0,O.C)(P),(0,O.C)(`**What to do:** ${a}`))}}),72547:((p,m,n)=>{n.d(m,{Fr:()=>c,JQ:()=>P,
qA:()=>d});var s=n(14006),O=n.n(s),i=n(95090),l=n(81076);function d({docs:a}){const t=O()(a.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return o=>t(o)}async function c(a,t,o){const r=[];
for(const e of(await(0,i.u)(a,t)).filter(o)){const u=await a.readFile(t,e),E=u&&(0,l.D4)(u);E&&r.push({path:e,text:E})}return r}function P(a,t,o){return c(a,t,d(o))}}),64844:((p,m,n)=>{n.d(m,{O:()=>o,
h:()=>r});var s=n(76760),O=n.n(s),i=n(95090),l=n(48007),d=n(15330),c=n(91245);const P=5,a=15,t=400;function o({docs:e},u){return s.posix.join(e.epics,String(u),"retro.md")}async function r(e,u,E){const f=new i.
P(e,u),M=h=>Number(h.split("/").at(-2)),v=(await f.paths()).filter(h=>h.endsWith("/retro.md")&&h===o(E,M(h))).sort((h,L)=>M(L)-M(h)).slice(0,P),R=[...(await f.read(v)).values()].flatMap(h=>(0,c.DE)(h,
/^refinements$/i)).map(({text:h})=>(0,d.xv)(h,t));return(0,l.p_)([...new Set(R)].slice(0,a))}}),9936:((p,m,n)=>{n.d(m,{E:()=>O});var s=n(22926);async function O(i,l){return(0,s.o4)(await i.readFile(l,
s.tF))}})};
