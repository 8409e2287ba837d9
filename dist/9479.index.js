export const id=9479,ids=[9479],modules={6567:((F,R,e)=>{e.d(R,{Dc:()=>T,Jr:()=>y,L$:()=>S,Uh:()=>M});var D=e(88004),C=e(89118);const M=/^(build|chore|ci|docs|feat|fix|perf|refactor|revert|style|test)(\([^()]+\))?(!?): (\S.*)$/;
function T({marker:d,labels:c}){return d?.type??((0,C.RX)(c,"bug")?"bug":"feature")}function S(d){return d==="bug"?"fix":d===void 0||d==="feature"?"feat":"chore"}function E({types:d},c){if(d.length===
0)return c;const i=v=>d.find(o=>o.toLowerCase().includes(v));return i(c)??i("chore")??d[0]??c}function x({startsWithCapital:d},c){return d?c.charAt(0).toUpperCase()+c.slice(1):/^\p{Lu}[^\s`]*\p{Lu}/u.
test(c)?c.replace(/^[^\s`]+/,"`$&`"):c.charAt(0).toLowerCase()+c.slice(1)}function y(d,c,i){if(!d)return i;const[,v,o,f,j]=M.exec((0,D.TN)(i))??[],p=o??(d.scope?`(${d.scope})`:""),I=c.endsWith("!")?"!":
f??"",h=x(d,j??(0,D.TN)(i)).replace(/[.\s]+$/,"");return(0,D.xv)(`${E(d,v??c.replace("!",""))}${p}${I}: ${h}`,d.maxLength)}}),43749:((F,R,e)=>{e.d(R,{Z:()=>l,n:()=>o});var D=e(31289),C=e(89118),M=e(23470),
T=e(9356),S=e(68121),E=e(18822),x=e(83750),y=e(3977),d=e(51475),c=e(47264),i=e(89851),v=e(25519);function o(t,r){if((0,c.ux)(t).head||!r.some(({stage:m})=>m==="done"))return;const u=t.ledger.landed.at(
-1)??t.pulls.findLast(({mergeCommit:m,headBranch:g})=>m&&g!==(0,C.QL)(t.epic.number))?.mergeCommit;return new D.gn("branch-missing",`The branch \`${(0,C.QL)(t.epic.number)}\` is gone, and Stories had m\
erged into it.`,`Restore it at the last commit that Epicline saw on it: \`git fetch origin ${u} && git push origin ${u}:refs/heads/${(0,C.QL)(t.epic.number)}\`.`)}const f=["pull-request-closed","gate-\
failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function j({step_id:t,reason_code:r}){return t==="advance"&&!f.includes(r)}function p({epic:t,baseBranchFault:r}){
return t.open?(0,E.id)(t)?{stage:"stopped"}:(0,x.$P)(t,t)??(r&&(0,x.O$)(r)):{stage:"closed"}}function I(t,r){if(r.stage==="done")return{stage:"merged"};const u=p(t);return u||((0,M.WF)(t.epic)?r.stage===
"halted"?{stage:"halted",halt:r.halt,posted:r.posted}:{stage:r.stage==="awaiting-merge"?"awaiting-merge":"executing"}:{stage:"new"})}function h(t,r){const u=(0,v.RO)(t);if(!u||t.baseBranchFault)return!1;
const m=g=>("work"in g||g.stage==="landing")&&!(0,v.xb)(g,u);return r.some(g=>(0,E.Rz)(t.epic,g.story)&&m(g))}function _(t,r){const{epic:u}=t,m=(0,x.$P)(u,u),g=(0,d.y5)(t);if(g)return t.ledger.released?
{stage:"released",...g}:m&&j(m.halt)?m:{stage:"releasing",...g};const W=p(t);if(W?.stage==="halted"&&h(t,r))return{stage:"executing"};if(W)return W;const K=(0,y.gW)(t);if(K)return K;const U=r.filter(({
story:s})=>(0,E.Rz)(u,s));if(U.length===0)return{stage:"planned"};const w=o(t,r);if(w)return(0,x.O$)(w);if(!U.every(i.Is))return{stage:"executing"};if(!r.every(i.Is))return{stage:"planned"};const n=(0,c.
wS)(t);return n&&(0,T.wH)(t)?(0,S.Sx)(t,n):{stage:"built"}}function l(t){const r=(0,i.kb)(t),u=r.find(({story:m})=>m.single);return{...u?I(t,u):_(t,r),stories:r}}}),3977:((F,R,e)=>{e.d(R,{H9:()=>E,Ir:()=>x,
gW:()=>v,lL:()=>d,wZ:()=>y});var D=e(86496),C=e(72826),M=e(26484),T=e(18822),S=e(9654);function E(o){return(0,M.aB)(o,"plan").length>0?!0:(0,M.h$)(o,"plan").every(({revises:f})=>f)&&(0,M.pc)(o,"story").
length>0}function x(o,{applied:f}=(0,C.G5)(o)){const j=E(o)?(0,T.KH)((0,M.dz)(o),"replan"):(0,T.KH)([o],"plan","replan"),p=Math.max(0,...j.filter(({argument:_})=>(0,S.FZ)(_)).map(T.G1)),I=Math.max(p,...f.
map(({answers:_=0})=>_)),h=j.filter(_=>(0,T.G1)(_)>I);return{commands:h,asked:h.map(T.G1).at(-1),cancelled:p}}function y(o){const f=(0,C.G5)(o),{cleared:j,open:p,exported:I}=f;if(j)return{need:"ticket\
s",stored:j};const h=E(o),{asked:_,cancelled:l}=x(o,f),t=p.findLast(({id:u,answers:m=0})=>(m||u)>l);return t&&(_??0)<=(t.answers??0)?t===I?void 0:{need:"approval",stored:t}:_?{need:"draft",subject:h||
p.length>0?`draft-${_}`:""}:!h&&p.length===0&&(0,M.h$)(o,"plan").length>0?{need:"draft",subject:""}:void 0}function d({revises:o}){return o?"Read the proposed change on the Epic. Comment `/sprint-appr\
ove` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what\
 to change."}const c=3;function i({epic:o,ledger:f,now:j},p){if(f.attempts.some(({ticket:l})=>l===o.number))return!1;const I=(0,M.dz)(o).flatMap(({marker:l,createdAt:t})=>l?[t]:[]),h=[p.at,...I].reduce(
(l,t)=>Math.max(l,Date.parse(t)),0),_=(0,T.KH)([o],"plan","approve","resume");return Date.parse(j)-h<c*6e4&&!_.some(({comment:l})=>Date.parse(l.at)>=h)}function v(o){const{epic:f,now:j}=o,p=y(f),I=r=>({
stage:"planning",work:{step:"plan",ticket:f.number,epoch:(0,T.Ne)(f,f),subject:r}});if(!p)return E(f)?void 0:{stage:"new",exported:(0,C.G5)(f).exported!==void 0};if(p.need==="draft")return I(p.subject);
if(p.need==="approval")return{stage:"pending",next:d(p.stored)};const[h]=(0,M.h$)(f,"pause");if(h&&Date.parse(j)<Date.parse(h.until))return{stage:"pending",waitsForTime:!0,next:`Nothing: GitHub limits\
 writes by the hour, so the first sweep after ${(0,D.qo)(h.until)} goes on creating the tickets.`};if(i(o,p.stored))return{stage:"pending",waitsForTime:!0,next:"Nothing: the tickets are being created.\
 If that run has died, the sweep finishes them."};const{waits:_,revises:l,id:t}=p.stored;return I(h||_||l?`tickets-${t}-${h?.round??0}`:"")}}),47433:((F,R,e)=>{e.d(R,{FF:()=>x,c7:()=>y,vD:()=>d});var D=e(
88004),C=e(12684),M=e(19904);const T=/^\s*(?:`{3,}|~{3,})[^`]*$/,S=/^\s*Scenario(?: Outline)?: *(\S.*)/m;function E(c){return(0,D.PF)(c).split(`
`).filter(i=>i.trim()&&!T.test(i))}function x(c){const i=E(c).join(`
`);return(0,D.TN)(S.exec(i)?.[1]??i)}function y(c,i){const v=E(c).map(C.e1).join(`
`);return(0,D.xv)(S.exec(v)?.[1]??v,i).split(`
`).map(D.mG).join("<br>")}function d(c,i){const v=(0,D.xv)((0,D.PF)(c),i);return S.test(v)&&v.includes(`
`)&&!/```|~~~/.test(v)?(0,D.EU)(v,"gherkin"):(0,M.C)(v)}}),16570:((F,R,e)=>{e.d(R,{I4:()=>h,T6:()=>o,dH:()=>_,wn:()=>I});var D=e(43156),C=e(95673),M=e(6567),T=e(31117),S=e(13412);const E=/^(?:\.config\/|\.github\/)?(?:\.?commitlintrc(?:\.\w+)?|commitlint\.config\.\w+|cog\.toml|\.cz\.\w+)$/,
x=/commitlint|semantic-pull-request|conventional-pre-commit|\[tool\.commitizen\]/,y=["package.json","pyproject.toml",".pre-commit-config.yaml"],d=40,c=3,i=2/3,v=100;async function o(l,t){const r=["log",
"-z","--no-merges","--no-show-signature","--format=%an%n%s",`-${d}`];return(await l.list([...r,t,"--"])).map(m=>m.split(`
`)).filter(([m=""])=>!/^(?:dependabot|renovate|pre-commit-ci)\b/.test(m)).map(([,m=""])=>m)}function f(l,t,r){const m=new RegExp(`${t}["']?\\s*:\\s*\\[\\s*(?:2|\\S*Error)\\s*,\\s*["']${r}["']([^\\]]*)`).
exec(l.replace(/\/\/.*/g,""))?.[1];if(m!==void 0)return[...m.matchAll(/["']([^"']+)["']|(\d+)/g)].map(([,g,W=""])=>g??W)}function j(l,t){const u=/\.ya?ml$|rc$/.test(l)&&!t.trimStart().startsWith("{")?
(0,C.r0)(t):void 0;return u?.errors.length===0?JSON.stringify(u.contents):t}function p(l,t){if(!f(l,"scope-empty","never"))return;const r=f(l,"scope-enum","always")??[],u=t.flatMap(g=>M.Uh.exec(g)?.[2]?.
slice(1,-1)??[]);return[...(0,D.mQ)(u)].sort(([,g],[,W])=>W-g).map(([g])=>g).find(g=>r.length===0||r.includes(g))??r[0]??"epic"}async function I(l,t){const r=T.PH.of(l,t),u=(await r.paths()).filter(s=>E.
test(s)),m=await o(l,t),g=m.filter(s=>M.Uh.test(s));if(!(u.length>0||g.length>=Math.max(c,m.length*i)||(await(0,S.tg)(r,y)).some(s=>x.test(s))||(await(0,S.pY)(r))?.reads==="commits"))return;const U=[...await r.
read([...u,"package.json"])].map(([s,a])=>j(s,a)).join(`
`),w=f(U,"subject-case","always")??[],n=U.includes("config-angular")?72:v;return{types:f(U,"type-enum","always")??(U.includes("config-angular")?["build","docs","feat","fix"]:[]),scope:p(U,g),startsWithCapital:w.
includes("sentence-case")&&!w.includes("lower-case"),maxLength:Number(f(U,"header-max-length","always")?.[0])||n}}function h(l,t){return{...t,subject:(0,M.Jr)(l,t.type??"chore",t.subject)}}async function _(l,t,r){
return h(await I(l,t),r)}}),1710:((F,R,e)=>{e.d(R,{fq:()=>w,ox:()=>K,Wh:()=>U});var D=e(4573),C=e(51455),M=e(76760),T=e(31117),S=e(3292),E=e(42047),x=e(40514),y=e(75997),d=e(95673);function c(n,s){if(n.
type==="SpreadElement")return Object.entries(i(n.argument,s)??{});const a=i(n.value,s);return a===void 0?[]:[[n.key?.name??n.key?.value,a]]}function i(n,s){switch(n?.type){case"StringLiteral":case"Num\
ericLiteral":case"BooleanLiteral":return n.value;case"Identifier":return s.get(n.name);case"ArrayExpression":return n.elements?.map(a=>i(a,s));case"ObjectExpression":return Object.fromEntries(n.properties?.
flatMap(a=>c(a,s))??[]);case"CallExpression":return i(n.arguments?.[0],s);case"TSAsExpression":case"TSSatisfiesExpression":return i(n.expression,s);default:return}}async function v(n){const{parsers:s}=await e.
e(5806).then(e.bind(e,15806)),a=await s["babel-ts"].parse(n,{}),{program:O}=a,P=new Map;let L;for(const A of O.body){for(const{id:$,init:B}of(A.declaration??A).declarations??[])P.set($?.name,i(B,P));A.
type==="ExportDefaultDeclaration"?L=i(A.declaration,P):A.expression?.type==="AssignmentExpression"&&(L=i(A.expression.right,P))}return L}const o=["js","ts","mjs","mts","cjs","cts"],f=["package.json","\
.prettierrc",...["json","yml","yaml","json5",...o].map(n=>`.prettierrc.${n}`),...o.map(n=>`prettier.config.${n}`),".prettierrc.toml"],j=E.KCZ([E.YjP(),E.YOg(E.YjP())]).transform(n=>[n].flat()),p=E.Ikc(
{files:j,excludeFiles:j.default([]),options:E._H3({}).default({})}),I=E._H3({overrides:E.YOg(p).catch([])});function h(n,s){return s.some(a=>(0,x.f)([a])(a.includes("/")?n:(0,y.Vb)(n)))}function _(n,s){
return n.endsWith("package.json")?E._H3({}).parse(JSON.parse(s)).prettier:n.endsWith(".toml")?(0,S.qg)(s):/\.[cm]?[jt]s$/.test(n)?v(s).then(O=>O??{}):/\.json5?$/.test(n)||/^\s*(?:\{\s*["/]|\/[/*])/.test(
s)?v(`export default
${s}`).catch(()=>(0,d.Ot)(s)):(0,d.Ot)(s)}async function l(n,s){for(const a of(0,y.Zv)(s))for(const O of f){const P=await n(a+O),L=P===void 0?void 0:await _(O,P);if(L===void 0)continue;const{overrides:A,
...$}=I.catch({overrides:[]}).parse(L),B=s.slice(a.length);return A.filter(({files:N,excludeFiles:H})=>h(B,N)&&!h(B,H)).reduce((N,H)=>({...N,...H.options}),$)}return{}}async function t(n,s){const a=new Map;
for(const O of(0,y.Zv)(s).reverse()){const P=await n(`${O}.editorconfig`)??"";/^\s*root\s*=\s*true/im.test(P)&&a.clear();let L=!1;for(const A of P.split(`
`).map($=>$.trim())){const[,$]=/^\[(.+)\]$/.exec(A)??[];$&&(L=h(s.slice(O.length),[$]));const[,B,N]=/^(\w+)\s*=\s*(\w+)/.exec(A.toLowerCase())??[];L&&B&&N&&a.set(B,N)}}return a}function r(n){const s=L=>Number(
n.get(L))||void 0,a=n.get("indent_style")==="tab",O=[s("indent_size"),s("tab_width")],P=n.get("end_of_line");return{useTabs:a,tabWidth:(a?O.reverse():O).find(Boolean)??2,printWidth:n.get("max_line_len\
gth")==="off"?1/0:s("max_line_length")??80,endOfLine:P==="crlf"?"crlf":"lf"}}async function u(n,s){return{...r(await t(n,s)),...await l(n,s)}}const m=/\.(?:md|markdown|ya?ml|json)$/i;async function g(n,s,a){
const[O,...P]=await Promise.all([e.e(1092).then(e.bind(e,81092)),e.e(7161).then(e.bind(e,77161)),e.e(2407).then(e.bind(e,12407)),e.e(5806).then(e.bind(e,15806)),e.e(6390).then(e.bind(e,46390))]);return O.
format(s,{...a,filepath:n,plugins:P})}function W(n){return async(s,a,O)=>{if(!m.test(s))return a;try{const P=await u(n,s);return!O?.trim()||await g(s,O,P)===O?await g(s,a,P):a}catch{return a}}}function K(n,s){
const a=T.PH.of(n,s);return W(async O=>(await a.read([O])).get(O))}function U(n){return W(s=>(0,C.readFile)((0,M.join)(n,s),"utf8").catch(()=>{}))}async function w(n,s,a){const O=K(n,s),P=new Map(a);for(const[
L,A]of a){const $=Buffer.from(A),B=await n.readFile(s,L);(0,D.isUtf8)($)&&P.set(L,await O(L,$.toString(),B?.toString()))}return P}})};
