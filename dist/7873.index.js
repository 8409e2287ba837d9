export const id=7873,ids=[7873,7715],modules={71432:((j,R,n)=>{n.d(R,{R:()=>y});var r=n(51455),p=n.n(r),M=n(76760),g=n.n(M),_=n(58106),h=n(91888),c=n(68010);const d="120000";async function P(u){const l=await(0,r.
realpath)(u.folder);for(const o of await u.list(["ls-files","-z","--stage"])){if(!o.startsWith(d))continue;const E=(0,M.join)(l,o.slice(o.indexOf("	")+1));if((await(0,r.realpath)(E).catch(()=>"")).startsWith(
l+M.sep))continue;const e=await(0,r.readlink)(E);await(0,r.rm)(E),await(0,r.writeFile)(E,e)}}function y({git:u,config:l,key:o,trusted:E,head:e},t){const s=a=>(0,_.BA)(u,e,async f=>{await P(f);const m=new c.
g6(l,o,a?.folder),O=await t(m,f.folder);return m.fallBackOnReviewer()?t(m,f.folder):O});return(0,h.XY)(l).includes("command")?(0,_.e6)(u,E,s):s()}}),99209:((j,R,n)=>{n.d(R,{A:()=>M,D:()=>g});var r=n(71432),
p=n(24007);async function M({agent:_,git:h,trusted:c,folder:d},{role:P,prompt:y,tier:u,answer:l,mode:o="read"},E,e){const t=(0,p.f)(await(0,p.t)(P,y,h,c),l,E);return _.ask({role:P,mode:o,tier:u,folder:d,
prompt:t,answer:l,check:e})}function g(_,h,c,d){return(0,r.R)(_,(P,y)=>M({..._,agent:P,folder:y},h,c,d))}}),1803:((j,R,n)=>{n.d(R,{Pf:()=>h,g7:()=>_,q0:()=>M});var r=n(4573),p=n.n(r);function M(c){return(0,r.
isUtf8)(c)?c.toString():c.toString("latin1").replace(/[\x80-\xff%]/g,d=>`%${d.charCodeAt(0).toString(16)}`)}function g(c){return c[0]===255&&c[1]===254||c[0]===254&&c[1]===255}function _(c){if(!g(c))return(0,r.
isUtf8)(c)?c.toString().replace(/^\uFEFF/,""):c.toString("latin1");const d=Buffer.from(c.subarray(2,c.length-c.length%2));return(c[0]===254?d.swap16():d).toString("utf16le")}function*h(c){for(let d=0,
P;(P=c.indexOf(0,d))>=0;d=P+1)yield c.subarray(d,P)}}),63437:((j,R,n)=>{n.d(R,{U:()=>E,v:()=>e});var r=n(48522),p=n(91933),M=n(53058),g=n(1803),_=n(81586);const h=["-r","-M","-l1000","--text","--no-ex\
t-diff","--no-textconv","--ignore-submodules=none"],c={12e4:"link",16e4:"submodule"},d=1e5,P=2**30;function y(t){return new r.gn("too-large",`The change has more than ${t}, which is more than Epicline\
 reads.`,"Split it, and keep dependencies, build output and data out of it.")}async function u(t,s,a){const f=(0,g.Pf)(await t.bytes(["diff-tree",...h,"--raw","--no-abbrev","-z",s,a])),m=()=>(0,g.q0)(
f.next().value??Buffer.alloc(0)),O=[];for(const v of f){const[i="",D="",A="",T="",I=""]=v.toString().slice(1).split(" "),B=m();O.push({oldMode:i,mode:D,oldId:A,id:T,letter:I,oldPath:B,path:I.startsWith(
"R")?m():B})}return O}async function l(t,s){if(s.length===0)return new Map;const a=await t.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${s.join(`
`)}
`});return new Map(a.toString().split(`
`,s.length).map((f,m)=>[s[m]??"",Number(f)||0]))}function o(t,s,a){if(!(0,p.__)(t)&&(0,_.Go)(a)){const m=`${a.toString("utf8",0,a.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,_.QQ)(a),patch:m}}const f=(0,_.oW)(a);return{kind:c[s]??"text",...(0,_.Dx)(f),patch:f}}async function E(t,s,a){const f=await u(t,s,a);if(f.length===
0)return[];if(f.length>d)throw y("100,000 files");const m=f.flatMap(({oldMode:A,oldId:T,mode:I,id:B})=>[A!=="160000"&&T,I!=="160000"&&B]).filter(A=>A!==!1).filter(A=>/[^0]/.test(A)),O=await l(t,m);if((0,M.
c)(m.map(A=>O.get(A)??0))>P)throw y("1 GB in its files");const v=(0,_.mv)(t.stream(["diff-tree",...h,"--patch",s,a])),i=async()=>{const A=await v.next();if(A.done)throw new Error("git printed fewer pa\
tches than it listed files.");return A.value},D=[];for(const{oldMode:A,mode:T,oldId:I,id:B,letter:w,oldPath:W,path:C}of f){let U=await i();w==="T"&&(U=Buffer.concat([U,Buffer.from(`
`),await i()]));const K=w==="A"?"added":w==="D"?"deleted":"changed";D.push({path:C,oldPath:W,status:K,id:K==="deleted"?I:B,size:O.get(B)??0,oldSize:O.get(I)??0,...o(C,K==="deleted"?A:T,U)})}return D}function e(t,s,a){
return t.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",s,a])}}),81586:((j,R,n)=>{n.d(R,{Dx:()=>y,Go:()=>h,QQ:()=>c,b6:()=>P,mv:()=>_,oW:()=>d});var r=n(4573),p=n.
n(r);const M=Buffer.from(`
diff --git `),g=20;async function*_(u){let l=[],o=Buffer.alloc(0);for await(const E of u){o=Buffer.concat([o,E]);for(let t=o.indexOf(M);t>=0;t=o.indexOf(M))yield Buffer.concat([...l,o.subarray(0,t)]),
l=[],o=o.subarray(t+1);const e=Math.max(0,o.length-M.length);l.push(o.subarray(0,e)),o=o.subarray(e)}o.length>0&&(yield Buffer.concat([...l,o.subarray(0,-1)]))}function h(u){if(!u.includes(0))return!1;
const l=u.subarray(u.indexOf(`
@@ `)+1);let[o,E]=[0,0];for(let e=0;e<l.length;e++){const t=l[e]??0;t===0?o++:(t<9||t>13&&t<27)&&E++}return o>l.length*.6||E>(l.length-o)*.01}function c(u){const l={added:[],removed:[]};let o,E=u.indexOf(
`
@@ `);for(let e=E;e<=u.length;e++){const t=u[e]??0;if(!(t>=32&&t<127)){if(e-E>=g&&o?.push(u.toString("latin1",E,e)),t===10){const s=u[++e];o=s===43?l.added:s===45?l.removed:void 0}E=e+1}}return l}function d(u){
const l=(0,r.isUtf8)(u)?u.toString():u.toString("latin1");return l.includes("\0")?l.replaceAll("\0",""):l}function P(u){return u.map(({text:l})=>l).join(`
`)}function y(u){const l=[],o=[],E=(t,s)=>{const a=s.slice(1,s.endsWith("\r")?-1:void 0);return{number:t,text:t===1?a.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):a}};let e;for(const t of u.split(`
`)){const s=t.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(t);s?e={old:Number(s[1]),new:Number(s[2])}:!e||t.startsWith("diff --git ")?e=void 0:t.startsWith("+")?l.push(E(e.new++,t)):t.startsWith(
"-")?o.push(E(e.old++,t)):t.startsWith("\\")||(e={old:e.old+1,new:e.new+1})}return{added:l,removed:o}}}),95090:((j,R,n)=>{n.d(R,{P:()=>M,u:()=>p});var r=n(1803);function p(g,_){return g.list(["ls-tree",
"-r","-z","--name-only","--full-tree",_])}class M{git;commit;listing;constructor(_,h){this.git=_,this.commit=h}async list(){const _=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
h=new Map;for(const c of(0,r.Pf)(_)){const d=c.indexOf("	"),[,P,y=""]=c.toString("latin1",0,d).split(" ");P==="blob"&&h.set((0,r.q0)(c.subarray(d+1)),y)}return h}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(_){return(await this.blobs()).has(_)}async read(_){const h=new Map,c=[...new Set(_)];if(c.length===0)return h;const d=await this.blobs(),P=c.filter(o=>d.
has(o));if(P.length===0)return h;const y=P.map(o=>`${d.get(o)}
`).join(""),u=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:y});let l=0;for(const o of P){const E=u.indexOf(`
`,l)+1,e=E+Number(u.toString("latin1",l,E));if(Number.isNaN(e))throw new Error(`This clone lacks the contents of ${o}.`);h.set(o,(0,r.g7)(u.subarray(E,e))),l=e+1}return h}}}),66536:((j,R,n)=>{n.d(R,{G:()=>a});
var r=n(49567),p=n(42047),M=n(35604),g=n(81601),_=n(38261),h=n(28881),c=n(23043),d=n(74487);const P=`fullDatabaseId body createdAt ${_.h9}`,y={comments:`${P} lastEditedAt`,reviews:P,reviewThreads:`id \
isResolved comments(first: 100) { nodes { ${P} lastEditedAt } }`},u=_.C6.extend({fullDatabaseId:r.ai(),body:p.YjP(),createdAt:p.YjP(),lastEditedAt:p.YjP().nullish()}),l=p.Ikc({id:p.YjP(),isResolved:p.
zMY(),comments:p.Ikc({nodes:p.YOg(u)})}),o=_.C6.extend({title:p.YjP(),body:p.YjP(),state:p.YjP(),isCrossRepository:p.zMY(),baseRefOid:p.YjP(),headRefOid:p.YjP(),headRefName:p.YjP(),comments:(0,c.ZZ)(u),
reviews:(0,c.ZZ)(u),reviewThreads:(0,c.ZZ)(l)});async function E(f,m,O,v,i){const D=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${O} } }
  }`,A=await f.queryRepository(D,{number:m,after:i},p.Ikc({pullRequest:v}),"pull-requests: read").catch(h.UT);if(A)return A.pullRequest;throw(0,d.s5)(f,m)}async function e(f,m){const O=[];for(const v of m)
(0,M.xY)(v.body)&&await(0,_.W2)(f,v)&&O.push(v);return O}async function t(f,m){if(m.isCrossRepository||!(0,M.xY)(m.body))return;const O=(0,g.xs)(m.headRefName);return O!==void 0&&m.headRefName===(0,g.
QL)(O)&&m.author?.__typename==="Bot"||await(0,_.W2)(f,m)?(0,M.t7)("pull",m.body)?.ticket:void 0}function s(f,m,O){return f.flatMap(({fullDatabaseId:v,author:i,body:D,createdAt:A,lastEditedAt:T})=>i?.__typename===
"User"?{id:v,source:`${m}-${v}`,by:i.login,body:D,at:A,edited:!!T,finding:O}:[])}async function a(f,m){const O=w=>`${w}(first: 100, after: $after) { ${c.KL} nodes { ${y[w]} } }`,v=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${_.h9}
    ${O("comments")} ${O("reviews")} ${O("reviewThreads")}`,i=await E(f,m,v,o),D=(w,W,C)=>(0,c.Bq)(W,async U=>{const K=p.Ikc({page:(0,c.ZZ)(C)});return(await E(f,m,`page: ${O(w)}`,K,U)).page}),A=await D(
"comments",i.comments,u),T=s(A,"comment"),I=[];for(const{id:w,isResolved:W,comments:{nodes:C}}of await D("reviewThreads",i.reviewThreads,l)){const[U]=await e(f,C.slice(0,1)),K=U&&(0,M.t7)("finding",U.
body),L=K?.ticket===m?K.id:void 0;T.push(...s(C,"review-comment",L)),!(!U||!L)&&I.push({id:w,finding:L,first:{id:U.fullDatabaseId,body:U.body},open:!W&&!K?.closed})}const B=(await e(f,await D("reviews",
i.reviews,u))).flatMap(({fullDatabaseId:w,body:W,viewerDidAuthor:C})=>{const{ticket:U,record:K}=(0,M.t7)("review",W)??{};return K&&U===m?{id:w,body:W,record:K,isOwn:C}:[]});return{number:m,title:i.title,
body:i.body,open:i.state==="OPEN",fromFork:i.isCrossRepository,base:i.baseRefOid,head:i.headRefOid,headBranch:i.headRefName,ticket:await t(f,i),comments:(await e(f,A)).map(({fullDatabaseId:w,body:W,createdAt:C})=>({
id:w,body:W,at:C})),remarks:T,threads:I,summary:B.at(-1)}}}),74487:((j,R,n)=>{n.d(R,{Es:()=>P,Q_:()=>o,Zt:()=>u,oM:()=>e,pZ:()=>E,s5:()=>y});var r=n(42047),p=n(15330),M=n(48522),g=n(35604),_=n(96584),
h=n(28881);const c=r.Ikc({sha:r.YjP(),ref:r.YjP()}),d=r.Ikc({number:r.aig(),title:r.YjP(),body:r.YjP().nullable(),base:c,head:c});async function P(t,s){const a={route:"GET /pulls/{pull_number}",needs:"\
pull-requests: read",answer:d},f=await t.read({...a,parameters:{pull_number:s}}).catch(h.UT);if(f)return f;throw y(t,s)}function y({connection:t},s){return new M.gn("missing-ticket",`${t.repository} h\
as no pull request #${s}.`,"Give the number of a pull request.")}function u(t,s){const a={head:s,state:"open"};return t.readPages({route:"GET /pulls",parameters:a,needs:"pull-requests: read",answer:r.
YOg(d)})}function l(t,s){const a=(0,p.$D)(s);return(0,p.xv)(t?(0,g.Pe)("pull",t,a):a,g._D)}async function o(t,{head:s,base:a,title:f,marker:m,text:O}){const v=l(m,O),{number:i}=await t.write({route:"P\
OST /pulls",parameters:{head:s,base:a,title:(0,p.xv)((0,p.pj)(f),256),body:v},needs:"pull-requests: write",answer:d,ifLost:async()=>(await u(t,`${t.owner}:${s}`)).find(D=>D.base.ref===a)});return i}async function E(t,s,a,f,m){
await t.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:s,title:m&&(0,p.xv)((0,p.pj)(m),256),body:l(a,f)},needs:"pull-requests: write",answer:_.P,ifLost:"repeat"})}async function e(t,s){
const a=r.Ikc({number:r.aig(),head:r.Ikc({sha:r.YjP()}),merge_commit_sha:r.YjP().nullish()});return(await t.read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:s},needs:"pull-requests\
: read",answer:r.YOg(a)})).find(({head:m,merge_commit_sha:O})=>[m.sha,O].includes(s))?.number}}),90651:((j,R,n)=>{n.d(R,{q:()=>_,y:()=>M});var r=n(42047),p=n(28881);async function M(h){const c=`query \
($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,d=r.Ikc({defaultBranchRef:r.Ikc({name:r.YjP(),target:r.Ikc({oid:r.YjP()})})}),{defaultBranchRef:P}=await h.queryRepository(c,{},d,"contents: read");return{name:P.name,head:P.target.oid}}const g=r.
Ikc({type:r.YjP(),parameters:r.g1P(r.YjP(),r.L5J()).nullish()});function _(h,c){const d={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:r.YOg(g)};return h.readPages({...d,parameters:{
branch:c}}).catch(P=>{if((0,p.vu)(P,403,404))return[];throw P})}}),72681:((j,R,n)=>{n.d(R,{JE:()=>y,o1:()=>g,r_:()=>c});var r=n(42047),p=n(15330),M=n(96584);const g=140,_="epicline/",h="gates";async function c(u,l){
const o=r.Ikc({context:r.YjP(),state:r.k5n(["success","failure","error","pending"]),description:r.YjP().nullable(),target_url:r.YjP().nullish()}),E=await u.readPages({route:"GET /commits/{ref}/status",
parameters:{ref:l},needs:"statuses: write",answer:r.Ikc({statuses:r.YOg(o)}).transform(e=>e.statuses)});return new Map(E.filter(({context:e})=>e.startsWith(_)).map(({context:e,state:t,description:s,target_url:a})=>[
e.slice(_.length),{state:t,description:s??"",link:a??void 0}]))}function d(u,l){const o=[...new Set([...l,...u.keys()])].filter(s=>s!==h).sort(),E=(...s)=>o.filter(a=>s.includes(u.get(a)?.state??"pend\
ing")),[e,t]=[E("failure","error"),E("pending")];return e.length>0?{state:"failure",description:`Failed: ${e.join(", ")}`}:t.length>0?{state:"pending",description:"Not all gates have run"}:{state:"suc\
cess",description:"No gate blocks this commit"}}function P({check:u,required:l,passed:o}){if(!o||l.every(e=>e===u||o.includes(e)))return;const E=new Map(o.map(e=>[e,{state:"success",description:""}]));
return o.length>0?E.set(h,d(E,l)):E}async function y(u,l){const{commit:o,check:E,required:e,link:t}=l,s=P(l)??await c(u,o),a=async(f,{state:m,description:O})=>{const v=(0,p.xv)(O,g),i=s.get(f);i?.state===
m&&i.description===v||(await u.write({route:"POST /statuses/{sha}",parameters:{sha:o,context:_+f,state:m,description:v,target_url:t},needs:"statuses: write",answer:M.P,ifLost:"repeat"}),s.set(f,{state:m,
description:v}))};await a(E,l),(e.length>0||s.has(h))&&await a(h,d(s,e))}}),72388:((j,R,n)=>{n.d(R,{KC:()=>g,hY:()=>c,js:()=>h,sM:()=>_});var r=n(15330),p=n(35604),M=n(92677);function g(d){return(0,M.
h$)(d,"case")[0]}function _(d){const P=g(d);return P&&(0,r.PF)((0,p.rR)(P.comment.body))}function h(d,P){return g(d)?.runs.some(y=>y.source===P)??!1}function c(d,P){return h(d,P)||(0,M.h$)(d,"case-hal\
t").some(y=>y.source===P)}}),91666:((j,R,n)=>{n.d(R,{K:()=>r,p:()=>p});function r(M){return M.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function p(M){const g=d=>`(?:${M.map(d).join("|")})`,_=g(d=>d),h=g(
d=>d.charAt(0).toUpperCase()+d.slice(1)),c=g(d=>d.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${_}|${h})s?(?![a-z])|(?<![A-Z])${c}S?(?![a-z]|[A-Z](?![a-z]))`)}}),67715:((j,R,n)=>{n.d(R,{$5:()=>s,
$y:()=>c,FP:()=>m,Tc:()=>v,Us:()=>u,gO:()=>d,nT:()=>P,nn:()=>f,oH:()=>l,td:()=>o,uF:()=>y,wT:()=>O});var r=n(15330),p=n(91446),M=n(41300),g=n(35604),_=n(83056),h=n(92677);function c({decided:i}){return i!==
void 0&&(0,_.kW)(i)}function d({decided:i}){return i?.decision==="dismiss"||i?.decision==="reject"}function P(i){return!i.fixed&&!c(i)}function y({fixed:i,triage:D,decided:A}){return!i&&(A?A.decision===
"defer":D==="defer")}function u(i,D){return!P(i)||i.triage==="defer"?!1:i.triage==="decision-needed"||(0,M.O6)(i.severity,D)}function l(i,D){return i.map(A=>{const T=(0,p.g2)(A,D);return T?{...A,decided:{
decision:T.decision,reason:T.reason,by:T.by}}:A})}function o(i,D){const A=T=>u(T,D)?0:P(T)?1:T.fixed?3:2;return(0,M.Np)(i).sort((T,I)=>A(T)-A(I))}const E=32e3,e=1e3;function t(i,D){const{detail:A,suggested_fix:T,
decided:I}=i;return{...i,detail:(0,r.xv)(A,D),suggested_fix:(0,r.xv)(T,D),decided:I&&{...I,reason:(0,r.xv)(I.reason,D)}}}function s(i){const{failOn:D}=i,A=w=>(0,g.Pe)("epic-review",{ticket:1,record:w},
"").length<=E,T=w=>({...i,seen:i.seen.slice(0,e),findings:o(i.findings,D).map(W=>t(W,w))}),I=T(600);if(A(I))return I;const B=T(100);for(;!A(B);){const w=B.findings.pop();(!w||P(w))&&(B.seen=[]),w&&u(w,
D)&&B.overflow++}return B}const a="<!-- epicline:part -->";function f({walkthrough:i,scorecard:D,coverage:A}){return[i,D,A].join(`

${a}

`).trim()}function m(i){const D=(0,g.rR)(i).split(new RegExp(`^${a}\r?$`,"m")),[A="",T="",I=""]=D.map(B=>B.trim());return{walkthrough:A,scorecard:T,coverage:I}}function O(i){const[D]=(0,h.h$)(i,"epic-\
review");return D&&m(D.comment.body).walkthrough||void 0}function v(i){return(0,h.h$)(i,"epic-review")[0]?.record.findings??[]}}),15780:((j,R,n)=>{n.d(R,{JZ:()=>d,QU:()=>y,cm:()=>l,dL:()=>c});var r=n(
91666);const p=1e6,M=`
\0 "
`,g={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},_={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function h(){const[{lintSource:o},E]=await Promise.all([n.e(198).then(n.bind(n,198)),n.e(1577).then(n.bind(
n,31577))]),e=E.rules.filter(({meta:t})=>!t.id.endsWith("filter-comments")).map(t=>({id:t.meta.id,rule:t,options:{enableIDScanRule:!0}}));return async t=>{const s={content:t,filePath:"text",contentType:"\
text"},{messages:a}=await o({source:s,options:{config:{rules:e},noPhysicFilePath:!0}}),f=a.flatMap(({ruleId:v,messageId:i,range:[D,A],data:T={}})=>{const I="KEY"in T&&typeof T.KEY=="string"?T.KEY:t.slice(
D,A);if(i==="AWSAccountID"||i==="AWSAccessKeyID"&&!/^A[KS]IA/.test(I))return[];const B=/basicauth|connection-string/.test(v),w=g[i]??(B?"database password":`${v.replace(/.*-rule-/,"")} token`);return[
{offset:D,value:I,name:w,kind:B?"url":i==="PrivateKey"?"private-key":"token"}]}),m=new Set(f.map(({value:v})=>v)),O=Object.entries(_).flatMap(([v,i])=>[...t.matchAll(i)].map(({0:D,index:A})=>({offset:A,
value:D,name:v,kind:"token"})));return[...f,...O.filter(({value:v})=>!m.has(v))].sort((v,i)=>v.offset-i.offset)}}async function c(o){if(!o.some(t=>/[\w+/=.-]{20}|:\/\//.test(t)))return[];const E=await h(),
e=[];for(let t=0;t<o.length;){const s=t,a=[];let f=M;for(;t<o.length&&f.length<p;)a.push(f.length),f+=`${o[t++]}${M}`;let m=0;for(const O of await E(f)){for(;(a[m+1]??1/0)<=O.offset;)m++;e.push({...O,
text:s+m,offset:Math.max(0,O.offset-(a[m]??0))})}}return e}function d(o){return/:\/\/[^:/]*:([^@]*)@/.exec(o)?.[1]??o}function P({kind:o,value:E}){return o==="private-key"?E.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[o==="url"?`:${d(E)}@`:E]}async function y(o,E=[]){const e=new Set((await c([...o,...E])).flatMap(P));if(e.size===0)return o;const t=[...e].sort((a,f)=>f.length-a.
length).map(r.K),s=new RegExp(t.join("|"),"g");return o.map(a=>a.replace(s,f=>f.endsWith("@")?":***@":"***"))}const u=["summary","fix","detail","proof"];async function l(o,E){if(o.length===0)return[];
const e=await y(o.flatMap(t=>u.map(s=>t[s]??"")),E);return o.map((t,s)=>{const[a="",f="",m,O]=e.slice(s*u.length,(s+1)*u.length),v=O===(t.proof??"")?"":t.proof;return{...t,summary:a,fix:f,detail:m,proof:O,
context:`${t.context??""}${v}`}})}}),80329:((j,R,n)=>{n.d(R,{q:()=>y,z:()=>P});var r=n(38261),p=n(66536),M=n(80144),g=n(91446),_=n(48522),h=n(83056),c=n(92677);function d({body:u,edited:l,finding:o}){
const E=(0,M.RM)(u);if(!(E?.name!=="triage"||l))return(0,_.JG)(()=>(0,h.dA)(E.argument,o))}async function P(u,l){const o=(0,c.h$)(l,"receipt"),E=o.flatMap(({accepted:e,ruling:t,by:s,source:a,comment:f})=>{
const{id:m,at:O}=l.remarks.find(v=>v.source===a)??f;return e&&t?{ruling:t,by:s,id:m,at:O}:[]});for(const e of l.remarks){const t=o.some(({source:s})=>s===e.source)?void 0:d(e);t&&await(0,r.sv)(u,e.by)&&
E.push({...e,ruling:t})}return E.sort((e,t)=>Date.parse(e.at)-Date.parse(t.at)||e.id-t.id).flatMap(({ruling:e,by:t,id:s})=>(0,g.bB)(e,t,s))}async function y({context:{github:u},job:l,check:o},E){return(l?
(0,g.Pt)(l.ticket):await(async()=>E?P(u,await(0,p.G)(u,E)):[])()).filter(t=>o==="review"||!(0,h.kW)(t)||t.reason)}}),8985:((j,R,n)=>{n.d(R,{L:()=>M});var r=n(48522),p=n(22509);async function M(g,_){const{
step:h}=_,c=l=>({halt:(0,r.y9)(l,h)}),d=await(g.name==="publish"?(0,p.nd)(g,h,_.result):_.work()).catch(c);if(g.name==="work"){const l=await(0,p._t)(g.folder,h,d);return{summary:d.result===void 0?"":`\
The work of \`${h}\` is handed to its publisher.`,halt:d.halt,handOff:{folder:g.folder,digest:l}}}const{result:P}=d,y=P===void 0?{summary:""}:await _.publish({...d,result:P}).catch(l=>({summary:"",...c(
l)})),u=y.halt??d.halt;return u&&await _.report(u),{...y,halt:u}}}),22509:((j,R,n)=>{n.d(R,{_t:()=>o,hK:()=>E,nd:()=>t});var r=n(51455),p=n.n(r),M=n(76760),g=n.n(M),_=n(42047),h=n(95305),c=n(23056),d=n(
48522),P=n(61292),y=n(87979);const u={name:"hand-off.json",maxMegabytes:10},l={name:"commits.bundle",maxMegabytes:200};async function o(s,a,f){const{result:m,bundle:O,halt:v}=f,i=JSON.stringify({v:1,step:a,
result:m,halt:v,bundle:O&&(0,h.b)(O)});await(0,r.mkdir)(s,{recursive:!0});for(const[{name:D},A]of[[u,i],[l,O]])await(0,r.rm)((0,M.join)(s,D),{force:!0}),A&&await(0,r.writeFile)((0,M.join)(s,D),A);return(0,h.
b)(i)}function E(s){return new d.gn("bad-hand-off",`The hand-off was refused: ${s}.`,"Run the step again.")}async function e(s,{name:a,maxMegabytes:f},m){const O=(0,M.join)(s,a),v=await(0,r.lstat)(O).
catch(()=>{});if(!v?.isFile())throw E(`${a} is missing or is not a plain file`);if(v.size>f*2**20)throw E(`${a} is larger than ${f} MB`);const i=await(0,r.readFile)(O);if((0,h.b)(i)!==m)throw E(`${a} \
is not the file that the work job wrote`);return i}async function t(s,a,f){const m=_.rej({v:_.euz(1),step:_.euz(a),result:f.optional(),halt:P.P.optional(),bundle:_.YjP().optional()}).refine(D=>D.result??
D.halt,"it holds neither a result nor a halt"),{data:O,error:v}=m.safeParse((0,y.q)((await e(s.folder,u,s.digest)).toString()));if(v)throw E((0,c.OC)(v.issues.map(c.n6)));const i=O.bundle===void 0?void 0:
await e(s.folder,l,O.bundle);return{result:O.result,halt:O.halt,bundle:i}}}),10297:((j,R,n)=>{n.d(R,{A:()=>g,Y:()=>M});var r=n(29320),p=n(77133);function M({title:_,body:h}){return`${_}

${h}`}function g({snapshot:_,ticket:h}){return(0,r.kZ)(_.epic,h).filter(({command:c,argument:d})=>c!=="close"&&c!=="replan"&&d).map(({argument:c})=>(0,p.iR)(c)).filter(Boolean).join(`
`)}}),9936:((j,R,n)=>{n.d(R,{E:()=>h,k:()=>c});var r=n(51455),p=n.n(r),M=n(76760),g=n.n(M),_=n(22926);async function h(d,P){return(0,_.o4)(await d.readFile(P,_.tF))}async function c(d){return(0,_.o4)(
await(0,r.readFile)((0,M.join)(d,_.tF)).catch(()=>{}))}}),2295:((j,R,n)=>{n.d(R,{Cg:()=>P,Dv:()=>E,TP:()=>o,dM:()=>y});var r=n(90651),p=n(72681),M=n(48007),g=n(15330),_=n(48522),h=n(92677),c=n(72901),
d=n(43578);async function P(e,t,s){return{...s,context:e,check:t,trusted:(await(0,r.y)(e.github)).head,job:void 0}}async function y(e,t,s){const a=await(0,c.UX)(e,s,t),{base:f,head:m}=a?.attempt??{};return a&&
f&&m?{base:f,head:m,context:e,check:t,trusted:a.snapshot.defaultBranch.head,job:a}:void 0}function u({head:e,job:t}){if(t?.ticket.kind!=="story"||t.attempt?.tries!==1||(0,h.h$)(t.ticket,"halt").length>
0)return;const s=(0,h.aB)(t.ticket,"verdict").filter(a=>a.head===e);return s.every(({attempt:a})=>a===t.stamp.attempt)?s.map(({check:a})=>a):void 0}function l(e,t){const{context:s,check:a,head:f,job:m}=e,
O=m?.ticket.kind==="story",v=!O&&m?.attempt?.merge||f,i=O?["gate-1","review","gate-2"]:m?["gate-4"]:a==="review"?[]:[a],D=t.state==="success"?u(e):void 0;return(0,p.JE)(s.github,{...t,commit:v,check:a,
required:i,passed:D,link:s.link})}async function o(e,t){const{verdict:s,blocking:a,cost:f,tokens:m,seconds:O,audited:v=[]}=t,{context:i,check:D,base:A,head:T,job:I}=e;if(i.dryRun)return;const B={pass:"\
Passed","not-run":"Not run: switched off in the config",fail:`${(0,M.U9)(a.length,"blocking finding")}: ${a[0]?.summary.replace(/[^ -\ud7ff]/g,"")}`},w=D!=="review"&&v.length>0?`. Audited: ${v.join(",\
 ")}`:"",W=B[s].replaceAll("Audited:","Audited").replace(/\.$/,w?"":".");if(await l(e,{state:s==="fail"?"failure":"success",description:(0,g.xv)(W,p.o1-w.length)+w}),!I)return;const C=(0,d.Td)(a);await(0,c.
a4)(I,{...I.stamp,step:"verdict",check:D,verdict:s,base:A,head:T,merge:I.attempt?.merge,findings:C,cost:f,tokens:m||void 0,seconds:O||void 0})}async function E(e,t){e.context.dryRun||(0,_.Ub)(t.reason_code)===
"passing"||(await l(e,{state:"error",description:`Could not finish: ${t.reason_code}`}).catch(s=>e.context.log(`The status could not be posted: ${String(s)}`)),e.job&&await(0,c.G8)(e.job,t))}})};
