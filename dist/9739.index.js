export const id=9739,ids=[9739,2011],modules={85173:((G,T,e)=>{e.d(T,{Bv:()=>m,Tu:()=>h,U9:()=>S,p_:()=>w,tp:()=>D,uW:()=>W});function m(...i){return i.filter(Boolean).join(`

`)}function W(i,l){return l?`### ${i}

${l}`:""}function w(i){return i.map(l=>`- ${l.replaceAll(`
`,`
  `)}`).join(`
`)}function D(i,l){if(l.length===0)return"";const A=j=>`| ${j.map(p=>p.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[i,i.map(()=>"---"),...l].map(A).join(`
`)}function S(i,l,A=`${l}s`){return`${i} ${i===1?l:A}`}function h(i,l){return l.length>i?[...l.slice(0,i),`and ${l.length-i} more`]:l}}),24140:((G,T,e)=>{e.d(T,{a:()=>W});var m=e(88004);function W(w,D,S){
const h=(0,m.aY)(`${w}:${D}`);if(!S)return h;const i=w.split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(")","%29"),l=/\.(md|markdown)$/i.test(w)?"?plain=1":"";return`[${h}\
](${S}/${i}${l}#L${D})`}}),59830:((G,T,e)=>{e.r(T),e.d(T,{run:()=>k});var m=e(85173),W=e(51455),w=e(76760),D=e(75997),S=e(27444),h=e(51914),i=e(31289),l=e(1710),A=e(87878),j=e(33110),p=e(31117),y=e(42047),
f=e(88004),n=e(24140),s=e(52922);const a=y.YjP().trim().min(1),t=y.Ikc({path:a,line:y.Whr().positive(),quote:a}),o=y.Ikc({text:a,citations:y.YOg(t)}),u=y.YOg(y.Ikc({heading:a,statements:y.YOg(o)})),r=y.
Ikc({architecture:u,project_context:u,questions:y.YOg(a).default([])});function g(x){return`> **A model's draft, for review.** \`epicline document\` wrote it from commit ${x.slice(0,7)}. Code found ea\
ch cited line, but nobody has checked what is said about it. Correct the page, then delete this note.`}async function O(x,{field:P,path:C,title:R},U){const H=U[P].flatMap(({statements:F})=>F).flatMap(
({citations:F})=>F),{proof:L}=await(0,s.p)(x,H),Y=U[P].map(({heading:F,statements:Z})=>({heading:F,statements:Z.map(({text:tt,citations:V})=>{const st=V.find(X=>!L(X)),ot=V.length===0?"it cites nothin\
g":st&&`its quote is not in ${st.path}`,at=V.flatMap(X=>L(X)??[]).map(({path:X,line:rt})=>({path:X,line:rt}));return{text:tt,reason:ot,places:at}})})),J=[],_=[];for(const{heading:F,statements:Z}of await(0,h.
Iv)(Y)){const tt=[];for(const{text:V,reason:st,places:ot}of Z){const at=ot.map(X=>(0,n.a)(X.path,X.line,".."));st?_.push({statement:V,reason:st}):tt.push(`${(0,f.mG)(V)} (${at.join(", ")})`)}tt.length>
0&&J.push((0,m.Bv)(`## ${(0,f.mG)(F)}`,(0,m.p_)(tt)))}const nt=`${(0,m.Bv)(`# ${R}`,g(x.commit),...J)}
`;return{path:C,text:J.length>0?nt:void 0,left_out:_}}var E=e(47239),$=e(85351),B=e(26027);const K="docs",Q=[{field:"architecture",path:`${K}/architecture.md`,title:"Architecture"},{field:"project_con\
text",path:`${K}/project-context.md`,title:"Project context"}],q=(x,P)=>(0,W.lstat)((0,w.join)(x.folder,P)).catch(()=>{});async function et(x,P,{path:C}){if((await q(x,K))?.isDirectory()===!1)throw new i.
gn("bad-input",`\`${K}\` is a file or a link, not a folder.`,"Move it out of the way.");if(!(0,$.qA)(P)(C))throw new i.gn("bad-config",`No agent would read ${C}: \`docs.reference\` does not match it.`,
`Add it to that list in ${E.tF}, and commit the change.`);const{code:R}=await x.attempt(["check-ignore","--quiet",C],{env:{GIT_LITERAL_PATHSPECS:"0"}});if(R===0)throw new i.gn("bad-input",`git ignores\
 ${C}, and agents read only what is committed.`,`Remove the rule that \`git check-ignore -v ${C}\` shows.`)}async function c(x,P){const R=(await(0,B.DD)(x)).filter((0,$.qA)(P)),U=[],H=[];for(const L of Q){
const Y=await q(x,L.path)?L.path:R.find(J=>(0,D.Vb)(J).toLowerCase()===(0,D.Vb)(L.path));Y?H.push(Y):U.push(L)}for(const L of U)await et(x,P,L);return{wanted:U,kept:H}}const d=1e3,v={role:"documenter",
prompt:new URL(e(34623),e.b),tier:"high",answer:r};async function M(x,P,C,R){(0,S.lI)(C,v.role);const U=(await P.paths()).filter(L=>!(0,D.RS)(L)),H={git:x,config:C,key:void 0,trusted:P.commit,head:P.commit};
return(0,j.D)(H,v,{"The pages to write":R.map(({field:L})=>L).join(`
`),"The repository's files":(0,m.Tu)(d,U).join(`
`)})}async function I(x,{path:P,text:C},R){if(C===void 0)return new i.gn("bad-answer",`${P} was not written: the agent made no statement for it whose citations hold.`,"Commit the code that is to be de\
scribed, or try again with a stronger model.");if(!R)try{await(0,W.mkdir)((0,w.join)(x.folder,K),{recursive:!0}),await(0,W.writeFile)((0,w.join)(x.folder,P),await(0,l.Wh)(x.folder)(P,C),{flag:"wx"});return}catch(U){
return new i.gn("bad-input",`${P} could not be written: ${String(U)}`,"Save the draft from this output yourself.")}}async function b(x,P,C){const R=await x.findCommit("HEAD");if(!R)throw new i.gn("not\
-ready","This clone has no commits.","Commit the code first.");const U=await(0,A.ES)(x,R),{wanted:H,kept:L}=await c(x,U),Y={written:[],kept:L,drafts:[],questions:[]};if(H.length===0)return Y;C(`Asking\
 the documenter about commit ${R.slice(0,7)}. What is not committed is not read.`);const J=p.PH.of(x,R),_=await M(x,J,U,H);Y.questions=await(0,h.Iv)(_.questions);for(const nt of H){const F=await O(J,nt,
_),Z=await I(x,F,P);Y.drafts.push(F),Z?Y.halt??=Z.at("document"):Y.written.push(nt.path)}return Y}var N=e(8213),z=e(79381);async function k(x){const P=x.has("dry-run"),C=await b(await N.TU.open(process.
cwd()),P,z.Rm),{written:R,kept:U,drafts:H,questions:L,halt:Y}=C,J=H.filter(({path:F})=>P||!R.includes(F)),_=[...(0,z.c0)({written:R,kept:U},P),...H.flatMap(({path:F,left_out:Z})=>Z.map(({statement:tt,
reason:V})=>`Left out of ${F}, because ${V}: ${tt}`))],nt=(0,m.Bv)(...J.map(F=>F.text?.trim()),_.join(`
`),L.length>0&&`The code did not tell the agent:
${(0,m.p_)(L)}`,!P&&R.length>0&&"Next: correct the drafts and commit them. Agents read them from the default branch.");return{json:C,text:nt,halts:Y&&[Y]}}}),51914:((G,T,e)=>{e.d(T,{Iv:()=>f,JZ:()=>l,
QU:()=>j,cm:()=>y,dL:()=>i});var m=e(44410);const W=1e6,w=`
\0 "
`,D={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},S={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function h(){const[{lintSource:n},s]=await Promise.all([e.e(198).then(e.bind(e,198)),e.e(1577).then(e.bind(
e,31577))]),a=s.rules.filter(({meta:t})=>!t.id.endsWith("filter-comments")).map(t=>({id:t.meta.id,rule:t,options:{enableIDScanRule:!0}}));return async t=>{const o={content:t,filePath:"text",contentType:"\
text"},{messages:u}=await n({source:o,options:{config:{rules:a},noPhysicFilePath:!0}}),r=u.flatMap(({ruleId:E,messageId:$,range:[B,K],data:Q={}})=>{const q="KEY"in Q&&typeof Q.KEY=="string"?Q.KEY:t.slice(
B,K);if($==="AWSAccountID"||$==="AWSAccessKeyID"&&!/^A[KS]IA/.test(q))return[];const et=/basicauth|connection-string/.test(E),c=D[$]??(et?"database password":`${E.replace(/.*-rule-/,"")} token`);return[
{offset:B,value:q,name:c,kind:et?"url":$==="PrivateKey"?"private-key":"token"}]}),g=new Set(r.map(({value:E})=>E)),O=Object.entries(S).flatMap(([E,$])=>[...t.matchAll($)].map(({0:B,index:K})=>({offset:K,
value:B,name:E,kind:"token"})));return[...r,...O.filter(({value:E})=>!g.has(E))].sort((E,$)=>E.offset-$.offset)}}async function i(n){if(!n.some(t=>/[\w+/=.-]{20}|:\/\//.test(t)))return[];const s=await h(),
a=[];for(let t=0;t<n.length;){const o=t,u=[];let r=w;for(;t<n.length&&r.length<W;)u.push(r.length),r+=`${n[t++]}${w}`;let g=0;for(const O of await s(r)){for(;(u[g+1]??1/0)<=O.offset;)g++;a.push({...O,
text:o+g,offset:Math.max(0,O.offset-(u[g]??0))})}}return a}function l(n){return/:\/\/[^:/]*:([^@]*)@/.exec(n)?.[1]??n}function A({kind:n,value:s}){return n==="private-key"?s.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[n==="url"?`:${l(s)}@`:s]}async function j(n,s=[]){const a=new Set((await i([...n,...s])).flatMap(A));if(a.size===0)return n;const t=[...a].sort((u,r)=>r.length-u.
length).map(m.Kf),o=new RegExp(t.join("|"),"g");return n.map(u=>u.replace(o,r=>r.endsWith("@")?":***@":"***"))}const p=["summary","fix","detail","proof"];async function y(n,s){if(n.length===0)return[];
const a=await j(n.flatMap(t=>p.map(o=>t[o]??"")),s);return n.map((t,o)=>{const[u="",r="",g,O]=a.slice(o*p.length,(o+1)*p.length),E=O===(t.proof??"")?"":t.proof;return{...t,summary:u,fix:r,detail:g,proof:O,
context:`${t.context??""}${E}`}})}async function f(n){const s=[],a=o=>JSON.stringify(n,(u,r)=>typeof r=="string"?o(r):r);a(o=>s.push(o));const t=(await j(s)).values();return JSON.parse(a(()=>t.next().
value))}}),82011:((G,T,e)=>{e.d(T,{FG:()=>s,JH:()=>A,N$:()=>l,Ye:()=>S,ZS:()=>f,c4:()=>n,kl:()=>i,ng:()=>h});var m=e(42047),W=e(64377),w=e(92019),D=e(31289);const S=m.YjP().regex(/^[0-9a-f]{40}$/),h=m.
Whr().positive(),i=m.YjP().regex(/^[a-z0-9-]{1,60}$/),l=3,A=[1,2,3,4],j=m.Ikc({step:m.k5n(["plan","execute","verify","gate","close"]),ticket:h,subject:m.YjP(),epoch:m.Whr(),gate:m.euz(A).optional(),base:S.
optional(),head:S.optional()}),p=m.Whr().min(0),y=m.PVZ([p,p,p]),f=j.extend({v:m.euz(1),id:i,epic:h,merge:S.optional(),keys:m.YjP().optional(),criteria:m.YjP().optional(),trusted:S.optional(),known:m.
Ikc({gate:m.euz(A),needsCheckout:m.zMY(),needsModel:m.zMY()}).optional(),shape:y.optional(),tries:m.Whr(),started:W.w$(),local:m.zMY(),run:m.aig().optional()});function n(a,t){return a.step===t.step&&
a.ticket===t.ticket&&a.subject===t.subject}function s(a){const t=f.safeParse((0,w.q)(a)).data;if(t)return t;throw new D.gn("bad-input","The `attempt` input is not an attempt that this version of Epicl\
ine wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),52922:((G,T,e)=>{e.d(T,{p:()=>A});var m=e(76760),W=e.n(m),w=e(76023),D=e(96312),S=e(90947);const h=/^[+-]/gm,i=/^\+/gm;function l(j){
const p=j.trim(),f=[(0,D.gD)(p),p.replaceAll("\\","/")].map(n=>m.posix.normalize(n)).flatMap(n=>{const s=n.split("/");return m.posix.isAbsolute(n)?s.map((a,t)=>s.slice(t+1).join("/")):[n,n.replace(/^[ab]\//,
"")]});return[j,...f.flatMap(n=>[n,n.normalize("NFC"),n.normalize("NFD")])]}async function A(j,p,y=[]){const f=new Set(p.length>0?await j.paths():[]),n=r=>y.find(g=>g.path===r),s=r=>{for(const g of l(
r)){if(f.has(g)||n(g))return g;const O=y.find(({oldPath:E})=>E===g);if(O)return O.path}return m.posix.normalize(r.trim())},a=await j.read(p.map(({path:r})=>s(r))),t=(r,g)=>{if(g===void 0)return;const O=(0,S.
UF)(a.get(r)??""),E=n(r)?.added.some(({number:$})=>$===g);return{path:r,line:g,text:O[g-1]?.text??"",state:E?"added":"unchanged",among:O}},o=(r,g,O)=>{const E=n(r)?.removed??[],$=E.findLastIndex(({number:K})=>K<=
O),B=E[((0,w.x5)((0,S.b6)(E),g,$+1)??0)-1];return B&&{path:r,line:B.number,text:B.text,state:"deleted",among:E}},u=(r,g,O)=>{const E=t(r,(0,w.x5)(a.get(r)??"",g,O)),$=o(r,g,O);return $?.line===O&&E?.line!==
O?$:E??$};return{pathOf:s,place({path:r,line:g=1,quote:O}){const E=s(r);return u(E,O,g)??u(E,O.replace(h,""),g)},proof({path:r,line:g=1,quote:O}){const E=s(r),$=a.get(E)??"",B=(0,w.BN)($,O,g)??(0,w.BN)(
$,O.replace(i,""),g);return t(E,B)},holds:({path:r,quote:g})=>(0,w.PC)(a.get(s(r))??"",g)}}}),1710:((G,T,e)=>{e.d(T,{fq:()=>et,ox:()=>Q,Wh:()=>q});var m=e(4573),W=e(51455),w=e(76760),D=e(31117),S=e(3292),
h=e(42047),i=e(40514),l=e(75997),A=e(95673);function j(c,d){if(c.type==="SpreadElement")return Object.entries(p(c.argument,d)??{});const v=p(c.value,d);return v===void 0?[]:[[c.key?.name??c.key?.value,
v]]}function p(c,d){switch(c?.type){case"StringLiteral":case"NumericLiteral":case"BooleanLiteral":return c.value;case"Identifier":return d.get(c.name);case"ArrayExpression":return c.elements?.map(v=>p(
v,d));case"ObjectExpression":return Object.fromEntries(c.properties?.flatMap(v=>j(v,d))??[]);case"CallExpression":return p(c.arguments?.[0],d);case"TSAsExpression":case"TSSatisfiesExpression":return p(
c.expression,d);default:return}}async function y(c){const{parsers:d}=await e.e(5806).then(e.bind(e,15806)),v=await d["babel-ts"].parse(c,{}),{program:M}=v,I=new Map;let b;for(const N of M.body){for(const{
id:z,init:k}of(N.declaration??N).declarations??[])I.set(z?.name,p(k,I));N.type==="ExportDefaultDeclaration"?b=p(N.declaration,I):N.expression?.type==="AssignmentExpression"&&(b=p(N.expression.right,I))}
return b}const f=["js","ts","mjs","mts","cjs","cts"],n=["package.json",".prettierrc",...["json","yml","yaml","json5",...f].map(c=>`.prettierrc.${c}`),...f.map(c=>`prettier.config.${c}`),".prettierrc.t\
oml"],s=h.KCZ([h.YjP(),h.YOg(h.YjP())]).transform(c=>[c].flat()),a=h.Ikc({files:s,excludeFiles:s.default([]),options:h._H3({}).default({})}),t=h._H3({overrides:h.YOg(a).catch([])});function o(c,d){return d.
some(v=>(0,i.f)([v])(v.includes("/")?c:(0,l.Vb)(c)))}function u(c,d){return c.endsWith("package.json")?h._H3({}).parse(JSON.parse(d)).prettier:c.endsWith(".toml")?(0,S.qg)(d):/\.[cm]?[jt]s$/.test(c)?y(
d).then(M=>M??{}):/\.json5?$/.test(c)||/^\s*(?:\{\s*["/]|\/[/*])/.test(d)?y(`export default
${d}`).catch(()=>(0,A.Ot)(d)):(0,A.Ot)(d)}async function r(c,d){for(const v of(0,l.Zv)(d))for(const M of n){const I=await c(v+M),b=I===void 0?void 0:await u(M,I);if(b===void 0)continue;const{overrides:N,
...z}=t.catch({overrides:[]}).parse(b),k=d.slice(v.length);return N.filter(({files:x,excludeFiles:P})=>o(k,x)&&!o(k,P)).reduce((x,P)=>({...x,...P.options}),z)}return{}}async function g(c,d){const v=new Map;
for(const M of(0,l.Zv)(d).reverse()){const I=await c(`${M}.editorconfig`)??"";/^\s*root\s*=\s*true/im.test(I)&&v.clear();let b=!1;for(const N of I.split(`
`).map(z=>z.trim())){const[,z]=/^\[(.+)\]$/.exec(N)??[];z&&(b=o(d.slice(M.length),[z]));const[,k,x]=/^(\w+)\s*=\s*(\w+)/.exec(N.toLowerCase())??[];b&&k&&x&&v.set(k,x)}}return v}function O(c){const d=b=>Number(
c.get(b))||void 0,v=c.get("indent_style")==="tab",M=[d("indent_size"),d("tab_width")],I=c.get("end_of_line");return{useTabs:v,tabWidth:(v?M.reverse():M).find(Boolean)??2,printWidth:c.get("max_line_len\
gth")==="off"?1/0:d("max_line_length")??80,endOfLine:I==="crlf"?"crlf":"lf"}}async function E(c,d){return{...O(await g(c,d)),...await r(c,d)}}const $=/\.(?:md|markdown|ya?ml|json)$/i;async function B(c,d,v){
const[M,...I]=await Promise.all([e.e(1092).then(e.bind(e,81092)),e.e(7161).then(e.bind(e,77161)),e.e(2407).then(e.bind(e,12407)),e.e(5806).then(e.bind(e,15806)),e.e(6390).then(e.bind(e,46390))]);return M.
format(d,{...v,filepath:c,plugins:I})}function K(c){return async(d,v,M)=>{if(!$.test(d))return v;try{const I=await E(c,d);return!M?.trim()||await B(d,M,I)===M?await B(d,v,I):v}catch{return v}}}function Q(c,d){
const v=D.PH.of(c,d);return K(async M=>(await v.read([M])).get(M))}function q(c){return K(d=>(0,W.readFile)((0,w.join)(c,d),"utf8").catch(()=>{}))}async function et(c,d,v){const M=Q(c,d),I=new Map(v);
for(const[b,N]of v){const z=Buffer.from(N),k=await c.readFile(d,b);(0,m.isUtf8)(z)&&I.set(b,await M(b,z.toString(),k?.toString()))}return I}}),85351:((G,T,e)=>{e.d(T,{Fr:()=>A,qA:()=>l,JQ:()=>j});var m=e(
40514),W=e(23980),w=e(76760);const D=20;function S(p,y){let f=p;for(let n=0;n<D;n++){const s=f.split("/"),t=s.map((u,r)=>s.slice(0,r+1).join("/")).find(u=>y.has(u));if(t===void 0)return f;const o=y.get(
t)??"";if(w.posix.isAbsolute(o))return;f=w.posix.join(w.posix.dirname(t),o,f.slice(t.length)).replace(/\/$/,"")}}async function h(p){const y=await p.paths(),f=await p.read(await p.links()),n=new Set(y.
filter(a=>!f.has(a))),s=new Map([...n].map(a=>[a,a]));for(const a of f.keys()){const t=S(a,f);if(t===void 0)continue;const o=n.has(t)?[]:y.filter(u=>u.startsWith(`${t}/`));for(const u of[t,...o]){const r=S(
u,f);r!==void 0&&n.has(r)&&s.set(a+u.slice(t.length),r)}}return s}var i=e(31117);function l({docs:p}){return p.reference.length===0?()=>!1:(0,m.f)([...p.reference,"!**/node_modules/**"],{ignoreCase:!0})}
async function A(p,y,f){const n=i.PH.of(p,y),s=[...await h(n)].filter(([t])=>f(t)).sort(([t],[o])=>t<o?-1:1),a=await n.contents(s.map(([,t])=>t));return s.flatMap(([t,o])=>{const u=a.get(o),r=u&&(0,W.
D4)(u);return r?[{path:t,text:r}]:[]})}function j(p,y,f){return A(p,y,l(f))}}),90947:((G,T,e)=>{e.d(T,{Dx:()=>y,Go:()=>i,QQ:()=>l,UF:()=>p,b6:()=>j,mv:()=>h,oW:()=>A});var m=e(4573),W=e.n(m),w=e(96312);
const D=Buffer.from(`
diff --git `),S=20;async function*h(f){let n=[],s=Buffer.alloc(0);for await(const a of f){s=Buffer.concat([s,a]);for(let o=s.indexOf(D);o>=0;o=s.indexOf(D))yield Buffer.concat([...n,s.subarray(0,o)]),
n=[],s=s.subarray(o+1);const t=Math.max(0,s.length-D.length);n.push(s.subarray(0,t)),s=s.subarray(t)}s.length>0&&(yield Buffer.concat([...n,s.subarray(0,-1)]))}function i(f){if(!f.includes(0))return!1;
const n=f.subarray(f.indexOf(`
@@ `)+1);let[s,a]=[0,0];for(let t=0;t<n.length;t++){const o=n[t]??0;o===0?s++:(o<9||o>13&&o<27)&&a++}return s>n.length*.6||a>(n.length-s)*.01}function l(f){const n={added:[],removed:[]};let s,a=f.indexOf(
`
@@ `);for(let t=a;t<=f.length;t++){const o=f[t]??0;if(!(o>=32&&o<127)){if(t-a>=S&&s?.push(f.toString("latin1",a,t)),o===10){const u=f[++t];s=u===43?n.added:u===45?n.removed:void 0}a=t+1}}return n}function A(f){
const n=f.indexOf(`
@@ `),s=n<0?f.length:n,a=f.subarray(s),t=(0,w.q0)(f.subarray(0,s))+a.toString((0,m.isUtf8)(a)?"utf8":"latin1");return t.includes("\0")?t.replaceAll("\0",""):t}function j(f){return f.map(({text:n})=>n).
join(`
`)}function p(f){return f.split(/\r?\n/).map((n,s)=>({number:s+1,text:n}))}function y(f){const n=[],s=[],a=(o,u)=>{const r=u.slice(1,u.endsWith("\r")?-1:void 0);return{number:o,text:o===1?r.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,
""):r}};let t;for(const o of f.split(`
`)){const u=o.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(o);u?t={old:Number(u[1]),new:Number(u[2])}:!t||o.startsWith("diff --git ")?t=void 0:o.startsWith("+")?n.push(a(t.new++,o)):o.startsWith(
"-")?s.push(a(t.old++,o)):o.startsWith("\\")||(t={old:t.old+1,new:t.new+1})}return{added:n,removed:s}}}),34623:((G,T,e)=>{G.exports=e.p+"7195bd982f53ce3c710f.md"}),70370:((G,T,e)=>{e.d(T,{A:()=>w});class m{value;next;constructor(i){
this.value=i}}class W{#t;#e;#n;constructor(){this.clear()}enqueue(i){const l=new m(i);this.#t?(this.#e.next=l,this.#e=l):(this.#t=l,this.#e=l),this.#n++}dequeue(){const i=this.#t;if(i)return this.#t=this.#t.
next,this.#n--,this.#t||(this.#e=void 0),i.value}peek(){if(this.#t)return this.#t.value}clear(){this.#t=void 0,this.#e=void 0,this.#n=0}get size(){return this.#n}*[Symbol.iterator](){let i=this.#t;for(;i;)
yield i.value,i=i.next}*drain(){for(;this.#t;)yield this.dequeue()}}function w(h){let i=!1;if(typeof h=="object"&&({concurrency:h,rejectOnClear:i=!1}=h),S(h),typeof i!="boolean")throw new TypeError("E\
xpected `rejectOnClear` to be a boolean");const l=new W;let A=0;const j=()=>{A<h&&l.size>0&&(A++,l.dequeue().run())},p=()=>{A--,j()},y=async(s,a,t)=>{const o=(async()=>s(...t))();a(o);try{await o}catch{}
p()},f=(s,a,t,o)=>{const u={reject:t};new Promise(r=>{u.run=r,l.enqueue(u)}).then(y.bind(void 0,s,a,o)),A<h&&j()},n=(s,...a)=>new Promise((t,o)=>{f(s,t,o,a)});return Object.defineProperties(n,{activeCount:{
get:()=>A},pendingCount:{get:()=>l.size},clearQueue:{value(){if(!i){l.clear();return}const s=AbortSignal.abort().reason;for(;l.size>0;)l.dequeue().reject(s)}},concurrency:{get:()=>h,set(s){S(s),h=s,queueMicrotask(
()=>{for(;A<h&&l.size>0;)j()})}},map:{async value(s,a){const t=[];try{Array.from(s,(o,u)=>{const r=n(a,o,u);return t.push(r),r})}catch(o){for(const u of t)u.catch(()=>{});throw o}return Promise.all(t)}}}),
n}function D(h,i){const l=w(i),A=(...j)=>l(()=>h(...j));return Object.defineProperty(A,"clearQueue",{value:l.clearQueue}),A}function S(h){if(!((Number.isInteger(h)||h===Number.POSITIVE_INFINITY)&&h>0))
throw new TypeError("Expected `concurrency` to be a number from 1 and up")}})};
