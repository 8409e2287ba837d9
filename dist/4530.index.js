export const id=4530,ids=[4530,2011],modules={20770:((U,D,e)=>{U.exports=e(20218)}),20218:((U,D,e)=>{var a=e(69278),M=e(64756),O=e(58611),R=e(65692),v=e(24434),d=e(42613),r=e(39023);D.httpOverHttp=o,D.
httpsOverHttp=m,D.httpOverHttps=g,D.httpsOverHttps=E;function o(s){var n=new l(s);return n.request=O.request,n}function m(s){var n=new l(s);return n.request=O.request,n.createSocket=T,n.defaultPort=443,
n}function g(s){var n=new l(s);return n.request=R.request,n}function E(s){var n=new l(s);return n.request=R.request,n.createSocket=T,n.defaultPort=443,n}function l(s){var n=this;n.options=s||{},n.proxyOptions=
n.options.proxy||{},n.maxSockets=n.options.maxSockets||O.Agent.defaultMaxSockets,n.requests=[],n.sockets=[],n.on("free",function(p,S,C,w){for(var A=i(S,C,w),W=0,B=n.requests.length;W<B;++W){var _=n.requests[W];
if(_.host===A.host&&_.port===A.port){n.requests.splice(W,1),_.request.onSocket(p);return}}p.destroy(),n.removeSocket(p)})}r.inherits(l,v.EventEmitter),l.prototype.addRequest=function(n,y,p,S){var C=this,
w=c({request:n},C.options,i(y,p,S));if(C.sockets.length>=this.maxSockets){C.requests.push(w);return}C.createSocket(w,function(A){A.on("free",W),A.on("close",B),A.on("agentRemove",B),n.onSocket(A);function W(){
C.emit("free",A,w)}function B(_){C.removeSocket(A),A.removeListener("free",W),A.removeListener("close",B),A.removeListener("agentRemove",B)}})},l.prototype.createSocket=function(n,y){var p=this,S={};p.
sockets.push(S);var C=c({},p.proxyOptions,{method:"CONNECT",path:n.host+":"+n.port,agent:!1,headers:{host:n.host+":"+n.port}});n.localAddress&&(C.localAddress=n.localAddress),C.proxyAuth&&(C.headers=C.
headers||{},C.headers["Proxy-Authorization"]="Basic "+new Buffer(C.proxyAuth).toString("base64")),f("making CONNECT request");var w=p.request(C);w.useChunkedEncodingByDefault=!1,w.once("response",A),w.
once("upgrade",W),w.once("connect",B),w.once("error",_),w.end();function A(I){I.upgrade=!0}function W(I,$,G){process.nextTick(function(){B(I,$,G)})}function B(I,$,G){if(w.removeAllListeners(),$.removeAllListeners(),
I.statusCode!==200){f("tunneling socket could not be established, statusCode=%d",I.statusCode),$.destroy();var H=new Error("tunneling socket could not be established, statusCode="+I.statusCode);H.code=
"ECONNRESET",n.request.emit("error",H),p.removeSocket(S);return}if(G.length>0){f("got illegal response body from proxy"),$.destroy();var H=new Error("got illegal response body from proxy");H.code="ECO\
NNRESET",n.request.emit("error",H),p.removeSocket(S);return}return f("tunneling connection has established"),p.sockets[p.sockets.indexOf(S)]=$,y($)}function _(I){w.removeAllListeners(),f(`tunneling so\
cket could not be established, cause=%s
`,I.message,I.stack);var $=new Error("tunneling socket could not be established, cause="+I.message);$.code="ECONNRESET",n.request.emit("error",$),p.removeSocket(S)}},l.prototype.removeSocket=function(n){
var y=this.sockets.indexOf(n);if(y!==-1){this.sockets.splice(y,1);var p=this.requests.shift();p&&this.createSocket(p,function(S){p.request.onSocket(S)})}};function T(s,n){var y=this;l.prototype.createSocket.
call(y,s,function(p){var S=s.request.getHeader("host"),C=c({},y.options,{socket:p,servername:S?S.replace(/:.*$/,""):s.host}),w=M.connect(0,C);y.sockets[y.sockets.indexOf(p)]=w,n(w)})}function i(s,n,y){
return typeof s=="string"?{host:s,port:n,localAddress:y}:s}function c(s){for(var n=1,y=arguments.length;n<y;++n){var p=arguments[n];if(typeof p=="object")for(var S=Object.keys(p),C=0,w=S.length;C<w;++C){
var A=S[C];p[A]!==void 0&&(s[A]=p[A])}}return s}var f;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?f=function(){var s=Array.prototype.slice.call(arguments);typeof s[0]=="string"?s[0]=
"TUNNEL: "+s[0]:s.unshift("TUNNEL:"),console.error.apply(console,s)}:f=function(){},D.debug=f}),85173:((U,D,e)=>{e.d(D,{Bv:()=>a,Tu:()=>d,U9:()=>v,p_:()=>O,tp:()=>R,uW:()=>M});function a(...r){return r.
filter(Boolean).join(`

`)}function M(r,o){return o?`### ${r}

${o}`:""}function O(r){return r.map(o=>`- ${o.replaceAll(`
`,`
  `)}`).join(`
`)}function R(r,o){if(o.length===0)return"";const m=g=>`| ${g.map(E=>E.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[r,r.map(()=>"---"),...o].map(m).join(`
`)}function v(r,o,m=`${o}s`){return`${r} ${r===1?o:m}`}function d(r,o){return o.length>r?[...o.slice(0,r),`and ${o.length-r} more`]:o}}),19904:((U,D,e)=>{e.d(D,{C:()=>T});var a=e(82192),M=e(45387),O=e(
19627),R=e(89363),v=e(88004);const d=/<(?=[a-z/!?])|!(?=\[)/gi,r=["codeText","codeFenced","codeIndented"],o=/`|~~~|\t| {4}/;function m(i){if(!o.test(i))return[];const c=(0,a.v)()(i,void 0,!0);return(0,M.
_)((0,O.q)({extensions:[(0,R.gfm)()]}).document().write(c)).filter(([s,{type:n}])=>s==="enter"&&r.includes(n)).map(([,{start:s,end:n}])=>({start:s.offset,end:n.offset}))}function g(i){return(0,v.VP)(i).
replace(d,`$&${v.Qk}`)}function E(i){if(g(i)===i)return i;let c="",f=0;for(const{start:s,end:n}of m(i))c+=g(i.slice(f,s))+i.slice(s,n),f=n;return c+g(i.slice(f))}function l(i){if(!/```|~~~/.test(i))return i;
const c=m(`${i}

more`).find(({end:s})=>s>i.length+2),f=c&&/`+|~+/.exec(i.slice(c.start))?.[0];return f?`${i}
${f}
${v.Qk}`:i}function T(i){let c=(0,v.RK)(i).trim();for(let f=E(c);f!==c;f=E(c))c=f;return l(c)}}),85217:((U,D,e)=>{e.d(D,{y:()=>r});var a=e(31289),M=e(8213),O=e(60007),R=e(37296),v=e(79381);async function d(){
const o=await new M.TU(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(o??"")?.[1]??""}async function r(o){const m=process.env.GITHUB_TOKEN||process.
env.GH_TOKEN;if(!m)throw new a.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new O.g((0,R.Ng)(m,process.env.GITHUB_REPOSITORY||await d())),folder:process.
cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:o.has("dry-run"),link:void 0,log:v.Rm}}}),45450:((U,D,e)=>{e.d(D,{_:()=>v,t:()=>d});var a=e(73024),M=e.n(a),O=e(76760),R=e.n(O);function v({folder:r},o){
const m=(0,a.existsSync)(o)?(0,a.realpathSync)(o):(0,O.resolve)(o);return(0,O.relative)(r,m).replaceAll("\\","/")||"."}function d(r,o){return(0,a.existsSync)(o)?v(r,o):o}}),10036:((U,D,e)=>{e.r(D),e.d(
D,{run:()=>de});var a=e(85173),M=e(88004),O=e(75275),R=e(65058),v=e(89064),d=e(679),r=e(77736),o=e(40348),m=e(30958),g=e(8213),E=e(95377),l=e(45450),T=e(79381),i=e(51455),c=e(31289),f=e(76760),s=e(96973),
n=e(82407),y=e(96312),p=e(26027),S=e(31117),C=e(87878);const w=[239,254,255],A=(t,h,u)=>(0,n.SC)(t,h,[u],{subject:"Change under review",trailers:{}});async function W(t){const h=await t.commit("HEAD"),
u=await t.query(["write-tree"]);if(u)return{base:h,head:await A(t,u,h)};throw new c.gn("bad-input","The index holds a merge with conflicts.","Resolve and stage them first.")}async function B(t){return{
base:await t.commit("HEAD"),head:await(0,p.S2)(t)}}async function _(t,h){const{base:u,head:P}=await B(t),j=await(0,n.RL)(t,`${P}^{tree}`,await(0,S.mz)(t,[P],h)),x=await A(t,j,u);return{base:x,head:await A(
t,`${P}^{tree}`,x),trusted:u}}function I(t){const[h,u,...P]=t.split(/\.{2,3}/);if(u!==void 0&&P.length===0)return{base:h||"HEAD",head:u||"HEAD"};throw new c.gn("bad-input",`${(0,M.aY)(t)} is no range.`,
"Write it as `BASE..HEAD`.")}async function $(t,h){const u=await t.findCommit("refs/remotes/origin/HEAD");if(!u)throw new c.gn("bad-input","This clone does not know the default branch of `origin`.","G\
ive `--base` and `--head`, or run `git remote set-head origin --auto`.");const P=(await(0,C.ES)(t,u))["base-branch"];return{base:P?`origin/${P}`:u,head:await t.findCommit(h)??await t.findCommit(`origi\
n/${h}`)??h}}function G(t,h,u){const{path:P,content:j}=h;return(0,s.p)(async x=>{const b=await t.commit(u),K=w.includes(j[0]??0)?Buffer.from((0,y.g7)(j)):j;if(!K.toString().trim())return{base:b,head:b};
const L=[K,Buffer.from(K.toString("latin1").replaceAll(`\r
`,`
`),"latin1")],[N,z]=[(0,f.join)(x,"change.diff"),{GIT_INDEX_FILE:(0,f.join)(x,"index")}];await t.run(["read-tree",b],{env:z});let Q="";for(const V of[[],["--reverse"]])for(const Y of L){await(0,i.writeFile)(
N,Y);const X=await t.attempt(["apply","--cached","--whitespace=nowarn",...V,N],{env:z});if(Q||=X.stderr,X.code!==0)continue;const k=await A(t,await t.run(["write-tree"],{env:z}),b);return V.length===0?
{base:b,head:k}:{base:k,head:await A(t,`${b}^{tree}`,k)}}throw new c.gn("bad-input",`${(0,M.aY)(P)} does not apply to ${(0,M.aY)(u)}: ${Q}`,"Give a unified diff, and name the commit that it was made f\
rom with `--base`.")})}var H=e(270),ne=e(56927),oe=e(37296),se=e(40735),re=e(85217);const q=["base","branch","range","staged","uncommitted","diff","pull-request"],Z=t=>/^https?:\/\//i.test(t);function ae(t){
const u=[...q.filter(P=>t.has(P)&&!(P==="base"&&t.has("diff"))),...t.words.filter(Z)];if(u.length>1||u.length+t.words.length===0)throw new E.e(`Give paths, or exactly one of ${q.map(P=>`--${P}`).join(
", ")}.`);if(t.has("head")&&u[0]!=="base")throw new E.e("--head goes with --base.")}function ee(t,h){return t.words.filter(u=>!Z(u)).map(u=>(0,l._)(h,u))}function te(t){return(0,i.readFile)(t).catch(({
message:h})=>{throw new c.gn("bad-input",`${(0,M.aY)(t)} cannot be read: ${h}`,"Check the path.")})}async function ie(t,h){const u=h??t.ticket("pull-request"),P=await(0,re.y)(t),{github:j}=P,x=typeof u==
"number"?u:(0,oe.MB)(j.connection,"pull",u),{title:b,body:K,base:L,head:N}=await(0,se.Es)(j,x);return await(0,ne.ok)(P,L.sha,N.sha),{base:L.sha,head:N.sha,brief:(0,H.Gb)({title:b,body:K??""})}}async function ce(t,h){
if(t.has("uncommitted"))return B(h);if(t.has("staged"))return W(h);if(t.has("branch"))return $(h,t.text("branch"));if(t.has("range"))return I(t.text("range"));if(t.has("diff")){const P=t.text("diff");
return G(h,{path:P,content:await te(P)},t.optional("base")??"HEAD")}if(t.has("base"))return{base:t.text("base"),head:t.optional("head")??"HEAD"};const u=[t.optional("pull-request")??"",...t.words].find(
Z);return u||t.has("pull-request")?ie(t,u):_(h,ee(t,h))}function ue(t){const{verdict:h,summary:u,findings:P,dropped:j,refuted:x,criteria:b,skipped:K,walkthrough:L,coverage:N}=t,{reviewers:z,unreviewed:Q,
warnings:V,halt:Y}=N,X=t.tracked.flatMap(({id:F,severity:he,file_line:me,summary:pe,refuted:J})=>J?{id:F,severity:he,file_line:me,summary:pe,reason:J.reason,evidence:J.file_line}:[]),k={verdict:h,complete:!Y,
summary:u,findings:P,dropped:j,refuted:x,criteria:b,walkthrough:L,reviewers:z,skipped:K.map(({path:F})=>F),unreviewed:Q,warnings:V,halt:Y,dismissed:X,unplaced:t.unplaced},le=P.map(F=>({...F,summary:`${F.
summary} [${F.triage}]`})),fe=(0,a.Bv)(`Review: ${Y?"incomplete":h}`,L&&(0,M.tv)((0,m.j)(L)),(0,T.hq)(le).join(`
`),(0,M.tv)((0,a.uW)("Dismissed by a second model",(0,a.p_)((0,r.XF)(t.tracked)))),(0,M.tv)((0,o.z)(t,1/0).replaceAll("<br>"," ")));return{json:k,text:fe,failed:h==="fail",halts:Y&&[Y]}}async function de(t){
if(ae(t),t.has("write-spec")&&!t.has("spec"))throw new E.e("--write-spec goes with --spec.");const h=t.optionalChoice("fail-on",R.d$),[u,P]=[t.optional("spec"),t.optional("findings-file")],j=u===void 0?
void 0:(0,v.e)(u,await te(u)),x=await g.TU.open(process.cwd()),b=await ce(t,x),K=ee(t,x),L=await(0,d.v)(x,b,{failOn:h,paths:K,brief:j??b.brief,trusted:b.trusted,focus:t.optional("focus")});if(P&&await(0,O.
Q)(process.cwd(),P,L.findings),u&&t.has("write-spec")){const N=K.length>0;for(const z of await(0,O.v)(x.folder,(0,l._)(x,u),L,{isPartial:N}))(0,T.Rm)(z)}return ue(L)}}),82011:((U,D,e)=>{e.d(D,{FG:()=>c,
JH:()=>m,N$:()=>o,Ye:()=>v,ZS:()=>T,c4:()=>i,kl:()=>r,ng:()=>d});var a=e(42047),M=e(64377),O=e(92019),R=e(31289);const v=a.YjP().regex(/^[0-9a-f]{40}$/),d=a.Whr().positive(),r=a.YjP().regex(/^[a-z0-9-]{1,60}$/),
o=3,m=[1,2,3,4],g=a.Ikc({step:a.k5n(["plan","execute","verify","gate","close"]),ticket:d,subject:a.YjP(),epoch:a.Whr(),gate:a.euz(m).optional(),base:v.optional(),head:v.optional()}),E=a.Whr().min(0),l=a.
PVZ([E,E,E]),T=g.extend({v:a.euz(1),id:r,epic:d,merge:v.optional(),keys:a.YjP().optional(),criteria:a.YjP().optional(),trusted:v.optional(),known:a.Ikc({gate:a.euz(m),needsCheckout:a.zMY(),needsModel:a.
zMY()}).optional(),shape:l.optional(),tries:a.Whr(),started:M.w$(),local:a.zMY(),run:a.aig().optional()});function i(f,s){return f.step===s.step&&f.ticket===s.ticket&&f.subject===s.subject}function c(f){
const s=T.safeParse((0,O.q)(f)).data;if(s)return s;throw new R.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the wor\
kflow by hand.")}}),47433:((U,D,e)=>{e.d(D,{FF:()=>r,c7:()=>o,vD:()=>m});var a=e(88004),M=e(12684),O=e(19904);const R=/^\s*(?:`{3,}|~{3,})[^`]*$/,v=/^\s*Scenario(?: Outline)?: *(\S.*)/m;function d(g){
return(0,a.PF)(g).split(`
`).filter(E=>E.trim()&&!R.test(E))}function r(g){const E=d(g).join(`
`);return(0,a.TN)(v.exec(E)?.[1]??E)}function o(g,E){const l=d(g).map(M.e1).join(`
`);return(0,a.xv)(v.exec(l)?.[1]??l,E).split(`
`).map(a.mG).join("<br>")}function m(g,E){const l=(0,a.xv)((0,a.PF)(g),E);return v.test(l)&&l.includes(`
`)&&!/```|~~~/.test(l)?(0,a.EU)(l,"gherkin"):(0,O.C)(l)}}),28092:((U,D,e)=>{e.d(D,{EE:()=>m,bk:()=>r,kc:()=>o,zA:()=>E});var a=e(76760),M=e.n(a),O=e(85173),R=e(88004),v=e(19904),d=e(86496);const r={pass:"\
\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function o({reason_code:l,step_id:T,message:i,required_action:c}){return(0,O.Bv)(`### Stopped: \`${l}\` in \`${T}\``,(0,v.C)(i),(0,v.C)(
`**What to do:** ${c}`))}function m(l,{message:T}){return(0,O.Bv)(`### Paused until ${(0,d.qo)((0,d.uY)(l))}`,(0,v.C)(T),"The work so far is kept, and goes on with the first sweep after that time. To \
try sooner, comment `/sprint-resume`.")}function g({transcript:l},T){if(l)return T?`The agent's transcript is ${(0,R.aY)((0,a.basename)(l))} in [the run's artifacts](${T}#artifacts).`:`The agent's tra\
nscript is ${(0,R.aY)(l)}, on the machine that ran it.`}function E(l,T,i){return(0,O.Bv)(o(l),g(l,i),i?`${T} ([log](${i}))`:T)}}),70370:((U,D,e)=>{e.d(D,{A:()=>O});class a{value;next;constructor(r){this.
value=r}}class M{#e;#t;#n;constructor(){this.clear()}enqueue(r){const o=new a(r);this.#e?(this.#t.next=o,this.#t=o):(this.#e=o,this.#t=o),this.#n++}dequeue(){const r=this.#e;if(r)return this.#e=this.#e.
next,this.#n--,this.#e||(this.#t=void 0),r.value}peek(){if(this.#e)return this.#e.value}clear(){this.#e=void 0,this.#t=void 0,this.#n=0}get size(){return this.#n}*[Symbol.iterator](){let r=this.#e;for(;r;)
yield r.value,r=r.next}*drain(){for(;this.#e;)yield this.dequeue()}}function O(d){let r=!1;if(typeof d=="object"&&({concurrency:d,rejectOnClear:r=!1}=d),v(d),typeof r!="boolean")throw new TypeError("E\
xpected `rejectOnClear` to be a boolean");const o=new M;let m=0;const g=()=>{m<d&&o.size>0&&(m++,o.dequeue().run())},E=()=>{m--,g()},l=async(c,f,s)=>{const n=(async()=>c(...s))();f(n);try{await n}catch{}
E()},T=(c,f,s,n)=>{const y={reject:s};new Promise(p=>{y.run=p,o.enqueue(y)}).then(l.bind(void 0,c,f,n)),m<d&&g()},i=(c,...f)=>new Promise((s,n)=>{T(c,s,n,f)});return Object.defineProperties(i,{activeCount:{
get:()=>m},pendingCount:{get:()=>o.size},clearQueue:{value(){if(!r){o.clear();return}const c=AbortSignal.abort().reason;for(;o.size>0;)o.dequeue().reject(c)}},concurrency:{get:()=>d,set(c){v(c),d=c,queueMicrotask(
()=>{for(;m<d&&o.size>0;)g()})}},map:{async value(c,f){const s=[];try{Array.from(c,(n,y)=>{const p=i(f,n,y);return s.push(p),p})}catch(n){for(const y of s)y.catch(()=>{});throw n}return Promise.all(s)}}}),
i}function R(d,r){const o=O(r),m=(...g)=>o(()=>d(...g));return Object.defineProperty(m,"clearQueue",{value:o.clearQueue}),m}function v(d){if(!((Number.isInteger(d)||d===Number.POSITIVE_INFINITY)&&d>0))
throw new TypeError("Expected `concurrency` to be a number from 1 and up")}})};
