export const id=2398,ids=[2398],modules={77469:((U,D,s)=>{s.d(D,{V:()=>P,b:()=>w});var h=s(91888),T=s(92400),m=s(48522),I=s(87979),p=s(51584);const O=[...T.RO,"command",...p.g],M=/^([\w-]+)\s*=\s*(.*)$/;
function E(i=""){const t=i.split(/\r?\n/).map(o=>o.trim()),n=o=>O.find(d=>d===M.exec(o)?.[1]?.toLowerCase());if(!t.some(n))return{plain:i.trim()||void 0,named:new Map};const a=t.flatMap((o,d)=>{if(/^(#|$)/.
test(o))return[];const f=n(o);if(f)return[[f,M.exec(o)?.[2]??""]];throw new m.gn("bad-input",`Line ${d+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME\
=key, where NAME is one of ${O.join(", ")}.`)});return{plain:void 0,named:new Map(a)}}function w(i,t,n){const{plain:a,named:o}=E(t),d=(0,h.I)((0,h.Pf)(i,n));return[...(0,p.e)(n).filter(e=>(0,h.I)((0,h.
Pf)(i,e))===d),d].map(e=>o.get(e)).find(Boolean)??(d===(0,h.XY)(i)[0]?a:void 0)}function v(i){return typeof i!="object"||i===null?[]:Object.entries(i).flatMap(([t,n])=>typeof n=="string"&&/(token|key|secret|access|refresh)$/i.
test(t)?[n]:v(n))}function P(i){const{plain:t,named:n}=E(i);return[t,...n.values()].flatMap(a=>a?[a,...v((0,I.q)(a))]:[])}}),58106:((U,D,s)=>{s.d(D,{BA:()=>M,Bb:()=>n,NU:()=>t,cn:()=>i,d8:()=>v,e6:()=>w,
gu:()=>P,tw:()=>a});var h=s(51455),T=s.n(h),m=s(76760),I=s.n(m),p=s(91955),O=s(10308);function M(o,d,f){return(0,p.p)(async u=>{const e=new O.T(u);return await o.run(["clone","--quiet","--shared","--n\
o-checkout","--template=",".",u]),await e.run(["remote","remove","origin"]),await e.run(["checkout","--quiet","--detach",d]),f(e)})}async function E(o){return await o.run(["status","--porcelain","--un\
tracked-files=no"])===""}async function w(o,d,f){return await o.findCommit("HEAD")===d&&await E(o)?f(o):M(o,d,f)}async function v(o,d,f){if(!await E(o))return M(o,d,f);const u=await o.query(["symbolic\
-ref","--quiet","--short","HEAD"])??await o.commit("HEAD");await a(o,d);try{return await f(o)}finally{await o.attempt(["checkout","--quiet","--force",u,"--"])}}async function P(o){const d=await o.list(
["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-directory"]);if(d.length===0)return;const f=(0,m.resolve)(o.folder,await o.run(["rev-parse","--git-path","info/exclude"]));await(0,h.
mkdir)((0,m.dirname)(f),{recursive:!0}),await(0,h.appendFile)(f,d.map(u=>`
/${u.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}async function i(o){return await o.run(["add","--all"]),o.run(["write-tree"])}async function t(o,d){await o.run(["read-tree","--reset","-u",d]),await o.run(
["clean","--quiet","--force","-d"])}async function n(o,d,f){f.length>0&&await o.run(["restore",`--source=${d}`,"--staged","--worktree","--",...f])}async function a(o,d){await o.run(["checkout","--quie\
t","--force","--detach",d])}}),39102:((U,D,s)=>{s.d(D,{$q:()=>a,Md:()=>P,P6:()=>i,SC:()=>w,g7:()=>f,p6:()=>t,sm:()=>o,uv:()=>d,zu:()=>n});var h=s(51455),T=s.n(h),m=s(76760),I=s.n(m),p=s(15330),O=s(48522),
M=s(91955);function E({subject:u,trailers:e}){const r=Object.entries(e).flatMap(([c,_])=>[_].flat().map(l=>`${c}: ${(0,p.pj)(String(l))}`));return`${(0,p.pj)(u)}

${r.join(`
`)}
`}function w(u,e,r,c,_){return u.run(["commit-tree",e,...r.flatMap(l=>["-p",l])],{input:E(c),env:_?{GIT_AUTHOR_DATE:_,GIT_COMMITTER_DATE:_}:{}})}async function v(u,e,r,c){const _=await u.run(["log","-\
-no-walk","--no-show-signature","--format=%ct",...r,"--"]);return w(u,e,r,c,`@${Math.max(..._.split(`
`).map(Number))} +0000`)}async function P(u,e,r){const c=await u.attempt(["merge-tree","--write-tree","--name-only","--no-messages","-z",e,r]),[_,...l]=c.stdout.toString().split("\0").filter(Boolean);
if(_===void 0)throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${c.stderr}`);return{tree:_,conflicts:l,clean:c.code===0}}async function i(u,e,r,c){const{tree:_,conflicts:l,clean:g}=await P(
u,e,r);if(g)return v(u,_,[e,r],c);throw new O.gn("merge-conflict",`"${c.subject}" has conflicts in ${l.map(p.aY).join(", ")}.`,"Merge the base branch into this ticket's branch, resolve the conflicts a\
nd push.")}function t(u,e,r){return(0,M.p)(async c=>{const _={GIT_INDEX_FILE:(0,m.join)(c,"index")},l=(0,m.join)(c,"content");await u.run(["read-tree",e],{env:_});for(const[g,A]of r){await(0,h.writeFile)(
l,A);const $=await u.run(["hash-object","-w","--no-filters",l]);await u.run(["update-index","--add","--cacheinfo","100644",$,g],{env:_})}return u.run(["write-tree"],{env:_})})}async function n(u,e,r,c){
return v(u,await t(u,e,r),[e],c)}async function a(u,e,r){return(await u.list(["log","-z","--no-show-signature","--reverse","--topo-order","--format=%H %P%n%s%n%(trailers:only,unfold)",r,"--not",...[e].
flat(),"--"])).map(_=>{const[l="",g="",...A]=(0,p.PF)(_).split(`
`),[$="",...L]=l.trim().split(" "),y=A.flatMap(B=>{const[,C,R]=/^([^:]+): (.+)$/.exec(B)??[];return C&&R?[[C,R]]:[]});return{id:$,parents:L,subject:g,trailers:y}})}function o(u,e){return u.flatMap(({trailers:r})=>r).
flatMap(([r,c])=>r.toLowerCase()===e.toLowerCase()?[c]:[])}async function d(u,e,r,c){return o((await a(u,r,c)).reverse(),e)}function f(u,e){return u.run(["rev-parse",`${e}^{tree}`])}}),83823:((U,D,s)=>{
s.d(D,{w:()=>v});var h=s(31421),T=s.n(h),m=s(77598),I=s.n(m),p=s(51430),O=s(30361);const M=2**20,E=8;function w(P,i){const t=[];let n=0;return P.on("data",a=>{for(t.push(a),n+=a.length;n>i*M;)n-=t.shift()?.
length??n}),()=>Buffer.concat(t).toString()}function v(P,i,t){const{cwd:n,env:a,input:o="",timeoutMinutes:d,maxOutputMegabytes:f,spareDaemons:u}=t,e=`EPICLINE_PROCESS_${(0,m.randomBytes)(8).toString("\
hex").toUpperCase()}`,r=(0,h.spawn)(P,i,{cwd:n,env:{...a,[e]:"1"},detached:!0}),c=r.pid===void 0?void 0:(0,O.g7)(r.pid,e);c&&p.y.add(c);const _=[r.stdout,r.stderr],l=w(r.stdout,f??E),g=w(r.stderr,f??E);
r.stdin.on("error",()=>{}).end(o);let A;const $=B=>{c&&!A&&(0,O.Sb)(c),A??=B};let L=setTimeout($,d*6e4,"time"),y=(f??1/0)*M;for(const B of _)B.on("data",C=>{y-=C.length,y<0&&$("output")});return r.on(
"exit",()=>{clearTimeout(L),c&&(p.y.delete(c),(u?O.N4:O.Sb)(c)),L=setTimeout(()=>_.forEach(B=>B.destroy()),2e3)}),new Promise(B=>{const C=(R,W=!1)=>{clearTimeout(L),B({failure:R,code:r.exitCode,missing:W,
exceeded:A,stdout:l(),stderr:g()})};r.on("error",R=>C(`could not be started (${R.message})`,!0)),r.on("close",(R,W)=>{C(A==="time"?`ran for more than ${Number(d.toPrecision(3))} minutes`:A==="output"?
`printed more than ${f} MB`:W?`was ended by ${W}`:R===0?void 0:`exited with ${R}`)})})}}),91955:((U,D,s)=>{s.d(D,{p:()=>M});var h=s(51455),T=s.n(h),m=s(48161),I=s.n(m),p=s(76760),O=s.n(p);async function M(E){
const w=await(0,h.mkdtemp)((0,p.join)((0,m.tmpdir)(),"epicline-"));try{return await E(w)}finally{await(0,h.rm)(w,{recursive:!0,force:!0,maxRetries:3})}}}),92832:((U,D,s)=>{s.d(D,{ok:()=>w,B:()=>P,xo:()=>v});
var h=s(58106),T=s(10308),m=s(48522);const I=/due to timeout|Internal Server Error|fatal error in commit_refs/i;function p(i){return/returned error: 40[134]|Authentication failed|could not read Username|Repository not found/i.
test(i)?new m.gn("missing-permission",`GitHub refused the token for git: ${i}`,"Grant `contents: write` to a job that pushes, and `contents: read` to any other."):/workflow/.test(i)&&/refusing to allow/.
test(i)?new m.gn("push-refused","GitHub does not let this token push a change to `.github/workflows`.","Merge the default branch into the Epic's branch yourself."):/exists; cannot create|directory.file conflict/.
test(i)?new m.gn("push-refused",`Another branch is in the way of Epicline's: ${i}`,"Rename or delete the branch that is called just `epic`, `story` or `epicline`."):/\[rejected\]|cannot lock ref/.test(
i)?new m.gn("github-unavailable",`A branch moved while it was being pushed: ${i}`,"Try again."):/\[remote rejected\]/.test(i)&&!I.test(i)?new m.gn("push-refused",`GitHub refused a push: ${i}`,"Exempt \
`epic/**`, `story/**` and `epicline/**` from the branch rule that it names."):new m.gn("github-unavailable",`git could not talk to GitHub: ${i}`,"Try again later.")}class O{git;url;env;present=new Set;wholeHistory;constructor(t,n,a){
this.git=t,this.url=n;const o=`http.${new URL(n).origin}/.extraheader`;this.env={GIT_CONFIG_COUNT:"3",GIT_CONFIG_KEY_0:o,GIT_CONFIG_VALUE_0:"",GIT_CONFIG_KEY_1:o,GIT_CONFIG_VALUE_1:`Authorization: Bas\
ic ${Buffer.from(`x-access-token:${a}`).toString("base64")}`,GIT_CONFIG_KEY_2:"credential.helper",GIT_CONFIG_VALUE_2:""}}async call(t,n=3){const a=await this.git.attempt(t,{env:this.env});if(a.code===
0)return a;const o=p(a.stderr);if(o.code==="github-unavailable"&&n>1)return this.call(t,n-1);throw o}download(...t){return this.call(["fetch","--quiet","--no-tags","--no-write-fetch-head","--no-recurs\
e-submodules",...t])}async unshallow(t){await this.git.run(["rev-parse","--is-shallow-repository"])==="true"&&await this.download("--unshallow",this.url,...t)}async fetch(...t){const n=[...new Set(t)].
filter(a=>a!==void 0);if(!(n.length>0&&n.every(a=>this.present.has(a)))&&(this.wholeHistory??=this.unshallow(n).catch(a=>{throw this.wholeHistory=void 0,a}),await this.wholeHistory,n.length!==0)){await this.
git.query(["rev-list","--no-walk",...n,"--"])===void 0&&await this.download(this.url,...n);for(const a of n)this.present.add(a)}}async push(t){const n=Object.entries(t).map(([a,o])=>`${o??""}:refs/hea\
ds/${a}`);n.length!==0&&await this.call(["push","--quiet","--atomic","--no-follow-tags",this.url,...n])}async checkPushAccess(t,n){await this.call(["push","--quiet","--dry-run",this.url,`${n}:refs/hea\
ds/${t}`])}async refs(...t){const{stdout:n}=await this.call(["ls-remote",this.url,...t]),a=[...n.toString().matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)];return new Map(a.map(([,o="",d=""])=>[d,o]))}async tags(){
const t=[...await this.refs("refs/tags/*")];return new Map(t.map(([n,a])=>[n.slice(10),a]))}}var M=s(78063);const E=new WeakMap;async function w({folder:i,github:t},...n){let a=E.get(t);if(a?.folder!==
i){const o=await T.T.open(i),d=new O(o,`${(0,M.Ek)(t.connection)}.git`,t.connection.token);a={folder:i,git:o,remote:d},E.set(t,a)}return await a.remote.fetch(...n),{git:a.git,remote:a.remote}}function v(i,t,n,a){
return(i.ownsWorkspace?h.d8:h.BA)(t,n,a)}function P({dryRun:i},{readOnly:t}){if(!(!t||i))throw new m.gn("missing-permission","The token belongs to someone without write access to the repository.","Use\
 the token of someone with write access.")}}),72901:((U,D,s)=>{s.d(D,{G8:()=>u,UX:()=>a,Y3:()=>f,a4:()=>d,xD:()=>t,yR:()=>i,z_:()=>o});var h=s(77598),T=s.n(h),m=s(66645),I=s(81127),p=s(48007),O=s(48522),
M=s(29320),E=s(92677),w=s(92832),v=s(54466),P=s(43578);const i={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function t(e,r){return`${e}-${r}-${(0,h.randomBytes)(
4).toString("hex")}`}function n(e,r,c){const _=l=>l.step==="verdict"&&l.verdict==="pass"&&l.check!==c;return(0,E.Mc)(e).some(l=>l.attempt===r&&!_(l))||(0,E.h$)(e,"halt").some(({attempt:l})=>l===r)}async function a(e,r,c){
const _=await(0,I.e)(e.github,r),l=_.ledger.attempts.find(({id:A})=>A===r.id),g=l&&(0,E.OZ)(_.epic,l.ticket).at(-1);if(!(!g||n(g,l.id,c)))return{context:e,snapshot:_,ticket:g,attempt:l,stamp:{attempt:l.
id,epoch:l.epoch}}}function o(e,r,c){(0,w.B)(e,r);const _={attempt:t("direct",c.number),epoch:(0,M.Fz)(r.epic,c)};return{context:e,snapshot:r,ticket:c,attempt:void 0,stamp:_}}function d({context:e,ticket:r,
attempt:c},_){const l=(0,P.rM)((0,E.Mc)(r),{..._,started:c?.started,at:e.github.now()});return(0,m.AJ)(e.github,r,"report",{ticket:r.number,entries:l},(0,P.B1)(l))}function f({github:e,link:r},c,_,l){
const g=(0,p.Bv)((0,v.k)(_),`Then comment \`/sprint-resume\` here.${r?` ([log](${r}))`:""}`);return(0,m.X_)(e,c,"halt",{ticket:c.number,attempt:l,halt:_},g)}async function u({context:e,ticket:r,attempt:c},_){
const l=(0,O.Ub)(_.reason_code);e.dryRun||l==="passing"||l==="input"&&!c||await f(e,r,_,c?.id).catch(g=>{e.log(`The halt could not be posted on #${r.number}: ${String(g)}`)})}}),43578:((U,D,s)=>{s.d(D,
{B1:()=>i,Td:()=>M,rM:()=>v});var h=s(48007),T=s(15330),m=s(49710),I=s(54466);const p=30,O=12;function M(t){return t.slice(0,O).map(({id:n,fingerprint:a,severity:o,rule:d,summary:f,file_line:u,suggested_fix:e})=>({
id:n,fingerprint:a,severity:o,rule:d,summary:f,file_line:(0,T.xv)(u,200),suggested_fix:e}))}function E(t,n){return n.step!=="verdict"||t.step!=="verdict"?n.step==="build"&&n.attempt===t.attempt:n.verdict===
"pass"&&n.check===t.check&&n.head===t.head&&n.merge===t.merge}function w(t){return t.step!=="verdict"?t:{...t,findings:t.findings.slice(0,1).map(n=>({...n,suggested_fix:""}))}}function v(t,n){const a=t.
filter(e=>!E(n,e)),o=[...n.step==="verdict"&&n.verdict==="fail"?a.map(w):a,n],d=new Map(o.map(e=>[e.step,e])),f=o.filter((e,r)=>d.get(e.step)===e||r>=o.length-p),u=[...o.filter(e=>!f.includes(e)),...t.
filter(e=>e.step==="verdict"&&E(n,e))];return f.map((e,r)=>r===0&&u.length>0?{...e,...(0,m.G)([e,...u])}:e)}function P(t){switch(t.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,h.
U9)(t.tasks.length,"Task")} built, at ${t.head.slice(0,7)}${t.pull?`, in #${t.pull}`:""}`;case"release":return`Version ${(0,T.mG)(t.version)} prepared, at ${t.head.slice(0,7)}`;case"verdict":{const n=t.
findings.map(({summary:o,file_line:d})=>`${(0,T.mG)(o)} ${d&&(0,T.aY)(d)}`);return`${`\`${t.check}\` ${I.b[t.verdict]} on ${(t.merge??t.head).slice(0,7)}`}
${(0,h.p_)(n)}`.trim()}}}function i(t){return(0,h.Bv)("### Results",(0,h.p_)(t.map(P)))}})};
