export const id=4332,ids=[4332],modules={44388:((re,ee,u)=>{u.d(ee,{J:()=>J});var f=u(88004);const X={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",
red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},q=60;function K(D){return(0,f.xv)((0,f.TN)(D).replace(/`([^`]+)`/g,"$1"),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,
H=>`#${H.codePointAt(0)};`)}function J(D){if(D.length===0||D.length>q)return"";const H=new Map(D.map((p,M)=>[p.id,`n${M}`])),P=D.flatMap((p,M)=>[`n${M}["${K(p.label)}"]:::${p.colour??"grey"}`,...p.after.
filter(x=>H.has(x)).map(x=>`${H.get(x)} --> n${M}`)]),$=Object.entries(X).map(([p,M])=>`classDef ${p} ${M}`);return["```mermaid","flowchart LR",...P,...$,"```"].join(`
`)}}),84332:((re,ee,u)=>{u.d(ee,{Uy:()=>Ia,Py:()=>ss,Qx:()=>ha,C9:()=>qr,Dl:()=>sa,Jt:()=>Oa,Fu:()=>$a});var f=u(42047),X=u(47239),q=u(11724),K=u(60457),J=u(47264),D=u(56927),H=u(54427),P=u(37887),$=u(
85173),p=u(88004),M=u(19904),x=u(815),S=u(89118),B=u(3129),O=u(80894);const j=60,T=/(?<!\b(?:e\.g|i\.e))[.!?;]$/;function L(e){const[t=""]=e.trim().split(`
`),n=(0,p.TN)(t).match(/(?:`[^`]*`|\S)+/g)??[];let s="";for(const o of n){const r=`${s} ${o}`.trim();if(r.length>j)return s?`${s.replace(/[,:]$/,"")}\u2026`:(0,p.xv)(o,j);if(s=r,T.test(o))break}return s.
replace(/[.!?;:]+$/,"")}function z({key:e,findings:t,words:n}){return e===S.TG?`Mend ${(0,$.U9)(t.length,"finding")} before the release`:`Fix: ${L(t[0]?.summary??n)||"what is open on the pull request"}`}
function Z({key:e,tickets:t}){const n=t.map(s=>`#${s}`).join(", ");return e===S.TG?`The checks of ${n} found these faults, which did not block. If they cannot be mended, the release goes on without th\
is Story.`:`A maintainer asked for this fix on ${n}.`}function ce({id:e,summary:t,file_line:n,detail:s,suggested_fix:o,replacement:r}){return(0,$.Bv)(`### Finding ${(0,p.aY)(e)}${n&&` at ${(0,p.aY)(n)}`}`,
(0,p.mG)(t),s&&(0,$.p_)(s.split(`
`).filter(Boolean).map(p.mG)),o&&`Suggested fix: ${(0,p.mG)(o)}`,r&&(0,$.Bv)("The line would then read:",(0,p.EU)(r)))}function te({findings:e,words:t}){return e.length===0?t?[`This is done: ${(0,p.mG)(
t)}`]:[]:e.map(({id:n,summary:s})=>`${(0,p.aY)(n)} no longer holds: ${(0,p.mG)(s)}`)}function se(e){return(0,$.Bv)(Z(e),"Where a fix changes what the code does, add a test that fails without it. Lines\
 may have moved since.",...e.findings.map(ce),(0,$.uW)("The maintainer's words",(0,M.C)(e.words)),(0,$.uW)("Acceptance criteria",(0,$.p_)(te(e))))}async function fe({context:e,snapshot:t},n){const{github:s,
dryRun:o}=e,{epic:r}=t,a=[];for(const i of n){const c=z(i),l={epic:r.number,kind:"story",key:i.key,type:"task"},m=o?void 0:await(0,B.ug)(s,r,{title:c,body:(0,x.Pe)("ticket",l,se(i)),labels:await(0,O.cV)(
s,t,["type::story"])});a.push(`${m?`#${m.number}`:"Dry run:"} ${(0,p.mG)(c)}`)}return{summary:(0,$.uW)("New Stories",(0,$.p_)(a))||"Every fix has its Story already."}}var W=u(31289),U=u(51475),A=u(26484),
me=u(94227),k=u(43356),oe=u(82407),ie=u(2386),Ie=u(16570),He=u(1710),Ke=u(33390),pe=u(76760),$e=u(51914),le=u(9356),he=u(18822),ht=u(8213),Pe=u(71572),gt=u(60787),wt=u(85535),ze=u(1983),vt=u(85351),$t=u(
29613),Te=u(9403),yt=u(33110);const Re=400;async function Ve({job:e,git:t,config:n,head:s},o,r,a){const i=e.context.agentKey,c=(0,$t.n)(n,i,o.role);if(c)return{failure:c,usage:(0,me.G)([])};const l=e.
snapshot.defaultBranch.head,m=await r(),h=async(d,v)=>{try{const b=await(0,yt.A)({agent:d,git:t,trusted:l,folder:v},o,m);return{value:await a(b,v),usage:d.usage}}catch(b){if(!(b instanceof W.gn)||b instanceof
W.$z)throw b;return e.context.log(b.message),{failure:(0,p.xv)(b.message.replace(/\.$/,""),Re),usage:d.usage}}};return(0,Te.R)({git:t,config:n,key:i,trusted:l,head:s},h)}var Ae=u(4573);const Xe="12000\
0";async function ue(e,t){const n=await e.list(["ls-tree","-r","-z","--full-tree",t]),s=new Map(n.map(r=>[r.slice(r.indexOf("	")+1),r.slice(0,6)])),o=r=>s.get(r)===Xe;return{paths:[...s.keys()],isLink:o,
async read(r){const a=s.has(r)?await e.readFile(t,r):void 0;if(a&&o(r))throw new W.gn("bad-input",`${r} is a symbolic link, and editing it would replace the link.`,"Make it a plain file on the Epic's \
branch. For the changelog, name the real file in `close.changelog`.");if(!a||(0,Ae.isUtf8)(a)&&!a.includes(0))return a?.toString();throw new W.gn("bad-input",`${r} is not UTF-8, and editing it would d\
amage it.`,"Save it as UTF-8 on the Epic's branch.")}}}const Je=new URL(u(35043),u.b),Ze=50,Qe=2e4,w=1e5,g=f.rej({value:f.YOg(f.rej({path:f.YjP().max(500),text:f.YjP()})).max(Ze).optional(),failure:f.
YjP().max(Re).optional(),usage:me.h});function y(e,t){const n=(0,vt.qA)(t),s=r=>e.paths.some(a=>a.startsWith(`${r}/`)),o=r=>e.paths.some(a=>r.startsWith(`${a}/`));return r=>n(r)&&!/(^|\/)(\.{0,2}|\.git|\.github|CODEOWNERS)(\/|$)|[\0\\]/i.
test(r)&&!r.startsWith(pe.posix.join(t.docs.epics,"/"))&&!e.isLink(r)&&!s(r)&&!o(r)}async function E({job:e,git:t,config:n,head:s},o){const{epic:r,baseBranch:a}=e.snapshot,i=await t.mergeBase(a.head,s),
c=await(0,ie.U)(t,i,s),l=(0,A.aB)(r,"verdict").findLast(({check:d})=>d==="gate-4"),m=[...(await(0,gt.Zu)(t,i,s,n)).map(({path:d,line:v,summary:b})=>`${d}:${v} ${b}`),...(l?.findings??[]).map(({file_line:d,
summary:v})=>`${d} ${v}`)],h=(d,v=Qe)=>(0,p.xv)(d.join(`
`),v);return{"Reference docs":h(o),"Faults that an audit found":h(m),Epic:h([r,...(0,A.pc)(r,"tech-spec")].map(ze.Ye)),"Merged Stories":h((0,le.uT)(e.snapshot).map(({story:d})=>`#${d.number} ${(0,he.EH)(
e.snapshot.epic,d)}`)),"Changed files":h(c.map(({status:d,path:v})=>`${d} ${v}`)),Diff:h(c.map(({patch:d})=>(0,p.xv)(d,Qe)),w)}}async function F(e){const{job:t,git:n,config:s,head:o}=e,r=await ue(n,o),
a=y(r,s),i=r.paths.filter(a);if(i.length===0||!s.close["update-docs"])return{usage:(0,me.G)([])};const c=f.Ikc({summary:f.YjP().max(1e3)});return Ve(e,{role:"docs-writer",mode:"edit",prompt:Je,tier:"s\
tandard",answer:c},()=>E(e,i),async({summary:h},d)=>{t.context.log(`Docs: ${h}`);const v=new ht.TU(d),b=await(0,Pe.Iz)(v,o),I=await ue(v,b),C=[];for(const Q of await(0,ie.v)(v,o,b)){const G=a(Q)&&C.length<
Ze?await I.read(Q):void 0;G===void 0?t.context.log(`The change to ${Q} was dropped.`):C.push({path:Q,text:G})}return C})}async function _({value:e=[]},t,n){const s=y(t,n);for(const{path:o,text:r}of e){
if(!s(o))throw(0,wt.hK)(`it changes ${(0,p.aY)(o)}, which is no reference doc`);const a=new Set((await t.read(o))?.split(`
`)),i=r.split(`
`).filter(c=>!a.has(c));if((await(0,$e.dL)([i.join(`
`)])).length>0)throw new W.gn("unsafe-change",`The agent wrote what looks like a secret into ${(0,p.aY)(o)}, so nothing was pushed.`,"Try again, or set `close.update-docs` to `false` and update the do\
cs yourself.")}return new Map(e.map(({path:o,text:r})=>[o,r]))}function R({value:e,failure:t}){if(t!==void 0)return`The reference docs were not updated: ${t}.`;if(e)return e.length===0?"The agent foun\
d no reference doc to update.":(0,p.xv)(`The agent updated ${e.map(({path:n})=>(0,p.aY)(n)).join(", ")}.`,600)}var ne=u(89851),ge=u(43156),ye=u(77649),je=u(65486),qe=u(82858),Me=u(81251);function Y(e){
const t=[];for(const[n,s]of e.toSorted((o,r)=>o[0]-r[0])){const o=t.at(-1);o&&n<=o[1]?o[1]=Math.max(o[1],s):t.push([n,s])}return t}function be(e){return(0,ge.cz)(Y(e).map(([t,n])=>n-t))}function Ce(e){
const t=(0,A.Mc)(e).flatMap(({started:n,at:s})=>n&&s?[[Date.parse(n),Date.parse(s)]]:[]);return Y(t.filter(([n,s])=>n<s))}function bt(e){return be(Ce(e))||void 0}function Et(e){const t=e.flatMap(([s,o])=>[
{at:s,by:1},{at:o,by:-1}]).sort((s,o)=>s.at-o.at||s.by-o.by);let n=0;return t.reduce((s,{by:o})=>Math.max(s,n+=o),0)}function St(e){const t=(0,A.dz)(e),n=Y(t.flatMap(Ce)),s=(0,he.KH)(t,...Me.Lo).map(({
comment:c})=>Date.parse(c.at)),o=(0,A.h$)(e,"retro").map(({comment:c})=>c),r=t.flatMap(c=>[...c.comments.filter(l=>!o.includes(l)).map(({at:l})=>l),...(0,A.Mc)(c).map(({at:l})=>l),c.closedAt]).flatMap(
c=>c?[Date.parse(c)]:[]),a=Y([...n,...r.map(c=>[c,c])]),i=s.flatMap(c=>{const l=a.findLast(([m])=>m<c);return l&&l[1]<c?[[l[1],c]]:[]});return{elapsed:(a.at(-1)?.[1]??0)-(a[0]?.[0]??0),working:be(n)||
void 0,waiting:be(i),parallelism:Et((0,A.pc)(e,"story").flatMap(Ce))||void 0}}const Kt="not recorded",is=[["d",86400],["h",3600],["min",60],["s",1]];function _e(e){if(e===void 0)return Kt;let t=Math.round(
e/1e3);const n=is.map(([o,r])=>{const a=Math.floor(t/r);return t%=r,a>0?`${a} ${o}`:""}),s=n.findIndex(Boolean);return s<0?"0 s":n.slice(s,s+2).join(" ").trim()}function Mt(e){const t=(0,A.dz)(e),n=t.
map(s=>(0,A.aB)(s,"build").filter(({pull:o})=>o).length);return{rework:(0,ge.cz)(n.map(s=>Math.max(0,s-1))),failures:t.flatMap(s=>(0,A.aB)(s,"verdict")).filter(({verdict:s})=>s==="fail"),halts:t.flatMap(
s=>(0,A.h$)(s,"halt")).map(({halt:s})=>s),friction:t.flatMap(s=>(0,A.h$)(s,"friction")).flatMap(({notes:s})=>s)}}function kt(e){const t=[...new Set(e)].sort(),n=t.map(s=>`${e.filter(o=>o===s).length} ${s}`);
return e.length===0?"0":`${e.length} (${(t.length===1?t:n).join(", ")})`}function zt(e){const{epic:t}=e,n=(0,A.dz)(t),s=(0,ne.kb)(e),o=s.filter(({stage:G})=>G==="done"),r=s.filter(G=>!(0,ne.Is)(G)).length,
a=(0,ye.vC)(t).filter(G=>!o.some(({story:ae})=>ae===G)).length,i=s.length-o.length-r-a,{elapsed:c,working:l,waiting:m,parallelism:h}=St(t),{rework:d,failures:v,halts:b,friction:I}=Mt(t),C=(0,je.g2)(t);
return[["Stories",[`${o.length} merged`,r>0&&`${r} open`,a>0&&`${a} imported as done`,i>0&&`${i} dropped`].filter(Boolean).join(", ")],["Tasks built",String(o.flatMap(({built:G})=>G).length)],[r>0?"Ti\
me so far":"Time to done",_e(c)],["Working",_e(l)],["Waiting on people",_e(m)],["Parallelism reached",h?`${(0,$.U9)(h,"Story","Stories")} at once`:Kt],["Rework rounds",String(d)],["Failed audits",kt(v.
map(({check:G})=>G))],["Halts",kt(b.map(({reason_code:G})=>G))],["Friction",kt(I.map(({kind:G})=>G))],["Approvals",String((0,he.KH)(n,"approve").length)],["Cost",Object.values(C).some(Boolean)?(0,qe.EJ)(
C):"none reported"]]}const cs=new URL(u(74066),u.b),ls=2e3,xt=f.YOg(f.YjP().max(1e3)).max(10),Vt=f.Ikc({wins:xt,frictions:xt,refinements:xt});function Xt(e,t){const n=t.kind==="story",{failures:s,halts:o,
friction:r}=Mt(n?t:{...t,children:[]}),a=n?(0,ne.Nq)(e,t).stage:"done",i=[...s.map(({check:l,findings:m})=>`sent back by ${l}: ${m[0]?.summary??""}`),...o.map(({message:l})=>`halted: ${(0,p.xv)(l,1e3)}`),
...r.map(({kind:l,text:m})=>`${l}: ${(0,p.xv)(m,300)}`)],c=`#${t.number} ${(0,he.EH)(e.epic,t)}: ${i.join("; ")||"no setback"}`;return`${(0,p.xv)((0,p.TN)(c),ls)}${a==="done"?"":` (not merged: ${a})`}`}
function Jt(e){const{job:t,git:n,config:s}=e,{snapshot:o}=t,{epic:r}=o;return Ve(e,{role:"retro",prompt:cs,tier:"standard",answer:Vt},async()=>({Epic:(0,ze.Ye)(r),Figures:zt(o).map(c=>c.join(": ")).join(
`
`),Stories:(0,A.pc)(r,"story").map(c=>Xt(o,c)).join(`
`),"The Epic as a whole":Xt(o,r),"Earlier refinements":await(0,Ke.h)(n,o.defaultBranch.head,s)}),c=>c)}function us({epic:e,pulls:t},n){const s=new Set([...(0,A.dz)(e),...t].map(({number:r})=>r)),o=(0,A.
pc)(e,"story");return n.flatMap(r=>{if([...r.matchAll(/(?<![\w/])#(\d+)\b/g)].some(([,i])=>s.has(Number(i))))return r;const a=o.filter(({title:i})=>(0,p.TN)(r).includes((0,p.TN)((0,p.PF)(i))));return a.
length>0?`${r} (${a.map(({number:i})=>`#${i}`).join(", ")})`:[]})}var Zt=u(5883),Le=u(9208),ds=u(65058),Ne=u(64861);const fs=5,Qt=140;function ms(e){const t=(0,Le.Pt)(e),n=new Map;for(const s of(0,A.dz)(
e))for(const o of(0,Le.Is)(s)){const r=(0,Le.g2)(o,t);if(!r?.reason||!(0,Ne.gO)({decided:r})||n.has(o.id))continue;const a=(0,ds.$t)(o)?.path,i=`\u201C${(0,p.mG)((0,p.xv)(o.summary,Qt))}\u201D${a?` in\
 ${(0,p.aY)(a)}`:""}`,c=(0,p.mG)((0,p.xv)(r.reason,Qt));n.set(o.id,`For reviews: a maintainer dismissed ${i} (#${s.number}). The reason: ${c}`)}return[...n.values()].slice(-fs)}const qt=f.rej({value:Vt.
optional(),failure:f.YjP().max(Re).optional(),usage:me.h}),Ot=15;function ps(e){const t=(0,A.pc)(e,"story").map(s=>{const{rework:o,failures:r,halts:a,friction:i}=Mt(s),c=[o,r.length,a.length,i.length];
return{story:s,counts:c,sum:c.reduce((l,m)=>l+m)}}).filter(({sum:s})=>s>0).sort((s,o)=>o.sum-s.sum),n=t.slice(0,Ot).map(({story:s,counts:o})=>[`#${s.number} ${(0,p.mG)((0,p.xv)((0,he.EH)(e,s),80))}`,_e(
bt(s)),...o.map(String)]);return(0,$.Bv)((0,$.tp)(["Story","Working","Rework","Failed audits","Halts","Friction"],n),t.length>Ot&&`${t.length-Ot} more had fewer.`)}function hs(e,t){const n=Object.values(
e).flat().length,s=Object.values(t).flat().length;return`_${[s>0?"A model wrote the points below.":"The agent added no point.",n>s&&`Left out for citing none of this Epic's tickets: ${(0,$.U9)(n-s,"po\
int")}.`].filter(Boolean).join(" ")}_`}function _t(e,{value:t,failure:n}){const{epic:s}=e,o=a=>us(e,t?.[a]??[]).map(p.mG),r={wins:o("wins"),frictions:o("frictions"),refinements:o("refinements")};return(0,$.
Bv)(`## Retro: ${(0,p.mG)(s.title)} (#${s.number})`,(0,$.tp)(["Computed from the tickets","Figure"],zt(e)),(0,$.uW)("Stories with setbacks",ps(s)),t?hs(t,r):`No agent added to the figures: ${(0,p.mG)(
n??"")}.`,(0,$.uW)("Wins",(0,$.p_)(r.wins)),(0,$.uW)("Frictions",(0,$.p_)(r.frictions)),(0,$.uW)("Refinements",(0,$.p_)([...r.refinements,...ms(s)])))}function en({context:e,ticket:t,stamp:n},s,o){const r=(0,A.
h$)(t,"retro")[0]?.spent,a=o?(0,me.G)([r??{},o]):r;return(0,Zt.AJ)(e.github,t,"retro",{ticket:t.number,epoch:n.epoch,spent:a},s)}async function gs(e,t){const n=_t(e.snapshot,t);return e.context.dryRun||
await en(e,n,t.usage),{summary:n}}const et="epicline/version/";async function ws(e,t){const n={subject:`Reserve this version for Epic ${t}`,trailers:{[S.Yv]:t}};return(0,oe.SC)(e,await e.run(["mktree"],
{input:""}),[],n,"@1000000000 +0000")}async function It({git:e,remote:t},n){const s=await ws(e,n),o=[...await t.refs("refs/tags/*",`refs/heads/${et}*`)],r=i=>o.flatMap(([c,l])=>c.startsWith(i)?[[c.slice(
i.length),l]]:[]),a=r(`refs/heads/${et}`);return{tags:new Map(r("refs/tags/")),taken:a.filter(([,i])=>i!==s).map(([i])=>i),own:a.filter(([,i])=>i===s).map(([i])=>et+i),reserve:i=>i?{[et+i]:s}:{}}}var tt=u(
40137),de=u(31117),nt=u(13412),De=u(6567);const vs=["breaking","breaking-change","breaking change","semver:major","semver-major"],$s=/^[a-z]+(?:\([^)]*\))?!: /i,ys=/^[ \t#*_-]*BREAKING(?:[ -]CHANGES?)?[*_]*:[*_]*[ \t]*(\S.*)$/gim,
bs=/^(?:none|no|n\/a|nothing|-)\W*$/i;function tn(e,t){const s=[...`${e}
${t}`.matchAll(ys)].map(([,o=""])=>o).filter(o=>!bs.test(o));return s.length===0&&$s.test(e)?[e]:s}function nn(e,t){const n=e.flatMap(o=>{const r=[o,...o.children].flatMap(({title:c,body:l})=>tn(c,(0,p.
PF)(l))),a=vs.some(c=>(0,S.RX)(o.labels,c));return(r.length===0&&a?[o.title]:r).map(c=>({text:c,source:`#${o.number}`}))}),s=t.flatMap(({id:o,message:r})=>{const[a="",...i]=r.split(`
`);return tn(a,i.join(`
`)).map(c=>({text:c,source:o.slice(0,7)}))});return[...n,...s].map(({text:o,source:r})=>({text:(0,p.xv)((0,p.TN)(o),300),source:r})).filter(({text:o},r,a)=>a.findIndex(i=>i.text===o)===r)}function Es(e,t,n){
if(t[0])return{size:"major",because:`${t[0].source} declares a breaking change`};const s=e.find(a=>(0,De.Dc)(a)==="feature"),o=n.find(({story:a})=>(0,De.Dc)(a)!=="bug"),r=[s&&`#${s.number} adds a feat\
ure`,o&&`#${o.story.number} changes behaviour that a test relied on`].filter(Boolean);return r.length===0?{size:"patch",because:"no Story adds a feature"}:{size:"minor",because:r.join(", and ")}}function sn({
asked:e,configured:t,current:n=""},s,o,r=[]){const a=Es(s,o,r),i=e??t;if(i!=="auto"){const c=i==="prerelease"||i==="none"?a.size:i;return{bump:i,size:c,because:e?"the command asked for that":"the conf\
ig says so"}}return(0,k.V1)(n)&&!(0,k.LR)(n)?{...a,bump:"prerelease",because:`that is one too. \`/sprint-close ${a.size}\` makes a full release`}:{...a,bump:a.size}}var ke=u(44410),Ss=u(38667);const on=/^[\s#=~^*-]*(?:\d{4}-\d\d-\d\d\W+)?(?:[a-z@][\w/.-]*[ @]){0,2}[[(*`_]*v?(\d+\.\d+(?:[.+-]?[a-z\d]+)*)/i,
Ms=/\bunreleased\b|x{2,4}-x{2}|(?:^|[(–—-])[\s#=[*]*(?:next(?: release)?|latest changes|upcoming(?: release)?|pending|in development|tbd|head|main|master)[\s)\]=~*-]*$/i,ks=/^(?:([=~^*#+-])\1{2,}\r?\n)?\S.*\r?\n([=~^*#+-])\2{2,}[ \t]*$|^=+ \S.*$|^(?:(?:version|release) )?v?\d+\.\d.*$|(?<![=~^*#+-]\s+)^unreleased:?$/gim,
Be=(e,t)=>/\.(?:mdx?|markdown)$/i.test(e)||/^##? \S/m.test(t);function xs(e,t){const n=Be(e,t)?(0,Ss.SH)(t).filter(({level:o})=>o>0):[];return n.length>0?n:[...t.matchAll(ks)].map(({index:o,0:r})=>({start:o,
end:o+r.length,level:0}))}function rn(e,t){const n=xs(e,t).map(r=>{const a=t.slice(r.start,r.end),i=on.exec(a)?.[1],c=Ms.test(a)||i!==void 0&&/^\s*unreleased\W*$/im.test(t.slice(r.end).trimStart().split(
`
`,1)[0]??"");return{...r,version:i,isUnreleased:c}}),s=({version:r,isUnreleased:a})=>r!==void 0||a,o=/^\[[^\]\n]+\]:/m.test(t)?Os(t):t.length;return n.flatMap((r,a)=>{if(!s(r))return[];const{version:i,
isUnreleased:c,start:l,end:m,level:h}=r,d=n.slice(a+1).find(v=>s(v)||h>0&&v.level<=h);return[{version:i,isUnreleased:c,start:l,body:m,end:d?.start??Math.max(m,o)}]})}function Os(e){const t=e.split(/(?<=\n)/),
n=t.findLastIndex(o=>o.trim()!==""&&!/^\[[^\]]+\]:/.test(o)),s=t.findIndex((o,r)=>r>n&&o.trim()!=="");return s<0?e.length:t.slice(0,s).join("").length}const st="(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|\
Oct|Nov|Dec)[a-z]*",Pt=String.raw`\d\d?(?:st|nd|rd|th)?`,ot=new RegExp(String.raw`\d{4}[-/](?:\d\d?|${st})[-/]\d\d?|${Pt} ${st},? \d{4}|${st}\.? ${Pt},? \d{4}`),an=/^([=~^*#+-])\1{2,}\s*$/;function Is(e){
return`${e}${{one:"st",two:"nd",few:"rd"}[new Intl.PluralRules("en",{type:"ordinal"}).select(e)]??"th"}`}function cn(e,t){const[n="",s="",o=""]=t.toISOString().slice(0,10).split("-"),r=/[a-z]{4}|May/i.
test(e),a=t.toLocaleString("en-US",{month:r?"long":"short",timeZone:"UTC"}),i=/^\d{4}([-/])/.exec(e)?.[1];return i?[n,/[a-z]/.test(e)?a.slice(0,3):s,o].join(i):e.replace(new RegExp(String.raw`\d{4}|${Pt}|${st}`,
"g"),c=>/^\d{4}/.test(c)?n:/^\d/.test(c)?/\D/.test(c)?Is(Number(o)):String(Number(o)):a)}function ln(e,t,n){const s=/\/compare\/.+\.\.\.(.+)$/.exec(e)?.[1];return s?e.replace(/\/compare\/.+$/,()=>`/co\
mpare/${s}...${s.replace(t,n)}`):e.replaceAll(t,n)}function Ps(e,t,n){const[s="",o=""]=on.exec(e)??[],r=e.slice(s.length),[a="",i]=/^[\]*`_]*(?:\((https?:[^)\s]+)\))?[)*]*/.exec(r)??[],[c=""]=new RegExp(
String.raw`^[^\d]{0,14}?(?:${ot.source})[)\]*_]*`).exec(r.slice(a.length))??[],l=i?a.replace(i,()=>ln(i,o,t)):a;return(s.replace(new RegExp(`${(0,ke.Kf)(o)}$`),t)+l+c).replace(ot,h=>cn(h,n))}function Ts(e,t,n){
const s=e.split(/\r?\n/),o=s.find(i=>!an.test(i))??"",r=Ps(o,t,n),a=i=>i.charAt(0).repeat(Math.max(r.length,i.length>o.length+1?i.length:3));return s.map(i=>an.test(i)?a(i):r).join(`
`)}function un(e,t){const[n]=new RegExp(String.raw`^[*_]*(?:released?[ :a-z]*)?(?:${ot.source})[*_.]*$`,"i").exec(e.trim().split(/\r?\n/,1)[0]??"")??[];return n?.replace(ot,s=>cn(s,t))}const Rs=`# Cha\
ngelog
`,dn=/^(\[unreleased\]:\s*\S+\/compare\/)(\S+?)(\.{2,3}\S+)/im,As=/^#{2,6} +(.+?):?\s*$/,js=/^[\s*_-]*(?:unreleased|(?:none|nothing)(?: yet)?|no (?:\w+ )?changes(?: yet)?|n\/a|tbd)?[\s*_.]*$/i;function Cs(e){
let t={heading:"",lines:[]};const n=new Map([["",t]]);let s=!1;for(const o of e.split(/\r?\n/)){/^\s*(?:```|~~~)/.test(o)&&(s=!s);const r=s?void 0:As.exec(o)?.[1]?.toLowerCase();r?n.set(r,t=n.get(r)??
{heading:o,lines:[]}):t.lines.push(o)}return n}function Tt(...e){const t=new Map;for(const[n,{heading:s,lines:o}]of e.flatMap(r=>[...Cs(r)])){const r=t.get(n)??{heading:s,text:""};t.set(n,r);const a=o.
join(`
`).split(/^(?=[-*+] )/m),i=m=>!js.test(m)&&!`${r.text}
`.includes(`${m.trim().replace(/^[-*+] /,"")}
`),c=a.filter(i).join("").replace(/^\s*\n/,"").trimEnd(),l=/^ *[-*+] /.test(c)&&/^ *[-*+] /m.test(r.text.split(`

`).at(-1)??"");r.text=[r.text,c].filter(Boolean).join(l?`
`:`

`)}return[...t.values()].filter(({text:n})=>n).map(({heading:n,text:s})=>n?`${n}

${s}`:s).join(`

`)}class xe{path;sections;lineEnd;text;constructor(t,n){this.path=t,this.text=n?.trim()?n:Be(t,"")?Rs:`Changelog
=========
`,this.sections=rn(t,this.text),this.lineEnd=this.text.includes(`\r
`)?`\r
`:`
`}bodyOf({body:t,end:n}){return this.text.slice(t,n).replaceAll(`\r
`,`
`).replace(/^\s*\n/,"").trimEnd()}get unreleased(){return this.sections[0]?.isUnreleased?this.sections[0]:void 0}get waiting(){return this.unreleased?Tt(this.bodyOf(this.unreleased)):""}spliced(t,n,...s){
const[o,r]=[this.text.slice(0,t),this.text.slice(n)],a=this.lineEnd.repeat(2),i=s.filter(Boolean).map(m=>m.replaceAll(`
`,this.lineEnd)),[c=""]=/^\ufeff/.exec(o)??[],l=[o.slice(c.length).trimEnd(),...i].filter(Boolean);return c+(r?[...l,r].join(a):l.join(a)+this.lineEnd)}inOwnMarkup(t,n){const s=/^ {0,4}[-*+] {1,3}(?=\S)/m.
exec(this.text.slice(this.sections[0]?.body??1/0))?.[0]??"- ",o=t.replace(/^- /gm,s),r=/^#*/.exec(n)?.[0].length??0,a=this.sections.map(l=>/^#+(?= )/m.exec(this.bodyOf(l))?.[0]).find(Boolean),i=a&&a.length>
r?a:"#".repeat(Math.max(3,r+1));if(Be(this.path,this.text))return o.replace(/^###(?= )/gm,i);const c=o.replace(/^### (.*)/gm,"$1:");return this.path.endsWith(".rst")?c:(0,p.tv)(c)}headingFor(t,n,s){return n?
Ts(this.text.slice(n.start,n.body),t,s):Be(this.path,this.text)?/^## \[unreleased\]/im.test(this.text)?`## [${t}] - ${s.toISOString().slice(0,10)}`:`## ${t}`:`${t}
${"-".repeat(t.length)}`}withRelease(t,n,s,o=[]){const{unreleased:r}=this,a=this.sections.find(v=>v!==r&&v.version),i=this.headingFor(t,a,s),c=a&&un(this.bodyOf(a),s),l=Tt(c??"",this.inOwnMarkup(n,i),
...o,this.waiting),m=a?.start??this.text.length,h=r?.version?r.start:r?.body??m,d=this.spliced(h,r?.end??m,i,l);return Ls(d,t,a?.version,this.lineEnd)}withoutRelease(t,n){const s=new RegExp(`#${n}\\b`),
o=this.sections.find(m=>m.version===t&&s.test(this.bodyOf(m)));if(!o)return{rest:this.text,notes:void 0};const r=this.bodyOf(o),a=un(r,new Date(0))?r.replace(/^.*\s*/,""):r,i=this.spliced(o.start,o.end),
c=this.sections.some(m=>m!==o&&m.version===t),l=this.sections[this.sections.indexOf(o)+1]?.version;return{rest:c?i:Ns(i,t,l),notes:a}}withWaiting(t){const{unreleased:n,sections:s}=this,o=Tt(...t,this.
waiting);if(o===this.waiting)return this.text;if(n)return this.spliced(n.body,n.end,o);const r=s[0]?.start??this.text.length,a=Be(this.path,this.text)?"## Unreleased":`Unreleased
----------`;return this.spliced(r,r,a,o)}}const Rt=e=>new RegExp(`^\\[(v?)${(0,ke.Kf)(e)}\\]:[ \\t]*(\\S+).*(?:\\r?\\n)?`,"m");function Ls(e,t,n,s){return!n||Rt(t).test(e)?e:e.replace(Rt(n),(o,r,a)=>`\
[${r}${t}]: ${ln(a,n,t)}${s}${o}`).replace(dn,o=>o.replace(n,t))}function Ns(e,t,n){return n?e.replace(Rt(t),"").replace(dn,s=>s.replace(t,n)):e}var N=u(75997);const fn="CHANGELOG.md",mn=[/^change[-_]?log/i,
/^changes/i,/^history/i,/^news/i,/^release/i],pn=6;function Ds(e,t,n){const s=rn(e,t);if(s.length===0)return(0,N.yS)(e)===""&&/^change|^history/i.test(e)&&!/\/releases|^\S+\.\w+$|include::/.test(t.trim());
const o=n.slice(0,pn),r=a=>s.some(i=>i.version&&(0,k.Zy)(i.version,a)>=0&&!i.isUnreleased);return o.length<pn||o.some(r)||s.every(({isUnreleased:a})=>a)}async function Bs(e,{changelog:t},n,s){if(t!==void 0)
return t||void 0;const o=(await e.paths()).filter(N.$P),r=o.map(N.yS).filter(d=>d&&s.some(({path:v})=>(0,N.yS)(v)===d)),a=["","docs/","doc/",".github/","docs/source/",...r.length===1?r:[]],i=d=>a.indexOf(
(0,N.yS)(d))*mn.length+mn.findIndex(v=>v.test((0,N.Vb)(d))),c=o.filter(d=>a.includes((0,N.yS)(d))),l=await e.read(c.sort((d,v)=>i(d)-i(v))),m=n.map(({version:d})=>d).filter(d=>!(0,k.V1)(d));return[...l].
find(([d,v])=>Ds(d,v,m))?.[0]??(n.length===0?fn:void 0)}const Fs={feature:"Features",bug:"Fixes",other:"Other changes"},Ys={feature:"Added",bug:"Fixed",other:"Changed"};function Gs(e){return(0,A.aB)(e,
"build").findLast(({releaseNote:n})=>n)?.releaseNote?.replace(/\.$/,"")??e.title}function At(e,t,n=""){const{epic:s}=e,o=/^#+ (?:Added|Fixed|Changed)\s*$|keepachangelog/m.test(n)?Ys:Fs,r=i=>i==="featu\
re"||i==="bug"?o[i]:o.other,a=i=>(0,U.xh)(e).filter(({story:c})=>!(0,A.aB)(c,"build").at(-1)?.mendsUnreleased).filter(({story:c})=>r((0,De.Dc)(c))===i).map(({story:c,pull:l})=>`${(0,p.mG)(Gs(c))} (#${l??
c.number})`);return(0,$.Bv)(`${(0,p.mG)(s.title)} (#${s.number})`,(0,$.uW)("Breaking changes",(0,$.p_)(t.map(({text:i,source:c})=>`${(0,p.mG)(i)} (${c})`))),...Object.values(o).map(i=>(0,$.uW)(i,(0,$.
p_)(a(i)))))}function rt({epic:e,configFile:t}){return(0,A.aB)(e,"release").findLast(({changelog:s})=>s)?.changelog??((0,X.o4)(t).close.changelog||fn)}async function hn(e,t,n,s){const o=rt(n),r=new xe(
o,(await e.readFile(t,o))?.toString()),{notes:a}=r.withoutRelease(s,n.epic.number);if(a!==void 0)return(0,M.C)(a);const i=(0,le.uT)(n).map(({story:c})=>c);return At(n,nn(i,[]))}var Fe=u(40514),Ws=u(3292),
Us=u(34758);function Hs(e,t){const n=t.replace(/^\ufeff/,"");try{return e.endsWith(".json")?JSON.parse(n):(0,Ws.qg)(n,{integersAsBigInt:!0})}catch(s){const[o]=(0,Us.b)(s).split(`
`);throw new W.gn("bad-input",`${e} cannot be read: ${o}`,"Correct it on the Epic's branch.")}}function gn(e){return typeof e=="object"&&e!==null}class Oe{path;text;data;constructor(t,n){this.path=t,this.
text=n,this.data=Hs(t,n)}get(t){return t.reduce((n,s)=>gn(n)?n[s]:void 0,this.data)}string(t){const n=this.get(t);return typeof n=="string"?n:void 0}under(t){const n=this.get(t);return gn(n)?Object.keys(
n).map(s=>[...t,s]):[]}set(t,n){const s=this.string(t);if(s===void 0||s===n)return this;const o=(0,ke.Kf)(String(t.at(-1))),r=new RegExp(String.raw`${o}["']?\s*[=:]\s*(?:"""|'''|["'])`,"g");for(const{
index:a,0:i}of this.text.matchAll(r)){const c=a+i.length;if(!this.text.startsWith(s,c))continue;const l=new Oe(this.path,this.text.slice(0,c)+n+this.text.slice(c+s.length));if(l.string(t)===n)return[this.
text,this.data]=[l.text,l.data],this}throw new W.gn("bad-input",`The version in ${this.path} is written with escapes, so it cannot be changed in place.`,"Write it as a plain string on the Epic's branc\
h.")}}function jt(e){return new Map(e.map(({path:t,text:n})=>[t,n]))}async function we(e,t){const n=[];for(const s of t){const o=await e.read(s);o!==void 0&&n.push(new Oe(s,o))}return n}function at(e,t){
return[...new Set(e.flatMap(N.Zv))].flatMap(s=>t.map(o=>s+o))}const wn="Cargo.toml",it=["package","version"],ct=["workspace","package","version"],Ks=["dependencies","dev-dependencies","build-dependenc\
ies"];function zs(e,t){const n=r=>e.under(["workspace",r]).map(a=>pe.posix.join((0,N.yS)(e.path),e.string(a)??"",wn)),s=(0,Fe.f)(n("members")),o=(0,Fe.f)(n("exclude"));return t.paths.filter(r=>s(r)&&!o(
r))}function Vs(e,t,n){const s=[[],["workspace"],...e.under(["target"])].flatMap(o=>Ks.map(r=>[...o,r]));for(const o of s.flatMap(r=>e.under(r))){const r=i=>e.string([...o,i]),[,a]=/^([=^~]?\s*)\d[\w.+-]*$/.
exec(r("version")??"")??[];a!==void 0&&r("path")&&t.includes(r("package")??String(o.at(-1)))&&e.set([...o,"version"],a+n)}}function Xs(e,t,n){for(const s of e.under(["package"]))e.get([...s,"source"])===
void 0&&t.includes(e.string([...s,"name"])??"")&&e.set([...s,"version"],n)}const Js={name:/^Cargo\.toml$/,read(e,t){const n=new Oe(t,e);return n.string(it)??n.string(ct)},async write(e,t,n){const s=(0,k.
L0)(t),o=await we(n,at(e,[wn])),r=new Set(o.flatMap(d=>zs(d,n)));for(const d of o)r.delete(d.path);const a=[...o,...await we(n,[...r])],i=o.filter(({path:d})=>e.includes(d)),c=i.filter(d=>d.string(ct)&&
[void 0,d.string(ct)].includes(d.string(it))),l=d=>d.get([...it,"workspace"])===!0&&c.some(({path:v})=>d.path.startsWith((0,N.yS)(v))),m=a.filter(d=>l(d)||i.includes(d)).flatMap(d=>d.string(["package",
"name"])??[]);for(const d of i)d.set(it,s);for(const d of c)d.set(ct,s);for(const d of a)Vs(d,m,s);const h=await we(n,at(e,["Cargo.lock"]));for(const d of h)Xs(d,m,s);return jt([...a,...h])}};function vn(e){
return async(t,n,s)=>{const o=new Map;for(const r of t){const a=await s.read(r);a!==void 0&&o.set(r,e(a,n))}return o}}function Ye(e,t){return{name:e,read:n=>t.exec(n)?.[0],write:vn((n,s)=>n.replace(t,
s))}}const Zs=Ye(/^(?:VERSION|VERSION\.txt|version\.txt)$/,/(?<=^[ \t\ufeff]*v?)[^\s#v].*?(?=[ \t]*$)/im),Qs=Ye(/^(?:gradle\.properties|build\.gradle(?:\.kts)?)$/,/(?<=^(?: {0,4}|\t)(?:version|VERSION_NAME)(?: *= *| +)["']?)\d[\w.+-]*(?=["']?[ \t]*$)/m),
qs=Ye(/^(?:Directory\.(?:Build|Version)|Versions?)\.props$|\.[cf]sproj$/,/(?<=<(?:Version|VersionPrefix)>)\d[\w.+-]*(?=<\/\w+>(?!\s*<\/PackageReference))/),_s=Ye(/^setup\.(?:py|cfg)$/,/(?<=(?:^|[(,])[ \t]*version *= *["']?)\d[\w.+-]*/m),
eo=Ye(/\.gemspec$/,/(?<=^[ \t]*\w+\.version\s*=\s*["'])\d[\w.+-]*/m),$n=String.raw`(?:[\w&]+ +|(?:module\.)?exports\.){0,5}`,to=String.raw`(?:__version__|(?:app_?)?version)(?::? *[\w&]+)? *:?= *`,yn=String.
raw`(?:module\.exports *=|export default) *`,no=String.raw`${to}|${yn}|(?:${yn}\{ *)?version: *`,Ct=new RegExp(String.raw`(?<=^[ \t]*${$n}(?:${no})["'\x60]v?)\d[\w.+-]*(?=["'\x60])`,"im"),bn=["MAJOR",
"MINOR","(?:TINY|PATCH)"].map(e=>new RegExp(String.raw`(?<=^[ \t]*${$n}${e} *= *)\d+`,"m"));function so(e){const t=bn.map(n=>n.exec(e)?.[0]);return Ct.exec(e)?.[0]??(t.every(Boolean)?t.join("."):void 0)}
function oo(e,t){if(Ct.test(e))return e.replace(Ct,t);const n=(0,k.L0)(t).match(/\d+/g)??[];return bn.reduce((s,o,r)=>s.replace(o,n[r]??"0"),e)}const ro={name:/^(?:_*version_*\.(?:[cm]?[jt]s|py|rb|go|rs|php|java|kt|cs|swift)|__(?:init|about)__\.py)$/i,
isConstant:!0,read:so,write:vn(oo)};var En=u(88336);const ao="pom.xml";function Ge(e,t){const n=(0,En.NO)(e.replaceAll("\r"," "));return t.split("/").reduce(En.GG,n.readable?n.root:void 0)}function lt(e){
const t=Ge(e,"version");if(!t?.text.includes("$"))return t;const[,n]=/^\$\{([\w.-]+)\}$/.exec(t.text)??[];return n?Ge(e,`properties/${n}`):void 0}function Sn(e,t,n){return t?e.slice(0,t.start)+e.slice(
t.start).replace(t.text,n):e}const io={name:/^pom\.xml$/,read:e=>lt(e)?.text,async write(e,t,n){const s=new Map,o=new Map;for(const a of n.paths.filter(i=>(0,N.Vb)(i)===ao))o.set(a,await n.read(a)??"");
const r=(a,i)=>{const c=Ge(o.get(a)??"","artifactId")?.text;for(const[l,m]of o){const h=s.get(l)??m,d=Ge(h,"parent/version");!d||d.text!==i||i===t||Ge(h,"parent/artifactId")?.text===c&&(s.set(l,Sn(h,d,
t)),lt(h)||r(l,i))}};for(const a of e){const i=s.get(a)??o.get(a)??"";s.set(a,Sn(i,lt(i),t)),r(a,lt(i)?.text)}return s}},co=["package-lock.json","npm-shrinkwrap.json"],lo=["dependencies","devDependenc\
ies","optionalDependencies","peerDependencies"],uo=/(?:^|\/)(?:pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;function Mn(e,t,n,s){for(const[o,r]of n)for(const a of lo){const i=[...t,a,o],[,c,l]=/^([\^~=]?)(.*)$/.
exec(e.string(i)??"")??[];l===r&&e.set(i,c+s)}}async function fo(e,t,n,s,o){const r=e.under(["packages"]).filter(([,m])=>!String(m).includes("node_modules/")),a=([,m])=>pe.posix.join((0,N.yS)(e.path),
String(m),"package.json"),i=r.filter(([,m])=>m!=="").map(a),c=t.filter(({path:m})=>i.includes(m));if(c.length===0)return;const l=new Map(c.map(m=>[m.string(["name"])??"",m.string(["version"])??""]));for(const m of r){
const h=n.get(a(m))??(await we(o,[a(m)]))[0];h&&(n.set(h.path,h),Mn(h,[],l,s),Mn(e,m,l,s))}}const mo={name:/^(?:package|jsr|deno|composer|tauri\.conf)\.json$/,read:(e,t)=>new Oe(t,e).string(["version"])?.
replace(/^v/,""),async write(e,t,n){const s=(0,k.L0)(t),o=await we(n,e),r=e.filter(c=>(0,N.Vb)(c)==="package.json"),a=await we(n,at(r,co)),i=new Map(o.map(c=>[c.path,c]));for(const c of a)await fo(c,o,
i,s,n);for(const c of o)c.set(["version"],s);for(const c of a)for(const l of r){const m=pe.posix.relative(`/${(0,N.yS)(c.path)}`,`/${(0,N.yS)(l)}`);m===""&&c.set(["version"],s),c.set(["packages",m,"ve\
rsion"],s)}return jt([...i.values(),...a])}};function po(e,t){if(t.includes("package-lock.json")&&!t.some(o=>uo.test(o)))return[];const n=[...e].filter(([o])=>(0,N.Vb)(o)==="package.json"),s=o=>n.some(
([,r])=>r.split(`"${o}"`).slice(1).some(a=>/^\s*:\s*"(?:workspace:)?[\^~=]?\d/.test(a)));return n.filter(([,o])=>s(/"name"\s*:\s*"([^"]+)"/.exec(o)?.[1])).map(([o])=>o)}const kn=[["project","version"],
["tool","poetry","version"]];function ho(e,t,n){for(const s of e.under(["package"])){const o=e.string([...s,"source","editable"])??e.string([...s,"source","virtual"]);o&&t.includes(pe.posix.join((0,N.
yS)(e.path),o,"pyproject.toml"))&&e.set([...s,"version"],n)}}const go=[mo,{name:/^pyproject\.toml$/,read(e,t){const n=new Oe(t,e);return kn.map(s=>n.string(s)).find(Boolean)},async write(e,t,n){const s=await we(
n,e),o=await we(n,at(e,["uv.lock"]));for(const r of s)for(const a of kn)r.set(a,t);for(const r of o)ho(r,e,t);return jt([...s,...o])}},Js,io,Qs,qs,_s,eo,Zs,ro];function ve(e){return go.find(({name:t})=>t.
test((0,N.Vb)(e)))}async function xn(e,t,n){const s=new Map;for(const[o,r]of(0,ge.$z)(t,ve))for(const[a,i]of await o?.write(r,n,e)??[])s.set(a,i);return s}const wo=String.raw`\d+\.\d+(?:[.+-]?[a-z\d]+)*?`,
vo=300;function Lt(e,t){const n=new RegExp(`(?<!\\d|\\d\\.)${(0,ke.Kf)(t)}(?!\\.?\\d|-?(?:alpha|beta|rc|dev))`,"i");return e.split(/\r?\n/).filter(s=>s.length<=vo).map(s=>s.split(n)).filter(s=>s.length>
1)}function On(e,t,n,s){const o=`(?:${s?.map(ke.Kf).join("|")??wo})`;return t.reduce((r,a)=>{const i=new RegExp(`^${a.map(ke.Kf).join(o)}$`,"gim");return r.replace(i,()=>a.join(n))},e)}const $o=200,yo=e=>[
nt._2,N.em,N.RS,N.AQ,N.$P].some(t=>t(e));async function bo(e,t,n){const s=new Set(await(0,ie.v)(e,n.commit,t.commit)),{stdout:o}=await e.attempt(["grep","-IlzF","--full-name","-e",t.version,t.commit,"\
--"]);return o.toString().split("\0").map(a=>a.slice(t.commit.length+1)).filter(a=>s.has(a)&&!yo(a)).slice(0,$o)}async function Eo(e,t,[n,s],o){const r=new Map;if(!n||!s)return r;const a=await bo(e,n,
s),i=await de.PH.of(e,s.commit).read(a),c=await de.PH.of(e,n.commit).read(a);for(const[l,m]of await t.read(a)){const h=C=>new Set(C?.split(/\r?\n/)),[d,v,b]=[h(i.get(l)),h(c.get(l)),h(m)],I=Lt(c.get(l)??
"",n.version).filter(C=>{const Q=C.join(s.version);return d.has(Q)&&!v.has(Q)&&o.some(ae=>b.has(C.join(ae)))});I.length>0&&r.set(l,I)}return r}function So(e,t,n){const s=n.flatMap(a=>Lt(t??"",a)),o=s.
filter(a=>/version/i.test(a.join("")));if(s.length>0)return o.length>0?o:s;const r=t===void 0?"does not exist":`does not hold the version ${n[0]}`;throw new W.gn("bad-config",`${(0,p.aY)(e)} is listed\
 in \`close.version-files\`, but ${r}.`,"Put the current version into that file, or take it off the list.")}const Mo=6,In=/^(?:0\.0\.[01]|0\.1(?:\.0)?|1\.0(?:\.0)?)(?:-SNAPSHOT)?$/,Pn=/^0\.0(?:\.0)?(?!\.?\d)/,
We=e=>e.split("/").length,Tn=({path:e})=>We(e)===1&&!ve(e)?.isConstant;function ko(e){const t=![N.RS,N.tG,N.AQ,N.hl].some(n=>n(e));return We(e)<=Mo&&t&&ve(e)!==void 0&&!/(?:^|\/)(?:\.|templates?\/)/.test(
e)}async function ut(e,t){const n=new Map;for(const[s,o]of await e.read(t)){const r=(0,W.JG)(()=>ve(s)?.read(o,s));r&&n.set(s,r.trim())}return n}function xo({path:e,version:t},n,s){if(Pn.test(t))return s||
/^0\.0\.0\W*(?:dev|semantic|placeholder|set|git)/.test(t);if((0,k.Zy)(t,n[0]?.release??"0.0.0")>0&&(0,k.V1)(t)&&!(0,k.LR)(t))return!1;const r=n.filter(({stated:a})=>a.get(e)===t);return n[0]?.release===
t||r.length<n.length?!1:r.length>=(In.test(t)?1:2)}function Oo({path:e,version:t},n,[s,o]){return!(s!==void 0&&s.stated.get(e)===s.release)&&!n.some(a=>a.version===t)?!1:In.test(t)?o?o.stated.get(e)!==
t:ve(e)?.isConstant===!0||n.length===0:!0}function Io(e,t="0.0.0"){const n=e.filter(({version:r})=>!Pn.test(r)&&(0,k.Zy)(r,t)>=0),s=Math.min(...n.map(({path:r})=>We(r))),o=new Set(n.filter(({path:r})=>We(
r)===s).map(({version:r})=>r));return o.size===1?n.filter(({version:r})=>o.has(r)):[]}async function Po(e,t,n){const s=(await t.paths()).filter(ko),o=await t.read(s);for(const[v,b]of o)We(v)===1&&ve(v)?.
read(b,v);const r=[...await ut(t,s)].map(([v,b])=>({path:v,version:b})),a=[];for(const{commit:v,version:b}of Rn(n))a.push({release:b,stated:await ut(de.PH.of(e,v),r.map(({path:I})=>I))});const i=r.filter(
v=>!xo(v,a,n.length>0)),c=i.filter(Tn),l=i.filter(v=>!Tn(v)&&(0,k.lF)(v.version)),m=l.filter(v=>Oo(v,c,a)),h=c.length+m.length>0?m:Io(l,a[0]?.release),d=po(o,await t.paths()).filter(v=>h.some(b=>b.path===
v));return{bumped:[...c,...h.filter(({path:v})=>!d.includes(v))],pinned:d}}function Rn(e){const[t,...n]=e.filter(({inHistory:o})=>o),s=n.find(({commit:o})=>o!==t?.commit);return[t,s].filter(o=>o!==void 0)}
const dt=/^(?:(?:releases?|rel|version|ver)[-_/]?)?(?:v\.?|r)?$/i,To=/^(?:(?:releases?|rel|version|build)[-_/]?)?[vrb]?(?:\d+|\d{4}[-._]?\d[\w.-]*|\d+(?:[._]\d+){2,})$/i,Ro=/^(?:story|epic|task|sprint|phase|stage|step|milestone|checkpoint|backup)[-_/]?\d/i,
An=8,Ao=20,jo=6;async function Co(e){const n=[...(await e.query(["show-ref","--tags","--dereference"])??"").matchAll(/^(\w+) refs\/tags\/(.+?)(?:\^\{\})?$/gm)];return new Map(n.map(([,s="",o=""])=>[o,
s]))}function Lo(e,t){const[n,s]=[(0,k.RK)(e),(0,k.RK)(t)];return(n&&s?(0,k.Zy)(n.version,s.version):0)||e.length-t.length||e.localeCompare(t,"en",{numeric:!0})}async function jn(e,t,n){if(n.size===0)
return[];const s=(await e.bytes(["rev-list","--date-order",t,"--"])).toString().split(`
`),o=new Map(s.map((a,i)=>[a,i])),r=a=>o.get(a.commit)??s.length;return[...n].map(([a,i])=>({name:a,commit:i,inHistory:o.has(i)})).sort((a,i)=>r(a)-r(i)||Lo(i.name,a.name))}function Nt({name:e,commit:t},n){
if(!/^\D*\d+(?:\.\d+)?$/.test(e))return!1;const s=n.filter(o=>o.name.startsWith(`${e}.`));return e.includes(".")?s.some(o=>o.commit===t):s.length>0}function No(e){const{prefix:t,version:n}=(0,k.RK)(e)??
{};return t===void 0?To.test(e):dt.test(t)||/^\d+\.\d+\.\d/.test(n??"")}function Do(e,t){const s=(t?e.slice(0,e.indexOf(t)):e).filter(r=>/\d[._]\d/.test(r.name)&&!Ro.test(r.name)&&!Nt(r,e));return t!==
void 0&&s.length===1?void 0:s[0]}function Bo(e){const t=e.filter(d=>No(d.name)&&!Nt(d,e)),[n]=t,s=Do(e,n);if(s)return{form:k.qU,doubt:`the tag ${(0,p.aY)(s.name)} is of an unknown form`};if(!n)return{
form:k.qU};const o=d=>({form:k.qU,doubt:`the newest tag, ${(0,p.aY)(n.name)}, ${d}`}),r=t.map(({name:d})=>(0,k.RK)(d)?.prefix),[a]=r;if(a===void 0)return o("is no version of the form 1.2.3");if(dt.test(
a))return{form:`${a}{version}`};const c=t.flatMap((d,v)=>d.inHistory&&r[v]===a?[v]:[]).slice(0,jo).at(-1)??-1,l=r.slice(0,c+1).find(d=>d!==void 0&&dt.test(d));return l!==void 0?{form:`${l}{version}`}:
new Set(r.slice(0,Ao).filter(d=>d&&!dt.test(d))).size===1&&!/[@/]/.test(a)&&c!==0?{form:`${a}{version}`}:o("may be the release of one package among several")}function Fo(e,t){return e.flatMap(n=>{const s=(0,k.
mx)(t,n.name);return s&&!Nt(n,e)?[{...n,version:s}]:[]})}function Yo(e){const t=e.filter(({inHistory:o})=>o).slice(0,An);if(t.length<An)return;const n=(0,k.t)(t.map(({version:o})=>o))??"0.0.0",s=({version:o,
inHistory:r})=>r?(0,k.Zy)(o,n)>0:parseInt(o)>parseInt(n);return e.filter(s).map(({version:o})=>o).sort(k.Zy)[0]}function Cn(e){return new W.gn("unknown-release-scheme",`Epicline cannot tell how this r\
epository numbers its releases: ${e}.`,`In ${X.tF}, set \`close.bump\` to \`none\` and release by hand. For versions such as 1.2.3, give the tag's form in \`close.tag\` instead, such as \`"name@{version}"\`.`)}
function Go(e){const t=({version:n,inHistory:s},o)=>!(0,k.V1)(n)||o===0&&s;return e.filter(t).map(({version:n})=>n)}function Wo(e,t){const n=[...e,...t].find(({version:s})=>/^\d+\.\d+(?:\.0)?$/.test(s));
return e.length>0&&n?.version.split(".").length===2}function Uo(e){return[...e].flatMap(n=>/version\W+v?(\d+\.\d+[\w.+-]*)/i.exec(n)?.[1]??[]).filter(k.lF).slice(0,1)}async function Ln(e,t,n,s){const o=de.
PH.of(e,t),r=n.tag?void 0:await(0,nt.pY)(o),{form:a,doubt:i}=n.tag?{form:n.tag,doubt:void 0}:Bo(s),c=i?[]:Fo(s,a),l=Yo(c),{bumped:m,pinned:h}=await Po(e,o,c),d=await ut(o,n["version-files"]),v=[...m.filter(
({path:V})=>!d.has(V)),...[...d].map(([V,as])=>({path:V,version:as}))],b=v.find(({version:V})=>!(0,k.lF)(V)),I=b&&`${b.path} states the version ${(0,p.aY)((0,p.xv)(b.version,60))}, which is not of the\
 form 1.2.3`,C=n["version-files"].filter(V=>!d.has(V)),Q=await o.read(C),G=[...v.map(({version:V})=>V).filter(k.lF),...Go(c).filter(V=>!(0,k.zI)(V,l))],ae=(0,k.t)(G.length>0?G:Uo(Q.values())),Ee=Rn(c),
Ue=[ae??"0.0.0",Ee[0]?.version].filter(V=>V!==void 0),Se=await Eo(e,o,r?[]:Ee,Ue);for(const V of C)Se.set(V,So(V,Q.get(V),Ue));for(const V of h)Se.delete(V);return{tool:r,doubt:i??I,tagForm:a,releases:c,
abandonedFrom:l,current:ae,isShort:Wo(c,v),versionFiles:v,repeats:Se,pinned:h,changelog:await Bs(o,n,c,v)}}async function Nn({versionFiles:e,repeats:t},n,s,o){const r=await xn(n,e.map(({path:a})=>a),s);
for(const[a,i]of t){const c=r.get(a)??await n.read(a);c!==void 0&&r.set(a,On(c,i,s,o))}for(const[a,i]of r)i===await n.read(a)&&r.delete(a);return r}var Dn=u(92019),Bn=u(14576);const ft=f.YOg(f.YjP()),
Ho=f.Ikc({name:f.YjP().optional(),version:f.YjP().optional(),private:f.zMY().optional(),workspaces:f.KCZ([ft,f.Ikc({packages:ft}).transform(({packages:e})=>e)]).optional()}).catch({}),Ko=f.Ikc({packages:ft.
optional()}),zo=f.Ikc({ignore:ft.optional(),privatePackages:f.KCZ([f.zMY(),f.Ikc({version:f.zMY().optional()})]).optional()}).catch({}),Fn=".changeset/config.json",Yn="pnpm-workspace.yaml";async function Vo(e){
const t=(await e.paths()).filter(h=>(0,N.Vb)(h)==="package.json"),n=await e.read([...t,Fn,Yn]),s=h=>Ho.parse((0,Dn.q)(n.get(h)??"")),o=(0,Bn.hN)(Buffer.from(n.get(Yn)??""),Ko),r=(o.faults?void 0:o.value.
packages)??s("package.json").workspaces??["."],a=(0,Fe.f)(r.map(h=>`${h.replace(/\/$/,"")}/package.json`)),{ignore:i=[],privatePackages:c=!0}=zo.parse((0,Dn.q)(n.get(Fn)??"")),l=typeof c=="boolean"?c:
c.version!==!1,m=(0,Fe.f)(i);return new Map(t.filter(a).map(h=>{const{name:d,version:v,private:b}=s(h),I=d&&v&&!m(d)&&(l||!b);return[(0,N.yS)(h),I?d:void 0]}))}async function Xo(e,t,n,s){const o=await Vo(
e),r=t.flatMap(i=>{const c=(0,N.Zv)(i).find(l=>o.has(l));return(c===void 0?void 0:o.get(c))??[]});return`---
${[...new Set(r)].sort().map(i=>`${JSON.stringify(i)}: ${n}
`).join("")}---

${s}
`}const Gn=({epic:e})=>(0,A.aB)(e,"release").flatMap(({version:t})=>t||[]),Wn=e=>(0,A.aB)(e.epic,"release").filter(({version:t,head:n})=>t&&(0,J.hb)(e,n));async function Jo({git:e,snapshot:t,parent:n},s){
const o=s.versionFiles.map(({path:c})=>c),r=async c=>[...(await ut(de.PH.of(e,c),o)).values()],a=Gn(t),i=[s.current??"0.0.0",...(await r(n)).filter(c=>!a.includes(c)),...await r(t.baseBranch.head)];return(0,k.
t)(i.filter(k.lF))??"0.0.0"}function Un({snapshot:e,scheme:t,files:n,previous:s},o){const r=t.releases.slice(0,2).map(a=>a.version);return Nn(t,n,o,[s,...r,...Gn(e)])}async function Dt({git:e,snapshot:t,
files:n},s){const o=await n.read(s),r=(0,U.Mk)(t)?.version??"",{rest:a,notes:i}=new xe(s,o).withoutRelease(r,t.epic.number),c=[];for(const{base:l}of i===void 0?[]:Wn(t))c.push(new xe(s,(await e.readFile(
l,s))?.toString()).waiting);return{text:o,changelog:new xe(s,a),notes:i,moved:c}}async function Hn(e){if(!(0,U.Mk)(e.snapshot)?.version)return new Map;const t=await Un(e,e.previous),n=rt(e.snapshot),{
changelog:s,notes:o,moved:r}=await Dt(e,n);return o===void 0?t:t.set(n,s.withWaiting(r))}async function Zo(e,t,n){const{snapshot:s,breaking:o,format:r}=e,{text:a,changelog:i,notes:c,moved:l}=await Dt(
e,t),m=(0,U.Mk)(s),h=new Date(s.now);if(c!==void 0&&m&&(0,U.q5)(s,m))return r(t,i.withRelease(n,c,h),a);const d=await r(t,(0,p.PF)(At(s,o,a)));return r(t,i.withRelease(n,d.replaceAll(`\r
`,`
`),h,l),a)}async function Qo(e){const t=rt(e.snapshot);return(0,U.Mk)(e.snapshot)?.version&&(await Dt(e,t)).notes?t:e.scheme.changelog}const qo={major:"feat!",minor:"feat",patch:"fix"};async function _o(e,t,{
size:n,because:s}){const{git:o,snapshot:r,parent:a,breaking:i,format:c}=e,l=await Hn(e),m=t.reads==="changesets"?"a changeset":"conventional commits",h=`${t.name} sets the version and makes the tag. I\
t gets ${m} for a ${n} release, because ${s}.`,d={version:"",tool:t.name,commitType:qo[n],reason:h};if(t.reads==="commits")return{record:d,files:l,breakingChange:n==="major"?i[0]?.text??r.epic.title:void 0};
const v=(0,nt.AV)(r.epic.number),b=await(0,ie.v)(o,await o.mergeBase(r.baseBranch.head,a),a),I=(0,p.PF)(At(r,i)).replace(/^### (.*)/gm,"$1:"),C=await Xo(de.PH.of(o,a),b,n,I);return{record:d,files:l.set(
v,await c(v,C))}}function er({scheme:e,previous:t},{bump:n,size:s},o){const r=c=>n==="prerelease"?(0,k.ES)(c,s):(0,k.E5)(c,s,e.isShort),a=r(t);let i=a;for(;o.includes(i)||e.releases.some(c=>c.version===
i);)i=r(i);return{version:i,reserved:o.includes(a)?a:void 0}}async function tr(e,{tags:t,taken:n}){const{git:s,snapshot:o,config:r,parent:a}=e,i=(0,le.uT)(o).map(({story:Ta})=>Ta),c=nn(i,await(0,oe.BJ)(
s,o.baseBranch.head,a)),l=(0,tt.$G)(o,(0,le.uT)(o)),m={asked:(0,le.Xw)(o.epic),configured:r.close.bump},h=sn(m,i,c,l),d={version:"",reason:`It sets no version and makes no tag, because ${h.because}.`};
if(h.bump==="none"&&!(0,U.Mk)(o)?.version)return{record:d,files:new Map};const v=Wn(o)[0]?.base??a,b=await Ln(s,v,r.close,await jn(s,a,t)),I=await Jo(e,b),C={...e,scheme:b,breaking:c,previous:I,files:await ue(
s,a)};if(h.bump==="none")return{record:{...d,previous:I},files:await Hn(C)};if(b.tool)return _o(C,b.tool,h);if(b.doubt)throw Cn(b.doubt);const Q=sn({...m,current:I},i,c,l),{version:G,reserved:ae}=er(C,
Q,n),Ee=await Un(C,G),{tagForm:Ue,abandonedFrom:Se}=b,V=await Qo(C);V&&Ee.set(V,await Zo(C,V,G));const Pa=`It is a ${Q.bump==="prerelease"?"prerelease":`${Q.bump} release`} after ${I}, because ${Q.because}\
.${ae?` Another Epic has reserved ${ae}.`:""}`;return{record:{version:G,previous:I,tagForm:Ue,abandonedFrom:Se,changelog:V,reason:Pa},files:Ee}}const nr=100,sr=f.rej({docs:g.optional(),retro:qt.optional()});
async function or(e){const{snapshot:t}=e.job,n=(0,U.Mk)(t),s=!n||!(0,U.q5)(t,n),o=(0,A.aB)(t.epic,"verdict").findLast(({check:r})=>r==="gate-4");return{docs:s||o?.verdict==="fail"?await F(e):void 0,retro:s?
await Jt(e):void 0}}async function Kn(e,t,n,s){const o=await(0,oe.zu)(e,t,n,s);return await(0,oe.g7)(e,o)===await(0,oe.g7)(e,t)?t:o}async function rr({git:e,snapshot:t,parent:n},s){const{epic:o,defaultBranch:r}=t,
{version:a,tagForm:i,commitType:c}=s.record,l=async h=>{const d=await(0,Ie.dH)(e,r.head,{...h,trailers:{[S.Yv]:o.number}});return(c?oe.zu:Kn)(e,n,s.files,d)};if(i)return l({subject:`Release ${(0,k.gY)(
i,a)}`});if(!c)return l({subject:`Prepare Epic ${o.number} for its sign-off`});const m=s.breakingChange&&(0,p.xv)(`BREAKING CHANGE: ${s.breakingChange}`,nr);return l({subject:o.title,type:c.replace("!",
""),body:m})}async function ar(e,t,n,s){const{context:o,ticket:r}=e;for(let a=await It(t,r.number);;){const i=await tr(n,a),{record:c}=i,l=await rr(n,{...i,files:new Map([...i.files,...s])});try{const m={
[(0,S.K7)(r.number,l)]:l,...a.reserve(c.version)};return o.dryRun||await t.remote.push(m),{...c,head:l}}catch(m){if(!(m instanceof W.gn)||(a=await It(t,r.number),!a.taken.includes(c.version)))throw m}}}
async function ir({git:e,snapshot:t,config:n,parent:s},o){const r=await _(o,await ue(e,s),n);if(r.size===0)return s;const a={subject:"Update the reference docs",type:"docs",trailers:{[S.Yv]:t.epic.number}};
return Kn(e,s,await(0,He.fq)(e,s,r),await(0,Ie.dH)(e,t.defaultBranch.head,a))}async function cr(e,t,n){const{context:s,snapshot:o,ticket:r}=e,a=(0,X.o4)(o.configFile),i=await(0,D.ok)(s,t,o.baseBranch.
head,o.defaultBranch.head),{git:c}=i,l={git:c,snapshot:o,config:a,format:(0,He.ox)(c,t),parent:t},m=n.docs?await ir(l,n.docs):t,h=n.docs?R(n.docs):(0,U.Mk)(o)?.docs,d=(0,me.G)([n.docs?.usage??{},n.retro?.
usage??{}]),v=n.retro&&_t(o,n.retro),b=new Map,I=(0,Ke.O)(a,r.number);v&&a.close.retro&&b.set(I,await l.format(I,`${(0,p.PF)(v)}
`));const C=await ar(e,i,{...l,parent:m},b),{version:Q,tagForm:G,reason:ae,head:Ee}=C;if(!s.dryRun){v&&await en(e,v);const Se=(0,U.Wr)(o);await(0,P.a4)(e,{...e.stamp,...d,...C,step:"release",base:t,docs:h,
stories:Se})}return{summary:(0,$.Bv)(s.dryRun&&"Dry run: nothing was pushed.",`## ${G?`Release ${(0,k.gY)(G,Q)}`:"The release"} is prepared`,(0,M.C)(`${ae} ${h??""}`),(0,$.uW)("Changed files",(0,$.p_)(
(await(0,ie.v)(c,t,Ee)).map(p.aY))),v),data:{version:Q}}}var Bt=u(40735);const Ft=f.KCZ([f.YjP(),f.YOg(f.YjP())]).transform(e=>[e].flat()),lr=f.Ikc({required:f.L5J().optional(),default:f.L5J().optional()}).
optional(),ur=f._H3({tags:Ft.optional(),types:Ft.optional(),inputs:f.g1P(f.YjP(),lr).optional()}),dr=f.Ikc({on:f.KCZ([Ft.transform(e=>Object.fromEntries(e.map(t=>[t,{}]))),f.g1P(f.YjP(),ur.catch({}))]),
jobs:f.g1P(f.YjP(),f.L5J())}),zn=/publish|release|deploy/i,fr=/publish|deploy|twine|releaser|(?:gem|nuget|docker) push|build-push-action|gh release|"uses":"[^"]*release/i,mr=/refs\/tags|ref_type/,pr=/"if":"(?![^"]*== 'workflow_dispatch')[^"]*(?:event_name == '(?:push|release)'|event_name != 'workflow_dispatch'|event\.action ==)/,
hr=/gh release create|actions\/create-release/;function gr(e,t){const n=s=>s.replace(/(\[[^\]]+\]|[^\\])([+?])/g,"$2($1)").replace(/\*\*(?!\/)/g,"*");return(0,Fe.f)(t.map(n))(e)}function wr(e,t,n){const{
push:s,release:o}=e;if(o&&(o.types?.some(i=>/^(?:published|created|(?:pre)?released)$/.test(i))??!0))return"release";if(!s)return;const r=s.tags?gr(n,s.tags):!s.branches&&!s["branches-ignore"],a=s.tags!==
void 0&&!e.pull_request||mr.test(t);return r&&a?"push":void 0}function vr(e,t){if(!e)return"has no `workflow_dispatch` trigger";const n=Object.entries(e.inputs??{}),s=n.find(([,o])=>o?.required===!0&&
o.default===void 0);return s?`needs the input ${(0,p.aY)(s[0])}`:n.some(([o,r])=>/dry/i.test(o)&&String(r?.default)==="true")?"makes a dry run by default":pr.test(t)?"skips steps when it is started by\
 hand":/(?<!\|\| )github\.event\.release\.[\w.]+(?![\w.]| \|\|)/.test(t)?"reads the release from its event":hr.test(t)?"creates the GitHub release, which Epicline has made by then":void 0}async function Yt(e,t){
return[...await e.read((await e.paths()).filter(nt._2))].flatMap(([s,o])=>{const r=(0,Bn.hN)(Buffer.from(o),dr);if(r.faults)return[];const{on:a}=r.value,i=JSON.stringify(r.value.jobs),l=(zn.test(s)||fr.
test(i))&&wr(a,i,t);return l?[{file:(0,N.Vb)(s),event:l,obstacle:vr(a.workflow_dispatch,i)}]:[]})}function $r(e){const t=e.filter(({obstacle:n})=>!n).map(({file:n})=>n);return t.find(n=>zn.test(n))??t[0]}
function Vn({file:e,event:t,obstacle:n},s){const o=t==="push"?"a pushed tag":"a published release",r=`${(0,p.aY)(e)} waits for ${o}, and one that the default token makes starts no workflow.`;if(!n){const i=`\
After the release, run ${(0,p.aY)(`gh workflow run ${e} --ref ${s}`)}. Epicline does that for the workflow in \`close.publish-workflow\`.`;return{message:r,mend:i}}const a=t==="push"?`delete the GitHu\
b release and push its tag yourself: ${(0,p.aY)(`git fetch --tags && gh release delete ${s} --yes && git push origin :refs/tags/${s} && git push origin ${s}`)}`:`publish it again yourself: ${(0,p.aY)(
`gh release edit ${s} --draft && gh release edit ${s} --draft=false`)}`;return{message:`${r} Epicline cannot start it, because it ${n}.`,mend:`After the release, ${a}. To avoid that, give Epicline a G\
itHub App, or change the workflow and name it in \`close.publish-workflow\`.`}}const Xn=e=>`> [!IMPORTANT]
> ${e}`;async function yr(e,t,n){const{version:s,tool:o}=(0,U.Mk)(t)??{};if(o&&!n)return Xn(`Merge this yourself, so that ${(0,p.mG)(o)} runs. A merge by \`/sprint-approve\` uses the default token and s\
tarts no workflow, so the release would wait for the next push.`);if(!s)return"";const r=(0,U.aF)(t.epic,s),a=(0,X.o4)(t.configFile).close["publish-workflow"],c=(n?[]:await Yt(e,r)).filter(({file:l})=>l!==
a).map(l=>Vn(l,r));return(0,$.Bv)(a&&`${(0,p.aY)(a)} then runs on the tag.`,...c.map(({message:l,mend:m})=>Xn(`${l} ${m}`)))}var mt=u(66488),br=u(61089);const Er={state:"pending",description:"Runs aga\
in after a fix that is on its way"},Sr={state:"success",description:"Passed"};async function Mr(e,{epic:t},n,s){const o=(0,A.aB)(t,"verdict").filter(a=>a.head===n),r=new Map(o.map(({check:a,verdict:i})=>[
a,i]));for(const[a,i]of r){if(i!=="pass")continue;const c={...s?Er:Sr,link:e.link};await(0,br.JE)(e.github,{...c,commit:n,check:a,required:["gate-4"]}).catch(mt.of)}}var kr=u(71051),Jn=u(71204),xr=u(28092),
Or=u(47433),Gt=u(26734);const Ir=30,Pr=200;function Tr(e){const t=e?.evidence.map(p.MZ).join(", ");return{tests:`\u2705 ${t}`,document:`\u{1F4C4} shown by a document: ${t}`,model:"\u26A0\uFE0F judged by a model\
 only",unproven:"\u26A0\uFE0F unproven"}[e?.basis??"unproven"]}function Rr(e,t){const n=(0,tt.zN)(e,t);return(0,Gt.pC)(t.story).map((s,o)=>[`#${t.story.number}`,(0,Or.c7)(s,Pr),Tr(n.get(o+1))])}function Ar({
quote:e,waivedBy:t}){return e?`The ticket or plan asks for it: \u201C${(0,p.mG)((0,p.xv)(e,200))}\u201D`:t?`Waived by ${(0,p.aY)(t)}.`:"\u26A0\uFE0F Nobody accepted this before the merge."}function jr(e){
const t=(0,tt.$G)(e,(0,le.uT)(e)).map(n=>`#${n.story.number} ${(0,p.aY)((0,p.xv)(n.test,120))}. ${Ar(n)}`);return t.length===0?"":(0,$.Bv)("Each of these tests passed until the Story beside it changed\
 what the code does. If users rely on the old behaviour, comment `/sprint-close major`.",(0,$.p_)((0,$.Tu)(Ir,t)))}const Cr=[["gate-1","gate 1"],["review","review"],["gate-2","gate 2"]];function Lr(e,t){
const n=a=>Cr.filter(([i])=>((0,tt.OL)(e,t,i)?.verdict??"not-run")===a).map(([,i])=>i).join(", "),[s,o,r]=[n("pass"),n("fail"),n("not-run")];return[s&&`\u2705 ${s}`,o&&`\u274C ${o}`,r&&`\u26AA ${r} no\
t run`].filter(Boolean).join(" ")}function Nr(e){const t=(0,le.uT)(e),n=(0,ye.vC)(e.epic),s=(0,A.pc)(e.epic,"story").map(l=>({story:l,done:t.find(m=>m.story===l),covers:(0,Gt.ys)(l).map(m=>(0,p.PF)(m).
toUpperCase())})),o=(0,A.pc)(e.epic,"prd").flatMap(Gt.CG),r=o.map(l=>(0,p.PF)(l.code).toUpperCase()),a=({story:l,done:m})=>{const h=`#${l.number} ${(0,p.mG)((0,p.xv)(l.title,80))}`;return m?[h,m.pull?
`#${m.pull}`:"",Lr(e,m)]:[h,"",n.includes(l)?"\u26AA imported as done":"\u26A0\uFE0F dropped"]},i=o.map((l,m)=>{const h=s.filter(({covers:I})=>I.includes(r[m]??"")),d=`**${(0,p.mG)(l.code)}**`,v=`${d}\
 ${(0,p.mG)((0,p.xv)(l.text,100))}`,b=h.map((I,C)=>[C===0?v:d,...a(I)]);return{code:l.code,isMet:h.some(({story:I,done:C})=>C!==void 0||n.includes(I)),rows:b.length>0?b:[[v,"\u26A0\uFE0F no Story","",
""]]}}),c=s.filter(({covers:l})=>!l.some(m=>r.includes(m))).map(l=>[(0,p.mG)(l.covers.join(", "))||"none named",...a(l)]);return{rows:[...i.flatMap(({rows:l})=>l),...c],criteria:t.flatMap(l=>Rr(e,l)),
uncovered:i.filter(({isMet:l})=>!l).map(l=>l.code)}}function Zn(e,t,n){const s=a=>+!/⚠️|❌/.test(a.join());let o=n-300;const r=new Set(t.toSorted((a,i)=>s(a)-s(i)).filter(a=>(o-=a.join(" | ").length+
5)>=0));return(0,$.Bv)((0,$.tp)(e,t.filter(a=>r.has(a))),r.size<t.length&&`${t.length-r.size} more rows do not fit. Each Story's ticket has its results.`)}const Dr="\u2705 names tests that Epicline saw pas\
s with the code and fail without it.";function Br({rows:e,criteria:t},n){const s=t.length>0?n/2:n,o=Zn(["Requirement","Story","Pull request","Gate result"],e,s);if(t.length===0)return o;const r=(0,$.Bv)(
o,"### Evidence for each criterion",Dr);return(0,$.Bv)(r,Zn(["Story","Criterion","Evidence"],t,n-r.length))}const Fr=20,Yr=30,Gr=10,Qn=1e4,Wr=[["gate-3","Gate 3, on the whole change"],["review","Revie\
w of the whole change"],["gate-4","Gate 4, on the final commit"]];function Ur(e){const t=(0,A.aB)(e,"verdict"),n=(0,Ne.Tc)(e).filter(Ne.nT).length,s=Wr.map(([o,r])=>{const a=t.findLast(c=>c.check===o),
i=o==="review"&&n>0?`, with ${(0,$.U9)(n,"finding")} to read`:"";return[r,xr.bk[a?.verdict??"not-run"]+i,a?.head.slice(0,7)??""]});return(0,$.tp)(["Check","Result","Commit"],s)}function Hr(e){const t=(0,A.
dz)(e).flatMap(n=>(0,A.aB)(n,"verdict").flatMap(({check:s,flaky:o})=>o?`${(0,p.aY)(s)} of #${n.number}: ${(0,p.mG)((0,p.xv)(o,200))}`:[]));return t.length===0?"":(0,$.Bv)("These checks failed, and the\
n passed on the same commit.",(0,$.p_)((0,$.Tu)(Gr,t)))}function Kr(e){const t=(0,Jn.N6)(e).map(({id:s,severity:o,file_line:r,summary:a,ticket:i})=>[`**${o}**`,r&&(0,p.aY)(r),(0,p.mG)(a),`(#${i}, ${(0,p.
aY)(s)})`].filter(Boolean).join(" ")),n=(0,Jn.Jn)(e).map(({number:s})=>`#${s}`);return(0,$.Bv)(t.length>0&&"These findings did not block, and were not mended. To have one mended first, comment `/sprin\
t-triage <id> fix`.",(0,$.p_)((0,$.Tu)(Yr,t)),n.length>0&&`The reviews and gates of ${n.join(", ")} have more.`)}function zr(e){const t=[...(0,Ne.Tc)(e),...(0,A.dz)(e).flatMap(Le.Is)],s=[...new Map((0,Le.
Pt)(e).map(o=>[o.id,o])).values()].filter(kr.kW).map(({id:o,decision:r,by:a,reason:i})=>{const c=t.find(m=>m.id===o)?.summary??"",l=i&&`: ${(0,p.mG)((0,p.xv)(i,200))}`;return`${(0,p.aY)(o)} ${(0,p.mG)(
c)} (${r} by ${(0,p.aY)(a)}${l})`});return(0,$.p_)((0,$.Tu)(Fr,s.reverse()))}function qn(e){return e.length<=Qn?e:`${(0,M.C)(e.slice(0,e.lastIndexOf(`
`,Qn)))}

\u2026`}function Vr(e,t,n){const{epic:s}=e;if(t)return(0,De.Jr)(n,"chore",`Release ${(0,U.aF)(s,t)}: ${s.title}`);const{tool:o,commitType:r="feat"}=(0,U.Mk)(e)??{};return(0,De.Jr)(n,o==="semantic-rele\
ase"?r.replace("!",""):r,s.title)}function Xr({epic:e}){return(0,$.Bv)(`> [!WARNING]
> Do not merge this yet. More work is on its way, and the status comment on #${e.number} follows it.`,"Once it has merged into this branch, the gates run again and their results appear here. To go on \
without it, close its Story.")}function Jr(e,t,n,s,o=""){const{epic:r}=e,{version:a,reason:i="",docs:c=""}=(0,U.Mk)(e)??{},l=(0,p.mG)((0,p.xv)(n.uncovered.join(", "),1e3)),m=(0,$.Bv)(`Merging this ${a?
`releases **${(0,U.aF)(r,a)}** and `:""}completes the Epic #${r.number}. ${(0,M.C)(i)}`.trim(),"**To sign off,** merge it by any method, or comment `/sprint-approve`, which lapses if the head moves. A\
gents wrote this change. If workflow runs await approval here, approve them so that your own CI runs too.",l&&`> [!WARNING]
> No merged Story covers ${l}.`,o,Ur(r),(0,M.C)(`The findings and the retro are on #${r.number}. ${c}`),(0,$.uW)("Flaky checks",Hr(r)),(0,$.uW)("Changed behaviour",jr(e)),(0,$.uW)("Open advice",Kr(e)),
(0,$.uW)("Waived findings",zr(r)),qn((0,Ne.wT)(r)??""),"### Traceability"),h=(0,$.Bv)("<details><summary>Release notes</summary>",qn(t),"</details>");return(0,$.Bv)(m,Br(n,s-m.length-h.length),h)}const Wt="\
<!-- Epicline rewrites what is above this line, and keeps what is below. -->",Zr=300;function Qr(e){const t=e.indexOf(`
${Wt}`);return t>=0?e.slice(t+Wt.length+1).trim():(0,x.xY)(e)?"":e}async function qr(e,t,n,{version:s,head:o,open:r,isHeld:a}){const{epic:i,baseBranch:c}=n,{described:l}=n.ledger;(a||l?.isHeld&&l.head===
o)&&await Mr(e,n,o,a);const{git:m}=await(0,D.ok)(e,o,n.defaultBranch.head),h=r?Qr((await(0,Bt.Es)(e.github,r)).body??""):"",d=await hn(m,o,n,s),v=Nr(n),b=await yr(de.PH.of(m,o),n,t!==e.github),I=(0,$.
Bv)(a?Xr(n):Jr(n,d,v,x._D-Zr-h.length,b),Wt,h),C=Vr(n,s,await(0,Ie.wn)(m,n.defaultBranch.head)),Q={ticket:i.number};return r?(await(0,Bt.pZ)(t,r,Q,I,C),r):(0,Bt.Q_)(t,{head:(0,S.QL)(i.number),base:c.name,
title:C,marker:Q,text:I})}var _n=u(60007),_r=u(76503);const ea=60;async function es(e,t,n){return(await(0,_r.ox)(e,{branch:n})).find(({path:o})=>o.split("@")[0]===`.github/workflows/${t}`)}function ts(e){
const t=`\`${e}\` may have been started, and GitHub lists no run of it yet.`;return new W.gn("github-unavailable",t,"Try again in a minute.")}async function ta(e,t,n,{earlier:s}){if(s){if(await es(e,t,
n))return;if(Date.parse(e.now())-Date.parse(s)<ea*1e3)throw ts(t)}await e.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:t,ref:n},needs:"actions: write",answer:_n.
P,async ifLost(){const o=await es(e,t,n);if(!o)throw ts(t);return o}}).catch(o=>{throw(0,mt.vu)(o,404,422)?new W.gn("missing-workflow",`${n} is released, but \`${t}\` cannot be started on it. ${o.message}`,
"The workflow must exist at the tag, with a `workflow_dispatch` trigger and no required input. Correct `close.publish-workflow`, or remove it and publish this release by hand."):o})}var na=u(48847);async function sa(e,t,n,{
version:s,pull:o}){const r=o.mergeCommit??o.head,a=await(0,D.ok)(e,r),{tags:i,own:c}=await It(a,n.epic.number);if(!s)return{url:o.url,claims:c};const l=(0,U.aF)(n.epic,s),m=i.get(l);if(m!==void 0&&m!==
r)throw new W.gn("tag-exists",`The tag ${l} points at ${m.slice(0,7)}, not at the merged commit ${r.slice(0,7)}.`,`If that tag is a mistake, run \`git push origin --delete refs/tags/${l}\`. If it is a \
real release, release this Epic by hand under another version and close it.`);const h=await hn(a.git,r,n,s),d=await(0,na.w9)(t,{tag:l,commit:r,notes:h,prerelease:(0,k.V1)(s)}),v=(0,X.o4)(n.configFile).
close["publish-workflow"];return v?((d.startsWorkflows?await Yt(de.PH.of(a.git,r),l):[]).some(({file:I})=>I===v)||await ta(e.github,v,l,d),{url:d.url,claims:c}):{url:d.url,claims:c}}var oa=u(58500),ra=u(
18951),aa=u(46138);const ia=f.Ikc({viewer:f.Ikc({login:f.YjP()}),repository:f.Ikc({merge:f.zMY(),rebase:f.zMY(),squash:f.zMY(),pullRequest:f.Ikc({id:f.YjP(),mergeStateStatus:f.YjP(),isMergeQueueEnabled:f.
zMY(),isInMergeQueue:f.zMY(),mergeCommit:f.Ikc({oid:f.YjP()}).nullable()})})});async function Ut(e,t){const n=`query ($owner: String!, $repo: String!, $number: Int!) {
    viewer { login }
    repository(owner: $owner, name: $repo) {
      merge: mergeCommitAllowed rebase: rebaseMergeAllowed squash: squashMergeAllowed
      pullRequest(number: $number) { id mergeStateStatus isMergeQueueEnabled isInMergeQueue mergeCommit { oid } }
    }
  }`,s={owner:e.owner,repo:e.repo,number:t},{viewer:o,repository:r}=await e.query(n,s,ia,"pull-requests: read");return{...r.pullRequest,number:t,methods:ra.Y.filter(a=>r[a]),isDefaultToken:o.login.replace(
"[bot]","")==="github-actions"}}const ca=6;async function la(e,t){for(let n=1;;n++){const s=await Ut(e,t);if(s.mergeStateStatus!=="UNKNOWN"||s.mergeCommit||n===ca)return s;await(0,oa.setTimeout)(e.connection.
writeInterval*2*n)}}async function ua(e,{methods:t},n){const s=await(0,aa.q)(e,n)??[];return t.filter(o=>s.every(({type:r,parameters:a})=>{const i=a?.allowed_merge_methods;return r==="required_linear_\
history"?o!=="merge":!Array.isArray(i)||i.includes(o)}))}function da(e,t,n,s){return e.write({route:"PUT /pulls/{pull_number}/merge",parameters:{pull_number:t,sha:n,merge_method:s},needs:"contents: wr\
ite",answer:f.Ikc({sha:f.YjP()}).transform(({sha:o})=>o),ifLost:async()=>(await Ut(e,t)).mergeCommit?.oid})}async function fa(e,{id:t,number:n},s){await e.mutate(`mutation ($id: ID!, $head: GitObjectI\
D!) {
    enqueuePullRequest(input: { pullRequestId: $id, expectedHeadOid: $head }) { clientMutationId }
  }`,{parameters:{id:t,head:s},needs:"contents: write",answer:_n.P,ifLost:async()=>(await Ut(e,n)).isInMergeQueue||void 0})}const ma={BLOCKED:["a branch rule is not met yet, such as a required review \
or check","Give the review that it needs, and approve its waiting workflow runs."],BEHIND:["a branch rule wants it up to date","Comment `/sprint-close` to take in the base branch."],DIRTY:["it has con\
flicts with the base branch","Comment `/sprint-close` to take in the base branch."],DRAFT:["it is a draft","Mark it as ready for review."]};function pt(e,t,n){return new W.gn("merge-refused",`#${e} is\
 signed off, but ${t}.`,`${n} You can also merge it yourself. The sign-off stands until the head moves.`)}function Ht({number:e},t){if(!(t instanceof mt.P_))throw t;return t.status===409?pt(e,"its hea\
d has moved, so the sign-off has lapsed","Read what was pushed."):pt(e,`it could not be merged. ${t.message.replace(/\.$/,"")}`,t.mend)}async function pa(e,t,n){if(!t.isInMergeQueue){if(t.isDefaultToken)
throw new W.gn("merge-refused",`#${t.number} must go through the merge queue, where an entry by the default token starts no checks and holds up the queue.`,'Press "Merge when ready" on the pull reques\
t. With a GitHub App, Epicline can do that for you.');await fa(e,t,n).catch(s=>{throw Ht(t,s)})}}async function ha(e,{configFile:t,baseBranch:n},s,o){const r=await la(e,s);if(r.mergeCommit)return r.mergeCommit.
oid;if(r.isMergeQueueEnabled)return pa(e,r,o).then(()=>{});const a=ma[r.mergeStateStatus];if(a)throw pt(s,...a);if(r.mergeStateStatus==="UNKNOWN")throw new W.gn("github-unavailable",`GitHub cannot tel\
l yet whether #${s} may merge.`,"Try again.");const i=(0,X.o4)(t).close["merge-method"],c=await ua(e,r,n.name);let l;for(const m of c.filter(h=>h===(i??h)))try{return await da(e,s,o,m)}catch(h){if(!(0,mt.
vu)(h,405))throw Ht(r,h);l??=Ht(r,h)}throw l??pt(s,`the repository does not allow ${i?`the merge method \`${i}\``:"any merge method"}`,"Correct `close.merge-method`, or the repository's settings.")}const ns={
tool:null,current:null,next_tag:null,files:[],changelog:null};function ga({message:e,mend:t}){return{release:ns,publishWorkflow:void 0,warnings:[{topic:"scheme",message:e,mend:t}]}}async function wa(e,t,n,s){
const o=await Ln(e,t,n,await jn(e,t,s)),{tool:r,doubt:a,current:i="0.0.0"}=o,c={...ns,tool:r?.name??null,current:a?null:o.current??null};if(r||n.bump==="none")return{release:c,publishWorkflow:void 0,warnings:[]};
if(a)throw Cn(a);const l=(0,k.E5)(i,"minor",o.isShort),m=(0,k.gY)(o.tagForm,l),h=[i,...o.releases.slice(0,1).map(I=>I.version)],d=await Nn(o,await ue(e,t),l,h),v=await Yt(de.PH.of(e,t),m),b=v.filter(({
file:I})=>I!==n["publish-workflow"]).map(I=>({topic:"publishing",...Vn(I,m)}));return o.pinned.length>0&&b.push({topic:"files",message:`A release does not bump ${o.pinned.map(p.aY).join(", ")}, becaus\
e other packages here ask for those by number.`,mend:"Ask for them as `*` or `workspace:*`, or bump them yourself on the release pull request."}),{release:{...c,next_tag:m,files:[...d.keys()].sort(),changelog:o.
changelog??null},publishWorkflow:$r(v),warnings:b}}async function ss(e,t,n,s){try{return await wa(e,t,n.close,s??await Co(e))}catch(o){if(o instanceof W.gn)return ga(o);throw o}}async function va(e,t){
const{git:n,remote:s}=await(0,D.ok)(e,t.baseBranch.head),o=t.releases?.tags.length?await s.tags():new Map,{warnings:r}=await ss(n,t.baseBranch.head,(0,X.o4)(t.configFile),o),a=r.find(({topic:i})=>i===
"scheme");return a&&`${a.message} ${a.mend}`}async function $a(e,t){const n=await va(e,t).catch(o=>{if(!(o instanceof W.gn))throw o});if(!n||e.dryRun)return n;const s=(0,$.Bv)("### How is this Epic to\
 be released?",(0,M.C)(n),"Its Stories can be built meanwhile. Closing it halts until this is settled.");return await(0,Zt.AJ)(e.github,t.epic,"release-notice",{ticket:t.epic.number},s),n}var ya=u(51455),
ba=u(96973);function os(e,t,...n){return(0,ba.p)(async s=>{const o=t.map((i,c)=>(0,pe.join)(s,String(c)));await Promise.all(o.map((i,c)=>(0,ya.writeFile)(i,t[c]??"")));const{code:r,stdout:a}=await e.attempt(
["merge-file","--stdout",...n,...o]);return r===0?a.toString():void 0})}async function Ea(e,t){const n=new Map;for(const s of t.filter(ve)){const r=(await Promise.all(e.map(i=>i.read(s)))).flatMap(i=>(i&&
ve(s)?.read(i,s))??[]),a=(0,k.t)(r.filter(k.lF));a&&new Set(r).size>1&&n.set(s,a)}return n}async function Sa(e,t){const n=new Map;for(const[s,o]of(0,ge.$z)(t.keys(),r=>t.get(r)??""))for(const[r,a]of await xn(
e,o,s))n.set(r,a);return n}async function Ma(e,t,n,s=""){const o=await Ea(t,n),r=await Promise.all(t.map(i=>Sa(i,o))),a=new Map;for(const i of n){const l=(await Promise.all(t.map(async(d,v)=>r[v]?.get(
i)??d.read(i).catch(()=>{})))).filter(d=>d!==void 0);if(l.length<t.length)continue;const m=s&&!(0,N.em)(i)?Lt(l[0]??"",s):[];if(m.length===0&&!r[0]?.has(i))continue;const h=await os(e,l.map(d=>On(d,m,
s)));h!==void 0&&a.set(i,h)}return a}async function ka(e,t,n,s){const o=(0,U.Mk)(n)?.version??"",[r,a,i]=await Promise.all(t.map(h=>h.read(s)));if(r===void 0||i===void 0)return new Map;const c=h=>new xe(
s,h).withoutRelease(o,n.epic.number),l=await os(e,[r,a,i].map(h=>c(h).rest),"--union");if(l===void 0)return new Map;const{notes:m}=c(r);return m===void 0?new Map([[s,l]]):new Map([[s,new xe(s,l).withRelease(
o,m,new Date(n.now))]])}async function xa(e,t,n,s){const o=await e.mergeBase(n,s),r=await Promise.all([n,o,s].map(d=>ue(e,d))),a=new Set(await(0,ie.v)(e,o,s)),i=(await(0,ie.v)(e,o,n)).filter(d=>a.has(
d)),c=i.filter(d=>(0,N.$P)(d)||d===rt(t)),l=i.filter(d=>!c.includes(d)),m=d=>{if(d instanceof W.gn)return new Map;throw d},h=await Promise.all([Ma(e,r,l,(0,U.Mk)(t)?.version).catch(m),...c.map(d=>ka(e,
r,t,d).catch(m))]);return new Map(h.flatMap(d=>[...d]))}async function Oa(e,t,n,s,o){try{return await(0,oe.P6)(e,n,s,o)}catch(r){if(!(0,W.w0)(r,"merge-conflict"))throw r;const a=await xa(e,t,n,s),i=m=>(0,oe.
zu)(e,m,a,o),c=await(0,oe.P6)(e,await i(n),await i(s),o),l=await e.run(["log","-1","--no-show-signature","--format=@%ct +0000",c]);return(0,oe.SC)(e,`${c}^{tree}`,[n,s],o,l)}}async function rs(e,t){const{
baseBranch:n,defaultBranch:s}=e.snapshot,{git:o}=await(0,D.ok)(e.context,t,n.head,s.head);return{job:e,git:o,head:t,config:(0,X.o4)(e.snapshot.configFile)}}async function Ia(e,t,n){const s=await(0,P.UX)(
e,n);if(!s?.attempt)return P.yR;const{snapshot:o}=s,r=c=>(0,H.L)(t,{...c,step:"close-epic",job:s,report:l=>(0,P.G8)(s,l)}),a=(0,q.sQ)(s.attempt);if(a==="fix"||a==="advice"){const c=a==="fix"?(0,K.S8)(
o):[(0,K.Ht)(o)??[]].flat(),l=()=>Promise.resolve({result:{}});return r({result:f.rej({}),work:l,publish:()=>fe(s,c)})}if(a==="retro"){if(!(0,q.Q_)(o.epic))return P.yR;const c=(0,J.wS)(o)??o.baseBranch.
head;return r({result:qt,work:async()=>({result:await Jt(await rs(s,c))}),publish:({result:l})=>gs(s,l)})}const i=s.attempt.head;return i?r({result:sr,work:async()=>({result:await or(await rs(s,i))}),
publish:({result:c})=>cr(s,i,c)}):P.yR}}),82858:((re,ee,u)=>{u.d(ee,{No:()=>Qe,EJ:()=>z,FG:()=>Te,hr:()=>L,rt:()=>yt,A9:()=>Xe,c2:()=>Ae,mQ:()=>Je,fj:()=>ue});var f=u(88004),X=u(37296),q=u(66488),K=u(
76503),J=u(29026),D=u(46181),H=u(16460),P=u(85173),$=u(44388),p=u(86496);const M={halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},
building:{text:"\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\
\u{1F535} in gate 2",colour:"blue",rank:1},"awaiting-merge":{text:"\u{1F7E2} ready to merge",colour:"green",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",
colour:"grey",rank:3},done:{text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"grey",rank:5}},x=30,S=60,B=10,O=20,j=({title:w})=>(0,f.mG)((0,f.xv)(w,80));function T({
stories:w}){const g=w.filter(({stage:y})=>y!=="dropped");return[g.filter(({stage:y})=>y==="done").length,g.length]}function L(w){const[g,y]=T(w),E=y===0?0:Math.floor(O*g/y);return"\u2588".repeat(E).padEnd(
O,"\u2591")}function z({cost:w,tokens:g,seconds:y}){return[w>0&&`${w.toFixed(2)} USD`,g>0&&`${g.toLocaleString("en")} tokens`,y>0&&`${(0,p.TV)(y)} of agent time`].filter(Boolean).join(", ")||"nothing \
yet"}function Z(w){const[g,y]=T(w),E=`Spent: ${z(w.spend)}`;return y===0||w.single?E:`\`${L(w)}\` **${g} of ${(0,P.U9)(y,"Story","Stories")} merged** \xB7 ${E}`}function ce(w){return w.replace(/\n\s*```[^]*/,
"")}function te({halts:w,stories:g}){return[...w.map(({ticket:y,reason_code:E,message:F,required_action:_})=>`#${y} ${(0,f.aY)(E)}: ${(0,f.mG)((0,f.xv)(ce(F),240))} **${(0,f.mG)((0,f.xv)(_,240))}**`),
...g.flatMap(({number:y,awaits_approval:E})=>E?`#${E} needs \`/sprint-approve\`${E===y?"":`, and holds #${y}`}.`:[])]}function se(w,g){const y=`${g}/actions?query=event%3Aworkflow_dispatch`;return w.running.
map(({ticket:E,work:F,attempt:_,local:R,run:ne})=>{const ge=ne?`${g}/actions/runs/${ne}`:y,ye=j(w.stories.find(({number:je})=>je===E)??w);return`#${E} ${ye}: ${F}, ${R?"on the command line":`in the ru\
n [${_}](${ge})`}`})}function fe(w,g){return w.length<=g?w:w.toSorted((y,E)=>M[y.stage].rank-M[E.stage].rank).slice(0,g)}function W({stories:w}){const g=fe(w,x).map(({number:y,title:E,blocked_by:F,stage:_})=>({
id:String(y),label:`#${y} ${E}`,after:F.map(String),colour:M[_].colour}));return(0,P.Bv)((0,$.J)(g),w.length>x&&`The graph shows the ${x} Stories that are nearest to being worked on.`)}function U({epic:w,
single:g,stories:y}){const E=fe(y,S).map(R=>[`#${R.number} ${j(R)}`,M[R.stage].text,`${R.tasks_built}/${R.tasks}`,R.pull_request?`#${R.pull_request}`:""]),F=(0,P.tp)([g?"Issue":"Story","State","Tasks",
"Pull request"],E);if(y.length<=x)return F;const _=y.length>S&&`\`epicline status --epic ${w}\` lists the other ${y.length-S}.`;return(0,P.Bv)("<details><summary>Stories</summary>",F,_,"</details>")}function A(w,g){
const{next:y,release_url:E}=w;return(0,P.Bv)("## Status",Z(w),`**Next:** ${y}${E?` [See the release](${E}).`:""}`,(0,P.uW)("Stuck",(0,P.p_)((0,P.Tu)(B,te(w)))),(0,P.uW)("Running",(0,P.p_)((0,P.Tu)(B,se(
w,g)))),!w.single&&W(w),U(w))}function me(w){const g=w.map(y=>[`#${y.epic} ${j(y)}`,`\`${L(y)}\` ${T(y).join("/")}`,z(y.spend),y.next]);return(0,P.tp)(["Epic","Stories merged","Spent","Next"],g)||"The\
re is no open Epic."}var k=u(77649),oe=u(71204),ie=u(18822),Ie=u(43749),He=u(11724),Ke=u(41872),pe=u(65486),$e=u(26484),le=u(83750),he=u(51475),ht=u(89851);function Pe(w,g=""){return(0,le.et)(w)==="fi\
ndings"?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resume\`${g}.`:w.reason_code==="merge-refused"?"Mend the cause, then merge the pull requ\
est or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${g}.`}function gt(w,g){const y=g.find(R=>R.stage==="halted");if(y)return`#${y.story.number} has stopped (\`${y.
halt.reason_code}\`). ${Pe(y.halt," there")}`;const E=g.find(R=>R.stage==="approval");if(E)return`Read ${(0,$e.Po)(E.task)}, and comment \`/sprint-approve\` there to let it be built.`;const F=g.filter(
R=>!(0,ht.Is)(R)),_=F.filter(({stage:R})=>R!=="waiting");return _.some(({story:R})=>(0,ie.Rz)(w,R))?"Nothing: the Stories are being built.":_.length>0?"The Stories that were asked for wait for their b\
lockers. Comment `/sprint-execute` on those, or on the Epic.":`#${F[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`}function wt(w,g){
switch(g.stage){case"new":return g.exported?"The plan is in Notion. To build it here, run `plan` with the destination `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"\
Nothing: the plan is being made.";case"pending":return g.next;case"planned":return g.stories.some(({stage:y})=>y==="done")?"Comment `/sprint-execute` to build the other Stories.":"Read the plan, edit \
its tickets as you like, then comment `/sprint-execute`.";case"executing":return gt(w,g.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"\
landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return g.queued?`Nothing: #${g.pull.number} is in the merge queue. If the queue drops it, commen\
t \`/sprint-approve\` again.`:`Review #${g.pull.number}, and approve its waiting workflow runs if it has any. Merge it, or comment \`/sprint-approve\`, to release ${(0,he.do)(w,g.version)}.`;case"appr\
oved":return`Nothing: #${g.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothing: ${(0,he.do)(w,g.version)} is released.`;case"stopped":return"The Epic is \
on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${g.halt.reason_code}\`). ${Pe(g.halt)}`;default:return"Nothing: the Epic was closed without a release. Reopen \
it to go on."}}function ze(w,g){const y=`model is at a limit, so the work is paused until ${(0,p.qo)((0,p.uY)(g))}. The first sweep or \`epicline run\` after that goes on with it.`;return w.startsWith(
"Nothing:")?`Nothing: the ${y}`:`${w} The ${y}`}function vt(w,g){switch(w.stage){case"waiting":return"Close the issues that block this one, then comment `/sprint-resume`.";case"approval":return"Read t\
his issue, and comment `/sprint-approve` to let it be built.";case"awaiting-merge":return w.testedOnBase?`Review #${w.pull}, approve its waiting workflow runs if it has any, and merge it. To have it c\
hanged, comment \`/sprint-fix\` there.`:`Review #${w.pull} and merge it. ${g} has moved since it was tested: comment \`/sprint-resume\` to test it again.`;case"verifying":return`Nothing: #${w.pull} is\
 in gate 1 and the review.`;case"merging":return`Nothing: gate 2 is testing #${w.pull} together with ${g}.`;default:return"Nothing: the issue is being built."}}function $t({baseBranch:w},g,y){switch(g.
stage){case"new":return"Comment `/sprint-execute` to have this issue built.";case"merged":return"Nothing: the pull request has merged.";case"stopped":return"The issue is on hold. Comment `/sprint-resu\
me` to go on.";case"halted":return`The work has stopped (\`${g.halt.reason_code}\`). ${Pe(g.halt)}`;case"closed":return"Nothing: the issue was closed. Reopen it and comment `/sprint-resume` to go on.";default:
return vt(y,(0,f.aY)(w.name))}}function Te(w){const{step:g,gate:y}=w,E=(0,He.sQ)(w);return E?E==="retro"?"the retro":"adding Stories for fixes":g==="gate"?`gate ${y}`:g==="verify"?`gate ${y} and the r\
eview`:{plan:"planning",execute:"building",close:"closing"}[g]}function yt({epic:w},g){const y=Te(g).replace(/^./,F=>F.toUpperCase()),E=(0,$e.OZ)(w,g.ticket).at(-1)?.title??"";return`${y}: #${g.ticket}\
 ${(0,f.xv)((0,f.pj)(E),60)} (${g.id})`}function Re({ledger:w},{story:g,stage:y}){return y==="ready"&&w.attempts.some(({ticket:E})=>E===g.number)?"building":y}function Ve(w){const{ticket:g,id:y,started:E,
local:F,run:_}=w;return{ticket:g,work:Te(w),attempt:y,started:E,local:F,run:_}}function Ae(w,g=(0,Ie.Z)(w)){const{epic:y,ledger:E}=w,F=(0,$e.aB)(y,"release").at(-1)?.version||null,_=new Map(g.stories.
map(({story:Y})=>[Y.id,Y.number])),R=g.stories.find(({story:Y})=>Y.single),ne=(0,oe.M3)(w,g.stories).map(({ticket:Y,id:be,severity:Ce,file_line:bt,summary:Et,suggested_fix:St})=>({ticket:Y,id:be,severity:Ce,
file_line:bt,summary:Et,suggested_fix:St})),ge=(0,k.vC)(y),ye=R?$t(w,g,R):wt(y,g),je=g.stage==="executing"?(0,ie.wL)(y,y):void 0,qe=g.stage==="halted"?g.halt:je,Me=["stopped","closed","halted"].includes(
g.stage)?void 0:(0,Ke.r6)(w);return{epic:y.number,...y.single&&{single:!0},title:y.title,stage:g.stage,next:Me?ze(ye,Me.until):ye,...Me&&{paused_until:Me.until},stories:g.stories.map(Y=>({number:Y.story.
number,key:Y.story.key,title:Y.story.title,stage:ge.includes(Y.story)?"done":Re(w,Y),tasks:(0,$e.a4)(Y.story).length,tasks_built:Y.built.length,pull_request:Y.pull??null,awaits_approval:Y.stage==="app\
roval"?(0,$e.v1)(Y.task).number:null,blocked_by:Y.story.blockers.flatMap(({id:be})=>_.get(be)??[])})),running:E.attempts.map(Ve),...ne.length>0&&{advice:ne},spend:(0,pe.g2)(y),halts:[...qe?[{...qe,ticket:y.
number,story:null}]:[],...g.stories.flatMap(Y=>Y.stage==="halted"&&!R?[{...Y.halt,ticket:Y.story.number,story:Y.story.key}]:[])],version:F,pull_request:"pull"in g?g.pull.number:R?.pull??null,release_url:F?
E.released??null:null}}function Xe({connection:w},g){return A(g,(0,X.Ek)(w))}async function ue(w,g){const y=Ae(g),E=g.ledger.attempts.filter(({local:R,run:ne})=>!R&&!ne),F=E.length>0?await(0,K.ky)(w,E).
catch(q.of):[],_=R=>F?.find(({id:ne})=>ne===R)?.runs[0]?.id;return{...y,running:y.running.map(R=>({...R,run:R.run??_(R.attempt)}))}}async function Je(w){const g=(await(0,H.XL)(w)).map(({number:E})=>E),
y=[];for(const E of[...g,...await(0,J.E8)(w)])y.push(Ae(await(0,D.Fl)(w,E)));return y}const Ze=6e4;async function Qe(w,g,y){const E=R=>y.toLowerCase().split(/[\s-]+/).includes(R),F=g&&!E("all")?await ue(
w,g):{epics:await Je(w)};if(!E("json"))return"epics"in F?me(F.epics):Xe(w,F);const _=[JSON.stringify(F,null,2),JSON.stringify(F)].find(({length:R})=>R<=Ze);return _?(0,f.EU)(_,"json"):"That is more th\
an a comment holds. `epicline status --json` prints it."}}),3129:((re,ee,u)=>{u.d(ee,{c0:()=>$,fB:()=>H,ne:()=>p,pu:()=>B,tt:()=>j,ug:()=>S,z9:()=>x});var f=u(42047),X=u(31289),q=u(60007),K=u(66488),J=u(
5883),D=u(80894);const H=f.Ikc({number:f.aig(),id:f.aig()}),P=T=>T?.split(`
`,1)[0],$=H.extend({...D.bB.shape,body:f.YjP().nullish(),user:J.vJ.nullish(),parent_issue_url:f.YjP().nullish()}),p={most:1/0,gaps:3},M=5;async function x(T,L,{most:z=M,gaps:Z=0}={}){const ce=[];for(let te=L+
1,se=L;ce.length<z&&te<=se+Z+1;te++){const fe={issue_number:te},W=await T.read({route:"GET /issues/{issue_number}",parameters:fe,needs:"issues: read",answer:$}).catch(U=>{if(!(U instanceof K.P_))throw U;
U.code==="missing-ticket"&&(se=te)});W&&(ce.push(W),se=te)}return ce}async function S(T,L,z,Z=L.number,ce=[]){const te=({body:fe})=>P(fe)===P(z.body),se=ce.find(te)??await T.write({route:"POST /issues",
parameters:{...z,parent_issue_id:L.id},needs:"issues: write",answer:$,ifLost:async()=>(await O(T,L)).find(te)??(await x(T,Z)).find(te)});return se.parent_issue_url||await B(T,se,L),{number:se.number,id:se.
id}}async function B(T,L,z){await T.write({route:"POST /issues/{issue_number}/sub_issues",parameters:{issue_number:z.number,sub_issue_id:L.id,replace_parent:!0},needs:"issues: write",answer:q.P,ifLost:async()=>(await O(
T,z)).find(({id:Z})=>Z===L.id)}).catch(Z=>{throw!(0,K.vu)(Z,404,410,422)||Z.code==="missing-ticket"?Z:new X.gn("github-refused",`#${L.number} could not be made a sub-issue of #${z.number}. ${Z.message}`,
"Epicline needs sub-issues. Check that this GitHub has them and that the token may set them.")})}function O(T,L){return T.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:L.
number},needs:"issues: read",answer:f.YOg($)})}async function j(T,{number:L},z){const Z=await T.write({route:"PATCH /issues/{issue_number}",parameters:{issue_number:L,...z},needs:"issues: write",answer:D.
bB,ifLost:"repeat"});(0,D.tr)(Z,z.labels??[])}}),46138:((re,ee,u)=>{u.d(ee,{O4:()=>M,X1:()=>B,q:()=>H});var f=u(42047),X=u(66488),q=u(23656),K=u(22648);const J=f.Ikc({type:f.YjP(),parameters:f.g1P(f.YjP(),
f.L5J()).nullish()});function D(O){return(0,X.vu)(O,403)&&/upgrade/i.test(O.message)?[]:(0,K.XK)(O)}function H(O,j){return O.readPages({route:"GET /rules/branches/{branch}",parameters:{branch:j},needs:"\
metadata: read",answer:f.YOg(J)}).catch(D)}const P=f.YOg(f.YjP()).default([]),$=f.Ikc({name:f.YjP(),conditions:f.Ikc({ref_name:f.Ikc({include:P,exclude:P}).optional()}).nullish(),rules:f.YOg(J).default(
[]),bypass_actors:f.YOg(f.Ikc({actor_type:f.YjP()})).default([])});async function p(O){const j="metadata: read",L=(await O.readPages({route:"GET /rulesets",parameters:{includes_parents:!0},needs:j,answer:f.
YOg(f.Ikc({id:f.aig(),target:f.YjP().optional(),enforcement:f.YjP()}))})).filter(({target:z,enforcement:Z})=>z==="tag"&&Z==="active");return Promise.all(L.map(({id:z})=>O.read({route:"GET /rulesets/{r\
uleset_id}",parameters:{ruleset_id:z},needs:j,answer:$})))}function M(O){return p(O).catch(D)}const x={blocksCreations:"creation",restrictsPushes:"update",lockBranch:"update",requiresCommitSignatures:"\
required_signatures",requiresLinearHistory:"required_linear_history",requiresApprovingReviews:"pull_request",requiresStatusChecks:"required_status_checks",requiresDeployments:"required_deployments"},S=f.
_H3({pattern:f.YjP(),allowsDeletions:f.zMY()}).transform(O=>{const j=Object.entries(x).flatMap(([T,L])=>O[T]?L:[]);return O.allowsDeletions||j.push("deletion"),{pattern:O.pattern,rules:j.map(T=>({type:T}))}});
async function B(O,j){if(j!==null&&j!=="ADMIN")return;const T=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      page: branchProtectionRules(first: 100, after: $after) {
        ${q.KL} nodes { pattern allowsDeletions ${Object.keys(x).join(" ")} }
      }
    }
  }`,L=f.Ikc({page:(0,q.ZZ)(S)}),z=async Z=>(await O.queryRepository(T,{after:Z},L,"administration: read")).page;return z(null).then(Z=>(0,q.Bq)(Z,z)).catch(K.XK)}}),22648:((re,ee,u)=>{u.d(ee,{$E:()=>P,
Cv:()=>H,V0:()=>p,XG:()=>$,XK:()=>K});var f=u(42047),X=u(89118),q=u(66488);function K(M){if(!(0,q.vu)(M,403,404,409,422))throw M}function J(M,x){return M.read({...x,needs:"administration: read"}).catch(
K)}const D=f.Ikc({github_owned_allowed:f.zMY().default(!1),verified_allowed:f.zMY().default(!1),patterns_allowed:f.YOg(f.YjP()).default([])});async function H(M){const x=f.Ikc({enabled:f.zMY(),allowed_actions:f.
YjP().default("all"),sha_pinning_required:f.zMY().default(!1)}),S=await J(M,{route:"GET /actions/permissions",answer:x});if(!S)return;const B={enabled:S.enabled,mustBePinned:S.sha_pinning_required};if(S.
allowed_actions==="all")return B;if(S.allowed_actions==="local_only")return{...B,allowList:D.parse({})};const O=await J(M,{route:"GET /actions/permissions/selected-actions",answer:D});return O&&{...B,
allowList:O}}function P(M){const x=f.Ikc({can_approve_pull_request_reviews:f.zMY()}).transform(S=>S.can_approve_pull_request_reviews);return J(M,{route:"GET /actions/permissions/workflow",answer:x})}async function $(M){
const x=f.Ikc({secrets:f.YOg(f.Ikc({name:f.YjP()}))}).transform(({secrets:O})=>O.map(({name:j})=>j)),S=O=>M.readPages({...O,needs:"secrets: read",answer:x}).catch(K),B=await S({route:"GET /actions/sec\
rets"});return B&&[...B,...await S({route:"GET /actions/organization-secrets"})??[]]}async function p(M){const x=`query ($owner: String!, $repo: String!) {
    __type(name: "Issue") { fields { name } }
    repository(owner: $owner, name: $repo) {
      viewerPermission hasIssuesEnabled labels(first: 100, query: "type::epic") { nodes { name } }
    }
  }`,S=f.YOg(f.Ikc({name:f.YjP()})).transform(T=>T.map(({name:L})=>L)),B=f.Ikc({__type:f.Ikc({fields:S}),repository:f.Ikc({viewerPermission:f.YjP().nullable(),hasIssuesEnabled:f.zMY(),labels:f.Ikc({nodes:S})})}),
{__type:O,repository:j}=await M.query(x,{owner:M.owner,repo:M.repo},B);return{permission:j.viewerPermission,issues:j.hasIssuesEnabled,subIssues:O.fields.includes("subIssues"),blockers:O.fields.includes(
"blockedBy"),epicLabel:(0,X.RX)(j.labels.nodes,"type::epic")}}}),29026:((re,ee,u)=>{u.d(ee,{E8:()=>M,Nh:()=>P,eV:()=>p,wg:()=>$});var f=u(42047),X=u(31289),q=u(23470),K=u(23656),J=u(18290),D=u(46181),
H=u(16460);async function P(x,S,{starting:B=!1}={}){const{epic:O,isPlain:j}=await(0,H.Pj)(x,S);return O!==void 0?(0,D.N2)(x,O):B&&j||(0,q.WF)(await(0,J.$)(x,S))?(0,D.TX)(x,S):void 0}async function $(x,S){
const{epic:B}=await(0,H.Pj)(x,S);return B??((0,q.WF)(await(0,J.$)(x,S))?S:void 0)}async function p(x,S){const{epic:B,isPlain:O}=await(0,H.Pj)(x,S);if(B!==void 0){const T=B===S?`#${S} is an Epic.`:`#${S}\
 belongs to the Epic #${B}.`;throw new X.gn("bad-input",T,`Use \`--epic ${B}\`.`)}const j=await(0,D.TX)(x,S);if(!O&&!(0,q.WF)(j.epic))throw(0,H.O7)(S);return j}async function M(x){const S=`query ($own\
er: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, labels: ["agent::ready", "agent::executing", "agent::review", "agent::blocked"]) {
        ${K.KL} nodes { ${H.cf} }
      }
    }
  }`,B=f.Ikc({issues:(0,K.ZZ)(H.wJ)}),O=async T=>(await x.queryRepository(S,{after:T},B)).issues,j=[];for(const T of await(0,K.Bq)(await O(null),O)){const L=(0,H.$t)(T).epic===void 0&&await(0,J.G)(x,T.
number);L&&(0,q.WF)(L)&&j.push(T.number)}return j}}),18290:((re,ee,u)=>{u.d(ee,{$:()=>D,G:()=>H});var f=u(42047),X=u(66488),q=u(16460),K=u(73961);async function J(P,$){const p=`query ($owner: String!,\
 $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${K.ST}`,{issue:M}=await P.queryRepository(p,{number:$},f.Ikc({issue:K.jT}));return(0,K.sT)(P,M,$)}function D(P,$){return J(P,$).catch((0,q.DK)(P,$))}function H(P,$){return J(P,$).catch(X.UT)}}),35043:((re,ee,u)=>{
re.exports=u.p+"d47722335c2ee4a6b31e.md"}),74066:((re,ee,u)=>{re.exports=u.p+"e135a7024c62c3215e0e.md"})};
