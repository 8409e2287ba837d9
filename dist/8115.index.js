export const id=8115,ids=[8115],modules={1803:((W,A,a)=>{a.d(A,{Pf:()=>_,g7:()=>d,q0:()=>x});var u=a(4573),O=a.n(u);function x(o){return(0,u.isUtf8)(o)?o.toString():o.toString("latin1").replace(/[\x80-\xff%]/g,
h=>`%${h.charCodeAt(0).toString(16)}`)}function M(o){return o[0]===255&&o[1]===254||o[0]===254&&o[1]===255}function d(o){if(!M(o))return(0,u.isUtf8)(o)?o.toString().replace(/^\uFEFF/,""):o.toString("l\
atin1");const h=Buffer.from(o.subarray(2,o.length-o.length%2));return(o[0]===254?h.swap16():h).toString("utf16le")}function*_(o){for(let h=0,P;(P=o.indexOf(0,h))>=0;h=P+1)yield o.subarray(h,P)}}),63437:((W,A,a)=>{
a.d(A,{U:()=>f,v:()=>r});var u=a(48522),O=a(91933),x=a(53058),M=a(1803),d=a(81586);const _=["-r","-M","-l1000","--text","--no-ext-diff","--no-textconv","--ignore-submodules=none"],o={12e4:"link",16e4:"\
submodule"},h=1e5,P=2**30;function w(t){return new u.gn("too-large",`The change has more than ${t}, which is more than Epicline reads.`,"Split it, and keep dependencies, build output and data out of i\
t.")}async function c(t,e,s){const i=(0,M.Pf)(await t.bytes(["diff-tree",..._,"--raw","--no-abbrev","-z",e,s])),p=()=>(0,M.q0)(i.next().value??Buffer.alloc(0)),m=[];for(const g of i){const[y="",D="",E="",
b="",S=""]=g.toString().slice(1).split(" "),T=p();m.push({oldMode:y,mode:D,oldId:E,id:b,letter:S,oldPath:T,path:S.startsWith("R")?p():T})}return m}async function l(t,e){if(e.length===0)return new Map;
const s=await t.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${e.join(`
`)}
`});return new Map(s.toString().split(`
`,e.length).map((i,p)=>[e[p]??"",Number(i)||0]))}function n(t,e,s){if(!(0,O.__)(t)&&(0,d.Go)(s)){const p=`${s.toString("utf8",0,s.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,d.QQ)(s),patch:p}}const i=(0,d.oW)(s);return{kind:o[e]??"text",...(0,d.Dx)(i),patch:i}}async function f(t,e,s){const i=await c(t,e,s);if(i.length===
0)return[];if(i.length>h)throw w("100,000 files");const p=i.flatMap(({oldMode:E,oldId:b,mode:S,id:T})=>[E!=="160000"&&b,S!=="160000"&&T]).filter(E=>E!==!1).filter(E=>/[^0]/.test(E)),m=await l(t,p);if((0,x.
c)(p.map(E=>m.get(E)??0))>P)throw w("1 GB in its files");const g=(0,d.mv)(t.stream(["diff-tree",..._,"--patch",e,s])),y=async()=>{const E=await g.next();if(E.done)throw new Error("git printed fewer pa\
tches than it listed files.");return E.value},D=[];for(const{oldMode:E,mode:b,oldId:S,id:T,letter:v,oldPath:R,path:j}of i){let I=await y();v==="T"&&(I=Buffer.concat([I,Buffer.from(`
`),await y()]));const B=v==="A"?"added":v==="D"?"deleted":"changed";D.push({path:j,oldPath:R,status:B,id:B==="deleted"?S:T,size:m.get(T)??0,oldSize:m.get(S)??0,...n(j,B==="deleted"?E:b,I)})}return D}function r(t,e,s){
return t.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",e,s])}}),81586:((W,A,a)=>{a.d(A,{Dx:()=>w,Go:()=>_,QQ:()=>o,b6:()=>P,mv:()=>d,oW:()=>h});var u=a(4573),O=a.
n(u);const x=Buffer.from(`
diff --git `),M=20;async function*d(c){let l=[],n=Buffer.alloc(0);for await(const f of c){n=Buffer.concat([n,f]);for(let t=n.indexOf(x);t>=0;t=n.indexOf(x))yield Buffer.concat([...l,n.subarray(0,t)]),
l=[],n=n.subarray(t+1);const r=Math.max(0,n.length-x.length);l.push(n.subarray(0,r)),n=n.subarray(r)}n.length>0&&(yield Buffer.concat([...l,n.subarray(0,-1)]))}function _(c){if(!c.includes(0))return!1;
const l=c.subarray(c.indexOf(`
@@ `)+1);let[n,f]=[0,0];for(let r=0;r<l.length;r++){const t=l[r]??0;t===0?n++:(t<9||t>13&&t<27)&&f++}return n>l.length*.6||f>(l.length-n)*.01}function o(c){const l={added:[],removed:[]};let n,f=c.indexOf(
`
@@ `);for(let r=f;r<=c.length;r++){const t=c[r]??0;if(!(t>=32&&t<127)){if(r-f>=M&&n?.push(c.toString("latin1",f,r)),t===10){const e=c[++r];n=e===43?l.added:e===45?l.removed:void 0}f=r+1}}return l}function h(c){
const l=(0,u.isUtf8)(c)?c.toString():c.toString("latin1");return l.includes("\0")?l.replaceAll("\0",""):l}function P(c){return c.map(({text:l})=>l).join(`
`)}function w(c){const l=[],n=[],f=(t,e)=>{const s=e.slice(1,e.endsWith("\r")?-1:void 0);return{number:t,text:t===1?s.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):s}};let r;for(const t of c.split(`
`)){const e=t.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(t);e?r={old:Number(e[1]),new:Number(e[2])}:!r||t.startsWith("diff --git ")?r=void 0:t.startsWith("+")?l.push(f(r.new++,t)):t.startsWith(
"-")?n.push(f(r.old++,t)):t.startsWith("\\")||(r={old:r.old+1,new:r.new+1})}return{added:l,removed:n}}}),95090:((W,A,a)=>{a.d(A,{P:()=>x,u:()=>O});var u=a(1803);function O(M,d){return M.list(["ls-tree",
"-r","-z","--name-only","--full-tree",d])}class x{git;commit;listing;constructor(d,_){this.git=d,this.commit=_}async list(){const d=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
_=new Map;for(const o of(0,u.Pf)(d)){const h=o.indexOf("	"),[,P,w=""]=o.toString("latin1",0,h).split(" ");P==="blob"&&_.set((0,u.q0)(o.subarray(h+1)),w)}return _}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(d){return(await this.blobs()).has(d)}async read(d){const _=new Map,o=[...new Set(d)];if(o.length===0)return _;const h=await this.blobs(),P=o.filter(n=>h.
has(n));if(P.length===0)return _;const w=P.map(n=>`${h.get(n)}
`).join(""),c=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:w});let l=0;for(const n of P){const f=c.indexOf(`
`,l)+1,r=f+Number(c.toString("latin1",l,f));if(Number.isNaN(r))throw new Error(`This clone lacks the contents of ${n}.`);_.set(n,(0,u.g7)(c.subarray(f,r))),l=r+1}return _}}}),74487:((W,A,a)=>{a.d(A,{Es:()=>P,
Q_:()=>n,Zt:()=>c,oM:()=>r,pZ:()=>f,s5:()=>w});var u=a(42047),O=a(15330),x=a(48522),M=a(35604),d=a(96584),_=a(28881);const o=u.Ikc({sha:u.YjP(),ref:u.YjP()}),h=u.Ikc({number:u.aig(),title:u.YjP(),body:u.
YjP().nullable(),base:o,head:o});async function P(t,e){const s={route:"GET /pulls/{pull_number}",needs:"pull-requests: read",answer:h},i=await t.read({...s,parameters:{pull_number:e}}).catch(_.UT);if(i)
return i;throw w(t,e)}function w({connection:t},e){return new x.gn("missing-ticket",`${t.repository} has no pull request #${e}.`,"Give the number of a pull request.")}function c(t,e){const s={head:e,state:"\
open"};return t.readPages({route:"GET /pulls",parameters:s,needs:"pull-requests: read",answer:u.YOg(h)})}function l(t,e){const s=(0,O.$D)(e);return(0,O.xv)(t?(0,M.Pe)("pull",t,s):s,M._D)}async function n(t,{
head:e,base:s,title:i,marker:p,text:m}){const g=l(p,m),{number:y}=await t.write({route:"POST /pulls",parameters:{head:e,base:s,title:(0,O.xv)((0,O.pj)(i),256),body:g},needs:"pull-requests: write",answer:h,
ifLost:async()=>(await c(t,`${t.owner}:${e}`)).find(D=>D.base.ref===s)});return y}async function f(t,e,s,i,p){await t.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:e,title:p&&(0,O.
xv)((0,O.pj)(p),256),body:l(s,i)},needs:"pull-requests: write",answer:d.P,ifLost:"repeat"})}async function r(t,e){const s=u.Ikc({number:u.aig(),head:u.Ikc({sha:u.YjP()}),merge_commit_sha:u.YjP().nullish()});
return(await t.read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:e},needs:"pull-requests: read",answer:u.YOg(s)})).find(({head:p,merge_commit_sha:m})=>[p.sha,m].includes(e))?.number}}),
15780:((W,A,a)=>{a.d(A,{JZ:()=>h,QU:()=>w,cm:()=>l,dL:()=>o});var u=a(91666);const O=1e6,x=`
\0 "
`,M={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},d={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function _(){const[{lintSource:n},f]=await Promise.all([a.e(198).then(a.bind(a,198)),a.e(1577).then(a.bind(
a,31577))]),r=f.rules.filter(({meta:t})=>!t.id.endsWith("filter-comments")).map(t=>({id:t.meta.id,rule:t,options:{enableIDScanRule:!0}}));return async t=>{const e={content:t,filePath:"text",contentType:"\
text"},{messages:s}=await n({source:e,options:{config:{rules:r},noPhysicFilePath:!0}}),i=s.flatMap(({ruleId:g,messageId:y,range:[D,E],data:b={}})=>{const S="KEY"in b&&typeof b.KEY=="string"?b.KEY:t.slice(
D,E);if(y==="AWSAccountID"||y==="AWSAccessKeyID"&&!/^A[KS]IA/.test(S))return[];const T=/basicauth|connection-string/.test(g),v=M[y]??(T?"database password":`${g.replace(/.*-rule-/,"")} token`);return[
{offset:D,value:S,name:v,kind:T?"url":y==="PrivateKey"?"private-key":"token"}]}),p=new Set(i.map(({value:g})=>g)),m=Object.entries(d).flatMap(([g,y])=>[...t.matchAll(y)].map(({0:D,index:E})=>({offset:E,
value:D,name:g,kind:"token"})));return[...i,...m.filter(({value:g})=>!p.has(g))].sort((g,y)=>g.offset-y.offset)}}async function o(n){if(!n.some(t=>/[\w+/=.-]{20}|:\/\//.test(t)))return[];const f=await _(),
r=[];for(let t=0;t<n.length;){const e=t,s=[];let i=x;for(;t<n.length&&i.length<O;)s.push(i.length),i+=`${n[t++]}${x}`;let p=0;for(const m of await f(i)){for(;(s[p+1]??1/0)<=m.offset;)p++;r.push({...m,
text:e+p,offset:Math.max(0,m.offset-(s[p]??0))})}}return r}function h(n){return/:\/\/[^:/]*:([^@]*)@/.exec(n)?.[1]??n}function P({kind:n,value:f}){return n==="private-key"?f.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[n==="url"?`:${h(f)}@`:f]}async function w(n,f=[]){const r=new Set((await o([...n,...f])).flatMap(P));if(r.size===0)return n;const t=[...r].sort((s,i)=>i.length-s.
length).map(u.K),e=new RegExp(t.join("|"),"g");return n.map(s=>s.replace(e,i=>i.endsWith("@")?":***@":"***"))}const c=["summary","fix","detail","proof"];async function l(n,f){if(n.length===0)return[];
const r=await w(n.flatMap(t=>c.map(e=>t[e]??"")),f);return n.map((t,e)=>{const[s="",i="",p,m]=r.slice(e*c.length,(e+1)*c.length),g=m===(t.proof??"")?"":t.proof;return{...t,summary:s,fix:i,detail:p,proof:m,
context:`${t.context??""}${g}`}})}}),10297:((W,A,a)=>{a.d(A,{A:()=>M,Y:()=>x});var u=a(29320),O=a(77133);function x({title:d,body:_}){return`${d}

${_}`}function M({snapshot:d,ticket:_}){return(0,u.kZ)(d.epic,_).filter(({command:o,argument:h})=>o!=="close"&&o!=="replan"&&h).map(({argument:o})=>(0,O.iR)(o)).filter(Boolean).join(`
`)}})};
