export const id=8913,ids=[8913],modules={9428:((I,O,n)=>{n.d(O,{y:()=>c});var _=n(57264),t=n(31289),h=n(14554),v=n(29291),f=n(81738),r=n(60007),i=n(37296),a=n(36982),m=n(65902);function c(){const e=(0,a.
_Z)("token");if(!e)throw new t.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const o=(0,i.Ng)(e,process.env.GITHUB_REPOSITORY??
""),d=(0,v.U)((0,a._Z)("checks-env")??"");[...Object.values(d),...(0,h.V)((0,a._Z)("agent-key"))].filter(f.s7).forEach(_.setSecret);const p=process.env.GITHUB_RUN_ID;return{github:new r.g(o),folder:(0,a.
Gl)(),ownsWorkspace:!0,agentKey:(0,a._Z)("agent-key"),checksEnv:d,dryRun:(0,a.tc)("dry-run"),link:p?`${(0,i.Ek)(o)}/actions/runs/${p}`:void 0,log:m.Rm}}}),62535:((I,O,n)=>{n.d(O,{W:()=>c,j:()=>m});var _=n(
95071),t=n(42047),h=n(49567),v=n(5883);const f=t.Ikc({full_name:t.YjP()}).nullish(),r=t.Ikc({sha:t.YjP(),ref:t.YjP(),repo:f}),i=e=>e.optional().catch(void 0),a=t.Ikc({issue:i(t.Ikc({number:t.aig(),pull_request:t.
L5J().optional()})),comment:i(v.X3),pull_request:i(t.Ikc({number:t.aig(),base:r,head:r})),merge_group:i(t.Ikc({base_sha:t.YjP(),head_sha:t.YjP()})),workflow_run:i(t.Ikc({id:t.aig(),head_sha:t.YjP(),head_branch:t.
YjP(),head_repository:f})),repository:i(t.Ikc({default_branch:t.YjP()})),before:i(t.YjP()),inputs:i(t.Ikc({command:t.YjP().nullish(),ticket:h.Yj().nullish()}))});function m(){return{...a.parse(_._.payload),
name:_._.eventName,actor:_._.actor,sha:_._.sha,run:_._.runId}}function c({name:e,pull_request:o,actor:d}){return e!=="pull_request"||!o?!1:d==="dependabot[bot]"||o.head.repo?.full_name!==o.base.repo?.
full_name}}),36982:((I,O,n)=>{n.d(O,{Gl:()=>p,_Z:()=>m,fY:()=>o,gW:()=>d,ij:()=>c,l5:()=>j,sZ:()=>M,tc:()=>e,zu:()=>T});var _=n(48161),t=n.n(_),h=n(76760),v=n.n(h),f=n(57264),r=n(31289),i=n(82011),a=n(
21850);function m(s){return f.getInput(s)||void 0}function c(s,C){const D=m(s);return D===void 0?void 0:(0,a.S)(`The input \`${s}\``,D,C)}function e(s){return c(s,["true","false"])==="true"}function o(s,C){
const D=m(s),R=D===void 0?C:(0,a.b)(`The input \`${s}\``,D);if(R!==void 0)return R;throw new r.gn("missing-ticket",`The input \`${s}\` is empty, and the event names no ticket.`,`Set \`${s}\` to a numbe\
r.`)}function d(){const s=m("attempt");return s===void 0?void 0:(0,i.FG)(s)}function p(){return process.env.GITHUB_WORKSPACE||process.cwd()}function j(s){return(0,h.join)(process.env.RUNNER_TEMP||(0,_.
tmpdir)(),s)}function T(){return c("phase",["all","work","publish"])??"all"}function M(){const s=T();if(s==="all")return{name:s};const C=(0,h.resolve)(p(),m("hand-off")??j("epicline-hand-off"));if(s===
"work")return{name:s,folder:C};const D=m("hand-off-digest");if(D)return{name:s,folder:C,digest:D};throw new r.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output \
of that name.")}}),94112:((I,O,n)=>{n.r(O),n.d(O,{run:()=>i});var _=n(88004),t=n(53163),h=n(11583),v=n(9428),f=n(62535),r=n(36982);async function i(){const a=(0,v.y)(),{name:m,actor:c,issue:e,run:o}=(0,f.
j)(),d=(0,r._Z)("request");if(!d&&m.startsWith("issue")&&!await(0,h.sv)(a.github,c))return{summary:`Nothing to do: ${(0,_.aY)(c)} has no write access, so they start no investigation.`};const p={issue:(0,r.
fY)("issue",e?.number),source:d??`run-${o}`,question:(0,r._Z)("question")},T=await((0,r.zu)()==="publish"&&!(0,r._Z)("hand-off-digest")?(0,t.K)(a,p):(0,t.a)(a,(0,r.sZ)(),p)),{conclusion:M,confidence:s}=T.
data?.runs.at(-1)?.account??{};return{...T,outputs:{conclusion:M,confidence:s}}}}),34758:((I,O,n)=>{n.d(O,{b:()=>_});function _(t){return t instanceof Error?t.message:String(t)}}),92019:((I,O,n)=>{n.d(
O,{e:()=>t,q:()=>_});function _(h){try{return JSON.parse(h)}catch{return}}function t(h){return`\\u${h.charCodeAt(0).toString(16).padStart(4,"0")}`}}),21850:((I,O,n)=>{n.d(O,{S:()=>h,b:()=>v});var _=n(
88004),t=n(31289);function h(f,r,i){const a=i.find(m=>String(m)===r.toLowerCase());if(a!==void 0)return a;throw new t.gn("bad-input",`${f} is ${(0,_.aY)(r)}.`,`Give one of: ${i.join(", ")}.`)}function v(f,r){
const[,i]=/^#?([1-9]\d{0,8})$/.exec(r.trim())??[];if(i)return Number(i);throw new t.gn("bad-input",`${f} is ${(0,_.aY)(r)}, which is not a ticket number.`,"Give a number, such as 12.")}}),94674:((I,O,n)=>{
n.d(O,{L8:()=>m,Nl:()=>a,QB:()=>i,hD:()=>f,qP:()=>c,w3:()=>r});var _=n(76760),t=n.n(_),h=n(10666);const v=/^cd\s+([\w@.+/-]+|'[^']+')\s*&&\s*/;function f(e){return/^[\w@%+=:,./-]+$/.test(e)?e:`'${e.replaceAll(
"'","'\\''")}'`}function r(e,o){const d=_.posix.join(e,o,"/");return d==="./"||d==="/"?"":d}function i(e,o){const[d,p]=v.exec(o)??[];return!d||!p||p.startsWith("/")?{name:e,folder:"",run:o}:{name:e,folder:r(
"",p.replaceAll("'","")),run:o.slice(d.length)}}function a({folder:e,run:o,env:d={}}){const p=e.slice(0,-1).replace(/^-/,"./-"),j=Object.entries(d).map(([M,s])=>`${M}=${f(s)}`);return[e&&`cd ${f(p)}`,
j.length>0&&`export ${j.join(" ")}`,o].filter(Boolean).join(" && ")}function m(e){return h.c.flatMap(o=>e.filter(d=>d.name===o))}function c(e){return e.some(({name:o})=>o!=="setup"&&o!=="build")}}),29291:((I,O,n)=>{
n.d(O,{U:()=>N,J:()=>S});var _=n(85173),t=n(88004),h=n(31289),v=n(14629),f=n(81738),r=n(8213),i=n(97638),a=n(73024),m=n(48161),c=n(76760),e=n(94674);function o(u,l){return`[ -x ${(0,e.hD)(u)} ] || { ${l}\
; } >&2 || exit 127
exec ${(0,e.hD)(u)} "$@"`}function d(u){return(l,E)=>o((0,c.join)(E,"node_modules/.bin",l),`npm install --silent --no-save --prefix ${(0,e.hD)(E)} ${u}`)}function p(u){return(l,E)=>o((0,c.join)(E,"bin",
l),`python3 -m venv ${(0,e.hD)(E)} && ${(0,e.hD)(E)}/bin/pip install --quiet ${u}`)}const j=(u,l)=>{const E=process.env.XDG_CACHE_HOME??(0,c.join)(process.env.HOME??(0,m.homedir)(),".cache"),P=process.
env.COREPACK_HOME??(0,c.join)(E,"node/corepack");return[`export COREPACK_HOME=${(0,e.hD)(P)} COREPACK_ENABLE_AUTO_PIN=0 COREPACK_ENABLE_DOWNLOAD_PROMPT=0`,`set -- ${u} "$@"`,'command -v corepack >/dev\
/null && exec corepack "$@"',d("corepack")("corepack",l)].join(`
`)},T=[{programs:["pnpm"],launcher:j},{programs:["yarn"],launcher:j},{programs:["bun","bunx"],launcher:d("bun")},{programs:["uv","uvx"],launcher:p("uv")},{programs:["poetry"],launcher:p("poetry")},{programs:[
"pdm"],launcher:p("pdm")},{programs:["pipenv"],launcher:p("pipenv")}];let M;function s(){if(!M){const E=(0,a.mkdtempSync)((0,c.join)((0,m.tmpdir)(),"epicline-tools-"));process.once("exit",()=>(0,a.rmSync)(
E,{recursive:!0,force:!0})),(0,a.mkdirSync)((0,c.join)(E,"bin")),M=E}const u=(0,c.join)(M,"bin"),l=process.env.PATH??"";return l.split(c.delimiter).includes(u)||(process.env.PATH=u+c.delimiter+l),M}async function C(u,l){
if(!(0,f.jY)(u))return!1;if(u!=="yarn")return!0;const E={cwd:l,env:(0,f.Qc)(),timeoutMinutes:1};return!(await(0,v.w)("yarn",["--version"],E)).failure}async function D({command:u,folder:l=""},E){for(const{
programs:P,launcher:g}of T){const[A=""]=P,$=new RegExp(`(^|[\\s;&|(])(${P.join("|")})(\\s|$)`).test(u),K=new RegExp(`\\b(install|add|i|enable)\\s[^;&|\\n]*\\b${A}\\b`).test(u);if(!$||K||await C(A,(0,c.
join)(E,l)))continue;const U=s();for(const y of P){const L=`#!/bin/sh
${g(y,(0,c.join)(U,A))}
`;(0,a.writeFileSync)((0,c.join)(U,"bin",y),L,{mode:493})}}}const R=30,x=8e3,b=127;function N(u){return Object.fromEntries(u.split(/\r?\n/).flatMap((l,E)=>{if(/^\s*(#|$)/.test(l))return[];const[,P,g=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.
exec(l)??[];if(P)return[[P,g]];throw new h.gn("bad-input",`Line ${E+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function k(u){const{submodules:l,lfsFiles:E}=await(0,i.Rc)(
new r.T(u));return Object.entries({submodules:l,"Git LFS files":E}).filter(([,P])=>P.length>0).map(([P,g])=>`These ${P} could not be fetched: ${(0,_.Tu)(5,g.map(t.aY)).join(", ")}.`)}async function S(u,l,E){
const P=Object.fromEntries(Object.entries(u.env).map(([g,A])=>[g,String(A)]));for(const g of u.commands){const{name:A,command:$,prelude:K=""}=g;await D(g,l);const U=(0,f.Qc)({CI:"true",...P,...E}),y=[
"--norc","-e","-o","pipefail","-c",`exec 2>&1
${K}
${$}`],{failure:L,code:B,exceeded:Y,stdout:G}=await(0,v.w)("bash",y,{cwd:l,env:U,timeoutMinutes:u.timeoutMinutes??R,spareDaemons:!0});if(L){const Z=(0,f.dK)(G,Object.values(E)).slice(-x),W=await k(l);
return{check:A,exited:B!==null&&!Y,missing:B===b,lacksFiles:W.length>0,summary:[`The ${A} check (\`${$}\`) ${L}.`,...W].join(" "),output:Z}}}}})};
