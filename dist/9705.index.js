export const id=9705,ids=[9705],modules={76023:((P,M,l)=>{l.d(M,{BN:()=>x,PC:()=>c,vw:()=>E,x5:()=>p});var _=l(88004);const b=/[\p{L}\p{N}_]+/gu,y=new Set(`async await begin break case catch class con\
st continue def default do done elif else end esac except export
  false fi finally fn for func function if import let new nil none null pass private public raise return self
  static then this throw true try undefined var void while`.split(/\s+/)),S=10;function E(h){return(0,_.TN)(h.trim().split(`
`,1)[0]??"")}function m(h,s){const t=(0,_.TN)(s);if(!t)return[];const n=h.split(`
`).map((o,a)=>({number:a+1,text:(0,_.TN)(o)})).filter(({text:o})=>o),i=n.map(({text:o})=>o).join(" "),e=[];let r=0,u=i.indexOf(t);for(const[o,{number:a,text:d}]of n.entries()){if(u<0)break;const f=r+d.
length+1;if(u<f){let g=d;for(let D=o+1;r+g.length<u+t.length;D++)g+=` ${n[D]?.text}`;e.push({line:a,lines:g}),u=i.indexOf(t,f)}r=f}return e}function O(h,s){return h.map(({line:t})=>t).sort((t,n)=>Math.
abs(t-s)-Math.abs(n-s))[0]}function A(h,{lines:s}){const t=h.match(b)??[],n=t.filter(e=>!y.has(e.toLowerCase())).join(""),i=2*t.join("").length>=(s.match(b)??[]).join("").length;return n.length>=(i?1:
S)}function c(h,s){return m(h,s).length>0}function p(h,s,t){return O(m(h,s),t)??O(m(h,E(s)),t)}function x(h,s,t=1){const n=m(h,s).filter(i=>A(s,i));return O(n,t)}}),51914:((P,M,l)=>{l.d(M,{Iv:()=>s,JZ:()=>A,
QU:()=>p,cm:()=>h,dL:()=>O});var _=l(44410);const b=1e6,y=`
\0 "
`,S={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},E={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function m(){const[{lintSource:t},n]=await Promise.all([l.e(198).then(l.bind(l,198)),l.e(1577).then(l.bind(
l,31577))]),i=n.rules.filter(({meta:e})=>!e.id.endsWith("filter-comments")).map(e=>({id:e.meta.id,rule:e,options:{enableIDScanRule:!0}}));return async e=>{const r={content:e,filePath:"text",contentType:"\
text"},{messages:u}=await t({source:r,options:{config:{rules:i},noPhysicFilePath:!0}}),o=u.flatMap(({ruleId:f,messageId:g,range:[D,w],data:T={}})=>{const W="KEY"in T&&typeof T.KEY=="string"?T.KEY:e.slice(
D,w);if(g==="AWSAccountID"||g==="AWSAccessKeyID"&&!/^A[KS]IA/.test(W))return[];const I=/basicauth|connection-string/.test(f),R=S[g]??(I?"database password":`${f.replace(/.*-rule-/,"")} token`);return[
{offset:D,value:W,name:R,kind:I?"url":g==="PrivateKey"?"private-key":"token"}]}),a=new Set(o.map(({value:f})=>f)),d=Object.entries(E).flatMap(([f,g])=>[...e.matchAll(g)].map(({0:D,index:w})=>({offset:w,
value:D,name:f,kind:"token"})));return[...o,...d.filter(({value:f})=>!a.has(f))].sort((f,g)=>f.offset-g.offset)}}async function O(t){if(!t.some(e=>/[\w+/=.-]{20}|:\/\//.test(e)))return[];const n=await m(),
i=[];for(let e=0;e<t.length;){const r=e,u=[];let o=y;for(;e<t.length&&o.length<b;)u.push(o.length),o+=`${t[e++]}${y}`;let a=0;for(const d of await n(o)){for(;(u[a+1]??1/0)<=d.offset;)a++;i.push({...d,
text:r+a,offset:Math.max(0,d.offset-(u[a]??0))})}}return i}function A(t){return/:\/\/[^:/]*:([^@]*)@/.exec(t)?.[1]??t}function c({kind:t,value:n}){return t==="private-key"?n.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[t==="url"?`:${A(n)}@`:n]}async function p(t,n=[]){const i=new Set((await O([...t,...n])).flatMap(c));if(i.size===0)return t;const e=[...i].sort((u,o)=>o.length-u.
length).map(_.Kf),r=new RegExp(e.join("|"),"g");return t.map(u=>u.replace(r,o=>o.endsWith("@")?":***@":"***"))}const x=["summary","fix","detail","proof"];async function h(t,n){if(t.length===0)return[];
const i=await p(t.flatMap(e=>x.map(r=>e[r]??"")),n);return t.map((e,r)=>{const[u="",o="",a,d]=i.slice(r*x.length,(r+1)*x.length),f=d===(e.proof??"")?"":e.proof;return{...e,summary:u,fix:o,detail:a,proof:d,
context:`${e.context??""}${f}`}})}async function s(t){const n=[],i=r=>JSON.stringify(t,(u,o)=>typeof o=="string"?r(o):o);i(r=>n.push(r));const e=(await p(n)).values();return JSON.parse(i(()=>e.next().
value))}}),52922:((P,M,l)=>{l.d(M,{p:()=>c});var _=l(76760),b=l.n(_),y=l(76023),S=l(96312),E=l(90947);const m=/^[+-]/gm,O=/^\+/gm;function A(p){const x=p.trim(),s=[(0,S.gD)(x),x.replaceAll("\\","/")].
map(t=>_.posix.normalize(t)).flatMap(t=>{const n=t.split("/");return _.posix.isAbsolute(t)?n.map((i,e)=>n.slice(e+1).join("/")):[t,t.replace(/^[ab]\//,"")]});return[p,...s.flatMap(t=>[t,t.normalize("N\
FC"),t.normalize("NFD")])]}async function c(p,x,h=[]){const s=new Set(x.length>0?await p.paths():[]),t=o=>h.find(a=>a.path===o),n=o=>{for(const a of A(o)){if(s.has(a)||t(a))return a;const d=h.find(({oldPath:f})=>f===
a);if(d)return d.path}return _.posix.normalize(o.trim())},i=await p.read(x.map(({path:o})=>n(o))),e=(o,a)=>{if(a===void 0)return;const d=(0,E.UF)(i.get(o)??""),f=t(o)?.added.some(({number:g})=>g===a);
return{path:o,line:a,text:d[a-1]?.text??"",state:f?"added":"unchanged",among:d}},r=(o,a,d)=>{const f=t(o)?.removed??[],g=f.findLastIndex(({number:w})=>w<=d),D=f[((0,y.x5)((0,E.b6)(f),a,g+1)??0)-1];return D&&
{path:o,line:D.number,text:D.text,state:"deleted",among:f}},u=(o,a,d)=>{const f=e(o,(0,y.x5)(i.get(o)??"",a,d)),g=r(o,a,d);return g?.line===d&&f?.line!==d?g:f??g};return{pathOf:n,place({path:o,line:a=1,
quote:d}){const f=n(o);return u(f,d,a)??u(f,d.replace(m,""),a)},proof({path:o,line:a=1,quote:d}){const f=n(o),g=i.get(f)??"",D=(0,y.BN)(g,d,a)??(0,y.BN)(g,d.replace(O,""),a);return e(f,D)},holds:({path:o,
quote:a})=>(0,y.PC)(i.get(n(o))??"",a)}}}),96312:((P,M,l)=>{l.d(M,{Pf:()=>A,g7:()=>O,gD:()=>E,q0:()=>y});var _=l(4573),b=l.n(_);function y(c){return(0,_.isUtf8)(c)?c.toString():c.toString("latin1").replace(
/[\x80-\xff%]/g,p=>`%${p.charCodeAt(0).toString(16)}`)}const S={t:"	",n:`
`,r:"\r"};function E(c){const p=Buffer.from(c.replace(/^"(.*)"$/,"$1")).toString("latin1").replace(/\\(?:([0-3][0-7]{2})|([tnr"\\]))/g,(x,h,s)=>h?String.fromCharCode(parseInt(h,8)):S[s]??s);return y(Buffer.
from(p,"latin1"))}function m(c){return c[0]===255&&c[1]===254||c[0]===254&&c[1]===255}function O(c){if(!m(c))return(0,_.isUtf8)(c)?c.toString().replace(/^\uFEFF/,""):c.toString("latin1");const p=Buffer.
from(c.subarray(2,c.length-c.length%2));return(c[0]===254?p.swap16():p).toString("utf16le")}function*A(c){for(let p=0,x;(x=c.indexOf(0,p))>=0;p=x+1)yield c.subarray(p,x)}}),90947:((P,M,l)=>{l.d(M,{Dx:()=>h,
Go:()=>O,QQ:()=>A,UF:()=>x,b6:()=>p,mv:()=>m,oW:()=>c});var _=l(4573),b=l.n(_),y=l(96312);const S=Buffer.from(`
diff --git `),E=20;async function*m(s){let t=[],n=Buffer.alloc(0);for await(const i of s){n=Buffer.concat([n,i]);for(let r=n.indexOf(S);r>=0;r=n.indexOf(S))yield Buffer.concat([...t,n.subarray(0,r)]),
t=[],n=n.subarray(r+1);const e=Math.max(0,n.length-S.length);t.push(n.subarray(0,e)),n=n.subarray(e)}n.length>0&&(yield Buffer.concat([...t,n.subarray(0,-1)]))}function O(s){if(!s.includes(0))return!1;
const t=s.subarray(s.indexOf(`
@@ `)+1);let[n,i]=[0,0];for(let e=0;e<t.length;e++){const r=t[e]??0;r===0?n++:(r<9||r>13&&r<27)&&i++}return n>t.length*.6||i>(t.length-n)*.01}function A(s){const t={added:[],removed:[]};let n,i=s.indexOf(
`
@@ `);for(let e=i;e<=s.length;e++){const r=s[e]??0;if(!(r>=32&&r<127)){if(e-i>=E&&n?.push(s.toString("latin1",i,e)),r===10){const u=s[++e];n=u===43?t.added:u===45?t.removed:void 0}i=e+1}}return t}function c(s){
const t=s.indexOf(`
@@ `),n=t<0?s.length:t,i=s.subarray(n),e=(0,y.q0)(s.subarray(0,n))+i.toString((0,_.isUtf8)(i)?"utf8":"latin1");return e.includes("\0")?e.replaceAll("\0",""):e}function p(s){return s.map(({text:t})=>t).
join(`
`)}function x(s){return s.split(/\r?\n/).map((t,n)=>({number:n+1,text:t}))}function h(s){const t=[],n=[],i=(r,u)=>{const o=u.slice(1,u.endsWith("\r")?-1:void 0);return{number:r,text:r===1?o.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,
""):o}};let e;for(const r of s.split(`
`)){const u=r.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(r);u?e={old:Number(u[1]),new:Number(u[2])}:!e||r.startsWith("diff --git ")?e=void 0:r.startsWith("+")?t.push(i(e.new++,r)):r.startsWith(
"-")?n.push(i(e.old++,r)):r.startsWith("\\")||(e={old:e.old+1,new:e.new+1})}return{added:t,removed:n}}}),31117:((P,M,l)=>{l.d(M,{P:()=>y,u:()=>b});var _=l(96312);function b(S,E){return S.list(["ls-tre\
e","-r","-z","--name-only","--full-tree",E])}class y{git;commit;listing;constructor(E,m){this.git=E,this.commit=m}async list(){const E=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
m=new Map;for(const O of(0,_.Pf)(E)){const A=O.indexOf("	"),[,c,p=""]=O.toString("latin1",0,A).split(" ");c==="blob"&&m.set((0,_.q0)(O.subarray(A+1)),p)}return m}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(E){return(await this.blobs()).has(E)}async read(E){const m=new Map,O=[...new Set(E)];if(O.length===0)return m;const A=await this.blobs(),c=O.filter(s=>A.
has(s));if(c.length===0)return m;const p=c.map(s=>`${A.get(s)}
`).join(""),x=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:p});let h=0;for(const s of c){const t=x.indexOf(`
`,h)+1,n=t+Number(x.toString("latin1",h,t));if(Number.isNaN(n))throw new Error(`This clone lacks the contents of ${s}.`);m.set(s,(0,_.g7)(x.subarray(t,n))),h=n+1}return m}}})};
