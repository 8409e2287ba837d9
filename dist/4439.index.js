export const id=4439,ids=[4439,2011],modules={20770:((x,v,n)=>{x.exports=n(20218)}),20218:((x,v,n)=>{var r=n(69278),S=n(64756),O=n(58611),D=n(65692),s=n(24434),g=n(42613),i=n(39023);v.httpOverHttp=u,v.
httpsOverHttp=P,v.httpOverHttps=M,v.httpsOverHttps=C;function u(t){var e=new l(t);return e.request=O.request,e}function P(t){var e=new l(t);return e.request=O.request,e.createSocket=E,e.defaultPort=443,
e}function M(t){var e=new l(t);return e.request=D.request,e}function C(t){var e=new l(t);return e.request=D.request,e.createSocket=E,e.defaultPort=443,e}function l(t){var e=this;e.options=t||{},e.proxyOptions=
e.options.proxy||{},e.maxSockets=e.options.maxSockets||O.Agent.defaultMaxSockets,e.requests=[],e.sockets=[],e.on("free",function(c,m,d,p){for(var h=o(m,d,p),y=0,R=e.requests.length;y<R;++y){var L=e.requests[y];
if(L.host===h.host&&L.port===h.port){e.requests.splice(y,1),L.request.onSocket(c);return}}c.destroy(),e.removeSocket(c)})}i.inherits(l,s.EventEmitter),l.prototype.addRequest=function(e,_,c,m){var d=this,
p=f({request:e},d.options,o(_,c,m));if(d.sockets.length>=this.maxSockets){d.requests.push(p);return}d.createSocket(p,function(h){h.on("free",y),h.on("close",R),h.on("agentRemove",R),e.onSocket(h);function y(){
d.emit("free",h,p)}function R(L){d.removeSocket(h),h.removeListener("free",y),h.removeListener("close",R),h.removeListener("agentRemove",R)}})},l.prototype.createSocket=function(e,_){var c=this,m={};c.
sockets.push(m);var d=f({},c.proxyOptions,{method:"CONNECT",path:e.host+":"+e.port,agent:!1,headers:{host:e.host+":"+e.port}});e.localAddress&&(d.localAddress=e.localAddress),d.proxyAuth&&(d.headers=d.
headers||{},d.headers["Proxy-Authorization"]="Basic "+new Buffer(d.proxyAuth).toString("base64")),a("making CONNECT request");var p=c.request(d);p.useChunkedEncodingByDefault=!1,p.once("response",h),p.
once("upgrade",y),p.once("connect",R),p.once("error",L),p.end();function h(A){A.upgrade=!0}function y(A,T,$){process.nextTick(function(){R(A,T,$)})}function R(A,T,$){if(p.removeAllListeners(),T.removeAllListeners(),
A.statusCode!==200){a("tunneling socket could not be established, statusCode=%d",A.statusCode),T.destroy();var B=new Error("tunneling socket could not be established, statusCode="+A.statusCode);B.code=
"ECONNRESET",e.request.emit("error",B),c.removeSocket(m);return}if($.length>0){a("got illegal response body from proxy"),T.destroy();var B=new Error("got illegal response body from proxy");B.code="ECO\
NNRESET",e.request.emit("error",B),c.removeSocket(m);return}return a("tunneling connection has established"),c.sockets[c.sockets.indexOf(m)]=T,_(T)}function L(A){p.removeAllListeners(),a(`tunneling so\
cket could not be established, cause=%s
`,A.message,A.stack);var T=new Error("tunneling socket could not be established, cause="+A.message);T.code="ECONNRESET",e.request.emit("error",T),c.removeSocket(m)}},l.prototype.removeSocket=function(e){
var _=this.sockets.indexOf(e);if(_!==-1){this.sockets.splice(_,1);var c=this.requests.shift();c&&this.createSocket(c,function(m){c.request.onSocket(m)})}};function E(t,e){var _=this;l.prototype.createSocket.
call(_,t,function(c){var m=t.request.getHeader("host"),d=f({},_.options,{socket:c,servername:m?m.replace(/:.*$/,""):t.host}),p=S.connect(0,d);_.sockets[_.sockets.indexOf(c)]=p,e(p)})}function o(t,e,_){
return typeof t=="string"?{host:t,port:e,localAddress:_}:t}function f(t){for(var e=1,_=arguments.length;e<_;++e){var c=arguments[e];if(typeof c=="object")for(var m=Object.keys(c),d=0,p=m.length;d<p;++d){
var h=m[d];c[h]!==void 0&&(t[h]=c[h])}}return t}var a;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?a=function(){var t=Array.prototype.slice.call(arguments);typeof t[0]=="string"?t[0]=
"TUNNEL: "+t[0]:t.unshift("TUNNEL:"),console.error.apply(console,t)}:a=function(){},v.debug=a}),85173:((x,v,n)=>{n.d(v,{Bv:()=>r,Tu:()=>g,U9:()=>s,p_:()=>O,tp:()=>D,uW:()=>S});function r(...i){return i.
filter(Boolean).join(`

`)}function S(i,u){return u?`### ${i}

${u}`:""}function O(i){return i.map(u=>`- ${u.replaceAll(`
`,`
  `)}`).join(`
`)}function D(i,u){if(u.length===0)return"";const P=M=>`| ${M.map(C=>C.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[i,i.map(()=>"---"),...u].map(P).join(`
`)}function s(i,u,P=`${u}s`){return`${i} ${i===1?u:P}`}function g(i,u){return u.length>i?[...u.slice(0,i),`and ${u.length-i} more`]:u}}),19904:((x,v,n)=>{n.d(v,{C:()=>E});var r=n(82192),S=n(45387),O=n(
19627),D=n(89363),s=n(88004);const g=/<(?=[a-z/!?])|!(?=\[)/gi,i=["codeText","codeFenced","codeIndented"],u=/`|~~~|\t| {4}/;function P(o){if(!u.test(o))return[];const f=(0,r.v)()(o,void 0,!0);return(0,S.
_)((0,O.q)({extensions:[(0,D.gfm)()]}).document().write(f)).filter(([t,{type:e}])=>t==="enter"&&i.includes(e)).map(([,{start:t,end:e}])=>({start:t.offset,end:e.offset}))}function M(o){return(0,s.VP)(o).
replace(g,`$&${s.Qk}`)}function C(o){if(M(o)===o)return o;let f="",a=0;for(const{start:t,end:e}of P(o))f+=M(o.slice(a,t))+o.slice(t,e),a=e;return f+M(o.slice(a))}function l(o){if(!/```|~~~/.test(o))return o;
const f=P(`${o}

more`).find(({end:t})=>t>o.length+2),a=f&&/`+|~+/.exec(o.slice(f.start))?.[0];return a?`${o}
${a}
${s.Qk}`:o}function E(o){let f=(0,s.RK)(o).trim();for(let a=C(f);a!==f;a=C(f))f=a;return l(f)}}),80329:((x,v,n)=>{n.r(v),n.d(v,{run:()=>D});var r=n(93259),S=n(95377),O=n(79381);async function D(s){if(s.
has("epic")&&s.has("backfill"))throw new S.e("--backfill needs the whole plan, so it takes no --epic.");const g=await(0,r.o4)({folder:process.cwd(),store:s.optional("initiative-store"),epic:s.optional(
"epic"),agent:s.has("no-agent")?void 0:{key:void 0,trusted:"HEAD",log:O.Rm},fix:s.has("fix"),backfill:s.optional("backfill"),dryRun:s.has("dry-run")});return{json:g,text:(0,r.LU)(g),failed:g.summary.errors>
0}}}),82011:((x,v,n)=>{n.d(v,{FG:()=>f,JH:()=>P,N$:()=>u,Ye:()=>s,ZS:()=>E,c4:()=>o,kl:()=>i,ng:()=>g});var r=n(42047),S=n(64377),O=n(92019),D=n(31289);const s=r.YjP().regex(/^[0-9a-f]{40}$/),g=r.Whr().
positive(),i=r.YjP().regex(/^[a-z0-9-]{1,60}$/),u=3,P=[1,2,3,4],M=r.Ikc({step:r.k5n(["plan","execute","verify","gate","close"]),ticket:g,subject:r.YjP(),epoch:r.Whr(),gate:r.euz(P).optional(),base:s.optional(),
head:s.optional()}),C=r.Whr().min(0),l=r.PVZ([C,C,C]),E=M.extend({v:r.euz(1),id:i,epic:g,merge:s.optional(),keys:r.YjP().optional(),criteria:r.YjP().optional(),trusted:s.optional(),known:r.Ikc({gate:r.
euz(P),needsCheckout:r.zMY(),needsModel:r.zMY()}).optional(),shape:l.optional(),tries:r.Whr(),started:S.w$(),local:r.zMY(),run:r.aig().optional()});function o(a,t){return a.step===t.step&&a.ticket===t.
ticket&&a.subject===t.subject}function f(a){const t=E.safeParse((0,O.q)(a)).data;if(t)return t;throw new D.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","\
Leave `attempt` empty when you start the workflow by hand.")}}),28092:((x,v,n)=>{n.d(v,{EE:()=>P,bk:()=>i,kc:()=>u,zA:()=>C});var r=n(76760),S=n.n(r),O=n(85173),D=n(88004),s=n(19904),g=n(86496);const i={
pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function u({reason_code:l,step_id:E,message:o,required_action:f}){return(0,O.Bv)(`### Stopped: \`${l}\` in \`${E}\``,(0,s.C)(o),(0,s.
C)(`**What to do:** ${f}`))}function P(l,{message:E}){return(0,O.Bv)(`### Paused until ${(0,g.qo)((0,g.uY)(l))}`,(0,s.C)(E),"The work so far is kept, and goes on with the first sweep after that time. \
To try sooner, comment `/sprint-resume`.")}function M({transcript:l},E){if(l)return E?`The agent's transcript is ${(0,D.aY)((0,r.basename)(l))} in [the run's artifacts](${E}#artifacts).`:`The agent's \
transcript is ${(0,D.aY)(l)}, on the machine that ran it.`}function C(l,E,o){return(0,O.Bv)(u(l),M(l,o),o?`${E} ([log](${o}))`:E)}})};
