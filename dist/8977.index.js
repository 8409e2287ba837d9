export const id=8977,ids=[8977,3497],modules={95874:((I,O,t)=>{t.d(O,{n:()=>c});var o=t(73024),h=t.n(o),m=t(76760),E=t.n(m),d=t(91888),f=t(84942),e=t(2647);function n(s){return(process.env.PATH??"").split(
m.delimiter).some(a=>{try{return(0,o.accessSync)((0,m.join)(a,s),o.constants.X_OK),!0}catch{return!1}})}function c(s,a,l){const r=(0,d.Pf)(s,l);if(r==="none")return"the config says `agent: none`";if(typeof r!=
"string"){const[M=""]=r.command;return M.includes("/")||n(M)?void 0:`\`${M}\` is not installed`}if(!n(r))return`\`${r}\` is not installed`;const{key:u,inherited:_,login:i}=(0,e.Og)(s,a,l,f.R[r]);return u??
Object.values(_)[0]??i?void 0:`\`${r}\` has no key`}}),77469:((I,O,t)=>{t.d(O,{V:()=>a,b:()=>c});var o=t(91888),h=t(92400),m=t(48522),E=t(87979),d=t(51584);const f=[...h.RO,"command",...d.g],e=/^([\w-]+)\s*=\s*(.*)$/;
function n(l=""){const r=l.split(/\r?\n/).map(i=>i.trim()),u=i=>f.find(p=>p===e.exec(i)?.[1]?.toLowerCase());if(!r.some(u))return{plain:l.trim()||void 0,named:new Map};const _=r.flatMap((i,p)=>{if(/^(#|$)/.
test(i))return[];const M=u(i);if(M)return[[M,e.exec(i)?.[2]??""]];throw new m.gn("bad-input",`Line ${p+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME\
=key, where NAME is one of ${f.join(", ")}.`)});return{plain:void 0,named:new Map(_)}}function c(l,r,u){const{plain:_,named:i}=n(r),p=(0,o.I)((0,o.Pf)(l,u));return[...(0,d.e)(u).filter(B=>(0,o.I)((0,o.
Pf)(l,B))===p),p].map(B=>i.get(B)).find(Boolean)??(p===(0,o.XY)(l)[0]?_:void 0)}function s(l){return typeof l!="object"||l===null?[]:Object.entries(l).flatMap(([r,u])=>typeof u=="string"&&/(token|key|secret|access|refresh)$/i.
test(r)?[u]:s(u))}function a(l){const{plain:r,named:u}=n(l);return[r,...u.values()].flatMap(_=>_?[_,...s((0,E.q)(_))]:[])}}),71432:((I,O,t)=>{t.d(O,{R:()=>s});var o=t(51455),h=t.n(o),m=t(76760),E=t.n(
m),d=t(58106),f=t(91888),e=t(68010);const n="120000";async function c(a){const l=await(0,o.realpath)(a.folder);for(const r of await a.list(["ls-files","-z","--stage"])){if(!r.startsWith(n))continue;const u=(0,m.
join)(l,r.slice(r.indexOf("	")+1));if((await(0,o.realpath)(u).catch(()=>"")).startsWith(l+m.sep))continue;const _=await(0,o.readlink)(u);await(0,o.rm)(u),await(0,o.writeFile)(u,_)}}function s({git:a,config:l,
key:r,trusted:u,head:_},i){const p=M=>(0,d.BA)(a,_,async g=>{await c(g);const B=new e.g6(l,r,M?.folder),w=await i(B,g.folder);return B.fallBackOnReviewer()?i(B,g.folder):w});return(0,f.XY)(l).includes(
"command")?(0,d.e6)(a,u,p):p()}}),24914:((I,O,t)=>{t.d(O,{D:()=>d});var o=t(22926),h=t(48522),m=t(39301);function E(f){return m.cj.flatMap(e=>f.flatMap(({folder:n,prelude:c,[e]:s})=>{if(!s)return[];if(!n)
return[{name:e,command:s,prelude:c}];const a=`cd ${(0,m.hD)(`./${n.slice(0,-1)}`)}`;return[{name:e,command:`(${a} && ${s})`,prelude:c}]}))}async function d(f,e,n){const{env:c,"timeout-minutes":s,...a}=f.
checks,l={...a,folder:""};if((0,m.qP)(l))return{commands:E([l]),env:c,timeoutMinutes:s};const{detectProjects:r}=await t.e(6978).then(t.bind(t,76978)),u=await r(e,n);if(u.length===0)throw new h.gn("mis\
sing-checks","No checks are configured and none were detected for Node, Python, Go or Rust, so nothing could prove a change.",`Set \`checks.test\` in ${o.tF} on the default branch.`);const _=l.setup?[
l,...u.map(i=>({...i,setup:void 0}))]:u;return{commands:E(_),env:c,timeoutMinutes:s}}}),39301:((I,O,t)=>{t.d(O,{WI:()=>E,cj:()=>m,hD:()=>d,qP:()=>f});var o=t(22926),h=t(48522);const m=["setup","lint",
"typecheck","test"];async function E(e,n,c,s){const a=await e.read(n);try{return s.parse(c(a))}catch{throw new h.gn("missing-checks",`The checks cannot be detected, because ${e.folder}${n} is not vali\
d.`,`Correct that file, or set \`checks.test\` in ${o.tF}, on the default branch.`)}}function d(e){return/^[\w./-]+$/.test(e)?e:`'${e.replaceAll("'","'\\''")}'`}function f({lint:e,typecheck:n,test:c}){
return!!(e??n??c)}}),21416:((I,O,t)=>{t.d(O,{J:()=>n,U:()=>e});var o=t(48522),h=t(83823),m=t(69304);const E=30,d=8e3,f=127;function e(c){return Object.fromEntries(c.split(/\r?\n/).flatMap((s,a)=>{if(/^\s*(#|$)/.
test(s))return[];const[,l,r=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(s)??[];if(l)return[[l,r]];throw new o.gn("bad-input",`Line ${a+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function n(c,s,a){
const l=Object.fromEntries(Object.entries(c.env).map(([u,_])=>[u,String(_)])),r=(0,m.Qc)({CI:"true",...l,...a});for(const{name:u,command:_,prelude:i=""}of c.commands){const p=["-e","-o","pipefail","-c",
`exec 2>&1
${i}
${_}`],{failure:M,code:g,exceeded:B,stdout:w}=await(0,h.w)("bash",p,{cwd:s,env:r,timeoutMinutes:c.timeoutMinutes??E,spareDaemons:!0});if(M){const P=(0,m.dK)(w,Object.values(a)).slice(-d);return{check:u,
exited:g!==null&&!B,missing:g===f,summary:`The ${u} check (\`${_}\`) ${M}.`,output:P}}}}}),46205:((I,O,t)=>{t.r(O),t.d(O,{run:()=>e});var o=t(12564),h=t(9579),m=t(10308),E=t(35024),d=t(41300),f=t(79381);
async function e(n){const c={gate:n.choice("gate",E.JH),base:n.text("base"),head:n.optional("head")??"HEAD",failOn:n.optionalChoice("fail-on",d.d$),rulesOnly:n.has("rules-only")},{gate:s,verdict:a,findings:l,
audits:r}=await(0,o.y)(await m.T.open(process.cwd()),c,f.Rm),u=[`Gate ${s}: ${a}`,...(0,f.hq)(l),...r.map(_=>`  ${_.status.padEnd(8)}${_.name} (${(0,h.pg)(_)})`)];return{json:{verdict:a,findings:l,audits:r},
text:u.join(`
`),failed:a==="fail"}}}),58106:((I,O,t)=>{t.d(O,{BA:()=>e,Bb:()=>u,NU:()=>r,cn:()=>l,d8:()=>s,e6:()=>c,gu:()=>a,tw:()=>_});var o=t(51455),h=t.n(o),m=t(76760),E=t.n(m),d=t(91955),f=t(10308);function e(i,p,M){
return(0,d.p)(async g=>{const B=new f.T(g);return await i.run(["clone","--quiet","--shared","--no-checkout","--template=",".",g]),await B.run(["remote","remove","origin"]),await B.run(["checkout","--q\
uiet","--detach",p]),M(B)})}async function n(i){return await i.run(["status","--porcelain","--untracked-files=no"])===""}async function c(i,p,M){return await i.findCommit("HEAD")===p&&await n(i)?M(i):
e(i,p,M)}async function s(i,p,M){if(!await n(i))return e(i,p,M);const g=await i.query(["symbolic-ref","--quiet","--short","HEAD"])??await i.commit("HEAD");await _(i,p);try{return await M(i)}finally{await i.
attempt(["checkout","--quiet","--force",g,"--"])}}async function a(i){const p=await i.list(["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-directory"]);if(p.length===0)return;
const M=(0,m.resolve)(i.folder,await i.run(["rev-parse","--git-path","info/exclude"]));await(0,o.mkdir)((0,m.dirname)(M),{recursive:!0}),await(0,o.appendFile)(M,p.map(g=>`
/${g.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}async function l(i){return await i.run(["add","--all"]),i.run(["write-tree"])}async function r(i,p){await i.run(["read-tree","--reset","-u",p]),await i.run(
["clean","--quiet","--force","-d"])}async function u(i,p,M){M.length>0&&await i.run(["restore",`--source=${p}`,"--staged","--worktree","--",...M])}async function _(i,p){await i.run(["checkout","--quie\
t","--force","--detach",p])}}),39102:((I,O,t)=>{t.d(O,{$q:()=>_,BJ:()=>g,Md:()=>a,P6:()=>l,SC:()=>c,Tt:()=>w,g7:()=>M,p6:()=>r,sm:()=>i,uv:()=>p,wG:()=>B,zu:()=>u});var o=t(51455),h=t.n(o),m=t(76760),
E=t.n(m),d=t(15330),f=t(48522),e=t(91955);function n({subject:P,trailers:A}){const v=Object.entries(A).flatMap(([D,T])=>[T].flat().map(C=>`${D}: ${(0,d.pj)(String(C))}`));return`${(0,d.pj)(P)}

${v.join(`
`)}
`}function c(P,A,v,D,T){return P.run(["commit-tree",A,...v.flatMap(C=>["-p",C])],{input:n(D),env:T?{GIT_AUTHOR_DATE:T,GIT_COMMITTER_DATE:T}:{}})}async function s(P,A,v,D){const T=await P.run(["log","-\
-no-walk","--no-show-signature","--format=%ct",...v,"--"]);return c(P,A,v,D,`@${Math.max(...T.split(`
`).map(Number))} +0000`)}async function a(P,A,v){const D=await P.attempt(["merge-tree","--write-tree","--name-only","--no-messages","-z",A,v]),[T,...C]=D.stdout.toString().split("\0").filter(Boolean);
if(T===void 0)throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${D.stderr}`);return{tree:T,conflicts:C,clean:D.code===0}}async function l(P,A,v,D){const{tree:T,conflicts:C,clean:y}=await a(
P,A,v);if(y)return s(P,T,[A,v],D);throw w(`"${D.subject}" has conflicts in ${C.map(d.aY).join(", ")}.`)}function r(P,A,v){return(0,e.p)(async D=>{const T={GIT_INDEX_FILE:(0,m.join)(D,"index")},C=(0,m.
join)(D,"content");await P.run(["read-tree",A],{env:T});for(const[y,W]of v){await(0,o.writeFile)(C,W);const R=await P.run(["hash-object","-w","--no-filters",C]);await P.run(["update-index","--add","--\
cacheinfo","100644",R,y],{env:T})}return P.run(["write-tree"],{env:T})})}async function u(P,A,v,D){return s(P,await r(P,A,v),[A],D)}async function _(P,A,v){return(await P.list(["log","-z","--no-show-s\
ignature","--reverse","--topo-order","--format=%H %P%n%s%n%(trailers:only,unfold)",v,"--not",...[A].flat(),"--"])).map(T=>{const[C="",y="",...W]=(0,d.PF)(T).split(`
`),[R="",...L]=C.trim().split(" "),j=W.flatMap(U=>{const[,x,K]=/^([^:]+): (.+)$/.exec(U)??[];return x&&K?[[x,K]]:[]});return{id:R,parents:L,subject:y,trailers:j}})}function i(P,A){return P.flatMap(({trailers:v})=>v).
flatMap(([v,D])=>v.toLowerCase()===A.toLowerCase()?[D]:[])}async function p(P,A,v,D){return i((await _(P,v,D)).reverse(),A)}function M(P,A){return P.run(["rev-parse",`${A}^{tree}`])}async function g(P,A,v){
return(await P.list(["log","-z","--no-show-signature","--format=%H%B",`${A}..${v}`,"--"])).map(T=>({id:T.slice(0,40),message:T.slice(40)}))}async function B(P,A){const v=A.map(({id:T})=>`${T}
`).join("");if(!v)return[];const D=await P.run(["diff-tree","--stdin","-r","-z","--name-only","--no-commit-id"],{input:v});return[...new Set(D.split("\0").filter(Boolean))].sort()}function w(P){return new f.
gn("merge-conflict",P,"Merge the base branch into this ticket's branch, resolve the conflicts and push.")}}),1803:((I,O,t)=>{t.d(O,{Pf:()=>f,g7:()=>d,q0:()=>m});var o=t(4573),h=t.n(o);function m(e){return(0,o.
isUtf8)(e)?e.toString():e.toString("latin1").replace(/[\x80-\xff%]/g,n=>`%${n.charCodeAt(0).toString(16)}`)}function E(e){return e[0]===255&&e[1]===254||e[0]===254&&e[1]===255}function d(e){if(!E(e))return(0,o.
isUtf8)(e)?e.toString().replace(/^\uFEFF/,""):e.toString("latin1");const n=Buffer.from(e.subarray(2,e.length-e.length%2));return(e[0]===254?n.swap16():n).toString("utf16le")}function*f(e){for(let n=0,
c;(c=e.indexOf(0,n))>=0;n=c+1)yield e.subarray(n,c)}}),63437:((I,O,t)=>{t.d(O,{U:()=>u,v:()=>_});var o=t(48522),h=t(91933),m=t(53058),E=t(1803),d=t(81586);const f=["-r","-M","-l1000","--text","--no-ex\
t-diff","--no-textconv","--ignore-submodules=none"],e={12e4:"link",16e4:"submodule"},n=1e5,c=2**30;function s(i){return new o.gn("too-large",`The change has more than ${i}, which is more than Epicline\
 reads.`,"Split it, and keep dependencies, build output and data out of it.")}async function a(i,p,M){const g=(0,E.Pf)(await i.bytes(["diff-tree",...f,"--raw","--no-abbrev","-z",p,M])),B=()=>(0,E.q0)(
g.next().value??Buffer.alloc(0)),w=[];for(const P of g){const[A="",v="",D="",T="",C=""]=P.toString().slice(1).split(" "),y=B();w.push({oldMode:A,mode:v,oldId:D,id:T,letter:C,oldPath:y,path:C.startsWith(
"R")?B():y})}return w}async function l(i,p){if(p.length===0)return new Map;const M=await i.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${p.join(`
`)}
`});return new Map(M.toString().split(`
`,p.length).map((g,B)=>[p[B]??"",Number(g)||0]))}function r(i,p,M){if(!(0,h.__)(i)&&(0,d.Go)(M)){const B=`${M.toString("utf8",0,M.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,d.QQ)(M),patch:B}}const g=(0,d.oW)(M);return{kind:e[p]??"text",...(0,d.Dx)(g),patch:g}}async function u(i,p,M){const g=await a(i,p,M);if(g.length===
0)return[];if(g.length>n)throw s("100,000 files");const B=g.flatMap(({oldMode:D,oldId:T,mode:C,id:y})=>[D!=="160000"&&T,C!=="160000"&&y]).filter(D=>D!==!1).filter(D=>/[^0]/.test(D)),w=await l(i,B);if((0,m.
c)(B.map(D=>w.get(D)??0))>c)throw s("1 GB in its files");const P=(0,d.mv)(i.stream(["diff-tree",...f,"--patch",p,M])),A=async()=>{const D=await P.next();if(D.done)throw new Error("git printed fewer pa\
tches than it listed files.");return D.value},v=[];for(const{oldMode:D,mode:T,oldId:C,id:y,letter:W,oldPath:R,path:L}of g){let j=await A();W==="T"&&(j=Buffer.concat([j,Buffer.from(`
`),await A()]));const U=W==="A"?"added":W==="D"?"deleted":"changed";v.push({path:L,oldPath:R,status:U,id:U==="deleted"?C:y,size:w.get(y)??0,oldSize:w.get(C)??0,...r(L,U==="deleted"?D:T,j)})}return v}function _(i,p,M){
return i.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",p,M])}}),81586:((I,O,t)=>{t.d(O,{Dx:()=>s,Go:()=>f,QQ:()=>e,b6:()=>c,mv:()=>d,oW:()=>n});var o=t(4573),h=t.
n(o);const m=Buffer.from(`
diff --git `),E=20;async function*d(a){let l=[],r=Buffer.alloc(0);for await(const u of a){r=Buffer.concat([r,u]);for(let i=r.indexOf(m);i>=0;i=r.indexOf(m))yield Buffer.concat([...l,r.subarray(0,i)]),
l=[],r=r.subarray(i+1);const _=Math.max(0,r.length-m.length);l.push(r.subarray(0,_)),r=r.subarray(_)}r.length>0&&(yield Buffer.concat([...l,r.subarray(0,-1)]))}function f(a){if(!a.includes(0))return!1;
const l=a.subarray(a.indexOf(`
@@ `)+1);let[r,u]=[0,0];for(let _=0;_<l.length;_++){const i=l[_]??0;i===0?r++:(i<9||i>13&&i<27)&&u++}return r>l.length*.6||u>(l.length-r)*.01}function e(a){const l={added:[],removed:[]};let r,u=a.indexOf(
`
@@ `);for(let _=u;_<=a.length;_++){const i=a[_]??0;if(!(i>=32&&i<127)){if(_-u>=E&&r?.push(a.toString("latin1",u,_)),i===10){const p=a[++_];r=p===43?l.added:p===45?l.removed:void 0}u=_+1}}return l}function n(a){
const l=(0,o.isUtf8)(a)?a.toString():a.toString("latin1");return l.includes("\0")?l.replaceAll("\0",""):l}function c(a){return a.map(({text:l})=>l).join(`
`)}function s(a){const l=[],r=[],u=(i,p)=>{const M=p.slice(1,p.endsWith("\r")?-1:void 0);return{number:i,text:i===1?M.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):M}};let _;for(const i of a.split(`
`)){const p=i.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(i);p?_={old:Number(p[1]),new:Number(p[2])}:!_||i.startsWith("diff --git ")?_=void 0:i.startsWith("+")?l.push(u(_.new++,i)):i.startsWith(
"-")?r.push(u(_.old++,i)):i.startsWith("\\")||(_={old:_.old+1,new:_.new+1})}return{added:l,removed:r}}}),95090:((I,O,t)=>{t.d(O,{P:()=>m,u:()=>h});var o=t(1803);function h(E,d){return E.list(["ls-tree",
"-r","-z","--name-only","--full-tree",d])}class m{git;commit;listing;constructor(d,f){this.git=d,this.commit=f}async list(){const d=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
f=new Map;for(const e of(0,o.Pf)(d)){const n=e.indexOf("	"),[,c,s=""]=e.toString("latin1",0,n).split(" ");c==="blob"&&f.set((0,o.q0)(e.subarray(n+1)),s)}return f}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(d){return(await this.blobs()).has(d)}async read(d){const f=new Map,e=[...new Set(d)];if(e.length===0)return f;const n=await this.blobs(),c=e.filter(r=>n.
has(r));if(c.length===0)return f;const s=c.map(r=>`${n.get(r)}
`).join(""),a=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:s});let l=0;for(const r of c){const u=a.indexOf(`
`,l)+1,_=u+Number(a.toString("latin1",l,u));if(Number.isNaN(_))throw new Error(`This clone lacks the contents of ${r}.`);f.set(r,(0,o.g7)(a.subarray(u,_))),l=_+1}return f}}}),48007:((I,O,t)=>{t.d(O,{Bv:()=>o,
U9:()=>d,p_:()=>m,tp:()=>E,uW:()=>h});function o(...f){return f.filter(Boolean).join(`

`)}function h(f,e){return e?`### ${f}

${e}`:""}function m(f){return f.map(e=>`- ${e.replaceAll(`
`,`
  `)}`).join(`
`)}function E(f,e){return e.length===0?"":[f,f.map(()=>"---"),...e].map(n=>`| ${n.join(" | ")} |`).join(`
`)}function d(f,e,n=`${e}s`){return`${f} ${f===1?e:n}`}}),75878:((I,O,t)=>{t.d(O,{C:()=>f});var o=t(92352),h=t(4115),m=t(15330);const E=/<(?=[a-z/!?])|!(?=\[)/gi;function d(e){const n=a=>(0,m.VP)(a).replace(
E,`$&${m.Qk}`);let c="",s=0;return(0,h.YR)((0,o.Y)(e),["code","inlineCode"],({position:a})=>{const{offset:l=s}=a?.start??{},{offset:r=l}=a?.end??{};c+=n(e.slice(s,l))+e.slice(l,r),s=r}),c+n(e.slice(s))}
function f(e){let n=(0,m.RK)(e).trim();for(let c=d(n);c!==n;c=d(n))n=c;return n}}),35024:((I,O,t)=>{t.d(O,{FG:()=>l,JH:()=>n,Ye:()=>d,ZS:()=>s,c4:()=>a,kl:()=>e,ng:()=>f});var o=t(42047),h=t(64377),m=t(
48522),E=t(87979);const d=o.YjP().regex(/^[0-9a-f]{40}$/),f=o.Whr().positive(),e=o.YjP().regex(/^[a-z0-9-]{1,60}$/),n=[1,2,3,4],s=o.Ikc({step:o.k5n(["plan","execute","verify","gate","close"]),ticket:f,
subject:o.YjP(),epoch:o.Whr(),gate:o.euz(n).optional(),base:d.optional(),head:d.optional()}).extend({v:o.euz(1),id:e,epic:f,merge:d.optional(),keys:o.YjP().optional(),tries:o.Whr(),started:h.w$(),local:o.
zMY()});function a(r,u){return r.step===u.step&&r.ticket===u.ticket&&r.subject===u.subject}function l(r){const u=s.safeParse((0,E.q)(r)).data;if(u)return u;throw new m.gn("bad-input","The `attempt` in\
put is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),91446:((I,O,t)=>{t.d(O,{Ci:()=>f,Pt:()=>E,bB:()=>m,cN:()=>e,g2:()=>d});var o=t(
83056),h=t(92677);function m({ids:n,...c},s,a){return n.map(l=>({id:l,...c,by:s,position:a}))}function E(n){return(0,h.dz)(n).flatMap(c=>(0,h.h$)(c,"receipt")).flatMap(({accepted:c,ruling:s,by:a,typed:l,
comment:r})=>c&&s?m(s,a,l??r.id):[]).sort((c,s)=>(c.position??0)-(s.position??0))}function d({id:n},c){return c.findLast(s=>s.id===n)}function f(n,c){const s=d(n,c);return s&&(0,o.kW)(s)?s:void 0}function e(n){
const c=E(n);return(0,h.h$)(n,"receipt").flatMap(({accepted:s,ruling:a,findings:l=[],comment:r})=>{const u=l.filter(_=>d(_,c)?.decision==="fix");return s&&a&&u.length>0?{id:r.id,at:r.at,reason:a.reason,
findings:u}:[]})}}),52634:((I,O,t)=>{t.d(O,{E:()=>f,O:()=>d});var o=t(14006),h=t.n(o);const m=e=>e.replace(/(?<!\/)\/+$/,"").replace(/^\.?\/+/,""),E=/[*?{]/;function d(e){const n=e.map(m).map(a=>a==="\
."?"**":a),c=n.filter(a=>E.test(a)).flatMap(a=>[a,`${a}/**`]),s=h()(c,{dot:!0});return a=>n.some(l=>`${a}/`.startsWith(`${l}/`))||s(a)}function f(e,n){return e.map(m).some(d(n))||n.map(m).some(d(e))}}),
95305:((I,O,t)=>{t.d(O,{b:()=>m});var o=t(77598),h=t.n(o);function m(E){return(0,o.createHash)("sha256").update(E).digest("hex")}}),81076:((I,O,t)=>{t.d(O,{D4:()=>n,PH:()=>h,QL:()=>m,gZ:()=>o,sx:()=>c});
const o=1e7,h="the file is over 10 MB, which is too large to read; split it",m="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",E="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
d=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function f({0:s,1:a,2:l,3:r}){if(s===255&&a===254||s&&a===0&&r===0)return"utf-16le";if(s===254&&
a===255||a&&s===0&&l===0)return"utf-16be"}function e(s){const a=f(s),l=!a&&Buffer.isBuffer(s)?s.toString():"\uFFFD";if(!l.startsWith("\uFEFF")&&!l.includes("\uFFFD"))return{text:l,encoding:"utf-8"};try{
return{text:new TextDecoder(a,{fatal:!0}).decode(s),encoding:a??"utf-8"}}catch{const r=Buffer.from(s).toString("latin1").replace(/[\x80-\x9f]/g,u=>E.charAt(u.charCodeAt(0)-128));return a||r.startsWith(
"\xEF\xBB\xBF")||d.test(r)?void 0:{text:r,encoding:"windows-1252"}}}function n(s){const a=e(s)?.text;if(!(a===void 0||a.includes("\0")))return a.includes("\r")?a.replace(/\r*\n|\r/g,`
`):a}function c(s,a){const{text:l="",encoding:r="utf-8"}=e(s)??{},_=([239,254,255].includes(s[0]??0)&&r!=="windows-1252"?"\uFEFF":"")+a.replaceAll(`
`,/\r\n?|\n/.exec(l)?.[0]??`
`);if(r==="utf-16le")return Buffer.from(_,"utf16le");if(r==="utf-16be")return Buffer.from(_,"utf16le").swap16();if(r==="utf-8")return Buffer.from(_);const i=Buffer.from(_.replace(/[Œ-™]/g,p=>String.
fromCharCode(128+E.indexOf(p))),"latin1");return n(i)===a?i:Buffer.from(_)}}),41300:((I,O,t)=>{t.d(O,{$f:()=>f,$t:()=>r,Np:()=>l,O6:()=>s,Sz:()=>c,d$:()=>d,oC:()=>E,ub:()=>a,yB:()=>e});var o=t(42047),
h=t(15330),m=t(95305);const E=["CRITICAL","HIGH","MEDIUM","LOW"],d=["critical","high","medium","low"],f=o.Ikc({id:o.YjP(),severity:o.k5n(E),type:o.YjP(),summary:o.YjP(),detail:o.YjP(),file_line:o.YjP(),
proof:o.YjP(),suggested_fix:o.YjP(),reviewer:o.YjP(),timestamp:o.YjP(),rule:o.YjP(),fingerprint:o.YjP(),waiver:o.Ikc({by:o.YjP(),decision:o.YjP(),reason:o.YjP()}).optional()}),e=o.Ikc({rule:o.YjP(),severity:o.
k5n(E),summary:o.YjP(),fix:o.YjP(),detail:o.YjP().optional(),path:o.YjP().optional(),line:o.Whr().min(1).optional(),proof:o.YjP().optional(),context:o.YjP().optional()});function n(){const u=new Map;return _=>{
const i=u.get(_)??0;return u.set(_,i+1),(0,m.b)(`${_}${i}`)}}function c(u,_,i){const p=new Date().toISOString(),[M,g]=[n(),n()];return u.map(({rule:B,severity:w,summary:P,fix:A,detail:v="",path:D="",line:T=1,
proof:C="",context:y=""})=>{const W=JSON.stringify([B,D,C.trim()||P]);return{id:`F-${g(W+y).slice(0,12)}`,severity:w,type:_,summary:(0,h.xv)(P,300),detail:(0,h.xv)(v,2e3),file_line:D&&`${D}:${T}`,proof:(0,h.
xv)(C.trim(),300),suggested_fix:(0,h.xv)(A,600),reviewer:i,timestamp:p,rule:B,fingerprint:M(W).slice(0,16)}})}function s(u,_){return E.indexOf(u)<=d.indexOf(_)}function a(u,_){return u.filter(({severity:i,
waiver:p})=>!p&&s(i,_))}function l(u){return u.toSorted((_,i)=>E.indexOf(_.severity)-E.indexOf(i.severity))}function r({file_line:u}){const _=u.lastIndexOf(":");return _>0?{path:u.slice(0,_),line:Number(
u.slice(_+1))}:void 0}}),13749:((I,O,t)=>{t.d(O,{Lp:()=>o,vC:()=>m,w7:()=>h});function o(E){const d=new Map,f=new Map([...E.keys()].map(s=>[s,[]]));for(const[s,a]of E){const l=[...new Set(a)].filter(r=>E.
has(r));d.set(s,l.length);for(const r of l)f.get(r)?.push(s)}const e=s=>{const a=(d.get(s)??0)-1;return d.set(s,a),a===0},n=[];let c=[...E.keys()].filter(s=>d.get(s)===0);for(;c.length>0;)n.push(c),c=
c.flatMap(s=>f.get(s)??[]).filter(e);return n}function h(E){const d=new Set(o(E).flat()),f=s=>E.has(s)&&!d.has(s),e=new Set;let n=[...E.keys()].find(f);for(;n!==void 0&&!e.has(n);)e.add(n),n=E.get(n)?.
find(f);if(n===void 0)return;const c=[...e];return[...c.slice(c.indexOf(n)),n]}function m(E,d){const f=new Map,e=s=>s===void 0?0:f.get(s)?.weight??0,n=s=>[...s].reduce((a,l)=>e(l)>e(a)?l:a,void 0);for(const s of o(
E).flat()){const a=n(E.get(s)??[]);f.set(s,{weight:e(a)+d(s),previous:a})}const c=[];for(let s=n(f.keys());s!==void 0;s=f.get(s)?.previous)c.push(s);return c.reverse()}}),90081:((I,O,t)=>{t.d(O,{$z:()=>o,
F0:()=>d,FF:()=>f,Xy:()=>E,ZD:()=>m,mQ:()=>h});function o(e,n){const c=new Map;for(const s of e){const a=n(s),l=c.get(a);l?l.push(s):c.set(a,[s])}return c}function h(e){const n=new Map;for(const c of e)
n.set(c,(n.get(c)??0)+1);return n}function m(e){return[...h(e)].filter(([,n])=>n>1).map(([n])=>n)}function E(e,n){return Array.from({length:Math.ceil(e.length/n)},(c,s)=>e.slice(s*n,(s+1)*n))}class d{counts=new Map;constructor(n=[]){
for(const c of n)this.add(c)}add(n,c=1){this.counts.set(n,this.count(n)+c)}count(n){return this.counts.get(n)??0}take(n){return this.count(n)===0?!1:(this.add(n,-1),!0)}}function f(e,n,c){const s=new d(
n.map(c));return e.filter(a=>!s.take(c(a)))}}),44050:((I,O,t)=>{t.d(O,{m:()=>o});function o(h,m){let E=1;for(let d=h.indexOf(`
`);d>=0&&d<m;d=h.indexOf(`
`,d+1))E++;return E}}),29320:((I,O,t)=>{t.d(O,{Fz:()=>f,G1:()=>m,Tl:()=>E,cq:()=>s,id:()=>c,kZ:()=>d,tB:()=>l,vr:()=>a,wL:()=>n});var o=t(92677);const h=["plan","replan","execute","close","resume"];function m({
typed:r,comment:u}){return r??u.id}function E(r,...u){return r.flatMap(_=>(0,o.h$)(_,"receipt")).filter(({accepted:_,command:i})=>_&&u.some(p=>p===i)).sort((_,i)=>m(_)-m(i))}function d(r,u){const _=u===
r?[]:u.children;return E([...(0,o.OZ)(r,u.number),..._],...h)}function f(r,u){return d(r,u).map(m).at(-1)??0}const e={"gate-failed":["triage"],"rounds-exhausted":["triage"],"merge-refused":["approve"]};
function n(r,u){const _=(0,o.h$)(u,"halt").at(-1);if(!_)return;const i=E([u],...e[_.halt.reason_code]??[]).map(m);return _.comment.id>Math.max(f(r,u),...i)?_.halt:void 0}function c(r){return E([r],"st\
op",...h).at(-1)?.command==="stop"}function s(r,u){return E([r],"execute","close").length>0||E((0,o.OZ)(r,u.number),"execute").length>0}function a(r,u){return(0,o._B)(u)?!E((0,o.dz)(r),"approve").some(
({approves:_})=>_.some(i=>i.task===u.number&&(0,o.I3)(u,i.digest))):!1}function l(r){return(0,o.h$)((0,o.v1)(r),"approval-request").some(({digest:u})=>(0,o.I3)(r,u))}}),91666:((I,O,t)=>{t.d(O,{K:()=>o,
p:()=>h});function o(m){return m.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function h(m){const E=n=>`(?:${m.map(n).join("|")})`,d=E(n=>n),f=E(n=>n.charAt(0).toUpperCase()+n.slice(1)),e=E(n=>n.toUpperCase());
return new RegExp(`(?:(?<![A-Za-z])${d}|${f})s?(?![a-z])|(?<![A-Z])${e}S?(?![a-z]|[A-Z](?![a-z]))`)}}),77133:((I,O,t)=>{t.d(O,{AP:()=>f,FZ:()=>e,Od:()=>c,VA:()=>s,iR:()=>d,q_:()=>n});var o=t(48522),h=t(
29320),m=t(92677);const E=/(^|[ \t])--force\b|^(force|(--)?override)$/gim;function d(a){return a.replace(E,"").trim()}function f(a){return(0,h.Tl)([a],"plan","resume").some(({argument:l})=>l.search(E)>=
0)}function e(a){return/^(--)?cancel\.?$/i.test(a)}function n(a,l){const[,r,u=""]=/^(?:#(\d+)\b[\s:,]*)?([^]*)$/.exec(a.trim())??[];return{ticket:r?Number(r):l,text:u}}function c(a,l){const r=(0,m.OZ)(
a,l);if(r.length>0)return r.findLast(({kind:u})=>u==="story"||u==="feature")??a;throw new o.gn("missing-ticket",`#${l} is not a ticket of #${a.number}.`,"Name one of its Features, Stories or Tasks, or\
 none. `/sprint-replan cancel` withdraws a request.")}const s=["create","update","validate"]}),33477:((I,O,t)=>{t.d(O,{g4:()=>E,vw:()=>h,x5:()=>m});var o=t(15330);function h(d){return(0,o.TN)(d.trim().
split(`
`,1)[0]??"")}function m(d,f,e){const n=h(f);if(n)return d.split(`
`).flatMap((c,s)=>(0,o.TN)(c).includes(n)?[s+1]:[]).sort((c,s)=>Math.abs(c-e)-Math.abs(s-e))[0]}function E(d,f,e=1){const n=f.split(`
`).filter(s=>s.trim());return/[\p{L}\p{N}]/u.test(n[0]??"")&&n.every(s=>m(d,s,e))?m(d,f,e):void 0}}),15780:((I,O,t)=>{t.d(O,{JZ:()=>n,QU:()=>s,cm:()=>l,dL:()=>e});var o=t(91666);const h=1e6,m=`
\0 "
`,E={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},d={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function f(){const[{lintSource:r},u]=await Promise.all([t.e(198).then(t.bind(t,198)),t.e(1577).then(t.bind(
t,31577))]),_=u.rules.filter(({meta:i})=>!i.id.endsWith("filter-comments")).map(i=>({id:i.meta.id,rule:i,options:{enableIDScanRule:!0}}));return async i=>{const p={content:i,filePath:"text",contentType:"\
text"},{messages:M}=await r({source:p,options:{config:{rules:_},noPhysicFilePath:!0}}),g=M.flatMap(({ruleId:P,messageId:A,range:[v,D],data:T={}})=>{const C="KEY"in T&&typeof T.KEY=="string"?T.KEY:i.slice(
v,D);if(A==="AWSAccountID"||A==="AWSAccessKeyID"&&!/^A[KS]IA/.test(C))return[];const y=/basicauth|connection-string/.test(P),W=E[A]??(y?"database password":`${P.replace(/.*-rule-/,"")} token`);return[
{offset:v,value:C,name:W,kind:y?"url":A==="PrivateKey"?"private-key":"token"}]}),B=new Set(g.map(({value:P})=>P)),w=Object.entries(d).flatMap(([P,A])=>[...i.matchAll(A)].map(({0:v,index:D})=>({offset:D,
value:v,name:P,kind:"token"})));return[...g,...w.filter(({value:P})=>!B.has(P))].sort((P,A)=>P.offset-A.offset)}}async function e(r){if(!r.some(i=>/[\w+/=.-]{20}|:\/\//.test(i)))return[];const u=await f(),
_=[];for(let i=0;i<r.length;){const p=i,M=[];let g=m;for(;i<r.length&&g.length<h;)M.push(g.length),g+=`${r[i++]}${m}`;let B=0;for(const w of await u(g)){for(;(M[B+1]??1/0)<=w.offset;)B++;_.push({...w,
text:p+B,offset:Math.max(0,w.offset-(M[B]??0))})}}return _}function n(r){return/:\/\/[^:/]*:([^@]*)@/.exec(r)?.[1]??r}function c({kind:r,value:u}){return r==="private-key"?u.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[r==="url"?`:${n(u)}@`:u]}async function s(r,u=[]){const _=new Set((await e([...r,...u])).flatMap(c));if(_.size===0)return r;const i=[..._].sort((M,g)=>g.length-M.
length).map(o.K),p=new RegExp(i.join("|"),"g");return r.map(M=>M.replace(p,g=>g.endsWith("@")?":***@":"***"))}const a=["summary","fix","detail","proof"];async function l(r,u){if(r.length===0)return[];
const _=await s(r.flatMap(i=>a.map(p=>i[p]??"")),u);return r.map((i,p)=>{const[M="",g="",B,w]=_.slice(p*a.length,(p+1)*a.length),P=w===(i.proof??"")?"":i.proof;return{...i,summary:M,fix:g,detail:B,proof:w,
context:`${i.context??""}${P}`}})}}),93024:((I,O,t)=>{t.d(O,{K:()=>o});const o=["feature","bug","task","spike"]}),54575:((I,O,t)=>{t.d(O,{L:()=>h,q:()=>m});var o=t(43931);function h(E){return Array.isArray(
E)?E.map(h):E===null||typeof E!="object"?E??void 0:Object.fromEntries(Object.entries(E).map(([d,f])=>[d,h(f)]))}function m(E){try{return{value:h(E.toJS())}}catch(d){const f=d instanceof RangeError||String(
d).includes("Excessive alias count"),e=(0,o.b)(d);return{faults:[f?"its YAML aliases expand too far; write the values out":e]}}}}),11027:((I,O,t)=>{t.d(O,{Ot:()=>e,Ou:()=>f,r0:()=>d});var o=t(38815);const h=200;
function m(n){if(n.split(/[[{?:-]/,h/2).length<h/2)return;const c=new o.iX;for(const s of new o.JG().lex(n)){const{offset:a}=c;if(Array.from(c.next(s)),c.stack.length>h)return a}}function E(n){const c=`\
it nests more than ${h} levels deep; flatten it`;return new o.XT([n,n+1],"RESOURCE_EXHAUSTION",c)}function d(n,c){const s=m(n),a=(0,o.Tp)(n.slice(0,s),c);return s!==void 0&&a.errors.unshift(E(s)),a}function f(n,c){
const s=m(n),a=(0,o.hR)(n.slice(0,s),c);return s!==void 0&&a.at(-1)?.errors.unshift(E(s)),a}function e(n){const c=d(n),[s]=c.errors;if(s)throw s;return c.toJS()??{}}}),83823:((I,O,t)=>{t.d(O,{w:()=>s});
var o=t(31421),h=t.n(o),m=t(77598),E=t.n(m),d=t(51430),f=t(30361);const e=2**20,n=8;function c(a,l){const r=[];let u=0;return a.on("data",_=>{for(r.push(_),u+=_.length;u>l*e;)u-=r.shift()?.length??u}),
()=>Buffer.concat(r).toString()}function s(a,l,r){const{cwd:u,env:_,input:i="",timeoutMinutes:p,maxOutputMegabytes:M,spareDaemons:g}=r,B=`EPICLINE_PROCESS_${(0,m.randomBytes)(8).toString("hex").toUpperCase()}`,
w=(0,o.spawn)(a,l,{cwd:u,env:{..._,[B]:"1"},detached:!0}),P=w.pid===void 0?void 0:(0,f.g7)(w.pid,B);P&&d.y.add(P);const A=[w.stdout,w.stderr],v=c(w.stdout,M??n),D=c(w.stderr,M??n);w.stdin.on("error",()=>{}).
end(i);let T;const C=R=>{P&&!T&&(0,f.Sb)(P),T??=R};let y=setTimeout(C,p*6e4,"time"),W=(M??1/0)*e;for(const R of A)R.on("data",L=>{W-=L.length,W<0&&C("output")});return w.on("exit",()=>{clearTimeout(y),
P&&(d.y.delete(P),(g?f.N4:f.Sb)(P)),y=setTimeout(()=>A.forEach(R=>R.destroy()),2e3)}),new Promise(R=>{const L=(j,U=!1)=>{clearTimeout(y),R({failure:j,code:w.exitCode,missing:U,exceeded:T,stdout:v(),stderr:D()})};
w.on("error",j=>L(`could not be started (${j.message})`,!0)),w.on("close",(j,U)=>{L(T==="time"?`ran for more than ${Number(p.toPrecision(3))} minutes`:T==="output"?`printed more than ${M} MB`:U?`was e\
nded by ${U}`:j===0?void 0:`exited with ${j}`)})})}}),91955:((I,O,t)=>{t.d(O,{p:()=>e});var o=t(51455),h=t.n(o),m=t(48161),E=t.n(m),d=t(76760),f=t.n(d);async function e(n){const c=await(0,o.mkdtemp)((0,d.
join)((0,m.tmpdir)(),"epicline-"));try{return await n(c)}finally{await(0,o.rm)(c,{recursive:!0,force:!0,maxRetries:3})}}}),10297:((I,O,t)=>{t.d(O,{A:()=>E,Y:()=>m});var o=t(29320),h=t(77133);function m({
title:d,body:f}){return`${d}

${f}`}function E({snapshot:d,ticket:f}){return(0,o.kZ)(d.epic,f).filter(({command:e,argument:n})=>e!=="close"&&e!=="replan"&&n).map(({argument:e})=>(0,h.iR)(e)).filter(Boolean).join(`
`)}}),54466:((I,O,t)=>{t.d(O,{bk:()=>m,kc:()=>E,zA:()=>d});var o=t(48007),h=t(75878);const m={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function E({reason_code:f,step_id:e,
message:n,required_action:c}){return(0,o.Bv)(`### Stopped: \`${f}\` in \`${e}\``,(0,h.C)(n),(0,h.C)(`**What to do:** ${c}`))}function d(f,e,n){return(0,o.Bv)(E(f),n?`${e} ([log](${n}))`:e)}}),72547:((I,O,t)=>{
t.d(O,{Fr:()=>f,JQ:()=>e,qA:()=>d});var o=t(14006),h=t.n(o),m=t(95090),E=t(81076);function d({docs:n}){const c=h()(n.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return s=>c(s)}async function f(n,c,s){
const a=[];for(const l of(await(0,m.u)(n,c)).filter(s)){const r=await n.readFile(c,l),u=r&&(0,E.D4)(r);u&&a.push({path:l,text:u})}return a}function e(n,c,s){return f(n,c,d(s))}}),9936:((I,O,t)=>{t.d(O,
{E:()=>f,k:()=>e});var o=t(51455),h=t.n(o),m=t(76760),E=t.n(m),d=t(22926);async function f(n,c){return(0,d.o4)(await n.readFile(c,d.tF))}async function e(n){return(0,d.o4)(await(0,o.readFile)((0,m.join)(
n,d.tF)).catch(()=>{}))}}),49567:((I,O,t)=>{t.d(O,{Yj:()=>m,ai:()=>E});var o=t(43759),h=t(42047);function m(n){return o.K_(h.NDH,n)}function E(n){return o.qG(h.rSt,n)}function d(n){return core._coercedBoolean(
schemas.ZodBoolean,n)}function f(n){return core._coercedBigint(schemas.ZodBigInt,n)}function e(n){return core._coercedDate(schemas.ZodDate,n)}}),64377:((I,O,t)=>{t.d(O,{w$:()=>m});var o=t(43759),h=t(42047);
function m(e){return o.G1(h.You,e)}function E(e){return core._isoDate(ZodISODate,e)}function d(e){return core._isoTime(ZodISOTime,e)}function f(e){return core._isoDuration(ZodISODuration,e)}})};
