export const id=5411,ids=[5411,4160,1359,7715],modules={9428:((C,g,e)=>{e.d(g,{y:()=>n});var t=e(57264),d=e(77469),p=e(21416),i=e(96584),s=e(78063),r=e(48522),l=e(69304),u=e(36982),f=e(65902);function n(){
const o=(0,u._Z)("token");if(!o)throw new r.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const c=(0,s.Ng)(o,process.env.GITHUB_REPOSITORY??
""),a=(0,p.U)((0,u._Z)("checks-env")??"");[...Object.values(a),...(0,d.V)((0,u._Z)("agent-key"))].filter(l.s7).forEach(t.setSecret);const _=process.env.GITHUB_RUN_ID;return{github:new i.g(c),folder:(0,u.
Gl)(),ownsWorkspace:!0,agentKey:(0,u._Z)("agent-key"),checksEnv:a,dryRun:(0,u.tc)("dry-run"),link:_?`${(0,s.Ek)(c)}/actions/runs/${_}`:void 0,log:f.Rm}}}),62535:((C,g,e)=>{e.d(g,{W:()=>n,j:()=>f});var t=e(
80533),d=e(42047),p=e(49567),i=e(66645);const s=d.Ikc({full_name:d.YjP()}).nullish(),r=d.Ikc({sha:d.YjP(),ref:d.YjP(),repo:s}),l=o=>o.optional().catch(void 0),u=d.Ikc({issue:l(d.Ikc({number:d.aig(),pull_request:d.
L5J().optional()})),comment:l(i.X3),pull_request:l(d.Ikc({number:d.aig(),base:r,head:r})),merge_group:l(d.Ikc({base_sha:d.YjP(),head_sha:d.YjP()})),workflow_run:l(d.Ikc({id:d.aig(),head_sha:d.YjP(),head_branch:d.
YjP(),head_repository:s})),repository:l(d.Ikc({default_branch:d.YjP()})),before:l(d.YjP()),inputs:l(d.Ikc({command:d.YjP().nullish(),ticket:p.Yj().nullish()}))});function f(){return{...u.parse(t._.payload),
name:t._.eventName,actor:t._.actor,sha:t._.sha,run:t._.runId}}function n({name:o,pull_request:c,actor:a}){return o!=="pull_request"||!c?!1:a==="dependabot[bot]"||c.head.repo?.full_name!==c.base.repo?.
full_name}}),36982:((C,g,e)=>{e.d(g,{Gl:()=>_,_Z:()=>f,fY:()=>c,gW:()=>a,ij:()=>n,l5:()=>O,sZ:()=>w,tc:()=>o,zu:()=>I});var t=e(48161),d=e.n(t),p=e(76760),i=e.n(p),s=e(57264),r=e(35024),l=e(48522),u=e(
56405);function f(M){return s.getInput(M)||void 0}function n(M,D){const y=f(M);return y===void 0?void 0:(0,u.S)(`The input \`${M}\``,y,D)}function o(M){return n(M,["true","false"])==="true"}function c(M,D){
const y=f(M),W=y===void 0?D:(0,u.b)(`The input \`${M}\``,y);if(W!==void 0)return W;throw new l.gn("missing-ticket",`The input \`${M}\` is empty, and the event names no ticket.`,`Set \`${M}\` to a numbe\
r.`)}function a(){const M=f("attempt");return M===void 0?void 0:(0,r.FG)(M)}function _(){return process.env.GITHUB_WORKSPACE||process.cwd()}function O(M){return(0,p.join)(process.env.RUNNER_TEMP||(0,t.
tmpdir)(),M)}function I(){return n("phase",["all","work","publish"])??"all"}function w(){const M=I();if(M==="all")return{name:M};const D=(0,p.resolve)(_(),f("hand-off")??O("epicline-hand-off"));if(M===
"work")return{name:M,folder:D};const y=f("hand-off-digest");if(y)return{name:M,folder:D,digest:y};throw new l.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output \
of that name.")}}),17568:((C,g,e)=>{e.r(g),e.d(g,{run:()=>f});var t=e(56781),d=e(19828),p=e(9428),i=e(62535),s=e(36982);const r=()=>(0,s.fY)("epic",(0,i.j)().issue?.number);async function l(n,o){if((0,s.
zu)()==="publish")return{summary:"The mode `validate` has nothing to publish."};const c=await(0,d.Vb)(n,o?{from:o}:{epic:r()},(0,s.l5)("epicline-prd-review")),{verdict:a,report:_,html_report:O}=c.data;
return{...c,outputs:{verdict:a,"report-file":_,"html-report-file":O},failure:a==="fail"&&"The PRD has a major finding or a blocking question. The job summary lists them."}}async function u(n,o){if((0,s.
zu)()==="work")return{summary:"An import runs no agent, so it has no work phase."};const c=await(await Promise.all([e.e(9106),e.e(3130),e.e(5879),e.e(8028)]).then(e.bind(e,58028))).importPlanning(n,o,
(0,s.tc)("force")),a=c.data.epics.flatMap(({number:_})=>_??[]);return{...c,outputs:{epics:JSON.stringify(a)}}}async function f(){const n=(0,p.y)(),o={destination:(0,s.ij)("destination",t.qI),notionPage:(0,s.
_Z)("notion-page"),notionToken:(0,s._Z)("notion-token")??process.env.NOTION_TOKEN},c=(0,s.ij)("mode",["create","update","validate"]),a=(0,s._Z)("from");if(c==="validate")return l(n,a);const _=(0,s.gW)(),
O=(0,s._Z)("markdown"),I=_??(0,s._Z)("epic")??(0,i.j)().issue??O??o.destination==="notion";if(a&&!I&&(0,d.iM)(n,a))return u(n,a);const w=_?{attempt:_}:{epic:r(),from:a,markdown:O,mode:c,change:(0,s._Z)(
"change"),force:(0,s.tc)("force"),granularity:(0,s.ij)("granularity",t.n)},M=await(0,d.bu)(n,(0,s.sZ)(),{...w,...o}),{data:D}=M;return{...M,outputs:D&&{prd:D.prd,"tech-spec":D.tech_spec,waves:JSON.stringify(
D.waves),pending:D.pending,"notion-url":D.notion?.url}}}}),71432:((C,g,e)=>{e.d(g,{R:()=>n});var t=e(51455),d=e.n(t),p=e(76760),i=e.n(p),s=e(58106),r=e(91888),l=e(68010);const u="120000";async function f(o){
const c=await(0,t.realpath)(o.folder);for(const a of await o.list(["ls-files","-z","--stage"])){if(!a.startsWith(u))continue;const _=(0,p.join)(c,a.slice(a.indexOf("	")+1));if((await(0,t.realpath)(_).
catch(()=>"")).startsWith(c+p.sep))continue;const O=await(0,t.readlink)(_);await(0,t.rm)(_),await(0,t.writeFile)(_,O)}}function n({git:o,config:c,key:a,trusted:_,head:O},I){const w=M=>(0,s.BA)(o,O,async D=>{
await f(D);const y=new l.g(c,a,M?.folder),W=await I(y,D.folder);return y.fallBackOnReviewer()?I(y,D.folder):W});return(0,r.XY)(c).includes("command")?(0,s.e6)(o,_,w):w()}}),21416:((C,g,e)=>{e.d(g,{J:()=>u,
U:()=>l});var t=e(48522),d=e(83823),p=e(69304);const i=30,s=8e3,r=127;function l(f){return Object.fromEntries(f.split(/\r?\n/).flatMap((n,o)=>{if(/^\s*(#|$)/.test(n))return[];const[,c,a=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.
exec(n)??[];if(c)return[[c,a]];throw new t.gn("bad-input",`Line ${o+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function u(f,n,o){const c=Object.fromEntries(Object.entries(
f.env).map(([_,O])=>[_,String(O)])),a=(0,p.Qc)({CI:"true",...c,...o});for(const{name:_,command:O,prelude:I=""}of f.commands){const w=["-e","-o","pipefail","-c",`exec 2>&1
${I}
${O}`],{failure:M,code:D,stdout:y}=await(0,d.w)("bash",w,{cwd:n,env:a,timeoutMinutes:f.timeoutMinutes??i,spareDaemons:!0});if(M){const W=(0,p.dK)(y,Object.values(o)).slice(-s);return{check:_,missing:D===
r,summary:`The ${_} check (\`${O}\`) ${M}.`,output:W}}}}}),65039:((C,g,e)=>{e.d(g,{Nf:()=>T,S8:()=>I,cV:()=>w,fB:()=>n,tt:()=>R,ug:()=>O,z9:()=>_});var t=e(42047),d=e(30363),p=e(60305),i=e(81601),s=e(
91245),r=e(96584),l=e(66645),u=e(28881),f=e(99191);const n=t.Ikc({number:t.aig(),id:t.aig()}),o=P=>P?.split(`
`,1)[0],c=n.extend({body:t.YjP().nullish(),user:l.vJ.nullish()}),a=5;async function _(P,v,{most:A=a,gaps:B=0}={}){const L=[];for(let $=v+1,b=v;L.length<A&&$<=b+B+1;$++){const N={issue_number:$},Y=await P.
read({route:"GET /issues/{issue_number}",parameters:N,needs:"issues: read",answer:c}).catch(z=>{if(!(z instanceof u.P_))throw z});Y&&(L.push(Y),b=$)}return L}function O(P,v,A,B=v.number){const L=({body:$})=>o(
$)===o(A.body);return P.write({route:"POST /issues",parameters:{...A,parent_issue_id:v.id},needs:"issues: write",answer:n,ifLost:async()=>(await I(P,v)).find(L)??(await _(P,B)).find(L)})}function I(P,v){
return P.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:v.number},needs:"issues: read",answer:t.YOg(c)})}async function w(P,v,A){for(const B of A.filter(L=>!(0,i.RX)(
v.repositoryLabels,L)))await P.write({route:"POST /labels",parameters:{name:B,...i.kg[B]},needs:"issues: write",answer:r.P,ifLost:"repeat"}).catch(L=>{if(!(L instanceof u.P_&&L.message.includes("alrea\
dy_exists")))throw L}),v.repositoryLabels.push(B);return A.map(B=>v.repositoryLabels.find(L=>L.toLowerCase()===B)??B)}const M=10,D=50;function y(P,{ticket:v,label:A,built:B=[]}){if(v.marker?.tasks){const $=({
key:b})=>B.includes((0,p.R)(v.number,b));return(0,s.Zm)(P,(0,p.W)(P).filter(b=>!b.done&&$(b)))}return v.kind==="task"&&(A==="agent::review"||A==="agent::done")&&(0,d.WK)({ticket:v,label:A})?(0,s.Zm)(P,
(0,s.DE)(P,s.Ac.subtasks)):P}const W=t.Ikc({number:t.aig(),body:t.YjP(),labels:f.l3});async function k(P,v){const B=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${v.map($=>`n${$}: issue(number: ${$}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,L=await P.queryRepository(B,{},t.g1P(t.YjP(),W)).catch(u.UT);return L||v.length===1?Object.values(L??{}):(await Promise.all(v.map($=>k(P,[$])))).flat()}async function T(P,v,A){const B=b=>y(b.ticket.
body,b)!==b.ticket.body,L=A.filter(b=>(0,d.WK)(b)??B(b));let $={at:v.now,issues:[]};for(const[b,N]of L.entries()){const{ticket:Y,label:z}=N,X=()=>$.issues.find(({number:Z})=>Z===Y.number);if(Date.parse(
P.now())-Date.parse($.at)>=M*1e3||!X()&&(B(N)||$.issues.length>0)){const Z=L.slice(b,b+D).map(Q=>Q.ticket.number);$={issues:await k(P,Z),at:P.now()}}const G=X();Y.labels=G?.labels??Y.labels;const J=G&&
y(G.body,N),F=(0,d.WK)(N);if(!F&&J===G?.body)continue;const H=F&&[...F.kept,...await w(P,v,z?[z]:[])];await R(P,Y,{labels:H,...J!==G?.body&&{body:J},...F?.close&&{state:"closed",state_reason:"complete\
d"}}).catch(u.UT),Y.body=y(Y.body,N),Y.labels=H??Y.labels,Y.open&&=!F?.close}}async function R(P,{number:v},A){await P.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:v,...A},needs:"\
issues: write",answer:r.P,ifLost:"repeat"})}}),90651:((C,g,e)=>{e.d(g,{q:()=>s,y:()=>p});var t=e(42047),d=e(28881);async function p(r){const l=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,u=t.Ikc({defaultBranchRef:t.Ikc({name:t.YjP(),target:t.Ikc({oid:t.YjP()})})}),{defaultBranchRef:f}=await r.queryRepository(l,{},u,"contents: read");return{name:f.name,head:f.target.oid}}const i=t.
Ikc({type:t.YjP(),parameters:t.g1P(t.YjP(),t.L5J()).nullish()});function s(r,l){const u={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:t.YOg(i)};return r.readPages({...u,parameters:{
branch:l}}).catch(f=>{if((0,d.vu)(f,403,404))return[];throw f})}}),44602:((C,g,e)=>{e.d(g,{J:()=>s});var t=e(15330);const d={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke\
:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},p=60;function i(r){return(0,t.xv)((0,t.TN)(r),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,
l=>`#${l.codePointAt(0)};`)}function s(r){if(r.length===0||r.length>p)return"";const l=new Map(r.map((n,o)=>[n.id,`n${o}`])),u=r.flatMap((n,o)=>[`n${o}["${i(n.label)}"]:::${n.colour??"grey"}`,...n.after.
filter(c=>l.has(c)).map(c=>`${l.get(c)} --> n${o}`)]),f=Object.entries(d).map(([n,o])=>`classDef ${n} ${o}`);return["```mermaid","flowchart LR",...u,...f,"```"].join(`
`)}}),35024:((C,g,e)=>{e.d(g,{FG:()=>c,JH:()=>u,Ye:()=>s,ZS:()=>n,c4:()=>o,kl:()=>l,ng:()=>r});var t=e(42047),d=e(64377),p=e(48522),i=e(87979);const s=t.YjP().regex(/^[0-9a-f]{40}$/),r=t.Whr().positive(),
l=t.YjP().regex(/^[a-z0-9-]{1,60}$/),u=[1,2,3,4],n=t.Ikc({step:t.k5n(["plan","execute","verify","gate","close"]),ticket:r,subject:t.YjP(),epoch:t.Whr(),gate:t.euz(u).optional(),base:s.optional(),head:s.
optional()}).extend({v:t.euz(1),id:l,epic:r,merge:s.optional(),keys:t.YjP().optional(),tries:t.Whr(),started:d.w$(),local:t.zMY()});function o(a,_){return a.step===_.step&&a.ticket===_.ticket&&a.subject===
_.subject}function c(a){const _=n.safeParse((0,i.q)(a)).data;if(_)return _;throw new p.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empt\
y when you start the workflow by hand.")}}),30363:((C,g,e)=>{e.d(g,{DJ:()=>l,WK:()=>u,y4:()=>r});var t=e(81601),d=e(73010),p=e(92677);const i={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"\
agent::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},s={new:void 0,closed:void 0,planning:"\
agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"\
agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::done"};function r(f,n){const{story:o,stage:c,built:a}=f,_=O=>a.includes(
O.number)?c==="done"?"agent::done":"agent::review":c==="approval"&&f.task===O?"agent::blocked":void 0;return[...(0,p.pc)(o,"task").map(O=>({ticket:O,label:_(O)})),{ticket:o,label:c==="ready"&&n?"agent\
::executing":i[c],built:a}]}function l(f,n,o){const c=({story:I})=>o.includes(I.number),a=I=>{const w=n.stories.filter(({story:y})=>(0,p.dz)(I).includes(y)),M=w.some(({stage:y})=>y==="done");if(M&&w.every(
d.Is))return{ticket:I,label:"agent::done"};const D=M||w.some(y=>c(y)||y.built.length>0);return{ticket:I,label:D?"agent::executing":void 0}},_=n.stage==="released"?[...(0,p.pc)(f,"prd"),...(0,p.pc)(f,"\
tech-spec")]:[],O={ticket:f,label:s[n.stage]};return n.stage==="planning"||n.stage==="pending"?[O]:[...n.stories.flatMap(I=>r(I,c(I))),...(0,p.pc)(f,"feature").map(a),..._.map(I=>({ticket:I,label:"age\
nt::done"})),O]}function u({ticket:f,label:n}){const o=f.labels.filter(t.C8).map(a=>a.toLowerCase()),c=n==="agent::done"&&f.open;if(!(!c&&o.join()===(n??"")))return{kept:f.labels.filter(a=>!(0,t.C8)(a)),
close:c}}}),95305:((C,g,e)=>{e.d(g,{b:()=>p});var t=e(77598),d=e.n(t);function p(i){return(0,t.createHash)("sha256").update(i).digest("hex")}}),81076:((C,g,e)=>{e.d(g,{D4:()=>u,PH:()=>d,QL:()=>p,gZ:()=>t,
sx:()=>f});const t=1e7,d="the file is over 10 MB, which is too large to read; split it",p="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",i="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
s=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function r({0:n,1:o,2:c,3:a}){if(n===255&&o===254||n&&o===0&&a===0)return"utf-16le";if(n===254&&
o===255||o&&n===0&&c===0)return"utf-16be"}function l(n){const o=r(n),c=!o&&Buffer.isBuffer(n)?n.toString():"\uFFFD";if(!c.startsWith("\uFEFF")&&!c.includes("\uFFFD"))return{text:c,encoding:"utf-8"};try{
return{text:new TextDecoder(o,{fatal:!0}).decode(n),encoding:o??"utf-8"}}catch{const a=Buffer.from(n).toString("latin1").replace(/[\x80-\x9f]/g,_=>i.charAt(_.charCodeAt(0)-128));return o||a.startsWith(
"\xEF\xBB\xBF")||s.test(a)?void 0:{text:a,encoding:"windows-1252"}}}function u(n){const o=l(n)?.text;if(!(o===void 0||o.includes("\0")))return o.includes("\r")?o.replace(/\r*\n|\r/g,`
`):o}function f(n,o){const{text:c="",encoding:a="utf-8"}=l(n)??{},O=([239,254,255].includes(n[0]??0)&&a!=="windows-1252"?"\uFEFF":"")+o.replaceAll(`
`,/\r\n?|\n/.exec(c)?.[0]??`
`);if(a==="utf-16le")return Buffer.from(O,"utf16le");if(a==="utf-16be")return Buffer.from(O,"utf16le").swap16();if(a==="utf-8")return Buffer.from(O);const I=Buffer.from(O.replace(/[Œ-™]/g,w=>String.
fromCharCode(128+i.indexOf(w))),"latin1");return u(I)===o?I:Buffer.from(O)}}),41300:((C,g,e)=>{e.d(g,{$f:()=>r,$t:()=>c,Np:()=>o,Sz:()=>f,d$:()=>s,oC:()=>i,ub:()=>n,yB:()=>l});var t=e(42047),d=e(15330),
p=e(95305);const i=["CRITICAL","HIGH","MEDIUM","LOW"],s=["critical","high","medium","low"],r=t.Ikc({id:t.YjP(),severity:t.k5n(i),type:t.YjP(),summary:t.YjP(),detail:t.YjP(),file_line:t.YjP(),proof:t.YjP(),
suggested_fix:t.YjP(),reviewer:t.YjP(),timestamp:t.YjP(),rule:t.YjP(),fingerprint:t.YjP(),waiver:t.Ikc({by:t.YjP(),decision:t.YjP(),reason:t.YjP()}).optional()}),l=t.Ikc({rule:t.YjP(),severity:t.k5n(i),
summary:t.YjP(),fix:t.YjP(),detail:t.YjP().optional(),path:t.YjP().optional(),line:t.Whr().min(1).optional(),proof:t.YjP().optional(),context:t.YjP().optional()});function u(){const a=new Map;return _=>{
const O=a.get(_)??0;return a.set(_,O+1),(0,p.b)(`${_}${O}`)}}function f(a,_,O){const I=new Date().toISOString(),[w,M]=[u(),u()];return a.map(({rule:D,severity:y,summary:W,fix:k,detail:T="",path:R="",line:P=1,
proof:v="",context:A=""})=>{const B=JSON.stringify([D,R,v.trim()||W]);return{id:`F-${M(B+A).slice(0,12)}`,severity:y,type:_,summary:(0,d.xv)(W,300),detail:(0,d.xv)(T,2e3),file_line:R&&`${R}:${P}`,proof:(0,d.
xv)(v.trim(),300),suggested_fix:(0,d.xv)(k,600),reviewer:O,timestamp:I,rule:D,fingerprint:w(B).slice(0,16)}})}function n(a,_){return a.filter(({severity:O,waiver:I})=>!I&&i.indexOf(O)<=s.indexOf(_))}function o(a){
return a.toSorted((_,O)=>i.indexOf(_.severity)-i.indexOf(O.severity))}function c({file_line:a}){const _=a.lastIndexOf(":");return _>0?{path:a.slice(0,_),line:Number(a.slice(_+1))}:void 0}}),13749:((C,g,e)=>{
e.d(g,{Lp:()=>t,vC:()=>p,w7:()=>d});function t(i){const s=new Map,r=new Map([...i.keys()].map(n=>[n,[]]));for(const[n,o]of i){const c=[...new Set(o)].filter(a=>i.has(a));s.set(n,c.length);for(const a of c)
r.get(a)?.push(n)}const l=n=>{const o=(s.get(n)??0)-1;return s.set(n,o),o===0},u=[];let f=[...i.keys()].filter(n=>s.get(n)===0);for(;f.length>0;)u.push(f),f=f.flatMap(n=>r.get(n)??[]).filter(l);return u}
function d(i){const s=new Set(t(i).flat()),r=n=>i.has(n)&&!s.has(n),l=new Set;let u=[...i.keys()].find(r);for(;u!==void 0&&!l.has(u);)l.add(u),u=i.get(u)?.find(r);if(u===void 0)return;const f=[...l];return[
...f.slice(f.indexOf(u)),u]}function p(i,s){const r=new Map,l=n=>n===void 0?0:r.get(n)?.weight??0,u=n=>[...n].reduce((o,c)=>l(c)>l(o)?c:o,void 0);for(const n of t(i).flat()){const o=u(i.get(n)??[]);r.
set(n,{weight:l(o)+s(n),previous:o})}const f=[];for(let n=u(r.keys());n!==void 0;n=r.get(n)?.previous)f.push(n);return f.reverse()}}),90081:((C,g,e)=>{e.d(g,{$:()=>t,m:()=>d});function t(p,i){const s=new Map;
for(const r of p){const l=i(r),u=s.get(l);u?u.push(r):s.set(l,[r])}return s}function d(p){const i=new Map;for(const s of p)i.set(s,(i.get(s)??0)+1);return i}}),56405:((C,g,e)=>{e.d(g,{S:()=>p,b:()=>i});
var t=e(15330),d=e(48522);function p(s,r,l){const u=l.find(f=>String(f)===r.toLowerCase());if(u!==void 0)return u;throw new d.gn("bad-input",`${s} is ${(0,t.aY)(r)}.`,`Give one of: ${l.join(", ")}.`)}
function i(s,r){const[,l]=/^#?([1-9]\d{0,8})$/.exec(r.trim())??[];if(l)return Number(l);throw new d.gn("bad-input",`${s} is ${(0,t.aY)(r)}, which is not a ticket number.`,"Give a number, such as 12.")}}),
87979:((C,g,e)=>{e.d(g,{q:()=>t});function t(d){try{return JSON.parse(d)}catch{return}}}),67715:((C,g,e)=>{e.d(g,{$5:()=>w,$y:()=>l,FP:()=>y,Tc:()=>k,Us:()=>o,gO:()=>u,nT:()=>f,nn:()=>D,oH:()=>c,td:()=>a,
uF:()=>n,wT:()=>W});var t=e(15330),d=e(91446),p=e(41300),i=e(35604),s=e(83056),r=e(92677);function l({decided:T}){return T!==void 0&&(0,s.kW)(T)}function u({decided:T}){return T?.decision==="dismiss"||
T?.decision==="reject"}function f(T){return!T.fixed&&!l(T)}function n({fixed:T,triage:R,decided:P}){return!T&&(P?P.decision==="defer":R==="defer")}function o(T,R){return!f(T)||T.triage==="defer"?!1:T.
triage==="decision-needed"||p.oC.indexOf(T.severity)<=p.d$.indexOf(R)}function c(T,R){return T.map(P=>{const v=(0,d.g2)(P,R);return v?{...P,decided:{decision:v.decision,reason:v.reason,by:v.by}}:P})}function a(T,R){
const P=v=>o(v,R)?0:f(v)?1:v.fixed?3:2;return T.toSorted((v,A)=>P(v)-P(A)||p.oC.indexOf(v.severity)-p.oC.indexOf(A.severity))}const _=32e3,O=1e3;function I(T,R){const{detail:P,suggested_fix:v,decided:A}=T;
return{...T,detail:(0,t.xv)(P,R),suggested_fix:(0,t.xv)(v,R),decided:A&&{...A,reason:(0,t.xv)(A.reason,R)}}}function w(T){const{failOn:R}=T,P=L=>(0,i.Pe)("epic-review",{ticket:1,record:L},"").length<=
_,v=L=>({...T,seen:T.seen.slice(0,O),findings:a(T.findings,R).map($=>I($,L))}),A=v(600);if(P(A))return A;const B=v(100);for(;!P(B);){const L=B.findings.pop();(!L||f(L))&&(B.seen=[]),L&&o(L,R)&&B.overflow++}
return B}const M="<!-- epicline:part -->";function D({walkthrough:T,scorecard:R,coverage:P}){return[T,R,P].join(`

${M}

`).trim()}function y(T){const R=(0,i.rR)(T).split(new RegExp(`^${M}\r?$`,"m")),[P="",v="",A=""]=R.map(B=>B.trim());return{walkthrough:P,scorecard:v,coverage:A}}function W(T){const[R]=(0,r.h$)(T,"epic-\
review");return R&&y(R.comment.body).walkthrough||void 0}function k(T){return(0,r.h$)(T,"epic-review")[0]?.record.findings??[]}}),93024:((C,g,e)=>{e.d(g,{K:()=>t});const t=["feature","bug","task","spi\
ke"]}),43931:((C,g,e)=>{e.d(g,{b:()=>t});function t(d){return d instanceof Error?d.message:String(d)}}),54575:((C,g,e)=>{e.d(g,{L:()=>d,q:()=>p});var t=e(43931);function d(i){return Array.isArray(i)?i.
map(d):i===null||typeof i!="object"?i??void 0:Object.fromEntries(Object.entries(i).map(([s,r])=>[s,d(r)]))}function p(i){try{return{value:d(i.toJS())}}catch(s){const r=s instanceof RangeError||String(
s).includes("Excessive alias count"),l=(0,t.b)(s);return{faults:[r?"its YAML aliases expand too far; write the values out":l]}}}}),73181:((C,g,e)=>{e.d(g,{No:()=>ee,EJ:()=>I,FG:()=>V,hr:()=>O,A9:()=>H,
c2:()=>F,hE:()=>Z});var t=e(78063),d=e(81127),p=e(53654),i=e(15330),s=e(82390),r=e(48007),l=e(44602);const u={halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approva\
l",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"\
blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} \
merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"grey",rank:5}},f=30,n=60,o=10,c=20,a=({title:h})=>(0,i.mG)((0,i.xv)(h,80));function _({stories:h}){const m=h.filter(({stage:E})=>E!==
"dropped");return[m.filter(({stage:E})=>E==="done").length,m.length]}function O(h){const[m,E]=_(h),j=E===0?0:Math.floor(c*m/E);return"\u2588".repeat(j).padEnd(c,"\u2591")}function I({cost:h,tokens:m,seconds:E}){
return[h>0&&`${h.toFixed(2)} USD`,m>0&&`${m.toLocaleString("en")} tokens`,E>0&&`${E<120?`${Math.ceil(E)} s`:`${Math.round(E/60)} min`} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function w(h){
const[m,E]=_(h),j=`Spent: ${I(h.spend)}`;return E===0?j:`\`${O(h)}\` **${m} of ${(0,r.U9)(E,"Story","Stories")} merged** \xB7 ${j}`}function M({halts:h,stories:m}){return[...h.map(({ticket:E,reason_code:j,
message:U,required_action:S})=>`#${E} ${(0,i.aY)(j)}: ${(0,i.mG)((0,i.xv)(U,240).replaceAll("`",""))} **${(0,i.mG)((0,i.xv)(S,160).replaceAll("`",""))}**`),...m.flatMap(({number:E,awaits_approval:j})=>j?
`#${j} needs \`/sprint-approve\`${j===E?"":`, and holds #${E}`}.`:[])]}function D(h,m){const E=`${m}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return h.running.map(({ticket:j,work:U,attempt:S,
local:K})=>{const x=a(h.stories.find(({number:q})=>q===j)??h);return`#${j} ${x}: ${U}, ${K?"on the command line":`in the run [${S}](${E})`}`})}function y(h,m){return h.length<=m?h:h.toSorted((E,j)=>u[E.
stage].rank-u[j.stage].rank).slice(0,m)}function W({stories:h}){const m=y(h,f).map(({number:E,title:j,blocked_by:U,stage:S})=>({id:String(E),label:`#${E} ${j}`,after:U.map(String),colour:u[S].colour}));
return(0,r.Bv)((0,l.J)(m),h.length>f&&`The graph shows the ${f} Stories that are nearest to being worked on.`)}function k({epic:h,stories:m}){const E=y(m,n).map(S=>[`#${S.number} ${a(S)}`,u[S.stage].text,
`${S.tasks_built}/${S.tasks}`,S.pull_request?`#${S.pull_request}`:""]),j=(0,r.tp)(["Story","State","Tasks","Pull request"],E);if(m.length<=f)return j;const U=m.length>n&&`\`epicline status --epic ${h}\
\` lists the other ${m.length-n}.`;return(0,r.Bv)("<details><summary>Stories</summary>",j,U,"</details>")}function T(h,m){const{next:E,release_url:j}=h;return(0,r.Bv)("## Status",w(h),`**Next:** ${E}${j?
` [See the release](${j}).`:""}`,(0,r.uW)("Stuck",(0,r.p_)((0,s.T)(o,M(h)))),(0,r.uW)("Running",(0,r.p_)((0,s.T)(o,D(h,m)))),W(h),k(h))}function R(h){const m=h.map(E=>[`#${E.epic} ${a(E)}`,`\`${O(E)}\`\
 ${_(E).join("/")}`,I(E.spend),E.next]);return(0,r.tp)(["Epic","Stories merged","Spent","Next"],m)||"There is no open Epic."}var P=e(20340),v=e(8024),A=e(33114),B=e(6121),L=e(92677),$=e(81601),b=e(29320),
N=e(73010);function Y({reason_code:h,required_action:m},E=""){return h==="gate-failed"&&m.includes("/sprint-triage")?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and\
 comment \`/sprint-resume\`${E}.`:h==="merge-refused"?"Mend the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${E}.`}function z(h,m){
const E=m.find(K=>K.stage==="halted");if(E)return`#${E.story.number} has stopped (\`${E.halt.reason_code}\`). ${Y(E.halt," there")}`;const j=m.find(K=>K.stage==="approval");if(j)return`Read ${(0,L.Po)(
j.task)}, and comment \`/sprint-approve\` there to let it be built.`;const U=m.filter(K=>!(0,N.Is)(K)),S=U.filter(({stage:K})=>K!=="waiting");return S.some(({story:K})=>(0,b.cq)(h,K))?"Nothing: the St\
ories are being built.":S.length>0?"The Stories that were asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${U[0]?.story.number} and every other open Story wai\
t for a blocker. Close or unlink the blockers that will not merge.`}function X(h,m){switch(m.stage){case"new":return m.exported?"The plan is in Notion. To build it here, run `plan` with the destinatio\
n `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"pending":return m.next;case"planned":return m.stories.some(({stage:E})=>E===
"done")?"Comment `/sprint-execute` to build the other Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return z(h,m.stories);case"built":return"\
No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return m.queued?
`Nothing: #${m.pull.number} is in the merge queue. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${m.pull.number}, and approve its waiting workflow runs if it has any. Merge it, \
or comment \`/sprint-approve\`, to release ${(0,$.do)(m.version)}.`;case"approved":return`Nothing: #${m.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothi\
ng: ${(0,$.do)(m.version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${m.halt.reason_code}\`). ${Y(m.halt)}`;case"\
closed":return"Nothing: the Epic was closed without a release. Reopen it to go on."}}function V(h){const{step:m,gate:E}=h,j=(0,v.SM)(h);return j?{retro:"the retro",fix:"adding Stories for findings"}[j]:
m==="gate"?`gate ${E}`:m==="verify"?`gate ${E} and the review`:{plan:"planning",execute:"building",close:"closing"}[m]}function G({ledger:h},{story:m,stage:E}){return E==="ready"&&h.attempts.some(({ticket:j})=>j===
m.number)?"building":E}function J(h){const{ticket:m,id:E,started:j,local:U}=h;return{ticket:m,work:V(h),attempt:E,started:j,local:U}}function F(h,m=(0,A.Z)(h)){const{epic:E,ledger:j}=h,U=(0,L.aB)(E,"r\
elease").at(-1)?.version||null,S=new Map(m.stories.map(({story:x})=>[x.id,x.number])),K=(0,P.vC)(E);return{epic:E.number,title:E.title,stage:m.stage,next:X(E,m),stories:m.stories.map(x=>({number:x.story.
number,key:x.story.key,title:x.story.title,stage:K.includes(x.story)?"done":G(h,x),tasks:(0,L.a4)(x.story).length,tasks_built:x.built.length,pull_request:x.pull??null,awaits_approval:x.stage==="approv\
al"?(0,L.v1)(x.task).number:null,blocked_by:x.story.blockers.flatMap(({id:q})=>S.get(q)??[])})),running:j.attempts.map(J),spend:(0,B.g2)(E),halts:[...m.stage==="halted"?[{...m.halt,ticket:E.number,story:null}]:
[],...m.stories.flatMap(x=>x.stage==="halted"?[{...x.halt,ticket:x.story.number,story:x.story.key}]:[])],version:U,pull_request:"pull"in m?m.pull.number:null,release_url:U?j.released??null:null}}function H({
connection:h},m){return T(m,(0,t.Ek)(h))}async function Z(h){const m=[];for(const{number:E}of await(0,p.XL)(h))m.push(F(await(0,d.N)(h,E)));return m}const Q=6e4;async function ee(h,m,E){const j=K=>E.toLowerCase().
split(/[\s-]+/).includes(K),U=m&&!j("all")?F(m):{epics:await Z(h)};if(!j("json"))return"epics"in U?R(U.epics):H(h,U);const S=[JSON.stringify(U,null,2),JSON.stringify(U)].find(({length:K})=>K<=Q);return S?
(0,i.EU)(S,"json"):"That is more than a comment holds. `epicline status --json` prints it."}}),8985:((C,g,e)=>{e.d(g,{L:()=>p});var t=e(48522),d=e(22509);async function p(i,s){const{step:r}=s,l=c=>({halt:(0,t.
y9)(c,r)}),u=await(i.name==="publish"?(0,d.nd)(i,r,s.result):s.work()).catch(l);if(i.name==="work"){const c=await(0,d._t)(i.folder,r,u);return{summary:u.result===void 0?"":`The work of \`${r}\` is hand\
ed to its publisher.`,halt:u.halt,handOff:{folder:i.folder,digest:c}}}const{result:f}=u,n=f===void 0?{summary:""}:await s.publish({...u,result:f}).catch(c=>({summary:"",...l(c)})),o=n.halt??u.halt;return o&&
await s.report(o),{...n,halt:o}}}),22509:((C,g,e)=>{e.d(g,{_t:()=>a,hK:()=>_,nd:()=>I});var t=e(51455),d=e.n(t),p=e(76760),i=e.n(p),s=e(42047),r=e(95305),l=e(23056),u=e(48522),f=e(61292),n=e(87979);const o={
name:"hand-off.json",maxMegabytes:10},c={name:"commits.bundle",maxMegabytes:200};async function a(w,M,D){const{result:y,bundle:W,halt:k}=D,T=JSON.stringify({v:1,step:M,result:y,halt:k,bundle:W&&(0,r.b)(
W)});await(0,t.mkdir)(w,{recursive:!0});for(const[{name:R},P]of[[o,T],[c,W]])await(0,t.rm)((0,p.join)(w,R),{force:!0}),P&&await(0,t.writeFile)((0,p.join)(w,R),P);return(0,r.b)(T)}function _(w){return new u.
gn("bad-hand-off",`The hand-off was refused: ${w}.`,"Run the step again.")}async function O(w,{name:M,maxMegabytes:D},y){const W=(0,p.join)(w,M),k=await(0,t.lstat)(W).catch(()=>{});if(!k?.isFile())throw _(
`${M} is missing or is not a plain file`);if(k.size>D*2**20)throw _(`${M} is larger than ${D} MB`);const T=await(0,t.readFile)(W);if((0,r.b)(T)!==y)throw _(`${M} is not the file that the work job wrot\
e`);return T}async function I(w,M,D){const y=s.rej({v:s.euz(1),step:s.euz(M),result:D.optional(),halt:f.P.optional(),bundle:s.YjP().optional()}).refine(R=>R.result??R.halt,"it holds neither a result n\
or a halt"),{data:W,error:k}=y.safeParse((0,n.q)((await O(w.folder,o,w.digest)).toString()));if(k)throw _((0,l.OC)(k.issues.map(l.n6)));const T=W.bundle===void 0?void 0:await O(w.folder,c,W.bundle);return{
result:W.result,halt:W.halt,bundle:T}}}),72547:((C,g,e)=>{e.d(g,{Fr:()=>r,JQ:()=>l,qA:()=>s});var t=e(14006),d=e.n(t),p=e(95090),i=e(81076);function s({docs:u}){const f=d()(u.reference,{dot:!0,nocase:!0,
ignore:"**/node_modules/**"});return n=>f(n)}async function r(u,f,n){const o=[];for(const c of(await(0,p.u)(u,f)).filter(n)){const a=await u.readFile(f,c),_=a&&(0,i.D4)(a);_&&o.push({path:c,text:_})}return o}
function l(u,f,n){return r(u,f,s(n))}}),64844:((C,g,e)=>{e.d(g,{O:()=>n,h:()=>o});var t=e(76760),d=e.n(t),p=e(95090),i=e(48007),s=e(15330),r=e(91245);const l=5,u=15,f=400;function n({docs:c},a){return t.
posix.join(c.epics,String(a),"retro.md")}async function o(c,a,_){const O=new p.P(c,a),I=D=>Number(D.split("/").at(-2)),w=(await O.paths()).filter(D=>D.endsWith("/retro.md")&&D===n(_,I(D))).sort((D,y)=>I(
y)-I(D)).slice(0,l),M=[...(await O.read(w)).values()].flatMap(D=>(0,r.DE)(D,/^refinements$/i)).map(({text:D})=>(0,s.xv)(D,f));return(0,i.p_)([...new Set(M)].slice(0,u))}}),64377:((C,g,e)=>{e.d(g,{w$:()=>p});
var t=e(43759),d=e(42047);function p(l){return t.G1(d.You,l)}function i(l){return core._isoDate(ZodISODate,l)}function s(l){return core._isoTime(ZodISOTime,l)}function r(l){return core._isoDuration(ZodISODuration,
l)}})};
