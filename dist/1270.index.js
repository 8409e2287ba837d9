export const id=1270,ids=[1270],modules={43156:((P,A,s)=>{s.d(A,{$z:()=>c,F0:()=>a,FF:()=>O,Xy:()=>u,ZD:()=>f,cz:()=>_,mQ:()=>p});function c(r,n){const t=new Map;for(const o of r){const T=n(o),l=t.get(
T);l?l.push(o):t.set(T,[o])}return t}function p(r){const n=new Map;for(const t of r)n.set(t,(n.get(t)??0)+1);return n}function f(r){return[...p(r)].filter(([,n])=>n>1).map(([n])=>n)}function u(r,n){return Array.
from({length:Math.ceil(r.length/n)},(t,o)=>r.slice(o*n,(o+1)*n))}class a{counts=new Map;constructor(n=[]){for(const t of n)this.add(t)}add(n,t=1){this.counts.set(n,this.count(n)+t)}count(n){return this.
counts.get(n)??0}take(n){return this.count(n)===0?!1:(this.add(n,-1),!0)}}function O(r,n,t){const o=new a(n.map(t));return r.filter(T=>!o.take(t(T)))}function _(r){return r.reduce((n,t)=>n+t,0)}}),23980:((P,A,s)=>{
s.d(A,{D4:()=>r,PH:()=>p,QL:()=>f,gZ:()=>c,sx:()=>n});const c=1e7,p="the file is over 10 MB, which is too large to read; split it",f="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF\
-8",u="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",a=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;
function O({0:t,1:o,2:T,3:l}){if(t===255&&o===254||t&&o===0&&l===0)return"utf-16le";if(t===254&&o===255||o&&t===0&&T===0)return"utf-16be"}function _(t){const o=O(t),T=!o&&Buffer.isBuffer(t)?t.toString():
"\uFFFD";if(!T.startsWith("\uFEFF")&&!T.includes("\uFFFD"))return{text:T,encoding:"utf-8"};try{return{text:new TextDecoder(o,{fatal:!0}).decode(t),encoding:o??"utf-8"}}catch{const l=Buffer.from(t).toString(
"latin1").replace(/[\x80-\x9f]/g,m=>u.charAt(m.charCodeAt(0)-128));return o||l.startsWith("\xEF\xBB\xBF")||a.test(l)?void 0:{text:l,encoding:"windows-1252"}}}function r(t){const o=_(t)?.text;if(!(o===
void 0||o.includes("\0")))return o.includes("\r")?o.replace(/\r*\n|\r/g,`
`):o}function n(t,o){const{text:T="",encoding:l="utf-8"}=_(t)??{},e=([239,254,255].includes(t[0]??0)&&l!=="windows-1252"?"\uFEFF":"")+o.replaceAll(`
`,/\r\n?|\n/.exec(T)?.[0]??`
`);if(l==="utf-16le")return Buffer.from(e,"utf16le");if(l==="utf-16be")return Buffer.from(e,"utf16le").swap16();if(l==="utf-8")return Buffer.from(e);const i=Buffer.from(e.replace(/[Œ-™]/g,d=>String.
fromCharCode(128+u.indexOf(d))),"latin1");return r(i)===o?i:Buffer.from(e)}}),15241:((P,A,s)=>{s.d(A,{L:()=>p,q:()=>f});var c=s(34758);function p(u){return Array.isArray(u)?u.map(p):u===null||typeof u!=
"object"?u??void 0:Object.fromEntries(Object.entries(u).map(([a,O])=>[a,p(O)]))}function f(u){try{return{value:p(u.toJS())}}catch(a){const O=a instanceof RangeError||String(a).includes("Excessive alia\
s count"),_=(0,c.b)(a);return{faults:[O?"its YAML aliases expand too far; write the values out":_]}}}}),95673:((P,A,s)=>{s.d(A,{Ot:()=>_,Ou:()=>O,r0:()=>a});var c=s(38815);const p=200;function f(r){if(r.
split(/[[{?:-]/,p/2).length<p/2)return;const n=new c.iX;for(const t of new c.JG().lex(r)){const{offset:o}=n;if(Array.from(n.next(t)),n.stack.length>p)return o}}function u(r){const n=`it nests more tha\
n ${p} levels deep; flatten it`;return new c.XT([r,r+1],"RESOURCE_EXHAUSTION",n)}function a(r,n){const t=f(r),o=(0,c.Tp)(r.slice(0,t),n);return t!==void 0&&o.errors.unshift(u(t)),o}function O(r,n){const t=f(
r),o=(0,c.hR)(r.slice(0,t),n);return t!==void 0&&o.at(-1)?.errors.unshift(u(t)),o}function _(r){const n=a(r),[t]=n.errors;if(t)throw t;return n.toJS()??{}}}),89118:((P,A,s)=>{s.d(A,{A1:()=>i,Ax:()=>D,
C8:()=>O,IR:()=>L,Jz:()=>R,K7:()=>e,KC:()=>p,QL:()=>o,Q_:()=>T,RX:()=>a,TG:()=>_,Wl:()=>E,XV:()=>c,Yv:()=>I,bu:()=>u,gX:()=>w,kg:()=>f,mD:()=>n,nO:()=>M,q1:()=>r,sL:()=>l,xW:()=>t,xs:()=>m,yM:()=>d});
const c=["epic","prd","tech-spec","feature","story","task"],p=["feature","bug","task","spike"],f={"type::epic":{color:"5319e7",description:"A goal that Epicline plans, builds and releases"},"type::fea\
ture":{color:"8250df",description:"A group of Stories"},"type::story":{color:"0969da",description:"Work that merges as one pull request"},"type::task":{color:"54aeff",description:"Work that lands as o\
ne commit"},"context::prd":{color:"bfd4f2",description:"The product requirements of an Epic"},"context::tech-spec":{color:"bfd4f2",description:"The technical design of an Epic"},"agent::ready":{color:"\
c2e0c6",description:"Can start"},"agent::executing":{color:"fbca04",description:"Being built"},"agent::review":{color:"d4c5f9",description:"Built, and being checked"},"agent::done":{color:"0e8a16",description:"\
Checked and merged"},"agent::blocked":{color:"d93f0b",description:"Waits for a person"},"risk::high":{color:"b60205",description:"Needs /sprint-approve before it is built"}},u={epic:"type::epic",prd:"\
context::prd","tech-spec":"context::tech-spec",feature:"type::feature",story:"type::story",task:"type::task"};function a(h,g){return h.some(C=>C.toLowerCase()===g)}function O(h){return h.toLowerCase().
startsWith("agent::")&&Object.hasOwn(f,h.toLowerCase())}const _="fix-review-advice";function r(h){return`fix-${h.toLowerCase()}`}function n(h){return`fix-request-${h}`}function t({key:h}){return h===_||
/^fix-(f-[0-9a-f]+(-\d+)?|request-\d+)$/.test(h)}function o(h){return`epic/${h}`}function T(h,g){return`story/epic-${h}/${g}`}function l(h){return`story/issue-${h}`}function m(h){const[,g]=/^(?:epic\/|story\/epic-|story\/issue-)(\d+)(?:\/|$)/.
exec(h)??[];return g?Number(g):void 0}function e(h,g){return`epicline/epic-${h}/${g.slice(0,12)}`}function i(h,g){return`epicline/epic-${h}/unfinished-${g}-`}const d="Epicline-Task",E="Epicline-Story",
I="Epicline-Epic",M="Epicline-File",R="Epicline-Left-Out",L="Epicline-Evidence",D="Epicline-Answers",w="Epicline-Unfinished"}),94227:((P,A,s)=>{s.d(A,{G:()=>a,h:()=>u});var c=s(42047),p=s(43156);const f=c.
aig().nonnegative(),u=c.rej({cost:f,tokens:f,seconds:f});function a(O){const _=r=>(0,p.cz)(O.map(n=>n[r]??0));return{cost:_("cost"),tokens:_("tokens"),seconds:_("seconds")}}}),87878:((P,A,s)=>{s.d(A,{
ES:()=>_,k$:()=>r,v0:()=>n});var c=s(51455),p=s.n(c),f=s(76760),u=s.n(f),a=s(47239),O=s(31289);async function _(t,o){return(0,a.o4)(await t.readFile(o,a.tF))}async function r(t){return(0,a.o4)(await(0,c.
readFile)((0,f.join)(t,a.tF)).catch(()=>{}))}async function n(t){return(await r(t).catch(T=>{if(!(0,O.w0)(T,"bad-config"))throw T}))?.execute.planning??"."}}),81738:((P,A,s)=>{s.d(A,{Qc:()=>r,dK:()=>l,
gz:()=>T,jY:()=>n,s7:()=>t});var c=s(73024),p=s.n(c),f=s(76760),u=s.n(f);const a=/^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/,O=/^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i,
_=[/^(JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM|GRADLE_USER|ANDROID|PIPX)_HOME$/,/^GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)$/,/^(JAVA_HOME_\d+_[A-Z0-9]+|ANDROID_SDK_ROOT|RUSTUP_TOOLCHAIN|DOTNET_ROOT|GEM_PATH|BUN_INSTALL)$/,
/^(PYENV_(ROOT|VERSION)|VIRTUAL_ENV|PIPX_BIN_DIR|UV_(PYTHON|PYTHON_INSTALL_DIR|CACHE_DIR))$/,/^(COREPACK_(NPM_REGISTRY|INTEGRITY_KEYS)|LD_LIBRARY_PATH|PKG_CONFIG_PATH)$/];function r(m={},e=[]){const i=E=>e.
includes(E)||[a,O,..._].some(I=>I.test(E)),d=Object.entries(process.env).filter(E=>E[1]!==void 0&&i(E[0]));return{...Object.fromEntries(d),...m}}function n(m){return(process.env.PATH??"").split(f.delimiter).
some(e=>{try{return(0,c.accessSync)((0,f.join)(e,m),c.constants.X_OK),!0}catch{return!1}})}function t(m){return m.length>=8}const o=new Set;function T(m){m.filter(t).forEach(e=>o.add(e))}function l(m,e=[]){
return[...o,...e.filter(t)].sort((i,d)=>d.length-i.length).reduce((i,d)=>i.replaceAll(d,"***"),m)}}),96973:((P,A,s)=>{s.d(A,{p:()=>_});var c=s(51455),p=s.n(c),f=s(48161),u=s.n(f),a=s(76760),O=s.n(a);async function _(r){
const n=await(0,c.mkdtemp)((0,a.join)((0,f.tmpdir)(),"epicline-"));try{return await r(n)}finally{await(0,c.rm)(n,{recursive:!0,force:!0,maxRetries:3})}}}),8213:((P,A,s)=>{s.d(A,{Ku:()=>o,TU:()=>l,Tm:()=>r});
var c=s(31421),p=s.n(c),f=s(81260),u=s(31289),a=s(81738);const O=["core.hooksPath=/dev/null","core.fsmonitor=false","core.quotePath=false","commit.gpgSign=false","gc.auto=0","maintenance.auto=false"].
flatMap(m=>["-c",m]),_="github-actions[bot]",r="41898282+github-actions[bot]@users.noreply.github.com",n={GIT_AUTHOR_NAME:_,GIT_AUTHOR_EMAIL:r,GIT_COMMITTER_NAME:_,GIT_COMMITTER_EMAIL:r,GIT_TERMINAL_PROMPT:"\
0",GIT_LFS_SKIP_SMUDGE:"1",GIT_LITERAL_PATHSPECS:"1",GIT_NO_REPLACE_OBJECTS:"1",LC_ALL:"C"},t=/(?:bad (?:tree )?object|unable to (?:read|parse)|could not (?:read|fetch|parse)|missing \w+ object|not a valid object name|invalid (?:object|revision range|symmetric difference)|loose object)\b.*\b[0-9a-f]{40}\b(?!:)|bad object HEAD|not a tree object/i;
function o(m){return new u.gn("bad-input",`This clone lacks a git object, so it is shallow, partial or damaged: ${m}`,"Run `git fetch --refetch`, with `--unshallow` in a shallow clone, or clone the re\
pository again. In a workflow, check out without `filter` and with `fetch-depth: 0`.")}function T([m],e){return t.test(e)?o(e):new Error(`git ${m} failed: ${e}`)}class l{folder;constructor(e){this.folder=
e}static topOf(e){return new l(e).query(["rev-parse","--show-toplevel"])}static async open(e){const i=await l.topOf(e);if(i!==void 0)return new l(i);throw new u.gn("bad-input",`${e} is not inside a gi\
t clone.`,"Run this in a clone of the repository. In a workflow, add `actions/checkout` before this step.")}async attempt(e,{input:i,env:d}={}){const E=[],I=[];return{code:await(0,f.m)("git",[...O,...e],
{cwd:this.folder,env:(0,a.Qc)({...n,...d}),input:i===void 0?void 0:Buffer.from(i),silent:!0,ignoreReturnCode:!0,listeners:{stdout:R=>E.push(R),stderr:R=>I.push(R)}}),stdout:Buffer.concat(E),stderr:Buffer.
concat(I).toString().trim()}}async*stream(e,{input:i,env:d}={}){const E=(0,c.spawn)("git",[...O,...e],{cwd:this.folder,env:(0,a.Qc)({...n,...d})});let I="";E.stderr.on("data",R=>I+=R.toString()),E.on(
"error",R=>I+=R.message);const M=new Promise(R=>E.on("close",R));if(E.stdin.on("error",()=>{}).end(i),yield*E.stdout,await M!==0)throw T(e,I.trim())}async bytes(e,i){const d=[];for await(const E of this.
stream(e,i))d.push(E);return Buffer.concat(d)}async run(e,i){const{code:d,stdout:E,stderr:I}=await this.attempt(e,i);if(d!==0)throw T(e,I);return E.toString().replace(/\n$/,"")}async list(e){return(await this.
bytes(e)).toString().split("\0").filter(Boolean)}async query(e){const{code:i,stdout:d}=await this.attempt(e);return i===0?d.toString().trim():void 0}findCommit(e){return this.query(["rev-parse","--ver\
ify","--quiet","--end-of-options",`${e}^{commit}`])}async commit(e){const i=await this.findCommit(e);if(i)return i;throw new u.gn("bad-input",`This clone has no commit \`${e}\`.`,"Check the name, or f\
etch it first.")}async isAncestor(e,i){return await this.query(["merge-base","--is-ancestor",e,i])!==void 0}async cutOffParents(e){const i=await this.query(["rev-list","--max-parents=0",e,"--"]);return((await this.
run(["cat-file","--batch"],{input:`${i}
`})).match(/^\w+ commit \d+\ntree \w+\n(?:parent \w+\n)*/gm)??[]).flatMap(I=>I.match(/(?<=^parent )\w+/gm)??[])}async mergeBase(e,i){const d=await this.query(["merge-base",e,i]);if(d)return d;if((await this.
cutOffParents(i)).includes(e))return e;throw new u.gn("bad-input",`The commits ${e.slice(0,7)} and ${i.slice(0,7)} share no history in this clone.`,"Check the base and the head. In a shallow clone, ru\
n `git fetch --unshallow`.")}async readFile(e,i){const{code:d,stdout:E,stderr:I}=await this.attempt(["cat-file","blob",`${e}:${i}`]);if(d===0)return E;if(/bad file|promisor/.test(I)&&/^\d+ blob /.test(
await this.run(["ls-tree","--full-tree",e,"--",i])))throw o(`the contents of ${i}.`)}}})};
