export const id=6758,ids=[6758],modules={90390:((C,O,n)=>{n.d(O,{M:()=>m,t:()=>o});const o={generate:"SPEC",migrate:"PATH","add-epic":"--title TEXT [--slug SLUG] [--nn N] [--goal TEXT] [--depends-on E\
PICS]","rename-epic":"EPIC [--title TEXT] [--slug SLUG]","renumber-epic":"EPIC --nn N","split-epic":"EPIC --stories STORIES --title TEXT [--slug SLUG] [--nn N]","merge-epics":"EPIC --into EPIC","add-s\
tory":"EPIC --title TEXT [--slug SLUG] [--nn N] [--type TYPE] [--depends-on STORIES]","rename-story":"STORY [--title TEXT] [--slug SLUG]","move-story":"STORY [--into EPIC] [--nn N]","derive-deps":"",coverage:""},
m={validate:{synopsis:"[--initiative-store DIR] [--inventory FILE] [--coverage-strict] [--lax] [--epic FOLDER] [--summary-only] [--tree]",does:"Check BMAD planning files: a v7 tree, or the flat files.",
load:()=>Promise.all([n.e(3746),n.e(3130),n.e(8166)]).then(n.bind(n,84446))},inspect:{synopsis:"PATH",does:"Print what Epicline reads in a planning file or folder, as JSON.",load:()=>Promise.all([n.e(
2047),n.e(3746),n.e(2352),n.e(2926),n.e(9106),n.e(3130),n.e(2258)]).then(n.bind(n,86850))},drift:{synopsis:"[--initiative-store DIR] [--epic EPIC] [--no-agent] [--fix] [--backfill DIR] [--dry-run]",does:"\
Check the ticks and statuses of the planning files against the code, and find code without a story.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),
n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(3086),n.e(3538),n.e(9106),n.e(3130),n.e(9179),n.e(7266),n.e(1657),n.e(9893)]).then(n.bind(n,2710))},initiative:{synopsis:[
"COMMAND [--initiative-store DIR] [--dry-run]",...Object.entries(o).map(([E,y])=>`${E} ${y}`.trim())].join(`
        `),does:"Make or edit a v7 tree. An edit rewrites every reference, and happens whole or not at all.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(2352),n.e(1260),n.e(2926),n.e(4942),
n.e(7734),n.e(9106),n.e(3130),n.e(6683)]).then(n.bind(n,7692))}}}),95377:((C,O,n)=>{n.d(O,{e:()=>g,i:()=>f});var o=n(57975),m=n.n(o),E=n(48522),y=n(56405),$=n(43931);class g extends Error{}class f{values;words;constructor(s,t){
const l=Object.fromEntries([...`${s} --json`.matchAll(/--([a-z-]+)( [A-Z])?/g)].map(([,P="",v])=>[P,{type:v?"string":"boolean"}]));try{const P=/^[[(]?[A-Za-z]/.test(s);({values:this.values,positionals:this.
words}=(0,o.parseArgs)({args:t,options:l,allowPositionals:P}))}catch(P){throw new g((0,$.b)(P))}}has(s){return s in this.values}optional(s){const t=this.values[s];return typeof t=="string"?t:void 0}text(s){
const t=this.optional(s);if(t)return t;throw new g(`--${s} is required.`)}ticket(s){return this.parsed(()=>(0,y.b)(`--${s}`,this.text(s)))}choice(s,t){return this.parsed(()=>(0,y.S)(`--${s}`,this.text(
s),t))}optionalChoice(s,t){return this.has(s)?this.choice(s,t):void 0}parsed(s){try{return s()}catch(t){throw t instanceof E.gn?new g(`${t.message} ${t.mend}`):t}}}}),76758:((C,O,n)=>{n.d(O,{runCli:()=>h});
var o=n(48522),m=n(43931),E=n(51430);const y={close:{synopsis:"--epic N [--bump BUMP] [--dry-run]",does:"Check a built Epic and open its release pull request. After the merge, release it.",load:()=>Promise.
all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2088),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(3086),n.e(3538),n.e(9179),
n.e(376),n.e(9174),n.e(47),n.e(4045),n.e(9828),n.e(8878),n.e(7419),n.e(7875)]).then(n.bind(n,6798))}},$={run:{synopsis:"--epic N [--dry-run]",does:"Build a planned Epic as far as it can go from this c\
lone, with no Actions.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2088),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),
n.e(8115),n.e(3086),n.e(3538),n.e(9179),n.e(376),n.e(9174),n.e(47),n.e(4045),n.e(9828),n.e(8878),n.e(7419),n.e(8232)]).then(n.bind(n,94175))},execute:{synopsis:"[--story STORY] [--base REF] [--dry-run\
]",does:"Build one Story by its issue number. Or build BMAD story files onto a local branch, with no GitHub: a path, `next` or `1.1,1.3-1.5`.",onHalt:{status:"halted"},load:()=>Promise.all([n.e(2047),
n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(3086),n.e(9179),n.e(47),n.e(5520)]).then(n.bind(
n,42477))},"sprint-status":{synopsis:"[PATH] [--dry-run]",does:"Write a missing sprint-status.yaml from the epics.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(
2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(3086),n.e(3538),n.e(9106),n.e(3130),n.e(9179),n.e(7266),n.e(7857)]).then(n.bind(n,54895))},context:{
synopsis:"[--story STORY] [--task TASK] [--base REF] [--index]",does:"Print the prompt of a Story's next Task, or of the given one. With --index, the knowledge that prompts draw on.",load:()=>Promise.
all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(3086),n.e(9179),n.e(47),n.e(4587)]).
then(n.bind(n,51934))}};var g=n(90390);const f={audit:{synopsis:"--gate N --base REF [--head REF] [--rules-only] [--fail-on SEVERITY]",does:"Run a gate in this clone, with no GitHub.",onHalt:{verdict:"\
fail",findings:[],audits:[]},load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3538),n.e(8004)]).then(n.bind(n,46205))}},
d={import:{synopsis:"PATH [--rollback] [--force] [--dry-run]",does:"Mirror a v7 tree, BMAD files or a Markdown plan as Epics with their tickets. It needs no agent.",load:()=>Promise.all([n.e(2047),n.e(
3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(3086),n.e(9106),n.e(3130),n.e(376),n.e(9174),n.e(47),
n.e(4045),n.e(9828),n.e(5879),n.e(8028),n.e(9402)]).then(n.bind(n,98913))}},s={plan:{synopsis:"--epic N [--from PATH] [--markdown FILE] [--mode MODE] [--change TEXT] [--granularity SIZE] [--destinatio\
n PLACE] [--notion-page URL] [--force] [--out DIR] [--dry-run]",does:"Plan an Epic and create its tickets. With a plan file or planning files, no agent is needed. MODE is create, update or validate. P\
LACE is github or notion.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.
e(8115),n.e(3086),n.e(376),n.e(9174),n.e(47),n.e(4045),n.e(9828),n.e(9592)]).then(n.bind(n,18943))}},t={review:{synopsis:"(--base REF [--head REF] | --branch NAME | --range BASE..HEAD | --staged | --d\
iff FILE | --pull-request N) [--spec FILE [--write-spec]] [--findings-file FILE] [--fail-on SEVERITY]",does:"Review a change in this clone. Posts nothing.",onHalt:{verdict:"fail",findings:[]},load:()=>Promise.
all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(8115),n.e(376),n.e(47),n.e(1028),n.e(2846)]).
then(n.bind(n,44341))}},l={init:{synopsis:"--from OWNER/REPO@REF [--dry-run]",does:"Write the caller workflows, the config and the Epic form. Overwrites nothing.",load:()=>Promise.all([n.e(2047),n.e(3746),
n.e(1260),n.e(2926),n.e(7470)]).then(n.bind(n,73239))},doctor:{synopsis:"",does:"Check the repository's settings, token, agent and checks, and say how to mend each fault.",onHalt:{ok:!1,checks:[]},load:()=>Promise.
all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(1230),n.e(47),n.e(7346)]).then(n.bind(n,64390))},status:{synopsis:"[--epic N]",does:"Show pr\
ogress, and what to do next.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(533),n.e(9049),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(1230),n.e(3317),n.e(3086),n.e(47),n.e(3058)]).then(n.bind(n,83058))}},
P={investigate:{synopsis:"--issue N [--question TEXT] [--dry-run]",does:"Have a read-only agent diagnose a bug or a halted Story, and keep the case file on its issue.",load:()=>Promise.all([n.e(2047),
n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(2398),n.e(47),n.e(9648),n.e(2522)]).then(n.bind(n,98969))},document:{synopsis:"\
[--dry-run]",does:"Draft docs/architecture.md and docs/project-context.md from the code, for review. Overwrites nothing.",onHalt:{written:[]},load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(4006),
n.e(1260),n.e(2926),n.e(4942),n.e(7734),n.e(6523)]).then(n.bind(n,51355))}};var v=n(95377),T=n(79381);const R={...l,...s,...d,...$,...y,...f,...t,...g.M,...P};function A(i){return["Usage:",...Object.entries(
R).filter(([M])=>i===void 0||M===i).map(([M,{synopsis:D,does:I}])=>`  epicline ${M} ${D}
      ${I}`),"","With --json, standard output is one JSON document."].join(`
`)}async function h([i="",...a]){(0,E.Q)();const S=Object.hasOwn(R,i)?R[i]:void 0,M=A(S&&i),D=a.includes("--json");if(i==="help"||[i,...a].some(I=>I==="--help"||I==="-h"))return(0,T.yy)({json:{usage:M},
text:M},D);try{if(!S)throw new v.e(i?`There is no command "${i}".`:"Name a command.");const I=new v.i(S.synopsis,a);(0,T.yy)(await(await S.load()).run(I),D)}catch(I){if(I instanceof o.gn)return(0,T.yy)(
(0,T.TU)(I.at(i),S?.onHalt),D);const N=(0,m.b)(I);(0,T.Rm)(I instanceof v.e?`${N}

${M}`:`Internal error: ${I instanceof Error&&I.stack||N}`),(0,T.yy)({json:{error:N},text:""},D),process.exitCode=2}}}),79381:((C,O,n)=>{n.d(O,{Rm:()=>y,TU:()=>g,hq:()=>f,yy:()=>$});var o=n(15330),m=n(
48522);function E(d){return(0,o.PF)((0,o.RK)(d)).replace(/^(\s*):(?=:)/gm,"$1: ").replaceAll("##[","## [")}function y(d){process.stderr.write(`${E(d)}
`)}function $({json:d,text:s,failed:t,halts:l=[]},P){for(const T of l)y(`${(0,m.o$)(T,T.story??void 0)}
${T.required_action}`);const v=P||s===void 0?JSON.stringify(d,null,2):E(s);v&&process.stdout.write(`${v}
`),process.exitCode=t||l.length>0?1:0}function g(d,s={}){return{json:{...s,halt:d},text:"",halts:[d]}}function f(d){return d.map(({id:s,severity:t,file_line:l,summary:P,suggested_fix:v})=>`${t} ${l} ${P}\
 (${s})
  ${v}`)}}),15330:((C,O,n)=>{n.d(O,{$D:()=>s,EU:()=>R,PF:()=>A,Qk:()=>o,RK:()=>$,TN:()=>g,VP:()=>t,aY:()=>T,mG:()=>P,pj:()=>l,tv:()=>d,xv:()=>f});const o="\u2060",m=/[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,
E=/(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi,y=/\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:[\w./\\-]{0,140}#\d|GH-\d|[<[]?https?:))/gi;function $(h){return h.replace(
/\r\n?/g,`
`).replace(m,"")}function g(h){return $(h).replace(/\s+/g," ").trim()}function f(h,i){return h.length<=i?h:`${h.slice(0,i-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function d(h){return h.replace(/\\([^\w\s]|_)/g,
"$1")}function s(h){return h.replace(y,`$1${o}`)}function t(h){return s(h.replace(E,`$1${o}`))}function l(h){return t(g(h))}function P(h){return l(h).replace(/[\\`*_[\]<>|~&$]/g,"\\$&").replace(/^[#+=-]/,
"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function v(h,i){const a=(h.match(/`+/g)??[]).reduce((S,M)=>Math.max(S,M.length),0);return"`".repeat(Math.max(i,a+1))}function T(h){const i=g(h),a=v(i,1);
return a.length>1?`${a} ${i} ${a}`:`\`${i}\``}function R(h,i="text"){const a=$(h).trimEnd(),S=v(a,3);return`${S}${i}
${a}
${S}`}function A(h){return h.replaceAll(o,"")}}),48522:((C,O,n)=>{n.d(O,{Ub:()=>y,gn:()=>E,o$:()=>g,y9:()=>$});var o=n(15330);const m={"bad-input":"input","missing-token":"input","missing-permission":"\
input","missing-ticket":"input","missing-label":"input","missing-agent":"input","missing-checks":"input","missing-workflow":"input","bad-config":"input","bad-plan":"input","not-ready":"input","newer-f\
ormat":"input","too-large":"input","notion-refused":"input","rate-limited":"passing","github-unavailable":"passing","notion-unavailable":"passing","github-refused":"work","epic-unclear":"work","open-q\
uestion":"work","agent-failed":"work","agent-blocked":"work","bad-answer":"work","bad-hand-off":"work","checks-failed":"work","base-failing":"work","missing-config":"work","unplanned-dependency":"work",
"spend-cap":"work","no-change":"work","unsafe-change":"work","review-incomplete":"work","merge-refused":"work","protected-path":"work","push-refused":"work","merge-conflict":"work","branch-missing":"w\
ork","already-merged":"work","gate-failed":"work","changes-requested":"work","rounds-exhausted":"work","attempts-exhausted":"work","pull-request-closed":"work","tag-exists":"work"};class E extends Error{code;mend;constructor(d,s,t){
super(s),this.code=d,this.mend=t}at(d){return{reason_code:this.code,step_id:d,message:(0,o.xv)(this.message,4e3),required_action:(0,o.xv)(this.mend,1e3)}}}function y(f){return Object.hasOwn(m,f)?m[f]:
"work"}function $(f,d){if(f instanceof E)return f.at(d);throw f}function g(f,d="unknown"){const s=JSON.stringify((0,o.TN)(f.message));return`HALT[${f.reason_code}] step=${f.step_id} story=${d} detail=${s}`}}),
56405:((C,O,n)=>{n.d(O,{S:()=>E,b:()=>y});var o=n(15330),m=n(48522);function E($,g,f){const d=f.find(s=>String(s)===g.toLowerCase());if(d!==void 0)return d;throw new m.gn("bad-input",`${$} is ${(0,o.aY)(
g)}.`,`Give one of: ${f.join(", ")}.`)}function y($,g){const[,f]=/^#?([1-9]\d{0,8})$/.exec(g.trim())??[];if(f)return Number(f);throw new m.gn("bad-input",`${$} is ${(0,o.aY)(g)}, which is not a ticket\
 number.`,"Give a number, such as 12.")}}),43931:((C,O,n)=>{n.d(O,{b:()=>o});function o(m){return m instanceof Error?m.message:String(m)}}),51430:((C,O,n)=>{n.d(O,{Q:()=>E,y:()=>m});var o=n(30361);const m=new Set;
function E(){for(const y of["SIGINT","SIGTERM","SIGHUP"])process.once(y,()=>{m.forEach(o.Sb),process.kill(process.pid,y)});process.once("exit",()=>m.forEach(o.Sb))}}),30361:((C,O,n)=>{n.d(O,{N4:()=>d,
Sb:()=>s,g7:()=>f});var o=n(73024),m=n.n(o);function E(t,l){try{process.kill(t,l)}catch{}}function y(t,l){try{return(0,o.readFileSync)(`/proc/${t}/${l}`,"latin1")}catch{return""}}function $(t){const l=y(
t,"stat"),P=l.slice(l.lastIndexOf(")")+2).split(" ");return{pid:t,parent:Number(P[1]),session:Number(P[3]),started:Number(P[19])}}function g(t){return(Number.isNaN(t)?[]:(0,o.readdirSync)("/proc").map(
Number).filter(Boolean)).map($).filter(P=>P.started>=t)}function f(t,l){return{leader:t,marker:l,started:$(t).started}}function d({leader:t}){E(-t,"SIGKILL")}function s(t){const l=new Set,P=({pid:v,parent:T,
session:R})=>R===t.leader||l.has(T)||l.has(R)||y(v,"environ").includes(t.marker);for(let v=-1;v<l.size;){v=l.size;for(const T of g(t.started))l.has(T.pid)||!P(T)||(E(T.pid,"SIGSTOP"),l.add(T.pid))}d(t),
l.forEach(v=>E(v,"SIGKILL"))}})};
