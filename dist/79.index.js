export const id=79,ids=[79,2011],modules={60079:((c,v,n)=>{n.d(v,{runAction:()=>s});var t=n(31289),I=n(18949),i=n(88684),M=n(36982),f=n(65902);const e={advance:()=>Promise.all([n.e(3746),n.e(7470),n.e(
4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(3299),
n.e(7793),n.e(4332),n.e(3420),n.e(4743),n.e(4041)]).then(n.bind(n,16573)),"audit-gate":()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(7239),n.e(3447),
n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(5656)]).then(n.bind(n,72155)),"close-epic":()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),
n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(5690),n.
e(3299),n.e(7793),n.e(4332),n.e(3420),n.e(6982),n.e(4743),n.e(2789)]).then(n.bind(n,57189)),"execute-story":()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),
n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(5690),n.e(3299),n.e(7793),n.e(7613),n.e(4905),n.e(2883)]).
then(n.bind(n,42488)),intake:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(
9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(3299),n.e(7793),n.e(3420),n.e(6171)]).then(n.bind(n,9495)),investigate:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(
6650),n.e(1351),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(1680),n.e(9243)]).then(n.bind(n,94112)),plan:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),
n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(5690),n.
e(3299),n.e(7793),n.e(4332),n.e(3420),n.e(6982),n.e(4454),n.e(9083)]).then(n.bind(n,17568)),"review-pr":()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),
n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(5690),n.e(3299),n.e(7793),n.e(7613),n.e(5275),n.e(4435)]).
then(n.bind(n,16696)),"setup-agent":()=>Promise.all([n.e(3746),n.e(3292),n.e(7239),n.e(1270),n.e(9906),n.e(6727)]).then(n.bind(n,47428)),sweep:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),
n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(3299),n.e(7793),n.
e(4332),n.e(3420),n.e(4743),n.e(2565)]).then(n.bind(n,88745)),"validate-initiative":()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(7239),n.e(3447),
n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(5690),n.e(3299),n.e(7793),n.e(7613),n.e(4905),n.e(3259),n.e(9185)]).then(n.bind(
n,85558))};async function s(h){(0,i.Q)(),(0,I.Ap)({log:f.Rm,transcriptFolder:(0,M.l5)("epicline-transcripts")});try{const O=e[h];if(!O)throw new Error(`There is no action ${h}.`);await(0,f.WU)(await(await O()).
run())}catch(O){await(O instanceof t.gn?(0,f.WU)({summary:"",halt:O.at(h)}):(0,f.Li)(O))}}}),36982:((c,v,n)=>{n.d(v,{Gl:()=>d,_Z:()=>O,fY:()=>l,gW:()=>P,ij:()=>E,l5:()=>m,sZ:()=>T,tc:()=>o,zu:()=>g});
var t=n(48161),I=n.n(t),i=n(76760),M=n.n(i),f=n(57264),e=n(31289),s=n(82011),h=n(21850);function O(D){return f.getInput(D)||void 0}function E(D,R){const C=O(D);return C===void 0?void 0:(0,h.S)(`The in\
put \`${D}\``,C,R)}function o(D){return E(D,["true","false"])==="true"}function l(D,R){const C=O(D),S=C===void 0?R:(0,h.b)(`The input \`${D}\``,C);if(S!==void 0)return S;throw new e.gn("missing-ticket",
`The input \`${D}\` is empty, and the event names no ticket.`,`Set \`${D}\` to a number.`)}function P(){const D=O("attempt");return D===void 0?void 0:(0,s.FG)(D)}function d(){return process.env.GITHUB_WORKSPACE||
process.cwd()}function m(D){return(0,i.join)(process.env.RUNNER_TEMP||(0,t.tmpdir)(),D)}function g(){return E("phase",["all","work","publish"])??"all"}function T(){const D=g();if(D==="all")return{name:D};
const R=(0,i.resolve)(d(),O("hand-off")??m("epicline-hand-off"));if(D==="work")return{name:D,folder:R};const C=O("hand-off-digest");if(C)return{name:D,folder:R,digest:C};throw new e.gn("bad-input","Th\
e publish phase has no `hand-off-digest`.","Pass the work step's output of that name.")}}),65902:((c,v,n)=>{n.d(v,{Li:()=>d,Rm:()=>o,WU:()=>P});var t=n(51455),I=n.n(t),i=n(57264),M=n(85173),f=n(88004),
e=n(31289),s=n(28092),h=n(18949);const O=3e5,E=9;function o(m){for(const g of(0,f.RK)(m).split(`
`))i.info(`| ${g.replaceAll("##[","## [")}`)}async function l(m){const g=process.env.GITHUB_STEP_SUMMARY;g&&await(0,t.appendFile)(g,`${(0,f.xv)(m,O)}
`)}async function P({summary:m,halt:g,story:T,handOff:D,outputs:R,annotations:C=[],failure:S}){const B={...R,"hand-off":D?.folder,"hand-off-digest":D?.digest};for(const[W,U]of Object.entries(B))U!=null&&
i.setOutput(W,U);for(const W of["error","warning"])for(const{message:U,file:u,line:a}of C.filter($=>$.level===W).slice(0,E))i[W]((0,f.RK)(U),{file:u,startLine:a});await l((0,M.Bv)(g&&(0,s.kc)(g),(0,M.
p_)((0,h.xs)()),m)),g?(i.info((0,e.o$)(g,T).replaceAll("##[","## [")),i.setFailed((0,f.RK)(`${g.message} ${g.required_action}`))):S&&i.setFailed((0,f.RK)(S))}async function d(m){const g=m instanceof Error&&
m.stack||String(m);o(g),i.setFailed(`Epicline hit an internal error: ${String(m)}`),await l((0,M.Bv)("### Epicline hit an internal error","It is safe to run this step again.",(0,f.EU)(g)))}}),85173:((c,v,n)=>{
n.d(v,{Bv:()=>t,Tu:()=>e,U9:()=>f,p_:()=>i,tp:()=>M,uW:()=>I});function t(...s){return s.filter(Boolean).join(`

`)}function I(s,h){return h?`### ${s}

${h}`:""}function i(s){return s.map(h=>`- ${h.replaceAll(`
`,`
  `)}`).join(`
`)}function M(s,h){if(h.length===0)return"";const O=E=>`| ${E.map(o=>o.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[s,s.map(()=>"---"),...h].map(O).join(`
`)}function f(s,h,O=`${h}s`){return`${s} ${s===1?h:O}`}function e(s,h){return h.length>s?[...h.slice(0,s),`and ${h.length-s} more`]:h}}),88004:((c,v,n)=>{n.d(v,{EU:()=>U,Hp:()=>d,MZ:()=>W,PF:()=>u,Qk:()=>t,
RK:()=>O,TN:()=>E,VP:()=>m,aY:()=>B,mG:()=>C,pj:()=>g,tv:()=>l,xv:()=>o});const t="\u2060",I=/[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,i=/(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi,
M=/\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:\[?[\w./\\-]{0,140}(?:#|&#0*35;|&#x0*23;|&num;)\d|GH-\d|[<[]?https?:))/gi,f=/\[\w(?=(?:kip[ _-][\w -]{1,30}|o[ _-]ci|[\w-]{1,30}[ _-]skip)\\?\])|\bs(?=kip-checks\s*:)|N(?=O\\?_CI\\?\*)/gi,
e=/(?<!`)(`{1,2})(?!`).{1,500}?(?<!`)\1(?!`)/g,s=/\\([^\w\s]|_)|(?<!`)(`+)(?!`).{1,500}?(?<!`)\2(?!`)/g,h=new RegExp(`\\n[\`~]{3,}\\r?\\n${t}`,"g");function O(a){return a.replace(/\r\n?/g,`
`).replace(I,"")}function E(a){return O(a).replace(/\s+/g," ").trim()}function o(a,$){return a.length<=$?a:`${a.slice(0,$-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function l(a){return a.replace(s,($,A)=>A??
$)}function P(a){return a.replace(M,`$1${t}`)}function d(a){return P(a).replace(f,`$&${t}`)}function m(a){return P(a.replace(i,`$1${t}`))}function g(a){return d(m(E(a)))}function T(a){return m(a).replace(
/[\\`*_[\]<>|~&$]/g,"\\$&")}function D(a){return a.replace(/^[#+=-]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function R(a,$){const A=a.slice(a.lastIndexOf(" ")+1);return!/:\/\/|www\./i.test(A)&&
!$.includes("\\|")}function C(a){const $=E(a);let A="",L=0;for(const{0:K,index:j}of $.matchAll(e))R($.slice(0,j),K)&&(A+=T($.slice(L,j))+K,L=j+K.length);return D(A+T($.slice(L)))}function S(a,$){const A=(a.
match(/`+/g)??[]).reduce((L,K)=>Math.max(L,K.length),0);return"`".repeat(Math.max($,A+1))}function B(a){const $=E(a),A=S($,1);return A.length>1?`${A} ${$} ${A}`:`\`${$}\``}function W(a){return a.includes(
"\\|")?T(E(a)):B(a).replaceAll("|","\\|")}function U(a,$="text"){const A=O(a).trimEnd(),L=S(A,3);return`${L}${$}
${A}
${L}`}function u(a){return a.replace(h,"").replaceAll(t,"")}}),19904:((c,v,n)=>{n.d(v,{C:()=>P});var t=n(82192),I=n(45387),i=n(19627),M=n(89363),f=n(88004);const e=/<(?=[a-z/!?])|!(?=\[)/gi,s=["codeTe\
xt","codeFenced","codeIndented"],h=/`|~~~|\t| {4}/;function O(d){if(!h.test(d))return[];const m=(0,t.v)()(d,void 0,!0);return(0,I._)((0,i.q)({extensions:[(0,M.gfm)()]}).document().write(m)).filter(([T,
{type:D}])=>T==="enter"&&s.includes(D)).map(([,{start:T,end:D}])=>({start:T.offset,end:D.offset}))}function E(d){return(0,f.VP)(d).replace(e,`$&${f.Qk}`)}function o(d){if(E(d)===d)return d;let m="",g=0;
for(const{start:T,end:D}of O(d))m+=E(d.slice(g,T))+d.slice(T,D),g=D;return m+E(d.slice(g))}function l(d){if(!/```|~~~/.test(d))return d;const m=O(`${d}

more`).find(({end:T})=>T>d.length+2),g=m&&/`+|~+/.exec(d.slice(m.start))?.[0];return g?`${d}
${g}
${f.Qk}`:d}function P(d){let m=(0,f.RK)(d).trim();for(let g=o(m);g!==m;g=o(m))m=g;return l(m)}}),92019:((c,v,n)=>{n.d(v,{e:()=>I,q:()=>t});function t(i){try{return JSON.parse(i)}catch{return}}function I(i){
return`\\u${i.charCodeAt(0).toString(16).padStart(4,"0")}`}}),86496:((c,v,n)=>{n.d(v,{$P:()=>f,TV:()=>e,dp:()=>I,pY:()=>t,qo:()=>i,uY:()=>M});const t=6e4,I=60*t;function i(s){return`${new Date(s).toISOString().
slice(0,16).replace("T"," ")} UTC`}function M(s){return Math.ceil(new Date(s).getTime()/t)*t}function f(s){return new Date(s).toISOString().replace(/\.\d+Z$/,"Z")}function e(s){return s<120?`${Math.ceil(
s)} s`:`${Math.round(s/60)} min`}}),31289:((c,v,n)=>{n.d(v,{$z:()=>f,JG:()=>h,Ub:()=>e,gn:()=>M,o$:()=>E,w0:()=>s,y9:()=>O});var t=n(88004),I=n(86496);const i={"bad-input":"input","missing-token":"inp\
ut","missing-permission":"input","missing-ticket":"input","missing-label":"input","missing-agent":"input","missing-checks":"input","missing-isolation":"input","missing-workflow":"input","bad-config":"\
input","bad-plan":"input","not-ready":"input","newer-format":"input","too-large":"input","notion-refused":"input","rate-limited":"temporary","github-unavailable":"temporary","notion-unavailable":"temp\
orary","model-limit":"temporary","github-refused":"work","epic-unclear":"work","open-question":"work","agent-failed":"work","agent-blocked":"work","bad-answer":"work","bad-hand-off":"work","upload-fai\
led":"work","checks-failed":"work","base-failing":"work","missing-config":"work","unplanned-dependency":"work","spend-cap":"work","no-change":"work","uncommittable-work":"work","unsafe-change":"work",
"review-incomplete":"work","merge-refused":"work","protected-path":"work","push-refused":"work","merge-conflict":"work","branch-missing":"work","already-merged":"work","gate-failed":"work","changes-re\
quested":"work","rounds-exhausted":"work","attempts-exhausted":"work","pull-request-closed":"work","unknown-release-scheme":"work","tag-exists":"work"};class M extends Error{code;mend;about;transcript;constructor(l,P,d,m){
super(P),this.code=l,this.mend=d,this.about=m}withTranscript(l){return this.transcript=l,this}at(l){return{reason_code:this.code,step_id:l,message:(0,t.xv)(this.message,4e3),required_action:(0,t.xv)(this.
mend,1e3),...this.about&&{about:this.about},...this.transcript&&{transcript:this.transcript}}}}class f extends M{resetsAt;constructor(l,P){const d=P===void 0?"in a few minutes":`after ${(0,I.qo)((0,I.
uY)(P))}`;super("model-limit",l,`Run it again ${d}.`),this.resetsAt=P}at(l){const P=super.at(l);return this.resetsAt===void 0?P:{...P,until:new Date(this.resetsAt).toISOString()}}}function e(o){return Object.
hasOwn(i,o)?i[o]:"work"}function s(o,...l){return o instanceof M&&l.includes(o.code)}function h(o){try{return o()}catch(l){if(l instanceof M)return;throw l}}function O(o,l){if(o instanceof M)return o.
at(l);throw o}function E(o,l="unknown"){const P=JSON.stringify((0,t.TN)(o.message));return`HALT[${o.reason_code}] step=${o.step_id} story=${l} detail=${P}`}}),82011:((c,v,n)=>{n.d(v,{FG:()=>m,JH:()=>O,
N$:()=>h,Ye:()=>f,ZS:()=>P,c4:()=>d,kl:()=>s,ng:()=>e});var t=n(42047),I=n(64377),i=n(92019),M=n(31289);const f=t.YjP().regex(/^[0-9a-f]{40}$/),e=t.Whr().positive(),s=t.YjP().regex(/^[a-z0-9-]{1,60}$/),
h=3,O=[1,2,3,4],E=t.Ikc({step:t.k5n(["plan","execute","verify","gate","close"]),ticket:e,subject:t.YjP(),epoch:t.Whr(),gate:t.euz(O).optional(),base:f.optional(),head:f.optional()}),o=t.Whr().min(0),l=t.
PVZ([o,o,o]),P=E.extend({v:t.euz(1),id:s,epic:e,merge:f.optional(),keys:t.YjP().optional(),criteria:t.YjP().optional(),trusted:f.optional(),known:t.Ikc({gate:t.euz(O),needsCheckout:t.zMY(),needsModel:t.
zMY()}).optional(),shape:l.optional(),tries:t.Whr(),started:I.w$(),local:t.zMY(),run:t.aig().optional()});function d(g,T){return g.step===T.step&&g.ticket===T.ticket&&g.subject===T.subject}function m(g){
const T=P.safeParse((0,i.q)(g)).data;if(T)return T;throw new M.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the wor\
kflow by hand.")}}),21850:((c,v,n)=>{n.d(v,{S:()=>i,b:()=>M});var t=n(88004),I=n(31289);function i(f,e,s){const h=s.find(O=>String(O)===e.toLowerCase());if(h!==void 0)return h;throw new I.gn("bad-inpu\
t",`${f} is ${(0,t.aY)(e)}.`,`Give one of: ${s.join(", ")}.`)}function M(f,e){const[,s]=/^#?([1-9]\d{0,8})$/.exec(e.trim())??[];if(s)return Number(s);throw new I.gn("bad-input",`${f} is ${(0,t.aY)(e)}\
, which is not a ticket number.`,"Give a number, such as 12.")}}),28092:((c,v,n)=>{n.d(v,{EE:()=>O,bk:()=>s,kc:()=>h,zA:()=>o});var t=n(76760),I=n.n(t),i=n(85173),M=n(88004),f=n(19904),e=n(86496);const s={
pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function h({reason_code:l,step_id:P,message:d,required_action:m}){return(0,i.Bv)(`### Stopped: \`${l}\` in \`${P}\``,(0,f.C)(d),(0,f.
C)(`**What to do:** ${m}`))}function O(l,{message:P}){return(0,i.Bv)(`### Paused until ${(0,e.qo)((0,e.uY)(l))}`,(0,f.C)(P),"The work so far is kept, and goes on with the first sweep after that time. \
To try sooner, comment `/sprint-resume`.")}function E({transcript:l},P){if(l)return P?`The agent's transcript is ${(0,M.aY)((0,t.basename)(l))} in [the run's artifacts](${P}#artifacts).`:`The agent's \
transcript is ${(0,M.aY)(l)}, on the machine that ran it.`}function o(l,P,d){return(0,i.Bv)(h(l),E(l,d),d?`${P} ([log](${d}))`:P)}}),18949:((c,v,n)=>{n.d(v,{Ap:()=>i,He:()=>M,lm:()=>f,xs:()=>e});let t={
log:()=>{}},I=new Set;function i(s){t=s,I=new Set}function M(){return t}function f(s){I.has(s)||t.log(s),I.add(s)}function e(){return[...I]}}),88684:((c,v,n)=>{n.d(v,{Q:()=>i,y:()=>I});var t=n(2371);const I=new Set;
function i(){for(const M of["SIGINT","SIGTERM","SIGHUP"])process.once(M,()=>{I.forEach(t.Sb),process.kill(process.pid,M)});process.once("exit",()=>I.forEach(t.Sb))}}),2371:((c,v,n)=>{n.d(v,{N4:()=>h,Sb:()=>O,
g7:()=>s});var t=n(73024),I=n.n(t);function i(E,o){try{process.kill(E,o)}catch{}}function M(E,o){try{return(0,t.readFileSync)(`/proc/${E}/${o}`,"latin1")}catch{return""}}function f(E){const o=M(E,"sta\
t"),l=o.slice(o.lastIndexOf(")")+2).split(" ");return{pid:E,parent:Number(l[1]),session:Number(l[3]),started:Number(l[19])}}function e(E){return(Number.isNaN(E)?[]:(0,t.readdirSync)("/proc").map(Number).
filter(Boolean)).map(f).filter(l=>l.started>=E)}function s(E,o){return{leader:E,marker:o,started:f(E).started}}function h({leader:E}){i(-E,"SIGKILL")}function O(E){const o=new Set,l=({pid:P,parent:d,session:m})=>m===
E.leader||o.has(d)||o.has(m)||M(P,"environ").includes(E.marker);for(let P=-1;P<o.size;){P=o.size;for(const d of e(E.started))o.has(d.pid)||!l(d)||(i(d.pid,"SIGSTOP"),o.add(d.pid))}h(E),o.forEach(P=>i(
P,"SIGKILL"))}})};
