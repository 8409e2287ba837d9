var C=Object.defineProperty;var n=(P,m)=>C(P,"name",{value:m,configurable:!0});export const id=239,ids=[239],modules={3239:((P,m,t)=>{t.r(m),t.d(m,{run:n(()=>o,"run")});var e=t(308),l=t(3024),y=t(1455),u=t(6760),p=t(5330),M=t(4663),h=t(8522);const g={".github/workflows/epicline.\
yml":new URL(t(9027),t.b),".github/workflows/epicline-forks.yml":new URL(t(716),t.b),[M.tF]:new URL(t(2631),t.b),".github/ISSUE_TEMPLATE/epic.yml":new URL(t(4421),t.b)};async function O(a,d,T){const[,
r,i]=/^(\w[\w.-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(d)??[];if(!r||!i)throw new h.gn("bad-input",`${(0,p.aY)(d)} is not of the form OWNER/REPO@REF.`,"Name the repository that hosts Epicline, and a tag, br\
anch or commit of it.");const c={written:[],kept:[]};for(const[f,E]of Object.entries(g)){const _=(0,u.join)(a,f),A=(0,l.existsSync)(_);if(c[A?"kept":"written"].push(f),A||T)continue;const L=(await(0,y.
readFile)(E,"utf8")).replace(/OWNER\/REPO|\bREF\b/g,w=>w==="REF"?i:r);await(0,y.mkdir)((0,u.dirname)(_),{recursive:!0}),await(0,y.writeFile)(_,L,{flag:"wx"})}return c}n(O,"initRepository");const s=`Ne\
xt:
  1. Commit these files to the default branch.
  2. Add the repository secret EPICLINE_AGENT_KEY, holding an Anthropic API key.
  3. Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pull requests".
  4. Create the label type::epic, open an Epic issue, and comment /sprint-plan on it.`;async function o(a){const d=await new e.T(process.cwd()).query(["rev-parse","--show-toplevel"])??process.cwd(),T=a.
has("dry-run"),r=await O(d,a.text("from"),T),i=[...r.written.map(c=>`${T?"Would write":"Wrote"} ${c}`),...r.kept.map(c=>`Kept ${c}, which exists`)];return{json:r,text:[...i,"",s].join(`
`)}}n(o,"run")}),308:((P,m,t)=>{t.d(m,{T:n(()=>g,"T")});var e=t(1260),l=t(8522),y=t(9304);const u=["core.hooksPath=/dev/null","core.fsmonitor=false","commit.gpgSign=false","gc.auto=0","maintenance.aut\
o=false"].flatMap(O=>["-c",O]),p="github-actions[bot]",M="41898282+github-actions[bot]@users.noreply.github.com",h={GIT_AUTHOR_NAME:p,GIT_AUTHOR_EMAIL:M,GIT_COMMITTER_NAME:p,GIT_COMMITTER_EMAIL:M,GIT_TERMINAL_PROMPT:"\
0",GIT_LFS_SKIP_SMUDGE:"1",GIT_LITERAL_PATHSPECS:"1",GIT_NO_REPLACE_OBJECTS:"1",LC_ALL:"C"};class g{static{n(this,"Git")}folder;constructor(s){this.folder=s}static async open(s){const{code:o,stdout:a}=await new g(
s).attempt(["rev-parse","--show-toplevel"]);if(o===0)return new g(a.toString().trim());throw new l.gn("bad-input",`${s} is not inside a git clone.`,"Run this in a clone of the repository. In a workflo\
w, add `actions/checkout` before this step.")}async attempt(s,{input:o,env:a}={}){const d=[],T=[];return{code:await(0,e.m)("git",[...u,...s],{cwd:this.folder,env:(0,y.Qc)({...h,...a}),input:o===void 0?
void 0:Buffer.from(o),silent:!0,ignoreReturnCode:!0,listeners:{stdout:n(i=>d.push(i),"stdout"),stderr:n(i=>T.push(i),"stderr")}}),stdout:Buffer.concat(d),stderr:Buffer.concat(T).toString().trim()}}async run(s,o){
const{code:a,stdout:d,stderr:T}=await this.attempt(s,o);if(a!==0)throw new Error(`git ${s[0]} failed: ${T}`);return d.toString().replace(/\n$/,"")}async list(s){return(await this.run(s)).split("\0").filter(
Boolean)}async query(s){const{code:o,stdout:a}=await this.attempt(s);return o===0?a.toString().trim():void 0}findCommit(s){return this.query(["rev-parse","--verify","--quiet","--end-of-options",`${s}^\
{commit}`])}async commit(s){const o=await this.findCommit(s);if(o)return o;throw new l.gn("bad-input",`This clone has no commit \`${s}\`.`,"Check the name, or fetch it first.")}async isAncestor(s,o){return await this.
query(["merge-base","--is-ancestor",s,o])!==void 0}async mergeBase(s,o){const a=await this.query(["merge-base",s,o]);if(a)return a;throw new l.gn("bad-input",`The commits ${s.slice(0,7)} and ${o.slice(
0,7)} share no history in this clone.`,"Check the base and the head. In a shallow clone, run `git fetch --unshallow`.")}async readFile(s,o){const{code:a,stdout:d}=await this.attempt(["cat-file","blob",
`${s}:${o}`]);return a===0?d:void 0}}}),4663:((P,m,t)=>{t.d(m,{iB:n(()=>M,"iB"),lI:n(()=>a,"lI"),o4:n(()=>o,"o4"),tF:n(()=>p,"tF")});var e=t(2047),l=t(3056),y=t(1300),u=t(8522);const p=".github/epicli\
ne.yml",M=["fast","standard","high"],h=e.YjP({error:"must be a shell command, as text"}).min(1).optional(),g=e.YjP().min(1).optional();function O(d){return e.euz(d,{error:`this version supports only \`${d}\
\``}).default(d)}n(O,"only");const s=e.rej({version:e.euz(1).default(1).describe("The format of this file."),agent:e.KCZ([e.k5n(["claude","none"]),e.rej({command:e.YOg(e.YjP().min(1)).min(1)})],{error:"\
this version supports `claude`, `none` and `{ command: [program, argument, \u2026] }`"}).default("claude").describe("The coding agent that plans, builds and reviews."),models:e.rej({fast:g,standard:g,
high:g}).prefault({}).describe("The model for each tier."),checks:e.rej({setup:h,lint:h,typecheck:h,test:h,env:e.g1P(e.YjP(),e.KCZ([e.YjP(),e.aig(),e.zMY()])).default({})}).prefault({}).describe("The \
commands that prove a change. Detected from the repository when absent."),plan:e.rej({preview:O(!1),tasks:O("issues")}).prefault({}),execute:e.rej({parallel:e.Whr().min(1).max(100).default(4).describe(
"How many Stories are in flight at once."),schedule:O("ready"),checkpoint:O("story")}).prefault({}),gates:e.rej({"fail-on":e.k5n(y.d$).default("high").describe("The lowest severity that blocks a chang\
e.")}).prefault({})});function o(d){const T=(0,l.hN)(d??new Uint8Array,s);if(!T.faults)return T.value;throw new u.gn("bad-config",`${p} is not valid: ${(0,l.OC)(T.faults)}.`,`Correct ${p} on the defau\
lt branch.`)}n(o,"parseConfig");function a({agent:d}){if(d!=="none")return d;throw new u.gn("missing-agent",`This step needs an agent, and ${p} says \`agent: none\`.`,`Name an agent in ${p} on the def\
ault branch.`)}n(a,"requireAgent")}),5305:((P,m,t)=>{t.d(m,{b:n(()=>y,"b")});var e=t(7598),l=t.n(e);function y(u){return(0,e.createHash)("sha256").update(u).digest("hex")}n(y,"digest")}),3056:((P,m,t)=>{
t.d(m,{D4:n(()=>M,"D4"),OC:n(()=>T,"OC"),hN:n(()=>d,"hN"),n6:n(()=>h,"n6")});var e=t(1916),l=t(8815),y=t(7428),u=t(2047),p=t(8439);function M(r){const[i,c]=r,f=i===255&&c===254?"utf-16le":i===254&&c===
255?"utf-16be":"utf-8";try{const E=new TextDecoder(f,{fatal:!0}).decode(r);return E.includes("\0")?void 0:E.replace(/\r\n?/g,`
`)}catch{return}}n(M,"decode");function h({path:r,message:i}){return r.length>0?`${y.sR(r)}: ${i}`:i}n(h,"describeIssue");const g=u._H3({properties:u.g1P(u.YjP(),u.L5J()).optional(),items:u.L5J().optional(),
anyOf:u.YOg(u.L5J()).optional()});function O(r,i){const c=g.safeParse(r).data;if(c?.anyOf)return c.anyOf.flatMap(_=>O(_,i));const[f,...E]=i;return f===void 0?Object.keys(c?.properties??{}):O(typeof f==
"number"?c?.items:c?.properties?.[String(f)],E)}n(O,"knownKeys");function s(r,i){if(i.length===0)return 0;const c=r.getIn(i.slice(0,-1),!0),f=(0,l.jh)(c)?c.items.find(({key:E})=>(0,l.jn)(E)&&String(E.
value)===i.at(-1))?.key:r.getIn(i,!0);return(0,l.Ll)(f)&&f.range?f.range[0]:s(r,i.slice(0,-1))}n(s,"offsetOf");function o(r,i,c){const f=O(p.bl(r,{io:"input"}),i),E=(0,e.kp)(c.toLowerCase(),f),_=(0,e.
Io)(c.toLowerCase(),E)>3?` (all: ${f.join(", ")})`:"";return`unknown key \`${y.sR([...i,c])}\`; the nearest known key is \`${E}\`${_}`}n(o,"unknownKey");function a(r){return Array.isArray(r)?r.map(a):
r===null||typeof r!="object"?r??void 0:Object.fromEntries(Object.entries(r).map(([i,c])=>[i,a(c)]))}n(a,"withoutNulls");function d(r,i){const c=M(r);if(c===void 0)return{faults:["the file is not UTF-8\
 or UTF-16 text; save it as UTF-8"]};const f=new l.HN,E=(0,l.Tp)(c,{lineCounter:f,prettyErrors:!1}),_=n((I,R)=>`line ${f.linePos(I).line}: ${R}`,"at"),[A]=E.errors;if(A)return{faults:[_(A.pos[0],A.message)]};
let L;try{L=a(E.toJS())}catch(I){return{faults:[String(I)]}}const w=i.safeParse(L??{});return w.success?{value:w.data}:{faults:w.error.issues.flatMap(I=>I.code==="unrecognized_keys"?I.keys.map(R=>_(s(
E,[...I.path,R]),o(i,I.path,R))):_(s(E,I.path),h(I)))}}n(d,"parseYaml");function T(r){const i=r.length>10?[`and ${r.length-10} more`]:[];return[...r.slice(0,10),...i].join("; ")}n(T,"listFaults")}),1300:((P,m,t)=>{
t.d(m,{$f:n(()=>M,"$f"),$t:n(()=>s,"$t"),Np:n(()=>O,"Np"),Sz:n(()=>h,"Sz"),d$:n(()=>p,"d$"),oC:n(()=>u,"oC"),ub:n(()=>g,"ub")});var e=t(2047),l=t(5330),y=t(5305);const u=["CRITICAL","HIGH","MEDIUM","L\
OW"],p=["critical","high","medium","low"],M=e.Ikc({id:e.YjP(),severity:e.k5n(u),type:e.YjP(),summary:e.YjP(),detail:e.YjP(),file_line:e.YjP(),proof:e.YjP(),suggested_fix:e.YjP(),reviewer:e.YjP(),timestamp:e.
YjP(),rule:e.YjP(),fingerprint:e.YjP()});function h(o,a,d){const T=new Date().toISOString(),r=new Map;return o.map(({rule:i,severity:c,summary:f,fix:E,detail:_="",path:A="",line:L=1,proof:w=""})=>{const I=JSON.
stringify([i,A,w.trim()||f]),R=r.get(I)??0;r.set(I,R+1);const v=(0,y.b)(`${I}${R}`).slice(0,16);return{id:`F-${v.slice(0,6)}`,severity:c,type:a,summary:(0,l.xv)(f,300),detail:(0,l.xv)(_,2e3),file_line:A&&
`${A}:${L}`,proof:(0,l.xv)(w.trim(),300),suggested_fix:(0,l.xv)(E,600),reviewer:d,timestamp:T,rule:i,fingerprint:v}})}n(h,"toFindings");function g(o,a){return o.filter(({severity:d})=>u.indexOf(d)<=p.
indexOf(a))}n(g,"blocking");function O(o){return o.toSorted((a,d)=>u.indexOf(a.severity)-u.indexOf(d.severity))}n(O,"bySeverity");function s({file_line:o}){const a=o.lastIndexOf(":");return a>0?{path:o.
slice(0,a),line:Number(o.slice(a+1))}:void 0}n(s,"placeOf")}),9304:((P,m,t)=>{t.d(m,{Qc:n(()=>u,"Qc"),dK:n(()=>M,"dK"),s7:n(()=>p,"s7")});const e=/^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/,
l=/^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i,y=/^((JAVA|CARGO|RUSTUP|PNPM|GEM)_HOME|GO(PATH|ROOT)|DOTNET_ROOT|VIRTUAL_ENV|LD_LIBRARY_PATH)$/;function u(h={},g=[]){
const O=n(o=>g.includes(o)||[e,l,y].some(a=>a.test(o)),"allowed"),s=Object.entries(process.env).filter(o=>o[1]!==void 0&&O(o[0]));return{...Object.fromEntries(s),...h}}n(u,"childEnvironment");function p(h){
return h.length>=8}n(p,"isSecretSized");function M(h,g){return g.filter(p).reduce((O,s)=>O.replaceAll(s,"***"),h)}n(M,"mask")}),9027:((P,m,t)=>{P.exports=t.p+"8b75cb0f01b24e5399ba.yml"}),2631:((P,m,t)=>{
P.exports=t.p+"cbd66b125a17a3d3eedb.yml"}),4421:((P,m,t)=>{P.exports=t.p+"f281103d911a6ff11a35.yml"}),716:((P,m,t)=>{P.exports=t.p+"2d6fafe3edb46c14ae92.yml"})};
