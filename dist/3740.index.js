export const id=3740,ids=[3740],modules={20770:((I,T,t)=>{I.exports=t(20218)}),20218:((I,T,t)=>{var o=t(69278),M=t(64756),P=t(58611),E=t(65692),p=t(24434),m=t(42613),i=t(39023);T.httpOverHttp=n,T.httpsOverHttp=
_,T.httpOverHttps=u,T.httpsOverHttps=f;function n(r){var a=new O(r);return a.request=P.request,a}function _(r){var a=new O(r);return a.request=P.request,a.createSocket=s,a.defaultPort=443,a}function u(r){
var a=new O(r);return a.request=E.request,a}function f(r){var a=new O(r);return a.request=E.request,a.createSocket=s,a.defaultPort=443,a}function O(r){var a=this;a.options=r||{},a.proxyOptions=a.options.
proxy||{},a.maxSockets=a.options.maxSockets||P.Agent.defaultMaxSockets,a.requests=[],a.sockets=[],a.on("free",function(l,g,v,D){for(var A=d(g,v,D),w=0,C=a.requests.length;w<C;++w){var B=a.requests[w];
if(B.host===A.host&&B.port===A.port){a.requests.splice(w,1),B.request.onSocket(l);return}}l.destroy(),a.removeSocket(l)})}i.inherits(O,p.EventEmitter),O.prototype.addRequest=function(a,c,l,g){var v=this,
D=h({request:a},v.options,d(c,l,g));if(v.sockets.length>=this.maxSockets){v.requests.push(D);return}v.createSocket(D,function(A){A.on("free",w),A.on("close",C),A.on("agentRemove",C),a.onSocket(A);function w(){
v.emit("free",A,D)}function C(B){v.removeSocket(A),A.removeListener("free",w),A.removeListener("close",C),A.removeListener("agentRemove",C)}})},O.prototype.createSocket=function(a,c){var l=this,g={};l.
sockets.push(g);var v=h({},l.proxyOptions,{method:"CONNECT",path:a.host+":"+a.port,agent:!1,headers:{host:a.host+":"+a.port}});a.localAddress&&(v.localAddress=a.localAddress),v.proxyAuth&&(v.headers=v.
headers||{},v.headers["Proxy-Authorization"]="Basic "+new Buffer(v.proxyAuth).toString("base64")),e("making CONNECT request");var D=l.request(v);D.useChunkedEncodingByDefault=!1,D.once("response",A),D.
once("upgrade",w),D.once("connect",C),D.once("error",B),D.end();function A(R){R.upgrade=!0}function w(R,L,U){process.nextTick(function(){C(R,L,U)})}function C(R,L,U){if(D.removeAllListeners(),L.removeAllListeners(),
R.statusCode!==200){e("tunneling socket could not be established, statusCode=%d",R.statusCode),L.destroy();var j=new Error("tunneling socket could not be established, statusCode="+R.statusCode);j.code=
"ECONNRESET",a.request.emit("error",j),l.removeSocket(g);return}if(U.length>0){e("got illegal response body from proxy"),L.destroy();var j=new Error("got illegal response body from proxy");j.code="ECO\
NNRESET",a.request.emit("error",j),l.removeSocket(g);return}return e("tunneling connection has established"),l.sockets[l.sockets.indexOf(g)]=L,c(L)}function B(R){D.removeAllListeners(),e(`tunneling so\
cket could not be established, cause=%s
`,R.message,R.stack);var L=new Error("tunneling socket could not be established, cause="+R.message);L.code="ECONNRESET",a.request.emit("error",L),l.removeSocket(g)}},O.prototype.removeSocket=function(a){
var c=this.sockets.indexOf(a);if(c!==-1){this.sockets.splice(c,1);var l=this.requests.shift();l&&this.createSocket(l,function(g){l.request.onSocket(g)})}};function s(r,a){var c=this;O.prototype.createSocket.
call(c,r,function(l){var g=r.request.getHeader("host"),v=h({},c.options,{socket:l,servername:g?g.replace(/:.*$/,""):r.host}),D=M.connect(0,v);c.sockets[c.sockets.indexOf(l)]=D,a(D)})}function d(r,a,c){
return typeof r=="string"?{host:r,port:a,localAddress:c}:r}function h(r){for(var a=1,c=arguments.length;a<c;++a){var l=arguments[a];if(typeof l=="object")for(var g=Object.keys(l),v=0,D=g.length;v<D;++v){
var A=g[v];l[A]!==void 0&&(r[A]=l[A])}}return r}var e;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?e=function(){var r=Array.prototype.slice.call(arguments);typeof r[0]=="string"?r[0]=
"TUNNEL: "+r[0]:r.unshift("TUNNEL:"),console.error.apply(console,r)}:e=function(){},T.debug=e}),21416:((I,T,t)=>{t.d(T,{J:()=>n,U:()=>i});var o=t(48522),M=t(83823),P=t(69304);const E=30,p=8e3,m=127;function i(_){
return Object.fromEntries(_.split(/\r?\n/).flatMap((u,f)=>{if(/^\s*(#|$)/.test(u))return[];const[,O,s=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(u)??[];if(O)return[[O,s]];throw new o.gn("bad-input",`Line ${f+
1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function n(_,u,f){const O=Object.fromEntries(Object.entries(_.env).map(([d,h])=>[d,String(h)])),s=(0,P.Qc)({CI:"true",...O,...f});
for(const{name:d,command:h,prelude:e=""}of _.commands){const r=["-e","-o","pipefail","-c",`exec 2>&1
${e}
${h}`],{failure:a,code:c,exceeded:l,stdout:g}=await(0,M.w)("bash",r,{cwd:u,env:s,timeoutMinutes:_.timeoutMinutes??E,spareDaemons:!0});if(a){const v=(0,P.dK)(g,Object.values(f)).slice(-p);return{check:d,
exited:c!==null&&!l,missing:c===m,summary:`The ${d} check (\`${h}\`) ${a}.`,output:v}}}}}),54895:((I,T,t)=>{t.r(T),t.d(T,{run:()=>E});var o=t(48007),M=t(10331),P=t(95377);async function E(p){const[m="\
.",...i]=p.words;if(i.length>0)throw new P.e("Give one path.");const n=p.has("dry-run"),{file:_,stories:u,text:f}=await(0,M.IV)(process.cwd(),m,n);return{json:{file:_,stories:u,written:!n},text:n?f:`W\
rote ${_}, with ${(0,o.U9)(u,"story","stories")}.`}}}),1803:((I,T,t)=>{t.d(T,{Pf:()=>m,g7:()=>p,q0:()=>P});var o=t(4573),M=t.n(o);function P(i){return(0,o.isUtf8)(i)?i.toString():i.toString("latin1").
replace(/[\x80-\xff%]/g,n=>`%${n.charCodeAt(0).toString(16)}`)}function E(i){return i[0]===255&&i[1]===254||i[0]===254&&i[1]===255}function p(i){if(!E(i))return(0,o.isUtf8)(i)?i.toString().replace(/^\uFEFF/,
""):i.toString("latin1");const n=Buffer.from(i.subarray(2,i.length-i.length%2));return(i[0]===254?n.swap16():n).toString("utf16le")}function*m(i){for(let n=0,_;(_=i.indexOf(0,n))>=0;n=_+1)yield i.subarray(
n,_)}}),63437:((I,T,t)=>{t.d(T,{U:()=>d,v:()=>h});var o=t(48522),M=t(91933),P=t(53058),E=t(1803),p=t(81586);const m=["-r","-M","-l1000","--text","--no-ext-diff","--no-textconv","--ignore-submodules=no\
ne"],i={12e4:"link",16e4:"submodule"},n=1e5,_=2**30;function u(e){return new o.gn("too-large",`The change has more than ${e}, which is more than Epicline reads.`,"Split it, and keep dependencies, buil\
d output and data out of it.")}async function f(e,r,a){const c=(0,E.Pf)(await e.bytes(["diff-tree",...m,"--raw","--no-abbrev","-z",r,a])),l=()=>(0,E.q0)(c.next().value??Buffer.alloc(0)),g=[];for(const v of c){
const[D="",A="",w="",C="",B=""]=v.toString().slice(1).split(" "),R=l();g.push({oldMode:D,mode:A,oldId:w,id:C,letter:B,oldPath:R,path:B.startsWith("R")?l():R})}return g}async function O(e,r){if(r.length===
0)return new Map;const a=await e.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${r.join(`
`)}
`});return new Map(a.toString().split(`
`,r.length).map((c,l)=>[r[l]??"",Number(c)||0]))}function s(e,r,a){if(!(0,M.__)(e)&&(0,p.Go)(a)){const l=`${a.toString("utf8",0,a.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,p.QQ)(a),patch:l}}const c=(0,p.oW)(a);return{kind:i[r]??"text",...(0,p.Dx)(c),patch:c}}async function d(e,r,a){const c=await f(e,r,a);if(c.length===
0)return[];if(c.length>n)throw u("100,000 files");const l=c.flatMap(({oldMode:w,oldId:C,mode:B,id:R})=>[w!=="160000"&&C,B!=="160000"&&R]).filter(w=>w!==!1).filter(w=>/[^0]/.test(w)),g=await O(e,l);if((0,P.
c)(l.map(w=>g.get(w)??0))>_)throw u("1 GB in its files");const v=(0,p.mv)(e.stream(["diff-tree",...m,"--patch",r,a])),D=async()=>{const w=await v.next();if(w.done)throw new Error("git printed fewer pa\
tches than it listed files.");return w.value},A=[];for(const{oldMode:w,mode:C,oldId:B,id:R,letter:L,oldPath:U,path:j}of c){let W=await D();L==="T"&&(W=Buffer.concat([W,Buffer.from(`
`),await D()]));const y=L==="A"?"added":L==="D"?"deleted":"changed";A.push({path:j,oldPath:U,status:y,id:y==="deleted"?B:R,size:g.get(R)??0,oldSize:g.get(B)??0,...s(j,y==="deleted"?w:C,W)})}return A}function h(e,r,a){
return e.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",r,a])}}),81586:((I,T,t)=>{t.d(T,{Dx:()=>u,Go:()=>m,QQ:()=>i,b6:()=>_,mv:()=>p,oW:()=>n});var o=t(4573),M=t.
n(o);const P=Buffer.from(`
diff --git `),E=20;async function*p(f){let O=[],s=Buffer.alloc(0);for await(const d of f){s=Buffer.concat([s,d]);for(let e=s.indexOf(P);e>=0;e=s.indexOf(P))yield Buffer.concat([...O,s.subarray(0,e)]),
O=[],s=s.subarray(e+1);const h=Math.max(0,s.length-P.length);O.push(s.subarray(0,h)),s=s.subarray(h)}s.length>0&&(yield Buffer.concat([...O,s.subarray(0,-1)]))}function m(f){if(!f.includes(0))return!1;
const O=f.subarray(f.indexOf(`
@@ `)+1);let[s,d]=[0,0];for(let h=0;h<O.length;h++){const e=O[h]??0;e===0?s++:(e<9||e>13&&e<27)&&d++}return s>O.length*.6||d>(O.length-s)*.01}function i(f){const O={added:[],removed:[]};let s,d=f.indexOf(
`
@@ `);for(let h=d;h<=f.length;h++){const e=f[h]??0;if(!(e>=32&&e<127)){if(h-d>=E&&s?.push(f.toString("latin1",d,h)),e===10){const r=f[++h];s=r===43?O.added:r===45?O.removed:void 0}d=h+1}}return O}function n(f){
const O=(0,o.isUtf8)(f)?f.toString():f.toString("latin1");return O.includes("\0")?O.replaceAll("\0",""):O}function _(f){return f.map(({text:O})=>O).join(`
`)}function u(f){const O=[],s=[],d=(e,r)=>{const a=r.slice(1,r.endsWith("\r")?-1:void 0);return{number:e,text:e===1?a.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):a}};let h;for(const e of f.split(`
`)){const r=e.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(e);r?h={old:Number(r[1]),new:Number(r[2])}:!h||e.startsWith("diff --git ")?h=void 0:e.startsWith("+")?O.push(d(h.new++,e)):e.startsWith(
"-")?s.push(d(h.old++,e)):e.startsWith("\\")||(h={old:h.old+1,new:h.new+1})}return{added:O,removed:s}}}),95090:((I,T,t)=>{t.d(T,{P:()=>P,u:()=>M});var o=t(1803);function M(E,p){return E.list(["ls-tree",
"-r","-z","--name-only","--full-tree",p])}class P{git;commit;listing;constructor(p,m){this.git=p,this.commit=m}async list(){const p=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
m=new Map;for(const i of(0,o.Pf)(p)){const n=i.indexOf("	"),[,_,u=""]=i.toString("latin1",0,n).split(" ");_==="blob"&&m.set((0,o.q0)(i.subarray(n+1)),u)}return m}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(p){return(await this.blobs()).has(p)}async read(p){const m=new Map,i=[...new Set(p)];if(i.length===0)return m;const n=await this.blobs(),_=i.filter(s=>n.
has(s));if(_.length===0)return m;const u=_.map(s=>`${n.get(s)}
`).join(""),f=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:u});let O=0;for(const s of _){const d=f.indexOf(`
`,O)+1,h=d+Number(f.toString("latin1",O,d));if(Number.isNaN(h))throw new Error(`This clone lacks the contents of ${s}.`);m.set(s,(0,o.g7)(f.subarray(d,h))),O=h+1}return m}}}),65039:((I,T,t)=>{t.d(T,{S8:()=>f,
fB:()=>p,tt:()=>O,ug:()=>u,z9:()=>_});var o=t(42047),M=t(96584),P=t(66645),E=t(28881);const p=o.Ikc({number:o.aig(),id:o.aig()}),m=s=>s?.split(`
`,1)[0],i=p.extend({body:o.YjP().nullish(),user:P.vJ.nullish()}),n=5;async function _(s,d,{most:h=n,gaps:e=0}={}){const r=[];for(let a=d+1,c=d;r.length<h&&a<=c+e+1;a++){const l={issue_number:a},g=await s.
read({route:"GET /issues/{issue_number}",parameters:l,needs:"issues: read",answer:i}).catch(v=>{if(!(v instanceof E.P_))throw v});g&&(r.push(g),c=a)}return r}function u(s,d,h,e=d.number){const r=({body:a})=>m(
a)===m(h.body);return s.write({route:"POST /issues",parameters:{...h,parent_issue_id:d.id},needs:"issues: write",answer:p,ifLost:async()=>(await f(s,d)).find(r)??(await _(s,e)).find(r)})}function f(s,d){
return s.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:d.number},needs:"issues: read",answer:o.YOg(i)})}async function O(s,{number:d},h){await s.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:d,...h},needs:"issues: write",answer:M.P,ifLost:"repeat"})}}),74487:((I,T,t)=>{t.d(T,{Es:()=>_,Q_:()=>s,Zt:()=>f,oM:()=>h,pZ:()=>d,s5:()=>u});var o=t(
42047),M=t(15330),P=t(48522),E=t(35604),p=t(96584),m=t(28881);const i=o.Ikc({sha:o.YjP(),ref:o.YjP()}),n=o.Ikc({number:o.aig(),title:o.YjP(),body:o.YjP().nullable(),base:i,head:i});async function _(e,r){
const a={route:"GET /pulls/{pull_number}",needs:"pull-requests: read",answer:n},c=await e.read({...a,parameters:{pull_number:r}}).catch(m.UT);if(c)return c;throw u(e,r)}function u({connection:e},r){return new P.
gn("missing-ticket",`${e.repository} has no pull request #${r}.`,"Give the number of a pull request.")}function f(e,r){const a={head:r,state:"open"};return e.readPages({route:"GET /pulls",parameters:a,
needs:"pull-requests: read",answer:o.YOg(n)})}function O(e,r){const a=(0,M.$D)(r);return(0,M.xv)(e?(0,E.Pe)("pull",e,a):a,E._D)}async function s(e,{head:r,base:a,title:c,marker:l,text:g}){const v=O(l,
g),{number:D}=await e.write({route:"POST /pulls",parameters:{head:r,base:a,title:(0,M.xv)((0,M.pj)(c),256),body:v},needs:"pull-requests: write",answer:n,ifLost:async()=>(await f(e,`${e.owner}:${r}`)).
find(A=>A.base.ref===a)});return D}async function d(e,r,a,c,l){await e.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:r,title:l&&(0,M.xv)((0,M.pj)(l),256),body:O(a,c)},needs:"pull-r\
equests: write",answer:p.P,ifLost:"repeat"})}async function h(e,r){const a=o.Ikc({number:o.aig(),head:o.Ikc({sha:o.YjP()}),merge_commit_sha:o.YjP().nullish()});return(await e.read({route:"GET /commits\
/{commit_sha}/pulls",parameters:{commit_sha:r},needs:"pull-requests: read",answer:o.YOg(a)})).find(({head:l,merge_commit_sha:g})=>[l.sha,g].includes(r))?.number}}),25426:((I,T,t)=>{t.d(T,{BY:()=>_,FS:()=>m,
aP:()=>d,bx:()=>n,dH:()=>O,fk:()=>f,i$:()=>u});var o=t(42047),M=t(48007),P=t(96584),E=t(66645),p=t(23043);const m=E.X3.omit({issue_url:!0}).extend({pull_request_url:o.YjP()}),i="pull-requests: write";
async function n(e,r,{commit:a,body:c,comments:l}){const g={pull_number:r},[v=""]=c.split(`
`,1);await e.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...g,commit_id:a,event:"COMMENT",body:c,comments:l},needs:i,answer:P.P,ifLost:async()=>{const D=await h(e,r);for(const A of D)
if(A.body.startsWith(v)&&await(0,E.qO)(e,A.user))return A}})}async function _(e,r,a,c){await e.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:r,review_id:a,body:c},
needs:i,answer:P.P,ifLost:"repeat"})}async function u(e,r,a){await e.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:r,body:a},needs:i,answer:P.P,ifLost:"repeat"})}async function f(e,r){
await e.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:r},needs:"contents: write",answer:P.P,ifLost:"repeat"})}async function O(e,r){const c={
route:"GET /pulls/comments",parameters:(0,p.FJ)(r),needs:"pull-requests: read"};return(await e.readPages({...c,answer:o.YOg(m)},10)).reverse()}const s=o.aig().nullish();async function d(e,r,a){const c=await h(
e,r),l=await e.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:r,review_id:a},needs:"pull-requests: read",answer:o.YOg(o.Ikc({path:o.YjP(),line:s,original_line:s,
body:o.YjP()}))}),{user:g,body:v}=c.find(({id:D})=>D===a)??{};return(0,M.Bv)(`${g?.login??"A maintainer"} requests changes.`,v,...l.map(D=>`On ${[D.path,D.line??D.original_line].filter(Boolean).join("\
:")}:
${D.body}`))}function h(e,r){return e.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:r},needs:"pull-requests: read",answer:o.YOg(o.Ikc({id:o.aig(),body:o.YjP(),user:E.vJ.nullable()}))})}}),
48007:((I,T,t)=>{t.d(T,{Bv:()=>o,U9:()=>p,p_:()=>P,tp:()=>E,uW:()=>M});function o(...m){return m.filter(Boolean).join(`

`)}function M(m,i){return i?`### ${m}

${i}`:""}function P(m){return m.map(i=>`- ${i.replaceAll(`
`,`
  `)}`).join(`
`)}function E(m,i){return i.length===0?"":[m,m.map(()=>"---"),...i].map(n=>`| ${n.join(" | ")} |`).join(`
`)}function p(m,i,n=`${i}s`){return`${m} ${m===1?i:n}`}}),45618:((I,T,t)=>{t.d(T,{a:()=>M});var o=t(15330);function M(P,E,p){const m=(0,o.aY)(`${P}:${E}`);if(!p)return m;const i=P.split("/").map(encodeURIComponent).
join("/").replaceAll("(","%28").replaceAll(")","%29"),n=/\.(md|markdown)$/i.test(P)?"?plain=1":"";return`[${m}](${p}/${i}${n}#L${E})`}}),75878:((I,T,t)=>{t.d(T,{C:()=>m});var o=t(92352),M=t(4115),P=t(
15330);const E=/<(?=[a-z/!?])|!(?=\[)/gi;function p(i){const n=f=>(0,P.VP)(f).replace(E,`$&${P.Qk}`);let _="",u=0;return(0,M.YR)((0,o.Y)(i),["code","inlineCode"],({position:f})=>{const{offset:O=u}=f?.
start??{},{offset:s=O}=f?.end??{};_+=n(i.slice(u,O))+i.slice(O,s),u=s}),_+n(i.slice(u))}function m(i){let n=(0,P.RK)(i).trim();for(let _=p(n);_!==n;_=p(n))n=_;return n}}),35024:((I,T,t)=>{t.d(T,{FG:()=>O,
JH:()=>n,Ye:()=>p,ZS:()=>u,c4:()=>f,kl:()=>i,ng:()=>m});var o=t(42047),M=t(64377),P=t(48522),E=t(87979);const p=o.YjP().regex(/^[0-9a-f]{40}$/),m=o.Whr().positive(),i=o.YjP().regex(/^[a-z0-9-]{1,60}$/),
n=[1,2,3,4],u=o.Ikc({step:o.k5n(["plan","execute","verify","gate","close"]),ticket:m,subject:o.YjP(),epoch:o.Whr(),gate:o.euz(n).optional(),base:p.optional(),head:p.optional()}).extend({v:o.euz(1),id:i,
epic:m,merge:p.optional(),keys:o.YjP().optional(),tries:o.Whr(),started:M.w$(),local:o.zMY()});function f(s,d){return s.step===d.step&&s.ticket===d.ticket&&s.subject===d.subject}function O(s){const d=u.
safeParse((0,E.q)(s)).data;if(d)return d;throw new P.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by h\
and.")}}),95305:((I,T,t)=>{t.d(T,{b:()=>P});var o=t(77598),M=t.n(o);function P(E){return(0,o.createHash)("sha256").update(E).digest("hex")}}),81076:((I,T,t)=>{t.d(T,{D4:()=>n,PH:()=>M,QL:()=>P,gZ:()=>o,
sx:()=>_});const o=1e7,M="the file is over 10 MB, which is too large to read; split it",P="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",E="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
p=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function m({0:u,1:f,2:O,3:s}){if(u===255&&f===254||u&&f===0&&s===0)return"utf-16le";if(u===254&&
f===255||f&&u===0&&O===0)return"utf-16be"}function i(u){const f=m(u),O=!f&&Buffer.isBuffer(u)?u.toString():"\uFFFD";if(!O.startsWith("\uFEFF")&&!O.includes("\uFFFD"))return{text:O,encoding:"utf-8"};try{
return{text:new TextDecoder(f,{fatal:!0}).decode(u),encoding:f??"utf-8"}}catch{const s=Buffer.from(u).toString("latin1").replace(/[\x80-\x9f]/g,d=>E.charAt(d.charCodeAt(0)-128));return f||s.startsWith(
"\xEF\xBB\xBF")||p.test(s)?void 0:{text:s,encoding:"windows-1252"}}}function n(u){const f=i(u)?.text;if(!(f===void 0||f.includes("\0")))return f.includes("\r")?f.replace(/\r*\n|\r/g,`
`):f}function _(u,f){const{text:O="",encoding:s="utf-8"}=i(u)??{},h=([239,254,255].includes(u[0]??0)&&s!=="windows-1252"?"\uFEFF":"")+f.replaceAll(`
`,/\r\n?|\n/.exec(O)?.[0]??`
`);if(s==="utf-16le")return Buffer.from(h,"utf16le");if(s==="utf-16be")return Buffer.from(h,"utf16le").swap16();if(s==="utf-8")return Buffer.from(h);const e=Buffer.from(h.replace(/[Œ-™]/g,r=>String.
fromCharCode(128+E.indexOf(r))),"latin1");return n(e)===f?e:Buffer.from(h)}}),33114:((I,T,t)=>{t.d(T,{Z:()=>h,n:()=>f});var o=t(28934),M=t(77880),P=t(48522),E=t(19435),p=t(81601),m=t(29320),i=t(49142),
n=t(75988),_=t(20709),u=t(73010);function f(e,r){if((0,_.wS)(e)||!r.some(({stage:c})=>c==="done"))return;const a=e.ledger.landed.at(-1)??e.pulls.findLast(({mergeCommit:c,headBranch:l})=>c&&l!==(0,p.QL)(
e.epic.number))?.mergeCommit;return new P.gn("branch-missing",`The branch \`${(0,p.QL)(e.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicline saw on it \
is ${a}.`)}const O=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function s({step_id:e,reason_code:r}){return e==="advance"&&!O.
includes(r)}function d(e,r){const{epic:a}=e,c=(0,E.$P)(a,a),l=(0,n.y5)(e);if(l)return e.ledger.released?{stage:"released",...l}:c&&s(c.halt)?c:{stage:"releasing",...l};if(!a.open)return{stage:"closed"};
if((0,m.id)(a))return{stage:"stopped"};if(c)return c;const g=(0,i.gW)(e);if(g)return g;const v=r.filter(({story:w})=>(0,m.cq)(a,w));if(v.length===0)return{stage:"planned"};const D=f(e,r);if(D)return(0,E.
Qg)(D);if(!v.every(u.Is))return{stage:"executing"};if(!r.every(u.Is))return{stage:"planned"};const A=(0,_.wS)(e);return A&&(0,o.wH)(e)?(0,M.S)(e,A):{stage:"built"}}function h(e){const r=(0,u.kb)(e);return{
...d(e,r),stories:r}}}),41300:((I,T,t)=>{t.d(T,{$f:()=>m,$t:()=>s,Np:()=>O,O6:()=>u,Sz:()=>_,d$:()=>p,oC:()=>E,ub:()=>f,yB:()=>i});var o=t(42047),M=t(15330),P=t(95305);const E=["CRITICAL","HIGH","MEDI\
UM","LOW"],p=["critical","high","medium","low"],m=o.Ikc({id:o.YjP(),severity:o.k5n(E),type:o.YjP(),summary:o.YjP(),detail:o.YjP(),file_line:o.YjP(),proof:o.YjP(),suggested_fix:o.YjP(),reviewer:o.YjP(),
timestamp:o.YjP(),rule:o.YjP(),fingerprint:o.YjP(),waiver:o.Ikc({by:o.YjP(),decision:o.YjP(),reason:o.YjP()}).optional()}),i=o.Ikc({rule:o.YjP(),severity:o.k5n(E),summary:o.YjP(),fix:o.YjP(),detail:o.
YjP().optional(),path:o.YjP().optional(),line:o.Whr().min(1).optional(),proof:o.YjP().optional(),context:o.YjP().optional()});function n(){const d=new Map;return h=>{const e=d.get(h)??0;return d.set(h,
e+1),(0,P.b)(`${h}${e}`)}}function _(d,h,e){const r=new Date().toISOString(),[a,c]=[n(),n()];return d.map(({rule:l,severity:g,summary:v,fix:D,detail:A="",path:w="",line:C=1,proof:B="",context:R=""})=>{
const L=JSON.stringify([l,w,B.trim()||v]);return{id:`F-${c(L+R).slice(0,12)}`,severity:g,type:h,summary:(0,M.xv)(v,300),detail:(0,M.xv)(A,2e3),file_line:w&&`${w}:${C}`,proof:(0,M.xv)(B.trim(),300),suggested_fix:(0,M.
xv)(D,600),reviewer:e,timestamp:r,rule:l,fingerprint:a(L).slice(0,16)}})}function u(d,h){return E.indexOf(d)<=p.indexOf(h)}function f(d,h){return d.filter(({severity:e,waiver:r})=>!r&&u(e,h))}function O(d){
return d.toSorted((h,e)=>E.indexOf(h.severity)-E.indexOf(e.severity))}function s({file_line:d}){const h=d.lastIndexOf(":");return h>0?{path:d.slice(0,h),line:Number(d.slice(h+1))}:void 0}}),13749:((I,T,t)=>{
t.d(T,{Lp:()=>o,vC:()=>P,w7:()=>M});function o(E){const p=new Map,m=new Map([...E.keys()].map(u=>[u,[]]));for(const[u,f]of E){const O=[...new Set(f)].filter(s=>E.has(s));p.set(u,O.length);for(const s of O)
m.get(s)?.push(u)}const i=u=>{const f=(p.get(u)??0)-1;return p.set(u,f),f===0},n=[];let _=[...E.keys()].filter(u=>p.get(u)===0);for(;_.length>0;)n.push(_),_=_.flatMap(u=>m.get(u)??[]).filter(i);return n}
function M(E){const p=new Set(o(E).flat()),m=u=>E.has(u)&&!p.has(u),i=new Set;let n=[...E.keys()].find(m);for(;n!==void 0&&!i.has(n);)i.add(n),n=E.get(n)?.find(m);if(n===void 0)return;const _=[...i];return[
..._.slice(_.indexOf(n)),n]}function P(E,p){const m=new Map,i=u=>u===void 0?0:m.get(u)?.weight??0,n=u=>[...u].reduce((f,O)=>i(O)>i(f)?O:f,void 0);for(const u of o(E).flat()){const f=n(E.get(u)??[]);m.
set(u,{weight:i(f)+p(u),previous:f})}const _=[];for(let u=n(m.keys());u!==void 0;u=m.get(u)?.previous)_.push(u);return _.reverse()}}),90081:((I,T,t)=>{t.d(T,{$z:()=>o,F0:()=>p,FF:()=>m,Xy:()=>E,ZD:()=>P,
mQ:()=>M});function o(i,n){const _=new Map;for(const u of i){const f=n(u),O=_.get(f);O?O.push(u):_.set(f,[u])}return _}function M(i){const n=new Map;for(const _ of i)n.set(_,(n.get(_)??0)+1);return n}
function P(i){return[...M(i)].filter(([,n])=>n>1).map(([n])=>n)}function E(i,n){return Array.from({length:Math.ceil(i.length/n)},(_,u)=>i.slice(u*n,(u+1)*n))}class p{counts=new Map;constructor(n=[]){for(const _ of n)
this.add(_)}add(n,_=1){this.counts.set(n,this.count(n)+_)}count(n){return this.counts.get(n)??0}take(n){return this.count(n)===0?!1:(this.add(n,-1),!0)}}function m(i,n,_){const u=new p(n.map(_));return i.
filter(f=>!u.take(_(f)))}}),91666:((I,T,t)=>{t.d(T,{K:()=>o,p:()=>M});function o(P){return P.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function M(P){const E=n=>`(?:${P.map(n).join("|")})`,p=E(n=>n),m=E(n=>n.
charAt(0).toUpperCase()+n.slice(1)),i=E(n=>n.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${p}|${m})s?(?![a-z])|(?<![A-Z])${i}S?(?![a-z]|[A-Z](?![a-z]))`)}}),49142:((I,T,t)=>{t.d(T,{H9:()=>m,Ir:()=>i,
gW:()=>O,lL:()=>_,wZ:()=>n});var o=t(29320),M=t(77133),P=t(30515),E=t(92677),p=t(50816);function m(s){return(0,E.aB)(s,"plan").length>0?!0:(0,E.h$)(s,"plan").every(({revises:d})=>d)&&(0,E.pc)(s,"story").
length>0}function i(s,{applied:d}=(0,P.G5)(s)){const h=m(s)?(0,o.Tl)((0,E.dz)(s),"replan"):(0,o.Tl)([s],"plan","replan"),e=Math.max(0,...h.filter(({argument:c})=>(0,M.FZ)(c)).map(o.G1)),r=Math.max(e,...d.
map(({answers:c=0})=>c)),a=h.filter(c=>(0,o.G1)(c)>r);return{orders:a,asked:a.map(o.G1).at(-1),cancelled:e}}function n(s){const d=(0,P.G5)(s),{cleared:h,open:e,exported:r}=d;if(h)return{need:"tickets",
stored:h};const a=m(s),{asked:c,cancelled:l}=i(s,d),g=e.findLast(({id:D,answers:A=0})=>(A||D)>l);return g&&(c??0)<=(g.answers??0)?g===r?void 0:{need:"approval",stored:g}:c?{need:"draft",subject:a||e.length>
0?`draft-${c}`:""}:!a&&e.length===0&&(0,E.h$)(s,"plan").length>0?{need:"draft",subject:""}:void 0}function _({revises:s}){return s?"Read the proposed change on the Epic. Comment `/sprint-approve` ther\
e to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what to chang\
e."}const u=3;function f({epic:s,ledger:d,now:h},e){if(d.attempts.some(({ticket:l})=>l===s.number))return!1;const r=(0,E.dz)(s).flatMap(({marker:l,createdAt:g})=>l?[g]:[]),a=[e.at,...r].reduce((l,g)=>Math.
max(l,Date.parse(g)),0),c=(0,o.Tl)([s],"plan","approve","resume");return Date.parse(h)-a<u*6e4&&!c.some(({comment:l})=>Date.parse(l.at)>=a)}function O(s){const{epic:d,now:h}=s,e=n(d),r=v=>({stage:"pla\
nning",work:{step:"plan",ticket:d.number,epoch:(0,o.Fz)(d,d),subject:v}});if(!e)return m(d)?void 0:{stage:"new",exported:(0,P.G5)(d).exported!==void 0};if(e.need==="draft")return r(e.subject);if(e.need===
"approval")return{stage:"pending",next:_(e.stored)};const[a]=(0,E.h$)(d,"pause");if(a&&Date.parse(h)<Date.parse(a.until))return{stage:"pending",next:`Nothing: GitHub limits writes by the hour, so the \
first sweep after ${(0,p.qo)(a.until)} goes on creating the tickets.`};if(f(s,e.stored))return{stage:"pending",next:"Nothing: the tickets are being created. If that run has died, the sweep finishes th\
em."};const{waits:c,revises:l,id:g}=e.stored;return r(a||c||l?`tickets-${g}-${a?.round??0}`:"")}}),33477:((I,T,t)=>{t.d(T,{g4:()=>E,vw:()=>M,x5:()=>P});var o=t(15330);function M(p){return(0,o.TN)(p.trim().
split(`
`,1)[0]??"")}function P(p,m,i){const n=M(m);if(n)return p.split(`
`).flatMap((_,u)=>(0,o.TN)(_).includes(n)?[u+1]:[]).sort((_,u)=>Math.abs(_-i)-Math.abs(u-i))[0]}function E(p,m,i=1){const n=m.split(`
`).filter(u=>u.trim());return/[\p{L}\p{N}]/u.test(n[0]??"")&&n.every(u=>P(p,u,i))?P(p,m,i):void 0}}),15780:((I,T,t)=>{t.d(T,{JZ:()=>n,QU:()=>u,cm:()=>O,dL:()=>i});var o=t(91666);const M=1e6,P=`
\0 "
`,E={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},p={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function m(){const[{lintSource:s},d]=await Promise.all([t.e(198).then(t.bind(t,198)),t.e(1577).then(t.bind(
t,31577))]),h=d.rules.filter(({meta:e})=>!e.id.endsWith("filter-comments")).map(e=>({id:e.meta.id,rule:e,options:{enableIDScanRule:!0}}));return async e=>{const r={content:e,filePath:"text",contentType:"\
text"},{messages:a}=await s({source:r,options:{config:{rules:h},noPhysicFilePath:!0}}),c=a.flatMap(({ruleId:v,messageId:D,range:[A,w],data:C={}})=>{const B="KEY"in C&&typeof C.KEY=="string"?C.KEY:e.slice(
A,w);if(D==="AWSAccountID"||D==="AWSAccessKeyID"&&!/^A[KS]IA/.test(B))return[];const R=/basicauth|connection-string/.test(v),L=E[D]??(R?"database password":`${v.replace(/.*-rule-/,"")} token`);return[
{offset:A,value:B,name:L,kind:R?"url":D==="PrivateKey"?"private-key":"token"}]}),l=new Set(c.map(({value:v})=>v)),g=Object.entries(p).flatMap(([v,D])=>[...e.matchAll(D)].map(({0:A,index:w})=>({offset:w,
value:A,name:v,kind:"token"})));return[...c,...g.filter(({value:v})=>!l.has(v))].sort((v,D)=>v.offset-D.offset)}}async function i(s){if(!s.some(e=>/[\w+/=.-]{20}|:\/\//.test(e)))return[];const d=await m(),
h=[];for(let e=0;e<s.length;){const r=e,a=[];let c=P;for(;e<s.length&&c.length<M;)a.push(c.length),c+=`${s[e++]}${P}`;let l=0;for(const g of await d(c)){for(;(a[l+1]??1/0)<=g.offset;)l++;h.push({...g,
text:r+l,offset:Math.max(0,g.offset-(a[l]??0))})}}return h}function n(s){return/:\/\/[^:/]*:([^@]*)@/.exec(s)?.[1]??s}function _({kind:s,value:d}){return s==="private-key"?d.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[s==="url"?`:${n(d)}@`:d]}async function u(s,d=[]){const h=new Set((await i([...s,...d])).flatMap(_));if(h.size===0)return s;const e=[...h].sort((a,c)=>c.length-a.
length).map(o.K),r=new RegExp(e.join("|"),"g");return s.map(a=>a.replace(r,c=>c.endsWith("@")?":***@":"***"))}const f=["summary","fix","detail","proof"];async function O(s,d){if(s.length===0)return[];
const h=await u(s.flatMap(e=>f.map(r=>e[r]??"")),d);return s.map((e,r)=>{const[a="",c="",l,g]=h.slice(r*f.length,(r+1)*f.length),v=g===(e.proof??"")?"":e.proof;return{...e,summary:a,fix:c,detail:l,proof:g,
context:`${e.context??""}${v}`}})}}),6121:((I,T,t)=>{t.d(T,{FZ:()=>n,eR:()=>m,g2:()=>p});var o=t(22926),M=t(48522),P=t(92677),E=t(49710);function p(_){const u=(0,P.h$)(_,"retro").flatMap(({spent:f})=>f??
[]);return(0,E.G)([...(0,P.dz)(_).flatMap(P.Mc),...u])}function m(_,u){const f=O=>Number((u[O]-_[O]).toFixed(4));return{cost:f("cost"),tokens:f("tokens"),seconds:f("seconds")}}const i={cost:"USD",tokens:"\
tokens",minutes:"minutes"};function n({execute:_},u,f){for(const[O,s]of[["story","Story"],["epic","Epic"]]){const d=(0,E.G)([u[O],f]),h={...d,minutes:d.seconds/60};for(const e of["cost","tokens","minu\
tes"]){const r=_.caps[O][e];if(!(r===void 0||h[e]<r))return new M.gn("spend-cap",`Agents have spent ${Number(h[e].toFixed(2))} ${i[e]} on this ${s}, and its cap is ${r}. The finished Tasks are kept.`,
`Raise \`execute.caps.${O}.${e}\` in ${o.tF} on the default branch.`)}}}}),93024:((I,T,t)=>{t.d(T,{K:()=>o});const o=["feature","bug","task","spike"]}),54575:((I,T,t)=>{t.d(T,{L:()=>M,q:()=>P});var o=t(
43931);function M(E){return Array.isArray(E)?E.map(M):E===null||typeof E!="object"?E??void 0:Object.fromEntries(Object.entries(E).map(([p,m])=>[p,M(m)]))}function P(E){try{return{value:M(E.toJS())}}catch(p){
const m=p instanceof RangeError||String(p).includes("Excessive alias count"),i=(0,o.b)(p);return{faults:[m?"its YAML aliases expand too far; write the values out":i]}}}}),11027:((I,T,t)=>{t.d(T,{Ot:()=>i,
Ou:()=>m,r0:()=>p});var o=t(38815);const M=200;function P(n){if(n.split(/[[{?:-]/,M/2).length<M/2)return;const _=new o.iX;for(const u of new o.JG().lex(n)){const{offset:f}=_;if(Array.from(_.next(u)),_.
stack.length>M)return f}}function E(n){const _=`it nests more than ${M} levels deep; flatten it`;return new o.XT([n,n+1],"RESOURCE_EXHAUSTION",_)}function p(n,_){const u=P(n),f=(0,o.Tp)(n.slice(0,u),_);
return u!==void 0&&f.errors.unshift(E(u)),f}function m(n,_){const u=P(n),f=(0,o.hR)(n.slice(0,u),_);return u!==void 0&&f.at(-1)?.errors.unshift(E(u)),f}function i(n){const _=p(n),[u]=_.errors;if(u)throw u;
return _.toJS()??{}}}),8985:((I,T,t)=>{t.d(T,{L:()=>P});var o=t(48522),M=t(22509);async function P(E,p){const{step:m}=p,i=O=>({halt:(0,o.y9)(O,m)}),n=await(E.name==="publish"?(0,M.nd)(E,m,p.result):p.
work()).catch(i);if(E.name==="work"){const O=await(0,M._t)(E.folder,m,n);return{summary:n.result===void 0?"":`The work of \`${m}\` is handed to its publisher.`,halt:n.halt,handOff:{folder:E.folder,digest:O}}}
const{result:_}=n,u=_===void 0?{summary:""}:await p.publish({...n,result:_}).catch(O=>({summary:"",...i(O)})),f=u.halt??n.halt;return f&&await p.report(f),{...u,halt:f}}}),22509:((I,T,t)=>{t.d(T,{_t:()=>s,
hK:()=>d,nd:()=>e});var o=t(51455),M=t.n(o),P=t(76760),E=t.n(P),p=t(42047),m=t(95305),i=t(23056),n=t(48522),_=t(61292),u=t(87979);const f={name:"hand-off.json",maxMegabytes:10},O={name:"commits.bundle",
maxMegabytes:200};async function s(r,a,c){const{result:l,bundle:g,halt:v}=c,D=JSON.stringify({v:1,step:a,result:l,halt:v,bundle:g&&(0,m.b)(g)});await(0,o.mkdir)(r,{recursive:!0});for(const[{name:A},w]of[
[f,D],[O,g]])await(0,o.rm)((0,P.join)(r,A),{force:!0}),w&&await(0,o.writeFile)((0,P.join)(r,A),w);return(0,m.b)(D)}function d(r){return new n.gn("bad-hand-off",`The hand-off was refused: ${r}.`,"Run t\
he step again.")}async function h(r,{name:a,maxMegabytes:c},l){const g=(0,P.join)(r,a),v=await(0,o.lstat)(g).catch(()=>{});if(!v?.isFile())throw d(`${a} is missing or is not a plain file`);if(v.size>c*
2**20)throw d(`${a} is larger than ${c} MB`);const D=await(0,o.readFile)(g);if((0,m.b)(D)!==l)throw d(`${a} is not the file that the work job wrote`);return D}async function e(r,a,c){const l=p.rej({v:p.
euz(1),step:p.euz(a),result:c.optional(),halt:_.P.optional(),bundle:p.YjP().optional()}).refine(A=>A.result??A.halt,"it holds neither a result nor a halt"),{data:g,error:v}=l.safeParse((0,u.q)((await h(
r.folder,f,r.digest)).toString()));if(v)throw d((0,i.OC)(v.issues.map(i.n6)));const D=g.bundle===void 0?void 0:await h(r.folder,O,g.bundle);return{result:g.result,halt:g.halt,bundle:D}}}),72901:((I,T,t)=>{
t.d(T,{G8:()=>a,UX:()=>d,Y3:()=>r,a4:()=>e,xD:()=>O,yR:()=>f,z_:()=>h});var o=t(77598),M=t.n(o),P=t(66645),E=t(81127),p=t(48522),m=t(29320),i=t(92677),n=t(92832),_=t(54466),u=t(43578);const f={summary:"\
Nothing to do: this attempt has already run, or a newer one has replaced it."};function O(c,l){return`${c}-${l}-${(0,o.randomBytes)(4).toString("hex")}`}function s(c,l,g){const v=D=>D.step==="verdict"&&
D.verdict==="pass"&&D.check!==g;return(0,i.Mc)(c).some(D=>D.attempt===l&&!v(D))||(0,i.h$)(c,"halt").some(({attempt:D})=>D===l)}async function d(c,l,g){const v=await(0,E.e)(c.github,l),D=v.ledger.attempts.
find(({id:w})=>w===l.id),A=D&&(0,i.OZ)(v.epic,D.ticket).at(-1);if(!(!A||s(A,D.id,g)))return{context:c,snapshot:v,ticket:A,attempt:D,stamp:{attempt:D.id,epoch:D.epoch}}}function h(c,l,g){(0,n.B)(c,l);const v={
attempt:O("direct",g.number),epoch:(0,m.Fz)(l.epic,g)};return{context:c,snapshot:l,ticket:g,attempt:void 0,stamp:v}}function e({context:c,ticket:l,attempt:g},v){const D=(0,u.rM)((0,i.Mc)(l),{...v,started:g?.
started,at:c.github.now()});return(0,P.AJ)(c.github,l,"report",{ticket:l.number,entries:D},(0,u.B1)(D))}function r({github:c,link:l},g,v,D){const A=(0,_.zA)(v,"Then comment `/sprint-resume` here.",l);
return(0,P.X_)(c,g,"halt",{ticket:g.number,attempt:D,halt:v},A)}async function a({context:c,ticket:l,attempt:g},v){const D=(0,p.Ub)(v.reason_code);c.dryRun||D==="passing"||D==="input"&&!g||await r(c,l,
v,g?.id).catch((0,n.H3)(c,l.number))}}),10297:((I,T,t)=>{t.d(T,{A:()=>E,Y:()=>P});var o=t(29320),M=t(77133);function P({title:p,body:m}){return`${p}

${m}`}function E({snapshot:p,ticket:m}){return(0,o.kZ)(p.epic,m).filter(({command:i,argument:n})=>i!=="close"&&i!=="replan"&&n).map(({argument:i})=>(0,M.iR)(i)).filter(Boolean).join(`
`)}}),54466:((I,T,t)=>{t.d(T,{bk:()=>P,kc:()=>E,zA:()=>p});var o=t(48007),M=t(75878);const P={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function E({reason_code:m,step_id:i,
message:n,required_action:_}){return(0,o.Bv)(`### Stopped: \`${m}\` in \`${i}\``,(0,M.C)(n),(0,M.C)(`**What to do:** ${_}`))}function p(m,i,n){return(0,o.Bv)(E(m),n?`${i} ([log](${n}))`:i)}}),72547:((I,T,t)=>{
t.d(T,{Fr:()=>m,JQ:()=>i,qA:()=>p});var o=t(14006),M=t.n(o),P=t(95090),E=t(81076);function p({docs:n}){const _=M()(n.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return u=>_(u)}async function m(n,_,u){
const f=[];for(const O of(await(0,P.u)(n,_)).filter(u)){const s=await n.readFile(_,O),d=s&&(0,E.D4)(s);d&&f.push({path:O,text:d})}return f}function i(n,_,u){return m(n,_,p(u))}}),64844:((I,T,t)=>{t.d(
T,{O:()=>u,h:()=>f});var o=t(76760),M=t.n(o),P=t(95090),E=t(48007),p=t(15330),m=t(91245);const i=5,n=15,_=400;function u({docs:O},s){return o.posix.join(O.epics,String(s),"retro.md")}async function f(O,s,d){
const h=new P.P(O,s),e=c=>Number(c.split("/").at(-2)),r=(await h.paths()).filter(c=>c.endsWith("/retro.md")&&c===u(d,e(c))).sort((c,l)=>e(l)-e(c)).slice(0,i),a=[...(await h.read(r)).values()].flatMap(
c=>(0,m.DE)(c,/^refinements$/i)).map(({text:c})=>(0,p.xv)(c,_));return(0,E.p_)([...new Set(a)].slice(0,n))}}),43578:((I,T,t)=>{t.d(T,{B1:()=>O,Td:()=>i,rM:()=>u});var o=t(48007),M=t(15330),P=t(49710),
E=t(54466);const p=30,m=12;function i(s){return s.slice(0,m).map(({id:d,fingerprint:h,severity:e,rule:r,summary:a,file_line:c,suggested_fix:l})=>({id:d,fingerprint:h,severity:e,rule:r,summary:a,file_line:(0,M.
xv)(c,200),suggested_fix:l}))}function n(s,d){return d.step!=="verdict"||s.step!=="verdict"?d.step==="build"&&d.attempt===s.attempt:d.verdict==="pass"&&d.check===s.check&&d.head===s.head&&d.merge===s.
merge}function _(s){return s.step!=="verdict"?s:{...s,findings:s.findings.slice(0,1).map(d=>({...d,suggested_fix:""}))}}function u(s,d){const h=s.filter(l=>!n(d,l)),e=[...d.step==="verdict"&&d.verdict===
"fail"?h.map(_):h,d],r=new Map(e.map(l=>[l.step,l])),a=e.filter((l,g)=>r.get(l.step)===l||g>=e.length-p),c=[...e.filter(l=>!a.includes(l)),...s.filter(l=>l.step==="verdict"&&n(d,l))];return a.map((l,g)=>g===
0&&c.length>0?{...l,...(0,P.G)([l,...c])}:l)}function f(s){switch(s.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,o.U9)(s.tasks.length,"Task")} built, at ${s.head.slice(0,
7)}${s.pull?`, in #${s.pull}`:""}`;case"release":return`Version ${(0,M.mG)(s.version)} prepared, at ${s.head.slice(0,7)}`;case"verdict":{const d=s.findings.map(({summary:e,file_line:r})=>`${(0,M.mG)(e)}\
 ${r&&(0,M.aY)(r)}`);return`${`\`${s.check}\` ${E.bk[s.verdict]} on ${(s.merge??s.head).slice(0,7)}`}
${(0,o.p_)(d)}`.trim()}}}function O(s){return(0,o.Bv)("### Results",(0,o.p_)(s.map(f)))}}),9936:((I,T,t)=>{t.d(T,{E:()=>m,k:()=>i});var o=t(51455),M=t.n(o),P=t(76760),E=t.n(P),p=t(22926);async function m(n,_){
return(0,p.o4)(await n.readFile(_,p.tF))}async function i(n){return(0,p.o4)(await(0,o.readFile)((0,P.join)(n,p.tF)).catch(()=>{}))}}),64377:((I,T,t)=>{t.d(T,{w$:()=>P});var o=t(43759),M=t(42047);function P(i){
return o.G1(M.You,i)}function E(i){return core._isoDate(ZodISODate,i)}function p(i){return core._isoTime(ZodISOTime,i)}function m(i){return core._isoDuration(ZodISODuration,i)}})};
