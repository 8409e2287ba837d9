export const id=6171,ids=[6171],modules={9428:((B,T,s)=>{s.d(T,{y:()=>h});var d=s(57264),I=s(31289),i=s(14554),D=s(29291),R=s(81738),v=s(18949),m=s(60007),a=s(37296),c=s(36982),E=s(65902);function h(){
const l=(0,c._Z)("token");if(!l)throw new I.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const f=(0,a.Ng)(l,process.env.GITHUB_REPOSITORY??
""),g=(0,D.U)((0,c._Z)("checks-env")??"");[...Object.values(g),...(0,i.VY)((0,c._Z)("agent-key"))].filter(R.s7).forEach(d.setSecret),(0,v.He)().secrets=[l,...Object.values(g)];const u=process.env.GITHUB_RUN_ID;
return{github:new m.g(f),folder:(0,c.Gl)(),ownsWorkspace:!0,agentKey:(0,c._Z)("agent-key"),checksEnv:g,dryRun:(0,c.tc)("dry-run"),link:u?`${(0,a.Ek)(f)}/actions/runs/${u}`:void 0,log:E.Rm}}}),62535:((B,T,s)=>{
s.d(T,{Ez:()=>g,gf:()=>f,j_:()=>l,rD:()=>h});var d=s(73024),I=s.n(d),i=s(42047),D=s(49567),R=s(5883),v=s(46090);const m=i.Ikc({full_name:i.YjP()}).nullish(),a=i.Ikc({sha:i.YjP(),ref:i.YjP(),repo:m}),c=u=>u.
optional().catch(void 0),E=i.Ikc({issue:c(i.Ikc({number:i.aig(),pull_request:i.L5J().optional()})),comment:c(R.X3),review:c(v.Dl),pull_request:c(i.Ikc({number:i.aig(),base:a,head:a})),merge_group:c(i.
Ikc({base_sha:i.YjP(),head_sha:i.YjP()})),workflow_run:c(i.Ikc({id:i.aig(),head_sha:i.YjP(),head_branch:i.YjP(),head_repository:m})),repository:c(i.Ikc({default_branch:i.YjP()})),before:c(i.YjP()),inputs:c(
i.Ikc({command:i.YjP().nullish(),ticket:D.Yj().nullish()}))});function h(){const u=process.env.GITHUB_EVENT_PATH;return u&&(0,d.existsSync)(u)?i._H3({}).parse(JSON.parse((0,d.readFileSync)(u,"utf8"))):
{}}function l(){const{GITHUB_EVENT_NAME:u="",GITHUB_ACTOR:M="",GITHUB_SHA:j="",GITHUB_RUN_ID:k}=process.env;return{...E.parse(h()),name:u,actor:M,sha:j,run:Number(k)}}function f({name:u,pull_request:M}){
return u==="pull_request"&&M?.head.repo?.full_name!==M?.base.repo?.full_name}function g(u){return f(u)||u.name==="pull_request"&&u.actor==="dependabot[bot]"}}),9495:((B,T,s)=>{s.r(T),s.d(T,{run:()=>k});
var d=s(85173),I=s(92019),i=s(31289),D=s(81251),R=s(21850),v=s(89118),m=s(13420),a=s(46090),c=s(29026),E=s(9428),h=s(62535),l=s(36982);function f({inputs:$,actor:S,run:O}){const y=$?.command?.trim(),w=y&&
(0,D.RM)(`/sprint-${y.replace(/^\/?sprint-/i,"")}`);if(w){if(!$?.ticket)throw new i.gn("missing-ticket","The command has no `ticket`.","Give the number of the Epic, Story, Task or pull request.");return{
command:w,ticket:(0,R.b)("The input `ticket`",$.ticket),by:S,source:`run-${O}`}}}async function g($,{issue:S,pull_request:O}){const y=O?(0,v.xs)(O.head.ref):S&&await(0,c.wg)($.github,S.number);return y===
void 0?[]:[y]}function u($,S){const O=new Map(S.map(U=>[[U.job,U.ticket,U.source].join(),U])),y=JSON.stringify([...O.values()]),w=`"${y.replace(/\W/g,I.e)}"`;return{epics:JSON.stringify($),errands:y,"\
quoted-errands":O.size>0?w:void 0}}const M=["code-review","triage"];async function j($,S){const O=(0,h.j_)(),y=O.comment??a.FS.safeParse((0,h.rD)().comment).data,w=(0,h.rD)().action==="submitted"?O.review:
void 0,U=y?(0,m.oc)(y):w?(0,m.RS)(w):f(O);if(U&&(S==="all"||M.includes(U.command.name))){const L=await(0,m.t6)($,U,S),{epic:x,job:K}=L.data??{},Y=w?await g($,O):[];return{...L,epics:x?[x]:Y,jobs:K?[K]:
[]}}const{epics:W,jobs:G}=O.issue??O.pull_request?{epics:y?[]:await g($,O),jobs:[]}:await(0,m.NJ)($);return{summary:`${(0,d.U9)(W.length,"Epic")} to advance.`,epics:W,jobs:G}}async function k(){const $=(0,E.
y)(),S=(0,l.ij)("scope",["all","review"])??"all",{epics:O,jobs:y,...w}=await j($,S),U=w.halt&&(0,i.Ub)(w.halt.reason_code)==="temporary";return S==="all"&&(O.length>0||y.length>0||U)&&await(0,m.Ie)($),
{...w,outputs:u(O,y)}}}),34758:((B,T,s)=>{s.d(T,{b:()=>d});function d(I){return I instanceof Error?I.message:String(I)}}),44388:((B,T,s)=>{s.d(T,{J:()=>R});var d=s(88004);const I={green:"fill:#dafbe1,\
stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},i=60;function D(v){return(0,d.
xv)((0,d.TN)(v).replace(/`([^`]+)`/g,"$1"),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,m=>`#${m.codePointAt(0)};`)}function R(v){if(v.length===0||v.length>i)return"";const m=new Map(v.map((E,h)=>[E.id,`n${h}`])),
a=v.flatMap((E,h)=>[`n${h}["${D(E.label)}"]:::${E.colour??"grey"}`,...E.after.filter(l=>m.has(l)).map(l=>`${m.get(l)} --> n${h}`)]),c=Object.entries(I).map(([E,h])=>`classDef ${E} ${h}`);return["```me\
rmaid","flowchart LR",...a,...c,"```"].join(`
`)}}),82858:((B,T,s)=>{s.d(T,{No:()=>Ee,EJ:()=>$,FG:()=>F,hr:()=>k,rt:()=>pe,A9:()=>q,c2:()=>J,mQ:()=>te,fj:()=>ee});var d=s(88004),I=s(37296),i=s(66488),D=s(76503),R=s(29026),v=s(46181),m=s(16460),a=s(
85173),c=s(44388),E=s(86496);const h={halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"\
blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},
"awaiting-merge":{text:"\u{1F7E2} ready to merge",colour:"green",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2}\
 merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"grey",rank:5}},l=30,f=60,g=10,u=20,M=({title:t})=>(0,d.mG)((0,d.xv)(t,80));function j({stories:t}){const e=t.filter(({stage:n})=>n!==
"dropped");return[e.filter(({stage:n})=>n==="done").length,e.length]}function k(t){const[e,n]=j(t),o=n===0?0:Math.floor(u*e/n);return"\u2588".repeat(o).padEnd(u,"\u2591")}function $({cost:t,tokens:e,seconds:n}){
return[t>0&&`${t.toFixed(2)} USD`,e>0&&`${e.toLocaleString("en")} tokens`,n>0&&`${(0,E.TV)(n)} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function S(t){const[e,n]=j(t),o=`Spent: ${$(t.spend)}`;
return n===0||t.single?o:`\`${k(t)}\` **${e} of ${(0,a.U9)(n,"Story","Stories")} merged** \xB7 ${o}`}function O(t){return t.replace(/\n\s*```[^]*/,"")}function y({halts:t,stories:e}){return[...t.map(({
ticket:n,reason_code:o,message:p,required_action:P})=>`#${n} ${(0,d.aY)(o)}: ${(0,d.mG)((0,d.xv)(O(p),240))} **${(0,d.mG)((0,d.xv)(P,240))}**`),...e.flatMap(({number:n,awaits_approval:o})=>o?`#${o} ne\
eds \`/sprint-approve\`${o===n?"":`, and holds #${n}`}.`:[])]}function w(t,e){const n=`${e}/actions?query=event%3Aworkflow_dispatch`;return t.running.map(({ticket:o,work:p,attempt:P,local:r,run:C})=>{
const X=C?`${e}/actions/runs/${C}`:n,N=M(t.stories.find(({number:Z})=>Z===o)??t);return`#${o} ${N}: ${p}, ${r?"on the command line":`in the run [${P}](${X})`}`})}function U(t,e){return t.length<=e?t:t.
toSorted((n,o)=>h[n.stage].rank-h[o.stage].rank).slice(0,e)}function W({stories:t}){const e=U(t,l).map(({number:n,title:o,blocked_by:p,stage:P})=>({id:String(n),label:`#${n} ${o}`,after:p.map(String),
colour:h[P].colour}));return(0,a.Bv)((0,c.J)(e),t.length>l&&`The graph shows the ${l} Stories that are nearest to being worked on.`)}function G({epic:t,single:e,stories:n}){const o=U(n,f).map(r=>[`#${r.
number} ${M(r)}`,h[r.stage].text,`${r.tasks_built}/${r.tasks}`,r.pull_request?`#${r.pull_request}`:""]),p=(0,a.tp)([e?"Issue":"Story","State","Tasks","Pull request"],o);if(n.length<=l)return p;const P=n.
length>f&&`\`epicline status --epic ${t}\` lists the other ${n.length-f}.`;return(0,a.Bv)("<details><summary>Stories</summary>",p,P,"</details>")}function L(t,e){const{next:n,release_url:o}=t;return(0,a.
Bv)("## Status",S(t),`**Next:** ${n}${o?` [See the release](${o}).`:""}`,(0,a.uW)("Stuck",(0,a.p_)((0,a.Tu)(g,y(t)))),(0,a.uW)("Running",(0,a.p_)((0,a.Tu)(g,w(t,e)))),!t.single&&W(t),G(t))}function x(t){
const e=t.map(n=>[`#${n.epic} ${M(n)}`,`\`${k(n)}\` ${j(n).join("/")}`,$(n.spend),n.next]);return(0,a.tp)(["Epic","Stories merged","Spent","Next"],e)||"There is no open Epic."}var K=s(77649),Y=s(71204),
V=s(18822),se=s(43749),oe=s(11724),ie=s(41872),re=s(65486),A=s(26484),ae=s(83750),Q=s(51475),ce=s(89851);function H(t,e=""){return(0,ae.et)(t)==="findings"?`Decide on each finding with \`/sprint-triage\
 ID fix|wontfix\`, or mend the cause and comment \`/sprint-resume\`${e}.`:t.reason_code==="merge-refused"?"Mend the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the ca\
use, then comment \`/sprint-resume\`${e}.`}function le(t,e){const n=e.find(r=>r.stage==="halted");if(n)return`#${n.story.number} has stopped (\`${n.halt.reason_code}\`). ${H(n.halt," there")}`;const o=e.
find(r=>r.stage==="approval");if(o)return`Read ${(0,A.Po)(o.task)}, and comment \`/sprint-approve\` there to let it be built.`;const p=e.filter(r=>!(0,ce.Is)(r)),P=p.filter(({stage:r})=>r!=="waiting");
return P.some(({story:r})=>(0,V.Rz)(t,r))?"Nothing: the Stories are being built.":P.length>0?"The Stories that were asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epi\
c.":`#${p[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`}function ue(t,e){switch(e.stage){case"new":return e.exported?"The plan is \
in Notion. To build it here, run `plan` with the destination `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"pending":return e.
next;case"planned":return e.stories.some(({stage:n})=>n==="done")?"Comment `/sprint-execute` to build the other Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"\
executing":return le(t,e.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the \
release is being prepared.";case"sign-off":return e.queued?`Nothing: #${e.pull.number} is in the merge queue. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${e.pull.number}, and \
approve its waiting workflow runs if it has any. Merge it, or comment \`/sprint-approve\`, to release ${(0,Q.do)(t,e.version)}.`;case"approved":return`Nothing: #${e.pull.number} is signed off, and mer\
ges once the branch rules allow.`;case"released":return`Nothing: ${(0,Q.do)(t,e.version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`\
The Epic has stopped (\`${e.halt.reason_code}\`). ${H(e.halt)}`;default:return"Nothing: the Epic was closed without a release. Reopen it to go on."}}function de(t,e){const n=`model is at a limit, so t\
he work is paused until ${(0,E.qo)((0,E.uY)(e))}. The first sweep or \`epicline run\` after that goes on with it.`;return t.startsWith("Nothing:")?`Nothing: the ${n}`:`${t} The ${n}`}function fe(t,e){
switch(t.stage){case"waiting":return"Close the issues that block this one, then comment `/sprint-resume`.";case"approval":return"Read this issue, and comment `/sprint-approve` to let it be built.";case"\
awaiting-merge":return t.testedOnBase?`Review #${t.pull}, approve its waiting workflow runs if it has any, and merge it. To have it changed, comment \`/sprint-fix\` there.`:`Review #${t.pull} and merg\
e it. ${e} has moved since it was tested: comment \`/sprint-resume\` to test it again.`;case"verifying":return`Nothing: #${t.pull} is in gate 1 and the review.`;case"merging":return`Nothing: gate 2 is\
 testing #${t.pull} together with ${e}.`;default:return"Nothing: the issue is being built."}}function me({baseBranch:t},e,n){switch(e.stage){case"new":return"Comment `/sprint-execute` to have this iss\
ue built.";case"merged":return"Nothing: the pull request has merged.";case"stopped":return"The issue is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The work has stopped (\`${e.halt.
reason_code}\`). ${H(e.halt)}`;case"closed":return"Nothing: the issue was closed. Reopen it and comment `/sprint-resume` to go on.";default:return fe(n,(0,d.aY)(t.name))}}function F(t){const{step:e,gate:n}=t,
o=(0,oe.sQ)(t);return o?o==="retro"?"the retro":"adding Stories for fixes":e==="gate"?`gate ${n}`:e==="verify"?`gate ${n} and the review`:{plan:"planning",execute:"building",close:"closing"}[e]}function pe({
epic:t},e){const n=F(e).replace(/^./,p=>p.toUpperCase()),o=(0,A.OZ)(t,e.ticket).at(-1)?.title??"";return`${n}: #${e.ticket} ${(0,d.xv)((0,d.pj)(o),60)} (${e.id})`}function he({ledger:t},{story:e,stage:n}){
return n==="ready"&&t.attempts.some(({ticket:o})=>o===e.number)?"building":n}function _e(t){const{ticket:e,id:n,started:o,local:p,run:P}=t;return{ticket:e,work:F(t),attempt:n,started:o,local:p,run:P}}
function J(t,e=(0,se.Z)(t)){const{epic:n,ledger:o}=t,p=(0,A.aB)(n,"release").at(-1)?.version||null,P=new Map(e.stories.map(({story:_})=>[_.id,_.number])),r=e.stories.find(({story:_})=>_.single),C=(0,Y.
M3)(t,e.stories).map(({ticket:_,id:z,severity:ve,file_line:Oe,summary:$e,suggested_fix:Pe})=>({ticket:_,id:z,severity:ve,file_line:Oe,summary:$e,suggested_fix:Pe})),X=(0,K.vC)(n),N=r?me(t,e,r):ue(n,e),
Z=e.stage==="executing"?(0,V.wL)(n,n):void 0,ne=e.stage==="halted"?e.halt:Z,b=["stopped","closed","halted"].includes(e.stage)?void 0:(0,ie.r6)(t);return{epic:n.number,...n.single&&{single:!0},title:n.
title,stage:e.stage,next:b?de(N,b.until):N,...b&&{paused_until:b.until},stories:e.stories.map(_=>({number:_.story.number,key:_.story.key,title:_.story.title,stage:X.includes(_.story)?"done":he(t,_),tasks:(0,A.
a4)(_.story).length,tasks_built:_.built.length,pull_request:_.pull??null,awaits_approval:_.stage==="approval"?(0,A.v1)(_.task).number:null,blocked_by:_.story.blockers.flatMap(({id:z})=>P.get(z)??[])})),
running:o.attempts.map(_e),...C.length>0&&{advice:C},spend:(0,re.g2)(n),halts:[...ne?[{...ne,ticket:n.number,story:null}]:[],...e.stories.flatMap(_=>_.stage==="halted"&&!r?[{..._.halt,ticket:_.story.number,
story:_.story.key}]:[])],version:p,pull_request:"pull"in e?e.pull.number:r?.pull??null,release_url:p?o.released??null:null}}function q({connection:t},e){return L(e,(0,I.Ek)(t))}async function ee(t,e){
const n=J(e),o=e.ledger.attempts.filter(({local:r,run:C})=>!r&&!C),p=o.length>0?await(0,D.ky)(t,o).catch(i.of):[],P=r=>p?.find(({id:C})=>C===r)?.runs[0]?.id;return{...n,running:n.running.map(r=>({...r,
run:r.run??P(r.attempt)}))}}async function te(t){const e=(await(0,m.XL)(t)).map(({number:o})=>o),n=[];for(const o of[...e,...await(0,R.E8)(t)])n.push(J(await(0,v.Fl)(t,o)));return n}const ge=6e4;async function Ee(t,e,n){
const o=r=>n.toLowerCase().split(/[\s-]+/).includes(r),p=e&&!o("all")?await ee(t,e):{epics:await te(t)};if(!o("json"))return"epics"in p?x(p.epics):q(t,p);const P=[JSON.stringify(p,null,2),JSON.stringify(
p)].find(({length:r})=>r<=ge);return P?(0,d.EU)(P,"json"):"That is more than a comment holds. `epicline status --json` prints it."}}),29026:((B,T,s)=>{s.d(T,{E8:()=>h,Nh:()=>a,eV:()=>E,wg:()=>c});var d=s(
42047),I=s(31289),i=s(23470),D=s(23656),R=s(18290),v=s(46181),m=s(16460);async function a(l,f,{starting:g=!1}={}){const{epic:u,isPlain:M}=await(0,m.Pj)(l,f);return u!==void 0?(0,v.N2)(l,u):g&&M||(0,i.
WF)(await(0,R.$)(l,f))?(0,v.TX)(l,f):void 0}async function c(l,f){const{epic:g}=await(0,m.Pj)(l,f);return g??((0,i.WF)(await(0,R.$)(l,f))?f:void 0)}async function E(l,f){const{epic:g,isPlain:u}=await(0,m.
Pj)(l,f);if(g!==void 0){const j=g===f?`#${f} is an Epic.`:`#${f} belongs to the Epic #${g}.`;throw new I.gn("bad-input",j,`Use \`--epic ${g}\`.`)}const M=await(0,v.TX)(l,f);if(!u&&!(0,i.WF)(M.epic))throw(0,m.
O7)(f);return M}async function h(l){const f=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, labels: ["agent::ready", "agent::executing", "agent::review", "agent::blocked"]) {
        ${D.KL} nodes { ${m.cf} }
      }
    }
  }`,g=d.Ikc({issues:(0,D.ZZ)(m.wJ)}),u=async j=>(await l.queryRepository(f,{after:j},g)).issues,M=[];for(const j of await(0,D.Bq)(await u(null),u)){const k=(0,m.$t)(j).epic===void 0&&await(0,R.G)(l,j.
number);k&&(0,i.WF)(k)&&M.push(j.number)}return M}}),18290:((B,T,s)=>{s.d(T,{$:()=>v,G:()=>m});var d=s(42047),I=s(66488),i=s(16460),D=s(73961);async function R(a,c){const E=`query ($owner: String!, $r\
epo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${D.ST}`,{issue:h}=await a.queryRepository(E,{number:c},d.Ikc({issue:D.jT}));return(0,D.sT)(a,h,c)}function v(a,c){return R(a,c).catch((0,i.DK)(a,c))}function m(a,c){return R(a,c).catch(I.UT)}})};
