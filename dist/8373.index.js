export const id=8373,ids=[8373],modules={77469:((j,I,o)=>{o.d(I,{V:()=>D,b:()=>y});var m=o(91888),U=o(92400),d=o(48522),B=o(87979),p=o(51584);const w=[...U.RO,"command",...p.g],P=/^([\w-]+)\s*=\s*(.*)$/;
function O(_=""){const h=_.split(/\r?\n/).map(t=>t.trim()),r=t=>w.find(e=>e===P.exec(t)?.[1]?.toLowerCase());if(!h.some(r))return{plain:_.trim()||void 0,named:new Map};const s=h.flatMap((t,e)=>{if(/^(#|$)/.
test(t))return[];const i=r(t);if(i)return[[i,P.exec(t)?.[2]??""]];throw new d.gn("bad-input",`Line ${e+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME\
=key, where NAME is one of ${w.join(", ")}.`)});return{plain:void 0,named:new Map(s)}}function y(_,h,r){const{plain:s,named:t}=O(h),e=(0,m.I)((0,m.Pf)(_,r));return[...(0,p.e)(r).filter(g=>(0,m.I)((0,m.
Pf)(_,g))===e),e].map(g=>t.get(g)).find(Boolean)??(e===(0,m.XY)(_)[0]?s:void 0)}function A(_){return typeof _!="object"||_===null?[]:Object.entries(_).flatMap(([h,r])=>typeof r=="string"&&/(token|key|secret|access|refresh)$/i.
test(h)?[r]:A(r))}function D(_){const{plain:h,named:r}=O(_);return[h,...r.values()].flatMap(s=>s?[s,...A((0,B.q)(s))]:[])}}),58106:((j,I,o)=>{o.d(I,{BA:()=>P,Bb:()=>r,NU:()=>h,cn:()=>_,d8:()=>A,e6:()=>y,
gu:()=>D,tw:()=>s});var m=o(51455),U=o.n(m),d=o(76760),B=o.n(d),p=o(91955),w=o(10308);function P(t,e,i){return(0,p.p)(async M=>{const g=new w.T(M);return await t.run(["clone","--quiet","--shared","--n\
o-checkout","--template=",".",M]),await g.run(["remote","remove","origin"]),await g.run(["checkout","--quiet","--detach",e]),i(g)})}async function O(t){return await t.run(["status","--porcelain","--un\
tracked-files=no"])===""}async function y(t,e,i){return await t.findCommit("HEAD")===e&&await O(t)?i(t):P(t,e,i)}async function A(t,e,i){if(!await O(t))return P(t,e,i);const M=await t.query(["symbolic\
-ref","--quiet","--short","HEAD"])??await t.commit("HEAD");await s(t,e);try{return await i(t)}finally{await t.attempt(["checkout","--quiet","--force",M,"--"])}}async function D(t){const e=await t.list(
["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-directory"]);if(e.length===0)return;const i=(0,d.resolve)(t.folder,await t.run(["rev-parse","--git-path","info/exclude"]));await(0,m.
mkdir)((0,d.dirname)(i),{recursive:!0}),await(0,m.appendFile)(i,e.map(M=>`
/${M.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}async function _(t){return await t.run(["add","--all"]),t.run(["write-tree"])}async function h(t,e){await t.run(["read-tree","--reset","-u",e]),await t.run(
["clean","--quiet","--force","-d"])}async function r(t,e,i){i.length>0&&await t.run(["restore",`--source=${e}`,"--staged","--worktree","--",...i])}async function s(t,e){await t.run(["checkout","--quie\
t","--force","--detach",e])}}),39102:((j,I,o)=>{o.d(I,{$q:()=>s,BJ:()=>M,Md:()=>D,P6:()=>_,SC:()=>y,Tt:()=>f,g7:()=>i,p6:()=>h,sm:()=>t,uv:()=>e,wG:()=>g,zu:()=>r});var m=o(51455),U=o.n(m),d=o(76760),
B=o.n(d),p=o(15330),w=o(48522),P=o(91955);function O({subject:n,trailers:a}){const c=Object.entries(a).flatMap(([l,u])=>[u].flat().map(E=>`${l}: ${(0,p.pj)(String(E))}`));return`${(0,p.pj)(n)}

${c.join(`
`)}
`}function y(n,a,c,l,u){return n.run(["commit-tree",a,...c.flatMap(E=>["-p",E])],{input:O(l),env:u?{GIT_AUTHOR_DATE:u,GIT_COMMITTER_DATE:u}:{}})}async function A(n,a,c,l){const u=await n.run(["log","-\
-no-walk","--no-show-signature","--format=%ct",...c,"--"]);return y(n,a,c,l,`@${Math.max(...u.split(`
`).map(Number))} +0000`)}async function D(n,a,c){const l=await n.attempt(["merge-tree","--write-tree","--name-only","--no-messages","-z",a,c]),[u,...E]=l.stdout.toString().split("\0").filter(Boolean);
if(u===void 0)throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${l.stderr}`);return{tree:u,conflicts:E,clean:l.code===0}}async function _(n,a,c,l){const{tree:u,conflicts:E,clean:T}=await D(
n,a,c);if(T)return A(n,u,[a,c],l);throw f(`"${l.subject}" has conflicts in ${E.map(p.aY).join(", ")}.`)}function h(n,a,c){return(0,P.p)(async l=>{const u={GIT_INDEX_FILE:(0,d.join)(l,"index")},E=(0,d.
join)(l,"content");await n.run(["read-tree",a],{env:u});for(const[T,v]of c){await(0,m.writeFile)(E,v);const C=await n.run(["hash-object","-w","--no-filters",E]);await n.run(["update-index","--add","--\
cacheinfo","100644",C,T],{env:u})}return n.run(["write-tree"],{env:u})})}async function r(n,a,c,l){return A(n,await h(n,a,c),[a],l)}async function s(n,a,c){return(await n.list(["log","-z","--no-show-s\
ignature","--reverse","--topo-order","--format=%H %P%n%s%n%(trailers:only,unfold)",c,"--not",...[a].flat(),"--"])).map(u=>{const[E="",T="",...v]=(0,p.PF)(u).split(`
`),[C="",...R]=E.trim().split(" "),L=v.flatMap(W=>{const[,$,K]=/^([^:]+): (.+)$/.exec(W)??[];return $&&K?[[$,K]]:[]});return{id:C,parents:R,subject:T,trailers:L}})}function t(n,a){return n.flatMap(({trailers:c})=>c).
flatMap(([c,l])=>c.toLowerCase()===a.toLowerCase()?[l]:[])}async function e(n,a,c,l){return t((await s(n,c,l)).reverse(),a)}function i(n,a){return n.run(["rev-parse",`${a}^{tree}`])}async function M(n,a,c){
return(await n.list(["log","-z","--no-show-signature","--format=%H%B",`${a}..${c}`,"--"])).map(u=>({id:u.slice(0,40),message:u.slice(40)}))}async function g(n,a){const c=a.map(({id:u})=>`${u}
`).join("");if(!c)return[];const l=await n.run(["diff-tree","--stdin","-r","-z","--name-only","--no-commit-id"],{input:c});return[...new Set(l.split("\0").filter(Boolean))].sort()}function f(n){return new w.
gn("merge-conflict",n,"Merge the base branch into this ticket's branch, resolve the conflicts and push.")}}),66645:((j,I,o)=>{o.d(I,{AJ:()=>M,Iw:()=>r,VD:()=>g,X3:()=>_,X_:()=>i,Z$:()=>t,kn:()=>s,qO:()=>h,
vJ:()=>D});var m=o(57975),U=o.n(m),d=o(42047),B=o(15330),p=o(80144),w=o(35604),P=o(92677),O=o(38261),y=o(96584),A=o(23043);const D=d.Ikc({login:d.YjP(),type:d.YjP()}),_=d.Ikc({id:d.aig(),body:d.YjP().
default(""),user:D.nullable(),created_at:d.YjP(),updated_at:d.YjP(),html_url:d.YjP(),issue_url:d.YjP()});async function h(f,n){const a=n&&{__typename:n.type,login:n.login};return(0,O.W2)(f,{author:a,viewerDidAuthor:!0})}
function r(f,n){return f.readPages({route:"GET /issues/{issue_number}/comments",parameters:{issue_number:n},needs:"issues: read",answer:d.YOg(_)})}async function s(f,n){const a=[];for(const{user:c,body:l}of await r(
f,n))c?.type!=="User"||(0,w.xY)(l)||(0,p.RM)(l)||await(0,O.sv)(f,c.login)&&a.push(`${c.login}: ${l}`);return a}async function t(f,n){const c={route:"GET /issues/comments",parameters:(0,A.FJ)(n),needs:"\
issues: read",answer:d.YOg(_)};return(await f.readPages(c,10)).reverse()}function e(f,n,a){return(0,B.xv)((0,w.Pe)(f,n,a),w._D)}async function i(f,n,a,c,l){const u=e(a,c,l),E=n.comments.at(-1)?.id??0,
{id:T}=await f.write({route:"POST /issues/{issue_number}/comments",parameters:{issue_number:n.number,body:u},needs:"issues: write",answer:d.Ikc({id:d.aig()}),ifLost:async()=>{for(const v of await r(f,
n.number))if(v.id>E&&v.body.trim()===u.trim()&&await h(f,v.user))return v}});n.comments.push({id:T,body:u,at:f.now()})}async function M(f,n,a,c,l){const u=(0,P.h$)(n,a)[0]?.comment;if(!u)return i(f,n,
a,c,l);const E=e(a,c,l),T=v=>[(0,w.t7)(a,v),(0,w.rR)(v)];(0,m.isDeepStrictEqual)(T(u.body),T(E))||(await f.write({route:"PATCH /issues/comments/{comment_id}",parameters:{comment_id:u.id,body:E},needs:"\
issues: write",answer:y.P,ifLost:"repeat"}),u.body=E)}async function g(f,n){const a=[];for(const{id:c,body:l,user:u,created_at:E}of n)(0,w.xY)(l)&&await h(f,u)&&a.push({id:c,body:l,at:E});return a}}),
83823:((j,I,o)=>{o.d(I,{w:()=>A});var m=o(31421),U=o.n(m),d=o(77598),B=o.n(d),p=o(51430),w=o(30361);const P=2**20,O=8;function y(D,_){const h=[];let r=0;return D.on("data",s=>{for(h.push(s),r+=s.length;r>
_*P;)r-=h.shift()?.length??r}),()=>Buffer.concat(h).toString()}function A(D,_,h){const{cwd:r,env:s,input:t="",timeoutMinutes:e,maxOutputMegabytes:i,spareDaemons:M}=h,g=`EPICLINE_PROCESS_${(0,d.randomBytes)(
8).toString("hex").toUpperCase()}`,f=(0,m.spawn)(D,_,{cwd:r,env:{...s,[g]:"1"},detached:!0}),n=f.pid===void 0?void 0:(0,w.g7)(f.pid,g);n&&p.y.add(n);const a=[f.stdout,f.stderr],c=y(f.stdout,i??O),l=y(
f.stderr,i??O);f.stdin.on("error",()=>{}).end(t);let u;const E=C=>{n&&!u&&(0,w.Sb)(n),u??=C};let T=setTimeout(E,e*6e4,"time"),v=(i??1/0)*P;for(const C of a)C.on("data",R=>{v-=R.length,v<0&&E("output")});
return f.on("exit",()=>{clearTimeout(T),n&&(p.y.delete(n),(M?w.N4:w.Sb)(n)),T=setTimeout(()=>a.forEach(C=>C.destroy()),2e3)}),new Promise(C=>{const R=(L,W=!1)=>{clearTimeout(T),C({failure:L,code:f.exitCode,
missing:W,exceeded:u,stdout:c(),stderr:l()})};f.on("error",L=>R(`could not be started (${L.message})`,!0)),f.on("close",(L,W)=>{R(u==="time"?`ran for more than ${Number(e.toPrecision(3))} minutes`:u===
"output"?`printed more than ${i} MB`:W?`was ended by ${W}`:L===0?void 0:`exited with ${L}`)})})}}),91955:((j,I,o)=>{o.d(I,{p:()=>P});var m=o(51455),U=o.n(m),d=o(48161),B=o.n(d),p=o(76760),w=o.n(p);async function P(O){
const y=await(0,m.mkdtemp)((0,p.join)((0,d.tmpdir)(),"epicline-"));try{return await O(y)}finally{await(0,m.rm)(y,{recursive:!0,force:!0,maxRetries:3})}}}),92832:((j,I,o)=>{o.d(I,{H3:()=>_,ok:()=>y,XB:()=>h,
B:()=>D,xo:()=>A});var m=o(58106),U=o(10308),d=o(48522);const B=/due to timeout|Internal Server Error|fatal error in commit_refs/i;function p(r){return/returned error: 40[134]|Authentication failed|could not read Username|Repository not found/i.
test(r)?new d.gn("missing-permission",`GitHub refused the token for git: ${r}`,"Grant `contents: write` to a job that pushes, and `contents: read` to any other."):/workflow/.test(r)&&/refusing to allow/.
test(r)?new d.gn("push-refused","GitHub does not let this token push a change to `.github/workflows`.","Merge the default branch into the Epic's branch yourself."):/exists; cannot create|directory.file conflict/.
test(r)?new d.gn("push-refused",`Another branch is in the way of Epicline's: ${r}`,"Rename or delete the branch that is called just `epic`, `story` or `epicline`."):/\[rejected\]|cannot lock ref/.test(
r)?new d.gn("github-unavailable",`A branch moved while it was being pushed: ${r}`,"Try again."):/\[remote rejected\]/.test(r)&&!B.test(r)?new d.gn("push-refused",`GitHub refused a push: ${r}`,"Exempt \
`epic/**`, `story/**` and `epicline/**` from the branch rule that it names."):new d.gn("github-unavailable",`git could not talk to GitHub: ${r}`,"Try again later.")}class w{git;url;env;present=new Set;wholeHistory;constructor(s,t,e){
this.git=s,this.url=t;const i=`http.${new URL(t).origin}/.extraheader`;this.env={GIT_CONFIG_COUNT:"3",GIT_CONFIG_KEY_0:i,GIT_CONFIG_VALUE_0:"",GIT_CONFIG_KEY_1:i,GIT_CONFIG_VALUE_1:`Authorization: Bas\
ic ${Buffer.from(`x-access-token:${e}`).toString("base64")}`,GIT_CONFIG_KEY_2:"credential.helper",GIT_CONFIG_VALUE_2:""}}async call(s,t=3){const e=await this.git.attempt(s,{env:this.env});if(e.code===
0)return e;const i=p(e.stderr);if(i.code==="github-unavailable"&&t>1)return this.call(s,t-1);throw i}download(...s){return this.call(["fetch","--quiet","--no-tags","--no-write-fetch-head","--no-recurs\
e-submodules",...s])}async unshallow(s){await this.git.run(["rev-parse","--is-shallow-repository"])==="true"&&await this.download("--unshallow",this.url,...s)}async fetch(...s){const t=[...new Set(s)].
filter(e=>e!==void 0);if(!(t.length>0&&t.every(e=>this.present.has(e)))&&(this.wholeHistory??=this.unshallow(t).catch(e=>{throw this.wholeHistory=void 0,e}),await this.wholeHistory,t.length!==0)){await this.
git.query(["rev-list","--no-walk",...t,"--"])===void 0&&await this.download(this.url,...t);for(const e of t)this.present.add(e)}}async push(s){const t=Object.entries(s).map(([e,i])=>`${i??""}:refs/hea\
ds/${e}`);t.length!==0&&await this.call(["push","--quiet","--atomic","--no-follow-tags",this.url,...t])}async checkPushAccess(s,t){await this.call(["push","--quiet","--dry-run",this.url,`${t}:refs/hea\
ds/${s}`])}async refs(...s){const{stdout:t}=await this.call(["ls-remote",this.url,...s]),e=[...t.toString().matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)];return new Map(e.map(([,i="",M=""])=>[M,i]))}async tags(){
const s=[...await this.refs("refs/tags/*")];return new Map(s.map(([t,e])=>[t.slice(10),e]))}}var P=o(78063);const O=new WeakMap;async function y({folder:r,github:s},...t){let e=O.get(s);if(e?.folder!==
r){const i=await U.T.open(r),M=new w(i,`${(0,P.Ek)(s.connection)}.git`,s.connection.token);e={folder:r,git:i,remote:M},O.set(s,e)}return await e.remote.fetch(...t),{git:e.git,remote:e.remote}}function A(r,s,t,e){
return(r.ownsWorkspace?m.d8:m.BA)(s,t,e)}function D({dryRun:r},{readOnly:s}){if(!(!s||r))throw new d.gn("missing-permission","The token belongs to someone without write access to the repository.","Use\
 the token of someone with write access.")}function _({log:r},s){return t=>r(`The halt could not be posted on #${s}: ${String(t)}`)}async function h(r,s,t){await r.push(t);for(const[e,i]of Object.entries(
t))i?s.branches.set(e,i):s.branches.delete(e)}})};
