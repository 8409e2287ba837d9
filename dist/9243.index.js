export const id=9243,ids=[9243],modules={9428:((U,P,e)=>{e.d(P,{y:()=>s});var r=e(57264),p=e(31289),t=e(14554),f=e(29291),E=e(81738),g=e(18949),O=e(60007),h=e(37296),a=e(36982),M=e(65902);function s(){
const m=(0,a._Z)("token");if(!m)throw new p.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const D=(0,h.Ng)(m,process.env.GITHUB_REPOSITORY??
""),i=(0,f.U)((0,a._Z)("checks-env")??"");[...Object.values(i),...(0,t.VY)((0,a._Z)("agent-key"))].filter(E.s7).forEach(r.setSecret),(0,g.He)().secrets=[m,...Object.values(i)];const n=process.env.GITHUB_RUN_ID;
return{github:new O.g(D),folder:(0,a.Gl)(),ownsWorkspace:!0,agentKey:(0,a._Z)("agent-key"),checksEnv:i,dryRun:(0,a.tc)("dry-run"),link:n?`${(0,h.Ek)(D)}/actions/runs/${n}`:void 0,log:M.Rm}}}),62535:((U,P,e)=>{
e.d(P,{Ez:()=>i,gf:()=>D,j_:()=>m,rD:()=>s});var r=e(73024),p=e.n(r),t=e(42047),f=e(49567),E=e(5883),g=e(46090);const O=t.Ikc({full_name:t.YjP()}).nullish(),h=t.Ikc({sha:t.YjP(),ref:t.YjP(),repo:O}),a=n=>n.
optional().catch(void 0),M=t.Ikc({issue:a(t.Ikc({number:t.aig(),pull_request:t.L5J().optional()})),comment:a(E.X3),review:a(g.Dl),pull_request:a(t.Ikc({number:t.aig(),base:h,head:h})),merge_group:a(t.
Ikc({base_sha:t.YjP(),head_sha:t.YjP()})),workflow_run:a(t.Ikc({id:t.aig(),head_sha:t.YjP(),head_branch:t.YjP(),head_repository:O})),repository:a(t.Ikc({default_branch:t.YjP()})),before:a(t.YjP()),inputs:a(
t.Ikc({command:t.YjP().nullish(),ticket:f.Yj().nullish()}))});function s(){const n=process.env.GITHUB_EVENT_PATH;return n&&(0,r.existsSync)(n)?t._H3({}).parse(JSON.parse((0,r.readFileSync)(n,"utf8"))):
{}}function m(){const{GITHUB_EVENT_NAME:n="",GITHUB_ACTOR:_="",GITHUB_SHA:l="",GITHUB_RUN_ID:d}=process.env;return{...M.parse(s()),name:n,actor:_,sha:l,run:Number(d)}}function D({name:n,pull_request:_}){
return n==="pull_request"&&_?.head.repo?.full_name!==_?.base.repo?.full_name}function i(n){return D(n)||n.name==="pull_request"&&n.actor==="dependabot[bot]"}}),94112:((U,P,e)=>{e.r(P),e.d(P,{run:()=>i});
var r=e(76760),p=e.n(r),t=e(88004),f=e(31289),E=e(24751),g=e(56927),O=e(11583),h=e(70833),a=e(9428),M=e(62535),s=e(36982);function m(n,{issue:_,run:l}){const d={issue:(0,s.fY)("issue",_?.number),source:(0,s.
_Z)("request")??`run-${l}`,question:(0,s._Z)("question")};return(0,s.zu)()==="publish"&&!(0,s._Z)("hand-off-digest")?(0,E.KD)(n,d):(0,E.as)(n,(0,s.sZ)(),d)}async function D(n,{workflow_run:_}){if((0,s.
_Z)("issue")||(0,s.zu)()!=="all")throw new f.gn("bad-input","The case of a `log`, `run` or `path` goes into the job summary, so it takes no `issue` and no `phase`.","Leave those inputs out. The job ne\
eds no write permission.");const l=(await(0,h.yI)(n.github)).defaultBranch.head,{git:d}=await(0,g.ok)(n,l),T=(0,s._Z)("path");return(0,E.dn)({...n,git:d,trusted:l,connect:()=>Promise.resolve(n)},{log:(0,s.
_Z)("log"),run:(0,s._Z)("run")??_?.id.toString(),path:T&&r.posix.normalize(T).replace(/\/$/,""),question:(0,s._Z)("question")})}async function i(){const n=(0,a.y)(),_=(0,M.j_)(),{name:l,actor:d,workflow_run:T}=_;
if(!(0,s._Z)("request")&&l.startsWith("issue")&&!await(0,O.sv)(n.github,d))return{summary:`Nothing to do: ${(0,t.aY)(d)} has no write access, so they start no investigation.`};const C=await(["log","ru\
n","path"].some(s._Z)||T&&!(0,s._Z)("issue")?D(n,_):m(n,_)),{conclusion:y,confidence:w}=C.data?.runs.at(-1)?.account??{};return{...C,outputs:{conclusion:y,confidence:w}}}}),34758:((U,P,e)=>{e.d(P,{b:()=>r});
function r(p){return p instanceof Error?p.message:String(p)}}),29291:((U,P,e)=>{e.d(P,{U:()=>S,J:()=>Z});var r=e(85173),p=e(88004),t=e(10666),f=e(31289),E=e(81738),g=e(8213),O=e(97638),h=e(11870),a=e(
73024),M=e(48161),s=e(76760),m=e(94674);function D(o,c){return`[ -x ${(0,m.hD)(o)} ] || { ${c}; } >&2 || exit 127
exec ${(0,m.hD)(o)} "$@"`}function i(o){return(c,u)=>D((0,s.join)(u,"node_modules/.bin",c),`npm install --silent --no-save --prefix ${(0,m.hD)(u)} ${o}`)}function n(o){return(c,u)=>D((0,s.join)(u,"bin",
c),`python3 -m venv ${(0,m.hD)(u)} && ${(0,m.hD)(u)}/bin/pip install --quiet ${o}`)}const _=(o,c)=>{const u=process.env.XDG_CACHE_HOME??(0,s.join)(process.env.HOME??(0,M.homedir)(),".cache"),v=process.
env.COREPACK_HOME??(0,s.join)(u,"node/corepack");return[`export COREPACK_HOME=${(0,m.hD)(v)} COREPACK_ENABLE_AUTO_PIN=0 COREPACK_ENABLE_DOWNLOAD_PROMPT=0`,`set -- ${o} "$@"`,'command -v corepack >/dev\
/null && exec corepack "$@"',i("corepack")("corepack",c)].join(`
`)},l=[{programs:["pnpm"],launcher:_},{programs:["yarn"],launcher:_},{programs:["bun","bunx"],launcher:i("bun")},{programs:["uv","uvx"],launcher:n("uv")},{programs:["poetry"],launcher:n("poetry")},{programs:[
"pdm"],launcher:n("pdm")},{programs:["pipenv"],launcher:n("pipenv")}];let d;function T(){if(!d){const u=(0,a.mkdtempSync)((0,s.join)((0,M.tmpdir)(),"epicline-tools-"));process.once("exit",()=>{(0,a.rmSync)(
u,{recursive:!0,force:!0}),d=void 0}),(0,a.mkdirSync)((0,s.join)(u,"bin")),d=u}const o=(0,s.join)(d,"bin"),c=process.env.PATH??"";return c.split(s.delimiter).includes(o)||(process.env.PATH=o+s.delimiter+
c),d}async function L(o,c,u){if(!(0,E.jY)(o))return!1;if(o!=="yarn")return!0;const v={cwd:c,env:(0,E.Qc)(),timeoutMinutes:1};return!(await(0,h._z)(u,["yarn","--version"],v)).failure}async function C({
command:o,folder:c=""},u,v){for(const{programs:j,launcher:R}of l){const[I=""]=j,B=new RegExp(`(^|[\\s;&|(])(${j.join("|")})(\\s|$)`).test(o),W=new RegExp(`\\b(install|add|i|enable)\\s[^;&|\\n]*\\b${I}\
\\b`).test(o);if(!B||W||await L(I,(0,s.join)(u,c),v&&{...v,isReadOnly:!0}))continue;const K=T();for(const A of j){const $=`#!/bin/sh
${R(A,(0,s.join)(K,I))}
`;(0,a.writeFileSync)((0,s.join)(K,"bin",A),$,{mode:493})}}}const y=8e3,w=127;function S(o){return Object.fromEntries(o.split(/\r?\n/).flatMap((c,u)=>{if(/^\s*(#|$)/.test(c))return[];const[,v,j=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.
exec(c)??[];if(v)return[[v,j]];throw new f.gn("bad-input",`Line ${u+1} of \`checks-env\` is not NAME=value.`,"Save the secret again, with one NAME=value on each line.")}))}async function H(o){const{submodules:c,
lfsFiles:u}=await(0,O.Rc)(new g.TU(o));return Object.entries({submodules:c,"Git LFS files":u}).filter(([,v])=>v.length>0).map(([v,j])=>`These ${v} could not be fetched: ${(0,r.Tu)(5,j.map(p.aY)).join(
", ")}.`)}async function Z(o,c,u,{expectsFailure:v=!1}={}){const j=Object.fromEntries(Object.entries(o.env).map(([R,I])=>[R,String(I)]));for(const R of o.commands){const{name:I,command:B,prelude:W="",
scratch:K=[]}=R,A=o.walls&&{...o.walls,writable:o.walls.writable.concat(K)};await C(R,c,A);const $=(0,E.Qc)({CI:"true",...j,...u}),F=["--norc","-e","-o","pipefail","-c",`exec 2>&1
${W}
${B}`],b=await(0,h._z)(A,["bash",...F],{cwd:c,env:$,timeoutMinutes:o.timeoutMinutes??t.xV,spareDaemons:!0}),{failure:x,code:Y,exceeded:G,stdout:k}=b;if(x){const z=(0,E.dK)(k,Object.values(u)).slice(-y),
N=v?[]:await H(c);return{check:I,exited:Y!==null&&!G,missing:Y===w,lacksFiles:N.length>0,summary:[`The ${I} check (\`${B}\`) ${x}.`,...N,...A?(0,h.m9)(b):[]].join(" "),output:z}}}}}),46090:((U,P,e)=>{
e.d(P,{BY:()=>a,Dl:()=>g,FS:()=>E,bx:()=>h,dH:()=>m,fk:()=>s,i$:()=>M});var r=e(42047),p=e(60007),t=e(23656),f=e(5883);const E=f.X3.omit({issue_url:!0}).extend({pull_request_url:r.YjP()}),g=r.Ikc({id:r.
aig(),body:r.YjP().nullable(),user:f.vJ,submitted_at:r.YjP(),pull_request_url:r.YjP()}),O="pull-requests: write";async function h(i,n,{commit:_,body:l,comments:d}){const T={pull_number:n},[L=""]=l.split(
`
`,1);await i.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...T,commit_id:_,event:"COMMENT",body:l,comments:d},needs:O,answer:p.P,ifLost:async()=>{const C=await D(i,n);for(const y of C)
if(y.body.startsWith(L)&&await(0,f.qO)(i,y.user))return y}})}async function a(i,n,_,l){await i.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:n,review_id:_,body:l},
needs:O,answer:p.P,ifLost:"repeat"})}async function M(i,n,_){await i.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:n,body:_},needs:O,answer:p.P,ifLost:"repeat"})}async function s(i,n){
await i.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:n},needs:"contents: write",answer:p.P,ifLost:"repeat"})}async function m(i,n){const l={
route:"GET /pulls/comments",parameters:(0,t.FJ)(n),needs:"pull-requests: read"};return(await i.readPages({...l,answer:r.YOg(E)},10)).reverse()}function D(i,n){return i.readPages({route:"GET /pulls/{pu\
ll_number}/reviews",parameters:{pull_number:n},needs:"pull-requests: read",answer:r.YOg(r.Ikc({id:r.aig(),body:r.YjP(),user:f.vJ.nullable()}))})}})};
