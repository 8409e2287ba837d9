export const id=2898,ids=[2898,2011],modules={20770:((A,E,t)=>{A.exports=t(20218)}),20218:((A,E,t)=>{var a=t(69278),w=t(64756),T=t(58611),C=t(65692),l=t(24434),I=t(42613),f=t(39023);E.httpOverHttp=d,E.
httpsOverHttp=x,E.httpOverHttps=j,E.httpsOverHttps=S;function d(n){var e=new p(n);return e.request=T.request,e}function x(n){var e=new p(n);return e.request=T.request,e.createSocket=D,e.defaultPort=443,
e}function j(n){var e=new p(n);return e.request=C.request,e}function S(n){var e=new p(n);return e.request=C.request,e.createSocket=D,e.defaultPort=443,e}function p(n){var e=this;e.options=n||{},e.proxyOptions=
e.options.proxy||{},e.maxSockets=e.options.maxSockets||T.Agent.defaultMaxSockets,e.requests=[],e.sockets=[],e.on("free",function(c,P,i,M){for(var O=s(P,i,M),U=0,W=e.requests.length;U<W;++U){var b=e.requests[U];
if(b.host===O.host&&b.port===O.port){e.requests.splice(U,1),b.request.onSocket(c);return}}c.destroy(),e.removeSocket(c)})}f.inherits(p,l.EventEmitter),p.prototype.addRequest=function(e,m,c,P){var i=this,
M=r({request:e},i.options,s(m,c,P));if(i.sockets.length>=this.maxSockets){i.requests.push(M);return}i.createSocket(M,function(O){O.on("free",U),O.on("close",W),O.on("agentRemove",W),e.onSocket(O);function U(){
i.emit("free",O,M)}function W(b){i.removeSocket(O),O.removeListener("free",U),O.removeListener("close",W),O.removeListener("agentRemove",W)}})},p.prototype.createSocket=function(e,m){var c=this,P={};c.
sockets.push(P);var i=r({},c.proxyOptions,{method:"CONNECT",path:e.host+":"+e.port,agent:!1,headers:{host:e.host+":"+e.port}});e.localAddress&&(i.localAddress=e.localAddress),i.proxyAuth&&(i.headers=i.
headers||{},i.headers["Proxy-Authorization"]="Basic "+new Buffer(i.proxyAuth).toString("base64")),o("making CONNECT request");var M=c.request(i);M.useChunkedEncodingByDefault=!1,M.once("response",O),M.
once("upgrade",U),M.once("connect",W),M.once("error",b),M.end();function O(L){L.upgrade=!0}function U(L,$,H){process.nextTick(function(){W(L,$,H)})}function W(L,$,H){if(M.removeAllListeners(),$.removeAllListeners(),
L.statusCode!==200){o("tunneling socket could not be established, statusCode=%d",L.statusCode),$.destroy();var Y=new Error("tunneling socket could not be established, statusCode="+L.statusCode);Y.code=
"ECONNRESET",e.request.emit("error",Y),c.removeSocket(P);return}if(H.length>0){o("got illegal response body from proxy"),$.destroy();var Y=new Error("got illegal response body from proxy");Y.code="ECO\
NNRESET",e.request.emit("error",Y),c.removeSocket(P);return}return o("tunneling connection has established"),c.sockets[c.sockets.indexOf(P)]=$,m($)}function b(L){M.removeAllListeners(),o(`tunneling so\
cket could not be established, cause=%s
`,L.message,L.stack);var $=new Error("tunneling socket could not be established, cause="+L.message);$.code="ECONNRESET",e.request.emit("error",$),c.removeSocket(P)}},p.prototype.removeSocket=function(e){
var m=this.sockets.indexOf(e);if(m!==-1){this.sockets.splice(m,1);var c=this.requests.shift();c&&this.createSocket(c,function(P){c.request.onSocket(P)})}};function D(n,e){var m=this;p.prototype.createSocket.
call(m,n,function(c){var P=n.request.getHeader("host"),i=r({},m.options,{socket:c,servername:P?P.replace(/:.*$/,""):n.host}),M=w.connect(0,i);m.sockets[m.sockets.indexOf(c)]=M,e(M)})}function s(n,e,m){
return typeof n=="string"?{host:n,port:e,localAddress:m}:n}function r(n){for(var e=1,m=arguments.length;e<m;++e){var c=arguments[e];if(typeof c=="object")for(var P=Object.keys(c),i=0,M=P.length;i<M;++i){
var O=P[i];c[O]!==void 0&&(n[O]=c[O])}}return n}var o;process.env.NODE_DEBUG&&/\btunnel\b/.test(process.env.NODE_DEBUG)?o=function(){var n=Array.prototype.slice.call(arguments);typeof n[0]=="string"?n[0]=
"TUNNEL: "+n[0]:n.unshift("TUNNEL:"),console.error.apply(console,n)}:o=function(){},E.debug=o}),85173:((A,E,t)=>{t.d(E,{Bv:()=>a,Tu:()=>I,U9:()=>l,p_:()=>T,tp:()=>C,uW:()=>w});function a(...f){return f.
filter(Boolean).join(`

`)}function w(f,d){return d?`### ${f}

${d}`:""}function T(f){return f.map(d=>`- ${d.replaceAll(`
`,`
  `)}`).join(`
`)}function C(f,d){if(d.length===0)return"";const x=j=>`| ${j.map(S=>S.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[f,f.map(()=>"---"),...d].map(x).join(`
`)}function l(f,d,x=`${d}s`){return`${f} ${f===1?d:x}`}function I(f,d){return d.length>f?[...d.slice(0,f),`and ${d.length-f} more`]:d}}),19904:((A,E,t)=>{t.d(E,{C:()=>D});var a=t(82192),w=t(45387),T=t(
19627),C=t(89363),l=t(88004);const I=/<(?=[a-z/!?])|!(?=\[)/gi,f=["codeText","codeFenced","codeIndented"],d=/`|~~~|\t| {4}/;function x(s){if(!d.test(s))return[];const r=(0,a.v)()(s,void 0,!0);return(0,w.
_)((0,T.q)({extensions:[(0,C.gfm)()]}).document().write(r)).filter(([n,{type:e}])=>n==="enter"&&f.includes(e)).map(([,{start:n,end:e}])=>({start:n.offset,end:e.offset}))}function j(s){return(0,l.VP)(s).
replace(I,`$&${l.Qk}`)}function S(s){if(j(s)===s)return s;let r="",o=0;for(const{start:n,end:e}of x(s))r+=j(s.slice(o,n))+s.slice(n,e),o=e;return r+j(s.slice(o))}function p(s){if(!/```|~~~/.test(s))return s;
const r=x(`${s}

more`).find(({end:n})=>n>s.length+2),o=r&&/`+|~+/.exec(s.slice(r.start))?.[0];return o?`${s}
${o}
${l.Qk}`:s}function D(s){let r=(0,l.RK)(s).trim();for(let o=S(r);o!==r;o=S(r))r=o;return p(r)}}),86562:((A,E,t)=>{t.r(E),t.d(E,{run:()=>Q});var a=t(73024),w=t(51455),T=t(76760),C=t(88004),l=t(47239),I=t(
31289),f=t(84332),d=t(1710),x=t(39026),j=t(6295),S=t(49269),p=t(66304),D=t(8213),s=t(30381),r=t(38815),o=t(43156),n=t(94674);const e=/^# checks:\n(# {3}.*\n)+/m,m=u=>(0,r.As)(u,{lineWidth:0,aliasDuplicateObjects:!1});
function c(u){return Object.entries(u.at(-1)?.env??{}).filter(([v,g])=>u.every(({env:y})=>y?.[v]===g))}function P(u){const h=new Map(c(u)),v=({folder:R,run:k,env:N={}})=>{const K=Object.entries(N).filter(
([F])=>!h.has(F)),z=(0,n.Nl)({folder:R,run:k});return K.length>0?{run:z,env:Object.fromEntries(K)}:z},g=[...(0,o.$z)(u,({name:R})=>R)].map(([R,k])=>{const N=k.map(v);return[R,N.length===1&&typeof N[0]==
"string"?N[0]:N]}),y=h.size>0?Object.fromEntries(h):void 0;return[...new Set(u.map(({source:R})=>`# From ${R.replace(/\s+/g," ")}.
`)),m({checks:{...Object.fromEntries(g),env:y}})].join("")}function i(u,h,v){const g=h.length>0?u.replace(e,()=>P(h)):u;return v?g+m({close:{"publish-workflow":v}}):g}function M(u,h){const v=`# Agents\
 work without walls, which keep Docker out of reach: ${h.replace(/\s+/g," ")}.
isolation: off
`;return u.replace(/^#.*\nisolation: on\n/m,()=>v)}function O(u){return m({name:"Set up for Epicline",description:"Installs the tools and starts the services that the checks need. It runs before the a\
gent too.",runs:{using:"composite",steps:u.map(h=>h.run?{...h,shell:"bash"}:h)}})}const U=/^(docker|docker-compose|podman|kind|supabase|wp-env)$/,W=/testcontainers|pytest-docker|dockertest|dockerode/i,
b=/(^|\/)(package\.json|pyproject\.toml|requirements[^/]*\.txt|go\.mod|Cargo\.toml|Gemfile|pom\.xml|build\.gradle(\.kts)?|libs\.versions\.toml|[^/]+\.csproj)$/;async function L(u,h){const v=(await(0,x.
p9)(u,h)).find(({program:g})=>U.test(g));if(v)return`the checks call ${(0,C.aY)(v.program)}`;for(const g of[...h.paths].filter(y=>b.test(y))){const y=(await h.read(g)).split(`
`),[B]=y.flatMap(R=>!R.includes("// indirect")&&W.exec(R)?.[0]||[]);if(B)return`${(0,C.aY)(g)} names ${B}`}}const $=new URL(t(3206),t.b),H=/uses: (?<name>\S+)@[0-9a-f]{40} # v?(?<major>\d+)\..*/g;async function Y(u){
const h=new Map;for(const{0:v,groups:g}of(await(0,w.readFile)($,"utf8")).matchAll(H))h.set(`uses: ${g?.name}@v${g?.major}`,v);return u.replace(/uses: \S+$/gm,v=>h.get(v)??v)}const V={".github/workflow\
s/epicline.yml":new URL(t(51994),t.b),".github/workflows/epicline-forks.yml":new URL(t(16606),t.b),".github/workflows/epicline-sweep.yml":new URL(t(7449),t.b),".github/workflows/epicline-sweep-hourly.\
yml":new URL(t(99141),t.b),[l.tF]:new URL(t(82589),t.b),".github/ISSUE_TEMPLATE/epic.yml":new URL(t(33507),t.b)};async function X(u,h){const v=new D.TU(h),g=await v.findCommit("HEAD");if(!g)return[`Th\
ere is no commit to learn the checks from. Set \`checks\` in ${l.tF}.`];const y=await(0,s.o0)(v,g),B=await(0,S.T)(v,g);if((0,a.existsSync)((0,T.join)(h,l.tF))){const R=await(0,x.p9)((0,j.kt)(y.config),
B);y.steps.push(...await(0,p.n8)(R,y.steps,B))}else{const R=i(u.get(l.tF)??"",y.checks,y.publishWorkflow),k=await L(y.checks,B);u.set(l.tF,k?M(R,k):R),k&&y.warnings.push(`The config says \`isolation: o\
ff\`, because ${k}, and Docker cannot be reached from inside the walls.`),y.releaseWarnings=(await(0,f.Py)(v,g,(0,l.o4)(Buffer.from(R)))).warnings}return y.steps.length>0&&u.set(l.BC,await Y(O(y.steps))),
(0,s.nZ)(y)}async function Z(u,h,v){const[,g,y]=/^(\w[\w.-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(h)??[];if(!g||!y)throw new I.gn("bad-input",`${(0,C.aY)(h)} is not of the form OWNER/REPO@REF.`,"Name the re\
pository that hosts Epicline, and a tag, branch or commit of it.");const B=new Map;for(const[K,z]of Object.entries(V)){const F=await(0,w.readFile)(z,"utf8");B.set(K,F.replace(/OWNER\/REPO|\bREF\b/g,G=>G===
"REF"?y:g))}const R=await X(B,u),k=(0,d.Wh)(u),N={written:[],kept:[],warnings:R};for(const[K,z]of B){const F=(0,T.join)(u,K),G=(0,a.existsSync)(F);N[G?"kept":"written"].push(K),!(G||v)&&(await(0,w.mkdir)(
(0,T.dirname)(F),{recursive:!0}),await(0,w.writeFile)(F,await k(K,z),{flag:"wx"}))}return N}var _=t(79381);const J=`Next:
  1. Try the checks with: epicline detect --run
     Then commit these files to the default branch.
  2. Add the repository secret EPICLINE_AGENT_KEY, holding the key of the agent that the config names.
  3. Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pull requests".
  4. Create the label type::epic, and run: epicline doctor
  5. Open an Epic issue, and comment /sprint-plan on it.`;async function Q(u){const h=await D.TU.topOf(process.cwd())??process.cwd(),v=u.has("dry-run"),g=await Z(h,u.text("from"),v),y=g.warnings.map(B=>`\
Warning: ${B}`);return{json:g,text:[...(0,_.c0)(g,v),...y,"",J].join(`
`)}}}),82011:((A,E,t)=>{t.d(E,{FG:()=>r,JH:()=>x,N$:()=>d,Ye:()=>l,ZS:()=>D,c4:()=>s,kl:()=>f,ng:()=>I});var a=t(42047),w=t(64377),T=t(92019),C=t(31289);const l=a.YjP().regex(/^[0-9a-f]{40}$/),I=a.Whr().
positive(),f=a.YjP().regex(/^[a-z0-9-]{1,60}$/),d=3,x=[1,2,3,4],j=a.Ikc({step:a.k5n(["plan","execute","verify","gate","close"]),ticket:I,subject:a.YjP(),epoch:a.Whr(),gate:a.euz(x).optional(),base:l.optional(),
head:l.optional()}),S=a.Whr().min(0),p=a.PVZ([S,S,S]),D=j.extend({v:a.euz(1),id:f,epic:I,merge:l.optional(),keys:a.YjP().optional(),criteria:a.YjP().optional(),trusted:l.optional(),known:a.Ikc({gate:a.
euz(x),needsCheckout:a.zMY(),needsModel:a.zMY()}).optional(),shape:p.optional(),tries:a.Whr(),started:w.w$(),local:a.zMY(),run:a.aig().optional()});function s(o,n){return o.step===n.step&&o.ticket===n.
ticket&&o.subject===n.subject}function r(o){const n=D.safeParse((0,T.q)(o)).data;if(n)return n;throw new C.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","\
Leave `attempt` empty when you start the workflow by hand.")}}),30381:((A,E,t)=>{t.d(E,{bb:()=>S,nZ:()=>D,o0:()=>p,pX:()=>s});var a=t(88004),w=t(47239),T=t(31289),C=t(84332),l=t(87878),I=t(6295),f=t(49269),
d=t(41762),x=t(29291),j=t(65017);function S(r){return r.length>0?[`No check covers ${r.map(a.aY).join(", ")}.`]:[]}async function p(r,o){const n=[],e=await(0,l.ES)(r,o).catch(i=>{if(!(0,T.w0)(i,"bad-c\
onfig"))throw i;return n.push(i.message),(0,w.o4)(void 0)}),m=await(0,d.S)(await(0,f.T)(r,o)),{warnings:c,...P}=await(0,C.Py)(r,o,e);return{...m,...P,releaseWarnings:c,config:e,warnings:[...n,...m.warnings]}}
function D({warnings:r,unchecked:o,releaseWarnings:n}){return[...r,...S(o),...n.map(({message:e,mend:m})=>`${e} ${m}`)]}function s(r,o,{checks:n,config:e},m){const{env:c,"timeout-minutes":P}=e.checks,
i=async({folder:M})=>{const O=[];for(const U of(0,I.l5)(n)){const{name:W,command:b}=U;if(O.some($=>$.failure&&($.name==="setup"||$.name==="build"))){O.push({name:W,command:b,status:"not-run"});continue}
m(`Running ${b}`);const L=await(0,x.J)({commands:[U],env:c,timeoutMinutes:P},M,{});O.push({name:W,command:b,status:L?"fail":"pass",failure:L})}return O};return(0,j.BA)(r,o,(0,j.vw)(r,i))}}),28092:((A,E,t)=>{
t.d(E,{EE:()=>x,bk:()=>f,kc:()=>d,zA:()=>S});var a=t(76760),w=t.n(a),T=t(85173),C=t(88004),l=t(19904),I=t(86496);const f={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function d({
reason_code:p,step_id:D,message:s,required_action:r}){return(0,T.Bv)(`### Stopped: \`${p}\` in \`${D}\``,(0,l.C)(s),(0,l.C)(`**What to do:** ${r}`))}function x(p,{message:D}){return(0,T.Bv)(`### Pause\
d until ${(0,I.qo)((0,I.uY)(p))}`,(0,l.C)(D),"The work so far is kept, and goes on with the first sweep after that time. To try sooner, comment `/sprint-resume`.")}function j({transcript:p},D){if(p)return D?
`The agent's transcript is ${(0,C.aY)((0,a.basename)(p))} in [the run's artifacts](${D}#artifacts).`:`The agent's transcript is ${(0,C.aY)(p)}, on the machine that ran it.`}function S(p,D,s){return(0,T.
Bv)(d(p),j(p,s),s?`${D} ([log](${s}))`:D)}}),51994:((A,E,t)=>{A.exports=t.p+"153d87e6d700870e2fdb.yml"}),82589:((A,E,t)=>{A.exports=t.p+"65abb41b2b55b520f34c.yml"}),33507:((A,E,t)=>{A.exports=t.p+"f28\
1103d911a6ff11a35.yml"}),16606:((A,E,t)=>{A.exports=t.p+"8e9467ead274042ec341.yml"}),99141:((A,E,t)=>{A.exports=t.p+"0d839b84d4f299f5b437.yml"}),7449:((A,E,t)=>{A.exports=t.p+"0482ca9dd2f2313869b7.yml"}),
3206:((A,E,t)=>{A.exports=t.p+"e71fef507db6fbf88d32.yml"})};
