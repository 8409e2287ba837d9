export const id=9592,ids=[9592,4160,7715],modules={71432:((N,I,e)=>{e.d(I,{R:()=>a});var r=e(51455),A=e.n(r),p=e(76760),h=e.n(p),g=e(58106),l=e(91888),M=e(68010);const m="120000";async function t(c){const d=await(0,r.
realpath)(c.folder);for(const O of await c.list(["ls-files","-z","--stage"])){if(!O.startsWith(m))continue;const D=(0,p.join)(d,O.slice(O.indexOf("	")+1));if((await(0,r.realpath)(D).catch(()=>"")).startsWith(
d+p.sep))continue;const _=await(0,r.readlink)(D);await(0,r.rm)(D),await(0,r.writeFile)(D,_)}}function a({git:c,config:d,key:O,trusted:D,head:_},w){const y=C=>(0,g.BA)(c,_,async P=>{await t(P);const R=new M.
g(d,O,C?.folder),j=await w(R,P.folder);return R.fallBackOnReviewer()?w(R,P.folder):j});return(0,l.XY)(d).includes("command")?(0,g.e6)(c,D,y):y()}}),18943:((N,I,e)=>{e.r(I),e.d(I,{run:()=>m});var r=e(48007),
A=e(56781),p=e(19828),h=e(85217),g=e(95377),l=e(79381);async function M(t){const a=t.optional("from");if(a===void 0&&!t.has("epic"))throw new g.e("--mode validate needs --epic or --from.");const c=t.optional(
"out")??".",{data:d,summary:O}=await(a===void 0?(0,p.Vb)(await(0,h.y)(t),{epic:t.ticket("epic")},c):(0,p.tI)(process.cwd(),a,c));return{json:d,text:`${O}

Reports: ${d.report} and ${d.html_report}`,failed:d.verdict==="fail"}}async function m(t){const a=t.optionalChoice("mode",["create","update","validate"]);if(a==="validate")return M(t);const c=t.optional(
"from"),d=["epic","markdown","change"].some(P=>t.has(P))||t.optional("destination")==="notion";if(c&&!d&&(0,p.iM)({folder:process.cwd()},c))return(await Promise.all([e.e(9106),e.e(3130),e.e(5879),e.e(
8028),e.e(8913)]).then(e.bind(e,98913))).importFrom(c,t);const O={epic:t.ticket("epic"),from:c,markdown:t.optional("markdown"),mode:a,change:t.optional("change"),force:t.has("force"),granularity:t.optionalChoice(
"granularity",A.n),destination:t.optionalChoice("destination",A.qI),notionPage:t.optional("notion-page"),notionToken:process.env.NOTION_TOKEN},D=await(0,h.y)(t),{data:_,halt:w,summary:y}=await(0,p.bu)(
D,{name:"all"},O);if(w)return(0,l.TU)(w,_);if(!_||D.dryRun)return{json:{..._,summary:y},text:y};if(_.notion)return{json:_,text:y};if(_.pending)return{json:_,text:`${y}

After the approval, run this again if no workflow does: epicline plan --epic ${_.epic}`};for(const P of[..._.warnings??[],..._.kept??[]])(0,l.Rm)(`Warning: ${P}`);const C=[`#${_.epic} is planned: ${(0,r.
U9)(_.created,"ticket")} created.`,..._.waves.map((P,R)=>`  Wave ${R+1}: ${P.map(j=>`#${j}`).join(" ")}`),`Next: comment /sprint-execute on it, or run: epicline run --epic ${_.epic}`];return{json:_,text:C.
join(`
`)}}}),65039:((N,I,e)=>{e.d(I,{Nf:()=>u,S8:()=>w,cV:()=>y,fB:()=>a,tt:()=>$,ug:()=>_,z9:()=>D});var r=e(42047),A=e(30363),p=e(60305),h=e(81601),g=e(91245),l=e(96584),M=e(66645),m=e(28881),t=e(99191);const a=r.
Ikc({number:r.aig(),id:r.aig()}),c=i=>i?.split(`
`,1)[0],d=a.extend({body:r.YjP().nullish(),user:M.vJ.nullish()}),O=5;async function D(i,f,{most:T=O,gaps:L=0}={}){const v=[];for(let B=f+1,S=f;v.length<T&&B<=S+L+1;B++){const F={issue_number:B},K=await i.
read({route:"GET /issues/{issue_number}",parameters:F,needs:"issues: read",answer:d}).catch(Y=>{if(!(Y instanceof m.P_))throw Y});K&&(v.push(K),S=B)}return v}function _(i,f,T,L=f.number){const v=({body:B})=>c(
B)===c(T.body);return i.write({route:"POST /issues",parameters:{...T,parent_issue_id:f.id},needs:"issues: write",answer:a,ifLost:async()=>(await w(i,f)).find(v)??(await D(i,L)).find(v)})}function w(i,f){
return i.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:f.number},needs:"issues: read",answer:r.YOg(d)})}async function y(i,f,T){for(const L of T.filter(v=>!(0,h.RX)(
f.repositoryLabels,v)))await i.write({route:"POST /labels",parameters:{name:L,...h.kg[L]},needs:"issues: write",answer:l.P,ifLost:"repeat"}).catch(v=>{if(!(v instanceof m.P_&&v.message.includes("alrea\
dy_exists")))throw v}),f.repositoryLabels.push(L);return T.map(L=>f.repositoryLabels.find(v=>v.toLowerCase()===L)??L)}const C=10,P=50;function R(i,{ticket:f,label:T,built:L=[]}){if(f.marker?.tasks){const B=({
key:S})=>L.includes((0,p.R)(f.number,S));return(0,g.Zm)(i,(0,p.W)(i).filter(S=>!S.done&&B(S)))}return f.kind==="task"&&(T==="agent::review"||T==="agent::done")&&(0,A.WK)({ticket:f,label:T})?(0,g.Zm)(i,
(0,g.DE)(i,g.Ac.subtasks)):i}const j=r.Ikc({number:r.aig(),body:r.YjP(),labels:t.l3});async function k(i,f){const L=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${f.map(B=>`n${B}: issue(number: ${B}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,v=await i.queryRepository(L,{},r.g1P(r.YjP(),j)).catch(m.UT);return v||f.length===1?Object.values(v??{}):(await Promise.all(f.map(B=>k(i,[B])))).flat()}async function u(i,f,T){const L=S=>R(S.ticket.
body,S)!==S.ticket.body,v=T.filter(S=>(0,A.WK)(S)??L(S));let B={at:f.now,issues:[]};for(const[S,F]of v.entries()){const{ticket:K,label:Y}=F,V=()=>B.issues.find(({number:J})=>J===K.number);if(Date.parse(
i.now())-Date.parse(B.at)>=C*1e3||!V()&&(L(F)||B.issues.length>0)){const J=v.slice(S,S+P).map(Q=>Q.ticket.number);B={issues:await k(i,J),at:i.now()}}const H=V();K.labels=H?.labels??K.labels;const z=H&&
R(H.body,F),X=(0,A.WK)(F);if(!X&&z===H?.body)continue;const G=X&&[...X.kept,...await y(i,f,Y?[Y]:[])];await $(i,K,{labels:G,...z!==H?.body&&{body:z},...X?.close&&{state:"closed",state_reason:"complete\
d"}}).catch(m.UT),K.body=R(K.body,F),K.labels=G??K.labels,K.open&&=!X?.close}}async function $(i,{number:f},T){await i.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:f,...T},needs:"\
issues: write",answer:l.P,ifLost:"repeat"})}}),90651:((N,I,e)=>{e.d(I,{q:()=>g,y:()=>p});var r=e(42047),A=e(28881);async function p(l){const M=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,m=r.Ikc({defaultBranchRef:r.Ikc({name:r.YjP(),target:r.Ikc({oid:r.YjP()})})}),{defaultBranchRef:t}=await l.queryRepository(M,{},m,"contents: read");return{name:t.name,head:t.target.oid}}const h=r.
Ikc({type:r.YjP(),parameters:r.g1P(r.YjP(),r.L5J()).nullish()});function g(l,M){const m={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:r.YOg(h)};return l.readPages({...m,parameters:{
branch:M}}).catch(t=>{if((0,A.vu)(t,403,404))return[];throw t})}}),44602:((N,I,e)=>{e.d(I,{J:()=>g});var r=e(15330);const A={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke\
:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},p=60;function h(l){return(0,r.xv)((0,r.TN)(l),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,
M=>`#${M.codePointAt(0)};`)}function g(l){if(l.length===0||l.length>p)return"";const M=new Map(l.map((a,c)=>[a.id,`n${c}`])),m=l.flatMap((a,c)=>[`n${c}["${h(a.label)}"]:::${a.colour??"grey"}`,...a.after.
filter(d=>M.has(d)).map(d=>`${M.get(d)} --> n${c}`)]),t=Object.entries(A).map(([a,c])=>`classDef ${a} ${c}`);return["```mermaid","flowchart LR",...m,...t,"```"].join(`
`)}}),30363:((N,I,e)=>{e.d(I,{DJ:()=>M,WK:()=>m,y4:()=>l});var r=e(81601),A=e(73010),p=e(92677);const h={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"agent::executing",approval:"agent:\
:blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},g={new:void 0,closed:void 0,planning:"agent::executing",pending:"agent::\
blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"agent:\
:review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done"};function l(t,a){const{story:c,stage:d,built:O}=t,D=_=>O.includes(_.number)?d==="done"?"agent\
::done":"agent::review":d==="approval"&&t.task===_?"agent::blocked":void 0;return[...(0,p.pc)(c,"task").map(_=>({ticket:_,label:D(_)})),{ticket:c,label:d==="ready"&&a?"agent::executing":h[d],built:O}]}
function M(t,a,c){const d=({story:w})=>c.includes(w.number),O=w=>{const y=a.stories.filter(({story:R})=>(0,p.dz)(w).includes(R)),C=y.some(({stage:R})=>R==="done");if(C&&y.every(A.Is))return{ticket:w,label:"\
agent::done"};const P=C||y.some(R=>d(R)||R.built.length>0);return{ticket:w,label:P?"agent::executing":void 0}},D=a.stage==="released"?[...(0,p.pc)(t,"prd"),...(0,p.pc)(t,"tech-spec")]:[],_={ticket:t,label:g[a.
stage]};return a.stage==="planning"||a.stage==="pending"?[_]:[...a.stories.flatMap(w=>l(w,d(w))),...(0,p.pc)(t,"feature").map(O),...D.map(w=>({ticket:w,label:"agent::done"})),_]}function m({ticket:t,label:a}){
const c=t.labels.filter(r.C8).map(O=>O.toLowerCase()),d=a==="agent::done"&&t.open;if(!(!d&&c.join()===(a??"")))return{kept:t.labels.filter(O=>!(0,r.C8)(O)),close:d}}}),67715:((N,I,e)=>{e.d(I,{$5:()=>y,
$y:()=>M,FP:()=>R,Tc:()=>k,Us:()=>c,gO:()=>m,nT:()=>t,nn:()=>P,oH:()=>d,td:()=>O,uF:()=>a,wT:()=>j});var r=e(15330),A=e(91446),p=e(41300),h=e(35604),g=e(83056),l=e(92677);function M({decided:u}){return u!==
void 0&&(0,g.kW)(u)}function m({decided:u}){return u?.decision==="dismiss"||u?.decision==="reject"}function t(u){return!u.fixed&&!M(u)}function a({fixed:u,triage:$,decided:i}){return!u&&(i?i.decision===
"defer":$==="defer")}function c(u,$){return!t(u)||u.triage==="defer"?!1:u.triage==="decision-needed"||p.oC.indexOf(u.severity)<=p.d$.indexOf($)}function d(u,$){return u.map(i=>{const f=(0,A.g2)(i,$);return f?
{...i,decided:{decision:f.decision,reason:f.reason,by:f.by}}:i})}function O(u,$){const i=f=>c(f,$)?0:t(f)?1:f.fixed?3:2;return u.toSorted((f,T)=>i(f)-i(T)||p.oC.indexOf(f.severity)-p.oC.indexOf(T.severity))}
const D=32e3,_=1e3;function w(u,$){const{detail:i,suggested_fix:f,decided:T}=u;return{...u,detail:(0,r.xv)(i,$),suggested_fix:(0,r.xv)(f,$),decided:T&&{...T,reason:(0,r.xv)(T.reason,$)}}}function y(u){
const{failOn:$}=u,i=v=>(0,h.Pe)("epic-review",{ticket:1,record:v},"").length<=D,f=v=>({...u,seen:u.seen.slice(0,_),findings:O(u.findings,$).map(B=>w(B,v))}),T=f(600);if(i(T))return T;const L=f(100);for(;!i(
L);){const v=L.findings.pop();(!v||t(v))&&(L.seen=[]),v&&c(v,$)&&L.overflow++}return L}const C="<!-- epicline:part -->";function P({walkthrough:u,scorecard:$,coverage:i}){return[u,$,i].join(`

${C}

`).trim()}function R(u){const $=(0,h.rR)(u).split(new RegExp(`^${C}\r?$`,"m")),[i="",f="",T=""]=$.map(L=>L.trim());return{walkthrough:i,scorecard:f,coverage:T}}function j(u){const[$]=(0,l.h$)(u,"epic-\
review");return $&&R($.comment.body).walkthrough||void 0}function k(u){return(0,l.h$)(u,"epic-review")[0]?.record.findings??[]}}),73181:((N,I,e)=>{e.d(I,{No:()=>ee,EJ:()=>w,FG:()=>Z,hr:()=>_,A9:()=>G,
c2:()=>X,hE:()=>J});var r=e(78063),A=e(81127),p=e(53654),h=e(15330),g=e(82390),l=e(48007),M=e(44602);const m={halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approva\
l",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"\
blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} \
merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"grey",rank:5}},t=30,a=60,c=10,d=20,O=({title:s})=>(0,h.mG)((0,h.xv)(s,80));function D({stories:s}){const n=s.filter(({stage:o})=>o!==
"dropped");return[n.filter(({stage:o})=>o==="done").length,n.length]}function _(s){const[n,o]=D(s),E=o===0?0:Math.floor(d*n/o);return"\u2588".repeat(E).padEnd(d,"\u2591")}function w({cost:s,tokens:n,seconds:o}){
return[s>0&&`${s.toFixed(2)} USD`,n>0&&`${n.toLocaleString("en")} tokens`,o>0&&`${o<120?`${Math.ceil(o)} s`:`${Math.round(o/60)} min`} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function y(s){
const[n,o]=D(s),E=`Spent: ${w(s.spend)}`;return o===0?E:`\`${_(s)}\` **${n} of ${(0,l.U9)(o,"Story","Stories")} merged** \xB7 ${E}`}function C({halts:s,stories:n}){return[...s.map(({ticket:o,reason_code:E,
message:W,required_action:x})=>`#${o} ${(0,h.aY)(E)}: ${(0,h.mG)((0,h.xv)(W,240).replaceAll("`",""))} **${(0,h.mG)((0,h.xv)(x,160).replaceAll("`",""))}**`),...n.flatMap(({number:o,awaits_approval:E})=>E?
`#${E} needs \`/sprint-approve\`${E===o?"":`, and holds #${o}`}.`:[])]}function P(s,n){const o=`${n}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return s.running.map(({ticket:E,work:W,attempt:x,
local:b})=>{const U=O(s.stories.find(({number:q})=>q===E)??s);return`#${E} ${U}: ${W}, ${b?"on the command line":`in the run [${x}](${o})`}`})}function R(s,n){return s.length<=n?s:s.toSorted((o,E)=>m[o.
stage].rank-m[E.stage].rank).slice(0,n)}function j({stories:s}){const n=R(s,t).map(({number:o,title:E,blocked_by:W,stage:x})=>({id:String(o),label:`#${o} ${E}`,after:W.map(String),colour:m[x].colour}));
return(0,l.Bv)((0,M.J)(n),s.length>t&&`The graph shows the ${t} Stories that are nearest to being worked on.`)}function k({epic:s,stories:n}){const o=R(n,a).map(x=>[`#${x.number} ${O(x)}`,m[x.stage].text,
`${x.tasks_built}/${x.tasks}`,x.pull_request?`#${x.pull_request}`:""]),E=(0,l.tp)(["Story","State","Tasks","Pull request"],o);if(n.length<=t)return E;const W=n.length>a&&`\`epicline status --epic ${s}\
\` lists the other ${n.length-a}.`;return(0,l.Bv)("<details><summary>Stories</summary>",E,W,"</details>")}function u(s,n){const{next:o,release_url:E}=s;return(0,l.Bv)("## Status",y(s),`**Next:** ${o}${E?
` [See the release](${E}).`:""}`,(0,l.uW)("Stuck",(0,l.p_)((0,g.T)(c,C(s)))),(0,l.uW)("Running",(0,l.p_)((0,g.T)(c,P(s,n)))),j(s),k(s))}function $(s){const n=s.map(o=>[`#${o.epic} ${O(o)}`,`\`${_(o)}\`\
 ${D(o).join("/")}`,w(o.spend),o.next]);return(0,l.tp)(["Epic","Stories merged","Spent","Next"],n)||"There is no open Epic."}var i=e(20340),f=e(8024),T=e(33114),L=e(6121),v=e(92677),B=e(81601),S=e(29320),
F=e(73010);function K({reason_code:s,required_action:n},o=""){return s==="gate-failed"&&n.includes("/sprint-triage")?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and\
 comment \`/sprint-resume\`${o}.`:s==="merge-refused"?"Mend the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${o}.`}function Y(s,n){
const o=n.find(b=>b.stage==="halted");if(o)return`#${o.story.number} has stopped (\`${o.halt.reason_code}\`). ${K(o.halt," there")}`;const E=n.find(b=>b.stage==="approval");if(E)return`Read ${(0,v.Po)(
E.task)}, and comment \`/sprint-approve\` there to let it be built.`;const W=n.filter(b=>!(0,F.Is)(b)),x=W.filter(({stage:b})=>b!=="waiting");return x.some(({story:b})=>(0,S.cq)(s,b))?"Nothing: the St\
ories are being built.":x.length>0?"The Stories that were asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${W[0]?.story.number} and every other open Story wai\
t for a blocker. Close or unlink the blockers that will not merge.`}function V(s,n){switch(n.stage){case"new":return n.exported?"The plan is in Notion. To build it here, run `plan` with the destinatio\
n `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"pending":return n.next;case"planned":return n.stories.some(({stage:o})=>o===
"done")?"Comment `/sprint-execute` to build the other Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return Y(s,n.stories);case"built":return"\
No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return n.queued?
`Nothing: #${n.pull.number} is in the merge queue. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${n.pull.number}, and approve its waiting workflow runs if it has any. Merge it, \
or comment \`/sprint-approve\`, to release ${(0,B.do)(n.version)}.`;case"approved":return`Nothing: #${n.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothi\
ng: ${(0,B.do)(n.version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${n.halt.reason_code}\`). ${K(n.halt)}`;case"\
closed":return"Nothing: the Epic was closed without a release. Reopen it to go on."}}function Z(s){const{step:n,gate:o}=s,E=(0,f.SM)(s);return E?{retro:"the retro",fix:"adding Stories for findings"}[E]:
n==="gate"?`gate ${o}`:n==="verify"?`gate ${o} and the review`:{plan:"planning",execute:"building",close:"closing"}[n]}function H({ledger:s},{story:n,stage:o}){return o==="ready"&&s.attempts.some(({ticket:E})=>E===
n.number)?"building":o}function z(s){const{ticket:n,id:o,started:E,local:W}=s;return{ticket:n,work:Z(s),attempt:o,started:E,local:W}}function X(s,n=(0,T.Z)(s)){const{epic:o,ledger:E}=s,W=(0,v.aB)(o,"r\
elease").at(-1)?.version||null,x=new Map(n.stories.map(({story:U})=>[U.id,U.number])),b=(0,i.vC)(o);return{epic:o.number,title:o.title,stage:n.stage,next:V(o,n),stories:n.stories.map(U=>({number:U.story.
number,key:U.story.key,title:U.story.title,stage:b.includes(U.story)?"done":H(s,U),tasks:(0,v.a4)(U.story).length,tasks_built:U.built.length,pull_request:U.pull??null,awaits_approval:U.stage==="approv\
al"?(0,v.v1)(U.task).number:null,blocked_by:U.story.blockers.flatMap(({id:q})=>x.get(q)??[])})),running:E.attempts.map(z),spend:(0,L.g2)(o),halts:[...n.stage==="halted"?[{...n.halt,ticket:o.number,story:null}]:
[],...n.stories.flatMap(U=>U.stage==="halted"?[{...U.halt,ticket:U.story.number,story:U.story.key}]:[])],version:W,pull_request:"pull"in n?n.pull.number:null,release_url:W?E.released??null:null}}function G({
connection:s},n){return u(n,(0,r.Ek)(s))}async function J(s){const n=[];for(const{number:o}of await(0,p.XL)(s))n.push(X(await(0,A.N)(s,o)));return n}const Q=6e4;async function ee(s,n,o){const E=b=>o.toLowerCase().
split(/[\s-]+/).includes(b),W=n&&!E("all")?X(n):{epics:await J(s)};if(!E("json"))return"epics"in W?$(W.epics):G(s,W);const x=[JSON.stringify(W,null,2),JSON.stringify(W)].find(({length:b})=>b<=Q);return x?
(0,h.EU)(x,"json"):"That is more than a comment holds. `epicline status --json` prints it."}}),8985:((N,I,e)=>{e.d(I,{L:()=>p});var r=e(48522),A=e(22509);async function p(h,g){const{step:l}=g,M=d=>({halt:(0,r.
y9)(d,l)}),m=await(h.name==="publish"?(0,A.nd)(h,l,g.result):g.work()).catch(M);if(h.name==="work"){const d=await(0,A._t)(h.folder,l,m);return{summary:m.result===void 0?"":`The work of \`${l}\` is hand\
ed to its publisher.`,halt:m.halt,handOff:{folder:h.folder,digest:d}}}const{result:t}=m,a=t===void 0?{summary:""}:await g.publish({...m,result:t}).catch(d=>({summary:"",...M(d)})),c=a.halt??m.halt;return c&&
await g.report(c),{...a,halt:c}}}),22509:((N,I,e)=>{e.d(I,{_t:()=>O,hK:()=>D,nd:()=>w});var r=e(51455),A=e.n(r),p=e(76760),h=e.n(p),g=e(42047),l=e(95305),M=e(23056),m=e(48522),t=e(61292),a=e(87979);const c={
name:"hand-off.json",maxMegabytes:10},d={name:"commits.bundle",maxMegabytes:200};async function O(y,C,P){const{result:R,bundle:j,halt:k}=P,u=JSON.stringify({v:1,step:C,result:R,halt:k,bundle:j&&(0,l.b)(
j)});await(0,r.mkdir)(y,{recursive:!0});for(const[{name:$},i]of[[c,u],[d,j]])await(0,r.rm)((0,p.join)(y,$),{force:!0}),i&&await(0,r.writeFile)((0,p.join)(y,$),i);return(0,l.b)(u)}function D(y){return new m.
gn("bad-hand-off",`The hand-off was refused: ${y}.`,"Run the step again.")}async function _(y,{name:C,maxMegabytes:P},R){const j=(0,p.join)(y,C),k=await(0,r.lstat)(j).catch(()=>{});if(!k?.isFile())throw D(
`${C} is missing or is not a plain file`);if(k.size>P*2**20)throw D(`${C} is larger than ${P} MB`);const u=await(0,r.readFile)(j);if((0,l.b)(u)!==R)throw D(`${C} is not the file that the work job wrot\
e`);return u}async function w(y,C,P){const R=g.rej({v:g.euz(1),step:g.euz(C),result:P.optional(),halt:t.P.optional(),bundle:g.YjP().optional()}).refine($=>$.result??$.halt,"it holds neither a result n\
or a halt"),{data:j,error:k}=R.safeParse((0,a.q)((await _(y.folder,c,y.digest)).toString()));if(k)throw D((0,M.OC)(k.issues.map(M.n6)));const u=j.bundle===void 0?void 0:await _(y.folder,d,j.bundle);return{
result:j.result,halt:j.halt,bundle:u}}}),54466:((N,I,e)=>{e.d(I,{b:()=>p,k:()=>h});var r=e(48007),A=e(75878);const p={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function h({
reason_code:g,step_id:l,message:M,required_action:m}){return(0,r.Bv)(`### Stopped: \`${g}\` in \`${l}\``,(0,A.C)(M),(0,A.C)(`**What to do:** ${m}`))}}),72547:((N,I,e)=>{e.d(I,{Fr:()=>l,JQ:()=>M,qA:()=>g});
var r=e(14006),A=e.n(r),p=e(95090),h=e(81076);function g({docs:m}){const t=A()(m.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return a=>t(a)}async function l(m,t,a){const c=[];for(const d of(await(0,p.
u)(m,t)).filter(a)){const O=await m.readFile(t,d),D=O&&(0,h.D4)(O);D&&c.push({path:d,text:D})}return c}function M(m,t,a){return l(m,t,g(a))}}),64844:((N,I,e)=>{e.d(I,{O:()=>a,h:()=>c});var r=e(76760),
A=e.n(r),p=e(95090),h=e(48007),g=e(15330),l=e(91245);const M=5,m=15,t=400;function a({docs:d},O){return r.posix.join(d.epics,String(O),"retro.md")}async function c(d,O,D){const _=new p.P(d,O),w=P=>Number(
P.split("/").at(-2)),y=(await _.paths()).filter(P=>P.endsWith("/retro.md")&&P===a(D,w(P))).sort((P,R)=>w(R)-w(P)).slice(0,M),C=[...(await _.read(y)).values()].flatMap(P=>(0,l.DE)(P,/^refinements$/i)).
map(({text:P})=>(0,g.xv)(P,t));return(0,h.p_)([...new Set(C)].slice(0,m))}})};
