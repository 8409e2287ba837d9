var S=Object.defineProperty;var t=(C,w)=>S(C,"name",{value:w,configurable:!0});export const id=898,ids=[898],modules={4960:((C,w,e)=>{e.d(w,{S:t(()=>R,"S"),e:t(()=>a,"e")});var o=e(9102),M=e(3437),h=e(1300),v=e(1601),_=e(3010),m=e(5685);const l={name:"claims",gates:[1],run({git:g,
from:I,to:A,story:T}){return T?(0,m.P)(g,T,I,A).then(L=>(0,_.i6)(T,L).map(({number:y,key:$})=>({rule:"task-without-commit",severity:"CRITICAL",summary:`Task #${y} has no commit.`,fix:`Commit its work \
with the trailer "${v.yM}: ${$}".`}))):{notRun:"the change belongs to no Story"}}},d=/^(?:.*?\/)??(?:node_modules|__pycache__|\.venv)(?=\/)/;function O({files:g}){return g.flatMap(({path:I,added:A})=>{
const T=A.find(({text:y})=>y.startsWith("<<<<<<< "));if(!T||!A.some(({text:y})=>y.startsWith(">>>>>>> ")))return[];const L={summary:"A merge conflict is left in the file.",fix:"Resolve the conflict."};
return[{rule:"conflict-marker",severity:"HIGH",path:I,line:T.number,proof:T.text,...L}]})}t(O,"conflictMarkers");async function D({git:g,from:I,files:A}){const T=new Map(A.flatMap(({path:y,status:$})=>{
const U=$==="added"&&d.exec(y)?.[0];return U?[[U,y]]:[]}));if(T.size===0)return[];const L=await g.list(["ls-tree","-r","-d","--name-only","-z",I]);return[...T].filter(([y])=>!L.includes(y)).map(([y,$])=>({
rule:"dependency-folder",severity:"HIGH",path:$,summary:`The folder ${y} is newly committed.`,fix:"Remove it from the commit and add it to .gitignore."}))}t(D,"dependencyFolders");const i={name:"hygie\
ne",gates:[1,2,3,4],run:t(async g=>[...O(g),...await D(g)],"run")},n={name:"release-readiness",gates:[4],run({release:g}){if(!g)return{notRun:"the change is no Epic's release"};const I=(0,v.aF)(g.version);
return g.tags.has(I)?[{rule:"version-taken",severity:"HIGH",summary:`The tag ${I} already exists.`,fix:"Resume to take the next version. If the release pull request is already open, delete the tag or \
release by hand."}]:[]}},r=String.raw`\(\s*['"\x60]`,p=[{files:/\.[cm]?[jt]sx?$/,skipped:new RegExp(String.raw`^\s*(?:await )?(?:(?:it|test|describe|suite|context)(?:\.\w+)*\.(?:skip|failing|fails)(?:${r}|\($|\.each\b)|x(?:it|test|describe)${r}|(?:it|test|describe)\(.*\{\s*skip:\s*(?:true|['"]))`),
focused:new RegExp(String.raw`^\s*(?:await )?(?:(?:it|test|describe|suite|context)(?:\.\w+)*\.only[(.]|f(?:it|describe)${r})`)},{files:/\.py$/,skipped:/^\s*@(?:pytest\.mark\.skip|unittest\.(?:skip|expectedFailure))\b/},
{files:/\.rs$/,skipped:/^\s*#\[ignore\b/},{files:/\.java$/,skipped:/^\s*@(?:Disabled|Ignore)\b/}],f={skipped:{summary:"A test is newly skipped.",fix:"Run the test again, and mend what makes it fail."},
focused:{summary:"A test is newly focused, which switches off the others.",fix:"Remove the focus."}};function E(g,I){return g.flatMap(A=>{const T=p.find(({files:y})=>y.test(A.path)),L=t(({text:y})=>T?.
skipped.test(y)?"skipped":T?.focused?.test(y)?"focused":void 0,"kindOf");return A[I].flatMap(y=>{const $=L(y);return $?[{path:A.path,line:y,kind:$}]:[]})})}t(E,"marked");const s=[i,{name:"test-integri\
ty",gates:[1,3],run({files:g}){const I=E(g,"removed").map(({line:A})=>A.text.trim());return E(g,"added").flatMap(({path:A,line:T,kind:L})=>{const y=I.indexOf(T.text.trim());return y<0?[{rule:`test-${L}`,
severity:"HIGH",path:A,line:T.number,proof:T.text,...f[L]}]:(I.splice(y,1),[])})}},l,n];async function a(g,I,A,T,L){return I!==2?{from:await g.mergeBase(A,T),to:T}:{from:A,to:L??await(0,o.P6)(g,A,T,{subject:"\
Merge for gate 2",trailers:{}})}}t(a,"spanOf");function u(g){return g==="passed"?[]:"notRun"in g?g:[{rule:"checks",severity:"CRITICAL",summary:g.summary,fix:"Make the checks pass."}]}t(u,"checksAudit");
async function P(g,I){try{return await g.run(I)}catch(A){return[{rule:"audit-crashed",severity:"CRITICAL",summary:`The ${g.name} audit crashed: ${String(A)}`,fix:"Run the gate again, and report this i\
f it recurs."}]}}t(P,"runRule");async function R(g,I,A,T){const L={...I,files:await(0,M.U)(I.git,I.from,I.to)},y=new Map([["checks",u(A)]]);for(const j of s.filter(({gates:B})=>B.includes(g)))y.set(j.
name,await P(j,L));const $=[...y].map(([j,B])=>{if("notRun"in B)return{audit:{name:j,status:"not-run",reason:B.notRun},findings:[]};const x=(0,h.Sz)(B,j,`gate-${g}`);return{audit:{name:j,status:(0,h.ub)(
x,T).length>0?"fail":"pass"},findings:x}}),U=(0,h.Np)($.flatMap(j=>j.findings)),W=(0,h.ub)(U,T),K=$.map(({audit:j})=>j);return{gate:g,verdict:W.length>0?"fail":"pass",findings:U,blocking:W,audits:K}}t(
R,"judge")}),4914:((C,w,e)=>{e.d(w,{D:t(()=>D,"D")});var o=e(2047),M=e(4663),h=e(3056),v=e(8522),_=e(7979);const m=o.Ikc({scripts:o.g1P(o.YjP(),o.YjP()).default({}),dependencies:o.Ikc({}).loose().optional(),
devDependencies:o.Ikc({}).loose().optional()});async function l(i,n){const r=await i.readFile(n,"package.json"),p=r&&m.safeParse((0,_.q)((0,h.D4)(r)??"")).data;if(!p)return;const{scripts:f,dependencies:E,
devDependencies:c}=p,s=t(u=>f[u]&&!f[u].includes("no test specified")?`npm run ${u}`:void 0,"script"),a=(E??c)&&"npm install --no-package-lock";return{setup:await i.readFile(n,"package-lock.json")?"np\
m ci":a,lint:s("lint"),typecheck:s("typecheck"),test:s("test")}}t(l,"detectNpm");const d=[l];function O(i){return!!(i?.lint??i?.typecheck??i?.test)}t(O,"provesSomething");async function D(i,n,r){const{
env:p,...f}=i.checks;let E=f;for(const P of d)O(E)||(E=await P(n,r));if(!O(E))throw new v.gn("missing-checks","No checks are configured and none were detected, so nothing could prove a change.",`Set \`\
checks.test\` in ${M.tF} on the default branch.`);const{lint:c,typecheck:s,test:a}=E;return{commands:Object.entries({setup:f.setup??E.setup,lint:c,typecheck:s,test:a}).flatMap(([P,R])=>R?[{name:P,command:R}]:
[]),env:p}}t(D,"checkCommands")}),1416:((C,w,e)=>{e.d(w,{J:t(()=>l,"J"),U:t(()=>m,"U")});var o=e(8522),M=e(3823),h=e(9304);const v=30,_=8e3;function m(d){return Object.fromEntries(d.split(/\r?\n/).flatMap(
(O,D)=>{if(/^\s*(#|$)/.test(O))return[];const[,i,n=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(O)??[];if(i)return[[i,n]];throw new o.gn("bad-input",`Line ${D+1} of \`checks-env\` is not NAME=value.`,"Correct \
the secret.")}))}t(m,"parseChecksEnv");async function l(d,O,D){const i=Object.fromEntries(Object.entries(d.env).map(([r,p])=>[r,String(p)])),n=(0,h.Qc)({CI:"true",...i,...D});for(const{name:r,command:p}of d.
commands){const f=["-e","-o","pipefail","-c",`exec 2>&1
${p}`],{failure:E,stdout:c}=await(0,M.w)("bash",f,{cwd:O,env:n,timeoutMinutes:v});if(E){const s=(0,h.dK)(c,Object.values(D)).slice(-_);return{summary:`The ${r} check (\`${p}\`) ${E}.`,output:s}}}}t(l,
"runChecks")}),5552:((C,w,e)=>{e.r(w),e.d(w,{run:t(()=>i,"run")});var o=e(4914),M=e(1416),h=e(8106),v=e(9936),_=e(4960);async function m(n,r,p){const[f,E]=await Promise.all([n.commit(r.base),n.commit(
r.head)]),c=await(0,v.E)(n,f),s=await(0,_.e)(n,r.gate,f,E);let a={notRun:"only the rules were asked for"};if(!r.rulesOnly){const u=await(0,o.D)(c,n,f),P=await(0,h.e6)(n,s.to,({folder:R})=>(0,M.J)(u,R,
{}));P&&p(P.output),a=P??"passed"}return(0,_.S)(r.gate,{git:n,...s},a,r.failOn??c.gates["fail-on"])}t(m,"auditLocally");var l=e(308),d=e(5024),O=e(1300),D=e(9381);async function i(n){const r={gate:n.choice(
"gate",d.JH),base:n.text("base"),head:n.optional("head")??"HEAD",failOn:n.optionalChoice("fail-on",O.d$),rulesOnly:n.has("rules-only")},{gate:p,verdict:f,findings:E,audits:c}=await m(await l.T.open(process.
cwd()),r,D.Rm),s=[`Gate ${p}: ${f}`,...c.map(({name:a,status:u,reason:P})=>`  ${u.padEnd(8)}${a}${P?` (${P})`:""}`),...(0,D.hq)(E)];return{json:{verdict:f,findings:E,audits:c},text:s.join(`
`),failed:f==="fail"}}t(i,"audit_run")}),8106:((C,w,e)=>{e.d(w,{BA:t(()=>d,"BA"),NU:t(()=>p,"NU"),cn:t(()=>r,"cn"),d8:t(()=>i,"d8"),e6:t(()=>D,"e6"),gu:t(()=>n,"gu"),mS:t(()=>E,"mS"),tw:t(()=>f,"tw")});
var o=e(1455),M=e.n(o),h=e(6760),v=e.n(h),_=e(1955),m=e(9102),l=e(308);function d(c,s,a){return(0,_.p)(async u=>{const P=new l.T(u);return await c.run(["clone","--quiet","--shared","--no-checkout","--\
template=",".",u]),await P.run(["remote","remove","origin"]),await P.run(["checkout","--quiet","--detach",s]),a(P)})}t(d,"withScratchCheckout");async function O(c){return await c.run(["status","--porc\
elain","--untracked-files=no"])===""}t(O,"isClean");async function D(c,s,a){return await c.findCommit("HEAD")===s&&await O(c)?a(c):d(c,s,a)}t(D,"withCommit");async function i(c,s,a){if(!await O(c))return d(
c,s,a);const u=await c.query(["symbolic-ref","--quiet","--short","HEAD"])??await c.commit("HEAD");await f(c,s);try{return await a(c)}finally{await c.attempt(["checkout","--quiet","--force",u,"--"])}}t(
i,"withSwitchedWorkspace");async function n(c){const s=await c.list(["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-directory"]);if(s.length===0)return;const a=(0,h.resolve)(
c.folder,await c.run(["rev-parse","--git-path","info/exclude"]));await(0,o.mkdir)((0,h.dirname)(a),{recursive:!0}),await(0,o.appendFile)(a,s.map(u=>`
/${u.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}t(n,"ignoreUntracked");async function r(c){return await c.run(["add","--all"]),c.run(["write-tree"])}t(r,"workingTree");async function p(c,s){await c.run(
["read-tree","--reset","-u",s]),await c.run(["clean","--quiet","--force","-d"])}t(p,"restoreTree");async function f(c,s){await c.run(["checkout","--quiet","--force","--detach",s])}t(f,"moveTo");async function E(c,s,a,u){
const P=await(0,m.SC)(c,s,[a],u);return await f(c,P),P}t(E,"commitAndMove")}),9102:((C,w,e)=>{e.d(w,{P6:t(()=>O,"P6"),SC:t(()=>l,"SC"),uv:t(()=>i,"uv"),zu:t(()=>D,"zu")});var o=e(6760),M=e.n(o),h=e(5330),
v=e(8522),_=e(1955);function m({subject:n,trailers:r}){const p=Object.entries(r).map(([f,E])=>`${f}: ${E}`);return`${(0,h.pj)(n)}

${p.join(`
`)}
`}t(m,"format");function l(n,r,p,f,E){return n.run(["commit-tree",r,...p.flatMap(c=>["-p",c])],{input:m(f),env:E?{GIT_AUTHOR_DATE:E,GIT_COMMITTER_DATE:E}:{}})}t(l,"commitTree");async function d(n,r,p,f){
const E=await n.run(["log","--no-walk","--no-show-signature","--format=%ct",...p,"--"]);return l(n,r,p,f,`@${Math.max(...E.split(`
`).map(Number))} +0000`)}t(d,"repeatableCommit");async function O(n,r,p,f){const E=await n.attempt(["merge-tree","--write-tree","--name-only","--no-messages","-z",r,p]),[c,...s]=E.stdout.toString().split(
"\0").filter(Boolean);if(c===void 0)throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${E.stderr}`);if(E.code===0)return d(n,c,[r,p],f);throw new v.gn("merge-conflict",`"${f.subject}\
" has conflicts in ${s.map(h.aY).join(", ")}.`,"Merge the base branch into this ticket's branch, resolve the conflicts and push.")}t(O,"mergeCommits");function D(n,r,p,f){return(0,_.p)(async E=>{const c={
GIT_INDEX_FILE:(0,o.join)(E,"index")};await n.run(["read-tree",r],{env:c});for(const[s,a]of p){const u=await n.run(["hash-object","-w","--stdin"],{input:a});await n.run(["update-index","--add","--cach\
einfo","100644",u,s],{env:c})}return d(n,await n.run(["write-tree"],{env:c}),[r],f)})}t(D,"commitFiles");async function i(n,r,p,f){const E=`--format=%(trailers:key=${r},valueonly)`;return(await n.run(
["log","--no-show-signature",E,`${p}..${f}`,"--"])).split(`
`).filter(Boolean)}t(i,"trailerValues")}),3437:((C,w,e)=>{e.d(w,{U:t(()=>h,"U"),v:t(()=>v,"v")});const o=["-r","-M","--text","--no-ext-diff","--no-textconv","--ignore-submodules=none"];function M(_){const m=[],
l=[];let d;for(const O of _.split(`
`)){const D=/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(O),i=O.slice(1).replace(/\r$/,"");D?d={old:Number(D[1]),new:Number(D[2])}:!d||O.startsWith("diff --git ")?d=void 0:O.startsWith("+")?m.push({number:d.new++,
text:i}):O.startsWith("-")?l.push({number:d.old++,text:i}):O.startsWith(" ")&&(d={old:d.old+1,new:d.new+1})}return{added:m,removed:l}}t(M,"linesOf");async function h(_,m,l){const[d,O]=await Promise.all(
[_.list(["diff-tree",...o,"--name-status","-z",m,l]),_.run(["diff-tree",...o,"--patch",m,l])]),D=O.split(/\n(?=diff --git )/).reverse();d.reverse();const i=[];for(let n=d.pop();n!==void 0;n=d.pop()){const r=d.
pop()??"",p=n.startsWith("R")?d.pop()??"":r,f=n==="T"?`${D.pop()}
${D.pop()}`:D.pop()??"",E=n==="A"?"added":n==="D"?"deleted":"changed";i.push({path:p,oldPath:r,status:E,patch:f,...M(f)})}return i}t(h,"diff");function v(_,m,l){return _.list(["diff-tree","-r","--no-r\
enames","--ignore-submodules=none","--name-only","-z",m,l])}t(v,"changedPaths")}),5305:((C,w,e)=>{e.d(w,{b:t(()=>h,"b")});var o=e(7598),M=e.n(o);function h(v){return(0,o.createHash)("sha256").update(v).
digest("hex")}t(h,"digest")}),1300:((C,w,e)=>{e.d(w,{$f:t(()=>m,"$f"),$t:t(()=>D,"$t"),Np:t(()=>O,"Np"),Sz:t(()=>l,"Sz"),d$:t(()=>_,"d$"),oC:t(()=>v,"oC"),ub:t(()=>d,"ub")});var o=e(2047),M=e(5330),h=e(
5305);const v=["CRITICAL","HIGH","MEDIUM","LOW"],_=["critical","high","medium","low"],m=o.Ikc({id:o.YjP(),severity:o.k5n(v),type:o.YjP(),summary:o.YjP(),detail:o.YjP(),file_line:o.YjP(),proof:o.YjP(),
suggested_fix:o.YjP(),reviewer:o.YjP(),timestamp:o.YjP(),rule:o.YjP(),fingerprint:o.YjP()});function l(i,n,r){const p=new Date().toISOString(),f=new Map;return i.map(({rule:E,severity:c,summary:s,fix:a,
detail:u="",path:P="",line:R=1,proof:g=""})=>{const I=JSON.stringify([E,P,g.trim()||s]),A=f.get(I)??0;f.set(I,A+1);const T=(0,h.b)(`${I}${A}`).slice(0,16);return{id:`F-${T.slice(0,6)}`,severity:c,type:n,
summary:(0,M.xv)(s,300),detail:(0,M.xv)(u,2e3),file_line:P&&`${P}:${R}`,proof:(0,M.xv)(g.trim(),300),suggested_fix:(0,M.xv)(a,600),reviewer:r,timestamp:p,rule:E,fingerprint:T}})}t(l,"toFindings");function d(i,n){
return i.filter(({severity:r})=>v.indexOf(r)<=_.indexOf(n))}t(d,"blocking");function O(i){return i.toSorted((n,r)=>v.indexOf(n.severity)-v.indexOf(r.severity))}t(O,"bySeverity");function D({file_line:i}){
const n=i.lastIndexOf(":");return n>0?{path:i.slice(0,n),line:Number(i.slice(n+1))}:void 0}t(D,"placeOf")}),9435:((C,w,e)=>{e.d(w,{$P:t(()=>v,"$P"),Qg:t(()=>_,"Qg"),W9:t(()=>m,"W9")});var o=e(8522),M=e(
9320),h=e(2677);function v(l,d){const O=(0,M.wL)(l,d);return O&&{stage:"halted",halt:O,posted:!0}}t(v,"postedHalt");function _(l){return{stage:"halted",halt:l.at("advance"),posted:!1}}t(_,"dueHalt");function m(l,d){
if(!(0,h.h$)(l,"halt").some(({halt:D})=>D.reason_code==="pull-request-closed"&&D.message.includes(`#${d} `)))return _(new o.gn("pull-request-closed",`Pull request #${d} was closed without being merged\
.`,"Close this ticket to give it up, or resume to get a new pull request."))}t(m,"haltForClosedPull")}),9320:((C,w,e)=>{e.d(w,{Fz:t(()=>m,"Fz"),Tl:t(()=>v,"Tl"),id:t(()=>d,"id"),kZ:t(()=>_,"kZ"),tB:t(
()=>D,"tB"),vr:t(()=>O,"vr"),wL:t(()=>l,"wL")});var o=e(2677);const M=["plan","execute","close","resume"];function h({typed:i,comment:n}){return i??n.id}t(h,"position");function v(i,...n){return i.flatMap(
r=>(0,o.h$)(r,"receipt")).filter(({accepted:r,command:p})=>r&&n.some(f=>f===p)).sort((r,p)=>h(r)-h(p))}t(v,"ordersOn");function _(i,n){const r=n===i?[]:n.children;return v([...(0,o.OZ)(i,n.number),...r],
...M)}t(_,"goAheadsFor");function m(i,n){return _(i,n).map(h).at(-1)??0}t(m,"epochOf");function l(i,n){const r=(0,o.h$)(n,"halt").at(-1);return r&&r.comment.id>m(i,n)?r.halt:void 0}t(l,"activeHalt");function d(i){
return v([i],"stop",...M).at(-1)?.command==="stop"}t(d,"isStopped");function O(i,n){if(!(0,o._B)(n))return!1;const r=(0,o.oA)(n);return!v((0,o.dz)(i),"approve").some(({approves:p})=>p.some(f=>f.task===
n.number&&f.digest===r))}t(O,"awaitsApproval");function D(i){return(0,o.h$)(i,"approval-request").some(({digest:n})=>n===(0,o.oA)(i))}t(D,"wasAskedAbout")}),709:((C,w,e)=>{e.d(w,{XO:t(()=>h,"XO"),hb:t(
()=>v,"hb"),wS:t(()=>M,"wS")});var o=e(1601);function M({branches:_,epic:m}){return _.get((0,o.QL)(m.number))}t(M,"epicHead");function h({pulls:_},m){return _.filter(l=>l.headBranch===m)}t(h,"pullsFro\
m");function v(_,m){return m!==void 0&&(m===M(_)||_.ledger.landed.includes(m))}t(v,"hasLanded")}),3010:((C,w,e)=>{e.d(w,{Dp:t(()=>i,"Dp"),Is:t(()=>c,"Is"),Nq:t(()=>E,"Nq"),Ub:t(()=>d,"Ub"),i6:t(()=>n,
"i6")});var o=e(8522),M=e(9435),h=e(1601),v=e(9320),_=e(709),m=e(2677);const l=3;function d({branches:s,epic:a},u){return s.get((0,h.Q_)(a.number,u.key))}t(d,"storyHead");function O(s,a){return(0,m.aB)(
a,"verdict").some(({verdict:u,merge:P})=>u==="pass"&&(0,_.hb)(s,P))||(0,_.XO)(s,(0,h.Q_)(s.epic.number,a.key)).some(({state:u})=>u==="MERGED")}t(O,"isMerged");function D(s,a){const u=(0,m.Mc)(a),P=d(s,
a);return u.slice(u.findLastIndex(R=>R.step==="build"&&R.pull!==void 0)+1).filter(R=>R.step==="verdict").filter(R=>R.head===P)}t(D,"standingVerdicts");function i(s,a){return D(s,a).find(({verdict:u})=>u===
"fail")}t(i,"setbackOf");function n(s,a){return(0,m.a4)(s).filter(u=>u.open&&!a.includes(u.number))}t(n,"tasksToBuild");function r(s,a){const u=(0,m.pc)(s.epic,"story");return a.blockers.filter(({id:P,
open:R})=>{const g=u.find(I=>I.id===P);return R&&!(g&&O(s,g))}).length}t(r,"openBlockers");function p({epic:s},a,u){const[P]=a.open&&u?n(a,u.tasks):[];if(!P)return{stage:"done"};const R=`This Story ha\
s merged, so #${P.number} cannot be built in it.`;return(0,M.$P)(s,a)??(0,M.Qg)(new o.gn("already-merged",R,"Move that Task to a new Story, or close it."))}t(p,"mergedStage");function f(s,a,u){const{epic:P}=s;
if(O(s,a))return p(s,a,u);if(!a.open)return{stage:"dropped"};const R=(0,M.$P)(P,a);if(R)return R;const g=r(s,a);if(g>0)return{stage:"waiting",blockers:g};const[I]=n(a,u?.tasks??[]);if(I&&(0,v.vr)(P,I))
return{stage:"approval",task:I};const A=(0,v.Fz)(P,a),T={ticket:a.number,epoch:A},L=(0,m.aB)(a,"build").findLast(({pull:x})=>x!==void 0),y={...T,step:"execute",subject:L?.attempt??"first"},$=d(s,a),U=(0,_.
wS)(s);if(!u||!$||!U)return{stage:"ready",work:y};if(I||u.pull===void 0)return{stage:"building",work:y};if(s.pulls.some(({number:x,state:k})=>x===u.pull&&k==="CLOSED"))return(0,M.W9)(a,u.pull)??{stage:"\
building",work:y};const W=i(s,a);if(W)return(0,m.aB)(a,"verdict").filter(k=>k.verdict==="fail"&&k.epoch===A).length<=l?{stage:"building",work:y}:(0,M.Qg)(new o.gn("rounds-exhausted",`The Story still f\
ails ${W.check} after ${l} rounds of rework: ${W.findings[0]?.summary??""}`,"Push a fix to its branch, or resume with guidance for the agent."));const K=D(s,a),j=t(x=>K.some(k=>k.check===x),"has");if(!j(
"gate-1")||!j("review"))return{stage:"verifying",work:{...T,step:"verify",gate:1,base:U,head:$,subject:$}};const B=K.find(x=>x.check==="gate-2"&&x.base===U)?.merge;return B?{stage:"landing",commit:B}:
{stage:"merging",work:{...T,step:"gate",gate:2,base:U,head:$,subject:`${U}+${$}`}}}t(f,"stageOf");function E(s,a){const u=(0,m.aB)(a,"build"),P=d(s,a)||O(s,a)?u.at(-1):void 0,R=u.findLast(g=>g.pull!==
void 0)?.pull;return{...f(s,a,P),story:a,built:P?.tasks??[],pull:R}}t(E,"storyProgress");function c({stage:s}){return s==="done"||s==="dropped"}t(c,"isSettled")}),1955:((C,w,e)=>{e.d(w,{p:t(()=>l,"p")});
var o=e(1455),M=e.n(o),h=e(8161),v=e.n(h),_=e(6760),m=e.n(_);async function l(d){const O=await(0,o.mkdtemp)((0,_.join)((0,h.tmpdir)(),"epicline-"));try{return await d(O)}finally{await(0,o.rm)(O,{recursive:!0,
force:!0,maxRetries:3})}}t(l,"withScratchFolder")}),5685:((C,w,e)=>{e.d(w,{P:t(()=>v,"P")});var o=e(9102),M=e(1601),h=e(2677);async function v(_,m,l,d){const O=await(0,o.uv)(_,M.yM,l,d);return(0,h.a4)(
m).filter(({key:D})=>O.includes(D)).map(({number:D})=>D)}t(v,"builtTasks")}),9936:((C,w,e)=>{e.d(w,{E:t(()=>M,"E")});var o=e(4663);async function M(h,v){return(0,o.o4)(await h.readFile(v,o.tF))}t(M,"c\
onfigAt")}),4377:((C,w,e)=>{e.d(w,{w$:t(()=>h,"w$")});var o=e(3759),M=e(2047);function h(l){return o.G1(M.You,l)}t(h,"datetime");function v(l){return core._isoDate(ZodISODate,l)}t(v,"date");function _(l){
return core._isoTime(ZodISOTime,l)}t(_,"time");function m(l){return core._isoDuration(ZodISODuration,l)}t(m,"duration")})};
