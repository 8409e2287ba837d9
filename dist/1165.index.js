export const id=1165,ids=[1165,2011],modules={20770:((B,E,t)=>{B.exports=t(20218)}),20218:((B,E,t)=>{var a=t(69278),C=t(64756),m=t(58611),M=t(65692),l=t(24434),T=t(42613),r=t(39023);E.httpOverHttp=o,E.
httpsOverHttp=f,E.httpOverHttps=P,E.httpsOverHttps=h;function o(n){var e=new c(n);return e.request=m.request,e}function f(n){var e=new c(n);return e.request=m.request,e.createSocket=_,e.defaultPort=443,
e}function P(n){var e=new c(n);return e.request=M.request,e}function h(n){var e=new c(n);return e.request=M.request,e.createSocket=_,e.defaultPort=443,e}function c(n){var e=this;e.options=n||{},e.proxyOptions=
e.options.proxy||{},e.maxSockets=e.options.maxSockets||m.Agent.defaultMaxSockets,e.requests=[],e.sockets=[],e.on("free",function(u,g,p,v){for(var O=s(g,p,v),R=0,S=e.requests.length;R<S;++R){var I=e.requests[R];
if(I.host===O.host&&I.port===O.port){e.requests.splice(R,1),I.request.onSocket(u);return}}u.destroy(),e.removeSocket(u)})}r.inherits(c,l.EventEmitter),c.prototype.addRequest=function(e,D,u,g){var p=this,
v=d({request:e},p.options,s(D,u,g));if(p.sockets.length>=this.maxSockets){p.requests.push(v);return}p.createSocket(v,function(O){O.on("free",R),O.on("close",S),O.on("agentRemove",S),e.onSocket(O);function R(){
p.emit("free",O,v)}function S(I){p.removeSocket(O),O.removeListener("free",R),O.removeListener("close",S),O.removeListener("agentRemove",S)}})},c.prototype.createSocket=function(e,D){var u=this,g={};u.
sockets.push(g);var p=d({},u.proxyOptions,{method:"CONNECT",path:e.host+":"+e.port,agent:!1,headers:{host:e.host+":"+e.port}});e.localAddress&&(p.localAddress=e.localAddress),p.proxyAuth&&(p.headers=p.
headers||{},p.headers["Proxy-Authorization"]="Basic "+new Buffer(p.proxyAuth).toString("base64")),i("making CONNECT request");var v=u.request(p);v.useChunkedEncodingByDefault=!1,v.once("response",O),v.
once("upgrade",R),v.once("connect",S),v.once("error",I),v.end();function O(y){y.upgrade=!0}function R(y,A,L){process.nextTick(function(){S(y,A,L)})}function S(y,A,L){if(v.removeAllListeners(),A.removeAllListeners(),
y.statusCode!==200){i("tunneling socket could not be established, statusCode=%d",y.statusCode),A.destroy();var x=new Error("tunneling socket could not be established, statusCode="+y.statusCode);x.code=
"ECONNRESET",e.request.emit("error",x),u.removeSocket(g);return}if(L.length>0){i("got illegal response body from proxy"),A.destroy();var x=new Error("got illegal response body from proxy");x.code="ECO\
NNRESET",e.request.emit("error",x),u.removeSocket(g);return}return i("tunneling connection has established"),u.sockets[u.sockets.indexOf(g)]=A,D(A)}function I(y){v.removeAllListeners(),i(`tunneling so\
cket could not be established, cause=%s
`,y.message,y.stack);var A=new Error("tunneling socket could not be established, cause="+y.message);A.code="ECONNRESET",e.request.emit("error",A),u.removeSocket(g)}},c.prototype.removeSocket=function(e){
var D=this.sockets.indexOf(e);if(D!==-1){this.sockets.splice(D,1);var u=this.requests.shift();u&&this.createSocket(u,function(g){u.request.onSocket(g)})}};function _(n,e){var D=this;c.prototype.createSocket.
call(D,n,function(u){var g=n.request.getHeader("host"),p=d({},D.options,{socket:u,servername:g?g.replace(/:.*$/,""):n.host}),v=C.connect(0,p);D.sockets[D.sockets.indexOf(u)]=v,e(v)})}function s(n,e,D){
return typeof n=="string"?{host:n,port:e,localAddress:D}:n}function d(n){for(var e=1,D=arguments.length;e<D;++e){var u=arguments[e];if(typeof u=="object")for(var g=Object.keys(u),p=0,v=g.length;p<v;++p){
var O=g[p];u[O]!==void 0&&(n[O]=u[O])}}return n}var i;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?i=function(){var n=Array.prototype.slice.call(arguments);typeof n[0]=="string"?n[0]=
"TUNNEL: "+n[0]:n.unshift("TUNNEL:"),console.error.apply(console,n)}:i=function(){},E.debug=i}),85173:((B,E,t)=>{t.d(E,{Bv:()=>a,Tu:()=>T,U9:()=>l,p_:()=>m,tp:()=>M,uW:()=>C});function a(...r){return r.
filter(Boolean).join(`

`)}function C(r,o){return o?`### ${r}

${o}`:""}function m(r){return r.map(o=>`- ${o.replaceAll(`
`,`
  `)}`).join(`
`)}function M(r,o){if(o.length===0)return"";const f=P=>`| ${P.map(h=>h.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[r,r.map(()=>"---"),...o].map(f).join(`
`)}function l(r,o,f=`${o}s`){return`${r} ${r===1?o:f}`}function T(r,o){return o.length>r?[...o.slice(0,r),`and ${o.length-r} more`]:o}}),19904:((B,E,t)=>{t.d(E,{C:()=>_});var a=t(82192),C=t(45387),m=t(
19627),M=t(89363),l=t(88004);const T=/<(?=[a-z/!?])|!(?=\[)/gi,r=["codeText","codeFenced","codeIndented"],o=/`|~~~|\t| {4}/;function f(s){if(!o.test(s))return[];const d=(0,a.v)()(s,void 0,!0);return(0,C.
_)((0,m.q)({extensions:[(0,M.gfm)()]}).document().write(d)).filter(([n,{type:e}])=>n==="enter"&&r.includes(e)).map(([,{start:n,end:e}])=>({start:n.offset,end:e.offset}))}function P(s){return(0,l.VP)(s).
replace(T,`$&${l.Qk}`)}function h(s){if(P(s)===s)return s;let d="",i=0;for(const{start:n,end:e}of f(s))d+=P(s.slice(i,n))+s.slice(n,e),i=e;return d+P(s.slice(i))}function c(s){if(!/```|~~~/.test(s))return s;
const d=f(`${s}

more`).find(({end:n})=>n>s.length+2),i=d&&/`+|~+/.exec(s.slice(d.start))?.[0];return i?`${s}
${i}
${l.Qk}`:s}function _(s){let d=(0,l.RK)(s).trim();for(let i=h(d);i!==d;i=h(d))d=i;return c(d)}}),85217:((B,E,t)=>{t.d(E,{y:()=>r});var a=t(31289),C=t(8213),m=t(60007),M=t(37296),l=t(79381);async function T(){
const o=await new C.TU(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(o??"")?.[1]??""}async function r(o){const f=process.env.GITHUB_TOKEN||process.
env.GH_TOKEN;if(!f)throw new a.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new m.g((0,M.Ng)(f,process.env.GITHUB_REPOSITORY||await T())),folder:process.
cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:o.has("dry-run"),link:void 0,log:l.Rm}}}),98913:((B,E,t)=>{t.r(E),t.d(E,{importFrom:()=>l,run:()=>T});var a=t(85173),C=t(6545),m=t(85217),M=t(
95377);async function l(r,o){const f=await(0,m.y)(o),{data:P,halt:h,summary:c}=await(0,C.T)(f,r,o.has("force")),_=P.epics.find(({status:s,stories:d})=>s==="open"&&d.length>0)?.number;return{json:{...P,
halt:h},text:(0,a.Bv)(c,!h&&!f.dryRun&&!!_&&`Next: epicline run --epic ${_}`),halts:h&&[h]}}async function T(r){const[o,...f]=r.words;if(!o||f.length>0)throw new M.e("Give the path of one planning fil\
e or folder.");if(!r.has("rollback"))return l(o,r);const{data:P,halt:h,summary:c}=await(0,C.F)(await(0,m.y)(r),o);return{json:{...P,halt:h},text:c,halts:h&&[h]}}}),82011:((B,E,t)=>{t.d(E,{FG:()=>d,JH:()=>f,
N$:()=>o,Ye:()=>l,ZS:()=>_,c4:()=>s,kl:()=>r,ng:()=>T});var a=t(42047),C=t(64377),m=t(92019),M=t(31289);const l=a.YjP().regex(/^[0-9a-f]{40}$/),T=a.Whr().positive(),r=a.YjP().regex(/^[a-z0-9-]{1,60}$/),
o=3,f=[1,2,3,4],P=a.Ikc({step:a.k5n(["plan","execute","verify","gate","close"]),ticket:T,subject:a.YjP(),epoch:a.Whr(),gate:a.euz(f).optional(),base:l.optional(),head:l.optional()}),h=a.Whr().min(0),c=a.
PVZ([h,h,h]),_=P.extend({v:a.euz(1),id:r,epic:T,merge:l.optional(),keys:a.YjP().optional(),criteria:a.YjP().optional(),trusted:l.optional(),known:a.Ikc({gate:a.euz(f),needsCheckout:a.zMY(),needsModel:a.
zMY()}).optional(),shape:c.optional(),tries:a.Whr(),started:C.w$(),local:a.zMY(),run:a.aig().optional()});function s(i,n){return i.step===n.step&&i.ticket===n.ticket&&i.subject===n.subject}function d(i){
const n=_.safeParse((0,m.q)(i)).data;if(n)return n;throw new M.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the wor\
kflow by hand.")}}),28092:((B,E,t)=>{t.d(E,{EE:()=>f,bk:()=>r,kc:()=>o,zA:()=>h});var a=t(76760),C=t.n(a),m=t(85173),M=t(88004),l=t(19904),T=t(86496);const r={pass:"\u2705 passed",fail:"\u274C failed",
"not-run":"\u26AA not run"};function o({reason_code:c,step_id:_,message:s,required_action:d}){return(0,m.Bv)(`### Stopped: \`${c}\` in \`${_}\``,(0,l.C)(s),(0,l.C)(`**What to do:** ${d}`))}function f(c,{
message:_}){return(0,m.Bv)(`### Paused until ${(0,T.qo)((0,T.uY)(c))}`,(0,l.C)(_),"The work so far is kept, and goes on with the first sweep after that time. To try sooner, comment `/sprint-resume`.")}
function P({transcript:c},_){if(c)return _?`The agent's transcript is ${(0,M.aY)((0,a.basename)(c))} in [the run's artifacts](${_}#artifacts).`:`The agent's transcript is ${(0,M.aY)(c)}, on the machin\
e that ran it.`}function h(c,_,s){return(0,m.Bv)(o(c),P(c,s),s?`${_} ([log](${s}))`:_)}})};
