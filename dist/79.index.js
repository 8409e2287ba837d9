export const id=79,ids=[79],modules={60079:((A,$,n)=>{n.d($,{runAction:()=>P});var s=n(48522),a=n(51430),d=n(65902);const h={advance:()=>Promise.all([n.e(2047),n.e(3746),n.e(533),n.e(9049),n.e(4006),n.
e(2926),n.e(1230),n.e(3317),n.e(2398),n.e(3086),n.e(7419),n.e(6769)]).then(n.bind(n,16573)),"audit-gate":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),n.e(4942),
n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(3538),n.e(1321)]).then(n.bind(n,80303)),"close-epic":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2088),n.e(2926),
n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(3086),n.e(8878),n.e(9576)]).then(n.bind(n,57189)),"execute-story":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(
4006),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(3086),n.e(9179),n.e(3805)]).then(n.bind(n,42488)),intake:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),
n.e(4006),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(3086),n.e(376),n.e(9174),n.e(4045),n.e(6274)]).then(n.bind(n,9495)),investigate:()=>Promise.all([n.e(2047),n.e(3746),
n.e(3292),n.e(533),n.e(9049),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(9648),n.e(9149)]).then(n.bind(n,94112)),plan:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),
n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(3086),n.e(376),n.e(9174),n.e(4045),n.e(9828),n.e(5411)]).then(n.bind(n,17568)),"review-pr":()=>Promise.all([n.e(2047),n.e(3746),
n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(376),n.e(9174),n.e(1028),n.e(6086)]).then(n.bind(n,3118)),"setup-agent":()=>Promise.all(
[n.e(2047),n.e(3746),n.e(3292),n.e(2926),n.e(4942),n.e(8849)]).then(n.bind(n,70151)),"validate-initiative":()=>Promise.all([n.e(2047),n.e(3746),n.e(3130),n.e(3876)]).then(n.bind(n,43068))};async function P(f){
(0,a.Q)();try{const t=h[f];if(!t)throw new Error(`There is no action ${f}.`);await(0,d.WU)(await(await t()).run())}catch(t){await(t instanceof s.gn?(0,d.WU)({summary:"",halt:t.at(f)}):(0,d.Li)(t))}}}),
65902:((A,$,n)=>{n.d($,{Li:()=>i,Rm:()=>l,WU:()=>o});var s=n(57264),a=n(48007),d=n(15330),h=n(48522),P=n(54466);const f=3e5,t=9;function l(E){for(const g of(0,d.RK)(E).split(`
`))s.info(`| ${g.replaceAll("##[","## [")}`)}async function O(E){process.env.GITHUB_STEP_SUMMARY&&await s.summary.addRaw((0,d.xv)(E,f),!0).write()}async function o({summary:E,halt:g,story:v,handOff:c,
outputs:R,annotations:m=[],failure:M}){const I={...R,"hand-off":c?.folder,"hand-off-digest":c?.digest};for(const[D,T]of Object.entries(I))T!=null&&s.setOutput(D,T);for(const D of["error","warning"])for(const{
message:T,file:L,line:S}of m.filter(K=>K.level===D).slice(0,t))s[D]((0,d.RK)(T),{file:L,startLine:S});await O((0,a.Bv)(g&&(0,P.k)(g),E)),g?(s.info((0,h.o$)(g,v).replaceAll("##[","## [")),s.setFailed((0,d.
RK)(`${g.message} ${g.required_action}`))):M&&s.setFailed((0,d.RK)(M))}async function i(E){const g=E instanceof Error&&E.stack||String(E);l(g),s.setFailed(`Epicline hit an internal error: ${String(E)}`),
await O((0,a.Bv)("### Epicline hit an internal error","It is safe to run this step again.",(0,d.EU)(g)))}}),48007:((A,$,n)=>{n.d($,{Bv:()=>s,U9:()=>P,p_:()=>d,tp:()=>h,uW:()=>a});function s(...f){return f.
filter(Boolean).join(`

`)}function a(f,t){return t?`### ${f}

${t}`:""}function d(f){return f.map(t=>`- ${t.replaceAll(`
`,`
  `)}`).join(`
`)}function h(f,t){return t.length===0?"":[f,f.map(()=>"---"),...t].map(l=>`| ${l.join(" | ")} |`).join(`
`)}function P(f,t,l=`${t}s`){return`${f} ${f===1?t:l}`}}),15330:((A,$,n)=>{n.d($,{$D:()=>O,EU:()=>c,PF:()=>R,Qk:()=>s,RK:()=>P,TN:()=>f,VP:()=>o,aY:()=>v,mG:()=>E,pj:()=>i,tv:()=>l,xv:()=>t});const s="\
\u2060",a=/[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,d=/(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi,h=/\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:[\w./\\-]{0,140}#\d|GH-\d|[<[]?https?:))/gi;
function P(m){return m.replace(/\r\n?/g,`
`).replace(a,"")}function f(m){return P(m).replace(/\s+/g," ").trim()}function t(m,M){return m.length<=M?m:`${m.slice(0,M-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function l(m){return m.replace(/\\([^\w\s]|_)/g,
"$1")}function O(m){return m.replace(h,`$1${s}`)}function o(m){return O(m.replace(d,`$1${s}`))}function i(m){return o(f(m))}function E(m){return i(m).replace(/[\\`*_[\]<>|~&$]/g,"\\$&").replace(/^[#+=-]/,
"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function g(m,M){const I=(m.match(/`+/g)??[]).reduce((D,T)=>Math.max(D,T.length),0);return"`".repeat(Math.max(M,I+1))}function v(m){const M=f(m),I=g(M,1);
return I.length>1?`${I} ${M} ${I}`:`\`${M}\``}function c(m,M="text"){const I=P(m).trimEnd(),D=g(I,3);return`${D}${M}
${I}
${D}`}function R(m){return m.replaceAll(s,"")}}),75878:((A,$,n)=>{n.d($,{C:()=>f});var s=n(92352),a=n(4115),d=n(15330);const h=/<(?=[a-z/!?])|!(?=\[)/gi;function P(t){const l=i=>(0,d.VP)(i).replace(h,
`$&${d.Qk}`);let O="",o=0;return(0,a.YR)((0,s.Y)(t),["code","inlineCode"],({position:i})=>{const{offset:E=o}=i?.start??{},{offset:g=E}=i?.end??{};O+=l(t.slice(o,E))+t.slice(E,g),o=g}),O+l(t.slice(o))}
function f(t){let l=(0,d.RK)(t).trim();for(let O=P(l);O!==l;O=P(l))l=O;return l}}),48522:((A,$,n)=>{n.d($,{Ub:()=>h,gn:()=>d,o$:()=>f,y9:()=>P});var s=n(15330);const a={"bad-input":"input","missing-to\
ken":"input","missing-permission":"input","missing-ticket":"input","missing-label":"input","missing-agent":"input","missing-checks":"input","missing-workflow":"input","bad-config":"input","bad-plan":"\
input","not-ready":"input","newer-format":"input","too-large":"input","notion-refused":"input","rate-limited":"passing","github-unavailable":"passing","notion-unavailable":"passing","github-refused":"\
work","epic-unclear":"work","open-question":"work","agent-failed":"work","agent-blocked":"work","bad-answer":"work","bad-hand-off":"work","checks-failed":"work","base-failing":"work","missing-config":"\
work","unplanned-dependency":"work","spend-cap":"work","no-change":"work","unsafe-change":"work","review-incomplete":"work","merge-refused":"work","protected-path":"work","push-refused":"work","merge-\
conflict":"work","branch-missing":"work","already-merged":"work","gate-failed":"work","changes-requested":"work","rounds-exhausted":"work","attempts-exhausted":"work","pull-request-closed":"work","tag\
-exists":"work"};class d extends Error{code;mend;constructor(l,O,o){super(O),this.code=l,this.mend=o}at(l){return{reason_code:this.code,step_id:l,message:(0,s.xv)(this.message,4e3),required_action:(0,s.
xv)(this.mend,1e3)}}}function h(t){return Object.hasOwn(a,t)?a[t]:"work"}function P(t,l){if(t instanceof d)return t.at(l);throw t}function f(t,l="unknown"){const O=JSON.stringify((0,s.TN)(t.message));
return`HALT[${t.reason_code}] step=${t.step_id} story=${l} detail=${O}`}}),51430:((A,$,n)=>{n.d($,{Q:()=>d,y:()=>a});var s=n(30361);const a=new Set;function d(){for(const h of["SIGINT","SIGTERM","SIGH\
UP"])process.once(h,()=>{a.forEach(s.Sb),process.kill(process.pid,h)});process.once("exit",()=>a.forEach(s.Sb))}}),30361:((A,$,n)=>{n.d($,{N4:()=>l,Sb:()=>O,g7:()=>t});var s=n(73024),a=n.n(s);function d(o,i){
try{process.kill(o,i)}catch{}}function h(o,i){try{return(0,s.readFileSync)(`/proc/${o}/${i}`,"latin1")}catch{return""}}function P(o){const i=h(o,"stat"),E=i.slice(i.lastIndexOf(")")+2).split(" ");return{
pid:o,parent:Number(E[1]),session:Number(E[3]),started:Number(E[19])}}function f(o){return(Number.isNaN(o)?[]:(0,s.readdirSync)("/proc").map(Number).filter(Boolean)).map(P).filter(E=>E.started>=o)}function t(o,i){
return{leader:o,marker:i,started:P(o).started}}function l({leader:o}){d(-o,"SIGKILL")}function O(o){const i=new Set,E=({pid:g,parent:v,session:c})=>c===o.leader||i.has(v)||i.has(c)||h(g,"environ").includes(
o.marker);for(let g=-1;g<i.size;){g=i.size;for(const v of f(o.started))i.has(v.pid)||!E(v)||(d(v.pid,"SIGSTOP"),i.add(v.pid))}l(o),i.forEach(g=>d(g,"SIGKILL"))}}),54466:((A,$,n)=>{n.d($,{b:()=>d,k:()=>h});
var s=n(48007),a=n(75878);const d={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function h({reason_code:P,step_id:f,message:t,required_action:l}){return(0,s.Bv)(`### Stopped: \
\`${P}\` in \`${f}\``,(0,a.C)(t),(0,a.C)(`**What to do:** ${l}`))}})};
