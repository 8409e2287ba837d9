export const id=3805,ids=[3805,1359],modules={9428:((I,E,t)=>{t.d(E,{y:()=>e});var n=t(57264),a=t(77469),l=t(21416),s=t(96584),i=t(78063),c=t(48522),r=t(69304),o=t(36982),u=t(65902);function e(){const d=(0,o.
_Z)("token");if(!d)throw new c.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const f=(0,i.Ng)(d,process.env.GITHUB_REPOSITORY??
""),_=(0,l.U)((0,o._Z)("checks-env")??"");[...Object.values(_),...(0,a.V)((0,o._Z)("agent-key"))].filter(r.s7).forEach(n.setSecret);const m=process.env.GITHUB_RUN_ID;return{github:new s.g(f),folder:(0,o.
Gl)(),ownsWorkspace:!0,agentKey:(0,o._Z)("agent-key"),checksEnv:_,dryRun:(0,o.tc)("dry-run"),link:m?`${(0,i.Ek)(f)}/actions/runs/${m}`:void 0,log:u.Rm}}}),62535:((I,E,t)=>{t.d(E,{W:()=>e,j:()=>u});var n=t(
80533),a=t(42047),l=t(49567),s=t(66645);const i=a.Ikc({full_name:a.YjP()}).nullish(),c=a.Ikc({sha:a.YjP(),ref:a.YjP(),repo:i}),r=d=>d.optional().catch(void 0),o=a.Ikc({issue:r(a.Ikc({number:a.aig(),pull_request:a.
L5J().optional()})),comment:r(s.X3),pull_request:r(a.Ikc({number:a.aig(),base:c,head:c})),merge_group:r(a.Ikc({base_sha:a.YjP(),head_sha:a.YjP()})),workflow_run:r(a.Ikc({id:a.aig(),head_sha:a.YjP(),head_branch:a.
YjP(),head_repository:i})),repository:r(a.Ikc({default_branch:a.YjP()})),before:r(a.YjP()),inputs:r(a.Ikc({command:a.YjP().nullish(),ticket:l.Yj().nullish()}))});function u(){return{...o.parse(n._.payload),
name:n._.eventName,actor:n._.actor,sha:n._.sha,run:n._.runId}}function e({name:d,pull_request:f,actor:_}){return d!=="pull_request"||!f?!1:_==="dependabot[bot]"||f.head.repo?.full_name!==f.base.repo?.
full_name}}),42488:((I,E,t)=>{t.r(E),t.d(E,{run:()=>c});var n=t(49179),a=t(9428),l=t(62535),s=t(36982);async function i(r){const o=(0,s.gW)();if(o)return(0,n.Ld)(r,(0,s.sZ)(),{attempt:o});const u=(0,s.
_Z)("story"),e=(0,l.j)().issue?.number;if(u?(0,n.aW)(u):e)return(0,n.Ld)(r,(0,s.sZ)(),{story:(0,s.fY)("story",e)});const{executeStoryFiles:d,onGitHub:f}=await Promise.all([t.e(3538),t.e(9106),t.e(3130),
t.e(7266),t.e(2606)]).then(t.bind(t,47503));return d(r,(0,s.sZ)(),await f(r),u)}async function c(){const r=await i((0,a.y)()),{data:o,halt:u}=r;return{...r,outputs:{status:u?"halted":o?.status,branch:o?.
branch,"pull-request":o?.pull}}}}),36982:((I,E,t)=>{t.d(E,{Gl:()=>m,_Z:()=>u,fY:()=>f,gW:()=>_,ij:()=>e,l5:()=>O,sZ:()=>v,tc:()=>d,zu:()=>p});var n=t(48161),a=t.n(n),l=t(76760),s=t.n(l),i=t(57264),c=t(
35024),r=t(48522),o=t(56405);function u(P){return i.getInput(P)||void 0}function e(P,h){const D=u(P);return D===void 0?void 0:(0,o.S)(`The input \`${P}\``,D,h)}function d(P){return e(P,["true","false"])===
"true"}function f(P,h){const D=u(P),T=D===void 0?h:(0,o.b)(`The input \`${P}\``,D);if(T!==void 0)return T;throw new r.gn("missing-ticket",`The input \`${P}\` is empty, and the event names no ticket.`,
`Set \`${P}\` to a number.`)}function _(){const P=u("attempt");return P===void 0?void 0:(0,c.FG)(P)}function m(){return process.env.GITHUB_WORKSPACE||process.cwd()}function O(P){return(0,l.join)(process.
env.RUNNER_TEMP||(0,n.tmpdir)(),P)}function p(){return e("phase",["all","work","publish"])??"all"}function v(){const P=p();if(P==="all")return{name:P};const h=(0,l.resolve)(m(),u("hand-off")??O("epicl\
ine-hand-off"));if(P==="work")return{name:P,folder:h};const D=u("hand-off-digest");if(D)return{name:P,folder:h,digest:D};throw new r.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass \
the work step's output of that name.")}}),21416:((I,E,t)=>{t.d(E,{J:()=>o,U:()=>r});var n=t(48522),a=t(83823),l=t(69304);const s=30,i=8e3,c=127;function r(u){return Object.fromEntries(u.split(/\r?\n/).
flatMap((e,d)=>{if(/^\s*(#|$)/.test(e))return[];const[,f,_=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(e)??[];if(f)return[[f,_]];throw new n.gn("bad-input",`Line ${d+1} of \`checks-env\` is not NAME=value.`,"\
Correct the secret.")}))}async function o(u,e,d){const f=Object.fromEntries(Object.entries(u.env).map(([m,O])=>[m,String(O)])),_=(0,l.Qc)({CI:"true",...f,...d});for(const{name:m,command:O,prelude:p=""}of u.
commands){const v=["-e","-o","pipefail","-c",`exec 2>&1
${p}
${O}`],{failure:P,code:h,stdout:D}=await(0,a.w)("bash",v,{cwd:e,env:_,timeoutMinutes:u.timeoutMinutes??s,spareDaemons:!0});if(P){const T=(0,l.dK)(D,Object.values(d)).slice(-i);return{check:m,missing:h===
c,summary:`The ${m} check (\`${O}\`) ${P}.`,output:T}}}}}),65039:((I,E,t)=>{t.d(E,{Nf:()=>U,S8:()=>p,cV:()=>v,fB:()=>e,tt:()=>C,ug:()=>O,z9:()=>m});var n=t(42047),a=t(30363),l=t(60305),s=t(81601),i=t(
91245),c=t(96584),r=t(66645),o=t(28881),u=t(99191);const e=n.Ikc({number:n.aig(),id:n.aig()}),d=M=>M?.split(`
`,1)[0],f=e.extend({body:n.YjP().nullish(),user:r.vJ.nullish()}),_=5;async function m(M,g,{most:A=_,gaps:L=0}={}){const j=[];for(let R=g+1,B=g;j.length<A&&R<=B+L+1;R++){const w={issue_number:R},W=await M.
read({route:"GET /issues/{issue_number}",parameters:w,needs:"issues: read",answer:f}).catch(K=>{if(!(K instanceof o.P_))throw K});W&&(j.push(W),B=R)}return j}function O(M,g,A,L=g.number){const j=({body:R})=>d(
R)===d(A.body);return M.write({route:"POST /issues",parameters:{...A,parent_issue_id:g.id},needs:"issues: write",answer:e,ifLost:async()=>(await p(M,g)).find(j)??(await m(M,L)).find(j)})}function p(M,g){
return M.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:g.number},needs:"issues: read",answer:n.YOg(f)})}async function v(M,g,A){for(const L of A.filter(j=>!(0,s.RX)(
g.repositoryLabels,j)))await M.write({route:"POST /labels",parameters:{name:L,...s.kg[L]},needs:"issues: write",answer:c.P,ifLost:"repeat"}).catch(j=>{if(!(j instanceof o.P_&&j.message.includes("alrea\
dy_exists")))throw j}),g.repositoryLabels.push(L);return A.map(L=>g.repositoryLabels.find(j=>j.toLowerCase()===L)??L)}const P=10,h=50;function D(M,{ticket:g,label:A,built:L=[]}){if(g.marker?.tasks){const R=({
key:B})=>L.includes((0,l.R)(g.number,B));return(0,i.Zm)(M,(0,l.W)(M).filter(B=>!B.done&&R(B)))}return g.kind==="task"&&(A==="agent::review"||A==="agent::done")&&(0,a.WK)({ticket:g,label:A})?(0,i.Zm)(M,
(0,i.DE)(M,i.Ac.subtasks)):M}const T=n.Ikc({number:n.aig(),body:n.YjP(),labels:u.l3});async function y(M,g){const L=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${g.map(R=>`n${R}: issue(number: ${R}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,j=await M.queryRepository(L,{},n.g1P(n.YjP(),T)).catch(o.UT);return j||g.length===1?Object.values(j??{}):(await Promise.all(g.map(R=>y(M,[R])))).flat()}async function U(M,g,A){const L=B=>D(B.ticket.
body,B)!==B.ticket.body,j=A.filter(B=>(0,a.WK)(B)??L(B));let R={at:g.now,issues:[]};for(const[B,w]of j.entries()){const{ticket:W,label:K}=w,$=()=>R.issues.find(({number:Y})=>Y===W.number);if(Date.parse(
M.now())-Date.parse(R.at)>=P*1e3||!$()&&(L(w)||R.issues.length>0)){const Y=j.slice(B,B+h).map(N=>N.ticket.number);R={issues:await y(M,Y),at:M.now()}}const S=$();W.labels=S?.labels??W.labels;const x=S&&
D(S.body,w),b=(0,a.WK)(w);if(!b&&x===S?.body)continue;const k=b&&[...b.kept,...await v(M,g,K?[K]:[])];await C(M,W,{labels:k,...x!==S?.body&&{body:x},...b?.close&&{state:"closed",state_reason:"complete\
d"}}).catch(o.UT),W.body=D(W.body,w),W.labels=k??W.labels,W.open&&=!b?.close}}async function C(M,{number:g},A){await M.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:g,...A},needs:"\
issues: write",answer:c.P,ifLost:"repeat"})}}),45618:((I,E,t)=>{t.d(E,{a:()=>a});var n=t(15330);function a(l,s,i){const c=(0,n.aY)(`${l}:${s}`);if(!i)return c;const r=l.split("/").map(encodeURIComponent).
join("/").replaceAll("(","%28").replaceAll(")","%29"),o=/\.(md|markdown)$/i.test(l)?"?plain=1":"";return`[${c}](${i}/${r}${o}#L${s})`}}),35024:((I,E,t)=>{t.d(E,{FG:()=>f,JH:()=>o,Ye:()=>i,ZS:()=>e,c4:()=>d,
kl:()=>r,ng:()=>c});var n=t(42047),a=t(64377),l=t(48522),s=t(87979);const i=n.YjP().regex(/^[0-9a-f]{40}$/),c=n.Whr().positive(),r=n.YjP().regex(/^[a-z0-9-]{1,60}$/),o=[1,2,3,4],e=n.Ikc({step:n.k5n(["\
plan","execute","verify","gate","close"]),ticket:c,subject:n.YjP(),epoch:n.Whr(),gate:n.euz(o).optional(),base:i.optional(),head:i.optional()}).extend({v:n.euz(1),id:r,epic:c,merge:i.optional(),keys:n.
YjP().optional(),tries:n.Whr(),started:a.w$(),local:n.zMY()});function d(_,m){return _.step===m.step&&_.ticket===m.ticket&&_.subject===m.subject}function f(_){const m=e.safeParse((0,s.q)(_)).data;if(m)
return m;throw new l.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),30363:((I,E,t)=>{t.d(E,
{DJ:()=>r,WK:()=>o,y4:()=>c});var n=t(81601),a=t(73010),l=t(92677);const s={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"agent::executing",approval:"agent::blocked",halted:"agent::bloc\
ked",verifying:"agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},i={new:void 0,closed:void 0,planning:"agent::executing",pending:"agent::blocked",planned:"agent::read\
y",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"agent::review",releasing:"agent::re\
view",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done"};function c(u,e){const{story:d,stage:f,built:_}=u,m=O=>_.includes(O.number)?f==="done"?"agent::done":"agent::review":f==="\
approval"&&u.task===O?"agent::blocked":void 0;return[...(0,l.pc)(d,"task").map(O=>({ticket:O,label:m(O)})),{ticket:d,label:f==="ready"&&e?"agent::executing":s[f],built:_}]}function r(u,e,d){const f=({
story:p})=>d.includes(p.number),_=p=>{const v=e.stories.filter(({story:D})=>(0,l.dz)(p).includes(D)),P=v.some(({stage:D})=>D==="done");if(P&&v.every(a.Is))return{ticket:p,label:"agent::done"};const h=P||
v.some(D=>f(D)||D.built.length>0);return{ticket:p,label:h?"agent::executing":void 0}},m=e.stage==="released"?[...(0,l.pc)(u,"prd"),...(0,l.pc)(u,"tech-spec")]:[],O={ticket:u,label:i[e.stage]};return e.
stage==="planning"||e.stage==="pending"?[O]:[...e.stories.flatMap(p=>c(p,f(p))),...(0,l.pc)(u,"feature").map(_),...m.map(p=>({ticket:p,label:"agent::done"})),O]}function o({ticket:u,label:e}){const d=u.
labels.filter(n.C8).map(_=>_.toLowerCase()),f=e==="agent::done"&&u.open;if(!(!f&&d.join()===(e??"")))return{kept:u.labels.filter(_=>!(0,n.C8)(_)),close:f}}}),95305:((I,E,t)=>{t.d(E,{b:()=>l});var n=t(
77598),a=t.n(n);function l(s){return(0,n.createHash)("sha256").update(s).digest("hex")}}),81076:((I,E,t)=>{t.d(E,{D4:()=>o,PH:()=>a,QL:()=>l,gZ:()=>n,sx:()=>u});const n=1e7,a="the file is over 10 MB, \
which is too large to read; split it",l="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",s="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
i=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function c({0:e,1:d,2:f,3:_}){if(e===255&&d===254||e&&d===0&&_===0)return"utf-16le";if(e===254&&
d===255||d&&e===0&&f===0)return"utf-16be"}function r(e){const d=c(e),f=!d&&Buffer.isBuffer(e)?e.toString():"\uFFFD";if(!f.startsWith("\uFEFF")&&!f.includes("\uFFFD"))return{text:f,encoding:"utf-8"};try{
return{text:new TextDecoder(d,{fatal:!0}).decode(e),encoding:d??"utf-8"}}catch{const _=Buffer.from(e).toString("latin1").replace(/[\x80-\x9f]/g,m=>s.charAt(m.charCodeAt(0)-128));return d||_.startsWith(
"\xEF\xBB\xBF")||i.test(_)?void 0:{text:_,encoding:"windows-1252"}}}function o(e){const d=r(e)?.text;if(!(d===void 0||d.includes("\0")))return d.includes("\r")?d.replace(/\r*\n|\r/g,`
`):d}function u(e,d){const{text:f="",encoding:_="utf-8"}=r(e)??{},O=([239,254,255].includes(e[0]??0)&&_!=="windows-1252"?"\uFEFF":"")+d.replaceAll(`
`,/\r\n?|\n/.exec(f)?.[0]??`
`);if(_==="utf-16le")return Buffer.from(O,"utf16le");if(_==="utf-16be")return Buffer.from(O,"utf16le").swap16();if(_==="utf-8")return Buffer.from(O);const p=Buffer.from(O.replace(/[Œ-™]/g,v=>String.
fromCharCode(128+s.indexOf(v))),"latin1");return o(p)===d?p:Buffer.from(O)}}),41300:((I,E,t)=>{t.d(E,{$f:()=>c,$t:()=>f,Np:()=>d,Sz:()=>u,d$:()=>i,oC:()=>s,ub:()=>e,yB:()=>r});var n=t(42047),a=t(15330),
l=t(95305);const s=["CRITICAL","HIGH","MEDIUM","LOW"],i=["critical","high","medium","low"],c=n.Ikc({id:n.YjP(),severity:n.k5n(s),type:n.YjP(),summary:n.YjP(),detail:n.YjP(),file_line:n.YjP(),proof:n.YjP(),
suggested_fix:n.YjP(),reviewer:n.YjP(),timestamp:n.YjP(),rule:n.YjP(),fingerprint:n.YjP(),waiver:n.Ikc({by:n.YjP(),decision:n.YjP(),reason:n.YjP()}).optional()}),r=n.Ikc({rule:n.YjP(),severity:n.k5n(s),
summary:n.YjP(),fix:n.YjP(),detail:n.YjP().optional(),path:n.YjP().optional(),line:n.Whr().min(1).optional(),proof:n.YjP().optional(),context:n.YjP().optional()});function o(){const _=new Map;return m=>{
const O=_.get(m)??0;return _.set(m,O+1),(0,l.b)(`${m}${O}`)}}function u(_,m,O){const p=new Date().toISOString(),[v,P]=[o(),o()];return _.map(({rule:h,severity:D,summary:T,fix:y,detail:U="",path:C="",line:M=1,
proof:g="",context:A=""})=>{const L=JSON.stringify([h,C,g.trim()||T]);return{id:`F-${P(L+A).slice(0,12)}`,severity:D,type:m,summary:(0,a.xv)(T,300),detail:(0,a.xv)(U,2e3),file_line:C&&`${C}:${M}`,proof:(0,a.
xv)(g.trim(),300),suggested_fix:(0,a.xv)(y,600),reviewer:O,timestamp:p,rule:h,fingerprint:v(L).slice(0,16)}})}function e(_,m){return _.filter(({severity:O,waiver:p})=>!p&&s.indexOf(O)<=i.indexOf(m))}function d(_){
return _.toSorted((m,O)=>s.indexOf(m.severity)-s.indexOf(O.severity))}function f({file_line:_}){const m=_.lastIndexOf(":");return m>0?{path:_.slice(0,m),line:Number(_.slice(m+1))}:void 0}}),13749:((I,E,t)=>{
t.d(E,{Lp:()=>n,vC:()=>l,w7:()=>a});function n(s){const i=new Map,c=new Map([...s.keys()].map(e=>[e,[]]));for(const[e,d]of s){const f=[...new Set(d)].filter(_=>s.has(_));i.set(e,f.length);for(const _ of f)
c.get(_)?.push(e)}const r=e=>{const d=(i.get(e)??0)-1;return i.set(e,d),d===0},o=[];let u=[...s.keys()].filter(e=>i.get(e)===0);for(;u.length>0;)o.push(u),u=u.flatMap(e=>c.get(e)??[]).filter(r);return o}
function a(s){const i=new Set(n(s).flat()),c=e=>s.has(e)&&!i.has(e),r=new Set;let o=[...s.keys()].find(c);for(;o!==void 0&&!r.has(o);)r.add(o),o=s.get(o)?.find(c);if(o===void 0)return;const u=[...r];return[
...u.slice(u.indexOf(o)),o]}function l(s,i){const c=new Map,r=e=>e===void 0?0:c.get(e)?.weight??0,o=e=>[...e].reduce((d,f)=>r(f)>r(d)?f:d,void 0);for(const e of n(s).flat()){const d=o(s.get(e)??[]);c.
set(e,{weight:r(d)+i(e),previous:d})}const u=[];for(let e=o(c.keys());e!==void 0;e=c.get(e)?.previous)u.push(e);return u.reverse()}}),90081:((I,E,t)=>{t.d(E,{$:()=>n,m:()=>a});function n(l,s){const i=new Map;
for(const c of l){const r=s(c),o=i.get(r);o?o.push(c):i.set(r,[c])}return i}function a(l){const s=new Map;for(const i of l)s.set(i,(s.get(i)??0)+1);return s}}),56405:((I,E,t)=>{t.d(E,{S:()=>l,b:()=>s});
var n=t(15330),a=t(48522);function l(i,c,r){const o=r.find(u=>String(u)===c.toLowerCase());if(o!==void 0)return o;throw new a.gn("bad-input",`${i} is ${(0,n.aY)(c)}.`,`Give one of: ${r.join(", ")}.`)}
function s(i,c){const[,r]=/^#?([1-9]\d{0,8})$/.exec(c.trim())??[];if(r)return Number(r);throw new a.gn("bad-input",`${i} is ${(0,n.aY)(c)}, which is not a ticket number.`,"Give a number, such as 12.")}}),
87979:((I,E,t)=>{t.d(E,{q:()=>n});function n(a){try{return JSON.parse(a)}catch{return}}}),33477:((I,E,t)=>{t.d(E,{v:()=>a,x:()=>l});var n=t(15330);function a(s){return(0,n.TN)(s.trim().split(`
`,1)[0]??"")}function l(s,i,c){const r=a(i);if(r)return s.split(`
`).flatMap((o,u)=>(0,n.TN)(o).includes(r)?[u+1]:[]).sort((o,u)=>Math.abs(o-c)-Math.abs(u-c))[0]}}),93024:((I,E,t)=>{t.d(E,{K:()=>n});const n=["feature","bug","task","spike"]}),43931:((I,E,t)=>{t.d(E,{
b:()=>n});function n(a){return a instanceof Error?a.message:String(a)}}),54575:((I,E,t)=>{t.d(E,{L:()=>a,q:()=>l});var n=t(43931);function a(s){return Array.isArray(s)?s.map(a):s===null||typeof s!="ob\
ject"?s??void 0:Object.fromEntries(Object.entries(s).map(([i,c])=>[i,a(c)]))}function l(s){try{return{value:a(s.toJS())}}catch(i){const c=i instanceof RangeError||String(i).includes("Excessive alias c\
ount"),r=(0,n.b)(i);return{faults:[c?"its YAML aliases expand too far; write the values out":r]}}}}),8985:((I,E,t)=>{t.d(E,{L:()=>l});var n=t(48522),a=t(22509);async function l(s,i){const{step:c}=i,r=f=>({
halt:(0,n.y9)(f,c)}),o=await(s.name==="publish"?(0,a.nd)(s,c,i.result):i.work()).catch(r);if(s.name==="work"){const f=await(0,a._t)(s.folder,c,o);return{summary:o.result===void 0?"":`The work of \`${c}\
\` is handed to its publisher.`,halt:o.halt,handOff:{folder:s.folder,digest:f}}}const{result:u}=o,e=u===void 0?{summary:""}:await i.publish({...o,result:u}).catch(f=>({summary:"",...r(f)})),d=e.halt??
o.halt;return d&&await i.report(d),{...e,halt:d}}}),22509:((I,E,t)=>{t.d(E,{_t:()=>_,hK:()=>m,nd:()=>p});var n=t(51455),a=t.n(n),l=t(76760),s=t.n(l),i=t(42047),c=t(95305),r=t(23056),o=t(48522),u=t(61292),
e=t(87979);const d={name:"hand-off.json",maxMegabytes:10},f={name:"commits.bundle",maxMegabytes:200};async function _(v,P,h){const{result:D,bundle:T,halt:y}=h,U=JSON.stringify({v:1,step:P,result:D,halt:y,
bundle:T&&(0,c.b)(T)});await(0,n.mkdir)(v,{recursive:!0});for(const[{name:C},M]of[[d,U],[f,T]])await(0,n.rm)((0,l.join)(v,C),{force:!0}),M&&await(0,n.writeFile)((0,l.join)(v,C),M);return(0,c.b)(U)}function m(v){
return new o.gn("bad-hand-off",`The hand-off was refused: ${v}.`,"Run the step again.")}async function O(v,{name:P,maxMegabytes:h},D){const T=(0,l.join)(v,P),y=await(0,n.lstat)(T).catch(()=>{});if(!y?.
isFile())throw m(`${P} is missing or is not a plain file`);if(y.size>h*2**20)throw m(`${P} is larger than ${h} MB`);const U=await(0,n.readFile)(T);if((0,c.b)(U)!==D)throw m(`${P} is not the file that \
the work job wrote`);return U}async function p(v,P,h){const D=i.rej({v:i.euz(1),step:i.euz(P),result:h.optional(),halt:u.P.optional(),bundle:i.YjP().optional()}).refine(C=>C.result??C.halt,"it holds n\
either a result nor a halt"),{data:T,error:y}=D.safeParse((0,e.q)((await O(v.folder,d,v.digest)).toString()));if(y)throw m((0,r.OC)(y.issues.map(r.n6)));const U=T.bundle===void 0?void 0:await O(v.folder,
f,T.bundle);return{result:T.result,halt:T.halt,bundle:U}}}),72547:((I,E,t)=>{t.d(E,{Fr:()=>c,JQ:()=>r,qA:()=>i});var n=t(14006),a=t.n(n),l=t(95090),s=t(81076);function i({docs:o}){const u=a()(o.reference,
{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return e=>u(e)}async function c(o,u,e){const d=[];for(const f of(await(0,l.u)(o,u)).filter(e)){const _=await o.readFile(u,f),m=_&&(0,s.D4)(_);m&&d.push(
{path:f,text:m})}return d}function r(o,u,e){return c(o,u,i(e))}}),64844:((I,E,t)=>{t.d(E,{O:()=>e,h:()=>d});var n=t(76760),a=t.n(n),l=t(95090),s=t(48007),i=t(15330),c=t(91245);const r=5,o=15,u=400;function e({
docs:f},_){return n.posix.join(f.epics,String(_),"retro.md")}async function d(f,_,m){const O=new l.P(f,_),p=h=>Number(h.split("/").at(-2)),v=(await O.paths()).filter(h=>h.endsWith("/retro.md")&&h===e(
m,p(h))).sort((h,D)=>p(D)-p(h)).slice(0,r),P=[...(await O.read(v)).values()].flatMap(h=>(0,c.DE)(h,/^refinements$/i)).map(({text:h})=>(0,i.xv)(h,u));return(0,s.p_)([...new Set(P)].slice(0,o))}}),9936:((I,E,t)=>{
t.d(E,{E:()=>a});var n=t(22926);async function a(l,s){return(0,n.o4)(await l.readFile(s,n.tF))}}),64377:((I,E,t)=>{t.d(E,{w$:()=>l});var n=t(43759),a=t(42047);function l(r){return n.G1(a.You,r)}function s(r){
return core._isoDate(ZodISODate,r)}function i(r){return core._isoTime(ZodISOTime,r)}function c(r){return core._isoDuration(ZodISODuration,r)}})};
