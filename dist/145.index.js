var he=Object.defineProperty;var s=(X,F)=>he(X,"name",{value:F,configurable:!0});export const id=145,ids=[145],modules={6616:((X,F,a)=>{a.d(F,{n:s(()=>m,"n")});var f=a(6645),I=a(5039),x=a(3508),R=a(8007),B=a(363),b=a(4663),L=a(8749),k=a(8522),w=a(9320),T=a(709),E=a(3010),j=a(2677),
C=a(2832),d=a(2901),g=a(2192),$=a(9102),P=a(8063),p=a(1601);async function Z({context:e,snapshot:n},t){const{remote:r}=await(0,C.ok)(e,...Object.values(t).map(o=>o??void 0));await r.push(t);for(const[
o,c]of Object.entries(t))c?n.branches.set(o,c):n.branches.delete(o)}s(Z,"push");function G(e){return Object.fromEntries(e.map(n=>[n,null]))}s(G,"deletions");function A({branches:e}){return[...e.keys()].
filter(n=>n.startsWith("epicline/"))}s(A,"candidates");async function H(e,n,t,r){const{epic:o,defaultBranch:c}=e.snapshot,{git:y}=await(0,C.ok)(e.context,t,r),l={[p.Yv]:o.number},D=n===o?{subject:`Mer\
ge ${c.name} into ${(0,p.QL)(o.number)}`,trailers:l}:{subject:`Merge Story #${n.number}: ${n.title}`,trailers:{...l,[p.Wl]:n.key}},W=await(0,$.P6)(y,t,r,D);return await Z(e,{[(0,p.K7)(o.number,W)]:W}),
W}s(H,"pushMerge");async function se(e,{ticket:n,work:t,tries:r}){const{snapshot:o,local:c}=e,{ledger:y,epic:l,now:D}=o,W=t.gate===2&&t.base&&t.head?await H(e,n,t.base,t.head):void 0,z={v:1,id:(0,d.xD)(
t.step,n.number),epic:l.number,...t,merge:W,tries:r,started:D,local:c};y.attempts=[...y.attempts.filter(V=>V.ticket!==n.number),z],e.started=[...e.started.filter(V=>V.ticket!==n.number),z]}s(se,"start");
function te({context:e},n){const t=n.fromOutsider?"was written by someone without write access":"is marked as high-risk",r=(0,R.Bv)("### Waiting for approval",`This work ${t}, so no agent starts on it\
 until a maintainer comments \`/sprint-approve\` here. The approval covers the title and text as they are now, and lapses if either changes.`);return(0,f.X_)(e.github,n,"approval-request",{ticket:n.number,
digest:(0,j.oA)(n)},r)}s(te,"askApproval");async function re({snapshot:e,releaser:n},t){const{epic:r}=e,o=await(0,g.C9)(n,e,t),c=`${(0,P.E)(n.connection)}/pull/${o}`,y=(0,T.wS)(e)??"";e.pulls.push({number:o,
url:c,state:"OPEN",headBranch:(0,p.QL)(r.number),head:y,mergeCommit:void 0}),e.ledger.proposed=o}s(re,"propose");async function ae(e,{version:n,pull:t}){const{context:r,snapshot:o,releaser:c}=e,{remote:y}=await(0,C.
ok)(r,o.defaultBranch.head),l=await(0,g.Dl)(c,y,o,n,t),D=[...o.branches].filter(([W,Q])=>o.pulls.some(z=>z.state==="MERGED"&&z.headBranch===W&&z.head===Q)).map(([W])=>W);await y.push(G([...D,...A(o)])).
catch(W=>{r.log(`The merged branches could not be deleted: ${String(W)}`)}),o.ledger.released=l}s(ae,"release");async function _(e,n){const{context:t,snapshot:r}=e,o=(0,p.QL)(r.epic.number);switch(n.move){case"\
branch":return Z(e,{[o]:r.defaultBranch.head});case"start":return se(e,n);case"land":await Z(e,{[o]:n.commit,...G(A(r))}),r.ledger.landed.push(n.commit);return;case"ask-approval":return te(e,n.task);case"\
halt":return(0,d.Y3)(t,n.ticket,n.halt);case"propose":return re(e,n.version);case"release":return ae(e,n)}}s(_,"apply");function ue(e,n){switch(e.move){case"branch":return`Create \`${(0,p.QL)(n)}\``;case"\
start":{const{step:t,gate:r}=e.work;return`Start ${t==="gate"?`gate ${r}`:t==="verify"?`gate ${r} and the review`:`\`${t}\``} for #${e.ticket.number}${e.tries>1?`, try ${e.tries}`:""}`}case"land":return`\
Move \`${(0,p.QL)(n)}\` to ${e.commit.slice(0,7)}`;case"ask-approval":return`Ask for approval of #${e.task.number}`;case"halt":return`Halt #${e.ticket.number}: \`${e.halt.reason_code}\``;case"propose":
return`Open the pull request for ${(0,p.aF)(e.version)}`;case"release":return`Release ${(0,p.aF)(e.version)}`}}s(ue,"describeMove");var oe=a(5024);const ie=3;function ne({snapshot:e},n){return e.ledger.
attempts.find(t=>(0,oe.c4)(t,n))}s(ne,"attemptAt");function ee(e,n,t){const r=ne(e,t);if(r&&!e.ended.has(r.id))return[];const o=(0,j.aB)(n,"build").some(({attempt:l})=>l===r?.id),c=r?.epoch===t.epoch&&
!o?r.tries+1:1;if(c<=ie)return[{move:"start",ticket:n,work:t,tries:c}];const y=new k.gn("attempts-exhausted",`The \`${t.step}\` step ended without a result ${ie} times.`,`Open the workflow run named \`${r?.
id}\`, and mend what failed there.`);return[{move:"halt",ticket:n,halt:y.at("advance")}]}s(ee,"pursue");function de(e){const{stories:n}=e.progress,t=n.find(c=>c.stage==="landing");if(t)return[{move:"l\
and",commit:t.commit}];const r=n.flatMap(c=>c.stage==="merging"?[c]:[]),o=r.find(({work:c})=>ne(e,c))??r[0];return o?ee(e,o.story,o.work):[]}s(de,"mergeMoves");function ce(e){const{progress:n,parallel:t}=e,
r=s(l=>l.stage==="ready"?ne(e,l.work)!==void 0:["building","verifying","merging","landing"].includes(l.stage),"isInFlight"),o=Math.max(0,t-n.stories.filter(r).length),c=n.stories.filter(l=>l.stage==="\
ready"&&!r(l)).slice(0,o);return[...n.stories.flatMap(l=>{switch(l.stage){case"halted":return l.posted?[]:[{move:"halt",ticket:l.story,halt:l.halt}];case"approval":return(0,w.tB)(l.task)?[]:[{move:"as\
k-approval",task:l.task}];case"ready":case"building":case"verifying":return r(l)||c.includes(l)?ee(e,l.story,l.work):[];default:return[]}}),...de(e)]}s(ce,"storyMoves");function i(e){const{snapshot:n,
progress:t}=e;switch(t.stage){case"planning":case"closing":return ee(e,n.epic,t.work);case"executing":return(0,T.wS)(n)?ce(e):[{move:"branch"}];case"landing":return[{move:"land",commit:t.commit}];case"\
proposing":return[{move:"propose",version:t.version}];case"releasing":return[{move:"release",version:t.version,pull:t.pull}];case"halted":return t.posted?[]:[{move:"halt",ticket:n.epic,halt:t.halt}];default:
return[]}}s(i,"decide");var u=a(1281);const h=10,v=360;async function M(e,{epic:n,now:t},r){const o=r.filter(({local:l})=>!l),c=o.length>0?await(0,u.$M)(e,o):new Map,y=s(({id:l,ticket:D,epoch:W,started:Q,
local:z})=>{const V=(Date.parse(t)-Date.parse(Q))/6e4;return z?V>v||(0,w.Fz)(n,(0,j.OZ)(n,D).at(-1)??n)>W:c.get(l)??V>h},"isOver");return r.filter(y).map(({id:l})=>l)}s(M,"findEnded");var S=a(4626);const O=20;
function U({epic:e}){return(0,w.Tl)([e],"plan","execute","close","status","stop").length===0&&(0,j.Mc)(e).length===0}s(U,"isUntouched");function N(e){const n=(0,T.wS)(e),t=(0,j.dz)(e.epic).flatMap(j.Mc).
some(r=>r.step==="verdict"&&r.merge===n||r.step==="release"&&r.head===n);n&&t&&!e.ledger.landed.includes(n)&&e.ledger.landed.push(n)}s(N,"rememberLanding");async function K({context:e,snapshot:n},t,r){
const o=(0,k.y9)(r,"advance");if((0,k.Ub)(o.reason_code)==="passing"||(0,w.wL)(n.epic,t)?.message===o.message)throw r;return await(0,d.Y3)(e,t,o),o}s(K,"haltOn");function J(e,n){const t=(0,L.ZT)(e),r=t.
stage==="executing"?(0,b.o4)(e.configFile).execute.parallel:0;return i({snapshot:e,progress:t,ended:n,parallel:r})}s(J,"movesFor");async function le(e,n){const{snapshot:t}=e,r=[];let o;for(let c=0;c<O;c++){
let y=t.epic;try{const l=J(t,n);if(l.length===0)break;for(const D of l)y=D.move==="start"?D.ticket:t.epic,await _(e,D),r.push(D)}catch(l){o=await K(e,y,l)}}return{done:r,halt:o}}s(le,"settle");function me({
context:e,snapshot:n}){const{epic:t,ledger:r}=n;return(0,f.AJ)(e.github,t,"status",{ticket:t.number,...r},(0,S.L)(n))}s(me,"saveStatus");async function fe(e,n){const{snapshot:t}=e;await me(e);for(const[
r,o]of e.started.entries())try{await n(o,t)}catch(c){const y=await K(e,t.epic,c),l=e.started.splice(r);return t.ledger.attempts=t.ledger.attempts.filter(D=>!l.includes(D)),await me(e),y}}s(fe,"recordA\
ndLaunch");async function ge({github:e},n,t){const r=n.ledger.attempts.filter(({local:o})=>o?!t.local:t.local||t.ended.length===0);return new Set([...t.ended,...await M(e,n,r)])}s(ge,"endedAttempts");
async function m(e,n){const t=await(0,x.N)(e.github,n.epic),{epic:r,ledger:o}=t;(0,C.B)(e,t);const c=s(Y=>({summary:Y,data:{dispatched:[],status:(0,S.c)(t)}}),"idle");if(U(t))return c(`Nobody has aske\
d for anything on #${r.number} yet.`);o.attempts=o.attempts.filter(({id:Y})=>!n.abandoned?.includes(Y));const y=await ge(e,t,n);if(o.attempts.some(({id:Y,local:q})=>!y.has(Y)&&q!==n.local)){if(!n.local)
return c(`\`epicline run\` is working on #${r.number}. Comment \`/sprint-resume\` to take over.`);throw new k.gn("not-ready",`Workflow runs are working on #${r.number}.`,"Wait for them, or comment `/s\
print-stop` and wait.")}N(t);const l=s(Y=>(0,R.p_)(Y.map(q=>ue(q,r.number)))||"Nothing to do.","describe");if(e.dryRun)return c((0,R.Bv)("Dry run. The next moves would be:",l(J(t,y))));const D={context:e,
snapshot:t,releaser:n.releaser??e.github,local:n.local,started:[]},W=await le(D,y),Q=(0,L.ZT)(t).stories.filter(E.Is).map(({story:Y})=>Y.number);o.attempts=o.attempts.filter(({id:Y,ticket:q})=>!y.has(
Y)&&!Q.includes(q));const z=await fe(D,n.launch)??W.halt,V=o.attempts.map(({ticket:Y})=>Y);return await(0,I.Nf)(e.github,t,(0,B.DJ)(r,(0,L.ZT)(t),V)),{summary:(0,R.Bv)(l(W.done),(0,S.L)(t)),halt:z,data:{
dispatched:D.started,status:(0,S.c)(t)}}}s(m,"advance")}),4626:((X,F,a)=>{a.d(F,{L:s(()=>C,"L"),c:s(()=>T,"c")});var f=a(8007),I=a(5330),x=a(4602),R=a(8749),B=a(1601),b=a(2677);function L(d){const g=d.
find(p=>p.stage==="halted");if(g)return`#${g.story.number} has stopped (\`${g.halt.reason_code}\`). Mend the cause, then comment \`/sprint-resume\` there.`;const $=d.find(p=>p.stage==="approval");if($)
return`Read #${$.task.number}, and comment \`/sprint-approve\` there to let it be built.`;const P=d.filter(({stage:p})=>p!=="done"&&p!=="dropped");return P.some(({stage:p})=>p!=="waiting")?"Nothing: t\
he Stories are being built.":`#${P[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`}s(L,"whileExecuting");function k(d){switch(d.stage){case"\
new":return"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"planned":return"Read the plan, edit its tickets as you like, then comment `/\
sprint-execute`.";case"executing":return L(d.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":
return"Nothing: the release is being prepared.";case"sign-off":return`Review and merge #${d.pull.number} to release ${(0,B.aF)(d.version)}. Approve its waiting workflow runs, if it has any.`;case"rele\
ased":return`Nothing: ${(0,B.aF)(d.version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${d.halt.reason_code}\
\`). Mend the cause, then comment \`/sprint-resume\`.`;case"closed":return"Nothing: the Epic was closed without a release. Reopen it to go on."}}s(k,"nextStep");function w({ledger:d},{story:g,stage:$}){
return $==="ready"&&d.attempts.some(({ticket:P})=>P===g.number)?"building":$}s(w,"shownStage");function T(d){const{epic:g,ledger:$}=d,P=(0,R.ZT)(d);return{epic:g.number,title:g.title,stage:P.stage,next:k(
P),stories:P.stories.map(p=>({number:p.story.number,key:p.story.key,title:p.story.title,stage:w(d,p),tasks:(0,b.a4)(p.story).length,tasks_built:p.built.length,pull_request:p.pull??null,awaits_approval:p.
stage==="approval"?p.task.number:null})),halts:[...P.stage==="halted"?[{...P.halt,ticket:g.number,story:null}]:[],...P.stories.flatMap(p=>p.stage==="halted"?[{...p.halt,ticket:p.story.number,story:p.story.
key}]:[])],version:(0,b.aB)(g,"release").at(-1)?.version??null,pull_request:"pull"in P?P.pull.number:null,release_url:$.released??null}}s(T,"statusOf");const E={waiting:["waits for its blockers","grey"],
ready:["ready","grey"],building:["being built","blue"],verifying:["in gate 1 and review","blue"],merging:["in gate 2","blue"],landing:["in gate 2","blue"],approval:["**waits for approval**","red"],halted:[
"**stopped**","red"],done:["merged","green"],dropped:["dropped","grey"]},j=100;function C(d){const{next:g,stories:$,release_url:P}=T(d),p=(0,R.ZT)(d).stories.map(A=>({id:String(A.story.id),label:A.story.
title,after:A.story.blockers.map(({id:H})=>String(H)),colour:E[w(d,A)][1]})),Z=$.slice(0,j).map(A=>[`#${A.number} ${(0,I.mG)(A.title)}`,E[A.stage][0],`${A.tasks_built}/${A.tasks}`,A.pull_request?`#${A.
pull_request}`:""]),G=$.filter(({stage:A})=>A==="done").length;return(0,f.Bv)(`## Status${$.length>0?`: ${G} of ${(0,f.U9)($.length,"Story","Stories")} merged`:""}`,`**Next:** ${g}${P?` [Release notes\
](${P})`:""}`,(0,x.J)(p),(0,f.tp)(["Story","State","Tasks","Pull request"],Z),$.length>j&&`\`epicline status\` lists the other ${$.length-j}.`)}s(C,"renderStatus")}),1416:((X,F,a)=>{a.d(F,{J:s(()=>L,"\
J"),U:s(()=>b,"U")});var f=a(8522),I=a(3823),x=a(9304);const R=30,B=8e3;function b(k){return Object.fromEntries(k.split(/\r?\n/).flatMap((w,T)=>{if(/^\s*(#|$)/.test(w))return[];const[,E,j=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.
exec(w)??[];if(E)return[[E,j]];throw new f.gn("bad-input",`Line ${T+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}s(b,"parseChecksEnv");async function L(k,w,T){const E=Object.fromEntries(
Object.entries(k.env).map(([C,d])=>[C,String(d)])),j=(0,x.Qc)({CI:"true",...E,...T});for(const{name:C,command:d}of k.commands){const g=["-e","-o","pipefail","-c",`exec 2>&1
${d}`],{failure:$,stdout:P}=await(0,I.w)("bash",g,{cwd:w,env:j,timeoutMinutes:R});if($){const p=(0,x.dK)(P,Object.values(T)).slice(-B);return{summary:`The ${C} check (\`${d}\`) ${$}.`,output:p}}}}s(L,
"runChecks")}),2192:((X,F,a)=>{a.d(F,{Uy:s(()=>ge,"Uy"),C9:s(()=>me,"C9"),Dl:s(()=>fe,"Dl")});var f=a(8985),I=a(2901),x=a(4573),R=a(9102),B=a(6645),b=a(8007),L=a(5330),k=a(8522),w=a(1601),T=a(2832),E=a(
8749);function j(m){return(0,E.ZT)(m).stories.filter(({stage:e})=>e==="done")}s(j,"mergedStories");function C(m){const{epic:e}=m,n=j(m).map(({story:t,pull:r})=>`${(0,L.mG)(t.title)} (#${r??t.number})`);
return(0,b.Bv)(`${(0,L.mG)(e.title)} (#${e.number})`,(0,b.p_)(n))}s(C,"releaseNotes");function d(m,e,n){const t=m??`# Changelog
`,r=t.includes(`\r
`)?`\r
`:`
`,o=`## ${e}

${n}
`.replaceAll(`
`,r),c=t.search(/^#{1,3} +\[?v?\d/m);return c<0?`${t.trimEnd()}${r}${r}${o}`:`${t.slice(0,c)}${o}${r}${t.slice(c)}`}s(d,"withRelease");var g=a(2047),$=a(5478),P=a(4007),p=a(4663),Z=a(9320),G=a(2677),A=a(
297);const H=new URL(a(6254),a.b),se=g.YOg(g.YjP().max(1e3)).max(10),te=g.Ikc({wins:se,frictions:se,refinements:se}),re=g.rej({insights:te.optional(),cost:g.aig().nonnegative()});function ae(m){return(0,G.
aB)(m,"verdict").filter(({verdict:e})=>e==="fail")}s(ae,"failuresOf");function _(m){const e=(0,G.dz)(m.epic),{stories:n}=(0,E.ZT)(m),t=n.filter(({stage:o})=>o==="done"),r=e.flatMap(G.Mc).reduce((o,c)=>o+
(c.step==="release"?0:c.cost),0);return Object.entries({"Stories merged":t.length,"Stories dropped":n.length-t.length,"Tasks built":t.flatMap(({built:o})=>o).length,"Rework rounds":n.flatMap(({story:o})=>ae(
o)).length,Halts:e.flatMap(o=>(0,G.h$)(o,"halt")).length,Approvals:(0,Z.Tl)(e,"approve").length,"Cost that the agent reported":r>0?`${r.toFixed(2)} USD`:"none"}).map(([o,c])=>[o,String(c)])}s(_,"figur\
es");function ue(m){const e=[...ae(m).map(({check:n,findings:t})=>`sent back by ${n}: ${t[0]?.summary??""}`),...(0,G.h$)(m,"halt").map(({halt:n})=>`halted: ${n.message}`)];return`#${m.number} ${m.title}\
: ${e.join("; ")||"no setback"}`}s(ue,"retro_history");async function oe({context:m,snapshot:e}){const n=(0,p.o4)(e.configFile);if(n.agent==="none")return{cost:0};const t=new $.g(n,m.agentKey),r=e.defaultBranch.
head,{git:o}=await(0,T.ok)(m,r),c=(0,P.f)(await(0,P.t)("retro",H,o,r),te,{Epic:(0,A.Y)(e.epic),Figures:_(e).map(l=>l.join(": ")).join(`
`),Stories:(0,G.pc)(e.epic,"story").map(ue).join(`
`)});return{insights:await(0,T.xo)(m,o,r,({folder:l})=>t.ask({role:"retro",mode:"read",tier:"standard",folder:l,prompt:c,answer:te})),cost:t.cost}}s(oe,"askForRetro");function ie(m,{insights:e}){const n=s(
(t,r=[])=>(0,b.uW)(t,(0,b.p_)(r.map(L.mG))),"part");return(0,b.Bv)(`## Retro: ${(0,L.mG)(m.epic.title)}`,(0,b.tp)(["Computed from the tickets","Figure"],_(m)),e&&"A model wrote the points below.",n("W\
ins",e?.wins),n("Frictions",e?.frictions),n("Refinements",e?.refinements))}s(ie,"renderRetro");var ne=a(2088),ee=a.n(ne),de=a(2005),ce=a(8815);const i={"package.json":[["version"]],"package-lock.json":[
["version"],["packages","","version"]]};function u(m,e){const n=(0,ce.Tp)(m,{uniqueKeys:!1});return e.flatMap(t=>{const r=n.getIn(t,!0);return(0,ce.jn)(r)&&r.range?[{value:String(r.value),start:r.range[0],
end:r.range[1]}]:[]})}s(u,"find");const v=[{read:s(async m=>u(await m("package.json")??"",i["package.json"])[0]?.value,"read"),async write(m,e){const n=new Map;for(const[t,r]of Object.entries(i)){const o=await m(
t);if(o===void 0)continue;const c=u(o,r).sort((y,l)=>l.start-y.start);n.set(t,c.reduce((y,{start:l,end:D})=>`${y.slice(0,l)}"${e}"${y.slice(D)}`,o))}return n}}];function M(m,e){return(0,Z.Tl)([m],"clo\
se").flatMap(({argument:t})=>(0,de.w)(t)??[]).at(-1)??(e.some(({marker:t})=>(t?.type??"feature")==="feature")?"minor":"patch")}s(M,"chooseBump");async function S(m,e,n){const t=await Promise.all(v.map(
D=>D.read(m))),r=e.filter(D=>/^v\d+\.\d+\.\d+$/.test(D)),[o="0.0.0"]=ee().rsort([...t,...r].flatMap(D=>ee().valid(D)??[])),{version:c}=new(ee()).SemVer(o).inc(n),y=v.filter((D,W)=>t[W]!==void 0),l=await Promise.
all(y.map(D=>D.write(m,c)));return{version:c,files:new Map(l.flatMap(D=>[...D]))}}s(S,"bumpVersion");const O="CHANGELOG.md";async function U(m,e,n){const{context:t,snapshot:r,ticket:o}=m,{git:c,remote:y}=await(0,T.
ok)(t,e),l=s(async Y=>{const q=await c.readFile(e,Y);if(!q||(0,x.isUtf8)(q)&&!q.includes(0))return q?.toString();throw new k.gn("bad-input",`${Y} is not UTF-8, and editing it would damage it.`,"Save i\
t as UTF-8 on the Epic's branch.")},"file"),D=M(o,j(r).map(({story:Y})=>Y)),{version:W,files:Q}=await S(l,[...(await y.tags()).keys()],D),z=ie(r,n);Q.set(O,d(await l(O),W,(0,L.PF)(C(r)))),Q.set(`docs/\
epics/${o.number}/retro.md`,`${(0,L.PF)(z)}
`);const V=(0,b.Bv)(`## Release ${(0,w.aF)(W)}`,`A ${D} release. It changes:`,(0,b.p_)([...Q.keys()].map(L.aY)),z);if(t.dryRun)return{summary:(0,b.Bv)("Dry run: nothing was pushed.",V),data:{version:W}};
const pe=await(0,R.zu)(c,e,Q,{subject:`Release ${(0,w.aF)(W)}`,trailers:{[w.Yv]:o.number}});return await y.push({[(0,w.K7)(o.number,pe)]:pe}),await(0,B.AJ)(t.github,o,"retro",{ticket:o.number},z),await(0,I.
a4)(m,{...m.stamp,step:"release",base:e,head:pe,version:W,cost:n.cost}),{summary:V,data:{version:W}}}s(U,"prepareRelease");var N=a(4487),K=a(8881);const J=g.Ikc({html_url:g.YjP()}).transform(({html_url:m})=>m);
async function le(m,e,n,t){const r=s(()=>m.read({route:"GET /releases/tags/{tag}",parameters:{tag:e},needs:"contents: read",answer:J}).catch(K.UT),"find");return await r()??m.write({route:"POST /relea\
ses",parameters:{tag_name:e,target_commitish:n,name:e,body:t},needs:"contents: write",answer:J,ifLost:r})}s(le,"ensureRelease");function me(m,e,n){const{epic:t,defaultBranch:r}=e,o=(0,w.aF)(n),c=(0,b.
Bv)(`Merging this releases **${o}**. Gates 3 and 4 have passed; the results and the retro are on #${t.number}.`,(0,b.uW)("What is in it",C(e)),(0,b.uW)("Before you merge","Agents wrote this change, an\
d you are the person who signs it off. If GitHub shows workflow runs that await approval, approve them so that your own CI runs too.")),y=`Release ${o}: ${t.title}`;return(0,N.Q_)(m,{head:(0,w.QL)(t.number),
base:r.name,title:y,marker:{ticket:t.number},text:c})}s(me,"proposeRelease");async function fe(m,e,n,t,r){const o=(0,w.aF)(t),c=r.mergeCommit??r.head,y=(await e.tags()).get(o);if(y!==void 0&&y!==c)throw new k.
gn("tag-exists",`The tag ${o} points at ${y.slice(0,7)}, not at the merged commit ${c.slice(0,7)}.`,"Delete that tag if it is a mistake. If it is a real release, release this Epic by hand under anothe\
r version and close it.");return le(m,o,c,C(n))}s(fe,"publishRelease");async function ge(m,e,n){const t=await(0,I.UX)(m,n),r=t?.attempt?.head;return!t||!r?I.yR:(0,f.L)(e,{step:"close-epic",result:re,work:s(
async()=>({result:await oe(t)}),"work"),publish:s(({result:o})=>U(t,r,o),"publish"),report:s(o=>(0,I.G8)(t,o),"report")})}s(ge,"closeEpic")}),4487:((X,F,a)=>{a.d(F,{Es:s(()=>T,"Es"),Q_:s(()=>j,"Q_"),Xc:s(
()=>C,"Xc"),Zt:s(()=>E,"Zt")});var f=a(2047),I=a(5330),x=a(8522),R=a(4323),B=a(6584),b=a(6645),L=a(8881);const k=f.Ikc({sha:f.YjP(),ref:f.YjP()}),w=f.Ikc({number:f.aig(),title:f.YjP(),body:f.YjP().nullable(),
base:k,head:k});async function T(d,g){const $={route:"GET /pulls/{pull_number}",needs:"pull-requests: read",answer:w},P=await d.read({...$,parameters:{pull_number:g}}).catch(L.UT);if(P)return P;throw new x.
gn("missing-ticket",`${d.connection.repository} has no pull request #${g}.`,"Give the number of a pull request.")}s(T,"readPull");function E(d,g){const $={head:g,state:"open"};return d.readPages({route:"\
GET /pulls",parameters:$,needs:"pull-requests: read",answer:f.YOg(w)})}s(E,"openPullsFrom");async function j(d,{head:g,base:$,title:P,marker:p,text:Z}){const G=(0,I.xv)((0,R.Pe)("pull",p,Z),R._D),{number:A}=await d.
write({route:"POST /pulls",parameters:{head:g,base:$,title:(0,I.xv)((0,I.pj)(P),256),body:G},needs:"pull-requests: write",answer:w,ifLost:s(async()=>(await E(d,`${d.owner}:${g}`)).find(H=>H.base.ref===
$),"ifLost")});return A}s(j,"openPull");async function C(d,g,$){const P={pull_number:g.ticket},p=s(async()=>{const G=await d.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:P,needs:"pul\
l-requests: read",answer:f.YOg(f.Ikc({body:f.YjP(),user:b.vJ.nullable()}))});for(const A of G)if(A.body.startsWith((0,R.Pe)("review",g,"").trim())&&await(0,b.qO)(d,A.user))return A},"find");if(await p())
return;const Z=(0,I.xv)((0,R.Pe)("review",g,$),R._D);await d.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...P,commit_id:g.head,event:"COMMENT",body:Z},needs:"pull-requests: write",answer:B.
P,ifLost:p})}s(C,"postReview")}),1281:((X,F,a)=>{a.d(F,{$M:s(()=>b,"$M"),Gm:s(()=>L,"Gm"),wd:s(()=>B,"wd")});var f=a(2047),I=a(8522),x=a(6584),R=a(8881);async function B(k,w,T,E){try{await k.write({route:"\
POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:w,ref:T,inputs:{attempt:JSON.stringify(E)}},needs:"actions: write",answer:x.P,ifLost:"repeat"})}catch(j){throw j instanceof R.
P_&&[404,422].includes(j.status)?new I.gn("missing-workflow",`The workflow \`${w}\` cannot be started on \`${T}\`. ${j.message}`,"Run `epicline init`, and merge the workflow that it writes into the de\
fault branch."):j}}s(B,"dispatchAttempt");async function b(k,w){const T=Math.min(...w.map(({started:C})=>Date.parse(C)))-6e4,E=f.Ikc({display_title:f.YjP(),status:f.YjP().nullable()}),j=await k.readPages(
{route:"GET /actions/runs",parameters:{event:"workflow_dispatch",created:`>=${new Date(T).toISOString().replace(/\.\d+Z$/,"Z")}`},needs:"actions: read",answer:f.Ikc({workflow_runs:f.YOg(E)}).transform(
C=>C.workflow_runs)});return new Map(w.flatMap(({id:C})=>{const d=j.filter(({display_title:g})=>g.includes(C));return d.length>0?[[C,d.every(({status:g})=>g==="completed")]]:[]}))}s(b,"haveRunsEnded");
async function L(k,w,T){const E=f.Ikc({name:f.YjP(),conclusion:f.YjP().nullable()});return(await k.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:w},needs:"actions: read",answer:f.
Ikc({jobs:f.YOg(E)}).transform(C=>C.jobs)})).filter(C=>C.name.split(" / ").at(-1)===T).map(({conclusion:C})=>C)}s(L,"jobConclusions")}),2991:((X,F,a)=>{a.d(F,{xA:s(()=>de,"xA"),oc:s(()=>te,"oc"),t6:s(
()=>oe,"t6"),yw:s(()=>ce,"yw"),X0:s(()=>ee,"X0")});var f=a(6645),I=a(3508),x=a(3654),R=a(8749),B=a(8522),b=a(4323),L=a(1601),k=a(9320),w=a(2677),T=a(2901),E=a(5330),j=a(2005),C=a(144),d=a(4663),g=a(3010);
const $=s((i,u)=>new B.gn("not-ready",i,u),"refuse"),P=s(i=>i.map(({number:u})=>`#${u}`).join(", "),"numbers");function p({snapshot:{epic:i},ticket:u}){if(u!==i)throw $("This command is for a whole Ep\
ic.",`Give it on #${i.number}.`)}s(p,"requireEpic");function Z({snapshot:{epic:i}}){if(!(0,R.H9)(i))throw $(`#${i.number} has no plan yet.`,"Plan it first, with `/sprint-plan` or `epicline plan`.")}s(
Z,"requirePlan");function G({snapshot:{epic:i},ticket:u,argument:h}){const M=(u.kind==="task"?[u]:(0,w.pc)(u,"story").flatMap(w.a4)).filter(N=>N.open&&(0,k.vr)(i,N)),S=[...h.matchAll(/#(\d+)/g)].map(([
,N])=>Number(N)),O=u.kind==="task"||u.kind==="story",U=M.filter(N=>S.length>0?S.includes(N.number):O||(0,k.tB)(N));if(U.length>0)return{approves:U,reply:`Approved: ${P(U)}, as written now.`};throw $("\
Nothing here is waiting for approval.",M.length>0?`To approve ahead, give the command on ${P(M)}.`:"A release is signed off by merging its pull request.")}s(G,"approve");const A={plan(i){if(p(i),(0,R.
H9)(i.ticket))throw $("This Epic is already planned.","Edit its tickets, or comment `/sprint-execute`.");return(0,d.lI)((0,d.o4)(i.snapshot.configFile)),{reply:"Planning this Epic."}},execute(i){return p(
i),Z(i),(0,d.lI)((0,d.o4)(i.snapshot.configFile)),{reply:"Building the Stories."}},close(i){if(p(i),Z(i),i.argument&&!(0,j.w)(i.argument))throw new B.gn("bad-input",`${(0,E.aY)(i.argument)} is no vers\
ion bump.`,`Give one of ${j.o.join(", ")}, or nothing.`);const{stories:u}=(0,R.ZT)(i.snapshot),h=u.filter(v=>!(0,g.Is)(v)).map(({story:v})=>v);if(h.length>0)throw $(`These Stories are still open: ${P(
h)}.`,"Let them merge, or close them to drop them.");if(!u.some(({stage:v})=>v==="done"))throw $("No Story has merged, so there is nothing to release.","Close the Epic instead.");return{reply:"Checkin\
g the whole Epic and preparing its release."}},approve:G,resume:s(()=>({reply:"Resuming."}),"resume"),stop(i){return p(i),{reply:"The Epic is on hold. Steps that are running will finish, and nothing n\
ew starts until `/sprint-resume`."}},status:s(({snapshot:i})=>({reply:`Bringing the status comment on #${i.epic.number} up to date.`}),"status")};function H(i,u,{name:h,argument:v}){const M=(0,C.zZ)(h)?
A[h]:void 0;if(!M){const S=Object.keys(A).map(O=>`\`/sprint-${O}\``);throw new B.gn("bad-input",`This version has no command ${(0,E.aY)(`/sprint-${h}`)}.`,`Use one of ${S.join(", ")}.`)}if(!i.epic.open&&
h!=="resume")throw $(`#${i.epic.number} is closed.`,"Reopen it first.");return h!=="stop"&&(0,d.o4)(i.configFile),M({snapshot:i,ticket:u,argument:v})}s(H,"judgeCommand");var se=a(8261);function te(i){
const u=(0,C.RM)(i.body);if(!u||!i.user)return;const{id:h,user:v,created_at:M,html_url:S,issue_url:O}=i;return{command:u,ticket:Number(O.split("/").at(-1)),by:v.login,source:`comment-${h}`,comment:{id:h,
at:M,byBot:v.type==="Bot",onPull:/\/pull\/\d+#/.test(S)}}}s(te,"fromComment");async function re({github:i},u){const h=[];for(const{id:v,body:M,user:S}of u)(0,b.xY)(M)&&await(0,f.qO)(i,S)&&h.push({id:v,
body:M});return h}s(re,"markedAmong");function ae(i,u){return(0,w.h$)({number:i.ticket,comments:u},"receipt").find(({source:h})=>h===i.source)}s(ae,"receiptFor");async function _(i,u,h,v,{reply:M,approves:S=[]}){
if(i.dryRun)return;const{command:O,by:U,source:N,comment:K}=h,J={ticket:u.number,source:N,typed:K?.id,command:(0,E.xv)(O.name,40),by:U,accepted:v,argument:v?(0,E.xv)(O.argument,4e3):"",approves:S.map(
le=>({task:le.number,digest:(0,w.oA)(le)}))};await(0,f.X_)(i.github,u,"receipt",J,`${(0,E.aY)(`/sprint-${J.command}`)} from ${(0,E.aY)(U)}: ${(0,E.CS)(M)}`)}s(_,"postReceipt");async function ue({github:i},{
command:u,ticket:h,comment:v}){if(v?.onPull)throw new B.gn("not-ready","This version takes no commands on pull requests.","Give it on the Epic, Story or Task.");const M=await(0,I.N)(i,await(0,x.rJ)(i,
h)),S=(0,w.OZ)(M.epic,h).at(-1)??M.epic,O=H(M,S,u);for(const U of O.approves??[])if(v&&await(0,x.iL)(i,U.number,v.at))throw new B.gn("not-ready",`#${U.number} was edited after this approval was given.`,
"Read it again, and approve it again.");return{epic:M.epic.number,acceptance:O}}s(ue,"accept");async function oe(i,u){const{github:h}=i,{ticket:v,by:M,comment:S}=u,O={number:v,comments:await re(i,await(0,f.
Iw)(h,v).catch((0,x.DK)(h,v)))},U=ae(u,O.comments);if(U)return{summary:"This command has already been answered.",data:U.accepted?{epic:await(0,x.rJ)(h,v)}:void 0};if(S&&(S.byBot||!await(0,se.sv)(h,M))){
const J="Only people with write access to this repository can give commands.";return await _(i,O,u,!1,{reply:J}),{summary:`Refused a command from ${(0,E.aY)(M)}. ${J}`}}const N=await ue(i,u).catch(J=>({
halt:(0,B.y9)(J,"intake")}));if("epic"in N)return await _(i,O,u,!0,N.acceptance),{summary:`#${v}: ${N.acceptance.reply}`,data:{epic:N.epic}};const{halt:K}=N;return(0,B.Ub)(K.reason_code)!=="passing"&&
await _(i,O,u,!1,{reply:`Not done. ${K.message} ${K.required_action}`}),{summary:"",halt:K}}s(oe,"recordCommand");const ie=24;async function ne(i,u,h){const v=u.filter(({created_at:O,updated_at:U})=>O===
U).flatMap(O=>te(O)??[]).filter(({ticket:O})=>h(O)),M=v.length>0?await re(i,u):[],S=[];for(const O of v.filter(U=>!ae(U,M))){const{data:U,halt:N,summary:K}=await oe(i,O).catch(J=>({summary:"",halt:(0,B.
y9)(J,"intake")}));i.log(N?`#${O.ticket}: ${N.message}`:K),U&&S.push(U.epic)}return S}s(ne,"recordMissed");async function ee(i){const{github:u}=i,h=await(0,x.XL)(u),v=await(0,f.Z$)(u,new Date(Date.parse(
u.now())-ie*36e5)),M=await ne(i,v,()=>!0),S=s(({number:O,labels:U})=>U.some(L.C8)||v.some(({body:N,issue_url:K})=>(0,b.xY)(N)&&K.endsWith(`/${O}`)),"isActive");return[...new Set([...h.filter(S).map(({
number:O})=>O),...M])]}s(ee,"sweep");async function de(i,{epic:u}){const h=(0,w.dz)(u).map(({number:M})=>M),v=await(0,f.Z$)(i.github,new Date(u.createdAt));await ne(i,v,M=>h.includes(M))}s(de,"catchUp");
async function ce(i,u,h){const v=await(0,I.N)(i.github,u),{epic:M}=v,S=(0,R.ZT)(v);if(S.stage==="released"||S.stage==="releasing")return;const O=S.stage==="stopped"||[S,...S.stories].some(({stage:K})=>K===
"halted");if((0,k.Tl)([M],h.name).some(({argument:K})=>!h.argument||K===h.argument)&&!O)return;const N={command:h,ticket:u,by:"epicline",source:(0,T.xD)("local",u)};await _(i,M,N,!0,H(v,M,h))}s(ce,"re\
cordOrder")}),4602:((X,F,a)=>{a.d(F,{J:s(()=>B,"J")});var f=a(5330);const I={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke\
:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},x=60;function R(b){return(0,f.xv)((0,f.TN)(b),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,L=>`#${L.codePointAt(0)};`)}s(R,"label");
function B(b){if(b.length===0||b.length>x)return"";const L=new Map(b.map((T,E)=>[T.id,`n${E}`])),k=b.flatMap((T,E)=>[`n${E}["${R(T.label)}"]:::${T.colour??"grey"}`,...T.after.filter(j=>L.has(j)).map(j=>`${L.
get(j)} --> n${E}`)]),w=Object.entries(I).map(([T,E])=>`classDef ${T} ${E}`);return["```mermaid","flowchart LR",...k,...w,"```"].join(`
`)}s(B,"graph")}),2005:((X,F,a)=>{a.d(F,{o:s(()=>f,"o"),w:s(()=>I,"w")});const f=["major","minor","patch"];function I(x){return f.find(R=>R===x.toLowerCase())}s(I,"parseBump")}),144:((X,F,a)=>{a.d(F,{
RM:s(()=>I,"RM"),zZ:s(()=>x,"zZ")});const f=["plan","execute","code-review","retro","close","approve","resume","stop","status","replan","triage","investigate"];function I(R){const[B=""]=R.split(/\r?\n/,
1),[,b,L=""]=/^\/sprint-(\S*)(.*)$/i.exec(B)??[];return b===void 0?void 0:{name:b.toLowerCase(),argument:L.trim()}}s(I,"parseCommand");function x(R){return f.some(B=>B===R)}s(x,"isCommandName")}),6254:((X,F,a)=>{
X.exports=a.p+"897c80f530373bbc2562.md"})};
