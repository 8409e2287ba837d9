export const id=5811,ids=[5811],modules={9428:((y,m,e)=>{e.d(m,{y:()=>h});var c=e(57264),u=e(31289),l=e(14554),p=e(29291),v=e(81738),f=e(60007),g=e(37296),_=e(36982),E=e(65902);function h(){const O=(0,_.
_Z)("token");if(!O)throw new u.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const D=(0,g.Ng)(O,process.env.GITHUB_REPOSITORY??
""),n=(0,p.U)((0,_._Z)("checks-env")??"");[...Object.values(n),...(0,l.V)((0,_._Z)("agent-key"))].filter(v.s7).forEach(c.setSecret);const s=process.env.GITHUB_RUN_ID;return{github:new f.g(D),folder:(0,_.
Gl)(),ownsWorkspace:!0,agentKey:(0,_._Z)("agent-key"),checksEnv:n,dryRun:(0,_.tc)("dry-run"),link:s?`${(0,g.Ek)(D)}/actions/runs/${s}`:void 0,log:E.Rm}}}),36982:((y,m,e)=>{e.d(m,{Gl:()=>s,_Z:()=>E,fY:()=>D,
gW:()=>n,ij:()=>h,l5:()=>d,sZ:()=>i,tc:()=>O,zu:()=>r});var c=e(48161),u=e.n(c),l=e(76760),p=e.n(l),v=e(57264),f=e(31289),g=e(82011),_=e(21850);function E(t){return v.getInput(t)||void 0}function h(t,o){
const a=E(t);return a===void 0?void 0:(0,_.S)(`The input \`${t}\``,a,o)}function O(t){return h(t,["true","false"])==="true"}function D(t,o){const a=E(t),M=a===void 0?o:(0,_.b)(`The input \`${t}\``,a);
if(M!==void 0)return M;throw new f.gn("missing-ticket",`The input \`${t}\` is empty, and the event names no ticket.`,`Set \`${t}\` to a number.`)}function n(){const t=E("attempt");return t===void 0?void 0:
(0,g.FG)(t)}function s(){return process.env.GITHUB_WORKSPACE||process.cwd()}function d(t){return(0,l.join)(process.env.RUNNER_TEMP||(0,c.tmpdir)(),t)}function r(){return h("phase",["all","work","publi\
sh"])??"all"}function i(){const t=r();if(t==="all")return{name:t};const o=(0,l.resolve)(s(),E("hand-off")??d("epicline-hand-off"));if(t==="work")return{name:t,folder:o};const a=E("hand-off-digest");if(a)
return{name:t,folder:o,digest:a};throw new f.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output of that name.")}}),88745:((y,m,e)=>{e.r(m),e.d(m,{run:()=>D});var c=e(
85173),u=e(31289),l=e(41937),p=e(76503),v=e(46609),f=e(75305);async function g(n){const{commands:s,investigations:d,epics:r}=await(0,f.w2)(n),i=[...s.map(({ticket:o})=>`A command on #${o} has no answe\
r.`),...d.filter(({overdue:o})=>o).map(({ticket:o})=>`The investigation of #${o} has not ended.`)];let t=d.length>0;for(const o of r)try{const a=await(0,v.J)(n.github,o);a.isDue&&i.push(`#${o} has som\
ething to do.`),t||=a.isUnderWay}catch(a){if(!(a instanceof u.gn))throw a;n.log(`#${o}: ${a.message}`),t||=(0,u.Ub)(a.code)==="temporary"}return{due:i,isUnderWay:t}}const _=({due:n,isUnderWay:s})=>n.length===
0&&!s;async function E(n,s){const{github:d,dryRun:r}=n;let i=await g(n);if(_(i)&&await(0,f.uM)(n)&&(i=await g(n)),_(i))return{summary:"Nothing is under way. The next sweep is the daily one."};if(await(0,f.
Ie)(n),i.due.length===0)return{summary:"Work is under way, and nothing was dropped."};r||await(0,p.K_)(d,s,(await(0,l.y)(d)).name,{});const t=r?"Dry run: Epicline would be started for these.":"Epiclin\
e was started for these.";return{summary:(0,c.Bv)(t,(0,c.p_)(i.due))}}var h=e(9428),O=e(36982);function D(){return E((0,h.y)(),(0,O._Z)("workflow")??"epicline.yml")}}),34758:((y,m,e)=>{e.d(m,{b:()=>c});
function c(u){return u instanceof Error?u.message:String(u)}}),92019:((y,m,e)=>{e.d(m,{e:()=>u,q:()=>c});function c(l){try{return JSON.parse(l)}catch{return}}function u(l){return`\\u${l.charCodeAt(0).
toString(16).padStart(4,"0")}`}}),38808:((y,m,e)=>{e.d(m,{DJ:()=>h,WK:()=>O,bR:()=>D,nX:()=>_});var c=e(6654),u=e(89118),l=e(26734),p=e(26484),v=e(89851);const f={waiting:void 0,dropped:void 0,ready:"\
agent::ready",building:"agent::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review","awaiting-merge":"agent::review",done:"\
agent::done"},g={new:void 0,closed:void 0,planning:"agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"\
agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done","awaiting\
-merge":"agent::review",merged:"agent::done"};function _(n,s){const{story:d,stage:r,built:i}=n,t=o=>i.includes(o.number)?r==="done"?"agent::done":"agent::review":r==="approval"&&n.task===o?"agent::blo\
cked":void 0;return[...(0,p.pc)(d,"task").map(o=>({ticket:o,label:t(o)})),{ticket:d,label:r==="ready"&&s?"agent::executing":f[r],built:i}]}function E(n,{stage:s,stories:d},r){return s==="merged"&&(0,u.
RX)(n.labels,"agent::done")?[]:s!=="executing"?[{ticket:n,label:g[s]}]:d.flatMap(i=>_(i,r)).map(i=>({...i,label:i.label??"agent::blocked"}))}function h(n,s,d){if(n.single)return E(n,s,d.length>0);const r=({
story:a})=>d.includes(a.number),i=a=>{const M=s.stories.filter(({story:P})=>(0,p.dz)(a).includes(P)),R=M.some(({stage:P})=>P==="done");if(R&&M.every(v.Is))return{ticket:a,label:"agent::done"};const b=R||
M.some(P=>r(P)||P.built.length>0);return{ticket:a,label:b?"agent::executing":void 0}},t=s.stage==="released"?[...(0,p.pc)(n,"prd"),...(0,p.pc)(n,"tech-spec")]:[],o={ticket:n,label:g[s.stage]};return s.
stage==="planning"||s.stage==="pending"?[o]:[...s.stories.flatMap(a=>_(a,r(a))),...(0,p.pc)(n,"feature").map(i),...t.map(a=>({ticket:a,label:"agent::done"})),o]}function O({ticket:n,label:s}){const d=n.
labels.filter(u.C8).map(i=>i.toLowerCase()),r=s==="agent::done"&&n.open;if(!(!r&&d.join()===(s??"")))return{kept:n.labels.filter(i=>!(0,u.C8)(i)),close:r}}function D(n,{ticket:s,label:d,built:r=[]}){if(s.
marker?.tasks){const t=({key:o})=>r.includes((0,c.R)(s.number,o));return(0,l.Zm)(n,(0,c.W)(n).filter(o=>!o.done&&t(o)))}return s.kind==="task"&&(d==="agent::review"||d==="agent::done")&&O({ticket:s,label:d})?
(0,l.Zm)(n,(0,l.DE)(n,l.Ac.subtasks)):n}}),21850:((y,m,e)=>{e.d(m,{S:()=>l,b:()=>p});var c=e(88004),u=e(31289);function l(v,f,g){const _=g.find(E=>String(E)===f.toLowerCase());if(_!==void 0)return _;throw new u.
gn("bad-input",`${v} is ${(0,c.aY)(f)}.`,`Give one of: ${g.join(", ")}.`)}function p(v,f){const[,g]=/^#?([1-9]\d{0,8})$/.exec(f.trim())??[];if(g)return Number(g);throw new u.gn("bad-input",`${v} is ${(0,c.
aY)(f)}, which is not a ticket number.`,"Give a number, such as 12.")}}),76640:((y,m,e)=>{e.d(m,{T:()=>O,c:()=>D});var c=e(42047),u=e(38808),l=e(66488),p=e(3129),v=e(80894);const f=10,g=50,_=c.Ikc({number:c.
aig(),body:c.YjP(),labels:v.l});async function E(n,s){const r=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${s.map(t=>`n${t}: issue(number: ${t}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,i=await n.queryRepository(r,{},c.g1P(c.YjP(),_)).catch(l.UT);return i||s.length===1?Object.values(i??{}):(await Promise.all(s.map(t=>E(n,[t])))).flat()}function h(n){return(0,u.bR)(n.ticket.body,
n)!==n.ticket.body}function O(n){return(0,u.WK)(n)!==void 0||h(n)}async function D(n,s,d){const r=d.filter(O);let i={at:s.now,issues:[]};for(const[t,o]of r.entries()){const{ticket:a,label:M}=o,R=()=>i.
issues.find(({number:U})=>U===a.number);if(Date.parse(n.now())-Date.parse(i.at)>=f*1e3||!R()&&(h(o)||i.issues.length>0)){const U=r.slice(t,t+g).map(B=>B.ticket.number);i={issues:await E(n,U),at:n.now()}}
const P=R();a.labels=P?.labels??a.labels;const T=P&&(0,u.bR)(P.body,o),I=(0,u.WK)(o);if(!I&&T===P?.body)continue;const L=I&&[...I.kept,...await(0,v.c)(n,s,M?[M]:[])];await(0,p.tt)(n,a,{labels:L,...T!==
P?.body&&{body:T},...I?.close&&{state:"closed",state_reason:"completed"}}).catch(l.UT),a.body=(0,u.bR)(a.body,o),a.labels=L??a.labels,a.open&&=!I?.close}}})};
