export const id=8028,ids=[8028],modules={58028:((Qt,N,u)=>{u.r(N),u.d(N,{importPlanning:()=>Kt,rollBack:()=>Rt});var R=u(73024),C=u(76760),w=u(42047),S=u(35604),x=u(38261),D=u(66645),pt=u(28881),v=u(65039),
U=u(17448),M=u(23043),mt=u(53654);const ht=`query ($owner: String!, $repo: String!) {
  repository(owner: $owner, name: $repo) {
    viewerPermission defaultBranchRef { name } labels(first: 100) { nodes { name } }
  }
}`,gt=w.Ikc({viewerPermission:w.YjP().nullable(),defaultBranchRef:w.Ikc({name:w.YjP()}).nullable(),labels:U.l}),wt=`query ($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    issues(first: 100, after: $after, labels: ["type::epic"]) {
      ${M.KL} nodes { number body ${x.h9} comments(first: 1) { nodes { body ${x.h9} } } }
    }
  }
}`,Y=x.C6.extend({body:w.YjP()}),yt=w.Ikc({issues:(0,M.ZZ)(Y.extend({number:w.aig(),comments:w.Ikc({nodes:w.YOg(Y)})}))}),A={most:1/0,gaps:3};async function L(t){const n=await t.queryRepository(ht,{},
gt).catch((0,mt.DK)(t,0));if(!n.defaultBranchRef)throw(0,pt.CK)();const[e]=await t.read({route:"GET /issues",parameters:{state:"all",per_page:1},needs:"issues: read",answer:w.YOg(v.fB)}),i=async s=>(await t.
queryRepository(wt,{after:s},yt)).issues,r=new Map;for(const s of await(0,M.Bq)(await i(null),i))for(const o of[s,...s.comments.nodes]){const l=(0,S.t7)("import",o.body);l?.ticket===(o===s?0:s.number)&&
await(0,x.W2)(t,o)&&r.set(s.number,l)}const a=await(0,v.z9)(t,e?.number??0,A);for(const{number:s,body:o,user:l}of a){const c=(0,S.t7)("import",o??"");c&&!r.has(s)&&await(0,D.qO)(t,l??null)&&r.set(s,c)}
return{readOnly:(0,x.PI)(n.viewerPermission),repositoryLabels:n.labels,epics:[...r].map(([s,o])=>({number:s,record:o})).sort((s,o)=>s.number-o.number),newest:(a.at(-1)??e)?.number??0}}function vt(t,n,e){
return t.write({route:"POST /issues",parameters:{...n},needs:"issues: write",answer:v.fB,ifLost:async()=>(await(0,v.z9)(t,e,A)).find(({body:i})=>i?.trim()===n.body.trim())})}var K=u(51817),h=u(48007),
k=u(15330),O=u(5281),B=u(48522),H=u(98088),$=u(92677),Q=u(92832),y=u(85879),$t=u(81127),E=u(67978),Z=u(30515),bt=u(10308),kt=u(95305);const T=t=>(0,kt.b)(t).slice(0,16);async function J(t,n){const e=(0,C.
resolve)((0,R.realpathSync)(t),n),i=(0,R.existsSync)(e)?(0,R.realpathSync)(e):e,r=await bt.T.topOf(t),a=r&&(0,C.relative)(r,i).replaceAll("\\","/");return T(a===void 0||a.startsWith("..")?i:a)}async function P(t,{
number:n,record:e}){const i=await(0,$t.N)(t,n),r=(0,Z.uz)(i.epic).plans.filter(({waits:o,usage:l})=>!o&&!l),a=r.at(-1),s=(0,$.h$)(i.epic,"import")[0]?.comment.body??"";return{snapshot:i,record:(0,S.t7)(
"import",s)??e,imported:r,plan:a&&(0,H.Qp)(a)}}const z=t=>T((0,E.cW)((0,y.numbered)("Epic",t)));function Ot(t,n,{record:e,plan:i}){const r=new Set((i?(0,E.Of)(i):[]).map(({title:o})=>(0,E.cW)(o))),a=t.
stories.filter(o=>r.has((0,E.cW)((0,y.numbered)("Story",o)))).length,s=e.id===t.id;return[s&&e.source===n,e.name===z(t),r.size===0?s:a>=(e.source===n?1:r.size/2),a>Math.max(1,r.size/2)].filter(Boolean).
length}async function X(t,n,e,i){const r=[];for(const s of n.filter(({record:o})=>!o.undone)){const o=i.filter(c=>s.record.id===c.id||s.record.name===z(c)),l=o.length>0?await P(t,s):void 0;l&&!l.record.
undone&&r.push(...o.map(c=>({epic:c,mirror:l,signs:Ot(c,e,l)})))}const a=new Map;for(const{epic:s,mirror:o,signs:l}of r.sort((c,d)=>d.signs-c.signs))l>=2&&!a.has(s)&&![...a.values()].includes(o)&&a.set(
s,o);return a}var St=u(22926),xt=u(77688),F=u(50816);class V{context;warnings;changes=[];writesBefore;budget=1/0;constructor(n,e=[]){this.context=n,this.warnings=e,this.writesBefore=n.github.writes}get writes(){
return this.context.github.writes-this.writesBefore}takeBudget({configFile:n}){this.budget=(0,St.o4)(n).plan["writes-per-hour"]}pause(){const n=(0,F.qo)(Date.parse(this.context.github.now())+F.dp);return new B.
gn("rate-limited",`Paused after ${this.writes} writes, to stay within GitHub's hourly limit.`,`Run the same again after ${n}. It goes on where it stopped.`)}requireRoom(n){if(this.writes>0&&this.writes+
n>this.budget)throw this.pause()}async write(n,e){this.requireRoom(1);const i=this.context.dryRun?void 0:await e();return this.changes.push(n),i}async record(n,e){const{epic:i}=n.snapshot;n.record=xt.
h.import.parse({...n.record,...e,ticket:i.number});const r=n.record.undone?"The import of this Epic was rolled back.":"This Epic mirrors planning files. Change them and run `epicline import` again, or\
 edit its tickets here.";this.context.dryRun||await(0,D.AJ)(this.context.github,i,"import",n.record,r)}}function q({snapshot:{epic:t,branches:n,ledger:e}}){return t.open&&n.size+e.attempts.length>0}async function Bt(t,n,e){
const{github:i,folder:r}=t,a=await L(i);(0,Q.B)(t,a);const s=[],o=a.epics.filter(({record:c})=>c.source!==e&&!c.undone);for(const c of a.epics)c.record.source===e&&s.push(await P(i,c));if(o.length===0||
!(0,R.existsSync)((0,C.resolve)(r,n)))return s;const l=await X(i,a.epics,e,(0,K.i_)(n,r).epics);return[...s,...[...l.values()].filter(({record:c})=>c.source!==e)]}async function Et(t,n,e,i){const{epic:r}=n.
snapshot,a=n.imported.flatMap(o=>(0,H.OX)(r,o)),s=new Set(a.map(({identity:o})=>o));t.takeBudget(n.snapshot),await t.record(n,{source:e,undone:!0});for(const o of(0,$.dz)(r))!o.open||o!==r&&!s.has((0,$.
cu)(o))||(await t.write(`Close #${o.number} ${(0,k.mG)(o.title)}`,()=>(0,v.tt)(t.context.github,o,(0,O.ET)("cancelled"))),i.push(o.number))}async function Rt(t,n){const e=await J(t.folder,n),i=await Bt(
t,n,e);if(i.length===0)throw new B.gn("bad-input",`Nothing was imported from ${n}.`,"Give the path that the import was given.");const r=new V(t),a=[],o=await(async()=>{for(const d of i)q(d)||await Et(
r,d,e,a);const c=i.filter(q).map(({snapshot:d})=>`#${d.epic.number}`);if(c.length>0)throw new B.gn("not-ready",`Work has begun in ${c.join(", ")}, so nothing there was closed.`,"To give that work up, \
close the Epic yourself, and roll back again.")})().catch(c=>(0,B.y9)(c,"import"));return{summary:(0,h.Bv)(t.dryRun&&"Dry run: nothing was closed.",(0,h.p_)(r.changes)||"Nothing to close."),data:{dry_run:t.
dryRun,closed:a},halt:o}}var Pt=u(49142),_=u(89402);function tt(t){const n=new Map;for(const{epic:e,mirror:i,stories:r=[]}of t){if(!i)continue;const a=new Map((0,$.dz)(i.snapshot.epic).map(s=>[(0,$.cu)(
s),s]));n.set(e,i.snapshot.epic);for(const[s,{key:o}]of r){const l=a.get((0,O.UN)(o));l&&n.set(s,l)}}return n}function It({epic:t},n,e){const i=tt(n),r=new Set([t,...t.stories]);return[...r].flatMap(a=>(e.
get(a)??[]).flatMap(s=>{const[o,l]=[i.get(a),i.get(s)];return o&&l&&!r.has(s)?[[o,l]]:[]}))}function Ct(t,n){const e=tt(t),i=(r,a)=>({id:r.id,title:r.title,number:e.get(r)?.number??null,status:a,depends_on:n.
get(r)?.map(({id:s})=>s)??[]});return t.map(({epic:r,draft:a,stories:s=[]})=>({...i(r,a.status??"open"),stories:[...s].map(([o,{status:l,tasks:c}])=>({...i(o,l??o.status),tasks:c.filter(O.tE).map(({title:d})=>d)}))}))}
var nt=u(75878),Mt=u(20709),Tt=u(91245);const I=t=>T((0,Tt.z4)(t));function zt({status:t},n){return t==="cancelled"||t==="done"&&!n?t:n&&(0,O.hE)((0,E.Of)(n))}function Wt(t,n,e){const i=(0,y.descriptionOf)(
t,n),r=(0,y.numbered)("Epic",n),a=(0,y.fitsIssue)(i)?(0,nt.C)(i):"The PRD below holds the description.",s={id:n.id,name:z(n),title:I(r),text:I(a)};return{title:r,text:a,status:zt(n,e),record:s}}async function jt(t,n,e,i){
const{github:r,log:a}=t.context,{title:s,text:o}=i,l={ticket:0,source:e,...i.record};t.requireRoom(2);const c=await t.write(`Create ${(0,k.mG)(s)}`,async()=>{const d=await(0,U.c)(r,n,["type::epic"]);return vt(
r,{title:s,body:(0,S.Pe)("import",l,o),labels:d},n.newest)});if(c)return a(`Created #${c.number} ${s}`),n.newest=c.number,P(r,{number:c.number,record:l})}async function Gt(t,n,e){const{record:i,snapshot:r}=n,
{epic:a}=r,s=(c,d)=>[i[c],I(d)].includes(e.record[c])?!1:I(d)===i[c]?!0:(t.warnings.push(`#${a.number} keeps its ${c}, because people have edited it`),!1),o=(0,S.Pe)("import",{ticket:0,source:i.source,
...e.record},e.text),l={...s("title",a.title)&&{title:e.title},...s("text",a.body)&&{body:o}};Object.keys(l).length>0&&await t.write(`Rewrite #${a.number}`,()=>(0,v.tt)(t.context.github,a,l)),await t.
record(n,e.record)}async function Nt(t,n,{status:e}){const{record:i,snapshot:r}=n,{epic:a}=r,{github:s,dryRun:o}=t.context;if(!!e==!!i.closed)return;const l=e==="done"&&!o&&(0,$.pc)(a,"story").some(({
open:c})=>c);e&&a.open&&(l||(0,Mt.wS)(r))||(a.open===!!e&&await t.write(`${e?"Close":"Reopen"} #${a.number}`,()=>(0,v.tt)(s,a,e?(0,O.ET)(e):{state:"open",state_reason:"reopened"})),a.open=!e,await t.record(
n,{closed:e&&!0}))}var et=u(18002);const st=(t,[n,e])=>t.some(([i,r])=>i===n.id&&r===e.id),ot=([t,n])=>t.blockers.some(({id:e})=>e===n.id);async function Dt(t,n,e,i){const{github:r}=t.context,a=i.flatMap(
({snapshot:f})=>(0,$.dz)(f.epic)),s=new Map(a.map(f=>[f.id,f])),o=n.record.links??[],l=e.map(([f,p])=>[f.id,p.id]),c=[];for(const f of o){const[p,g]=f.map(W=>s.get(W));!p||!g?c.push(f):!st(l,[p,g])&&ot(
[p,g])&&await t.write(`Unlink #${p.number} from #${g.number}`,()=>(0,et.lk)(r,p,g))}for(const[f,p]of e.filter(g=>!st(o,g)&&!ot(g)))await t.write(`Have #${f.number} wait for #${p.number}`,()=>(0,et.KP)(
r,f,p));const d=[...c,...l].sort((f,p)=>f[0]-p[0]||f[1]-p[1]);await t.record(n,{links:d.length>0?d:void 0})}function it(t,{number:n,id:e,title:i,status:r,depends_on:a},...s){const o=[r,...s,...a.length>
0?[`after ${a.join(", ")}`]:[]];return`${n?`#${n} `:""}${(0,k.mG)(`${t} ${e} ${i} (${o.join("; ")})`)}`}const rt=(t,n)=>`${t}
${(0,h.p_)(n)}`.trim();function Ut({dry_run:t,epics:n,changes:e,warnings:i},r){const a=n.map(s=>rt(it("Epic",s,(0,h.U9)(s.stories.length,"Story","Stories")),(t&&!s.number?s.stories:[]).map(o=>rt(it("S\
tory",o),o.tasks.map(k.mG)))));return(0,h.Bv)(t&&"Dry run: nothing was written.",(0,h.uW)("Warnings",(0,nt.C)((0,h.p_)(i.map(k.TN)))),(0,h.uW)("Epics",(0,h.p_)(a)),(0,h.uW)("Changes",(0,h.p_)(e)||"Non\
e."),...t?r:[])}function at({snapshot:t,record:n}){return!t.epic.open&&!n.closed}function ct({plan:t},{snapshot:n,imported:e}){return!t||(0,_.jI)(e.at(-1),t)&&!(0,Z.G5)(n.epic).cleared}async function Yt({
writer:t,impacts:n},e,i){const{context:r,warnings:a}=t,{number:s,title:o}=i.snapshot.epic;if(!e.plan||ct(e,i))return;if(!i.plan&&(0,Pt.H9)(i.snapshot.epic))return void a.push(`#${s} has Stories that n\
o import made, so it gets none from the files`);t.requireRoom(3);const{summary:l,data:c,halt:d}=await(0,_.gj)(r,s,e.plan,t.writesBefore);if(t.changes.push(`${i.plan?"Update":"Create"} the tickets of #${s}`),
a.push(...c?.warnings??[],...c?.kept??[]),n.push(`# #${s} ${(0,k.mG)(o)}`,l),r.dryRun||(e.mirror=await P(r.github,{number:s,record:i.record})),d)throw t.pause()}async function At(t,n){const{writer:e,inventory:i,
source:r}=t,{draft:a,plan:s}=n,o=n.mirror??=await jt(e,i,r,a);if(!o)return void(s&&e.changes.push(`Create its ${(0,h.U9)((0,O.eI)(s,"").length,"ticket")}`));const{epic:l,ledger:c}=o.snapshot;if(e.takeBudget(
o.snapshot),!at(o))await Gt(e,o,a),await Yt(t,n,o);else if(!ct(n,o)){c.released?a.status||e.warnings.push(`#${l.number} is released, so new work needs a new epic`):e.warnings.push(`#${l.number} is clo\
sed, and follows the files only if you reopen it`);return}c.released||await Nt(e,n.mirror??o,a)}async function lt({writer:t,entries:n,blockers:e},i){const r=n.flatMap(({mirror:a})=>a??[]);i.mirror&&!at(
i.mirror)&&await Dt(t,i.mirror,It(i,n,e),r)}async function Lt(t){for(const n of t.entries)await At(t,n),await lt(t,n);for(const n of t.entries)await lt(t,n)}async function Kt(t,n,e=!1){const{github:i,
folder:r,dryRun:a}=t,{planning:s,warnings:o}=(0,y.readSources)(r,n,e),l={planning:s,blockers:(0,y.blockersOf)("story",(0,K.TQ)(s),o)},c=new Map([...l.blockers,...(0,y.blockersOf)("epic",s.epics,o)]),d=await J(
r,n),f=await L(i);(0,Q.B)(t,f);const p=await X(i,f.epics,d,s.epics),g=s.epics.map(m=>{const b=p.get(m),G=m.stories.length>0?(0,y.toPlan)(l,[m],b?.plan,!0):void 0,ft=Wt(s,m,G?.plan);return!G&&!ft.status&&
o.push(`epic ${m.id} has no stories; \`/sprint-plan\` can plan it`),{epic:m,draft:ft,mirror:b,...G}}),W=[...p.values()].map(({snapshot:m})=>m.epic.number);for(const{number:m,record:b}of f.epics)b.source===
d&&!b.undone&&!b.closed&&!W.includes(m)&&o.push(`#${m} came from an epic ${b.id} that these files no longer have; it is left as it is`);const j=new V(t,o),ut={writer:j,inventory:f,source:d,entries:g,blockers:c,
impacts:[]},Ht=await Lt(ut).catch(m=>(0,B.y9)(m,"import")),dt={format:s.format,dry_run:a,epics:Ct(g,c),changes:j.changes,writes:j.writes,warnings:[...new Set(o)]};return{summary:Ut(dt,ut.impacts),data:dt,
halt:Ht}}})};
