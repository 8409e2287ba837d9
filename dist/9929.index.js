export const id=9929,ids=[9929],modules={21416:((G,K,s)=>{s.d(K,{J:()=>x,U:()=>I});var g=s(48522),j=s(83823),b=s(69304);const v=30,$=8e3,w=127;function I(R){return Object.fromEntries(R.split(/\r?\n/).
flatMap((y,B)=>{if(/^\s*(#|$)/.test(y))return[];const[,S,u=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(y)??[];if(S)return[[S,u]];throw new g.gn("bad-input",`Line ${B+1} of \`checks-env\` is not NAME=value.`,"\
Correct the secret.")}))}async function x(R,y,B){const S=Object.fromEntries(Object.entries(R.env).map(([h,L])=>[h,String(L)])),u=(0,b.Qc)({CI:"true",...S,...B});for(const{name:h,command:L,prelude:p=""}of R.
commands){const E=["-e","-o","pipefail","-c",`exec 2>&1
${p}
${L}`],{failure:M,code:f,exceeded:_,stdout:D}=await(0,j.w)("bash",E,{cwd:y,env:u,timeoutMinutes:R.timeoutMinutes??v,spareDaemons:!0});if(M){const U=(0,b.dK)(D,Object.values(B)).slice(-$);return{check:h,
exited:f!==null&&!_,missing:f===w,summary:`The ${h} check (\`${L}\`) ${M}.`,output:U}}}}}),27570:((G,K,s)=>{s.d(K,{o4:()=>Mt,LU:()=>Pt,NK:()=>ve,iI:()=>Dt});var g=s(73024),j=s(76760),b=s(10308),v=s(51817),
$=s(48007),w=s(15330),I=s(90081);const x="Drafted by `epicline drift` from code that no story accounted for. Say whom it serves and what it must do.";function R(t,e){const[{kind:n,name:o}]=e,a=e.map((r,c)=>`${c+
1}. The ${r.kind} ${(0,w.aY)(r.name)} exists (${(0,w.aY)((0,v._M)(r))}).`);return{title:e.length===1?`Describe the ${n} ${o}`:`Describe ${t}`,slug:(0,v.tF)(e.length===1?`${n} ${o}`:j.posix.parse(t).name,
n),criteria:a.join(`
`),rest:(0,$.Bv)("## File List",(0,$.p_)([(0,w.aY)(t)]))}}function y(t,e,n){const a=[...t.epics,...t.unlistedStories].map(({id:i})=>parseInt(i)||0).reduce((i,m)=>Math.max(i,m),0)+1,r=[...(0,I.$z)(e,({
path:i})=>i)].map(([i,m])=>R(i,m));if(t.format!=="v7"||r.length===0)return new Map(r.map(({title:i,slug:m,criteria:l,rest:P},T)=>[j.posix.join(n,`${a}-${T+1}-${m}.md`),`${(0,$.Bv)(`# Story ${a}.${T+1}\
: ${(0,w.mG)(i)}`,"Status: draft",x,"## Acceptance Criteria",l,P)}
`]));const c=(0,v.Ys)(a,"backfill"),d={status:"draft",dependsOn:[]};return new Map([[j.posix.join(n,c,"epic.md"),(0,v.xt)({...d,number:a,title:"Backfill",goal:x})],...r.map(({slug:i,...m},l)=>[j.posix.
join(n,c,`${(0,v.Ys)(l+1,i)}.md`),(0,v.H$)({...d,...m,type:"task",folder:c,notes:x})])])}var B=s(51455),S=s(48522),u=s(10331);function h({state:t}){return t==="present"||t==="removed"}function L({result:t}){
return t==="partial"||t==="missing"}function p(t){return t.length===0?"unchecked":t.every(h)?"verified":t.some(e=>h(e)||e.state==="stub")?"partial":"missing"}const E=["backlog","draft","ready"],M={sprint:"\
the sprint file",story:"the story file",epics:"the epics file"};function f({claims:t}){return t.some(({status:e})=>e==="review"||e==="done")}function _(t,e){return t===e||t!==void 0&&E.includes(t)&&E.
includes(e)}function D(t,e){return t.filter(({status:n})=>n&&!_(n,e))}function U(t,{tasks:e,files:n,criteria:o,commits:a}){const r=e.filter(({ticked:l})=>l!==null),c=r.filter(l=>l.ticked),d=[...f(t)?[
...e.filter(l=>l.ticked===null),...n]:[],...c],i=l=>L(l)&&!l.evidence.some(({state:P})=>P==="gone"),m=r.filter(l=>!l.ticked);return{boxes:r.length,ticked:c.length,verified:[...d,...m].filter(({result:l})=>l===
"verified").length,refuted:d.filter(i).length+o.filter(L).length,undone:m.filter(i).length,commits:a.length}}function C(t,e,n,o){const{boxes:a,ticked:r,verified:c,refuted:d,undone:i,commits:m}=e,l=t.claims.
map(({status:W})=>W),P=a>0&&r===a,T=r>0&&r<a,O=d+i;return O===0&&(P||f(t)&&r===0)?[l.includes("done")?"done":"review",[P,c>0,m>0]]:r+c+m>0?f(t)?["in-progress",[T,O>0]]:["in-progress",[T,c>0,m>0]]:l.includes(
"in-progress")?["in-progress",[]]:[o,[a>0,O>0,n]]}function N(t,e,n,o){const{claims:a}=t,r=U(t,e),c=[...a.map(({source:O,written:W})=>`${M[O]} says ${W}`),r.boxes>0&&`${r.ticked} of ${(0,$.U9)(r.boxes,
"box","boxes")} ticked`,r.verified>0&&`${(0,$.U9)(r.verified,"claim")} found in the code`,r.refuted+r.undone>0&&`${(0,$.U9)(r.refuted+r.undone,"claim")} missing or partial`,e.commits[0]&&`named by ${(0,$.
U9)(r.commits,"commit")}, last ${e.commits[0].id}`,n&&"named by no commit"].filter(O=>typeof O=="string");if(a.some(({status:O})=>O==="blocked"||O==="cancelled"))return{supported:t.status,confidence:"\
low",reasons:c};const d=a.find(({status:O})=>_(O,o))?.status,[i,m]=C(t,r,n,d??o),l=[...m,a.some(({status:O})=>_(O,i))].filter(Boolean).length,P=a.every(({status:O,written:W})=>O??!W),T=l>=3&&P?"high":
l>=2?"medium":"low";return{supported:i,confidence:T,reasons:c}}const Q=/^[^\d(,;:.—–]*$(?<! - .*)/;function Oe(t,{supported:e,confidence:n}){const o=D(t.claims,e),a=o.every(({source:r,written:c})=>r!==
"epics"&&Q.test(c));return n!=="high"||!a?[]:o.map(({path:r,line:c,written:d})=>({story:t.id,path:r,line:c,from:d,to:e}))}function Pe(t,e,n){const o=(r,[c,{path:d,to:i}])=>{const m=(0,v.r3)(e,c)?.id??
"";return d!==c.file?.path?(0,u.Bb)(r,{...c,epic:m},i,(0,u.Ec)()):(0,u.UZ)(r,i,e.format==="v7"?String:v.Nv)},a=r=>c=>{const d=c.split(`
`),[,i]=r.find(([,{line:m,from:l}])=>!d[m-1]?.replace(/[*`]/g,"").includes(l))??[];if(!i)return r.reduce(o,c);throw new S.gn("bad-input",`${i.path} has changed since it was read.`,"Run the command aga\
in. Nothing was changed.")};return(0,u.oh)(r=>(0,B.readFile)((0,j.resolve)(t,r)).catch(()=>{}),[...(0,I.$z)(n,([,{path:r}])=>r)].map(([r,c])=>[r,a(c)]))}var X=s(42047),De=s(95874),Te=s(71432),Ae=s(99209),
le=s(33477),xe=s(9936);const Ie=X.Ikc({criteria:X.YOg(X.Ikc({number:X.Whr(),result:X.k5n(["verified","partial","missing"]),reason:X.YjP(),evidence:X.YOg(X.Ikc({path:X.YjP(),line:X.Whr(),quote:X.YjP()}))}))}),
ue={role:"claim-checker",prompt:new URL(s(9891),s.b),tier:"standard",answer:Ie};function Re(t,e,n,o){return t.criteria.map((a,r)=>{const c={name:`AC${r+1}`,text:a},d=e.criteria.find(({number:l})=>l===
r+1),i=(d?.evidence??[]).flatMap(({path:l,line:P,quote:T})=>{const O=j.posix.normalize(l),W=!o.has(O)&&!j.posix.isAbsolute(O)&&n.find(O)==="file"&&n.text(O),k=W&&(0,le.g4)(W,T,P);return k?[{state:"pre\
sent",path:O,line:k,note:(0,w.xv)((0,le.vw)(T),200)}]:[]});return d&&(i.length>0||d.result==="missing")?{...c,result:d.result,reason:(0,w.xv)((0,w.TN)(d.reason),500),evidence:i}:{...c,result:"unchecke\
d",reason:d?"The agent's evidence is not in the code.":"The agent gave no result.",evidence:i}})}async function ye(t,e,n,o,{key:a,trusted:r,log:c}){const d=new Map;try{const i=await t.commit(r),m=await(0,xe.
E)(t,i),l=(0,De.n)(m,a,ue.role);return l?{criteria:d,skipped:`${l}.`}:(c(`An agent checks the criteria of ${(0,$.U9)(n.length,"story","stories")}.`),await(0,Te.R)({git:t,config:m,key:a,trusted:i,head:e},
async(P,T)=>{for(const O of n){c(`Story ${O.id}`);const W=await(0,Ae.A)({agent:P,git:t,trusted:i,folder:T},ue,{Story:`${O.id} ${O.title}
${O.userStory}`,Criteria:O.criteria.map((k,H)=>`${H+1}. ${k}`).join(`
`),"Files that it lists":O.files.map(({path:k})=>k).join(`
`)});d.set(O,Re(O,W,new v.il(T,"."),o))}}),{criteria:d})}catch(i){const{message:m,required_action:l}=(0,S.y9)(i,"drift");return{criteria:d,skipped:`${m} ${l}`}}}var Le=s(81601),z=s(91933);const fe=2e4,
se=String.raw`\d{1,3}[a-z]?(?:[.-]\d{1,3}[a-z]?){1,2}(?![a-z\d]|\.\d)`,je=new RegExp(String.raw`(?<=\bstor(?:y|ies)[\s:#/_-]*(?:${se}(?:, | and | & ))*)${se}|(?<=^\w+\(|^\[|\b(?:feat|feature)/)${se}|^${se}(?=:|-[a-z])`,
"gi");function be(t,e){const n=[...t.match(je)??[],...e.split(",").filter(Boolean)];return[...new Set(n.map(o=>(0,v.T4)((0,v._$)(o.trim())?.id??o.trim())))]}async function Ce(t,e,n){const o=new Map;if(!e)
return{isWhole:!0,commits:new Map,departures:o};const a=await t.run(["rev-parse","--is-shallow-repository"])==="true",c=(await t.bytes(["log","-z","--no-show-signature","--name-status","--find-renames",
"--diff-merges=first-parent",`--max-count=${fe}`,`--format=%x00%x01%h%x00%s%x00%(trailers:key=${Le.Wl},valueonly,separator=%x2C)`,e,"--"])).toString().split("\0").slice(1),d=new Set,i=c.flatMap(l=>{const[
P="",T="",O="",...W]=l.split("\0");let k=!1;for(let Y=0;W[Y]?.trim();Y+=2){const[A="",F=""]=[W[Y]?.trim(),W[Y+1]],Z=A.startsWith("R")?W[++Y+1]:void 0;(Z??A==="D")&&!o.has(F)&&o.set(F,{path:F,commit:P,
to:Z}),k||=!(0,z.y6)(F)&&!n.has(F)}const[,H]=/^Revert "(.*)"/.exec(T)??[];return H&&d.add(H),!k||H||d.has(T)?[]:be(T,O).map(Y=>({story:Y,commit:{id:P,subject:T}}))}),m=[...(0,I.$z)(i,({story:l})=>l)];
return{isWhole:!a&&c.length<fe,commits:new Map(m.map(([l,P])=>[l,P.map(({commit:T})=>T)])),departures:o}}var Se=s(92146);const Ue=/^\s*(?:\/\/|\/\*|\*|#(?![[!]|include|define|pragma)|--\s|<!--)/,Be=/\.(?:sql|prisma|graphql|proto|xaml|razor|html|s?css|toml|ya?ml|tf)$|(?:^|\/)(?:package\.json|Makefile|\.env\.example)$/,
We=500,re=t=>t.trim()!==""&&!Ue.test(t);function me(t){const e=a=>`/${a.toLowerCase().replace(/\.([cm]?)ts(x?)$/,".$1js$2")}`,n=a=>(0,z.Vb)(e(a).replace(/\/$/,"")),o=(0,I.$z)([...t],n);return a=>{const r=o.
get(n(a))?.filter(c=>e(c).endsWith(e(a)))??[];return r.includes(a)?[a]:r}}class ae{store;paths;hidden;find;texts=new Map;constructor(e,n,o){this.store=e,this.paths=n,this.hidden=o,this.find=me(new Set(
n.flatMap(a=>[a,...(0,z.Zv)(a)])))}static async open(e,n){const o=new Set(await(0,Se.DD)(e));for(const i of await e.list(["ls-files","-z","--deleted"]))o.delete(i);const a=i=>(0,z.Zv)(i).some(m=>o.has(
m)||o.has(m.slice(0,-1))),r=n.filter(i=>!a(i)&&!/^(?:\.\.|[/:])/.test(j.posix.normalize(i))),{stdout:c}=await e.attempt(["check-ignore","-z","--stdin"],{input:r.map(i=>`${i}\0`).join(""),env:{GIT_LITERAL_PATHSPECS:"\
0"}}),d=new Set([...n.filter(a),...c.toString().split("\0")]);return new ae(new v.il(e.folder,"."),[...o],d)}text(e){return this.texts.has(e)||this.texts.set(e,this.store.find(e)==="file"?this.store.text(
e):void 0),this.texts.get(e)}lines(e){return(this.text(e)??"").split(`
`).map((n,o)=>({path:e,line:o+1,text:n.slice(0,We)}))}placesOf(e){const n=this.paths.filter(a=>e.size>0&&((0,z.__)(a)||Be.test(a))&&!(0,z.RS)(a)),o=new Map([...e].map(a=>[a,[]]));for(const a of[...n.filter(
r=>!(0,z.hl)(r)),...n.filter(z.hl)])for(const r of this.lines(a).filter(({text:c})=>re(c)))for(const c of r.text.match(/[\w$]+/g)??[])o.get(c)?.push(r);return o}}const Ke=/\.(?:jsonc?|ya?ml|toml|ini|cfg|xml|mdx?|txt|html?|s?css|less|sql|prisma|graphql|proto|tf|xaml|csproj|razor|cshtml|erb|gradle|svg|png|example)$|(?:^|\/)(?:Dockerfile|Makefile|\.\w+(?:ignore|rc))$/,
ke=/^(?:\.\/)?(?!\.\.|\/)[\p{L}\p{N}_.@+$()[\]/-]+$/u,Fe=/^(?:(?:node|next|nuxt|vue|react|nest|express|three|d3|chart|alpine|pdf|video)\.js(?:\/|$)|[\w.-]+\.(?:com|org|io|dev|net)\/|(?:res|req|response|request|express|console|this|self)\.\w+$|\.\w+\.\w+sx?$|\.[a-z]{1,4}$)/i,
Ne=/`([^`\n]+)`|[\w.@$/~{<*[-][\w.@+$/:{}<>*()[\]-]*/g,ze=/^([A-Za-z_$][\w$]{2,})(?:[(<].*)?$/,pe=t=>new RegExp(String.raw`(?<![\p{L}-])(?:${t})(?:\s+(?:an?|the|new|old|unused|legacy|empty|file|folder|directory|module|class|function|method|component|hook|interface|type|struct|enum|tests?|at))*[\s:：]*$`,
"iu"),Ye=pe("create[ds]?|add(?:ed)?|implement(?:ed)?|define|write|build|export|scaffold|new|cr[ei]ar|cr\xE9er|erstellen?|\u0441\u043E\u0437\u0434\u0430\u0442\u044C|\u521B\u5EFA|\u65B0\u5EFA|\u65B0\u589E|\u5B9E\u73B0"),
Ge=pe("delete[ds]?|remove[ds]?|drop|eliminar|remover|supprimer|\u0443\u0434\u0430\u043B\u0438\u0442\u044C|\u5220\u9664"),He=/(?:\b(?:e\.g|i\.e|such as|like|see|similar to|instead of|if|or|not|no|never|don't|optional(?:ly)?)\b\.?(?:(?![.;] )[^)\n])*|\b(?:rename|move|replace|convert|migrate|merge|split)[ds]?\s+(?:\w+\s+){0,2})$/i,
Ze=/[(—–]\s*(?:not needed|n\/a|skipped|deferred)\b|\binstead\)/i,Xe=/^(?:,|,? and|\s*[+&、])\s*$/;function Je(t,e){const n=(e?t:t.replace(/^\[(?![^\]]*\]\/)|[.:)\]]+$/g,"")).replace(/:\d[\d,-]*$/,
"");if(!(!ke.test(n)||Fe.test(n)||n.includes("..."))&&!(!e&&/^[A-Z]\w*\.js$/.test(n)))return(0,z.__)(n)||Ke.test(n)||e&&/\w\/$/.test(n)?(0,z.s1)(n):void 0}function Qe(t,e,n){const o=/^\w*[a-z][A-Z]/.test(
t)&&/^ (?:class|component|hook|function|method)\b/.test(n);return e&&/[a-z][A-Z]|_|\(/.test(t)||o?ze.exec(t)?.[1]:void 0}function Ve(t){return Ze.test(t)}function ce(t){const[e,n]=[new Map,new Map];let o;
for(const{0:a,1:r,index:c}of t.matchAll(Ne)){const d=c+a.length,i=t.slice(d,d+20),m=Je(r??a,r!==void 0),l=m??Qe(r??a,r!==void 0,i),P=t.slice(Math.max(0,c-80),c);if(l===void 0||He.test(P)||/^ \(?or\b/.
test(i))continue;const T=Ge.test(P)&&!/^ (?:from|imports?|references?)\b/.test(i),O=Ye.test(P)&&!/^ to\b/.test(m?i:"")?"make":T?"remove":"touch",W=o&&Xe.test(t.slice(o.end,c))?o.intent:O;o={end:d,intent:W};
const k=m?e:n;!k.has(l)&&(m??W==="make")&&k.set(l,{name:l,intent:W})}return{files:[...e.values()],symbols:[...n.values()]}}var qe=s(6498);const et=4,tt=/(?:^|\/)(?:__init__\.py|conftest\.py|doc\.go|[^/]+\.d\.ts)$/,
nt=/^\s*(?:import|from|package|using|use|export \{\s*\})(?![\w(])|^[\s)\]};]*$|^\s*end$/;function st(t,e){const n=[t,...t.split(/\{ /).slice(1)];return qe.yA.some(({pattern:o,severity:a})=>(e||a!=="LO\
W")&&n.some(r=>o.test(r)))}function he(t,e){if(!(0,z.__)(t))return;const o=e.filter(({text:d})=>re(d)&&!nt.test(d)).length<=et,a=e.some(({text:d})=>/abstract|\bABC\b|Protocol|class Base/i.test(d)),r=(o||
!(0,z.hl)(t)?e:[]).find(({text:d})=>st(d,o)||o&&!a&&/^\s*raise NotImplementedError/.test(d));return r?{state:"stub",path:t,line:r.line,note:`a stub: ${r.text.trim()}`}:!e.some(({text:d})=>re(d)&&!/^\s*(?:export \{\s*\};?|pass)\s*$/.
test(d))&&!tt.test(t)?{state:"stub",path:t,note:"holds no code"}:void 0}function rt(t,{line:e,text:n}){const o=n.search(/\S/),a=t.findIndex(({text:r},c)=>c>=e&&/^\s*[^\s{)]/.test(r)&&r.search(/\S/)<=o);
return t.slice(e-1,a<0?void 0:a)}function _e(t,{text:e}){const n=e.slice(0,e.indexOf(t));return/\b(?:class|function\*?|def|func(?: \(.*\))?|fn|fun|interface|type|struct|enum|model|const|let|var)\s+$/.
test(n)||/^\s*(?:(?:public|private|protected|static|async)\b[^=(]*)?$/.test(n)&&/\(.*\{\s*$/.test(e)}class de{code;history;places;departed;stubs=new Map;constructor(e,n,o){this.code=e,this.history=n,this.
places=o,this.departed=me(n.departures.keys())}static async open(e,n,o){const a=o.flatMap(({tasks:d})=>d.flatMap(v.xk).map(({text:i})=>ce(i))),r=await ae.open(e,[...a.flatMap(({files:d})=>d.map(({name:i})=>i)),
...o.flatMap(({files:d})=>d.map(({path:i})=>i))]),c=new Set(a.flatMap(({symbols:d})=>d.map(({name:i})=>i)));return new de(r,n,r.placesOf(c))}existing(e,n){return this.stubs.has(e)||this.stubs.set(e,this.
code.text(e)===void 0?void 0:he(e,this.code.lines(e))),this.stubs.get(e)??{state:"present",path:e,note:n}}traced(e){const n=new Set;let o=this.history.departures.get(this.departed(e)[0]??"");for(;o&&!n.
has(o.path);){if(!o.to)return{state:"gone",path:e,note:`was deleted in ${o.commit}`};if(this.code.find(o.to).includes(o.to))return{...this.existing(o.to,`was ${e}`),formerly:e};n.add(o.path),o=this.history.
departures.get(o.to)}return{state:"missing",path:e,note:"does not exist"}}file({name:e,intent:n},o){const a=[...this.code.find(e),...this.code.find(`${e}/`)],[r,c]=a.length>1?[...a.filter(m=>o.includes(
m)),...a]:a;if(r===void 0&&(this.code.hidden.has(e)||e.endsWith("/")))return[];if(n==="remove"){if(r===e)return[{state:"remains",path:r,note:"is still there"}];const m=this.departed(e).length>0;return r?
[]:[{state:"removed",path:e,note:"is not there",proves:m}]}const d=c===void 0||o.includes(r??"");if(r&&!d)return[{state:"present",path:r,note:`is one of ${a.length} with this name`}];const i=r?this.existing(
r,"exists"):this.traced(e);return!h(i)&&n==="touch"&&!(0,z.__)(e)&&!o.includes(e)?[]:[{...i,proves:n==="make"&&!e.endsWith("/")}]}symbol(e,n,o,a,r){const c=this.places.get(e)??[],d=T=>4*Number(n.includes(
T.path))+2*Number(_e(e,T))+Number(o.includes(T.path)),i=c.reduce((T,O)=>T&&d(T)>=d(O)?T:O,void 0);if(!i)return{state:"missing",path:a,line:r,note:`names ${e}, which no source file holds`};const m=_e(e,
i),l=m&&he(i.path,rt(this.code.lines(i.path),i)),P=n.length>0?n.includes(i.path):m;return l||{state:"present",path:i.path,line:i.line,note:`holds ${e}`,proves:P}}check(e){const n=e.files.map(({path:d})=>(0,z.
s1)(d)),o=e.file?.path??e.place.path,a=(d,i,m,l)=>{const P=l.map(({state:O,path:W,line:k,note:H,formerly:Y})=>({state:O,path:W,line:k,note:H,formerly:Y})),T=!m&&l.every(h)&&!l.some(({proves:O})=>O);return{
text:d,line:i,ticked:m,result:T?"unchecked":p(P),evidence:P}},r=e.tasks.flatMap(v.xk).map(({text:d,line:i,ticked:m=null})=>{if(Ve(d))return a(d,i,m,[]);const l=ce(d),P=l.files.flatMap(W=>this.file(W,n)),
T=P.map(({path:W})=>W),O=l.symbols.map(({name:W})=>this.symbol(W,T,n,o,i));return a(d,i,m,[...P,...O])}),c=e.files.map(({change:d,line:i},m)=>{const l=n[m]??"",P=d==="deleted"?"remove":d==="added"?"ma\
ke":"touch",T=!/^[~/]|\.\.|[{}*<\\]/.test(l);return a(l,i,!0,T?this.file({name:l,intent:P},n):[])});return{tasks:r,files:c}}}const oe=/./,ne="(?<verb>get|post|put|patch|delete)",V=t=>String.raw`\s*r?['"\x60](?<name>${t})['"\x60]`,
q=String.raw`[^'"\x60\s]*`,ot=String.raw`[\w.]+`,J=t=>new RegExp(t,"gim");function it(t){const[,e,n,o]=/(?:^|\/)(?:app(\/.*)?\/(?:route|page)\.[jt]sx?|pages(\/api\/.*?)(?:\/index)?\.[jt]s|routes(\/.*)?\/\+(?:page|server)\.(?:svelte|[jt]s)(?<!page\.[jt]s))$/.
exec(t)??[];return(e??n??o)?.replace(/\/\([^/]*\)/g,"")}const at=[{kind:"route",sharesFiles:!0,inText:[[oe,J(String.raw`\b(?:app|\w*router|\w*routes|server|fastify|mux|group|[reg])\.${ne}\(${V(`/${q}`)}\s*,`)],
[/\.py$/,J(String.raw`^[ \t]*@\w+\.(?:${ne}|route)\(${V(`/${q}`)}`)],[/urls\.py$/,J(String.raw`\bpath\(${V(q)}(?!,\s*include)`)],[/\.(?:ts|java|kt|cs|rs|php)$/,J(String.raw`(?:@|\[Http|#\[|\.Map|Route::)${ne}(?:Mapping)?\((?:\w+ ?=)?${V(
q)}`)],[/\.(?:go|rs)$/,J(String.raw`\.(?:Handle(?:Func)?|route)\("(?:${ne} )?(?<name>/${q})"`)],[/routes\.rb$/,J(String.raw`^[ \t]*(?:${ne}|resources?) +[:'"](?<name>[\w/:-]+)`)],[/\.[jt]sx$/,J(String.
raw`<Route\b[^<>]*?\bpath=${V(q)}`)]],inPath:it},{kind:"table",isGlobal:!0,sharesFiles:!0,inText:[[oe,J(String.raw`\bCREATE TABLE\s+(?:IF NOT EXISTS\s+)?(?:["\x60[]?\w+["\x60\]]?\.)?["\x60[]?(?<name>\w+)["\x60\]]?\s*\(`)],
[oe,J(String.raw`(?:\b(?:create_?|pg|sqlite|mysql)Table\(|Schema::create\(|__tablename__ =|@(?:Table|Entity)\()(?:\s*name ?[=:])?${V(ot)}`)],[/\.rb$/,/\bcreate_table[ (]+[:'"](?<name>\w+)/g],[/\.py$/,
/^class (?<name>\w+)\((?:models\.Model|db\.Model|.*table=True)\)/gm],[/\.prisma$/,/^model (?<name>\w+)/gm]]},{kind:"component",sharesFiles:!1,inText:[[/(?<!(?:^|\/)(?:page|layout|loading|error|main|App|[\w-]+\.stories))\.[jt]sx$/,
/^export (?:default )?(?:async )?(?:function|class|const(?= \w+(?::[^=\n]+)? = (?:\(|async|(?:React\.)?(?:memo|forwardRef)))) (?<name>[A-Z][a-z]\w*)/gm],[/\.[jt]sx$/,/^export default (?!App\b)(?<name>[A-Z][a-z]\w*);?$/gm],
[/\.component\.ts$/,/^export class (?<name>\w+)/gm]],inPath:t=>/^(?!App\.)(\w[\w-]*)\.(?:vue|svelte)$/.exec((0,z.Vb)(t))?.[1]},{kind:"service",sharesFiles:!1,inText:[[oe,/\b(?:class|struct|type(?= \w+ struct)|export const) (?<name>\w+Service)\b/g]],
inPath:t=>/(?:^|\/)services\/(?!(?:index|__init__|mod|types|I[A-Z]\w*)\.)([\w-]+)(?:\.service)?\.\w+$/.exec(t)?.[1]}];function ct(t){return/\.(?:sql|prisma)$/.test(t)&&![z.hl,z.AQ,z.tG,z.RS].some(e=>e(
t))}function dt(t,e,{kind:n,inText:o,inPath:a}){const r=t.text(e)??"",c=o.flatMap(([i,m])=>i.test(e)?[...r.matchAll(m)]:[]).filter(({index:i})=>re(r.slice(r.lastIndexOf(`
`,i)+1,i+2))).map(({index:i,groups:{verb:m="",name:l=""}={}})=>({kind:n,name:`${m.toUpperCase()} ${l}`.trim(),path:e,line:r.slice(0,i).split(`
`).length})),d=c.length===0&&a?.(e);return d?[{kind:n,name:d,path:e,line:1}]:c}function ee(t){return(t.replace(/(?<=^|\/)(?::\w+|[{[<][^/\s]*[}\]>])/g,"").replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu,
" ").toLowerCase().match(/[a-z\d]+|\p{L}+/gu)??[]).map(n=>n.replace(/ies$/,"y").replace(/(?<=..)(?:e?s|e)+$/,""))}function lt(t){const e=t.map(({title:c,body:d,file:i})=>`${c}
${d}
${i?.text??""}`),n=e.flatMap(ee),o=(0,I.$z)([...n.keys()],c=>n[c]??""),a=c=>o.get(c[0]??"")?.some(d=>c.every((i,m)=>n[d+m]===i))??!1,r=new Set([...t.flatMap(({title:c})=>ee(c)),...e.flatMap(c=>(c.match(
/`[^`\n]+`|\/[\w-]+/g)??[]).flatMap(ee))]);return({kind:c,name:d})=>{const i=ee(c),m=ee(d.replace(/^[A-Z]+(?: |$)/,"").replace(/^\/?(?:api\/)?(?:v\d+\/)?/,"")).filter(l=>!i.includes(l));return m.length!==
1?m.length===0||a(m):r.has(m.join())||a([...m,...i])||a([...i,...m])}}function ut(t,e,n){const o=lt(e),a=new Set([...n,...e.flatMap(({files:c,body:d,file:i})=>[...c.map(({path:m})=>m),...ce(i?.text??d).
files.map(({name:m})=>m)]).map(t.find).flatMap(c=>c.length===1?c:[])]),r=t.paths.filter(c=>(0,z.te)(c)||ct(c));return at.flatMap(c=>{const d=r.flatMap(m=>{const l=dt(t,m,c),P=l.filter(O=>!o(O));return(c.
sharesFiles?a.has(m)&&P.length===l.length:a.has(m)||P.length<l.length)?[]:P}),i=({name:m,path:l})=>c.isGlobal?ee(m).join():`${l} ${m}`;return[...(0,I.$z)(d,i).values()].map(([m])=>m)})}const ge=({status:t})=>t!==
"cancelled";function ft({epics:t},e){const n=t.find(({id:o})=>(0,v.T4)(o)===(0,v.T4)(e.replace(/^(\d+)-\D.*/,"$1")));if(n)return n;throw new S.gn("bad-input",`There is no epic "${e}".`,`Give one of ${t.
map(({id:o})=>o).join(", ")}.`)}async function mt(t,e,n,o){const a=(0,v.z1)(e),r=a.filter(ge),c=n===void 0?r:ft(e,n).stories.filter(ge),d=new Set([...e.sprintFiles,...e.prd.map(({path:A})=>A),...a.flatMap(
({place:A,file:F})=>[A.path,F?.path??A.path])]),i=await t.findCommit("HEAD"),m=await Ce(t,i,d),l=await de.open(t,m,c),P=c.filter(A=>A.criteria.length>0&&f(A)),T=o&&i&&P.length>0?await ye(t,i,P,d,o):void 0,
O=(0,I.$z)(a,({id:A})=>(0,v.T4)(A)),W=m.isWhole&&[...O.keys()].some(A=>m.commits.has(A)),k=c.map(A=>{const F=m.commits.get((0,v.T4)(A.id)),Z=O.get((0,v.T4)(A.id))?.length===1&&F||[],te={...l.check(A),
criteria:T?.criteria.get(A)??[],commits:Z};return{story:A,signs:te,support:N(A,te,W&&!F,A.file?"ready":"backlog")}}),H=k.flatMap(({signs:A})=>[...A.tasks,...A.files].flatMap(({evidence:F})=>F.flatMap(
({path:Z,formerly:te})=>te?Z:[]))),Y=[...e.problems.filter(({level:A})=>A==="error").map(A=>`The plan was read in part: ${(0,v.YK)(A)}.`),...m.isWhole?[]:["Only part of the history was read. In a shal\
low clone, run `git fetch --unshallow`."],...T?.skipped?[`The criteria of ${P.length-T.criteria.size} of ${P.length} finished stories were not re-verified: ${T.skipped}`]:[]];return{weighed:k,notes:Y,
unaccounted:n===void 0?ut(l.code,r,H):[]}}const ie=t=>`"${(0,w.xv)((0,w.TN)(t),80)}"`;function pt({evidence:t}){return t.map(e=>`${(0,v._M)(e)}${e.state==="stub"&&e.line?" is":""} ${e.note}`).join("; ")}
function ht(t,{tasks:e,files:n,criteria:o}){const a=t.file?.path??t.place.path,r=f(t),c=(l,P,T,O,W)=>({level:l,code:P,message:O,path:a,line:T,story:t.id,evidence:W}),d=(l,P,{result:T,line:O,evidence:W})=>{
const k=W.filter(Y=>!h(Y)),H=k.every(({state:Y})=>Y==="gone")?"warning":"error";return c(H,`${l}-${T}`,O,`${P} is ${T}`,k)},i=e.filter(l=>(l.ticked??r)&&L(l)),m=new Set(i.flatMap(({evidence:l})=>l.map(
P=>P.path)));return[...i.map(l=>d("task",`the ${l.ticked?"ticked":"finished"} task ${ie(l.text)}`,l)),...e.filter(({ticked:l,result:P})=>l===!1&&P==="verified").map(({text:l,line:P,evidence:T})=>c("wa\
rning","task-unticked",P,`the task ${ie(l)} looks done, and is not ticked`,T)),...n.filter(l=>r&&L(l)&&!l.evidence.some(P=>m.has(P.path))).map(l=>d("file",`the File List's entry ${ie(l.text)}`,l)),...o.
filter(L).map(({name:l,text:P,result:T,reason:O,evidence:W})=>c("warning",`criterion-${T}`,t.file?1:t.place.line,`the agent finds ${l} ${ie(P)} ${T}: ${O}`,W))]}function _t(t,{supported:e,confidence:n,
reasons:o}){const a=D(t.claims,e);if(a.length===0&&_(t.status,e))return[];const{path:r,line:c}=a[0]??t.place;return[{level:n==="high"?"error":"warning",code:"status-unsupported",message:`story ${t.id}\
 is ${a[0]?.status??t.status}, but the evidence supports ${e}, with ${n} confidence: ${o.join("; ")}`,path:r,line:c,story:t.id,evidence:t.claims.map(d=>({state:"present",path:d.path,line:d.line,note:`\
says ${d.written}`}))}]}function gt({kind:t,name:e,path:n,line:o}){return{level:"warning",code:"code-unaccounted",message:`no story accounts for the ${t} ${e}`,path:n,line:o,evidence:[{state:"present",
path:n,line:o,note:`defines ${e}`}]}}var Et=s(43931);function Ee(t,e){const n=(0,j.join)((0,j.dirname)(t),`.${(0,j.basename)(t)}.epicline`);(0,g.accessSync)(t,g.constants.W_OK);try{(0,g.rmSync)(n,{force:!0}),
(0,g.writeFileSync)(n,e,{flag:"wx",mode:(0,g.statSync)(t).mode}),(0,g.renameSync)(n,t)}finally{(0,g.rmSync)(n,{force:!0})}}function vt(t,e){const n=[...e.keys()].find(o=>(0,g.existsSync)((0,j.resolve)(
t,o)));if(n)throw new S.gn("bad-input",`${n} exists, so nothing was written.`,"Move it away, or give --backfill another folder.")}function $t(t,e,n){const o=[];try{for(const[a,r]of e){const c=(0,g.realpathSync)(
(0,j.resolve)(t,a)),d=(0,g.readFileSync)(c);Ee(c,r),o.push(()=>Ee(c,d))}for(const[a,r]of n){const c=(0,j.resolve)(t,a),d=(0,g.mkdirSync)((0,j.dirname)(c),{recursive:!0});(0,g.writeFileSync)(c,r,{flag:"\
wx"}),o.push(()=>(0,g.rmSync)(d??c,{recursive:!0}))}}catch(a){for(const r of o.reverse())r();throw new S.gn("bad-input",`The files cannot be written, and are as they were: ${(0,Et.b)(a)}.`,"Remove the\
 cause, and run the command again.")}}async function Mt(t){const{store:e=".",fix:n,backfill:o,dryRun:a=!1}=t,r=await b.T.open(t.folder),c=A=>(0,j.relative)(r.folder,(0,j.resolve)((0,g.realpathSync)(t.
folder),A))||".",d=(0,v.i_)(c(e),r.folder),{weighed:i,notes:m,unaccounted:l}=await mt(r,d,t.epic,t.agent),P=i.flatMap(({story:A,support:F})=>(n?Oe(A,F):[]).map(Z=>[A,Z])),T=await Pe(r.folder,d,P),O=y(
d,o===void 0?[]:l,c(o??"."));vt(r.folder,O),a||$t(r.folder,T,O);const W=new Set(a?[]:P.map(([A])=>A)),k=[...i.flatMap(({story:A,signs:F,support:Z})=>[...ht(A,F),...W.has(A)?[]:_t(A,Z)]),...l.map(gt)].
sort((A,F)=>A.level.localeCompare(F.level)),H=k.filter(({level:A})=>A==="error").length,Y={verified:0,partial:0,missing:0,unchecked:0};for(const A of i.flatMap(({signs:F})=>F.tasks))A.ticked&&Y[A.result]++;
return{summary:{errors:H,warnings:k.length-H,stories:i.length,ticked:Y},findings:k,stories:i.map(({story:{id:A,title:F,status:Z,file:te,place:Tt},signs:At,support:xt})=>({id:A,title:F,path:(te??Tt).path,
status:Z,...xt,...At})),unaccounted:l,fixed:P.map(([,A])=>A),drafts:[...O].map(([A,F])=>({path:A,text:F})),notes:m,dry_run:a}}var wt=s(82390);const Ot=200;function ve(t){const e=["code-unaccounted","s\
tatus-unsupported"].includes(t.code)||t.evidence.length===0;return(0,w.TN)(e?t.message:`${t.message}: ${pt(t)}`)}function $e(t){return`${t.level} ${(0,v._M)(t)}: ${ve(t)} (${t.code})`}function Me({summary:{
errors:t,warnings:e}}){return`${(0,$.U9)(t,"error")}, ${(0,$.U9)(e,"warning")}`}function we({summary:{stories:t,ticked:e},notes:n}){const o=Object.entries(e).map(([a,r])=>`${r} ${a}`);return[`${(0,$.U9)(
t,"story","stories")}. Ticked tasks: ${o.join(", ")}.`,...n]}function Pt(t){const[e,n]=t.dry_run?["would set","would add"]:["set","added"];return[...t.findings.map($e),...t.fixed.map(o=>`${e} ${(0,v._M)(
o)}: story ${o.story} from ${o.from} to ${o.to}`),...t.drafts.map(({path:o})=>`${n} ${o}`),...we(t),Me(t)].join(`
`)}function Dt(t){const e=t.findings.map(n=>(0,w.mG)((0,w.xv)($e(n),600)));return(0,$.Bv)(`## Claims against the code: ${Me(t)}`,...we(t).map(w.mG),(0,$.p_)((0,wt.T)(Ot,e)))}}),65039:((G,K,s)=>{s.d(K,
{S8:()=>B,fB:()=>$,tt:()=>S,ug:()=>y,z9:()=>R});var g=s(42047),j=s(96584),b=s(66645),v=s(28881);const $=g.Ikc({number:g.aig(),id:g.aig()}),w=u=>u?.split(`
`,1)[0],I=$.extend({body:g.YjP().nullish(),user:b.vJ.nullish()}),x=5;async function R(u,h,{most:L=x,gaps:p=0}={}){const E=[];for(let M=h+1,f=h;E.length<L&&M<=f+p+1;M++){const _={issue_number:M},D=await u.
read({route:"GET /issues/{issue_number}",parameters:_,needs:"issues: read",answer:I}).catch(U=>{if(!(U instanceof v.P_))throw U});D&&(E.push(D),f=M)}return E}function y(u,h,L,p=h.number){const E=({body:M})=>w(
M)===w(L.body);return u.write({route:"POST /issues",parameters:{...L,parent_issue_id:h.id},needs:"issues: write",answer:$,ifLost:async()=>(await B(u,h)).find(E)??(await R(u,p)).find(E)})}function B(u,h){
return u.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:h.number},needs:"issues: read",answer:g.YOg(I)})}async function S(u,{number:h},L){await u.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:h,...L},needs:"issues: write",answer:j.P,ifLost:"repeat"})}}),25426:((G,K,s)=>{s.d(K,{BY:()=>R,FS:()=>w,aP:()=>h,bx:()=>x,dH:()=>S,fk:()=>B,i$:()=>y});
var g=s(42047),j=s(48007),b=s(96584),v=s(66645),$=s(23043);const w=v.X3.omit({issue_url:!0}).extend({pull_request_url:g.YjP()}),I="pull-requests: write";async function x(p,E,{commit:M,body:f,comments:_}){
const D={pull_number:E},[U=""]=f.split(`
`,1);await p.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...D,commit_id:M,event:"COMMENT",body:f,comments:_},needs:I,answer:b.P,ifLost:async()=>{const C=await L(p,E);for(const N of C)
if(N.body.startsWith(U)&&await(0,v.qO)(p,N.user))return N}})}async function R(p,E,M,f){await p.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:E,review_id:M,body:f},
needs:I,answer:b.P,ifLost:"repeat"})}async function y(p,E,M){await p.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:E,body:M},needs:I,answer:b.P,ifLost:"repeat"})}async function B(p,E){
await p.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:E},needs:"contents: write",answer:b.P,ifLost:"repeat"})}async function S(p,E){const f={
route:"GET /pulls/comments",parameters:(0,$.FJ)(E),needs:"pull-requests: read"};return(await p.readPages({...f,answer:g.YOg(w)},10)).reverse()}const u=g.aig().nullish();async function h(p,E,M){const f=await L(
p,E),_=await p.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:E,review_id:M},needs:"pull-requests: read",answer:g.YOg(g.Ikc({path:g.YjP(),line:u,original_line:u,
body:g.YjP()}))}),{user:D,body:U}=f.find(({id:C})=>C===M)??{};return(0,j.Bv)(`${D?.login??"A maintainer"} requests changes.`,U,..._.map(C=>`On ${[C.path,C.line??C.original_line].filter(Boolean).join("\
:")}:
${C.body}`))}function L(p,E){return p.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:E},needs:"pull-requests: read",answer:g.YOg(g.Ikc({id:g.aig(),body:g.YjP(),user:v.vJ.nullable()}))})}}),
45618:((G,K,s)=>{s.d(K,{a:()=>j});var g=s(15330);function j(b,v,$){const w=(0,g.aY)(`${b}:${v}`);if(!$)return w;const I=b.split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(
")","%29"),x=/\.(md|markdown)$/i.test(b)?"?plain=1":"";return`[${w}](${$}/${I}${x}#L${v})`}}),33114:((G,K,s)=>{s.d(K,{Z:()=>L,n:()=>B});var g=s(28934),j=s(77880),b=s(48522),v=s(19435),$=s(81601),w=s(29320),
I=s(49142),x=s(75988),R=s(20709),y=s(73010);function B(p,E){if((0,R.wS)(p)||!E.some(({stage:f})=>f==="done"))return;const M=p.ledger.landed.at(-1)??p.pulls.findLast(({mergeCommit:f,headBranch:_})=>f&&
_!==(0,$.QL)(p.epic.number))?.mergeCommit;return new b.gn("branch-missing",`The branch \`${(0,$.QL)(p.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicli\
ne saw on it is ${M}.`)}const S=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function u({step_id:p,reason_code:E}){return p===
"advance"&&!S.includes(E)}function h(p,E){const{epic:M}=p,f=(0,v.$P)(M,M),_=(0,x.y5)(p);if(_)return p.ledger.released?{stage:"released",..._}:f&&u(f.halt)?f:{stage:"releasing",..._};if(!M.open)return{
stage:"closed"};if((0,w.id)(M))return{stage:"stopped"};if(f)return f;const D=(0,I.gW)(p);if(D)return D;const U=E.filter(({story:Q})=>(0,w.cq)(M,Q));if(U.length===0)return{stage:"planned"};const C=B(p,
E);if(C)return(0,v.Qg)(C);if(!U.every(y.Is))return{stage:"executing"};if(!E.every(y.Is))return{stage:"planned"};const N=(0,R.wS)(p);return N&&(0,g.wH)(p)?(0,j.S)(p,N):{stage:"built"}}function L(p){const E=(0,y.
kb)(p);return{...h(p,E),stories:E}}}),49142:((G,K,s)=>{s.d(K,{H9:()=>w,Ir:()=>I,gW:()=>S,lL:()=>R,wZ:()=>x});var g=s(29320),j=s(77133),b=s(30515),v=s(92677),$=s(50816);function w(u){return(0,v.aB)(u,"\
plan").length>0?!0:(0,v.h$)(u,"plan").every(({revises:h})=>h)&&(0,v.pc)(u,"story").length>0}function I(u,{applied:h}=(0,b.G5)(u)){const L=w(u)?(0,g.Tl)((0,v.dz)(u),"replan"):(0,g.Tl)([u],"plan","repla\
n"),p=Math.max(0,...L.filter(({argument:f})=>(0,j.FZ)(f)).map(g.G1)),E=Math.max(p,...h.map(({answers:f=0})=>f)),M=L.filter(f=>(0,g.G1)(f)>E);return{orders:M,asked:M.map(g.G1).at(-1),cancelled:p}}function x(u){
const h=(0,b.G5)(u),{cleared:L,open:p,exported:E}=h;if(L)return{need:"tickets",stored:L};const M=w(u),{asked:f,cancelled:_}=I(u,h),D=p.findLast(({id:C,answers:N=0})=>(N||C)>_);return D&&(f??0)<=(D.answers??
0)?D===E?void 0:{need:"approval",stored:D}:f?{need:"draft",subject:M||p.length>0?`draft-${f}`:""}:!M&&p.length===0&&(0,v.h$)(u,"plan").length>0?{need:"draft",subject:""}:void 0}function R({revises:u}){
return u?"Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprin\
t-approve` there to create its tickets, or `/sprint-replan` with what to change."}const y=3;function B({epic:u,ledger:h,now:L},p){if(h.attempts.some(({ticket:_})=>_===u.number))return!1;const E=(0,v.dz)(
u).flatMap(({marker:_,createdAt:D})=>_?[D]:[]),M=[p.at,...E].reduce((_,D)=>Math.max(_,Date.parse(D)),0),f=(0,g.Tl)([u],"plan","approve","resume");return Date.parse(L)-M<y*6e4&&!f.some(({comment:_})=>Date.
parse(_.at)>=M)}function S(u){const{epic:h,now:L}=u,p=x(h),E=U=>({stage:"planning",work:{step:"plan",ticket:h.number,epoch:(0,g.Fz)(h,h),subject:U}});if(!p)return w(h)?void 0:{stage:"new",exported:(0,b.
G5)(h).exported!==void 0};if(p.need==="draft")return E(p.subject);if(p.need==="approval")return{stage:"pending",next:R(p.stored)};const[M]=(0,v.h$)(h,"pause");if(M&&Date.parse(L)<Date.parse(M.until))return{
stage:"pending",next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${(0,$.qo)(M.until)} goes on creating the tickets.`};if(B(u,p.stored))return{stage:"pending",next:"Nothing: th\
e tickets are being created. If that run has died, the sweep finishes them."};const{waits:f,revises:_,id:D}=p.stored;return E(M||f||_?`tickets-${D}-${M?.round??0}`:"")}}),33477:((G,K,s)=>{s.d(K,{g4:()=>v,
vw:()=>j,x5:()=>b});var g=s(15330);function j($){return(0,g.TN)($.trim().split(`
`,1)[0]??"")}function b($,w,I){const x=j(w);if(x)return $.split(`
`).flatMap((R,y)=>(0,g.TN)(R).includes(x)?[y+1]:[]).sort((R,y)=>Math.abs(R-I)-Math.abs(y-I))[0]}function v($,w,I=1){const x=w.split(`
`).filter(y=>y.trim());return/[\p{L}\p{N}]/u.test(x[0]??"")&&x.every(y=>b($,y,I))?b($,w,I):void 0}}),6121:((G,K,s)=>{s.d(K,{FZ:()=>x,eR:()=>w,g2:()=>$});var g=s(22926),j=s(48522),b=s(92677),v=s(49710);
function $(R){const y=(0,b.h$)(R,"retro").flatMap(({spent:B})=>B??[]);return(0,v.G)([...(0,b.dz)(R).flatMap(b.Mc),...y])}function w(R,y){const B=S=>Number((y[S]-R[S]).toFixed(4));return{cost:B("cost"),
tokens:B("tokens"),seconds:B("seconds")}}const I={cost:"USD",tokens:"tokens",minutes:"minutes"};function x({execute:R},y,B){for(const[S,u]of[["story","Story"],["epic","Epic"]]){const h=(0,v.G)([y[S],B]),
L={...h,minutes:h.seconds/60};for(const p of["cost","tokens","minutes"]){const E=R.caps[S][p];if(!(E===void 0||L[p]<E))return new j.gn("spend-cap",`Agents have spent ${Number(L[p].toFixed(2))} ${I[p]}\
 on this ${u}, and its cap is ${E}. The finished Tasks are kept.`,`Raise \`execute.caps.${S}.${p}\` in ${g.tF} on the default branch.`)}}}}),8985:((G,K,s)=>{s.d(K,{L:()=>b});var g=s(48522),j=s(22509);
async function b(v,$){const{step:w}=$,I=S=>({halt:(0,g.y9)(S,w)}),x=await(v.name==="publish"?(0,j.nd)(v,w,$.result):$.work()).catch(I);if(v.name==="work"){const S=await(0,j._t)(v.folder,w,x);return{summary:x.
result===void 0?"":`The work of \`${w}\` is handed to its publisher.`,halt:x.halt,handOff:{folder:v.folder,digest:S}}}const{result:R}=x,y=R===void 0?{summary:""}:await $.publish({...x,result:R}).catch(
S=>({summary:"",...I(S)})),B=y.halt??x.halt;return B&&await $.report(B),{...y,halt:B}}}),22509:((G,K,s)=>{s.d(K,{_t:()=>u,hK:()=>h,nd:()=>p});var g=s(51455),j=s.n(g),b=s(76760),v=s.n(b),$=s(42047),w=s(
95305),I=s(23056),x=s(48522),R=s(61292),y=s(87979);const B={name:"hand-off.json",maxMegabytes:10},S={name:"commits.bundle",maxMegabytes:200};async function u(E,M,f){const{result:_,bundle:D,halt:U}=f,C=JSON.
stringify({v:1,step:M,result:_,halt:U,bundle:D&&(0,w.b)(D)});await(0,g.mkdir)(E,{recursive:!0});for(const[{name:N},Q]of[[B,C],[S,D]])await(0,g.rm)((0,b.join)(E,N),{force:!0}),Q&&await(0,g.writeFile)((0,b.
join)(E,N),Q);return(0,w.b)(C)}function h(E){return new x.gn("bad-hand-off",`The hand-off was refused: ${E}.`,"Run the step again.")}async function L(E,{name:M,maxMegabytes:f},_){const D=(0,b.join)(E,
M),U=await(0,g.lstat)(D).catch(()=>{});if(!U?.isFile())throw h(`${M} is missing or is not a plain file`);if(U.size>f*2**20)throw h(`${M} is larger than ${f} MB`);const C=await(0,g.readFile)(D);if((0,w.
b)(C)!==_)throw h(`${M} is not the file that the work job wrote`);return C}async function p(E,M,f){const _=$.rej({v:$.euz(1),step:$.euz(M),result:f.optional(),halt:R.P.optional(),bundle:$.YjP().optional()}).
refine(N=>N.result??N.halt,"it holds neither a result nor a halt"),{data:D,error:U}=_.safeParse((0,y.q)((await L(E.folder,B,E.digest)).toString()));if(U)throw h((0,I.OC)(U.issues.map(I.n6)));const C=D.
bundle===void 0?void 0:await L(E.folder,S,D.bundle);return{result:D.result,halt:D.halt,bundle:C}}}),72901:((G,K,s)=>{s.d(K,{G8:()=>M,UX:()=>h,Y3:()=>E,a4:()=>p,xD:()=>S,yR:()=>B,z_:()=>L});var g=s(77598),
j=s.n(g),b=s(66645),v=s(81127),$=s(48522),w=s(29320),I=s(92677),x=s(92832),R=s(54466),y=s(43578);const B={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function S(f,_){
return`${f}-${_}-${(0,g.randomBytes)(4).toString("hex")}`}function u(f,_,D){const U=C=>C.step==="verdict"&&C.verdict==="pass"&&C.check!==D;return(0,I.Mc)(f).some(C=>C.attempt===_&&!U(C))||(0,I.h$)(f,"\
halt").some(({attempt:C})=>C===_)}async function h(f,_,D){const U=await(0,v.e)(f.github,_),C=U.ledger.attempts.find(({id:Q})=>Q===_.id),N=C&&(0,I.OZ)(U.epic,C.ticket).at(-1);if(!(!N||u(N,C.id,D)))return{
context:f,snapshot:U,ticket:N,attempt:C,stamp:{attempt:C.id,epoch:C.epoch}}}function L(f,_,D){(0,x.B)(f,_);const U={attempt:S("direct",D.number),epoch:(0,w.Fz)(_.epic,D)};return{context:f,snapshot:_,ticket:D,
attempt:void 0,stamp:U}}function p({context:f,ticket:_,attempt:D},U){const C=(0,y.rM)((0,I.Mc)(_),{...U,started:D?.started,at:f.github.now()});return(0,b.AJ)(f.github,_,"report",{ticket:_.number,entries:C},
(0,y.B1)(C))}function E({github:f,link:_},D,U,C){const N=(0,R.zA)(U,"Then comment `/sprint-resume` here.",_);return(0,b.X_)(f,D,"halt",{ticket:D.number,attempt:C,halt:U},N)}async function M({context:f,
ticket:_,attempt:D},U){const C=(0,$.Ub)(U.reason_code);f.dryRun||C==="passing"||C==="input"&&!D||await E(f,_,U,D?.id).catch((0,x.H3)(f,_.number))}}),72547:((G,K,s)=>{s.d(K,{Fr:()=>w,JQ:()=>I,qA:()=>$});
var g=s(14006),j=s.n(g),b=s(95090),v=s(81076);function $({docs:x}){const R=j()(x.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return y=>R(y)}async function w(x,R,y){const B=[];for(const S of(await(0,b.
u)(x,R)).filter(y)){const u=await x.readFile(R,S),h=u&&(0,v.D4)(u);h&&B.push({path:S,text:h})}return B}function I(x,R,y){return w(x,R,$(y))}}),64844:((G,K,s)=>{s.d(K,{O:()=>y,h:()=>B});var g=s(76760),
j=s.n(g),b=s(95090),v=s(48007),$=s(15330),w=s(91245);const I=5,x=15,R=400;function y({docs:S},u){return g.posix.join(S.epics,String(u),"retro.md")}async function B(S,u,h){const L=new b.P(S,u),p=f=>Number(
f.split("/").at(-2)),E=(await L.paths()).filter(f=>f.endsWith("/retro.md")&&f===y(h,p(f))).sort((f,_)=>p(_)-p(f)).slice(0,I),M=[...(await L.read(E)).values()].flatMap(f=>(0,w.DE)(f,/^refinements$/i)).
map(({text:f})=>(0,$.xv)(f,R));return(0,v.p_)([...new Set(M)].slice(0,x))}}),43578:((G,K,s)=>{s.d(K,{B1:()=>S,Td:()=>I,rM:()=>y});var g=s(48007),j=s(15330),b=s(49710),v=s(54466);const $=30,w=12;function I(u){
return u.slice(0,w).map(({id:h,fingerprint:L,severity:p,rule:E,summary:M,file_line:f,suggested_fix:_})=>({id:h,fingerprint:L,severity:p,rule:E,summary:M,file_line:(0,j.xv)(f,200),suggested_fix:_}))}function x(u,h){
return h.step!=="verdict"||u.step!=="verdict"?h.step==="build"&&h.attempt===u.attempt:h.verdict==="pass"&&h.check===u.check&&h.head===u.head&&h.merge===u.merge}function R(u){return u.step!=="verdict"?
u:{...u,findings:u.findings.slice(0,1).map(h=>({...h,suggested_fix:""}))}}function y(u,h){const L=u.filter(_=>!x(h,_)),p=[...h.step==="verdict"&&h.verdict==="fail"?L.map(R):L,h],E=new Map(p.map(_=>[_.
step,_])),M=p.filter((_,D)=>E.get(_.step)===_||D>=p.length-$),f=[...p.filter(_=>!M.includes(_)),...u.filter(_=>_.step==="verdict"&&x(h,_))];return M.map((_,D)=>D===0&&f.length>0?{..._,...(0,b.G)([_,...f])}:
_)}function B(u){switch(u.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,g.U9)(u.tasks.length,"Task")} built, at ${u.head.slice(0,7)}${u.pull?`, in #${u.pull}`:""}`;case"r\
elease":return`Version ${(0,j.mG)(u.version)} prepared, at ${u.head.slice(0,7)}`;case"verdict":{const h=u.findings.map(({summary:p,file_line:E})=>`${(0,j.mG)(p)} ${E&&(0,j.aY)(E)}`);return`${`\`${u.check}\
\` ${v.bk[u.verdict]} on ${(u.merge??u.head).slice(0,7)}`}
${(0,g.p_)(h)}`.trim()}}}function S(u){return(0,g.Bv)("### Results",(0,g.p_)(u.map(B)))}}),9936:((G,K,s)=>{s.d(K,{E:()=>w,k:()=>I});var g=s(51455),j=s.n(g),b=s(76760),v=s.n(b),$=s(22926);async function w(x,R){
return(0,$.o4)(await x.readFile(R,$.tF))}async function I(x){return(0,$.o4)(await(0,g.readFile)((0,b.join)(x,$.tF)).catch(()=>{}))}}),9891:((G,K,s)=>{G.exports=s.p+"a2585687cbd7df04a09f.md"})};
