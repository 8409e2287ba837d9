export const id=47,ids=[47],modules={20770:((T,l,n)=>{T.exports=n(20218)}),20218:((T,l,n)=>{var e=n(69278),_=n(64756),h=n(58611),s=n(65692),c=n(24434),u=n(42613),r=n(39023);l.httpOverHttp=i,l.httpsOverHttp=
m,l.httpOverHttps=t,l.httpsOverHttps=a;function i(d){var o=new p(d);return o.request=h.request,o}function m(d){var o=new p(d);return o.request=h.request,o.createSocket=f,o.defaultPort=443,o}function t(d){
var o=new p(d);return o.request=s.request,o}function a(d){var o=new p(d);return o.request=s.request,o.createSocket=f,o.defaultPort=443,o}function p(d){var o=this;o.options=d||{},o.proxyOptions=o.options.
proxy||{},o.maxSockets=o.options.maxSockets||h.Agent.defaultMaxSockets,o.requests=[],o.sockets=[],o.on("free",function(v,S,E,P){for(var O=g(S,E,P),k=0,M=o.requests.length;k<M;++k){var A=o.requests[k];
if(A.host===O.host&&A.port===O.port){o.requests.splice(k,1),A.request.onSocket(v);return}}v.destroy(),o.removeSocket(v)})}r.inherits(p,c.EventEmitter),p.prototype.addRequest=function(o,x,v,S){var E=this,
P=y({request:o},E.options,g(x,v,S));if(E.sockets.length>=this.maxSockets){E.requests.push(P);return}E.createSocket(P,function(O){O.on("free",k),O.on("close",M),O.on("agentRemove",M),o.onSocket(O);function k(){
E.emit("free",O,P)}function M(A){E.removeSocket(O),O.removeListener("free",k),O.removeListener("close",M),O.removeListener("agentRemove",M)}})},p.prototype.createSocket=function(o,x){var v=this,S={};v.
sockets.push(S);var E=y({},v.proxyOptions,{method:"CONNECT",path:o.host+":"+o.port,agent:!1,headers:{host:o.host+":"+o.port}});o.localAddress&&(E.localAddress=o.localAddress),E.proxyAuth&&(E.headers=E.
headers||{},E.headers["Proxy-Authorization"]="Basic "+new Buffer(E.proxyAuth).toString("base64")),w("making CONNECT request");var P=v.request(E);P.useChunkedEncodingByDefault=!1,P.once("response",O),P.
once("upgrade",k),P.once("connect",M),P.once("error",A),P.end();function O(D){D.upgrade=!0}function k(D,j,I){process.nextTick(function(){M(D,j,I)})}function M(D,j,I){if(P.removeAllListeners(),j.removeAllListeners(),
D.statusCode!==200){w("tunneling socket could not be established, statusCode=%d",D.statusCode),j.destroy();var C=new Error("tunneling socket could not be established, statusCode="+D.statusCode);C.code=
"ECONNRESET",o.request.emit("error",C),v.removeSocket(S);return}if(I.length>0){w("got illegal response body from proxy"),j.destroy();var C=new Error("got illegal response body from proxy");C.code="ECO\
NNRESET",o.request.emit("error",C),v.removeSocket(S);return}return w("tunneling connection has established"),v.sockets[v.sockets.indexOf(S)]=j,x(j)}function A(D){P.removeAllListeners(),w(`tunneling so\
cket could not be established, cause=%s
`,D.message,D.stack);var j=new Error("tunneling socket could not be established, cause="+D.message);j.code="ECONNRESET",o.request.emit("error",j),v.removeSocket(S)}},p.prototype.removeSocket=function(o){
var x=this.sockets.indexOf(o);if(x!==-1){this.sockets.splice(x,1);var v=this.requests.shift();v&&this.createSocket(v,function(S){v.request.onSocket(S)})}};function f(d,o){var x=this;p.prototype.createSocket.
call(x,d,function(v){var S=d.request.getHeader("host"),E=y({},x.options,{socket:v,servername:S?S.replace(/:.*$/,""):d.host}),P=_.connect(0,E);x.sockets[x.sockets.indexOf(v)]=P,o(P)})}function g(d,o,x){
return typeof d=="string"?{host:d,port:o,localAddress:x}:d}function y(d){for(var o=1,x=arguments.length;o<x;++o){var v=arguments[o];if(typeof v=="object")for(var S=Object.keys(v),E=0,P=S.length;E<P;++E){
var O=S[E];v[O]!==void 0&&(d[O]=v[O])}}return d}var w;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?w=function(){var d=Array.prototype.slice.call(arguments);typeof d[0]=="string"?d[0]=
"TUNNEL: "+d[0]:d.unshift("TUNNEL:"),console.error.apply(console,d)}:w=function(){},l.debug=w}),85217:((T,l,n)=>{n.d(l,{y:()=>r});var e=n(10308),_=n(96584),h=n(78063),s=n(48522),c=n(79381);async function u(){
const i=await new e.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(i??"")?.[1]??""}async function r(i){const m=process.env.GITHUB_TOKEN||process.
env.GH_TOKEN;if(!m)throw new s.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new _.g((0,h.Ng)(m,process.env.GITHUB_REPOSITORY||await u())),folder:process.
cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:i.has("dry-run"),link:void 0,log:c.Rm}}}),48007:((T,l,n)=>{n.d(l,{Bv:()=>e,U9:()=>c,p_:()=>h,tp:()=>s,uW:()=>_});function e(...u){return u.filter(
Boolean).join(`

`)}function _(u,r){return r?`### ${u}

${r}`:""}function h(u){return u.map(r=>`- ${r.replaceAll(`
`,`
  `)}`).join(`
`)}function s(u,r){return r.length===0?"":[u,u.map(()=>"---"),...r].map(i=>`| ${i.join(" | ")} |`).join(`
`)}function c(u,r,i=`${r}s`){return`${u} ${u===1?r:i}`}}),75878:((T,l,n)=>{n.d(l,{C:()=>u});var e=n(92352),_=n(4115),h=n(15330);const s=/<(?=[a-z/!?])|!(?=\[)/gi;function c(r){const i=a=>(0,h.VP)(a).replace(
s,`$&${h.Qk}`);let m="",t=0;return(0,_.YR)((0,e.Y)(r),["code","inlineCode"],({position:a})=>{const{offset:p=t}=a?.start??{},{offset:f=p}=a?.end??{};m+=i(r.slice(t,p))+r.slice(p,f),t=f}),m+i(r.slice(t))}
function u(r){let i=(0,h.RK)(r).trim();for(let m=c(i);m!==i;m=c(i))i=m;return i}}),35024:((T,l,n)=>{n.d(l,{FG:()=>p,JH:()=>i,Ye:()=>c,ZS:()=>t,c4:()=>a,kl:()=>r,ng:()=>u});var e=n(42047),_=n(64377),h=n(
48522),s=n(87979);const c=e.YjP().regex(/^[0-9a-f]{40}$/),u=e.Whr().positive(),r=e.YjP().regex(/^[a-z0-9-]{1,60}$/),i=[1,2,3,4],t=e.Ikc({step:e.k5n(["plan","execute","verify","gate","close"]),ticket:u,
subject:e.YjP(),epoch:e.Whr(),gate:e.euz(i).optional(),base:c.optional(),head:c.optional()}).extend({v:e.euz(1),id:r,epic:u,merge:c.optional(),keys:e.YjP().optional(),tries:e.Whr(),started:_.w$(),local:e.
zMY()});function a(f,g){return f.step===g.step&&f.ticket===g.ticket&&f.subject===g.subject}function p(f){const g=t.safeParse((0,s.q)(f)).data;if(g)return g;throw new h.gn("bad-input","The `attempt` in\
put is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((T,l,n)=>{n.d(l,{b:()=>h});var e=n(77598),_=n.n(e);function h(s){return(0,e.
createHash)("sha256").update(s).digest("hex")}}),81076:((T,l,n)=>{n.d(l,{D4:()=>i,PH:()=>_,QL:()=>h,gZ:()=>e,sx:()=>m});const e=1e7,_="the file is over 10 MB, which is too large to read; split it",h="\
the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",s="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
c=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function u({0:t,1:a,2:p,3:f}){if(t===255&&a===254||t&&a===0&&f===0)return"utf-16le";if(t===254&&
a===255||a&&t===0&&p===0)return"utf-16be"}function r(t){const a=u(t),p=!a&&Buffer.isBuffer(t)?t.toString():"\uFFFD";if(!p.startsWith("\uFEFF")&&!p.includes("\uFFFD"))return{text:p,encoding:"utf-8"};try{
return{text:new TextDecoder(a,{fatal:!0}).decode(t),encoding:a??"utf-8"}}catch{const f=Buffer.from(t).toString("latin1").replace(/[\x80-\x9f]/g,g=>s.charAt(g.charCodeAt(0)-128));return a||f.startsWith(
"\xEF\xBB\xBF")||c.test(f)?void 0:{text:f,encoding:"windows-1252"}}}function i(t){const a=r(t)?.text;if(!(a===void 0||a.includes("\0")))return a.includes("\r")?a.replace(/\r*\n|\r/g,`
`):a}function m(t,a){const{text:p="",encoding:f="utf-8"}=r(t)??{},y=([239,254,255].includes(t[0]??0)&&f!=="windows-1252"?"\uFEFF":"")+a.replaceAll(`
`,/\r\n?|\n/.exec(p)?.[0]??`
`);if(f==="utf-16le")return Buffer.from(y,"utf16le");if(f==="utf-16be")return Buffer.from(y,"utf16le").swap16();if(f==="utf-8")return Buffer.from(y);const w=Buffer.from(y.replace(/[Œ-™]/g,d=>String.
fromCharCode(128+s.indexOf(d))),"latin1");return i(w)===a?w:Buffer.from(y)}}),41300:((T,l,n)=>{n.d(l,{$f:()=>u,$t:()=>p,Np:()=>a,Sz:()=>m,d$:()=>c,oC:()=>s,ub:()=>t,yB:()=>r});var e=n(42047),_=n(15330),
h=n(95305);const s=["CRITICAL","HIGH","MEDIUM","LOW"],c=["critical","high","medium","low"],u=e.Ikc({id:e.YjP(),severity:e.k5n(s),type:e.YjP(),summary:e.YjP(),detail:e.YjP(),file_line:e.YjP(),proof:e.YjP(),
suggested_fix:e.YjP(),reviewer:e.YjP(),timestamp:e.YjP(),rule:e.YjP(),fingerprint:e.YjP(),waiver:e.Ikc({by:e.YjP(),decision:e.YjP(),reason:e.YjP()}).optional()}),r=e.Ikc({rule:e.YjP(),severity:e.k5n(s),
summary:e.YjP(),fix:e.YjP(),detail:e.YjP().optional(),path:e.YjP().optional(),line:e.Whr().min(1).optional(),proof:e.YjP().optional(),context:e.YjP().optional()});function i(){const f=new Map;return g=>{
const y=f.get(g)??0;return f.set(g,y+1),(0,h.b)(`${g}${y}`)}}function m(f,g,y){const w=new Date().toISOString(),[d,o]=[i(),i()];return f.map(({rule:x,severity:v,summary:S,fix:E,detail:P="",path:O="",line:k=1,
proof:M="",context:A=""})=>{const D=JSON.stringify([x,O,M.trim()||S]);return{id:`F-${o(D+A).slice(0,12)}`,severity:v,type:g,summary:(0,_.xv)(S,300),detail:(0,_.xv)(P,2e3),file_line:O&&`${O}:${k}`,proof:(0,_.
xv)(M.trim(),300),suggested_fix:(0,_.xv)(E,600),reviewer:y,timestamp:w,rule:x,fingerprint:d(D).slice(0,16)}})}function t(f,g){return f.filter(({severity:y,waiver:w})=>!w&&s.indexOf(y)<=c.indexOf(g))}function a(f){
return f.toSorted((g,y)=>s.indexOf(g.severity)-s.indexOf(y.severity))}function p({file_line:f}){const g=f.lastIndexOf(":");return g>0?{path:f.slice(0,g),line:Number(f.slice(g+1))}:void 0}}),13749:((T,l,n)=>{
n.d(l,{Lp:()=>e,vC:()=>h,w7:()=>_});function e(s){const c=new Map,u=new Map([...s.keys()].map(t=>[t,[]]));for(const[t,a]of s){const p=[...new Set(a)].filter(f=>s.has(f));c.set(t,p.length);for(const f of p)
u.get(f)?.push(t)}const r=t=>{const a=(c.get(t)??0)-1;return c.set(t,a),a===0},i=[];let m=[...s.keys()].filter(t=>c.get(t)===0);for(;m.length>0;)i.push(m),m=m.flatMap(t=>u.get(t)??[]).filter(r);return i}
function _(s){const c=new Set(e(s).flat()),u=t=>s.has(t)&&!c.has(t),r=new Set;let i=[...s.keys()].find(u);for(;i!==void 0&&!r.has(i);)r.add(i),i=s.get(i)?.find(u);if(i===void 0)return;const m=[...r];return[
...m.slice(m.indexOf(i)),i]}function h(s,c){const u=new Map,r=t=>t===void 0?0:u.get(t)?.weight??0,i=t=>[...t].reduce((a,p)=>r(p)>r(a)?p:a,void 0);for(const t of e(s).flat()){const a=i(s.get(t)??[]);u.
set(t,{weight:r(a)+c(t),previous:a})}const m=[];for(let t=i(u.keys());t!==void 0;t=u.get(t)?.previous)m.push(t);return m.reverse()}}),90081:((T,l,n)=>{n.d(l,{$:()=>e,m:()=>_});function e(h,s){const c=new Map;
for(const u of h){const r=s(u),i=c.get(r);i?i.push(u):c.set(r,[u])}return c}function _(h){const s=new Map;for(const c of h)s.set(c,(s.get(c)??0)+1);return s}}),87979:((T,l,n)=>{n.d(l,{q:()=>e});function e(_){
try{return JSON.parse(_)}catch{return}}}),93024:((T,l,n)=>{n.d(l,{K:()=>e});const e=["feature","bug","task","spike"]}),54575:((T,l,n)=>{n.d(l,{L:()=>_,q:()=>h});var e=n(43931);function _(s){return Array.
isArray(s)?s.map(_):s===null||typeof s!="object"?s??void 0:Object.fromEntries(Object.entries(s).map(([c,u])=>[c,_(u)]))}function h(s){try{return{value:_(s.toJS())}}catch(c){const u=c instanceof RangeError||
String(c).includes("Excessive alias count"),r=(0,e.b)(c);return{faults:[u?"its YAML aliases expand too far; write the values out":r]}}}}),64377:((T,l,n)=>{n.d(l,{w$:()=>h});var e=n(43759),_=n(42047);function h(r){
return e.G1(_.You,r)}function s(r){return core._isoDate(ZodISODate,r)}function c(r){return core._isoTime(ZodISOTime,r)}function u(r){return core._isoDuration(ZodISODuration,r)}})};
