export const id=8390,ids=[8390],modules={21416:((R,T,e)=>{e.d(T,{J:()=>c,U:()=>d});var i=e(48522),v=e(83823),h=e(69304);const O=30,_=8e3,E=127;function d(P){return Object.fromEntries(P.split(/\r?\n/).
flatMap((M,p)=>{if(/^\s*(#|$)/.test(M))return[];const[,f,n=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(M)??[];if(f)return[[f,n]];throw new i.gn("bad-input",`Line ${p+1} of \`checks-env\` is not NAME=value.`,"\
Correct the secret.")}))}async function c(P,M,p){const f=Object.fromEntries(Object.entries(P.env).map(([a,u])=>[a,String(u)])),n=(0,h.Qc)({CI:"true",...f,...p});for(const{name:a,command:u,prelude:t=""}of P.
commands){const s=["-e","-o","pipefail","-c",`exec 2>&1
${t}
${u}`],{failure:r,code:o,exceeded:l,stdout:m}=await(0,v.w)("bash",s,{cwd:M,env:n,timeoutMinutes:P.timeoutMinutes??O,spareDaemons:!0});if(r){const g=(0,h.dK)(m,Object.values(p)).slice(-_);return{check:a,
exited:o!==null&&!l,missing:o===E,summary:`The ${a} check (\`${u}\`) ${r}.`,output:g}}}}}),42477:((R,T,e)=>{e.r(T),e.d(T,{fromRoot:()=>P,run:()=>p});var i=e(73024),v=e.n(i),h=e(76760),O=e.n(h),_=e(68306),
E=e(85217),d=e(79381);const c={name:"all"};function P({folder:f},n){return(0,i.existsSync)(n)?(0,h.relative)(f,(0,i.realpathSync)(n))||".":n}async function M(f){const n=f.optional("story")??"next";if((0,_.
aW)(n))return(0,_.Ld)(await(0,E.y)(f),c,{story:f.ticket("story")});const{executeStoryFiles:a,inClone:u}=await Promise.all([e.e(9106),e.e(3130),e.e(3538),e.e(6498),e.e(7926)]).then(e.bind(e,10331)),t=await u(
process.cwd(),f.optional("base")),s={agentKey:void 0,checksEnv:{},ownsWorkspace:!1,dryRun:f.has("dry-run"),log:d.Rm};return a(s,c,t,P(t.git,n))}async function p(f){const{summary:n,data:a,halt:u,story:t}=await M(
f);return{json:{...a,...u&&{status:"halted",halt:u}},text:n,halts:u?[{...u,story:t}]:[]}}}),1803:((R,T,e)=>{e.d(T,{Pf:()=>E,g7:()=>_,q0:()=>h});var i=e(4573),v=e.n(i);function h(d){return(0,i.isUtf8)(
d)?d.toString():d.toString("latin1").replace(/[\x80-\xff%]/g,c=>`%${c.charCodeAt(0).toString(16)}`)}function O(d){return d[0]===255&&d[1]===254||d[0]===254&&d[1]===255}function _(d){if(!O(d))return(0,i.
isUtf8)(d)?d.toString().replace(/^\uFEFF/,""):d.toString("latin1");const c=Buffer.from(d.subarray(2,d.length-d.length%2));return(d[0]===254?c.swap16():c).toString("utf16le")}function*E(d){for(let c=0,
P;(P=d.indexOf(0,c))>=0;c=P+1)yield d.subarray(c,P)}}),63437:((R,T,e)=>{e.d(T,{U:()=>a,v:()=>u});var i=e(48522),v=e(91933),h=e(53058),O=e(1803),_=e(81586);const E=["-r","-M","-l1000","--text","--no-ex\
t-diff","--no-textconv","--ignore-submodules=none"],d={12e4:"link",16e4:"submodule"},c=1e5,P=2**30;function M(t){return new i.gn("too-large",`The change has more than ${t}, which is more than Epicline\
 reads.`,"Split it, and keep dependencies, build output and data out of it.")}async function p(t,s,r){const o=(0,O.Pf)(await t.bytes(["diff-tree",...E,"--raw","--no-abbrev","-z",s,r])),l=()=>(0,O.q0)(
o.next().value??Buffer.alloc(0)),m=[];for(const g of o){const[D="",A="",I="",L="",B=""]=g.toString().slice(1).split(" "),C=l();m.push({oldMode:D,mode:A,oldId:I,id:L,letter:B,oldPath:C,path:B.startsWith(
"R")?l():C})}return m}async function f(t,s){if(s.length===0)return new Map;const r=await t.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${s.join(`
`)}
`});return new Map(r.toString().split(`
`,s.length).map((o,l)=>[s[l]??"",Number(o)||0]))}function n(t,s,r){if(!(0,v.__)(t)&&(0,_.Go)(r)){const l=`${r.toString("utf8",0,r.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,_.QQ)(r),patch:l}}const o=(0,_.oW)(r);return{kind:d[s]??"text",...(0,_.Dx)(o),patch:o}}async function a(t,s,r){const o=await p(t,s,r);if(o.length===
0)return[];if(o.length>c)throw M("100,000 files");const l=o.flatMap(({oldMode:I,oldId:L,mode:B,id:C})=>[I!=="160000"&&L,B!=="160000"&&C]).filter(I=>I!==!1).filter(I=>/[^0]/.test(I)),m=await f(t,l);if((0,h.
c)(l.map(I=>m.get(I)??0))>P)throw M("1 GB in its files");const g=(0,_.mv)(t.stream(["diff-tree",...E,"--patch",s,r])),D=async()=>{const I=await g.next();if(I.done)throw new Error("git printed fewer pa\
tches than it listed files.");return I.value},A=[];for(const{oldMode:I,mode:L,oldId:B,id:C,letter:U,oldPath:K,path:w}of o){let W=await D();U==="T"&&(W=Buffer.concat([W,Buffer.from(`
`),await D()]));const j=U==="A"?"added":U==="D"?"deleted":"changed";A.push({path:w,oldPath:K,status:j,id:j==="deleted"?B:C,size:m.get(C)??0,oldSize:m.get(B)??0,...n(w,j==="deleted"?I:L,W)})}return A}function u(t,s,r){
return t.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",s,r])}}),81586:((R,T,e)=>{e.d(T,{Dx:()=>M,Go:()=>E,QQ:()=>d,b6:()=>P,mv:()=>_,oW:()=>c});var i=e(4573),v=e.
n(i);const h=Buffer.from(`
diff --git `),O=20;async function*_(p){let f=[],n=Buffer.alloc(0);for await(const a of p){n=Buffer.concat([n,a]);for(let t=n.indexOf(h);t>=0;t=n.indexOf(h))yield Buffer.concat([...f,n.subarray(0,t)]),
f=[],n=n.subarray(t+1);const u=Math.max(0,n.length-h.length);f.push(n.subarray(0,u)),n=n.subarray(u)}n.length>0&&(yield Buffer.concat([...f,n.subarray(0,-1)]))}function E(p){if(!p.includes(0))return!1;
const f=p.subarray(p.indexOf(`
@@ `)+1);let[n,a]=[0,0];for(let u=0;u<f.length;u++){const t=f[u]??0;t===0?n++:(t<9||t>13&&t<27)&&a++}return n>f.length*.6||a>(f.length-n)*.01}function d(p){const f={added:[],removed:[]};let n,a=p.indexOf(
`
@@ `);for(let u=a;u<=p.length;u++){const t=p[u]??0;if(!(t>=32&&t<127)){if(u-a>=O&&n?.push(p.toString("latin1",a,u)),t===10){const s=p[++u];n=s===43?f.added:s===45?f.removed:void 0}a=u+1}}return f}function c(p){
const f=(0,i.isUtf8)(p)?p.toString():p.toString("latin1");return f.includes("\0")?f.replaceAll("\0",""):f}function P(p){return p.map(({text:f})=>f).join(`
`)}function M(p){const f=[],n=[],a=(t,s)=>{const r=s.slice(1,s.endsWith("\r")?-1:void 0);return{number:t,text:t===1?r.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):r}};let u;for(const t of p.split(`
`)){const s=t.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(t);s?u={old:Number(s[1]),new:Number(s[2])}:!u||t.startsWith("diff --git ")?u=void 0:t.startsWith("+")?f.push(a(u.new++,t)):t.startsWith(
"-")?n.push(a(u.old++,t)):t.startsWith("\\")||(u={old:u.old+1,new:u.new+1})}return{added:f,removed:n}}}),95090:((R,T,e)=>{e.d(T,{P:()=>h,u:()=>v});var i=e(1803);function v(O,_){return O.list(["ls-tree",
"-r","-z","--name-only","--full-tree",_])}class h{git;commit;listing;constructor(_,E){this.git=_,this.commit=E}async list(){const _=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
E=new Map;for(const d of(0,i.Pf)(_)){const c=d.indexOf("	"),[,P,M=""]=d.toString("latin1",0,c).split(" ");P==="blob"&&E.set((0,i.q0)(d.subarray(c+1)),M)}return E}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(_){return(await this.blobs()).has(_)}async read(_){const E=new Map,d=[...new Set(_)];if(d.length===0)return E;const c=await this.blobs(),P=d.filter(n=>c.
has(n));if(P.length===0)return E;const M=P.map(n=>`${c.get(n)}
`).join(""),p=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:M});let f=0;for(const n of P){const a=p.indexOf(`
`,f)+1,u=a+Number(p.toString("latin1",f,a));if(Number.isNaN(u))throw new Error(`This clone lacks the contents of ${n}.`);E.set(n,(0,i.g7)(p.subarray(a,u))),f=u+1}return E}}}),65039:((R,T,e)=>{e.d(T,{S8:()=>p,
fB:()=>_,tt:()=>f,ug:()=>M,z9:()=>P});var i=e(42047),v=e(96584),h=e(66645),O=e(28881);const _=i.Ikc({number:i.aig(),id:i.aig()}),E=n=>n?.split(`
`,1)[0],d=_.extend({body:i.YjP().nullish(),user:h.vJ.nullish()}),c=5;async function P(n,a,{most:u=c,gaps:t=0}={}){const s=[];for(let r=a+1,o=a;s.length<u&&r<=o+t+1;r++){const l={issue_number:r},m=await n.
read({route:"GET /issues/{issue_number}",parameters:l,needs:"issues: read",answer:d}).catch(g=>{if(!(g instanceof O.P_))throw g});m&&(s.push(m),o=r)}return s}function M(n,a,u,t=a.number){const s=({body:r})=>E(
r)===E(u.body);return n.write({route:"POST /issues",parameters:{...u,parent_issue_id:a.id},needs:"issues: write",answer:_,ifLost:async()=>(await p(n,a)).find(s)??(await P(n,t)).find(s)})}function p(n,a){
return n.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:a.number},needs:"issues: read",answer:i.YOg(d)})}async function f(n,{number:a},u){await n.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:a,...u},needs:"issues: write",answer:v.P,ifLost:"repeat"})}}),74487:((R,T,e)=>{e.d(T,{Es:()=>P,Q_:()=>n,Zt:()=>p,oM:()=>u,pZ:()=>a,s5:()=>M});var i=e(
42047),v=e(15330),h=e(48522),O=e(35604),_=e(96584),E=e(28881);const d=i.Ikc({sha:i.YjP(),ref:i.YjP()}),c=i.Ikc({number:i.aig(),title:i.YjP(),body:i.YjP().nullable(),base:d,head:d});async function P(t,s){
const r={route:"GET /pulls/{pull_number}",needs:"pull-requests: read",answer:c},o=await t.read({...r,parameters:{pull_number:s}}).catch(E.UT);if(o)return o;throw M(t,s)}function M({connection:t},s){return new h.
gn("missing-ticket",`${t.repository} has no pull request #${s}.`,"Give the number of a pull request.")}function p(t,s){const r={head:s,state:"open"};return t.readPages({route:"GET /pulls",parameters:r,
needs:"pull-requests: read",answer:i.YOg(c)})}function f(t,s){const r=(0,v.$D)(s);return(0,v.xv)(t?(0,O.Pe)("pull",t,r):r,O._D)}async function n(t,{head:s,base:r,title:o,marker:l,text:m}){const g=f(l,
m),{number:D}=await t.write({route:"POST /pulls",parameters:{head:s,base:r,title:(0,v.xv)((0,v.pj)(o),256),body:g},needs:"pull-requests: write",answer:c,ifLost:async()=>(await p(t,`${t.owner}:${s}`)).
find(A=>A.base.ref===r)});return D}async function a(t,s,r,o,l){await t.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:s,title:l&&(0,v.xv)((0,v.pj)(l),256),body:f(r,o)},needs:"pull-r\
equests: write",answer:_.P,ifLost:"repeat"})}async function u(t,s){const r=i.Ikc({number:i.aig(),head:i.Ikc({sha:i.YjP()}),merge_commit_sha:i.YjP().nullish()});return(await t.read({route:"GET /commits\
/{commit_sha}/pulls",parameters:{commit_sha:s},needs:"pull-requests: read",answer:i.YOg(r)})).find(({head:l,merge_commit_sha:m})=>[l.sha,m].includes(s))?.number}}),25426:((R,T,e)=>{e.d(T,{BY:()=>P,FS:()=>E,
aP:()=>a,bx:()=>c,dH:()=>f,fk:()=>p,i$:()=>M});var i=e(42047),v=e(48007),h=e(96584),O=e(66645),_=e(23043);const E=O.X3.omit({issue_url:!0}).extend({pull_request_url:i.YjP()}),d="pull-requests: write";
async function c(t,s,{commit:r,body:o,comments:l}){const m={pull_number:s},[g=""]=o.split(`
`,1);await t.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...m,commit_id:r,event:"COMMENT",body:o,comments:l},needs:d,answer:h.P,ifLost:async()=>{const D=await u(t,s);for(const A of D)
if(A.body.startsWith(g)&&await(0,O.qO)(t,A.user))return A}})}async function P(t,s,r,o){await t.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:s,review_id:r,body:o},
needs:d,answer:h.P,ifLost:"repeat"})}async function M(t,s,r){await t.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:s,body:r},needs:d,answer:h.P,ifLost:"repeat"})}async function p(t,s){
await t.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:s},needs:"contents: write",answer:h.P,ifLost:"repeat"})}async function f(t,s){const o={
route:"GET /pulls/comments",parameters:(0,_.FJ)(s),needs:"pull-requests: read"};return(await t.readPages({...o,answer:i.YOg(E)},10)).reverse()}const n=i.aig().nullish();async function a(t,s,r){const o=await u(
t,s),l=await t.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:s,review_id:r},needs:"pull-requests: read",answer:i.YOg(i.Ikc({path:i.YjP(),line:n,original_line:n,
body:i.YjP()}))}),{user:m,body:g}=o.find(({id:D})=>D===r)??{};return(0,v.Bv)(`${m?.login??"A maintainer"} requests changes.`,g,...l.map(D=>`On ${[D.path,D.line??D.original_line].filter(Boolean).join("\
:")}:
${D.body}`))}function u(t,s){return t.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:s},needs:"pull-requests: read",answer:i.YOg(i.Ikc({id:i.aig(),body:i.YjP(),user:O.vJ.nullable()}))})}}),
45618:((R,T,e)=>{e.d(T,{a:()=>v});var i=e(15330);function v(h,O,_){const E=(0,i.aY)(`${h}:${O}`);if(!_)return E;const d=h.split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(
")","%29"),c=/\.(md|markdown)$/i.test(h)?"?plain=1":"";return`[${E}](${_}/${d}${c}#L${O})`}}),33114:((R,T,e)=>{e.d(T,{Z:()=>u,n:()=>p});var i=e(28934),v=e(77880),h=e(48522),O=e(19435),_=e(81601),E=e(29320),
d=e(49142),c=e(75988),P=e(20709),M=e(73010);function p(t,s){if((0,P.wS)(t)||!s.some(({stage:o})=>o==="done"))return;const r=t.ledger.landed.at(-1)??t.pulls.findLast(({mergeCommit:o,headBranch:l})=>o&&
l!==(0,_.QL)(t.epic.number))?.mergeCommit;return new h.gn("branch-missing",`The branch \`${(0,_.QL)(t.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicli\
ne saw on it is ${r}.`)}const f=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function n({step_id:t,reason_code:s}){return t===
"advance"&&!f.includes(s)}function a(t,s){const{epic:r}=t,o=(0,O.$P)(r,r),l=(0,c.y5)(t);if(l)return t.ledger.released?{stage:"released",...l}:o&&n(o.halt)?o:{stage:"releasing",...l};if(!r.open)return{
stage:"closed"};if((0,E.id)(r))return{stage:"stopped"};if(o)return o;const m=(0,d.gW)(t);if(m)return m;const g=s.filter(({story:I})=>(0,E.cq)(r,I));if(g.length===0)return{stage:"planned"};const D=p(t,
s);if(D)return(0,O.Qg)(D);if(!g.every(M.Is))return{stage:"executing"};if(!s.every(M.Is))return{stage:"planned"};const A=(0,P.wS)(t);return A&&(0,i.wH)(t)?(0,v.S)(t,A):{stage:"built"}}function u(t){const s=(0,M.
kb)(t);return{...a(t,s),stories:s}}}),91666:((R,T,e)=>{e.d(T,{K:()=>i,p:()=>v});function i(h){return h.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function v(h){const O=c=>`(?:${h.map(c).join("|")})`,_=O(c=>c),
E=O(c=>c.charAt(0).toUpperCase()+c.slice(1)),d=O(c=>c.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${_}|${E})s?(?![a-z])|(?<![A-Z])${d}S?(?![a-z]|[A-Z](?![a-z]))`)}}),49142:((R,T,e)=>{e.d(T,{H9:()=>E,
Ir:()=>d,gW:()=>f,lL:()=>P,wZ:()=>c});var i=e(29320),v=e(77133),h=e(30515),O=e(92677),_=e(50816);function E(n){return(0,O.aB)(n,"plan").length>0?!0:(0,O.h$)(n,"plan").every(({revises:a})=>a)&&(0,O.pc)(
n,"story").length>0}function d(n,{applied:a}=(0,h.G5)(n)){const u=E(n)?(0,i.Tl)((0,O.dz)(n),"replan"):(0,i.Tl)([n],"plan","replan"),t=Math.max(0,...u.filter(({argument:o})=>(0,v.FZ)(o)).map(i.G1)),s=Math.
max(t,...a.map(({answers:o=0})=>o)),r=u.filter(o=>(0,i.G1)(o)>s);return{orders:r,asked:r.map(i.G1).at(-1),cancelled:t}}function c(n){const a=(0,h.G5)(n),{cleared:u,open:t,exported:s}=a;if(u)return{need:"\
tickets",stored:u};const r=E(n),{asked:o,cancelled:l}=d(n,a),m=t.findLast(({id:D,answers:A=0})=>(A||D)>l);return m&&(o??0)<=(m.answers??0)?m===s?void 0:{need:"approval",stored:m}:o?{need:"draft",subject:r||
t.length>0?`draft-${o}`:""}:!r&&t.length===0&&(0,O.h$)(n,"plan").length>0?{need:"draft",subject:""}:void 0}function P({revises:n}){return n?"Read the proposed change on the Epic. Comment `/sprint-appr\
ove` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what\
 to change."}const M=3;function p({epic:n,ledger:a,now:u},t){if(a.attempts.some(({ticket:l})=>l===n.number))return!1;const s=(0,O.dz)(n).flatMap(({marker:l,createdAt:m})=>l?[m]:[]),r=[t.at,...s].reduce(
(l,m)=>Math.max(l,Date.parse(m)),0),o=(0,i.Tl)([n],"plan","approve","resume");return Date.parse(u)-r<M*6e4&&!o.some(({comment:l})=>Date.parse(l.at)>=r)}function f(n){const{epic:a,now:u}=n,t=c(a),s=g=>({
stage:"planning",work:{step:"plan",ticket:a.number,epoch:(0,i.Fz)(a,a),subject:g}});if(!t)return E(a)?void 0:{stage:"new",exported:(0,h.G5)(a).exported!==void 0};if(t.need==="draft")return s(t.subject);
if(t.need==="approval")return{stage:"pending",next:P(t.stored)};const[r]=(0,O.h$)(a,"pause");if(r&&Date.parse(u)<Date.parse(r.until))return{stage:"pending",next:`Nothing: GitHub limits writes by the h\
our, so the first sweep after ${(0,_.qo)(r.until)} goes on creating the tickets.`};if(p(n,t.stored))return{stage:"pending",next:"Nothing: the tickets are being created. If that run has died, the sweep\
 finishes them."};const{waits:o,revises:l,id:m}=t.stored;return s(r||o||l?`tickets-${m}-${r?.round??0}`:"")}}),33477:((R,T,e)=>{e.d(T,{g4:()=>O,vw:()=>v,x5:()=>h});var i=e(15330);function v(_){return(0,i.
TN)(_.trim().split(`
`,1)[0]??"")}function h(_,E,d){const c=v(E);if(c)return _.split(`
`).flatMap((P,M)=>(0,i.TN)(P).includes(c)?[M+1]:[]).sort((P,M)=>Math.abs(P-d)-Math.abs(M-d))[0]}function O(_,E,d=1){const c=E.split(`
`).filter(M=>M.trim());return/[\p{L}\p{N}]/u.test(c[0]??"")&&c.every(M=>h(_,M,d))?h(_,E,d):void 0}}),15780:((R,T,e)=>{e.d(T,{JZ:()=>c,QU:()=>M,cm:()=>f,dL:()=>d});var i=e(91666);const v=1e6,h=`
\0 "
`,O={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},_={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function E(){const[{lintSource:n},a]=await Promise.all([e.e(198).then(e.bind(e,198)),e.e(1577).then(e.bind(
e,31577))]),u=a.rules.filter(({meta:t})=>!t.id.endsWith("filter-comments")).map(t=>({id:t.meta.id,rule:t,options:{enableIDScanRule:!0}}));return async t=>{const s={content:t,filePath:"text",contentType:"\
text"},{messages:r}=await n({source:s,options:{config:{rules:u},noPhysicFilePath:!0}}),o=r.flatMap(({ruleId:g,messageId:D,range:[A,I],data:L={}})=>{const B="KEY"in L&&typeof L.KEY=="string"?L.KEY:t.slice(
A,I);if(D==="AWSAccountID"||D==="AWSAccessKeyID"&&!/^A[KS]IA/.test(B))return[];const C=/basicauth|connection-string/.test(g),U=O[D]??(C?"database password":`${g.replace(/.*-rule-/,"")} token`);return[
{offset:A,value:B,name:U,kind:C?"url":D==="PrivateKey"?"private-key":"token"}]}),l=new Set(o.map(({value:g})=>g)),m=Object.entries(_).flatMap(([g,D])=>[...t.matchAll(D)].map(({0:A,index:I})=>({offset:I,
value:A,name:g,kind:"token"})));return[...o,...m.filter(({value:g})=>!l.has(g))].sort((g,D)=>g.offset-D.offset)}}async function d(n){if(!n.some(t=>/[\w+/=.-]{20}|:\/\//.test(t)))return[];const a=await E(),
u=[];for(let t=0;t<n.length;){const s=t,r=[];let o=h;for(;t<n.length&&o.length<v;)r.push(o.length),o+=`${n[t++]}${h}`;let l=0;for(const m of await a(o)){for(;(r[l+1]??1/0)<=m.offset;)l++;u.push({...m,
text:s+l,offset:Math.max(0,m.offset-(r[l]??0))})}}return u}function c(n){return/:\/\/[^:/]*:([^@]*)@/.exec(n)?.[1]??n}function P({kind:n,value:a}){return n==="private-key"?a.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[n==="url"?`:${c(a)}@`:a]}async function M(n,a=[]){const u=new Set((await d([...n,...a])).flatMap(P));if(u.size===0)return n;const t=[...u].sort((r,o)=>o.length-r.
length).map(i.K),s=new RegExp(t.join("|"),"g");return n.map(r=>r.replace(s,o=>o.endsWith("@")?":***@":"***"))}const p=["summary","fix","detail","proof"];async function f(n,a){if(n.length===0)return[];
const u=await M(n.flatMap(t=>p.map(s=>t[s]??"")),a);return n.map((t,s)=>{const[r="",o="",l,m]=u.slice(s*p.length,(s+1)*p.length),g=m===(t.proof??"")?"":t.proof;return{...t,summary:r,fix:o,detail:l,proof:m,
context:`${t.context??""}${g}`}})}}),6121:((R,T,e)=>{e.d(T,{FZ:()=>c,eR:()=>E,g2:()=>_});var i=e(22926),v=e(48522),h=e(92677),O=e(49710);function _(P){const M=(0,h.h$)(P,"retro").flatMap(({spent:p})=>p??
[]);return(0,O.G)([...(0,h.dz)(P).flatMap(h.Mc),...M])}function E(P,M){const p=f=>Number((M[f]-P[f]).toFixed(4));return{cost:p("cost"),tokens:p("tokens"),seconds:p("seconds")}}const d={cost:"USD",tokens:"\
tokens",minutes:"minutes"};function c({execute:P},M,p){for(const[f,n]of[["story","Story"],["epic","Epic"]]){const a=(0,O.G)([M[f],p]),u={...a,minutes:a.seconds/60};for(const t of["cost","tokens","minu\
tes"]){const s=P.caps[f][t];if(!(s===void 0||u[t]<s))return new v.gn("spend-cap",`Agents have spent ${Number(u[t].toFixed(2))} ${d[t]} on this ${n}, and its cap is ${s}. The finished Tasks are kept.`,
`Raise \`execute.caps.${f}.${t}\` in ${i.tF} on the default branch.`)}}}}),8985:((R,T,e)=>{e.d(T,{L:()=>h});var i=e(48522),v=e(22509);async function h(O,_){const{step:E}=_,d=f=>({halt:(0,i.y9)(f,E)}),
c=await(O.name==="publish"?(0,v.nd)(O,E,_.result):_.work()).catch(d);if(O.name==="work"){const f=await(0,v._t)(O.folder,E,c);return{summary:c.result===void 0?"":`The work of \`${E}\` is handed to its p\
ublisher.`,halt:c.halt,handOff:{folder:O.folder,digest:f}}}const{result:P}=c,M=P===void 0?{summary:""}:await _.publish({...c,result:P}).catch(f=>({summary:"",...d(f)})),p=M.halt??c.halt;return p&&await _.
report(p),{...M,halt:p}}}),22509:((R,T,e)=>{e.d(T,{_t:()=>n,hK:()=>a,nd:()=>t});var i=e(51455),v=e.n(i),h=e(76760),O=e.n(h),_=e(42047),E=e(95305),d=e(23056),c=e(48522),P=e(61292),M=e(87979);const p={name:"\
hand-off.json",maxMegabytes:10},f={name:"commits.bundle",maxMegabytes:200};async function n(s,r,o){const{result:l,bundle:m,halt:g}=o,D=JSON.stringify({v:1,step:r,result:l,halt:g,bundle:m&&(0,E.b)(m)});
await(0,i.mkdir)(s,{recursive:!0});for(const[{name:A},I]of[[p,D],[f,m]])await(0,i.rm)((0,h.join)(s,A),{force:!0}),I&&await(0,i.writeFile)((0,h.join)(s,A),I);return(0,E.b)(D)}function a(s){return new c.
gn("bad-hand-off",`The hand-off was refused: ${s}.`,"Run the step again.")}async function u(s,{name:r,maxMegabytes:o},l){const m=(0,h.join)(s,r),g=await(0,i.lstat)(m).catch(()=>{});if(!g?.isFile())throw a(
`${r} is missing or is not a plain file`);if(g.size>o*2**20)throw a(`${r} is larger than ${o} MB`);const D=await(0,i.readFile)(m);if((0,E.b)(D)!==l)throw a(`${r} is not the file that the work job wrot\
e`);return D}async function t(s,r,o){const l=_.rej({v:_.euz(1),step:_.euz(r),result:o.optional(),halt:P.P.optional(),bundle:_.YjP().optional()}).refine(A=>A.result??A.halt,"it holds neither a result n\
or a halt"),{data:m,error:g}=l.safeParse((0,M.q)((await u(s.folder,p,s.digest)).toString()));if(g)throw a((0,d.OC)(g.issues.map(d.n6)));const D=m.bundle===void 0?void 0:await u(s.folder,f,m.bundle);return{
result:m.result,halt:m.halt,bundle:D}}}),72901:((R,T,e)=>{e.d(T,{G8:()=>r,UX:()=>a,Y3:()=>s,a4:()=>t,xD:()=>f,yR:()=>p,z_:()=>u});var i=e(77598),v=e.n(i),h=e(66645),O=e(81127),_=e(48522),E=e(29320),d=e(
92677),c=e(92832),P=e(54466),M=e(43578);const p={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function f(o,l){return`${o}-${l}-${(0,i.randomBytes)(4).toString(
"hex")}`}function n(o,l,m){const g=D=>D.step==="verdict"&&D.verdict==="pass"&&D.check!==m;return(0,d.Mc)(o).some(D=>D.attempt===l&&!g(D))||(0,d.h$)(o,"halt").some(({attempt:D})=>D===l)}async function a(o,l,m){
const g=await(0,O.e)(o.github,l),D=g.ledger.attempts.find(({id:I})=>I===l.id),A=D&&(0,d.OZ)(g.epic,D.ticket).at(-1);if(!(!A||n(A,D.id,m)))return{context:o,snapshot:g,ticket:A,attempt:D,stamp:{attempt:D.
id,epoch:D.epoch}}}function u(o,l,m){(0,c.B)(o,l);const g={attempt:f("direct",m.number),epoch:(0,E.Fz)(l.epic,m)};return{context:o,snapshot:l,ticket:m,attempt:void 0,stamp:g}}function t({context:o,ticket:l,
attempt:m},g){const D=(0,M.rM)((0,d.Mc)(l),{...g,started:m?.started,at:o.github.now()});return(0,h.AJ)(o.github,l,"report",{ticket:l.number,entries:D},(0,M.B1)(D))}function s({github:o,link:l},m,g,D){
const A=(0,P.zA)(g,"Then comment `/sprint-resume` here.",l);return(0,h.X_)(o,m,"halt",{ticket:m.number,attempt:D,halt:g},A)}async function r({context:o,ticket:l,attempt:m},g){const D=(0,_.Ub)(g.reason_code);
o.dryRun||D==="passing"||D==="input"&&!m||await s(o,l,g,m?.id).catch((0,c.H3)(o,l.number))}}),10297:((R,T,e)=>{e.d(T,{A:()=>O,Y:()=>h});var i=e(29320),v=e(77133);function h({title:_,body:E}){return`${_}\


${E}`}function O({snapshot:_,ticket:E}){return(0,i.kZ)(_.epic,E).filter(({command:d,argument:c})=>d!=="close"&&d!=="replan"&&c).map(({argument:d})=>(0,v.iR)(d)).filter(Boolean).join(`
`)}}),54466:((R,T,e)=>{e.d(T,{bk:()=>h,kc:()=>O,zA:()=>_});var i=e(48007),v=e(75878);const h={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function O({reason_code:E,step_id:d,
message:c,required_action:P}){return(0,i.Bv)(`### Stopped: \`${E}\` in \`${d}\``,(0,v.C)(c),(0,v.C)(`**What to do:** ${P}`))}function _(E,d,c){return(0,i.Bv)(O(E),c?`${d} ([log](${c}))`:d)}}),72547:((R,T,e)=>{
e.d(T,{Fr:()=>E,JQ:()=>d,qA:()=>_});var i=e(14006),v=e.n(i),h=e(95090),O=e(81076);function _({docs:c}){const P=v()(c.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return M=>P(M)}async function E(c,P,M){
const p=[];for(const f of(await(0,h.u)(c,P)).filter(M)){const n=await c.readFile(P,f),a=n&&(0,O.D4)(n);a&&p.push({path:f,text:a})}return p}function d(c,P,M){return E(c,P,_(M))}}),64844:((R,T,e)=>{e.d(
T,{O:()=>M,h:()=>p});var i=e(76760),v=e.n(i),h=e(95090),O=e(48007),_=e(15330),E=e(91245);const d=5,c=15,P=400;function M({docs:f},n){return i.posix.join(f.epics,String(n),"retro.md")}async function p(f,n,a){
const u=new h.P(f,n),t=o=>Number(o.split("/").at(-2)),s=(await u.paths()).filter(o=>o.endsWith("/retro.md")&&o===M(a,t(o))).sort((o,l)=>t(l)-t(o)).slice(0,d),r=[...(await u.read(s)).values()].flatMap(
o=>(0,E.DE)(o,/^refinements$/i)).map(({text:o})=>(0,_.xv)(o,P));return(0,O.p_)([...new Set(r)].slice(0,c))}}),43578:((R,T,e)=>{e.d(T,{B1:()=>f,Td:()=>d,rM:()=>M});var i=e(48007),v=e(15330),h=e(49710),
O=e(54466);const _=30,E=12;function d(n){return n.slice(0,E).map(({id:a,fingerprint:u,severity:t,rule:s,summary:r,file_line:o,suggested_fix:l})=>({id:a,fingerprint:u,severity:t,rule:s,summary:r,file_line:(0,v.
xv)(o,200),suggested_fix:l}))}function c(n,a){return a.step!=="verdict"||n.step!=="verdict"?a.step==="build"&&a.attempt===n.attempt:a.verdict==="pass"&&a.check===n.check&&a.head===n.head&&a.merge===n.
merge}function P(n){return n.step!=="verdict"?n:{...n,findings:n.findings.slice(0,1).map(a=>({...a,suggested_fix:""}))}}function M(n,a){const u=n.filter(l=>!c(a,l)),t=[...a.step==="verdict"&&a.verdict===
"fail"?u.map(P):u,a],s=new Map(t.map(l=>[l.step,l])),r=t.filter((l,m)=>s.get(l.step)===l||m>=t.length-_),o=[...t.filter(l=>!r.includes(l)),...n.filter(l=>l.step==="verdict"&&c(a,l))];return r.map((l,m)=>m===
0&&o.length>0?{...l,...(0,h.G)([l,...o])}:l)}function p(n){switch(n.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,i.U9)(n.tasks.length,"Task")} built, at ${n.head.slice(0,
7)}${n.pull?`, in #${n.pull}`:""}`;case"release":return`Version ${(0,v.mG)(n.version)} prepared, at ${n.head.slice(0,7)}`;case"verdict":{const a=n.findings.map(({summary:t,file_line:s})=>`${(0,v.mG)(t)}\
 ${s&&(0,v.aY)(s)}`);return`${`\`${n.check}\` ${O.bk[n.verdict]} on ${(n.merge??n.head).slice(0,7)}`}
${(0,i.p_)(a)}`.trim()}}}function f(n){return(0,i.Bv)("### Results",(0,i.p_)(n.map(p)))}}),9936:((R,T,e)=>{e.d(T,{E:()=>E,k:()=>d});var i=e(51455),v=e.n(i),h=e(76760),O=e.n(h),_=e(22926);async function E(c,P){
return(0,_.o4)(await c.readFile(P,_.tF))}async function d(c){return(0,_.o4)(await(0,i.readFile)((0,h.join)(c,_.tF)).catch(()=>{}))}})};
