export const id=7914,ids=[7914],modules={62535:((R,T,e)=>{e.d(T,{W:()=>D,j:()=>M});var o=e(80533),m=e(42047),O=e(49567),P=e(66645);const c=m.Ikc({full_name:m.YjP()}).nullish(),f=m.Ikc({sha:m.YjP(),ref:m.
YjP(),repo:c}),r=p=>p.optional().catch(void 0),u=m.Ikc({issue:r(m.Ikc({number:m.aig(),pull_request:m.L5J().optional()})),comment:r(P.X3),pull_request:r(m.Ikc({number:m.aig(),base:f,head:f})),merge_group:r(
m.Ikc({base_sha:m.YjP(),head_sha:m.YjP()})),workflow_run:r(m.Ikc({id:m.aig(),head_sha:m.YjP(),head_branch:m.YjP(),head_repository:c})),repository:r(m.Ikc({default_branch:m.YjP()})),before:r(m.YjP()),inputs:r(
m.Ikc({command:m.YjP().nullish(),ticket:O.Yj().nullish()}))});function M(){return{...u.parse(o._.payload),name:o._.eventName,actor:o._.actor,sha:o._.sha,run:o._.runId}}function D({name:p,pull_request:E,
actor:n}){return p!=="pull_request"||!E?!1:n==="dependabot[bot]"||E.head.repo?.full_name!==E.base.repo?.full_name}}),42488:((R,T,e)=>{e.r(T),e.d(T,{run:()=>f});var o=e(68306),m=e(9428),O=e(62535),P=e(
36982);async function c(r){const u=(0,P.gW)();if(u)return(0,o.Ld)(r,(0,P.sZ)(),{attempt:u});const M=(0,P._Z)("story"),D=(0,O.j)().issue?.number;if(M?(0,o.aW)(M):D)return(0,o.Ld)(r,(0,P.sZ)(),{story:(0,P.
fY)("story",D)});const{executeStoryFiles:p,onGitHub:E}=await Promise.all([e.e(9106),e.e(3130),e.e(3538),e.e(6498),e.e(7926)]).then(e.bind(e,10331));return p(r,(0,P.sZ)(),await E(r),M)}async function f(){
const r=await c((0,m.y)()),{data:u,halt:M}=r;return{...r,outputs:{status:M?"halted":u?.status,branch:u?.branch,"pull-request":u?.pull}}}}),1803:((R,T,e)=>{e.d(T,{Pf:()=>f,g7:()=>c,q0:()=>O});var o=e(4573),
m=e.n(o);function O(r){return(0,o.isUtf8)(r)?r.toString():r.toString("latin1").replace(/[\x80-\xff%]/g,u=>`%${u.charCodeAt(0).toString(16)}`)}function P(r){return r[0]===255&&r[1]===254||r[0]===254&&r[1]===
255}function c(r){if(!P(r))return(0,o.isUtf8)(r)?r.toString().replace(/^\uFEFF/,""):r.toString("latin1");const u=Buffer.from(r.subarray(2,r.length-r.length%2));return(r[0]===254?u.swap16():u).toString(
"utf16le")}function*f(r){for(let u=0,M;(M=r.indexOf(0,u))>=0;u=M+1)yield r.subarray(u,M)}}),63437:((R,T,e)=>{e.d(T,{U:()=>l,v:()=>_});var o=e(48522),m=e(91933),O=e(53058),P=e(1803),c=e(81586);const f=[
"-r","-M","-l1000","--text","--no-ext-diff","--no-textconv","--ignore-submodules=none"],r={12e4:"link",16e4:"submodule"},u=1e5,M=2**30;function D(t){return new o.gn("too-large",`The change has more th\
an ${t}, which is more than Epicline reads.`,"Split it, and keep dependencies, build output and data out of it.")}async function p(t,s,i){const a=(0,P.Pf)(await t.bytes(["diff-tree",...f,"--raw","--no\
-abbrev","-z",s,i])),d=()=>(0,P.q0)(a.next().value??Buffer.alloc(0)),h=[];for(const v of a){const[g="",A="",I="",W="",B=""]=v.toString().slice(1).split(" "),L=d();h.push({oldMode:g,mode:A,oldId:I,id:W,
letter:B,oldPath:L,path:B.startsWith("R")?d():L})}return h}async function E(t,s){if(s.length===0)return new Map;const i=await t.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${s.join(`
`)}
`});return new Map(i.toString().split(`
`,s.length).map((a,d)=>[s[d]??"",Number(a)||0]))}function n(t,s,i){if(!(0,m.__)(t)&&(0,c.Go)(i)){const d=`${i.toString("utf8",0,i.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,c.QQ)(i),patch:d}}const a=(0,c.oW)(i);return{kind:r[s]??"text",...(0,c.Dx)(a),patch:a}}async function l(t,s,i){const a=await p(t,s,i);if(a.length===
0)return[];if(a.length>u)throw D("100,000 files");const d=a.flatMap(({oldMode:I,oldId:W,mode:B,id:L})=>[I!=="160000"&&W,B!=="160000"&&L]).filter(I=>I!==!1).filter(I=>/[^0]/.test(I)),h=await E(t,d);if((0,O.
c)(d.map(I=>h.get(I)??0))>M)throw D("1 GB in its files");const v=(0,c.mv)(t.stream(["diff-tree",...f,"--patch",s,i])),g=async()=>{const I=await v.next();if(I.done)throw new Error("git printed fewer pa\
tches than it listed files.");return I.value},A=[];for(const{oldMode:I,mode:W,oldId:B,id:L,letter:j,oldPath:K,path:w}of a){let C=await g();j==="T"&&(C=Buffer.concat([C,Buffer.from(`
`),await g()]));const U=j==="A"?"added":j==="D"?"deleted":"changed";A.push({path:w,oldPath:K,status:U,id:U==="deleted"?B:L,size:h.get(L)??0,oldSize:h.get(B)??0,...n(w,U==="deleted"?I:W,C)})}return A}function _(t,s,i){
return t.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",s,i])}}),81586:((R,T,e)=>{e.d(T,{Dx:()=>D,Go:()=>f,QQ:()=>r,b6:()=>M,mv:()=>c,oW:()=>u});var o=e(4573),m=e.
n(o);const O=Buffer.from(`
diff --git `),P=20;async function*c(p){let E=[],n=Buffer.alloc(0);for await(const l of p){n=Buffer.concat([n,l]);for(let t=n.indexOf(O);t>=0;t=n.indexOf(O))yield Buffer.concat([...E,n.subarray(0,t)]),
E=[],n=n.subarray(t+1);const _=Math.max(0,n.length-O.length);E.push(n.subarray(0,_)),n=n.subarray(_)}n.length>0&&(yield Buffer.concat([...E,n.subarray(0,-1)]))}function f(p){if(!p.includes(0))return!1;
const E=p.subarray(p.indexOf(`
@@ `)+1);let[n,l]=[0,0];for(let _=0;_<E.length;_++){const t=E[_]??0;t===0?n++:(t<9||t>13&&t<27)&&l++}return n>E.length*.6||l>(E.length-n)*.01}function r(p){const E={added:[],removed:[]};let n,l=p.indexOf(
`
@@ `);for(let _=l;_<=p.length;_++){const t=p[_]??0;if(!(t>=32&&t<127)){if(_-l>=P&&n?.push(p.toString("latin1",l,_)),t===10){const s=p[++_];n=s===43?E.added:s===45?E.removed:void 0}l=_+1}}return E}function u(p){
const E=(0,o.isUtf8)(p)?p.toString():p.toString("latin1");return E.includes("\0")?E.replaceAll("\0",""):E}function M(p){return p.map(({text:E})=>E).join(`
`)}function D(p){const E=[],n=[],l=(t,s)=>{const i=s.slice(1,s.endsWith("\r")?-1:void 0);return{number:t,text:t===1?i.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):i}};let _;for(const t of p.split(`
`)){const s=t.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(t);s?_={old:Number(s[1]),new:Number(s[2])}:!_||t.startsWith("diff --git ")?_=void 0:t.startsWith("+")?E.push(l(_.new++,t)):t.startsWith(
"-")?n.push(l(_.old++,t)):t.startsWith("\\")||(_={old:_.old+1,new:_.new+1})}return{added:E,removed:n}}}),95090:((R,T,e)=>{e.d(T,{P:()=>O,u:()=>m});var o=e(1803);function m(P,c){return P.list(["ls-tree",
"-r","-z","--name-only","--full-tree",c])}class O{git;commit;listing;constructor(c,f){this.git=c,this.commit=f}async list(){const c=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
f=new Map;for(const r of(0,o.Pf)(c)){const u=r.indexOf("	"),[,M,D=""]=r.toString("latin1",0,u).split(" ");M==="blob"&&f.set((0,o.q0)(r.subarray(u+1)),D)}return f}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(c){return(await this.blobs()).has(c)}async read(c){const f=new Map,r=[...new Set(c)];if(r.length===0)return f;const u=await this.blobs(),M=r.filter(n=>u.
has(n));if(M.length===0)return f;const D=M.map(n=>`${u.get(n)}
`).join(""),p=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:D});let E=0;for(const n of M){const l=p.indexOf(`
`,E)+1,_=l+Number(p.toString("latin1",E,l));if(Number.isNaN(_))throw new Error(`This clone lacks the contents of ${n}.`);f.set(n,(0,o.g7)(p.subarray(l,_))),E=_+1}return f}}}),65039:((R,T,e)=>{e.d(T,{S8:()=>p,
fB:()=>c,tt:()=>E,ug:()=>D,z9:()=>M});var o=e(42047),m=e(96584),O=e(66645),P=e(28881);const c=o.Ikc({number:o.aig(),id:o.aig()}),f=n=>n?.split(`
`,1)[0],r=c.extend({body:o.YjP().nullish(),user:O.vJ.nullish()}),u=5;async function M(n,l,{most:_=u,gaps:t=0}={}){const s=[];for(let i=l+1,a=l;s.length<_&&i<=a+t+1;i++){const d={issue_number:i},h=await n.
read({route:"GET /issues/{issue_number}",parameters:d,needs:"issues: read",answer:r}).catch(v=>{if(!(v instanceof P.P_))throw v});h&&(s.push(h),a=i)}return s}function D(n,l,_,t=l.number){const s=({body:i})=>f(
i)===f(_.body);return n.write({route:"POST /issues",parameters:{..._,parent_issue_id:l.id},needs:"issues: write",answer:c,ifLost:async()=>(await p(n,l)).find(s)??(await M(n,t)).find(s)})}function p(n,l){
return n.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:l.number},needs:"issues: read",answer:o.YOg(r)})}async function E(n,{number:l},_){await n.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:l,..._},needs:"issues: write",answer:m.P,ifLost:"repeat"})}}),74487:((R,T,e)=>{e.d(T,{Es:()=>M,Q_:()=>n,Zt:()=>p,oM:()=>_,pZ:()=>l,s5:()=>D});var o=e(
42047),m=e(15330),O=e(48522),P=e(35604),c=e(96584),f=e(28881);const r=o.Ikc({sha:o.YjP(),ref:o.YjP()}),u=o.Ikc({number:o.aig(),title:o.YjP(),body:o.YjP().nullable(),base:r,head:r});async function M(t,s){
const i={route:"GET /pulls/{pull_number}",needs:"pull-requests: read",answer:u},a=await t.read({...i,parameters:{pull_number:s}}).catch(f.UT);if(a)return a;throw D(t,s)}function D({connection:t},s){return new O.
gn("missing-ticket",`${t.repository} has no pull request #${s}.`,"Give the number of a pull request.")}function p(t,s){const i={head:s,state:"open"};return t.readPages({route:"GET /pulls",parameters:i,
needs:"pull-requests: read",answer:o.YOg(u)})}function E(t,s){const i=(0,m.$D)(s);return(0,m.xv)(t?(0,P.Pe)("pull",t,i):i,P._D)}async function n(t,{head:s,base:i,title:a,marker:d,text:h}){const v=E(d,
h),{number:g}=await t.write({route:"POST /pulls",parameters:{head:s,base:i,title:(0,m.xv)((0,m.pj)(a),256),body:v},needs:"pull-requests: write",answer:u,ifLost:async()=>(await p(t,`${t.owner}:${s}`)).
find(A=>A.base.ref===i)});return g}async function l(t,s,i,a,d){await t.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:s,title:d&&(0,m.xv)((0,m.pj)(d),256),body:E(i,a)},needs:"pull-r\
equests: write",answer:c.P,ifLost:"repeat"})}async function _(t,s){const i=o.Ikc({number:o.aig(),head:o.Ikc({sha:o.YjP()}),merge_commit_sha:o.YjP().nullish()});return(await t.read({route:"GET /commits\
/{commit_sha}/pulls",parameters:{commit_sha:s},needs:"pull-requests: read",answer:o.YOg(i)})).find(({head:d,merge_commit_sha:h})=>[d.sha,h].includes(s))?.number}}),25426:((R,T,e)=>{e.d(T,{BY:()=>M,FS:()=>f,
aP:()=>l,bx:()=>u,dH:()=>E,fk:()=>p,i$:()=>D});var o=e(42047),m=e(48007),O=e(96584),P=e(66645),c=e(23043);const f=P.X3.omit({issue_url:!0}).extend({pull_request_url:o.YjP()}),r="pull-requests: write";
async function u(t,s,{commit:i,body:a,comments:d}){const h={pull_number:s},[v=""]=a.split(`
`,1);await t.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...h,commit_id:i,event:"COMMENT",body:a,comments:d},needs:r,answer:O.P,ifLost:async()=>{const g=await _(t,s);for(const A of g)
if(A.body.startsWith(v)&&await(0,P.qO)(t,A.user))return A}})}async function M(t,s,i,a){await t.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:s,review_id:i,body:a},
needs:r,answer:O.P,ifLost:"repeat"})}async function D(t,s,i){await t.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:s,body:i},needs:r,answer:O.P,ifLost:"repeat"})}async function p(t,s){
await t.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:s},needs:"contents: write",answer:O.P,ifLost:"repeat"})}async function E(t,s){const a={
route:"GET /pulls/comments",parameters:(0,c.FJ)(s),needs:"pull-requests: read"};return(await t.readPages({...a,answer:o.YOg(f)},10)).reverse()}const n=o.aig().nullish();async function l(t,s,i){const a=await _(
t,s),d=await t.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:s,review_id:i},needs:"pull-requests: read",answer:o.YOg(o.Ikc({path:o.YjP(),line:n,original_line:n,
body:o.YjP()}))}),{user:h,body:v}=a.find(({id:g})=>g===i)??{};return(0,m.Bv)(`${h?.login??"A maintainer"} requests changes.`,v,...d.map(g=>`On ${[g.path,g.line??g.original_line].filter(Boolean).join("\
:")}:
${g.body}`))}function _(t,s){return t.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:s},needs:"pull-requests: read",answer:o.YOg(o.Ikc({id:o.aig(),body:o.YjP(),user:P.vJ.nullable()}))})}}),
45618:((R,T,e)=>{e.d(T,{a:()=>m});var o=e(15330);function m(O,P,c){const f=(0,o.aY)(`${O}:${P}`);if(!c)return f;const r=O.split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(
")","%29"),u=/\.(md|markdown)$/i.test(O)?"?plain=1":"";return`[${f}](${c}/${r}${u}#L${P})`}}),33114:((R,T,e)=>{e.d(T,{Z:()=>_,n:()=>p});var o=e(28934),m=e(77880),O=e(48522),P=e(19435),c=e(81601),f=e(29320),
r=e(49142),u=e(75988),M=e(20709),D=e(73010);function p(t,s){if((0,M.wS)(t)||!s.some(({stage:a})=>a==="done"))return;const i=t.ledger.landed.at(-1)??t.pulls.findLast(({mergeCommit:a,headBranch:d})=>a&&
d!==(0,c.QL)(t.epic.number))?.mergeCommit;return new O.gn("branch-missing",`The branch \`${(0,c.QL)(t.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicli\
ne saw on it is ${i}.`)}const E=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function n({step_id:t,reason_code:s}){return t===
"advance"&&!E.includes(s)}function l(t,s){const{epic:i}=t,a=(0,P.$P)(i,i),d=(0,u.y5)(t);if(d)return t.ledger.released?{stage:"released",...d}:a&&n(a.halt)?a:{stage:"releasing",...d};if(!i.open)return{
stage:"closed"};if((0,f.id)(i))return{stage:"stopped"};if(a)return a;const h=(0,r.gW)(t);if(h)return h;const v=s.filter(({story:I})=>(0,f.cq)(i,I));if(v.length===0)return{stage:"planned"};const g=p(t,
s);if(g)return(0,P.Qg)(g);if(!v.every(D.Is))return{stage:"executing"};if(!s.every(D.Is))return{stage:"planned"};const A=(0,M.wS)(t);return A&&(0,o.wH)(t)?(0,m.S)(t,A):{stage:"built"}}function _(t){const s=(0,D.
kb)(t);return{...l(t,s),stories:s}}}),91666:((R,T,e)=>{e.d(T,{K:()=>o,p:()=>m});function o(O){return O.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function m(O){const P=u=>`(?:${O.map(u).join("|")})`,c=P(u=>u),
f=P(u=>u.charAt(0).toUpperCase()+u.slice(1)),r=P(u=>u.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${c}|${f})s?(?![a-z])|(?<![A-Z])${r}S?(?![a-z]|[A-Z](?![a-z]))`)}}),49142:((R,T,e)=>{e.d(T,{H9:()=>f,
Ir:()=>r,gW:()=>E,lL:()=>M,wZ:()=>u});var o=e(29320),m=e(77133),O=e(30515),P=e(92677),c=e(50816);function f(n){return(0,P.aB)(n,"plan").length>0?!0:(0,P.h$)(n,"plan").every(({revises:l})=>l)&&(0,P.pc)(
n,"story").length>0}function r(n,{applied:l}=(0,O.G5)(n)){const _=f(n)?(0,o.Tl)((0,P.dz)(n),"replan"):(0,o.Tl)([n],"plan","replan"),t=Math.max(0,..._.filter(({argument:a})=>(0,m.FZ)(a)).map(o.G1)),s=Math.
max(t,...l.map(({answers:a=0})=>a)),i=_.filter(a=>(0,o.G1)(a)>s);return{orders:i,asked:i.map(o.G1).at(-1),cancelled:t}}function u(n){const l=(0,O.G5)(n),{cleared:_,open:t,exported:s}=l;if(_)return{need:"\
tickets",stored:_};const i=f(n),{asked:a,cancelled:d}=r(n,l),h=t.findLast(({id:g,answers:A=0})=>(A||g)>d);return h&&(a??0)<=(h.answers??0)?h===s?void 0:{need:"approval",stored:h}:a?{need:"draft",subject:i||
t.length>0?`draft-${a}`:""}:!i&&t.length===0&&(0,P.h$)(n,"plan").length>0?{need:"draft",subject:""}:void 0}function M({revises:n}){return n?"Read the proposed change on the Epic. Comment `/sprint-appr\
ove` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what\
 to change."}const D=3;function p({epic:n,ledger:l,now:_},t){if(l.attempts.some(({ticket:d})=>d===n.number))return!1;const s=(0,P.dz)(n).flatMap(({marker:d,createdAt:h})=>d?[h]:[]),i=[t.at,...s].reduce(
(d,h)=>Math.max(d,Date.parse(h)),0),a=(0,o.Tl)([n],"plan","approve","resume");return Date.parse(_)-i<D*6e4&&!a.some(({comment:d})=>Date.parse(d.at)>=i)}function E(n){const{epic:l,now:_}=n,t=u(l),s=v=>({
stage:"planning",work:{step:"plan",ticket:l.number,epoch:(0,o.Fz)(l,l),subject:v}});if(!t)return f(l)?void 0:{stage:"new",exported:(0,O.G5)(l).exported!==void 0};if(t.need==="draft")return s(t.subject);
if(t.need==="approval")return{stage:"pending",next:M(t.stored)};const[i]=(0,P.h$)(l,"pause");if(i&&Date.parse(_)<Date.parse(i.until))return{stage:"pending",next:`Nothing: GitHub limits writes by the h\
our, so the first sweep after ${(0,c.qo)(i.until)} goes on creating the tickets.`};if(p(n,t.stored))return{stage:"pending",next:"Nothing: the tickets are being created. If that run has died, the sweep\
 finishes them."};const{waits:a,revises:d,id:h}=t.stored;return s(i||a||d?`tickets-${h}-${i?.round??0}`:"")}}),33477:((R,T,e)=>{e.d(T,{g4:()=>P,vw:()=>m,x5:()=>O});var o=e(15330);function m(c){return(0,o.
TN)(c.trim().split(`
`,1)[0]??"")}function O(c,f,r){const u=m(f);if(u)return c.split(`
`).flatMap((M,D)=>(0,o.TN)(M).includes(u)?[D+1]:[]).sort((M,D)=>Math.abs(M-r)-Math.abs(D-r))[0]}function P(c,f,r=1){const u=f.split(`
`).filter(D=>D.trim());return/[\p{L}\p{N}]/u.test(u[0]??"")&&u.every(D=>O(c,D,r))?O(c,f,r):void 0}}),15780:((R,T,e)=>{e.d(T,{JZ:()=>u,QU:()=>D,cm:()=>E,dL:()=>r});var o=e(91666);const m=1e6,O=`
\0 "
`,P={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},c={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function f(){const[{lintSource:n},l]=await Promise.all([e.e(198).then(e.bind(e,198)),e.e(1577).then(e.bind(
e,31577))]),_=l.rules.filter(({meta:t})=>!t.id.endsWith("filter-comments")).map(t=>({id:t.meta.id,rule:t,options:{enableIDScanRule:!0}}));return async t=>{const s={content:t,filePath:"text",contentType:"\
text"},{messages:i}=await n({source:s,options:{config:{rules:_},noPhysicFilePath:!0}}),a=i.flatMap(({ruleId:v,messageId:g,range:[A,I],data:W={}})=>{const B="KEY"in W&&typeof W.KEY=="string"?W.KEY:t.slice(
A,I);if(g==="AWSAccountID"||g==="AWSAccessKeyID"&&!/^A[KS]IA/.test(B))return[];const L=/basicauth|connection-string/.test(v),j=P[g]??(L?"database password":`${v.replace(/.*-rule-/,"")} token`);return[
{offset:A,value:B,name:j,kind:L?"url":g==="PrivateKey"?"private-key":"token"}]}),d=new Set(a.map(({value:v})=>v)),h=Object.entries(c).flatMap(([v,g])=>[...t.matchAll(g)].map(({0:A,index:I})=>({offset:I,
value:A,name:v,kind:"token"})));return[...a,...h.filter(({value:v})=>!d.has(v))].sort((v,g)=>v.offset-g.offset)}}async function r(n){if(!n.some(t=>/[\w+/=.-]{20}|:\/\//.test(t)))return[];const l=await f(),
_=[];for(let t=0;t<n.length;){const s=t,i=[];let a=O;for(;t<n.length&&a.length<m;)i.push(a.length),a+=`${n[t++]}${O}`;let d=0;for(const h of await l(a)){for(;(i[d+1]??1/0)<=h.offset;)d++;_.push({...h,
text:s+d,offset:Math.max(0,h.offset-(i[d]??0))})}}return _}function u(n){return/:\/\/[^:/]*:([^@]*)@/.exec(n)?.[1]??n}function M({kind:n,value:l}){return n==="private-key"?l.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[n==="url"?`:${u(l)}@`:l]}async function D(n,l=[]){const _=new Set((await r([...n,...l])).flatMap(M));if(_.size===0)return n;const t=[..._].sort((i,a)=>a.length-i.
length).map(o.K),s=new RegExp(t.join("|"),"g");return n.map(i=>i.replace(s,a=>a.endsWith("@")?":***@":"***"))}const p=["summary","fix","detail","proof"];async function E(n,l){if(n.length===0)return[];
const _=await D(n.flatMap(t=>p.map(s=>t[s]??"")),l);return n.map((t,s)=>{const[i="",a="",d,h]=_.slice(s*p.length,(s+1)*p.length),v=h===(t.proof??"")?"":t.proof;return{...t,summary:i,fix:a,detail:d,proof:h,
context:`${t.context??""}${v}`}})}}),6121:((R,T,e)=>{e.d(T,{FZ:()=>u,eR:()=>f,g2:()=>c});var o=e(22926),m=e(48522),O=e(92677),P=e(49710);function c(M){const D=(0,O.h$)(M,"retro").flatMap(({spent:p})=>p??
[]);return(0,P.G)([...(0,O.dz)(M).flatMap(O.Mc),...D])}function f(M,D){const p=E=>Number((D[E]-M[E]).toFixed(4));return{cost:p("cost"),tokens:p("tokens"),seconds:p("seconds")}}const r={cost:"USD",tokens:"\
tokens",minutes:"minutes"};function u({execute:M},D,p){for(const[E,n]of[["story","Story"],["epic","Epic"]]){const l=(0,P.G)([D[E],p]),_={...l,minutes:l.seconds/60};for(const t of["cost","tokens","minu\
tes"]){const s=M.caps[E][t];if(!(s===void 0||_[t]<s))return new m.gn("spend-cap",`Agents have spent ${Number(_[t].toFixed(2))} ${r[t]} on this ${n}, and its cap is ${s}. The finished Tasks are kept.`,
`Raise \`execute.caps.${E}.${t}\` in ${o.tF} on the default branch.`)}}}}),8985:((R,T,e)=>{e.d(T,{L:()=>O});var o=e(48522),m=e(22509);async function O(P,c){const{step:f}=c,r=E=>({halt:(0,o.y9)(E,f)}),
u=await(P.name==="publish"?(0,m.nd)(P,f,c.result):c.work()).catch(r);if(P.name==="work"){const E=await(0,m._t)(P.folder,f,u);return{summary:u.result===void 0?"":`The work of \`${f}\` is handed to its p\
ublisher.`,halt:u.halt,handOff:{folder:P.folder,digest:E}}}const{result:M}=u,D=M===void 0?{summary:""}:await c.publish({...u,result:M}).catch(E=>({summary:"",...r(E)})),p=D.halt??u.halt;return p&&await c.
report(p),{...D,halt:p}}}),22509:((R,T,e)=>{e.d(T,{_t:()=>n,hK:()=>l,nd:()=>t});var o=e(51455),m=e.n(o),O=e(76760),P=e.n(O),c=e(42047),f=e(95305),r=e(23056),u=e(48522),M=e(61292),D=e(87979);const p={name:"\
hand-off.json",maxMegabytes:10},E={name:"commits.bundle",maxMegabytes:200};async function n(s,i,a){const{result:d,bundle:h,halt:v}=a,g=JSON.stringify({v:1,step:i,result:d,halt:v,bundle:h&&(0,f.b)(h)});
await(0,o.mkdir)(s,{recursive:!0});for(const[{name:A},I]of[[p,g],[E,h]])await(0,o.rm)((0,O.join)(s,A),{force:!0}),I&&await(0,o.writeFile)((0,O.join)(s,A),I);return(0,f.b)(g)}function l(s){return new u.
gn("bad-hand-off",`The hand-off was refused: ${s}.`,"Run the step again.")}async function _(s,{name:i,maxMegabytes:a},d){const h=(0,O.join)(s,i),v=await(0,o.lstat)(h).catch(()=>{});if(!v?.isFile())throw l(
`${i} is missing or is not a plain file`);if(v.size>a*2**20)throw l(`${i} is larger than ${a} MB`);const g=await(0,o.readFile)(h);if((0,f.b)(g)!==d)throw l(`${i} is not the file that the work job wrot\
e`);return g}async function t(s,i,a){const d=c.rej({v:c.euz(1),step:c.euz(i),result:a.optional(),halt:M.P.optional(),bundle:c.YjP().optional()}).refine(A=>A.result??A.halt,"it holds neither a result n\
or a halt"),{data:h,error:v}=d.safeParse((0,D.q)((await _(s.folder,p,s.digest)).toString()));if(v)throw l((0,r.OC)(v.issues.map(r.n6)));const g=h.bundle===void 0?void 0:await _(s.folder,E,h.bundle);return{
result:h.result,halt:h.halt,bundle:g}}}),72901:((R,T,e)=>{e.d(T,{G8:()=>i,UX:()=>l,Y3:()=>s,a4:()=>t,xD:()=>E,yR:()=>p,z_:()=>_});var o=e(77598),m=e.n(o),O=e(66645),P=e(81127),c=e(48522),f=e(29320),r=e(
92677),u=e(92832),M=e(54466),D=e(43578);const p={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function E(a,d){return`${a}-${d}-${(0,o.randomBytes)(4).toString(
"hex")}`}function n(a,d,h){const v=g=>g.step==="verdict"&&g.verdict==="pass"&&g.check!==h;return(0,r.Mc)(a).some(g=>g.attempt===d&&!v(g))||(0,r.h$)(a,"halt").some(({attempt:g})=>g===d)}async function l(a,d,h){
const v=await(0,P.e)(a.github,d),g=v.ledger.attempts.find(({id:I})=>I===d.id),A=g&&(0,r.OZ)(v.epic,g.ticket).at(-1);if(!(!A||n(A,g.id,h)))return{context:a,snapshot:v,ticket:A,attempt:g,stamp:{attempt:g.
id,epoch:g.epoch}}}function _(a,d,h){(0,u.B)(a,d);const v={attempt:E("direct",h.number),epoch:(0,f.Fz)(d.epic,h)};return{context:a,snapshot:d,ticket:h,attempt:void 0,stamp:v}}function t({context:a,ticket:d,
attempt:h},v){const g=(0,D.rM)((0,r.Mc)(d),{...v,started:h?.started,at:a.github.now()});return(0,O.AJ)(a.github,d,"report",{ticket:d.number,entries:g},(0,D.B1)(g))}function s({github:a,link:d},h,v,g){
const A=(0,M.zA)(v,"Then comment `/sprint-resume` here.",d);return(0,O.X_)(a,h,"halt",{ticket:h.number,attempt:g,halt:v},A)}async function i({context:a,ticket:d,attempt:h},v){const g=(0,c.Ub)(v.reason_code);
a.dryRun||g==="passing"||g==="input"&&!h||await s(a,d,v,h?.id).catch((0,u.H3)(a,d.number))}}),10297:((R,T,e)=>{e.d(T,{A:()=>P,Y:()=>O});var o=e(29320),m=e(77133);function O({title:c,body:f}){return`${c}\


${f}`}function P({snapshot:c,ticket:f}){return(0,o.kZ)(c.epic,f).filter(({command:r,argument:u})=>r!=="close"&&r!=="replan"&&u).map(({argument:r})=>(0,m.iR)(r)).filter(Boolean).join(`
`)}}),72547:((R,T,e)=>{e.d(T,{Fr:()=>f,JQ:()=>r,qA:()=>c});var o=e(14006),m=e.n(o),O=e(95090),P=e(81076);function c({docs:u}){const M=m()(u.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return D=>M(
D)}async function f(u,M,D){const p=[];for(const E of(await(0,O.u)(u,M)).filter(D)){const n=await u.readFile(M,E),l=n&&(0,P.D4)(n);l&&p.push({path:E,text:l})}return p}function r(u,M,D){return f(u,M,c(D))}}),
64844:((R,T,e)=>{e.d(T,{O:()=>D,h:()=>p});var o=e(76760),m=e.n(o),O=e(95090),P=e(48007),c=e(15330),f=e(91245);const r=5,u=15,M=400;function D({docs:E},n){return o.posix.join(E.epics,String(n),"retro.m\
d")}async function p(E,n,l){const _=new O.P(E,n),t=a=>Number(a.split("/").at(-2)),s=(await _.paths()).filter(a=>a.endsWith("/retro.md")&&a===D(l,t(a))).sort((a,d)=>t(d)-t(a)).slice(0,r),i=[...(await _.
read(s)).values()].flatMap(a=>(0,f.DE)(a,/^refinements$/i)).map(({text:a})=>(0,c.xv)(a,M));return(0,P.p_)([...new Set(i)].slice(0,u))}}),43578:((R,T,e)=>{e.d(T,{B1:()=>E,Td:()=>r,rM:()=>D});var o=e(48007),
m=e(15330),O=e(49710),P=e(54466);const c=30,f=12;function r(n){return n.slice(0,f).map(({id:l,fingerprint:_,severity:t,rule:s,summary:i,file_line:a,suggested_fix:d})=>({id:l,fingerprint:_,severity:t,rule:s,
summary:i,file_line:(0,m.xv)(a,200),suggested_fix:d}))}function u(n,l){return l.step!=="verdict"||n.step!=="verdict"?l.step==="build"&&l.attempt===n.attempt:l.verdict==="pass"&&l.check===n.check&&l.head===
n.head&&l.merge===n.merge}function M(n){return n.step!=="verdict"?n:{...n,findings:n.findings.slice(0,1).map(l=>({...l,suggested_fix:""}))}}function D(n,l){const _=n.filter(d=>!u(l,d)),t=[...l.step===
"verdict"&&l.verdict==="fail"?_.map(M):_,l],s=new Map(t.map(d=>[d.step,d])),i=t.filter((d,h)=>s.get(d.step)===d||h>=t.length-c),a=[...t.filter(d=>!i.includes(d)),...n.filter(d=>d.step==="verdict"&&u(l,
d))];return i.map((d,h)=>h===0&&a.length>0?{...d,...(0,O.G)([d,...a])}:d)}function p(n){switch(n.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,o.U9)(n.tasks.length,"Task")}\
 built, at ${n.head.slice(0,7)}${n.pull?`, in #${n.pull}`:""}`;case"release":return`Version ${(0,m.mG)(n.version)} prepared, at ${n.head.slice(0,7)}`;case"verdict":{const l=n.findings.map(({summary:t,
file_line:s})=>`${(0,m.mG)(t)} ${s&&(0,m.aY)(s)}`);return`${`\`${n.check}\` ${P.bk[n.verdict]} on ${(n.merge??n.head).slice(0,7)}`}
${(0,o.p_)(l)}`.trim()}}}function E(n){return(0,o.Bv)("### Results",(0,o.p_)(n.map(p)))}}),9936:((R,T,e)=>{e.d(T,{E:()=>f,k:()=>r});var o=e(51455),m=e.n(o),O=e(76760),P=e.n(O),c=e(22926);async function f(u,M){
return(0,c.o4)(await u.readFile(M,c.tF))}async function r(u){return(0,c.o4)(await(0,o.readFile)((0,O.join)(u,c.tF)).catch(()=>{}))}})};
