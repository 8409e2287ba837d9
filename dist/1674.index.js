export const id=1674,ids=[1674],modules={73239:((_,E,t)=>{t.r(E),t.d(E,{run:()=>n});var e=t(10308),m=t(73024),p=t(51455),a=t(76760),f=t(15330),O=t(22926),h=t(48522);const d={".github/workflows/epiclin\
e.yml":new URL(t(81408),t.b),".github/workflows/epicline-forks.yml":new URL(t(90716),t.b),[O.tF]:new URL(t(62631),t.b),".github/ISSUE_TEMPLATE/epic.yml":new URL(t(74421),t.b)};async function u(o,s,i){
const[,l,P]=/^(\w[\w.-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(s)??[];if(!l||!P)throw new h.gn("bad-input",`${(0,f.aY)(s)} is not of the form OWNER/REPO@REF.`,"Name the repository that hosts Epicline, and a \
tag, branch or commit of it.");const T={written:[],kept:[]};for(const[A,I]of Object.entries(d)){const g=(0,a.join)(o,A),w=(0,m.existsSync)(g);if(T[w?"kept":"written"].push(A),w||i)continue;const M=(await(0,p.
readFile)(I,"utf8")).replace(/OWNER\/REPO|\bREF\b/g,S=>S==="REF"?P:l);await(0,p.mkdir)((0,a.dirname)(g),{recursive:!0}),await(0,p.writeFile)(g,M,{flag:"wx"})}return T}var r=t(79381);const c=`Next:
  1. Commit these files to the default branch.
  2. Add the repository secret EPICLINE_AGENT_KEY, holding the key of the agent that the config names.
  3. Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pull requests".
  4. Create the label type::epic, and run: epicline doctor
  5. Open an Epic issue, and comment /sprint-plan on it.`;async function n(o){const s=await e.T.topOf(process.cwd())??process.cwd(),i=o.has("dry-run"),l=await u(s,o.text("from"),i);return{json:l,text:[
...(0,r.c0)(l,i),"",c].join(`
`)}}}),10308:((_,E,t)=>{t.d(E,{T:()=>r});var e=t(31421),m=t.n(e),p=t(81260),a=t(48522),f=t(69304);const O=["core.hooksPath=/dev/null","core.fsmonitor=false","commit.gpgSign=false","gc.auto=0","mainten\
ance.auto=false"].flatMap(c=>["-c",c]),h="github-actions[bot]",d="41898282+github-actions[bot]@users.noreply.github.com",u={GIT_AUTHOR_NAME:h,GIT_AUTHOR_EMAIL:d,GIT_COMMITTER_NAME:h,GIT_COMMITTER_EMAIL:d,
GIT_TERMINAL_PROMPT:"0",GIT_LFS_SKIP_SMUDGE:"1",GIT_LITERAL_PATHSPECS:"1",GIT_NO_REPLACE_OBJECTS:"1",LC_ALL:"C"};class r{folder;constructor(n){this.folder=n}static topOf(n){return new r(n).query(["rev\
-parse","--show-toplevel"])}static async open(n){const o=await r.topOf(n);if(o!==void 0)return new r(o);throw new a.gn("bad-input",`${n} is not inside a git clone.`,"Run this in a clone of the reposit\
ory. In a workflow, add `actions/checkout` before this step.")}async attempt(n,{input:o,env:s}={}){const i=[],l=[];return{code:await(0,p.m)("git",[...O,...n],{cwd:this.folder,env:(0,f.Qc)({...u,...s}),
input:o===void 0?void 0:Buffer.from(o),silent:!0,ignoreReturnCode:!0,listeners:{stdout:T=>i.push(T),stderr:T=>l.push(T)}}),stdout:Buffer.concat(i),stderr:Buffer.concat(l).toString().trim()}}async*stream(n,{
input:o,env:s}={}){const i=(0,e.spawn)("git",[...O,...n],{cwd:this.folder,env:(0,f.Qc)({...u,...s})});let l="";i.stderr.on("data",T=>l+=T.toString()),i.on("error",T=>l+=T.message);const P=new Promise(
T=>i.on("close",T));if(i.stdin.on("error",()=>{}).end(o),yield*i.stdout,await P!==0)throw new Error(`git ${n[0]} failed: ${l.trim()}`)}async bytes(n,o){const s=[];for await(const i of this.stream(n,o))
s.push(i);return Buffer.concat(s)}async run(n,o){const{code:s,stdout:i,stderr:l}=await this.attempt(n,o);if(s!==0)throw new Error(`git ${n[0]} failed: ${l}`);return i.toString().replace(/\n$/,"")}async list(n){
return(await this.bytes(n)).toString().split("\0").filter(Boolean)}async query(n){const{code:o,stdout:s}=await this.attempt(n);return o===0?s.toString().trim():void 0}findCommit(n){return this.query([
"rev-parse","--verify","--quiet","--end-of-options",`${n}^{commit}`])}async commit(n){const o=await this.findCommit(n);if(o)return o;throw new a.gn("bad-input",`This clone has no commit \`${n}\`.`,"Ch\
eck the name, or fetch it first.")}async isAncestor(n,o){return await this.query(["merge-base","--is-ancestor",n,o])!==void 0}async cutOffParents(n){const o=await this.query(["rev-list","--max-parents\
=0",n,"--"]);return((await this.run(["cat-file","--batch"],{input:`${o}
`})).match(/^\w+ commit \d+\ntree \w+\n(?:parent \w+\n)*/gm)??[]).flatMap(l=>l.match(/(?<=^parent )\w+/gm)??[])}async mergeBase(n,o){const s=await this.query(["merge-base",n,o]);if(s)return s;if((await this.
cutOffParents(o)).includes(n))return n;throw new a.gn("bad-input",`The commits ${n.slice(0,7)} and ${o.slice(0,7)} share no history in this clone.`,"Check the base and the head. In a shallow clone, ru\
n `git fetch --unshallow`.")}async readFile(n,o){const{code:s,stdout:i}=await this.attempt(["cat-file","blob",`${n}:${o}`]);return s===0?i:void 0}}}),35024:((_,E,t)=>{t.d(E,{FG:()=>n,JH:()=>d,Ye:()=>f,
ZS:()=>r,c4:()=>c,kl:()=>h,ng:()=>O});var e=t(42047),m=t(64377),p=t(48522),a=t(87979);const f=e.YjP().regex(/^[0-9a-f]{40}$/),O=e.Whr().positive(),h=e.YjP().regex(/^[a-z0-9-]{1,60}$/),d=[1,2,3,4],r=e.
Ikc({step:e.k5n(["plan","execute","verify","gate","close"]),ticket:O,subject:e.YjP(),epoch:e.Whr(),gate:e.euz(d).optional(),base:f.optional(),head:f.optional()}).extend({v:e.euz(1),id:h,epic:O,merge:f.
optional(),keys:e.YjP().optional(),tries:e.Whr(),started:m.w$(),local:e.zMY()});function c(o,s){return o.step===s.step&&o.ticket===s.ticket&&o.subject===s.subject}function n(o){const s=r.safeParse((0,a.
q)(o)).data;if(s)return s;throw new p.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((_,E,t)=>{
t.d(E,{b:()=>p});var e=t(77598),m=t.n(e);function p(a){return(0,e.createHash)("sha256").update(a).digest("hex")}}),81076:((_,E,t)=>{t.d(E,{D4:()=>d,PH:()=>m,QL:()=>p,gZ:()=>e,sx:()=>u});const e=1e7,m="\
the file is over 10 MB, which is too large to read; split it",p="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",a="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
f=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function O({0:r,1:c,2:n,3:o}){if(r===255&&c===254||r&&c===0&&o===0)return"utf-16le";if(r===254&&
c===255||c&&r===0&&n===0)return"utf-16be"}function h(r){const c=O(r),n=!c&&Buffer.isBuffer(r)?r.toString():"\uFFFD";if(!n.startsWith("\uFEFF")&&!n.includes("\uFFFD"))return{text:n,encoding:"utf-8"};try{
return{text:new TextDecoder(c,{fatal:!0}).decode(r),encoding:c??"utf-8"}}catch{const o=Buffer.from(r).toString("latin1").replace(/[\x80-\x9f]/g,s=>a.charAt(s.charCodeAt(0)-128));return c||o.startsWith(
"\xEF\xBB\xBF")||f.test(o)?void 0:{text:o,encoding:"windows-1252"}}}function d(r){const c=h(r)?.text;if(!(c===void 0||c.includes("\0")))return c.includes("\r")?c.replace(/\r*\n|\r/g,`
`):c}function u(r,c){const{text:n="",encoding:o="utf-8"}=h(r)??{},i=([239,254,255].includes(r[0]??0)&&o!=="windows-1252"?"\uFEFF":"")+c.replaceAll(`
`,/\r\n?|\n/.exec(n)?.[0]??`
`);if(o==="utf-16le")return Buffer.from(i,"utf16le");if(o==="utf-16be")return Buffer.from(i,"utf16le").swap16();if(o==="utf-8")return Buffer.from(i);const l=Buffer.from(i.replace(/[Œ-™]/g,P=>String.
fromCharCode(128+a.indexOf(P))),"latin1");return d(l)===c?l:Buffer.from(i)}}),41300:((_,E,t)=>{t.d(E,{$f:()=>O,$t:()=>o,Np:()=>n,O6:()=>r,Sz:()=>u,d$:()=>f,oC:()=>a,ub:()=>c,yB:()=>h});var e=t(42047),
m=t(15330),p=t(95305);const a=["CRITICAL","HIGH","MEDIUM","LOW"],f=["critical","high","medium","low"],O=e.Ikc({id:e.YjP(),severity:e.k5n(a),type:e.YjP(),summary:e.YjP(),detail:e.YjP(),file_line:e.YjP(),
proof:e.YjP(),suggested_fix:e.YjP(),reviewer:e.YjP(),timestamp:e.YjP(),rule:e.YjP(),fingerprint:e.YjP(),waiver:e.Ikc({by:e.YjP(),decision:e.YjP(),reason:e.YjP()}).optional()}),h=e.Ikc({rule:e.YjP(),severity:e.
k5n(a),summary:e.YjP(),fix:e.YjP(),detail:e.YjP().optional(),path:e.YjP().optional(),line:e.Whr().min(1).optional(),proof:e.YjP().optional(),context:e.YjP().optional()});function d(){const s=new Map;return i=>{
const l=s.get(i)??0;return s.set(i,l+1),(0,p.b)(`${i}${l}`)}}function u(s,i,l){const P=new Date().toISOString(),[T,A]=[d(),d()];return s.map(({rule:I,severity:g,summary:w,fix:M,detail:S="",path:R="",line:x=1,
proof:y="",context:D=""})=>{const L=JSON.stringify([I,R,y.trim()||w]);return{id:`F-${A(L+D).slice(0,12)}`,severity:g,type:i,summary:(0,m.xv)(w,300),detail:(0,m.xv)(S,2e3),file_line:R&&`${R}:${x}`,proof:(0,m.
xv)(y.trim(),300),suggested_fix:(0,m.xv)(M,600),reviewer:l,timestamp:P,rule:I,fingerprint:T(L).slice(0,16)}})}function r(s,i){return a.indexOf(s)<=f.indexOf(i)}function c(s,i){return s.filter(({severity:l,
waiver:P})=>!P&&r(l,i))}function n(s){return s.toSorted((i,l)=>a.indexOf(i.severity)-a.indexOf(l.severity))}function o({file_line:s}){const i=s.lastIndexOf(":");return i>0?{path:s.slice(0,i),line:Number(
s.slice(i+1))}:void 0}}),54575:((_,E,t)=>{t.d(E,{L:()=>m,q:()=>p});var e=t(43931);function m(a){return Array.isArray(a)?a.map(m):a===null||typeof a!="object"?a??void 0:Object.fromEntries(Object.entries(
a).map(([f,O])=>[f,m(O)]))}function p(a){try{return{value:m(a.toJS())}}catch(f){const O=f instanceof RangeError||String(f).includes("Excessive alias count"),h=(0,e.b)(f);return{faults:[O?"its YAML ali\
ases expand too far; write the values out":h]}}}}),11027:((_,E,t)=>{t.d(E,{Ot:()=>h,Ou:()=>O,r0:()=>f});var e=t(38815);const m=200;function p(d){if(d.split(/[[{?:-]/,m/2).length<m/2)return;const u=new e.
iX;for(const r of new e.JG().lex(d)){const{offset:c}=u;if(Array.from(u.next(r)),u.stack.length>m)return c}}function a(d){const u=`it nests more than ${m} levels deep; flatten it`;return new e.XT([d,d+
1],"RESOURCE_EXHAUSTION",u)}function f(d,u){const r=p(d),c=(0,e.Tp)(d.slice(0,r),u);return r!==void 0&&c.errors.unshift(a(r)),c}function O(d,u){const r=p(d),c=(0,e.hR)(d.slice(0,r),u);return r!==void 0&&
c.at(-1)?.errors.unshift(a(r)),c}function h(d){const u=f(d),[r]=u.errors;if(r)throw r;return u.toJS()??{}}}),69304:((_,E,t)=>{t.d(E,{Qc:()=>a,dK:()=>d,gz:()=>h,s7:()=>f});const e=/^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/,
m=/^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i,p=/^((JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM)_HOME|GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)|RUSTUP_TOOLCHAIN|PYENV_(ROOT|VERSION)|DOTNET_ROOT|VIRTUAL_ENV|LD_LIBRARY_PATH)$/;
function a(u={},r=[]){const c=o=>r.includes(o)||[e,m,p].some(s=>s.test(o)),n=Object.entries(process.env).filter(o=>o[1]!==void 0&&c(o[0]));return{...Object.fromEntries(n),...u}}function f(u){return u.
length>=8}const O=new Set;function h(u){u.filter(f).forEach(r=>O.add(r))}function d(u,r=[]){return[...O,...r.filter(f)].sort((c,n)=>n.length-c.length).reduce((c,n)=>c.replaceAll(n,"***"),u)}}),81408:((_,E,t)=>{
_.exports=t.p+"653518eea1a2727f96e9.yml"}),62631:((_,E,t)=>{_.exports=t.p+"ef948fe2dda3652952a8.yml"}),74421:((_,E,t)=>{_.exports=t.p+"f281103d911a6ff11a35.yml"}),90716:((_,E,t)=>{_.exports=t.p+"2d6fa\
fe3edb46c14ae92.yml"}),64377:((_,E,t)=>{t.d(E,{w$:()=>p});var e=t(43759),m=t(42047);function p(h){return e.G1(m.You,h)}function a(h){return core._isoDate(ZodISODate,h)}function f(h){return core._isoTime(
ZodISOTime,h)}function O(h){return core._isoDuration(ZodISODuration,h)}})};
