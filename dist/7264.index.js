export const id=7264,ids=[7264],modules={20770:((K,$,v)=>{K.exports=v(20218)}),20218:((K,$,v)=>{var M=v(69278),b=v(64756),U=v(58611),D=v(65692),x=v(24434),F=v(42613),G=v(39023);$.httpOverHttp=Y,$.httpsOverHttp=
Q,$.httpOverHttps=H,$.httpsOverHttps=X;function Y(f){var u=new A(f);return u.request=U.request,u}function Q(f){var u=new A(f);return u.request=U.request,u.createSocket=I,u.defaultPort=443,u}function H(f){
var u=new A(f);return u.request=D.request,u}function X(f){var u=new A(f);return u.request=D.request,u.createSocket=I,u.defaultPort=443,u}function A(f){var u=this;u.options=f||{},u.proxyOptions=u.options.
proxy||{},u.maxSockets=u.options.maxSockets||U.Agent.defaultMaxSockets,u.requests=[],u.sockets=[],u.on("free",function(m,O,w,E){for(var y=L(O,w,E),k=0,p=u.requests.length;k<p;++k){var S=u.requests[k];
if(S.host===y.host&&S.port===y.port){u.requests.splice(k,1),S.request.onSocket(m);return}}m.destroy(),u.removeSocket(m)})}G.inherits(A,x.EventEmitter),A.prototype.addRequest=function(u,T,m,O){var w=this,
E=q({request:u},w.options,L(T,m,O));if(w.sockets.length>=this.maxSockets){w.requests.push(E);return}w.createSocket(E,function(y){y.on("free",k),y.on("close",p),y.on("agentRemove",p),u.onSocket(y);function k(){
w.emit("free",y,E)}function p(S){w.removeSocket(y),y.removeListener("free",k),y.removeListener("close",p),y.removeListener("agentRemove",p)}})},A.prototype.createSocket=function(u,T){var m=this,O={};m.
sockets.push(O);var w=q({},m.proxyOptions,{method:"CONNECT",path:u.host+":"+u.port,agent:!1,headers:{host:u.host+":"+u.port}});u.localAddress&&(w.localAddress=u.localAddress),w.proxyAuth&&(w.headers=w.
headers||{},w.headers["Proxy-Authorization"]="Basic "+new Buffer(w.proxyAuth).toString("base64")),_("making CONNECT request");var E=m.request(w);E.useChunkedEncodingByDefault=!1,E.once("response",y),E.
once("upgrade",k),E.once("connect",p),E.once("error",S),E.end();function y(g){g.upgrade=!0}function k(g,R,W){process.nextTick(function(){p(g,R,W)})}function p(g,R,W){if(E.removeAllListeners(),R.removeAllListeners(),
g.statusCode!==200){_("tunneling socket could not be established, statusCode=%d",g.statusCode),R.destroy();var N=new Error("tunneling socket could not be established, statusCode="+g.statusCode);N.code=
"ECONNRESET",u.request.emit("error",N),m.removeSocket(O);return}if(W.length>0){_("got illegal response body from proxy"),R.destroy();var N=new Error("got illegal response body from proxy");N.code="ECO\
NNRESET",u.request.emit("error",N),m.removeSocket(O);return}return _("tunneling connection has established"),m.sockets[m.sockets.indexOf(O)]=R,T(R)}function S(g){E.removeAllListeners(),_(`tunneling so\
cket could not be established, cause=%s
`,g.message,g.stack);var R=new Error("tunneling socket could not be established, cause="+g.message);R.code="ECONNRESET",u.request.emit("error",R),m.removeSocket(O)}},A.prototype.removeSocket=function(u){
var T=this.sockets.indexOf(u);if(T!==-1){this.sockets.splice(T,1);var m=this.requests.shift();m&&this.createSocket(m,function(O){m.request.onSocket(O)})}};function I(f,u){var T=this;A.prototype.createSocket.
call(T,f,function(m){var O=f.request.getHeader("host"),w=q({},T.options,{socket:m,servername:O?O.replace(/:.*$/,""):f.host}),E=b.connect(0,w);T.sockets[T.sockets.indexOf(m)]=E,u(E)})}function L(f,u,T){
return typeof f=="string"?{host:f,port:u,localAddress:T}:f}function q(f){for(var u=1,T=arguments.length;u<T;++u){var m=arguments[u];if(typeof m=="object")for(var O=Object.keys(m),w=0,E=O.length;w<E;++w){
var y=O[w];m[y]!==void 0&&(f[y]=m[y])}}return f}var _;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?_=function(){var f=Array.prototype.slice.call(arguments);typeof f[0]=="string"?f[0]=
"TUNNEL: "+f[0]:f.unshift("TUNNEL:"),console.error.apply(console,f)}:_=function(){},$.debug=_}),57264:((K,$,v)=>{v.r($),v.d($,{ExitCode:()=>z,addPath:()=>Be,debug:()=>he,endGroup:()=>me,error:()=>fe,exportVariable:()=>qe,
getBooleanInput:()=>je,getIDToken:()=>He,getInput:()=>se,getMultilineInput:()=>Ce,getState:()=>Qe,group:()=>Ke,info:()=>ze,isDebug:()=>We,markdownSummary:()=>be,notice:()=>Je,platform:()=>M,saveState:()=>Ye,
setCommandEcho:()=>Fe,setFailed:()=>Ge,setOutput:()=>Me,setSecret:()=>de,startGroup:()=>pe,summary:()=>Ue,toPlatformPath:()=>$e,toPosixPath:()=>ke,toWin32Path:()=>Pe,warning:()=>Ve});var M={};v.r(M),v.
d(M,{arch:()=>ce,getDetails:()=>Le,isLinux:()=>ue,isMacOS:()=>re,isWindows:()=>ne,platform:()=>j});var b=v(70857);function U(n){return n==null?"":typeof n=="string"||n instanceof String?n:JSON.stringify(
n)}function D(n){return Object.keys(n).length?{title:n.title,file:n.file,line:n.startLine,endLine:n.endLine,col:n.startColumn,endColumn:n.endColumn}:{}}function x(n,e,t){const r=new Y(n,e,t);process.stdout.
write(r.toString()+b.EOL)}function F(n,e=""){x(n,{},e)}const G="::";class Y{constructor(e,t,r){e||(e="missing.command"),this.command=e,this.properties=t,this.message=r}toString(){let e=G+this.command;
if(this.properties&&Object.keys(this.properties).length>0){e+=" ";let t=!0;for(const r in this.properties)if(this.properties.hasOwnProperty(r)){const o=this.properties[r];o&&(t?t=!1:e+=",",e+=`${r}=${H(
o)}`)}}return e+=`${G}${Q(this.message)}`,e}}function Q(n){return U(n).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function H(n){return U(n).replace(/%/g,"%25").replace(/\r/g,"%0D").
replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}var X=v(76982),A=v(79896);function I(n,e){const t=process.env[`GITHUB_${n}`];if(!t)throw new Error(`Unable to find environment variable for\
 file command ${n}`);if(!A.existsSync(t))throw new Error(`Missing file at path: ${t}`);A.appendFileSync(t,`${U(e)}${b.EOL}`,{encoding:"utf8"})}function L(n,e){const t=`ghadelimiter_${X.randomUUID()}`,
r=U(e);if(n.includes(t))throw new Error(`Unexpected input: name should not contain the delimiter "${t}"`);if(r.includes(t))throw new Error(`Unexpected input: value should not contain the delimiter "${t}\
"`);return`${n}<<${t}${b.EOL}${r}${b.EOL}${t}`}var q=v(16928),_=v(58611),f=v.t(_,2),u=v(65692),T=v.t(u,2);function m(n){const e=n.protocol==="https:";if(O(n))return;const t=e?process.env.https_proxy||
process.env.HTTPS_PROXY:process.env.http_proxy||process.env.HTTP_PROXY;if(t)try{return new E(t)}catch{if(!t.startsWith("http://")&&!t.startsWith("https://"))return new E(`http://${t}`)}else return}function O(n){
if(!n.hostname)return!1;const e=n.hostname;if(w(e))return!0;const t=process.env.no_proxy||process.env.NO_PROXY||"";if(!t)return!1;let r;n.port?r=Number(n.port):n.protocol==="http:"?r=80:n.protocol==="\
https:"&&(r=443);const o=[n.hostname.toUpperCase()];typeof r=="number"&&o.push(`${o[0]}:${r}`);for(const s of t.split(",").map(i=>i.trim().toUpperCase()).filter(i=>i))if(s==="*"||o.some(i=>i===s||i.endsWith(
`.${s}`)||s.startsWith(".")&&i.endsWith(`${s}`)))return!0;return!1}function w(n){const e=n.toLowerCase();return e==="localhost"||e.startsWith("127.")||e.startsWith("[::1]")||e.startsWith("[0:0:0:0:0:0\
:0:1]")}class E extends URL{constructor(e,t){super(e,t),this._decodedUsername=decodeURIComponent(super.username),this._decodedPassword=decodeURIComponent(super.password)}get username(){return this._decodedUsername}get password(){
return this._decodedPassword}}var y=v(20770),k=v(46752),p=function(n,e,t,r){function o(s){return s instanceof t?s:new t(function(i){i(s)})}return new(t||(t=Promise))(function(s,i){function l(a){try{c(
r.next(a))}catch(d){i(d)}}function h(a){try{c(r.throw(a))}catch(d){i(d)}}function c(a){a.done?s(a.value):o(a.value).then(l,h)}c((r=r.apply(n,e||[])).next())})},S;(function(n){n[n.OK=200]="OK",n[n.MultipleChoices=
300]="MultipleChoices",n[n.MovedPermanently=301]="MovedPermanently",n[n.ResourceMoved=302]="ResourceMoved",n[n.SeeOther=303]="SeeOther",n[n.NotModified=304]="NotModified",n[n.UseProxy=305]="UseProxy",
n[n.SwitchProxy=306]="SwitchProxy",n[n.TemporaryRedirect=307]="TemporaryRedirect",n[n.PermanentRedirect=308]="PermanentRedirect",n[n.BadRequest=400]="BadRequest",n[n.Unauthorized=401]="Unauthorized",n[n.
PaymentRequired=402]="PaymentRequired",n[n.Forbidden=403]="Forbidden",n[n.NotFound=404]="NotFound",n[n.MethodNotAllowed=405]="MethodNotAllowed",n[n.NotAcceptable=406]="NotAcceptable",n[n.ProxyAuthenticationRequired=
407]="ProxyAuthenticationRequired",n[n.RequestTimeout=408]="RequestTimeout",n[n.Conflict=409]="Conflict",n[n.Gone=410]="Gone",n[n.TooManyRequests=429]="TooManyRequests",n[n.InternalServerError=500]="I\
nternalServerError",n[n.NotImplemented=501]="NotImplemented",n[n.BadGateway=502]="BadGateway",n[n.ServiceUnavailable=503]="ServiceUnavailable",n[n.GatewayTimeout=504]="GatewayTimeout"})(S||(S={}));var g;
(function(n){n.Accept="accept",n.ContentType="content-type"})(g||(g={}));var R;(function(n){n.ApplicationJson="application/json"})(R||(R={}));function W(n){const e=pm.getProxyUrl(new URL(n));return e?
e.href:""}const N=[S.MovedPermanently,S.ResourceMoved,S.SeeOther,S.TemporaryRedirect,S.PermanentRedirect],ve=[S.BadGateway,S.ServiceUnavailable,S.GatewayTimeout],we=["OPTIONS","GET","DELETE","HEAD"],ye=10,
Ee=5;class Z extends Error{constructor(e,t){super(e),this.name="HttpClientError",this.statusCode=t,Object.setPrototypeOf(this,Z.prototype)}}class Re{constructor(e){this.message=e}readBody(){return p(this,
void 0,void 0,function*(){return new Promise(e=>p(this,void 0,void 0,function*(){let t=Buffer.alloc(0);this.message.on("data",r=>{t=Buffer.concat([t,r])}),this.message.on("end",()=>{e(t.toString())})}))})}readBodyBuffer(){
return p(this,void 0,void 0,function*(){return new Promise(e=>p(this,void 0,void 0,function*(){const t=[];this.message.on("data",r=>{t.push(r)}),this.message.on("end",()=>{e(Buffer.concat(t))})}))})}}
function Xe(n){return new URL(n).protocol==="https:"}class Oe{constructor(e,t,r){this._ignoreSslError=!1,this._allowRedirects=!0,this._allowRedirectDowngrade=!1,this._maxRedirects=50,this._allowRetries=
!1,this._maxRetries=1,this._keepAlive=!1,this._disposed=!1,this.userAgent=this._getUserAgentWithOrchestrationId(e),this.handlers=t||[],this.requestOptions=r,r&&(r.ignoreSslError!=null&&(this._ignoreSslError=
r.ignoreSslError),this._socketTimeout=r.socketTimeout,r.allowRedirects!=null&&(this._allowRedirects=r.allowRedirects),r.allowRedirectDowngrade!=null&&(this._allowRedirectDowngrade=r.allowRedirectDowngrade),
r.maxRedirects!=null&&(this._maxRedirects=Math.max(r.maxRedirects,0)),r.keepAlive!=null&&(this._keepAlive=r.keepAlive),r.allowRetries!=null&&(this._allowRetries=r.allowRetries),r.maxRetries!=null&&(this.
_maxRetries=r.maxRetries))}options(e,t){return p(this,void 0,void 0,function*(){return this.request("OPTIONS",e,null,t||{})})}get(e,t){return p(this,void 0,void 0,function*(){return this.request("GET",
e,null,t||{})})}del(e,t){return p(this,void 0,void 0,function*(){return this.request("DELETE",e,null,t||{})})}post(e,t,r){return p(this,void 0,void 0,function*(){return this.request("POST",e,t,r||{})})}patch(e,t,r){
return p(this,void 0,void 0,function*(){return this.request("PATCH",e,t,r||{})})}put(e,t,r){return p(this,void 0,void 0,function*(){return this.request("PUT",e,t,r||{})})}head(e,t){return p(this,void 0,
void 0,function*(){return this.request("HEAD",e,null,t||{})})}sendStream(e,t,r,o){return p(this,void 0,void 0,function*(){return this.request(e,t,r,o)})}getJson(e){return p(this,arguments,void 0,function*(t,r={}){
r[g.Accept]=this._getExistingOrDefaultHeader(r,g.Accept,R.ApplicationJson);const o=yield this.get(t,r);return this._processResponse(o,this.requestOptions)})}postJson(e,t){return p(this,arguments,void 0,
function*(r,o,s={}){const i=JSON.stringify(o,null,2);s[g.Accept]=this._getExistingOrDefaultHeader(s,g.Accept,R.ApplicationJson),s[g.ContentType]=this._getExistingOrDefaultContentTypeHeader(s,R.ApplicationJson);
const l=yield this.post(r,i,s);return this._processResponse(l,this.requestOptions)})}putJson(e,t){return p(this,arguments,void 0,function*(r,o,s={}){const i=JSON.stringify(o,null,2);s[g.Accept]=this._getExistingOrDefaultHeader(
s,g.Accept,R.ApplicationJson),s[g.ContentType]=this._getExistingOrDefaultContentTypeHeader(s,R.ApplicationJson);const l=yield this.put(r,i,s);return this._processResponse(l,this.requestOptions)})}patchJson(e,t){
return p(this,arguments,void 0,function*(r,o,s={}){const i=JSON.stringify(o,null,2);s[g.Accept]=this._getExistingOrDefaultHeader(s,g.Accept,R.ApplicationJson),s[g.ContentType]=this._getExistingOrDefaultContentTypeHeader(
s,R.ApplicationJson);const l=yield this.patch(r,i,s);return this._processResponse(l,this.requestOptions)})}request(e,t,r,o){return p(this,void 0,void 0,function*(){if(this._disposed)throw new Error("C\
lient has already been disposed.");const s=new URL(t);let i=this._prepareRequest(e,s,o);const l=this._allowRetries&&we.includes(e)?this._maxRetries+1:1;let h=0,c;do{if(c=yield this.requestRaw(i,r),c&&
c.message&&c.message.statusCode===S.Unauthorized){let d;for(const P of this.handlers)if(P.canHandleAuthentication(c)){d=P;break}return d?d.handleAuthentication(this,i,r):c}let a=this._maxRedirects;for(;c.
message.statusCode&&N.includes(c.message.statusCode)&&this._allowRedirects&&a>0;){const d=c.message.headers.location;if(!d)break;const P=new URL(d);if(s.protocol==="https:"&&s.protocol!==P.protocol&&!this.
_allowRedirectDowngrade)throw new Error("Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade op\
tion to true.");if(yield c.readBody(),P.hostname!==s.hostname)for(const ge in o)ge.toLowerCase()==="authorization"&&delete o[ge];i=this._prepareRequest(e,P,o),c=yield this.requestRaw(i,r),a--}if(!c.message.
statusCode||!ve.includes(c.message.statusCode))return c;h+=1,h<l&&(yield c.readBody(),yield this._performExponentialBackoff(h))}while(h<l);return c})}dispose(){this._agent&&this._agent.destroy(),this.
_disposed=!0}requestRaw(e,t){return p(this,void 0,void 0,function*(){return new Promise((r,o)=>{function s(i,l){i?o(i):l?r(l):o(new Error("Unknown error"))}this.requestRawWithCallback(e,t,s)})})}requestRawWithCallback(e,t,r){
typeof t=="string"&&(e.options.headers||(e.options.headers={}),e.options.headers["Content-Length"]=Buffer.byteLength(t,"utf8"));let o=!1;function s(h,c){o||(o=!0,r(h,c))}const i=e.httpModule.request(e.
options,h=>{const c=new Re(h);s(void 0,c)});let l;i.on("socket",h=>{l=h}),i.setTimeout(this._socketTimeout||3*6e4,()=>{l&&l.end(),s(new Error(`Request timeout: ${e.options.path}`))}),i.on("error",function(h){
s(h)}),t&&typeof t=="string"&&i.write(t,"utf8"),t&&typeof t!="string"?(t.on("close",function(){i.end()}),t.pipe(i)):i.end()}getAgent(e){const t=new URL(e);return this._getAgent(t)}getAgentDispatcher(e){
const t=new URL(e),r=m(t);if(r&&r.hostname)return this._getProxyAgentDispatcher(t,r)}_prepareRequest(e,t,r){const o={};o.parsedUrl=t;const s=o.parsedUrl.protocol==="https:";o.httpModule=s?T:f;const i=s?
443:80;if(o.options={},o.options.host=o.parsedUrl.hostname,o.options.port=o.parsedUrl.port?parseInt(o.parsedUrl.port):i,o.options.path=(o.parsedUrl.pathname||"")+(o.parsedUrl.search||""),o.options.method=
e,o.options.headers=this._mergeHeaders(r),this.userAgent!=null&&(o.options.headers["user-agent"]=this.userAgent),o.options.agent=this._getAgent(o.parsedUrl),this.handlers)for(const l of this.handlers)
l.prepareRequest(o.options);return o}_mergeHeaders(e){return this.requestOptions&&this.requestOptions.headers?Object.assign({},C(this.requestOptions.headers),C(e||{})):C(e||{})}_getExistingOrDefaultHeader(e,t,r){
let o;if(this.requestOptions&&this.requestOptions.headers){const i=C(this.requestOptions.headers)[t];i&&(o=typeof i=="number"?i.toString():i)}const s=e[t];return s!==void 0?typeof s=="number"?s.toString():
s:o!==void 0?o:r}_getExistingOrDefaultContentTypeHeader(e,t){let r;if(this.requestOptions&&this.requestOptions.headers){const s=C(this.requestOptions.headers)[g.ContentType];s&&(typeof s=="number"?r=String(
s):Array.isArray(s)?r=s.join(", "):r=s)}const o=e[g.ContentType];return o!==void 0?typeof o=="number"?String(o):Array.isArray(o)?o.join(", "):o:r!==void 0?r:t}_getAgent(e){let t;const r=m(e),o=r&&r.hostname;
if(this._keepAlive&&o&&(t=this._proxyAgent),o||(t=this._agent),t)return t;const s=e.protocol==="https:";let i=100;if(this.requestOptions&&(i=this.requestOptions.maxSockets||_.globalAgent.maxSockets),r&&
r.hostname){const l={maxSockets:i,keepAlive:this._keepAlive,proxy:Object.assign(Object.assign({},(r.username||r.password)&&{proxyAuth:`${r.username}:${r.password}`}),{host:r.hostname,port:r.port})};let h;
const c=r.protocol==="https:";s?h=c?y.httpsOverHttps:y.httpsOverHttp:h=c?y.httpOverHttps:y.httpOverHttp,t=h(l),this._proxyAgent=t}if(!t){const l={keepAlive:this._keepAlive,maxSockets:i};t=s?new u.Agent(
l):new _.Agent(l),this._agent=t}return s&&this._ignoreSslError&&(t.options=Object.assign(t.options||{},{rejectUnauthorized:!1})),t}_getProxyAgentDispatcher(e,t){let r;if(this._keepAlive&&(r=this._proxyAgentDispatcher),
r)return r;const o=e.protocol==="https:";return r=new k.ProxyAgent(Object.assign({uri:t.href,pipelining:this._keepAlive?1:0},(t.username||t.password)&&{token:`Basic ${Buffer.from(`${t.username}:${t.password}`).
toString("base64")}`})),this._proxyAgentDispatcher=r,o&&this._ignoreSslError&&(r.options=Object.assign(r.options.requestTls||{},{rejectUnauthorized:!1})),r}_getUserAgentWithOrchestrationId(e){const t=e||
"actions/http-client",r=process.env.ACTIONS_ORCHESTRATION_ID;if(r){const o=r.replace(/[^a-z0-9_.-]/gi,"_");return`${t} actions_orchestration_id/${o}`}return t}_performExponentialBackoff(e){return p(this,
void 0,void 0,function*(){e=Math.min(ye,e);const t=Ee*Math.pow(2,e);return new Promise(r=>setTimeout(()=>r(),t))})}_processResponse(e,t){return p(this,void 0,void 0,function*(){return new Promise((r,o)=>p(
this,void 0,void 0,function*(){const s=e.message.statusCode||0,i={statusCode:s,result:null,headers:{}};s===S.NotFound&&r(i);function l(a,d){if(typeof d=="string"){const P=new Date(d);if(!isNaN(P.valueOf()))
return P}return d}let h,c;try{c=yield e.readBody(),c&&c.length>0&&(t&&t.deserializeDates?h=JSON.parse(c,l):h=JSON.parse(c),i.result=h),i.headers=e.message.headers}catch{}if(s>299){let a;h&&h.message?a=
h.message:c&&c.length>0?a=c:a=`Failed request: (${s})`;const d=new Z(a,s);d.result=i.result,o(d)}else r(i)}))})}}const C=n=>Object.keys(n).reduce((e,t)=>(e[t.toLowerCase()]=n[t],e),{});var ee=function(n,e,t,r){
function o(s){return s instanceof t?s:new t(function(i){i(s)})}return new(t||(t=Promise))(function(s,i){function l(a){try{c(r.next(a))}catch(d){i(d)}}function h(a){try{c(r.throw(a))}catch(d){i(d)}}function c(a){
a.done?s(a.value):o(a.value).then(l,h)}c((r=r.apply(n,e||[])).next())})};class Ze{constructor(e,t){this.username=e,this.password=t}prepareRequest(e){if(!e.headers)throw Error("The request has no heade\
rs");e.headers.Authorization=`Basic ${Buffer.from(`${this.username}:${this.password}`).toString("base64")}`}canHandleAuthentication(){return!1}handleAuthentication(){return ee(this,void 0,void 0,function*(){
throw new Error("not implemented")})}}class Se{constructor(e){this.token=e}prepareRequest(e){if(!e.headers)throw Error("The request has no headers");e.headers.Authorization=`Bearer ${this.token}`}canHandleAuthentication(){
return!1}handleAuthentication(){return ee(this,void 0,void 0,function*(){throw new Error("not implemented")})}}class et{constructor(e){this.token=e}prepareRequest(e){if(!e.headers)throw Error("The req\
uest has no headers");e.headers.Authorization=`Basic ${Buffer.from(`PAT:${this.token}`).toString("base64")}`}canHandleAuthentication(){return!1}handleAuthentication(){return ee(this,void 0,void 0,function*(){
throw new Error("not implemented")})}}var oe=function(n,e,t,r){function o(s){return s instanceof t?s:new t(function(i){i(s)})}return new(t||(t=Promise))(function(s,i){function l(a){try{c(r.next(a))}catch(d){
i(d)}}function h(a){try{c(r.throw(a))}catch(d){i(d)}}function c(a){a.done?s(a.value):o(a.value).then(l,h)}c((r=r.apply(n,e||[])).next())})};class B{static createHttpClient(e=!0,t=10){const r={allowRetries:e,
maxRetries:t};return new Oe("actions/oidc-client",[new Se(B.getRequestToken())],r)}static getRequestToken(){const e=process.env.ACTIONS_ID_TOKEN_REQUEST_TOKEN;if(!e)throw new Error("Unable to get ACTI\
ONS_ID_TOKEN_REQUEST_TOKEN env variable");return e}static getIDTokenUrl(){const e=process.env.ACTIONS_ID_TOKEN_REQUEST_URL;if(!e)throw new Error("Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variabl\
e");return e}static getCall(e){return oe(this,void 0,void 0,function*(){var t;const s=(t=(yield B.createHttpClient().getJson(e).catch(i=>{throw new Error(`Failed to get ID Token. 
 
        Error Code : ${i.statusCode}
 
        Error Message: ${i.message}`)})).result)===null||t===void 0?void 0:t.value;if(!s)throw new Error("Response json body do not have ID Token field");return s})}static getIDToken(e){return oe(this,
void 0,void 0,function*(){try{let t=B.getIDTokenUrl();if(e){const o=encodeURIComponent(e);t=`${t}&audience=${o}`}he(`ID token url is ${t}`);const r=yield B.getCall(t);return de(r),r}catch(t){throw new Error(
`Error message: ${t.message}`)}})}}var te=function(n,e,t,r){function o(s){return s instanceof t?s:new t(function(i){i(s)})}return new(t||(t=Promise))(function(s,i){function l(a){try{c(r.next(a))}catch(d){
i(d)}}function h(a){try{c(r.throw(a))}catch(d){i(d)}}function c(a){a.done?s(a.value):o(a.value).then(l,h)}c((r=r.apply(n,e||[])).next())})};const{access:Te,appendFile:Ae,writeFile:xe}=A.promises,ie="G\
ITHUB_STEP_SUMMARY",tt="https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary";class _e{constructor(){this._buffer=""}filePath(){return te(this,void 0,
void 0,function*(){if(this._filePath)return this._filePath;const e=process.env[ie];if(!e)throw new Error(`Unable to find environment variable for $${ie}. Check if your runtime environment supports job\
 summaries.`);try{yield Te(e,A.constants.R_OK|A.constants.W_OK)}catch{throw new Error(`Unable to access summary file: '${e}'. Check if the file has correct read/write permissions.`)}return this._filePath=
e,this._filePath})}wrap(e,t,r={}){const o=Object.entries(r).map(([s,i])=>` ${s}="${i}"`).join("");return t?`<${e}${o}>${t}</${e}>`:`<${e}${o}>`}write(e){return te(this,void 0,void 0,function*(){const t=!!e?.
overwrite,r=yield this.filePath();return yield(t?xe:Ae)(r,this._buffer,{encoding:"utf8"}),this.emptyBuffer()})}clear(){return te(this,void 0,void 0,function*(){return this.emptyBuffer().write({overwrite:!0})})}stringify(){
return this._buffer}isEmptyBuffer(){return this._buffer.length===0}emptyBuffer(){return this._buffer="",this}addRaw(e,t=!1){return this._buffer+=e,t?this.addEOL():this}addEOL(){return this.addRaw(b.EOL)}addCodeBlock(e,t){
const r=Object.assign({},t&&{lang:t}),o=this.wrap("pre",this.wrap("code",e),r);return this.addRaw(o).addEOL()}addList(e,t=!1){const r=t?"ol":"ul",o=e.map(i=>this.wrap("li",i)).join(""),s=this.wrap(r,o);
return this.addRaw(s).addEOL()}addTable(e){const t=e.map(o=>{const s=o.map(i=>{if(typeof i=="string")return this.wrap("td",i);const{header:l,data:h,colspan:c,rowspan:a}=i,d=l?"th":"td",P=Object.assign(
Object.assign({},c&&{colspan:c}),a&&{rowspan:a});return this.wrap(d,h,P)}).join("");return this.wrap("tr",s)}).join(""),r=this.wrap("table",t);return this.addRaw(r).addEOL()}addDetails(e,t){const r=this.
wrap("details",this.wrap("summary",e)+t);return this.addRaw(r).addEOL()}addImage(e,t,r){const{width:o,height:s}=r||{},i=Object.assign(Object.assign({},o&&{width:o}),s&&{height:s}),l=this.wrap("img",null,
Object.assign({src:e,alt:t},i));return this.addRaw(l).addEOL()}addHeading(e,t){const r=`h${t}`,o=["h1","h2","h3","h4","h5","h6"].includes(r)?r:"h1",s=this.wrap(o,e);return this.addRaw(s).addEOL()}addSeparator(){
const e=this.wrap("hr",null);return this.addRaw(e).addEOL()}addBreak(){const e=this.wrap("br",null);return this.addRaw(e).addEOL()}addQuote(e,t){const r=Object.assign({},t&&{cite:t}),o=this.wrap("bloc\
kquote",e,r);return this.addRaw(o).addEOL()}addLink(e,t){const r=this.wrap("a",e,{href:t});return this.addRaw(r).addEOL()}}const ae=new _e,be=ae,Ue=ae;function ke(n){return n.replace(/[\\]/g,"/")}function Pe(n){
return n.replace(/[/]/g,"\\")}function $e(n){return n.replace(/[/\\]/g,q.sep)}var V=v(81260),J=function(n,e,t,r){function o(s){return s instanceof t?s:new t(function(i){i(s)})}return new(t||(t=Promise))(
function(s,i){function l(a){try{c(r.next(a))}catch(d){i(d)}}function h(a){try{c(r.throw(a))}catch(d){i(d)}}function c(a){a.done?s(a.value):o(a.value).then(l,h)}c((r=r.apply(n,e||[])).next())})};const Ie=()=>J(
void 0,void 0,void 0,function*(){const{stdout:n}=yield V.H('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"',void 0,{silent:!0}),{stdout:e}=yield V.H('powershell -comm\
and "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"',void 0,{silent:!0});return{name:e.trim(),version:n.trim()}}),Ne=()=>J(void 0,void 0,void 0,function*(){var n,e,t,r;const{stdout:o}=yield V.
H("sw_vers",void 0,{silent:!0}),s=(e=(n=o.match(/ProductVersion:\s*(.+)/))===null||n===void 0?void 0:n[1])!==null&&e!==void 0?e:"";return{name:(r=(t=o.match(/ProductName:\s*(.+)/))===null||t===void 0?
void 0:t[1])!==null&&r!==void 0?r:"",version:s}}),De=()=>J(void 0,void 0,void 0,function*(){const{stdout:n}=yield V.H("lsb_release",["-i","-r","-s"],{silent:!0}),[e,t]=n.trim().split(`
`);return{name:e,version:t}}),j=b.platform(),ce=b.arch(),ne=j==="win32",re=j==="darwin",ue=j==="linux";function Le(){return J(this,void 0,void 0,function*(){return Object.assign(Object.assign({},yield ne?
Ie():re?Ne():De()),{platform:j,arch:ce,isWindows:ne,isMacOS:re,isLinux:ue})})}var le=function(n,e,t,r){function o(s){return s instanceof t?s:new t(function(i){i(s)})}return new(t||(t=Promise))(function(s,i){
function l(a){try{c(r.next(a))}catch(d){i(d)}}function h(a){try{c(r.throw(a))}catch(d){i(d)}}function c(a){a.done?s(a.value):o(a.value).then(l,h)}c((r=r.apply(n,e||[])).next())})},z;(function(n){n[n.Success=
0]="Success",n[n.Failure=1]="Failure"})(z||(z={}));function qe(n,e){const t=U(e);if(process.env[n]=t,process.env.GITHUB_ENV||"")return I("ENV",L(n,e));x("set-env",{name:n},t)}function de(n){x("add-mas\
k",{},n)}function Be(n){process.env.GITHUB_PATH||""?I("PATH",n):x("add-path",{},n),process.env.PATH=`${n}${q.delimiter}${process.env.PATH}`}function se(n,e){const t=process.env[`INPUT_${n.replace(/ /g,
"_").toUpperCase()}`]||"";if(e&&e.required&&!t)throw new Error(`Input required and not supplied: ${n}`);return e&&e.trimWhitespace===!1?t:t.trim()}function Ce(n,e){const t=se(n,e).split(`
`).filter(r=>r!=="");return e&&e.trimWhitespace===!1?t:t.map(r=>r.trim())}function je(n,e){const t=["true","True","TRUE"],r=["false","False","FALSE"],o=se(n,e);if(t.includes(o))return!0;if(r.includes(
o))return!1;throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${n}
Support boolean input list: \`true | True | TRUE | false | False | FALSE\``)}function Me(n,e){if(process.env.GITHUB_OUTPUT||"")return I("OUTPUT",L(n,e));process.stdout.write(b.EOL),x("set-output",{name:n},
U(e))}function Fe(n){F("echo",n?"on":"off")}function Ge(n){process.exitCode=z.Failure,fe(n)}function We(){return process.env.RUNNER_DEBUG==="1"}function he(n){x("debug",{},n)}function fe(n,e={}){x("er\
ror",D(e),n instanceof Error?n.toString():n)}function Ve(n,e={}){x("warning",D(e),n instanceof Error?n.toString():n)}function Je(n,e={}){x("notice",D(e),n instanceof Error?n.toString():n)}function ze(n){
process.stdout.write(n+b.EOL)}function pe(n){F("group",n)}function me(){F("endgroup")}function Ke(n,e){return le(this,void 0,void 0,function*(){pe(n);let t;try{t=yield e()}finally{me()}return t})}function Ye(n,e){
if(process.env.GITHUB_STATE||"")return I("STATE",L(n,e));x("save-state",{name:n},U(e))}function Qe(n){return process.env[`STATE_${n}`]||""}function He(n){return le(this,void 0,void 0,function*(){return yield B.
getIDToken(n)})}})};
