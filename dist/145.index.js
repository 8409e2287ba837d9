var ve=Object.defineProperty;var s=(H,F)=>ve(H,"name",{value:F,configurable:!0});export const id=145,ids=[145],modules={6616:((H,F,a)=>{a.d(F,{n:s(()=>p,"n")});var h=a(6645),B=a(5039),W=a(3508),S=a(8007),A=a(363),$=a(4663),L=a(8749),k=a(8522),w=a(9320),P=a(709),b=a(3010),T=a(2677),
R=a(2832),d=a(2901),f=a(2192),M=a(9102),C=a(8063),m=a(1601);async function Z({context:e,snapshot:n},t){const{remote:r}=await(0,R.ok)(e,...Object.values(t).map(o=>o??void 0));await r.push(t);for(const[
o,c]of Object.entries(t))c?n.branches.set(o,c):n.branches.delete(o)}s(Z,"push");function G(e){return Object.fromEntries(e.map(n=>[n,null]))}s(G,"deletions");function J({branches:e}){return[...e.keys()].
filter(n=>n.startsWith("epicline/"))}s(J,"candidates");async function x(e,n,t,r){const{epic:o,defaultBranch:c}=e.snapshot,{git:y}=await(0,R.ok)(e.context,t,r),l={[m.Yv]:o.number},j=n===o?{subject:`Mer\
ge ${c.name} into ${(0,m.QL)(o.number)}`,trailers:l}:{subject:`Merge Story #${n.number}: ${n.title}`,trailers:{...l,[m.Wl]:n.key}},N=await(0,M.P6)(y,t,r,j);return await Z(e,{[(0,m.K7)(o.number,N)]:N}),
N}s(x,"pushMerge");async function q(e,{ticket:n,work:t,tries:r}){const{snapshot:o,local:c}=e,{ledger:y,epic:l,now:j}=o,N=t.gate===2&&t.base&&t.head?await x(e,n,t.base,t.head):void 0,X={v:1,id:(0,d.xD)(
t.step,n.number),epic:l.number,...t,merge:N,tries:r,started:j,local:c};y.attempts=[...y.attempts.filter(V=>V.ticket!==n.number),X],e.started=[...e.started.filter(V=>V.ticket!==n.number),X]}s(q,"start");
function te({context:e},n){const t=n.fromOutsider?"was written by someone without write access":"is marked as high-risk",r=(0,S.Bv)("### Waiting for approval",`This work ${t}, so no agent starts on it\
 until a maintainer comments \`/sprint-approve\` here. The approval covers the title and text as they are now, and lapses if either changes.`);return(0,h.X_)(e.github,n,"approval-request",{ticket:n.number,
digest:(0,T.oA)(n)},r)}s(te,"askApproval");async function re({snapshot:e,releaser:n},t){const{epic:r}=e,o=await(0,f.C9)(n,e,t),c=`${(0,C.E)(n.connection)}/pull/${o}`,y=(0,P.wS)(e)??"";e.pulls.push({number:o,
url:c,state:"OPEN",headBranch:(0,m.QL)(r.number),head:y,mergeCommit:void 0}),e.ledger.proposed=o}s(re,"propose");async function se(e,{version:n,pull:t}){const{context:r,snapshot:o,releaser:c}=e,{remote:y}=await(0,R.
ok)(r,o.defaultBranch.head),l=await(0,f.Dl)(c,y,o,n,t),j=[...o.branches].filter(([N,Q])=>o.pulls.some(X=>X.state==="MERGED"&&X.headBranch===N&&X.head===Q)).map(([N])=>N);await y.push(G([...j,...J(o)])).
catch(N=>{r.log(`The merged branches could not be deleted: ${String(N)}`)}),o.ledger.released=l}s(se,"release");async function _(e,n){const{context:t,snapshot:r}=e,o=(0,m.QL)(r.epic.number);switch(n.move){case"\
branch":return Z(e,{[o]:r.defaultBranch.head});case"start":return q(e,n);case"land":await Z(e,{[o]:n.commit,...G(J(r))}),r.ledger.landed.push(n.commit);return;case"ask-approval":return te(e,n.task);case"\
halt":return(0,d.Y3)(t,n.ticket,n.halt);case"propose":return re(e,n.version);case"release":return se(e,n)}}s(_,"apply");function ue(e,n){switch(e.move){case"branch":return`Create \`${(0,m.QL)(n)}\``;case"\
start":{const{step:t,gate:r}=e.work;return`Start ${t==="gate"?`gate ${r}`:t==="verify"?`gate ${r} and the review`:`\`${t}\``} for #${e.ticket.number}${e.tries>1?`, try ${e.tries}`:""}`}case"land":return`\
Move \`${(0,m.QL)(n)}\` to ${e.commit.slice(0,7)}`;case"ask-approval":return`Ask for approval of #${e.task.number}`;case"halt":return`Halt #${e.ticket.number}: \`${e.halt.reason_code}\``;case"propose":
return`Open the pull request for ${(0,m.aF)(e.version)}`;case"release":return`Release ${(0,m.aF)(e.version)}`}}s(ue,"describeMove");var oe=a(5024);const ie=3;function ne({snapshot:e},n){return e.ledger.
attempts.find(t=>(0,oe.c4)(t,n))}s(ne,"attemptAt");function ee(e,n,t){const r=ne(e,t);if(r&&!e.ended.has(r.id))return[];const o=(0,T.aB)(n,"build").some(({attempt:l})=>l===r?.id),c=r?.epoch===t.epoch&&
!o?r.tries+1:1;if(c<=ie)return[{move:"start",ticket:n,work:t,tries:c}];const y=new k.gn("attempts-exhausted",`The \`${t.step}\` step ended without a result ${ie} times.`,`Open the workflow run named \`${r?.
id}\`, and mend what failed there.`);return[{move:"halt",ticket:n,halt:y.at("advance")}]}s(ee,"pursue");function de(e){const{stories:n}=e.progress,t=n.find(c=>c.stage==="landing");if(t)return[{move:"l\
and",commit:t.commit}];const r=n.flatMap(c=>c.stage==="merging"?[c]:[]),o=r.find(({work:c})=>ne(e,c))??r[0];return o?ee(e,o.story,o.work):[]}s(de,"mergeMoves");function ce(e){const{progress:n,parallel:t}=e,
r=s(l=>l.stage==="ready"?ne(e,l.work)!==void 0:["building","verifying","merging","landing"].includes(l.stage),"isInFlight"),o=Math.max(0,t-n.stories.filter(r).length),c=n.stories.filter(l=>l.stage==="\
ready"&&!r(l)).slice(0,o);return[...n.stories.flatMap(l=>{switch(l.stage){case"halted":return l.posted?[]:[{move:"halt",ticket:l.story,halt:l.halt}];case"approval":return(0,w.tB)(l.task)?[]:[{move:"as\
k-approval",task:l.task}];case"ready":case"building":case"verifying":return r(l)||c.includes(l)?ee(e,l.story,l.work):[];default:return[]}}),...de(e)]}s(ce,"storyMoves");function i(e){const{snapshot:n,
progress:t}=e;switch(t.stage){case"planning":case"closing":return ee(e,n.epic,t.work);case"executing":return(0,P.wS)(n)?ce(e):[{move:"branch"}];case"landing":return[{move:"land",commit:t.commit}];case"\
proposing":return[{move:"propose",version:t.version}];case"releasing":return[{move:"release",version:t.version,pull:t.pull}];case"halted":return t.posted?[]:[{move:"halt",ticket:n.epic,halt:t.halt}];default:
return[]}}s(i,"decide");var u=a(1281);const g=10,v=360;async function E(e,{epic:n,now:t},r){const o=r.filter(({local:l})=>!l),c=o.length>0?await(0,u.$M)(e,o):new Map,y=s(({id:l,ticket:j,epoch:N,started:Q,
local:X})=>{const V=(Date.parse(t)-Date.parse(Q))/6e4;return X?V>v||(0,w.Fz)(n,(0,T.OZ)(n,j).at(-1)??n)>N:c.get(l)??V>g},"isOver");return r.filter(y).map(({id:l})=>l)}s(E,"findEnded");var D=a(4626);const O=20;
function I({epic:e}){return(0,w.Tl)([e],"plan","execute","close","status","stop").length===0&&(0,T.Mc)(e).length===0}s(I,"isUntouched");function U(e){const n=(0,P.wS)(e),t=(0,T.dz)(e.epic).flatMap(T.Mc).
some(r=>r.step==="verdict"&&r.merge===n||r.step==="release"&&r.head===n);n&&t&&!e.ledger.landed.includes(n)&&e.ledger.landed.push(n)}s(U,"rememberLanding");async function K({context:e,snapshot:n},t,r){
const o=(0,k.y9)(r,"advance");if((0,k.Ub)(o.reason_code)==="passing"||(0,w.wL)(n.epic,t)?.message===o.message)throw r;return await(0,d.Y3)(e,t,o),o}s(K,"haltOn");function z(e,n){const t=(0,L.ZT)(e),r=t.
stage==="executing"?(0,$.o4)(e.configFile).execute.parallel:0;return i({snapshot:e,progress:t,ended:n,parallel:r})}s(z,"movesFor");async function le(e,n){const{snapshot:t}=e,r=[];let o;for(let c=0;c<O;c++){
let y=t.epic;try{const l=z(t,n);if(l.length===0)break;for(const j of l)y=j.move==="start"?j.ticket:t.epic,await _(e,j),r.push(j)}catch(l){o=await K(e,y,l)}}return{done:r,halt:o}}s(le,"settle");function fe({
context:e,snapshot:n}){const{epic:t,ledger:r}=n;return(0,h.AJ)(e.github,t,"status",{ticket:t.number,...r},(0,D.L)(n))}s(fe,"saveStatus");async function he(e,n){const{snapshot:t}=e;await fe(e);for(const[
r,o]of e.started.entries())try{await n(o,t)}catch(c){const y=await K(e,t.epic,c),l=e.started.splice(r);return t.ledger.attempts=t.ledger.attempts.filter(j=>!l.includes(j)),await fe(e),y}}s(he,"recordA\
ndLaunch");async function ge({github:e},n,t){const r=n.ledger.attempts.filter(({local:o})=>o?!t.local:t.local||t.ended.length===0);return new Set([...t.ended,...await E(e,n,r)])}s(ge,"endedAttempts");
async function p(e,n){const t=await(0,W.N)(e.github,n.epic),{epic:r,ledger:o}=t;(0,R.B)(e,t);const c=s(Y=>({summary:Y,data:{dispatched:[],status:(0,D.c)(t)}}),"idle");if(I(t))return c(`Nobody has aske\
d for anything on #${r.number} yet.`);o.attempts=o.attempts.filter(({id:Y})=>!n.abandoned?.includes(Y));const y=await ge(e,t,n);if(o.attempts.some(({id:Y,local:pe})=>!y.has(Y)&&pe!==n.local)){if(!n.local)
return c(`\`epicline run\` is working on #${r.number}. Comment \`/sprint-resume\` to take over.`);throw new k.gn("not-ready",`Workflow runs are working on #${r.number}.`,"Wait for them, or comment `/s\
print-stop` and wait.")}U(t);const l=s(Y=>(0,S.p_)(Y.map(pe=>ue(pe,r.number)))||"Nothing to do.","describe");if(e.dryRun)return c((0,S.Bv)("Dry run. The next moves would be:",l(z(t,y))));const j={context:e,
snapshot:t,releaser:n.releaser??e.github,local:n.local,started:[]},N=await le(j,y),Q=(0,L.ZT)(t).stories.filter(b.Is).map(({story:Y})=>Y.number);o.attempts=o.attempts.filter(({id:Y,ticket:pe})=>!y.has(
Y)&&!Q.includes(pe));const X=await he(j,n.launch)??N.halt,V=o.attempts.map(({ticket:Y})=>Y),ae=(0,L.ZT)(t);return await(0,B.Nf)(e.github,t,(0,A.DJ)(r,ae,V)),{summary:(0,S.Bv)(l(N.done),(0,D.L)(t,ae)),
halt:X,data:{dispatched:j.started,status:(0,D.c)(t,ae)}}}s(p,"advance")}),4626:((H,F,a)=>{a.d(F,{L:s(()=>R,"L"),c:s(()=>P,"c")});var h=a(8007),B=a(5330),W=a(4602),S=a(8749),A=a(1601),$=a(2677);function L(d){
const f=d.find(m=>m.stage==="halted");if(f)return`#${f.story.number} has stopped (\`${f.halt.reason_code}\`). Mend the cause, then comment \`/sprint-resume\` there.`;const M=d.find(m=>m.stage==="appro\
val");if(M)return`Read #${M.task.number}, and comment \`/sprint-approve\` there to let it be built.`;const C=d.filter(({stage:m})=>m!=="done"&&m!=="dropped");return C.some(({stage:m})=>m!=="waiting")?
"Nothing: the Stories are being built.":`#${C[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`}s(L,"whileExecuting");function k(d){switch(d.
stage){case"new":return"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"planned":return"Read the plan, edit its tickets as you like, the\
n comment `/sprint-execute`.";case"executing":return L(d.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"\
releasing":return"Nothing: the release is being prepared.";case"sign-off":return`Review and merge #${d.pull.number} to release ${(0,A.aF)(d.version)}. Approve its waiting workflow runs, if it has any.`;case"\
released":return`Nothing: ${(0,A.aF)(d.version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${d.halt.reason_code}\
\`). Mend the cause, then comment \`/sprint-resume\`.`;case"closed":return"Nothing: the Epic was closed without a release. Reopen it to go on."}}s(k,"nextStep");function w({ledger:d},{story:f,stage:M}){
return M==="ready"&&d.attempts.some(({ticket:C})=>C===f.number)?"building":M}s(w,"shownStage");function P(d,f=(0,S.ZT)(d)){const{epic:M,ledger:C}=d;return{epic:M.number,title:M.title,stage:f.stage,next:k(
f),stories:f.stories.map(m=>({number:m.story.number,key:m.story.key,title:m.story.title,stage:w(d,m),tasks:(0,$.a4)(m.story).length,tasks_built:m.built.length,pull_request:m.pull??null,awaits_approval:m.
stage==="approval"?m.task.number:null})),halts:[...f.stage==="halted"?[{...f.halt,ticket:M.number,story:null}]:[],...f.stories.flatMap(m=>m.stage==="halted"?[{...m.halt,ticket:m.story.number,story:m.story.
key}]:[])],version:(0,$.aB)(M,"release").at(-1)?.version??null,pull_request:"pull"in f?f.pull.number:null,release_url:C.released??null}}s(P,"statusOf");const b={waiting:["waits for its blockers","grey"],
ready:["ready","grey"],building:["being built","blue"],verifying:["in gate 1 and review","blue"],merging:["in gate 2","blue"],landing:["in gate 2","blue"],approval:["**waits for approval**","red"],halted:[
"**stopped**","red"],done:["merged","green"],dropped:["dropped","grey"]},T=100;function R(d,f=(0,S.ZT)(d)){const{next:M,stories:C,release_url:m}=P(d,f),Z=f.stories.map(x=>({id:String(x.story.id),label:x.
story.title,after:x.story.blockers.map(({id:q})=>String(q)),colour:b[w(d,x)][1]})),G=C.slice(0,T).map(x=>[`#${x.number} ${(0,B.mG)(x.title)}`,b[x.stage][0],`${x.tasks_built}/${x.tasks}`,x.pull_request?
`#${x.pull_request}`:""]),J=C.filter(({stage:x})=>x==="done").length;return(0,h.Bv)(`## Status${C.length>0?`: ${J} of ${(0,h.U9)(C.length,"Story","Stories")} merged`:""}`,`**Next:** ${M}${m?` [Release\
 notes](${m})`:""}`,(0,W.J)(Z),(0,h.tp)(["Story","State","Tasks","Pull request"],G),C.length>T&&`\`epicline status\` lists the other ${C.length-T}.`)}s(R,"renderStatus")}),1416:((H,F,a)=>{a.d(F,{J:s(()=>L,
"J"),U:s(()=>$,"U")});var h=a(8522),B=a(3823),W=a(9304);const S=30,A=8e3;function $(k){return Object.fromEntries(k.split(/\r?\n/).flatMap((w,P)=>{if(/^\s*(#|$)/.test(w))return[];const[,b,T=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.
exec(w)??[];if(b)return[[b,T]];throw new h.gn("bad-input",`Line ${P+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}s($,"parseChecksEnv");async function L(k,w,P){const b=Object.fromEntries(
Object.entries(k.env).map(([R,d])=>[R,String(d)])),T=(0,W.Qc)({CI:"true",...b,...P});for(const{name:R,command:d}of k.commands){const f=["-e","-o","pipefail","-c",`exec 2>&1
${d}`],{failure:M,stdout:C}=await(0,B.w)("bash",f,{cwd:w,env:T,timeoutMinutes:S});if(M){const m=(0,W.dK)(C,Object.values(P)).slice(-A);return{summary:`The ${R} check (\`${d}\`) ${M}.`,output:m}}}}s(L,
"runChecks")}),2192:((H,F,a)=>{a.d(F,{Uy:s(()=>ge,"Uy"),C9:s(()=>fe,"C9"),Dl:s(()=>he,"Dl")});var h=a(8985),B=a(2901),W=a(4573),S=a(9102),A=a(6645),$=a(8007),L=a(5330),k=a(8522),w=a(1601),P=a(2832),b=a(
8749);function T(p){return(0,b.ZT)(p).stories.filter(({stage:e})=>e==="done")}s(T,"mergedStories");function R(p){const{epic:e}=p,n=T(p).map(({story:t,pull:r})=>`${(0,L.mG)(t.title)} (#${r??t.number})`);
return(0,$.Bv)(`${(0,L.mG)(e.title)} (#${e.number})`,(0,$.p_)(n))}s(R,"releaseNotes");function d(p,e,n){const t=p??`# Changelog
`,r=t.includes(`\r
`)?`\r
`:`
`,o=`## ${e}

${n}
`.replaceAll(`
`,r),c=t.search(/^#{1,3} +\[?v?\d/m);return c<0?`${t.trimEnd()}${r}${r}${o}`:`${t.slice(0,c)}${o}${r}${t.slice(c)}`}s(d,"withRelease");var f=a(2047),M=a(5478),C=a(4007),m=a(4663),Z=a(9320),G=a(2677),J=a(
297);const x=new URL(a(6254),a.b),q=f.YOg(f.YjP().max(1e3)).max(10),te=f.Ikc({wins:q,frictions:q,refinements:q}),re=f.rej({insights:te.optional(),cost:f.aig().nonnegative()});function se(p){return(0,G.
aB)(p,"verdict").filter(({verdict:e})=>e==="fail")}s(se,"failuresOf");function _(p){const e=(0,G.dz)(p.epic),{stories:n}=(0,b.ZT)(p),t=n.filter(({stage:o})=>o==="done"),r=e.flatMap(G.Mc).reduce((o,c)=>o+
(c.step==="release"?0:c.cost),0);return Object.entries({"Stories merged":t.length,"Stories dropped":n.length-t.length,"Tasks built":t.flatMap(({built:o})=>o).length,"Rework rounds":n.flatMap(({story:o})=>se(
o)).length,Halts:e.flatMap(o=>(0,G.h$)(o,"halt")).length,Approvals:(0,Z.Tl)(e,"approve").length,"Cost that the agent reported":r>0?`${r.toFixed(2)} USD`:"none"}).map(([o,c])=>[o,String(c)])}s(_,"figur\
es");function ue(p){const e=[...se(p).map(({check:n,findings:t})=>`sent back by ${n}: ${t[0]?.summary??""}`),...(0,G.h$)(p,"halt").map(({halt:n})=>`halted: ${n.message}`)];return`#${p.number} ${p.title}\
: ${e.join("; ")||"no setback"}`}s(ue,"retro_history");async function oe({context:p,snapshot:e}){const n=(0,m.o4)(e.configFile);if(n.agent==="none")return{cost:0};const t=new M.g(n,p.agentKey),r=e.defaultBranch.
head,{git:o}=await(0,P.ok)(p,r),c=(0,C.f)(await(0,C.t)("retro",x,o,r),te,{Epic:(0,J.Y)(e.epic),Figures:_(e).map(l=>l.join(": ")).join(`
`),Stories:(0,G.pc)(e.epic,"story").map(ue).join(`
`)});return{insights:await(0,P.xo)(p,o,r,({folder:l})=>t.ask({role:"retro",mode:"read",tier:"standard",folder:l,prompt:c,answer:te})),cost:t.cost}}s(oe,"askForRetro");function ie(p,{insights:e}){const n=s(
(t,r=[])=>(0,$.uW)(t,(0,$.p_)(r.map(L.mG))),"part");return(0,$.Bv)(`## Retro: ${(0,L.mG)(p.epic.title)}`,(0,$.tp)(["Computed from the tickets","Figure"],_(p)),e&&"A model wrote the points below.",n("W\
ins",e?.wins),n("Frictions",e?.frictions),n("Refinements",e?.refinements))}s(ie,"renderRetro");var ne=a(2088),ee=a.n(ne),de=a(2005),ce=a(8815);const i={"package.json":[["version"]],"package-lock.json":[
["version"],["packages","","version"]]};function u(p,e){const n=(0,ce.Tp)(p,{uniqueKeys:!1});return e.flatMap(t=>{const r=n.getIn(t,!0);return(0,ce.jn)(r)&&r.range?[{value:String(r.value),start:r.range[0],
end:r.range[1]}]:[]})}s(u,"find");const v=[{read:s(async p=>u(await p("package.json")??"",i["package.json"])[0]?.value,"read"),async write(p,e){const n=new Map;for(const[t,r]of Object.entries(i)){const o=await p(
t);if(o===void 0)continue;const c=u(o,r).sort((y,l)=>l.start-y.start);n.set(t,c.reduce((y,{start:l,end:j})=>`${y.slice(0,l)}"${e}"${y.slice(j)}`,o))}return n}}];function E(p,e){return(0,Z.Tl)([p],"clo\
se").flatMap(({argument:t})=>(0,de.w)(t)??[]).at(-1)??(e.some(({marker:t})=>(t?.type??"feature")==="feature")?"minor":"patch")}s(E,"chooseBump");async function D(p,e,n){const t=await Promise.all(v.map(
j=>j.read(p))),r=e.filter(j=>/^v\d+\.\d+\.\d+$/.test(j)),[o="0.0.0"]=ee().rsort([...t,...r].flatMap(j=>ee().valid(j)??[])),{version:c}=new(ee()).SemVer(o).inc(n),y=v.filter((j,N)=>t[N]!==void 0),l=await Promise.
all(y.map(j=>j.write(p,c)));return{version:c,files:new Map(l.flatMap(j=>[...j]))}}s(D,"bumpVersion");const O="CHANGELOG.md";async function I(p,e,n){const{context:t,snapshot:r,ticket:o}=p,{git:c,remote:y}=await(0,P.
ok)(t,e),l=s(async me=>{const Y=await c.readFile(e,me);if(!Y||(0,W.isUtf8)(Y)&&!Y.includes(0))return Y?.toString();throw new k.gn("bad-input",`${me} is not UTF-8, and editing it would damage it.`,"Sav\
e it as UTF-8 on the Epic's branch.")},"file"),j=E(o,T(r).map(({story:me})=>me)),{version:N,files:Q}=await D(l,[...(await y.tags()).keys()],j),X=ie(r,n);Q.set(O,d(await l(O),N,(0,L.PF)(R(r)))),Q.set(`\
docs/epics/${o.number}/retro.md`,`${(0,L.PF)(X)}
`);const V=(0,$.Bv)(`## Release ${(0,w.aF)(N)}`,`A ${j} release. It changes:`,(0,$.p_)([...Q.keys()].map(L.aY)),X);if(t.dryRun)return{summary:(0,$.Bv)("Dry run: nothing was pushed.",V),data:{version:N}};
const ae=await(0,S.zu)(c,e,Q,{subject:`Release ${(0,w.aF)(N)}`,trailers:{[w.Yv]:o.number}});return await y.push({[(0,w.K7)(o.number,ae)]:ae}),await(0,A.AJ)(t.github,o,"retro",{ticket:o.number},X),await(0,B.
a4)(p,{...p.stamp,step:"release",base:e,head:ae,version:N,cost:n.cost}),{summary:V,data:{version:N}}}s(I,"prepareRelease");var U=a(4487),K=a(8881);const z=f.Ikc({html_url:f.YjP()}).transform(({html_url:p})=>p);
async function le(p,e,n,t){const r=s(()=>p.read({route:"GET /releases/tags/{tag}",parameters:{tag:e},needs:"contents: read",answer:z}).catch(K.UT),"find");return await r()??p.write({route:"POST /relea\
ses",parameters:{tag_name:e,target_commitish:n,name:e,body:t},needs:"contents: write",answer:z,ifLost:r})}s(le,"ensureRelease");function fe(p,e,n){const{epic:t,defaultBranch:r}=e,o=(0,w.aF)(n),c=(0,$.
Bv)(`Merging this releases **${o}**. Gates 3 and 4 have passed; the results and the retro are on #${t.number}.`,(0,$.uW)("What is in it",R(e)),(0,$.uW)("Before you merge","Agents wrote this change, an\
d you are the person who signs it off. If GitHub shows workflow runs that await approval, approve them so that your own CI runs too.")),y=`Release ${o}: ${t.title}`;return(0,U.Q_)(p,{head:(0,w.QL)(t.number),
base:r.name,title:y,marker:{ticket:t.number},text:c})}s(fe,"proposeRelease");async function he(p,e,n,t,r){const o=(0,w.aF)(t),c=r.mergeCommit??r.head,y=(await e.tags()).get(o);if(y!==void 0&&y!==c)throw new k.
gn("tag-exists",`The tag ${o} points at ${y.slice(0,7)}, not at the merged commit ${c.slice(0,7)}.`,"Delete that tag if it is a mistake. If it is a real release, release this Epic by hand under anothe\
r version and close it.");return le(p,o,c,R(n))}s(he,"publishRelease");async function ge(p,e,n){const t=await(0,B.UX)(p,n),r=t?.attempt?.head;return!t||!r?B.yR:(0,h.L)(e,{step:"close-epic",result:re,work:s(
async()=>({result:await oe(t)}),"work"),publish:s(({result:o})=>I(t,r,o),"publish"),report:s(o=>(0,B.G8)(t,o),"report")})}s(ge,"closeEpic")}),4487:((H,F,a)=>{a.d(F,{Es:s(()=>P,"Es"),Q_:s(()=>T,"Q_"),Xc:s(
()=>R,"Xc"),Zt:s(()=>b,"Zt")});var h=a(2047),B=a(5330),W=a(8522),S=a(4323),A=a(6584),$=a(6645),L=a(8881);const k=h.Ikc({sha:h.YjP(),ref:h.YjP()}),w=h.Ikc({number:h.aig(),title:h.YjP(),body:h.YjP().nullable(),
base:k,head:k});async function P(d,f){const M={route:"GET /pulls/{pull_number}",needs:"pull-requests: read",answer:w},C=await d.read({...M,parameters:{pull_number:f}}).catch(L.UT);if(C)return C;throw new W.
gn("missing-ticket",`${d.connection.repository} has no pull request #${f}.`,"Give the number of a pull request.")}s(P,"readPull");function b(d,f){const M={head:f,state:"open"};return d.readPages({route:"\
GET /pulls",parameters:M,needs:"pull-requests: read",answer:h.YOg(w)})}s(b,"openPullsFrom");async function T(d,{head:f,base:M,title:C,marker:m,text:Z}){const G=(0,B.xv)((0,S.Pe)("pull",m,Z),S._D),{number:J}=await d.
write({route:"POST /pulls",parameters:{head:f,base:M,title:(0,B.xv)((0,B.pj)(C),256),body:G},needs:"pull-requests: write",answer:w,ifLost:s(async()=>(await b(d,`${d.owner}:${f}`)).find(x=>x.base.ref===
M),"ifLost")});return J}s(T,"openPull");async function R(d,f,M){const C={pull_number:f.ticket},m=s(async()=>{const G=await d.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:C,needs:"pul\
l-requests: read",answer:h.YOg(h.Ikc({body:h.YjP(),user:$.vJ.nullable()}))});for(const J of G)if(J.body.startsWith((0,S.Pe)("review",f,"").trim())&&await(0,$.qO)(d,J.user))return J},"find");if(await m())
return;const Z=(0,B.xv)((0,S.Pe)("review",f,M),S._D);await d.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...C,commit_id:f.head,event:"COMMENT",body:Z},needs:"pull-requests: write",answer:A.
P,ifLost:m})}s(R,"postReview")}),1281:((H,F,a)=>{a.d(F,{$M:s(()=>$,"$M"),Gm:s(()=>L,"Gm"),wd:s(()=>A,"wd")});var h=a(2047),B=a(8522),W=a(6584),S=a(8881);async function A(k,w,P,b){try{await k.write({route:"\
POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:w,ref:P,inputs:{attempt:JSON.stringify(b)}},needs:"actions: write",answer:W.P,ifLost:"repeat"})}catch(T){throw T instanceof S.
P_&&[404,422].includes(T.status)?new B.gn("missing-workflow",`The workflow \`${w}\` cannot be started on \`${P}\`. ${T.message}`,"Run `epicline init`, and merge the workflow that it writes into the de\
fault branch."):T}}s(A,"dispatchAttempt");async function $(k,w){const P=Math.min(...w.map(({started:R})=>Date.parse(R)))-6e4,b=h.Ikc({display_title:h.YjP(),status:h.YjP().nullable()}),T=await k.readPages(
{route:"GET /actions/runs",parameters:{event:"workflow_dispatch",created:`>=${new Date(P).toISOString().replace(/\.\d+Z$/,"Z")}`},needs:"actions: read",answer:h.Ikc({workflow_runs:h.YOg(b)}).transform(
R=>R.workflow_runs)});return new Map(w.flatMap(({id:R})=>{const d=T.filter(({display_title:f})=>f.includes(R));return d.length>0?[[R,d.every(({status:f})=>f==="completed")]]:[]}))}s($,"haveRunsEnded");
async function L(k,w,P){const b=h.Ikc({name:h.YjP(),conclusion:h.YjP().nullable()});return(await k.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:w},needs:"actions: read",answer:h.
Ikc({jobs:h.YOg(b)}).transform(R=>R.jobs)})).filter(R=>R.name.split(" / ").at(-1)===P).map(({conclusion:R})=>R)}s(L,"jobConclusions")}),2991:((H,F,a)=>{a.d(F,{xA:s(()=>de,"xA"),oc:s(()=>te,"oc"),t6:s(
()=>oe,"t6"),yw:s(()=>ce,"yw"),X0:s(()=>ee,"X0")});var h=a(6645),B=a(3508),W=a(3654),S=a(8749),A=a(8522),$=a(4323),L=a(1601),k=a(9320),w=a(2677),P=a(2901),b=a(5330),T=a(2005),R=a(144),d=a(4663),f=a(3010);
const M=s((i,u)=>new A.gn("not-ready",i,u),"refuse"),C=s(i=>i.map(({number:u})=>`#${u}`).join(", "),"numbers");function m({snapshot:{epic:i},ticket:u}){if(u!==i)throw M("This command is for a whole Ep\
ic.",`Give it on #${i.number}.`)}s(m,"requireEpic");function Z({snapshot:{epic:i}}){if(!(0,S.H9)(i))throw M(`#${i.number} has no plan yet.`,"Plan it first, with `/sprint-plan` or `epicline plan`.")}s(
Z,"requirePlan");function G({snapshot:{epic:i},ticket:u,argument:g}){const E=(u.kind==="task"?[u]:(0,w.pc)(u,"story").flatMap(w.a4)).filter(U=>U.open&&(0,k.vr)(i,U)),D=[...g.matchAll(/#(\d+)/g)].map(([
,U])=>Number(U)),O=u.kind==="task"||u.kind==="story",I=E.filter(U=>D.length>0?D.includes(U.number):O||(0,k.tB)(U));if(I.length>0)return{approves:I,reply:`Approved: ${C(I)}, as written now.`};throw M("\
Nothing here is waiting for approval.",E.length>0?`To approve ahead, give the command on ${C(E)}.`:"A release is signed off by merging its pull request.")}s(G,"approve");const J={plan(i){if(m(i),(0,S.
H9)(i.ticket))throw M("This Epic is already planned.","Edit its tickets, or comment `/sprint-execute`.");return(0,d.lI)((0,d.o4)(i.snapshot.configFile)),{reply:"Planning this Epic."}},execute(i){return m(
i),Z(i),(0,d.lI)((0,d.o4)(i.snapshot.configFile)),{reply:"Building the Stories."}},close(i){if(m(i),Z(i),i.argument&&!(0,T.w)(i.argument))throw new A.gn("bad-input",`${(0,b.aY)(i.argument)} is no vers\
ion bump.`,`Give one of ${T.o.join(", ")}, or nothing.`);const{stories:u}=(0,S.ZT)(i.snapshot),g=u.filter(v=>!(0,f.Is)(v)).map(({story:v})=>v);if(g.length>0)throw M(`These Stories are still open: ${C(
g)}.`,"Let them merge, or close them to drop them.");if(!u.some(({stage:v})=>v==="done"))throw M("No Story has merged, so there is nothing to release.","Close the Epic instead.");return{reply:"Checkin\
g the whole Epic and preparing its release."}},approve:G,resume:s(()=>({reply:"Resuming."}),"resume"),stop(i){return m(i),{reply:"The Epic is on hold. Steps that are running will finish, and nothing n\
ew starts until `/sprint-resume`."}},status:s(({snapshot:i})=>({reply:`Bringing the status comment on #${i.epic.number} up to date.`}),"status")};function x(i,u,{name:g,argument:v}){const E=(0,R.zZ)(g)?
J[g]:void 0;if(!E){const D=Object.keys(J).map(O=>`\`/sprint-${O}\``);throw new A.gn("bad-input",`This version has no command ${(0,b.aY)(`/sprint-${g}`)}.`,`Use one of ${D.join(", ")}.`)}if(!i.epic.open&&
g!=="resume")throw M(`#${i.epic.number} is closed.`,"Reopen it first.");return g!=="stop"&&(0,d.o4)(i.configFile),E({snapshot:i,ticket:u,argument:v})}s(x,"judgeCommand");var q=a(8261);function te(i){const u=(0,R.
RM)(i.body);if(!u||!i.user)return;const{id:g,user:v,created_at:E,html_url:D,issue_url:O}=i;return{command:u,ticket:Number(O.split("/").at(-1)),by:v.login,source:`comment-${g}`,comment:{id:g,at:E,byBot:v.
type==="Bot",onPull:/\/pull\/\d+#/.test(D)}}}s(te,"fromComment");async function re({github:i},u){const g=[];for(const{id:v,body:E,user:D}of u)(0,$.xY)(E)&&await(0,h.qO)(i,D)&&g.push({id:v,body:E});return g}
s(re,"markedAmong");function se(i,u){return(0,w.h$)({number:i.ticket,comments:u},"receipt").find(({source:g})=>g===i.source)}s(se,"receiptFor");async function _(i,u,g,v,{reply:E,approves:D=[]}){if(i.dryRun)
return;const{command:O,by:I,source:U,comment:K}=g,z={ticket:u.number,source:U,typed:K?.id,command:(0,b.xv)(O.name,40),by:I,accepted:v,argument:v?(0,b.xv)(O.argument,4e3):"",approves:D.map(le=>({task:le.
number,digest:(0,w.oA)(le)}))};await(0,h.X_)(i.github,u,"receipt",z,`${(0,b.aY)(`/sprint-${z.command}`)} from ${(0,b.aY)(I)}: ${(0,b.CS)(E)}`)}s(_,"postReceipt");async function ue({github:i},{command:u,
ticket:g,comment:v}){if(v?.onPull)throw new A.gn("not-ready","This version takes no commands on pull requests.","Give it on the Epic, Story or Task.");const E=await(0,B.N)(i,await(0,W.rJ)(i,g)),D=(0,w.
OZ)(E.epic,g).at(-1)??E.epic,O=x(E,D,u);for(const I of O.approves??[])if(v&&await(0,W.iL)(i,I.number,v.at))throw new A.gn("not-ready",`#${I.number} was edited after this approval was given.`,"Read it \
again, and approve it again.");return{epic:E.epic.number,acceptance:O}}s(ue,"accept");async function oe(i,u){const{github:g}=i,{ticket:v,by:E,comment:D}=u,O={number:v,comments:await re(i,await(0,h.Iw)(
g,v).catch((0,W.DK)(g,v)))},I=se(u,O.comments);if(I)return{summary:"This command has already been answered.",data:I.accepted?{epic:await(0,W.rJ)(g,v)}:void 0};if(D&&(D.byBot||!await(0,q.sv)(g,E))){const z="\
Only people with write access to this repository can give commands.";return await _(i,O,u,!1,{reply:z}),{summary:`Refused a command from ${(0,b.aY)(E)}. ${z}`}}const U=await ue(i,u).catch(z=>({halt:(0,A.
y9)(z,"intake")}));if("epic"in U)return await _(i,O,u,!0,U.acceptance),{summary:`#${v}: ${U.acceptance.reply}`,data:{epic:U.epic}};const{halt:K}=U;return(0,A.Ub)(K.reason_code)!=="passing"&&await _(i,
O,u,!1,{reply:`Not done. ${K.message} ${K.required_action}`}),{summary:"",halt:K}}s(oe,"recordCommand");const ie=24;async function ne(i,u,g){const v=u.filter(({created_at:O,updated_at:I})=>O===I).flatMap(
O=>te(O)??[]).filter(({ticket:O})=>g(O)),E=v.length>0?await re(i,u):[],D=[];for(const O of v.filter(I=>!se(I,E))){const{data:I,halt:U,summary:K}=await oe(i,O).catch(z=>({summary:"",halt:(0,A.y9)(z,"in\
take")}));i.log(U?`#${O.ticket}: ${U.message}`:K),I&&D.push(I.epic)}return D}s(ne,"recordMissed");async function ee(i){const{github:u}=i,g=await(0,W.XL)(u),v=await(0,h.Z$)(u,new Date(Date.parse(u.now())-
ie*36e5)),E=await ne(i,v,()=>!0),D=s(({number:O,labels:I})=>I.some(L.C8)||v.some(({body:U,issue_url:K})=>(0,$.xY)(U)&&K.endsWith(`/${O}`)),"isActive");return[...new Set([...g.filter(D).map(({number:O})=>O),
...E])]}s(ee,"sweep");async function de(i,{epic:u}){const g=(0,w.dz)(u).map(({number:E})=>E),v=await(0,h.Z$)(i.github,new Date(u.createdAt));await ne(i,v,E=>g.includes(E))}s(de,"catchUp");async function ce(i,u,g){
const v=await(0,B.N)(i.github,u),{epic:E}=v,D=(0,S.ZT)(v);if(D.stage==="released"||D.stage==="releasing")return;const O=D.stage==="stopped"||[D,...D.stories].some(({stage:K})=>K==="halted");if((0,k.Tl)(
[E],g.name).some(({argument:K})=>!g.argument||K===g.argument)&&!O)return;const U={command:g,ticket:u,by:"epicline",source:(0,P.xD)("local",u)};await _(i,E,U,!0,x(v,E,g))}s(ce,"recordOrder")}),4602:((H,F,a)=>{
a.d(F,{J:s(()=>A,"J")});var h=a(5330);const B={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"\
fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},W=60;function S($){return(0,h.xv)((0,h.TN)($),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,L=>`#${L.codePointAt(0)};`)}s(S,"label");function A($){if($.length===
0||$.length>W)return"";const L=new Map($.map((P,b)=>[P.id,`n${b}`])),k=$.flatMap((P,b)=>[`n${b}["${S(P.label)}"]:::${P.colour??"grey"}`,...P.after.filter(T=>L.has(T)).map(T=>`${L.get(T)} --> n${b}`)]),
w=Object.entries(B).map(([P,b])=>`classDef ${P} ${b}`);return["```mermaid","flowchart LR",...k,...w,"```"].join(`
`)}s(A,"graph")}),2005:((H,F,a)=>{a.d(F,{o:s(()=>h,"o"),w:s(()=>B,"w")});const h=["major","minor","patch"];function B(W){return h.find(S=>S===W.toLowerCase())}s(B,"parseBump")}),144:((H,F,a)=>{a.d(F,{
RM:s(()=>B,"RM"),zZ:s(()=>W,"zZ")});const h=["plan","execute","code-review","retro","close","approve","resume","stop","status","replan","triage","investigate"];function B(S){const[A=""]=S.split(/\r?\n/,
1),[,$,L=""]=/^\/sprint-(\S*)(.*)$/i.exec(A)??[];return $===void 0?void 0:{name:$.toLowerCase(),argument:L.trim()}}s(B,"parseCommand");function W(S){return h.some(A=>A===S)}s(W,"isCommandName")}),6254:((H,F,a)=>{
H.exports=a.p+"897c80f530373bbc2562.md"})};
