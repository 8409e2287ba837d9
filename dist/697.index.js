export const id=697,ids=[697],modules={44388:((te,Q,f)=>{f.d(Q,{J:()=>K});var h=f(88004);const V={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"\
fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},Z=60;function H(A){return(0,h.xv)((0,h.TN)(A),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,F=>`#${F.codePointAt(
0)};`)}function K(A){if(A.length===0||A.length>Z)return"";const F=new Map(A.map((B,U)=>[B.id,`n${U}`])),y=A.flatMap((B,U)=>[`n${U}["${H(B.label)}"]:::${B.colour??"grey"}`,...B.after.filter(D=>F.has(D)).
map(D=>`${F.get(D)} --> n${U}`)]),m=Object.entries(V).map(([B,U])=>`classDef ${B} ${U}`);return["```mermaid","flowchart LR",...y,...m,"```"].join(`
`)}}),10697:((te,Q,f)=>{f.d(Q,{Uy:()=>ua,Py:()=>Gn,Qx:()=>Qr,C9:()=>Cr,Dl:()=>Fr,Jt:()=>la,Fu:()=>ta});var h=f(42047),V=f(96962),Z=f(11724),H=f(47264),K=f(56927),A=f(54427),F=f(37887),y=f(85173),m=f(88004),
B=f(19904),U=f(64861),D=f(93507),G=f(3129),T=f(80894);function j(t,{finding:e,reason:n}){const{id:s,summary:o,file_line:r,suggested_fix:a}=e,i=(0,U.Tc)(t).find(c=>c.id===s)?.detail;return(0,y.Bv)(`The\
 check of #${t.number} as a whole found ${(0,m.aY)(s)}${r&&` at ${(0,m.aY)(r)}`}, and a maintainer asked for a fix.`,(0,m.mG)(`${o} ${i??""}`),(0,y.uW)("Suggested fix",(0,m.mG)(a)),(0,y.uW)("The maint\
ainer's note",(0,B.C)(n)),(0,y.uW)("Acceptance criteria",(0,y.p_)([`This no longer holds: ${(0,m.mG)(o)}`])))}async function C({context:t,snapshot:e}){const{github:n,dryRun:s}=t,{epic:o}=e,r=[];for(const a of(0,Z.
S8)(o)){const i=(0,m.xv)(`Fix: ${(0,m.TN)(a.finding.summary)}`,200),c={epic:o.number,kind:"story",key:a.key,type:"task"},l=s?void 0:await(0,G.ug)(n,o,{title:i,body:(0,D.Pe)("ticket",c,j(o,a)),labels:await(0,T.
c)(n,e,["type::story"])});r.push(`${l?`#${l.number}`:"Dry run:"} ${(0,m.mG)(i)}`)}return{summary:(0,y.uW)("New Stories",(0,y.p_)(r))||"Every finding to fix has its Story already."}}var S=f(31289),M=f(
51475),X=f(89118),O=f(26484),ne=f(94227),k=f(43356),_=f(82407),se=f(2386),ge=f(16570),Te=f(1710),Oe=f(33390),ae=f(76760),qe=f(51914),q=f(9356),de=f(18822),_e=f(8213),Pe=f(71572),et=f(58244),we=f(85535),
Ie=f(1983),tt=f(57533),nt=f(29613),st=f(9403),Ae=f(33110);const ve=400;async function je({job:t,git:e,config:n,head:s},o,r,a){const i=t.context.agentKey,c=(0,nt.n)(n,i,o.role);if(c)return{failure:c,usage:(0,ne.
G)([])};const l=t.snapshot.defaultBranch.head,d=await r(),p=async(u,g)=>{try{const b=await(0,Ae.A)({agent:u,git:e,trusted:l,folder:g},o,d);return{value:await a(b,g),usage:u.usage}}catch(b){if(!(b instanceof
S.gn))throw b;return t.context.log(b.message),{failure:(0,m.xv)(b.message.replace(/\.$/,""),ve),usage:u.usage}}};return(0,st.R)({git:e,config:n,key:i,trusted:l,head:s},p)}var $e=f(4573);const Ce="1200\
00";async function oe(t,e){const n=await t.list(["ls-tree","-r","-z","--full-tree",e]),s=new Map(n.map(r=>[r.slice(r.indexOf("	")+1),r.slice(0,6)])),o=r=>s.get(r)===Ce;return{paths:[...s.keys()],isLink:o,
async read(r){const a=s.has(r)?await t.readFile(e,r):void 0;if(a&&o(r))throw new S.gn("bad-input",`${r} is a symbolic link, and editing it would replace the link.`,"Make it a plain file on the Epic's \
branch. For the changelog, name the real file in `close.changelog`.");if(!a||(0,$e.isUtf8)(a)&&!a.includes(0))return a?.toString();throw new S.gn("bad-input",`${r} is not UTF-8, and editing it would d\
amage it.`,"Save it as UTF-8 on the Epic's branch.")}}}const ot=new URL(f(35043),f.b),Ne=50,w=2e4,v=1e5,$=h.rej({value:h.YOg(h.rej({path:h.YjP().max(500),text:h.YjP()})).max(Ne).optional(),failure:h.YjP().
max(ve).optional(),usage:ne.h});function E(t,e){const n=(0,tt.qA)(e),s=r=>t.paths.some(a=>a.startsWith(`${r}/`)),o=r=>t.paths.some(a=>r.startsWith(`${a}/`));return r=>n(r)&&!/(^|\/)(\.{0,2}|\.git|\.github|CODEOWNERS)(\/|$)|[\0\\]/i.
test(r)&&!r.startsWith(ae.posix.join(e.docs.epics,"/"))&&!t.isLink(r)&&!s(r)&&!o(r)}async function Y({job:t,git:e,config:n,head:s},o){const{epic:r,baseBranch:a}=t.snapshot,i=await e.mergeBase(a.head,s),
c=await(0,se.U)(e,i,s),l=(0,O.aB)(r,"verdict").findLast(({check:u})=>u==="gate-4"),d=[...(await(0,et.Zu)(e,i,s,n)).map(({path:u,line:g,summary:b})=>`${u}:${g} ${b}`),...(l?.findings??[]).map(({file_line:u,
summary:g})=>`${u} ${g}`)],p=(u,g=w)=>(0,m.xv)(u.join(`
`),g);return{"Reference docs":p(o),"Faults that an audit found":p(d),Epic:p([r,...(0,O.pc)(r,"tech-spec")].map(Ie.Y)),"Merged Stories":p((0,q.uT)(t.snapshot).map(({story:u})=>`#${u.number} ${(0,de.EH)(
t.snapshot.epic,u)}`)),"Changed files":p(c.map(({status:u,path:g})=>`${u} ${g}`)),Diff:p(c.map(({patch:u})=>(0,m.xv)(u,w)),v)}}async function J(t){const{job:e,git:n,config:s,head:o}=t,r=await oe(n,o),
a=E(r,s),i=r.paths.filter(a);if(i.length===0||!s.close["update-docs"])return{usage:(0,ne.G)([])};const c=h.Ikc({summary:h.YjP().max(1e3)});return je(t,{role:"docs-writer",mode:"edit",prompt:ot,tier:"s\
tandard",answer:c},()=>Y(t,i),async({summary:p},u)=>{e.context.log(`Docs: ${p}`);const g=new _e.T(u),b=await(0,Pe.Iz)(g,o),x=await oe(g,b),I=[];for(const z of await(0,se.v)(g,o,b)){const L=a(z)&&I.length<
Ne?await x.read(z):void 0;L===void 0?e.context.log(`The change to ${z} was dropped.`):I.push({path:z,text:L})}return I})}async function P({value:t=[]},e,n){const s=E(e,n);for(const{path:o,text:r}of t){
if(!s(o))throw(0,we.hK)(`it changes ${(0,m.aY)(o)}, which is no reference doc`);const a=new Set((await e.read(o))?.split(`
`)),i=r.split(`
`).filter(c=>!a.has(c));if((await(0,qe.dL)([i.join(`
`)])).length>0)throw new S.gn("unsafe-change",`The agent wrote what looks like a secret into ${(0,m.aY)(o)}, so nothing was pushed.`,"Try again, or set `close.update-docs` to `false` and update the do\
cs yourself.")}return new Map(t.map(({path:o,text:r})=>[o,r]))}function ye({value:t,failure:e}){if(e!==void 0)return`The reference docs were not updated: ${e}.`;if(t)return t.length===0?"The agent fou\
nd no reference doc to update.":(0,m.xv)(`The agent updated ${t.map(({path:n})=>(0,m.aY)(n)).join(", ")}.`,600)}var N=f(89851),fe=f(43156),It=f(77649),zn=f(65486),Vn=f(82858),Xn=f(81251);function Le(t){
const e=[];for(const[n,s]of t.toSorted((o,r)=>o[0]-r[0])){const o=e.at(-1);o&&n<=o[1]?o[1]=Math.max(o[1],s):e.push([n,s])}return e}function rt(t){return(0,fe.cz)(Le(t).map(([e,n])=>n-e))}function at(t){
const e=(0,O.Mc)(t).flatMap(({started:n,at:s})=>n&&s?[[Date.parse(n),Date.parse(s)]]:[]);return Le(e.filter(([n,s])=>n<s))}function Jn(t){return rt(at(t))||void 0}function Zn(t){const e=t.flatMap(([s,
o])=>[{at:s,by:1},{at:o,by:-1}]).sort((s,o)=>s.at-o.at||s.by-o.by);let n=0;return e.reduce((s,{by:o})=>Math.max(s,n+=o),0)}function Qn(t){const e=(0,O.dz)(t),n=Le(e.flatMap(at)),s=(0,de.KH)(e,...Xn.Lo).
map(({comment:c})=>Date.parse(c.at)),o=(0,O.h$)(t,"retro").map(({comment:c})=>c),r=e.flatMap(c=>[...c.comments.filter(l=>!o.includes(l)).map(({at:l})=>l),...(0,O.Mc)(c).map(({at:l})=>l),c.closedAt]).flatMap(
c=>c?[Date.parse(c)]:[]),a=Le([...n,...r.map(c=>[c,c])]),i=s.flatMap(c=>{const l=a.findLast(([d])=>d<c);return l&&l[1]<c?[[l[1],c]]:[]});return{elapsed:(a.at(-1)?.[1]??0)-(a[0]?.[0]??0),working:rt(n)||
void 0,waiting:rt(i),parallelism:Zn((0,O.pc)(t,"story").flatMap(at))||void 0}}const At="not recorded",qn=[["d",86400],["h",3600],["min",60],["s",1]];function Be(t){if(t===void 0)return At;let e=Math.round(
t/1e3);const n=qn.map(([o,r])=>{const a=Math.floor(e/r);return e%=r,a>0?`${a} ${o}`:""}),s=n.findIndex(Boolean);return s<0?"0 s":n.slice(s,s+2).join(" ").trim()}function it(t){const e=(0,O.dz)(t),n=e.
map(s=>(0,O.aB)(s,"build").filter(({pull:o})=>o).length);return{rework:(0,fe.cz)(n.map(s=>Math.max(0,s-1))),failures:e.flatMap(s=>(0,O.aB)(s,"verdict")).filter(({verdict:s})=>s==="fail"),halts:e.flatMap(
s=>(0,O.h$)(s,"halt")).map(({halt:s})=>s),friction:e.flatMap(s=>(0,O.h$)(s,"friction")).flatMap(({notes:s})=>s)}}function ct(t){const e=[...new Set(t)].sort(),n=e.map(s=>`${t.filter(o=>o===s).length} ${s}`);
return t.length===0?"0":`${t.length} (${(e.length===1?e:n).join(", ")})`}function jt(t){const{epic:e}=t,n=(0,O.dz)(e),s=(0,N.kb)(t),o=s.filter(({stage:L})=>L==="done"),r=s.filter(L=>!(0,N.Is)(L)).length,
a=(0,It.vC)(e).filter(L=>!o.some(({story:ee})=>ee===L)).length,i=s.length-o.length-r-a,{elapsed:c,working:l,waiting:d,parallelism:p}=Qn(e),{rework:u,failures:g,halts:b,friction:x}=it(e),I=(0,zn.g2)(e);
return[["Stories",[`${o.length} merged`,r>0&&`${r} open`,a>0&&`${a} imported as done`,i>0&&`${i} dropped`].filter(Boolean).join(", ")],["Tasks built",String(o.flatMap(({built:L})=>L).length)],[r>0?"Ti\
me so far":"Time to done",Be(c)],["Working",Be(l)],["Waiting on people",Be(d)],["Parallelism reached",p?`${(0,y.U9)(p,"Story","Stories")} at once`:At],["Rework rounds",String(u)],["Failed audits",ct(g.
map(({check:L})=>L))],["Halts",ct(b.map(({reason_code:L})=>L))],["Friction",ct(x.map(({kind:L})=>L))],["Approvals",String((0,de.KH)(n,"approve").length)],["Cost",Object.values(I).some(Boolean)?(0,Vn.EJ)(
I):"none reported"]]}const _n=new URL(f(74066),f.b),es=2e3,lt=h.YOg(h.YjP().max(1e3)).max(10),ut=h.Ikc({wins:lt,frictions:lt,refinements:lt});function Ct(t,e){const n=e.kind==="story",{failures:s,halts:o,
friction:r}=it(n?e:{...e,children:[]}),a=n?(0,N.Nq)(t,e).stage:"done",i=[...s.map(({check:l,findings:d})=>`sent back by ${l}: ${d[0]?.summary??""}`),...o.map(({message:l})=>`halted: ${(0,m.xv)(l,300)}`),
...r.map(({kind:l,text:d})=>`${l}: ${(0,m.xv)(d,300)}`)],c=`#${e.number} ${(0,de.EH)(t.epic,e)}: ${i.join("; ")||"no setback"}`;return`${(0,m.xv)((0,m.TN)(c),es)}${a==="done"?"":` (not merged: ${a})`}`}
function Nt(t){const{job:e,git:n,config:s}=t,{snapshot:o}=e,{epic:r}=o;return je(t,{role:"retro",prompt:_n,tier:"standard",answer:ut},async()=>({Epic:(0,Ie.Y)(r),Figures:jt(o).map(c=>c.join(": ")).join(
`
`),Stories:(0,O.pc)(r,"story").map(c=>Ct(o,c)).join(`
`),"The Epic as a whole":Ct(o,r),"Earlier refinements":await(0,Oe.h)(n,o.defaultBranch.head,s)}),c=>c)}function ts({epic:t,pulls:e},n){const s=new Set([...(0,O.dz)(t),...e].map(({number:r})=>r)),o=(0,O.
pc)(t,"story");return n.flatMap(r=>{if([...r.matchAll(/(?<![\w/])#(\d+)\b/g)].some(([,i])=>s.has(Number(i))))return r;const a=o.filter(({title:i})=>(0,m.TN)(r).includes((0,m.TN)((0,m.PF)(i))));return a.
length>0?`${r} (${a.map(({number:i})=>`#${i}`).join(", ")})`:[]})}var Lt=f(5883);const Bt=h.rej({value:ut.optional(),failure:h.YjP().max(ve).optional(),usage:ne.h}),dt=15,ns={wins:"Wins",frictions:"Fr\
ictions",refinements:"Refinements"};function ss(t){const e=(0,O.pc)(t,"story").map(s=>{const{rework:o,failures:r,halts:a,friction:i}=it(s),c=[o,r.length,a.length,i.length];return{story:s,counts:c,sum:c.
reduce((l,d)=>l+d)}}).filter(({sum:s})=>s>0).sort((s,o)=>o.sum-s.sum),n=e.slice(0,dt).map(({story:s,counts:o})=>[`#${s.number} ${(0,m.mG)((0,m.xv)(s.title,80))}`,Be(Jn(s)),...o.map(String)]);return(0,y.
Bv)((0,y.tp)(["Story","Working","Rework","Failed audits","Halts","Friction"],n),e.length>dt&&`${e.length-dt} more had fewer.`)}function os(t,e){const n=ut.keyof().options,s=n.map(a=>ts(t,e[a])),o=n.flatMap(
a=>e[a]).length-s.flat().length,r=[s.flat().length>0?"A model wrote the points below.":"The agent added no point.",o>0&&`Left out for citing none of this Epic's tickets: ${(0,y.U9)(o,"point")}.`];return(0,y.
Bv)(`_${r.filter(Boolean).join(" ")}_`,...n.map((a,i)=>(0,y.uW)(ns[a],(0,y.p_)(s[i]?.map(m.X$)??[]))))}function Dt(t,{value:e,failure:n}){const{epic:s}=t;return(0,y.Bv)(`## Retro: ${(0,m.mG)(s.title)}\
 (#${s.number})`,(0,y.tp)(["Computed from the tickets","Figure"],jt(t)),(0,y.uW)("Stories with setbacks",ss(s)),e?os(t,e):`No agent added to the figures: ${(0,B.C)((0,m.TN)(n??""))}.`)}function Ft({context:t,
ticket:e,stamp:n},s,o){const r=(0,O.h$)(e,"retro")[0]?.spent,a=o?(0,ne.G)([r??{},o]):r;return(0,Lt.AJ)(t.github,e,"retro",{ticket:e.number,epoch:n.epoch,spent:a},s)}async function rs(t,e){const n=Dt(t.
snapshot,e);return t.context.dryRun||await Ft(t,n,e.usage),{summary:n}}const De="epicline/version/";async function as(t,e){const n={subject:`Reserve this version for Epic ${e}`,trailers:{[X.Yv]:e}};return(0,_.
SC)(t,await t.run(["mktree"],{input:""}),[],n,"@1000000000 +0000")}async function ft({git:t,remote:e},n){const s=await as(t,n),o=[...await e.refs("refs/tags/*",`refs/heads/${De}*`)],r=i=>o.flatMap(([c,
l])=>c.startsWith(i)?[[c.slice(i.length),l]]:[]),a=r(`refs/heads/${De}`);return{tags:new Map(r("refs/tags/")),taken:a.filter(([,i])=>i!==s).map(([i])=>i),own:a.filter(([,i])=>i===s).map(([i])=>De+i),reserve:i=>i?
{[De+i]:s}:{}}}var pt=f(9208);function Fe(t,{story:e,pull:n},s){const o=(0,O.aB)(e,"verdict"),r=o.findLast(({merge:a})=>(0,H.hb)(t,a))?.head??t.pulls.find(({number:a})=>a===n)?.head;return o.findLast(
a=>a.check===s&&a.head===r)}function is(t,e){const{evidence:n=[]}=Fe(t,e,"review")??{};return new Map(n.map(s=>[s.number,s]))}function Yt(t,e){return e.flatMap(n=>{const{story:s}=n,{changed:o=[]}=Fe(t,
n,"gate-1")??{},{accepted:r=[]}=Fe(t,n,"review")??{};return o.map(({id:a,test:i})=>({story:s,test:i,quote:r.find(c=>c.id===a)?.quote,waivedBy:(0,pt.Ci)({id:a},(0,pt.Pt)(s))?.by}))})}var re=f(31117),Ye=f(
13412),be=f(6567);const cs=["breaking","breaking-change","breaking change","semver:major","semver-major"],ls=/^[a-z]+(?:\([^)]*\))?!: /i,us=/^[ \t#*_-]*BREAKING(?:[ -]CHANGES?)?[*_]*:[*_]*[ \t]*(\S.*)$/gim,
ds=/^(?:none|no|n\/a|nothing|-)\W*$/i;function Wt(t,e){const s=[...`${t}
${e}`.matchAll(us)].map(([,o=""])=>o).filter(o=>!ds.test(o));return s.length===0&&ls.test(t)?[t]:s}function Gt(t,e){const n=t.flatMap(o=>{const r=[o,...o.children].flatMap(({title:c,body:l})=>Wt(c,(0,m.
PF)(l))),a=cs.some(c=>(0,X.RX)(o.labels,c));return(r.length===0&&a?[o.title]:r).map(c=>({text:c,source:`#${o.number}`}))}),s=e.flatMap(({id:o,message:r})=>{const[a="",...i]=r.split(`
`);return Wt(a,i.join(`
`)).map(c=>({text:c,source:o.slice(0,7)}))});return[...n,...s].map(({text:o,source:r})=>({text:(0,m.xv)((0,m.TN)(o),300),source:r})).filter(({text:o},r,a)=>a.findIndex(i=>i.text===o)===r)}function fs(t,e,n){
if(e[0])return{size:"major",because:`${e[0].source} declares a breaking change`};const s=t.find(a=>(0,be.Dc)(a)==="feature"),o=n.find(({story:a})=>(0,be.Dc)(a)!=="bug"),r=[s&&`#${s.number} adds a feat\
ure`,o&&`#${o.story.number} changes behaviour that a test relied on`].filter(Boolean);return r.length===0?{size:"patch",because:"no Story adds a feature"}:{size:"minor",because:r.join(", and ")}}function Ut({
asked:t,configured:e,current:n=""},s,o,r=[]){const a=fs(s,o,r),i=t??e;if(i!=="auto"){const c=i==="prerelease"||i==="none"?a.size:i;return{bump:i,size:c,because:t?"the command asked for that":"the conf\
ig says so"}}return(0,k.V1)(n)&&!(0,k.LR)(n)?{...a,bump:"prerelease",because:`that is one too. \`/sprint-close ${a.size}\` makes a full release`}:{...a,bump:a.size}}var pe=f(44410),ps=f(38667);const Kt=/^[\s#=~^*-]*(?:\d{4}-\d\d-\d\d\W+)?(?:[a-z@][\w/.-]*[ @]){0,2}[[(*`_]*v?(\d+\.\d+(?:[.+-]?[a-z\d]+)*)/i,
ms=/\bunreleased\b|x{2,4}-x{2}|(?:^|[(–—-])[\s#=[*]*(?:next(?: release)?|latest changes|upcoming(?: release)?|pending|in development|tbd|head|main|master)[\s)\]=~*-]*$/i,hs=/^(?:([=~^*#+-])\1{2,}\r?\n)?\S.*\r?\n([=~^*#+-])\2{2,}[ \t]*$|^=+ \S.*$|^(?:(?:version|release) )?v?\d+\.\d.*$|(?<![=~^*#+-]\s+)^unreleased:?$/gim,
Ee=(t,e)=>/\.(?:mdx?|markdown)$/i.test(t)||/^##? \S/m.test(e);function gs(t,e){const n=Ee(t,e)?(0,ps.SH)(e).filter(({level:o})=>o>0):[];return n.length>0?n:[...e.matchAll(hs)].map(({index:o,0:r})=>({start:o,
end:o+r.length,level:0}))}function Ht(t,e){const n=gs(t,e).map(r=>{const a=e.slice(r.start,r.end),i=Kt.exec(a)?.[1],c=ms.test(a)||i!==void 0&&/^\s*unreleased\W*$/im.test(e.slice(r.end).trimStart().split(
`
`,1)[0]??"");return{...r,version:i,isUnreleased:c}}),s=({version:r,isUnreleased:a})=>r!==void 0||a,o=/^\[[^\]\n]+\]:/m.test(e)?ws(e):e.length;return n.flatMap((r,a)=>{if(!s(r))return[];const{version:i,
isUnreleased:c,start:l,end:d,level:p}=r,u=n.slice(a+1).find(g=>s(g)||p>0&&g.level<=p);return[{version:i,isUnreleased:c,start:l,body:d,end:u?.start??Math.max(d,o)}]})}function ws(t){const e=t.split(/(?<=\n)/),
n=e.findLastIndex(o=>o.trim()!==""&&!/^\[[^\]]+\]:/.test(o)),s=e.findIndex((o,r)=>r>n&&o.trim()!=="");return s<0?t.length:e.slice(0,s).join("").length}const We="(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|\
Oct|Nov|Dec)[a-z]*",mt=String.raw`\d\d?(?:st|nd|rd|th)?`,Ge=new RegExp(String.raw`\d{4}[-/](?:\d\d?|${We})[-/]\d\d?|${mt} ${We},? \d{4}|${We}\.? ${mt},? \d{4}`),zt=/^([=~^*#+-])\1{2,}\s*$/;function vs(t){
return`${t}${{one:"st",two:"nd",few:"rd"}[new Intl.PluralRules("en",{type:"ordinal"}).select(t)]??"th"}`}function Vt(t,e){const[n="",s="",o=""]=e.toISOString().slice(0,10).split("-"),r=/[a-z]{4}|May/i.
test(t),a=e.toLocaleString("en-US",{month:r?"long":"short",timeZone:"UTC"}),i=/^\d{4}([-/])/.exec(t)?.[1];return i?[n,/[a-z]/.test(t)?a.slice(0,3):s,o].join(i):t.replace(new RegExp(String.raw`\d{4}|${mt}|${We}`,
"g"),c=>/^\d{4}/.test(c)?n:/^\d/.test(c)?/\D/.test(c)?vs(Number(o)):String(Number(o)):a)}function Xt(t,e,n){const s=/\/compare\/.+\.\.\.(.+)$/.exec(t)?.[1];return s?t.replace(/\/compare\/.+$/,()=>`/co\
mpare/${s}...${s.replace(e,n)}`):t.replaceAll(e,n)}function $s(t,e,n){const[s="",o=""]=Kt.exec(t)??[],r=t.slice(s.length),[a="",i]=/^[\]*`_]*(?:\((https?:[^)\s]+)\))?[)*]*/.exec(r)??[],[c=""]=new RegExp(
String.raw`^[^\d]{0,14}?(?:${Ge.source})[)\]*_]*`).exec(r.slice(a.length))??[],l=i?a.replace(i,()=>Xt(i,o,e)):a;return(s.replace(new RegExp(`${(0,pe.Kf)(o)}$`),e)+l+c).replace(Ge,p=>Vt(p,n))}function ys(t,e,n){
const s=t.split(/\r?\n/),o=s.find(i=>!zt.test(i))??"",r=$s(o,e,n),a=i=>i.charAt(0).repeat(Math.max(r.length,i.length>o.length+1?i.length:3));return s.map(i=>zt.test(i)?a(i):r).join(`
`)}function Jt(t,e){const[n]=new RegExp(String.raw`^[*_]*(?:released?[ :a-z]*)?(?:${Ge.source})[*_.]*$`,"i").exec(t.trim().split(/\r?\n/,1)[0]??"")??[];return n?.replace(Ge,s=>Vt(s,e))}const bs=`# Cha\
ngelog
`,Zt=/^(\[unreleased\]:\s*\S+\/compare\/)(\S+?)(\.{2,3}\S+)/im,Es=/^#{2,6} +(.+?):?\s*$/,Ss=/^[\s*_-]*(?:unreleased|(?:none|nothing)(?: yet)?|no (?:\w+ )?changes(?: yet)?|n\/a|tbd)?[\s*_.]*$/i;function ks(t){
let e={heading:"",lines:[]};const n=new Map([["",e]]);let s=!1;for(const o of t.split(/\r?\n/)){/^\s*(?:```|~~~)/.test(o)&&(s=!s);const r=s?void 0:Es.exec(o)?.[1]?.toLowerCase();r?n.set(r,e=n.get(r)??
{heading:o,lines:[]}):e.lines.push(o)}return n}function ht(...t){const e=new Map;for(const[n,{heading:s,lines:o}]of t.flatMap(r=>[...ks(r)])){const r=e.get(n)??{heading:s,text:""};e.set(n,r);const a=o.
join(`
`).split(/^(?=[-*+] )/m),i=d=>!Ss.test(d)&&!`${r.text}
`.includes(`${d.trim().replace(/^[-*+] /,"")}
`),c=a.filter(i).join("").replace(/^\s*\n/,"").trimEnd(),l=/^ *[-*+] /.test(c)&&/^ *[-*+] /m.test(r.text.split(`

`).at(-1)??"");r.text=[r.text,c].filter(Boolean).join(l?`
`:`

`)}return[...e.values()].filter(({text:n})=>n).map(({heading:n,text:s})=>n?`${n}

${s}`:s).join(`

`)}class me{path;sections;lineEnd;text;constructor(e,n){this.path=e,this.text=n?.trim()?n:Ee(e,"")?bs:`Changelog
=========
`,this.sections=Ht(e,this.text),this.lineEnd=this.text.includes(`\r
`)?`\r
`:`
`}bodyOf({body:e,end:n}){return this.text.slice(e,n).replaceAll(`\r
`,`
`).replace(/^\s*\n/,"").trimEnd()}get unreleased(){return this.sections[0]?.isUnreleased?this.sections[0]:void 0}get waiting(){return this.unreleased?ht(this.bodyOf(this.unreleased)):""}spliced(e,n,...s){
const[o,r]=[this.text.slice(0,e),this.text.slice(n)],a=this.lineEnd.repeat(2),i=s.filter(Boolean).map(d=>d.replaceAll(`
`,this.lineEnd)),[c=""]=/^\ufeff/.exec(o)??[],l=[o.slice(c.length).trimEnd(),...i].filter(Boolean);return c+(r?[...l,r].join(a):l.join(a)+this.lineEnd)}inOwnMarkup(e,n){const s=/^ {0,4}[-*+] {1,3}(?=\S)/m.
exec(this.text.slice(this.sections[0]?.body??1/0))?.[0]??"- ",o=e.replace(/^- /gm,s),r=/^#*/.exec(n)?.[0].length??0,a=this.sections.map(l=>/^#+(?= )/m.exec(this.bodyOf(l))?.[0]).find(Boolean),i=a&&a.length>
r?a:"#".repeat(Math.max(3,r+1));if(Ee(this.path,this.text))return o.replace(/^###(?= )/gm,i);const c=o.replace(/^### (.*)/gm,"$1:");return this.path.endsWith(".rst")?c:(0,m.tv)(c)}headingFor(e,n,s){return n?
ys(this.text.slice(n.start,n.body),e,s):Ee(this.path,this.text)?/^## \[unreleased\]/im.test(this.text)?`## [${e}] - ${s.toISOString().slice(0,10)}`:`## ${e}`:`${e}
${"-".repeat(e.length)}`}withRelease(e,n,s,o=[]){const{unreleased:r}=this,a=this.sections.find(g=>g!==r&&g.version),i=this.headingFor(e,a,s),c=a&&Jt(this.bodyOf(a),s),l=ht(c??"",this.inOwnMarkup(n,i),
...o,this.waiting),d=a?.start??this.text.length,p=r?.version?r.start:r?.body??d,u=this.spliced(p,r?.end??d,i,l);return Ms(u,e,a?.version,this.lineEnd)}withoutRelease(e,n){const s=new RegExp(`#${n}\\b`),
o=this.sections.find(d=>d.version===e&&s.test(this.bodyOf(d)));if(!o)return{rest:this.text,notes:void 0};const r=this.bodyOf(o),a=Jt(r,new Date(0))?r.replace(/^.*\s*/,""):r,i=this.spliced(o.start,o.end),
c=this.sections.some(d=>d!==o&&d.version===e),l=this.sections[this.sections.indexOf(o)+1]?.version;return{rest:c?i:xs(i,e,l),notes:a}}withWaiting(e){const{unreleased:n,sections:s}=this,o=ht(...e,this.
waiting);if(o===this.waiting)return this.text;if(n)return this.spliced(n.body,n.end,o);const r=s[0]?.start??this.text.length,a=Ee(this.path,this.text)?"## Unreleased":`Unreleased
----------`;return this.spliced(r,r,a,o)}}const gt=t=>new RegExp(`^\\[(v?)${(0,pe.Kf)(t)}\\]:[ \\t]*(\\S+).*(?:\\r?\\n)?`,"m");function Ms(t,e,n,s){return!n||gt(e).test(t)?t:t.replace(gt(n),(o,r,a)=>`\
[${r}${e}]: ${Xt(a,n,e)}${s}${o}`).replace(Zt,o=>o.replace(n,e))}function xs(t,e,n){return n?t.replace(gt(e),"").replace(Zt,s=>s.replace(e,n)):t}var R=f(75997);const Qt="CHANGELOG.md",qt=[/^change[-_]?log/i,
/^changes/i,/^history/i,/^news/i,/^release/i],_t=6;function Rs(t,e,n){const s=Ht(t,e);if(s.length===0)return(0,R.yS)(t)===""&&/^change|^history/i.test(t)&&!/\/releases|^\S+\.\w+$|include::/.test(e.trim());
const o=n.slice(0,_t),r=a=>s.some(i=>i.version&&(0,k.Zy)(i.version,a)>=0&&!i.isUnreleased);return o.length<_t||o.some(r)||s.every(({isUnreleased:a})=>a)}async function Ts(t,{changelog:e},n,s){if(e!==void 0)
return e||void 0;const o=(await t.paths()).filter(R.$P),r=o.map(R.yS).filter(u=>u&&s.some(({path:g})=>(0,R.yS)(g)===u)),a=["","docs/","doc/",".github/","docs/source/",...r.length===1?r:[]],i=u=>a.indexOf(
(0,R.yS)(u))*qt.length+qt.findIndex(g=>g.test((0,R.Vb)(u))),c=o.filter(u=>a.includes((0,R.yS)(u))),l=await t.read(c.sort((u,g)=>i(u)-i(g))),d=n.map(({version:u})=>u).filter(u=>!(0,k.V1)(u));return[...l].
find(([u,g])=>Rs(u,g,d))?.[0]??(n.length===0?Qt:void 0)}const Os={feature:"Features",bug:"Fixes",other:"Other changes"},Ps={feature:"Added",bug:"Fixed",other:"Changed"};function wt(t,e,n=""){const{epic:s}=t,
o=/^#+ (?:Added|Fixed|Changed)\s*$|keepachangelog/m.test(n)?Ps:Os,r=i=>i==="feature"||i==="bug"?o[i]:o.other,a=i=>(0,q.uT)(t).filter(({story:c})=>r((0,be.Dc)(c))===i).map(({story:c,pull:l})=>`${(0,m.mG)(
c.title)} (#${l??c.number})`);return(0,y.Bv)(`${(0,m.mG)(s.title)} (#${s.number})`,(0,y.uW)("Breaking changes",(0,y.p_)(e.map(({text:i,source:c})=>`${(0,m.X$)(i)} (${c})`))),...Object.values(o).map(i=>(0,y.
uW)(i,(0,y.p_)(a(i)))))}function Ue({epic:t,configFile:e}){return(0,O.aB)(t,"release").findLast(({changelog:s})=>s)?.changelog??((0,V.o4)(e).close.changelog||Qt)}async function en(t,e,n,s){const o=Ue(
n),r=new me(o,(await t.readFile(e,o))?.toString()),{notes:a}=r.withoutRelease(s,n.epic.number);if(a!==void 0)return(0,B.C)(a);const i=(0,q.uT)(n).map(({story:c})=>c);return wt(n,Gt(i,[]))}var Se=f(40514),
Is=f(3292),As=f(34758);function js(t,e){const n=e.replace(/^\ufeff/,"");try{return t.endsWith(".json")?JSON.parse(n):(0,Is.qg)(n,{integersAsBigInt:!0})}catch(s){const[o]=(0,As.b)(s).split(`
`);throw new S.gn("bad-input",`${t} cannot be read: ${o}`,"Correct it on the Epic's branch.")}}function tn(t){return typeof t=="object"&&t!==null}class he{path;text;data;constructor(e,n){this.path=e,this.
text=n,this.data=js(e,n)}get(e){return e.reduce((n,s)=>tn(n)?n[s]:void 0,this.data)}string(e){const n=this.get(e);return typeof n=="string"?n:void 0}under(e){const n=this.get(e);return tn(n)?Object.keys(
n).map(s=>[...e,s]):[]}set(e,n){const s=this.string(e);if(s===void 0||s===n)return this;const o=(0,pe.Kf)(String(e.at(-1))),r=new RegExp(String.raw`${o}["']?\s*[=:]\s*(?:"""|'''|["'])`,"g");for(const{
index:a,0:i}of this.text.matchAll(r)){const c=a+i.length;if(!this.text.startsWith(s,c))continue;const l=new he(this.path,this.text.slice(0,c)+n+this.text.slice(c+s.length));if(l.string(e)===n)return[this.
text,this.data]=[l.text,l.data],this}throw new S.gn("bad-input",`The version in ${this.path} is written with escapes, so it cannot be changed in place.`,"Write it as a plain string on the Epic's branc\
h.")}}function vt(t){return new Map(t.map(({path:e,text:n})=>[e,n]))}async function ie(t,e){const n=[];for(const s of e){const o=await t.read(s);o!==void 0&&n.push(new he(s,o))}return n}function Ke(t,e){
return[...new Set(t.flatMap(R.Zv))].flatMap(s=>e.map(o=>s+o))}const nn="Cargo.toml",He=["package","version"],ze=["workspace","package","version"],Cs=["dependencies","dev-dependencies","build-dependenc\
ies"];function Ns(t,e){const n=r=>t.under(["workspace",r]).map(a=>ae.posix.join((0,R.yS)(t.path),t.string(a)??"",nn)),s=(0,Se.f)(n("members")),o=(0,Se.f)(n("exclude"));return e.paths.filter(r=>s(r)&&!o(
r))}function Ls(t,e,n){const s=[[],["workspace"],...t.under(["target"])].flatMap(o=>Cs.map(r=>[...o,r]));for(const o of s.flatMap(r=>t.under(r))){const r=i=>t.string([...o,i]),[,a]=/^([=^~]?\s*)\d[\w.+-]*$/.
exec(r("version")??"")??[];a!==void 0&&r("path")&&e.includes(r("package")??String(o.at(-1)))&&t.set([...o,"version"],a+n)}}function Bs(t,e,n){for(const s of t.under(["package"]))t.get([...s,"source"])===
void 0&&e.includes(t.string([...s,"name"])??"")&&t.set([...s,"version"],n)}const Ds={name:/^Cargo\.toml$/,read(t,e){const n=new he(e,t);return n.string(He)??n.string(ze)},async write(t,e,n){const s=(0,k.
L0)(e),o=await ie(n,Ke(t,[nn])),r=new Set(o.flatMap(u=>Ns(u,n)));for(const u of o)r.delete(u.path);const a=[...o,...await ie(n,[...r])],i=o.filter(({path:u})=>t.includes(u)),c=i.filter(u=>u.string(ze)&&
[void 0,u.string(ze)].includes(u.string(He))),l=u=>u.get([...He,"workspace"])===!0&&c.some(({path:g})=>u.path.startsWith((0,R.yS)(g))),d=a.filter(u=>l(u)||i.includes(u)).flatMap(u=>u.string(["package",
"name"])??[]);for(const u of i)u.set(He,s);for(const u of c)u.set(ze,s);for(const u of a)Ls(u,d,s);const p=await ie(n,Ke(t,["Cargo.lock"]));for(const u of p)Bs(u,d,s);return vt([...a,...p])}};function sn(t){
return async(e,n,s)=>{const o=new Map;for(const r of e){const a=await s.read(r);a!==void 0&&o.set(r,t(a,n))}return o}}function ke(t,e){return{name:t,read:n=>e.exec(n)?.[0],write:sn((n,s)=>n.replace(e,
s))}}const Fs=ke(/^(?:VERSION|VERSION\.txt|version\.txt)$/,/(?<=^[ \t\ufeff]*v?)[^\s#v].*?(?=[ \t]*$)/im),Ys=ke(/^(?:gradle\.properties|build\.gradle(?:\.kts)?)$/,/(?<=^(?: {0,4}|\t)(?:version|VERSION_NAME)(?: *= *| +)["']?)\d[\w.+-]*(?=["']?[ \t]*$)/m),
Ws=ke(/^(?:Directory\.(?:Build|Version)|Versions?)\.props$|\.[cf]sproj$/,/(?<=<(?:Version|VersionPrefix)>)\d[\w.+-]*(?=<\/\w+>(?!\s*<\/PackageReference))/),Gs=ke(/^setup\.(?:py|cfg)$/,/(?<=(?:^|[(,])[ \t]*version *= *["']?)\d[\w.+-]*/m),
Us=ke(/\.gemspec$/,/(?<=^[ \t]*\w+\.version\s*=\s*["'])\d[\w.+-]*/m),on=String.raw`(?:[\w&]+ +|(?:module\.)?exports\.){0,5}`,Ks=String.raw`(?:__version__|(?:app_?)?version)(?::? *[\w&]+)? *:?= *`,rn=String.
raw`(?:module\.exports *=|export default) *`,Hs=String.raw`${Ks}|${rn}|(?:${rn}\{ *)?version: *`,$t=new RegExp(String.raw`(?<=^[ \t]*${on}(?:${Hs})["'\x60]v?)\d[\w.+-]*(?=["'\x60])`,"im"),an=["MAJOR",
"MINOR","(?:TINY|PATCH)"].map(t=>new RegExp(String.raw`(?<=^[ \t]*${on}${t} *= *)\d+`,"m"));function zs(t){const e=an.map(n=>n.exec(t)?.[0]);return $t.exec(t)?.[0]??(e.every(Boolean)?e.join("."):void 0)}
function Vs(t,e){if($t.test(t))return t.replace($t,e);const n=(0,k.L0)(e).match(/\d+/g)??[];return an.reduce((s,o,r)=>s.replace(o,n[r]??"0"),t)}const Xs={name:/^(?:_*version_*\.(?:[cm]?[jt]s|py|rb|go|rs|php|java|kt|cs|swift)|__(?:init|about)__\.py)$/i,
isConstant:!0,read:zs,write:sn(Vs)};var cn=f(88336);const Js="pom.xml";function Me(t,e){const n=(0,cn.NO)(t.replaceAll("\r"," "));return e.split("/").reduce(cn.GG,n.readable?n.root:void 0)}function Ve(t){
const e=Me(t,"version");if(!e?.text.includes("$"))return e;const[,n]=/^\$\{([\w.-]+)\}$/.exec(e.text)??[];return n?Me(t,`properties/${n}`):void 0}function ln(t,e,n){return e?t.slice(0,e.start)+t.slice(
e.start).replace(e.text,n):t}const Zs={name:/^pom\.xml$/,read:t=>Ve(t)?.text,async write(t,e,n){const s=new Map,o=new Map;for(const a of n.paths.filter(i=>(0,R.Vb)(i)===Js))o.set(a,await n.read(a)??"");
const r=(a,i)=>{const c=Me(o.get(a)??"","artifactId")?.text;for(const[l,d]of o){const p=s.get(l)??d,u=Me(p,"parent/version");!u||u.text!==i||i===e||Me(p,"parent/artifactId")?.text===c&&(s.set(l,ln(p,u,
e)),Ve(p)||r(l,i))}};for(const a of t){const i=s.get(a)??o.get(a)??"";s.set(a,ln(i,Ve(i),e)),r(a,Ve(i)?.text)}return s}},Qs=["package-lock.json","npm-shrinkwrap.json"],qs=["dependencies","devDependenc\
ies","optionalDependencies","peerDependencies"],_s=/(?:^|\/)(?:pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;function un(t,e,n,s){for(const[o,r]of n)for(const a of qs){const i=[...e,a,o],[,c,l]=/^([\^~=]?)(.*)$/.
exec(t.string(i)??"")??[];l===r&&t.set(i,c+s)}}async function eo(t,e,n,s,o){const r=t.under(["packages"]).filter(([,d])=>!String(d).includes("node_modules/")),a=([,d])=>ae.posix.join((0,R.yS)(t.path),
String(d),"package.json"),i=r.filter(([,d])=>d!=="").map(a),c=e.filter(({path:d})=>i.includes(d));if(c.length===0)return;const l=new Map(c.map(d=>[d.string(["name"])??"",d.string(["version"])??""]));for(const d of r){
const p=n.get(a(d))??(await ie(o,[a(d)]))[0];p&&(n.set(p.path,p),un(p,[],l,s),un(t,d,l,s))}}const to={name:/^(?:package|jsr|deno|composer|tauri\.conf)\.json$/,read:(t,e)=>new he(e,t).string(["version"])?.
replace(/^v/,""),async write(t,e,n){const s=(0,k.L0)(e),o=await ie(n,t),r=t.filter(c=>(0,R.Vb)(c)==="package.json"),a=await ie(n,Ke(r,Qs)),i=new Map(o.map(c=>[c.path,c]));for(const c of a)await eo(c,o,
i,s,n);for(const c of o)c.set(["version"],s);for(const c of a)for(const l of r){const d=ae.posix.relative(`/${(0,R.yS)(c.path)}`,`/${(0,R.yS)(l)}`);d===""&&c.set(["version"],s),c.set(["packages",d,"ve\
rsion"],s)}return vt([...i.values(),...a])}};function no(t,e){if(e.includes("package-lock.json")&&!e.some(o=>_s.test(o)))return[];const n=[...t].filter(([o])=>(0,R.Vb)(o)==="package.json"),s=o=>n.some(
([,r])=>r.split(`"${o}"`).slice(1).some(a=>/^\s*:\s*"(?:workspace:)?[\^~=]?\d/.test(a)));return n.filter(([,o])=>s(/"name"\s*:\s*"([^"]+)"/.exec(o)?.[1])).map(([o])=>o)}const dn=[["project","version"],
["tool","poetry","version"]];function so(t,e,n){for(const s of t.under(["package"])){const o=t.string([...s,"source","editable"])??t.string([...s,"source","virtual"]);o&&e.includes(ae.posix.join((0,R.
yS)(t.path),o,"pyproject.toml"))&&t.set([...s,"version"],n)}}const oo=[to,{name:/^pyproject\.toml$/,read(t,e){const n=new he(e,t);return dn.map(s=>n.string(s)).find(Boolean)},async write(t,e,n){const s=await ie(
n,t),o=await ie(n,Ke(t,["uv.lock"]));for(const r of s)for(const a of dn)r.set(a,e);for(const r of o)so(r,t,e);return vt([...s,...o])}},Ds,Zs,Ys,Ws,Gs,Us,Fs,Xs];function ce(t){return oo.find(({name:e})=>e.
test((0,R.Vb)(t)))}async function fn(t,e,n){const s=new Map;for(const[o,r]of(0,fe.$z)(e,ce))for(const[a,i]of await o?.write(r,n,t)??[])s.set(a,i);return s}const ro=String.raw`\d+\.\d+(?:[.+-]?[a-z\d]+)*?`,
ao=300;function yt(t,e){const n=new RegExp(`(?<!\\d|\\d\\.)${(0,pe.Kf)(e)}(?!\\.?\\d|-?(?:alpha|beta|rc|dev))`,"i");return t.split(/\r?\n/).filter(s=>s.length<=ao).map(s=>s.split(n)).filter(s=>s.length>
1)}function pn(t,e,n,s){const o=`(?:${s?.map(pe.Kf).join("|")??ro})`;return e.reduce((r,a)=>{const i=new RegExp(`^${a.map(pe.Kf).join(o)}$`,"gim");return r.replace(i,()=>a.join(n))},t)}const io=200,co=t=>[
Ye._2,R.em,R.RS,R.AQ,R.$P].some(e=>e(t));async function lo(t,e,n){const s=new Set(await(0,se.v)(t,n.commit,e.commit)),{stdout:o}=await t.attempt(["grep","-IlzF","--full-name","-e",e.version,e.commit,"\
--"]);return o.toString().split("\0").map(a=>a.slice(e.commit.length+1)).filter(a=>s.has(a)&&!co(a)).slice(0,io)}async function uo(t,e,[n,s],o){const r=new Map;if(!n||!s)return r;const a=await lo(t,n,
s),i=await new re.P(t,s.commit).read(a),c=await new re.P(t,n.commit).read(a);for(const[l,d]of await e.read(a)){const p=I=>new Set(I?.split(/\r?\n/)),[u,g,b]=[p(i.get(l)),p(c.get(l)),p(d)],x=yt(c.get(l)??
"",n.version).filter(I=>{const z=I.join(s.version);return u.has(z)&&!g.has(z)&&o.some(ee=>b.has(I.join(ee)))});x.length>0&&r.set(l,x)}return r}function fo(t,e,n){const s=n.flatMap(a=>yt(e??"",a)),o=s.
filter(a=>/version/i.test(a.join("")));if(s.length>0)return o.length>0?o:s;const r=e===void 0?"does not exist":`does not hold the version ${n[0]}`;throw new S.gn("bad-config",`${(0,m.aY)(t)} is listed\
 in \`close.version-files\`, but ${r}.`,"Put the current version into that file, or take it off the list.")}const po=6,mn=/^(?:0\.0\.[01]|0\.1(?:\.0)?|1\.0(?:\.0)?)(?:-SNAPSHOT)?$/,hn=/^0\.0(?:\.0)?(?!\.?\d)/,
xe=t=>t.split("/").length,gn=({path:t})=>xe(t)===1&&!ce(t)?.isConstant;function mo(t){const e=![R.RS,R.tG,R.AQ,R.hl].some(n=>n(t));return xe(t)<=po&&e&&ce(t)!==void 0&&!/(?:^|\/)(?:\.|templates?\/)/.test(
t)}async function Xe(t,e){const n=new Map;for(const[s,o]of await t.read(e)){const r=(0,S.JG)(()=>ce(s)?.read(o,s));r&&n.set(s,r.trim())}return n}function ho({path:t,version:e},n,s){if(hn.test(e))return s||
/^0\.0\.0\W*(?:dev|semantic|placeholder|set|git)/.test(e);if((0,k.Zy)(e,n[0]?.release??"0.0.0")>0&&(0,k.V1)(e)&&!(0,k.LR)(e))return!1;const r=n.filter(({stated:a})=>a.get(t)===e);return n[0]?.release===
e||r.length<n.length?!1:r.length>=(mn.test(e)?1:2)}function go({path:t,version:e},n,[s,o]){return!(s!==void 0&&s.stated.get(t)===s.release)&&!n.some(a=>a.version===e)?!1:mn.test(e)?o?o.stated.get(t)!==
e:ce(t)?.isConstant===!0||n.length===0:!0}function wo(t,e="0.0.0"){const n=t.filter(({version:r})=>!hn.test(r)&&(0,k.Zy)(r,e)>=0),s=Math.min(...n.map(({path:r})=>xe(r))),o=new Set(n.filter(({path:r})=>xe(
r)===s).map(({version:r})=>r));return o.size===1?n.filter(({version:r})=>o.has(r)):[]}async function vo(t,e,n){const s=(await e.paths()).filter(mo),o=await e.read(s);for(const[g,b]of o)xe(g)===1&&ce(g)?.
read(b,g);const r=[...await Xe(e,s)].map(([g,b])=>({path:g,version:b})),a=[];for(const{commit:g,version:b}of wn(n))a.push({release:b,stated:await Xe(new re.P(t,g),r.map(({path:x})=>x))});const i=r.filter(
g=>!ho(g,a,n.length>0)),c=i.filter(gn),l=i.filter(g=>!gn(g)&&(0,k.lF)(g.version)),d=l.filter(g=>go(g,c,a)),p=c.length+d.length>0?d:wo(l,a[0]?.release),u=no(o,await e.paths()).filter(g=>p.some(b=>b.path===
g));return{bumped:[...c,...p.filter(({path:g})=>!u.includes(g))],pinned:u}}function wn(t){const[e,...n]=t.filter(({inHistory:o})=>o),s=n.find(({commit:o})=>o!==e?.commit);return[e,s].filter(o=>o!==void 0)}
const Je=/^(?:(?:releases?|rel|version|ver)[-_/]?)?(?:v\.?|r)?$/i,$o=/^(?:(?:releases?|rel|version|build)[-_/]?)?[vrb]?(?:\d+|\d{4}[-._]?\d[\w.-]*|\d+(?:[._]\d+){2,})$/i,yo=/^(?:story|epic|task|sprint|phase|stage|step|milestone|checkpoint|backup)[-_/]?\d/i,
vn=8,bo=20,Eo=6;async function So(t){const n=[...(await t.query(["show-ref","--tags","--dereference"])??"").matchAll(/^(\w+) refs\/tags\/(.+?)(?:\^\{\})?$/gm)];return new Map(n.map(([,s="",o=""])=>[o,
s]))}function ko(t,e){const[n,s]=[(0,k.RK)(t),(0,k.RK)(e)];return(n&&s?(0,k.Zy)(n.version,s.version):0)||t.length-e.length||t.localeCompare(e,"en",{numeric:!0})}async function $n(t,e,n){if(n.size===0)
return[];const s=(await t.bytes(["rev-list","--date-order",e,"--"])).toString().split(`
`),o=new Map(s.map((a,i)=>[a,i])),r=a=>o.get(a.commit)??s.length;return[...n].map(([a,i])=>({name:a,commit:i,inHistory:o.has(i)})).sort((a,i)=>r(a)-r(i)||ko(i.name,a.name))}function bt({name:t,commit:e},n){
if(!/^\D*\d+(?:\.\d+)?$/.test(t))return!1;const s=n.filter(o=>o.name.startsWith(`${t}.`));return t.includes(".")?s.some(o=>o.commit===e):s.length>0}function Mo(t){const{prefix:e,version:n}=(0,k.RK)(t)??
{};return e===void 0?$o.test(t):Je.test(e)||/^\d+\.\d+\.\d/.test(n??"")}function xo(t,e){const s=(e?t.slice(0,t.indexOf(e)):t).filter(r=>/\d[._]\d/.test(r.name)&&!yo.test(r.name)&&!bt(r,t));return e!==
void 0&&s.length===1?void 0:s[0]}function Ro(t){const e=t.filter(u=>Mo(u.name)&&!bt(u,t)),[n]=e,s=xo(t,n);if(s)return{form:k.qU,doubt:`the tag ${(0,m.aY)(s.name)} is of an unknown form`};if(!n)return{
form:k.qU};const o=u=>({form:k.qU,doubt:`the newest tag, ${(0,m.aY)(n.name)}, ${u}`}),r=e.map(({name:u})=>(0,k.RK)(u)?.prefix),[a]=r;if(a===void 0)return o("is no version of the form 1.2.3");if(Je.test(
a))return{form:`${a}{version}`};const c=e.flatMap((u,g)=>u.inHistory&&r[g]===a?[g]:[]).slice(0,Eo).at(-1)??-1,l=r.slice(0,c+1).find(u=>u!==void 0&&Je.test(u));return l!==void 0?{form:`${l}{version}`}:
new Set(r.slice(0,bo).filter(u=>u&&!Je.test(u))).size===1&&!/[@/]/.test(a)&&c!==0?{form:`${a}{version}`}:o("may be the release of one package among several")}function To(t,e){return t.flatMap(n=>{const s=(0,k.
mx)(e,n.name);return s&&!bt(n,t)?[{...n,version:s}]:[]})}function Oo(t){const e=t.filter(({inHistory:o})=>o).slice(0,vn);if(e.length<vn)return;const n=(0,k.t)(e.map(({version:o})=>o))??"0.0.0",s=({version:o,
inHistory:r})=>r?(0,k.Zy)(o,n)>0:parseInt(o)>parseInt(n);return t.filter(s).map(({version:o})=>o).sort(k.Zy)[0]}function yn(t){return new S.gn("unknown-release-scheme",`Epicline cannot tell how this r\
epository numbers its releases: ${t}.`,`In ${V.tF}, set \`close.bump\` to \`none\` and release by hand. For versions such as 1.2.3, give the tag's form in \`close.tag\` instead, such as \`"name@{version}"\`.`)}
function Po(t){const e=({version:n,inHistory:s},o)=>!(0,k.V1)(n)||o===0&&s;return t.filter(e).map(({version:n})=>n)}function Io(t,e){const n=[...t,...e].find(({version:s})=>/^\d+\.\d+(?:\.0)?$/.test(s));
return t.length>0&&n?.version.split(".").length===2}function Ao(t){return[...t].flatMap(n=>/version\W+v?(\d+\.\d+[\w.+-]*)/i.exec(n)?.[1]??[]).filter(k.lF).slice(0,1)}async function bn(t,e,n,s){const o=new re.
P(t,e),r=n.tag?void 0:await(0,Ye.pY)(o),{form:a,doubt:i}=n.tag?{form:n.tag,doubt:void 0}:Ro(s),c=i?[]:To(s,a),l=Oo(c),{bumped:d,pinned:p}=await vo(t,o,c),u=await Xe(o,n["version-files"]),g=[...d.filter(
({path:W})=>!u.has(W)),...[...u].map(([W,Hn])=>({path:W,version:Hn}))],b=g.find(({version:W})=>!(0,k.lF)(W)),x=b&&`${b.path} states the version ${(0,m.aY)((0,m.xv)(b.version,60))}, which is not of the\
 form 1.2.3`,I=n["version-files"].filter(W=>!u.has(W)),z=await o.read(I),L=[...g.map(({version:W})=>W).filter(k.lF),...Po(c).filter(W=>!(0,k.zI)(W,l))],ee=(0,k.t)(L.length>0?L:Ao(z.values())),le=wn(c),
Re=[ee??"0.0.0",le[0]?.version].filter(W=>W!==void 0),ue=await uo(t,o,r?[]:le,Re);for(const W of I)ue.set(W,fo(W,z.get(W),Re));for(const W of p)ue.delete(W);return{tool:r,doubt:i??x,tagForm:a,releases:c,
abandonedFrom:l,current:ee,isShort:Io(c,g),versionFiles:g,repeats:ue,pinned:p,changelog:await Ts(o,n,c,g)}}async function En({versionFiles:t,repeats:e},n,s,o){const r=await fn(n,t.map(({path:a})=>a),s);
for(const[a,i]of e){const c=r.get(a)??await n.read(a);c!==void 0&&r.set(a,pn(c,i,s,o))}for(const[a,i]of r)i===await n.read(a)&&r.delete(a);return r}var Sn=f(92019),kn=f(14576);const Ze=h.YOg(h.YjP()),
jo=h.Ikc({name:h.YjP().optional(),version:h.YjP().optional(),private:h.zMY().optional(),workspaces:h.KCZ([Ze,h.Ikc({packages:Ze}).transform(({packages:t})=>t)]).optional()}).catch({}),Co=h.Ikc({packages:Ze.
optional()}),No=h.Ikc({ignore:Ze.optional(),privatePackages:h.KCZ([h.zMY(),h.Ikc({version:h.zMY().optional()})]).optional()}).catch({}),Mn=".changeset/config.json",xn="pnpm-workspace.yaml";async function Lo(t){
const e=(await t.paths()).filter(p=>(0,R.Vb)(p)==="package.json"),n=await t.read([...e,Mn,xn]),s=p=>jo.parse((0,Sn.q)(n.get(p)??"")),o=(0,kn.hN)(Buffer.from(n.get(xn)??""),Co),r=(o.faults?void 0:o.value.
packages)??s("package.json").workspaces??["."],a=(0,Se.f)(r.map(p=>`${p.replace(/\/$/,"")}/package.json`)),{ignore:i=[],privatePackages:c=!0}=No.parse((0,Sn.q)(n.get(Mn)??"")),l=typeof c=="boolean"?c:
c.version!==!1,d=(0,Se.f)(i);return new Map(e.filter(a).map(p=>{const{name:u,version:g,private:b}=s(p),x=u&&g&&!d(u)&&(l||!b);return[(0,R.yS)(p),x?u:void 0]}))}async function Bo(t,e,n,s){const o=await Lo(
t),r=e.flatMap(i=>{const c=(0,R.Zv)(i).find(l=>o.has(l));return(c===void 0?void 0:o.get(c))??[]});return`---
${[...new Set(r)].sort().map(i=>`${JSON.stringify(i)}: ${n}
`).join("")}---

${s}
`}const Rn=({epic:t})=>(0,O.aB)(t,"release").flatMap(({version:e})=>e||[]),Tn=t=>(0,O.aB)(t.epic,"release").filter(({version:e,head:n})=>e&&(0,H.hb)(t,n));async function Do({git:t,snapshot:e,parent:n},s){
const o=s.versionFiles.map(({path:c})=>c),r=async c=>[...(await Xe(new re.P(t,c),o)).values()],a=Rn(e),i=[s.current??"0.0.0",...(await r(n)).filter(c=>!a.includes(c)),...await r(e.baseBranch.head)];return(0,k.
t)(i.filter(k.lF))??"0.0.0"}function On({snapshot:t,scheme:e,files:n,previous:s},o){const r=e.releases.slice(0,2).map(a=>a.version);return En(e,n,o,[s,...r,...Rn(t)])}async function Et({git:t,snapshot:e,
files:n},s){const o=await n.read(s),r=(0,M.Mk)(e)?.version??"",{rest:a,notes:i}=new me(s,o).withoutRelease(r,e.epic.number),c=[];for(const{base:l}of i===void 0?[]:Tn(e))c.push(new me(s,(await t.readFile(
l,s))?.toString()).waiting);return{text:o,changelog:new me(s,a),notes:i,moved:c}}async function Pn(t){if(!(0,M.Mk)(t.snapshot)?.version)return new Map;const e=await On(t,t.previous),n=Ue(t.snapshot),{
changelog:s,notes:o,moved:r}=await Et(t,n);return o===void 0?e:e.set(n,s.withWaiting(r))}async function Fo(t,e,n){const{snapshot:s,breaking:o,format:r}=t,{text:a,changelog:i,notes:c,moved:l}=await Et(
t,e),d=(0,M.Mk)(s),p=new Date(s.now);if(c!==void 0&&d&&(0,M.q5)(s,d))return r(e,i.withRelease(n,c,p),a);const u=await r(e,(0,m.PF)(wt(s,o,a)));return r(e,i.withRelease(n,u.replaceAll(`\r
`,`
`),p,l),a)}async function Yo(t){const e=Ue(t.snapshot);return(0,M.Mk)(t.snapshot)?.version&&(await Et(t,e)).notes?e:t.scheme.changelog}const Wo={major:"feat!",minor:"feat",patch:"fix"};async function Go(t,e,{
size:n,because:s}){const{git:o,snapshot:r,parent:a,breaking:i,format:c}=t,l=await Pn(t),d=e.reads==="changesets"?"a changeset":"conventional commits",p=`${e.name} sets the version and makes the tag. I\
t gets ${d} for a ${n} release, because ${s}.`,u={version:"",tool:e.name,commitType:Wo[n],reason:p};if(e.reads==="commits")return{record:u,files:l,breakingChange:n==="major"?i[0]?.text??r.epic.title:void 0};
const g=(0,Ye.AV)(r.epic.number),b=await(0,se.v)(o,await o.mergeBase(r.baseBranch.head,a),a),x=(0,m.PF)(wt(r,i)).replace(/^### (.*)/gm,"$1:"),I=await Bo(new re.P(o,a),b,n,x);return{record:u,files:l.set(
g,await c(g,I))}}function Uo({scheme:t,previous:e},{bump:n,size:s},o){const r=c=>n==="prerelease"?(0,k.ES)(c,s):(0,k.E5)(c,s,t.isShort),a=r(e);let i=a;for(;o.includes(i)||t.releases.some(c=>c.version===
i);)i=r(i);return{version:i,reserved:o.includes(a)?a:void 0}}async function Ko(t,{tags:e,taken:n}){const{git:s,snapshot:o,config:r,parent:a}=t,i=(0,q.uT)(o).map(({story:fa})=>fa),c=Gt(i,await(0,_.BJ)(
s,o.baseBranch.head,a)),l=Yt(o,(0,q.uT)(o)),d={asked:(0,q.Xw)(o.epic),configured:r.close.bump},p=Ut(d,i,c,l),u={version:"",reason:`It sets no version and makes no tag, because ${p.because}.`};if(p.bump===
"none"&&!(0,M.Mk)(o)?.version)return{record:u,files:new Map};const g=Tn(o)[0]?.base??a,b=await bn(s,g,r.close,await $n(s,a,e)),x=await Do(t,b),I={...t,scheme:b,breaking:c,previous:x,files:await oe(s,a)};
if(p.bump==="none")return{record:{...u,previous:x},files:await Pn(I)};if(b.tool)return Go(I,b.tool,p);if(b.doubt)throw yn(b.doubt);const z=Ut({...d,current:x},i,c,l),{version:L,reserved:ee}=Uo(I,z,n),
le=await On(I,L),{tagForm:Re,abandonedFrom:ue}=b,W=await Yo(I);W&&le.set(W,await Fo(I,W,L));const da=`It is a ${z.bump==="prerelease"?"prerelease":`${z.bump} release`} after ${x}, because ${z.because}\
.${ee?` Another Epic has reserved ${ee}.`:""}`;return{record:{version:L,previous:x,tagForm:Re,abandonedFrom:ue,changelog:W,reason:da},files:le}}const Ho=100,zo=h.rej({docs:$.optional(),retro:Bt.optional()});
async function Vo(t){const{snapshot:e}=t.job,n=(0,M.Mk)(e),s=!n||!(0,M.q5)(e,n),o=(0,O.aB)(e.epic,"verdict").findLast(({check:r})=>r==="gate-4");return{docs:s||o?.verdict==="fail"?await J(t):void 0,retro:s?
await Nt(t):void 0}}async function In(t,e,n,s){const o=await(0,_.zu)(t,e,n,s);return await(0,_.g7)(t,o)===await(0,_.g7)(t,e)?e:o}async function Xo({git:t,snapshot:e,parent:n},s){const{epic:o,defaultBranch:r}=e,
{version:a,tagForm:i,commitType:c}=s.record,l=async p=>{const u=await(0,ge.dH)(t,r.head,{...p,trailers:{[X.Yv]:o.number}});return(c?_.zu:In)(t,n,s.files,u)};if(i)return l({subject:`Release ${(0,k.gY)(
i,a)}`});if(!c)return l({subject:`Prepare Epic ${o.number} for its sign-off`});const d=s.breakingChange&&(0,m.xv)(`BREAKING CHANGE: ${s.breakingChange}`,Ho);return l({subject:o.title,type:c.replace("!",
""),body:d})}async function Jo(t,e,n,s){const{context:o,ticket:r}=t;for(let a=await ft(e,r.number);;){const i=await Ko(n,a),{record:c}=i,l=await Xo(n,{...i,files:new Map([...i.files,...s])});try{const d={
[(0,X.K7)(r.number,l)]:l,...a.reserve(c.version)};return o.dryRun||await e.remote.push(d),{...c,head:l}}catch(d){if(!(d instanceof S.gn)||(a=await ft(e,r.number),!a.taken.includes(c.version)))throw d}}}
async function Zo({git:t,snapshot:e,config:n,parent:s},o){const r=await P(o,await oe(t,s),n);if(r.size===0)return s;const a={subject:"Update the reference docs",type:"docs",trailers:{[X.Yv]:e.epic.number}};
return In(t,s,await(0,Te.fq)(t,s,r),await(0,ge.dH)(t,e.defaultBranch.head,a))}async function Qo(t,e,n){const{context:s,snapshot:o,ticket:r}=t,a=(0,V.o4)(o.configFile),i=await(0,K.ok)(s,e,o.baseBranch.
head,o.defaultBranch.head),{git:c}=i,l={git:c,snapshot:o,config:a,format:(0,Te.ox)(c,e),parent:e},d=n.docs?await Zo(l,n.docs):e,p=n.docs?ye(n.docs):(0,M.Mk)(o)?.docs,u=(0,ne.G)([n.docs?.usage??{},n.retro?.
usage??{}]),g=n.retro&&Dt(o,n.retro),b=new Map,x=(0,Oe.O)(a,r.number);g&&a.close.retro&&b.set(x,await l.format(x,`${(0,m.PF)(g)}
`));const I=await Jo(t,i,{...l,parent:d},b),{version:z,tagForm:L,reason:ee,head:le}=I;if(!s.dryRun){g&&await Ft(t,g);const ue=(0,M.Wr)(o);await(0,F.a4)(t,{...t.stamp,...u,...I,step:"release",base:e,docs:p,
stories:ue})}return{summary:(0,y.Bv)(s.dryRun&&"Dry run: nothing was pushed.",`## ${L?`Release ${(0,k.gY)(L,z)}`:"The release"} is prepared`,(0,B.C)(`${ee} ${p??""}`),(0,y.uW)("Changed files",(0,y.p_)(
(await(0,se.v)(c,e,le)).map(m.aY))),g),data:{version:z}}}var St=f(40735);const kt=h.KCZ([h.YjP(),h.YOg(h.YjP())]).transform(t=>[t].flat()),qo=h.Ikc({required:h.L5J().optional(),default:h.L5J().optional()}).
optional(),_o=h._H3({tags:kt.optional(),types:kt.optional(),inputs:h.g1P(h.YjP(),qo).optional()}),er=h.Ikc({on:h.KCZ([kt.transform(t=>Object.fromEntries(t.map(e=>[e,{}]))),h.g1P(h.YjP(),_o.catch({}))]),
jobs:h.g1P(h.YjP(),h.L5J())}),An=/publish|release|deploy/i,tr=/publish|deploy|twine|releaser|(?:gem|nuget|docker) push|build-push-action|gh release|"uses":"[^"]*release/i,nr=/refs\/tags|ref_type/,sr=/"if":"(?![^"]*== 'workflow_dispatch')[^"]*(?:event_name == '(?:push|release)'|event_name != 'workflow_dispatch'|event\.action ==)/,
or=/gh release create|actions\/create-release/;function rr(t,e){const n=s=>s.replace(/(\[[^\]]+\]|[^\\])([+?])/g,"$2($1)").replace(/\*\*(?!\/)/g,"*");return(0,Se.f)(e.map(n))(t)}function ar(t,e,n){const{
push:s,release:o}=t;if(o&&(o.types?.some(i=>/^(?:published|created|(?:pre)?released)$/.test(i))??!0))return"release";if(!s)return;const r=s.tags?rr(n,s.tags):!s.branches&&!s["branches-ignore"],a=s.tags!==
void 0&&!t.pull_request||nr.test(e);return r&&a?"push":void 0}function ir(t,e){if(!t)return"has no `workflow_dispatch` trigger";const n=Object.entries(t.inputs??{}),s=n.find(([,o])=>o?.required===!0&&
o.default===void 0);return s?`needs the input ${(0,m.aY)(s[0])}`:n.some(([o,r])=>/dry/i.test(o)&&String(r?.default)==="true")?"makes a dry run by default":sr.test(e)?"skips steps when it is started by\
 hand":/(?<!\|\| )github\.event\.release\.[\w.]+(?![\w.]| \|\|)/.test(e)?"reads the release from its event":or.test(e)?"creates the GitHub release, which Epicline has made by then":void 0}async function Mt(t,e){
return[...await t.read((await t.paths()).filter(Ye._2))].flatMap(([s,o])=>{const r=(0,kn.hN)(Buffer.from(o),er);if(r.faults)return[];const{on:a}=r.value,i=JSON.stringify(r.value.jobs),l=(An.test(s)||tr.
test(i))&&ar(a,i,e);return l?[{file:(0,R.Vb)(s),event:l,obstacle:ir(a.workflow_dispatch,i)}]:[]})}function cr(t){const e=t.filter(({obstacle:n})=>!n).map(({file:n})=>n);return e.find(n=>An.test(n))??e[0]}
function jn({file:t,event:e,obstacle:n},s){const o=e==="push"?"a pushed tag":"a published release",r=`${(0,m.aY)(t)} waits for ${o}, and one that the default token makes starts no workflow.`;if(!n){const i=`\
After the release, run ${(0,m.aY)(`gh workflow run ${t} --ref ${s}`)}. Epicline does that for the workflow in \`close.publish-workflow\`.`;return{message:r,mend:i}}const a=e==="push"?`delete the GitHu\
b release and push its tag yourself: ${(0,m.aY)(`git fetch --tags && gh release delete ${s} --yes && git push origin :refs/tags/${s} && git push origin ${s}`)}`:`publish it again yourself: ${(0,m.aY)(
`gh release edit ${s} --draft && gh release edit ${s} --draft=false`)}`;return{message:`${r} Epicline cannot start it, because it ${n}.`,mend:`After the release, ${a}. To avoid that, give Epicline a G\
itHub App, or change the workflow and name it in \`close.publish-workflow\`.`}}const Cn=t=>`> [!IMPORTANT]
> ${t}`;async function lr(t,e,n){const{version:s,tool:o}=(0,M.Mk)(e)??{};if(o&&!n)return Cn(`Merge this yourself, so that ${(0,m.mG)(o)} runs. A merge by \`/sprint-approve\` uses the default token and s\
tarts no workflow, so the release would wait for the next push.`);if(!s)return"";const r=(0,M.aF)(e.epic,s),a=(0,V.o4)(e.configFile).close["publish-workflow"],c=(n?[]:await Mt(t,r)).filter(({file:l})=>l!==
a).map(l=>jn(l,r));return(0,y.Bv)(a&&`${(0,m.aY)(a)} then runs on the tag.`,...c.map(({message:l,mend:d})=>Cn(`${l} ${d}`)))}var ur=f(71051),dr=f(28092),xt=f(26734);const fr=30,pr=100;function mr(t){const e=(0,m.
PF)(t).replace(/^\s*(?:`{3,}|~{3,}).*$/gm,""),[,n]=/^\s*Scenario(?: Outline)?: *(\S.*)/m.exec(e)??[];return(0,m.mG)((0,m.xv)((0,m.TN)(n??e),pr))}function hr(t){const e=t?.evidence.map(m.MZ).join(", ");
return{tests:`\u2705 ${e}`,document:`\u{1F4C4} shown by a document: ${e}`,model:"\u26A0\uFE0F judged by a model only",unproven:"\u26A0\uFE0F unproven"}[t?.basis??"unproven"]}function gr(t,e){const n=is(
t,e);return(0,xt.pC)(e.story).map((s,o)=>[`#${e.story.number}`,mr(s),hr(n.get(o+1))])}function wr({quote:t,waivedBy:e}){return t?`The ticket or plan asks for it: \u201C${(0,m.mG)((0,m.xv)(t,200))}\u201D`:
e?`Waived by ${(0,m.aY)(e)}.`:"\u26A0\uFE0F Nobody accepted this before the merge."}function vr(t){const e=Yt(t,(0,q.uT)(t)).map(n=>`#${n.story.number} ${(0,m.aY)((0,m.xv)(n.test,120))}. ${wr(n)}`);return e.
length===0?"":(0,y.Bv)("These tests passed before the Epic, and fail on its code as they were written then. If users rely on the old behaviour, comment `/sprint-close major`.",(0,y.p_)((0,y.Tu)(fr,e)))}
const $r=[["gate-1","gate 1"],["review","review"],["gate-2","gate 2"]];function yr(t,e){const n=a=>$r.filter(([i])=>(Fe(t,e,i)?.verdict??"not-run")===a).map(([,i])=>i).join(", "),[s,o,r]=[n("pass"),n(
"fail"),n("not-run")];return[s&&`\u2705 ${s}`,o&&`\u274C ${o}`,r&&`\u26AA ${r} not run`].filter(Boolean).join(" ")}function br(t){const e=(0,q.uT)(t),n=(0,It.vC)(t.epic),s=(0,O.pc)(t.epic,"story").map(
l=>({story:l,done:e.find(d=>d.story===l),covers:(0,xt.ys)(l).map(d=>(0,m.PF)(d).toUpperCase())})),o=(0,O.pc)(t.epic,"prd").flatMap(xt.CG),r=o.map(l=>(0,m.PF)(l.code).toUpperCase()),a=({story:l,done:d})=>{
const p=`#${l.number} ${(0,m.mG)((0,m.xv)(l.title,80))}`;return d?[p,d.pull?`#${d.pull}`:"",yr(t,d)]:[p,"",n.includes(l)?"\u26AA imported as done":"\u26A0\uFE0F dropped"]},i=o.map((l,d)=>{const p=s.filter(
({covers:x})=>x.includes(r[d]??"")),u=`**${(0,m.mG)(l.code)}**`,g=`${u} ${(0,m.mG)((0,m.xv)(l.text,100))}`,b=p.map((x,I)=>[I===0?g:u,...a(x)]);return{code:l.code,isMet:p.some(({story:x,done:I})=>I!==void 0||
n.includes(x)),rows:b.length>0?b:[[g,"\u26A0\uFE0F no Story","",""]]}}),c=s.filter(({covers:l})=>!l.some(d=>r.includes(d))).map(l=>[(0,m.mG)(l.covers.join(", "))||"none named",...a(l)]);return{rows:[...i.
flatMap(({rows:l})=>l),...c],criteria:e.flatMap(l=>gr(t,l)),uncovered:i.filter(({isMet:l})=>!l).map(l=>l.code)}}function Nn(t,e,n){const s=a=>+!/⚠️|❌/.test(a.join());let o=n-300;const r=new Set(
e.toSorted((a,i)=>s(a)-s(i)).filter(a=>(o-=a.join(" | ").length+5)>=0));return(0,y.Bv)((0,y.tp)(t,e.filter(a=>r.has(a))),r.size<e.length&&`${e.length-r.size} more rows do not fit. Each Story's ticket \
has its results.`)}const Er="\u2705 names tests that Epicline saw pass with the code and fail without it.";function Sr({rows:t,criteria:e},n){const s=e.length>0?n/2:n,o=Nn(["Requirement","Story","Pull\
 request","Gate result"],t,s);if(e.length===0)return o;const r=(0,y.Bv)(o,"### Evidence for each criterion",Er);return(0,y.Bv)(r,Nn(["Story","Criterion","Evidence"],e,n-r.length))}const kr=20,Mr=10,Ln=1e4,
xr=[["gate-3","Gate 3, on the whole change"],["review","Review of the whole change"],["gate-4","Gate 4, on the final commit"]];function Rr(t){const e=(0,O.aB)(t,"verdict"),n=(0,U.Tc)(t).filter(U.nT).length,
s=xr.map(([o,r])=>{const a=e.findLast(c=>c.check===o),i=o==="review"&&n>0?`, with ${(0,y.U9)(n,"finding")} to read`:"";return[r,dr.bk[a?.verdict??"not-run"]+i,a?.head.slice(0,7)??""]});return(0,y.tp)(
["Check","Result","Commit"],s)}function Tr(t){const e=(0,O.dz)(t).flatMap(n=>(0,O.aB)(n,"verdict").flatMap(({check:s,flaky:o})=>o?`${(0,m.aY)(s)} of #${n.number}: ${(0,m.mG)((0,m.xv)(o,200))}`:[]));return e.
length===0?"":(0,y.Bv)("These checks failed, and then passed on the same commit.",(0,y.p_)((0,y.Tu)(Mr,e)))}function Or(t){const e=[...(0,U.Tc)(t),...(0,O.aB)(t,"verdict").flatMap(o=>o.findings)],s=[...new Map(
(0,pt.Pt)(t).map(o=>[o.id,o])).values()].filter(ur.kW).map(({id:o,decision:r,by:a,reason:i})=>{const c=e.find(d=>d.id===o)?.summary??"",l=i&&`: ${(0,m.mG)((0,m.xv)(i,200))}`;return`${(0,m.aY)(o)} ${(0,m.
mG)(c)} (${r} by ${(0,m.aY)(a)}${l})`});return(0,y.p_)((0,y.Tu)(kr,s.reverse()))}function Bn(t){return t.length<=Ln?t:`${t.slice(0,t.lastIndexOf(`
`,Ln))}

\u2026`}function Pr(t,e,n){const{epic:s}=t;if(e)return(0,be.Jr)(n,"chore",`Release ${(0,M.aF)(s,e)}: ${s.title}`);const{tool:o,commitType:r="feat"}=(0,M.Mk)(t)??{};return(0,be.Jr)(n,o==="semantic-rele\
ase"?r.replace("!",""):r,s.title)}function Ir(t,e,n,s,o=""){const{epic:r}=t,{version:a,reason:i="",docs:c=""}=(0,M.Mk)(t)??{},l=(0,m.xv)(n.uncovered.map(m.mG).join(", "),1e3),d=(0,y.Bv)(`Merging this ${a?
`releases **${(0,M.aF)(r,a)}** and `:""}completes the Epic #${r.number}. ${(0,B.C)(i)}`.trim(),"**To sign off,** merge it by any method, or comment `/sprint-approve`, which lapses if the head moves. A\
gents wrote this change. If workflow runs await approval here, approve them so that your own CI runs too.",l&&`> [!WARNING]
> No merged Story covers ${l}.`,o,Rr(r),`The findings and the retro are on #${r.number}. ${(0,B.C)(c)}`.trim(),(0,y.uW)("Flaky checks",Tr(r)),(0,y.uW)("Changed behaviour",vr(t)),(0,y.uW)("Waived findi\
ngs",Or(r)),Bn((0,U.wT)(r)??""),"### Traceability"),p=(0,y.Bv)("<details><summary>Release notes</summary>",Bn(e),"</details>");return(0,y.Bv)(d,Sr(n,s-d.length-p.length),p)}const Rt="<!-- Epicline rew\
rites what is above this line, and keeps what is below. -->",Ar=300;function jr(t){const e=t.indexOf(`
${Rt}`);return e>=0?t.slice(e+Rt.length+1).trim():(0,D.xY)(t)?"":t}async function Cr(t,e,n,{version:s,head:o,open:r}){const{epic:a,baseBranch:i}=n,{git:c}=await(0,K.ok)(t,o,n.defaultBranch.head),l=r?jr(
(await(0,St.Es)(t.github,r)).body??""):"",d=await en(c,o,n,s),p=br(n),u=await lr(new re.P(c,o),n,e!==t.github),g=(0,y.Bv)(Ir(n,d,p,D._D-Ar-l.length,u),Rt,l),b=Pr(n,s,await(0,ge.wn)(c,n.defaultBranch.head)),
x={ticket:a.number};return r?(await(0,St.pZ)(e,r,x,g,b),r):(0,St.Q_)(e,{head:(0,X.QL)(a.number),base:i.name,title:b,marker:x,text:g})}var Dn=f(60007),Tt=f(66488),Nr=f(76503);const Lr=60;async function Fn(t,e,n){
return(await(0,Nr.ox)(t,{branch:n})).find(({path:o})=>o.split("@")[0]===`.github/workflows/${e}`)}function Yn(t){const e=`\`${t}\` may have been started, and GitHub lists no run of it yet.`;return new S.
gn("github-unavailable",e,"Try again in a minute.")}async function Br(t,e,n,{earlier:s}){if(s){if(await Fn(t,e,n))return;if(Date.parse(t.now())-Date.parse(s)<Lr*1e3)throw Yn(e)}await t.write({route:"P\
OST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:e,ref:n},needs:"actions: write",answer:Dn.P,async ifLost(){const o=await Fn(t,e,n);if(!o)throw Yn(e);return o}}).catch(o=>{throw(0,Tt.
vu)(o,404,422)?new S.gn("missing-workflow",`${n} is released, but \`${e}\` cannot be started on it. ${o.message}`,"The workflow must exist at the tag, with a `workflow_dispatch` trigger and no require\
d input. Correct `close.publish-workflow`, or remove it and publish this release by hand."):o})}var Dr=f(48847);async function Fr(t,e,n,{version:s,pull:o}){const r=o.mergeCommit??o.head,a=await(0,K.ok)(
t,r),{tags:i,own:c}=await ft(a,n.epic.number);if(!s)return{url:o.url,claims:c};const l=(0,M.aF)(n.epic,s),d=i.get(l);if(d!==void 0&&d!==r)throw new S.gn("tag-exists",`The tag ${l} points at ${d.slice(
0,7)}, not at the merged commit ${r.slice(0,7)}.`,"Delete that tag if it is a mistake. If it is a real release, release this Epic by hand under another version and close it.");const p=await en(a.git,r,
n,s),u=await(0,Dr.w9)(e,{tag:l,commit:r,notes:p,prerelease:(0,k.V1)(s)}),g=(0,V.o4)(n.configFile).close["publish-workflow"];return g?((u.startsWorkflows?await Mt(new re.P(a.git,r),l):[]).some(({file:x})=>x===
g)||await Br(t.github,g,l,u),{url:u.url,claims:c}):{url:u.url,claims:c}}var Yr=f(58500),Wr=f(18951),Gr=f(41937);const Ur=h.Ikc({viewer:h.Ikc({login:h.YjP()}),repository:h.Ikc({merge:h.zMY(),rebase:h.zMY(),
squash:h.zMY(),pullRequest:h.Ikc({id:h.YjP(),mergeStateStatus:h.YjP(),isMergeQueueEnabled:h.zMY(),isInMergeQueue:h.zMY(),mergeCommit:h.Ikc({oid:h.YjP()}).nullable()})})});async function Ot(t,e){const n=`\
query ($owner: String!, $repo: String!, $number: Int!) {
    viewer { login }
    repository(owner: $owner, name: $repo) {
      merge: mergeCommitAllowed rebase: rebaseMergeAllowed squash: squashMergeAllowed
      pullRequest(number: $number) { id mergeStateStatus isMergeQueueEnabled isInMergeQueue mergeCommit { oid } }
    }
  }`,s={owner:t.owner,repo:t.repo,number:e},{viewer:o,repository:r}=await t.query(n,s,Ur,"pull-requests: read");return{...r.pullRequest,number:e,methods:Wr.Y.filter(a=>r[a]),isDefaultToken:o.login.replace(
"[bot]","")==="github-actions"}}const Kr=6;async function Hr(t,e){for(let n=1;;n++){const s=await Ot(t,e);if(s.mergeStateStatus!=="UNKNOWN"||s.mergeCommit||n===Kr)return s;await(0,Yr.setTimeout)(t.connection.
writeInterval*2*n)}}async function zr(t,{methods:e},n){const s=await(0,Gr.q)(t,n);return e.filter(o=>s.every(({type:r,parameters:a})=>{const i=a?.allowed_merge_methods;return r==="required_linear_hist\
ory"?o!=="merge":!Array.isArray(i)||i.includes(o)}))}function Vr(t,e,n,s){return t.write({route:"PUT /pulls/{pull_number}/merge",parameters:{pull_number:e,sha:n,merge_method:s},needs:"contents: write",
answer:h.Ikc({sha:h.YjP()}).transform(({sha:o})=>o),ifLost:async()=>(await Ot(t,e)).mergeCommit?.oid})}async function Xr(t,{id:e,number:n},s){await t.mutate(`mutation ($id: ID!, $head: GitObjectID!) {\

    enqueuePullRequest(input: { pullRequestId: $id, expectedHeadOid: $head }) { clientMutationId }
  }`,{parameters:{id:e,head:s},needs:"contents: write",answer:Dn.P,ifLost:async()=>(await Ot(t,n)).isInMergeQueue||void 0})}const Jr={BLOCKED:["a branch rule is not met yet, such as a required review \
or check","Give the review that it needs, and approve its waiting workflow runs."],BEHIND:["a branch rule wants it up to date","Comment `/sprint-close` to take in the base branch."],DIRTY:["it has con\
flicts with the base branch","Comment `/sprint-close` to take in the base branch."],DRAFT:["it is a draft","Mark it as ready for review."]};function Qe(t,e,n){return new S.gn("merge-refused",`#${t} is\
 signed off, but ${e}.`,`${n} You can also merge it yourself. The sign-off stands until the head moves.`)}function Pt({number:t},e){if(!(e instanceof Tt.P_))throw e;return e.status===409?Qe(t,"its hea\
d has moved, so the sign-off has lapsed","Read what was pushed."):Qe(t,`it could not be merged. ${e.message.replace(/\.$/,"")}`,e.mend)}async function Zr(t,e,n){if(!e.isInMergeQueue){if(e.isDefaultToken)
throw new S.gn("merge-refused",`#${e.number} must go through the merge queue, where an entry by the default token starts no checks and holds up the queue.`,'Press "Merge when ready" on the pull reques\
t. With a GitHub App, Epicline can do that for you.');await Xr(t,e,n).catch(s=>{throw Pt(e,s)})}}async function Qr(t,{configFile:e,baseBranch:n},s,o){const r=await Hr(t,s);if(r.mergeCommit)return r.mergeCommit.
oid;if(r.isMergeQueueEnabled)return Zr(t,r,o).then(()=>{});const a=Jr[r.mergeStateStatus];if(a)throw Qe(s,...a);if(r.mergeStateStatus==="UNKNOWN")throw new S.gn("github-unavailable",`GitHub cannot tel\
l yet whether #${s} may merge.`,"Try again.");const i=(0,V.o4)(e).close["merge-method"],c=await zr(t,r,n.name);let l;for(const d of c.filter(p=>p===(i??p)))try{return await Vr(t,s,o,d)}catch(p){if(!(0,Tt.
vu)(p,405))throw Pt(r,p);l??=Pt(r,p)}throw l??Qe(s,`the repository does not allow ${i?`the merge method \`${i}\``:"any merge method"}`,"Correct `close.merge-method`, or the repository's settings.")}const Wn={
tool:null,current:null,next_tag:null,files:[],changelog:null};function qr({message:t,mend:e}){return{release:Wn,publishWorkflow:void 0,warnings:[{topic:"scheme",message:t,mend:e}]}}async function _r(t,e,n,s){
const o=await bn(t,e,n,await $n(t,e,s)),{tool:r,doubt:a,current:i="0.0.0"}=o,c={...Wn,tool:r?.name??null,current:a?null:o.current??null};if(r||n.bump==="none")return{release:c,publishWorkflow:void 0,warnings:[]};
if(a)throw yn(a);const l=(0,k.E5)(i,"minor",o.isShort),d=(0,k.gY)(o.tagForm,l),p=[i,...o.releases.slice(0,1).map(x=>x.version)],u=await En(o,await oe(t,e),l,p),g=await Mt(new re.P(t,e),d),b=g.filter(({
file:x})=>x!==n["publish-workflow"]).map(x=>({topic:"publishing",...jn(x,d)}));return o.pinned.length>0&&b.push({topic:"files",message:`A release does not bump ${o.pinned.map(m.aY).join(", ")}, becaus\
e other packages here ask for those by number.`,mend:"Ask for them as `*` or `workspace:*`, or bump them yourself on the release pull request."}),{release:{...c,next_tag:d,files:[...u.keys()].sort(),changelog:o.
changelog??null},publishWorkflow:cr(g),warnings:b}}async function Gn(t,e,n,s){try{return await _r(t,e,n.close,s??await So(t))}catch(o){if(o instanceof S.gn)return qr(o);throw o}}async function ea(t,e){
const{git:n,remote:s}=await(0,K.ok)(t,e.baseBranch.head),o=e.releases?.tags.length?await s.tags():new Map,{warnings:r}=await Gn(n,e.baseBranch.head,(0,V.o4)(e.configFile),o),a=r.find(({topic:i})=>i===
"scheme");return a&&`${a.message} ${a.mend}`}async function ta(t,e){const n=await ea(t,e).catch(o=>{if(!(o instanceof S.gn))throw o});if(!n||t.dryRun)return n;const s=(0,y.Bv)("### How is this Epic to\
 be released?",(0,B.C)(n),"Its Stories can be built meanwhile. Closing it halts until this is settled.");return await(0,Lt.AJ)(t.github,e.epic,"release-notice",{ticket:e.epic.number},s),n}var na=f(51455),
sa=f(96973);function Un(t,e,...n){return(0,sa.p)(async s=>{const o=e.map((i,c)=>(0,ae.join)(s,String(c)));await Promise.all(o.map((i,c)=>(0,na.writeFile)(i,e[c]??"")));const{code:r,stdout:a}=await t.attempt(
["merge-file","--stdout",...n,...o]);return r===0?a.toString():void 0})}async function oa(t,e){const n=new Map;for(const s of e.filter(ce)){const r=(await Promise.all(t.map(i=>i.read(s)))).flatMap(i=>(i&&
ce(s)?.read(i,s))??[]),a=(0,k.t)(r.filter(k.lF));a&&new Set(r).size>1&&n.set(s,a)}return n}async function ra(t,e){const n=new Map;for(const[s,o]of(0,fe.$z)(e.keys(),r=>e.get(r)??""))for(const[r,a]of await fn(
t,o,s))n.set(r,a);return n}async function aa(t,e,n,s=""){const o=await oa(e,n),r=await Promise.all(e.map(i=>ra(i,o))),a=new Map;for(const i of n){const l=(await Promise.all(e.map(async(u,g)=>r[g]?.get(
i)??u.read(i).catch(()=>{})))).filter(u=>u!==void 0);if(l.length<e.length)continue;const d=s&&!(0,R.em)(i)?yt(l[0]??"",s):[];if(d.length===0&&!r[0]?.has(i))continue;const p=await Un(t,l.map(u=>pn(u,d,
s)));p!==void 0&&a.set(i,p)}return a}async function ia(t,e,n,s){const o=(0,M.Mk)(n)?.version??"",[r,a,i]=await Promise.all(e.map(p=>p.read(s)));if(r===void 0||i===void 0)return new Map;const c=p=>new me(
s,p).withoutRelease(o,n.epic.number),l=await Un(t,[r,a,i].map(p=>c(p).rest),"--union");if(l===void 0)return new Map;const{notes:d}=c(r);return d===void 0?new Map([[s,l]]):new Map([[s,new me(s,l).withRelease(
o,d,new Date(n.now))]])}async function ca(t,e,n,s){const o=await t.mergeBase(n,s),r=await Promise.all([n,o,s].map(u=>oe(t,u))),a=new Set(await(0,se.v)(t,o,s)),i=(await(0,se.v)(t,o,n)).filter(u=>a.has(
u)),c=i.filter(u=>(0,R.$P)(u)||u===Ue(e)),l=i.filter(u=>!c.includes(u)),d=u=>{if(u instanceof S.gn)return new Map;throw u},p=await Promise.all([aa(t,r,l,(0,M.Mk)(e)?.version).catch(d),...c.map(u=>ia(t,
r,e,u).catch(d))]);return new Map(p.flatMap(u=>[...u]))}async function la(t,e,n,s,o){try{return await(0,_.P6)(t,n,s,o)}catch(r){if(!(0,S.w0)(r,"merge-conflict"))throw r;const a=await ca(t,e,n,s),i=d=>(0,_.
zu)(t,d,a,o),c=await(0,_.P6)(t,await i(n),await i(s),o),l=await t.run(["log","-1","--no-show-signature","--format=@%ct +0000",c]);return(0,_.SC)(t,`${c}^{tree}`,[n,s],o,l)}}async function Kn(t,e){const{
baseBranch:n,defaultBranch:s}=t.snapshot,{git:o}=await(0,K.ok)(t.context,e,n.head,s.head);return{job:t,git:o,head:e,config:(0,V.o4)(t.snapshot.configFile)}}async function ua(t,e,n){const s=await(0,F.UX)(
t,n);if(!s?.attempt)return F.yR;const{snapshot:o}=s,r=c=>(0,A.L)(e,{...c,step:"close-epic",report:l=>(0,F.G8)(s,l)}),a=(0,Z.sQ)(s.attempt);if(a==="fix"){const c=()=>Promise.resolve({result:{}});return r(
{result:h.rej({}),work:c,publish:()=>C(s)})}if(a==="retro"){if(!(0,Z.Q_)(o.epic))return F.yR;const c=(0,H.wS)(o)??o.baseBranch.head;return r({result:Bt,work:async()=>({result:await Nt(await Kn(s,c))}),
publish:({result:l})=>rs(s,l)})}const i=s.attempt.head;return i?r({result:zo,work:async()=>({result:await Vo(await Kn(s,i))}),publish:({result:c})=>Qo(s,i,c)}):F.yR}}),82858:((te,Q,f)=>{f.d(Q,{No:()=>Ne,
EJ:()=>S,FG:()=>Ae,hr:()=>C,A9:()=>Ce,c2:()=>$e,mQ:()=>oe});var h=f(88004),V=f(37296),Z=f(29026),H=f(46181),K=f(16460),A=f(85173),F=f(44388),y=f(86496);const m={halted:{text:"\u{1F534} stopped",colour:"\
red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"bl\
ue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},"awaiting-merge":{text:"\u{1F7E2} ready to merge",colour:"green",rank:1},
ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"\
grey",rank:5}},B=30,U=60,D=10,G=20,T=({title:w})=>(0,h.mG)((0,h.xv)(w,80));function j({stories:w}){const v=w.filter(({stage:$})=>$!=="dropped");return[v.filter(({stage:$})=>$==="done").length,v.length]}
function C(w){const[v,$]=j(w),E=$===0?0:Math.floor(G*v/$);return"\u2588".repeat(E).padEnd(G,"\u2591")}function S({cost:w,tokens:v,seconds:$}){return[w>0&&`${w.toFixed(2)} USD`,v>0&&`${v.toLocaleString(
"en")} tokens`,$>0&&`${(0,y.TV)($)} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function M(w){const[v,$]=j(w),E=`Spent: ${S(w.spend)}`;return $===0||w.single?E:`\`${C(w)}\` **${v} of ${(0,A.
U9)($,"Story","Stories")} merged** \xB7 ${E}`}function X({halts:w,stories:v}){return[...w.map(({ticket:$,reason_code:E,message:Y,required_action:J})=>`#${$} ${(0,h.aY)(E)}: ${(0,h.mG)((0,h.xv)(Y,240).
replaceAll("`",""))} **${(0,h.mG)((0,h.xv)(J,160).replaceAll("`",""))}**`),...v.flatMap(({number:$,awaits_approval:E})=>E?`#${E} needs \`/sprint-approve\`${E===$?"":`, and holds #${$}`}.`:[])]}function O(w,v){
const $=`${v}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return w.running.map(({ticket:E,work:Y,attempt:J,local:P})=>{const ye=T(w.stories.find(({number:N})=>N===E)??w);return`#${E} ${ye}\
: ${Y}, ${P?"on the command line":`in the run [${J}](${$})`}`})}function ne(w,v){return w.length<=v?w:w.toSorted(($,E)=>m[$.stage].rank-m[E.stage].rank).slice(0,v)}function k({stories:w}){const v=ne(w,
B).map(({number:$,title:E,blocked_by:Y,stage:J})=>({id:String($),label:`#${$} ${E}`,after:Y.map(String),colour:m[J].colour}));return(0,A.Bv)((0,F.J)(v),w.length>B&&`The graph shows the ${B} Stories th\
at are nearest to being worked on.`)}function _({epic:w,single:v,stories:$}){const E=ne($,U).map(P=>[`#${P.number} ${T(P)}`,m[P.stage].text,`${P.tasks_built}/${P.tasks}`,P.pull_request?`#${P.pull_request}`:
""]),Y=(0,A.tp)([v?"Issue":"Story","State","Tasks","Pull request"],E);if($.length<=B)return Y;const J=$.length>U&&`\`epicline status --epic ${w}\` lists the other ${$.length-U}.`;return(0,A.Bv)("<deta\
ils><summary>Stories</summary>",Y,J,"</details>")}function se(w,v){const{next:$,release_url:E}=w;return(0,A.Bv)("## Status",M(w),`**Next:** ${$}${E?` [See the release](${E}).`:""}`,(0,A.uW)("Stuck",(0,A.
p_)((0,A.Tu)(D,X(w)))),(0,A.uW)("Running",(0,A.p_)((0,A.Tu)(D,O(w,v)))),!w.single&&k(w),_(w))}function ge(w){const v=w.map($=>[`#${$.epic} ${T($)}`,`\`${C($)}\` ${j($).join("/")}`,S($.spend),$.next]);
return(0,A.tp)(["Epic","Stories merged","Spent","Next"],v)||"There is no open Epic."}var Te=f(77649),Oe=f(43749),ae=f(11724),qe=f(65486),q=f(26484),de=f(18822),_e=f(83750),Pe=f(51475),et=f(89851);function we(w,v=""){
return(0,_e.et)(w)==="findings"?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resume\`${v}.`:w.reason_code==="merge-refused"?"Mend the cause, \
then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${v}.`}function Ie(w,v){const $=v.find(P=>P.stage==="halted");if($)return`#${$.story.number}\
 has stopped (\`${$.halt.reason_code}\`). ${we($.halt," there")}`;const E=v.find(P=>P.stage==="approval");if(E)return`Read ${(0,q.Po)(E.task)}, and comment \`/sprint-approve\` there to let it be built.`;
const Y=v.filter(P=>!(0,et.Is)(P)),J=Y.filter(({stage:P})=>P!=="waiting");return J.some(({story:P})=>(0,de.Rz)(w,P))?"Nothing: the Stories are being built.":J.length>0?"The Stories that were asked for\
 wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${Y[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`}
function tt(w,v){switch(v.stage){case"new":return v.exported?"The plan is in Notion. To build it here, run `plan` with the destination `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"\
planning":return"Nothing: the plan is being made.";case"pending":return v.next;case"planned":return v.stories.some(({stage:$})=>$==="done")?"Comment `/sprint-execute` to build the other Stories.":"Rea\
d the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return Ie(w,v.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare the release.";case"\
closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return v.queued?`Nothing: #${v.pull.number} is in the merge queue. If the queue dr\
ops it, comment \`/sprint-approve\` again.`:`Review #${v.pull.number}, and approve its waiting workflow runs if it has any. Merge it, or comment \`/sprint-approve\`, to release ${(0,Pe.do)(w,v.version)}\
.`;case"approved":return`Nothing: #${v.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothing: ${(0,Pe.do)(w,v.version)} is released.`;case"stopped":return"\
The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${v.halt.reason_code}\`). ${we(v.halt)}`;default:return"Nothing: the Epic was closed without a rele\
ase. Reopen it to go on."}}function nt(w,v){switch(w.stage){case"waiting":return"Close the issues that block this one, then comment `/sprint-resume`.";case"approval":return"Read this issue, and commen\
t `/sprint-approve` to let it be built.";case"awaiting-merge":return w.testedOnBase?`Review #${w.pull}, approve its waiting workflow runs if it has any, and merge it.`:`Review #${w.pull} and merge it.\
 ${v} has moved since it was tested: comment \`/sprint-resume\` to test it again.`;case"verifying":return`Nothing: #${w.pull} is in gate 1 and the review.`;case"merging":return`Nothing: gate 2 is test\
ing #${w.pull} together with ${v}.`;default:return"Nothing: the issue is being built."}}function st({baseBranch:w},v,$){switch(v.stage){case"new":return"Comment `/sprint-execute` to have this issue bu\
ilt.";case"merged":return"Nothing: the pull request has merged.";case"stopped":return"The issue is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The work has stopped (\`${v.halt.reason_code}\
\`). ${we(v.halt)}`;case"closed":return"Nothing: the issue was closed. Reopen it and comment `/sprint-resume` to go on.";default:return nt($,(0,h.aY)(w.name))}}function Ae(w){const{step:v,gate:$}=w,E=(0,ae.
sQ)(w);return E?{retro:"the retro",fix:"adding Stories for findings"}[E]:v==="gate"?`gate ${$}`:v==="verify"?`gate ${$} and the review`:{plan:"planning",execute:"building",close:"closing"}[v]}function ve({
ledger:w},{story:v,stage:$}){return $==="ready"&&w.attempts.some(({ticket:E})=>E===v.number)?"building":$}function je(w){const{ticket:v,id:$,started:E,local:Y}=w;return{ticket:v,work:Ae(w),attempt:$,started:E,
local:Y}}function $e(w,v=(0,Oe.Z)(w)){const{epic:$,ledger:E}=w,Y=(0,q.aB)($,"release").at(-1)?.version||null,J=new Map(v.stories.map(({story:N})=>[N.id,N.number])),P=v.stories.find(({story:N})=>N.single),
ye=(0,Te.vC)($);return{epic:$.number,...$.single&&{single:!0},title:$.title,stage:v.stage,next:P?st(w,v,P):tt($,v),stories:v.stories.map(N=>({number:N.story.number,key:N.story.key,title:N.story.title,
stage:ye.includes(N.story)?"done":ve(w,N),tasks:(0,q.a4)(N.story).length,tasks_built:N.built.length,pull_request:N.pull??null,awaits_approval:N.stage==="approval"?(0,q.v1)(N.task).number:null,blocked_by:N.
story.blockers.flatMap(({id:fe})=>J.get(fe)??[])})),running:E.attempts.map(je),spend:(0,qe.g2)($),halts:[...v.stage==="halted"?[{...v.halt,ticket:$.number,story:null}]:[],...v.stories.flatMap(N=>N.stage===
"halted"&&!P?[{...N.halt,ticket:N.story.number,story:N.story.key}]:[])],version:Y,pull_request:"pull"in v?v.pull.number:P?.pull??null,release_url:Y?E.released??null:null}}function Ce({connection:w},v){
return se(v,(0,V.Ek)(w))}async function oe(w){const v=(await(0,K.XL)(w)).map(({number:E})=>E),$=[];for(const E of[...v,...await(0,Z.E8)(w)])$.push($e(await(0,H.Fl)(w,E)));return $}const ot=6e4;async function Ne(w,v,$){
const E=P=>$.toLowerCase().split(/[\s-]+/).includes(P),Y=v&&!E("all")?$e(v):{epics:await oe(w)};if(!E("json"))return"epics"in Y?ge(Y.epics):Ce(w,Y);const J=[JSON.stringify(Y,null,2),JSON.stringify(Y)].
find(({length:P})=>P<=ot);return J?(0,h.EU)(J,"json"):"That is more than a comment holds. `epicline status --json` prints it."}}),76503:((te,Q,f)=>{f.d(Q,{$M:()=>B,Gm:()=>D,K4:()=>G,K_:()=>A,lY:()=>U,
ox:()=>y});var h=f(42047),V=f(86496),Z=f(31289),H=f(60007),K=f(66488);async function A(T,j,C,S){try{await T.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:j,ref:C,
inputs:S},needs:"actions: write",answer:H.P,ifLost:"repeat"})}catch(M){throw(0,K.vu)(M,404,422)?new Z.gn("missing-workflow",`The workflow \`${j}\` cannot be started on \`${C}\`. ${M.message}`,"Run `ep\
icline init`, and merge the workflow that it writes into the default branch."):M}}const F=h.Ikc({id:h.aig(),path:h.YjP(),display_title:h.YjP(),status:h.YjP().nullable()});function y(T,j){return T.readPages(
{route:"GET /actions/runs",parameters:{event:"workflow_dispatch",...j},needs:"actions: read",answer:h.Ikc({workflow_runs:h.YOg(F)}).transform(C=>C.workflow_runs)})}async function m(T,j){const C=Math.min(
...j.map(({started:M})=>Date.parse(M)))-6e4,S=await y(T,{created:`>=${(0,V.$P)(C)}`});return j.map(({id:M})=>({id:M,runs:S.filter(({display_title:X})=>X.includes(M))})).filter(M=>M.runs.length>0)}async function B(T,j){
const C=await m(T,j);return new Map(C.map(({id:S,runs:M})=>[S,M.every(({status:X})=>X==="completed")]))}async function U(T,j){const C=(await m(T,j)).flatMap(S=>S.runs);for(const{id:S}of C.filter(({status:M})=>M!==
"completed"))await T.write({route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:S},needs:"actions: write",answer:H.P,ifLost:"repeat"}).catch(M=>{if(!(0,K.vu)(M,409))throw M})}async function D(T,j,C){
const S=h.Ikc({name:h.YjP(),conclusion:h.YjP().nullable()});return(await T.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:j},needs:"actions: read",answer:h.Ikc({jobs:h.YOg(S)}).
transform(X=>X.jobs)})).filter(X=>X.name.split(" / ").at(-1)===C).map(({conclusion:X})=>X)}async function G(T,j){try{return await T.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{
run_id:j},needs:"actions: write",answer:H.P,ifLost:"repeat"}),!0}catch(C){if(C instanceof K.P_)return!1;throw C}}}),29026:((te,Q,f)=>{f.d(Q,{E8:()=>U,Nh:()=>y,eV:()=>B,wg:()=>m});var h=f(42047),V=f(31289),
Z=f(23470),H=f(23656),K=f(18290),A=f(46181),F=f(16460);async function y(D,G,{starting:T=!1}={}){const{epic:j,isPlain:C}=await(0,F.Pj)(D,G);return j!==void 0?(0,A.N2)(D,j):T&&C||(0,Z.WF)(await(0,K.$)(D,
G))?(0,A.TX)(D,G):void 0}async function m(D,G){const{epic:T}=await(0,F.Pj)(D,G);return T??((0,Z.WF)(await(0,K.$)(D,G))?G:void 0)}async function B(D,G){const{epic:T,isPlain:j}=await(0,F.Pj)(D,G);if(T!==
void 0){const S=T===G?`#${G} is an Epic.`:`#${G} belongs to the Epic #${T}.`;throw new V.gn("bad-input",S,`Use \`--epic ${T}\`.`)}const C=await(0,A.TX)(D,G);if(!j&&!(0,Z.WF)(C.epic))throw(0,F.O7)(G);return C}
async function U(D){const G=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, labels: ["agent::ready", "agent::executing", "agent::review", "agent::blocked"]) {
        ${H.KL} nodes { ${F.cf} }
      }
    }
  }`,T=h.Ikc({issues:(0,H.ZZ)(F.wJ)}),j=async S=>(await D.queryRepository(G,{after:S},T)).issues,C=[];for(const S of await(0,H.Bq)(await j(null),j))(0,F.$t)(S).epic===void 0&&(0,Z.WF)(await(0,K.$)(D,S.
number))&&C.push(S.number);return C}}),18290:((te,Q,f)=>{f.d(Q,{$:()=>A,G:()=>F});var h=f(42047),V=f(66488),Z=f(16460),H=f(73961);async function K(y,m){const B=`query ($owner: String!, $repo: String!,\
 $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${H.ST}`,{issue:U}=await y.queryRepository(B,{number:m},h.Ikc({issue:H.jT}));return(0,H.sT)(y,U,m)}function A(y,m){return K(y,m).catch((0,Z.DK)(y,m))}function F(y,m){return K(y,m).catch(V.UT)}}),35043:((te,Q,f)=>{
te.exports=f.p+"d47722335c2ee4a6b31e.md"}),74066:((te,Q,f)=>{te.exports=f.p+"e135a7024c62c3215e0e.md"})};
