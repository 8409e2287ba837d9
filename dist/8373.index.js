export const id=8373,ids=[8373],modules={77469:((L,v,n)=>{n.d(v,{V:()=>g,b:()=>D});var u=n(91888),B=n(92400),E=n(48522),I=n(87979),M=n(51584);const O=[...B.RO,"command",...M.g],P=/^([\w-]+)\s*=\s*(.*)$/;
function y(h=""){const w=h.split(/\r?\n/).map(t=>t.trim()),r=t=>O.find(e=>e===P.exec(t)?.[1]?.toLowerCase());if(!w.some(r))return{plain:h.trim()||void 0,named:new Map};const o=w.flatMap((t,e)=>{if(/^(#|$)/.
test(t))return[];const a=r(t);if(a)return[[a,P.exec(t)?.[2]??""]];throw new E.gn("bad-input",`Line ${e+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME\
=key, where NAME is one of ${O.join(", ")}.`)});return{plain:void 0,named:new Map(o)}}function D(h,w,r){const{plain:o,named:t}=y(w),e=(0,u.I)((0,u.Pf)(h,r));return[...(0,M.e)(r).filter(f=>(0,u.I)((0,u.
Pf)(h,f))===e),e].map(f=>t.get(f)).find(Boolean)??(e===(0,u.XY)(h)[0]?o:void 0)}function T(h){return typeof h!="object"||h===null?[]:Object.entries(h).flatMap(([w,r])=>typeof r=="string"&&/(token|key|secret|access|refresh)$/i.
test(w)?[r]:T(r))}function g(h){const{plain:w,named:r}=y(h);return[w,...r.values()].flatMap(o=>o?[o,...T((0,I.q)(o))]:[])}}),58106:((L,v,n)=>{n.d(v,{BA:()=>P,Bb:()=>r,NU:()=>w,cn:()=>h,d8:()=>T,e6:()=>D,
gu:()=>g,tw:()=>o});var u=n(51455),B=n.n(u),E=n(76760),I=n.n(E),M=n(91955),O=n(10308);function P(t,e,a){return(0,M.p)(async l=>{const f=new O.T(l);return await t.run(["clone","--quiet","--shared","--n\
o-checkout","--template=",".",l]),await f.run(["remote","remove","origin"]),await f.run(["checkout","--quiet","--detach",e]),a(f)})}async function y(t){return await t.run(["status","--porcelain","--un\
tracked-files=no"])===""}async function D(t,e,a){return await t.findCommit("HEAD")===e&&await y(t)?a(t):P(t,e,a)}async function T(t,e,a){if(!await y(t))return P(t,e,a);const l=await t.query(["symbolic\
-ref","--quiet","--short","HEAD"])??await t.commit("HEAD");await o(t,e);try{return await a(t)}finally{await t.attempt(["checkout","--quiet","--force",l,"--"])}}async function g(t){const e=await t.list(
["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-directory"]);if(e.length===0)return;const a=(0,E.resolve)(t.folder,await t.run(["rev-parse","--git-path","info/exclude"]));await(0,u.
mkdir)((0,E.dirname)(a),{recursive:!0}),await(0,u.appendFile)(a,e.map(l=>`
/${l.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}async function h(t){return await t.run(["add","--all"]),t.run(["write-tree"])}async function w(t,e){await t.run(["read-tree","--reset","-u",e]),await t.run(
["clean","--quiet","--force","-d"])}async function r(t,e,a){a.length>0&&await t.run(["restore",`--source=${e}`,"--staged","--worktree","--",...a])}async function o(t,e){await t.run(["checkout","--quie\
t","--force","--detach",e])}}),39102:((L,v,n)=>{n.d(v,{$q:()=>o,BJ:()=>l,Md:()=>g,P6:()=>h,SC:()=>D,Tt:()=>_,g7:()=>a,p6:()=>w,sm:()=>t,uv:()=>e,wG:()=>f,zu:()=>r});var u=n(51455),B=n.n(u),E=n(76760),
I=n.n(E),M=n(15330),O=n(48522),P=n(91955);function y({subject:s,trailers:i}){const c=Object.entries(i).flatMap(([d,m])=>[m].flat().map(p=>`${d}: ${(0,M.pj)(String(p))}`));return`${(0,M.pj)(s)}

${c.join(`
`)}
`}function D(s,i,c,d,m){return s.run(["commit-tree",i,...c.flatMap(p=>["-p",p])],{input:y(d),env:m?{GIT_AUTHOR_DATE:m,GIT_COMMITTER_DATE:m}:{}})}async function T(s,i,c,d){const m=await s.run(["log","-\
-no-walk","--no-show-signature","--format=%ct",...c,"--"]);return D(s,i,c,d,`@${Math.max(...m.split(`
`).map(Number))} +0000`)}async function g(s,i,c){const d=await s.attempt(["merge-tree","--write-tree","--name-only","--no-messages","-z",i,c]),[m,...p]=d.stdout.toString().split("\0").filter(Boolean);
if(m===void 0)throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${d.stderr}`);return{tree:m,conflicts:p,clean:d.code===0}}async function h(s,i,c,d){const{tree:m,conflicts:p,clean:C}=await g(
s,i,c);if(C)return T(s,m,[i,c],d);throw _(`"${d.subject}" has conflicts in ${p.map(M.aY).join(", ")}.`)}function w(s,i,c){return(0,P.p)(async d=>{const m={GIT_INDEX_FILE:(0,E.join)(d,"index")},p=(0,E.
join)(d,"content");await s.run(["read-tree",i],{env:m});for(const[C,j]of c){await(0,u.writeFile)(p,j);const A=await s.run(["hash-object","-w","--no-filters",p]);await s.run(["update-index","--add","--\
cacheinfo","100644",A,C],{env:m})}return s.run(["write-tree"],{env:m})})}async function r(s,i,c,d){return T(s,await w(s,i,c),[i],d)}async function o(s,i,c){return(await s.list(["log","-z","--no-show-s\
ignature","--reverse","--topo-order","--format=%H %P%n%s%n%(trailers:only,unfold)",c,"--not",...[i].flat(),"--"])).map(m=>{const[p="",C="",...j]=(0,M.PF)(m).split(`
`),[A="",...R]=p.trim().split(" "),U=j.flatMap($=>{const[,W,K]=/^([^:]+): (.+)$/.exec($)??[];return W&&K?[[W,K]]:[]});return{id:A,parents:R,subject:C,trailers:U}})}function t(s,i){return s.flatMap(({trailers:c})=>c).
flatMap(([c,d])=>c.toLowerCase()===i.toLowerCase()?[d]:[])}async function e(s,i,c,d){return t((await o(s,c,d)).reverse(),i)}function a(s,i){return s.run(["rev-parse",`${i}^{tree}`])}async function l(s,i,c){
return(await s.list(["log","-z","--no-show-signature","--format=%H%B",`${i}..${c}`,"--"])).map(m=>({id:m.slice(0,40),message:m.slice(40)}))}async function f(s,i){const c=i.map(({id:m})=>`${m}
`).join("");if(!c)return[];const d=await s.run(["diff-tree","--stdin","-r","-z","--name-only","--no-commit-id"],{input:c});return[...new Set(d.split("\0").filter(Boolean))].sort()}function _(s){return new O.
gn("merge-conflict",s,"Merge the base branch into this ticket's branch, resolve the conflicts and push.")}}),66645:((L,v,n)=>{n.d(v,{AJ:()=>e,Iw:()=>h,VD:()=>a,X3:()=>T,X_:()=>t,Z$:()=>r,kn:()=>w,qO:()=>g,
vJ:()=>D});var u=n(42047),B=n(15330),E=n(80144),I=n(35604),M=n(92677),O=n(38261),P=n(96584),y=n(23043);const D=u.Ikc({login:u.YjP(),type:u.YjP()}),T=u.Ikc({id:u.aig(),body:u.YjP().default(""),user:D.nullable(),
created_at:u.YjP(),updated_at:u.YjP(),html_url:u.YjP(),issue_url:u.YjP()});async function g(l,f){const _=f&&{__typename:f.type,login:f.login};return(0,O.W2)(l,{author:_,viewerDidAuthor:!0})}function h(l,f){
return l.readPages({route:"GET /issues/{issue_number}/comments",parameters:{issue_number:f},needs:"issues: read",answer:u.YOg(T)})}async function w(l,f){const _=[];for(const{user:s,body:i}of await h(l,
f))s?.type!=="User"||(0,I.xY)(i)||(0,E.RM)(i)||await(0,O.sv)(l,s.login)&&_.push(`${s.login}: ${i}`);return _}async function r(l,f){const s={route:"GET /issues/comments",parameters:(0,y.FJ)(f),needs:"i\
ssues: read",answer:u.YOg(T)};return(await l.readPages(s,10)).reverse()}function o(l,f,_){return(0,B.xv)((0,I.Pe)(l,f,_),I._D)}async function t(l,f,_,s,i){const c=o(_,s,i),d=f.comments.at(-1)?.id??0,{
id:m}=await l.write({route:"POST /issues/{issue_number}/comments",parameters:{issue_number:f.number,body:c},needs:"issues: write",answer:u.Ikc({id:u.aig()}),ifLost:async()=>{for(const p of await h(l,f.
number))if(p.id>d&&p.body.trim()===c.trim()&&await g(l,p.user))return p}});f.comments.push({id:m,body:c,at:l.now()})}async function e(l,f,_,s,i){const c=(0,M.h$)(f,_)[0]?.comment;if(!c)return t(l,f,_,
s,i);const d=o(_,s,i);c.body.trim()!==d.trim()&&(await l.write({route:"PATCH /issues/comments/{comment_id}",parameters:{comment_id:c.id,body:d},needs:"issues: write",answer:P.P,ifLost:"repeat"}),c.body=
d)}async function a(l,f){const _=[];for(const{id:s,body:i,user:c,created_at:d}of f)(0,I.xY)(i)&&await g(l,c)&&_.push({id:s,body:i,at:d});return _}}),83823:((L,v,n)=>{n.d(v,{w:()=>T});var u=n(31421),B=n.
n(u),E=n(77598),I=n.n(E),M=n(51430),O=n(30361);const P=2**20,y=8;function D(g,h){const w=[];let r=0;return g.on("data",o=>{for(w.push(o),r+=o.length;r>h*P;)r-=w.shift()?.length??r}),()=>Buffer.concat(
w).toString()}function T(g,h,w){const{cwd:r,env:o,input:t="",timeoutMinutes:e,maxOutputMegabytes:a,spareDaemons:l}=w,f=`EPICLINE_PROCESS_${(0,E.randomBytes)(8).toString("hex").toUpperCase()}`,_=(0,u.spawn)(
g,h,{cwd:r,env:{...o,[f]:"1"},detached:!0}),s=_.pid===void 0?void 0:(0,O.g7)(_.pid,f);s&&M.y.add(s);const i=[_.stdout,_.stderr],c=D(_.stdout,a??y),d=D(_.stderr,a??y);_.stdin.on("error",()=>{}).end(t);
let m;const p=A=>{s&&!m&&(0,O.Sb)(s),m??=A};let C=setTimeout(p,e*6e4,"time"),j=(a??1/0)*P;for(const A of i)A.on("data",R=>{j-=R.length,j<0&&p("output")});return _.on("exit",()=>{clearTimeout(C),s&&(M.
y.delete(s),(l?O.N4:O.Sb)(s)),C=setTimeout(()=>i.forEach(A=>A.destroy()),2e3)}),new Promise(A=>{const R=(U,$=!1)=>{clearTimeout(C),A({failure:U,code:_.exitCode,missing:$,exceeded:m,stdout:c(),stderr:d()})};
_.on("error",U=>R(`could not be started (${U.message})`,!0)),_.on("close",(U,$)=>{R(m==="time"?`ran for more than ${Number(e.toPrecision(3))} minutes`:m==="output"?`printed more than ${a} MB`:$?`was e\
nded by ${$}`:U===0?void 0:`exited with ${U}`)})})}}),91955:((L,v,n)=>{n.d(v,{p:()=>P});var u=n(51455),B=n.n(u),E=n(48161),I=n.n(E),M=n(76760),O=n.n(M);async function P(y){const D=await(0,u.mkdtemp)((0,M.
join)((0,E.tmpdir)(),"epicline-"));try{return await y(D)}finally{await(0,u.rm)(D,{recursive:!0,force:!0,maxRetries:3})}}}),92832:((L,v,n)=>{n.d(v,{H3:()=>h,ok:()=>D,XB:()=>w,B:()=>g,xo:()=>T});var u=n(
58106),B=n(10308),E=n(48522);const I=/due to timeout|Internal Server Error|fatal error in commit_refs/i;function M(r){return/returned error: 40[134]|Authentication failed|could not read Username|Repository not found/i.
test(r)?new E.gn("missing-permission",`GitHub refused the token for git: ${r}`,"Grant `contents: write` to a job that pushes, and `contents: read` to any other."):/workflow/.test(r)&&/refusing to allow/.
test(r)?new E.gn("push-refused","GitHub does not let this token push a change to `.github/workflows`.","Merge the default branch into the Epic's branch yourself."):/exists; cannot create|directory.file conflict/.
test(r)?new E.gn("push-refused",`Another branch is in the way of Epicline's: ${r}`,"Rename or delete the branch that is called just `epic`, `story` or `epicline`."):/\[rejected\]|cannot lock ref/.test(
r)?new E.gn("github-unavailable",`A branch moved while it was being pushed: ${r}`,"Try again."):/\[remote rejected\]/.test(r)&&!I.test(r)?new E.gn("push-refused",`GitHub refused a push: ${r}`,"Exempt \
`epic/**`, `story/**` and `epicline/**` from the branch rule that it names."):new E.gn("github-unavailable",`git could not talk to GitHub: ${r}`,"Try again later.")}class O{git;url;env;present=new Set;wholeHistory;constructor(o,t,e){
this.git=o,this.url=t;const a=`http.${new URL(t).origin}/.extraheader`;this.env={GIT_CONFIG_COUNT:"3",GIT_CONFIG_KEY_0:a,GIT_CONFIG_VALUE_0:"",GIT_CONFIG_KEY_1:a,GIT_CONFIG_VALUE_1:`Authorization: Bas\
ic ${Buffer.from(`x-access-token:${e}`).toString("base64")}`,GIT_CONFIG_KEY_2:"credential.helper",GIT_CONFIG_VALUE_2:""}}async call(o,t=3){const e=await this.git.attempt(o,{env:this.env});if(e.code===
0)return e;const a=M(e.stderr);if(a.code==="github-unavailable"&&t>1)return this.call(o,t-1);throw a}download(...o){return this.call(["fetch","--quiet","--no-tags","--no-write-fetch-head","--no-recurs\
e-submodules",...o])}async unshallow(o){await this.git.run(["rev-parse","--is-shallow-repository"])==="true"&&await this.download("--unshallow",this.url,...o)}async fetch(...o){const t=[...new Set(o)].
filter(e=>e!==void 0);if(!(t.length>0&&t.every(e=>this.present.has(e)))&&(this.wholeHistory??=this.unshallow(t).catch(e=>{throw this.wholeHistory=void 0,e}),await this.wholeHistory,t.length!==0)){await this.
git.query(["rev-list","--no-walk",...t,"--"])===void 0&&await this.download(this.url,...t);for(const e of t)this.present.add(e)}}async push(o){const t=Object.entries(o).map(([e,a])=>`${a??""}:refs/hea\
ds/${e}`);t.length!==0&&await this.call(["push","--quiet","--atomic","--no-follow-tags",this.url,...t])}async checkPushAccess(o,t){await this.call(["push","--quiet","--dry-run",this.url,`${t}:refs/hea\
ds/${o}`])}async refs(...o){const{stdout:t}=await this.call(["ls-remote",this.url,...o]),e=[...t.toString().matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)];return new Map(e.map(([,a="",l=""])=>[l,a]))}async tags(){
const o=[...await this.refs("refs/tags/*")];return new Map(o.map(([t,e])=>[t.slice(10),e]))}}var P=n(78063);const y=new WeakMap;async function D({folder:r,github:o},...t){let e=y.get(o);if(e?.folder!==
r){const a=await B.T.open(r),l=new O(a,`${(0,P.Ek)(o.connection)}.git`,o.connection.token);e={folder:r,git:a,remote:l},y.set(o,e)}return await e.remote.fetch(...t),{git:e.git,remote:e.remote}}function T(r,o,t,e){
return(r.ownsWorkspace?u.d8:u.BA)(o,t,e)}function g({dryRun:r},{readOnly:o}){if(!(!o||r))throw new E.gn("missing-permission","The token belongs to someone without write access to the repository.","Use\
 the token of someone with write access.")}function h({log:r},o){return t=>r(`The halt could not be posted on #${o}: ${String(t)}`)}async function w(r,o,t){await r.push(t);for(const[e,a]of Object.entries(
t))a?o.branches.set(e,a):o.branches.delete(e)}})};
