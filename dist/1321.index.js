export const id=1321,ids=[1321,2864,2606,8728],modules={80303:((W,v,t)=>{t.r(v),t.d(v,{run:()=>F});var e=t(77598),i=t(76760),h=t(30963),d=t(22926),l=t(41300);const u={CRITICAL:"error",HIGH:"error",MEDIUM:"\
warning",LOW:"note"},r={path:d.tF,line:1};function _(R){const{id:j,rule:U,severity:B,summary:S,suggested_fix:x,fingerprint:N,waiver:X}=R,{path:q,line:V}=(0,l.$t)(R)??r,nt=Buffer.from(q).toString().split(
"/").map(encodeURIComponent).join("/");return{ruleId:U,level:u[B],message:{text:`${S} ${x}`},locations:[{physicalLocation:{artifactLocation:{uri:nt},region:{startLine:V}}}],partialFingerprints:{"epicl\
ine/v1":N},suppressions:X&&[{kind:"external",justification:`${X.by}: ${X.reason}`}],properties:{id:j,severity:B}}}function m(R){return{$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"\
2.1.0",runs:[{tool:{driver:{name:"Epicline",rules:[...new Map(R.map(({rule:B,type:S})=>[B,S]))].map(([B,S])=>({id:B,shortDescription:{text:`${S}: ${B}`}}))}},results:R.map(_)}]}}var o=t(48007),a=t(35024),
s=t(9428),c=t(62535),f=t(99433),n=t(74487),P=t(90651),g=t(1281),O=t(48522),D=t(92832),p=t(36982);const I="checks";async function L(R,j){if(a.Ye.safeParse(j).success)return j;const{git:U,remote:B}=await(0,D.
ok)(R,(await(0,P.y)(R.github)).head),S=j.replace(/^(origin|refs\/heads|refs\/tags)\//,""),x=await B.refs(`refs/heads/${S}`,`refs/tags/${S}`,`refs/tags/${S}^{}`);return x.get(`refs/heads/${S}`)??x.get(
`refs/tags/${S}`)??U.commit(j)}async function C({github:R},j){const{base:U,head:B}=await(0,n.Es)(R,j);if((await(0,n.Zt)(R,`${R.owner}:${B.ref}`)).some(x=>x.number===j))return{base:U.sha,head:B.sha,pull:j};
throw new O.gn("bad-input",`#${j} is closed, or comes from a fork.`,"Name an open pull request of this repository. A fork gets its gate from the `pull_request` event.")}async function K({github:R},j){
const{name:U,head:B}=await(0,P.y)(R);return j&&/[^0]/.test(j)&&process.env.GITHUB_REF===`refs/heads/${U}`?j:B}async function b(R,j){const{pull_request:U,merge_group:B,before:S,sha:x}=j,N=(0,p._Z)("pul\
l-request")&&(0,p.fY)("pull-request",void 0);if(N&&(N!==U?.number||j.name!=="pull_request"))return C(R,N);const X=(0,p._Z)("base")??U?.base.sha??B?.base_sha??await K(R,S),q=(0,p._Z)("head")??U?.head.sha??
B?.head_sha??(x||"HEAD"),[,V]=(B&&/\/pr-(\d+)-[0-9a-f]+$/.exec(process.env.GITHUB_REF??""))??[];return{base:await L(R,X),head:await L(R,q),pull:V?Number(V):U?.number}}async function z({github:R},j){const[
U]=(j.head_repository?.full_name??"").split("/"),B=(await(0,n.Zt)(R,`${U}:${j.head_branch}`)).find(({head:N})=>N.sha===j.head_sha);if(!B)return;const S=(await(0,g.Gm)(R,j.id,I)).filter(N=>N!=="skipped"),
x=S.length===0?"skipped":S.every(N=>N==="success")?"success":"failure";return{target:{base:B.base.sha,head:j.head_sha,pull:B.number},checksConclusion:x}}const H=["all","work","red-green","audits","pub\
lish"];function J(R){const j=(0,p._Z)(`${R}-result`);return j===void 0?void 0:{result:j,digest:(0,p._Z)(`${R}-digest`)}}function k(R,j){const U=(0,i.resolve)((0,p.Gl)(),(0,p._Z)("hand-off")??(0,p.l5)(
"epicline-gate"));if(R)return{name:"publish",jobs:{folder:U,work:{result:R}}};const B=(0,p.ij)("phase",H)??"all";if(B!=="publish")return B==="all"?{name:B}:{name:B,folder:U};const S=J("checks")??{result:"\
not given"},x=J("audits"),N=!j&&x?.result==="skipped";return{name:B,jobs:{folder:U,work:S,"red-green":J("red-green"),audits:N?void 0:x}}}async function F(){const R=(0,s.y)(),j=(0,c.j)(),U=(0,p.gW)(),B=U?.
gate??(0,p.ij)("gate",a.JH)??3,S=(0,p.ij)("fail-on",l.d$),x=(0,c.W)(j);R.dryRun||=x;const N=j.workflow_run&&await z(R,j.workflow_run);if(j.workflow_run&&!N)return{summary:"Nothing to do: the pull requ\
est has closed or moved on."};const X=k(N?.checksConclusion,!x),q=U?{attempt:U}:N?.target??await b(R,j),{data:V,due:nt,sofar:at,...tt}=await(0,h.FD)(R,X,{gate:B,target:q,failOn:S});if(!V){const rt=tt.
halt?"fail":at?.verdict,it=tt.handOff&&`epicline-gate-${B}-${X.name}-${(0,e.randomUUID)()}`,ct={verdict:rt,due:nt?.join(", "),audited:at?.audited.join(", "),"artifact-name":it};return{...tt,outputs:ct}}
const ot=await(0,f.A)(`Gate ${B}`,V);return{...ot,halt:tt.halt,summary:(0,o.Bv)(tt.summary,x&&"This run's token cannot post a status. A `workflow_run` publisher does that."),outputs:{...ot.outputs,"sa\
rif-file":await(0,f.G)("findings.sarif",m(V.findings))}}}}),9428:((W,v,t)=>{t.d(v,{y:()=>o});var e=t(57264),i=t(77469),h=t(21416),d=t(96584),l=t(78063),u=t(48522),r=t(69304),_=t(36982),m=t(65902);function o(){
const a=(0,_._Z)("token");if(!a)throw new u.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const s=(0,l.Ng)(a,process.env.GITHUB_REPOSITORY??
""),c=(0,h.U)((0,_._Z)("checks-env")??"");[...Object.values(c),...(0,i.V)((0,_._Z)("agent-key"))].filter(r.s7).forEach(e.setSecret);const f=process.env.GITHUB_RUN_ID;return{github:new d.g(s),folder:(0,_.
Gl)(),ownsWorkspace:!0,agentKey:(0,_._Z)("agent-key"),checksEnv:c,dryRun:(0,_.tc)("dry-run"),link:f?`${(0,l.Ek)(s)}/actions/runs/${f}`:void 0,log:m.Rm}}}),62535:((W,v,t)=>{t.d(v,{W:()=>o,j:()=>m});var e=t(
80533),i=t(42047),h=t(49567),d=t(66645);const l=i.Ikc({full_name:i.YjP()}).nullish(),u=i.Ikc({sha:i.YjP(),ref:i.YjP(),repo:l}),r=a=>a.optional().catch(void 0),_=i.Ikc({issue:r(i.Ikc({number:i.aig(),pull_request:i.
L5J().optional()})),comment:r(d.X3),pull_request:r(i.Ikc({number:i.aig(),base:u,head:u})),merge_group:r(i.Ikc({base_sha:i.YjP(),head_sha:i.YjP()})),workflow_run:r(i.Ikc({id:i.aig(),head_sha:i.YjP(),head_branch:i.
YjP(),head_repository:l})),repository:r(i.Ikc({default_branch:i.YjP()})),before:r(i.YjP()),inputs:r(i.Ikc({command:i.YjP().nullish(),ticket:h.Yj().nullish()}))});function m(){return{..._.parse(e._.payload),
name:e._.eventName,actor:e._.actor,sha:e._.sha,run:e._.runId}}function o({name:a,pull_request:s,actor:c}){return a!=="pull_request"||!s?!1:c==="dependabot[bot]"||s.head.repo?.full_name!==s.base.repo?.
full_name}}),99433:((W,v,t)=>{t.d(v,{A:()=>m,G:()=>_});var e=t(51455),i=t.n(e),h=t(76760),d=t.n(h),l=t(48007),u=t(41300),r=t(36982);async function _(o,a){const s=(0,h.join)(await(0,e.mkdtemp)((0,r.l5)(
"epicline-")),o);return await(0,e.writeFile)(s,`${JSON.stringify(a,null,2)}
`),s}async function m(o,{verdict:a,findings:s,blocking:c}){const f=new Set(c);return{outputs:{verdict:a,"findings-file":await _("findings.json",s)},annotations:s.filter(({waiver:n})=>!n).map(n=>({level:f.
has(n)?"error":"warning",message:`${n.summary} ${n.suggested_fix} (${n.id})`,file:(0,u.$t)(n)?.path,line:(0,u.$t)(n)?.line})),failure:c.length>0&&`${o} failed, with ${(0,l.U9)(c.length,"blocking findi\
ng")}.`}}}),36982:((W,v,t)=>{t.d(v,{Gl:()=>f,_Z:()=>m,fY:()=>s,gW:()=>c,ij:()=>o,l5:()=>n,sZ:()=>g,tc:()=>a,zu:()=>P});var e=t(48161),i=t.n(e),h=t(76760),d=t.n(h),l=t(57264),u=t(35024),r=t(48522),_=t(
56405);function m(O){return l.getInput(O)||void 0}function o(O,D){const p=m(O);return p===void 0?void 0:(0,_.S)(`The input \`${O}\``,p,D)}function a(O){return o(O,["true","false"])==="true"}function s(O,D){
const p=m(O),I=p===void 0?D:(0,_.b)(`The input \`${O}\``,p);if(I!==void 0)return I;throw new r.gn("missing-ticket",`The input \`${O}\` is empty, and the event names no ticket.`,`Set \`${O}\` to a numbe\
r.`)}function c(){const O=m("attempt");return O===void 0?void 0:(0,u.FG)(O)}function f(){return process.env.GITHUB_WORKSPACE||process.cwd()}function n(O){return(0,h.join)(process.env.RUNNER_TEMP||(0,e.
tmpdir)(),O)}function P(){return o("phase",["all","work","publish"])??"all"}function g(){const O=P();if(O==="all")return{name:O};const D=(0,h.resolve)(f(),m("hand-off")??n("epicline-hand-off"));if(O===
"work")return{name:O,folder:D};const p=m("hand-off-digest");if(p)return{name:O,folder:D,digest:p};throw new r.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output \
of that name.")}}),95874:((W,v,t)=>{t.d(v,{n:()=>m});var e=t(73024),i=t.n(e),h=t(76760),d=t.n(h),l=t(91888),u=t(84942),r=t(2647);function _(o){return(process.env.PATH??"").split(h.delimiter).some(a=>{
try{return(0,e.accessSync)((0,h.join)(a,o),e.constants.X_OK),!0}catch{return!1}})}function m(o,a,s){const c=(0,l.Pf)(o,s);if(c==="none")return"the config says `agent: none`";if(typeof c!="string"){const[
O=""]=c.command;return O.includes("/")||_(O)?void 0:`\`${O}\` is not installed`}if(!_(c))return`\`${c}\` is not installed`;const{key:f,inherited:n,login:P}=(0,r.Og)(o,a,s,u.R[c]);return f??Object.values(
n)[0]??P?void 0:`\`${c}\` has no key`}}),71432:((W,v,t)=>{t.d(v,{R:()=>o});var e=t(51455),i=t.n(e),h=t(76760),d=t.n(h),l=t(58106),u=t(91888),r=t(68010);const _="120000";async function m(a){const s=await(0,e.
realpath)(a.folder);for(const c of await a.list(["ls-files","-z","--stage"])){if(!c.startsWith(_))continue;const f=(0,h.join)(s,c.slice(c.indexOf("	")+1));if((await(0,e.realpath)(f).catch(()=>"")).startsWith(
s+h.sep))continue;const n=await(0,e.readlink)(f);await(0,e.rm)(f),await(0,e.writeFile)(f,n)}}function o({git:a,config:s,key:c,trusted:f,head:n},P){const g=O=>(0,l.BA)(a,n,async D=>{await m(D);const p=new r.
g(s,c,O?.folder),I=await P(p,D.folder);return p.fallBackOnReviewer()?P(p,D.folder):I});return(0,u.XY)(s).includes("command")?(0,l.e6)(a,f,g):g()}}),30963:((W,v,t)=>{t.d(v,{yA:()=>ht.yA,addedPackages:()=>it.
U,FD:()=>Ot,fd:()=>rt.y,hygiene:()=>mt.o,staleDocs:()=>ct.Z});var e=t(48522),i=t(72901),h=t(2295),d=t(60265),l=t(49710),u=t(86899),r=t(95408),_=t(2802),m=t(43193),o=t(80117),a=t(76760),s=t(42047),c=t(
48007),f=t(15330),n=t(22509),P=t(68929),g=t(24914);async function O(E,M){const y=s.Ikc({number:s.aig(),head:s.Ikc({sha:s.YjP()}),merge_commit_sha:s.YjP().nullish()});return(await E.read({route:"GET /c\
ommits/{commit_sha}/pulls",parameters:{commit_sha:M},needs:"pull-requests: read",answer:s.YOg(y)})).find(({head:A,merge_commit_sha:T})=>[A.sha,T].includes(M))?.number}var D=t(28881);const p=s.Ikc({change_type:s.
YjP(),manifest:s.YjP(),name:s.YjP(),version:s.YjP(),license:s.YjP().nullish(),scope:s.YjP().optional(),vulnerabilities:s.YOg(s.Ikc({severity:s.YjP(),advisory_ghsa_id:s.YjP(),advisory_summary:s.YjP(),advisory_url:s.
YjP()}))});function I(E,M,y){return E.read({route:"GET /dependency-graph/compare/{basehead}",parameters:{basehead:`${M}...${y}`},needs:"contents: read",answer:s.YOg(p)}).catch(w=>{if(!(0,D.vu)(w,403,404))
throw w})}var L=t(92677),C=t(92832),K=t(80329),b=t(9936),z=t(47579);async function H(E,M){const{context:y,job:w,head:A}=E;try{return await(0,K.q)(E,w?void 0:M??await O(y.github,A))}catch(T){if(!(T instanceof
D.P_))throw T;return y.log(`Waivers could not be read. ${T.message}`),[]}}async function J(E,{gate:M,failOn:y,pull:w}){const{context:A,job:T,base:$,head:Y,trusted:G}=E,Z=T?.attempt?.merge,{git:Q,remote:et}=await(0,C.
ok)(A,G,$,Y,Z),[st,{from:dt,to:pt}]=await Promise.all([(0,b.E)(Q,G),(0,d.ee)(Q,M,$,Y,Z)]),[ut,ft]=["story","epic"].map(gt=>T?.ticket.kind===gt?T.ticket:void 0),lt=M===4&&ft&&(0,L.aB)(ft,"release").at(
-1)?.version,_t={...await(0,z.zJ)(Q,dt,pt,st),story:ut,storyType:ut&&(ut.marker?.type??"feature"),epic:ft,release:lt?{version:lt,tags:await et.tags()}:void 0,reviewDependencies:()=>I(A.github,$,Y)};let vt;
return{trial:E,gate:M,change:_t,agenda:(0,u.Gi)(M,_t),failOn:y??st.gates["fail-on"],decisions:()=>vt??=H(E,w)}}async function k({trial:{context:E,trusted:M},change:{git:y,config:w,files:A}}){return{checks:await(0,g.
D)(w,y,M),secrets:E.checksEnv,lend:(T,$)=>(0,C.xo)(E,y,T,$),log:E.log,files:A}}var F=t(9579);const R=s.rej({head:s.YjP(),results:s.YOg(s.PVZ([s.YjP(),o.FD])),usage:l.h.optional()});async function j({trial:E},M,y,w,A){
const T=(0,a.join)(M,y),$={head:E.head,results:[...w],usage:A};return{folder:T,digest:await(0,n._t)(T,`gate-${y}`,{result:$})}}async function U({trial:E},M,y,w){const{result:A}=await(0,n.nd)({folder:(0,a.
join)(M,y),digest:w},`gate-${y}`,R);if(A?.head!==E.head)throw(0,n.hK)("it is about another commit than the head");return{results:new Map(A.results),usage:A.usage}}async function B(E,M,y,w){const A=await(0,r.
Vo)(E,w);return A.verdict==="pass"&&w.size===1&&w.has(u.ui)?{summary:`The checks passed on ${E.change.to.slice(0,7)}.`}:{summary:(0,F.eG)(A,E.change.to),failure:A.blocking[0]?.summary,handOff:await j(
E,M,y,w)}}async function S(E,M){const y=await k(E),{experiment:w}=await(0,d.r$)(E),{results:A,output:T}=await(0,d.tN)(E,y),$=(0,m.nG)(E.change),Y=w&&!$&&T===void 0?await(0,d.p0)(E,w,y):[],G=await B(E,
M,"work",new Map([...A,...Y])),Z=[];return w&&$&&Z.push("red-green"),(0,u.IH)(E.agenda,"model").length>0&&Z.push("audits"),{...G,summary:(0,c.Bv)(G.summary,T&&(0,f.EU)(T)),due:Z}}async function x(E,M){
const{experiment:y,results:w}=await(0,d.r$)(E),A=y?await(0,d.p0)(E,y,await k(E)):w;return B(E,M,"red-green",A)}async function N(E,M){const{trial:y,change:w,agenda:A}=E,{agentKey:T}=y.context,$={...E,change:{
...w,reviewDependencies:void 0}},Y=await(0,r.Vo)(E,new Map([...await(0,d.xG)($),...(await(0,d.r$)(E)).results]));if(Y.verdict==="fail"){const et=(0,P.y)(E,T),st="No model was asked, because the rules \
already fail the gate.",dt=et.size<(0,u.IH)(A,"model").length?st:void 0;return{summary:st,failure:dt,sofar:Y,handOff:await j(E,M,"audits",et)}}const{results:G,usage:Z}=await(0,P.q)(E,{key:T,trusted:y.
trusted}),Q=await(0,r.Vo)(E,G);return{summary:(0,F.eG)(Q,w.to),failure:Q.blocking.find(({rule:et})=>et===o.RG)?.summary,sofar:Q,handOff:await j(E,M,"audits",G,Z)}}const X={work:S,"red-green":x,audits:N};
async function q(E,M,y,w){const A=M[y]?.digest,T=A?await U(E,M.folder,y,A):void 0;return{results:new Map([...T?.results??[]].filter(([Y])=>w.includes(Y))),usage:T?.usage}}const V=async(E,M)=>(await(0,r.
Vo)(E,M)).verdict==="fail";async function nt(E,M,y){const w=(0,u.IH)(E.agenda,"command").map(({name:Y})=>Y),{results:A}=await q(E,M,"work",[u.ui,...w,...y]),{result:T}=M.work;if(T==="success"){const Y=new Map(
w.map(Z=>[Z,(0,o.F9)([])])),G=y.map(Z=>[Z,(0,o.nE)("no result came from the job that runs the checks")]);return new Map([...Y,...G,...A,[u.ui,(0,o.F9)([])]])}const $=A.get(u.ui)?.observations[0]?.summary;
return T==="failure"&&!$&&await V(E,A)?A.set(u.ui,(0,o.F9)([])):A.set(u.ui,(0,o.HH)(`The job that runs the checks ended as "${T}". ${$??""}`.trim()))}async function at(E,M){const{results:y}=await q(E,
M,"red-green",[u._w]);return M["red-green"]?.result==="success"?new Map([[u._w,(0,o.F9)([])],...y]):await V(E,y)?y:new Map}async function tt(E,M){const y=(0,u.IH)(E.agenda,"model");if(!M.audits)return{
results:(0,o.Wp)(y,"this run has no job with a model key")};const{results:w,usage:A}=await q(E,M,"audits",y.map(({name:T})=>T));for(const[T,$]of w)w.set(T,await(0,_.A)(E.change,$,T));return{results:w,
usage:A}}async function ot(E,M){const y=await(0,d.r$)(E),w=(0,m.nG)(E.change),A=await tt(E,M);return{results:new Map([...await(0,d.xG)(E),...y.results,...await nt(E,M,y.experiment&&!w?[u._w]:[]),...y.
experiment&&w?await at(E,M):[],...A.results]),usage:A.usage??(0,l.G)([])}}var rt=t(12564),it=t(25736),ct=t(51638),mt=t(35548),ht=t(5543);async function Et(E,M,y){const{trial:w,change:A}=E,T=await(0,r.
S4)(E,M),$=(0,F.eh)(T,A.to),[Y]=T.blocking;if(w.job&&Y&&T.blocking.every(({rule:G})=>G===o.RG)){if(!M.has(Y.type))return{summary:$,data:T};const G=M.get(Y.type)?.halt??new e.gn("gate-failed",Y.summary,
Y.suggested_fix).at(w.check);return await(0,h.Dv)(w,G),{summary:$,data:T,halt:G}}return await(0,h.TP)(w,{...T,...y}),{summary:$,data:T}}async function Pt(E,M){if(M.name!=="all"&&M.name!=="publish")return X[M.
name](E,M.folder);const{context:y,trusted:w}=E.trial,A=await k(E),{results:T,usage:$}=M.name==="publish"?await ot(E,M.jobs):await(0,d.eL)(E,A,{key:y.agentKey,trusted:w});return Et(E,T,$)}async function Ot(E,M,{
gate:y,target:w,failOn:A}){const T=`gate-${y}`,$=M.name==="all"||M.name==="publish",[Y,G]="attempt"in w?[await(0,h.dM)(E,T,w.attempt)]:[await(0,h.Cg)(E,T,w),w.pull];if(!Y)return $?i.yR:{...i.yR,failure:i.
yR.summary};try{return await Pt(await J(Y,{gate:y,failOn:A,pull:G}),M)}catch(Z){const Q=(0,e.y9)(Z,T);return $&&await(0,h.Dv)(Y,Q),{summary:"",halt:Q}}}}),24914:((W,v,t)=>{t.d(v,{D:()=>l});var e=t(22926),
i=t(48522),h=t(39301);function d(u){return h.cj.flatMap(r=>u.flatMap(({folder:_,prelude:m,[r]:o})=>{if(!o)return[];if(!_)return[{name:r,command:o,prelude:m}];const a=`cd ${(0,h.hD)(`./${_.slice(0,-1)}`)}`;
return[{name:r,command:`(${a} && ${o})`,prelude:m}]}))}async function l(u,r,_){const{env:m,"timeout-minutes":o,...a}=u.checks,s={...a,folder:""};if((0,h.qP)(s))return{commands:d([s]),env:m,timeoutMinutes:o};
const{detectProjects:c}=await t.e(6978).then(t.bind(t,76978)),f=await c(r,_);if(f.length===0)throw new i.gn("missing-checks","No checks are configured and none were detected for Node, Python, Go or Ru\
st, so nothing could prove a change.",`Set \`checks.test\` in ${e.tF} on the default branch.`);const n=s.setup?[s,...f.map(P=>({...P,setup:void 0}))]:f;return{commands:d(n),env:m,timeoutMinutes:o}}}),
39301:((W,v,t)=>{t.d(v,{WI:()=>d,cj:()=>h,hD:()=>l,qP:()=>u});var e=t(22926),i=t(48522);const h=["setup","lint","typecheck","test"];async function d(r,_,m,o){const a=await r.read(_);try{return o.parse(
m(a))}catch{throw new i.gn("missing-checks",`The checks cannot be detected, because ${r.folder}${_} is not valid.`,`Correct that file, or set \`checks.test\` in ${e.tF}, on the default branch.`)}}function l(r){
return/^[\w./-]+$/.test(r)?r:`'${r.replaceAll("'","'\\''")}'`}function u({lint:r,typecheck:_,test:m}){return!!(r??_??m)}}),21416:((W,v,t)=>{t.d(v,{J:()=>_,U:()=>r});var e=t(48522),i=t(83823),h=t(69304);
const d=30,l=8e3,u=127;function r(m){return Object.fromEntries(m.split(/\r?\n/).flatMap((o,a)=>{if(/^\s*(#|$)/.test(o))return[];const[,s,c=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(o)??[];if(s)return[[s,c]];
throw new e.gn("bad-input",`Line ${a+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function _(m,o,a){const s=Object.fromEntries(Object.entries(m.env).map(([f,n])=>[f,String(
n)])),c=(0,h.Qc)({CI:"true",...s,...a});for(const{name:f,command:n,prelude:P=""}of m.commands){const g=["-e","-o","pipefail","-c",`exec 2>&1
${P}
${n}`],{failure:O,code:D,stdout:p}=await(0,i.w)("bash",g,{cwd:o,env:c,timeoutMinutes:m.timeoutMinutes??d,spareDaemons:!0});if(O){const I=(0,h.dK)(p,Object.values(a)).slice(-l);return{check:f,missing:D===
u,summary:`The ${f} check (\`${n}\`) ${O}.`,output:I}}}}}),66536:((W,v,t)=>{t.d(v,{G:()=>O});var e=t(49567),i=t(42047),h=t(35604),d=t(81601),l=t(38261),u=t(28881),r=t(23043),_=t(74487);const m=`fullDa\
tabaseId body createdAt ${l.h9}`,o={comments:`${m} lastEditedAt`,reviews:m,reviewThreads:`id isResolved comments(first: 100) { nodes { ${m} lastEditedAt } }`},a=l.C6.extend({fullDatabaseId:e.ai(),body:i.
YjP(),createdAt:i.YjP(),lastEditedAt:i.YjP().nullish()}),s=i.Ikc({id:i.YjP(),isResolved:i.zMY(),comments:i.Ikc({nodes:i.YOg(a)})}),c=l.C6.extend({title:i.YjP(),body:i.YjP(),state:i.YjP(),isCrossRepository:i.
zMY(),baseRefOid:i.YjP(),headRefOid:i.YjP(),headRefName:i.YjP(),comments:(0,r.ZZ)(a),reviews:(0,r.ZZ)(a),reviewThreads:(0,r.ZZ)(s)});async function f(D,p,I,L,C){const K=`query ($owner: String!, $repo:\
 String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${I} } }
  }`,b=await D.queryRepository(K,{number:p,after:C},i.Ikc({pullRequest:L}),"pull-requests: read").catch(u.UT);if(b)return b.pullRequest;throw(0,_.s5)(D,p)}async function n(D,p){const I=[];for(const L of p)
(0,h.xY)(L.body)&&await(0,l.W2)(D,L)&&I.push(L);return I}async function P(D,p){if(p.isCrossRepository||!(0,h.xY)(p.body))return;const I=(0,d.xs)(p.headRefName);return I!==void 0&&p.headRefName===(0,d.
QL)(I)&&p.author?.__typename==="Bot"||await(0,l.W2)(D,p)?(0,h.t7)("pull",p.body)?.ticket:void 0}function g(D,p,I){return D.flatMap(({fullDatabaseId:L,author:C,body:K,createdAt:b,lastEditedAt:z})=>C?.__typename===
"User"?{id:L,source:`${p}-${L}`,by:C.login,body:K,at:b,edited:!!z,finding:I}:[])}async function O(D,p){const I=k=>`${k}(first: 100, after: $after) { ${r.KL} nodes { ${o[k]} } }`,L=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${l.h9}
    ${I("comments")} ${I("reviews")} ${I("reviewThreads")}`,C=await f(D,p,L,c),K=(k,F,R)=>(0,r.Bq)(F,async j=>{const U=i.Ikc({page:(0,r.ZZ)(R)});return(await f(D,p,`page: ${I(k)}`,U,j)).page}),b=await K(
"comments",C.comments,a),z=g(b,"comment"),H=[];for(const{id:k,isResolved:F,comments:{nodes:R}}of await K("reviewThreads",C.reviewThreads,s)){const[j]=await n(D,R.slice(0,1)),U=j&&(0,h.t7)("finding",j.
body),B=U?.ticket===p?U.id:void 0;z.push(...g(R,"review-comment",B)),!(!j||!B)&&H.push({id:k,finding:B,first:{id:j.fullDatabaseId,body:j.body},open:!F&&!U?.closed})}const J=(await n(D,await K("reviews",
C.reviews,a))).flatMap(({fullDatabaseId:k,body:F,viewerDidAuthor:R})=>{const{ticket:j,record:U}=(0,h.t7)("review",F)??{};return U&&j===p?{id:k,body:F,record:U,isOwn:R}:[]});return{number:p,title:C.title,
body:C.body,open:C.state==="OPEN",fromFork:C.isCrossRepository,base:C.baseRefOid,head:C.headRefOid,headBranch:C.headRefName,ticket:await P(D,C),comments:(await n(D,b)).map(({fullDatabaseId:k,body:F,createdAt:R})=>({
id:k,body:F,at:R})),remarks:z,threads:H,summary:J.at(-1)}}}),90651:((W,v,t)=>{t.d(v,{q:()=>l,y:()=>h});var e=t(42047),i=t(28881);async function h(u){const r=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,_=e.Ikc({defaultBranchRef:e.Ikc({name:e.YjP(),target:e.Ikc({oid:e.YjP()})})}),{defaultBranchRef:m}=await u.queryRepository(r,{},_,"contents: read");return{name:m.name,head:m.target.oid}}const d=e.
Ikc({type:e.YjP(),parameters:e.g1P(e.YjP(),e.L5J()).nullish()});function l(u,r){const _={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:e.YOg(d)};return u.readPages({..._,parameters:{
branch:r}}).catch(m=>{if((0,i.vu)(m,403,404))return[];throw m})}}),1281:((W,v,t)=>{t.d(v,{$M:()=>_,Gm:()=>o,lY:()=>m,wd:()=>l});var e=t(42047),i=t(48522),h=t(96584),d=t(28881);async function l(a,s,c,f){
try{await a.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:s,ref:c,inputs:{attempt:JSON.stringify(f)}},needs:"actions: write",answer:h.P,ifLost:"repeat"})}catch(n){
throw(0,d.vu)(n,404,422)?new i.gn("missing-workflow",`The workflow \`${s}\` cannot be started on \`${c}\`. ${n.message}`,"Run `epicline init`, and merge the workflow that it writes into the default br\
anch."):n}}const u=e.Ikc({id:e.aig(),display_title:e.YjP(),status:e.YjP().nullable()});async function r(a,s){const c=Math.min(...s.map(({started:n})=>Date.parse(n)))-6e4,f=await a.readPages({route:"GE\
T /actions/runs",parameters:{event:"workflow_dispatch",created:`>=${new Date(c).toISOString().replace(/\.\d+Z$/,"Z")}`},needs:"actions: read",answer:e.Ikc({workflow_runs:e.YOg(u)}).transform(n=>n.workflow_runs)});
return s.map(({id:n})=>({id:n,runs:f.filter(({display_title:P})=>P.includes(n))})).filter(n=>n.runs.length>0)}async function _(a,s){const c=await r(a,s);return new Map(c.map(({id:f,runs:n})=>[f,n.every(
({status:P})=>P==="completed")]))}async function m(a,s){const c=(await r(a,s)).flatMap(f=>f.runs);for(const{id:f}of c.filter(({status:n})=>n!=="completed"))await a.write({route:"POST /actions/runs/{ru\
n_id}/cancel",parameters:{run_id:f},needs:"actions: write",answer:h.P,ifLost:"repeat"}).catch(n=>{if(!(0,d.vu)(n,409))throw n})}async function o(a,s,c){const f=e.Ikc({name:e.YjP(),conclusion:e.YjP().nullable()});
return(await a.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:s},needs:"actions: read",answer:e.Ikc({jobs:e.YOg(f)}).transform(P=>P.jobs)})).filter(P=>P.name.split(" / ").at(-1)===
c).map(({conclusion:P})=>P)}}),72681:((W,v,t)=>{t.d(v,{JE:()=>o,o1:()=>d,r_:()=>r});var e=t(42047),i=t(15330),h=t(96584);const d=140,l="epicline/",u="gates";async function r(a,s){const c=e.Ikc({context:e.
YjP(),state:e.k5n(["success","failure","error","pending"]),description:e.YjP().nullable(),target_url:e.YjP().nullish()}),f=await a.readPages({route:"GET /commits/{ref}/status",parameters:{ref:s},needs:"\
statuses: write",answer:e.Ikc({statuses:e.YOg(c)}).transform(n=>n.statuses)});return new Map(f.filter(({context:n})=>n.startsWith(l)).map(({context:n,state:P,description:g,target_url:O})=>[n.slice(l.length),
{state:P,description:g??"",link:O??void 0}]))}function _(a,s){const c=[...new Set([...s,...a.keys()])].filter(g=>g!==u).sort(),f=(...g)=>c.filter(O=>g.includes(a.get(O)?.state??"pending")),[n,P]=[f("f\
ailure","error"),f("pending")];return n.length>0?{state:"failure",description:`Failed: ${n.join(", ")}`}:P.length>0?{state:"pending",description:"Not all gates have run"}:{state:"success",description:"\
No gate blocks this commit"}}function m({check:a,required:s,passed:c}){if(!c||s.every(n=>n===a||c.includes(n)))return;const f=new Map(c.map(n=>[n,{state:"success",description:""}]));return c.length>0?
f.set(u,_(f,s)):f}async function o(a,s){const{commit:c,check:f,required:n,link:P}=s,g=m(s)??await r(a,c),O=async(D,{state:p,description:I})=>{const L=(0,i.xv)(I,d),C=g.get(D);C?.state===p&&C.description===
L||(await a.write({route:"POST /statuses/{sha}",parameters:{sha:c,context:l+D,state:p,description:L,target_url:P},needs:"statuses: write",answer:h.P,ifLost:"repeat"}),g.set(D,{state:p,description:L}))};
await O(f,s),(n.length>0||g.has(u))&&await O(u,_(g,n))}}),35024:((W,v,t)=>{t.d(v,{FG:()=>s,JH:()=>_,Ye:()=>l,ZS:()=>o,c4:()=>a,kl:()=>r,ng:()=>u});var e=t(42047),i=t(64377),h=t(48522),d=t(87979);const l=e.
YjP().regex(/^[0-9a-f]{40}$/),u=e.Whr().positive(),r=e.YjP().regex(/^[a-z0-9-]{1,60}$/),_=[1,2,3,4],o=e.Ikc({step:e.k5n(["plan","execute","verify","gate","close"]),ticket:u,subject:e.YjP(),epoch:e.Whr(),
gate:e.euz(_).optional(),base:l.optional(),head:l.optional()}).extend({v:e.euz(1),id:r,epic:u,merge:l.optional(),keys:e.YjP().optional(),tries:e.Whr(),started:i.w$(),local:e.zMY()});function a(c,f){return c.
step===f.step&&c.ticket===f.ticket&&c.subject===f.subject}function s(c){const f=o.safeParse((0,d.q)(c)).data;if(f)return f;throw new h.gn("bad-input","The `attempt` input is not an attempt that this v\
ersion of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((W,v,t)=>{t.d(v,{b:()=>h});var e=t(77598),i=t.n(e);function h(d){return(0,e.createHash)("sha256").update(
d).digest("hex")}}),81076:((W,v,t)=>{t.d(v,{D4:()=>_,PH:()=>i,QL:()=>h,gZ:()=>e,sx:()=>m});const e=1e7,i="the file is over 10 MB, which is too large to read; split it",h="the file is not UTF-8, UTF-16\
 or Windows-1252 text; save it as UTF-8",d="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
l=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function u({0:o,1:a,2:s,3:c}){if(o===255&&a===254||o&&a===0&&c===0)return"utf-16le";if(o===254&&
a===255||a&&o===0&&s===0)return"utf-16be"}function r(o){const a=u(o),s=!a&&Buffer.isBuffer(o)?o.toString():"\uFFFD";if(!s.startsWith("\uFEFF")&&!s.includes("\uFFFD"))return{text:s,encoding:"utf-8"};try{
return{text:new TextDecoder(a,{fatal:!0}).decode(o),encoding:a??"utf-8"}}catch{const c=Buffer.from(o).toString("latin1").replace(/[\x80-\x9f]/g,f=>d.charAt(f.charCodeAt(0)-128));return a||c.startsWith(
"\xEF\xBB\xBF")||l.test(c)?void 0:{text:c,encoding:"windows-1252"}}}function _(o){const a=r(o)?.text;if(!(a===void 0||a.includes("\0")))return a.includes("\r")?a.replace(/\r*\n|\r/g,`
`):a}function m(o,a){const{text:s="",encoding:c="utf-8"}=r(o)??{},n=([239,254,255].includes(o[0]??0)&&c!=="windows-1252"?"\uFEFF":"")+a.replaceAll(`
`,/\r\n?|\n/.exec(s)?.[0]??`
`);if(c==="utf-16le")return Buffer.from(n,"utf16le");if(c==="utf-16be")return Buffer.from(n,"utf16le").swap16();if(c==="utf-8")return Buffer.from(n);const P=Buffer.from(n.replace(/[Œ-™]/g,g=>String.
fromCharCode(128+d.indexOf(g))),"latin1");return _(P)===a?P:Buffer.from(n)}}),41300:((W,v,t)=>{t.d(v,{$f:()=>u,$t:()=>s,Np:()=>a,Sz:()=>m,d$:()=>l,oC:()=>d,ub:()=>o,yB:()=>r});var e=t(42047),i=t(15330),
h=t(95305);const d=["CRITICAL","HIGH","MEDIUM","LOW"],l=["critical","high","medium","low"],u=e.Ikc({id:e.YjP(),severity:e.k5n(d),type:e.YjP(),summary:e.YjP(),detail:e.YjP(),file_line:e.YjP(),proof:e.YjP(),
suggested_fix:e.YjP(),reviewer:e.YjP(),timestamp:e.YjP(),rule:e.YjP(),fingerprint:e.YjP(),waiver:e.Ikc({by:e.YjP(),decision:e.YjP(),reason:e.YjP()}).optional()}),r=e.Ikc({rule:e.YjP(),severity:e.k5n(d),
summary:e.YjP(),fix:e.YjP(),detail:e.YjP().optional(),path:e.YjP().optional(),line:e.Whr().min(1).optional(),proof:e.YjP().optional(),context:e.YjP().optional()});function _(){const c=new Map;return f=>{
const n=c.get(f)??0;return c.set(f,n+1),(0,h.b)(`${f}${n}`)}}function m(c,f,n){const P=new Date().toISOString(),[g,O]=[_(),_()];return c.map(({rule:D,severity:p,summary:I,fix:L,detail:C="",path:K="",line:b=1,
proof:z="",context:H=""})=>{const J=JSON.stringify([D,K,z.trim()||I]);return{id:`F-${O(J+H).slice(0,12)}`,severity:p,type:f,summary:(0,i.xv)(I,300),detail:(0,i.xv)(C,2e3),file_line:K&&`${K}:${b}`,proof:(0,i.
xv)(z.trim(),300),suggested_fix:(0,i.xv)(L,600),reviewer:n,timestamp:P,rule:D,fingerprint:g(J).slice(0,16)}})}function o(c,f){return c.filter(({severity:n,waiver:P})=>!P&&d.indexOf(n)<=l.indexOf(f))}function a(c){
return c.toSorted((f,n)=>d.indexOf(f.severity)-d.indexOf(n.severity))}function s({file_line:c}){const f=c.lastIndexOf(":");return f>0?{path:c.slice(0,f),line:Number(c.slice(f+1))}:void 0}}),13749:((W,v,t)=>{
t.d(v,{Lp:()=>e,vC:()=>h,w7:()=>i});function e(d){const l=new Map,u=new Map([...d.keys()].map(o=>[o,[]]));for(const[o,a]of d){const s=[...new Set(a)].filter(c=>d.has(c));l.set(o,s.length);for(const c of s)
u.get(c)?.push(o)}const r=o=>{const a=(l.get(o)??0)-1;return l.set(o,a),a===0},_=[];let m=[...d.keys()].filter(o=>l.get(o)===0);for(;m.length>0;)_.push(m),m=m.flatMap(o=>u.get(o)??[]).filter(r);return _}
function i(d){const l=new Set(e(d).flat()),u=o=>d.has(o)&&!l.has(o),r=new Set;let _=[...d.keys()].find(u);for(;_!==void 0&&!r.has(_);)r.add(_),_=d.get(_)?.find(u);if(_===void 0)return;const m=[...r];return[
...m.slice(m.indexOf(_)),_]}function h(d,l){const u=new Map,r=o=>o===void 0?0:u.get(o)?.weight??0,_=o=>[...o].reduce((a,s)=>r(s)>r(a)?s:a,void 0);for(const o of e(d).flat()){const a=_(d.get(o)??[]);u.
set(o,{weight:r(a)+l(o),previous:a})}const m=[];for(let o=_(u.keys());o!==void 0;o=u.get(o)?.previous)m.push(o);return m.reverse()}}),90081:((W,v,t)=>{t.d(v,{$:()=>e,m:()=>i});function e(h,d){const l=new Map;
for(const u of h){const r=d(u),_=l.get(r);_?_.push(u):l.set(r,[u])}return l}function i(h){const d=new Map;for(const l of h)d.set(l,(d.get(l)??0)+1);return d}}),56405:((W,v,t)=>{t.d(v,{S:()=>h,b:()=>d});
var e=t(15330),i=t(48522);function h(l,u,r){const _=r.find(m=>String(m)===u.toLowerCase());if(_!==void 0)return _;throw new i.gn("bad-input",`${l} is ${(0,e.aY)(u)}.`,`Give one of: ${r.join(", ")}.`)}
function d(l,u){const[,r]=/^#?([1-9]\d{0,8})$/.exec(u.trim())??[];if(r)return Number(r);throw new i.gn("bad-input",`${l} is ${(0,e.aY)(u)}, which is not a ticket number.`,"Give a number, such as 12.")}}),
87979:((W,v,t)=>{t.d(v,{q:()=>e});function e(i){try{return JSON.parse(i)}catch{return}}}),44050:((W,v,t)=>{t.d(v,{m:()=>e});function e(i,h){let d=1;for(let l=i.indexOf(`
`);l>=0&&l<h;l=i.indexOf(`
`,l+1))d++;return d}}),33477:((W,v,t)=>{t.d(v,{v:()=>i,x:()=>h});var e=t(15330);function i(d){return(0,e.TN)(d.trim().split(`
`,1)[0]??"")}function h(d,l,u){const r=i(l);if(r)return d.split(`
`).flatMap((_,m)=>(0,e.TN)(_).includes(r)?[m+1]:[]).sort((_,m)=>Math.abs(_-u)-Math.abs(m-u))[0]}}),93024:((W,v,t)=>{t.d(v,{K:()=>e});const e=["feature","bug","task","spike"]}),43931:((W,v,t)=>{t.d(v,{
b:()=>e});function e(i){return i instanceof Error?i.message:String(i)}}),54575:((W,v,t)=>{t.d(v,{L:()=>i,q:()=>h});var e=t(43931);function i(d){return Array.isArray(d)?d.map(i):d===null||typeof d!="ob\
ject"?d??void 0:Object.fromEntries(Object.entries(d).map(([l,u])=>[l,i(u)]))}function h(d){try{return{value:i(d.toJS())}}catch(l){const u=l instanceof RangeError||String(l).includes("Excessive alias c\
ount"),r=(0,e.b)(l);return{faults:[u?"its YAML aliases expand too far; write the values out":r]}}}}),80329:((W,v,t)=>{t.d(v,{q:()=>o,z:()=>m});var e=t(38261),i=t(66536),h=t(80144),d=t(91446),l=t(48522),
u=t(83056),r=t(92677);function _({body:a,edited:s,finding:c}){const f=(0,h.RM)(a);if(!(f?.name!=="triage"||s))try{return(0,u.dA)(f.argument,c)}catch(n){if(n instanceof l.gn)return;throw n}}async function m(a,s){
const c=(0,r.h$)(s,"receipt"),f=c.flatMap(({accepted:n,ruling:P,by:g,source:O,comment:D})=>{const{id:p,at:I}=s.remarks.find(L=>L.source===O)??D;return n&&P?{ruling:P,by:g,id:p,at:I}:[]});for(const n of s.
remarks){const P=c.some(({source:g})=>g===n.source)?void 0:_(n);P&&await(0,e.sv)(a,n.by)&&f.push({...n,ruling:P})}return f.sort((n,P)=>Date.parse(n.at)-Date.parse(P.at)||n.id-P.id).flatMap(({ruling:n,
by:P,id:g})=>(0,d.bB)(n,P,g))}async function o({context:{github:a},job:s,check:c},f){return(s?(0,d.Pt)(s.ticket):await(async()=>f?m(a,await(0,i.G)(a,f)):[])()).filter(P=>c==="review"||!(0,u.kW)(P)||P.
reason)}}),22509:((W,v,t)=>{t.d(v,{_t:()=>c,hK:()=>f,nd:()=>P});var e=t(51455),i=t.n(e),h=t(76760),d=t.n(h),l=t(42047),u=t(95305),r=t(23056),_=t(48522),m=t(61292),o=t(87979);const a={name:"hand-off.js\
on",maxMegabytes:10},s={name:"commits.bundle",maxMegabytes:200};async function c(g,O,D){const{result:p,bundle:I,halt:L}=D,C=JSON.stringify({v:1,step:O,result:p,halt:L,bundle:I&&(0,u.b)(I)});await(0,e.
mkdir)(g,{recursive:!0});for(const[{name:K},b]of[[a,C],[s,I]])await(0,e.rm)((0,h.join)(g,K),{force:!0}),b&&await(0,e.writeFile)((0,h.join)(g,K),b);return(0,u.b)(C)}function f(g){return new _.gn("bad-h\
and-off",`The hand-off was refused: ${g}.`,"Run the step again.")}async function n(g,{name:O,maxMegabytes:D},p){const I=(0,h.join)(g,O),L=await(0,e.lstat)(I).catch(()=>{});if(!L?.isFile())throw f(`${O}\
 is missing or is not a plain file`);if(L.size>D*2**20)throw f(`${O} is larger than ${D} MB`);const C=await(0,e.readFile)(I);if((0,u.b)(C)!==p)throw f(`${O} is not the file that the work job wrote`);return C}
async function P(g,O,D){const p=l.rej({v:l.euz(1),step:l.euz(O),result:D.optional(),halt:m.P.optional(),bundle:l.YjP().optional()}).refine(K=>K.result??K.halt,"it holds neither a result nor a halt"),{
data:I,error:L}=p.safeParse((0,o.q)((await n(g.folder,a,g.digest)).toString()));if(L)throw f((0,r.OC)(L.issues.map(r.n6)));const C=I.bundle===void 0?void 0:await n(g.folder,s,I.bundle);return{result:I.
result,halt:I.halt,bundle:C}}}),72547:((W,v,t)=>{t.d(v,{Fr:()=>u,JQ:()=>r,qA:()=>l});var e=t(14006),i=t.n(e),h=t(95090),d=t(81076);function l({docs:_}){const m=i()(_.reference,{dot:!0,nocase:!0,ignore:"\
**/node_modules/**"});return o=>m(o)}async function u(_,m,o){const a=[];for(const s of(await(0,h.u)(_,m)).filter(o)){const c=await _.readFile(m,s),f=c&&(0,d.D4)(c);f&&a.push({path:s,text:f})}return a}
function r(_,m,o){return u(_,m,l(o))}}),9936:((W,v,t)=>{t.d(v,{E:()=>i});var e=t(22926);async function i(h,d){return(0,e.o4)(await h.readFile(d,e.tF))}}),2295:((W,v,t)=>{t.d(v,{Cg:()=>m,Dv:()=>f,TP:()=>c,
dM:()=>o});var e=t(90651),i=t(72681),h=t(48007),d=t(15330),l=t(48522),u=t(92677),r=t(72901),_=t(43578);async function m(n,P,g){return{...g,context:n,check:P,trusted:(await(0,e.y)(n.github)).head,job:void 0}}
async function o(n,P,g){const O=await(0,r.UX)(n,g,P),{base:D,head:p}=O?.attempt??{};return O&&D&&p?{base:D,head:p,context:n,check:P,trusted:O.snapshot.defaultBranch.head,job:O}:void 0}function a({head:n,
job:P}){if(P?.ticket.kind!=="story"||P.attempt?.tries!==1||(0,u.h$)(P.ticket,"halt").length>0)return;const g=(0,u.aB)(P.ticket,"verdict").filter(O=>O.head===n);return g.every(({attempt:O})=>O===P.stamp.
attempt)?g.map(({check:O})=>O):void 0}function s(n,P){const{context:g,check:O,head:D,job:p}=n,I=p?.ticket.kind==="story",L=!I&&p?.attempt?.merge||D,C=I?["gate-1","review","gate-2"]:p?["gate-4"]:O==="r\
eview"?[]:[O],K=P.state==="success"?a(n):void 0;return(0,i.JE)(g.github,{...P,commit:L,check:O,required:C,passed:K,link:g.link})}async function c(n,P){const{verdict:g,blocking:O,cost:D,tokens:p,seconds:I,
audited:L=[]}=P,{context:C,check:K,base:b,head:z,job:H}=n;if(C.dryRun)return;const J={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,h.U9)(O.length,"blocking finding")}: ${O[0]?.
summary.replace(/[^ -\ud7ff]/g,"")}`},k=K!=="review"&&L.length>0?`. Audited: ${L.join(", ")}`:"",F=J[g].replaceAll("Audited:","Audited").replace(/\.$/,k?"":".");if(await s(n,{state:g==="fail"?"failure":
"success",description:(0,d.xv)(F,i.o1-k.length)+k}),!H)return;const R=(0,_.Td)(O);await(0,r.a4)(H,{...H.stamp,step:"verdict",check:K,verdict:g,base:b,head:z,merge:H.attempt?.merge,findings:R,cost:D,tokens:p||
void 0,seconds:I||void 0})}async function f(n,P){n.context.dryRun||(0,l.Ub)(P.reason_code)==="passing"||(await s(n,{state:"error",description:`Could not finish: ${P.reason_code}`}).catch(g=>n.context.
log(`The status could not be posted: ${String(g)}`)),n.job&&await(0,r.G8)(n.job,P))}}),64377:((W,v,t)=>{t.d(v,{w$:()=>h});var e=t(43759),i=t(42047);function h(r){return e.G1(i.You,r)}function d(r){return core.
_isoDate(ZodISODate,r)}function l(r){return core._isoTime(ZodISOTime,r)}function u(r){return core._isoDuration(ZodISODuration,r)}})};
