export const id=2859,ids=[2859,558,6609],modules={85173:((x,y,a)=>{a.d(y,{Bv:()=>v,Tu:()=>D,U9:()=>B,p_:()=>T,tp:()=>E,uW:()=>m});function v(...l){return l.filter(Boolean).join(`

`)}function m(l,r){return r?`### ${l}

${r}`:""}function T(l){return l.map(r=>`- ${r.replaceAll(`
`,`
  `)}`).join(`
`)}function E(l,r){return r.length===0?"":[l,l.map(()=>"---"),...r].map(h=>`| ${h.join(" | ")} |`).join(`
`)}function B(l,r,h=`${r}s`){return`${l} ${l===1?r:h}`}function D(l,r){return r.length>l?[...r.slice(0,l),`and ${r.length-l} more`]:r}}),19904:((x,y,a)=>{a.d(y,{C:()=>D});var v=a(92352),m=a(4115),T=a(
88004);const E=/<(?=[a-z/!?])|!(?=\[)/gi;function B(l){const r=p=>(0,T.VP)(p).replace(E,`$&${T.Qk}`);let h="",O=0;return(0,m.YR)((0,v.Y)(l),["code","inlineCode"],({position:p})=>{const{offset:A=O}=p?.
start??{},{offset:R=A}=p?.end??{};h+=r(l.slice(O,A))+l.slice(A,R),O=R}),h+r(l.slice(O))}function D(l){let r=(0,T.RK)(l).trim();for(let h=B(r);h!==r;h=B(r))r=h;return r}}),6798:((x,y,a)=>{a.r(y),a.d(y,
{run:()=>T});var v=a(76358),m=a(94175);function T(E){return(0,m.drive)(E,{command:"close",argument:E.optionalChoice("bump",v.o)??""})}}),85217:((x,y,a)=>{a.d(y,{y:()=>l});var v=a(31289),m=a(8213),T=a(
60007),E=a(37296),B=a(79381);async function D(){const r=await new m.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(r??"")?.[1]??""}async function l(r){
const h=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!h)throw new v.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new T.g((0,E.Ng)(h,process.env.GITHUB_REPOSITORY||
await D())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:r.has("dry-run"),link:void 0,log:B.Rm}}}),94175:((x,y,a)=>{a.r(y),a.d(y,{drive:()=>B,run:()=>D});var v=a(30925),m=a(
85217),T=a(95377),E=a(83058);async function B(l,r){const{number:h,single:O}=(0,E.targetOf)(l),{data:p}=await(0,v.g)(await(0,m.y)(l),{epic:h,single:O,...r});return{json:p,text:(0,E.statusText)(p),halts:p.
halts}}function D(l){const r=l.has("force");if(r&&!l.has("issue"))throw new T.e("--force goes with --issue.");return B(l,{command:"execute",argument:r?"--force":""})}}),83058:((x,y,a)=>{a.r(y),a.d(y,{
run:()=>h,statusText:()=>l,targetOf:()=>r});var v=a(88004),m=a(82858),T=a(29026),E=a(46181),B=a(85217),D=a(95377);function l(O){const{epic:p,title:A,stage:R,stories:w,running:U,halts:Q,spend:W,next:M}=O;
return[`#${p} ${(0,v.TN)(A)}: ${R}`,`${(0,m.hr)(O)}  Spent: ${(0,m.EJ)(W)}`,...w.map(_=>`  ${_.stage.padEnd(9)} ${_.tasks_built}/${_.tasks}  #${_.number} ${(0,v.TN)(_.title)}`),...U.map(({ticket:_,work:j,
attempt:K})=>`Running: #${_} ${j} (${K})`),...Q.map(({ticket:_,reason_code:j,message:K})=>`Stuck: #${_} ${j}: ${(0,v.TN)(K)}`),`Next: ${M}`].join(`
`)}function r(O){const p=O.has("issue");if(p&&O.has("epic"))throw new D.e("Give --epic or --issue, not both.");return{number:O.ticket(p?"issue":"epic"),single:p}}async function h(O){const p=O.has("epi\
c")||O.has("issue")?r(O):void 0,{github:A}=await(0,B.y)(O),R=p?.single?T.eV:E.Fl,w=p?[(0,m.c2)(await R(A,p.number))]:await(0,m.mQ)(A);return{json:p&&w[0]||{epics:w},text:w.map(l).join(`

`)||"There is no open Epic."}}}),46609:((x,y,a)=>{a.d(y,{n:()=>Zt,J:()=>Gt});var v=a(85173),m=a(31289),T=a(38808),E=a(43749),B=a(83750),D=a(47264),l=a(89851),r=a(26484),h=a(5883),O=a(76640),p=a(46181),
A=a(70508),R=a(56927),w=a(37887),U=a(82858),Q=a(88004),W=a(51475),M=a(89118),_=a(76503),j=a(10697),K=a(58244),C=a(82407),b=a(16570);const Y="merge-conflict";async function V({context:t,snapshot:n},e,s,o){
const c=(0,w.z_)(t,n,e);if((0,r.aB)(e,"verdict").some(({base:u,epoch:g,findings:P})=>u===s.base&&g===c.stamp.epoch&&P[0]?.rule===Y))throw o;const i={rule:Y,summary:o.message,file_line:"",suggested_fix:"\
Resolve them."};await(0,w.a4)(c,{...c.stamp,...s,step:"verdict",check:"gate-2",verdict:"fail",findings:[i],cost:0})}async function N(t,n,{base:e,head:s}){const o=t.snapshot.defaultBranch.head,{git:c}=await(0,R.
ok)(t.context,e,s,o),d=await(0,b.dH)(c,o,{subject:`Merge Story #${n.number}: ${n.title}`,trailers:{[M.Yv]:t.snapshot.epic.number,[M.Wl]:n.key}});return(0,C.P6)(c,e,s,d).catch(async i=>{if(!(0,m.w0)(i,
Y))throw i;await V(t,n,{base:e,head:s},i)})}async function J({context:t,snapshot:n},{base:e,head:s}){const{epic:o,baseBranch:c,defaultBranch:d}=n,{git:i}=await(0,R.ok)(t,e,s,d.head);if(await i.isAncestor(
s,e)){n.ledger.base=s,n.behind=!1;return}const g={subject:`Merge ${c.name} into ${(0,M.QL)(o.number)}`,trailers:{[M.Yv]:o.number}};return(0,j.Jt)(i,n,e,s,await(0,b.dH)(i,d.head,g))}function q(t,n,{base:e="",
head:s=""}){return n.kind==="epic"?J(t,{base:e,head:s}):N(t,n,{base:e,head:s})}async function $({context:t,snapshot:n},e){const{remote:s}=await(0,R.ok)(t,...Object.values(e).map(o=>o??void 0));await(0,R.
XB)(s,n,e)}function G(t){return Object.fromEntries(t.map(n=>[n,null]))}function L({branches:t}){return[...t.keys()].filter(n=>n.startsWith("epicline/"))}var tt=a(68121),ht=a(37296);async function pt({
context:t,snapshot:n,releaser:e},s){const o=(0,M.QL)(n.epic.number),c=(0,D.wS)(n)??"",d=(0,D.XO)(n,o).find(({state:P})=>P==="OPEN"),i=t.github.now(),u=await(0,j.C9)(t,e,n,{version:s,head:c,open:d?.number}),
g=`${(0,ht.Ek)(e.connection)}/pull/${u}`;d||n.pulls.push({number:u,url:g,state:"OPEN",headBranch:o,head:c,mergeCommit:void 0}),n.ledger.proposed=u,n.ledger.described={head:c,at:i}}async function vt({snapshot:t,
releaser:n},{pull:e}){const s=(0,D.wS)(t)??"",o=await(0,j.Qx)(n,t,e.number,s);o?Object.assign(e,{state:"MERGED",head:s,mergeCommit:o}):t.ledger.queued=(0,tt.x)(t.epic,s)}async function Et(t,n){const{context:e,
snapshot:s,releaser:o}=t,{url:c,claims:d}=await(0,j.Dl)(e,o,s,n),i=s.pulls.filter(({state:u,headBranch:g,head:P})=>u==="MERGED"&&s.branches.get(g)===P).map(({headBranch:u})=>u);await $(t,G([...i,...L(
s),...d])).catch(u=>{e.log(`The merged branches could not be deleted: ${String(u)}`)}),s.ledger.released=c}async function Mt(t,{ticket:n,work:e,tries:s}){const{snapshot:o,local:c}=t,{ledger:d,epic:i,now:u}=o,
g=e.gate===2?await q(t,n,e):void 0;if(e.gate===2&&!g)return;const P=n.single?void 0:g;P&&await $(t,{[(0,M.K7)(i.number,P)]:P});const f=(0,w.xD)(e.step,n.number),H=e.gate&&n!==i?(0,r.z5)(n):void 0,F={v:1,
id:f,epic:i.number,...e,merge:P,keys:H,shape:i.single?void 0:(0,r.F5)(i),trusted:e.gate&&o.defaultBranch.head,tries:s,started:u,local:c};F.known=await(0,K.O)(t.context,o,n,F),d.attempts=[...d.attempts.
filter(z=>z.ticket!==n.number),F],t.started=[...t.started.filter(z=>z.ticket!==n.number),F]}function Ot({context:t},n){const e=n.fromOutsider?"was written by someone without write access":"is marked a\
s high-risk",s=(0,v.Bv)("### Waiting for approval",`${n.within?`The Task ${(0,Q.aY)(n.key)}`:"This work"} ${e}, so no agent starts on it until a maintainer comments \`/sprint-approve\` here. The approva\
l covers the title and text as they are now, and lapses if either changes.`);return(0,h.X_)(t.github,(0,r.v1)(n),"approval-request",{ticket:(0,r.v1)(n).number,digest:(0,r.oA)(n)},s)}async function Dt(t,n){
const{context:e,snapshot:s}=t,o=(0,M.QL)(s.epic.number);switch(n.move){case"branch":await(0,j.Fu)(e,s),await $(t,{[o]:s.baseBranch.head}),s.ledger.base=s.baseBranch.head;return;case"cancel":await(0,_.
lY)(e.github,n.attempts),s.ledger.attempts=s.ledger.attempts.filter(c=>!n.attempts.includes(c));return;case"start":return Mt(t,n);case"land":await $(t,{[o]:n.commit,...G(L(s))}),s.ledger.landed.push(n.
commit);return;case"ask-approval":return Ot(t,n.task);case"halt":return(0,w.Y3)(e,n.ticket,n.halt);case"propose":return pt(t,n.version);case"merge":return vt(t,n);case"release":return Et(t,n)}}function Pt(t,n){
switch(t.move){case"branch":return`Create \`${(0,M.QL)(n.number)}\``;case"start":return`Start ${(0,U.FG)(t.work)} for #${t.ticket.number}${t.tries>1?`, try ${t.tries}`:""}`;case"cancel":return`Cancel ${(0,v.
U9)(t.attempts.length,"run")}`;case"land":return`Move \`${(0,M.QL)(n.number)}\` to ${t.commit.slice(0,7)}`;case"ask-approval":return`Ask for approval of ${(0,r.Po)(t.task)}`;case"halt":return`Halt #${t.
ticket.number}: \`${t.halt.reason_code}\``;case"propose":return`Open the pull request for ${(0,W.do)(n,t.version)}`;case"merge":return`Merge #${t.pull.number}, which is signed off`;case"release":return`\
Publish ${(0,W.do)(n,t.version)}`}}var k=a(18822);const yt=10,Tt=360;async function st(t,{epic:n,now:e},s){const o=s.filter(({local:i})=>!i),c=o.length>0?await(0,_.$M)(t,o):new Map,d=({id:i,ticket:u,epoch:g,
started:P,local:f})=>{const H=(Date.parse(e)-Date.parse(P))/6e4;return f?H>Tt||(0,k.Ne)(n,(0,r.OZ)(n,u).at(-1)??n)>g:c.get(i)??H>yt};return s.filter(d).map(({id:i})=>i)}var $t=a(96962),Bt=a(81251),wt=a(
82011),_t=a(11724),At=a(43156),at=a(14165),Ct=a(49499),Lt=a(26734);const S=({id:t})=>String(t);function ot(t){return new Map(t.map(n=>[S(n),n.blockers.map(S)]))}function Rt(t){const n=ot(t),e=new Map(
t.map(o=>[S(o),(0,r.a4)(o).length])),s=new Map(e);for(const o of(0,at.Lp)(n).flat().reverse())for(const c of n.get(o)??[]){const d=(e.get(c)??0)+(s.get(o)??0);s.set(c,Math.max(d,s.get(c)??0))}return s}
function jt(t){const n=new Set(t.filter(e=>!(0,l.Is)(e)&&e.stage!=="waiting").map(({story:e})=>S(e)));return new Set((0,at.Lp)(ot(t.map(({story:e})=>e))).find(e=>e.some(s=>n.has(s))))}function rt(t){return[
t,...(0,r.a4)(t)].flatMap(Lt.R8)}function It(t){const n=t.filter(i=>!(0,l.Is)(i)).map(({story:i})=>i),e=Rt(n),s=(0,At.mQ)(n.flatMap(({blockers:i})=>i.map(S))),o=({stage:i})=>+(i!=="ready"),c=({story:i})=>e.
get(S(i))??0,d=({story:i})=>s.get(S(i))??0;return(i,u)=>o(u)-o(i)||c(u)-c(i)||d(u)-d(i)}function Ut(t,n,e,{parallel:s,schedule:o}){if(e.length===0||n.length>=s)return[];const c=o==="waves"?jt(t):void 0,
d=e.filter(({stage:g,story:P})=>g!=="ready"||!c||c.has(S(P))).sort(It(t)),i=n.flatMap(({story:g})=>rt(g)),u=[];for(const g of d){if(n.length+u.length===s)break;const P=rt(g.story);(0,Ct.E)(P,i)||(u.push(
g),i.push(...P))}return u}var it=a(25519);const ct=3;function nt({snapshot:t},n){return t.ledger.attempts.find(e=>(0,wt.c4)(e,n))}function dt({snapshot:t,ended:n}){return t.ledger.attempts.filter(({id:e})=>!n.
has(e))}function lt(t,n,e){const s=nt(t,e);if(s&&!t.ended.has(s.id))return[];const o=(0,r.aB)(n,"build").some(({attempt:i})=>i===s?.id),c=s?.epoch===e.epoch&&!o?s.tries+1:1;if(c<=ct)return[{move:"star\
t",ticket:n,work:e,tries:c}];const d=new m.gn("attempts-exhausted",`The \`${e.step}\` step ended without a result ${ct} times.`,s?.local?"Mend the fault that the command printed.":`Open the workflow r\
un named \`${s?.id}\`, and mend what failed there.`);return[{move:"halt",ticket:n,halt:d.at("advance")}]}function Z(t,n,e){return"work"in e?lt(t,n,e.work):e.stage==="landing"?[{move:"land",commit:e.commit}]:
e.stage==="halted"&&!e.posted?[{move:"halt",ticket:n,halt:e.halt}]:[]}function Wt(t,n,e){const s=n.filter(d=>d.stage==="merging"),o=n.find(({stage:d})=>d==="landing")??s.find(d=>"work"in d&&nt(t,d.work));
if(e&&!o)return Z(t,t.snapshot.epic,e);const c=o??s[0];return c?Z(t,c.story,c):[]}function Kt(t,n){const{snapshot:e,progress:s}=t,o=s.stories.filter(({story:f})=>(0,k.Rz)(e.epic,f)),c=o.filter(f=>(f.stage===
"ready"||f.stage==="building")&&!nt(t,f.work)),d=o.filter(f=>("work"in f||f.stage==="landing")&&!c.includes(f)),i=Ut(o,d,c,t.scheduling()),u=e.behind&&!(0,it.T)(e,n)&&i.some(({stage:f})=>f==="ready"),
g=o.flatMap(f=>f.stage==="halted"?Z(t,f.story,f):f.stage==="approval"&&!(0,k.tB)(f.task)?[{move:"ask-approval",task:f.task}]:[]),P=[...d.filter(({stage:f})=>f!=="merging"&&f!=="landing"),...i.filter(({
stage:f})=>!u||f!=="ready")];return[...g,...P.flatMap(f=>Z(t,f.story,f)),...Wt(t,o,u?(0,it.q)(e,n):void 0)]}function bt(t){const{snapshot:n,progress:e}=t;switch(e.stage){case"executing":{const{head:s}=(0,D.
ux)(n);return s?Kt(t,s):[{move:"branch"}]}case"proposing":return[{move:"propose",version:e.version}];case"approved":return[{move:"merge",version:e.version,pull:e.pull}];case"releasing":return[{move:"r\
elease",version:e.version,pull:e.pull}];case"merged":case"stopped":case"closed":{const s=dt(t).filter(({local:o})=>!o);return s.length>0?[{move:"cancel",attempts:s}]:[]}default:return Z(t,n.epic,e)}}function xt(t){
const{snapshot:n,progress:e}=t,o=!dt(t).some(({ticket:c})=>c===n.epic.number)&&!["stopped","closed"].includes(e.stage)&&(0,_t.mD)(n);return o?lt(t,n.epic,o):[]}function St(t){const n=bt(t);return n.length>
0?n:xt(t)}function ut({epic:t}){return(0,k.KH)((0,r.dz)(t),...Bt.Lo).length===0&&(0,r.h$)(t,"plan").length===0&&(0,r.Mc)(t).length===0}function et(t,n){const e=()=>(0,$t.o4)(t.configFile).execute;return St(
{snapshot:t,progress:(0,E.Z)(t),ended:n,scheduling:e})}function Nt(t){try{return et(t,new Set).length>0}catch(n){if(n instanceof m.gn)return!0;throw n}}function Ft(t,n){const{epic:e,ledger:s}=n,o=(0,E.
Z)(n),c=s.attempts.map(({ticket:i})=>i);if((0,T.DJ)(e,o,c).some(O.T))return!0;const d=(0,U.A9)(t,(0,U.c2)(n,o));return!(0,h.eB)(e,"status",{ticket:e.number,...s},d)}async function Gt(t,n){const e=await(0,p.
Fl)(t,n);if(ut(e))return{isDue:!1,isUnderWay:!1};const{attempts:s}=e.ledger,o=(0,E.Z)(e),c=o.stage==="pending"&&o.waitsForTime===!0,d=s.length>0||c;return(await st(t,e,s)).length>0?{isDue:!0,isUnderWay:d}:
s.some(({local:i})=>i)?{isDue:!1,isUnderWay:d}:{isDue:Nt(e)||Ft(t,e),isUnderWay:d}}const Ht=20;function zt(t){const n=(0,D.wS)(t),e=(0,r.dz)(t.epic).flatMap(r.Mc).some(s=>s.step==="verdict"&&s.merge===
n||s.step==="release"&&s.head===n);n&&e&&!t.ledger.landed.includes(n)&&t.ledger.landed.push(n)}async function ft({context:t,snapshot:n},e,s,o){const c={about:s,...(0,m.y9)(o,"advance")};if((0,m.Ub)(c.
reason_code)==="temporary"||(0,B.aJ)(n.epic,e,c))throw o;return await(0,w.Y3)(t,e,c),c}async function Qt(t,n){const{snapshot:e}=t,s=[];let o;for(let c=0;c<Ht;c++){let d=e.epic,i="decide";try{const u=et(
e,n);if(u.length===0)break;for(const g of u)d=g.move==="start"?g.ticket:e.epic,i=g.move,await Dt(t,g),s.push(g)}catch(u){o=await ft(t,d,i,u)}}return{done:s,halt:o}}function gt({context:t,snapshot:n}){
const{epic:e,ledger:s}=n,o=(0,U.A9)(t.github,(0,U.c2)(n));return(0,h.AJ)(t.github,e,"status",{ticket:e.number,...s},o)}async function Yt(t,n){const{snapshot:e}=t;await gt(t);for(const[s,o]of t.started.
entries())try{await n(o,e)}catch(c){const d=await ft(t,e.epic,"launch",c),i=t.started.splice(s);return e.ledger.attempts=e.ledger.attempts.filter(u=>!i.includes(u)),await gt(t),d}}async function Jt({github:t},n,e){
const s=n.ledger.attempts.filter(({local:o})=>o?!e.local:e.local||e.ended.length===0);return new Set([...e.ended,...await st(t,n,s)])}async function Zt(t,n){const e=await(0,p.Fl)(t.github,n.epic,n.shape),
{epic:s,ledger:o}=e;(0,R.B)(t,e);const c=I=>({summary:I,data:{dispatched:[],status:(0,U.c2)(e)}});if(ut(e))return c(`Nobody has asked for anything on #${s.number} yet.`);o.attempts=o.attempts.filter(({
id:I})=>!n.abandoned?.includes(I));const d=await Jt(t,e,n);if(o.attempts.some(({id:I,local:X})=>!d.has(I)&&X!==n.local)){if(!n.local)return c(`\`epicline run\` is working on #${s.number}. Comment \`/sp\
rint-resume\` to take over.`);throw new m.gn("not-ready",`Workflow runs are working on #${s.number}.`,"Wait for them, or comment `/sprint-stop` and wait.")}zt(e);const i=I=>(0,v.p_)(I.map(X=>Pt(X,s)))||
"Nothing to do.";if(t.dryRun)return c((0,v.Bv)("Dry run. The next moves would be:",i(et(e,d))));const u={context:t,snapshot:e,releaser:n.releaser??t.github,local:n.local,started:[]},g=await Qt(u,d),P=(0,E.
Z)(e).stories.filter(l.Is).map(({story:I})=>I.number);o.attempts=o.attempts.filter(({id:I,ticket:X})=>!d.has(I)&&!P.includes(X));const f=await Yt(u,n.launch)??g.halt,H=o.attempts.map(({ticket:I})=>I),
F=(0,E.Z)(e);await(0,O.c)(t.github,e,(0,T.DJ)(s,F,H));const z=(0,U.c2)(e,F),mt=await(0,A.fl)(n.projectKeeper??t.github,e);return{summary:(0,v.Bv)(i(g.done),mt,(0,U.A9)(t.github,z)),halt:f,data:{dispatched:u.
started,status:z,project:mt}}}}),30925:((x,y,a)=>{a.d(y,{g:()=>Q});var v=a(96962),m=a(31289),T=a(29026),E=a(46181),B=a(10697),D=a(74908),l=a(58244),r=a(75305),h=a(65879),O=a(11592),p=a(56927),A=a(82858),
R=a(46609);const w={name:"all"};async function U(W,M){const _={target:{attempt:M},failOn:void 0},j=()=>(0,l.FD)(W,w,{..._,gate:M.gate??1,reviewFollows:M.gate===1});switch(M.step){case"plan":return(0,h.
bu)(W,w,{attempt:M,notionToken:process.env.NOTION_TOKEN});case"execute":return(0,D.Ld)(W,w,{attempt:M});case"gate":return j();case"verify":{const K=await j();return K.data?.verdict==="pass"?(0,O.rl)(W,
w,{..._,audited:K.data.audited,proof:M.gate===1?K.data.proof:void 0}):K}case"close":return(0,B.Uy)(W,w,M)}}async function Q(W,{epic:M,single:_,command:j,argument:K}){const C={...W,ownsWorkspace:!1},b=await(_?
T.eV:E.N2)(C.github,M);if((0,p.B)(C,b),(0,v.o4)(b.configFile),await(0,p.ok)(C,b.defaultBranch.head,b.baseBranch.head),C.dryRun)return{summary:`Dry run: nothing was started.

${(0,A.A9)(C.github,(0,A.c2)(b))}`,data:(0,A.c2)(b)};await(0,r.xA)(C,b),await(0,r.om)(C,M,{name:j,argument:K});const Y=b.ledger.attempts.filter(({local:$})=>$).map(({id:$})=>$),V=[],N=new Map;let J;const q=$=>{
C.log(`Starting ${(0,A.FG)($)} for #${$.ticket}`);const G=U(C,$).then(({halt:L})=>L&&C.log(`#${$.ticket}: ${L.message}`)).catch(L=>{L instanceof m.gn?C.log(`#${$.ticket}: ${L.message}`):J=L instanceof
Error?L:new Error(String(L))}).finally(()=>V.push($.id));return N.set($.id,G),Promise.resolve()};try{for(;;){const $=[...V];for(const tt of $)N.delete(tt);const{summary:G,data:L}=await(0,R.n)(C,{epic:M,
ended:$,abandoned:Y,local:!0,launch:q});if(N.size===0)return L.project&&C.log(L.project),{summary:G,data:L.status};if(await Promise.race(N.values()),J)throw J}}finally{await Promise.all(N.values())}}}),
28092:((x,y,a)=>{a.d(y,{bk:()=>T,kc:()=>E,zA:()=>B});var v=a(85173),m=a(19904);const T={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function E({reason_code:D,step_id:l,message:r,
required_action:h}){return(0,v.Bv)(`### Stopped: \`${D}\` in \`${l}\``,(0,m.C)(r),(0,m.C)(`**What to do:** ${h}`))}function B(D,l,r){return(0,v.Bv)(E(D),r?`${l} ([log](${r}))`:l)}})};
