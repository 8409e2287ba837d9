export const id=9149,ids=[9149],modules={9428:((I,M,t)=>{t.d(M,{y:()=>s});var e=t(57264),u=t(77469),E=t(21416),h=t(96584),_=t(78063),d=t(48522),c=t(69304),f=t(36982),p=t(65902);function s(){const l=(0,f.
_Z)("token");if(!l)throw new d.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const r=(0,_.Ng)(l,process.env.GITHUB_REPOSITORY??
""),n=(0,E.U)((0,f._Z)("checks-env")??"");[...Object.values(n),...(0,u.V)((0,f._Z)("agent-key"))].filter(c.s7).forEach(e.setSecret);const o=process.env.GITHUB_RUN_ID;return{github:new h.g(r),folder:(0,f.
Gl)(),ownsWorkspace:!0,agentKey:(0,f._Z)("agent-key"),checksEnv:n,dryRun:(0,f.tc)("dry-run"),link:o?`${(0,_.Ek)(r)}/actions/runs/${o}`:void 0,log:p.Rm}}}),62535:((I,M,t)=>{t.d(M,{W:()=>s,j:()=>p});var e=t(
80533),u=t(42047),E=t(49567),h=t(66645);const _=u.Ikc({full_name:u.YjP()}).nullish(),d=u.Ikc({sha:u.YjP(),ref:u.YjP(),repo:_}),c=l=>l.optional().catch(void 0),f=u.Ikc({issue:c(u.Ikc({number:u.aig(),pull_request:u.
L5J().optional()})),comment:c(h.X3),pull_request:c(u.Ikc({number:u.aig(),base:d,head:d})),merge_group:c(u.Ikc({base_sha:u.YjP(),head_sha:u.YjP()})),workflow_run:c(u.Ikc({id:u.aig(),head_sha:u.YjP(),head_branch:u.
YjP(),head_repository:_})),repository:c(u.Ikc({default_branch:u.YjP()})),before:c(u.YjP()),inputs:c(u.Ikc({command:u.YjP().nullish(),ticket:E.Yj().nullish()}))});function p(){return{...f.parse(e._.payload),
name:e._.eventName,actor:e._.actor,sha:e._.sha,run:e._.runId}}function s({name:l,pull_request:r,actor:n}){return l!=="pull_request"||!r?!1:n==="dependabot[bot]"||r.head.repo?.full_name!==r.base.repo?.
full_name}}),36982:((I,M,t)=>{t.d(M,{Gl:()=>o,_Z:()=>p,fY:()=>r,gW:()=>n,ij:()=>s,l5:()=>i,sZ:()=>D,tc:()=>l,zu:()=>a});var e=t(48161),u=t.n(e),E=t(76760),h=t.n(E),_=t(57264),d=t(35024),c=t(48522),f=t(
56405);function p(m){return _.getInput(m)||void 0}function s(m,O){const P=p(m);return P===void 0?void 0:(0,f.S)(`The input \`${m}\``,P,O)}function l(m){return s(m,["true","false"])==="true"}function r(m,O){
const P=p(m),w=P===void 0?O:(0,f.b)(`The input \`${m}\``,P);if(w!==void 0)return w;throw new c.gn("missing-ticket",`The input \`${m}\` is empty, and the event names no ticket.`,`Set \`${m}\` to a numbe\
r.`)}function n(){const m=p("attempt");return m===void 0?void 0:(0,d.FG)(m)}function o(){return process.env.GITHUB_WORKSPACE||process.cwd()}function i(m){return(0,E.join)(process.env.RUNNER_TEMP||(0,e.
tmpdir)(),m)}function a(){return s("phase",["all","work","publish"])??"all"}function D(){const m=a();if(m==="all")return{name:m};const O=(0,E.resolve)(o(),p("hand-off")??i("epicline-hand-off"));if(m===
"work")return{name:m,folder:O};const P=p("hand-off-digest");if(P)return{name:m,folder:O,digest:P};throw new c.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output \
of that name.")}}),94112:((I,M,t)=>{t.r(M),t.d(M,{run:()=>c});var e=t(38261),u=t(29648),E=t(15330),h=t(9428),_=t(62535),d=t(36982);async function c(){const f=(0,h.y)(),{name:p,actor:s,issue:l,run:r}=(0,_.
j)(),n=(0,d._Z)("request");if(!n&&p.startsWith("issue")&&!await(0,e.sv)(f.github,s))return{summary:`Nothing to do: ${(0,E.aY)(s)} has no write access, so they start no investigation.`};const o={issue:(0,d.
fY)("issue",l?.number),source:n??`run-${r}`,question:(0,d._Z)("question")},a=await((0,d.zu)()==="publish"&&!(0,d._Z)("hand-off-digest")?(0,u.K)(f,o):(0,u.a)(f,(0,d.sZ)(),o)),{conclusion:D,confidence:m}=a.
data?.runs.at(-1)?.account??{};return{...a,outputs:{conclusion:D,confidence:m}}}}),77469:((I,M,t)=>{t.d(M,{V:()=>l,b:()=>p});var e=t(91888),u=t(92400),E=t(48522),h=t(87979),_=t(51584);const d=[...u.RO,
"command",..._.g],c=/^([\w-]+)\s*=\s*(.*)$/;function f(r=""){const n=r.split(/\r?\n/).map(a=>a.trim()),o=a=>d.find(D=>D===c.exec(a)?.[1]?.toLowerCase());if(!n.some(o))return{plain:r.trim()||void 0,named:new Map};
const i=n.flatMap((a,D)=>{if(/^(#|$)/.test(a))return[];const m=o(a);if(m)return[[m,c.exec(a)?.[2]??""]];throw new E.gn("bad-input",`Line ${D+1} of \`agent-key\` does not start with the name of an agent \
or a role.`,`Write each line as NAME=key, where NAME is one of ${d.join(", ")}.`)});return{plain:void 0,named:new Map(i)}}function p(r,n,o){const{plain:i,named:a}=f(n),D=(0,e.I)((0,e.Pf)(r,o));return[
...(0,_.e)(o).filter(P=>(0,e.I)((0,e.Pf)(r,P))===D),D].map(P=>a.get(P)).find(Boolean)??(D===(0,e.XY)(r)[0]?i:void 0)}function s(r){return typeof r!="object"||r===null?[]:Object.entries(r).flatMap(([n,
o])=>typeof o=="string"&&/(token|key|secret|access|refresh)$/i.test(n)?[o]:s(o))}function l(r){const{plain:n,named:o}=f(r);return[n,...o.values()].flatMap(i=>i?[i,...s((0,h.q)(i))]:[])}}),21416:((I,M,t)=>{
t.d(M,{J:()=>f,U:()=>c});var e=t(48522),u=t(83823),E=t(69304);const h=30,_=8e3,d=127;function c(p){return Object.fromEntries(p.split(/\r?\n/).flatMap((s,l)=>{if(/^\s*(#|$)/.test(s))return[];const[,r,n=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.
exec(s)??[];if(r)return[[r,n]];throw new e.gn("bad-input",`Line ${l+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function f(p,s,l){const r=Object.fromEntries(Object.entries(
p.env).map(([o,i])=>[o,String(i)])),n=(0,E.Qc)({CI:"true",...r,...l});for(const{name:o,command:i,prelude:a=""}of p.commands){const D=["-e","-o","pipefail","-c",`exec 2>&1
${a}
${i}`],{failure:m,code:O,stdout:P}=await(0,u.w)("bash",D,{cwd:s,env:n,timeoutMinutes:p.timeoutMinutes??h,spareDaemons:!0});if(m){const w=(0,E.dK)(P,Object.values(l)).slice(-_);return{check:o,missing:O===
d,summary:`The ${o} check (\`${i}\`) ${m}.`,output:w}}}}}),58106:((I,M,t)=>{t.d(M,{BA:()=>c,Bb:()=>o,NU:()=>n,cn:()=>r,d8:()=>s,e6:()=>p,gu:()=>l,tw:()=>i});var e=t(51455),u=t.n(e),E=t(76760),h=t.n(E),
_=t(91955),d=t(10308);function c(a,D,m){return(0,_.p)(async O=>{const P=new d.T(O);return await a.run(["clone","--quiet","--shared","--no-checkout","--template=",".",O]),await P.run(["remote","remove",
"origin"]),await P.run(["checkout","--quiet","--detach",D]),m(P)})}async function f(a){return await a.run(["status","--porcelain","--untracked-files=no"])===""}async function p(a,D,m){return await a.findCommit(
"HEAD")===D&&await f(a)?m(a):c(a,D,m)}async function s(a,D,m){if(!await f(a))return c(a,D,m);const O=await a.query(["symbolic-ref","--quiet","--short","HEAD"])??await a.commit("HEAD");await i(a,D);try{
return await m(a)}finally{await a.attempt(["checkout","--quiet","--force",O,"--"])}}async function l(a){const D=await a.list(["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-\
directory"]);if(D.length===0)return;const m=(0,E.resolve)(a.folder,await a.run(["rev-parse","--git-path","info/exclude"]));await(0,e.mkdir)((0,E.dirname)(m),{recursive:!0}),await(0,e.appendFile)(m,D.map(
O=>`
/${O.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}async function r(a){return await a.run(["add","--all"]),a.run(["write-tree"])}async function n(a,D){await a.run(["read-tree","--reset","-u",D]),await a.run(
["clean","--quiet","--force","-d"])}async function o(a,D,m){m.length>0&&await a.run(["restore",`--source=${D}`,"--staged","--worktree","--",...m])}async function i(a,D){await a.run(["checkout","--quie\
t","--force","--detach",D])}}),39102:((I,M,t)=>{t.d(M,{$q:()=>i,Md:()=>l,P6:()=>r,SC:()=>p,g7:()=>m,p6:()=>n,sm:()=>a,uv:()=>D,zu:()=>o});var e=t(51455),u=t.n(e),E=t(76760),h=t.n(E),_=t(15330),d=t(48522),
c=t(91955);function f({subject:O,trailers:P}){const w=Object.entries(P).flatMap(([g,v])=>[v].flat().map(T=>`${g}: ${(0,_.pj)(String(T))}`));return`${(0,_.pj)(O)}

${w.join(`
`)}
`}function p(O,P,w,g,v){return O.run(["commit-tree",P,...w.flatMap(T=>["-p",T])],{input:f(g),env:v?{GIT_AUTHOR_DATE:v,GIT_COMMITTER_DATE:v}:{}})}async function s(O,P,w,g){const v=await O.run(["log","-\
-no-walk","--no-show-signature","--format=%ct",...w,"--"]);return p(O,P,w,g,`@${Math.max(...v.split(`
`).map(Number))} +0000`)}async function l(O,P,w){const g=await O.attempt(["merge-tree","--write-tree","--name-only","--no-messages","-z",P,w]),[v,...T]=g.stdout.toString().split("\0").filter(Boolean);
if(v===void 0)throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${g.stderr}`);return{tree:v,conflicts:T,clean:g.code===0}}async function r(O,P,w,g){const{tree:v,conflicts:T,clean:C}=await l(
O,P,w);if(C)return s(O,v,[P,w],g);throw new d.gn("merge-conflict",`"${g.subject}" has conflicts in ${T.map(_.aY).join(", ")}.`,"Merge the base branch into this ticket's branch, resolve the conflicts a\
nd push.")}function n(O,P,w){return(0,c.p)(async g=>{const v={GIT_INDEX_FILE:(0,E.join)(g,"index")},T=(0,E.join)(g,"content");await O.run(["read-tree",P],{env:v});for(const[C,y]of w){await(0,e.writeFile)(
T,y);const B=await O.run(["hash-object","-w","--no-filters",T]);await O.run(["update-index","--add","--cacheinfo","100644",B,C],{env:v})}return O.run(["write-tree"],{env:v})})}async function o(O,P,w,g){
return s(O,await n(O,P,w),[P],g)}async function i(O,P,w){return(await O.list(["log","-z","--no-show-signature","--reverse","--topo-order","--format=%H %P%n%s%n%(trailers:only,unfold)",w,"--not",...[P].
flat(),"--"])).map(v=>{const[T="",C="",...y]=(0,_.PF)(v).split(`
`),[B="",...U]=T.trim().split(" "),R=y.flatMap(A=>{const[,j,L]=/^([^:]+): (.+)$/.exec(A)??[];return j&&L?[[j,L]]:[]});return{id:B,parents:U,subject:C,trailers:R}})}function a(O,P){return O.flatMap(({trailers:w})=>w).
flatMap(([w,g])=>w.toLowerCase()===P.toLowerCase()?[g]:[])}async function D(O,P,w,g){return a((await i(O,w,g)).reverse(),P)}function m(O,P){return O.run(["rev-parse",`${P}^{tree}`])}}),35024:((I,M,t)=>{
t.d(M,{FG:()=>r,JH:()=>f,Ye:()=>_,ZS:()=>s,c4:()=>l,kl:()=>c,ng:()=>d});var e=t(42047),u=t(64377),E=t(48522),h=t(87979);const _=e.YjP().regex(/^[0-9a-f]{40}$/),d=e.Whr().positive(),c=e.YjP().regex(/^[a-z0-9-]{1,60}$/),
f=[1,2,3,4],s=e.Ikc({step:e.k5n(["plan","execute","verify","gate","close"]),ticket:d,subject:e.YjP(),epoch:e.Whr(),gate:e.euz(f).optional(),base:_.optional(),head:_.optional()}).extend({v:e.euz(1),id:c,
epic:d,merge:_.optional(),keys:e.YjP().optional(),tries:e.Whr(),started:u.w$(),local:e.zMY()});function l(n,o){return n.step===o.step&&n.ticket===o.ticket&&n.subject===o.subject}function r(n){const o=s.
safeParse((0,h.q)(n)).data;if(o)return o;throw new E.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by h\
and.")}}),95305:((I,M,t)=>{t.d(M,{b:()=>E});var e=t(77598),u=t.n(e);function E(h){return(0,e.createHash)("sha256").update(h).digest("hex")}}),81076:((I,M,t)=>{t.d(M,{D4:()=>f,PH:()=>u,QL:()=>E,gZ:()=>e,
sx:()=>p});const e=1e7,u="the file is over 10 MB, which is too large to read; split it",E="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",h="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
_=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function d({0:s,1:l,2:r,3:n}){if(s===255&&l===254||s&&l===0&&n===0)return"utf-16le";if(s===254&&
l===255||l&&s===0&&r===0)return"utf-16be"}function c(s){const l=d(s),r=!l&&Buffer.isBuffer(s)?s.toString():"\uFFFD";if(!r.startsWith("\uFEFF")&&!r.includes("\uFFFD"))return{text:r,encoding:"utf-8"};try{
return{text:new TextDecoder(l,{fatal:!0}).decode(s),encoding:l??"utf-8"}}catch{const n=Buffer.from(s).toString("latin1").replace(/[\x80-\x9f]/g,o=>h.charAt(o.charCodeAt(0)-128));return l||n.startsWith(
"\xEF\xBB\xBF")||_.test(n)?void 0:{text:n,encoding:"windows-1252"}}}function f(s){const l=c(s)?.text;if(!(l===void 0||l.includes("\0")))return l.includes("\r")?l.replace(/\r*\n|\r/g,`
`):l}function p(s,l){const{text:r="",encoding:n="utf-8"}=c(s)??{},i=([239,254,255].includes(s[0]??0)&&n!=="windows-1252"?"\uFEFF":"")+l.replaceAll(`
`,/\r\n?|\n/.exec(r)?.[0]??`
`);if(n==="utf-16le")return Buffer.from(i,"utf16le");if(n==="utf-16be")return Buffer.from(i,"utf16le").swap16();if(n==="utf-8")return Buffer.from(i);const a=Buffer.from(i.replace(/[Œ-™]/g,D=>String.
fromCharCode(128+h.indexOf(D))),"latin1");return f(a)===l?a:Buffer.from(i)}}),41300:((I,M,t)=>{t.d(M,{$f:()=>d,$t:()=>r,Np:()=>l,Sz:()=>p,d$:()=>_,oC:()=>h,ub:()=>s,yB:()=>c});var e=t(42047),u=t(15330),
E=t(95305);const h=["CRITICAL","HIGH","MEDIUM","LOW"],_=["critical","high","medium","low"],d=e.Ikc({id:e.YjP(),severity:e.k5n(h),type:e.YjP(),summary:e.YjP(),detail:e.YjP(),file_line:e.YjP(),proof:e.YjP(),
suggested_fix:e.YjP(),reviewer:e.YjP(),timestamp:e.YjP(),rule:e.YjP(),fingerprint:e.YjP(),waiver:e.Ikc({by:e.YjP(),decision:e.YjP(),reason:e.YjP()}).optional()}),c=e.Ikc({rule:e.YjP(),severity:e.k5n(h),
summary:e.YjP(),fix:e.YjP(),detail:e.YjP().optional(),path:e.YjP().optional(),line:e.Whr().min(1).optional(),proof:e.YjP().optional(),context:e.YjP().optional()});function f(){const n=new Map;return o=>{
const i=n.get(o)??0;return n.set(o,i+1),(0,E.b)(`${o}${i}`)}}function p(n,o,i){const a=new Date().toISOString(),[D,m]=[f(),f()];return n.map(({rule:O,severity:P,summary:w,fix:g,detail:v="",path:T="",line:C=1,
proof:y="",context:B=""})=>{const U=JSON.stringify([O,T,y.trim()||w]);return{id:`F-${m(U+B).slice(0,12)}`,severity:P,type:o,summary:(0,u.xv)(w,300),detail:(0,u.xv)(v,2e3),file_line:T&&`${T}:${C}`,proof:(0,u.
xv)(y.trim(),300),suggested_fix:(0,u.xv)(g,600),reviewer:i,timestamp:a,rule:O,fingerprint:D(U).slice(0,16)}})}function s(n,o){return n.filter(({severity:i,waiver:a})=>!a&&h.indexOf(i)<=_.indexOf(o))}function l(n){
return n.toSorted((o,i)=>h.indexOf(o.severity)-h.indexOf(i.severity))}function r({file_line:n}){const o=n.lastIndexOf(":");return o>0?{path:n.slice(0,o),line:Number(n.slice(o+1))}:void 0}}),13749:((I,M,t)=>{
t.d(M,{Lp:()=>e,vC:()=>E,w7:()=>u});function e(h){const _=new Map,d=new Map([...h.keys()].map(s=>[s,[]]));for(const[s,l]of h){const r=[...new Set(l)].filter(n=>h.has(n));_.set(s,r.length);for(const n of r)
d.get(n)?.push(s)}const c=s=>{const l=(_.get(s)??0)-1;return _.set(s,l),l===0},f=[];let p=[...h.keys()].filter(s=>_.get(s)===0);for(;p.length>0;)f.push(p),p=p.flatMap(s=>d.get(s)??[]).filter(c);return f}
function u(h){const _=new Set(e(h).flat()),d=s=>h.has(s)&&!_.has(s),c=new Set;let f=[...h.keys()].find(d);for(;f!==void 0&&!c.has(f);)c.add(f),f=h.get(f)?.find(d);if(f===void 0)return;const p=[...c];return[
...p.slice(p.indexOf(f)),f]}function E(h,_){const d=new Map,c=s=>s===void 0?0:d.get(s)?.weight??0,f=s=>[...s].reduce((l,r)=>c(r)>c(l)?r:l,void 0);for(const s of e(h).flat()){const l=f(h.get(s)??[]);d.
set(s,{weight:c(l)+_(s),previous:l})}const p=[];for(let s=f(d.keys());s!==void 0;s=d.get(s)?.previous)p.push(s);return p.reverse()}}),90081:((I,M,t)=>{t.d(M,{$:()=>e,m:()=>u});function e(E,h){const _=new Map;
for(const d of E){const c=h(d),f=_.get(c);f?f.push(d):_.set(c,[d])}return _}function u(E){const h=new Map;for(const _ of E)h.set(_,(h.get(_)??0)+1);return h}}),56405:((I,M,t)=>{t.d(M,{S:()=>E,b:()=>h});
var e=t(15330),u=t(48522);function E(_,d,c){const f=c.find(p=>String(p)===d.toLowerCase());if(f!==void 0)return f;throw new u.gn("bad-input",`${_} is ${(0,e.aY)(d)}.`,`Give one of: ${c.join(", ")}.`)}
function h(_,d){const[,c]=/^#?([1-9]\d{0,8})$/.exec(d.trim())??[];if(c)return Number(c);throw new u.gn("bad-input",`${_} is ${(0,e.aY)(d)}, which is not a ticket number.`,"Give a number, such as 12.")}}),
87979:((I,M,t)=>{t.d(M,{q:()=>e});function e(u){try{return JSON.parse(u)}catch{return}}}),93024:((I,M,t)=>{t.d(M,{K:()=>e});const e=["feature","bug","task","spike"]}),43931:((I,M,t)=>{t.d(M,{b:()=>e});
function e(u){return u instanceof Error?u.message:String(u)}}),54575:((I,M,t)=>{t.d(M,{L:()=>u,q:()=>E});var e=t(43931);function u(h){return Array.isArray(h)?h.map(u):h===null||typeof h!="object"?h??void 0:
Object.fromEntries(Object.entries(h).map(([_,d])=>[_,u(d)]))}function E(h){try{return{value:u(h.toJS())}}catch(_){const d=_ instanceof RangeError||String(_).includes("Excessive alias count"),c=(0,e.b)(
_);return{faults:[d?"its YAML aliases expand too far; write the values out":c]}}}}),83823:((I,M,t)=>{t.d(M,{w:()=>s});var e=t(31421),u=t.n(e),E=t(77598),h=t.n(E),_=t(51430),d=t(30361);const c=2**20,f=8;
function p(l,r){const n=[];let o=0;return l.on("data",i=>{for(n.push(i),o+=i.length;o>r*c;)o-=n.shift()?.length??o}),()=>Buffer.concat(n).toString()}function s(l,r,n){const{cwd:o,env:i,input:a="",timeoutMinutes:D,
maxOutputMegabytes:m,spareDaemons:O}=n,P=`EPICLINE_PROCESS_${(0,E.randomBytes)(8).toString("hex").toUpperCase()}`,w=(0,e.spawn)(l,r,{cwd:o,env:{...i,[P]:"1"},detached:!0}),g=w.pid===void 0?void 0:(0,d.
g7)(w.pid,P);g&&_.y.add(g);const v=[w.stdout,w.stderr],T=p(w.stdout,m??f),C=p(w.stderr,m??f);w.stdin.on("error",()=>{}).end(a);let y;const B=A=>{g&&!y&&(0,d.Sb)(g),y??=A};let U=setTimeout(B,D*6e4,"tim\
e"),R=(m??1/0)*c;for(const A of v)A.on("data",j=>{R-=j.length,R<0&&B("output")});return w.on("exit",()=>{clearTimeout(U),g&&(_.y.delete(g),(O?d.N4:d.Sb)(g)),U=setTimeout(()=>v.forEach(A=>A.destroy()),
2e3)}),new Promise(A=>{const j=(L,W=!1)=>{clearTimeout(U),A({failure:L,code:w.exitCode,missing:W,exceeded:y,stdout:T(),stderr:C()})};w.on("error",L=>j(`could not be started (${L.message})`,!0)),w.on("\
close",(L,W)=>{j(y==="time"?`ran for more than ${Number(D.toPrecision(3))} minutes`:y==="output"?`printed more than ${m} MB`:W?`was ended by ${W}`:L===0?void 0:`exited with ${L}`)})})}}),91955:((I,M,t)=>{
t.d(M,{p:()=>c});var e=t(51455),u=t.n(e),E=t(48161),h=t.n(E),_=t(76760),d=t.n(_);async function c(f){const p=await(0,e.mkdtemp)((0,_.join)((0,E.tmpdir)(),"epicline-"));try{return await f(p)}finally{await(0,e.
rm)(p,{recursive:!0,force:!0,maxRetries:3})}}}),92832:((I,M,t)=>{t.d(M,{ok:()=>p,B:()=>l,xo:()=>s});var e=t(58106),u=t(10308),E=t(48522);const h=/due to timeout|Internal Server Error|fatal error in commit_refs/i;
function _(r){return/returned error: 40[134]|Authentication failed|could not read Username|Repository not found/i.test(r)?new E.gn("missing-permission",`GitHub refused the token for git: ${r}`,"Grant \
`contents: write` to a job that pushes, and `contents: read` to any other."):/workflow/.test(r)&&/refusing to allow/.test(r)?new E.gn("push-refused","GitHub does not let this token push a change to `.\
github/workflows`.","Merge the default branch into the Epic's branch yourself."):/exists; cannot create|directory.file conflict/.test(r)?new E.gn("push-refused",`Another branch is in the way of Epicli\
ne's: ${r}`,"Rename or delete the branch that is called just `epic`, `story` or `epicline`."):/\[rejected\]|cannot lock ref/.test(r)?new E.gn("github-unavailable",`A branch moved while it was being pu\
shed: ${r}`,"Try again."):/\[remote rejected\]/.test(r)&&!h.test(r)?new E.gn("push-refused",`GitHub refused a push: ${r}`,"Exempt `epic/**`, `story/**` and `epicline/**` from the branch rule that it n\
ames."):new E.gn("github-unavailable",`git could not talk to GitHub: ${r}`,"Try again later.")}class d{git;url;env;present=new Set;wholeHistory;constructor(n,o,i){this.git=n,this.url=o;const a=`http.${new URL(
o).origin}/.extraheader`;this.env={GIT_CONFIG_COUNT:"3",GIT_CONFIG_KEY_0:a,GIT_CONFIG_VALUE_0:"",GIT_CONFIG_KEY_1:a,GIT_CONFIG_VALUE_1:`Authorization: Basic ${Buffer.from(`x-access-token:${i}`).toString(
"base64")}`,GIT_CONFIG_KEY_2:"credential.helper",GIT_CONFIG_VALUE_2:""}}async call(n,o=3){const i=await this.git.attempt(n,{env:this.env});if(i.code===0)return i;const a=_(i.stderr);if(a.code==="githu\
b-unavailable"&&o>1)return this.call(n,o-1);throw a}download(...n){return this.call(["fetch","--quiet","--no-tags","--no-write-fetch-head","--no-recurse-submodules",...n])}async unshallow(n){await this.
git.run(["rev-parse","--is-shallow-repository"])==="true"&&await this.download("--unshallow",this.url,...n)}async fetch(...n){const o=[...new Set(n)].filter(i=>i!==void 0);if(!(o.length>0&&o.every(i=>this.
present.has(i)))&&(this.wholeHistory??=this.unshallow(o).catch(i=>{throw this.wholeHistory=void 0,i}),await this.wholeHistory,o.length!==0)){await this.git.query(["rev-list","--no-walk",...o,"--"])===
void 0&&await this.download(this.url,...o);for(const i of o)this.present.add(i)}}async push(n){const o=Object.entries(n).map(([i,a])=>`${a??""}:refs/heads/${i}`);o.length!==0&&await this.call(["push",
"--quiet","--atomic","--no-follow-tags",this.url,...o])}async checkPushAccess(n,o){await this.call(["push","--quiet","--dry-run",this.url,`${o}:refs/heads/${n}`])}async refs(...n){const{stdout:o}=await this.
call(["ls-remote",this.url,...n]),i=[...o.toString().matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)];return new Map(i.map(([,a="",D=""])=>[D,a]))}async tags(){const n=[...await this.refs("refs/tags/*")];return new Map(
n.map(([o,i])=>[o.slice(10),i]))}}var c=t(78063);const f=new WeakMap;async function p({folder:r,github:n},...o){let i=f.get(n);if(i?.folder!==r){const a=await u.T.open(r),D=new d(a,`${(0,c.Ek)(n.connection)}\
.git`,n.connection.token);i={folder:r,git:a,remote:D},f.set(n,i)}return await i.remote.fetch(...o),{git:i.git,remote:i.remote}}function s(r,n,o,i){return(r.ownsWorkspace?e.d8:e.BA)(n,o,i)}function l({
dryRun:r},{readOnly:n}){if(!(!n||r))throw new E.gn("missing-permission","The token belongs to someone without write access to the repository.","Use the token of someone with write access.")}}),64377:((I,M,t)=>{
t.d(M,{w$:()=>E});var e=t(43759),u=t(42047);function E(c){return e.G1(u.You,c)}function h(c){return core._isoDate(ZodISODate,c)}function _(c){return core._isoTime(ZodISOTime,c)}function d(c){return core.
_isoDuration(ZodISODuration,c)}})};
