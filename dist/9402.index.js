export const id=9402,ids=[9402,4160,7715,8913],modules={71432:((N,A,e)=>{e.d(A,{R:()=>l});var o=e(51455),B=e.n(o),p=e(76760),h=e.n(p),E=e(58106),i=e(91888),g=e(68010);const u="120000";async function r(d){
const c=await(0,o.realpath)(d.folder);for(const O of await d.list(["ls-files","-z","--stage"])){if(!O.startsWith(u))continue;const M=(0,p.join)(c,O.slice(O.indexOf("	")+1));if((await(0,o.realpath)(M).
catch(()=>"")).startsWith(c+p.sep))continue;const w=await(0,o.readlink)(M);await(0,o.rm)(M),await(0,o.writeFile)(M,w)}}function l({git:d,config:c,key:O,trusted:M,head:w},$){const T=C=>(0,E.BA)(d,w,async D=>{
await r(D);const R=new g.g(c,O,C?.folder),W=await $(R,D.folder);return R.fallBackOnReviewer()?$(R,D.folder):W});return(0,i.XY)(c).includes("command")?(0,E.e6)(d,M,T):T()}}),98913:((N,A,e)=>{e.r(A),e.d(
A,{importFrom:()=>E,run:()=>i});var o=e(58028),B=e(48007),p=e(85217),h=e(95377);async function E(g,u){const r=await(0,p.y)(u),{data:l,halt:d,summary:c}=await(0,o.importPlanning)(r,g,u.has("force")),O=l.
epics.find(({status:M,stories:w})=>M==="open"&&w.length>0)?.number;return{json:{...l,halt:d},text:(0,B.Bv)(c,!d&&!r.dryRun&&!!O&&`Next: epicline run --epic ${O}`),halts:d&&[d]}}async function i(g){const[
u,...r]=g.words;if(!u||r.length>0)throw new h.e("Give the path of one planning file or folder.");if(!g.has("rollback"))return E(u,g);const{data:l,halt:d,summary:c}=await(0,o.rollBack)(await(0,p.y)(g),
u);return{json:{...l,halt:d},text:c,halts:d&&[d]}}}),65039:((N,A,e)=>{e.d(A,{Nf:()=>f,S8:()=>$,cV:()=>T,fB:()=>l,tt:()=>v,ug:()=>w,z9:()=>M});var o=e(42047),B=e(30363),p=e(60305),h=e(81601),E=e(91245),
i=e(96584),g=e(66645),u=e(28881),r=e(99191);const l=o.Ikc({number:o.aig(),id:o.aig()}),d=a=>a?.split(`
`,1)[0],c=l.extend({body:o.YjP().nullish(),user:g.vJ.nullish()}),O=5;async function M(a,_,{most:y=O,gaps:L=0}={}){const P=[];for(let I=_+1,S=_;P.length<y&&I<=S+L+1;I++){const F={issue_number:I},K=await a.
read({route:"GET /issues/{issue_number}",parameters:F,needs:"issues: read",answer:c}).catch(Y=>{if(!(Y instanceof u.P_))throw Y});K&&(P.push(K),S=I)}return P}function w(a,_,y,L=_.number){const P=({body:I})=>d(
I)===d(y.body);return a.write({route:"POST /issues",parameters:{...y,parent_issue_id:_.id},needs:"issues: write",answer:l,ifLost:async()=>(await $(a,_)).find(P)??(await M(a,L)).find(P)})}function $(a,_){
return a.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:_.number},needs:"issues: read",answer:o.YOg(c)})}async function T(a,_,y){for(const L of y.filter(P=>!(0,h.RX)(
_.repositoryLabels,P)))await a.write({route:"POST /labels",parameters:{name:L,...h.kg[L]},needs:"issues: write",answer:i.P,ifLost:"repeat"}).catch(P=>{if(!(P instanceof u.P_&&P.message.includes("alrea\
dy_exists")))throw P}),_.repositoryLabels.push(L);return y.map(L=>_.repositoryLabels.find(P=>P.toLowerCase()===L)??L)}const C=10,D=50;function R(a,{ticket:_,label:y,built:L=[]}){if(_.marker?.tasks){const I=({
key:S})=>L.includes((0,p.R)(_.number,S));return(0,E.Zm)(a,(0,p.W)(a).filter(S=>!S.done&&I(S)))}return _.kind==="task"&&(y==="agent::review"||y==="agent::done")&&(0,B.WK)({ticket:_,label:y})?(0,E.Zm)(a,
(0,E.DE)(a,E.Ac.subtasks)):a}const W=o.Ikc({number:o.aig(),body:o.YjP(),labels:r.l3});async function k(a,_){const L=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${_.map(I=>`n${I}: issue(number: ${I}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,P=await a.queryRepository(L,{},o.g1P(o.YjP(),W)).catch(u.UT);return P||_.length===1?Object.values(P??{}):(await Promise.all(_.map(I=>k(a,[I])))).flat()}async function f(a,_,y){const L=S=>R(S.ticket.
body,S)!==S.ticket.body,P=y.filter(S=>(0,B.WK)(S)??L(S));let I={at:_.now,issues:[]};for(const[S,F]of P.entries()){const{ticket:K,label:Y}=F,V=()=>I.issues.find(({number:J})=>J===K.number);if(Date.parse(
a.now())-Date.parse(I.at)>=C*1e3||!V()&&(L(F)||I.issues.length>0)){const J=P.slice(S,S+D).map(Q=>Q.ticket.number);I={issues:await k(a,J),at:a.now()}}const H=V();K.labels=H?.labels??K.labels;const G=H&&
R(H.body,F),X=(0,B.WK)(F);if(!X&&G===H?.body)continue;const z=X&&[...X.kept,...await T(a,_,Y?[Y]:[])];await v(a,K,{labels:z,...G!==H?.body&&{body:G},...X?.close&&{state:"closed",state_reason:"complete\
d"}}).catch(u.UT),K.body=R(K.body,F),K.labels=z??K.labels,K.open&&=!X?.close}}async function v(a,{number:_},y){await a.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:_,...y},needs:"\
issues: write",answer:i.P,ifLost:"repeat"})}}),90651:((N,A,e)=>{e.d(A,{q:()=>E,y:()=>p});var o=e(42047),B=e(28881);async function p(i){const g=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,u=o.Ikc({defaultBranchRef:o.Ikc({name:o.YjP(),target:o.Ikc({oid:o.YjP()})})}),{defaultBranchRef:r}=await i.queryRepository(g,{},u,"contents: read");return{name:r.name,head:r.target.oid}}const h=o.
Ikc({type:o.YjP(),parameters:o.g1P(o.YjP(),o.L5J()).nullish()});function E(i,g){const u={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:o.YOg(h)};return i.readPages({...u,parameters:{
branch:g}}).catch(r=>{if((0,B.vu)(r,403,404))return[];throw r})}}),44602:((N,A,e)=>{e.d(A,{J:()=>E});var o=e(15330);const B={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke\
:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},p=60;function h(i){return(0,o.xv)((0,o.TN)(i),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,
g=>`#${g.codePointAt(0)};`)}function E(i){if(i.length===0||i.length>p)return"";const g=new Map(i.map((l,d)=>[l.id,`n${d}`])),u=i.flatMap((l,d)=>[`n${d}["${h(l.label)}"]:::${l.colour??"grey"}`,...l.after.
filter(c=>g.has(c)).map(c=>`${g.get(c)} --> n${d}`)]),r=Object.entries(B).map(([l,d])=>`classDef ${l} ${d}`);return["```mermaid","flowchart LR",...u,...r,"```"].join(`
`)}}),30363:((N,A,e)=>{e.d(A,{DJ:()=>g,WK:()=>u,y4:()=>i});var o=e(81601),B=e(73010),p=e(92677);const h={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"agent::executing",approval:"agent:\
:blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},E={new:void 0,closed:void 0,planning:"agent::executing",pending:"agent::\
blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"agent:\
:review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done"};function i(r,l){const{story:d,stage:c,built:O}=r,M=w=>O.includes(w.number)?c==="done"?"agent\
::done":"agent::review":c==="approval"&&r.task===w?"agent::blocked":void 0;return[...(0,p.pc)(d,"task").map(w=>({ticket:w,label:M(w)})),{ticket:d,label:c==="ready"&&l?"agent::executing":h[c],built:O}]}
function g(r,l,d){const c=({story:$})=>d.includes($.number),O=$=>{const T=l.stories.filter(({story:R})=>(0,p.dz)($).includes(R)),C=T.some(({stage:R})=>R==="done");if(C&&T.every(B.Is))return{ticket:$,label:"\
agent::done"};const D=C||T.some(R=>c(R)||R.built.length>0);return{ticket:$,label:D?"agent::executing":void 0}},M=l.stage==="released"?[...(0,p.pc)(r,"prd"),...(0,p.pc)(r,"tech-spec")]:[],w={ticket:r,label:E[l.
stage]};return l.stage==="planning"||l.stage==="pending"?[w]:[...l.stories.flatMap($=>i($,c($))),...(0,p.pc)(r,"feature").map(O),...M.map($=>({ticket:$,label:"agent::done"})),w]}function u({ticket:r,label:l}){
const d=r.labels.filter(o.C8).map(O=>O.toLowerCase()),c=l==="agent::done"&&r.open;if(!(!c&&d.join()===(l??"")))return{kept:r.labels.filter(O=>!(0,o.C8)(O)),close:c}}}),67715:((N,A,e)=>{e.d(A,{$5:()=>T,
$y:()=>g,FP:()=>R,Tc:()=>k,Us:()=>d,gO:()=>u,nT:()=>r,nn:()=>D,oH:()=>c,td:()=>O,uF:()=>l,wT:()=>W});var o=e(15330),B=e(91446),p=e(41300),h=e(35604),E=e(83056),i=e(92677);function g({decided:f}){return f!==
void 0&&(0,E.kW)(f)}function u({decided:f}){return f?.decision==="dismiss"||f?.decision==="reject"}function r(f){return!f.fixed&&!g(f)}function l({fixed:f,triage:v,decided:a}){return!f&&(a?a.decision===
"defer":v==="defer")}function d(f,v){return!r(f)||f.triage==="defer"?!1:f.triage==="decision-needed"||p.oC.indexOf(f.severity)<=p.d$.indexOf(v)}function c(f,v){return f.map(a=>{const _=(0,B.g2)(a,v);return _?
{...a,decided:{decision:_.decision,reason:_.reason,by:_.by}}:a})}function O(f,v){const a=_=>d(_,v)?0:r(_)?1:_.fixed?3:2;return f.toSorted((_,y)=>a(_)-a(y)||p.oC.indexOf(_.severity)-p.oC.indexOf(y.severity))}
const M=32e3,w=1e3;function $(f,v){const{detail:a,suggested_fix:_,decided:y}=f;return{...f,detail:(0,o.xv)(a,v),suggested_fix:(0,o.xv)(_,v),decided:y&&{...y,reason:(0,o.xv)(y.reason,v)}}}function T(f){
const{failOn:v}=f,a=P=>(0,h.Pe)("epic-review",{ticket:1,record:P},"").length<=M,_=P=>({...f,seen:f.seen.slice(0,w),findings:O(f.findings,v).map(I=>$(I,P))}),y=_(600);if(a(y))return y;const L=_(100);for(;!a(
L);){const P=L.findings.pop();(!P||r(P))&&(L.seen=[]),P&&d(P,v)&&L.overflow++}return L}const C="<!-- epicline:part -->";function D({walkthrough:f,scorecard:v,coverage:a}){return[f,v,a].join(`

${C}

`).trim()}function R(f){const v=(0,h.rR)(f).split(new RegExp(`^${C}\r?$`,"m")),[a="",_="",y=""]=v.map(L=>L.trim());return{walkthrough:a,scorecard:_,coverage:y}}function W(f){const[v]=(0,i.h$)(f,"epic-\
review");return v&&R(v.comment.body).walkthrough||void 0}function k(f){return(0,i.h$)(f,"epic-review")[0]?.record.findings??[]}}),73181:((N,A,e)=>{e.d(A,{No:()=>ee,EJ:()=>$,FG:()=>Z,hr:()=>w,A9:()=>z,
c2:()=>X,hE:()=>J});var o=e(78063),B=e(81127),p=e(53654),h=e(15330),E=e(82390),i=e(48007),g=e(44602);const u={halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approva\
l",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"\
blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} \
merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"grey",rank:5}},r=30,l=60,d=10,c=20,O=({title:s})=>(0,h.mG)((0,h.xv)(s,80));function M({stories:s}){const t=s.filter(({stage:n})=>n!==
"dropped");return[t.filter(({stage:n})=>n==="done").length,t.length]}function w(s){const[t,n]=M(s),m=n===0?0:Math.floor(c*t/n);return"\u2588".repeat(m).padEnd(c,"\u2591")}function $({cost:s,tokens:t,seconds:n}){
return[s>0&&`${s.toFixed(2)} USD`,t>0&&`${t.toLocaleString("en")} tokens`,n>0&&`${n<120?`${Math.ceil(n)} s`:`${Math.round(n/60)} min`} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function T(s){
const[t,n]=M(s),m=`Spent: ${$(s.spend)}`;return n===0?m:`\`${w(s)}\` **${t} of ${(0,i.U9)(n,"Story","Stories")} merged** \xB7 ${m}`}function C({halts:s,stories:t}){return[...s.map(({ticket:n,reason_code:m,
message:b,required_action:j})=>`#${n} ${(0,h.aY)(m)}: ${(0,h.mG)((0,h.xv)(b,240).replaceAll("`",""))} **${(0,h.mG)((0,h.xv)(j,160).replaceAll("`",""))}**`),...t.flatMap(({number:n,awaits_approval:m})=>m?
`#${m} needs \`/sprint-approve\`${m===n?"":`, and holds #${n}`}.`:[])]}function D(s,t){const n=`${t}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return s.running.map(({ticket:m,work:b,attempt:j,
local:U})=>{const x=O(s.stories.find(({number:q})=>q===m)??s);return`#${m} ${x}: ${b}, ${U?"on the command line":`in the run [${j}](${n})`}`})}function R(s,t){return s.length<=t?s:s.toSorted((n,m)=>u[n.
stage].rank-u[m.stage].rank).slice(0,t)}function W({stories:s}){const t=R(s,r).map(({number:n,title:m,blocked_by:b,stage:j})=>({id:String(n),label:`#${n} ${m}`,after:b.map(String),colour:u[j].colour}));
return(0,i.Bv)((0,g.J)(t),s.length>r&&`The graph shows the ${r} Stories that are nearest to being worked on.`)}function k({epic:s,stories:t}){const n=R(t,l).map(j=>[`#${j.number} ${O(j)}`,u[j.stage].text,
`${j.tasks_built}/${j.tasks}`,j.pull_request?`#${j.pull_request}`:""]),m=(0,i.tp)(["Story","State","Tasks","Pull request"],n);if(t.length<=r)return m;const b=t.length>l&&`\`epicline status --epic ${s}\
\` lists the other ${t.length-l}.`;return(0,i.Bv)("<details><summary>Stories</summary>",m,b,"</details>")}function f(s,t){const{next:n,release_url:m}=s;return(0,i.Bv)("## Status",T(s),`**Next:** ${n}${m?
` [See the release](${m}).`:""}`,(0,i.uW)("Stuck",(0,i.p_)((0,E.T)(d,C(s)))),(0,i.uW)("Running",(0,i.p_)((0,E.T)(d,D(s,t)))),W(s),k(s))}function v(s){const t=s.map(n=>[`#${n.epic} ${O(n)}`,`\`${w(n)}\`\
 ${M(n).join("/")}`,$(n.spend),n.next]);return(0,i.tp)(["Epic","Stories merged","Spent","Next"],t)||"There is no open Epic."}var a=e(20340),_=e(8024),y=e(33114),L=e(6121),P=e(92677),I=e(81601),S=e(29320),
F=e(73010);function K({reason_code:s,required_action:t},n=""){return s==="gate-failed"&&t.includes("/sprint-triage")?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and\
 comment \`/sprint-resume\`${n}.`:s==="merge-refused"?"Mend the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${n}.`}function Y(s,t){
const n=t.find(U=>U.stage==="halted");if(n)return`#${n.story.number} has stopped (\`${n.halt.reason_code}\`). ${K(n.halt," there")}`;const m=t.find(U=>U.stage==="approval");if(m)return`Read ${(0,P.Po)(
m.task)}, and comment \`/sprint-approve\` there to let it be built.`;const b=t.filter(U=>!(0,F.Is)(U)),j=b.filter(({stage:U})=>U!=="waiting");return j.some(({story:U})=>(0,S.cq)(s,U))?"Nothing: the St\
ories are being built.":j.length>0?"The Stories that were asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${b[0]?.story.number} and every other open Story wai\
t for a blocker. Close or unlink the blockers that will not merge.`}function V(s,t){switch(t.stage){case"new":return t.exported?"The plan is in Notion. To build it here, run `plan` with the destinatio\
n `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"pending":return t.next;case"planned":return t.stories.some(({stage:n})=>n===
"done")?"Comment `/sprint-execute` to build the other Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return Y(s,t.stories);case"built":return"\
No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return t.queued?
`Nothing: #${t.pull.number} is in the merge queue. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${t.pull.number}, and approve its waiting workflow runs if it has any. Merge it, \
or comment \`/sprint-approve\`, to release ${(0,I.do)(t.version)}.`;case"approved":return`Nothing: #${t.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothi\
ng: ${(0,I.do)(t.version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${t.halt.reason_code}\`). ${K(t.halt)}`;case"\
closed":return"Nothing: the Epic was closed without a release. Reopen it to go on."}}function Z(s){const{step:t,gate:n}=s,m=(0,_.SM)(s);return m?{retro:"the retro",fix:"adding Stories for findings"}[m]:
t==="gate"?`gate ${n}`:t==="verify"?`gate ${n} and the review`:{plan:"planning",execute:"building",close:"closing"}[t]}function H({ledger:s},{story:t,stage:n}){return n==="ready"&&s.attempts.some(({ticket:m})=>m===
t.number)?"building":n}function G(s){const{ticket:t,id:n,started:m,local:b}=s;return{ticket:t,work:Z(s),attempt:n,started:m,local:b}}function X(s,t=(0,y.Z)(s)){const{epic:n,ledger:m}=s,b=(0,P.aB)(n,"r\
elease").at(-1)?.version||null,j=new Map(t.stories.map(({story:x})=>[x.id,x.number])),U=(0,a.vC)(n);return{epic:n.number,title:n.title,stage:t.stage,next:V(n,t),stories:t.stories.map(x=>({number:x.story.
number,key:x.story.key,title:x.story.title,stage:U.includes(x.story)?"done":H(s,x),tasks:(0,P.a4)(x.story).length,tasks_built:x.built.length,pull_request:x.pull??null,awaits_approval:x.stage==="approv\
al"?(0,P.v1)(x.task).number:null,blocked_by:x.story.blockers.flatMap(({id:q})=>j.get(q)??[])})),running:m.attempts.map(G),spend:(0,L.g2)(n),halts:[...t.stage==="halted"?[{...t.halt,ticket:n.number,story:null}]:
[],...t.stories.flatMap(x=>x.stage==="halted"?[{...x.halt,ticket:x.story.number,story:x.story.key}]:[])],version:b,pull_request:"pull"in t?t.pull.number:null,release_url:b?m.released??null:null}}function z({
connection:s},t){return f(t,(0,o.Ek)(s))}async function J(s){const t=[];for(const{number:n}of await(0,p.XL)(s))t.push(X(await(0,B.N)(s,n)));return t}const Q=6e4;async function ee(s,t,n){const m=U=>n.toLowerCase().
split(/[\s-]+/).includes(U),b=t&&!m("all")?X(t):{epics:await J(s)};if(!m("json"))return"epics"in b?v(b.epics):z(s,b);const j=[JSON.stringify(b,null,2),JSON.stringify(b)].find(({length:U})=>U<=Q);return j?
(0,h.EU)(j,"json"):"That is more than a comment holds. `epicline status --json` prints it."}}),8985:((N,A,e)=>{e.d(A,{L:()=>p});var o=e(48522),B=e(22509);async function p(h,E){const{step:i}=E,g=c=>({halt:(0,o.
y9)(c,i)}),u=await(h.name==="publish"?(0,B.nd)(h,i,E.result):E.work()).catch(g);if(h.name==="work"){const c=await(0,B._t)(h.folder,i,u);return{summary:u.result===void 0?"":`The work of \`${i}\` is hand\
ed to its publisher.`,halt:u.halt,handOff:{folder:h.folder,digest:c}}}const{result:r}=u,l=r===void 0?{summary:""}:await E.publish({...u,result:r}).catch(c=>({summary:"",...g(c)})),d=l.halt??u.halt;return d&&
await E.report(d),{...l,halt:d}}}),22509:((N,A,e)=>{e.d(A,{_t:()=>O,hK:()=>M,nd:()=>$});var o=e(51455),B=e.n(o),p=e(76760),h=e.n(p),E=e(42047),i=e(95305),g=e(23056),u=e(48522),r=e(61292),l=e(87979);const d={
name:"hand-off.json",maxMegabytes:10},c={name:"commits.bundle",maxMegabytes:200};async function O(T,C,D){const{result:R,bundle:W,halt:k}=D,f=JSON.stringify({v:1,step:C,result:R,halt:k,bundle:W&&(0,i.b)(
W)});await(0,o.mkdir)(T,{recursive:!0});for(const[{name:v},a]of[[d,f],[c,W]])await(0,o.rm)((0,p.join)(T,v),{force:!0}),a&&await(0,o.writeFile)((0,p.join)(T,v),a);return(0,i.b)(f)}function M(T){return new u.
gn("bad-hand-off",`The hand-off was refused: ${T}.`,"Run the step again.")}async function w(T,{name:C,maxMegabytes:D},R){const W=(0,p.join)(T,C),k=await(0,o.lstat)(W).catch(()=>{});if(!k?.isFile())throw M(
`${C} is missing or is not a plain file`);if(k.size>D*2**20)throw M(`${C} is larger than ${D} MB`);const f=await(0,o.readFile)(W);if((0,i.b)(f)!==R)throw M(`${C} is not the file that the work job wrot\
e`);return f}async function $(T,C,D){const R=E.rej({v:E.euz(1),step:E.euz(C),result:D.optional(),halt:r.P.optional(),bundle:E.YjP().optional()}).refine(v=>v.result??v.halt,"it holds neither a result n\
or a halt"),{data:W,error:k}=R.safeParse((0,l.q)((await w(T.folder,d,T.digest)).toString()));if(k)throw M((0,g.OC)(k.issues.map(g.n6)));const f=W.bundle===void 0?void 0:await w(T.folder,c,W.bundle);return{
result:W.result,halt:W.halt,bundle:f}}}),54466:((N,A,e)=>{e.d(A,{b:()=>p,k:()=>h});var o=e(48007),B=e(75878);const p={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function h({
reason_code:E,step_id:i,message:g,required_action:u}){return(0,o.Bv)(`### Stopped: \`${E}\` in \`${i}\``,(0,B.C)(g),(0,B.C)(`**What to do:** ${u}`))}}),72547:((N,A,e)=>{e.d(A,{Fr:()=>i,JQ:()=>g,qA:()=>E});
var o=e(14006),B=e.n(o),p=e(95090),h=e(81076);function E({docs:u}){const r=B()(u.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return l=>r(l)}async function i(u,r,l){const d=[];for(const c of(await(0,p.
u)(u,r)).filter(l)){const O=await u.readFile(r,c),M=O&&(0,h.D4)(O);M&&d.push({path:c,text:M})}return d}function g(u,r,l){return i(u,r,E(l))}}),64844:((N,A,e)=>{e.d(A,{O:()=>l,h:()=>d});var o=e(76760),
B=e.n(o),p=e(95090),h=e(48007),E=e(15330),i=e(91245);const g=5,u=15,r=400;function l({docs:c},O){return o.posix.join(c.epics,String(O),"retro.md")}async function d(c,O,M){const w=new p.P(c,O),$=D=>Number(
D.split("/").at(-2)),T=(await w.paths()).filter(D=>D.endsWith("/retro.md")&&D===l(M,$(D))).sort((D,R)=>$(R)-$(D)).slice(0,g),C=[...(await w.read(T)).values()].flatMap(D=>(0,i.DE)(D,/^refinements$/i)).
map(({text:D})=>(0,E.xv)(D,r));return(0,h.p_)([...new Set(C)].slice(0,u))}})};
