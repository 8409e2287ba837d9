export const id=558,ids=[558,6609],modules={85173:((S,$,a)=>{a.d($,{Bv:()=>M,Tu:()=>D,U9:()=>w,p_:()=>T,tp:()=>O,uW:()=>p});function M(...d){return d.filter(Boolean).join(`

`)}function p(d,r){return r?`### ${d}

${r}`:""}function T(d){return d.map(r=>`- ${r.replaceAll(`
`,`
  `)}`).join(`
`)}function O(d,r){return r.length===0?"":[d,d.map(()=>"---"),...r].map(m=>`| ${m.join(" | ")} |`).join(`
`)}function w(d,r,m=`${r}s`){return`${d} ${d===1?r:m}`}function D(d,r){return r.length>d?[...r.slice(0,d),`and ${r.length-d} more`]:r}}),19904:((S,$,a)=>{a.d($,{C:()=>D});var M=a(92352),p=a(4115),T=a(
88004);const O=/<(?=[a-z/!?])|!(?=\[)/gi;function w(d){const r=h=>(0,T.VP)(h).replace(O,`$&${T.Qk}`);let m="",E=0;return(0,p.YR)((0,M.Y)(d),["code","inlineCode"],({position:h})=>{const{offset:A=E}=h?.
start??{},{offset:R=A}=h?.end??{};m+=r(d.slice(E,A))+d.slice(A,R),E=R}),m+r(d.slice(E))}function D(d){let r=(0,T.RK)(d).trim();for(let m=w(r);m!==r;m=w(r))r=m;return r}}),85217:((S,$,a)=>{a.d($,{y:()=>d});
var M=a(31289),p=a(8213),T=a(60007),O=a(37296),w=a(79381);async function D(){const r=await new p.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
r??"")?.[1]??""}async function d(r){const m=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!m)throw new M.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new T.
g((0,O.Ng)(m,process.env.GITHUB_REPOSITORY||await D())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:r.has("dry-run"),link:void 0,log:w.Rm}}}),94175:((S,$,a)=>{a.r($),a.d(
$,{drive:()=>w,run:()=>D});var M=a(30925),p=a(85217),T=a(95377),O=a(83058);async function w(d,r){const{number:m,single:E}=(0,O.targetOf)(d),{data:h}=await(0,M.g)(await(0,p.y)(d),{epic:m,single:E,...r});
return{json:h,text:(0,O.statusText)(h),halts:h.halts}}function D(d){const r=d.has("force");if(r&&!d.has("issue"))throw new T.e("--force goes with --issue.");return w(d,{command:"execute",argument:r?"-\
-force":""})}}),83058:((S,$,a)=>{a.r($),a.d($,{run:()=>m,statusText:()=>d,targetOf:()=>r});var M=a(88004),p=a(82858),T=a(29026),O=a(46181),w=a(85217),D=a(95377);function d(E){const{epic:h,title:A,stage:R,
stories:B,running:U,halts:Q,spend:W,next:v}=E;return[`#${h} ${(0,M.TN)(A)}: ${R}`,`${(0,p.hr)(E)}  Spent: ${(0,p.EJ)(W)}`,...B.map(_=>`  ${_.stage.padEnd(9)} ${_.tasks_built}/${_.tasks}  #${_.number} ${(0,M.
TN)(_.title)}`),...U.map(({ticket:_,work:j,attempt:K})=>`Running: #${_} ${j} (${K})`),...Q.map(({ticket:_,reason_code:j,message:K})=>`Stuck: #${_} ${j}: ${(0,M.TN)(K)}`),`Next: ${v}`].join(`
`)}function r(E){const h=E.has("issue");if(h&&E.has("epic"))throw new D.e("Give --epic or --issue, not both.");return{number:E.ticket(h?"issue":"epic"),single:h}}async function m(E){const h=E.has("epi\
c")||E.has("issue")?r(E):void 0,{github:A}=await(0,w.y)(E),R=h?.single?T.eV:O.Fl,B=h?[(0,p.c2)(await R(A,h.number))]:await(0,p.mQ)(A);return{json:h&&B[0]||{epics:B},text:B.map(d).join(`

`)||"There is no open Epic."}}}),46609:((S,$,a)=>{a.d($,{n:()=>Zt,J:()=>Gt});var M=a(85173),p=a(31289),T=a(38808),O=a(43749),w=a(83750),D=a(47264),d=a(89851),r=a(26484),m=a(5883),E=a(76640),h=a(46181),
A=a(70508),R=a(56927),B=a(37887),U=a(82858),Q=a(88004),W=a(51475),v=a(89118),_=a(76503),j=a(10697),K=a(58244),C=a(82407),b=a(16570);const Y="merge-conflict";async function V({context:t,snapshot:n},e,s,o){
const c=(0,B.z_)(t,n,e);if((0,r.aB)(e,"verdict").some(({base:u,epoch:g,findings:y})=>u===s.base&&g===c.stamp.epoch&&y[0]?.rule===Y))throw o;const i={rule:Y,summary:o.message,file_line:"",suggested_fix:"\
Resolve them."};await(0,B.a4)(c,{...c.stamp,...s,step:"verdict",check:"gate-2",verdict:"fail",findings:[i],cost:0})}async function N(t,n,{base:e,head:s}){const o=t.snapshot.defaultBranch.head,{git:c}=await(0,R.
ok)(t.context,e,s,o),l=await(0,b.dH)(c,o,{subject:`Merge Story #${n.number}: ${n.title}`,trailers:{[v.Yv]:t.snapshot.epic.number,[v.Wl]:n.key}});return(0,C.P6)(c,e,s,l).catch(async i=>{if(!(0,p.w0)(i,
Y))throw i;await V(t,n,{base:e,head:s},i)})}async function J({context:t,snapshot:n},{base:e,head:s}){const{epic:o,baseBranch:c,defaultBranch:l}=n,{git:i}=await(0,R.ok)(t,e,s,l.head);if(await i.isAncestor(
s,e)){n.ledger.base=s,n.behind=!1;return}const g={subject:`Merge ${c.name} into ${(0,v.QL)(o.number)}`,trailers:{[v.Yv]:o.number}};return(0,j.Jt)(i,n,e,s,await(0,b.dH)(i,l.head,g))}function q(t,n,{base:e="",
head:s=""}){return n.kind==="epic"?J(t,{base:e,head:s}):N(t,n,{base:e,head:s})}async function P({context:t,snapshot:n},e){const{remote:s}=await(0,R.ok)(t,...Object.values(e).map(o=>o??void 0));await(0,R.
XB)(s,n,e)}function G(t){return Object.fromEntries(t.map(n=>[n,null]))}function L({branches:t}){return[...t.keys()].filter(n=>n.startsWith("epicline/"))}var tt=a(68121),ht=a(37296);async function pt({
context:t,snapshot:n,releaser:e},s){const o=(0,v.QL)(n.epic.number),c=(0,D.wS)(n)??"",l=(0,D.XO)(n,o).find(({state:y})=>y==="OPEN"),i=t.github.now(),u=await(0,j.C9)(t,e,n,{version:s,head:c,open:l?.number}),
g=`${(0,ht.Ek)(e.connection)}/pull/${u}`;l||n.pulls.push({number:u,url:g,state:"OPEN",headBranch:o,head:c,mergeCommit:void 0}),n.ledger.proposed=u,n.ledger.described={head:c,at:i}}async function vt({snapshot:t,
releaser:n},{pull:e}){const s=(0,D.wS)(t)??"",o=await(0,j.Qx)(n,t,e.number,s);o?Object.assign(e,{state:"MERGED",head:s,mergeCommit:o}):t.ledger.queued=(0,tt.x)(t.epic,s)}async function Et(t,n){const{context:e,
snapshot:s,releaser:o}=t,{url:c,claims:l}=await(0,j.Dl)(e,o,s,n),i=s.pulls.filter(({state:u,headBranch:g,head:y})=>u==="MERGED"&&s.branches.get(g)===y).map(({headBranch:u})=>u);await P(t,G([...i,...L(
s),...l])).catch(u=>{e.log(`The merged branches could not be deleted: ${String(u)}`)}),s.ledger.released=c}async function Mt(t,{ticket:n,work:e,tries:s}){const{snapshot:o,local:c}=t,{ledger:l,epic:i,now:u}=o,
g=e.gate===2?await q(t,n,e):void 0;if(e.gate===2&&!g)return;const y=n.single?void 0:g;y&&await P(t,{[(0,v.K7)(i.number,y)]:y});const f=(0,B.xD)(e.step,n.number),H=e.gate&&n!==i?(0,r.z5)(n):void 0,F={v:1,
id:f,epic:i.number,...e,merge:y,keys:H,shape:i.single?void 0:(0,r.F5)(i),trusted:e.gate&&o.defaultBranch.head,tries:s,started:u,local:c};F.known=await(0,K.O)(t.context,o,n,F),l.attempts=[...l.attempts.
filter(z=>z.ticket!==n.number),F],t.started=[...t.started.filter(z=>z.ticket!==n.number),F]}function Ot({context:t},n){const e=n.fromOutsider?"was written by someone without write access":"is marked a\
s high-risk",s=(0,M.Bv)("### Waiting for approval",`${n.within?`The Task ${(0,Q.aY)(n.key)}`:"This work"} ${e}, so no agent starts on it until a maintainer comments \`/sprint-approve\` here. The approva\
l covers the title and text as they are now, and lapses if either changes.`);return(0,m.X_)(t.github,(0,r.v1)(n),"approval-request",{ticket:(0,r.v1)(n).number,digest:(0,r.oA)(n)},s)}async function Dt(t,n){
const{context:e,snapshot:s}=t,o=(0,v.QL)(s.epic.number);switch(n.move){case"branch":await(0,j.Fu)(e,s),await P(t,{[o]:s.baseBranch.head}),s.ledger.base=s.baseBranch.head;return;case"cancel":await(0,_.
lY)(e.github,n.attempts),s.ledger.attempts=s.ledger.attempts.filter(c=>!n.attempts.includes(c));return;case"start":return Mt(t,n);case"land":await P(t,{[o]:n.commit,...G(L(s))}),s.ledger.landed.push(n.
commit);return;case"ask-approval":return Ot(t,n.task);case"halt":return(0,B.Y3)(e,n.ticket,n.halt);case"propose":return pt(t,n.version);case"merge":return vt(t,n);case"release":return Et(t,n)}}function yt(t,n){
switch(t.move){case"branch":return`Create \`${(0,v.QL)(n.number)}\``;case"start":return`Start ${(0,U.FG)(t.work)} for #${t.ticket.number}${t.tries>1?`, try ${t.tries}`:""}`;case"cancel":return`Cancel ${(0,M.
U9)(t.attempts.length,"run")}`;case"land":return`Move \`${(0,v.QL)(n.number)}\` to ${t.commit.slice(0,7)}`;case"ask-approval":return`Ask for approval of ${(0,r.Po)(t.task)}`;case"halt":return`Halt #${t.
ticket.number}: \`${t.halt.reason_code}\``;case"propose":return`Open the pull request for ${(0,W.do)(n,t.version)}`;case"merge":return`Merge #${t.pull.number}, which is signed off`;case"release":return`\
Publish ${(0,W.do)(n,t.version)}`}}var k=a(18822);const Pt=10,Tt=360;async function st(t,{epic:n,now:e},s){const o=s.filter(({local:i})=>!i),c=o.length>0?await(0,_.$M)(t,o):new Map,l=({id:i,ticket:u,epoch:g,
started:y,local:f})=>{const H=(Date.parse(e)-Date.parse(y))/6e4;return f?H>Tt||(0,k.Ne)(n,(0,r.OZ)(n,u).at(-1)??n)>g:c.get(i)??H>Pt};return s.filter(l).map(({id:i})=>i)}var $t=a(96962),wt=a(81251),Bt=a(
82011),_t=a(11724),At=a(43156),at=a(14165),Ct=a(49499),Lt=a(26734);const x=({id:t})=>String(t);function ot(t){return new Map(t.map(n=>[x(n),n.blockers.map(x)]))}function Rt(t){const n=ot(t),e=new Map(
t.map(o=>[x(o),(0,r.a4)(o).length])),s=new Map(e);for(const o of(0,at.Lp)(n).flat().reverse())for(const c of n.get(o)??[]){const l=(e.get(c)??0)+(s.get(o)??0);s.set(c,Math.max(l,s.get(c)??0))}return s}
function jt(t){const n=new Set(t.filter(e=>!(0,d.Is)(e)&&e.stage!=="waiting").map(({story:e})=>x(e)));return new Set((0,at.Lp)(ot(t.map(({story:e})=>e))).find(e=>e.some(s=>n.has(s))))}function rt(t){return[
t,...(0,r.a4)(t)].flatMap(Lt.R8)}function It(t){const n=t.filter(i=>!(0,d.Is)(i)).map(({story:i})=>i),e=Rt(n),s=(0,At.mQ)(n.flatMap(({blockers:i})=>i.map(x))),o=({stage:i})=>+(i!=="ready"),c=({story:i})=>e.
get(x(i))??0,l=({story:i})=>s.get(x(i))??0;return(i,u)=>o(u)-o(i)||c(u)-c(i)||l(u)-l(i)}function Ut(t,n,e,{parallel:s,schedule:o}){if(e.length===0||n.length>=s)return[];const c=o==="waves"?jt(t):void 0,
l=e.filter(({stage:g,story:y})=>g!=="ready"||!c||c.has(x(y))).sort(It(t)),i=n.flatMap(({story:g})=>rt(g)),u=[];for(const g of l){if(n.length+u.length===s)break;const y=rt(g.story);(0,Ct.E)(y,i)||(u.push(
g),i.push(...y))}return u}var it=a(25519);const ct=3;function nt({snapshot:t},n){return t.ledger.attempts.find(e=>(0,Bt.c4)(e,n))}function lt({snapshot:t,ended:n}){return t.ledger.attempts.filter(({id:e})=>!n.
has(e))}function dt(t,n,e){const s=nt(t,e);if(s&&!t.ended.has(s.id))return[];const o=(0,r.aB)(n,"build").some(({attempt:i})=>i===s?.id),c=s?.epoch===e.epoch&&!o?s.tries+1:1;if(c<=ct)return[{move:"star\
t",ticket:n,work:e,tries:c}];const l=new p.gn("attempts-exhausted",`The \`${e.step}\` step ended without a result ${ct} times.`,s?.local?"Mend the fault that the command printed.":`Open the workflow r\
un named \`${s?.id}\`, and mend what failed there.`);return[{move:"halt",ticket:n,halt:l.at("advance")}]}function Z(t,n,e){return"work"in e?dt(t,n,e.work):e.stage==="landing"?[{move:"land",commit:e.commit}]:
e.stage==="halted"&&!e.posted?[{move:"halt",ticket:n,halt:e.halt}]:[]}function Wt(t,n,e){const s=n.filter(l=>l.stage==="merging"),o=n.find(({stage:l})=>l==="landing")??s.find(l=>"work"in l&&nt(t,l.work));
if(e&&!o)return Z(t,t.snapshot.epic,e);const c=o??s[0];return c?Z(t,c.story,c):[]}function Kt(t,n){const{snapshot:e,progress:s}=t,o=s.stories.filter(({story:f})=>(0,k.Rz)(e.epic,f)),c=o.filter(f=>(f.stage===
"ready"||f.stage==="building")&&!nt(t,f.work)),l=o.filter(f=>("work"in f||f.stage==="landing")&&!c.includes(f)),i=Ut(o,l,c,t.scheduling()),u=e.behind&&!(0,it.T)(e,n)&&i.some(({stage:f})=>f==="ready"),
g=o.flatMap(f=>f.stage==="halted"?Z(t,f.story,f):f.stage==="approval"&&!(0,k.tB)(f.task)?[{move:"ask-approval",task:f.task}]:[]),y=[...l.filter(({stage:f})=>f!=="merging"&&f!=="landing"),...i.filter(({
stage:f})=>!u||f!=="ready")];return[...g,...y.flatMap(f=>Z(t,f.story,f)),...Wt(t,o,u?(0,it.q)(e,n):void 0)]}function bt(t){const{snapshot:n,progress:e}=t;switch(e.stage){case"executing":{const{head:s}=(0,D.
ux)(n);return s?Kt(t,s):[{move:"branch"}]}case"proposing":return[{move:"propose",version:e.version}];case"approved":return[{move:"merge",version:e.version,pull:e.pull}];case"releasing":return[{move:"r\
elease",version:e.version,pull:e.pull}];case"merged":case"stopped":case"closed":{const s=lt(t).filter(({local:o})=>!o);return s.length>0?[{move:"cancel",attempts:s}]:[]}default:return Z(t,n.epic,e)}}function xt(t){
const{snapshot:n,progress:e}=t,o=!lt(t).some(({ticket:c})=>c===n.epic.number)&&!["stopped","closed"].includes(e.stage)&&(0,_t.mD)(n);return o?dt(t,n.epic,o):[]}function St(t){const n=bt(t);return n.length>
0?n:xt(t)}function ut({epic:t}){return(0,k.KH)((0,r.dz)(t),...wt.Lo).length===0&&(0,r.h$)(t,"plan").length===0&&(0,r.Mc)(t).length===0}function et(t,n){const e=()=>(0,$t.o4)(t.configFile).execute;return St(
{snapshot:t,progress:(0,O.Z)(t),ended:n,scheduling:e})}function Nt(t){try{return et(t,new Set).length>0}catch(n){if(n instanceof p.gn)return!0;throw n}}function Ft(t,n){const{epic:e,ledger:s}=n,o=(0,O.
Z)(n),c=s.attempts.map(({ticket:i})=>i);if((0,T.DJ)(e,o,c).some(E.T))return!0;const l=(0,U.A9)(t,(0,U.c2)(n,o));return!(0,m.eB)(e,"status",{ticket:e.number,...s},l)}async function Gt(t,n){const e=await(0,h.
Fl)(t,n);if(ut(e))return{isDue:!1,isUnderWay:!1};const{attempts:s}=e.ledger,o=(0,O.Z)(e),c=o.stage==="pending"&&o.waitsForTime===!0,l=s.length>0||c;return(await st(t,e,s)).length>0?{isDue:!0,isUnderWay:l}:
s.some(({local:i})=>i)?{isDue:!1,isUnderWay:l}:{isDue:Nt(e)||Ft(t,e),isUnderWay:l}}const Ht=20;function zt(t){const n=(0,D.wS)(t),e=(0,r.dz)(t.epic).flatMap(r.Mc).some(s=>s.step==="verdict"&&s.merge===
n||s.step==="release"&&s.head===n);n&&e&&!t.ledger.landed.includes(n)&&t.ledger.landed.push(n)}async function ft({context:t,snapshot:n},e,s,o){const c={about:s,...(0,p.y9)(o,"advance")};if((0,p.Ub)(c.
reason_code)==="temporary"||(0,w.aJ)(n.epic,e,c))throw o;return await(0,B.Y3)(t,e,c),c}async function Qt(t,n){const{snapshot:e}=t,s=[];let o;for(let c=0;c<Ht;c++){let l=e.epic,i="decide";try{const u=et(
e,n);if(u.length===0)break;for(const g of u)l=g.move==="start"?g.ticket:e.epic,i=g.move,await Dt(t,g),s.push(g)}catch(u){o=await ft(t,l,i,u)}}return{done:s,halt:o}}function gt({context:t,snapshot:n}){
const{epic:e,ledger:s}=n,o=(0,U.A9)(t.github,(0,U.c2)(n));return(0,m.AJ)(t.github,e,"status",{ticket:e.number,...s},o)}async function Yt(t,n){const{snapshot:e}=t;await gt(t);for(const[s,o]of t.started.
entries())try{await n(o,e)}catch(c){const l=await ft(t,e.epic,"launch",c),i=t.started.splice(s);return e.ledger.attempts=e.ledger.attempts.filter(u=>!i.includes(u)),await gt(t),l}}async function Jt({github:t},n,e){
const s=n.ledger.attempts.filter(({local:o})=>o?!e.local:e.local||e.ended.length===0);return new Set([...e.ended,...await st(t,n,s)])}async function Zt(t,n){const e=await(0,h.Fl)(t.github,n.epic,n.shape),
{epic:s,ledger:o}=e;(0,R.B)(t,e);const c=I=>({summary:I,data:{dispatched:[],status:(0,U.c2)(e)}});if(ut(e))return c(`Nobody has asked for anything on #${s.number} yet.`);o.attempts=o.attempts.filter(({
id:I})=>!n.abandoned?.includes(I));const l=await Jt(t,e,n);if(o.attempts.some(({id:I,local:X})=>!l.has(I)&&X!==n.local)){if(!n.local)return c(`\`epicline run\` is working on #${s.number}. Comment \`/sp\
rint-resume\` to take over.`);throw new p.gn("not-ready",`Workflow runs are working on #${s.number}.`,"Wait for them, or comment `/sprint-stop` and wait.")}zt(e);const i=I=>(0,M.p_)(I.map(X=>yt(X,s)))||
"Nothing to do.";if(t.dryRun)return c((0,M.Bv)("Dry run. The next moves would be:",i(et(e,l))));const u={context:t,snapshot:e,releaser:n.releaser??t.github,local:n.local,started:[]},g=await Qt(u,l),y=(0,O.
Z)(e).stories.filter(d.Is).map(({story:I})=>I.number);o.attempts=o.attempts.filter(({id:I,ticket:X})=>!l.has(I)&&!y.includes(X));const f=await Yt(u,n.launch)??g.halt,H=o.attempts.map(({ticket:I})=>I),
F=(0,O.Z)(e);await(0,E.c)(t.github,e,(0,T.DJ)(s,F,H));const z=(0,U.c2)(e,F),mt=await(0,A.fl)(n.projectKeeper??t.github,e);return{summary:(0,M.Bv)(i(g.done),mt,(0,U.A9)(t.github,z)),halt:f,data:{dispatched:u.
started,status:z,project:mt}}}}),30925:((S,$,a)=>{a.d($,{g:()=>Q});var M=a(96962),p=a(31289),T=a(29026),O=a(46181),w=a(10697),D=a(74908),d=a(58244),r=a(75305),m=a(65879),E=a(11592),h=a(56927),A=a(82858),
R=a(46609);const B={name:"all"};async function U(W,v){const _={target:{attempt:v},failOn:void 0},j=()=>(0,d.FD)(W,B,{..._,gate:v.gate??1,reviewFollows:v.gate===1});switch(v.step){case"plan":return(0,m.
bu)(W,B,{attempt:v,notionToken:process.env.NOTION_TOKEN});case"execute":return(0,D.Ld)(W,B,{attempt:v});case"gate":return j();case"verify":{const K=await j();return K.data?.verdict==="pass"?(0,E.rl)(W,
B,{..._,audited:K.data.audited,proof:v.gate===1?K.data.proof:void 0}):K}case"close":return(0,w.Uy)(W,B,v)}}async function Q(W,{epic:v,single:_,command:j,argument:K}){const C={...W,ownsWorkspace:!1},b=await(_?
T.eV:O.N2)(C.github,v);if((0,h.B)(C,b),(0,M.o4)(b.configFile),await(0,h.ok)(C,b.defaultBranch.head,b.baseBranch.head),C.dryRun)return{summary:`Dry run: nothing was started.

${(0,A.A9)(C.github,(0,A.c2)(b))}`,data:(0,A.c2)(b)};await(0,r.xA)(C,b),await(0,r.om)(C,v,{name:j,argument:K});const Y=b.ledger.attempts.filter(({local:P})=>P).map(({id:P})=>P),V=[],N=new Map;let J;const q=P=>{
C.log(`Starting ${(0,A.FG)(P)} for #${P.ticket}`);const G=U(C,P).then(({halt:L})=>L&&C.log(`#${P.ticket}: ${L.message}`)).catch(L=>{L instanceof p.gn?C.log(`#${P.ticket}: ${L.message}`):J=L instanceof
Error?L:new Error(String(L))}).finally(()=>V.push(P.id));return N.set(P.id,G),Promise.resolve()};try{for(;;){const P=[...V];for(const tt of P)N.delete(tt);const{summary:G,data:L}=await(0,R.n)(C,{epic:v,
ended:P,abandoned:Y,local:!0,launch:q});if(N.size===0)return L.project&&C.log(L.project),{summary:G,data:L.status};if(await Promise.race(N.values()),J)throw J}}finally{await Promise.all(N.values())}}}),
28092:((S,$,a)=>{a.d($,{bk:()=>T,kc:()=>O,zA:()=>w});var M=a(85173),p=a(19904);const T={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function O({reason_code:D,step_id:d,message:r,
required_action:m}){return(0,M.Bv)(`### Stopped: \`${D}\` in \`${d}\``,(0,p.C)(r),(0,p.C)(`**What to do:** ${m}`))}function w(D,d,r){return(0,M.Bv)(O(D),r?`${d} ([log](${r}))`:d)}})};
