export const id=8878,ids=[8878,7715],modules={37648:((F,L,r)=>{const u=r(7163),B=(R,S,y)=>{const O=new u(R,y),g=new u(S,y);return O.compare(g)||O.compareBuild(g)};F.exports=B}),87192:((F,L,r)=>{const u=r(
37648),B=(R,S)=>R.sort((y,O)=>u(O,y,S));F.exports=B}),95874:((F,L,r)=>{r.d(L,{n:()=>I});var u=r(73024),B=r.n(u),R=r(76760),S=r.n(R),y=r(91888),O=r(84942),g=r(2647);function M(w){return(process.env.PATH??
"").split(R.delimiter).some(d=>{try{return(0,u.accessSync)((0,R.join)(d,w),u.constants.X_OK),!0}catch{return!1}})}function I(w,d,P){const p=(0,y.Pf)(w,P);if(p==="none")return"the config says `agent: n\
one`";if(typeof p!="string"){const[m=""]=p.command;return m.includes("/")||M(m)?void 0:`\`${m}\` is not installed`}if(!M(p))return`\`${p}\` is not installed`;const{key:$,inherited:A,login:f}=(0,g.Og)(
w,d,P,O.R[p]);return $??Object.values(A)[0]??f?void 0:`\`${p}\` has no key`}}),71432:((F,L,r)=>{r.d(L,{R:()=>w});var u=r(51455),B=r.n(u),R=r(76760),S=r.n(R),y=r(58106),O=r(91888),g=r(68010);const M="1\
20000";async function I(d){const P=await(0,u.realpath)(d.folder);for(const p of await d.list(["ls-files","-z","--stage"])){if(!p.startsWith(M))continue;const $=(0,R.join)(P,p.slice(p.indexOf("	")+1));
if((await(0,u.realpath)($).catch(()=>"")).startsWith(P+R.sep))continue;const A=await(0,u.readlink)($);await(0,u.rm)($),await(0,u.writeFile)($,A)}}function w({git:d,config:P,key:p,trusted:$,head:A},f){
const E=m=>(0,y.BA)(d,A,async D=>{await I(D);const W=new g.g6(P,p,m?.folder),K=await f(W,D.folder);return W.fallBackOnReviewer()?f(W,D.folder):K});return(0,O.XY)(P).includes("command")?(0,y.e6)(d,$,E):
E()}}),99209:((F,L,r)=>{r.d(L,{A:()=>R,D:()=>S});var u=r(71432),B=r(24007);async function R({agent:y,git:O,trusted:g,folder:M},{role:I,prompt:w,tier:d,answer:P,mode:p="read"},$,A){const f=(0,B.f)(await(0,B.
t)(I,w,O,g),P,$);return y.ask({role:I,mode:p,tier:d,folder:M,prompt:f,answer:P,check:A})}function S(y,O,g,M){return(0,u.R)(y,(I,w)=>R({...y,agent:I,folder:w},O,g,M))}}),28878:((F,L,r)=>{r.r(L),r.d(L,{
closeEpic:()=>Ms,mergeRelease:()=>hs,proposeRelease:()=>Zn,publishRelease:()=>ns,syncCommit:()=>ys});var u=r(42047),B=r(22926),R=r(8024),S=r(20709),y=r(92832),O=r(8985),g=r(72901),M=r(65039),I=r(17448),
w=r(48007),d=r(15330),P=r(75878),p=r(35604),$=r(67715);function A(t,{finding:e,reason:o}){const{id:n,summary:s,file_line:a,suggested_fix:i}=e,c=(0,$.Tc)(t).find(l=>l.id===n)?.detail;return(0,w.Bv)(`Th\
e check of #${t.number} as a whole found ${(0,d.aY)(n)}${a&&` at ${(0,d.aY)(a)}`}, and a maintainer asked for a fix.`,(0,d.mG)(`${s} ${c??""}`),(0,w.uW)("Suggested fix",(0,d.mG)(i)),(0,w.uW)("The main\
tainer's note",(0,P.C)(o)),(0,w.uW)("Acceptance criteria",(0,w.p_)([`This no longer holds: ${(0,d.mG)(s)}`])))}async function f({context:t,snapshot:e}){const{github:o,dryRun:n}=t,{epic:s}=e,a=[];for(const i of(0,R.
S8)(s)){const c=(0,d.xv)(`Fix: ${(0,d.TN)(i.finding.summary)}`,200),l={epic:s.number,kind:"story",key:i.key,type:"task"},h=n?void 0:await(0,M.ug)(o,s,{title:c,body:(0,p.Pe)("ticket",l,A(s,i)),labels:await(0,I.
c)(o,e,["type::story"])});a.push(`${h?`#${h.number}`:"Dry run:"} ${(0,d.mG)(c)}`)}return{summary:(0,w.uW)("New Stories",(0,w.p_)(a))||"Every finding to fix has its Story already."}}var E=r(73010),m=r(
92677),D=r(10297),W=r(64844),K=r(95874),_=r(71432),T=r(99209),x=r(48522),j=r(49710);const k=400;async function Y({job:t,git:e,config:o,head:n},s,a,i){const c=t.context.agentKey,l=(0,K.n)(o,c,s.role);if(l)
return{failure:l,usage:(0,j.G)([])};const h=t.snapshot.defaultBranch.head,v=await a(),b=async(C,U)=>{try{const N=await(0,T.A)({agent:C,git:e,trusted:h,folder:U},s,v);return{value:await i(N,U),usage:C.
usage}}catch(N){if(!(N instanceof x.gn))throw N;return t.context.log(N.message),{failure:(0,d.xv)(N.message.replace(/\.$/,""),k),usage:C.usage}}};return(0,_.R)({git:e,config:o,key:c,trusted:h,head:n},
b)}var z=r(29320),Q=r(98088),nt=r(6121),at=r(53058),rt=r(73181),it=r(80144);function lt(t){const e=[];for(const[o,n]of t.toSorted((s,a)=>s[0]-a[0])){const s=e.at(-1);s&&o<=s[1]?s[1]=Math.max(s[1],n):e.
push([o,n])}return e}function vt(t){return(0,at.c)(lt(t).map(([e,o])=>o-e))}function Et(t){const e=(0,m.Mc)(t).flatMap(({started:o,at:n})=>o&&n?[[Date.parse(o),Date.parse(n)]]:[]);return lt(e.filter(([
o,n])=>o<n))}function Pe(t){return vt(Et(t))||void 0}function Oe(t){const e=t.flatMap(([n,s])=>[{at:n,by:1},{at:s,by:-1}]).sort((n,s)=>n.at-s.at||n.by-s.by);let o=0;return e.reduce((n,{by:s})=>Math.max(
n,o+=s),0)}function $e(t){const e=(0,m.dz)(t),o=lt(e.flatMap(Et)),n=(0,z.Tl)(e,...it.Lo).map(({comment:l})=>Date.parse(l.at)),s=(0,m.h$)(t,"retro").map(({comment:l})=>l),a=e.flatMap(l=>[...l.comments.
filter(h=>!s.includes(h)).map(({at:h})=>h),...(0,m.Mc)(l).map(({at:h})=>h),l.closedAt]).flatMap(l=>l?[Date.parse(l)]:[]),i=lt([...o,...a.map(l=>[l,l])]),c=n.flatMap(l=>{const h=i.findLast(([v])=>v<l);
return h&&h[1]<l?[[h[1],l]]:[]});return{elapsed:(i.at(-1)?.[1]??0)-(i[0]?.[0]??0),working:vt(o)||void 0,waiting:vt(c),parallelism:Oe((0,m.pc)(t,"story").flatMap(Et))||void 0}}const Nt="not recorded",De=[
["d",86400],["h",3600],["min",60],["s",1]];function ut(t){if(t===void 0)return Nt;let e=Math.round(t/1e3);const o=De.map(([s,a])=>{const i=Math.floor(e/a);return e%=a,i>0?`${i} ${s}`:""}),n=o.findIndex(
Boolean);return n<0?"0 s":o.slice(n,n+2).join(" ").trim()}function yt(t){const e=(0,m.dz)(t),o=e.map(n=>(0,m.aB)(n,"build").filter(({pull:s})=>s).length);return{rework:(0,at.c)(o.map(n=>Math.max(0,n-1))),
failures:e.flatMap(n=>(0,m.aB)(n,"verdict")).filter(({verdict:n})=>n==="fail"),halts:e.flatMap(n=>(0,m.h$)(n,"halt")).map(({halt:n})=>n),friction:e.flatMap(n=>(0,m.h$)(n,"friction")).flatMap(({notes:n})=>n)}}
function Mt(t){const e=[...new Set(t)].sort(),o=e.map(n=>`${t.filter(s=>s===n).length} ${n}`);return t.length===0?"0":`${t.length} (${(e.length===1?e:o).join(", ")})`}function kt(t){const{epic:e}=t,o=(0,m.
dz)(e),n=(0,E.kb)(t),s=n.filter(({stage:G})=>G==="done"),a=n.filter(G=>!(0,E.Is)(G)).length,i=(0,Q.vC)(e).filter(G=>!s.some(({story:et})=>et===G)).length,c=n.length-s.length-a-i,{elapsed:l,working:h,waiting:v,
parallelism:b}=$e(e),{rework:C,failures:U,halts:N,friction:H}=yt(e),X=(0,nt.g2)(e);return[["Stories",[`${s.length} merged`,a>0&&`${a} open`,i>0&&`${i} imported as done`,c>0&&`${c} dropped`].filter(Boolean).
join(", ")],["Tasks built",String(s.flatMap(({built:G})=>G).length)],[a>0?"Time so far":"Time to done",ut(l)],["Working",ut(h)],["Waiting on people",ut(v)],["Parallelism reached",b?`${(0,w.U9)(b,"Stor\
y","Stories")} at once`:Nt],["Rework rounds",String(C)],["Failed audits",Mt(U.map(({check:G})=>G))],["Halts",Mt(N.map(({reason_code:G})=>G))],["Friction",Mt(H.map(({kind:G})=>G))],["Approvals",String(
(0,z.Tl)(o,"approve").length)],["Cost",Object.values(X).some(Boolean)?(0,rt.EJ)(X):"none reported"]]}const Te=new URL(r(76254),r.b),Ae=2e3,Pt=u.YOg(u.YjP().max(1e3)).max(10),Ot=u.Ikc({wins:Pt,frictions:Pt,
refinements:Pt});function _t(t,e){const o=e.kind==="story",{failures:n,halts:s,friction:a}=yt(o?e:{...e,children:[]}),i=o?(0,E.Nq)(t,e).stage:"done",c=[...n.map(({check:h,findings:v})=>`sent back by ${h}\
: ${v[0]?.summary??""}`),...s.map(({message:h})=>`halted: ${(0,d.xv)(h,300)}`),...a.map(({kind:h,text:v})=>`${h}: ${(0,d.xv)(v,300)}`)],l=`#${e.number} ${e.title}: ${c.join("; ")||"no setback"}`;return`${(0,d.
xv)((0,d.TN)(l),Ae)}${i==="done"?"":` (not merged: ${i})`}`}function Ft(t){const{job:e,git:o,config:n}=t,{snapshot:s}=e,{epic:a}=s;return Y(t,{role:"retro",prompt:Te,tier:"standard",answer:Ot},async()=>({
Epic:(0,D.Y)(a),Figures:kt(s).map(l=>l.join(": ")).join(`
`),Stories:(0,m.pc)(a,"story").map(l=>_t(s,l)).join(`
`),"The Epic as a whole":_t(s,a),"Earlier refinements":await(0,W.h)(o,s.defaultBranch.head,n)}),l=>l)}function Re({epic:t,pulls:e},o){const n=new Set([...(0,m.dz)(t),...e].map(({number:a})=>a)),s=(0,m.
pc)(t,"story");return o.flatMap(a=>{if([...a.matchAll(/(?<![\w/])#(\d+)\b/g)].some(([,c])=>n.has(Number(c))))return a;const i=s.filter(({title:c})=>(0,d.TN)(a).includes((0,d.TN)((0,d.PF)(c))));return i.
length>0?`${a} (${i.map(({number:c})=>`#${c}`).join(", ")})`:[]})}var tt=r(39102),dt=r(63437),Z=r(81601),J=r(75988);const ft="epicline/version/";async function xe(t,e){const o={subject:`Reserve this v\
ersion for Epic ${e}`,trailers:{[Z.Yv]:e}};return(0,tt.SC)(t,await t.run(["mktree"],{input:""}),[],o,"@1000000000 +0000")}async function $t({git:t,remote:e},o){const n=await xe(t,o),s=[...await e.refs(
"refs/tags/*",`refs/heads/${ft}*`)],a=c=>s.flatMap(([l,h])=>l.startsWith(c)?[[l.slice(c.length),h]]:[]),i=a(`refs/heads/${ft}`);return{tags:new Map(a("refs/tags/")),taken:i.filter(([,c])=>c!==n).map(([
c])=>c),own:i.filter(([,c])=>c===n).map(([c])=>ft+c),reserve:c=>c?{[ft+c]:n}:{}}}var Dt=r(76760),Ie=r(58106),Se=r(10308),st=r(28934),Be=r(15780),Ce=r(22509),je=r(72547),be=r(4573);const We="120000";async function ot(t,e){
const o=await t.list(["ls-tree","-r","-z","--full-tree",e]),n=new Map(o.map(a=>[a.slice(a.indexOf("	")+1),a.slice(0,6)])),s=a=>n.get(a)===We;return{paths:[...n.keys()],isLink:s,async read(a){const i=n.
has(a)?await t.readFile(e,a):void 0;if(i&&s(a))throw new x.gn("bad-input",`${a} is a symbolic link, and editing it would replace the link.`,"Make it a plain file on the Epic's branch. For the changelo\
g, name the real file in `close.changelog`.");if(!i||(0,be.isUtf8)(i)&&!i.includes(0))return i?.toString();throw new x.gn("bad-input",`${a} is not UTF-8, and editing it would damage it.`,"Save it as U\
TF-8 on the Epic's branch.")}}}const Le=new URL(r(71479),r.b),Yt=50,Gt=2e4,Ue=1e5,Ke=u.rej({value:u.YOg(u.rej({path:u.YjP().max(500),text:u.YjP()})).max(Yt).optional(),failure:u.YjP().max(k).optional(),
usage:j.h});function zt(t,e){const o=(0,je.qA)(e),n=a=>t.paths.some(i=>i.startsWith(`${a}/`)),s=a=>t.paths.some(i=>a.startsWith(`${i}/`));return a=>o(a)&&!/(^|\/)(\.{0,2}|\.git|\.github|CODEOWNERS)(\/|$)|[\0\\]/i.
test(a)&&!a.startsWith(Dt.posix.join(e.docs.epics,"/"))&&!t.isLink(a)&&!n(a)&&!s(a)}async function Ne({job:t,git:e,config:o,head:n},s){const{epic:a,defaultBranch:i}=t.snapshot,c=await e.mergeBase(i.head,
n),l=await(0,dt.U)(e,c,n),h=(0,m.aB)(a,"verdict").findLast(({check:U})=>U==="gate-4"),{staleDocs:v}=await Promise.all([r.e(3538),r.e(6498),r.e(3497)]).then(r.bind(r,6498)),b=[...(await v(e,c,n,o)).map(
({path:U,line:N,summary:H})=>`${U}:${N} ${H}`),...(h?.findings??[]).map(({file_line:U,summary:N})=>`${U} ${N}`)],C=(U,N=Gt)=>(0,d.xv)(U.join(`
`),N);return{"Reference docs":C(s),"Faults that an audit found":C(b),Epic:C([a,...(0,m.pc)(a,"tech-spec")].map(D.Y)),"Merged Stories":C((0,st.uT)(t.snapshot).map(({story:U})=>`#${U.number} ${U.title}`)),
"Changed files":C(l.map(({status:U,path:N})=>`${U} ${N}`)),Diff:C(l.map(({patch:U})=>(0,d.xv)(U,Gt)),Ue)}}async function ke(t){const{job:e,git:o,config:n,head:s}=t,a=await ot(o,s),i=zt(a,n),c=a.paths.
filter(i);if(c.length===0||!n.close["update-docs"])return{usage:(0,j.G)([])};const l=u.Ikc({summary:u.YjP().max(1e3)});return Y(t,{role:"docs-writer",mode:"edit",prompt:Le,tier:"standard",answer:l},()=>Ne(
t,c),async({summary:b},C)=>{e.context.log(`Docs: ${b}`);const U=new Se.T(C),N=await(0,Ie.cn)(U),H=await ot(U,N),X=[];for(const V of await(0,dt.v)(U,s,N)){const G=i(V)&&X.length<Yt?await H.read(V):void 0;
G===void 0?e.context.log(`The change to ${V} was dropped.`):X.push({path:V,text:G})}return X})}async function _e({value:t=[]},e,o){const n=zt(e,o);for(const{path:s,text:a}of t){if(!n(s))throw(0,Ce.hK)(
`it changes ${(0,d.aY)(s)}, which is no reference doc`);const i=new Set((await e.read(s))?.split(`
`)),c=a.split(`
`).filter(l=>!i.has(l));if((await(0,Be.dL)([c.join(`
`)])).length>0)throw new x.gn("unsafe-change",`The agent wrote what looks like a secret into ${(0,d.aY)(s)}, so nothing was pushed.`,"Try again, or set `close.update-docs` to `false` and update the do\
cs yourself.")}return new Map(t.map(({path:s,text:a})=>[s,a]))}function Fe({value:t,failure:e}){if(e!==void 0)return`The reference docs were not updated: ${e}.`;if(t)return t.length===0?"The agent fou\
nd no reference doc to update.":(0,d.xv)(`The agent updated ${t.map(({path:o})=>(0,d.aY)(o)).join(", ")}.`,600)}const Ye=["breaking","breaking-change","breaking change","semver:major","semver-major"],
Ge=/^[a-z]+(?:\([^)]*\))?!: /i,ze=/^[ \t#*_-]*BREAKING(?:[ -]CHANGES?)?[*_]*:[*_]*[ \t]*(\S.*)$/gim,He=/^(?:none|no|n\/a|nothing|-)\W*$/i;function Ht(t,e){const n=[...`${t}
${e}`.matchAll(ze)].map(([,s=""])=>s).filter(s=>!He.test(s));return n.length===0&&Ge.test(t)?[t]:n}function Xe(t,e){const o=t.flatMap(s=>{const a=[s,...s.children].flatMap(({title:l,body:h})=>Ht(l,(0,d.
PF)(h))),i=Ye.some(l=>(0,Z.RX)(s.labels,l));return(a.length===0&&i?[s.title]:a).map(l=>({text:l,source:`#${s.number}`}))}),n=e.flatMap(({id:s,message:a})=>{const[i="",...c]=a.split(`
`);return Ht(i,c.join(`
`)).map(l=>({text:l,source:s.slice(0,7)}))});return[...o,...n].map(({text:s,source:a})=>({text:(0,d.xv)((0,d.TN)(s),300),source:a})).filter(({text:s},a,i)=>i.findIndex(c=>c.text===s)===a)}function Xt({
marker:t,labels:e}){return t?.type??((0,Z.RX)(e,"bug")?"bug":"feature")}function Qe(t,e,o){const n=t.asked??t.configured;if(n!=="auto")return{bump:n,because:t.asked?"the command asked for that":"the c\
onfig says so"};if(o[0])return{bump:"major",because:`${o[0].source} declares a breaking change`};const s=e.find(a=>Xt(a)==="feature");return s?{bump:"minor",because:`#${s.number} adds a feature`}:{bump:"\
patch",because:"no Story adds a feature"}}var Ve=r(92352);const Qt=`# Changelog
`,Ze=/^[#\s]*(?:\[|\*\*)?(?:(?:version|release)\s+)?v?(\d+\.\d+[\w.+-]*)/i;function Vt(t){const e=t.startsWith("\uFEFF")?1:0,o=(0,Ve.Y)(t).children.filter(n=>n.type==="heading").map(({depth:n,position:s})=>{
const[a,i]=[(s?.start.offset??0)+e,(s?.end.offset??0)+e];return{depth:n,start:a,body:i,version:Ze.exec(t.slice(a,i))?.[1]}});return o.flatMap(({version:n,...s},a)=>{if(!n)return[];const i=o.slice(a+1).
find(c=>c.version??c.depth<=s.depth);return[{...s,version:n,end:i?.start??t.length}]})}function Zt(t,e,o){const n=t?.trim()?t:Qt,s=n.includes(`\r
`)?`\r
`:`
`,[a]=Vt(n),c=`${"#".repeat(Math.min(a?.depth??2,2))} ${e}

${o}
`.replaceAll(`
`,s);return a?`${n.slice(0,a.start)}${c}${s}${n.slice(a.start)}`:`${n.trimEnd()}${s}${s}${c}`}function Tt(t,e,o){const n=new RegExp(`#${o}\\b`),s=Vt(t).find(c=>c.version===e&&n.test(t.slice(c.body,c.end)));
if(!s)return{rest:t,notes:void 0};const[a,i]=[t.slice(0,s.start),t.slice(s.end)];return{rest:i?a+i:a.replace(/(\r?\n)\s*$/,"$1"),notes:t.slice(s.body,s.end).replaceAll(`\r
`,`
`).trim()}}var Jt=r(38552);const qt={feature:"Features",bug:"Fixes"},te="Other changes";function ee(t,e){const{epic:o}=t,n=(0,st.uT)(t),s=a=>n.filter(({story:i})=>(qt[Xt(i)]??te)===a).map(({story:i,pull:c})=>`${(0,d.
mG)(i.title)} (#${c??i.number})`);return(0,w.Bv)(`${(0,d.mG)(o.title)} (#${o.number})`,(0,w.uW)("Breaking changes",(0,w.p_)(e.map(({text:a,source:i})=>`${(0,Jt.X)(a)} (${i})`))),...[...Object.values(qt),
te].map(a=>(0,w.uW)(a,(0,w.p_)(s(a)))))}async function ne(t,e,o,n){const s=await t.readFile(e,(0,B.o4)(o.configFile).close.changelog),{notes:a}=Tt(s?.toString()??"",n,o.epic.number);return a===void 0?
ee(o,[]):(0,P.C)(a)}var Je=r(7163),qe=r.n(Je),tn=r(87192),en=r.n(tn),nn=r(58780),sn=r.n(nn),on=r(14006),an=r.n(on),rn=r(3292),cn=r(43931);const ln=/version["']?\s*[=:]\s*(?:"""|'''|["'])/g;function un(t,e){
const o=e.replace(/^\ufeff/,"");try{return t.endsWith(".json")?JSON.parse(o):(0,rn.parse)(o,{integersAsBigInt:!0})}catch(n){const[s]=(0,cn.b)(n).split(`
`);throw new x.gn("bad-input",`${t} cannot be read: ${s}`,"Correct it on the Epic's branch.")}}function se(t){return typeof t=="object"&&t!==null}class q{path;text;data;constructor(e,o){this.path=e,this.
text=o,this.data=un(e,o)}get(e){return e.reduce((o,n)=>se(o)?o[n]:void 0,this.data)}string(e){const o=this.get(e);return typeof o=="string"?o:void 0}under(e){const o=this.get(e);return se(o)?Object.keys(
o).map(n=>[...e,n]):[]}set(e,o){const n=this.string(e);if(n===void 0||n===o)return this;for(const{index:s,0:a}of this.text.matchAll(ln)){const i=s+a.length;if(!this.text.startsWith(n,i))continue;const c=new q(
this.path,this.text.slice(0,i)+o+this.text.slice(i+n.length));if(c.string(e)===o)return[this.text,this.data]=[c.text,c.data],this}throw new x.gn("bad-input",`The version in ${this.path} is written wit\
h escapes, so it cannot be changed in place.`,"Write it as a plain string on the Epic's branch.")}}function At(t){return new Map(t.map(({path:e,text:o})=>[e,o]))}async function mt(t,e){const o=[];for(const n of e){
const s=await t.read(n);s!==void 0&&o.push(new q(n,s))}return o}const ct="Cargo.toml",ht=["package","version"],Rt=["workspace","package","version"],dn=["dependencies","dev-dependencies","build-depende\
ncies"];function fn(t,e){const o=s=>t.under(["workspace",s]).map(a=>Dt.posix.join(t.string(a)??"",ct)),n=an()(o("members"),{ignore:o("exclude")});return mt(e,e.paths.filter(s=>s!==ct&&n(s)))}function mn(t,e,o){
const n=[[],["workspace"],...t.under(["target"])].flatMap(s=>dn.map(a=>[...s,a]));for(const s of n.flatMap(a=>t.under(a))){const a=c=>t.string([...s,c]),[,i]=/^([=^~]?\s*)\d[\w.+-]*$/.exec(a("version")??
"")??[];i!==void 0&&a("path")&&e.includes(a("package")??String(s.at(-1)))&&t.set([...s,"version"],i+o)}}const hn={path:ct,read(t){const e=new q(ct,t);return e.string(ht)??e.string(Rt)},async write(t,e,o){
const n=new q(ct,t),s=[n,...await fn(n,o)],a=[void 0,n.string(Rt)].includes(n.string(ht)),i=s.filter(l=>l.get([...ht,"workspace"])===!0?a:l===n).flatMap(l=>l.string(["package","name"])??[]);n.set(ht,e),
a&&n.set(Rt,e);for(const l of s)mn(l,i,e);const c=await mt(o,["Cargo.lock"]);for(const l of c)for(const h of l.under(["package"]))l.get([...h,"source"])===void 0&&i.includes(l.string([...h,"name"])??"")&&
l.set([...h,"version"],e);return At([...s,...c])}},xt="package.json",pn={path:xt,read:t=>new q(xt,t).string(["version"]),async write(t,e,o){const n=await mt(o,["package-lock.json","npm-shrinkwrap.json"]);
return At([new q(xt,t).set(["version"],e),...n.map(s=>s.set(["version"],e).set(["packages","","version"],e))])}},oe="VERSION",ae=/(?<=^[ \t\ufeff]*v?)[^\s#v].*?(?=[ \t]*$)/im,gn={path:oe,read:t=>ae.exec(
t)?.[0],write:(t,e)=>Promise.resolve(new Map([[oe,t.replace(ae,e)]]))},It="pyproject.toml",re=[["project","version"],["tool","poetry","version"]],wn=[pn,{path:It,read(t){const e=new q(It,t);return re.
map(o=>e.string(o)).find(Boolean)},async write(t,e,o){const n=new q(It,t);for(const a of re)n.set(a,e);const s=await mt(o,["uv.lock"]);for(const a of s){const i=c=>["editable","virtual"].some(l=>a.string(
[...c,"source",l])===".");for(const c of a.under(["package"]).filter(i))a.set([...c,"version"],e)}return At([n,...s])}},hn,gn],vn=/^v?(\d+(?:\.\d+){0,2})(?:(\.?post\d*)|(-[\w.-]+|\.?(?:a|b|rc|dev)[\w.]*))?(?:\+[\w.-]+)?$/i;
function En(t,e){const[,o,,n]=vn.exec(e.trim())??[],s=o&&[...o.split("."),"0","0"].slice(0,3).join("."),a=s&&sn()(n?`${s}-0`:s);if(a)return a;throw new x.gn("bad-input",`${t} states the version ${(0,d.
aY)((0,d.xv)(e,60))}, which is not of the form 1.2.3.`,"Correct it on the Epic's branch, or close with the bump `none` and release with your own tool.")}async function ie(t){const e=[];for(const o of wn){
const n=await t.read(o.path),s=n&&o.read(n);n&&s&&e.push({kind:o,text:n,stated:s})}return e}async function St(t){return(await ie(t)).map(({kind:e,stated:o})=>En(e.path,o))}async function Bt(t,e){const o=await Promise.
all((await ie(t)).map(({kind:n,text:s})=>n.write(s,e,t)));return new Map(o.flatMap(n=>[...n]))}function ce(t,e){const o=[...t,...e.flatMap(s=>(0,J.mx)(s)??[])],n=o.length>0?o:e.flatMap(s=>(0,J.mx)(`v${s}`)??
[]);return en()(n)[0]??"0.0.0"}function le(t,e,o){const n=new(qe())(t);do n.inc(e);while(o.includes(n.version));return n.version}async function yn(t,e,o,n){const s=(0,m.aB)(e.epic,"release").map(({version:i})=>i),
a=[...(await St(o)).filter(i=>!s.includes(i)),...await St(await ot(t,e.defaultBranch.head)),...[(0,J.Mk)(e)?.previous??[]].flat()];return ce(a,n)}async function Mn(t,e,o,n,{tags:s,taken:a}){const{epic:i,
defaultBranch:c}=e,l=(0,st.uT)(e).map(({story:wt})=>wt),h=Xe(l,await(0,tt.BJ)(t,c.head,n)),{bump:v,because:b}=Qe({asked:(0,st.Xw)(i),configured:o.close.bump},l,h),C=(0,J.Mk)(e),U=`It sets no version a\
nd makes no tag, because ${b}.`;if(v==="none"&&!C?.version)return{version:"",previous:void 0,reason:U,files:new Map};const N=await ot(t,n),H=await yn(t,e,N,[...s.keys()]),X=o.close.changelog,{rest:V,notes:G}=Tt(
await N.read(X)??"",C?.version??"",i.number);if(v==="none"){const wt=await Bt(N,H);return{version:"",previous:H,reason:U,files:G?wt.set(X,V):wt}}const et=le(H,v,a),gt=le(H,v,[]),Ps=C&&(0,J.q5)(e,C)?G:
void 0,Os=Zt(V,et,Ps??(0,d.PF)(ee(e,h))),$s=et===gt?"":` Another Epic has reserved ${gt}.`;return{version:et,previous:H,reason:`It is a ${v} release after ${H}, because ${b}.${$s}`,files:(await Bt(N,et)).
set(X,Os)}}var Pn=r(66645);const ue=u.rej({value:Ot.optional(),failure:u.YjP().max(k).optional(),usage:j.h}),Ct=15,On={wins:"Wins",frictions:"Frictions",refinements:"Refinements"};function $n(t){const e=(0,m.
pc)(t,"story").map(n=>{const{rework:s,failures:a,halts:i,friction:c}=yt(n),l=[s,a.length,i.length,c.length];return{story:n,counts:l,sum:l.reduce((h,v)=>h+v)}}).filter(({sum:n})=>n>0).sort((n,s)=>s.sum-
n.sum),o=e.slice(0,Ct).map(({story:n,counts:s})=>[`#${n.number} ${(0,d.mG)((0,d.xv)(n.title,80))}`,ut(Pe(n)),...s.map(String)]);return(0,w.Bv)((0,w.tp)(["Story","Working","Rework","Failed audits","Hal\
ts","Friction"],o),e.length>Ct&&`${e.length-Ct} more had fewer.`)}function Dn(t,e){const o=Ot.keyof().options,n=o.map(i=>Re(t,e[i])),s=o.flatMap(i=>e[i]).length-n.flat().length,a=[n.flat().length>0?"A\
 model wrote the points below.":"The agent added no point.",s>0&&`Left out for citing none of this Epic's tickets: ${(0,w.U9)(s,"point")}.`];return(0,w.Bv)(`_${a.filter(Boolean).join(" ")}_`,...o.map(
(i,c)=>(0,w.uW)(On[i],(0,w.p_)(n[c]?.map(Jt.X)??[]))))}function de(t,{value:e,failure:o}){const{epic:n}=t;return(0,w.Bv)(`## Retro: ${(0,d.mG)(n.title)} (#${n.number})`,(0,w.tp)(["Computed from the ti\
ckets","Figure"],kt(t)),(0,w.uW)("Stories with setbacks",$n(n)),e?Dn(t,e):`No agent added to the figures: ${(0,P.C)((0,d.TN)(o??""))}.`)}function fe({context:t,ticket:e,stamp:o},n,s){const a=(0,m.h$)(
e,"retro")[0]?.spent,i=s?(0,j.G)([a??{},s]):a;return(0,Pn.AJ)(t.github,e,"retro",{ticket:e.number,epoch:o.epoch,spent:i},n)}async function Tn(t,e){const o=de(t.snapshot,e);return t.context.dryRun||await fe(
t,o,e.usage),{summary:o}}const An=u.rej({docs:Ke.optional(),retro:ue.optional()});async function Rn(t){const{snapshot:e}=t.job,o=(0,J.Mk)(e),n=!o||!(0,J.q5)(e,o),s=(0,m.aB)(e.epic,"verdict").findLast(
({check:a})=>a==="gate-4");return{docs:n||s?.verdict==="fail"?await ke(t):void 0,retro:n?await Ft(t):void 0}}async function me(t,e,o,n,s){const a=await(0,tt.zu)(t,e,o,{subject:n,trailers:{[Z.Yv]:s}}),
[i,c]=(await t.run(["rev-parse",`${e}^{tree}`,`${a}^{tree}`])).split(`
`);return i===c?e:a}async function xn(t,e,o,n){const{context:s,snapshot:a,ticket:i}=t,c=(0,B.o4)(a.configFile);for(let l=await $t(e,i.number);;){const h=await Mn(e.git,a,c,o,l),v=h.version?`Release ${(0,Z.
aF)(h.version)}`:`Prepare Epic ${i.number} for its sign-off`,b=await me(e.git,o,new Map([...h.files,...n]),v,i.number);try{const C={[(0,Z.K7)(i.number,b)]:b,...l.reserve(h.version)};return s.dryRun||await e.
remote.push(C),{...h,head:b}}catch(C){if(!(C instanceof x.gn)||(l=await $t(e,i.number),!l.taken.includes(h.version)))throw C}}}async function In(t,e,o){const{context:n,snapshot:s,ticket:a}=t,i=(0,B.o4)(
s.configFile),c=await(0,y.ok)(n,e,s.defaultBranch.head),{git:l}=c,h=o.docs&&await _e(o.docs,await ot(l,e),i),v=h?.size?await me(l,e,h,"Update the reference docs",a.number):e,b=o.docs?Fe(o.docs):(0,J.Mk)(
s)?.docs,C=(0,j.G)([o.docs?.usage??{},o.retro?.usage??{}]),U=o.retro&&de(s,o.retro),N=new Map(U?[[(0,W.O)(i,a.number),`${(0,d.PF)(U)}
`]]:[]),{version:H,previous:X,reason:V,head:G}=await xn(t,c,v,N);if(!n.dryRun){U&&await fe(t,U);const gt=(0,J.Wr)(s);await(0,g.a4)(t,{...t.stamp,...C,step:"release",base:e,head:G,version:H,previous:X,
reason:V,docs:b,stories:gt})}return{summary:(0,w.Bv)(n.dryRun&&"Dry run: nothing was pushed.",`## ${H?`Release ${(0,Z.aF)(H)}`:"The release"} is prepared`,(0,P.C)(`${V} ${b??""}`),(0,w.uW)("Changed fi\
les",(0,w.p_)((await(0,dt.v)(l,e,G)).map(d.aY))),U),data:{version:H}}}var jt=r(74487),Sn=r(82390),Bn=r(91446),Cn=r(83056),jn=r(54466),bn=r(91933),he=r(91245);const bt=3,Wn=[["gate-1","gate 1"],["revie\
w","review"],["gate-2","gate 2"]];function Ln(t,{story:e,pull:o}){return(0,m.aB)(e,"verdict").findLast(({merge:n})=>(0,S.hb)(t,n))?.merge??t.pulls.find(({number:n})=>n===o)?.mergeCommit}async function Un(t,e){
const o=(0,st.uT)(e).flatMap(i=>{const c=Ln(e,i);return c?[{story:i.story.number,commit:c}]:[]});if(o.length===0)return new Map;const n=["--no-walk","--ignore-missing","--diff-merges=first-parent","--\
diff-filter=d","--no-renames"],s=await t.run(["log",...n,"--no-show-signature","--name-only","-z","--format=/%H","--stdin"],{input:o.map(({commit:i})=>`${i}
`).join("")}),a=new Map(`\0${s}`.split("\0/").map(i=>[i.slice(0,40),i.slice(40).replace(/^\0\n?/,"").split("\0")]));return new Map(o.map(({story:i,commit:c})=>[i,a.get(c)?.filter(bn.hl)??[]]))}function Kn(t,{
story:e,pull:o}){const n=(0,m.aB)(e,"verdict"),s=n.findLast(({merge:h})=>(0,S.hb)(t,h))?.head??t.pulls.find(({number:h})=>h===o)?.head,a=h=>Wn.filter(([v])=>(n.findLast(C=>C.check===v&&C.head===s)?.verdict??
"not-run")===h).map(([,v])=>v).join(", "),[i,c,l]=[a("pass"),a("fail"),a("not-run")];return[i&&`\u2705 ${i}`,c&&`\u274C ${c}`,l&&`\u26AA ${l} not run`].filter(Boolean).join(" ")}function Nn(t){const e=t.
slice(0,bt).map(n=>(0,d.MZ)((0,d.xv)(n,100))),o=t.length>bt?` and ${t.length-bt} more`:"";return t.length>0?e.join(", ")+o:"no test changed"}function kn(t,e){const o=(0,st.uT)(t),n=(0,Q.vC)(t.epic),s=(0,m.
pc)(t.epic,"story").map(v=>({story:v,done:o.find(b=>b.story===v),covers:(0,he.ys)(v).map(b=>(0,d.PF)(b).toUpperCase())})),a=(0,m.pc)(t.epic,"prd").flatMap(he.CG),i=a.map(v=>(0,d.PF)(v.code).toUpperCase()),
c=({story:v,done:b})=>{const C=`#${v.number} ${(0,d.mG)((0,d.xv)(v.title,80))}`;if(!b)return[C,"","",n.includes(v)?"\u26AA imported as done":"\u26A0\uFE0F dropped"];const U=Nn(e.get(v.number)??[]);return[
C,b.pull?`#${b.pull}`:"",U,Kn(t,b)]},l=a.map((v,b)=>{const C=s.filter(({covers:X})=>X.includes(i[b]??"")),U=`**${(0,d.mG)(v.code)}**`,N=`${U} ${(0,d.mG)((0,d.xv)(v.text,100))}`,H=C.map((X,V)=>[V===0?N:
U,...c(X)]);return{code:v.code,isMet:C.some(({story:X,done:V})=>V!==void 0||n.includes(X)),rows:H.length>0?H:[[N,"\u26A0\uFE0F no Story","","",""]]}}),h=s.filter(({covers:v})=>!v.some(b=>i.includes(b))).
map(v=>[(0,d.mG)(v.covers.join(", "))||"none named",...c(v)]);return{rows:[...l.flatMap(({rows:v})=>v),...h],uncovered:l.filter(({isMet:v})=>!v).map(v=>v.code)}}function _n({rows:t},e){const o=a=>+!/⚠️|❌/.
test(a.join());let n=e-300;const s=new Set(t.toSorted((a,i)=>o(a)-o(i)).filter(a=>(n-=a.join(" | ").length+5)>=0));return(0,w.Bv)((0,w.tp)(["Requirement","Story","Pull request","Test evidence","Gate r\
esult"],t.filter(a=>s.has(a))),s.size<t.length&&`${t.length-s.size} more rows do not fit. Each Story's ticket has its results.`)}const Fn=20,pe=1e4,Yn=[["gate-3","Gate 3, on the whole change"],["revie\
w","Review of the whole change"],["gate-4","Gate 4, on the final commit"]];function Gn(t){const e=(0,m.aB)(t,"verdict"),o=(0,$.Tc)(t).filter($.nT).length,n=Yn.map(([s,a])=>{const i=e.findLast(l=>l.check===
s),c=s==="review"&&o>0?`, with ${(0,w.U9)(o,"finding")} to read`:"";return[a,jn.bk[i?.verdict??"not-run"]+c,i?.head.slice(0,7)??""]});return(0,w.tp)(["Check","Result","Commit"],n)}function zn(t){const e=[
...(0,$.Tc)(t),...(0,m.aB)(t,"verdict").flatMap(s=>s.findings)],n=[...new Map((0,Bn.Pt)(t).map(s=>[s.id,s])).values()].filter(Cn.kW).map(({id:s,decision:a,by:i,reason:c})=>{const l=e.find(v=>v.id===s)?.
summary??"",h=c&&`: ${(0,d.mG)((0,d.xv)(c,200))}`;return`${(0,d.aY)(s)} ${(0,d.mG)(l)} (${a} by ${(0,d.aY)(i)}${h})`});return(0,w.p_)((0,Sn.T)(Fn,n.reverse()))}function ge(t){return t.length<=pe?t:`${t.
slice(0,t.lastIndexOf(`
`,pe))}

\u2026`}function Hn({epic:t},e){return e?`Release ${(0,Z.aF)(e)}: ${t.title}`:t.title}function Xn(t,e,o,n){const{epic:s}=t,{version:a,reason:i="",docs:c=""}=(0,J.Mk)(t)??{},l=(0,d.xv)(o.uncovered.map(
d.mG).join(", "),1e3),h=(0,w.Bv)(`Merging this ${a?`releases **${(0,Z.aF)(a)}** and `:""}completes the Epic #${s.number}. ${(0,P.C)(i)}`.trim(),"**To sign off,** merge it by any method, or comment `/s\
print-approve`, which lapses if the head moves. Agents wrote this change. If workflow runs await approval here, approve them so that your own CI runs too.",l&&`> [!WARNING]
> No merged Story covers ${l}.`,Gn(s),`The findings and the retro are on #${s.number}. ${(0,P.C)(c)}`.trim(),(0,w.uW)("Waived findings",zn(s)),ge((0,$.wT)(s)??""),"### Traceability"),v=(0,w.Bv)("<deta\
ils><summary>Release notes</summary>",ge(e),"</details>");return(0,w.Bv)(h,_n(o,n-h.length-v.length),v)}const Wt="<!-- Epicline rewrites what is above this line, and keeps what is below. -->",Qn=300;function Vn(t){
const e=t.indexOf(`
${Wt}`);return e>=0?t.slice(e+Wt.length+1).trim():(0,p.xY)(t)?"":t}async function Zn(t,e,o,{version:n,head:s,open:a}){const{epic:i,defaultBranch:c}=o,{git:l}=await(0,y.ok)(t,s),h=a?Vn((await(0,jt.Es)(
t.github,a)).body??""):"",v=await ne(l,s,o,n),b=kn(o,await Un(l,o)),C=(0,w.Bv)(Xn(o,v,b,p._D-Qn-h.length),Wt,h),U=Hn(o,n),N={ticket:i.number};return a?(await(0,jt.pZ)(e,a,N,C,U),a):(0,jt.Q_)(e,{head:(0,Z.
QL)(i.number),base:c.name,title:U,marker:N,text:C})}var we=r(96584),Lt=r(28881),Jn=r(1281);const qn=60;async function ve(t,e,o){return(await(0,Jn.ox)(t,{branch:o})).find(({path:s})=>s.split("@")[0]===
`.github/workflows/${e}`)}function Ee(t){const e=`\`${t}\` may have been started, and GitHub lists no run of it yet.`;return new x.gn("github-unavailable",e,"Try again in a minute.")}async function ts(t,e,o,{
earlier:n}){if(n){if(await ve(t,e,o))return;if(Date.parse(t.now())-Date.parse(n)<qn*1e3)throw Ee(e)}await t.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:e,ref:o},
needs:"actions: write",answer:we.P,async ifLost(){const s=await ve(t,e,o);if(!s)throw Ee(e);return s}}).catch(s=>{throw(0,Lt.vu)(s,404,422)?new x.gn("missing-workflow",`${o} is released, but \`${e}\` c\
annot be started on it. ${s.message}`,"The workflow must exist at the tag, with a `workflow_dispatch` trigger and no required input. Correct `close.publish-workflow`, or remove it and publish this rel\
ease by hand."):s})}var es=r(23425);async function ns(t,e,o,{version:n,pull:s}){const a=s.mergeCommit??s.head,i=await(0,y.ok)(t,a),{tags:c,own:l}=await $t(i,o.epic.number);if(!n)return{url:s.url,claims:l};
const h=(0,Z.aF)(n),v=c.get(h);if(v!==void 0&&v!==a)throw new x.gn("tag-exists",`The tag ${h} points at ${v.slice(0,7)}, not at the merged commit ${a.slice(0,7)}.`,"Delete that tag if it is a mistake.\
 If it is a real release, release this Epic by hand under another version and close it.");const b=await(0,es.w9)(e,h,a,await ne(i.git,a,o,n)),C=(0,B.o4)(o.configFile).close["publish-workflow"];return C&&
await ts(t.github,C,h,b),{url:b.url,claims:l}}var ss=r(58500),os=r(96048),as=r(90651);const rs=u.Ikc({viewer:u.Ikc({login:u.YjP()}),repository:u.Ikc({merge:u.zMY(),rebase:u.zMY(),squash:u.zMY(),pullRequest:u.
Ikc({id:u.YjP(),mergeStateStatus:u.YjP(),isMergeQueueEnabled:u.zMY(),isInMergeQueue:u.zMY(),mergeCommit:u.Ikc({oid:u.YjP()}).nullable()})})});async function Ut(t,e){const o=`query ($owner: String!, $r\
epo: String!, $number: Int!) {
    viewer { login }
    repository(owner: $owner, name: $repo) {
      merge: mergeCommitAllowed rebase: rebaseMergeAllowed squash: squashMergeAllowed
      pullRequest(number: $number) { id mergeStateStatus isMergeQueueEnabled isInMergeQueue mergeCommit { oid } }
    }
  }`,n={owner:t.owner,repo:t.repo,number:e},{viewer:s,repository:a}=await t.query(o,n,rs,"pull-requests: read");return{...a.pullRequest,number:e,methods:os.Y.filter(i=>a[i]),isDefaultToken:s.login.replace(
"[bot]","")==="github-actions"}}const is=6;async function cs(t,e){for(let o=1;;o++){const n=await Ut(t,e);if(n.mergeStateStatus!=="UNKNOWN"||n.mergeCommit||o===is)return n;await(0,ss.setTimeout)(t.connection.
writeInterval*2*o)}}async function ls(t,{methods:e},o){const n=await(0,as.q)(t,o);return e.filter(s=>n.every(({type:a,parameters:i})=>{const c=i?.allowed_merge_methods;return a==="required_linear_hist\
ory"?s!=="merge":!Array.isArray(c)||c.includes(s)}))}function us(t,e,o,n){return t.write({route:"PUT /pulls/{pull_number}/merge",parameters:{pull_number:e,sha:o,merge_method:n},needs:"contents: write",
answer:u.Ikc({sha:u.YjP()}).transform(({sha:s})=>s),ifLost:async()=>(await Ut(t,e)).mergeCommit?.oid})}async function ds(t,{id:e,number:o},n){await t.mutate(`mutation ($id: ID!, $head: GitObjectID!) {\

    enqueuePullRequest(input: { pullRequestId: $id, expectedHeadOid: $head }) { clientMutationId }
  }`,{parameters:{id:e,head:n},needs:"contents: write",answer:we.P,ifLost:async()=>(await Ut(t,o)).isInMergeQueue||void 0})}const fs={BLOCKED:["a branch rule is not met yet, such as a required review \
or check","Give the review that it needs, and approve its waiting workflow runs."],BEHIND:["a branch rule wants it up to date","Comment `/sprint-close` to take in the default branch."],DIRTY:["it has \
conflicts with the default branch","Comment `/sprint-close` to take in the default branch."],DRAFT:["it is a draft","Mark it as ready for review."]};function pt(t,e,o){return new x.gn("merge-refused",
`#${t} is signed off, but ${e}.`,`${o} You can also merge it yourself. The sign-off stands until the head moves.`)}function Kt({number:t},e){if(!(e instanceof Lt.P_))throw e;return e.status===409?pt(t,
"its head has moved, so the sign-off has lapsed","Read what was pushed."):pt(t,`it could not be merged. ${e.message.replace(/\.$/,"")}`,e.mend)}async function ms(t,e,o){if(!e.isInMergeQueue){if(e.isDefaultToken)
throw new x.gn("merge-refused",`#${e.number} must go through the merge queue, where an entry by the default token starts no checks and holds up the queue.`,'Press "Merge when ready" on the pull reques\
t. With a GitHub App, Epicline can do that for you.');await ds(t,e,o).catch(n=>{throw Kt(e,n)})}}async function hs(t,{configFile:e,defaultBranch:o},n,s){const a=await cs(t,n);if(a.mergeCommit)return a.
mergeCommit.oid;if(a.isMergeQueueEnabled)return ms(t,a,s).then(()=>{});const i=fs[a.mergeStateStatus];if(i)throw pt(n,...i);if(a.mergeStateStatus==="UNKNOWN")throw new x.gn("github-unavailable",`GitHu\
b cannot tell yet whether #${n} may merge.`,"Try again.");const c=(0,B.o4)(e).close["merge-method"],l=await ls(t,a,o.name);let h;for(const v of l.filter(b=>b===(c??b)))try{return await us(t,n,s,v)}catch(b){
if(!(0,Lt.vu)(b,405))throw Kt(a,b);h??=Kt(a,b)}throw h??pt(n,`the repository does not allow ${c?`the merge method \`${c}\``:"any merge method"}`,"Correct `close.merge-method`, or the repository's sett\
ings.")}var ps=r(51455),gs=r(91955);function ye(t,e,...o){return(0,gs.p)(async n=>{const s=e.map((c,l)=>(0,Dt.join)(n,String(l)));await Promise.all(s.map((c,l)=>(0,ps.writeFile)(c,e[l]??"")));const{code:a,
stdout:i}=await t.attempt(["merge-file","--stdout",...o,...s]);return a===0?i.toString():void 0})}async function ws(t,e){const o=ce((await Promise.all(e.map(St))).flat(),[]),n=await Promise.all(e.map(
a=>Bt(a,o))),s=new Map;for(const a of n[0]?.keys()??[]){const i=n.flatMap(l=>l.get(a)??[]),c=i.length===e.length?await ye(t,i):void 0;c!==void 0&&s.set(a,c)}return s}async function vs(t,e,o){const n=(0,B.
o4)(o.configFile).close.changelog,s=(0,J.Mk)(o)?.version??"",[a,i,c]=await Promise.all(e.map(C=>C.read(n)));if(a===void 0||c===void 0)return new Map;const l=C=>Tt(C,s,o.epic.number),h=[a,i??Qt,c].map(
C=>l(C).rest),v=await ye(t,h,"--union");if(v===void 0)return new Map;const{notes:b}=l(a);return new Map([[n,b===void 0?v:Zt(v,s,b)]])}async function Es(t,e,o,n){const s=await t.mergeBase(o,n),a=await Promise.
all([o,s,n].map(h=>ot(t,h))),i=await Promise.all([o,n].map(h=>(0,dt.v)(t,s,h))),c=h=>{if(h instanceof x.gn)return new Map;throw h},l=[...await ws(t,a).catch(c),...await vs(t,a,e).catch(c)];return new Map(
l.filter(([h])=>i.every(v=>v.includes(h))))}async function ys(t,e,o,n,s){try{return await(0,tt.P6)(t,o,n,s)}catch(a){if(!(0,x.w0)(a,"merge-conflict"))throw a;const i=await Es(t,e,o,n),c=v=>(0,tt.zu)(t,
v,i,s),l=await(0,tt.P6)(t,await c(o),await c(n),s),h=await t.run(["log","-1","--no-show-signature","--format=@%ct +0000",l]);return(0,tt.SC)(t,`${l}^{tree}`,[o,n],s,h)}}async function Me(t,e){const{git:o}=await(0,y.
ok)(t.context,e,t.snapshot.defaultBranch.head);return{job:t,git:o,head:e,config:(0,B.o4)(t.snapshot.configFile)}}async function Ms(t,e,o){const n=await(0,g.UX)(t,o);if(!n?.attempt)return g.yR;const{snapshot:s}=n,
a=l=>(0,O.L)(e,{...l,step:"close-epic",report:h=>(0,g.G8)(n,h)}),i=(0,R.SM)(n.attempt);if(i==="fix"){const l=()=>Promise.resolve({result:{}});return a({result:u.rej({}),work:l,publish:()=>f(n)})}if(i===
"retro"){if(!(0,R.Q_)(s.epic))return g.yR;const l=(0,S.wS)(s)??s.defaultBranch.head;return a({result:ue,work:async()=>({result:await Ft(await Me(n,l))}),publish:({result:h})=>Tn(n,h)})}const c=n.attempt.
head;return c?a({result:An,work:async()=>({result:await Rn(await Me(n,c))}),publish:({result:l})=>In(n,c,l)}):g.yR}}),1803:((F,L,r)=>{r.d(L,{Pf:()=>O,g7:()=>y,q0:()=>R});var u=r(4573),B=r.n(u);function R(g){
return(0,u.isUtf8)(g)?g.toString():g.toString("latin1").replace(/[\x80-\xff%]/g,M=>`%${M.charCodeAt(0).toString(16)}`)}function S(g){return g[0]===255&&g[1]===254||g[0]===254&&g[1]===255}function y(g){
if(!S(g))return(0,u.isUtf8)(g)?g.toString().replace(/^\uFEFF/,""):g.toString("latin1");const M=Buffer.from(g.subarray(2,g.length-g.length%2));return(g[0]===254?M.swap16():M).toString("utf16le")}function*O(g){
for(let M=0,I;(I=g.indexOf(0,M))>=0;M=I+1)yield g.subarray(M,I)}}),63437:((F,L,r)=>{r.d(L,{U:()=>$,v:()=>A});var u=r(48522),B=r(91933),R=r(53058),S=r(1803),y=r(81586);const O=["-r","-M","-l1000","--te\
xt","--no-ext-diff","--no-textconv","--ignore-submodules=none"],g={12e4:"link",16e4:"submodule"},M=1e5,I=2**30;function w(f){return new u.gn("too-large",`The change has more than ${f}, which is more t\
han Epicline reads.`,"Split it, and keep dependencies, build output and data out of it.")}async function d(f,E,m){const D=(0,S.Pf)(await f.bytes(["diff-tree",...O,"--raw","--no-abbrev","-z",E,m])),W=()=>(0,S.
q0)(D.next().value??Buffer.alloc(0)),K=[];for(const _ of D){const[T="",x="",j="",k="",Y=""]=_.toString().slice(1).split(" "),z=W();K.push({oldMode:T,mode:x,oldId:j,id:k,letter:Y,oldPath:z,path:Y.startsWith(
"R")?W():z})}return K}async function P(f,E){if(E.length===0)return new Map;const m=await f.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${E.join(`
`)}
`});return new Map(m.toString().split(`
`,E.length).map((D,W)=>[E[W]??"",Number(D)||0]))}function p(f,E,m){if(!(0,B.__)(f)&&(0,y.Go)(m)){const W=`${m.toString("utf8",0,m.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,y.QQ)(m),patch:W}}const D=(0,y.oW)(m);return{kind:g[E]??"text",...(0,y.Dx)(D),patch:D}}async function $(f,E,m){const D=await d(f,E,m);if(D.length===
0)return[];if(D.length>M)throw w("100,000 files");const W=D.flatMap(({oldMode:j,oldId:k,mode:Y,id:z})=>[j!=="160000"&&k,Y!=="160000"&&z]).filter(j=>j!==!1).filter(j=>/[^0]/.test(j)),K=await P(f,W);if((0,R.
c)(W.map(j=>K.get(j)??0))>I)throw w("1 GB in its files");const _=(0,y.mv)(f.stream(["diff-tree",...O,"--patch",E,m])),T=async()=>{const j=await _.next();if(j.done)throw new Error("git printed fewer pa\
tches than it listed files.");return j.value},x=[];for(const{oldMode:j,mode:k,oldId:Y,id:z,letter:Q,oldPath:nt,path:at}of D){let rt=await T();Q==="T"&&(rt=Buffer.concat([rt,Buffer.from(`
`),await T()]));const it=Q==="A"?"added":Q==="D"?"deleted":"changed";x.push({path:at,oldPath:nt,status:it,id:it==="deleted"?Y:z,size:K.get(z)??0,oldSize:K.get(Y)??0,...p(at,it==="deleted"?j:k,rt)})}return x}
function A(f,E,m){return f.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",E,m])}}),81586:((F,L,r)=>{r.d(L,{Dx:()=>w,Go:()=>O,QQ:()=>g,b6:()=>I,mv:()=>y,oW:()=>M});
var u=r(4573),B=r.n(u);const R=Buffer.from(`
diff --git `),S=20;async function*y(d){let P=[],p=Buffer.alloc(0);for await(const $ of d){p=Buffer.concat([p,$]);for(let f=p.indexOf(R);f>=0;f=p.indexOf(R))yield Buffer.concat([...P,p.subarray(0,f)]),
P=[],p=p.subarray(f+1);const A=Math.max(0,p.length-R.length);P.push(p.subarray(0,A)),p=p.subarray(A)}p.length>0&&(yield Buffer.concat([...P,p.subarray(0,-1)]))}function O(d){if(!d.includes(0))return!1;
const P=d.subarray(d.indexOf(`
@@ `)+1);let[p,$]=[0,0];for(let A=0;A<P.length;A++){const f=P[A]??0;f===0?p++:(f<9||f>13&&f<27)&&$++}return p>P.length*.6||$>(P.length-p)*.01}function g(d){const P={added:[],removed:[]};let p,$=d.indexOf(
`
@@ `);for(let A=$;A<=d.length;A++){const f=d[A]??0;if(!(f>=32&&f<127)){if(A-$>=S&&p?.push(d.toString("latin1",$,A)),f===10){const E=d[++A];p=E===43?P.added:E===45?P.removed:void 0}$=A+1}}return P}function M(d){
const P=(0,u.isUtf8)(d)?d.toString():d.toString("latin1");return P.includes("\0")?P.replaceAll("\0",""):P}function I(d){return d.map(({text:P})=>P).join(`
`)}function w(d){const P=[],p=[],$=(f,E)=>{const m=E.slice(1,E.endsWith("\r")?-1:void 0);return{number:f,text:f===1?m.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):m}};let A;for(const f of d.split(`
`)){const E=f.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(f);E?A={old:Number(E[1]),new:Number(E[2])}:!A||f.startsWith("diff --git ")?A=void 0:f.startsWith("+")?P.push($(A.new++,f)):f.startsWith(
"-")?p.push($(A.old++,f)):f.startsWith("\\")||(A={old:A.old+1,new:A.new+1})}return{added:P,removed:p}}}),95090:((F,L,r)=>{r.d(L,{P:()=>R,u:()=>B});var u=r(1803);function B(S,y){return S.list(["ls-tree",
"-r","-z","--name-only","--full-tree",y])}class R{git;commit;listing;constructor(y,O){this.git=y,this.commit=O}async list(){const y=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
O=new Map;for(const g of(0,u.Pf)(y)){const M=g.indexOf("	"),[,I,w=""]=g.toString("latin1",0,M).split(" ");I==="blob"&&O.set((0,u.q0)(g.subarray(M+1)),w)}return O}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(y){return(await this.blobs()).has(y)}async read(y){const O=new Map,g=[...new Set(y)];if(g.length===0)return O;const M=await this.blobs(),I=g.filter(p=>M.
has(p));if(I.length===0)return O;const w=I.map(p=>`${M.get(p)}
`).join(""),d=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:w});let P=0;for(const p of I){const $=d.indexOf(`
`,P)+1,A=$+Number(d.toString("latin1",P,$));if(Number.isNaN(A))throw new Error(`This clone lacks the contents of ${p}.`);O.set(p,(0,u.g7)(d.subarray($,A))),P=A+1}return O}}}),74487:((F,L,r)=>{r.d(L,{Es:()=>I,
Q_:()=>p,Zt:()=>d,oM:()=>A,pZ:()=>$,s5:()=>w});var u=r(42047),B=r(15330),R=r(48522),S=r(35604),y=r(96584),O=r(28881);const g=u.Ikc({sha:u.YjP(),ref:u.YjP()}),M=u.Ikc({number:u.aig(),title:u.YjP(),body:u.
YjP().nullable(),base:g,head:g});async function I(f,E){const m={route:"GET /pulls/{pull_number}",needs:"pull-requests: read",answer:M},D=await f.read({...m,parameters:{pull_number:E}}).catch(O.UT);if(D)
return D;throw w(f,E)}function w({connection:f},E){return new R.gn("missing-ticket",`${f.repository} has no pull request #${E}.`,"Give the number of a pull request.")}function d(f,E){const m={head:E,state:"\
open"};return f.readPages({route:"GET /pulls",parameters:m,needs:"pull-requests: read",answer:u.YOg(M)})}function P(f,E){const m=(0,B.$D)(E);return(0,B.xv)(f?(0,S.Pe)("pull",f,m):m,S._D)}async function p(f,{
head:E,base:m,title:D,marker:W,text:K}){const _=P(W,K),{number:T}=await f.write({route:"POST /pulls",parameters:{head:E,base:m,title:(0,B.xv)((0,B.pj)(D),256),body:_},needs:"pull-requests: write",answer:M,
ifLost:async()=>(await d(f,`${f.owner}:${E}`)).find(x=>x.base.ref===m)});return T}async function $(f,E,m,D,W){await f.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:E,title:W&&(0,B.
xv)((0,B.pj)(W),256),body:P(m,D)},needs:"pull-requests: write",answer:y.P,ifLost:"repeat"})}async function A(f,E){const m=u.Ikc({number:u.aig(),head:u.Ikc({sha:u.YjP()}),merge_commit_sha:u.YjP().nullish()});
return(await f.read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:E},needs:"pull-requests: read",answer:u.YOg(m)})).find(({head:W,merge_commit_sha:K})=>[W.sha,K].includes(E))?.number}}),
90651:((F,L,r)=>{r.d(L,{q:()=>y,y:()=>R});var u=r(42047),B=r(28881);async function R(O){const g=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,M=u.Ikc({defaultBranchRef:u.Ikc({name:u.YjP(),target:u.Ikc({oid:u.YjP()})})}),{defaultBranchRef:I}=await O.queryRepository(g,{},M,"contents: read");return{name:I.name,head:I.target.oid}}const S=u.
Ikc({type:u.YjP(),parameters:u.g1P(u.YjP(),u.L5J()).nullish()});function y(O,g){const M={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:u.YOg(S)};return O.readPages({...M,parameters:{
branch:g}}).catch(I=>{if((0,B.vu)(I,403,404))return[];throw I})}}),38552:((F,L,r)=>{r.d(L,{X:()=>R});var u=r(15330);const B=/(?<!`)`([^`]+)`(?!`)/;function R(S){return(0,u.TN)(S).split(B).map((y,O)=>O%
2?(0,u.aY)(y):y.replace(/\S(.*\S)?/,u.mG)).join("")}}),91666:((F,L,r)=>{r.d(L,{K:()=>u,p:()=>B});function u(R){return R.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function B(R){const S=M=>`(?:${R.map(M).join(
"|")})`,y=S(M=>M),O=S(M=>M.charAt(0).toUpperCase()+M.slice(1)),g=S(M=>M.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${y}|${O})s?(?![a-z])|(?<![A-Z])${g}S?(?![a-z]|[A-Z](?![a-z]))`)}}),67715:((F,L,r)=>{
r.d(L,{$5:()=>E,$y:()=>g,FP:()=>W,Tc:()=>_,Us:()=>d,gO:()=>M,nT:()=>I,nn:()=>D,oH:()=>P,td:()=>p,uF:()=>w,wT:()=>K});var u=r(15330),B=r(91446),R=r(41300),S=r(35604),y=r(83056),O=r(92677);function g({decided:T}){
return T!==void 0&&(0,y.kW)(T)}function M({decided:T}){return T?.decision==="dismiss"||T?.decision==="reject"}function I(T){return!T.fixed&&!g(T)}function w({fixed:T,triage:x,decided:j}){return!T&&(j?
j.decision==="defer":x==="defer")}function d(T,x){return!I(T)||T.triage==="defer"?!1:T.triage==="decision-needed"||(0,R.O6)(T.severity,x)}function P(T,x){return T.map(j=>{const k=(0,B.g2)(j,x);return k?
{...j,decided:{decision:k.decision,reason:k.reason,by:k.by}}:j})}function p(T,x){const j=k=>d(k,x)?0:I(k)?1:k.fixed?3:2;return(0,R.Np)(T).sort((k,Y)=>j(k)-j(Y))}const $=32e3,A=1e3;function f(T,x){const{
detail:j,suggested_fix:k,decided:Y}=T;return{...T,detail:(0,u.xv)(j,x),suggested_fix:(0,u.xv)(k,x),decided:Y&&{...Y,reason:(0,u.xv)(Y.reason,x)}}}function E(T){const{failOn:x}=T,j=Q=>(0,S.Pe)("epic-re\
view",{ticket:1,record:Q},"").length<=$,k=Q=>({...T,seen:T.seen.slice(0,A),findings:p(T.findings,x).map(nt=>f(nt,Q))}),Y=k(600);if(j(Y))return Y;const z=k(100);for(;!j(z);){const Q=z.findings.pop();(!Q||
I(Q))&&(z.seen=[]),Q&&d(Q,x)&&z.overflow++}return z}const m="<!-- epicline:part -->";function D({walkthrough:T,scorecard:x,coverage:j}){return[T,x,j].join(`

${m}

`).trim()}function W(T){const x=(0,S.rR)(T).split(new RegExp(`^${m}\r?$`,"m")),[j="",k="",Y=""]=x.map(z=>z.trim());return{walkthrough:j,scorecard:k,coverage:Y}}function K(T){const[x]=(0,O.h$)(T,"epic-\
review");return x&&W(x.comment.body).walkthrough||void 0}function _(T){return(0,O.h$)(T,"epic-review")[0]?.record.findings??[]}}),15780:((F,L,r)=>{r.d(L,{JZ:()=>M,QU:()=>w,cm:()=>P,dL:()=>g});var u=r(
91666);const B=1e6,R=`
\0 "
`,S={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},y={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function O(){const[{lintSource:p},$]=await Promise.all([r.e(198).then(r.bind(r,198)),r.e(1577).then(r.bind(
r,31577))]),A=$.rules.filter(({meta:f})=>!f.id.endsWith("filter-comments")).map(f=>({id:f.meta.id,rule:f,options:{enableIDScanRule:!0}}));return async f=>{const E={content:f,filePath:"text",contentType:"\
text"},{messages:m}=await p({source:E,options:{config:{rules:A},noPhysicFilePath:!0}}),D=m.flatMap(({ruleId:_,messageId:T,range:[x,j],data:k={}})=>{const Y="KEY"in k&&typeof k.KEY=="string"?k.KEY:f.slice(
x,j);if(T==="AWSAccountID"||T==="AWSAccessKeyID"&&!/^A[KS]IA/.test(Y))return[];const z=/basicauth|connection-string/.test(_),Q=S[T]??(z?"database password":`${_.replace(/.*-rule-/,"")} token`);return[
{offset:x,value:Y,name:Q,kind:z?"url":T==="PrivateKey"?"private-key":"token"}]}),W=new Set(D.map(({value:_})=>_)),K=Object.entries(y).flatMap(([_,T])=>[...f.matchAll(T)].map(({0:x,index:j})=>({offset:j,
value:x,name:_,kind:"token"})));return[...D,...K.filter(({value:_})=>!W.has(_))].sort((_,T)=>_.offset-T.offset)}}async function g(p){if(!p.some(f=>/[\w+/=.-]{20}|:\/\//.test(f)))return[];const $=await O(),
A=[];for(let f=0;f<p.length;){const E=f,m=[];let D=R;for(;f<p.length&&D.length<B;)m.push(D.length),D+=`${p[f++]}${R}`;let W=0;for(const K of await $(D)){for(;(m[W+1]??1/0)<=K.offset;)W++;A.push({...K,
text:E+W,offset:Math.max(0,K.offset-(m[W]??0))})}}return A}function M(p){return/:\/\/[^:/]*:([^@]*)@/.exec(p)?.[1]??p}function I({kind:p,value:$}){return p==="private-key"?$.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[p==="url"?`:${M($)}@`:$]}async function w(p,$=[]){const A=new Set((await g([...p,...$])).flatMap(I));if(A.size===0)return p;const f=[...A].sort((m,D)=>D.length-m.
length).map(u.K),E=new RegExp(f.join("|"),"g");return p.map(m=>m.replace(E,D=>D.endsWith("@")?":***@":"***"))}const d=["summary","fix","detail","proof"];async function P(p,$){if(p.length===0)return[];
const A=await w(p.flatMap(f=>d.map(E=>f[E]??"")),$);return p.map((f,E)=>{const[m="",D="",W,K]=A.slice(E*d.length,(E+1)*d.length),_=K===(f.proof??"")?"":f.proof;return{...f,summary:m,fix:D,detail:W,proof:K,
context:`${f.context??""}${_}`}})}}),8985:((F,L,r)=>{r.d(L,{L:()=>R});var u=r(48522),B=r(22509);async function R(S,y){const{step:O}=y,g=P=>({halt:(0,u.y9)(P,O)}),M=await(S.name==="publish"?(0,B.nd)(S,
O,y.result):y.work()).catch(g);if(S.name==="work"){const P=await(0,B._t)(S.folder,O,M);return{summary:M.result===void 0?"":`The work of \`${O}\` is handed to its publisher.`,halt:M.halt,handOff:{folder:S.
folder,digest:P}}}const{result:I}=M,w=I===void 0?{summary:""}:await y.publish({...M,result:I}).catch(P=>({summary:"",...g(P)})),d=w.halt??M.halt;return d&&await y.report(d),{...w,halt:d}}}),22509:((F,L,r)=>{
r.d(L,{_t:()=>p,hK:()=>$,nd:()=>f});var u=r(51455),B=r.n(u),R=r(76760),S=r.n(R),y=r(42047),O=r(95305),g=r(23056),M=r(48522),I=r(61292),w=r(87979);const d={name:"hand-off.json",maxMegabytes:10},P={name:"\
commits.bundle",maxMegabytes:200};async function p(E,m,D){const{result:W,bundle:K,halt:_}=D,T=JSON.stringify({v:1,step:m,result:W,halt:_,bundle:K&&(0,O.b)(K)});await(0,u.mkdir)(E,{recursive:!0});for(const[
{name:x},j]of[[d,T],[P,K]])await(0,u.rm)((0,R.join)(E,x),{force:!0}),j&&await(0,u.writeFile)((0,R.join)(E,x),j);return(0,O.b)(T)}function $(E){return new M.gn("bad-hand-off",`The hand-off was refused:\
 ${E}.`,"Run the step again.")}async function A(E,{name:m,maxMegabytes:D},W){const K=(0,R.join)(E,m),_=await(0,u.lstat)(K).catch(()=>{});if(!_?.isFile())throw $(`${m} is missing or is not a plain file`);
if(_.size>D*2**20)throw $(`${m} is larger than ${D} MB`);const T=await(0,u.readFile)(K);if((0,O.b)(T)!==W)throw $(`${m} is not the file that the work job wrote`);return T}async function f(E,m,D){const W=y.
rej({v:y.euz(1),step:y.euz(m),result:D.optional(),halt:I.P.optional(),bundle:y.YjP().optional()}).refine(x=>x.result??x.halt,"it holds neither a result nor a halt"),{data:K,error:_}=W.safeParse((0,w.q)(
(await A(E.folder,d,E.digest)).toString()));if(_)throw $((0,g.OC)(_.issues.map(g.n6)));const T=K.bundle===void 0?void 0:await A(E.folder,P,K.bundle);return{result:K.result,halt:K.halt,bundle:T}}}),10297:((F,L,r)=>{
r.d(L,{A:()=>S,Y:()=>R});var u=r(29320),B=r(77133);function R({title:y,body:O}){return`${y}

${O}`}function S({snapshot:y,ticket:O}){return(0,u.kZ)(y.epic,O).filter(({command:g,argument:M})=>g!=="close"&&g!=="replan"&&M).map(({argument:g})=>(0,B.iR)(g)).filter(Boolean).join(`
`)}}),72547:((F,L,r)=>{r.d(L,{Fr:()=>O,JQ:()=>g,qA:()=>y});var u=r(14006),B=r.n(u),R=r(95090),S=r(81076);function y({docs:M}){const I=B()(M.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return w=>I(
w)}async function O(M,I,w){const d=[];for(const P of(await(0,R.u)(M,I)).filter(w)){const p=await M.readFile(I,P),$=p&&(0,S.D4)(p);$&&d.push({path:P,text:$})}return d}function g(M,I,w){return O(M,I,y(w))}}),
64844:((F,L,r)=>{r.d(L,{O:()=>w,h:()=>d});var u=r(76760),B=r.n(u),R=r(95090),S=r(48007),y=r(15330),O=r(91245);const g=5,M=15,I=400;function w({docs:P},p){return u.posix.join(P.epics,String(p),"retro.m\
d")}async function d(P,p,$){const A=new R.P(P,p),f=D=>Number(D.split("/").at(-2)),E=(await A.paths()).filter(D=>D.endsWith("/retro.md")&&D===w($,f(D))).sort((D,W)=>f(W)-f(D)).slice(0,g),m=[...(await A.
read(E)).values()].flatMap(D=>(0,O.DE)(D,/^refinements$/i)).map(({text:D})=>(0,y.xv)(D,I));return(0,S.p_)([...new Set(m)].slice(0,M))}}),71479:((F,L,r)=>{F.exports=r.p+"d47722335c2ee4a6b31e.md"}),76254:((F,L,r)=>{
F.exports=r.p+"e135a7024c62c3215e0e.md"})};
