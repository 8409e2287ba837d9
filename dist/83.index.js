export const id=83,ids=[83],modules={51914:((R,x,r)=>{r.d(x,{Iv:()=>i,JZ:()=>l,QU:()=>f,cm:()=>O,dL:()=>h});var w=r(44410);const v=1e6,m=`
\0 "
`,T={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},P={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function D(){const[{lintSource:t},e]=await Promise.all([r.e(198).then(r.bind(r,198)),r.e(1577).then(r.bind(
r,31577))]),u=e.rules.filter(({meta:n})=>!n.id.endsWith("filter-comments")).map(n=>({id:n.meta.id,rule:n,options:{enableIDScanRule:!0}}));return async n=>{const c={content:n,filePath:"text",contentType:"\
text"},{messages:E}=await t({source:c,options:{config:{rules:u},noPhysicFilePath:!0}}),a=E.flatMap(({ruleId:s,messageId:o,range:[p,A],data:M={}})=>{const I="KEY"in M&&typeof M.KEY=="string"?M.KEY:n.slice(
p,A);if(o==="AWSAccountID"||o==="AWSAccessKeyID"&&!/^A[KS]IA/.test(I))return[];const W=/basicauth|connection-string/.test(s),B=T[o]??(W?"database password":`${s.replace(/.*-rule-/,"")} token`);return[
{offset:p,value:I,name:B,kind:W?"url":o==="PrivateKey"?"private-key":"token"}]}),_=new Set(a.map(({value:s})=>s)),g=Object.entries(P).flatMap(([s,o])=>[...n.matchAll(o)].map(({0:p,index:A})=>({offset:A,
value:p,name:s,kind:"token"})));return[...a,...g.filter(({value:s})=>!_.has(s))].sort((s,o)=>s.offset-o.offset)}}async function h(t){if(!t.some(n=>/[\w+/=.-]{20}|:\/\//.test(n)))return[];const e=await D(),
u=[];for(let n=0;n<t.length;){const c=n,E=[];let a=m;for(;n<t.length&&a.length<v;)E.push(a.length),a+=`${t[n++]}${m}`;let _=0;for(const g of await e(a)){for(;(E[_+1]??1/0)<=g.offset;)_++;u.push({...g,
text:c+_,offset:Math.max(0,g.offset-(E[_]??0))})}}return u}function l(t){return/:\/\/[^:/]*:([^@]*)@/.exec(t)?.[1]??t}function d({kind:t,value:e}){return t==="private-key"?e.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[t==="url"?`:${l(e)}@`:e]}async function f(t,e=[]){const u=new Set((await h([...t,...e])).flatMap(d));if(u.size===0)return t;const n=[...u].sort((E,a)=>a.length-E.
length).map(w.Kf),c=new RegExp(n.join("|"),"g");return t.map(E=>E.replace(c,a=>a.endsWith("@")?":***@":"***"))}const y=["summary","fix","detail","proof"];async function O(t,e){if(t.length===0)return[];
const u=await f(t.flatMap(n=>y.map(c=>n[c]??"")),e);return t.map((n,c)=>{const[E="",a="",_,g]=u.slice(c*y.length,(c+1)*y.length),s=g===(n.proof??"")?"":n.proof;return{...n,summary:E,fix:a,detail:_,proof:g,
context:`${n.context??""}${s}`}})}async function i(t){const e=[],u=c=>JSON.stringify(t,(E,a)=>typeof a=="string"?c(a):a);u(c=>e.push(c));const n=(await f(e)).values();return JSON.parse(u(()=>n.next().
value))}}),52922:((R,x,r)=>{r.d(x,{p:()=>d});var w=r(76760),v=r.n(w),m=r(76023),T=r(96312),P=r(90947);const D=/^[+-]/gm,h=/^\+/gm;function l(f){const y=f.trim(),i=[(0,T.gD)(y),y.replaceAll("\\","/")].
map(t=>w.posix.normalize(t)).flatMap(t=>{const e=t.split("/");return w.posix.isAbsolute(t)?e.map((u,n)=>e.slice(n+1).join("/")):[t,t.replace(/^[ab]\//,"")]});return[f,...i.flatMap(t=>[t,t.normalize("N\
FC"),t.normalize("NFD")])]}async function d(f,y,O=[]){const i=new Set(y.length>0?await f.paths():[]),t=a=>O.find(_=>_.path===a),e=a=>{for(const _ of l(a)){if(i.has(_)||t(_))return _;const g=O.find(({oldPath:s})=>s===
_);if(g)return g.path}return w.posix.normalize(a.trim())},u=await f.read(y.map(({path:a})=>e(a))),n=(a,_)=>{if(_===void 0)return;const g=(0,P.UF)(u.get(a)??""),s=t(a)?.added.some(({number:o})=>o===_);
return{path:a,line:_,text:g[_-1]?.text??"",state:s?"added":"unchanged",among:g}},c=(a,_,g)=>{const s=t(a)?.removed??[],o=s.findLastIndex(({number:A})=>A<=g),p=s[((0,m.x5)((0,P.b6)(s),_,o+1)??0)-1];return p&&
{path:a,line:p.number,text:p.text,state:"deleted",among:s}},E=(a,_,g)=>{const s=n(a,(0,m.x5)(u.get(a)??"",_,g)),o=c(a,_,g);return o?.line===g&&s?.line!==g?o:s??o};return{pathOf:e,place({path:a,line:_=1,
quote:g}){const s=e(a);return E(s,g,_)??E(s,g.replace(D,""),_)},proof({path:a,line:_=1,quote:g}){const s=e(a),o=u.get(s)??"",p=(0,m.BN)(o,g,_)??(0,m.BN)(o,g.replace(h,""),_);return n(s,p)},holds:({path:a,
quote:_})=>(0,m.PC)(u.get(e(a))??"",_)}}}),56927:((R,x,r)=>{r.d(x,{B:()=>d,H3:()=>f,XB:()=>y,ok:()=>h,xo:()=>l});var w=r(31289),v=r(65017),m=r(8213),T=r(59011),P=r(37296);const D=new WeakMap;async function h({
folder:O,github:i},...t){let e=D.get(i);if(e?.folder!==O){const u=await m.TU.open(O),n=new T.V$(u,`${(0,P.Ek)(i.connection)}.git`,i.connection.token);e={folder:O,git:u,remote:n},D.set(i,e)}return await e.
remote.fetch(...t),{git:e.git,remote:e.remote}}function l(O,i,t,e){const u=O.ownsWorkspace?v.d8:v.BA,n=O.github&&D.get(O.github)?.remote;return u(i,t,(0,v.vw)(i,e,n))}function d({dryRun:O},{readOnly:i}){
if(!(!i||O))throw new w.gn("missing-permission","The token belongs to someone without write access to the repository.","Use the token of someone with write access.")}function f({log:O},i){return t=>O(
`The halt could not be posted on #${i}: ${String(t)}`)}async function y(O,i,t){await O.push(t);for(const[e,u]of Object.entries(t))u?i.branches.set(e,u):i.branches.delete(e)}}),1983:((R,x,r)=>{r.d(x,{Ak:()=>P,
SY:()=>T,Ye:()=>m});var w=r(18822),v=r(9654);function m({title:D,body:h}){return`${D}

${h}`}function T(D){return D.map((l,d)=>{const f=/^(```|~~~)/.test(l)?`
`:" ";return`${d+1}.${f}${l}`.replaceAll(`
`,`
   `)}).join(`
`)}function P({snapshot:D,ticket:h}){return(0,w.kZ)(D.epic,h).filter(({command:l,argument:d})=>l!=="close"&&l!=="replan"&&d).map(({argument:l})=>(0,v.iR)(l)).filter(Boolean).join(`
`)}}),90947:((R,x,r)=>{r.d(x,{Dx:()=>O,Go:()=>h,QQ:()=>l,UF:()=>y,b6:()=>f,mv:()=>D,oW:()=>d});var w=r(4573),v=r.n(w),m=r(96312);const T=Buffer.from(`
diff --git `),P=20;async function*D(i){let t=[],e=Buffer.alloc(0);for await(const u of i){e=Buffer.concat([e,u]);for(let c=e.indexOf(T);c>=0;c=e.indexOf(T))yield Buffer.concat([...t,e.subarray(0,c)]),
t=[],e=e.subarray(c+1);const n=Math.max(0,e.length-T.length);t.push(e.subarray(0,n)),e=e.subarray(n)}e.length>0&&(yield Buffer.concat([...t,e.subarray(0,-1)]))}function h(i){if(!i.includes(0))return!1;
const t=i.subarray(i.indexOf(`
@@ `)+1);let[e,u]=[0,0];for(let n=0;n<t.length;n++){const c=t[n]??0;c===0?e++:(c<9||c>13&&c<27)&&u++}return e>t.length*.6||u>(t.length-e)*.01}function l(i){const t={added:[],removed:[]};let e,u=i.indexOf(
`
@@ `);for(let n=u;n<=i.length;n++){const c=i[n]??0;if(!(c>=32&&c<127)){if(n-u>=P&&e?.push(i.toString("latin1",u,n)),c===10){const E=i[++n];e=E===43?t.added:E===45?t.removed:void 0}u=n+1}}return t}function d(i){
const t=i.indexOf(`
@@ `),e=t<0?i.length:t,u=i.subarray(e),n=(0,m.q0)(i.subarray(0,e))+u.toString((0,w.isUtf8)(u)?"utf8":"latin1");return n.includes("\0")?n.replaceAll("\0",""):n}function f(i){return i.map(({text:t})=>t).
join(`
`)}function y(i){return i.split(/\r?\n/).map((t,e)=>({number:e+1,text:t}))}function O(i){const t=[],e=[],u=(c,E)=>{const a=E.slice(1,E.endsWith("\r")?-1:void 0);return{number:c,text:c===1?a.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,
""):a}};let n;for(const c of i.split(`
`)){const E=c.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(c);E?n={old:Number(E[1]),new:Number(E[2])}:!n||c.startsWith("diff --git ")?n=void 0:c.startsWith("+")?t.push(u(n.new++,c)):c.startsWith(
"-")?e.push(u(n.old++,c)):c.startsWith("\\")||(n={old:n.old+1,new:n.new+1})}return{added:t,removed:e}}}),59011:((R,x,r)=>{r.d(x,{V$:()=>D,nE:()=>m,uS:()=>v});var w=r(31289);function v(h){return Object.
fromEntries(h.map(l=>[l,null]))}const m="workflows",T=/due to timeout|Internal Server Error|fatal error in commit_refs/i;function P(h){return/returned error: 40[134]|Authentication failed|could not read Username|Repository not found/i.
test(h)?new w.gn("missing-permission",`GitHub refused the token for git: ${h}`,"Grant `contents: write` to a job that pushes, and `contents: read` to any other."):/workflow/.test(h)&&/refusing to allow/.
test(h)?new w.gn("push-refused","GitHub does not let this token push a change to `.github/workflows`.","Merge the base branch into the branch of the Epic or issue yourself.",m):/exists; cannot create|directory.file conflict/.
test(h)?new w.gn("push-refused",`Another branch is in the way of Epicline's: ${h}`,"Rename or delete the branch that is called just `epic`, `story` or `epicline`."):/\[rejected\]|cannot lock ref/.test(
h)?new w.gn("github-unavailable",`A branch moved while it was being pushed: ${h}`,"Try again."):/\[remote rejected\]/.test(h)&&!T.test(h)?new w.gn("push-refused",`GitHub refused a push: ${h}`,"Exempt \
`epic/**/*`, `story/**/*` and `epicline/**/*` from the branch rule that it names."):new w.gn("github-unavailable",`git could not talk to GitHub: ${h}`,"Try again later.")}class D{git;url;env;present=new Set;wholeHistory;constructor(l,d,f){
this.git=l,this.url=d;const y=`http.${new URL(d).origin}/.extraheader`;this.env={GIT_CONFIG_COUNT:"3",GIT_CONFIG_KEY_0:y,GIT_CONFIG_VALUE_0:"",GIT_CONFIG_KEY_1:y,GIT_CONFIG_VALUE_1:`Authorization: Bas\
ic ${Buffer.from(`x-access-token:${f}`).toString("base64")}`,GIT_CONFIG_KEY_2:"credential.helper",GIT_CONFIG_VALUE_2:""}}async call(l,d=3){const f=await this.git.attempt(l,{env:this.env});if(f.code===
0)return f;const y=P(f.stderr);if(y.code==="github-unavailable"&&d>1)return this.call(l,d-1);throw y}download(...l){return this.call(["fetch","--quiet","--no-tags","--no-write-fetch-head","--no-recurs\
e-submodules",...l])}async unshallow(l){await this.git.run(["rev-parse","--is-shallow-repository"])==="true"&&await this.download("--unshallow",this.url,...l)}async fetch(...l){const d=[...new Set(l)].
filter(f=>f!==void 0);if(!(d.length>0&&d.every(f=>this.present.has(f)))&&(this.wholeHistory??=this.unshallow(d).catch(f=>{throw this.wholeHistory=void 0,f}),await this.wholeHistory,d.length!==0)){await this.
git.query(["rev-list","--no-walk",...d,"--"])===void 0&&await this.download(this.url,...d);for(const f of d)this.present.add(f)}}async push(l){const d=Object.entries(l).map(([f,y])=>`${y??""}:refs/hea\
ds/${f}`);d.length!==0&&await this.call(["push","--quiet","--atomic","--no-follow-tags",this.url,...d])}async checkPushAccess(l,d){await this.call(["push","--quiet","--dry-run",this.url,`${d}:refs/hea\
ds/${l}`])}async refs(...l){const{stdout:d}=await this.call(["ls-remote",this.url,...l]),f=[...d.toString().matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)];return new Map(f.map(([,y="",O=""])=>[O,y]))}async tags(){
const l=[...await this.refs("refs/tags/*")];return new Map(l.map(([d,f])=>[d.slice(10),f]))}}}),5883:((R,x,r)=>{r.d(x,{AJ:()=>_,Iw:()=>e,VD:()=>g,X3:()=>i,X_:()=>E,Z$:()=>n,eB:()=>a,kn:()=>u,qO:()=>t,
vJ:()=>O});var w=r(57975),v=r.n(w),m=r(42047),T=r(88004),P=r(815),D=r(81251),h=r(26484),l=r(60007),d=r(66488),f=r(23656),y=r(11583);const O=m.Ikc({login:m.YjP(),type:m.YjP()}),i=m.Ikc({id:m.aig(),body:m.
YjP().default(""),user:O.nullable(),created_at:m.YjP(),updated_at:m.YjP(),html_url:m.YjP(),issue_url:m.YjP()});async function t(s,o){const p=o&&{__typename:o.type,login:o.login};return(0,y.W2)(s,{author:p,
viewerDidAuthor:!0})}function e(s,o){return s.readPages({route:"GET /issues/{issue_number}/comments",parameters:{issue_number:o},needs:"issues: read",answer:m.YOg(i)})}async function u(s,o){const p=[];
for(const{user:A,body:M}of await e(s,o)){const I=(0,D.I2)(M);A?.type!=="User"||(0,P.xY)(M)||!I||await(0,y.sv)(s,A.login)&&p.push(`${A.login}: ${I}`)}return p}async function n(s,o){const A={route:"GET \
/issues/comments",parameters:(0,f.FJ)(o),needs:"issues: read",answer:m.YOg(i)};return(await s.readPages(A,10)).reverse()}function c(s,o,p){return(0,T.xv)((0,P.Pe)(s,o,p),P._D)}async function E(s,o,p,A,M){
const I=c(p,A,M),W=o.comments.at(-1)?.id??0,{id:B}=await s.write({route:"POST /issues/{issue_number}/comments",parameters:{issue_number:o.number,body:I},needs:"issues: write",answer:m.Ikc({id:m.aig()}),
ifLost:async()=>{for(const C of await e(s,o.number))if(C.id>W&&C.body.trim()===I.trim()&&await t(s,C.user))return C}});o.comments.push({id:B,body:I,at:s.now()})}function a(s,o,p,A){const M=(0,h.h$)(s,
o)[0]?.comment,I=W=>[(0,P.t7)(o,W),(0,P.rR)(W)];return M!==void 0&&(0,w.isDeepStrictEqual)(I(M.body),I(c(o,p,A)))}async function _(s,o,p,A,M){const I=(0,h.h$)(o,p)[0]?.comment;if(!I)return E(s,o,p,A,M);
if(a(o,p,A,M))return;const W=c(p,A,M);try{await s.write({route:"PATCH /issues/comments/{comment_id}",parameters:{comment_id:I.id,body:W},needs:"issues: write",answer:l.P,ifLost:"repeat"}),I.body=W}catch(B){
if(!(0,d.vu)(B,404))throw B;o.comments.splice(o.comments.indexOf(I),1),await E(s,o,p,A,M)}}async function g(s,o){const p=[];for(const{id:A,body:M,user:I,created_at:W}of o)(0,P.xY)(M)&&await t(s,I)&&p.
push({id:A,body:M,at:W});return p}})};
