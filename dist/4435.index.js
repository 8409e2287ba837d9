export const id=4435,ids=[4435],modules={9428:((U,g,t)=>{t.d(g,{y:()=>O});var c=t(57264),i=t(31289),m=t(14554),T=t(29291),D=t(81738),v=t(60007),l=t(37296),u=t(36982),_=t(65902);function O(){const h=(0,u.
_Z)("token");if(!h)throw new i.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const E=(0,l.Ng)(h,process.env.GITHUB_REPOSITORY??
""),d=(0,T.U)((0,u._Z)("checks-env")??"");[...Object.values(d),...(0,m.V)((0,u._Z)("agent-key"))].filter(D.s7).forEach(c.setSecret);const f=process.env.GITHUB_RUN_ID;return{github:new v.g(E),folder:(0,u.
Gl)(),ownsWorkspace:!0,agentKey:(0,u._Z)("agent-key"),checksEnv:d,dryRun:(0,u.tc)("dry-run"),link:f?`${(0,l.Ek)(E)}/actions/runs/${f}`:void 0,log:_.Rm}}}),62535:((U,g,t)=>{t.d(g,{W:()=>O,j:()=>_});var c=t(
95071),i=t(42047),m=t(49567),T=t(5883);const D=i.Ikc({full_name:i.YjP()}).nullish(),v=i.Ikc({sha:i.YjP(),ref:i.YjP(),repo:D}),l=h=>h.optional().catch(void 0),u=i.Ikc({issue:l(i.Ikc({number:i.aig(),pull_request:i.
L5J().optional()})),comment:l(T.X3),pull_request:l(i.Ikc({number:i.aig(),base:v,head:v})),merge_group:l(i.Ikc({base_sha:i.YjP(),head_sha:i.YjP()})),workflow_run:l(i.Ikc({id:i.aig(),head_sha:i.YjP(),head_branch:i.
YjP(),head_repository:D})),repository:l(i.Ikc({default_branch:i.YjP()})),before:l(i.YjP()),inputs:l(i.Ikc({command:i.YjP().nullish(),ticket:m.Yj().nullish()}))});function _(){return{...u.parse(c._.payload),
name:c._.eventName,actor:c._.actor,sha:c._.sha,run:c._.runId}}function O({name:h,pull_request:E,actor:d}){return h!=="pull_request"||!E?!1:d==="dependabot[bot]"||E.head.repo?.full_name!==E.base.repo?.
full_name}}),99433:((U,g,t)=>{t.d(g,{A:()=>_,G:()=>u});var c=t(51455),i=t.n(c),m=t(76760),T=t.n(m),D=t(85173),v=t(65058),l=t(36982);async function u(O,h){const E=(0,m.join)(await(0,c.mkdtemp)((0,l.l5)(
"epicline-")),O);return await(0,c.writeFile)(E,`${JSON.stringify(h,null,2)}
`),E}async function _(O,{verdict:h,findings:E,blocking:d}){const f=new Set(d);return{outputs:{verdict:h,"findings-file":await u("findings.json",E)},annotations:E.filter(({waiver:e})=>!e).map(e=>({level:f.
has(e)?"error":"warning",message:`${e.summary} ${e.suggested_fix} (${e.id})`,file:(0,v.$t)(e)?.path,line:(0,v.$t)(e)?.line})),failure:d.length>0&&`${O} failed, with ${(0,D.U9)(d.length,"blocking findi\
ng")}.`}}}),36982:((U,g,t)=>{t.d(g,{Gl:()=>f,_Z:()=>_,fY:()=>E,gW:()=>d,ij:()=>O,l5:()=>e,sZ:()=>a,tc:()=>h,zu:()=>s});var c=t(48161),i=t.n(c),m=t(76760),T=t.n(m),D=t(57264),v=t(31289),l=t(82011),u=t(
21850);function _(n){return D.getInput(n)||void 0}function O(n,o){const r=_(n);return r===void 0?void 0:(0,u.S)(`The input \`${n}\``,r,o)}function h(n){return O(n,["true","false"])==="true"}function E(n,o){
const r=_(n),A=r===void 0?o:(0,u.b)(`The input \`${n}\``,r);if(A!==void 0)return A;throw new v.gn("missing-ticket",`The input \`${n}\` is empty, and the event names no ticket.`,`Set \`${n}\` to a numbe\
r.`)}function d(){const n=_("attempt");return n===void 0?void 0:(0,l.FG)(n)}function f(){return process.env.GITHUB_WORKSPACE||process.cwd()}function e(n){return(0,m.join)(process.env.RUNNER_TEMP||(0,c.
tmpdir)(),n)}function s(){return O("phase",["all","work","publish"])??"all"}function a(){const n=s();if(n==="all")return{name:n};const o=(0,m.resolve)(f(),_("hand-off")??e("epicline-hand-off"));if(n===
"work")return{name:n,folder:o};const r=_("hand-off-digest");if(r)return{name:n,folder:o,digest:r};throw new v.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output \
of that name.")}}),16696:((U,g,t)=>{t.r(g),t.d(g,{run:()=>it});var c=t(73024),i=t(76760),m=t(88004),T=t(92019),D=t(75275),v=t(65058),l=t(4141),u=t(31289),_=t(42047),O=t(85173),h=t(64861),E=t(82011),d=t(
25709),f=t(5883),e=t(55568),s=t(70833),a=t(74908),n=t(56927),o=t(7243),r=t(54427),A=t(85535),I=t(1983),C=t(28092),W=t(87878),j=t(32118);const Y=_.rej({from:E.Ye,head:E.Ye,findings:_.Whr()});async function G(P,M,p){
const{base:L,head:y}=M,B=await(0,o.z)(P.github,M),R=(0,h.oH)(M.summary?.record.findings??[],B).filter(({fixed:J,decided:N})=>!J&&N?.decision==="fix");if(R.length===0)return{result:{from:y,head:y,findings:0}};
const{git:$}=await(0,n.ok)(P,p,L,y),K=R.flatMap(({id:J,decided:N})=>N?.reason?`${J}: ${N.reason}`:[]).join(`
`),S={git:$,trusted:p,base:L,head:y,findings:R,guidance:K,subject:(0,I.Y)(M)},{head:x,bundle:z,halt:F}=await(0,a.LB)(P,S);return{result:{from:y,head:x,findings:R.length},bundle:z,halt:F}}async function Z(P,{
base:M,head:p,headBranch:L},y,{result:{from:B,head:R,findings:$},bundle:K}){if(R===B)return{summary:$===0?"No finding waits for a fix.":""};const S=`The agent's fix for ${(0,O.U9)($,"finding")} is ${R.
slice(0,7)}.`;if(p===R)return{summary:S,data:{head:R}};if(p!==B)throw new u.gn("push-refused","The branch moved while the agent was mending it.","Ask for the fix again.");if(!K)throw(0,A.hK)("it holds\
 no commits");const{git:x,remote:z}=await(0,n.ok)(P,y,M,p);await(0,d.z)(x,K);const{refusal:F}=await(0,a.Qo)(x,await(0,W.E)(x,y),{base:M,pushed:p,head:R});if(F)throw F;return P.dryRun?{summary:(0,O.Bv)(
"Dry run: nothing was pushed.",S)}:(await z.push({[L]:R}),{summary:S,data:{head:R}})}async function b(P,M,p){const{github:L,dryRun:y,link:B}=P;if(y)return;const R=(0,C.zA)(p,"No fix was pushed.",B);await(0,f.
X_)(L,M,"halt",{ticket:M.number,halt:p},R).catch((0,n.H3)(P,M.number))}async function X(P,M,p){const L=await(0,e.G)(P.github,p),y=await(0,s.yI)(P.github);(0,j.a)(L,y);const B=y.defaultBranch.head;return(0,r.
L)(M,{step:"review-fix",result:Y,work:()=>G(P,L,B),publish:R=>Z(P,L,B,R),report:R=>b(P,L,R)})}var k=t(11592),V=t(60007),q=t(11583),tt=t(9428),H=t(62535),nt=t(99433),w=t(36982);function Q({name:P,pull_request:M,
issue:p}){const L=(0,w.fY)("pull-request",M?.number??(p?.pull_request?p.number:void 0)),y=L===M?.number&&!P.endsWith("_comment");return{pull:L,head:y?M.head.sha:void 0}}async function et(P,M){const p=await X(
P,(0,w.sZ)(),Q(M).pull);return{...p,outputs:{"fixed-head":p.data?.head}}}function st(){const P=(0,w._Z)("proof-file");if(!P)return;const M=(0,i.resolve)((0,w.Gl)(),P),p=(0,c.existsSync)(M)&&l.j.safeParse(
(0,T.q)((0,c.readFileSync)(M,"utf8"))).data;if(p)return p;throw new u.gn("bad-input",`The input \`proof-file\` names ${(0,m.aY)(P)}, which is not a file that \`audit-gate\` wrote.`,"Pass the output `p\
roof-file` of an `audit-gate` step of the same job.")}function ot({github:P},M){const[p,L]=[(0,w.gW)(),(0,w._Z)("app-token")];return{target:p?{attempt:p}:Q(M),failOn:(0,w.ij)("fail-on",v.d$),spec:(0,w.
_Z)("spec"),audited:(0,w._Z)("audited")?.split(/[\s,]+/),proof:st(),full:(0,w.tc)("full"),resolver:L?new V.g({...P.connection,token:L}):void 0}}async function at({folder:P},M,{findings:p}){const L=(0,w.
_Z)("findings-path");L&&await(0,D.Q)(P,L,p),M&&await(0,D.v)(P,M,p)}async function it(){const P=(0,tt.y)(),M=(0,H.j)();if(P.dryRun||=(0,H.W)(M),M.name.endsWith("_comment")&&!await(0,q.sv)(P.github,M.actor))
return{summary:`Nothing to do: ${(0,m.aY)(M.actor)} has no write access, so their comment starts no review.`,outputs:{verdict:"not-run"}};if((0,w.tc)("fix"))return et(P,M);const p=ot(P,M),L=(0,w.tc)("\
write-spec")?p.spec:void 0;if((0,w.tc)("write-spec")&&!L)throw new u.gn("bad-input","The input `write-spec` needs a `spec`.","Set `spec` to the story file.");const y=await(0,k.rl)(P,(0,w.sZ)(),p),B=y.
halt&&{verdict:"fail"};if(!y.data)return{...y,outputs:B};const R=await(0,nt.A)("The review",y.data),$=await at(P,L,y.data).then(()=>y.halt,K=>y.halt??(0,u.y9)(K,"review-pr"));return{...y,...R,halt:$,outputs:{
...R.outputs,...B}}}}),34758:((U,g,t)=>{t.d(g,{b:()=>c});function c(i){return i instanceof Error?i.message:String(i)}}),84572:((U,g,t)=>{t.d(g,{FZ:()=>e,M8:()=>f,Xz:()=>E,cu:()=>d,qU:()=>h});var c=t(19599),
i=t.n(c),m=t(74281),T=t.n(m),D=t(90666),v=t(15241),l=t(95673);const u={engines:{yaml:()=>({}),javascript(){throw new Error("Front matter is never run.")}}};function _(s){if(!(s.includes("&")&&s.includes(
"*")))try{return{data:T().safeLoad(s,{schema:T().FAILSAFE_SCHEMA})}}catch{return}}function O(s,a){const n=(0,l.r0)(s,{schema:"failsafe",prettyErrors:!1,logLevel:"error"}),[o]=n.errors;if(o){const A=o.
code==="BLOCK_AS_IMPLICIT_KEY"?"; put quotes around a value that holds a colon":"",I=a-1+(0,D.m)(s,o.pos[0]);return{fault:{message:`the front matter is not YAML: ${o.message}${A}`,line:I}}}const r=(0,v.
q)(n);return r.faults?{fault:{message:`the front matter cannot be read: ${r.faults.join()}`,line:a}}:{data:r.value}}function h(s,a){const n=(I,C=a)=>({fields:new Map,fault:{message:I,line:C}}),o=_(s)??
O(s,a);if(o.fault)return{fields:new Map,fault:o.fault};const r=o.data??{};if(typeof r!="object"||Array.isArray(r))return n("the front matter is not a map of keys");const A=new Map;for(const[I,C]of Object.
entries(r)){const W=I.trim().toLowerCase();if(A.has(W))return n(`the front matter has the key "${W}" twice`,d({yaml:s,firstLine:a},W));A.set(W,C??"")}return{fields:A}}function E(s){const a=Math.max(s.
search(/\S/),0),n=(0,D.m)(s,a),o=b=>({fields:new Map,fault:{message:b,line:n},yaml:"",offset:0,firstLine:1,body:s,bodyLine:1}),[r,A=""]=/^---[ \t]*(\S*)[ \t]*\n/.exec(s.slice(a,a+80))??[];if(!r)return o(
"the file has no front matter; start it with a line of `---`");if(!/^(?:ya?ml)?$/.test(A))return o(`the front matter is marked "${A}", but must be YAML`);const I=a+r.length,C=i()(I===4?s:`---
${s.slice(I)}`,u),W=C.matter.slice(1);if(I+W.length>=s.length)return o("the front matter is not closed with `---`");const j=C.content.replace(/^[ \t]+\n/,""),Y=n+1,{fields:G,fault:Z}=h(W,Y);return{fields:G,
fault:Z,yaml:W,offset:I,firstLine:Y,body:j,bodyLine:(0,D.m)(s,s.length-j.length)}}function d({yaml:s,firstLine:a},n,o){const r=s.split(`
`),A=r.find(j=>/^\s*[^\s#]/.test(j))?.search(/\S/),I=j=>j.search(/\S/)===A?/^\s*["']?([^"':#-][^"':]*?)["']?\s*:/.exec(j)?.[1]?.toLowerCase():void 0,C=r.findIndex(j=>I(j)===n);if(C<0)return 1;let W=0;
for(let j=C+1;o!==void 0&&j<r.length&&!I(r[j]??"");j++)if(/^\s*-(?: |$)/.test(r[j]??"")&&W++===o)return a+j;return a+C}function f({fields:s},a){const n=s.get(a);return typeof n=="string"?n.trim():""}function e({
fields:s},a){const n=s.get(a);return Array.isArray(n)?n.map(o=>o??"").map(o=>typeof o=="string"?o.trim():JSON.stringify(o)):[]}}),92019:((U,g,t)=>{t.d(g,{e:()=>i,q:()=>c});function c(m){try{return JSON.
parse(m)}catch{return}}function i(m){return`\\u${m.charCodeAt(0).toString(16).padStart(4,"0")}`}}),11540:((U,g,t)=>{t.d(g,{Ec:()=>T,oh:()=>v,yR:()=>D});var c=t(88004),i=t(23980),m=t(31289);function T(){
return new Date().toISOString().slice(0,10)}async function D(l,u){const _=await l(u),O=_?(0,i.D4)(_):"";if(O!==void 0)return O;throw new m.gn("bad-input",`${(0,c.aY)(u)} cannot be edited: ${i.QL}.`,"C\
orrect the file.")}async function v(l,u){const _=new Map;for(const[O,h]of u){const E=await D(l,O),d=h(E);d!==E&&_.set(O,(0,i.sx)(await l(O)??new Uint8Array,d))}return _}}),17364:((U,g,t)=>{t.d(g,{I:()=>h,
o:()=>f});var c=t(76760),i=t.n(c),m=t(88004),T=t(11540),D=t(51648),v=t(74090);const l={decision:"[ ] [Review][Decision]",patch:"[ ] [Review][Patch]",defer:"[x] [Review][Defer]"};function u({triage:e}){
return e==="decision-needed"?"decision":e==="defer"?"defer":"patch"}function _({summary:e,suggested_fix:s,file_line:a}){return(0,v.em)([e,s&&`\u2014 ${s}`,a&&`[${a}]`].filter(Boolean).join(" "),1200)}
function O(e,{summary:s,file_line:a}){const n=(0,m.PF)(e);return!(/\[[^\]]*[./][^\]]*\]/.test(n)&&!n.includes(`[${a.replace(/:\d+$/,"")}`))&&(0,D.Ki)(n.split(" \u2014 ")[0]??"",s.split(" \u2014 ")[0]??
"")}function h(e,s){return(0,D.Tl)(e).some(({kind:a,open:n,text:o})=>!n&&a!=="patch"&&O(o,s))}function E(e,s){const a=(0,D.Tl)(e).filter(I=>I.open),n=s.filter(I=>!h(e,I)&&!a.some(C=>O(C.text,I))).map(
I=>`${l[u(I)]} ${_(I)}`);if(n.length===0)return e;const o=(0,v.rv)(e,/^review (findings|follow-?ups)/i);if(o)return(0,v.J5)(e,o,n);const r=(0,v.rv)(e,"tasks"),A=r?.lines.some(({ticked:I})=>I!==void 0);
return(0,v.iG)(e,A?r:void 0,"Review Findings",n)}function d(e,s,a){const n=e.split(`
`).filter(A=>A.startsWith("- ")),o=a.filter(A=>!n.some(I=>O(I,A))).map(_);if(o.length===0)return e;const r=`Deferred from: code review of ${(0,v.em)(s)} (${(0,T.Ec)()})`;return(0,v.iG)(e.trim()?e:"# D\
eferred Work",void 0,r,o)}async function f(e,s,a){const n=a.filter(({triage:r})=>r!=="dismiss");if(!await(0,T.yR)(e,s))return new Map;const o=n.filter(r=>u(r)==="defer");return(0,T.oh)(e,[[s,r=>E(r,n)],
[c.posix.join(c.posix.dirname(s),"deferred-work.md"),r=>d(r,c.posix.parse(s).name,o)]])}}),51648:((U,g,t)=>{t.d(g,{AB:()=>O,Ki:()=>_,Tl:()=>l,j9:()=>D});var c=t(12684),i=t(74090);const m=/^\[(?:AI-)?Review\]\s*(?:\[([^\]]*)\])?[\s:]*/i,
T=.6;function D(h){return m.test(h)}function v(h,E){const[d,...f]=h.slice(E),e=f.findIndex(({depth:s,item:a,ticked:n})=>n!==void 0||s<(d?.depth??0)+(a?1:0));return[d,...f.slice(0,e<0?void 0:e)].map(s=>s?.
text).join(`
`).trim()}function l(h){const E=(0,i.Dx)(h);return E.flatMap(({ticked:d,number:f,text:e},s)=>{const[,a=""]=m.exec((0,c.e1)(e))??[];return d===void 0||!D((0,c.e1)(e))?[]:{kind:/^decision/i.test(a)?"dec\
ision":/^defer/i.test(a)?"defer":"patch",text:(0,c.e1)(v(E,s)).replace(m,""),open:!d,line:f}})}function u(h){return h.replace(/\[[^\]]*\]/g," ").toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]}function _(h,E){
const[d,f]=[u(h),u(E)];if(d.length===0||f.length===0)return!1;const[e="",s=""]=[d,f].map(n=>` ${n.join(" ")} `).sort((n,o)=>n.length-o.length),a=new Set(d.filter(n=>f.includes(n)));return s.includes(e)||
a.size/new Set([...d,...f]).size>=T}function O(h,E){return(((0,i.rv)(h,/senior developer review/i)??(0,i.rv)(h,/action items/i))?.lines??[]).filter(f=>f.ticked===!1&&E.some(e=>_(e.text,f.text))).map(({
number:f})=>f)}}),74090:((U,g,t)=>{t.d(g,{$2:()=>h,Ct:()=>O,Dx:()=>l,J5:()=>E,SH:()=>_,em:()=>f,iG:()=>d,rv:()=>u});var c=t(88004),i=t(84572),m=t(12684),T=t(19904),D=t(38667),v=t(16139);function l(e){
const{body:s,bodyLine:a}=(0,i.Xz)(e);return(0,m.Li)(s,a)}function u(e,s){const a=l(e),n=a.findIndex(r=>r.level>1&&(typeof s=="string"?(0,v.W)(r)?.kind===s:s.test(r.text))),o=a[n];return o&&{head:o,lines:(0,D.
nD)(a,n)}}function _({head:e,lines:s}){return s.findLast(({kind:a})=>a!=="blank"&&a!=="rule")??e}function O(e,s,a){return e.split(`
`).toSpliced(s,0,...a).join(`
`)}function h(e,s,a){return e.split(`
`).map((n,o)=>o+1===s?a(n):n).join(`
`)}function E(e,s,a){const n=_(s),o=a.map(r=>`- ${r}`);return O(e,n.number,n.depth>0?o:["",...o])}function d(e,s,a,n){const o=["",`${"#".repeat((s?.head.level??1)+1)} ${a}`,"",...n.map(r=>`- ${r}`)];return s?
O(e,_(s).number,o):`${[e.replace(/\n+$/,""),...o].join(`
`)}
`}function f(e,s=600){const a=(0,c.xv)((0,c.TN)(e),s).replace(/^(?:[#>+*-]|\[(?=.\])|`(?=``)|~(?=~~))/,"\\$&").replace(/^(\d+)([.)] )/,"$1\\$2");return(0,T.C)(a)}}),75275:((U,g,t)=>{t.d(g,{Q:()=>h,v:()=>E});
var c=t(51455),i=t.n(c),m=t(76760),T=t.n(m),D=t(88004),v=t(31289),l=t(17364);const u=(d,f,e)=>new v.gn("bad-input",`${(0,D.aY)(d)} ${f}`,e);async function _(d,f){const e=await(0,c.lstat)((0,m.resolve)(
d,f)).catch(()=>{});if(!e||e.isFile())return e!==void 0;throw u(f,"is a link or a folder.","Name a plain file.")}async function O(d,f,e){await _(d,f),await(0,c.writeFile)((0,m.resolve)(d,f),e).catch(({
message:s})=>{throw u(f,`cannot be written: ${s}`,"Check the path.")})}function h(d,f,e){return O(d,f,`${JSON.stringify(e,null,2)}
`)}async function E(d,f,e){if(!await _(d,f))throw u(f,"is not in the working folder.","Check out the pull request's branch first.");const s=async o=>await _(d,o)?(0,c.readFile)((0,m.resolve)(d,o)):void 0,
a=e.filter(({waiver:o})=>!o||o.decision==="defer").map(o=>o.waiver?{...o,triage:"defer"}:o),n=await(0,l.o)(s,f,a);for(const[o,r]of n)await O(d,o,r);return[...n.keys()]}}),21850:((U,g,t)=>{t.d(g,{S:()=>m,
b:()=>T});var c=t(88004),i=t(31289);function m(D,v,l){const u=l.find(_=>String(_)===v.toLowerCase());if(u!==void 0)return u;throw new i.gn("bad-input",`${D} is ${(0,c.aY)(v)}.`,`Give one of: ${l.join(
", ")}.`)}function T(D,v){const[,l]=/^#?([1-9]\d{0,8})$/.exec(v.trim())??[];if(l)return Number(l);throw new i.gn("bad-input",`${D} is ${(0,c.aY)(v)}, which is not a ticket number.`,"Give a number, suc\
h as 12.")}})};
