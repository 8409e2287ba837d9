export const id=3099,ids=[3099,2011],modules={20770:((R,f,e)=>{R.exports=e(20218)}),20218:((R,f,e)=>{var o=e(69278),y=e(64756),E=e(58611),D=e(65692),d=e(24434),O=e(42613),a=e(39023);f.httpOverHttp=s,f.
httpsOverHttp=u,f.httpOverHttps=M,f.httpsOverHttps=g;function s(n){var t=new c(n);return t.request=E.request,t}function u(n){var t=new c(n);return t.request=E.request,t.createSocket=v,t.defaultPort=443,
t}function M(n){var t=new c(n);return t.request=D.request,t}function g(n){var t=new c(n);return t.request=D.request,t.createSocket=v,t.defaultPort=443,t}function c(n){var t=this;t.options=n||{},t.proxyOptions=
t.options.proxy||{},t.maxSockets=t.options.maxSockets||E.Agent.defaultMaxSockets,t.requests=[],t.sockets=[],t.on("free",function(l,P,_,h){for(var m=r(P,_,h),S=0,L=t.requests.length;S<L;++S){var B=t.requests[S];
if(B.host===m.host&&B.port===m.port){t.requests.splice(S,1),B.request.onSocket(l);return}}l.destroy(),t.removeSocket(l)})}a.inherits(c,d.EventEmitter),c.prototype.addRequest=function(t,T,l,P){var _=this,
h=p({request:t},_.options,r(T,l,P));if(_.sockets.length>=this.maxSockets){_.requests.push(h);return}_.createSocket(h,function(m){m.on("free",S),m.on("close",L),m.on("agentRemove",L),t.onSocket(m);function S(){
_.emit("free",m,h)}function L(B){_.removeSocket(m),m.removeListener("free",S),m.removeListener("close",L),m.removeListener("agentRemove",L)}})},c.prototype.createSocket=function(t,T){var l=this,P={};l.
sockets.push(P);var _=p({},l.proxyOptions,{method:"CONNECT",path:t.host+":"+t.port,agent:!1,headers:{host:t.host+":"+t.port}});t.localAddress&&(_.localAddress=t.localAddress),_.proxyAuth&&(_.headers=_.
headers||{},_.headers["Proxy-Authorization"]="Basic "+new Buffer(_.proxyAuth).toString("base64")),i("making CONNECT request");var h=l.request(_);h.useChunkedEncodingByDefault=!1,h.once("response",m),h.
once("upgrade",S),h.once("connect",L),h.once("error",B),h.end();function m(C){C.upgrade=!0}function S(C,A,U){process.nextTick(function(){L(C,A,U)})}function L(C,A,U){if(h.removeAllListeners(),A.removeAllListeners(),
C.statusCode!==200){i("tunneling socket could not be established, statusCode=%d",C.statusCode),A.destroy();var I=new Error("tunneling socket could not be established, statusCode="+C.statusCode);I.code=
"ECONNRESET",t.request.emit("error",I),l.removeSocket(P);return}if(U.length>0){i("got illegal response body from proxy"),A.destroy();var I=new Error("got illegal response body from proxy");I.code="ECO\
NNRESET",t.request.emit("error",I),l.removeSocket(P);return}return i("tunneling connection has established"),l.sockets[l.sockets.indexOf(P)]=A,T(A)}function B(C){h.removeAllListeners(),i(`tunneling so\
cket could not be established, cause=%s
`,C.message,C.stack);var A=new Error("tunneling socket could not be established, cause="+C.message);A.code="ECONNRESET",t.request.emit("error",A),l.removeSocket(P)}},c.prototype.removeSocket=function(t){
var T=this.sockets.indexOf(t);if(T!==-1){this.sockets.splice(T,1);var l=this.requests.shift();l&&this.createSocket(l,function(P){l.request.onSocket(P)})}};function v(n,t){var T=this;c.prototype.createSocket.
call(T,n,function(l){var P=n.request.getHeader("host"),_=p({},T.options,{socket:l,servername:P?P.replace(/:.*$/,""):n.host}),h=y.connect(0,_);T.sockets[T.sockets.indexOf(l)]=h,t(h)})}function r(n,t,T){
return typeof n=="string"?{host:n,port:t,localAddress:T}:n}function p(n){for(var t=1,T=arguments.length;t<T;++t){var l=arguments[t];if(typeof l=="object")for(var P=Object.keys(l),_=0,h=P.length;_<h;++_){
var m=P[_];l[m]!==void 0&&(n[m]=l[m])}}return n}var i;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?i=function(){var n=Array.prototype.slice.call(arguments);typeof n[0]=="string"?n[0]=
"TUNNEL: "+n[0]:n.unshift("TUNNEL:"),console.error.apply(console,n)}:i=function(){},f.debug=i}),85173:((R,f,e)=>{e.d(f,{Bv:()=>o,Tu:()=>O,U9:()=>d,p_:()=>E,tp:()=>D,uW:()=>y});function o(...a){return a.
filter(Boolean).join(`

`)}function y(a,s){return s?`### ${a}

${s}`:""}function E(a){return a.map(s=>`- ${s.replaceAll(`
`,`
  `)}`).join(`
`)}function D(a,s){if(s.length===0)return"";const u=M=>`| ${M.map(g=>g.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[a,a.map(()=>"---"),...s].map(u).join(`
`)}function d(a,s,u=`${s}s`){return`${a} ${a===1?s:u}`}function O(a,s){return s.length>a?[...s.slice(0,a),`and ${s.length-a} more`]:s}}),19904:((R,f,e)=>{e.d(f,{C:()=>v});var o=e(82192),y=e(45387),E=e(
19627),D=e(89363),d=e(88004);const O=/<(?=[a-z/!?])|!(?=\[)/gi,a=["codeText","codeFenced","codeIndented"],s=/`|~~~|\t| {4}/;function u(r){if(!s.test(r))return[];const p=(0,o.v)()(r,void 0,!0);return(0,y.
_)((0,E.q)({extensions:[(0,D.gfm)()]}).document().write(p)).filter(([n,{type:t}])=>n==="enter"&&a.includes(t)).map(([,{start:n,end:t}])=>({start:n.offset,end:t.offset}))}function M(r){return(0,d.VP)(r).
replace(O,`$&${d.Qk}`)}function g(r){if(M(r)===r)return r;let p="",i=0;for(const{start:n,end:t}of u(r))p+=M(r.slice(i,n))+r.slice(n,t),i=t;return p+M(r.slice(i))}function c(r){if(!/```|~~~/.test(r))return r;
const p=u(`${r}

more`).find(({end:n})=>n>r.length+2),i=p&&/`+|~+/.exec(r.slice(p.start))?.[0];return i?`${r}
${i}
${d.Qk}`:r}function v(r){let p=(0,d.RK)(r).trim();for(let i=g(p);i!==p;i=g(p))p=i;return c(p)}}),85217:((R,f,e)=>{e.d(f,{y:()=>a});var o=e(31289),y=e(8213),E=e(60007),D=e(37296),d=e(79381);async function O(){
const s=await new y.TU(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(s??"")?.[1]??""}async function a(s){const u=process.env.GITHUB_TOKEN||process.
env.GH_TOKEN;if(!u)throw new o.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new E.g((0,D.Ng)(u,process.env.GITHUB_REPOSITORY||await O())),folder:process.
cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:s.has("dry-run"),link:void 0,log:d.Rm}}}),42477:((R,f,e)=>{e.r(f),e.d(f,{run:()=>s});var o=e(74905),y=e(38951),E=e(85217),D=e(45450),d=e(79381);
const O={name:"all"};async function a(u){const M=u.optional("story")??"next";if((0,y.aW)(M))return(0,y.Ld)(await(0,E.y)(u),O,{story:u.ticket("story")});const g=await(0,o.Jv)(process.cwd(),u.optional("\
base")),c={agentKey:void 0,checksEnv:{},ownsWorkspace:!1,dryRun:u.has("dry-run"),log:d.Rm};return(0,o.G8)(c,O,g,(0,D.t)(g.git,M))}async function s(u){const{summary:M,data:g,halt:c,story:v}=await a(u);
return{json:{...g,...c&&{status:"halted",halt:c}},text:M,halts:c?[{...c,story:v}]:[]}}}),45450:((R,f,e)=>{e.d(f,{_:()=>d,t:()=>O});var o=e(73024),y=e.n(o),E=e(76760),D=e.n(E);function d({folder:a},s){
const u=(0,o.existsSync)(s)?(0,o.realpathSync)(s):(0,E.resolve)(s);return(0,E.relative)(a,u).replaceAll("\\","/")||"."}function O(a,s){return(0,o.existsSync)(s)?d(a,s):s}}),82011:((R,f,e)=>{e.d(f,{FG:()=>p,
JH:()=>u,N$:()=>s,Ye:()=>d,ZS:()=>v,c4:()=>r,kl:()=>a,ng:()=>O});var o=e(42047),y=e(64377),E=e(92019),D=e(31289);const d=o.YjP().regex(/^[0-9a-f]{40}$/),O=o.Whr().positive(),a=o.YjP().regex(/^[a-z0-9-]{1,60}$/),
s=3,u=[1,2,3,4],M=o.Ikc({step:o.k5n(["plan","execute","verify","gate","close"]),ticket:O,subject:o.YjP(),epoch:o.Whr(),gate:o.euz(u).optional(),base:d.optional(),head:d.optional()}),g=o.Whr().min(0),c=o.
PVZ([g,g,g]),v=M.extend({v:o.euz(1),id:a,epic:O,merge:d.optional(),keys:o.YjP().optional(),criteria:o.YjP().optional(),trusted:d.optional(),known:o.Ikc({gate:o.euz(u),needsCheckout:o.zMY(),needsModel:o.
zMY()}).optional(),shape:c.optional(),tries:o.Whr(),started:y.w$(),local:o.zMY(),run:o.aig().optional()});function r(i,n){return i.step===n.step&&i.ticket===n.ticket&&i.subject===n.subject}function p(i){
const n=v.safeParse((0,E.q)(i)).data;if(n)return n;throw new D.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the wor\
kflow by hand.")}}),28092:((R,f,e)=>{e.d(f,{EE:()=>u,bk:()=>a,kc:()=>s,zA:()=>g});var o=e(76760),y=e.n(o),E=e(85173),D=e(88004),d=e(19904),O=e(86496);const a={pass:"\u2705 passed",fail:"\u274C failed",
"not-run":"\u26AA not run"};function s({reason_code:c,step_id:v,message:r,required_action:p}){return(0,E.Bv)(`### Stopped: \`${c}\` in \`${v}\``,(0,d.C)(r),(0,d.C)(`**What to do:** ${p}`))}function u(c,{
message:v}){return(0,E.Bv)(`### Paused until ${(0,O.qo)((0,O.uY)(c))}`,(0,d.C)(v),"The work so far is kept, and goes on with the first sweep after that time. To try sooner, comment `/sprint-resume`.")}
function M({transcript:c},v){if(c)return v?`The agent's transcript is ${(0,D.aY)((0,o.basename)(c))} in [the run's artifacts](${v}#artifacts).`:`The agent's transcript is ${(0,D.aY)(c)}, on the machin\
e that ran it.`}function g(c,v,r){return(0,E.Bv)(s(c),M(c,r),r?`${v} ([log](${r}))`:v)}})};
