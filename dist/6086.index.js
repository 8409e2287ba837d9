export const id=6086,ids=[6086],modules={9428:((v,m,t)=>{t.d(m,{y:()=>e});var n=t(57264),s=t(77469),h=t(21416),r=t(96584),i=t(78063),u=t(48522),a=t(69304),_=t(36982),l=t(65902);function e(){const o=(0,_.
_Z)("token");if(!o)throw new u.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const f=(0,i.Ng)(o,process.env.GITHUB_REPOSITORY??
""),c=(0,h.U)((0,_._Z)("checks-env")??"");[...Object.values(c),...(0,s.V)((0,_._Z)("agent-key"))].filter(a.s7).forEach(n.setSecret);const E=process.env.GITHUB_RUN_ID;return{github:new r.g(f),folder:(0,_.
Gl)(),ownsWorkspace:!0,agentKey:(0,_._Z)("agent-key"),checksEnv:c,dryRun:(0,_.tc)("dry-run"),link:E?`${(0,i.Ek)(f)}/actions/runs/${E}`:void 0,log:l.Rm}}}),62535:((v,m,t)=>{t.d(m,{W:()=>e,j:()=>l});var n=t(
80533),s=t(42047),h=t(49567),r=t(66645);const i=s.Ikc({full_name:s.YjP()}).nullish(),u=s.Ikc({sha:s.YjP(),ref:s.YjP(),repo:i}),a=o=>o.optional().catch(void 0),_=s.Ikc({issue:a(s.Ikc({number:s.aig(),pull_request:s.
L5J().optional()})),comment:a(r.X3),pull_request:a(s.Ikc({number:s.aig(),base:u,head:u})),merge_group:a(s.Ikc({base_sha:s.YjP(),head_sha:s.YjP()})),workflow_run:a(s.Ikc({id:s.aig(),head_sha:s.YjP(),head_branch:s.
YjP(),head_repository:i})),repository:a(s.Ikc({default_branch:s.YjP()})),before:a(s.YjP()),inputs:a(s.Ikc({command:s.YjP().nullish(),ticket:h.Yj().nullish()}))});function l(){return{..._.parse(n._.payload),
name:n._.eventName,actor:n._.actor,sha:n._.sha,run:n._.runId}}function e({name:o,pull_request:f,actor:c}){return o!=="pull_request"||!f?!1:c==="dependabot[bot]"||f.head.repo?.full_name!==f.base.repo?.
full_name}}),99433:((v,m,t)=>{t.d(m,{A:()=>l,G:()=>_});var n=t(51455),s=t.n(n),h=t(76760),r=t.n(h),i=t(48007),u=t(41300),a=t(36982);async function _(e,o){const f=(0,h.join)(await(0,n.mkdtemp)((0,a.l5)(
"epicline-")),e);return await(0,n.writeFile)(f,`${JSON.stringify(o,null,2)}
`),f}async function l(e,{verdict:o,findings:f,blocking:c}){const E=new Set(c);return{outputs:{verdict:o,"findings-file":await _("findings.json",f)},annotations:f.filter(({waiver:O})=>!O).map(O=>({level:E.
has(O)?"error":"warning",message:`${O.summary} ${O.suggested_fix} (${O.id})`,file:(0,u.$t)(O)?.path,line:(0,u.$t)(O)?.line})),failure:c.length>0&&`${e} failed, with ${(0,i.U9)(c.length,"blocking findi\
ng")}.`}}}),36982:((v,m,t)=>{t.d(m,{Gl:()=>E,_Z:()=>l,fY:()=>f,gW:()=>c,ij:()=>e,l5:()=>O,sZ:()=>P,tc:()=>o,zu:()=>g});var n=t(48161),s=t.n(n),h=t(76760),r=t.n(h),i=t(57264),u=t(35024),a=t(48522),_=t(
56405);function l(d){return i.getInput(d)||void 0}function e(d,p){const M=l(d);return M===void 0?void 0:(0,_.S)(`The input \`${d}\``,M,p)}function o(d){return e(d,["true","false"])==="true"}function f(d,p){
const M=l(d),D=M===void 0?p:(0,_.b)(`The input \`${d}\``,M);if(D!==void 0)return D;throw new a.gn("missing-ticket",`The input \`${d}\` is empty, and the event names no ticket.`,`Set \`${d}\` to a numbe\
r.`)}function c(){const d=l("attempt");return d===void 0?void 0:(0,u.FG)(d)}function E(){return process.env.GITHUB_WORKSPACE||process.cwd()}function O(d){return(0,h.join)(process.env.RUNNER_TEMP||(0,n.
tmpdir)(),d)}function g(){return e("phase",["all","work","publish"])??"all"}function P(){const d=g();if(d==="all")return{name:d};const p=(0,h.resolve)(E(),l("hand-off")??O("epicline-hand-off"));if(d===
"work")return{name:d,folder:p};const M=l("hand-off-digest");if(M)return{name:d,folder:p,digest:M};throw new a.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output \
of that name.")}}),3118:((v,m,t)=>{t.r(m),t.d(m,{run:()=>g});var n=t(38261),s=t(96584),h=t(15330),r=t(41300),i=t(48522),u=t(59174),a=t(84563),_=t(9428),l=t(62535),e=t(99433),o=t(36982);function f({name:P,
pull_request:d,issue:p}){const M=(0,o.fY)("pull-request",d?.number??(p?.pull_request?p.number:void 0)),D=M===d?.number&&!P.endsWith("_comment");return{pull:M,head:D?d.head.sha:void 0}}async function c(P,d){
const{fixFindings:p}=await Promise.all([t.e(3086),t.e(9179),t.e(2550)]).then(t.bind(t,94003)),M=await p(P,(0,o.sZ)(),f(d).pull);return{...M,outputs:{"fixed-head":M.data?.head}}}function E({github:P},d){
const[p,M]=[(0,o.gW)(),(0,o._Z)("app-token")];return{target:p?{attempt:p}:f(d),failOn:(0,o.ij)("fail-on",r.d$),spec:(0,o._Z)("spec"),audited:(0,o._Z)("audited")?.split(/[\s,]+/),full:(0,o.tc)("full"),
resolver:M?new s.g({...P.connection,token:M}):void 0}}async function O({folder:P},d,{findings:p}){const M=(0,o._Z)("findings-path");M&&await(0,a.Q)(P,M,p),d&&await(0,a.v)(P,d,p)}async function g(){const P=(0,_.
y)(),d=(0,l.j)();if(P.dryRun||=(0,l.W)(d),d.name.endsWith("_comment")&&!await(0,n.sv)(P.github,d.actor))return{summary:`Nothing to do: ${(0,h.aY)(d.actor)} has no write access, so their comment starts\
 no review.`,outputs:{verdict:"not-run"}};if((0,o.tc)("fix"))return c(P,d);const p=E(P,d),M=(0,o.tc)("write-spec")?p.spec:void 0;if((0,o.tc)("write-spec")&&!M)throw new i.gn("bad-input","The input `wr\
ite-spec` needs a `spec`.","Set `spec` to the story file.");const D=await(0,u.rl)(P,(0,o.sZ)(),p),I=D.halt&&{verdict:"fail"};if(!D.data)return{...D,outputs:I};const T=await(0,e.A)("The review",D.data),
j=await O(P,M,D.data).then(()=>D.halt,L=>D.halt??(0,i.y9)(L,"review-pr"));return{...D,...T,halt:j,outputs:{...T.outputs,...I}}}}),21416:((v,m,t)=>{t.d(m,{J:()=>_,U:()=>a});var n=t(48522),s=t(83823),h=t(
69304);const r=30,i=8e3,u=127;function a(l){return Object.fromEntries(l.split(/\r?\n/).flatMap((e,o)=>{if(/^\s*(#|$)/.test(e))return[];const[,f,c=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(e)??[];if(f)return[
[f,c]];throw new n.gn("bad-input",`Line ${o+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function _(l,e,o){const f=Object.fromEntries(Object.entries(l.env).map(([E,O])=>[E,
String(O)])),c=(0,h.Qc)({CI:"true",...f,...o});for(const{name:E,command:O,prelude:g=""}of l.commands){const P=["-e","-o","pipefail","-c",`exec 2>&1
${g}
${O}`],{failure:d,code:p,stdout:M}=await(0,s.w)("bash",P,{cwd:e,env:c,timeoutMinutes:l.timeoutMinutes??r,spareDaemons:!0});if(d){const D=(0,h.dK)(M,Object.values(o)).slice(-i);return{check:E,missing:p===
u,summary:`The ${E} check (\`${O}\`) ${d}.`,output:D}}}}}),35024:((v,m,t)=>{t.d(m,{FG:()=>f,JH:()=>_,Ye:()=>i,ZS:()=>e,c4:()=>o,kl:()=>a,ng:()=>u});var n=t(42047),s=t(64377),h=t(48522),r=t(87979);const i=n.
YjP().regex(/^[0-9a-f]{40}$/),u=n.Whr().positive(),a=n.YjP().regex(/^[a-z0-9-]{1,60}$/),_=[1,2,3,4],e=n.Ikc({step:n.k5n(["plan","execute","verify","gate","close"]),ticket:u,subject:n.YjP(),epoch:n.Whr(),
gate:n.euz(_).optional(),base:i.optional(),head:i.optional()}).extend({v:n.euz(1),id:a,epic:u,merge:i.optional(),keys:n.YjP().optional(),tries:n.Whr(),started:s.w$(),local:n.zMY()});function o(c,E){return c.
step===E.step&&c.ticket===E.ticket&&c.subject===E.subject}function f(c){const E=e.safeParse((0,r.q)(c)).data;if(E)return E;throw new h.gn("bad-input","The `attempt` input is not an attempt that this v\
ersion of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((v,m,t)=>{t.d(m,{b:()=>h});var n=t(77598),s=t.n(n);function h(r){return(0,n.createHash)("sha256").update(
r).digest("hex")}}),81076:((v,m,t)=>{t.d(m,{D4:()=>_,PH:()=>s,QL:()=>h,gZ:()=>n,sx:()=>l});const n=1e7,s="the file is over 10 MB, which is too large to read; split it",h="the file is not UTF-8, UTF-16\
 or Windows-1252 text; save it as UTF-8",r="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
i=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function u({0:e,1:o,2:f,3:c}){if(e===255&&o===254||e&&o===0&&c===0)return"utf-16le";if(e===254&&
o===255||o&&e===0&&f===0)return"utf-16be"}function a(e){const o=u(e),f=!o&&Buffer.isBuffer(e)?e.toString():"\uFFFD";if(!f.startsWith("\uFEFF")&&!f.includes("\uFFFD"))return{text:f,encoding:"utf-8"};try{
return{text:new TextDecoder(o,{fatal:!0}).decode(e),encoding:o??"utf-8"}}catch{const c=Buffer.from(e).toString("latin1").replace(/[\x80-\x9f]/g,E=>r.charAt(E.charCodeAt(0)-128));return o||c.startsWith(
"\xEF\xBB\xBF")||i.test(c)?void 0:{text:c,encoding:"windows-1252"}}}function _(e){const o=a(e)?.text;if(!(o===void 0||o.includes("\0")))return o.includes("\r")?o.replace(/\r*\n|\r/g,`
`):o}function l(e,o){const{text:f="",encoding:c="utf-8"}=a(e)??{},O=([239,254,255].includes(e[0]??0)&&c!=="windows-1252"?"\uFEFF":"")+o.replaceAll(`
`,/\r\n?|\n/.exec(f)?.[0]??`
`);if(c==="utf-16le")return Buffer.from(O,"utf16le");if(c==="utf-16be")return Buffer.from(O,"utf16le").swap16();if(c==="utf-8")return Buffer.from(O);const g=Buffer.from(O.replace(/[Œ-™]/g,P=>String.
fromCharCode(128+r.indexOf(P))),"latin1");return _(g)===o?g:Buffer.from(O)}}),41300:((v,m,t)=>{t.d(m,{$f:()=>u,$t:()=>f,Np:()=>o,Sz:()=>l,d$:()=>i,oC:()=>r,ub:()=>e,yB:()=>a});var n=t(42047),s=t(15330),
h=t(95305);const r=["CRITICAL","HIGH","MEDIUM","LOW"],i=["critical","high","medium","low"],u=n.Ikc({id:n.YjP(),severity:n.k5n(r),type:n.YjP(),summary:n.YjP(),detail:n.YjP(),file_line:n.YjP(),proof:n.YjP(),
suggested_fix:n.YjP(),reviewer:n.YjP(),timestamp:n.YjP(),rule:n.YjP(),fingerprint:n.YjP(),waiver:n.Ikc({by:n.YjP(),decision:n.YjP(),reason:n.YjP()}).optional()}),a=n.Ikc({rule:n.YjP(),severity:n.k5n(r),
summary:n.YjP(),fix:n.YjP(),detail:n.YjP().optional(),path:n.YjP().optional(),line:n.Whr().min(1).optional(),proof:n.YjP().optional(),context:n.YjP().optional()});function _(){const c=new Map;return E=>{
const O=c.get(E)??0;return c.set(E,O+1),(0,h.b)(`${E}${O}`)}}function l(c,E,O){const g=new Date().toISOString(),[P,d]=[_(),_()];return c.map(({rule:p,severity:M,summary:D,fix:I,detail:T="",path:j="",line:L=1,
proof:W="",context:B=""})=>{const A=JSON.stringify([p,j,W.trim()||D]);return{id:`F-${d(A+B).slice(0,12)}`,severity:M,type:E,summary:(0,s.xv)(D,300),detail:(0,s.xv)(T,2e3),file_line:j&&`${j}:${L}`,proof:(0,s.
xv)(W.trim(),300),suggested_fix:(0,s.xv)(I,600),reviewer:O,timestamp:g,rule:p,fingerprint:P(A).slice(0,16)}})}function e(c,E){return c.filter(({severity:O,waiver:g})=>!g&&r.indexOf(O)<=i.indexOf(E))}function o(c){
return c.toSorted((E,O)=>r.indexOf(E.severity)-r.indexOf(O.severity))}function f({file_line:c}){const E=c.lastIndexOf(":");return E>0?{path:c.slice(0,E),line:Number(c.slice(E+1))}:void 0}}),13749:((v,m,t)=>{
t.d(m,{Lp:()=>n,vC:()=>h,w7:()=>s});function n(r){const i=new Map,u=new Map([...r.keys()].map(e=>[e,[]]));for(const[e,o]of r){const f=[...new Set(o)].filter(c=>r.has(c));i.set(e,f.length);for(const c of f)
u.get(c)?.push(e)}const a=e=>{const o=(i.get(e)??0)-1;return i.set(e,o),o===0},_=[];let l=[...r.keys()].filter(e=>i.get(e)===0);for(;l.length>0;)_.push(l),l=l.flatMap(e=>u.get(e)??[]).filter(a);return _}
function s(r){const i=new Set(n(r).flat()),u=e=>r.has(e)&&!i.has(e),a=new Set;let _=[...r.keys()].find(u);for(;_!==void 0&&!a.has(_);)a.add(_),_=r.get(_)?.find(u);if(_===void 0)return;const l=[...a];return[
...l.slice(l.indexOf(_)),_]}function h(r,i){const u=new Map,a=e=>e===void 0?0:u.get(e)?.weight??0,_=e=>[...e].reduce((o,f)=>a(f)>a(o)?f:o,void 0);for(const e of n(r).flat()){const o=_(r.get(e)??[]);u.
set(e,{weight:a(o)+i(e),previous:o})}const l=[];for(let e=_(u.keys());e!==void 0;e=u.get(e)?.previous)l.push(e);return l.reverse()}}),90081:((v,m,t)=>{t.d(m,{$:()=>n,m:()=>s});function n(h,r){const i=new Map;
for(const u of h){const a=r(u),_=i.get(a);_?_.push(u):i.set(a,[u])}return i}function s(h){const r=new Map;for(const i of h)r.set(i,(r.get(i)??0)+1);return r}}),56405:((v,m,t)=>{t.d(m,{S:()=>h,b:()=>r});
var n=t(15330),s=t(48522);function h(i,u,a){const _=a.find(l=>String(l)===u.toLowerCase());if(_!==void 0)return _;throw new s.gn("bad-input",`${i} is ${(0,n.aY)(u)}.`,`Give one of: ${a.join(", ")}.`)}
function r(i,u){const[,a]=/^#?([1-9]\d{0,8})$/.exec(u.trim())??[];if(a)return Number(a);throw new s.gn("bad-input",`${i} is ${(0,n.aY)(u)}, which is not a ticket number.`,"Give a number, such as 12.")}}),
87979:((v,m,t)=>{t.d(m,{q:()=>n});function n(s){try{return JSON.parse(s)}catch{return}}}),93024:((v,m,t)=>{t.d(m,{K:()=>n});const n=["feature","bug","task","spike"]}),43931:((v,m,t)=>{t.d(m,{b:()=>n});
function n(s){return s instanceof Error?s.message:String(s)}}),54575:((v,m,t)=>{t.d(m,{L:()=>s,q:()=>h});var n=t(43931);function s(r){return Array.isArray(r)?r.map(s):r===null||typeof r!="object"?r??void 0:
Object.fromEntries(Object.entries(r).map(([i,u])=>[i,s(u)]))}function h(r){try{return{value:s(r.toJS())}}catch(i){const u=i instanceof RangeError||String(i).includes("Excessive alias count"),a=(0,n.b)(
i);return{faults:[u?"its YAML aliases expand too far; write the values out":a]}}}}),8985:((v,m,t)=>{t.d(m,{L:()=>h});var n=t(48522),s=t(22509);async function h(r,i){const{step:u}=i,a=f=>({halt:(0,n.y9)(
f,u)}),_=await(r.name==="publish"?(0,s.nd)(r,u,i.result):i.work()).catch(a);if(r.name==="work"){const f=await(0,s._t)(r.folder,u,_);return{summary:_.result===void 0?"":`The work of \`${u}\` is handed t\
o its publisher.`,halt:_.halt,handOff:{folder:r.folder,digest:f}}}const{result:l}=_,e=l===void 0?{summary:""}:await i.publish({..._,result:l}).catch(f=>({summary:"",...a(f)})),o=e.halt??_.halt;return o&&
await i.report(o),{...e,halt:o}}}),22509:((v,m,t)=>{t.d(m,{_t:()=>c,hK:()=>E,nd:()=>g});var n=t(51455),s=t.n(n),h=t(76760),r=t.n(h),i=t(42047),u=t(95305),a=t(23056),_=t(48522),l=t(61292),e=t(87979);const o={
name:"hand-off.json",maxMegabytes:10},f={name:"commits.bundle",maxMegabytes:200};async function c(P,d,p){const{result:M,bundle:D,halt:I}=p,T=JSON.stringify({v:1,step:d,result:M,halt:I,bundle:D&&(0,u.b)(
D)});await(0,n.mkdir)(P,{recursive:!0});for(const[{name:j},L]of[[o,T],[f,D]])await(0,n.rm)((0,h.join)(P,j),{force:!0}),L&&await(0,n.writeFile)((0,h.join)(P,j),L);return(0,u.b)(T)}function E(P){return new _.
gn("bad-hand-off",`The hand-off was refused: ${P}.`,"Run the step again.")}async function O(P,{name:d,maxMegabytes:p},M){const D=(0,h.join)(P,d),I=await(0,n.lstat)(D).catch(()=>{});if(!I?.isFile())throw E(
`${d} is missing or is not a plain file`);if(I.size>p*2**20)throw E(`${d} is larger than ${p} MB`);const T=await(0,n.readFile)(D);if((0,u.b)(T)!==M)throw E(`${d} is not the file that the work job wrot\
e`);return T}async function g(P,d,p){const M=i.rej({v:i.euz(1),step:i.euz(d),result:p.optional(),halt:l.P.optional(),bundle:i.YjP().optional()}).refine(j=>j.result??j.halt,"it holds neither a result n\
or a halt"),{data:D,error:I}=M.safeParse((0,e.q)((await O(P.folder,o,P.digest)).toString()));if(I)throw E((0,a.OC)(I.issues.map(a.n6)));const T=D.bundle===void 0?void 0:await O(P.folder,f,D.bundle);return{
result:D.result,halt:D.halt,bundle:T}}}),64377:((v,m,t)=>{t.d(m,{w$:()=>h});var n=t(43759),s=t(42047);function h(a){return n.G1(s.You,a)}function r(a){return core._isoDate(ZodISODate,a)}function i(a){
return core._isoTime(ZodISOTime,a)}function u(a){return core._isoDuration(ZodISODuration,a)}})};
