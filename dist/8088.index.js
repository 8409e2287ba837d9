export const id=8088,ids=[8088,3058,6927,5246],modules={16957:((L,D,n)=>{n.d(D,{runLocally:()=>u});var _=n(6498),m=n(28878),P=n(68306),f=n(81127),l=n(51711),p=n(22926),d=n(48522),O=n(89402),E=n(59174),
h=n(73181),T=n(92832),g=n(77419);const s={name:"all"};async function e(a,o){const i={target:{attempt:o},failOn:void 0},r=()=>(0,_.FD)(a,s,{...i,gate:o.gate??1});switch(o.step){case"plan":return(0,O.bu)(
a,s,{attempt:o,notionToken:process.env.NOTION_TOKEN});case"execute":return(0,P.Ld)(a,s,{attempt:o});case"gate":return r();case"verify":{const t=await r();return t.data?.verdict==="pass"?(0,E.rl)(a,s,{
...i,audited:t.data.audited}):t}case"close":return(0,m.closeEpic)(a,s,o)}}async function u(a,{epic:o,command:i,argument:r}){const t={...a,ownsWorkspace:!1},c=await(0,f.N)(t.github,o);if((0,T.B)(t,c),(0,p.
o4)(c.configFile),await(0,T.ok)(t,c.defaultBranch.head),t.dryRun)return{summary:`Dry run: nothing was started.

${(0,h.A9)(t.github,(0,h.c2)(c))}`,data:(0,h.c2)(c)};await(0,l.catchUp)(t,c),await(0,l.recordOrder)(t,o,{name:i,argument:r});const v=c.ledger.attempts.filter(({local:j})=>j).map(({id:j})=>j),M=[],I=new Map;
let R;const B=j=>{t.log(`Starting ${(0,h.FG)(j)} for #${j.ticket}`);const C=e(t,j).then(({halt:A})=>A&&t.log(`#${j.ticket}: ${A.message}`)).catch(A=>{A instanceof d.gn?t.log(`#${j.ticket}: ${A.message}`):
R=A instanceof Error?A:new Error(String(A))}).finally(()=>M.push(j.id));return I.set(j.id,C),Promise.resolve()};try{for(;;){const j=[...M];for(const $ of j)I.delete($);const{summary:C,data:A}=await(0,g.
n)(t,{epic:o,ended:j,abandoned:v,local:!0,launch:B});if(I.size===0)return A.project&&t.log(A.project),{summary:C,data:A.status};if(await Promise.race(I.values()),R)throw R}}finally{await Promise.all(I.
values())}}}),21416:((L,D,n)=>{n.d(D,{J:()=>O,U:()=>d});var _=n(48522),m=n(83823),P=n(69304);const f=30,l=8e3,p=127;function d(E){return Object.fromEntries(E.split(/\r?\n/).flatMap((h,T)=>{if(/^\s*(#|$)/.
test(h))return[];const[,g,s=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(h)??[];if(g)return[[g,s]];throw new _.gn("bad-input",`Line ${T+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function O(E,h,T){
const g=Object.fromEntries(Object.entries(E.env).map(([e,u])=>[e,String(u)])),s=(0,P.Qc)({CI:"true",...g,...T});for(const{name:e,command:u,prelude:a=""}of E.commands){const o=["-e","-o","pipefail","-c",
`exec 2>&1
${a}
${u}`],{failure:i,code:r,exceeded:t,stdout:c}=await(0,m.w)("bash",o,{cwd:h,env:s,timeoutMinutes:E.timeoutMinutes??f,spareDaemons:!0});if(i){const v=(0,P.dK)(c,Object.values(T)).slice(-l);return{check:e,
exited:r!==null&&!t,missing:r===p,summary:`The ${e} check (\`${u}\`) ${i}.`,output:v}}}}}),6798:((L,D,n)=>{n.r(D),n.d(D,{run:()=>P});var _=n(52005),m=n(94175);function P(f){return(0,m.drive)(f,{command:"\
close",argument:f.optionalChoice("bump",_.o)??""})}}),94175:((L,D,n)=>{n.r(D),n.d(D,{drive:()=>f,run:()=>l});var _=n(16957),m=n(85217),P=n(83058);async function f(p,d){const O=p.ticket("epic"),{data:E}=await(0,_.
runLocally)(await(0,m.y)(p),{epic:O,...d});return{json:E,text:(0,P.statusText)(E),halts:E.halts}}function l(p){return f(p,{command:"execute",argument:""})}}),83058:((L,D,n)=>{n.r(D),n.d(D,{run:()=>p,statusText:()=>l});
var _=n(81127),m=n(15330),P=n(73181),f=n(85217);function l(d){const{epic:O,title:E,stage:h,stories:T,running:g,halts:s,spend:e,next:u}=d;return[`#${O} ${(0,m.TN)(E)}: ${h}`,`${(0,P.hr)(d)}  Spent: ${(0,P.
EJ)(e)}`,...T.map(a=>`  ${a.stage.padEnd(10)}${a.tasks_built}/${a.tasks}  #${a.number} ${(0,m.TN)(a.title)}`),...g.map(({ticket:a,work:o,attempt:i})=>`Running: #${a} ${o} (${i})`),...s.map(({ticket:a,
reason_code:o,message:i})=>`Stuck: #${a} ${o}: ${(0,m.TN)(i)}`),`Next: ${u}`].join(`
`)}async function p(d){const O=d.has("epic")?d.ticket("epic"):void 0,{github:E}=await(0,f.y)(d),h=O?[(0,P.c2)(await(0,_.N)(E,O))]:await(0,P.mQ)(E);return{json:O&&h[0]||{epics:h},text:h.map(l).join(`

`)||"There is no open Epic."}}}),65039:((L,D,n)=>{n.d(D,{S8:()=>T,fB:()=>l,tt:()=>g,ug:()=>h,z9:()=>E});var _=n(42047),m=n(96584),P=n(66645),f=n(28881);const l=_.Ikc({number:_.aig(),id:_.aig()}),p=s=>s?.
split(`
`,1)[0],d=l.extend({body:_.YjP().nullish(),user:P.vJ.nullish()}),O=5;async function E(s,e,{most:u=O,gaps:a=0}={}){const o=[];for(let i=e+1,r=e;o.length<u&&i<=r+a+1;i++){const t={issue_number:i},c=await s.
read({route:"GET /issues/{issue_number}",parameters:t,needs:"issues: read",answer:d}).catch(v=>{if(!(v instanceof f.P_))throw v});c&&(o.push(c),r=i)}return o}function h(s,e,u,a=e.number){const o=({body:i})=>p(
i)===p(u.body);return s.write({route:"POST /issues",parameters:{...u,parent_issue_id:e.id},needs:"issues: write",answer:l,ifLost:async()=>(await T(s,e)).find(o)??(await E(s,a)).find(o)})}function T(s,e){
return s.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:e.number},needs:"issues: read",answer:_.YOg(d)})}async function g(s,{number:e},u){await s.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:e,...u},needs:"issues: write",answer:m.P,ifLost:"repeat"})}}),1281:((L,D,n)=>{n.d(D,{$M:()=>h,Gm:()=>g,K4:()=>s,lY:()=>T,ox:()=>O,wd:()=>p});var _=n(42047),
m=n(48522),P=n(50816),f=n(96584),l=n(28881);async function p(e,u,a,o){try{await e.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:u,ref:a,inputs:{attempt:JSON.stringify(
o)}},needs:"actions: write",answer:f.P,ifLost:"repeat"})}catch(i){throw(0,l.vu)(i,404,422)?new m.gn("missing-workflow",`The workflow \`${u}\` cannot be started on \`${a}\`. ${i.message}`,"Run `epiclin\
e init`, and merge the workflow that it writes into the default branch."):i}}const d=_.Ikc({id:_.aig(),path:_.YjP(),display_title:_.YjP(),status:_.YjP().nullable()});function O(e,u){return e.readPages(
{route:"GET /actions/runs",parameters:{event:"workflow_dispatch",...u},needs:"actions: read",answer:_.Ikc({workflow_runs:_.YOg(d)}).transform(a=>a.workflow_runs)})}async function E(e,u){const a=Math.min(
...u.map(({started:i})=>Date.parse(i)))-6e4,o=await O(e,{created:`>=${(0,P.$P)(a)}`});return u.map(({id:i})=>({id:i,runs:o.filter(({display_title:r})=>r.includes(i))})).filter(i=>i.runs.length>0)}async function h(e,u){
const a=await E(e,u);return new Map(a.map(({id:o,runs:i})=>[o,i.every(({status:r})=>r==="completed")]))}async function T(e,u){const a=(await E(e,u)).flatMap(o=>o.runs);for(const{id:o}of a.filter(({status:i})=>i!==
"completed"))await e.write({route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:o},needs:"actions: write",answer:f.P,ifLost:"repeat"}).catch(i=>{if(!(0,l.vu)(i,409))throw i})}async function g(e,u,a){
const o=_.Ikc({name:_.YjP(),conclusion:_.YjP().nullable()});return(await e.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:u},needs:"actions: read",answer:_.Ikc({jobs:_.YOg(o)}).
transform(r=>r.jobs)})).filter(r=>r.name.split(" / ").at(-1)===a).map(({conclusion:r})=>r)}async function s(e,u){try{return await e.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{
run_id:u},needs:"actions: write",answer:f.P,ifLost:"repeat"}),!0}catch(a){if(a instanceof l.P_)return!1;throw a}}}),44050:((L,D,n)=>{n.d(D,{m:()=>_});function _(m,P){let f=1;for(let l=m.indexOf(`
`);l>=0&&l<P;l=m.indexOf(`
`,l+1))f++;return f}}),72901:((L,D,n)=>{n.d(D,{G8:()=>i,UX:()=>e,Y3:()=>o,a4:()=>a,xD:()=>g,yR:()=>T,z_:()=>u});var _=n(77598),m=n.n(_),P=n(66645),f=n(81127),l=n(48522),p=n(29320),d=n(92677),O=n(92832),
E=n(54466),h=n(43578);const T={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function g(r,t){return`${r}-${t}-${(0,_.randomBytes)(4).toString("hex")}`}function s(r,t,c){
const v=M=>M.step==="verdict"&&M.verdict==="pass"&&M.check!==c;return(0,d.Mc)(r).some(M=>M.attempt===t&&!v(M))||(0,d.h$)(r,"halt").some(({attempt:M})=>M===t)}async function e(r,t,c){const v=await(0,f.
e)(r.github,t),M=v.ledger.attempts.find(({id:R})=>R===t.id),I=M&&(0,d.OZ)(v.epic,M.ticket).at(-1);if(!(!I||s(I,M.id,c)))return{context:r,snapshot:v,ticket:I,attempt:M,stamp:{attempt:M.id,epoch:M.epoch}}}
function u(r,t,c){(0,O.B)(r,t);const v={attempt:g("direct",c.number),epoch:(0,p.Fz)(t.epic,c)};return{context:r,snapshot:t,ticket:c,attempt:void 0,stamp:v}}function a({context:r,ticket:t,attempt:c},v){
const M=(0,h.rM)((0,d.Mc)(t),{...v,started:c?.started,at:r.github.now()});return(0,P.AJ)(r.github,t,"report",{ticket:t.number,entries:M},(0,h.B1)(M))}function o({github:r,link:t},c,v,M){const I=(0,E.zA)(
v,"Then comment `/sprint-resume` here.",t);return(0,P.X_)(r,c,"halt",{ticket:c.number,attempt:M,halt:v},I)}async function i({context:r,ticket:t,attempt:c},v){const M=(0,l.Ub)(v.reason_code);r.dryRun||
M==="passing"||M==="input"&&!c||await o(r,t,v,c?.id).catch((0,O.H3)(r,t.number))}}),54466:((L,D,n)=>{n.d(D,{bk:()=>P,kc:()=>f,zA:()=>l});var _=n(48007),m=n(75878);const P={pass:"\u2705 passed",fail:"\u274C\
 failed","not-run":"\u26AA not run"};function f({reason_code:p,step_id:d,message:O,required_action:E}){return(0,_.Bv)(`### Stopped: \`${p}\` in \`${d}\``,(0,m.C)(O),(0,m.C)(`**What to do:** ${E}`))}function l(p,d,O){
return(0,_.Bv)(f(p),O?`${d} ([log](${O}))`:d)}}),43578:((L,D,n)=>{n.d(D,{B1:()=>g,Td:()=>d,rM:()=>h});var _=n(48007),m=n(15330),P=n(49710),f=n(54466);const l=30,p=12;function d(s){return s.slice(0,p).
map(({id:e,fingerprint:u,severity:a,rule:o,summary:i,file_line:r,suggested_fix:t})=>({id:e,fingerprint:u,severity:a,rule:o,summary:i,file_line:(0,m.xv)(r,200),suggested_fix:t}))}function O(s,e){return e.
step!=="verdict"||s.step!=="verdict"?e.step==="build"&&e.attempt===s.attempt:e.verdict==="pass"&&e.check===s.check&&e.head===s.head&&e.merge===s.merge}function E(s){return s.step!=="verdict"?s:{...s,findings:s.
findings.slice(0,1).map(e=>({...e,suggested_fix:""}))}}function h(s,e){const u=s.filter(t=>!O(e,t)),a=[...e.step==="verdict"&&e.verdict==="fail"?u.map(E):u,e],o=new Map(a.map(t=>[t.step,t])),i=a.filter(
(t,c)=>o.get(t.step)===t||c>=a.length-l),r=[...a.filter(t=>!i.includes(t)),...s.filter(t=>t.step==="verdict"&&O(e,t))];return i.map((t,c)=>c===0&&r.length>0?{...t,...(0,P.G)([t,...r])}:t)}function T(s){
switch(s.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,_.U9)(s.tasks.length,"Task")} built, at ${s.head.slice(0,7)}${s.pull?`, in #${s.pull}`:""}`;case"release":return`Ve\
rsion ${(0,m.mG)(s.version)} prepared, at ${s.head.slice(0,7)}`;case"verdict":{const e=s.findings.map(({summary:a,file_line:o})=>`${(0,m.mG)(a)} ${o&&(0,m.aY)(o)}`);return`${`\`${s.check}\` ${f.bk[s.verdict]}\
 on ${(s.merge??s.head).slice(0,7)}`}
${(0,_.p_)(e)}`.trim()}}}function g(s){return(0,_.Bv)("### Results",(0,_.p_)(s.map(T)))}})};
