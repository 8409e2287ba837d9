export const id=79,ids=[79],modules={60079:((T,I,n)=>{n.d(I,{runAction:()=>M});var f=n(31289),$=n(88684),m=n(65902);const O={advance:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),
n.e(5071),n.e(9215),n.e(6657),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(697),n.e(3940),n.e(6609),n.
e(6023)]).then(n.bind(n,16573)),"audit-gate":()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),
n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3492)]).then(n.bind(n,72155)),"close-epic":()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(9599),
n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(702),n.e(41),n.e(697),n.e(4908),n.e(3940),n.e(5879),n.e(74)]).
then(n.bind(n,57189)),"execute-story":()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(9599),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),
n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(702),n.e(41),n.e(4908),n.e(2131),n.e(6921)]).then(n.bind(n,42488)),intake:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),
n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3299),n.e(1592),n.e(228)]).then(n.bind(n,9495)),investigate:()=>Promise.
all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(9692),n.e(8913)]).then(n.bind(n,94112)),plan:()=>Promise.all([
n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(9599),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.
e(3299),n.e(9969),n.e(1592),n.e(702),n.e(41),n.e(697),n.e(3940),n.e(5879),n.e(209)]).then(n.bind(n,17568)),"review-pr":()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(
9215),n.e(6657),n.e(9599),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(4908),n.e(4435)]).then(n.bind(n,
16696)),"setup-agent":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(6962),n.e(5541),n.e(649)]).then(n.bind(n,54544)),sweep:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),
n.e(9215),n.e(6657),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(697),n.e(3940),n.e(6609),n.e(5811)]).
then(n.bind(n,88745)),"validate-initiative":()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(9599),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),
n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(702),n.e(41),n.e(4908),n.e(2131),n.e(3259),n.e(6451)]).then(n.bind(n,85558))};async function M(P){(0,$.Q)();
try{const t=O[P];if(!t)throw new Error(`There is no action ${P}.`);await(0,m.WU)(await(await t()).run())}catch(t){await(t instanceof f.gn?(0,m.WU)({summary:"",halt:t.at(P)}):(0,m.Li)(t))}}}),65902:((T,I,n)=>{
n.d(I,{Li:()=>h,Rm:()=>s,WU:()=>o});var f=n(57264),$=n(85173),m=n(88004),O=n(31289),M=n(28092);const P=3e5,t=9;function s(E){for(const g of(0,m.RK)(E).split(`
`))f.info(`| ${g.replaceAll("##[","## [")}`)}async function l(E){process.env.GITHUB_STEP_SUMMARY&&await f.summary.addRaw((0,m.xv)(E,P),!0).write()}async function o({summary:E,halt:g,story:A,handOff:R,
outputs:L,annotations:K=[],failure:C}){const U={...L,"hand-off":R?.folder,"hand-off-digest":R?.digest};for(const[d,v]of Object.entries(U))v!=null&&f.setOutput(d,v);for(const d of["error","warning"])for(const{
message:v,file:D,line:S}of K.filter(B=>B.level===d).slice(0,t))f[d]((0,m.RK)(v),{file:D,startLine:S});await l((0,$.Bv)(g&&(0,M.kc)(g),E)),g?(f.info((0,O.o$)(g,A).replaceAll("##[","## [")),f.setFailed(
(0,m.RK)(`${g.message} ${g.required_action}`))):C&&f.setFailed((0,m.RK)(C))}async function h(E){const g=E instanceof Error&&E.stack||String(E);s(g),f.setFailed(`Epicline hit an internal error: ${String(
E)}`),await l((0,$.Bv)("### Epicline hit an internal error","It is safe to run this step again.",(0,m.EU)(g)))}}),85173:((T,I,n)=>{n.d(I,{Bv:()=>f,Tu:()=>P,U9:()=>M,p_:()=>m,tp:()=>O,uW:()=>$});function f(...t){
return t.filter(Boolean).join(`

`)}function $(t,s){return s?`### ${t}

${s}`:""}function m(t){return t.map(s=>`- ${s.replaceAll(`
`,`
  `)}`).join(`
`)}function O(t,s){return s.length===0?"":[t,t.map(()=>"---"),...s].map(l=>`| ${l.join(" | ")} |`).join(`
`)}function M(t,s,l=`${s}s`){return`${t} ${t===1?s:l}`}function P(t,s){return s.length>t?[...s.slice(0,t),`and ${s.length-t} more`]:s}}),88004:((T,I,n)=>{n.d(I,{$D:()=>l,EU:()=>L,MZ:()=>R,PF:()=>K,Qk:()=>f,
RK:()=>M,TN:()=>P,VP:()=>o,X$:()=>U,aY:()=>A,mG:()=>E,pj:()=>h,tv:()=>s,xv:()=>t});const f="\u2060",$=/[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,m=/(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi,
O=/\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:[\w./\\-]{0,140}#\d|GH-\d|[<[]?https?:))/gi;function M(d){return d.replace(/\r\n?/g,`
`).replace($,"")}function P(d){return M(d).replace(/\s+/g," ").trim()}function t(d,v){return d.length<=v?d:`${d.slice(0,v-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function s(d){return d.replace(/\\([^\w\s]|_)/g,
"$1")}function l(d){return d.replace(O,`$1${f}`)}function o(d){return l(d.replace(m,`$1${f}`))}function h(d){return o(P(d))}function E(d){return h(d).replace(/[\\`*_[\]<>|~&$]/g,"\\$&").replace(/^[#+=-]/,
"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function g(d,v){const D=(d.match(/`+/g)??[]).reduce((S,B)=>Math.max(S,B.length),0);return"`".repeat(Math.max(v,D+1))}function A(d){const v=P(d),D=g(v,1);
return D.length>1?`${D} ${v} ${D}`:`\`${v}\``}function R(d){return d.includes("\\|")?E(d):A(d).replaceAll("|","\\|")}function L(d,v="text"){const D=M(d).trimEnd(),S=g(D,3);return`${S}${v}
${D}
${S}`}function K(d){return d.replaceAll(f,"")}const C=/(?<!`)`([^`]+)`(?!`)/;function U(d){return P(d).split(C).map((v,D)=>D%2?A(v):v.replace(/\S(.*\S)?/,E)).join("")}}),19904:((T,I,n)=>{n.d(I,{C:()=>P});
var f=n(92352),$=n(4115),m=n(88004);const O=/<(?=[a-z/!?])|!(?=\[)/gi;function M(t){const s=h=>(0,m.VP)(h).replace(O,`$&${m.Qk}`);let l="",o=0;return(0,$.YR)((0,f.Y)(t),["code","inlineCode"],({position:h})=>{
const{offset:E=o}=h?.start??{},{offset:g=E}=h?.end??{};l+=s(t.slice(o,E))+t.slice(E,g),o=g}),l+s(t.slice(o))}function P(t){let s=(0,m.RK)(t).trim();for(let l=M(s);l!==s;l=M(s))s=l;return s}}),31289:((T,I,n)=>{
n.d(I,{JG:()=>P,Ub:()=>O,gn:()=>m,o$:()=>s,w0:()=>M,y9:()=>t});var f=n(88004);const $={"bad-input":"input","missing-token":"input","missing-permission":"input","missing-ticket":"input","missing-label":"\
input","missing-agent":"input","missing-checks":"input","missing-workflow":"input","bad-config":"input","bad-plan":"input","not-ready":"input","newer-format":"input","too-large":"input","notion-refuse\
d":"input","rate-limited":"temporary","github-unavailable":"temporary","notion-unavailable":"temporary","github-refused":"work","epic-unclear":"work","open-question":"work","agent-failed":"work","agen\
t-blocked":"work","bad-answer":"work","bad-hand-off":"work","checks-failed":"work","base-failing":"work","missing-config":"work","unplanned-dependency":"work","spend-cap":"work","no-change":"work","un\
committable-work":"work","unsafe-change":"work","review-incomplete":"work","merge-refused":"work","protected-path":"work","push-refused":"work","merge-conflict":"work","branch-missing":"work","already\
-merged":"work","gate-failed":"work","changes-requested":"work","rounds-exhausted":"work","attempts-exhausted":"work","pull-request-closed":"work","unknown-release-scheme":"work","tag-exists":"work"};
class m extends Error{code;mend;about;constructor(o,h,E,g){super(h),this.code=o,this.mend=E,this.about=g}at(o){return{reason_code:this.code,step_id:o,message:(0,f.xv)(this.message,4e3),required_action:(0,f.
xv)(this.mend,1e3),...this.about&&{about:this.about}}}}function O(l){return Object.hasOwn($,l)?$[l]:"work"}function M(l,...o){return l instanceof m&&o.includes(l.code)}function P(l){try{return l()}catch(o){
if(o instanceof m)return;throw o}}function t(l,o){if(l instanceof m)return l.at(o);throw l}function s(l,o="unknown"){const h=JSON.stringify((0,f.TN)(l.message));return`HALT[${l.reason_code}] step=${l.
step_id} story=${o} detail=${h}`}}),28092:((T,I,n)=>{n.d(I,{bk:()=>m,kc:()=>O,zA:()=>M});var f=n(85173),$=n(19904);const m={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function O({
reason_code:P,step_id:t,message:s,required_action:l}){return(0,f.Bv)(`### Stopped: \`${P}\` in \`${t}\``,(0,$.C)(s),(0,$.C)(`**What to do:** ${l}`))}function M(P,t,s){return(0,f.Bv)(O(P),s?`${t} ([log\
](${s}))`:t)}}),88684:((T,I,n)=>{n.d(I,{Q:()=>m,y:()=>$});var f=n(2371);const $=new Set;function m(){for(const O of["SIGINT","SIGTERM","SIGHUP"])process.once(O,()=>{$.forEach(f.Sb),process.kill(process.
pid,O)});process.once("exit",()=>$.forEach(f.Sb))}}),2371:((T,I,n)=>{n.d(I,{N4:()=>s,Sb:()=>l,g7:()=>t});var f=n(73024),$=n.n(f);function m(o,h){try{process.kill(o,h)}catch{}}function O(o,h){try{return(0,f.
readFileSync)(`/proc/${o}/${h}`,"latin1")}catch{return""}}function M(o){const h=O(o,"stat"),E=h.slice(h.lastIndexOf(")")+2).split(" ");return{pid:o,parent:Number(E[1]),session:Number(E[3]),started:Number(
E[19])}}function P(o){return(Number.isNaN(o)?[]:(0,f.readdirSync)("/proc").map(Number).filter(Boolean)).map(M).filter(E=>E.started>=o)}function t(o,h){return{leader:o,marker:h,started:M(o).started}}function s({
leader:o}){m(-o,"SIGKILL")}function l(o){const h=new Set,E=({pid:g,parent:A,session:R})=>R===o.leader||h.has(A)||h.has(R)||O(g,"environ").includes(o.marker);for(let g=-1;g<h.size;){g=h.size;for(const A of P(
o.started))h.has(A.pid)||!E(A)||(m(A.pid,"SIGSTOP"),h.add(A.pid))}s(o),h.forEach(g=>m(g,"SIGKILL"))}})};
