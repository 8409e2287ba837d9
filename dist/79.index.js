export const id=79,ids=[79],modules={60079:((A,$,n)=>{n.d($,{runAction:()=>O});var o=n(48522),a=n(51430),f=n(65902);const P={advance:()=>Promise.all([n.e(2047),n.e(3746),n.e(533),n.e(9049),n.e(4006),n.
e(2926),n.e(1230),n.e(3317),n.e(8373),n.e(3181),n.e(6537),n.e(7419),n.e(2243)]).then(n.bind(n,16573)),"audit-gate":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),
n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(8115),n.e(3538),n.e(6498),n.e(6537),n.e(588)]).then(n.bind(n,80303)),"close-epic":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),
n.e(4006),n.e(2088),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(8115),n.e(3181),n.e(6537),n.e(2335),n.e(1287)]).then(n.bind(n,57189)),"execute-story":()=>Promise.all([n.e(2047),n.e(
3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(8115),n.e(8306),n.e(6537),n.e(6210)]).then(n.bind(n,42488)),intake:()=>Promise.all([n.e(2047),
n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(8115),n.e(376),n.e(9174),n.e(3181),n.e(9533),n.e(6537),n.e(4940)]).then(n.bind(n,9495)),
investigate:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(6537),n.e(9648),n.e(4112)]).then(n.bind(n,94112)),plan:()=>Promise.
all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(8115),n.e(376),n.e(9174),n.e(3181),n.e(9533),n.e(6537),n.e(9402),n.e(8268)]).
then(n.bind(n,17568)),"review-pr":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(8115),n.e(376),n.e(9174),n.
e(6537),n.e(7781),n.e(4847)]).then(n.bind(n,3118)),"setup-agent":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(2926),n.e(4942),n.e(9530)]).then(n.bind(n,70151)),"validate-initiative":()=>Promise.
all([n.e(2047),n.e(3746),n.e(3130),n.e(8646),n.e(8212)]).then(n.bind(n,43068))};async function O(i){(0,a.Q)();try{const s=P[i];if(!s)throw new Error(`There is no action ${i}.`);await(0,f.WU)(await(await s()).
run())}catch(s){await(s instanceof o.gn?(0,f.WU)({summary:"",halt:s.at(i)}):(0,f.Li)(s))}}}),65902:((A,$,n)=>{n.d($,{Li:()=>m,Rm:()=>E,WU:()=>t});var o=n(57264),a=n(48007),f=n(15330),P=n(48522),O=n(54466);
const i=3e5,s=9;function E(g){for(const h of(0,f.RK)(g).split(`
`))o.info(`| ${h.replaceAll("##[","## [")}`)}async function l(g){process.env.GITHUB_STEP_SUMMARY&&await o.summary.addRaw((0,f.xv)(g,i),!0).write()}async function t({summary:g,halt:h,story:I,handOff:D,
outputs:T,annotations:R=[],failure:d}){const v={...T,"hand-off":D?.folder,"hand-off-digest":D?.digest};for(const[M,c]of Object.entries(v))c!=null&&o.setOutput(M,c);for(const M of["error","warning"])for(const{
message:c,file:L,line:C}of R.filter(S=>S.level===M).slice(0,s))o[M]((0,f.RK)(c),{file:L,startLine:C});await l((0,a.Bv)(h&&(0,O.kc)(h),g)),h?(o.info((0,P.o$)(h,I).replaceAll("##[","## [")),o.setFailed(
(0,f.RK)(`${h.message} ${h.required_action}`))):d&&o.setFailed((0,f.RK)(d))}async function m(g){const h=g instanceof Error&&g.stack||String(g);E(h),o.setFailed(`Epicline hit an internal error: ${String(
g)}`),await l((0,a.Bv)("### Epicline hit an internal error","It is safe to run this step again.",(0,f.EU)(h)))}}),48007:((A,$,n)=>{n.d($,{Bv:()=>o,U9:()=>O,p_:()=>f,tp:()=>P,uW:()=>a});function o(...i){
return i.filter(Boolean).join(`

`)}function a(i,s){return s?`### ${i}

${s}`:""}function f(i){return i.map(s=>`- ${s.replaceAll(`
`,`
  `)}`).join(`
`)}function P(i,s){return s.length===0?"":[i,i.map(()=>"---"),...s].map(E=>`| ${E.join(" | ")} |`).join(`
`)}function O(i,s,E=`${s}s`){return`${i} ${i===1?s:E}`}}),15330:((A,$,n)=>{n.d($,{$D:()=>l,EU:()=>T,MZ:()=>D,PF:()=>R,Qk:()=>o,RK:()=>O,TN:()=>i,VP:()=>t,aY:()=>I,mG:()=>g,pj:()=>m,tv:()=>E,xv:()=>s});
const o="\u2060",a=/[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,f=/(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi,P=/\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:[\w./\\-]{0,140}#\d|GH-\d|[<[]?https?:))/gi;
function O(d){return d.replace(/\r\n?/g,`
`).replace(a,"")}function i(d){return O(d).replace(/\s+/g," ").trim()}function s(d,v){return d.length<=v?d:`${d.slice(0,v-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function E(d){return d.replace(/\\([^\w\s]|_)/g,
"$1")}function l(d){return d.replace(P,`$1${o}`)}function t(d){return l(d.replace(f,`$1${o}`))}function m(d){return t(i(d))}function g(d){return m(d).replace(/[\\`*_[\]<>|~&$]/g,"\\$&").replace(/^[#+=-]/,
"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function h(d,v){const M=(d.match(/`+/g)??[]).reduce((c,L)=>Math.max(c,L.length),0);return"`".repeat(Math.max(v,M+1))}function I(d){const v=i(d),M=h(v,1);
return M.length>1?`${M} ${v} ${M}`:`\`${v}\``}function D(d){return d.includes("\\|")?g(d):I(d).replaceAll("|","\\|")}function T(d,v="text"){const M=O(d).trimEnd(),c=h(M,3);return`${c}${v}
${M}
${c}`}function R(d){return d.replaceAll(o,"")}}),75878:((A,$,n)=>{n.d($,{C:()=>i});var o=n(92352),a=n(4115),f=n(15330);const P=/<(?=[a-z/!?])|!(?=\[)/gi;function O(s){const E=m=>(0,f.VP)(m).replace(P,
`$&${f.Qk}`);let l="",t=0;return(0,a.YR)((0,o.Y)(s),["code","inlineCode"],({position:m})=>{const{offset:g=t}=m?.start??{},{offset:h=g}=m?.end??{};l+=E(s.slice(t,g))+s.slice(g,h),t=h}),l+E(s.slice(t))}
function i(s){let E=(0,f.RK)(s).trim();for(let l=O(E);l!==E;l=O(E))E=l;return E}}),48522:((A,$,n)=>{n.d($,{JG:()=>i,Ub:()=>P,gn:()=>f,o$:()=>E,w0:()=>O,y9:()=>s});var o=n(15330);const a={"bad-input":"\
input","missing-token":"input","missing-permission":"input","missing-ticket":"input","missing-label":"input","missing-agent":"input","missing-checks":"input","missing-workflow":"input","bad-config":"i\
nput","bad-plan":"input","not-ready":"input","newer-format":"input","too-large":"input","notion-refused":"input","rate-limited":"passing","github-unavailable":"passing","notion-unavailable":"passing",
"github-refused":"work","epic-unclear":"work","open-question":"work","agent-failed":"work","agent-blocked":"work","bad-answer":"work","bad-hand-off":"work","checks-failed":"work","base-failing":"work",
"missing-config":"work","unplanned-dependency":"work","spend-cap":"work","no-change":"work","unsafe-change":"work","review-incomplete":"work","merge-refused":"work","protected-path":"work","push-refus\
ed":"work","merge-conflict":"work","branch-missing":"work","already-merged":"work","gate-failed":"work","changes-requested":"work","rounds-exhausted":"work","attempts-exhausted":"work","pull-request-c\
losed":"work","tag-exists":"work"};class f extends Error{code;mend;constructor(t,m,g){super(m),this.code=t,this.mend=g}at(t){return{reason_code:this.code,step_id:t,message:(0,o.xv)(this.message,4e3),required_action:(0,o.
xv)(this.mend,1e3)}}}function P(l){return Object.hasOwn(a,l)?a[l]:"work"}function O(l,...t){return l instanceof f&&t.includes(l.code)}function i(l){try{return l()}catch(t){if(t instanceof f)return;throw t}}
function s(l,t){if(l instanceof f)return l.at(t);throw l}function E(l,t="unknown"){const m=JSON.stringify((0,o.TN)(l.message));return`HALT[${l.reason_code}] step=${l.step_id} story=${t} detail=${m}`}}),
51430:((A,$,n)=>{n.d($,{Q:()=>f,y:()=>a});var o=n(30361);const a=new Set;function f(){for(const P of["SIGINT","SIGTERM","SIGHUP"])process.once(P,()=>{a.forEach(o.Sb),process.kill(process.pid,P)});process.
once("exit",()=>a.forEach(o.Sb))}}),30361:((A,$,n)=>{n.d($,{N4:()=>E,Sb:()=>l,g7:()=>s});var o=n(73024),a=n.n(o);function f(t,m){try{process.kill(t,m)}catch{}}function P(t,m){try{return(0,o.readFileSync)(
`/proc/${t}/${m}`,"latin1")}catch{return""}}function O(t){const m=P(t,"stat"),g=m.slice(m.lastIndexOf(")")+2).split(" ");return{pid:t,parent:Number(g[1]),session:Number(g[3]),started:Number(g[19])}}function i(t){
return(Number.isNaN(t)?[]:(0,o.readdirSync)("/proc").map(Number).filter(Boolean)).map(O).filter(g=>g.started>=t)}function s(t,m){return{leader:t,marker:m,started:O(t).started}}function E({leader:t}){f(
-t,"SIGKILL")}function l(t){const m=new Set,g=({pid:h,parent:I,session:D})=>D===t.leader||m.has(I)||m.has(D)||P(h,"environ").includes(t.marker);for(let h=-1;h<m.size;){h=m.size;for(const I of i(t.started))
m.has(I.pid)||!g(I)||(f(I.pid,"SIGSTOP"),m.add(I.pid))}E(t),m.forEach(h=>f(h,"SIGKILL"))}}),54466:((A,$,n)=>{n.d($,{bk:()=>f,kc:()=>P,zA:()=>O});var o=n(48007),a=n(75878);const f={pass:"\u2705 passed",
fail:"\u274C failed","not-run":"\u26AA not run"};function P({reason_code:i,step_id:s,message:E,required_action:l}){return(0,o.Bv)(`### Stopped: \`${i}\` in \`${s}\``,(0,a.C)(E),(0,a.C)(`**What to do:*\
* ${l}`))}function O(i,s,E){return(0,o.Bv)(P(i),E?`${s} ([log](${E}))`:s)}})};
