export const id=8088,ids=[8088,6927,5246],modules={16957:((L,M,t)=>{t.d(M,{runLocally:()=>u});var _=t(6498),f=t(28878),D=t(68306),l=t(81127),E=t(51711),h=t(22926),O=t(48522),v=t(89402),m=t(59174),p=t(
73181),T=t(92832),g=t(77419);const s={name:"all"};async function e(r,o){const i={target:{attempt:o},failOn:void 0},a=()=>(0,_.FD)(r,s,{...i,gate:o.gate??1});switch(o.step){case"plan":return(0,v.bu)(r,
s,{attempt:o,notionToken:process.env.NOTION_TOKEN});case"execute":return(0,D.Ld)(r,s,{attempt:o});case"gate":return a();case"verify":{const n=await a();return n.data?.verdict==="pass"?(0,m.rl)(r,s,{...i,
audited:n.data.audited}):n}case"close":return(0,f.closeEpic)(r,s,o)}}async function u(r,{epic:o,command:i,argument:a}){const n={...r,ownsWorkspace:!1},c=await(0,l.N)(n.github,o);if((0,T.B)(n,c),(0,h.o4)(
c.configFile),await(0,T.ok)(n,c.defaultBranch.head),n.dryRun)return{summary:`Dry run: nothing was started.

${(0,p.A9)(n.github,(0,p.c2)(c))}`,data:(0,p.c2)(c)};await(0,E.catchUp)(n,c),await(0,E.recordOrder)(n,o,{name:i,argument:a});const P=c.ledger.attempts.filter(({local:A})=>A).map(({id:A})=>A),d=[],j=new Map;
let C;const B=A=>{n.log(`Starting ${(0,p.FG)(A)} for #${A.ticket}`);const R=e(n,A).then(({halt:I})=>I&&n.log(`#${A.ticket}: ${I.message}`)).catch(I=>{I instanceof O.gn?n.log(`#${A.ticket}: ${I.message}`):
C=I instanceof Error?I:new Error(String(I))}).finally(()=>d.push(A.id));return j.set(A.id,R),Promise.resolve()};try{for(;;){const A=[...d];for(const U of A)j.delete(U);const{summary:R,data:I}=await(0,g.
n)(n,{epic:o,ended:A,abandoned:P,local:!0,launch:B});if(j.size===0)return I.project&&n.log(I.project),{summary:R,data:I.status};if(await Promise.race(j.values()),C)throw C}}finally{await Promise.all(j.
values())}}}),21416:((L,M,t)=>{t.d(M,{J:()=>v,U:()=>O});var _=t(48522),f=t(83823),D=t(69304);const l=30,E=8e3,h=127;function O(m){return Object.fromEntries(m.split(/\r?\n/).flatMap((p,T)=>{if(/^\s*(#|$)/.
test(p))return[];const[,g,s=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(p)??[];if(g)return[[g,s]];throw new _.gn("bad-input",`Line ${T+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function v(m,p,T){
const g=Object.fromEntries(Object.entries(m.env).map(([e,u])=>[e,String(u)])),s=(0,D.Qc)({CI:"true",...g,...T});for(const{name:e,command:u,prelude:r=""}of m.commands){const o=["-e","-o","pipefail","-c",
`exec 2>&1
${r}
${u}`],{failure:i,code:a,exceeded:n,stdout:c}=await(0,f.w)("bash",o,{cwd:p,env:s,timeoutMinutes:m.timeoutMinutes??l,spareDaemons:!0});if(i){const P=(0,D.dK)(c,Object.values(T)).slice(-E);return{check:e,
exited:a!==null&&!n,missing:a===h,summary:`The ${e} check (\`${u}\`) ${i}.`,output:P}}}}}),6798:((L,M,t)=>{t.r(M),t.d(M,{run:()=>D});var _=t(52005),f=t(94175);function D(l){return(0,f.drive)(l,{command:"\
close",argument:l.optionalChoice("bump",_.o)??""})}}),94175:((L,M,t)=>{t.r(M),t.d(M,{drive:()=>l,run:()=>E});var _=t(16957),f=t(85217),D=t(83058);async function l(h,O){const v=h.ticket("epic"),{data:m}=await(0,_.
runLocally)(await(0,f.y)(h),{epic:v,...O});return{json:m,text:(0,D.statusText)(m),halts:m.halts}}function E(h){return l(h,{command:"execute",argument:""})}}),65039:((L,M,t)=>{t.d(M,{S8:()=>T,fB:()=>E,
tt:()=>g,ug:()=>p,z9:()=>m});var _=t(42047),f=t(96584),D=t(66645),l=t(28881);const E=_.Ikc({number:_.aig(),id:_.aig()}),h=s=>s?.split(`
`,1)[0],O=E.extend({body:_.YjP().nullish(),user:D.vJ.nullish()}),v=5;async function m(s,e,{most:u=v,gaps:r=0}={}){const o=[];for(let i=e+1,a=e;o.length<u&&i<=a+r+1;i++){const n={issue_number:i},c=await s.
read({route:"GET /issues/{issue_number}",parameters:n,needs:"issues: read",answer:O}).catch(P=>{if(!(P instanceof l.P_))throw P});c&&(o.push(c),a=i)}return o}function p(s,e,u,r=e.number){const o=({body:i})=>h(
i)===h(u.body);return s.write({route:"POST /issues",parameters:{...u,parent_issue_id:e.id},needs:"issues: write",answer:E,ifLost:async()=>(await T(s,e)).find(o)??(await m(s,r)).find(o)})}function T(s,e){
return s.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:e.number},needs:"issues: read",answer:_.YOg(O)})}async function g(s,{number:e},u){await s.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:e,...u},needs:"issues: write",answer:f.P,ifLost:"repeat"})}}),1281:((L,M,t)=>{t.d(M,{$M:()=>p,Gm:()=>g,K4:()=>s,lY:()=>T,ox:()=>v,wd:()=>h});var _=t(42047),
f=t(48522),D=t(50816),l=t(96584),E=t(28881);async function h(e,u,r,o){try{await e.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:u,ref:r,inputs:{attempt:JSON.stringify(
o)}},needs:"actions: write",answer:l.P,ifLost:"repeat"})}catch(i){throw(0,E.vu)(i,404,422)?new f.gn("missing-workflow",`The workflow \`${u}\` cannot be started on \`${r}\`. ${i.message}`,"Run `epiclin\
e init`, and merge the workflow that it writes into the default branch."):i}}const O=_.Ikc({id:_.aig(),path:_.YjP(),display_title:_.YjP(),status:_.YjP().nullable()});function v(e,u){return e.readPages(
{route:"GET /actions/runs",parameters:{event:"workflow_dispatch",...u},needs:"actions: read",answer:_.Ikc({workflow_runs:_.YOg(O)}).transform(r=>r.workflow_runs)})}async function m(e,u){const r=Math.min(
...u.map(({started:i})=>Date.parse(i)))-6e4,o=await v(e,{created:`>=${(0,D.$P)(r)}`});return u.map(({id:i})=>({id:i,runs:o.filter(({display_title:a})=>a.includes(i))})).filter(i=>i.runs.length>0)}async function p(e,u){
const r=await m(e,u);return new Map(r.map(({id:o,runs:i})=>[o,i.every(({status:a})=>a==="completed")]))}async function T(e,u){const r=(await m(e,u)).flatMap(o=>o.runs);for(const{id:o}of r.filter(({status:i})=>i!==
"completed"))await e.write({route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:o},needs:"actions: write",answer:l.P,ifLost:"repeat"}).catch(i=>{if(!(0,E.vu)(i,409))throw i})}async function g(e,u,r){
const o=_.Ikc({name:_.YjP(),conclusion:_.YjP().nullable()});return(await e.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:u},needs:"actions: read",answer:_.Ikc({jobs:_.YOg(o)}).
transform(a=>a.jobs)})).filter(a=>a.name.split(" / ").at(-1)===r).map(({conclusion:a})=>a)}async function s(e,u){try{return await e.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{
run_id:u},needs:"actions: write",answer:l.P,ifLost:"repeat"}),!0}catch(r){if(r instanceof E.P_)return!1;throw r}}}),44050:((L,M,t)=>{t.d(M,{m:()=>_});function _(f,D){let l=1;for(let E=f.indexOf(`
`);E>=0&&E<D;E=f.indexOf(`
`,E+1))l++;return l}}),72901:((L,M,t)=>{t.d(M,{G8:()=>i,UX:()=>e,Y3:()=>o,a4:()=>r,xD:()=>g,yR:()=>T,z_:()=>u});var _=t(77598),f=t.n(_),D=t(66645),l=t(81127),E=t(48522),h=t(29320),O=t(92677),v=t(92832),
m=t(54466),p=t(43578);const T={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function g(a,n){return`${a}-${n}-${(0,_.randomBytes)(4).toString("hex")}`}function s(a,n,c){
const P=d=>d.step==="verdict"&&d.verdict==="pass"&&d.check!==c;return(0,O.Mc)(a).some(d=>d.attempt===n&&!P(d))||(0,O.h$)(a,"halt").some(({attempt:d})=>d===n)}async function e(a,n,c){const P=await(0,l.
e)(a.github,n),d=P.ledger.attempts.find(({id:C})=>C===n.id),j=d&&(0,O.OZ)(P.epic,d.ticket).at(-1);if(!(!j||s(j,d.id,c)))return{context:a,snapshot:P,ticket:j,attempt:d,stamp:{attempt:d.id,epoch:d.epoch}}}
function u(a,n,c){(0,v.B)(a,n);const P={attempt:g("direct",c.number),epoch:(0,h.Fz)(n.epic,c)};return{context:a,snapshot:n,ticket:c,attempt:void 0,stamp:P}}function r({context:a,ticket:n,attempt:c},P){
const d=(0,p.rM)((0,O.Mc)(n),{...P,started:c?.started,at:a.github.now()});return(0,D.AJ)(a.github,n,"report",{ticket:n.number,entries:d},(0,p.B1)(d))}function o({github:a,link:n},c,P,d){const j=(0,m.zA)(
P,"Then comment `/sprint-resume` here.",n);return(0,D.X_)(a,c,"halt",{ticket:c.number,attempt:d,halt:P},j)}async function i({context:a,ticket:n,attempt:c},P){const d=(0,E.Ub)(P.reason_code);a.dryRun||
d==="passing"||d==="input"&&!c||await o(a,n,P,c?.id).catch((0,v.H3)(a,n.number))}}),54466:((L,M,t)=>{t.d(M,{bk:()=>D,kc:()=>l,zA:()=>E});var _=t(48007),f=t(75878);const D={pass:"\u2705 passed",fail:"\u274C\
 failed","not-run":"\u26AA not run"};function l({reason_code:h,step_id:O,message:v,required_action:m}){return(0,_.Bv)(`### Stopped: \`${h}\` in \`${O}\``,(0,f.C)(v),(0,f.C)(`**What to do:** ${m}`))}function E(h,O,v){
return(0,_.Bv)(l(h),v?`${O} ([log](${v}))`:O)}}),43578:((L,M,t)=>{t.d(M,{B1:()=>g,Td:()=>O,rM:()=>p});var _=t(48007),f=t(15330),D=t(49710),l=t(54466);const E=30,h=12;function O(s){return s.slice(0,h).
map(({id:e,fingerprint:u,severity:r,rule:o,summary:i,file_line:a,suggested_fix:n})=>({id:e,fingerprint:u,severity:r,rule:o,summary:i,file_line:(0,f.xv)(a,200),suggested_fix:n}))}function v(s,e){return e.
step!=="verdict"||s.step!=="verdict"?e.step==="build"&&e.attempt===s.attempt:e.verdict==="pass"&&e.check===s.check&&e.head===s.head&&e.merge===s.merge}function m(s){return s.step!=="verdict"?s:{...s,findings:s.
findings.slice(0,1).map(e=>({...e,suggested_fix:""}))}}function p(s,e){const u=s.filter(n=>!v(e,n)),r=[...e.step==="verdict"&&e.verdict==="fail"?u.map(m):u,e],o=new Map(r.map(n=>[n.step,n])),i=r.filter(
(n,c)=>o.get(n.step)===n||c>=r.length-E),a=[...r.filter(n=>!i.includes(n)),...s.filter(n=>n.step==="verdict"&&v(e,n))];return i.map((n,c)=>c===0&&a.length>0?{...n,...(0,D.G)([n,...a])}:n)}function T(s){
switch(s.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,_.U9)(s.tasks.length,"Task")} built, at ${s.head.slice(0,7)}${s.pull?`, in #${s.pull}`:""}`;case"release":return`Ve\
rsion ${(0,f.mG)(s.version)} prepared, at ${s.head.slice(0,7)}`;case"verdict":{const e=s.findings.map(({summary:r,file_line:o})=>`${(0,f.mG)(r)} ${o&&(0,f.aY)(o)}`);return`${`\`${s.check}\` ${l.bk[s.verdict]}\
 on ${(s.merge??s.head).slice(0,7)}`}
${(0,_.p_)(e)}`.trim()}}}function g(s){return(0,_.Bv)("### Results",(0,_.p_)(s.map(T)))}})};
