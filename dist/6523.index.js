export const id=6523,ids=[6523],modules={77469:((A,O,t)=>{t.d(O,{V:()=>E,b:()=>m});var e=t(91888),p=t(92400),_=t(48522),l=t(87979),d=t(51584);const a=[...p.RO,"command",...d.g],o=/^([\w-]+)\s*=\s*(.*)$/;
function f(s=""){const n=s.split(/\r?\n/).map(u=>u.trim()),r=u=>a.find(w=>w===o.exec(u)?.[1]?.toLowerCase());if(!n.some(r))return{plain:s.trim()||void 0,named:new Map};const i=n.flatMap((u,w)=>{if(/^(#|$)/.
test(u))return[];const P=r(u);if(P)return[[P,o.exec(u)?.[2]??""]];throw new _.gn("bad-input",`Line ${w+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME\
=key, where NAME is one of ${a.join(", ")}.`)});return{plain:void 0,named:new Map(i)}}function m(s,n,r){const{plain:i,named:u}=f(n),w=(0,e.I)((0,e.Pf)(s,r));return[...(0,d.e)(r).filter(T=>(0,e.I)((0,e.
Pf)(s,T))===w),w].map(T=>u.get(T)).find(Boolean)??(w===(0,e.XY)(s)[0]?i:void 0)}function h(s){return typeof s!="object"||s===null?[]:Object.entries(s).flatMap(([n,r])=>typeof r=="string"&&/(token|key|secret|access|refresh)$/i.
test(n)?[r]:h(r))}function E(s){const{plain:n,named:r}=f(s);return[n,...r.values()].flatMap(i=>i?[i,...h((0,l.q)(i))]:[])}}),51355:((A,O,t)=>{t.r(O),t.d(O,{run:()=>it});var e=t(51455),p=t(76760),_=t(68010),
l=t(24007),d=t(58106),a=t(95090),o=t(82390),f=t(22926),m=t(48522),h=t(4289),E=t(91933),s=t(9936),n=t(42047),r=t(48007),i=t(45618),u=t(38552),w=t(4805);const P=n.YjP().trim().min(1),g=n.Ikc({path:P,line:n.
Whr().positive(),quote:P}),T=n.Ikc({text:P,citations:n.YOg(g)}),c=n.YOg(n.Ikc({heading:P,statements:n.YOg(T)})),M=n.Ikc({architecture:c,project_context:c,questions:n.YOg(P).default([])});function D(v){
return`> **A model's draft, for review.** \`epicline document\` wrote it from commit ${v.slice(0,7)}. Code found each cited line, but nobody has checked what is said about it. Correct the page, then d\
elete this note.`}async function y(v,{field:I,path:S,title:$},B){const K=B[I].flatMap(({statements:C})=>C).flatMap(({citations:C})=>C),R=await(0,w.w)(v,K.map(C=>C.path)),W=B[I].map(({heading:C,statements:G})=>({
heading:C,statements:G.map(({text:V,citations:H})=>{const J=H.find(Q=>!R(Q)),q=H.length===0?"it cites nothing":J&&`its quote is not in ${J.path}`;return{text:V,reason:q,places:H.flatMap(Q=>R(Q)??[])}})})),
Y=[],z=[];for(const{heading:C,statements:G}of await(0,h.I)(W)){const V=[];for(const{text:H,reason:J,places:q}of G){const Q=q.map(tt=>(0,i.a)(tt.path,tt.line,".."));J?z.push({statement:H,reason:J}):V.push(
`${(0,u.X)(H)} (${Q.join(", ")})`)}V.length>0&&Y.push((0,r.Bv)(`## ${(0,u.X)(C)}`,(0,r.p_)(V)))}const Z=`${(0,r.Bv)(`# ${$}`,D(v.commit),...Y)}
`;return{path:S,text:Y.length>0?Z:void 0,left_out:z}}var j=t(92146),L=t(72547);const x="docs",N=[{field:"architecture",path:`${x}/architecture.md`,title:"Architecture"},{field:"project_context",path:`${x}\
/project-context.md`,title:"Project context"}],F=(v,I)=>(0,e.lstat)((0,p.join)(v.folder,I)).catch(()=>{});async function b(v,I,{path:S}){if((await F(v,x))?.isDirectory()===!1)throw new m.gn("bad-input",
`\`${x}\` is a file or a link, not a folder.`,"Move it out of the way.");if(!(0,L.qA)(I)(S))throw new m.gn("bad-config",`No agent would read ${S}: \`docs.reference\` does not match it.`,`Add it to tha\
t list in ${f.tF}, and commit the change.`);const{code:$}=await v.attempt(["check-ignore","--quiet",S],{env:{GIT_LITERAL_PATHSPECS:"0"}});if($===0)throw new m.gn("bad-input",`git ignores ${S}, and age\
nts read only what is committed.`,`Remove the rule that \`git check-ignore -v ${S}\` shows.`)}async function k(v,I){const $=(await(0,j.DD)(v)).filter((0,L.qA)(I)),B=[],K=[];for(const R of N){const W=await F(
v,R.path)?R.path:$.find(Y=>(0,E.Vb)(Y).toLowerCase()===(0,E.Vb)(R.path));W?K.push(W):B.push(R)}for(const R of B)await b(v,I,R);return{wanted:B,kept:K}}const U="documenter",X=new URL(t(53641),t.b),et=1e3;
async function nt(v,I,S,$){(0,f.lI)(S,U);const B=(await I.paths()).filter(R=>!(0,E.RS)(R)),K=(0,l.f)(await(0,l.t)(U,X,v,I.commit),M,{"The pages to write":$.map(({field:R})=>R).join(`
`),"The repository's files":(0,o.T)(et,B).join(`
`)});return(0,d.BA)(v,I.commit,({folder:R})=>new _.g(S,void 0).ask({role:U,mode:"read",tier:"high",folder:R,prompt:K,answer:M}))}async function st(v,{path:I,text:S},$){if(S===void 0)return new m.gn("b\
ad-answer",`${I} was not written: the agent made no statement for it whose citations hold.`,"Commit the code that is to be described, or try again with a stronger model.");if(!$)try{await(0,e.mkdir)((0,p.
join)(v.folder,x),{recursive:!0}),await(0,e.writeFile)((0,p.join)(v.folder,I),S,{flag:"wx"});return}catch(B){return new m.gn("bad-input",`${I} could not be written: ${String(B)}`,"Save the draft from \
this output yourself.")}}async function ot(v,I,S){const $=await v.findCommit("HEAD");if(!$)throw new m.gn("not-ready","This clone has no commits.","Commit the code first.");const B=await(0,s.E)(v,$),{
wanted:K,kept:R}=await k(v,B),W={written:[],kept:R,drafts:[],questions:[]};if(K.length===0)return W;S(`Asking the documenter about commit ${$.slice(0,7)}. What is not committed is not read.`);const Y=new a.
P(v,$),z=await nt(v,Y,B,K);W.questions=await(0,h.I)(z.questions);for(const Z of K){const C=await y(Y,Z,z),G=await st(v,C,I);W.drafts.push(C),G?W.halt??=G.at("document"):W.written.push(Z.path)}return W}
var rt=t(10308),at=t(79381);async function it(v){const I=v.has("dry-run"),S=await ot(await rt.T.open(process.cwd()),I,at.Rm),{written:$,kept:B,drafts:K,questions:R,halt:W}=S,Y=K.filter(({path:C})=>I||
!$.includes(C)),z=[...$.map(C=>`${I?"Would write":"Wrote"} ${C}`),...B.map(C=>`Kept ${C}, which exists`),...K.flatMap(({path:C,left_out:G})=>G.map(({statement:V,reason:H})=>`Left out of ${C}, because ${H}\
: ${V}`))],Z=(0,r.Bv)(...Y.map(C=>C.text?.trim()),z.join(`
`),R.length>0&&`The code did not tell the agent:
${(0,r.p_)(R)}`,!I&&$.length>0&&"Next: correct the drafts and commit them. Agents read them from the default branch.");return{json:S,text:Z,halts:W&&[W]}}}),58106:((A,O,t)=>{t.d(O,{BA:()=>o,Bb:()=>r,NU:()=>n,
cn:()=>s,d8:()=>h,e6:()=>m,gu:()=>E,tw:()=>i});var e=t(51455),p=t.n(e),_=t(76760),l=t.n(_),d=t(91955),a=t(10308);function o(u,w,P){return(0,d.p)(async g=>{const T=new a.T(g);return await u.run(["clone",
"--quiet","--shared","--no-checkout","--template=",".",g]),await T.run(["remote","remove","origin"]),await T.run(["checkout","--quiet","--detach",w]),P(T)})}async function f(u){return await u.run(["st\
atus","--porcelain","--untracked-files=no"])===""}async function m(u,w,P){return await u.findCommit("HEAD")===w&&await f(u)?P(u):o(u,w,P)}async function h(u,w,P){if(!await f(u))return o(u,w,P);const g=await u.
query(["symbolic-ref","--quiet","--short","HEAD"])??await u.commit("HEAD");await i(u,w);try{return await P(u)}finally{await u.attempt(["checkout","--quiet","--force",g,"--"])}}async function E(u){const w=await u.
list(["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-directory"]);if(w.length===0)return;const P=(0,_.resolve)(u.folder,await u.run(["rev-parse","--git-path","info/exclude"]));
await(0,e.mkdir)((0,_.dirname)(P),{recursive:!0}),await(0,e.appendFile)(P,w.map(g=>`
/${g.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}async function s(u){return await u.run(["add","--all"]),u.run(["write-tree"])}async function n(u,w){await u.run(["read-tree","--reset","-u",w]),await u.run(
["clean","--quiet","--force","-d"])}async function r(u,w,P){P.length>0&&await u.run(["restore",`--source=${w}`,"--staged","--worktree","--",...P])}async function i(u,w){await u.run(["checkout","--quie\
t","--force","--detach",w])}}),39102:((A,O,t)=>{t.d(O,{$q:()=>i,Md:()=>E,P6:()=>s,SC:()=>m,g7:()=>P,p6:()=>n,sm:()=>u,uv:()=>w,zu:()=>r});var e=t(51455),p=t.n(e),_=t(76760),l=t.n(_),d=t(15330),a=t(48522),
o=t(91955);function f({subject:g,trailers:T}){const c=Object.entries(T).flatMap(([M,D])=>[D].flat().map(y=>`${M}: ${(0,d.pj)(String(y))}`));return`${(0,d.pj)(g)}

${c.join(`
`)}
`}function m(g,T,c,M,D){return g.run(["commit-tree",T,...c.flatMap(y=>["-p",y])],{input:f(M),env:D?{GIT_AUTHOR_DATE:D,GIT_COMMITTER_DATE:D}:{}})}async function h(g,T,c,M){const D=await g.run(["log","-\
-no-walk","--no-show-signature","--format=%ct",...c,"--"]);return m(g,T,c,M,`@${Math.max(...D.split(`
`).map(Number))} +0000`)}async function E(g,T,c){const M=await g.attempt(["merge-tree","--write-tree","--name-only","--no-messages","-z",T,c]),[D,...y]=M.stdout.toString().split("\0").filter(Boolean);
if(D===void 0)throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${M.stderr}`);return{tree:D,conflicts:y,clean:M.code===0}}async function s(g,T,c,M){const{tree:D,conflicts:y,clean:j}=await E(
g,T,c);if(j)return h(g,D,[T,c],M);throw new a.gn("merge-conflict",`"${M.subject}" has conflicts in ${y.map(d.aY).join(", ")}.`,"Merge the base branch into this ticket's branch, resolve the conflicts a\
nd push.")}function n(g,T,c){return(0,o.p)(async M=>{const D={GIT_INDEX_FILE:(0,_.join)(M,"index")},y=(0,_.join)(M,"content");await g.run(["read-tree",T],{env:D});for(const[j,L]of c){await(0,e.writeFile)(
y,L);const x=await g.run(["hash-object","-w","--no-filters",y]);await g.run(["update-index","--add","--cacheinfo","100644",x,j],{env:D})}return g.run(["write-tree"],{env:D})})}async function r(g,T,c,M){
return h(g,await n(g,T,c),[T],M)}async function i(g,T,c){return(await g.list(["log","-z","--no-show-signature","--reverse","--topo-order","--format=%H %P%n%s%n%(trailers:only,unfold)",c,"--not",...[T].
flat(),"--"])).map(D=>{const[y="",j="",...L]=(0,d.PF)(D).split(`
`),[x="",...N]=y.trim().split(" "),F=L.flatMap(b=>{const[,k,U]=/^([^:]+): (.+)$/.exec(b)??[];return k&&U?[[k,U]]:[]});return{id:x,parents:N,subject:j,trailers:F}})}function u(g,T){return g.flatMap(({trailers:c})=>c).
flatMap(([c,M])=>c.toLowerCase()===T.toLowerCase()?[M]:[])}async function w(g,T,c,M){return u((await i(g,c,M)).reverse(),T)}function P(g,T){return g.run(["rev-parse",`${T}^{tree}`])}}),1803:((A,O,t)=>{
t.d(O,{Pf:()=>a,g7:()=>d,q0:()=>_});var e=t(4573),p=t.n(e);function _(o){return(0,e.isUtf8)(o)?o.toString():o.toString("latin1").replace(/[\x80-\xff%]/g,f=>`%${f.charCodeAt(0).toString(16)}`)}function l(o){
return o[0]===255&&o[1]===254||o[0]===254&&o[1]===255}function d(o){if(!l(o))return(0,e.isUtf8)(o)?o.toString().replace(/^\uFEFF/,""):o.toString("latin1");const f=Buffer.from(o.subarray(2,o.length-o.length%
2));return(o[0]===254?f.swap16():f).toString("utf16le")}function*a(o){for(let f=0,m;(m=o.indexOf(0,f))>=0;f=m+1)yield o.subarray(f,m)}}),10308:((A,O,t)=>{t.d(O,{T:()=>h});var e=t(31421),p=t.n(e),_=t(81260),
l=t(48522),d=t(69304);const a=["core.hooksPath=/dev/null","core.fsmonitor=false","commit.gpgSign=false","gc.auto=0","maintenance.auto=false"].flatMap(E=>["-c",E]),o="github-actions[bot]",f="41898282+g\
ithub-actions[bot]@users.noreply.github.com",m={GIT_AUTHOR_NAME:o,GIT_AUTHOR_EMAIL:f,GIT_COMMITTER_NAME:o,GIT_COMMITTER_EMAIL:f,GIT_TERMINAL_PROMPT:"0",GIT_LFS_SKIP_SMUDGE:"1",GIT_LITERAL_PATHSPECS:"1",
GIT_NO_REPLACE_OBJECTS:"1",LC_ALL:"C"};class h{folder;constructor(s){this.folder=s}static topOf(s){return new h(s).query(["rev-parse","--show-toplevel"])}static async open(s){const n=await h.topOf(s);
if(n!==void 0)return new h(n);throw new l.gn("bad-input",`${s} is not inside a git clone.`,"Run this in a clone of the repository. In a workflow, add `actions/checkout` before this step.")}async attempt(s,{
input:n,env:r}={}){const i=[],u=[];return{code:await(0,_.m)("git",[...a,...s],{cwd:this.folder,env:(0,d.Qc)({...m,...r}),input:n===void 0?void 0:Buffer.from(n),silent:!0,ignoreReturnCode:!0,listeners:{
stdout:P=>i.push(P),stderr:P=>u.push(P)}}),stdout:Buffer.concat(i),stderr:Buffer.concat(u).toString().trim()}}async*stream(s,{input:n,env:r}={}){const i=(0,e.spawn)("git",[...a,...s],{cwd:this.folder,
env:(0,d.Qc)({...m,...r})});let u="";i.stderr.on("data",P=>u+=P.toString()),i.on("error",P=>u+=P.message);const w=new Promise(P=>i.on("close",P));if(i.stdin.on("error",()=>{}).end(n),yield*i.stdout,await w!==
0)throw new Error(`git ${s[0]} failed: ${u.trim()}`)}async bytes(s,n){const r=[];for await(const i of this.stream(s,n))r.push(i);return Buffer.concat(r)}async run(s,n){const{code:r,stdout:i,stderr:u}=await this.
attempt(s,n);if(r!==0)throw new Error(`git ${s[0]} failed: ${u}`);return i.toString().replace(/\n$/,"")}async list(s){return(await this.bytes(s)).toString().split("\0").filter(Boolean)}async query(s){
const{code:n,stdout:r}=await this.attempt(s);return n===0?r.toString().trim():void 0}findCommit(s){return this.query(["rev-parse","--verify","--quiet","--end-of-options",`${s}^{commit}`])}async commit(s){
const n=await this.findCommit(s);if(n)return n;throw new l.gn("bad-input",`This clone has no commit \`${s}\`.`,"Check the name, or fetch it first.")}async isAncestor(s,n){return await this.query(["mer\
ge-base","--is-ancestor",s,n])!==void 0}async cutOffParents(s){const n=await this.query(["rev-list","--max-parents=0",s,"--"]);return((await this.run(["cat-file","--batch"],{input:`${n}
`})).match(/^\w+ commit \d+\ntree \w+\n(?:parent \w+\n)*/gm)??[]).flatMap(u=>u.match(/(?<=^parent )\w+/gm)??[])}async mergeBase(s,n){const r=await this.query(["merge-base",s,n]);if(r)return r;if((await this.
cutOffParents(n)).includes(s))return s;throw new l.gn("bad-input",`The commits ${s.slice(0,7)} and ${n.slice(0,7)} share no history in this clone.`,"Check the base and the head. In a shallow clone, ru\
n `git fetch --unshallow`.")}async readFile(s,n){const{code:r,stdout:i}=await this.attempt(["cat-file","blob",`${s}:${n}`]);return r===0?i:void 0}}}),95090:((A,O,t)=>{t.d(O,{P:()=>_,u:()=>p});var e=t(
1803);function p(l,d){return l.list(["ls-tree","-r","-z","--name-only","--full-tree",d])}class _{git;commit;listing;constructor(d,a){this.git=d,this.commit=a}async list(){const d=await this.git.bytes(
["ls-tree","-r","-z","--full-tree",this.commit]),a=new Map;for(const o of(0,e.Pf)(d)){const f=o.indexOf("	"),[,m,h=""]=o.toString("latin1",0,f).split(" ");m==="blob"&&a.set((0,e.q0)(o.subarray(f+1)),h)}
return a}blobs(){return this.listing??=this.list()}async paths(){return[...(await this.blobs()).keys()]}async has(d){return(await this.blobs()).has(d)}async read(d){const a=new Map,o=[...new Set(d)];if(o.
length===0)return a;const f=await this.blobs(),m=o.filter(n=>f.has(n));if(m.length===0)return a;const h=m.map(n=>`${f.get(n)}
`).join(""),E=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:h});let s=0;for(const n of m){const r=E.indexOf(`
`,s)+1,i=r+Number(E.toString("latin1",s,r));if(Number.isNaN(i))throw new Error(`This clone lacks the contents of ${n}.`);a.set(n,(0,e.g7)(E.subarray(r,i))),s=i+1}return a}}}),48007:((A,O,t)=>{t.d(O,{Bv:()=>e,
U9:()=>d,p_:()=>_,tp:()=>l,uW:()=>p});function e(...a){return a.filter(Boolean).join(`

`)}function p(a,o){return o?`### ${a}

${o}`:""}function _(a){return a.map(o=>`- ${o.replaceAll(`
`,`
  `)}`).join(`
`)}function l(a,o){return o.length===0?"":[a,a.map(()=>"---"),...o].map(f=>`| ${f.join(" | ")} |`).join(`
`)}function d(a,o,f=`${o}s`){return`${a} ${a===1?o:f}`}}),45618:((A,O,t)=>{t.d(O,{a:()=>p});var e=t(15330);function p(_,l,d){const a=(0,e.aY)(`${_}:${l}`);if(!d)return a;const o=_.split("/").map(encodeURIComponent).
join("/").replaceAll("(","%28").replaceAll(")","%29"),f=/\.(md|markdown)$/i.test(_)?"?plain=1":"";return`[${a}](${d}/${o}${f}#L${l})`}}),38552:((A,O,t)=>{t.d(O,{X:()=>_});var e=t(15330);const p=/(?<!`)`([^`]+)`(?!`)/;
function _(l){return(0,e.TN)(l).split(p).map((d,a)=>a%2?(0,e.aY)(d):d.replace(/\S(.*\S)?/,e.mG)).join("")}}),35024:((A,O,t)=>{t.d(O,{FG:()=>s,JH:()=>f,Ye:()=>d,ZS:()=>h,c4:()=>E,kl:()=>o,ng:()=>a});var e=t(
42047),p=t(64377),_=t(48522),l=t(87979);const d=e.YjP().regex(/^[0-9a-f]{40}$/),a=e.Whr().positive(),o=e.YjP().regex(/^[a-z0-9-]{1,60}$/),f=[1,2,3,4],h=e.Ikc({step:e.k5n(["plan","execute","verify","ga\
te","close"]),ticket:a,subject:e.YjP(),epoch:e.Whr(),gate:e.euz(f).optional(),base:d.optional(),head:d.optional()}).extend({v:e.euz(1),id:o,epic:a,merge:d.optional(),keys:e.YjP().optional(),tries:e.Whr(),
started:p.w$(),local:e.zMY()});function E(n,r){return n.step===r.step&&n.ticket===r.ticket&&n.subject===r.subject}function s(n){const r=h.safeParse((0,l.q)(n)).data;if(r)return r;throw new _.gn("bad-i\
nput","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((A,O,t)=>{t.d(O,{b:()=>_});var e=t(77598),p=t.
n(e);function _(l){return(0,e.createHash)("sha256").update(l).digest("hex")}}),81076:((A,O,t)=>{t.d(O,{D4:()=>f,PH:()=>p,QL:()=>_,gZ:()=>e,sx:()=>m});const e=1e7,p="the file is over 10 MB, which is to\
o large to read; split it",_="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",l="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
d=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function a({0:h,1:E,2:s,3:n}){if(h===255&&E===254||h&&E===0&&n===0)return"utf-16le";if(h===254&&
E===255||E&&h===0&&s===0)return"utf-16be"}function o(h){const E=a(h),s=!E&&Buffer.isBuffer(h)?h.toString():"\uFFFD";if(!s.startsWith("\uFEFF")&&!s.includes("\uFFFD"))return{text:s,encoding:"utf-8"};try{
return{text:new TextDecoder(E,{fatal:!0}).decode(h),encoding:E??"utf-8"}}catch{const n=Buffer.from(h).toString("latin1").replace(/[\x80-\x9f]/g,r=>l.charAt(r.charCodeAt(0)-128));return E||n.startsWith(
"\xEF\xBB\xBF")||d.test(n)?void 0:{text:n,encoding:"windows-1252"}}}function f(h){const E=o(h)?.text;if(!(E===void 0||E.includes("\0")))return E.includes("\r")?E.replace(/\r*\n|\r/g,`
`):E}function m(h,E){const{text:s="",encoding:n="utf-8"}=o(h)??{},i=([239,254,255].includes(h[0]??0)&&n!=="windows-1252"?"\uFEFF":"")+E.replaceAll(`
`,/\r\n?|\n/.exec(s)?.[0]??`
`);if(n==="utf-16le")return Buffer.from(i,"utf16le");if(n==="utf-16be")return Buffer.from(i,"utf16le").swap16();if(n==="utf-8")return Buffer.from(i);const u=Buffer.from(i.replace(/[Œ-™]/g,w=>String.
fromCharCode(128+l.indexOf(w))),"latin1");return f(u)===E?u:Buffer.from(i)}}),41300:((A,O,t)=>{t.d(O,{$f:()=>a,$t:()=>s,Np:()=>E,Sz:()=>m,d$:()=>d,oC:()=>l,ub:()=>h,yB:()=>o});var e=t(42047),p=t(15330),
_=t(95305);const l=["CRITICAL","HIGH","MEDIUM","LOW"],d=["critical","high","medium","low"],a=e.Ikc({id:e.YjP(),severity:e.k5n(l),type:e.YjP(),summary:e.YjP(),detail:e.YjP(),file_line:e.YjP(),proof:e.YjP(),
suggested_fix:e.YjP(),reviewer:e.YjP(),timestamp:e.YjP(),rule:e.YjP(),fingerprint:e.YjP(),waiver:e.Ikc({by:e.YjP(),decision:e.YjP(),reason:e.YjP()}).optional()}),o=e.Ikc({rule:e.YjP(),severity:e.k5n(l),
summary:e.YjP(),fix:e.YjP(),detail:e.YjP().optional(),path:e.YjP().optional(),line:e.Whr().min(1).optional(),proof:e.YjP().optional(),context:e.YjP().optional()});function f(){const n=new Map;return r=>{
const i=n.get(r)??0;return n.set(r,i+1),(0,_.b)(`${r}${i}`)}}function m(n,r,i){const u=new Date().toISOString(),[w,P]=[f(),f()];return n.map(({rule:g,severity:T,summary:c,fix:M,detail:D="",path:y="",line:j=1,
proof:L="",context:x=""})=>{const N=JSON.stringify([g,y,L.trim()||c]);return{id:`F-${P(N+x).slice(0,12)}`,severity:T,type:r,summary:(0,p.xv)(c,300),detail:(0,p.xv)(D,2e3),file_line:y&&`${y}:${j}`,proof:(0,p.
xv)(L.trim(),300),suggested_fix:(0,p.xv)(M,600),reviewer:i,timestamp:u,rule:g,fingerprint:w(N).slice(0,16)}})}function h(n,r){return n.filter(({severity:i,waiver:u})=>!u&&l.indexOf(i)<=d.indexOf(r))}function E(n){
return n.toSorted((r,i)=>l.indexOf(r.severity)-l.indexOf(i.severity))}function s({file_line:n}){const r=n.lastIndexOf(":");return r>0?{path:n.slice(0,r),line:Number(n.slice(r+1))}:void 0}}),87979:((A,O,t)=>{
t.d(O,{q:()=>e});function e(p){try{return JSON.parse(p)}catch{return}}}),4289:((A,O,t)=>{t.d(O,{I:()=>p});var e=t(15780);async function p(_){const l=[],d=o=>JSON.stringify(_,(f,m)=>typeof m=="string"?
o(m):m);d(o=>l.push(o));const a=(await(0,e.QU)(l)).values();return JSON.parse(d(()=>a.next().value))}}),91933:((A,O,t)=>{t.d(O,{AQ:()=>s,RS:()=>n,Vb:()=>r,Zv:()=>w,__:()=>m,em:()=>f,hl:()=>g,s1:()=>i,
tG:()=>E,te:()=>T,y6:()=>h,yS:()=>u});const e=/(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go(?:\.work)?\.sum|packages\.lock\.json|gradle\.lockfile|[^/]+\.lock)$/,p=/\.(?:[cm]?[jt]sx?|vue|svelte|astro|pyi?|go|rs|java|kts?|scala|groovy|cs|fs|rb|php|swift|dart|exs?|erl|hs|clj|lua|pl|c|cc|cpp|cxx|h|hpp|mm?|zig|sh|bash|ps1)$/i,
_=/\.(?:mdx?|markdown|rst|adoc|asciidoc|org)$|(?:^|\/)(?:readme|changelog|changes|news|contributing)(?:\.txt)?$/i,l=/(?:^|\/)(?:docs?|documentation|examples?|_examples|samples?|demos?)\/|[._-](?:example|sample|template)(?:\.\w+)?$/i,
d=/(?:^|\/)(?:_*(?:test[-_]?)?(?:fixtures?|snapshots?|mocks?|cassettes)_*|test[-_]?data|goldens?)\/|\.(?:snap|golden|patch|diff|txtar)$/i,a=/(?:^|\/)(?:node_modules|bower_components|site-packages|_?vendor(?:ed)?|third[-_]?party|\.yarn)\//,
o=/(?:^|\/)dist\/|\.min\.(?:js|css)$|\.(?:js|css)\.map$|\.pb(?:\.gw)?\.go$|_pb2(?:_grpc)?\.pyi?$|[._](?:generated|gen)\.\w+$/,f=c=>e.test(c),m=c=>p.test(c),h=c=>_.test(c),E=c=>l.test(c),s=c=>d.test(c),
n=c=>a.test(c)||o.test(c);function r(c){return c.slice(c.lastIndexOf("/")+1)}function i(c){return c.replace(/^\.\//,"")}function u(c){return c.slice(0,c.lastIndexOf("/")+1)}function w(c){const M=u(c);
return M?[M,...w(M.slice(0,-1))]:[""]}const P=[/(?:^|\/)(?:tests?|specs?|e2e|cypress|testdata|test[-_]?(?:utils?|helpers?)|__(?:tests|mocks|snapshots|fixtures)__|[^/]*\.(?:\w*Tests?|Specs))\//,/(?:^|\/)(?:conftest\.py|(?:jest|vitest)\.setup\.\w+|setupTests\.\w+|tests\.rs)$|\.snap$/,
/(?:(?:^|[/._-])(?:test|spec|cy|e2e|test-d|tst)|(?:^|\/)test-[^/]*)\.[cm]?[jt]sx?$/,/(?:^|\/)test[^/]*\.py$|_(?:tests?|spec)\.(?:py|go|rb|exs|dart)$|^(?:test|spec)_[^/]*\.rb$/,/^(?!(?:.*\/)?src\/main\/)(?:.*\/)?(?:Test[^/]*|[^/]*(?:Tests?|TestCase|IT|Spec))\.(?:java|kt|scala|php|swift)$/s,
/(?:Tests?|Specs?)(?:[/.].*)?\.cs$/s],g=c=>P.some(M=>M.test(c));function T(c){return m(c)&&![g,s,E,n].some(M=>M(c))}}),33477:((A,O,t)=>{t.d(O,{v:()=>p,x:()=>_});var e=t(15330);function p(l){return(0,e.
TN)(l.trim().split(`
`,1)[0]??"")}function _(l,d,a){const o=p(d);if(o)return l.split(`
`).flatMap((f,m)=>(0,e.TN)(f).includes(o)?[m+1]:[]).sort((f,m)=>Math.abs(f-a)-Math.abs(m-a))[0]}}),15780:((A,O,t)=>{t.d(O,{JZ:()=>o,QU:()=>m,cm:()=>E,dL:()=>a});const e=1e6,p=`
\0 "
`,_={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},l={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function d(){const[{lintSource:s},n]=await Promise.all([t.e(198).then(t.bind(t,198)),t.e(1577).then(t.bind(
t,31577))]),r=n.rules.filter(({meta:i})=>!i.id.endsWith("filter-comments")).map(i=>({id:i.meta.id,rule:i,options:{enableIDScanRule:!0}}));return async i=>{const u={content:i,filePath:"text",contentType:"\
text"},{messages:w}=await s({source:u,options:{config:{rules:r},noPhysicFilePath:!0}}),P=w.flatMap(({ruleId:c,messageId:M,range:[D,y],data:j={}})=>{const L="KEY"in j&&typeof j.KEY=="string"?j.KEY:i.slice(
D,y);if(M==="AWSAccountID"||M==="AWSAccessKeyID"&&!/^A[KS]IA/.test(L))return[];const x=/basicauth|connection-string/.test(c),N=_[M]??(x?"database password":`${c.replace(/.*-rule-/,"")} token`);return[
{offset:D,value:L,name:N,kind:x?"url":M==="PrivateKey"?"private-key":"token"}]}),g=new Set(P.map(({value:c})=>c)),T=Object.entries(l).flatMap(([c,M])=>[...i.matchAll(M)].map(({0:D,index:y})=>({offset:y,
value:D,name:c,kind:"token"})));return[...P,...T.filter(({value:c})=>!g.has(c))].sort((c,M)=>c.offset-M.offset)}}async function a(s){if(!s.some(i=>/[\w+/=.-]{20}|:\/\//.test(i)))return[];const n=await d(),
r=[];for(let i=0;i<s.length;){const u=i,w=[];let P=p;for(;i<s.length&&P.length<e;)w.push(P.length),P+=`${s[i++]}${p}`;let g=0;for(const T of await n(P)){for(;(w[g+1]??1/0)<=T.offset;)g++;r.push({...T,
text:u+g,offset:Math.max(0,T.offset-(w[g]??0))})}}return r}function o(s){return/:\/\/[^:/]*:([^@]*)@/.exec(s)?.[1]??s}function f({kind:s,value:n}){return s==="private-key"?n.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[s==="url"?`:${o(n)}@`:n]}async function m(s,n=[]){const r=new Set((await a([...s,...n])).flatMap(f));if(r.size===0)return s;const i=[...r].sort((w,P)=>P.length-w.
length).map(w=>w.replace(/\W/g,"\\$&")),u=new RegExp(i.join("|"),"g");return s.map(w=>w.replace(u,P=>P.endsWith("@")?":***@":"***"))}const h=["summary","fix","detail","proof"];async function E(s,n){if(s.
length===0)return[];const r=await m(s.flatMap(i=>h.map(u=>i[u]??"")),n);return s.map((i,u)=>{const[w="",P="",g,T]=r.slice(u*h.length,(u+1)*h.length),c=T===(i.proof??"")?"":i.proof;return{...i,summary:w,
fix:P,detail:g,proof:T,context:`${i.context??""}${c}`}})}}),53058:((A,O,t)=>{t.d(O,{c:()=>e});function e(p){return p.reduce((_,l)=>_+l,0)}}),49710:((A,O,t)=>{t.d(O,{G:()=>d,h:()=>l});var e=t(42047),p=t(
53058);const _=e.aig().nonnegative(),l=e.rej({cost:_,tokens:_,seconds:_});function d(a){const o=f=>(0,p.c)(a.map(m=>m[f]??0));return{cost:o("cost"),tokens:o("tokens"),seconds:o("seconds")}}}),54575:((A,O,t)=>{
t.d(O,{L:()=>p,q:()=>_});var e=t(43931);function p(l){return Array.isArray(l)?l.map(p):l===null||typeof l!="object"?l??void 0:Object.fromEntries(Object.entries(l).map(([d,a])=>[d,p(a)]))}function _(l){
try{return{value:p(l.toJS())}}catch(d){const a=d instanceof RangeError||String(d).includes("Excessive alias count"),o=(0,e.b)(d);return{faults:[a?"its YAML aliases expand too far; write the values out":
o]}}}}),83823:((A,O,t)=>{t.d(O,{w:()=>h});var e=t(31421),p=t.n(e),_=t(77598),l=t.n(_),d=t(51430),a=t(30361);const o=2**20,f=8;function m(E,s){const n=[];let r=0;return E.on("data",i=>{for(n.push(i),r+=
i.length;r>s*o;)r-=n.shift()?.length??r}),()=>Buffer.concat(n).toString()}function h(E,s,n){const{cwd:r,env:i,input:u="",timeoutMinutes:w,maxOutputMegabytes:P,spareDaemons:g}=n,T=`EPICLINE_PROCESS_${(0,_.
randomBytes)(8).toString("hex").toUpperCase()}`,c=(0,e.spawn)(E,s,{cwd:r,env:{...i,[T]:"1"},detached:!0}),M=c.pid===void 0?void 0:(0,a.g7)(c.pid,T);M&&d.y.add(M);const D=[c.stdout,c.stderr],y=m(c.stdout,
P??f),j=m(c.stderr,P??f);c.stdin.on("error",()=>{}).end(u);let L;const x=b=>{M&&!L&&(0,a.Sb)(M),L??=b};let N=setTimeout(x,w*6e4,"time"),F=(P??1/0)*o;for(const b of D)b.on("data",k=>{F-=k.length,F<0&&x(
"output")});return c.on("exit",()=>{clearTimeout(N),M&&(d.y.delete(M),(g?a.N4:a.Sb)(M)),N=setTimeout(()=>D.forEach(b=>b.destroy()),2e3)}),new Promise(b=>{const k=(U,X=!1)=>{clearTimeout(N),b({failure:U,
code:c.exitCode,missing:X,exceeded:L,stdout:y(),stderr:j()})};c.on("error",U=>k(`could not be started (${U.message})`,!0)),c.on("close",(U,X)=>{k(L==="time"?`ran for more than ${Number(w.toPrecision(3))}\
 minutes`:L==="output"?`printed more than ${P} MB`:X?`was ended by ${X}`:U===0?void 0:`exited with ${U}`)})})}}),69304:((A,O,t)=>{t.d(O,{Qc:()=>l,dK:()=>f,gz:()=>o,s7:()=>d});const e=/^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/,
p=/^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i,_=/^((JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM)_HOME|GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)|RUSTUP_TOOLCHAIN|PYENV_(ROOT|VERSION)|DOTNET_ROOT|VIRTUAL_ENV|LD_LIBRARY_PATH)$/;
function l(m={},h=[]){const E=n=>h.includes(n)||[e,p,_].some(r=>r.test(n)),s=Object.entries(process.env).filter(n=>n[1]!==void 0&&E(n[0]));return{...Object.fromEntries(s),...m}}function d(m){return m.
length>=8}const a=new Set;function o(m){m.filter(d).forEach(h=>a.add(h))}function f(m,h=[]){return[...a,...h.filter(d)].sort((E,s)=>s.length-E.length).reduce((E,s)=>E.replaceAll(s,"***"),m)}}),91955:((A,O,t)=>{
t.d(O,{p:()=>o});var e=t(51455),p=t.n(e),_=t(48161),l=t.n(_),d=t(76760),a=t.n(d);async function o(f){const m=await(0,e.mkdtemp)((0,d.join)((0,_.tmpdir)(),"epicline-"));try{return await f(m)}finally{await(0,e.
rm)(m,{recursive:!0,force:!0,maxRetries:3})}}}),4805:((A,O,t)=>{t.d(O,{g:()=>_,w:()=>l});var e=t(91933),p=t(33477);function _(d,a,o=1){const f=a.split(`
`).filter(h=>h.trim());return/[\p{L}\p{N}]/u.test(f[0]??"")&&f.every(h=>(0,p.x)(d,h,o))?(0,p.x)(d,a,o):void 0}async function l(d,a){const o=await d.read(a.map(e.s1));return({path:f,line:m,quote:h})=>{
const E=(0,e.s1)(f),s=_(o.get(E)??"",h,m);return s===void 0?void 0:{path:E,line:s}}}}),72547:((A,O,t)=>{t.d(O,{Fr:()=>a,JQ:()=>o,qA:()=>d});var e=t(14006),p=t.n(e),_=t(95090),l=t(81076);function d({docs:f}){
const m=p()(f.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return h=>m(h)}async function a(f,m,h){const E=[];for(const s of(await(0,_.u)(f,m)).filter(h)){const n=await f.readFile(m,s),r=n&&
(0,l.D4)(n);r&&E.push({path:s,text:r})}return E}function o(f,m,h){return a(f,m,d(h))}}),9936:((A,O,t)=>{t.d(O,{E:()=>p});var e=t(22926);async function p(_,l){return(0,e.o4)(await _.readFile(l,e.tF))}}),
53641:((A,O,t)=>{A.exports=t.p+"7195bd982f53ce3c710f.md"}),64377:((A,O,t)=>{t.d(O,{w$:()=>_});var e=t(43759),p=t(42047);function _(o){return e.G1(p.You,o)}function l(o){return core._isoDate(ZodISODate,
o)}function d(o){return core._isoTime(ZodISOTime,o)}function a(o){return core._isoDuration(ZodISODuration,o)}})};
