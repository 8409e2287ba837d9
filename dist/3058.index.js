export const id=3058,ids=[3058],modules={83058:((A,b,s)=>{s.r(b),s.d(b,{run:()=>u,statusText:()=>y});var D=s(81127),R=s(15330),x=s(73181),p=s(85217);function y(v){const{epic:P,title:m,stage:l,stories:f,
running:_,halts:a,spend:d,next:M}=v;return[`#${P} ${(0,R.TN)(m)}: ${l}`,`${(0,x.hr)(v)}  Spent: ${(0,x.EJ)(d)}`,...f.map(r=>`  ${r.stage.padEnd(10)}${r.tasks_built}/${r.tasks}  #${r.number} ${(0,R.TN)(
r.title)}`),..._.map(({ticket:r,work:i,attempt:c})=>`Running: #${r} ${i} (${c})`),...a.map(({ticket:r,reason_code:i,message:c})=>`Stuck: #${r} ${i}: ${(0,R.TN)(c)}`),`Next: ${M}`].join(`
`)}async function u(v){const P=v.has("epic")?v.ticket("epic"):void 0,{github:m}=await(0,p.y)(v),l=P?[(0,x.c2)(await(0,D.N)(m,P))]:await(0,x.mQ)(m);return{json:P&&l[0]||{epics:l},text:l.map(y).join(`

`)||"There is no open Epic."}}}),44602:((A,b,s)=>{s.d(b,{J:()=>y});var D=s(15330);const R={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:\
#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},x=60;function p(u){return(0,D.xv)((0,D.TN)(u),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,v=>`#${v.codePointAt(0)};`)}
function y(u){if(u.length===0||u.length>x)return"";const v=new Map(u.map((l,f)=>[l.id,`n${f}`])),P=u.flatMap((l,f)=>[`n${f}["${p(l.label)}"]:::${l.colour??"grey"}`,...l.after.filter(_=>v.has(_)).map(_=>`${v.
get(_)} --> n${f}`)]),m=Object.entries(R).map(([l,f])=>`classDef ${l} ${f}`);return["```mermaid","flowchart LR",...P,...m,"```"].join(`
`)}}),33114:((A,b,s)=>{s.d(b,{Z:()=>M,n:()=>f});var D=s(28934),R=s(77880),x=s(48522),p=s(19435),y=s(81601),u=s(29320),v=s(49142),P=s(75988),m=s(20709),l=s(73010);function f(r,i){if((0,m.wS)(r)||!i.some(
({stage:g})=>g==="done"))return;const c=r.ledger.landed.at(-1)??r.pulls.findLast(({mergeCommit:g,headBranch:O})=>g&&O!==(0,y.QL)(r.epic.number))?.mergeCommit;return new x.gn("branch-missing",`The bran\
ch \`${(0,y.QL)(r.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicline saw on it is ${c}.`)}const _=["pull-request-closed","gate-failed","merge-refused",
"merge-conflict","push-refused","attempts-exhausted","spend-cap"];function a({step_id:r,reason_code:i}){return r==="advance"&&!_.includes(i)}function d(r,i){const{epic:c}=r,g=(0,p.$P)(c,c),O=(0,P.y5)(
r);if(O)return r.ledger.released?{stage:"released",...O}:g&&a(g.halt)?g:{stage:"releasing",...O};if(!c.open)return{stage:"closed"};if((0,u.id)(c))return{stage:"stopped"};if(g)return g;const S=(0,v.gW)(
r);if(S)return S;const k=i.filter(({story:L})=>(0,u.cq)(c,L));if(k.length===0)return{stage:"planned"};const j=f(r,i);if(j)return(0,p.Qg)(j);if(!k.every(l.Is))return{stage:"executing"};if(!i.every(l.Is))
return{stage:"planned"};const C=(0,m.wS)(r);return C&&(0,D.wH)(r)?(0,R.S)(r,C):{stage:"built"}}function M(r){const i=(0,l.kb)(r);return{...d(r,i),stories:i}}}),49142:((A,b,s)=>{s.d(b,{H9:()=>u,Ir:()=>v,
gW:()=>_,lL:()=>m,wZ:()=>P});var D=s(29320),R=s(77133),x=s(30515),p=s(92677),y=s(50816);function u(a){return(0,p.aB)(a,"plan").length>0?!0:(0,p.h$)(a,"plan").every(({revises:d})=>d)&&(0,p.pc)(a,"story").
length>0}function v(a,{applied:d}=(0,x.G5)(a)){const M=u(a)?(0,D.Tl)((0,p.dz)(a),"replan"):(0,D.Tl)([a],"plan","replan"),r=Math.max(0,...M.filter(({argument:g})=>(0,R.FZ)(g)).map(D.G1)),i=Math.max(r,...d.
map(({answers:g=0})=>g)),c=M.filter(g=>(0,D.G1)(g)>i);return{orders:c,asked:c.map(D.G1).at(-1),cancelled:r}}function P(a){const d=(0,x.G5)(a),{cleared:M,open:r,exported:i}=d;if(M)return{need:"tickets",
stored:M};const c=u(a),{asked:g,cancelled:O}=v(a,d),S=r.findLast(({id:j,answers:C=0})=>(C||j)>O);return S&&(g??0)<=(S.answers??0)?S===i?void 0:{need:"approval",stored:S}:g?{need:"draft",subject:c||r.length>
0?`draft-${g}`:""}:!c&&r.length===0&&(0,p.h$)(a,"plan").length>0?{need:"draft",subject:""}:void 0}function m({revises:a}){return a?"Read the proposed change on the Epic. Comment `/sprint-approve` ther\
e to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what to chang\
e."}const l=3;function f({epic:a,ledger:d,now:M},r){if(d.attempts.some(({ticket:O})=>O===a.number))return!1;const i=(0,p.dz)(a).flatMap(({marker:O,createdAt:S})=>O?[S]:[]),c=[r.at,...i].reduce((O,S)=>Math.
max(O,Date.parse(S)),0),g=(0,D.Tl)([a],"plan","approve","resume");return Date.parse(M)-c<l*6e4&&!g.some(({comment:O})=>Date.parse(O.at)>=c)}function _(a){const{epic:d,now:M}=a,r=P(d),i=k=>({stage:"pla\
nning",work:{step:"plan",ticket:d.number,epoch:(0,D.Fz)(d,d),subject:k}});if(!r)return u(d)?void 0:{stage:"new",exported:(0,x.G5)(d).exported!==void 0};if(r.need==="draft")return i(r.subject);if(r.need===
"approval")return{stage:"pending",next:m(r.stored)};const[c]=(0,p.h$)(d,"pause");if(c&&Date.parse(M)<Date.parse(c.until))return{stage:"pending",next:`Nothing: GitHub limits writes by the hour, so the \
first sweep after ${(0,y.qo)(c.until)} goes on creating the tickets.`};if(f(a,r.stored))return{stage:"pending",next:"Nothing: the tickets are being created. If that run has died, the sweep finishes th\
em."};const{waits:g,revises:O,id:S}=r.stored;return i(c||g||O?`tickets-${S}-${c?.round??0}`:"")}}),6121:((A,b,s)=>{s.d(b,{FZ:()=>P,eR:()=>u,g2:()=>y});var D=s(22926),R=s(48522),x=s(92677),p=s(49710);function y(m){
const l=(0,x.h$)(m,"retro").flatMap(({spent:f})=>f??[]);return(0,p.G)([...(0,x.dz)(m).flatMap(x.Mc),...l])}function u(m,l){const f=_=>Number((l[_]-m[_]).toFixed(4));return{cost:f("cost"),tokens:f("tok\
ens"),seconds:f("seconds")}}const v={cost:"USD",tokens:"tokens",minutes:"minutes"};function P({execute:m},l,f){for(const[_,a]of[["story","Story"],["epic","Epic"]]){const d=(0,p.G)([l[_],f]),M={...d,minutes:d.
seconds/60};for(const r of["cost","tokens","minutes"]){const i=m.caps[_][r];if(!(i===void 0||M[r]<i))return new R.gn("spend-cap",`Agents have spent ${Number(M[r].toFixed(2))} ${v[r]} on this ${a}, and\
 its cap is ${i}. The finished Tasks are kept.`,`Raise \`execute.caps.${_}.${r}\` in ${D.tF} on the default branch.`)}}}}),73181:((A,b,s)=>{s.d(b,{No:()=>te,EJ:()=>i,FG:()=>w,hr:()=>r,A9:()=>K,c2:()=>B,
mQ:()=>G});var D=s(78063),R=s(81127),x=s(53654),p=s(15330),y=s(82390),u=s(48007),v=s(44602),P=s(50816);const m={halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for appro\
val",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"\
blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} \
merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"grey",rank:5}},l=30,f=60,_=10,a=20,d=({title:n})=>(0,p.mG)((0,p.xv)(n,80));function M({stories:n}){const e=n.filter(({stage:t})=>t!==
"dropped");return[e.filter(({stage:t})=>t==="done").length,e.length]}function r(n){const[e,t]=M(n),o=t===0?0:Math.floor(a*e/t);return"\u2588".repeat(o).padEnd(a,"\u2591")}function i({cost:n,tokens:e,seconds:t}){
return[n>0&&`${n.toFixed(2)} USD`,e>0&&`${e.toLocaleString("en")} tokens`,t>0&&`${(0,P.TV)(t)} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function c(n){const[e,t]=M(n),o=`Spent: ${i(n.spend)}`;
return t===0?o:`\`${r(n)}\` **${e} of ${(0,u.U9)(t,"Story","Stories")} merged** \xB7 ${o}`}function g({halts:n,stories:e}){return[...n.map(({ticket:t,reason_code:o,message:h,required_action:E})=>`#${t}\
 ${(0,p.aY)(o)}: ${(0,p.mG)((0,p.xv)(h,240).replaceAll("`",""))} **${(0,p.mG)((0,p.xv)(E,160).replaceAll("`",""))}**`),...e.flatMap(({number:t,awaits_approval:o})=>o?`#${o} needs \`/sprint-approve\`${o===
t?"":`, and holds #${t}`}.`:[])]}function O(n,e){const t=`${e}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return n.running.map(({ticket:o,work:h,attempt:E,local:T})=>{const $=d(n.stories.
find(({number:N})=>N===o)??n);return`#${o} ${$}: ${h}, ${T?"on the command line":`in the run [${E}](${t})`}`})}function S(n,e){return n.length<=e?n:n.toSorted((t,o)=>m[t.stage].rank-m[o.stage].rank).slice(
0,e)}function k({stories:n}){const e=S(n,l).map(({number:t,title:o,blocked_by:h,stage:E})=>({id:String(t),label:`#${t} ${o}`,after:h.map(String),colour:m[E].colour}));return(0,u.Bv)((0,v.J)(e),n.length>
l&&`The graph shows the ${l} Stories that are nearest to being worked on.`)}function j({epic:n,stories:e}){const t=S(e,f).map(E=>[`#${E.number} ${d(E)}`,m[E.stage].text,`${E.tasks_built}/${E.tasks}`,E.
pull_request?`#${E.pull_request}`:""]),o=(0,u.tp)(["Story","State","Tasks","Pull request"],t);if(e.length<=l)return o;const h=e.length>f&&`\`epicline status --epic ${n}\` lists the other ${e.length-f}\
.`;return(0,u.Bv)("<details><summary>Stories</summary>",o,h,"</details>")}function C(n,e){const{next:t,release_url:o}=n;return(0,u.Bv)("## Status",c(n),`**Next:** ${t}${o?` [See the release](${o}).`:""}`,
(0,u.uW)("Stuck",(0,u.p_)((0,y.T)(_,g(n)))),(0,u.uW)("Running",(0,u.p_)((0,y.T)(_,O(n,e)))),k(n),j(n))}function L(n){const e=n.map(t=>[`#${t.epic} ${d(t)}`,`\`${r(t)}\` ${M(t).join("/")}`,i(t.spend),t.
next]);return(0,u.tp)(["Epic","Stories merged","Spent","Next"],e)||"There is no open Epic."}var F=s(8024),H=s(33114),J=s(98088),Q=s(6121),I=s(92677),U=s(81601),X=s(29320),Z=s(73010);function W({reason_code:n,
required_action:e},t=""){return n==="gate-failed"&&e.includes("/sprint-triage")?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resume\`${t}.`:n===
"merge-refused"?"Mend the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${t}.`}function z(n,e){const t=e.find(T=>T.stage==="ha\
lted");if(t)return`#${t.story.number} has stopped (\`${t.halt.reason_code}\`). ${W(t.halt," there")}`;const o=e.find(T=>T.stage==="approval");if(o)return`Read ${(0,I.Po)(o.task)}, and comment \`/sprint\
-approve\` there to let it be built.`;const h=e.filter(T=>!(0,Z.Is)(T)),E=h.filter(({stage:T})=>T!=="waiting");return E.some(({story:T})=>(0,X.cq)(n,T))?"Nothing: the Stories are being built.":E.length>
0?"The Stories that were asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${h[0]?.story.number} and every other open Story wait for a blocker. Close or unlink \
the blockers that will not merge.`}function V(n,e){switch(e.stage){case"new":return e.exported?"The plan is in Notion. To build it here, run `plan` with the destination `github`.":"Comment `/sprint-pl\
an` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"pending":return e.next;case"planned":return e.stories.some(({stage:t})=>t==="done")?"Comment `/sprint-execu\
te` to build the other Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return z(n,e.stories);case"built":return"No Story is open. Comment `/spr\
int-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return e.queued?`Nothing: #${e.pull.number}\
 is in the merge queue. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${e.pull.number}, and approve its waiting workflow runs if it has any. Merge it, or comment \`/sprint-approve\
\`, to release ${(0,U.do)(e.version)}.`;case"approved":return`Nothing: #${e.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothing: ${(0,U.do)(e.version)} i\
s released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${e.halt.reason_code}\`). ${W(e.halt)}`;case"closed":return"Nothi\
ng: the Epic was closed without a release. Reopen it to go on."}}function w(n){const{step:e,gate:t}=n,o=(0,F.SM)(n);return o?{retro:"the retro",fix:"adding Stories for findings"}[o]:e==="gate"?`gate ${t}`:
e==="verify"?`gate ${t} and the review`:{plan:"planning",execute:"building",close:"closing"}[e]}function Y({ledger:n},{story:e,stage:t}){return t==="ready"&&n.attempts.some(({ticket:o})=>o===e.number)?
"building":t}function q(n){const{ticket:e,id:t,started:o,local:h}=n;return{ticket:e,work:w(n),attempt:t,started:o,local:h}}function B(n,e=(0,H.Z)(n)){const{epic:t,ledger:o}=n,h=(0,I.aB)(t,"release").at(
-1)?.version||null,E=new Map(e.stories.map(({story:$})=>[$.id,$.number])),T=(0,J.vC)(t);return{epic:t.number,title:t.title,stage:e.stage,next:V(t,e),stories:e.stories.map($=>({number:$.story.number,key:$.
story.key,title:$.story.title,stage:T.includes($.story)?"done":Y(n,$),tasks:(0,I.a4)($.story).length,tasks_built:$.built.length,pull_request:$.pull??null,awaits_approval:$.stage==="approval"?(0,I.v1)(
$.task).number:null,blocked_by:$.story.blockers.flatMap(({id:N})=>E.get(N)??[])})),running:o.attempts.map(q),spend:(0,Q.g2)(t),halts:[...e.stage==="halted"?[{...e.halt,ticket:t.number,story:null}]:[],
...e.stories.flatMap($=>$.stage==="halted"?[{...$.halt,ticket:$.story.number,story:$.story.key}]:[])],version:h,pull_request:"pull"in e?e.pull.number:null,release_url:h?o.released??null:null}}function K({
connection:n},e){return C(e,(0,D.Ek)(n))}async function G(n){const e=[];for(const{number:t}of await(0,x.XL)(n))e.push(B(await(0,R.N)(n,t)));return e}const ee=6e4;async function te(n,e,t){const o=T=>t.
toLowerCase().split(/[\s-]+/).includes(T),h=e&&!o("all")?B(e):{epics:await G(n)};if(!o("json"))return"epics"in h?L(h.epics):K(n,h);const E=[JSON.stringify(h,null,2),JSON.stringify(h)].find(({length:T})=>T<=
ee);return E?(0,p.EU)(E,"json"):"That is more than a comment holds. `epicline status --json` prints it."}})};
