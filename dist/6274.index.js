export const id=6274,ids=[6274,4160,7715],modules={9428:((w,P,t)=>{t.d(P,{y:()=>e});var n=t(57264),a=t(77469),g=t(21416),r=t(96584),c=t(78063),o=t(48522),s=t(69304),d=t(36982),m=t(65902);function e(){
const i=(0,d._Z)("token");if(!i)throw new o.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const h=(0,c.Ng)(i,process.env.GITHUB_REPOSITORY??
""),_=(0,g.U)((0,d._Z)("checks-env")??"");[...Object.values(_),...(0,a.V)((0,d._Z)("agent-key"))].filter(s.s7).forEach(n.setSecret);const p=process.env.GITHUB_RUN_ID;return{github:new r.g(h),folder:(0,d.
Gl)(),ownsWorkspace:!0,agentKey:(0,d._Z)("agent-key"),checksEnv:_,dryRun:(0,d.tc)("dry-run"),link:p?`${(0,c.Ek)(h)}/actions/runs/${p}`:void 0,log:m.Rm}}}),62535:((w,P,t)=>{t.d(P,{W:()=>e,j:()=>m});var n=t(
80533),a=t(42047),g=t(49567),r=t(66645);const c=a.Ikc({full_name:a.YjP()}).nullish(),o=a.Ikc({sha:a.YjP(),ref:a.YjP(),repo:c}),s=i=>i.optional().catch(void 0),d=a.Ikc({issue:s(a.Ikc({number:a.aig(),pull_request:a.
L5J().optional()})),comment:s(r.X3),pull_request:s(a.Ikc({number:a.aig(),base:o,head:o})),merge_group:s(a.Ikc({base_sha:a.YjP(),head_sha:a.YjP()})),workflow_run:s(a.Ikc({id:a.aig(),head_sha:a.YjP(),head_branch:a.
YjP(),head_repository:c})),repository:s(a.Ikc({default_branch:a.YjP()})),before:s(a.YjP()),inputs:s(a.Ikc({command:a.YjP().nullish(),ticket:g.Yj().nullish()}))});function m(){return{...d.parse(n._.payload),
name:n._.eventName,actor:n._.actor,sha:n._.sha,run:n._.runId}}function e({name:i,pull_request:h,actor:_}){return i!=="pull_request"||!h?!1:_==="dependabot[bot]"||h.head.repo?.full_name!==h.base.repo?.
full_name}}),36982:((w,P,t)=>{t.d(P,{Gl:()=>p,_Z:()=>m,fY:()=>h,gW:()=>_,ij:()=>e,l5:()=>D,sZ:()=>T,tc:()=>i,zu:()=>R});var n=t(48161),a=t.n(n),g=t(76760),r=t.n(g),c=t(57264),o=t(35024),s=t(48522),d=t(
56405);function m(E){return c.getInput(E)||void 0}function e(E,I){const M=m(E);return M===void 0?void 0:(0,d.S)(`The input \`${E}\``,M,I)}function i(E){return e(E,["true","false"])==="true"}function h(E,I){
const M=m(E),y=M===void 0?I:(0,d.b)(`The input \`${E}\``,M);if(y!==void 0)return y;throw new s.gn("missing-ticket",`The input \`${E}\` is empty, and the event names no ticket.`,`Set \`${E}\` to a numbe\
r.`)}function _(){const E=m("attempt");return E===void 0?void 0:(0,o.FG)(E)}function p(){return process.env.GITHUB_WORKSPACE||process.cwd()}function D(E){return(0,g.join)(process.env.RUNNER_TEMP||(0,n.
tmpdir)(),E)}function R(){return e("phase",["all","work","publish"])??"all"}function T(){const E=R();if(E==="all")return{name:E};const I=(0,g.resolve)(p(),m("hand-off")??D("epicline-hand-off"));if(E===
"work")return{name:E,folder:I};const M=m("hand-off-digest");if(M)return{name:E,folder:I,digest:M};throw new s.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output \
of that name.")}}),9495:((w,P,t)=>{t.r(P),t.d(P,{run:()=>R});var n=t(80533),a=t(25426),g=t(53654),r=t(88441),c=t(48007),o=t(80144),s=t(48522),d=t(56405),m=t(81601),e=t(9428),i=t(62535),h=t(36982);function _({
inputs:T,actor:E,run:I}){const M=T?.command?.trim(),y=M&&(0,o.RM)(`/sprint-${M.replace(/^\/?sprint-/i,"")}`);if(y){if(!T?.ticket)throw new s.gn("missing-ticket","The command has no `ticket`.","Give th\
e number of the Epic, Story, Task or pull request.");return{command:y,ticket:(0,d.b)("The input `ticket`",T.ticket),by:E,source:`run-${I}`}}}async function p(T,{issue:E,pull_request:I}){const M=I?(0,m.
xs)(I.head.ref):E&&await(0,g.z8)(T.github,E.number);return M===void 0?[]:[M]}function D(T,E){const I=new Map(E.map(M=>[[M.job,M.ticket,M.source].join(),M]));return{epics:JSON.stringify(T),errands:JSON.
stringify([...I.values()])}}async function R(){const T=(0,e.y)(),E=(0,i.j)(),I=E.comment??a.FS.safeParse(n._.payload.comment).data,M=I?(0,r.fromComment)(I):_(E);if(M){const O=await(0,r.recordCommand)(
T,M,(0,h.ij)("scope",["all","review"])),{epic:j,errand:$}=O.data??{};return{...O,outputs:D(j?[j]:[],$?[$]:[])}}const{epics:y,errands:U}=E.issue??E.pull_request?{epics:I?[]:await p(T,E),errands:[]}:await(0,r.
sweepWithErrands)(T);return{summary:`${(0,c.U9)(y.length,"Epic")} to advance.`,outputs:D(y,U)}}}),71432:((w,P,t)=>{t.d(P,{R:()=>e});var n=t(51455),a=t.n(n),g=t(76760),r=t.n(g),c=t(58106),o=t(91888),s=t(
68010);const d="120000";async function m(i){const h=await(0,n.realpath)(i.folder);for(const _ of await i.list(["ls-files","-z","--stage"])){if(!_.startsWith(d))continue;const p=(0,g.join)(h,_.slice(_.
indexOf("	")+1));if((await(0,n.realpath)(p).catch(()=>"")).startsWith(h+g.sep))continue;const D=await(0,n.readlink)(p);await(0,n.rm)(p),await(0,n.writeFile)(p,D)}}function e({git:i,config:h,key:_,trusted:p,
head:D},R){const T=E=>(0,c.BA)(i,D,async I=>{await m(I);const M=new s.g(h,_,E?.folder),y=await R(M,I.folder);return M.fallBackOnReviewer()?R(M,I.folder):y});return(0,o.XY)(h).includes("command")?(0,c.
e6)(i,p,T):T()}}),21416:((w,P,t)=>{t.d(P,{J:()=>d,U:()=>s});var n=t(48522),a=t(83823),g=t(69304);const r=30,c=8e3,o=127;function s(m){return Object.fromEntries(m.split(/\r?\n/).flatMap((e,i)=>{if(/^\s*(#|$)/.
test(e))return[];const[,h,_=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(e)??[];if(h)return[[h,_]];throw new n.gn("bad-input",`Line ${i+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function d(m,e,i){
const h=Object.fromEntries(Object.entries(m.env).map(([p,D])=>[p,String(D)])),_=(0,g.Qc)({CI:"true",...h,...i});for(const{name:p,command:D,prelude:R=""}of m.commands){const T=["-e","-o","pipefail","-c",
`exec 2>&1
${R}
${D}`],{failure:E,code:I,stdout:M}=await(0,a.w)("bash",T,{cwd:e,env:_,timeoutMinutes:m.timeoutMinutes??r,spareDaemons:!0});if(E){const y=(0,g.dK)(M,Object.values(i)).slice(-c);return{check:p,missing:I===
o,summary:`The ${p} check (\`${D}\`) ${E}.`,output:y}}}}}),90651:((w,P,t)=>{t.d(P,{q:()=>c,y:()=>g});var n=t(42047),a=t(28881);async function g(o){const s=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,d=n.Ikc({defaultBranchRef:n.Ikc({name:n.YjP(),target:n.Ikc({oid:n.YjP()})})}),{defaultBranchRef:m}=await o.queryRepository(s,{},d,"contents: read");return{name:m.name,head:m.target.oid}}const r=n.
Ikc({type:n.YjP(),parameters:n.g1P(n.YjP(),n.L5J()).nullish()});function c(o,s){const d={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:n.YOg(r)};return o.readPages({...d,parameters:{
branch:s}}).catch(m=>{if((0,a.vu)(m,403,404))return[];throw m})}}),44602:((w,P,t)=>{t.d(P,{J:()=>c});var n=t(15330);const a={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke\
:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},g=60;function r(o){return(0,n.xv)((0,n.TN)(o),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,
s=>`#${s.codePointAt(0)};`)}function c(o){if(o.length===0||o.length>g)return"";const s=new Map(o.map((e,i)=>[e.id,`n${i}`])),d=o.flatMap((e,i)=>[`n${i}["${r(e.label)}"]:::${e.colour??"grey"}`,...e.after.
filter(h=>s.has(h)).map(h=>`${s.get(h)} --> n${i}`)]),m=Object.entries(a).map(([e,i])=>`classDef ${e} ${i}`);return["```mermaid","flowchart LR",...d,...m,"```"].join(`
`)}}),35024:((w,P,t)=>{t.d(P,{FG:()=>h,JH:()=>d,Ye:()=>c,ZS:()=>e,c4:()=>i,kl:()=>s,ng:()=>o});var n=t(42047),a=t(64377),g=t(48522),r=t(87979);const c=n.YjP().regex(/^[0-9a-f]{40}$/),o=n.Whr().positive(),
s=n.YjP().regex(/^[a-z0-9-]{1,60}$/),d=[1,2,3,4],e=n.Ikc({step:n.k5n(["plan","execute","verify","gate","close"]),ticket:o,subject:n.YjP(),epoch:n.Whr(),gate:n.euz(d).optional(),base:c.optional(),head:c.
optional()}).extend({v:n.euz(1),id:s,epic:o,merge:c.optional(),keys:n.YjP().optional(),tries:n.Whr(),started:a.w$(),local:n.zMY()});function i(_,p){return _.step===p.step&&_.ticket===p.ticket&&_.subject===
p.subject}function h(_){const p=e.safeParse((0,r.q)(_)).data;if(p)return p;throw new g.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empt\
y when you start the workflow by hand.")}}),95305:((w,P,t)=>{t.d(P,{b:()=>g});var n=t(77598),a=t.n(n);function g(r){return(0,n.createHash)("sha256").update(r).digest("hex")}}),81076:((w,P,t)=>{t.d(P,{
D4:()=>d,PH:()=>a,QL:()=>g,gZ:()=>n,sx:()=>m});const n=1e7,a="the file is over 10 MB, which is too large to read; split it",g="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",r="\
\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",c=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;
function o({0:e,1:i,2:h,3:_}){if(e===255&&i===254||e&&i===0&&_===0)return"utf-16le";if(e===254&&i===255||i&&e===0&&h===0)return"utf-16be"}function s(e){const i=o(e),h=!i&&Buffer.isBuffer(e)?e.toString():
"\uFFFD";if(!h.startsWith("\uFEFF")&&!h.includes("\uFFFD"))return{text:h,encoding:"utf-8"};try{return{text:new TextDecoder(i,{fatal:!0}).decode(e),encoding:i??"utf-8"}}catch{const _=Buffer.from(e).toString(
"latin1").replace(/[\x80-\x9f]/g,p=>r.charAt(p.charCodeAt(0)-128));return i||_.startsWith("\xEF\xBB\xBF")||c.test(_)?void 0:{text:_,encoding:"windows-1252"}}}function d(e){const i=s(e)?.text;if(!(i===
void 0||i.includes("\0")))return i.includes("\r")?i.replace(/\r*\n|\r/g,`
`):i}function m(e,i){const{text:h="",encoding:_="utf-8"}=s(e)??{},D=([239,254,255].includes(e[0]??0)&&_!=="windows-1252"?"\uFEFF":"")+i.replaceAll(`
`,/\r\n?|\n/.exec(h)?.[0]??`
`);if(_==="utf-16le")return Buffer.from(D,"utf16le");if(_==="utf-16be")return Buffer.from(D,"utf16le").swap16();if(_==="utf-8")return Buffer.from(D);const R=Buffer.from(D.replace(/[Œ-™]/g,T=>String.
fromCharCode(128+r.indexOf(T))),"latin1");return d(R)===i?R:Buffer.from(D)}}),41300:((w,P,t)=>{t.d(P,{$f:()=>o,$t:()=>h,Np:()=>i,Sz:()=>m,d$:()=>c,oC:()=>r,ub:()=>e,yB:()=>s});var n=t(42047),a=t(15330),
g=t(95305);const r=["CRITICAL","HIGH","MEDIUM","LOW"],c=["critical","high","medium","low"],o=n.Ikc({id:n.YjP(),severity:n.k5n(r),type:n.YjP(),summary:n.YjP(),detail:n.YjP(),file_line:n.YjP(),proof:n.YjP(),
suggested_fix:n.YjP(),reviewer:n.YjP(),timestamp:n.YjP(),rule:n.YjP(),fingerprint:n.YjP(),waiver:n.Ikc({by:n.YjP(),decision:n.YjP(),reason:n.YjP()}).optional()}),s=n.Ikc({rule:n.YjP(),severity:n.k5n(r),
summary:n.YjP(),fix:n.YjP(),detail:n.YjP().optional(),path:n.YjP().optional(),line:n.Whr().min(1).optional(),proof:n.YjP().optional(),context:n.YjP().optional()});function d(){const _=new Map;return p=>{
const D=_.get(p)??0;return _.set(p,D+1),(0,g.b)(`${p}${D}`)}}function m(_,p,D){const R=new Date().toISOString(),[T,E]=[d(),d()];return _.map(({rule:I,severity:M,summary:y,fix:U,detail:O="",path:j="",line:$=1,
proof:A="",context:x=""})=>{const K=JSON.stringify([I,j,A.trim()||y]);return{id:`F-${E(K+x).slice(0,12)}`,severity:M,type:p,summary:(0,a.xv)(y,300),detail:(0,a.xv)(O,2e3),file_line:j&&`${j}:${$}`,proof:(0,a.
xv)(A.trim(),300),suggested_fix:(0,a.xv)(U,600),reviewer:D,timestamp:R,rule:I,fingerprint:T(K).slice(0,16)}})}function e(_,p){return _.filter(({severity:D,waiver:R})=>!R&&r.indexOf(D)<=c.indexOf(p))}function i(_){
return _.toSorted((p,D)=>r.indexOf(p.severity)-r.indexOf(D.severity))}function h({file_line:_}){const p=_.lastIndexOf(":");return p>0?{path:_.slice(0,p),line:Number(_.slice(p+1))}:void 0}}),13749:((w,P,t)=>{
t.d(P,{Lp:()=>n,vC:()=>g,w7:()=>a});function n(r){const c=new Map,o=new Map([...r.keys()].map(e=>[e,[]]));for(const[e,i]of r){const h=[...new Set(i)].filter(_=>r.has(_));c.set(e,h.length);for(const _ of h)
o.get(_)?.push(e)}const s=e=>{const i=(c.get(e)??0)-1;return c.set(e,i),i===0},d=[];let m=[...r.keys()].filter(e=>c.get(e)===0);for(;m.length>0;)d.push(m),m=m.flatMap(e=>o.get(e)??[]).filter(s);return d}
function a(r){const c=new Set(n(r).flat()),o=e=>r.has(e)&&!c.has(e),s=new Set;let d=[...r.keys()].find(o);for(;d!==void 0&&!s.has(d);)s.add(d),d=r.get(d)?.find(o);if(d===void 0)return;const m=[...s];return[
...m.slice(m.indexOf(d)),d]}function g(r,c){const o=new Map,s=e=>e===void 0?0:o.get(e)?.weight??0,d=e=>[...e].reduce((i,h)=>s(h)>s(i)?h:i,void 0);for(const e of n(r).flat()){const i=d(r.get(e)??[]);o.
set(e,{weight:s(i)+c(e),previous:i})}const m=[];for(let e=d(o.keys());e!==void 0;e=o.get(e)?.previous)m.push(e);return m.reverse()}}),90081:((w,P,t)=>{t.d(P,{$:()=>n,m:()=>a});function n(g,r){const c=new Map;
for(const o of g){const s=r(o),d=c.get(s);d?d.push(o):c.set(s,[o])}return c}function a(g){const r=new Map;for(const c of g)r.set(c,(r.get(c)??0)+1);return r}}),56405:((w,P,t)=>{t.d(P,{S:()=>g,b:()=>r});
var n=t(15330),a=t(48522);function g(c,o,s){const d=s.find(m=>String(m)===o.toLowerCase());if(d!==void 0)return d;throw new a.gn("bad-input",`${c} is ${(0,n.aY)(o)}.`,`Give one of: ${s.join(", ")}.`)}
function r(c,o){const[,s]=/^#?([1-9]\d{0,8})$/.exec(o.trim())??[];if(s)return Number(s);throw new a.gn("bad-input",`${c} is ${(0,n.aY)(o)}, which is not a ticket number.`,"Give a number, such as 12.")}}),
87979:((w,P,t)=>{t.d(P,{q:()=>n});function n(a){try{return JSON.parse(a)}catch{return}}}),67715:((w,P,t)=>{t.d(P,{$5:()=>T,$y:()=>s,FP:()=>M,Tc:()=>U,Us:()=>i,gO:()=>d,nT:()=>m,nn:()=>I,oH:()=>h,td:()=>_,
uF:()=>e,wT:()=>y});var n=t(15330),a=t(91446),g=t(41300),r=t(35604),c=t(83056),o=t(92677);function s({decided:O}){return O!==void 0&&(0,c.kW)(O)}function d({decided:O}){return O?.decision==="dismiss"||
O?.decision==="reject"}function m(O){return!O.fixed&&!s(O)}function e({fixed:O,triage:j,decided:$}){return!O&&($?$.decision==="defer":j==="defer")}function i(O,j){return!m(O)||O.triage==="defer"?!1:O.
triage==="decision-needed"||g.oC.indexOf(O.severity)<=g.d$.indexOf(j)}function h(O,j){return O.map($=>{const A=(0,a.g2)($,j);return A?{...$,decided:{decision:A.decision,reason:A.reason,by:A.by}}:$})}function _(O,j){
const $=A=>i(A,j)?0:m(A)?1:A.fixed?3:2;return O.toSorted((A,x)=>$(A)-$(x)||g.oC.indexOf(A.severity)-g.oC.indexOf(x.severity))}const p=32e3,D=1e3;function R(O,j){const{detail:$,suggested_fix:A,decided:x}=O;
return{...O,detail:(0,n.xv)($,j),suggested_fix:(0,n.xv)(A,j),decided:x&&{...x,reason:(0,n.xv)(x.reason,j)}}}function T(O){const{failOn:j}=O,$=S=>(0,r.Pe)("epic-review",{ticket:1,record:S},"").length<=
p,A=S=>({...O,seen:O.seen.slice(0,D),findings:_(O.findings,j).map(k=>R(k,S))}),x=A(600);if($(x))return x;const K=A(100);for(;!$(K);){const S=K.findings.pop();(!S||m(S))&&(K.seen=[]),S&&i(S,j)&&K.overflow++}
return K}const E="<!-- epicline:part -->";function I({walkthrough:O,scorecard:j,coverage:$}){return[O,j,$].join(`

${E}

`).trim()}function M(O){const j=(0,r.rR)(O).split(new RegExp(`^${E}\r?$`,"m")),[$="",A="",x=""]=j.map(K=>K.trim());return{walkthrough:$,scorecard:A,coverage:x}}function y(O){const[j]=(0,o.h$)(O,"epic-\
review");return j&&M(j.comment.body).walkthrough||void 0}function U(O){return(0,o.h$)(O,"epic-review")[0]?.record.findings??[]}}),93024:((w,P,t)=>{t.d(P,{K:()=>n});const n=["feature","bug","task","spi\
ke"]}),43931:((w,P,t)=>{t.d(P,{b:()=>n});function n(a){return a instanceof Error?a.message:String(a)}}),54575:((w,P,t)=>{t.d(P,{L:()=>a,q:()=>g});var n=t(43931);function a(r){return Array.isArray(r)?r.
map(a):r===null||typeof r!="object"?r??void 0:Object.fromEntries(Object.entries(r).map(([c,o])=>[c,a(o)]))}function g(r){try{return{value:a(r.toJS())}}catch(c){const o=c instanceof RangeError||String(
c).includes("Excessive alias count"),s=(0,n.b)(c);return{faults:[o?"its YAML aliases expand too far; write the values out":s]}}}}),73181:((w,P,t)=>{t.d(P,{No:()=>tt,EJ:()=>R,FG:()=>F,hr:()=>D,A9:()=>G,
c2:()=>b,hE:()=>z});var n=t(78063),a=t(81127),g=t(53654),r=t(15330),c=t(82390),o=t(48007),s=t(44602);const d={halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approva\
l",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"\
blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} \
merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"grey",rank:5}},m=30,e=60,i=10,h=20,_=({title:f})=>(0,r.mG)((0,r.xv)(f,80));function p({stories:f}){const u=f.filter(({stage:l})=>l!==
"dropped");return[u.filter(({stage:l})=>l==="done").length,u.length]}function D(f){const[u,l]=p(f),v=l===0?0:Math.floor(h*u/l);return"\u2588".repeat(v).padEnd(h,"\u2591")}function R({cost:f,tokens:u,seconds:l}){
return[f>0&&`${f.toFixed(2)} USD`,u>0&&`${u.toLocaleString("en")} tokens`,l>0&&`${l<120?`${Math.ceil(l)} s`:`${Math.round(l/60)} min`} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function T(f){
const[u,l]=p(f),v=`Spent: ${R(f.spend)}`;return l===0?v:`\`${D(f)}\` **${u} of ${(0,o.U9)(l,"Story","Stories")} merged** \xB7 ${v}`}function E({halts:f,stories:u}){return[...f.map(({ticket:l,reason_code:v,
message:C,required_action:B})=>`#${l} ${(0,r.aY)(v)}: ${(0,r.mG)((0,r.xv)(C,240).replaceAll("`",""))} **${(0,r.mG)((0,r.xv)(B,160).replaceAll("`",""))}**`),...u.flatMap(({number:l,awaits_approval:v})=>v?
`#${v} needs \`/sprint-approve\`${v===l?"":`, and holds #${l}`}.`:[])]}function I(f,u){const l=`${u}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return f.running.map(({ticket:v,work:C,attempt:B,
local:W})=>{const L=_(f.stories.find(({number:Y})=>Y===v)??f);return`#${v} ${L}: ${C}, ${W?"on the command line":`in the run [${B}](${l})`}`})}function M(f,u){return f.length<=u?f:f.toSorted((l,v)=>d[l.
stage].rank-d[v.stage].rank).slice(0,u)}function y({stories:f}){const u=M(f,m).map(({number:l,title:v,blocked_by:C,stage:B})=>({id:String(l),label:`#${l} ${v}`,after:C.map(String),colour:d[B].colour}));
return(0,o.Bv)((0,s.J)(u),f.length>m&&`The graph shows the ${m} Stories that are nearest to being worked on.`)}function U({epic:f,stories:u}){const l=M(u,e).map(B=>[`#${B.number} ${_(B)}`,d[B.stage].text,
`${B.tasks_built}/${B.tasks}`,B.pull_request?`#${B.pull_request}`:""]),v=(0,o.tp)(["Story","State","Tasks","Pull request"],l);if(u.length<=m)return v;const C=u.length>e&&`\`epicline status --epic ${f}\
\` lists the other ${u.length-e}.`;return(0,o.Bv)("<details><summary>Stories</summary>",v,C,"</details>")}function O(f,u){const{next:l,release_url:v}=f;return(0,o.Bv)("## Status",T(f),`**Next:** ${l}${v?
` [See the release](${v}).`:""}`,(0,o.uW)("Stuck",(0,o.p_)((0,c.T)(i,E(f)))),(0,o.uW)("Running",(0,o.p_)((0,c.T)(i,I(f,u)))),y(f),U(f))}function j(f){const u=f.map(l=>[`#${l.epic} ${_(l)}`,`\`${D(l)}\`\
 ${p(l).join("/")}`,R(l.spend),l.next]);return(0,o.tp)(["Epic","Stories merged","Spent","Next"],u)||"There is no open Epic."}var $=t(20340),A=t(8024),x=t(33114),K=t(6121),S=t(92677),k=t(81601),J=t(29320),
H=t(73010);function N({reason_code:f,required_action:u},l=""){return f==="gate-failed"&&u.includes("/sprint-triage")?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and\
 comment \`/sprint-resume\`${l}.`:f==="merge-refused"?"Mend the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${l}.`}function Z(f,u){
const l=u.find(W=>W.stage==="halted");if(l)return`#${l.story.number} has stopped (\`${l.halt.reason_code}\`). ${N(l.halt," there")}`;const v=u.find(W=>W.stage==="approval");if(v)return`Read ${(0,S.Po)(
v.task)}, and comment \`/sprint-approve\` there to let it be built.`;const C=u.filter(W=>!(0,H.Is)(W)),B=C.filter(({stage:W})=>W!=="waiting");return B.some(({story:W})=>(0,J.cq)(f,W))?"Nothing: the St\
ories are being built.":B.length>0?"The Stories that were asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${C[0]?.story.number} and every other open Story wai\
t for a blocker. Close or unlink the blockers that will not merge.`}function X(f,u){switch(u.stage){case"new":return u.exported?"The plan is in Notion. To build it here, run `plan` with the destinatio\
n `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"pending":return u.next;case"planned":return u.stories.some(({stage:l})=>l===
"done")?"Comment `/sprint-execute` to build the other Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return Z(f,u.stories);case"built":return"\
No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return u.queued?
`Nothing: #${u.pull.number} is in the merge queue. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${u.pull.number}, and approve its waiting workflow runs if it has any. Merge it, \
or comment \`/sprint-approve\`, to release ${(0,k.do)(u.version)}.`;case"approved":return`Nothing: #${u.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothi\
ng: ${(0,k.do)(u.version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${u.halt.reason_code}\`). ${N(u.halt)}`;case"\
closed":return"Nothing: the Epic was closed without a release. Reopen it to go on."}}function F(f){const{step:u,gate:l}=f,v=(0,A.SM)(f);return v?{retro:"the retro",fix:"adding Stories for findings"}[v]:
u==="gate"?`gate ${l}`:u==="verify"?`gate ${l} and the review`:{plan:"planning",execute:"building",close:"closing"}[u]}function V({ledger:f},{story:u,stage:l}){return l==="ready"&&f.attempts.some(({ticket:v})=>v===
u.number)?"building":l}function Q(f){const{ticket:u,id:l,started:v,local:C}=f;return{ticket:u,work:F(f),attempt:l,started:v,local:C}}function b(f,u=(0,x.Z)(f)){const{epic:l,ledger:v}=f,C=(0,S.aB)(l,"r\
elease").at(-1)?.version||null,B=new Map(u.stories.map(({story:L})=>[L.id,L.number])),W=(0,$.vC)(l);return{epic:l.number,title:l.title,stage:u.stage,next:X(l,u),stories:u.stories.map(L=>({number:L.story.
number,key:L.story.key,title:L.story.title,stage:W.includes(L.story)?"done":V(f,L),tasks:(0,S.a4)(L.story).length,tasks_built:L.built.length,pull_request:L.pull??null,awaits_approval:L.stage==="approv\
al"?(0,S.v1)(L.task).number:null,blocked_by:L.story.blockers.flatMap(({id:Y})=>B.get(Y)??[])})),running:v.attempts.map(Q),spend:(0,K.g2)(l),halts:[...u.stage==="halted"?[{...u.halt,ticket:l.number,story:null}]:
[],...u.stories.flatMap(L=>L.stage==="halted"?[{...L.halt,ticket:L.story.number,story:L.story.key}]:[])],version:C,pull_request:"pull"in u?u.pull.number:null,release_url:C?v.released??null:null}}function G({
connection:f},u){return O(u,(0,n.Ek)(f))}async function z(f){const u=[];for(const{number:l}of await(0,g.XL)(f))u.push(b(await(0,a.N)(f,l)));return u}const q=6e4;async function tt(f,u,l){const v=W=>l.toLowerCase().
split(/[\s-]+/).includes(W),C=u&&!v("all")?b(u):{epics:await z(f)};if(!v("json"))return"epics"in C?j(C.epics):G(f,C);const B=[JSON.stringify(C,null,2),JSON.stringify(C)].find(({length:W})=>W<=q);return B?
(0,r.EU)(B,"json"):"That is more than a comment holds. `epicline status --json` prints it."}}),8985:((w,P,t)=>{t.d(P,{L:()=>g});var n=t(48522),a=t(22509);async function g(r,c){const{step:o}=c,s=h=>({halt:(0,n.
y9)(h,o)}),d=await(r.name==="publish"?(0,a.nd)(r,o,c.result):c.work()).catch(s);if(r.name==="work"){const h=await(0,a._t)(r.folder,o,d);return{summary:d.result===void 0?"":`The work of \`${o}\` is hand\
ed to its publisher.`,halt:d.halt,handOff:{folder:r.folder,digest:h}}}const{result:m}=d,e=m===void 0?{summary:""}:await c.publish({...d,result:m}).catch(h=>({summary:"",...s(h)})),i=e.halt??d.halt;return i&&
await c.report(i),{...e,halt:i}}}),22509:((w,P,t)=>{t.d(P,{_t:()=>_,hK:()=>p,nd:()=>R});var n=t(51455),a=t.n(n),g=t(76760),r=t.n(g),c=t(42047),o=t(95305),s=t(23056),d=t(48522),m=t(61292),e=t(87979);const i={
name:"hand-off.json",maxMegabytes:10},h={name:"commits.bundle",maxMegabytes:200};async function _(T,E,I){const{result:M,bundle:y,halt:U}=I,O=JSON.stringify({v:1,step:E,result:M,halt:U,bundle:y&&(0,o.b)(
y)});await(0,n.mkdir)(T,{recursive:!0});for(const[{name:j},$]of[[i,O],[h,y]])await(0,n.rm)((0,g.join)(T,j),{force:!0}),$&&await(0,n.writeFile)((0,g.join)(T,j),$);return(0,o.b)(O)}function p(T){return new d.
gn("bad-hand-off",`The hand-off was refused: ${T}.`,"Run the step again.")}async function D(T,{name:E,maxMegabytes:I},M){const y=(0,g.join)(T,E),U=await(0,n.lstat)(y).catch(()=>{});if(!U?.isFile())throw p(
`${E} is missing or is not a plain file`);if(U.size>I*2**20)throw p(`${E} is larger than ${I} MB`);const O=await(0,n.readFile)(y);if((0,o.b)(O)!==M)throw p(`${E} is not the file that the work job wrot\
e`);return O}async function R(T,E,I){const M=c.rej({v:c.euz(1),step:c.euz(E),result:I.optional(),halt:m.P.optional(),bundle:c.YjP().optional()}).refine(j=>j.result??j.halt,"it holds neither a result n\
or a halt"),{data:y,error:U}=M.safeParse((0,e.q)((await D(T.folder,i,T.digest)).toString()));if(U)throw p((0,s.OC)(U.issues.map(s.n6)));const O=y.bundle===void 0?void 0:await D(T.folder,h,y.bundle);return{
result:y.result,halt:y.halt,bundle:O}}}),64377:((w,P,t)=>{t.d(P,{w$:()=>g});var n=t(43759),a=t(42047);function g(s){return n.G1(a.You,s)}function r(s){return core._isoDate(ZodISODate,s)}function c(s){
return core._isoTime(ZodISOTime,s)}function o(s){return core._isoDuration(ZodISODuration,s)}})};
