export const id=9576,ids=[9576],modules={57189:((L,E,e)=>{e.r(E),e.d(E,{run:()=>c});var t=e(28878),r=e(52005),h=e(48522),i=e(9428),f=e(62535),o=e(36982);async function c(){const p=(0,i.y)(),m=(0,o.sZ)(),
n=(0,o.gW)();if(n){const M=await(0,t.closeEpic)(p,m,n);return{...M,outputs:{version:M.data?.version}}}if(m.name!=="all")throw new h.gn("bad-input","Closing runs gates between its steps, so it cannot b\
e split into two jobs by hand.","Use `phase: all`, or the `sdlc.yml` workflow, which splits each step.");const a=(0,o.fY)("epic",(0,f.j)().issue?.number),{runLocally:_}=await Promise.all([e.e(3538),e.
e(9179),e.e(376),e.e(9174),e.e(4045),e.e(9828),e.e(7419),e.e(5246)]).then(e.bind(e,16957)),{summary:d,data:g}=await _(p,{epic:a,command:"close",argument:(0,o.ij)("bump",r.o)??""}),P={"pull-request":g.
pull_request,version:g.version,"release-url":g.release_url};return{summary:d,halt:g.halts[0],outputs:P}}}),9428:((L,E,e)=>{e.d(E,{y:()=>n});var t=e(57264),r=e(77469),h=e(21416),i=e(96584),f=e(78063),o=e(
48522),c=e(69304),p=e(36982),m=e(65902);function n(){const a=(0,p._Z)("token");if(!a)throw new o.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secr\
et that exists.");const _=(0,f.Ng)(a,process.env.GITHUB_REPOSITORY??""),d=(0,h.U)((0,p._Z)("checks-env")??"");[...Object.values(d),...(0,r.V)((0,p._Z)("agent-key"))].filter(c.s7).forEach(t.setSecret);
const g=process.env.GITHUB_RUN_ID;return{github:new i.g(_),folder:(0,p.Gl)(),ownsWorkspace:!0,agentKey:(0,p._Z)("agent-key"),checksEnv:d,dryRun:(0,p.tc)("dry-run"),link:g?`${(0,f.Ek)(_)}/actions/runs/${g}`:
void 0,log:m.Rm}}}),62535:((L,E,e)=>{e.d(E,{W:()=>n,j:()=>m});var t=e(80533),r=e(42047),h=e(49567),i=e(66645);const f=r.Ikc({full_name:r.YjP()}).nullish(),o=r.Ikc({sha:r.YjP(),ref:r.YjP(),repo:f}),c=a=>a.
optional().catch(void 0),p=r.Ikc({issue:c(r.Ikc({number:r.aig(),pull_request:r.L5J().optional()})),comment:c(i.X3),pull_request:c(r.Ikc({number:r.aig(),base:o,head:o})),merge_group:c(r.Ikc({base_sha:r.
YjP(),head_sha:r.YjP()})),workflow_run:c(r.Ikc({id:r.aig(),head_sha:r.YjP(),head_branch:r.YjP(),head_repository:f})),repository:c(r.Ikc({default_branch:r.YjP()})),before:c(r.YjP()),inputs:c(r.Ikc({command:r.
YjP().nullish(),ticket:h.Yj().nullish()}))});function m(){return{...p.parse(t._.payload),name:t._.eventName,actor:t._.actor,sha:t._.sha,run:t._.runId}}function n({name:a,pull_request:_,actor:d}){return a!==
"pull_request"||!_?!1:d==="dependabot[bot]"||_.head.repo?.full_name!==_.base.repo?.full_name}}),36982:((L,E,e)=>{e.d(E,{Gl:()=>g,_Z:()=>m,fY:()=>_,gW:()=>d,ij:()=>n,l5:()=>P,sZ:()=>B,tc:()=>a,zu:()=>M});
var t=e(48161),r=e.n(t),h=e(76760),i=e.n(h),f=e(57264),o=e(35024),c=e(48522),p=e(56405);function m(v){return f.getInput(v)||void 0}function n(v,R){const T=m(v);return T===void 0?void 0:(0,p.S)(`The in\
put \`${v}\``,T,R)}function a(v){return n(v,["true","false"])==="true"}function _(v,R){const T=m(v),W=T===void 0?R:(0,p.b)(`The input \`${v}\``,T);if(W!==void 0)return W;throw new c.gn("missing-ticket",
`The input \`${v}\` is empty, and the event names no ticket.`,`Set \`${v}\` to a number.`)}function d(){const v=m("attempt");return v===void 0?void 0:(0,o.FG)(v)}function g(){return process.env.GITHUB_WORKSPACE||
process.cwd()}function P(v){return(0,h.join)(process.env.RUNNER_TEMP||(0,t.tmpdir)(),v)}function M(){return n("phase",["all","work","publish"])??"all"}function B(){const v=M();if(v==="all")return{name:v};
const R=(0,h.resolve)(g(),m("hand-off")??P("epicline-hand-off"));if(v==="work")return{name:v,folder:R};const T=m("hand-off-digest");if(T)return{name:v,folder:R,digest:T};throw new c.gn("bad-input","Th\
e publish phase has no `hand-off-digest`.","Pass the work step's output of that name.")}}),21416:((L,E,e)=>{e.d(E,{J:()=>p,U:()=>c});var t=e(48522),r=e(83823),h=e(69304);const i=30,f=8e3,o=127;function c(m){
return Object.fromEntries(m.split(/\r?\n/).flatMap((n,a)=>{if(/^\s*(#|$)/.test(n))return[];const[,_,d=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(n)??[];if(_)return[[_,d]];throw new t.gn("bad-input",`Line ${a+
1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function p(m,n,a){const _=Object.fromEntries(Object.entries(m.env).map(([g,P])=>[g,String(P)])),d=(0,h.Qc)({CI:"true",..._,...a});
for(const{name:g,command:P,prelude:M=""}of m.commands){const B=["-e","-o","pipefail","-c",`exec 2>&1
${M}
${P}`],{failure:v,code:R,stdout:T}=await(0,r.w)("bash",B,{cwd:n,env:d,timeoutMinutes:m.timeoutMinutes??i,spareDaemons:!0});if(v){const W=(0,h.dK)(T,Object.values(a)).slice(-f);return{check:g,missing:R===
o,summary:`The ${g} check (\`${P}\`) ${v}.`,output:W}}}}}),65039:((L,E,e)=>{e.d(E,{Nf:()=>F,S8:()=>M,cV:()=>B,fB:()=>n,tt:()=>Y,ug:()=>P,z9:()=>g});var t=e(42047),r=e(30363),h=e(60305),i=e(81601),f=e(
91245),o=e(96584),c=e(66645),p=e(28881),m=e(99191);const n=t.Ikc({number:t.aig(),id:t.aig()}),a=D=>D?.split(`
`,1)[0],_=n.extend({body:t.YjP().nullish(),user:c.vJ.nullish()}),d=5;async function g(D,y,{most:x=d,gaps:j=0}={}){const I=[];for(let w=y+1,A=y;I.length<x&&w<=A+j+1;w++){const U={issue_number:w},k=await D.
read({route:"GET /issues/{issue_number}",parameters:U,needs:"issues: read",answer:_}).catch(N=>{if(!(N instanceof p.P_))throw N});k&&(I.push(k),A=w)}return I}function P(D,y,x,j=y.number){const I=({body:w})=>a(
w)===a(x.body);return D.write({route:"POST /issues",parameters:{...x,parent_issue_id:y.id},needs:"issues: write",answer:n,ifLost:async()=>(await M(D,y)).find(I)??(await g(D,j)).find(I)})}function M(D,y){
return D.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:y.number},needs:"issues: read",answer:t.YOg(_)})}async function B(D,y,x){for(const j of x.filter(I=>!(0,i.RX)(
y.repositoryLabels,I)))await D.write({route:"POST /labels",parameters:{name:j,...i.kg[j]},needs:"issues: write",answer:o.P,ifLost:"repeat"}).catch(I=>{if(!(I instanceof p.P_&&I.message.includes("alrea\
dy_exists")))throw I}),y.repositoryLabels.push(j);return x.map(j=>y.repositoryLabels.find(I=>I.toLowerCase()===j)??j)}const v=10,R=50;function T(D,{ticket:y,label:x,built:j=[]}){if(y.marker?.tasks){const w=({
key:A})=>j.includes((0,h.R)(y.number,A));return(0,f.Zm)(D,(0,h.W)(D).filter(A=>!A.done&&w(A)))}return y.kind==="task"&&(x==="agent::review"||x==="agent::done")&&(0,r.WK)({ticket:y,label:x})?(0,f.Zm)(D,
(0,f.DE)(D,f.Ac.subtasks)):D}const W=t.Ikc({number:t.aig(),body:t.YjP(),labels:m.l3});async function Z(D,y){const j=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${y.map(w=>`n${w}: issue(number: ${w}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,I=await D.queryRepository(j,{},t.g1P(t.YjP(),W)).catch(p.UT);return I||y.length===1?Object.values(I??{}):(await Promise.all(y.map(w=>Z(D,[w])))).flat()}async function F(D,y,x){const j=A=>T(A.ticket.
body,A)!==A.ticket.body,I=x.filter(A=>(0,r.WK)(A)??j(A));let w={at:y.now,issues:[]};for(const[A,U]of I.entries()){const{ticket:k,label:N}=U,X=()=>w.issues.find(({number:z})=>z===k.number);if(Date.parse(
D.now())-Date.parse(w.at)>=v*1e3||!X()&&(j(U)||w.issues.length>0)){const z=I.slice(A,A+R).map(V=>V.ticket.number);w={issues:await Z(D,z),at:D.now()}}const G=X();k.labels=G?.labels??k.labels;const J=G&&
T(G.body,U),K=(0,r.WK)(U);if(!K&&J===G?.body)continue;const H=K&&[...K.kept,...await B(D,y,N?[N]:[])];await Y(D,k,{labels:H,...J!==G?.body&&{body:J},...K?.close&&{state:"closed",state_reason:"complete\
d"}}).catch(p.UT),k.body=T(k.body,U),k.labels=H??k.labels,k.open&&=!K?.close}}async function Y(D,{number:y},x){await D.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:y,...x},needs:"\
issues: write",answer:o.P,ifLost:"repeat"})}}),44602:((L,E,e)=>{e.d(E,{J:()=>f});var t=e(15330);const r={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f23\
28",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},h=60;function i(o){return(0,t.xv)((0,t.TN)(o),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,c=>`#${c.codePointAt(
0)};`)}function f(o){if(o.length===0||o.length>h)return"";const c=new Map(o.map((n,a)=>[n.id,`n${a}`])),p=o.flatMap((n,a)=>[`n${a}["${i(n.label)}"]:::${n.colour??"grey"}`,...n.after.filter(_=>c.has(_)).
map(_=>`${c.get(_)} --> n${a}`)]),m=Object.entries(r).map(([n,a])=>`classDef ${n} ${a}`);return["```mermaid","flowchart LR",...p,...m,"```"].join(`
`)}}),35024:((L,E,e)=>{e.d(E,{FG:()=>_,JH:()=>p,Ye:()=>f,ZS:()=>n,c4:()=>a,kl:()=>c,ng:()=>o});var t=e(42047),r=e(64377),h=e(48522),i=e(87979);const f=t.YjP().regex(/^[0-9a-f]{40}$/),o=t.Whr().positive(),
c=t.YjP().regex(/^[a-z0-9-]{1,60}$/),p=[1,2,3,4],n=t.Ikc({step:t.k5n(["plan","execute","verify","gate","close"]),ticket:o,subject:t.YjP(),epoch:t.Whr(),gate:t.euz(p).optional(),base:f.optional(),head:f.
optional()}).extend({v:t.euz(1),id:c,epic:o,merge:f.optional(),keys:t.YjP().optional(),tries:t.Whr(),started:r.w$(),local:t.zMY()});function a(d,g){return d.step===g.step&&d.ticket===g.ticket&&d.subject===
g.subject}function _(d){const g=n.safeParse((0,i.q)(d)).data;if(g)return g;throw new h.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empt\
y when you start the workflow by hand.")}}),30363:((L,E,e)=>{e.d(E,{DJ:()=>c,WK:()=>p,y4:()=>o});var t=e(81601),r=e(73010),h=e(92677);const i={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"\
agent::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},f={new:void 0,closed:void 0,planning:"\
agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"\
agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done"};function o(m,n){const{story:a,stage:_,built:d}=m,g=P=>d.includes(
P.number)?_==="done"?"agent::done":"agent::review":_==="approval"&&m.task===P?"agent::blocked":void 0;return[...(0,h.pc)(a,"task").map(P=>({ticket:P,label:g(P)})),{ticket:a,label:_==="ready"&&n?"agent\
::executing":i[_],built:d}]}function c(m,n,a){const _=({story:M})=>a.includes(M.number),d=M=>{const B=n.stories.filter(({story:T})=>(0,h.dz)(M).includes(T)),v=B.some(({stage:T})=>T==="done");if(v&&B.every(
r.Is))return{ticket:M,label:"agent::done"};const R=v||B.some(T=>_(T)||T.built.length>0);return{ticket:M,label:R?"agent::executing":void 0}},g=n.stage==="released"?[...(0,h.pc)(m,"prd"),...(0,h.pc)(m,"\
tech-spec")]:[],P={ticket:m,label:f[n.stage]};return n.stage==="planning"||n.stage==="pending"?[P]:[...n.stories.flatMap(M=>o(M,_(M))),...(0,h.pc)(m,"feature").map(d),...g.map(M=>({ticket:M,label:"age\
nt::done"})),P]}function p({ticket:m,label:n}){const a=m.labels.filter(t.C8).map(d=>d.toLowerCase()),_=n==="agent::done"&&m.open;if(!(!_&&a.join()===(n??"")))return{kept:m.labels.filter(d=>!(0,t.C8)(d)),
close:_}}}),95305:((L,E,e)=>{e.d(E,{b:()=>h});var t=e(77598),r=e.n(t);function h(i){return(0,t.createHash)("sha256").update(i).digest("hex")}}),81076:((L,E,e)=>{e.d(E,{D4:()=>p,PH:()=>r,QL:()=>h,gZ:()=>t,
sx:()=>m});const t=1e7,r="the file is over 10 MB, which is too large to read; split it",h="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",i="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
f=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function o({0:n,1:a,2:_,3:d}){if(n===255&&a===254||n&&a===0&&d===0)return"utf-16le";if(n===254&&
a===255||a&&n===0&&_===0)return"utf-16be"}function c(n){const a=o(n),_=!a&&Buffer.isBuffer(n)?n.toString():"\uFFFD";if(!_.startsWith("\uFEFF")&&!_.includes("\uFFFD"))return{text:_,encoding:"utf-8"};try{
return{text:new TextDecoder(a,{fatal:!0}).decode(n),encoding:a??"utf-8"}}catch{const d=Buffer.from(n).toString("latin1").replace(/[\x80-\x9f]/g,g=>i.charAt(g.charCodeAt(0)-128));return a||d.startsWith(
"\xEF\xBB\xBF")||f.test(d)?void 0:{text:d,encoding:"windows-1252"}}}function p(n){const a=c(n)?.text;if(!(a===void 0||a.includes("\0")))return a.includes("\r")?a.replace(/\r*\n|\r/g,`
`):a}function m(n,a){const{text:_="",encoding:d="utf-8"}=c(n)??{},P=([239,254,255].includes(n[0]??0)&&d!=="windows-1252"?"\uFEFF":"")+a.replaceAll(`
`,/\r\n?|\n/.exec(_)?.[0]??`
`);if(d==="utf-16le")return Buffer.from(P,"utf16le");if(d==="utf-16be")return Buffer.from(P,"utf16le").swap16();if(d==="utf-8")return Buffer.from(P);const M=Buffer.from(P.replace(/[Œ-™]/g,B=>String.
fromCharCode(128+i.indexOf(B))),"latin1");return p(M)===a?M:Buffer.from(P)}}),41300:((L,E,e)=>{e.d(E,{$f:()=>o,$t:()=>_,Np:()=>a,Sz:()=>m,d$:()=>f,oC:()=>i,ub:()=>n,yB:()=>c});var t=e(42047),r=e(15330),
h=e(95305);const i=["CRITICAL","HIGH","MEDIUM","LOW"],f=["critical","high","medium","low"],o=t.Ikc({id:t.YjP(),severity:t.k5n(i),type:t.YjP(),summary:t.YjP(),detail:t.YjP(),file_line:t.YjP(),proof:t.YjP(),
suggested_fix:t.YjP(),reviewer:t.YjP(),timestamp:t.YjP(),rule:t.YjP(),fingerprint:t.YjP(),waiver:t.Ikc({by:t.YjP(),decision:t.YjP(),reason:t.YjP()}).optional()}),c=t.Ikc({rule:t.YjP(),severity:t.k5n(i),
summary:t.YjP(),fix:t.YjP(),detail:t.YjP().optional(),path:t.YjP().optional(),line:t.Whr().min(1).optional(),proof:t.YjP().optional(),context:t.YjP().optional()});function p(){const d=new Map;return g=>{
const P=d.get(g)??0;return d.set(g,P+1),(0,h.b)(`${g}${P}`)}}function m(d,g,P){const M=new Date().toISOString(),[B,v]=[p(),p()];return d.map(({rule:R,severity:T,summary:W,fix:Z,detail:F="",path:Y="",line:D=1,
proof:y="",context:x=""})=>{const j=JSON.stringify([R,Y,y.trim()||W]);return{id:`F-${v(j+x).slice(0,12)}`,severity:T,type:g,summary:(0,r.xv)(W,300),detail:(0,r.xv)(F,2e3),file_line:Y&&`${Y}:${D}`,proof:(0,r.
xv)(y.trim(),300),suggested_fix:(0,r.xv)(Z,600),reviewer:P,timestamp:M,rule:R,fingerprint:B(j).slice(0,16)}})}function n(d,g){return d.filter(({severity:P,waiver:M})=>!M&&i.indexOf(P)<=f.indexOf(g))}function a(d){
return d.toSorted((g,P)=>i.indexOf(g.severity)-i.indexOf(P.severity))}function _({file_line:d}){const g=d.lastIndexOf(":");return g>0?{path:d.slice(0,g),line:Number(d.slice(g+1))}:void 0}}),13749:((L,E,e)=>{
e.d(E,{Lp:()=>t,vC:()=>h,w7:()=>r});function t(i){const f=new Map,o=new Map([...i.keys()].map(n=>[n,[]]));for(const[n,a]of i){const _=[...new Set(a)].filter(d=>i.has(d));f.set(n,_.length);for(const d of _)
o.get(d)?.push(n)}const c=n=>{const a=(f.get(n)??0)-1;return f.set(n,a),a===0},p=[];let m=[...i.keys()].filter(n=>f.get(n)===0);for(;m.length>0;)p.push(m),m=m.flatMap(n=>o.get(n)??[]).filter(c);return p}
function r(i){const f=new Set(t(i).flat()),o=n=>i.has(n)&&!f.has(n),c=new Set;let p=[...i.keys()].find(o);for(;p!==void 0&&!c.has(p);)c.add(p),p=i.get(p)?.find(o);if(p===void 0)return;const m=[...c];return[
...m.slice(m.indexOf(p)),p]}function h(i,f){const o=new Map,c=n=>n===void 0?0:o.get(n)?.weight??0,p=n=>[...n].reduce((a,_)=>c(_)>c(a)?_:a,void 0);for(const n of t(i).flat()){const a=p(i.get(n)??[]);o.
set(n,{weight:c(a)+f(n),previous:a})}const m=[];for(let n=p(o.keys());n!==void 0;n=o.get(n)?.previous)m.push(n);return m.reverse()}}),90081:((L,E,e)=>{e.d(E,{$:()=>t,m:()=>r});function t(h,i){const f=new Map;
for(const o of h){const c=i(o),p=f.get(c);p?p.push(o):f.set(c,[o])}return f}function r(h){const i=new Map;for(const f of h)i.set(f,(i.get(f)??0)+1);return i}}),56405:((L,E,e)=>{e.d(E,{S:()=>h,b:()=>i});
var t=e(15330),r=e(48522);function h(f,o,c){const p=c.find(m=>String(m)===o.toLowerCase());if(p!==void 0)return p;throw new r.gn("bad-input",`${f} is ${(0,t.aY)(o)}.`,`Give one of: ${c.join(", ")}.`)}
function i(f,o){const[,c]=/^#?([1-9]\d{0,8})$/.exec(o.trim())??[];if(c)return Number(c);throw new r.gn("bad-input",`${f} is ${(0,t.aY)(o)}, which is not a ticket number.`,"Give a number, such as 12.")}}),
87979:((L,E,e)=>{e.d(E,{q:()=>t});function t(r){try{return JSON.parse(r)}catch{return}}}),93024:((L,E,e)=>{e.d(E,{K:()=>t});const t=["feature","bug","task","spike"]}),43931:((L,E,e)=>{e.d(E,{b:()=>t});
function t(r){return r instanceof Error?r.message:String(r)}}),54575:((L,E,e)=>{e.d(E,{L:()=>r,q:()=>h});var t=e(43931);function r(i){return Array.isArray(i)?i.map(r):i===null||typeof i!="object"?i??void 0:
Object.fromEntries(Object.entries(i).map(([f,o])=>[f,r(o)]))}function h(i){try{return{value:r(i.toJS())}}catch(f){const o=f instanceof RangeError||String(f).includes("Excessive alias count"),c=(0,t.b)(
f);return{faults:[o?"its YAML aliases expand too far; write the values out":c]}}}}),73181:((L,E,e)=>{e.d(E,{No:()=>ee,EJ:()=>M,FG:()=>Q,hr:()=>P,A9:()=>H,c2:()=>K,hE:()=>z});var t=e(78063),r=e(81127),
h=e(53654),i=e(15330),f=e(82390),o=e(48007),c=e(44602);const p={halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\
\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate \
2",colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{
text:"\u26AB dropped",colour:"grey",rank:5}},m=30,n=60,a=10,_=20,d=({title:l})=>(0,i.mG)((0,i.xv)(l,80));function g({stories:l}){const s=l.filter(({stage:u})=>u!=="dropped");return[s.filter(({stage:u})=>u===
"done").length,s.length]}function P(l){const[s,u]=g(l),O=u===0?0:Math.floor(_*s/u);return"\u2588".repeat(O).padEnd(_,"\u2591")}function M({cost:l,tokens:s,seconds:u}){return[l>0&&`${l.toFixed(2)} USD`,
s>0&&`${s.toLocaleString("en")} tokens`,u>0&&`${u<120?`${Math.ceil(u)} s`:`${Math.round(u/60)} min`} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function B(l){const[s,u]=g(l),O=`Spent: ${M(
l.spend)}`;return u===0?O:`\`${P(l)}\` **${s} of ${(0,o.U9)(u,"Story","Stories")} merged** \xB7 ${O}`}function v({halts:l,stories:s}){return[...l.map(({ticket:u,reason_code:O,message:b,required_action:$})=>`\
#${u} ${(0,i.aY)(O)}: ${(0,i.mG)((0,i.xv)(b,240).replaceAll("`",""))} **${(0,i.mG)((0,i.xv)($,160).replaceAll("`",""))}**`),...s.flatMap(({number:u,awaits_approval:O})=>O?`#${O} needs \`/sprint-approve\
\`${O===u?"":`, and holds #${u}`}.`:[])]}function R(l,s){const u=`${s}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return l.running.map(({ticket:O,work:b,attempt:$,local:C})=>{const S=d(
l.stories.find(({number:q})=>q===O)??l);return`#${O} ${S}: ${b}, ${C?"on the command line":`in the run [${$}](${u})`}`})}function T(l,s){return l.length<=s?l:l.toSorted((u,O)=>p[u.stage].rank-p[O.stage].
rank).slice(0,s)}function W({stories:l}){const s=T(l,m).map(({number:u,title:O,blocked_by:b,stage:$})=>({id:String(u),label:`#${u} ${O}`,after:b.map(String),colour:p[$].colour}));return(0,o.Bv)((0,c.J)(
s),l.length>m&&`The graph shows the ${m} Stories that are nearest to being worked on.`)}function Z({epic:l,stories:s}){const u=T(s,n).map($=>[`#${$.number} ${d($)}`,p[$.stage].text,`${$.tasks_built}/${$.
tasks}`,$.pull_request?`#${$.pull_request}`:""]),O=(0,o.tp)(["Story","State","Tasks","Pull request"],u);if(s.length<=m)return O;const b=s.length>n&&`\`epicline status --epic ${l}\` lists the other ${s.
length-n}.`;return(0,o.Bv)("<details><summary>Stories</summary>",O,b,"</details>")}function F(l,s){const{next:u,release_url:O}=l;return(0,o.Bv)("## Status",B(l),`**Next:** ${u}${O?` [See the release](${O}\
).`:""}`,(0,o.uW)("Stuck",(0,o.p_)((0,f.T)(a,v(l)))),(0,o.uW)("Running",(0,o.p_)((0,f.T)(a,R(l,s)))),W(l),Z(l))}function Y(l){const s=l.map(u=>[`#${u.epic} ${d(u)}`,`\`${P(u)}\` ${g(u).join("/")}`,M(u.
spend),u.next]);return(0,o.tp)(["Epic","Stories merged","Spent","Next"],s)||"There is no open Epic."}var D=e(20340),y=e(8024),x=e(33114),j=e(6121),I=e(92677),w=e(81601),A=e(29320),U=e(73010);function k({
reason_code:l,required_action:s},u=""){return l==="gate-failed"&&s.includes("/sprint-triage")?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resum\
e\`${u}.`:l==="merge-refused"?"Mend the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${u}.`}function N(l,s){const u=s.find(C=>C.
stage==="halted");if(u)return`#${u.story.number} has stopped (\`${u.halt.reason_code}\`). ${k(u.halt," there")}`;const O=s.find(C=>C.stage==="approval");if(O)return`Read ${(0,I.Po)(O.task)}, and comme\
nt \`/sprint-approve\` there to let it be built.`;const b=s.filter(C=>!(0,U.Is)(C)),$=b.filter(({stage:C})=>C!=="waiting");return $.some(({story:C})=>(0,A.cq)(l,C))?"Nothing: the Stories are being bui\
lt.":$.length>0?"The Stories that were asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${b[0]?.story.number} and every other open Story wait for a blocker. Cl\
ose or unlink the blockers that will not merge.`}function X(l,s){switch(s.stage){case"new":return s.exported?"The plan is in Notion. To build it here, run `plan` with the destination `github`.":"Comme\
nt `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"pending":return s.next;case"planned":return s.stories.some(({stage:u})=>u==="done")?"Comment \
`/sprint-execute` to build the other Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return N(l,s.stories);case"built":return"No Story is open.\
 Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return s.queued?`Nothing: #${s.
pull.number} is in the merge queue. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${s.pull.number}, and approve its waiting workflow runs if it has any. Merge it, or comment \`/sp\
rint-approve\`, to release ${(0,w.do)(s.version)}.`;case"approved":return`Nothing: #${s.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothing: ${(0,w.do)(s.
version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${s.halt.reason_code}\`). ${k(s.halt)}`;case"closed":return"\
Nothing: the Epic was closed without a release. Reopen it to go on."}}function Q(l){const{step:s,gate:u}=l,O=(0,y.SM)(l);return O?{retro:"the retro",fix:"adding Stories for findings"}[O]:s==="gate"?`g\
ate ${u}`:s==="verify"?`gate ${u} and the review`:{plan:"planning",execute:"building",close:"closing"}[s]}function G({ledger:l},{story:s,stage:u}){return u==="ready"&&l.attempts.some(({ticket:O})=>O===
s.number)?"building":u}function J(l){const{ticket:s,id:u,started:O,local:b}=l;return{ticket:s,work:Q(l),attempt:u,started:O,local:b}}function K(l,s=(0,x.Z)(l)){const{epic:u,ledger:O}=l,b=(0,I.aB)(u,"r\
elease").at(-1)?.version||null,$=new Map(s.stories.map(({story:S})=>[S.id,S.number])),C=(0,D.vC)(u);return{epic:u.number,title:u.title,stage:s.stage,next:X(u,s),stories:s.stories.map(S=>({number:S.story.
number,key:S.story.key,title:S.story.title,stage:C.includes(S.story)?"done":G(l,S),tasks:(0,I.a4)(S.story).length,tasks_built:S.built.length,pull_request:S.pull??null,awaits_approval:S.stage==="approv\
al"?(0,I.v1)(S.task).number:null,blocked_by:S.story.blockers.flatMap(({id:q})=>$.get(q)??[])})),running:O.attempts.map(J),spend:(0,j.g2)(u),halts:[...s.stage==="halted"?[{...s.halt,ticket:u.number,story:null}]:
[],...s.stories.flatMap(S=>S.stage==="halted"?[{...S.halt,ticket:S.story.number,story:S.story.key}]:[])],version:b,pull_request:"pull"in s?s.pull.number:null,release_url:b?O.released??null:null}}function H({
connection:l},s){return F(s,(0,t.Ek)(l))}async function z(l){const s=[];for(const{number:u}of await(0,h.XL)(l))s.push(K(await(0,r.N)(l,u)));return s}const V=6e4;async function ee(l,s,u){const O=C=>u.toLowerCase().
split(/[\s-]+/).includes(C),b=s&&!O("all")?K(s):{epics:await z(l)};if(!O("json"))return"epics"in b?Y(b.epics):H(l,b);const $=[JSON.stringify(b,null,2),JSON.stringify(b)].find(({length:C})=>C<=V);return $?
(0,i.EU)($,"json"):"That is more than a comment holds. `epicline status --json` prints it."}}),64377:((L,E,e)=>{e.d(E,{w$:()=>h});var t=e(43759),r=e(42047);function h(c){return t.G1(r.You,c)}function i(c){
return core._isoDate(ZodISODate,c)}function f(c){return core._isoTime(ZodISOTime,c)}function o(c){return core._isoDuration(ZodISODuration,c)}})};
