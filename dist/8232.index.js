export const id=8232,ids=[8232,3058,5246],modules={16957:((Q,k,e)=>{e.d(k,{runLocally:()=>L});var $=e(30963),j=e(28878),w=e(49179),h=e(81127),D=e(88441),c=e(22926),T=e(48522),x=e(19828),p=e(59174),i=e(
73181),M=e(92832),r=e(77419);const b={name:"all"};async function W(v,S){const N={target:{attempt:S},failOn:void 0},J=()=>(0,$.FD)(v,b,{...N,gate:S.gate??1});switch(S.step){case"plan":return(0,x.bu)(v,
b,{attempt:S,notionToken:process.env.NOTION_TOKEN});case"execute":return(0,w.Ld)(v,b,{attempt:S});case"gate":return J();case"verify":{const y=await J();return y.data?.verdict==="pass"?(0,p.rl)(v,b,{...N,
audited:y.data.audited}):y}case"close":return(0,j.closeEpic)(v,b,S)}}async function L(v,{epic:S,command:N,argument:J}){const y={...v,ownsWorkspace:!1},H=await(0,h.N)(y.github,S);if((0,M.B)(y,H),(0,c.o4)(
H.configFile),await(0,M.ok)(y,H.defaultBranch.head),y.dryRun)return{summary:`Dry run: nothing was started.

${(0,i.A9)(y.github,(0,i.c2)(H))}`,data:(0,i.c2)(H)};await(0,D.catchUp)(y,H),await(0,D.recordOrder)(y,S,{name:N,argument:J});const ae=H.ledger.attempts.filter(({local:O})=>O).map(({id:O})=>O),ne=[],Z=new Map;
let E;const P=O=>{y.log(`Starting ${(0,i.FG)(O)} for #${O.ticket}`);const C=W(y,O).then(({halt:m})=>m&&y.log(`#${O.ticket}: ${m.message}`)).catch(m=>{m instanceof T.gn?y.log(`#${O.ticket}: ${m.message}`):
E=m instanceof Error?m:new Error(String(m))}).finally(()=>ne.push(O.id));return Z.set(O.id,C),Promise.resolve()};try{for(;;){const O=[...ne];for(const A of O)Z.delete(A);const{summary:C,data:m}=await(0,r.
n)(y,{epic:S,ended:O,abandoned:ae,local:!0,launch:P});if(Z.size===0)return m.project&&y.log(m.project),{summary:C,data:m.status};if(await Promise.race(Z.values()),E)throw E}}finally{await Promise.all(
Z.values())}}}),30963:((Q,k,e)=>{e.d(k,{yA:()=>B.yA,addedPackages:()=>a.U,FD:()=>de,fd:()=>t.y,hygiene:()=>_.o,staleDocs:()=>g.Z});var $=e(48522),j=e(72901),w=e(2295),h=e(60265),D=e(49710),c=e(86899),
T=e(95408),x=e(2802),p=e(43193),i=e(80117),M=e(76760),r=e(42047),b=e(48007),W=e(15330),L=e(22509),v=e(68929),S=e(24914);async function N(n,o){const u=r.Ikc({number:r.aig(),head:r.Ikc({sha:r.YjP()}),merge_commit_sha:r.
YjP().nullish()});return(await n.read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:o},needs:"pull-requests: read",answer:r.YOg(u)})).find(({head:f,merge_commit_sha:d})=>[f.sha,d].includes(
o))?.number}var J=e(28881);const y=r.Ikc({change_type:r.YjP(),manifest:r.YjP(),name:r.YjP(),version:r.YjP(),license:r.YjP().nullish(),scope:r.YjP().optional(),vulnerabilities:r.YOg(r.Ikc({severity:r.YjP(),
advisory_ghsa_id:r.YjP(),advisory_summary:r.YjP(),advisory_url:r.YjP()}))});function H(n,o,u){return n.read({route:"GET /dependency-graph/compare/{basehead}",parameters:{basehead:`${o}...${u}`},needs:"\
contents: read",answer:r.YOg(y)}).catch(l=>{if(!(0,J.vu)(l,403,404))throw l})}var ae=e(92677),ne=e(92832),Z=e(80329),E=e(9936),P=e(47579);async function O(n,o){const{context:u,job:l,head:f}=n;try{return await(0,Z.
q)(n,l?void 0:o??await N(u.github,f))}catch(d){if(!(d instanceof J.P_))throw d;return u.log(`Waivers could not be read. ${d.message}`),[]}}async function C(n,{gate:o,failOn:u,pull:l}){const{context:f,
job:d,base:I,head:R,trusted:F}=n,z=d?.attempt?.merge,{git:ee,remote:ue}=await(0,ne.ok)(f,F,I,R,z),[fe,{from:ge,to:ye}]=await Promise.all([(0,E.E)(ee,F),(0,h.ee)(ee,o,I,R,z)]),[he,pe]=["story","epic"].
map(we=>d?.ticket.kind===we?d.ticket:void 0),ve=o===4&&pe&&(0,ae.aB)(pe,"release").at(-1)?.version,Ee={...await(0,P.zJ)(ee,ge,ye,fe),story:he,storyType:he&&(he.marker?.type??"feature"),epic:pe,release:ve?
{version:ve,tags:await ue.tags()}:void 0,reviewDependencies:()=>H(f.github,I,R)};let Oe;return{trial:n,gate:o,change:Ee,agenda:(0,c.Gi)(o,Ee),failOn:u??fe.gates["fail-on"],decisions:()=>Oe??=O(n,l)}}async function m({
trial:{context:n,trusted:o},change:{git:u,config:l,files:f}}){return{checks:await(0,S.D)(l,u,o),secrets:n.checksEnv,lend:(d,I)=>(0,ne.xo)(n,u,d,I),log:n.log,files:f}}var A=e(9579);const K=r.rej({head:r.
YjP(),results:r.YOg(r.PVZ([r.YjP(),i.FD])),usage:D.h.optional()});async function X({trial:n},o,u,l,f){const d=(0,M.join)(o,u),I={head:n.head,results:[...l],usage:f};return{folder:d,digest:await(0,L._t)(
d,`gate-${u}`,{result:I})}}async function G({trial:n},o,u,l){const{result:f}=await(0,L.nd)({folder:(0,M.join)(o,u),digest:l},`gate-${u}`,K);if(f?.head!==n.head)throw(0,L.hK)("it is about another commi\
t than the head");return{results:new Map(f.results),usage:f.usage}}async function q(n,o,u,l){const f=await(0,T.Vo)(n,l);return f.verdict==="pass"&&l.size===1&&l.has(c.ui)?{summary:`The checks passed o\
n ${n.change.to.slice(0,7)}.`}:{summary:(0,A.eG)(f,n.change.to),failure:f.blocking[0]?.summary,handOff:await X(n,o,u,l)}}async function ie(n,o){const u=await m(n),{experiment:l}=await(0,h.r$)(n),{results:f,
output:d}=await(0,h.tN)(n,u),I=(0,p.nG)(n.change),R=l&&!I&&d===void 0?await(0,h.p0)(n,l,u):[],F=await q(n,o,"work",new Map([...f,...R])),z=[];return l&&I&&z.push("red-green"),(0,c.IH)(n.agenda,"model").
length>0&&z.push("audits"),{...F,summary:(0,b.Bv)(F.summary,d&&(0,W.EU)(d)),due:z}}async function ce(n,o){const{experiment:u,results:l}=await(0,h.r$)(n),f=u?await(0,h.p0)(n,u,await m(n)):l;return q(n,
o,"red-green",f)}async function te(n,o){const{trial:u,change:l,agenda:f}=n,{agentKey:d}=u.context,I={...n,change:{...l,reviewDependencies:void 0}},R=await(0,T.Vo)(n,new Map([...await(0,h.xG)(I),...(await(0,h.
r$)(n)).results]));if(R.verdict==="fail"){const ue=(0,v.y)(n,d),fe="No model was asked, because the rules already fail the gate.",ge=ue.size<(0,c.IH)(f,"model").length?fe:void 0;return{summary:fe,failure:ge,
sofar:R,handOff:await X(n,o,"audits",ue)}}const{results:F,usage:z}=await(0,v.q)(n,{key:d,trusted:u.trusted}),ee=await(0,T.Vo)(n,F);return{summary:(0,A.eG)(ee,l.to),failure:ee.blocking.find(({rule:ue})=>ue===
i.RG)?.summary,sofar:ee,handOff:await X(n,o,"audits",F,z)}}const re={work:ie,"red-green":ce,audits:te};async function V(n,o,u,l){const f=o[u]?.digest,d=f?await G(n,o.folder,u,f):void 0;return{results:new Map(
[...d?.results??[]].filter(([R])=>l.includes(R))),usage:d?.usage}}const se=async(n,o)=>(await(0,T.Vo)(n,o)).verdict==="fail";async function oe(n,o,u){const l=(0,c.IH)(n.agenda,"command").map(({name:R})=>R),
{results:f}=await V(n,o,"work",[c.ui,...l,...u]),{result:d}=o.work;if(d==="success"){const R=new Map(l.map(z=>[z,(0,i.F9)([])])),F=u.map(z=>[z,(0,i.nE)("no result came from the job that runs the check\
s")]);return new Map([...R,...F,...f,[c.ui,(0,i.F9)([])]])}const I=f.get(c.ui)?.observations[0]?.summary;return d==="failure"&&!I&&await se(n,f)?f.set(c.ui,(0,i.F9)([])):f.set(c.ui,(0,i.HH)(`The job t\
hat runs the checks ended as "${d}". ${I??""}`.trim()))}async function le(n,o){const{results:u}=await V(n,o,"red-green",[c._w]);return o["red-green"]?.result==="success"?new Map([[c._w,(0,i.F9)([])],...u]):
await se(n,u)?u:new Map}async function me(n,o){const u=(0,c.IH)(n.agenda,"model");if(!o.audits)return{results:(0,i.Wp)(u,"this run has no job with a model key")};const{results:l,usage:f}=await V(n,o,"\
audits",u.map(({name:d})=>d));for(const[d,I]of l)l.set(d,await(0,x.A)(n.change,I,d));return{results:l,usage:f}}async function s(n,o){const u=await(0,h.r$)(n),l=(0,p.nG)(n.change),f=await me(n,o);return{
results:new Map([...await(0,h.xG)(n),...u.results,...await oe(n,o,u.experiment&&!l?[c._w]:[]),...u.experiment&&l?await le(n,o):[],...f.results]),usage:f.usage??(0,D.G)([])}}var t=e(12564),a=e(25736),g=e(
51638),_=e(35548),B=e(5543);async function Y(n,o,u){const{trial:l,change:f}=n,d=await(0,T.S4)(n,o),I=(0,A.eh)(d,f.to),[R]=d.blocking;if(l.job&&R&&d.blocking.every(({rule:F})=>F===i.RG)){if(!o.has(R.type))
return{summary:I,data:d};const F=o.get(R.type)?.halt??new $.gn("gate-failed",R.summary,R.suggested_fix).at(l.check);return await(0,w.Dv)(l,F),{summary:I,data:d,halt:F}}return await(0,w.TP)(l,{...d,...u}),
{summary:I,data:d}}async function U(n,o){if(o.name!=="all"&&o.name!=="publish")return re[o.name](n,o.folder);const{context:u,trusted:l}=n.trial,f=await m(n),{results:d,usage:I}=o.name==="publish"?await s(
n,o.jobs):await(0,h.eL)(n,f,{key:u.agentKey,trusted:l});return Y(n,d,I)}async function de(n,o,{gate:u,target:l,failOn:f}){const d=`gate-${u}`,I=o.name==="all"||o.name==="publish",[R,F]="attempt"in l?[
await(0,w.dM)(n,d,l.attempt)]:[await(0,w.Cg)(n,d,l),l.pull];if(!R)return I?j.yR:{...j.yR,failure:j.yR.summary};try{return await U(await C(R,{gate:u,failOn:f,pull:F}),o)}catch(z){const ee=(0,$.y9)(z,d);
return I&&await(0,w.Dv)(R,ee),{summary:"",halt:ee}}}}),21416:((Q,k,e)=>{e.d(k,{J:()=>x,U:()=>T});var $=e(48522),j=e(83823),w=e(69304);const h=30,D=8e3,c=127;function T(p){return Object.fromEntries(p.split(
/\r?\n/).flatMap((i,M)=>{if(/^\s*(#|$)/.test(i))return[];const[,r,b=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(i)??[];if(r)return[[r,b]];throw new $.gn("bad-input",`Line ${M+1} of \`checks-env\` is not NAME=va\
lue.`,"Correct the secret.")}))}async function x(p,i,M){const r=Object.fromEntries(Object.entries(p.env).map(([W,L])=>[W,String(L)])),b=(0,w.Qc)({CI:"true",...r,...M});for(const{name:W,command:L,prelude:v=""}of p.
commands){const S=["-e","-o","pipefail","-c",`exec 2>&1
${v}
${L}`],{failure:N,code:J,stdout:y}=await(0,j.w)("bash",S,{cwd:i,env:b,timeoutMinutes:p.timeoutMinutes??h,spareDaemons:!0});if(N){const H=(0,w.dK)(y,Object.values(M)).slice(-D);return{check:W,missing:J===
c,summary:`The ${W} check (\`${L}\`) ${N}.`,output:H}}}}}),94175:((Q,k,e)=>{e.r(k),e.d(k,{drive:()=>h,run:()=>D});var $=e(16957),j=e(85217),w=e(83058);async function h(c,T){const x=c.ticket("epic"),{data:p}=await(0,$.
runLocally)(await(0,j.y)(c),{epic:x,...T});return{json:p,text:(0,w.statusText)(p),halts:p.halts}}function D(c){return h(c,{command:"execute",argument:""})}}),83058:((Q,k,e)=>{e.r(k),e.d(k,{run:()=>c,statusText:()=>D});
var $=e(81127),j=e(15330),w=e(73181),h=e(85217);function D(T){const{epic:x,title:p,stage:i,stories:M,running:r,halts:b,spend:W,next:L}=T;return[`#${x} ${(0,j.TN)(p)}: ${i}`,`${(0,w.hr)(T)}  Spent: ${(0,w.
EJ)(W)}`,...M.map(v=>`  ${v.stage.padEnd(10)}${v.tasks_built}/${v.tasks}  #${v.number} ${(0,j.TN)(v.title)}`),...r.map(({ticket:v,work:S,attempt:N})=>`Running: #${v} ${S} (${N})`),...b.map(({ticket:v,
reason_code:S,message:N})=>`Stuck: #${v} ${S}: ${(0,j.TN)(N)}`),`Next: ${L}`].join(`
`)}async function c(T){const x=T.has("epic")?T.ticket("epic"):void 0,{github:p}=await(0,h.y)(T),i=x?[(0,w.c2)(await(0,$.N)(p,x))]:await(0,w.hE)(p);return{json:x&&i[0]||{epics:i},text:i.map(D).join(`

`)||"There is no open Epic."}}}),65039:((Q,k,e)=>{e.d(k,{Nf:()=>ne,S8:()=>v,cV:()=>S,fB:()=>i,tt:()=>Z,ug:()=>L,z9:()=>W});var $=e(42047),j=e(30363),w=e(60305),h=e(81601),D=e(91245),c=e(96584),T=e(66645),
x=e(28881),p=e(99191);const i=$.Ikc({number:$.aig(),id:$.aig()}),M=E=>E?.split(`
`,1)[0],r=i.extend({body:$.YjP().nullish(),user:T.vJ.nullish()}),b=5;async function W(E,P,{most:O=b,gaps:C=0}={}){const m=[];for(let A=P+1,K=P;m.length<O&&A<=K+C+1;A++){const X={issue_number:A},G=await E.
read({route:"GET /issues/{issue_number}",parameters:X,needs:"issues: read",answer:r}).catch(q=>{if(!(q instanceof x.P_))throw q});G&&(m.push(G),K=A)}return m}function L(E,P,O,C=P.number){const m=({body:A})=>M(
A)===M(O.body);return E.write({route:"POST /issues",parameters:{...O,parent_issue_id:P.id},needs:"issues: write",answer:i,ifLost:async()=>(await v(E,P)).find(m)??(await W(E,C)).find(m)})}function v(E,P){
return E.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:P.number},needs:"issues: read",answer:$.YOg(r)})}async function S(E,P,O){for(const C of O.filter(m=>!(0,h.RX)(
P.repositoryLabels,m)))await E.write({route:"POST /labels",parameters:{name:C,...h.kg[C]},needs:"issues: write",answer:c.P,ifLost:"repeat"}).catch(m=>{if(!(m instanceof x.P_&&m.message.includes("alrea\
dy_exists")))throw m}),P.repositoryLabels.push(C);return O.map(C=>P.repositoryLabels.find(m=>m.toLowerCase()===C)??C)}const N=10,J=50;function y(E,{ticket:P,label:O,built:C=[]}){if(P.marker?.tasks){const A=({
key:K})=>C.includes((0,w.R)(P.number,K));return(0,D.Zm)(E,(0,w.W)(E).filter(K=>!K.done&&A(K)))}return P.kind==="task"&&(O==="agent::review"||O==="agent::done")&&(0,j.WK)({ticket:P,label:O})?(0,D.Zm)(E,
(0,D.DE)(E,D.Ac.subtasks)):E}const H=$.Ikc({number:$.aig(),body:$.YjP(),labels:p.l3});async function ae(E,P){const C=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${P.map(A=>`n${A}: issue(number: ${A}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,m=await E.queryRepository(C,{},$.g1P($.YjP(),H)).catch(x.UT);return m||P.length===1?Object.values(m??{}):(await Promise.all(P.map(A=>ae(E,[A])))).flat()}async function ne(E,P,O){const C=K=>y(K.ticket.
body,K)!==K.ticket.body,m=O.filter(K=>(0,j.WK)(K)??C(K));let A={at:P.now,issues:[]};for(const[K,X]of m.entries()){const{ticket:G,label:q}=X,ie=()=>A.issues.find(({number:oe})=>oe===G.number);if(Date.parse(
E.now())-Date.parse(A.at)>=N*1e3||!ie()&&(C(X)||A.issues.length>0)){const oe=m.slice(K,K+J).map(le=>le.ticket.number);A={issues:await ae(E,oe),at:E.now()}}const te=ie();G.labels=te?.labels??G.labels;const re=te&&
y(te.body,X),V=(0,j.WK)(X);if(!V&&re===te?.body)continue;const se=V&&[...V.kept,...await S(E,P,q?[q]:[])];await Z(E,G,{labels:se,...re!==te?.body&&{body:re},...V?.close&&{state:"closed",state_reason:"\
completed"}}).catch(x.UT),G.body=y(G.body,X),G.labels=se??G.labels,G.open&&=!V?.close}}async function Z(E,{number:P},O){await E.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:P,...O},
needs:"issues: write",answer:c.P,ifLost:"repeat"})}}),44602:((Q,k,e)=>{e.d(k,{J:()=>D});var $=e(15330);const j={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,colo\
r:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},w=60;function h(c){return(0,$.xv)((0,$.TN)(c),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,T=>`\
#${T.codePointAt(0)};`)}function D(c){if(c.length===0||c.length>w)return"";const T=new Map(c.map((i,M)=>[i.id,`n${M}`])),x=c.flatMap((i,M)=>[`n${M}["${h(i.label)}"]:::${i.colour??"grey"}`,...i.after.filter(
r=>T.has(r)).map(r=>`${T.get(r)} --> n${M}`)]),p=Object.entries(j).map(([i,M])=>`classDef ${i} ${M}`);return["```mermaid","flowchart LR",...x,...p,"```"].join(`
`)}}),30363:((Q,k,e)=>{e.d(k,{DJ:()=>T,WK:()=>x,y4:()=>c});var $=e(81601),j=e(73010),w=e(92677);const h={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"agent::executing",approval:"agent:\
:blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},D={new:void 0,closed:void 0,planning:"agent::executing",pending:"agent::\
blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"agent:\
:review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done"};function c(p,i){const{story:M,stage:r,built:b}=p,W=L=>b.includes(L.number)?r==="done"?"agent\
::done":"agent::review":r==="approval"&&p.task===L?"agent::blocked":void 0;return[...(0,w.pc)(M,"task").map(L=>({ticket:L,label:W(L)})),{ticket:M,label:r==="ready"&&i?"agent::executing":h[r],built:b}]}
function T(p,i,M){const r=({story:v})=>M.includes(v.number),b=v=>{const S=i.stories.filter(({story:y})=>(0,w.dz)(v).includes(y)),N=S.some(({stage:y})=>y==="done");if(N&&S.every(j.Is))return{ticket:v,label:"\
agent::done"};const J=N||S.some(y=>r(y)||y.built.length>0);return{ticket:v,label:J?"agent::executing":void 0}},W=i.stage==="released"?[...(0,w.pc)(p,"prd"),...(0,w.pc)(p,"tech-spec")]:[],L={ticket:p,label:D[i.
stage]};return i.stage==="planning"||i.stage==="pending"?[L]:[...i.stories.flatMap(v=>c(v,r(v))),...(0,w.pc)(p,"feature").map(b),...W.map(v=>({ticket:v,label:"agent::done"})),L]}function x({ticket:p,label:i}){
const M=p.labels.filter($.C8).map(b=>b.toLowerCase()),r=i==="agent::done"&&p.open;if(!(!r&&M.join()===(i??"")))return{kept:p.labels.filter(b=>!(0,$.C8)(b)),close:r}}}),44050:((Q,k,e)=>{e.d(k,{m:()=>$});
function $(j,w){let h=1;for(let D=j.indexOf(`
`);D>=0&&D<w;D=j.indexOf(`
`,D+1))h++;return h}}),73181:((Q,k,e)=>{e.d(k,{No:()=>me,EJ:()=>v,FG:()=>ce,hr:()=>L,A9:()=>se,c2:()=>V,hE:()=>oe});var $=e(78063),j=e(81127),w=e(53654),h=e(15330),D=e(82390),c=e(48007),T=e(44602);const x={
halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535}\
 in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",
rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"grey",rank:5}},p=30,i=60,M=10,r=20,b=({
title:s})=>(0,h.mG)((0,h.xv)(s,80));function W({stories:s}){const t=s.filter(({stage:a})=>a!=="dropped");return[t.filter(({stage:a})=>a==="done").length,t.length]}function L(s){const[t,a]=W(s),g=a===0?
0:Math.floor(r*t/a);return"\u2588".repeat(g).padEnd(r,"\u2591")}function v({cost:s,tokens:t,seconds:a}){return[s>0&&`${s.toFixed(2)} USD`,t>0&&`${t.toLocaleString("en")} tokens`,a>0&&`${a<120?`${Math.
ceil(a)} s`:`${Math.round(a/60)} min`} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function S(s){const[t,a]=W(s),g=`Spent: ${v(s.spend)}`;return a===0?g:`\`${L(s)}\` **${t} of ${(0,c.U9)(
a,"Story","Stories")} merged** \xB7 ${g}`}function N({halts:s,stories:t}){return[...s.map(({ticket:a,reason_code:g,message:_,required_action:B})=>`#${a} ${(0,h.aY)(g)}: ${(0,h.mG)((0,h.xv)(_,240).replaceAll(
"`",""))} **${(0,h.mG)((0,h.xv)(B,160).replaceAll("`",""))}**`),...t.flatMap(({number:a,awaits_approval:g})=>g?`#${g} needs \`/sprint-approve\`${g===a?"":`, and holds #${a}`}.`:[])]}function J(s,t){const a=`${t}\
/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return s.running.map(({ticket:g,work:_,attempt:B,local:Y})=>{const U=b(s.stories.find(({number:de})=>de===g)??s);return`#${g} ${U}: ${_}, ${Y?
"on the command line":`in the run [${B}](${a})`}`})}function y(s,t){return s.length<=t?s:s.toSorted((a,g)=>x[a.stage].rank-x[g.stage].rank).slice(0,t)}function H({stories:s}){const t=y(s,p).map(({number:a,
title:g,blocked_by:_,stage:B})=>({id:String(a),label:`#${a} ${g}`,after:_.map(String),colour:x[B].colour}));return(0,c.Bv)((0,T.J)(t),s.length>p&&`The graph shows the ${p} Stories that are nearest to \
being worked on.`)}function ae({epic:s,stories:t}){const a=y(t,i).map(B=>[`#${B.number} ${b(B)}`,x[B.stage].text,`${B.tasks_built}/${B.tasks}`,B.pull_request?`#${B.pull_request}`:""]),g=(0,c.tp)(["Sto\
ry","State","Tasks","Pull request"],a);if(t.length<=p)return g;const _=t.length>i&&`\`epicline status --epic ${s}\` lists the other ${t.length-i}.`;return(0,c.Bv)("<details><summary>Stories</summary>",
g,_,"</details>")}function ne(s,t){const{next:a,release_url:g}=s;return(0,c.Bv)("## Status",S(s),`**Next:** ${a}${g?` [See the release](${g}).`:""}`,(0,c.uW)("Stuck",(0,c.p_)((0,D.T)(M,N(s)))),(0,c.uW)(
"Running",(0,c.p_)((0,D.T)(M,J(s,t)))),H(s),ae(s))}function Z(s){const t=s.map(a=>[`#${a.epic} ${b(a)}`,`\`${L(a)}\` ${W(a).join("/")}`,v(a.spend),a.next]);return(0,c.tp)(["Epic","Stories merged","Spe\
nt","Next"],t)||"There is no open Epic."}var E=e(20340),P=e(8024),O=e(33114),C=e(6121),m=e(92677),A=e(81601),K=e(29320),X=e(73010);function G({reason_code:s,required_action:t},a=""){return s==="gate-f\
ailed"&&t.includes("/sprint-triage")?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resume\`${a}.`:s==="merge-refused"?"Mend the cause, then me\
rge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${a}.`}function q(s,t){const a=t.find(Y=>Y.stage==="halted");if(a)return`#${a.story.number} ha\
s stopped (\`${a.halt.reason_code}\`). ${G(a.halt," there")}`;const g=t.find(Y=>Y.stage==="approval");if(g)return`Read ${(0,m.Po)(g.task)}, and comment \`/sprint-approve\` there to let it be built.`;const _=t.
filter(Y=>!(0,X.Is)(Y)),B=_.filter(({stage:Y})=>Y!=="waiting");return B.some(({story:Y})=>(0,K.cq)(s,Y))?"Nothing: the Stories are being built.":B.length>0?"The Stories that were asked for wait for th\
eir blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${_[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`}function ie(s,t){
switch(t.stage){case"new":return t.exported?"The plan is in Notion. To build it here, run `plan` with the destination `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"\
Nothing: the plan is being made.";case"pending":return t.next;case"planned":return t.stories.some(({stage:a})=>a==="done")?"Comment `/sprint-execute` to build the other Stories.":"Read the plan, edit \
its tickets as you like, then comment `/sprint-execute`.";case"executing":return q(s,t.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"\
landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return t.queued?`Nothing: #${t.pull.number} is in the merge queue. If the queue drops it, commen\
t \`/sprint-approve\` again.`:`Review #${t.pull.number}, and approve its waiting workflow runs if it has any. Merge it, or comment \`/sprint-approve\`, to release ${(0,A.do)(t.version)}.`;case"approve\
d":return`Nothing: #${t.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothing: ${(0,A.do)(t.version)} is released.`;case"stopped":return"The Epic is on hol\
d. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${t.halt.reason_code}\`). ${G(t.halt)}`;case"closed":return"Nothing: the Epic was closed without a release. Reopen it\
 to go on."}}function ce(s){const{step:t,gate:a}=s,g=(0,P.SM)(s);return g?{retro:"the retro",fix:"adding Stories for findings"}[g]:t==="gate"?`gate ${a}`:t==="verify"?`gate ${a} and the review`:{plan:"\
planning",execute:"building",close:"closing"}[t]}function te({ledger:s},{story:t,stage:a}){return a==="ready"&&s.attempts.some(({ticket:g})=>g===t.number)?"building":a}function re(s){const{ticket:t,id:a,
started:g,local:_}=s;return{ticket:t,work:ce(s),attempt:a,started:g,local:_}}function V(s,t=(0,O.Z)(s)){const{epic:a,ledger:g}=s,_=(0,m.aB)(a,"release").at(-1)?.version||null,B=new Map(t.stories.map(({
story:U})=>[U.id,U.number])),Y=(0,E.vC)(a);return{epic:a.number,title:a.title,stage:t.stage,next:ie(a,t),stories:t.stories.map(U=>({number:U.story.number,key:U.story.key,title:U.story.title,stage:Y.includes(
U.story)?"done":te(s,U),tasks:(0,m.a4)(U.story).length,tasks_built:U.built.length,pull_request:U.pull??null,awaits_approval:U.stage==="approval"?(0,m.v1)(U.task).number:null,blocked_by:U.story.blockers.
flatMap(({id:de})=>B.get(de)??[])})),running:g.attempts.map(re),spend:(0,C.g2)(a),halts:[...t.stage==="halted"?[{...t.halt,ticket:a.number,story:null}]:[],...t.stories.flatMap(U=>U.stage==="halted"?[{
...U.halt,ticket:U.story.number,story:U.story.key}]:[])],version:_,pull_request:"pull"in t?t.pull.number:null,release_url:_?g.released??null:null}}function se({connection:s},t){return ne(t,(0,$.Ek)(s))}
async function oe(s){const t=[];for(const{number:a}of await(0,w.XL)(s))t.push(V(await(0,j.N)(s,a)));return t}const le=6e4;async function me(s,t,a){const g=Y=>a.toLowerCase().split(/[\s-]+/).includes(Y),
_=t&&!g("all")?V(t):{epics:await oe(s)};if(!g("json"))return"epics"in _?Z(_.epics):se(s,_);const B=[JSON.stringify(_,null,2),JSON.stringify(_)].find(({length:Y})=>Y<=le);return B?(0,h.EU)(B,"json"):"T\
hat is more than a comment holds. `epicline status --json` prints it."}}),54466:((Q,k,e)=>{e.d(k,{b:()=>w,k:()=>h});var $=e(48007),j=e(75878);const w={pass:"\u2705 passed",fail:"\u274C failed","not-ru\
n":"\u26AA not run"};function h({reason_code:D,step_id:c,message:T,required_action:x}){return(0,$.Bv)(`### Stopped: \`${D}\` in \`${c}\``,(0,j.C)(T),(0,j.C)(`**What to do:** ${x}`))}})};
