export const id=6927,ids=[6927,5246],modules={16957:((L,p,t)=>{t.d(p,{runLocally:()=>c});var _=t(6498),P=t(28878),h=t(68306),f=t(81127),l=t(51711),M=t(22926),m=t(48522),D=t(89402),E=t(59174),v=t(73181),
T=t(92832),g=t(77419);const n={name:"all"};async function e(o,r){const i={target:{attempt:r},failOn:void 0},a=()=>(0,_.FD)(o,n,{...i,gate:r.gate??1});switch(r.step){case"plan":return(0,D.bu)(o,n,{attempt:r,
notionToken:process.env.NOTION_TOKEN});case"execute":return(0,h.Ld)(o,n,{attempt:r});case"gate":return a();case"verify":{const s=await a();return s.data?.verdict==="pass"?(0,E.rl)(o,n,{...i,audited:s.
data.audited}):s}case"close":return(0,P.closeEpic)(o,n,r)}}async function c(o,{epic:r,command:i,argument:a}){const s={...o,ownsWorkspace:!1},u=await(0,f.N)(s.github,r);if((0,T.B)(s,u),(0,M.o4)(u.configFile),
await(0,T.ok)(s,u.defaultBranch.head),s.dryRun)return{summary:`Dry run: nothing was started.

${(0,v.A9)(s.github,(0,v.c2)(u))}`,data:(0,v.c2)(u)};await(0,l.catchUp)(s,u),await(0,l.recordOrder)(s,r,{name:i,argument:a});const O=u.ledger.attempts.filter(({local:A})=>A).map(({id:A})=>A),d=[],j=new Map;
let R;const C=A=>{s.log(`Starting ${(0,v.FG)(A)} for #${A.ticket}`);const w=e(s,A).then(({halt:I})=>I&&s.log(`#${A.ticket}: ${I.message}`)).catch(I=>{I instanceof m.gn?s.log(`#${A.ticket}: ${I.message}`):
R=I instanceof Error?I:new Error(String(I))}).finally(()=>d.push(A.id));return j.set(A.id,w),Promise.resolve()};try{for(;;){const A=[...d];for(const B of A)j.delete(B);const{summary:w,data:I}=await(0,g.
n)(s,{epic:r,ended:A,abandoned:O,local:!0,launch:C});if(j.size===0)return I.project&&s.log(I.project),{summary:w,data:I.status};if(await Promise.race(j.values()),R)throw R}}finally{await Promise.all(j.
values())}}}),21416:((L,p,t)=>{t.d(p,{J:()=>D,U:()=>m});var _=t(48522),P=t(83823),h=t(69304);const f=30,l=8e3,M=127;function m(E){return Object.fromEntries(E.split(/\r?\n/).flatMap((v,T)=>{if(/^\s*(#|$)/.
test(v))return[];const[,g,n=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(v)??[];if(g)return[[g,n]];throw new _.gn("bad-input",`Line ${T+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function D(E,v,T){
const g=Object.fromEntries(Object.entries(E.env).map(([e,c])=>[e,String(c)])),n=(0,h.Qc)({CI:"true",...g,...T});for(const{name:e,command:c,prelude:o=""}of E.commands){const r=["-e","-o","pipefail","-c",
`exec 2>&1
${o}
${c}`],{failure:i,code:a,exceeded:s,stdout:u}=await(0,P.w)("bash",r,{cwd:v,env:n,timeoutMinutes:E.timeoutMinutes??f,spareDaemons:!0});if(i){const O=(0,h.dK)(u,Object.values(T)).slice(-l);return{check:e,
exited:a!==null&&!s,missing:a===M,summary:`The ${e} check (\`${c}\`) ${i}.`,output:O}}}}}),94175:((L,p,t)=>{t.r(p),t.d(p,{drive:()=>f,run:()=>l});var _=t(16957),P=t(85217),h=t(83058);async function f(M,m){
const D=M.ticket("epic"),{data:E}=await(0,_.runLocally)(await(0,P.y)(M),{epic:D,...m});return{json:E,text:(0,h.statusText)(E),halts:E.halts}}function l(M){return f(M,{command:"execute",argument:""})}}),
65039:((L,p,t)=>{t.d(p,{S8:()=>T,fB:()=>l,tt:()=>g,ug:()=>v,z9:()=>E});var _=t(42047),P=t(96584),h=t(66645),f=t(28881);const l=_.Ikc({number:_.aig(),id:_.aig()}),M=n=>n?.split(`
`,1)[0],m=l.extend({body:_.YjP().nullish(),user:h.vJ.nullish()}),D=5;async function E(n,e,{most:c=D,gaps:o=0}={}){const r=[];for(let i=e+1,a=e;r.length<c&&i<=a+o+1;i++){const s={issue_number:i},u=await n.
read({route:"GET /issues/{issue_number}",parameters:s,needs:"issues: read",answer:m}).catch(O=>{if(!(O instanceof f.P_))throw O});u&&(r.push(u),a=i)}return r}function v(n,e,c,o=e.number){const r=({body:i})=>M(
i)===M(c.body);return n.write({route:"POST /issues",parameters:{...c,parent_issue_id:e.id},needs:"issues: write",answer:l,ifLost:async()=>(await T(n,e)).find(r)??(await E(n,o)).find(r)})}function T(n,e){
return n.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:e.number},needs:"issues: read",answer:_.YOg(m)})}async function g(n,{number:e},c){await n.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:e,...c},needs:"issues: write",answer:P.P,ifLost:"repeat"})}}),1281:((L,p,t)=>{t.d(p,{$M:()=>v,Gm:()=>g,K4:()=>n,lY:()=>T,ox:()=>D,wd:()=>M});var _=t(42047),
P=t(48522),h=t(50816),f=t(96584),l=t(28881);async function M(e,c,o,r){try{await e.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:c,ref:o,inputs:{attempt:JSON.stringify(
r)}},needs:"actions: write",answer:f.P,ifLost:"repeat"})}catch(i){throw(0,l.vu)(i,404,422)?new P.gn("missing-workflow",`The workflow \`${c}\` cannot be started on \`${o}\`. ${i.message}`,"Run `epiclin\
e init`, and merge the workflow that it writes into the default branch."):i}}const m=_.Ikc({id:_.aig(),path:_.YjP(),display_title:_.YjP(),status:_.YjP().nullable()});function D(e,c){return e.readPages(
{route:"GET /actions/runs",parameters:{event:"workflow_dispatch",...c},needs:"actions: read",answer:_.Ikc({workflow_runs:_.YOg(m)}).transform(o=>o.workflow_runs)})}async function E(e,c){const o=Math.min(
...c.map(({started:i})=>Date.parse(i)))-6e4,r=await D(e,{created:`>=${(0,h.$P)(o)}`});return c.map(({id:i})=>({id:i,runs:r.filter(({display_title:a})=>a.includes(i))})).filter(i=>i.runs.length>0)}async function v(e,c){
const o=await E(e,c);return new Map(o.map(({id:r,runs:i})=>[r,i.every(({status:a})=>a==="completed")]))}async function T(e,c){const o=(await E(e,c)).flatMap(r=>r.runs);for(const{id:r}of o.filter(({status:i})=>i!==
"completed"))await e.write({route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:r},needs:"actions: write",answer:f.P,ifLost:"repeat"}).catch(i=>{if(!(0,l.vu)(i,409))throw i})}async function g(e,c,o){
const r=_.Ikc({name:_.YjP(),conclusion:_.YjP().nullable()});return(await e.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:c},needs:"actions: read",answer:_.Ikc({jobs:_.YOg(r)}).
transform(a=>a.jobs)})).filter(a=>a.name.split(" / ").at(-1)===o).map(({conclusion:a})=>a)}async function n(e,c){try{return await e.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{
run_id:c},needs:"actions: write",answer:f.P,ifLost:"repeat"}),!0}catch(o){if(o instanceof l.P_)return!1;throw o}}}),44050:((L,p,t)=>{t.d(p,{m:()=>_});function _(P,h){let f=1;for(let l=P.indexOf(`
`);l>=0&&l<h;l=P.indexOf(`
`,l+1))f++;return f}}),72901:((L,p,t)=>{t.d(p,{G8:()=>i,UX:()=>e,Y3:()=>r,a4:()=>o,xD:()=>g,yR:()=>T,z_:()=>c});var _=t(77598),P=t.n(_),h=t(66645),f=t(81127),l=t(48522),M=t(29320),m=t(92677),D=t(92832),
E=t(54466),v=t(43578);const T={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function g(a,s){return`${a}-${s}-${(0,_.randomBytes)(4).toString("hex")}`}function n(a,s,u){
const O=d=>d.step==="verdict"&&d.verdict==="pass"&&d.check!==u;return(0,m.Mc)(a).some(d=>d.attempt===s&&!O(d))||(0,m.h$)(a,"halt").some(({attempt:d})=>d===s)}async function e(a,s,u){const O=await(0,f.
e)(a.github,s),d=O.ledger.attempts.find(({id:R})=>R===s.id),j=d&&(0,m.OZ)(O.epic,d.ticket).at(-1);if(!(!j||n(j,d.id,u)))return{context:a,snapshot:O,ticket:j,attempt:d,stamp:{attempt:d.id,epoch:d.epoch}}}
function c(a,s,u){(0,D.B)(a,s);const O={attempt:g("direct",u.number),epoch:(0,M.Fz)(s.epic,u)};return{context:a,snapshot:s,ticket:u,attempt:void 0,stamp:O}}function o({context:a,ticket:s,attempt:u},O){
const d=(0,v.rM)((0,m.Mc)(s),{...O,started:u?.started,at:a.github.now()});return(0,h.AJ)(a.github,s,"report",{ticket:s.number,entries:d},(0,v.B1)(d))}function r({github:a,link:s},u,O,d){const j=(0,E.zA)(
O,"Then comment `/sprint-resume` here.",s);return(0,h.X_)(a,u,"halt",{ticket:u.number,attempt:d,halt:O},j)}async function i({context:a,ticket:s,attempt:u},O){const d=(0,l.Ub)(O.reason_code);a.dryRun||
d==="passing"||d==="input"&&!u||await r(a,s,O,u?.id).catch((0,D.H3)(a,s.number))}}),54466:((L,p,t)=>{t.d(p,{bk:()=>h,kc:()=>f,zA:()=>l});var _=t(48007),P=t(75878);const h={pass:"\u2705 passed",fail:"\u274C\
 failed","not-run":"\u26AA not run"};function f({reason_code:M,step_id:m,message:D,required_action:E}){return(0,_.Bv)(`### Stopped: \`${M}\` in \`${m}\``,(0,P.C)(D),(0,P.C)(`**What to do:** ${E}`))}function l(M,m,D){
return(0,_.Bv)(f(M),D?`${m} ([log](${D}))`:m)}}),43578:((L,p,t)=>{t.d(p,{B1:()=>g,Td:()=>m,rM:()=>v});var _=t(48007),P=t(15330),h=t(49710),f=t(54466);const l=30,M=12;function m(n){return n.slice(0,M).
map(({id:e,fingerprint:c,severity:o,rule:r,summary:i,file_line:a,suggested_fix:s})=>({id:e,fingerprint:c,severity:o,rule:r,summary:i,file_line:(0,P.xv)(a,200),suggested_fix:s}))}function D(n,e){return e.
step!=="verdict"||n.step!=="verdict"?e.step==="build"&&e.attempt===n.attempt:e.verdict==="pass"&&e.check===n.check&&e.head===n.head&&e.merge===n.merge}function E(n){return n.step!=="verdict"?n:{...n,findings:n.
findings.slice(0,1).map(e=>({...e,suggested_fix:""}))}}function v(n,e){const c=n.filter(s=>!D(e,s)),o=[...e.step==="verdict"&&e.verdict==="fail"?c.map(E):c,e],r=new Map(o.map(s=>[s.step,s])),i=o.filter(
(s,u)=>r.get(s.step)===s||u>=o.length-l),a=[...o.filter(s=>!i.includes(s)),...n.filter(s=>s.step==="verdict"&&D(e,s))];return i.map((s,u)=>u===0&&a.length>0?{...s,...(0,h.G)([s,...a])}:s)}function T(n){
switch(n.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,_.U9)(n.tasks.length,"Task")} built, at ${n.head.slice(0,7)}${n.pull?`, in #${n.pull}`:""}`;case"release":return`Ve\
rsion ${(0,P.mG)(n.version)} prepared, at ${n.head.slice(0,7)}`;case"verdict":{const e=n.findings.map(({summary:o,file_line:r})=>`${(0,P.mG)(o)} ${r&&(0,P.aY)(r)}`);return`${`\`${n.check}\` ${f.bk[n.verdict]}\
 on ${(n.merge??n.head).slice(0,7)}`}
${(0,_.p_)(e)}`.trim()}}}function g(n){return(0,_.Bv)("### Results",(0,_.p_)(n.map(T)))}})};
