export const id=9971,ids=[9971,2011],modules={20770:((B,g,n)=>{B.exports=n(20218)}),20218:((B,g,n)=>{var l=n(69278),A=n(64756),M=n(58611),T=n(65692),m=n(24434),$=n(42613),f=n(39023);g.httpOverHttp=_,g.
httpsOverHttp=E,g.httpOverHttps=C,g.httpsOverHttps=P;function _(t){var e=new h(t);return e.request=M.request,e}function E(t){var e=new h(t);return e.request=M.request,e.createSocket=v,e.defaultPort=443,
e}function C(t){var e=new h(t);return e.request=T.request,e}function P(t){var e=new h(t);return e.request=T.request,e.createSocket=v,e.defaultPort=443,e}function h(t){var e=this;e.options=t||{},e.proxyOptions=
e.options.proxy||{},e.maxSockets=e.options.maxSockets||M.Agent.defaultMaxSockets,e.requests=[],e.sockets=[],e.on("free",function(i,p,a,d){for(var c=s(p,a,d),D=0,O=e.requests.length;D<O;++D){var L=e.requests[D];
if(L.host===c.host&&L.port===c.port){e.requests.splice(D,1),L.request.onSocket(i);return}}i.destroy(),e.removeSocket(i)})}f.inherits(h,m.EventEmitter),h.prototype.addRequest=function(e,u,i,p){var a=this,
d=o({request:e},a.options,s(u,i,p));if(a.sockets.length>=this.maxSockets){a.requests.push(d);return}a.createSocket(d,function(c){c.on("free",D),c.on("close",O),c.on("agentRemove",O),e.onSocket(c);function D(){
a.emit("free",c,d)}function O(L){a.removeSocket(c),c.removeListener("free",D),c.removeListener("close",O),c.removeListener("agentRemove",O)}})},h.prototype.createSocket=function(e,u){var i=this,p={};i.
sockets.push(p);var a=o({},i.proxyOptions,{method:"CONNECT",path:e.host+":"+e.port,agent:!1,headers:{host:e.host+":"+e.port}});e.localAddress&&(a.localAddress=e.localAddress),a.proxyAuth&&(a.headers=a.
headers||{},a.headers["Proxy-Authorization"]="Basic "+new Buffer(a.proxyAuth).toString("base64")),r("making CONNECT request");var d=i.request(a);d.useChunkedEncodingByDefault=!1,d.once("response",c),d.
once("upgrade",D),d.once("connect",O),d.once("error",L),d.end();function c(R){R.upgrade=!0}function D(R,y,I){process.nextTick(function(){O(R,y,I)})}function O(R,y,I){if(d.removeAllListeners(),y.removeAllListeners(),
R.statusCode!==200){r("tunneling socket could not be established, statusCode=%d",R.statusCode),y.destroy();var j=new Error("tunneling socket could not be established, statusCode="+R.statusCode);j.code=
"ECONNRESET",e.request.emit("error",j),i.removeSocket(p);return}if(I.length>0){r("got illegal response body from proxy"),y.destroy();var j=new Error("got illegal response body from proxy");j.code="ECO\
NNRESET",e.request.emit("error",j),i.removeSocket(p);return}return r("tunneling connection has established"),i.sockets[i.sockets.indexOf(p)]=y,u(y)}function L(R){d.removeAllListeners(),r(`tunneling so\
cket could not be established, cause=%s
`,R.message,R.stack);var y=new Error("tunneling socket could not be established, cause="+R.message);y.code="ECONNRESET",e.request.emit("error",y),i.removeSocket(p)}},h.prototype.removeSocket=function(e){
var u=this.sockets.indexOf(e);if(u!==-1){this.sockets.splice(u,1);var i=this.requests.shift();i&&this.createSocket(i,function(p){i.request.onSocket(p)})}};function v(t,e){var u=this;h.prototype.createSocket.
call(u,t,function(i){var p=t.request.getHeader("host"),a=o({},u.options,{socket:i,servername:p?p.replace(/:.*$/,""):t.host}),d=A.connect(0,a);u.sockets[u.sockets.indexOf(i)]=d,e(d)})}function s(t,e,u){
return typeof t=="string"?{host:t,port:e,localAddress:u}:t}function o(t){for(var e=1,u=arguments.length;e<u;++e){var i=arguments[e];if(typeof i=="object")for(var p=Object.keys(i),a=0,d=p.length;a<d;++a){
var c=p[a];i[c]!==void 0&&(t[c]=i[c])}}return t}var r;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?r=function(){var t=Array.prototype.slice.call(arguments);typeof t[0]=="string"?t[0]=
"TUNNEL: "+t[0]:t.unshift("TUNNEL:"),console.error.apply(console,t)}:r=function(){},g.debug=r}),85173:((B,g,n)=>{n.d(g,{Bv:()=>l,Tu:()=>$,U9:()=>m,p_:()=>M,tp:()=>T,uW:()=>A});function l(...f){return f.
filter(Boolean).join(`

`)}function A(f,_){return _?`### ${f}

${_}`:""}function M(f){return f.map(_=>`- ${_.replaceAll(`
`,`
  `)}`).join(`
`)}function T(f,_){if(_.length===0)return"";const E=C=>`| ${C.map(P=>P.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[f,f.map(()=>"---"),..._].map(E).join(`
`)}function m(f,_,E=`${_}s`){return`${f} ${f===1?_:E}`}function $(f,_){return _.length>f?[..._.slice(0,f),`and ${_.length-f} more`]:_}}),19904:((B,g,n)=>{n.d(g,{C:()=>v});var l=n(82192),A=n(45387),M=n(
19627),T=n(89363),m=n(88004);const $=/<(?=[a-z/!?])|!(?=\[)/gi,f=["codeText","codeFenced","codeIndented"],_=/`|~~~|\t| {4}/;function E(s){if(!_.test(s))return[];const o=(0,l.v)()(s,void 0,!0);return(0,A.
_)((0,M.q)({extensions:[(0,T.gfm)()]}).document().write(o)).filter(([t,{type:e}])=>t==="enter"&&f.includes(e)).map(([,{start:t,end:e}])=>({start:t.offset,end:e.offset}))}function C(s){return(0,m.VP)(s).
replace($,`$&${m.Qk}`)}function P(s){if(C(s)===s)return s;let o="",r=0;for(const{start:t,end:e}of E(s))o+=C(s.slice(r,t))+s.slice(t,e),r=e;return o+C(s.slice(r))}function h(s){if(!/```|~~~/.test(s))return s;
const o=E(`${s}

more`).find(({end:t})=>t>s.length+2),r=o&&/`+|~+/.exec(s.slice(o.start))?.[0];return r?`${s}
${r}
${m.Qk}`:s}function v(s){let o=(0,m.RK)(s).trim();for(let r=P(o);r!==o;r=P(o))o=r;return h(o)}}),13511:((B,g,n)=>{n.r(g),n.d(g,{run:()=>v});var l=n(43156),A=n(30381),M=n(94674),T=n(8213),m=n(66488),$=n(
79381);const f=11;function _(s,o){return s.trimEnd().replaceAll(`
`,`
${" ".repeat(o)}`)}function E(s,o){return o.length>0?[s,...o.map(r=>`  ${_(r,2)}`),""]:[]}function C({tool:s,current:o,next_tag:r,files:t,changelog:e}){return[`The current version is ${o??"unknown"}.`,
s&&`${s} makes the releases.`,r&&`A minor release would be tagged ${r}.`,t.length>0&&`It would change the version in ${t.join(", ")}.`,e&&`The changelog is ${e}.`].filter(u=>typeof u=="string")}function P(s){
const{checks:o,steps:r,leftOut:t,release:e}=s,u=[...(0,l.$z)(o,({source:a})=>a)].flatMap(([a,d])=>[`From ${a}:`,...d.map(c=>`  ${c.name.padEnd(f)}${_((0,M.Nl)(c),f+2)}`)]),i=[...(0,l.$z)(t,({reason:a})=>a)].
flatMap(([a,d])=>[`Because ${a}:`,...d.map(({command:c})=>`  ${c}`)]),p=r.map(({name:a,uses:d,run:c="",with:D={}})=>[a??d??c,...Object.entries(D).map(([O,L])=>`${O}: ${L}`)].join("  "));return[...E("C\
hecks",u.length>0?u:["None were found."]),...E("For the set-up action",p),...E("Left out",i),...E("Release",C(e)),...E("Warnings",(0,A.nZ)(s))]}function h(s,{steps:o}){const r=s.flatMap(({status:t,command:e,
failure:u})=>[`${t.padEnd(f)}${_(e,f)}`,...u?[`  ${_(`${u.summary}
${u.output}`,2)}`]:[]]);return o.length>0&&s.some(({failure:t})=>t)&&r.push("The set-up action runs only on GitHub. Here the checks used the tools of this machine."),E("In a clean checkout",r)}async function v(s){
const o=await T.TU.open(process.cwd()),r=s.optional("ref"),t=r?await o.commit(r):await o.findCommit("HEAD");if(!t)throw(0,m.CK)();const e=await(0,A.o0)(o,t),{checks:u,unchecked:i,release:p,steps:a,leftOut:d}=e,
c=s.has("run")?await(0,A.pX)(o,t,e,$.Rm):void 0,D=c&&c.length>0&&c.every(({status:O})=>O==="pass");return{json:{checks:u.map((O,L)=>({name:O.name,command:(0,M.Nl)(O),source:O.source,status:c?.[L]?.status,
output:c?.[L]?.failure?.output})),unchecked:i,release:p,warnings:(0,A.nZ)(e),setup_steps:a,left_out:d,passed:D},text:[...P(e),...h(c??[],e)].join(`
`).trimEnd(),failed:D===!1}}}),82011:((B,g,n)=>{n.d(g,{FG:()=>o,JH:()=>E,N$:()=>_,Ye:()=>m,ZS:()=>v,c4:()=>s,kl:()=>f,ng:()=>$});var l=n(42047),A=n(64377),M=n(92019),T=n(31289);const m=l.YjP().regex(/^[0-9a-f]{40}$/),
$=l.Whr().positive(),f=l.YjP().regex(/^[a-z0-9-]{1,60}$/),_=3,E=[1,2,3,4],C=l.Ikc({step:l.k5n(["plan","execute","verify","gate","close"]),ticket:$,subject:l.YjP(),epoch:l.Whr(),gate:l.euz(E).optional(),
base:m.optional(),head:m.optional()}),P=l.Whr().min(0),h=l.PVZ([P,P,P]),v=C.extend({v:l.euz(1),id:f,epic:$,merge:m.optional(),keys:l.YjP().optional(),criteria:l.YjP().optional(),trusted:m.optional(),known:l.
Ikc({gate:l.euz(E),needsCheckout:l.zMY(),needsModel:l.zMY()}).optional(),shape:h.optional(),tries:l.Whr(),started:A.w$(),local:l.zMY(),run:l.aig().optional()});function s(r,t){return r.step===t.step&&
r.ticket===t.ticket&&r.subject===t.subject}function o(r){const t=v.safeParse((0,M.q)(r)).data;if(t)return t;throw new T.gn("bad-input","The `attempt` input is not an attempt that this version of Epicl\
ine wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),30381:((B,g,n)=>{n.d(g,{bb:()=>P,nZ:()=>v,o0:()=>h,pX:()=>s});var l=n(88004),A=n(47239),M=n(31289),T=n(84332),m=n(87878),$=n(
6295),f=n(49269),_=n(41762),E=n(29291),C=n(65017);function P(o){return o.length>0?[`No check covers ${o.map(l.aY).join(", ")}.`]:[]}async function h(o,r){const t=[],e=await(0,m.ES)(o,r).catch(a=>{if(!(0,M.
w0)(a,"bad-config"))throw a;return t.push(a.message),(0,A.o4)(void 0)}),u=await(0,_.S)(await(0,f.T)(o,r)),{warnings:i,...p}=await(0,T.Py)(o,r,e);return{...u,...p,releaseWarnings:i,config:e,warnings:[...t,
...u.warnings]}}function v({warnings:o,unchecked:r,releaseWarnings:t}){return[...o,...P(r),...t.map(({message:e,mend:u})=>`${e} ${u}`)]}function s(o,r,{checks:t,config:e},u){const{env:i,"timeout-minut\
es":p}=e.checks,a=async({folder:d})=>{const c=[];for(const D of(0,$.l5)(t)){const{name:O,command:L}=D;if(c.some(y=>y.failure&&(y.name==="setup"||y.name==="build"))){c.push({name:O,command:L,status:"no\
t-run"});continue}u(`Running ${L}`);const R=await(0,E.J)({commands:[D],env:i,timeoutMinutes:p},d,{});c.push({name:O,command:L,status:R?"fail":"pass",failure:R})}return c};return(0,C.BA)(o,r,(0,C.vw)(o,
a))}}),28092:((B,g,n)=>{n.d(g,{EE:()=>E,bk:()=>f,kc:()=>_,zA:()=>P});var l=n(76760),A=n.n(l),M=n(85173),T=n(88004),m=n(19904),$=n(86496);const f={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA\
 not run"};function _({reason_code:h,step_id:v,message:s,required_action:o}){return(0,M.Bv)(`### Stopped: \`${h}\` in \`${v}\``,(0,m.C)(s),(0,m.C)(`**What to do:** ${o}`))}function E(h,{message:v}){return(0,M.
Bv)(`### Paused until ${(0,$.qo)((0,$.uY)(h))}`,(0,m.C)(v),"The work so far is kept, and goes on with the first sweep after that time. To try sooner, comment `/sprint-resume`.")}function C({transcript:h},v){
if(h)return v?`The agent's transcript is ${(0,T.aY)((0,l.basename)(h))} in [the run's artifacts](${v}#artifacts).`:`The agent's transcript is ${(0,T.aY)(h)}, on the machine that ran it.`}function P(h,v,s){
return(0,M.Bv)(_(h),C(h,s),s?`${v} ([log](${s}))`:v)}})};
