export const id=8699,ids=[8699],modules={34758:((R,y,n)=>{n.d(y,{b:()=>d});function d(g){return g instanceof Error?g.message:String(g)}}),88004:((R,y,n)=>{n.d(y,{EU:()=>W,Hp:()=>T,MZ:()=>H,PF:()=>F,Qk:()=>d,
RK:()=>f,TN:()=>s,VP:()=>D,aY:()=>I,mG:()=>C,pj:()=>L,tv:()=>o,xv:()=>t});const d="\u2060",g=/[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,P=/(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi,
v=/\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:\[?[\w./\\-]{0,140}(?:#|&#0*35;|&#x0*23;|&num;)\d|GH-\d|[<[]?https?:))/gi,O=/\[\w(?=(?:kip[ _-][\w -]{1,30}|o[ _-]ci|[\w-]{1,30}[ _-]skip)\\?\])|\bs(?=kip-checks\s*:)|N(?=O\\?_CI\\?\*)/gi,
E=/(?<!`)(`{1,2})(?!`).{1,500}?(?<!`)\1(?!`)/g,h=/\\([^\w\s]|_)|(?<!`)(`+)(?!`).{1,500}?(?<!`)\2(?!`)/g,$=new RegExp(`\\n[\`~]{3,}\\r?\\n${d}`,"g");function f(l){return l.replace(/\r\n?/g,`
`).replace(g,"")}function s(l){return f(l).replace(/\s+/g," ").trim()}function t(l,S){return l.length<=S?l:`${l.slice(0,S-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function o(l){return l.replace(h,(S,A)=>A??
S)}function i(l){return l.replace(v,`$1${d}`)}function T(l){return i(l).replace(O,`$&${d}`)}function D(l){return i(l.replace(P,`$1${d}`))}function L(l){return T(D(s(l)))}function m(l){return D(l).replace(
/[\\`*_[\]<>|~&$]/g,"\\$&")}function M(l){return l.replace(/^[#+=-]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function x(l,S){const A=l.slice(l.lastIndexOf(" ")+1);return!/:\/\/|www\./i.test(A)&&
!S.includes("\\|")}function C(l){const S=s(l);let A="",U=0;for(const{0:a,index:j}of S.matchAll(E))x(S.slice(0,j),a)&&(A+=m(S.slice(U,j))+a,U=j+a.length);return M(A+m(S.slice(U)))}function N(l,S){const A=(l.
match(/`+/g)??[]).reduce((U,a)=>Math.max(U,a.length),0);return"`".repeat(Math.max(S,A+1))}function I(l){const S=s(l),A=N(S,1);return A.length>1?`${A} ${S} ${A}`:`\`${S}\``}function H(l){return l.includes(
"\\|")?m(s(l)):I(l).replaceAll("|","\\|")}function W(l,S="text"){const A=f(l).trimEnd(),U=N(A,3);return`${U}${S}
${A}
${U}`}function F(l){return l.replace($,"").replaceAll(d,"")}}),92019:((R,y,n)=>{n.d(y,{e:()=>g,q:()=>d});function d(P){try{return JSON.parse(P)}catch{return}}function g(P){return`\\u${P.charCodeAt(0).
toString(16).padStart(4,"0")}`}}),86496:((R,y,n)=>{n.d(y,{$P:()=>O,TV:()=>E,dp:()=>g,pY:()=>d,qo:()=>P,uY:()=>v});const d=6e4,g=60*d;function P(h){return`${new Date(h).toISOString().slice(0,16).replace(
"T"," ")} UTC`}function v(h){return Math.ceil(new Date(h).getTime()/d)*d}function O(h){return new Date(h).toISOString().replace(/\.\d+Z$/,"Z")}function E(h){return h<120?`${Math.ceil(h)} s`:`${Math.round(
h/60)} min`}}),95377:((R,y,n)=>{n.d(y,{e:()=>E,i:()=>h});var d=n(57975),g=n.n(d),P=n(34758),v=n(31289),O=n(21850);class E extends Error{}class h{values;words;constructor(f,s){const t=Object.fromEntries(
[...`${f} --json --no-isolation`.matchAll(/--([a-z-]+)( [A-Z])?/g)].map(([,o="",i])=>[o,{type:i?"string":"boolean"}]));try{const o=/^[[(]?[A-Za-z]/.test(f);({values:this.values,positionals:this.words}=
(0,d.parseArgs)({args:s,options:t,allowPositionals:o}))}catch(o){throw new E((0,P.b)(o))}}has(f){return f in this.values}optional(f){const s=this.values[f];return typeof s=="string"?s:void 0}text(f){const s=this.
optional(f);if(s)return s;throw new E(`--${f} is required.`)}ticket(f){return this.parsed(()=>(0,O.b)(`--${f}`,this.text(f)))}choice(f,s){return this.parsed(()=>(0,O.S)(`--${f}`,this.text(f),s))}optionalChoice(f,s){
return this.has(f)?this.choice(f,s):void 0}parsed(f){try{return f()}catch(s){throw s instanceof v.gn?new E(`${s.message} ${s.mend}`):s}}}}),8699:((R,y,n)=>{n.d(y,{runCli:()=>L});var d=n(51455),g=n(34758),
P=n(31289),v=n(88684),O=n(96996);const E={init:{synopsis:"--from OWNER/REPO@REF [--dry-run]",does:"Write the caller workflows, the config with the detected checks, the set-up action and the Epic form.\
 Overwrites nothing.",load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),n.e(7239),n.e(3447),n.e(1270),
n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(4332),n.e(2898)]).then(n.bind(n,86562))},detect:{synopsis:"[--ref REF] [--run]",does:"Sh\
ow how this repository checks and releases, and why. With --run, run those checks in a clean checkout.",onHalt:{checks:[],unchecked:[],warnings:[]},load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),
n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.
e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(4332),n.e(9971)]).then(n.bind(n,13511))},doctor:{synopsis:"",does:"Check the repository's settings, token, agent and checks, and say how to mend each fault.",
onHalt:{ok:!1,checks:[]},load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),n.e(7239),n.e(3447),n.e(
1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(3299),n.e(7793),n.e(4332),n.e(3420),n.e(4967)]).then(n.bind(n,533))},status:{synopsis:"\
[PATH | --epic N | --issue N]",does:"Show progress, and what to do next: for the open Epics, and for the story files in this clone or at PATH, which need no token.",load:()=>Promise.all([n.e(3746),n.e(
7470),n.e(4006),n.e(9599),n.e(6650),n.e(1351),n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),n.e(7239),n.e(3447),n.e(1270),n.e(7754),n.e(9168),n.e(9954),n.e(5690),n.e(7613),n.e(8269)]).then(n.bind(
n,55550))},plan:{synopsis:"(--epic N | --prd FILE) [--from PATH] [--markdown FILE] [--mode MODE] [--change TEXT] [--granularity SIZE] [--destination PLACE] [--notion-page URL] [--force] [--out DIR] [-\
-dry-run]",does:"Plan an Epic and create its tickets. With a plan file or planning files, no agent is needed. With --prd, write or change that file instead. MODE is create, update or validate. PLACE i\
s github or notion.",load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),n.e(7239),n.e(3447),n.e(1270),
n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(5690),n.e(3299),n.e(7793),n.e(4332),n.e(3420),n.e(6982),n.e(4454),n.e(527)]).then(n.bind(
n,18943))},import:{synopsis:"PATH [--rollback] [--force] [--dry-run]",does:"Mirror a v7 tree, BMAD files or a Markdown plan as Epics with their tickets. It needs no agent.",load:()=>Promise.all([n.e(3746),
n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),
n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(5690),n.e(3299),n.e(7793),n.e(4332),n.e(3420),n.e(6982),n.e(4454),n.e(1165)]).then(n.bind(n,98913))},run:{synopsis:"(--epic N | --issue N \
[--force]) [--dry-run]",does:"Build a planned Epic as far as it can go from this clone, with no Actions. Or build a plain issue, up to an open pull request.",load:()=>Promise.all([n.e(3746),n.e(7470),
n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.
e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(5690),n.e(3299),n.e(7793),n.e(7613),n.e(4332),n.e(3420),n.e(6982),n.e(5009)]).then(n.bind(n,94175))},execute:{synopsis:"[--story STORY] [--base REF]\
 [--dry-run]",does:"Build one Story by its issue number. Or build BMAD story files onto a local branch, with no GitHub: a path, `next` or `1.1,1.3-1.5`. A batch goes on past a failed story, to those t\
hat do not depend on it.",onHalt:{status:"halted"},load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),
n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(5690),n.e(3299),n.e(7793),n.e(7613),n.e(4905),n.e(3099)]).
then(n.bind(n,42477))},"sprint-status":{synopsis:"[PATH] [--dry-run]",does:"Write a missing sprint-status.yaml from the epics.",load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),
n.e(6650),n.e(1351),n.e(3116),n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.
e(6317),n.e(9479),n.e(5690),n.e(3299),n.e(7793),n.e(7613),n.e(4905),n.e(7517)]).then(n.bind(n,54895))},context:{synopsis:"[--story STORY] [--task TASK] [--base REF] [--index]",does:"Print the prompt o\
f a Story's next Task, or of the given one. With --index, the knowledge that prompts draw on.",load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(
2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(5690),n.e(3299),
n.e(7793),n.e(7613),n.e(4905),n.e(5216)]).then(n.bind(n,51934))},close:{synopsis:"--epic N [--bump BUMP] [--dry-run]",does:"Check a built Epic and open its release pull request. After the merge, relea\
se it.",load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),n.e(7239),n.e(3447),n.e(1270),n.e(9906),
n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(5690),n.e(3299),n.e(7793),n.e(7613),n.e(4332),n.e(3420),n.e(6982),n.e(5009),n.e(6798)]).then(n.bind(
n,6798))},audit:{synopsis:"--gate N --base REF [--head REF] [--rules-only] [--proof STRICTNESS] [--type TYPE] [--fail-on SEVERITY]",does:"Run a gate in this clone, with no GitHub. `--proof` is strict \
or advise, and `--type` is feature, bug, task or spike.",onHalt:{verdict:"fail",findings:[],audits:[]},load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(3116),n.e(2047),
n.e(3858),n.e(1260),n.e(9363),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(3919),n.e(3670),n.e(7758)]).then(n.bind(n,46205))},review:{synopsis:"[PATH...] [--base REF [--he\
ad REF] | --branch NAME | --range BASE..HEAD | --staged | --uncommitted | --diff FILE | --pull-request N|URL] [--focus AREA] [--spec FILE [--write-spec]] [--findings-file FILE] [--fail-on SEVERITY]",does:"\
Review a change in this clone. Posts nothing. --uncommitted takes untracked files too. Paths limit the change to those files and folders, and alone have them read whole. --write-spec writes the findin\
gs and the story's status.",onHalt:{verdict:"fail",findings:[]},load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(
6752),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(4383),n.e(5690),n.e(3299),n.e(7613),n.e(5275),n.e(4530)]).then(n.bind(n,10036))},validate:{synopsis:"\
[--initiative-store DIR] [--inventory FILE] [--coverage-strict] [--lax] [--epic FOLDER] [--summary-only] [--tree]",does:"Check BMAD planning files: a v7 tree, or the flat files.",load:()=>Promise.all(
[n.e(3746),n.e(9599),n.e(4446)]).then(n.bind(n,84446))},inspect:{synopsis:"PATH",does:"Print what Epicline reads in a planning file or folder, as JSON.",load:()=>Promise.all([n.e(3746),n.e(7470),n.e(9599),
n.e(2047),n.e(3858),n.e(7239),n.e(3447),n.e(5690),n.e(5325)]).then(n.bind(n,86850))},drift:{synopsis:"[--initiative-store DIR] [--epic EPIC] [--no-agent] [--fix] [--backfill DIR] [--dry-run]",does:"Ch\
eck the ticks and statuses of the planning files against the code, and find code without a story.",load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(6650),n.e(1351),n.e(3116),
n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(3919),n.e(3670),n.e(4383),n.e(6317),n.e(9479),n.e(5690),n.
e(3299),n.e(7793),n.e(7613),n.e(4905),n.e(3259),n.e(4439)]).then(n.bind(n,80329))},initiative:{synopsis:["COMMAND [--initiative-store DIR] [--dry-run]",...Object.entries(O.t).map(([m,M])=>`${m} ${M}`.
trim())].join(`
        `),does:"Make or edit a v7 tree. With an agent, `generate` turns a PRD in Markdown into epics and stories, `refine-story` sharpens one story, and `coverage --fix` extends or adds stories for t\
he requirements that have none. An edit rewrites every reference, and happens whole or not at all.",load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(9599),n.e(2047),n.e(3858),n.e(1260),
n.e(9363),n.e(7239),n.e(3447),n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(5690),n.e(7613),n.e(6183)]).then(n.bind(n,86639))},investigate:{synopsis:"[--issue N | --log FILE | --run ID|URL | --path PATH\
] [--question TEXT] [--dry-run]",does:"Have a read-only agent diagnose a bug or a halted Story, and keep the case file on its issue. For a log file, a failed workflow run, an area of code or a questio\
n alone, it needs no issue and prints the case.",load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(6650),n.e(1351),n.e(2047),n.e(3858),n.e(1260),n.e(9363),n.e(6752),n.e(7239),n.e(3447),
n.e(1270),n.e(9906),n.e(7754),n.e(8956),n.e(9168),n.e(9954),n.e(83),n.e(1680),n.e(2426)]).then(n.bind(n,98969))},document:{synopsis:"[--dry-run]",does:"Draft docs/architecture.md and docs/project-cont\
ext.md from the code, for review. Overwrites nothing.",onHalt:{written:[]},load:()=>Promise.all([n.e(3746),n.e(7470),n.e(4006),n.e(3292),n.e(2047),n.e(3858),n.e(1260),n.e(7239),n.e(3447),n.e(1270),n.e(
9906),n.e(7754),n.e(8956),n.e(9739)]).then(n.bind(n,59830))}};var h=n(95377),$=n(48161),f=n(76760),s=n(18949),t=n(79381);function o(){const m=process.env.XDG_STATE_HOME||(0,f.join)(process.env.HOME??(0,$.
homedir)(),".local/state"),M=new Date().toISOString().replace(/[:.]/g,"-");return(0,f.join)(m,"epicline/transcripts",`${M}-${process.pid}`)}function i(m){const M=m.has("no-isolation");M&&(0,t.Rm)("Age\
nts and checks run without walls, because of --no-isolation."),(0,s.Ap)({log:t.Rm,transcriptFolder:o(),secrets:[process.env.GITHUB_TOKEN??"",process.env.GH_TOKEN??""],unwalled:M?"everything":void 0})}
function T(m){return["Usage:",...Object.entries(E).filter(([C])=>m===void 0||C===m).map(([C,{synopsis:N,does:I}])=>`  epicline ${C} ${N}
      ${I}`),"","With --json, standard output is one JSON document. --version prints the version.","With --no-isolation, agents and checks run without the walls that the config asks for."].join(`
`)}async function D(){const m=await(0,d.readFile)(new URL(n(43089),n.b),"utf8");return JSON.parse(m).version}async function L([m="",...M]){(0,v.Q)();const x=Object.hasOwn(E,m)?E[m]:void 0,C=T(x&&m),N=M.
includes("--json");if(m==="help"||[m,...M].some(I=>I==="--help"||I==="-h"))return(0,t.yy)({json:{usage:C},text:C},N);if(m==="--version"||m==="-v"){const I=await D();return(0,t.yy)({json:{version:I},text:I},
N)}try{if(!x)throw new h.e(m?`There is no command "${m}".`:"Name a command.");const I=new h.i(x.synopsis,M);i(I),(0,t.yy)(await(await x.load()).run(I),N)}catch(I){if(I instanceof P.gn)return(0,t.yy)((0,t.
TU)(I.at(m),x?.onHalt),N);const H=(0,g.b)(I);(0,t.Rm)(I instanceof h.e?`${H}

${C}`:`Internal error: ${I instanceof Error&&I.stack||H}`),(0,t.yy)({json:{error:H},text:""},N),process.exitCode=2}}}),96996:((R,y,n)=>{n.d(y,{t:()=>d});const d={generate:"SPEC|PRD.md",migrate:"PATH",
"add-epic":"--title TEXT [--slug SLUG] [--nn N] [--goal TEXT] [--depends-on EPICS]","rename-epic":"EPIC [--title TEXT] [--slug SLUG]","renumber-epic":"EPIC --nn N","split-epic":"EPIC --stories STORIES\
 --title TEXT [--slug SLUG] [--nn N]","merge-epics":"EPIC --into EPIC","add-story":"EPIC --title TEXT [--slug SLUG] [--nn N] [--type TYPE] [--depends-on STORIES]","rename-story":"STORY [--title TEXT] \
[--slug SLUG]","move-story":"STORY [--into EPIC] [--nn N]","refine-story":"STORY [--change TEXT]","derive-deps":"",coverage:"[--fix] [--inventory FILE]"}}),79381:((R,y,n)=>{n.d(y,{Rm:()=>E,TU:()=>$,c0:()=>s,
hq:()=>f,yy:()=>h});var d=n(88004),g=n(92019),P=n(31289);function v(t){return(0,d.PF)((0,d.RK)(t)).replace(/^(\s*):(?=:)/gm,"$1: ").replaceAll("##[","## [")}function O(t){return JSON.stringify(t,null,
2).replace(/#(?=#\[)/g,g.e)}function E(t){process.stderr.write(`${v(t)}
`)}function h({json:t,text:o,failed:i,halts:T=[]},D){for(const m of T)E(`${(0,P.o$)(m,m.story??void 0)}
${m.required_action}`),m.transcript&&E(`Transcript: ${m.transcript}`);const L=D||o===void 0?O(t):v(o);L&&(process.stdout.write(L),process.stdout.write(`
`)),process.exitCode=i||T.length>0?1:0}function $(t,o={}){return{json:{...o,halt:t},text:"",halts:[t]}}function f(t){return t.map(({id:o,severity:i,file_line:T,summary:D,suggested_fix:L})=>`${i} ${T} ${D}\
 (${o})
  ${L}`)}function s({written:t,kept:o},i){return[...t.map(T=>`${i?"Would write":"Wrote"} ${T}`),...o.map(T=>`Kept ${T}, which exists`)]}}),31289:((R,y,n)=>{n.d(y,{$z:()=>O,JG:()=>$,Ub:()=>E,gn:()=>v,o$:()=>s,
w0:()=>h,y9:()=>f});var d=n(88004),g=n(86496);const P={"bad-input":"input","missing-token":"input","missing-permission":"input","missing-ticket":"input","missing-label":"input","missing-agent":"input",
"missing-checks":"input","missing-isolation":"input","missing-workflow":"input","bad-config":"input","bad-plan":"input","not-ready":"input","newer-format":"input","too-large":"input","notion-refused":"\
input","rate-limited":"temporary","github-unavailable":"temporary","notion-unavailable":"temporary","model-limit":"temporary","github-refused":"work","epic-unclear":"work","open-question":"work","agen\
t-failed":"work","agent-blocked":"work","bad-answer":"work","bad-hand-off":"work","upload-failed":"work","checks-failed":"work","base-failing":"work","missing-config":"work","unplanned-dependency":"wo\
rk","spend-cap":"work","no-change":"work","uncommittable-work":"work","unsafe-change":"work","review-incomplete":"work","merge-refused":"work","protected-path":"work","push-refused":"work","merge-conf\
lict":"work","branch-missing":"work","already-merged":"work","gate-failed":"work","changes-requested":"work","rounds-exhausted":"work","attempts-exhausted":"work","pull-request-closed":"work","unknown\
-release-scheme":"work","tag-exists":"work"};class v extends Error{code;mend;about;transcript;constructor(o,i,T,D){super(i),this.code=o,this.mend=T,this.about=D}withTranscript(o){return this.transcript=
o,this}at(o){return{reason_code:this.code,step_id:o,message:(0,d.xv)(this.message,4e3),required_action:(0,d.xv)(this.mend,1e3),...this.about&&{about:this.about},...this.transcript&&{transcript:this.transcript}}}}
class O extends v{resetsAt;constructor(o,i){const T=i===void 0?"in a few minutes":`after ${(0,g.qo)((0,g.uY)(i))}`;super("model-limit",o,`Run it again ${T}.`),this.resetsAt=i}at(o){const i=super.at(o);
return this.resetsAt===void 0?i:{...i,until:new Date(this.resetsAt).toISOString()}}}function E(t){return Object.hasOwn(P,t)?P[t]:"work"}function h(t,...o){return t instanceof v&&o.includes(t.code)}function $(t){
try{return t()}catch(o){if(o instanceof v)return;throw o}}function f(t,o){if(t instanceof v)return t.at(o);throw t}function s(t,o="unknown"){const i=JSON.stringify((0,d.TN)(t.message));return`HALT[${t.
reason_code}] step=${t.step_id} story=${o} detail=${i}`}}),21850:((R,y,n)=>{n.d(y,{S:()=>P,b:()=>v});var d=n(88004),g=n(31289);function P(O,E,h){const $=h.find(f=>String(f)===E.toLowerCase());if($!==void 0)
return $;throw new g.gn("bad-input",`${O} is ${(0,d.aY)(E)}.`,`Give one of: ${h.join(", ")}.`)}function v(O,E){const[,h]=/^#?([1-9]\d{0,8})$/.exec(E.trim())??[];if(h)return Number(h);throw new g.gn("b\
ad-input",`${O} is ${(0,d.aY)(E)}, which is not a ticket number.`,"Give a number, such as 12.")}}),18949:((R,y,n)=>{n.d(y,{Ap:()=>P,He:()=>v,lm:()=>O,xs:()=>E});let d={log:()=>{}},g=new Set;function P(h){
d=h,g=new Set}function v(){return d}function O(h){g.has(h)||d.log(h),g.add(h)}function E(){return[...g]}}),88684:((R,y,n)=>{n.d(y,{Q:()=>P,y:()=>g});var d=n(2371);const g=new Set;function P(){for(const v of[
"SIGINT","SIGTERM","SIGHUP"])process.once(v,()=>{g.forEach(d.Sb),process.kill(process.pid,v)});process.once("exit",()=>g.forEach(d.Sb))}}),2371:((R,y,n)=>{n.d(y,{N4:()=>$,Sb:()=>f,g7:()=>h});var d=n(73024),
g=n.n(d);function P(s,t){try{process.kill(s,t)}catch{}}function v(s,t){try{return(0,d.readFileSync)(`/proc/${s}/${t}`,"latin1")}catch{return""}}function O(s){const t=v(s,"stat"),o=t.slice(t.lastIndexOf(
")")+2).split(" ");return{pid:s,parent:Number(o[1]),session:Number(o[3]),started:Number(o[19])}}function E(s){return(Number.isNaN(s)?[]:(0,d.readdirSync)("/proc").map(Number).filter(Boolean)).map(O).filter(
o=>o.started>=s)}function h(s,t){return{leader:s,marker:t,started:O(s).started}}function $({leader:s}){P(-s,"SIGKILL")}function f(s){const t=new Set,o=({pid:i,parent:T,session:D})=>D===s.leader||t.has(
T)||t.has(D)||v(i,"environ").includes(s.marker);for(let i=-1;i<t.size;){i=t.size;for(const T of E(s.started))t.has(T.pid)||!o(T)||(P(T.pid,"SIGSTOP"),t.add(T.pid))}$(s),t.forEach(i=>P(i,"SIGKILL"))}}),
43089:((R,y,n)=>{R.exports=n.p+"bab64db723f054f8ee97.json"})};
