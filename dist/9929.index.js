export const id=9929,ids=[9929],modules={21416:((G,K,s)=>{s.d(K,{J:()=>T,U:()=>D});var g=s(48522),j=s(83823),C=s(69304);const $=30,A=8e3,M=127;function D(R){return Object.fromEntries(R.split(/\r?\n/).
flatMap((y,B)=>{if(/^\s*(#|$)/.test(y))return[];const[,S,u=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(y)??[];if(S)return[[S,u]];throw new g.gn("bad-input",`Line ${B+1} of \`checks-env\` is not NAME=value.`,"\
Correct the secret.")}))}async function T(R,y,B){const S=Object.fromEntries(Object.entries(R.env).map(([_,L])=>[_,String(L)])),u=(0,C.Qc)({CI:"true",...S,...B});for(const{name:_,command:L,prelude:f=""}of R.
commands){const E=["-e","-o","pipefail","-c",`exec 2>&1
${f}
${L}`],{failure:v,code:p,exceeded:h,stdout:w}=await(0,j.w)("bash",E,{cwd:y,env:u,timeoutMinutes:R.timeoutMinutes??$,spareDaemons:!0});if(v){const U=(0,C.dK)(w,Object.values(B)).slice(-A);return{check:_,
exited:p!==null&&!h,missing:p===M,summary:`The ${_} check (\`${L}\`) ${v}.`,output:U}}}}}),27570:((G,K,s)=>{s.d(K,{o4:()=>Ot,LU:()=>Tt,NK:()=>$e,iI:()=>At});var g=s(73024),j=s(76760),C=s(10308),$=s(51817),
A=s(28409),M=s(48007),D=s(15330),T=s(90081);const R="Drafted by `epicline drift` from code that no story accounted for. Say whom it serves and what it must do.";function y(t,e){const[{kind:n,name:o}]=e,
a=e.map((r,c)=>`${c+1}. The ${r.kind} ${(0,D.aY)(r.name)} exists (${(0,D.aY)((0,A._M)(r))}).`);return{title:e.length===1?`Describe the ${n} ${o}`:`Describe ${t}`,slug:(0,$.tF)(e.length===1?`${n} ${o}`:
j.posix.parse(t).name,n),criteria:a.join(`
`),rest:(0,M.Bv)("## File List",(0,M.p_)([(0,D.aY)(t)]))}}function B(t,e,n){const a=[...t.epics,...t.unlistedStories].map(({id:i})=>parseInt(i)||0).reduce((i,m)=>Math.max(i,m),0)+1,r=[...(0,T.$z)(e,({
path:i})=>i)].map(([i,m])=>y(i,m));if(t.format!=="v7"||r.length===0)return new Map(r.map(({title:i,slug:m,criteria:l,rest:P},x)=>[j.posix.join(n,`${a}-${x+1}-${m}.md`),`${(0,M.Bv)(`# Story ${a}.${x+1}\
: ${(0,D.mG)(i)}`,"Status: draft",R,"## Acceptance Criteria",l,P)}
`]));const c=(0,$.Ys)(a,"backfill"),d={status:"draft",dependsOn:[]};return new Map([[j.posix.join(n,c,"epic.md"),(0,$.xt)({...d,number:a,title:"Backfill",goal:R})],...r.map(({slug:i,...m},l)=>[j.posix.
join(n,c,`${(0,$.Ys)(l+1,i)}.md`),(0,$.H$)({...d,...m,type:"task",folder:c,notes:R})])])}var S=s(51455),u=s(48522),_=s(10331);function L({state:t}){return t==="present"||t==="removed"}function f({result:t}){
return t==="partial"||t==="missing"}function E(t){return t.length===0?"unchecked":t.every(L)?"verified":t.some(e=>L(e)||e.state==="stub")?"partial":"missing"}const v=["backlog","draft","ready"],p={sprint:"\
the sprint file",story:"the story file",epics:"the epics file"};function h({claims:t}){return t.some(({status:e})=>e==="review"||e==="done")}function w(t,e){return t===e||t!==void 0&&v.includes(t)&&v.
includes(e)}function U(t,e){return t.filter(({status:n})=>n&&!w(n,e))}function b(t,{tasks:e,files:n,criteria:o,commits:a}){const r=e.filter(({ticked:l})=>l!==null),c=r.filter(l=>l.ticked),d=[...h(t)?[
...e.filter(l=>l.ticked===null),...n]:[],...c],i=l=>f(l)&&!l.evidence.some(({state:P})=>P==="gone"),m=r.filter(l=>!l.ticked);return{boxes:r.length,ticked:c.length,verified:[...d,...m].filter(({result:l})=>l===
"verified").length,refuted:d.filter(i).length+o.filter(f).length,undone:m.filter(i).length,commits:a.length}}function N(t,e,n,o){const{boxes:a,ticked:r,verified:c,refuted:d,undone:i,commits:m}=e,l=t.claims.
map(({status:W})=>W),P=a>0&&r===a,x=r>0&&r<a,O=d+i;return O===0&&(P||h(t)&&r===0)?[l.includes("done")?"done":"review",[P,c>0,m>0]]:r+c+m>0?h(t)?["in-progress",[x,O>0]]:["in-progress",[x,c>0,m>0]]:l.includes(
"in-progress")?["in-progress",[]]:[o,[a>0,O>0,n]]}function Q(t,e,n,o){const{claims:a}=t,r=b(t,e),c=[...a.map(({source:O,written:W})=>`${p[O]} says ${W}`),r.boxes>0&&`${r.ticked} of ${(0,M.U9)(r.boxes,
"box","boxes")} ticked`,r.verified>0&&`${(0,M.U9)(r.verified,"claim")} found in the code`,r.refuted+r.undone>0&&`${(0,M.U9)(r.refuted+r.undone,"claim")} missing or partial`,e.commits[0]&&`named by ${(0,M.
U9)(r.commits,"commit")}, last ${e.commits[0].id}`,n&&"named by no commit"].filter(O=>typeof O=="string");if(a.some(({status:O})=>O==="blocked"||O==="cancelled"))return{supported:t.status,confidence:"\
low",reasons:c};const d=a.find(({status:O})=>w(O,o))?.status,[i,m]=N(t,r,n,d??o),l=[...m,a.some(({status:O})=>w(O,i))].filter(Boolean).length,P=a.every(({status:O,written:W})=>O??!W),x=l>=3&&P?"high":
l>=2?"medium":"low";return{supported:i,confidence:x,reasons:c}}const Pe=/^[^\d(,;:.—–]*$(?<! - .*)/;function De(t,{supported:e,confidence:n}){const o=U(t.claims,e),a=o.every(({source:r,written:c})=>r!==
"epics"&&Pe.test(c));return n!=="high"||!a?[]:o.map(({path:r,line:c,written:d})=>({story:t.id,path:r,line:c,from:d,to:e}))}function Te(t,e,n){const o=(r,[c,{path:d,to:i}])=>{const m=(0,$.r3)(e,c)?.id??
"";return d!==c.file?.path?(0,_.Bb)(r,{...c,epic:m},i,(0,_.Ec)()):(0,_.UZ)(r,i,e.format==="v7"?String:$.Nv)},a=r=>c=>{const d=c.split(`
`),[,i]=r.find(([,{line:m,from:l}])=>!d[m-1]?.replace(/[*`]/g,"").includes(l))??[];if(!i)return r.reduce(o,c);throw new u.gn("bad-input",`${i.path} has changed since it was read.`,"Run the command aga\
in. Nothing was changed.")};return(0,_.oh)(r=>(0,S.readFile)((0,j.resolve)(t,r)).catch(()=>{}),[...(0,T.$z)(n,([,{path:r}])=>r)].map(([r,c])=>[r,a(c)]))}var ae=s(93543),X=s(42047),Ae=s(95874),xe=s(71432),
Ie=s(99209),ue=s(33477),Re=s(9936);const ye=X.Ikc({criteria:X.YOg(X.Ikc({number:X.Whr(),result:X.k5n(["verified","partial","missing"]),reason:X.YjP(),evidence:X.YOg(X.Ikc({path:X.YjP(),line:X.Whr(),quote:X.
YjP()}))}))}),fe={role:"claim-checker",prompt:new URL(s(9891),s.b),tier:"standard",answer:ye};function Le(t,e,n,o){return t.criteria.map((a,r)=>{const c={name:`AC${r+1}`,text:a},d=e.criteria.find(({number:l})=>l===
r+1),i=(d?.evidence??[]).flatMap(({path:l,line:P,quote:x})=>{const O=j.posix.normalize(l),W=!o.has(O)&&!j.posix.isAbsolute(O)&&n.find(O)==="file"&&n.text(O),k=W&&(0,ue.g4)(W,x,P);return k?[{state:"pre\
sent",path:O,line:k,note:(0,D.xv)((0,ue.vw)(x),200)}]:[]});return d&&(i.length>0||d.result==="missing")?{...c,result:d.result,reason:(0,D.xv)((0,D.TN)(d.reason),500),evidence:i}:{...c,result:"unchecke\
d",reason:d?"The agent's evidence is not in the code.":"The agent gave no result.",evidence:i}})}async function je(t,e,n,o,{key:a,trusted:r,log:c}){const d=new Map;try{const i=await t.commit(r),m=await(0,Re.
E)(t,i),l=(0,Ae.n)(m,a,fe.role);return l?{criteria:d,skipped:`${l}.`}:(c(`An agent checks the criteria of ${(0,M.U9)(n.length,"story","stories")}.`),await(0,xe.R)({git:t,config:m,key:a,trusted:i,head:e},
async(P,x)=>{for(const O of n){c(`Story ${O.id}`);const W=await(0,Ie.A)({agent:P,git:t,trusted:i,folder:x},fe,{Story:`${O.id} ${O.title}
${O.userStory}`,Criteria:O.criteria.map((k,H)=>`${H+1}. ${k}`).join(`
`),"Files that it lists":O.files.map(({path:k})=>k).join(`
`)});d.set(O,Le(O,W,new $.il(x,"."),o))}}),{criteria:d})}catch(i){const{message:m,required_action:l}=(0,u.y9)(i,"drift");return{criteria:d,skipped:`${m} ${l}`}}}var Ce=s(81601),z=s(91933);const me=2e4,
se=String.raw`\d{1,3}[a-z]?(?:[.-]\d{1,3}[a-z]?){1,2}(?![a-z\d]|\.\d)`,be=new RegExp(String.raw`(?<=\bstor(?:y|ies)[\s:#/_-]*(?:${se}(?:, | and | & ))*)${se}|(?<=^\w+\(|^\[|\b(?:feat|feature)/)${se}|^${se}(?=:|-[a-z])`,
"gi");function Se(t,e){const n=[...t.match(be)??[],...e.split(",").filter(Boolean)];return[...new Set(n.map(o=>(0,$.T4)((0,$._$)(o.trim())?.id??o.trim())))]}async function Ue(t,e,n){const o=new Map;if(!e)
return{isWhole:!0,commits:new Map,departures:o};const a=await t.run(["rev-parse","--is-shallow-repository"])==="true",c=(await t.bytes(["log","-z","--no-show-signature","--name-status","--find-renames",
"--diff-merges=first-parent",`--max-count=${me}`,`--format=%x00%x01%h%x00%s%x00%(trailers:key=${Ce.Wl},valueonly,separator=%x2C)`,e,"--"])).toString().split("\0").slice(1),d=new Set,i=c.flatMap(l=>{const[
P="",x="",O="",...W]=l.split("\0");let k=!1;for(let Y=0;W[Y]?.trim();Y+=2){const[I="",F=""]=[W[Y]?.trim(),W[Y+1]],Z=I.startsWith("R")?W[++Y+1]:void 0;(Z??I==="D")&&!o.has(F)&&o.set(F,{path:F,commit:P,
to:Z}),k||=!(0,z.y6)(F)&&!n.has(F)}const[,H]=/^Revert "(.*)"/.exec(x)??[];return H&&d.add(H),!k||H||d.has(x)?[]:Se(x,O).map(Y=>({story:Y,commit:{id:P,subject:x}}))}),m=[...(0,T.$z)(i,({story:l})=>l)];
return{isWhole:!a&&c.length<me,commits:new Map(m.map(([l,P])=>[l,P.map(({commit:x})=>x)])),departures:o}}var Be=s(92146);const We=/^\s*(?:\/\/|\/\*|\*|#(?![[!]|include|define|pragma)|--\s|<!--)/,Ke=/\.(?:sql|prisma|graphql|proto|xaml|razor|html|s?css|toml|ya?ml|tf)$|(?:^|\/)(?:package\.json|Makefile|\.env\.example)$/,
ke=500,re=t=>t.trim()!==""&&!We.test(t);function pe(t){const e=a=>`/${a.toLowerCase().replace(/\.([cm]?)ts(x?)$/,".$1js$2")}`,n=a=>(0,z.Vb)(e(a).replace(/\/$/,"")),o=(0,T.$z)([...t],n);return a=>{const r=o.
get(n(a))?.filter(c=>e(c).endsWith(e(a)))??[];return r.includes(a)?[a]:r}}class ce{store;paths;hidden;find;texts=new Map;constructor(e,n,o){this.store=e,this.paths=n,this.hidden=o,this.find=pe(new Set(
n.flatMap(a=>[a,...(0,z.Zv)(a)])))}static async open(e,n){const o=new Set(await(0,Be.DD)(e));for(const i of await e.list(["ls-files","-z","--deleted"]))o.delete(i);const a=i=>(0,z.Zv)(i).some(m=>o.has(
m)||o.has(m.slice(0,-1))),r=n.filter(i=>!a(i)&&!/^(?:\.\.|[/:])/.test(j.posix.normalize(i))),{stdout:c}=await e.attempt(["check-ignore","-z","--stdin"],{input:r.map(i=>`${i}\0`).join(""),env:{GIT_LITERAL_PATHSPECS:"\
0"}}),d=new Set([...n.filter(a),...c.toString().split("\0")]);return new ce(new $.il(e.folder,"."),[...o],d)}text(e){return this.texts.has(e)||this.texts.set(e,this.store.find(e)==="file"?this.store.text(
e):void 0),this.texts.get(e)}lines(e){return(this.text(e)??"").split(`
`).map((n,o)=>({path:e,line:o+1,text:n.slice(0,ke)}))}placesOf(e){const n=this.paths.filter(a=>e.size>0&&((0,z.__)(a)||Ke.test(a))&&!(0,z.RS)(a)),o=new Map([...e].map(a=>[a,[]]));for(const a of[...n.filter(
r=>!(0,z.hl)(r)),...n.filter(z.hl)])for(const r of this.lines(a).filter(({text:c})=>re(c)))for(const c of r.text.match(/[\w$]+/g)??[])o.get(c)?.push(r);return o}}const Fe=/\.(?:jsonc?|ya?ml|toml|ini|cfg|xml|mdx?|txt|html?|s?css|less|sql|prisma|graphql|proto|tf|xaml|csproj|razor|cshtml|erb|gradle|svg|png|example)$|(?:^|\/)(?:Dockerfile|Makefile|\.\w+(?:ignore|rc))$/,
Ne=/^(?:\.\/)?(?!\.\.|\/)[\p{L}\p{N}_.@+$()[\]/-]+$/u,ze=/^(?:(?:node|next|nuxt|vue|react|nest|express|three|d3|chart|alpine|pdf|video)\.js(?:\/|$)|[\w.-]+\.(?:com|org|io|dev|net)\/|(?:res|req|response|request|express|console|this|self)\.\w+$|\.\w+\.\w+sx?$|\.[a-z]{1,4}$)/i,
Ye=/`([^`\n]+)`|[\w.@$/~{<*[-][\w.@+$/:{}<>*()[\]-]*/g,Ge=/^([A-Za-z_$][\w$]{2,})(?:[(<].*)?$/,he=t=>new RegExp(String.raw`(?<![\p{L}-])(?:${t})(?:\s+(?:an?|the|new|old|unused|legacy|empty|file|folder|directory|module|class|function|method|component|hook|interface|type|struct|enum|tests?|at))*[\s:：]*$`,
"iu"),He=he("create[ds]?|add(?:ed)?|implement(?:ed)?|define|write|build|export|scaffold|new|cr[ei]ar|cr\xE9er|erstellen?|\u0441\u043E\u0437\u0434\u0430\u0442\u044C|\u521B\u5EFA|\u65B0\u5EFA|\u65B0\u589E|\u5B9E\u73B0"),
Ze=he("delete[ds]?|remove[ds]?|drop|eliminar|remover|supprimer|\u0443\u0434\u0430\u043B\u0438\u0442\u044C|\u5220\u9664"),Xe=/(?:\b(?:e\.g|i\.e|such as|like|see|similar to|instead of|if|or|not|no|never|don't|optional(?:ly)?)\b\.?(?:(?![.;] )[^)\n])*|\b(?:rename|move|replace|convert|migrate|merge|split)[ds]?\s+(?:\w+\s+){0,2})$/i,
Je=/[(—–]\s*(?:not needed|n\/a|skipped|deferred)\b|\binstead\)/i,Qe=/^(?:,|,? and|\s*[+&、])\s*$/;function Ve(t,e){const n=(e?t:t.replace(/^\[(?![^\]]*\]\/)|[.:)\]]+$/g,"")).replace(/:\d[\d,-]*$/,
"");if(!(!Ne.test(n)||ze.test(n)||n.includes("..."))&&!(!e&&/^[A-Z]\w*\.js$/.test(n)))return(0,z.__)(n)||Fe.test(n)||e&&/\w\/$/.test(n)?(0,z.s1)(n):void 0}function qe(t,e,n){const o=/^\w*[a-z][A-Z]/.test(
t)&&/^ (?:class|component|hook|function|method)\b/.test(n);return e&&/[a-z][A-Z]|_|\(/.test(t)||o?Ge.exec(t)?.[1]:void 0}function et(t){return Je.test(t)}function de(t){const[e,n]=[new Map,new Map];let o;
for(const{0:a,1:r,index:c}of t.matchAll(Ye)){const d=c+a.length,i=t.slice(d,d+20),m=Ve(r??a,r!==void 0),l=m??qe(r??a,r!==void 0,i),P=t.slice(Math.max(0,c-80),c);if(l===void 0||Xe.test(P)||/^ \(?or\b/.
test(i))continue;const x=Ze.test(P)&&!/^ (?:from|imports?|references?)\b/.test(i),O=He.test(P)&&!/^ to\b/.test(m?i:"")?"make":x?"remove":"touch",W=o&&Qe.test(t.slice(o.end,c))?o.intent:O;o={end:d,intent:W};
const k=m?e:n;!k.has(l)&&(m??W==="make")&&k.set(l,{name:l,intent:W})}return{files:[...e.values()],symbols:[...n.values()]}}var tt=s(6498);const nt=4,st=/(?:^|\/)(?:__init__\.py|conftest\.py|doc\.go|[^/]+\.d\.ts)$/,
rt=/^\s*(?:import|from|package|using|use|export \{\s*\})(?![\w(])|^[\s)\]};]*$|^\s*end$/;function ot(t,e){const n=[t,...t.split(/\{ /).slice(1)];return tt.yA.some(({pattern:o,severity:a})=>(e||a!=="LO\
W")&&n.some(r=>o.test(r)))}function _e(t,e){if(!(0,z.__)(t))return;const o=e.filter(({text:d})=>re(d)&&!rt.test(d)).length<=nt,a=e.some(({text:d})=>/abstract|\bABC\b|Protocol|class Base/i.test(d)),r=(o||
!(0,z.hl)(t)?e:[]).find(({text:d})=>ot(d,o)||o&&!a&&/^\s*raise NotImplementedError/.test(d));return r?{state:"stub",path:t,line:r.line,note:`a stub: ${r.text.trim()}`}:!e.some(({text:d})=>re(d)&&!/^\s*(?:export \{\s*\};?|pass)\s*$/.
test(d))&&!st.test(t)?{state:"stub",path:t,note:"holds no code"}:void 0}function it(t,{line:e,text:n}){const o=n.search(/\S/),a=t.findIndex(({text:r},c)=>c>=e&&/^\s*[^\s{)]/.test(r)&&r.search(/\S/)<=o);
return t.slice(e-1,a<0?void 0:a)}function ge(t,{text:e}){const n=e.slice(0,e.indexOf(t));return/\b(?:class|function\*?|def|func(?: \(.*\))?|fn|fun|interface|type|struct|enum|model|const|let|var)\s+$/.
test(n)||/^\s*(?:(?:public|private|protected|static|async)\b[^=(]*)?$/.test(n)&&/\(.*\{\s*$/.test(e)}class le{code;history;places;departed;stubs=new Map;constructor(e,n,o){this.code=e,this.history=n,this.
places=o,this.departed=pe(n.departures.keys())}static async open(e,n,o){const a=o.flatMap(({tasks:d})=>d.flatMap(ae.xk).map(({text:i})=>de(i))),r=await ce.open(e,[...a.flatMap(({files:d})=>d.map(({name:i})=>i)),
...o.flatMap(({files:d})=>d.map(({path:i})=>i))]),c=new Set(a.flatMap(({symbols:d})=>d.map(({name:i})=>i)));return new le(r,n,r.placesOf(c))}existing(e,n){return this.stubs.has(e)||this.stubs.set(e,this.
code.text(e)===void 0?void 0:_e(e,this.code.lines(e))),this.stubs.get(e)??{state:"present",path:e,note:n}}traced(e){const n=new Set;let o=this.history.departures.get(this.departed(e)[0]??"");for(;o&&!n.
has(o.path);){if(!o.to)return{state:"gone",path:e,note:`was deleted in ${o.commit}`};if(this.code.find(o.to).includes(o.to))return{...this.existing(o.to,`was ${e}`),formerly:e};n.add(o.path),o=this.history.
departures.get(o.to)}return{state:"missing",path:e,note:"does not exist"}}file({name:e,intent:n},o){const a=[...this.code.find(e),...this.code.find(`${e}/`)],[r,c]=a.length>1?[...a.filter(m=>o.includes(
m)),...a]:a;if(r===void 0&&(this.code.hidden.has(e)||e.endsWith("/")))return[];if(n==="remove"){if(r===e)return[{state:"remains",path:r,note:"is still there"}];const m=this.departed(e).length>0;return r?
[]:[{state:"removed",path:e,note:"is not there",proves:m}]}const d=c===void 0||o.includes(r??"");if(r&&!d)return[{state:"present",path:r,note:`is one of ${a.length} with this name`}];const i=r?this.existing(
r,"exists"):this.traced(e);return!L(i)&&n==="touch"&&!(0,z.__)(e)&&!o.includes(e)?[]:[{...i,proves:n==="make"&&!e.endsWith("/")}]}symbol(e,n,o,a,r){const c=this.places.get(e)??[],d=x=>4*Number(n.includes(
x.path))+2*Number(ge(e,x))+Number(o.includes(x.path)),i=c.reduce((x,O)=>x&&d(x)>=d(O)?x:O,void 0);if(!i)return{state:"missing",path:a,line:r,note:`names ${e}, which no source file holds`};const m=ge(e,
i),l=m&&_e(i.path,it(this.code.lines(i.path),i)),P=n.length>0?n.includes(i.path):m;return l||{state:"present",path:i.path,line:i.line,note:`holds ${e}`,proves:P}}check(e){const n=e.files.map(({path:d})=>(0,z.
s1)(d)),o=e.file?.path??e.place.path,a=(d,i,m,l)=>{const P=l.map(({state:O,path:W,line:k,note:H,formerly:Y})=>({state:O,path:W,line:k,note:H,formerly:Y})),x=!m&&l.every(L)&&!l.some(({proves:O})=>O);return{
text:d,line:i,ticked:m,result:x?"unchecked":E(P),evidence:P}},r=e.tasks.flatMap(ae.xk).map(({text:d,line:i,ticked:m=null})=>{if(et(d))return a(d,i,m,[]);const l=de(d),P=l.files.flatMap(W=>this.file(W,
n)),x=P.map(({path:W})=>W),O=l.symbols.map(({name:W})=>this.symbol(W,x,n,o,i));return a(d,i,m,[...P,...O])}),c=e.files.map(({change:d,line:i},m)=>{const l=n[m]??"",P=d==="deleted"?"remove":d==="added"?
"make":"touch",x=!/^[~/]|\.\.|[{}*<\\]/.test(l);return a(l,i,!0,x?this.file({name:l,intent:P},n):[])});return{tasks:r,files:c}}}const oe=/./,ne="(?<verb>get|post|put|patch|delete)",V=t=>String.raw`\s*r?['"\x60](?<name>${t})['"\x60]`,
q=String.raw`[^'"\x60\s]*`,at=String.raw`[\w.]+`,J=t=>new RegExp(t,"gim");function ct(t){const[,e,n,o]=/(?:^|\/)(?:app(\/.*)?\/(?:route|page)\.[jt]sx?|pages(\/api\/.*?)(?:\/index)?\.[jt]s|routes(\/.*)?\/\+(?:page|server)\.(?:svelte|[jt]s)(?<!page\.[jt]s))$/.
exec(t)??[];return(e??n??o)?.replace(/\/\([^/]*\)/g,"")}const dt=[{kind:"route",sharesFiles:!0,inText:[[oe,J(String.raw`\b(?:app|\w*router|\w*routes|server|fastify|mux|group|[reg])\.${ne}\(${V(`/${q}`)}\s*,`)],
[/\.py$/,J(String.raw`^[ \t]*@\w+\.(?:${ne}|route)\(${V(`/${q}`)}`)],[/urls\.py$/,J(String.raw`\bpath\(${V(q)}(?!,\s*include)`)],[/\.(?:ts|java|kt|cs|rs|php)$/,J(String.raw`(?:@|\[Http|#\[|\.Map|Route::)${ne}(?:Mapping)?\((?:\w+ ?=)?${V(
q)}`)],[/\.(?:go|rs)$/,J(String.raw`\.(?:Handle(?:Func)?|route)\("(?:${ne} )?(?<name>/${q})"`)],[/routes\.rb$/,J(String.raw`^[ \t]*(?:${ne}|resources?) +[:'"](?<name>[\w/:-]+)`)],[/\.[jt]sx$/,J(String.
raw`<Route\b[^<>]*?\bpath=${V(q)}`)]],inPath:ct},{kind:"table",isGlobal:!0,sharesFiles:!0,inText:[[oe,J(String.raw`\bCREATE TABLE\s+(?:IF NOT EXISTS\s+)?(?:["\x60[]?\w+["\x60\]]?\.)?["\x60[]?(?<name>\w+)["\x60\]]?\s*\(`)],
[oe,J(String.raw`(?:\b(?:create_?|pg|sqlite|mysql)Table\(|Schema::create\(|__tablename__ =|@(?:Table|Entity)\()(?:\s*name ?[=:])?${V(at)}`)],[/\.rb$/,/\bcreate_table[ (]+[:'"](?<name>\w+)/g],[/\.py$/,
/^class (?<name>\w+)\((?:models\.Model|db\.Model|.*table=True)\)/gm],[/\.prisma$/,/^model (?<name>\w+)/gm]]},{kind:"component",sharesFiles:!1,inText:[[/(?<!(?:^|\/)(?:page|layout|loading|error|main|App|[\w-]+\.stories))\.[jt]sx$/,
/^export (?:default )?(?:async )?(?:function|class|const(?= \w+(?::[^=\n]+)? = (?:\(|async|(?:React\.)?(?:memo|forwardRef)))) (?<name>[A-Z][a-z]\w*)/gm],[/\.[jt]sx$/,/^export default (?!App\b)(?<name>[A-Z][a-z]\w*);?$/gm],
[/\.component\.ts$/,/^export class (?<name>\w+)/gm]],inPath:t=>/^(?!App\.)(\w[\w-]*)\.(?:vue|svelte)$/.exec((0,z.Vb)(t))?.[1]},{kind:"service",sharesFiles:!1,inText:[[oe,/\b(?:class|struct|type(?= \w+ struct)|export const) (?<name>\w+Service)\b/g]],
inPath:t=>/(?:^|\/)services\/(?!(?:index|__init__|mod|types|I[A-Z]\w*)\.)([\w-]+)(?:\.service)?\.\w+$/.exec(t)?.[1]}];function lt(t){return/\.(?:sql|prisma)$/.test(t)&&![z.hl,z.AQ,z.tG,z.RS].some(e=>e(
t))}function ut(t,e,{kind:n,inText:o,inPath:a}){const r=t.text(e)??"",c=o.flatMap(([i,m])=>i.test(e)?[...r.matchAll(m)]:[]).filter(({index:i})=>re(r.slice(r.lastIndexOf(`
`,i)+1,i+2))).map(({index:i,groups:{verb:m="",name:l=""}={}})=>({kind:n,name:`${m.toUpperCase()} ${l}`.trim(),path:e,line:r.slice(0,i).split(`
`).length})),d=c.length===0&&a?.(e);return d?[{kind:n,name:d,path:e,line:1}]:c}function ee(t){return(t.replace(/(?<=^|\/)(?::\w+|[{[<][^/\s]*[}\]>])/g,"").replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu,
" ").toLowerCase().match(/[a-z\d]+|\p{L}+/gu)??[]).map(n=>n.replace(/ies$/,"y").replace(/(?<=..)(?:e?s|e)+$/,""))}function ft(t){const e=t.map(({title:c,body:d,file:i})=>`${c}
${d}
${i?.text??""}`),n=e.flatMap(ee),o=(0,T.$z)([...n.keys()],c=>n[c]??""),a=c=>o.get(c[0]??"")?.some(d=>c.every((i,m)=>n[d+m]===i))??!1,r=new Set([...t.flatMap(({title:c})=>ee(c)),...e.flatMap(c=>(c.match(
/`[^`\n]+`|\/[\w-]+/g)??[]).flatMap(ee))]);return({kind:c,name:d})=>{const i=ee(c),m=ee(d.replace(/^[A-Z]+(?: |$)/,"").replace(/^\/?(?:api\/)?(?:v\d+\/)?/,"")).filter(l=>!i.includes(l));return m.length!==
1?m.length===0||a(m):r.has(m.join())||a([...m,...i])||a([...i,...m])}}function mt(t,e,n){const o=ft(e),a=new Set([...n,...e.flatMap(({files:c,body:d,file:i})=>[...c.map(({path:m})=>m),...de(i?.text??d).
files.map(({name:m})=>m)]).map(t.find).flatMap(c=>c.length===1?c:[])]),r=t.paths.filter(c=>(0,z.te)(c)||lt(c));return dt.flatMap(c=>{const d=r.flatMap(m=>{const l=ut(t,m,c),P=l.filter(O=>!o(O));return(c.
sharesFiles?a.has(m)&&P.length===l.length:a.has(m)||P.length<l.length)?[]:P}),i=({name:m,path:l})=>c.isGlobal?ee(m).join():`${l} ${m}`;return[...(0,T.$z)(d,i).values()].map(([m])=>m)})}const Ee=({status:t})=>t!==
"cancelled";function pt({epics:t},e){const n=t.find(({id:o})=>(0,$.T4)(o)===(0,$.T4)(e.replace(/^(\d+)-\D.*/,"$1")));if(n)return n;throw new u.gn("bad-input",`There is no epic "${e}".`,`Give one of ${t.
map(({id:o})=>o).join(", ")}.`)}async function ht(t,e,n,o){const a=(0,ae.z1)(e),r=a.filter(Ee),c=n===void 0?r:pt(e,n).stories.filter(Ee),d=new Set([...e.sprintFiles,...e.prd.map(({path:I})=>I),...a.flatMap(
({place:I,file:F})=>[I.path,F?.path??I.path])]),i=await t.findCommit("HEAD"),m=await Ue(t,i,d),l=await le.open(t,m,c),P=c.filter(I=>I.criteria.length>0&&h(I)),x=o&&i&&P.length>0?await je(t,i,P,d,o):void 0,
O=(0,T.$z)(a,({id:I})=>(0,$.T4)(I)),W=m.isWhole&&[...O.keys()].some(I=>m.commits.has(I)),k=c.map(I=>{const F=m.commits.get((0,$.T4)(I.id)),Z=O.get((0,$.T4)(I.id))?.length===1&&F||[],te={...l.check(I),
criteria:x?.criteria.get(I)??[],commits:Z};return{story:I,signs:te,support:Q(I,te,W&&!F,I.file?"ready":"backlog")}}),H=k.flatMap(({signs:I})=>[...I.tasks,...I.files].flatMap(({evidence:F})=>F.flatMap(
({path:Z,formerly:te})=>te?Z:[]))),Y=[...e.problems.filter(({level:I})=>I==="error").map(I=>`The plan was read in part: ${(0,$.YK)(I)}.`),...m.isWhole?[]:["Only part of the history was read. In a shal\
low clone, run `git fetch --unshallow`."],...x?.skipped?[`The criteria of ${P.length-x.criteria.size} of ${P.length} finished stories were not re-verified: ${x.skipped}`]:[]];return{weighed:k,notes:Y,
unaccounted:n===void 0?mt(l.code,r,H):[]}}const ie=t=>`"${(0,D.xv)((0,D.TN)(t),80)}"`;function _t({evidence:t}){return t.map(e=>`${(0,A._M)(e)}${e.state==="stub"&&e.line?" is":""} ${e.note}`).join("; ")}
function gt(t,{tasks:e,files:n,criteria:o}){const a=t.file?.path??t.place.path,r=h(t),c=(l,P,x,O,W)=>({level:l,code:P,message:O,path:a,line:x,story:t.id,evidence:W}),d=(l,P,{result:x,line:O,evidence:W})=>{
const k=W.filter(Y=>!L(Y)),H=k.every(({state:Y})=>Y==="gone")?"warning":"error";return c(H,`${l}-${x}`,O,`${P} is ${x}`,k)},i=e.filter(l=>(l.ticked??r)&&f(l)),m=new Set(i.flatMap(({evidence:l})=>l.map(
P=>P.path)));return[...i.map(l=>d("task",`the ${l.ticked?"ticked":"finished"} task ${ie(l.text)}`,l)),...e.filter(({ticked:l,result:P})=>l===!1&&P==="verified").map(({text:l,line:P,evidence:x})=>c("wa\
rning","task-unticked",P,`the task ${ie(l)} looks done, and is not ticked`,x)),...n.filter(l=>r&&f(l)&&!l.evidence.some(P=>m.has(P.path))).map(l=>d("file",`the File List's entry ${ie(l.text)}`,l)),...o.
filter(f).map(({name:l,text:P,result:x,reason:O,evidence:W})=>c("warning",`criterion-${x}`,t.file?1:t.place.line,`the agent finds ${l} ${ie(P)} ${x}: ${O}`,W))]}function Et(t,{supported:e,confidence:n,
reasons:o}){const a=U(t.claims,e);if(a.length===0&&w(t.status,e))return[];const{path:r,line:c}=a[0]??t.place;return[{level:n==="high"?"error":"warning",code:"status-unsupported",message:`story ${t.id}\
 is ${a[0]?.status??t.status}, but the evidence supports ${e}, with ${n} confidence: ${o.join("; ")}`,path:r,line:c,story:t.id,evidence:t.claims.map(d=>({state:"present",path:d.path,line:d.line,note:`\
says ${d.written}`}))}]}function vt({kind:t,name:e,path:n,line:o}){return{level:"warning",code:"code-unaccounted",message:`no story accounts for the ${t} ${e}`,path:n,line:o,evidence:[{state:"present",
path:n,line:o,note:`defines ${e}`}]}}var $t=s(43931);function ve(t,e){const n=(0,j.join)((0,j.dirname)(t),`.${(0,j.basename)(t)}.epicline`);(0,g.accessSync)(t,g.constants.W_OK);try{(0,g.rmSync)(n,{force:!0}),
(0,g.writeFileSync)(n,e,{flag:"wx",mode:(0,g.statSync)(t).mode}),(0,g.renameSync)(n,t)}finally{(0,g.rmSync)(n,{force:!0})}}function Mt(t,e){const n=[...e.keys()].find(o=>(0,g.existsSync)((0,j.resolve)(
t,o)));if(n)throw new u.gn("bad-input",`${n} exists, so nothing was written.`,"Move it away, or give --backfill another folder.")}function wt(t,e,n){const o=[];try{for(const[a,r]of e){const c=(0,g.realpathSync)(
(0,j.resolve)(t,a)),d=(0,g.readFileSync)(c);ve(c,r),o.push(()=>ve(c,d))}for(const[a,r]of n){const c=(0,j.resolve)(t,a),d=(0,g.mkdirSync)((0,j.dirname)(c),{recursive:!0});(0,g.writeFileSync)(c,r,{flag:"\
wx"}),o.push(()=>(0,g.rmSync)(d??c,{recursive:!0}))}}catch(a){for(const r of o.reverse())r();throw new u.gn("bad-input",`The files cannot be written, and are as they were: ${(0,$t.b)(a)}.`,"Remove the\
 cause, and run the command again.")}}async function Ot(t){const{store:e=".",fix:n,backfill:o,dryRun:a=!1}=t,r=await C.T.open(t.folder),c=I=>(0,j.relative)(r.folder,(0,j.resolve)((0,g.realpathSync)(t.
folder),I))||".",d=(0,$.i_)(c(e),r.folder),{weighed:i,notes:m,unaccounted:l}=await ht(r,d,t.epic,t.agent),P=i.flatMap(({story:I,support:F})=>(n?De(I,F):[]).map(Z=>[I,Z])),x=await Te(r.folder,d,P),O=B(
d,o===void 0?[]:l,c(o??"."));Mt(r.folder,O),a||wt(r.folder,x,O);const W=new Set(a?[]:P.map(([I])=>I)),k=[...i.flatMap(({story:I,signs:F,support:Z})=>[...gt(I,F),...W.has(I)?[]:Et(I,Z)]),...l.map(vt)].
sort((I,F)=>I.level.localeCompare(F.level)),H=k.filter(({level:I})=>I==="error").length,Y={verified:0,partial:0,missing:0,unchecked:0};for(const I of i.flatMap(({signs:F})=>F.tasks))I.ticked&&Y[I.result]++;
return{summary:{errors:H,warnings:k.length-H,stories:i.length,ticked:Y},findings:k,stories:i.map(({story:{id:I,title:F,status:Z,file:te,place:xt},signs:It,support:Rt})=>({id:I,title:F,path:(te??xt).path,
status:Z,...Rt,...It})),unaccounted:l,fixed:P.map(([,I])=>I),drafts:[...O].map(([I,F])=>({path:I,text:F})),notes:m,dry_run:a}}var Pt=s(82390);const Dt=200;function $e(t){const e=["code-unaccounted","s\
tatus-unsupported"].includes(t.code)||t.evidence.length===0;return(0,D.TN)(e?t.message:`${t.message}: ${_t(t)}`)}function Me(t){return`${t.level} ${(0,A._M)(t)}: ${$e(t)} (${t.code})`}function we({summary:{
errors:t,warnings:e}}){return`${(0,M.U9)(t,"error")}, ${(0,M.U9)(e,"warning")}`}function Oe({summary:{stories:t,ticked:e},notes:n}){const o=Object.entries(e).map(([a,r])=>`${r} ${a}`);return[`${(0,M.U9)(
t,"story","stories")}. Ticked tasks: ${o.join(", ")}.`,...n]}function Tt(t){const[e,n]=t.dry_run?["would set","would add"]:["set","added"];return[...t.findings.map(Me),...t.fixed.map(o=>`${e} ${(0,A._M)(
o)}: story ${o.story} from ${o.from} to ${o.to}`),...t.drafts.map(({path:o})=>`${n} ${o}`),...Oe(t),we(t)].join(`
`)}function At(t){const e=t.findings.map(n=>(0,D.mG)((0,D.xv)(Me(n),600)));return(0,M.Bv)(`## Claims against the code: ${we(t)}`,...Oe(t).map(D.mG),(0,M.p_)((0,Pt.T)(Dt,e)))}}),65039:((G,K,s)=>{s.d(K,
{S8:()=>B,fB:()=>A,tt:()=>S,ug:()=>y,z9:()=>R});var g=s(42047),j=s(96584),C=s(66645),$=s(28881);const A=g.Ikc({number:g.aig(),id:g.aig()}),M=u=>u?.split(`
`,1)[0],D=A.extend({body:g.YjP().nullish(),user:C.vJ.nullish()}),T=5;async function R(u,_,{most:L=T,gaps:f=0}={}){const E=[];for(let v=_+1,p=_;E.length<L&&v<=p+f+1;v++){const h={issue_number:v},w=await u.
read({route:"GET /issues/{issue_number}",parameters:h,needs:"issues: read",answer:D}).catch(U=>{if(!(U instanceof $.P_))throw U});w&&(E.push(w),p=v)}return E}function y(u,_,L,f=_.number){const E=({body:v})=>M(
v)===M(L.body);return u.write({route:"POST /issues",parameters:{...L,parent_issue_id:_.id},needs:"issues: write",answer:A,ifLost:async()=>(await B(u,_)).find(E)??(await R(u,f)).find(E)})}function B(u,_){
return u.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:_.number},needs:"issues: read",answer:g.YOg(D)})}async function S(u,{number:_},L){await u.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:_,...L},needs:"issues: write",answer:j.P,ifLost:"repeat"})}}),25426:((G,K,s)=>{s.d(K,{BY:()=>R,FS:()=>M,aP:()=>_,bx:()=>T,dH:()=>S,fk:()=>B,i$:()=>y});
var g=s(42047),j=s(48007),C=s(96584),$=s(66645),A=s(23043);const M=$.X3.omit({issue_url:!0}).extend({pull_request_url:g.YjP()}),D="pull-requests: write";async function T(f,E,{commit:v,body:p,comments:h}){
const w={pull_number:E},[U=""]=p.split(`
`,1);await f.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...w,commit_id:v,event:"COMMENT",body:p,comments:h},needs:D,answer:C.P,ifLost:async()=>{const b=await L(f,E);for(const N of b)
if(N.body.startsWith(U)&&await(0,$.qO)(f,N.user))return N}})}async function R(f,E,v,p){await f.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:E,review_id:v,body:p},
needs:D,answer:C.P,ifLost:"repeat"})}async function y(f,E,v){await f.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:E,body:v},needs:D,answer:C.P,ifLost:"repeat"})}async function B(f,E){
await f.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:E},needs:"contents: write",answer:C.P,ifLost:"repeat"})}async function S(f,E){const p={
route:"GET /pulls/comments",parameters:(0,A.FJ)(E),needs:"pull-requests: read"};return(await f.readPages({...p,answer:g.YOg(M)},10)).reverse()}const u=g.aig().nullish();async function _(f,E,v){const p=await L(
f,E),h=await f.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:E,review_id:v},needs:"pull-requests: read",answer:g.YOg(g.Ikc({path:g.YjP(),line:u,original_line:u,
body:g.YjP()}))}),{user:w,body:U}=p.find(({id:b})=>b===v)??{};return(0,j.Bv)(`${w?.login??"A maintainer"} requests changes.`,U,...h.map(b=>`On ${[b.path,b.line??b.original_line].filter(Boolean).join("\
:")}:
${b.body}`))}function L(f,E){return f.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:E},needs:"pull-requests: read",answer:g.YOg(g.Ikc({id:g.aig(),body:g.YjP(),user:$.vJ.nullable()}))})}}),
45618:((G,K,s)=>{s.d(K,{a:()=>j});var g=s(15330);function j(C,$,A){const M=(0,g.aY)(`${C}:${$}`);if(!A)return M;const D=C.split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(
")","%29"),T=/\.(md|markdown)$/i.test(C)?"?plain=1":"";return`[${M}](${A}/${D}${T}#L${$})`}}),33114:((G,K,s)=>{s.d(K,{Z:()=>L,n:()=>B});var g=s(28934),j=s(77880),C=s(48522),$=s(19435),A=s(81601),M=s(29320),
D=s(49142),T=s(75988),R=s(20709),y=s(73010);function B(f,E){if((0,R.wS)(f)||!E.some(({stage:p})=>p==="done"))return;const v=f.ledger.landed.at(-1)??f.pulls.findLast(({mergeCommit:p,headBranch:h})=>p&&
h!==(0,A.QL)(f.epic.number))?.mergeCommit;return new C.gn("branch-missing",`The branch \`${(0,A.QL)(f.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicli\
ne saw on it is ${v}.`)}const S=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function u({step_id:f,reason_code:E}){return f===
"advance"&&!S.includes(E)}function _(f,E){const{epic:v}=f,p=(0,$.$P)(v,v),h=(0,T.y5)(f);if(h)return f.ledger.released?{stage:"released",...h}:p&&u(p.halt)?p:{stage:"releasing",...h};if(!v.open)return{
stage:"closed"};if((0,M.id)(v))return{stage:"stopped"};if(p)return p;const w=(0,D.gW)(f);if(w)return w;const U=E.filter(({story:Q})=>(0,M.cq)(v,Q));if(U.length===0)return{stage:"planned"};const b=B(f,
E);if(b)return(0,$.Qg)(b);if(!U.every(y.Is))return{stage:"executing"};if(!E.every(y.Is))return{stage:"planned"};const N=(0,R.wS)(f);return N&&(0,g.wH)(f)?(0,j.S)(f,N):{stage:"built"}}function L(f){const E=(0,y.
kb)(f);return{..._(f,E),stories:E}}}),49142:((G,K,s)=>{s.d(K,{H9:()=>M,Ir:()=>D,gW:()=>S,lL:()=>R,wZ:()=>T});var g=s(29320),j=s(77133),C=s(30515),$=s(92677),A=s(50816);function M(u){return(0,$.aB)(u,"\
plan").length>0?!0:(0,$.h$)(u,"plan").every(({revises:_})=>_)&&(0,$.pc)(u,"story").length>0}function D(u,{applied:_}=(0,C.G5)(u)){const L=M(u)?(0,g.Tl)((0,$.dz)(u),"replan"):(0,g.Tl)([u],"plan","repla\
n"),f=Math.max(0,...L.filter(({argument:p})=>(0,j.FZ)(p)).map(g.G1)),E=Math.max(f,..._.map(({answers:p=0})=>p)),v=L.filter(p=>(0,g.G1)(p)>E);return{orders:v,asked:v.map(g.G1).at(-1),cancelled:f}}function T(u){
const _=(0,C.G5)(u),{cleared:L,open:f,exported:E}=_;if(L)return{need:"tickets",stored:L};const v=M(u),{asked:p,cancelled:h}=D(u,_),w=f.findLast(({id:b,answers:N=0})=>(N||b)>h);return w&&(p??0)<=(w.answers??
0)?w===E?void 0:{need:"approval",stored:w}:p?{need:"draft",subject:v||f.length>0?`draft-${p}`:""}:!v&&f.length===0&&(0,$.h$)(u,"plan").length>0?{need:"draft",subject:""}:void 0}function R({revises:u}){
return u?"Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprin\
t-approve` there to create its tickets, or `/sprint-replan` with what to change."}const y=3;function B({epic:u,ledger:_,now:L},f){if(_.attempts.some(({ticket:h})=>h===u.number))return!1;const E=(0,$.dz)(
u).flatMap(({marker:h,createdAt:w})=>h?[w]:[]),v=[f.at,...E].reduce((h,w)=>Math.max(h,Date.parse(w)),0),p=(0,g.Tl)([u],"plan","approve","resume");return Date.parse(L)-v<y*6e4&&!p.some(({comment:h})=>Date.
parse(h.at)>=v)}function S(u){const{epic:_,now:L}=u,f=T(_),E=U=>({stage:"planning",work:{step:"plan",ticket:_.number,epoch:(0,g.Fz)(_,_),subject:U}});if(!f)return M(_)?void 0:{stage:"new",exported:(0,C.
G5)(_).exported!==void 0};if(f.need==="draft")return E(f.subject);if(f.need==="approval")return{stage:"pending",next:R(f.stored)};const[v]=(0,$.h$)(_,"pause");if(v&&Date.parse(L)<Date.parse(v.until))return{
stage:"pending",next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${(0,A.qo)(v.until)} goes on creating the tickets.`};if(B(u,f.stored))return{stage:"pending",next:"Nothing: th\
e tickets are being created. If that run has died, the sweep finishes them."};const{waits:p,revises:h,id:w}=f.stored;return E(v||p||h?`tickets-${w}-${v?.round??0}`:"")}}),33477:((G,K,s)=>{s.d(K,{g4:()=>$,
vw:()=>j,x5:()=>C});var g=s(15330);function j(A){return(0,g.TN)(A.trim().split(`
`,1)[0]??"")}function C(A,M,D){const T=j(M);if(T)return A.split(`
`).flatMap((R,y)=>(0,g.TN)(R).includes(T)?[y+1]:[]).sort((R,y)=>Math.abs(R-D)-Math.abs(y-D))[0]}function $(A,M,D=1){const T=M.split(`
`).filter(y=>y.trim());return/[\p{L}\p{N}]/u.test(T[0]??"")&&T.every(y=>C(A,y,D))?C(A,M,D):void 0}}),6121:((G,K,s)=>{s.d(K,{FZ:()=>T,eR:()=>M,g2:()=>A});var g=s(22926),j=s(48522),C=s(92677),$=s(49710);
function A(R){const y=(0,C.h$)(R,"retro").flatMap(({spent:B})=>B??[]);return(0,$.G)([...(0,C.dz)(R).flatMap(C.Mc),...y])}function M(R,y){const B=S=>Number((y[S]-R[S]).toFixed(4));return{cost:B("cost"),
tokens:B("tokens"),seconds:B("seconds")}}const D={cost:"USD",tokens:"tokens",minutes:"minutes"};function T({execute:R},y,B){for(const[S,u]of[["story","Story"],["epic","Epic"]]){const _=(0,$.G)([y[S],B]),
L={..._,minutes:_.seconds/60};for(const f of["cost","tokens","minutes"]){const E=R.caps[S][f];if(!(E===void 0||L[f]<E))return new j.gn("spend-cap",`Agents have spent ${Number(L[f].toFixed(2))} ${D[f]}\
 on this ${u}, and its cap is ${E}. The finished Tasks are kept.`,`Raise \`execute.caps.${S}.${f}\` in ${g.tF} on the default branch.`)}}}}),8985:((G,K,s)=>{s.d(K,{L:()=>C});var g=s(48522),j=s(22509);
async function C($,A){const{step:M}=A,D=S=>({halt:(0,g.y9)(S,M)}),T=await($.name==="publish"?(0,j.nd)($,M,A.result):A.work()).catch(D);if($.name==="work"){const S=await(0,j._t)($.folder,M,T);return{summary:T.
result===void 0?"":`The work of \`${M}\` is handed to its publisher.`,halt:T.halt,handOff:{folder:$.folder,digest:S}}}const{result:R}=T,y=R===void 0?{summary:""}:await A.publish({...T,result:R}).catch(
S=>({summary:"",...D(S)})),B=y.halt??T.halt;return B&&await A.report(B),{...y,halt:B}}}),22509:((G,K,s)=>{s.d(K,{_t:()=>u,hK:()=>_,nd:()=>f});var g=s(51455),j=s.n(g),C=s(76760),$=s.n(C),A=s(42047),M=s(
95305),D=s(23056),T=s(48522),R=s(61292),y=s(87979);const B={name:"hand-off.json",maxMegabytes:10},S={name:"commits.bundle",maxMegabytes:200};async function u(E,v,p){const{result:h,bundle:w,halt:U}=p,b=JSON.
stringify({v:1,step:v,result:h,halt:U,bundle:w&&(0,M.b)(w)});await(0,g.mkdir)(E,{recursive:!0});for(const[{name:N},Q]of[[B,b],[S,w]])await(0,g.rm)((0,C.join)(E,N),{force:!0}),Q&&await(0,g.writeFile)((0,C.
join)(E,N),Q);return(0,M.b)(b)}function _(E){return new T.gn("bad-hand-off",`The hand-off was refused: ${E}.`,"Run the step again.")}async function L(E,{name:v,maxMegabytes:p},h){const w=(0,C.join)(E,
v),U=await(0,g.lstat)(w).catch(()=>{});if(!U?.isFile())throw _(`${v} is missing or is not a plain file`);if(U.size>p*2**20)throw _(`${v} is larger than ${p} MB`);const b=await(0,g.readFile)(w);if((0,M.
b)(b)!==h)throw _(`${v} is not the file that the work job wrote`);return b}async function f(E,v,p){const h=A.rej({v:A.euz(1),step:A.euz(v),result:p.optional(),halt:R.P.optional(),bundle:A.YjP().optional()}).
refine(N=>N.result??N.halt,"it holds neither a result nor a halt"),{data:w,error:U}=h.safeParse((0,y.q)((await L(E.folder,B,E.digest)).toString()));if(U)throw _((0,D.OC)(U.issues.map(D.n6)));const b=w.
bundle===void 0?void 0:await L(E.folder,S,w.bundle);return{result:w.result,halt:w.halt,bundle:b}}}),72901:((G,K,s)=>{s.d(K,{G8:()=>v,UX:()=>_,Y3:()=>E,a4:()=>f,xD:()=>S,yR:()=>B,z_:()=>L});var g=s(77598),
j=s.n(g),C=s(66645),$=s(81127),A=s(48522),M=s(29320),D=s(92677),T=s(92832),R=s(54466),y=s(43578);const B={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function S(p,h){
return`${p}-${h}-${(0,g.randomBytes)(4).toString("hex")}`}function u(p,h,w){const U=b=>b.step==="verdict"&&b.verdict==="pass"&&b.check!==w;return(0,D.Mc)(p).some(b=>b.attempt===h&&!U(b))||(0,D.h$)(p,"\
halt").some(({attempt:b})=>b===h)}async function _(p,h,w){const U=await(0,$.e)(p.github,h),b=U.ledger.attempts.find(({id:Q})=>Q===h.id),N=b&&(0,D.OZ)(U.epic,b.ticket).at(-1);if(!(!N||u(N,b.id,w)))return{
context:p,snapshot:U,ticket:N,attempt:b,stamp:{attempt:b.id,epoch:b.epoch}}}function L(p,h,w){(0,T.B)(p,h);const U={attempt:S("direct",w.number),epoch:(0,M.Fz)(h.epic,w)};return{context:p,snapshot:h,ticket:w,
attempt:void 0,stamp:U}}function f({context:p,ticket:h,attempt:w},U){const b=(0,y.rM)((0,D.Mc)(h),{...U,started:w?.started,at:p.github.now()});return(0,C.AJ)(p.github,h,"report",{ticket:h.number,entries:b},
(0,y.B1)(b))}function E({github:p,link:h},w,U,b){const N=(0,R.zA)(U,"Then comment `/sprint-resume` here.",h);return(0,C.X_)(p,w,"halt",{ticket:w.number,attempt:b,halt:U},N)}async function v({context:p,
ticket:h,attempt:w},U){const b=(0,A.Ub)(U.reason_code);p.dryRun||b==="passing"||b==="input"&&!w||await E(p,h,U,w?.id).catch((0,T.H3)(p,h.number))}}),72547:((G,K,s)=>{s.d(K,{Fr:()=>M,JQ:()=>D,qA:()=>A});
var g=s(14006),j=s.n(g),C=s(95090),$=s(81076);function A({docs:T}){const R=j()(T.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return y=>R(y)}async function M(T,R,y){const B=[];for(const S of(await(0,C.
u)(T,R)).filter(y)){const u=await T.readFile(R,S),_=u&&(0,$.D4)(u);_&&B.push({path:S,text:_})}return B}function D(T,R,y){return M(T,R,A(y))}}),64844:((G,K,s)=>{s.d(K,{O:()=>y,h:()=>B});var g=s(76760),
j=s.n(g),C=s(95090),$=s(48007),A=s(15330),M=s(91245);const D=5,T=15,R=400;function y({docs:S},u){return g.posix.join(S.epics,String(u),"retro.md")}async function B(S,u,_){const L=new C.P(S,u),f=p=>Number(
p.split("/").at(-2)),E=(await L.paths()).filter(p=>p.endsWith("/retro.md")&&p===y(_,f(p))).sort((p,h)=>f(h)-f(p)).slice(0,D),v=[...(await L.read(E)).values()].flatMap(p=>(0,M.DE)(p,/^refinements$/i)).
map(({text:p})=>(0,A.xv)(p,R));return(0,$.p_)([...new Set(v)].slice(0,T))}}),43578:((G,K,s)=>{s.d(K,{B1:()=>S,Td:()=>D,rM:()=>y});var g=s(48007),j=s(15330),C=s(49710),$=s(54466);const A=30,M=12;function D(u){
return u.slice(0,M).map(({id:_,fingerprint:L,severity:f,rule:E,summary:v,file_line:p,suggested_fix:h})=>({id:_,fingerprint:L,severity:f,rule:E,summary:v,file_line:(0,j.xv)(p,200),suggested_fix:h}))}function T(u,_){
return _.step!=="verdict"||u.step!=="verdict"?_.step==="build"&&_.attempt===u.attempt:_.verdict==="pass"&&_.check===u.check&&_.head===u.head&&_.merge===u.merge}function R(u){return u.step!=="verdict"?
u:{...u,findings:u.findings.slice(0,1).map(_=>({..._,suggested_fix:""}))}}function y(u,_){const L=u.filter(h=>!T(_,h)),f=[..._.step==="verdict"&&_.verdict==="fail"?L.map(R):L,_],E=new Map(f.map(h=>[h.
step,h])),v=f.filter((h,w)=>E.get(h.step)===h||w>=f.length-A),p=[...f.filter(h=>!v.includes(h)),...u.filter(h=>h.step==="verdict"&&T(_,h))];return v.map((h,w)=>w===0&&p.length>0?{...h,...(0,C.G)([h,...p])}:
h)}function B(u){switch(u.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,g.U9)(u.tasks.length,"Task")} built, at ${u.head.slice(0,7)}${u.pull?`, in #${u.pull}`:""}`;case"r\
elease":return`Version ${(0,j.mG)(u.version)} prepared, at ${u.head.slice(0,7)}`;case"verdict":{const _=u.findings.map(({summary:f,file_line:E})=>`${(0,j.mG)(f)} ${E&&(0,j.aY)(E)}`);return`${`\`${u.check}\
\` ${$.bk[u.verdict]} on ${(u.merge??u.head).slice(0,7)}`}
${(0,g.p_)(_)}`.trim()}}}function S(u){return(0,g.Bv)("### Results",(0,g.p_)(u.map(B)))}}),9936:((G,K,s)=>{s.d(K,{E:()=>M,k:()=>D});var g=s(51455),j=s.n(g),C=s(76760),$=s.n(C),A=s(22926);async function M(T,R){
return(0,A.o4)(await T.readFile(R,A.tF))}async function D(T){return(0,A.o4)(await(0,g.readFile)((0,C.join)(T,A.tF)).catch(()=>{}))}}),9891:((G,K,s)=>{G.exports=s.p+"a2585687cbd7df04a09f.md"})};
