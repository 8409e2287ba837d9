export const id=649,ids=[649],modules={36982:((v,d,n)=>{n.d(d,{Gl:()=>P,_Z:()=>f,fY:()=>$,gW:()=>E,ij:()=>O,l5:()=>_,sZ:()=>i,tc:()=>I,zu:()=>D});var a=n(48161),r=n.n(a),u=n(76760),g=n.n(u),l=n(57264),
c=n(31289),e=n(82011),h=n(21850);function f(t){return l.getInput(t)||void 0}function O(t,o){const s=f(t);return s===void 0?void 0:(0,h.S)(`The input \`${t}\``,s,o)}function I(t){return O(t,["true","fa\
lse"])==="true"}function $(t,o){const s=f(t),m=s===void 0?o:(0,h.b)(`The input \`${t}\``,s);if(m!==void 0)return m;throw new c.gn("missing-ticket",`The input \`${t}\` is empty, and the event names no t\
icket.`,`Set \`${t}\` to a number.`)}function E(){const t=f("attempt");return t===void 0?void 0:(0,e.FG)(t)}function P(){return process.env.GITHUB_WORKSPACE||process.cwd()}function _(t){return(0,u.join)(
process.env.RUNNER_TEMP||(0,a.tmpdir)(),t)}function D(){return O("phase",["all","work","publish"])??"all"}function i(){const t=D();if(t==="all")return{name:t};const o=(0,u.resolve)(P(),f("hand-off")??
_("epicline-hand-off"));if(t==="work")return{name:t,folder:o};const s=f("hand-off-digest");if(s)return{name:t,folder:o,digest:s};throw new c.gn("bad-input","The publish phase has no `hand-off-digest`.",
"Pass the work step's output of that name.")}}),54544:((v,d,n)=>{n.r(d),n.d(d,{run:()=>D});var a=n(57264),r=n(85173),u=n(27444),g=n(45469),l=n(87878),c=n(51455),e=n(76760),h=n(31289),f=n(14629),O=n(81738),
I=n(27783);async function $(i,t,o){const s=I.R[i].package,m=t||s.version;if(!/^\d+\.\d+\.\d+(-[\w.]+)?$/.test(m))throw new h.gn("bad-input",`The agent version \`${m}\` is not exact.`,`Give one like ${s.
version}.`);const p=`${s.name}@${m}`;await(0,c.mkdir)(o,{recursive:!0});const M=async(R,...C)=>{const U={cwd:o,env:(0,O.Qc)({},["NPM_CONFIG_REGISTRY"]),timeoutMinutes:10},{failure:T,stderr:A}=await(0,f.
w)("npm",[...C,"--prefix",R],U);if(T)throw new h.gn("missing-agent",`${p} could not be installed: npm ${T}. ${A.trim().slice(-600)}`,"Check that the runner has npm and can reach its registry.")};return await M(
o,"install","--no-audit","--no-fund","--ignore-scripts",p),await M((0,e.join)(o,"node_modules",s.name),"run","--if-present","postinstall"),{description:p,bin:(0,e.join)(o,"node_modules",".bin")}}var E=n(
36982);async function P(){const i=(0,u.XY)(await(0,l.k)((0,E.Gl)()));return i.length>0?i:["none"]}async function _(i,t){if(i==="command"||i==="none")return`Nothing to install: the agent is \`${i}\`.`;
if(t==="installed")return`Using the \`${i}\` that the runner has.`;const{description:o,bin:s}=await $(i,t,(0,E.l5)(`epicline-agent-${i}`));return a.addPath(s),`Installed \`${o}\`.`}async function D(){
const i=(0,E.ij)("agent",[...g.RO,"command","none"]),t=i?[i]:await P(),o=(0,E._Z)("version")??"",s=p=>o==="installed"||p===t.find(M=>M!=="command")?o:"",m=t.map(p=>_(p,s(p)));return await Promise.allSettled(
m),{summary:(0,r.p_)(await Promise.all(m))}}}),34758:((v,d,n)=>{n.d(d,{b:()=>a});function a(r){return r instanceof Error?r.message:String(r)}}),92019:((v,d,n)=>{n.d(d,{e:()=>r,q:()=>a});function a(u){
try{return JSON.parse(u)}catch{return}}function r(u){return`\\u${u.charCodeAt(0).toString(16).padStart(4,"0")}`}}),21850:((v,d,n)=>{n.d(d,{S:()=>u,b:()=>g});var a=n(88004),r=n(31289);function u(l,c,e){
const h=e.find(f=>String(f)===c.toLowerCase());if(h!==void 0)return h;throw new r.gn("bad-input",`${l} is ${(0,a.aY)(c)}.`,`Give one of: ${e.join(", ")}.`)}function g(l,c){const[,e]=/^#?([1-9]\d{0,8})$/.
exec(c.trim())??[];if(e)return Number(e);throw new r.gn("bad-input",`${l} is ${(0,a.aY)(c)}, which is not a ticket number.`,"Give a number, such as 12.")}}),64377:((v,d,n)=>{n.d(d,{w$:()=>u});var a=n(
43759),r=n(42047);function u(e){return a.G1(r.You,e)}function g(e){return core._isoDate(ZodISODate,e)}function l(e){return core._isoTime(ZodISOTime,e)}function c(e){return core._isoDuration(ZodISODuration,
e)}})};
