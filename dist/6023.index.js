export const id=6023,ids=[6023],modules={16573:((R,O,n)=>{n.r(O),n.d(O,{run:()=>p});var d=n(85173),c=n(31289),u=n(46609),P=n(75305),D=n(60007),m=n(76503),g=n(9428),i=n(36982);async function p(){const M=(0,g.
y)(),{github:v}=M,h=(0,i.gW)(),e=f=>{const E=(0,i._Z)(f);return E?new D.g({...v.connection,token:E}):void 0},s=e("app-token"),l=((0,i._Z)("workflow")??"epicline.yml").replace(/^.*?\.github\/workflows\/|@.*$/g,
""),r={ended:h?[h.id]:[],shape:h?.shape,local:!1,launch:(f,{defaultBranch:E})=>(0,m.K_)(v,l,E.name,{attempt:JSON.stringify(f)}),releaser:s,projectKeeper:e("project-token")??s},_=[],t=[];let o;for(const f of(0,i.
_Z)("epic")?[(0,i.fY)("epic",void 0)]:await(0,P.X0)(M))try{const E=await(0,u.n)(M,{...r,epic:f});_.push(`## ${E.data.status.single?"Issue":"Epic"} #${f}`,E.summary),t.push(...E.data.dispatched),o??=E.
halt}catch(E){const T=(0,c.y9)(E,"advance");o??=T}const a={dispatched:JSON.stringify(t.map(({id:f,step:E,ticket:T})=>({id:f,step:E,ticket:T})))};return{summary:(0,d.Bv)(..._)||(o?"":"No Epic is active\
."),halt:o,outputs:a}}}),9428:((R,O,n)=>{n.d(O,{y:()=>M});var d=n(57264),c=n(31289),u=n(14554),P=n(29291),D=n(81738),m=n(60007),g=n(37296),i=n(36982),p=n(65902);function M(){const v=(0,i._Z)("token");
if(!v)throw new c.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const h=(0,g.Ng)(v,process.env.GITHUB_REPOSITORY??""),e=(0,P.
U)((0,i._Z)("checks-env")??"");[...Object.values(e),...(0,u.V)((0,i._Z)("agent-key"))].filter(D.s7).forEach(d.setSecret);const s=process.env.GITHUB_RUN_ID;return{github:new m.g(h),folder:(0,i.Gl)(),ownsWorkspace:!0,
agentKey:(0,i._Z)("agent-key"),checksEnv:e,dryRun:(0,i.tc)("dry-run"),link:s?`${(0,g.Ek)(h)}/actions/runs/${s}`:void 0,log:p.Rm}}}),36982:((R,O,n)=>{n.d(O,{Gl:()=>s,_Z:()=>p,fY:()=>h,gW:()=>e,ij:()=>M,
l5:()=>l,sZ:()=>_,tc:()=>v,zu:()=>r});var d=n(48161),c=n.n(d),u=n(76760),P=n.n(u),D=n(57264),m=n(31289),g=n(82011),i=n(21850);function p(t){return D.getInput(t)||void 0}function M(t,o){const a=p(t);return a===
void 0?void 0:(0,i.S)(`The input \`${t}\``,a,o)}function v(t){return M(t,["true","false"])==="true"}function h(t,o){const a=p(t),f=a===void 0?o:(0,i.b)(`The input \`${t}\``,a);if(f!==void 0)return f;throw new m.
gn("missing-ticket",`The input \`${t}\` is empty, and the event names no ticket.`,`Set \`${t}\` to a number.`)}function e(){const t=p("attempt");return t===void 0?void 0:(0,g.FG)(t)}function s(){return process.
env.GITHUB_WORKSPACE||process.cwd()}function l(t){return(0,u.join)(process.env.RUNNER_TEMP||(0,d.tmpdir)(),t)}function r(){return M("phase",["all","work","publish"])??"all"}function _(){const t=r();if(t===
"all")return{name:t};const o=(0,u.resolve)(s(),p("hand-off")??l("epicline-hand-off"));if(t==="work")return{name:t,folder:o};const a=p("hand-off-digest");if(a)return{name:t,folder:o,digest:a};throw new m.
gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output of that name.")}}),34758:((R,O,n)=>{n.d(O,{b:()=>d});function d(c){return c instanceof Error?c.message:String(
c)}}),92019:((R,O,n)=>{n.d(O,{e:()=>c,q:()=>d});function d(u){try{return JSON.parse(u)}catch{return}}function c(u){return`\\u${u.charCodeAt(0).toString(16).padStart(4,"0")}`}}),38808:((R,O,n)=>{n.d(O,
{DJ:()=>M,WK:()=>v,bR:()=>h,nX:()=>i});var d=n(6654),c=n(89118),u=n(26734),P=n(26484),D=n(89851);const m={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"agent::executing",approval:"agent\
::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review","awaiting-merge":"agent::review",done:"agent::done"},g={new:void 0,closed:void 0,planning:"\
agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"\
agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done","awaiting-merge":"agent::review",merged:"agent::done"};function i(e,s){
const{story:l,stage:r,built:_}=e,t=o=>_.includes(o.number)?r==="done"?"agent::done":"agent::review":r==="approval"&&e.task===o?"agent::blocked":void 0;return[...(0,P.pc)(l,"task").map(o=>({ticket:o,label:t(
o)})),{ticket:l,label:r==="ready"&&s?"agent::executing":m[r],built:_}]}function p(e,{stage:s,stories:l},r){return s==="merged"&&(0,c.RX)(e.labels,"agent::done")?[]:s!=="executing"?[{ticket:e,label:g[s]}]:
l.flatMap(_=>i(_,r)).map(_=>({..._,label:_.label??"agent::blocked"}))}function M(e,s,l){if(e.single)return p(e,s,l.length>0);const r=({story:a})=>l.includes(a.number),_=a=>{const f=s.stories.filter(({
story:I})=>(0,P.dz)(a).includes(I)),E=f.some(({stage:I})=>I==="done");if(E&&f.every(D.Is))return{ticket:a,label:"agent::done"};const T=E||f.some(I=>r(I)||I.built.length>0);return{ticket:a,label:T?"age\
nt::executing":void 0}},t=s.stage==="released"?[...(0,P.pc)(e,"prd"),...(0,P.pc)(e,"tech-spec")]:[],o={ticket:e,label:g[s.stage]};return s.stage==="planning"||s.stage==="pending"?[o]:[...s.stories.flatMap(
a=>i(a,r(a))),...(0,P.pc)(e,"feature").map(_),...t.map(a=>({ticket:a,label:"agent::done"})),o]}function v({ticket:e,label:s}){const l=e.labels.filter(c.C8).map(_=>_.toLowerCase()),r=s==="agent::done"&&
e.open;if(!(!r&&l.join()===(s??"")))return{kept:e.labels.filter(_=>!(0,c.C8)(_)),close:r}}function h(e,{ticket:s,label:l,built:r=[]}){if(s.marker?.tasks){const t=({key:o})=>r.includes((0,d.R)(s.number,
o));return(0,u.Zm)(e,(0,d.W)(e).filter(o=>!o.done&&t(o)))}return s.kind==="task"&&(l==="agent::review"||l==="agent::done")&&v({ticket:s,label:l})?(0,u.Zm)(e,(0,u.DE)(e,u.Ac.subtasks)):e}}),21850:((R,O,n)=>{
n.d(O,{S:()=>u,b:()=>P});var d=n(88004),c=n(31289);function u(D,m,g){const i=g.find(p=>String(p)===m.toLowerCase());if(i!==void 0)return i;throw new c.gn("bad-input",`${D} is ${(0,d.aY)(m)}.`,`Give on\
e of: ${g.join(", ")}.`)}function P(D,m){const[,g]=/^#?([1-9]\d{0,8})$/.exec(m.trim())??[];if(g)return Number(g);throw new c.gn("bad-input",`${D} is ${(0,d.aY)(m)}, which is not a ticket number.`,"Giv\
e a number, such as 12.")}}),76640:((R,O,n)=>{n.d(O,{T:()=>v,c:()=>h});var d=n(42047),c=n(38808),u=n(66488),P=n(3129),D=n(80894);const m=10,g=50,i=d.Ikc({number:d.aig(),body:d.YjP(),labels:D.l});async function p(e,s){
const r=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${s.map(t=>`n${t}: issue(number: ${t}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,_=await e.queryRepository(r,{},d.g1P(d.YjP(),i)).catch(u.UT);return _||s.length===1?Object.values(_??{}):(await Promise.all(s.map(t=>p(e,[t])))).flat()}function M(e){return(0,c.bR)(e.ticket.body,
e)!==e.ticket.body}function v(e){return(0,c.WK)(e)!==void 0||M(e)}async function h(e,s,l){const r=l.filter(v);let _={at:s.now,issues:[]};for(const[t,o]of r.entries()){const{ticket:a,label:f}=o,E=()=>_.
issues.find(({number:U})=>U===a.number);if(Date.parse(e.now())-Date.parse(_.at)>=m*1e3||!E()&&(M(o)||_.issues.length>0)){const U=r.slice(t,t+g).map(C=>C.ticket.number);_={issues:await p(e,U),at:e.now()}}
const I=E();a.labels=I?.labels??a.labels;const L=I&&(0,c.bR)(I.body,o),y=(0,c.WK)(o);if(!y&&L===I?.body)continue;const B=y&&[...y.kept,...await(0,D.c)(e,s,f?[f]:[])];await(0,P.tt)(e,a,{labels:B,...L!==
I?.body&&{body:L},...y?.close&&{state:"closed",state_reason:"completed"}}).catch(u.UT),a.body=(0,c.bR)(a.body,o),a.labels=B??a.labels,a.open&&=!y?.close}}})};
