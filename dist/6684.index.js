export const id=6684,ids=[6684],modules={40514:((F,w,n)=>{n.d(w,{f:()=>O});var u=n(14006),j=n.n(u);function m(i){return i.replace(/^(?:\.?\/)+/,"").replace(/\/+$/,"/**")}const v=i=>/^!(?!\()/.test(i);
function O(i,{ignoreCase:s=!1}={}){const a=h=>j()(h.map(m).filter(Boolean),{dot:!0,nocase:s}),$=[],D=[],p=[];for(const h of i)v(h)?D.push(h.slice(1)):a(D)(m(h))?p.push(h):$.push(h);const f=a($.length===
0&&D.length>0?["**"]:$),C=a(D),W=a(p);return h=>W(h)||f(h)&&!C(h)}}),85173:((F,w,n)=>{n.d(w,{Bv:()=>u,Tu:()=>i,U9:()=>O,p_:()=>m,tp:()=>v,uW:()=>j});function u(...s){return s.filter(Boolean).join(`

`)}function j(s,a){return a?`### ${s}

${a}`:""}function m(s){return s.map(a=>`- ${a.replaceAll(`
`,`
  `)}`).join(`
`)}function v(s,a){return a.length===0?"":[s,s.map(()=>"---"),...a].map($=>`| ${$.join(" | ")} |`).join(`
`)}function O(s,a,$=`${a}s`){return`${s} ${s===1?a:$}`}function i(s,a){return a.length>s?[...a.slice(0,s),`and ${a.length-s} more`]:a}}),24140:((F,w,n)=>{n.d(w,{a:()=>j});var u=n(88004);function j(m,v,O){
const i=(0,u.aY)(`${m}:${v}`);if(!O)return i;const s=m.split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(")","%29"),a=/\.(md|markdown)$/i.test(m)?"?plain=1":"";return`[${i}\
](${O}/${s}${a}#L${v})`}}),75997:((F,w,n)=>{n.d(w,{$P:()=>$,AQ:()=>W,RS:()=>h,Vb:()=>b,Zv:()=>G,__:()=>p,cD:()=>et,dY:()=>k,em:()=>D,gD:()=>L,hl:()=>X,s1:()=>_,tG:()=>C,te:()=>z,wz:()=>H,y6:()=>f,yS:()=>U});
const u=/(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go(?:\.work)?\.sum|packages\.lock\.json|gradle\.lockfile|[^/]+\.lock)$/,j=/\.(?:[cm]?[jt]sx?|vue|svelte|astro|pyi?|go|rs|java|kts?|scala|groovy|cs|fs|rb|php|swift|dart|exs?|erl|hs|clj|lua|pl|c|cc|cpp|cxx|h|hpp|mm?|zig|sh|bash|ps1)$/i,
m=/\.(?:mdx?|markdown|rst|adoc|asciidoc|org)$|(?:^|\/)(?:readme|changelog|changes|news|contributing)(?:\.txt)?$/i,v=/(?:^|\/)(?:docs?|documentation|examples?|_examples|samples?|demos?)\/|[._-](?:example|sample|template)(?:\.\w+)?$/i,
O=/(?:^|\/)(?:_*(?:test[-_]?)?(?:fixtures?|snapshots?|mocks?|cassettes)_*|test[-_]?data|goldens?)\/|\.(?:snap|golden|patch|diff|txtar)$/i,i=/(?:^|\/)(?:node_modules|bower_components|site-packages|_?vendor(?:ed)?|third[-_]?party|\.yarn)\//,
s=/(?:^|\/)dist\/|\.min\.(?:js|css)$|\.(?:js|css)\.map$|\.pb(?:\.gw)?\.go$|_pb2(?:_grpc)?\.pyi?$|[._](?:generated|gen)\.\w+$/,a=/(?:^|\/)(?:change[-_]?log|changes|history|news|release[-_]?notes|releases)(?:\.(?:md|markdown|rst|txt|rdoc|adoc))?$/i,
$=t=>a.test(t),D=t=>u.test(t),p=t=>j.test(t),f=t=>m.test(t),C=t=>v.test(t),W=t=>O.test(t),h=t=>i.test(t)||s.test(t);function b(t){return t.slice(t.lastIndexOf("/")+1)}function _(t){return t.replace(/^\.\//,
"")}function U(t){return t.slice(0,t.lastIndexOf("/")+1)}function G(t){const e=U(t);return e?[e,...G(e.slice(0,-1))]:[""]}const tt=[/(?:^|\/)(?:tests?|specs?|e2e|cypress|testdata|test[-_]?(?:utils?|helpers?)|__(?:tests|mocks|snapshots|fixtures)__|[^/]*\.(?:\w*Tests?|Specs))\//,
/(?:^|\/)(?:conftest\.py|(?:jest|vitest)\.setup\.\w+|setupTests\.\w+|tests\.rs)$|\.snap$/,/(?:(?:^|[/._-])(?:test|spec|cy|e2e|test-d|tst)|(?:^|\/)test-[^/]*)\.[cm]?[jt]sx?$/,/(?:^|\/)test[^/]*\.py$|_(?:tests?|spec)\.(?:py|go|rb|exs|dart)$|^(?:test|spec)_[^/]*\.rb$/,
/^(?!(?:.*\/)?src\/main\/)(?:.*\/)?(?:Test[^/]*|[^/]*(?:Tests?|TestCase|IT|Spec))\.(?:java|kt|scala|php|swift)$/s,/(?:Tests?|Specs?)(?:[/.].*)?\.cs$/s],X=t=>tt.some(e=>e.test(t)),nt=/(^|\/)(prompts?|skills?|personas?|agents|\.claude\/commands)\/.*\.(md|mdx|txt|ya?ml|toml|xml)$|(^|\/)(SKILL|AGENTS|CLAUDE|GEMINI|copilot-instructions)\.md$|\.(prompt|instructions|agent)\.(md|ya?ml)$|\.(prompt|mdc)$|(^|\/)\.cursorrules$/,
k=t=>nt.test(t),H=t=>f(t)&&!k(t);function J(t){const e=/^(?:.*?\/)??src\//.exec(t)?.[0];return C(e??t)}function L(t){return![H,X,W,J,h,D].some(o=>o(t))}function z(t){return p(t)&&L(t)}const Q=["src","\
lib","app","apps","packages","crates","services","internal","pkg","cmd"];function et(t){const e=t.split("/").slice(0,-1),o=e.findIndex(d=>!Q.includes(d));return e.slice(0,o<0?void 0:o+1).join("/")||"."}}),
59830:((F,w,n)=>{n.r(w),n.d(w,{run:()=>R});var u=n(85173),j=n(51455),m=n(76760),v=n(75997),O=n(27444),i=n(51914),s=n(31289),a=n(1710),$=n(87878),D=n(33110),p=n(31117),f=n(42047),C=n(88004),W=n(24140),
h=n(52922);const b=f.YjP().trim().min(1),_=f.Ikc({path:b,line:f.Whr().positive(),quote:b}),U=f.Ikc({text:b,citations:f.YOg(_)}),G=f.YOg(f.Ikc({heading:b,statements:f.YOg(U)})),tt=f.Ikc({architecture:G,
project_context:G,questions:f.YOg(b).default([])});function X(r){return`> **A model's draft, for review.** \`epicline document\` wrote it from commit ${r.slice(0,7)}. Code found each cited line, but n\
obody has checked what is said about it. Correct the page, then delete this note.`}async function nt(r,{field:c,path:g,title:x},P){const M=P[c].flatMap(({statements:T})=>T).flatMap(({citations:T})=>T),
{proof:y}=await(0,h.p)(r,M),S=P[c].map(({heading:T,statements:N})=>({heading:T,statements:N.map(({text:V,citations:Y})=>{const st=Y.find(K=>!y(K)),ot=Y.length===0?"it cites nothing":st&&`its quote is \
not in ${st.path}`,at=Y.flatMap(K=>y(K)??[]).map(({path:K,line:rt})=>({path:K,line:rt}));return{text:V,reason:ot,places:at}})})),B=[],Z=[];for(const{heading:T,statements:N}of await(0,i.Iv)(S)){const V=[];
for(const{text:Y,reason:st,places:ot}of N){const at=ot.map(K=>(0,W.a)(K.path,K.line,".."));st?Z.push({statement:Y,reason:st}):V.push(`${(0,C.X$)(Y)} (${at.join(", ")})`)}V.length>0&&B.push((0,u.Bv)(`#\
# ${(0,C.X$)(T)}`,(0,u.p_)(V)))}const q=`${(0,u.Bv)(`# ${x}`,X(r.commit),...B)}
`;return{path:g,text:B.length>0?q:void 0,left_out:Z}}var k=n(96962),H=n(57533),J=n(26027);const L="docs",z=[{field:"architecture",path:`${L}/architecture.md`,title:"Architecture"},{field:"project_cont\
ext",path:`${L}/project-context.md`,title:"Project context"}],Q=(r,c)=>(0,j.lstat)((0,m.join)(r.folder,c)).catch(()=>{});async function et(r,c,{path:g}){if((await Q(r,L))?.isDirectory()===!1)throw new s.
gn("bad-input",`\`${L}\` is a file or a link, not a folder.`,"Move it out of the way.");if(!(0,H.qA)(c)(g))throw new s.gn("bad-config",`No agent would read ${g}: \`docs.reference\` does not match it.`,
`Add it to that list in ${k.tF}, and commit the change.`);const{code:x}=await r.attempt(["check-ignore","--quiet",g],{env:{GIT_LITERAL_PATHSPECS:"0"}});if(x===0)throw new s.gn("bad-input",`git ignores\
 ${g}, and agents read only what is committed.`,`Remove the rule that \`git check-ignore -v ${g}\` shows.`)}async function t(r,c){const x=(await(0,J.DD)(r)).filter((0,H.qA)(c)),P=[],M=[];for(const y of z){
const S=await Q(r,y.path)?y.path:x.find(B=>(0,v.Vb)(B).toLowerCase()===(0,v.Vb)(y.path));S?M.push(S):P.push(y)}for(const y of P)await et(r,c,y);return{wanted:P,kept:M}}const e=1e3,o={role:"documenter",
prompt:new URL(n(34623),n.b),tier:"high",answer:tt};async function d(r,c,g,x){(0,O.lI)(g,o.role);const P=(await c.paths()).filter(y=>!(0,v.RS)(y)),M={git:r,config:g,key:void 0,trusted:c.commit,head:c.
commit};return(0,D.D)(M,o,{"The pages to write":x.map(({field:y})=>y).join(`
`),"The repository's files":(0,u.Tu)(e,P).join(`
`)})}async function l(r,{path:c,text:g},x){if(g===void 0)return new s.gn("bad-answer",`${c} was not written: the agent made no statement for it whose citations hold.`,"Commit the code that is to be de\
scribed, or try again with a stronger model.");if(!x)try{await(0,j.mkdir)((0,m.join)(r.folder,L),{recursive:!0}),await(0,j.writeFile)((0,m.join)(r.folder,c),await(0,a.Wh)(r.folder)(c,g),{flag:"wx"});return}catch(P){
return new s.gn("bad-input",`${c} could not be written: ${String(P)}`,"Save the draft from this output yourself.")}}async function E(r,c,g){const x=await r.findCommit("HEAD");if(!x)throw new s.gn("not\
-ready","This clone has no commits.","Commit the code first.");const P=await(0,$.E)(r,x),{wanted:M,kept:y}=await t(r,P),S={written:[],kept:y,drafts:[],questions:[]};if(M.length===0)return S;g(`Asking \
the documenter about commit ${x.slice(0,7)}. What is not committed is not read.`);const B=new p.P(r,x),Z=await d(r,B,P,M);S.questions=await(0,i.Iv)(Z.questions);for(const q of M){const T=await nt(B,q,
Z),N=await l(r,T,c);S.drafts.push(T),N?S.halt??=N.at("document"):S.written.push(q.path)}return S}var A=n(8213),I=n(79381);async function R(r){const c=r.has("dry-run"),g=await E(await A.T.open(process.
cwd()),c,I.Rm),{written:x,kept:P,drafts:M,questions:y,halt:S}=g,B=M.filter(({path:T})=>c||!x.includes(T)),Z=[...(0,I.c0)({written:x,kept:P},c),...M.flatMap(({path:T,left_out:N})=>N.map(({statement:V,reason:Y})=>`\
Left out of ${T}, because ${Y}: ${V}`))],q=(0,u.Bv)(...B.map(T=>T.text?.trim()),Z.join(`
`),y.length>0&&`The code did not tell the agent:
${(0,u.p_)(y)}`,!c&&x.length>0&&"Next: correct the drafts and commit them. Agents read them from the default branch.");return{json:g,text:q,halts:S&&[S]}}}),1710:((F,w,n)=>{n.d(w,{fq:()=>et,ox:()=>z,Wh:()=>Q});
var u=n(4573),j=n(51455),m=n(76760),v=n(31117),O=n(3292),i=n(42047),s=n(40514),a=n(75997),$=n(95673);function D(t,e){if(t.type==="SpreadElement")return Object.entries(p(t.argument,e)??{});const o=p(t.
value,e);return o===void 0?[]:[[t.key?.name??t.key?.value,o]]}function p(t,e){switch(t?.type){case"StringLiteral":case"NumericLiteral":case"BooleanLiteral":return t.value;case"Identifier":return e.get(
t.name);case"ArrayExpression":return t.elements?.map(o=>p(o,e));case"ObjectExpression":return Object.fromEntries(t.properties?.flatMap(o=>D(o,e))??[]);case"CallExpression":return p(t.arguments?.[0],e);case"\
TSAsExpression":case"TSSatisfiesExpression":return p(t.expression,e);default:return}}async function f(t){const{parsers:e}=await n.e(5806).then(n.bind(n,15806)),o=await e["babel-ts"].parse(t,{}),{program:d}=o,
l=new Map;let E;for(const A of d.body){for(const{id:I,init:R}of(A.declaration??A).declarations??[])l.set(I?.name,p(R,l));A.type==="ExportDefaultDeclaration"?E=p(A.declaration,l):A.expression?.type==="\
AssignmentExpression"&&(E=p(A.expression.right,l))}return E}const C=["js","ts","mjs","mts","cjs","cts"],W=["package.json",".prettierrc",...["json","yml","yaml","json5",...C].map(t=>`.prettierrc.${t}`),
...C.map(t=>`prettier.config.${t}`),".prettierrc.toml"],h=i.KCZ([i.YjP(),i.YOg(i.YjP())]).transform(t=>[t].flat()),b=i.Ikc({files:h,excludeFiles:h.default([]),options:i._H3({}).default({})}),_=i._H3({
overrides:i.YOg(b).catch([])});function U(t,e){return e.some(o=>(0,s.f)([o])(o.includes("/")?t:(0,a.Vb)(t)))}function G(t,e){return t.endsWith("package.json")?i._H3({}).parse(JSON.parse(e)).prettier:t.
endsWith(".toml")?(0,O.qg)(e):/\.[cm]?[jt]s$/.test(t)?f(e).then(d=>d??{}):/\.json5?$/.test(t)||/^\s*(?:\{\s*["/]|\/[/*])/.test(e)?f(`export default
${e}`).catch(()=>(0,$.Ot)(e)):(0,$.Ot)(e)}async function tt(t,e){for(const o of(0,a.Zv)(e))for(const d of W){const l=await t(o+d),E=l===void 0?void 0:await G(d,l);if(E===void 0)continue;const{overrides:A,
...I}=_.catch({overrides:[]}).parse(E),R=e.slice(o.length);return A.filter(({files:r,excludeFiles:c})=>U(R,r)&&!U(R,c)).reduce((r,c)=>({...r,...c.options}),I)}return{}}async function X(t,e){const o=new Map;
for(const d of(0,a.Zv)(e).reverse()){const l=await t(`${d}.editorconfig`)??"";/^\s*root\s*=\s*true/im.test(l)&&o.clear();let E=!1;for(const A of l.split(`
`).map(I=>I.trim())){const[,I]=/^\[(.+)\]$/.exec(A)??[];I&&(E=U(e.slice(d.length),[I]));const[,R,r]=/^(\w+)\s*=\s*(\w+)/.exec(A.toLowerCase())??[];E&&R&&r&&o.set(R,r)}}return o}function nt(t){const e=E=>Number(
t.get(E))||void 0,o=t.get("indent_style")==="tab",d=[e("indent_size"),e("tab_width")],l=t.get("end_of_line");return{useTabs:o,tabWidth:(o?d.reverse():d).find(Boolean)??2,printWidth:t.get("max_line_len\
gth")==="off"?1/0:e("max_line_length")??80,endOfLine:l==="crlf"?"crlf":"lf"}}async function k(t,e){return{...nt(await X(t,e)),...await tt(t,e)}}const H=/\.(?:md|markdown|ya?ml|json)$/i;async function J(t,e,o){
const[d,...l]=await Promise.all([n.e(1092).then(n.bind(n,81092)),n.e(7161).then(n.bind(n,77161)),n.e(2407).then(n.bind(n,12407)),n.e(5806).then(n.bind(n,15806)),n.e(6390).then(n.bind(n,46390))]);return d.
format(e,{...o,filepath:t,plugins:l})}function L(t){return async(e,o,d)=>{if(!H.test(e))return o;try{const l=await k(t,e);return!d?.trim()||await J(e,d,l)===d?await J(e,o,l):o}catch{return o}}}function z(t,e){
const o=new v.P(t,e);return L(async d=>(await o.read([d])).get(d))}function Q(t){return L(e=>(0,j.readFile)((0,m.join)(t,e),"utf8").catch(()=>{}))}async function et(t,e,o){const d=z(t,e),l=new Map(o);
for(const[E,A]of o){const I=Buffer.from(A),R=await t.readFile(e,E);(0,u.isUtf8)(I)&&l.set(E,await d(E,I.toString(),R?.toString()))}return l}}),57533:((F,w,n)=>{n.d(w,{Fr:()=>O,JQ:()=>i,qA:()=>v});var u=n(
40514),j=n(23980),m=n(31117);function v({docs:s}){return s.reference.length===0?()=>!1:(0,u.f)([...s.reference,"!**/node_modules/**"],{ignoreCase:!0})}async function O(s,a,$){const D=[];for(const p of(await(0,m.
u)(s,a)).filter($)){const f=await s.readFile(a,p),C=f&&(0,j.D4)(f);C&&D.push({path:p,text:C})}return D}function i(s,a,$){return O(s,a,v($))}}),34623:((F,w,n)=>{F.exports=n.p+"7195bd982f53ce3c710f.md"}),
64377:((F,w,n)=>{n.d(w,{w$:()=>m});var u=n(43759),j=n(42047);function m(s){return u.G1(j.You,s)}function v(s){return core._isoDate(ZodISODate,s)}function O(s){return core._isoTime(ZodISOTime,s)}function i(s){
return core._isoDuration(ZodISODuration,s)}})};
