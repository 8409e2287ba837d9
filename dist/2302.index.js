export const id=2302,ids=[2302],modules={21416:((F,U,n)=>{n.d(U,{J:()=>D,U:()=>M});var m=n(48522),I=n(83823),R=n(69304);const $=30,v=8e3,P=127;function M(y){return Object.fromEntries(y.split(/\r?\n/).
flatMap((S,x)=>{if(/^\s*(#|$)/.test(S))return[];const[,T,o=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(S)??[];if(T)return[[T,o]];throw new m.gn("bad-input",`Line ${x+1} of \`checks-env\` is not NAME=value.`,"\
Correct the secret.")}))}async function D(y,S,x){const T=Object.fromEntries(Object.entries(y.env).map(([d,w])=>[d,String(w)])),o=(0,R.Qc)({CI:"true",...T,...x});for(const{name:d,command:w,prelude:s=""}of y.
commands){const i=["-e","-o","pipefail","-c",`exec 2>&1
${s}
${w}`],{failure:h,code:c,exceeded:_,stdout:A}=await(0,I.w)("bash",i,{cwd:S,env:o,timeoutMinutes:y.timeoutMinutes??$,spareDaemons:!0});if(h){const L=(0,R.dK)(A,Object.values(x)).slice(-v);return{check:d,
exited:c!==null&&!_,missing:c===P,summary:`The ${d} check (\`${w}\`) ${h}.`,output:L}}}}}),27570:((F,U,n)=>{n.d(U,{o4:()=>we,LU:()=>Pe,NK:()=>Dt,iI:()=>De});var m=n(73024),I=n(76760),R=n(10308),$=n(51817),
v=n(48007),P=n(15330),M=n(90081);const D="Drafted by `epicline drift` from code that no story accounted for. Say whom it serves and what it must do.";function y(e,t){const[{kind:r,name:l}]=t,f=t.map((a,p)=>`${p+
1}. The ${a.kind} ${(0,P.aY)(a.name)} exists (${(0,P.aY)((0,$._M)(a))}).`);return{title:t.length===1?`Describe the ${r} ${l}`:`Describe ${e}`,slug:(0,$.tF)(t.length===1?`${r} ${l}`:I.posix.parse(e).name,
r),criteria:f.join(`
`),rest:(0,v.Bv)("## File List",(0,v.p_)([(0,P.aY)(e)]))}}function S(e,t,r){const f=[...e.epics,...e.unlistedStories].map(({id:u})=>parseInt(u)||0).reduce((u,O)=>Math.max(u,O),0)+1,a=[...(0,M.$z)(t,({
path:u})=>u)].map(([u,O])=>y(u,O));if(e.format!=="v7"||a.length===0)return new Map(a.map(({title:u,slug:O,criteria:E,rest:B},C)=>[I.posix.join(r,`${f}-${C+1}-${O}.md`),`${(0,v.Bv)(`# Story ${f}.${C+1}\
: ${(0,P.mG)(u)}`,"Status: draft",D,"## Acceptance Criteria",E,B)}
`]));const p=(0,$.Ys)(f,"backfill"),g={status:"draft",dependsOn:[]};return new Map([[I.posix.join(r,p,"epic.md"),(0,$.xt)({...g,number:f,title:"Backfill",goal:D})],...a.map(({slug:u,...O},E)=>[I.posix.
join(r,p,`${(0,$.Ys)(E+1,u)}.md`),(0,$.H$)({...g,...O,type:"task",folder:p,notes:D})])])}var x=n(51455),T=n(48522),o=n(10331);function d({state:e}){return e==="present"||e==="removed"}function w({result:e}){
return e==="partial"||e==="missing"}function s(e){return e.length===0?"unchecked":e.every(d)?"verified":e.some(t=>d(t)||t.state==="stub")?"partial":"missing"}const i=["backlog","draft","ready"],h={sprint:"\
the sprint file",story:"the story file",epics:"the epics file"};function c({claims:e}){return e.some(({status:t})=>t==="review"||t==="done")}function _(e,t){return e===t||e!==void 0&&i.includes(e)&&i.
includes(t)}function A(e,t){return e.filter(({status:r})=>r&&!_(r,t))}function L(e,{tasks:t,files:r,criteria:l,commits:f}){const a=t.filter(({ticked:E})=>E!==null),p=a.filter(E=>E.ticked),g=[...c(e)?[
...t.filter(E=>E.ticked===null),...r]:[],...p],u=E=>w(E)&&!E.evidence.some(({state:B})=>B==="gone"),O=a.filter(E=>!E.ticked);return{boxes:a.length,ticked:p.length,verified:[...g,...O].filter(({result:E})=>E===
"verified").length,refuted:g.filter(u).length+l.filter(w).length,undone:O.filter(u).length,commits:f.length}}function b(e,t,r,l){const{boxes:f,ticked:a,verified:p,refuted:g,undone:u,commits:O}=t,E=e.claims.
map(({status:K})=>K),B=f>0&&a===f,C=a>0&&a<f,j=g+u;return j===0&&(B||c(e)&&a===0)?[E.includes("done")?"done":"review",[B,p>0,O>0]]:a+p+O>0?c(e)?["in-progress",[C,j>0]]:["in-progress",[C,p>0,O>0]]:E.includes(
"in-progress")?["in-progress",[]]:[l,[f>0,j>0,r]]}function k(e,t,r,l){const{claims:f}=e,a=L(e,t),p=[...f.map(({source:j,written:K})=>`${h[j]} says ${K}`),a.boxes>0&&`${a.ticked} of ${(0,v.U9)(a.boxes,
"box","boxes")} ticked`,a.verified>0&&`${(0,v.U9)(a.verified,"claim")} found in the code`,a.refuted+a.undone>0&&`${(0,v.U9)(a.refuted+a.undone,"claim")} missing or partial`,t.commits[0]&&`named by ${(0,v.
U9)(a.commits,"commit")}, last ${t.commits[0].id}`,r&&"named by no commit"].filter(j=>typeof j=="string");if(f.some(({status:j})=>j==="blocked"||j==="cancelled"))return{supported:e.status,confidence:"\
low",reasons:p};const g=f.find(({status:j})=>_(j,l))?.status,[u,O]=b(e,a,r,g??l),E=[...O,f.some(({status:j})=>_(j,u))].filter(Boolean).length,B=f.every(({status:j,written:K})=>j??!K),C=E>=3&&B?"high":
E>=2?"medium":"low";return{supported:u,confidence:C,reasons:p}}const N=/^[^\d(,;:.—–]*$(?<! - .*)/;function V(e,{supported:t,confidence:r}){const l=A(e.claims,t),f=l.every(({source:a,written:p})=>a!==
"epics"&&N.test(p));return r!=="high"||!f?[]:l.map(({path:a,line:p,written:g})=>({story:e.id,path:a,line:p,from:g,to:t}))}function Q(e,t,r){const l=(a,[p,{path:g,to:u}])=>{const O=(0,$.r3)(t,p)?.id??"";
return g!==p.file?.path?(0,o.Bb)(a,{...p,epic:O},u,(0,o.Ec)()):(0,o.UZ)(a,u,t.format==="v7"?String:$.Nv)},f=a=>p=>{const g=p.split(`
`),[,u]=a.find(([,{line:O,from:E}])=>!g[O-1]?.replace(/[*`]/g,"").includes(E))??[];if(!u)return a.reduce(l,p);throw new T.gn("bad-input",`${u.path} has changed since it was read.`,"Run the command aga\
in. Nothing was changed.")};return(0,o.oh)(a=>(0,x.readFile)((0,I.resolve)(e,a)).catch(()=>{}),[...(0,M.$z)(r,([,{path:a}])=>a)].map(([a,p])=>[a,f(p)]))}var G=n(42047),tt=n(95874),ct=n(71432),lt=n(99209),
et=n(33477),it=n(9936);const yt=G.Ikc({criteria:G.YOg(G.Ikc({number:G.Whr(),result:G.k5n(["verified","partial","missing"]),reason:G.YjP(),evidence:G.YOg(G.Ikc({path:G.YjP(),line:G.Whr(),quote:G.YjP()}))}))}),
gt={role:"claim-checker",prompt:new URL(n(9891),n.b),tier:"standard",answer:yt};function It(e,t,r,l){return e.criteria.map((f,a)=>{const p={name:`AC${a+1}`,text:f},g=t.criteria.find(({number:E})=>E===
a+1),u=(g?.evidence??[]).flatMap(({path:E,line:B,quote:C})=>{const j=I.posix.normalize(E),K=!l.has(j)&&!I.posix.isAbsolute(j)&&r.find(j)==="file"&&r.text(j),z=K&&(0,et.g4)(K,C,B);return z?[{state:"pre\
sent",path:j,line:z,note:(0,P.xv)((0,et.vw)(C),200)}]:[]});return g&&(u.length>0||g.result==="missing")?{...p,result:g.result,reason:(0,P.xv)((0,P.TN)(g.reason),500),evidence:u}:{...p,result:"unchecke\
d",reason:g?"The agent's evidence is not in the code.":"The agent gave no result.",evidence:u}})}async function Rt(e,t,r,l,{key:f,trusted:a,log:p}){const g=new Map;try{const u=await e.commit(a),O=await(0,it.
E)(e,u),E=(0,tt.n)(O,f,gt.role);return E?{criteria:g,skipped:`${E}.`}:(p(`An agent checks the criteria of ${(0,v.U9)(r.length,"story","stories")}.`),await(0,ct.R)({git:e,config:O,key:f,trusted:u,head:t},
async(B,C)=>{for(const j of r){p(`Story ${j.id}`);const K=await(0,lt.A)({agent:B,git:e,trusted:u,folder:C},gt,{Story:`${j.id} ${j.title}
${j.userStory}`,Criteria:j.criteria.map((z,X)=>`${X+1}. ${z}`).join(`
`),"Files that it lists":j.files.map(({path:z})=>z).join(`
`)});g.set(j,It(j,K,new $.il(C,"."),l))}}),{criteria:g})}catch(u){const{message:O,required_action:E}=(0,T.y9)(u,"drift");return{criteria:g,skipped:`${O} ${E}`}}}var St=n(81601),H=n(91933);const Et=2e4,
dt=String.raw`\d{1,3}[a-z]?(?:[.-]\d{1,3}[a-z]?){1,2}(?![a-z\d]|\.\d)`,bt=new RegExp(String.raw`(?<=\bstor(?:y|ies)[\s:#/_-]*(?:${dt}(?:, | and | & ))*)${dt}|(?<=^\w+\(|^\[|\b(?:feat|feature)/)${dt}|^${dt}(?=:|-[a-z])`,
"gi");function Lt(e,t){const r=[...e.match(bt)??[],...t.split(",").filter(Boolean)];return[...new Set(r.map(l=>(0,$.T4)((0,$._$)(l.trim())?.id??l.trim())))]}async function jt(e,t,r){const l=new Map;if(!t)
return{isWhole:!0,commits:new Map,departures:l};const f=await e.run(["rev-parse","--is-shallow-repository"])==="true",p=(await e.bytes(["log","-z","--no-show-signature","--name-status","--find-renames",
"--diff-merges=first-parent",`--max-count=${Et}`,`--format=%x00%x01%h%x00%s%x00%(trailers:key=${St.Wl},valueonly,separator=%x2C)`,t,"--"])).toString().split("\0").slice(1),g=new Set,u=p.flatMap(E=>{const[
B="",C="",j="",...K]=E.split("\0");let z=!1;for(let Z=0;K[Z]?.trim();Z+=2){const[W="",Y=""]=[K[Z]?.trim(),K[Z+1]],J=W.startsWith("R")?K[++Z+1]:void 0;(J??W==="D")&&!l.has(Y)&&l.set(Y,{path:Y,commit:B,
to:J}),z||=!(0,H.y6)(Y)&&!r.has(Y)}const[,X]=/^Revert "(.*)"/.exec(C)??[];return X&&g.add(X),!z||X||g.has(C)?[]:Lt(C,j).map(Z=>({story:Z,commit:{id:B,subject:C}}))}),O=[...(0,M.$z)(u,({story:E})=>E)];
return{isWhole:!f&&p.length<Et,commits:new Map(O.map(([E,B])=>[E,B.map(({commit:C})=>C)])),departures:l}}var Bt=n(92146);const Ct=/^\s*(?:\/\/|\/\*|\*|#(?![[!]|include|define|pragma)|--\s|<!--)/,Wt=/\.(?:sql|prisma|graphql|proto|xaml|razor|html|s?css|toml|ya?ml|tf)$|(?:^|\/)(?:package\.json|Makefile|\.env\.example)$/,
Ut=500,ut=e=>e.trim()!==""&&!Ct.test(e);function Mt(e){const t=f=>`/${f.toLowerCase().replace(/\.([cm]?)ts(x?)$/,".$1js$2")}`,r=f=>(0,H.Vb)(t(f).replace(/\/$/,"")),l=(0,M.$z)([...e],r);return f=>{const a=l.
get(r(f))?.filter(p=>t(p).endsWith(t(f)))??[];return a.includes(f)?[f]:a}}class mt{store;paths;hidden;find;texts=new Map;constructor(t,r,l){this.store=t,this.paths=r,this.hidden=l,this.find=Mt(new Set(
r.flatMap(f=>[f,...(0,H.Zv)(f)])))}static async open(t,r){const l=new Set(await(0,Bt.DD)(t));for(const u of await t.list(["ls-files","-z","--deleted"]))l.delete(u);const f=u=>(0,H.Zv)(u).some(O=>l.has(
O)||l.has(O.slice(0,-1))),a=r.filter(u=>!f(u)&&!/^(?:\.\.|[/:])/.test(I.posix.normalize(u))),{stdout:p}=await t.attempt(["check-ignore","-z","--stdin"],{input:a.map(u=>`${u}\0`).join(""),env:{GIT_LITERAL_PATHSPECS:"\
0"}}),g=new Set([...r.filter(f),...p.toString().split("\0")]);return new mt(new $.il(t.folder,"."),[...l],g)}text(t){return this.texts.has(t)||this.texts.set(t,this.store.find(t)==="file"?this.store.text(
t):void 0),this.texts.get(t)}lines(t){return(this.text(t)??"").split(`
`).map((r,l)=>({path:t,line:l+1,text:r.slice(0,Ut)}))}placesOf(t){const r=this.paths.filter(f=>t.size>0&&((0,H.__)(f)||Wt.test(f))&&!(0,H.RS)(f)),l=new Map([...t].map(f=>[f,[]]));for(const f of[...r.filter(
a=>!(0,H.hl)(a)),...r.filter(H.hl)])for(const a of this.lines(f).filter(({text:p})=>ut(p)))for(const p of a.text.match(/[\w$]+/g)??[])l.get(p)?.push(a);return l}}const Kt=/\.(?:jsonc?|ya?ml|toml|ini|cfg|xml|mdx?|txt|html?|s?css|less|sql|prisma|graphql|proto|tf|xaml|csproj|razor|cshtml|erb|gradle|svg|png|example)$|(?:^|\/)(?:Dockerfile|Makefile|\.\w+(?:ignore|rc))$/,
kt=/^(?:\.\/)?(?!\.\.|\/)[\p{L}\p{N}_.@+$()[\]/-]+$/u,Nt=/^(?:(?:node|next|nuxt|vue|react|nest|express|three|d3|chart|alpine|pdf|video)\.js(?:\/|$)|[\w.-]+\.(?:com|org|io|dev|net)\/|(?:res|req|response|request|express|console|this|self)\.\w+$|\.\w+\.\w+sx?$|\.[a-z]{1,4}$)/i,
Ft=/`([^`\n]+)`|[\w.@$/~{<*[-][\w.@+$/:{}<>*()[\]-]*/g,zt=/^([A-Za-z_$][\w$]{2,})(?:[(<].*)?$/,vt=e=>new RegExp(String.raw`(?<![\p{L}-])(?:${e})(?:\s+(?:an?|the|new|old|unused|legacy|empty|file|folder|directory|module|class|function|method|component|hook|interface|type|struct|enum|tests?|at))*[\s:：]*$`,
"iu"),Yt=vt("create[ds]?|add(?:ed)?|implement(?:ed)?|define|write|build|export|scaffold|new|cr[ei]ar|cr\xE9er|erstellen?|\u0441\u043E\u0437\u0434\u0430\u0442\u044C|\u521B\u5EFA|\u65B0\u5EFA|\u65B0\u589E|\u5B9E\u73B0"),
Gt=vt("delete[ds]?|remove[ds]?|drop|eliminar|remover|supprimer|\u0443\u0434\u0430\u043B\u0438\u0442\u044C|\u5220\u9664"),Ht=/(?:\b(?:e\.g|i\.e|such as|like|see|similar to|instead of|if|or|not|no|never|don't|optional(?:ly)?)\b\.?(?:(?![.;] )[^)\n])*|\b(?:rename|move|replace|convert|migrate|merge|split)[ds]?\s+(?:\w+\s+){0,2})$/i,
Zt=/[(—–]\s*(?:not needed|n\/a|skipped|deferred)\b|\binstead\)/i,Xt=/^(?:,|,? and|\s*[+&、])\s*$/;function Qt(e,t){const r=(t?e:e.replace(/^\[(?![^\]]*\]\/)|[.:)\]]+$/g,"")).replace(/:\d[\d,-]*$/,
"");if(!(!kt.test(r)||Nt.test(r)||r.includes("..."))&&!(!t&&/^[A-Z]\w*\.js$/.test(r)))return(0,H.__)(r)||Kt.test(r)||t&&/\w\/$/.test(r)?(0,H.s1)(r):void 0}function Jt(e,t,r){const l=/^\w*[a-z][A-Z]/.test(
e)&&/^ (?:class|component|hook|function|method)\b/.test(r);return t&&/[a-z][A-Z]|_|\(/.test(e)||l?zt.exec(e)?.[1]:void 0}function Vt(e){return Zt.test(e)}function ht(e){const[t,r]=[new Map,new Map];let l;
for(const{0:f,1:a,index:p}of e.matchAll(Ft)){const g=p+f.length,u=e.slice(g,g+20),O=Qt(a??f,a!==void 0),E=O??Jt(a??f,a!==void 0,u),B=e.slice(Math.max(0,p-80),p);if(E===void 0||Ht.test(B)||/^ \(?or\b/.
test(u))continue;const C=Gt.test(B)&&!/^ (?:from|imports?|references?)\b/.test(u),j=Yt.test(B)&&!/^ to\b/.test(O?u:"")?"make":C?"remove":"touch",K=l&&Xt.test(e.slice(l.end,p))?l.intent:j;l={end:g,intent:K};
const z=O?t:r;!z.has(E)&&(O??K==="make")&&z.set(E,{name:E,intent:K})}return{files:[...t.values()],symbols:[...r.values()]}}var qt=n(6498);const te=4,ee=/(?:^|\/)(?:__init__\.py|conftest\.py|doc\.go|[^/]+\.d\.ts)$/,
ne=/^\s*(?:import|from|package|using|use|export \{\s*\})(?![\w(])|^[\s)\]};]*$|^\s*end$/;function se(e,t){const r=[e,...e.split(/\{ /).slice(1)];return qt.yA.some(({pattern:l,severity:f})=>(t||f!=="LO\
W")&&r.some(a=>l.test(a)))}function wt(e,t){if(!(0,H.__)(e))return;const l=t.filter(({text:g})=>ut(g)&&!ne.test(g)).length<=te,f=t.some(({text:g})=>/abstract|\bABC\b|Protocol|class Base/i.test(g)),a=(l||
!(0,H.hl)(e)?t:[]).find(({text:g})=>se(g,l)||l&&!f&&/^\s*raise NotImplementedError/.test(g));return a?{state:"stub",path:e,line:a.line,note:`a stub: ${a.text.trim()}`}:!t.some(({text:g})=>ut(g)&&!/^\s*(?:export \{\s*\};?|pass)\s*$/.
test(g))&&!ee.test(e)?{state:"stub",path:e,note:"holds no code"}:void 0}function oe(e,{line:t,text:r}){const l=r.search(/\S/),f=e.findIndex(({text:a},p)=>p>=t&&/^\s*[^\s{)]/.test(a)&&a.search(/\S/)<=l);
return e.slice(t-1,f<0?void 0:f)}function Ot(e,{text:t}){const r=t.slice(0,t.indexOf(e));return/\b(?:class|function\*?|def|func(?: \(.*\))?|fn|fun|interface|type|struct|enum|model|const|let|var)\s+$/.
test(r)||/^\s*(?:(?:public|private|protected|static|async)\b[^=(]*)?$/.test(r)&&/\(.*\{\s*$/.test(t)}class _t{code;history;places;departed;stubs=new Map;constructor(t,r,l){this.code=t,this.history=r,this.
places=l,this.departed=Mt(r.departures.keys())}static async open(t,r,l){const f=l.flatMap(({tasks:g})=>g.flatMap($.xk).map(({text:u})=>ht(u))),a=await mt.open(t,[...f.flatMap(({files:g})=>g.map(({name:u})=>u)),
...l.flatMap(({files:g})=>g.map(({path:u})=>u))]),p=new Set(f.flatMap(({symbols:g})=>g.map(({name:u})=>u)));return new _t(a,r,a.placesOf(p))}existing(t,r){return this.stubs.has(t)||this.stubs.set(t,this.
code.text(t)===void 0?void 0:wt(t,this.code.lines(t))),this.stubs.get(t)??{state:"present",path:t,note:r}}traced(t){const r=new Set;let l=this.history.departures.get(this.departed(t)[0]??"");for(;l&&!r.
has(l.path);){if(!l.to)return{state:"gone",path:t,note:`was deleted in ${l.commit}`};if(this.code.find(l.to).includes(l.to))return{...this.existing(l.to,`was ${t}`),formerly:t};r.add(l.path),l=this.history.
departures.get(l.to)}return{state:"missing",path:t,note:"does not exist"}}file({name:t,intent:r},l){const f=[...this.code.find(t),...this.code.find(`${t}/`)],[a,p]=f.length>1?[...f.filter(O=>l.includes(
O)),...f]:f;if(a===void 0&&(this.code.hidden.has(t)||t.endsWith("/")))return[];if(r==="remove"){if(a===t)return[{state:"remains",path:a,note:"is still there"}];const O=this.departed(t).length>0;return a?
[]:[{state:"removed",path:t,note:"is not there",proves:O}]}const g=p===void 0||l.includes(a??"");if(a&&!g)return[{state:"present",path:a,note:`is one of ${f.length} with this name`}];const u=a?this.existing(
a,"exists"):this.traced(t);return!d(u)&&r==="touch"&&!(0,H.__)(t)&&!l.includes(t)?[]:[{...u,proves:r==="make"&&!t.endsWith("/")}]}symbol(t,r,l,f,a){const p=this.places.get(t)??[],g=C=>4*Number(r.includes(
C.path))+2*Number(Ot(t,C))+Number(l.includes(C.path)),u=p.reduce((C,j)=>C&&g(C)>=g(j)?C:j,void 0);if(!u)return{state:"missing",path:f,line:a,note:`names ${t}, which no source file holds`};const O=Ot(t,
u),E=O&&wt(u.path,oe(this.code.lines(u.path),u)),B=r.length>0?r.includes(u.path):O;return E||{state:"present",path:u.path,line:u.line,note:`holds ${t}`,proves:B}}check(t){const r=t.files.map(({path:g})=>(0,H.
s1)(g)),l=t.file?.path??t.place.path,f=(g,u,O,E)=>{const B=E.map(({state:j,path:K,line:z,note:X,formerly:Z})=>({state:j,path:K,line:z,note:X,formerly:Z})),C=!O&&E.every(d)&&!E.some(({proves:j})=>j);return{
text:g,line:u,ticked:O,result:C?"unchecked":s(B),evidence:B}},a=t.tasks.flatMap($.xk).map(({text:g,line:u,ticked:O=null})=>{if(Vt(g))return f(g,u,O,[]);const E=ht(g),B=E.files.flatMap(K=>this.file(K,r)),
C=B.map(({path:K})=>K),j=E.symbols.map(({name:K})=>this.symbol(K,C,r,l,u));return f(g,u,O,[...B,...j])}),p=t.files.map(({change:g,line:u},O)=>{const E=r[O]??"",B=g==="deleted"?"remove":g==="added"?"ma\
ke":"touch",C=!/^[~/]|\.\.|[{}*<\\]/.test(E);return f(E,u,!0,C?this.file({name:E,intent:B},r):[])});return{tasks:a,files:p}}}const ft=/./,at="(?<verb>get|post|put|patch|delete)",nt=e=>String.raw`\s*r?['"\x60](?<name>${e})['"\x60]`,
st=String.raw`[^'"\x60\s]*`,re=String.raw`[\w.]+`,q=e=>new RegExp(e,"gim");function ie(e){const[,t,r,l]=/(?:^|\/)(?:app(\/.*)?\/(?:route|page)\.[jt]sx?|pages(\/api\/.*?)(?:\/index)?\.[jt]s|routes(\/.*)?\/\+(?:page|server)\.(?:svelte|[jt]s)(?<!page\.[jt]s))$/.
exec(e)??[];return(t??r??l)?.replace(/\/\([^/]*\)/g,"")}const ae=[{kind:"route",sharesFiles:!0,inText:[[ft,q(String.raw`\b(?:app|\w*router|\w*routes|server|fastify|mux|group|[reg])\.${at}\(${nt(`/${st}`)}\s*,`)],
[/\.py$/,q(String.raw`^[ \t]*@\w+\.(?:${at}|route)\(${nt(`/${st}`)}`)],[/urls\.py$/,q(String.raw`\bpath\(${nt(st)}(?!,\s*include)`)],[/\.(?:ts|java|kt|cs|rs|php)$/,q(String.raw`(?:@|\[Http|#\[|\.Map|Route::)${at}(?:Mapping)?\((?:\w+ ?=)?${nt(
st)}`)],[/\.(?:go|rs)$/,q(String.raw`\.(?:Handle(?:Func)?|route)\("(?:${at} )?(?<name>/${st})"`)],[/routes\.rb$/,q(String.raw`^[ \t]*(?:${at}|resources?) +[:'"](?<name>[\w/:-]+)`)],[/\.[jt]sx$/,q(String.
raw`<Route\b[^<>]*?\bpath=${nt(st)}`)]],inPath:ie},{kind:"table",isGlobal:!0,sharesFiles:!0,inText:[[ft,q(String.raw`\bCREATE TABLE\s+(?:IF NOT EXISTS\s+)?(?:["\x60[]?\w+["\x60\]]?\.)?["\x60[]?(?<name>\w+)["\x60\]]?\s*\(`)],
[ft,q(String.raw`(?:\b(?:create_?|pg|sqlite|mysql)Table\(|Schema::create\(|__tablename__ =|@(?:Table|Entity)\()(?:\s*name ?[=:])?${nt(re)}`)],[/\.rb$/,/\bcreate_table[ (]+[:'"](?<name>\w+)/g],[/\.py$/,
/^class (?<name>\w+)\((?:models\.Model|db\.Model|.*table=True)\)/gm],[/\.prisma$/,/^model (?<name>\w+)/gm]]},{kind:"component",sharesFiles:!1,inText:[[/(?<!(?:^|\/)(?:page|layout|loading|error|main|App|[\w-]+\.stories))\.[jt]sx$/,
/^export (?:default )?(?:async )?(?:function|class|const(?= \w+(?::[^=\n]+)? = (?:\(|async|(?:React\.)?(?:memo|forwardRef)))) (?<name>[A-Z][a-z]\w*)/gm],[/\.[jt]sx$/,/^export default (?!App\b)(?<name>[A-Z][a-z]\w*);?$/gm],
[/\.component\.ts$/,/^export class (?<name>\w+)/gm]],inPath:e=>/^(?!App\.)(\w[\w-]*)\.(?:vue|svelte)$/.exec((0,H.Vb)(e))?.[1]},{kind:"service",sharesFiles:!1,inText:[[ft,/\b(?:class|struct|type(?= \w+ struct)|export const) (?<name>\w+Service)\b/g]],
inPath:e=>/(?:^|\/)services\/(?!(?:index|__init__|mod|types|I[A-Z]\w*)\.)([\w-]+)(?:\.service)?\.\w+$/.exec(e)?.[1]}];function ce(e){return/\.(?:sql|prisma)$/.test(e)&&![H.hl,H.AQ,H.tG,H.RS].some(t=>t(
e))}function le(e,t,{kind:r,inText:l,inPath:f}){const a=e.text(t)??"",p=l.flatMap(([u,O])=>u.test(t)?[...a.matchAll(O)]:[]).filter(({index:u})=>ut(a.slice(a.lastIndexOf(`
`,u)+1,u+2))).map(({index:u,groups:{verb:O="",name:E=""}={}})=>({kind:r,name:`${O.toUpperCase()} ${E}`.trim(),path:t,line:a.slice(0,u).split(`
`).length})),g=p.length===0&&f?.(t);return g?[{kind:r,name:g,path:t,line:1}]:p}function ot(e){return(e.replace(/(?<=^|\/)(?::\w+|[{[<][^/\s]*[}\]>])/g,"").replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu,
" ").toLowerCase().match(/[a-z\d]+|\p{L}+/gu)??[]).map(r=>r.replace(/ies$/,"y").replace(/(?<=..)(?:e?s|e)+$/,""))}function de(e){const t=e.map(({title:p,body:g,file:u})=>`${p}
${g}
${u?.text??""}`),r=t.flatMap(ot),l=(0,M.$z)([...r.keys()],p=>r[p]??""),f=p=>l.get(p[0]??"")?.some(g=>p.every((u,O)=>r[g+O]===u))??!1,a=new Set([...e.flatMap(({title:p})=>ot(p)),...t.flatMap(p=>(p.match(
/`[^`\n]+`|\/[\w-]+/g)??[]).flatMap(ot))]);return({kind:p,name:g})=>{const u=ot(p),O=ot(g.replace(/^[A-Z]+(?: |$)/,"").replace(/^\/?(?:api\/)?(?:v\d+\/)?/,"")).filter(E=>!u.includes(E));return O.length!==
1?O.length===0||f(O):a.has(O.join())||f([...O,...u])||f([...u,...O])}}function ue(e,t,r){const l=de(t),f=new Set([...r,...t.flatMap(({files:p,body:g,file:u})=>[...p.map(({path:O})=>O),...ht(u?.text??g).
files.map(({name:O})=>O)]).map(e.find).flatMap(p=>p.length===1?p:[])]),a=e.paths.filter(p=>(0,H.te)(p)||ce(p));return ae.flatMap(p=>{const g=a.flatMap(O=>{const E=le(e,O,p),B=E.filter(j=>!l(j));return(p.
sharesFiles?f.has(O)&&B.length===E.length:f.has(O)||B.length<E.length)?[]:B}),u=({name:O,path:E})=>p.isGlobal?ot(O).join():`${E} ${O}`;return[...(0,M.$z)(g,u).values()].map(([O])=>O)})}const $t=({status:e})=>e!==
"cancelled";function fe({epics:e},t){const r=e.find(({id:l})=>(0,$.T4)(l)===(0,$.T4)(t.replace(/^(\d+)-\D.*/,"$1")));if(r)return r;throw new T.gn("bad-input",`There is no epic "${t}".`,`Give one of ${e.
map(({id:l})=>l).join(", ")}.`)}async function pe(e,t,r,l){const f=(0,$.z1)(t),a=f.filter($t),p=r===void 0?a:fe(t,r).stories.filter($t),g=new Set([...t.sprintFiles,...t.prd.map(({path:W})=>W),...f.flatMap(
({place:W,file:Y})=>[W.path,Y?.path??W.path])]),u=await e.findCommit("HEAD"),O=await jt(e,u,g),E=await _t.open(e,O,p),B=p.filter(W=>W.criteria.length>0&&c(W)),C=l&&u&&B.length>0?await Rt(e,u,B,g,l):void 0,
j=(0,M.$z)(f,({id:W})=>(0,$.T4)(W)),K=O.isWhole&&[...j.keys()].some(W=>O.commits.has(W)),z=p.map(W=>{const Y=O.commits.get((0,$.T4)(W.id)),J=j.get((0,$.T4)(W.id))?.length===1&&Y||[],rt={...E.check(W),
criteria:C?.criteria.get(W)??[],commits:J};return{story:W,signs:rt,support:k(W,rt,K&&!Y,W.file?"ready":"backlog")}}),X=z.flatMap(({signs:W})=>[...W.tasks,...W.files].flatMap(({evidence:Y})=>Y.flatMap(
({path:J,formerly:rt})=>rt?J:[]))),Z=[...t.problems.filter(({level:W})=>W==="error").map(W=>`The plan was read in part: ${(0,$.YK)(W)}.`),...O.isWhole?[]:["Only part of the history was read. In a shal\
low clone, run `git fetch --unshallow`."],...C?.skipped?[`The criteria of ${B.length-C.criteria.size} of ${B.length} finished stories were not re-verified: ${C.skipped}`]:[]];return{weighed:z,notes:Z,
unaccounted:r===void 0?ue(E.code,a,X):[]}}const pt=e=>`"${(0,P.xv)((0,P.TN)(e),80)}"`;function me({evidence:e}){return e.map(t=>`${(0,$._M)(t)}${t.state==="stub"&&t.line?" is":""} ${t.note}`).join("; ")}
function he(e,{tasks:t,files:r,criteria:l}){const f=e.file?.path??e.place.path,a=c(e),p=(E,B,C,j,K)=>({level:E,code:B,message:j,path:f,line:C,story:e.id,evidence:K}),g=(E,B,{result:C,line:j,evidence:K})=>{
const z=K.filter(Z=>!d(Z)),X=z.every(({state:Z})=>Z==="gone")?"warning":"error";return p(X,`${E}-${C}`,j,`${B} is ${C}`,z)},u=t.filter(E=>(E.ticked??a)&&w(E)),O=new Set(u.flatMap(({evidence:E})=>E.map(
B=>B.path)));return[...u.map(E=>g("task",`the ${E.ticked?"ticked":"finished"} task ${pt(E.text)}`,E)),...t.filter(({ticked:E,result:B})=>E===!1&&B==="verified").map(({text:E,line:B,evidence:C})=>p("wa\
rning","task-unticked",B,`the task ${pt(E)} looks done, and is not ticked`,C)),...r.filter(E=>a&&w(E)&&!E.evidence.some(B=>O.has(B.path))).map(E=>g("file",`the File List's entry ${pt(E.text)}`,E)),...l.
filter(w).map(({name:E,text:B,result:C,reason:j,evidence:K})=>p("warning",`criterion-${C}`,e.file?1:e.place.line,`the agent finds ${E} ${pt(B)} ${C}: ${j}`,K))]}function _e(e,{supported:t,confidence:r,
reasons:l}){const f=A(e.claims,t);if(f.length===0&&_(e.status,t))return[];const{path:a,line:p}=f[0]??e.place;return[{level:r==="high"?"error":"warning",code:"status-unsupported",message:`story ${e.id}\
 is ${f[0]?.status??e.status}, but the evidence supports ${t}, with ${r} confidence: ${l.join("; ")}`,path:a,line:p,story:e.id,evidence:e.claims.map(g=>({state:"present",path:g.path,line:g.line,note:`\
says ${g.written}`}))}]}function ge({kind:e,name:t,path:r,line:l}){return{level:"warning",code:"code-unaccounted",message:`no story accounts for the ${e} ${t}`,path:r,line:l,evidence:[{state:"present",
path:r,line:l,note:`defines ${t}`}]}}var Ee=n(43931);function Pt(e,t){const r=(0,I.join)((0,I.dirname)(e),`.${(0,I.basename)(e)}.epicline`);(0,m.accessSync)(e,m.constants.W_OK);try{(0,m.rmSync)(r,{force:!0}),
(0,m.writeFileSync)(r,t,{flag:"wx",mode:(0,m.statSync)(e).mode}),(0,m.renameSync)(r,e)}finally{(0,m.rmSync)(r,{force:!0})}}function Me(e,t){const r=[...t.keys()].find(l=>(0,m.existsSync)((0,I.resolve)(
e,l)));if(r)throw new T.gn("bad-input",`${r} exists, so nothing was written.`,"Move it away, or give --backfill another folder.")}function ve(e,t,r){const l=[];try{for(const[f,a]of t){const p=(0,m.realpathSync)(
(0,I.resolve)(e,f)),g=(0,m.readFileSync)(p);Pt(p,a),l.push(()=>Pt(p,g))}for(const[f,a]of r){const p=(0,I.resolve)(e,f),g=(0,m.mkdirSync)((0,I.dirname)(p),{recursive:!0});(0,m.writeFileSync)(p,a,{flag:"\
wx"}),l.push(()=>(0,m.rmSync)(g??p,{recursive:!0}))}}catch(f){for(const a of l.reverse())a();throw new T.gn("bad-input",`The files cannot be written, and are as they were: ${(0,Ee.b)(f)}.`,"Remove the\
 cause, and run the command again.")}}async function we(e){const{store:t=".",fix:r,backfill:l,dryRun:f=!1}=e,a=await R.T.open(e.folder),p=W=>(0,I.relative)(a.folder,(0,I.resolve)((0,m.realpathSync)(e.
folder),W))||".",g=(0,$.i_)(p(t),a.folder),{weighed:u,notes:O,unaccounted:E}=await pe(a,g,e.epic,e.agent),B=u.flatMap(({story:W,support:Y})=>(r?V(W,Y):[]).map(J=>[W,J])),C=await Q(a.folder,g,B),j=S(g,
l===void 0?[]:E,p(l??"."));Me(a.folder,j),f||ve(a.folder,C,j);const K=new Set(f?[]:B.map(([W])=>W)),z=[...u.flatMap(({story:W,signs:Y,support:J})=>[...he(W,Y),...K.has(W)?[]:_e(W,J)]),...E.map(ge)].sort(
(W,Y)=>W.level.localeCompare(Y.level)),X=z.filter(({level:W})=>W==="error").length,Z={verified:0,partial:0,missing:0,unchecked:0};for(const W of u.flatMap(({signs:Y})=>Y.tasks))W.ticked&&Z[W.result]++;
return{summary:{errors:X,warnings:z.length-X,stories:u.length,ticked:Z},findings:z,stories:u.map(({story:{id:W,title:Y,status:J,file:rt,place:Te},signs:Ae,support:xe})=>({id:W,title:Y,path:(rt??Te).path,
status:J,...xe,...Ae})),unaccounted:E,fixed:B.map(([,W])=>W),drafts:[...j].map(([W,Y])=>({path:W,text:Y})),notes:O,dry_run:f}}var Oe=n(82390);const $e=200;function Dt(e){const t=["code-unaccounted","s\
tatus-unsupported"].includes(e.code)||e.evidence.length===0;return(0,P.TN)(t?e.message:`${e.message}: ${me(e)}`)}function Tt(e){return`${e.level} ${(0,$._M)(e)}: ${Dt(e)} (${e.code})`}function At({summary:{
errors:e,warnings:t}}){return`${(0,v.U9)(e,"error")}, ${(0,v.U9)(t,"warning")}`}function xt({summary:{stories:e,ticked:t},notes:r}){const l=Object.entries(t).map(([f,a])=>`${a} ${f}`);return[`${(0,v.U9)(
e,"story","stories")}. Ticked tasks: ${l.join(", ")}.`,...r]}function Pe(e){const[t,r]=e.dry_run?["would set","would add"]:["set","added"];return[...e.findings.map(Tt),...e.fixed.map(l=>`${t} ${(0,$._M)(
l)}: story ${l.story} from ${l.from} to ${l.to}`),...e.drafts.map(({path:l})=>`${r} ${l}`),...xt(e),At(e)].join(`
`)}function De(e){const t=e.findings.map(r=>(0,P.mG)((0,P.xv)(Tt(r),600)));return(0,v.Bv)(`## Claims against the code: ${At(e)}`,...xt(e).map(P.mG),(0,v.p_)((0,Oe.T)($e,t)))}}),1803:((F,U,n)=>{n.d(U,{
Pf:()=>P,g7:()=>v,q0:()=>R});var m=n(4573),I=n.n(m);function R(M){return(0,m.isUtf8)(M)?M.toString():M.toString("latin1").replace(/[\x80-\xff%]/g,D=>`%${D.charCodeAt(0).toString(16)}`)}function $(M){return M[0]===
255&&M[1]===254||M[0]===254&&M[1]===255}function v(M){if(!$(M))return(0,m.isUtf8)(M)?M.toString().replace(/^\uFEFF/,""):M.toString("latin1");const D=Buffer.from(M.subarray(2,M.length-M.length%2));return(M[0]===
254?D.swap16():D).toString("utf16le")}function*P(M){for(let D=0,y;(y=M.indexOf(0,D))>=0;D=y+1)yield M.subarray(D,y)}}),63437:((F,U,n)=>{n.d(U,{U:()=>d,v:()=>w});var m=n(48522),I=n(91933),R=n(53058),$=n(
1803),v=n(81586);const P=["-r","-M","-l1000","--text","--no-ext-diff","--no-textconv","--ignore-submodules=none"],M={12e4:"link",16e4:"submodule"},D=1e5,y=2**30;function S(s){return new m.gn("too-larg\
e",`The change has more than ${s}, which is more than Epicline reads.`,"Split it, and keep dependencies, build output and data out of it.")}async function x(s,i,h){const c=(0,$.Pf)(await s.bytes(["dif\
f-tree",...P,"--raw","--no-abbrev","-z",i,h])),_=()=>(0,$.q0)(c.next().value??Buffer.alloc(0)),A=[];for(const L of c){const[b="",k="",N="",V="",Q=""]=L.toString().slice(1).split(" "),G=_();A.push({oldMode:b,
mode:k,oldId:N,id:V,letter:Q,oldPath:G,path:Q.startsWith("R")?_():G})}return A}async function T(s,i){if(i.length===0)return new Map;const h=await s.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${i.
join(`
`)}
`});return new Map(h.toString().split(`
`,i.length).map((c,_)=>[i[_]??"",Number(c)||0]))}function o(s,i,h){if(!(0,I.__)(s)&&(0,v.Go)(h)){const _=`${h.toString("utf8",0,h.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,v.QQ)(h),patch:_}}const c=(0,v.oW)(h);return{kind:M[i]??"text",...(0,v.Dx)(c),patch:c}}async function d(s,i,h){const c=await x(s,i,h);if(c.length===
0)return[];if(c.length>D)throw S("100,000 files");const _=c.flatMap(({oldMode:N,oldId:V,mode:Q,id:G})=>[N!=="160000"&&V,Q!=="160000"&&G]).filter(N=>N!==!1).filter(N=>/[^0]/.test(N)),A=await T(s,_);if((0,R.
c)(_.map(N=>A.get(N)??0))>y)throw S("1 GB in its files");const L=(0,v.mv)(s.stream(["diff-tree",...P,"--patch",i,h])),b=async()=>{const N=await L.next();if(N.done)throw new Error("git printed fewer pa\
tches than it listed files.");return N.value},k=[];for(const{oldMode:N,mode:V,oldId:Q,id:G,letter:tt,oldPath:ct,path:lt}of c){let et=await b();tt==="T"&&(et=Buffer.concat([et,Buffer.from(`
`),await b()]));const it=tt==="A"?"added":tt==="D"?"deleted":"changed";k.push({path:lt,oldPath:ct,status:it,id:it==="deleted"?Q:G,size:A.get(G)??0,oldSize:A.get(Q)??0,...o(lt,it==="deleted"?N:V,et)})}
return k}function w(s,i,h){return s.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",i,h])}}),81586:((F,U,n)=>{n.d(U,{Dx:()=>S,Go:()=>P,QQ:()=>M,b6:()=>y,mv:()=>v,oW:()=>D});
var m=n(4573),I=n.n(m);const R=Buffer.from(`
diff --git `),$=20;async function*v(x){let T=[],o=Buffer.alloc(0);for await(const d of x){o=Buffer.concat([o,d]);for(let s=o.indexOf(R);s>=0;s=o.indexOf(R))yield Buffer.concat([...T,o.subarray(0,s)]),
T=[],o=o.subarray(s+1);const w=Math.max(0,o.length-R.length);T.push(o.subarray(0,w)),o=o.subarray(w)}o.length>0&&(yield Buffer.concat([...T,o.subarray(0,-1)]))}function P(x){if(!x.includes(0))return!1;
const T=x.subarray(x.indexOf(`
@@ `)+1);let[o,d]=[0,0];for(let w=0;w<T.length;w++){const s=T[w]??0;s===0?o++:(s<9||s>13&&s<27)&&d++}return o>T.length*.6||d>(T.length-o)*.01}function M(x){const T={added:[],removed:[]};let o,d=x.indexOf(
`
@@ `);for(let w=d;w<=x.length;w++){const s=x[w]??0;if(!(s>=32&&s<127)){if(w-d>=$&&o?.push(x.toString("latin1",d,w)),s===10){const i=x[++w];o=i===43?T.added:i===45?T.removed:void 0}d=w+1}}return T}function D(x){
const T=(0,m.isUtf8)(x)?x.toString():x.toString("latin1");return T.includes("\0")?T.replaceAll("\0",""):T}function y(x){return x.map(({text:T})=>T).join(`
`)}function S(x){const T=[],o=[],d=(s,i)=>{const h=i.slice(1,i.endsWith("\r")?-1:void 0);return{number:s,text:s===1?h.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):h}};let w;for(const s of x.split(`
`)){const i=s.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(s);i?w={old:Number(i[1]),new:Number(i[2])}:!w||s.startsWith("diff --git ")?w=void 0:s.startsWith("+")?T.push(d(w.new++,s)):s.startsWith(
"-")?o.push(d(w.old++,s)):s.startsWith("\\")||(w={old:w.old+1,new:w.new+1})}return{added:T,removed:o}}}),95090:((F,U,n)=>{n.d(U,{P:()=>R,u:()=>I});var m=n(1803);function I($,v){return $.list(["ls-tree",
"-r","-z","--name-only","--full-tree",v])}class R{git;commit;listing;constructor(v,P){this.git=v,this.commit=P}async list(){const v=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
P=new Map;for(const M of(0,m.Pf)(v)){const D=M.indexOf("	"),[,y,S=""]=M.toString("latin1",0,D).split(" ");y==="blob"&&P.set((0,m.q0)(M.subarray(D+1)),S)}return P}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(v){return(await this.blobs()).has(v)}async read(v){const P=new Map,M=[...new Set(v)];if(M.length===0)return P;const D=await this.blobs(),y=M.filter(o=>D.
has(o));if(y.length===0)return P;const S=y.map(o=>`${D.get(o)}
`).join(""),x=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:S});let T=0;for(const o of y){const d=x.indexOf(`
`,T)+1,w=d+Number(x.toString("latin1",T,d));if(Number.isNaN(w))throw new Error(`This clone lacks the contents of ${o}.`);P.set(o,(0,m.g7)(x.subarray(d,w))),T=w+1}return P}}}),65039:((F,U,n)=>{n.d(U,{S8:()=>x,
fB:()=>v,tt:()=>T,ug:()=>S,z9:()=>y});var m=n(42047),I=n(96584),R=n(66645),$=n(28881);const v=m.Ikc({number:m.aig(),id:m.aig()}),P=o=>o?.split(`
`,1)[0],M=v.extend({body:m.YjP().nullish(),user:R.vJ.nullish()}),D=5;async function y(o,d,{most:w=D,gaps:s=0}={}){const i=[];for(let h=d+1,c=d;i.length<w&&h<=c+s+1;h++){const _={issue_number:h},A=await o.
read({route:"GET /issues/{issue_number}",parameters:_,needs:"issues: read",answer:M}).catch(L=>{if(!(L instanceof $.P_))throw L});A&&(i.push(A),c=h)}return i}function S(o,d,w,s=d.number){const i=({body:h})=>P(
h)===P(w.body);return o.write({route:"POST /issues",parameters:{...w,parent_issue_id:d.id},needs:"issues: write",answer:v,ifLost:async()=>(await x(o,d)).find(i)??(await y(o,s)).find(i)})}function x(o,d){
return o.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:d.number},needs:"issues: read",answer:m.YOg(M)})}async function T(o,{number:d},w){await o.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:d,...w},needs:"issues: write",answer:I.P,ifLost:"repeat"})}}),74487:((F,U,n)=>{n.d(U,{Es:()=>y,Q_:()=>o,Zt:()=>x,oM:()=>w,pZ:()=>d,s5:()=>S});var m=n(
42047),I=n(15330),R=n(48522),$=n(35604),v=n(96584),P=n(28881);const M=m.Ikc({sha:m.YjP(),ref:m.YjP()}),D=m.Ikc({number:m.aig(),title:m.YjP(),body:m.YjP().nullable(),base:M,head:M});async function y(s,i){
const h={route:"GET /pulls/{pull_number}",needs:"pull-requests: read",answer:D},c=await s.read({...h,parameters:{pull_number:i}}).catch(P.UT);if(c)return c;throw S(s,i)}function S({connection:s},i){return new R.
gn("missing-ticket",`${s.repository} has no pull request #${i}.`,"Give the number of a pull request.")}function x(s,i){const h={head:i,state:"open"};return s.readPages({route:"GET /pulls",parameters:h,
needs:"pull-requests: read",answer:m.YOg(D)})}function T(s,i){const h=(0,I.$D)(i);return(0,I.xv)(s?(0,$.Pe)("pull",s,h):h,$._D)}async function o(s,{head:i,base:h,title:c,marker:_,text:A}){const L=T(_,
A),{number:b}=await s.write({route:"POST /pulls",parameters:{head:i,base:h,title:(0,I.xv)((0,I.pj)(c),256),body:L},needs:"pull-requests: write",answer:D,ifLost:async()=>(await x(s,`${s.owner}:${i}`)).
find(k=>k.base.ref===h)});return b}async function d(s,i,h,c,_){await s.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:i,title:_&&(0,I.xv)((0,I.pj)(_),256),body:T(h,c)},needs:"pull-r\
equests: write",answer:v.P,ifLost:"repeat"})}async function w(s,i){const h=m.Ikc({number:m.aig(),head:m.Ikc({sha:m.YjP()}),merge_commit_sha:m.YjP().nullish()});return(await s.read({route:"GET /commits\
/{commit_sha}/pulls",parameters:{commit_sha:i},needs:"pull-requests: read",answer:m.YOg(h)})).find(({head:_,merge_commit_sha:A})=>[_.sha,A].includes(i))?.number}}),25426:((F,U,n)=>{n.d(U,{BY:()=>y,FS:()=>P,
aP:()=>d,bx:()=>D,dH:()=>T,fk:()=>x,i$:()=>S});var m=n(42047),I=n(48007),R=n(96584),$=n(66645),v=n(23043);const P=$.X3.omit({issue_url:!0}).extend({pull_request_url:m.YjP()}),M="pull-requests: write";
async function D(s,i,{commit:h,body:c,comments:_}){const A={pull_number:i},[L=""]=c.split(`
`,1);await s.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...A,commit_id:h,event:"COMMENT",body:c,comments:_},needs:M,answer:R.P,ifLost:async()=>{const b=await w(s,i);for(const k of b)
if(k.body.startsWith(L)&&await(0,$.qO)(s,k.user))return k}})}async function y(s,i,h,c){await s.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:i,review_id:h,body:c},
needs:M,answer:R.P,ifLost:"repeat"})}async function S(s,i,h){await s.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:i,body:h},needs:M,answer:R.P,ifLost:"repeat"})}async function x(s,i){
await s.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:i},needs:"contents: write",answer:R.P,ifLost:"repeat"})}async function T(s,i){const c={
route:"GET /pulls/comments",parameters:(0,v.FJ)(i),needs:"pull-requests: read"};return(await s.readPages({...c,answer:m.YOg(P)},10)).reverse()}const o=m.aig().nullish();async function d(s,i,h){const c=await w(
s,i),_=await s.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:i,review_id:h},needs:"pull-requests: read",answer:m.YOg(m.Ikc({path:m.YjP(),line:o,original_line:o,
body:m.YjP()}))}),{user:A,body:L}=c.find(({id:b})=>b===h)??{};return(0,I.Bv)(`${A?.login??"A maintainer"} requests changes.`,L,..._.map(b=>`On ${[b.path,b.line??b.original_line].filter(Boolean).join("\
:")}:
${b.body}`))}function w(s,i){return s.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:i},needs:"pull-requests: read",answer:m.YOg(m.Ikc({id:m.aig(),body:m.YjP(),user:$.vJ.nullable()}))})}}),
45618:((F,U,n)=>{n.d(U,{a:()=>I});var m=n(15330);function I(R,$,v){const P=(0,m.aY)(`${R}:${$}`);if(!v)return P;const M=R.split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(
")","%29"),D=/\.(md|markdown)$/i.test(R)?"?plain=1":"";return`[${P}](${v}/${M}${D}#L${$})`}}),33114:((F,U,n)=>{n.d(U,{Z:()=>w,n:()=>x});var m=n(28934),I=n(77880),R=n(48522),$=n(19435),v=n(81601),P=n(29320),
M=n(49142),D=n(75988),y=n(20709),S=n(73010);function x(s,i){if((0,y.wS)(s)||!i.some(({stage:c})=>c==="done"))return;const h=s.ledger.landed.at(-1)??s.pulls.findLast(({mergeCommit:c,headBranch:_})=>c&&
_!==(0,v.QL)(s.epic.number))?.mergeCommit;return new R.gn("branch-missing",`The branch \`${(0,v.QL)(s.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicli\
ne saw on it is ${h}.`)}const T=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function o({step_id:s,reason_code:i}){return s===
"advance"&&!T.includes(i)}function d(s,i){const{epic:h}=s,c=(0,$.$P)(h,h),_=(0,D.y5)(s);if(_)return s.ledger.released?{stage:"released",..._}:c&&o(c.halt)?c:{stage:"releasing",..._};if(!h.open)return{
stage:"closed"};if((0,P.id)(h))return{stage:"stopped"};if(c)return c;const A=(0,M.gW)(s);if(A)return A;const L=i.filter(({story:N})=>(0,P.cq)(h,N));if(L.length===0)return{stage:"planned"};const b=x(s,
i);if(b)return(0,$.Qg)(b);if(!L.every(S.Is))return{stage:"executing"};if(!i.every(S.Is))return{stage:"planned"};const k=(0,y.wS)(s);return k&&(0,m.wH)(s)?(0,I.S)(s,k):{stage:"built"}}function w(s){const i=(0,S.
kb)(s);return{...d(s,i),stories:i}}}),49142:((F,U,n)=>{n.d(U,{H9:()=>P,Ir:()=>M,gW:()=>T,lL:()=>y,wZ:()=>D});var m=n(29320),I=n(77133),R=n(30515),$=n(92677),v=n(50816);function P(o){return(0,$.aB)(o,"\
plan").length>0?!0:(0,$.h$)(o,"plan").every(({revises:d})=>d)&&(0,$.pc)(o,"story").length>0}function M(o,{applied:d}=(0,R.G5)(o)){const w=P(o)?(0,m.Tl)((0,$.dz)(o),"replan"):(0,m.Tl)([o],"plan","repla\
n"),s=Math.max(0,...w.filter(({argument:c})=>(0,I.FZ)(c)).map(m.G1)),i=Math.max(s,...d.map(({answers:c=0})=>c)),h=w.filter(c=>(0,m.G1)(c)>i);return{orders:h,asked:h.map(m.G1).at(-1),cancelled:s}}function D(o){
const d=(0,R.G5)(o),{cleared:w,open:s,exported:i}=d;if(w)return{need:"tickets",stored:w};const h=P(o),{asked:c,cancelled:_}=M(o,d),A=s.findLast(({id:b,answers:k=0})=>(k||b)>_);return A&&(c??0)<=(A.answers??
0)?A===i?void 0:{need:"approval",stored:A}:c?{need:"draft",subject:h||s.length>0?`draft-${c}`:""}:!h&&s.length===0&&(0,$.h$)(o,"plan").length>0?{need:"draft",subject:""}:void 0}function y({revises:o}){
return o?"Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprin\
t-approve` there to create its tickets, or `/sprint-replan` with what to change."}const S=3;function x({epic:o,ledger:d,now:w},s){if(d.attempts.some(({ticket:_})=>_===o.number))return!1;const i=(0,$.dz)(
o).flatMap(({marker:_,createdAt:A})=>_?[A]:[]),h=[s.at,...i].reduce((_,A)=>Math.max(_,Date.parse(A)),0),c=(0,m.Tl)([o],"plan","approve","resume");return Date.parse(w)-h<S*6e4&&!c.some(({comment:_})=>Date.
parse(_.at)>=h)}function T(o){const{epic:d,now:w}=o,s=D(d),i=L=>({stage:"planning",work:{step:"plan",ticket:d.number,epoch:(0,m.Fz)(d,d),subject:L}});if(!s)return P(d)?void 0:{stage:"new",exported:(0,R.
G5)(d).exported!==void 0};if(s.need==="draft")return i(s.subject);if(s.need==="approval")return{stage:"pending",next:y(s.stored)};const[h]=(0,$.h$)(d,"pause");if(h&&Date.parse(w)<Date.parse(h.until))return{
stage:"pending",next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${(0,v.qo)(h.until)} goes on creating the tickets.`};if(x(o,s.stored))return{stage:"pending",next:"Nothing: th\
e tickets are being created. If that run has died, the sweep finishes them."};const{waits:c,revises:_,id:A}=s.stored;return i(h||c||_?`tickets-${A}-${h?.round??0}`:"")}}),33477:((F,U,n)=>{n.d(U,{g4:()=>$,
vw:()=>I,x5:()=>R});var m=n(15330);function I(v){return(0,m.TN)(v.trim().split(`
`,1)[0]??"")}function R(v,P,M){const D=I(P);if(D)return v.split(`
`).flatMap((y,S)=>(0,m.TN)(y).includes(D)?[S+1]:[]).sort((y,S)=>Math.abs(y-M)-Math.abs(S-M))[0]}function $(v,P,M=1){const D=P.split(`
`).filter(S=>S.trim());return/[\p{L}\p{N}]/u.test(D[0]??"")&&D.every(S=>R(v,S,M))?R(v,P,M):void 0}}),15780:((F,U,n)=>{n.d(U,{JZ:()=>D,QU:()=>S,cm:()=>T,dL:()=>M});var m=n(91666);const I=1e6,R=`
\0 "
`,$={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},v={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function P(){const[{lintSource:o},d]=await Promise.all([n.e(198).then(n.bind(n,198)),n.e(1577).then(n.bind(
n,31577))]),w=d.rules.filter(({meta:s})=>!s.id.endsWith("filter-comments")).map(s=>({id:s.meta.id,rule:s,options:{enableIDScanRule:!0}}));return async s=>{const i={content:s,filePath:"text",contentType:"\
text"},{messages:h}=await o({source:i,options:{config:{rules:w},noPhysicFilePath:!0}}),c=h.flatMap(({ruleId:L,messageId:b,range:[k,N],data:V={}})=>{const Q="KEY"in V&&typeof V.KEY=="string"?V.KEY:s.slice(
k,N);if(b==="AWSAccountID"||b==="AWSAccessKeyID"&&!/^A[KS]IA/.test(Q))return[];const G=/basicauth|connection-string/.test(L),tt=$[b]??(G?"database password":`${L.replace(/.*-rule-/,"")} token`);return[
{offset:k,value:Q,name:tt,kind:G?"url":b==="PrivateKey"?"private-key":"token"}]}),_=new Set(c.map(({value:L})=>L)),A=Object.entries(v).flatMap(([L,b])=>[...s.matchAll(b)].map(({0:k,index:N})=>({offset:N,
value:k,name:L,kind:"token"})));return[...c,...A.filter(({value:L})=>!_.has(L))].sort((L,b)=>L.offset-b.offset)}}async function M(o){if(!o.some(s=>/[\w+/=.-]{20}|:\/\//.test(s)))return[];const d=await P(),
w=[];for(let s=0;s<o.length;){const i=s,h=[];let c=R;for(;s<o.length&&c.length<I;)h.push(c.length),c+=`${o[s++]}${R}`;let _=0;for(const A of await d(c)){for(;(h[_+1]??1/0)<=A.offset;)_++;w.push({...A,
text:i+_,offset:Math.max(0,A.offset-(h[_]??0))})}}return w}function D(o){return/:\/\/[^:/]*:([^@]*)@/.exec(o)?.[1]??o}function y({kind:o,value:d}){return o==="private-key"?d.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[o==="url"?`:${D(d)}@`:d]}async function S(o,d=[]){const w=new Set((await M([...o,...d])).flatMap(y));if(w.size===0)return o;const s=[...w].sort((h,c)=>c.length-h.
length).map(m.K),i=new RegExp(s.join("|"),"g");return o.map(h=>h.replace(i,c=>c.endsWith("@")?":***@":"***"))}const x=["summary","fix","detail","proof"];async function T(o,d){if(o.length===0)return[];
const w=await S(o.flatMap(s=>x.map(i=>s[i]??"")),d);return o.map((s,i)=>{const[h="",c="",_,A]=w.slice(i*x.length,(i+1)*x.length),L=A===(s.proof??"")?"":s.proof;return{...s,summary:h,fix:c,detail:_,proof:A,
context:`${s.context??""}${L}`}})}}),6121:((F,U,n)=>{n.d(U,{FZ:()=>D,eR:()=>P,g2:()=>v});var m=n(22926),I=n(48522),R=n(92677),$=n(49710);function v(y){const S=(0,R.h$)(y,"retro").flatMap(({spent:x})=>x??
[]);return(0,$.G)([...(0,R.dz)(y).flatMap(R.Mc),...S])}function P(y,S){const x=T=>Number((S[T]-y[T]).toFixed(4));return{cost:x("cost"),tokens:x("tokens"),seconds:x("seconds")}}const M={cost:"USD",tokens:"\
tokens",minutes:"minutes"};function D({execute:y},S,x){for(const[T,o]of[["story","Story"],["epic","Epic"]]){const d=(0,$.G)([S[T],x]),w={...d,minutes:d.seconds/60};for(const s of["cost","tokens","minu\
tes"]){const i=y.caps[T][s];if(!(i===void 0||w[s]<i))return new I.gn("spend-cap",`Agents have spent ${Number(w[s].toFixed(2))} ${M[s]} on this ${o}, and its cap is ${i}. The finished Tasks are kept.`,
`Raise \`execute.caps.${T}.${s}\` in ${m.tF} on the default branch.`)}}}}),8985:((F,U,n)=>{n.d(U,{L:()=>R});var m=n(48522),I=n(22509);async function R($,v){const{step:P}=v,M=T=>({halt:(0,m.y9)(T,P)}),
D=await($.name==="publish"?(0,I.nd)($,P,v.result):v.work()).catch(M);if($.name==="work"){const T=await(0,I._t)($.folder,P,D);return{summary:D.result===void 0?"":`The work of \`${P}\` is handed to its p\
ublisher.`,halt:D.halt,handOff:{folder:$.folder,digest:T}}}const{result:y}=D,S=y===void 0?{summary:""}:await v.publish({...D,result:y}).catch(T=>({summary:"",...M(T)})),x=S.halt??D.halt;return x&&await v.
report(x),{...S,halt:x}}}),22509:((F,U,n)=>{n.d(U,{_t:()=>o,hK:()=>d,nd:()=>s});var m=n(51455),I=n.n(m),R=n(76760),$=n.n(R),v=n(42047),P=n(95305),M=n(23056),D=n(48522),y=n(61292),S=n(87979);const x={name:"\
hand-off.json",maxMegabytes:10},T={name:"commits.bundle",maxMegabytes:200};async function o(i,h,c){const{result:_,bundle:A,halt:L}=c,b=JSON.stringify({v:1,step:h,result:_,halt:L,bundle:A&&(0,P.b)(A)});
await(0,m.mkdir)(i,{recursive:!0});for(const[{name:k},N]of[[x,b],[T,A]])await(0,m.rm)((0,R.join)(i,k),{force:!0}),N&&await(0,m.writeFile)((0,R.join)(i,k),N);return(0,P.b)(b)}function d(i){return new D.
gn("bad-hand-off",`The hand-off was refused: ${i}.`,"Run the step again.")}async function w(i,{name:h,maxMegabytes:c},_){const A=(0,R.join)(i,h),L=await(0,m.lstat)(A).catch(()=>{});if(!L?.isFile())throw d(
`${h} is missing or is not a plain file`);if(L.size>c*2**20)throw d(`${h} is larger than ${c} MB`);const b=await(0,m.readFile)(A);if((0,P.b)(b)!==_)throw d(`${h} is not the file that the work job wrot\
e`);return b}async function s(i,h,c){const _=v.rej({v:v.euz(1),step:v.euz(h),result:c.optional(),halt:y.P.optional(),bundle:v.YjP().optional()}).refine(k=>k.result??k.halt,"it holds neither a result n\
or a halt"),{data:A,error:L}=_.safeParse((0,S.q)((await w(i.folder,x,i.digest)).toString()));if(L)throw d((0,M.OC)(L.issues.map(M.n6)));const b=A.bundle===void 0?void 0:await w(i.folder,T,A.bundle);return{
result:A.result,halt:A.halt,bundle:b}}}),72901:((F,U,n)=>{n.d(U,{G8:()=>h,UX:()=>d,Y3:()=>i,a4:()=>s,xD:()=>T,yR:()=>x,z_:()=>w});var m=n(77598),I=n.n(m),R=n(66645),$=n(81127),v=n(48522),P=n(29320),M=n(
92677),D=n(92832),y=n(54466),S=n(43578);const x={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function T(c,_){return`${c}-${_}-${(0,m.randomBytes)(4).toString(
"hex")}`}function o(c,_,A){const L=b=>b.step==="verdict"&&b.verdict==="pass"&&b.check!==A;return(0,M.Mc)(c).some(b=>b.attempt===_&&!L(b))||(0,M.h$)(c,"halt").some(({attempt:b})=>b===_)}async function d(c,_,A){
const L=await(0,$.e)(c.github,_),b=L.ledger.attempts.find(({id:N})=>N===_.id),k=b&&(0,M.OZ)(L.epic,b.ticket).at(-1);if(!(!k||o(k,b.id,A)))return{context:c,snapshot:L,ticket:k,attempt:b,stamp:{attempt:b.
id,epoch:b.epoch}}}function w(c,_,A){(0,D.B)(c,_);const L={attempt:T("direct",A.number),epoch:(0,P.Fz)(_.epic,A)};return{context:c,snapshot:_,ticket:A,attempt:void 0,stamp:L}}function s({context:c,ticket:_,
attempt:A},L){const b=(0,S.rM)((0,M.Mc)(_),{...L,started:A?.started,at:c.github.now()});return(0,R.AJ)(c.github,_,"report",{ticket:_.number,entries:b},(0,S.B1)(b))}function i({github:c,link:_},A,L,b){
const k=(0,y.zA)(L,"Then comment `/sprint-resume` here.",_);return(0,R.X_)(c,A,"halt",{ticket:A.number,attempt:b,halt:L},k)}async function h({context:c,ticket:_,attempt:A},L){const b=(0,v.Ub)(L.reason_code);
c.dryRun||b==="passing"||b==="input"&&!A||await i(c,_,L,A?.id).catch((0,D.H3)(c,_.number))}}),10297:((F,U,n)=>{n.d(U,{A:()=>$,Y:()=>R});var m=n(29320),I=n(77133);function R({title:v,body:P}){return`${v}\


${P}`}function $({snapshot:v,ticket:P}){return(0,m.kZ)(v.epic,P).filter(({command:M,argument:D})=>M!=="close"&&M!=="replan"&&D).map(({argument:M})=>(0,I.iR)(M)).filter(Boolean).join(`
`)}}),72547:((F,U,n)=>{n.d(U,{Fr:()=>P,JQ:()=>M,qA:()=>v});var m=n(14006),I=n.n(m),R=n(95090),$=n(81076);function v({docs:D}){const y=I()(D.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return S=>y(
S)}async function P(D,y,S){const x=[];for(const T of(await(0,R.u)(D,y)).filter(S)){const o=await D.readFile(y,T),d=o&&(0,$.D4)(o);d&&x.push({path:T,text:d})}return x}function M(D,y,S){return P(D,y,v(S))}}),
64844:((F,U,n)=>{n.d(U,{O:()=>S,h:()=>x});var m=n(76760),I=n.n(m),R=n(95090),$=n(48007),v=n(15330),P=n(91245);const M=5,D=15,y=400;function S({docs:T},o){return m.posix.join(T.epics,String(o),"retro.m\
d")}async function x(T,o,d){const w=new R.P(T,o),s=c=>Number(c.split("/").at(-2)),i=(await w.paths()).filter(c=>c.endsWith("/retro.md")&&c===S(d,s(c))).sort((c,_)=>s(_)-s(c)).slice(0,M),h=[...(await w.
read(i)).values()].flatMap(c=>(0,P.DE)(c,/^refinements$/i)).map(({text:c})=>(0,v.xv)(c,y));return(0,$.p_)([...new Set(h)].slice(0,D))}}),43578:((F,U,n)=>{n.d(U,{B1:()=>T,Td:()=>M,rM:()=>S});var m=n(48007),
I=n(15330),R=n(49710),$=n(54466);const v=30,P=12;function M(o){return o.slice(0,P).map(({id:d,fingerprint:w,severity:s,rule:i,summary:h,file_line:c,suggested_fix:_})=>({id:d,fingerprint:w,severity:s,rule:i,
summary:h,file_line:(0,I.xv)(c,200),suggested_fix:_}))}function D(o,d){return d.step!=="verdict"||o.step!=="verdict"?d.step==="build"&&d.attempt===o.attempt:d.verdict==="pass"&&d.check===o.check&&d.head===
o.head&&d.merge===o.merge}function y(o){return o.step!=="verdict"?o:{...o,findings:o.findings.slice(0,1).map(d=>({...d,suggested_fix:""}))}}function S(o,d){const w=o.filter(_=>!D(d,_)),s=[...d.step===
"verdict"&&d.verdict==="fail"?w.map(y):w,d],i=new Map(s.map(_=>[_.step,_])),h=s.filter((_,A)=>i.get(_.step)===_||A>=s.length-v),c=[...s.filter(_=>!h.includes(_)),...o.filter(_=>_.step==="verdict"&&D(d,
_))];return h.map((_,A)=>A===0&&c.length>0?{..._,...(0,R.G)([_,...c])}:_)}function x(o){switch(o.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,m.U9)(o.tasks.length,"Task")}\
 built, at ${o.head.slice(0,7)}${o.pull?`, in #${o.pull}`:""}`;case"release":return`Version ${(0,I.mG)(o.version)} prepared, at ${o.head.slice(0,7)}`;case"verdict":{const d=o.findings.map(({summary:s,
file_line:i})=>`${(0,I.mG)(s)} ${i&&(0,I.aY)(i)}`);return`${`\`${o.check}\` ${$.bk[o.verdict]} on ${(o.merge??o.head).slice(0,7)}`}
${(0,m.p_)(d)}`.trim()}}}function T(o){return(0,m.Bv)("### Results",(0,m.p_)(o.map(x)))}}),9936:((F,U,n)=>{n.d(U,{E:()=>P,k:()=>M});var m=n(51455),I=n.n(m),R=n(76760),$=n.n(R),v=n(22926);async function P(D,y){
return(0,v.o4)(await D.readFile(y,v.tF))}async function M(D){return(0,v.o4)(await(0,m.readFile)((0,R.join)(D,v.tF)).catch(()=>{}))}}),9891:((F,U,n)=>{F.exports=n.p+"a2585687cbd7df04a09f.md"})};
