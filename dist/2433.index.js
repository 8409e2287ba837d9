export const id=2433,ids=[2433],modules={77469:((y,O,t)=>{t.d(O,{V:()=>l,b:()=>f});var n=t(91888),E=t(92400),m=t(48522),h=t(87979),i=t(51584);const d=[...E.RO,"command",...i.g],e=/^([\w-]+)\s*=\s*(.*)$/;
function r(a=""){const o=a.split(/\r?\n/).map(s=>s.trim()),c=s=>d.find(P=>P===e.exec(s)?.[1]?.toLowerCase());if(!o.some(c))return{plain:a.trim()||void 0,named:new Map};const _=o.flatMap((s,P)=>{if(/^(#|$)/.
test(s))return[];const g=c(s);if(g)return[[g,e.exec(s)?.[2]??""]];throw new m.gn("bad-input",`Line ${P+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME\
=key, where NAME is one of ${d.join(", ")}.`)});return{plain:void 0,named:new Map(_)}}function f(a,o,c){const{plain:_,named:s}=r(o),P=(0,n.I)((0,n.Pf)(a,c));return[...(0,i.e)(c).filter(I=>(0,n.I)((0,n.
Pf)(a,I))===P),P].map(I=>s.get(I)).find(Boolean)??(P===(0,n.XY)(a)[0]?_:void 0)}function u(a){return typeof a!="object"||a===null?[]:Object.entries(a).flatMap(([o,c])=>typeof c=="string"&&/(token|key|secret|access|refresh)$/i.
test(o)?[c]:u(c))}function l(a){const{plain:o,named:c}=r(a);return[o,...c.values()].flatMap(_=>_?[_,...u((0,h.q)(_))]:[])}}),71432:((y,O,t)=>{t.d(O,{R:()=>u});var n=t(51455),E=t.n(n),m=t(76760),h=t.n(
m),i=t(58106),d=t(91888),e=t(68010);const r="120000";async function f(l){const a=await(0,n.realpath)(l.folder);for(const o of await l.list(["ls-files","-z","--stage"])){if(!o.startsWith(r))continue;const c=(0,m.
join)(a,o.slice(o.indexOf("	")+1));if((await(0,n.realpath)(c).catch(()=>"")).startsWith(a+m.sep))continue;const _=await(0,n.readlink)(c);await(0,n.rm)(c),await(0,n.writeFile)(c,_)}}function u({git:l,config:a,
key:o,trusted:c,head:_},s){const P=g=>(0,i.BA)(l,_,async A=>{await f(A);const I=new e.g6(a,o,g?.folder),M=await s(I,A.folder);return I.fallBackOnReviewer()?s(I,A.folder):M});return(0,d.XY)(a).includes(
"command")?(0,i.e6)(l,c,P):P()}}),99209:((y,O,t)=>{t.d(O,{A:()=>m,D:()=>h});var n=t(71432),E=t(24007);async function m({agent:i,git:d,trusted:e,folder:r},{role:f,prompt:u,tier:l,answer:a,mode:o="read"},c,_){
const s=(0,E.f)(await(0,E.t)(f,u,d,e),a,c);return i.ask({role:f,mode:o,tier:l,folder:r,prompt:s,answer:a,check:_})}function h(i,d,e,r){return(0,n.R)(i,(f,u)=>m({...i,agent:f,folder:u},d,e,r))}}),51355:((y,O,t)=>{
t.r(O),t.d(O,{run:()=>st});var n=t(51455),E=t(76760),m=t(99209),h=t(95090),i=t(82390),d=t(22926),e=t(48522),r=t(4289),f=t(91933),u=t(9936),l=t(42047),a=t(48007),o=t(45618),c=t(38552),_=t(4805);const s=l.
YjP().trim().min(1),P=l.Ikc({path:s,line:l.Whr().positive(),quote:s}),g=l.Ikc({text:s,citations:l.YOg(P)}),A=l.YOg(l.Ikc({heading:s,statements:l.YOg(g)})),I=l.Ikc({architecture:A,project_context:A,questions:l.
YOg(s).default([])});function M(R){return`> **A model's draft, for review.** \`epicline document\` wrote it from commit ${R.slice(0,7)}. Code found each cited line, but nobody has checked what is said\
 about it. Correct the page, then delete this note.`}async function p(R,{field:L,path:S,title:j},U){const k=U[L].flatMap(({statements:B})=>B).flatMap(({citations:B})=>B),$=await(0,_.w)(R,k.map(B=>B.path)),
K=U[L].map(({heading:B,statements:H})=>({heading:B,statements:H.map(({text:V,citations:z})=>{const J=z.find(Q=>!$(Q)),nt=z.length===0?"it cites nothing":J&&`its quote is not in ${J.path}`;return{text:V,
reason:nt,places:z.flatMap(Q=>$(Q)??[])}})})),F=[],X=[];for(const{heading:B,statements:H}of await(0,r.I)(K)){const V=[];for(const{text:z,reason:J,places:nt}of H){const Q=nt.map(ot=>(0,o.a)(ot.path,ot.
line,".."));J?X.push({statement:z,reason:J}):V.push(`${(0,c.X)(z)} (${Q.join(", ")})`)}V.length>0&&F.push((0,a.Bv)(`## ${(0,c.X)(B)}`,(0,a.p_)(V)))}const Z=`${(0,a.Bv)(`# ${j}`,M(R.commit),...F)}
`;return{path:S,text:F.length>0?Z:void 0,left_out:X}}var w=t(92146),T=t(72547);const D="docs",v=[{field:"architecture",path:`${D}/architecture.md`,title:"Architecture"},{field:"project_context",path:`${D}\
/project-context.md`,title:"Project context"}],C=(R,L)=>(0,n.lstat)((0,E.join)(R.folder,L)).catch(()=>{});async function x(R,L,{path:S}){if((await C(R,D))?.isDirectory()===!1)throw new e.gn("bad-input",
`\`${D}\` is a file or a link, not a folder.`,"Move it out of the way.");if(!(0,T.qA)(L)(S))throw new e.gn("bad-config",`No agent would read ${S}: \`docs.reference\` does not match it.`,`Add it to tha\
t list in ${d.tF}, and commit the change.`);const{code:j}=await R.attempt(["check-ignore","--quiet",S],{env:{GIT_LITERAL_PATHSPECS:"0"}});if(j===0)throw new e.gn("bad-input",`git ignores ${S}, and age\
nts read only what is committed.`,`Remove the rule that \`git check-ignore -v ${S}\` shows.`)}async function N(R,L){const j=(await(0,w.DD)(R)).filter((0,T.qA)(L)),U=[],k=[];for(const $ of v){const K=await C(
R,$.path)?$.path:j.find(F=>(0,f.Vb)(F).toLowerCase()===(0,f.Vb)($.path));K?k.push(K):U.push($)}for(const $ of U)await x(R,L,$);return{wanted:U,kept:k}}const W=1e3,Y={role:"documenter",prompt:new URL(t(
53641),t.b),tier:"high",answer:I};async function b(R,L,S,j){(0,d.lI)(S,Y.role);const U=(await L.paths()).filter($=>!(0,f.RS)($)),k={git:R,config:S,key:void 0,trusted:L.commit,head:L.commit};return(0,m.
D)(k,Y,{"The pages to write":j.map(({field:$})=>$).join(`
`),"The repository's files":(0,i.T)(W,U).join(`
`)})}async function G(R,{path:L,text:S},j){if(S===void 0)return new e.gn("bad-answer",`${L} was not written: the agent made no statement for it whose citations hold.`,"Commit the code that is to be de\
scribed, or try again with a stronger model.");if(!j)try{await(0,n.mkdir)((0,E.join)(R.folder,D),{recursive:!0}),await(0,n.writeFile)((0,E.join)(R.folder,L),S,{flag:"wx"});return}catch(U){return new e.
gn("bad-input",`${L} could not be written: ${String(U)}`,"Save the draft from this output yourself.")}}async function q(R,L,S){const j=await R.findCommit("HEAD");if(!j)throw new e.gn("not-ready","This\
 clone has no commits.","Commit the code first.");const U=await(0,u.E)(R,j),{wanted:k,kept:$}=await N(R,U),K={written:[],kept:$,drafts:[],questions:[]};if(k.length===0)return K;S(`Asking the documente\
r about commit ${j.slice(0,7)}. What is not committed is not read.`);const F=new h.P(R,j),X=await b(R,F,U,k);K.questions=await(0,r.I)(X.questions);for(const Z of k){const B=await p(F,Z,X),H=await G(R,
B,L);K.drafts.push(B),H?K.halt??=H.at("document"):K.written.push(Z.path)}return K}var tt=t(10308),et=t(79381);async function st(R){const L=R.has("dry-run"),S=await q(await tt.T.open(process.cwd()),L,et.
Rm),{written:j,kept:U,drafts:k,questions:$,halt:K}=S,F=k.filter(({path:B})=>L||!j.includes(B)),X=[...(0,et.c0)({written:j,kept:U},L),...k.flatMap(({path:B,left_out:H})=>H.map(({statement:V,reason:z})=>`\
Left out of ${B}, because ${z}: ${V}`))],Z=(0,a.Bv)(...F.map(B=>B.text?.trim()),X.join(`
`),$.length>0&&`The code did not tell the agent:
${(0,a.p_)($)}`,!L&&j.length>0&&"Next: correct the drafts and commit them. Agents read them from the default branch.");return{json:S,text:Z,halts:K&&[K]}}}),58106:((y,O,t)=>{t.d(O,{BA:()=>e,Bb:()=>c,NU:()=>o,
cn:()=>a,d8:()=>u,e6:()=>f,gu:()=>l,tw:()=>_});var n=t(51455),E=t.n(n),m=t(76760),h=t.n(m),i=t(91955),d=t(10308);function e(s,P,g){return(0,i.p)(async A=>{const I=new d.T(A);return await s.run(["clone",
"--quiet","--shared","--no-checkout","--template=",".",A]),await I.run(["remote","remove","origin"]),await I.run(["checkout","--quiet","--detach",P]),g(I)})}async function r(s){return await s.run(["st\
atus","--porcelain","--untracked-files=no"])===""}async function f(s,P,g){return await s.findCommit("HEAD")===P&&await r(s)?g(s):e(s,P,g)}async function u(s,P,g){if(!await r(s))return e(s,P,g);const A=await s.
query(["symbolic-ref","--quiet","--short","HEAD"])??await s.commit("HEAD");await _(s,P);try{return await g(s)}finally{await s.attempt(["checkout","--quiet","--force",A,"--"])}}async function l(s){const P=await s.
list(["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-directory"]);if(P.length===0)return;const g=(0,m.resolve)(s.folder,await s.run(["rev-parse","--git-path","info/exclude"]));
await(0,n.mkdir)((0,m.dirname)(g),{recursive:!0}),await(0,n.appendFile)(g,P.map(A=>`
/${A.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}async function a(s){return await s.run(["add","--all"]),s.run(["write-tree"])}async function o(s,P){await s.run(["read-tree","--reset","-u",P]),await s.run(
["clean","--quiet","--force","-d"])}async function c(s,P,g){g.length>0&&await s.run(["restore",`--source=${P}`,"--staged","--worktree","--",...g])}async function _(s,P){await s.run(["checkout","--quie\
t","--force","--detach",P])}}),39102:((y,O,t)=>{t.d(O,{$q:()=>_,BJ:()=>A,Md:()=>l,P6:()=>a,SC:()=>f,Tt:()=>M,g7:()=>g,p6:()=>o,sm:()=>s,uv:()=>P,wG:()=>I,zu:()=>c});var n=t(51455),E=t.n(n),m=t(76760),
h=t.n(m),i=t(15330),d=t(48522),e=t(91955);function r({subject:p,trailers:w}){const T=Object.entries(w).flatMap(([D,v])=>[v].flat().map(C=>`${D}: ${(0,i.pj)(String(C))}`));return`${(0,i.pj)(p)}

${T.join(`
`)}
`}function f(p,w,T,D,v){return p.run(["commit-tree",w,...T.flatMap(C=>["-p",C])],{input:r(D),env:v?{GIT_AUTHOR_DATE:v,GIT_COMMITTER_DATE:v}:{}})}async function u(p,w,T,D){const v=await p.run(["log","-\
-no-walk","--no-show-signature","--format=%ct",...T,"--"]);return f(p,w,T,D,`@${Math.max(...v.split(`
`).map(Number))} +0000`)}async function l(p,w,T){const D=await p.attempt(["merge-tree","--write-tree","--name-only","--no-messages","-z",w,T]),[v,...C]=D.stdout.toString().split("\0").filter(Boolean);
if(v===void 0)throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${D.stderr}`);return{tree:v,conflicts:C,clean:D.code===0}}async function a(p,w,T,D){const{tree:v,conflicts:C,clean:x}=await l(
p,w,T);if(x)return u(p,v,[w,T],D);throw M(`"${D.subject}" has conflicts in ${C.map(i.aY).join(", ")}.`)}function o(p,w,T){return(0,e.p)(async D=>{const v={GIT_INDEX_FILE:(0,m.join)(D,"index")},C=(0,m.
join)(D,"content");await p.run(["read-tree",w],{env:v});for(const[x,N]of T){await(0,n.writeFile)(C,N);const W=await p.run(["hash-object","-w","--no-filters",C]);await p.run(["update-index","--add","--\
cacheinfo","100644",W,x],{env:v})}return p.run(["write-tree"],{env:v})})}async function c(p,w,T,D){return u(p,await o(p,w,T),[w],D)}async function _(p,w,T){return(await p.list(["log","-z","--no-show-s\
ignature","--reverse","--topo-order","--format=%H %P%n%s%n%(trailers:only,unfold)",T,"--not",...[w].flat(),"--"])).map(v=>{const[C="",x="",...N]=(0,i.PF)(v).split(`
`),[W="",...Y]=C.trim().split(" "),b=N.flatMap(G=>{const[,q,tt]=/^([^:]+): (.+)$/.exec(G)??[];return q&&tt?[[q,tt]]:[]});return{id:W,parents:Y,subject:x,trailers:b}})}function s(p,w){return p.flatMap(
({trailers:T})=>T).flatMap(([T,D])=>T.toLowerCase()===w.toLowerCase()?[D]:[])}async function P(p,w,T,D){return s((await _(p,T,D)).reverse(),w)}function g(p,w){return p.run(["rev-parse",`${w}^{tree}`])}
async function A(p,w,T){return(await p.list(["log","-z","--no-show-signature","--format=%H%B",`${w}..${T}`,"--"])).map(v=>({id:v.slice(0,40),message:v.slice(40)}))}async function I(p,w){const T=w.map(
({id:v})=>`${v}
`).join("");if(!T)return[];const D=await p.run(["diff-tree","--stdin","-r","-z","--name-only","--no-commit-id"],{input:T});return[...new Set(D.split("\0").filter(Boolean))].sort()}function M(p){return new d.
gn("merge-conflict",p,"Merge the base branch into this ticket's branch, resolve the conflicts and push.")}}),1803:((y,O,t)=>{t.d(O,{Pf:()=>d,g7:()=>i,q0:()=>m});var n=t(4573),E=t.n(n);function m(e){return(0,n.
isUtf8)(e)?e.toString():e.toString("latin1").replace(/[\x80-\xff%]/g,r=>`%${r.charCodeAt(0).toString(16)}`)}function h(e){return e[0]===255&&e[1]===254||e[0]===254&&e[1]===255}function i(e){if(!h(e))return(0,n.
isUtf8)(e)?e.toString().replace(/^\uFEFF/,""):e.toString("latin1");const r=Buffer.from(e.subarray(2,e.length-e.length%2));return(e[0]===254?r.swap16():r).toString("utf16le")}function*d(e){for(let r=0,
f;(f=e.indexOf(0,r))>=0;r=f+1)yield e.subarray(r,f)}}),10308:((y,O,t)=>{t.d(O,{T:()=>u});var n=t(31421),E=t.n(n),m=t(81260),h=t(48522),i=t(69304);const d=["core.hooksPath=/dev/null","core.fsmonitor=fa\
lse","commit.gpgSign=false","gc.auto=0","maintenance.auto=false"].flatMap(l=>["-c",l]),e="github-actions[bot]",r="41898282+github-actions[bot]@users.noreply.github.com",f={GIT_AUTHOR_NAME:e,GIT_AUTHOR_EMAIL:r,
GIT_COMMITTER_NAME:e,GIT_COMMITTER_EMAIL:r,GIT_TERMINAL_PROMPT:"0",GIT_LFS_SKIP_SMUDGE:"1",GIT_LITERAL_PATHSPECS:"1",GIT_NO_REPLACE_OBJECTS:"1",LC_ALL:"C"};class u{folder;constructor(a){this.folder=a}static topOf(a){
return new u(a).query(["rev-parse","--show-toplevel"])}static async open(a){const o=await u.topOf(a);if(o!==void 0)return new u(o);throw new h.gn("bad-input",`${a} is not inside a git clone.`,"Run thi\
s in a clone of the repository. In a workflow, add `actions/checkout` before this step.")}async attempt(a,{input:o,env:c}={}){const _=[],s=[];return{code:await(0,m.m)("git",[...d,...a],{cwd:this.folder,
env:(0,i.Qc)({...f,...c}),input:o===void 0?void 0:Buffer.from(o),silent:!0,ignoreReturnCode:!0,listeners:{stdout:g=>_.push(g),stderr:g=>s.push(g)}}),stdout:Buffer.concat(_),stderr:Buffer.concat(s).toString().
trim()}}async*stream(a,{input:o,env:c}={}){const _=(0,n.spawn)("git",[...d,...a],{cwd:this.folder,env:(0,i.Qc)({...f,...c})});let s="";_.stderr.on("data",g=>s+=g.toString()),_.on("error",g=>s+=g.message);
const P=new Promise(g=>_.on("close",g));if(_.stdin.on("error",()=>{}).end(o),yield*_.stdout,await P!==0)throw new Error(`git ${a[0]} failed: ${s.trim()}`)}async bytes(a,o){const c=[];for await(const _ of this.
stream(a,o))c.push(_);return Buffer.concat(c)}async run(a,o){const{code:c,stdout:_,stderr:s}=await this.attempt(a,o);if(c!==0)throw new Error(`git ${a[0]} failed: ${s}`);return _.toString().replace(/\n$/,
"")}async list(a){return(await this.bytes(a)).toString().split("\0").filter(Boolean)}async query(a){const{code:o,stdout:c}=await this.attempt(a);return o===0?c.toString().trim():void 0}findCommit(a){return this.
query(["rev-parse","--verify","--quiet","--end-of-options",`${a}^{commit}`])}async commit(a){const o=await this.findCommit(a);if(o)return o;throw new h.gn("bad-input",`This clone has no commit \`${a}\`\
.`,"Check the name, or fetch it first.")}async isAncestor(a,o){return await this.query(["merge-base","--is-ancestor",a,o])!==void 0}async cutOffParents(a){const o=await this.query(["rev-list","--max-p\
arents=0",a,"--"]);return((await this.run(["cat-file","--batch"],{input:`${o}
`})).match(/^\w+ commit \d+\ntree \w+\n(?:parent \w+\n)*/gm)??[]).flatMap(s=>s.match(/(?<=^parent )\w+/gm)??[])}async mergeBase(a,o){const c=await this.query(["merge-base",a,o]);if(c)return c;if((await this.
cutOffParents(o)).includes(a))return a;throw new h.gn("bad-input",`The commits ${a.slice(0,7)} and ${o.slice(0,7)} share no history in this clone.`,"Check the base and the head. In a shallow clone, ru\
n `git fetch --unshallow`.")}async readFile(a,o){const{code:c,stdout:_}=await this.attempt(["cat-file","blob",`${a}:${o}`]);return c===0?_:void 0}}}),95090:((y,O,t)=>{t.d(O,{P:()=>m,u:()=>E});var n=t(
1803);function E(h,i){return h.list(["ls-tree","-r","-z","--name-only","--full-tree",i])}class m{git;commit;listing;constructor(i,d){this.git=i,this.commit=d}async list(){const i=await this.git.bytes(
["ls-tree","-r","-z","--full-tree",this.commit]),d=new Map;for(const e of(0,n.Pf)(i)){const r=e.indexOf("	"),[,f,u=""]=e.toString("latin1",0,r).split(" ");f==="blob"&&d.set((0,n.q0)(e.subarray(r+1)),u)}
return d}blobs(){return this.listing??=this.list()}async paths(){return[...(await this.blobs()).keys()]}async has(i){return(await this.blobs()).has(i)}async read(i){const d=new Map,e=[...new Set(i)];if(e.
length===0)return d;const r=await this.blobs(),f=e.filter(o=>r.has(o));if(f.length===0)return d;const u=f.map(o=>`${r.get(o)}
`).join(""),l=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:u});let a=0;for(const o of f){const c=l.indexOf(`
`,a)+1,_=c+Number(l.toString("latin1",a,c));if(Number.isNaN(_))throw new Error(`This clone lacks the contents of ${o}.`);d.set(o,(0,n.g7)(l.subarray(c,_))),a=_+1}return d}}}),48007:((y,O,t)=>{t.d(O,{Bv:()=>n,
U9:()=>i,p_:()=>m,tp:()=>h,uW:()=>E});function n(...d){return d.filter(Boolean).join(`

`)}function E(d,e){return e?`### ${d}

${e}`:""}function m(d){return d.map(e=>`- ${e.replaceAll(`
`,`
  `)}`).join(`
`)}function h(d,e){return e.length===0?"":[d,d.map(()=>"---"),...e].map(r=>`| ${r.join(" | ")} |`).join(`
`)}function i(d,e,r=`${e}s`){return`${d} ${d===1?e:r}`}}),45618:((y,O,t)=>{t.d(O,{a:()=>E});var n=t(15330);function E(m,h,i){const d=(0,n.aY)(`${m}:${h}`);if(!i)return d;const e=m.split("/").map(encodeURIComponent).
join("/").replaceAll("(","%28").replaceAll(")","%29"),r=/\.(md|markdown)$/i.test(m)?"?plain=1":"";return`[${d}](${i}/${e}${r}#L${h})`}}),38552:((y,O,t)=>{t.d(O,{X:()=>m});var n=t(15330);const E=/(?<!`)`([^`]+)`(?!`)/;
function m(h){return(0,n.TN)(h).split(E).map((i,d)=>d%2?(0,n.aY)(i):i.replace(/\S(.*\S)?/,n.mG)).join("")}}),35024:((y,O,t)=>{t.d(O,{FG:()=>a,JH:()=>r,Ye:()=>i,ZS:()=>u,c4:()=>l,kl:()=>e,ng:()=>d});var n=t(
42047),E=t(64377),m=t(48522),h=t(87979);const i=n.YjP().regex(/^[0-9a-f]{40}$/),d=n.Whr().positive(),e=n.YjP().regex(/^[a-z0-9-]{1,60}$/),r=[1,2,3,4],u=n.Ikc({step:n.k5n(["plan","execute","verify","ga\
te","close"]),ticket:d,subject:n.YjP(),epoch:n.Whr(),gate:n.euz(r).optional(),base:i.optional(),head:i.optional()}).extend({v:n.euz(1),id:e,epic:d,merge:i.optional(),keys:n.YjP().optional(),tries:n.Whr(),
started:E.w$(),local:n.zMY()});function l(o,c){return o.step===c.step&&o.ticket===c.ticket&&o.subject===c.subject}function a(o){const c=u.safeParse((0,h.q)(o)).data;if(c)return c;throw new m.gn("bad-i\
nput","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((y,O,t)=>{t.d(O,{b:()=>m});var n=t(77598),E=t.
n(n);function m(h){return(0,n.createHash)("sha256").update(h).digest("hex")}}),81076:((y,O,t)=>{t.d(O,{D4:()=>r,PH:()=>E,QL:()=>m,gZ:()=>n,sx:()=>f});const n=1e7,E="the file is over 10 MB, which is to\
o large to read; split it",m="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",h="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
i=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function d({0:u,1:l,2:a,3:o}){if(u===255&&l===254||u&&l===0&&o===0)return"utf-16le";if(u===254&&
l===255||l&&u===0&&a===0)return"utf-16be"}function e(u){const l=d(u),a=!l&&Buffer.isBuffer(u)?u.toString():"\uFFFD";if(!a.startsWith("\uFEFF")&&!a.includes("\uFFFD"))return{text:a,encoding:"utf-8"};try{
return{text:new TextDecoder(l,{fatal:!0}).decode(u),encoding:l??"utf-8"}}catch{const o=Buffer.from(u).toString("latin1").replace(/[\x80-\x9f]/g,c=>h.charAt(c.charCodeAt(0)-128));return l||o.startsWith(
"\xEF\xBB\xBF")||i.test(o)?void 0:{text:o,encoding:"windows-1252"}}}function r(u){const l=e(u)?.text;if(!(l===void 0||l.includes("\0")))return l.includes("\r")?l.replace(/\r*\n|\r/g,`
`):l}function f(u,l){const{text:a="",encoding:o="utf-8"}=e(u)??{},_=([239,254,255].includes(u[0]??0)&&o!=="windows-1252"?"\uFEFF":"")+l.replaceAll(`
`,/\r\n?|\n/.exec(a)?.[0]??`
`);if(o==="utf-16le")return Buffer.from(_,"utf16le");if(o==="utf-16be")return Buffer.from(_,"utf16le").swap16();if(o==="utf-8")return Buffer.from(_);const s=Buffer.from(_.replace(/[Œ-™]/g,P=>String.
fromCharCode(128+h.indexOf(P))),"latin1");return r(s)===l?s:Buffer.from(_)}}),41300:((y,O,t)=>{t.d(O,{$f:()=>d,$t:()=>o,Np:()=>a,O6:()=>u,Sz:()=>f,d$:()=>i,oC:()=>h,ub:()=>l,yB:()=>e});var n=t(42047),
E=t(15330),m=t(95305);const h=["CRITICAL","HIGH","MEDIUM","LOW"],i=["critical","high","medium","low"],d=n.Ikc({id:n.YjP(),severity:n.k5n(h),type:n.YjP(),summary:n.YjP(),detail:n.YjP(),file_line:n.YjP(),
proof:n.YjP(),suggested_fix:n.YjP(),reviewer:n.YjP(),timestamp:n.YjP(),rule:n.YjP(),fingerprint:n.YjP(),waiver:n.Ikc({by:n.YjP(),decision:n.YjP(),reason:n.YjP()}).optional()}),e=n.Ikc({rule:n.YjP(),severity:n.
k5n(h),summary:n.YjP(),fix:n.YjP(),detail:n.YjP().optional(),path:n.YjP().optional(),line:n.Whr().min(1).optional(),proof:n.YjP().optional(),context:n.YjP().optional()});function r(){const c=new Map;return _=>{
const s=c.get(_)??0;return c.set(_,s+1),(0,m.b)(`${_}${s}`)}}function f(c,_,s){const P=new Date().toISOString(),[g,A]=[r(),r()];return c.map(({rule:I,severity:M,summary:p,fix:w,detail:T="",path:D="",line:v=1,
proof:C="",context:x=""})=>{const N=JSON.stringify([I,D,C.trim()||p]);return{id:`F-${A(N+x).slice(0,12)}`,severity:M,type:_,summary:(0,E.xv)(p,300),detail:(0,E.xv)(T,2e3),file_line:D&&`${D}:${v}`,proof:(0,E.
xv)(C.trim(),300),suggested_fix:(0,E.xv)(w,600),reviewer:s,timestamp:P,rule:I,fingerprint:g(N).slice(0,16)}})}function u(c,_){return h.indexOf(c)<=i.indexOf(_)}function l(c,_){return c.filter(({severity:s,
waiver:P})=>!P&&u(s,_))}function a(c){return c.toSorted((_,s)=>h.indexOf(_.severity)-h.indexOf(s.severity))}function o({file_line:c}){const _=c.lastIndexOf(":");return _>0?{path:c.slice(0,_),line:Number(
c.slice(_+1))}:void 0}}),4289:((y,O,t)=>{t.d(O,{I:()=>E});var n=t(15780);async function E(m){const h=[],i=e=>JSON.stringify(m,(r,f)=>typeof f=="string"?e(f):f);i(e=>h.push(e));const d=(await(0,n.QU)(h)).
values();return JSON.parse(i(()=>d.next().value))}}),91933:((y,O,t)=>{t.d(O,{AQ:()=>a,RS:()=>o,Vb:()=>c,Zv:()=>P,__:()=>f,em:()=>r,hl:()=>A,s1:()=>_,tG:()=>l,te:()=>I,y6:()=>u,yS:()=>s});const n=/(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go(?:\.work)?\.sum|packages\.lock\.json|gradle\.lockfile|[^/]+\.lock)$/,
E=/\.(?:[cm]?[jt]sx?|vue|svelte|astro|pyi?|go|rs|java|kts?|scala|groovy|cs|fs|rb|php|swift|dart|exs?|erl|hs|clj|lua|pl|c|cc|cpp|cxx|h|hpp|mm?|zig|sh|bash|ps1)$/i,m=/\.(?:mdx?|markdown|rst|adoc|asciidoc|org)$|(?:^|\/)(?:readme|changelog|changes|news|contributing)(?:\.txt)?$/i,
h=/(?:^|\/)(?:docs?|documentation|examples?|_examples|samples?|demos?)\/|[._-](?:example|sample|template)(?:\.\w+)?$/i,i=/(?:^|\/)(?:_*(?:test[-_]?)?(?:fixtures?|snapshots?|mocks?|cassettes)_*|test[-_]?data|goldens?)\/|\.(?:snap|golden|patch|diff|txtar)$/i,
d=/(?:^|\/)(?:node_modules|bower_components|site-packages|_?vendor(?:ed)?|third[-_]?party|\.yarn)\//,e=/(?:^|\/)dist\/|\.min\.(?:js|css)$|\.(?:js|css)\.map$|\.pb(?:\.gw)?\.go$|_pb2(?:_grpc)?\.pyi?$|[._](?:generated|gen)\.\w+$/,
r=M=>n.test(M),f=M=>E.test(M),u=M=>m.test(M),l=M=>h.test(M),a=M=>i.test(M),o=M=>d.test(M)||e.test(M);function c(M){return M.slice(M.lastIndexOf("/")+1)}function _(M){return M.replace(/^\.\//,"")}function s(M){
return M.slice(0,M.lastIndexOf("/")+1)}function P(M){const p=s(M);return p?[p,...P(p.slice(0,-1))]:[""]}const g=[/(?:^|\/)(?:tests?|specs?|e2e|cypress|testdata|test[-_]?(?:utils?|helpers?)|__(?:tests|mocks|snapshots|fixtures)__|[^/]*\.(?:\w*Tests?|Specs))\//,
/(?:^|\/)(?:conftest\.py|(?:jest|vitest)\.setup\.\w+|setupTests\.\w+|tests\.rs)$|\.snap$/,/(?:(?:^|[/._-])(?:test|spec|cy|e2e|test-d|tst)|(?:^|\/)test-[^/]*)\.[cm]?[jt]sx?$/,/(?:^|\/)test[^/]*\.py$|_(?:tests?|spec)\.(?:py|go|rb|exs|dart)$|^(?:test|spec)_[^/]*\.rb$/,
/^(?!(?:.*\/)?src\/main\/)(?:.*\/)?(?:Test[^/]*|[^/]*(?:Tests?|TestCase|IT|Spec))\.(?:java|kt|scala|php|swift)$/s,/(?:Tests?|Specs?)(?:[/.].*)?\.cs$/s],A=M=>g.some(p=>p.test(M));function I(M){return f(
M)&&![A,a,l,o].some(p=>p(M))}}),91666:((y,O,t)=>{t.d(O,{K:()=>n,p:()=>E});function n(m){return m.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function E(m){const h=r=>`(?:${m.map(r).join("|")})`,i=h(r=>r),d=h(
r=>r.charAt(0).toUpperCase()+r.slice(1)),e=h(r=>r.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${i}|${d})s?(?![a-z])|(?<![A-Z])${e}S?(?![a-z]|[A-Z](?![a-z]))`)}}),33477:((y,O,t)=>{t.d(O,{g4:()=>h,
vw:()=>E,x5:()=>m});var n=t(15330);function E(i){return(0,n.TN)(i.trim().split(`
`,1)[0]??"")}function m(i,d,e){const r=E(d);if(r)return i.split(`
`).flatMap((f,u)=>(0,n.TN)(f).includes(r)?[u+1]:[]).sort((f,u)=>Math.abs(f-e)-Math.abs(u-e))[0]}function h(i,d,e=1){const r=d.split(`
`).filter(u=>u.trim());return/[\p{L}\p{N}]/u.test(r[0]??"")&&r.every(u=>m(i,u,e))?m(i,d,e):void 0}}),15780:((y,O,t)=>{t.d(O,{JZ:()=>r,QU:()=>u,cm:()=>a,dL:()=>e});var n=t(91666);const E=1e6,m=`
\0 "
`,h={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},i={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function d(){const[{lintSource:o},c]=await Promise.all([t.e(198).then(t.bind(t,198)),t.e(1577).then(t.bind(
t,31577))]),_=c.rules.filter(({meta:s})=>!s.id.endsWith("filter-comments")).map(s=>({id:s.meta.id,rule:s,options:{enableIDScanRule:!0}}));return async s=>{const P={content:s,filePath:"text",contentType:"\
text"},{messages:g}=await o({source:P,options:{config:{rules:_},noPhysicFilePath:!0}}),A=g.flatMap(({ruleId:p,messageId:w,range:[T,D],data:v={}})=>{const C="KEY"in v&&typeof v.KEY=="string"?v.KEY:s.slice(
T,D);if(w==="AWSAccountID"||w==="AWSAccessKeyID"&&!/^A[KS]IA/.test(C))return[];const x=/basicauth|connection-string/.test(p),N=h[w]??(x?"database password":`${p.replace(/.*-rule-/,"")} token`);return[
{offset:T,value:C,name:N,kind:x?"url":w==="PrivateKey"?"private-key":"token"}]}),I=new Set(A.map(({value:p})=>p)),M=Object.entries(i).flatMap(([p,w])=>[...s.matchAll(w)].map(({0:T,index:D})=>({offset:D,
value:T,name:p,kind:"token"})));return[...A,...M.filter(({value:p})=>!I.has(p))].sort((p,w)=>p.offset-w.offset)}}async function e(o){if(!o.some(s=>/[\w+/=.-]{20}|:\/\//.test(s)))return[];const c=await d(),
_=[];for(let s=0;s<o.length;){const P=s,g=[];let A=m;for(;s<o.length&&A.length<E;)g.push(A.length),A+=`${o[s++]}${m}`;let I=0;for(const M of await c(A)){for(;(g[I+1]??1/0)<=M.offset;)I++;_.push({...M,
text:P+I,offset:Math.max(0,M.offset-(g[I]??0))})}}return _}function r(o){return/:\/\/[^:/]*:([^@]*)@/.exec(o)?.[1]??o}function f({kind:o,value:c}){return o==="private-key"?c.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[o==="url"?`:${r(c)}@`:c]}async function u(o,c=[]){const _=new Set((await e([...o,...c])).flatMap(f));if(_.size===0)return o;const s=[..._].sort((g,A)=>A.length-g.
length).map(n.K),P=new RegExp(s.join("|"),"g");return o.map(g=>g.replace(P,A=>A.endsWith("@")?":***@":"***"))}const l=["summary","fix","detail","proof"];async function a(o,c){if(o.length===0)return[];
const _=await u(o.flatMap(s=>l.map(P=>s[P]??"")),c);return o.map((s,P)=>{const[g="",A="",I,M]=_.slice(P*l.length,(P+1)*l.length),p=M===(s.proof??"")?"":s.proof;return{...s,summary:g,fix:A,detail:I,proof:M,
context:`${s.context??""}${p}`}})}}),53058:((y,O,t)=>{t.d(O,{c:()=>n});function n(E){return E.reduce((m,h)=>m+h,0)}}),49710:((y,O,t)=>{t.d(O,{G:()=>i,h:()=>h});var n=t(42047),E=t(53058);const m=n.aig().
nonnegative(),h=n.rej({cost:m,tokens:m,seconds:m});function i(d){const e=r=>(0,E.c)(d.map(f=>f[r]??0));return{cost:e("cost"),tokens:e("tokens"),seconds:e("seconds")}}}),54575:((y,O,t)=>{t.d(O,{L:()=>E,
q:()=>m});var n=t(43931);function E(h){return Array.isArray(h)?h.map(E):h===null||typeof h!="object"?h??void 0:Object.fromEntries(Object.entries(h).map(([i,d])=>[i,E(d)]))}function m(h){try{return{value:E(
h.toJS())}}catch(i){const d=i instanceof RangeError||String(i).includes("Excessive alias count"),e=(0,n.b)(i);return{faults:[d?"its YAML aliases expand too far; write the values out":e]}}}}),11027:((y,O,t)=>{
t.d(O,{Ot:()=>e,Ou:()=>d,r0:()=>i});var n=t(38815);const E=200;function m(r){if(r.split(/[[{?:-]/,E/2).length<E/2)return;const f=new n.iX;for(const u of new n.JG().lex(r)){const{offset:l}=f;if(Array.from(
f.next(u)),f.stack.length>E)return l}}function h(r){const f=`it nests more than ${E} levels deep; flatten it`;return new n.XT([r,r+1],"RESOURCE_EXHAUSTION",f)}function i(r,f){const u=m(r),l=(0,n.Tp)(r.
slice(0,u),f);return u!==void 0&&l.errors.unshift(h(u)),l}function d(r,f){const u=m(r),l=(0,n.hR)(r.slice(0,u),f);return u!==void 0&&l.at(-1)?.errors.unshift(h(u)),l}function e(r){const f=i(r),[u]=f.errors;
if(u)throw u;return f.toJS()??{}}}),83823:((y,O,t)=>{t.d(O,{w:()=>u});var n=t(31421),E=t.n(n),m=t(77598),h=t.n(m),i=t(51430),d=t(30361);const e=2**20,r=8;function f(l,a){const o=[];let c=0;return l.on(
"data",_=>{for(o.push(_),c+=_.length;c>a*e;)c-=o.shift()?.length??c}),()=>Buffer.concat(o).toString()}function u(l,a,o){const{cwd:c,env:_,input:s="",timeoutMinutes:P,maxOutputMegabytes:g,spareDaemons:A}=o,
I=`EPICLINE_PROCESS_${(0,m.randomBytes)(8).toString("hex").toUpperCase()}`,M=(0,n.spawn)(l,a,{cwd:c,env:{..._,[I]:"1"},detached:!0}),p=M.pid===void 0?void 0:(0,d.g7)(M.pid,I);p&&i.y.add(p);const w=[M.
stdout,M.stderr],T=f(M.stdout,g??r),D=f(M.stderr,g??r);M.stdin.on("error",()=>{}).end(s);let v;const C=W=>{p&&!v&&(0,d.Sb)(p),v??=W};let x=setTimeout(C,P*6e4,"time"),N=(g??1/0)*e;for(const W of w)W.on(
"data",Y=>{N-=Y.length,N<0&&C("output")});return M.on("exit",()=>{clearTimeout(x),p&&(i.y.delete(p),(A?d.N4:d.Sb)(p)),x=setTimeout(()=>w.forEach(W=>W.destroy()),2e3)}),new Promise(W=>{const Y=(b,G=!1)=>{
clearTimeout(x),W({failure:b,code:M.exitCode,missing:G,exceeded:v,stdout:T(),stderr:D()})};M.on("error",b=>Y(`could not be started (${b.message})`,!0)),M.on("close",(b,G)=>{Y(v==="time"?`ran for more \
than ${Number(P.toPrecision(3))} minutes`:v==="output"?`printed more than ${g} MB`:G?`was ended by ${G}`:b===0?void 0:`exited with ${b}`)})})}}),69304:((y,O,t)=>{t.d(O,{Qc:()=>h,dK:()=>r,gz:()=>e,s7:()=>i});
const n=/^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/,E=/^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i,m=/^((JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM)_HOME|GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)|RUSTUP_TOOLCHAIN|PYENV_(ROOT|VERSION)|DOTNET_ROOT|VIRTUAL_ENV|LD_LIBRARY_PATH)$/;
function h(f={},u=[]){const l=o=>u.includes(o)||[n,E,m].some(c=>c.test(o)),a=Object.entries(process.env).filter(o=>o[1]!==void 0&&l(o[0]));return{...Object.fromEntries(a),...f}}function i(f){return f.
length>=8}const d=new Set;function e(f){f.filter(i).forEach(u=>d.add(u))}function r(f,u=[]){return[...d,...u.filter(i)].sort((l,a)=>a.length-l.length).reduce((l,a)=>l.replaceAll(a,"***"),f)}}),91955:((y,O,t)=>{
t.d(O,{p:()=>e});var n=t(51455),E=t.n(n),m=t(48161),h=t.n(m),i=t(76760),d=t.n(i);async function e(r){const f=await(0,n.mkdtemp)((0,i.join)((0,m.tmpdir)(),"epicline-"));try{return await r(f)}finally{await(0,n.
rm)(f,{recursive:!0,force:!0,maxRetries:3})}}}),4805:((y,O,t)=>{t.d(O,{w:()=>m});var n=t(91933),E=t(33477);async function m(h,i){const d=await h.read(i.map(n.s1));return({path:e,line:r,quote:f})=>{const u=(0,n.
s1)(e),l=(0,E.g4)(d.get(u)??"",f,r);return l===void 0?void 0:{path:u,line:l}}}}),72547:((y,O,t)=>{t.d(O,{Fr:()=>d,JQ:()=>e,qA:()=>i});var n=t(14006),E=t.n(n),m=t(95090),h=t(81076);function i({docs:r}){
const f=E()(r.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return u=>f(u)}async function d(r,f,u){const l=[];for(const a of(await(0,m.u)(r,f)).filter(u)){const o=await r.readFile(f,a),c=o&&
(0,h.D4)(o);c&&l.push({path:a,text:c})}return l}function e(r,f,u){return d(r,f,i(u))}}),9936:((y,O,t)=>{t.d(O,{E:()=>d,k:()=>e});var n=t(51455),E=t.n(n),m=t(76760),h=t.n(m),i=t(22926);async function d(r,f){
return(0,i.o4)(await r.readFile(f,i.tF))}async function e(r){return(0,i.o4)(await(0,n.readFile)((0,m.join)(r,i.tF)).catch(()=>{}))}}),53641:((y,O,t)=>{y.exports=t.p+"7195bd982f53ce3c710f.md"}),64377:((y,O,t)=>{
t.d(O,{w$:()=>m});var n=t(43759),E=t(42047);function m(e){return n.G1(E.You,e)}function h(e){return core._isoDate(ZodISODate,e)}function i(e){return core._isoTime(ZodISOTime,e)}function d(e){return core.
_isoDuration(ZodISODuration,e)}})};
