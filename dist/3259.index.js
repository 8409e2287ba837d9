export const id=3259,ids=[3259],modules={93259:((ae,ce,v)=>{v.d(ce,{o4:()=>vs,LU:()=>bs,NK:()=>je,iI:()=>Ss});var A=v(73024),M=v(76760),b=v(48065),ze=v(1710),We=v(8213),R=v(43156),O=v(85173),T=v(88004);
const te="Drafted by `epicline drift` from code that no story accounted for. Say whom it serves and what it must do.";function Ce(t,e){const[{kind:s,name:n}]=e,i=e.map((r,o)=>`${o+1}. The ${r.kind} ${(0,T.
aY)(r.name)} exists (${(0,T.aY)((0,b._M)(r))}).`);return{title:e.length===1?`Describe the ${s} ${n}`:`Describe ${t}`,slug:(0,b.tF)(e.length===1?`${s} ${n}`:M.posix.parse(t).name,s),criteria:i.join(`
`),rest:(0,O.Bv)("## File List",(0,O.p_)([(0,T.aY)(t)]))}}function Pe(t,e,s){const i=[...t.epics,...t.unlistedStories].map(({id:c})=>parseInt(c)||0).reduce((c,l)=>Math.max(c,l),0)+1,r=[...(0,R.$z)(e,({
path:c})=>c)].map(([c,l])=>Ce(c,l));if(t.format!=="v7"||r.length===0)return new Map(r.map(({title:c,slug:l,criteria:f,rest:d},u)=>[M.posix.join(s,`${i}-${u+1}-${l}.md`),`${(0,O.Bv)(`# Story ${i}.${u+1}\
: ${(0,T.mG)(c)}`,"Status: draft",te,"## Acceptance Criteria",f,d)}
`]));const o=(0,b.Ys)(i,"backfill"),a={status:"draft",dependsOn:[]};return new Map([[M.posix.join(s,o,"epic.md"),(0,b.xt)({...a,number:i,title:"Backfill",goal:te})],...r.map(({slug:c,...l},f)=>[M.posix.
join(s,o,`${(0,b.Ys)(f+1,c)}.md`),(0,b.H$)({...a,...l,type:"task",folder:o,notes:te})])])}var Ue=v(51455),Be=v(12684),B=v(31289),V=v(74905);function E({state:t}){return t==="present"||t==="removed"}function Y({
result:t}){return t==="partial"||t==="missing"}function Z({evidence:t}){return t.some(e=>!E(e)&&e.doubt===void 0)}function I(t,e){return e&&!E(t)?{...t,doubt:t.doubt??e}:t}function Ye(t){return t.length===
0?"unchecked":t.every(E)?"verified":t.some(e=>E(e)||e.state==="stub")?"partial":"missing"}const le=["backlog","draft","ready"],Ze={sprint:"the sprint file",story:"the story file",epics:"the epics file",
tasks:"the list of tasks"};function W({claims:t}){return t.some(({status:e})=>e==="review"||e==="done")}function K(t,e){return t===e||t!==void 0&&le.includes(t)&&le.includes(e)}function de({claims:t},e){
const s=n=>["in-progress","review","done"].indexOf(n??"");return t.some(({status:n})=>s(n)>s(e))}function fe(t,e){return t.filter(({status:s})=>s&&!K(s,e))}function Ge(t,{tasks:e,files:s,criteria:n,commits:i}){
const r=e.filter(({ticked:l})=>l!==null),o=r.filter(l=>l.ticked),a=[...W(t)?[...e.filter(l=>l.ticked===null),...s]:[],...o],c=r.filter(l=>!l.ticked);return{boxes:r.length,ticked:o.length,verified:[...a,
...c].filter(({result:l})=>l==="verified").length,refuted:a.filter(Z).length,unmet:n.filter(Y).length,undone:c.filter(Z).length,hasTraces:[...e,...s].some(({evidence:l})=>l.some(({state:f})=>f==="pres\
ent")),commits:i.length}}function He(t,e,s,n){const{boxes:i,ticked:r,verified:o,refuted:a,unmet:c,undone:l,commits:f,hasTraces:d}=e,u=t.claims.map(({status:x})=>x),p=i>0&&r===i,w=r>0&&r<i,m=a+c+l;return m===
0&&(p||W(t)&&r===0)?[u.includes("done")?"done":"review",[p,o>0,f>0]]:r+o+f>0||d&&W(t)?W(t)?["in-progress",[w,m>0]]:["in-progress",[w,o>0,f>0]]:u.includes("in-progress")?["in-progress",[]]:[n,[i>0,m>0,
s]]}function Ve(t,e,s){const n=t.file?"ready":"backlog",{claims:i}=t,r=Ge(t,e),o=r.refuted+r.undone,a=[...i.map(({source:m,written:x})=>`${Ze[m]} says ${x}`),r.boxes>0&&`${r.ticked} of ${(0,O.U9)(r.boxes,
"box","boxes")} ticked`,r.verified>0&&`${(0,O.U9)(r.verified,"claim")} found in the code`,o+r.unmet>0&&`${(0,O.U9)(o+r.unmet,"claim")} missing or partial`,e.commits[0]&&`named by ${(0,O.U9)(r.commits,
"commit")}, last ${e.commits[0].id}`,s&&"named by no commit"].filter(m=>typeof m=="string");if(i.some(({status:m})=>m==="blocked"||m==="cancelled"))return{supported:t.status,confidence:"low",reasons:a};
const c=i.find(({status:m})=>K(m,n))?.status,[l,f]=He(t,r,s,c??n),d=[...f,i.some(({status:m})=>K(m,l))].filter(Boolean).length,p=i.every(({status:m,written:x})=>m??!x)&&(o>0||!de(t,l)),w=d>=3&&p?"high":
d>=2?"medium":"low";return{supported:l,confidence:w,reasons:a}}function Ke(t,e){if(t.status==="blocked")return[];const s=n=>n.ticked?Z(n):n.ticked===!1&&n.result==="verified";return e.filter(s).map(({
line:n,text:i,ticked:r})=>({story:t.id,path:(0,b.tx)(t),line:n,text:i,ticked:!r}))}function ue(t){return new B.gn("bad-input",`${t} has changed since it was read.`,"Run the command again. Nothing was \
changed.")}function Xe(t,e){const s=t.split(`
`);for(const{path:n,line:i,text:r,ticked:o}of e){const a=s[i-1]??"",[c=""]=r.split(`
`);if(!(0,Be.e1)(a).includes(c))throw ue(n);s[i-1]=a.replace(/(?<=\[)[^[\]\\]{0,4}(?=\\?\])/,o?"x":" ")}return s.join(`
`)}const Je=/^[^\d(,;:.—–]*$(?<! - .*)/;function Qe(t,{supported:e,confidence:s}){const n=fe(t.claims,e),i=n.every(({source:r,written:o})=>r!=="epics"&&Je.test(o));return s!=="high"||!i?[]:n.map(({
path:r,line:o,written:a})=>({story:t.id,path:r,line:o,from:a,to:e}))}function qe(t,e,s,n){const i=(a,[c,{path:l,to:f}])=>{const d=(0,b.r3)(e,c)?.id??"";return l!==c.file?.path?(0,V.Bb)(a,{...c,epic:d},
f,(0,V.Ec)()):(0,V.UZ)(a,f,e.format==="v7"?String:b.Nv)},r=a=>c=>{const l=s.filter(([,d])=>d.path===a),f=c.split(`
`);if(l.some(([,{line:d,from:u}])=>!f[d-1]?.replace(/[*`]/g,"").includes(u)))throw ue(a);return l.reduce(i,Xe(c,n.filter(d=>d.path===a)))},o=new Set([...s.map(([,a])=>a),...n].map(({path:a})=>a));return(0,V.
oh)(a=>(0,Ue.readFile)((0,M.resolve)(t,a)).catch(()=>{}),[...o].map(a=>[a,r(a)]))}var L=v(42047),_e=v(76023),et=v(52922),tt=v(87878),st=v(29613),nt=v(9403),it=v(33110),ot=v(31117);const rt=L.Ikc({criteria:L.
YOg(L.Ikc({number:L.Whr(),result:L.k5n(["verified","partial","missing"]),reason:L.YjP(),evidence:L.YOg(L.Ikc({path:L.YjP(),line:L.Whr(),quote:L.YjP()}))}))}),he={role:"claim-checker",prompt:new URL(v(
32736),v.b),tier:"standard",answer:rt};async function at(t,e,s,n){const i=await(0,et.p)(s,e.criteria.flatMap(({evidence:r})=>r));return t.criteria.map((r,o)=>{const a={name:`AC${o+1}`,text:r},c=e.criteria.
find(({number:d})=>d===o+1),l=(c?.evidence??[]).flatMap(d=>{const u=i.proof(d);if(!u||n.has(u.path))return[];const p=(0,T.xv)((0,_e.vw)(d.quote),200);return[{state:"present",path:u.path,line:u.line,note:p}]});
return c&&(l.length>0||c.result==="missing")?{...a,result:c.result,reason:(0,T.xv)((0,T.TN)(c.reason),500),evidence:l}:{...a,result:"unchecked",reason:c?"The agent's evidence is not in the code.":"The\
 agent gave no result.",evidence:l}})}async function ct(t,e,s,n,{key:i,trusted:r,log:o}){const a=new Map;try{const c=await t.commit(r),l=await(0,tt.ES)(t,c),f=(0,st.n)(l,i,he.role);if(f)return{criteria:a,
skipped:`${f}.`};o(`An agent checks the criteria of ${(0,O.U9)(s.length,"story","stories")}.`);const d=ot.PH.of(t,e);return await(0,nt.R)({git:t,config:l,key:i,trusted:c,head:e},async(u,p)=>{for(const w of s){
o(`Story ${w.id}`);const m=await(0,it.A)({agent:u,git:t,trusted:c,folder:p},he,{Story:`${w.id} ${w.title}
${w.userStory}`,Criteria:w.criteria.map((x,h)=>`${h+1}. ${x}`).join(`
`),"Files that it lists":w.files.map(({path:x})=>x).join(`
`)});a.set(w,await at(w,m,d,n))}}),{criteria:a}}catch(c){const{message:l,required_action:f}=(0,B.y9)(c,"drift");return{criteria:a,skipped:`${l} ${f}`}}}var pe=v(34758),g=v(75997),lt=v(89118);const me=2e4,
dt=/\b(?:old|legacy|unused|dead|obsolete|deprecated|clean ?up|replaced?|superseded)\b/i,X=String.raw`\d{1,3}[a-z]?(?:[.-]\d{1,3}[a-z]?){1,2}(?![a-z\d]|\.\d)`,ft=new RegExp(String.raw`(?<=\bstor(?:y|ies)[\s:#/_-]*(?:${X}(?:, | and | & ))*)${X}|(?<=^\w+\(|^\[|\b(?:feat|feature)/)${X}|^${X}(?=:|-[a-z])`,
"gi");function ut(t,e){const s=[...t.match(ft)??[],...e.split(",").filter(Boolean)];return[...new Set(s.map(n=>(0,b.T4)((0,b._$)(n.trim())?.id??n.trim())))]}async function ht(t,e){const s=n=>t.bytes([
"log","-z","--no-show-signature","--name-status",n,"--diff-merges=first-parent",`--max-count=${me}`,`--format=%x00%x01%h%x00%s%x00%(trailers:key=${lt.Wl},valueonly,separator=%x2C)`,e,"--"]);try{return{
log:(await s("--find-renames")).toString()}}catch(n){return{log:(await s("--find-renames=100%").catch(()=>"")).toString(),fault:(0,T.TN)((0,pe.b)(n))}}}function pt(t){const e=[];for(let s=0;t[s]?.trim();s+=
2){const[n="",i=""]=[t[s]?.trim(),t[s+1]];e.push({kind:n,path:i,to:n.startsWith("R")?t[++s+1]:void 0})}return e}async function mt(t,e,s){const n=new Map;if(!e)return{isWhole:!0,commits:new Map,departures:n};
const i=await t.run(["rev-parse","--is-shallow-repository"])==="true",{log:r,fault:o}=await ht(t,e),a=r.split("\0").slice(1);let c=!1;const l=new Set,f=a.flatMap(u=>{const[p="",w="",m="",...x]=u.split(
"\0"),h=pt(x),y=h.filter(({path:k})=>!(0,g.y6)(k)&&!s.has(k)),j=ut(w,m);c||=y.some(({kind:k})=>k!=="D");const $=c||j.length>0||dt.test(w);for(const{kind:k,path:z,to:U}of h)(U??k==="D")&&!n.has(z)&&n.set(
z,{path:z,commit:p,to:U,isDeliberate:$});const[,S]=/^Revert "(.*)"/.exec(w)??[];return S&&l.add(S),y.length===0||S||l.has(w)?[]:j.map(k=>({story:k,commit:{id:p,subject:w}}))}),d=[...(0,R.$z)(f,({story:u})=>u)];
return{fault:o,isWhole:!i&&!o&&a.length<me,commits:new Map(d.map(([u,p])=>[u,p.map(({commit:w})=>w)])),departures:n}}async function gt(t,e){const s=[...new Set(e)].filter(({path:o,to:a})=>!a&&(0,g.__)(
o)&&!o.includes(`
`));if(s.length===0)return;const n=s.map(({path:o,commit:a})=>`${a?`${a}^`:""}:${o}
`).join(""),{stdout:i}=await t.attempt(["cat-file","--batch=%(objectsize)"],{input:n});let r=0;for(const o of s){const a=i.indexOf(`
`,r)+1;if(a===0)return;const c=Number(i.toString("latin1",r,a));Number.isNaN(c)||(o.text=i.toString("utf8",a,a+c)),r=Number.isNaN(c)?a:a+c+1}}var ge=v(42288),wt=v(26027);function N(t){return(t.replace(
/(?<=^|\/)(?::\w+|[{[<][^/\s]*[}\]>])/g,"").replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu," ").toLowerCase().match(/[a-z\d]+|\p{L}+/gu)??[]).map(s=>s.replace(/ies$/,"y").replace(/(?<=..)(?:e?s|e)+$/,
""))}function D(t){return t.replace(/[_$-]/g,"").toLowerCase()}function J(t){return N(t).map(e=>e.replace(/(?<=.{4})(?:ing|er)$/,""))}const $t=new Set(J("get set is has to from on by for with of and u\
se add create make build generate handle run do find load fetch new test should async cmd handler helper util service manager component model impl function func"));function we(t){const e=J(t),s=e.filter(
n=>!$t.has(n));return s.length>0?s:e}const yt=/^\s*(?:\/\/|\/\*|\*|#(?![[!]|include|define|pragma)|--\s|<!--)/,vt=/\.(?:sql|prisma|graphql|proto|xaml|razor|html|s?css|toml|ya?ml|tf|jsonc?|xml|gradle|csproj|cshtml|properties)$|(?:^|\/)(?:Dockerfile|Makefile|\.env\.example)$/,
xt=/(?:^|\/)(?:\.taskmaster|\.kiro|\.specify|[._]?bmad[\w-]*|openspec)\/|^specs\/\d|(?:^|\/)(?:tasks\.json|sprint-status[^/]*|[^/]*\.context\.xml)$/,bt=500,$e=12,St=/[\w$]+(?:-[a-z]\w*)*/g,ye=t=>(t.match(
St)??[]).flatMap(e=>[e,...e.includes("-")?e.split("-"):[]]),Q=t=>t.trim()!==""&&!yt.test(t);function ve(t){const e=i=>`/${i.toLowerCase().replace(/\.([cm]?)ts(x?)$/,".$1js$2")}`,s=i=>(0,g.Vb)(e(i).replace(
/\/$/,"")),n=(0,R.$z)([...t],s);return i=>{const r=n.get(s(i))?.filter(o=>e(o).endsWith(e(i)))??[];return r.includes(i)?[i]:r}}class se{store;paths;hidden;deleted;find;texts=new Map;declarations=new Map;words=new Map;known;names;constructor(e,s,n,i){
this.store=e,this.paths=s,this.hidden=n,this.deleted=i,this.known=new Set(s),this.find=ve(new Set(s.flatMap(r=>[r,...(0,g.Zv)(r)])))}static async open(e,s){const n=new Set(await(0,wt.DD)(e)),i=await e.
list(["ls-files","-z","--deleted"]);for(const l of i)n.delete(l);const r=l=>(0,g.Zv)(l).some(f=>n.has(f)||n.has(f.slice(0,-1))),o=s.filter(l=>!r(l)&&!/^(?:\.\.|[/:])/.test(M.posix.normalize(l))),{stdout:a}=await e.
attempt(["check-ignore","-z","--stdin"],{input:o.map(l=>`${l}\0`).join(""),env:{GIT_LITERAL_PATHSPECS:"0"}}),c=new Set([...s.filter(r),...a.toString().split("\0")]);return new se(new b.il(e.folder,"."),
[...n],c,i)}has(e){return this.known.has(e)}isPackage(e){return this.paths.filter(n=>(0,g.Vb)(n)==="package.json").some(n=>this.text(n)?.includes(`"${e}":`))}text(e){return this.texts.has(e)||this.texts.
set(e,this.store.find(e)==="file"?this.store.text(e):void 0),this.texts.get(e)}lines(e){return(this.text(e)??"").split(`
`).map((s,n)=>({path:e,line:n+1,text:s.slice(0,bt)}))}codeLines(e){return this.lines(e).filter(({text:s})=>Q(s))}nameIndex(){if(this.names)return this.names;this.names=new Map;const e=this.paths.filter(
s=>((0,g.__)(s)||vt.test(s))&&!(0,g.RS)(s)&&!(0,g.em)(s)&&!xt.test(s));for(const s of[...e.filter(n=>!(0,g.hl)(n)),...e.filter(g.hl)])for(const n of new Set(this.codeLines(s).flatMap(({text:i})=>ye(i)))){
const i=this.names.get(D(n))??[];i.at(-1)!==s&&i.push(s),this.names.set(D(n),i)}return this.names}filesWith(e){return this.nameIndex().get(D(e))??[]}lineWith(e,s){const n=D(s),i=({text:r})=>D(r).includes(
n)&&ye(r).some(o=>D(o)===n);return((0,g.y6)(e)?this.lines(e):this.codeLines(e)).find(i)?.line}wordsIn(e){return this.words.has(e)||this.words.set(e,new Set(this.codeLines(e).flatMap(({text:s})=>J(s)))),
this.words.get(e)??new Set}similarName(e){if(!(e.length<2)){for(const[s,n]of this.nameIndex())if(e.every(i=>s.includes(i)))return n[0]}}async similarDeclaration(e){const s=e.length<2?[]:[...this.nameIndex().
keys()].filter(n=>e.every(i=>n.includes(i)));for(const n of s.slice(0,$e)){const i=(await this.declarationsOf(n)).find(({isLocal:r,path:o})=>!r&&!(0,g.hl)(o));if(i)return i}}async declarationsIn(e,s){
const n=await(0,ge.PJ)(e,s);return(n.readable?(0,ge.RK)(n):[]).map(({name:i,owner:r,isLocal:o,node:a})=>({name:i,owner:r,isLocal:o,path:e,line:a.line,endLine:a.endLine}))}async declarationsOf(e,s=[]){
const n=this.filesWith(e),i=[...new Set([...s.filter(o=>n.includes(o)),...n])].slice(0,$e);for(const o of i)this.declarations.has(o)||this.declarations.set(o,this.declarationsIn(o,this.text(o)??""));return(await Promise.
all(i.flatMap(o=>this.declarations.get(o)??[]))).flat().filter(o=>D(o.name)===D(e))}}const kt=/\.(?:jsonc?|ya?ml|toml|ini|cfg|xml|mdx?|txt|html?|s?css|less|sql|prisma|graphql|proto|tf|xaml|csproj|razor|cshtml|erb|gradle|svg|png|example)$|(?:^|\/)(?:Dockerfile|Makefile|\.\w+(?:ignore|rc))$/,
Mt=/^(?:\.\/)?(?!\.\.|\/)[\p{L}\p{N}_.@+$()[\]/-]+$/u,At=/^(?:(?:node|next|nuxt|vue|react|nest|express|three|d3|chart|alpine|pdf|video)\.js(?:\/|$)|[\w.-]+\.(?:com|org|io|dev|net)\/|(?:res|req|response|request|express|console|this|self)\.\w+$|\.\w+\.\w+sx?$|\.[a-z]{1,4}$)/i,
Ot=/`([^`\n]+)`|[\w.@$/~{<*[-][\w.@+$/:{}<>*()[\]-]*/g,Tt=/^([A-Za-z_$][\w$]{2,})(?:[(<].*)?$/,xe=t=>new RegExp(String.raw`(?<![\p{L}-])(?:${t})(?:\s+(?:an?|the|new|old|unused|legacy|empty|file|folder|directory|module|class|function|method|component|hook|interface|type|struct|enum|tests?|at))*[\s:：]*$`,
"iu"),It=xe("create[ds]?|add(?:ed)?|implement(?:ed)?|define|write|build|export|scaffold|new|cr[ei]ar|implementar|cr\xE9er|ajouter|erstellen?|creare|maak|utw[o\xF3]rz(?:y\u0107)?|buat|t\u1EA1o|th\xEAm|\u0441\u043E\u0437\u0434\u0430\u0442\u044C|\u0434\u043E\u0431\u0430\u0432\u0438\u0442\u044C|\u0441\u0442\
\u0432\u043E\u0440\u0438\u0442\u0438|[\u521B\u5275]\u5EFA|\u5EFA\u7ACB|\u65B0\u5EFA|\u65B0\u589E|\u6DFB\u52A0|[\u5B9E\u5BE6][\u73B0\u73FE\u4F5C]"),Et=xe("delete[ds]?|remove[ds]?|drop|eliminar|remover|\
supprimer|\u0443\u0434\u0430\u043B\u0438\u0442\u044C|\u5220\u9664"),Lt=/(?:\b(?:e\.g|i\.e|such as|like|see|similar to|same as|instead of|rather than|in place of|without|avoid|skip|except|formerly|was|if|unless|or|not|no|never|don't|optional(?:ly)?)\b\.?(?:(?![.;] )[^)\n])*|\b(?:rename|move|replace|convert|migrate|merge|split)[ds]?\s+(?:\w+\s+){0,2})$/i,
Nt=/(?:[(—–:]| -)\s*(?:not (?:needed|required|applicable)|skipped|deferred|descoped|moved to)\b|\bN\/A\b|\binstead\)/i,jt=/^\W*[\d.]*\s*if |\b(?:already|instead|inline[d]?|as part of|if (?:not|needed|necessary|required|missing)|or (?:similar|equivalent)|optional(?:ly)?|not needed|renamed|merged|(?:implemented|done|handled|managed|covered|added|modified|integrated|kept|defined) (?:via|by|in|as|with|directly|\S+ directly))\b/i,
Dt=/^[^\p{L}]*(?:\S*\d\S* |\[\w+\] |(?:sub)?task )*(?:verify|check|confirm|ensure|validate|review|read|inspect|run|test|document|remove|delete|drop|search|grep|compare|use|import|install|reference|follow|call|return|note)\b/iu,
Ft=/^[^\p{L}]*(?:\S*\d\S* |\[\w+\] |(?:sub)?task )*(?:modif|updat|edit|extend|refactor|chang|fix)/iu,Rt=/^_?(?:[A-Za-z][a-z\d]+(?:[A-Z][a-z\d]+)+|[A-Za-z\d]+(?:_[A-Za-z\d]+)+)$/,zt=/^(?:,|,? and|\s*[+&、])\s*$/;
function be(t){return((0,g.__)(t)||kt.test(t))&&!/^\S+ [^/]*$|^[A-Z]+ \//.test(t)}function Wt(t,e){const s=(e?t:t.replace(/^\[(?![^\]]*\]\/)|[.:)\]]+$/g,"")).replace(/:\d[\d,-]*$/,"");if(!(!Mt.test(s)||
At.test(s)||s.includes("..."))&&!(!e&&/^[A-Z]\w*\.js$/.test(s)))return be(s)||e&&/\w\/$/.test(s)?(0,g.s1)(s):void 0}function Ct(t,e,s){const n=/^\w*[a-z][A-Z]/.test(t)&&/^ (?:class|component|hook|function|method)\b/.
test(s);return e&&/[a-z][A-Z]|_|\(/.test(t)||n?Tt.exec(t)?.[1]:void 0}function Pt(t){return Nt.test(t)}function Ut(t){return jt.test(t)}function Bt(t,e){const[,s]=/^[@<#]?(?:[\w$]+(?:\.|::|->))*([A-Za-z_$][\w$-]{2,})(?:[(<:= ].*|>)?[.,:)]*$/.
exec(t)??[];return s&&(e||Rt.test(s))?s:void 0}function Yt(t,e,s,n){if((!n||t.split(" ").length<=6)&&It.test(t)&&!(s&&/^ (?:to|snippet|example|section|entry|parser|checker|support|loader|handling)\b/.
test(e)))return"make";if(Et.test(t)&&!/^ (?:from|imports?|references?)\b/.test(e))return"remove";const r=/\([^)]*\w\W*$|\($/.test(t);return n||r||Dt.test(t)?"mention":Ft.test(t)?"change":"touch"}function ne(t){
const[e,s]=[new Map,new Map],n=new Set;let i;for(const{0:r,1:o,index:a}of t.matchAll(Ot)){const c=a+r.length,l=t.slice(c,c+20),f=Wt(o??r,o!==void 0),d=f??Ct(o??r,o!==void 0,l),u=f?void 0:Bt(o??r,o!==void 0);
if(d===void 0&&u===void 0)continue;const p=t.lastIndexOf(`
`,a)+1,w=t.slice(Math.max(p,a-200),a);if(Lt.test(w.slice(-80))||/^ \(?or\b/.test(l))continue;const m=i!==void 0&&zt.test(t.slice(i.end,a)),x=i&&m?i.intent:Yt(w,l,f!==void 0,p>0);i={end:c,intent:x};const h=f?
e:s;d===void 0||!(f??x==="make")?u&&x!=="remove"&&n.add(u):h.has(d)||h.set(d,{name:d,intent:x})}return{files:[...e.values()],symbols:[...s.values()],others:[...n]}}var Zt=v(60787);const Gt=4,Ht=20,Vt=/(?:^|\/)(?:__init__\.py|conftest\.py|doc\.go|index\.[jt]s|mod\.rs|[^/]+\.d\.ts)$/,
Kt=/^\s*(?:import|from|package|using|use|export \{\s*\})(?![\w(])|^[\s)\]};]*$|^\s*end$/;function Xt(t,e){const s=[t,...t.split(/\{ /).slice(1)];return Zt.yA.some(({pattern:n,severity:i})=>(e||i!=="LO\
W")&&s.some(r=>n.test(r)))}function Se(t,e){if(!(0,g.__)(t))return;const s=e.filter(({text:a})=>Q(a)&&!Kt.test(a)),n=s.length<=Gt,i=e.some(({text:a})=>/abstract|\bABC\b|Protocol|class Base/i.test(a)),
r=(n||!(0,g.hl)(t)?e:[]).find(({text:a})=>Xt(a,n)||n&&!i&&/^\s*raise NotImplementedError/.test(a));if(r){const a={state:"stub",path:t,line:r.line,note:`a stub: ${r.text.trim()}`};return I(a,s.length>Ht&&
"most of it is written")}return!e.some(({text:a})=>Q(a)&&!/^\s*(?:export \{\s*\};?|pass)\s*$/.test(a))&&!Vt.test(t)?{state:"stub",path:t,note:"holds no code"}:void 0}const Jt=/^(?:index|mod|main|__init__|\+?page|route|\+?layout)$/,
Qt=/(?:^|\/)\.?[\w.-]*(?:config|rc)(?:\.\w+)*$|(?:^|\/)\./,qt=/(?:^|[/.])types(?:\/[^/]+)?\.ts$|\.d\.ts$/;function ie(t){return(0,g.Vb)(t).replace(/\.[^.]*$/,"")}function ke(t){const e=ie(t).replace(/[._-](?:test|spec)$|^test_/i,
""),s=Jt.test(e)?(0,g.Vb)((0,g.yS)(t).slice(0,-1)):e,n=N(s.replace(/^v?\d+[_.-]+(?=\D)/i,"")),r=(0,g.Vb)(t).slice(ie(t).length).replace(/^\.[cm]?[jt]sx?$/,".js").replace(".yml",".yaml").replace(".scss",
".css");return`${n.join("")}${(0,g.hl)(t)?" test":""}${r}`}function Me(t,e){const s=new Set((0,g.yS)(t).split("/"));return(0,g.yS)(e).split("/").filter(n=>s.has(n)).length}class _t{code;history;retired;departed;byIdentity;byFolder;planned;stubs=new Map;constructor(e,s,n,i){
this.code=e,this.history=s,this.retired=i,this.departed=ve(s.departures.keys()),this.byIdentity=(0,R.$z)(e.paths,ke),this.byFolder=(0,R.$z)(e.paths,g.yS),this.planned=new Set(n.filter(r=>r.includes("/")).
map(e.find).flatMap(r=>r.length===1?r:[]))}lastDeparture(e){const s=new Set;let n=this.history.departures.get(this.departed(e)[0]??"");for(;n?.to&&!this.code.has(n.to)&&!s.has(n);)s.add(n),n=this.history.
departures.get(n.to);return n}existing(e,s){return this.stubs.has(e)||this.stubs.set(e,this.code.text(e)===void 0?void 0:Se(e,this.code.lines(e))),this.stubs.get(e)??{state:"present",path:e,note:s}}moved(e,s){
return{state:"present",path:s,note:`stands for ${e}`,formerly:e}}namesakes(e){return(this.byIdentity.get(ke(e))??[]).toSorted((n,i)=>Me(e,i)-Me(e,n))}async successorOf(e,{path:s,text:n}){if(n===void 0)
return;const i=new Set(n.split(`
`).map(f=>f.trim()).filter(({length:f})=>f>8)),r=f=>this.code.lines(f).filter(d=>i.has(d.text.trim())).length>i.size/2,o=this.namesakes(e).find(f=>!this.planned.has(f)&&r(f));if(o)return o;const c=(await this.
code.declarationsIn(s,n)).filter(f=>!f.isLocal&&!f.owner&&N(f.name).length>1),l=[];for(const f of c){const[d]=await this.code.declarationsOf(f.name);d&&(0,g.hl)(d.path)===(0,g.hl)(s)&&l.push(d.path)}return l.
length>c.length/2?l[0]:void 0}async deleted(e,s){const n=await this.successorOf(e,s);if(n)return this.moved(e,n);if(!s.commit)return{state:"gone",path:e,note:"was deleted, and that is not committed"};
const i=s.isDeliberate||this.retired.has(e)||!(0,g.__)(e);return I({state:"gone",path:e,note:`was deleted in ${s.commit}`},i&&"later work may have replaced it")}isInDeletedFolder(e){const s=(0,g.yS)(e);
return s===""||this.code.find(s).length>0?!1:[...this.history.departures.values()].some(({path:n,isDeliberate:i})=>i&&n.includes(s))}async neverSeen(e,{listed:s,named:n}){const i=this.namesakes(e),r=h=>s.
includes(h)&&!s.includes(e),o=i.find(h=>r(h))??i.find(h=>!this.planned.has(h));if(o)return this.moved(e,o);const a=ie(e),[c]=(0,g.__)(e)&&N(a).length>1?await this.code.declarationsOf(a):[];if(c)return this.
moved(e,c.path);const l=this.code.find(`${(0,g.yS)(e)}${a}/`)[0],f=we(a.replace(/[._-]spec$/,"")),d=h=>!this.planned.has(h)||r(h)?(0,g.hl)(h)===(0,g.hl)(e)&&f.every(y=>D((0,g.Vb)(h)).includes(y)):!1,u=[
...s.filter(h=>this.code.has(h)),...this.byFolder.get(this.code.find((0,g.yS)(e))[0]??"")??[]],p=i.find(h=>!n.some(y=>h.endsWith(y))),w=(0,g.hl)(e)?void 0:await this.code.similarDeclaration(J(a)),m=l??
p??u.find(d)??w?.path,x={state:"missing",path:e,note:"does not exist"};return this.isInDeletedFolder(e)?I(x,"later work has replaced its folder"):m?I(x,`${m} may stand for it`):qt.test(e)?I(x,"types a\
re often written where they are used"):I(x,Qt.test(e)&&"tools take their settings from several places")}async traced(e,s){const n=this.lastDeparture(e);return n?.to&&this.code.has(n.to)?{...this.existing(
n.to,`was ${e}`),formerly:e}:n?this.deleted(e,n):this.neverSeen(e,s)}removal(e,s){if(s===void 0)return[{state:"removed",path:e,note:"is not there",proves:this.departed(e).length>0}];if(s!==e)return[];
const n=this.history.departures.has(e)||!(0,g.__)(e);return[I({state:"remains",path:s,note:"is still there"},n&&"it may have been made again")]}async check({name:e,intent:s},n){const{listed:i}=n,r=[...this.
code.find(e),...this.code.find(`${e}/`)],[o]=[...r.filter(u=>i.includes(u)),...r],a=this.code.hidden.has(e)||!be(e)||(0,g.em)(e);if(o===void 0&&(a||this.code.isPackage(e)))return[];if(s==="remove")return this.
removal(e,o);if(o&&r.length>1&&!i.includes(o))return[{state:"present",path:o,note:`is one of ${r.length} with this name`}];const c=o?this.existing(o,"exists"):await this.traced(e,n),l=(0,g.__)(e)?s===
"mention"&&!this.lastDeparture(e):s!=="make";if(!E(c)&&l&&!i.includes(e))return[];const f=s==="change"&&c.state==="missing"&&!i.includes(e)&&!this.lastDeparture(e),d=s==="make"&&!e.endsWith("/");return[
I({...c,proves:d},f&&"the plan may have guessed the name of the file to change")]}}function Ae(t,e,{taskFiles:s,storyFiles:n}){const i=t.filesWith(e),r=[...s,...n.filter(o=>i.includes(o)),...i.slice(0,
1)];for(const o of r){const a=t.lineWith(o,e);if(a)return{state:"present",path:o,line:a,note:`holds ${e}`,proves:s.includes(o)&&!(0,g.y6)(o)}}}async function es(t,e,s){const{place:n,taskFiles:i,storyFiles:r}=s,
o=await t.declarationsOf(e,i),a=o.find(({path:u})=>i.includes(u))??o.find(({path:u})=>r.includes(u))??o[0];if(a){const{path:u,line:p,endLine:w}=a,m=o.length===1&&Se(u,t.lines(u).slice(p-1,w)),x=i.length===
0||i.includes(u);return m||{state:"present",path:u,line:p,note:`holds ${e}`,proves:x}}const c=Ae(t,e,s);if(c)return c;const l=we(e),d=[...i,...r].filter(u=>!(0,g.y6)(u)).find(u=>l.every(p=>t.wordsIn(u).
has(p)))??t.similarName(l);return I({state:"missing",...n,note:`names ${e}, which no source file holds`},d&&`${d} may have it under another name`)}const Oe=({tasks:t,ownTask:e})=>t.length===0&&e?[e]:t,
Te=t=>Oe(t).flatMap(b.xk).flatMap(({text:e})=>ne(e).files);function Ie(t,e,s,n){const i=n.map(({state:o,path:a,line:c,note:l,formerly:f,doubt:d})=>({state:o,path:a,line:c,note:l,formerly:f,doubt:d})),
r=!s&&n.every(E)&&!n.some(({proves:o})=>o);return{text:t,line:e,ticked:s,result:r?"unchecked":Ye(i),evidence:i}}function ts(t,e){const s=e.filter(({result:i})=>i==="verified"),n=t.ticked?e.length/2:e.
length;return t.result!=="unchecked"||s.length<Math.max(n,1)||e.some(Y)?t:{...t,result:"verified",evidence:s.flatMap(({evidence:i})=>i.slice(0,1))}}const ss=8;function ns({tasks:t,files:e}){const s=[...t,
...e].filter(({ticked:c})=>c!==!1).flatMap(({evidence:c})=>c),n=c=>new Set(c.map(({path:l,note:f})=>`${l} ${f}`)).size,i=n(s.filter(E)),r=i>=ss&&i>=4*n(s.filter(c=>!E(c))),o=({state:c,path:l,line:f})=>c===
"missing"&&(f!==void 0||!(0,g.hl)(l)),a=c=>({...c,evidence:c.evidence.map(l=>I(l,o(l)&&"the rest of the story is there, so it may have another name"))});return r?{tasks:t.map(a),files:e.map(a)}:{tasks:t,
files:e}}class oe{code;files;constructor(e,s){this.code=e,this.files=s}static async open(e,s,n){const i=n.flatMap(Te),r=n.flatMap(({files:d})=>d.map(({path:u,change:p})=>({name:(0,g.s1)(u),change:p}))),
o=[...new Set([...i,...r].map(({name:d})=>d))],a=[...i.filter(({intent:d})=>d==="remove"),...r.filter(({change:d})=>d==="deleted")],c=await se.open(e,o);for(const d of c.deleted)s.departures.set(d,{path:d});
const l=new _t(c,s,o,new Set(a.map(({name:d})=>d))),f=o.filter(d=>c.find(d).length===0);return await gt(e,f.flatMap(d=>l.lastDeparture(d)??[])),new oe(c,l)}async sightings(e,s,n,i){const{files:r,symbols:o,
others:a}=ne(e.text),c=(await Promise.all(r.map(h=>this.files.check(h,n)))).flat(),l=c.map(({path:h})=>h).filter(h=>this.code.has(h)),f={place:{path:(0,b.tx)(s),line:e.line},taskFiles:l,storyFiles:i},
d=await Promise.all(o.map(({name:h})=>es(this.code,h,f))),u=a.flatMap(h=>Ae(this.code,h,f)??[]),p=u.length===a.length?u.map(h=>({...h,proves:!1})):[];if(c.length+d.length===0)return p;const w=r.some(({
name:h})=>n.listed.includes(h)||this.files.lastDeparture(h)),[m]=w||!d.every(E)?[]:[...d,...p],x=!d.every(E)&&this.isMostlyReplaced(n.named)||c.some(({state:h,doubt:y})=>h==="gone"&&y);return[...c.map(
h=>I(h,h.state==="missing"&&m&&`${m.path} holds what the task names`)),...d.map(h=>I(h,x&&"later work may have replaced it"))].map(h=>I(h,Ut(e.text)&&"the task says that it was done another way"))}isMostlyReplaced(e){
return e.filter(n=>!this.code.has(n)).map(n=>this.files.lastDeparture(n)).filter(n=>n?.isDeliberate&&!n.to).length>e.length/4}async check(e){const s=e.files.map(({path:c})=>(0,g.s1)(c)),n={listed:s,named:[
...new Set([...s,...Te(e).map(({name:c})=>c)])]},i=[];for(const[c,{change:l,line:f}]of e.files.entries()){const d=s[c]??"",u=l==="deleted"?"remove":l==="added"?"make":"touch",p=!/^[~/]|\.\.|[{}*<\\]/.
test(d);i.push(Ie(d,f,!0,p?await this.files.check({name:d,intent:u},n):[]))}const r=[...i.flatMap(({evidence:c})=>c.map(({path:l})=>l)),...n.named.flatMap(c=>this.code.find(c).slice(0,3))],o=[...new Set(
r)].filter(c=>this.code.has(c)),a=async c=>{const l=[];for(const f of c){const u=f.cancelled??Pt(f.text)?[]:await this.sightings(f,e,n,o),p=Ie(f.text,f.line,f.ticked??null,u),w=await a(f.subtasks);l.push(
[ts(p,w.flatMap(m=>m.slice(0,1))),...w.flat()])}return l};return ns({tasks:(await a(Oe(e))).flat(),files:i})}}const q=/./,G="(?<verb>get|post|put|patch|delete)",C=t=>String.raw`\s*r?['"\x60](?<name>${t})['"\x60]`,
P=String.raw`[^'"\x60\s]*`,is=String.raw`[\w.]+`,F=t=>new RegExp(t,"gim");function os(t){const[,e,s,n]=/(?:^|\/)(?:app(\/.*)?\/(?:route|page)\.[jt]sx?|pages(\/api\/.*?)(?:\/index)?\.[jt]s|routes(\/.*)?\/\+(?:page|server)\.(?:svelte|[jt]s)(?<!page\.[jt]s))$/.
exec(t)??[];return(e??s??n)?.replace(/\/\([^/]*\)/g,"")}const rs=[{kind:"route",sharesFiles:!0,inText:[[q,F(String.raw`\b(?:app|\w*router|\w*routes|server|fastify|mux|group|[reg])\.${G}\(${C(`/${P}`)}\s*,`)],
[/\.py$/,F(String.raw`^[ \t]*@\w+\.(?:${G}|route)\(${C(`/${P}`)}`)],[/urls\.py$/,F(String.raw`\bpath\(${C(P)}(?!,\s*include)`)],[/\.(?:ts|java|kt|cs|rs|php)$/,F(String.raw`(?:@|\[Http|#\[|\.Map|Route::)${G}(?:Mapping)?\((?:\w+ ?=)?${C(
P)}`)],[/\.(?:go|rs)$/,F(String.raw`\.(?:Handle(?:Func)?|route)\("(?:${G} )?(?<name>/${P})"`)],[/routes\.rb$/,F(String.raw`^[ \t]*(?:${G}|resources?) +[:'"](?<name>[\w/:-]+)`)],[/\.[jt]sx$/,F(String.raw`<Route\b[^<>]*?\bpath=${C(
P)}`)]],inPath:os},{kind:"table",isGlobal:!0,sharesFiles:!0,inText:[[q,F(String.raw`\bCREATE TABLE\s+(?:IF NOT EXISTS\s+)?(?:["\x60[]?\w+["\x60\]]?\.)?["\x60[]?(?<name>\w+)["\x60\]]?\s*\(`)],[q,F(String.
raw`(?:\b(?:create_?|pg|sqlite|mysql)Table\(|Schema::create\(|__tablename__ =|@(?:Table|Entity)\()(?:\s*name ?[=:])?${C(is)}`)],[/\.rb$/,/\bcreate_table[ (]+[:'"](?<name>\w+)/g],[/\.py$/,/^class (?<name>\w+)\((?:models\.Model|db\.Model|.*table=True)\)/gm],
[/\.prisma$/,/^model (?<name>\w+)/gm]]},{kind:"component",sharesFiles:!1,inText:[[/(?<!(?:^|\/)(?:page|layout|loading|error|main|App|[\w-]+\.stories))\.[jt]sx$/,/^export (?:default )?(?:async )?(?:function|class|const(?= \w+(?::[^=\n]+)? = (?:\(|async|(?:React\.)?(?:memo|forwardRef)))) (?<name>[A-Z][a-z]\w*)/gm],
[/\.[jt]sx$/,/^export default (?!App\b)(?<name>[A-Z][a-z]\w*);?$/gm],[/\.component\.ts$/,/^export class (?<name>\w+)/gm]],inPath:t=>/^(?!App\.)(\w[\w-]*)\.(?:vue|svelte)$/.exec((0,g.Vb)(t))?.[1]},{kind:"\
service",sharesFiles:!1,inText:[[q,/\b(?:class|struct|type(?= \w+ struct)|export const) (?<name>\w+Service)\b/g]],inPath:t=>/(?:^|\/)services\/(?!(?:index|__init__|mod|types|I[A-Z]\w*)\.)([\w-]+)(?:\.service)?\.\w+$/.
exec(t)?.[1]}];function as(t){return/\.(?:sql|prisma)$/.test(t)&&(0,g.gD)(t)}function cs(t,e,{kind:s,inText:n,inPath:i}){const r=t.text(e)??"",o=n.flatMap(([c,l])=>c.test(e)?[...r.matchAll(l)]:[]).filter(
({index:c})=>Q(r.slice(r.lastIndexOf(`
`,c)+1,c+2))).map(({index:c,groups:{verb:l="",name:f=""}={}})=>({kind:s,name:`${l.toUpperCase()} ${f}`.trim(),path:e,line:r.slice(0,c).split(`
`).length})),a=o.length===0&&i?.(e);return a?[{kind:s,name:a,path:e,line:1}]:o}function Ee({file:t,body:e,tasks:s}){return t?.text??[e,...s.flatMap(b.xk).map(({text:n})=>n)].join(`
`)}function ls(t){const e=t.map(o=>`${o.title}
${o.body}
${Ee(o)}`),s=e.flatMap(N),n=(0,R.$z)([...s.keys()],o=>s[o]??""),i=o=>n.get(o[0]??"")?.some(a=>o.every((c,l)=>s[a+l]===c))??!1,r=new Set([...t.flatMap(({title:o})=>N(o)),...e.flatMap(o=>(o.match(/`[^`\n]+`|\/[\w-]+/g)??
[]).flatMap(N))]);return({kind:o,name:a})=>{const c=N(o),l=N(a.replace(/^[A-Z]+(?: |$)/,"").replace(/^\/?(?:api\/)?(?:v\d+\/)?/,"")).filter(f=>!c.includes(f));return l.length!==1?l.length===0||i(l):r.
has(l.join())||i([...l,...c])||i([...c,...l])}}function ds(t,e,s){const n=ls(e),i=new Set([...s,...e.flatMap(o=>[...o.files.map(({path:a})=>a),...ne(Ee(o)).files.map(({name:a})=>a)]).map(t.find).flatMap(
o=>o.length===1?o:[])]),r=t.paths.filter(o=>(0,g.te)(o)||as(o));return rs.flatMap(o=>{const a=r.flatMap(l=>{const f=cs(t,l,o),d=f.filter(p=>!n(p));return(o.sharesFiles?i.has(l)&&d.length===f.length:i.
has(l)||d.length<f.length)?[]:d}),c=({name:l,path:f})=>o.isGlobal?N(l).join():`${f} ${l}`;return[...(0,R.$z)(a,c).values()].map(([l])=>l)})}const Le=({status:t})=>t!=="cancelled";function fs(t,e){const{
epics:s}=t,[n]=(0,b.sZ)(t,e);if(n)return n;throw new B.gn("bad-input",`There is no epic "${e}".`,`Give one of ${s.map(({id:i})=>i).join(", ")}.`)}function us({isWhole:t,fault:e}){return e?[`Part of th\
e history cannot be read, so some renames are not followed: ${e}`]:t?[]:["Only part of the history was read. In a shallow clone, run `git fetch --unshallow`."]}async function hs(t,e,s,n){const i=(0,b.
z1)(e),r=i.filter(Le),o=s===void 0?r:fs(e,s).stories.filter(Le),a=new Set([...e.sprintFiles,...e.prd.map(({path:y})=>y),...i.flatMap(y=>[y.place.path,(0,b.tx)(y)])]),c=await t.findCommit("HEAD"),l=await mt(
t,c,a),f=await oe.open(t,l,i),d=o.filter(y=>y.criteria.length>0&&W(y)),u=n&&c&&d.length>0?await ct(t,c,d,a,n):void 0,p=(0,R.$z)(i,({id:y})=>(0,b.T4)(y)),w=l.isWhole&&[...p.keys()].some(y=>l.commits.has(
y)),m=[];for(const y of o){const j=l.commits.get((0,b.T4)(y.id)),$=p.get((0,b.T4)(y.id))?.length===1&&j||[],S={...await f.check(y),criteria:u?.criteria.get(y)??[],commits:$};m.push({story:y,evidence:S,
isNeverCommitted:w&&!j})}const x=m.flatMap(({evidence:{tasks:y,files:j}})=>[...y,...j].flatMap(({evidence:$})=>$.flatMap(({path:S,formerly:k})=>k?S:[]))),h=[...e.problems.filter(({level:y})=>y==="erro\
r").map(y=>`The plan was read in part: ${(0,b.YK)(y)}.`),...us(l),...u?.skipped?[`The criteria of ${d.length-u.criteria.size} of ${d.length} finished stories were not re-verified: ${u.skipped}`]:[]];return{
compared:m,notes:h,unaccounted:s===void 0?ds(f.code,r,x):[]}}const _=t=>`"${(0,T.xv)((0,T.TN)(t),80)}"`;function ps({evidence:t}){return t.map(e=>`${(0,b._M)(e)}${e.state==="stub"&&e.line?" is":""} ${e.
note}${e.doubt?`, but ${e.doubt}`:""}`).join("; ")}function ms(t,{tasks:e,files:s,criteria:n}){const i=(0,b.tx)(t),r=W(t),o=(d,u,p,w,m)=>({level:d,code:u,message:w,path:i,line:p,story:t.id,evidence:m}),
a=(d,u,{result:p,line:w,evidence:m})=>{const x=m.filter(y=>!E(y)),h=Z({evidence:m})?"error":"warning";return o(h,`${d}-${p}`,w,`${u} is ${p}`,x)},c=e.filter(d=>(d.ticked??r)&&Y(d)),l=c.flatMap(({evidence:d})=>d.
filter(u=>!E(u))),f=d=>l.some(u=>d.evidence[0]?.path.endsWith(u.path)&&(!u.doubt||!Z(d)));return[...c.map(d=>a("task",`the ${d.ticked?"ticked":"finished"} task ${_(d.text)}`,d)),...e.filter(({ticked:d,
result:u})=>d===!1&&u==="verified").map(({text:d,line:u,evidence:p})=>o("warning","task-unticked",u,`the task ${_(d)} looks done, and is not ticked`,p)),...s.filter(d=>r&&Y(d)&&!f(d)).map(d=>a("file",
`the File List's entry ${_(d.text)}`,d)),...n.filter(Y).map(({name:d,text:u,result:p,reason:w,evidence:m})=>o("warning",`criterion-${p}`,t.file?1:t.place.line,`the agent finds ${d} ${_(u)} ${p}: ${w}`,
m))]}function gs(t,{supported:e,confidence:s,reasons:n}){const i=fe(t.claims,e);if(t.claims.some(({source:a})=>a==="tasks"))return[];if(i.length===0&&K(t.status,e))return[];const{path:r,line:o}=i[0]??
t.place;return[{level:s==="high"&&de(t,e)?"error":"warning",code:"status-unsupported",message:`story ${t.id} is ${i[0]?.status??t.status}, but the evidence supports ${e}, with ${s} confidence: ${n.join(
"; ")}`,path:r,line:o,story:t.id,evidence:t.claims.map(a=>({state:"present",path:a.path,line:a.line,note:`says ${a.written}`}))}]}function ws({kind:t,name:e,path:s,line:n}){return{level:"warning",code:"\
code-unaccounted",message:`no story accounts for the ${t} ${e}`,path:s,line:n,evidence:[{state:"present",path:s,line:n,note:`defines ${e}`}]}}function Ne(t,e){const s=(0,M.join)((0,M.dirname)(t),`.${(0,M.
basename)(t)}.epicline`);(0,A.accessSync)(t,A.constants.W_OK);try{(0,A.rmSync)(s,{force:!0}),(0,A.writeFileSync)(s,e,{flag:"wx",mode:(0,A.statSync)(t).mode}),(0,A.renameSync)(s,t)}finally{(0,A.rmSync)(
s,{force:!0})}}function $s(t,e){const s=[...e.keys()].find(n=>(0,A.existsSync)((0,M.resolve)(t,n)));if(s)throw new B.gn("bad-input",`${s} exists, so nothing was written.`,"Move it away, or give --back\
fill another folder.")}function ys(t,e,s){const n=[];try{for(const[i,r]of e){const o=(0,A.realpathSync)((0,M.resolve)(t,i)),a=(0,A.readFileSync)(o);Ne(o,r),n.push(()=>Ne(o,a))}for(const[i,r]of s){const o=(0,M.
resolve)(t,i),a=(0,A.mkdirSync)((0,M.dirname)(o),{recursive:!0});(0,A.writeFileSync)(o,r,{flag:"wx"}),n.push(()=>(0,A.rmSync)(a??o,{recursive:!0}))}}catch(i){for(const r of n.reverse())r();throw new B.
gn("bad-input",`The files cannot be written, and are as they were: ${(0,pe.b)(i)}.`,"Remove the cause, and run the command again.")}}async function vs(t){const{store:e=".",fix:s,backfill:n,dryRun:i=!1}=t,
r=await We.TU.open(t.folder),o=$=>(0,M.relative)(r.folder,(0,M.resolve)((0,A.realpathSync)(t.folder),$))||".",a=(0,b.i_)(o(e),r.folder);(s||n!==void 0)&&(0,b.Iz)(a,s?"`--fix`":"`--backfill`");const{compared:c,
notes:l,unaccounted:f}=await hs(r,a,t.epic,t.agent),d=c.map(({story:$,evidence:S,isNeverCommitted:k})=>{const z=s?Ke($,S.tasks):[],U=new Map(z.map(({line:H,ticked:ks})=>[H,ks])),ee=S.tasks.map(H=>({...H,
ticked:U.get(H.line)??H.ticked})),re=Ve($,{...S,tasks:ee},k);return{story:$,boxes:z,support:re,evidence:i?S:{...S,tasks:ee}}}),u=d.flatMap($=>$.boxes),p=d.flatMap(({story:$,support:S})=>(s?Qe($,S):[]).
map(k=>[$,k])),w=await qe(r.folder,a,p,u),m=Pe(a,n===void 0?[]:f,o(n??"."));$s(r.folder,m);for(const[$,S]of m)m.set($,await(0,ze.Wh)(r.folder)($,S));i||ys(r.folder,w,m);const x=new Set(i?[]:p.map(([$])=>$)),
h=[...d.flatMap(({story:$,evidence:S,support:k})=>[...ms($,S),...x.has($)?[]:gs($,k)]),...f.map(ws)].sort(($,S)=>$.level.localeCompare(S.level)),y=h.filter(({level:$})=>$==="error").length,j={verified:0,
partial:0,missing:0,unchecked:0};for(const $ of d.flatMap(({evidence:S})=>S.tasks))$.ticked&&j[$.result]++;return{summary:{errors:y,warnings:h.length-y,stories:d.length,ticked:j},findings:h,stories:d.
map(({story:{id:$,title:S,status:k,file:z,place:U},evidence:ee,support:re})=>({id:$,title:S,path:(z??U).path,status:k,...re,...ee})),unaccounted:f,fixed:p.map(([,$])=>$),boxes:u,drafts:[...m].map(([$,
S])=>({path:$,text:S})),notes:l,dry_run:i}}const xs=200;function je(t){const e=["code-unaccounted","status-unsupported"].includes(t.code)||t.evidence.length===0;return(0,T.TN)(e?t.message:`${t.message}\
: ${ps(t)}`)}function De(t){return`${t.level} ${(0,b._M)(t)}: ${je(t)} (${t.code})`}function Fe({summary:{errors:t,warnings:e}}){return`${(0,O.U9)(t,"error")}, ${(0,O.U9)(e,"warning")}`}function Re({summary:{
stories:t,ticked:e},notes:s}){const n=Object.entries(e).map(([i,r])=>`${r} ${i}`);return[`${(0,O.U9)(t,"story","stories")}. Ticked tasks: ${n.join(", ")}.`,...s]}function bs(t){const[e,s]=t.dry_run?["\
would set","would add"]:["set","added"];return[...t.findings.map(De),...t.fixed.map(n=>`${e} ${(0,b._M)(n)}: story ${n.story} from ${n.from} to ${n.to}`),...t.boxes.map(n=>`${e} ${(0,b._M)(n)}: the bo\
x to ${n.ticked?"[x]":"[ ]"}`),...t.drafts.map(({path:n})=>`${s} ${n}`),...Re(t),Fe(t)].join(`
`)}function Ss(t){const e=t.findings.map(s=>(0,T.mG)((0,T.xv)(De(s),600)));return(0,O.Bv)(`## Claims against the code: ${Fe(t)}`,...Re(t).map(T.mG),(0,O.p_)((0,O.Tu)(xs,e)))}}),32736:((ae,ce,v)=>{ae.exports=
v.p+"a2585687cbd7df04a09f.md"})};
