export const id=6537,ids=[6537],modules={9428:((P,l,o)=>{o.d(l,{y:()=>t});var n=o(57264),a=o(77469),_=o(21416),u=o(96584),c=o(78063),f=o(48522),i=o(69304),e=o(36982),s=o(65902);function t(){const r=(0,e.
_Z)("token");if(!r)throw new f.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const h=(0,c.Ng)(r,process.env.GITHUB_REPOSITORY??
""),E=(0,_.U)((0,e._Z)("checks-env")??"");[...Object.values(E),...(0,a.V)((0,e._Z)("agent-key"))].filter(i.s7).forEach(n.setSecret);const d=process.env.GITHUB_RUN_ID;return{github:new u.g(h),folder:(0,e.
Gl)(),ownsWorkspace:!0,agentKey:(0,e._Z)("agent-key"),checksEnv:E,dryRun:(0,e.tc)("dry-run"),link:d?`${(0,c.Ek)(h)}/actions/runs/${d}`:void 0,log:s.Rm}}}),36982:((P,l,o)=>{o.d(l,{Gl:()=>d,_Z:()=>s,fY:()=>h,
gW:()=>E,ij:()=>t,l5:()=>m,sZ:()=>D,tc:()=>r,zu:()=>O});var n=o(48161),a=o.n(n),_=o(76760),u=o.n(_),c=o(57264),f=o(35024),i=o(48522),e=o(56405);function s(p){return c.getInput(p)||void 0}function t(p,g){
const M=s(p);return M===void 0?void 0:(0,e.S)(`The input \`${p}\``,M,g)}function r(p){return t(p,["true","false"])==="true"}function h(p,g){const M=s(p),v=M===void 0?g:(0,e.b)(`The input \`${p}\``,M);
if(v!==void 0)return v;throw new i.gn("missing-ticket",`The input \`${p}\` is empty, and the event names no ticket.`,`Set \`${p}\` to a number.`)}function E(){const p=s("attempt");return p===void 0?void 0:
(0,f.FG)(p)}function d(){return process.env.GITHUB_WORKSPACE||process.cwd()}function m(p){return(0,_.join)(process.env.RUNNER_TEMP||(0,n.tmpdir)(),p)}function O(){return t("phase",["all","work","publi\
sh"])??"all"}function D(){const p=O();if(p==="all")return{name:p};const g=(0,_.resolve)(d(),s("hand-off")??m("epicline-hand-off"));if(p==="work")return{name:p,folder:g};const M=s("hand-off-digest");if(M)
return{name:p,folder:g,digest:M};throw new i.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output of that name.")}}),21416:((P,l,o)=>{o.d(l,{J:()=>e,U:()=>i});var n=o(
48522),a=o(83823),_=o(69304);const u=30,c=8e3,f=127;function i(s){return Object.fromEntries(s.split(/\r?\n/).flatMap((t,r)=>{if(/^\s*(#|$)/.test(t))return[];const[,h,E=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(
t)??[];if(h)return[[h,E]];throw new n.gn("bad-input",`Line ${r+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function e(s,t,r){const h=Object.fromEntries(Object.entries(s.env).
map(([d,m])=>[d,String(m)])),E=(0,_.Qc)({CI:"true",...h,...r});for(const{name:d,command:m,prelude:O=""}of s.commands){const D=["-e","-o","pipefail","-c",`exec 2>&1
${O}
${m}`],{failure:p,code:g,exceeded:M,stdout:v}=await(0,a.w)("bash",D,{cwd:t,env:E,timeoutMinutes:s.timeoutMinutes??u,spareDaemons:!0});if(p){const T=(0,_.dK)(v,Object.values(r)).slice(-c);return{check:d,
exited:g!==null&&!M,missing:g===f,summary:`The ${d} check (\`${m}\`) ${p}.`,output:T}}}}}),35024:((P,l,o)=>{o.d(l,{FG:()=>h,JH:()=>e,Ye:()=>c,ZS:()=>t,c4:()=>r,kl:()=>i,ng:()=>f});var n=o(42047),a=o(64377),
_=o(48522),u=o(87979);const c=n.YjP().regex(/^[0-9a-f]{40}$/),f=n.Whr().positive(),i=n.YjP().regex(/^[a-z0-9-]{1,60}$/),e=[1,2,3,4],t=n.Ikc({step:n.k5n(["plan","execute","verify","gate","close"]),ticket:f,
subject:n.YjP(),epoch:n.Whr(),gate:n.euz(e).optional(),base:c.optional(),head:c.optional()}).extend({v:n.euz(1),id:i,epic:f,merge:c.optional(),keys:n.YjP().optional(),tries:n.Whr(),started:a.w$(),local:n.
zMY()});function r(E,d){return E.step===d.step&&E.ticket===d.ticket&&E.subject===d.subject}function h(E){const d=t.safeParse((0,u.q)(E)).data;if(d)return d;throw new _.gn("bad-input","The `attempt` in\
put is not an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((P,l,o)=>{o.d(l,{b:()=>_});var n=o(77598),a=o.n(n);function _(u){return(0,n.
createHash)("sha256").update(u).digest("hex")}}),81076:((P,l,o)=>{o.d(l,{D4:()=>e,PH:()=>a,QL:()=>_,gZ:()=>n,sx:()=>s});const n=1e7,a="the file is over 10 MB, which is too large to read; split it",_="\
the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",u="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
c=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function f({0:t,1:r,2:h,3:E}){if(t===255&&r===254||t&&r===0&&E===0)return"utf-16le";if(t===254&&
r===255||r&&t===0&&h===0)return"utf-16be"}function i(t){const r=f(t),h=!r&&Buffer.isBuffer(t)?t.toString():"\uFFFD";if(!h.startsWith("\uFEFF")&&!h.includes("\uFFFD"))return{text:h,encoding:"utf-8"};try{
return{text:new TextDecoder(r,{fatal:!0}).decode(t),encoding:r??"utf-8"}}catch{const E=Buffer.from(t).toString("latin1").replace(/[\x80-\x9f]/g,d=>u.charAt(d.charCodeAt(0)-128));return r||E.startsWith(
"\xEF\xBB\xBF")||c.test(E)?void 0:{text:E,encoding:"windows-1252"}}}function e(t){const r=i(t)?.text;if(!(r===void 0||r.includes("\0")))return r.includes("\r")?r.replace(/\r*\n|\r/g,`
`):r}function s(t,r){const{text:h="",encoding:E="utf-8"}=i(t)??{},m=([239,254,255].includes(t[0]??0)&&E!=="windows-1252"?"\uFEFF":"")+r.replaceAll(`
`,/\r\n?|\n/.exec(h)?.[0]??`
`);if(E==="utf-16le")return Buffer.from(m,"utf16le");if(E==="utf-16be")return Buffer.from(m,"utf16le").swap16();if(E==="utf-8")return Buffer.from(m);const O=Buffer.from(m.replace(/[Œ-™]/g,D=>String.
fromCharCode(128+u.indexOf(D))),"latin1");return e(O)===r?O:Buffer.from(m)}}),41300:((P,l,o)=>{o.d(l,{$f:()=>f,$t:()=>E,Np:()=>h,O6:()=>t,Sz:()=>s,d$:()=>c,oC:()=>u,ub:()=>r,yB:()=>i});var n=o(42047),
a=o(15330),_=o(95305);const u=["CRITICAL","HIGH","MEDIUM","LOW"],c=["critical","high","medium","low"],f=n.Ikc({id:n.YjP(),severity:n.k5n(u),type:n.YjP(),summary:n.YjP(),detail:n.YjP(),file_line:n.YjP(),
proof:n.YjP(),suggested_fix:n.YjP(),reviewer:n.YjP(),timestamp:n.YjP(),rule:n.YjP(),fingerprint:n.YjP(),waiver:n.Ikc({by:n.YjP(),decision:n.YjP(),reason:n.YjP()}).optional()}),i=n.Ikc({rule:n.YjP(),severity:n.
k5n(u),summary:n.YjP(),fix:n.YjP(),detail:n.YjP().optional(),path:n.YjP().optional(),line:n.Whr().min(1).optional(),proof:n.YjP().optional(),context:n.YjP().optional()});function e(){const d=new Map;return m=>{
const O=d.get(m)??0;return d.set(m,O+1),(0,_.b)(`${m}${O}`)}}function s(d,m,O){const D=new Date().toISOString(),[p,g]=[e(),e()];return d.map(({rule:M,severity:v,summary:T,fix:A,detail:U="",path:I="",line:x=1,
proof:j="",context:C=""})=>{const w=JSON.stringify([M,I,j.trim()||T]);return{id:`F-${g(w+C).slice(0,12)}`,severity:v,type:m,summary:(0,a.xv)(T,300),detail:(0,a.xv)(U,2e3),file_line:I&&`${I}:${x}`,proof:(0,a.
xv)(j.trim(),300),suggested_fix:(0,a.xv)(A,600),reviewer:O,timestamp:D,rule:M,fingerprint:p(w).slice(0,16)}})}function t(d,m){return u.indexOf(d)<=c.indexOf(m)}function r(d,m){return d.filter(({severity:O,
waiver:D})=>!D&&t(O,m))}function h(d){return d.toSorted((m,O)=>u.indexOf(m.severity)-u.indexOf(O.severity))}function E({file_line:d}){const m=d.lastIndexOf(":");return m>0?{path:d.slice(0,m),line:Number(
d.slice(m+1))}:void 0}}),13749:((P,l,o)=>{o.d(l,{Lp:()=>n,vC:()=>_,w7:()=>a});function n(u){const c=new Map,f=new Map([...u.keys()].map(t=>[t,[]]));for(const[t,r]of u){const h=[...new Set(r)].filter(E=>u.
has(E));c.set(t,h.length);for(const E of h)f.get(E)?.push(t)}const i=t=>{const r=(c.get(t)??0)-1;return c.set(t,r),r===0},e=[];let s=[...u.keys()].filter(t=>c.get(t)===0);for(;s.length>0;)e.push(s),s=
s.flatMap(t=>f.get(t)??[]).filter(i);return e}function a(u){const c=new Set(n(u).flat()),f=t=>u.has(t)&&!c.has(t),i=new Set;let e=[...u.keys()].find(f);for(;e!==void 0&&!i.has(e);)i.add(e),e=u.get(e)?.
find(f);if(e===void 0)return;const s=[...i];return[...s.slice(s.indexOf(e)),e]}function _(u,c){const f=new Map,i=t=>t===void 0?0:f.get(t)?.weight??0,e=t=>[...t].reduce((r,h)=>i(h)>i(r)?h:r,void 0);for(const t of n(
u).flat()){const r=e(u.get(t)??[]);f.set(t,{weight:i(r)+c(t),previous:r})}const s=[];for(let t=e(f.keys());t!==void 0;t=f.get(t)?.previous)s.push(t);return s.reverse()}}),90081:((P,l,o)=>{o.d(l,{$z:()=>n,
F0:()=>c,FF:()=>f,Xy:()=>u,ZD:()=>_,mQ:()=>a});function n(i,e){const s=new Map;for(const t of i){const r=e(t),h=s.get(r);h?h.push(t):s.set(r,[t])}return s}function a(i){const e=new Map;for(const s of i)
e.set(s,(e.get(s)??0)+1);return e}function _(i){return[...a(i)].filter(([,e])=>e>1).map(([e])=>e)}function u(i,e){return Array.from({length:Math.ceil(i.length/e)},(s,t)=>i.slice(t*e,(t+1)*e))}class c{counts=new Map;constructor(e=[]){
for(const s of e)this.add(s)}add(e,s=1){this.counts.set(e,this.count(e)+s)}count(e){return this.counts.get(e)??0}take(e){return this.count(e)===0?!1:(this.add(e,-1),!0)}}function f(i,e,s){const t=new c(
e.map(s));return i.filter(r=>!t.take(s(r)))}}),56405:((P,l,o)=>{o.d(l,{S:()=>_,b:()=>u});var n=o(15330),a=o(48522);function _(c,f,i){const e=i.find(s=>String(s)===f.toLowerCase());if(e!==void 0)return e;
throw new a.gn("bad-input",`${c} is ${(0,n.aY)(f)}.`,`Give one of: ${i.join(", ")}.`)}function u(c,f){const[,i]=/^#?([1-9]\d{0,8})$/.exec(f.trim())??[];if(i)return Number(i);throw new a.gn("bad-input",
`${c} is ${(0,n.aY)(f)}, which is not a ticket number.`,"Give a number, such as 12.")}}),87979:((P,l,o)=>{o.d(l,{e:()=>a,q:()=>n});function n(_){try{return JSON.parse(_)}catch{return}}function a(_){return`\
\\u${_.charCodeAt(0).toString(16).padStart(4,"0")}`}}),93024:((P,l,o)=>{o.d(l,{K:()=>n});const n=["feature","bug","task","spike"]}),43931:((P,l,o)=>{o.d(l,{b:()=>n});function n(a){return a instanceof Error?
a.message:String(a)}}),54575:((P,l,o)=>{o.d(l,{L:()=>a,q:()=>_});var n=o(43931);function a(u){return Array.isArray(u)?u.map(a):u===null||typeof u!="object"?u??void 0:Object.fromEntries(Object.entries(
u).map(([c,f])=>[c,a(f)]))}function _(u){try{return{value:a(u.toJS())}}catch(c){const f=c instanceof RangeError||String(c).includes("Excessive alias count"),i=(0,n.b)(c);return{faults:[f?"its YAML ali\
ases expand too far; write the values out":i]}}}}),11027:((P,l,o)=>{o.d(l,{Ot:()=>i,Ou:()=>f,r0:()=>c});var n=o(38815);const a=200;function _(e){if(e.split(/[[{?:-]/,a/2).length<a/2)return;const s=new n.
iX;for(const t of new n.JG().lex(e)){const{offset:r}=s;if(Array.from(s.next(t)),s.stack.length>a)return r}}function u(e){const s=`it nests more than ${a} levels deep; flatten it`;return new n.XT([e,e+
1],"RESOURCE_EXHAUSTION",s)}function c(e,s){const t=_(e),r=(0,n.Tp)(e.slice(0,t),s);return t!==void 0&&r.errors.unshift(u(t)),r}function f(e,s){const t=_(e),r=(0,n.hR)(e.slice(0,t),s);return t!==void 0&&
r.at(-1)?.errors.unshift(u(t)),r}function i(e){const s=c(e),[t]=s.errors;if(t)throw t;return s.toJS()??{}}}),64377:((P,l,o)=>{o.d(l,{w$:()=>_});var n=o(43759),a=o(42047);function _(i){return n.G1(a.You,
i)}function u(i){return core._isoDate(ZodISODate,i)}function c(i){return core._isoTime(ZodISOTime,i)}function f(i){return core._isoDuration(ZodISODuration,i)}})};
