export const id=8269,ids=[8269,2011],modules={20770:((k,j,t)=>{k.exports=t(20218)}),20218:((k,j,t)=>{var g=t(69278),R=t(64756),P=t(58611),T=t(65692),O=t(24434),M=t(42613),v=t(39023);j.httpOverHttp=$,j.
httpsOverHttp=x,j.httpOverHttps=A,j.httpsOverHttps=w;function $(a){var r=new y(a);return r.request=P.request,r}function x(a){var r=new y(a);return r.request=P.request,r.createSocket=u,r.defaultPort=443,
r}function A(a){var r=new y(a);return r.request=T.request,r}function w(a){var r=new y(a);return r.request=T.request,r.createSocket=u,r.defaultPort=443,r}function y(a){var r=this;r.options=a||{},r.proxyOptions=
r.options.proxy||{},r.maxSockets=r.options.maxSockets||P.Agent.defaultMaxSockets,r.requests=[],r.sockets=[],r.on("free",function(d,e,n,s){for(var f=c(e,n,s),m=0,o=r.requests.length;m<o;++m){var D=r.requests[m];
if(D.host===f.host&&D.port===f.port){r.requests.splice(m,1),D.request.onSocket(d);return}}d.destroy(),r.removeSocket(d)})}v.inherits(y,O.EventEmitter),y.prototype.addRequest=function(r,p,d,e){var n=this,
s=_({request:r},n.options,c(p,d,e));if(n.sockets.length>=this.maxSockets){n.requests.push(s);return}n.createSocket(s,function(f){f.on("free",m),f.on("close",o),f.on("agentRemove",o),r.onSocket(f);function m(){
n.emit("free",f,s)}function o(D){n.removeSocket(f),f.removeListener("free",m),f.removeListener("close",o),f.removeListener("agentRemove",o)}})},y.prototype.createSocket=function(r,p){var d=this,e={};d.
sockets.push(e);var n=_({},d.proxyOptions,{method:"CONNECT",path:r.host+":"+r.port,agent:!1,headers:{host:r.host+":"+r.port}});r.localAddress&&(n.localAddress=r.localAddress),n.proxyAuth&&(n.headers=n.
headers||{},n.headers["Proxy-Authorization"]="Basic "+new Buffer(n.proxyAuth).toString("base64")),i("making CONNECT request");var s=d.request(n);s.useChunkedEncodingByDefault=!1,s.once("response",f),s.
once("upgrade",m),s.once("connect",o),s.once("error",D),s.end();function f(S){S.upgrade=!0}function m(S,C,B){process.nextTick(function(){o(S,C,B)})}function o(S,C,B){if(s.removeAllListeners(),C.removeAllListeners(),
S.statusCode!==200){i("tunneling socket could not be established, statusCode=%d",S.statusCode),C.destroy();var W=new Error("tunneling socket could not be established, statusCode="+S.statusCode);W.code=
"ECONNRESET",r.request.emit("error",W),d.removeSocket(e);return}if(B.length>0){i("got illegal response body from proxy"),C.destroy();var W=new Error("got illegal response body from proxy");W.code="ECO\
NNRESET",r.request.emit("error",W),d.removeSocket(e);return}return i("tunneling connection has established"),d.sockets[d.sockets.indexOf(e)]=C,p(C)}function D(S){s.removeAllListeners(),i(`tunneling so\
cket could not be established, cause=%s
`,S.message,S.stack);var C=new Error("tunneling socket could not be established, cause="+S.message);C.code="ECONNRESET",r.request.emit("error",C),d.removeSocket(e)}},y.prototype.removeSocket=function(r){
var p=this.sockets.indexOf(r);if(p!==-1){this.sockets.splice(p,1);var d=this.requests.shift();d&&this.createSocket(d,function(e){d.request.onSocket(e)})}};function u(a,r){var p=this;y.prototype.createSocket.
call(p,a,function(d){var e=a.request.getHeader("host"),n=_({},p.options,{socket:d,servername:e?e.replace(/:.*$/,""):a.host}),s=R.connect(0,n);p.sockets[p.sockets.indexOf(d)]=s,r(s)})}function c(a,r,p){
return typeof a=="string"?{host:a,port:r,localAddress:p}:a}function _(a){for(var r=1,p=arguments.length;r<p;++r){var d=arguments[r];if(typeof d=="object")for(var e=Object.keys(d),n=0,s=e.length;n<s;++n){
var f=e[n];d[f]!==void 0&&(a[f]=d[f])}}return a}var i;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?i=function(){var a=Array.prototype.slice.call(arguments);typeof a[0]=="string"?a[0]=
"TUNNEL: "+a[0]:a.unshift("TUNNEL:"),console.error.apply(console,a)}:i=function(){},j.debug=i}),85173:((k,j,t)=>{t.d(j,{Bv:()=>g,Tu:()=>M,U9:()=>O,p_:()=>P,tp:()=>T,uW:()=>R});function g(...v){return v.
filter(Boolean).join(`

`)}function R(v,$){return $?`### ${v}

${$}`:""}function P(v){return v.map($=>`- ${$.replaceAll(`
`,`
  `)}`).join(`
`)}function T(v,$){if($.length===0)return"";const x=A=>`| ${A.map(w=>w.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[v,v.map(()=>"---"),...$].map(x).join(`
`)}function O(v,$,x=`${$}s`){return`${v} ${v===1?$:x}`}function M(v,$){return $.length>v?[...$.slice(0,v),`and ${$.length-v} more`]:$}}),84572:((k,j,t)=>{t.d(j,{FZ:()=>_,M8:()=>c,Xz:()=>y,cu:()=>u,qU:()=>w});
var g=t(19599),R=t.n(g),P=t(74281),T=t.n(P),O=t(90666),M=t(15241),v=t(95673);const $={engines:{yaml:()=>({}),javascript(){throw new Error("Front matter is never run.")}}};function x(i){if(!(i.includes(
"&")&&i.includes("*")))try{return{data:T().safeLoad(i,{schema:T().FAILSAFE_SCHEMA})}}catch{return}}function A(i,a){const r=(0,v.r0)(i,{schema:"failsafe",prettyErrors:!1,logLevel:"error"}),[p]=r.errors;
if(p){const e=p.code==="BLOCK_AS_IMPLICIT_KEY"?"; put quotes around a value that holds a colon":"",n=a-1+(0,O.m)(i,p.pos[0]);return{fault:{message:`the front matter is not YAML: ${p.message}${e}`,line:n}}}
const d=(0,M.q)(r);return d.faults?{fault:{message:`the front matter cannot be read: ${d.faults.join()}`,line:a}}:{data:d.value}}function w(i,a){const r=(n,s=a)=>({fields:new Map,fault:{message:n,line:s}}),
p=x(i)??A(i,a);if(p.fault)return{fields:new Map,fault:p.fault};const d=p.data??{};if(typeof d!="object"||Array.isArray(d))return r("the front matter is not a map of keys");const e=new Map;for(const[n,
s]of Object.entries(d)){const f=n.trim().toLowerCase();if(e.has(f))return r(`the front matter has the key "${f}" twice`,u({yaml:i,firstLine:a},f));e.set(f,s??"")}return{fields:e}}function y(i){const a=Math.
max(i.search(/\S/),0),r=(0,O.m)(i,a),p=C=>({fields:new Map,fault:{message:C,line:r},yaml:"",offset:0,firstLine:1,body:i,bodyLine:1}),[d,e=""]=/^---[ \t]*(\S*)[ \t]*\n/.exec(i.slice(a,a+80))??[];if(!d)
return p("the file has no front matter; start it with a line of `---`");if(!/^(?:ya?ml)?$/.test(e))return p(`the front matter is marked "${e}", but must be YAML`);const n=a+d.length,s=R()(n===4?i:`---\

${i.slice(n)}`,$),f=s.matter.slice(1);if(n+f.length>=i.length)return p("the front matter is not closed with `---`");const m=s.content.replace(/^[ \t]+\n/,""),o=r+1,{fields:D,fault:S}=w(f,o);return{fields:D,
fault:S,yaml:f,offset:n,firstLine:o,body:m,bodyLine:(0,O.m)(i,i.length-m.length)}}function u({yaml:i,firstLine:a},r,p){const d=i.split(`
`),e=d.find(m=>/^\s*[^\s#]/.test(m))?.search(/\S/),n=m=>m.search(/\S/)===e?/^\s*["']?([^"':#-][^"':]*?)["']?\s*:/.exec(m)?.[1]?.toLowerCase():void 0,s=d.findIndex(m=>n(m)===r);if(s<0)return 1;let f=0;
for(let m=s+1;p!==void 0&&m<d.length&&!n(d[m]??"");m++)if(/^\s*-(?: |$)/.test(d[m]??"")&&f++===p)return a+m;return a+s}function c({fields:i},a){const r=i.get(a);return typeof r=="string"?r.trim():""}function _({
fields:i},a){const r=i.get(a);return Array.isArray(r)?r.map(p=>p??"").map(p=>typeof p=="string"?p.trim():JSON.stringify(p)):[]}}),44388:((k,j,t)=>{t.d(j,{J:()=>O});var g=t(88004);const R={green:"fill:\
#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},P=60;function T(M){
return(0,g.xv)((0,g.TN)(M).replace(/`([^`]+)`/g,"$1"),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,v=>`#${v.codePointAt(0)};`)}function O(M){if(M.length===0||M.length>P)return"";const v=new Map(M.map((A,w)=>[
A.id,`n${w}`])),$=M.flatMap((A,w)=>[`n${w}["${T(A.label)}"]:::${A.colour??"grey"}`,...A.after.filter(y=>v.has(y)).map(y=>`${v.get(y)} --> n${w}`)]),x=Object.entries(R).map(([A,w])=>`classDef ${A} ${w}`);
return["```mermaid","flowchart LR",...$,...x,"```"].join(`
`)}}),19904:((k,j,t)=>{t.d(j,{C:()=>u});var g=t(82192),R=t(45387),P=t(19627),T=t(89363),O=t(88004);const M=/<(?=[a-z/!?])|!(?=\[)/gi,v=["codeText","codeFenced","codeIndented"],$=/`|~~~|\t| {4}/;function x(c){
if(!$.test(c))return[];const _=(0,g.v)()(c,void 0,!0);return(0,R._)((0,P.q)({extensions:[(0,T.gfm)()]}).document().write(_)).filter(([a,{type:r}])=>a==="enter"&&v.includes(r)).map(([,{start:a,end:r}])=>({
start:a.offset,end:r.offset}))}function A(c){return(0,O.VP)(c).replace(M,`$&${O.Qk}`)}function w(c){if(A(c)===c)return c;let _="",i=0;for(const{start:a,end:r}of x(c))_+=A(c.slice(i,a))+c.slice(a,r),i=
r;return _+A(c.slice(i))}function y(c){if(!/```|~~~/.test(c))return c;const _=x(`${c}

more`).find(({end:a})=>a>c.length+2),i=_&&/`+|~+/.exec(c.slice(_.start))?.[0];return i?`${c}
${i}
${O.Qk}`:c}function u(c){let _=(0,O.RK)(c).trim();for(let i=w(_);i!==_;i=w(_))_=i;return y(_)}}),90666:((k,j,t)=>{t.d(j,{m:()=>g,w:()=>R});function g(P,T){let O=1;for(let M=P.indexOf(`
`);M>=0&&M<T;M=P.indexOf(`
`,M+1))O++;return O}function R(P,T){const O=P.trimEnd();return O.length<=T?O:O.slice(-T).replace(/^.*\n/,"")}}),51648:((k,j,t)=>{t.d(j,{AB:()=>A,Ki:()=>x,Tl:()=>v,j9:()=>O});var g=t(12684),R=t(74090);
const P=/^\[(?:AI-)?Review\]\s*(?:\[([^\]]*)\])?[\s:]*/i,T=.6;function O(w){return P.test(w)}function M(w,y){const[u,...c]=w.slice(y),_=c.findIndex(({depth:i,item:a,ticked:r})=>r!==void 0||i<(u?.depth??
0)+(a?1:0));return[u,...c.slice(0,_<0?void 0:_)].map(i=>i?.text).join(`
`).trim()}function v(w){const y=(0,R.Dx)(w);return y.flatMap(({ticked:u,number:c,text:_},i)=>{const[,a=""]=P.exec((0,g.e1)(_))??[];return u===void 0||!O((0,g.e1)(_))?[]:{kind:/^decision/i.test(a)?"dec\
ision":/^defer/i.test(a)?"defer":"patch",text:(0,g.e1)(M(y,i)).replace(P,""),open:!u,line:c}})}function $(w){return w.replace(/\[[^\]]*\]/g," ").toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]}function x(w,y){
const[u,c]=[$(w),$(y)];if(u.length===0||c.length===0)return!1;const[_="",i=""]=[u,c].map(r=>` ${r.join(" ")} `).sort((r,p)=>r.length-p.length),a=new Set(u.filter(r=>c.includes(r)));return i.includes(_)||
a.size/new Set([...u,...c]).size>=T}function A(w,y){return(((0,R.rv)(w,/senior developer review/i)??(0,R.rv)(w,/action items/i))?.lines??[]).filter(c=>c.ticked===!1&&y.some(_=>x(_.text,c.text))).map(({
number:c})=>c)}}),28842:((k,j,t)=>{t.d(j,{AW:()=>u,D4:()=>_,E1:()=>c,Fj:()=>d,Lt:()=>r,kj:()=>p});var g=t(73024),R=t.n(g),P=t(76760),T=t.n(P),O=t(88004),M=t(31289),v=t(48065),$=t(65017),x=t(51648);const A="\
Give an issue number, the path of a committed story file, `next`, or stories such as `1.1,1.3-1.5`.";function w(e,n){const s=(0,v.z1)(e).filter(({id:m,sprintKey:o})=>(0,v.T4)(m)===(0,v.T4)(n)||o===n);
if(s.length<2)return s[0];const f=s.map(({place:m})=>(0,O.aY)(`${m.path}:${m.line}`)).join(" and ");throw new M.gn("bad-input",`${(0,O.aY)(n)} names the stories at ${f}.`,"Give each its own number.")}
function y(e,n){const s=w(e,n);if(s)return[s];const f=(0,v.z1)(e);for(const{index:m,0:o}of n.matchAll(/\s*(?:[-–]|\.\.)\s*/g)){const[D,S]=[n.slice(0,m),n.slice(m+o.length)].map(B=>w(e,B));if(!D||!S)
continue;const C=f.slice(f.indexOf(D),f.indexOf(S)+1);if(C.length>0)return C;throw new M.gn("bad-input",`The range ${(0,O.aY)(n)} runs backwards.`,"Give its first story first.")}throw new M.gn("bad-in\
put",`${(0,O.aY)(n)} is no file, and no story of the planning files.`,A)}function u(e,{dependsOn:n}){return(0,v.z1)(e).filter(s=>n.includes(s.id)&&!(0,v.PU)(s)&&s.status!=="review")}function c(e){const n=({
claims:s})=>s.find(({source:f})=>f==="sprint")?.line??Number.MAX_SAFE_INTEGER;return(0,v.z1)(e).filter(s=>u(e,s).length===0).sort((s,f)=>n(s)-n(f))}function _({status:e,file:n},s){return["review","in-\
progress"].includes(e)&&(0,x.Tl)(n?.text??"").some(({open:f,kind:m})=>f&&m===s)}function i(e){const n=c(e),s=n.find(m=>_(m,"patch"))??n.find(({status:m})=>m==="ready");if(s)return s;const f=n.find(({status:m})=>m===
"backlog"||m==="draft");throw new M.gn("not-ready","No story is `ready-for-dev` with its blockers built.",f?`Mark one as ready, or name it, such as ${(0,O.aY)(f.id)}.`:"Mark one as ready.")}function a(e,n,s){
const f=s.split("/");for(const m of new Set([n,...f.map((o,D)=>f.slice(0,D+1).join("/"))])){const o=m===s?(0,v.i_)(m,e):(0,M.JG)(()=>(0,v.i_)(m,e));if(!o)continue;const D=(0,v.z1)(o).find(({file:C})=>C?.
path===s);if(D)return{root:m,planning:o,stories:[D]};const S=o.sprintFiles.includes(s)||m===s&&!s.endsWith(".md");if((S||m===s)&&(0,v.Iz)(o,"Building from files"),S)return{root:m,planning:o,stories:[i(
o)]}}throw new M.gn("bad-input",`${(0,O.aY)(s)} is not a story file.`,'Start it with a heading such as "# Story 1.2: \u2026".')}function r(e,n,s){if(s===void 0){if((0,M.JG)(()=>(0,v.i_)(n,e))?.sprintFiles.
length)return r(e,n,"next");const B="The input `story` is empty, and the event names no ticket. There is no `sprint-status.yaml` to pick one from.";throw new M.gn("missing-ticket",B,A)}const f=P.posix.
normalize(s.replaceAll("\\","/")).replace(/\/$/,""),m=!P.posix.isAbsolute(f)&&f.split("/")[0]!=="..";if(s!=="next"&&m&&(0,g.existsSync)((0,P.join)(e,f)))return a(e,n,f);if(/\/|\.(md|ya?ml)$/i.test(f))
throw new M.gn("bad-input",`The branch that the work starts from has no file ${(0,O.aY)(f)}.`,A);const o=(0,M.JG)(()=>(0,v.i_)(n,e));if(!o||(0,v.z1)(o).length===0){const B=`${(0,O.aY)(s)} is not a tic\
ket number, and no planned story was found in ${(0,O.aY)(n)}.`;throw new M.gn("bad-input",B,`${A} \`execute.planning\` says where the files are.`)}(0,v.Iz)(o,"Building from files");const D=s.split(",").
map(B=>B.trim()).filter(Boolean),[S,...C]=new Set(s==="next"?[i(o)]:D.flatMap(B=>y(o,B)));if(!S)throw new M.gn("bad-input",`${(0,O.aY)(s)} names no story.`,A);return{root:n,planning:o,stories:[S,...C]}}
function p(e,{id:n,file:s}){const f=(0,v.z1)(e),m=f.find(o=>s&&o.file?.path===s.path)??f.find(o=>o.id===n);if(m)return m;throw new M.gn("bad-input",`The story's branch no longer has story ${(0,O.aY)(n)}\
.`,"Restore it there, or delete the branch.")}function d(e,n,{root:s,stories:[f,...m]}){return(0,$.BA)(e,n,({folder:o})=>{const D=(0,v.i_)(s,o),S=C=>p(D,C);return Promise.resolve({root:s,planning:D,stories:[
S(f),...m.map(S)]})})}}),85217:((k,j,t)=>{t.d(j,{y:()=>v});var g=t(31289),R=t(8213),P=t(60007),T=t(37296),O=t(79381);async function M(){const $=await new R.TU(process.cwd()).query(["remote","get-url",
"origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec($??"")?.[1]??""}async function v($){const x=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!x)throw new g.gn("missing-token","There is \
no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new P.g((0,T.Ng)(x,process.env.GITHUB_REPOSITORY||await M())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:$.
has("dry-run"),link:void 0,log:O.Rm}}}),55550:((k,j,t)=>{t.r(j),t.d(j,{run:()=>m,statusText:()=>d,targetOf:()=>e});var g=t(85173),R=t(88004),P=t(48065),T=t(28842);const O=({id:o,file:D})=>`epicline ex\
ecute --story ${v(D?.path??o)}`;function M({file:o}){return`epicline review --branch BRANCH${o?` --spec ${v(o.path)} --write-spec`:""}`}function v(o){return/^[\p{L}\p{N}_./-]+$/u.test(o)?o:`'${o.replaceAll(
"'","'\\''")}'`}const $=[{fits:o=>(0,T.D4)(o,"decision"),advice:({id:o,file:D})=>`Story ${o} waits for you: answer the open [Review][Decision] in ${D?.path}`},{fits:o=>(0,T.D4)(o,"patch"),advice:o=>`M\
end the review's findings in story ${o.id}: ${O(o)}`},{fits:({status:o})=>o==="in-progress",advice:o=>`Finish story ${o.id}: ${O(o)}`},{fits:({status:o})=>o==="review",advice:o=>`Review story ${o.id}:\
 ${M(o)}`},{fits:({status:o})=>o==="ready",advice:o=>`Build story ${o.id}: ${O(o)}`},{fits:({status:o})=>o==="backlog"||o==="draft",advice:o=>`No story is ready. Start story ${o.id}: ${O(o)}`}];function x(o){
if(o.readOnly)return{next:"To build this plan, turn it into tickets with `epicline import`.",next_story:null};const D=(0,T.E1)(o);for(const{fits:B,advice:W}of $){const G=D.find(B);if(G)return{next:W(G),
next_story:G.id}}const S=(0,P.z1)(o).filter(B=>!(0,P.PU)(B)).map(({id:B})=>B);return{next:S.length>0?`Unblock one of these stories: ${S.join(", ")}.`:"Nothing: every story is done.",next_story:null}}function A(o){
return{stories:(0,P.z1)(o).map(({id:S,title:C,status:B})=>({id:S,title:C,status:B})),...x(o)}}var w=t(31289),y=t(87878),u=t(82858),c=t(8213),_=t(29026),i=t(46181),a=t(85217),r=t(95377),p=t(79381);function d(o){
const{epic:D,title:S,stage:C,stories:B,running:W,halts:G,advice:H=[],spend:J,next:q}=o;return[`#${D} ${(0,R.TN)(S)}: ${C}`,`${(0,u.hr)(o)}  Spent: ${(0,u.EJ)(J)}`,...B.map(b=>`  ${b.stage.padEnd(9)} ${b.
tasks_built}/${b.tasks}  #${b.number} ${(0,R.TN)(b.title)}`),...W.map(({ticket:b,work:z,attempt:Y,run:X})=>`Running: #${b} ${z} (${X?`run ${X}`:Y})`),...H.map(({ticket:b,id:z,severity:Y,file_line:X,summary:Q})=>(0,R.
TN)(`Advice: #${b} ${Y} ${X} ${Q} (${z})`)),...G.map(({ticket:b,reason_code:z,message:Y})=>`Stuck: #${b} ${z}: ${(0,R.TN)(Y)}`),`Next: ${q}`].join(`
`)}function e(o){const D=o.has("issue");if(D&&o.has("epic"))throw new r.e("Give --epic or --issue, not both.");return{number:o.ticket(D?"issue":"epic"),single:D}}function n({stories:o,next:D}){const S=o.
filter(C=>!(0,P.PU)(C));return[`Story files: ${S.length} of ${o.length} open`,...S.map(({id:C,title:B,status:W})=>`  ${W.padEnd(11)} ${C} ${(0,R.TN)(B)}`),`Next: ${D}`].join(`
`)}async function s(){const o=await c.TU.topOf(process.cwd())??process.cwd(),D=await(0,y.v0)(o),S=(0,w.JG)(()=>(0,P.i_)(D,o));return S&&!S.readOnly&&(0,P.z1)(S).length>0?A(S):void 0}async function f(o){
const D=await s(),S=await(0,a.y)(o).catch(W=>{if(!D||!(W instanceof w.gn))throw W;return W}),C=D&&n(D);if(S instanceof w.gn){const W=`Epics on GitHub are left out. ${S.message}`;return(0,p.Rm)(W),{json:{
epics:[],story_files:D,warnings:[W]},text:C}}const B=await(0,u.mQ)(S.github);return{json:{epics:B,story_files:D},text:(0,g.Bv)((0,g.Bv)(...B.map(d))||"There is no open Epic.",C)}}async function m(o){const[
D,...S]=o.words,C=o.has("epic")||o.has("issue");if(D!==void 0){if(C||S.length>0)throw new r.e("Give one path, or --epic, or --issue.");const J=A((0,P.i_)(D));return{json:{epics:[],story_files:J},text:n(
J)}}if(!C)return f(o);const{number:B,single:W}=e(o),{github:G}=await(0,a.y)(o),H=await(0,u.fj)(G,await(W?_.eV:i.Fl)(G,B));return{json:H,text:d(H)}}}),82011:((k,j,t)=>{t.d(j,{FG:()=>_,JH:()=>x,N$:()=>$,
Ye:()=>O,ZS:()=>u,c4:()=>c,kl:()=>v,ng:()=>M});var g=t(42047),R=t(64377),P=t(92019),T=t(31289);const O=g.YjP().regex(/^[0-9a-f]{40}$/),M=g.Whr().positive(),v=g.YjP().regex(/^[a-z0-9-]{1,60}$/),$=3,x=[
1,2,3,4],A=g.Ikc({step:g.k5n(["plan","execute","verify","gate","close"]),ticket:M,subject:g.YjP(),epoch:g.Whr(),gate:g.euz(x).optional(),base:O.optional(),head:O.optional()}),w=g.Whr().min(0),y=g.PVZ(
[w,w,w]),u=A.extend({v:g.euz(1),id:v,epic:M,merge:O.optional(),keys:g.YjP().optional(),criteria:g.YjP().optional(),trusted:O.optional(),known:g.Ikc({gate:g.euz(x),needsCheckout:g.zMY(),needsModel:g.zMY()}).
optional(),shape:y.optional(),tries:g.Whr(),started:R.w$(),local:g.zMY(),run:g.aig().optional()});function c(i,a){return i.step===a.step&&i.ticket===a.ticket&&i.subject===a.subject}function _(i){const a=u.
safeParse((0,P.q)(i)).data;if(a)return a;throw new T.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by h\
and.")}}),43749:((k,j,t)=>{t.d(j,{Z:()=>d,n:()=>u});var g=t(31289),R=t(89118),P=t(23470),T=t(9356),O=t(68121),M=t(18822),v=t(83750),$=t(3977),x=t(51475),A=t(47264),w=t(89851),y=t(25519);function u(e,n){
if((0,A.ux)(e).head||!n.some(({stage:f})=>f==="done"))return;const s=e.ledger.landed.at(-1)??e.pulls.findLast(({mergeCommit:f,headBranch:m})=>f&&m!==(0,R.QL)(e.epic.number))?.mergeCommit;return new g.
gn("branch-missing",`The branch \`${(0,R.QL)(e.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it at the last commit that Epicline saw on it: \`git fetch origin ${s} && git push ori\
gin ${s}:refs/heads/${(0,R.QL)(e.epic.number)}\`.`)}const c=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function _({step_id:e,
reason_code:n}){return e==="advance"&&!c.includes(n)}function i({epic:e,baseBranchFault:n}){return e.open?(0,M.id)(e)?{stage:"stopped"}:(0,v.$P)(e,e)??(n&&(0,v.O$)(n)):{stage:"closed"}}function a(e,n){
if(n.stage==="done")return{stage:"merged"};const s=i(e);return s||((0,P.WF)(e.epic)?n.stage==="halted"?{stage:"halted",halt:n.halt,posted:n.posted}:{stage:n.stage==="awaiting-merge"?"awaiting-merge":"\
executing"}:{stage:"new"})}function r(e,n){const s=(0,y.RO)(e);if(!s||e.baseBranchFault)return!1;const f=m=>("work"in m||m.stage==="landing")&&!(0,y.xb)(m,s);return n.some(m=>(0,M.Rz)(e.epic,m.story)&&
f(m))}function p(e,n){const{epic:s}=e,f=(0,v.$P)(s,s),m=(0,x.y5)(e);if(m)return e.ledger.released?{stage:"released",...m}:f&&_(f.halt)?f:{stage:"releasing",...m};const o=i(e);if(o?.stage==="halted"&&r(
e,n))return{stage:"executing"};if(o)return o;const D=(0,$.gW)(e);if(D)return D;const S=n.filter(({story:W})=>(0,M.Rz)(s,W));if(S.length===0)return{stage:"planned"};const C=u(e,n);if(C)return(0,v.O$)(C);
if(!S.every(w.Is))return{stage:"executing"};if(!n.every(w.Is))return{stage:"planned"};const B=(0,A.wS)(e);return B&&(0,T.wH)(e)?(0,O.Sx)(e,B):{stage:"built"}}function d(e){const n=(0,w.kb)(e),s=n.find(
({story:f})=>f.single);return{...s?a(e,s):p(e,n),stories:n}}}),41872:((k,j,t)=>{t.d(j,{Bo:()=>M,eE:()=>y,l0:()=>$,lP:()=>w,r6:()=>A});var g=t(86496),R=t(26484),P=t(94227),T=t(18822),O=t(47264);const M=24,
v=168*g.dp;function $(u,c,_,i,a){const r=u.branches.get((0,O.W0)(u,c))??"",p=[_.step,_.subject,r].join(" "),[d]=(0,R.h$)(c,"limit"),e=d?.work===p&&d.epoch===_.epoch?d.count+1:1,n=a+Math.min(g.pY*2**(e-
1),g.dp),s=i.until?Date.parse(i.until):0,f=new Date(Math.min(Math.max(s,n),a+v)).toISOString(),m=i.spent?(0,P.G)([d?.spent??{},i.spent]):d?.spent;return{ticket:c.number,attempt:_.id,epoch:_.epoch,work:p,
count:e,until:f,spent:m}}function x({epic:u,now:c},_){return(0,R.h$)(_,"limit").find(({until:i,epoch:a})=>Date.parse(i)>Date.parse(c)&&a>=(0,T.Ne)(u,_))}function A(u){return(0,R.dz)(u.epic).flatMap(c=>x(
u,c)??[]).sort((c,_)=>c.until.localeCompare(_.until)).at(-1)}function w(u,c,_){return(_.gate===2?x(u,c):A(u))!==void 0}function y(u,c){return(0,R.h$)(u,"limit").some(_=>_.attempt===c)}}),3977:((k,j,t)=>{
t.d(j,{H9:()=>M,Ir:()=>v,gW:()=>y,lL:()=>x,wZ:()=>$});var g=t(86496),R=t(72826),P=t(26484),T=t(18822),O=t(9654);function M(u){return(0,P.aB)(u,"plan").length>0?!0:(0,P.h$)(u,"plan").every(({revises:c})=>c)&&
(0,P.pc)(u,"story").length>0}function v(u,{applied:c}=(0,R.G5)(u)){const _=M(u)?(0,T.KH)((0,P.dz)(u),"replan"):(0,T.KH)([u],"plan","replan"),i=Math.max(0,..._.filter(({argument:p})=>(0,O.FZ)(p)).map(T.
G1)),a=Math.max(i,...c.map(({answers:p=0})=>p)),r=_.filter(p=>(0,T.G1)(p)>a);return{commands:r,asked:r.map(T.G1).at(-1),cancelled:i}}function $(u){const c=(0,R.G5)(u),{cleared:_,open:i,exported:a}=c;if(_)
return{need:"tickets",stored:_};const r=M(u),{asked:p,cancelled:d}=v(u,c),e=i.findLast(({id:s,answers:f=0})=>(f||s)>d);return e&&(p??0)<=(e.answers??0)?e===a?void 0:{need:"approval",stored:e}:p?{need:"\
draft",subject:r||i.length>0?`draft-${p}`:""}:!r&&i.length===0&&(0,P.h$)(u,"plan").length>0?{need:"draft",subject:""}:void 0}function x({revises:u}){return u?"Read the proposed change on the Epic. Com\
ment `/sprint-approve` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint\
-replan` with what to change."}const A=3;function w({epic:u,ledger:c,now:_},i){if(c.attempts.some(({ticket:d})=>d===u.number))return!1;const a=(0,P.dz)(u).flatMap(({marker:d,createdAt:e})=>d?[e]:[]),r=[
i.at,...a].reduce((d,e)=>Math.max(d,Date.parse(e)),0),p=(0,T.KH)([u],"plan","approve","resume");return Date.parse(_)-r<A*6e4&&!p.some(({comment:d})=>Date.parse(d.at)>=r)}function y(u){const{epic:c,now:_}=u,
i=$(c),a=n=>({stage:"planning",work:{step:"plan",ticket:c.number,epoch:(0,T.Ne)(c,c),subject:n}});if(!i)return M(c)?void 0:{stage:"new",exported:(0,R.G5)(c).exported!==void 0};if(i.need==="draft")return a(
i.subject);if(i.need==="approval")return{stage:"pending",next:x(i.stored)};const[r]=(0,P.h$)(c,"pause");if(r&&Date.parse(_)<Date.parse(r.until))return{stage:"pending",waitsForTime:!0,next:`Nothing: Gi\
tHub limits writes by the hour, so the first sweep after ${(0,g.qo)(r.until)} goes on creating the tickets.`};if(w(u,i.stored))return{stage:"pending",waitsForTime:!0,next:"Nothing: the tickets are bei\
ng created. If that run has died, the sweep finishes them."};const{waits:p,revises:d,id:e}=i.stored;return a(r||p||d?`tickets-${e}-${r?.round??0}`:"")}}),82858:((k,j,t)=>{t.d(j,{No:()=>vt,EJ:()=>p,FG:()=>tt,
hr:()=>r,rt:()=>ht,A9:()=>ot,c2:()=>et,mQ:()=>at,fj:()=>it});var g=t(88004),R=t(37296),P=t(66488),T=t(76503),O=t(29026),M=t(46181),v=t(16460),$=t(85173),x=t(44388),A=t(86496);const w={halted:{text:"\u{1F534}\
 stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",
colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},"awaiting-merge":{text:"\u{1F7E2} ready to merge",colour:"gree\
n",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{text:"\u26AB droppe\
d",colour:"grey",rank:5}},y=30,u=60,c=10,_=20,i=({title:h})=>(0,g.mG)((0,g.xv)(h,80));function a({stories:h}){const l=h.filter(({stage:E})=>E!=="dropped");return[l.filter(({stage:E})=>E==="done").length,
l.length]}function r(h){const[l,E]=a(h),I=E===0?0:Math.floor(_*l/E);return"\u2588".repeat(I).padEnd(_,"\u2591")}function p({cost:h,tokens:l,seconds:E}){return[h>0&&`${h.toFixed(2)} USD`,l>0&&`${l.toLocaleString(
"en")} tokens`,E>0&&`${(0,A.TV)(E)} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function d(h){const[l,E]=a(h),I=`Spent: ${p(h.spend)}`;return E===0||h.single?I:`\`${r(h)}\` **${l} of ${(0,$.
U9)(E,"Story","Stories")} merged** \xB7 ${I}`}function e(h){return h.replace(/\n\s*```[^]*/,"")}function n({halts:h,stories:l}){return[...h.map(({ticket:E,reason_code:I,message:U,required_action:N})=>`\
#${E} ${(0,g.aY)(I)}: ${(0,g.mG)((0,g.xv)(e(U),240))} **${(0,g.mG)((0,g.xv)(N,240))}**`),...l.flatMap(({number:E,awaits_approval:I})=>I?`#${I} needs \`/sprint-approve\`${I===E?"":`, and holds #${E}`}.`:
[])]}function s(h,l){const E=`${l}/actions?query=event%3Aworkflow_dispatch`;return h.running.map(({ticket:I,work:U,attempt:N,local:L,run:F})=>{const nt=F?`${l}/actions/runs/${F}`:E,Z=i(h.stories.find(
({number:st})=>st===I)??h);return`#${I} ${Z}: ${U}, ${L?"on the command line":`in the run [${N}](${nt})`}`})}function f(h,l){return h.length<=l?h:h.toSorted((E,I)=>w[E.stage].rank-w[I.stage].rank).slice(
0,l)}function m({stories:h}){const l=f(h,y).map(({number:E,title:I,blocked_by:U,stage:N})=>({id:String(E),label:`#${E} ${I}`,after:U.map(String),colour:w[N].colour}));return(0,$.Bv)((0,x.J)(l),h.length>
y&&`The graph shows the ${y} Stories that are nearest to being worked on.`)}function o({epic:h,single:l,stories:E}){const I=f(E,u).map(L=>[`#${L.number} ${i(L)}`,w[L.stage].text,`${L.tasks_built}/${L.
tasks}`,L.pull_request?`#${L.pull_request}`:""]),U=(0,$.tp)([l?"Issue":"Story","State","Tasks","Pull request"],I);if(E.length<=y)return U;const N=E.length>u&&`\`epicline status --epic ${h}\` lists the \
other ${E.length-u}.`;return(0,$.Bv)("<details><summary>Stories</summary>",U,N,"</details>")}function D(h,l){const{next:E,release_url:I}=h;return(0,$.Bv)("## Status",d(h),`**Next:** ${E}${I?` [See the\
 release](${I}).`:""}`,(0,$.uW)("Stuck",(0,$.p_)((0,$.Tu)(c,n(h)))),(0,$.uW)("Running",(0,$.p_)((0,$.Tu)(c,s(h,l)))),!h.single&&m(h),o(h))}function S(h){const l=h.map(E=>[`#${E.epic} ${i(E)}`,`\`${r(E)}\
\` ${a(E).join("/")}`,p(E.spend),E.next]);return(0,$.tp)(["Epic","Stories merged","Spent","Next"],l)||"There is no open Epic."}var C=t(77649),B=t(71204),W=t(18822),G=t(43749),H=t(11724),J=t(41872),q=t(
65486),b=t(26484),z=t(83750),Y=t(51475),X=t(89851);function Q(h,l=""){return(0,z.et)(h)==="findings"?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprin\
t-resume\`${l}.`:h.reason_code==="merge-refused"?"Mend the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${l}.`}function lt(h,l){
const E=l.find(L=>L.stage==="halted");if(E)return`#${E.story.number} has stopped (\`${E.halt.reason_code}\`). ${Q(E.halt," there")}`;const I=l.find(L=>L.stage==="approval");if(I)return`Read ${(0,b.Po)(
I.task)}, and comment \`/sprint-approve\` there to let it be built.`;const U=l.filter(L=>!(0,X.Is)(L)),N=U.filter(({stage:L})=>L!=="waiting");return N.some(({story:L})=>(0,W.Rz)(h,L))?"Nothing: the St\
ories are being built.":N.length>0?"The Stories that were asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${U[0]?.story.number} and every other open Story wai\
t for a blocker. Close or unlink the blockers that will not merge.`}function ut(h,l){switch(l.stage){case"new":return l.exported?"The plan is in Notion. To build it here, run `plan` with the destinati\
on `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"pending":return l.next;case"planned":return l.stories.some(({stage:E})=>E===
"done")?"Comment `/sprint-execute` to build the other Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return lt(h,l.stories);case"built":return"\
No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return l.queued?
`Nothing: #${l.pull.number} is in the merge queue. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${l.pull.number}, and approve its waiting workflow runs if it has any. Merge it, \
or comment \`/sprint-approve\`, to release ${(0,Y.do)(h,l.version)}.`;case"approved":return`Nothing: #${l.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Not\
hing: ${(0,Y.do)(h,l.version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${l.halt.reason_code}\`). ${Q(l.halt)}`;default:
return"Nothing: the Epic was closed without a release. Reopen it to go on."}}function dt(h,l){const E=`model is at a limit, so the work is paused until ${(0,A.qo)((0,A.uY)(l))}. The first sweep or \`ep\
icline run\` after that goes on with it.`;return h.startsWith("Nothing:")?`Nothing: the ${E}`:`${h} The ${E}`}function ft(h,l){switch(h.stage){case"waiting":return"Close the issues that block this one\
, then comment `/sprint-resume`.";case"approval":return"Read this issue, and comment `/sprint-approve` to let it be built.";case"awaiting-merge":return h.testedOnBase?`Review #${h.pull}, approve its w\
aiting workflow runs if it has any, and merge it. To have it changed, comment \`/sprint-fix\` there.`:`Review #${h.pull} and merge it. ${l} has moved since it was tested: comment \`/sprint-resume\` to t\
est it again.`;case"verifying":return`Nothing: #${h.pull} is in gate 1 and the review.`;case"merging":return`Nothing: gate 2 is testing #${h.pull} together with ${l}.`;default:return"Nothing: the issu\
e is being built."}}function pt({baseBranch:h},l,E){switch(l.stage){case"new":return"Comment `/sprint-execute` to have this issue built.";case"merged":return"Nothing: the pull request has merged.";case"\
stopped":return"The issue is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The work has stopped (\`${l.halt.reason_code}\`). ${Q(l.halt)}`;case"closed":return"Nothing: the issue was\
 closed. Reopen it and comment `/sprint-resume` to go on.";default:return ft(E,(0,g.aY)(h.name))}}function tt(h){const{step:l,gate:E}=h,I=(0,H.sQ)(h);return I?I==="retro"?"the retro":"adding Stories f\
or fixes":l==="gate"?`gate ${E}`:l==="verify"?`gate ${E} and the review`:{plan:"planning",execute:"building",close:"closing"}[l]}function ht({epic:h},l){const E=tt(l).replace(/^./,U=>U.toUpperCase()),
I=(0,b.OZ)(h,l.ticket).at(-1)?.title??"";return`${E}: #${l.ticket} ${(0,g.xv)((0,g.pj)(I),60)} (${l.id})`}function gt({ledger:h},{story:l,stage:E}){return E==="ready"&&h.attempts.some(({ticket:I})=>I===
l.number)?"building":E}function mt(h){const{ticket:l,id:E,started:I,local:U,run:N}=h;return{ticket:l,work:tt(h),attempt:E,started:I,local:U,run:N}}function et(h,l=(0,G.Z)(h)){const{epic:E,ledger:I}=h,
U=(0,b.aB)(E,"release").at(-1)?.version||null,N=new Map(l.stories.map(({story:K})=>[K.id,K.number])),L=l.stories.find(({story:K})=>K.single),F=(0,B.M3)(h,l.stories).map(({ticket:K,id:rt,severity:_t,file_line:Ot,
summary:$t,suggested_fix:Mt})=>({ticket:K,id:rt,severity:_t,file_line:Ot,summary:$t,suggested_fix:Mt})),nt=(0,C.vC)(E),Z=L?pt(h,l,L):ut(E,l),st=l.stage==="executing"?(0,W.wL)(E,E):void 0,ct=l.stage===
"halted"?l.halt:st,V=["stopped","closed","halted"].includes(l.stage)?void 0:(0,J.r6)(h);return{epic:E.number,...E.single&&{single:!0},title:E.title,stage:l.stage,next:V?dt(Z,V.until):Z,...V&&{paused_until:V.
until},stories:l.stories.map(K=>({number:K.story.number,key:K.story.key,title:K.story.title,stage:nt.includes(K.story)?"done":gt(h,K),tasks:(0,b.a4)(K.story).length,tasks_built:K.built.length,pull_request:K.
pull??null,awaits_approval:K.stage==="approval"?(0,b.v1)(K.task).number:null,blocked_by:K.story.blockers.flatMap(({id:rt})=>N.get(rt)??[])})),running:I.attempts.map(mt),...F.length>0&&{advice:F},spend:(0,q.
g2)(E),halts:[...ct?[{...ct,ticket:E.number,story:null}]:[],...l.stories.flatMap(K=>K.stage==="halted"&&!L?[{...K.halt,ticket:K.story.number,story:K.story.key}]:[])],version:U,pull_request:"pull"in l?
l.pull.number:L?.pull??null,release_url:U?I.released??null:null}}function ot({connection:h},l){return D(l,(0,R.Ek)(h))}async function it(h,l){const E=et(l),I=l.ledger.attempts.filter(({local:L,run:F})=>!L&&
!F),U=I.length>0?await(0,T.ky)(h,I).catch(P.of):[],N=L=>U?.find(({id:F})=>F===L)?.runs[0]?.id;return{...E,running:E.running.map(L=>({...L,run:L.run??N(L.attempt)}))}}async function at(h){const l=(await(0,v.
XL)(h)).map(({number:I})=>I),E=[];for(const I of[...l,...await(0,O.E8)(h)])E.push(et(await(0,M.Fl)(h,I)));return E}const Et=6e4;async function vt(h,l,E){const I=L=>E.toLowerCase().split(/[\s-]+/).includes(
L),U=l&&!I("all")?await it(h,l):{epics:await at(h)};if(!I("json"))return"epics"in U?S(U.epics):ot(h,U);const N=[JSON.stringify(U,null,2),JSON.stringify(U)].find(({length:L})=>L<=Et);return N?(0,g.EU)(
N,"json"):"That is more than a comment holds. `epicline status --json` prints it."}}),76503:((k,j,t)=>{t.d(j,{$M:()=>w,Gm:()=>i,K4:()=>r,K_:()=>v,Mf:()=>a,aG:()=>c,ky:()=>A,lY:()=>y,ox:()=>x});var g=t(
42047),R=t(86496),P=t(31289),T=t(60007),O=t(66488);const M=g.Ikc({workflow_run_id:g.aig()}).optional().catch(void 0);async function v(p,d,e,n){const s=f=>p.write({route:"POST /actions/workflows/{workf\
low_id}/dispatches",parameters:{workflow_id:d,ref:e,inputs:n,...f},needs:"actions: write",answer:M,ifLost:"repeat"});try{return(await s({return_run_details:!0}).catch(m=>{if((0,O.vu)(m,422)&&m.message.
includes("return_run_details"))return s({});throw m}))?.workflow_run_id}catch(f){throw(0,O.vu)(f,404,422)?new P.gn("missing-workflow",`The workflow \`${d}\` cannot be started on \`${e}\`. ${f.message}`,
"Run `epicline init`, and merge the workflow that it writes into the default branch."):f}}const $=g.Ikc({id:g.aig(),path:g.YjP(),display_title:g.YjP(),status:g.YjP().nullable()});function x(p,d){return p.
readPages({route:"GET /actions/runs",parameters:{event:"workflow_dispatch",...d},needs:"actions: read",answer:g.Ikc({workflow_runs:g.YOg($)}).transform(e=>e.workflow_runs)})}async function A(p,d){const e=Math.
min(...d.map(({started:s})=>Date.parse(s)))-6e4,n=await x(p,{created:`>=${(0,R.$P)(e)}`});return d.map(({id:s})=>({id:s,runs:n.filter(({display_title:f})=>f.includes(s))})).filter(s=>s.runs.length>0)}
async function w(p,d){const e=await A(p,d);return new Map(e.map(({id:n,runs:s})=>[n,s.every(({status:f})=>f==="completed")]))}async function y(p,d){const e=(await A(p,d)).flatMap(n=>n.runs);for(const{
id:n}of e.filter(({status:s})=>s!=="completed"))await p.write({route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:n},needs:"actions: write",answer:T.P,ifLost:"repeat"}).catch(s=>{if(!(0,O.vu)(
s,409))throw s})}const u=g.Ikc({id:g.aig(),name:g.YjP(),workflow_name:g.YjP().nullish(),head_sha:g.YjP().optional(),conclusion:g.YjP().nullable()});function c(p,d){return p.readPages({route:"GET /acti\
ons/runs/{run_id}/jobs",parameters:{run_id:d},needs:"actions: read",answer:g.Ikc({jobs:g.YOg(u)}).transform(e=>e.jobs)})}const _=({name:p})=>p.split(" / ").at(-1)??p;async function i(p,d,e){return(await c(
p,d)).filter(s=>_(s)===e).map(({conclusion:s})=>s)}async function a(p,d){return[...new Map((await c(p,d)).map(n=>[_(n),n.conclusion]))].filter(([,n])=>n==="failure").map(([n])=>n)}async function r(p,d){
try{return await p.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:d},needs:"actions: write",answer:T.P,ifLost:"repeat"}),!0}catch(e){if(e instanceof O.P_)return!1;throw e}}}),
29026:((k,j,t)=>{t.d(j,{E8:()=>w,Nh:()=>$,eV:()=>A,wg:()=>x});var g=t(42047),R=t(31289),P=t(23470),T=t(23656),O=t(18290),M=t(46181),v=t(16460);async function $(y,u,{starting:c=!1}={}){const{epic:_,isPlain:i}=await(0,v.
Pj)(y,u);return _!==void 0?(0,M.N2)(y,_):c&&i||(0,P.WF)(await(0,O.$)(y,u))?(0,M.TX)(y,u):void 0}async function x(y,u){const{epic:c}=await(0,v.Pj)(y,u);return c??((0,P.WF)(await(0,O.$)(y,u))?u:void 0)}
async function A(y,u){const{epic:c,isPlain:_}=await(0,v.Pj)(y,u);if(c!==void 0){const a=c===u?`#${u} is an Epic.`:`#${u} belongs to the Epic #${c}.`;throw new R.gn("bad-input",a,`Use \`--epic ${c}\`.`)}
const i=await(0,M.TX)(y,u);if(!_&&!(0,P.WF)(i.epic))throw(0,v.O7)(u);return i}async function w(y){const u=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, labels: ["agent::ready", "agent::executing", "agent::review", "agent::blocked"]) {
        ${T.KL} nodes { ${v.cf} }
      }
    }
  }`,c=g.Ikc({issues:(0,T.ZZ)(v.wJ)}),_=async a=>(await y.queryRepository(u,{after:a},c)).issues,i=[];for(const a of await(0,T.Bq)(await _(null),_)){const r=(0,v.$t)(a).epic===void 0&&await(0,O.G)(y,a.
number);r&&(0,P.WF)(r)&&i.push(a.number)}return i}}),18290:((k,j,t)=>{t.d(j,{$:()=>M,G:()=>v});var g=t(42047),R=t(66488),P=t(16460),T=t(73961);async function O($,x){const A=`query ($owner: String!, $r\
epo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${T.ST}`,{issue:w}=await $.queryRepository(A,{number:x},g.Ikc({issue:T.jT}));return(0,T.sT)($,w,x)}function M($,x){return O($,x).catch((0,P.DK)($,x))}function v($,x){return O($,x).catch(R.UT)}})};
