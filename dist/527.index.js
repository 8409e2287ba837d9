export const id=527,ids=[527,1165,2011],modules={20770:((R,h,n)=>{R.exports=n(20218)}),20218:((R,h,n)=>{var i=n(69278),C=n(64756),O=n(58611),m=n(65692),_=n(24434),T=n(42613),a=n(39023);h.httpOverHttp=
s,h.httpsOverHttp=f,h.httpOverHttps=g,h.httpsOverHttps=E;function s(o){var t=new e(o);return t.request=O.request,t}function f(o){var t=new e(o);return t.request=O.request,t.createSocket=d,t.defaultPort=
443,t}function g(o){var t=new e(o);return t.request=m.request,t}function E(o){var t=new e(o);return t.request=m.request,t.createSocket=d,t.defaultPort=443,t}function e(o){var t=this;t.options=o||{},t.
proxyOptions=t.options.proxy||{},t.maxSockets=t.options.maxSockets||O.Agent.defaultMaxSockets,t.requests=[],t.sockets=[],t.on("free",function(u,D,p,v){for(var P=r(D,p,v),j=0,B=t.requests.length;j<B;++j){
var I=t.requests[j];if(I.host===P.host&&I.port===P.port){t.requests.splice(j,1),I.request.onSocket(u);return}}u.destroy(),t.removeSocket(u)})}a.inherits(e,_.EventEmitter),e.prototype.addRequest=function(t,M,u,D){
var p=this,v=c({request:t},p.options,r(M,u,D));if(p.sockets.length>=this.maxSockets){p.requests.push(v);return}p.createSocket(v,function(P){P.on("free",j),P.on("close",B),P.on("agentRemove",B),t.onSocket(
P);function j(){p.emit("free",P,v)}function B(I){p.removeSocket(P),P.removeListener("free",j),P.removeListener("close",B),P.removeListener("agentRemove",B)}})},e.prototype.createSocket=function(t,M){var u=this,
D={};u.sockets.push(D);var p=c({},u.proxyOptions,{method:"CONNECT",path:t.host+":"+t.port,agent:!1,headers:{host:t.host+":"+t.port}});t.localAddress&&(p.localAddress=t.localAddress),p.proxyAuth&&(p.headers=
p.headers||{},p.headers["Proxy-Authorization"]="Basic "+new Buffer(p.proxyAuth).toString("base64")),l("making CONNECT request");var v=u.request(p);v.useChunkedEncodingByDefault=!1,v.once("response",P),
v.once("upgrade",j),v.once("connect",B),v.once("error",I),v.end();function P(y){y.upgrade=!0}function j(y,A,U){process.nextTick(function(){B(y,A,U)})}function B(y,A,U){if(v.removeAllListeners(),A.removeAllListeners(),
y.statusCode!==200){l("tunneling socket could not be established, statusCode=%d",y.statusCode),A.destroy();var x=new Error("tunneling socket could not be established, statusCode="+y.statusCode);x.code=
"ECONNRESET",t.request.emit("error",x),u.removeSocket(D);return}if(U.length>0){l("got illegal response body from proxy"),A.destroy();var x=new Error("got illegal response body from proxy");x.code="ECO\
NNRESET",t.request.emit("error",x),u.removeSocket(D);return}return l("tunneling connection has established"),u.sockets[u.sockets.indexOf(D)]=A,M(A)}function I(y){v.removeAllListeners(),l(`tunneling so\
cket could not be established, cause=%s
`,y.message,y.stack);var A=new Error("tunneling socket could not be established, cause="+y.message);A.code="ECONNRESET",t.request.emit("error",A),u.removeSocket(D)}},e.prototype.removeSocket=function(t){
var M=this.sockets.indexOf(t);if(M!==-1){this.sockets.splice(M,1);var u=this.requests.shift();u&&this.createSocket(u,function(D){u.request.onSocket(D)})}};function d(o,t){var M=this;e.prototype.createSocket.
call(M,o,function(u){var D=o.request.getHeader("host"),p=c({},M.options,{socket:u,servername:D?D.replace(/:.*$/,""):o.host}),v=C.connect(0,p);M.sockets[M.sockets.indexOf(u)]=v,t(v)})}function r(o,t,M){
return typeof o=="string"?{host:o,port:t,localAddress:M}:o}function c(o){for(var t=1,M=arguments.length;t<M;++t){var u=arguments[t];if(typeof u=="object")for(var D=Object.keys(u),p=0,v=D.length;p<v;++p){
var P=D[p];u[P]!==void 0&&(o[P]=u[P])}}return o}var l;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?l=function(){var o=Array.prototype.slice.call(arguments);typeof o[0]=="string"?o[0]=
"TUNNEL: "+o[0]:o.unshift("TUNNEL:"),console.error.apply(console,o)}:l=function(){},h.debug=l}),85173:((R,h,n)=>{n.d(h,{Bv:()=>i,Tu:()=>T,U9:()=>_,p_:()=>O,tp:()=>m,uW:()=>C});function i(...a){return a.
filter(Boolean).join(`

`)}function C(a,s){return s?`### ${a}

${s}`:""}function O(a){return a.map(s=>`- ${s.replaceAll(`
`,`
  `)}`).join(`
`)}function m(a,s){if(s.length===0)return"";const f=g=>`| ${g.map(E=>E.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[a,a.map(()=>"---"),...s].map(f).join(`
`)}function _(a,s,f=`${s}s`){return`${a} ${a===1?s:f}`}function T(a,s){return s.length>a?[...s.slice(0,a),`and ${s.length-a} more`]:s}}),19904:((R,h,n)=>{n.d(h,{C:()=>d});var i=n(82192),C=n(45387),O=n(
19627),m=n(89363),_=n(88004);const T=/<(?=[a-z/!?])|!(?=\[)/gi,a=["codeText","codeFenced","codeIndented"],s=/`|~~~|\t| {4}/;function f(r){if(!s.test(r))return[];const c=(0,i.v)()(r,void 0,!0);return(0,C.
_)((0,O.q)({extensions:[(0,m.gfm)()]}).document().write(c)).filter(([o,{type:t}])=>o==="enter"&&a.includes(t)).map(([,{start:o,end:t}])=>({start:o.offset,end:t.offset}))}function g(r){return(0,_.VP)(r).
replace(T,`$&${_.Qk}`)}function E(r){if(g(r)===r)return r;let c="",l=0;for(const{start:o,end:t}of f(r))c+=g(r.slice(l,o))+r.slice(o,t),l=t;return c+g(r.slice(l))}function e(r){if(!/```|~~~/.test(r))return r;
const c=f(`${r}

more`).find(({end:o})=>o>r.length+2),l=c&&/`+|~+/.exec(r.slice(c.start))?.[0];return l?`${r}
${l}
${_.Qk}`:r}function d(r){let c=(0,_.RK)(r).trim();for(let l=E(c);l!==c;l=E(c))c=l;return e(c)}}),85217:((R,h,n)=>{n.d(h,{y:()=>a});var i=n(31289),C=n(8213),O=n(60007),m=n(37296),_=n(79381);async function T(){
const s=await new C.TU(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(s??"")?.[1]??""}async function a(s){const f=process.env.GITHUB_TOKEN||process.
env.GH_TOKEN;if(!f)throw new i.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new O.g((0,m.Ng)(f,process.env.GITHUB_REPOSITORY||await T())),folder:process.
cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:s.has("dry-run"),link:void 0,log:_.Rm}}}),98913:((R,h,n)=>{n.r(h),n.d(h,{importFrom:()=>_,run:()=>T});var i=n(85173),C=n(6545),O=n(85217),m=n(
95377);async function _(a,s){const f=await(0,O.y)(s),{data:g,halt:E,summary:e}=await(0,C.T)(f,a,s.has("force")),d=g.epics.find(({status:r,stories:c})=>r==="open"&&c.length>0)?.number;return{json:{...g,
halt:E},text:(0,i.Bv)(e,!E&&!f.dryRun&&!!d&&`Next: epicline run --epic ${d}`),halts:E&&[E]}}async function T(a){const[s,...f]=a.words;if(!s||f.length>0)throw new m.e("Give the path of one planning fil\
e or folder.");if(!a.has("rollback"))return _(s,a);const{data:g,halt:E,summary:e}=await(0,C.F)(await(0,O.y)(a),s);return{json:{...g,halt:E},text:e,halts:E&&[E]}}}),18943:((R,h,n)=>{n.r(h),n.d(h,{run:()=>E});
var i=n(85173),C=n(98624),O=n(9654),m=n(54601),_=n(85217),T=n(95377),a=n(98913),s=n(79381);async function f(e){const d=e.optional("from")??e.optional("prd");if(d===void 0&&!e.has("epic"))throw new T.e(
"--mode validate needs --epic or --from.");const r=e.optional("out")??".",{data:c,summary:l}=await(d===void 0?(0,m.Vb)(await(0,_.y)(e),{epic:e.ticket("epic")},r):(0,m.tI)(process.cwd(),d,r));return{json:c,
text:`${l}

Reports: ${c.report} and ${c.html_report}`,failed:c.verdict==="fail"}}async function g(e,d){if(e.has("epic"))throw new T.e("--prd works on a file and makes no tickets, so it takes no --epic.");const{data:r,
summary:c}=await(0,m.M5)(process.cwd(),{path:e.text("prd"),change:e.optional("change"),from:e.optional("from"),mode:d,dryRun:e.has("dry-run")});return{json:r,text:c}}async function E(e){const d=e.optionalChoice(
"mode",O.VA);if(d==="validate")return f(e);if(e.has("prd"))return g(e,d);const r=e.optional("from"),c=["epic","markdown","change"].some(p=>e.has(p))||e.optional("destination")==="notion";if(r&&!c&&(0,m.
iM)({folder:process.cwd()},r))return(0,a.importFrom)(r,e);const l={epic:e.ticket("epic"),from:r,markdown:e.optional("markdown"),mode:d,change:e.optional("change"),force:e.has("force"),granularity:e.optionalChoice(
"granularity",C.n),destination:e.optionalChoice("destination",C.qI),notionPage:e.optional("notion-page"),notionToken:process.env.NOTION_TOKEN},o=await(0,_.y)(e),{data:t,halt:M,summary:u}=await(0,m.bu)(
o,{name:"all"},l);if(M)return(0,s.TU)(M,t);if(!t||o.dryRun)return{json:{...t,summary:u},text:u};if(t.notion)return{json:t,text:u};if(t.pending)return{json:t,text:`${u}

After the approval, run this again if no workflow does: epicline plan --epic ${t.epic}`};for(const p of[...t.warnings??[],...t.kept??[]])(0,s.Rm)(`Warning: ${p}`);const D=[`#${t.epic} is planned: ${(0,i.
U9)(t.created,"ticket")} created.`,...t.waves.map((p,v)=>`  Wave ${v+1}: ${p.map(P=>`#${P}`).join(" ")}`),`Next: comment /sprint-execute on it, or run: epicline run --epic ${t.epic}`];return{json:t,text:D.
join(`
`)}}}),82011:((R,h,n)=>{n.d(h,{FG:()=>c,JH:()=>f,N$:()=>s,Ye:()=>_,ZS:()=>d,c4:()=>r,kl:()=>a,ng:()=>T});var i=n(42047),C=n(64377),O=n(92019),m=n(31289);const _=i.YjP().regex(/^[0-9a-f]{40}$/),T=i.Whr().
positive(),a=i.YjP().regex(/^[a-z0-9-]{1,60}$/),s=3,f=[1,2,3,4],g=i.Ikc({step:i.k5n(["plan","execute","verify","gate","close"]),ticket:T,subject:i.YjP(),epoch:i.Whr(),gate:i.euz(f).optional(),base:_.optional(),
head:_.optional()}),E=i.Whr().min(0),e=i.PVZ([E,E,E]),d=g.extend({v:i.euz(1),id:a,epic:T,merge:_.optional(),keys:i.YjP().optional(),criteria:i.YjP().optional(),trusted:_.optional(),known:i.Ikc({gate:i.
euz(f),needsCheckout:i.zMY(),needsModel:i.zMY()}).optional(),shape:e.optional(),tries:i.Whr(),started:C.w$(),local:i.zMY(),run:i.aig().optional()});function r(l,o){return l.step===o.step&&l.ticket===o.
ticket&&l.subject===o.subject}function c(l){const o=d.safeParse((0,O.q)(l)).data;if(o)return o;throw new m.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","\
Leave `attempt` empty when you start the workflow by hand.")}}),28092:((R,h,n)=>{n.d(h,{EE:()=>f,bk:()=>a,kc:()=>s,zA:()=>E});var i=n(76760),C=n.n(i),O=n(85173),m=n(88004),_=n(19904),T=n(86496);const a={
pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function s({reason_code:e,step_id:d,message:r,required_action:c}){return(0,O.Bv)(`### Stopped: \`${e}\` in \`${d}\``,(0,_.C)(r),(0,_.
C)(`**What to do:** ${c}`))}function f(e,{message:d}){return(0,O.Bv)(`### Paused until ${(0,T.qo)((0,T.uY)(e))}`,(0,_.C)(d),"The work so far is kept, and goes on with the first sweep after that time. \
To try sooner, comment `/sprint-resume`.")}function g({transcript:e},d){if(e)return d?`The agent's transcript is ${(0,m.aY)((0,i.basename)(e))} in [the run's artifacts](${d}#artifacts).`:`The agent's \
transcript is ${(0,m.aY)(e)}, on the machine that ran it.`}function E(e,d,r){return(0,O.Bv)(s(e),g(e,r),r?`${d} ([log](${r}))`:d)}})};
