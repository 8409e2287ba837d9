export const id=5009,ids=[5009,2011,4743],modules={20770:((J,N,o)=>{J.exports=o(20218)}),20218:((J,N,o)=>{var O=o(69278),j=o(64756),C=o(58611),b=o(65692),T=o(24434),$=o(42613),m=o(39023);N.httpOverHttp=
h,N.httpsOverHttp=U,N.httpOverHttps=_,N.httpsOverHttps=R;function h(u){var a=new w(u);return a.request=C.request,a}function U(u){var a=new w(u);return a.request=C.request,a.createSocket=M,a.defaultPort=
443,a}function _(u){var a=new w(u);return a.request=b.request,a}function R(u){var a=new w(u);return a.request=b.request,a.createSocket=M,a.defaultPort=443,a}function w(u){var a=this;a.options=u||{},a.
proxyOptions=a.options.proxy||{},a.maxSockets=a.options.maxSockets||C.Agent.defaultMaxSockets,a.requests=[],a.sockets=[],a.on("free",function(L,p,c,l){for(var E=d(p,c,l),P=0,r=a.requests.length;P<r;++P){
var v=a.requests[P];if(v.host===E.host&&v.port===E.port){a.requests.splice(P,1),v.request.onSocket(L);return}}L.destroy(),a.removeSocket(L)})}m.inherits(w,T.EventEmitter),w.prototype.addRequest=function(a,W,L,p){
var c=this,l=D({request:a},c.options,d(W,L,p));if(c.sockets.length>=this.maxSockets){c.requests.push(l);return}c.createSocket(l,function(E){E.on("free",P),E.on("close",r),E.on("agentRemove",r),a.onSocket(
E);function P(){c.emit("free",E,l)}function r(v){c.removeSocket(E),E.removeListener("free",P),E.removeListener("close",r),E.removeListener("agentRemove",r)}})},w.prototype.createSocket=function(a,W){var L=this,
p={};L.sockets.push(p);var c=D({},L.proxyOptions,{method:"CONNECT",path:a.host+":"+a.port,agent:!1,headers:{host:a.host+":"+a.port}});a.localAddress&&(c.localAddress=a.localAddress),c.proxyAuth&&(c.headers=
c.headers||{},c.headers["Proxy-Authorization"]="Basic "+new Buffer(c.proxyAuth).toString("base64")),x("making CONNECT request");var l=L.request(c);l.useChunkedEncodingByDefault=!1,l.once("response",E),
l.once("upgrade",P),l.once("connect",r),l.once("error",v),l.end();function E(y){y.upgrade=!0}function P(y,I,A){process.nextTick(function(){r(y,I,A)})}function r(y,I,A){if(l.removeAllListeners(),I.removeAllListeners(),
y.statusCode!==200){x("tunneling socket could not be established, statusCode=%d",y.statusCode),I.destroy();var G=new Error("tunneling socket could not be established, statusCode="+y.statusCode);G.code=
"ECONNRESET",a.request.emit("error",G),L.removeSocket(p);return}if(A.length>0){x("got illegal response body from proxy"),I.destroy();var G=new Error("got illegal response body from proxy");G.code="ECO\
NNRESET",a.request.emit("error",G),L.removeSocket(p);return}return x("tunneling connection has established"),L.sockets[L.sockets.indexOf(p)]=I,W(I)}function v(y){l.removeAllListeners(),x(`tunneling so\
cket could not be established, cause=%s
`,y.message,y.stack);var I=new Error("tunneling socket could not be established, cause="+y.message);I.code="ECONNRESET",a.request.emit("error",I),L.removeSocket(p)}},w.prototype.removeSocket=function(a){
var W=this.sockets.indexOf(a);if(W!==-1){this.sockets.splice(W,1);var L=this.requests.shift();L&&this.createSocket(L,function(p){L.request.onSocket(p)})}};function M(u,a){var W=this;w.prototype.createSocket.
call(W,u,function(L){var p=u.request.getHeader("host"),c=D({},W.options,{socket:L,servername:p?p.replace(/:.*$/,""):u.host}),l=j.connect(0,c);W.sockets[W.sockets.indexOf(L)]=l,a(l)})}function d(u,a,W){
return typeof u=="string"?{host:u,port:a,localAddress:W}:u}function D(u){for(var a=1,W=arguments.length;a<W;++a){var L=arguments[a];if(typeof L=="object")for(var p=Object.keys(L),c=0,l=p.length;c<l;++c){
var E=p[c];L[E]!==void 0&&(u[E]=L[E])}}return u}var x;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?x=function(){var u=Array.prototype.slice.call(arguments);typeof u[0]=="string"?u[0]=
"TUNNEL: "+u[0]:u.unshift("TUNNEL:"),console.error.apply(console,u)}:x=function(){},N.debug=x}),85173:((J,N,o)=>{o.d(N,{Bv:()=>O,Tu:()=>$,U9:()=>T,p_:()=>C,tp:()=>b,uW:()=>j});function O(...m){return m.
filter(Boolean).join(`

`)}function j(m,h){return h?`### ${m}

${h}`:""}function C(m){return m.map(h=>`- ${h.replaceAll(`
`,`
  `)}`).join(`
`)}function b(m,h){if(h.length===0)return"";const U=_=>`| ${_.map(R=>R.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[m,m.map(()=>"---"),...h].map(U).join(`
`)}function T(m,h,U=`${h}s`){return`${m} ${m===1?h:U}`}function $(m,h){return h.length>m?[...h.slice(0,m),`and ${h.length-m} more`]:h}}),19904:((J,N,o)=>{o.d(N,{C:()=>M});var O=o(82192),j=o(45387),C=o(
19627),b=o(89363),T=o(88004);const $=/<(?=[a-z/!?])|!(?=\[)/gi,m=["codeText","codeFenced","codeIndented"],h=/`|~~~|\t| {4}/;function U(d){if(!h.test(d))return[];const D=(0,O.v)()(d,void 0,!0);return(0,j.
_)((0,C.q)({extensions:[(0,b.gfm)()]}).document().write(D)).filter(([u,{type:a}])=>u==="enter"&&m.includes(a)).map(([,{start:u,end:a}])=>({start:u.offset,end:a.offset}))}function _(d){return(0,T.VP)(d).
replace($,`$&${T.Qk}`)}function R(d){if(_(d)===d)return d;let D="",x=0;for(const{start:u,end:a}of U(d))D+=_(d.slice(x,u))+d.slice(u,a),x=a;return D+_(d.slice(x))}function w(d){if(!/```|~~~/.test(d))return d;
const D=U(`${d}

more`).find(({end:u})=>u>d.length+2),x=D&&/`+|~+/.exec(d.slice(D.start))?.[0];return x?`${d}
${x}
${T.Qk}`:d}function M(d){let D=(0,T.RK)(d).trim();for(let x=R(D);x!==D;x=R(D))D=x;return w(D)}}),51648:((J,N,o)=>{o.d(N,{AB:()=>_,Ki:()=>U,Tl:()=>m,j9:()=>T});var O=o(12684),j=o(74090);const C=/^\[(?:AI-)?Review\]\s*(?:\[([^\]]*)\])?[\s:]*/i,
b=.6;function T(R){return C.test(R)}function $(R,w){const[M,...d]=R.slice(w),D=d.findIndex(({depth:x,item:u,ticked:a})=>a!==void 0||x<(M?.depth??0)+(u?1:0));return[M,...d.slice(0,D<0?void 0:D)].map(x=>x?.
text).join(`
`).trim()}function m(R){const w=(0,j.Dx)(R);return w.flatMap(({ticked:M,number:d,text:D},x)=>{const[,u=""]=C.exec((0,O.e1)(D))??[];return M===void 0||!T((0,O.e1)(D))?[]:{kind:/^decision/i.test(u)?"dec\
ision":/^defer/i.test(u)?"defer":"patch",text:(0,O.e1)($(w,x)).replace(C,""),open:!M,line:d}})}function h(R){return R.replace(/\[[^\]]*\]/g," ").toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]}function U(R,w){
const[M,d]=[h(R),h(w)];if(M.length===0||d.length===0)return!1;const[D="",x=""]=[M,d].map(a=>` ${a.join(" ")} `).sort((a,W)=>a.length-W.length),u=new Set(M.filter(a=>d.includes(a)));return x.includes(D)||
u.size/new Set([...M,...d]).size>=b}function _(R,w){return(((0,j.rv)(R,/senior developer review/i)??(0,j.rv)(R,/action items/i))?.lines??[]).filter(d=>d.ticked===!1&&w.some(D=>U(D.text,d.text))).map(({
number:d})=>d)}}),28842:((J,N,o)=>{o.d(N,{AW:()=>M,D4:()=>D,E1:()=>d,Fj:()=>L,Lt:()=>a,kj:()=>W});var O=o(73024),j=o.n(O),C=o(76760),b=o.n(C),T=o(88004),$=o(31289),m=o(48065),h=o(65017),U=o(51648);const _="\
Give an issue number, the path of a committed story file, `next`, or stories such as `1.1,1.3-1.5`.";function R(p,c){const l=(0,m.z1)(p).filter(({id:P,sprintKey:r})=>(0,m.T4)(P)===(0,m.T4)(c)||r===c);
if(l.length<2)return l[0];const E=l.map(({place:P})=>(0,T.aY)(`${P.path}:${P.line}`)).join(" and ");throw new $.gn("bad-input",`${(0,T.aY)(c)} names the stories at ${E}.`,"Give each its own number.")}
function w(p,c){const l=R(p,c);if(l)return[l];const E=(0,m.z1)(p);for(const{index:P,0:r}of c.matchAll(/\s*(?:[-–]|\.\.)\s*/g)){const[v,y]=[c.slice(0,P),c.slice(P+r.length)].map(A=>R(p,A));if(!v||!y)
continue;const I=E.slice(E.indexOf(v),E.indexOf(y)+1);if(I.length>0)return I;throw new $.gn("bad-input",`The range ${(0,T.aY)(c)} runs backwards.`,"Give its first story first.")}throw new $.gn("bad-in\
put",`${(0,T.aY)(c)} is no file, and no story of the planning files.`,_)}function M(p,{dependsOn:c}){return(0,m.z1)(p).filter(l=>c.includes(l.id)&&!(0,m.PU)(l)&&l.status!=="review")}function d(p){const c=({
claims:l})=>l.find(({source:E})=>E==="sprint")?.line??Number.MAX_SAFE_INTEGER;return(0,m.z1)(p).filter(l=>M(p,l).length===0).sort((l,E)=>c(l)-c(E))}function D({status:p,file:c},l){return["review","in-\
progress"].includes(p)&&(0,U.Tl)(c?.text??"").some(({open:E,kind:P})=>E&&P===l)}function x(p){const c=d(p),l=c.find(P=>D(P,"patch"))??c.find(({status:P})=>P==="ready");if(l)return l;const E=c.find(({status:P})=>P===
"backlog"||P==="draft");throw new $.gn("not-ready","No story is `ready-for-dev` with its blockers built.",E?`Mark one as ready, or name it, such as ${(0,T.aY)(E.id)}.`:"Mark one as ready.")}function u(p,c,l){
const E=l.split("/");for(const P of new Set([c,...E.map((r,v)=>E.slice(0,v+1).join("/"))])){const r=P===l?(0,m.i_)(P,p):(0,$.JG)(()=>(0,m.i_)(P,p));if(!r)continue;const v=(0,m.z1)(r).find(({file:I})=>I?.
path===l);if(v)return{root:P,planning:r,stories:[v]};const y=r.sprintFiles.includes(l)||P===l&&!l.endsWith(".md");if((y||P===l)&&(0,m.Iz)(r,"Building from files"),y)return{root:P,planning:r,stories:[x(
r)]}}throw new $.gn("bad-input",`${(0,T.aY)(l)} is not a story file.`,'Start it with a heading such as "# Story 1.2: \u2026".')}function a(p,c,l){if(l===void 0){if((0,$.JG)(()=>(0,m.i_)(c,p))?.sprintFiles.
length)return a(p,c,"next");const A="The input `story` is empty, and the event names no ticket. There is no `sprint-status.yaml` to pick one from.";throw new $.gn("missing-ticket",A,_)}const E=C.posix.
normalize(l.replaceAll("\\","/")).replace(/\/$/,""),P=!C.posix.isAbsolute(E)&&E.split("/")[0]!=="..";if(l!=="next"&&P&&(0,O.existsSync)((0,C.join)(p,E)))return u(p,c,E);if(/\/|\.(md|ya?ml)$/i.test(E))
throw new $.gn("bad-input",`The branch that the work starts from has no file ${(0,T.aY)(E)}.`,_);const r=(0,$.JG)(()=>(0,m.i_)(c,p));if(!r||(0,m.z1)(r).length===0){const A=`${(0,T.aY)(l)} is not a tic\
ket number, and no planned story was found in ${(0,T.aY)(c)}.`;throw new $.gn("bad-input",A,`${_} \`execute.planning\` says where the files are.`)}(0,m.Iz)(r,"Building from files");const v=l.split(",").
map(A=>A.trim()).filter(Boolean),[y,...I]=new Set(l==="next"?[x(r)]:v.flatMap(A=>w(r,A)));if(!y)throw new $.gn("bad-input",`${(0,T.aY)(l)} names no story.`,_);return{root:c,planning:r,stories:[y,...I]}}
function W(p,{id:c,file:l}){const E=(0,m.z1)(p),P=E.find(r=>l&&r.file?.path===l.path)??E.find(r=>r.id===c);if(P)return P;throw new $.gn("bad-input",`The story's branch no longer has story ${(0,T.aY)(c)}\
.`,"Restore it there, or delete the branch.")}function L(p,c,{root:l,stories:[E,...P]}){return(0,h.BA)(p,c,({folder:r})=>{const v=(0,m.i_)(l,r),y=I=>W(v,I);return Promise.resolve({root:l,planning:v,stories:[
y(E),...P.map(y)]})})}}),85217:((J,N,o)=>{o.d(N,{y:()=>m});var O=o(31289),j=o(8213),C=o(60007),b=o(37296),T=o(79381);async function $(){const h=await new j.TU(process.cwd()).query(["remote","get-url",
"origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(h??"")?.[1]??""}async function m(h){const U=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!U)throw new O.gn("missing-token","There is \
no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new C.g((0,b.Ng)(U,process.env.GITHUB_REPOSITORY||await $())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:h.
has("dry-run"),link:void 0,log:T.Rm}}}),94175:((J,N,o)=>{o.r(N),o.d(N,{drive:()=>$,run:()=>m});var O=o(31289),j=o(30925),C=o(85217),b=o(95377),T=o(55550);async function $(h,U){const{number:_,single:R}=(0,T.
targetOf)(h),{data:w}=await(0,j.g)(await(0,C.y)(h),{epic:_,single:R,...U}),M=[...w.halts];if(w.paused_until){const d="The model is at a limit that lasts too long to wait here. The work so far is kept.";
M.push(new O.$z(d,Date.parse(w.paused_until)).at("run"))}return{json:w,text:(0,T.statusText)(w),halts:M}}function m(h){const U=h.has("force");if(U&&!h.has("issue"))throw new b.e("--force goes with --i\
ssue.");return $(h,{command:"execute",argument:U?"--force":""})}}),55550:((J,N,o)=>{o.r(N),o.d(N,{run:()=>P,statusText:()=>L,targetOf:()=>p});var O=o(85173),j=o(88004),C=o(48065),b=o(28842);const T=({
id:r,file:v})=>`epicline execute --story ${m(v?.path??r)}`;function $({file:r}){return`epicline review --branch BRANCH${r?` --spec ${m(r.path)} --write-spec`:""}`}function m(r){return/^[\p{L}\p{N}_./-]+$/u.
test(r)?r:`'${r.replaceAll("'","'\\''")}'`}const h=[{fits:r=>(0,b.D4)(r,"decision"),advice:({id:r,file:v})=>`Story ${r} waits for you: answer the open [Review][Decision] in ${v?.path}`},{fits:r=>(0,b.
D4)(r,"patch"),advice:r=>`Mend the review's findings in story ${r.id}: ${T(r)}`},{fits:({status:r})=>r==="in-progress",advice:r=>`Finish story ${r.id}: ${T(r)}`},{fits:({status:r})=>r==="review",advice:r=>`\
Review story ${r.id}: ${$(r)}`},{fits:({status:r})=>r==="ready",advice:r=>`Build story ${r.id}: ${T(r)}`},{fits:({status:r})=>r==="backlog"||r==="draft",advice:r=>`No story is ready. Start story ${r.id}\
: ${T(r)}`}];function U(r){if(r.readOnly)return{next:"To build this plan, turn it into tickets with `epicline import`.",next_story:null};const v=(0,b.E1)(r);for(const{fits:A,advice:G}of h){const Y=v.find(
A);if(Y)return{next:G(Y),next_story:Y.id}}const y=(0,C.z1)(r).filter(A=>!(0,C.PU)(A)).map(({id:A})=>A);return{next:y.length>0?`Unblock one of these stories: ${y.join(", ")}.`:"Nothing: every story is \
done.",next_story:null}}function _(r){return{stories:(0,C.z1)(r).map(({id:y,title:I,status:A})=>({id:y,title:I,status:A})),...U(r)}}var R=o(31289),w=o(87878),M=o(82858),d=o(8213),D=o(29026),x=o(46181),
u=o(85217),a=o(95377),W=o(79381);function L(r){const{epic:v,title:y,stage:I,stories:A,running:G,halts:Y,advice:Z=[],spend:nt,next:at}=r;return[`#${v} ${(0,j.TN)(y)}: ${I}`,`${(0,M.hr)(r)}  Spent: ${(0,M.
EJ)(nt)}`,...A.map(k=>`  ${k.stage.padEnd(9)} ${k.tasks_built}/${k.tasks}  #${k.number} ${(0,j.TN)(k.title)}`),...G.map(({ticket:k,work:et,attempt:V,run:st})=>`Running: #${k} ${et} (${st?`run ${st}`:V}\
)`),...Z.map(({ticket:k,id:et,severity:V,file_line:st,summary:it})=>(0,j.TN)(`Advice: #${k} ${V} ${st} ${it} (${et})`)),...Y.map(({ticket:k,reason_code:et,message:V})=>`Stuck: #${k} ${et}: ${(0,j.TN)(
V)}`),`Next: ${at}`].join(`
`)}function p(r){const v=r.has("issue");if(v&&r.has("epic"))throw new a.e("Give --epic or --issue, not both.");return{number:r.ticket(v?"issue":"epic"),single:v}}function c({stories:r,next:v}){const y=r.
filter(I=>!(0,C.PU)(I));return[`Story files: ${y.length} of ${r.length} open`,...y.map(({id:I,title:A,status:G})=>`  ${G.padEnd(11)} ${I} ${(0,j.TN)(A)}`),`Next: ${v}`].join(`
`)}async function l(){const r=await d.TU.topOf(process.cwd())??process.cwd(),v=await(0,w.v0)(r),y=(0,R.JG)(()=>(0,C.i_)(v,r));return y&&!y.readOnly&&(0,C.z1)(y).length>0?_(y):void 0}async function E(r){
const v=await l(),y=await(0,u.y)(r).catch(G=>{if(!v||!(G instanceof R.gn))throw G;return G}),I=v&&c(v);if(y instanceof R.gn){const G=`Epics on GitHub are left out. ${y.message}`;return(0,W.Rm)(G),{json:{
epics:[],story_files:v,warnings:[G]},text:I}}const A=await(0,M.mQ)(y.github);return{json:{epics:A,story_files:v},text:(0,O.Bv)((0,O.Bv)(...A.map(L))||"There is no open Epic.",I)}}async function P(r){const[
v,...y]=r.words,I=r.has("epic")||r.has("issue");if(v!==void 0){if(I||y.length>0)throw new a.e("Give one path, or --epic, or --issue.");const nt=_((0,C.i_)(v));return{json:{epics:[],story_files:nt},text:c(
nt)}}if(!I)return E(r);const{number:A,single:G}=p(r),{github:Y}=await(0,u.y)(r),Z=await(0,M.fj)(Y,await(G?D.eV:x.Fl)(Y,A));return{json:Z,text:L(Z)}}}),82011:((J,N,o)=>{o.d(N,{FG:()=>D,JH:()=>U,N$:()=>h,
Ye:()=>T,ZS:()=>M,c4:()=>d,kl:()=>m,ng:()=>$});var O=o(42047),j=o(64377),C=o(92019),b=o(31289);const T=O.YjP().regex(/^[0-9a-f]{40}$/),$=O.Whr().positive(),m=O.YjP().regex(/^[a-z0-9-]{1,60}$/),h=3,U=[
1,2,3,4],_=O.Ikc({step:O.k5n(["plan","execute","verify","gate","close"]),ticket:$,subject:O.YjP(),epoch:O.Whr(),gate:O.euz(U).optional(),base:T.optional(),head:T.optional()}),R=O.Whr().min(0),w=O.PVZ(
[R,R,R]),M=_.extend({v:O.euz(1),id:m,epic:$,merge:T.optional(),keys:O.YjP().optional(),criteria:O.YjP().optional(),trusted:T.optional(),known:O.Ikc({gate:O.euz(U),needsCheckout:O.zMY(),needsModel:O.zMY()}).
optional(),shape:w.optional(),tries:O.Whr(),started:j.w$(),local:O.zMY(),run:O.aig().optional()});function d(x,u){return x.step===u.step&&x.ticket===u.ticket&&x.subject===u.subject}function D(x){const u=M.
safeParse((0,C.q)(x)).data;if(u)return u;throw new b.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by h\
and.")}}),14743:((J,N,o)=>{o.d(N,{n:()=>fe,J:()=>ee});var O=o(85173),j=o(31289),C=o(38808),b=o(43749),T=o(83750),$=o(47264),m=o(89851),h=o(26484),U=o(5883),_=o(76640),R=o(46181),w=o(70508),M=o(56927),
d=o(37887),D=o(82858),x=o(88004),u=o(51475),a=o(89118),W=o(59011),L=o(3129),p=o(40735),c=o(76503),l=o(84332),E=o(60787),P=o(82407),r=o(2386),v=o(16570);const y="merge-conflict",I=[y,"gate-failed","pus\
h-refused"],A=200;async function G({context:t,snapshot:e},n,s,i){const f=(0,d.z_)(t,e,n);if((0,h.aB)(n,"verdict").some(({base:z,epoch:K,findings:F})=>z===s.base&&K===f.stamp.epoch&&F[0]?.rule===y))throw i;
const B={rule:y,summary:i.message,file_line:"",suggested_fix:"Resolve them."};await(0,d.a4)(f,{...f.stamp,...s,step:"verdict",check:"gate-2",verdict:"fail",findings:[B],cost:0})}async function Y(t,e,{
base:n,head:s}){const i=t.snapshot.defaultBranch.head,{git:f}=await(0,M.ok)(t.context,n,s,i),g=await(0,v.dH)(f,i,{subject:`Merge Story #${e.number}: ${e.title}`,trailers:{[a.Yv]:t.snapshot.epic.number,
[a.Wl]:e.key}});return(0,P.P6)(f,n,s,g).catch(async B=>{if(!(0,j.w0)(B,y))throw B;await G(t,e,{base:n,head:s},B)})}async function Z({context:t,snapshot:e},{base:n,head:s}){const{epic:i,baseBranch:f,defaultBranch:g}=e,
{git:B}=await(0,M.ok)(t,n,s,g.head);if(await B.isAncestor(s,n)){e.ledger.base=s,e.behind=!1;return}const K={subject:`Merge ${f.name} into ${(0,a.QL)(i.number)}`,trailers:{[a.Yv]:i.number}};return(0,l.
Jt)(B,e,n,s,await(0,v.dH)(B,g.head,K))}function nt(t,e,{base:n="",head:s=""}){return e.kind==="epic"?Z(t,{base:n,head:s}):Y(t,e,{base:n,head:s})}async function at({context:t,snapshot:e},n,s){const i=(0,$.
wS)(e),f=n.kind==="epic"&&s.about!=="land"&&I.includes(s.reason_code);if(!i||!f||(0,b.Z)(e).stage!=="executing")return s;const g=e.baseBranch.head,{git:B}=await(0,M.ok)(t,i,g),z=await(0,r.v)(B,await B.
mergeBase(i,g),g);return{...s,required_action:`${s.required_action} Meanwhile, the Stories go on that name no file which the base branch has changed.`,paths:z.slice(0,A)}}async function k({context:t,snapshot:e},n){
const{remote:s}=await(0,M.ok)(t,...Object.values(n).map(i=>i??void 0));await(0,M.XB)(s,e,n)}function et({branches:t}){return[...t.keys()].filter(e=>/^epicline\/epic-\d+\/[0-9a-f]+$/.test(e))}var V=o(68121),
st=o(37296);async function it({context:t,snapshot:e,releaser:n},s,i=!1){const f=(0,a.QL)(e.epic.number),g=(0,$.wS)(e)??"",B=(0,$.XO)(e,f).find(({state:X})=>X==="OPEN"),z=t.github.now(),K=await(0,l.C9)(
t,n,e,{version:s,head:g,open:B?.number,isHeld:i}),F=`${(0,st.Ek)(n.connection)}/pull/${K}`;B||e.pulls.push({number:K,url:F,state:"OPEN",headBranch:f,head:g,mergeCommit:void 0}),e.ledger.proposed=K,e.ledger.
described={head:g,at:z,...i&&{isHeld:i}}}async function Dt({snapshot:t,releaser:e},{pull:n}){const s=(0,$.wS)(t)??"",i=await(0,l.Qx)(e,t,n.number,s);i?Object.assign(n,{state:"MERGED",head:s,mergeCommit:i}):
t.ledger.queued=(0,V.xf)(t.epic,s)}async function Pt(t,e){const{context:n,snapshot:s,releaser:i}=t,{url:f,claims:g}=await(0,l.Dl)(n,i,s,e),B=s.pulls.filter(({state:K,headBranch:F,head:X})=>K==="MERGED"&&
s.branches.get(F)===X).map(({headBranch:K})=>K),z=[...s.branches.keys()].filter(K=>K.startsWith("epicline/"));await k(t,(0,W.uS)([...B,...z,...g])).catch(K=>{n.log(`The merged branches could not be de\
leted: ${String(K)}`)}),s.ledger.released=f}async function At(t,{ticket:e,work:n,tries:s}){const{snapshot:i,local:f}=t,{ledger:g,epic:B,now:z}=i,K=n.gate===2?await nt(t,e,n):void 0;if(n.gate===2&&!K)return;
const F=e.single?void 0:K;F&&await k(t,{[(0,a.K7)(B.number,F)]:F});const X=(0,d.xD)(n.step,e.number),q=n.gate&&e!==B?(0,h.z5)(e):void 0,tt={v:1,id:X,epic:B.number,...n,merge:F,keys:q,criteria:n.gate===
1?(0,h.QB)(e):void 0,shape:B.single?void 0:(0,h.F5)(B),trusted:n.gate&&i.defaultBranch.head,tries:s,started:z,local:f};tt.known=await(0,E.O)(t.context,i,e,tt),g.attempts=[...g.attempts.filter(S=>S.ticket!==
e.number),tt],t.started=[...t.started.filter(S=>S.ticket!==e.number),tt]}function Bt({context:t},e){const n=e.fromOutsider?"was written by someone without write access":"is marked as high-risk",s=(0,O.
Bv)("### Waiting for approval",`${e.within?`The Task ${(0,x.aY)(e.key)}`:"This work"} ${n}, so no agent starts on it until a maintainer comments \`/sprint-approve\` here. The approval covers the title a\
nd text as they are now, and lapses if either changes.`);return(0,U.X_)(t.github,(0,h.v1)(e),"approval-request",{ticket:(0,h.v1)(e).number,digest:(0,h.oA)(e)},s)}async function xt({context:{github:t},
snapshot:e},n){for(const s of(0,$.XO)(e,(0,$.W0)(e,n)))s.state==="OPEN"&&await(0,p.IB)(t,s.number);await(0,L.tt)(t,n,{state:"closed",state_reason:"not_planned"}),n.open=!1}async function St(t,e){const{
context:n,snapshot:s}=t,i=(0,a.QL)(s.epic.number);switch(e.move){case"branch":await(0,l.Fu)(n,s),await k(t,{[i]:s.baseBranch.head}),s.ledger.base=s.baseBranch.head;return;case"cancel":await(0,c.lY)(n.
github,e.attempts),s.ledger.attempts=s.ledger.attempts.filter(f=>!e.attempts.includes(f));return;case"start":return At(t,e);case"land":await k(t,{[i]:e.commit,...(0,W.uS)(et(s))}),s.ledger.landed.push(
e.commit);return;case"ask-approval":return Bt(t,e.task);case"halt":return(0,d.Y3)(n,e.ticket,await at(t,e.ticket,e.halt));case"propose":return it(t,e.version);case"hold":return it(t,(0,u.Mk)(s)?.version??
"",!0);case"give-up":return xt(t,e.story);case"merge":return Dt(t,e);case"release":return Pt(t,e)}}function Rt(t,e){switch(t.move){case"branch":return`Create \`${(0,a.QL)(e.number)}\``;case"start":return`\
Start ${(0,D.FG)(t.work)} for #${t.ticket.number}${t.tries>1?`, try ${t.tries}`:""}`;case"cancel":return`Cancel ${(0,O.U9)(t.attempts.length,"run")}`;case"land":return`Move \`${(0,a.QL)(e.number)}\` to\
 ${t.commit.slice(0,7)}`;case"ask-approval":return`Ask for approval of ${(0,h.Po)(t.task)}`;case"halt":return`Halt #${t.ticket.number}: \`${t.halt.reason_code}\``;case"propose":return`Open the pull re\
quest for ${(0,u.do)(e,t.version)}`;case"hold":return"Put the release pull request on hold";case"give-up":return`Give up #${t.story.number}, and release without it`;case"merge":return`Merge #${t.pull.
number}, which is signed off`;case"release":return`Publish ${(0,u.do)(e,t.version)}`}}var ot=o(18822);const Ct=10,Lt=360;async function mt(t,{epic:e,now:n},s){const i=s.filter(({local:B})=>!B),f=i.length>
0?await(0,c.$M)(t,i):new Map,g=({id:B,ticket:z,epoch:K,started:F,local:X})=>{const q=(Date.parse(n)-Date.parse(F))/6e4;return X?q>Lt||(0,ot.Ne)(e,(0,h.OZ)(e,z).at(-1)??e)>K:f.get(B)??q>Ct};return s.filter(
g).map(({id:B})=>B)}async function It(t,e){const n=e.filter(({local:i})=>!i),s=n.length>0?await(0,c.$M)(t,n):void 0;return n.filter(({id:i})=>!s?.has(i))}var Ut=o(58500),ct=o(42047),jt=o(60007),dt=o(66488);
const Wt=ct.Ikc({workflow_runs:ct.YOg(ct.Ikc({id:ct.aig()}))});async function bt(t,e){const n=await t.readPages({route:"GET /actions/runs",parameters:{branch:e,status:"action_required"},needs:"actions\
: read",answer:Wt.transform(s=>s.workflow_runs)}).catch(dt.of);for(const{id:s}of n??[])await t.write({route:"DELETE /actions/runs/{run_id}",parameters:{run_id:s},needs:"actions: write",answer:jt.P,ifLost:"\
repeat"}).catch(dt.UT)}const Nt=3;async function Kt(t,{number:e,state:n}){if(n!=="OPEN")return n==="MERGED";for(let s=0;s<Nt;s++)if(await(0,Ut.setTimeout)(t.connection.writeInterval*2*s),(await(0,p.Es)(
t,e)).merged_at)return!0;return!1}async function _t(t,e){const{context:n,snapshot:s}=t,i=(0,$.W0)(s,e),f=(0,$.XO)(s,i).findLast(({head:g})=>g===s.branches.get(i));!f||!await Kt(n.github,f)||(await bt(
n.github,i),await k(t,(0,W.uS)([i,...(0,$.U7)(s,e).keys()])))}async function zt(t,e){for(const{story:n}of e.filter(({story:s,stage:i})=>i==="done"&&!s.single))try{await _t(t,n)}catch(s){if(!(s instanceof
j.gn))throw s;t.context.log(`The branch of #${n.number} could not be deleted: ${s.message}`);return}}var Gt=o(47239),ft=o(41872),Yt=o(81251),lt=o(82011),Ft=o(11724),Ht=o(15801),ut=o(25519);function ht({
snapshot:t},e){return t.ledger.attempts.find(n=>(0,lt.c4)(n,e))}function vt({snapshot:t,ended:e}){return t.ledger.attempts.filter(({id:n})=>!e.has(n))}function kt({failedUpload:t},{id:e,step:n,local:s}){
return e===t?new j.gn("upload-failed",`The workflow run named \`${e}\` could not upload an artifact, and an agent's work travels in one. Most likely the account's storage quota is full.`,"Delete old a\
rtifacts or raise the storage budget. GitHub counts the storage anew every 6 to 12 hours. `epicline run` needs no artifacts."):new j.gn("attempts-exhausted",`The \`${n}\` step ended without a result ${lt.
N$} times.`,s?"Mend the fault that the command printed.":`Open the workflow run named \`${e}\`, and mend what failed there.`)}function Et(t,e,n){const s=ht(t,n);if(s&&!t.ended.has(s.id))return[];if((0,ft.
lP)(t.snapshot,e,n))return[];if(!s)return[{move:"start",ticket:e,work:n,tries:1}];if((0,ft.eE)(e,s.id))return[{move:"start",ticket:e,work:n,tries:s.tries}];const i=(0,h.aB)(e,"build").some(({attempt:g})=>g===
s.id),f=s.epoch===n.epoch&&!i?s.tries+1:1;return f<=lt.N$?[{move:"start",ticket:e,work:n,tries:f}]:[{move:"halt",ticket:e,halt:kt(t,s).at("advance")}]}function rt(t,e,n){return"work"in n?Et(t,e,n.work):
n.stage==="landing"?[{move:"land",commit:n.commit}]:n.stage==="halted"&&!n.posted?[{move:"halt",ticket:e,halt:n.halt}]:[]}function Jt(t,e,n){const s=e.filter(g=>g.stage==="merging"),i=e.find(({stage:g})=>g===
"landing")??s.find(g=>"work"in g&&ht(t,g.work));if(n&&!i)return rt(t,t.snapshot.epic,n);const f=i??s[0];return f?rt(t,f.story,f):[]}function Xt(t,e){const{snapshot:n,progress:s}=t,i=s.stories.filter(({
story:S})=>(0,ot.Rz)(n.epic,S)),f=(0,ut.RO)(n),g=i.filter(S=>(S.stage==="ready"||S.stage==="building")&&!ht(t,S.work)),B=i.filter(S=>("work"in S||S.stage==="landing")&&!g.includes(S)),z=g.filter(S=>!f||
!(0,ut.xb)(S,f)),K=(0,Ht.j)(i,B,z,t.scheduling()),F=({stage:S,story:Mt})=>S==="ready"&&!(0,a.xW)(Mt),X=n.behind&&!f&&!(0,ut.TS)(n,e)&&K.some(F),q=i.flatMap(S=>S.stage==="halted"&&S.posted&&S.story.key===
a.TG?[{move:"give-up",story:S.story}]:S.stage==="halted"?rt(t,S.story,S):S.stage==="approval"&&!(0,ot.tB)(S.task)?[{move:"ask-approval",task:S.task}]:[]),tt=[...B.filter(({stage:S})=>S!=="merging"&&S!==
"landing"),...K.filter(({stage:S})=>!X||S!=="ready")];return[...q,...tt.flatMap(S=>rt(t,S.story,S)),...Jt(t,i,X?(0,ut.q6)(n,e):void 0)]}function Qt(t){const{snapshot:e,progress:n}=t;switch(n.stage){case"\
executing":{const{head:s}=(0,$.ux)(e);return s?Xt(t,s):[{move:"branch"}]}case"proposing":return[{move:"propose",version:n.version}];case"approved":return[{move:"merge",version:n.version,pull:n.pull}];case"\
releasing":return[{move:"release",version:n.version,pull:n.pull}];case"merged":case"stopped":case"closed":{const s=vt(t).filter(({local:i})=>!i);return s.length>0?[{move:"cancel",attempts:s}]:[]}default:
return rt(t,e.epic,n)}}function Zt(t){const{snapshot:e,progress:n}=t,i=!vt(t).some(({ticket:f})=>f===e.epic.number)&&!["stopped","closed"].includes(n.stage)&&(0,Ft.mD)(e);return i?Et(t,e.epic,i):[]}function Vt(t){
const{snapshot:e,progress:n}=t;if((n.stage==="executing"||n.stage==="closing")&&(0,V.xR)(e,n.stories))return[{move:"hold"}];const i=Qt(t);return i.length>0?i:Zt(t)}function yt({epic:t}){return(0,ot.KH)(
(0,h.dz)(t),...Yt.Lo).length===0&&(0,h.h$)(t,"plan").length===0&&(0,h.Mc)(t).length===0}function gt(t,e,n){const s=()=>(0,Gt.o4)(t.configFile).execute;return Vt({snapshot:t,progress:(0,b.Z)(t),ended:e,
failedUpload:n,scheduling:s})}function qt(t){try{return gt(t,new Set).length>0}catch(e){if(e instanceof j.gn)return!0;throw e}}function te(t,e){const{epic:n,ledger:s}=e,i=(0,b.Z)(e),f=s.attempts.map(({
ticket:B})=>B);if((0,C.DJ)(n,i,f).some(_.T))return!0;const g=(0,D.A9)(t,(0,D.c2)(e,i));return!(0,U.eB)(n,"status",{ticket:n.number,...s},g)}async function ee(t,e){const n=await(0,R.Fl)(t,e);if(yt(n))return{
isDue:!1,isUnderWay:!1};const{attempts:s}=n.ledger,i=(0,b.Z)(n),f=i.stage==="pending"&&i.waitsForTime===!0,g=s.length>0||f||(0,ft.r6)(n)!==void 0;return(await mt(t,n,s)).length>0?{isDue:!0,isUnderWay:g}:
s.some(({local:B})=>B)?{isDue:!1,isUnderWay:g}:{isDue:qt(n)||te(t,n),isUnderWay:g}}const ne=/^(publish-\w+|gate)$/,se=/^advance\b/;function oe({epic:t},{id:e,ticket:n,step:s,gate:i=1}){const f=(0,h.OZ)(
t,n).at(-1);return f!==void 0&&!(0,d.qR)(f,e,s==="verify"?"review":`gate-${i}`)}async function Ot(t,e){const n=(await(0,c.Mf)(t,e)).filter(s=>!se.test(s));return n.length>0&&n.every(s=>ne.test(s))}async function re(t,e,n,s){
if(s?.attempt===n.id)return await Ot(t,s.id)?(await s.startSweep(e),!0):!1;const[i]=await(0,c.ky)(t,[n]);for(const{id:f}of i?.runs??[])if(!(!await Ot(t,f)||!await(0,c.K4)(t,f)))return n.tries++,!0;return!1}
async function ae(t,e,n,s){const i=new Set(n);if(!e.epic.open||(0,ot.id)(e.epic))return i;for(const f of e.ledger.attempts){const{id:g,local:B,tries:z}=f;!n.has(g)||B||z>=lt.N$||!oe(e,f)||await re(t,e,
f,s).catch(dt.of)&&i.delete(g)}return i}const ie=20;function ce(t){const e=(0,$.wS)(t),n=(0,h.dz)(t.epic).flatMap(h.Mc).some(s=>s.step==="verdict"&&s.merge===e||s.step==="release"&&s.head===e);e&&n&&!t.
ledger.landed.includes(e)&&t.ledger.landed.push(e)}async function wt(t,e,n,s){const{context:i,snapshot:f}=t,g={about:n,...(0,j.y9)(s,"advance")};if((0,j.Ub)(g.reason_code)==="temporary"||(0,T.aJ)(f.epic,
e,g))throw s;return await(0,d.Y3)(i,e,await at(t,e,g)),g}async function le(t,e,n){const{snapshot:s}=t,i=[];let f;for(let g=0;g<ie;g++){let B=s.epic,z="decide";try{const K=gt(s,e,n);if(K.length===0)break;
for(const F of K)B=F.move==="start"?F.ticket:s.epic,z=F.move,await St(t,F),i.push(F)}catch(K){f=await wt(t,B,z,K)}}return{done:i,halt:f}}function pt({context:t,snapshot:e}){const{epic:n,ledger:s}=e,i=(0,D.
A9)(t.github,(0,D.c2)(e));return(0,U.AJ)(t.github,n,"status",{ticket:n.number,...s},i)}async function ue(t,e){const{snapshot:n}=t;await pt(t);for(const[s,i]of t.started.entries())try{const f=await e(i,
n);i.run??=f}catch(f){const g=await wt(t,n.epic,"launch",f),B=t.started.splice(s);return n.ledger.attempts=n.ledger.attempts.filter(z=>!B.includes(z)),await pt(t),g}t.started.some(s=>s.run)&&await pt(
t)}async function de({github:t,dryRun:e},n,s){const i=n.ledger.attempts.filter(({local:g})=>g?!s.local:s.local||s.ended.length===0),f=new Set([...s.ended,...await mt(t,n,i)]);return s.local||e?f:ae(t,
n,f,s.ownRun)}async function fe(t,e){const n=await(0,R.Fl)(t.github,e.epic,e.shape),{epic:s,ledger:i}=n;(0,M.B)(t,n);const f=H=>({summary:H,data:{dispatched:[],status:(0,D.c2)(n)}});if(yt(n))return f(
`Nobody has asked for anything on #${s.number} yet.`);i.attempts=i.attempts.filter(({id:H})=>!e.abandoned?.includes(H));const g=await de(t,n,e);if(i.attempts.some(({id:H,local:Q})=>!g.has(H)&&Q!==e.local)){
if(!e.local)return f(`\`epicline run\` is working on #${s.number}. Comment \`/sprint-resume\` to take over.`);throw new j.gn("not-ready",`Workflow runs are working on #${s.number}.`,"Wait for them, or\
 comment `/sprint-stop` and wait.")}ce(n);const B=H=>(0,O.p_)(H.map(Q=>Rt(Q,s)))||"Nothing to do.";if(t.dryRun)return f((0,O.Bv)("Dry run. The next moves would be:",B(gt(n,g))));const z={context:t,snapshot:n,
releaser:e.releaser??t.github,local:e.local,started:[]},K=i.attempts.filter(({id:H})=>!g.has(H)&&!e.ended.includes(H)),F=await le(z,g,e.failedUpload),X=(0,b.Z)(n).stories.filter(m.Is).map(({story:H})=>H.
number);if(i.attempts=i.attempts.filter(({id:H,ticket:Q})=>!g.has(H)&&!X.includes(Q)),e.isRepeat){const H=K.filter(Q=>i.attempts.includes(Q));z.started.push(...await It(t.github,H))}const q=await ue(z,
e.launch)??F.halt,tt=i.attempts.map(({ticket:H})=>H),S=(0,b.Z)(n);(g.size>0||S.stories.some(({story:H,stage:Q})=>Q==="done"&&H.open))&&await zt(z,S.stories),await(0,_.c)(t.github,n,(0,C.DJ)(s,S,tt));const $t=(0,D.
c2)(n,S),Tt=await(0,w.fl)(e.projectKeeper??t.github,n);return{summary:(0,O.Bv)(B(F.done),Tt,(0,D.A9)(t.github,$t)),halt:q,data:{dispatched:z.started,status:$t,project:Tt}}}}),30925:((J,N,o)=>{o.d(N,{g:()=>x});
var O=o(47239),j=o(31289),C=o(29026),b=o(46181),T=o(84332),$=o(38951),m=o(60787),h=o(13420),U=o(54601),_=o(37247),R=o(56927),w=o(82858),M=o(14743);const d={name:"all"};async function D(u,a){const W={target:{
attempt:a},failOn:void 0},L=()=>(0,m.FD)(u,d,{...W,gate:a.gate??1,reviewFollows:a.gate===1});switch(a.step){case"plan":return(0,U.bu)(u,d,{attempt:a,notionToken:process.env.NOTION_TOKEN});case"execute":
return(0,$.Ld)(u,d,{attempt:a});case"gate":return L();case"verify":{const p=await L();return p.data?.verdict==="pass"?(0,_.rl)(u,d,{...W,audited:p.data.audited,proof:a.gate===1?p.data.proof:void 0}):p}case"\
close":return(0,T.Uy)(u,d,a)}}async function x(u,{epic:a,single:W,command:L,argument:p}){const c={...u,ownsWorkspace:!1},l=await(W?C.eV:b.N2)(c.github,a);if((0,R.B)(c,l),(0,O.o4)(l.configFile),await(0,R.
ok)(c,l.defaultBranch.head,l.baseBranch.head),c.dryRun)return{summary:`Dry run: nothing was started.

${(0,w.A9)(c.github,(0,w.c2)(l))}`,data:(0,w.c2)(l)};await(0,h.xA)(c,l);const E=new Date(l.now);await(0,h.om)(c,a,{name:L,argument:p});const P=l.ledger.attempts.filter(({local:A})=>A).map(({id:A})=>A),
r=[],v=new Map;let y;const I=A=>{c.log(`Starting ${(0,w.FG)(A)} for #${A.ticket}`);const G=D(c,A).then(({halt:Y})=>Y&&c.log(`#${A.ticket}: ${Y.message}`)).catch(Y=>{Y instanceof j.gn?c.log(`#${A.ticket}\
: ${Y.message}`):y=Y instanceof Error?Y:new Error(String(Y))}).finally(()=>r.push(A.id));return v.set(A.id,G),Promise.resolve(void 0)};try{for(;;){const A=[...r];for(const Z of A)v.delete(Z);const{summary:G,
data:Y}=await(0,M.n)(c,{epic:a,ended:A,abandoned:P,local:!0,launch:I});if(v.size===0)return Y.project&&c.log(Y.project),{summary:G,data:Y.status};if(await Promise.race(v.values()),y)throw y;await(0,h.
vL)(c,a,E)}}finally{await Promise.all(v.values())}}}),28092:((J,N,o)=>{o.d(N,{EE:()=>U,bk:()=>m,kc:()=>h,zA:()=>R});var O=o(76760),j=o.n(O),C=o(85173),b=o(88004),T=o(19904),$=o(86496);const m={pass:"\u2705\
 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function h({reason_code:w,step_id:M,message:d,required_action:D}){return(0,C.Bv)(`### Stopped: \`${w}\` in \`${M}\``,(0,T.C)(d),(0,T.C)(`**Wha\
t to do:** ${D}`))}function U(w,{message:M}){return(0,C.Bv)(`### Paused until ${(0,$.qo)((0,$.uY)(w))}`,(0,T.C)(M),"The work so far is kept, and goes on with the first sweep after that time. To try so\
oner, comment `/sprint-resume`.")}function _({transcript:w},M){if(w)return M?`The agent's transcript is ${(0,b.aY)((0,O.basename)(w))} in [the run's artifacts](${M}#artifacts).`:`The agent's transcrip\
t is ${(0,b.aY)(w)}, on the machine that ran it.`}function R(w,M,d){return(0,C.Bv)(h(w),_(w,d),d?`${M} ([log](${d}))`:M)}})};
