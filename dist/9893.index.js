export const id=9893,ids=[9893],modules={20770:((D,d,t)=>{D.exports=t(20218)}),20218:((D,d,t)=>{var e=t(69278),l=t(64756),_=t(58611),o=t(65692),i=t(24434),u=t(42613),s=t(39023);d.httpOverHttp=c,d.httpsOverHttp=
E,d.httpOverHttps=n,d.httpsOverHttps=a;function c(p){var r=new h(p);return r.request=_.request,r}function E(p){var r=new h(p);return r.request=_.request,r.createSocket=f,r.defaultPort=443,r}function n(p){
var r=new h(p);return r.request=o.request,r}function a(p){var r=new h(p);return r.request=o.request,r.createSocket=f,r.defaultPort=443,r}function h(p){var r=this;r.options=p||{},r.proxyOptions=r.options.
proxy||{},r.maxSockets=r.options.maxSockets||_.Agent.defaultMaxSockets,r.requests=[],r.sockets=[],r.on("free",function(m,S,O,P){for(var g=v(S,O,P),w=0,j=r.requests.length;w<j;++w){var T=r.requests[w];
if(T.host===g.host&&T.port===g.port){r.requests.splice(w,1),T.request.onSocket(m);return}}m.destroy(),r.removeSocket(m)})}s.inherits(h,i.EventEmitter),h.prototype.addRequest=function(r,x,m,S){var O=this,
P=y({request:r},O.options,v(x,m,S));if(O.sockets.length>=this.maxSockets){O.requests.push(P);return}O.createSocket(P,function(g){g.on("free",w),g.on("close",j),g.on("agentRemove",j),r.onSocket(g);function w(){
O.emit("free",g,P)}function j(T){O.removeSocket(g),g.removeListener("free",w),g.removeListener("close",j),g.removeListener("agentRemove",j)}})},h.prototype.createSocket=function(r,x){var m=this,S={};m.
sockets.push(S);var O=y({},m.proxyOptions,{method:"CONNECT",path:r.host+":"+r.port,agent:!1,headers:{host:r.host+":"+r.port}});r.localAddress&&(O.localAddress=r.localAddress),O.proxyAuth&&(O.headers=O.
headers||{},O.headers["Proxy-Authorization"]="Basic "+new Buffer(O.proxyAuth).toString("base64")),k("making CONNECT request");var P=m.request(O);P.useChunkedEncodingByDefault=!1,P.once("response",g),P.
once("upgrade",w),P.once("connect",j),P.once("error",T),P.end();function g(M){M.upgrade=!0}function w(M,A,L){process.nextTick(function(){j(M,A,L)})}function j(M,A,L){if(P.removeAllListeners(),A.removeAllListeners(),
M.statusCode!==200){k("tunneling socket could not be established, statusCode=%d",M.statusCode),A.destroy();var C=new Error("tunneling socket could not be established, statusCode="+M.statusCode);C.code=
"ECONNRESET",r.request.emit("error",C),m.removeSocket(S);return}if(L.length>0){k("got illegal response body from proxy"),A.destroy();var C=new Error("got illegal response body from proxy");C.code="ECO\
NNRESET",r.request.emit("error",C),m.removeSocket(S);return}return k("tunneling connection has established"),m.sockets[m.sockets.indexOf(S)]=A,x(A)}function T(M){P.removeAllListeners(),k(`tunneling so\
cket could not be established, cause=%s
`,M.message,M.stack);var A=new Error("tunneling socket could not be established, cause="+M.message);A.code="ECONNRESET",r.request.emit("error",A),m.removeSocket(S)}},h.prototype.removeSocket=function(r){
var x=this.sockets.indexOf(r);if(x!==-1){this.sockets.splice(x,1);var m=this.requests.shift();m&&this.createSocket(m,function(S){m.request.onSocket(S)})}};function f(p,r){var x=this;h.prototype.createSocket.
call(x,p,function(m){var S=p.request.getHeader("host"),O=y({},x.options,{socket:m,servername:S?S.replace(/:.*$/,""):p.host}),P=l.connect(0,O);x.sockets[x.sockets.indexOf(m)]=P,r(P)})}function v(p,r,x){
return typeof p=="string"?{host:p,port:r,localAddress:x}:p}function y(p){for(var r=1,x=arguments.length;r<x;++r){var m=arguments[r];if(typeof m=="object")for(var S=Object.keys(m),O=0,P=S.length;O<P;++O){
var g=S[O];m[g]!==void 0&&(p[g]=m[g])}}return p}var k;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?k=function(){var p=Array.prototype.slice.call(arguments);typeof p[0]=="string"?p[0]=
"TUNNEL: "+p[0]:p.unshift("TUNNEL:"),console.error.apply(console,p)}:k=function(){},d.debug=k}),2710:((D,d,t)=>{t.r(d),t.d(d,{run:()=>o});var e=t(27570),l=t(95377),_=t(79381);async function o(i){if(i.
has("epic")&&i.has("backfill"))throw new l.e("--backfill needs the whole plan, so it takes no --epic.");const u=await(0,e.o4)({folder:process.cwd(),store:i.optional("initiative-store"),epic:i.optional(
"epic"),agent:i.has("no-agent")?void 0:{key:void 0,trusted:"HEAD",log:_.Rm},fix:i.has("fix"),backfill:i.optional("backfill"),dryRun:i.has("dry-run")});return{json:u,text:(0,e.LU)(u),failed:u.summary.errors>
0}}}),48007:((D,d,t)=>{t.d(d,{Bv:()=>e,U9:()=>i,p_:()=>_,tp:()=>o,uW:()=>l});function e(...u){return u.filter(Boolean).join(`

`)}function l(u,s){return s?`### ${u}

${s}`:""}function _(u){return u.map(s=>`- ${s.replaceAll(`
`,`
  `)}`).join(`
`)}function o(u,s){return s.length===0?"":[u,u.map(()=>"---"),...s].map(c=>`| ${c.join(" | ")} |`).join(`
`)}function i(u,s,c=`${s}s`){return`${u} ${u===1?s:c}`}}),75878:((D,d,t)=>{t.d(d,{C:()=>u});var e=t(92352),l=t(4115),_=t(15330);const o=/<(?=[a-z/!?])|!(?=\[)/gi;function i(s){const c=a=>(0,_.VP)(a).replace(
o,`$&${_.Qk}`);let E="",n=0;return(0,l.YR)((0,e.Y)(s),["code","inlineCode"],({position:a})=>{const{offset:h=n}=a?.start??{},{offset:f=h}=a?.end??{};E+=c(s.slice(n,h))+s.slice(h,f),n=f}),E+c(s.slice(n))}
function u(s){let c=(0,_.RK)(s).trim();for(let E=i(c);E!==c;E=i(c))c=E;return c}}),35024:((D,d,t)=>{t.d(d,{FG:()=>h,JH:()=>c,Ye:()=>i,ZS:()=>n,c4:()=>a,kl:()=>s,ng:()=>u});var e=t(42047),l=t(64377),_=t(
48522),o=t(87979);const i=e.YjP().regex(/^[0-9a-f]{40}$/),u=e.Whr().positive(),s=e.YjP().regex(/^[a-z0-9-]{1,60}$/),c=[1,2,3,4],n=e.Ikc({step:e.k5n(["plan","execute","verify","gate","close"]),ticket:u,
subject:e.YjP(),epoch:e.Whr(),gate:e.euz(c).optional(),base:i.optional(),head:i.optional()}).extend({v:e.euz(1),id:s,epic:u,merge:i.optional(),keys:e.YjP().optional(),tries:e.Whr(),started:l.w$(),local:e.
zMY()});function a(f,v){return f.step===v.step&&f.ticket===v.ticket&&f.subject===v.subject}function h(f){const v=n.safeParse((0,o.q)(f)).data;if(v)return v;throw new _.gn("bad-input","The `attempt` in\
put is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((D,d,t)=>{t.d(d,{b:()=>_});var e=t(77598),l=t.n(e);function _(o){return(0,e.
createHash)("sha256").update(o).digest("hex")}}),81076:((D,d,t)=>{t.d(d,{D4:()=>c,PH:()=>l,QL:()=>_,gZ:()=>e,sx:()=>E});const e=1e7,l="the file is over 10 MB, which is too large to read; split it",_="\
the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",o="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
i=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function u({0:n,1:a,2:h,3:f}){if(n===255&&a===254||n&&a===0&&f===0)return"utf-16le";if(n===254&&
a===255||a&&n===0&&h===0)return"utf-16be"}function s(n){const a=u(n),h=!a&&Buffer.isBuffer(n)?n.toString():"\uFFFD";if(!h.startsWith("\uFEFF")&&!h.includes("\uFFFD"))return{text:h,encoding:"utf-8"};try{
return{text:new TextDecoder(a,{fatal:!0}).decode(n),encoding:a??"utf-8"}}catch{const f=Buffer.from(n).toString("latin1").replace(/[\x80-\x9f]/g,v=>o.charAt(v.charCodeAt(0)-128));return a||f.startsWith(
"\xEF\xBB\xBF")||i.test(f)?void 0:{text:f,encoding:"windows-1252"}}}function c(n){const a=s(n)?.text;if(!(a===void 0||a.includes("\0")))return a.includes("\r")?a.replace(/\r*\n|\r/g,`
`):a}function E(n,a){const{text:h="",encoding:f="utf-8"}=s(n)??{},y=([239,254,255].includes(n[0]??0)&&f!=="windows-1252"?"\uFEFF":"")+a.replaceAll(`
`,/\r\n?|\n/.exec(h)?.[0]??`
`);if(f==="utf-16le")return Buffer.from(y,"utf16le");if(f==="utf-16be")return Buffer.from(y,"utf16le").swap16();if(f==="utf-8")return Buffer.from(y);const k=Buffer.from(y.replace(/[Œ-™]/g,p=>String.
fromCharCode(128+o.indexOf(p))),"latin1");return c(k)===a?k:Buffer.from(y)}}),41300:((D,d,t)=>{t.d(d,{$f:()=>u,$t:()=>h,Np:()=>a,Sz:()=>E,d$:()=>i,oC:()=>o,ub:()=>n,yB:()=>s});var e=t(42047),l=t(15330),
_=t(95305);const o=["CRITICAL","HIGH","MEDIUM","LOW"],i=["critical","high","medium","low"],u=e.Ikc({id:e.YjP(),severity:e.k5n(o),type:e.YjP(),summary:e.YjP(),detail:e.YjP(),file_line:e.YjP(),proof:e.YjP(),
suggested_fix:e.YjP(),reviewer:e.YjP(),timestamp:e.YjP(),rule:e.YjP(),fingerprint:e.YjP(),waiver:e.Ikc({by:e.YjP(),decision:e.YjP(),reason:e.YjP()}).optional()}),s=e.Ikc({rule:e.YjP(),severity:e.k5n(o),
summary:e.YjP(),fix:e.YjP(),detail:e.YjP().optional(),path:e.YjP().optional(),line:e.Whr().min(1).optional(),proof:e.YjP().optional(),context:e.YjP().optional()});function c(){const f=new Map;return v=>{
const y=f.get(v)??0;return f.set(v,y+1),(0,_.b)(`${v}${y}`)}}function E(f,v,y){const k=new Date().toISOString(),[p,r]=[c(),c()];return f.map(({rule:x,severity:m,summary:S,fix:O,detail:P="",path:g="",line:w=1,
proof:j="",context:T=""})=>{const M=JSON.stringify([x,g,j.trim()||S]);return{id:`F-${r(M+T).slice(0,12)}`,severity:m,type:v,summary:(0,l.xv)(S,300),detail:(0,l.xv)(P,2e3),file_line:g&&`${g}:${w}`,proof:(0,l.
xv)(j.trim(),300),suggested_fix:(0,l.xv)(O,600),reviewer:y,timestamp:k,rule:x,fingerprint:p(M).slice(0,16)}})}function n(f,v){return f.filter(({severity:y,waiver:k})=>!k&&o.indexOf(y)<=i.indexOf(v))}function a(f){
return f.toSorted((v,y)=>o.indexOf(v.severity)-o.indexOf(y.severity))}function h({file_line:f}){const v=f.lastIndexOf(":");return v>0?{path:f.slice(0,v),line:Number(f.slice(v+1))}:void 0}}),13749:((D,d,t)=>{
t.d(d,{Lp:()=>e,vC:()=>_,w7:()=>l});function e(o){const i=new Map,u=new Map([...o.keys()].map(n=>[n,[]]));for(const[n,a]of o){const h=[...new Set(a)].filter(f=>o.has(f));i.set(n,h.length);for(const f of h)
u.get(f)?.push(n)}const s=n=>{const a=(i.get(n)??0)-1;return i.set(n,a),a===0},c=[];let E=[...o.keys()].filter(n=>i.get(n)===0);for(;E.length>0;)c.push(E),E=E.flatMap(n=>u.get(n)??[]).filter(s);return c}
function l(o){const i=new Set(e(o).flat()),u=n=>o.has(n)&&!i.has(n),s=new Set;let c=[...o.keys()].find(u);for(;c!==void 0&&!s.has(c);)s.add(c),c=o.get(c)?.find(u);if(c===void 0)return;const E=[...s];return[
...E.slice(E.indexOf(c)),c]}function _(o,i){const u=new Map,s=n=>n===void 0?0:u.get(n)?.weight??0,c=n=>[...n].reduce((a,h)=>s(h)>s(a)?h:a,void 0);for(const n of e(o).flat()){const a=c(o.get(n)??[]);u.
set(n,{weight:s(a)+i(n),previous:a})}const E=[];for(let n=c(u.keys());n!==void 0;n=u.get(n)?.previous)E.push(n);return E.reverse()}}),90081:((D,d,t)=>{t.d(d,{$:()=>e,m:()=>l});function e(_,o){const i=new Map;
for(const u of _){const s=o(u),c=i.get(s);c?c.push(u):i.set(s,[u])}return i}function l(_){const o=new Map;for(const i of _)o.set(i,(o.get(i)??0)+1);return o}}),87979:((D,d,t)=>{t.d(d,{q:()=>e});function e(l){
try{return JSON.parse(l)}catch{return}}}),93024:((D,d,t)=>{t.d(d,{K:()=>e});const e=["feature","bug","task","spike"]}),54575:((D,d,t)=>{t.d(d,{L:()=>l,q:()=>_});var e=t(43931);function l(o){return Array.
isArray(o)?o.map(l):o===null||typeof o!="object"?o??void 0:Object.fromEntries(Object.entries(o).map(([i,u])=>[i,l(u)]))}function _(o){try{return{value:l(o.toJS())}}catch(i){const u=i instanceof RangeError||
String(i).includes("Excessive alias count"),s=(0,e.b)(i);return{faults:[u?"its YAML aliases expand too far; write the values out":s]}}}}),54466:((D,d,t)=>{t.d(d,{b:()=>_,k:()=>o});var e=t(48007),l=t(75878);
const _={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function o({reason_code:i,step_id:u,message:s,required_action:c}){return(0,e.Bv)(`### Stopped: \`${i}\` in \`${u}\``,(0,l.
C)(s),(0,l.C)(`**What to do:** ${c}`))}}),64377:((D,d,t)=>{t.d(d,{w$:()=>_});var e=t(43759),l=t(42047);function _(s){return e.G1(l.You,s)}function o(s){return core._isoDate(ZodISODate,s)}function i(s){
return core._isoTime(ZodISOTime,s)}function u(s){return core._isoDuration(ZodISODuration,s)}})};
