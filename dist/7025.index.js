export const id=7025,ids=[7025],modules={34758:((M,P,n)=>{n.d(P,{b:()=>l});function l(y){return y instanceof Error?y.message:String(y)}}),88004:((M,P,n)=>{n.d(P,{$D:()=>s,EU:()=>R,MZ:()=>S,PF:()=>v,Qk:()=>l,
RK:()=>T,TN:()=>h,VP:()=>t,X$:()=>L,aY:()=>g,mG:()=>o,pj:()=>d,tv:()=>O,xv:()=>$});const l="\u2060",y=/[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,E=/(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi,
I=/\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:[\w./\\-]{0,140}#\d|GH-\d|[<[]?https?:))/gi;function T(f){return f.replace(/\r\n?/g,`
`).replace(y,"")}function h(f){return T(f).replace(/\s+/g," ").trim()}function $(f,N){return f.length<=N?f:`${f.slice(0,N-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function O(f){return f.replace(/\\([^\w\s]|_)/g,
"$1")}function s(f){return f.replace(I,`$1${l}`)}function t(f){return s(f.replace(E,`$1${l}`))}function d(f){return t(h(f))}function o(f){return d(f).replace(/[\\`*_[\]<>|~&$]/g,"\\$&").replace(/^[#+=-]/,
"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function m(f,N){const A=(f.match(/`+/g)??[]).reduce((C,x)=>Math.max(C,x.length),0);return"`".repeat(Math.max(N,A+1))}function g(f){const N=h(f),A=m(N,1);
return A.length>1?`${A} ${N} ${A}`:`\`${N}\``}function S(f){return f.includes("\\|")?o(f):g(f).replaceAll("|","\\|")}function R(f,N="text"){const A=T(f).trimEnd(),C=m(A,3);return`${C}${N}
${A}
${C}`}function v(f){return f.replaceAll(l,"")}const D=/(?<!`)`([^`]+)`(?!`)/;function L(f){return h(f).split(D).map((N,A)=>A%2?g(N):N.replace(/\S(.*\S)?/,o)).join("")}}),92019:((M,P,n)=>{n.d(P,{e:()=>y,
q:()=>l});function l(E){try{return JSON.parse(E)}catch{return}}function y(E){return`\\u${E.charCodeAt(0).toString(16).padStart(4,"0")}`}}),95377:((M,P,n)=>{n.d(P,{e:()=>h,i:()=>$});var l=n(57975),y=n.
n(l),E=n(34758),I=n(31289),T=n(21850);class h extends Error{}class ${values;words;constructor(s,t){const d=Object.fromEntries([...`${s} --json`.matchAll(/--([a-z-]+)( [A-Z])?/g)].map(([,o="",m])=>[o,{
type:m?"string":"boolean"}]));try{const o=/^[[(]?[A-Za-z]/.test(s);({values:this.values,positionals:this.words}=(0,l.parseArgs)({args:t,options:d,allowPositionals:o}))}catch(o){throw new h((0,E.b)(o))}}has(s){
return s in this.values}optional(s){const t=this.values[s];return typeof t=="string"?t:void 0}text(s){const t=this.optional(s);if(t)return t;throw new h(`--${s} is required.`)}ticket(s){return this.parsed(
()=>(0,T.b)(`--${s}`,this.text(s)))}choice(s,t){return this.parsed(()=>(0,T.S)(`--${s}`,this.text(s),t))}optionalChoice(s,t){return this.has(s)?this.choice(s,t):void 0}parsed(s){try{return s()}catch(t){
throw t instanceof I.gn?new h(`${t.message} ${t.mend}`):t}}}}),67025:((M,P,n)=>{n.d(P,{runCli:()=>d});var l=n(51455),y=n(34758),E=n(31289),I=n(88684),T=n(96996);const h={init:{synopsis:"--from OWNER/R\
EPO@REF [--dry-run]",does:"Write the caller workflows, the config with the detected checks, the set-up action and the Epic form. Overwrites nothing.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),
n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(2352),n.e(1260),n.e(4115),n.e(4119),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.
e(9969),n.e(697),n.e(1056)]).then(n.bind(n,17161))},detect:{synopsis:"[--ref REF] [--run]",does:"Show how this repository checks and releases, and why. With --run, run those checks in a clean checkout\
.",onHalt:{checks:[],unchecked:[],warnings:[]},load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(2352),n.e(1260),n.e(4115),n.e(4119),n.e(6962),n.
e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(9969),n.e(697),n.e(2082)]).then(n.bind(n,13511))},doctor:{synopsis:"",does:"Check the repository's \
settings, token, agent and checks, and say how to mend each fault.",onHalt:{ok:!1,checks:[]},load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(2352),
n.e(1260),n.e(4115),n.e(4119),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(697),n.e(3940),n.e(8072)]).
then(n.bind(n,76573))},status:{synopsis:"[--epic N | --issue N]",does:"Show progress, and what to do next.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(6650),n.e(5071),n.e(2352),n.e(1260),
n.e(4115),n.e(4119),n.e(6962),n.e(551),n.e(6132),n.e(9954),n.e(6624)]).then(n.bind(n,83058))},plan:{synopsis:"--epic N [--from PATH] [--markdown FILE] [--mode MODE] [--change TEXT] [--granularity SIZE\
] [--destination PLACE] [--notion-page URL] [--force] [--out DIR] [--dry-run]",does:"Plan an Epic and create its tickets. With a plan file or planning files, no agent is needed. MODE is create, update\
 or validate. PLACE is github or notion.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(2352),n.e(1260),n.e(9599),n.e(4115),n.e(4119),n.e(6962),
n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(702),n.e(41),n.e(697),n.e(3940),n.e(5879),n.e(206)]).then(n.bind(n,
18943))},import:{synopsis:"PATH [--rollback] [--force] [--dry-run]",does:"Mirror a v7 tree, BMAD files or a Markdown plan as Epics with their tickets. It needs no agent.",load:()=>Promise.all([n.e(2047),
n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(2352),n.e(1260),n.e(9599),n.e(4115),n.e(4119),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.
e(4383),n.e(3670),n.e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(702),n.e(41),n.e(697),n.e(3940),n.e(5879),n.e(4924)]).then(n.bind(n,98913))},run:{synopsis:"(--epic N | --issue N [--force]) [--dry-run]",
does:"Build a planned Epic as far as it can go from this clone, with no Actions. Or build a plain issue, up to an open pull request.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(
6650),n.e(5071),n.e(9215),n.e(6657),n.e(2352),n.e(1260),n.e(9599),n.e(4115),n.e(4119),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3299),
n.e(9969),n.e(1592),n.e(702),n.e(41),n.e(697),n.e(4908),n.e(3940),n.e(5879),n.e(558)]).then(n.bind(n,94175))},execute:{synopsis:"[--story STORY] [--base REF] [--dry-run]",does:"Build one Story by its \
issue number. Or build BMAD story files onto a local branch, with no GitHub: a path, `next` or `1.1,1.3-1.5`.",onHalt:{status:"halted"},load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.
e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(2352),n.e(1260),n.e(9599),n.e(4115),n.e(4119),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(
3299),n.e(9969),n.e(1592),n.e(702),n.e(41),n.e(4908),n.e(2131),n.e(3064)]).then(n.bind(n,42477))},"sprint-status":{synopsis:"[PATH] [--dry-run]",does:"Write a missing sprint-status.yaml from the epics\
.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(2352),n.e(1260),n.e(9599),n.e(4115),n.e(4119),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),
n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(702),n.e(41),n.e(4908),n.e(2131),n.e(574)]).then(n.bind(n,54895))},context:{synopsis:"[--story STORY] [--t\
ask TASK] [--base REF] [--index]",does:"Print the prompt of a Story's next Task, or of the given one. With --index, the knowledge that prompts draw on.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),
n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(2352),n.e(1260),n.e(9599),n.e(4115),n.e(4119),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.
e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(702),n.e(41),n.e(4908),n.e(2131),n.e(9739)]).then(n.bind(n,51934))},close:{synopsis:"--epic N [--bump BUMP] [--dry-run]",does:"Check a built Epic and open its\
 release pull request. After the merge, release it.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(2352),n.e(1260),n.e(9599),n.e(4115),n.e(4119),
n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(702),n.e(41),n.e(697),n.e(4908),n.e(3940),n.e(5879),n.e(2859)]).
then(n.bind(n,6798))},audit:{synopsis:"--gate N --base REF [--head REF] [--rules-only] [--proof STRICTNESS] [--type TYPE] [--fail-on SEVERITY]",does:"Run a gate in this clone, with no GitHub. `--proof\
` is strict or advise, and `--type` is feature, bug, task or spike.",onHalt:{verdict:"fail",findings:[],audits:[]},load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(9215),n.e(
6657),n.e(2352),n.e(1260),n.e(4115),n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(4611),n.e(3670),n.e(1672)]).then(n.bind(n,46205))},review:{synopsis:"(--base REF [--head REF] | --bra\
nch NAME | --range BASE..HEAD | --staged | --diff FILE | --pull-request N) [--spec FILE [--write-spec]] [--findings-file FILE] [--fail-on SEVERITY]",does:"Review a change in this clone. Posts nothing.",
onHalt:{verdict:"fail",findings:[]},load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(2352),n.e(1260),n.e(9599),n.e(4115),n.e(4119),n.e(6962),n.e(551),n.e(
5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3299),n.e(9952)]).then(n.bind(n,20037))},validate:{synopsis:"[--initiative-store DIR] [--inventory FILE] [--coverage-strict] [--la\
x] [--epic FOLDER] [--summary-only] [--tree]",does:"Check BMAD planning files: a v7 tree, or the flat files.",load:()=>Promise.all([n.e(3746),n.e(9599),n.e(41),n.e(4250)]).then(n.bind(n,84446))},inspect:{
synopsis:"PATH",does:"Print what Epicline reads in a planning file or folder, as JSON.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(2352),n.e(9599),n.e(6962),n.e(551),n.e(702),n.e(41),n.e(
9433)]).then(n.bind(n,86850))},drift:{synopsis:"[--initiative-store DIR] [--epic EPIC] [--no-agent] [--fix] [--backfill DIR] [--dry-run]",does:"Check the ticks and statuses of the planning files again\
st the code, and find code without a story.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(9215),n.e(6657),n.e(2352),n.e(1260),n.e(9599),n.e(4115),n.e(4119),n.e(
6962),n.e(551),n.e(5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(4611),n.e(4383),n.e(3670),n.e(8244),n.e(3299),n.e(9969),n.e(1592),n.e(702),n.e(41),n.e(4908),n.e(2131),n.e(3259),n.e(9764)]).then(n.
bind(n,80329))},initiative:{synopsis:["COMMAND [--initiative-store DIR] [--dry-run]",...Object.entries(T.t).map(([o,m])=>`${o} ${m}`.trim())].join(`
        `),does:"Make or edit a v7 tree. An edit rewrites every reference, and happens whole or not at all.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(2352),n.e(1260),n.e(9599),
n.e(6962),n.e(551),n.e(5541),n.e(5035),n.e(702),n.e(41),n.e(542)]).then(n.bind(n,93740))},investigate:{synopsis:"--issue N [--question TEXT] [--dry-run]",does:"Have a read-only agent diagnose a bug or\
 a halted Story, and keep the case file on its issue.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(5783),n.e(3292),n.e(6650),n.e(5071),n.e(2352),n.e(1260),n.e(4115),n.e(4119),n.e(6962),n.e(551),n.e(
5541),n.e(5035),n.e(6132),n.e(9705),n.e(9954),n.e(9692),n.e(8969)]).then(n.bind(n,98969))},document:{synopsis:"[--dry-run]",does:"Draft docs/architecture.md and docs/project-context.md from the code, \
for review. Overwrites nothing.",onHalt:{written:[]},load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(9215),n.e(1260),n.e(6962),n.e(5541),n.e(5035),n.e(9705),n.e(6684)]).then(n.bind(n,59830))}};
var $=n(95377),O=n(79381);function s(o){return["Usage:",...Object.entries(h).filter(([S])=>o===void 0||S===o).map(([S,{synopsis:R,does:v}])=>`  epicline ${S} ${R}
      ${v}`),"","With --json, standard output is one JSON document. --version prints the version."].join(`
`)}async function t(){const o=await(0,l.readFile)(new URL(n(43089),n.b),"utf8");return JSON.parse(o).version}async function d([o="",...m]){(0,I.Q)();const g=Object.hasOwn(h,o)?h[o]:void 0,S=s(g&&o),R=m.
includes("--json");if(o==="help"||[o,...m].some(v=>v==="--help"||v==="-h"))return(0,O.yy)({json:{usage:S},text:S},R);if(o==="--version"||o==="-v"){const v=await t();return(0,O.yy)({json:{version:v},text:v},
R)}try{if(!g)throw new $.e(o?`There is no command "${o}".`:"Name a command.");const v=new $.i(g.synopsis,m);(0,O.yy)(await(await g.load()).run(v),R)}catch(v){if(v instanceof E.gn)return(0,O.yy)((0,O.TU)(
v.at(o),g?.onHalt),R);const D=(0,y.b)(v);(0,O.Rm)(v instanceof $.e?`${D}

${S}`:`Internal error: ${v instanceof Error&&v.stack||D}`),(0,O.yy)({json:{error:D},text:""},R),process.exitCode=2}}}),96996:((M,P,n)=>{n.d(P,{t:()=>l});const l={generate:"SPEC",migrate:"PATH","add-ep\
ic":"--title TEXT [--slug SLUG] [--nn N] [--goal TEXT] [--depends-on EPICS]","rename-epic":"EPIC [--title TEXT] [--slug SLUG]","renumber-epic":"EPIC --nn N","split-epic":"EPIC --stories STORIES --titl\
e TEXT [--slug SLUG] [--nn N]","merge-epics":"EPIC --into EPIC","add-story":"EPIC --title TEXT [--slug SLUG] [--nn N] [--type TYPE] [--depends-on STORIES]","rename-story":"STORY [--title TEXT] [--slug\
 SLUG]","move-story":"STORY [--into EPIC] [--nn N]","derive-deps":"",coverage:""}}),79381:((M,P,n)=>{n.d(P,{Rm:()=>h,TU:()=>O,c0:()=>t,hq:()=>s,yy:()=>$});var l=n(88004),y=n(92019),E=n(31289);function I(d){
return(0,l.PF)((0,l.RK)(d)).replace(/^(\s*):(?=:)/gm,"$1: ").replaceAll("##[","## [")}function T(d){return JSON.stringify(d,null,2).replace(/#(?=#\[)/g,y.e)}function h(d){process.stderr.write(`${I(d)}\

`)}function $({json:d,text:o,failed:m,halts:g=[]},S){for(const v of g)h(`${(0,E.o$)(v,v.story??void 0)}
${v.required_action}`);const R=S||o===void 0?T(d):I(o);R&&(process.stdout.write(R),process.stdout.write(`
`)),process.exitCode=m||g.length>0?1:0}function O(d,o={}){return{json:{...o,halt:d},text:"",halts:[d]}}function s(d){return d.map(({id:o,severity:m,file_line:g,summary:S,suggested_fix:R})=>`${m} ${g} ${S}\
 (${o})
  ${R}`)}function t({written:d,kept:o},m){return[...d.map(g=>`${m?"Would write":"Wrote"} ${g}`),...o.map(g=>`Kept ${g}, which exists`)]}}),31289:((M,P,n)=>{n.d(P,{JG:()=>h,Ub:()=>I,gn:()=>E,o$:()=>O,w0:()=>T,
y9:()=>$});var l=n(88004);const y={"bad-input":"input","missing-token":"input","missing-permission":"input","missing-ticket":"input","missing-label":"input","missing-agent":"input","missing-checks":"i\
nput","missing-workflow":"input","bad-config":"input","bad-plan":"input","not-ready":"input","newer-format":"input","too-large":"input","notion-refused":"input","rate-limited":"temporary","github-unav\
ailable":"temporary","notion-unavailable":"temporary","github-refused":"work","epic-unclear":"work","open-question":"work","agent-failed":"work","agent-blocked":"work","bad-answer":"work","bad-hand-of\
f":"work","checks-failed":"work","base-failing":"work","missing-config":"work","unplanned-dependency":"work","spend-cap":"work","no-change":"work","uncommittable-work":"work","unsafe-change":"work","r\
eview-incomplete":"work","merge-refused":"work","protected-path":"work","push-refused":"work","merge-conflict":"work","branch-missing":"work","already-merged":"work","gate-failed":"work","changes-requ\
ested":"work","rounds-exhausted":"work","attempts-exhausted":"work","pull-request-closed":"work","unknown-release-scheme":"work","tag-exists":"work"};class E extends Error{code;mend;about;constructor(t,d,o,m){
super(d),this.code=t,this.mend=o,this.about=m}at(t){return{reason_code:this.code,step_id:t,message:(0,l.xv)(this.message,4e3),required_action:(0,l.xv)(this.mend,1e3),...this.about&&{about:this.about}}}}
function I(s){return Object.hasOwn(y,s)?y[s]:"work"}function T(s,...t){return s instanceof E&&t.includes(s.code)}function h(s){try{return s()}catch(t){if(t instanceof E)return;throw t}}function $(s,t){
if(s instanceof E)return s.at(t);throw s}function O(s,t="unknown"){const d=JSON.stringify((0,l.TN)(s.message));return`HALT[${s.reason_code}] step=${s.step_id} story=${t} detail=${d}`}}),21850:((M,P,n)=>{
n.d(P,{S:()=>E,b:()=>I});var l=n(88004),y=n(31289);function E(T,h,$){const O=$.find(s=>String(s)===h.toLowerCase());if(O!==void 0)return O;throw new y.gn("bad-input",`${T} is ${(0,l.aY)(h)}.`,`Give on\
e of: ${$.join(", ")}.`)}function I(T,h){const[,$]=/^#?([1-9]\d{0,8})$/.exec(h.trim())??[];if($)return Number($);throw new y.gn("bad-input",`${T} is ${(0,l.aY)(h)}, which is not a ticket number.`,"Giv\
e a number, such as 12.")}}),88684:((M,P,n)=>{n.d(P,{Q:()=>E,y:()=>y});var l=n(2371);const y=new Set;function E(){for(const I of["SIGINT","SIGTERM","SIGHUP"])process.once(I,()=>{y.forEach(l.Sb),process.
kill(process.pid,I)});process.once("exit",()=>y.forEach(l.Sb))}}),2371:((M,P,n)=>{n.d(P,{N4:()=>O,Sb:()=>s,g7:()=>$});var l=n(73024),y=n.n(l);function E(t,d){try{process.kill(t,d)}catch{}}function I(t,d){
try{return(0,l.readFileSync)(`/proc/${t}/${d}`,"latin1")}catch{return""}}function T(t){const d=I(t,"stat"),o=d.slice(d.lastIndexOf(")")+2).split(" ");return{pid:t,parent:Number(o[1]),session:Number(o[3]),
started:Number(o[19])}}function h(t){return(Number.isNaN(t)?[]:(0,l.readdirSync)("/proc").map(Number).filter(Boolean)).map(T).filter(o=>o.started>=t)}function $(t,d){return{leader:t,marker:d,started:T(
t).started}}function O({leader:t}){E(-t,"SIGKILL")}function s(t){const d=new Set,o=({pid:m,parent:g,session:S})=>S===t.leader||d.has(g)||d.has(S)||I(m,"environ").includes(t.marker);for(let m=-1;m<d.size;){
m=d.size;for(const g of h(t.started))d.has(g.pid)||!o(g)||(E(g.pid,"SIGSTOP"),d.add(g.pid))}O(t),d.forEach(m=>E(m,"SIGKILL"))}}),43089:((M,P,n)=>{M.exports=n.p+"bb072bcdf581abc161c3.json"})};
