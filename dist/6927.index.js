export const id=6927,ids=[6927,3058,5246],modules={16957:((L,v,t)=>{t.d(v,{runLocally:()=>c});var _=t(6498),O=t(28878),P=t(68306),M=t(81127),l=t(51711),p=t(22926),d=t(48522),f=t(89402),E=t(59174),D=t(
73181),T=t(92832),g=t(77419);const s={name:"all"};async function e(a,o){const r={target:{attempt:o},failOn:void 0},i=()=>(0,_.FD)(a,s,{...r,gate:o.gate??1});switch(o.step){case"plan":return(0,f.bu)(a,
s,{attempt:o,notionToken:process.env.NOTION_TOKEN});case"execute":return(0,P.Ld)(a,s,{attempt:o});case"gate":return i();case"verify":{const n=await i();return n.data?.verdict==="pass"?(0,E.rl)(a,s,{...r,
audited:n.data.audited}):n}case"close":return(0,O.closeEpic)(a,s,o)}}async function c(a,{epic:o,command:r,argument:i}){const n={...a,ownsWorkspace:!1},u=await(0,M.N)(n.github,o);if((0,T.B)(n,u),(0,p.o4)(
u.configFile),await(0,T.ok)(n,u.defaultBranch.head),n.dryRun)return{summary:`Dry run: nothing was started.

${(0,D.A9)(n.github,(0,D.c2)(u))}`,data:(0,D.c2)(u)};await(0,l.catchUp)(n,u),await(0,l.recordOrder)(n,o,{name:r,argument:i});const h=u.ledger.attempts.filter(({local:j})=>j).map(({id:j})=>j),m=[],I=new Map;
let R;const C=j=>{n.log(`Starting ${(0,D.FG)(j)} for #${j.ticket}`);const $=e(n,j).then(({halt:A})=>A&&n.log(`#${j.ticket}: ${A.message}`)).catch(A=>{A instanceof d.gn?n.log(`#${j.ticket}: ${A.message}`):
R=A instanceof Error?A:new Error(String(A))}).finally(()=>m.push(j.id));return I.set(j.id,$),Promise.resolve()};try{for(;;){const j=[...m];for(const B of j)I.delete(B);const{summary:$,data:A}=await(0,g.
n)(n,{epic:o,ended:j,abandoned:h,local:!0,launch:C});if(I.size===0)return A.project&&n.log(A.project),{summary:$,data:A.status};if(await Promise.race(I.values()),R)throw R}}finally{await Promise.all(I.
values())}}}),21416:((L,v,t)=>{t.d(v,{J:()=>f,U:()=>d});var _=t(48522),O=t(83823),P=t(69304);const M=30,l=8e3,p=127;function d(E){return Object.fromEntries(E.split(/\r?\n/).flatMap((D,T)=>{if(/^\s*(#|$)/.
test(D))return[];const[,g,s=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(D)??[];if(g)return[[g,s]];throw new _.gn("bad-input",`Line ${T+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function f(E,D,T){
const g=Object.fromEntries(Object.entries(E.env).map(([e,c])=>[e,String(c)])),s=(0,P.Qc)({CI:"true",...g,...T});for(const{name:e,command:c,prelude:a=""}of E.commands){const o=["-e","-o","pipefail","-c",
`exec 2>&1
${a}
${c}`],{failure:r,code:i,exceeded:n,stdout:u}=await(0,O.w)("bash",o,{cwd:D,env:s,timeoutMinutes:E.timeoutMinutes??M,spareDaemons:!0});if(r){const h=(0,P.dK)(u,Object.values(T)).slice(-l);return{check:e,
exited:i!==null&&!n,missing:i===p,summary:`The ${e} check (\`${c}\`) ${r}.`,output:h}}}}}),94175:((L,v,t)=>{t.r(v),t.d(v,{drive:()=>M,run:()=>l});var _=t(16957),O=t(85217),P=t(83058);async function M(p,d){
const f=p.ticket("epic"),{data:E}=await(0,_.runLocally)(await(0,O.y)(p),{epic:f,...d});return{json:E,text:(0,P.statusText)(E),halts:E.halts}}function l(p){return M(p,{command:"execute",argument:""})}}),
83058:((L,v,t)=>{t.r(v),t.d(v,{run:()=>p,statusText:()=>l});var _=t(81127),O=t(15330),P=t(73181),M=t(85217);function l(d){const{epic:f,title:E,stage:D,stories:T,running:g,halts:s,spend:e,next:c}=d;return[
`#${f} ${(0,O.TN)(E)}: ${D}`,`${(0,P.hr)(d)}  Spent: ${(0,P.EJ)(e)}`,...T.map(a=>`  ${a.stage.padEnd(10)}${a.tasks_built}/${a.tasks}  #${a.number} ${(0,O.TN)(a.title)}`),...g.map(({ticket:a,work:o,attempt:r})=>`\
Running: #${a} ${o} (${r})`),...s.map(({ticket:a,reason_code:o,message:r})=>`Stuck: #${a} ${o}: ${(0,O.TN)(r)}`),`Next: ${c}`].join(`
`)}async function p(d){const f=d.has("epic")?d.ticket("epic"):void 0,{github:E}=await(0,M.y)(d),D=f?[(0,P.c2)(await(0,_.N)(E,f))]:await(0,P.mQ)(E);return{json:f&&D[0]||{epics:D},text:D.map(l).join(`

`)||"There is no open Epic."}}}),65039:((L,v,t)=>{t.d(v,{S8:()=>T,fB:()=>l,tt:()=>g,ug:()=>D,z9:()=>E});var _=t(42047),O=t(96584),P=t(66645),M=t(28881);const l=_.Ikc({number:_.aig(),id:_.aig()}),p=s=>s?.
split(`
`,1)[0],d=l.extend({body:_.YjP().nullish(),user:P.vJ.nullish()}),f=5;async function E(s,e,{most:c=f,gaps:a=0}={}){const o=[];for(let r=e+1,i=e;o.length<c&&r<=i+a+1;r++){const n={issue_number:r},u=await s.
read({route:"GET /issues/{issue_number}",parameters:n,needs:"issues: read",answer:d}).catch(h=>{if(!(h instanceof M.P_))throw h});u&&(o.push(u),i=r)}return o}function D(s,e,c,a=e.number){const o=({body:r})=>p(
r)===p(c.body);return s.write({route:"POST /issues",parameters:{...c,parent_issue_id:e.id},needs:"issues: write",answer:l,ifLost:async()=>(await T(s,e)).find(o)??(await E(s,a)).find(o)})}function T(s,e){
return s.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:e.number},needs:"issues: read",answer:_.YOg(d)})}async function g(s,{number:e},c){await s.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:e,...c},needs:"issues: write",answer:O.P,ifLost:"repeat"})}}),1281:((L,v,t)=>{t.d(v,{$M:()=>D,Gm:()=>g,K4:()=>s,lY:()=>T,ox:()=>f,wd:()=>p});var _=t(42047),
O=t(48522),P=t(50816),M=t(96584),l=t(28881);async function p(e,c,a,o){try{await e.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:c,ref:a,inputs:{attempt:JSON.stringify(
o)}},needs:"actions: write",answer:M.P,ifLost:"repeat"})}catch(r){throw(0,l.vu)(r,404,422)?new O.gn("missing-workflow",`The workflow \`${c}\` cannot be started on \`${a}\`. ${r.message}`,"Run `epiclin\
e init`, and merge the workflow that it writes into the default branch."):r}}const d=_.Ikc({id:_.aig(),path:_.YjP(),display_title:_.YjP(),status:_.YjP().nullable()});function f(e,c){return e.readPages(
{route:"GET /actions/runs",parameters:{event:"workflow_dispatch",...c},needs:"actions: read",answer:_.Ikc({workflow_runs:_.YOg(d)}).transform(a=>a.workflow_runs)})}async function E(e,c){const a=Math.min(
...c.map(({started:r})=>Date.parse(r)))-6e4,o=await f(e,{created:`>=${(0,P.$P)(a)}`});return c.map(({id:r})=>({id:r,runs:o.filter(({display_title:i})=>i.includes(r))})).filter(r=>r.runs.length>0)}async function D(e,c){
const a=await E(e,c);return new Map(a.map(({id:o,runs:r})=>[o,r.every(({status:i})=>i==="completed")]))}async function T(e,c){const a=(await E(e,c)).flatMap(o=>o.runs);for(const{id:o}of a.filter(({status:r})=>r!==
"completed"))await e.write({route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:o},needs:"actions: write",answer:M.P,ifLost:"repeat"}).catch(r=>{if(!(0,l.vu)(r,409))throw r})}async function g(e,c,a){
const o=_.Ikc({name:_.YjP(),conclusion:_.YjP().nullable()});return(await e.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:c},needs:"actions: read",answer:_.Ikc({jobs:_.YOg(o)}).
transform(i=>i.jobs)})).filter(i=>i.name.split(" / ").at(-1)===a).map(({conclusion:i})=>i)}async function s(e,c){try{return await e.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{
run_id:c},needs:"actions: write",answer:M.P,ifLost:"repeat"}),!0}catch(a){if(a instanceof l.P_)return!1;throw a}}}),44050:((L,v,t)=>{t.d(v,{m:()=>_});function _(O,P){let M=1;for(let l=O.indexOf(`
`);l>=0&&l<P;l=O.indexOf(`
`,l+1))M++;return M}}),72901:((L,v,t)=>{t.d(v,{G8:()=>r,UX:()=>e,Y3:()=>o,a4:()=>a,xD:()=>g,yR:()=>T,z_:()=>c});var _=t(77598),O=t.n(_),P=t(66645),M=t(81127),l=t(48522),p=t(29320),d=t(92677),f=t(92832),
E=t(54466),D=t(43578);const T={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function g(i,n){return`${i}-${n}-${(0,_.randomBytes)(4).toString("hex")}`}function s(i,n,u){
const h=m=>m.step==="verdict"&&m.verdict==="pass"&&m.check!==u;return(0,d.Mc)(i).some(m=>m.attempt===n&&!h(m))||(0,d.h$)(i,"halt").some(({attempt:m})=>m===n)}async function e(i,n,u){const h=await(0,M.
e)(i.github,n),m=h.ledger.attempts.find(({id:R})=>R===n.id),I=m&&(0,d.OZ)(h.epic,m.ticket).at(-1);if(!(!I||s(I,m.id,u)))return{context:i,snapshot:h,ticket:I,attempt:m,stamp:{attempt:m.id,epoch:m.epoch}}}
function c(i,n,u){(0,f.B)(i,n);const h={attempt:g("direct",u.number),epoch:(0,p.Fz)(n.epic,u)};return{context:i,snapshot:n,ticket:u,attempt:void 0,stamp:h}}function a({context:i,ticket:n,attempt:u},h){
const m=(0,D.rM)((0,d.Mc)(n),{...h,started:u?.started,at:i.github.now()});return(0,P.AJ)(i.github,n,"report",{ticket:n.number,entries:m},(0,D.B1)(m))}function o({github:i,link:n},u,h,m){const I=(0,E.zA)(
h,"Then comment `/sprint-resume` here.",n);return(0,P.X_)(i,u,"halt",{ticket:u.number,attempt:m,halt:h},I)}async function r({context:i,ticket:n,attempt:u},h){const m=(0,l.Ub)(h.reason_code);i.dryRun||
m==="passing"||m==="input"&&!u||await o(i,n,h,u?.id).catch((0,f.H3)(i,n.number))}}),54466:((L,v,t)=>{t.d(v,{bk:()=>P,kc:()=>M,zA:()=>l});var _=t(48007),O=t(75878);const P={pass:"\u2705 passed",fail:"\u274C\
 failed","not-run":"\u26AA not run"};function M({reason_code:p,step_id:d,message:f,required_action:E}){return(0,_.Bv)(`### Stopped: \`${p}\` in \`${d}\``,(0,O.C)(f),(0,O.C)(`**What to do:** ${E}`))}function l(p,d,f){
return(0,_.Bv)(M(p),f?`${d} ([log](${f}))`:d)}}),43578:((L,v,t)=>{t.d(v,{B1:()=>g,Td:()=>d,rM:()=>D});var _=t(48007),O=t(15330),P=t(49710),M=t(54466);const l=30,p=12;function d(s){return s.slice(0,p).
map(({id:e,fingerprint:c,severity:a,rule:o,summary:r,file_line:i,suggested_fix:n})=>({id:e,fingerprint:c,severity:a,rule:o,summary:r,file_line:(0,O.xv)(i,200),suggested_fix:n}))}function f(s,e){return e.
step!=="verdict"||s.step!=="verdict"?e.step==="build"&&e.attempt===s.attempt:e.verdict==="pass"&&e.check===s.check&&e.head===s.head&&e.merge===s.merge}function E(s){return s.step!=="verdict"?s:{...s,findings:s.
findings.slice(0,1).map(e=>({...e,suggested_fix:""}))}}function D(s,e){const c=s.filter(n=>!f(e,n)),a=[...e.step==="verdict"&&e.verdict==="fail"?c.map(E):c,e],o=new Map(a.map(n=>[n.step,n])),r=a.filter(
(n,u)=>o.get(n.step)===n||u>=a.length-l),i=[...a.filter(n=>!r.includes(n)),...s.filter(n=>n.step==="verdict"&&f(e,n))];return r.map((n,u)=>u===0&&i.length>0?{...n,...(0,P.G)([n,...i])}:n)}function T(s){
switch(s.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,_.U9)(s.tasks.length,"Task")} built, at ${s.head.slice(0,7)}${s.pull?`, in #${s.pull}`:""}`;case"release":return`Ve\
rsion ${(0,O.mG)(s.version)} prepared, at ${s.head.slice(0,7)}`;case"verdict":{const e=s.findings.map(({summary:a,file_line:o})=>`${(0,O.mG)(a)} ${o&&(0,O.aY)(o)}`);return`${`\`${s.check}\` ${M.bk[s.verdict]}\
 on ${(s.merge??s.head).slice(0,7)}`}
${(0,_.p_)(e)}`.trim()}}}function g(s){return(0,_.Bv)("### Results",(0,_.p_)(s.map(T)))}})};
