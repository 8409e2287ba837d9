export const id=588,ids=[588,3497,6472],modules={80303:((L,M,t)=>{t.r(M),t.d(M,{run:()=>z});var n=t(77598),d=t(76760),c=t(6498),D=t(22926),i=t(41300);const h={CRITICAL:"error",HIGH:"error",MEDIUM:"war\
ning",LOW:"note"},s={path:D.tF,line:1};function e(R){const{id:v,rule:T,severity:A,summary:B,suggested_fix:$,fingerprint:C,waiver:W}=R,{path:y,line:K}=(0,i.$t)(R)??s,F=Buffer.from(y).toString().split("\
/").map(encodeURIComponent).join("/");return{ruleId:T,level:h[A],message:{text:`${B} ${$}`},locations:[{physicalLocation:{artifactLocation:{uri:F},region:{startLine:K}}}],partialFingerprints:{"epiclin\
e/v1":C},suppressions:W&&[{kind:"external",justification:`${W.by}: ${W.reason}`}],properties:{id:v,severity:A}}}function l(R){return{$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.\
1.0",runs:[{tool:{driver:{name:"Epicline",rules:[...new Map(R.map(({rule:A,type:B})=>[A,B]))].map(([A,B])=>({id:A,shortDescription:{text:`${B}: ${A}`}}))}},results:R.map(e)}]}}var _=t(48007),u=t(35024),
P=t(9428),a=t(62535),o=t(99433),f=t(74487),O=t(90651),p=t(1281),m=t(48522),E=t(92832),r=t(36982);const g="checks";async function j(R,v){if(u.Ye.safeParse(v).success)return v;const{git:T,remote:A}=await(0,E.
ok)(R,(await(0,O.y)(R.github)).head),B=v.replace(/^(origin|refs\/heads|refs\/tags)\//,""),$=await A.refs(`refs/heads/${B}`,`refs/tags/${B}`,`refs/tags/${B}^{}`);return $.get(`refs/heads/${B}`)??$.get(
`refs/tags/${B}`)??T.commit(v)}async function I({github:R},v){const{base:T,head:A}=await(0,f.Es)(R,v);if((await(0,f.Zt)(R,`${R.owner}:${A.ref}`)).some($=>$.number===v))return{base:T.sha,head:A.sha,pull:v};
throw new m.gn("bad-input",`#${v} is closed, or comes from a fork.`,"Name an open pull request of this repository. A fork gets its gate from the `pull_request` event.")}async function U({github:R},v){
const{name:T,head:A}=await(0,O.y)(R);return v&&/[^0]/.test(v)&&process.env.GITHUB_REF===`refs/heads/${T}`?v:A}async function w(R,v){const{pull_request:T,merge_group:A,before:B,sha:$}=v,C=(0,r._Z)("pul\
l-request")&&(0,r.fY)("pull-request",void 0);if(C&&(C!==T?.number||v.name!=="pull_request"))return I(R,C);const W=(0,r._Z)("base")??T?.base.sha??A?.base_sha??await U(R,B),y=(0,r._Z)("head")??T?.head.sha??
A?.head_sha??($||"HEAD"),[,K]=(A&&/\/pr-(\d+)-[0-9a-f]+$/.exec(process.env.GITHUB_REF??""))??[];return{base:await j(R,W),head:await j(R,y),pull:K?Number(K):T?.number}}async function G({github:R},v){const[
T]=(v.head_repository?.full_name??"").split("/"),A=(await(0,f.Zt)(R,`${T}:${v.head_branch}`)).find(({head:C})=>C.sha===v.head_sha);if(!A)return;const B=(await(0,p.Gm)(R,v.id,g)).filter(C=>C!=="skipped"),
$=B.length===0?"skipped":B.every(C=>C==="success")?"success":"failure";return{target:{base:A.base.sha,head:v.head_sha,pull:A.number},checksConclusion:$}}const H=["all","work","red-green","audits","pub\
lish"];function S(R){const v=(0,r._Z)(`${R}-result`);return v===void 0?void 0:{result:v,digest:(0,r._Z)(`${R}-digest`)}}function b(R,v){const T=(0,d.resolve)((0,r.Gl)(),(0,r._Z)("hand-off")??(0,r.l5)(
"epicline-gate"));if(R)return{name:"publish",jobs:{folder:T,work:{result:R}}};const A=(0,r.ij)("phase",H)??"all";if(A!=="publish")return A==="all"?{name:A}:{name:A,folder:T};const B=S("checks")??{result:"\
not given"},$=S("audits"),C=!v&&$?.result==="skipped";return{name:A,jobs:{folder:T,work:B,"red-green":S("red-green"),audits:C?void 0:$}}}async function z(){const R=(0,P.y)(),v=(0,a.j)(),T=(0,r.gW)(),A=T?.
gate??(0,r.ij)("gate",u.JH)??3,B=(0,r.ij)("fail-on",i.d$),$=(0,a.W)(v);R.dryRun||=$;const C=v.workflow_run&&await G(R,v.workflow_run);if(v.workflow_run&&!C)return{summary:"Nothing to do: the pull requ\
est has closed or moved on."};const W=b(C?.checksConclusion,!$),y=T?{attempt:T}:C?.target??await w(R,v),{data:K,due:F,sofar:N,...Y}=await(0,c.FD)(R,W,{gate:A,target:y,failOn:B});if(!K){const J=Y.halt?
"fail":N?.verdict,Z=Y.handOff&&`epicline-gate-${A}-${W.name}-${(0,n.randomUUID)()}`,X={verdict:J,due:F?.join(", "),audited:N?.audited.join(", "),"artifact-name":Z};return{...Y,outputs:X}}const x=await(0,o.
A)(`Gate ${A}`,K);return{...x,halt:Y.halt,summary:(0,_.Bv)(Y.summary,$&&"This run's token cannot post a status. A `workflow_run` publisher does that."),outputs:{...x.outputs,"sarif-file":await(0,o.G)(
"findings.sarif",l(K.findings))}}}}),62535:((L,M,t)=>{t.d(M,{W:()=>_,j:()=>l});var n=t(80533),d=t(42047),c=t(49567),D=t(66645);const i=d.Ikc({full_name:d.YjP()}).nullish(),h=d.Ikc({sha:d.YjP(),ref:d.YjP(),
repo:i}),s=u=>u.optional().catch(void 0),e=d.Ikc({issue:s(d.Ikc({number:d.aig(),pull_request:d.L5J().optional()})),comment:s(D.X3),pull_request:s(d.Ikc({number:d.aig(),base:h,head:h})),merge_group:s(d.
Ikc({base_sha:d.YjP(),head_sha:d.YjP()})),workflow_run:s(d.Ikc({id:d.aig(),head_sha:d.YjP(),head_branch:d.YjP(),head_repository:i})),repository:s(d.Ikc({default_branch:d.YjP()})),before:s(d.YjP()),inputs:s(
d.Ikc({command:d.YjP().nullish(),ticket:c.Yj().nullish()}))});function l(){return{...e.parse(n._.payload),name:n._.eventName,actor:n._.actor,sha:n._.sha,run:n._.runId}}function _({name:u,pull_request:P,
actor:a}){return u!=="pull_request"||!P?!1:a==="dependabot[bot]"||P.head.repo?.full_name!==P.base.repo?.full_name}}),99433:((L,M,t)=>{t.d(M,{A:()=>l,G:()=>e});var n=t(51455),d=t.n(n),c=t(76760),D=t.n(
c),i=t(48007),h=t(41300),s=t(36982);async function e(_,u){const P=(0,c.join)(await(0,n.mkdtemp)((0,s.l5)("epicline-")),_);return await(0,n.writeFile)(P,`${JSON.stringify(u,null,2)}
`),P}async function l(_,{verdict:u,findings:P,blocking:a}){const o=new Set(a);return{outputs:{verdict:u,"findings-file":await e("findings.json",P)},annotations:P.filter(({waiver:f})=>!f).map(f=>({level:o.
has(f)?"error":"warning",message:`${f.summary} ${f.suggested_fix} (${f.id})`,file:(0,h.$t)(f)?.path,line:(0,h.$t)(f)?.line})),failure:a.length>0&&`${_} failed, with ${(0,i.U9)(a.length,"blocking findi\
ng")}.`}}}),95874:((L,M,t)=>{t.d(M,{n:()=>l});var n=t(73024),d=t.n(n),c=t(76760),D=t.n(c),i=t(91888),h=t(84942),s=t(2647);function e(_){return(process.env.PATH??"").split(c.delimiter).some(u=>{try{return(0,n.
accessSync)((0,c.join)(u,_),n.constants.X_OK),!0}catch{return!1}})}function l(_,u,P){const a=(0,i.Pf)(_,P);if(a==="none")return"the config says `agent: none`";if(typeof a!="string"){const[m=""]=a.command;
return m.includes("/")||e(m)?void 0:`\`${m}\` is not installed`}if(!e(a))return`\`${a}\` is not installed`;const{key:o,inherited:f,login:O}=(0,s.Og)(_,u,P,h.R[a]);return o??Object.values(f)[0]??O?void 0:
`\`${a}\` has no key`}}),71432:((L,M,t)=>{t.d(M,{R:()=>_});var n=t(51455),d=t.n(n),c=t(76760),D=t.n(c),i=t(58106),h=t(91888),s=t(68010);const e="120000";async function l(u){const P=await(0,n.realpath)(
u.folder);for(const a of await u.list(["ls-files","-z","--stage"])){if(!a.startsWith(e))continue;const o=(0,c.join)(P,a.slice(a.indexOf("	")+1));if((await(0,n.realpath)(o).catch(()=>"")).startsWith(P+
c.sep))continue;const f=await(0,n.readlink)(o);await(0,n.rm)(o),await(0,n.writeFile)(o,f)}}function _({git:u,config:P,key:a,trusted:o,head:f},O){const p=m=>(0,i.BA)(u,f,async E=>{await l(E);const r=new s.
g6(P,a,m?.folder),g=await O(r,E.folder);return r.fallBackOnReviewer()?O(r,E.folder):g});return(0,h.XY)(P).includes("command")?(0,i.e6)(u,o,p):p()}}),24914:((L,M,t)=>{t.d(M,{D:()=>i});var n=t(22926),d=t(
48522),c=t(39301);function D(h){return c.cj.flatMap(s=>h.flatMap(({folder:e,prelude:l,[s]:_})=>{if(!_)return[];if(!e)return[{name:s,command:_,prelude:l}];const u=`cd ${(0,c.hD)(`./${e.slice(0,-1)}`)}`;
return[{name:s,command:`(${u} && ${_})`,prelude:l}]}))}async function i(h,s,e){const{env:l,"timeout-minutes":_,...u}=h.checks,P={...u,folder:""};if((0,c.qP)(P))return{commands:D([P]),env:l,timeoutMinutes:_};
const{detectProjects:a}=await t.e(6978).then(t.bind(t,76978)),o=await a(s,e);if(o.length===0)throw new d.gn("missing-checks","No checks are configured and none were detected for Node, Python, Go or Ru\
st, so nothing could prove a change.",`Set \`checks.test\` in ${n.tF} on the default branch.`);const f=P.setup?[P,...o.map(O=>({...O,setup:void 0}))]:o;return{commands:D(f),env:l,timeoutMinutes:_}}}),
39301:((L,M,t)=>{t.d(M,{WI:()=>D,cj:()=>c,hD:()=>i,qP:()=>h});var n=t(22926),d=t(48522);const c=["setup","lint","typecheck","test"];async function D(s,e,l,_){const u=await s.read(e);try{return _.parse(
l(u))}catch{throw new d.gn("missing-checks",`The checks cannot be detected, because ${s.folder}${e} is not valid.`,`Correct that file, or set \`checks.test\` in ${n.tF}, on the default branch.`)}}function i(s){
return/^[\w./-]+$/.test(s)?s:`'${s.replaceAll("'","'\\''")}'`}function h({lint:s,typecheck:e,test:l}){return!!(s??e??l)}}),90651:((L,M,t)=>{t.d(M,{q:()=>i,y:()=>c});var n=t(42047),d=t(28881);async function c(h){
const s=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,e=n.Ikc({defaultBranchRef:n.Ikc({name:n.YjP(),target:n.Ikc({oid:n.YjP()})})}),{defaultBranchRef:l}=await h.queryRepository(s,{},e,"contents: read");return{name:l.name,head:l.target.oid}}const D=n.
Ikc({type:n.YjP(),parameters:n.g1P(n.YjP(),n.L5J()).nullish()});function i(h,s){const e={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:n.YOg(D)};return h.readPages({...e,parameters:{
branch:s}}).catch(l=>{if((0,d.vu)(l,403,404))return[];throw l})}}),1281:((L,M,t)=>{t.d(M,{$M:()=>_,Gm:()=>P,K4:()=>a,lY:()=>u,ox:()=>e,wd:()=>h});var n=t(42047),d=t(48522),c=t(50816),D=t(96584),i=t(28881);
async function h(o,f,O,p){try{await o.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:f,ref:O,inputs:{attempt:JSON.stringify(p)}},needs:"actions: write",answer:D.
P,ifLost:"repeat"})}catch(m){throw(0,i.vu)(m,404,422)?new d.gn("missing-workflow",`The workflow \`${f}\` cannot be started on \`${O}\`. ${m.message}`,"Run `epicline init`, and merge the workflow that \
it writes into the default branch."):m}}const s=n.Ikc({id:n.aig(),path:n.YjP(),display_title:n.YjP(),status:n.YjP().nullable()});function e(o,f){return o.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",...f},needs:"actions: read",answer:n.Ikc({workflow_runs:n.YOg(s)}).transform(O=>O.workflow_runs)})}async function l(o,f){const O=Math.min(...f.map(({started:m})=>Date.parse(m)))-
6e4,p=await e(o,{created:`>=${(0,c.$P)(O)}`});return f.map(({id:m})=>({id:m,runs:p.filter(({display_title:E})=>E.includes(m))})).filter(m=>m.runs.length>0)}async function _(o,f){const O=await l(o,f);return new Map(
O.map(({id:p,runs:m})=>[p,m.every(({status:E})=>E==="completed")]))}async function u(o,f){const O=(await l(o,f)).flatMap(p=>p.runs);for(const{id:p}of O.filter(({status:m})=>m!=="completed"))await o.write(
{route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:p},needs:"actions: write",answer:D.P,ifLost:"repeat"}).catch(m=>{if(!(0,i.vu)(m,409))throw m})}async function P(o,f,O){const p=n.Ikc({name:n.
YjP(),conclusion:n.YjP().nullable()});return(await o.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:f},needs:"actions: read",answer:n.Ikc({jobs:n.YOg(p)}).transform(E=>E.jobs)})).
filter(E=>E.name.split(" / ").at(-1)===O).map(({conclusion:E})=>E)}async function a(o,f){try{return await o.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:f},needs:"ac\
tions: write",answer:D.P,ifLost:"repeat"}),!0}catch(O){if(O instanceof i.P_)return!1;throw O}}}),52634:((L,M,t)=>{t.d(M,{E:()=>h,O:()=>i});var n=t(14006),d=t.n(n);const c=s=>s.replace(/\/+$/,"").replace(
/^\.?\/+/,""),D=/[*?{]/;function i(s){const e=s.map(c).map(u=>u==="."?"**":u),l=e.filter(u=>D.test(u)).flatMap(u=>[u,`${u}/**`]),_=d()(l,{dot:!0});return u=>e.some(P=>`${u}/`.startsWith(`${P}/`))||_(u)}
function h(s,e){return s.map(c).some(i(e))||e.map(c).some(i(s))}}),44050:((L,M,t)=>{t.d(M,{m:()=>n});function n(d,c){let D=1;for(let i=d.indexOf(`
`);i>=0&&i<c;i=d.indexOf(`
`,i+1))D++;return D}}),91666:((L,M,t)=>{t.d(M,{K:()=>n,p:()=>d});function n(c){return c.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function d(c){const D=e=>`(?:${c.map(e).join("|")})`,i=D(e=>e),h=D(e=>e.charAt(
0).toUpperCase()+e.slice(1)),s=D(e=>e.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${i}|${h})s?(?![a-z])|(?<![A-Z])${s}S?(?![a-z]|[A-Z](?![a-z]))`)}}),33477:((L,M,t)=>{t.d(M,{g4:()=>D,vw:()=>d,x5:()=>c});
var n=t(15330);function d(i){return(0,n.TN)(i.trim().split(`
`,1)[0]??"")}function c(i,h,s){const e=d(h);if(e)return i.split(`
`).flatMap((l,_)=>(0,n.TN)(l).includes(e)?[_+1]:[]).sort((l,_)=>Math.abs(l-s)-Math.abs(_-s))[0]}function D(i,h,s=1){const e=h.split(`
`).filter(_=>_.trim());return/[\p{L}\p{N}]/u.test(e[0]??"")&&e.every(_=>c(i,_,s))?c(i,h,s):void 0}}),22509:((L,M,t)=>{t.d(M,{_t:()=>a,hK:()=>o,nd:()=>O});var n=t(51455),d=t.n(n),c=t(76760),D=t.n(c),i=t(
42047),h=t(95305),s=t(23056),e=t(48522),l=t(61292),_=t(87979);const u={name:"hand-off.json",maxMegabytes:10},P={name:"commits.bundle",maxMegabytes:200};async function a(p,m,E){const{result:r,bundle:g,
halt:j}=E,I=JSON.stringify({v:1,step:m,result:r,halt:j,bundle:g&&(0,h.b)(g)});await(0,n.mkdir)(p,{recursive:!0});for(const[{name:U},w]of[[u,I],[P,g]])await(0,n.rm)((0,c.join)(p,U),{force:!0}),w&&await(0,n.
writeFile)((0,c.join)(p,U),w);return(0,h.b)(I)}function o(p){return new e.gn("bad-hand-off",`The hand-off was refused: ${p}.`,"Run the step again.")}async function f(p,{name:m,maxMegabytes:E},r){const g=(0,c.
join)(p,m),j=await(0,n.lstat)(g).catch(()=>{});if(!j?.isFile())throw o(`${m} is missing or is not a plain file`);if(j.size>E*2**20)throw o(`${m} is larger than ${E} MB`);const I=await(0,n.readFile)(g);
if((0,h.b)(I)!==r)throw o(`${m} is not the file that the work job wrote`);return I}async function O(p,m,E){const r=i.rej({v:i.euz(1),step:i.euz(m),result:E.optional(),halt:l.P.optional(),bundle:i.YjP().
optional()}).refine(U=>U.result??U.halt,"it holds neither a result nor a halt"),{data:g,error:j}=r.safeParse((0,_.q)((await f(p.folder,u,p.digest)).toString()));if(j)throw o((0,s.OC)(j.issues.map(s.n6)));
const I=g.bundle===void 0?void 0:await f(p.folder,P,g.bundle);return{result:g.result,halt:g.halt,bundle:I}}}),72901:((L,M,t)=>{t.d(M,{G8:()=>m,UX:()=>o,Y3:()=>p,a4:()=>O,xD:()=>P,yR:()=>u,z_:()=>f});var n=t(
77598),d=t.n(n),c=t(66645),D=t(81127),i=t(48522),h=t(29320),s=t(92677),e=t(92832),l=t(54466),_=t(43578);const u={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};
function P(E,r){return`${E}-${r}-${(0,n.randomBytes)(4).toString("hex")}`}function a(E,r,g){const j=I=>I.step==="verdict"&&I.verdict==="pass"&&I.check!==g;return(0,s.Mc)(E).some(I=>I.attempt===r&&!j(I))||
(0,s.h$)(E,"halt").some(({attempt:I})=>I===r)}async function o(E,r,g){const j=await(0,D.e)(E.github,r),I=j.ledger.attempts.find(({id:w})=>w===r.id),U=I&&(0,s.OZ)(j.epic,I.ticket).at(-1);if(!(!U||a(U,I.
id,g)))return{context:E,snapshot:j,ticket:U,attempt:I,stamp:{attempt:I.id,epoch:I.epoch}}}function f(E,r,g){(0,e.B)(E,r);const j={attempt:P("direct",g.number),epoch:(0,h.Fz)(r.epic,g)};return{context:E,
snapshot:r,ticket:g,attempt:void 0,stamp:j}}function O({context:E,ticket:r,attempt:g},j){const I=(0,_.rM)((0,s.Mc)(r),{...j,started:g?.started,at:E.github.now()});return(0,c.AJ)(E.github,r,"report",{ticket:r.
number,entries:I},(0,_.B1)(I))}function p({github:E,link:r},g,j,I){const U=(0,l.zA)(j,"Then comment `/sprint-resume` here.",r);return(0,c.X_)(E,g,"halt",{ticket:g.number,attempt:I,halt:j},U)}async function m({
context:E,ticket:r,attempt:g},j){const I=(0,i.Ub)(j.reason_code);E.dryRun||I==="passing"||I==="input"&&!g||await p(E,r,j,g?.id).catch((0,e.H3)(E,r.number))}}),72547:((L,M,t)=>{t.d(M,{Fr:()=>h,JQ:()=>s,
qA:()=>i});var n=t(14006),d=t.n(n),c=t(95090),D=t(81076);function i({docs:e}){const l=d()(e.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return _=>l(_)}async function h(e,l,_){const u=[];
for(const P of(await(0,c.u)(e,l)).filter(_)){const a=await e.readFile(l,P),o=a&&(0,D.D4)(a);o&&u.push({path:P,text:o})}return u}function s(e,l,_){return h(e,l,i(_))}}),43578:((L,M,t)=>{t.d(M,{B1:()=>P,
Td:()=>s,rM:()=>_});var n=t(48007),d=t(15330),c=t(49710),D=t(54466);const i=30,h=12;function s(a){return a.slice(0,h).map(({id:o,fingerprint:f,severity:O,rule:p,summary:m,file_line:E,suggested_fix:r})=>({
id:o,fingerprint:f,severity:O,rule:p,summary:m,file_line:(0,d.xv)(E,200),suggested_fix:r}))}function e(a,o){return o.step!=="verdict"||a.step!=="verdict"?o.step==="build"&&o.attempt===a.attempt:o.verdict===
"pass"&&o.check===a.check&&o.head===a.head&&o.merge===a.merge}function l(a){return a.step!=="verdict"?a:{...a,findings:a.findings.slice(0,1).map(o=>({...o,suggested_fix:""}))}}function _(a,o){const f=a.
filter(r=>!e(o,r)),O=[...o.step==="verdict"&&o.verdict==="fail"?f.map(l):f,o],p=new Map(O.map(r=>[r.step,r])),m=O.filter((r,g)=>p.get(r.step)===r||g>=O.length-i),E=[...O.filter(r=>!m.includes(r)),...a.
filter(r=>r.step==="verdict"&&e(o,r))];return m.map((r,g)=>g===0&&E.length>0?{...r,...(0,c.G)([r,...E])}:r)}function u(a){switch(a.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,n.
U9)(a.tasks.length,"Task")} built, at ${a.head.slice(0,7)}${a.pull?`, in #${a.pull}`:""}`;case"release":return`Version ${(0,d.mG)(a.version)} prepared, at ${a.head.slice(0,7)}`;case"verdict":{const o=a.
findings.map(({summary:O,file_line:p})=>`${(0,d.mG)(O)} ${p&&(0,d.aY)(p)}`);return`${`\`${a.check}\` ${D.bk[a.verdict]} on ${(a.merge??a.head).slice(0,7)}`}
${(0,n.p_)(o)}`.trim()}}}function P(a){return(0,n.Bv)("### Results",(0,n.p_)(a.map(u)))}}),9936:((L,M,t)=>{t.d(M,{E:()=>h,k:()=>s});var n=t(51455),d=t.n(n),c=t(76760),D=t.n(c),i=t(22926);async function h(e,l){
return(0,i.o4)(await e.readFile(l,i.tF))}async function s(e){return(0,i.o4)(await(0,n.readFile)((0,c.join)(e,i.tF)).catch(()=>{}))}})};
