export const id=7758,ids=[7758,2011],modules={85173:((C,y,s)=>{s.d(y,{Bv:()=>c,Tu:()=>M,U9:()=>p,p_:()=>D,tp:()=>g,uW:()=>T});function c(...l){return l.filter(Boolean).join(`

`)}function T(l,f){return f?`### ${l}

${f}`:""}function D(l){return l.map(f=>`- ${f.replaceAll(`
`,`
  `)}`).join(`
`)}function g(l,f){if(f.length===0)return"";const P=u=>`| ${u.map(h=>h.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[l,l.map(()=>"---"),...f].map(P).join(`
`)}function p(l,f,P=`${f}s`){return`${l} ${l===1?f:P}`}function M(l,f){return f.length>l?[...f.slice(0,l),`and ${f.length-l} more`]:f}}),19904:((C,y,s)=>{s.d(y,{C:()=>i});var c=s(82192),T=s(45387),D=s(
19627),g=s(89363),p=s(88004);const M=/<(?=[a-z/!?])|!(?=\[)/gi,l=["codeText","codeFenced","codeIndented"],f=/`|~~~|\t| {4}/;function P(t){if(!f.test(t))return[];const e=(0,c.v)()(t,void 0,!0);return(0,T.
_)((0,D.q)({extensions:[(0,g.gfm)()]}).document().write(e)).filter(([n,{type:a}])=>n==="enter"&&l.includes(a)).map(([,{start:n,end:a}])=>({start:n.offset,end:a.offset}))}function u(t){return(0,p.VP)(t).
replace(M,`$&${p.Qk}`)}function h(t){if(u(t)===t)return t;let e="",o=0;for(const{start:n,end:a}of P(t))e+=u(t.slice(o,n))+t.slice(n,a),o=a;return e+u(t.slice(o))}function O(t){if(!/```|~~~/.test(t))return t;
const e=P(`${t}

more`).find(({end:n})=>n>t.length+2),o=e&&/`+|~+/.exec(t.slice(e.start))?.[0];return o?`${t}
${o}
${p.Qk}`:t}function i(t){let e=(0,p.RK)(t).trim();for(let o=h(e);o!==e;o=h(e))e=o;return O(e)}}),46205:((C,y,s)=>{s.r(y),s.d(y,{run:()=>P});var c=s(65058),T=s(89118),D=s(82011),g=s(33143),p=s(88640),M=s(
29613),l=s(8213),f=s(79381);async function P(u){const h=u.optionalChoice("proof",["strict","advise"]),O=u.optionalChoice("type",T.KC)??"feature",i={gate:u.choice("gate",D.JH),base:u.text("base"),head:u.
optional("head")??"HEAD",failOn:u.optionalChoice("fail-on",c.d$),rulesOnly:u.has("rules-only"),...h==="strict"?{storyType:O}:{proof:h,proofType:O}};(0,M.Z)(void 0);const{gate:t,verdict:e,findings:o,audits:n,
proofReport:a}=await(0,g.y)(await l.TU.open(process.cwd()),i,f.Rm),E=[`Gate ${t}: ${e}`,...a.map(r=>`Proof: ${r}`),...(0,f.hq)(o),...n.map(r=>`  ${r.status.padEnd(8)}${r.name} (${(0,p.pg)(r)})`)];return{
json:{verdict:e,findings:o,audits:n},text:E.join(`
`),failed:e==="fail"}}}),51914:((C,y,s)=>{s.d(y,{Iv:()=>i,JZ:()=>f,QU:()=>u,cm:()=>O,dL:()=>l});var c=s(44410);const T=1e6,D=`
\0 "
`,g={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},p={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function M(){const[{lintSource:t},e]=await Promise.all([s.e(198).then(s.bind(s,198)),s.e(1577).then(s.bind(
s,31577))]),o=e.rules.filter(({meta:n})=>!n.id.endsWith("filter-comments")).map(n=>({id:n.meta.id,rule:n,options:{enableIDScanRule:!0}}));return async n=>{const a={content:n,filePath:"text",contentType:"\
text"},{messages:E}=await t({source:a,options:{config:{rules:o},noPhysicFilePath:!0}}),r=E.flatMap(({ruleId:_,messageId:A,range:[x,W],data:I={}})=>{const v="KEY"in I&&typeof I.KEY=="string"?I.KEY:n.slice(
x,W);if(A==="AWSAccountID"||A==="AWSAccessKeyID"&&!/^A[KS]IA/.test(v))return[];const R=/basicauth|connection-string/.test(_),B=g[A]??(R?"database password":`${_.replace(/.*-rule-/,"")} token`);return[
{offset:x,value:v,name:B,kind:R?"url":A==="PrivateKey"?"private-key":"token"}]}),d=new Set(r.map(({value:_})=>_)),m=Object.entries(p).flatMap(([_,A])=>[...n.matchAll(A)].map(({0:x,index:W})=>({offset:W,
value:x,name:_,kind:"token"})));return[...r,...m.filter(({value:_})=>!d.has(_))].sort((_,A)=>_.offset-A.offset)}}async function l(t){if(!t.some(n=>/[\w+/=.-]{20}|:\/\//.test(n)))return[];const e=await M(),
o=[];for(let n=0;n<t.length;){const a=n,E=[];let r=D;for(;n<t.length&&r.length<T;)E.push(r.length),r+=`${t[n++]}${D}`;let d=0;for(const m of await e(r)){for(;(E[d+1]??1/0)<=m.offset;)d++;o.push({...m,
text:a+d,offset:Math.max(0,m.offset-(E[d]??0))})}}return o}function f(t){return/:\/\/[^:/]*:([^@]*)@/.exec(t)?.[1]??t}function P({kind:t,value:e}){return t==="private-key"?e.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[t==="url"?`:${f(e)}@`:e]}async function u(t,e=[]){const o=new Set((await l([...t,...e])).flatMap(P));if(o.size===0)return t;const n=[...o].sort((E,r)=>r.length-E.
length).map(c.Kf),a=new RegExp(n.join("|"),"g");return t.map(E=>E.replace(a,r=>r.endsWith("@")?":***@":"***"))}const h=["summary","fix","detail","proof"];async function O(t,e){if(t.length===0)return[];
const o=await u(t.flatMap(n=>h.map(a=>n[a]??"")),e);return t.map((n,a)=>{const[E="",r="",d,m]=o.slice(a*h.length,(a+1)*h.length),_=m===(n.proof??"")?"":n.proof;return{...n,summary:E,fix:r,detail:d,proof:m,
context:`${n.context??""}${_}`}})}async function i(t){const e=[],o=a=>JSON.stringify(t,(E,r)=>typeof r=="string"?a(r):r);o(a=>e.push(a));const n=(await u(e)).values();return JSON.parse(o(()=>n.next().
value))}}),82011:((C,y,s)=>{s.d(y,{FG:()=>e,JH:()=>P,N$:()=>f,Ye:()=>p,ZS:()=>i,c4:()=>t,kl:()=>l,ng:()=>M});var c=s(42047),T=s(64377),D=s(92019),g=s(31289);const p=c.YjP().regex(/^[0-9a-f]{40}$/),M=c.
Whr().positive(),l=c.YjP().regex(/^[a-z0-9-]{1,60}$/),f=3,P=[1,2,3,4],u=c.Ikc({step:c.k5n(["plan","execute","verify","gate","close"]),ticket:M,subject:c.YjP(),epoch:c.Whr(),gate:c.euz(P).optional(),base:p.
optional(),head:p.optional()}),h=c.Whr().min(0),O=c.PVZ([h,h,h]),i=u.extend({v:c.euz(1),id:l,epic:M,merge:p.optional(),keys:c.YjP().optional(),criteria:c.YjP().optional(),trusted:p.optional(),known:c.
Ikc({gate:c.euz(P),needsCheckout:c.zMY(),needsModel:c.zMY()}).optional(),shape:O.optional(),tries:c.Whr(),started:T.w$(),local:c.zMY(),run:c.aig().optional()});function t(o,n){return o.step===n.step&&
o.ticket===n.ticket&&o.subject===n.subject}function e(o){const n=i.safeParse((0,D.q)(o)).data;if(n)return n;throw new g.gn("bad-input","The `attempt` input is not an attempt that this version of Epicl\
ine wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),52922:((C,y,s)=>{s.d(y,{p:()=>P});var c=s(76760),T=s.n(c),D=s(76023),g=s(96312),p=s(90947);const M=/^[+-]/gm,l=/^\+/gm;function f(u){
const h=u.trim(),i=[(0,g.gD)(h),h.replaceAll("\\","/")].map(t=>c.posix.normalize(t)).flatMap(t=>{const e=t.split("/");return c.posix.isAbsolute(t)?e.map((o,n)=>e.slice(n+1).join("/")):[t,t.replace(/^[ab]\//,
"")]});return[u,...i.flatMap(t=>[t,t.normalize("NFC"),t.normalize("NFD")])]}async function P(u,h,O=[]){const i=new Set(h.length>0?await u.paths():[]),t=r=>O.find(d=>d.path===r),e=r=>{for(const d of f(
r)){if(i.has(d)||t(d))return d;const m=O.find(({oldPath:_})=>_===d);if(m)return m.path}return c.posix.normalize(r.trim())},o=await u.read(h.map(({path:r})=>e(r))),n=(r,d)=>{if(d===void 0)return;const m=(0,p.
UF)(o.get(r)??""),_=t(r)?.added.some(({number:A})=>A===d);return{path:r,line:d,text:m[d-1]?.text??"",state:_?"added":"unchanged",among:m}},a=(r,d,m)=>{const _=t(r)?.removed??[],A=_.findLastIndex(({number:W})=>W<=
m),x=_[((0,D.x5)((0,p.b6)(_),d,A+1)??0)-1];return x&&{path:r,line:x.number,text:x.text,state:"deleted",among:_}},E=(r,d,m)=>{const _=n(r,(0,D.x5)(o.get(r)??"",d,m)),A=a(r,d,m);return A?.line===m&&_?.line!==
m?A:_??A};return{pathOf:e,place({path:r,line:d=1,quote:m}){const _=e(r);return E(_,m,d)??E(_,m.replace(M,""),d)},proof({path:r,line:d=1,quote:m}){const _=e(r),A=o.get(_)??"",x=(0,D.BN)(A,m,d)??(0,D.BN)(
A,m.replace(l,""),d);return n(_,x)},holds:({path:r,quote:d})=>(0,D.PC)(o.get(e(r))??"",d)}}}),1983:((C,y,s)=>{s.d(y,{Ak:()=>p,SY:()=>g,Ye:()=>D});var c=s(18822),T=s(9654);function D({title:M,body:l}){
return`${M}

${l}`}function g(M){return M.map((f,P)=>{const u=/^(```|~~~)/.test(f)?`
`:" ";return`${P+1}.${u}${f}`.replaceAll(`
`,`
   `)}).join(`
`)}function p({snapshot:M,ticket:l}){return(0,c.kZ)(M.epic,l).filter(({command:f,argument:P})=>f!=="close"&&f!=="replan"&&P).map(({argument:f})=>(0,T.iR)(f)).filter(Boolean).join(`
`)}}),28092:((C,y,s)=>{s.d(y,{EE:()=>P,bk:()=>l,kc:()=>f,zA:()=>h});var c=s(76760),T=s.n(c),D=s(85173),g=s(88004),p=s(19904),M=s(86496);const l={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA \
not run"};function f({reason_code:O,step_id:i,message:t,required_action:e}){return(0,D.Bv)(`### Stopped: \`${O}\` in \`${i}\``,(0,p.C)(t),(0,p.C)(`**What to do:** ${e}`))}function P(O,{message:i}){return(0,D.
Bv)(`### Paused until ${(0,M.qo)((0,M.uY)(O))}`,(0,p.C)(i),"The work so far is kept, and goes on with the first sweep after that time. To try sooner, comment `/sprint-resume`.")}function u({transcript:O},i){
if(O)return i?`The agent's transcript is ${(0,g.aY)((0,c.basename)(O))} in [the run's artifacts](${i}#artifacts).`:`The agent's transcript is ${(0,g.aY)(O)}, on the machine that ran it.`}function h(O,i,t){
return(0,D.Bv)(f(O),u(O,t),t?`${i} ([log](${t}))`:i)}}),90947:((C,y,s)=>{s.d(y,{Dx:()=>O,Go:()=>l,QQ:()=>f,UF:()=>h,b6:()=>u,mv:()=>M,oW:()=>P});var c=s(4573),T=s.n(c),D=s(96312);const g=Buffer.from(`\

diff --git `),p=20;async function*M(i){let t=[],e=Buffer.alloc(0);for await(const o of i){e=Buffer.concat([e,o]);for(let a=e.indexOf(g);a>=0;a=e.indexOf(g))yield Buffer.concat([...t,e.subarray(0,a)]),
t=[],e=e.subarray(a+1);const n=Math.max(0,e.length-g.length);t.push(e.subarray(0,n)),e=e.subarray(n)}e.length>0&&(yield Buffer.concat([...t,e.subarray(0,-1)]))}function l(i){if(!i.includes(0))return!1;
const t=i.subarray(i.indexOf(`
@@ `)+1);let[e,o]=[0,0];for(let n=0;n<t.length;n++){const a=t[n]??0;a===0?e++:(a<9||a>13&&a<27)&&o++}return e>t.length*.6||o>(t.length-e)*.01}function f(i){const t={added:[],removed:[]};let e,o=i.indexOf(
`
@@ `);for(let n=o;n<=i.length;n++){const a=i[n]??0;if(!(a>=32&&a<127)){if(n-o>=p&&e?.push(i.toString("latin1",o,n)),a===10){const E=i[++n];e=E===43?t.added:E===45?t.removed:void 0}o=n+1}}return t}function P(i){
const t=i.indexOf(`
@@ `),e=t<0?i.length:t,o=i.subarray(e),n=(0,D.q0)(i.subarray(0,e))+o.toString((0,c.isUtf8)(o)?"utf8":"latin1");return n.includes("\0")?n.replaceAll("\0",""):n}function u(i){return i.map(({text:t})=>t).
join(`
`)}function h(i){return i.split(/\r?\n/).map((t,e)=>({number:e+1,text:t}))}function O(i){const t=[],e=[],o=(a,E)=>{const r=E.slice(1,E.endsWith("\r")?-1:void 0);return{number:a,text:a===1?r.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,
""):r}};let n;for(const a of i.split(`
`)){const E=a.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(a);E?n={old:Number(E[1]),new:Number(E[2])}:!n||a.startsWith("diff --git ")?n=void 0:a.startsWith("+")?t.push(o(n.new++,a)):a.startsWith(
"-")?e.push(o(n.old++,a)):a.startsWith("\\")||(n={old:n.old+1,new:n.new+1})}return{added:t,removed:e}}})};
