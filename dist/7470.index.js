export const id=7470,ids=[7470],modules={73239:((p,u,e)=>{e.r(u),e.d(u,{run:()=>c});var o=e(10308),l=e(73024),E=e(51455),a=e(76760),d=e(15330),h=e(22926),f=e(48522);const _={".github/workflows/epiclin\
e.yml":new URL(e(81408),e.b),".github/workflows/epicline-forks.yml":new URL(e(90716),e.b),[h.tF]:new URL(e(62631),e.b),".github/ISSUE_TEMPLATE/epic.yml":new URL(e(74421),e.b)};async function O(n,t,r){
const[,s,m]=/^(\w[\w.-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(t)??[];if(!s||!m)throw new f.gn("bad-input",`${(0,d.aY)(t)} is not of the form OWNER/REPO@REF.`,"Name the repository that hosts Epicline, and a \
tag, branch or commit of it.");const P={written:[],kept:[]};for(const[T,A]of Object.entries(_)){const w=(0,a.join)(n,T),g=(0,l.existsSync)(w);if(P[g?"kept":"written"].push(T),g||r)continue;const I=(await(0,E.
readFile)(A,"utf8")).replace(/OWNER\/REPO|\bREF\b/g,M=>M==="REF"?m:s);await(0,E.mkdir)((0,a.dirname)(w),{recursive:!0}),await(0,E.writeFile)(w,I,{flag:"wx"})}return P}const i=`Next:
  1. Commit these files to the default branch.
  2. Add the repository secret EPICLINE_AGENT_KEY, holding the key of the agent that the config names.
  3. Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pull requests".
  4. Create the label type::epic, and run: epicline doctor
  5. Open an Epic issue, and comment /sprint-plan on it.`;async function c(n){const t=await o.T.topOf(process.cwd())??process.cwd(),r=n.has("dry-run"),s=await O(t,n.text("from"),r),m=[...s.written.map(
P=>`${r?"Would write":"Wrote"} ${P}`),...s.kept.map(P=>`Kept ${P}, which exists`)];return{json:s,text:[...m,"",i].join(`
`)}}}),10308:((p,u,e)=>{e.d(u,{T:()=>i});var o=e(31421),l=e.n(o),E=e(81260),a=e(48522),d=e(69304);const h=["core.hooksPath=/dev/null","core.fsmonitor=false","commit.gpgSign=false","gc.auto=0","mainten\
ance.auto=false"].flatMap(c=>["-c",c]),f="github-actions[bot]",_="41898282+github-actions[bot]@users.noreply.github.com",O={GIT_AUTHOR_NAME:f,GIT_AUTHOR_EMAIL:_,GIT_COMMITTER_NAME:f,GIT_COMMITTER_EMAIL:_,
GIT_TERMINAL_PROMPT:"0",GIT_LFS_SKIP_SMUDGE:"1",GIT_LITERAL_PATHSPECS:"1",GIT_NO_REPLACE_OBJECTS:"1",LC_ALL:"C"};class i{folder;constructor(n){this.folder=n}static topOf(n){return new i(n).query(["rev\
-parse","--show-toplevel"])}static async open(n){const t=await i.topOf(n);if(t!==void 0)return new i(t);throw new a.gn("bad-input",`${n} is not inside a git clone.`,"Run this in a clone of the reposit\
ory. In a workflow, add `actions/checkout` before this step.")}async attempt(n,{input:t,env:r}={}){const s=[],m=[];return{code:await(0,E.m)("git",[...h,...n],{cwd:this.folder,env:(0,d.Qc)({...O,...r}),
input:t===void 0?void 0:Buffer.from(t),silent:!0,ignoreReturnCode:!0,listeners:{stdout:T=>s.push(T),stderr:T=>m.push(T)}}),stdout:Buffer.concat(s),stderr:Buffer.concat(m).toString().trim()}}async*stream(n,{
input:t,env:r}={}){const s=(0,o.spawn)("git",[...h,...n],{cwd:this.folder,env:(0,d.Qc)({...O,...r})});let m="";s.stderr.on("data",T=>m+=T.toString()),s.on("error",T=>m+=T.message);const P=new Promise(
T=>s.on("close",T));if(s.stdin.on("error",()=>{}).end(t),yield*s.stdout,await P!==0)throw new Error(`git ${n[0]} failed: ${m.trim()}`)}async bytes(n,t){const r=[];for await(const s of this.stream(n,t))
r.push(s);return Buffer.concat(r)}async run(n,t){const{code:r,stdout:s,stderr:m}=await this.attempt(n,t);if(r!==0)throw new Error(`git ${n[0]} failed: ${m}`);return s.toString().replace(/\n$/,"")}async list(n){
return(await this.bytes(n)).toString().split("\0").filter(Boolean)}async query(n){const{code:t,stdout:r}=await this.attempt(n);return t===0?r.toString().trim():void 0}findCommit(n){return this.query([
"rev-parse","--verify","--quiet","--end-of-options",`${n}^{commit}`])}async commit(n){const t=await this.findCommit(n);if(t)return t;throw new a.gn("bad-input",`This clone has no commit \`${n}\`.`,"Ch\
eck the name, or fetch it first.")}async isAncestor(n,t){return await this.query(["merge-base","--is-ancestor",n,t])!==void 0}async cutOffParents(n){const t=await this.query(["rev-list","--max-parents\
=0",n,"--"]);return((await this.run(["cat-file","--batch"],{input:`${t}
`})).match(/^\w+ commit \d+\ntree \w+\n(?:parent \w+\n)*/gm)??[]).flatMap(m=>m.match(/(?<=^parent )\w+/gm)??[])}async mergeBase(n,t){const r=await this.query(["merge-base",n,t]);if(r)return r;if((await this.
cutOffParents(t)).includes(n))return n;throw new a.gn("bad-input",`The commits ${n.slice(0,7)} and ${t.slice(0,7)} share no history in this clone.`,"Check the base and the head. In a shallow clone, ru\
n `git fetch --unshallow`.")}async readFile(n,t){const{code:r,stdout:s}=await this.attempt(["cat-file","blob",`${n}:${t}`]);return r===0?s:void 0}}}),35024:((p,u,e)=>{e.d(u,{FG:()=>n,JH:()=>_,Ye:()=>d,
ZS:()=>i,c4:()=>c,kl:()=>f,ng:()=>h});var o=e(42047),l=e(64377),E=e(48522),a=e(87979);const d=o.YjP().regex(/^[0-9a-f]{40}$/),h=o.Whr().positive(),f=o.YjP().regex(/^[a-z0-9-]{1,60}$/),_=[1,2,3,4],i=o.
Ikc({step:o.k5n(["plan","execute","verify","gate","close"]),ticket:h,subject:o.YjP(),epoch:o.Whr(),gate:o.euz(_).optional(),base:d.optional(),head:d.optional()}).extend({v:o.euz(1),id:f,epic:h,merge:d.
optional(),keys:o.YjP().optional(),tries:o.Whr(),started:l.w$(),local:o.zMY()});function c(t,r){return t.step===r.step&&t.ticket===r.ticket&&t.subject===r.subject}function n(t){const r=i.safeParse((0,a.
q)(t)).data;if(r)return r;throw new E.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((p,u,e)=>{
e.d(u,{b:()=>E});var o=e(77598),l=e.n(o);function E(a){return(0,o.createHash)("sha256").update(a).digest("hex")}}),81076:((p,u,e)=>{e.d(u,{D4:()=>_,PH:()=>l,QL:()=>E,gZ:()=>o,sx:()=>O});const o=1e7,l="\
the file is over 10 MB, which is too large to read; split it",E="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",a="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
d=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function h({0:i,1:c,2:n,3:t}){if(i===255&&c===254||i&&c===0&&t===0)return"utf-16le";if(i===254&&
c===255||c&&i===0&&n===0)return"utf-16be"}function f(i){const c=h(i),n=!c&&Buffer.isBuffer(i)?i.toString():"\uFFFD";if(!n.startsWith("\uFEFF")&&!n.includes("\uFFFD"))return{text:n,encoding:"utf-8"};try{
return{text:new TextDecoder(c,{fatal:!0}).decode(i),encoding:c??"utf-8"}}catch{const t=Buffer.from(i).toString("latin1").replace(/[\x80-\x9f]/g,r=>a.charAt(r.charCodeAt(0)-128));return c||t.startsWith(
"\xEF\xBB\xBF")||d.test(t)?void 0:{text:t,encoding:"windows-1252"}}}function _(i){const c=f(i)?.text;if(!(c===void 0||c.includes("\0")))return c.includes("\r")?c.replace(/\r*\n|\r/g,`
`):c}function O(i,c){const{text:n="",encoding:t="utf-8"}=f(i)??{},s=([239,254,255].includes(i[0]??0)&&t!=="windows-1252"?"\uFEFF":"")+c.replaceAll(`
`,/\r\n?|\n/.exec(n)?.[0]??`
`);if(t==="utf-16le")return Buffer.from(s,"utf16le");if(t==="utf-16be")return Buffer.from(s,"utf16le").swap16();if(t==="utf-8")return Buffer.from(s);const m=Buffer.from(s.replace(/[Œ-™]/g,P=>String.
fromCharCode(128+a.indexOf(P))),"latin1");return _(m)===c?m:Buffer.from(s)}}),41300:((p,u,e)=>{e.d(u,{$f:()=>h,$t:()=>n,Np:()=>c,Sz:()=>O,d$:()=>d,oC:()=>a,ub:()=>i,yB:()=>f});var o=e(42047),l=e(15330),
E=e(95305);const a=["CRITICAL","HIGH","MEDIUM","LOW"],d=["critical","high","medium","low"],h=o.Ikc({id:o.YjP(),severity:o.k5n(a),type:o.YjP(),summary:o.YjP(),detail:o.YjP(),file_line:o.YjP(),proof:o.YjP(),
suggested_fix:o.YjP(),reviewer:o.YjP(),timestamp:o.YjP(),rule:o.YjP(),fingerprint:o.YjP(),waiver:o.Ikc({by:o.YjP(),decision:o.YjP(),reason:o.YjP()}).optional()}),f=o.Ikc({rule:o.YjP(),severity:o.k5n(a),
summary:o.YjP(),fix:o.YjP(),detail:o.YjP().optional(),path:o.YjP().optional(),line:o.Whr().min(1).optional(),proof:o.YjP().optional(),context:o.YjP().optional()});function _(){const t=new Map;return r=>{
const s=t.get(r)??0;return t.set(r,s+1),(0,E.b)(`${r}${s}`)}}function O(t,r,s){const m=new Date().toISOString(),[P,T]=[_(),_()];return t.map(({rule:A,severity:w,summary:g,fix:I,detail:M="",path:S="",line:L=1,
proof:R="",context:x=""})=>{const y=JSON.stringify([A,S,R.trim()||g]);return{id:`F-${T(y+x).slice(0,12)}`,severity:w,type:r,summary:(0,l.xv)(g,300),detail:(0,l.xv)(M,2e3),file_line:S&&`${S}:${L}`,proof:(0,l.
xv)(R.trim(),300),suggested_fix:(0,l.xv)(I,600),reviewer:s,timestamp:m,rule:A,fingerprint:P(y).slice(0,16)}})}function i(t,r){return t.filter(({severity:s,waiver:m})=>!m&&a.indexOf(s)<=d.indexOf(r))}function c(t){
return t.toSorted((r,s)=>a.indexOf(r.severity)-a.indexOf(s.severity))}function n({file_line:t}){const r=t.lastIndexOf(":");return r>0?{path:t.slice(0,r),line:Number(t.slice(r+1))}:void 0}}),87979:((p,u,e)=>{
e.d(u,{q:()=>o});function o(l){try{return JSON.parse(l)}catch{return}}}),54575:((p,u,e)=>{e.d(u,{L:()=>l,q:()=>E});var o=e(43931);function l(a){return Array.isArray(a)?a.map(l):a===null||typeof a!="ob\
ject"?a??void 0:Object.fromEntries(Object.entries(a).map(([d,h])=>[d,l(h)]))}function E(a){try{return{value:l(a.toJS())}}catch(d){const h=d instanceof RangeError||String(d).includes("Excessive alias c\
ount"),f=(0,o.b)(d);return{faults:[h?"its YAML aliases expand too far; write the values out":f]}}}}),69304:((p,u,e)=>{e.d(u,{Qc:()=>a,dK:()=>_,gz:()=>f,s7:()=>d});const o=/^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/,
l=/^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i,E=/^((JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM)_HOME|GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)|RUSTUP_TOOLCHAIN|PYENV_(ROOT|VERSION)|DOTNET_ROOT|VIRTUAL_ENV|LD_LIBRARY_PATH)$/;
function a(O={},i=[]){const c=t=>i.includes(t)||[o,l,E].some(r=>r.test(t)),n=Object.entries(process.env).filter(t=>t[1]!==void 0&&c(t[0]));return{...Object.fromEntries(n),...O}}function d(O){return O.
length>=8}const h=new Set;function f(O){O.filter(d).forEach(i=>h.add(i))}function _(O,i=[]){return[...h,...i.filter(d)].sort((c,n)=>n.length-c.length).reduce((c,n)=>c.replaceAll(n,"***"),O)}}),81408:((p,u,e)=>{
p.exports=e.p+"653518eea1a2727f96e9.yml"}),62631:((p,u,e)=>{p.exports=e.p+"ef948fe2dda3652952a8.yml"}),74421:((p,u,e)=>{p.exports=e.p+"f281103d911a6ff11a35.yml"}),90716:((p,u,e)=>{p.exports=e.p+"2d6fa\
fe3edb46c14ae92.yml"}),64377:((p,u,e)=>{e.d(u,{w$:()=>E});var o=e(43759),l=e(42047);function E(f){return o.G1(l.You,f)}function a(f){return core._isoDate(ZodISODate,f)}function d(f){return core._isoTime(
ZodISOTime,f)}function h(f){return core._isoDuration(ZodISODuration,f)}})};
