export const id=3754,ids=[3754,7715],modules={71432:((W,T,e)=>{e.d(T,{R:()=>R});var l=e(51455),O=e.n(l),P=e(76760),v=e.n(P),E=e(58106),p=e(91888),d=e(68010);const _="120000";async function M(m){const u=await(0,l.
realpath)(m.folder);for(const n of await m.list(["ls-files","-z","--stage"])){if(!n.startsWith(_))continue;const i=(0,P.join)(u,n.slice(n.indexOf("	")+1));if((await(0,l.realpath)(i).catch(()=>"")).startsWith(
u+P.sep))continue;const s=await(0,l.readlink)(i);await(0,l.rm)(i),await(0,l.writeFile)(i,s)}}function R({git:m,config:u,key:n,trusted:i,head:s},t){const r=f=>(0,E.BA)(m,s,async a=>{await M(a);const o=new d.
g6(u,n,f?.folder),h=await t(o,a.folder);return o.fallBackOnReviewer()?t(o,a.folder):h});return(0,p.XY)(u).includes("command")?(0,E.e6)(m,i,r):r()}}),99209:((W,T,e)=>{e.d(T,{A:()=>P,D:()=>v});var l=e(71432),
O=e(24007);async function P({agent:E,git:p,trusted:d,folder:_},{role:M,prompt:R,tier:m,answer:u,mode:n="read"},i,s){const t=(0,O.f)(await(0,O.t)(M,R,p,d),u,i);return E.ask({role:M,mode:n,tier:m,folder:_,
prompt:t,answer:u,check:s})}function v(E,p,d,_){return(0,l.R)(E,(M,R)=>P({...E,agent:M,folder:R},p,d,_))}}),1803:((W,T,e)=>{e.d(T,{Pf:()=>p,g7:()=>E,q0:()=>P});var l=e(4573),O=e.n(l);function P(d){return(0,l.
isUtf8)(d)?d.toString():d.toString("latin1").replace(/[\x80-\xff%]/g,_=>`%${_.charCodeAt(0).toString(16)}`)}function v(d){return d[0]===255&&d[1]===254||d[0]===254&&d[1]===255}function E(d){if(!v(d))return(0,l.
isUtf8)(d)?d.toString().replace(/^\uFEFF/,""):d.toString("latin1");const _=Buffer.from(d.subarray(2,d.length-d.length%2));return(d[0]===254?_.swap16():_).toString("utf16le")}function*p(d){for(let _=0,
M;(M=d.indexOf(0,_))>=0;_=M+1)yield d.subarray(_,M)}}),63437:((W,T,e)=>{e.d(T,{U:()=>i,v:()=>s});var l=e(48522),O=e(91933),P=e(53058),v=e(1803),E=e(81586);const p=["-r","-M","-l1000","--text","--no-ex\
t-diff","--no-textconv","--ignore-submodules=none"],d={12e4:"link",16e4:"submodule"},_=1e5,M=2**30;function R(t){return new l.gn("too-large",`The change has more than ${t}, which is more than Epicline\
 reads.`,"Split it, and keep dependencies, build output and data out of it.")}async function m(t,r,f){const a=(0,v.Pf)(await t.bytes(["diff-tree",...p,"--raw","--no-abbrev","-z",r,f])),o=()=>(0,v.q0)(
a.next().value??Buffer.alloc(0)),h=[];for(const D of a){const[c="",g="",A="",I="",w=""]=D.toString().slice(1).split(" "),B=o();h.push({oldMode:c,mode:g,oldId:A,id:I,letter:w,oldPath:B,path:w.startsWith(
"R")?o():B})}return h}async function u(t,r){if(r.length===0)return new Map;const f=await t.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${r.join(`
`)}
`});return new Map(f.toString().split(`
`,r.length).map((a,o)=>[r[o]??"",Number(a)||0]))}function n(t,r,f){if(!(0,O.__)(t)&&(0,E.Go)(f)){const o=`${f.toString("utf8",0,f.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,E.QQ)(f),patch:o}}const a=(0,E.oW)(f);return{kind:d[r]??"text",...(0,E.Dx)(a),patch:a}}async function i(t,r,f){const a=await m(t,r,f);if(a.length===
0)return[];if(a.length>_)throw R("100,000 files");const o=a.flatMap(({oldMode:A,oldId:I,mode:w,id:B})=>[A!=="160000"&&I,w!=="160000"&&B]).filter(A=>A!==!1).filter(A=>/[^0]/.test(A)),h=await u(t,o);if((0,P.
c)(o.map(A=>h.get(A)??0))>M)throw R("1 GB in its files");const D=(0,E.mv)(t.stream(["diff-tree",...p,"--patch",r,f])),c=async()=>{const A=await D.next();if(A.done)throw new Error("git printed fewer pa\
tches than it listed files.");return A.value},g=[];for(const{oldMode:A,mode:I,oldId:w,id:B,letter:y,oldPath:C,path:U}of a){let j=await c();y==="T"&&(j=Buffer.concat([j,Buffer.from(`
`),await c()]));const L=y==="A"?"added":y==="D"?"deleted":"changed";g.push({path:U,oldPath:C,status:L,id:L==="deleted"?w:B,size:h.get(B)??0,oldSize:h.get(w)??0,...n(U,L==="deleted"?A:I,j)})}return g}function s(t,r,f){
return t.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",r,f])}}),81586:((W,T,e)=>{e.d(T,{Dx:()=>R,Go:()=>p,QQ:()=>d,b6:()=>M,mv:()=>E,oW:()=>_});var l=e(4573),O=e.
n(l);const P=Buffer.from(`
diff --git `),v=20;async function*E(m){let u=[],n=Buffer.alloc(0);for await(const i of m){n=Buffer.concat([n,i]);for(let t=n.indexOf(P);t>=0;t=n.indexOf(P))yield Buffer.concat([...u,n.subarray(0,t)]),
u=[],n=n.subarray(t+1);const s=Math.max(0,n.length-P.length);u.push(n.subarray(0,s)),n=n.subarray(s)}n.length>0&&(yield Buffer.concat([...u,n.subarray(0,-1)]))}function p(m){if(!m.includes(0))return!1;
const u=m.subarray(m.indexOf(`
@@ `)+1);let[n,i]=[0,0];for(let s=0;s<u.length;s++){const t=u[s]??0;t===0?n++:(t<9||t>13&&t<27)&&i++}return n>u.length*.6||i>(u.length-n)*.01}function d(m){const u={added:[],removed:[]};let n,i=m.indexOf(
`
@@ `);for(let s=i;s<=m.length;s++){const t=m[s]??0;if(!(t>=32&&t<127)){if(s-i>=v&&n?.push(m.toString("latin1",i,s)),t===10){const r=m[++s];n=r===43?u.added:r===45?u.removed:void 0}i=s+1}}return u}function _(m){
const u=(0,l.isUtf8)(m)?m.toString():m.toString("latin1");return u.includes("\0")?u.replaceAll("\0",""):u}function M(m){return m.map(({text:u})=>u).join(`
`)}function R(m){const u=[],n=[],i=(t,r)=>{const f=r.slice(1,r.endsWith("\r")?-1:void 0);return{number:t,text:t===1?f.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):f}};let s;for(const t of m.split(`
`)){const r=t.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(t);r?s={old:Number(r[1]),new:Number(r[2])}:!s||t.startsWith("diff --git ")?s=void 0:t.startsWith("+")?u.push(i(s.new++,t)):t.startsWith(
"-")?n.push(i(s.old++,t)):t.startsWith("\\")||(s={old:s.old+1,new:s.new+1})}return{added:u,removed:n}}}),95090:((W,T,e)=>{e.d(T,{P:()=>P,u:()=>O});var l=e(1803);function O(v,E){return v.list(["ls-tree",
"-r","-z","--name-only","--full-tree",E])}class P{git;commit;listing;constructor(E,p){this.git=E,this.commit=p}async list(){const E=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
p=new Map;for(const d of(0,l.Pf)(E)){const _=d.indexOf("	"),[,M,R=""]=d.toString("latin1",0,_).split(" ");M==="blob"&&p.set((0,l.q0)(d.subarray(_+1)),R)}return p}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(E){return(await this.blobs()).has(E)}async read(E){const p=new Map,d=[...new Set(E)];if(d.length===0)return p;const _=await this.blobs(),M=d.filter(n=>_.
has(n));if(M.length===0)return p;const R=M.map(n=>`${_.get(n)}
`).join(""),m=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:R});let u=0;for(const n of M){const i=m.indexOf(`
`,u)+1,s=i+Number(m.toString("latin1",u,i));if(Number.isNaN(s))throw new Error(`This clone lacks the contents of ${n}.`);p.set(n,(0,l.g7)(m.subarray(i,s))),u=s+1}return p}}}),66536:((W,T,e)=>{e.d(T,{G:()=>f});
var l=e(49567),O=e(42047),P=e(35604),v=e(81601),E=e(38261),p=e(28881),d=e(23043),_=e(74487);const M=`fullDatabaseId body createdAt ${E.h9}`,R={comments:`${M} lastEditedAt`,reviews:M,reviewThreads:`id \
isResolved comments(first: 100) { nodes { ${M} lastEditedAt } }`},m=E.C6.extend({fullDatabaseId:l.ai(),body:O.YjP(),createdAt:O.YjP(),lastEditedAt:O.YjP().nullish()}),u=O.Ikc({id:O.YjP(),isResolved:O.
zMY(),comments:O.Ikc({nodes:O.YOg(m)})}),n=E.C6.extend({title:O.YjP(),body:O.YjP(),state:O.YjP(),isCrossRepository:O.zMY(),baseRefOid:O.YjP(),headRefOid:O.YjP(),headRefName:O.YjP(),comments:(0,d.ZZ)(m),
reviews:(0,d.ZZ)(m),reviewThreads:(0,d.ZZ)(u)});async function i(a,o,h,D,c){const g=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${h} } }
  }`,A=await a.queryRepository(g,{number:o,after:c},O.Ikc({pullRequest:D}),"pull-requests: read").catch(p.UT);if(A)return A.pullRequest;throw(0,_.s5)(a,o)}async function s(a,o){const h=[];for(const D of o)
(0,P.xY)(D.body)&&await(0,E.W2)(a,D)&&h.push(D);return h}async function t(a,o){if(o.isCrossRepository||!(0,P.xY)(o.body))return;const h=(0,v.xs)(o.headRefName);return h!==void 0&&o.headRefName===(0,v.
QL)(h)&&o.author?.__typename==="Bot"||await(0,E.W2)(a,o)?(0,P.t7)("pull",o.body)?.ticket:void 0}function r(a,o,h){return a.flatMap(({fullDatabaseId:D,author:c,body:g,createdAt:A,lastEditedAt:I})=>c?.__typename===
"User"?{id:D,source:`${o}-${D}`,by:c.login,body:g,at:A,edited:!!I,finding:h}:[])}async function f(a,o){const h=y=>`${y}(first: 100, after: $after) { ${d.KL} nodes { ${R[y]} } }`,D=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${E.h9}
    ${h("comments")} ${h("reviews")} ${h("reviewThreads")}`,c=await i(a,o,D,n),g=(y,C,U)=>(0,d.Bq)(C,async j=>{const L=O.Ikc({page:(0,d.ZZ)(U)});return(await i(a,o,`page: ${h(y)}`,L,j)).page}),A=await g(
"comments",c.comments,m),I=r(A,"comment"),w=[];for(const{id:y,isResolved:C,comments:{nodes:U}}of await g("reviewThreads",c.reviewThreads,u)){const[j]=await s(a,U.slice(0,1)),L=j&&(0,P.t7)("finding",j.
body),K=L?.ticket===o?L.id:void 0;I.push(...r(U,"review-comment",K)),!(!j||!K)&&w.push({id:y,finding:K,first:{id:j.fullDatabaseId,body:j.body},open:!C&&!L?.closed})}const B=(await s(a,await g("reviews",
c.reviews,m))).flatMap(({fullDatabaseId:y,body:C,viewerDidAuthor:U})=>{const{ticket:j,record:L}=(0,P.t7)("review",C)??{};return L&&j===o?{id:y,body:C,record:L,isOwn:U}:[]});return{number:o,title:c.title,
body:c.body,open:c.state==="OPEN",fromFork:c.isCrossRepository,base:c.baseRefOid,head:c.headRefOid,headBranch:c.headRefName,ticket:await t(a,c),comments:(await s(a,A)).map(({fullDatabaseId:y,body:C,createdAt:U})=>({
id:y,body:C,at:U})),remarks:I,threads:w,summary:B.at(-1)}}}),74487:((W,T,e)=>{e.d(T,{Es:()=>M,Q_:()=>n,Zt:()=>m,oM:()=>s,pZ:()=>i,s5:()=>R});var l=e(42047),O=e(15330),P=e(48522),v=e(35604),E=e(96584),
p=e(28881);const d=l.Ikc({sha:l.YjP(),ref:l.YjP()}),_=l.Ikc({number:l.aig(),title:l.YjP(),body:l.YjP().nullable(),base:d,head:d});async function M(t,r){const f={route:"GET /pulls/{pull_number}",needs:"\
pull-requests: read",answer:_},a=await t.read({...f,parameters:{pull_number:r}}).catch(p.UT);if(a)return a;throw R(t,r)}function R({connection:t},r){return new P.gn("missing-ticket",`${t.repository} h\
as no pull request #${r}.`,"Give the number of a pull request.")}function m(t,r){const f={head:r,state:"open"};return t.readPages({route:"GET /pulls",parameters:f,needs:"pull-requests: read",answer:l.
YOg(_)})}function u(t,r){const f=(0,O.$D)(r);return(0,O.xv)(t?(0,v.Pe)("pull",t,f):f,v._D)}async function n(t,{head:r,base:f,title:a,marker:o,text:h}){const D=u(o,h),{number:c}=await t.write({route:"P\
OST /pulls",parameters:{head:r,base:f,title:(0,O.xv)((0,O.pj)(a),256),body:D},needs:"pull-requests: write",answer:_,ifLost:async()=>(await m(t,`${t.owner}:${r}`)).find(g=>g.base.ref===f)});return c}async function i(t,r,f,a,o){
await t.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:r,title:o&&(0,O.xv)((0,O.pj)(o),256),body:u(f,a)},needs:"pull-requests: write",answer:E.P,ifLost:"repeat"})}async function s(t,r){
const f=l.Ikc({number:l.aig(),head:l.Ikc({sha:l.YjP()}),merge_commit_sha:l.YjP().nullish()});return(await t.read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:r},needs:"pull-requests\
: read",answer:l.YOg(f)})).find(({head:o,merge_commit_sha:h})=>[o.sha,h].includes(r))?.number}}),90651:((W,T,e)=>{e.d(T,{q:()=>E,y:()=>P});var l=e(42047),O=e(28881);async function P(p){const d=`query \
($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,_=l.Ikc({defaultBranchRef:l.Ikc({name:l.YjP(),target:l.Ikc({oid:l.YjP()})})}),{defaultBranchRef:M}=await p.queryRepository(d,{},_,"contents: read");return{name:M.name,head:M.target.oid}}const v=l.
Ikc({type:l.YjP(),parameters:l.g1P(l.YjP(),l.L5J()).nullish()});function E(p,d){const _={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:l.YOg(v)};return p.readPages({..._,parameters:{
branch:d}}).catch(M=>{if((0,O.vu)(M,403,404))return[];throw M})}}),72681:((W,T,e)=>{e.d(T,{JE:()=>R,o1:()=>v,r_:()=>d});var l=e(42047),O=e(15330),P=e(96584);const v=140,E="epicline/",p="gates";async function d(m,u){
const n=l.Ikc({context:l.YjP(),state:l.k5n(["success","failure","error","pending"]),description:l.YjP().nullable(),target_url:l.YjP().nullish()}),i=await m.readPages({route:"GET /commits/{ref}/status",
parameters:{ref:u},needs:"statuses: write",answer:l.Ikc({statuses:l.YOg(n)}).transform(s=>s.statuses)});return new Map(i.filter(({context:s})=>s.startsWith(E)).map(({context:s,state:t,description:r,target_url:f})=>[
s.slice(E.length),{state:t,description:r??"",link:f??void 0}]))}function _(m,u){const n=[...new Set([...u,...m.keys()])].filter(r=>r!==p).sort(),i=(...r)=>n.filter(f=>r.includes(m.get(f)?.state??"pend\
ing")),[s,t]=[i("failure","error"),i("pending")];return s.length>0?{state:"failure",description:`Failed: ${s.join(", ")}`}:t.length>0?{state:"pending",description:"Not all gates have run"}:{state:"suc\
cess",description:"No gate blocks this commit"}}function M({check:m,required:u,passed:n}){if(!n||u.every(s=>s===m||n.includes(s)))return;const i=new Map(n.map(s=>[s,{state:"success",description:""}]));
return n.length>0?i.set(p,_(i,u)):i}async function R(m,u){const{commit:n,check:i,required:s,link:t}=u,r=M(u)??await d(m,n),f=async(a,{state:o,description:h})=>{const D=(0,O.xv)(h,v),c=r.get(a);c?.state===
o&&c.description===D||(await m.write({route:"POST /statuses/{sha}",parameters:{sha:n,context:E+a,state:o,description:D,target_url:t},needs:"statuses: write",answer:P.P,ifLost:"repeat"}),r.set(a,{state:o,
description:D}))};await f(i,u),(s.length>0||r.has(p))&&await f(p,_(r,s))}}),45618:((W,T,e)=>{e.d(T,{a:()=>O});var l=e(15330);function O(P,v,E){const p=(0,l.aY)(`${P}:${v}`);if(!E)return p;const d=P.split(
"/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(")","%29"),_=/\.(md|markdown)$/i.test(P)?"?plain=1":"";return`[${p}](${E}/${d}${_}#L${v})`}}),91666:((W,T,e)=>{e.d(T,{K:()=>l,p:()=>O});
function l(P){return P.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function O(P){const v=_=>`(?:${P.map(_).join("|")})`,E=v(_=>_),p=v(_=>_.charAt(0).toUpperCase()+_.slice(1)),d=v(_=>_.toUpperCase());return new RegExp(
`(?:(?<![A-Za-z])${E}|${p})s?(?![a-z])|(?<![A-Z])${d}S?(?![a-z]|[A-Z](?![a-z]))`)}}),33477:((W,T,e)=>{e.d(T,{g4:()=>v,vw:()=>O,x5:()=>P});var l=e(15330);function O(E){return(0,l.TN)(E.trim().split(`
`,1)[0]??"")}function P(E,p,d){const _=O(p);if(_)return E.split(`
`).flatMap((M,R)=>(0,l.TN)(M).includes(_)?[R+1]:[]).sort((M,R)=>Math.abs(M-d)-Math.abs(R-d))[0]}function v(E,p,d=1){const _=p.split(`
`).filter(R=>R.trim());return/[\p{L}\p{N}]/u.test(_[0]??"")&&_.every(R=>P(E,R,d))?P(E,p,d):void 0}}),67715:((W,T,e)=>{e.d(T,{$5:()=>r,$y:()=>d,FP:()=>o,Tc:()=>D,Us:()=>m,gO:()=>_,nT:()=>M,nn:()=>a,oH:()=>u,
td:()=>n,uF:()=>R,wT:()=>h});var l=e(15330),O=e(91446),P=e(41300),v=e(35604),E=e(83056),p=e(92677);function d({decided:c}){return c!==void 0&&(0,E.kW)(c)}function _({decided:c}){return c?.decision==="\
dismiss"||c?.decision==="reject"}function M(c){return!c.fixed&&!d(c)}function R({fixed:c,triage:g,decided:A}){return!c&&(A?A.decision==="defer":g==="defer")}function m(c,g){return!M(c)||c.triage==="de\
fer"?!1:c.triage==="decision-needed"||(0,P.O6)(c.severity,g)}function u(c,g){return c.map(A=>{const I=(0,O.g2)(A,g);return I?{...A,decided:{decision:I.decision,reason:I.reason,by:I.by}}:A})}function n(c,g){
const A=I=>m(I,g)?0:M(I)?1:I.fixed?3:2;return(0,P.Np)(c).sort((I,w)=>A(I)-A(w))}const i=32e3,s=1e3;function t(c,g){const{detail:A,suggested_fix:I,decided:w}=c;return{...c,detail:(0,l.xv)(A,g),suggested_fix:(0,l.
xv)(I,g),decided:w&&{...w,reason:(0,l.xv)(w.reason,g)}}}function r(c){const{failOn:g}=c,A=y=>(0,v.Pe)("epic-review",{ticket:1,record:y},"").length<=i,I=y=>({...c,seen:c.seen.slice(0,s),findings:n(c.findings,
g).map(C=>t(C,y))}),w=I(600);if(A(w))return w;const B=I(100);for(;!A(B);){const y=B.findings.pop();(!y||M(y))&&(B.seen=[]),y&&m(y,g)&&B.overflow++}return B}const f="<!-- epicline:part -->";function a({
walkthrough:c,scorecard:g,coverage:A}){return[c,g,A].join(`

${f}

`).trim()}function o(c){const g=(0,v.rR)(c).split(new RegExp(`^${f}\r?$`,"m")),[A="",I="",w=""]=g.map(B=>B.trim());return{walkthrough:A,scorecard:I,coverage:w}}function h(c){const[g]=(0,p.h$)(c,"epic-\
review");return g&&o(g.comment.body).walkthrough||void 0}function D(c){return(0,p.h$)(c,"epic-review")[0]?.record.findings??[]}}),15780:((W,T,e)=>{e.d(T,{JZ:()=>_,QU:()=>R,cm:()=>u,dL:()=>d});var l=e(
91666);const O=1e6,P=`
\0 "
`,v={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},E={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function p(){const[{lintSource:n},i]=await Promise.all([e.e(198).then(e.bind(e,198)),e.e(1577).then(e.bind(
e,31577))]),s=i.rules.filter(({meta:t})=>!t.id.endsWith("filter-comments")).map(t=>({id:t.meta.id,rule:t,options:{enableIDScanRule:!0}}));return async t=>{const r={content:t,filePath:"text",contentType:"\
text"},{messages:f}=await n({source:r,options:{config:{rules:s},noPhysicFilePath:!0}}),a=f.flatMap(({ruleId:D,messageId:c,range:[g,A],data:I={}})=>{const w="KEY"in I&&typeof I.KEY=="string"?I.KEY:t.slice(
g,A);if(c==="AWSAccountID"||c==="AWSAccessKeyID"&&!/^A[KS]IA/.test(w))return[];const B=/basicauth|connection-string/.test(D),y=v[c]??(B?"database password":`${D.replace(/.*-rule-/,"")} token`);return[
{offset:g,value:w,name:y,kind:B?"url":c==="PrivateKey"?"private-key":"token"}]}),o=new Set(a.map(({value:D})=>D)),h=Object.entries(E).flatMap(([D,c])=>[...t.matchAll(c)].map(({0:g,index:A})=>({offset:A,
value:g,name:D,kind:"token"})));return[...a,...h.filter(({value:D})=>!o.has(D))].sort((D,c)=>D.offset-c.offset)}}async function d(n){if(!n.some(t=>/[\w+/=.-]{20}|:\/\//.test(t)))return[];const i=await p(),
s=[];for(let t=0;t<n.length;){const r=t,f=[];let a=P;for(;t<n.length&&a.length<O;)f.push(a.length),a+=`${n[t++]}${P}`;let o=0;for(const h of await i(a)){for(;(f[o+1]??1/0)<=h.offset;)o++;s.push({...h,
text:r+o,offset:Math.max(0,h.offset-(f[o]??0))})}}return s}function _(n){return/:\/\/[^:/]*:([^@]*)@/.exec(n)?.[1]??n}function M({kind:n,value:i}){return n==="private-key"?i.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[n==="url"?`:${_(i)}@`:i]}async function R(n,i=[]){const s=new Set((await d([...n,...i])).flatMap(M));if(s.size===0)return n;const t=[...s].sort((f,a)=>a.length-f.
length).map(l.K),r=new RegExp(t.join("|"),"g");return n.map(f=>f.replace(r,a=>a.endsWith("@")?":***@":"***"))}const m=["summary","fix","detail","proof"];async function u(n,i){if(n.length===0)return[];
const s=await R(n.flatMap(t=>m.map(r=>t[r]??"")),i);return n.map((t,r)=>{const[f="",a="",o,h]=s.slice(r*m.length,(r+1)*m.length),D=h===(t.proof??"")?"":t.proof;return{...t,summary:f,fix:a,detail:o,proof:h,
context:`${t.context??""}${D}`}})}}),80329:((W,T,e)=>{e.d(T,{q:()=>R,z:()=>M});var l=e(38261),O=e(66536),P=e(80144),v=e(91446),E=e(48522),p=e(83056),d=e(92677);function _({body:m,edited:u,finding:n}){
const i=(0,P.RM)(m);if(!(i?.name!=="triage"||u))return(0,E.JG)(()=>(0,p.dA)(i.argument,n))}async function M(m,u){const n=(0,d.h$)(u,"receipt"),i=n.flatMap(({accepted:s,ruling:t,by:r,source:f,comment:a})=>{
const{id:o,at:h}=u.remarks.find(D=>D.source===f)??a;return s&&t?{ruling:t,by:r,id:o,at:h}:[]});for(const s of u.remarks){const t=n.some(({source:r})=>r===s.source)?void 0:_(s);t&&await(0,l.sv)(m,s.by)&&
i.push({...s,ruling:t})}return i.sort((s,t)=>Date.parse(s.at)-Date.parse(t.at)||s.id-t.id).flatMap(({ruling:s,by:t,id:r})=>(0,v.bB)(s,t,r))}async function R({context:{github:m},job:u,check:n},i){return(u?
(0,v.Pt)(u.ticket):await(async()=>i?M(m,await(0,O.G)(m,i)):[])()).filter(t=>n==="review"||!(0,p.kW)(t)||t.reason)}}),72901:((W,T,e)=>{e.d(T,{G8:()=>f,UX:()=>i,Y3:()=>r,a4:()=>t,xD:()=>u,yR:()=>m,z_:()=>s});
var l=e(77598),O=e.n(l),P=e(66645),v=e(81127),E=e(48522),p=e(29320),d=e(92677),_=e(92832),M=e(54466),R=e(43578);const m={summary:"Nothing to do: this attempt has already run, or a newer one has replac\
ed it."};function u(a,o){return`${a}-${o}-${(0,l.randomBytes)(4).toString("hex")}`}function n(a,o,h){const D=c=>c.step==="verdict"&&c.verdict==="pass"&&c.check!==h;return(0,d.Mc)(a).some(c=>c.attempt===
o&&!D(c))||(0,d.h$)(a,"halt").some(({attempt:c})=>c===o)}async function i(a,o,h){const D=await(0,v.e)(a.github,o),c=D.ledger.attempts.find(({id:A})=>A===o.id),g=c&&(0,d.OZ)(D.epic,c.ticket).at(-1);if(!(!g||
n(g,c.id,h)))return{context:a,snapshot:D,ticket:g,attempt:c,stamp:{attempt:c.id,epoch:c.epoch}}}function s(a,o,h){(0,_.B)(a,o);const D={attempt:u("direct",h.number),epoch:(0,p.Fz)(o.epic,h)};return{context:a,
snapshot:o,ticket:h,attempt:void 0,stamp:D}}function t({context:a,ticket:o,attempt:h},D){const c=(0,R.rM)((0,d.Mc)(o),{...D,started:h?.started,at:a.github.now()});return(0,P.AJ)(a.github,o,"report",{ticket:o.
number,entries:c},(0,R.B1)(c))}function r({github:a,link:o},h,D,c){const g=(0,M.zA)(D,"Then comment `/sprint-resume` here.",o);return(0,P.X_)(a,h,"halt",{ticket:h.number,attempt:c,halt:D},g)}async function f({
context:a,ticket:o,attempt:h},D){const c=(0,E.Ub)(D.reason_code);a.dryRun||c==="passing"||c==="input"&&!h||await r(a,o,D,h?.id).catch((0,_.H3)(a,o.number))}}),10297:((W,T,e)=>{e.d(T,{A:()=>v,Y:()=>P});
var l=e(29320),O=e(77133);function P({title:E,body:p}){return`${E}

${p}`}function v({snapshot:E,ticket:p}){return(0,l.kZ)(E.epic,p).filter(({command:d,argument:_})=>d!=="close"&&d!=="replan"&&_).map(({argument:d})=>(0,O.iR)(d)).filter(Boolean).join(`
`)}}),43578:((W,T,e)=>{e.d(T,{B1:()=>u,Td:()=>d,rM:()=>R});var l=e(48007),O=e(15330),P=e(49710),v=e(54466);const E=30,p=12;function d(n){return n.slice(0,p).map(({id:i,fingerprint:s,severity:t,rule:r,
summary:f,file_line:a,suggested_fix:o})=>({id:i,fingerprint:s,severity:t,rule:r,summary:f,file_line:(0,O.xv)(a,200),suggested_fix:o}))}function _(n,i){return i.step!=="verdict"||n.step!=="verdict"?i.step===
"build"&&i.attempt===n.attempt:i.verdict==="pass"&&i.check===n.check&&i.head===n.head&&i.merge===n.merge}function M(n){return n.step!=="verdict"?n:{...n,findings:n.findings.slice(0,1).map(i=>({...i,suggested_fix:""}))}}
function R(n,i){const s=n.filter(o=>!_(i,o)),t=[...i.step==="verdict"&&i.verdict==="fail"?s.map(M):s,i],r=new Map(t.map(o=>[o.step,o])),f=t.filter((o,h)=>r.get(o.step)===o||h>=t.length-E),a=[...t.filter(
o=>!f.includes(o)),...n.filter(o=>o.step==="verdict"&&_(i,o))];return f.map((o,h)=>h===0&&a.length>0?{...o,...(0,P.G)([o,...a])}:o)}function m(n){switch(n.step){case"plan":return"The planned tickets e\
xist.";case"build":return`${(0,l.U9)(n.tasks.length,"Task")} built, at ${n.head.slice(0,7)}${n.pull?`, in #${n.pull}`:""}`;case"release":return`Version ${(0,O.mG)(n.version)} prepared, at ${n.head.slice(
0,7)}`;case"verdict":{const i=n.findings.map(({summary:t,file_line:r})=>`${(0,O.mG)(t)} ${r&&(0,O.aY)(r)}`);return`${`\`${n.check}\` ${v.bk[n.verdict]} on ${(n.merge??n.head).slice(0,7)}`}
${(0,l.p_)(i)}`.trim()}}}function u(n){return(0,l.Bv)("### Results",(0,l.p_)(n.map(m)))}}),9936:((W,T,e)=>{e.d(T,{E:()=>p,k:()=>d});var l=e(51455),O=e.n(l),P=e(76760),v=e.n(P),E=e(22926);async function p(_,M){
return(0,E.o4)(await _.readFile(M,E.tF))}async function d(_){return(0,E.o4)(await(0,l.readFile)((0,P.join)(_,E.tF)).catch(()=>{}))}}),2295:((W,T,e)=>{e.d(T,{Cg:()=>M,Dv:()=>i,TP:()=>n,dM:()=>R});var l=e(
90651),O=e(72681),P=e(48007),v=e(15330),E=e(48522),p=e(92677),d=e(72901),_=e(43578);async function M(s,t,r){return{...r,context:s,check:t,trusted:(await(0,l.y)(s.github)).head,job:void 0}}async function R(s,t,r){
const f=await(0,d.UX)(s,r,t),{base:a,head:o}=f?.attempt??{};return f&&a&&o?{base:a,head:o,context:s,check:t,trusted:f.snapshot.defaultBranch.head,job:f}:void 0}function m({head:s,job:t}){if(t?.ticket.
kind!=="story"||t.attempt?.tries!==1||(0,p.h$)(t.ticket,"halt").length>0)return;const r=(0,p.aB)(t.ticket,"verdict").filter(f=>f.head===s);return r.every(({attempt:f})=>f===t.stamp.attempt)?r.map(({check:f})=>f):
void 0}function u(s,t){const{context:r,check:f,head:a,job:o}=s,h=o?.ticket.kind==="story",D=!h&&o?.attempt?.merge||a,c=h?["gate-1","review","gate-2"]:o?["gate-4"]:f==="review"?[]:[f],g=t.state==="succ\
ess"?m(s):void 0;return(0,O.JE)(r.github,{...t,commit:D,check:f,required:c,passed:g,link:r.link})}async function n(s,t){const{verdict:r,blocking:f,cost:a,tokens:o,seconds:h,audited:D=[]}=t,{context:c,
check:g,base:A,head:I,job:w}=s;if(c.dryRun)return;const B={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,P.U9)(f.length,"blocking finding")}: ${f[0]?.summary.replace(/[^ -\ud7ff]/g,
"")}`},y=g!=="review"&&D.length>0?`. Audited: ${D.join(", ")}`:"",C=B[r].replaceAll("Audited:","Audited").replace(/\.$/,y?"":".");if(await u(s,{state:r==="fail"?"failure":"success",description:(0,v.xv)(
C,O.o1-y.length)+y}),!w)return;const U=(0,_.Td)(f);await(0,d.a4)(w,{...w.stamp,step:"verdict",check:g,verdict:r,base:A,head:I,merge:w.attempt?.merge,findings:U,cost:a,tokens:o||void 0,seconds:h||void 0})}
async function i(s,t){s.context.dryRun||(0,E.Ub)(t.reason_code)==="passing"||(await u(s,{state:"error",description:`Could not finish: ${t.reason_code}`}).catch(r=>s.context.log(`The status could not b\
e posted: ${String(r)}`)),s.job&&await(0,d.G8)(s.job,t))}}),9882:((W,T,e)=>{e.d(T,{Q:()=>R,v:()=>m});var l=e(51455),O=e.n(l),P=e(76760),v=e.n(P),E=e(15330),p=e(48522);const d=(u,n,i)=>new p.gn("bad-in\
put",`${(0,E.aY)(u)} ${n}`,i);async function _(u,n){const i=await(0,l.lstat)((0,P.resolve)(u,n)).catch(()=>{});if(!i||i.isFile())return i!==void 0;throw d(n,"is a link or a folder.","Name a plain file\
.")}async function M(u,n,i){await _(u,n),await(0,l.writeFile)((0,P.resolve)(u,n),i).catch(({message:s})=>{throw d(n,`cannot be written: ${s}`,"Check the path.")})}function R(u,n,i){return M(u,n,`${JSON.
stringify(i,null,2)}
`)}async function m(u,n,i){if(!await _(u,n))throw d(n,"is not in the working folder.","Check out the pull request's branch first.");const s=async a=>await _(u,a)?(0,l.readFile)((0,P.resolve)(u,a)):void 0,
t=i.filter(({waiver:a})=>!a||a.decision==="defer").map(a=>a.waiver?{...a,triage:"defer"}:a),{reviewEdits:r}=await Promise.all([e.e(9106),e.e(3130),e.e(2657)]).then(e.bind(e,82657)),f=await r(s,n,t);for(const[
a,o]of f)await M(u,a,o);return[...f.keys()]}})};
