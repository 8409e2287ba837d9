export const id=350,ids=[350],modules={20770:((A,l,r)=>{A.exports=r(20218)}),20218:((A,l,r)=>{var n=r(69278),d=r(64756),p=r(58611),s=r(65692),f=r(24434),a=r(42613),o=r(39023);l.httpOverHttp=e,l.httpsOverHttp=
i,l.httpOverHttps=t,l.httpsOverHttps=u;function e(h){var c=new _(h);return c.request=p.request,c}function i(h){var c=new _(h);return c.request=p.request,c.createSocket=v,c.defaultPort=443,c}function t(h){
var c=new _(h);return c.request=s.request,c}function u(h){var c=new _(h);return c.request=s.request,c.createSocket=v,c.defaultPort=443,c}function _(h){var c=this;c.options=h||{},c.proxyOptions=c.options.
proxy||{},c.maxSockets=c.options.maxSockets||p.Agent.defaultMaxSockets,c.requests=[],c.sockets=[],c.on("free",function(m,y,g,P){for(var D=E(y,g,P),M=0,T=c.requests.length;M<T;++M){var C=c.requests[M];
if(C.host===D.host&&C.port===D.port){c.requests.splice(M,1),C.request.onSocket(m);return}}m.destroy(),c.removeSocket(m)})}o.inherits(_,f.EventEmitter),_.prototype.addRequest=function(c,x,m,y){var g=this,
P=O({request:c},g.options,E(x,m,y));if(g.sockets.length>=this.maxSockets){g.requests.push(P);return}g.createSocket(P,function(D){D.on("free",M),D.on("close",T),D.on("agentRemove",T),c.onSocket(D);function M(){
g.emit("free",D,P)}function T(C){g.removeSocket(D),D.removeListener("free",M),D.removeListener("close",T),D.removeListener("agentRemove",T)}})},_.prototype.createSocket=function(c,x){var m=this,y={};m.
sockets.push(y);var g=O({},m.proxyOptions,{method:"CONNECT",path:c.host+":"+c.port,agent:!1,headers:{host:c.host+":"+c.port}});c.localAddress&&(g.localAddress=c.localAddress),g.proxyAuth&&(g.headers=g.
headers||{},g.headers["Proxy-Authorization"]="Basic "+new Buffer(g.proxyAuth).toString("base64")),S("making CONNECT request");var P=m.request(g);P.useChunkedEncodingByDefault=!1,P.once("response",D),P.
once("upgrade",M),P.once("connect",T),P.once("error",C),P.end();function D(w){w.upgrade=!0}function M(w,k,R){process.nextTick(function(){T(w,k,R)})}function T(w,k,R){if(P.removeAllListeners(),k.removeAllListeners(),
w.statusCode!==200){S("tunneling socket could not be established, statusCode=%d",w.statusCode),k.destroy();var j=new Error("tunneling socket could not be established, statusCode="+w.statusCode);j.code=
"ECONNRESET",c.request.emit("error",j),m.removeSocket(y);return}if(R.length>0){S("got illegal response body from proxy"),k.destroy();var j=new Error("got illegal response body from proxy");j.code="ECO\
NNRESET",c.request.emit("error",j),m.removeSocket(y);return}return S("tunneling connection has established"),m.sockets[m.sockets.indexOf(y)]=k,x(k)}function C(w){P.removeAllListeners(),S(`tunneling so\
cket could not be established, cause=%s
`,w.message,w.stack);var k=new Error("tunneling socket could not be established, cause="+w.message);k.code="ECONNRESET",c.request.emit("error",k),m.removeSocket(y)}},_.prototype.removeSocket=function(c){
var x=this.sockets.indexOf(c);if(x!==-1){this.sockets.splice(x,1);var m=this.requests.shift();m&&this.createSocket(m,function(y){m.request.onSocket(y)})}};function v(h,c){var x=this;_.prototype.createSocket.
call(x,h,function(m){var y=h.request.getHeader("host"),g=O({},x.options,{socket:m,servername:y?y.replace(/:.*$/,""):h.host}),P=d.connect(0,g);x.sockets[x.sockets.indexOf(m)]=P,c(P)})}function E(h,c,x){
return typeof h=="string"?{host:h,port:c,localAddress:x}:h}function O(h){for(var c=1,x=arguments.length;c<x;++c){var m=arguments[c];if(typeof m=="object")for(var y=Object.keys(m),g=0,P=y.length;g<P;++g){
var D=y[g];m[D]!==void 0&&(h[D]=m[D])}}return h}var S;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?S=function(){var h=Array.prototype.slice.call(arguments);typeof h[0]=="string"?h[0]=
"TUNNEL: "+h[0]:h.unshift("TUNNEL:"),console.error.apply(console,h)}:S=function(){},l.debug=S}),2710:((A,l,r)=>{r.r(l),r.d(l,{run:()=>s});var n=r(27570),d=r(95377),p=r(79381);async function s(f){if(f.
has("epic")&&f.has("backfill"))throw new d.e("--backfill needs the whole plan, so it takes no --epic.");const a=await(0,n.o4)({folder:process.cwd(),store:f.optional("initiative-store"),epic:f.optional(
"epic"),agent:f.has("no-agent")?void 0:{key:void 0,trusted:"HEAD",log:p.Rm},fix:f.has("fix"),backfill:f.optional("backfill"),dryRun:f.has("dry-run")});return{json:a,text:(0,n.LU)(a),failed:a.summary.errors>
0}}}),48007:((A,l,r)=>{r.d(l,{Bv:()=>n,U9:()=>f,p_:()=>p,tp:()=>s,uW:()=>d});function n(...a){return a.filter(Boolean).join(`

`)}function d(a,o){return o?`### ${a}

${o}`:""}function p(a){return a.map(o=>`- ${o.replaceAll(`
`,`
  `)}`).join(`
`)}function s(a,o){return o.length===0?"":[a,a.map(()=>"---"),...o].map(e=>`| ${e.join(" | ")} |`).join(`
`)}function f(a,o,e=`${o}s`){return`${a} ${a===1?o:e}`}}),75878:((A,l,r)=>{r.d(l,{C:()=>a});var n=r(92352),d=r(4115),p=r(15330);const s=/<(?=[a-z/!?])|!(?=\[)/gi;function f(o){const e=u=>(0,p.VP)(u).replace(
s,`$&${p.Qk}`);let i="",t=0;return(0,d.YR)((0,n.Y)(o),["code","inlineCode"],({position:u})=>{const{offset:_=t}=u?.start??{},{offset:v=_}=u?.end??{};i+=e(o.slice(t,_))+o.slice(_,v),t=v}),i+e(o.slice(t))}
function a(o){let e=(0,p.RK)(o).trim();for(let i=f(e);i!==e;i=f(e))e=i;return e}}),35024:((A,l,r)=>{r.d(l,{FG:()=>_,JH:()=>e,Ye:()=>f,ZS:()=>t,c4:()=>u,kl:()=>o,ng:()=>a});var n=r(42047),d=r(64377),p=r(
48522),s=r(87979);const f=n.YjP().regex(/^[0-9a-f]{40}$/),a=n.Whr().positive(),o=n.YjP().regex(/^[a-z0-9-]{1,60}$/),e=[1,2,3,4],t=n.Ikc({step:n.k5n(["plan","execute","verify","gate","close"]),ticket:a,
subject:n.YjP(),epoch:n.Whr(),gate:n.euz(e).optional(),base:f.optional(),head:f.optional()}).extend({v:n.euz(1),id:o,epic:a,merge:f.optional(),keys:n.YjP().optional(),tries:n.Whr(),started:d.w$(),local:n.
zMY()});function u(v,E){return v.step===E.step&&v.ticket===E.ticket&&v.subject===E.subject}function _(v){const E=t.safeParse((0,s.q)(v)).data;if(E)return E;throw new p.gn("bad-input","The `attempt` in\
put is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((A,l,r)=>{r.d(l,{b:()=>p});var n=r(77598),d=r.n(n);function p(s){return(0,n.
createHash)("sha256").update(s).digest("hex")}}),81076:((A,l,r)=>{r.d(l,{D4:()=>e,PH:()=>d,QL:()=>p,gZ:()=>n,sx:()=>i});const n=1e7,d="the file is over 10 MB, which is too large to read; split it",p="\
the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",s="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
f=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function a({0:t,1:u,2:_,3:v}){if(t===255&&u===254||t&&u===0&&v===0)return"utf-16le";if(t===254&&
u===255||u&&t===0&&_===0)return"utf-16be"}function o(t){const u=a(t),_=!u&&Buffer.isBuffer(t)?t.toString():"\uFFFD";if(!_.startsWith("\uFEFF")&&!_.includes("\uFFFD"))return{text:_,encoding:"utf-8"};try{
return{text:new TextDecoder(u,{fatal:!0}).decode(t),encoding:u??"utf-8"}}catch{const v=Buffer.from(t).toString("latin1").replace(/[\x80-\x9f]/g,E=>s.charAt(E.charCodeAt(0)-128));return u||v.startsWith(
"\xEF\xBB\xBF")||f.test(v)?void 0:{text:v,encoding:"windows-1252"}}}function e(t){const u=o(t)?.text;if(!(u===void 0||u.includes("\0")))return u.includes("\r")?u.replace(/\r*\n|\r/g,`
`):u}function i(t,u){const{text:_="",encoding:v="utf-8"}=o(t)??{},O=([239,254,255].includes(t[0]??0)&&v!=="windows-1252"?"\uFEFF":"")+u.replaceAll(`
`,/\r\n?|\n/.exec(_)?.[0]??`
`);if(v==="utf-16le")return Buffer.from(O,"utf16le");if(v==="utf-16be")return Buffer.from(O,"utf16le").swap16();if(v==="utf-8")return Buffer.from(O);const S=Buffer.from(O.replace(/[Œ-™]/g,h=>String.
fromCharCode(128+s.indexOf(h))),"latin1");return e(S)===u?S:Buffer.from(O)}}),41300:((A,l,r)=>{r.d(l,{$f:()=>a,$t:()=>v,Np:()=>_,O6:()=>t,Sz:()=>i,d$:()=>f,oC:()=>s,ub:()=>u,yB:()=>o});var n=r(42047),
d=r(15330),p=r(95305);const s=["CRITICAL","HIGH","MEDIUM","LOW"],f=["critical","high","medium","low"],a=n.Ikc({id:n.YjP(),severity:n.k5n(s),type:n.YjP(),summary:n.YjP(),detail:n.YjP(),file_line:n.YjP(),
proof:n.YjP(),suggested_fix:n.YjP(),reviewer:n.YjP(),timestamp:n.YjP(),rule:n.YjP(),fingerprint:n.YjP(),waiver:n.Ikc({by:n.YjP(),decision:n.YjP(),reason:n.YjP()}).optional()}),o=n.Ikc({rule:n.YjP(),severity:n.
k5n(s),summary:n.YjP(),fix:n.YjP(),detail:n.YjP().optional(),path:n.YjP().optional(),line:n.Whr().min(1).optional(),proof:n.YjP().optional(),context:n.YjP().optional()});function e(){const E=new Map;return O=>{
const S=E.get(O)??0;return E.set(O,S+1),(0,p.b)(`${O}${S}`)}}function i(E,O,S){const h=new Date().toISOString(),[c,x]=[e(),e()];return E.map(({rule:m,severity:y,summary:g,fix:P,detail:D="",path:M="",line:T=1,
proof:C="",context:w=""})=>{const k=JSON.stringify([m,M,C.trim()||g]);return{id:`F-${x(k+w).slice(0,12)}`,severity:y,type:O,summary:(0,d.xv)(g,300),detail:(0,d.xv)(D,2e3),file_line:M&&`${M}:${T}`,proof:(0,d.
xv)(C.trim(),300),suggested_fix:(0,d.xv)(P,600),reviewer:S,timestamp:h,rule:m,fingerprint:c(k).slice(0,16)}})}function t(E,O){return s.indexOf(E)<=f.indexOf(O)}function u(E,O){return E.filter(({severity:S,
waiver:h})=>!h&&t(S,O))}function _(E){return E.toSorted((O,S)=>s.indexOf(O.severity)-s.indexOf(S.severity))}function v({file_line:E}){const O=E.lastIndexOf(":");return O>0?{path:E.slice(0,O),line:Number(
E.slice(O+1))}:void 0}}),13749:((A,l,r)=>{r.d(l,{Lp:()=>n,vC:()=>p,w7:()=>d});function n(s){const f=new Map,a=new Map([...s.keys()].map(t=>[t,[]]));for(const[t,u]of s){const _=[...new Set(u)].filter(v=>s.
has(v));f.set(t,_.length);for(const v of _)a.get(v)?.push(t)}const o=t=>{const u=(f.get(t)??0)-1;return f.set(t,u),u===0},e=[];let i=[...s.keys()].filter(t=>f.get(t)===0);for(;i.length>0;)e.push(i),i=
i.flatMap(t=>a.get(t)??[]).filter(o);return e}function d(s){const f=new Set(n(s).flat()),a=t=>s.has(t)&&!f.has(t),o=new Set;let e=[...s.keys()].find(a);for(;e!==void 0&&!o.has(e);)o.add(e),e=s.get(e)?.
find(a);if(e===void 0)return;const i=[...o];return[...i.slice(i.indexOf(e)),e]}function p(s,f){const a=new Map,o=t=>t===void 0?0:a.get(t)?.weight??0,e=t=>[...t].reduce((u,_)=>o(_)>o(u)?_:u,void 0);for(const t of n(
s).flat()){const u=e(s.get(t)??[]);a.set(t,{weight:o(u)+f(t),previous:u})}const i=[];for(let t=e(a.keys());t!==void 0;t=a.get(t)?.previous)i.push(t);return i.reverse()}}),90081:((A,l,r)=>{r.d(l,{$z:()=>n,
F0:()=>f,FF:()=>a,Xy:()=>s,ZD:()=>p,mQ:()=>d});function n(o,e){const i=new Map;for(const t of o){const u=e(t),_=i.get(u);_?_.push(t):i.set(u,[t])}return i}function d(o){const e=new Map;for(const i of o)
e.set(i,(e.get(i)??0)+1);return e}function p(o){return[...d(o)].filter(([,e])=>e>1).map(([e])=>e)}function s(o,e){return Array.from({length:Math.ceil(o.length/e)},(i,t)=>o.slice(t*e,(t+1)*e))}class f{counts=new Map;constructor(e=[]){
for(const i of e)this.add(i)}add(e,i=1){this.counts.set(e,this.count(e)+i)}count(e){return this.counts.get(e)??0}take(e){return this.count(e)===0?!1:(this.add(e,-1),!0)}}function a(o,e,i){const t=new f(
e.map(i));return o.filter(u=>!t.take(i(u)))}}),91666:((A,l,r)=>{r.d(l,{K:()=>n,p:()=>d});function n(p){return p.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function d(p){const s=e=>`(?:${p.map(e).join("|")}\
)`,f=s(e=>e),a=s(e=>e.charAt(0).toUpperCase()+e.slice(1)),o=s(e=>e.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${f}|${a})s?(?![a-z])|(?<![A-Z])${o}S?(?![a-z]|[A-Z](?![a-z]))`)}}),93024:((A,l,r)=>{
r.d(l,{K:()=>n});const n=["feature","bug","task","spike"]}),54575:((A,l,r)=>{r.d(l,{L:()=>d,q:()=>p});var n=r(43931);function d(s){return Array.isArray(s)?s.map(d):s===null||typeof s!="object"?s??void 0:
Object.fromEntries(Object.entries(s).map(([f,a])=>[f,d(a)]))}function p(s){try{return{value:d(s.toJS())}}catch(f){const a=f instanceof RangeError||String(f).includes("Excessive alias count"),o=(0,n.b)(
f);return{faults:[a?"its YAML aliases expand too far; write the values out":o]}}}}),11027:((A,l,r)=>{r.d(l,{Ot:()=>o,Ou:()=>a,r0:()=>f});var n=r(38815);const d=200;function p(e){if(e.split(/[[{?:-]/,d/
2).length<d/2)return;const i=new n.iX;for(const t of new n.JG().lex(e)){const{offset:u}=i;if(Array.from(i.next(t)),i.stack.length>d)return u}}function s(e){const i=`it nests more than ${d} levels deep\
; flatten it`;return new n.XT([e,e+1],"RESOURCE_EXHAUSTION",i)}function f(e,i){const t=p(e),u=(0,n.Tp)(e.slice(0,t),i);return t!==void 0&&u.errors.unshift(s(t)),u}function a(e,i){const t=p(e),u=(0,n.hR)(
e.slice(0,t),i);return t!==void 0&&u.at(-1)?.errors.unshift(s(t)),u}function o(e){const i=f(e),[t]=i.errors;if(t)throw t;return i.toJS()??{}}}),54466:((A,l,r)=>{r.d(l,{bk:()=>p,kc:()=>s,zA:()=>f});var n=r(
48007),d=r(75878);const p={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function s({reason_code:a,step_id:o,message:e,required_action:i}){return(0,n.Bv)(`### Stopped: \`${a}\` \
in \`${o}\``,(0,d.C)(e),(0,d.C)(`**What to do:** ${i}`))}function f(a,o,e){return(0,n.Bv)(s(a),e?`${o} ([log](${e}))`:o)}}),64377:((A,l,r)=>{r.d(l,{w$:()=>p});var n=r(43759),d=r(42047);function p(o){return n.
G1(d.You,o)}function s(o){return core._isoDate(ZodISODate,o)}function f(o){return core._isoTime(ZodISOTime,o)}function a(o){return core._isoDuration(ZodISODuration,o)}})};
