export const id=2131,ids=[2131],modules={11540:((X,K,l)=>{l.d(K,{Ec:()=>Y,oh:()=>I,yR:()=>R});var m=l(88004),U=l(23980),y=l(31289);function Y(){return new Date().toISOString().slice(0,10)}async function R(L,C){
const M=await L(C),A=M?(0,U.D4)(M):"";if(A!==void 0)return A;throw new y.gn("bad-input",`${(0,m.aY)(C)} cannot be edited: ${U.QL}.`,"Correct the file.")}async function I(L,C){const M=new Map;for(const[
A,T]of C){const P=await R(L,A),D=T(P);D!==P&&M.set(A,(0,U.sx)(await L(A)??new Uint8Array,D))}return M}}),17364:((X,K,l)=>{l.d(K,{I:()=>T,o:()=>E});var m=l(76760),U=l.n(m),y=l(88004),Y=l(11540),R=l(51648),
I=l(74090);const L={decision:"[ ] [Review][Decision]",patch:"[ ] [Review][Patch]",defer:"[x] [Review][Defer]"};function C({triage:h}){return h==="decision-needed"?"decision":h==="defer"?"defer":"patch"}
function M({summary:h,suggested_fix:f,file_line:p}){return(0,I.em)([h,f&&`\u2014 ${f}`,p&&`[${p}]`].filter(Boolean).join(" "),1200)}function A(h,{summary:f,file_line:p}){const c=(0,y.PF)(h);return!(/\[[^\]]*[./][^\]]*\]/.
test(c)&&!c.includes(`[${p.replace(/:\d+$/,"")}`))&&(0,R.Ki)(c.split(" \u2014 ")[0]??"",f.split(" \u2014 ")[0]??"")}function T(h,f){return(0,R.Tl)(h).some(({kind:p,open:c,text:w})=>!c&&p!=="patch"&&A(
w,f))}function P(h,f){const p=(0,R.Tl)(h).filter(S=>S.open),c=f.filter(S=>!T(h,S)&&!p.some(b=>A(b.text,S))).map(S=>`${L[C(S)]} ${M(S)}`);if(c.length===0)return h;const w=(0,I.rv)(h,/^review (findings|follow-?ups)/i);
if(w)return(0,I.J5)(h,w,c);const k=(0,I.rv)(h,"tasks"),W=k?.lines.some(({ticked:S})=>S!==void 0);return(0,I.iG)(h,W?k:void 0,"Review Findings",c)}function D(h,f,p){const c=h.split(`
`).filter(W=>W.startsWith("- ")),w=p.filter(W=>!c.some(S=>A(S,W))).map(M);if(w.length===0)return h;const k=`Deferred from: code review of ${(0,I.em)(f)} (${(0,Y.Ec)()})`;return(0,I.iG)(h.trim()?h:"# D\
eferred Work",void 0,k,w)}async function E(h,f,p){const c=p.filter(({triage:k})=>k!=="dismiss");if(!await(0,Y.yR)(h,f))return new Map;const w=c.filter(k=>C(k)==="defer");return(0,Y.oh)(h,[[f,k=>P(k,c)],
[m.posix.join(m.posix.dirname(f),"deferred-work.md"),k=>D(k,m.posix.parse(f).name,w)]])}}),51648:((X,K,l)=>{l.d(K,{AB:()=>A,Ki:()=>M,Tl:()=>L,j9:()=>R});var m=l(12684),U=l(74090);const y=/^\[(?:AI-)?Review\]\s*(?:\[([^\]]*)\])?[\s:]*/i,
Y=.6;function R(T){return y.test(T)}function I(T,P){const[D,...E]=T.slice(P),h=E.findIndex(({depth:f,item:p,ticked:c})=>c!==void 0||f<(D?.depth??0)+(p?1:0));return[D,...E.slice(0,h<0?void 0:h)].map(f=>f?.
text).join(`
`).trim()}function L(T){const P=(0,U.Dx)(T);return P.flatMap(({ticked:D,number:E,text:h},f)=>{const[,p=""]=y.exec((0,m.e1)(h))??[];return D===void 0||!R((0,m.e1)(h))?[]:{kind:/^decision/i.test(p)?"dec\
ision":/^defer/i.test(p)?"defer":"patch",text:(0,m.e1)(I(P,f)).replace(y,""),open:!D,line:E}})}function C(T){return T.replace(/\[[^\]]*\]/g," ").toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]}function M(T,P){
const[D,E]=[C(T),C(P)];if(D.length===0||E.length===0)return!1;const[h="",f=""]=[D,E].map(c=>` ${c.join(" ")} `).sort((c,w)=>c.length-w.length),p=new Set(D.filter(c=>E.includes(c)));return f.includes(h)||
p.size/new Set([...D,...E]).size>=Y}function A(T,P){return(((0,U.rv)(T,/senior developer review/i)??(0,U.rv)(T,/action items/i))?.lines??[]).filter(E=>E.ticked===!1&&P.some(h=>M(h.text,E.text))).map(({
number:E})=>E)}}),72131:((X,K,l)=>{l.d(K,{oh:()=>E.oh,G8:()=>Oe,IV:()=>De,Jv:()=>D,xr:()=>T,_Y:()=>Te,Ec:()=>E.Ec,Bb:()=>St,UZ:()=>Tt});var m=l(88004),U=l(6567),y=l(31289),Y=l(56927),R=l(16570),I=l(8213),
L=l(37296),C=l(40735),M=l(70833);async function A(t){const n=await t.query(["symbolic-ref","--quiet","--short","HEAD"]);return n?.startsWith("story/")?void 0:n}async function T(t){const{github:n}=t,{defaultBranch:e,
baseBranch:s}=await(0,M.yI)(n),{git:i,remote:o}=await(0,Y.ok)(t,e.head,s.head),r=async g=>{const v=(await o.refs(`refs/heads/${g}`)).get(`refs/heads/${g}`);return v&&await o.fetch(v),v},a=await A(i),d=a&&
a!==e.name?await r(a):void 0,u=a&&d?{name:a,head:d}:s;return{git:i,trusted:e.head,base:u,blobs:`${(0,L.Ek)(n.connection)}/blob`,async open(g,v){const x=await r(g);return v&&await o.checkPushAccess(g,x??
u.head),x},push:(g,v)=>o.push({[g]:v}),async openStoryPull(g,{title:v,text:x,isNews:O}){const V=(await(0,C.Zt)(n,`${n.owner}:${g}`)).find(J=>J.base.ref===u.name);if(!V){const J=await(0,R.wn)(i,e.head);
return(0,C.Q_)(n,{head:g,base:u.name,title:(0,U.Jr)(J,"feat",v),text:x})}return O&&await(0,C.pZ)(n,V.number,void 0,x),V.number}}}async function P(t){if(!await t.query(["symbolic-ref","--quiet","HEAD"]))
return"HEAD";const n=await A(t);if(n)return n;throw new y.gn("bad-input","A story's own branch is checked out.","Name the branch that it merges into with --base.")}async function D(t,n){const e=await I.
T.open(t),s=n??await P(e),i=await e.commit(s);return{git:e,trusted:i,base:{name:s,head:i},open:o=>e.findCommit(`refs/heads/${o}`),async push(o,r){const a=await e.query(["symbolic-ref","--quiet","HEAD"])===
`refs/heads/${o}`,{code:d,stderr:u}=await e.attempt(a?["merge","--quiet","--ff-only",r]:["fetch","--quiet","--no-write-fetch-head",".",`${r}:refs/heads/${o}`]);if(d!==0)throw new y.gn("push-refused",`${(0,m.
aY)(o)} could not be moved: ${u}`,`The work is the commit ${r}. Merge it yourself.`)}}}var E=l(11540),h=l(27444),f=l(89118),p=l(94227),c=l(48065),w=l(74908),k=l(54427),W=l(87878),S=l(65017),b=l(82407),
$=l(85173),N=l(51648),G=l(76760);function nt(t){return(t.normalize("NFKD").replace(/\p{M}|['’]/gu,"").toLowerCase().match(/[a-z\d]+/g)??[]).join("-").slice(0,60).replace(/-$/,"")}function B({id:t}){
return nt(t)||"story"}function ct({id:t,title:n}){return nt(`${B({id:t})} ${n}`)}function It([t,...n]){const e=n.at(-1);return`story/${e?`${B(t)}-to-${B(e)}`:B(t)}`}function dt(t){const n=(0,c.TQ)(t),
e=n.findLast(({file:o})=>o)?.file?.path??t.sprintFiles[0];if(e)return G.posix.dirname(e);const s=n[0]?.place.path??"",[i]=/^.*?(?=planning-artifacts\/)/.exec(s)??[];return i===void 0?G.posix.join(G.posix.
dirname(s),"stories"):`${i}implementation-artifacts`}function Rt(t,n){const{sprintKey:e=""}=n,s=/^\d+-\d[\w-]*$/.test(e)?e:ct(n);return G.posix.join(dt(t),`${/^\d+[a-z]?-\d/.test(s)?"":"story-"}${s}.m\
d`)}var j=l(74090);function lt(t){return t.flatMap(n=>{const e=lt(n.subtasks),s=n.subtasks.length>0&&e.length===0&&/review/i.test(n.text);return(0,N.j9)(n.text)||s?[]:{...n,subtasks:e}})}function ut(t){
return lt((0,c.rx)({path:"",text:t}).tasks)}function ft(t){const n=(0,c.xk)(t).filter(({ticked:e})=>e!==void 0);return n.length>0?n.every(({ticked:e})=>e):void 0}function ht({text:t,subtasks:n}){const e=(0,$.
p_)(n.map(s=>`[${s.ticked?"x":" "}] ${ht(s)}`));return`${t}
${e}`.trim()}function Lt(t,n){return n.reduce((e,s)=>(0,j.$2)(e,s,i=>i.replace("[ ]","[x]")),t)}function Ft(t){return(0,c.xk)(t).flatMap(({ticked:n,line:e})=>n===!1?e:[])}function it(t,n){const e=ut(n),
s={text:`${t.title}
The story has no tasks, so build all of it.`,ticked:void 0,line:1,subtasks:[]};return(e.length>0?e:[s]).map((i,o)=>{const r=`${B(t)}-task-${o+1}`,a=ht(i);return{assignment:{key:r,name:`task ${o+1}`,heading:`\
Do now, as engineer: Task \`${r}\``,text:a,files:a.match(/(?<=`)[\w@./-]+\/[\w@./-]+(?=`)/g)??[],tier:"standard",persona:"engineer",message:{subject:(0,m.xv)(i.text.split(`
`,1)[0]??"",200),type:"feat",trailers:{[f.Wl]:B(t),[f.yM]:r}}},ticked:ft(i)}})}function Ut(t){const n=(0,j.rv)(t,"tasks"),e=t.split(`
`);return(n?e.toSpliced(n.head.number-1,n.lines.length+1):e).join(`
`)}function Yt({planning:t,story:n}){const e=(0,c.z1)(t),s=e.filter((i,o)=>n.dependsOn.includes(i.id)||e[o+1]===n);return(0,$.Bv)(...s.filter(({files:i})=>i.length>0).map(({id:i,title:o,files:r})=>`##\
 ${i} ${o}
${(0,$.p_)(r.map(({path:a})=>a))}`))}function mt({story:t,path:n},e){const{criteria:s}=(0,c.rx)({path:n,text:e});return s.length>0?s:t.criteria}function Wt(t,n){const{planning:e,story:s,path:i}=t,o=(0,c.
r3)(e,s),r=mt(t,n),a=[{path:i,text:Ut(n)},{path:"Epic",text:o?(0,$.Bv)(o.title,o.body):""},...e.prd];return{story:{heading:`Story \`${B(s)}\``,text:(0,$.Bv)(s.title,s.userStory,(0,$.p_)(r),`Epicline k\
eeps ${(0,m.aY)(i)} and the sprint status up to date. Leave them as they are.`)},criteria:r,documents:a.map(d=>({name:d.path,kind:"plan",text:d.text})),everyTask:n,deliveries:Yt(t)}}function pt(t,n,e){
const{story:s}=t,i=(0,N.Tl)(n).filter(({open:r,kind:a})=>r&&a==="patch").map(r=>({rule:"follow-up",summary:r.text,file_line:"",suggested_fix:""})),o=s.status==="review";return{key:`story ${s.id}`,trailers:{
[f.Wl]:B(s)},brief:Wt(t,n),storyType:s.type,rework:i.length>0?{source:"review",findings:i,requests:[]}:void 0,tasks:it(s,n).filter(({assignment:r,ticked:a})=>!(a??(o||e.includes(r.key)))).map(({assignment:r})=>r)}}
var Gt=l(89851),Kt=l(96361),H=l(42047),Nt=l(33110),zt=l(31117);const Ht=2e4,st=H.YOg(H.YjP()).max(50),Jt=H.Ikc({criteria:st,tasks:H.YOg(H.Ikc({title:H.YjP().min(1),criteria:H.YOg(H.Whr()),subtasks:st})).
max(50),notes:st,references:st}),Qt={role:"story-writer",prompt:new URL(l(89871),l.b),tier:"high",answer:Jt};function wt(t){return t.map((n,e)=>`${e+1}. ${n.replaceAll(`
`,`
    `)}`).join(`
`)}function Zt(t,n,e){const s=t.criteria.length>0?t.criteria:n.criteria.map(r=>(0,j.em)(r)),i={title:t.title,criteria:s.map((r,a)=>a+1),subtasks:[]},o=(n.tasks.length>0?n.tasks:[i]).map(({title:r,criteria:a,
subtasks:d})=>{const u=a.filter(v=>v>=1&&v<=s.length);return`${`[ ] ${(0,j.em)(r)}${u.length>0?` (AC: ${u.join(", ")})`:""}`}
${(0,$.p_)(d.map(v=>`[ ] ${(0,j.em)(v)}`))}`.trim()});return`${(0,$.Bv)(`# Story ${t.id}: ${(0,m.TN)(t.title)}`,"Status: ready-for-dev","## Story",t.userStory,"## Acceptance Criteria",wt(s),"## Tasks \
/ Subtasks",(0,$.p_)(o),"## Dev Notes","An agent drafted the tasks and these notes.",(0,$.p_)(n.notes.map(r=>(0,j.em)(r))),"### References",(0,$.p_)(e.map(m.aY)),"## Dev Agent Record","### Completion \
Notes List","### File List","## Change Log")}
`}async function Xt({checkout:t,trusted:n,agent:e},s,i){const o=(0,c.r3)(s,i),r=await(0,Nt.A)({agent:e,git:t,trusted:n,folder:t.folder},Qt,{"Planning files":(0,$.p_)([...new Set([i.place.path,...s.prd.
map(({path:d})=>d)])]),Epic:o&&(0,m.xv)((0,$.Bv)(o.title,o.body),Ht),"The stories of the epic":o&&(0,$.p_)(o.stories.map(({id:d,title:u,status:g})=>`${d} ${u} (${g})`)),[`Draft now: story ${(0,m.TN)(i.
id)}`]:(0,$.Bv)(i.title,i.body),"Its acceptance criteria by number":wt(i.criteria)}),a=await new zt.P(t,"HEAD").paths();return Zt(i,r,r.references.filter(d=>a.includes(d)))}var gt=l(17364),Vt=l(58244),
qt=l(11592);async function _t({jobSettings:{agentKey:t,checksEnv:n,log:e},checkout:s,engineerContext:i,trusted:o},r,a,d){const{id:u,title:g,type:v}=a.story,x={blocking:[],deferred:[],usage:(0,p.G)([])},
O=z=>(0,Vt.fd)(s,{...r,gate:z,trusted:o,agentKey:t,checksEnv:n,storyType:v,reviewFollows:z===1&&(0,h.Pf)(i.config,"reviewer")!=="none",failOn:void 0,rulesOnly:!1},e);let F;const V=async()=>{const z=await O(
1);return F=z.proof,z},J=async()=>{if((0,h.Pf)(i.config,"reviewer")==="none")return{blocking:[],usage:(0,p.G)([])};const z=[g,a.story.userStory,...a.story.criteria].join(`
`),tt={title:g,intent:d,criteria:mt(a,d),plan:z},{findings:Q,blocking:et,coverage:Z,usage:Me}=await(0,qt.vE)(s,r,{trusted:o,agentKey:t,brief:tt,proof:F});return x.halt=Z.halt,x.deferred=Q.filter(({triage:at})=>at===
"defer"),{blocking:et.filter(at=>!(0,gt.I)(d,at)),usage:Me}};for(const[z,tt]of Object.entries({"gate-1":V,review:J,"gate-2":()=>O(2)})){e(`Running ${z} on story ${u}`);const{blocking:Q,usage:et}=await tt();
if(x.usage=(0,p.G)([x.usage,et]),Q.length>0||x.halt)return{...x,check:z,blocking:Q}}return x}var te=l(73024);const q="Give an issue number, the path of a committed story file, `next`, or stories such \
as `1.1,1.3-1.5`.";function vt(t,n){const e=(0,c.z1)(t).filter(({id:i,sprintKey:o})=>(0,c.T4)(i)===(0,c.T4)(n)||o===n);if(e.length<2)return e[0];const s=e.map(({place:i})=>(0,m.aY)(`${i.path}:${i.line}`)).
join(" and ");throw new y.gn("bad-input",`${(0,m.aY)(n)} names the stories at ${s}.`,"Give each its own number.")}function ee(t,n){const e=vt(t,n);if(e)return[e];const s=(0,c.z1)(t);for(const{index:i,
0:o}of n.matchAll(/\s*(?:[-–]|\.\.)\s*/g)){const[r,a]=[n.slice(0,i),n.slice(i+o.length)].map(u=>vt(t,u));if(!r||!a)continue;const d=s.slice(s.indexOf(r),s.indexOf(a)+1);if(d.length>0)return d;throw new y.
gn("bad-input",`The range ${(0,m.aY)(n)} runs backwards.`,"Give its first story first.")}throw new y.gn("bad-input",`${(0,m.aY)(n)} is no file, and no story of the planning files.`,q)}function $t(t,{dependsOn:n}){
return(0,c.z1)(t).filter(e=>n.includes(e.id)&&!(0,c.PU)(e)&&e.status!=="review")}function yt(t){const n=({claims:r})=>r.find(({source:a})=>a==="sprint")?.line??Number.MAX_SAFE_INTEGER,e=(0,c.z1)(t).filter(
r=>$t(t,r).length===0).sort((r,a)=>n(r)-n(a)),s=({status:r,file:a})=>["review","in-progress"].includes(r)&&(0,N.Tl)(a?.text??"").some(({open:d,kind:u})=>d&&u==="patch"),i=e.find(s)??e.find(({status:r})=>r===
"ready");if(i)return i;const o=e.find(({status:r})=>r==="backlog"||r==="draft");throw new y.gn("not-ready","No story is `ready-for-dev` with its blockers built.",o?`Mark one as ready, or name it, such\
 as ${(0,m.aY)(o.id)}.`:"Mark one as ready.")}function ne(t,n,e){const s=e.split("/");for(const i of new Set([n,...s.map((o,r)=>s.slice(0,r+1).join("/"))])){const o=i===e?(0,c.i_)(i,t):(0,y.JG)(()=>(0,c.
i_)(i,t));if(!o)continue;const r=(0,c.z1)(o).find(({file:d})=>d?.path===e);if(r)return{root:i,planning:o,stories:[r]};const a=o.sprintFiles.includes(e)||i===e&&!e.endsWith(".md");if((a||i===e)&&(0,c.Iz)(
o,"Building from files"),a)return{root:i,planning:o,stories:[yt(o)]}}throw new y.gn("bad-input",`${(0,m.aY)(e)} is not a story file.`,'Start it with a heading such as "# Story 1.2: \u2026".')}function xt(t,n,e){
if(e===void 0){if((0,y.JG)(()=>(0,c.i_)(n,t))?.sprintFiles.length)return xt(t,n,"next");const u="The input `story` is empty, and the event names no ticket. There is no `sprint-status.yaml` to pick one\
 from.";throw new y.gn("missing-ticket",u,q)}const s=G.posix.normalize(e.replaceAll("\\","/")).replace(/\/$/,""),i=!G.posix.isAbsolute(s)&&s.split("/")[0]!=="..";if(e!=="next"&&i&&(0,te.existsSync)((0,G.
join)(t,s)))return ne(t,n,s);if(/\/|\.(md|ya?ml)$/i.test(s))throw new y.gn("bad-input",`The branch that the work starts from has no file ${(0,m.aY)(s)}.`,q);const o=(0,y.JG)(()=>(0,c.i_)(n,t));if(!o||
(0,c.z1)(o).length===0){const u=`${(0,m.aY)(e)} is not a ticket number, and no planned story was found in ${(0,m.aY)(n)}.`;throw new y.gn("bad-input",u,`${q} \`execute.planning\` says where the files ar\
e.`)}(0,c.Iz)(o,"Building from files");const r=e.split(",").map(u=>u.trim()).filter(Boolean),[a,...d]=new Set(e==="next"?[yt(o)]:r.flatMap(u=>ee(o,u)));if(!a)throw new y.gn("bad-input",`${(0,m.aY)(e)}\
 names no story.`,q);return{root:n,planning:o,stories:[a,...d]}}function Et(t,{id:n,file:e}){const s=(0,c.z1)(t),i=s.find(o=>e&&o.file?.path===e.path)??s.find(o=>o.id===n);if(i)return i;throw new y.gn(
"bad-input",`The story's branch no longer has story ${(0,m.aY)(n)}.`,"Restore it there, or delete the branch.")}function kt(t,n,{root:e,stories:[s,...i]}){return(0,S.BA)(t,n,({folder:o})=>{const r=(0,c.
i_)(e,o),a=d=>Et(r,d);return Promise.resolve({root:e,planning:r,stories:[a(s),...i.map(a)]})})}function se(t,n){if(n.status==="blocked")throw new y.gn("not-ready",`Story ${(0,m.aY)(n.id)} is marked as\
 blocked.`,"Mark it as ready when it is.");const e=$t(t,n).map(({id:s})=>(0,m.aY)(s));if(e.length!==0)throw new y.gn("not-ready",`Story ${(0,m.aY)(n.id)} depends on ${e.join(", ")}, which is not built\
.`,"Build that first, or put it before this story in the selection.")}async function ie(t,n,{file:e}){for(const s of[...n.sprintFiles,...e?[e.path]:[]]){const i=await(0,E.yR)(t,s);if(!(s===e?.path?i===
e.text:i.includes(":")))throw new y.gn("bad-input",`${(0,m.aY)(s)} is a link, or is not committed.`,"Commit the file itself at this path.")}}function oe(t,n){const e=(0,N.Tl)(n).find(({open:s,kind:i})=>s&&
i==="decision");if(e)throw new y.gn("open-question",`${(0,m.aY)(`${t}:${e.line}`)} waits for a decision: ${(0,m.xv)(e.text,1e3)}`,"Tick it to leave the code as it is, or rewrite it as a `[Review][Patc\
h]` that says what to do. Then run the story again.")}var re=l(12684);const bt=/dev agent record/i;function Ot(t,n,e,s){if(s.length===0)return t;const i=(0,j.rv)(t,n);if(i)return(0,j.J5)(t,i,s);const o=(0,j.
rv)(t,bt)?t:`${t.replace(/\n+$/,"")}

## Dev Agent Record
`;return(0,j.iG)(o,(0,j.rv)(o,bt),e,s)}function ae(t,n){return Ot(t,/^completion notes/i,"Completion Notes List",[n])}function ce(t,n){const e=(0,c.rx)({path:"",text:t}).files.map(({path:o})=>o),s=(0,j.
rv)(t,/^file list/i)&&e,i=n.filter(o=>!s?.includes(o)).map(m.aY);return Ot(t,/^file list/i,"File List",i)}function de(t,n,e){const s=(0,j.rv)(t,/^change ?log/i);if(!s)return(0,j.iG)(t,void 0,"Change L\
og",[`${n}: ${e}`]);const i=(0,j.SH)(s),o=s.lines.findLast(({kind:u,opens:g})=>u==="row"&&g);if(!o||i.kind!=="row"&&i.kind!=="mark")return(0,j.J5)(t,s,[`${n}: ${e}`]);const r=(0,re.nc)(o).map(u=>/date/i.
test(u)?n:/author|^by$/i.test(u)?"Epicline":/version/i.test(u)?"":void 0),a=r.indexOf(void 0),d=r.map((u,g)=>g===a?e:u??"");return(0,j.Ct)(t,i.number,[`| ${d.join(" | ")} |`])}function ot(t,{line:n,written:e},s,i="\
status"){return(0,j.$2)(t,n,o=>{const r=o.toLowerCase().indexOf(i.toLowerCase()),a=e?o.indexOf(e,r<0?0:r+i.length):-1;if(a>=0)return o.slice(0,a)+s+o.slice(a+e.length);const d=/^[^:：]*[:：](?:\*\*|__)?/.
exec(o)?.[0];return d?`${d} ${s}${/\s+#.*$/.exec(o.slice(d.length))?.[0]??""}`:s})}function Tt(t,n,e=c.Nv){const{claims:s}=(0,c.rx)({path:"",text:t});if(s.length>0)return s.reduce((a,d)=>d.status===n?
a:ot(a,d,e(n)),t);const i=(0,j.Dx)(t),o=i.find(({level:a})=>a===1),r=`Status: ${e(n)}`;return o?(0,j.Ct)(t,o.number,["",r]):(0,j.Ct)(t,(i[0]?.number??1)-1,[r,""])}function le(t,n){const e=/^(last_updated:[ \t]*["']?)[^#"'\n]*?(["']?(?:[ \t]+#.*)?[ \t]*)$/m;
if(e.test(t))return t.replace(e,(o,r,a)=>`${r.replace(/:$/,": ")}${n}${a.replace(/^#/," #")}`);const s=t.split(`
`).findIndex(o=>o.startsWith("generated:")),i=`last_updated: ${n}`;return s<0?t.replace(/^(?=[A-Za-z_][\w-]*:)/m,`${i}
`):(0,j.Ct)(t,s+1,[i])}function St(t,{sprintKey:n,epic:e},s,i){const{entries:o}=(0,c.Lh)({path:"",text:t}),r=o.find(({kind:g,key:v})=>g==="story"&&v===n);if(!r||r.claim.status===s)return t;const a=ot(
t,r.claim,(0,c.Nv)(s),r.key),d=o.find(({kind:g,key:v})=>g==="epic"&&(0,c.T4)(v.replace(/^epic[-_ ]?/i,""))===(0,c.T4)(e)),u=d?.claim.status==="backlog"?ot(a,d.claim,"in-progress",d.key):a;return le(u,
i)}function rt(t,n,{planning:e,story:s,path:i},o,r){const a=(0,c.r3)(e,s)?.id??"",d=u=>St(u,{...s,epic:a},o,(0,E.Ec)());return(0,E.oh)(u=>t.readFile(n,u),[[i,u=>Tt(r(u),o)],...e.sprintFiles.map(u=>[u,
d])])}function ue(t,{message:n,text:e}){if(f.yM in n.trailers){const i=ut(t).find(o=>ft(o)===!1&&`${e}
`.startsWith(`${o.text}
`));return i?Ft(i):[]}const s=(0,N.Tl)(t).filter(({open:i,kind:o})=>i&&o==="patch");return[...s.map(({line:i})=>i),...(0,N.AB)(t,s)]}function fe(t,n){const{planning:e,path:s}=n;return{paths:[s,...e.sprintFiles,
...(0,c.z1)(e).flatMap(({file:i})=>i?.path??[])],entriesFor:(i,{tree:o,summary:r,changed:a})=>rt(t,o,n,"in-progress",d=>{const u=Lt(d,ue(d,i));return ce(ae(u,(0,j.em)(`${i.message.subject}: ${r}`)),a)})}}
var he=l(65486),me=l(1710),jt=l(25709);class _ extends Error{halt;constructor(n){super(),this.halt=n}}function At(t,n){return n.filter(({task:e})=>e.startsWith(`${t}: `))}class pe{context;head;journal=(0,w.
xw)();read=n=>this.context.checkout.readFile(this.head,n);until;constructor(n){this.context=n,this.head=n.start,this.until=(0,w.o0)(n.engineerContext.config)}async deliver(n){try{return await n(),await this.
delivery(!0)}catch(e){const s=e instanceof _?e.halt:(0,y.y9)(e,"execute-story");return{...await this.delivery(!1),halt:s}}}commits(){return(0,b.$q)(this.context.checkout,this.context.base.head,this.head)}requireTimeAndBudget(n){
if(this.head!==this.context.start&&Date.now()>=this.until)throw new _;const e=(0,he.FZ)(this.context.engineerContext.config,this.spentOn(n),(0,p.G)([]));if(e)throw e}addUsage(n,e,s){this.journal.usage.
push({...s,task:`${n}: ${e}`})}async commit(n,e,s){if(s.size===0)return;const{checkout:i,engineerContext:o}=this.context,r=await(0,b.p6)(i,this.head,await(0,me.fq)(i,this.head,s)),a=(0,R.I4)(o.commitStyle,
{subject:e,trailers:{[f.Wl]:n}});await this.moveOn(await(0,b.SC)(i,r,[this.head],a))}async work(n,e){const{jobSettings:s,checkout:i,engineerContext:o,base:r}=this.context;this.requireTimeAndBudget(n);
const a={...e,base:r.head,start:this.head,spent:this.spentOn(n)},d={until:this.until,committed:({head:O})=>this.moveOn(O)},{head:u,finished:g,halt:v,journal:x}=await(0,w.p8)(s,i,o,a,d);for(const{task:O,
...F}of x.usage)this.addUsage(n,O,F);if(this.journal.friction.push(...x.friction),this.journal.prompts.push(...x.prompts),await this.moveOn(u),!g)throw new _(v)}spentOn(n){const{usage:e}=this.journal;
return{story:(0,p.G)(At(n,e)),epic:(0,p.G)(e)}}async moveOn(n){const{checkout:e,engineerContext:s,base:i,committed:o}=this.context,r=this.head;if(n!==r){if(this.head=n,await(0,S.tw)(e,n),(await(0,w.Qo)(
e,s.config,{base:i.head,pushed:r,head:n})).refusal)throw new _;await o?.(await this.delivery(!1))}}async delivery(n){const{head:e,journal:s}=this,{checkout:i,start:o,base:r}=this.context;await(0,S.tw)(
i,e);const a=e===o?void 0:await(0,jt.i)(i,[o,r.head]);return{result:{head:e,finished:n,journal:s},bundle:a}}}async function we(t,n){const{checkout:e,base:s}=t.context;if(await e.isAncestor(s.head,t.head))
return;const i={source:"the merge",findings:[],requests:[],merge:s.name},o={criteria:[],documents:[]};await t.work(B(n),{key:"this branch",trailers:{},brief:o,rework:i,tasks:[]})}async function ge(t,n,e){
const{checkout:s,engineerContext:i,jobSettings:o,trusted:r}=t.context,a=B(e),d=Rt(n,e);if(await t.read(d))return d;t.requireTimeAndBudget(a),o.log(`Drafting story ${e.id}`);const u=new Kt.g6(i.config,
o.agentKey),g=await Xt({checkout:s,trusted:r,agent:u},n,e).finally(()=>t.addUsage(a,"draft",u.usage)),v=await rt(s,t.head,{planning:n,story:e,path:d},"ready",()=>g);return await t.commit(a,`Draft stor\
y ${e.id}`,v),d}async function ve(t,n){const e=await t.commits(),s=e.findIndex(o=>(0,b.sm)([o],f.Wl).includes(n)),i=e.slice(Math.max(s,0));return i.every(({parents:o})=>o.length===1)&&i[0]?.parents[0]||
t.context.base.head}async function $e(t,n){const{story:e,path:s}=n,i=B(e);t.requireTimeAndBudget(i);const o={base:await ve(t,i),head:t.head},r=await(0,E.yR)(t.read,s),{check:a,blocking:d,deferred:u,usage:g,
halt:v}=await _t(t.context,o,n,r);t.addUsage(i,"gates and review",g);const x=await(0,gt.o)(t.read,s,[...d,...u]);if(await t.commit(i,`Note what ${a??"review"} found in story ${e.id}`,x),v)throw new _(
v);return a&&`${a}: ${d[0]?.summary}`}async function Dt(t,n){const e=await(0,E.yR)(t.read,n.path);oe(n.path,e);const s=pt(n,e,(0,b.sm)(await t.commits(),f.yM));return!s.rework&&s.tasks.length===0?!1:(await t.
work(B(n.story),{...s,recordKeeping:fe(t.context.checkout,n)}),!0)}async function ye(t,n,e){if((0,c.PU)(e)||e.status==="review"&&!e.file)return;se(n,e),await ie(t.read,n,e);const s={planning:n,story:e,
path:e.file?.path??await ge(t,n,e)};if(!await Dt(t,s)&&e.status==="review")return;for(let r=0;;r++){const a=await $e(t,s);if(!a)break;if((0,w.xt)(t.journal,B(e),"retry",`Sent back by ${a}`),r===Gt.Ui)
throw new y.gn("rounds-exhausted",`After ${r} rounds of rework, story ${e.id} still fails ${a}`,`Mend the open follow-ups in ${(0,m.aY)(s.path)} on the story's branch, or say there how, and run it aga\
in.`);await Dt(t,s)}const i=r=>de(r,(0,E.Ec)(),"Built, and passed the gates; moved to review"),o=await rt(t.context.checkout,t.head,s,"review",i);await t.commit(B(e),`Move story ${e.id} to review`,o)}
function xe(t,{root:n,stories:e}){const s=new pe(t);return s.deliver(async()=>{await we(s,e[0]);for(const i of e){const o=(0,c.i_)(n,t.checkout.folder);await ye(s,o,Et(o,i))}})}async function Mt(t,{result:n,
bundle:e}){const{destination:s,config:i,branch:o,pushed:r}=t,{git:a,base:d}=s;e&&await(0,jt.z)(a,e);const u=await(0,w.Qo)(a,i,{base:d.head,pushed:r,head:n.head}),g=!await a.isAncestor(u.head,d.head);return g&&
u.head!==r&&!t.dryRun&&(await s.push(o,u.head),t.pushed=u.head),{...u,hasCommits:g}}async function Ee({git:t,base:n,blobs:e},s,i,{usage:o}){const r=(await(0,b.$q)(t,n.head,s)).filter(O=>(0,b.sm)([O],f.
Wl).includes(B(i))),a=`## Story ${(0,m.mG)(`${i.id}: ${i.title}`)}`;if(!i.file||r.length===0)return(0,$.Bv)(a,`Nothing was built. It is \`${i.status}\`.`);const d=it(i,i.file.text),u=d.map(({assignment:{
key:O,message:F}})=>({key:O,name:(0,m.mG)(F.subject)})),{tasks:g,proofs:v,leftOut:x}=await(0,w.GM)(t,r,s,u);return(0,w.v4)({heading:(0,$.Bv)(a,`From ${(0,m.aY)(i.file.path)}.`),tasks:g.map((O,F)=>({...O,
built:d[F]?.ticked??O.built})),criteria:i.criteria,proofs:v,leftOut:x,paths:await(0,b.wG)(t,r),usage:At(B(i),o),blobs:e&&`${e}/${s}`})}async function ke(t,n,e){const{destination:s,selection:i,branch:o}=t,
{head:r,refusal:a,hasCommits:d}=await Mt(t,n),{finished:u,journal:g}=n.result,{stories:v}=await kt(s.git,r,i),x=[];for(const Z of v)x.push(await Ee(s,r,Z,g));const O=(0,$.Bv)(...x),F=u&&!a&&v.every(Z=>(0,c.
PU)(Z)||Z.status==="review"),V=F?v.every(c.PU)?"done":"review":"unfinished",[J]=i.stories,z=v.length===1?`Story ${J.id}: ${J.title}`:`Stories ${v.map(({id:Z})=>Z).join(", ")}`,tt=(0,$.Bv)(O,"Written b\
y an agent. The cost is that of the last run."),Q=F&&d&&!t.dryRun?await s.openStoryPull?.(o,{title:z,text:tt,isNews:r!==e}):void 0,et=t.dryRun?"Dry run: no branch was moved.":d&&`The work is on ${(0,m.
aY)(o)}${Q?`, handed in as #${Q}`:""}.${F?"":" The next run goes on from there."}`;return{summary:(0,$.Bv)(et,O,(0,w.p9)(g)),data:{status:V,branch:o,pull:Q??null},halt:a?.at("execute-story")}}async function Pt(t,n,e,s){
const{git:i,trusted:o,base:r}=t,a=await(0,W.E)(i,o),d=await(0,S.BA)(i,r.head,({folder:g})=>Promise.resolve(xt(g,a.execute.planning,n))),u=It(d.stories);return{destination:t,config:a,selection:d,branch:u,
pushed:await t.open(u,s),dryRun:e}}async function Bt({destination:{git:t,base:n},pushed:e}){return e&&!await t.isAncestor(e,n.head)?e:n.head}async function be(t,n,e){const{destination:s,config:i,selection:o}=n,
{git:r,trusted:a,base:d}=s;(0,h.lI)(i,"engineer");const u=await(0,w.Wx)(r,a,i),g=await Bt(n),v=e?x=>Mt(n,x):void 0;return(0,Y.xo)(t,r,g,x=>xe({jobSettings:t,checkout:x,engineerContext:u,trusted:a,base:d,
start:g,committed:v},o))}async function Oe(t,n,e,s){const i=n.name==="all"&&!t.dryRun,o=await Pt(e,s,t.dryRun,i),{selection:r,branch:a,pushed:d}=o,u=r.stories.map(B).join();return r.stories.every(c.PU)?
{summary:`There is nothing to build: ${r.stories.map(({id:x,status:O})=>`${(0,m.aY)(x)} is ${O}`).join(", ")}.`,data:{status:"done",branch:a,pull:null}}:{...await(0,k.L)(n,{step:"execute-story",result:w.
FD,work:()=>be(t,o,i),publish:async v=>{const x=await ke(o,v,d),{halt:O}=x;return!O||o.dryRun?x:{...x,...await(0,w.iS)(e.git,n,B(r.stories[0]),{halt:O,delivery:v})}},report:()=>Promise.resolve()}),story:u}}
async function Te(t,n){const e=await Pt(t,n,!0,!1),{git:s,trusted:i,base:o}=t,r=await Bt(e),{planning:a,stories:[d]}=await kt(s,r,e.selection);if(!d.file)throw new y.gn("not-ready",`Story ${(0,m.aY)(d.
id)} has no file yet, and so no task.`,"Run it: it is then drafted first.");const{path:u,text:g}=d.file,v=await(0,b.uv)(s,f.yM,o.head,r),x={story:(0,p.G)([]),epic:(0,p.G)([])};return{git:s,engineerContext:await(0,w.
Wx)(s,i,e.config),request:{...pt({planning:a,story:d,path:u},g,v),base:o.head,start:r,spent:x},tasks:it(d,g).map(({assignment:O},F)=>({names:[O.key,String(F+1)],assignment:O}))}}var Ct=l(51455),Se=l(38815);
function je(t){const n=t.file&&t.claims.length===0?"ready":t.status;return`  ${ct(t)}: ${(0,c.Nv)(n)}`}function Ae({epics:t},n){const e=(0,E.Ec)(),s=t.map(o=>[`  # Epic ${(0,m.TN)(`${o.id}: ${o.title}`)}`,
`  epic-${B(o)}: ${(0,c.Nv)(o.status)}`,...o.stories.map(je),`  epic-${B(o)}-retrospective: optional`].join(`
`));return`# A story goes: backlog, ready-for-dev, in-progress, review, done.
${(0,Se.As)({generated:e,last_updated:e,tracking_system:"file-system",story_location:n})}
development_status:
${s.join(`

`)}
`}async function De(t,n,e){const s=(0,c.i_)(n,t);(0,c.Iz)(s,"`sprint-status`");const i=(0,c.TQ)(s).length;if(i===0)throw new y.gn("bad-input",`${(0,m.aY)(n)} holds no story.`,"Give the epics file, or \
its folder.");if(s.format==="v7")throw new y.gn("bad-input","A v7 tree has no sprint file.","Each story's status is in its own front matter.");const o=dt(s),[r=(0,G.join)(o,"sprint-status.yaml")]=s.sprintFiles,
a=Ae(s,o),d=new y.gn("bad-input",`${(0,m.aY)(r)} exists, and was left as it is.`,"Move it away to get a new one.");if(s.sprintFiles.length>0)throw d;return e?{file:r,stories:i,text:a}:(await(0,Ct.mkdir)(
(0,G.dirname)((0,G.resolve)(t,r)),{recursive:!0}),await(0,Ct.writeFile)((0,G.resolve)(t,r),a,{flag:"wx"}).catch(u=>{throw u.code==="EEXIST"?d:u}),{file:r,stories:i,text:a})}}),74090:((X,K,l)=>{l.d(K,{
$2:()=>T,Ct:()=>A,Dx:()=>L,J5:()=>P,SH:()=>M,em:()=>E,iG:()=>D,rv:()=>C});var m=l(88004),U=l(84572),y=l(12684),Y=l(19904),R=l(38667),I=l(16139);function L(h){const{body:f,bodyLine:p}=(0,U.Xz)(h);return(0,y.
Li)(f,p)}function C(h,f){const p=L(h),c=p.findIndex(k=>k.level>1&&(typeof f=="string"?(0,I.W)(k)?.kind===f:f.test(k.text))),w=p[c];return w&&{head:w,lines:(0,R.nD)(p,c)}}function M({head:h,lines:f}){return f.
findLast(({kind:p})=>p!=="blank"&&p!=="rule")??h}function A(h,f,p){return h.split(`
`).toSpliced(f,0,...p).join(`
`)}function T(h,f,p){return h.split(`
`).map((c,w)=>w+1===f?p(c):c).join(`
`)}function P(h,f,p){const c=M(f),w=p.map(k=>`- ${k}`);return A(h,c.number,c.depth>0?w:["",...w])}function D(h,f,p,c){const w=["",`${"#".repeat((f?.head.level??1)+1)} ${p}`,"",...c.map(k=>`- ${k}`)];return f?
A(h,M(f).number,w):`${[h.replace(/\n+$/,""),...w].join(`
`)}
`}function E(h,f=600){const p=(0,m.xv)((0,m.TN)(h),f).replace(/^(?:[#>+*-]|\[(?=.\])|`(?=``)|~(?=~~))/,"\\$&").replace(/^(\d+)([.)] )/,"$1\\$2");return(0,Y.C)(p)}}),48065:((X,K,l)=>{l.d(K,{il:()=>D.il,
z1:()=>m.z1,Gb:()=>E.G,$Y:()=>U,_:()=>y,de:()=>T,r3:()=>m.r3,xt:()=>h.xt,sZ:()=>m.sZ,T4:()=>L.T4,PU:()=>m.PU,ar:()=>P.isPlanningFile,Ys:()=>h.Vb,YK:()=>M.YK,i_:()=>P.readPlanning,Lh:()=>R.L,rx:()=>I.r,
Iz:()=>P.requireEditable,tF:()=>h.tF,_$:()=>Y._,Nv:()=>A.Nv,TQ:()=>m.TQ,H$:()=>h.H$,tx:()=>m.tx,_M:()=>M._M,xk:()=>m.xk});var m=l(35711);function U(f){const p=(0,m.TQ)(f),c=new Set(p.flatMap(({covers:w})=>w));
return{stories:p.map(({id:w,title:k,place:W,criteria:S,coverage:b,covers:$})=>{const N=new Set(Object.values(b).flat());return{id:w,title:k,path:W.path,criteria:{...Object.fromEntries(S.map((G,nt)=>[`\
AC${nt+1}`,[]])),...b},other_codes:$.filter(G=>!N.has(G))}}),uncovered:f.requirements.map(({code:w})=>w).filter(w=>!c.has(w))}}function y({stories:f,uncovered:p}){const c=(w,k)=>`  ${w}: ${k.join(", ")||
"none"}`;return[...f.flatMap(({id:w,title:k,criteria:W,other_codes:S})=>[`${w} ${k}`,...Object.entries(W).map(([b,$])=>c(b,$)),...S.length>0?[c("The story as a whole",S)]:[]]),...p.length>0?[`In no st\
ory: ${p.join(", ")}`]:[]].join(`
`)}var Y=l(38400),R=l(64752),I=l(66774),L=l(64108),C=l(56478),M=l(88145),A=l(11866);function T(f){const{format:p,epics:c,requirements:w,problems:k}=f,W=p==="v7"?String:A.Nv,S=(0,C.ec)(f).filter(({code:b})=>b===
"story-not-in-epics");return{format:p,epics:c.map(b=>({id:b.id,title:b.title,status:W(b.status),depends_on:b.dependsOn,covers:b.covers,...b.place,stories:b.stories.map($=>({id:$.id,title:$.title,status:W(
$.status),acceptance_criteria:$.criteria,depends_on:$.dependsOn,covers:$.covers,type:$.type,user_story:$.userStory,tasks:$.tasks,files:$.files.map(({path:N})=>N),...$.place}))})),requirements:w.map(({
code:b,text:$,epic:N})=>({code:b,text:$,epic:N})),warnings:[...k,...(0,C.X8)(f),...S].map(M.YK)}}var P=l(60702),D=l(95491),E=l(32436),h=l(95630)}),89871:((X,K,l)=>{X.exports=l.p+"5356eaf2d8e39d97d61b.\
md"})};
