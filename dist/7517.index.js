export const id=7517,ids=[7517,2011],modules={20770:(($,v,n)=>{$.exports=n(20218)}),20218:(($,v,n)=>{var s=n(69278),S=n(64756),g=n(58611),D=n(65692),f=n(24434),M=n(42613),a=n(39023);v.httpOverHttp=r,v.
httpsOverHttp=E,v.httpOverHttps=P,v.httpsOverHttps=C;function r(t){var e=new i(t);return e.request=g.request,e}function E(t){var e=new i(t);return e.request=g.request,e.createSocket=m,e.defaultPort=443,
e}function P(t){var e=new i(t);return e.request=D.request,e}function C(t){var e=new i(t);return e.request=D.request,e.createSocket=m,e.defaultPort=443,e}function i(t){var e=this;e.options=t||{},e.proxyOptions=
e.options.proxy||{},e.maxSockets=e.options.maxSockets||g.Agent.defaultMaxSockets,e.requests=[],e.sockets=[],e.on("free",function(u,_,l,p){for(var h=o(_,l,p),y=0,R=e.requests.length;y<R;++y){var x=e.requests[y];
if(x.host===h.host&&x.port===h.port){e.requests.splice(y,1),x.request.onSocket(u);return}}u.destroy(),e.removeSocket(u)})}a.inherits(i,f.EventEmitter),i.prototype.addRequest=function(e,O,u,_){var l=this,
p=d({request:e},l.options,o(O,u,_));if(l.sockets.length>=this.maxSockets){l.requests.push(p);return}l.createSocket(p,function(h){h.on("free",y),h.on("close",R),h.on("agentRemove",R),e.onSocket(h);function y(){
l.emit("free",h,p)}function R(x){l.removeSocket(h),h.removeListener("free",y),h.removeListener("close",R),h.removeListener("agentRemove",R)}})},i.prototype.createSocket=function(e,O){var u=this,_={};u.
sockets.push(_);var l=d({},u.proxyOptions,{method:"CONNECT",path:e.host+":"+e.port,agent:!1,headers:{host:e.host+":"+e.port}});e.localAddress&&(l.localAddress=e.localAddress),l.proxyAuth&&(l.headers=l.
headers||{},l.headers["Proxy-Authorization"]="Basic "+new Buffer(l.proxyAuth).toString("base64")),c("making CONNECT request");var p=u.request(l);p.useChunkedEncodingByDefault=!1,p.once("response",h),p.
once("upgrade",y),p.once("connect",R),p.once("error",x),p.end();function h(A){A.upgrade=!0}function y(A,T,B){process.nextTick(function(){R(A,T,B)})}function R(A,T,B){if(p.removeAllListeners(),T.removeAllListeners(),
A.statusCode!==200){c("tunneling socket could not be established, statusCode=%d",A.statusCode),T.destroy();var L=new Error("tunneling socket could not be established, statusCode="+A.statusCode);L.code=
"ECONNRESET",e.request.emit("error",L),u.removeSocket(_);return}if(B.length>0){c("got illegal response body from proxy"),T.destroy();var L=new Error("got illegal response body from proxy");L.code="ECO\
NNRESET",e.request.emit("error",L),u.removeSocket(_);return}return c("tunneling connection has established"),u.sockets[u.sockets.indexOf(_)]=T,O(T)}function x(A){p.removeAllListeners(),c(`tunneling so\
cket could not be established, cause=%s
`,A.message,A.stack);var T=new Error("tunneling socket could not be established, cause="+A.message);T.code="ECONNRESET",e.request.emit("error",T),u.removeSocket(_)}},i.prototype.removeSocket=function(e){
var O=this.sockets.indexOf(e);if(O!==-1){this.sockets.splice(O,1);var u=this.requests.shift();u&&this.createSocket(u,function(_){u.request.onSocket(_)})}};function m(t,e){var O=this;i.prototype.createSocket.
call(O,t,function(u){var _=t.request.getHeader("host"),l=d({},O.options,{socket:u,servername:_?_.replace(/:.*$/,""):t.host}),p=S.connect(0,l);O.sockets[O.sockets.indexOf(u)]=p,e(p)})}function o(t,e,O){
return typeof t=="string"?{host:t,port:e,localAddress:O}:t}function d(t){for(var e=1,O=arguments.length;e<O;++e){var u=arguments[e];if(typeof u=="object")for(var _=Object.keys(u),l=0,p=_.length;l<p;++l){
var h=_[l];u[h]!==void 0&&(t[h]=u[h])}}return t}var c;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?c=function(){var t=Array.prototype.slice.call(arguments);typeof t[0]=="string"?t[0]=
"TUNNEL: "+t[0]:t.unshift("TUNNEL:"),console.error.apply(console,t)}:c=function(){},v.debug=c}),85173:(($,v,n)=>{n.d(v,{Bv:()=>s,Tu:()=>M,U9:()=>f,p_:()=>g,tp:()=>D,uW:()=>S});function s(...a){return a.
filter(Boolean).join(`

`)}function S(a,r){return r?`### ${a}

${r}`:""}function g(a){return a.map(r=>`- ${r.replaceAll(`
`,`
  `)}`).join(`
`)}function D(a,r){if(r.length===0)return"";const E=P=>`| ${P.map(C=>C.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[a,a.map(()=>"---"),...r].map(E).join(`
`)}function f(a,r,E=`${r}s`){return`${a} ${a===1?r:E}`}function M(a,r){return r.length>a?[...r.slice(0,a),`and ${r.length-a} more`]:r}}),19904:(($,v,n)=>{n.d(v,{C:()=>m});var s=n(82192),S=n(45387),g=n(
19627),D=n(89363),f=n(88004);const M=/<(?=[a-z/!?])|!(?=\[)/gi,a=["codeText","codeFenced","codeIndented"],r=/`|~~~|\t| {4}/;function E(o){if(!r.test(o))return[];const d=(0,s.v)()(o,void 0,!0);return(0,S.
_)((0,g.q)({extensions:[(0,D.gfm)()]}).document().write(d)).filter(([t,{type:e}])=>t==="enter"&&a.includes(e)).map(([,{start:t,end:e}])=>({start:t.offset,end:e.offset}))}function P(o){return(0,f.VP)(o).
replace(M,`$&${f.Qk}`)}function C(o){if(P(o)===o)return o;let d="",c=0;for(const{start:t,end:e}of E(o))d+=P(o.slice(c,t))+o.slice(t,e),c=e;return d+P(o.slice(c))}function i(o){if(!/```|~~~/.test(o))return o;
const d=E(`${o}

more`).find(({end:t})=>t>o.length+2),c=d&&/`+|~+/.exec(o.slice(d.start))?.[0];return c?`${o}
${c}
${f.Qk}`:o}function m(o){let d=(0,f.RK)(o).trim();for(let c=C(d);c!==d;c=C(d))d=c;return i(d)}}),54895:(($,v,n)=>{n.r(v),n.d(v,{run:()=>D});var s=n(85173),S=n(74905),g=n(95377);async function D(f){const[
M=".",...a]=f.words;if(a.length>0)throw new g.e("Give one path.");const r=f.has("dry-run"),{file:E,stories:P,text:C}=await(0,S.IV)(process.cwd(),M,r);return{json:{file:E,stories:P,written:!r},text:r?C:
`Wrote ${E}, with ${(0,s.U9)(P,"story","stories")}.`}}}),82011:(($,v,n)=>{n.d(v,{FG:()=>d,JH:()=>E,N$:()=>r,Ye:()=>f,ZS:()=>m,c4:()=>o,kl:()=>a,ng:()=>M});var s=n(42047),S=n(64377),g=n(92019),D=n(31289);
const f=s.YjP().regex(/^[0-9a-f]{40}$/),M=s.Whr().positive(),a=s.YjP().regex(/^[a-z0-9-]{1,60}$/),r=3,E=[1,2,3,4],P=s.Ikc({step:s.k5n(["plan","execute","verify","gate","close"]),ticket:M,subject:s.YjP(),
epoch:s.Whr(),gate:s.euz(E).optional(),base:f.optional(),head:f.optional()}),C=s.Whr().min(0),i=s.PVZ([C,C,C]),m=P.extend({v:s.euz(1),id:a,epic:M,merge:f.optional(),keys:s.YjP().optional(),criteria:s.
YjP().optional(),trusted:f.optional(),known:s.Ikc({gate:s.euz(E),needsCheckout:s.zMY(),needsModel:s.zMY()}).optional(),shape:i.optional(),tries:s.Whr(),started:S.w$(),local:s.zMY(),run:s.aig().optional()});
function o(c,t){return c.step===t.step&&c.ticket===t.ticket&&c.subject===t.subject}function d(c){const t=m.safeParse((0,g.q)(c)).data;if(t)return t;throw new D.gn("bad-input","The `attempt` input is n\
ot an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),28092:(($,v,n)=>{n.d(v,{EE:()=>E,bk:()=>a,kc:()=>r,zA:()=>C});var s=n(76760),S=n.n(
s),g=n(85173),D=n(88004),f=n(19904),M=n(86496);const a={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function r({reason_code:i,step_id:m,message:o,required_action:d}){return(0,g.
Bv)(`### Stopped: \`${i}\` in \`${m}\``,(0,f.C)(o),(0,f.C)(`**What to do:** ${d}`))}function E(i,{message:m}){return(0,g.Bv)(`### Paused until ${(0,M.qo)((0,M.uY)(i))}`,(0,f.C)(m),"The work so far is \
kept, and goes on with the first sweep after that time. To try sooner, comment `/sprint-resume`.")}function P({transcript:i},m){if(i)return m?`The agent's transcript is ${(0,D.aY)((0,s.basename)(i))} \
in [the run's artifacts](${m}#artifacts).`:`The agent's transcript is ${(0,D.aY)(i)}, on the machine that ran it.`}function C(i,m,o){return(0,g.Bv)(r(i),P(i,o),o?`${m} ([log](${o}))`:m)}})};
