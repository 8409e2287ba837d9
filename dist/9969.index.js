export const id=9969,ids=[9969],modules={6567:((K,C,t)=>{t.d(C,{Dc:()=>v,Jr:()=>I,L$:()=>D,Uh:()=>_});var T=t(88004),w=t(89118);const _=/^(build|chore|ci|docs|feat|fix|perf|refactor|revert|style|test)(\([^()]+\))?(!?): (\S.*)$/;
function v({marker:d,labels:f}){return d?.type??((0,w.RX)(f,"bug")?"bug":"feature")}function D(d){return d==="bug"?"fix":d===void 0||d==="feature"?"feat":"chore"}function h({types:d},f){if(d.length===
0)return f;const l=O=>d.find(i=>i.toLowerCase().includes(O));return l(f)??l("chore")??d[0]??f}function y({startsWithCapital:d},f){return d?f.charAt(0).toUpperCase()+f.slice(1):/^\p{Lu}[^\s`]*\p{Lu}/u.
test(f)?f.replace(/^[^\s`]+/,"`$&`"):f.charAt(0).toLowerCase()+f.slice(1)}function I(d,f,l){if(!d)return l;const[,O,i,u,p]=_.exec((0,T.TN)(l))??[],m=i??(d.scope?`(${d.scope})`:""),M=f.endsWith("!")?"!":
u??"",s=y(d,p??(0,T.TN)(l)).replace(/[.\s]+$/,"");return(0,T.xv)(`${h(d,O??f.replace("!",""))}${m}${M}: ${s}`,d.maxLength)}}),43749:((K,C,t)=>{t.d(C,{Z:()=>s,n:()=>O});var T=t(31289),w=t(89118),_=t(23470),
v=t(9356),D=t(68121),h=t(18822),y=t(83750),I=t(3977),d=t(51475),f=t(47264),l=t(89851);function O(o,e){if((0,f.ux)(o).head||!e.some(({stage:c})=>c==="done"))return;const n=o.ledger.landed.at(-1)??o.pulls.
findLast(({mergeCommit:c,headBranch:g})=>c&&g!==(0,w.QL)(o.epic.number))?.mergeCommit;return new T.gn("branch-missing",`The branch \`${(0,w.QL)(o.epic.number)}\` is gone, and Stories had merged into it\
.`,`Restore it. The last commit that Epicline saw on it is ${n}.`)}const i=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function u({
step_id:o,reason_code:e}){return o==="advance"&&!i.includes(e)}function p({epic:o,baseBranchFault:e}){return o.open?(0,h.id)(o)?{stage:"stopped"}:(0,y.$P)(o,o)??(e&&(0,y.O$)(e)):{stage:"closed"}}function m(o,e){
if(e.stage==="done")return{stage:"merged"};const n=p(o);return n||((0,_.WF)(o.epic)?e.stage==="halted"?{stage:"halted",halt:e.halt,posted:e.posted}:{stage:e.stage==="awaiting-merge"?"awaiting-merge":"\
executing"}:{stage:"new"})}function M(o,e){const{epic:n}=o,c=(0,y.$P)(n,n),g=(0,d.y5)(o);if(g)return o.ledger.released?{stage:"released",...g}:c&&u(c.halt)?c:{stage:"releasing",...g};const P=p(o);if(P)
return P;const L=(0,I.gW)(o);if(L)return L;const S=e.filter(({story:b})=>(0,h.Rz)(n,b));if(S.length===0)return{stage:"planned"};const $=O(o,e);if($)return(0,y.O$)($);if(!S.every(l.Is))return{stage:"ex\
ecuting"};if(!e.every(l.Is))return{stage:"planned"};const W=(0,f.wS)(o);return W&&(0,v.wH)(o)?(0,D.S)(o,W):{stage:"built"}}function s(o){const e=(0,l.kb)(o),n=e.find(({story:c})=>c.single);return{...n?
m(o,n):M(o,e),stories:e}}}),3977:((K,C,t)=>{t.d(C,{H9:()=>h,Ir:()=>y,gW:()=>O,lL:()=>d,wZ:()=>I});var T=t(86496),w=t(72826),_=t(26484),v=t(18822),D=t(9654);function h(i){return(0,_.aB)(i,"plan").length>
0?!0:(0,_.h$)(i,"plan").every(({revises:u})=>u)&&(0,_.pc)(i,"story").length>0}function y(i,{applied:u}=(0,w.G5)(i)){const p=h(i)?(0,v.KH)((0,_.dz)(i),"replan"):(0,v.KH)([i],"plan","replan"),m=Math.max(
0,...p.filter(({argument:o})=>(0,D.FZ)(o)).map(v.G1)),M=Math.max(m,...u.map(({answers:o=0})=>o)),s=p.filter(o=>(0,v.G1)(o)>M);return{commands:s,asked:s.map(v.G1).at(-1),cancelled:m}}function I(i){const u=(0,w.
G5)(i),{cleared:p,open:m,exported:M}=u;if(p)return{need:"tickets",stored:p};const s=h(i),{asked:o,cancelled:e}=y(i,u),n=m.findLast(({id:g,answers:P=0})=>(P||g)>e);return n&&(o??0)<=(n.answers??0)?n===
M?void 0:{need:"approval",stored:n}:o?{need:"draft",subject:s||m.length>0?`draft-${o}`:""}:!s&&m.length===0&&(0,_.h$)(i,"plan").length>0?{need:"draft",subject:""}:void 0}function d({revises:i}){return i?
"Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve\
` there to create its tickets, or `/sprint-replan` with what to change."}const f=3;function l({epic:i,ledger:u,now:p},m){if(u.attempts.some(({ticket:e})=>e===i.number))return!1;const M=(0,_.dz)(i).flatMap(
({marker:e,createdAt:n})=>e?[n]:[]),s=[m.at,...M].reduce((e,n)=>Math.max(e,Date.parse(n)),0),o=(0,v.KH)([i],"plan","approve","resume");return Date.parse(p)-s<f*6e4&&!o.some(({comment:e})=>Date.parse(e.
at)>=s)}function O(i){const{epic:u,now:p}=i,m=I(u),M=c=>({stage:"planning",work:{step:"plan",ticket:u.number,epoch:(0,v.Ne)(u,u),subject:c}});if(!m)return h(u)?void 0:{stage:"new",exported:(0,w.G5)(u).
exported!==void 0};if(m.need==="draft")return M(m.subject);if(m.need==="approval")return{stage:"pending",next:d(m.stored)};const[s]=(0,_.h$)(u,"pause");if(s&&Date.parse(p)<Date.parse(s.until))return{stage:"\
pending",waitsForTime:!0,next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${(0,T.qo)(s.until)} goes on creating the tickets.`};if(l(i,m.stored))return{stage:"pending",waitsForTime:!0,
next:"Nothing: the tickets are being created. If that run has died, the sweep finishes them."};const{waits:o,revises:e,id:n}=m.stored;return M(s||o||e?`tickets-${n}-${s?.round??0}`:"")}}),65486:((K,C,t)=>{
t.d(C,{FZ:()=>I,eR:()=>h,g2:()=>D});var T=t(96962),w=t(31289),_=t(26484),v=t(94227);function D(d){const f=(0,_.h$)(d,"retro").flatMap(({spent:l})=>l??[]);return(0,v.G)([...(0,_.dz)(d).flatMap(_.Mc),...f])}
function h(d,f){const l=O=>Number((f[O]-d[O]).toFixed(4));return{cost:l("cost"),tokens:l("tokens"),seconds:l("seconds")}}const y={cost:"USD",tokens:"tokens",minutes:"minutes"};function I({execute:d},f,l){
for(const[O,i]of[["story","Story"],["epic","Epic"]]){const u=(0,v.G)([f[O],l]),p={...u,minutes:u.seconds/60};for(const m of["cost","tokens","minutes"]){const M=d.caps[O][m];if(!(M===void 0||p[m]<M))return new w.
gn("spend-cap",`Agents have spent ${Number(p[m].toFixed(2))} ${y[m]} on this ${i}, and its cap is ${M}. The finished Tasks are kept.`,`Raise \`execute.caps.${O}.${m}\` in ${T.tF} on the default branch\
.`)}}}}),16570:((K,C,t)=>{t.d(C,{I4:()=>s,dH:()=>o,wn:()=>M});var T=t(43156),w=t(95673),_=t(6567),v=t(31117),D=t(13412);const h=/^(?:\.config\/|\.github\/)?(?:\.?commitlintrc(?:\.\w+)?|commitlint\.config\.\w+|cog\.toml|\.cz\.\w+)$/,
y=/commitlint|semantic-pull-request|conventional-pre-commit|\[tool\.commitizen\]/,I=["package.json","pyproject.toml",".pre-commit-config.yaml"],d=40,f=3,l=2/3,O=100;async function i(e,n){const c=["log",
"-z","--no-merges","--no-show-signature","--format=%an%n%s",`-${d}`];return(await e.list([...c,n,"--"])).map(P=>P.split(`
`)).filter(([P=""])=>!/^(?:dependabot|renovate|pre-commit-ci)\b/.test(P)).map(([,P=""])=>P)}function u(e,n,c){const P=new RegExp(`${n}["']?\\s*:\\s*\\[\\s*(?:2|\\S*Error)\\s*,\\s*["']${c}["']([^\\]]*)`).
exec(e.replace(/\/\/.*/g,""))?.[1];if(P!==void 0)return[...P.matchAll(/["']([^"']+)["']|(\d+)/g)].map(([,L,S=""])=>L??S)}function p(e,n){const g=/\.ya?ml$|rc$/.test(e)&&!n.trimStart().startsWith("{")?
(0,w.r0)(n):void 0;return g?.errors.length===0?JSON.stringify(g.contents):n}function m(e,n){if(!u(e,"scope-empty","never"))return;const c=u(e,"scope-enum","always")??[],g=n.flatMap(L=>_.Uh.exec(L)?.[2]?.
slice(1,-1)??[]);return[...(0,T.mQ)(g)].sort(([,L],[,S])=>S-L).map(([L])=>L).find(L=>c.length===0||c.includes(L))??c[0]??"epic"}async function M(e,n){const c=new v.P(e,n),g=(await c.paths()).filter(a=>h.
test(a)),P=await i(e,n),L=P.filter(a=>_.Uh.test(a));if(!(g.length>0||L.length>=Math.max(f,P.length*l)||(await(0,D.tg)(c,I)).some(a=>y.test(a))||(await(0,D.pY)(c))?.reads==="commits"))return;const W=[...await c.
read([...g,"package.json"])].map(([a,E])=>p(a,E)).join(`
`),b=u(W,"subject-case","always")??[],r=W.includes("config-angular")?72:O;return{types:u(W,"type-enum","always")??(W.includes("config-angular")?["build","docs","feat","fix"]:[]),scope:m(W,L),startsWithCapital:b.
includes("sentence-case")&&!b.includes("lower-case"),maxLength:Number(u(W,"header-max-length","always")?.[0])||r}}function s(e,n){return{...n,subject:(0,_.Jr)(e,n.type??"chore",n.subject)}}async function o(e,n,c){
return s(await M(e,n),c)}}),1710:((K,C,t)=>{t.d(C,{fq:()=>b,ox:()=>$,Wh:()=>W});var T=t(4573),w=t(51455),_=t(76760),v=t(31117),D=t(3292),h=t(42047),y=t(40514),I=t(75997),d=t(95673);function f(r,a){if(r.
type==="SpreadElement")return Object.entries(l(r.argument,a)??{});const E=l(r.value,a);return E===void 0?[]:[[r.key?.name??r.key?.value,E]]}function l(r,a){switch(r?.type){case"StringLiteral":case"Num\
ericLiteral":case"BooleanLiteral":return r.value;case"Identifier":return a.get(r.name);case"ArrayExpression":return r.elements?.map(E=>l(E,a));case"ObjectExpression":return Object.fromEntries(r.properties?.
flatMap(E=>f(E,a))??[]);case"CallExpression":return l(r.arguments?.[0],a);case"TSAsExpression":case"TSSatisfiesExpression":return l(r.expression,a);default:return}}async function O(r){const{parsers:a}=await t.
e(5806).then(t.bind(t,15806)),E=await a["babel-ts"].parse(r,{}),{program:j}=E,A=new Map;let R;for(const U of j.body){for(const{id:x,init:B}of(U.declaration??U).declarations??[])A.set(x?.name,l(B,A));U.
type==="ExportDefaultDeclaration"?R=l(U.declaration,A):U.expression?.type==="AssignmentExpression"&&(R=l(U.expression.right,A))}return R}const i=["js","ts","mjs","mts","cjs","cts"],u=["package.json","\
.prettierrc",...["json","yml","yaml","json5",...i].map(r=>`.prettierrc.${r}`),...i.map(r=>`prettier.config.${r}`),".prettierrc.toml"],p=h.KCZ([h.YjP(),h.YOg(h.YjP())]).transform(r=>[r].flat()),m=h.Ikc(
{files:p,excludeFiles:p.default([]),options:h._H3({}).default({})}),M=h._H3({overrides:h.YOg(m).catch([])});function s(r,a){return a.some(E=>(0,y.f)([E])(E.includes("/")?r:(0,I.Vb)(r)))}function o(r,a){
return r.endsWith("package.json")?h._H3({}).parse(JSON.parse(a)).prettier:r.endsWith(".toml")?(0,D.qg)(a):/\.[cm]?[jt]s$/.test(r)?O(a).then(j=>j??{}):/\.json5?$/.test(r)||/^\s*(?:\{\s*["/]|\/[/*])/.test(
a)?O(`export default
${a}`).catch(()=>(0,d.Ot)(a)):(0,d.Ot)(a)}async function e(r,a){for(const E of(0,I.Zv)(a))for(const j of u){const A=await r(E+j),R=A===void 0?void 0:await o(j,A);if(R===void 0)continue;const{overrides:U,
...x}=M.catch({overrides:[]}).parse(R),B=a.slice(E.length);return U.filter(({files:N,excludeFiles:F})=>s(B,N)&&!s(B,F)).reduce((N,F)=>({...N,...F.options}),x)}return{}}async function n(r,a){const E=new Map;
for(const j of(0,I.Zv)(a).reverse()){const A=await r(`${j}.editorconfig`)??"";/^\s*root\s*=\s*true/im.test(A)&&E.clear();let R=!1;for(const U of A.split(`
`).map(x=>x.trim())){const[,x]=/^\[(.+)\]$/.exec(U)??[];x&&(R=s(a.slice(j.length),[x]));const[,B,N]=/^(\w+)\s*=\s*(\w+)/.exec(U.toLowerCase())??[];R&&B&&N&&E.set(B,N)}}return E}function c(r){const a=R=>Number(
r.get(R))||void 0,E=r.get("indent_style")==="tab",j=[a("indent_size"),a("tab_width")],A=r.get("end_of_line");return{useTabs:E,tabWidth:(E?j.reverse():j).find(Boolean)??2,printWidth:r.get("max_line_len\
gth")==="off"?1/0:a("max_line_length")??80,endOfLine:A==="crlf"?"crlf":"lf"}}async function g(r,a){return{...c(await n(r,a)),...await e(r,a)}}const P=/\.(?:md|markdown|ya?ml|json)$/i;async function L(r,a,E){
const[j,...A]=await Promise.all([t.e(1092).then(t.bind(t,81092)),t.e(7161).then(t.bind(t,77161)),t.e(2407).then(t.bind(t,12407)),t.e(5806).then(t.bind(t,15806)),t.e(6390).then(t.bind(t,46390))]);return j.
format(a,{...E,filepath:r,plugins:A})}function S(r){return async(a,E,j)=>{if(!P.test(a))return E;try{const A=await g(r,a);return!j?.trim()||await L(a,j,A)===j?await L(a,E,A):E}catch{return E}}}function $(r,a){
const E=new v.P(r,a);return S(async j=>(await E.read([j])).get(j))}function W(r){return S(a=>(0,w.readFile)((0,_.join)(r,a),"utf8").catch(()=>{}))}async function b(r,a,E){const j=$(r,a),A=new Map(E);for(const[
R,U]of E){const x=Buffer.from(U),B=await r.readFile(a,R);(0,T.isUtf8)(x)&&A.set(R,await j(R,x.toString(),B?.toString()))}return A}}),54427:((K,C,t)=>{t.d(C,{L:()=>_});var T=t(31289),w=t(85535);async function _(v,D){
const{step:h}=D,y=O=>({halt:(0,T.y9)(O,h)}),I=await(v.name==="publish"?(0,w.nd)(v,h,D.result):D.work()).catch(y);if(v.name==="work"){const O=await(0,w._t)(v.folder,h,I);return{summary:I.result===void 0?
"":`The work of \`${h}\` is handed to its publisher.`,halt:I.halt,handOff:{folder:v.folder,digest:O}}}const{result:d}=I,f=d===void 0?{summary:""}:await D.publish({...I,result:d}).catch(O=>({summary:"",
...y(O)})),l=f.halt??I.halt;return l&&await D.report(l),{...f,halt:l}}}),71572:((K,C,t)=>{t.d(C,{Iz:()=>m,T1:()=>l,rO:()=>M});var T=t(73024),w=t.n(T),_=t(51455),v=t.n(_),D=t(76760),h=t.n(D),y=t(88004),
I=t(31289),d=t(8213);const f="160000";function l(s,o="Say after the command that resumes what the agent should do instead."){return new I.gn("uncommittable-work",s,o)}async function O(s){return(await s.
query(["config","-z","--file",".gitmodules","--get-regexp","\\.path$"])??"").split("\0").flatMap(e=>e.split(`
`)[1]??[])}async function i(s){const e=(await s.list(["ls-files","-z","--others","--exclude-standard"])).filter(g=>g.endsWith("/")).map(g=>g.slice(0,-1));if(e.length===0)return;const n=await O(s),c=e.
filter(g=>!n.includes(g)&&(0,T.existsSync)((0,D.join)(s.folder,g,".git")));for(const g of c)await(0,_.rm)((0,D.join)(s.folder,g,".git"),{recursive:!0,force:!0});c.length>0&&await i(s)}async function u(s,o){
if((0,T.existsSync)((0,D.join)(s.folder,".gitmodules")))for(const e of await s.list(["ls-files","-z","--stage"])){if(!e.startsWith(f))continue;const n=e.slice(e.indexOf("	")+1),c=new d.T((0,D.join)(s.
folder,n)),g=await(0,_.readdir)(c.folder).catch(()=>[]);if(g.length===0)continue;const P=await s.query(["rev-parse","--verify","--quiet",`${o}:${n}`]),L=["rev-list","-1","HEAD","--not","--remotes","--\
tags",...P?[P]:[]];if(!(g.includes(".git")&&!await c.query(["status","--porcelain"])&&!await c.query(L)))throw l(`The agent changed files inside the submodule ${(0,y.aY)(n)}, and Epicline cannot push \
to that repository.`,"Make that change in the submodule's own repository, and take it out of the Task.")}}async function p(s,o){const e=c=>/(?:^|\/)\.gitattributes$/.test(c),n=await s.list(["diff-inde\
x","--cached","--raw","--no-renames","-z",o]);if(!(n.some(e)||!(await s.list(["ls-files","-z"])).some(e)))for(let c=0;c<n.length;c+=2){const[,g="",P="",L,S]=(n[c]??"").split(" "),$=n[c+1]??"";if(S!=="\
M"||!g.startsWith("100"))continue;const W=await s.bytes(["cat-file","blob",P]);W.length>0&&L===await s.run(["hash-object","--stdin",`--path=${$}`],{input:W})&&await s.run(["update-index","--cacheinfo",
g,P,$])}}async function m(s,o,e=[]){await i(s);const n=await s.attempt(["add","--all"]);if(n.code!==0||n.stderr.includes("could not open directory"))throw l(`Git cannot take the files that the agent l\
eft: ${(0,y.aY)(n.stderr.slice(0,1e3))}`);return e.length>0&&await s.attempt(["update-index","--add","--remove","-z","--stdin"],{input:e.join("\0")}),await u(s,o),await p(s,o),s.run(["write-tree"])}async function M(s,o){
const e=new Map,n=o.filter(P=>!P.startsWith("..")&&(0,T.existsSync)((0,D.join)(s.folder,P)));if(n.length===0)return e;const c={input:n.join("\0"),env:{GIT_LITERAL_PATHSPECS:"0"}},{stdout:g}=await s.attempt(
["check-ignore","--verbose","-z","--stdin"],c);for(const[,P="",L="",S=""]of g.toString().matchAll(/([^\0]*)\0\d+\0([^\0]*)\0([^\0]*)\0/g))L.startsWith("!")||e.set(S,P);return e}}),3129:((K,C,t)=>{t.d(
C,{S8:()=>l,fB:()=>D,tt:()=>O,ug:()=>f,z9:()=>d});var T=t(42047),w=t(60007),_=t(66488),v=t(5883);const D=T.Ikc({number:T.aig(),id:T.aig()}),h=i=>i?.split(`
`,1)[0],y=D.extend({body:T.YjP().nullish(),user:v.vJ.nullish()}),I=5;async function d(i,u,{most:p=I,gaps:m=0}={}){const M=[];for(let s=u+1,o=u;M.length<p&&s<=o+m+1;s++){const e={issue_number:s},n=await i.
read({route:"GET /issues/{issue_number}",parameters:e,needs:"issues: read",answer:y}).catch(c=>{if(!(c instanceof _.P_))throw c});n&&(M.push(n),o=s)}return M}function f(i,u,p,m=u.number){const M=({body:s})=>h(
s)===h(p.body);return i.write({route:"POST /issues",parameters:{...p,parent_issue_id:u.id},needs:"issues: write",answer:D,ifLost:async()=>(await l(i,u)).find(M)??(await d(i,m)).find(M)})}function l(i,u){
return i.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:u.number},needs:"issues: read",answer:T.YOg(y)})}async function O(i,{number:u},p){await i.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:u,...p},needs:"issues: write",answer:w.P,ifLost:"repeat"})}})};
