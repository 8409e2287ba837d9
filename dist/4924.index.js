export const id=4924,ids=[4924],modules={85173:((j,R,c)=>{c.d(R,{Bv:()=>O,Tu:()=>y,U9:()=>E,p_:()=>p,tp:()=>v,uW:()=>b});function O(...f){return f.filter(Boolean).join(`

`)}function b(f,u){return u?`### ${f}

${u}`:""}function p(f){return f.map(u=>`- ${u.replaceAll(`
`,`
  `)}`).join(`
`)}function v(f,u){return u.length===0?"":[f,f.map(()=>"---"),...u].map(h=>`| ${h.join(" | ")} |`).join(`
`)}function E(f,u,h=`${u}s`){return`${f} ${f===1?u:h}`}function y(f,u){return u.length>f?[...u.slice(0,f),`and ${u.length-f} more`]:u}}),19904:((j,R,c)=>{c.d(R,{C:()=>y});var O=c(92352),b=c(4115),p=c(
88004);const v=/<(?=[a-z/!?])|!(?=\[)/gi;function E(f){const u=m=>(0,p.VP)(m).replace(v,`$&${p.Qk}`);let h="",M=0;return(0,b.YR)((0,O.Y)(f),["code","inlineCode"],({position:m})=>{const{offset:P=M}=m?.
start??{},{offset:D=P}=m?.end??{};h+=u(f.slice(M,P))+f.slice(P,D),M=D}),h+u(f.slice(M))}function y(f){let u=(0,p.RK)(f).trim();for(let h=E(u);h!==u;h=E(u))u=h;return u}}),6545:((j,R,c)=>{c.d(R,{T:()=>Yt,
F:()=>Ct});var O=c(73024),b=c(76760),p=c(85173),v=c(88004),E=c(31289),y=c(33816),f=c(77649),u=c(26484),h=c(48065),M=c(56927),m=c(42047),P=c(93507),D=c(66488),W=c(23656),I=c(11583),ht=c(16460),H=c(5883),
k=c(3129),Y=c(80894);const gt=`query ($owner: String!, $repo: String!) {
  repository(owner: $owner, name: $repo) {
    viewerPermission defaultBranchRef { name } labels(first: 100) { nodes { name } }
  }
}`,wt=m.Ikc({viewerPermission:m.YjP().nullable(),defaultBranchRef:m.Ikc({name:m.YjP()}).nullable(),labels:Y.l}),yt=`query ($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    issues(first: 100, after: $after, labels: ["type::epic"]) {
      ${W.KL} nodes { number body ${I.h9} comments(first: 1) { nodes { body ${I.h9} } } }
    }
  }
}`,F=I.C6.extend({body:m.YjP()}),vt=m.Ikc({issues:(0,W.ZZ)(F.extend({number:m.aig(),comments:m.Ikc({nodes:m.YOg(F)})}))}),Q={most:1/0,gaps:3};async function Z(t){const n=await t.queryRepository(gt,{},
wt).catch((0,ht.DK)(t,0));if(!n.defaultBranchRef)throw(0,D.CK)();const[e]=await t.read({route:"GET /issues",parameters:{state:"all",per_page:1},needs:"issues: read",answer:m.YOg(k.fB)}),i=async s=>(await t.
queryRepository(yt,{after:s},vt)).issues,r=new Map;for(const s of await(0,W.Bq)(await i(null),i))for(const o of[s,...s.comments.nodes]){const d=(0,P.t7)("import",o.body);d?.ticket===(o===s?0:s.number)&&
await(0,I.W2)(t,o)&&r.set(s.number,d)}const a=await(0,k.z9)(t,e?.number??0,Q);for(const{number:s,body:o,user:d}of a){const l=(0,P.t7)("import",o??"");l&&!r.has(s)&&await(0,H.qO)(t,d??null)&&r.set(s,l)}
return{readOnly:(0,I.PI)(n.viewerPermission),repositoryLabels:n.labels,epics:[...r].map(([s,o])=>({number:s,record:o})).sort((s,o)=>s.number-o.number),newest:(a.at(-1)??e)?.number??0}}function Et(t,n,e){
return t.write({route:"POST /issues",parameters:{...n},needs:"issues: write",answer:k.fB,ifLost:async()=>(await(0,k.z9)(t,e,Q)).find(({body:i})=>i?.trim()===n.body.trim())})}var S=c(93447),V=c(72826),
C=c(89677),$t=c(46181),Ot=c(945),bt=c(8213);const U=t=>(0,Ot.b)(t).slice(0,16);async function J(t,n){const e=(0,b.resolve)((0,O.realpathSync)(t),n),i=(0,O.existsSync)(e)?(0,O.realpathSync)(e):e,r=await bt.
T.topOf(t),a=r&&(0,b.relative)(r,i).replaceAll("\\","/");return U(a===void 0||a.startsWith("..")?i:a)}async function K(t,{number:n,record:e}){const i=await(0,$t.N2)(t,n),r=(0,V.uz)(i.epic).plans.filter(
({waits:o,usage:d})=>!o&&!d),a=r.at(-1),s=(0,u.h$)(i.epic,"import")[0]?.comment.body??"";return{snapshot:i,record:(0,P.t7)("import",s)??e,imported:r,plan:a&&(0,f.Qp)(a)}}const L=t=>U((0,S.cW)((0,C.jN)(
"Epic",t)));function Pt(t,n,{record:e,plan:i}){const r=new Set((i?(0,S.Of)(i):[]).map(({title:o})=>(0,S.cW)(o))),a=t.stories.filter(o=>r.has((0,S.cW)((0,C.jN)("Story",o)))).length,s=e.id===t.id;return[
s&&e.source===n,e.name===L(t),r.size===0?s:a>=(e.source===n?1:r.size/2),a>Math.max(1,r.size/2)].filter(Boolean).length}async function X(t,n,e,i){const r=[];for(const s of n.filter(({record:o})=>!o.undone)){
const o=i.filter(l=>s.record.id===l.id||s.record.name===L(l)),d=o.length>0?await K(t,s):void 0;d&&!d.record.undone&&r.push(...o.map(l=>({epic:l,mirror:d,signs:Pt(l,e,d)})))}const a=new Map;for(const{epic:s,
mirror:o,signs:d}of r.sort((l,g)=>g.signs-l.signs))d>=2&&!a.has(s)&&![...a.values()].includes(o)&&a.set(s,o);return a}var q=c(86496),Bt=c(96962),Rt=c(87907);class _{context;warnings;changes=[];writesBefore;budget=1/0;constructor(n,e=[]){
this.context=n,this.warnings=e,this.writesBefore=n.github.writes}get writes(){return this.context.github.writes-this.writesBefore}takeBudget({configFile:n}){this.budget=(0,Bt.o4)(n).plan["writes-per-h\
our"]}pause(){const n=(0,q.qo)(Date.parse(this.context.github.now())+q.dp);return new E.gn("rate-limited",`Paused after ${this.writes} writes, to stay within GitHub's hourly limit.`,`Run the same agai\
n after ${n}. It goes on where it stopped.`)}requireRoom(n){if(this.writes>0&&this.writes+n>this.budget)throw this.pause()}async write(n,e){this.requireRoom(1);const i=this.context.dryRun?void 0:await e();
return this.changes.push(n),i}async record(n,e){const{epic:i}=n.snapshot;n.record=Rt.h.import.parse({...n.record,...e,ticket:i.number});const r=n.record.undone?"The import of this Epic was rolled back\
.":"This Epic mirrors planning files. Change them and run `epicline import` again, or edit its tickets here.";this.context.dryRun||await(0,H.AJ)(this.context.github,i,"import",n.record,r)}}function tt({
snapshot:{epic:t,branches:n,ledger:e}}){return t.open&&n.size+e.attempts.length>0}async function Mt(t,n,e){const{github:i,folder:r}=t,a=await Z(i);(0,M.B)(t,a);const s=[],o=a.epics.filter(({record:l})=>l.
source!==e&&!l.undone);for(const l of a.epics)l.record.source===e&&s.push(await K(i,l));if(o.length===0||!(0,O.existsSync)((0,b.resolve)(r,n)))return s;const d=await X(i,a.epics,e,(0,h.i_)(n,r).epics);
return[...s,...[...d.values()].filter(({record:l})=>l.source!==e)]}async function Tt(t,n,e,i){const{epic:r}=n.snapshot,a=n.imported.flatMap(o=>(0,f.OX)(r,o)),s=new Set(a.map(({identity:o})=>o));t.takeBudget(
n.snapshot),await t.record(n,{source:e,undone:!0});for(const o of(0,u.dz)(r))!o.open||o!==r&&!s.has((0,u.cu)(o))||(await t.write(`Close #${o.number} ${(0,v.mG)(o.title)}`,()=>(0,k.tt)(t.context.github,
o,(0,y.ET)("cancelled"))),i.push(o.number))}async function Ct(t,n){const e=await J(t.folder,n),i=await Mt(t,n,e);if(i.length===0)throw new E.gn("bad-input",`Nothing was imported from ${n}.`,"Give the \
path that the import was given.");const r=new _(t),a=[],o=await(async()=>{for(const g of i)tt(g)||await Tt(r,g,e,a);const l=i.filter(tt).map(({snapshot:g})=>`#${g.epic.number}`);if(l.length>0)throw new E.
gn("not-ready",`Work has begun in ${l.join(", ")}, so nothing there was closed.`,"To give that work up, close the Epic yourself, and roll back again.")})().catch(l=>(0,E.y9)(l,"import"));return{summary:(0,p.
Bv)(t.dryRun&&"Dry run: nothing was closed.",(0,p.p_)(r.changes)||"Nothing to close."),data:{dry_run:t.dryRun,closed:a},halt:o}}var Dt=c(3977),nt=c(65879);function et(t){const n=new Map;for(const{epic:e,
mirror:i,stories:r=[]}of t){if(!i)continue;const a=new Map((0,u.dz)(i.snapshot.epic).map(s=>[(0,u.cu)(s),s]));n.set(e,i.snapshot.epic);for(const[s,{key:o}]of r){const d=a.get((0,y.UN)(o));d&&n.set(s,d)}}
return n}function It({epic:t},n,e){const i=et(n),r=new Set([t,...t.stories]);return[...r].flatMap(a=>(e.get(a)??[]).flatMap(s=>{const[o,d]=[i.get(a),i.get(s)];return o&&d&&!r.has(s)?[[o,d]]:[]}))}function kt(t,n){
const e=et(t),i=(r,a)=>({id:r.id,title:r.title,number:e.get(r)?.number??null,status:a,depends_on:n.get(r)?.map(({id:s})=>s)??[]});return t.map(({epic:r,draft:a,stories:s=[]})=>({...i(r,a.status??"open"),
stories:[...s].map(([o,{status:d,tasks:l}])=>({...i(o,d??o.status),tasks:l.filter(y.tE).map(({title:g})=>g)}))}))}var st=c(19904),xt=c(47264),jt=c(26734);const A=t=>U((0,jt.z4)(t));function Wt({status:t},n){
return t==="cancelled"||t==="done"&&!n?t:n&&(0,y.hE)((0,S.Of)(n))}function St(t,n,e){const i=(0,C.Kq)(t,n),r=(0,C.jN)("Epic",n),a=(0,C.gZ)(i)?(0,st.C)(i):"The PRD below holds the description.",s={id:n.
id,name:L(n),title:A(r),text:A(a)};return{title:r,text:a,status:Wt(n,e),record:s}}async function Kt(t,n,e,i){const{github:r,log:a}=t.context,{title:s,text:o}=i,d={ticket:0,source:e,...i.record};t.requireRoom(
2);const l=await t.write(`Create ${(0,v.mG)(s)}`,async()=>{const g=await(0,Y.c)(r,n,["type::epic"]);return Et(r,{title:s,body:(0,P.Pe)("import",d,o),labels:g},n.newest)});if(l)return a(`Created #${l.number}\
 ${s}`),n.newest=l.number,K(r,{number:l.number,record:d})}async function At(t,n,e){const{record:i,snapshot:r}=n,{epic:a}=r,s=(l,g)=>[i[l],A(g)].includes(e.record[l])?!1:A(g)===i[l]?!0:(t.warnings.push(
`#${a.number} keeps its ${l}, because people have edited it`),!1),o=(0,P.Pe)("import",{ticket:0,source:i.source,...e.record},e.text),d={...s("title",a.title)&&{title:e.title},...s("text",a.body)&&{body:o}};
Object.keys(d).length>0&&await t.write(`Rewrite #${a.number}`,()=>(0,k.tt)(t.context.github,a,d)),await t.record(n,e.record)}async function Ut(t,n,{status:e}){const{record:i,snapshot:r}=n,{epic:a}=r,{
github:s,dryRun:o}=t.context;if(!!e==!!i.closed)return;const d=e==="done"&&!o&&(0,u.pc)(a,"story").some(({open:l})=>l);e&&a.open&&(d||(0,xt.wS)(r))||(a.open===!!e&&await t.write(`${e?"Close":"Reopen"}\
 #${a.number}`,()=>(0,k.tt)(s,a,e?(0,y.ET)(e):{state:"open",state_reason:"reopened"})),a.open=!e,await t.record(n,{closed:e&&!0}))}var ot=c(36544);const it=(t,[n,e])=>t.some(([i,r])=>i===n.id&&r===e.id),
rt=([t,n])=>t.blockers.some(({id:e})=>e===n.id);async function Lt(t,n,e,i){const{github:r}=t.context,a=i.flatMap(({snapshot:w})=>(0,u.dz)(w.epic)),s=new Map(a.map(w=>[w.id,w])),o=n.record.links??[],d=e.
map(([w,$])=>[w.id,$.id]),l=[];for(const w of o){const[$,T]=w.map(G=>s.get(G));!$||!T?l.push(w):!it(d,[$,T])&&rt([$,T])&&await t.write(`Unlink #${$.number} from #${T.number}`,()=>(0,ot.lk)(r,$,T))}for(const[
w,$]of e.filter(T=>!it(o,T)&&!rt(T)))await t.write(`Have #${w.number} wait for #${$.number}`,()=>(0,ot.KP)(r,w,$));const g=[...l,...d].sort((w,$)=>w[0]-$[0]||w[1]-$[1]);await t.record(n,{links:g.length>
0?g:void 0})}function at(t,{number:n,id:e,title:i,status:r,depends_on:a},...s){const o=[r,...s,...a.length>0?[`after ${a.join(", ")}`]:[]];return`${n?`#${n} `:""}${(0,v.mG)(`${t} ${e} ${i} (${o.join("\
; ")})`)}`}const ct=(t,n)=>`${t}
${(0,p.p_)(n)}`.trim();function Gt({dry_run:t,epics:n,changes:e,warnings:i},r){const a=n.map(s=>ct(at("Epic",s,(0,p.U9)(s.stories.length,"Story","Stories")),(t&&!s.number?s.stories:[]).map(o=>ct(at("S\
tory",o),o.tasks.map(v.mG)))));return(0,p.Bv)(t&&"Dry run: nothing was written.",(0,p.uW)("Warnings",(0,st.C)((0,p.p_)(i.map(v.TN)))),(0,p.uW)("Epics",(0,p.p_)(a)),(0,p.uW)("Changes",(0,p.p_)(e)||"Non\
e."),...t?r:[])}function lt({snapshot:t,record:n}){return!t.epic.open&&!n.closed}function ut({plan:t},{snapshot:n,imported:e}){return!t||(0,nt.jI)(e.at(-1),t)&&!(0,V.G5)(n.epic).cleared}async function Nt({
writer:t,impacts:n},e,i){const{context:r,warnings:a}=t,{number:s,title:o}=i.snapshot.epic;if(!e.plan||ut(e,i))return;if(!i.plan&&(0,Dt.H9)(i.snapshot.epic))return void a.push(`#${s} has Stories that n\
o import made, so it gets none from the files`);t.requireRoom(3);const{summary:d,data:l,halt:g}=await(0,nt.gj)(r,s,e.plan,t.writesBefore);if(t.changes.push(`${i.plan?"Update":"Create"} the tickets of \
#${s}`),a.push(...l?.warnings??[],...l?.kept??[]),n.push(`# #${s} ${(0,v.mG)(o)}`,d),r.dryRun||(e.mirror=await K(r.github,{number:s,record:i.record})),g)throw t.pause()}async function zt(t,n){const{writer:e,
inventory:i,source:r}=t,{draft:a,plan:s}=n,o=n.mirror??=await Kt(e,i,r,a);if(!o)return void(s&&e.changes.push(`Create its ${(0,p.U9)((0,y.eI)(s,"").length,"ticket")}`));const{epic:d,ledger:l}=o.snapshot;
if(e.takeBudget(o.snapshot),!lt(o))await At(e,o,a),await Nt(t,n,o);else if(!ut(n,o)){l.released?a.status||e.warnings.push(`#${d.number} is released, so new work needs a new epic`):e.warnings.push(`#${d.
number} is closed, and follows the files only if you reopen it`);return}l.released||await Ut(e,n.mirror??o,a)}async function dt({writer:t,entries:n,blockers:e},i){const r=n.flatMap(({mirror:a})=>a??[]);
i.mirror&&!lt(i.mirror)&&await Lt(t,i.mirror,It(i,n,e),r)}async function Ht(t){for(const n of t.entries)await zt(t,n),await dt(t,n);for(const n of t.entries)await dt(t,n)}async function Yt(t,n,e=!1){const{
github:i,folder:r,dryRun:a}=t,{planning:s,warnings:o}=(0,C.tW)(r,n,e),d={planning:s,blockers:(0,C.be)("story",(0,h.TQ)(s),o)},l=new Map([...d.blockers,...(0,C.be)("epic",s.epics,o)]),g=await J(r,n),w=await Z(
i);(0,M.B)(t,w);const $=await X(i,w.epics,g,s.epics),T=s.epics.map(B=>{const x=$.get(B),z=B.stories.length>0?(0,C.DC)(d,[B],x?.plan,!0):void 0,mt=St(s,B,z?.plan);return!z&&!mt.status&&o.push(`epic ${B.
id} has no stories; \`/sprint-plan\` can plan it`),{epic:B,draft:mt,mirror:x,...z}}),G=[...$.values()].map(({snapshot:B})=>B.epic.number);for(const{number:B,record:x}of w.epics)x.source===g&&!x.undone&&
!x.closed&&!G.includes(B)&&o.push(`#${B} came from an epic ${x.id} that these files no longer have; it is left as it is`);const N=new _(t,o),ft={writer:N,inventory:w,source:g,entries:T,blockers:l,impacts:[]},
Ft=await Ht(ft).catch(B=>(0,E.y9)(B,"import")),pt={format:s.format,dry_run:a,epics:kt(T,l),changes:N.changes,writes:N.writes,warnings:[...new Set(o)]};return{summary:Gt(pt,ft.impacts),data:pt,halt:Ft}}}),
85217:((j,R,c)=>{c.d(R,{y:()=>f});var O=c(31289),b=c(8213),p=c(60007),v=c(37296),E=c(79381);async function y(){const u=await new b.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.
exec(u??"")?.[1]??""}async function f(u){const h=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!h)throw new O.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{
github:new p.g((0,v.Ng)(h,process.env.GITHUB_REPOSITORY||await y())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:u.has("dry-run"),link:void 0,log:E.Rm}}}),98913:((j,R,c)=>{
c.r(R),c.d(R,{importFrom:()=>E,run:()=>y});var O=c(85173),b=c(6545),p=c(85217),v=c(95377);async function E(f,u){const h=await(0,p.y)(u),{data:M,halt:m,summary:P}=await(0,b.T)(h,f,u.has("force")),D=M.epics.
find(({status:W,stories:I})=>W==="open"&&I.length>0)?.number;return{json:{...M,halt:m},text:(0,O.Bv)(P,!m&&!h.dryRun&&!!D&&`Next: epicline run --epic ${D}`),halts:m&&[m]}}async function y(f){const[u,...h]=f.
words;if(!u||h.length>0)throw new v.e("Give the path of one planning file or folder.");if(!f.has("rollback"))return E(u,f);const{data:M,halt:m,summary:P}=await(0,b.F)(await(0,p.y)(f),u);return{json:{...M,
halt:m},text:P,halts:m&&[m]}}}),28092:((j,R,c)=>{c.d(R,{bk:()=>p,kc:()=>v,zA:()=>E});var O=c(85173),b=c(19904);const p={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function v({
reason_code:y,step_id:f,message:u,required_action:h}){return(0,O.Bv)(`### Stopped: \`${y}\` in \`${f}\``,(0,b.C)(u),(0,b.C)(`**What to do:** ${h}`))}function E(y,f,u){return(0,O.Bv)(v(y),u?`${f} ([log\
](${u}))`:f)}})};
