export const id=8849,ids=[8849],modules={36982:((I,_,n)=>{n.d(_,{Gl:()=>o,_Z:()=>p,fY:()=>c,gW:()=>e,ij:()=>u,l5:()=>m,sZ:()=>O,tc:()=>a,zu:()=>T});var t=n(48161),r=n.n(t),E=n(76760),d=n.n(E),f=n(57264),
l=n(35024),i=n(48522),P=n(56405);function p(s){return f.getInput(s)||void 0}function u(s,g){const h=p(s);return h===void 0?void 0:(0,P.S)(`The input \`${s}\``,h,g)}function a(s){return u(s,["true","fa\
lse"])==="true"}function c(s,g){const h=p(s),M=h===void 0?g:(0,P.b)(`The input \`${s}\``,h);if(M!==void 0)return M;throw new i.gn("missing-ticket",`The input \`${s}\` is empty, and the event names no t\
icket.`,`Set \`${s}\` to a number.`)}function e(){const s=p("attempt");return s===void 0?void 0:(0,l.FG)(s)}function o(){return process.env.GITHUB_WORKSPACE||process.cwd()}function m(s){return(0,E.join)(
process.env.RUNNER_TEMP||(0,t.tmpdir)(),s)}function T(){return u("phase",["all","work","publish"])??"all"}function O(){const s=T();if(s==="all")return{name:s};const g=(0,E.resolve)(o(),p("hand-off")??
m("epicline-hand-off"));if(s==="work")return{name:s,folder:g};const h=p("hand-off-digest");if(h)return{name:s,folder:g,digest:h};throw new i.gn("bad-input","The publish phase has no `hand-off-digest`.",
"Pass the work step's output of that name.")}}),70151:((I,_,n)=>{n.r(_),n.d(_,{run:()=>T});var t=n(51455),r=n(76760),E=n(57264),d=n(48522),f=n(83823),l=n(69304),i=n(84942);async function P(O,s,g){const h=i.
R[O].package,M=s||h.version;if(!/^\d+\.\d+\.\d+(-[\w.]+)?$/.test(M))throw new d.gn("bad-input",`The agent version \`${M}\` is not exact.`,`Give one like ${h.version}.`);const D=`${h.name}@${M}`;await(0,t.
mkdir)(g,{recursive:!0});const A=async(L,...B)=>{const v={cwd:g,env:(0,l.Qc)({},["NPM_CONFIG_REGISTRY"]),timeoutMinutes:10},{failure:S,stderr:R}=await(0,f.w)("npm",[...B,"--prefix",L],v);if(S)throw new d.
gn("missing-agent",`${D} could not be installed: npm ${S}. ${R.trim().slice(-600)}`,"Check that the runner has npm and can reach its registry.")};return await A(g,"install","--no-audit","--no-fund","-\
-ignore-scripts",D),await A((0,r.join)(g,"node_modules",h.name),"run","--if-present","postinstall"),{description:D,bin:(0,r.join)(g,"node_modules",".bin")}}var p=n(48007),u=n(91888),a=n(22926),c=n(92400),
e=n(36982);async function o(){const O=(0,u.XY)((0,a.o4)(await(0,t.readFile)((0,r.join)((0,e.Gl)(),a.tF)).catch(()=>{})));return O.length>0?O:["none"]}async function m(O,s){if(O==="command"||O==="none")
return`Nothing to install: the agent is \`${O}\`.`;if(s==="installed")return`Using the \`${O}\` that the runner has.`;const{description:g,bin:h}=await P(O,s,(0,e.l5)(`epicline-agent-${O}`));return E.addPath(
h),`Installed \`${g}\`.`}async function T(){const O=(0,e.ij)("agent",[...c.RO,"command","none"]),s=O?[O]:await o(),g=(0,e._Z)("version")??"",h=D=>g==="installed"||D===s.find(A=>A!=="command")?g:"",M=s.
map(D=>m(D,h(D)));return await Promise.allSettled(M),{summary:(0,p.p_)(await Promise.all(M))}}}),77469:((I,_,n)=>{n.d(_,{V:()=>a,b:()=>p});var t=n(91888),r=n(92400),E=n(48522),d=n(87979),f=n(51584);const l=[
...r.RO,"command",...f.g],i=/^([\w-]+)\s*=\s*(.*)$/;function P(c=""){const e=c.split(/\r?\n/).map(T=>T.trim()),o=T=>l.find(O=>O===i.exec(T)?.[1]?.toLowerCase());if(!e.some(o))return{plain:c.trim()||void 0,
named:new Map};const m=e.flatMap((T,O)=>{if(/^(#|$)/.test(T))return[];const s=o(T);if(s)return[[s,i.exec(T)?.[2]??""]];throw new E.gn("bad-input",`Line ${O+1} of \`agent-key\` does not start with the na\
me of an agent or a role.`,`Write each line as NAME=key, where NAME is one of ${l.join(", ")}.`)});return{plain:void 0,named:new Map(m)}}function p(c,e,o){const{plain:m,named:T}=P(e),O=(0,t.I)((0,t.Pf)(
c,o));return[...(0,f.e)(o).filter(h=>(0,t.I)((0,t.Pf)(c,h))===O),O].map(h=>T.get(h)).find(Boolean)??(O===(0,t.XY)(c)[0]?m:void 0)}function u(c){return typeof c!="object"||c===null?[]:Object.entries(c).
flatMap(([e,o])=>typeof o=="string"&&/(token|key|secret|access|refresh)$/i.test(e)?[o]:u(o))}function a(c){const{plain:e,named:o}=P(c);return[e,...o.values()].flatMap(m=>m?[m,...u((0,d.q)(m))]:[])}}),
35024:((I,_,n)=>{n.d(_,{FG:()=>c,JH:()=>P,Ye:()=>f,ZS:()=>u,c4:()=>a,kl:()=>i,ng:()=>l});var t=n(42047),r=n(64377),E=n(48522),d=n(87979);const f=t.YjP().regex(/^[0-9a-f]{40}$/),l=t.Whr().positive(),i=t.
YjP().regex(/^[a-z0-9-]{1,60}$/),P=[1,2,3,4],u=t.Ikc({step:t.k5n(["plan","execute","verify","gate","close"]),ticket:l,subject:t.YjP(),epoch:t.Whr(),gate:t.euz(P).optional(),base:f.optional(),head:f.optional()}).
extend({v:t.euz(1),id:i,epic:l,merge:f.optional(),keys:t.YjP().optional(),tries:t.Whr(),started:r.w$(),local:t.zMY()});function a(e,o){return e.step===o.step&&e.ticket===o.ticket&&e.subject===o.subject}
function c(e){const o=u.safeParse((0,d.q)(e)).data;if(o)return o;throw new E.gn("bad-input","The `attempt` input is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you\
 start the workflow by hand.")}}),95305:((I,_,n)=>{n.d(_,{b:()=>E});var t=n(77598),r=n.n(t);function E(d){return(0,t.createHash)("sha256").update(d).digest("hex")}}),81076:((I,_,n)=>{n.d(_,{D4:()=>P,PH:()=>r,
QL:()=>E,gZ:()=>t,sx:()=>p});const t=1e7,r="the file is over 10 MB, which is too large to read; split it",E="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",d="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\
\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",f=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function l({
0:u,1:a,2:c,3:e}){if(u===255&&a===254||u&&a===0&&e===0)return"utf-16le";if(u===254&&a===255||a&&u===0&&c===0)return"utf-16be"}function i(u){const a=l(u),c=!a&&Buffer.isBuffer(u)?u.toString():"\uFFFD";
if(!c.startsWith("\uFEFF")&&!c.includes("\uFFFD"))return{text:c,encoding:"utf-8"};try{return{text:new TextDecoder(a,{fatal:!0}).decode(u),encoding:a??"utf-8"}}catch{const e=Buffer.from(u).toString("la\
tin1").replace(/[\x80-\x9f]/g,o=>d.charAt(o.charCodeAt(0)-128));return a||e.startsWith("\xEF\xBB\xBF")||f.test(e)?void 0:{text:e,encoding:"windows-1252"}}}function P(u){const a=i(u)?.text;if(!(a===void 0||
a.includes("\0")))return a.includes("\r")?a.replace(/\r*\n|\r/g,`
`):a}function p(u,a){const{text:c="",encoding:e="utf-8"}=i(u)??{},m=([239,254,255].includes(u[0]??0)&&e!=="windows-1252"?"\uFEFF":"")+a.replaceAll(`
`,/\r\n?|\n/.exec(c)?.[0]??`
`);if(e==="utf-16le")return Buffer.from(m,"utf16le");if(e==="utf-16be")return Buffer.from(m,"utf16le").swap16();if(e==="utf-8")return Buffer.from(m);const T=Buffer.from(m.replace(/[Œ-™]/g,O=>String.
fromCharCode(128+d.indexOf(O))),"latin1");return P(T)===a?T:Buffer.from(m)}}),41300:((I,_,n)=>{n.d(_,{$f:()=>l,$t:()=>c,Np:()=>a,Sz:()=>p,d$:()=>f,oC:()=>d,ub:()=>u,yB:()=>i});var t=n(42047),r=n(15330),
E=n(95305);const d=["CRITICAL","HIGH","MEDIUM","LOW"],f=["critical","high","medium","low"],l=t.Ikc({id:t.YjP(),severity:t.k5n(d),type:t.YjP(),summary:t.YjP(),detail:t.YjP(),file_line:t.YjP(),proof:t.YjP(),
suggested_fix:t.YjP(),reviewer:t.YjP(),timestamp:t.YjP(),rule:t.YjP(),fingerprint:t.YjP(),waiver:t.Ikc({by:t.YjP(),decision:t.YjP(),reason:t.YjP()}).optional()}),i=t.Ikc({rule:t.YjP(),severity:t.k5n(d),
summary:t.YjP(),fix:t.YjP(),detail:t.YjP().optional(),path:t.YjP().optional(),line:t.Whr().min(1).optional(),proof:t.YjP().optional(),context:t.YjP().optional()});function P(){const e=new Map;return o=>{
const m=e.get(o)??0;return e.set(o,m+1),(0,E.b)(`${o}${m}`)}}function p(e,o,m){const T=new Date().toISOString(),[O,s]=[P(),P()];return e.map(({rule:g,severity:h,summary:M,fix:D,detail:A="",path:L="",line:B=1,
proof:v="",context:S=""})=>{const R=JSON.stringify([g,L,v.trim()||M]);return{id:`F-${s(R+S).slice(0,12)}`,severity:h,type:o,summary:(0,r.xv)(M,300),detail:(0,r.xv)(A,2e3),file_line:L&&`${L}:${B}`,proof:(0,r.
xv)(v.trim(),300),suggested_fix:(0,r.xv)(D,600),reviewer:m,timestamp:T,rule:g,fingerprint:O(R).slice(0,16)}})}function u(e,o){return e.filter(({severity:m,waiver:T})=>!T&&d.indexOf(m)<=f.indexOf(o))}function a(e){
return e.toSorted((o,m)=>d.indexOf(o.severity)-d.indexOf(m.severity))}function c({file_line:e}){const o=e.lastIndexOf(":");return o>0?{path:e.slice(0,o),line:Number(e.slice(o+1))}:void 0}}),56405:((I,_,n)=>{
n.d(_,{S:()=>E,b:()=>d});var t=n(15330),r=n(48522);function E(f,l,i){const P=i.find(p=>String(p)===l.toLowerCase());if(P!==void 0)return P;throw new r.gn("bad-input",`${f} is ${(0,t.aY)(l)}.`,`Give on\
e of: ${i.join(", ")}.`)}function d(f,l){const[,i]=/^#?([1-9]\d{0,8})$/.exec(l.trim())??[];if(i)return Number(i);throw new r.gn("bad-input",`${f} is ${(0,t.aY)(l)}, which is not a ticket number.`,"Giv\
e a number, such as 12.")}}),87979:((I,_,n)=>{n.d(_,{q:()=>t});function t(r){try{return JSON.parse(r)}catch{return}}}),53058:((I,_,n)=>{n.d(_,{c:()=>t});function t(r){return r.reduce((E,d)=>E+d,0)}}),
43931:((I,_,n)=>{n.d(_,{b:()=>t});function t(r){return r instanceof Error?r.message:String(r)}}),49710:((I,_,n)=>{n.d(_,{G:()=>f,h:()=>d});var t=n(42047),r=n(53058);const E=t.aig().nonnegative(),d=t.rej(
{cost:E,tokens:E,seconds:E});function f(l){const i=P=>(0,r.c)(l.map(p=>p[P]??0));return{cost:i("cost"),tokens:i("tokens"),seconds:i("seconds")}}}),54575:((I,_,n)=>{n.d(_,{L:()=>r,q:()=>E});var t=n(43931);
function r(d){return Array.isArray(d)?d.map(r):d===null||typeof d!="object"?d??void 0:Object.fromEntries(Object.entries(d).map(([f,l])=>[f,r(l)]))}function E(d){try{return{value:r(d.toJS())}}catch(f){
const l=f instanceof RangeError||String(f).includes("Excessive alias count"),i=(0,t.b)(f);return{faults:[l?"its YAML aliases expand too far; write the values out":i]}}}}),83823:((I,_,n)=>{n.d(_,{w:()=>u});
var t=n(31421),r=n.n(t),E=n(77598),d=n.n(E),f=n(51430),l=n(30361);const i=2**20,P=8;function p(a,c){const e=[];let o=0;return a.on("data",m=>{for(e.push(m),o+=m.length;o>c*i;)o-=e.shift()?.length??o}),
()=>Buffer.concat(e).toString()}function u(a,c,e){const{cwd:o,env:m,input:T="",timeoutMinutes:O,maxOutputMegabytes:s,spareDaemons:g}=e,h=`EPICLINE_PROCESS_${(0,E.randomBytes)(8).toString("hex").toUpperCase()}`,
M=(0,t.spawn)(a,c,{cwd:o,env:{...m,[h]:"1"},detached:!0}),D=M.pid===void 0?void 0:(0,l.g7)(M.pid,h);D&&f.y.add(D);const A=[M.stdout,M.stderr],L=p(M.stdout,s??P),B=p(M.stderr,s??P);M.stdin.on("error",()=>{}).
end(T);let v;const S=j=>{D&&!v&&(0,l.Sb)(D),v??=j};let R=setTimeout(S,O*6e4,"time"),W=(s??1/0)*i;for(const j of A)j.on("data",C=>{W-=C.length,W<0&&S("output")});return M.on("exit",()=>{clearTimeout(R),
D&&(f.y.delete(D),(g?l.N4:l.Sb)(D)),R=setTimeout(()=>A.forEach(j=>j.destroy()),2e3)}),new Promise(j=>{const C=(x,U=!1)=>{clearTimeout(R),j({failure:x,code:M.exitCode,missing:U,exceeded:v,stdout:L(),stderr:B()})};
M.on("error",x=>C(`could not be started (${x.message})`,!0)),M.on("close",(x,U)=>{C(v==="time"?`ran for more than ${Number(O.toPrecision(3))} minutes`:v==="output"?`printed more than ${s} MB`:U?`was e\
nded by ${U}`:x===0?void 0:`exited with ${x}`)})})}}),69304:((I,_,n)=>{n.d(_,{Qc:()=>d,dK:()=>P,gz:()=>i,s7:()=>f});const t=/^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/,
r=/^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i,E=/^((JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM)_HOME|GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)|RUSTUP_TOOLCHAIN|PYENV_(ROOT|VERSION)|DOTNET_ROOT|VIRTUAL_ENV|LD_LIBRARY_PATH)$/;
function d(p={},u=[]){const a=e=>u.includes(e)||[t,r,E].some(o=>o.test(e)),c=Object.entries(process.env).filter(e=>e[1]!==void 0&&a(e[0]));return{...Object.fromEntries(c),...p}}function f(p){return p.
length>=8}const l=new Set;function i(p){p.filter(f).forEach(u=>l.add(u))}function P(p,u=[]){return[...l,...u.filter(f)].sort((a,c)=>c.length-a.length).reduce((a,c)=>a.replaceAll(c,"***"),p)}}),64377:((I,_,n)=>{
n.d(_,{w$:()=>E});var t=n(43759),r=n(42047);function E(i){return t.G1(r.You,i)}function d(i){return core._isoDate(ZodISODate,i)}function f(i){return core._isoTime(ZodISOTime,i)}function l(i){return core.
_isoDuration(ZodISODuration,i)}})};
