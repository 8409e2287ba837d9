export const id=8028,ids=[8028],modules={58028:((Qt,j,u)=>{u.r(j),u.d(j,{importPlanning:()=>Ht,rollBack:()=>It});var x=u(73024),C=u(76760),w=u(42047),S=u(35604),B=u(38261),N=u(66645),ft=u(28881),v=u(65039),
T=u(23043),pt=u(53654),mt=u(99191);const ht=`query ($owner: String!, $repo: String!) {
  repository(owner: $owner, name: $repo) {
    viewerPermission defaultBranchRef { name } labels(first: 100) { nodes { name } }
  }
}`,gt=w.Ikc({viewerPermission:w.YjP().nullable(),defaultBranchRef:w.Ikc({name:w.YjP()}).nullable(),labels:mt.l3}),wt=`query ($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    issues(first: 100, after: $after, labels: ["type::epic"]) {
      ${T.KL} nodes { number body ${B.h9} comments(first: 1) { nodes { body ${B.h9} } } }
    }
  }
}`,A=B.C6.extend({body:w.YjP()}),yt=w.Ikc({issues:(0,T.ZZ)(A.extend({number:w.aig(),comments:w.Ikc({nodes:w.YOg(A)})}))}),U={most:1/0,gaps:3};async function Y(t){const n=await t.queryRepository(ht,{},
gt).catch((0,pt.DK)(t,0));if(!n.defaultBranchRef)throw(0,ft.CK)();const[e]=await t.read({route:"GET /issues",parameters:{state:"all",per_page:1},needs:"issues: read",answer:w.YOg(v.fB)}),i=async s=>(await t.
queryRepository(wt,{after:s},yt)).issues,r=new Map;for(const s of await(0,T.Bq)(await i(null),i))for(const o of[s,...s.comments.nodes]){const l=(0,S.t7)("import",o.body);l?.ticket===(o===s?0:s.number)&&
await(0,B.W2)(t,o)&&r.set(s.number,l)}const a=await(0,v.z9)(t,e?.number??0,U);for(const{number:s,body:o,user:l}of a){const c=(0,S.t7)("import",o??"");c&&!r.has(s)&&await(0,N.qO)(t,l??null)&&r.set(s,c)}
return{readOnly:["READ","TRIAGE"].includes(n.viewerPermission??""),repositoryLabels:n.labels,epics:[...r].map(([s,o])=>({number:s,record:o})).sort((s,o)=>s.number-o.number),newest:(a.at(-1)??e)?.number??
0}}function vt(t,n,e){return t.write({route:"POST /issues",parameters:{...n},needs:"issues: write",answer:v.fB,ifLost:async()=>(await(0,v.z9)(t,e,U)).find(({body:i})=>i?.trim()===n.body.trim())})}var L=u(
20340),H=u(51817),h=u(48007),k=u(15330),O=u(5281),E=u(48522),$=u(92677),K=u(92832),y=u(85879),$t=u(81127),R=u(67978),Q=u(30515),bt=u(10308),kt=u(95305);const M=t=>(0,kt.b)(t).slice(0,16);async function Z(t,n){
const e=(0,C.resolve)((0,x.realpathSync)(t),n),i=(0,x.existsSync)(e)?(0,x.realpathSync)(e):e,r=await bt.T.topOf(t),a=r&&(0,C.relative)(r,i).replaceAll("\\","/");return M(a===void 0||a.startsWith("..")?
i:a)}async function I(t,{number:n,record:e}){const i=await(0,$t.N)(t,n),r=(0,Q.uz)(i.epic).plans.filter(({waits:o,usage:l})=>!o&&!l),a=r.at(-1),s=(0,$.h$)(i.epic,"import")[0]?.comment.body??"";return{
snapshot:i,record:(0,S.t7)("import",s)??e,imported:r,plan:a&&(0,L.Qp)(a)}}const z=t=>M((0,R.cW)((0,y.numbered)("Epic",t)));function Ot(t,n,{record:e,plan:i}){const r=new Set((i?(0,R.Of)(i):[]).map(({title:o})=>(0,R.
cW)(o))),a=t.stories.filter(o=>r.has((0,R.cW)((0,y.numbered)("Story",o)))).length,s=e.id===t.id;return[s&&e.source===n,e.name===z(t),r.size===0?s:a>=(e.source===n?1:r.size/2),a>Math.max(1,r.size/2)].filter(
Boolean).length}async function J(t,n,e,i){const r=[];for(const s of n.filter(({record:o})=>!o.undone)){const o=i.filter(c=>s.record.id===c.id||s.record.name===z(c)),l=o.length>0?await I(t,s):void 0;l&&
!l.record.undone&&r.push(...o.map(c=>({epic:c,mirror:l,signs:Ot(c,e,l)})))}const a=new Map;for(const{epic:s,mirror:o,signs:l}of r.sort((c,d)=>d.signs-c.signs))l>=2&&!a.has(s)&&![...a.values()].includes(
o)&&a.set(s,o);return a}var St=u(22926),Et=u(77688),V=u(49142);const Rt=36e5;class X{context;warnings;changes=[];writesBefore;budget=1/0;constructor(n,e=[]){this.context=n,this.warnings=e,this.writesBefore=
n.github.writes}get writes(){return this.context.github.writes-this.writesBefore}takeBudget({configFile:n}){this.budget=(0,St.o4)(n).plan["writes-per-hour"]}pause(){const n=(0,V.qo)(new Date(Date.parse(
this.context.github.now())+Rt).toISOString());return new E.gn("rate-limited",`Paused after ${this.writes} writes, to stay within GitHub's hourly limit.`,`Run the same again after ${n}. It goes on wher\
e it stopped.`)}requireRoom(n){if(this.writes>0&&this.writes+n>this.budget)throw this.pause()}async write(n,e){this.requireRoom(1);const i=this.context.dryRun?void 0:await e();return this.changes.push(
n),i}async record(n,e){const{epic:i}=n.snapshot;n.record=Et.h.import.parse({...n.record,...e,ticket:i.number});const r=n.record.undone?"The import of this Epic was rolled back.":"This Epic mirrors pla\
nning files. Change them and run `epicline import` again, or edit its tickets here.";this.context.dryRun||await(0,N.AJ)(this.context.github,i,"import",n.record,r)}}function F({snapshot:{epic:t,branches:n,
ledger:e}}){return t.open&&n.size+e.attempts.length>0}async function xt(t,n,e){const{github:i,folder:r}=t,a=await Y(i);(0,K.B)(t,a);const s=[],o=a.epics.filter(({record:c})=>c.source!==e&&!c.undone);for(const c of a.
epics)c.record.source===e&&s.push(await I(i,c));if(o.length===0||!(0,x.existsSync)((0,C.resolve)(r,n)))return s;const l=await J(i,a.epics,e,(0,H.i_)(n,r).epics);return[...s,...[...l.values()].filter(({
record:c})=>c.source!==e)]}async function Bt(t,n,e,i){const{epic:r}=n.snapshot,a=n.imported.flatMap(o=>(0,L.OX)(r,o)),s=new Set(a.map(({identity:o})=>o));t.takeBudget(n.snapshot),await t.record(n,{source:e,
undone:!0});for(const o of(0,$.dz)(r))!o.open||o!==r&&!s.has((0,$.cu)(o))||(await t.write(`Close #${o.number} ${(0,k.mG)(o.title)}`,()=>(0,v.tt)(t.context.github,o,(0,O.ET)("cancelled"))),i.push(o.number))}
async function It(t,n){const e=await Z(t.folder,n),i=await xt(t,n,e);if(i.length===0)throw new E.gn("bad-input",`Nothing was imported from ${n}.`,"Give the path that the import was given.");const r=new X(
t),a=[],o=await(async()=>{for(const d of i)F(d)||await Bt(r,d,e,a);const c=i.filter(F).map(({snapshot:d})=>`#${d.epic.number}`);if(c.length>0)throw new E.gn("not-ready",`Work has begun in ${c.join(", ")}\
, so nothing there was closed.`,"To give that work up, close the Epic yourself, and roll back again.")})().catch(c=>(0,E.y9)(c,"import"));return{summary:(0,h.Bv)(t.dryRun&&"Dry run: nothing was closed\
.",(0,h.p_)(r.changes)||"Nothing to close."),data:{dry_run:t.dryRun,closed:a},halt:o}}var q=u(19828);function _(t){const n=new Map;for(const{epic:e,mirror:i,stories:r=[]}of t){if(!i)continue;const a=new Map(
(0,$.dz)(i.snapshot.epic).map(s=>[(0,$.cu)(s),s]));n.set(e,i.snapshot.epic);for(const[s,{key:o}]of r){const l=a.get((0,O.UN)(o));l&&n.set(s,l)}}return n}function Pt({epic:t},n,e){const i=_(n),r=new Set(
[t,...t.stories]);return[...r].flatMap(a=>(e.get(a)??[]).flatMap(s=>{const[o,l]=[i.get(a),i.get(s)];return o&&l&&!r.has(s)?[[o,l]]:[]}))}function Ct(t,n){const e=_(t),i=(r,a)=>({id:r.id,title:r.title,
number:e.get(r)?.number??null,status:a,depends_on:n.get(r)?.map(({id:s})=>s)??[]});return t.map(({epic:r,draft:a,stories:s=[]})=>({...i(r,a.status??"open"),stories:[...s].map(([o,{status:l,tasks:c}])=>({
...i(o,l??o.status),tasks:c.filter(O.tE).map(({title:d})=>d)}))}))}var tt=u(75878),Tt=u(20709),Mt=u(91245);const P=t=>M((0,Mt.z4)(t));function zt({status:t},n){return t==="cancelled"||t==="done"&&!n?t:
n&&(0,O.hE)((0,R.Of)(n))}function Wt(t,n,e){const i=(0,y.descriptionOf)(t,n),r=(0,y.numbered)("Epic",n),a=(0,y.fitsIssue)(i)?(0,tt.C)(i):"The PRD below holds the description.",s={id:n.id,name:z(n),title:P(
r),text:P(a)};return{title:r,text:a,status:zt(n,e),record:s}}async function Dt(t,n,e,i){const{github:r,log:a}=t.context,{title:s,text:o}=i,l={ticket:0,source:e,...i.record};t.requireRoom(2);const c=await t.
write(`Create ${(0,k.mG)(s)}`,async()=>{const d=await(0,v.cV)(r,n,["type::epic"]);return vt(r,{title:s,body:(0,S.Pe)("import",l,o),labels:d},n.newest)});if(c)return a(`Created #${c.number} ${s}`),n.newest=
c.number,I(r,{number:c.number,record:l})}async function Gt(t,n,e){const{record:i,snapshot:r}=n,{epic:a}=r,s=(c,d)=>[i[c],P(d)].includes(e.record[c])?!1:P(d)===i[c]?!0:(t.warnings.push(`#${a.number} ke\
eps its ${c}, because people have edited it`),!1),o=(0,S.Pe)("import",{ticket:0,source:i.source,...e.record},e.text),l={...s("title",a.title)&&{title:e.title},...s("text",a.body)&&{body:o}};Object.keys(
l).length>0&&await t.write(`Rewrite #${a.number}`,()=>(0,v.tt)(t.context.github,a,l)),await t.record(n,e.record)}async function jt(t,n,{status:e}){const{record:i,snapshot:r}=n,{epic:a}=r,{github:s,dryRun:o}=t.
context;if(!!e==!!i.closed)return;const l=e==="done"&&!o&&(0,$.pc)(a,"story").some(({open:c})=>c);e&&a.open&&(l||(0,Tt.wS)(r))||(a.open===!!e&&await t.write(`${e?"Close":"Reopen"} #${a.number}`,()=>(0,v.
tt)(s,a,e?(0,O.ET)(e):{state:"open",state_reason:"reopened"})),a.open=!e,await t.record(n,{closed:e&&!0}))}var nt=u(18002);const et=(t,[n,e])=>t.some(([i,r])=>i===n.id&&r===e.id),st=([t,n])=>t.blockers.
some(({id:e})=>e===n.id);async function Nt(t,n,e,i){const{github:r}=t.context,a=i.flatMap(({snapshot:f})=>(0,$.dz)(f.epic)),s=new Map(a.map(f=>[f.id,f])),o=n.record.links??[],l=e.map(([f,p])=>[f.id,p.
id]),c=[];for(const f of o){const[p,g]=f.map(W=>s.get(W));!p||!g?c.push(f):!et(l,[p,g])&&st([p,g])&&await t.write(`Unlink #${p.number} from #${g.number}`,()=>(0,nt.lk)(r,p,g))}for(const[f,p]of e.filter(
g=>!et(o,g)&&!st(g)))await t.write(`Have #${f.number} wait for #${p.number}`,()=>(0,nt.KP)(r,f,p));const d=[...c,...l].sort((f,p)=>f[0]-p[0]||f[1]-p[1]);await t.record(n,{links:d.length>0?d:void 0})}function ot(t,{
number:n,id:e,title:i,status:r,depends_on:a},...s){const o=[r,...s,...a.length>0?[`after ${a.join(", ")}`]:[]];return`${n?`#${n} `:""}${(0,k.mG)(`${t} ${e} ${i} (${o.join("; ")})`)}`}const it=(t,n)=>`${t}\

${(0,h.p_)(n)}`.trim();function At({dry_run:t,epics:n,changes:e,warnings:i},r){const a=n.map(s=>it(ot("Epic",s,(0,h.U9)(s.stories.length,"Story","Stories")),(t&&!s.number?s.stories:[]).map(o=>it(ot("S\
tory",o),o.tasks.map(k.mG)))));return(0,h.Bv)(t&&"Dry run: nothing was written.",(0,h.uW)("Warnings",(0,tt.C)((0,h.p_)(i.map(k.TN)))),(0,h.uW)("Epics",(0,h.p_)(a)),(0,h.uW)("Changes",(0,h.p_)(e)||"Non\
e."),...t?r:[])}function rt({snapshot:t,record:n}){return!t.epic.open&&!n.closed}function at({plan:t},{snapshot:n,imported:e}){return!t||(0,q.jI)(e.at(-1),t)&&!(0,Q.G5)(n.epic).cleared}async function Ut({
writer:t,impacts:n},e,i){const{context:r,warnings:a}=t,{number:s,title:o}=i.snapshot.epic;if(!e.plan||at(e,i))return;if(!i.plan&&(0,V.H9)(i.snapshot.epic))return void a.push(`#${s} has Stories that no\
 import made, so it gets none from the files`);t.requireRoom(3);const{summary:l,data:c,halt:d}=await(0,q.gj)(r,s,e.plan,t.writesBefore);if(t.changes.push(`${i.plan?"Update":"Create"} the tickets of #${s}`),
a.push(...c?.warnings??[],...c?.kept??[]),n.push(`# #${s} ${(0,k.mG)(o)}`,l),r.dryRun||(e.mirror=await I(r.github,{number:s,record:i.record})),d)throw t.pause()}async function Yt(t,n){const{writer:e,inventory:i,
source:r}=t,{draft:a,plan:s}=n,o=n.mirror??=await Dt(e,i,r,a);if(!o)return void(s&&e.changes.push(`Create its ${(0,h.U9)((0,O.eI)(s,"").length,"ticket")}`));const{epic:l,ledger:c}=o.snapshot;if(e.takeBudget(
o.snapshot),!rt(o))await Gt(e,o,a),await Ut(t,n,o);else if(!at(n,o)){c.released?a.status||e.warnings.push(`#${l.number} is released, so new work needs a new epic`):e.warnings.push(`#${l.number} is clo\
sed, and follows the files only if you reopen it`);return}c.released||await jt(e,n.mirror??o,a)}async function ct({writer:t,entries:n,blockers:e},i){const r=n.flatMap(({mirror:a})=>a??[]);i.mirror&&!rt(
i.mirror)&&await Nt(t,i.mirror,Pt(i,n,e),r)}async function Lt(t){for(const n of t.entries)await Yt(t,n),await ct(t,n);for(const n of t.entries)await ct(t,n)}async function Ht(t,n,e=!1){const{github:i,
folder:r,dryRun:a}=t,{planning:s,warnings:o}=(0,y.readSources)(r,n,e),l={planning:s,blockers:(0,y.blockersOf)("story",(0,H.TQ)(s),o)},c=new Map([...l.blockers,...(0,y.blockersOf)("epic",s.epics,o)]),d=await Z(
r,n),f=await Y(i);(0,K.B)(t,f);const p=await J(i,f.epics,d,s.epics),g=s.epics.map(m=>{const b=p.get(m),G=m.stories.length>0?(0,y.toPlan)(l,[m],b?.plan,!0):void 0,dt=Wt(s,m,G?.plan);return!G&&!dt.status&&
o.push(`epic ${m.id} has no stories; \`/sprint-plan\` can plan it`),{epic:m,draft:dt,mirror:b,...G}}),W=[...p.values()].map(({snapshot:m})=>m.epic.number);for(const{number:m,record:b}of f.epics)b.source===
d&&!b.undone&&!b.closed&&!W.includes(m)&&o.push(`#${m} came from an epic ${b.id} that these files no longer have; it is left as it is`);const D=new X(t,o),lt={writer:D,inventory:f,source:d,entries:g,blockers:c,
impacts:[]},Kt=await Lt(lt).catch(m=>(0,E.y9)(m,"import")),ut={format:s.format,dry_run:a,epics:Ct(g,c),changes:D.changes,writes:D.writes,warnings:[...new Set(o)]};return{summary:At(ut,lt.impacts),data:ut,
halt:Kt}}})};
