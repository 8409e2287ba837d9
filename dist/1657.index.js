export const id=1657,ids=[1657,2606,1359],modules={71432:((te,Y,s)=>{s.d(Y,{R:()=>S});var f=s(51455),_=s.n(f),L=s(76760),M=s.n(L),v=s(58106),O=s(91888),j=s(68010);const I="120000";async function w($){
const h=await(0,f.realpath)($.folder);for(const T of await $.list(["ls-files","-z","--stage"])){if(!T.startsWith(I))continue;const D=(0,L.join)(h,T.slice(T.indexOf("	")+1));if((await(0,f.realpath)(D).
catch(()=>"")).startsWith(h+L.sep))continue;const m=await(0,f.readlink)(D);await(0,f.rm)(D),await(0,f.writeFile)(D,m)}}function S({git:$,config:h,key:T,trusted:D,head:m},p){const g=x=>(0,v.BA)($,m,async P=>{
await w(P);const E=new j.g(h,T,x?.folder),B=await p(E,P.folder);return E.fallBackOnReviewer()?p(E,P.folder):B});return(0,O.XY)(h).includes("command")?(0,v.e6)($,D,g):g()}}),21416:((te,Y,s)=>{s.d(Y,{J:()=>I,
U:()=>j});var f=s(48522),_=s(83823),L=s(69304);const M=30,v=8e3,O=127;function j(w){return Object.fromEntries(w.split(/\r?\n/).flatMap((S,$)=>{if(/^\s*(#|$)/.test(S))return[];const[,h,T=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.
exec(S)??[];if(h)return[[h,T]];throw new f.gn("bad-input",`Line ${$+1} of \`checks-env\` is not NAME=value.`,"Correct the secret.")}))}async function I(w,S,$){const h=Object.fromEntries(Object.entries(
w.env).map(([D,m])=>[D,String(m)])),T=(0,L.Qc)({CI:"true",...h,...$});for(const{name:D,command:m,prelude:p=""}of w.commands){const g=["-e","-o","pipefail","-c",`exec 2>&1
${p}
${m}`],{failure:x,code:P,stdout:E}=await(0,_.w)("bash",g,{cwd:S,env:T,timeoutMinutes:w.timeoutMinutes??M,spareDaemons:!0});if(x){const B=(0,L.dK)(E,Object.values($)).slice(-v);return{check:D,missing:P===
O,summary:`The ${D} check (\`${m}\`) ${x}.`,output:B}}}}}),27570:((te,Y,s)=>{s.d(Y,{o4:()=>Pt,LU:()=>Tt,NK:()=>be,iI:()=>Rt});var f=s(73024),_=s(76760),L=s(10308),M=s(51817),v=s(48007),O=s(15330),j=s(
90081);function I({state:t}){return t==="present"||t==="removed"}function w({result:t}){return t==="partial"||t==="missing"}function S(t){return t.length===0?"unchecked":t.every(I)?"verified":t.some(e=>I(
e)||e.state==="stub")?"partial":"missing"}function $({path:t,line:e}){return e===void 0?t:`${t}:${e}`}const h="Drafted by `epicline drift` from code that no story accounted for. Say whom it serves and\
 what it must do.";function T(t,e){const[{kind:n,name:a}]=e,r=e.map((o,c)=>`${c+1}. The ${o.kind} ${(0,O.aY)(o.name)} exists (${(0,O.aY)($(o))}).`);return{title:e.length===1?`Describe the ${n} ${a}`:`\
Describe ${t}`,slug:(0,M.tF)(e.length===1?`${n} ${a}`:_.posix.parse(t).name,n),criteria:r.join(`
`),rest:(0,v.Bv)("## File List",(0,v.p_)([(0,O.aY)(t)]))}}function D(t,e,n){const r=[...t.epics,...t.unlistedStories].map(({id:i})=>parseInt(i)||0).reduce((i,u)=>Math.max(i,u),0)+1,o=[...(0,j.$)(e,({path:i})=>i)].
map(([i,u])=>T(i,u));if(t.format!=="v7"||o.length===0)return new Map(o.map(({title:i,slug:u,criteria:l,rest:y},A)=>[_.posix.join(n,`${r}-${A+1}-${u}.md`),`${(0,v.Bv)(`# Story ${r}.${A+1}: ${(0,O.mG)(i)}`,
"Status: draft",h,"## Acceptance Criteria",l,y)}
`]));const c=(0,M.Ys)(r,"backfill"),d={status:"draft",dependsOn:[]};return new Map([[_.posix.join(n,c,"epic.md"),(0,M.xt)({...d,number:r,title:"Backfill",goal:h})],...o.map(({slug:i,...u},l)=>[_.posix.
join(n,c,`${(0,M.Ys)(l+1,i)}.md`),(0,M.H$)({...d,...u,type:"task",folder:c,notes:h})])])}var m=s(51455),p=s(48522),g=s(47503);const x=["backlog","draft","ready"],P={sprint:"the sprint file",story:"the\
 story file",epics:"the epics file"};function E({claims:t}){return t.some(({status:e})=>e==="review"||e==="done")}function B(t,e){return t===e||t!==void 0&&x.includes(t)&&x.includes(e)}function k(t,e){
return t.filter(({status:n})=>n&&!B(n,e))}function K(t,{tasks:e,files:n,criteria:a,commits:r}){const o=e.filter(({ticked:l})=>l!==null),c=o.filter(l=>l.ticked),d=[...E(t)?[...e.filter(l=>l.ticked===null),
...n]:[],...c],i=l=>w(l)&&!l.evidence.some(({state:y})=>y==="gone"),u=o.filter(l=>!l.ticked);return{boxes:o.length,ticked:c.length,verified:[...d,...u].filter(({result:l})=>l==="verified").length,refuted:d.
filter(i).length+a.filter(w).length,undone:u.filter(i).length,commits:r.length}}function J(t,e,n,a){const{boxes:r,ticked:o,verified:c,refuted:d,undone:i,commits:u}=e,l=t.claims.map(({status:U})=>U),y=r>
0&&o===r,A=o>0&&o<r,b=d+i;return b===0&&(y||E(t)&&o===0)?[l.includes("done")?"done":"review",[y,c>0,u>0]]:o+c+u>0?E(t)?["in-progress",[A,b>0]]:["in-progress",[A,c>0,u>0]]:l.includes("in-progress")?["i\
n-progress",[]]:[a,[r>0,b>0,n]]}function W(t,e,n,a){const{claims:r}=t,o=K(t,e),c=[...r.map(({source:b,written:U})=>`${P[b]} says ${U}`),o.boxes>0&&`${o.ticked} of ${(0,v.U9)(o.boxes,"box","boxes")} ti\
cked`,o.verified>0&&`${(0,v.U9)(o.verified,"claim")} found in the code`,o.refuted+o.undone>0&&`${(0,v.U9)(o.refuted+o.undone,"claim")} missing or partial`,e.commits[0]&&`named by ${(0,v.U9)(o.commits,
"commit")}, last ${e.commits[0].id}`,n&&"named by no commit"].filter(b=>typeof b=="string");if(r.some(({status:b})=>b==="blocked"||b==="cancelled"))return{supported:t.status,confidence:"low",reasons:c};
const d=r.find(({status:b})=>B(b,a))?.status,[i,u]=J(t,o,n,d??a),l=[...u,r.some(({status:b})=>B(b,i))].filter(Boolean).length,y=r.every(({status:b,written:U})=>b??!U),A=l>=3&&y?"high":l>=2?"medium":"l\
ow";return{supported:i,confidence:A,reasons:c}}const N=/^[^\d(,;:.—–]*$(?<! - .*)/;function Z(t,{supported:e,confidence:n}){const a=k(t.claims,e),r=a.every(({source:o,written:c})=>o!=="epics"&&N.test(
c));return n!=="high"||!r?[]:a.map(({path:o,line:c,written:d})=>({story:t.id,path:o,line:c,from:d,to:e}))}function V(t,e,n){const a=(o,[c,{path:d,to:i}])=>{const u=(0,M.r3)(e,c)?.id??"";return d!==c.file?.
path?(0,g.Bb)(o,{...c,epic:u},i,(0,g.Ec)()):(0,g.UZ)(o,i,e.format==="v7"?String:M.Nv)},r=o=>c=>{const d=c.split(`
`),[,i]=o.find(([,{line:u,from:l}])=>!d[u-1]?.replace(/[*`]/g,"").includes(l))??[];if(!i)return o.reduce(a,c);throw new p.gn("bad-input",`${i.path} has changed since it was read.`,"Run the command aga\
in. Nothing was changed.")};return(0,g.oh)(o=>(0,m.readFile)((0,_.resolve)(t,o)).catch(()=>{}),[...(0,j.$)(n,([,{path:o}])=>o)].map(([o,c])=>[o,r(c)]))}var C=s(42047),F=s(95874),z=s(71432),ee=s(24007),
G=s(33477),oe=s(9936);const ce="claim-checker",ye=new URL(s(9891),s.b),ie=C.Ikc({criteria:C.YOg(C.Ikc({number:C.Whr(),result:C.k5n(["verified","partial","missing"]),reason:C.YjP(),evidence:C.YOg(C.Ikc(
{path:C.YjP(),line:C.Whr(),quote:C.YjP()}))}))});function me(t,e,n,a){return t.criteria.map((r,o)=>{const c={name:`AC${o+1}`,text:r},d=e.criteria.find(({number:l})=>l===o+1),i=(d?.evidence??[]).flatMap(
({path:l,line:y,quote:A})=>{const b=_.posix.normalize(l),U=!a.has(b)&&!_.posix.isAbsolute(b)&&n.find(b)==="file"&&n.text(b),Q=U&&/[\p{L}\p{N}]/u.test((0,G.v)(A))&&(0,G.x)(U,A,y);return Q?[{state:"pres\
ent",path:b,line:Q,note:(0,O.xv)((0,G.v)(A),200)}]:[]});return d&&(i.length>0||d.result==="missing")?{...c,result:d.result,reason:(0,O.xv)((0,O.TN)(d.reason),500),evidence:i}:{...c,result:"unchecked",
reason:d?"The agent's evidence is not in the code.":"The agent gave no result.",evidence:i}})}async function re(t,e,n,a,{key:r,trusted:o,log:c}){const d=new Map;try{const i=await t.commit(o),u=await(0,oe.
E)(t,i),l=(0,F.n)(u,r,ce);if(l)return{criteria:d,skipped:`${l}.`};const y=await(0,ee.t)(ce,ye,t,i);return c(`An agent checks the criteria of ${(0,v.U9)(n.length,"story","stories")}.`),await(0,z.R)({git:t,
config:u,key:r,trusted:i,head:e},async(A,b)=>{for(const U of n){c(`Story ${U.id}`);const Q=(0,ee.f)(y,ie,{Story:`${U.id} ${U.title}
${U.userStory}`,Criteria:U.criteria.map((q,R)=>`${R+1}. ${q}`).join(`
`),"Files that it lists":U.files.map(({path:q})=>q).join(`
`)}),ne=await A.ask({role:ce,mode:"read",tier:"standard",folder:b,prompt:Q,answer:ie});d.set(U,me(U,ne,new M.il(b,"."),a))}}),{criteria:d}}catch(i){const{message:u,required_action:l}=(0,p.y9)(i,"drift");
return{criteria:d,skipped:`${u} ${l}`}}}var he=s(81601),H=s(91933);const _e=2e4,ge=String.raw`\d{1,3}[a-z]?(?:[.-]\d{1,3}[a-z]?){1,2}(?![a-z\d]|\.\d)`,Se=new RegExp(String.raw`(?<=\bstor(?:y|ies)[\s:#/_-]*(?:${ge}(?:, | and | & ))*)${ge}|(?<=^\w+\(|^\[|\b(?:feat|feature)/)${ge}|^${ge}(?=:|-[a-z])`,
"gi");function Be(t,e){const n=[...t.match(Se)??[],...e.split(",").filter(Boolean)];return[...new Set(n.map(a=>(0,M.T4)((0,M._$)(a.trim())?.id??a.trim())))]}async function Ue(t,e,n){const a=new Map;if(!e)
return{isWhole:!0,commits:new Map,departures:a};const r=await t.run(["rev-parse","--is-shallow-repository"])==="true",c=(await t.bytes(["log","-z","--no-show-signature","--name-status","--find-renames",
"--diff-merges=first-parent",`--max-count=${_e}`,`--format=%x00%x01%h%x00%s%x00%(trailers:key=${he.Wl},valueonly,separator=%x2C)`,e,"--"])).toString().split("\0").slice(1),d=new Set,i=c.flatMap(l=>{const[
y="",A="",b="",...U]=l.split("\0");let Q=!1;for(let q=0;U[q]?.trim();q+=2){const[R="",X=""]=[U[q]?.trim(),U[q+1]],se=R.startsWith("R")?U[++q+1]:void 0;(se??R==="D")&&!a.has(X)&&a.set(X,{path:X,commit:y,
to:se}),Q||=!(0,H.y6)(X)&&!n.has(X)}const[,ne]=/^Revert "(.*)"/.exec(A)??[];return ne&&d.add(ne),!Q||ne||d.has(A)?[]:Be(A,b).map(q=>({story:q,commit:{id:y,subject:A}}))}),u=[...(0,j.$)(i,({story:l})=>l)];
return{isWhole:!r&&c.length<_e,commits:new Map(u.map(([l,y])=>[l,y.map(({commit:A})=>A)])),departures:a}}var We=s(92146);const ke=/^\s*(?:\/\/|\/\*|\*|#(?![[!]|include|define|pragma)|--\s|<!--)/,Ke=/\.(?:sql|prisma|graphql|proto|xaml|razor|html|s?css|toml|ya?ml|tf)$|(?:^|\/)(?:package\.json|Makefile|\.env\.example)$/,
Ne=500,Ee=t=>t.trim()!==""&&!ke.test(t);function De(t){const e=r=>`/${r.toLowerCase().replace(/\.([cm]?)ts(x?)$/,".$1js$2")}`,n=r=>(0,H.Vb)(e(r).replace(/\/$/,"")),a=(0,j.$)([...t],n);return r=>{const o=a.
get(n(r))?.filter(c=>e(c).endsWith(e(r)))??[];return o.includes(r)?[r]:o}}class $e{store;paths;hidden;find;texts=new Map;constructor(e,n,a){this.store=e,this.paths=n,this.hidden=a,this.find=De(new Set(
n.flatMap(r=>[r,...(0,H.Zv)(r)])))}static async open(e,n){const a=new Set(await(0,We.DD)(e));for(const i of await e.list(["ls-files","-z","--deleted"]))a.delete(i);const r=i=>(0,H.Zv)(i).some(u=>a.has(
u)||a.has(u.slice(0,-1))),o=n.filter(i=>!r(i)&&!/^(?:\.\.|[/:])/.test(_.posix.normalize(i))),{stdout:c}=await e.attempt(["check-ignore","-z","--stdin"],{input:o.map(i=>`${i}\0`).join(""),env:{GIT_LITERAL_PATHSPECS:"\
0"}}),d=new Set([...n.filter(r),...c.toString().split("\0")]);return new $e(new M.il(e.folder,"."),[...a],d)}text(e){return this.texts.has(e)||this.texts.set(e,this.store.find(e)==="file"?this.store.text(
e):void 0),this.texts.get(e)}lines(e){return(this.text(e)??"").split(`
`).map((n,a)=>({path:e,line:a+1,text:n.slice(0,Ne)}))}placesOf(e){const n=this.paths.filter(r=>e.size>0&&((0,H.__)(r)||Ke.test(r))&&!(0,H.RS)(r)),a=new Map([...e].map(r=>[r,[]]));for(const r of[...n.filter(
o=>!(0,H.hl)(o)),...n.filter(H.hl)])for(const o of this.lines(r).filter(({text:c})=>Ee(c)))for(const c of o.text.match(/[\w$]+/g)??[])a.get(c)?.push(o);return a}}const Ye=/\.(?:jsonc?|ya?ml|toml|ini|cfg|xml|mdx?|txt|html?|s?css|less|sql|prisma|graphql|proto|tf|xaml|csproj|razor|cshtml|erb|gradle|svg|png|example)$|(?:^|\/)(?:Dockerfile|Makefile|\.\w+(?:ignore|rc))$/,
Fe=/^(?:\.\/)?(?!\.\.|\/)[\p{L}\p{N}_.@+$()[\]/-]+$/u,ze=/^(?:(?:node|next|nuxt|vue|react|nest|express|three|d3|chart|alpine|pdf|video)\.js(?:\/|$)|[\w.-]+\.(?:com|org|io|dev|net)\/|(?:res|req|response|request|express|console|this|self)\.\w+$|\.\w+\.\w+sx?$|\.[a-z]{1,4}$)/i,
Ze=/`([^`\n]+)`|[\w.@$/~{<*[-][\w.@+$/:{}<>*()[\]-]*/g,Ge=/^([A-Za-z_$][\w$]{2,})(?:[(<].*)?$/,Te=t=>new RegExp(String.raw`(?<![\p{L}-])(?:${t})(?:\s+(?:an?|the|new|old|unused|legacy|empty|file|folder|directory|module|class|function|method|component|hook|interface|type|struct|enum|tests?|at))*[\s:：]*$`,
"iu"),He=Te("create[ds]?|add(?:ed)?|implement(?:ed)?|define|write|build|export|scaffold|new|cr[ei]ar|cr\xE9er|erstellen?|\u0441\u043E\u0437\u0434\u0430\u0442\u044C|\u521B\u5EFA|\u65B0\u5EFA|\u65B0\u589E|\u5B9E\u73B0"),
Xe=Te("delete[ds]?|remove[ds]?|drop|eliminar|remover|supprimer|\u0443\u0434\u0430\u043B\u0438\u0442\u044C|\u5220\u9664"),Je=/(?:\b(?:e\.g|i\.e|such as|like|see|similar to|instead of|if|or|not|no|never|don't|optional(?:ly)?)\b\.?(?:(?![.;] )[^)\n])*|\b(?:rename|move|replace|convert|migrate|merge|split)[ds]?\s+(?:\w+\s+){0,2})$/i,
Ve=/[(—–]\s*(?:not needed|n\/a|skipped|deferred)\b|\binstead\)/i,Qe=/^(?:,|,? and|\s*[+&、])\s*$/;function qe(t,e){const n=(e?t:t.replace(/^\[(?![^\]]*\]\/)|[.:)\]]+$/g,"")).replace(/:\d[\d,-]*$/,
"");if(!(!Fe.test(n)||ze.test(n)||n.includes("..."))&&!(!e&&/^[A-Z]\w*\.js$/.test(n)))return(0,H.__)(n)||Ye.test(n)||e&&/\w\/$/.test(n)?(0,H.s1)(n):void 0}function et(t,e,n){const a=/^\w*[a-z][A-Z]/.test(
t)&&/^ (?:class|component|hook|function|method)\b/.test(n);return e&&/[a-z][A-Z]|_|\(/.test(t)||a?Ge.exec(t)?.[1]:void 0}function tt(t){return Ve.test(t)}function Me(t){const[e,n]=[new Map,new Map];let a;
for(const{0:r,1:o,index:c}of t.matchAll(Ze)){const d=c+r.length,i=t.slice(d,d+20),u=qe(o??r,o!==void 0),l=u??et(o??r,o!==void 0,i),y=t.slice(Math.max(0,c-80),c);if(l===void 0||Je.test(y)||/^ \(?or\b/.
test(i))continue;const A=Xe.test(y)&&!/^ (?:from|imports?|references?)\b/.test(i),b=He.test(y)&&!/^ to\b/.test(u?i:"")?"make":A?"remove":"touch",U=a&&Qe.test(t.slice(a.end,c))?a.intent:b;a={end:d,intent:U};
const Q=u?e:n;!Q.has(l)&&(u??U==="make")&&Q.set(l,{name:l,intent:U})}return{files:[...e.values()],symbols:[...n.values()]}}var nt=s(30963);const st=4,ot=/(?:^|\/)(?:__init__\.py|conftest\.py|doc\.go|[^/]+\.d\.ts)$/,
at=/^\s*(?:import|from|package|using|use|export \{\s*\})(?![\w(])|^[\s)\]};]*$|^\s*end$/;function it(t,e){const n=[t,...t.split(/\{ /).slice(1)];return nt.yA.some(({pattern:a,severity:r})=>(e||r!=="LO\
W")&&n.some(o=>a.test(o)))}function Re(t,e){if(!(0,H.__)(t))return;const a=e.filter(({text:d})=>Ee(d)&&!at.test(d)).length<=st,r=e.some(({text:d})=>/abstract|\bABC\b|Protocol|class Base/i.test(d)),o=(a||
!(0,H.hl)(t)?e:[]).find(({text:d})=>it(d,a)||a&&!r&&/^\s*raise NotImplementedError/.test(d));return o?{state:"stub",path:t,line:o.line,note:`a stub: ${o.text.trim()}`}:!e.some(({text:d})=>Ee(d)&&!/^\s*(?:export \{\s*\};?|pass)\s*$/.
test(d))&&!ot.test(t)?{state:"stub",path:t,note:"holds no code"}:void 0}function rt(t,{line:e,text:n}){const a=n.search(/\S/),r=t.findIndex(({text:o},c)=>c>=e&&/^\s*[^\s{)]/.test(o)&&o.search(/\S/)<=a);
return t.slice(e-1,r<0?void 0:r)}const Oe=t=>t.flatMap(e=>[e,...Oe(e.subtasks)]);function Ae(t,{text:e}){const n=e.slice(0,e.indexOf(t));return/\b(?:class|function\*?|def|func(?: \(.*\))?|fn|fun|interface|type|struct|enum|model|const|let|var)\s+$/.
test(n)||/^\s*(?:(?:public|private|protected|static|async)\b[^=(]*)?$/.test(n)&&/\(.*\{\s*$/.test(e)}class Pe{code;history;places;departed;stubs=new Map;constructor(e,n,a){this.code=e,this.history=n,this.
places=a,this.departed=De(n.departures.keys())}static async open(e,n,a){const r=a.flatMap(({tasks:d})=>Oe(d).map(({text:i})=>Me(i))),o=await $e.open(e,[...r.flatMap(({files:d})=>d.map(({name:i})=>i)),
...a.flatMap(({files:d})=>d.map(({path:i})=>i))]),c=new Set(r.flatMap(({symbols:d})=>d.map(({name:i})=>i)));return new Pe(o,n,o.placesOf(c))}existing(e,n){return this.stubs.has(e)||this.stubs.set(e,this.
code.text(e)===void 0?void 0:Re(e,this.code.lines(e))),this.stubs.get(e)??{state:"present",path:e,note:n}}traced(e){const n=new Set;let a=this.history.departures.get(this.departed(e)[0]??"");for(;a&&!n.
has(a.path);){if(!a.to)return{state:"gone",path:e,note:`was deleted in ${a.commit}`};if(this.code.find(a.to).includes(a.to))return{...this.existing(a.to,`was ${e}`),formerly:e};n.add(a.path),a=this.history.
departures.get(a.to)}return{state:"missing",path:e,note:"does not exist"}}file({name:e,intent:n},a){const r=[...this.code.find(e),...this.code.find(`${e}/`)],[o,c]=r.length>1?[...r.filter(u=>a.includes(
u)),...r]:r;if(o===void 0&&(this.code.hidden.has(e)||e.endsWith("/")))return[];if(n==="remove"){if(o===e)return[{state:"remains",path:o,note:"is still there"}];const u=this.departed(e).length>0;return o?
[]:[{state:"removed",path:e,note:"is not there",proves:u}]}const d=c===void 0||a.includes(o??"");if(o&&!d)return[{state:"present",path:o,note:`is one of ${r.length} with this name`}];const i=o?this.existing(
o,"exists"):this.traced(e);return!I(i)&&n==="touch"&&!(0,H.__)(e)&&!a.includes(e)?[]:[{...i,proves:n==="make"&&!e.endsWith("/")}]}symbol(e,n,a,r,o){const c=this.places.get(e)??[],d=A=>4*Number(n.includes(
A.path))+2*Number(Ae(e,A))+Number(a.includes(A.path)),i=c.reduce((A,b)=>A&&d(A)>=d(b)?A:b,void 0);if(!i)return{state:"missing",path:r,line:o,note:`names ${e}, which no source file holds`};const u=Ae(e,
i),l=u&&Re(i.path,rt(this.code.lines(i.path),i)),y=n.length>0?n.includes(i.path):u;return l||{state:"present",path:i.path,line:i.line,note:`holds ${e}`,proves:y}}check(e){const n=e.files.map(({path:d})=>(0,H.
s1)(d)),a=e.file?.path??e.place.path,r=(d,i,u,l)=>{const y=l.map(({state:b,path:U,line:Q,note:ne,formerly:q})=>({state:b,path:U,line:Q,note:ne,formerly:q})),A=!u&&l.every(I)&&!l.some(({proves:b})=>b);
return{text:d,line:i,ticked:u,result:A?"unchecked":S(y),evidence:y}},o=Oe(e.tasks).map(({text:d,line:i,ticked:u=null})=>{if(tt(d))return r(d,i,u,[]);const l=Me(d),y=l.files.flatMap(U=>this.file(U,n)),
A=y.map(({path:U})=>U),b=l.symbols.map(({name:U})=>this.symbol(U,A,n,a,i));return r(d,i,u,[...y,...b])}),c=e.files.map(({change:d,line:i},u)=>{const l=n[u]??"",y=d==="deleted"?"remove":d==="added"?"ma\
ke":"touch",A=!/^[~/]|\.\.|[{}*<\\]/.test(l);return r(l,i,!0,A?this.file({name:l,intent:y},n):[])});return{tasks:o,files:c}}}const ve=/./,pe="(?<verb>get|post|put|patch|delete)",de=t=>String.raw`\s*r?['"\x60](?<name>${t})['"\x60]`,
le=String.raw`[^'"\x60\s]*`,ct=String.raw`[\w.]+`,ae=t=>new RegExp(t,"gim");function dt(t){const[,e,n,a]=/(?:^|\/)(?:app(\/.*)?\/(?:route|page)\.[jt]sx?|pages(\/api\/.*?)(?:\/index)?\.[jt]s|routes(\/.*)?\/\+(?:page|server)\.(?:svelte|[jt]s)(?<!page\.[jt]s))$/.
exec(t)??[];return(e??n??a)?.replace(/\/\([^/]*\)/g,"")}const lt=[{kind:"route",sharesFiles:!0,inText:[[ve,ae(String.raw`\b(?:app|\w*router|\w*routes|server|fastify|mux|group|[reg])\.${pe}\(${de(`/${le}`)}\s*,`)],
[/\.py$/,ae(String.raw`^[ \t]*@\w+\.(?:${pe}|route)\(${de(`/${le}`)}`)],[/urls\.py$/,ae(String.raw`\bpath\(${de(le)}(?!,\s*include)`)],[/\.(?:ts|java|kt|cs|rs|php)$/,ae(String.raw`(?:@|\[Http|#\[|\.Map|Route::)${pe}(?:Mapping)?\((?:\w+ ?=)?${de(
le)}`)],[/\.(?:go|rs)$/,ae(String.raw`\.(?:Handle(?:Func)?|route)\("(?:${pe} )?(?<name>/${le})"`)],[/routes\.rb$/,ae(String.raw`^[ \t]*(?:${pe}|resources?) +[:'"](?<name>[\w/:-]+)`)],[/\.[jt]sx$/,ae(String.
raw`<Route\b[^<>]*?\bpath=${de(le)}`)]],inPath:dt},{kind:"table",isGlobal:!0,sharesFiles:!0,inText:[[ve,ae(String.raw`\bCREATE TABLE\s+(?:IF NOT EXISTS\s+)?(?:["\x60[]?\w+["\x60\]]?\.)?["\x60[]?(?<name>\w+)["\x60\]]?\s*\(`)],
[ve,ae(String.raw`(?:\b(?:create_?|pg|sqlite|mysql)Table\(|Schema::create\(|__tablename__ =|@(?:Table|Entity)\()(?:\s*name ?[=:])?${de(ct)}`)],[/\.rb$/,/\bcreate_table[ (]+[:'"](?<name>\w+)/g],[/\.py$/,
/^class (?<name>\w+)\((?:models\.Model|db\.Model|.*table=True)\)/gm],[/\.prisma$/,/^model (?<name>\w+)/gm]]},{kind:"component",sharesFiles:!1,inText:[[/(?<!(?:^|\/)(?:page|layout|loading|error|main|App|[\w-]+\.stories))\.[jt]sx$/,
/^export (?:default )?(?:async )?(?:function|class|const(?= \w+(?::[^=\n]+)? = (?:\(|async|(?:React\.)?(?:memo|forwardRef)))) (?<name>[A-Z][a-z]\w*)/gm],[/\.[jt]sx$/,/^export default (?!App\b)(?<name>[A-Z][a-z]\w*);?$/gm],
[/\.component\.ts$/,/^export class (?<name>\w+)/gm]],inPath:t=>/^(?!App\.)(\w[\w-]*)\.(?:vue|svelte)$/.exec((0,H.Vb)(t))?.[1]},{kind:"service",sharesFiles:!1,inText:[[ve,/\b(?:class|struct|type(?= \w+ struct)|export const) (?<name>\w+Service)\b/g]],
inPath:t=>/(?:^|\/)services\/(?!(?:index|__init__|mod|types|I[A-Z]\w*)\.)([\w-]+)(?:\.service)?\.\w+$/.exec(t)?.[1]}];function ut(t){return/\.(?:sql|prisma)$/.test(t)&&![H.hl,H.AQ,H.tG,H.RS].some(e=>e(
t))}function ft(t,e,{kind:n,inText:a,inPath:r}){const o=t.text(e)??"",c=a.flatMap(([i,u])=>i.test(e)?[...o.matchAll(u)]:[]).filter(({index:i})=>Ee(o.slice(o.lastIndexOf(`
`,i)+1,i+2))).map(({index:i,groups:{verb:u="",name:l=""}={}})=>({kind:n,name:`${u.toUpperCase()} ${l}`.trim(),path:e,line:o.slice(0,i).split(`
`).length})),d=c.length===0&&r?.(e);return d?[{kind:n,name:d,path:e,line:1}]:c}function ue(t){return(t.replace(/(?<=^|\/)(?::\w+|[{[<][^/\s]*[}\]>])/g,"").replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu,
" ").toLowerCase().match(/[a-z\d]+|\p{L}+/gu)??[]).map(n=>n.replace(/ies$/,"y").replace(/(?<=..)(?:e?s|e)+$/,""))}function mt(t){const e=t.map(({title:c,body:d,file:i})=>`${c}
${d}
${i?.text??""}`),n=e.flatMap(ue),a=(0,j.$)([...n.keys()],c=>n[c]??""),r=c=>a.get(c[0]??"")?.some(d=>c.every((i,u)=>n[d+u]===i))??!1,o=new Set([...t.flatMap(({title:c})=>ue(c)),...e.flatMap(c=>(c.match(
/`[^`\n]+`|\/[\w-]+/g)??[]).flatMap(ue))]);return({kind:c,name:d})=>{const i=ue(c),u=ue(d.replace(/^[A-Z]+(?: |$)/,"").replace(/^\/?(?:api\/)?(?:v\d+\/)?/,"")).filter(l=>!i.includes(l));return u.length!==
1?u.length===0||r(u):o.has(u.join())||r([...u,...i])||r([...i,...u])}}function pt(t,e,n){const a=mt(e),r=new Set([...n,...e.flatMap(({files:c,body:d,file:i})=>[...c.map(({path:u})=>u),...Me(i?.text??d).
files.map(({name:u})=>u)]).map(t.find).flatMap(c=>c.length===1?c:[])]),o=t.paths.filter(c=>(0,H.te)(c)||ut(c));return lt.flatMap(c=>{const d=o.flatMap(u=>{const l=ft(t,u,c),y=l.filter(b=>!a(b));return(c.
sharesFiles?r.has(u)&&y.length===l.length:r.has(u)||y.length<l.length)?[]:y}),i=({name:u,path:l})=>c.isGlobal?ue(u).join():`${l} ${u}`;return[...(0,j.$)(d,i).values()].map(([u])=>u)})}const Ie=({status:t})=>t!==
"cancelled";function ht({epics:t},e){const n=t.find(({id:a})=>(0,M.T4)(a)===(0,M.T4)(e.replace(/^(\d+)-\D.*/,"$1")));if(n)return n;throw new p.gn("bad-input",`There is no epic "${e}".`,`Give one of ${t.
map(({id:a})=>a).join(", ")}.`)}async function _t(t,e,n,a){const r=[...(0,M.TQ)(e),...e.unlistedStories],o=r.filter(Ie),c=n===void 0?o:ht(e,n).stories.filter(Ie),d=new Set([...e.sprintFiles,...e.prd.map(
({path:R})=>R),...r.flatMap(({place:R,file:X})=>[R.path,X?.path??R.path])]),i=await t.findCommit("HEAD"),u=await Ue(t,i,d),l=await Pe.open(t,u,c),y=c.filter(R=>R.criteria.length>0&&E(R)),A=a&&i&&y.length>
0?await re(t,i,y,d,a):void 0,b=(0,j.$)(r,({id:R})=>(0,M.T4)(R)),U=u.isWhole&&[...b.keys()].some(R=>u.commits.has(R)),Q=c.map(R=>{const X=u.commits.get((0,M.T4)(R.id)),se=b.get((0,M.T4)(R.id))?.length===
1&&X||[],fe={...l.check(R),criteria:A?.criteria.get(R)??[],commits:se};return{story:R,signs:fe,support:W(R,fe,U&&!X,R.file?"ready":"backlog")}}),ne=Q.flatMap(({signs:R})=>[...R.tasks,...R.files].flatMap(
({evidence:X})=>X.flatMap(({path:se,formerly:fe})=>fe?se:[]))),q=[...e.problems.filter(({level:R})=>R==="error").map(R=>`The plan was read in part: ${(0,M.YK)(R)}.`),...u.isWhole?[]:["Only part of the\
 history was read. In a shallow clone, run `git fetch --unshallow`."],...A?.skipped?[`The criteria of ${y.length-A.criteria.size} of ${y.length} finished stories were not re-verified: ${A.skipped}`]:[]];
return{weighed:Q,notes:q,unaccounted:n===void 0?pt(l.code,o,ne):[]}}const we=t=>`"${(0,O.xv)((0,O.TN)(t),80)}"`;function gt({evidence:t}){return t.map(e=>`${$(e)}${e.state==="stub"&&e.line?" is":""} ${e.
note}`).join("; ")}function Et(t,{tasks:e,files:n,criteria:a}){const r=t.file?.path??t.place.path,o=E(t),c=(l,y,A,b,U)=>({level:l,code:y,message:b,path:r,line:A,story:t.id,evidence:U}),d=(l,y,{result:A,
line:b,evidence:U})=>{const Q=U.filter(q=>!I(q)),ne=Q.every(({state:q})=>q==="gone")?"warning":"error";return c(ne,`${l}-${A}`,b,`${y} is ${A}`,Q)},i=e.filter(l=>(l.ticked??o)&&w(l)),u=new Set(i.flatMap(
({evidence:l})=>l.map(y=>y.path)));return[...i.map(l=>d("task",`the ${l.ticked?"ticked":"finished"} task ${we(l.text)}`,l)),...e.filter(({ticked:l,result:y})=>l===!1&&y==="verified").map(({text:l,line:y,
evidence:A})=>c("warning","task-unticked",y,`the task ${we(l)} looks done, and is not ticked`,A)),...n.filter(l=>o&&w(l)&&!l.evidence.some(y=>u.has(y.path))).map(l=>d("file",`the File List's entry ${we(
l.text)}`,l)),...a.filter(w).map(({name:l,text:y,result:A,reason:b,evidence:U})=>c("warning",`criterion-${A}`,t.file?1:t.place.line,`the agent finds ${l} ${we(y)} ${A}: ${b}`,U))]}function vt(t,{supported:e,
confidence:n,reasons:a}){const r=k(t.claims,e);if(r.length===0&&B(t.status,e))return[];const{path:o,line:c}=r[0]??t.place;return[{level:n==="high"?"error":"warning",code:"status-unsupported",message:`\
story ${t.id} is ${r[0]?.status??t.status}, but the evidence supports ${e}, with ${n} confidence: ${a.join("; ")}`,path:o,line:c,story:t.id,evidence:t.claims.map(d=>({state:"present",path:d.path,line:d.
line,note:`says ${d.written}`}))}]}function wt({kind:t,name:e,path:n,line:a}){return{level:"warning",code:"code-unaccounted",message:`no story accounts for the ${t} ${e}`,path:n,line:a,evidence:[{state:"\
present",path:n,line:a,note:`defines ${e}`}]}}var $t=s(43931);function xe(t,e){const n=(0,_.join)((0,_.dirname)(t),`.${(0,_.basename)(t)}.epicline`);(0,f.accessSync)(t,f.constants.W_OK);try{(0,f.rmSync)(
n,{force:!0}),(0,f.writeFileSync)(n,e,{flag:"wx",mode:(0,f.statSync)(t).mode}),(0,f.renameSync)(n,t)}finally{(0,f.rmSync)(n,{force:!0})}}function Mt(t,e){const n=[...e.keys()].find(a=>(0,f.existsSync)(
(0,_.resolve)(t,a)));if(n)throw new p.gn("bad-input",`${n} exists, so nothing was written.`,"Move it away, or give --backfill another folder.")}function Ot(t,e,n){const a=[];try{for(const[r,o]of e){const c=(0,f.
realpathSync)((0,_.resolve)(t,r)),d=(0,f.readFileSync)(c);xe(c,o),a.push(()=>xe(c,d))}for(const[r,o]of n){const c=(0,_.resolve)(t,r),d=(0,f.mkdirSync)((0,_.dirname)(c),{recursive:!0});(0,f.writeFileSync)(
c,o,{flag:"wx"}),a.push(()=>(0,f.rmSync)(d??c,{recursive:!0}))}}catch(r){for(const o of a.reverse())o();throw new p.gn("bad-input",`The files cannot be written, and are as they were: ${(0,$t.b)(r)}.`,
"Remove the cause, and run the command again.")}}async function Pt(t){const{store:e=".",fix:n,backfill:a,dryRun:r=!1}=t,o=await L.T.open(t.folder),c=R=>(0,_.relative)(o.folder,(0,_.resolve)((0,f.realpathSync)(
t.folder),R))||".",d=(0,M.i_)(c(e),o.folder),{weighed:i,notes:u,unaccounted:l}=await _t(o,d,t.epic,t.agent),y=i.flatMap(({story:R,support:X})=>(n?Z(R,X):[]).map(se=>[R,se])),A=await V(o.folder,d,y),b=D(
d,a===void 0?[]:l,c(a??"."));Mt(o.folder,b),r||Ot(o.folder,A,b);const U=new Set(r?[]:y.map(([R])=>R)),Q=[...i.flatMap(({story:R,signs:X,support:se})=>[...Et(R,X),...U.has(R)?[]:vt(R,se)]),...l.map(wt)].
sort((R,X)=>R.level.localeCompare(X.level)),ne=Q.filter(({level:R})=>R==="error").length,q={verified:0,partial:0,missing:0,unchecked:0};for(const R of i.flatMap(({signs:X})=>X.tasks))R.ticked&&q[R.result]++;
return{summary:{errors:ne,warnings:Q.length-ne,stories:i.length,ticked:q},findings:Q,stories:i.map(({story:{id:R,title:X,status:se,file:fe,place:At},signs:It,support:xt})=>({id:R,title:X,path:(fe??At).
path,status:se,...xt,...It})),unaccounted:l,fixed:y.map(([,R])=>R),drafts:[...b].map(([R,X])=>({path:R,text:X})),notes:u,dry_run:r}}var yt=s(82390);const Dt=200;function be(t){const e=["code-unaccount\
ed","status-unsupported"].includes(t.code)||t.evidence.length===0;return(0,O.TN)(e?t.message:`${t.message}: ${gt(t)}`)}function Le(t){return`${t.level} ${$(t)}: ${be(t)} (${t.code})`}function je({summary:{
errors:t,warnings:e}}){return`${(0,v.U9)(t,"error")}, ${(0,v.U9)(e,"warning")}`}function Ce({summary:{stories:t,ticked:e},notes:n}){const a=Object.entries(e).map(([r,o])=>`${o} ${r}`);return[`${(0,v.U9)(
t,"story","stories")}. Ticked tasks: ${a.join(", ")}.`,...n]}function Tt(t){const[e,n]=t.dry_run?["would set","would add"]:["set","added"];return[...t.findings.map(Le),...t.fixed.map(a=>`${e} ${$(a)}:\
 story ${a.story} from ${a.from} to ${a.to}`),...t.drafts.map(({path:a})=>`${n} ${a}`),...Ce(t),je(t)].join(`
`)}function Rt(t){const e=t.findings.map(n=>(0,O.mG)((0,O.xv)(Le(n),600)));return(0,v.Bv)(`## Claims against the code: ${je(t)}`,...Ce(t).map(O.mG),(0,v.p_)((0,yt.T)(Dt,e)))}}),66536:((te,Y,s)=>{s.d(Y,
{G:()=>x});var f=s(49567),_=s(42047),L=s(35604),M=s(81601),v=s(38261),O=s(28881),j=s(23043),I=s(74487);const w=`fullDatabaseId body createdAt ${v.h9}`,S={comments:`${w} lastEditedAt`,reviews:w,reviewThreads:`\
id isResolved comments(first: 100) { nodes { ${w} lastEditedAt } }`},$=v.C6.extend({fullDatabaseId:f.ai(),body:_.YjP(),createdAt:_.YjP(),lastEditedAt:_.YjP().nullish()}),h=_.Ikc({id:_.YjP(),isResolved:_.
zMY(),comments:_.Ikc({nodes:_.YOg($)})}),T=v.C6.extend({title:_.YjP(),body:_.YjP(),state:_.YjP(),isCrossRepository:_.zMY(),baseRefOid:_.YjP(),headRefOid:_.YjP(),headRefName:_.YjP(),comments:(0,j.ZZ)($),
reviews:(0,j.ZZ)($),reviewThreads:(0,j.ZZ)(h)});async function D(P,E,B,k,K){const J=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${B} } }
  }`,W=await P.queryRepository(J,{number:E,after:K},_.Ikc({pullRequest:k}),"pull-requests: read").catch(O.UT);if(W)return W.pullRequest;throw(0,I.s5)(P,E)}async function m(P,E){const B=[];for(const k of E)
(0,L.xY)(k.body)&&await(0,v.W2)(P,k)&&B.push(k);return B}async function p(P,E){if(E.isCrossRepository||!(0,L.xY)(E.body))return;const B=(0,M.xs)(E.headRefName);return B!==void 0&&E.headRefName===(0,M.
QL)(B)&&E.author?.__typename==="Bot"||await(0,v.W2)(P,E)?(0,L.t7)("pull",E.body)?.ticket:void 0}function g(P,E,B){return P.flatMap(({fullDatabaseId:k,author:K,body:J,createdAt:W,lastEditedAt:N})=>K?.__typename===
"User"?{id:k,source:`${E}-${k}`,by:K.login,body:J,at:W,edited:!!N,finding:B}:[])}async function x(P,E){const B=C=>`${C}(first: 100, after: $after) { ${j.KL} nodes { ${S[C]} } }`,k=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${v.h9}
    ${B("comments")} ${B("reviews")} ${B("reviewThreads")}`,K=await D(P,E,k,T),J=(C,F,z)=>(0,j.Bq)(F,async ee=>{const G=_.Ikc({page:(0,j.ZZ)(z)});return(await D(P,E,`page: ${B(C)}`,G,ee)).page}),W=await J(
"comments",K.comments,$),N=g(W,"comment"),Z=[];for(const{id:C,isResolved:F,comments:{nodes:z}}of await J("reviewThreads",K.reviewThreads,h)){const[ee]=await m(P,z.slice(0,1)),G=ee&&(0,L.t7)("finding",
ee.body),oe=G?.ticket===E?G.id:void 0;N.push(...g(z,"review-comment",oe)),!(!ee||!oe)&&Z.push({id:C,finding:oe,first:{id:ee.fullDatabaseId,body:ee.body},open:!F&&!G?.closed})}const V=(await m(P,await J(
"reviews",K.reviews,$))).flatMap(({fullDatabaseId:C,body:F,viewerDidAuthor:z})=>{const{ticket:ee,record:G}=(0,L.t7)("review",F)??{};return G&&ee===E?{id:C,body:F,record:G,isOwn:z}:[]});return{number:E,
title:K.title,body:K.body,open:K.state==="OPEN",fromFork:K.isCrossRepository,base:K.baseRefOid,head:K.headRefOid,headBranch:K.headRefName,ticket:await p(P,K),comments:(await m(P,W)).map(({fullDatabaseId:C,
body:F,createdAt:z})=>({id:C,body:F,at:z})),remarks:N,threads:Z,summary:V.at(-1)}}}),65039:((te,Y,s)=>{s.d(Y,{Nf:()=>K,S8:()=>p,cV:()=>g,fB:()=>S,tt:()=>J,ug:()=>m,z9:()=>D});var f=s(42047),_=s(30363),
L=s(60305),M=s(81601),v=s(91245),O=s(96584),j=s(66645),I=s(28881),w=s(99191);const S=f.Ikc({number:f.aig(),id:f.aig()}),$=W=>W?.split(`
`,1)[0],h=S.extend({body:f.YjP().nullish(),user:j.vJ.nullish()}),T=5;async function D(W,N,{most:Z=T,gaps:V=0}={}){const C=[];for(let F=N+1,z=N;C.length<Z&&F<=z+V+1;F++){const ee={issue_number:F},G=await W.
read({route:"GET /issues/{issue_number}",parameters:ee,needs:"issues: read",answer:h}).catch(oe=>{if(!(oe instanceof I.P_))throw oe});G&&(C.push(G),z=F)}return C}function m(W,N,Z,V=N.number){const C=({
body:F})=>$(F)===$(Z.body);return W.write({route:"POST /issues",parameters:{...Z,parent_issue_id:N.id},needs:"issues: write",answer:S,ifLost:async()=>(await p(W,N)).find(C)??(await D(W,V)).find(C)})}function p(W,N){
return W.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:N.number},needs:"issues: read",answer:f.YOg(h)})}async function g(W,N,Z){for(const V of Z.filter(C=>!(0,M.RX)(
N.repositoryLabels,C)))await W.write({route:"POST /labels",parameters:{name:V,...M.kg[V]},needs:"issues: write",answer:O.P,ifLost:"repeat"}).catch(C=>{if(!(C instanceof I.P_&&C.message.includes("alrea\
dy_exists")))throw C}),N.repositoryLabels.push(V);return Z.map(V=>N.repositoryLabels.find(C=>C.toLowerCase()===V)??V)}const x=10,P=50;function E(W,{ticket:N,label:Z,built:V=[]}){if(N.marker?.tasks){const F=({
key:z})=>V.includes((0,L.R)(N.number,z));return(0,v.Zm)(W,(0,L.W)(W).filter(z=>!z.done&&F(z)))}return N.kind==="task"&&(Z==="agent::review"||Z==="agent::done")&&(0,_.WK)({ticket:N,label:Z})?(0,v.Zm)(W,
(0,v.DE)(W,v.Ac.subtasks)):W}const B=f.Ikc({number:f.aig(),body:f.YjP(),labels:w.l3});async function k(W,N){const V=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${N.map(F=>`n${F}: issue(number: ${F}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,C=await W.queryRepository(V,{},f.g1P(f.YjP(),B)).catch(I.UT);return C||N.length===1?Object.values(C??{}):(await Promise.all(N.map(F=>k(W,[F])))).flat()}async function K(W,N,Z){const V=z=>E(z.ticket.
body,z)!==z.ticket.body,C=Z.filter(z=>(0,_.WK)(z)??V(z));let F={at:N.now,issues:[]};for(const[z,ee]of C.entries()){const{ticket:G,label:oe}=ee,ce=()=>F.issues.find(({number:H})=>H===G.number);if(Date.
parse(W.now())-Date.parse(F.at)>=x*1e3||!ce()&&(V(ee)||F.issues.length>0)){const H=C.slice(z,z+P).map(_e=>_e.ticket.number);F={issues:await k(W,H),at:W.now()}}const ie=ce();G.labels=ie?.labels??G.labels;
const me=ie&&E(ie.body,ee),re=(0,_.WK)(ee);if(!re&&me===ie?.body)continue;const he=re&&[...re.kept,...await g(W,N,oe?[oe]:[])];await J(W,G,{labels:he,...me!==ie?.body&&{body:me},...re?.close&&{state:"\
closed",state_reason:"completed"}}).catch(I.UT),G.body=E(G.body,ee),G.labels=he??G.labels,G.open&&=!re?.close}}async function J(W,{number:N},Z){await W.write({route:"PATCH /issues/{issue_number}",parameters:{
issue_number:N,...Z},needs:"issues: write",answer:O.P,ifLost:"repeat"})}}),90651:((te,Y,s)=>{s.d(Y,{q:()=>v,y:()=>L});var f=s(42047),_=s(28881);async function L(O){const j=`query ($owner: String!, $re\
po: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,I=f.Ikc({defaultBranchRef:f.Ikc({name:f.YjP(),target:f.Ikc({oid:f.YjP()})})}),{defaultBranchRef:w}=await O.queryRepository(j,{},I,"contents: read");return{name:w.name,head:w.target.oid}}const M=f.
Ikc({type:f.YjP(),parameters:f.g1P(f.YjP(),f.L5J()).nullish()});function v(O,j){const I={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:f.YOg(M)};return O.readPages({...I,parameters:{
branch:j}}).catch(w=>{if((0,_.vu)(w,403,404))return[];throw w})}}),72681:((te,Y,s)=>{s.d(Y,{JE:()=>S,o1:()=>M,r_:()=>j});var f=s(42047),_=s(15330),L=s(96584);const M=140,v="epicline/",O="gates";async function j($,h){
const T=f.Ikc({context:f.YjP(),state:f.k5n(["success","failure","error","pending"]),description:f.YjP().nullable(),target_url:f.YjP().nullish()}),D=await $.readPages({route:"GET /commits/{ref}/status",
parameters:{ref:h},needs:"statuses: write",answer:f.Ikc({statuses:f.YOg(T)}).transform(m=>m.statuses)});return new Map(D.filter(({context:m})=>m.startsWith(v)).map(({context:m,state:p,description:g,target_url:x})=>[
m.slice(v.length),{state:p,description:g??"",link:x??void 0}]))}function I($,h){const T=[...new Set([...h,...$.keys()])].filter(g=>g!==O).sort(),D=(...g)=>T.filter(x=>g.includes($.get(x)?.state??"pend\
ing")),[m,p]=[D("failure","error"),D("pending")];return m.length>0?{state:"failure",description:`Failed: ${m.join(", ")}`}:p.length>0?{state:"pending",description:"Not all gates have run"}:{state:"suc\
cess",description:"No gate blocks this commit"}}function w({check:$,required:h,passed:T}){if(!T||h.every(m=>m===$||T.includes(m)))return;const D=new Map(T.map(m=>[m,{state:"success",description:""}]));
return T.length>0?D.set(O,I(D,h)):D}async function S($,h){const{commit:T,check:D,required:m,link:p}=h,g=w(h)??await j($,T),x=async(P,{state:E,description:B})=>{const k=(0,_.xv)(B,M),K=g.get(P);K?.state===
E&&K.description===k||(await $.write({route:"POST /statuses/{sha}",parameters:{sha:T,context:v+P,state:E,description:k,target_url:p},needs:"statuses: write",answer:L.P,ifLost:"repeat"}),g.set(P,{state:E,
description:k}))};await x(D,h),(m.length>0||g.has(O))&&await x(O,I(g,m))}}),45618:((te,Y,s)=>{s.d(Y,{a:()=>_});var f=s(15330);function _(L,M,v){const O=(0,f.aY)(`${L}:${M}`);if(!v)return O;const j=L.split(
"/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(")","%29"),I=/\.(md|markdown)$/i.test(L)?"?plain=1":"";return`[${O}](${v}/${j}${I}#L${M})`}}),30363:((te,Y,s)=>{s.d(Y,{DJ:()=>j,
WK:()=>I,y4:()=>O});var f=s(81601),_=s(73010),L=s(92677);const M={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"agent::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"\
agent::review",merging:"agent::review",landing:"agent::review",done:"agent::done"},v={new:void 0,closed:void 0,planning:"agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"ag\
ent::executing",built:"agent::review",closing:"agent::review",landing:"agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"agent::review",releasing:"agent::review",stopped:"a\
gent::blocked",halted:"agent::blocked",released:"agent::done"};function O(w,S){const{story:$,stage:h,built:T}=w,D=m=>T.includes(m.number)?h==="done"?"agent::done":"agent::review":h==="approval"&&w.task===
m?"agent::blocked":void 0;return[...(0,L.pc)($,"task").map(m=>({ticket:m,label:D(m)})),{ticket:$,label:h==="ready"&&S?"agent::executing":M[h],built:T}]}function j(w,S,$){const h=({story:p})=>$.includes(
p.number),T=p=>{const g=S.stories.filter(({story:E})=>(0,L.dz)(p).includes(E)),x=g.some(({stage:E})=>E==="done");if(x&&g.every(_.Is))return{ticket:p,label:"agent::done"};const P=x||g.some(E=>h(E)||E.built.
length>0);return{ticket:p,label:P?"agent::executing":void 0}},D=S.stage==="released"?[...(0,L.pc)(w,"prd"),...(0,L.pc)(w,"tech-spec")]:[],m={ticket:w,label:v[S.stage]};return S.stage==="planning"||S.stage===
"pending"?[m]:[...S.stories.flatMap(p=>O(p,h(p))),...(0,L.pc)(w,"feature").map(T),...D.map(p=>({ticket:p,label:"agent::done"})),m]}function I({ticket:w,label:S}){const $=w.labels.filter(f.C8).map(T=>T.
toLowerCase()),h=S==="agent::done"&&w.open;if(!(!h&&$.join()===(S??"")))return{kept:w.labels.filter(T=>!(0,f.C8)(T)),close:h}}}),33477:((te,Y,s)=>{s.d(Y,{v:()=>_,x:()=>L});var f=s(15330);function _(M){
return(0,f.TN)(M.trim().split(`
`,1)[0]??"")}function L(M,v,O){const j=_(v);if(j)return M.split(`
`).flatMap((I,w)=>(0,f.TN)(I).includes(j)?[w+1]:[]).sort((I,w)=>Math.abs(I-O)-Math.abs(w-O))[0]}}),80329:((te,Y,s)=>{s.d(Y,{q:()=>S,z:()=>w});var f=s(38261),_=s(66536),L=s(80144),M=s(91446),v=s(48522),
O=s(83056),j=s(92677);function I({body:$,edited:h,finding:T}){const D=(0,L.RM)($);if(!(D?.name!=="triage"||h))try{return(0,O.dA)(D.argument,T)}catch(m){if(m instanceof v.gn)return;throw m}}async function w($,h){
const T=(0,j.h$)(h,"receipt"),D=T.flatMap(({accepted:m,ruling:p,by:g,source:x,comment:P})=>{const{id:E,at:B}=h.remarks.find(k=>k.source===x)??P;return m&&p?{ruling:p,by:g,id:E,at:B}:[]});for(const m of h.
remarks){const p=T.some(({source:g})=>g===m.source)?void 0:I(m);p&&await(0,f.sv)($,m.by)&&D.push({...m,ruling:p})}return D.sort((m,p)=>Date.parse(m.at)-Date.parse(p.at)||m.id-p.id).flatMap(({ruling:m,
by:p,id:g})=>(0,M.bB)(m,p,g))}async function S({context:{github:$},job:h,check:T},D){return(h?(0,M.Pt)(h.ticket):await(async()=>D?w($,await(0,_.G)($,D)):[])()).filter(p=>T==="review"||!(0,O.kW)(p)||p.
reason)}}),8985:((te,Y,s)=>{s.d(Y,{L:()=>L});var f=s(48522),_=s(22509);async function L(M,v){const{step:O}=v,j=h=>({halt:(0,f.y9)(h,O)}),I=await(M.name==="publish"?(0,_.nd)(M,O,v.result):v.work()).catch(
j);if(M.name==="work"){const h=await(0,_._t)(M.folder,O,I);return{summary:I.result===void 0?"":`The work of \`${O}\` is handed to its publisher.`,halt:I.halt,handOff:{folder:M.folder,digest:h}}}const{
result:w}=I,S=w===void 0?{summary:""}:await v.publish({...I,result:w}).catch(h=>({summary:"",...j(h)})),$=S.halt??I.halt;return $&&await v.report($),{...S,halt:$}}}),22509:((te,Y,s)=>{s.d(Y,{_t:()=>T,
hK:()=>D,nd:()=>p});var f=s(51455),_=s.n(f),L=s(76760),M=s.n(L),v=s(42047),O=s(95305),j=s(23056),I=s(48522),w=s(61292),S=s(87979);const $={name:"hand-off.json",maxMegabytes:10},h={name:"commits.bundle",
maxMegabytes:200};async function T(g,x,P){const{result:E,bundle:B,halt:k}=P,K=JSON.stringify({v:1,step:x,result:E,halt:k,bundle:B&&(0,O.b)(B)});await(0,f.mkdir)(g,{recursive:!0});for(const[{name:J},W]of[
[$,K],[h,B]])await(0,f.rm)((0,L.join)(g,J),{force:!0}),W&&await(0,f.writeFile)((0,L.join)(g,J),W);return(0,O.b)(K)}function D(g){return new I.gn("bad-hand-off",`The hand-off was refused: ${g}.`,"Run t\
he step again.")}async function m(g,{name:x,maxMegabytes:P},E){const B=(0,L.join)(g,x),k=await(0,f.lstat)(B).catch(()=>{});if(!k?.isFile())throw D(`${x} is missing or is not a plain file`);if(k.size>P*
2**20)throw D(`${x} is larger than ${P} MB`);const K=await(0,f.readFile)(B);if((0,O.b)(K)!==E)throw D(`${x} is not the file that the work job wrote`);return K}async function p(g,x,P){const E=v.rej({v:v.
euz(1),step:v.euz(x),result:P.optional(),halt:w.P.optional(),bundle:v.YjP().optional()}).refine(J=>J.result??J.halt,"it holds neither a result nor a halt"),{data:B,error:k}=E.safeParse((0,S.q)((await m(
g.folder,$,g.digest)).toString()));if(k)throw D((0,j.OC)(k.issues.map(j.n6)));const K=B.bundle===void 0?void 0:await m(g.folder,h,B.bundle);return{result:B.result,halt:B.halt,bundle:K}}}),72547:((te,Y,s)=>{
s.d(Y,{Fr:()=>O,JQ:()=>j,qA:()=>v});var f=s(14006),_=s.n(f),L=s(95090),M=s(81076);function v({docs:I}){const w=_()(I.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return S=>w(S)}async function O(I,w,S){
const $=[];for(const h of(await(0,L.u)(I,w)).filter(S)){const T=await I.readFile(w,h),D=T&&(0,M.D4)(T);D&&$.push({path:h,text:D})}return $}function j(I,w,S){return O(I,w,v(S))}}),64844:((te,Y,s)=>{s.d(
Y,{O:()=>S,h:()=>$});var f=s(76760),_=s.n(f),L=s(95090),M=s(48007),v=s(15330),O=s(91245);const j=5,I=15,w=400;function S({docs:h},T){return f.posix.join(h.epics,String(T),"retro.md")}async function $(h,T,D){
const m=new L.P(h,T),p=P=>Number(P.split("/").at(-2)),g=(await m.paths()).filter(P=>P.endsWith("/retro.md")&&P===S(D,p(P))).sort((P,E)=>p(E)-p(P)).slice(0,j),x=[...(await m.read(g)).values()].flatMap(
P=>(0,O.DE)(P,/^refinements$/i)).map(({text:P})=>(0,v.xv)(P,w));return(0,M.p_)([...new Set(x)].slice(0,I))}}),9936:((te,Y,s)=>{s.d(Y,{E:()=>_});var f=s(22926);async function _(L,M){return(0,f.o4)(await L.
readFile(M,f.tF))}}),2295:((te,Y,s)=>{s.d(Y,{Cg:()=>w,Dv:()=>D,TP:()=>T,dM:()=>S});var f=s(90651),_=s(72681),L=s(48007),M=s(15330),v=s(48522),O=s(92677),j=s(72901),I=s(43578);async function w(m,p,g){return{
...g,context:m,check:p,trusted:(await(0,f.y)(m.github)).head,job:void 0}}async function S(m,p,g){const x=await(0,j.UX)(m,g,p),{base:P,head:E}=x?.attempt??{};return x&&P&&E?{base:P,head:E,context:m,check:p,
trusted:x.snapshot.defaultBranch.head,job:x}:void 0}function $({head:m,job:p}){if(p?.ticket.kind!=="story"||p.attempt?.tries!==1||(0,O.h$)(p.ticket,"halt").length>0)return;const g=(0,O.aB)(p.ticket,"v\
erdict").filter(x=>x.head===m);return g.every(({attempt:x})=>x===p.stamp.attempt)?g.map(({check:x})=>x):void 0}function h(m,p){const{context:g,check:x,head:P,job:E}=m,B=E?.ticket.kind==="story",k=!B&&
E?.attempt?.merge||P,K=B?["gate-1","review","gate-2"]:E?["gate-4"]:x==="review"?[]:[x],J=p.state==="success"?$(m):void 0;return(0,_.JE)(g.github,{...p,commit:k,check:x,required:K,passed:J,link:g.link})}
async function T(m,p){const{verdict:g,blocking:x,cost:P,tokens:E,seconds:B,audited:k=[]}=p,{context:K,check:J,base:W,head:N,job:Z}=m;if(K.dryRun)return;const V={pass:"Passed","not-run":"Not run: switc\
hed off in the config",fail:`${(0,L.U9)(x.length,"blocking finding")}: ${x[0]?.summary.replace(/[^ -\ud7ff]/g,"")}`},C=J!=="review"&&k.length>0?`. Audited: ${k.join(", ")}`:"",F=V[g].replaceAll("Audit\
ed:","Audited").replace(/\.$/,C?"":".");if(await h(m,{state:g==="fail"?"failure":"success",description:(0,M.xv)(F,_.o1-C.length)+C}),!Z)return;const z=(0,I.Td)(x);await(0,j.a4)(Z,{...Z.stamp,step:"ver\
dict",check:J,verdict:g,base:W,head:N,merge:Z.attempt?.merge,findings:z,cost:P,tokens:E||void 0,seconds:B||void 0})}async function D(m,p){m.context.dryRun||(0,v.Ub)(p.reason_code)==="passing"||(await h(
m,{state:"error",description:`Could not finish: ${p.reason_code}`}).catch(g=>m.context.log(`The status could not be posted: ${String(g)}`)),m.job&&await(0,j.G8)(m.job,p))}}),9891:((te,Y,s)=>{te.exports=
s.p+"a2585687cbd7df04a09f.md"})};
