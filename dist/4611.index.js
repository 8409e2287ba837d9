export const id=4611,ids=[4611],modules={40514:((C,v,t)=>{t.d(v,{f:()=>d});var _=t(14006),u=t.n(_);function M(r){return r.replace(/^(?:\.?\/)+/,"").replace(/\/+$/,"/**")}const O=r=>/^!(?!\()/.test(r);
function d(r,{ignoreCase:m=!1}={}){const E=e=>u()(e.map(M).filter(Boolean),{dot:!0,nocase:m}),f=[],p=[],h=[];for(const e of r)O(e)?p.push(e.slice(1)):E(p)(M(e))?h.push(e):f.push(e);const l=E(f.length===
0&&p.length>0?["**"]:f),i=E(p),o=E(h);return e=>o(e)||l(e)&&!i(e)}}),13412:((C,v,t)=>{t.d(v,{AV:()=>d,_2:()=>u,pY:()=>O,tg:()=>M});const _=[{name:"changesets",reads:"changesets",file:/^\.changeset\/config\.json$/,
line:/uses:\s*["']?changesets\/action/},{name:"release-please",reads:"commits",file:/^(?:\.github\/)?(?:release-please-config\.json|\.release-please-manifest\.json|release-please\.ya?ml)$/,line:/release-please-action|\brelease-please(?:@\S+)? (?:release-pr|github-release)/},
{name:"semantic-release",reads:"commits",file:/^(?:\.config\/)?(?:\.releaserc(?:\.\w+)?|release\.config\.[cm]?[jt]s)$/,line:/(?<!0\.0\.0-)\bsemantic-release(?:-action)?(?:["'@\s]|$)|^\[tool\.semantic_release/},
{name:"release-plz",reads:"commits",file:/^\.?release-plz\.toml$/,line:/uses:.*release-plz/},{name:"commitizen",reads:"commits",line:/uses:.*commitizen-action/},{name:"github-tag-action",reads:"commit\
s",line:/uses:.*\/github-tag-action/}],u=r=>/^\.github\/workflows\/[^/]+\.ya?ml$/.test(r);async function M(r,m){return[...(await r.read([...(await r.paths()).filter(u),...m])).values()].flatMap(f=>f.split(
`
`)).map(f=>f.replace(/(?:^|\s)#.*/,""))}async function O(r){const m=await r.paths(),E=_.find(({file:p})=>m.some(h=>p?.test(h)));if(E)return E;const f=await M(r,["package.json","pyproject.toml"]);return _.
find(({line:p})=>f.some(h=>p?.test(h)))}const d=r=>`.changeset/epic-${r}.md`}),38734:((C,v,t)=>{t.d(v,{XQ:()=>O,m4:()=>r,qy:()=>d});var _=t(42047),u=t(88004),M=t(65058);const O=_.Ikc({path:_.YjP().describe(
"From the top of the repository."),line:_.Whr().min(1).describe("In the file as it is now. For a deleted line, as it was."),quote:_.YjP().describe("That whole line, exactly. Code checks it.")}),d=_.Ikc(
{severity:_.k5n(M.oC).describe("CRITICAL: a security hole or lost data. HIGH: wrong behaviour. Both stop the change. MEDIUM: a real weakness that can wait. LOW: the rest."),...O.shape,quote:_.YjP().describe(
"That whole line, exactly. For something that is missing, the line where it belongs."),summary:_.YjP().describe("What is wrong, in one neutral sentence about the code."),suggested_fix:_.YjP()});function r({
severity:m,path:E,summary:f}){return`${m} in ${(0,u.aY)((0,u.xv)(E,100))}: ${(0,u.xv)((0,u.TN)(f),300)}`}}),13250:((C,v,t)=>{t.d(v,{$d:()=>E,HV:()=>f,Oc:()=>l,Tp:()=>p,dg:()=>h});var _=t(75997),u=t(21386),
M=t(89118),O=t(26484),d=t(51808),r=t(12801),m=t(69275);function E(i){const o=i.filter(({path:s})=>!(0,_.wz)(s)),e=(0,r.qm)(o);return e>=1e3||o.length>25?"large":e>=200||o.length>8?"medium":"small"}function f(i){
const o=i.filter(({path:e})=>!(0,_.hl)(e));return[m.p.security,m.p["money-and-data"]].some(e=>(0,m.r)(e,o))}function p(i){return[i,...(0,O.a4)(i)].some(({marker:o,labels:e})=>o?.risk==="high"||(0,M.RX)(
e,"risk::high"))}function h({review:i},o){if(i.depth==="full"||i.reviewers!=="auto")return!1;const e=o.some(({path:s})=>(0,_.dY)(s));return E(o)==="small"&&(0,r.dE)(o)&&!f(o)&&!e}async function l(i,o,e){
const s=["ls-tree","-z","--name-only","--full-tree",e,"--",...u.g.map(d.iN)],n=await i.list(s),c=a=>o.roles[a]&&o.roles[a].agent!=="none";return new Set(u.g.filter(a=>c(a)||n.includes((0,d.iN)(a))))}}),
88917:((C,v,t)=>{t.d(v,{N:()=>h});var _=t(70370),u=t(65058),M=t(9403),O=t(33110),d=t(96973),r=t(31117),m=t(52922);const E=6,f="Your findings whose quote is not in the file that they name. Give only th\
ese again, each with its summary unchanged and a real path and line";async function p({git:l,head:i,changed:o,failOn:e},s,n){const c=new r.P(l,i),a=s.findings.filter(({severity:g})=>(0,u.O6)(g,e)),y=await(0,m.
p)(c,a,o),R=a.filter(g=>!y.place(g));if(R.length===0)return s;const I=await n(JSON.stringify(R,null,1)).catch(()=>{}),j=new Set(s.findings.filter(g=>!R.includes(g)).map(({summary:g})=>g)),T=I?.findings.
filter(({summary:g})=>!j.has(g))??[],A=await(0,m.p)(c,T,o),D=T.filter(g=>A.place(g)),P=g=>R.includes(g)&&D.some(({summary:L})=>L===g.summary);return{...s,findings:[...s.findings.filter(g=>!P(g)),...D]}}
function h(l,i){const{git:o,trusted:e}=l;return(0,M.R)(l,(s,n)=>{const c=(0,_.A)(E),a=({material:R,blind:I,...j})=>{const T=A=>(0,O.A)({agent:s,git:o,trusted:e,folder:A},j,R);return c(()=>I?(0,d.p)(T):
T(n))};return i({ask:a,askForFindings:async R=>p(l,await a(R),I=>a({...R,material:{...R.material,[f]:I}})),usage:()=>s.usage})})}}),12801:((C,v,t)=>{t.d(v,{CI:()=>p,I9:()=>E,dE:()=>f,gn:()=>m,qm:()=>r});
var _=t(43156),u=t(75997);const M=3e3,O=2e5,d=4e5;function r(h){return(0,_.cz)(h.map(({added:l,removed:i})=>l.length+i.length))}function m(h){return h.map(({patch:l})=>l).join(`
`)}function E({patch:h}){return h.length>d}function f(h){const l=(0,_.cz)(h.map(({patch:i})=>i.length));return r(h)<=M&&l<=O}function p(h){const l=h.filter(n=>!E(n)),i=(0,_.$z)(l,({path:n})=>(0,u.cD)(
n)),o=n=>Number(n.some(({path:c})=>(0,u.gD)(c))),e=[...i.values()].sort((n,c)=>o(c)-o(n)).flatMap(n=>f(n)?[n]:n.map(c=>[c])),s=[];for(const n of e){const c=s.at(-1);c&&f([...c,...n])?c.push(...n):s.push(
[...n])}return s}}),66836:((C,v,t)=>{t.d(v,{a:()=>h});var _=t(40514),u=t(75997),M=t(31117),O=t(13412),d=t(33390);const r=/@generated\b|\b(auto-?)?generated\b.*\bdo not (edit|modify)\b|<auto-generated/i,
m=5,E=/^\s*(?:"?_*version_*"?\s*[:=]\s*)?["']?v?\d+\.\d+[\w.+-]*["']?,?\s*$/i;function f(l){const i=[...l.matchAll(/^([^#\s]\S*)(?:[ \t].*)?[ \t]([-!]?)linguist-generated(=false)?/gm)].map(([,o="",e,s])=>({
matches:(0,_.f)([o.includes("/")?o:`**/${o}`]),generated:!e&&!s}));return o=>i.findLast(({matches:e})=>e(o))?.generated}function p({path:l,status:i,added:o,removed:e},s,n){return[(0,d.O)(s,n),(0,O.AV)(
n),s.close.changelog].includes(l)||(0,u.$P)(l)?!0:i==="changed"&&o.length===1&&e.length===1&&[...o,...e].every(({text:y})=>E.test(y))}async function h({git:l,config:i,trusted:o,from:e,files:s,epic:n}){
const c=s.filter(({kind:D,status:P})=>D==="text"&&P!=="added"),[a,y]=await Promise.all([l.readFile(o,".gitattributes"),new M.P(l,e).read(c.map(({oldPath:D})=>D))]),R=f(a?.toString()??""),I=(0,_.f)(i.review.
skip),j=({path:D,oldPath:P})=>D===P&&y.get(P)?.split(`
`,m).some(g=>r.test(g)),T=s.flatMap(D=>{const{path:P}=D;return D.kind==="binary"?[{path:P,why:"binary"}]:(0,u.em)(P)?[{path:P,why:"lockfile"}]:R(P)??((0,u.RS)(P)||j(D))?[{path:P,why:"generated or vend\
ored"}]:n&&p(D,i,n)?[{path:P,why:"written for the release"}]:I(P)?[{path:P,why:"skipped by the config"}]:[]}),A=new Set(T.map(({path:D})=>D));return{readable:s.filter(({path:D})=>!A.has(D)),skipped:T}}}),
69275:((C,v,t)=>{t.d(v,{p:()=>r,r:()=>E});var _=t(40514),u=t(75997),M=t(44410),O=t(90947);const d=f=>f.split(/\s+/),r={security:{paths:[".github/{workflows,actions}/**","**/Dockerfile*","**/*.tf"],words:d(
`auth authenticate authentication authorize authorization authorise oauth login password secret
      credential token jwt session cookie permission security crypto encrypt decrypt cors csrf sanitize sql eval
      exec spawn subprocess pickle deserialize upload redirect`)},"money-and-data":{words:d("migration payment billing invoice refund transaction")},privacy:{words:d(`email phone birthday birthdate do\
b ssn passport gender personal pii gdpr privacy consent
      analytics telemetry tracking geolocation`)},accessibility:{paths:["**/*.{html,htm,jsx,tsx,vue,svelte,astro,css,scss,sass,less,erb,hbs,ejs,twig,jinja,cshtml,razor,xaml}"],words:d("aria a11y tabin\
dex")},architecture:{paths:["**/{package.json,pyproject.toml,go.mod,Cargo.toml,pom.xml,Gemfile,*.csproj,*.gradle}","**/{*.proto,*.graphql,*.prisma,openapi.*,architecture.md}","**/{architecture,adr,dec\
isions,migrations,api,core,domain,services}/**"],words:d("middleware plugin adapter singleton abstract")},performance:{paths:["**/*.sql","**/{bench,benches,benchmarks}/**"],words:d(`query queries sql \
database cache fetch batch paginate pagination stream pool worker thread
      throttle concurrency benchmark performance`)}},m=/(?:\/[dgimsuvy]*|\b[A-Z][A-Z\d_]{2,}|\bre|[rR]eg[eE]xp?|[pP]attern)\.exec\(/g;function E({paths:f=[],words:p=[]},h){const l=(0,_.f)(f,{ignoreCase:!0}),
i=h.find(({path:e,oldPath:s})=>l(e)||l(s));if(i)return`${i.path} changed`;if(p.length===0)return;const o=(0,M.pC)(p);for(const{path:e,added:s,removed:n}of h){if((0,u.y6)(e)||(0,u.em)(e)||(0,u.RS)(e))continue;
const c=[e,(0,O.b6)(s),(0,O.b6)(n)].join(`
`),[a]=o.exec(c.replace(m,""))??[];if(a)return`the change to ${e} has the word "${a.toLowerCase()}"`}}}),1983:((C,v,t)=>{t.d(v,{A:()=>O,Y:()=>M});var _=t(18822),u=t(9654);function M({title:d,body:r}){
return`${d}

${r}`}function O({snapshot:d,ticket:r}){return(0,_.kZ)(d.epic,r).filter(({command:m,argument:E})=>m!=="close"&&m!=="replan"&&E).map(({argument:m})=>(0,u.iR)(m)).filter(Boolean).join(`
`)}}),33390:((C,v,t)=>{t.d(v,{O:()=>p,h:()=>h});var _=t(76760),u=t.n(_),M=t(85173),O=t(88004),d=t(26734),r=t(31117);const m=5,E=15,f=400;function p({docs:l},i){return _.posix.join(l.epics,String(i),"r\
etro.md")}async function h(l,i,o){const e=new r.P(l,i),s=a=>Number(a.split("/").at(-2)),n=(await e.paths()).filter(a=>a.endsWith("/retro.md")&&a===p(o,s(a))).sort((a,y)=>s(y)-s(a)).slice(0,m),c=[...(await e.
read(n)).values()].flatMap(a=>(0,d.DE)(a,/^refinements$/i)).map(({text:a})=>(0,O.xv)(a,f));return(0,M.p_)([...new Set(c)].slice(0,E))}}),2386:((C,v,t)=>{t.d(v,{U:()=>o,v:()=>e});var _=t(43156),u=t(75997),
M=t(31289),O=t(96312),d=t(90947);const r=["-r","-M","-l1000","--text","--no-ext-diff","--no-textconv","--ignore-submodules=none"],m={12e4:"link",16e4:"submodule"},E=1e5,f=2**30;function p(s){return new M.
gn("too-large",`The change has more than ${s}, which is more than Epicline reads.`,"Split it, and keep dependencies, build output and data out of it.")}async function h(s,n,c){const a=(0,O.Pf)(await s.
bytes(["diff-tree",...r,"--raw","--no-abbrev","-z",n,c])),y=()=>(0,O.q0)(a.next().value??Buffer.alloc(0)),R=[];for(const I of a){const[j="",T="",A="",D="",P=""]=I.toString().slice(1).split(" "),g=y();
R.push({oldMode:j,mode:T,oldId:A,id:D,letter:P,oldPath:g,path:P.startsWith("R")?y():g})}return R}async function l(s,n){if(n.length===0)return new Map;const c=await s.bytes(["cat-file","--batch-check=%\
(objectsize)"],{input:`${n.join(`
`)}
`});return new Map(c.toString().split(`
`,n.length).map((a,y)=>[n[y]??"",Number(a)||0]))}function i(s,n,c){if(!(0,u.__)(s)&&(0,d.Go)(c)){const y=`${c.toString("utf8",0,c.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,d.QQ)(c),patch:y}}const a=(0,d.oW)(c);return{kind:m[n]??"text",...(0,d.Dx)(a),patch:a}}async function o(s,n,c){const a=await h(s,n,c);if(a.length===
0)return[];if(a.length>E)throw p("100,000 files");const y=a.flatMap(({oldMode:A,oldId:D,mode:P,id:g})=>[A!=="160000"&&D,P!=="160000"&&g]).filter(A=>A!==!1).filter(A=>/[^0]/.test(A)),R=await l(s,y);if((0,_.
cz)(y.map(A=>R.get(A)??0))>f)throw p("1 GB in its files");const I=(0,d.mv)(s.stream(["diff-tree",...r,"--patch",n,c])),j=async()=>{const A=await I.next();if(A.done)throw new Error("git printed fewer p\
atches than it listed files.");return A.value},T=[];for(const{oldMode:A,mode:D,oldId:P,id:g,letter:L,oldPath:W,path:w}of a){let B=await j();L==="T"&&(B=Buffer.concat([B,Buffer.from(`
`),await j()]));const b=L==="A"?"added":L==="D"?"deleted":"changed";T.push({path:w,oldPath:W,status:b,id:b==="deleted"?P:g,size:R.get(g)??0,oldSize:R.get(P)??0,...i(w,b==="deleted"?A:D,B)})}return T}function e(s,n,c){
return s.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",n,c])}})};
