export const id=198,ids=[198],modules={38682:((E,i)=>{Object.defineProperty(i,"__esModule",{value:!0}),i.binarySearch=i.upperBound=i.lowerBound=i.compare=void 0;function p(n,f){return n<f}i.compare=p;
function I(n,f,C=p){let u=n.length,v=0;for(;u;){let c=u>>>1,d=v+c;C(f,n[d])?u=c:(v=d+1,u-=c+1)}return v}i.upperBound=I;function w(n,f,C=p){let u=n.length,v=0;for(;u;){let c=u>>>1,d=v+c;C(n[d],f)?(v=d+
1,u-=c+1):u=c}return v}i.lowerBound=w;function F(n,f,C=p){let u=w(n,f,C);return u!==n.length&&!C(f,n[u])}i.binarySearch=F}),6110:((E,i,p)=>{i.formatArgs=w,i.save=F,i.load=n,i.useColors=I,i.storage=f(),
i.destroy=(()=>{let u=!1;return()=>{u||(u=!0,console.warn("Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`."))}})(),
i.colors=["#0000CC","#0000FF","#0033CC","#0033FF","#0066CC","#0066FF","#0099CC","#0099FF","#00CC00","#00CC33","#00CC66","#00CC99","#00CCCC","#00CCFF","#3300CC","#3300FF","#3333CC","#3333FF","#3366CC",
"#3366FF","#3399CC","#3399FF","#33CC00","#33CC33","#33CC66","#33CC99","#33CCCC","#33CCFF","#6600CC","#6600FF","#6633CC","#6633FF","#66CC00","#66CC33","#9900CC","#9900FF","#9933CC","#9933FF","#99CC00",
"#99CC33","#CC0000","#CC0033","#CC0066","#CC0099","#CC00CC","#CC00FF","#CC3300","#CC3333","#CC3366","#CC3399","#CC33CC","#CC33FF","#CC6600","#CC6633","#CC9900","#CC9933","#CCCC00","#CCCC33","#FF0000",
"#FF0033","#FF0066","#FF0099","#FF00CC","#FF00FF","#FF3300","#FF3333","#FF3366","#FF3399","#FF33CC","#FF33FF","#FF6600","#FF6633","#FF9900","#FF9933","#FFCC00","#FFCC33"];function I(){if(typeof window<
"u"&&window.process&&(window.process.type==="renderer"||window.process.__nwjs))return!0;if(typeof navigator<"u"&&navigator.userAgent&&navigator.userAgent.toLowerCase().match(/(edge|trident)\/(\d+)/))return!1;
let u;return typeof document<"u"&&document.documentElement&&document.documentElement.style&&document.documentElement.style.WebkitAppearance||typeof window<"u"&&window.console&&(window.console.firebug||
window.console.exception&&window.console.table)||typeof navigator<"u"&&navigator.userAgent&&(u=navigator.userAgent.toLowerCase().match(/firefox\/(\d+)/))&&parseInt(u[1],10)>=31||typeof navigator<"u"&&
navigator.userAgent&&navigator.userAgent.toLowerCase().match(/applewebkit\/(\d+)/)}function w(u){if(u[0]=(this.useColors?"%c":"")+this.namespace+(this.useColors?" %c":" ")+u[0]+(this.useColors?"%c ":"\
 ")+"+"+E.exports.humanize(this.diff),!this.useColors)return;const v="color: "+this.color;u.splice(1,0,v,"color: inherit");let c=0,d=0;u[0].replace(/%[a-zA-Z%]/g,l=>{l!=="%%"&&(c++,l==="%c"&&(d=c))}),
u.splice(d,0,v)}i.log=console.debug||console.log||(()=>{});function F(u){try{u?i.storage.setItem("debug",u):i.storage.removeItem("debug")}catch{}}function n(){let u;try{u=i.storage.getItem("debug")||i.
storage.getItem("DEBUG")}catch{}return!u&&typeof process<"u"&&"env"in process&&(u=process.env.DEBUG),u}function f(){try{return localStorage}catch{}}E.exports=p(40897)(i);const{formatters:C}=E.exports;
C.j=function(u){try{return JSON.stringify(u)}catch(v){return"[UnexpectedJSONParseError]: "+v.message}}}),40897:((E,i,p)=>{function I(w){n.debug=n,n.default=n,n.coerce=d,n.disable=v,n.enable=C,n.enabled=
c,n.humanize=p(70744),n.destroy=l,Object.keys(w).forEach(a=>{n[a]=w[a]}),n.names=[],n.skips=[],n.formatters={};function F(a){let h=0;for(let g=0;g<a.length;g++)h=(h<<5)-h+a.charCodeAt(g),h|=0;return n.
colors[Math.abs(h)%n.colors.length]}n.selectColor=F;function n(a){let h,g=null,R,S;function M(...L){if(!M.enabled)return;const A=M,x=Number(new Date),U=x-(h||x);A.diff=U,A.prev=h,A.curr=x,h=x,L[0]=n.coerce(
L[0]),typeof L[0]!="string"&&L.unshift("%O");let k=0;L[0]=L[0].replace(/%([a-zA-Z%])/g,(D,G)=>{if(D==="%%")return"%";k++;const $=n.formatters[G];if(typeof $=="function"){const V=L[k];D=$.call(A,V),L.splice(
k,1),k--}return D}),n.formatArgs.call(A,L),(A.log||n.log).apply(A,L)}return M.namespace=a,M.useColors=n.useColors(),M.color=n.selectColor(a),M.extend=f,M.destroy=n.destroy,Object.defineProperty(M,"ena\
bled",{enumerable:!0,configurable:!1,get:()=>g!==null?g:(R!==n.namespaces&&(R=n.namespaces,S=n.enabled(a)),S),set:L=>{g=L}}),typeof n.init=="function"&&n.init(M),M}function f(a,h){const g=n(this.namespace+
(typeof h>"u"?":":h)+a);return g.log=this.log,g}function C(a){n.save(a),n.namespaces=a,n.names=[],n.skips=[];const h=(typeof a=="string"?a:"").trim().replace(/\s+/g,",").split(",").filter(Boolean);for(const g of h)
g[0]==="-"?n.skips.push(g.slice(1)):n.names.push(g)}function u(a,h){let g=0,R=0,S=-1,M=0;for(;g<a.length;)if(R<h.length&&(h[R]===a[g]||h[R]==="*"))h[R]==="*"?(S=R,M=g,R++):(g++,R++);else if(S!==-1)R=S+
1,M++,g=M;else return!1;for(;R<h.length&&h[R]==="*";)R++;return R===h.length}function v(){const a=[...n.names,...n.skips.map(h=>"-"+h)].join(",");return n.enable(""),a}function c(a){for(const h of n.skips)
if(u(a,h))return!1;for(const h of n.names)if(u(a,h))return!0;return!1}function d(a){return a instanceof Error?a.stack||a.message:a}function l(){console.warn("Instance method `debug.destroy()` is depre\
cated and no longer does anything. It will be removed in the next major version of `debug`.")}return n.enable(n.load()),n}E.exports=I}),2830:((E,i,p)=>{typeof process>"u"||process.type==="renderer"||process.
browser===!0||process.__nwjs?E.exports=p(6110):E.exports=p(95108)}),95108:((E,i,p)=>{const I=p(52018),w=p(39023);i.init=c,i.log=C,i.formatArgs=n,i.save=u,i.load=v,i.useColors=F,i.destroy=w.deprecate(()=>{},
"Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`."),i.colors=[6,2,3,4,5,1];try{const l=p(21450);l&&(l.stderr||l).level>=
2&&(i.colors=[20,21,26,27,32,33,38,39,40,41,42,43,44,45,56,57,62,63,68,69,74,75,76,77,78,79,80,81,92,93,98,99,112,113,128,129,134,135,148,149,160,161,162,163,164,165,166,167,168,169,170,171,172,173,178,
179,184,185,196,197,198,199,200,201,202,203,204,205,206,207,208,209,214,215,220,221])}catch{}i.inspectOpts=Object.keys(process.env).filter(l=>/^debug_/i.test(l)).reduce((l,a)=>{const h=a.substring(6).
toLowerCase().replace(/_([a-z])/g,(R,S)=>S.toUpperCase());let g=process.env[a];return/^(yes|on|true|enabled)$/i.test(g)?g=!0:/^(no|off|false|disabled)$/i.test(g)?g=!1:g==="null"?g=null:g=Number(g),l[h]=
g,l},{});function F(){return"colors"in i.inspectOpts?!!i.inspectOpts.colors:I.isatty(process.stderr.fd)}function n(l){const{namespace:a,useColors:h}=this;if(h){const g=this.color,R="\x1B[3"+(g<8?g:"8;\
5;"+g),S=`  ${R};1m${a} \x1B[0m`;l[0]=S+l[0].split(`
`).join(`
`+S),l.push(R+"m+"+E.exports.humanize(this.diff)+"\x1B[0m")}else l[0]=f()+a+" "+l[0]}function f(){return i.inspectOpts.hideDate?"":new Date().toISOString()+" "}function C(...l){return process.stderr.write(
w.formatWithOptions(i.inspectOpts,...l)+`
`)}function u(l){l?process.env.DEBUG=l:delete process.env.DEBUG}function v(){return process.env.DEBUG}function c(l){l.inspectOpts={};const a=Object.keys(i.inspectOpts);for(let h=0;h<a.length;h++)l.inspectOpts[a[h]]=
i.inspectOpts[a[h]]}E.exports=p(40897)(i);const{formatters:d}=E.exports;d.o=function(l){return this.inspectOpts.colors=this.useColors,w.inspect(l,this.inspectOpts).split(`
`).map(a=>a.trim()).join(" ")},d.O=function(l){return this.inspectOpts.colors=this.useColors,w.inspect(l,this.inspectOpts)}}),83813:(E=>{E.exports=(i,p=process.argv)=>{const I=i.startsWith("-")?"":i.length===
1?"-":"--",w=p.indexOf(I+i),F=p.indexOf("--");return w!==-1&&(F===-1||w<F)}}),70744:(E=>{var i=1e3,p=i*60,I=p*60,w=I*24,F=w*7,n=w*365.25;E.exports=function(c,d){d=d||{};var l=typeof c;if(l==="string"&&
c.length>0)return f(c);if(l==="number"&&isFinite(c))return d.long?u(c):C(c);throw new Error("val is not a non-empty string or a valid number. val="+JSON.stringify(c))};function f(c){if(c=String(c),!(c.
length>100)){var d=/^(-?(?:\d+)?\.?\d+) *(milliseconds?|msecs?|ms|seconds?|secs?|s|minutes?|mins?|m|hours?|hrs?|h|days?|d|weeks?|w|years?|yrs?|y)?$/i.exec(c);if(d){var l=parseFloat(d[1]),a=(d[2]||"ms").
toLowerCase();switch(a){case"years":case"year":case"yrs":case"yr":case"y":return l*n;case"weeks":case"week":case"w":return l*F;case"days":case"day":case"d":return l*w;case"hours":case"hour":case"hrs":case"\
hr":case"h":return l*I;case"minutes":case"minute":case"mins":case"min":case"m":return l*p;case"seconds":case"second":case"secs":case"sec":case"s":return l*i;case"milliseconds":case"millisecond":case"m\
secs":case"msec":case"ms":return l;default:return}}}}function C(c){var d=Math.abs(c);return d>=w?Math.round(c/w)+"d":d>=I?Math.round(c/I)+"h":d>=p?Math.round(c/p)+"m":d>=i?Math.round(c/i)+"s":c+"ms"}function u(c){
var d=Math.abs(c);return d>=w?v(c,d,w,"day"):d>=I?v(c,d,I,"hour"):d>=p?v(c,d,p,"minute"):d>=i?v(c,d,i,"second"):c+" ms"}function v(c,d,l,a){var h=d>=l*1.5;return Math.round(c/l)+" "+a+(h?"s":"")}}),2472:((E,i,p)=>{
var I;I={value:!0},i.z=void 0;const w=p(38682);class F{constructor(f){this.indice=[0];let C=/[\r\n\u2028\u2029]/g;const u=f.length;for(C.lastIndex=0;;){let v=C.exec(f);if(!v)break;let c=v.index;f.charCodeAt(
c)===13&&f.charCodeAt(c+1)===10&&(c+=1);let d=c+1;if(u<d)break;this.indice.push(d),C.lastIndex=d}}get line(){return this.indice.length}locationToRange(f){return[this.positionToIndex(f.start),this.positionToIndex(
f.end)]}rangeToLocation(f){return{start:this.indexToPosition(f[0]),end:this.indexToPosition(f[1])}}positionToIndex(f){return this.indice[f.line-1]+f.column}indexToPosition(f){const C=(0,w.upperBound)(
this.indice,f);return{line:C,column:f-this.indice[C-1]}}}i.z=F}),21450:((E,i,p)=>{const I=p(70857),w=p(52018),F=p(83813),{env:n}=process;let f;F("no-color")||F("no-colors")||F("color=false")||F("color\
=never")?f=0:(F("color")||F("colors")||F("color=true")||F("color=always"))&&(f=1),"FORCE_COLOR"in n&&(n.FORCE_COLOR==="true"?f=1:n.FORCE_COLOR==="false"?f=0:f=n.FORCE_COLOR.length===0?1:Math.min(parseInt(
n.FORCE_COLOR,10),3));function C(c){return c===0?!1:{level:c,hasBasic:!0,has256:c>=2,has16m:c>=3}}function u(c,d){if(f===0)return 0;if(F("color=16m")||F("color=full")||F("color=truecolor"))return 3;if(F(
"color=256"))return 2;if(c&&!d&&f===void 0)return 0;const l=f||0;if(n.TERM==="dumb")return l;if(process.platform==="win32"){const a=I.release().split(".");return Number(a[0])>=10&&Number(a[2])>=10586?
Number(a[2])>=14931?3:2:1}if("CI"in n)return["TRAVIS","CIRCLECI","APPVEYOR","GITLAB_CI","GITHUB_ACTIONS","BUILDKITE"].some(a=>a in n)||n.CI_NAME==="codeship"?1:l;if("TEAMCITY_VERSION"in n)return/^(9\.(0*[1-9]\d*)\.|\d{2,}\.)/.
test(n.TEAMCITY_VERSION)?1:0;if(n.COLORTERM==="truecolor")return 3;if("TERM_PROGRAM"in n){const a=parseInt((n.TERM_PROGRAM_VERSION||"").split(".")[0],10);switch(n.TERM_PROGRAM){case"iTerm.app":return a>=
3?3:2;case"Apple_Terminal":return 2}}return/-256(color)?$/i.test(n.TERM)?2:/^screen|^xterm|^vt100|^vt220|^rxvt|color|ansi|cygwin|linux/i.test(n.TERM)||"COLORTERM"in n?1:l}function v(c){const d=u(c,c&&
c.isTTY);return C(d)}E.exports={supportsColor:v,stdout:C(u(!0,w.isatty(1))),stderr:C(u(!0,w.isatty(2)))}}),198:((E,i,p)=>{p.r(i),p.d(i,{lintSource:()=>J});var I=p(2472);function w(r,e){if(!r)throw new Error(
e)}class F{hasBOM;content;filePath;physicalFilePath;contentType;ext;structuredSource;constructor({content:e="",ext:t,filePath:s,physicalFilePath:o,contentType:m}){w(t||s,"should be set either of fileE\
xt or filePath."),this.hasBOM=e.charCodeAt(0)===65279,this.content=this.hasBOM?e.slice(1):e,this.structuredSource=new I.z(this.content),this.filePath=s,this.physicalFilePath=o,this.contentType=m,this.
ext=t}getFilePath(){return this.filePath}getPhysicalFilePath(){return this.physicalFilePath}locationToRange(e){return this.structuredSource.locationToRange(e)}rangeToLocation(e){const t=this.structuredSource.
rangeToLocation(e);return{start:{line:t.start.line,column:t.start.column},end:{line:t.end.line,column:t.end.column}}}positionToIndex(e){return this.structuredSource.positionToIndex(e)}indexToPosition(e){
const t=this.structuredSource.indexToPosition(e);return{line:t.line,column:t.column}}}class n{#e=new Map;on(e,t){const o=this.#e.get(e)??new Set;o?.add(t),this.#e.set(e,o)}emit(e,...t){const s=this.#e.
get(e);if(s)for(const o of s)o(...t)}off(e,t){const s=this.#e.get(e);if(s)for(const o of s)o===t&&s.delete(t)}removeAllListeners(){this.#e.clear()}listenerCount(e){return this.#e.get(e)?.size??0}listeners(e){
return Array.from(this.#e.get(e)??[])}}class f{events;constructor(){this.events=new n}listenerCount(e){return this.events.listenerCount(e)}on(e,t){return this.events.on(e,t)}emit(e,...t){const s=[];return this.
events.listeners(e).forEach(o=>{s.push(o(...t))}),Promise.all(s)}}const C="en",u=(r,e)=>typeof e!="object"||e===null?r():r(e),v=(r,e)=>{const t=Object.keys(e),s=t.find(y=>y===r);if(s)return s;const[o]=r.
split("-");if(!o)return C;const m=t.find(y=>y===o);return m||C},c=(r,e)=>(t,s)=>{const o=r[t];if(!o)throw new Error(`messages:${String(t)} is missing in messages.`);if(typeof o=="function"){if(typeof t!=
"string")throw new Error(`message's key:${String(t)} should be string`);return{message:u(o,s),messageId:t,data:s}}const m=e&&e.defaultLocale?e.defaultLocale:C,y=v(m,o),b=o[y];if(!b)throw o[C]?new Error(
`messages${String(t)}.${y} is missing in messages.`):new Error(`message's key:${String(t)}.${C} should be defined in messages.`);if(typeof t!="string")throw new Error(`message's key:${String(t)}.${C} \
should be string`);return{message:u(b,s),messageId:t,data:s}},d=()=>{const r=new n,e=Symbol("report"),t=Symbol("ignore");return{report(s){r.emit(e,s)},onReport(s){const o=m=>{s(m)};return r.on(e,o),()=>{
r.off(e,o)}},ignore(s){r.emit(t,s)},onIgnore(s){const o=m=>{s(m)};return r.on(t,o),()=>{r.off(t,o)}}}},l=({ruleId:r,ruleParentId:e,meta:t,severity:s,sourceCode:o,contextEvents:m,sharedOptions:y,locale:b})=>({
sharedOptions:y,createTranslator:O=>c(O,{defaultLocale:b}),ignore(O){const{message:P}=O.message;m.ignore({type:"ignore",ruleId:r,ruleParentId:e,range:O.range,targetRuleId:O.targetRuleId,loc:o.rangeToLocation(
O.range),message:P})},report(O){const{message:P,messageId:T,data:B}=O.message,N=s??"error";e?m.report({...O,type:"message",ruleId:r,ruleParentId:e,loc:o.rangeToLocation(O.range),severity:N,message:P,messageId:T,
docsUrl:t.docs?.url?`${t.docs.url}#${T}`:void 0,data:B}):m.report({...O,type:"message",ruleId:r,loc:o.rangeToLocation(O.range),severity:N,message:P,messageId:T,docsUrl:t.docs?.url?`${t.docs.url}#${T}`:
void 0,data:B})}});class a{ruleReportHandle;ruleCreator;descriptorRule;constructor({descriptorRule:e,context:t}){this.descriptorRule=e,this.ruleCreator=e.rule;const s=e.options||{};this.ruleReportHandle=
this.ruleCreator.create(t,s)}allowMessageIds(){if(!this.descriptorRule.allowMessageIds)return[];const e=this.ruleCreator.meta.id;return this.descriptorRule.allowMessageIds.map(t=>({messageId:t,ruleId:e}))}supportSourceCode(e){
const t=e.contentType;return t==="unknown"||this.ruleCreator.meta.supportedContentTypes.includes("all")?!0:this.ruleCreator.meta.supportedContentTypes.includes(t)}async file(e){const t=this.ruleReportHandle.
file;if(t)return t(e)}}class h{perf;entries=[];measures=[];executionPromises=[];constructor(e){this.perf=e.perf;const t=/(.*?)::end(\|\|.*)?/;new e.PerformanceObserver(o=>{o.getEntries().forEach(y=>{if(y.
entryType==="mark"){const b=y.name.match(t),O=b?b[1]:void 0,P=b&&b[2]?b[2]:"";if(O){const T=`${O}::start`;this.entries.find(B=>B.name===T),T&&this.executionPromises.push(Promise.resolve().then(()=>{this.
perf.measure(O+P,`${O}::start${P}`,`${O}::end${P}`)}))}this.entries.push(y)}else y.entryType==="measure"&&this.measures.push(y)})}).observe({entryTypes:["mark","measure"]})}mark(e){"id"in e?this.perf.
mark(`${e.type}||${e.id}`):this.perf.mark(e.type)}waifForExecutionPromises=()=>Promise.all(this.executionPromises).finally(()=>{this.executionPromises.length=0});async getEntries(){return await this.waifForExecutionPromises(),
this.entries}async getMeasures(){return await this.waifForExecutionPromises(),this.measures}}var g=p(643);class R{disconnect(){}observe(e){}}const S=new h({perf:g.performance,PerformanceObserver:g.PerformanceObserver?
g.PerformanceObserver:R}),M=()=>{const r=new f,e=new Set,t=Symbol("lint:start"),s=[];return{collectAllowMessageIds(){const o=[];return s.forEach(m=>{o.push(...m.allowMessageIds())}),o},runLint(o){return r.
emit(t,o)},registerRule({descriptorRule:o,context:m}){if(e.has(o.id))throw new Error(`rule.id:${o.id} is already registered.
                
Duplicated rule.id is something wrong in .secretlintrc.                
`);e.add(o.id);const y=new a({descriptorRule:o,context:m});s.push(y),r.on(t,async({sourceCode:b})=>{S.mark({type:"@core>rule-handler::start",id:o.rule.meta.id}),y.supportSourceCode(b)&&await y.file(b),
S.mark({type:"@core>rule-handler::end",id:o.rule.meta.id})})},registerRulePreset({descriptorRulePreset:o,context:m}){const y=o.options||[];o.rule.create(m,y)},isRegistered(o){return e.has(o)}}},L=({configRulePreset:r,
sourceCode:e,runningEvents:t,contextEvents:s,sharedOptions:o,locale:m})=>{const y=r.rules||[];if(!Array.isArray(y))throw console.error(`${r.id}:PresetRules is invalid format`,y),new Error("preset's ru\
les should be an array of rule definitions");return{sharedOptions:o,registerRule(b,O){const P=y.find(te=>te.id===b.meta.id),T=P?P.options:void 0,B=P?P.disabled:void 0,N=P?P.severity:void 0,X=P?P.allowMessageIds:
void 0,q=l({ruleId:b.meta.id,ruleParentId:r.id,meta:b.meta,severity:N,sourceCode:e,contextEvents:s,sharedOptions:o,locale:m}),ee=O||{};t.registerRule({descriptorRule:{...ee,...P,id:b.meta.id,options:T,
rule:b,disabled:B,allowMessageIds:X,severity:N},context:q})}}},A=(r,e)=>{const[t,s]=e;return t<=r&&r<=s};function x(r){const e=r.reportedMessages,t=r.ignoredMessages;return e.filter(s=>!t.some(o=>{const m=A(
s.range[0],o.range)&&A(s.range[1],o.range);return m&&o.targetRuleId?o.targetRuleId==="*"?!0:s.ruleId===o.targetRuleId:m}))}const U=r=>({process(e){const t=e;if(r.length===0)throw new Error("processors\
 should be > 0");return r.reduce((s,o)=>o(s),t)}}),k=(r,e)=>r.range[0]===e.range[0]&&r.range[1]===e.range[1]&&"severity"in r&&"severity"in e&&r.severity===e.severity&&r.message===e.message;function z(r=[]){
return r.filter((e,t)=>!r.slice(t+1).some(o=>k(e,o)))}function D(r){return r.sort(function(e,t){const s=e.range[0]-t.range[0];return s===0?e.range[1]-t.range[1]:s})}const G=(r,e)=>{const t=new Set(e.map(
s=>`${s.ruleId}--${s.messageId}`));return r.filter(s=>!t.has(`${s.ruleId}--${s.messageId}`))},$=(r,e)=>{for(const t of Object.keys(r))typeof r[t]=="object"?r[t]=$(r[t],e):Array.isArray(r[t])?r[t]=r[t].
map(s=>$(s,e)):typeof r[t]=="string"&&(r[t]=e(r[t]));return r},V=r=>"*".repeat(r.length),j=(r,e)=>{let t=r;for(const s of e)t=t.replaceAll(s,"*".repeat(s.length));return t},W=(r=[])=>r.map(e=>{if(e.type!==
"message")return e;const t=[],s=e.data?$(e.data,m=>(t.push(m),V(m))):void 0;if(!s)return e;const o=j(e.message,t);return{...e,message:o,data:s}}),Y=r=>{const e=x(r),t=G(e,r.allowMessageIds),s=r.maskSecrets?
[z,W]:[z],o=U(s);return D(o.process(t))};var H=p(2830);const _=H("@secretlint/core"),J=({source:r,options:e})=>{S.mark({type:"@core>lint::start",id:r.filePath}),_("source filePath: %O",r.filePath),_("\
options: %O",e);const t=e.config.rules,s=e.locale??"en",o=e.maskSecrets??!1,m=d(),y=M(),b=[],O=[];m.onReport(T=>{b.push(T)}),m.onIgnore(T=>{O.push(T)});const P=new F({content:r.content,filePath:r.filePath,
physicalFilePath:e.noPhysicFilePath?void 0:r.filePath,ext:r.ext||"",contentType:r.contentType});return S.mark({type:"@core>setup-rules::start"}),t.forEach(T=>{S.mark({type:"@core>setup-rule::start",id:T.
rule.meta.id}),Q({sourceCode:P,config:e.config,descriptorRule:T,contextEvents:m,runningEvents:y,locale:s}),S.mark({type:"@core>setup-rule::end",id:T.rule.meta.id})}),S.mark({type:"@core>setup-rules::e\
nd"}),y.runLint({sourceCode:P}).then(()=>({filePath:r.filePath,sourceContent:r.contentType==="text"?r.content:void 0,sourceContentType:r.contentType,messages:Y({reportedMessages:b,ignoredMessages:O,allowMessageIds:y.
collectAllowMessageIds(),maskSecrets:o})})).finally(()=>{S.mark({type:"@core>lint::end",id:r.filePath})})},K=r=>r.rule.meta.type==="preset",Z=r=>r.rule.meta.type==="scanner",Q=({sourceCode:r,config:e,
descriptorRule:t,contextEvents:s,runningEvents:o,locale:m})=>{const y=t.id;if(t.disabled){_("Skip registerRule %s, because it is disabled",y);return}_("registerRule %s",y);const b=e.sharedOptions??{};
if(K(t)){const O=L({configRulePreset:t,sourceCode:r,contextEvents:s,runningEvents:o,sharedOptions:b,locale:m});o.registerRulePreset({descriptorRulePreset:t,context:O});return}else if(Z(t)){const O=l({
ruleId:y,severity:t.severity,meta:t.rule.meta,sourceCode:r,contextEvents:s,sharedOptions:b,locale:m});o.registerRule({descriptorRule:t,context:O});return}throw new Error(`Unknown descriptor type: ${t}`)}})};
