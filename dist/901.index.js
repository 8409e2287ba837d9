var B=Object.defineProperty;var e=(A,P)=>B(A,"name",{value:P,configurable:!0});export const id=901,ids=[901],modules={8106:((A,P,o)=>{o.d(P,{BA:e(()=>f,"BA"),NU:e(()=>i,"NU"),cn:e(()=>s,"cn"),d8:e(()=>_,"d8"),e6:e(()=>m,"e6"),gu:e(()=>t,"gu"),mS:e(()=>a,"mS"),tw:e(()=>r,"tw")});
var u=o(1455),g=o.n(u),h=o(6760),I=o.n(h),v=o(1955),T=o(9102),D=o(308);function f(n,l,E){return(0,v.p)(async c=>{const d=new D.T(c);return await n.run(["clone","--quiet","--shared","--no-checkout","--\
template=",".",c]),await d.run(["remote","remove","origin"]),await d.run(["checkout","--quiet","--detach",l]),E(d)})}e(f,"withScratchCheckout");async function M(n){return await n.run(["status","--porc\
elain","--untracked-files=no"])===""}e(M,"isClean");async function m(n,l,E){return await n.findCommit("HEAD")===l&&await M(n)?E(n):f(n,l,E)}e(m,"withCommit");async function _(n,l,E){if(!await M(n))return f(
n,l,E);const c=await n.query(["symbolic-ref","--quiet","--short","HEAD"])??await n.commit("HEAD");await r(n,l);try{return await E(n)}finally{await n.attempt(["checkout","--quiet","--force",c,"--"])}}e(
_,"withSwitchedWorkspace");async function t(n){const l=await n.list(["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-directory"]);if(l.length===0)return;const E=(0,h.resolve)(
n.folder,await n.run(["rev-parse","--git-path","info/exclude"]));await(0,u.mkdir)((0,h.dirname)(E),{recursive:!0}),await(0,u.appendFile)(E,l.map(c=>`
/${c.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}e(t,"ignoreUntracked");async function s(n){return await n.run(["add","--all"]),n.run(["write-tree"])}e(s,"workingTree");async function i(n,l){await n.run(
["read-tree","--reset","-u",l]),await n.run(["clean","--quiet","--force","-d"])}e(i,"restoreTree");async function r(n,l){await n.run(["checkout","--quiet","--force","--detach",l])}e(r,"moveTo");async function a(n,l,E,c){
const d=await(0,T.SC)(n,l,[E],c);return await r(n,d),d}e(a,"commitAndMove")}),9102:((A,P,o)=>{o.d(P,{P6:e(()=>M,"P6"),SC:e(()=>D,"SC"),uv:e(()=>_,"uv"),zu:e(()=>m,"zu")});var u=o(6760),g=o.n(u),h=o(5330),
I=o(8522),v=o(1955);function T({subject:t,trailers:s}){const i=Object.entries(s).map(([r,a])=>`${r}: ${a}`);return`${(0,h.pj)(t)}

${i.join(`
`)}
`}e(T,"format");function D(t,s,i,r,a){return t.run(["commit-tree",s,...i.flatMap(n=>["-p",n])],{input:T(r),env:a?{GIT_AUTHOR_DATE:a,GIT_COMMITTER_DATE:a}:{}})}e(D,"commitTree");async function f(t,s,i,r){
const a=await t.run(["log","--no-walk","--no-show-signature","--format=%ct",...i,"--"]);return D(t,s,i,r,`@${Math.max(...a.split(`
`).map(Number))} +0000`)}e(f,"repeatableCommit");async function M(t,s,i,r){const a=await t.attempt(["merge-tree","--write-tree","--name-only","--no-messages","-z",s,i]),[n,...l]=a.stdout.toString().split(
"\0").filter(Boolean);if(n===void 0)throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${a.stderr}`);if(a.code===0)return f(t,n,[s,i],r);throw new I.gn("merge-conflict",`"${r.subject}\
" has conflicts in ${l.map(h.aY).join(", ")}.`,"Merge the base branch into this ticket's branch, resolve the conflicts and push.")}e(M,"mergeCommits");function m(t,s,i,r){return(0,v.p)(async a=>{const n={
GIT_INDEX_FILE:(0,u.join)(a,"index")};await t.run(["read-tree",s],{env:n});for(const[l,E]of i){const c=await t.run(["hash-object","-w","--stdin"],{input:E});await t.run(["update-index","--add","--cach\
einfo","100644",c,l],{env:n})}return f(t,await t.run(["write-tree"],{env:n}),[s],r)})}e(m,"commitFiles");async function _(t,s,i,r){const a=`--format=%(trailers:key=${s},valueonly)`;return(await t.run(
["log","--no-show-signature",a,`${i}..${r}`,"--"])).split(`
`).filter(Boolean)}e(_,"trailerValues")}),6645:((A,P,o)=>{o.d(P,{AJ:e(()=>i,"AJ"),Iw:e(()=>m,"Iw"),X3:e(()=>f,"X3"),X_:e(()=>s,"X_"),Z$:e(()=>_,"Z$"),qO:e(()=>M,"qO"),vJ:e(()=>D,"vJ")});var u=o(2047),
g=o(5330),h=o(4323),I=o(2677),v=o(8261),T=o(6584);const D=u.Ikc({login:u.YjP(),type:u.YjP()}),f=u.Ikc({id:u.aig(),body:u.YjP().default(""),user:D.nullable(),created_at:u.YjP(),updated_at:u.YjP(),html_url:u.
YjP(),issue_url:u.YjP()});async function M(r,a){const n=a&&{__typename:a.type,login:a.login};return(0,v.W2)(r,{author:n,viewerDidAuthor:!0})}e(M,"couldBeOurs");function m(r,a){return r.readPages({route:"\
GET /issues/{issue_number}/comments",parameters:{issue_number:a},needs:"issues: read",answer:u.YOg(f)})}e(m,"commentsOn");async function _(r,a){const l={route:"GET /issues/comments",parameters:{since:a.
toISOString().replace(/\.\d+Z$/,"Z"),sort:"created",direction:"desc"},needs:"issues: read",answer:u.YOg(f)};return(await r.readPages(l,10)).reverse()}e(_,"commentsSince");function t(r,a,n){return(0,g.
xv)((0,h.Pe)(r,a,n),h._D)}e(t,"bodyOf");async function s(r,a,n,l,E){const c=t(n,l,E),d=a.comments.at(-1)?.id??0,{id:O}=await r.write({route:"POST /issues/{issue_number}/comments",parameters:{issue_number:a.
number,body:c},needs:"issues: write",answer:u.Ikc({id:u.aig()}),ifLost:e(async()=>{for(const p of await m(r,a.number))if(p.id>d&&p.body.trim()===c.trim()&&await M(r,p.user))return p},"ifLost")});a.comments.
push({id:O,body:c})}e(s,"postNote");async function i(r,a,n,l,E){const c=(0,I.h$)(a,n)[0]?.comment;if(!c)return s(r,a,n,l,E);const d=t(n,l,E);c.body.trim()!==d.trim()&&(await r.write({route:"PATCH /iss\
ues/comments/{comment_id}",parameters:{comment_id:c.id,body:d},needs:"issues: write",answer:T.P,ifLost:"repeat"}),c.body=d)}e(i,"keepNote")}),1955:((A,P,o)=>{o.d(P,{p:e(()=>D,"p")});var u=o(1455),g=o.
n(u),h=o(8161),I=o.n(h),v=o(6760),T=o.n(v);async function D(f){const M=await(0,u.mkdtemp)((0,v.join)((0,h.tmpdir)(),"epicline-"));try{return await f(M)}finally{await(0,u.rm)(M,{recursive:!0,force:!0,maxRetries:3})}}
e(D,"withScratchFolder")}),2832:((A,P,o)=>{o.d(P,{ok:e(()=>D,"ok"),B:e(()=>M,"B"),xo:e(()=>f,"xo")});var u=o(8106),g=o(308),h=o(8522);function I(m){return/returned error: 40[134]|Authentication failed|could not read Username|Repository not found/i.
test(m)?new h.gn("missing-permission",`GitHub refused the token for git: ${m}`,"Grant `contents: write` to a job that pushes, and `contents: read` to any other."):/workflow/.test(m)&&/refusing to allow/.
test(m)?new h.gn("push-refused","GitHub does not let this token push a change to `.github/workflows`.","Merge the default branch into the Epic's branch yourself."):/exists; cannot create|directory.file conflict/.
test(m)?new h.gn("push-refused",`Another branch is in the way of Epicline's: ${m}`,"Rename or delete the branch that is called just `epic`, `story` or `epicline`."):/\[rejected\]|cannot lock ref/.test(
m)?new h.gn("github-unavailable",`A branch moved while it was being pushed: ${m}`,"Try again."):/\[remote rejected\]/.test(m)?new h.gn("push-refused",`GitHub refused a push: ${m}`,"Exempt `epic/**`, `\
story/**` and `epicline/**` from the branch rule that it names."):new h.gn("github-unavailable",`git could not talk to GitHub: ${m}`,"Try again later.")}e(I,"refusal");class v{static{e(this,"Remote")}git;url;env;wholeHistory;constructor(_,t,s){
this.git=_,this.url=t;const i=`http.${new URL(t).origin}/.extraheader`;this.env={GIT_CONFIG_COUNT:"3",GIT_CONFIG_KEY_0:i,GIT_CONFIG_VALUE_0:"",GIT_CONFIG_KEY_1:i,GIT_CONFIG_VALUE_1:`Authorization: Bas\
ic ${Buffer.from(`x-access-token:${s}`).toString("base64")}`,GIT_CONFIG_KEY_2:"credential.helper",GIT_CONFIG_VALUE_2:""}}async call(_,t=3){const s=await this.git.attempt(_,{env:this.env});if(s.code===
0)return s;const i=I(s.stderr);if(i.code==="github-unavailable"&&t>1)return this.call(_,t-1);throw i}download(..._){return this.call(["fetch","--quiet","--no-tags","--no-write-fetch-head","--no-recurs\
e-submodules",..._])}async fetch(..._){const t=[...new Set(_)].filter(i=>i!==void 0);this.wholeHistory??=this.git.run(["rev-parse","--is-shallow-repository"]).then(i=>i==="true"?this.download("--unsha\
llow",this.url,...t):void 0),await this.wholeHistory,await this.git.query(["rev-list","--no-walk",...t,"--"])===void 0&&await this.download(this.url,...t)}async push(_){const t=Object.entries(_).map(([
s,i])=>`${i??""}:refs/heads/${s}`);t.length!==0&&await this.call(["push","--quiet","--atomic","--no-follow-tags",this.url,...t])}async checkPushAccess(_,t){await this.call(["push","--quiet","--dry-run",
this.url,`${t}:refs/heads/${_}`])}async refs(..._){const{stdout:t}=await this.call(["ls-remote",this.url,..._]),s=[...t.toString().matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)];return new Map(s.map(([,i="",
r=""])=>[r,i]))}async tags(){const _=[...await this.refs("refs/tags/*")];return new Map(_.map(([t,s])=>[t.slice(10),s]))}}var T=o(8063);async function D({folder:m,github:_},...t){const s=await g.T.open(
m),i=new v(s,`${(0,T.E)(_.connection)}.git`,_.connection.token);return await i.fetch(...t),{git:s,remote:i}}e(D,"openClone");function f(m,_,t,s){return(m.ownsWorkspace?u.d8:u.BA)(_,t,s)}e(f,"withWorki\
ngCopy");function M({dryRun:m},{readOnly:_}){if(!(!_||m))throw new h.gn("missing-permission","The token belongs to someone without write access to the repository.","Use the token of someone with write\
 access.")}e(M,"requireWriteAccess")}),2901:((A,P,o)=>{o.d(P,{G8:e(()=>E,"G8"),UX:e(()=>r,"UX"),Y3:e(()=>l,"Y3"),a4:e(()=>n,"a4"),xD:e(()=>s,"xD"),yR:e(()=>t,"yR"),z_:e(()=>a,"z_")});var u=o(7598),g=o.
n(u),h=o(6645),I=o(3508),v=o(8007),T=o(8522),D=o(9320),f=o(2677),M=o(2832),m=o(4466),_=o(3578);const t={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function s(c,d){
return`${c}-${d}-${(0,u.randomBytes)(4).toString("hex")}`}e(s,"newAttemptId");function i(c,d,O){const p=e(w=>w.step==="verdict"&&w.verdict==="pass"&&w.check!==O,"leavesMore");return(0,f.Mc)(c).some(w=>w.
attempt===d&&!p(w))||(0,f.h$)(c,"halt").some(({attempt:w})=>w===d)}e(i,"hasConcluded");async function r(c,d,O){const p=await(0,I.N)(c.github,d.epic),w=p.ledger.attempts.find(({id:y})=>y===d.id),C=w&&(0,f.
OZ)(p.epic,w.ticket).at(-1);if(!(!C||i(C,w.id,O)))return{context:c,snapshot:p,ticket:C,attempt:w,stamp:{attempt:w.id,epoch:w.epoch}}}e(r,"claimAttempt");function a(c,d,O){(0,M.B)(c,d);const p={attempt:s(
"direct",O.number),epoch:(0,D.Fz)(d.epic,O)};return{context:c,snapshot:d,ticket:O,attempt:void 0,stamp:p}}e(a,"directJob");function n({context:c,ticket:d},O){const p=(0,_.rM)((0,f.Mc)(d),O);return(0,h.
AJ)(c.github,d,"report",{ticket:d.number,entries:p},(0,_.B1)(p))}e(n,"recordEntry");function l({github:c,link:d},O,p,w){const C=(0,v.Bv)((0,m.kc)(p),`Then comment \`/sprint-resume\` here.${d?` ([log](${d}\
))`:""}`);return(0,h.X_)(c,O,"halt",{ticket:O.number,attempt:w,halt:p},C)}e(l,"postHalt");async function E({context:c,ticket:d,attempt:O},p){const w=(0,T.Ub)(p.reason_code);c.dryRun||w==="passing"||w===
"input"&&!O||await l(c,d,p,O?.id).catch(C=>{c.log(`The halt could not be posted on #${d.number}: ${String(C)}`)})}e(E,"reportHalt")}),3578:((A,P,o)=>{o.d(P,{B1:e(()=>_,"B1"),Td:e(()=>T,"Td"),rM:e(()=>M,
"rM")});var u=o(8007),g=o(5330),h=o(4466);const I=30,v=12;function T(t){return t.slice(0,v).map(({rule:s,summary:i,file_line:r,suggested_fix:a})=>({rule:s,summary:i,file_line:(0,g.xv)(r,200),suggested_fix:a}))}
e(T,"briefFindings");function D(t,s){return s.step!=="verdict"||t.step!=="verdict"?s.step==="build"&&s.attempt===t.attempt:s.verdict==="pass"&&s.check===t.check&&s.head===t.head&&s.merge===t.merge}e(D,
"replaces");function f(t){return t.step!=="verdict"?t:{...t,findings:t.findings.slice(0,1).map(s=>({...s,suggested_fix:""}))}}e(f,"gist");function M(t,s){const i=t.filter(n=>!D(s,n)),r=[...s.step==="v\
erdict"&&s.verdict==="fail"?i.map(f):i,s],a=new Map(r.map(n=>[n.step,n]));return r.filter((n,l)=>a.get(n.step)===n||l>=r.length-I)}e(M,"withEntry");function m(t){switch(t.step){case"plan":return"The p\
lanned tickets exist.";case"build":return`${(0,u.U9)(t.tasks.length,"Task")} built, at ${t.head.slice(0,7)}${t.pull?`, in #${t.pull}`:""}`;case"release":return`Version ${(0,g.mG)(t.version)} prepared,\
 at ${t.head.slice(0,7)}`;case"verdict":{const s=t.findings.map(({summary:r,file_line:a})=>`${(0,g.mG)(r)} ${a&&(0,g.aY)(a)}`);return`${`\`${t.check}\` ${h.bk[t.verdict]} on ${(t.merge??t.head).slice(
0,7)}`}
${(0,u.p_)(s)}`.trim()}}}e(m,"describe");function _(t){return(0,u.Bv)("### Results",(0,u.p_)(t.map(m)))}e(_,"renderReport")})};
