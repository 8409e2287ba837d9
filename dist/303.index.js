var G=Object.defineProperty;var e=(U,D)=>G(U,"name",{value:D,configurable:!0});export const id=303,ids=[303],modules={2684:((U,D,t)=>{t.r(D),t.d(D,{run:e(()=>f,"run")});var s=t(1205),i=t(1300);const O={CRITICAL:"error",HIGH:"error",MEDIUM:"warning",LOW:"note"};function w(a){const r=a.
map(d=>{const n=(0,i.$t)(d),c=n&&{artifactLocation:{uri:n.path.split("/").map(encodeURIComponent).join("/")},region:{startLine:n.line}};return{ruleId:d.rule,level:O[d.severity],message:{text:`${d.summary}\
 ${d.suggested_fix}`},locations:c?[{physicalLocation:c}]:[],partialFingerprints:{"epicline/v1":d.fingerprint}}});return{version:"2.1.0",runs:[{tool:{driver:{name:"Epicline"}},results:r}]}}e(w,"toSarif");
var M=t(8007),v=t(5024),m=t(9428),o=t(2535),l=t(9433),p=t(4487),E=t(651),h=t(1281),y=t(2832),g=t(4601);const I="checks";async function j(a,r){if(v.Ye.safeParse(r).success)return r;const{git:d,remote:n}=await(0,y.
ok)(a,(await(0,E.y)(a.github)).head),c=r.replace(/^(origin|refs\/heads|refs\/tags)\//,""),u=await n.refs(`refs/heads/${c}`,`refs/tags/${c}`,`refs/tags/${c}^{}`);return u.get(`refs/heads/${c}`)??u.get(
`refs/tags/${c}`)??d.commit(r)}e(j,"resolveRef");async function $(a,{pull_request:r,merge_group:d,before:n,sha:c}){const u=n&&/[^0]/.test(n)?n:void 0,P=(0,g._Z)("base")??r?.base.sha??d?.base_sha??u,T=(0,g.
_Z)("head")??r?.head.sha??d?.head_sha??(c||"HEAD");return{base:P?await j(a,P):(await(0,E.y)(a.github)).head,head:await j(a,T)}}e($,"rangeOf");async function _({github:a},r){const[d]=(r.head_repository?.
full_name??"").split("/"),n=(await(0,p.Zt)(a,`${d}:${r.head_branch}`)).find(({head:P})=>P.sha===r.head_sha);if(!n)return;const c=(await(0,h.Gm)(a,r.id,I)).filter(P=>P!=="skipped"),u=c.length===0?"skip\
ped":c.every(P=>P==="success")?"success":"failure";return{range:{base:n.base.sha,head:r.head_sha},checksConclusion:u}}e(_,"finishedRun");async function f(){const a=(0,m.y)(),r=(0,o.j)(),d=(0,g.gW)(),n=d?.
gate??(0,g.ij)("gate",v.JH)??3,c=(0,g.ij)("fail-on",i.d$),u=(0,g.zu)(),P=(0,o.W)(r)&&u!=="work";a.dryRun||=P;const T=r.workflow_run&&await _(a,r.workflow_run);if(r.workflow_run&&!T)return{summary:"Not\
hing to do: the pull request has closed or moved on."};const R=T?.checksConclusion??(0,g._Z)("checks-result")??"not given",C=T||u==="publish"?{name:"publish",checksConclusion:R}:{name:u},L=d?{attempt:d}:
T?.range??await $(a,r),k=await(0,s.F)(a,C,{gate:n,target:L,failOn:c});if(!k.data)return{...k,failure:k.checksFailure,outputs:k.halt&&{verdict:"fail"}};const W=await(0,l.A)(`Gate ${n}`,k.data);return{...W,
summary:(0,M.Bv)(k.summary,P&&"This run's token cannot post a status. A `workflow_run` publisher does that."),outputs:{...W.outputs,"sarif-file":await(0,l.G)("findings.sarif",w(k.data.findings))}}}e(f,
"run")}),9428:((U,D,t)=>{t.d(D,{y:e(()=>l,"y")});var s=t(7264),i=t(1416),O=t(6584),w=t(8063),M=t(8522),v=t(9304),m=t(4601),o=t(5902);function l(){const p=(0,m._Z)("token");if(!p)throw new M.gn("missin\
g-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const E=(0,w.N)(p,process.env.GITHUB_REPOSITORY??""),h=(0,i.U)((0,m._Z)("checks-env")??"");
Object.values(h).filter(v.s7).forEach(s.setSecret);const y=process.env.GITHUB_RUN_ID;return{github:new O.g(E),folder:(0,m.Gl)(),ownsWorkspace:!0,agentKey:(0,m._Z)("agent-key"),checksEnv:h,dryRun:(0,m.
tc)("dry-run"),link:y?`${(0,w.E)(E)}/actions/runs/${y}`:void 0,log:o.Rm}}e(l,"readContext")}),2535:((U,D,t)=>{t.d(D,{W:e(()=>p,"W"),j:e(()=>l,"j")});var s=t(5071),i=t(2047),O=t(9567),w=t(6645);const M=i.
Ikc({full_name:i.YjP()}).nullish(),v=i.Ikc({sha:i.YjP(),ref:i.YjP(),repo:M}),m=e(E=>E.optional().catch(void 0),"part"),o=i.Ikc({issue:m(i.Ikc({number:i.aig(),pull_request:i.L5J().optional()})),comment:m(
w.X3),pull_request:m(i.Ikc({number:i.aig(),base:v,head:v})),merge_group:m(i.Ikc({base_sha:i.YjP(),head_sha:i.YjP()})),workflow_run:m(i.Ikc({id:i.aig(),head_sha:i.YjP(),head_branch:i.YjP(),head_repository:M})),
before:m(i.YjP()),inputs:m(i.Ikc({command:i.YjP().nullish(),ticket:O.Yj().nullish()}))});function l(){return{...o.parse(s._.payload),name:s._.eventName,actor:s._.actor,sha:s._.sha,run:s._.runId}}e(l,"\
readEvent");function p({name:E,pull_request:h,actor:y}){return E!=="pull_request"||!h?!1:y==="dependabot[bot]"||h.head.repo?.full_name!==h.base.repo?.full_name}e(p,"hasReadOnlyToken")}),9433:((U,D,t)=>{
t.d(D,{A:e(()=>l,"A"),G:e(()=>o,"G")});var s=t(1455),i=t.n(s),O=t(6760),w=t.n(O),M=t(8007),v=t(1300),m=t(4601);async function o(p,E){const h=(0,O.join)(await(0,s.mkdtemp)((0,m.l5)("epicline-")),p);return await(0,s.
writeFile)(h,`${JSON.stringify(E,null,2)}
`),h}e(o,"writeJson");async function l(p,{verdict:E,findings:h,blocking:y}){return{outputs:{verdict:E,"findings-file":await o("findings.json",h)},annotations:h.map(g=>({level:y.includes(g)?"error":"wa\
rning",message:`${g.summary} ${g.suggested_fix}`,file:(0,v.$t)(g)?.path,line:(0,v.$t)(g)?.line})),failure:y.length>0&&`${p} failed, with ${(0,M.U9)(y.length,"blocking finding")}.`}}e(l,"showFindings")}),
4601:((U,D,t)=>{t.d(D,{Gl:e(()=>g,"Gl"),_Z:e(()=>l,"_Z"),fY:e(()=>h,"fY"),gW:e(()=>y,"gW"),ij:e(()=>p,"ij"),l5:e(()=>I,"l5"),sZ:e(()=>$,"sZ"),tc:e(()=>E,"tc"),zu:e(()=>j,"zu")});var s=t(8161),i=t.n(s),
O=t(6760),w=t.n(O),M=t(7264),v=t(5024),m=t(8522),o=t(6405);function l(_){return M.getInput(_)||void 0}e(l,"textInput");function p(_,f){const a=l(_);return a===void 0?void 0:(0,o.S)(`The input \`${_}\``,
a,f)}e(p,"choiceInput");function E(_){return p(_,["true","false"])==="true"}e(E,"flagInput");function h(_,f){const a=l(_),r=a===void 0?f:(0,o.b)(`The input \`${_}\``,a);if(r!==void 0)return r;throw new m.
gn("missing-ticket",`The input \`${_}\` is empty, and the event names no ticket.`,`Set \`${_}\` to a number.`)}e(h,"ticketInput");function y(){const _=l("attempt");return _===void 0?void 0:(0,v.FG)(_)}
e(y,"attemptInput");function g(){return process.env.GITHUB_WORKSPACE||process.cwd()}e(g,"workspace");function I(_){return(0,O.join)(process.env.RUNNER_TEMP||(0,s.tmpdir)(),_)}e(I,"temporaryPath");function j(){
return p("phase",["all","work","publish"])??"all"}e(j,"phaseName");function $(){const _=j();if(_==="all")return{name:_};const f=(0,O.resolve)(g(),l("hand-off")??I("epicline-hand-off"));if(_==="work")return{
name:_,folder:f};const a=l("hand-off-digest");if(a)return{name:_,folder:f,digest:a};throw new m.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output of that name.")}
e($,"phaseInput")}),4960:((U,D,t)=>{t.d(D,{S:e(()=>d,"S"),e:e(()=>f,"e")});var s=t(9102),i=t(3437),O=t(1300),w=t(1601),M=t(3010),v=t(5685);const m={name:"claims",gates:[1],run({git:n,from:c,to:u,story:P}){
return P?(0,v.P)(n,P,c,u).then(T=>(0,M.i6)(P,T).map(({number:R,key:C})=>({rule:"task-without-commit",severity:"CRITICAL",summary:`Task #${R} has no commit.`,fix:`Commit its work with the trailer "${w.
yM}: ${C}".`}))):{notRun:"the change belongs to no Story"}}},o=/^(?:.*?\/)??(?:node_modules|__pycache__|\.venv)(?=\/)/;function l({files:n}){return n.flatMap(({path:c,added:u})=>{const P=u.find(({text:R})=>R.
startsWith("<<<<<<< "));if(!P||!u.some(({text:R})=>R.startsWith(">>>>>>> ")))return[];const T={summary:"A merge conflict is left in the file.",fix:"Resolve the conflict."};return[{rule:"conflict-marke\
r",severity:"HIGH",path:c,line:P.number,proof:P.text,...T}]})}e(l,"conflictMarkers");async function p({git:n,from:c,files:u}){const P=new Map(u.flatMap(({path:R,status:C})=>{const L=C==="added"&&o.exec(
R)?.[0];return L?[[L,R]]:[]}));if(P.size===0)return[];const T=await n.list(["ls-tree","-r","-d","--name-only","-z",c]);return[...P].filter(([R])=>!T.includes(R)).map(([R,C])=>({rule:"dependency-folder",
severity:"HIGH",path:C,summary:`The folder ${R} is newly committed.`,fix:"Remove it from the commit and add it to .gitignore."}))}e(p,"dependencyFolders");const E={name:"hygiene",gates:[1,2,3,4],run:e(
async n=>[...l(n),...await p(n)],"run")},h={name:"release-readiness",gates:[4],run({release:n}){if(!n)return{notRun:"the change is no Epic's release"};const c=(0,w.aF)(n.version);return n.tags.has(c)?
[{rule:"version-taken",severity:"HIGH",summary:`The tag ${c} already exists.`,fix:"Resume to take the next version. If the release pull request is already open, delete the tag or release by hand."}]:[]}},
y=String.raw`\(\s*['"\x60]`,g=[{files:/\.[cm]?[jt]sx?$/,skipped:new RegExp(String.raw`^\s*(?:await )?(?:(?:it|test|describe|suite|context)(?:\.\w+)*\.(?:skip|failing|fails)(?:${y}|\($|\.each\b)|x(?:it|test|describe)${y}|(?:it|test|describe)\(.*\{\s*skip:\s*(?:true|['"]))`),
focused:new RegExp(String.raw`^\s*(?:await )?(?:(?:it|test|describe|suite|context)(?:\.\w+)*\.only[(.]|f(?:it|describe)${y})`)},{files:/\.py$/,skipped:/^\s*@(?:pytest\.mark\.skip|unittest\.(?:skip|expectedFailure))\b/},
{files:/\.rs$/,skipped:/^\s*#\[ignore\b/},{files:/\.java$/,skipped:/^\s*@(?:Disabled|Ignore)\b/}],I={skipped:{summary:"A test is newly skipped.",fix:"Run the test again, and mend what makes it fail."},
focused:{summary:"A test is newly focused, which switches off the others.",fix:"Remove the focus."}};function j(n,c){return n.flatMap(u=>{const P=g.find(({files:R})=>R.test(u.path)),T=e(({text:R})=>P?.
skipped.test(R)?"skipped":P?.focused?.test(R)?"focused":void 0,"kindOf");return u[c].flatMap(R=>{const C=T(R);return C?[{path:u.path,line:R,kind:C}]:[]})})}e(j,"marked");const _=[E,{name:"test-integri\
ty",gates:[1,3],run({files:n}){const c=j(n,"removed").map(({line:u})=>u.text.trim());return j(n,"added").flatMap(({path:u,line:P,kind:T})=>{const R=c.indexOf(P.text.trim());return R<0?[{rule:`test-${T}`,
severity:"HIGH",path:u,line:P.number,proof:P.text,...I[T]}]:(c.splice(R,1),[])})}},m,h];async function f(n,c,u,P,T){return c!==2?{from:await n.mergeBase(u,P),to:P}:{from:u,to:T??await(0,s.P6)(n,u,P,{subject:"\
Merge for gate 2",trailers:{}})}}e(f,"spanOf");function a(n){return n==="passed"?[]:"notRun"in n?n:[{rule:"checks",severity:"CRITICAL",summary:n.summary,fix:"Make the checks pass."}]}e(a,"checksAudit");
async function r(n,c){try{return await n.run(c)}catch(u){return[{rule:"audit-crashed",severity:"CRITICAL",summary:`The ${n.name} audit crashed: ${String(u)}`,fix:"Run the gate again, and report this i\
f it recurs."}]}}e(r,"runRule");async function d(n,c,u,P){const T={...c,files:await(0,i.U)(c.git,c.from,c.to)},R=new Map([["checks",a(u)]]);for(const A of _.filter(({gates:K})=>K.includes(n)))R.set(A.
name,await r(A,T));const C=[...R].map(([A,K])=>{if("notRun"in K)return{audit:{name:A,status:"not-run",reason:K.notRun},findings:[]};const S=(0,O.Sz)(K,A,`gate-${n}`);return{audit:{name:A,status:(0,O.ub)(
S,P).length>0?"fail":"pass"},findings:S}}),L=(0,O.Np)(C.flatMap(A=>A.findings)),k=(0,O.ub)(L,P),W=C.map(({audit:A})=>A);return{gate:n,verdict:k.length>0?"fail":"pass",findings:L,blocking:k,audits:W}}e(
d,"judge")}),1205:((U,D,t)=>{t.d(D,{F:e(()=>j,"F")});var s=t(4914),i=t(1416),O=t(8007),w=t(5330),M=t(8522),v=t(2677),m=t(2832),o=t(2901),l=t(9936),p=t(1408),E=t(4960),h=t(4466);function y({gate:$,verdict:_,
findings:f,audits:a},r){const d=a.map(({name:n,status:c,reason:u})=>[n,`${h.bk[c]}${u?`: ${u}`:""}`]);return(0,O.Bv)(`## Gate ${$} ${h.bk[_]}`,`Commit ${r.slice(0,7)}`,(0,h.vO)(f),(0,O.tp)(["Audit","R\
esult"],d))}e(y,"renderGate");function g($){return $==="success"?"passed":{summary:`The job that runs the checks ended as "${$}".`,output:""}}e(g,"fromConclusion");async function I($,_,{gate:f,failOn:a}){
const{context:r,job:d,base:n,head:c,trusted:u}=$,P=d?.attempt?.merge,{git:T,remote:R}=await(0,m.ok)(r,u,n,c,P),C=await(0,l.E)(T,u),L=await(0,s.D)(C,T,u),k=await(0,E.e)(T,f,n,c,P),W=e(async()=>{const B=await(0,m.
xo)(r,T,k.to,({folder:Y})=>(0,i.J)(L,Y,r.checksEnv));return B&&r.log(`${B.summary}
${B.output}`),B},"run");if(_.name==="work"){const B=await W();return B?{summary:(0,O.Bv)((0,w.CS)(B.summary),(0,w.EU)(B.output)),checksFailure:B.summary}:{summary:`The checks passed on ${k.to.slice(0,
7)}.`}}const A=_.name==="publish"?g(_.checksConclusion):await W()??"passed",K=d?.ticket.kind==="story"?d.ticket:void 0,S=f===4&&d&&(0,v.aB)(d.ticket,"release").at(-1)?.version,b=S?{version:S,tags:await R.
tags()}:void 0,x=await(0,E.S)(f,{git:T,...k,story:K,release:b},A,a??C.gates["fail-on"]);return await(0,p.TP)($,{...x,cost:0}),{summary:y(x,k.to),data:x}}e(I,"runGate");async function j($,_,f){const{gate:a,
target:r}=f,d=`gate-${a}`,n="attempt"in r?await(0,p.dM)($,d,r.attempt):await(0,p.Cg)($,d,r);if(!n)return _.name==="work"?{...o.yR,checksFailure:o.yR.summary}:o.yR;try{return await I(n,_,f)}catch(c){const u=(0,M.
y9)(c,d);return _.name!=="work"&&await(0,p.Dv)(n,u),{summary:"",halt:u}}}e(j,"auditGate")}),4914:((U,D,t)=>{t.d(D,{D:e(()=>p,"D")});var s=t(2047),i=t(4663),O=t(3056),w=t(8522),M=t(7979);const v=s.Ikc(
{scripts:s.g1P(s.YjP(),s.YjP()).default({}),dependencies:s.Ikc({}).loose().optional(),devDependencies:s.Ikc({}).loose().optional()});async function m(E,h){const y=await E.readFile(h,"package.json"),g=y&&
v.safeParse((0,M.q)((0,O.D4)(y)??"")).data;if(!g)return;const{scripts:I,dependencies:j,devDependencies:$}=g,_=e(a=>I[a]&&!I[a].includes("no test specified")?`npm run ${a}`:void 0,"script"),f=(j??$)&&"\
npm install --no-package-lock";return{setup:await E.readFile(h,"package-lock.json")?"npm ci":f,lint:_("lint"),typecheck:_("typecheck"),test:_("test")}}e(m,"detectNpm");const o=[m];function l(E){return!!(E?.
lint??E?.typecheck??E?.test)}e(l,"provesSomething");async function p(E,h,y){const{env:g,...I}=E.checks;let j=I;for(const r of o)l(j)||(j=await r(h,y));if(!l(j))throw new w.gn("missing-checks","No chec\
ks are configured and none were detected, so nothing could prove a change.",`Set \`checks.test\` in ${i.tF} on the default branch.`);const{lint:$,typecheck:_,test:f}=j;return{commands:Object.entries({
setup:I.setup??j.setup,lint:$,typecheck:_,test:f}).flatMap(([r,d])=>d?[{name:r,command:d}]:[]),env:g}}e(p,"checkCommands")}),1416:((U,D,t)=>{t.d(D,{J:e(()=>m,"J"),U:e(()=>v,"U")});var s=t(8522),i=t(3823),
O=t(9304);const w=30,M=8e3;function v(o){return Object.fromEntries(o.split(/\r?\n/).flatMap((l,p)=>{if(/^\s*(#|$)/.test(l))return[];const[,E,h=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(l)??[];if(E)return[[E,
h]];throw new s.gn("bad-input",`Line ${p+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}e(v,"parseChecksEnv");async function m(o,l,p){const E=Object.fromEntries(Object.entries(o.env).
map(([y,g])=>[y,String(g)])),h=(0,O.Qc)({CI:"true",...E,...p});for(const{name:y,command:g}of o.commands){const I=["-e","-o","pipefail","-c",`exec 2>&1
${g}`],{failure:j,stdout:$}=await(0,i.w)("bash",I,{cwd:l,env:h,timeoutMinutes:w});if(j){const _=(0,O.dK)($,Object.values(p)).slice(-M);return{summary:`The ${y} check (\`${g}\`) ${j}.`,output:_}}}}e(m,
"runChecks")}),3437:((U,D,t)=>{t.d(D,{U:e(()=>O,"U"),v:e(()=>w,"v")});const s=["-r","-M","--text","--no-ext-diff","--no-textconv","--ignore-submodules=none"];function i(M){const v=[],m=[];let o;for(const l of M.
split(`
`)){const p=/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(l),E=l.slice(1).replace(/\r$/,"");p?o={old:Number(p[1]),new:Number(p[2])}:!o||l.startsWith("diff --git ")?o=void 0:l.startsWith("+")?v.push({number:o.new++,
text:E}):l.startsWith("-")?m.push({number:o.old++,text:E}):l.startsWith(" ")&&(o={old:o.old+1,new:o.new+1})}return{added:v,removed:m}}e(i,"linesOf");async function O(M,v,m){const[o,l]=await Promise.all(
[M.list(["diff-tree",...s,"--name-status","-z",v,m]),M.run(["diff-tree",...s,"--patch",v,m])]),p=l.split(/\n(?=diff --git )/).reverse();o.reverse();const E=[];for(let h=o.pop();h!==void 0;h=o.pop()){const y=o.
pop()??"",g=h.startsWith("R")?o.pop()??"":y,I=h==="T"?`${p.pop()}
${p.pop()}`:p.pop()??"",j=h==="A"?"added":h==="D"?"deleted":"changed";E.push({path:g,oldPath:y,status:j,patch:I,...i(I)})}return E}e(O,"diff");function w(M,v,m){return M.list(["diff-tree","-r","--no-r\
enames","--ignore-submodules=none","--name-only","-z",v,m])}e(w,"changedPaths")}),4487:((U,D,t)=>{t.d(D,{Es:e(()=>p,"Es"),Q_:e(()=>h,"Q_"),Xc:e(()=>y,"Xc"),Zt:e(()=>E,"Zt")});var s=t(2047),i=t(5330),O=t(
8522),w=t(4323),M=t(6584),v=t(6645),m=t(8881);const o=s.Ikc({sha:s.YjP(),ref:s.YjP()}),l=s.Ikc({number:s.aig(),title:s.YjP(),body:s.YjP().nullable(),base:o,head:o});async function p(g,I){const j={route:"\
GET /pulls/{pull_number}",needs:"pull-requests: read",answer:l},$=await g.read({...j,parameters:{pull_number:I}}).catch(m.UT);if($)return $;throw new O.gn("missing-ticket",`${g.connection.repository} \
has no pull request #${I}.`,"Give the number of a pull request.")}e(p,"readPull");function E(g,I){const j={head:I,state:"open"};return g.readPages({route:"GET /pulls",parameters:j,needs:"pull-requests\
: read",answer:s.YOg(l)})}e(E,"openPullsFrom");async function h(g,{head:I,base:j,title:$,marker:_,text:f}){const a=(0,i.xv)((0,w.Pe)("pull",_,f),w._D),{number:r}=await g.write({route:"POST /pulls",parameters:{
head:I,base:j,title:(0,i.xv)((0,i.pj)($),256),body:a},needs:"pull-requests: write",answer:l,ifLost:e(async()=>(await E(g,`${g.owner}:${I}`)).find(d=>d.base.ref===j),"ifLost")});return r}e(h,"openPull");
async function y(g,I,j){const $={pull_number:I.ticket},_=e(async()=>{const a=await g.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:$,needs:"pull-requests: read",answer:s.YOg(s.Ikc({body:s.
YjP(),user:v.vJ.nullable()}))});for(const r of a)if(r.body.startsWith((0,w.Pe)("review",I,"").trim())&&await(0,v.qO)(g,r.user))return r},"find");if(await _())return;const f=(0,i.xv)((0,w.Pe)("review",
I,j),w._D);await g.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...$,commit_id:I.head,event:"COMMENT",body:f},needs:"pull-requests: write",answer:M.P,ifLost:_})}e(y,"postReview")}),651:((U,D,t)=>{
t.d(D,{y:e(()=>i,"y")});var s=t(2047);async function i(O){const w=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,M=s.Ikc({defaultBranchRef:s.Ikc({name:s.YjP(),target:s.Ikc({oid:s.YjP()})})}),{defaultBranchRef:v}=await O.queryRepository(w,{},M,"contents: read");return{name:v.name,head:v.target.oid}}e(i,"read\
DefaultBranch")}),1281:((U,D,t)=>{t.d(D,{$M:e(()=>v,"$M"),Gm:e(()=>m,"Gm"),wd:e(()=>M,"wd")});var s=t(2047),i=t(8522),O=t(6584),w=t(8881);async function M(o,l,p,E){try{await o.write({route:"POST /acti\
ons/workflows/{workflow_id}/dispatches",parameters:{workflow_id:l,ref:p,inputs:{attempt:JSON.stringify(E)}},needs:"actions: write",answer:O.P,ifLost:"repeat"})}catch(h){throw h instanceof w.P_&&[404,422].
includes(h.status)?new i.gn("missing-workflow",`The workflow \`${l}\` cannot be started on \`${p}\`. ${h.message}`,"Run `epicline init`, and merge the workflow that it writes into the default branch."):
h}}e(M,"dispatchAttempt");async function v(o,l){const p=Math.min(...l.map(({started:y})=>Date.parse(y)))-6e4,E=s.Ikc({display_title:s.YjP(),status:s.YjP().nullable()}),h=await o.readPages({route:"GET \
/actions/runs",parameters:{event:"workflow_dispatch",created:`>=${new Date(p).toISOString().replace(/\.\d+Z$/,"Z")}`},needs:"actions: read",answer:s.Ikc({workflow_runs:s.YOg(E)}).transform(y=>y.workflow_runs)});
return new Map(l.flatMap(({id:y})=>{const g=h.filter(({display_title:I})=>I.includes(y));return g.length>0?[[y,g.every(({status:I})=>I==="completed")]]:[]}))}e(v,"haveRunsEnded");async function m(o,l,p){
const E=s.Ikc({name:s.YjP(),conclusion:s.YjP().nullable()});return(await o.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:l},needs:"actions: read",answer:s.Ikc({jobs:s.YOg(E)}).
transform(y=>y.jobs)})).filter(y=>y.name.split(" / ").at(-1)===p).map(({conclusion:y})=>y)}e(m,"jobConclusions")}),6405:((U,D,t)=>{t.d(D,{S:e(()=>O,"S"),b:e(()=>w,"b")});var s=t(5330),i=t(8522);function O(M,v,m){
const o=m.find(l=>String(l)===v.toLowerCase());if(o!==void 0)return o;throw new i.gn("bad-input",`${M} is ${(0,s.aY)(v)}.`,`Give one of: ${m.join(", ")}.`)}e(O,"choose");function w(M,v){const[,m]=/^#?([1-9]\d{0,8})$/.
exec(v.trim())??[];if(m)return Number(m);throw new i.gn("bad-input",`${M} is ${(0,s.aY)(v)}, which is not a ticket number.`,"Give a number, such as 12.")}e(w,"parseTicketNumber")}),5685:((U,D,t)=>{t.d(
D,{P:e(()=>w,"P")});var s=t(9102),i=t(1601),O=t(2677);async function w(M,v,m,o){const l=await(0,s.uv)(M,i.yM,m,o);return(0,O.a4)(v).filter(({key:p})=>l.includes(p)).map(({number:p})=>p)}e(w,"builtTask\
s")}),9936:((U,D,t)=>{t.d(D,{E:e(()=>i,"E")});var s=t(4663);async function i(O,w){return(0,s.o4)(await O.readFile(w,s.tF))}e(i,"configAt")}),1408:((U,D,t)=>{t.d(D,{dM:e(()=>I,"dM"),Cg:e(()=>g,"Cg"),TP:e(
()=>$,"TP"),Dv:e(()=>_,"Dv")});var s=t(651),i=t(2047),O=t(5330),w=t(6584);const M="epicline/",v="gates";async function m(f,a){const r=i.Ikc({context:i.YjP(),state:i.k5n(["success","failure","error","p\
ending"]),description:i.YjP().nullable()}),d=await f.readPages({route:"GET /commits/{ref}/status",parameters:{ref:a},needs:"statuses: write",answer:i.Ikc({statuses:i.YOg(r)}).transform(n=>n.statuses)});
return new Map(d.filter(({context:n})=>n.startsWith(M)).map(({context:n,state:c,description:u})=>[n.slice(M.length),{state:c,description:u??""}]))}e(m,"readStatuses");function o(f,a){const r=[...new Set(
[...a,...f.keys()])].filter(u=>u!==v).sort(),d=e((...u)=>r.filter(P=>u.includes(f.get(P)?.state??"pending")),"inState"),[n,c]=[d("failure","error"),d("pending")];return n.length>0?{state:"failure",description:`\
Failed: ${n.join(", ")}`}:c.length>0?{state:"pending",description:"Not all gates have run"}:{state:"success",description:"No gate blocks this commit"}}e(o,"sumUp");async function l(f,a){const{commit:r,
check:d,required:n,link:c}=a,u=await m(f,r),P=e(async(T,{state:R,description:C})=>{const L=(0,O.xv)(C,140),k=u.get(T);k?.state===R&&k.description===L||(await f.write({route:"POST /statuses/{sha}",parameters:{
sha:r,context:M+T,state:R,description:L,target_url:c},needs:"statuses: write",answer:w.P,ifLost:"repeat"}),u.set(T,{state:R,description:L}))},"post");await P(d,a),(n.length>0||u.has(v))&&await P(v,o(u,
n))}e(l,"reportStatus");var p=t(8007),E=t(8522),h=t(2901),y=t(3578);async function g(f,a,r){return{...r,context:f,check:a,trusted:(await(0,s.y)(f.github)).head,job:void 0}}e(g,"directTrial");async function I(f,a,r){
const d=await(0,h.UX)(f,r,a),{base:n,head:c}=d?.attempt??{};return d&&n&&c?{base:n,head:c,context:f,check:a,trusted:d.snapshot.defaultBranch.head,job:d}:void 0}e(I,"claimTrial");function j({context:f,
check:a,head:r,job:d},n){const c=d?.ticket.kind==="story",u=!c&&d?.attempt?.merge||r,P=c?["gate-1","review","gate-2"]:d&&a!=="gate-2"?["gate-4"]:a==="review"?[]:[a];return l(f.github,{...n,commit:u,check:a,
required:P,link:f.link})}e(j,"postStatus");async function $(f,{verdict:a,blocking:r,cost:d}){const{context:n,check:c,base:u,head:P,job:T}=f;if(n.dryRun)return;const R={pass:"Passed","not-run":"Not run\
: switched off in the config",fail:`${(0,p.U9)(r.length,"blocking finding")}: ${r[0]?.summary.replace(/[^ -\ud7ff]/g,"")}`};if(await j(f,{state:a==="fail"?"failure":"success",description:R[a]}),!T)return;
const C=(0,y.Td)(r);await(0,h.a4)(T,{...T.stamp,step:"verdict",check:c,verdict:a,base:u,head:P,merge:T.attempt?.merge,findings:C,cost:d})}e($,"publishVerdict");async function _(f,a){f.context.dryRun||
(0,E.Ub)(a.reason_code)==="passing"||(await j(f,{state:"error",description:`Could not finish: ${a.reason_code}`}).catch(r=>f.context.log(`The status could not be posted: ${String(r)}`)),f.job&&await(0,h.
G8)(f.job,a))}e(_,"reportNoVerdict")}),9567:((U,D,t)=>{t.d(D,{Yj:e(()=>O,"Yj"),ai:e(()=>w,"ai")});var s=t(3759),i=t(2047);function O(o){return s.K_(i.NDH,o)}e(O,"string");function w(o){return s.qG(i.rSt,
o)}e(w,"number");function M(o){return core._coercedBoolean(schemas.ZodBoolean,o)}e(M,"boolean");function v(o){return core._coercedBigint(schemas.ZodBigInt,o)}e(v,"bigint");function m(o){return core._coercedDate(
schemas.ZodDate,o)}e(m,"date")})};
