export const id=9952,ids=[9952],modules={85173:((B,y,t)=>{t.d(y,{Bv:()=>m,Tu:()=>E,U9:()=>_,p_:()=>h,tp:()=>D,uW:()=>p});function m(...d){return d.filter(Boolean).join(`

`)}function p(d,i){return i?`### ${d}

${i}`:""}function h(d){return d.map(i=>`- ${i.replaceAll(`
`,`
  `)}`).join(`
`)}function D(d,i){return i.length===0?"":[d,d.map(()=>"---"),...i].map(l=>`| ${l.join(" | ")} |`).join(`
`)}function _(d,i,l=`${i}s`){return`${d} ${d===1?i:l}`}function E(d,i){return i.length>d?[...i.slice(0,d),`and ${i.length-d} more`]:i}}),84572:((B,y,t)=>{t.d(y,{FZ:()=>e,M8:()=>u,Xz:()=>g,cu:()=>c,qU:()=>v});
var m=t(19599),p=t.n(m),h=t(74281),D=t.n(h),_=t(90666),E=t(15241),d=t(95673);const i={engines:{yaml:()=>({}),javascript(){throw new Error("Front matter is never run.")}}};function l(n){if(!(n.includes(
"&")&&n.includes("*")))try{return{data:D().safeLoad(n,{schema:D().FAILSAFE_SCHEMA})}}catch{return}}function M(n,s){const a=(0,d.r0)(n,{schema:"failsafe",prettyErrors:!1,logLevel:"error"}),[o]=a.errors;
if(o){const A=o.code==="BLOCK_AS_IMPLICIT_KEY"?"; put quotes around a value that holds a colon":"",w=s-1+(0,_.m)(n,o.pos[0]);return{fault:{message:`the front matter is not YAML: ${o.message}${A}`,line:w}}}
const f=(0,E.q)(a);return f.faults?{fault:{message:`the front matter cannot be read: ${f.faults.join()}`,line:s}}:{data:f.value}}function v(n,s){const a=(w,R=s)=>({fields:new Map,fault:{message:w,line:R}}),
o=l(n)??M(n,s);if(o.fault)return{fields:new Map,fault:o.fault};const f=o.data??{};if(typeof f!="object"||Array.isArray(f))return a("the front matter is not a map of keys");const A=new Map;for(const[w,
R]of Object.entries(f)){const $=w.trim().toLowerCase();if(A.has($))return a(`the front matter has the key "${$}" twice`,c({yaml:n,firstLine:s},$));A.set($,R??"")}return{fields:A}}function g(n){const s=Math.
max(n.search(/\S/),0),a=(0,_.m)(n,s),o=H=>({fields:new Map,fault:{message:H,line:a},yaml:"",offset:0,firstLine:1,body:n,bodyLine:1}),[f,A=""]=/^---[ \t]*(\S*)[ \t]*\n/.exec(n.slice(s,s+80))??[];if(!f)
return o("the file has no front matter; start it with a line of `---`");if(!/^(?:ya?ml)?$/.test(A))return o(`the front matter is marked "${A}", but must be YAML`);const w=s+f.length,R=p()(w===4?n:`---\

${n.slice(w)}`,i),$=R.matter.slice(1);if(w+$.length>=n.length)return o("the front matter is not closed with `---`");const T=R.content.replace(/^[ \t]+\n/,""),G=a+1,{fields:J,fault:S}=v($,G);return{fields:J,
fault:S,yaml:$,offset:w,firstLine:G,body:T,bodyLine:(0,_.m)(n,n.length-T.length)}}function c({yaml:n,firstLine:s},a,o){const f=n.split(`
`),A=f.find(T=>/^\s*[^\s#]/.test(T))?.search(/\S/),w=T=>T.search(/\S/)===A?/^\s*["']?([^"':#-][^"':]*?)["']?\s*:/.exec(T)?.[1]?.toLowerCase():void 0,R=f.findIndex(T=>w(T)===a);if(R<0)return 1;let $=0;
for(let T=R+1;o!==void 0&&T<f.length&&!w(f[T]??"");T++)if(/^\s*-(?: |$)/.test(f[T]??"")&&$++===o)return s+T;return s+R}function u({fields:n},s){const a=n.get(s);return typeof a=="string"?a.trim():""}function e({
fields:n},s){const a=n.get(s);return Array.isArray(a)?a.map(o=>o??"").map(o=>typeof o=="string"?o.trim():JSON.stringify(o)):[]}}),19904:((B,y,t)=>{t.d(y,{C:()=>E});var m=t(92352),p=t(4115),h=t(88004);
const D=/<(?=[a-z/!?])|!(?=\[)/gi;function _(d){const i=v=>(0,h.VP)(v).replace(D,`$&${h.Qk}`);let l="",M=0;return(0,p.YR)((0,m.Y)(d),["code","inlineCode"],({position:v})=>{const{offset:g=M}=v?.start??
{},{offset:c=g}=v?.end??{};l+=i(d.slice(M,g))+d.slice(g,c),M=c}),l+i(d.slice(M))}function E(d){let i=(0,h.RK)(d).trim();for(let l=_(i);l!==i;l=_(i))i=l;return i}}),90666:((B,y,t)=>{t.d(y,{m:()=>m});function m(p,h){
let D=1;for(let _=p.indexOf(`
`);_>=0&&_<h;_=p.indexOf(`
`,_+1))D++;return D}}),11540:((B,y,t)=>{t.d(y,{Ec:()=>D,oh:()=>E,yR:()=>_});var m=t(88004),p=t(23980),h=t(31289);function D(){return new Date().toISOString().slice(0,10)}async function _(d,i){const l=await d(
i),M=l?(0,p.D4)(l):"";if(M!==void 0)return M;throw new h.gn("bad-input",`${(0,m.aY)(i)} cannot be edited: ${p.QL}.`,"Correct the file.")}async function E(d,i){const l=new Map;for(const[M,v]of i){const g=await _(
d,M),c=v(g);c!==g&&l.set(M,(0,p.sx)(await d(M)??new Uint8Array,c))}return l}}),17364:((B,y,t)=>{t.d(y,{I:()=>v,o:()=>u});var m=t(76760),p=t.n(m),h=t(88004),D=t(11540),_=t(51648),E=t(74090);const d={decision:"\
[ ] [Review][Decision]",patch:"[ ] [Review][Patch]",defer:"[x] [Review][Defer]"};function i({triage:e}){return e==="decision-needed"?"decision":e==="defer"?"defer":"patch"}function l({summary:e,suggested_fix:n,
file_line:s}){return(0,E.em)([e,n&&`\u2014 ${n}`,s&&`[${s}]`].filter(Boolean).join(" "),1200)}function M(e,{summary:n,file_line:s}){const a=(0,h.PF)(e);return!(/\[[^\]]*[./][^\]]*\]/.test(a)&&!a.includes(
`[${s.replace(/:\d+$/,"")}`))&&(0,_.Ki)(a.split(" \u2014 ")[0]??"",n.split(" \u2014 ")[0]??"")}function v(e,n){return(0,_.Tl)(e).some(({kind:s,open:a,text:o})=>!a&&s!=="patch"&&M(o,n))}function g(e,n){
const s=(0,_.Tl)(e).filter(w=>w.open),a=n.filter(w=>!v(e,w)&&!s.some(R=>M(R.text,w))).map(w=>`${d[i(w)]} ${l(w)}`);if(a.length===0)return e;const o=(0,E.rv)(e,/^review (findings|follow-?ups)/i);if(o)return(0,E.
J5)(e,o,a);const f=(0,E.rv)(e,"tasks"),A=f?.lines.some(({ticked:w})=>w!==void 0);return(0,E.iG)(e,A?f:void 0,"Review Findings",a)}function c(e,n,s){const a=e.split(`
`).filter(A=>A.startsWith("- ")),o=s.filter(A=>!a.some(w=>M(w,A))).map(l);if(o.length===0)return e;const f=`Deferred from: code review of ${(0,E.em)(n)} (${(0,D.Ec)()})`;return(0,E.iG)(e.trim()?e:"# D\
eferred Work",void 0,f,o)}async function u(e,n,s){const a=s.filter(({triage:f})=>f!=="dismiss");if(!await(0,D.yR)(e,n))return new Map;const o=a.filter(f=>i(f)==="defer");return(0,D.oh)(e,[[n,f=>g(f,a)],
[m.posix.join(m.posix.dirname(n),"deferred-work.md"),f=>c(f,m.posix.parse(n).name,o)]])}}),51648:((B,y,t)=>{t.d(y,{AB:()=>M,Ki:()=>l,Tl:()=>d,j9:()=>_});var m=t(12684),p=t(74090);const h=/^\[(?:AI-)?Review\]\s*(?:\[([^\]]*)\])?[\s:]*/i,
D=.6;function _(v){return h.test(v)}function E(v,g){const[c,...u]=v.slice(g),e=u.findIndex(({depth:n,item:s,ticked:a})=>a!==void 0||n<(c?.depth??0)+(s?1:0));return[c,...u.slice(0,e<0?void 0:e)].map(n=>n?.
text).join(`
`).trim()}function d(v){const g=(0,p.Dx)(v);return g.flatMap(({ticked:c,number:u,text:e},n)=>{const[,s=""]=h.exec((0,m.e1)(e))??[];return c===void 0||!_((0,m.e1)(e))?[]:{kind:/^decision/i.test(s)?"dec\
ision":/^defer/i.test(s)?"defer":"patch",text:(0,m.e1)(E(g,n)).replace(h,""),open:!c,line:u}})}function i(v){return v.replace(/\[[^\]]*\]/g," ").toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]}function l(v,g){
const[c,u]=[i(v),i(g)];if(c.length===0||u.length===0)return!1;const[e="",n=""]=[c,u].map(a=>` ${a.join(" ")} `).sort((a,o)=>a.length-o.length),s=new Set(c.filter(a=>u.includes(a)));return n.includes(e)||
s.size/new Set([...c,...u]).size>=D}function M(v,g){return(((0,p.rv)(v,/senior developer review/i)??(0,p.rv)(v,/action items/i))?.lines??[]).filter(u=>u.ticked===!1&&g.some(e=>l(e.text,u.text))).map(({
number:u})=>u)}}),74090:((B,y,t)=>{t.d(y,{$2:()=>v,Ct:()=>M,Dx:()=>d,J5:()=>g,SH:()=>l,em:()=>u,iG:()=>c,rv:()=>i});var m=t(88004),p=t(84572),h=t(12684),D=t(19904),_=t(38667),E=t(16139);function d(e){
const{body:n,bodyLine:s}=(0,p.Xz)(e);return(0,h.Li)(n,s)}function i(e,n){const s=d(e),a=s.findIndex(f=>f.level>1&&(typeof n=="string"?(0,E.W)(f)?.kind===n:n.test(f.text))),o=s[a];return o&&{head:o,lines:(0,_.
nD)(s,a)}}function l({head:e,lines:n}){return n.findLast(({kind:s})=>s!=="blank"&&s!=="rule")??e}function M(e,n,s){return e.split(`
`).toSpliced(n,0,...s).join(`
`)}function v(e,n,s){return e.split(`
`).map((a,o)=>o+1===n?s(a):a).join(`
`)}function g(e,n,s){const a=l(n),o=s.map(f=>`- ${f}`);return M(e,a.number,a.depth>0?o:["",...o])}function c(e,n,s,a){const o=["",`${"#".repeat((n?.head.level??1)+1)} ${s}`,"",...a.map(f=>`- ${f}`)];return n?
M(e,l(n).number,o):`${[e.replace(/\n+$/,""),...o].join(`
`)}
`}function u(e,n=600){const s=(0,m.xv)((0,m.TN)(e),n).replace(/^(?:[#>+*-]|\[(?=.\])|`(?=``)|~(?=~~))/,"\\$&").replace(/^(\d+)([.)] )/,"$1\\$2");return(0,D.C)(s)}}),75275:((B,y,t)=>{t.d(y,{Q:()=>v,v:()=>g});
var m=t(51455),p=t.n(m),h=t(76760),D=t.n(h),_=t(88004),E=t(31289),d=t(17364);const i=(c,u,e)=>new E.gn("bad-input",`${(0,_.aY)(c)} ${u}`,e);async function l(c,u){const e=await(0,m.lstat)((0,h.resolve)(
c,u)).catch(()=>{});if(!e||e.isFile())return e!==void 0;throw i(u,"is a link or a folder.","Name a plain file.")}async function M(c,u,e){await l(c,u),await(0,m.writeFile)((0,h.resolve)(c,u),e).catch(({
message:n})=>{throw i(u,`cannot be written: ${n}`,"Check the path.")})}function v(c,u,e){return M(c,u,`${JSON.stringify(e,null,2)}
`)}async function g(c,u,e){if(!await l(c,u))throw i(u,"is not in the working folder.","Check out the pull request's branch first.");const n=async o=>await l(c,o)?(0,m.readFile)((0,h.resolve)(c,o)):void 0,
s=e.filter(({waiver:o})=>!o||o.decision==="defer").map(o=>o.waiver?{...o,triage:"defer"}:o),a=await(0,d.o)(n,u,s);for(const[o,f]of a)await M(c,o,f);return[...a.keys()]}}),85217:((B,y,t)=>{t.d(y,{y:()=>d});
var m=t(31289),p=t(8213),h=t(60007),D=t(37296),_=t(79381);async function E(){const i=await new p.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
i??"")?.[1]??""}async function d(i){const l=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!l)throw new m.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new h.
g((0,D.Ng)(l,process.env.GITHUB_REPOSITORY||await E())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:i.has("dry-run"),link:void 0,log:_.Rm}}}),20037:((B,y,t)=>{t.r(y),t.d(
y,{run:()=>nt});var m=t(51455),p=t(85173),h=t(88004),D=t(75275),_=t(65058),E=t(31289),d=t(76760),i=t(96973),l=t(82407),M=t(96312),v=t(87878);const g=[239,254,255],c=(r,P,O)=>(0,l.SC)(r,P,[O],{subject:"\
Change under review",trailers:{}});async function u(r){const P=await r.commit("HEAD"),O=await r.query(["write-tree"]);if(O)return{base:P,head:await c(r,O,P)};throw new E.gn("bad-input","The index hold\
s a merge with conflicts.","Resolve and stage them first.")}function e(r){const[P,O,...I]=r.split(/\.{2,3}/);if(O!==void 0&&I.length===0)return{base:P||"HEAD",head:O||"HEAD"};throw new E.gn("bad-input",
`${(0,h.aY)(r)} is no range.`,"Write it as `BASE..HEAD`.")}async function n(r,P){const O=await r.findCommit("refs/remotes/origin/HEAD");if(!O)throw new E.gn("bad-input","This clone does not know the d\
efault branch of `origin`.","Give `--base` and `--head`, or run `git remote set-head origin --auto`.");const I=(await(0,v.E)(r,O))["base-branch"];return{base:I?`origin/${I}`:O,head:await r.findCommit(
P)??await r.findCommit(`origin/${P}`)??P}}function s(r,P,O){const{path:I,content:K}=P;return(0,i.p)(async W=>{const C=await r.commit(O),L=g.includes(K[0]??0)?Buffer.from((0,M.g7)(K)):K;if(!L.toString().
trim())return{base:C,head:C};const j=[L,Buffer.from(L.toString("latin1").replaceAll(`\r
`,`
`),"latin1")],[Y,x]=[(0,d.join)(W,"change.diff"),{GIT_INDEX_FILE:(0,d.join)(W,"index")}];await r.run(["read-tree",C],{env:x});let N="";for(const z of[[],["--reverse"]])for(const U of j){await(0,m.writeFile)(
Y,U);const Q=await r.attempt(["apply","--cached","--whitespace=nowarn",...z,Y],{env:x});if(N||=Q.stderr,Q.code!==0)continue;const F=await c(r,await r.run(["write-tree"],{env:x}),C);return z.length===0?
{base:C,head:F}:{base:F,head:await c(r,`${C}^{tree}`,F)}}throw new E.gn("bad-input",`${(0,h.aY)(I)} does not apply to ${(0,h.aY)(O)}: ${N}`,"Give a unified diff, and name the commit that it was made f\
rom with `--base`.")})}var a=t(89064),o=t(270),f=t(679),A=t(77736),w=t(40348),R=t(30958),$=t(56927),T=t(8213),G=t(40735),J=t(85217),S=t(95377),H=t(79381);const V=["base","branch","range","staged","dif\
f","pull-request"];function k(r){const P=V.filter(O=>r.has(O)&&!(O==="base"&&r.has("diff")));if(P.length!==1)throw new S.e(`Give exactly one of ${V.map(O=>`--${O}`).join(", ")}.`);if(r.has("head")&&P[0]!==
"base")throw new S.e("--head goes with --base.")}function Z(r){return(0,m.readFile)(r).catch(({message:P})=>{throw new E.gn("bad-input",`${(0,h.aY)(r)} cannot be read: ${P}`,"Check the path.")})}async function q(r,P){
if(r.has("staged"))return u(P);if(r.has("branch"))return n(P,r.text("branch"));if(r.has("range"))return e(r.text("range"));if(r.has("diff")){const j=r.text("diff");return s(P,{path:j,content:await Z(j)},
r.optional("base")??"HEAD")}if(r.has("base"))return{base:r.text("base"),head:r.optional("head")??"HEAD"};const O=r.ticket("pull-request"),I=await(0,J.y)(r),{title:K,body:W,base:C,head:L}=await(0,G.Es)(
I.github,O);return await(0,$.ok)(I,C.sha,L.sha),{base:C.sha,head:L.sha,brief:(0,o.Gb)({title:K,body:W??""})}}function tt(r){const{verdict:P,summary:O,findings:I,dropped:K,refuted:W,criteria:C,skipped:L,
walkthrough:j,coverage:Y}=r,{reviewers:x,unreviewed:N,warnings:z,halt:U}=Y,Q=r.tracked.flatMap(({id:b,severity:ot,file_line:at,summary:rt,refuted:X})=>X?{id:b,severity:ot,file_line:at,summary:rt,reason:X.
reason,evidence:X.file_line}:[]),F={verdict:P,complete:!U,summary:O,findings:I,dropped:K,refuted:W,criteria:C,walkthrough:j,reviewers:x,skipped:L.map(({path:b})=>b),unreviewed:N,warnings:z,halt:U,dismissed:Q,
unplaced:r.unplaced},et=I.map(b=>({...b,summary:`${b.summary} [${b.triage}]`})),st=(0,p.Bv)(`Review: ${U?"incomplete":P}`,j&&(0,h.tv)((0,R.j)(j)),(0,H.hq)(et).join(`
`),(0,h.tv)((0,p.uW)("Dismissed by a second model",(0,p.p_)((0,A.XF)(r.tracked)))),(0,h.tv)((0,w.z)(r,1/0)));return{json:F,text:st,failed:P==="fail",halts:U&&[U]}}async function nt(r){if(k(r),r.has("w\
rite-spec")&&!r.has("spec"))throw new S.e("--write-spec goes with --spec.");const P=r.optionalChoice("fail-on",_.d$),[O,I]=[r.optional("spec"),r.optional("findings-file")],K=O===void 0?void 0:(0,a.e)(
O,await Z(O)),W=await T.T.open(process.cwd()),C=await q(r,W),L=await(0,f.v)(W,C,{failOn:P,brief:K??C.brief});if(I&&await(0,D.Q)(process.cwd(),I,L.findings),O&&r.has("write-spec"))for(const j of await(0,D.
v)(process.cwd(),O,L.findings))(0,H.Rm)(`Wrote ${j}`);return tt(L)}}),28092:((B,y,t)=>{t.d(y,{bk:()=>h,kc:()=>D,zA:()=>_});var m=t(85173),p=t(19904);const h={pass:"\u2705 passed",fail:"\u274C failed",
"not-run":"\u26AA not run"};function D({reason_code:E,step_id:d,message:i,required_action:l}){return(0,m.Bv)(`### Stopped: \`${E}\` in \`${d}\``,(0,p.C)(i),(0,p.C)(`**What to do:** ${l}`))}function _(E,d,i){
return(0,m.Bv)(D(E),i?`${d} ([log](${i}))`:d)}})};
