var Ze=Object.defineProperty;var s=(G,S)=>Ze(G,"name",{value:S,configurable:!0});export const id=264,ids=[264],modules={7264:((G,S,p)=>{p.r(S),p.d(S,{ExitCode:s(()=>$,"ExitCode"),addPath:s(()=>je,"addPath"),debug:s(()=>ne,"debug"),endGroup:s(()=>ie,"endGroup"),error:s(()=>re,"erro\
r"),exportVariable:s(()=>Ne,"exportVariable"),getBooleanInput:s(()=>qe,"getBooleanInput"),getIDToken:s(()=>Xe,"getIDToken"),getInput:s(()=>F,"getInput"),getMultilineInput:s(()=>Me,"getMultilineInput"),
getState:s(()=>Qe,"getState"),group:s(()=>Ke,"group"),info:s(()=>ze,"info"),isDebug:s(()=>We,"isDebug"),markdownSummary:s(()=>Ue,"markdownSummary"),notice:s(()=>Je,"notice"),platform:s(()=>I,"platform"),
saveState:s(()=>Ye,"saveState"),setCommandEcho:s(()=>Fe,"setCommandEcho"),setFailed:s(()=>Ge,"setFailed"),setOutput:s(()=>Ce,"setOutput"),setSecret:s(()=>te,"setSecret"),startGroup:s(()=>se,"startGrou\
p"),summary:s(()=>be,"summary"),toPlatformPath:s(()=>Ie,"toPlatformPath"),toPosixPath:s(()=>Pe,"toPosixPath"),toWin32Path:s(()=>$e,"toWin32Path"),warning:s(()=>Ve,"warning")});var I={};p.r(I),p.d(I,{arch:s(
()=>Z,"arch"),getDetails:s(()=>Be,"getDetails"),isLinux:s(()=>H,"isLinux"),isMacOS:s(()=>C,"isMacOS"),isWindows:s(()=>q,"isWindows"),platform:s(()=>O,"platform")});var y=p(857);function _(n){return n==
null?"":typeof n=="string"||n instanceof String?n:JSON.stringify(n)}s(_,"toCommandValue");function k(n){return Object.keys(n).length?{title:n.title,file:n.file,line:n.startLine,endLine:n.endLine,col:n.
startColumn,endColumn:n.endColumn}:{}}s(k,"toCommandProperties");function v(n,e,t){const r=new ae(n,e,t);process.stdout.write(r.toString()+y.EOL)}s(v,"issueCommand");function D(n,e=""){v(n,{},e)}s(D,"\
issue");const W="::";class ae{static{s(this,"Command")}constructor(e,t,r){e||(e="missing.command"),this.command=e,this.properties=t,this.message=r}toString(){let e=W+this.command;if(this.properties&&Object.
keys(this.properties).length>0){e+=" ";let t=!0;for(const r in this.properties)if(this.properties.hasOwnProperty(r)){const o=this.properties[r];o&&(t?t=!1:e+=",",e+=`${r}=${ue(o)}`)}}return e+=`${W}${ce(
this.message)}`,e}}function ce(n){return _(n).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}s(ce,"escapeData");function ue(n){return _(n).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(
/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}s(ue,"escapeProperty");var le=p(6982),T=p(9896);function x(n,e){const t=process.env[`GITHUB_${n}`];if(!t)throw new Error(`Unable to find environmen\
t variable for file command ${n}`);if(!T.existsSync(t))throw new Error(`Missing file at path: ${t}`);T.appendFileSync(t,`${_(e)}${y.EOL}`,{encoding:"utf8"})}s(x,"issueFileCommand");function L(n,e){const t=`\
ghadelimiter_${le.randomUUID()}`,r=_(e);if(n.includes(t))throw new Error(`Unexpected input: name should not contain the delimiter "${t}"`);if(r.includes(t))throw new Error(`Unexpected input: value sho\
uld not contain the delimiter "${t}"`);return`${n}<<${t}${y.EOL}${r}${y.EOL}${t}`}s(L,"prepareKeyValueMessage");var V=p(6928),B=p(8611),de=p.t(B,2),J=p(5692),he=p.t(J,2);function z(n){const e=n.protocol===
"https:";if(fe(n))return;const t=e?process.env.https_proxy||process.env.HTTPS_PROXY:process.env.http_proxy||process.env.HTTP_PROXY;if(t)try{return new K(t)}catch{if(!t.startsWith("http://")&&!t.startsWith(
"https://"))return new K(`http://${t}`)}else return}s(z,"getProxyUrl");function fe(n){if(!n.hostname)return!1;const e=n.hostname;if(pe(e))return!0;const t=process.env.no_proxy||process.env.NO_PROXY||"";
if(!t)return!1;let r;n.port?r=Number(n.port):n.protocol==="http:"?r=80:n.protocol==="https:"&&(r=443);const o=[n.hostname.toUpperCase()];typeof r=="number"&&o.push(`${o[0]}:${r}`);for(const i of t.split(
",").map(a=>a.trim().toUpperCase()).filter(a=>a))if(i==="*"||o.some(a=>a===i||a.endsWith(`.${i}`)||i.startsWith(".")&&a.endsWith(`${i}`)))return!0;return!1}s(fe,"checkBypass");function pe(n){const e=n.
toLowerCase();return e==="localhost"||e.startsWith("127.")||e.startsWith("[::1]")||e.startsWith("[0:0:0:0:0:0:0:1]")}s(pe,"isLoopbackAddress");class K extends URL{static{s(this,"DecodedURL")}constructor(e,t){
super(e,t),this._decodedUsername=decodeURIComponent(super.username),this._decodedPassword=decodeURIComponent(super.password)}get username(){return this._decodedUsername}get password(){return this._decodedPassword}}
var U=p(770),me=p(6752),f=function(n,e,t,r){function o(i){return i instanceof t?i:new t(function(a){a(i)})}return s(o,"adopt"),new(t||(t=Promise))(function(i,a){function l(c){try{u(r.next(c))}catch(d){
a(d)}}s(l,"fulfilled");function h(c){try{u(r.throw(c))}catch(d){a(d)}}s(h,"rejected");function u(c){c.done?i(c.value):o(c.value).then(l,h)}s(u,"step"),u((r=r.apply(n,e||[])).next())})},g;(function(n){
n[n.OK=200]="OK",n[n.MultipleChoices=300]="MultipleChoices",n[n.MovedPermanently=301]="MovedPermanently",n[n.ResourceMoved=302]="ResourceMoved",n[n.SeeOther=303]="SeeOther",n[n.NotModified=304]="NotMo\
dified",n[n.UseProxy=305]="UseProxy",n[n.SwitchProxy=306]="SwitchProxy",n[n.TemporaryRedirect=307]="TemporaryRedirect",n[n.PermanentRedirect=308]="PermanentRedirect",n[n.BadRequest=400]="BadRequest",n[n.
Unauthorized=401]="Unauthorized",n[n.PaymentRequired=402]="PaymentRequired",n[n.Forbidden=403]="Forbidden",n[n.NotFound=404]="NotFound",n[n.MethodNotAllowed=405]="MethodNotAllowed",n[n.NotAcceptable=406]=
"NotAcceptable",n[n.ProxyAuthenticationRequired=407]="ProxyAuthenticationRequired",n[n.RequestTimeout=408]="RequestTimeout",n[n.Conflict=409]="Conflict",n[n.Gone=410]="Gone",n[n.TooManyRequests=429]="\
TooManyRequests",n[n.InternalServerError=500]="InternalServerError",n[n.NotImplemented=501]="NotImplemented",n[n.BadGateway=502]="BadGateway",n[n.ServiceUnavailable=503]="ServiceUnavailable",n[n.GatewayTimeout=
504]="GatewayTimeout"})(g||(g={}));var m;(function(n){n.Accept="accept",n.ContentType="content-type"})(m||(m={}));var R;(function(n){n.ApplicationJson="application/json"})(R||(R={}));function He(n){const e=pm.
getProxyUrl(new URL(n));return e?e.href:""}s(He,"lib_getProxyUrl");const ge=[g.MovedPermanently,g.ResourceMoved,g.SeeOther,g.TemporaryRedirect,g.PermanentRedirect],we=[g.BadGateway,g.ServiceUnavailable,
g.GatewayTimeout],ve=["OPTIONS","GET","DELETE","HEAD"],ye=10,Re=5;class N extends Error{static{s(this,"HttpClientError")}constructor(e,t){super(e),this.name="HttpClientError",this.statusCode=t,Object.
setPrototypeOf(this,N.prototype)}}class _e{static{s(this,"HttpClientResponse")}constructor(e){this.message=e}readBody(){return f(this,void 0,void 0,function*(){return new Promise(e=>f(this,void 0,void 0,
function*(){let t=Buffer.alloc(0);this.message.on("data",r=>{t=Buffer.concat([t,r])}),this.message.on("end",()=>{e(t.toString())})}))})}readBodyBuffer(){return f(this,void 0,void 0,function*(){return new Promise(
e=>f(this,void 0,void 0,function*(){const t=[];this.message.on("data",r=>{t.push(r)}),this.message.on("end",()=>{e(Buffer.concat(t))})}))})}}function et(n){return new URL(n).protocol==="https:"}s(et,"\
isHttps");class Ee{static{s(this,"HttpClient")}constructor(e,t,r){this._ignoreSslError=!1,this._allowRedirects=!0,this._allowRedirectDowngrade=!1,this._maxRedirects=50,this._allowRetries=!1,this._maxRetries=
1,this._keepAlive=!1,this._disposed=!1,this.userAgent=this._getUserAgentWithOrchestrationId(e),this.handlers=t||[],this.requestOptions=r,r&&(r.ignoreSslError!=null&&(this._ignoreSslError=r.ignoreSslError),
this._socketTimeout=r.socketTimeout,r.allowRedirects!=null&&(this._allowRedirects=r.allowRedirects),r.allowRedirectDowngrade!=null&&(this._allowRedirectDowngrade=r.allowRedirectDowngrade),r.maxRedirects!=
null&&(this._maxRedirects=Math.max(r.maxRedirects,0)),r.keepAlive!=null&&(this._keepAlive=r.keepAlive),r.allowRetries!=null&&(this._allowRetries=r.allowRetries),r.maxRetries!=null&&(this._maxRetries=r.
maxRetries))}options(e,t){return f(this,void 0,void 0,function*(){return this.request("OPTIONS",e,null,t||{})})}get(e,t){return f(this,void 0,void 0,function*(){return this.request("GET",e,null,t||{})})}del(e,t){
return f(this,void 0,void 0,function*(){return this.request("DELETE",e,null,t||{})})}post(e,t,r){return f(this,void 0,void 0,function*(){return this.request("POST",e,t,r||{})})}patch(e,t,r){return f(this,
void 0,void 0,function*(){return this.request("PATCH",e,t,r||{})})}put(e,t,r){return f(this,void 0,void 0,function*(){return this.request("PUT",e,t,r||{})})}head(e,t){return f(this,void 0,void 0,function*(){
return this.request("HEAD",e,null,t||{})})}sendStream(e,t,r,o){return f(this,void 0,void 0,function*(){return this.request(e,t,r,o)})}getJson(e){return f(this,arguments,void 0,function*(t,r={}){r[m.Accept]=
this._getExistingOrDefaultHeader(r,m.Accept,R.ApplicationJson);const o=yield this.get(t,r);return this._processResponse(o,this.requestOptions)})}postJson(e,t){return f(this,arguments,void 0,function*(r,o,i={}){
const a=JSON.stringify(o,null,2);i[m.Accept]=this._getExistingOrDefaultHeader(i,m.Accept,R.ApplicationJson),i[m.ContentType]=this._getExistingOrDefaultContentTypeHeader(i,R.ApplicationJson);const l=yield this.
post(r,a,i);return this._processResponse(l,this.requestOptions)})}putJson(e,t){return f(this,arguments,void 0,function*(r,o,i={}){const a=JSON.stringify(o,null,2);i[m.Accept]=this._getExistingOrDefaultHeader(
i,m.Accept,R.ApplicationJson),i[m.ContentType]=this._getExistingOrDefaultContentTypeHeader(i,R.ApplicationJson);const l=yield this.put(r,a,i);return this._processResponse(l,this.requestOptions)})}patchJson(e,t){
return f(this,arguments,void 0,function*(r,o,i={}){const a=JSON.stringify(o,null,2);i[m.Accept]=this._getExistingOrDefaultHeader(i,m.Accept,R.ApplicationJson),i[m.ContentType]=this._getExistingOrDefaultContentTypeHeader(
i,R.ApplicationJson);const l=yield this.patch(r,a,i);return this._processResponse(l,this.requestOptions)})}request(e,t,r,o){return f(this,void 0,void 0,function*(){if(this._disposed)throw new Error("C\
lient has already been disposed.");const i=new URL(t);let a=this._prepareRequest(e,i,o);const l=this._allowRetries&&ve.includes(e)?this._maxRetries+1:1;let h=0,u;do{if(u=yield this.requestRaw(a,r),u&&
u.message&&u.message.statusCode===g.Unauthorized){let d;for(const w of this.handlers)if(w.canHandleAuthentication(u)){d=w;break}return d?d.handleAuthentication(this,a,r):u}let c=this._maxRedirects;for(;u.
message.statusCode&&ge.includes(u.message.statusCode)&&this._allowRedirects&&c>0;){const d=u.message.headers.location;if(!d)break;const w=new URL(d);if(i.protocol==="https:"&&i.protocol!==w.protocol&&
!this._allowRedirectDowngrade)throw new Error("Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngr\
ade option to true.");if(yield u.readBody(),w.hostname!==i.hostname)for(const oe in o)oe.toLowerCase()==="authorization"&&delete o[oe];a=this._prepareRequest(e,w,o),u=yield this.requestRaw(a,r),c--}if(!u.
message.statusCode||!we.includes(u.message.statusCode))return u;h+=1,h<l&&(yield u.readBody(),yield this._performExponentialBackoff(h))}while(h<l);return u})}dispose(){this._agent&&this._agent.destroy(),
this._disposed=!0}requestRaw(e,t){return f(this,void 0,void 0,function*(){return new Promise((r,o)=>{function i(a,l){a?o(a):l?r(l):o(new Error("Unknown error"))}s(i,"callbackForResult"),this.requestRawWithCallback(
e,t,i)})})}requestRawWithCallback(e,t,r){typeof t=="string"&&(e.options.headers||(e.options.headers={}),e.options.headers["Content-Length"]=Buffer.byteLength(t,"utf8"));let o=!1;function i(h,u){o||(o=
!0,r(h,u))}s(i,"handleResult");const a=e.httpModule.request(e.options,h=>{const u=new _e(h);i(void 0,u)});let l;a.on("socket",h=>{l=h}),a.setTimeout(this._socketTimeout||3*6e4,()=>{l&&l.end(),i(new Error(
`Request timeout: ${e.options.path}`))}),a.on("error",function(h){i(h)}),t&&typeof t=="string"&&a.write(t,"utf8"),t&&typeof t!="string"?(t.on("close",function(){a.end()}),t.pipe(a)):a.end()}getAgent(e){
const t=new URL(e);return this._getAgent(t)}getAgentDispatcher(e){const t=new URL(e),r=z(t);if(r&&r.hostname)return this._getProxyAgentDispatcher(t,r)}_prepareRequest(e,t,r){const o={};o.parsedUrl=t;const i=o.
parsedUrl.protocol==="https:";o.httpModule=i?he:de;const a=i?443:80;if(o.options={},o.options.host=o.parsedUrl.hostname,o.options.port=o.parsedUrl.port?parseInt(o.parsedUrl.port):a,o.options.path=(o.parsedUrl.
pathname||"")+(o.parsedUrl.search||""),o.options.method=e,o.options.headers=this._mergeHeaders(r),this.userAgent!=null&&(o.options.headers["user-agent"]=this.userAgent),o.options.agent=this._getAgent(
o.parsedUrl),this.handlers)for(const l of this.handlers)l.prepareRequest(o.options);return o}_mergeHeaders(e){return this.requestOptions&&this.requestOptions.headers?Object.assign({},A(this.requestOptions.
headers),A(e||{})):A(e||{})}_getExistingOrDefaultHeader(e,t,r){let o;if(this.requestOptions&&this.requestOptions.headers){const a=A(this.requestOptions.headers)[t];a&&(o=typeof a=="number"?a.toString():
a)}const i=e[t];return i!==void 0?typeof i=="number"?i.toString():i:o!==void 0?o:r}_getExistingOrDefaultContentTypeHeader(e,t){let r;if(this.requestOptions&&this.requestOptions.headers){const i=A(this.
requestOptions.headers)[m.ContentType];i&&(typeof i=="number"?r=String(i):Array.isArray(i)?r=i.join(", "):r=i)}const o=e[m.ContentType];return o!==void 0?typeof o=="number"?String(o):Array.isArray(o)?
o.join(", "):o:r!==void 0?r:t}_getAgent(e){let t;const r=z(e),o=r&&r.hostname;if(this._keepAlive&&o&&(t=this._proxyAgent),o||(t=this._agent),t)return t;const i=e.protocol==="https:";let a=100;if(this.
requestOptions&&(a=this.requestOptions.maxSockets||B.globalAgent.maxSockets),r&&r.hostname){const l={maxSockets:a,keepAlive:this._keepAlive,proxy:Object.assign(Object.assign({},(r.username||r.password)&&
{proxyAuth:`${r.username}:${r.password}`}),{host:r.hostname,port:r.port})};let h;const u=r.protocol==="https:";i?h=u?U.httpsOverHttps:U.httpsOverHttp:h=u?U.httpOverHttps:U.httpOverHttp,t=h(l),this._proxyAgent=
t}if(!t){const l={keepAlive:this._keepAlive,maxSockets:a};t=i?new J.Agent(l):new B.Agent(l),this._agent=t}return i&&this._ignoreSslError&&(t.options=Object.assign(t.options||{},{rejectUnauthorized:!1})),
t}_getProxyAgentDispatcher(e,t){let r;if(this._keepAlive&&(r=this._proxyAgentDispatcher),r)return r;const o=e.protocol==="https:";return r=new me.ProxyAgent(Object.assign({uri:t.href,pipelining:this._keepAlive?
1:0},(t.username||t.password)&&{token:`Basic ${Buffer.from(`${t.username}:${t.password}`).toString("base64")}`})),this._proxyAgentDispatcher=r,o&&this._ignoreSslError&&(r.options=Object.assign(r.options.
requestTls||{},{rejectUnauthorized:!1})),r}_getUserAgentWithOrchestrationId(e){const t=e||"actions/http-client",r=process.env.ACTIONS_ORCHESTRATION_ID;if(r){const o=r.replace(/[^a-z0-9_.-]/gi,"_");return`${t}\
 actions_orchestration_id/${o}`}return t}_performExponentialBackoff(e){return f(this,void 0,void 0,function*(){e=Math.min(ye,e);const t=Re*Math.pow(2,e);return new Promise(r=>setTimeout(()=>r(),t))})}_processResponse(e,t){
return f(this,void 0,void 0,function*(){return new Promise((r,o)=>f(this,void 0,void 0,function*(){const i=e.message.statusCode||0,a={statusCode:i,result:null,headers:{}};i===g.NotFound&&r(a);function l(c,d){
if(typeof d=="string"){const w=new Date(d);if(!isNaN(w.valueOf()))return w}return d}s(l,"dateTimeDeserializer");let h,u;try{u=yield e.readBody(),u&&u.length>0&&(t&&t.deserializeDates?h=JSON.parse(u,l):
h=JSON.parse(u),a.result=h),a.headers=e.message.headers}catch{}if(i>299){let c;h&&h.message?c=h.message:u&&u.length>0?c=u:c=`Failed request: (${i})`;const d=new N(c,i);d.result=a.result,o(d)}else r(a)}))})}}
const A=s(n=>Object.keys(n).reduce((e,t)=>(e[t.toLowerCase()]=n[t],e),{}),"lowercaseKeys");var j=function(n,e,t,r){function o(i){return i instanceof t?i:new t(function(a){a(i)})}return s(o,"adopt"),new(t||
(t=Promise))(function(i,a){function l(c){try{u(r.next(c))}catch(d){a(d)}}s(l,"fulfilled");function h(c){try{u(r.throw(c))}catch(d){a(d)}}s(h,"rejected");function u(c){c.done?i(c.value):o(c.value).then(
l,h)}s(u,"step"),u((r=r.apply(n,e||[])).next())})};class tt{static{s(this,"BasicCredentialHandler")}constructor(e,t){this.username=e,this.password=t}prepareRequest(e){if(!e.headers)throw Error("The re\
quest has no headers");e.headers.Authorization=`Basic ${Buffer.from(`${this.username}:${this.password}`).toString("base64")}`}canHandleAuthentication(){return!1}handleAuthentication(){return j(this,void 0,
void 0,function*(){throw new Error("not implemented")})}}class Te{static{s(this,"BearerCredentialHandler")}constructor(e){this.token=e}prepareRequest(e){if(!e.headers)throw Error("The request has no h\
eaders");e.headers.Authorization=`Bearer ${this.token}`}canHandleAuthentication(){return!1}handleAuthentication(){return j(this,void 0,void 0,function*(){throw new Error("not implemented")})}}class nt{static{
s(this,"PersonalAccessTokenCredentialHandler")}constructor(e){this.token=e}prepareRequest(e){if(!e.headers)throw Error("The request has no headers");e.headers.Authorization=`Basic ${Buffer.from(`PAT:${this.
token}`).toString("base64")}`}canHandleAuthentication(){return!1}handleAuthentication(){return j(this,void 0,void 0,function*(){throw new Error("not implemented")})}}var Y=function(n,e,t,r){function o(i){
return i instanceof t?i:new t(function(a){a(i)})}return s(o,"adopt"),new(t||(t=Promise))(function(i,a){function l(c){try{u(r.next(c))}catch(d){a(d)}}s(l,"fulfilled");function h(c){try{u(r.throw(c))}catch(d){
a(d)}}s(h,"rejected");function u(c){c.done?i(c.value):o(c.value).then(l,h)}s(u,"step"),u((r=r.apply(n,e||[])).next())})};class E{static{s(this,"OidcClient")}static createHttpClient(e=!0,t=10){const r={
allowRetries:e,maxRetries:t};return new Ee("actions/oidc-client",[new Te(E.getRequestToken())],r)}static getRequestToken(){const e=process.env.ACTIONS_ID_TOKEN_REQUEST_TOKEN;if(!e)throw new Error("Una\
ble to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable");return e}static getIDTokenUrl(){const e=process.env.ACTIONS_ID_TOKEN_REQUEST_URL;if(!e)throw new Error("Unable to get ACTIONS_ID_TOKEN_REQUEST_\
URL env variable");return e}static getCall(e){return Y(this,void 0,void 0,function*(){var t;const i=(t=(yield E.createHttpClient().getJson(e).catch(a=>{throw new Error(`Failed to get ID Token. 
 
        Error Code : ${a.statusCode}
 
        Error Message: ${a.message}`)})).result)===null||t===void 0?void 0:t.value;if(!i)throw new Error("Response json body do not have ID Token field");return i})}static getIDToken(e){return Y(this,
void 0,void 0,function*(){try{let t=E.getIDTokenUrl();if(e){const o=encodeURIComponent(e);t=`${t}&audience=${o}`}ne(`ID token url is ${t}`);const r=yield E.getCall(t);return te(r),r}catch(t){throw new Error(
`Error message: ${t.message}`)}})}}var M=function(n,e,t,r){function o(i){return i instanceof t?i:new t(function(a){a(i)})}return s(o,"adopt"),new(t||(t=Promise))(function(i,a){function l(c){try{u(r.next(
c))}catch(d){a(d)}}s(l,"fulfilled");function h(c){try{u(r.throw(c))}catch(d){a(d)}}s(h,"rejected");function u(c){c.done?i(c.value):o(c.value).then(l,h)}s(u,"step"),u((r=r.apply(n,e||[])).next())})};const{
access:Ae,appendFile:Oe,writeFile:Se}=T.promises,Q="GITHUB_STEP_SUMMARY",rt="https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary";class xe{static{
s(this,"Summary")}constructor(){this._buffer=""}filePath(){return M(this,void 0,void 0,function*(){if(this._filePath)return this._filePath;const e=process.env[Q];if(!e)throw new Error(`Unable to find \
environment variable for $${Q}. Check if your runtime environment supports job summaries.`);try{yield Ae(e,T.constants.R_OK|T.constants.W_OK)}catch{throw new Error(`Unable to access summary file: '${e}\
'. Check if the file has correct read/write permissions.`)}return this._filePath=e,this._filePath})}wrap(e,t,r={}){const o=Object.entries(r).map(([i,a])=>` ${i}="${a}"`).join("");return t?`<${e}${o}>${t}\
</${e}>`:`<${e}${o}>`}write(e){return M(this,void 0,void 0,function*(){const t=!!e?.overwrite,r=yield this.filePath();return yield(t?Se:Oe)(r,this._buffer,{encoding:"utf8"}),this.emptyBuffer()})}clear(){
return M(this,void 0,void 0,function*(){return this.emptyBuffer().write({overwrite:!0})})}stringify(){return this._buffer}isEmptyBuffer(){return this._buffer.length===0}emptyBuffer(){return this._buffer=
"",this}addRaw(e,t=!1){return this._buffer+=e,t?this.addEOL():this}addEOL(){return this.addRaw(y.EOL)}addCodeBlock(e,t){const r=Object.assign({},t&&{lang:t}),o=this.wrap("pre",this.wrap("code",e),r);return this.
addRaw(o).addEOL()}addList(e,t=!1){const r=t?"ol":"ul",o=e.map(a=>this.wrap("li",a)).join(""),i=this.wrap(r,o);return this.addRaw(i).addEOL()}addTable(e){const t=e.map(o=>{const i=o.map(a=>{if(typeof a==
"string")return this.wrap("td",a);const{header:l,data:h,colspan:u,rowspan:c}=a,d=l?"th":"td",w=Object.assign(Object.assign({},u&&{colspan:u}),c&&{rowspan:c});return this.wrap(d,h,w)}).join("");return this.
wrap("tr",i)}).join(""),r=this.wrap("table",t);return this.addRaw(r).addEOL()}addDetails(e,t){const r=this.wrap("details",this.wrap("summary",e)+t);return this.addRaw(r).addEOL()}addImage(e,t,r){const{
width:o,height:i}=r||{},a=Object.assign(Object.assign({},o&&{width:o}),i&&{height:i}),l=this.wrap("img",null,Object.assign({src:e,alt:t},a));return this.addRaw(l).addEOL()}addHeading(e,t){const r=`h${t}`,
o=["h1","h2","h3","h4","h5","h6"].includes(r)?r:"h1",i=this.wrap(o,e);return this.addRaw(i).addEOL()}addSeparator(){const e=this.wrap("hr",null);return this.addRaw(e).addEOL()}addBreak(){const e=this.
wrap("br",null);return this.addRaw(e).addEOL()}addQuote(e,t){const r=Object.assign({},t&&{cite:t}),o=this.wrap("blockquote",e,r);return this.addRaw(o).addEOL()}addLink(e,t){const r=this.wrap("a",e,{href:t});
return this.addRaw(r).addEOL()}}const X=new xe,Ue=X,be=X;function Pe(n){return n.replace(/[\\]/g,"/")}s(Pe,"toPosixPath");function $e(n){return n.replace(/[/]/g,"\\")}s($e,"toWin32Path");function Ie(n){
return n.replace(/[/\\]/g,V.sep)}s(Ie,"toPlatformPath");var b=p(1260),P=function(n,e,t,r){function o(i){return i instanceof t?i:new t(function(a){a(i)})}return s(o,"adopt"),new(t||(t=Promise))(function(i,a){
function l(c){try{u(r.next(c))}catch(d){a(d)}}s(l,"fulfilled");function h(c){try{u(r.throw(c))}catch(d){a(d)}}s(h,"rejected");function u(c){c.done?i(c.value):o(c.value).then(l,h)}s(u,"step"),u((r=r.apply(
n,e||[])).next())})};const ke=s(()=>P(void 0,void 0,void 0,function*(){const{stdout:n}=yield b.H('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"',void 0,{silent:!0}),
{stdout:e}=yield b.H('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"',void 0,{silent:!0});return{name:e.trim(),version:n.trim()}}),"getWindowsInfo"),De=s(()=>P(void 0,
void 0,void 0,function*(){var n,e,t,r;const{stdout:o}=yield b.H("sw_vers",void 0,{silent:!0}),i=(e=(n=o.match(/ProductVersion:\s*(.+)/))===null||n===void 0?void 0:n[1])!==null&&e!==void 0?e:"";return{
name:(r=(t=o.match(/ProductName:\s*(.+)/))===null||t===void 0?void 0:t[1])!==null&&r!==void 0?r:"",version:i}}),"getMacOsInfo"),Le=s(()=>P(void 0,void 0,void 0,function*(){const{stdout:n}=yield b.H("l\
sb_release",["-i","-r","-s"],{silent:!0}),[e,t]=n.trim().split(`
`);return{name:e,version:t}}),"getLinuxInfo"),O=y.platform(),Z=y.arch(),q=O==="win32",C=O==="darwin",H=O==="linux";function Be(){return P(this,void 0,void 0,function*(){return Object.assign(Object.assign(
{},yield q?ke():C?De():Le()),{platform:O,arch:Z,isWindows:q,isMacOS:C,isLinux:H})})}s(Be,"getDetails");var ee=function(n,e,t,r){function o(i){return i instanceof t?i:new t(function(a){a(i)})}return s(
o,"adopt"),new(t||(t=Promise))(function(i,a){function l(c){try{u(r.next(c))}catch(d){a(d)}}s(l,"fulfilled");function h(c){try{u(r.throw(c))}catch(d){a(d)}}s(h,"rejected");function u(c){c.done?i(c.value):
o(c.value).then(l,h)}s(u,"step"),u((r=r.apply(n,e||[])).next())})},$;(function(n){n[n.Success=0]="Success",n[n.Failure=1]="Failure"})($||($={}));function Ne(n,e){const t=_(e);if(process.env[n]=t,process.
env.GITHUB_ENV||"")return x("ENV",L(n,e));v("set-env",{name:n},t)}s(Ne,"exportVariable");function te(n){v("add-mask",{},n)}s(te,"setSecret");function je(n){process.env.GITHUB_PATH||""?x("PATH",n):v("a\
dd-path",{},n),process.env.PATH=`${n}${V.delimiter}${process.env.PATH}`}s(je,"addPath");function F(n,e){const t=process.env[`INPUT_${n.replace(/ /g,"_").toUpperCase()}`]||"";if(e&&e.required&&!t)throw new Error(
`Input required and not supplied: ${n}`);return e&&e.trimWhitespace===!1?t:t.trim()}s(F,"getInput");function Me(n,e){const t=F(n,e).split(`
`).filter(r=>r!=="");return e&&e.trimWhitespace===!1?t:t.map(r=>r.trim())}s(Me,"getMultilineInput");function qe(n,e){const t=["true","True","TRUE"],r=["false","False","FALSE"],o=F(n,e);if(t.includes(o))
return!0;if(r.includes(o))return!1;throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${n}
Support boolean input list: \`true | True | TRUE | false | False | FALSE\``)}s(qe,"getBooleanInput");function Ce(n,e){if(process.env.GITHUB_OUTPUT||"")return x("OUTPUT",L(n,e));process.stdout.write(y.
EOL),v("set-output",{name:n},_(e))}s(Ce,"setOutput");function Fe(n){D("echo",n?"on":"off")}s(Fe,"setCommandEcho");function Ge(n){process.exitCode=$.Failure,re(n)}s(Ge,"setFailed");function We(){return process.
env.RUNNER_DEBUG==="1"}s(We,"isDebug");function ne(n){v("debug",{},n)}s(ne,"debug");function re(n,e={}){v("error",k(e),n instanceof Error?n.toString():n)}s(re,"error");function Ve(n,e={}){v("warning",
k(e),n instanceof Error?n.toString():n)}s(Ve,"warning");function Je(n,e={}){v("notice",k(e),n instanceof Error?n.toString():n)}s(Je,"notice");function ze(n){process.stdout.write(n+y.EOL)}s(ze,"info");
function se(n){D("group",n)}s(se,"startGroup");function ie(){D("endgroup")}s(ie,"endGroup");function Ke(n,e){return ee(this,void 0,void 0,function*(){se(n);let t;try{t=yield e()}finally{ie()}return t})}
s(Ke,"group");function Ye(n,e){if(process.env.GITHUB_STATE||"")return x("STATE",L(n,e));v("save-state",{name:n},_(e))}s(Ye,"saveState");function Qe(n){return process.env[`STATE_${n}`]||""}s(Qe,"getSta\
te");function Xe(n){return ee(this,void 0,void 0,function*(){return yield E.getIDToken(n)})}s(Xe,"getIDToken")})};
