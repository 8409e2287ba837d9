export const id=1117,ids=[1117],modules={20770:((w,_,r)=>{w.exports=r(20218)}),20218:((w,_,r)=>{var n=r(69278),l=r(64756),h=r(58611),c=r(65692),f=r(24434),a=r(42613),o=r(39023);_.httpOverHttp=e,_.httpsOverHttp=
s,_.httpOverHttps=t,_.httpsOverHttps=i;function e(d){var u=new p(d);return u.request=h.request,u}function s(d){var u=new p(d);return u.request=h.request,u.createSocket=v,u.defaultPort=443,u}function t(d){
var u=new p(d);return u.request=c.request,u}function i(d){var u=new p(d);return u.request=c.request,u.createSocket=v,u.defaultPort=443,u}function p(d){var u=this;u.options=d||{},u.proxyOptions=u.options.
proxy||{},u.maxSockets=u.options.maxSockets||h.Agent.defaultMaxSockets,u.requests=[],u.sockets=[],u.on("free",function(m,T,O,P){for(var y=E(T,O,P),x=0,k=u.requests.length;x<k;++x){var j=u.requests[x];
if(j.host===y.host&&j.port===y.port){u.requests.splice(x,1),j.request.onSocket(m);return}}m.destroy(),u.removeSocket(m)})}o.inherits(p,f.EventEmitter),p.prototype.addRequest=function(u,D,m,T){var O=this,
P=g({request:u},O.options,E(D,m,T));if(O.sockets.length>=this.maxSockets){O.requests.push(P);return}O.createSocket(P,function(y){y.on("free",x),y.on("close",k),y.on("agentRemove",k),u.onSocket(y);function x(){
O.emit("free",y,P)}function k(j){O.removeSocket(y),y.removeListener("free",x),y.removeListener("close",k),y.removeListener("agentRemove",k)}})},p.prototype.createSocket=function(u,D){var m=this,T={};m.
sockets.push(T);var O=g({},m.proxyOptions,{method:"CONNECT",path:u.host+":"+u.port,agent:!1,headers:{host:u.host+":"+u.port}});u.localAddress&&(O.localAddress=u.localAddress),O.proxyAuth&&(O.headers=O.
headers||{},O.headers["Proxy-Authorization"]="Basic "+new Buffer(O.proxyAuth).toString("base64")),S("making CONNECT request");var P=m.request(O);P.useChunkedEncodingByDefault=!1,P.once("response",y),P.
once("upgrade",x),P.once("connect",k),P.once("error",j),P.end();function y(M){M.upgrade=!0}function x(M,A,R){process.nextTick(function(){k(M,A,R)})}function k(M,A,R){if(P.removeAllListeners(),A.removeAllListeners(),
M.statusCode!==200){S("tunneling socket could not be established, statusCode=%d",M.statusCode),A.destroy();var C=new Error("tunneling socket could not be established, statusCode="+M.statusCode);C.code=
"ECONNRESET",u.request.emit("error",C),m.removeSocket(T);return}if(R.length>0){S("got illegal response body from proxy"),A.destroy();var C=new Error("got illegal response body from proxy");C.code="ECO\
NNRESET",u.request.emit("error",C),m.removeSocket(T);return}return S("tunneling connection has established"),m.sockets[m.sockets.indexOf(T)]=A,D(A)}function j(M){P.removeAllListeners(),S(`tunneling so\
cket could not be established, cause=%s
`,M.message,M.stack);var A=new Error("tunneling socket could not be established, cause="+M.message);A.code="ECONNRESET",u.request.emit("error",A),m.removeSocket(T)}},p.prototype.removeSocket=function(u){
var D=this.sockets.indexOf(u);if(D!==-1){this.sockets.splice(D,1);var m=this.requests.shift();m&&this.createSocket(m,function(T){m.request.onSocket(T)})}};function v(d,u){var D=this;p.prototype.createSocket.
call(D,d,function(m){var T=d.request.getHeader("host"),O=g({},D.options,{socket:m,servername:T?T.replace(/:.*$/,""):d.host}),P=l.connect(0,O);D.sockets[D.sockets.indexOf(m)]=P,u(P)})}function E(d,u,D){
return typeof d=="string"?{host:d,port:u,localAddress:D}:d}function g(d){for(var u=1,D=arguments.length;u<D;++u){var m=arguments[u];if(typeof m=="object")for(var T=Object.keys(m),O=0,P=T.length;O<P;++O){
var y=T[O];m[y]!==void 0&&(d[y]=m[y])}}return d}var S;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?S=function(){var d=Array.prototype.slice.call(arguments);typeof d[0]=="string"?d[0]=
"TUNNEL: "+d[0]:d.unshift("TUNNEL:"),console.error.apply(console,d)}:S=function(){},_.debug=S}),85217:((w,_,r)=>{r.d(_,{y:()=>o});var n=r(10308),l=r(96584),h=r(78063),c=r(48522),f=r(79381);async function a(){
const e=await new n.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(e??"")?.[1]??""}async function o(e){const s=process.env.GITHUB_TOKEN||process.
env.GH_TOKEN;if(!s)throw new c.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new l.g((0,h.Ng)(s,process.env.GITHUB_REPOSITORY||await a())),folder:process.
cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:e.has("dry-run"),link:void 0,log:f.Rm}}}),48007:((w,_,r)=>{r.d(_,{Bv:()=>n,U9:()=>f,p_:()=>h,tp:()=>c,uW:()=>l});function n(...a){return a.filter(
Boolean).join(`

`)}function l(a,o){return o?`### ${a}

${o}`:""}function h(a){return a.map(o=>`- ${o.replaceAll(`
`,`
  `)}`).join(`
`)}function c(a,o){return o.length===0?"":[a,a.map(()=>"---"),...o].map(e=>`| ${e.join(" | ")} |`).join(`
`)}function f(a,o,e=`${o}s`){return`${a} ${a===1?o:e}`}}),75878:((w,_,r)=>{r.d(_,{C:()=>a});var n=r(92352),l=r(4115),h=r(15330);const c=/<(?=[a-z/!?])|!(?=\[)/gi;function f(o){const e=i=>(0,h.VP)(i).replace(
c,`$&${h.Qk}`);let s="",t=0;return(0,l.YR)((0,n.Y)(o),["code","inlineCode"],({position:i})=>{const{offset:p=t}=i?.start??{},{offset:v=p}=i?.end??{};s+=e(o.slice(t,p))+o.slice(p,v),t=v}),s+e(o.slice(t))}
function a(o){let e=(0,h.RK)(o).trim();for(let s=f(e);s!==e;s=f(e))e=s;return e}}),35024:((w,_,r)=>{r.d(_,{FG:()=>p,JH:()=>e,Ye:()=>f,ZS:()=>t,c4:()=>i,kl:()=>o,ng:()=>a});var n=r(42047),l=r(64377),h=r(
48522),c=r(87979);const f=n.YjP().regex(/^[0-9a-f]{40}$/),a=n.Whr().positive(),o=n.YjP().regex(/^[a-z0-9-]{1,60}$/),e=[1,2,3,4],t=n.Ikc({step:n.k5n(["plan","execute","verify","gate","close"]),ticket:a,
subject:n.YjP(),epoch:n.Whr(),gate:n.euz(e).optional(),base:f.optional(),head:f.optional()}).extend({v:n.euz(1),id:o,epic:a,merge:f.optional(),keys:n.YjP().optional(),tries:n.Whr(),started:l.w$(),local:n.
zMY()});function i(v,E){return v.step===E.step&&v.ticket===E.ticket&&v.subject===E.subject}function p(v){const E=t.safeParse((0,c.q)(v)).data;if(E)return E;throw new h.gn("bad-input","The `attempt` in\
put is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((w,_,r)=>{r.d(_,{b:()=>h});var n=r(77598),l=r.n(n);function h(c){return(0,n.
createHash)("sha256").update(c).digest("hex")}}),81076:((w,_,r)=>{r.d(_,{D4:()=>e,PH:()=>l,QL:()=>h,gZ:()=>n,sx:()=>s});const n=1e7,l="the file is over 10 MB, which is too large to read; split it",h="\
the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",c="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
f=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function a({0:t,1:i,2:p,3:v}){if(t===255&&i===254||t&&i===0&&v===0)return"utf-16le";if(t===254&&
i===255||i&&t===0&&p===0)return"utf-16be"}function o(t){const i=a(t),p=!i&&Buffer.isBuffer(t)?t.toString():"\uFFFD";if(!p.startsWith("\uFEFF")&&!p.includes("\uFFFD"))return{text:p,encoding:"utf-8"};try{
return{text:new TextDecoder(i,{fatal:!0}).decode(t),encoding:i??"utf-8"}}catch{const v=Buffer.from(t).toString("latin1").replace(/[\x80-\x9f]/g,E=>c.charAt(E.charCodeAt(0)-128));return i||v.startsWith(
"\xEF\xBB\xBF")||f.test(v)?void 0:{text:v,encoding:"windows-1252"}}}function e(t){const i=o(t)?.text;if(!(i===void 0||i.includes("\0")))return i.includes("\r")?i.replace(/\r*\n|\r/g,`
`):i}function s(t,i){const{text:p="",encoding:v="utf-8"}=o(t)??{},g=([239,254,255].includes(t[0]??0)&&v!=="windows-1252"?"\uFEFF":"")+i.replaceAll(`
`,/\r\n?|\n/.exec(p)?.[0]??`
`);if(v==="utf-16le")return Buffer.from(g,"utf16le");if(v==="utf-16be")return Buffer.from(g,"utf16le").swap16();if(v==="utf-8")return Buffer.from(g);const S=Buffer.from(g.replace(/[Œ-™]/g,d=>String.
fromCharCode(128+c.indexOf(d))),"latin1");return e(S)===i?S:Buffer.from(g)}}),41300:((w,_,r)=>{r.d(_,{$f:()=>a,$t:()=>v,Np:()=>p,O6:()=>t,Sz:()=>s,d$:()=>f,oC:()=>c,ub:()=>i,yB:()=>o});var n=r(42047),
l=r(15330),h=r(95305);const c=["CRITICAL","HIGH","MEDIUM","LOW"],f=["critical","high","medium","low"],a=n.Ikc({id:n.YjP(),severity:n.k5n(c),type:n.YjP(),summary:n.YjP(),detail:n.YjP(),file_line:n.YjP(),
proof:n.YjP(),suggested_fix:n.YjP(),reviewer:n.YjP(),timestamp:n.YjP(),rule:n.YjP(),fingerprint:n.YjP(),waiver:n.Ikc({by:n.YjP(),decision:n.YjP(),reason:n.YjP()}).optional()}),o=n.Ikc({rule:n.YjP(),severity:n.
k5n(c),summary:n.YjP(),fix:n.YjP(),detail:n.YjP().optional(),path:n.YjP().optional(),line:n.Whr().min(1).optional(),proof:n.YjP().optional(),context:n.YjP().optional()});function e(){const E=new Map;return g=>{
const S=E.get(g)??0;return E.set(g,S+1),(0,h.b)(`${g}${S}`)}}function s(E,g,S){const d=new Date().toISOString(),[u,D]=[e(),e()];return E.map(({rule:m,severity:T,summary:O,fix:P,detail:y="",path:x="",line:k=1,
proof:j="",context:M=""})=>{const A=JSON.stringify([m,x,j.trim()||O]);return{id:`F-${D(A+M).slice(0,12)}`,severity:T,type:g,summary:(0,l.xv)(O,300),detail:(0,l.xv)(y,2e3),file_line:x&&`${x}:${k}`,proof:(0,l.
xv)(j.trim(),300),suggested_fix:(0,l.xv)(P,600),reviewer:S,timestamp:d,rule:m,fingerprint:u(A).slice(0,16)}})}function t(E,g){return c.indexOf(E)<=f.indexOf(g)}function i(E,g){return E.filter(({severity:S,
waiver:d})=>!d&&t(S,g))}function p(E){return E.toSorted((g,S)=>c.indexOf(g.severity)-c.indexOf(S.severity))}function v({file_line:E}){const g=E.lastIndexOf(":");return g>0?{path:E.slice(0,g),line:Number(
E.slice(g+1))}:void 0}}),13749:((w,_,r)=>{r.d(_,{Lp:()=>n,vC:()=>h,w7:()=>l});function n(c){const f=new Map,a=new Map([...c.keys()].map(t=>[t,[]]));for(const[t,i]of c){const p=[...new Set(i)].filter(v=>c.
has(v));f.set(t,p.length);for(const v of p)a.get(v)?.push(t)}const o=t=>{const i=(f.get(t)??0)-1;return f.set(t,i),i===0},e=[];let s=[...c.keys()].filter(t=>f.get(t)===0);for(;s.length>0;)e.push(s),s=
s.flatMap(t=>a.get(t)??[]).filter(o);return e}function l(c){const f=new Set(n(c).flat()),a=t=>c.has(t)&&!f.has(t),o=new Set;let e=[...c.keys()].find(a);for(;e!==void 0&&!o.has(e);)o.add(e),e=c.get(e)?.
find(a);if(e===void 0)return;const s=[...o];return[...s.slice(s.indexOf(e)),e]}function h(c,f){const a=new Map,o=t=>t===void 0?0:a.get(t)?.weight??0,e=t=>[...t].reduce((i,p)=>o(p)>o(i)?p:i,void 0);for(const t of n(
c).flat()){const i=e(c.get(t)??[]);a.set(t,{weight:o(i)+f(t),previous:i})}const s=[];for(let t=e(a.keys());t!==void 0;t=a.get(t)?.previous)s.push(t);return s.reverse()}}),90081:((w,_,r)=>{r.d(_,{$z:()=>n,
F0:()=>f,FF:()=>a,Xy:()=>c,ZD:()=>h,mQ:()=>l});function n(o,e){const s=new Map;for(const t of o){const i=e(t),p=s.get(i);p?p.push(t):s.set(i,[t])}return s}function l(o){const e=new Map;for(const s of o)
e.set(s,(e.get(s)??0)+1);return e}function h(o){return[...l(o)].filter(([,e])=>e>1).map(([e])=>e)}function c(o,e){return Array.from({length:Math.ceil(o.length/e)},(s,t)=>o.slice(t*e,(t+1)*e))}class f{counts=new Map;constructor(e=[]){
for(const s of e)this.add(s)}add(e,s=1){this.counts.set(e,this.count(e)+s)}count(e){return this.counts.get(e)??0}take(e){return this.count(e)===0?!1:(this.add(e,-1),!0)}}function a(o,e,s){const t=new f(
e.map(s));return o.filter(i=>!t.take(s(i)))}}),93024:((w,_,r)=>{r.d(_,{K:()=>n});const n=["feature","bug","task","spike"]}),54575:((w,_,r)=>{r.d(_,{L:()=>l,q:()=>h});var n=r(43931);function l(c){return Array.
isArray(c)?c.map(l):c===null||typeof c!="object"?c??void 0:Object.fromEntries(Object.entries(c).map(([f,a])=>[f,l(a)]))}function h(c){try{return{value:l(c.toJS())}}catch(f){const a=f instanceof RangeError||
String(f).includes("Excessive alias count"),o=(0,n.b)(f);return{faults:[a?"its YAML aliases expand too far; write the values out":o]}}}}),11027:((w,_,r)=>{r.d(_,{Ot:()=>o,Ou:()=>a,r0:()=>f});var n=r(38815);
const l=200;function h(e){if(e.split(/[[{?:-]/,l/2).length<l/2)return;const s=new n.iX;for(const t of new n.JG().lex(e)){const{offset:i}=s;if(Array.from(s.next(t)),s.stack.length>l)return i}}function c(e){
const s=`it nests more than ${l} levels deep; flatten it`;return new n.XT([e,e+1],"RESOURCE_EXHAUSTION",s)}function f(e,s){const t=h(e),i=(0,n.Tp)(e.slice(0,t),s);return t!==void 0&&i.errors.unshift(c(
t)),i}function a(e,s){const t=h(e),i=(0,n.hR)(e.slice(0,t),s);return t!==void 0&&i.at(-1)?.errors.unshift(c(t)),i}function o(e){const s=f(e),[t]=s.errors;if(t)throw t;return s.toJS()??{}}}),64377:((w,_,r)=>{
r.d(_,{w$:()=>h});var n=r(43759),l=r(42047);function h(o){return n.G1(l.You,o)}function c(o){return core._isoDate(ZodISODate,o)}function f(o){return core._isoTime(ZodISOTime,o)}function a(o){return core.
_isoDuration(ZodISODuration,o)}})};
