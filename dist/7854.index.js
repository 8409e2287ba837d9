export const id=7854,ids=[7854],modules={20770:((I,g,e)=>{I.exports=e(20218)}),20218:((I,g,e)=>{var n=e(69278),v=e(64756),h=e(58611),l=e(65692),m=e(24434),E=e(42613),a=e(39023);g.httpOverHttp=t,g.httpsOverHttp=
u,g.httpOverHttps=s,g.httpsOverHttps=p;function t(i){var o=new O(i);return o.request=h.request,o}function u(i){var o=new O(i);return o.request=h.request,o.createSocket=r,o.defaultPort=443,o}function s(i){
var o=new O(i);return o.request=l.request,o}function p(i){var o=new O(i);return o.request=l.request,o.createSocket=r,o.defaultPort=443,o}function O(i){var o=this;o.options=i||{},o.proxyOptions=o.options.
proxy||{},o.maxSockets=o.options.maxSockets||h.Agent.defaultMaxSockets,o.requests=[],o.sockets=[],o.on("free",function(d,P,T,D){for(var A=f(P,T,D),R=0,j=o.requests.length;R<j;++R){var B=o.requests[R];
if(B.host===A.host&&B.port===A.port){o.requests.splice(R,1),B.request.onSocket(d);return}}d.destroy(),o.removeSocket(d)})}a.inherits(O,m.EventEmitter),O.prototype.addRequest=function(o,_,d,P){var T=this,
D=M({request:o},T.options,f(_,d,P));if(T.sockets.length>=this.maxSockets){T.requests.push(D);return}T.createSocket(D,function(A){A.on("free",R),A.on("close",j),A.on("agentRemove",j),o.onSocket(A);function R(){
T.emit("free",A,D)}function j(B){T.removeSocket(A),A.removeListener("free",R),A.removeListener("close",j),A.removeListener("agentRemove",j)}})},O.prototype.createSocket=function(o,_){var d=this,P={};d.
sockets.push(P);var T=M({},d.proxyOptions,{method:"CONNECT",path:o.host+":"+o.port,agent:!1,headers:{host:o.host+":"+o.port}});o.localAddress&&(T.localAddress=o.localAddress),T.proxyAuth&&(T.headers=T.
headers||{},T.headers["Proxy-Authorization"]="Basic "+new Buffer(T.proxyAuth).toString("base64")),c("making CONNECT request");var D=d.request(T);D.useChunkedEncodingByDefault=!1,D.once("response",A),D.
once("upgrade",R),D.once("connect",j),D.once("error",B),D.end();function A(C){C.upgrade=!0}function R(C,L,U){process.nextTick(function(){j(C,L,U)})}function j(C,L,U){if(D.removeAllListeners(),L.removeAllListeners(),
C.statusCode!==200){c("tunneling socket could not be established, statusCode=%d",C.statusCode),L.destroy();var w=new Error("tunneling socket could not be established, statusCode="+C.statusCode);w.code=
"ECONNRESET",o.request.emit("error",w),d.removeSocket(P);return}if(U.length>0){c("got illegal response body from proxy"),L.destroy();var w=new Error("got illegal response body from proxy");w.code="ECO\
NNRESET",o.request.emit("error",w),d.removeSocket(P);return}return c("tunneling connection has established"),d.sockets[d.sockets.indexOf(P)]=L,_(L)}function B(C){D.removeAllListeners(),c(`tunneling so\
cket could not be established, cause=%s
`,C.message,C.stack);var L=new Error("tunneling socket could not be established, cause="+C.message);L.code="ECONNRESET",o.request.emit("error",L),d.removeSocket(P)}},O.prototype.removeSocket=function(o){
var _=this.sockets.indexOf(o);if(_!==-1){this.sockets.splice(_,1);var d=this.requests.shift();d&&this.createSocket(d,function(P){d.request.onSocket(P)})}};function r(i,o){var _=this;O.prototype.createSocket.
call(_,i,function(d){var P=i.request.getHeader("host"),T=M({},_.options,{socket:d,servername:P?P.replace(/:.*$/,""):i.host}),D=v.connect(0,T);_.sockets[_.sockets.indexOf(d)]=D,o(D)})}function f(i,o,_){
return typeof i=="string"?{host:i,port:o,localAddress:_}:i}function M(i){for(var o=1,_=arguments.length;o<_;++o){var d=arguments[o];if(typeof d=="object")for(var P=Object.keys(d),T=0,D=P.length;T<D;++T){
var A=P[T];d[A]!==void 0&&(i[A]=d[A])}}return i}var c;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?c=function(){var i=Array.prototype.slice.call(arguments);typeof i[0]=="string"?i[0]=
"TUNNEL: "+i[0]:i.unshift("TUNNEL:"),console.error.apply(console,i)}:c=function(){},g.debug=c}),21416:((I,g,e)=>{e.d(g,{J:()=>t,U:()=>a});var n=e(48522),v=e(83823),h=e(69304);const l=30,m=8e3,E=127;function a(u){
return Object.fromEntries(u.split(/\r?\n/).flatMap((s,p)=>{if(/^\s*(#|$)/.test(s))return[];const[,O,r=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(s)??[];if(O)return[[O,r]];throw new n.gn("bad-input",`Line ${p+
1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function t(u,s,p){const O=Object.fromEntries(Object.entries(u.env).map(([f,M])=>[f,String(M)])),r=(0,h.Qc)({CI:"true",...O,...p});
for(const{name:f,command:M,prelude:c=""}of u.commands){const i=["-e","-o","pipefail","-c",`exec 2>&1
${c}
${M}`],{failure:o,code:_,exceeded:d,stdout:P}=await(0,v.w)("bash",i,{cwd:s,env:r,timeoutMinutes:u.timeoutMinutes??l,spareDaemons:!0});if(o){const T=(0,h.dK)(P,Object.values(p)).slice(-m);return{check:f,
exited:_!==null&&!d,missing:_===E,summary:`The ${f} check (\`${M}\`) ${o}.`,output:T}}}}}),54895:((I,g,e)=>{e.r(g),e.d(g,{run:()=>l});var n=e(48007),v=e(10331),h=e(95377);async function l(m){const[E="\
.",...a]=m.words;if(a.length>0)throw new h.e("Give one path.");const t=m.has("dry-run"),{file:u,stories:s,text:p}=await(0,v.IV)(process.cwd(),E,t);return{json:{file:u,stories:s,written:!t},text:t?p:`W\
rote ${u}, with ${(0,n.U9)(s,"story","stories")}.`}}}),65039:((I,g,e)=>{e.d(g,{S8:()=>p,fB:()=>m,tt:()=>O,ug:()=>s,z9:()=>u});var n=e(42047),v=e(96584),h=e(66645),l=e(28881);const m=n.Ikc({number:n.aig(),
id:n.aig()}),E=r=>r?.split(`
`,1)[0],a=m.extend({body:n.YjP().nullish(),user:h.vJ.nullish()}),t=5;async function u(r,f,{most:M=t,gaps:c=0}={}){const i=[];for(let o=f+1,_=f;i.length<M&&o<=_+c+1;o++){const d={issue_number:o},P=await r.
read({route:"GET /issues/{issue_number}",parameters:d,needs:"issues: read",answer:a}).catch(T=>{if(!(T instanceof l.P_))throw T});P&&(i.push(P),_=o)}return i}function s(r,f,M,c=f.number){const i=({body:o})=>E(
o)===E(M.body);return r.write({route:"POST /issues",parameters:{...M,parent_issue_id:f.id},needs:"issues: write",answer:m,ifLost:async()=>(await p(r,f)).find(i)??(await u(r,c)).find(i)})}function p(r,f){
return r.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:f.number},needs:"issues: read",answer:n.YOg(a)})}async function O(r,{number:f},M){await r.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:f,...M},needs:"issues: write",answer:v.P,ifLost:"repeat"})}}),25426:((I,g,e)=>{e.d(g,{BY:()=>u,FS:()=>E,aP:()=>f,bx:()=>t,dH:()=>O,fk:()=>p,i$:()=>s});
var n=e(42047),v=e(48007),h=e(96584),l=e(66645),m=e(23043);const E=l.X3.omit({issue_url:!0}).extend({pull_request_url:n.YjP()}),a="pull-requests: write";async function t(c,i,{commit:o,body:_,comments:d}){
const P={pull_number:i},[T=""]=_.split(`
`,1);await c.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...P,commit_id:o,event:"COMMENT",body:_,comments:d},needs:a,answer:h.P,ifLost:async()=>{const D=await M(c,i);for(const A of D)
if(A.body.startsWith(T)&&await(0,l.qO)(c,A.user))return A}})}async function u(c,i,o,_){await c.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:i,review_id:o,body:_},
needs:a,answer:h.P,ifLost:"repeat"})}async function s(c,i,o){await c.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:i,body:o},needs:a,answer:h.P,ifLost:"repeat"})}async function p(c,i){
await c.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:i},needs:"contents: write",answer:h.P,ifLost:"repeat"})}async function O(c,i){const _={
route:"GET /pulls/comments",parameters:(0,m.FJ)(i),needs:"pull-requests: read"};return(await c.readPages({..._,answer:n.YOg(E)},10)).reverse()}const r=n.aig().nullish();async function f(c,i,o){const _=await M(
c,i),d=await c.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:i,review_id:o},needs:"pull-requests: read",answer:n.YOg(n.Ikc({path:n.YjP(),line:r,original_line:r,
body:n.YjP()}))}),{user:P,body:T}=_.find(({id:D})=>D===o)??{};return(0,v.Bv)(`${P?.login??"A maintainer"} requests changes.`,T,...d.map(D=>`On ${[D.path,D.line??D.original_line].filter(Boolean).join("\
:")}:
${D.body}`))}function M(c,i){return c.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:i},needs:"pull-requests: read",answer:n.YOg(n.Ikc({id:n.aig(),body:n.YjP(),user:l.vJ.nullable()}))})}}),
48007:((I,g,e)=>{e.d(g,{Bv:()=>n,U9:()=>m,p_:()=>h,tp:()=>l,uW:()=>v});function n(...E){return E.filter(Boolean).join(`

`)}function v(E,a){return a?`### ${E}

${a}`:""}function h(E){return E.map(a=>`- ${a.replaceAll(`
`,`
  `)}`).join(`
`)}function l(E,a){return a.length===0?"":[E,E.map(()=>"---"),...a].map(t=>`| ${t.join(" | ")} |`).join(`
`)}function m(E,a,t=`${a}s`){return`${E} ${E===1?a:t}`}}),45618:((I,g,e)=>{e.d(g,{a:()=>v});var n=e(15330);function v(h,l,m){const E=(0,n.aY)(`${h}:${l}`);if(!m)return E;const a=h.split("/").map(encodeURIComponent).
join("/").replaceAll("(","%28").replaceAll(")","%29"),t=/\.(md|markdown)$/i.test(h)?"?plain=1":"";return`[${E}](${m}/${a}${t}#L${l})`}}),75878:((I,g,e)=>{e.d(g,{C:()=>E});var n=e(92352),v=e(4115),h=e(
15330);const l=/<(?=[a-z/!?])|!(?=\[)/gi;function m(a){const t=p=>(0,h.VP)(p).replace(l,`$&${h.Qk}`);let u="",s=0;return(0,v.YR)((0,n.Y)(a),["code","inlineCode"],({position:p})=>{const{offset:O=s}=p?.
start??{},{offset:r=O}=p?.end??{};u+=t(a.slice(s,O))+a.slice(O,r),s=r}),u+t(a.slice(s))}function E(a){let t=(0,h.RK)(a).trim();for(let u=m(t);u!==t;u=m(t))t=u;return t}}),35024:((I,g,e)=>{e.d(g,{FG:()=>O,
JH:()=>t,Ye:()=>m,ZS:()=>s,c4:()=>p,kl:()=>a,ng:()=>E});var n=e(42047),v=e(64377),h=e(48522),l=e(87979);const m=n.YjP().regex(/^[0-9a-f]{40}$/),E=n.Whr().positive(),a=n.YjP().regex(/^[a-z0-9-]{1,60}$/),
t=[1,2,3,4],s=n.Ikc({step:n.k5n(["plan","execute","verify","gate","close"]),ticket:E,subject:n.YjP(),epoch:n.Whr(),gate:n.euz(t).optional(),base:m.optional(),head:m.optional()}).extend({v:n.euz(1),id:a,
epic:E,merge:m.optional(),keys:n.YjP().optional(),tries:n.Whr(),started:v.w$(),local:n.zMY()});function p(r,f){return r.step===f.step&&r.ticket===f.ticket&&r.subject===f.subject}function O(r){const f=s.
safeParse((0,l.q)(r)).data;if(f)return f;throw new h.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by h\
and.")}}),95305:((I,g,e)=>{e.d(g,{b:()=>h});var n=e(77598),v=e.n(n);function h(l){return(0,n.createHash)("sha256").update(l).digest("hex")}}),81076:((I,g,e)=>{e.d(g,{D4:()=>t,PH:()=>v,QL:()=>h,gZ:()=>n,
sx:()=>u});const n=1e7,v="the file is over 10 MB, which is too large to read; split it",h="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",l="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
m=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function E({0:s,1:p,2:O,3:r}){if(s===255&&p===254||s&&p===0&&r===0)return"utf-16le";if(s===254&&
p===255||p&&s===0&&O===0)return"utf-16be"}function a(s){const p=E(s),O=!p&&Buffer.isBuffer(s)?s.toString():"\uFFFD";if(!O.startsWith("\uFEFF")&&!O.includes("\uFFFD"))return{text:O,encoding:"utf-8"};try{
return{text:new TextDecoder(p,{fatal:!0}).decode(s),encoding:p??"utf-8"}}catch{const r=Buffer.from(s).toString("latin1").replace(/[\x80-\x9f]/g,f=>l.charAt(f.charCodeAt(0)-128));return p||r.startsWith(
"\xEF\xBB\xBF")||m.test(r)?void 0:{text:r,encoding:"windows-1252"}}}function t(s){const p=a(s)?.text;if(!(p===void 0||p.includes("\0")))return p.includes("\r")?p.replace(/\r*\n|\r/g,`
`):p}function u(s,p){const{text:O="",encoding:r="utf-8"}=a(s)??{},M=([239,254,255].includes(s[0]??0)&&r!=="windows-1252"?"\uFEFF":"")+p.replaceAll(`
`,/\r\n?|\n/.exec(O)?.[0]??`
`);if(r==="utf-16le")return Buffer.from(M,"utf16le");if(r==="utf-16be")return Buffer.from(M,"utf16le").swap16();if(r==="utf-8")return Buffer.from(M);const c=Buffer.from(M.replace(/[Œ-™]/g,i=>String.
fromCharCode(128+l.indexOf(i))),"latin1");return t(c)===p?c:Buffer.from(M)}}),33114:((I,g,e)=>{e.d(g,{Z:()=>M,n:()=>p});var n=e(28934),v=e(77880),h=e(48522),l=e(19435),m=e(81601),E=e(29320),a=e(49142),
t=e(75988),u=e(20709),s=e(73010);function p(c,i){if((0,u.wS)(c)||!i.some(({stage:_})=>_==="done"))return;const o=c.ledger.landed.at(-1)??c.pulls.findLast(({mergeCommit:_,headBranch:d})=>_&&d!==(0,m.QL)(
c.epic.number))?.mergeCommit;return new h.gn("branch-missing",`The branch \`${(0,m.QL)(c.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicline saw on it \
is ${o}.`)}const O=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function r({step_id:c,reason_code:i}){return c==="advance"&&!O.
includes(i)}function f(c,i){const{epic:o}=c,_=(0,l.$P)(o,o),d=(0,t.y5)(c);if(d)return c.ledger.released?{stage:"released",...d}:_&&r(_.halt)?_:{stage:"releasing",...d};if(!o.open)return{stage:"closed"};
if((0,E.id)(o))return{stage:"stopped"};if(_)return _;const P=(0,a.gW)(c);if(P)return P;const T=i.filter(({story:R})=>(0,E.cq)(o,R));if(T.length===0)return{stage:"planned"};const D=p(c,i);if(D)return(0,l.
Qg)(D);if(!T.every(s.Is))return{stage:"executing"};if(!i.every(s.Is))return{stage:"planned"};const A=(0,u.wS)(c);return A&&(0,n.wH)(c)?(0,v.S)(c,A):{stage:"built"}}function M(c){const i=(0,s.kb)(c);return{
...f(c,i),stories:i}}}),41300:((I,g,e)=>{e.d(g,{$f:()=>E,$t:()=>r,Np:()=>O,O6:()=>s,Sz:()=>u,d$:()=>m,oC:()=>l,ub:()=>p,yB:()=>a});var n=e(42047),v=e(15330),h=e(95305);const l=["CRITICAL","HIGH","MEDI\
UM","LOW"],m=["critical","high","medium","low"],E=n.Ikc({id:n.YjP(),severity:n.k5n(l),type:n.YjP(),summary:n.YjP(),detail:n.YjP(),file_line:n.YjP(),proof:n.YjP(),suggested_fix:n.YjP(),reviewer:n.YjP(),
timestamp:n.YjP(),rule:n.YjP(),fingerprint:n.YjP(),waiver:n.Ikc({by:n.YjP(),decision:n.YjP(),reason:n.YjP()}).optional()}),a=n.Ikc({rule:n.YjP(),severity:n.k5n(l),summary:n.YjP(),fix:n.YjP(),detail:n.
YjP().optional(),path:n.YjP().optional(),line:n.Whr().min(1).optional(),proof:n.YjP().optional(),context:n.YjP().optional()});function t(){const f=new Map;return M=>{const c=f.get(M)??0;return f.set(M,
c+1),(0,h.b)(`${M}${c}`)}}function u(f,M,c){const i=new Date().toISOString(),[o,_]=[t(),t()];return f.map(({rule:d,severity:P,summary:T,fix:D,detail:A="",path:R="",line:j=1,proof:B="",context:C=""})=>{
const L=JSON.stringify([d,R,B.trim()||T]);return{id:`F-${_(L+C).slice(0,12)}`,severity:P,type:M,summary:(0,v.xv)(T,300),detail:(0,v.xv)(A,2e3),file_line:R&&`${R}:${j}`,proof:(0,v.xv)(B.trim(),300),suggested_fix:(0,v.
xv)(D,600),reviewer:c,timestamp:i,rule:d,fingerprint:o(L).slice(0,16)}})}function s(f,M){return l.indexOf(f)<=m.indexOf(M)}function p(f,M){return f.filter(({severity:c,waiver:i})=>!i&&s(c,M))}function O(f){
return f.toSorted((M,c)=>l.indexOf(M.severity)-l.indexOf(c.severity))}function r({file_line:f}){const M=f.lastIndexOf(":");return M>0?{path:f.slice(0,M),line:Number(f.slice(M+1))}:void 0}}),13749:((I,g,e)=>{
e.d(g,{Lp:()=>n,vC:()=>h,w7:()=>v});function n(l){const m=new Map,E=new Map([...l.keys()].map(s=>[s,[]]));for(const[s,p]of l){const O=[...new Set(p)].filter(r=>l.has(r));m.set(s,O.length);for(const r of O)
E.get(r)?.push(s)}const a=s=>{const p=(m.get(s)??0)-1;return m.set(s,p),p===0},t=[];let u=[...l.keys()].filter(s=>m.get(s)===0);for(;u.length>0;)t.push(u),u=u.flatMap(s=>E.get(s)??[]).filter(a);return t}
function v(l){const m=new Set(n(l).flat()),E=s=>l.has(s)&&!m.has(s),a=new Set;let t=[...l.keys()].find(E);for(;t!==void 0&&!a.has(t);)a.add(t),t=l.get(t)?.find(E);if(t===void 0)return;const u=[...a];return[
...u.slice(u.indexOf(t)),t]}function h(l,m){const E=new Map,a=s=>s===void 0?0:E.get(s)?.weight??0,t=s=>[...s].reduce((p,O)=>a(O)>a(p)?O:p,void 0);for(const s of n(l).flat()){const p=t(l.get(s)??[]);E.
set(s,{weight:a(p)+m(s),previous:p})}const u=[];for(let s=t(E.keys());s!==void 0;s=E.get(s)?.previous)u.push(s);return u.reverse()}}),90081:((I,g,e)=>{e.d(g,{$z:()=>n,F0:()=>m,FF:()=>E,Xy:()=>l,ZD:()=>h,
mQ:()=>v});function n(a,t){const u=new Map;for(const s of a){const p=t(s),O=u.get(p);O?O.push(s):u.set(p,[s])}return u}function v(a){const t=new Map;for(const u of a)t.set(u,(t.get(u)??0)+1);return t}
function h(a){return[...v(a)].filter(([,t])=>t>1).map(([t])=>t)}function l(a,t){return Array.from({length:Math.ceil(a.length/t)},(u,s)=>a.slice(s*t,(s+1)*t))}class m{counts=new Map;constructor(t=[]){for(const u of t)
this.add(u)}add(t,u=1){this.counts.set(t,this.count(t)+u)}count(t){return this.counts.get(t)??0}take(t){return this.count(t)===0?!1:(this.add(t,-1),!0)}}function E(a,t,u){const s=new m(t.map(u));return a.
filter(p=>!s.take(u(p)))}}),91666:((I,g,e)=>{e.d(g,{K:()=>n,p:()=>v});function n(h){return h.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function v(h){const l=t=>`(?:${h.map(t).join("|")})`,m=l(t=>t),E=l(t=>t.
charAt(0).toUpperCase()+t.slice(1)),a=l(t=>t.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${m}|${E})s?(?![a-z])|(?<![A-Z])${a}S?(?![a-z]|[A-Z](?![a-z]))`)}}),49142:((I,g,e)=>{e.d(g,{H9:()=>E,Ir:()=>a,
gW:()=>O,lL:()=>u,wZ:()=>t});var n=e(29320),v=e(77133),h=e(30515),l=e(92677),m=e(50816);function E(r){return(0,l.aB)(r,"plan").length>0?!0:(0,l.h$)(r,"plan").every(({revises:f})=>f)&&(0,l.pc)(r,"story").
length>0}function a(r,{applied:f}=(0,h.G5)(r)){const M=E(r)?(0,n.Tl)((0,l.dz)(r),"replan"):(0,n.Tl)([r],"plan","replan"),c=Math.max(0,...M.filter(({argument:_})=>(0,v.FZ)(_)).map(n.G1)),i=Math.max(c,...f.
map(({answers:_=0})=>_)),o=M.filter(_=>(0,n.G1)(_)>i);return{orders:o,asked:o.map(n.G1).at(-1),cancelled:c}}function t(r){const f=(0,h.G5)(r),{cleared:M,open:c,exported:i}=f;if(M)return{need:"tickets",
stored:M};const o=E(r),{asked:_,cancelled:d}=a(r,f),P=c.findLast(({id:D,answers:A=0})=>(A||D)>d);return P&&(_??0)<=(P.answers??0)?P===i?void 0:{need:"approval",stored:P}:_?{need:"draft",subject:o||c.length>
0?`draft-${_}`:""}:!o&&c.length===0&&(0,l.h$)(r,"plan").length>0?{need:"draft",subject:""}:void 0}function u({revises:r}){return r?"Read the proposed change on the Epic. Comment `/sprint-approve` ther\
e to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what to chang\
e."}const s=3;function p({epic:r,ledger:f,now:M},c){if(f.attempts.some(({ticket:d})=>d===r.number))return!1;const i=(0,l.dz)(r).flatMap(({marker:d,createdAt:P})=>d?[P]:[]),o=[c.at,...i].reduce((d,P)=>Math.
max(d,Date.parse(P)),0),_=(0,n.Tl)([r],"plan","approve","resume");return Date.parse(M)-o<s*6e4&&!_.some(({comment:d})=>Date.parse(d.at)>=o)}function O(r){const{epic:f,now:M}=r,c=t(f),i=T=>({stage:"pla\
nning",work:{step:"plan",ticket:f.number,epoch:(0,n.Fz)(f,f),subject:T}});if(!c)return E(f)?void 0:{stage:"new",exported:(0,h.G5)(f).exported!==void 0};if(c.need==="draft")return i(c.subject);if(c.need===
"approval")return{stage:"pending",next:u(c.stored)};const[o]=(0,l.h$)(f,"pause");if(o&&Date.parse(M)<Date.parse(o.until))return{stage:"pending",next:`Nothing: GitHub limits writes by the hour, so the \
first sweep after ${(0,m.qo)(o.until)} goes on creating the tickets.`};if(p(r,c.stored))return{stage:"pending",next:"Nothing: the tickets are being created. If that run has died, the sweep finishes th\
em."};const{waits:_,revises:d,id:P}=c.stored;return i(o||_||d?`tickets-${P}-${o?.round??0}`:"")}}),33477:((I,g,e)=>{e.d(g,{g4:()=>l,vw:()=>v,x5:()=>h});var n=e(15330);function v(m){return(0,n.TN)(m.trim().
split(`
`,1)[0]??"")}function h(m,E,a){const t=v(E);if(t)return m.split(`
`).flatMap((u,s)=>(0,n.TN)(u).includes(t)?[s+1]:[]).sort((u,s)=>Math.abs(u-a)-Math.abs(s-a))[0]}function l(m,E,a=1){const t=E.split(`
`).filter(s=>s.trim());return/[\p{L}\p{N}]/u.test(t[0]??"")&&t.every(s=>h(m,s,a))?h(m,E,a):void 0}}),6121:((I,g,e)=>{e.d(g,{FZ:()=>t,eR:()=>E,g2:()=>m});var n=e(22926),v=e(48522),h=e(92677),l=e(49710);
function m(u){const s=(0,h.h$)(u,"retro").flatMap(({spent:p})=>p??[]);return(0,l.G)([...(0,h.dz)(u).flatMap(h.Mc),...s])}function E(u,s){const p=O=>Number((s[O]-u[O]).toFixed(4));return{cost:p("cost"),
tokens:p("tokens"),seconds:p("seconds")}}const a={cost:"USD",tokens:"tokens",minutes:"minutes"};function t({execute:u},s,p){for(const[O,r]of[["story","Story"],["epic","Epic"]]){const f=(0,l.G)([s[O],p]),
M={...f,minutes:f.seconds/60};for(const c of["cost","tokens","minutes"]){const i=u.caps[O][c];if(!(i===void 0||M[c]<i))return new v.gn("spend-cap",`Agents have spent ${Number(M[c].toFixed(2))} ${a[c]}\
 on this ${r}, and its cap is ${i}. The finished Tasks are kept.`,`Raise \`execute.caps.${O}.${c}\` in ${n.tF} on the default branch.`)}}}}),93024:((I,g,e)=>{e.d(g,{K:()=>n});const n=["feature","bug",
"task","spike"]}),54575:((I,g,e)=>{e.d(g,{L:()=>v,q:()=>h});var n=e(43931);function v(l){return Array.isArray(l)?l.map(v):l===null||typeof l!="object"?l??void 0:Object.fromEntries(Object.entries(l).map(
([m,E])=>[m,v(E)]))}function h(l){try{return{value:v(l.toJS())}}catch(m){const E=m instanceof RangeError||String(m).includes("Excessive alias count"),a=(0,n.b)(m);return{faults:[E?"its YAML aliases ex\
pand too far; write the values out":a]}}}}),11027:((I,g,e)=>{e.d(g,{Ot:()=>a,Ou:()=>E,r0:()=>m});var n=e(38815);const v=200;function h(t){if(t.split(/[[{?:-]/,v/2).length<v/2)return;const u=new n.iX;for(const s of new n.
JG().lex(t)){const{offset:p}=u;if(Array.from(u.next(s)),u.stack.length>v)return p}}function l(t){const u=`it nests more than ${v} levels deep; flatten it`;return new n.XT([t,t+1],"RESOURCE_EXHAUSTION",
u)}function m(t,u){const s=h(t),p=(0,n.Tp)(t.slice(0,s),u);return s!==void 0&&p.errors.unshift(l(s)),p}function E(t,u){const s=h(t),p=(0,n.hR)(t.slice(0,s),u);return s!==void 0&&p.at(-1)?.errors.unshift(
l(s)),p}function a(t){const u=m(t),[s]=u.errors;if(s)throw s;return u.toJS()??{}}}),8985:((I,g,e)=>{e.d(g,{L:()=>h});var n=e(48522),v=e(22509);async function h(l,m){const{step:E}=m,a=O=>({halt:(0,n.y9)(
O,E)}),t=await(l.name==="publish"?(0,v.nd)(l,E,m.result):m.work()).catch(a);if(l.name==="work"){const O=await(0,v._t)(l.folder,E,t);return{summary:t.result===void 0?"":`The work of \`${E}\` is handed t\
o its publisher.`,halt:t.halt,handOff:{folder:l.folder,digest:O}}}const{result:u}=t,s=u===void 0?{summary:""}:await m.publish({...t,result:u}).catch(O=>({summary:"",...a(O)})),p=s.halt??t.halt;return p&&
await m.report(p),{...s,halt:p}}}),22509:((I,g,e)=>{e.d(g,{_t:()=>r,hK:()=>f,nd:()=>c});var n=e(51455),v=e.n(n),h=e(76760),l=e.n(h),m=e(42047),E=e(95305),a=e(23056),t=e(48522),u=e(61292),s=e(87979);const p={
name:"hand-off.json",maxMegabytes:10},O={name:"commits.bundle",maxMegabytes:200};async function r(i,o,_){const{result:d,bundle:P,halt:T}=_,D=JSON.stringify({v:1,step:o,result:d,halt:T,bundle:P&&(0,E.b)(
P)});await(0,n.mkdir)(i,{recursive:!0});for(const[{name:A},R]of[[p,D],[O,P]])await(0,n.rm)((0,h.join)(i,A),{force:!0}),R&&await(0,n.writeFile)((0,h.join)(i,A),R);return(0,E.b)(D)}function f(i){return new t.
gn("bad-hand-off",`The hand-off was refused: ${i}.`,"Run the step again.")}async function M(i,{name:o,maxMegabytes:_},d){const P=(0,h.join)(i,o),T=await(0,n.lstat)(P).catch(()=>{});if(!T?.isFile())throw f(
`${o} is missing or is not a plain file`);if(T.size>_*2**20)throw f(`${o} is larger than ${_} MB`);const D=await(0,n.readFile)(P);if((0,E.b)(D)!==d)throw f(`${o} is not the file that the work job wrot\
e`);return D}async function c(i,o,_){const d=m.rej({v:m.euz(1),step:m.euz(o),result:_.optional(),halt:u.P.optional(),bundle:m.YjP().optional()}).refine(A=>A.result??A.halt,"it holds neither a result n\
or a halt"),{data:P,error:T}=d.safeParse((0,s.q)((await M(i.folder,p,i.digest)).toString()));if(T)throw f((0,a.OC)(T.issues.map(a.n6)));const D=P.bundle===void 0?void 0:await M(i.folder,O,P.bundle);return{
result:P.result,halt:P.halt,bundle:D}}}),72901:((I,g,e)=>{e.d(g,{G8:()=>o,UX:()=>f,Y3:()=>i,a4:()=>c,xD:()=>O,yR:()=>p,z_:()=>M});var n=e(77598),v=e.n(n),h=e(66645),l=e(81127),m=e(48522),E=e(29320),a=e(
92677),t=e(92832),u=e(54466),s=e(43578);const p={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function O(_,d){return`${_}-${d}-${(0,n.randomBytes)(4).toString(
"hex")}`}function r(_,d,P){const T=D=>D.step==="verdict"&&D.verdict==="pass"&&D.check!==P;return(0,a.Mc)(_).some(D=>D.attempt===d&&!T(D))||(0,a.h$)(_,"halt").some(({attempt:D})=>D===d)}async function f(_,d,P){
const T=await(0,l.e)(_.github,d),D=T.ledger.attempts.find(({id:R})=>R===d.id),A=D&&(0,a.OZ)(T.epic,D.ticket).at(-1);if(!(!A||r(A,D.id,P)))return{context:_,snapshot:T,ticket:A,attempt:D,stamp:{attempt:D.
id,epoch:D.epoch}}}function M(_,d,P){(0,t.B)(_,d);const T={attempt:O("direct",P.number),epoch:(0,E.Fz)(d.epic,P)};return{context:_,snapshot:d,ticket:P,attempt:void 0,stamp:T}}function c({context:_,ticket:d,
attempt:P},T){const D=(0,s.rM)((0,a.Mc)(d),{...T,started:P?.started,at:_.github.now()});return(0,h.AJ)(_.github,d,"report",{ticket:d.number,entries:D},(0,s.B1)(D))}function i({github:_,link:d},P,T,D){
const A=(0,u.zA)(T,"Then comment `/sprint-resume` here.",d);return(0,h.X_)(_,P,"halt",{ticket:P.number,attempt:D,halt:T},A)}async function o({context:_,ticket:d,attempt:P},T){const D=(0,m.Ub)(T.reason_code);
_.dryRun||D==="passing"||D==="input"&&!P||await i(_,d,T,P?.id).catch((0,t.H3)(_,d.number))}}),54466:((I,g,e)=>{e.d(g,{bk:()=>h,kc:()=>l,zA:()=>m});var n=e(48007),v=e(75878);const h={pass:"\u2705 passed",
fail:"\u274C failed","not-run":"\u26AA not run"};function l({reason_code:E,step_id:a,message:t,required_action:u}){return(0,n.Bv)(`### Stopped: \`${E}\` in \`${a}\``,(0,v.C)(t),(0,v.C)(`**What to do:*\
* ${u}`))}function m(E,a,t){return(0,n.Bv)(l(E),t?`${a} ([log](${t}))`:a)}}),72547:((I,g,e)=>{e.d(g,{Fr:()=>E,JQ:()=>a,qA:()=>m});var n=e(14006),v=e.n(n),h=e(95090),l=e(81076);function m({docs:t}){const u=v()(
t.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return s=>u(s)}async function E(t,u,s){const p=[];for(const O of(await(0,h.u)(t,u)).filter(s)){const r=await t.readFile(u,O),f=r&&(0,l.D4)(r);
f&&p.push({path:O,text:f})}return p}function a(t,u,s){return E(t,u,m(s))}}),64844:((I,g,e)=>{e.d(g,{O:()=>s,h:()=>p});var n=e(76760),v=e.n(n),h=e(95090),l=e(48007),m=e(15330),E=e(91245);const a=5,t=15,
u=400;function s({docs:O},r){return n.posix.join(O.epics,String(r),"retro.md")}async function p(O,r,f){const M=new h.P(O,r),c=_=>Number(_.split("/").at(-2)),i=(await M.paths()).filter(_=>_.endsWith("/\
retro.md")&&_===s(f,c(_))).sort((_,d)=>c(d)-c(_)).slice(0,a),o=[...(await M.read(i)).values()].flatMap(_=>(0,E.DE)(_,/^refinements$/i)).map(({text:_})=>(0,m.xv)(_,u));return(0,l.p_)([...new Set(o)].slice(
0,t))}}),43578:((I,g,e)=>{e.d(g,{B1:()=>O,Td:()=>a,rM:()=>s});var n=e(48007),v=e(15330),h=e(49710),l=e(54466);const m=30,E=12;function a(r){return r.slice(0,E).map(({id:f,fingerprint:M,severity:c,rule:i,
summary:o,file_line:_,suggested_fix:d})=>({id:f,fingerprint:M,severity:c,rule:i,summary:o,file_line:(0,v.xv)(_,200),suggested_fix:d}))}function t(r,f){return f.step!=="verdict"||r.step!=="verdict"?f.step===
"build"&&f.attempt===r.attempt:f.verdict==="pass"&&f.check===r.check&&f.head===r.head&&f.merge===r.merge}function u(r){return r.step!=="verdict"?r:{...r,findings:r.findings.slice(0,1).map(f=>({...f,suggested_fix:""}))}}
function s(r,f){const M=r.filter(d=>!t(f,d)),c=[...f.step==="verdict"&&f.verdict==="fail"?M.map(u):M,f],i=new Map(c.map(d=>[d.step,d])),o=c.filter((d,P)=>i.get(d.step)===d||P>=c.length-m),_=[...c.filter(
d=>!o.includes(d)),...r.filter(d=>d.step==="verdict"&&t(f,d))];return o.map((d,P)=>P===0&&_.length>0?{...d,...(0,h.G)([d,..._])}:d)}function p(r){switch(r.step){case"plan":return"The planned tickets e\
xist.";case"build":return`${(0,n.U9)(r.tasks.length,"Task")} built, at ${r.head.slice(0,7)}${r.pull?`, in #${r.pull}`:""}`;case"release":return`Version ${(0,v.mG)(r.version)} prepared, at ${r.head.slice(
0,7)}`;case"verdict":{const f=r.findings.map(({summary:c,file_line:i})=>`${(0,v.mG)(c)} ${i&&(0,v.aY)(i)}`);return`${`\`${r.check}\` ${l.bk[r.verdict]} on ${(r.merge??r.head).slice(0,7)}`}
${(0,n.p_)(f)}`.trim()}}}function O(r){return(0,n.Bv)("### Results",(0,n.p_)(r.map(p)))}}),9936:((I,g,e)=>{e.d(g,{E:()=>E,k:()=>a});var n=e(51455),v=e.n(n),h=e(76760),l=e.n(h),m=e(22926);async function E(t,u){
return(0,m.o4)(await t.readFile(u,m.tF))}async function a(t){return(0,m.o4)(await(0,n.readFile)((0,h.join)(t,m.tF)).catch(()=>{}))}}),64377:((I,g,e)=>{e.d(g,{w$:()=>h});var n=e(43759),v=e(42047);function h(a){
return n.G1(v.You,a)}function l(a){return core._isoDate(ZodISODate,a)}function m(a){return core._isoTime(ZodISOTime,a)}function E(a){return core._isoDuration(ZodISODuration,a)}})};
