export const id=79,ids=[79],modules={60079:((I,O,n)=>{n.d(O,{runAction:()=>c});var o=n(48522),h=n(51430),f=n(65902);const P={advance:()=>Promise.all([n.e(2047),n.e(3746),n.e(533),n.e(9049),n.e(4006),n.
e(2926),n.e(1230),n.e(3317),n.e(8373),n.e(6537),n.e(7419),n.e(3583)]).then(n.bind(n,16573)),"audit-gate":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),n.e(4942),
n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(3538),n.e(6498),n.e(6537),n.e(4794)]).then(n.bind(n,80303)),"close-epic":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),
n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(6537),n.e(8878),n.e(5275)]).then(n.bind(n,57189)),"execute-story":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(
2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(8306),n.e(6537),n.e(7914)]).then(n.bind(n,42488)),intake:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),
n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(376),n.e(9174),n.e(6537),n.e(1324),n.e(1079)]).then(n.bind(n,9495)),investigate:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),
n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(6537),n.e(9648),n.e(4112)]).then(n.bind(n,94112)),plan:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),
n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(6537),n.e(9402),n.e(2596)]).then(n.bind(n,17568)),"review-pr":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2926),
n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(376),n.e(9174),n.e(6537),n.e(3754),n.e(4847)]).then(n.bind(n,3118)),"setup-agent":()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(2926),n.e(4942),
n.e(9530)]).then(n.bind(n,70151)),"validate-initiative":()=>Promise.all([n.e(2047),n.e(3746),n.e(3130),n.e(8646),n.e(8212)]).then(n.bind(n,43068))};async function c(i){(0,h.Q)();try{const s=P[i];if(!s)
throw new Error(`There is no action ${i}.`);await(0,f.WU)(await(await s()).run())}catch(s){await(s instanceof o.gn?(0,f.WU)({summary:"",halt:s.at(i)}):(0,f.Li)(s))}}}),65902:((I,O,n)=>{n.d(O,{Li:()=>m,
Rm:()=>a,WU:()=>t});var o=n(57264),h=n(48007),f=n(15330),P=n(48522),c=n(54466);const i=3e5,s=9;function a(E){for(const g of(0,f.RK)(E).split(`
`))o.info(`| ${g.replaceAll("##[","## [")}`)}async function l(E){process.env.GITHUB_STEP_SUMMARY&&await o.summary.addRaw((0,f.xv)(E,i),!0).write()}async function t({summary:E,halt:g,story:v,handOff:A,
outputs:D,annotations:T=[],failure:d}){const M={...D,"hand-off":A?.folder,"hand-off-digest":A?.digest};for(const[$,e]of Object.entries(M))e!=null&&o.setOutput($,e);for(const $ of["error","warning"])for(const{
message:e,file:R,line:u}of T.filter(L=>L.level===$).slice(0,s))o[$]((0,f.RK)(e),{file:R,startLine:u});await l((0,h.Bv)(g&&(0,c.kc)(g),E)),g?(o.info((0,P.o$)(g,v).replaceAll("##[","## [")),o.setFailed(
(0,f.RK)(`${g.message} ${g.required_action}`))):d&&o.setFailed((0,f.RK)(d))}async function m(E){const g=E instanceof Error&&E.stack||String(E);a(g),o.setFailed(`Epicline hit an internal error: ${String(
E)}`),await l((0,h.Bv)("### Epicline hit an internal error","It is safe to run this step again.",(0,f.EU)(g)))}}),48007:((I,O,n)=>{n.d(O,{Bv:()=>o,U9:()=>c,p_:()=>f,tp:()=>P,uW:()=>h});function o(...i){
return i.filter(Boolean).join(`

`)}function h(i,s){return s?`### ${i}

${s}`:""}function f(i){return i.map(s=>`- ${s.replaceAll(`
`,`
  `)}`).join(`
`)}function P(i,s){return s.length===0?"":[i,i.map(()=>"---"),...s].map(a=>`| ${a.join(" | ")} |`).join(`
`)}function c(i,s,a=`${s}s`){return`${i} ${i===1?s:a}`}}),15330:((I,O,n)=>{n.d(O,{$D:()=>l,EU:()=>D,MZ:()=>A,PF:()=>T,Qk:()=>o,RK:()=>c,TN:()=>i,VP:()=>t,aY:()=>v,mG:()=>E,pj:()=>m,tv:()=>a,xv:()=>s});
const o="\u2060",h=/[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,f=/(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi,P=/\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:[\w./\\-]{0,140}#\d|GH-\d|[<[]?https?:))/gi;
function c(d){return d.replace(/\r\n?/g,`
`).replace(h,"")}function i(d){return c(d).replace(/\s+/g," ").trim()}function s(d,M){return d.length<=M?d:`${d.slice(0,M-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function a(d){return d.replace(/\\([^\w\s]|_)/g,
"$1")}function l(d){return d.replace(P,`$1${o}`)}function t(d){return l(d.replace(f,`$1${o}`))}function m(d){return t(i(d))}function E(d){return m(d).replace(/[\\`*_[\]<>|~&$]/g,"\\$&").replace(/^[#+=-]/,
"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function g(d,M){const $=(d.match(/`+/g)??[]).reduce((e,R)=>Math.max(e,R.length),0);return"`".repeat(Math.max(M,$+1))}function v(d){const M=i(d),$=g(M,1);
return $.length>1?`${$} ${M} ${$}`:`\`${M}\``}function A(d){return d.includes("\\|")?E(d):v(d).replaceAll("|","\\|")}function D(d,M="text"){const $=c(d).trimEnd(),e=g($,3);return`${e}${M}
${$}
${e}`}function T(d){return d.replaceAll(o,"")}}),75878:((I,O,n)=>{n.d(O,{C:()=>i});var o=n(92352),h=n(4115),f=n(15330);const P=/<(?=[a-z/!?])|!(?=\[)/gi;function c(s){const a=m=>(0,f.VP)(m).replace(P,
`$&${f.Qk}`);let l="",t=0;return(0,h.YR)((0,o.Y)(s),["code","inlineCode"],({position:m})=>{const{offset:E=t}=m?.start??{},{offset:g=E}=m?.end??{};l+=a(s.slice(t,E))+s.slice(E,g),t=g}),l+a(s.slice(t))}
function i(s){let a=(0,f.RK)(s).trim();for(let l=c(a);l!==a;l=c(a))a=l;return a}}),48522:((I,O,n)=>{n.d(O,{JG:()=>i,Ub:()=>P,gn:()=>f,o$:()=>a,w0:()=>c,y9:()=>s});var o=n(15330);const h={"bad-input":"\
input","missing-token":"input","missing-permission":"input","missing-ticket":"input","missing-label":"input","missing-agent":"input","missing-checks":"input","missing-workflow":"input","bad-config":"i\
nput","bad-plan":"input","not-ready":"input","newer-format":"input","too-large":"input","notion-refused":"input","rate-limited":"passing","github-unavailable":"passing","notion-unavailable":"passing",
"github-refused":"work","epic-unclear":"work","open-question":"work","agent-failed":"work","agent-blocked":"work","bad-answer":"work","bad-hand-off":"work","checks-failed":"work","base-failing":"work",
"missing-config":"work","unplanned-dependency":"work","spend-cap":"work","no-change":"work","unsafe-change":"work","review-incomplete":"work","merge-refused":"work","protected-path":"work","push-refus\
ed":"work","merge-conflict":"work","branch-missing":"work","already-merged":"work","gate-failed":"work","changes-requested":"work","rounds-exhausted":"work","attempts-exhausted":"work","pull-request-c\
losed":"work","tag-exists":"work"};class f extends Error{code;mend;constructor(t,m,E){super(m),this.code=t,this.mend=E}at(t){return{reason_code:this.code,step_id:t,message:(0,o.xv)(this.message,4e3),required_action:(0,o.
xv)(this.mend,1e3)}}}function P(l){return Object.hasOwn(h,l)?h[l]:"work"}function c(l,...t){return l instanceof f&&t.includes(l.code)}function i(l){try{return l()}catch(t){if(t instanceof f)return;throw t}}
function s(l,t){if(l instanceof f)return l.at(t);throw l}function a(l,t="unknown"){const m=JSON.stringify((0,o.TN)(l.message));return`HALT[${l.reason_code}] step=${l.step_id} story=${t} detail=${m}`}}),
51430:((I,O,n)=>{n.d(O,{Q:()=>f,y:()=>h});var o=n(30361);const h=new Set;function f(){for(const P of["SIGINT","SIGTERM","SIGHUP"])process.once(P,()=>{h.forEach(o.Sb),process.kill(process.pid,P)});process.
once("exit",()=>h.forEach(o.Sb))}}),30361:((I,O,n)=>{n.d(O,{N4:()=>a,Sb:()=>l,g7:()=>s});var o=n(73024),h=n.n(o);function f(t,m){try{process.kill(t,m)}catch{}}function P(t,m){try{return(0,o.readFileSync)(
`/proc/${t}/${m}`,"latin1")}catch{return""}}function c(t){const m=P(t,"stat"),E=m.slice(m.lastIndexOf(")")+2).split(" ");return{pid:t,parent:Number(E[1]),session:Number(E[3]),started:Number(E[19])}}function i(t){
return(Number.isNaN(t)?[]:(0,o.readdirSync)("/proc").map(Number).filter(Boolean)).map(c).filter(E=>E.started>=t)}function s(t,m){return{leader:t,marker:m,started:c(t).started}}function a({leader:t}){f(
-t,"SIGKILL")}function l(t){const m=new Set,E=({pid:g,parent:v,session:A})=>A===t.leader||m.has(v)||m.has(A)||P(g,"environ").includes(t.marker);for(let g=-1;g<m.size;){g=m.size;for(const v of i(t.started))
m.has(v.pid)||!E(v)||(f(v.pid,"SIGSTOP"),m.add(v.pid))}a(t),m.forEach(g=>f(g,"SIGKILL"))}}),54466:((I,O,n)=>{n.d(O,{bk:()=>f,kc:()=>P,zA:()=>c});var o=n(48007),h=n(75878);const f={pass:"\u2705 passed",
fail:"\u274C failed","not-run":"\u26AA not run"};function P({reason_code:i,step_id:s,message:a,required_action:l}){return(0,o.Bv)(`### Stopped: \`${i}\` in \`${s}\``,(0,h.C)(a),(0,h.C)(`**What to do:*\
* ${l}`))}function c(i,s,a){return(0,o.Bv)(P(i),a?`${s} ([log](${a}))`:s)}})};
