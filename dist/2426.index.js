export const id=2426,ids=[2426,2011],modules={20770:((W,T,t)=>{W.exports=t(20218)}),20218:((W,T,t)=>{var r=t(69278),R=t(64756),D=t(58611),B=t(65692),O=t(24434),A=t(42613),E=t(39023);T.httpOverHttp=u,T.
httpsOverHttp=v,T.httpOverHttps=I,T.httpsOverHttps=U;function u(e){var s=new a(e);return s.request=D.request,s}function v(e){var s=new a(e);return s.request=D.request,s.createSocket=_,s.defaultPort=443,
s}function I(e){var s=new a(e);return s.request=B.request,s}function U(e){var s=new a(e);return s.request=B.request,s.createSocket=_,s.defaultPort=443,s}function a(e){var s=this;s.options=e||{},s.proxyOptions=
s.options.proxy||{},s.maxSockets=s.options.maxSockets||D.Agent.defaultMaxSockets,s.requests=[],s.sockets=[],s.on("free",function(p,g,M,d){for(var C=o(g,M,d),f=0,l=s.requests.length;f<l;++f){var h=s.requests[f];
if(h.host===C.host&&h.port===C.port){s.requests.splice(f,1),h.request.onSocket(p);return}}p.destroy(),s.removeSocket(p)})}E.inherits(a,O.EventEmitter),a.prototype.addRequest=function(s,P,p,g){var M=this,
d=i({request:s},M.options,o(P,p,g));if(M.sockets.length>=this.maxSockets){M.requests.push(d);return}M.createSocket(d,function(C){C.on("free",f),C.on("close",l),C.on("agentRemove",l),s.onSocket(C);function f(){
M.emit("free",C,d)}function l(h){M.removeSocket(C),C.removeListener("free",f),C.removeListener("close",l),C.removeListener("agentRemove",l)}})},a.prototype.createSocket=function(s,P){var p=this,g={};p.
sockets.push(g);var M=i({},p.proxyOptions,{method:"CONNECT",path:s.host+":"+s.port,agent:!1,headers:{host:s.host+":"+s.port}});s.localAddress&&(M.localAddress=s.localAddress),M.proxyAuth&&(M.headers=M.
headers||{},M.headers["Proxy-Authorization"]="Basic "+new Buffer(M.proxyAuth).toString("base64")),n("making CONNECT request");var d=p.request(M);d.useChunkedEncodingByDefault=!1,d.once("response",C),d.
once("upgrade",f),d.once("connect",l),d.once("error",h),d.end();function C(m){m.upgrade=!0}function f(m,c,L){process.nextTick(function(){l(m,c,L)})}function l(m,c,L){if(d.removeAllListeners(),c.removeAllListeners(),
m.statusCode!==200){n("tunneling socket could not be established, statusCode=%d",m.statusCode),c.destroy();var K=new Error("tunneling socket could not be established, statusCode="+m.statusCode);K.code=
"ECONNRESET",s.request.emit("error",K),p.removeSocket(g);return}if(L.length>0){n("got illegal response body from proxy"),c.destroy();var K=new Error("got illegal response body from proxy");K.code="ECO\
NNRESET",s.request.emit("error",K),p.removeSocket(g);return}return n("tunneling connection has established"),p.sockets[p.sockets.indexOf(g)]=c,P(c)}function h(m){d.removeAllListeners(),n(`tunneling so\
cket could not be established, cause=%s
`,m.message,m.stack);var c=new Error("tunneling socket could not be established, cause="+m.message);c.code="ECONNRESET",s.request.emit("error",c),p.removeSocket(g)}},a.prototype.removeSocket=function(s){
var P=this.sockets.indexOf(s);if(P!==-1){this.sockets.splice(P,1);var p=this.requests.shift();p&&this.createSocket(p,function(g){p.request.onSocket(g)})}};function _(e,s){var P=this;a.prototype.createSocket.
call(P,e,function(p){var g=e.request.getHeader("host"),M=i({},P.options,{socket:p,servername:g?g.replace(/:.*$/,""):e.host}),d=R.connect(0,M);P.sockets[P.sockets.indexOf(p)]=d,s(d)})}function o(e,s,P){
return typeof e=="string"?{host:e,port:s,localAddress:P}:e}function i(e){for(var s=1,P=arguments.length;s<P;++s){var p=arguments[s];if(typeof p=="object")for(var g=Object.keys(p),M=0,d=g.length;M<d;++M){
var C=g[M];p[C]!==void 0&&(e[C]=p[C])}}return e}var n;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?n=function(){var e=Array.prototype.slice.call(arguments);typeof e[0]=="string"?e[0]=
"TUNNEL: "+e[0]:e.unshift("TUNNEL:"),console.error.apply(console,e)}:n=function(){},T.debug=n}),85173:((W,T,t)=>{t.d(T,{Bv:()=>r,Tu:()=>A,U9:()=>O,p_:()=>D,tp:()=>B,uW:()=>R});function r(...E){return E.
filter(Boolean).join(`

`)}function R(E,u){return u?`### ${E}

${u}`:""}function D(E){return E.map(u=>`- ${u.replaceAll(`
`,`
  `)}`).join(`
`)}function B(E,u){if(u.length===0)return"";const v=I=>`| ${I.map(U=>U.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[E,E.map(()=>"---"),...u].map(v).join(`
`)}function O(E,u,v=`${u}s`){return`${E} ${E===1?u:v}`}function A(E,u){return u.length>E?[...u.slice(0,E),`and ${u.length-E} more`]:u}}),19904:((W,T,t)=>{t.d(T,{C:()=>_});var r=t(82192),R=t(45387),D=t(
19627),B=t(89363),O=t(88004);const A=/<(?=[a-z/!?])|!(?=\[)/gi,E=["codeText","codeFenced","codeIndented"],u=/`|~~~|\t| {4}/;function v(o){if(!u.test(o))return[];const i=(0,r.v)()(o,void 0,!0);return(0,R.
_)((0,D.q)({extensions:[(0,B.gfm)()]}).document().write(i)).filter(([e,{type:s}])=>e==="enter"&&E.includes(s)).map(([,{start:e,end:s}])=>({start:e.offset,end:s.offset}))}function I(o){return(0,O.VP)(o).
replace(A,`$&${O.Qk}`)}function U(o){if(I(o)===o)return o;let i="",n=0;for(const{start:e,end:s}of v(o))i+=I(o.slice(n,e))+o.slice(e,s),n=s;return i+I(o.slice(n))}function a(o){if(!/```|~~~/.test(o))return o;
const i=v(`${o}

more`).find(({end:e})=>e>o.length+2),n=i&&/`+|~+/.exec(o.slice(i.start))?.[0];return n?`${o}
${n}
${O.Qk}`:o}function _(o){let i=(0,O.RK)(o).trim();for(let n=U(i);n!==i;n=U(i))i=n;return a(i)}}),85217:((W,T,t)=>{t.d(T,{y:()=>E});var r=t(31289),R=t(8213),D=t(60007),B=t(37296),O=t(79381);async function A(){
const u=await new R.TU(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(u??"")?.[1]??""}async function E(u){const v=process.env.GITHUB_TOKEN||process.
env.GH_TOKEN;if(!v)throw new r.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new D.g((0,B.Ng)(v,process.env.GITHUB_REPOSITORY||await A())),folder:process.
cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:u.has("dry-run"),link:void 0,log:O.Rm}}}),98969:((W,T,t)=>{t.r(T),t.d(T,{run:()=>U});var r=t(24751),R=t(37887),D=t(8213),B=t(85217),O=t(95377),
A=t(45450),E=t(79381);const u=["log","run","path"];async function v(a){if(u.some(i=>a.has(i)))throw new O.e("--log, --run and --path go without --issue. For an issue, quote the log in a comment.");const _=a.
ticket("issue"),o={issue:_,source:(0,R.xD)("local",_),question:a.optional("question")};return(0,r.as)(await(0,B.y)(a),{name:"all"},o)}async function I(a){if(![...u,"question"].some(e=>a.optional(e)))throw new O.
e("Give --issue, --log, --run, --path or --question.");const _=process.cwd(),o=await D.TU.open(_),i=await o.commit("HEAD"),n=a.optional("path");return(0,r.dn)({git:o,trusted:i,folder:_,agentKey:void 0,
log:E.Rm,connect:()=>(0,B.y)(a)},{log:a.optional("log"),run:a.optional("run"),path:n&&(0,A._)(o,n),question:a.optional("question")})}async function U(a){const{data:_,summary:o,halt:i}=await(a.has("iss\
ue")?v(a):I(a));return{json:{..._,halt:i},text:o,halts:i&&[i]}}}),45450:((W,T,t)=>{t.d(T,{_:()=>O,t:()=>A});var r=t(73024),R=t.n(r),D=t(76760),B=t.n(D);function O({folder:E},u){const v=(0,r.existsSync)(
u)?(0,r.realpathSync)(u):(0,D.resolve)(u);return(0,D.relative)(E,v).replaceAll("\\","/")||"."}function A(E,u){return(0,r.existsSync)(u)?O(E,u):u}}),82011:((W,T,t)=>{t.d(T,{FG:()=>i,JH:()=>v,N$:()=>u,Ye:()=>O,
ZS:()=>_,c4:()=>o,kl:()=>E,ng:()=>A});var r=t(42047),R=t(64377),D=t(92019),B=t(31289);const O=r.YjP().regex(/^[0-9a-f]{40}$/),A=r.Whr().positive(),E=r.YjP().regex(/^[a-z0-9-]{1,60}$/),u=3,v=[1,2,3,4],
I=r.Ikc({step:r.k5n(["plan","execute","verify","gate","close"]),ticket:A,subject:r.YjP(),epoch:r.Whr(),gate:r.euz(v).optional(),base:O.optional(),head:O.optional()}),U=r.Whr().min(0),a=r.PVZ([U,U,U]),
_=I.extend({v:r.euz(1),id:E,epic:A,merge:O.optional(),keys:r.YjP().optional(),criteria:r.YjP().optional(),trusted:O.optional(),known:r.Ikc({gate:r.euz(v),needsCheckout:r.zMY(),needsModel:r.zMY()}).optional(),
shape:a.optional(),tries:r.Whr(),started:R.w$(),local:r.zMY(),run:r.aig().optional()});function o(n,e){return n.step===e.step&&n.ticket===e.ticket&&n.subject===e.subject}function i(n){const e=_.safeParse(
(0,D.q)(n)).data;if(e)return e;throw new B.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),
41872:((W,T,t)=>{t.d(T,{Bo:()=>A,eE:()=>a,l0:()=>u,lP:()=>U,r6:()=>I});var r=t(86496),R=t(26484),D=t(94227),B=t(18822),O=t(47264);const A=24,E=168*r.dp;function u(_,o,i,n,e){const s=_.branches.get((0,O.
W0)(_,o))??"",P=[i.step,i.subject,s].join(" "),[p]=(0,R.h$)(o,"limit"),g=p?.work===P&&p.epoch===i.epoch?p.count+1:1,M=e+Math.min(r.pY*2**(g-1),r.dp),d=n.until?Date.parse(n.until):0,C=new Date(Math.min(
Math.max(d,M),e+E)).toISOString(),f=n.spent?(0,D.G)([p?.spent??{},n.spent]):p?.spent;return{ticket:o.number,attempt:i.id,epoch:i.epoch,work:P,count:g,until:C,spent:f}}function v({epic:_,now:o},i){return(0,R.
h$)(i,"limit").find(({until:n,epoch:e})=>Date.parse(n)>Date.parse(o)&&e>=(0,B.Ne)(_,i))}function I(_){return(0,R.dz)(_.epic).flatMap(o=>v(_,o)??[]).sort((o,i)=>o.until.localeCompare(i.until)).at(-1)}function U(_,o,i){
return(i.gate===2?v(_,o):I(_))!==void 0}function a(_,o){return(0,R.h$)(_,"limit").some(i=>i.attempt===o)}}),37887:((W,T,t)=>{t.d(T,{G8:()=>C,UX:()=>s,Y3:()=>M,a4:()=>p,qR:()=>e,xD:()=>n,yR:()=>i,z_:()=>P});
var r=t(77598),R=t.n(r),D=t(31289),B=t(18822),O=t(83750),A=t(41872),E=t(47264),u=t(89118),v=t(26484),I=t(5883),U=t(46181),a=t(56927),_=t(28092),o=t(76840);const i={summary:"Nothing to do: this attempt\
 has already run, or a newer one has replaced it."};function n(f,l){return`${f}-${l}-${(0,r.randomBytes)(4).toString("hex")}`}function e(f,l,h){const m=c=>c.step==="verdict"&&c.verdict==="pass"&&c.check!==
h;return(0,v.Mc)(f).some(c=>c.attempt===l&&!m(c))||(0,v.h$)(f,"halt").some(({attempt:c})=>c===l)||(0,A.eE)(f,l)}async function s(f,l,h){const m=await(0,U.e)(f.github,l),c=m.ledger.attempts.find(({id:K})=>K===
l.id),L=c&&(0,v.OZ)(m.epic,c.ticket).at(-1);if(!(!L||e(L,c.id,h))&&!(0,B.G6)(m.epic,L)&&!(c.criteria&&c.criteria!==(0,v.QB)(L)))return(0,E.pA)(m),{context:f,snapshot:m,ticket:L,attempt:c,stamp:{attempt:c.
id,epoch:c.epoch}}}function P(f,l,h){(0,a.B)(f,l),(0,E.pA)(l);const m={attempt:n("direct",h.number),epoch:(0,B.Ne)(l.epic,h)};return{context:f,snapshot:l,ticket:h,attempt:void 0,stamp:m}}function p({context:f,
ticket:l,attempt:h},m){const c=(0,o.rM)((0,v.Mc)(l),{...m,started:h?.started,at:f.github.now()});return(0,I.AJ)(f.github,l,"report",{ticket:l.number,entries:c},(0,o.B1)(c))}function g(f,l,h){if(f.key===
u.TG){const c={...l,required_action:"Nothing: this was only advice."};return(0,_.zA)(c,"This Story is given up, and the release pull request lists its findings.",h)}const m=(0,O.et)(l)==="findings"?"I\
f you push a fix, then":"Then";return(0,_.zA)(l,`${m} comment \`/sprint-resume\` here.`,h)}function M({github:f,link:l},h,m,c){const L=g(h,m,l);return(0,I.X_)(f,h,"halt",{ticket:h.number,single:h.single,
attempt:c,halt:m},L)}function d({context:f,snapshot:l,ticket:h},m,c){const L=(0,A.l0)(l,h,m,c,Date.parse(f.github.now()));if(L.count<=A.Bo)return(0,I.AJ)(f.github,h,"limit",L,(0,_.EE)(L.until,c));const K=new D.
gn("agent-failed",`The work has waited for its model ${A.Bo} times, and got no further. ${c.message}`,"Look at the provider's status and at the limits of the account, or name another model.");return M(
f,h,{...K.withTranscript(c.transcript).at(c.step_id),spent:c.spent},m.id)}async function C(f,l){const{context:h,ticket:m,attempt:c}=f;if(l.reason_code==="model-limit"&&c&&!h.dryRun)return d(f,c,l).catch(
(0,a.H3)(h,m.number));const L=(0,D.Ub)(l.reason_code);h.dryRun||L==="temporary"||L==="input"&&!c||await M(h,m,l,c?.id).catch((0,a.H3)(h,m.number))}}),28092:((W,T,t)=>{t.d(T,{EE:()=>v,bk:()=>E,kc:()=>u,
zA:()=>U});var r=t(76760),R=t.n(r),D=t(85173),B=t(88004),O=t(19904),A=t(86496);const E={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function u({reason_code:a,step_id:_,message:o,
required_action:i}){return(0,D.Bv)(`### Stopped: \`${a}\` in \`${_}\``,(0,O.C)(o),(0,O.C)(`**What to do:** ${i}`))}function v(a,{message:_}){return(0,D.Bv)(`### Paused until ${(0,A.qo)((0,A.uY)(a))}`,
(0,O.C)(_),"The work so far is kept, and goes on with the first sweep after that time. To try sooner, comment `/sprint-resume`.")}function I({transcript:a},_){if(a)return _?`The agent's transcript is ${(0,B.
aY)((0,r.basename)(a))} in [the run's artifacts](${_}#artifacts).`:`The agent's transcript is ${(0,B.aY)(a)}, on the machine that ran it.`}function U(a,_,o){return(0,D.Bv)(u(a),I(a,o),o?`${_} ([log](${o}\
))`:_)}}),76840:((W,T,t)=>{t.d(T,{B1:()=>i,Td:()=>u,rM:()=>a});var r=t(85173),R=t(88004),D=t(6703),B=t(94227),O=t(28092);const A=30,E=12;function u(n){return n.slice(0,E).map(e=>{const{fingerprint:s,severity:P}=e;
return{...(0,D.kL)(e),fingerprint:s,severity:P}})}function v(n,e){return e.step!=="verdict"||n.step!=="verdict"?e.step==="build"&&e.attempt===n.attempt:e.verdict==="pass"&&e.check===n.check&&e.head===
n.head&&e.merge===n.merge&&(n.check!=="gate-2"||e.base===n.base)}function I(n){return n.step!=="verdict"?n:{...n,findings:n.findings.slice(0,1).map(e=>({...e,suggested_fix:"",detail:void 0,replacement:void 0}))}}
function U(n,e){return n.step!=="verdict"||e.step!=="verdict"||n.check!==e.check?n:{...n,advice:void 0,moreAdvice:void 0}}function a(n,e){const s=n.filter(d=>!v(e,d)).map(d=>U(d,e)),P=[...e.step==="ve\
rdict"&&e.verdict==="fail"?s.map(I):s,e],p=new Map(P.map(d=>[d.step,d])),g=P.filter((d,C)=>p.get(d.step)===d||C>=P.length-A),M=[...P.filter(d=>!g.includes(d)),...n.filter(d=>d.step==="verdict"&&v(e,d))];
return g.map((d,C)=>C===0&&M.length>0?{...d,...(0,B.G)([d,...M])}:d)}function _({summary:n,file_line:e}){return`${(0,R.mG)(n)} ${e&&(0,R.aY)(e)}`}function o(n){switch(n.step){case"plan":return"The pla\
nned tickets exist.";case"build":return`${(0,r.U9)(n.tasks.length,"Task")} built, at ${n.head.slice(0,7)}${n.pull?`, in #${n.pull}`:""}`;case"release":return`Version ${(0,R.mG)(n.version)} prepared, a\
t ${n.head.slice(0,7)}`;case"verdict":{const e=n.findings.map(_),s=(n.advice??[]).map(g=>`Advice ${(0,R.aY)(g.id)}: ${_(g)}`),P=`\`${n.check}\` ${O.bk[n.verdict]} on ${(n.merge??n.head).slice(0,7)}`,p=n.
flaky?[`The checks are flaky. On their first run: ${(0,R.mG)(n.flaky)}`]:[];return`${P}
${(0,r.p_)([...e,...s,...p])}`.trim()}}}function i(n){return(0,r.Bv)("### Results",(0,r.p_)(n.map(o)))}})};
