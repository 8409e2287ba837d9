export const id=5216,ids=[5216,2011],modules={20770:((A,E,e)=>{A.exports=e(20218)}),20218:((A,E,e)=>{var s=e(69278),g=e(64756),v=e(58611),T=e(65692),l=e(24434),D=e(42613),r=e(39023);E.httpOverHttp=o,E.
httpsOverHttp=p,E.httpOverHttps=d,E.httpsOverHttps=O;function o(n){var t=new a(n);return t.request=v.request,t}function p(n){var t=new a(n);return t.request=v.request,t.createSocket=_,t.defaultPort=443,
t}function d(n){var t=new a(n);return t.request=T.request,t}function O(n){var t=new a(n);return t.request=T.request,t.createSocket=_,t.defaultPort=443,t}function a(n){var t=this;t.options=n||{},t.proxyOptions=
t.options.proxy||{},t.maxSockets=t.options.maxSockets||v.Agent.defaultMaxSockets,t.requests=[],t.sockets=[],t.on("free",function(u,M,f,m){for(var P=c(M,f,m),S=0,B=t.requests.length;S<B;++S){var I=t.requests[S];
if(I.host===P.host&&I.port===P.port){t.requests.splice(S,1),I.request.onSocket(u);return}}u.destroy(),t.removeSocket(u)})}r.inherits(a,l.EventEmitter),a.prototype.addRequest=function(t,C,u,M){var f=this,
m=h({request:t},f.options,c(C,u,M));if(f.sockets.length>=this.maxSockets){f.requests.push(m);return}f.createSocket(m,function(P){P.on("free",S),P.on("close",B),P.on("agentRemove",B),t.onSocket(P);function S(){
f.emit("free",P,m)}function B(I){f.removeSocket(P),P.removeListener("free",S),P.removeListener("close",B),P.removeListener("agentRemove",B)}})},a.prototype.createSocket=function(t,C){var u=this,M={};u.
sockets.push(M);var f=h({},u.proxyOptions,{method:"CONNECT",path:t.host+":"+t.port,agent:!1,headers:{host:t.host+":"+t.port}});t.localAddress&&(f.localAddress=t.localAddress),f.proxyAuth&&(f.headers=f.
headers||{},f.headers["Proxy-Authorization"]="Basic "+new Buffer(f.proxyAuth).toString("base64")),i("making CONNECT request");var m=u.request(f);m.useChunkedEncodingByDefault=!1,m.once("response",P),m.
once("upgrade",S),m.once("connect",B),m.once("error",I),m.end();function P(R){R.upgrade=!0}function S(R,y,U){process.nextTick(function(){B(R,y,U)})}function B(R,y,U){if(m.removeAllListeners(),y.removeAllListeners(),
R.statusCode!==200){i("tunneling socket could not be established, statusCode=%d",R.statusCode),y.destroy();var L=new Error("tunneling socket could not be established, statusCode="+R.statusCode);L.code=
"ECONNRESET",t.request.emit("error",L),u.removeSocket(M);return}if(U.length>0){i("got illegal response body from proxy"),y.destroy();var L=new Error("got illegal response body from proxy");L.code="ECO\
NNRESET",t.request.emit("error",L),u.removeSocket(M);return}return i("tunneling connection has established"),u.sockets[u.sockets.indexOf(M)]=y,C(y)}function I(R){m.removeAllListeners(),i(`tunneling so\
cket could not be established, cause=%s
`,R.message,R.stack);var y=new Error("tunneling socket could not be established, cause="+R.message);y.code="ECONNRESET",t.request.emit("error",y),u.removeSocket(M)}},a.prototype.removeSocket=function(t){
var C=this.sockets.indexOf(t);if(C!==-1){this.sockets.splice(C,1);var u=this.requests.shift();u&&this.createSocket(u,function(M){u.request.onSocket(M)})}};function _(n,t){var C=this;a.prototype.createSocket.
call(C,n,function(u){var M=n.request.getHeader("host"),f=h({},C.options,{socket:u,servername:M?M.replace(/:.*$/,""):n.host}),m=g.connect(0,f);C.sockets[C.sockets.indexOf(u)]=m,t(m)})}function c(n,t,C){
return typeof n=="string"?{host:n,port:t,localAddress:C}:n}function h(n){for(var t=1,C=arguments.length;t<C;++t){var u=arguments[t];if(typeof u=="object")for(var M=Object.keys(u),f=0,m=M.length;f<m;++f){
var P=M[f];u[P]!==void 0&&(n[P]=u[P])}}return n}var i;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?i=function(){var n=Array.prototype.slice.call(arguments);typeof n[0]=="string"?n[0]=
"TUNNEL: "+n[0]:n.unshift("TUNNEL:"),console.error.apply(console,n)}:i=function(){},E.debug=i}),85173:((A,E,e)=>{e.d(E,{Bv:()=>s,Tu:()=>D,U9:()=>l,p_:()=>v,tp:()=>T,uW:()=>g});function s(...r){return r.
filter(Boolean).join(`

`)}function g(r,o){return o?`### ${r}

${o}`:""}function v(r){return r.map(o=>`- ${o.replaceAll(`
`,`
  `)}`).join(`
`)}function T(r,o){if(o.length===0)return"";const p=d=>`| ${d.map(O=>O.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[r,r.map(()=>"---"),...o].map(p).join(`
`)}function l(r,o,p=`${o}s`){return`${r} ${r===1?o:p}`}function D(r,o){return o.length>r?[...o.slice(0,r),`and ${o.length-r} more`]:o}}),19904:((A,E,e)=>{e.d(E,{C:()=>_});var s=e(82192),g=e(45387),v=e(
19627),T=e(89363),l=e(88004);const D=/<(?=[a-z/!?])|!(?=\[)/gi,r=["codeText","codeFenced","codeIndented"],o=/`|~~~|\t| {4}/;function p(c){if(!o.test(c))return[];const h=(0,s.v)()(c,void 0,!0);return(0,g.
_)((0,v.q)({extensions:[(0,T.gfm)()]}).document().write(h)).filter(([n,{type:t}])=>n==="enter"&&r.includes(t)).map(([,{start:n,end:t}])=>({start:n.offset,end:t.offset}))}function d(c){return(0,l.VP)(c).
replace(D,`$&${l.Qk}`)}function O(c){if(d(c)===c)return c;let h="",i=0;for(const{start:n,end:t}of p(c))h+=d(c.slice(i,n))+c.slice(n,t),i=t;return h+d(c.slice(i))}function a(c){if(!/```|~~~/.test(c))return c;
const h=p(`${c}

more`).find(({end:n})=>n>c.length+2),i=h&&/`+|~+/.exec(c.slice(h.start))?.[0];return i?`${c}
${i}
${l.Qk}`:c}function _(c){let h=(0,l.RK)(c).trim();for(let i=O(h);i!==h;i=O(h))h=i;return a(h)}}),85217:((A,E,e)=>{e.d(E,{y:()=>r});var s=e(31289),g=e(8213),v=e(60007),T=e(37296),l=e(79381);async function D(){
const o=await new g.TU(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(o??"")?.[1]??""}async function r(o){const p=process.env.GITHUB_TOKEN||process.
env.GH_TOKEN;if(!p)throw new s.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new v.g((0,T.Ng)(p,process.env.GITHUB_REPOSITORY||await D())),folder:process.
cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:o.has("dry-run"),link:void 0,log:l.Rm}}}),45450:((A,E,e)=>{e.d(E,{_:()=>l,t:()=>D});var s=e(73024),g=e.n(s),v=e(76760),T=e.n(v);function l({folder:r},o){
const p=(0,s.existsSync)(o)?(0,s.realpathSync)(o):(0,v.resolve)(o);return(0,v.relative)(r,p).replaceAll("\\","/")||"."}function D(r,o){return(0,s.existsSync)(o)?l(r,o):o}}),51934:((A,E,e)=>{e.r(E),e.d(
E,{run:()=>p});var s=e(74905),g=e(38951),v=e(8213),T=e(85217),l=e(95377),D=e(45450),r=e(79381);async function o(d){const O=d.optional("story");if(O&&!(0,g.aW)(O)){const _=await(0,s.Jv)(process.cwd(),d.
optional("base"));return(0,s._Y)(_,(0,D.t)(_.git,O))}const a=d.ticket(d.has("story")?"story":"task");return(0,g.F5)(await(0,T.y)(d),a)}async function p(d){const O=d.has("story")||d.has("task");if(d.has(
"index"))return{json:O?(0,g.ku)(await o(d)):await(0,g.lP)(await v.TU.open(process.cwd())),text:void 0};if(!O)throw new l.e("Give --story, --task or --index.");const a=await(0,g.vR)(await o(d),d.optional(
"task"));(0,r.Rm)(`About ${a.tokens} of ${a.budget} tokens.`);for(const _ of a.included)(0,r.Rm)(`Went in: ${_}`);for(const _ of a.left_out)(0,r.Rm)(`Left out: ${_}`);return{json:a,text:a.prompt}}}),82011:((A,E,e)=>{
e.d(E,{FG:()=>h,JH:()=>p,N$:()=>o,Ye:()=>l,ZS:()=>_,c4:()=>c,kl:()=>r,ng:()=>D});var s=e(42047),g=e(64377),v=e(92019),T=e(31289);const l=s.YjP().regex(/^[0-9a-f]{40}$/),D=s.Whr().positive(),r=s.YjP().
regex(/^[a-z0-9-]{1,60}$/),o=3,p=[1,2,3,4],d=s.Ikc({step:s.k5n(["plan","execute","verify","gate","close"]),ticket:D,subject:s.YjP(),epoch:s.Whr(),gate:s.euz(p).optional(),base:l.optional(),head:l.optional()}),
O=s.Whr().min(0),a=s.PVZ([O,O,O]),_=d.extend({v:s.euz(1),id:r,epic:D,merge:l.optional(),keys:s.YjP().optional(),criteria:s.YjP().optional(),trusted:l.optional(),known:s.Ikc({gate:s.euz(p),needsCheckout:s.
zMY(),needsModel:s.zMY()}).optional(),shape:a.optional(),tries:s.Whr(),started:g.w$(),local:s.zMY(),run:s.aig().optional()});function c(i,n){return i.step===n.step&&i.ticket===n.ticket&&i.subject===n.
subject}function h(i){const n=_.safeParse((0,v.q)(i)).data;if(n)return n;throw new T.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty \
when you start the workflow by hand.")}}),28092:((A,E,e)=>{e.d(E,{EE:()=>p,bk:()=>r,kc:()=>o,zA:()=>O});var s=e(76760),g=e.n(s),v=e(85173),T=e(88004),l=e(19904),D=e(86496);const r={pass:"\u2705 passed",
fail:"\u274C failed","not-run":"\u26AA not run"};function o({reason_code:a,step_id:_,message:c,required_action:h}){return(0,v.Bv)(`### Stopped: \`${a}\` in \`${_}\``,(0,l.C)(c),(0,l.C)(`**What to do:*\
* ${h}`))}function p(a,{message:_}){return(0,v.Bv)(`### Paused until ${(0,D.qo)((0,D.uY)(a))}`,(0,l.C)(_),"The work so far is kept, and goes on with the first sweep after that time. To try sooner, com\
ment `/sprint-resume`.")}function d({transcript:a},_){if(a)return _?`The agent's transcript is ${(0,T.aY)((0,s.basename)(a))} in [the run's artifacts](${_}#artifacts).`:`The agent's transcript is ${(0,T.
aY)(a)}, on the machine that ran it.`}function O(a,_,c){return(0,v.Bv)(o(a),d(a,c),c?`${_} ([log](${c}))`:_)}})};
