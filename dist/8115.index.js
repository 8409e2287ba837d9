export const id=8115,ids=[8115],modules={1803:((W,w,a)=>{a.d(w,{Pf:()=>p,g7:()=>f,q0:()=>x});var h=a(4573),P=a.n(h);function x(r){return(0,h.isUtf8)(r)?r.toString():r.toString("latin1").replace(/[\x80-\xff%]/g,
u=>`%${u.charCodeAt(0).toString(16)}`)}function O(r){return r[0]===255&&r[1]===254||r[0]===254&&r[1]===255}function f(r){if(!O(r))return(0,h.isUtf8)(r)?r.toString().replace(/^\uFEFF/,""):r.toString("l\
atin1");const u=Buffer.from(r.subarray(2,r.length-r.length%2));return(r[0]===254?u.swap16():u).toString("utf16le")}function*p(r){for(let u=0,g;(g=r.indexOf(0,u))>=0;u=g+1)yield r.subarray(u,g)}}),63437:((W,w,a)=>{
a.d(w,{U:()=>c,v:()=>t});var h=a(48522),P=a(91933),x=a(53058),O=a(1803),f=a(81586);const p=["-r","-M","-l1000","--text","--no-ext-diff","--no-textconv","--ignore-submodules=none"],r={12e4:"link",16e4:"\
submodule"},u=1e5,g=2**30;function M(n){return new h.gn("too-large",`The change has more than ${n}, which is more than Epicline reads.`,"Split it, and keep dependencies, build output and data out of i\
t.")}async function l(n,s,i){const d=(0,O.Pf)(await n.bytes(["diff-tree",...p,"--raw","--no-abbrev","-z",s,i])),m=()=>(0,O.q0)(d.next().value??Buffer.alloc(0)),_=[];for(const y of d){const[A="",T="",E="",
b="",D=""]=y.toString().slice(1).split(" "),S=m();_.push({oldMode:A,mode:T,oldId:E,id:b,letter:D,oldPath:S,path:D.startsWith("R")?m():S})}return _}async function e(n,s){if(s.length===0)return new Map;
const i=await n.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${s.join(`
`)}
`});return new Map(i.toString().split(`
`,s.length).map((d,m)=>[s[m]??"",Number(d)||0]))}function o(n,s,i){if(!(0,P.__)(n)&&(0,f.Go)(i)){const m=`${i.toString("utf8",0,i.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,f.QQ)(i),patch:m}}const d=(0,f.oW)(i);return{kind:r[s]??"text",...(0,f.Dx)(d),patch:d}}async function c(n,s,i){const d=await l(n,s,i);if(d.length===
0)return[];if(d.length>u)throw M("100,000 files");const m=d.flatMap(({oldMode:E,oldId:b,mode:D,id:S})=>[E!=="160000"&&b,D!=="160000"&&S]).filter(E=>E!==!1).filter(E=>/[^0]/.test(E)),_=await e(n,m);if((0,x.
c)(m.map(E=>_.get(E)??0))>g)throw M("1 GB in its files");const y=(0,f.mv)(n.stream(["diff-tree",...p,"--patch",s,i])),A=async()=>{const E=await y.next();if(E.done)throw new Error("git printed fewer pa\
tches than it listed files.");return E.value},T=[];for(const{oldMode:E,mode:b,oldId:D,id:S,letter:v,oldPath:K,path:R}of d){let B=await A();v==="T"&&(B=Buffer.concat([B,Buffer.from(`
`),await A()]));const I=v==="A"?"added":v==="D"?"deleted":"changed";T.push({path:R,oldPath:K,status:I,id:I==="deleted"?D:S,size:_.get(S)??0,oldSize:_.get(D)??0,...o(R,I==="deleted"?E:b,B)})}return T}function t(n,s,i){
return n.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",s,i])}}),81586:((W,w,a)=>{a.d(w,{Dx:()=>M,Go:()=>p,QQ:()=>r,b6:()=>g,mv:()=>f,oW:()=>u});var h=a(4573),P=a.
n(h);const x=Buffer.from(`
diff --git `),O=20;async function*f(l){let e=[],o=Buffer.alloc(0);for await(const c of l){o=Buffer.concat([o,c]);for(let n=o.indexOf(x);n>=0;n=o.indexOf(x))yield Buffer.concat([...e,o.subarray(0,n)]),
e=[],o=o.subarray(n+1);const t=Math.max(0,o.length-x.length);e.push(o.subarray(0,t)),o=o.subarray(t)}o.length>0&&(yield Buffer.concat([...e,o.subarray(0,-1)]))}function p(l){if(!l.includes(0))return!1;
const e=l.subarray(l.indexOf(`
@@ `)+1);let[o,c]=[0,0];for(let t=0;t<e.length;t++){const n=e[t]??0;n===0?o++:(n<9||n>13&&n<27)&&c++}return o>e.length*.6||c>(e.length-o)*.01}function r(l){const e={added:[],removed:[]};let o,c=l.indexOf(
`
@@ `);for(let t=c;t<=l.length;t++){const n=l[t]??0;if(!(n>=32&&n<127)){if(t-c>=O&&o?.push(l.toString("latin1",c,t)),n===10){const s=l[++t];o=s===43?e.added:s===45?e.removed:void 0}c=t+1}}return e}function u(l){
const e=(0,h.isUtf8)(l)?l.toString():l.toString("latin1");return e.includes("\0")?e.replaceAll("\0",""):e}function g(l){return l.map(({text:e})=>e).join(`
`)}function M(l){const e=[],o=[],c=(n,s)=>{const i=s.slice(1,s.endsWith("\r")?-1:void 0);return{number:n,text:n===1?i.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):i}};let t;for(const n of l.split(`
`)){const s=n.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(n);s?t={old:Number(s[1]),new:Number(s[2])}:!t||n.startsWith("diff --git ")?t=void 0:n.startsWith("+")?e.push(c(t.new++,n)):n.startsWith(
"-")?o.push(c(t.old++,n)):n.startsWith("\\")||(t={old:t.old+1,new:t.new+1})}return{added:e,removed:o}}}),95090:((W,w,a)=>{a.d(w,{P:()=>x,u:()=>P});var h=a(1803);function P(O,f){return O.list(["ls-tree",
"-r","-z","--name-only","--full-tree",f])}class x{git;commit;listing;constructor(f,p){this.git=f,this.commit=p}async list(){const f=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
p=new Map;for(const r of(0,h.Pf)(f)){const u=r.indexOf("	"),[,g,M=""]=r.toString("latin1",0,u).split(" ");g==="blob"&&p.set((0,h.q0)(r.subarray(u+1)),M)}return p}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(f){return(await this.blobs()).has(f)}async read(f){const p=new Map,r=[...new Set(f)];if(r.length===0)return p;const u=await this.blobs(),g=r.filter(o=>u.
has(o));if(g.length===0)return p;const M=g.map(o=>`${u.get(o)}
`).join(""),l=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:M});let e=0;for(const o of g){const c=l.indexOf(`
`,e)+1,t=c+Number(l.toString("latin1",e,c));if(Number.isNaN(t))throw new Error(`This clone lacks the contents of ${o}.`);p.set(o,(0,h.g7)(l.subarray(c,t))),e=t+1}return p}}}),74487:((W,w,a)=>{a.d(w,{Es:()=>g,
Q_:()=>o,Zt:()=>l,pZ:()=>c,s5:()=>M});var h=a(42047),P=a(15330),x=a(48522),O=a(35604),f=a(96584),p=a(28881);const r=h.Ikc({sha:h.YjP(),ref:h.YjP()}),u=h.Ikc({number:h.aig(),title:h.YjP(),body:h.YjP().
nullable(),base:r,head:r});async function g(t,n){const s={route:"GET /pulls/{pull_number}",needs:"pull-requests: read",answer:u},i=await t.read({...s,parameters:{pull_number:n}}).catch(p.UT);if(i)return i;
throw M(t,n)}function M({connection:t},n){return new x.gn("missing-ticket",`${t.repository} has no pull request #${n}.`,"Give the number of a pull request.")}function l(t,n){const s={head:n,state:"ope\
n"};return t.readPages({route:"GET /pulls",parameters:s,needs:"pull-requests: read",answer:h.YOg(u)})}function e(t,n){const s=(0,P.$D)(n);return(0,P.xv)(t?(0,O.Pe)("pull",t,s):s,O._D)}async function o(t,{
head:n,base:s,title:i,marker:d,text:m}){const _=e(d,m),{number:y}=await t.write({route:"POST /pulls",parameters:{head:n,base:s,title:(0,P.xv)((0,P.pj)(i),256),body:_},needs:"pull-requests: write",answer:u,
ifLost:async()=>(await l(t,`${t.owner}:${n}`)).find(A=>A.base.ref===s)});return y}async function c(t,n,s,i,d){await t.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:n,title:d&&(0,P.
xv)((0,P.pj)(d),256),body:e(s,i)},needs:"pull-requests: write",answer:f.P,ifLost:"repeat"})}}),15780:((W,w,a)=>{a.d(w,{JZ:()=>r,QU:()=>g,cm:()=>l,dL:()=>p});const h=1e6,P=`
\0 "
`,x={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},O={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function f(){const[{lintSource:e},o]=await Promise.all([a.e(198).then(a.bind(a,198)),a.e(1577).then(a.bind(
a,31577))]),c=o.rules.filter(({meta:t})=>!t.id.endsWith("filter-comments")).map(t=>({id:t.meta.id,rule:t,options:{enableIDScanRule:!0}}));return async t=>{const n={content:t,filePath:"text",contentType:"\
text"},{messages:s}=await e({source:n,options:{config:{rules:c},noPhysicFilePath:!0}}),i=s.flatMap(({ruleId:_,messageId:y,range:[A,T],data:E={}})=>{const b="KEY"in E&&typeof E.KEY=="string"?E.KEY:t.slice(
A,T);if(y==="AWSAccountID"||y==="AWSAccessKeyID"&&!/^A[KS]IA/.test(b))return[];const D=/basicauth|connection-string/.test(_),S=x[y]??(D?"database password":`${_.replace(/.*-rule-/,"")} token`);return[
{offset:A,value:b,name:S,kind:D?"url":y==="PrivateKey"?"private-key":"token"}]}),d=new Set(i.map(({value:_})=>_)),m=Object.entries(O).flatMap(([_,y])=>[...t.matchAll(y)].map(({0:A,index:T})=>({offset:T,
value:A,name:_,kind:"token"})));return[...i,...m.filter(({value:_})=>!d.has(_))].sort((_,y)=>_.offset-y.offset)}}async function p(e){if(!e.some(t=>/[\w+/=.-]{20}|:\/\//.test(t)))return[];const o=await f(),
c=[];for(let t=0;t<e.length;){const n=t,s=[];let i=P;for(;t<e.length&&i.length<h;)s.push(i.length),i+=`${e[t++]}${P}`;let d=0;for(const m of await o(i)){for(;(s[d+1]??1/0)<=m.offset;)d++;c.push({...m,
text:n+d,offset:Math.max(0,m.offset-(s[d]??0))})}}return c}function r(e){return/:\/\/[^:/]*:([^@]*)@/.exec(e)?.[1]??e}function u({kind:e,value:o}){return e==="private-key"?o.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[e==="url"?`:${r(o)}@`:o]}async function g(e,o=[]){const c=new Set((await p([...e,...o])).flatMap(u));if(c.size===0)return e;const t=[...c].sort((s,i)=>i.length-s.
length).map(s=>s.replace(/\W/g,"\\$&")),n=new RegExp(t.join("|"),"g");return e.map(s=>s.replace(n,i=>i.endsWith("@")?":***@":"***"))}const M=["summary","fix","detail","proof"];async function l(e,o){if(e.
length===0)return[];const c=await g(e.flatMap(t=>M.map(n=>t[n]??"")),o);return e.map((t,n)=>{const[s="",i="",d,m]=c.slice(n*M.length,(n+1)*M.length),_=m===(t.proof??"")?"":t.proof;return{...t,summary:s,
fix:i,detail:d,proof:m,context:`${t.context??""}${_}`}})}}),10297:((W,w,a)=>{a.d(w,{A:()=>O,Y:()=>x});var h=a(29320),P=a(77133);function x({title:f,body:p}){return`${f}

${p}`}function O({snapshot:f,ticket:p}){return(0,h.kZ)(f.epic,p).filter(({command:r,argument:u})=>r!=="close"&&r!=="replan"&&u).map(({argument:r})=>(0,P.iR)(r)).filter(Boolean).join(`
`)}})};
