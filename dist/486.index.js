export const id=486,ids=[486],modules={31654:(($,a,n)=>{n.d(a,{L:()=>E,t:()=>l});const l={generate:"SPEC",migrate:"PATH","add-epic":"--title TEXT [--slug SLUG] [--nn N] [--goal TEXT] [--depends-on EPI\
CS]","rename-epic":"EPIC [--title TEXT] [--slug SLUG]","renumber-epic":"EPIC --nn N","split-epic":"EPIC --stories STORIES --title TEXT [--slug SLUG] [--nn N]","merge-epics":"EPIC --into EPIC","add-sto\
ry":"EPIC --title TEXT [--slug SLUG] [--nn N] [--type TYPE] [--depends-on STORIES]","rename-story":"STORY [--title TEXT] [--slug SLUG]","move-story":"STORY [--into EPIC] [--nn N]","derive-deps":"",coverage:""},
E={init:{synopsis:"--from OWNER/REPO@REF [--dry-run]",does:"Write the caller workflows, the config and the Epic form. Overwrites nothing.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(1260),n.e(2926),
n.e(1674)]).then(n.bind(n,73239))},doctor:{synopsis:"",does:"Check the repository's settings, token, agent and checks, and say how to mend each fault.",onHalt:{ok:!1,checks:[]},load:()=>Promise.all([n.
e(2047),n.e(3746),n.e(3292),n.e(533),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(1230),n.e(1117),n.e(7346)]).then(n.bind(n,64390))},status:{synopsis:"[--epic N]",does:"Show progres\
s, and what to do next.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(533),n.e(9049),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(1230),n.e(3317),n.e(1117),n.e(3058)]).then(n.bind(n,83058))},plan:{synopsis:"\
--epic N [--from PATH] [--markdown FILE] [--mode MODE] [--change TEXT] [--granularity SIZE] [--destination PLACE] [--notion-page URL] [--force] [--out DIR] [--dry-run]",does:"Plan an Epic and create i\
ts tickets. With a plan file or planning files, no agent is needed. MODE is create, update or validate. PLACE is github or notion.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),
n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(1117),n.e(9402),n.e(5397)]).then(n.bind(n,18943))},import:{synopsis:"PATH [--rollback] [--force]\
 [--dry-run]",does:"Mirror a v7 tree, BMAD files or a Markdown plan as Epics with their tickets. It needs no agent.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.
e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(9106),n.e(3130),n.e(1117),n.e(9402),n.e(5879),n.e(8028),n.e(5315)]).then(n.bind(n,98913))},run:{synopsis:"--\
epic N [--dry-run]",does:"Build a planned Epic as far as it can go from this clone, with no Actions.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),
n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(3538),n.e(8306),n.e(6498),n.e(1117),n.e(376),n.e(9174),n.e(9402),n.e(1324),n.e(8878),n.e(7419),n.e(3058),n.e(6927)]).then(n.bind(
n,94175))},execute:{synopsis:"[--story STORY] [--base REF] [--dry-run]",does:"Build one Story by its issue number. Or build BMAD story files onto a local branch, with no GitHub: a path, `next` or `1.1\
,1.3-1.5`.",onHalt:{status:"halted"},load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.
e(8373),n.e(8306),n.e(1117),n.e(8390)]).then(n.bind(n,42477))},"sprint-status":{synopsis:"[PATH] [--dry-run]",does:"Write a missing sprint-status.yaml from the epics.",load:()=>Promise.all([n.e(2047),
n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(9106),n.e(3130),n.e(3538),n.e(8306),n.e(6498),n.e(7926),n.
e(3740)]).then(n.bind(n,54895))},context:{synopsis:"[--story STORY] [--task TASK] [--base REF] [--index]",does:"Print the prompt of a Story's next Task, or of the given one. With --index, the knowledg\
e that prompts draw on.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(
8306),n.e(1117),n.e(8390),n.e(1934)]).then(n.bind(n,51934))},close:{synopsis:"--epic N [--bump BUMP] [--dry-run]",does:"Check a built Epic and open its release pull request. After the merge, release i\
t.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(3538),n.e(8306),n.e(6498),
n.e(1117),n.e(376),n.e(9174),n.e(9402),n.e(1324),n.e(8878),n.e(7419),n.e(3058),n.e(8088)]).then(n.bind(n,6798))},audit:{synopsis:"--gate N --base REF [--head REF] [--rules-only] [--fail-on SEVERITY]",
does:"Run a gate in this clone, with no GitHub.",onHalt:{verdict:"fail",findings:[],audits:[]},load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(
4942),n.e(7734),n.e(1230),n.e(3538),n.e(8977)]).then(n.bind(n,46205))},review:{synopsis:"(--base REF [--head REF] | --branch NAME | --range BASE..HEAD | --staged | --diff FILE | --pull-request N) [--s\
pec FILE [--write-spec]] [--findings-file FILE] [--fail-on SEVERITY]",does:"Review a change in this clone. Posts nothing.",onHalt:{verdict:"fail",findings:[]},load:()=>Promise.all([n.e(2047),n.e(3746),
n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(1117),n.e(376),n.e(3754),n.e(2846)]).then(n.bind(n,44341))},validate:{
synopsis:"[--initiative-store DIR] [--inventory FILE] [--coverage-strict] [--lax] [--epic FOLDER] [--summary-only] [--tree]",does:"Check BMAD planning files: a v7 tree, or the flat files.",load:()=>Promise.
all([n.e(3746),n.e(3130),n.e(8646),n.e(4446)]).then(n.bind(n,84446))},inspect:{synopsis:"PATH",does:"Print what Epicline reads in a planning file or folder, as JSON.",load:()=>Promise.all([n.e(2047),n.
e(3746),n.e(2352),n.e(2926),n.e(9106),n.e(3130),n.e(449)]).then(n.bind(n,86850))},drift:{synopsis:"[--initiative-store DIR] [--epic EPIC] [--no-agent] [--fix] [--backfill DIR] [--dry-run]",does:"Check\
 the ticks and statuses of the planning files against the code, and find code without a story.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(4006),n.e(2352),n.e(1260),n.e(
4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(9106),n.e(3130),n.e(3538),n.e(8306),n.e(6498),n.e(7926),n.e(2302),n.e(350)]).then(n.bind(n,2710))},initiative:{synopsis:["COMMAND \
[--initiative-store DIR] [--dry-run]",...Object.entries(l).map(([m,P])=>`${m} ${P}`.trim())].join(`
        `),does:"Make or edit a v7 tree. An edit rewrites every reference, and happens whole or not at all.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(2352),n.e(1260),n.e(2926),n.e(4942),
n.e(7734),n.e(9106),n.e(3130),n.e(1922)]).then(n.bind(n,7692))},investigate:{synopsis:"--issue N [--question TEXT] [--dry-run]",does:"Have a read-only agent diagnose a bug or a halted Story, and keep \
the case file on its issue.",load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(533),n.e(9049),n.e(2352),n.e(1260),n.e(4115),n.e(2926),n.e(4942),n.e(7734),n.e(1230),n.e(3317),n.e(8373),n.e(1117),
n.e(9648),n.e(8969)]).then(n.bind(n,98969))},document:{synopsis:"[--dry-run]",does:"Draft docs/architecture.md and docs/project-context.md from the code, for review. Overwrites nothing.",onHalt:{written:[]},
load:()=>Promise.all([n.e(2047),n.e(3746),n.e(3292),n.e(4006),n.e(1260),n.e(2926),n.e(4942),n.e(7734),n.e(2433)]).then(n.bind(n,51355))}}}),95377:(($,a,n)=>{n.d(a,{e:()=>i,i:()=>O});var l=n(57975),E=n.
n(l),m=n(48522),P=n(56405),y=n(43931);class i extends Error{}class O{values;words;constructor(s,t){const o=Object.fromEntries([...`${s} --json`.matchAll(/--([a-z-]+)( [A-Z])?/g)].map(([,d="",g])=>[d,{
type:g?"string":"boolean"}]));try{const d=/^[[(]?[A-Za-z]/.test(s);({values:this.values,positionals:this.words}=(0,l.parseArgs)({args:t,options:o,allowPositionals:d}))}catch(d){throw new i((0,y.b)(d))}}has(s){
return s in this.values}optional(s){const t=this.values[s];return typeof t=="string"?t:void 0}text(s){const t=this.optional(s);if(t)return t;throw new i(`--${s} is required.`)}ticket(s){return this.parsed(
()=>(0,P.b)(`--${s}`,this.text(s)))}choice(s,t){return this.parsed(()=>(0,P.S)(`--${s}`,this.text(s),t))}optionalChoice(s,t){return this.has(s)?this.choice(s,t):void 0}parsed(s){try{return s()}catch(t){
throw t instanceof m.gn?new i(`${t.message} ${t.mend}`):t}}}}),70486:(($,a,n)=>{n.d(a,{runCli:()=>T});var l=n(48522),E=n(43931),m=n(51430),P=n(31654),y=n(95377),i=n(79381);function O(s){return["Usage:",
...Object.entries(P.L).filter(([d])=>s===void 0||d===s).map(([d,{synopsis:g,does:f}])=>`  epicline ${d} ${g}
      ${f}`),"","With --json, standard output is one JSON document."].join(`
`)}async function T([s="",...t]){(0,m.Q)();const o=Object.hasOwn(P.L,s)?P.L[s]:void 0,d=O(o&&s),g=t.includes("--json");if(s==="help"||[s,...t].some(f=>f==="--help"||f==="-h"))return(0,i.yy)({json:{usage:d},
text:d},g);try{if(!o)throw new y.e(s?`There is no command "${s}".`:"Name a command.");const f=new y.i(o.synopsis,t);(0,i.yy)(await(await o.load()).run(f),g)}catch(f){if(f instanceof l.gn)return(0,i.yy)(
(0,i.TU)(f.at(s),o?.onHalt),g);const I=(0,E.b)(f);(0,i.Rm)(f instanceof y.e?`${I}

${d}`:`Internal error: ${f instanceof Error&&f.stack||I}`),(0,i.yy)({json:{error:I},text:""},g),process.exitCode=2}}}),79381:(($,a,n)=>{n.d(a,{Rm:()=>i,TU:()=>T,c0:()=>t,hq:()=>s,yy:()=>O});var l=n(15330),
E=n(48522),m=n(87979);function P(o){return(0,l.PF)((0,l.RK)(o)).replace(/^(\s*):(?=:)/gm,"$1: ").replaceAll("##[","## [")}function y(o){return JSON.stringify(o,null,2).replace(/#(?=#\[)/g,m.e)}function i(o){
process.stderr.write(`${P(o)}
`)}function O({json:o,text:d,failed:g,halts:f=[]},I){for(const S of f)i(`${(0,E.o$)(S,S.story??void 0)}
${S.required_action}`);const D=I||d===void 0?y(o):P(d);D&&process.stdout.write(`${D}
`),process.exitCode=g||f.length>0?1:0}function T(o,d={}){return{json:{...d,halt:o},text:"",halts:[o]}}function s(o){return o.map(({id:d,severity:g,file_line:f,summary:I,suggested_fix:D})=>`${g} ${f} ${I}\
 (${d})
  ${D}`)}function t({written:o,kept:d},g){return[...o.map(f=>`${g?"Would write":"Wrote"} ${f}`),...d.map(f=>`Kept ${f}, which exists`)]}}),15330:(($,a,n)=>{n.d(a,{$D:()=>s,EU:()=>D,MZ:()=>I,PF:()=>S,Qk:()=>l,
RK:()=>y,TN:()=>i,VP:()=>t,aY:()=>f,mG:()=>d,pj:()=>o,tv:()=>T,xv:()=>O});const l="\u2060",E=/[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,m=/(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi,
P=/\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:[\w./\\-]{0,140}#\d|GH-\d|[<[]?https?:))/gi;function y(h){return h.replace(/\r\n?/g,`
`).replace(E,"")}function i(h){return y(h).replace(/\s+/g," ").trim()}function O(h,v){return h.length<=v?h:`${h.slice(0,v-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function T(h){return h.replace(/\\([^\w\s]|_)/g,
"$1")}function s(h){return h.replace(P,`$1${l}`)}function t(h){return s(h.replace(m,`$1${l}`))}function o(h){return t(i(h))}function d(h){return o(h).replace(/[\\`*_[\]<>|~&$]/g,"\\$&").replace(/^[#+=-]/,
"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function g(h,v){const M=(h.match(/`+/g)??[]).reduce((R,A)=>Math.max(R,A.length),0);return"`".repeat(Math.max(v,M+1))}function f(h){const v=i(h),M=g(v,1);
return M.length>1?`${M} ${v} ${M}`:`\`${v}\``}function I(h){return h.includes("\\|")?d(h):f(h).replaceAll("|","\\|")}function D(h,v="text"){const M=y(h).trimEnd(),R=g(M,3);return`${R}${v}
${M}
${R}`}function S(h){return h.replaceAll(l,"")}}),48522:(($,a,n)=>{n.d(a,{JG:()=>i,Ub:()=>P,gn:()=>m,o$:()=>T,w0:()=>y,y9:()=>O});var l=n(15330);const E={"bad-input":"input","missing-token":"input","mi\
ssing-permission":"input","missing-ticket":"input","missing-label":"input","missing-agent":"input","missing-checks":"input","missing-workflow":"input","bad-config":"input","bad-plan":"input","not-read\
y":"input","newer-format":"input","too-large":"input","notion-refused":"input","rate-limited":"passing","github-unavailable":"passing","notion-unavailable":"passing","github-refused":"work","epic-uncl\
ear":"work","open-question":"work","agent-failed":"work","agent-blocked":"work","bad-answer":"work","bad-hand-off":"work","checks-failed":"work","base-failing":"work","missing-config":"work","unplanne\
d-dependency":"work","spend-cap":"work","no-change":"work","unsafe-change":"work","review-incomplete":"work","merge-refused":"work","protected-path":"work","push-refused":"work","merge-conflict":"work",
"branch-missing":"work","already-merged":"work","gate-failed":"work","changes-requested":"work","rounds-exhausted":"work","attempts-exhausted":"work","pull-request-closed":"work","tag-exists":"work"};
class m extends Error{code;mend;constructor(t,o,d){super(o),this.code=t,this.mend=d}at(t){return{reason_code:this.code,step_id:t,message:(0,l.xv)(this.message,4e3),required_action:(0,l.xv)(this.mend,1e3)}}}
function P(s){return Object.hasOwn(E,s)?E[s]:"work"}function y(s,...t){return s instanceof m&&t.includes(s.code)}function i(s){try{return s()}catch(t){if(t instanceof m)return;throw t}}function O(s,t){
if(s instanceof m)return s.at(t);throw s}function T(s,t="unknown"){const o=JSON.stringify((0,l.TN)(s.message));return`HALT[${s.reason_code}] step=${s.step_id} story=${t} detail=${o}`}}),56405:(($,a,n)=>{
n.d(a,{S:()=>m,b:()=>P});var l=n(15330),E=n(48522);function m(y,i,O){const T=O.find(s=>String(s)===i.toLowerCase());if(T!==void 0)return T;throw new E.gn("bad-input",`${y} is ${(0,l.aY)(i)}.`,`Give on\
e of: ${O.join(", ")}.`)}function P(y,i){const[,O]=/^#?([1-9]\d{0,8})$/.exec(i.trim())??[];if(O)return Number(O);throw new E.gn("bad-input",`${y} is ${(0,l.aY)(i)}, which is not a ticket number.`,"Giv\
e a number, such as 12.")}}),87979:(($,a,n)=>{n.d(a,{e:()=>E,q:()=>l});function l(m){try{return JSON.parse(m)}catch{return}}function E(m){return`\\u${m.charCodeAt(0).toString(16).padStart(4,"0")}`}}),
43931:(($,a,n)=>{n.d(a,{b:()=>l});function l(E){return E instanceof Error?E.message:String(E)}}),51430:(($,a,n)=>{n.d(a,{Q:()=>m,y:()=>E});var l=n(30361);const E=new Set;function m(){for(const P of["S\
IGINT","SIGTERM","SIGHUP"])process.once(P,()=>{E.forEach(l.Sb),process.kill(process.pid,P)});process.once("exit",()=>E.forEach(l.Sb))}}),30361:(($,a,n)=>{n.d(a,{N4:()=>T,Sb:()=>s,g7:()=>O});var l=n(73024),
E=n.n(l);function m(t,o){try{process.kill(t,o)}catch{}}function P(t,o){try{return(0,l.readFileSync)(`/proc/${t}/${o}`,"latin1")}catch{return""}}function y(t){const o=P(t,"stat"),d=o.slice(o.lastIndexOf(
")")+2).split(" ");return{pid:t,parent:Number(d[1]),session:Number(d[3]),started:Number(d[19])}}function i(t){return(Number.isNaN(t)?[]:(0,l.readdirSync)("/proc").map(Number).filter(Boolean)).map(y).filter(
d=>d.started>=t)}function O(t,o){return{leader:t,marker:o,started:y(t).started}}function T({leader:t}){m(-t,"SIGKILL")}function s(t){const o=new Set,d=({pid:g,parent:f,session:I})=>I===t.leader||o.has(
f)||o.has(I)||P(g,"environ").includes(t.marker);for(let g=-1;g<o.size;){g=o.size;for(const f of i(t.started))o.has(f.pid)||!d(f)||(m(f.pid,"SIGSTOP"),o.add(f.pid))}T(t),o.forEach(g=>m(g,"SIGKILL"))}})};
