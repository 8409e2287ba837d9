export const id=8878,ids=[8878,4160,7715],modules={95874:((V,b,i)=>{i.d(b,{n:()=>h});var d=i(73024),L=i.n(d),P=i(76760),B=i.n(P),$=i(91888),R=i(84942),I=i(2647);function D(m){return(process.env.PATH??
"").split(P.delimiter).some(M=>{try{return(0,d.accessSync)((0,P.join)(M,m),d.constants.X_OK),!0}catch{return!1}})}function h(m,M,T){const O=(0,$.Pf)(m,T);if(O==="none")return"the config says `agent: n\
one`";if(typeof O!="string"){const[W=""]=O.command;return W.includes("/")||D(W)?void 0:`\`${W}\` is not installed`}if(!D(O))return`\`${O}\` is not installed`;const{key:j,inherited:G,login:H}=(0,I.Og)(
m,M,T,R.R[O]);return j??Object.values(G)[0]??H?void 0:`\`${O}\` has no key`}}),71432:((V,b,i)=>{i.d(b,{R:()=>m});var d=i(51455),L=i.n(d),P=i(76760),B=i.n(P),$=i(58106),R=i(91888),I=i(68010);const D="1\
20000";async function h(M){const T=await(0,d.realpath)(M.folder);for(const O of await M.list(["ls-files","-z","--stage"])){if(!O.startsWith(D))continue;const j=(0,P.join)(T,O.slice(O.indexOf("	")+1));
if((await(0,d.realpath)(j).catch(()=>"")).startsWith(T+P.sep))continue;const G=await(0,d.readlink)(j);await(0,d.rm)(j),await(0,d.writeFile)(j,G)}}function m({git:M,config:T,key:O,trusted:j,head:G},H){
const v=W=>(0,$.BA)(M,G,async A=>{await h(A);const Y=new I.g(T,O,W?.folder),k=await H(Y,A.folder);return Y.fallBackOnReviewer()?H(Y,A.folder):k});return(0,R.XY)(T).includes("command")?(0,$.e6)(M,j,v):
v()}}),28878:((V,b,i)=>{i.r(b),i.d(b,{closeEpic:()=>gs,mergeRelease:()=>ls,proposeRelease:()=>zn,publishRelease:()=>Zn,syncCommit:()=>ps});var d=i(42047),L=i(22926),P=i(8024),B=i(20709),$=i(92832),R=i(
8985),I=i(72901),D=i(65039),h=i(48007),m=i(15330),M=i(75878),T=i(35604),O=i(67715);function j(t,{finding:e,reason:o}){const{id:n,summary:s,file_line:a,suggested_fix:r}=e,c=(0,O.Tc)(t).find(l=>l.id===n)?.
detail;return(0,h.Bv)(`The check of #${t.number} as a whole found ${(0,m.aY)(n)}${a&&` at ${(0,m.aY)(a)}`}, and a maintainer asked for a fix.`,(0,m.mG)(`${s} ${c??""}`),(0,h.uW)("Suggested fix",(0,m.mG)(
r)),(0,h.uW)("The maintainer's note",(0,M.C)(o)),(0,h.uW)("Acceptance criteria",(0,h.p_)([`This no longer holds: ${(0,m.mG)(s)}`])))}async function G({context:t,snapshot:e}){const{github:o,dryRun:n}=t,
{epic:s}=e,a=[];for(const r of(0,P.S8)(s)){const c=(0,m.xv)(`Fix: ${(0,m.TN)(r.finding.summary)}`,200),l={epic:s.number,kind:"story",key:r.key,type:"task"},u=n?void 0:await(0,D.ug)(o,s,{title:c,body:(0,T.
Pe)("ticket",l,j(s,r)),labels:await(0,D.cV)(o,e,["type::story"])});a.push(`${u?`#${u.number}`:"Dry run:"} ${(0,m.mG)(c)}`)}return{summary:(0,h.uW)("New Stories",(0,h.p_)(a))||"Every finding to fix has\
 its Story already."}}var H=i(73010),v=i(92677),W=i(10297),A=i(64844),Y=i(95874),k=i(71432),Q=i(24007),p=i(48522),y=i(49710);const C=400;async function F({job:t,git:e,config:o,head:n},{role:s,mode:a,shipped:r,
answer:c,material:l},u){const f=t.context.agentKey,g=(0,Y.n)(o,f,s);if(g)return{failure:g,usage:(0,y.G)([])};const w=t.snapshot.defaultBranch.head,E=(0,Q.f)(await(0,Q.t)(s,r,e,w),c,await l()),x=async(S,N)=>{
try{const U=await S.ask({role:s,mode:a,tier:"standard",folder:N,prompt:E,answer:c});return{value:await u(U,N),usage:S.usage}}catch(U){if(!(U instanceof p.gn))throw U;return t.context.log(U.message),{failure:(0,m.
xv)(U.message.replace(/\.$/,""),C),usage:S.usage}}};return(0,k.R)({git:e,config:o,key:f,trusted:w,head:n},x)}var z=i(20340),X=i(28934),J=i(29320),mt=i(6121),Wt=i(53058),ye=i(73181),$e=i(80144);function ot(t){
const e=[];for(const[o,n]of t.toSorted((s,a)=>s[0]-a[0])){const s=e.at(-1);s&&o<=s[1]?s[1]=Math.max(s[1],n):e.push([o,n])}return e}function ht(t){return(0,Wt.c)(ot(t).map(([e,o])=>o-e))}function pt(t){
const e=(0,v.Mc)(t).flatMap(({started:o,at:n})=>o&&n?[[Date.parse(o),Date.parse(n)]]:[]);return ot(e.filter(([o,n])=>o<n))}function Me(t){return ht(pt(t))||void 0}function Oe(t){const e=t.flatMap(([n,
s])=>[{at:n,by:1},{at:s,by:-1}]).sort((n,s)=>n.at-s.at||n.by-s.by);let o=0;return e.reduce((n,{by:s})=>Math.max(n,o+=s),0)}function Pe(t){const e=(0,v.dz)(t),o=ot(e.flatMap(pt)),n=(0,J.Tl)(e,...$e.Lo).
map(({comment:l})=>Date.parse(l.at)),s=(0,v.h$)(t,"retro").map(({comment:l})=>l),a=e.flatMap(l=>[...l.comments.filter(u=>!s.includes(u)).map(({at:u})=>u),...(0,v.Mc)(l).map(({at:u})=>u),l.closedAt]).flatMap(
l=>l?[Date.parse(l)]:[]),r=ot([...o,...a.map(l=>[l,l])]),c=n.flatMap(l=>{const u=r.findLast(([f])=>f<l);return u&&u[1]<l?[[u[1],l]]:[]});return{elapsed:(r.at(-1)?.[1]??0)-(r[0]?.[0]??0),working:ht(o)||
void 0,waiting:ht(c),parallelism:Oe((0,v.pc)(t,"story").flatMap(pt))||void 0}}const Ut="not recorded",De=[["d",86400],["h",3600],["min",60],["s",1]];function at(t){if(t===void 0)return Ut;let e=Math.round(
t/1e3);const o=De.map(([s,a])=>{const r=Math.floor(e/a);return e%=a,r>0?`${r} ${s}`:""}),n=o.findIndex(Boolean);return n<0?"0 s":o.slice(n,n+2).join(" ").trim()}function gt(t){const e=(0,v.dz)(t),o=e.
map(n=>(0,v.aB)(n,"build").filter(({pull:s})=>s).length);return{rework:(0,Wt.c)(o.map(n=>Math.max(0,n-1))),failures:e.flatMap(n=>(0,v.aB)(n,"verdict")).filter(({verdict:n})=>n==="fail"),halts:e.flatMap(
n=>(0,v.h$)(n,"halt")).map(({halt:n})=>n),friction:e.flatMap(n=>(0,v.h$)(n,"friction")).flatMap(({notes:n})=>n)}}function wt(t){const e=[...new Set(t)].sort(),o=e.map(n=>`${t.filter(s=>s===n).length} ${n}`);
return t.length===0?"0":`${t.length} (${(e.length===1?e:o).join(", ")})`}function Kt(t){const{epic:e}=t,o=(0,v.dz)(e),n=(0,X.TQ)(t),s=n.filter(({stage:K})=>K==="done"),a=n.filter(K=>!(0,H.Is)(K)).length,
r=(0,z.vC)(e).filter(K=>!s.some(({story:tt})=>tt===K)).length,c=n.length-s.length-a-r,{elapsed:l,working:u,waiting:f,parallelism:g}=Pe(e),{rework:w,failures:E,halts:x,friction:S}=gt(e),N=(0,mt.g2)(e);
return[["Stories",[`${s.length} merged`,a>0&&`${a} open`,r>0&&`${r} imported as done`,c>0&&`${c} dropped`].filter(Boolean).join(", ")],["Tasks built",String(s.flatMap(({built:K})=>K).length)],[a>0?"Ti\
me so far":"Time to done",at(l)],["Working",at(u)],["Waiting on people",at(f)],["Parallelism reached",g?`${(0,h.U9)(g,"Story","Stories")} at once`:Ut],["Rework rounds",String(w)],["Failed audits",wt(E.
map(({check:K})=>K))],["Halts",wt(x.map(({reason_code:K})=>K))],["Friction",wt(S.map(({kind:K})=>K))],["Approvals",String((0,J.Tl)(o,"approve").length)],["Cost",Object.values(N).some(Boolean)?(0,ye.EJ)(
N):"none reported"]]}const Te=new URL(i(76254),i.b),Re=2e3,vt=d.YOg(d.YjP().max(1e3)).max(10),Et=d.Ikc({wins:vt,frictions:vt,refinements:vt});function Ft(t,e){const o=e.kind==="story",{failures:n,halts:s,
friction:a}=gt(o?e:{...e,children:[]}),r=o?(0,H.Nq)(t,e).stage:"done",c=[...n.map(({check:u,findings:f})=>`sent back by ${u}: ${f[0]?.summary??""}`),...s.map(({message:u})=>`halted: ${(0,m.xv)(u,300)}`),
...a.map(({kind:u,text:f})=>`${u}: ${(0,m.xv)(f,300)}`)],l=`#${e.number} ${e.title}: ${c.join("; ")||"no setback"}`;return`${(0,m.xv)((0,m.TN)(l),Re)}${r==="done"?"":` (not merged: ${r})`}`}function Nt(t){
const{job:e,git:o,config:n}=t,{snapshot:s}=e,{epic:a}=s;return F(t,{role:"retro",mode:"read",shipped:Te,answer:Et,material:async()=>({Epic:(0,W.Y)(a),Figures:Kt(s).map(l=>l.join(": ")).join(`
`),Stories:(0,v.pc)(a,"story").map(l=>Ft(s,l)).join(`
`),"The Epic as a whole":Ft(s,a),"Earlier refinements":await(0,A.h)(o,s.defaultBranch.head,n)})},l=>l)}function Ie({epic:t,pulls:e},o){const n=new Set([...(0,v.dz)(t),...e].map(({number:a})=>a)),s=(0,v.
pc)(t,"story");return o.flatMap(a=>{if([...a.matchAll(/(?<![\w/])#(\d+)\b/g)].some(([,c])=>n.has(Number(c))))return a;const r=s.filter(({title:c})=>(0,m.TN)(a).includes((0,m.TN)((0,m.PF)(c))));return r.
length>0?`${a} (${r.map(({number:c})=>`#${c}`).join(", ")})`:[]})}var et=i(39102),rt=i(63437),Z=i(81601),_=i(75988);const it="epicline/version/";async function Ae(t,e){const o={subject:`Reserve this v\
ersion for Epic ${e}`,trailers:{[Z.Yv]:e}};return(0,et.SC)(t,await t.run(["mktree"],{input:""}),[],o,"@1000000000 +0000")}async function yt({git:t,remote:e},o){const n=await Ae(t,o),s=[...await e.refs(
"refs/tags/*",`refs/heads/${it}*`)],a=c=>s.flatMap(([l,u])=>l.startsWith(c)?[[l.slice(c.length),u]]:[]),r=a(`refs/heads/${it}`);return{tags:new Map(a("refs/tags/")),taken:r.filter(([,c])=>c!==n).map(([
c])=>c),own:r.filter(([,c])=>c===n).map(([c])=>it+c),reserve:c=>c?{[it+c]:n}:{}}}var $t=i(76760),xe=i(58106),Ce=i(10308),Se=i(15780),Be=i(22509),je=i(72547),be=i(4573);const Le="120000";async function nt(t,e){
const o=await t.list(["ls-tree","-r","-z","--full-tree",e]),n=new Map(o.map(a=>[a.slice(a.indexOf("	")+1),a.slice(0,6)])),s=a=>n.get(a)===Le;return{paths:[...n.keys()],isLink:s,async read(a){const r=n.
has(a)?await t.readFile(e,a):void 0;if(r&&s(a))throw new p.gn("bad-input",`${a} is a symbolic link, and editing it would replace the link.`,"Make it a plain file on the Epic's branch. For the changelo\
g, name the real file in `close.changelog`.");if(!r||(0,be.isUtf8)(r)&&!r.includes(0))return r?.toString();throw new p.gn("bad-input",`${a} is not UTF-8, and editing it would damage it.`,"Save it as U\
TF-8 on the Epic's branch.")}}}const We=new URL(i(71479),i.b),kt=50,Yt=2e4,Ue=1e5,Ke=d.rej({value:d.YOg(d.rej({path:d.YjP().max(500),text:d.YjP()})).max(kt).optional(),failure:d.YjP().max(C).optional(),
usage:y.h});function Gt(t,e){const o=(0,je.qA)(e),n=a=>t.paths.some(r=>r.startsWith(`${a}/`)),s=a=>t.paths.some(r=>a.startsWith(`${r}/`));return a=>o(a)&&!/(^|\/)(\.{0,2}|\.git|\.github|CODEOWNERS)(\/|$)|[\0\\]/i.
test(a)&&!a.startsWith($t.posix.join(e.docs.epics,"/"))&&!t.isLink(a)&&!n(a)&&!s(a)}async function Fe({job:t,git:e,config:o,head:n},s){const{epic:a,defaultBranch:r}=t.snapshot,c=await e.mergeBase(r.head,
n),l=await(0,rt.U)(e,c,n),u=(0,v.aB)(a,"verdict").findLast(({check:E})=>E==="gate-4"),{staleDocs:f}=await Promise.all([i.e(3538),i.e(2864)]).then(i.bind(i,30963)),g=[...(await f(e,c,n,o)).map(({path:E,
line:x,summary:S})=>`${E}:${x} ${S}`),...(u?.findings??[]).map(({file_line:E,summary:x})=>`${E} ${x}`)],w=(E,x=Yt)=>(0,m.xv)(E.join(`
`),x);return{"Reference docs":w(s),"Faults that an audit found":w(g),Epic:w([a,...(0,v.pc)(a,"tech-spec")].map(W.Y)),"Merged Stories":w((0,X.uT)(t.snapshot).map(({story:E})=>`#${E.number} ${E.title}`)),
"Changed files":w(l.map(({status:E,path:x})=>`${E} ${x}`)),Diff:w(l.map(({patch:E})=>(0,m.xv)(E,Yt)),Ue)}}async function Ne(t){const{job:e,git:o,config:n,head:s}=t,a=await nt(o,s),r=Gt(a,n),c=a.paths.
filter(r);if(c.length===0||!n.close["update-docs"])return{usage:(0,y.G)([])};const l=d.Ikc({summary:d.YjP().max(1e3)});return F(t,{role:"docs-writer",mode:"edit",shipped:We,answer:l,material:()=>Fe(t,
c)},async({summary:g},w)=>{e.context.log(`Docs: ${g}`);const E=new Ce.T(w),x=await(0,xe.cn)(E),S=await nt(E,x),N=[];for(const U of await(0,rt.v)(E,s,x)){const K=r(U)&&N.length<kt?await S.read(U):void 0;
K===void 0?e.context.log(`The change to ${U} was dropped.`):N.push({path:U,text:K})}return N})}async function ke({value:t=[]},e,o){const n=Gt(e,o);for(const{path:s,text:a}of t){if(!n(s))throw(0,Be.hK)(
`it changes ${(0,m.aY)(s)}, which is no reference doc`);const r=new Set((await e.read(s))?.split(`
`)),c=a.split(`
`).filter(l=>!r.has(l));if((await(0,Se.dL)([c.join(`
`)])).length>0)throw new p.gn("unsafe-change",`The agent wrote what looks like a secret into ${(0,m.aY)(s)}, so nothing was pushed.`,"Try again, or set `close.update-docs` to `false` and update the do\
cs yourself.")}return new Map(t.map(({path:s,text:a})=>[s,a]))}function Ye({value:t,failure:e}){if(e!==void 0)return`The reference docs were not updated: ${e}.`;if(t)return t.length===0?"The agent fou\
nd no reference doc to update.":(0,m.xv)(`The agent updated ${t.map(({path:o})=>(0,m.aY)(o)).join(", ")}.`,600)}const Ge=["breaking","breaking-change","breaking change","semver:major","semver-major"],
He=/^[a-z]+(?:\([^)]*\))?!: /i,Xe=/^[ \t#*_-]*BREAKING(?:[ -]CHANGES?)?[*_]*:[*_]*[ \t]*(\S.*)$/gim,ze=/^(?:none|no|n\/a|nothing|-)\W*$/i;function Ht(t,e){const n=[...`${t}
${e}`.matchAll(Xe)].map(([,s=""])=>s).filter(s=>!ze.test(s));return n.length===0&&He.test(t)?[t]:n}function Ve(t,e){const o=t.flatMap(s=>{const a=[s,...s.children].flatMap(({title:l,body:u})=>Ht(l,(0,m.
PF)(u))),r=Ge.some(l=>(0,Z.RX)(s.labels,l));return(a.length===0&&r?[s.title]:a).map(l=>({text:l,source:`#${s.number}`}))}),n=e.flatMap(({id:s,message:a})=>{const[r="",...c]=a.split(`
`);return Ht(r,c.join(`
`)).map(l=>({text:l,source:s.slice(0,7)}))});return[...o,...n].map(({text:s,source:a})=>({text:(0,m.xv)((0,m.TN)(s),300),source:a})).filter(({text:s},a,r)=>r.findIndex(c=>c.text===s)===a)}async function Qe(t,e,o){
return(await t.list(["log","-z","--no-show-signature","--format=%H%B",`${e}..${o}`,"--"])).map(s=>({id:s.slice(0,40),message:s.slice(40)}))}function Xt({marker:t,labels:e}){return t?.type??((0,Z.RX)(e,
"bug")?"bug":"feature")}function Je(t,e,o){const n=t.asked??t.configured;if(n!=="auto")return{bump:n,because:t.asked?"the command asked for that":"the config says so"};if(o[0])return{bump:"major",because:`${o[0].
source} declares a breaking change`};const s=e.find(a=>Xt(a)==="feature");return s?{bump:"minor",because:`#${s.number} adds a feature`}:{bump:"patch",because:"no Story adds a feature"}}var Ze=i(92352);
const zt=`# Changelog
`,_e=/^[#\s]*(?:\[|\*\*)?(?:(?:version|release)\s+)?v?(\d+\.\d+[\w.+-]*)/i;function Vt(t){const e=t.startsWith("\uFEFF")?1:0,o=(0,Ze.Y)(t).children.filter(n=>n.type==="heading").map(({depth:n,position:s})=>{
const[a,r]=[(s?.start.offset??0)+e,(s?.end.offset??0)+e];return{depth:n,start:a,body:r,version:_e.exec(t.slice(a,r))?.[1]}});return o.flatMap(({version:n,...s},a)=>{if(!n)return[];const r=o.slice(a+1).
find(c=>c.version??c.depth<=s.depth);return[{...s,version:n,end:r?.start??t.length}]})}function Qt(t,e,o){const n=t?.trim()?t:zt,s=n.includes(`\r
`)?`\r
`:`
`,[a]=Vt(n),c=`${"#".repeat(Math.min(a?.depth??2,2))} ${e}

${o}
`.replaceAll(`
`,s);return a?`${n.slice(0,a.start)}${c}${s}${n.slice(a.start)}`:`${n.trimEnd()}${s}${s}${c}`}function Mt(t,e,o){const n=new RegExp(`#${o}\\b`),s=Vt(t).find(c=>c.version===e&&n.test(t.slice(c.body,c.end)));
if(!s)return{rest:t,notes:void 0};const[a,r]=[t.slice(0,s.start),t.slice(s.end)];return{rest:r?a+r:a.replace(/(\r?\n)\s*$/,"$1"),notes:t.slice(s.body,s.end).replaceAll(`\r
`,`
`).trim()}}var Jt=i(38552);const Zt={feature:"Features",bug:"Fixes"},_t="Other changes";function qt(t,e){const{epic:o}=t,n=(0,X.uT)(t),s=a=>n.filter(({story:r})=>(Zt[Xt(r)]??_t)===a).map(({story:r,pull:c})=>`${(0,m.
mG)(r.title)} (#${c??r.number})`);return(0,h.Bv)(`${(0,m.mG)(o.title)} (#${o.number})`,(0,h.uW)("Breaking changes",(0,h.p_)(e.map(({text:a,source:r})=>`${(0,Jt.X)(a)} (${r})`))),...[...Object.values(Zt),
_t].map(a=>(0,h.uW)(a,(0,h.p_)(s(a)))))}async function te(t,e,o,n){const s=await t.readFile(e,(0,L.o4)(o.configFile).close.changelog),{notes:a}=Mt(s?.toString()??"",n,o.epic.number);return a===void 0?
qt(o,[]):(0,M.C)(a)}var qe=i(62088),Ot=i.n(qe),tn=i(14006),en=i.n(tn),nn=i(3292),sn=i(43931);const on=/version["']?\s*[=:]\s*(?:"""|'''|["'])/g;function an(t,e){const o=e.replace(/^\ufeff/,"");try{return t.
endsWith(".json")?JSON.parse(o):(0,nn.parse)(o,{integersAsBigInt:!0})}catch(n){const[s]=(0,sn.b)(n).split(`
`);throw new p.gn("bad-input",`${t} cannot be read: ${s}`,"Correct it on the Epic's branch.")}}function ee(t){return typeof t=="object"&&t!==null}class q{path;text;data;constructor(e,o){this.path=e,this.
text=o,this.data=an(e,o)}get(e){return e.reduce((o,n)=>ee(o)?o[n]:void 0,this.data)}string(e){const o=this.get(e);return typeof o=="string"?o:void 0}under(e){const o=this.get(e);return ee(o)?Object.keys(
o).map(n=>[...e,n]):[]}set(e,o){const n=this.string(e);if(n===void 0||n===o)return this;for(const{index:s,0:a}of this.text.matchAll(on)){const r=s+a.length;if(!this.text.startsWith(n,r))continue;const c=new q(
this.path,this.text.slice(0,r)+o+this.text.slice(r+n.length));if(c.string(e)===o)return[this.text,this.data]=[c.text,c.data],this}throw new p.gn("bad-input",`The version in ${this.path} is written wit\
h escapes, so it cannot be changed in place.`,"Write it as a plain string on the Epic's branch.")}}function Pt(t){return new Map(t.map(({path:e,text:o})=>[e,o]))}async function ct(t,e){const o=[];for(const n of e){
const s=await t.read(n);s!==void 0&&o.push(new q(n,s))}return o}const st="Cargo.toml",lt=["package","version"],Dt=["workspace","package","version"],rn=["dependencies","dev-dependencies","build-depende\
ncies"];function cn(t,e){const o=s=>t.under(["workspace",s]).map(a=>$t.posix.join(t.string(a)??"",st)),n=en()(o("members"),{ignore:o("exclude")});return ct(e,e.paths.filter(s=>s!==st&&n(s)))}function ln(t,e,o){
const n=[[],["workspace"],...t.under(["target"])].flatMap(s=>rn.map(a=>[...s,a]));for(const s of n.flatMap(a=>t.under(a))){const a=c=>t.string([...s,c]),[,r]=/^([=^~]?\s*)\d[\w.+-]*$/.exec(a("version")??
"")??[];r!==void 0&&a("path")&&e.includes(a("package")??String(s.at(-1)))&&t.set([...s,"version"],r+o)}}const un={path:st,read(t){const e=new q(st,t);return e.string(lt)??e.string(Dt)},async write(t,e,o){
const n=new q(st,t),s=[n,...await cn(n,o)],a=[void 0,n.string(Dt)].includes(n.string(lt)),r=s.filter(l=>l.get([...lt,"workspace"])===!0?a:l===n).flatMap(l=>l.string(["package","name"])??[]);n.set(lt,e),
a&&n.set(Dt,e);for(const l of s)ln(l,r,e);const c=await ct(o,["Cargo.lock"]);for(const l of c)for(const u of l.under(["package"]))l.get([...u,"source"])===void 0&&r.includes(l.string([...u,"name"])??"")&&
l.set([...u,"version"],e);return Pt([...s,...c])}},Tt="package.json",dn={path:Tt,read:t=>new q(Tt,t).string(["version"]),async write(t,e,o){const n=await ct(o,["package-lock.json","npm-shrinkwrap.json"]);
return Pt([new q(Tt,t).set(["version"],e),...n.map(s=>s.set(["version"],e).set(["packages","","version"],e))])}},ne="VERSION",se=/(?<=^[ \t\ufeff]*v?)[^\s#v].*?(?=[ \t]*$)/im,fn={path:ne,read:t=>se.exec(
t)?.[0],write:(t,e)=>Promise.resolve(new Map([[ne,t.replace(se,e)]]))},Rt="pyproject.toml",oe=[["project","version"],["tool","poetry","version"]],mn=[dn,{path:Rt,read(t){const e=new q(Rt,t);return oe.
map(o=>e.string(o)).find(Boolean)},async write(t,e,o){const n=new q(Rt,t);for(const a of oe)n.set(a,e);const s=await ct(o,["uv.lock"]);for(const a of s){const r=c=>["editable","virtual"].some(l=>a.string(
[...c,"source",l])===".");for(const c of a.under(["package"]).filter(r))a.set([...c,"version"],e)}return Pt([n,...s])}},un,fn],hn=/^v?(\d+(?:\.\d+){0,2})(?:(\.?post\d*)|(-[\w.-]+|\.?(?:a|b|rc|dev)[\w.]*))?(?:\+[\w.-]+)?$/i;
function pn(t,e){const[,o,,n]=hn.exec(e.trim())??[],s=o&&[...o.split("."),"0","0"].slice(0,3).join("."),a=s&&Ot().valid(n?`${s}-0`:s);if(a)return a;throw new p.gn("bad-input",`${t} states the version ${(0,m.
aY)((0,m.xv)(e,60))}, which is not of the form 1.2.3.`,"Correct it on the Epic's branch, or close with the bump `none` and release with your own tool.")}async function ae(t){const e=[];for(const o of mn){
const n=await t.read(o.path),s=n&&o.read(n);n&&s&&e.push({kind:o,text:n,stated:s})}return e}async function It(t){return(await ae(t)).map(({kind:e,stated:o})=>pn(e.path,o))}async function At(t,e){const o=await Promise.
all((await ae(t)).map(({kind:n,text:s})=>n.write(s,e,t)));return new Map(o.flatMap(n=>[...n]))}function re(t,e){const o=[...t,...e.flatMap(s=>(0,_.mx)(s)??[])],n=o.length>0?o:e.flatMap(s=>(0,_.mx)(`v${s}`)??
[]);return Ot().rsort(n)[0]??"0.0.0"}function ie(t,e,o){const n=new(Ot()).SemVer(t);do n.inc(e);while(o.includes(n.version));return n.version}async function gn(t,e,o,n){const s=(0,v.aB)(e.epic,"releas\
e").map(({version:r})=>r),a=[...(await It(o)).filter(r=>!s.includes(r)),...await It(await nt(t,e.defaultBranch.head)),...[(0,_.Mk)(e)?.previous??[]].flat()];return re(a,n)}async function wn(t,e,o,n,{tags:s,
taken:a}){const{epic:r,defaultBranch:c}=e,l=(0,X.uT)(e).map(({story:ft})=>ft),u=Ve(l,await Qe(t,c.head,n)),{bump:f,because:g}=Je({asked:(0,X.Xw)(r),configured:o.close.bump},l,u),w=(0,_.Mk)(e),E=`It se\
ts no version and makes no tag, because ${g}.`;if(f==="none"&&!w?.version)return{version:"",previous:void 0,reason:E,files:new Map};const x=await nt(t,n),S=await gn(t,e,x,[...s.keys()]),N=o.close.changelog,
{rest:U,notes:K}=Mt(await x.read(N)??"",w?.version??"",r.number);if(f==="none"){const ft=await At(x,S);return{version:"",previous:S,reason:E,files:K?ft.set(N,U):ft}}const tt=ie(S,f,a),dt=ie(S,f,[]),ws=w&&
(0,_.q5)(e,w)?K:void 0,vs=Qt(U,tt,ws??(0,m.PF)(qt(e,u))),Es=tt===dt?"":` Another Epic has reserved ${dt}.`;return{version:tt,previous:S,reason:`It is a ${f} release after ${S}, because ${g}.${Es}`,files:(await At(
x,tt)).set(N,vs)}}var vn=i(66645);const ce=d.rej({value:Et.optional(),failure:d.YjP().max(C).optional(),usage:y.h}),xt=15,En={wins:"Wins",frictions:"Frictions",refinements:"Refinements"};function yn(t){
const e=(0,v.pc)(t,"story").map(n=>{const{rework:s,failures:a,halts:r,friction:c}=gt(n),l=[s,a.length,r.length,c.length];return{story:n,counts:l,sum:l.reduce((u,f)=>u+f)}}).filter(({sum:n})=>n>0).sort(
(n,s)=>s.sum-n.sum),o=e.slice(0,xt).map(({story:n,counts:s})=>[`#${n.number} ${(0,m.mG)((0,m.xv)(n.title,80))}`,at(Me(n)),...s.map(String)]);return(0,h.Bv)((0,h.tp)(["Story","Working","Rework","Failed\
 audits","Halts","Friction"],o),e.length>xt&&`${e.length-xt} more had fewer.`)}function $n(t,e){const o=Et.keyof().options,n=o.map(r=>Ie(t,e[r])),s=o.flatMap(r=>e[r]).length-n.flat().length,a=[n.flat().
length>0?"A model wrote the points below.":"The agent added no point.",s>0&&`Left out for citing none of this Epic's tickets: ${(0,h.U9)(s,"point")}.`];return(0,h.Bv)(`_${a.filter(Boolean).join(" ")}_`,
...o.map((r,c)=>(0,h.uW)(En[r],(0,h.p_)(n[c]?.map(Jt.X)??[]))))}function le(t,{value:e,failure:o}){const{epic:n}=t;return(0,h.Bv)(`## Retro: ${(0,m.mG)(n.title)} (#${n.number})`,(0,h.tp)(["Computed fr\
om the tickets","Figure"],Kt(t)),(0,h.uW)("Stories with setbacks",yn(n)),e?$n(t,e):`No agent added to the figures: ${(0,M.C)((0,m.TN)(o??""))}.`)}function ue({context:t,ticket:e,stamp:o},n,s){const a=(0,v.
h$)(e,"retro")[0]?.spent,r=s?(0,y.G)([a??{},s]):a;return(0,vn.AJ)(t.github,e,"retro",{ticket:e.number,epoch:o.epoch,spent:r},n)}async function Mn(t,e){const o=le(t.snapshot,e);return t.context.dryRun||
await ue(t,o,e.usage),{summary:o}}const On=d.rej({docs:Ke.optional(),retro:ce.optional()});async function Pn(t){const{snapshot:e}=t.job,o=(0,_.Mk)(e),n=!o||!(0,_.q5)(e,o),s=(0,v.aB)(e.epic,"verdict").
findLast(({check:a})=>a==="gate-4");return{docs:n||s?.verdict==="fail"?await Ne(t):void 0,retro:n?await Nt(t):void 0}}async function de(t,e,o,n,s){const a=await(0,et.zu)(t,e,o,{subject:n,trailers:{[Z.
Yv]:s}}),[r,c]=(await t.run(["rev-parse",`${e}^{tree}`,`${a}^{tree}`])).split(`
`);return r===c?e:a}async function Dn(t,e,o,n){const{context:s,snapshot:a,ticket:r}=t,c=(0,L.o4)(a.configFile);for(let l=await yt(e,r.number);;){const u=await wn(e.git,a,c,o,l),f=u.version?`Release ${(0,Z.
aF)(u.version)}`:`Prepare Epic ${r.number} for its sign-off`,g=await de(e.git,o,new Map([...u.files,...n]),f,r.number);try{const w={[(0,Z.K7)(r.number,g)]:g,...l.reserve(u.version)};return s.dryRun||await e.
remote.push(w),{...u,head:g}}catch(w){if(!(w instanceof p.gn)||(l=await yt(e,r.number),!l.taken.includes(u.version)))throw w}}}async function Tn(t,e,o){const{context:n,snapshot:s,ticket:a}=t,r=(0,L.o4)(
s.configFile),c=await(0,$.ok)(n,e,s.defaultBranch.head),{git:l}=c,u=o.docs&&await ke(o.docs,await nt(l,e),r),f=u?.size?await de(l,e,u,"Update the reference docs",a.number):e,g=o.docs?Ye(o.docs):(0,_.Mk)(
s)?.docs,w=(0,y.G)([o.docs?.usage??{},o.retro?.usage??{}]),E=o.retro&&le(s,o.retro),x=new Map(E?[[(0,A.O)(r,a.number),`${(0,m.PF)(E)}
`]]:[]),{version:S,previous:N,reason:U,head:K}=await Dn(t,c,f,x);if(!n.dryRun){E&&await ue(t,E);const dt=(0,_.Wr)(s);await(0,I.a4)(t,{...t.stamp,...w,step:"release",base:e,head:K,version:S,previous:N,
reason:U,docs:g,stories:dt})}return{summary:(0,h.Bv)(n.dryRun&&"Dry run: nothing was pushed.",`## ${S?`Release ${(0,Z.aF)(S)}`:"The release"} is prepared`,(0,M.C)(`${U} ${g??""}`),(0,h.uW)("Changed fi\
les",(0,h.p_)((await(0,rt.v)(l,e,K)).map(m.aY))),E),data:{version:S}}}var Ct=i(74487),Rn=i(82390),In=i(91446),An=i(83056),xn=i(54466),Cn=i(91933),fe=i(91245);const St=3,Sn=[["gate-1","gate 1"],["revie\
w","review"],["gate-2","gate 2"]];function Bn(t,{story:e,pull:o}){return(0,v.aB)(e,"verdict").findLast(({merge:n})=>(0,B.hb)(t,n))?.merge??t.pulls.find(({number:n})=>n===o)?.mergeCommit}async function jn(t,e){
const o=(0,X.uT)(e).flatMap(r=>{const c=Bn(e,r);return c?[{story:r.story.number,commit:c}]:[]});if(o.length===0)return new Map;const n=["--no-walk","--ignore-missing","--diff-merges=first-parent","--d\
iff-filter=d","--no-renames"],s=await t.run(["log",...n,"--no-show-signature","--name-only","-z","--format=/%H","--stdin"],{input:o.map(({commit:r})=>`${r}
`).join("")}),a=new Map(`\0${s}`.split("\0/").map(r=>[r.slice(0,40),r.slice(40).replace(/^\0\n?/,"").split("\0")]));return new Map(o.map(({story:r,commit:c})=>[r,a.get(c)?.filter(Cn.hl)??[]]))}function bn(t,{
story:e,pull:o}){const n=(0,v.aB)(e,"verdict"),s=n.findLast(({merge:u})=>(0,B.hb)(t,u))?.head??t.pulls.find(({number:u})=>u===o)?.head,a=u=>Sn.filter(([f])=>(n.findLast(w=>w.check===f&&w.head===s)?.verdict??
"not-run")===u).map(([,f])=>f).join(", "),[r,c,l]=[a("pass"),a("fail"),a("not-run")];return[r&&`\u2705 ${r}`,c&&`\u274C ${c}`,l&&`\u26AA ${l} not run`].filter(Boolean).join(" ")}function Ln(t){const e=t.
slice(0,St).map(n=>(0,m.aY)((0,m.xv)(n,100)).replaceAll("|","\\|")),o=t.length>St?` and ${t.length-St} more`:"";return t.length>0?e.join(", ")+o:"no test changed"}function Wn(t,e){const o=(0,X.uT)(t),
n=(0,z.vC)(t.epic),s=(0,v.pc)(t.epic,"story").map(f=>({story:f,done:o.find(g=>g.story===f),covers:(0,fe.ys)(f).map(g=>(0,m.PF)(g).toUpperCase())})),a=(0,v.pc)(t.epic,"prd").flatMap(fe.CG),r=a.map(f=>(0,m.
PF)(f.code).toUpperCase()),c=({story:f,done:g})=>{const w=`#${f.number} ${(0,m.mG)((0,m.xv)(f.title,80))}`;if(!g)return[w,"","",n.includes(f)?"\u26AA imported as done":"\u26A0\uFE0F dropped"];const E=Ln(
e.get(f.number)??[]);return[w,g.pull?`#${g.pull}`:"",E,bn(t,g)]},l=a.map((f,g)=>{const w=s.filter(({covers:N})=>N.includes(r[g]??"")),E=`**${(0,m.mG)(f.code)}**`,x=`${E} ${(0,m.mG)((0,m.xv)(f.text,100))}`,
S=w.map((N,U)=>[U===0?x:E,...c(N)]);return{code:f.code,isMet:w.some(({story:N,done:U})=>U!==void 0||n.includes(N)),rows:S.length>0?S:[[x,"\u26A0\uFE0F no Story","","",""]]}}),u=s.filter(({covers:f})=>!f.
some(g=>r.includes(g))).map(f=>[(0,m.mG)(f.covers.join(", "))||"none named",...c(f)]);return{rows:[...l.flatMap(({rows:f})=>f),...u],uncovered:l.filter(({isMet:f})=>!f).map(f=>f.code)}}function Un({rows:t},e){
const o=a=>+!/⚠️|❌/.test(a.join());let n=e-300;const s=new Set(t.toSorted((a,r)=>o(a)-o(r)).filter(a=>(n-=a.join(" | ").length+5)>=0));return(0,h.Bv)((0,h.tp)(["Requirement","Story","Pull reques\
t","Test evidence","Gate result"],t.filter(a=>s.has(a))),s.size<t.length&&`${t.length-s.size} more rows do not fit. Each Story's ticket has its results.`)}const Kn=20,me=1e4,Fn=[["gate-3","Gate 3, on \
the whole change"],["review","Review of the whole change"],["gate-4","Gate 4, on the final commit"]];function Nn(t){const e=(0,v.aB)(t,"verdict"),o=(0,O.Tc)(t).filter(O.nT).length,n=Fn.map(([s,a])=>{const r=e.
findLast(l=>l.check===s),c=s==="review"&&o>0?`, with ${(0,h.U9)(o,"finding")} to read`:"";return[a,xn.b[r?.verdict??"not-run"]+c,r?.head.slice(0,7)??""]});return(0,h.tp)(["Check","Result","Commit"],n)}
function kn(t){const e=[...(0,O.Tc)(t),...(0,v.aB)(t,"verdict").flatMap(s=>s.findings)],n=[...new Map((0,In.Pt)(t).map(s=>[s.id,s])).values()].filter(An.kW).map(({id:s,decision:a,by:r,reason:c})=>{const l=e.
find(f=>f.id===s)?.summary??"",u=c&&`: ${(0,m.mG)((0,m.xv)(c,200))}`;return`${(0,m.aY)(s)} ${(0,m.mG)(l)} (${a} by ${(0,m.aY)(r)}${u})`});return(0,h.p_)((0,Rn.T)(Kn,n.reverse()))}function he(t){return t.
length<=me?t:`${t.slice(0,t.lastIndexOf(`
`,me))}

\u2026`}function Yn({epic:t},e){return e?`Release ${(0,Z.aF)(e)}: ${t.title}`:t.title}function Gn(t,e,o,n){const{epic:s}=t,{version:a,reason:r="",docs:c=""}=(0,_.Mk)(t)??{},l=(0,m.xv)(o.uncovered.map(
m.mG).join(", "),1e3),u=(0,h.Bv)(`Merging this ${a?`releases **${(0,Z.aF)(a)}** and `:""}completes the Epic #${s.number}. ${(0,M.C)(r)}`.trim(),"**To sign off,** merge it by any method, or comment `/s\
print-approve`, which lapses if the head moves. Agents wrote this change. If workflow runs await approval here, approve them so that your own CI runs too.",l&&`> [!WARNING]
> No merged Story covers ${l}.`,Nn(s),`The findings and the retro are on #${s.number}. ${(0,M.C)(c)}`.trim(),(0,h.uW)("Waived findings",kn(s)),he((0,O.wT)(s)??""),"### Traceability"),f=(0,h.Bv)("<deta\
ils><summary>Release notes</summary>",he(e),"</details>");return(0,h.Bv)(u,Un(o,n-u.length-f.length),f)}const Bt="<!-- Epicline rewrites what is above this line, and keeps what is below. -->",Hn=300;function Xn(t){
const e=t.indexOf(`
${Bt}`);return e>=0?t.slice(e+Bt.length+1).trim():(0,T.xY)(t)?"":t}async function zn(t,e,o,{version:n,head:s,open:a}){const{epic:r,defaultBranch:c}=o,{git:l}=await(0,$.ok)(t,s),u=a?Xn((await(0,Ct.Es)(
t.github,a)).body??""):"",f=await te(l,s,o,n),g=Wn(o,await jn(l,o)),w=(0,h.Bv)(Gn(o,f,g,T._D-Hn-u.length),Bt,u),E=Yn(o,n),x={ticket:r.number};return a?(await(0,Ct.pZ)(e,a,x,w,E),a):(0,Ct.Q_)(e,{head:(0,Z.
QL)(r.number),base:c.name,title:E,marker:x,text:w})}var pe=i(96584),jt=i(28881);const Vn=60;async function ge(t,e,o){const n=d.Ikc({path:d.YjP()});return(await t.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",branch:o},needs:"actions: read",answer:d.Ikc({workflow_runs:d.YOg(n)}).transform(a=>a.workflow_runs)})).find(({path:a})=>a.split("@")[0]===`.github/workflows/${e}`)}function we(t){
const e=`\`${t}\` may have been started, and GitHub lists no run of it yet.`;return new p.gn("github-unavailable",e,"Try again in a minute.")}async function Qn(t,e,o,{earlier:n}){if(n){if(await ge(t,e,
o))return;if(Date.parse(t.now())-Date.parse(n)<Vn*1e3)throw we(e)}await t.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:e,ref:o},needs:"actions: write",answer:pe.
P,async ifLost(){const s=await ge(t,e,o);if(!s)throw we(e);return s}}).catch(s=>{throw(0,jt.vu)(s,404,422)?new p.gn("missing-workflow",`${o} is released, but \`${e}\` cannot be started on it. ${s.message}`,
"The workflow must exist at the tag, with a `workflow_dispatch` trigger and no required input. Correct `close.publish-workflow`, or remove it and publish this release by hand."):s})}var Jn=i(23425);async function Zn(t,e,o,{
version:n,pull:s}){const a=s.mergeCommit??s.head,r=await(0,$.ok)(t,a),{tags:c,own:l}=await yt(r,o.epic.number);if(!n)return{url:s.url,claims:l};const u=(0,Z.aF)(n),f=c.get(u);if(f!==void 0&&f!==a)throw new p.
gn("tag-exists",`The tag ${u} points at ${f.slice(0,7)}, not at the merged commit ${a.slice(0,7)}.`,"Delete that tag if it is a mistake. If it is a real release, release this Epic by hand under anothe\
r version and close it.");const g=await(0,Jn.w9)(e,u,a,await te(r.git,a,o,n)),w=(0,L.o4)(o.configFile).close["publish-workflow"];return w&&await Qn(t.github,w,u,g),{url:g.url,claims:l}}var _n=i(58500),
qn=i(96048),ts=i(90651);const es=d.Ikc({viewer:d.Ikc({login:d.YjP()}),repository:d.Ikc({merge:d.zMY(),rebase:d.zMY(),squash:d.zMY(),pullRequest:d.Ikc({id:d.YjP(),mergeStateStatus:d.YjP(),isMergeQueueEnabled:d.
zMY(),isInMergeQueue:d.zMY(),mergeCommit:d.Ikc({oid:d.YjP()}).nullable()})})});async function bt(t,e){const o=`query ($owner: String!, $repo: String!, $number: Int!) {
    viewer { login }
    repository(owner: $owner, name: $repo) {
      merge: mergeCommitAllowed rebase: rebaseMergeAllowed squash: squashMergeAllowed
      pullRequest(number: $number) { id mergeStateStatus isMergeQueueEnabled isInMergeQueue mergeCommit { oid } }
    }
  }`,n={owner:t.owner,repo:t.repo,number:e},{viewer:s,repository:a}=await t.query(o,n,es,"pull-requests: read");return{...a.pullRequest,number:e,methods:qn.Y.filter(r=>a[r]),isDefaultToken:s.login.replace(
"[bot]","")==="github-actions"}}const ns=6;async function ss(t,e){for(let o=1;;o++){const n=await bt(t,e);if(n.mergeStateStatus!=="UNKNOWN"||n.mergeCommit||o===ns)return n;await(0,_n.setTimeout)(t.connection.
writeInterval*2*o)}}async function os(t,{methods:e},o){const n=await(0,ts.q)(t,o);return e.filter(s=>n.every(({type:a,parameters:r})=>{const c=r?.allowed_merge_methods;return a==="required_linear_hist\
ory"?s!=="merge":!Array.isArray(c)||c.includes(s)}))}function as(t,e,o,n){return t.write({route:"PUT /pulls/{pull_number}/merge",parameters:{pull_number:e,sha:o,merge_method:n},needs:"contents: write",
answer:d.Ikc({sha:d.YjP()}).transform(({sha:s})=>s),ifLost:async()=>(await bt(t,e)).mergeCommit?.oid})}async function rs(t,{id:e,number:o},n){await t.mutate(`mutation ($id: ID!, $head: GitObjectID!) {\

    enqueuePullRequest(input: { pullRequestId: $id, expectedHeadOid: $head }) { clientMutationId }
  }`,{parameters:{id:e,head:n},needs:"contents: write",answer:pe.P,ifLost:async()=>(await bt(t,o)).isInMergeQueue||void 0})}const is={BLOCKED:["a branch rule is not met yet, such as a required review \
or check","Give the review that it needs, and approve its waiting workflow runs."],BEHIND:["a branch rule wants it up to date","Comment `/sprint-close` to take in the default branch."],DIRTY:["it has \
conflicts with the default branch","Comment `/sprint-close` to take in the default branch."],DRAFT:["it is a draft","Mark it as ready for review."]};function ut(t,e,o){return new p.gn("merge-refused",
`#${t} is signed off, but ${e}.`,`${o} You can also merge it yourself. The sign-off stands until the head moves.`)}function Lt({number:t},e){if(!(e instanceof jt.P_))throw e;return e.status===409?ut(t,
"its head has moved, so the sign-off has lapsed","Read what was pushed."):ut(t,`it could not be merged. ${e.message.replace(/\.$/,"")}`,e.mend)}async function cs(t,e,o){if(!e.isInMergeQueue){if(e.isDefaultToken)
throw new p.gn("merge-refused",`#${e.number} must go through the merge queue, where an entry by the default token starts no checks and holds up the queue.`,'Press "Merge when ready" on the pull reques\
t. With a GitHub App, Epicline can do that for you.');await rs(t,e,o).catch(n=>{throw Lt(e,n)})}}async function ls(t,{configFile:e,defaultBranch:o},n,s){const a=await ss(t,n);if(a.mergeCommit)return a.
mergeCommit.oid;if(a.isMergeQueueEnabled)return cs(t,a,s).then(()=>{});const r=is[a.mergeStateStatus];if(r)throw ut(n,...r);if(a.mergeStateStatus==="UNKNOWN")throw new p.gn("github-unavailable",`GitHu\
b cannot tell yet whether #${n} may merge.`,"Try again.");const c=(0,L.o4)(e).close["merge-method"],l=await os(t,a,o.name);let u;for(const f of l.filter(g=>g===(c??g)))try{return await as(t,n,s,f)}catch(g){
if(!(0,jt.vu)(g,405))throw Lt(a,g);u??=Lt(a,g)}throw u??ut(n,`the repository does not allow ${c?`the merge method \`${c}\``:"any merge method"}`,"Correct `close.merge-method`, or the repository's sett\
ings.")}var us=i(51455),ds=i(91955);function ve(t,e,...o){return(0,ds.p)(async n=>{const s=e.map((c,l)=>(0,$t.join)(n,String(l)));await Promise.all(s.map((c,l)=>(0,us.writeFile)(c,e[l]??"")));const{code:a,
stdout:r}=await t.attempt(["merge-file","--stdout",...o,...s]);return a===0?r.toString():void 0})}async function fs(t,e){const o=re((await Promise.all(e.map(It))).flat(),[]),n=await Promise.all(e.map(
a=>At(a,o))),s=new Map;for(const a of n[0]?.keys()??[]){const r=n.flatMap(l=>l.get(a)??[]),c=r.length===e.length?await ve(t,r):void 0;c!==void 0&&s.set(a,c)}return s}async function ms(t,e,o){const n=(0,L.
o4)(o.configFile).close.changelog,s=(0,_.Mk)(o)?.version??"",[a,r,c]=await Promise.all(e.map(w=>w.read(n)));if(a===void 0||c===void 0)return new Map;const l=w=>Mt(w,s,o.epic.number),u=[a,r??zt,c].map(
w=>l(w).rest),f=await ve(t,u,"--union");if(f===void 0)return new Map;const{notes:g}=l(a);return new Map([[n,g===void 0?f:Qt(f,s,g)]])}async function hs(t,e,o,n){const s=await t.mergeBase(o,n),a=await Promise.
all([o,s,n].map(u=>nt(t,u))),r=await Promise.all([o,n].map(u=>(0,rt.v)(t,s,u))),c=u=>{if(u instanceof p.gn)return new Map;throw u},l=[...await fs(t,a).catch(c),...await ms(t,a,e).catch(c)];return new Map(
l.filter(([u])=>r.every(f=>f.includes(u))))}async function ps(t,e,o,n,s){try{return await(0,et.P6)(t,o,n,s)}catch(a){if(!(a instanceof p.gn&&a.code==="merge-conflict"))throw a;const r=await hs(t,e,o,n),
c=f=>(0,et.zu)(t,f,r,s),l=await(0,et.P6)(t,await c(o),await c(n),s),u=await t.run(["log","-1","--no-show-signature","--format=@%ct +0000",l]);return(0,et.SC)(t,`${l}^{tree}`,[o,n],s,u)}}async function Ee(t,e){
const{git:o}=await(0,$.ok)(t.context,e,t.snapshot.defaultBranch.head);return{job:t,git:o,head:e,config:(0,L.o4)(t.snapshot.configFile)}}async function gs(t,e,o){const n=await(0,I.UX)(t,o);if(!n?.attempt)
return I.yR;const{snapshot:s}=n,a=l=>(0,R.L)(e,{...l,step:"close-epic",report:u=>(0,I.G8)(n,u)}),r=(0,P.SM)(n.attempt);if(r==="fix"){const l=()=>Promise.resolve({result:{}});return a({result:d.rej({}),
work:l,publish:()=>G(n)})}if(r==="retro"){if(!(0,P.Q_)(s.epic))return I.yR;const l=(0,B.wS)(s)??s.defaultBranch.head;return a({result:ce,work:async()=>({result:await Nt(await Ee(n,l))}),publish:({result:u})=>Mn(
n,u)})}const c=n.attempt.head;return c?a({result:On,work:async()=>({result:await Pn(await Ee(n,c))}),publish:({result:l})=>Tn(n,c,l)}):I.yR}}),90651:((V,b,i)=>{i.d(b,{q:()=>$,y:()=>P});var d=i(42047),
L=i(28881);async function P(R){const I=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,D=d.Ikc({defaultBranchRef:d.Ikc({name:d.YjP(),target:d.Ikc({oid:d.YjP()})})}),{defaultBranchRef:h}=await R.queryRepository(I,{},D,"contents: read");return{name:h.name,head:h.target.oid}}const B=d.
Ikc({type:d.YjP(),parameters:d.g1P(d.YjP(),d.L5J()).nullish()});function $(R,I){const D={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:d.YOg(B)};return R.readPages({...D,parameters:{
branch:I}}).catch(h=>{if((0,L.vu)(h,403,404))return[];throw h})}}),38552:((V,b,i)=>{i.d(b,{X:()=>P});var d=i(15330);const L=/(?<!`)`([^`]+)`(?!`)/;function P(B){return(0,d.TN)(B).split(L).map(($,R)=>R%
2?(0,d.aY)($):$.replace(/\S(.*\S)?/,d.mG)).join("")}}),67715:((V,b,i)=>{i.d(b,{$5:()=>v,$y:()=>I,FP:()=>Y,Tc:()=>Q,Us:()=>M,gO:()=>D,nT:()=>h,nn:()=>A,oH:()=>T,td:()=>O,uF:()=>m,wT:()=>k});var d=i(15330),
L=i(91446),P=i(41300),B=i(35604),$=i(83056),R=i(92677);function I({decided:p}){return p!==void 0&&(0,$.kW)(p)}function D({decided:p}){return p?.decision==="dismiss"||p?.decision==="reject"}function h(p){
return!p.fixed&&!I(p)}function m({fixed:p,triage:y,decided:C}){return!p&&(C?C.decision==="defer":y==="defer")}function M(p,y){return!h(p)||p.triage==="defer"?!1:p.triage==="decision-needed"||P.oC.indexOf(
p.severity)<=P.d$.indexOf(y)}function T(p,y){return p.map(C=>{const F=(0,L.g2)(C,y);return F?{...C,decided:{decision:F.decision,reason:F.reason,by:F.by}}:C})}function O(p,y){const C=F=>M(F,y)?0:h(F)?1:
F.fixed?3:2;return p.toSorted((F,z)=>C(F)-C(z)||P.oC.indexOf(F.severity)-P.oC.indexOf(z.severity))}const j=32e3,G=1e3;function H(p,y){const{detail:C,suggested_fix:F,decided:z}=p;return{...p,detail:(0,d.
xv)(C,y),suggested_fix:(0,d.xv)(F,y),decided:z&&{...z,reason:(0,d.xv)(z.reason,y)}}}function v(p){const{failOn:y}=p,C=J=>(0,B.Pe)("epic-review",{ticket:1,record:J},"").length<=j,F=J=>({...p,seen:p.seen.
slice(0,G),findings:O(p.findings,y).map(mt=>H(mt,J))}),z=F(600);if(C(z))return z;const X=F(100);for(;!C(X);){const J=X.findings.pop();(!J||h(J))&&(X.seen=[]),J&&M(J,y)&&X.overflow++}return X}const W="\
<!-- epicline:part -->";function A({walkthrough:p,scorecard:y,coverage:C}){return[p,y,C].join(`

${W}

`).trim()}function Y(p){const y=(0,B.rR)(p).split(new RegExp(`^${W}\r?$`,"m")),[C="",F="",z=""]=y.map(X=>X.trim());return{walkthrough:C,scorecard:F,coverage:z}}function k(p){const[y]=(0,R.h$)(p,"epic-\
review");return y&&Y(y.comment.body).walkthrough||void 0}function Q(p){return(0,R.h$)(p,"epic-review")[0]?.record.findings??[]}}),8985:((V,b,i)=>{i.d(b,{L:()=>P});var d=i(48522),L=i(22509);async function P(B,$){
const{step:R}=$,I=T=>({halt:(0,d.y9)(T,R)}),D=await(B.name==="publish"?(0,L.nd)(B,R,$.result):$.work()).catch(I);if(B.name==="work"){const T=await(0,L._t)(B.folder,R,D);return{summary:D.result===void 0?
"":`The work of \`${R}\` is handed to its publisher.`,halt:D.halt,handOff:{folder:B.folder,digest:T}}}const{result:h}=D,m=h===void 0?{summary:""}:await $.publish({...D,result:h}).catch(T=>({summary:"",
...I(T)})),M=m.halt??D.halt;return M&&await $.report(M),{...m,halt:M}}}),22509:((V,b,i)=>{i.d(b,{_t:()=>O,hK:()=>j,nd:()=>H});var d=i(51455),L=i.n(d),P=i(76760),B=i.n(P),$=i(42047),R=i(95305),I=i(23056),
D=i(48522),h=i(61292),m=i(87979);const M={name:"hand-off.json",maxMegabytes:10},T={name:"commits.bundle",maxMegabytes:200};async function O(v,W,A){const{result:Y,bundle:k,halt:Q}=A,p=JSON.stringify({v:1,
step:W,result:Y,halt:Q,bundle:k&&(0,R.b)(k)});await(0,d.mkdir)(v,{recursive:!0});for(const[{name:y},C]of[[M,p],[T,k]])await(0,d.rm)((0,P.join)(v,y),{force:!0}),C&&await(0,d.writeFile)((0,P.join)(v,y),
C);return(0,R.b)(p)}function j(v){return new D.gn("bad-hand-off",`The hand-off was refused: ${v}.`,"Run the step again.")}async function G(v,{name:W,maxMegabytes:A},Y){const k=(0,P.join)(v,W),Q=await(0,d.
lstat)(k).catch(()=>{});if(!Q?.isFile())throw j(`${W} is missing or is not a plain file`);if(Q.size>A*2**20)throw j(`${W} is larger than ${A} MB`);const p=await(0,d.readFile)(k);if((0,R.b)(p)!==Y)throw j(
`${W} is not the file that the work job wrote`);return p}async function H(v,W,A){const Y=$.rej({v:$.euz(1),step:$.euz(W),result:A.optional(),halt:h.P.optional(),bundle:$.YjP().optional()}).refine(y=>y.
result??y.halt,"it holds neither a result nor a halt"),{data:k,error:Q}=Y.safeParse((0,m.q)((await G(v.folder,M,v.digest)).toString()));if(Q)throw j((0,I.OC)(Q.issues.map(I.n6)));const p=k.bundle===void 0?
void 0:await G(v.folder,T,k.bundle);return{result:k.result,halt:k.halt,bundle:p}}}),72547:((V,b,i)=>{i.d(b,{Fr:()=>R,JQ:()=>I,qA:()=>$});var d=i(14006),L=i.n(d),P=i(95090),B=i(81076);function $({docs:D}){
const h=L()(D.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return m=>h(m)}async function R(D,h,m){const M=[];for(const T of(await(0,P.u)(D,h)).filter(m)){const O=await D.readFile(h,T),j=O&&
(0,B.D4)(O);j&&M.push({path:T,text:j})}return M}function I(D,h,m){return R(D,h,$(m))}}),64844:((V,b,i)=>{i.d(b,{O:()=>m,h:()=>M});var d=i(76760),L=i.n(d),P=i(95090),B=i(48007),$=i(15330),R=i(91245);const I=5,
D=15,h=400;function m({docs:T},O){return d.posix.join(T.epics,String(O),"retro.md")}async function M(T,O,j){const G=new P.P(T,O),H=A=>Number(A.split("/").at(-2)),v=(await G.paths()).filter(A=>A.endsWith(
"/retro.md")&&A===m(j,H(A))).sort((A,Y)=>H(Y)-H(A)).slice(0,I),W=[...(await G.read(v)).values()].flatMap(A=>(0,R.DE)(A,/^refinements$/i)).map(({text:A})=>(0,$.xv)(A,h));return(0,B.p_)([...new Set(W)].
slice(0,D))}}),71479:((V,b,i)=>{V.exports=i.p+"d47722335c2ee4a6b31e.md"}),76254:((V,b,i)=>{V.exports=i.p+"e135a7024c62c3215e0e.md"})};
