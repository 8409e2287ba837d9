export const id=7875,ids=[7875,8232,3058,5246],modules={16957:((Q,R,e)=>{e.d(R,{runLocally:()=>L});var O=e(30963),D=e(28878),E=e(49179),f=e(81127),T=e(88441),c=e(22926),j=e(48522),x=e(19828),p=e(59174),
i=e(73181),$=e(92832),r=e(77419);const b={name:"all"};async function W(v,A){const N={target:{attempt:A},failOn:void 0},J=()=>(0,O.FD)(v,b,{...N,gate:A.gate??1});switch(A.step){case"plan":return(0,x.bu)(
v,b,{attempt:A,notionToken:process.env.NOTION_TOKEN});case"execute":return(0,E.Ld)(v,b,{attempt:A});case"gate":return J();case"verify":{const M=await J();return M.data?.verdict==="pass"?(0,p.rl)(v,b,{
...N,audited:M.data.audited}):M}case"close":return(0,D.closeEpic)(v,b,A)}}async function L(v,{epic:A,command:N,argument:J}){const M={...v,ownsWorkspace:!1},H=await(0,f.N)(M.github,A);if((0,$.B)(M,H),(0,c.
o4)(H.configFile),await(0,$.ok)(M,H.defaultBranch.head),M.dryRun)return{summary:`Dry run: nothing was started.

${(0,i.A9)(M.github,(0,i.c2)(H))}`,data:(0,i.c2)(H)};await(0,T.catchUp)(M,H),await(0,T.recordOrder)(M,A,{name:N,argument:J});const ae=H.ledger.attempts.filter(({local:P})=>P).map(({id:P})=>P),ne=[],Z=new Map;
let y;const w=P=>{M.log(`Starting ${(0,i.FG)(P)} for #${P.ticket}`);const S=W(M,P).then(({halt:g})=>g&&M.log(`#${P.ticket}: ${g.message}`)).catch(g=>{g instanceof j.gn?M.log(`#${P.ticket}: ${g.message}`):
y=g instanceof Error?g:new Error(String(g))}).finally(()=>ne.push(P.id));return Z.set(P.id,S),Promise.resolve()};try{for(;;){const P=[...ne];for(const C of P)Z.delete(C);const{summary:S,data:g}=await(0,r.
n)(M,{epic:A,ended:P,abandoned:ae,local:!0,launch:w});if(Z.size===0)return g.project&&M.log(g.project),{summary:S,data:g.status};if(await Promise.race(Z.values()),y)throw y}}finally{await Promise.all(
Z.values())}}}),30963:((Q,R,e)=>{e.d(R,{yA:()=>B.yA,addedPackages:()=>a.U,FD:()=>de,fd:()=>t.y,hygiene:()=>k.o,staleDocs:()=>h.Z});var O=e(48522),D=e(72901),E=e(2295),f=e(60265),T=e(49710),c=e(86899),
j=e(95408),x=e(2802),p=e(43193),i=e(80117),$=e(76760),r=e(42047),b=e(48007),W=e(15330),L=e(22509),v=e(68929),A=e(24914);async function N(n,o){const u=r.Ikc({number:r.aig(),head:r.Ikc({sha:r.YjP()}),merge_commit_sha:r.
YjP().nullish()});return(await n.read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:o},needs:"pull-requests: read",answer:r.YOg(u)})).find(({head:m,merge_commit_sha:d})=>[m.sha,d].includes(
o))?.number}var J=e(28881);const M=r.Ikc({change_type:r.YjP(),manifest:r.YjP(),name:r.YjP(),version:r.YjP(),license:r.YjP().nullish(),scope:r.YjP().optional(),vulnerabilities:r.YOg(r.Ikc({severity:r.YjP(),
advisory_ghsa_id:r.YjP(),advisory_summary:r.YjP(),advisory_url:r.YjP()}))});function H(n,o,u){return n.read({route:"GET /dependency-graph/compare/{basehead}",parameters:{basehead:`${o}...${u}`},needs:"\
contents: read",answer:r.YOg(M)}).catch(l=>{if(!(0,J.vu)(l,403,404))throw l})}var ae=e(92677),ne=e(92832),Z=e(80329),y=e(9936),w=e(47579);async function P(n,o){const{context:u,job:l,head:m}=n;try{return await(0,Z.
q)(n,l?void 0:o??await N(u.github,m))}catch(d){if(!(d instanceof J.P_))throw d;return u.log(`Waivers could not be read. ${d.message}`),[]}}async function S(n,{gate:o,failOn:u,pull:l}){const{context:m,
job:d,base:I,head:_,trusted:F}=n,z=d?.attempt?.merge,{git:ee,remote:ue}=await(0,ne.ok)(m,F,I,_,z),[fe,{from:ge,to:ye}]=await Promise.all([(0,y.E)(ee,F),(0,f.ee)(ee,o,I,_,z)]),[he,pe]=["story","epic"].
map(Me=>d?.ticket.kind===Me?d.ticket:void 0),ve=o===4&&pe&&(0,ae.aB)(pe,"release").at(-1)?.version,Ee={...await(0,w.zJ)(ee,ge,ye,fe),story:he,storyType:he&&(he.marker?.type??"feature"),epic:pe,release:ve?
{version:ve,tags:await ue.tags()}:void 0,reviewDependencies:()=>H(m.github,I,_)};let Oe;return{trial:n,gate:o,change:Ee,agenda:(0,c.Gi)(o,Ee),failOn:u??fe.gates["fail-on"],decisions:()=>Oe??=P(n,l)}}async function g({
trial:{context:n,trusted:o},change:{git:u,config:l,files:m}}){return{checks:await(0,A.D)(l,u,o),secrets:n.checksEnv,lend:(d,I)=>(0,ne.xo)(n,u,d,I),log:n.log,files:m}}var C=e(9579);const K=r.rej({head:r.
YjP(),results:r.YOg(r.PVZ([r.YjP(),i.FD])),usage:T.h.optional()});async function X({trial:n},o,u,l,m){const d=(0,$.join)(o,u),I={head:n.head,results:[...l],usage:m};return{folder:d,digest:await(0,L._t)(
d,`gate-${u}`,{result:I})}}async function G({trial:n},o,u,l){const{result:m}=await(0,L.nd)({folder:(0,$.join)(o,u),digest:l},`gate-${u}`,K);if(m?.head!==n.head)throw(0,L.hK)("it is about another commi\
t than the head");return{results:new Map(m.results),usage:m.usage}}async function q(n,o,u,l){const m=await(0,j.Vo)(n,l);return m.verdict==="pass"&&l.size===1&&l.has(c.ui)?{summary:`The checks passed o\
n ${n.change.to.slice(0,7)}.`}:{summary:(0,C.eG)(m,n.change.to),failure:m.blocking[0]?.summary,handOff:await X(n,o,u,l)}}async function ie(n,o){const u=await g(n),{experiment:l}=await(0,f.r$)(n),{results:m,
output:d}=await(0,f.tN)(n,u),I=(0,p.nG)(n.change),_=l&&!I&&d===void 0?await(0,f.p0)(n,l,u):[],F=await q(n,o,"work",new Map([...m,..._])),z=[];return l&&I&&z.push("red-green"),(0,c.IH)(n.agenda,"model").
length>0&&z.push("audits"),{...F,summary:(0,b.Bv)(F.summary,d&&(0,W.EU)(d)),due:z}}async function ce(n,o){const{experiment:u,results:l}=await(0,f.r$)(n),m=u?await(0,f.p0)(n,u,await g(n)):l;return q(n,
o,"red-green",m)}async function te(n,o){const{trial:u,change:l,agenda:m}=n,{agentKey:d}=u.context,I={...n,change:{...l,reviewDependencies:void 0}},_=await(0,j.Vo)(n,new Map([...await(0,f.xG)(I),...(await(0,f.
r$)(n)).results]));if(_.verdict==="fail"){const ue=(0,v.y)(n,d),fe="No model was asked, because the rules already fail the gate.",ge=ue.size<(0,c.IH)(m,"model").length?fe:void 0;return{summary:fe,failure:ge,
sofar:_,handOff:await X(n,o,"audits",ue)}}const{results:F,usage:z}=await(0,v.q)(n,{key:d,trusted:u.trusted}),ee=await(0,j.Vo)(n,F);return{summary:(0,C.eG)(ee,l.to),failure:ee.blocking.find(({rule:ue})=>ue===
i.RG)?.summary,sofar:ee,handOff:await X(n,o,"audits",F,z)}}const re={work:ie,"red-green":ce,audits:te};async function V(n,o,u,l){const m=o[u]?.digest,d=m?await G(n,o.folder,u,m):void 0;return{results:new Map(
[...d?.results??[]].filter(([_])=>l.includes(_))),usage:d?.usage}}const se=async(n,o)=>(await(0,j.Vo)(n,o)).verdict==="fail";async function oe(n,o,u){const l=(0,c.IH)(n.agenda,"command").map(({name:_})=>_),
{results:m}=await V(n,o,"work",[c.ui,...l,...u]),{result:d}=o.work;if(d==="success"){const _=new Map(l.map(z=>[z,(0,i.F9)([])])),F=u.map(z=>[z,(0,i.nE)("no result came from the job that runs the check\
s")]);return new Map([..._,...F,...m,[c.ui,(0,i.F9)([])]])}const I=m.get(c.ui)?.observations[0]?.summary;return d==="failure"&&!I&&await se(n,m)?m.set(c.ui,(0,i.F9)([])):m.set(c.ui,(0,i.HH)(`The job t\
hat runs the checks ended as "${d}". ${I??""}`.trim()))}async function le(n,o){const{results:u}=await V(n,o,"red-green",[c._w]);return o["red-green"]?.result==="success"?new Map([[c._w,(0,i.F9)([])],...u]):
await se(n,u)?u:new Map}async function me(n,o){const u=(0,c.IH)(n.agenda,"model");if(!o.audits)return{results:(0,i.Wp)(u,"this run has no job with a model key")};const{results:l,usage:m}=await V(n,o,"\
audits",u.map(({name:d})=>d));for(const[d,I]of l)l.set(d,await(0,x.A)(n.change,I,d));return{results:l,usage:m}}async function s(n,o){const u=await(0,f.r$)(n),l=(0,p.nG)(n.change),m=await me(n,o);return{
results:new Map([...await(0,f.xG)(n),...u.results,...await oe(n,o,u.experiment&&!l?[c._w]:[]),...u.experiment&&l?await le(n,o):[],...m.results]),usage:m.usage??(0,T.G)([])}}var t=e(12564),a=e(25736),h=e(
51638),k=e(35548),B=e(5543);async function Y(n,o,u){const{trial:l,change:m}=n,d=await(0,j.S4)(n,o),I=(0,C.eh)(d,m.to),[_]=d.blocking;if(l.job&&_&&d.blocking.every(({rule:F})=>F===i.RG)){if(!o.has(_.type))
return{summary:I,data:d};const F=o.get(_.type)?.halt??new O.gn("gate-failed",_.summary,_.suggested_fix).at(l.check);return await(0,E.Dv)(l,F),{summary:I,data:d,halt:F}}return await(0,E.TP)(l,{...d,...u}),
{summary:I,data:d}}async function U(n,o){if(o.name!=="all"&&o.name!=="publish")return re[o.name](n,o.folder);const{context:u,trusted:l}=n.trial,m=await g(n),{results:d,usage:I}=o.name==="publish"?await s(
n,o.jobs):await(0,f.eL)(n,m,{key:u.agentKey,trusted:l});return Y(n,d,I)}async function de(n,o,{gate:u,target:l,failOn:m}){const d=`gate-${u}`,I=o.name==="all"||o.name==="publish",[_,F]="attempt"in l?[
await(0,E.dM)(n,d,l.attempt)]:[await(0,E.Cg)(n,d,l),l.pull];if(!_)return I?D.yR:{...D.yR,failure:D.yR.summary};try{return await U(await S(_,{gate:u,failOn:m,pull:F}),o)}catch(z){const ee=(0,O.y9)(z,d);
return I&&await(0,E.Dv)(_,ee),{summary:"",halt:ee}}}}),21416:((Q,R,e)=>{e.d(R,{J:()=>x,U:()=>j});var O=e(48522),D=e(83823),E=e(69304);const f=30,T=8e3,c=127;function j(p){return Object.fromEntries(p.split(
/\r?\n/).flatMap((i,$)=>{if(/^\s*(#|$)/.test(i))return[];const[,r,b=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(i)??[];if(r)return[[r,b]];throw new O.gn("bad-input",`Line ${$+1} of \`checks-env\` is not NAME=va\
lue.`,"Correct the secret.")}))}async function x(p,i,$){const r=Object.fromEntries(Object.entries(p.env).map(([W,L])=>[W,String(L)])),b=(0,E.Qc)({CI:"true",...r,...$});for(const{name:W,command:L,prelude:v=""}of p.
commands){const A=["-e","-o","pipefail","-c",`exec 2>&1
${v}
${L}`],{failure:N,code:J,stdout:M}=await(0,D.w)("bash",A,{cwd:i,env:b,timeoutMinutes:p.timeoutMinutes??f,spareDaemons:!0});if(N){const H=(0,E.dK)(M,Object.values($)).slice(-T);return{check:W,missing:J===
c,summary:`The ${W} check (\`${L}\`) ${N}.`,output:H}}}}}),6798:((Q,R,e)=>{e.r(R),e.d(R,{run:()=>E});var O=e(52005),D=e(94175);function E(f){return(0,D.drive)(f,{command:"close",argument:f.optionalChoice(
"bump",O.o)??""})}}),94175:((Q,R,e)=>{e.r(R),e.d(R,{drive:()=>f,run:()=>T});var O=e(16957),D=e(85217),E=e(83058);async function f(c,j){const x=c.ticket("epic"),{data:p}=await(0,O.runLocally)(await(0,D.
y)(c),{epic:x,...j});return{json:p,text:(0,E.statusText)(p),halts:p.halts}}function T(c){return f(c,{command:"execute",argument:""})}}),83058:((Q,R,e)=>{e.r(R),e.d(R,{run:()=>c,statusText:()=>T});var O=e(
81127),D=e(15330),E=e(73181),f=e(85217);function T(j){const{epic:x,title:p,stage:i,stories:$,running:r,halts:b,spend:W,next:L}=j;return[`#${x} ${(0,D.TN)(p)}: ${i}`,`${(0,E.hr)(j)}  Spent: ${(0,E.EJ)(
W)}`,...$.map(v=>`  ${v.stage.padEnd(10)}${v.tasks_built}/${v.tasks}  #${v.number} ${(0,D.TN)(v.title)}`),...r.map(({ticket:v,work:A,attempt:N})=>`Running: #${v} ${A} (${N})`),...b.map(({ticket:v,reason_code:A,
message:N})=>`Stuck: #${v} ${A}: ${(0,D.TN)(N)}`),`Next: ${L}`].join(`
`)}async function c(j){const x=j.has("epic")?j.ticket("epic"):void 0,{github:p}=await(0,f.y)(j),i=x?[(0,E.c2)(await(0,O.N)(p,x))]:await(0,E.hE)(p);return{json:x&&i[0]||{epics:i},text:i.map(T).join(`

`)||"There is no open Epic."}}}),65039:((Q,R,e)=>{e.d(R,{Nf:()=>ne,S8:()=>v,cV:()=>A,fB:()=>i,tt:()=>Z,ug:()=>L,z9:()=>W});var O=e(42047),D=e(30363),E=e(60305),f=e(81601),T=e(91245),c=e(96584),j=e(66645),
x=e(28881),p=e(99191);const i=O.Ikc({number:O.aig(),id:O.aig()}),$=y=>y?.split(`
`,1)[0],r=i.extend({body:O.YjP().nullish(),user:j.vJ.nullish()}),b=5;async function W(y,w,{most:P=b,gaps:S=0}={}){const g=[];for(let C=w+1,K=w;g.length<P&&C<=K+S+1;C++){const X={issue_number:C},G=await y.
read({route:"GET /issues/{issue_number}",parameters:X,needs:"issues: read",answer:r}).catch(q=>{if(!(q instanceof x.P_))throw q});G&&(g.push(G),K=C)}return g}function L(y,w,P,S=w.number){const g=({body:C})=>$(
C)===$(P.body);return y.write({route:"POST /issues",parameters:{...P,parent_issue_id:w.id},needs:"issues: write",answer:i,ifLost:async()=>(await v(y,w)).find(g)??(await W(y,S)).find(g)})}function v(y,w){
return y.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:w.number},needs:"issues: read",answer:O.YOg(r)})}async function A(y,w,P){for(const S of P.filter(g=>!(0,f.RX)(
w.repositoryLabels,g)))await y.write({route:"POST /labels",parameters:{name:S,...f.kg[S]},needs:"issues: write",answer:c.P,ifLost:"repeat"}).catch(g=>{if(!(g instanceof x.P_&&g.message.includes("alrea\
dy_exists")))throw g}),w.repositoryLabels.push(S);return P.map(S=>w.repositoryLabels.find(g=>g.toLowerCase()===S)??S)}const N=10,J=50;function M(y,{ticket:w,label:P,built:S=[]}){if(w.marker?.tasks){const C=({
key:K})=>S.includes((0,E.R)(w.number,K));return(0,T.Zm)(y,(0,E.W)(y).filter(K=>!K.done&&C(K)))}return w.kind==="task"&&(P==="agent::review"||P==="agent::done")&&(0,D.WK)({ticket:w,label:P})?(0,T.Zm)(y,
(0,T.DE)(y,T.Ac.subtasks)):y}const H=O.Ikc({number:O.aig(),body:O.YjP(),labels:p.l3});async function ae(y,w){const S=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${w.map(C=>`n${C}: issue(number: ${C}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,g=await y.queryRepository(S,{},O.g1P(O.YjP(),H)).catch(x.UT);return g||w.length===1?Object.values(g??{}):(await Promise.all(w.map(C=>ae(y,[C])))).flat()}async function ne(y,w,P){const S=K=>M(K.ticket.
body,K)!==K.ticket.body,g=P.filter(K=>(0,D.WK)(K)??S(K));let C={at:w.now,issues:[]};for(const[K,X]of g.entries()){const{ticket:G,label:q}=X,ie=()=>C.issues.find(({number:oe})=>oe===G.number);if(Date.parse(
y.now())-Date.parse(C.at)>=N*1e3||!ie()&&(S(X)||C.issues.length>0)){const oe=g.slice(K,K+J).map(le=>le.ticket.number);C={issues:await ae(y,oe),at:y.now()}}const te=ie();G.labels=te?.labels??G.labels;const re=te&&
M(te.body,X),V=(0,D.WK)(X);if(!V&&re===te?.body)continue;const se=V&&[...V.kept,...await A(y,w,q?[q]:[])];await Z(y,G,{labels:se,...re!==te?.body&&{body:re},...V?.close&&{state:"closed",state_reason:"\
completed"}}).catch(x.UT),G.body=M(G.body,X),G.labels=se??G.labels,G.open&&=!V?.close}}async function Z(y,{number:w},P){await y.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:w,...P},
needs:"issues: write",answer:c.P,ifLost:"repeat"})}}),44602:((Q,R,e)=>{e.d(R,{J:()=>T});var O=e(15330);const D={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,colo\
r:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},E=60;function f(c){return(0,O.xv)((0,O.TN)(c),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,j=>`\
#${j.codePointAt(0)};`)}function T(c){if(c.length===0||c.length>E)return"";const j=new Map(c.map((i,$)=>[i.id,`n${$}`])),x=c.flatMap((i,$)=>[`n${$}["${f(i.label)}"]:::${i.colour??"grey"}`,...i.after.filter(
r=>j.has(r)).map(r=>`${j.get(r)} --> n${$}`)]),p=Object.entries(D).map(([i,$])=>`classDef ${i} ${$}`);return["```mermaid","flowchart LR",...x,...p,"```"].join(`
`)}}),30363:((Q,R,e)=>{e.d(R,{DJ:()=>j,WK:()=>x,y4:()=>c});var O=e(81601),D=e(73010),E=e(92677);const f={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"agent::executing",approval:"agent:\
:blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},T={new:void 0,closed:void 0,planning:"agent::executing",pending:"agent::\
blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"agent:\
:review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done"};function c(p,i){const{story:$,stage:r,built:b}=p,W=L=>b.includes(L.number)?r==="done"?"agent\
::done":"agent::review":r==="approval"&&p.task===L?"agent::blocked":void 0;return[...(0,E.pc)($,"task").map(L=>({ticket:L,label:W(L)})),{ticket:$,label:r==="ready"&&i?"agent::executing":f[r],built:b}]}
function j(p,i,$){const r=({story:v})=>$.includes(v.number),b=v=>{const A=i.stories.filter(({story:M})=>(0,E.dz)(v).includes(M)),N=A.some(({stage:M})=>M==="done");if(N&&A.every(D.Is))return{ticket:v,label:"\
agent::done"};const J=N||A.some(M=>r(M)||M.built.length>0);return{ticket:v,label:J?"agent::executing":void 0}},W=i.stage==="released"?[...(0,E.pc)(p,"prd"),...(0,E.pc)(p,"tech-spec")]:[],L={ticket:p,label:T[i.
stage]};return i.stage==="planning"||i.stage==="pending"?[L]:[...i.stories.flatMap(v=>c(v,r(v))),...(0,E.pc)(p,"feature").map(b),...W.map(v=>({ticket:v,label:"agent::done"})),L]}function x({ticket:p,label:i}){
const $=p.labels.filter(O.C8).map(b=>b.toLowerCase()),r=i==="agent::done"&&p.open;if(!(!r&&$.join()===(i??"")))return{kept:p.labels.filter(b=>!(0,O.C8)(b)),close:r}}}),44050:((Q,R,e)=>{e.d(R,{m:()=>O});
function O(D,E){let f=1;for(let T=D.indexOf(`
`);T>=0&&T<E;T=D.indexOf(`
`,T+1))f++;return f}}),73181:((Q,R,e)=>{e.d(R,{No:()=>me,EJ:()=>v,FG:()=>ce,hr:()=>L,A9:()=>se,c2:()=>V,hE:()=>oe});var O=e(78063),D=e(81127),E=e(53654),f=e(15330),T=e(82390),c=e(48007),j=e(44602);const x={
halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535}\
 in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",
rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"grey",rank:5}},p=30,i=60,$=10,r=20,b=({
title:s})=>(0,f.mG)((0,f.xv)(s,80));function W({stories:s}){const t=s.filter(({stage:a})=>a!=="dropped");return[t.filter(({stage:a})=>a==="done").length,t.length]}function L(s){const[t,a]=W(s),h=a===0?
0:Math.floor(r*t/a);return"\u2588".repeat(h).padEnd(r,"\u2591")}function v({cost:s,tokens:t,seconds:a}){return[s>0&&`${s.toFixed(2)} USD`,t>0&&`${t.toLocaleString("en")} tokens`,a>0&&`${a<120?`${Math.
ceil(a)} s`:`${Math.round(a/60)} min`} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function A(s){const[t,a]=W(s),h=`Spent: ${v(s.spend)}`;return a===0?h:`\`${L(s)}\` **${t} of ${(0,c.U9)(
a,"Story","Stories")} merged** \xB7 ${h}`}function N({halts:s,stories:t}){return[...s.map(({ticket:a,reason_code:h,message:k,required_action:B})=>`#${a} ${(0,f.aY)(h)}: ${(0,f.mG)((0,f.xv)(k,240).replaceAll(
"`",""))} **${(0,f.mG)((0,f.xv)(B,160).replaceAll("`",""))}**`),...t.flatMap(({number:a,awaits_approval:h})=>h?`#${h} needs \`/sprint-approve\`${h===a?"":`, and holds #${a}`}.`:[])]}function J(s,t){const a=`${t}\
/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return s.running.map(({ticket:h,work:k,attempt:B,local:Y})=>{const U=b(s.stories.find(({number:de})=>de===h)??s);return`#${h} ${U}: ${k}, ${Y?
"on the command line":`in the run [${B}](${a})`}`})}function M(s,t){return s.length<=t?s:s.toSorted((a,h)=>x[a.stage].rank-x[h.stage].rank).slice(0,t)}function H({stories:s}){const t=M(s,p).map(({number:a,
title:h,blocked_by:k,stage:B})=>({id:String(a),label:`#${a} ${h}`,after:k.map(String),colour:x[B].colour}));return(0,c.Bv)((0,j.J)(t),s.length>p&&`The graph shows the ${p} Stories that are nearest to \
being worked on.`)}function ae({epic:s,stories:t}){const a=M(t,i).map(B=>[`#${B.number} ${b(B)}`,x[B.stage].text,`${B.tasks_built}/${B.tasks}`,B.pull_request?`#${B.pull_request}`:""]),h=(0,c.tp)(["Sto\
ry","State","Tasks","Pull request"],a);if(t.length<=p)return h;const k=t.length>i&&`\`epicline status --epic ${s}\` lists the other ${t.length-i}.`;return(0,c.Bv)("<details><summary>Stories</summary>",
h,k,"</details>")}function ne(s,t){const{next:a,release_url:h}=s;return(0,c.Bv)("## Status",A(s),`**Next:** ${a}${h?` [See the release](${h}).`:""}`,(0,c.uW)("Stuck",(0,c.p_)((0,T.T)($,N(s)))),(0,c.uW)(
"Running",(0,c.p_)((0,T.T)($,J(s,t)))),H(s),ae(s))}function Z(s){const t=s.map(a=>[`#${a.epic} ${b(a)}`,`\`${L(a)}\` ${W(a).join("/")}`,v(a.spend),a.next]);return(0,c.tp)(["Epic","Stories merged","Spe\
nt","Next"],t)||"There is no open Epic."}var y=e(20340),w=e(8024),P=e(33114),S=e(6121),g=e(92677),C=e(81601),K=e(29320),X=e(73010);function G({reason_code:s,required_action:t},a=""){return s==="gate-f\
ailed"&&t.includes("/sprint-triage")?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resume\`${a}.`:s==="merge-refused"?"Mend the cause, then me\
rge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${a}.`}function q(s,t){const a=t.find(Y=>Y.stage==="halted");if(a)return`#${a.story.number} ha\
s stopped (\`${a.halt.reason_code}\`). ${G(a.halt," there")}`;const h=t.find(Y=>Y.stage==="approval");if(h)return`Read ${(0,g.Po)(h.task)}, and comment \`/sprint-approve\` there to let it be built.`;const k=t.
filter(Y=>!(0,X.Is)(Y)),B=k.filter(({stage:Y})=>Y!=="waiting");return B.some(({story:Y})=>(0,K.cq)(s,Y))?"Nothing: the Stories are being built.":B.length>0?"The Stories that were asked for wait for th\
eir blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${k[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`}function ie(s,t){
switch(t.stage){case"new":return t.exported?"The plan is in Notion. To build it here, run `plan` with the destination `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"\
Nothing: the plan is being made.";case"pending":return t.next;case"planned":return t.stories.some(({stage:a})=>a==="done")?"Comment `/sprint-execute` to build the other Stories.":"Read the plan, edit \
its tickets as you like, then comment `/sprint-execute`.";case"executing":return q(s,t.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"\
landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return t.queued?`Nothing: #${t.pull.number} is in the merge queue. If the queue drops it, commen\
t \`/sprint-approve\` again.`:`Review #${t.pull.number}, and approve its waiting workflow runs if it has any. Merge it, or comment \`/sprint-approve\`, to release ${(0,C.do)(t.version)}.`;case"approve\
d":return`Nothing: #${t.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothing: ${(0,C.do)(t.version)} is released.`;case"stopped":return"The Epic is on hol\
d. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${t.halt.reason_code}\`). ${G(t.halt)}`;case"closed":return"Nothing: the Epic was closed without a release. Reopen it\
 to go on."}}function ce(s){const{step:t,gate:a}=s,h=(0,w.SM)(s);return h?{retro:"the retro",fix:"adding Stories for findings"}[h]:t==="gate"?`gate ${a}`:t==="verify"?`gate ${a} and the review`:{plan:"\
planning",execute:"building",close:"closing"}[t]}function te({ledger:s},{story:t,stage:a}){return a==="ready"&&s.attempts.some(({ticket:h})=>h===t.number)?"building":a}function re(s){const{ticket:t,id:a,
started:h,local:k}=s;return{ticket:t,work:ce(s),attempt:a,started:h,local:k}}function V(s,t=(0,P.Z)(s)){const{epic:a,ledger:h}=s,k=(0,g.aB)(a,"release").at(-1)?.version||null,B=new Map(t.stories.map(({
story:U})=>[U.id,U.number])),Y=(0,y.vC)(a);return{epic:a.number,title:a.title,stage:t.stage,next:ie(a,t),stories:t.stories.map(U=>({number:U.story.number,key:U.story.key,title:U.story.title,stage:Y.includes(
U.story)?"done":te(s,U),tasks:(0,g.a4)(U.story).length,tasks_built:U.built.length,pull_request:U.pull??null,awaits_approval:U.stage==="approval"?(0,g.v1)(U.task).number:null,blocked_by:U.story.blockers.
flatMap(({id:de})=>B.get(de)??[])})),running:h.attempts.map(re),spend:(0,S.g2)(a),halts:[...t.stage==="halted"?[{...t.halt,ticket:a.number,story:null}]:[],...t.stories.flatMap(U=>U.stage==="halted"?[{
...U.halt,ticket:U.story.number,story:U.story.key}]:[])],version:k,pull_request:"pull"in t?t.pull.number:null,release_url:k?h.released??null:null}}function se({connection:s},t){return ne(t,(0,O.Ek)(s))}
async function oe(s){const t=[];for(const{number:a}of await(0,E.XL)(s))t.push(V(await(0,D.N)(s,a)));return t}const le=6e4;async function me(s,t,a){const h=Y=>a.toLowerCase().split(/[\s-]+/).includes(Y),
k=t&&!h("all")?V(t):{epics:await oe(s)};if(!h("json"))return"epics"in k?Z(k.epics):se(s,k);const B=[JSON.stringify(k,null,2),JSON.stringify(k)].find(({length:Y})=>Y<=le);return B?(0,f.EU)(B,"json"):"T\
hat is more than a comment holds. `epicline status --json` prints it."}}),54466:((Q,R,e)=>{e.d(R,{b:()=>E,k:()=>f});var O=e(48007),D=e(75878);const E={pass:"\u2705 passed",fail:"\u274C failed","not-ru\
n":"\u26AA not run"};function f({reason_code:T,step_id:c,message:j,required_action:x}){return(0,O.Bv)(`### Stopped: \`${T}\` in \`${c}\``,(0,D.C)(j),(0,D.C)(`**What to do:** ${x}`))}})};
