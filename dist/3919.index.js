export const id=3919,ids=[3919],modules={84572:((x,j,e)=>{e.d(j,{FZ:()=>a,M8:()=>r,Xz:()=>f,cu:()=>i,qU:()=>l});var h=e(19599),p=e.n(h),E=e(74281),O=e.n(E),d=e(90666),u=e(15241),A=e(95673);const P={engines:{
yaml:()=>({}),javascript(){throw new Error("Front matter is never run.")}}};function g(n){if(!(n.includes("&")&&n.includes("*")))try{return{data:O().safeLoad(n,{schema:O().FAILSAFE_SCHEMA})}}catch{return}}
function R(n,t){const o=(0,A.r0)(n,{schema:"failsafe",prettyErrors:!1,logLevel:"error"}),[s]=o.errors;if(s){const I=s.code==="BLOCK_AS_IMPLICIT_KEY"?"; put quotes around a value that holds a colon":"",
C=t-1+(0,d.m)(n,s.pos[0]);return{fault:{message:`the front matter is not YAML: ${s.message}${I}`,line:C}}}const c=(0,u.q)(o);return c.faults?{fault:{message:`the front matter cannot be read: ${c.faults.
join()}`,line:t}}:{data:c.value}}function l(n,t){const o=(C,T=t)=>({fields:new Map,fault:{message:C,line:T}}),s=g(n)??R(n,t);if(s.fault)return{fields:new Map,fault:s.fault};const c=s.data??{};if(typeof c!=
"object"||Array.isArray(c))return o("the front matter is not a map of keys");const I=new Map;for(const[C,T]of Object.entries(c)){const v=C.trim().toLowerCase();if(I.has(v))return o(`the front matter h\
as the key "${v}" twice`,i({yaml:n,firstLine:t},v));I.set(v,T??"")}return{fields:I}}function f(n){const t=Math.max(n.search(/\S/),0),o=(0,d.m)(n,t),s=w=>({fields:new Map,fault:{message:w,line:o},yaml:"",
offset:0,firstLine:1,body:n,bodyLine:1}),[c,I=""]=/^---[ \t]*(\S*)[ \t]*\n/.exec(n.slice(t,t+80))??[];if(!c)return s("the file has no front matter; start it with a line of `---`");if(!/^(?:ya?ml)?$/.test(
I))return s(`the front matter is marked "${I}", but must be YAML`);const C=t+c.length,T=p()(C===4?n:`---
${n.slice(C)}`,P),v=T.matter.slice(1);if(C+v.length>=n.length)return s("the front matter is not closed with `---`");const m=T.content.replace(/^[ \t]+\n/,""),M=o+1,{fields:y,fault:W}=l(v,M);return{fields:y,
fault:W,yaml:v,offset:C,firstLine:M,body:m,bodyLine:(0,d.m)(n,n.length-m.length)}}function i({yaml:n,firstLine:t},o,s){const c=n.split(`
`),I=c.find(m=>/^\s*[^\s#]/.test(m))?.search(/\S/),C=m=>m.search(/\S/)===I?/^\s*["']?([^"':#-][^"':]*?)["']?\s*:/.exec(m)?.[1]?.toLowerCase():void 0,T=c.findIndex(m=>C(m)===o);if(T<0)return 1;let v=0;
for(let m=T+1;s!==void 0&&m<c.length&&!C(c[m]??"");m++)if(/^\s*-(?: |$)/.test(c[m]??"")&&v++===s)return t+m;return t+T}function r({fields:n},t){const o=n.get(t);return typeof o=="string"?o.trim():""}function a({
fields:n},t){const o=n.get(t);return Array.isArray(o)?o.map(s=>s??"").map(s=>typeof s=="string"?s.trim():JSON.stringify(s)):[]}}),90666:((x,j,e)=>{e.d(j,{m:()=>h,w:()=>p});function h(E,O){let d=1;for(let u=E.
indexOf(`
`);u>=0&&u<O;u=E.indexOf(`
`,u+1))d++;return d}function p(E,O){const d=E.trimEnd();return d.length<=O?d:d.slice(-O).replace(/^.*\n/,"")}}),15873:((x,j,e)=>{e.d(j,{E0:()=>y,M$:()=>$,NP:()=>W,PX:()=>T,Ud:()=>f,Z0:()=>w});var h=e(
76760),p=e.n(h),E=e(42047),O=e(40514),d=e(43156),u=e(85173),A=e(88004),P=e(84572),g=e(14576),R=e(49499),l=e(85351);const f=".github/epicline/personas/",i=/^(.*?\/)??(?:\.(?:claude|gemini|github)\/)?(?:AGENTS|CLAUDE|GEMINI|copilot-instructions)\.md$/,
r=/^(?:agents|claude|gemini)\.md$/i,a=/^\.github\/instructions\/.+\.instructions\.md$/,n=/^\.github\/epicline\/skills\/.+\.md$/,t=/^\.(?:agents|claude|codex|gemini|github|opencode)\/skills\/.+\/SKILL\.md$/,
o=12e3,s=60,c=4e4,I=E.KCZ([E.YjP().transform(_=>[_]),E.YOg(E.YjP())]).optional(),C=E.Ikc({paths:I,personas:I});function T(_){const D=[i,r,a,n,t];return!/(^|\/)node_modules\//.test(_)&&D.some(L=>L.test(
_))}function v({path:_,text:D}){const L=(0,P.Xz)(D),{fields:U,yaml:S,body:K,fault:N}=L,z=C.safeParse(Object.fromEntries([...U].filter(([,b])=>b!==""))),B=(z.error?.issues??[]).map(b=>`line ${(0,P.cu)(
L,String(b.path[0]))}: ${(0,g.n6)(b)}`);return N&&S&&B.push(`line ${N.line}: ${N.message}`),{name:_,kind:"skill",text:K,...z.data,...n.test(_)&&{faults:B}}}function m(_){const{path:D,text:L}=_;if(n.test(
D)||t.test(D))return v(_);if(!a.test(D))return{name:D,kind:"rules",text:L,folder:i.exec(D)?.[1]};const{fields:U,body:S}=(0,P.Xz)(L),K=E.YjP().safeParse(U.get("applyto")).data?.trim().split(/\s*,\s*(?![^{]*\})/);
return{name:D,kind:"rules",text:S,paths:K}}function M(_){const D=_.map(({path:L,text:U})=>{const S=E.YjP().catch("").parse((0,P.Xz)(U).fields.get("description"));return`${L}: ${(0,A.xv)((0,A.TN)(S),160)}`});
return{name:"Skills, to open if they bear on the work",kind:"skill",text:(0,u.p_)((0,u.Tu)(s,D))}}async function y(_,D){const L=await(0,l.Fr)(_,D,T),U=L.filter(({path:B})=>t.test(B)),S=(0,d.cz)(U.map(
({text:B})=>B.length))>o?U:[],K=new Map;for(const B of L.filter(b=>!S.includes(b)).map(m)){const b=JSON.stringify({...B,name:void 0});K.has(b)||K.set(b,B)}const N=({kind:B,folder:b=""})=>B==="skill"?Number.
MAX_SAFE_INTEGER:b.length,z=[...K.values()].sort((B,b)=>N(B)-N(b));return S.length>0?[...z,M(S)]:z}function W(_,D,L){const U=({folder:S,paths:K})=>(!S||(0,R.E)([S],D))&&(!K||D.some((0,O.f)(K)));return _.
filter(({personas:S})=>!S||!L||S.includes(L)).filter(S=>D.length===0||U(S))}function w(_){const D={},L=[];let U=c;for(const{name:S,text:K}of _)U>0&&(D[`House rules, which the work must follow: ${(0,A.
TN)(S)}`]=(0,A.xv)(K,U)),K.length>U&&L.push(S),U-=K.length;return{...D,"House rules that are cut or left out here":(0,u.p_)((0,u.Tu)(s,L))}}async function $(_,D){const L=await(0,l.Fr)(_,D,U=>U.startsWith(
f)&&U.endsWith(".md"));return new Map(L.map(({path:U,text:S})=>[h.posix.basename(U,".md"),S]))}}),13412:((x,j,e)=>{e.d(j,{AV:()=>d,_2:()=>p,pY:()=>O,tg:()=>E});const h=[{name:"changesets",reads:"chang\
esets",file:/^\.changeset\/config\.json$/,line:/uses:\s*["']?changesets\/action/},{name:"release-please",reads:"commits",file:/^(?:\.github\/)?(?:release-please-config\.json|\.release-please-manifest\.json|release-please\.ya?ml)$/,
line:/release-please-action|\brelease-please(?:@\S+)? (?:release-pr|github-release)/},{name:"semantic-release",reads:"commits",file:/^(?:\.config\/)?(?:\.releaserc(?:\.\w+)?|release\.config\.[cm]?[jt]s)$/,
line:/(?<!0\.0\.0-)\bsemantic-release(?:-action)?(?:["'@\s]|$)|^\[tool\.semantic_release/},{name:"release-plz",reads:"commits",file:/^\.?release-plz\.toml$/,line:/uses:.*release-plz/},{name:"commitize\
n",reads:"commits",line:/uses:.*commitizen-action/},{name:"github-tag-action",reads:"commits",line:/uses:.*\/github-tag-action/}],p=u=>/^\.github\/workflows\/[^/]+\.ya?ml$/.test(u);async function E(u,A){
return[...(await u.read([...(await u.paths()).filter(p),...A])).values()].flatMap(g=>g.split(`
`)).map(g=>g.replace(/(?:^|\s)#.*/,""))}async function O(u){const A=await u.paths(),P=h.find(({file:R})=>A.some(l=>R?.test(l)));if(P)return P;const g=await E(u,["package.json","pyproject.toml"]);return h.
find(({line:R})=>g.some(l=>R?.test(l)))}const d=u=>`.changeset/epic-${u}.md`}),38734:((x,j,e)=>{e.d(j,{XQ:()=>O,m4:()=>u,qy:()=>d});var h=e(42047),p=e(88004),E=e(65058);const O=h.Ikc({path:h.YjP().describe(
"From the top of the repository."),line:h.Whr().min(1).describe("In the file as it is now. For a deleted line, as it was."),quote:h.YjP().describe("That whole line, exactly. Code checks it.")}),d=h.Ikc(
{severity:h.k5n(E.oC).describe("CRITICAL: a security hole or lost data. HIGH: wrong behaviour. Both stop the change. MEDIUM: a real weakness that can wait. LOW: the rest."),...O.shape,quote:h.YjP().describe(
"That whole line, exactly. For something that is missing, the line where it belongs."),summary:h.YjP().describe("What is wrong, in one neutral sentence about the code."),suggested_fix:h.YjP()});function u({
severity:A,path:P,summary:g}){return`${A} in ${(0,p.aY)((0,p.xv)(P,100))}: ${(0,p.xv)((0,p.TN)(g),300)}`}}),13250:((x,j,e)=>{e.d(j,{$d:()=>P,HV:()=>g,Oc:()=>f,Tp:()=>R,dg:()=>l});var h=e(75997),p=e(21386),
E=e(89118),O=e(26484),d=e(51808),u=e(12801),A=e(69275);function P(i){const r=i.filter(({path:n})=>!(0,h.wz)(n)),a=(0,u.qm)(r);return a>=1e3||r.length>25?"large":a>=200||r.length>8?"medium":"small"}function g(i){
const r=i.filter(({path:a})=>!(0,h.hl)(a));return[A.p.security,A.p["money-and-data"]].some(a=>(0,A.r)(a,r))}function R(i){return[i,...(0,O.a4)(i)].some(({marker:r,labels:a})=>r?.risk==="high"||(0,E.RX)(
a,"risk::high"))}function l({review:i},r){if(i.depth==="full"||i.reviewers!=="auto")return!1;const a=r.some(({path:n})=>(0,h.dY)(n));return P(r)==="small"&&(0,u.dE)(r)&&!g(r)&&!a}async function f(i,r,a){
const n=["ls-tree","-z","--name-only","--full-tree",a,"--",...p.g.map(d.iN)],t=await i.list(n),o=s=>r.roles[s]&&r.roles[s].agent!=="none";return new Set(p.g.filter(s=>o(s)||t.includes((0,d.iN)(s))))}}),
88917:((x,j,e)=>{e.d(j,{N:()=>r});var h=e(70370),p=e(65058),E=e(31289),O=e(9403),d=e(33110),u=e(96973),A=e(31117),P=e(52922),g=e(15873),R=e(33390);const l=6,f="Your findings whose quote is not in the \
file that they name. Give only these again, each with its summary unchanged and a real path and line";async function i({git:a,head:n,changed:t,failOn:o},s,c){const I=new A.PH(a,n),C=s.findings.filter(
({severity:_})=>(0,p.O6)(_,o)),T=await(0,P.p)(I,C,t),v=C.filter(_=>!T.place(_));if(v.length===0)return s;const m=await c(JSON.stringify(v,null,1)).catch(_=>{if(_ instanceof E.$z)throw _}),M=new Set(s.
findings.filter(_=>!v.includes(_)).map(({summary:_})=>_)),y=m?.findings.filter(({summary:_})=>!M.has(_))??[],W=await(0,P.p)(I,y,t),w=y.filter(_=>W.place(_)),$=_=>v.includes(_)&&w.some(({summary:D})=>D===
_.summary);return{...s,findings:[...s.findings.filter(_=>!$(_)),...w]}}async function r(a,n){const{git:t,trusted:o,changed:s,config:c}=a,I=s.flatMap(({path:T,oldPath:v})=>[T,v]),C={...(0,g.Z0)((0,g.NP)(
await(0,g.E0)(t,o),I)),"Lessons from earlier Epics. Raise what was dismissed only if its reason does not hold here":await(0,R.h)(t,o,c)};return(0,O.R)(a,(T,v)=>{const m=(0,h.A)(l),M=({material:W,blind:w,
...$})=>{const _=w?W:{...C,...W},D=w?[]:a.images,L=U=>(0,d.A)({agent:T,git:t,trusted:o,folder:U,images:D},$,_);return m(()=>w?(0,u.p)(L):L(v))};return n({ask:M,askForFindings:async W=>i(a,await M(W),w=>M(
{...W,material:{...W.material,[f]:w}})),usage:()=>T.usage})})}}),12801:((x,j,e)=>{e.d(j,{CI:()=>R,I9:()=>P,dE:()=>g,gn:()=>A,qm:()=>u});var h=e(43156),p=e(75997);const E=3e3,O=2e5,d=4e5;function u(l){
return(0,h.cz)(l.map(({added:f,removed:i})=>f.length+i.length))}function A(l){return l.map(({patch:f})=>f).join(`
`)}function P({patch:l}){return l.length>d}function g(l){const f=(0,h.cz)(l.map(({patch:i})=>i.length));return u(l)<=E&&f<=O}function R(l){const f=l.filter(t=>!P(t)),i=(0,h.$z)(f,({path:t})=>(0,p.cD)(
t)),r=t=>Number(t.some(({path:o})=>(0,p.gD)(o))),a=[...i.values()].sort((t,o)=>r(o)-r(t)).flatMap(t=>g(t)?[t]:t.map(o=>[o])),n=[];for(const t of a){const o=n.at(-1);o&&g([...o,...t])?o.push(...t):n.push(
[...t])}return n}}),66836:((x,j,e)=>{e.d(j,{a:()=>l});var h=e(40514),p=e(75997),E=e(31117),O=e(13412),d=e(33390);const u=/@generated\b|\b(auto-?)?generated\b.*\bdo not (edit|modify)\b|<auto-generated/i,
A=5,P=/^\s*(?:"?_*version_*"?\s*[:=]\s*)?["']?v?\d+\.\d+[\w.+-]*["']?,?\s*$/i;function g(f){const i=[...f.matchAll(/^([^#\s]\S*)(?:[ \t].*)?[ \t]([-!]?)linguist-generated(=false)?/gm)].map(([,r="",a,n])=>({
matches:(0,h.f)([r.includes("/")?r:`**/${r}`]),generated:!a&&!n}));return r=>i.findLast(({matches:a})=>a(r))?.generated}function R({path:f,status:i,added:r,removed:a},n,t){return[(0,d.O)(n,t),(0,O.AV)(
t),n.close.changelog].includes(f)||(0,p.$P)(f)?!0:i==="changed"&&r.length===1&&a.length===1&&[...r,...a].every(({text:c})=>P.test(c))}async function l({git:f,config:i,trusted:r,from:a,files:n,epic:t}){
const o=n.filter(({kind:M,status:y})=>M==="text"&&y!=="added"),[s,c]=await Promise.all([f.readFile(r,".gitattributes"),E.PH.of(f,a).read(o.map(({oldPath:M})=>M))]),I=g(s?.toString()??""),C=(0,h.f)(i.review.
skip),T=({path:M,oldPath:y})=>M===y&&c.get(y)?.split(`
`,A).some(W=>u.test(W)),v=n.flatMap(M=>{const{path:y}=M;return M.kind==="binary"?[{path:y,why:"binary"}]:(0,p.em)(y)?[{path:y,why:"lockfile"}]:I(y)??((0,p.RS)(y)||T(M))?[{path:y,why:"generated or vend\
ored"}]:t&&R(M,i,t)?[{path:y,why:"written for the release"}]:C(y)?[{path:y,why:"skipped by the config"}]:[]}),m=new Set(v.map(({path:M})=>M));return{readable:n.filter(({path:M})=>!m.has(M)),skipped:v}}}),
69275:((x,j,e)=>{e.d(j,{p:()=>u,r:()=>P});var h=e(40514),p=e(75997),E=e(44410),O=e(90947);const d=g=>g.split(/\s+/),u={security:{paths:[".github/{workflows,actions}/**","**/Dockerfile*","**/*.tf"],words:d(
`auth authenticate authentication authorize authorization authorise oauth login password secret
      credential token jwt session cookie permission security crypto encrypt decrypt cors csrf sanitize sql eval
      exec spawn subprocess pickle deserialize upload redirect`)},"money-and-data":{words:d("migration payment billing invoice refund transaction")},privacy:{words:d(`email phone birthday birthdate do\
b ssn passport gender personal pii gdpr privacy consent
      analytics telemetry tracking geolocation`)},accessibility:{paths:["**/*.{html,htm,jsx,tsx,vue,svelte,astro,css,scss,sass,less,erb,hbs,ejs,twig,jinja,cshtml,razor,xaml}"],words:d("aria a11y tabin\
dex")},architecture:{paths:["**/{package.json,pyproject.toml,go.mod,Cargo.toml,pom.xml,Gemfile,*.csproj,*.gradle}","**/{*.proto,*.graphql,*.prisma,openapi.*,architecture.md}","**/{architecture,adr,dec\
isions,migrations,api,core,domain,services}/**"],words:d("middleware plugin adapter singleton abstract")},performance:{paths:["**/*.sql","**/{bench,benches,benchmarks}/**"],words:d(`query queries sql \
database cache fetch batch paginate pagination stream pool worker thread
      throttle concurrency benchmark performance`)}},A=/(?:\/[dgimsuvy]*|\b[A-Z][A-Z\d_]{2,}|\bre|[rR]eg[eE]xp?|[pP]attern)\.exec\(/g;function P({paths:g=[],words:R=[]},l){const f=(0,h.f)(g,{ignoreCase:!0}),
i=l.find(({path:a,oldPath:n})=>f(a)||f(n));if(i)return`${i.path} changed`;if(R.length===0)return;const r=(0,E.pC)(R);for(const{path:a,added:n,removed:t}of l){if((0,p.y6)(a)||(0,p.em)(a)||(0,p.RS)(a))continue;
const o=[a,(0,O.b6)(n),(0,O.b6)(t)].join(`
`),[s]=r.exec(o.replace(A,""))??[];if(s)return`the change to ${a} has the word "${s.toLowerCase()}"`}}}),85351:((x,j,e)=>{e.d(j,{Fr:()=>g,qA:()=>P,JQ:()=>R});var h=e(40514),p=e(23980),E=e(76760);const O=20;
function d(l,f){let i=l;for(let r=0;r<O;r++){const a=i.split("/"),t=a.map((s,c)=>a.slice(0,c+1).join("/")).find(s=>f.has(s));if(t===void 0)return i;const o=f.get(t)??"";if(E.posix.isAbsolute(o))return;
i=E.posix.join(E.posix.dirname(t),o,i.slice(t.length)).replace(/\/$/,"")}}async function u(l){const f=await l.paths(),i=await l.read(await l.links()),r=new Set(f.filter(n=>!i.has(n))),a=new Map([...r].
map(n=>[n,n]));for(const n of i.keys()){const t=d(n,i);if(t===void 0)continue;const o=r.has(t)?[]:f.filter(s=>s.startsWith(`${t}/`));for(const s of[t,...o]){const c=d(s,i);c!==void 0&&r.has(c)&&a.set(
n+s.slice(t.length),c)}}return a}var A=e(31117);function P({docs:l}){return l.reference.length===0?()=>!1:(0,h.f)([...l.reference,"!**/node_modules/**"],{ignoreCase:!0})}async function g(l,f,i){const r=A.
PH.of(l,f),a=[...await u(r)].filter(([t])=>i(t)).sort(([t],[o])=>t<o?-1:1),n=await r.contents(a.map(([,t])=>t));return a.flatMap(([t,o])=>{const s=n.get(o),c=s&&(0,p.D4)(s);return c?[{path:t,text:c}]:
[]})}function R(l,f,i){return g(l,f,P(i))}}),33390:((x,j,e)=>{e.d(j,{O:()=>R,h:()=>l});var h=e(76760),p=e.n(h),E=e(85173),O=e(88004),d=e(26734),u=e(31117);const A=5,P=15,g=450;function R({docs:f},i){return h.
posix.join(f.epics,String(i),"retro.md")}async function l(f,i,r){const a=u.PH.of(f,i),n=s=>Number(s.split("/").at(-2)),t=(await a.paths()).filter(s=>s.endsWith("/retro.md")&&s===R(r,n(s))).sort((s,c)=>n(
c)-n(s)).slice(0,A),o=[...(await a.read(t)).values()].flatMap(s=>(0,d.DE)(s,/^refinements$/i)).map(({text:s})=>(0,O.xv)((0,O.tv)(s),g));return(0,E.p_)([...new Set(o)].slice(0,P))}}),2386:((x,j,e)=>{e.
d(j,{U:()=>r,v:()=>a});var h=e(43156),p=e(75997),E=e(31289),O=e(96312),d=e(90947);const u=["-r","-M","-l1000","--text","--no-ext-diff","--no-textconv","--ignore-submodules=none"],A={12e4:"link",16e4:"\
submodule"},P=1e5,g=2**30;function R(n){return new E.gn("too-large",`The change has more than ${n}, which is more than Epicline reads.`,"Split it, and keep dependencies, build output and data out of i\
t.")}async function l(n,t,o){const s=(0,O.Pf)(await n.bytes(["diff-tree",...u,"--raw","--no-abbrev","-z",t,o])),c=()=>(0,O.q0)(s.next().value??Buffer.alloc(0)),I=[];for(const C of s){const[T="",v="",m="",
M="",y=""]=C.toString().slice(1).split(" "),W=c();I.push({oldMode:T,mode:v,oldId:m,id:M,letter:y,oldPath:W,path:y.startsWith("R")?c():W})}return I}async function f(n,t){if(t.length===0)return new Map;
const o=await n.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${t.join(`
`)}
`});return new Map(o.toString().split(`
`,t.length).map((s,c)=>[t[c]??"",Number(s)||0]))}function i(n,t,o){if(!(0,p.__)(n)&&(0,d.Go)(o)){const c=`${o.toString("utf8",0,o.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,d.QQ)(o),patch:c}}const s=(0,d.oW)(o);return{kind:A[t]??"text",...(0,d.Dx)(s),patch:s}}async function r(n,t,o){const s=await l(n,t,o);if(s.length===
0)return[];if(s.length>P)throw R("100,000 files");const c=s.flatMap(({oldMode:m,oldId:M,mode:y,id:W})=>[m!=="160000"&&M,y!=="160000"&&W]).filter(m=>m!==!1).filter(m=>/[^0]/.test(m)),I=await f(n,c);if((0,h.
cz)(c.map(m=>I.get(m)??0))>g)throw R("1 GB in its files");const C=(0,d.mv)(n.stream(["diff-tree",...u,"--patch",t,o])),T=async()=>{const m=await C.next();if(m.done)throw new Error("git printed fewer p\
atches than it listed files.");return m.value},v=[];for(const{oldMode:m,mode:M,oldId:y,id:W,letter:w,oldPath:$,path:_}of s){let D=await T();w==="T"&&(D=Buffer.concat([D,Buffer.from(`
`),await T()]));const L=w==="A"?"added":w==="D"?"deleted":"changed";v.push({path:_,oldPath:$,status:L,id:L==="deleted"?y:W,size:I.get(W)??0,oldSize:I.get(y)??0,...i(_,L==="deleted"?m:M,D)})}return v}function a(n,t,o){
return n.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",t,o])}})};
