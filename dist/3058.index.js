export const id=3058,ids=[3058],modules={83058:((D,S,o)=>{o.r(S),o.d(S,{run:()=>l,statusText:()=>b});var k=o(81127),x=o(15330),$=o(73181),f=o(85217);function b(d){const{epic:m,title:h,stage:u,stories:g,
running:v,halts:y,spend:E,next:M}=d;return[`#${m} ${(0,x.TN)(h)}: ${u}`,`${(0,$.hr)(d)}  Spent: ${(0,$.EJ)(E)}`,...g.map(p=>`  ${p.stage.padEnd(10)}${p.tasks_built}/${p.tasks}  #${p.number} ${(0,x.TN)(
p.title)}`),...v.map(({ticket:p,work:O,attempt:T})=>`Running: #${p} ${O} (${T})`),...y.map(({ticket:p,reason_code:O,message:T})=>`Stuck: #${p} ${O}: ${(0,x.TN)(T)}`),`Next: ${M}`].join(`
`)}async function l(d){const m=d.has("epic")?d.ticket("epic"):void 0,{github:h}=await(0,f.y)(d),u=m?[(0,$.c2)(await(0,k.N)(h,m))]:await(0,$.hE)(h);return{json:m&&u[0]||{epics:u},text:u.map(b).join(`

`)||"There is no open Epic."}}}),44602:((D,S,o)=>{o.d(S,{J:()=>b});var k=o(15330);const x={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:\
#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},$=60;function f(l){return(0,k.xv)((0,k.TN)(l),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,d=>`#${d.codePointAt(0)};`)}
function b(l){if(l.length===0||l.length>$)return"";const d=new Map(l.map((u,g)=>[u.id,`n${g}`])),m=l.flatMap((u,g)=>[`n${g}["${f(u.label)}"]:::${u.colour??"grey"}`,...u.after.filter(v=>d.has(v)).map(v=>`${d.
get(v)} --> n${g}`)]),h=Object.entries(x).map(([u,g])=>`classDef ${u} ${g}`);return["```mermaid","flowchart LR",...m,...h,"```"].join(`
`)}}),73181:((D,S,o)=>{o.d(S,{No:()=>ee,EJ:()=>p,FG:()=>L,hr:()=>M,A9:()=>P,c2:()=>w,hE:()=>B});var k=o(78063),x=o(81127),$=o(53654),f=o(15330),b=o(82390),l=o(48007),d=o(44602);const m={halted:{text:"\
\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 an\
d review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{
text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"grey",rank:5}},h=30,u=60,g=10,v=20,y=({title:n})=>(0,f.
mG)((0,f.xv)(n,80));function E({stories:n}){const e=n.filter(({stage:t})=>t!=="dropped");return[e.filter(({stage:t})=>t==="done").length,e.length]}function M(n){const[e,t]=E(n),r=t===0?0:Math.floor(v*
e/t);return"\u2588".repeat(r).padEnd(v,"\u2591")}function p({cost:n,tokens:e,seconds:t}){return[n>0&&`${n.toFixed(2)} USD`,e>0&&`${e.toLocaleString("en")} tokens`,t>0&&`${t<120?`${Math.ceil(t)} s`:`${Math.
round(t/60)} min`} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function O(n){const[e,t]=E(n),r=`Spent: ${p(n.spend)}`;return t===0?r:`\`${M(n)}\` **${e} of ${(0,l.U9)(t,"Story","Stories")}\
 merged** \xB7 ${r}`}function T({halts:n,stories:e}){return[...n.map(({ticket:t,reason_code:r,message:i,required_action:a})=>`#${t} ${(0,f.aY)(r)}: ${(0,f.mG)((0,f.xv)(i,240).replaceAll("`",""))} **${(0,f.
mG)((0,f.xv)(a,160).replaceAll("`",""))}**`),...e.flatMap(({number:t,awaits_approval:r})=>r?`#${r} needs \`/sprint-approve\`${r===t?"":`, and holds #${t}`}.`:[])]}function I(n,e){const t=`${e}/actions\
?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return n.running.map(({ticket:r,work:i,attempt:a,local:c})=>{const s=y(n.stories.find(({number:A})=>A===r)??n);return`#${r} ${s}: ${i}, ${c?"on the c\
ommand line":`in the run [${a}](${t})`}`})}function j(n,e){return n.length<=e?n:n.toSorted((t,r)=>m[t.stage].rank-m[r.stage].rank).slice(0,e)}function U({stories:n}){const e=j(n,h).map(({number:t,title:r,
blocked_by:i,stage:a})=>({id:String(t),label:`#${t} ${r}`,after:i.map(String),colour:m[a].colour}));return(0,l.Bv)((0,d.J)(e),n.length>h&&`The graph shows the ${h} Stories that are nearest to being wo\
rked on.`)}function W({epic:n,stories:e}){const t=j(e,u).map(a=>[`#${a.number} ${y(a)}`,m[a.stage].text,`${a.tasks_built}/${a.tasks}`,a.pull_request?`#${a.pull_request}`:""]),r=(0,l.tp)(["Story","Stat\
e","Tasks","Pull request"],t);if(e.length<=h)return r;const i=e.length>u&&`\`epicline status --epic ${n}\` lists the other ${e.length-u}.`;return(0,l.Bv)("<details><summary>Stories</summary>",r,i,"</d\
etails>")}function J(n,e){const{next:t,release_url:r}=n;return(0,l.Bv)("## Status",O(n),`**Next:** ${t}${r?` [See the release](${r}).`:""}`,(0,l.uW)("Stuck",(0,l.p_)((0,b.T)(g,T(n)))),(0,l.uW)("Runnin\
g",(0,l.p_)((0,b.T)(g,I(n,e)))),U(n),W(n))}function K(n){const e=n.map(t=>[`#${t.epic} ${y(t)}`,`\`${M(t)}\` ${E(t).join("/")}`,p(t.spend),t.next]);return(0,l.tp)(["Epic","Stories merged","Spent","Nex\
t"],e)||"There is no open Epic."}var X=o(20340),G=o(8024),F=o(33114),H=o(6121),N=o(92677),C=o(81601),Y=o(29320),Z=o(73010);function R({reason_code:n,required_action:e},t=""){return n==="gate-failed"&&
e.includes("/sprint-triage")?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resume\`${t}.`:n==="merge-refused"?"Mend the cause, then merge the \
pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${t}.`}function z(n,e){const t=e.find(c=>c.stage==="halted");if(t)return`#${t.story.number} has stoppe\
d (\`${t.halt.reason_code}\`). ${R(t.halt," there")}`;const r=e.find(c=>c.stage==="approval");if(r)return`Read ${(0,N.Po)(r.task)}, and comment \`/sprint-approve\` there to let it be built.`;const i=e.
filter(c=>!(0,Z.Is)(c)),a=i.filter(({stage:c})=>c!=="waiting");return a.some(({story:c})=>(0,Y.cq)(n,c))?"Nothing: the Stories are being built.":a.length>0?"The Stories that were asked for wait for th\
eir blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${i[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`}function Q(n,e){
switch(e.stage){case"new":return e.exported?"The plan is in Notion. To build it here, run `plan` with the destination `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"\
Nothing: the plan is being made.";case"pending":return e.next;case"planned":return e.stories.some(({stage:t})=>t==="done")?"Comment `/sprint-execute` to build the other Stories.":"Read the plan, edit \
its tickets as you like, then comment `/sprint-execute`.";case"executing":return z(n,e.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"\
landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return e.queued?`Nothing: #${e.pull.number} is in the merge queue. If the queue drops it, commen\
t \`/sprint-approve\` again.`:`Review #${e.pull.number}, and approve its waiting workflow runs if it has any. Merge it, or comment \`/sprint-approve\`, to release ${(0,C.do)(e.version)}.`;case"approve\
d":return`Nothing: #${e.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothing: ${(0,C.do)(e.version)} is released.`;case"stopped":return"The Epic is on hol\
d. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${e.halt.reason_code}\`). ${R(e.halt)}`;case"closed":return"Nothing: the Epic was closed without a release. Reopen it\
 to go on."}}function L(n){const{step:e,gate:t}=n,r=(0,G.SM)(n);return r?{retro:"the retro",fix:"adding Stories for findings"}[r]:e==="gate"?`gate ${t}`:e==="verify"?`gate ${t} and the review`:{plan:"\
planning",execute:"building",close:"closing"}[e]}function V({ledger:n},{story:e,stage:t}){return t==="ready"&&n.attempts.some(({ticket:r})=>r===e.number)?"building":t}function q(n){const{ticket:e,id:t,
started:r,local:i}=n;return{ticket:e,work:L(n),attempt:t,started:r,local:i}}function w(n,e=(0,F.Z)(n)){const{epic:t,ledger:r}=n,i=(0,N.aB)(t,"release").at(-1)?.version||null,a=new Map(e.stories.map(({
story:s})=>[s.id,s.number])),c=(0,X.vC)(t);return{epic:t.number,title:t.title,stage:e.stage,next:Q(t,e),stories:e.stories.map(s=>({number:s.story.number,key:s.story.key,title:s.story.title,stage:c.includes(
s.story)?"done":V(n,s),tasks:(0,N.a4)(s.story).length,tasks_built:s.built.length,pull_request:s.pull??null,awaits_approval:s.stage==="approval"?(0,N.v1)(s.task).number:null,blocked_by:s.story.blockers.
flatMap(({id:A})=>a.get(A)??[])})),running:r.attempts.map(q),spend:(0,H.g2)(t),halts:[...e.stage==="halted"?[{...e.halt,ticket:t.number,story:null}]:[],...e.stories.flatMap(s=>s.stage==="halted"?[{...s.
halt,ticket:s.story.number,story:s.story.key}]:[])],version:i,pull_request:"pull"in e?e.pull.number:null,release_url:i?r.released??null:null}}function P({connection:n},e){return J(e,(0,k.Ek)(n))}async function B(n){
const e=[];for(const{number:t}of await(0,$.XL)(n))e.push(w(await(0,x.N)(n,t)));return e}const _=6e4;async function ee(n,e,t){const r=c=>t.toLowerCase().split(/[\s-]+/).includes(c),i=e&&!r("all")?w(e):
{epics:await B(n)};if(!r("json"))return"epics"in i?K(i.epics):P(n,i);const a=[JSON.stringify(i,null,2),JSON.stringify(i)].find(({length:c})=>c<=_);return a?(0,f.EU)(a,"json"):"That is more than a comm\
ent holds. `epicline status --json` prints it."}})};
