export const id=8004,ids=[8004],modules={95874:((A,M,t)=>{t.d(M,{n:()=>E});var e=t(73024),O=t.n(e),m=t(76760),_=t.n(m),f=t(91888),l=t(84942),o=t(2647);function s(r){return(process.env.PATH??"").split(
m.delimiter).some(u=>{try{return(0,e.accessSync)((0,m.join)(u,r),e.constants.X_OK),!0}catch{return!1}})}function E(r,u,a){const n=(0,f.Pf)(r,a);if(n==="none")return"the config says `agent: none`";if(typeof n!=
"string"){const[P=""]=n.command;return P.includes("/")||s(P)?void 0:`\`${P}\` is not installed`}if(!s(n))return`\`${n}\` is not installed`;const{key:i,inherited:c,login:d}=(0,o.Og)(r,u,a,l.R[n]);return i??
Object.values(c)[0]??d?void 0:`\`${n}\` has no key`}}),77469:((A,M,t)=>{t.d(M,{V:()=>u,b:()=>E});var e=t(91888),O=t(92400),m=t(48522),_=t(87979),f=t(51584);const l=[...O.RO,"command",...f.g],o=/^([\w-]+)\s*=\s*(.*)$/;
function s(a=""){const n=a.split(/\r?\n/).map(d=>d.trim()),i=d=>l.find(h=>h===o.exec(d)?.[1]?.toLowerCase());if(!n.some(i))return{plain:a.trim()||void 0,named:new Map};const c=n.flatMap((d,h)=>{if(/^(#|$)/.
test(d))return[];const P=i(d);if(P)return[[P,o.exec(d)?.[2]??""]];throw new m.gn("bad-input",`Line ${h+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME\
=key, where NAME is one of ${l.join(", ")}.`)});return{plain:void 0,named:new Map(c)}}function E(a,n,i){const{plain:c,named:d}=s(n),h=(0,e.I)((0,e.Pf)(a,i));return[...(0,f.e)(i).filter(g=>(0,e.I)((0,e.
Pf)(a,g))===h),h].map(g=>d.get(g)).find(Boolean)??(h===(0,e.XY)(a)[0]?c:void 0)}function r(a){return typeof a!="object"||a===null?[]:Object.entries(a).flatMap(([n,i])=>typeof i=="string"&&/(token|key|secret|access|refresh)$/i.
test(n)?[i]:r(i))}function u(a){const{plain:n,named:i}=s(a);return[n,...i.values()].flatMap(c=>c?[c,...r((0,_.q)(c))]:[])}}),71432:((A,M,t)=>{t.d(M,{R:()=>r});var e=t(51455),O=t.n(e),m=t(76760),_=t.n(
m),f=t(58106),l=t(91888),o=t(68010);const s="120000";async function E(u){const a=await(0,e.realpath)(u.folder);for(const n of await u.list(["ls-files","-z","--stage"])){if(!n.startsWith(s))continue;const i=(0,m.
join)(a,n.slice(n.indexOf("	")+1));if((await(0,e.realpath)(i).catch(()=>"")).startsWith(a+m.sep))continue;const c=await(0,e.readlink)(i);await(0,e.rm)(i),await(0,e.writeFile)(i,c)}}function r({git:u,config:a,
key:n,trusted:i,head:c},d){const h=P=>(0,f.BA)(u,c,async p=>{await E(p);const g=new o.g(a,n,P?.folder),D=await d(g,p.folder);return g.fallBackOnReviewer()?d(g,p.folder):D});return(0,l.XY)(a).includes(
"command")?(0,f.e6)(u,i,h):h()}}),24914:((A,M,t)=>{t.d(M,{D:()=>f});var e=t(22926),O=t(48522),m=t(39301);function _(l){return m.cj.flatMap(o=>l.flatMap(({folder:s,prelude:E,[o]:r})=>{if(!r)return[];if(!s)
return[{name:o,command:r,prelude:E}];const u=`cd ${(0,m.hD)(`./${s.slice(0,-1)}`)}`;return[{name:o,command:`(${u} && ${r})`,prelude:E}]}))}async function f(l,o,s){const{env:E,"timeout-minutes":r,...u}=l.
checks,a={...u,folder:""};if((0,m.qP)(a))return{commands:_([a]),env:E,timeoutMinutes:r};const{detectProjects:n}=await t.e(6978).then(t.bind(t,76978)),i=await n(o,s);if(i.length===0)throw new O.gn("mis\
sing-checks","No checks are configured and none were detected for Node, Python, Go or Rust, so nothing could prove a change.",`Set \`checks.test\` in ${e.tF} on the default branch.`);const c=a.setup?[
a,...i.map(d=>({...d,setup:void 0}))]:i;return{commands:_(c),env:E,timeoutMinutes:r}}}),39301:((A,M,t)=>{t.d(M,{WI:()=>_,cj:()=>m,hD:()=>f,qP:()=>l});var e=t(22926),O=t(48522);const m=["setup","lint",
"typecheck","test"];async function _(o,s,E,r){const u=await o.read(s);try{return r.parse(E(u))}catch{throw new O.gn("missing-checks",`The checks cannot be detected, because ${o.folder}${s} is not vali\
d.`,`Correct that file, or set \`checks.test\` in ${e.tF}, on the default branch.`)}}function f(o){return/^[\w./-]+$/.test(o)?o:`'${o.replaceAll("'","'\\''")}'`}function l({lint:o,typecheck:s,test:E}){
return!!(o??s??E)}}),21416:((A,M,t)=>{t.d(M,{J:()=>s,U:()=>o});var e=t(48522),O=t(83823),m=t(69304);const _=30,f=8e3,l=127;function o(E){return Object.fromEntries(E.split(/\r?\n/).flatMap((r,u)=>{if(/^\s*(#|$)/.
test(r))return[];const[,a,n=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(r)??[];if(a)return[[a,n]];throw new e.gn("bad-input",`Line ${u+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function s(E,r,u){
const a=Object.fromEntries(Object.entries(E.env).map(([i,c])=>[i,String(c)])),n=(0,m.Qc)({CI:"true",...a,...u});for(const{name:i,command:c,prelude:d=""}of E.commands){const h=["-e","-o","pipefail","-c",
`exec 2>&1
${d}
${c}`],{failure:P,code:p,stdout:g}=await(0,O.w)("bash",h,{cwd:r,env:n,timeoutMinutes:E.timeoutMinutes??_,spareDaemons:!0});if(P){const D=(0,m.dK)(g,Object.values(u)).slice(-f);return{check:i,missing:p===
l,summary:`The ${i} check (\`${c}\`) ${P}.`,output:D}}}}}),46205:((A,M,t)=>{t.r(M),t.d(M,{run:()=>o});var e=t(12564),O=t(9579),m=t(10308),_=t(35024),f=t(41300),l=t(79381);async function o(s){const E={
gate:s.choice("gate",_.JH),base:s.text("base"),head:s.optional("head")??"HEAD",failOn:s.optionalChoice("fail-on",f.d$),rulesOnly:s.has("rules-only")},{gate:r,verdict:u,findings:a,audits:n}=await(0,e.y)(
await m.T.open(process.cwd()),E,l.Rm),i=[`Gate ${r}: ${u}`,...(0,l.hq)(a),...n.map(c=>`  ${c.status.padEnd(8)}${c.name} (${(0,O.pg)(c)})`)];return{json:{verdict:u,findings:a,audits:n},text:i.join(`
`),failed:u==="fail"}}}),58106:((A,M,t)=>{t.d(M,{BA:()=>o,Bb:()=>i,NU:()=>n,cn:()=>a,d8:()=>r,e6:()=>E,gu:()=>u,tw:()=>c});var e=t(51455),O=t.n(e),m=t(76760),_=t.n(m),f=t(91955),l=t(10308);function o(d,h,P){
return(0,f.p)(async p=>{const g=new l.T(p);return await d.run(["clone","--quiet","--shared","--no-checkout","--template=",".",p]),await g.run(["remote","remove","origin"]),await g.run(["checkout","--q\
uiet","--detach",h]),P(g)})}async function s(d){return await d.run(["status","--porcelain","--untracked-files=no"])===""}async function E(d,h,P){return await d.findCommit("HEAD")===h&&await s(d)?P(d):
o(d,h,P)}async function r(d,h,P){if(!await s(d))return o(d,h,P);const p=await d.query(["symbolic-ref","--quiet","--short","HEAD"])??await d.commit("HEAD");await c(d,h);try{return await P(d)}finally{await d.
attempt(["checkout","--quiet","--force",p,"--"])}}async function u(d){const h=await d.list(["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-directory"]);if(h.length===0)return;
const P=(0,m.resolve)(d.folder,await d.run(["rev-parse","--git-path","info/exclude"]));await(0,e.mkdir)((0,m.dirname)(P),{recursive:!0}),await(0,e.appendFile)(P,h.map(p=>`
/${p.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}async function a(d){return await d.run(["add","--all"]),d.run(["write-tree"])}async function n(d,h){await d.run(["read-tree","--reset","-u",h]),await d.run(
["clean","--quiet","--force","-d"])}async function i(d,h,P){P.length>0&&await d.run(["restore",`--source=${h}`,"--staged","--worktree","--",...P])}async function c(d,h){await d.run(["checkout","--quie\
t","--force","--detach",h])}}),39102:((A,M,t)=>{t.d(M,{$q:()=>c,Md:()=>u,P6:()=>a,SC:()=>E,g7:()=>P,p6:()=>n,sm:()=>d,uv:()=>h,zu:()=>i});var e=t(51455),O=t.n(e),m=t(76760),_=t.n(m),f=t(15330),l=t(48522),
o=t(91955);function s({subject:p,trailers:g}){const D=Object.entries(g).flatMap(([v,T])=>[T].flat().map(w=>`${v}: ${(0,f.pj)(String(w))}`));return`${(0,f.pj)(p)}

${D.join(`
`)}
`}function E(p,g,D,v,T){return p.run(["commit-tree",g,...D.flatMap(w=>["-p",w])],{input:s(v),env:T?{GIT_AUTHOR_DATE:T,GIT_COMMITTER_DATE:T}:{}})}async function r(p,g,D,v){const T=await p.run(["log","-\
-no-walk","--no-show-signature","--format=%ct",...D,"--"]);return E(p,g,D,v,`@${Math.max(...T.split(`
`).map(Number))} +0000`)}async function u(p,g,D){const v=await p.attempt(["merge-tree","--write-tree","--name-only","--no-messages","-z",g,D]),[T,...w]=v.stdout.toString().split("\0").filter(Boolean);
if(T===void 0)throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${v.stderr}`);return{tree:T,conflicts:w,clean:v.code===0}}async function a(p,g,D,v){const{tree:T,conflicts:w,clean:I}=await u(
p,g,D);if(I)return r(p,T,[g,D],v);throw new l.gn("merge-conflict",`"${v.subject}" has conflicts in ${w.map(f.aY).join(", ")}.`,"Merge the base branch into this ticket's branch, resolve the conflicts a\
nd push.")}function n(p,g,D){return(0,o.p)(async v=>{const T={GIT_INDEX_FILE:(0,m.join)(v,"index")},w=(0,m.join)(v,"content");await p.run(["read-tree",g],{env:T});for(const[I,B]of D){await(0,e.writeFile)(
w,B);const C=await p.run(["hash-object","-w","--no-filters",w]);await p.run(["update-index","--add","--cacheinfo","100644",C,I],{env:T})}return p.run(["write-tree"],{env:T})})}async function i(p,g,D,v){
return r(p,await n(p,g,D),[g],v)}async function c(p,g,D){return(await p.list(["log","-z","--no-show-signature","--reverse","--topo-order","--format=%H %P%n%s%n%(trailers:only,unfold)",D,"--not",...[g].
flat(),"--"])).map(T=>{const[w="",I="",...B]=(0,f.PF)(T).split(`
`),[C="",...W]=w.trim().split(" "),L=B.flatMap(j=>{const[,y,R]=/^([^:]+): (.+)$/.exec(j)??[];return y&&R?[[y,R]]:[]});return{id:C,parents:W,subject:I,trailers:L}})}function d(p,g){return p.flatMap(({trailers:D})=>D).
flatMap(([D,v])=>D.toLowerCase()===g.toLowerCase()?[v]:[])}async function h(p,g,D,v){return d((await c(p,D,v)).reverse(),g)}function P(p,g){return p.run(["rev-parse",`${g}^{tree}`])}}),1803:((A,M,t)=>{
t.d(M,{Pf:()=>l,g7:()=>f,q0:()=>m});var e=t(4573),O=t.n(e);function m(o){return(0,e.isUtf8)(o)?o.toString():o.toString("latin1").replace(/[\x80-\xff%]/g,s=>`%${s.charCodeAt(0).toString(16)}`)}function _(o){
return o[0]===255&&o[1]===254||o[0]===254&&o[1]===255}function f(o){if(!_(o))return(0,e.isUtf8)(o)?o.toString().replace(/^\uFEFF/,""):o.toString("latin1");const s=Buffer.from(o.subarray(2,o.length-o.length%
2));return(o[0]===254?s.swap16():s).toString("utf16le")}function*l(o){for(let s=0,E;(E=o.indexOf(0,s))>=0;s=E+1)yield o.subarray(s,E)}}),63437:((A,M,t)=>{t.d(M,{U:()=>i,v:()=>c});var e=t(48522),O=t(91933),
m=t(53058),_=t(1803),f=t(81586);const l=["-r","-M","-l1000","--text","--no-ext-diff","--no-textconv","--ignore-submodules=none"],o={12e4:"link",16e4:"submodule"},s=1e5,E=2**30;function r(d){return new e.
gn("too-large",`The change has more than ${d}, which is more than Epicline reads.`,"Split it, and keep dependencies, build output and data out of it.")}async function u(d,h,P){const p=(0,_.Pf)(await d.
bytes(["diff-tree",...l,"--raw","--no-abbrev","-z",h,P])),g=()=>(0,_.q0)(p.next().value??Buffer.alloc(0)),D=[];for(const v of p){const[T="",w="",I="",B="",C=""]=v.toString().slice(1).split(" "),W=g();
D.push({oldMode:T,mode:w,oldId:I,id:B,letter:C,oldPath:W,path:C.startsWith("R")?g():W})}return D}async function a(d,h){if(h.length===0)return new Map;const P=await d.bytes(["cat-file","--batch-check=%\
(objectsize)"],{input:`${h.join(`
`)}
`});return new Map(P.toString().split(`
`,h.length).map((p,g)=>[h[g]??"",Number(p)||0]))}function n(d,h,P){if(!(0,O.__)(d)&&(0,f.Go)(P)){const g=`${P.toString("utf8",0,P.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,f.QQ)(P),patch:g}}const p=(0,f.oW)(P);return{kind:o[h]??"text",...(0,f.Dx)(p),patch:p}}async function i(d,h,P){const p=await u(d,h,P);if(p.length===
0)return[];if(p.length>s)throw r("100,000 files");const g=p.flatMap(({oldMode:I,oldId:B,mode:C,id:W})=>[I!=="160000"&&B,C!=="160000"&&W]).filter(I=>I!==!1).filter(I=>/[^0]/.test(I)),D=await a(d,g);if((0,m.
c)(g.map(I=>D.get(I)??0))>E)throw r("1 GB in its files");const v=(0,f.mv)(d.stream(["diff-tree",...l,"--patch",h,P])),T=async()=>{const I=await v.next();if(I.done)throw new Error("git printed fewer pa\
tches than it listed files.");return I.value},w=[];for(const{oldMode:I,mode:B,oldId:C,id:W,letter:L,oldPath:j,path:y}of p){let R=await T();L==="T"&&(R=Buffer.concat([R,Buffer.from(`
`),await T()]));const x=L==="A"?"added":L==="D"?"deleted":"changed";w.push({path:y,oldPath:j,status:x,id:x==="deleted"?C:W,size:D.get(W)??0,oldSize:D.get(C)??0,...n(y,x==="deleted"?I:B,R)})}return w}function c(d,h,P){
return d.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",h,P])}}),81586:((A,M,t)=>{t.d(M,{Dx:()=>r,Go:()=>l,QQ:()=>o,b6:()=>E,mv:()=>f,oW:()=>s});var e=t(4573),O=t.
n(e);const m=Buffer.from(`
diff --git `),_=20;async function*f(u){let a=[],n=Buffer.alloc(0);for await(const i of u){n=Buffer.concat([n,i]);for(let d=n.indexOf(m);d>=0;d=n.indexOf(m))yield Buffer.concat([...a,n.subarray(0,d)]),
a=[],n=n.subarray(d+1);const c=Math.max(0,n.length-m.length);a.push(n.subarray(0,c)),n=n.subarray(c)}n.length>0&&(yield Buffer.concat([...a,n.subarray(0,-1)]))}function l(u){if(!u.includes(0))return!1;
const a=u.subarray(u.indexOf(`
@@ `)+1);let[n,i]=[0,0];for(let c=0;c<a.length;c++){const d=a[c]??0;d===0?n++:(d<9||d>13&&d<27)&&i++}return n>a.length*.6||i>(a.length-n)*.01}function o(u){const a={added:[],removed:[]};let n,i=u.indexOf(
`
@@ `);for(let c=i;c<=u.length;c++){const d=u[c]??0;if(!(d>=32&&d<127)){if(c-i>=_&&n?.push(u.toString("latin1",i,c)),d===10){const h=u[++c];n=h===43?a.added:h===45?a.removed:void 0}i=c+1}}return a}function s(u){
const a=(0,e.isUtf8)(u)?u.toString():u.toString("latin1");return a.includes("\0")?a.replaceAll("\0",""):a}function E(u){return u.map(({text:a})=>a).join(`
`)}function r(u){const a=[],n=[],i=(d,h)=>{const P=h.slice(1,h.endsWith("\r")?-1:void 0);return{number:d,text:d===1?P.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):P}};let c;for(const d of u.split(`
`)){const h=d.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(d);h?c={old:Number(h[1]),new:Number(h[2])}:!c||d.startsWith("diff --git ")?c=void 0:d.startsWith("+")?a.push(i(c.new++,d)):d.startsWith(
"-")?n.push(i(c.old++,d)):d.startsWith("\\")||(c={old:c.old+1,new:c.new+1})}return{added:a,removed:n}}}),95090:((A,M,t)=>{t.d(M,{P:()=>m,u:()=>O});var e=t(1803);function O(_,f){return _.list(["ls-tree",
"-r","-z","--name-only","--full-tree",f])}class m{git;commit;listing;constructor(f,l){this.git=f,this.commit=l}async list(){const f=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
l=new Map;for(const o of(0,e.Pf)(f)){const s=o.indexOf("	"),[,E,r=""]=o.toString("latin1",0,s).split(" ");E==="blob"&&l.set((0,e.q0)(o.subarray(s+1)),r)}return l}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(f){return(await this.blobs()).has(f)}async read(f){const l=new Map,o=[...new Set(f)];if(o.length===0)return l;const s=await this.blobs(),E=o.filter(n=>s.
has(n));if(E.length===0)return l;const r=E.map(n=>`${s.get(n)}
`).join(""),u=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:r});let a=0;for(const n of E){const i=u.indexOf(`
`,a)+1,c=i+Number(u.toString("latin1",a,i));if(Number.isNaN(c))throw new Error(`This clone lacks the contents of ${n}.`);l.set(n,(0,e.g7)(u.subarray(i,c))),a=c+1}return l}}}),48007:((A,M,t)=>{t.d(M,{Bv:()=>e,
U9:()=>f,p_:()=>m,tp:()=>_,uW:()=>O});function e(...l){return l.filter(Boolean).join(`

`)}function O(l,o){return o?`### ${l}

${o}`:""}function m(l){return l.map(o=>`- ${o.replaceAll(`
`,`
  `)}`).join(`
`)}function _(l,o){return o.length===0?"":[l,l.map(()=>"---"),...o].map(s=>`| ${s.join(" | ")} |`).join(`
`)}function f(l,o,s=`${o}s`){return`${l} ${l===1?o:s}`}}),75878:((A,M,t)=>{t.d(M,{C:()=>l});var e=t(92352),O=t(4115),m=t(15330);const _=/<(?=[a-z/!?])|!(?=\[)/gi;function f(o){const s=u=>(0,m.VP)(u).replace(
_,`$&${m.Qk}`);let E="",r=0;return(0,O.YR)((0,e.Y)(o),["code","inlineCode"],({position:u})=>{const{offset:a=r}=u?.start??{},{offset:n=a}=u?.end??{};E+=s(o.slice(r,a))+o.slice(a,n),r=n}),E+s(o.slice(r))}
function l(o){let s=(0,m.RK)(o).trim();for(let E=f(s);E!==s;E=f(s))s=E;return s}}),35024:((A,M,t)=>{t.d(M,{FG:()=>a,JH:()=>s,Ye:()=>f,ZS:()=>r,c4:()=>u,kl:()=>o,ng:()=>l});var e=t(42047),O=t(64377),m=t(
48522),_=t(87979);const f=e.YjP().regex(/^[0-9a-f]{40}$/),l=e.Whr().positive(),o=e.YjP().regex(/^[a-z0-9-]{1,60}$/),s=[1,2,3,4],r=e.Ikc({step:e.k5n(["plan","execute","verify","gate","close"]),ticket:l,
subject:e.YjP(),epoch:e.Whr(),gate:e.euz(s).optional(),base:f.optional(),head:f.optional()}).extend({v:e.euz(1),id:o,epic:l,merge:f.optional(),keys:e.YjP().optional(),tries:e.Whr(),started:O.w$(),local:e.
zMY()});function u(n,i){return n.step===i.step&&n.ticket===i.ticket&&n.subject===i.subject}function a(n){const i=r.safeParse((0,_.q)(n)).data;if(i)return i;throw new m.gn("bad-input","The `attempt` in\
put is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),91446:((A,M,t)=>{t.d(M,{Ci:()=>l,Pt:()=>_,bB:()=>m,cN:()=>o,g2:()=>f});var e=t(
83056),O=t(92677);function m({ids:s,...E},r,u){return s.map(a=>({id:a,...E,by:r,position:u}))}function _(s){return(0,O.dz)(s).flatMap(E=>(0,O.h$)(E,"receipt")).flatMap(({accepted:E,ruling:r,by:u,typed:a,
comment:n})=>E&&r?m(r,u,a??n.id):[]).sort((E,r)=>(E.position??0)-(r.position??0))}function f({id:s},E){return E.findLast(r=>r.id===s)}function l(s,E){const r=f(s,E);return r&&(0,e.kW)(r)?r:void 0}function o(s){
const E=_(s);return(0,O.h$)(s,"receipt").flatMap(({accepted:r,ruling:u,findings:a=[],comment:n})=>{const i=a.filter(c=>f(c,E)?.decision==="fix");return r&&u&&i.length>0?{id:n.id,at:n.at,reason:u.reason,
findings:i}:[]})}}),95305:((A,M,t)=>{t.d(M,{b:()=>m});var e=t(77598),O=t.n(e);function m(_){return(0,e.createHash)("sha256").update(_).digest("hex")}}),81076:((A,M,t)=>{t.d(M,{D4:()=>s,PH:()=>O,QL:()=>m,
gZ:()=>e,sx:()=>E});const e=1e7,O="the file is over 10 MB, which is too large to read; split it",m="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",_="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\
\u203A\u0153\0\u017E\u0178",f=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function l({0:r,1:u,2:a,3:n}){if(r===255&&u===254||r&&u===0&&n===
0)return"utf-16le";if(r===254&&u===255||u&&r===0&&a===0)return"utf-16be"}function o(r){const u=l(r),a=!u&&Buffer.isBuffer(r)?r.toString():"\uFFFD";if(!a.startsWith("\uFEFF")&&!a.includes("\uFFFD"))return{
text:a,encoding:"utf-8"};try{return{text:new TextDecoder(u,{fatal:!0}).decode(r),encoding:u??"utf-8"}}catch{const n=Buffer.from(r).toString("latin1").replace(/[\x80-\x9f]/g,i=>_.charAt(i.charCodeAt(0)-
128));return u||n.startsWith("\xEF\xBB\xBF")||f.test(n)?void 0:{text:n,encoding:"windows-1252"}}}function s(r){const u=o(r)?.text;if(!(u===void 0||u.includes("\0")))return u.includes("\r")?u.replace(/\r*\n|\r/g,
`
`):u}function E(r,u){const{text:a="",encoding:n="utf-8"}=o(r)??{},c=([239,254,255].includes(r[0]??0)&&n!=="windows-1252"?"\uFEFF":"")+u.replaceAll(`
`,/\r\n?|\n/.exec(a)?.[0]??`
`);if(n==="utf-16le")return Buffer.from(c,"utf16le");if(n==="utf-16be")return Buffer.from(c,"utf16le").swap16();if(n==="utf-8")return Buffer.from(c);const d=Buffer.from(c.replace(/[Œ-™]/g,h=>String.
fromCharCode(128+_.indexOf(h))),"latin1");return s(d)===u?d:Buffer.from(c)}}),41300:((A,M,t)=>{t.d(M,{$f:()=>l,$t:()=>a,Np:()=>u,Sz:()=>E,d$:()=>f,oC:()=>_,ub:()=>r,yB:()=>o});var e=t(42047),O=t(15330),
m=t(95305);const _=["CRITICAL","HIGH","MEDIUM","LOW"],f=["critical","high","medium","low"],l=e.Ikc({id:e.YjP(),severity:e.k5n(_),type:e.YjP(),summary:e.YjP(),detail:e.YjP(),file_line:e.YjP(),proof:e.YjP(),
suggested_fix:e.YjP(),reviewer:e.YjP(),timestamp:e.YjP(),rule:e.YjP(),fingerprint:e.YjP(),waiver:e.Ikc({by:e.YjP(),decision:e.YjP(),reason:e.YjP()}).optional()}),o=e.Ikc({rule:e.YjP(),severity:e.k5n(_),
summary:e.YjP(),fix:e.YjP(),detail:e.YjP().optional(),path:e.YjP().optional(),line:e.Whr().min(1).optional(),proof:e.YjP().optional(),context:e.YjP().optional()});function s(){const n=new Map;return i=>{
const c=n.get(i)??0;return n.set(i,c+1),(0,m.b)(`${i}${c}`)}}function E(n,i,c){const d=new Date().toISOString(),[h,P]=[s(),s()];return n.map(({rule:p,severity:g,summary:D,fix:v,detail:T="",path:w="",line:I=1,
proof:B="",context:C=""})=>{const W=JSON.stringify([p,w,B.trim()||D]);return{id:`F-${P(W+C).slice(0,12)}`,severity:g,type:i,summary:(0,O.xv)(D,300),detail:(0,O.xv)(T,2e3),file_line:w&&`${w}:${I}`,proof:(0,O.
xv)(B.trim(),300),suggested_fix:(0,O.xv)(v,600),reviewer:c,timestamp:d,rule:p,fingerprint:h(W).slice(0,16)}})}function r(n,i){return n.filter(({severity:c,waiver:d})=>!d&&_.indexOf(c)<=f.indexOf(i))}function u(n){
return n.toSorted((i,c)=>_.indexOf(i.severity)-_.indexOf(c.severity))}function a({file_line:n}){const i=n.lastIndexOf(":");return i>0?{path:n.slice(0,i),line:Number(n.slice(i+1))}:void 0}}),13749:((A,M,t)=>{
t.d(M,{Lp:()=>e,vC:()=>m,w7:()=>O});function e(_){const f=new Map,l=new Map([..._.keys()].map(r=>[r,[]]));for(const[r,u]of _){const a=[...new Set(u)].filter(n=>_.has(n));f.set(r,a.length);for(const n of a)
l.get(n)?.push(r)}const o=r=>{const u=(f.get(r)??0)-1;return f.set(r,u),u===0},s=[];let E=[..._.keys()].filter(r=>f.get(r)===0);for(;E.length>0;)s.push(E),E=E.flatMap(r=>l.get(r)??[]).filter(o);return s}
function O(_){const f=new Set(e(_).flat()),l=r=>_.has(r)&&!f.has(r),o=new Set;let s=[..._.keys()].find(l);for(;s!==void 0&&!o.has(s);)o.add(s),s=_.get(s)?.find(l);if(s===void 0)return;const E=[...o];return[
...E.slice(E.indexOf(s)),s]}function m(_,f){const l=new Map,o=r=>r===void 0?0:l.get(r)?.weight??0,s=r=>[...r].reduce((u,a)=>o(a)>o(u)?a:u,void 0);for(const r of e(_).flat()){const u=s(_.get(r)??[]);l.
set(r,{weight:o(u)+f(r),previous:u})}const E=[];for(let r=s(l.keys());r!==void 0;r=l.get(r)?.previous)E.push(r);return E.reverse()}}),90081:((A,M,t)=>{t.d(M,{$:()=>e,m:()=>O});function e(m,_){const f=new Map;
for(const l of m){const o=_(l),s=f.get(o);s?s.push(l):f.set(o,[l])}return f}function O(m){const _=new Map;for(const f of m)_.set(f,(_.get(f)??0)+1);return _}}),87979:((A,M,t)=>{t.d(M,{q:()=>e});function e(O){
try{return JSON.parse(O)}catch{return}}}),44050:((A,M,t)=>{t.d(M,{m:()=>e});function e(O,m){let _=1;for(let f=O.indexOf(`
`);f>=0&&f<m;f=O.indexOf(`
`,f+1))_++;return _}}),29320:((A,M,t)=>{t.d(M,{Fz:()=>l,G1:()=>m,Tl:()=>_,cq:()=>r,id:()=>E,kZ:()=>f,tB:()=>a,vr:()=>u,wL:()=>s});var e=t(92677);const O=["plan","replan","execute","close","resume"];function m({
typed:n,comment:i}){return n??i.id}function _(n,...i){return n.flatMap(c=>(0,e.h$)(c,"receipt")).filter(({accepted:c,command:d})=>c&&i.some(h=>h===d)).sort((c,d)=>m(c)-m(d))}function f(n,i){const c=i===
n?[]:i.children;return _([...(0,e.OZ)(n,i.number),...c],...O)}function l(n,i){return f(n,i).map(m).at(-1)??0}const o={"gate-failed":["triage"],"rounds-exhausted":["triage"],"merge-refused":["approve"]};
function s(n,i){const c=(0,e.h$)(i,"halt").at(-1);if(!c)return;const d=_([i],...o[c.halt.reason_code]??[]).map(m);return c.comment.id>Math.max(l(n,i),...d)?c.halt:void 0}function E(n){return _([n],"st\
op",...O).at(-1)?.command==="stop"}function r(n,i){return _([n],"execute","close").length>0||_((0,e.OZ)(n,i.number),"execute").length>0}function u(n,i){return(0,e._B)(i)?!_((0,e.dz)(n),"approve").some(
({approves:c})=>c.some(d=>d.task===i.number&&(0,e.I3)(i,d.digest))):!1}function a(n){return(0,e.h$)((0,e.v1)(n),"approval-request").some(({digest:i})=>(0,e.I3)(n,i))}}),77133:((A,M,t)=>{t.d(M,{AP:()=>l,
FZ:()=>o,Od:()=>E,iR:()=>f,q_:()=>s});var e=t(48522),O=t(29320),m=t(92677);const _=/(^|[ \t])--force\b|^(force|(--)?override)$/gim;function f(r){return r.replace(_,"").trim()}function l(r){return(0,O.
Tl)([r],"plan","resume").some(({argument:u})=>u.search(_)>=0)}function o(r){return/^(--)?cancel\.?$/i.test(r)}function s(r,u){const[,a,n=""]=/^(?:#(\d+)\b[\s:,]*)?([^]*)$/.exec(r.trim())??[];return{ticket:a?
Number(a):u,text:n}}function E(r,u){const a=(0,m.OZ)(r,u);if(a.length>0)return a.findLast(({kind:n})=>n==="story"||n==="feature")??r;throw new e.gn("missing-ticket",`#${u} is not a ticket of #${r.number}\
.`,"Name one of its Features, Stories or Tasks, or none. `/sprint-replan cancel` withdraws a request.")}}),33477:((A,M,t)=>{t.d(M,{v:()=>O,x:()=>m});var e=t(15330);function O(_){return(0,e.TN)(_.trim().
split(`
`,1)[0]??"")}function m(_,f,l){const o=O(f);if(o)return _.split(`
`).flatMap((s,E)=>(0,e.TN)(s).includes(o)?[E+1]:[]).sort((s,E)=>Math.abs(s-l)-Math.abs(E-l))[0]}}),15780:((A,M,t)=>{t.d(M,{JZ:()=>o,QU:()=>E,cm:()=>u,dL:()=>l});const e=1e6,O=`
\0 "
`,m={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},_={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function f(){const[{lintSource:a},n]=await Promise.all([t.e(198).then(t.bind(t,198)),t.e(1577).then(t.bind(
t,31577))]),i=n.rules.filter(({meta:c})=>!c.id.endsWith("filter-comments")).map(c=>({id:c.meta.id,rule:c,options:{enableIDScanRule:!0}}));return async c=>{const d={content:c,filePath:"text",contentType:"\
text"},{messages:h}=await a({source:d,options:{config:{rules:i},noPhysicFilePath:!0}}),P=h.flatMap(({ruleId:D,messageId:v,range:[T,w],data:I={}})=>{const B="KEY"in I&&typeof I.KEY=="string"?I.KEY:c.slice(
T,w);if(v==="AWSAccountID"||v==="AWSAccessKeyID"&&!/^A[KS]IA/.test(B))return[];const C=/basicauth|connection-string/.test(D),W=m[v]??(C?"database password":`${D.replace(/.*-rule-/,"")} token`);return[
{offset:T,value:B,name:W,kind:C?"url":v==="PrivateKey"?"private-key":"token"}]}),p=new Set(P.map(({value:D})=>D)),g=Object.entries(_).flatMap(([D,v])=>[...c.matchAll(v)].map(({0:T,index:w})=>({offset:w,
value:T,name:D,kind:"token"})));return[...P,...g.filter(({value:D})=>!p.has(D))].sort((D,v)=>D.offset-v.offset)}}async function l(a){if(!a.some(c=>/[\w+/=.-]{20}|:\/\//.test(c)))return[];const n=await f(),
i=[];for(let c=0;c<a.length;){const d=c,h=[];let P=O;for(;c<a.length&&P.length<e;)h.push(P.length),P+=`${a[c++]}${O}`;let p=0;for(const g of await n(P)){for(;(h[p+1]??1/0)<=g.offset;)p++;i.push({...g,
text:d+p,offset:Math.max(0,g.offset-(h[p]??0))})}}return i}function o(a){return/:\/\/[^:/]*:([^@]*)@/.exec(a)?.[1]??a}function s({kind:a,value:n}){return a==="private-key"?n.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[a==="url"?`:${o(n)}@`:n]}async function E(a,n=[]){const i=new Set((await l([...a,...n])).flatMap(s));if(i.size===0)return a;const c=[...i].sort((h,P)=>P.length-h.
length).map(h=>h.replace(/\W/g,"\\$&")),d=new RegExp(c.join("|"),"g");return a.map(h=>h.replace(d,P=>P.endsWith("@")?":***@":"***"))}const r=["summary","fix","detail","proof"];async function u(a,n){if(a.
length===0)return[];const i=await E(a.flatMap(c=>r.map(d=>c[d]??"")),n);return a.map((c,d)=>{const[h="",P="",p,g]=i.slice(d*r.length,(d+1)*r.length),D=g===(c.proof??"")?"":c.proof;return{...c,summary:h,
fix:P,detail:p,proof:g,context:`${c.context??""}${D}`}})}}),93024:((A,M,t)=>{t.d(M,{K:()=>e});const e=["feature","bug","task","spike"]}),54575:((A,M,t)=>{t.d(M,{L:()=>O,q:()=>m});var e=t(43931);function O(_){
return Array.isArray(_)?_.map(O):_===null||typeof _!="object"?_??void 0:Object.fromEntries(Object.entries(_).map(([f,l])=>[f,O(l)]))}function m(_){try{return{value:O(_.toJS())}}catch(f){const l=f instanceof
RangeError||String(f).includes("Excessive alias count"),o=(0,e.b)(f);return{faults:[l?"its YAML aliases expand too far; write the values out":o]}}}}),83823:((A,M,t)=>{t.d(M,{w:()=>r});var e=t(31421),O=t.
n(e),m=t(77598),_=t.n(m),f=t(51430),l=t(30361);const o=2**20,s=8;function E(u,a){const n=[];let i=0;return u.on("data",c=>{for(n.push(c),i+=c.length;i>a*o;)i-=n.shift()?.length??i}),()=>Buffer.concat(
n).toString()}function r(u,a,n){const{cwd:i,env:c,input:d="",timeoutMinutes:h,maxOutputMegabytes:P,spareDaemons:p}=n,g=`EPICLINE_PROCESS_${(0,m.randomBytes)(8).toString("hex").toUpperCase()}`,D=(0,e.spawn)(
u,a,{cwd:i,env:{...c,[g]:"1"},detached:!0}),v=D.pid===void 0?void 0:(0,l.g7)(D.pid,g);v&&f.y.add(v);const T=[D.stdout,D.stderr],w=E(D.stdout,P??s),I=E(D.stderr,P??s);D.stdin.on("error",()=>{}).end(d);
let B;const C=j=>{v&&!B&&(0,l.Sb)(v),B??=j};let W=setTimeout(C,h*6e4,"time"),L=(P??1/0)*o;for(const j of T)j.on("data",y=>{L-=y.length,L<0&&C("output")});return D.on("exit",()=>{clearTimeout(W),v&&(f.
y.delete(v),(p?l.N4:l.Sb)(v)),W=setTimeout(()=>T.forEach(j=>j.destroy()),2e3)}),new Promise(j=>{const y=(R,x=!1)=>{clearTimeout(W),j({failure:R,code:D.exitCode,missing:x,exceeded:B,stdout:w(),stderr:I()})};
D.on("error",R=>y(`could not be started (${R.message})`,!0)),D.on("close",(R,x)=>{y(B==="time"?`ran for more than ${Number(h.toPrecision(3))} minutes`:B==="output"?`printed more than ${P} MB`:x?`was e\
nded by ${x}`:R===0?void 0:`exited with ${R}`)})})}}),91955:((A,M,t)=>{t.d(M,{p:()=>o});var e=t(51455),O=t.n(e),m=t(48161),_=t.n(m),f=t(76760),l=t.n(f);async function o(s){const E=await(0,e.mkdtemp)((0,f.
join)((0,m.tmpdir)(),"epicline-"));try{return await s(E)}finally{await(0,e.rm)(E,{recursive:!0,force:!0,maxRetries:3})}}}),10297:((A,M,t)=>{t.d(M,{A:()=>_,Y:()=>m});var e=t(29320),O=t(77133);function m({
title:f,body:l}){return`${f}

${l}`}function _({snapshot:f,ticket:l}){return(0,e.kZ)(f.epic,l).filter(({command:o,argument:s})=>o!=="close"&&o!=="replan"&&s).map(({argument:o})=>(0,O.iR)(o)).filter(Boolean).join(`
`)}}),54466:((A,M,t)=>{t.d(M,{b:()=>m,k:()=>_});var e=t(48007),O=t(75878);const m={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function _({reason_code:f,step_id:l,message:o,required_action:s}){
return(0,e.Bv)(`### Stopped: \`${f}\` in \`${l}\``,(0,O.C)(o),(0,O.C)(`**What to do:** ${s}`))}}),72547:((A,M,t)=>{t.d(M,{Fr:()=>l,JQ:()=>o,qA:()=>f});var e=t(14006),O=t.n(e),m=t(95090),_=t(81076);function f({
docs:s}){const E=O()(s.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return r=>E(r)}async function l(s,E,r){const u=[];for(const a of(await(0,m.u)(s,E)).filter(r)){const n=await s.readFile(
E,a),i=n&&(0,_.D4)(n);i&&u.push({path:a,text:i})}return u}function o(s,E,r){return l(s,E,f(r))}}),9936:((A,M,t)=>{t.d(M,{E:()=>O});var e=t(22926);async function O(m,_){return(0,e.o4)(await m.readFile(
_,e.tF))}}),49567:((A,M,t)=>{t.d(M,{Yj:()=>m,ai:()=>_});var e=t(43759),O=t(42047);function m(s){return e.K_(O.NDH,s)}function _(s){return e.qG(O.rSt,s)}function f(s){return core._coercedBoolean(schemas.
ZodBoolean,s)}function l(s){return core._coercedBigint(schemas.ZodBigInt,s)}function o(s){return core._coercedDate(schemas.ZodDate,s)}}),64377:((A,M,t)=>{t.d(M,{w$:()=>m});var e=t(43759),O=t(42047);function m(o){
return e.G1(O.You,o)}function _(o){return core._isoDate(ZodISODate,o)}function f(o){return core._isoTime(ZodISOTime,o)}function l(o){return core._isoDuration(ZodISODuration,o)}})};
