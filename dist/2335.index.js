export const id=2335,ids=[2335,7715],modules={95874:((z,L,i)=>{i.d(L,{n:()=>D});var f=i(73024),B=i.n(f),P=i(76760),I=i.n(P),$=i(91888),R=i(84942),T=i(2647);function y(h){return(process.env.PATH??"").split(
P.delimiter).some(d=>{try{return(0,f.accessSync)((0,P.join)(d,h),f.constants.X_OK),!0}catch{return!1}})}function D(h,d,O){const A=(0,$.Pf)(h,O);if(A==="none")return"the config says `agent: none`";if(typeof A!=
"string"){const[w=""]=A.command;return w.includes("/")||y(w)?void 0:`\`${w}\` is not installed`}if(!y(A))return`\`${A}\` is not installed`;const{key:x,inherited:k,login:H}=(0,T.Og)(h,d,O,R.R[A]);return x??
Object.values(k)[0]??H?void 0:`\`${A}\` has no key`}}),71432:((z,L,i)=>{i.d(L,{R:()=>h});var f=i(51455),B=i.n(f),P=i(76760),I=i.n(P),$=i(58106),R=i(91888),T=i(68010);const y="120000";async function D(d){
const O=await(0,f.realpath)(d.folder);for(const A of await d.list(["ls-files","-z","--stage"])){if(!A.startsWith(y))continue;const x=(0,P.join)(O,A.slice(A.indexOf("	")+1));if((await(0,f.realpath)(x).
catch(()=>"")).startsWith(O+P.sep))continue;const k=await(0,f.readlink)(x);await(0,f.rm)(x),await(0,f.writeFile)(x,k)}}function h({git:d,config:O,key:A,trusted:x,head:k},H){const W=w=>(0,$.BA)(d,k,async j=>{
await D(j);const Y=new T.g6(O,A,w?.folder),G=await H(Y,j.folder);return Y.fallBackOnReviewer()?H(Y,j.folder):G});return(0,R.XY)(O).includes("command")?(0,$.e6)(d,x,W):W()}}),99209:((z,L,i)=>{i.d(L,{A:()=>P,
D:()=>I});var f=i(71432),B=i(24007);async function P({agent:$,git:R,trusted:T,folder:y},{role:D,prompt:h,tier:d,answer:O,mode:A="read"},x,k){const H=(0,B.f)(await(0,B.t)(D,h,R,T),O,x);return $.ask({role:D,
mode:A,tier:d,folder:y,prompt:H,answer:O,check:k})}function I($,R,T,y){return(0,f.R)($,(D,h)=>P({...$,agent:D,folder:h},R,T,y))}}),28878:((z,L,i)=>{i.r(L),i.d(L,{closeEpic:()=>ws,mergeRelease:()=>us,proposeRelease:()=>Xn,
publishRelease:()=>_n,syncCommit:()=>gs});var f=i(42047),B=i(22926),P=i(8024),I=i(20709),$=i(92832),R=i(8985),T=i(72901),y=i(65039),D=i(17448),h=i(48007),d=i(15330),O=i(75878),A=i(35604),x=i(67715);function k(t,{
finding:e,reason:o}){const{id:n,summary:s,file_line:a,suggested_fix:r}=e,c=(0,x.Tc)(t).find(l=>l.id===n)?.detail;return(0,h.Bv)(`The check of #${t.number} as a whole found ${(0,d.aY)(n)}${a&&` at ${(0,d.
aY)(a)}`}, and a maintainer asked for a fix.`,(0,d.mG)(`${s} ${c??""}`),(0,h.uW)("Suggested fix",(0,d.mG)(r)),(0,h.uW)("The maintainer's note",(0,O.C)(o)),(0,h.uW)("Acceptance criteria",(0,h.p_)([`Thi\
s no longer holds: ${(0,d.mG)(s)}`])))}async function H({context:t,snapshot:e}){const{github:o,dryRun:n}=t,{epic:s}=e,a=[];for(const r of(0,P.S8)(s)){const c=(0,d.xv)(`Fix: ${(0,d.TN)(r.finding.summary)}`,
200),l={epic:s.number,kind:"story",key:r.key,type:"task"},u=n?void 0:await(0,y.ug)(o,s,{title:c,body:(0,A.Pe)("ticket",l,k(s,r)),labels:await(0,D.c)(o,e,["type::story"])});a.push(`${u?`#${u.number}`:"\
Dry run:"} ${(0,d.mG)(c)}`)}return{summary:(0,h.uW)("New Stories",(0,h.p_)(a))||"Every finding to fix has its Story already."}}var W=i(73010),w=i(92677),j=i(10297),Y=i(64844),G=i(95874),V=i(71432),v=i(
99209),E=i(48522),S=i(49710);const F=400;async function X({job:t,git:e,config:o,head:n},{role:s,mode:a,shipped:r,answer:c,material:l},u){const m=t.context.agentKey,p=(0,G.n)(o,m,s);if(p)return{failure:p,
usage:(0,S.G)([])};const g=t.snapshot.defaultBranch.head,M={role:s,mode:a,prompt:r,tier:"standard",answer:c},b=await l(),U=async(K,N)=>{try{const C=await(0,v.A)({agent:K,git:e,trusted:g,folder:N},M,b);
return{value:await u(C,N),usage:K.usage}}catch(C){if(!(C instanceof E.gn))throw C;return t.context.log(C.message),{failure:(0,d.xv)(C.message.replace(/\.$/,""),F),usage:K.usage}}};return(0,V.R)({git:e,
config:o,key:m,trusted:g,head:n},U)}var _=i(29320),Q=i(98088),ht=i(6121),Ut=i(53058),$e=i(73181),Me=i(80144);function at(t){const e=[];for(const[o,n]of t.toSorted((s,a)=>s[0]-a[0])){const s=e.at(-1);s&&
o<=s[1]?s[1]=Math.max(s[1],n):e.push([o,n])}return e}function pt(t){return(0,Ut.c)(at(t).map(([e,o])=>o-e))}function gt(t){const e=(0,w.Mc)(t).flatMap(({started:o,at:n})=>o&&n?[[Date.parse(o),Date.parse(
n)]]:[]);return at(e.filter(([o,n])=>o<n))}function Pe(t){return pt(gt(t))||void 0}function Oe(t){const e=t.flatMap(([n,s])=>[{at:n,by:1},{at:s,by:-1}]).sort((n,s)=>n.at-s.at||n.by-s.by);let o=0;return e.
reduce((n,{by:s})=>Math.max(n,o+=s),0)}function De(t){const e=(0,w.dz)(t),o=at(e.flatMap(gt)),n=(0,_.Tl)(e,...Me.Lo).map(({comment:l})=>Date.parse(l.at)),s=(0,w.h$)(t,"retro").map(({comment:l})=>l),a=e.
flatMap(l=>[...l.comments.filter(u=>!s.includes(u)).map(({at:u})=>u),...(0,w.Mc)(l).map(({at:u})=>u),l.closedAt]).flatMap(l=>l?[Date.parse(l)]:[]),r=at([...o,...a.map(l=>[l,l])]),c=n.flatMap(l=>{const u=r.
findLast(([m])=>m<l);return u&&u[1]<l?[[u[1],l]]:[]});return{elapsed:(r.at(-1)?.[1]??0)-(r[0]?.[0]??0),working:pt(o)||void 0,waiting:pt(c),parallelism:Oe((0,w.pc)(t,"story").flatMap(gt))||void 0}}const Kt="\
not recorded",Re=[["d",86400],["h",3600],["min",60],["s",1]];function rt(t){if(t===void 0)return Kt;let e=Math.round(t/1e3);const o=Re.map(([s,a])=>{const r=Math.floor(e/a);return e%=a,r>0?`${r} ${s}`:
""}),n=o.findIndex(Boolean);return n<0?"0 s":o.slice(n,n+2).join(" ").trim()}function wt(t){const e=(0,w.dz)(t),o=e.map(n=>(0,w.aB)(n,"build").filter(({pull:s})=>s).length);return{rework:(0,Ut.c)(o.map(
n=>Math.max(0,n-1))),failures:e.flatMap(n=>(0,w.aB)(n,"verdict")).filter(({verdict:n})=>n==="fail"),halts:e.flatMap(n=>(0,w.h$)(n,"halt")).map(({halt:n})=>n),friction:e.flatMap(n=>(0,w.h$)(n,"friction")).
flatMap(({notes:n})=>n)}}function vt(t){const e=[...new Set(t)].sort(),o=e.map(n=>`${t.filter(s=>s===n).length} ${n}`);return t.length===0?"0":`${t.length} (${(e.length===1?e:o).join(", ")})`}function Ft(t){
const{epic:e}=t,o=(0,w.dz)(e),n=(0,W.kb)(t),s=n.filter(({stage:C})=>C==="done"),a=n.filter(C=>!(0,W.Is)(C)).length,r=(0,Q.vC)(e).filter(C=>!s.some(({story:et})=>et===C)).length,c=n.length-s.length-a-r,
{elapsed:l,working:u,waiting:m,parallelism:p}=De(e),{rework:g,failures:M,halts:b,friction:U}=wt(e),K=(0,ht.g2)(e);return[["Stories",[`${s.length} merged`,a>0&&`${a} open`,r>0&&`${r} imported as done`,
c>0&&`${c} dropped`].filter(Boolean).join(", ")],["Tasks built",String(s.flatMap(({built:C})=>C).length)],[a>0?"Time so far":"Time to done",rt(l)],["Working",rt(u)],["Waiting on people",rt(m)],["Paral\
lelism reached",p?`${(0,h.U9)(p,"Story","Stories")} at once`:Kt],["Rework rounds",String(g)],["Failed audits",vt(M.map(({check:C})=>C))],["Halts",vt(b.map(({reason_code:C})=>C))],["Friction",vt(U.map(
({kind:C})=>C))],["Approvals",String((0,_.Tl)(o,"approve").length)],["Cost",Object.values(K).some(Boolean)?(0,$e.EJ)(K):"none reported"]]}const Te=new URL(i(76254),i.b),Ae=2e3,Et=f.YOg(f.YjP().max(1e3)).
max(10),yt=f.Ikc({wins:Et,frictions:Et,refinements:Et});function Nt(t,e){const o=e.kind==="story",{failures:n,halts:s,friction:a}=wt(o?e:{...e,children:[]}),r=o?(0,W.Nq)(t,e).stage:"done",c=[...n.map(
({check:u,findings:m})=>`sent back by ${u}: ${m[0]?.summary??""}`),...s.map(({message:u})=>`halted: ${(0,d.xv)(u,300)}`),...a.map(({kind:u,text:m})=>`${u}: ${(0,d.xv)(m,300)}`)],l=`#${e.number} ${e.title}\
: ${c.join("; ")||"no setback"}`;return`${(0,d.xv)((0,d.TN)(l),Ae)}${r==="done"?"":` (not merged: ${r})`}`}function kt(t){const{job:e,git:o,config:n}=t,{snapshot:s}=e,{epic:a}=s;return X(t,{role:"retr\
o",mode:"read",shipped:Te,answer:yt,material:async()=>({Epic:(0,j.Y)(a),Figures:Ft(s).map(l=>l.join(": ")).join(`
`),Stories:(0,w.pc)(a,"story").map(l=>Nt(s,l)).join(`
`),"The Epic as a whole":Nt(s,a),"Earlier refinements":await(0,Y.h)(o,s.defaultBranch.head,n)})},l=>l)}function Ie({epic:t,pulls:e},o){const n=new Set([...(0,w.dz)(t),...e].map(({number:a})=>a)),s=(0,w.
pc)(t,"story");return o.flatMap(a=>{if([...a.matchAll(/(?<![\w/])#(\d+)\b/g)].some(([,c])=>n.has(Number(c))))return a;const r=s.filter(({title:c})=>(0,d.TN)(a).includes((0,d.TN)((0,d.PF)(c))));return r.
length>0?`${a} (${r.map(({number:c})=>`#${c}`).join(", ")})`:[]})}var tt=i(39102),it=i(63437),J=i(81601),Z=i(75988);const ct="epicline/version/";async function xe(t,e){const o={subject:`Reserve this v\
ersion for Epic ${e}`,trailers:{[J.Yv]:e}};return(0,tt.SC)(t,await t.run(["mktree"],{input:""}),[],o,"@1000000000 +0000")}async function $t({git:t,remote:e},o){const n=await xe(t,o),s=[...await e.refs(
"refs/tags/*",`refs/heads/${ct}*`)],a=c=>s.flatMap(([l,u])=>l.startsWith(c)?[[l.slice(c.length),u]]:[]),r=a(`refs/heads/${ct}`);return{tags:new Map(a("refs/tags/")),taken:r.filter(([,c])=>c!==n).map(([
c])=>c),own:r.filter(([,c])=>c===n).map(([c])=>ct+c),reserve:c=>c?{[ct+c]:n}:{}}}var Mt=i(76760),Ce=i(58106),Se=i(10308),nt=i(28934),Be=i(15780),je=i(22509),be=i(72547),Le=i(4573);const We="120000";async function st(t,e){
const o=await t.list(["ls-tree","-r","-z","--full-tree",e]),n=new Map(o.map(a=>[a.slice(a.indexOf("	")+1),a.slice(0,6)])),s=a=>n.get(a)===We;return{paths:[...n.keys()],isLink:s,async read(a){const r=n.
has(a)?await t.readFile(e,a):void 0;if(r&&s(a))throw new E.gn("bad-input",`${a} is a symbolic link, and editing it would replace the link.`,"Make it a plain file on the Epic's branch. For the changelo\
g, name the real file in `close.changelog`.");if(!r||(0,Le.isUtf8)(r)&&!r.includes(0))return r?.toString();throw new E.gn("bad-input",`${a} is not UTF-8, and editing it would damage it.`,"Save it as U\
TF-8 on the Epic's branch.")}}}const Ue=new URL(i(71479),i.b),Yt=50,Gt=2e4,Ke=1e5,Fe=f.rej({value:f.YOg(f.rej({path:f.YjP().max(500),text:f.YjP()})).max(Yt).optional(),failure:f.YjP().max(F).optional(),
usage:S.h});function Ht(t,e){const o=(0,be.qA)(e),n=a=>t.paths.some(r=>r.startsWith(`${a}/`)),s=a=>t.paths.some(r=>a.startsWith(`${r}/`));return a=>o(a)&&!/(^|\/)(\.{0,2}|\.git|\.github|CODEOWNERS)(\/|$)|[\0\\]/i.
test(a)&&!a.startsWith(Mt.posix.join(e.docs.epics,"/"))&&!t.isLink(a)&&!n(a)&&!s(a)}async function Ne({job:t,git:e,config:o,head:n},s){const{epic:a,defaultBranch:r}=t.snapshot,c=await e.mergeBase(r.head,
n),l=await(0,it.U)(e,c,n),u=(0,w.aB)(a,"verdict").findLast(({check:M})=>M==="gate-4"),{staleDocs:m}=await Promise.all([i.e(3538),i.e(6498),i.e(3497)]).then(i.bind(i,6498)),p=[...(await m(e,c,n,o)).map(
({path:M,line:b,summary:U})=>`${M}:${b} ${U}`),...(u?.findings??[]).map(({file_line:M,summary:b})=>`${M} ${b}`)],g=(M,b=Gt)=>(0,d.xv)(M.join(`
`),b);return{"Reference docs":g(s),"Faults that an audit found":g(p),Epic:g([a,...(0,w.pc)(a,"tech-spec")].map(j.Y)),"Merged Stories":g((0,nt.uT)(t.snapshot).map(({story:M})=>`#${M.number} ${M.title}`)),
"Changed files":g(l.map(({status:M,path:b})=>`${M} ${b}`)),Diff:g(l.map(({patch:M})=>(0,d.xv)(M,Gt)),Ke)}}async function ke(t){const{job:e,git:o,config:n,head:s}=t,a=await st(o,s),r=Ht(a,n),c=a.paths.
filter(r);if(c.length===0||!n.close["update-docs"])return{usage:(0,S.G)([])};const l=f.Ikc({summary:f.YjP().max(1e3)});return X(t,{role:"docs-writer",mode:"edit",shipped:Ue,answer:l,material:()=>Ne(t,
c)},async({summary:p},g)=>{e.context.log(`Docs: ${p}`);const M=new Se.T(g),b=await(0,Ce.cn)(M),U=await st(M,b),K=[];for(const N of await(0,it.v)(M,s,b)){const C=r(N)&&K.length<Yt?await U.read(N):void 0;
C===void 0?e.context.log(`The change to ${N} was dropped.`):K.push({path:N,text:C})}return K})}async function Ye({value:t=[]},e,o){const n=Ht(e,o);for(const{path:s,text:a}of t){if(!n(s))throw(0,je.hK)(
`it changes ${(0,d.aY)(s)}, which is no reference doc`);const r=new Set((await e.read(s))?.split(`
`)),c=a.split(`
`).filter(l=>!r.has(l));if((await(0,Be.dL)([c.join(`
`)])).length>0)throw new E.gn("unsafe-change",`The agent wrote what looks like a secret into ${(0,d.aY)(s)}, so nothing was pushed.`,"Try again, or set `close.update-docs` to `false` and update the do\
cs yourself.")}return new Map(t.map(({path:s,text:a})=>[s,a]))}function Ge({value:t,failure:e}){if(e!==void 0)return`The reference docs were not updated: ${e}.`;if(t)return t.length===0?"The agent fou\
nd no reference doc to update.":(0,d.xv)(`The agent updated ${t.map(({path:o})=>(0,d.aY)(o)).join(", ")}.`,600)}const He=["breaking","breaking-change","breaking change","semver:major","semver-major"],
ze=/^[a-z]+(?:\([^)]*\))?!: /i,Xe=/^[ \t#*_-]*BREAKING(?:[ -]CHANGES?)?[*_]*:[*_]*[ \t]*(\S.*)$/gim,Ve=/^(?:none|no|n\/a|nothing|-)\W*$/i;function zt(t,e){const n=[...`${t}
${e}`.matchAll(Xe)].map(([,s=""])=>s).filter(s=>!Ve.test(s));return n.length===0&&ze.test(t)?[t]:n}function Qe(t,e){const o=t.flatMap(s=>{const a=[s,...s.children].flatMap(({title:l,body:u})=>zt(l,(0,d.
PF)(u))),r=He.some(l=>(0,J.RX)(s.labels,l));return(a.length===0&&r?[s.title]:a).map(l=>({text:l,source:`#${s.number}`}))}),n=e.flatMap(({id:s,message:a})=>{const[r="",...c]=a.split(`
`);return zt(r,c.join(`
`)).map(l=>({text:l,source:s.slice(0,7)}))});return[...o,...n].map(({text:s,source:a})=>({text:(0,d.xv)((0,d.TN)(s),300),source:a})).filter(({text:s},a,r)=>r.findIndex(c=>c.text===s)===a)}function Xt({
marker:t,labels:e}){return t?.type??((0,J.RX)(e,"bug")?"bug":"feature")}function Je(t,e,o){const n=t.asked??t.configured;if(n!=="auto")return{bump:n,because:t.asked?"the command asked for that":"the c\
onfig says so"};if(o[0])return{bump:"major",because:`${o[0].source} declares a breaking change`};const s=e.find(a=>Xt(a)==="feature");return s?{bump:"minor",because:`#${s.number} adds a feature`}:{bump:"\
patch",because:"no Story adds a feature"}}var Ze=i(92352);const Vt=`# Changelog
`,_e=/^[#\s]*(?:\[|\*\*)?(?:(?:version|release)\s+)?v?(\d+\.\d+[\w.+-]*)/i;function Qt(t){const e=t.startsWith("\uFEFF")?1:0,o=(0,Ze.Y)(t).children.filter(n=>n.type==="heading").map(({depth:n,position:s})=>{
const[a,r]=[(s?.start.offset??0)+e,(s?.end.offset??0)+e];return{depth:n,start:a,body:r,version:_e.exec(t.slice(a,r))?.[1]}});return o.flatMap(({version:n,...s},a)=>{if(!n)return[];const r=o.slice(a+1).
find(c=>c.version??c.depth<=s.depth);return[{...s,version:n,end:r?.start??t.length}]})}function Jt(t,e,o){const n=t?.trim()?t:Vt,s=n.includes(`\r
`)?`\r
`:`
`,[a]=Qt(n),c=`${"#".repeat(Math.min(a?.depth??2,2))} ${e}

${o}
`.replaceAll(`
`,s);return a?`${n.slice(0,a.start)}${c}${s}${n.slice(a.start)}`:`${n.trimEnd()}${s}${s}${c}`}function Pt(t,e,o){const n=new RegExp(`#${o}\\b`),s=Qt(t).find(c=>c.version===e&&n.test(t.slice(c.body,c.end)));
if(!s)return{rest:t,notes:void 0};const[a,r]=[t.slice(0,s.start),t.slice(s.end)];return{rest:r?a+r:a.replace(/(\r?\n)\s*$/,"$1"),notes:t.slice(s.body,s.end).replaceAll(`\r
`,`
`).trim()}}var Zt=i(38552);const _t={feature:"Features",bug:"Fixes"},qt="Other changes";function te(t,e){const{epic:o}=t,n=(0,nt.uT)(t),s=a=>n.filter(({story:r})=>(_t[Xt(r)]??qt)===a).map(({story:r,pull:c})=>`${(0,d.
mG)(r.title)} (#${c??r.number})`);return(0,h.Bv)(`${(0,d.mG)(o.title)} (#${o.number})`,(0,h.uW)("Breaking changes",(0,h.p_)(e.map(({text:a,source:r})=>`${(0,Zt.X)(a)} (${r})`))),...[...Object.values(_t),
qt].map(a=>(0,h.uW)(a,(0,h.p_)(s(a)))))}async function ee(t,e,o,n){const s=await t.readFile(e,(0,B.o4)(o.configFile).close.changelog),{notes:a}=Pt(s?.toString()??"",n,o.epic.number);return a===void 0?
te(o,[]):(0,O.C)(a)}var qe=i(62088),Ot=i.n(qe),tn=i(14006),en=i.n(tn),nn=i(3292),sn=i(43931);const on=/version["']?\s*[=:]\s*(?:"""|'''|["'])/g;function an(t,e){const o=e.replace(/^\ufeff/,"");try{return t.
endsWith(".json")?JSON.parse(o):(0,nn.parse)(o,{integersAsBigInt:!0})}catch(n){const[s]=(0,sn.b)(n).split(`
`);throw new E.gn("bad-input",`${t} cannot be read: ${s}`,"Correct it on the Epic's branch.")}}function ne(t){return typeof t=="object"&&t!==null}class q{path;text;data;constructor(e,o){this.path=e,this.
text=o,this.data=an(e,o)}get(e){return e.reduce((o,n)=>ne(o)?o[n]:void 0,this.data)}string(e){const o=this.get(e);return typeof o=="string"?o:void 0}under(e){const o=this.get(e);return ne(o)?Object.keys(
o).map(n=>[...e,n]):[]}set(e,o){const n=this.string(e);if(n===void 0||n===o)return this;for(const{index:s,0:a}of this.text.matchAll(on)){const r=s+a.length;if(!this.text.startsWith(n,r))continue;const c=new q(
this.path,this.text.slice(0,r)+o+this.text.slice(r+n.length));if(c.string(e)===o)return[this.text,this.data]=[c.text,c.data],this}throw new E.gn("bad-input",`The version in ${this.path} is written wit\
h escapes, so it cannot be changed in place.`,"Write it as a plain string on the Epic's branch.")}}function Dt(t){return new Map(t.map(({path:e,text:o})=>[e,o]))}async function lt(t,e){const o=[];for(const n of e){
const s=await t.read(n);s!==void 0&&o.push(new q(n,s))}return o}const ot="Cargo.toml",ut=["package","version"],Rt=["workspace","package","version"],rn=["dependencies","dev-dependencies","build-depende\
ncies"];function cn(t,e){const o=s=>t.under(["workspace",s]).map(a=>Mt.posix.join(t.string(a)??"",ot)),n=en()(o("members"),{ignore:o("exclude")});return lt(e,e.paths.filter(s=>s!==ot&&n(s)))}function ln(t,e,o){
const n=[[],["workspace"],...t.under(["target"])].flatMap(s=>rn.map(a=>[...s,a]));for(const s of n.flatMap(a=>t.under(a))){const a=c=>t.string([...s,c]),[,r]=/^([=^~]?\s*)\d[\w.+-]*$/.exec(a("version")??
"")??[];r!==void 0&&a("path")&&e.includes(a("package")??String(s.at(-1)))&&t.set([...s,"version"],r+o)}}const un={path:ot,read(t){const e=new q(ot,t);return e.string(ut)??e.string(Rt)},async write(t,e,o){
const n=new q(ot,t),s=[n,...await cn(n,o)],a=[void 0,n.string(Rt)].includes(n.string(ut)),r=s.filter(l=>l.get([...ut,"workspace"])===!0?a:l===n).flatMap(l=>l.string(["package","name"])??[]);n.set(ut,e),
a&&n.set(Rt,e);for(const l of s)ln(l,r,e);const c=await lt(o,["Cargo.lock"]);for(const l of c)for(const u of l.under(["package"]))l.get([...u,"source"])===void 0&&r.includes(l.string([...u,"name"])??"")&&
l.set([...u,"version"],e);return Dt([...s,...c])}},Tt="package.json",dn={path:Tt,read:t=>new q(Tt,t).string(["version"]),async write(t,e,o){const n=await lt(o,["package-lock.json","npm-shrinkwrap.json"]);
return Dt([new q(Tt,t).set(["version"],e),...n.map(s=>s.set(["version"],e).set(["packages","","version"],e))])}},se="VERSION",oe=/(?<=^[ \t\ufeff]*v?)[^\s#v].*?(?=[ \t]*$)/im,fn={path:se,read:t=>oe.exec(
t)?.[0],write:(t,e)=>Promise.resolve(new Map([[se,t.replace(oe,e)]]))},At="pyproject.toml",ae=[["project","version"],["tool","poetry","version"]],mn=[dn,{path:At,read(t){const e=new q(At,t);return ae.
map(o=>e.string(o)).find(Boolean)},async write(t,e,o){const n=new q(At,t);for(const a of ae)n.set(a,e);const s=await lt(o,["uv.lock"]);for(const a of s){const r=c=>["editable","virtual"].some(l=>a.string(
[...c,"source",l])===".");for(const c of a.under(["package"]).filter(r))a.set([...c,"version"],e)}return Dt([n,...s])}},un,fn],hn=/^v?(\d+(?:\.\d+){0,2})(?:(\.?post\d*)|(-[\w.-]+|\.?(?:a|b|rc|dev)[\w.]*))?(?:\+[\w.-]+)?$/i;
function pn(t,e){const[,o,,n]=hn.exec(e.trim())??[],s=o&&[...o.split("."),"0","0"].slice(0,3).join("."),a=s&&Ot().valid(n?`${s}-0`:s);if(a)return a;throw new E.gn("bad-input",`${t} states the version ${(0,d.
aY)((0,d.xv)(e,60))}, which is not of the form 1.2.3.`,"Correct it on the Epic's branch, or close with the bump `none` and release with your own tool.")}async function re(t){const e=[];for(const o of mn){
const n=await t.read(o.path),s=n&&o.read(n);n&&s&&e.push({kind:o,text:n,stated:s})}return e}async function It(t){return(await re(t)).map(({kind:e,stated:o})=>pn(e.path,o))}async function xt(t,e){const o=await Promise.
all((await re(t)).map(({kind:n,text:s})=>n.write(s,e,t)));return new Map(o.flatMap(n=>[...n]))}function ie(t,e){const o=[...t,...e.flatMap(s=>(0,Z.mx)(s)??[])],n=o.length>0?o:e.flatMap(s=>(0,Z.mx)(`v${s}`)??
[]);return Ot().rsort(n)[0]??"0.0.0"}function ce(t,e,o){const n=new(Ot()).SemVer(t);do n.inc(e);while(o.includes(n.version));return n.version}async function gn(t,e,o,n){const s=(0,w.aB)(e.epic,"releas\
e").map(({version:r})=>r),a=[...(await It(o)).filter(r=>!s.includes(r)),...await It(await st(t,e.defaultBranch.head)),...[(0,Z.Mk)(e)?.previous??[]].flat()];return ie(a,n)}async function wn(t,e,o,n,{tags:s,
taken:a}){const{epic:r,defaultBranch:c}=e,l=(0,nt.uT)(e).map(({story:mt})=>mt),u=Qe(l,await(0,tt.BJ)(t,c.head,n)),{bump:m,because:p}=Je({asked:(0,nt.Xw)(r),configured:o.close.bump},l,u),g=(0,Z.Mk)(e),
M=`It sets no version and makes no tag, because ${p}.`;if(m==="none"&&!g?.version)return{version:"",previous:void 0,reason:M,files:new Map};const b=await st(t,n),U=await gn(t,e,b,[...s.keys()]),K=o.close.
changelog,{rest:N,notes:C}=Pt(await b.read(K)??"",g?.version??"",r.number);if(m==="none"){const mt=await xt(b,U);return{version:"",previous:U,reason:M,files:C?mt.set(K,N):mt}}const et=ce(U,m,a),ft=ce(
U,m,[]),vs=g&&(0,Z.q5)(e,g)?C:void 0,Es=Jt(N,et,vs??(0,d.PF)(te(e,u))),ys=et===ft?"":` Another Epic has reserved ${ft}.`;return{version:et,previous:U,reason:`It is a ${m} release after ${U}, because ${p}\
.${ys}`,files:(await xt(b,et)).set(K,Es)}}var vn=i(66645);const le=f.rej({value:yt.optional(),failure:f.YjP().max(F).optional(),usage:S.h}),Ct=15,En={wins:"Wins",frictions:"Frictions",refinements:"Ref\
inements"};function yn(t){const e=(0,w.pc)(t,"story").map(n=>{const{rework:s,failures:a,halts:r,friction:c}=wt(n),l=[s,a.length,r.length,c.length];return{story:n,counts:l,sum:l.reduce((u,m)=>u+m)}}).filter(
({sum:n})=>n>0).sort((n,s)=>s.sum-n.sum),o=e.slice(0,Ct).map(({story:n,counts:s})=>[`#${n.number} ${(0,d.mG)((0,d.xv)(n.title,80))}`,rt(Pe(n)),...s.map(String)]);return(0,h.Bv)((0,h.tp)(["Story","Work\
ing","Rework","Failed audits","Halts","Friction"],o),e.length>Ct&&`${e.length-Ct} more had fewer.`)}function $n(t,e){const o=yt.keyof().options,n=o.map(r=>Ie(t,e[r])),s=o.flatMap(r=>e[r]).length-n.flat().
length,a=[n.flat().length>0?"A model wrote the points below.":"The agent added no point.",s>0&&`Left out for citing none of this Epic's tickets: ${(0,h.U9)(s,"point")}.`];return(0,h.Bv)(`_${a.filter(Boolean).
join(" ")}_`,...o.map((r,c)=>(0,h.uW)(En[r],(0,h.p_)(n[c]?.map(Zt.X)??[]))))}function ue(t,{value:e,failure:o}){const{epic:n}=t;return(0,h.Bv)(`## Retro: ${(0,d.mG)(n.title)} (#${n.number})`,(0,h.tp)(
["Computed from the tickets","Figure"],Ft(t)),(0,h.uW)("Stories with setbacks",yn(n)),e?$n(t,e):`No agent added to the figures: ${(0,O.C)((0,d.TN)(o??""))}.`)}function de({context:t,ticket:e,stamp:o},n,s){
const a=(0,w.h$)(e,"retro")[0]?.spent,r=s?(0,S.G)([a??{},s]):a;return(0,vn.AJ)(t.github,e,"retro",{ticket:e.number,epoch:o.epoch,spent:r},n)}async function Mn(t,e){const o=ue(t.snapshot,e);return t.context.
dryRun||await de(t,o,e.usage),{summary:o}}const Pn=f.rej({docs:Fe.optional(),retro:le.optional()});async function On(t){const{snapshot:e}=t.job,o=(0,Z.Mk)(e),n=!o||!(0,Z.q5)(e,o),s=(0,w.aB)(e.epic,"ve\
rdict").findLast(({check:a})=>a==="gate-4");return{docs:n||s?.verdict==="fail"?await ke(t):void 0,retro:n?await kt(t):void 0}}async function fe(t,e,o,n,s){const a=await(0,tt.zu)(t,e,o,{subject:n,trailers:{
[J.Yv]:s}}),[r,c]=(await t.run(["rev-parse",`${e}^{tree}`,`${a}^{tree}`])).split(`
`);return r===c?e:a}async function Dn(t,e,o,n){const{context:s,snapshot:a,ticket:r}=t,c=(0,B.o4)(a.configFile);for(let l=await $t(e,r.number);;){const u=await wn(e.git,a,c,o,l),m=u.version?`Release ${(0,J.
aF)(u.version)}`:`Prepare Epic ${r.number} for its sign-off`,p=await fe(e.git,o,new Map([...u.files,...n]),m,r.number);try{const g={[(0,J.K7)(r.number,p)]:p,...l.reserve(u.version)};return s.dryRun||await e.
remote.push(g),{...u,head:p}}catch(g){if(!(g instanceof E.gn)||(l=await $t(e,r.number),!l.taken.includes(u.version)))throw g}}}async function Rn(t,e,o){const{context:n,snapshot:s,ticket:a}=t,r=(0,B.o4)(
s.configFile),c=await(0,$.ok)(n,e,s.defaultBranch.head),{git:l}=c,u=o.docs&&await Ye(o.docs,await st(l,e),r),m=u?.size?await fe(l,e,u,"Update the reference docs",a.number):e,p=o.docs?Ge(o.docs):(0,Z.Mk)(
s)?.docs,g=(0,S.G)([o.docs?.usage??{},o.retro?.usage??{}]),M=o.retro&&ue(s,o.retro),b=new Map(M?[[(0,Y.O)(r,a.number),`${(0,d.PF)(M)}
`]]:[]),{version:U,previous:K,reason:N,head:C}=await Dn(t,c,m,b);if(!n.dryRun){M&&await de(t,M);const ft=(0,Z.Wr)(s);await(0,T.a4)(t,{...t.stamp,...g,step:"release",base:e,head:C,version:U,previous:K,
reason:N,docs:p,stories:ft})}return{summary:(0,h.Bv)(n.dryRun&&"Dry run: nothing was pushed.",`## ${U?`Release ${(0,J.aF)(U)}`:"The release"} is prepared`,(0,O.C)(`${N} ${p??""}`),(0,h.uW)("Changed fi\
les",(0,h.p_)((await(0,it.v)(l,e,C)).map(d.aY))),M),data:{version:U}}}var St=i(74487),Tn=i(82390),An=i(91446),In=i(83056),xn=i(54466),Cn=i(91933),me=i(91245);const Bt=3,Sn=[["gate-1","gate 1"],["revie\
w","review"],["gate-2","gate 2"]];function Bn(t,{story:e,pull:o}){return(0,w.aB)(e,"verdict").findLast(({merge:n})=>(0,I.hb)(t,n))?.merge??t.pulls.find(({number:n})=>n===o)?.mergeCommit}async function jn(t,e){
const o=(0,nt.uT)(e).flatMap(r=>{const c=Bn(e,r);return c?[{story:r.story.number,commit:c}]:[]});if(o.length===0)return new Map;const n=["--no-walk","--ignore-missing","--diff-merges=first-parent","--\
diff-filter=d","--no-renames"],s=await t.run(["log",...n,"--no-show-signature","--name-only","-z","--format=/%H","--stdin"],{input:o.map(({commit:r})=>`${r}
`).join("")}),a=new Map(`\0${s}`.split("\0/").map(r=>[r.slice(0,40),r.slice(40).replace(/^\0\n?/,"").split("\0")]));return new Map(o.map(({story:r,commit:c})=>[r,a.get(c)?.filter(Cn.hl)??[]]))}function bn(t,{
story:e,pull:o}){const n=(0,w.aB)(e,"verdict"),s=n.findLast(({merge:u})=>(0,I.hb)(t,u))?.head??t.pulls.find(({number:u})=>u===o)?.head,a=u=>Sn.filter(([m])=>(n.findLast(g=>g.check===m&&g.head===s)?.verdict??
"not-run")===u).map(([,m])=>m).join(", "),[r,c,l]=[a("pass"),a("fail"),a("not-run")];return[r&&`\u2705 ${r}`,c&&`\u274C ${c}`,l&&`\u26AA ${l} not run`].filter(Boolean).join(" ")}function Ln(t){const e=t.
slice(0,Bt).map(n=>(0,d.MZ)((0,d.xv)(n,100))),o=t.length>Bt?` and ${t.length-Bt} more`:"";return t.length>0?e.join(", ")+o:"no test changed"}function Wn(t,e){const o=(0,nt.uT)(t),n=(0,Q.vC)(t.epic),s=(0,w.
pc)(t.epic,"story").map(m=>({story:m,done:o.find(p=>p.story===m),covers:(0,me.ys)(m).map(p=>(0,d.PF)(p).toUpperCase())})),a=(0,w.pc)(t.epic,"prd").flatMap(me.CG),r=a.map(m=>(0,d.PF)(m.code).toUpperCase()),
c=({story:m,done:p})=>{const g=`#${m.number} ${(0,d.mG)((0,d.xv)(m.title,80))}`;if(!p)return[g,"","",n.includes(m)?"\u26AA imported as done":"\u26A0\uFE0F dropped"];const M=Ln(e.get(m.number)??[]);return[
g,p.pull?`#${p.pull}`:"",M,bn(t,p)]},l=a.map((m,p)=>{const g=s.filter(({covers:K})=>K.includes(r[p]??"")),M=`**${(0,d.mG)(m.code)}**`,b=`${M} ${(0,d.mG)((0,d.xv)(m.text,100))}`,U=g.map((K,N)=>[N===0?b:
M,...c(K)]);return{code:m.code,isMet:g.some(({story:K,done:N})=>N!==void 0||n.includes(K)),rows:U.length>0?U:[[b,"\u26A0\uFE0F no Story","","",""]]}}),u=s.filter(({covers:m})=>!m.some(p=>r.includes(p))).
map(m=>[(0,d.mG)(m.covers.join(", "))||"none named",...c(m)]);return{rows:[...l.flatMap(({rows:m})=>m),...u],uncovered:l.filter(({isMet:m})=>!m).map(m=>m.code)}}function Un({rows:t},e){const o=a=>+!/⚠️|❌/.
test(a.join());let n=e-300;const s=new Set(t.toSorted((a,r)=>o(a)-o(r)).filter(a=>(n-=a.join(" | ").length+5)>=0));return(0,h.Bv)((0,h.tp)(["Requirement","Story","Pull request","Test evidence","Gate r\
esult"],t.filter(a=>s.has(a))),s.size<t.length&&`${t.length-s.size} more rows do not fit. Each Story's ticket has its results.`)}const Kn=20,he=1e4,Fn=[["gate-3","Gate 3, on the whole change"],["revie\
w","Review of the whole change"],["gate-4","Gate 4, on the final commit"]];function Nn(t){const e=(0,w.aB)(t,"verdict"),o=(0,x.Tc)(t).filter(x.nT).length,n=Fn.map(([s,a])=>{const r=e.findLast(l=>l.check===
s),c=s==="review"&&o>0?`, with ${(0,h.U9)(o,"finding")} to read`:"";return[a,xn.bk[r?.verdict??"not-run"]+c,r?.head.slice(0,7)??""]});return(0,h.tp)(["Check","Result","Commit"],n)}function kn(t){const e=[
...(0,x.Tc)(t),...(0,w.aB)(t,"verdict").flatMap(s=>s.findings)],n=[...new Map((0,An.Pt)(t).map(s=>[s.id,s])).values()].filter(In.kW).map(({id:s,decision:a,by:r,reason:c})=>{const l=e.find(m=>m.id===s)?.
summary??"",u=c&&`: ${(0,d.mG)((0,d.xv)(c,200))}`;return`${(0,d.aY)(s)} ${(0,d.mG)(l)} (${a} by ${(0,d.aY)(r)}${u})`});return(0,h.p_)((0,Tn.T)(Kn,n.reverse()))}function pe(t){return t.length<=he?t:`${t.
slice(0,t.lastIndexOf(`
`,he))}

\u2026`}function Yn({epic:t},e){return e?`Release ${(0,J.aF)(e)}: ${t.title}`:t.title}function Gn(t,e,o,n){const{epic:s}=t,{version:a,reason:r="",docs:c=""}=(0,Z.Mk)(t)??{},l=(0,d.xv)(o.uncovered.map(
d.mG).join(", "),1e3),u=(0,h.Bv)(`Merging this ${a?`releases **${(0,J.aF)(a)}** and `:""}completes the Epic #${s.number}. ${(0,O.C)(r)}`.trim(),"**To sign off,** merge it by any method, or comment `/s\
print-approve`, which lapses if the head moves. Agents wrote this change. If workflow runs await approval here, approve them so that your own CI runs too.",l&&`> [!WARNING]
> No merged Story covers ${l}.`,Nn(s),`The findings and the retro are on #${s.number}. ${(0,O.C)(c)}`.trim(),(0,h.uW)("Waived findings",kn(s)),pe((0,x.wT)(s)??""),"### Traceability"),m=(0,h.Bv)("<deta\
ils><summary>Release notes</summary>",pe(e),"</details>");return(0,h.Bv)(u,Un(o,n-u.length-m.length),m)}const jt="<!-- Epicline rewrites what is above this line, and keeps what is below. -->",Hn=300;function zn(t){
const e=t.indexOf(`
${jt}`);return e>=0?t.slice(e+jt.length+1).trim():(0,A.xY)(t)?"":t}async function Xn(t,e,o,{version:n,head:s,open:a}){const{epic:r,defaultBranch:c}=o,{git:l}=await(0,$.ok)(t,s),u=a?zn((await(0,St.Es)(
t.github,a)).body??""):"",m=await ee(l,s,o,n),p=Wn(o,await jn(l,o)),g=(0,h.Bv)(Gn(o,m,p,A._D-Hn-u.length),jt,u),M=Yn(o,n),b={ticket:r.number};return a?(await(0,St.pZ)(e,a,b,g,M),a):(0,St.Q_)(e,{head:(0,J.
QL)(r.number),base:c.name,title:M,marker:b,text:g})}var ge=i(96584),bt=i(28881),Vn=i(1281);const Qn=60;async function we(t,e,o){return(await(0,Vn.ox)(t,{branch:o})).find(({path:s})=>s.split("@")[0]===
`.github/workflows/${e}`)}function ve(t){const e=`\`${t}\` may have been started, and GitHub lists no run of it yet.`;return new E.gn("github-unavailable",e,"Try again in a minute.")}async function Jn(t,e,o,{
earlier:n}){if(n){if(await we(t,e,o))return;if(Date.parse(t.now())-Date.parse(n)<Qn*1e3)throw ve(e)}await t.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:e,ref:o},
needs:"actions: write",answer:ge.P,async ifLost(){const s=await we(t,e,o);if(!s)throw ve(e);return s}}).catch(s=>{throw(0,bt.vu)(s,404,422)?new E.gn("missing-workflow",`${o} is released, but \`${e}\` c\
annot be started on it. ${s.message}`,"The workflow must exist at the tag, with a `workflow_dispatch` trigger and no required input. Correct `close.publish-workflow`, or remove it and publish this rel\
ease by hand."):s})}var Zn=i(23425);async function _n(t,e,o,{version:n,pull:s}){const a=s.mergeCommit??s.head,r=await(0,$.ok)(t,a),{tags:c,own:l}=await $t(r,o.epic.number);if(!n)return{url:s.url,claims:l};
const u=(0,J.aF)(n),m=c.get(u);if(m!==void 0&&m!==a)throw new E.gn("tag-exists",`The tag ${u} points at ${m.slice(0,7)}, not at the merged commit ${a.slice(0,7)}.`,"Delete that tag if it is a mistake.\
 If it is a real release, release this Epic by hand under another version and close it.");const p=await(0,Zn.w9)(e,u,a,await ee(r.git,a,o,n)),g=(0,B.o4)(o.configFile).close["publish-workflow"];return g&&
await Jn(t.github,g,u,p),{url:p.url,claims:l}}var qn=i(58500),ts=i(96048),es=i(90651);const ns=f.Ikc({viewer:f.Ikc({login:f.YjP()}),repository:f.Ikc({merge:f.zMY(),rebase:f.zMY(),squash:f.zMY(),pullRequest:f.
Ikc({id:f.YjP(),mergeStateStatus:f.YjP(),isMergeQueueEnabled:f.zMY(),isInMergeQueue:f.zMY(),mergeCommit:f.Ikc({oid:f.YjP()}).nullable()})})});async function Lt(t,e){const o=`query ($owner: String!, $r\
epo: String!, $number: Int!) {
    viewer { login }
    repository(owner: $owner, name: $repo) {
      merge: mergeCommitAllowed rebase: rebaseMergeAllowed squash: squashMergeAllowed
      pullRequest(number: $number) { id mergeStateStatus isMergeQueueEnabled isInMergeQueue mergeCommit { oid } }
    }
  }`,n={owner:t.owner,repo:t.repo,number:e},{viewer:s,repository:a}=await t.query(o,n,ns,"pull-requests: read");return{...a.pullRequest,number:e,methods:ts.Y.filter(r=>a[r]),isDefaultToken:s.login.replace(
"[bot]","")==="github-actions"}}const ss=6;async function os(t,e){for(let o=1;;o++){const n=await Lt(t,e);if(n.mergeStateStatus!=="UNKNOWN"||n.mergeCommit||o===ss)return n;await(0,qn.setTimeout)(t.connection.
writeInterval*2*o)}}async function as(t,{methods:e},o){const n=await(0,es.q)(t,o);return e.filter(s=>n.every(({type:a,parameters:r})=>{const c=r?.allowed_merge_methods;return a==="required_linear_hist\
ory"?s!=="merge":!Array.isArray(c)||c.includes(s)}))}function rs(t,e,o,n){return t.write({route:"PUT /pulls/{pull_number}/merge",parameters:{pull_number:e,sha:o,merge_method:n},needs:"contents: write",
answer:f.Ikc({sha:f.YjP()}).transform(({sha:s})=>s),ifLost:async()=>(await Lt(t,e)).mergeCommit?.oid})}async function is(t,{id:e,number:o},n){await t.mutate(`mutation ($id: ID!, $head: GitObjectID!) {\

    enqueuePullRequest(input: { pullRequestId: $id, expectedHeadOid: $head }) { clientMutationId }
  }`,{parameters:{id:e,head:n},needs:"contents: write",answer:ge.P,ifLost:async()=>(await Lt(t,o)).isInMergeQueue||void 0})}const cs={BLOCKED:["a branch rule is not met yet, such as a required review \
or check","Give the review that it needs, and approve its waiting workflow runs."],BEHIND:["a branch rule wants it up to date","Comment `/sprint-close` to take in the default branch."],DIRTY:["it has \
conflicts with the default branch","Comment `/sprint-close` to take in the default branch."],DRAFT:["it is a draft","Mark it as ready for review."]};function dt(t,e,o){return new E.gn("merge-refused",
`#${t} is signed off, but ${e}.`,`${o} You can also merge it yourself. The sign-off stands until the head moves.`)}function Wt({number:t},e){if(!(e instanceof bt.P_))throw e;return e.status===409?dt(t,
"its head has moved, so the sign-off has lapsed","Read what was pushed."):dt(t,`it could not be merged. ${e.message.replace(/\.$/,"")}`,e.mend)}async function ls(t,e,o){if(!e.isInMergeQueue){if(e.isDefaultToken)
throw new E.gn("merge-refused",`#${e.number} must go through the merge queue, where an entry by the default token starts no checks and holds up the queue.`,'Press "Merge when ready" on the pull reques\
t. With a GitHub App, Epicline can do that for you.');await is(t,e,o).catch(n=>{throw Wt(e,n)})}}async function us(t,{configFile:e,defaultBranch:o},n,s){const a=await os(t,n);if(a.mergeCommit)return a.
mergeCommit.oid;if(a.isMergeQueueEnabled)return ls(t,a,s).then(()=>{});const r=cs[a.mergeStateStatus];if(r)throw dt(n,...r);if(a.mergeStateStatus==="UNKNOWN")throw new E.gn("github-unavailable",`GitHu\
b cannot tell yet whether #${n} may merge.`,"Try again.");const c=(0,B.o4)(e).close["merge-method"],l=await as(t,a,o.name);let u;for(const m of l.filter(p=>p===(c??p)))try{return await rs(t,n,s,m)}catch(p){
if(!(0,bt.vu)(p,405))throw Wt(a,p);u??=Wt(a,p)}throw u??dt(n,`the repository does not allow ${c?`the merge method \`${c}\``:"any merge method"}`,"Correct `close.merge-method`, or the repository's sett\
ings.")}var ds=i(51455),fs=i(91955);function Ee(t,e,...o){return(0,fs.p)(async n=>{const s=e.map((c,l)=>(0,Mt.join)(n,String(l)));await Promise.all(s.map((c,l)=>(0,ds.writeFile)(c,e[l]??"")));const{code:a,
stdout:r}=await t.attempt(["merge-file","--stdout",...o,...s]);return a===0?r.toString():void 0})}async function ms(t,e){const o=ie((await Promise.all(e.map(It))).flat(),[]),n=await Promise.all(e.map(
a=>xt(a,o))),s=new Map;for(const a of n[0]?.keys()??[]){const r=n.flatMap(l=>l.get(a)??[]),c=r.length===e.length?await Ee(t,r):void 0;c!==void 0&&s.set(a,c)}return s}async function hs(t,e,o){const n=(0,B.
o4)(o.configFile).close.changelog,s=(0,Z.Mk)(o)?.version??"",[a,r,c]=await Promise.all(e.map(g=>g.read(n)));if(a===void 0||c===void 0)return new Map;const l=g=>Pt(g,s,o.epic.number),u=[a,r??Vt,c].map(
g=>l(g).rest),m=await Ee(t,u,"--union");if(m===void 0)return new Map;const{notes:p}=l(a);return new Map([[n,p===void 0?m:Jt(m,s,p)]])}async function ps(t,e,o,n){const s=await t.mergeBase(o,n),a=await Promise.
all([o,s,n].map(u=>st(t,u))),r=await Promise.all([o,n].map(u=>(0,it.v)(t,s,u))),c=u=>{if(u instanceof E.gn)return new Map;throw u},l=[...await ms(t,a).catch(c),...await hs(t,a,e).catch(c)];return new Map(
l.filter(([u])=>r.every(m=>m.includes(u))))}async function gs(t,e,o,n,s){try{return await(0,tt.P6)(t,o,n,s)}catch(a){if(!(0,E.w0)(a,"merge-conflict"))throw a;const r=await ps(t,e,o,n),c=m=>(0,tt.zu)(t,
m,r,s),l=await(0,tt.P6)(t,await c(o),await c(n),s),u=await t.run(["log","-1","--no-show-signature","--format=@%ct +0000",l]);return(0,tt.SC)(t,`${l}^{tree}`,[o,n],s,u)}}async function ye(t,e){const{git:o}=await(0,$.
ok)(t.context,e,t.snapshot.defaultBranch.head);return{job:t,git:o,head:e,config:(0,B.o4)(t.snapshot.configFile)}}async function ws(t,e,o){const n=await(0,T.UX)(t,o);if(!n?.attempt)return T.yR;const{snapshot:s}=n,
a=l=>(0,R.L)(e,{...l,step:"close-epic",report:u=>(0,T.G8)(n,u)}),r=(0,P.SM)(n.attempt);if(r==="fix"){const l=()=>Promise.resolve({result:{}});return a({result:f.rej({}),work:l,publish:()=>H(n)})}if(r===
"retro"){if(!(0,P.Q_)(s.epic))return T.yR;const l=(0,I.wS)(s)??s.defaultBranch.head;return a({result:le,work:async()=>({result:await kt(await ye(n,l))}),publish:({result:u})=>Mn(n,u)})}const c=n.attempt.
head;return c?a({result:Pn,work:async()=>({result:await On(await ye(n,c))}),publish:({result:l})=>Rn(n,c,l)}):T.yR}}),90651:((z,L,i)=>{i.d(L,{q:()=>$,y:()=>P});var f=i(42047),B=i(28881);async function P(R){
const T=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,y=f.Ikc({defaultBranchRef:f.Ikc({name:f.YjP(),target:f.Ikc({oid:f.YjP()})})}),{defaultBranchRef:D}=await R.queryRepository(T,{},y,"contents: read");return{name:D.name,head:D.target.oid}}const I=f.
Ikc({type:f.YjP(),parameters:f.g1P(f.YjP(),f.L5J()).nullish()});function $(R,T){const y={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:f.YOg(I)};return R.readPages({...y,parameters:{
branch:T}}).catch(D=>{if((0,B.vu)(D,403,404))return[];throw D})}}),38552:((z,L,i)=>{i.d(L,{X:()=>P});var f=i(15330);const B=/(?<!`)`([^`]+)`(?!`)/;function P(I){return(0,f.TN)(I).split(B).map(($,R)=>R%
2?(0,f.aY)($):$.replace(/\S(.*\S)?/,f.mG)).join("")}}),91666:((z,L,i)=>{i.d(L,{K:()=>f,p:()=>B});function f(P){return P.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function B(P){const I=y=>`(?:${P.map(y).join(
"|")})`,$=I(y=>y),R=I(y=>y.charAt(0).toUpperCase()+y.slice(1)),T=I(y=>y.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${$}|${R})s?(?![a-z])|(?<![A-Z])${T}S?(?![a-z]|[A-Z](?![a-z]))`)}}),67715:((z,L,i)=>{
i.d(L,{$5:()=>W,$y:()=>T,FP:()=>Y,Tc:()=>V,Us:()=>d,gO:()=>y,nT:()=>D,nn:()=>j,oH:()=>O,td:()=>A,uF:()=>h,wT:()=>G});var f=i(15330),B=i(91446),P=i(41300),I=i(35604),$=i(83056),R=i(92677);function T({decided:v}){
return v!==void 0&&(0,$.kW)(v)}function y({decided:v}){return v?.decision==="dismiss"||v?.decision==="reject"}function D(v){return!v.fixed&&!T(v)}function h({fixed:v,triage:E,decided:S}){return!v&&(S?
S.decision==="defer":E==="defer")}function d(v,E){return!D(v)||v.triage==="defer"?!1:v.triage==="decision-needed"||(0,P.O6)(v.severity,E)}function O(v,E){return v.map(S=>{const F=(0,B.g2)(S,E);return F?
{...S,decided:{decision:F.decision,reason:F.reason,by:F.by}}:S})}function A(v,E){const S=F=>d(F,E)?0:D(F)?1:F.fixed?3:2;return(0,P.Np)(v).sort((F,X)=>S(F)-S(X))}const x=32e3,k=1e3;function H(v,E){const{
detail:S,suggested_fix:F,decided:X}=v;return{...v,detail:(0,f.xv)(S,E),suggested_fix:(0,f.xv)(F,E),decided:X&&{...X,reason:(0,f.xv)(X.reason,E)}}}function W(v){const{failOn:E}=v,S=Q=>(0,I.Pe)("epic-re\
view",{ticket:1,record:Q},"").length<=x,F=Q=>({...v,seen:v.seen.slice(0,k),findings:A(v.findings,E).map(ht=>H(ht,Q))}),X=F(600);if(S(X))return X;const _=F(100);for(;!S(_);){const Q=_.findings.pop();(!Q||
D(Q))&&(_.seen=[]),Q&&d(Q,E)&&_.overflow++}return _}const w="<!-- epicline:part -->";function j({walkthrough:v,scorecard:E,coverage:S}){return[v,E,S].join(`

${w}

`).trim()}function Y(v){const E=(0,I.rR)(v).split(new RegExp(`^${w}\r?$`,"m")),[S="",F="",X=""]=E.map(_=>_.trim());return{walkthrough:S,scorecard:F,coverage:X}}function G(v){const[E]=(0,R.h$)(v,"epic-\
review");return E&&Y(E.comment.body).walkthrough||void 0}function V(v){return(0,R.h$)(v,"epic-review")[0]?.record.findings??[]}}),8985:((z,L,i)=>{i.d(L,{L:()=>P});var f=i(48522),B=i(22509);async function P(I,$){
const{step:R}=$,T=O=>({halt:(0,f.y9)(O,R)}),y=await(I.name==="publish"?(0,B.nd)(I,R,$.result):$.work()).catch(T);if(I.name==="work"){const O=await(0,B._t)(I.folder,R,y);return{summary:y.result===void 0?
"":`The work of \`${R}\` is handed to its publisher.`,halt:y.halt,handOff:{folder:I.folder,digest:O}}}const{result:D}=y,h=D===void 0?{summary:""}:await $.publish({...y,result:D}).catch(O=>({summary:"",
...T(O)})),d=h.halt??y.halt;return d&&await $.report(d),{...h,halt:d}}}),22509:((z,L,i)=>{i.d(L,{_t:()=>A,hK:()=>x,nd:()=>H});var f=i(51455),B=i.n(f),P=i(76760),I=i.n(P),$=i(42047),R=i(95305),T=i(23056),
y=i(48522),D=i(61292),h=i(87979);const d={name:"hand-off.json",maxMegabytes:10},O={name:"commits.bundle",maxMegabytes:200};async function A(W,w,j){const{result:Y,bundle:G,halt:V}=j,v=JSON.stringify({v:1,
step:w,result:Y,halt:V,bundle:G&&(0,R.b)(G)});await(0,f.mkdir)(W,{recursive:!0});for(const[{name:E},S]of[[d,v],[O,G]])await(0,f.rm)((0,P.join)(W,E),{force:!0}),S&&await(0,f.writeFile)((0,P.join)(W,E),
S);return(0,R.b)(v)}function x(W){return new y.gn("bad-hand-off",`The hand-off was refused: ${W}.`,"Run the step again.")}async function k(W,{name:w,maxMegabytes:j},Y){const G=(0,P.join)(W,w),V=await(0,f.
lstat)(G).catch(()=>{});if(!V?.isFile())throw x(`${w} is missing or is not a plain file`);if(V.size>j*2**20)throw x(`${w} is larger than ${j} MB`);const v=await(0,f.readFile)(G);if((0,R.b)(v)!==Y)throw x(
`${w} is not the file that the work job wrote`);return v}async function H(W,w,j){const Y=$.rej({v:$.euz(1),step:$.euz(w),result:j.optional(),halt:D.P.optional(),bundle:$.YjP().optional()}).refine(E=>E.
result??E.halt,"it holds neither a result nor a halt"),{data:G,error:V}=Y.safeParse((0,h.q)((await k(W.folder,d,W.digest)).toString()));if(V)throw x((0,T.OC)(V.issues.map(T.n6)));const v=G.bundle===void 0?
void 0:await k(W.folder,O,G.bundle);return{result:G.result,halt:G.halt,bundle:v}}}),72547:((z,L,i)=>{i.d(L,{Fr:()=>R,JQ:()=>T,qA:()=>$});var f=i(14006),B=i.n(f),P=i(95090),I=i(81076);function $({docs:y}){
const D=B()(y.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return h=>D(h)}async function R(y,D,h){const d=[];for(const O of(await(0,P.u)(y,D)).filter(h)){const A=await y.readFile(D,O),x=A&&
(0,I.D4)(A);x&&d.push({path:O,text:x})}return d}function T(y,D,h){return R(y,D,$(h))}}),64844:((z,L,i)=>{i.d(L,{O:()=>h,h:()=>d});var f=i(76760),B=i.n(f),P=i(95090),I=i(48007),$=i(15330),R=i(91245);const T=5,
y=15,D=400;function h({docs:O},A){return f.posix.join(O.epics,String(A),"retro.md")}async function d(O,A,x){const k=new P.P(O,A),H=j=>Number(j.split("/").at(-2)),W=(await k.paths()).filter(j=>j.endsWith(
"/retro.md")&&j===h(x,H(j))).sort((j,Y)=>H(Y)-H(j)).slice(0,T),w=[...(await k.read(W)).values()].flatMap(j=>(0,R.DE)(j,/^refinements$/i)).map(({text:j})=>(0,$.xv)(j,D));return(0,I.p_)([...new Set(w)].
slice(0,y))}}),71479:((z,L,i)=>{z.exports=i.p+"d47722335c2ee4a6b31e.md"}),76254:((z,L,i)=>{z.exports=i.p+"e135a7024c62c3215e0e.md"})};
