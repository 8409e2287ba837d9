export const id=4905,ids=[4905],modules={11540:((Z,G,a)=>{a.d(G,{Ec:()=>L,oh:()=>_,yR:()=>C});var g=a(88004),F=a(23980),A=a(31289);function L(){return new Date().toISOString().slice(0,10)}async function C(v,k){
const R=await v(k),w=R?(0,F.D4)(R):"";if(w!==void 0)return w;throw new A.gn("bad-input",`${(0,g.aY)(k)} cannot be edited: ${F.QL}.`,"Correct the file.")}async function _(v,k){const R=new Map;for(const[
w,p]of k){const m=await C(v,w),u=p(m);u!==m&&R.set(w,(0,F.sx)(await v(w)??new Uint8Array,u))}return R}}),17364:((Z,G,a)=>{a.d(G,{Is:()=>p,oe:()=>E,p4:()=>f});var g=a(76760),F=a.n(g),A=a(88004),L=a(11540),
C=a(51648),_=a(74090);const v={decision:"[ ] [Review][Decision]",patch:"[ ] [Review][Patch]",defer:"[x] [Review][Defer]"};function k({triage:l}){return l==="decision-needed"?"decision":l==="defer"?"de\
fer":"patch"}function R({summary:l,suggested_fix:O,file_line:y}){return(0,_.em)([l,O&&`\u2014 ${O}`,y&&`[${y}]`].filter(Boolean).join(" "),1200)}function w(l,{summary:O,file_line:y}){const M=(0,A.PF)(
l);return!(/\[[^\]]*[./][^\]]*\]/.test(M)&&!M.includes(`[${y.replace(/:\d+$/,"")}`))&&(0,C.Ki)(M.split(" \u2014 ")[0]??"",O.split(" \u2014 ")[0]??"")}function p(l,O){return(0,C.Tl)(l).some(({kind:y,open:M,
text:b})=>!M&&y!=="patch"&&w(b,O))}function m(l,O){const y=(0,C.Tl)(l).filter(d=>d.open),M=O.filter(d=>!p(l,d)&&!y.some($=>w($.text,d))).map(d=>`${v[k(d)]} ${R(d)}`);if(M.length===0)return l;const b=(0,_.
rv)(l,/^review (findings|follow-?ups)/i);if(b)return(0,_.J5)(l,b,M);const x=(0,_.rv)(l,"tasks"),D=x?.lines.some(({ticked:d})=>d!==void 0);return(0,_.iG)(l,D?x:void 0,"Review Findings",M)}function u(l,O,y){
const M=l.split(`
`).filter(D=>D.startsWith("- ")),b=y.filter(D=>!M.some(d=>w(d,D))).map(R);if(b.length===0)return l;const x=`Deferred from: code review of ${(0,_.em)(O)} (${(0,L.Ec)()})`;return(0,_.iG)(l.trim()?l:"# D\
eferred Work",void 0,x,b)}const f=l=>g.posix.join(g.posix.dirname(l),"deferred-work.md");async function E(l,O,y){const M=y.filter(({triage:x})=>x!=="dismiss");if(!await(0,L.yR)(l,O))return new Map;const b=M.
filter(x=>k(x)==="defer");return(0,L.oh)(l,[[O,x=>m(x,M)],[f(O),x=>u(x,g.posix.parse(O).name,b)]])}}),51648:((Z,G,a)=>{a.d(G,{AB:()=>w,Ki:()=>R,Tl:()=>v,j9:()=>C});var g=a(12684),F=a(74090);const A=/^\[(?:AI-)?Review\]\s*(?:\[([^\]]*)\])?[\s:]*/i,
L=.6;function C(p){return A.test(p)}function _(p,m){const[u,...f]=p.slice(m),E=f.findIndex(({depth:l,item:O,ticked:y})=>y!==void 0||l<(u?.depth??0)+(O?1:0));return[u,...f.slice(0,E<0?void 0:E)].map(l=>l?.
text).join(`
`).trim()}function v(p){const m=(0,F.Dx)(p);return m.flatMap(({ticked:u,number:f,text:E},l)=>{const[,O=""]=A.exec((0,g.e1)(E))??[];return u===void 0||!C((0,g.e1)(E))?[]:{kind:/^decision/i.test(O)?"dec\
ision":/^defer/i.test(O)?"defer":"patch",text:(0,g.e1)(_(m,l)).replace(A,""),open:!u,line:f}})}function k(p){return p.replace(/\[[^\]]*\]/g," ").toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]}function R(p,m){
const[u,f]=[k(p),k(m)];if(u.length===0||f.length===0)return!1;const[E="",l=""]=[u,f].map(y=>` ${y.join(" ")} `).sort((y,M)=>y.length-M.length),O=new Set(u.filter(y=>f.includes(y)));return l.includes(E)||
O.size/new Set([...u,...f]).size>=L}function w(p,m){return(((0,F.rv)(p,/senior developer review/i)??(0,F.rv)(p,/action items/i))?.lines??[]).filter(f=>f.ticked===!1&&m.some(E=>R(E.text,f.text))).map(({
number:f})=>f)}}),74905:((Z,G,a)=>{a.d(G,{oh:()=>f.oh,G8:()=>ie,IV:()=>de,Jv:()=>u,xr:()=>p,_Y:()=>oe,Ec:()=>f.Ec,Bb:()=>Ot.B,UZ:()=>Ot.U});var g=a(88004),F=a(6567),A=a(31289),L=a(56927),C=a(16570),_=a(
8213),v=a(37296),k=a(40735),R=a(70833);async function w(n){const e=await n.query(["symbolic-ref","--quiet","--short","HEAD"]);return e?.startsWith("story/")?void 0:e}async function p(n){const{github:e}=n,
{defaultBranch:t,baseBranch:s}=await(0,R.yI)(e),{git:i,remote:r}=await(0,L.ok)(n,t.head,s.head),o=async T=>{const B=(await r.refs(`refs/heads/${T}`)).get(`refs/heads/${T}`);return B&&await r.fetch(B),
B},c=await w(i),h=c&&c!==t.name?await o(c):void 0,P=c&&h?{name:c,head:h}:s;return{git:i,trusted:t.head,base:P,blobs:`${(0,v.Ek)(e.connection)}/blob`,async open(T,B){const j=await o(T);return B&&await r.
checkPushAccess(T,j??P.head),j},push:(T,B)=>r.push({[T]:B}),async openStoryPull(T,{title:B,text:j,isNews:W}){const X=(await(0,k.Zt)(e,`${e.owner}:${T}`)).find(Q=>Q.base.ref===P.name);if(!X){const Q=await(0,C.
wn)(i,t.head);return(0,k.Q_)(e,{head:T,base:P.name,title:(0,F.Jr)(Q,"feat",B),text:j})}return W&&await(0,k.pZ)(e,X.number,void 0,j),X.number}}}async function m(n){if(!await n.query(["symbolic-ref","--\
quiet","HEAD"]))return"HEAD";const e=await w(n);if(e)return e;throw new A.gn("bad-input","A story's own branch is checked out.","Name the branch that it merges into with --base.")}async function u(n,e){
const t=await _.TU.open(n),s=e??await m(t),i=await t.commit(s);return{git:t,trusted:i,base:{name:s,head:i},open:r=>t.findCommit(`refs/heads/${r}`),async push(r,o){const c=await t.query(["symbolic-ref",
"--quiet","HEAD"])===`refs/heads/${r}`,{code:h,stderr:P}=await t.attempt(c?["merge","--quiet","--ff-only",o]:["fetch","--quiet","--no-write-fetch-head",".",`${o}:refs/heads/${r}`]);if(h!==0)throw new A.
gn("push-refused",`${(0,g.aY)(r)} could not be moved: ${P}`,`The work is the commit ${o}. Merge it yourself.`)}}}var f=a(11540),E=a(27444),l=a(89118),O=a(94227),y=a(48065),M=a(38951),b=a(54427),x=a(87878),
D=a(65017),d=a(82407),$=a(85173),S=a(51648),U=a(76760);function z(n){return(n.normalize("NFKD").replace(/\p{M}|['’]/gu,"").toLowerCase().match(/[a-z\d]+/g)??[]).join("-").slice(0,60).replace(/-$/,"")}
function I({id:n}){return z(n)||"story"}function H({id:n,title:e}){return z(`${I({id:n})} ${e}`)}function J([n,...e]){const t=e.at(-1);return`story/${t?`${I(n)}-to-${I(t)}`:I(n)}`}function ut(n){const e=(0,y.
TQ)(n),t=e.findLast(({file:r})=>r)?.file?.path??n.sprintFiles[0];if(t)return U.posix.dirname(t);const s=e[0]?.place.path??"",[i]=/^.*?(?=planning-artifacts\/)/.exec(s)??[];return i===void 0?U.posix.join(
U.posix.dirname(s),"stories"):`${i}implementation-artifacts`}function Dt(n,e){const{sprintKey:t=""}=e,s=/^\d+-\d[\w-]*$/.test(t)?t:H(e);return U.posix.join(ut(n),`${/^\d+[a-z]?-\d/.test(s)?"":"story-"}${s}\
.md`)}var nt=a(74090),at=a(39390);function rt(n,e){const t=(0,at.uv)(e),s={text:`${n.title}
The story has no tasks, so build all of it.`,ticked:void 0,line:1,subtasks:[]};return(t.length>0?t:[s]).map((i,r)=>{const o=`${I(n)}-task-${r+1}`,c=(0,at.HG)(i);return{assignment:{key:o,name:`task ${r+
1}`,heading:`Do now, as engineer: Task \`${o}\``,text:c,files:c.match(/(?<=`)[\w@./-]+\/[\w@./-]+(?=`)/g)??[],tier:"standard",persona:"engineer",message:{subject:(0,g.xv)(i.text.split(`
`,1)[0]??"",200),type:"feat",trailers:{[l.Wl]:I(n),[l.yM]:o}}},ticked:(0,at.DB)(i)}})}function Pt(n){const e=(0,nt.rv)(n,"tasks"),t=n.split(`
`);return(e?t.toSpliced(e.head.number-1,e.lines.length+1):t).join(`
`)}function Mt({planning:n,story:e}){const t=(0,y.z1)(n),s=t.filter((i,r)=>e.dependsOn.includes(i.id)||t[r+1]===e);return(0,$.Bv)(...s.filter(({files:i})=>i.length>0).map(({id:i,title:r,files:o})=>`##\
 ${i} ${r}
${(0,$.p_)(o.map(({path:c})=>c))}`))}function ft({story:n,path:e},t){const{criteria:s}=(0,y.rx)({path:e,text:t});return s.length>0?s:n.criteria}function xt(n,e){const{planning:t,story:s,path:i}=n,r=(0,y.
r3)(t,s),o=ft(n,e),c=[{path:i,text:Pt(e)},{path:"Epic",text:r?(0,$.Bv)(r.title,r.body):""},...t.prd];return{story:{heading:`Story \`${I(s)}\``,text:(0,$.Bv)(s.title,s.userStory,(0,$.p_)(o),`Epicline k\
eeps ${(0,g.aY)(i)} and the sprint status up to date. Leave them as they are.`)},criteria:o,documents:c.map(h=>({name:h.path,kind:"plan",text:h.text})),everyTask:e,deliveries:Mt(n)}}function ht(n,e,t){
const{story:s}=n,i=(0,S.Tl)(e).filter(({open:o,kind:c})=>o&&c==="patch").map(o=>({rule:"follow-up",summary:o.text,file_line:"",suggested_fix:""})),r=s.status==="review";return{key:`story ${s.id}`,trailers:{
[l.Wl]:I(s)},brief:xt(n,e),storyType:s.type,rework:i.length>0?{source:"review",findings:i,requests:[]}:void 0,tasks:rt(s,e).filter(({assignment:o,ticked:c})=>!(c??(r||t.includes(o.key)))).map(({assignment:o})=>o)}}
var Tt=a(89851),Bt=a(20204),At=a(65486),jt=a(1710),mt=a(25709);class V extends Error{halt;constructor(e){super(),this.halt=e}}function pt(n,e){return e.filter(({task:t})=>t.startsWith(`${n}: `))}class kt{context;head;journal=(0,M.
xw)();read=e=>this.context.checkout.readFile(this.head,e);until;hasRunTasks=!1;constructor(e){this.context=e,this.head=e.start,this.until=(0,M.o0)(e.engineerContext.config)}async deliver(e){try{return await e(),
await this.delivery(!0)}catch(t){const s=t instanceof V?t.halt:(0,A.y9)(t,"execute-story");return{...await this.delivery(!1),halt:s}}}commits(){return(0,d.$q)(this.context.checkout,this.context.base.head,
this.head)}requireTimeAndBudget(e){if(this.head!==this.context.start&&Date.now()>=this.until)throw new V;const t=(0,At.FZ)(this.context.engineerContext.config,this.spentOn(e),(0,O.G)([]));if(t)throw t}addUsage(e,t,s){
this.journal.usage.push({...s,task:`${e}: ${t}`})}async commit(e,t,s){if(s.size===0)return;const{checkout:i,engineerContext:r}=this.context,o=await(0,d.p6)(i,this.head,await(0,jt.fq)(i,this.head,s)),c=(0,C.
I4)(r.commitStyle,{subject:t,trailers:{[l.Wl]:e}});await this.moveOn(await(0,d.SC)(i,o,[this.head],c))}async dropUncommitted(){const{checkout:e}=this.context;await(0,D.tw)(e,this.head),this.hasRunTasks&&
await(0,D.NU)(e,this.head)}async work(e,t){const{jobSettings:s,checkout:i,engineerContext:r,base:o}=this.context;this.requireTimeAndBudget(e);const c={...t,base:o.head,start:this.head,spent:this.spentOn(
e)},h={until:this.until,committed:({head:W})=>this.moveOn(W)},{head:P,finished:T,halt:B,journal:j}=await(0,M.p8)(s,i,r,c,h);this.hasRunTasks=!0;for(const{task:W,...Y}of j.usage)this.addUsage(e,W,Y);if(this.
journal.friction.push(...j.friction),this.journal.prompts.push(...j.prompts),await this.moveOn(P),!T)throw new V(B)}spentOn(e){const{usage:t}=this.journal;return{story:(0,O.G)(pt(e,t)),epic:(0,O.G)(t)}}async moveOn(e){
const{checkout:t,engineerContext:s,base:i,committed:r}=this.context,o=this.head;if(e!==o){if(this.head=e,await(0,D.tw)(t,e),(await(0,M.Qo)(t,s.config,{base:i.head,pushed:o,head:e})).refusal)throw new V;
await r?.(await this.delivery(!1))}}async delivery(e){const{head:t,journal:s}=this,{checkout:i,start:r,base:o}=this.context;await(0,D.tw)(i,t);const c=t===r?void 0:await(0,mt.i)(i,[r,o.head]);return{result:{
head:t,finished:e,journal:s},bundle:c}}}const _t=["missing-agent","missing-checks","missing-isolation","missing-permission","bad-config","base-failing","push-refused"],Ct=3e3;class Rt{failed=[];heldBack=[];isCutShort=!1;holdBack(e,t){
const s=[...this.failed.map(({id:c})=>c),...this.heldBack],i=e.epics.filter(({id:c})=>(0,y.r3)(e,t)?.dependsOn.includes(c)),r=[...t.dependsOn,...i.flatMap(({stories:c})=>c.map(({id:h})=>h))],o=!(0,y.PU)(
t)&&r.some(c=>s.includes(c));return o&&this.heldBack.push(t.id),o}add({id:e},t){const s=t instanceof V?t.halt:(0,A.y9)(t,"execute-story");return s&&this.failed.push({id:e,halt:s}),this.isCutShort=!s||
(0,A.Ub)(s.reason_code)==="temporary"||_t.includes(s.reason_code),!this.isCutShort}report(e){const[t]=this.failed;if(!t&&!this.isCutShort)return;if(!t||e===1)throw new V(t?.halt);const s=Math.floor(Ct/
this.failed.length),i=this.failed.map(({id:r,halt:o})=>(0,g.xv)(`Story ${(0,g.aY)(r)} stopped with ${o.reason_code}: ${o.message}`,s));throw this.heldBack.length>0&&i.push((0,g.xv)(`Not started, since\
 they depend on that: ${this.heldBack.map(g.aY).join(", ")}.`,900)),new V({...t.halt,message:i.join(`
`)})}}var q=a(42047),St=a(33110),Ut=a(31117);const It=2e4,ot=q.YOg(q.YjP()).max(50),Lt=q.Ikc({criteria:ot,tasks:q.YOg(q.Ikc({title:q.YjP().min(1),criteria:q.YOg(q.Whr()),subtasks:ot})).max(50),notes:ot,
references:ot}),bt={role:"story-writer",prompt:new URL(a(89871),a.b),tier:"high",answer:Lt};function wt(n){return n.map((e,t)=>`${t+1}. ${e.replaceAll(`
`,`
    `)}`).join(`
`)}function Wt(n,e,t){const s=n.criteria.length>0?n.criteria:e.criteria.map(o=>(0,nt.em)(o)),i={title:n.title,criteria:s.map((o,c)=>c+1),subtasks:[]},r=(e.tasks.length>0?e.tasks:[i]).map(({title:o,criteria:c,
subtasks:h})=>{const P=c.filter(B=>B>=1&&B<=s.length);return`${`[ ] ${(0,nt.em)(o)}${P.length>0?` (AC: ${P.join(", ")})`:""}`}
${(0,$.p_)(h.map(B=>`[ ] ${(0,nt.em)(B)}`))}`.trim()});return`${(0,$.Bv)(`# Story ${n.id}: ${(0,g.TN)(n.title)}`,"Status: ready-for-dev","## Story",n.userStory,"## Acceptance Criteria",wt(s),"## Tasks\
 / Subtasks",(0,$.p_)(r),"## Dev Notes","An agent drafted the tasks and these notes.",(0,$.p_)(e.notes.map(o=>(0,nt.em)(o))),"### References",(0,$.p_)(t.map(g.aY)),"## Dev Agent Record","### Completio\
n Notes List","### File List","## Change Log")}
`}async function Ft({checkout:n,trusted:e,agent:t},s,i){const r=(0,y.r3)(s,i),o=await(0,St.A)({agent:t,git:n,trusted:e,folder:n.folder},bt,{"Planning files":(0,$.p_)([...new Set([i.place.path,...s.prd.
map(({path:h})=>h)])]),Epic:r&&(0,g.xv)((0,$.Bv)(r.title,r.body),It),"The stories of the epic":r&&(0,$.p_)(r.stories.map(({id:h,title:P,status:T})=>`${h} ${P} (${T})`)),[`Draft now: story ${(0,g.TN)(i.
id)}`]:(0,$.Bv)(i.title,i.body),"Its acceptance criteria by number":wt(i.criteria)}),c=await Ut.PH.of(n,"HEAD").paths();return Wt(i,o,o.references.filter(h=>c.includes(h)))}var ct=a(17364),Kt=a(60787),
Gt=a(37247);async function Yt({jobSettings:{agentKey:n,checksEnv:e,log:t},checkout:s,engineerContext:i,trusted:r},o,c,h){const{id:P,title:T,type:B}=c.story,j={blocking:[],deferred:[],usage:(0,O.G)([])},
W=N=>(0,Kt.fd)(s,{...o,gate:N,trusted:r,agentKey:n,checksEnv:e,storyType:B,reviewFollows:N===1&&(0,E.Pf)(i.config,"reviewer")!=="none",failOn:void 0,rulesOnly:!1},t);let Y;const X=async()=>{const N=await W(
1);return Y=N.proof,N},Q=async()=>{if((0,E.Pf)(i.config,"reviewer")==="none")return{blocking:[],usage:(0,O.G)([])};const N=[T,c.story.userStory,...c.story.criteria].join(`
`),K={title:T,intent:h,criteria:ft(c,h),plan:N},{findings:tt,blocking:it,coverage:et,usage:le}=await(0,Gt.vE)(s,o,{trusted:r,agentKey:n,brief:K,proof:Y});return j.halt=et.halt,j.deferred=tt.filter(({triage:lt})=>lt===
"defer"),{blocking:it.filter(lt=>!(0,ct.Is)(h,lt)),usage:le}};for(const[N,K]of Object.entries({"gate-1":X,review:Q,"gate-2":()=>W(2)})){t(`Running ${N} on story ${P}`);const{blocking:tt,usage:it}=await K();
if(j.usage=(0,O.G)([j.usage,it]),tt.length>0||j.halt)return{...j,check:N,blocking:tt}}return j}async function Nt(n,e){const{checkout:t,base:s}=n.context,{head:i}=n,r=await n.commits(),o=r.filter(K=>(0,d.
sm)([K],l.Wl).includes(I(e.story))),c=o[0]?r.slice(r.indexOf(o[0])):r,h=c.every(({parents:K})=>K.length===1)&&c[0]?.parents[0];if(!h)return{base:s.head,head:i};const P=c.filter(K=>!o.includes(K)&&(0,d.
sm)([K],l.Wl)[0]),T=c.filter(K=>!P.includes(K));if(o.length===0||P.length===0)return{base:h,head:i};const B=[...e.planning.sprintFiles,(0,ct.p4)(e.path)],j=new Set(await(0,d.wG)(t,T)),W=await(0,d.wG)(
t,P);if(W.some(K=>j.has(K)&&!B.includes(K)))return{base:h,head:i};const Y=K=>(0,d.X1)(t,K,i,W),X={subject:"The other stories of the batch",trailers:{}},Q=await(0,d.SC)(t,await Y(h),[h],X);let N=Q;for(const{
id:K}of T)N=await(0,d.lQ)(t,K,await Y(K),N);return{base:Q,head:N}}var st=a(28842);function zt(n,e){if(e.status==="blocked")throw new A.gn("not-ready",`Story ${(0,g.aY)(e.id)} is marked as blocked.`,"M\
ark it as ready when it is.");const t=(0,st.AW)(n,e).map(({id:s})=>(0,g.aY)(s));if(t.length!==0)throw new A.gn("not-ready",`Story ${(0,g.aY)(e.id)} depends on ${t.join(", ")}, which is not built.`,"Bu\
ild that first, or put it before this story in the selection.")}async function Ht(n,e,{file:t}){for(const s of[...e.sprintFiles,...t?[t.path]:[]]){const i=await(0,f.yR)(n,s);if(!(s===t?.path?i===t.text:
i.includes(":")))throw new A.gn("bad-input",`${(0,g.aY)(s)} is a link, or is not committed.`,"Commit the file itself at this path.")}}function Jt(n,e){const t=(0,S.Tl)(e).find(({open:s,kind:i})=>s&&i===
"decision");if(t)throw new A.gn("open-question",`${(0,g.aY)(`${n}:${t.line}`)} waits for a decision: ${(0,g.xv)(t.text,1e3)}`,"Tick it to leave the code as it is, or rewrite it as a `[Review][Patch]` \
that says what to do. Then run the story again.")}var dt=a(28557),Qt=a(93431);async function Zt(n,e){const{checkout:t,base:s}=n.context;if(await t.isAncestor(s.head,n.head))return;const i={source:"the\
 merge",findings:[],requests:[],merge:s.name},r={criteria:[],documents:[]};await n.work(I(e),{key:"this branch",trailers:{},brief:r,rework:i,tasks:[]})}async function Xt(n,e,t){const{checkout:s,engineerContext:i,
jobSettings:r,trusted:o}=n.context,c=I(t),h=Dt(e,t);if(await n.read(h))return h;n.requireTimeAndBudget(c),r.log(`Drafting story ${t.id}`);const P=new Bt.g6(i.config,r.agentKey),T=await Ft({checkout:s,
trusted:o,agent:P},e,t).finally(()=>n.addUsage(c,"draft",P.usage)),B=await(0,dt.r)(n.read,{planning:e,story:t,path:h},"ready",()=>T);return await n.commit(c,`Draft story ${t.id}`,B),h}async function Vt(n,e){
const{story:t,path:s}=e,i=I(t);n.requireTimeAndBudget(i);const r=await Nt(n,e),o=await(0,f.yR)(n.read,s),{check:c,blocking:h,deferred:P,usage:T,halt:B}=await Yt(n.context,r,e,o);n.addUsage(i,"gates an\
d review",T);const j=await(0,ct.oe)(n.read,s,[...h,...P]);if(await n.commit(i,`Note what ${c??"review"} found in story ${t.id}`,j),B)throw new V(B);return c&&`${c}: ${h[0]?.summary}`}async function gt(n,e){
const t=await(0,f.yR)(n.read,e.path);Jt(e.path,t);const s=ht(e,t,(0,d.sm)(await n.commits(),l.yM));return!s.rework&&s.tasks.length===0?!1:(await n.work(I(e.story),{...s,recordKeeping:(0,dt.I)(n.context.
checkout,e)}),!0)}async function qt(n,e,t){if((0,y.PU)(t)||t.status==="review"&&!t.file)return;zt(e,t),await Ht(n.read,e,t);const s={planning:e,story:t,path:t.file?.path??await Xt(n,e,t)};if(!await gt(
n,s)&&t.status==="review")return;for(let o=0;;o++){const c=await Vt(n,s);if(!c)break;if((0,M.xt)(n.journal,I(t),"retry",`Sent back by ${c}`),o===Tt.Ui)throw new A.gn("rounds-exhausted",`After ${o} rou\
nds of rework, story ${t.id} still fails ${c}`,`Mend the open follow-ups in ${(0,g.aY)(s.path)} on the story's branch, or say there how, and run it again.`);await gt(n,s)}const i=o=>(0,Qt.pr)(o,(0,f.Ec)(),
"Built, and passed the gates; moved to review"),r=await(0,dt.r)(n.read,s,"review",i);await n.commit(I(t),`Move story ${t.id} to review`,r)}function te(n,{root:e,stories:t}){const s=new kt(n);return s.
deliver(async()=>{await Zt(s,t[0]);const i=new Rt;for(const r of t){const o=(0,y.i_)(e,n.checkout.folder),c=(0,st.kj)(o,r);if(!i.holdBack(o,c))try{await qt(s,o,c)}catch(h){if(!i.add(c,h))break;await s.
dropUncommitted()}}i.report(t.length)})}async function vt(n,{result:e,bundle:t}){const{destination:s,config:i,branch:r,pushed:o}=n,{git:c,base:h}=s;t&&await(0,mt.z)(c,t);const P=await(0,M.Qo)(c,i,{base:h.
head,pushed:o,head:e.head}),T=!await c.isAncestor(P.head,h.head);return T&&P.head!==o&&!n.dryRun&&(await s.push(r,P.head),n.pushed=P.head),{...P,hasCommits:T}}async function ee({git:n,base:e,blobs:t},s,i,{
usage:r}){const o=(await(0,d.$q)(n,e.head,s)).filter(W=>(0,d.sm)([W],l.Wl).includes(I(i))),c=`## Story ${(0,g.mG)(`${i.id}: ${i.title}`)}`;if(!i.file||o.length===0)return(0,$.Bv)(c,`Nothing was built.\
 It is \`${i.status}\`.`);const h=rt(i,i.file.text),P=h.map(({assignment:{key:W,message:Y}})=>({key:W,name:(0,g.mG)(Y.subject)})),{tasks:T,proofs:B,leftOut:j}=await(0,M.GM)(n,o,s,P);return(0,M.v4)({heading:(0,$.
Bv)(c,`From ${(0,g.aY)(i.file.path)}.`),tasks:T.map((W,Y)=>({...W,built:h[Y]?.ticked??W.built})),criteria:i.criteria,proofs:B,leftOut:j,paths:await(0,d.wG)(n,o),usage:pt(I(i),r),blobs:t&&`${t}/${s}`})}
async function ne(n,e,t){const{destination:s,selection:i,branch:r}=n,{head:o,refusal:c,hasCommits:h}=await vt(n,e),{finished:P,journal:T}=e.result,{stories:B}=await(0,st.Fj)(s.git,o,i),j=[];for(const et of B)
j.push(await ee(s,o,et,T));const W=(0,$.Bv)(...j),Y=P&&!c&&B.every(et=>(0,y.PU)(et)||et.status==="review"),X=Y?B.every(y.PU)?"done":"review":"unfinished",[Q]=i.stories,N=B.length===1?`Story ${Q.id}: ${Q.
title}`:`Stories ${B.map(({id:et})=>et).join(", ")}`,K=(0,$.Bv)(W,"Written by an agent. The cost is that of the last run."),tt=Y&&h&&!n.dryRun?await s.openStoryPull?.(r,{title:N,text:K,isNews:o!==t}):
void 0,it=n.dryRun?"Dry run: no branch was moved.":h&&`The work is on ${(0,g.aY)(r)}${tt?`, handed in as #${tt}`:""}.${Y?"":" The next run goes on from there."}`;return{summary:(0,$.Bv)(it,W,(0,M.p9)(
T)),data:{status:X,branch:r,pull:tt??null},halt:c?.at("execute-story")}}async function yt(n,e,t,s){const{git:i,trusted:r,base:o}=n,c=await(0,x.ES)(i,r),h=await(0,D.BA)(i,o.head,({folder:T})=>Promise.resolve(
(0,st.Lt)(T,c.execute.planning,e))),P=J(h.stories);return{destination:n,config:c,selection:h,branch:P,pushed:await n.open(P,s),dryRun:t}}async function $t({destination:{git:n,base:e},pushed:t}){return t&&
!await n.isAncestor(t,e.head)?t:e.head}async function se(n,e,t){const{destination:s,config:i,selection:r}=e,{git:o,trusted:c,base:h}=s;(0,E.lI)(i,"engineer");const P=await(0,M.Wx)(o,c,i),T=await $t(e),
B=t?j=>vt(e,j):void 0;return(0,L.xo)(n,o,T,j=>te({jobSettings:n,checkout:j,engineerContext:P,trusted:c,base:h,start:T,committed:B},r))}async function ie(n,e,t,s){const i=e.name==="all"&&!n.dryRun,r=await yt(
t,s,n.dryRun,i),{selection:o,branch:c,pushed:h}=r,P=o.stories.map(I).join();return o.stories.every(y.PU)?{summary:`There is nothing to build: ${o.stories.map(({id:j,status:W})=>`${(0,g.aY)(j)} is ${W}`).
join(", ")}.`,data:{status:"done",branch:c,pull:null}}:{...await(0,b.L)(e,{step:"execute-story",result:M.FD,work:()=>se(n,r,i),publish:async B=>{const j=await ne(r,B,h),{halt:W}=j;return!W||r.dryRun?j:
{...j,...await(0,M.iS)(t.git,e,I(o.stories[0]),{halt:W,delivery:B})}},report:()=>Promise.resolve()}),story:P}}async function oe(n,e){const t=await yt(n,e,!0,!1),{git:s,trusted:i,base:r}=n,o=await $t(t),
{planning:c,stories:[h]}=await(0,st.Fj)(s,o,t.selection);if(!h.file)throw new A.gn("not-ready",`Story ${(0,g.aY)(h.id)} has no file yet, and so no task.`,"Run it: it is then drafted first.");const{path:P,
text:T}=h.file,B=await(0,d.uv)(s,l.yM,r.head,o),j={story:(0,O.G)([]),epic:(0,O.G)([])};return{git:s,engineerContext:await(0,M.Wx)(s,i,t.config),request:{...ht({planning:c,story:h,path:P},T,B),base:r.head,
start:o,spent:j},tasks:rt(h,T).map(({assignment:W},Y)=>({names:[W.key,String(Y+1)],assignment:W}))}}var Et=a(51455),ae=a(38815);function re(n){const e=n.file&&n.claims.length===0?"ready":n.status;return`\
  ${H(n)}: ${(0,y.Nv)(e)}`}function ce({epics:n},e){const t=(0,f.Ec)(),s=n.map(r=>[`  # Epic ${(0,g.TN)(`${r.id}: ${r.title}`)}`,`  epic-${I(r)}: ${(0,y.Nv)(r.status)}`,...r.stories.map(re),`  epic-${I(
r)}-retrospective: optional`].join(`
`));return`# A story goes: backlog, ready-for-dev, in-progress, review, done.
${(0,ae.As)({generated:t,last_updated:t,tracking_system:"file-system",story_location:e})}
development_status:
${s.join(`

`)}
`}async function de(n,e,t){const s=(0,y.i_)(e,n);(0,y.Iz)(s,"`sprint-status`");const i=(0,y.TQ)(s).length;if(i===0)throw new A.gn("bad-input",`${(0,g.aY)(e)} holds no story.`,"Give the epics file, or \
its folder.");if(s.format==="v7")throw new A.gn("bad-input","A v7 tree has no sprint file.","Each story's status is in its own front matter.");const r=ut(s),[o=(0,U.join)(r,"sprint-status.yaml")]=s.sprintFiles,
c=ce(s,r),h=new A.gn("bad-input",`${(0,g.aY)(o)} exists, and was left as it is.`,"Move it away to get a new one.");if(s.sprintFiles.length>0)throw h;return t?{file:o,stories:i,text:c}:(await(0,Et.mkdir)(
(0,U.dirname)((0,U.resolve)(n,o)),{recursive:!0}),await(0,Et.writeFile)((0,U.resolve)(n,o),c,{flag:"wx"}).catch(P=>{throw P.code==="EEXIST"?h:P}),{file:o,stories:i,text:c})}var Ot=a(5304)}),28557:((Z,G,a)=>{
a.d(G,{I:()=>p,r:()=>R});var g=a(89118),F=a(48065),A=a(11540),L=a(51648),C=a(93431),_=a(74090),v=a(5304),k=a(39390);function R(m,{planning:u,story:f,path:E},l,O){const y=(0,F.r3)(u,f)?.id??"",M=b=>(0,v.
B)(b,{...f,epic:y},l,(0,A.Ec)());return(0,A.oh)(m,[[E,b=>(0,v.U)(O(b),l)],...u.sprintFiles.map(b=>[b,M])])}function w(m,{message:u,text:f}){if(g.yM in u.trailers){const l=(0,k.uv)(m).find(O=>(0,k.DB)(
O)===!1&&`${f}
`.startsWith(`${O.text}
`));return l?(0,k.fU)(l):[]}const E=(0,L.Tl)(m).filter(({open:l,kind:O})=>l&&O==="patch");return[...E.map(({line:l})=>l),...(0,L.AB)(m,E)]}function p(m,u){const{planning:f,path:E}=u;return{paths:[E,...f.
sprintFiles,...(0,F.z1)(f).flatMap(({file:l})=>l?.path??[])],entriesFor:(l,{tree:O,summary:y,changed:M})=>R(b=>m.readFile(O,b),u,"in-progress",b=>{const x=(0,k.Zm)(b,w(b,l));return(0,C.lj)((0,C.r8)(x,
(0,_.em)(`${l.message.subject}: ${y}`)),M)})}}}),93431:((Z,G,a)=>{a.d(G,{lj:()=>k,pr:()=>R,r8:()=>v});var g=a(88004),F=a(12684),A=a(48065),L=a(74090);const C=/dev agent record/i;function _(w,p,m,u){if(u.
length===0)return w;const f=(0,L.rv)(w,p);if(f)return(0,L.J5)(w,f,u);const E=(0,L.rv)(w,C)?w:`${w.replace(/\n+$/,"")}

## Dev Agent Record
`;return(0,L.iG)(E,(0,L.rv)(E,C),m,u)}function v(w,p){return _(w,/^completion notes/i,"Completion Notes List",[p])}function k(w,p){const m=(0,A.rx)({path:"",text:w}).files.map(({path:E})=>E),u=(0,L.rv)(
w,/^file list/i)&&m,f=p.filter(E=>!u?.includes(E)).map(g.aY);return _(w,/^file list/i,"File List",f)}function R(w,p,m){const u=(0,L.rv)(w,/^change ?log/i);if(!u)return(0,L.iG)(w,void 0,"Change Log",[`${p}\
: ${m}`]);const f=(0,L.SH)(u),E=u.lines.findLast(({kind:M,opens:b})=>M==="row"&&b);if(!E||f.kind!=="row"&&f.kind!=="mark")return(0,L.J5)(w,u,[`${p}: ${m}`]);const l=(0,F.nc)(E).map(M=>/date/i.test(M)?
p:/author|^by$/i.test(M)?"Epicline":/version/i.test(M)?"":void 0),O=l.indexOf(void 0),y=l.map((M,b)=>b===O?m:M??"");return(0,L.Ct)(w,f.number,[`| ${y.join(" | ")} |`])}}),28842:((Z,G,a)=>{a.d(G,{AW:()=>u,
D4:()=>E,E1:()=>f,Fj:()=>b,Lt:()=>y,kj:()=>M});var g=a(73024),F=a.n(g),A=a(76760),L=a.n(A),C=a(88004),_=a(31289),v=a(48065),k=a(65017),R=a(51648);const w="Give an issue number, the path of a committed\
 story file, `next`, or stories such as `1.1,1.3-1.5`.";function p(x,D){const d=(0,v.z1)(x).filter(({id:S,sprintKey:U})=>(0,v.T4)(S)===(0,v.T4)(D)||U===D);if(d.length<2)return d[0];const $=d.map(({place:S})=>(0,C.
aY)(`${S.path}:${S.line}`)).join(" and ");throw new _.gn("bad-input",`${(0,C.aY)(D)} names the stories at ${$}.`,"Give each its own number.")}function m(x,D){const d=p(x,D);if(d)return[d];const $=(0,v.
z1)(x);for(const{index:S,0:U}of D.matchAll(/\s*(?:[-–]|\.\.)\s*/g)){const[z,I]=[D.slice(0,S),D.slice(S+U.length)].map(J=>p(x,J));if(!z||!I)continue;const H=$.slice($.indexOf(z),$.indexOf(I)+1);if(H.
length>0)return H;throw new _.gn("bad-input",`The range ${(0,C.aY)(D)} runs backwards.`,"Give its first story first.")}throw new _.gn("bad-input",`${(0,C.aY)(D)} is no file, and no story of the planni\
ng files.`,w)}function u(x,{dependsOn:D}){return(0,v.z1)(x).filter(d=>D.includes(d.id)&&!(0,v.PU)(d)&&d.status!=="review")}function f(x){const D=({claims:d})=>d.find(({source:$})=>$==="sprint")?.line??
Number.MAX_SAFE_INTEGER;return(0,v.z1)(x).filter(d=>u(x,d).length===0).sort((d,$)=>D(d)-D($))}function E({status:x,file:D},d){return["review","in-progress"].includes(x)&&(0,R.Tl)(D?.text??"").some(({open:$,
kind:S})=>$&&S===d)}function l(x){const D=f(x),d=D.find(S=>E(S,"patch"))??D.find(({status:S})=>S==="ready");if(d)return d;const $=D.find(({status:S})=>S==="backlog"||S==="draft");throw new _.gn("not-r\
eady","No story is `ready-for-dev` with its blockers built.",$?`Mark one as ready, or name it, such as ${(0,C.aY)($.id)}.`:"Mark one as ready.")}function O(x,D,d){const $=d.split("/");for(const S of new Set(
[D,...$.map((U,z)=>$.slice(0,z+1).join("/"))])){const U=S===d?(0,v.i_)(S,x):(0,_.JG)(()=>(0,v.i_)(S,x));if(!U)continue;const z=(0,v.z1)(U).find(({file:H})=>H?.path===d);if(z)return{root:S,planning:U,stories:[
z]};const I=U.sprintFiles.includes(d)||S===d&&!d.endsWith(".md");if((I||S===d)&&(0,v.Iz)(U,"Building from files"),I)return{root:S,planning:U,stories:[l(U)]}}throw new _.gn("bad-input",`${(0,C.aY)(d)} \
is not a story file.`,'Start it with a heading such as "# Story 1.2: \u2026".')}function y(x,D,d){if(d===void 0){if((0,_.JG)(()=>(0,v.i_)(D,x))?.sprintFiles.length)return y(x,D,"next");const J="The in\
put `story` is empty, and the event names no ticket. There is no `sprint-status.yaml` to pick one from.";throw new _.gn("missing-ticket",J,w)}const $=A.posix.normalize(d.replaceAll("\\","/")).replace(
/\/$/,""),S=!A.posix.isAbsolute($)&&$.split("/")[0]!=="..";if(d!=="next"&&S&&(0,g.existsSync)((0,A.join)(x,$)))return O(x,D,$);if(/\/|\.(md|ya?ml)$/i.test($))throw new _.gn("bad-input",`The branch tha\
t the work starts from has no file ${(0,C.aY)($)}.`,w);const U=(0,_.JG)(()=>(0,v.i_)(D,x));if(!U||(0,v.z1)(U).length===0){const J=`${(0,C.aY)(d)} is not a ticket number, and no planned story was found\
 in ${(0,C.aY)(D)}.`;throw new _.gn("bad-input",J,`${w} \`execute.planning\` says where the files are.`)}(0,v.Iz)(U,"Building from files");const z=d.split(",").map(J=>J.trim()).filter(Boolean),[I,...H]=new Set(
d==="next"?[l(U)]:z.flatMap(J=>m(U,J)));if(!I)throw new _.gn("bad-input",`${(0,C.aY)(d)} names no story.`,w);return{root:D,planning:U,stories:[I,...H]}}function M(x,{id:D,file:d}){const $=(0,v.z1)(x),
S=$.find(U=>d&&U.file?.path===d.path)??$.find(U=>U.id===D);if(S)return S;throw new _.gn("bad-input",`The story's branch no longer has story ${(0,C.aY)(D)}.`,"Restore it there, or delete the branch.")}
function b(x,D,{root:d,stories:[$,...S]}){return(0,k.BA)(x,D,({folder:U})=>{const z=(0,v.i_)(d,U),I=H=>M(z,H);return Promise.resolve({root:d,planning:z,stories:[I($),...S.map(I)]})})}}),5304:((Z,G,a)=>{
a.d(G,{B:()=>_,U:()=>L});var g=a(48065),F=a(74090);function A(v,{line:k,written:R},w,p="status"){return(0,F.$2)(v,k,m=>{const u=m.toLowerCase().indexOf(p.toLowerCase()),f=R?m.indexOf(R,u<0?0:u+p.length):
-1;if(f>=0)return m.slice(0,f)+w+m.slice(f+R.length);const E=/^[^:：]*[:：](?:\*\*|__)?/.exec(m)?.[0];return E?`${E} ${w}${/\s+#.*$/.exec(m.slice(E.length))?.[0]??""}`:w})}function L(v,k,R=g.Nv){const{
claims:w}=(0,g.rx)({path:"",text:v});if(w.length>0)return w.reduce((f,E)=>E.status===k?f:A(f,E,R(k)),v);const p=(0,F.Dx)(v),m=p.find(({level:f})=>f===1),u=`Status: ${R(k)}`;return m?(0,F.Ct)(v,m.number,
["",u]):(0,F.Ct)(v,(p[0]?.number??1)-1,[u,""])}function C(v,k){const R=/^(last_updated:[ \t]*["']?)[^#"'\n]*?(["']?(?:[ \t]+#.*)?[ \t]*)$/m;if(R.test(v))return v.replace(R,(m,u,f)=>`${u.replace(/:$/,"\
: ")}${k}${f.replace(/^#/," #")}`);const w=v.split(`
`).findIndex(m=>m.startsWith("generated:")),p=`last_updated: ${k}`;return w<0?v.replace(/^(?=[A-Za-z_][\w-]*:)/m,`${p}
`):(0,F.Ct)(v,w+1,[p])}function _(v,{sprintKey:k,epic:R},w,p){const{entries:m}=(0,g.Lh)({path:"",text:v}),u=m.find(({kind:O,key:y})=>O==="story"&&y===k);if(!u||u.claim.status===w)return v;const f=A(v,
u.claim,(0,g.Nv)(w),u.key),E=m.find(({kind:O,key:y})=>O==="epic"&&(0,g.T4)(y.replace(/^epic[-_ ]?/i,""))===(0,g.T4)(R)),l=E?.claim.status==="backlog"?A(f,E.claim,"in-progress",E.key):f;return C(l,p)}}),
39390:((Z,G,a)=>{a.d(G,{DB:()=>v,HG:()=>k,Zm:()=>R,fU:()=>w,uv:()=>_});var g=a(85173),F=a(48065),A=a(51648),L=a(74090);function C(p){return p.flatMap(m=>{const u=C(m.subtasks),f=m.subtasks.length>0&&u.
length===0&&/review/i.test(m.text);return(0,A.j9)(m.text)||f?[]:{...m,subtasks:u}})}function _(p){return C((0,F.rx)({path:"",text:p}).tasks)}function v(p){const m=(0,F.xk)(p).filter(({ticked:u})=>u!==
void 0);return m.length>0?m.every(({ticked:u})=>u):void 0}function k({text:p,subtasks:m}){const u=(0,g.p_)(m.map(f=>`[${f.ticked?"x":" "}] ${k(f)}`));return`${p}
${u}`.trim()}function R(p,m){return m.reduce((u,f)=>(0,L.$2)(u,f,E=>E.replace("[ ]","[x]")),p)}function w(p){return(0,F.xk)(p).flatMap(({ticked:m,line:u})=>m===!1?u:[])}}),89871:((Z,G,a)=>{Z.exports=a.
p+"5356eaf2d8e39d97d61b.md"})};
