export const id=4454,ids=[4454],modules={6545:((G,N,o)=>{o.d(N,{T:()=>Ke,F:()=>Me});var v=o(73024),U=o(76760),T=o(85173),x=o(88004),E=o(31289),z=o(33816),M=o(77649),g=o(26484),C=o(48065),I=o(56927),D=o(
42047),b=o(815),y=o(66488),P=o(23656),d=o(11583),w=o(16460),A=o(5883),L=o(3129),f=o(80894);const e=`query ($owner: String!, $repo: String!) {
  repository(owner: $owner, name: $repo) {
    viewerPermission defaultBranchRef { name } labels(first: 100) { nodes { name } }
  }
}`,c=D.Ikc({viewerPermission:D.YjP().nullable(),defaultBranchRef:D.Ikc({name:D.YjP()}).nullable(),labels:f.l3}),i=`query ($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    issues(first: 100, after: $after, labels: ["type::epic"]) {
      ${P.KL} nodes { number body ${d.h9} comments(first: 1) { nodes { body ${d.h9} } } }
    }
  }
}`,n=d.C6.extend({body:D.YjP()}),r=D.Ikc({issues:(0,P.ZZ)(n.extend({number:D.aig(),comments:D.Ikc({nodes:D.YOg(n)})}))});async function $(t){const s=await t.queryRepository(e,{},c).catch((0,w.DK)(t,0));
if(!s.defaultBranchRef)throw(0,y.CK)();const[a]=await t.read({route:"GET /issues",parameters:{state:"all",per_page:1},needs:"issues: read",answer:D.YOg(L.fB)}),u=async p=>(await t.queryRepository(i,{after:p},
r)).issues,l=new Map;for(const p of await(0,P.Bq)(await u(null),u))for(const h of[p,...p.comments.nodes]){const B=(0,b.t7)("import",h.body);B?.ticket===(h===p?0:p.number)&&await(0,d.W2)(t,h)&&l.set(p.
number,B)}const m=await(0,L.z9)(t,a?.number??0,L.ne);for(const{number:p,body:h,user:B}of m){const R=(0,b.t7)("import",h??"");R&&!l.has(p)&&await(0,A.qO)(t,B??null)&&l.set(p,R)}return{readOnly:(0,d.PI)(
s.viewerPermission),repositoryLabels:s.labels,epics:[...l].map(([p,h])=>({number:p,record:h})).sort((p,h)=>p.number-h.number),newest:(m.at(-1)??a)?.number??0}}async function _(t,s,a){const u=await t.write(
{route:"POST /issues",parameters:{...s},needs:"issues: write",answer:L.fB.extend(f.bB.shape),ifLost:async()=>(await(0,L.z9)(t,a,L.ne)).find(({body:l})=>l?.trim()===s.body.trim())});return(0,f.tr)(u,s.
labels),{number:u.number,id:u.id}}var S=o(93447),j=o(72826),O=o(89677),k=o(46181),Y=o(945),V=o(8213);const J=t=>(0,Y.b)(t).slice(0,16);async function ee(t,s){const a=(0,U.resolve)((0,v.realpathSync)(t),
s),u=(0,v.existsSync)(a)?(0,v.realpathSync)(a):a,l=await V.TU.topOf(t),m=l&&(0,U.relative)(l,u).replaceAll("\\","/");return J(m===void 0||m.startsWith("..")?u:m)}async function Q(t,{number:s,record:a}){
const u=await(0,k.N2)(t,s),l=(0,j.uz)(u.epic).plans.filter(({waits:h,usage:B})=>!h&&!B),m=l.at(-1),p=(0,g.h$)(u.epic,"import")[0]?.comment.body??"";return{snapshot:u,record:(0,b.t7)("import",p)??a,imported:l,
plan:m&&(0,M.Qp)(m)}}const q=t=>J((0,S.cW)((0,O.jN)("Epic",t)));function $e(t,s,{record:a,plan:u}){const l=new Set((u?(0,S.Of)(u):[]).map(({title:h})=>(0,S.cW)(h))),m=t.stories.filter(h=>l.has((0,S.cW)(
(0,O.jN)("Story",h)))).length,p=a.id===t.id;return[p&&a.source===s,a.name===q(t),l.size===0?p:m>=(a.source===s?1:l.size/2),m>Math.max(1,l.size/2)].filter(Boolean).length}async function te(t,s,a,u){const l=[];
for(const p of s.filter(({record:h})=>!h.undone)){const h=u.filter(R=>p.record.id===R.id||p.record.name===q(R)),B=h.length>0?await Q(t,p):void 0;B&&!B.record.undone&&l.push(...h.map(R=>({epic:R,mirror:B,
signs:$e(R,a,B)})))}const m=new Map;for(const{epic:p,mirror:h,signs:B}of l.sort((R,W)=>W.signs-R.signs))B>=2&&!m.has(p)&&![...m.values()].includes(h)&&m.set(p,h);return m}var ne=o(86496),be=o(47239),Ee=o(
87907);class se{context;warnings;changes=[];writesBefore;budget=1/0;constructor(s,a=[]){this.context=s,this.warnings=a,this.writesBefore=s.github.writes}get writes(){return this.context.github.writes-
this.writesBefore}takeBudget({configFile:s}){this.budget=(0,be.o4)(s).plan["writes-per-hour"]}pause(){const s=(0,ne.qo)(Date.parse(this.context.github.now())+ne.dp);return new E.gn("rate-limited",`Pau\
sed after ${this.writes} writes, to stay within GitHub's hourly limit.`,`Run the same again after ${s}. It goes on where it stopped.`)}requireRoom(s){if(this.writes>0&&this.writes+s>this.budget)throw this.
pause()}async write(s,a){this.requireRoom(1);const u=this.context.dryRun?void 0:await a();return this.changes.push(s),u}async record(s,a){const{epic:u}=s.snapshot;s.record=Ee.h.import.parse({...s.record,
...a,ticket:u.number});const l=s.record.undone?"The import of this Epic was rolled back.":"This Epic mirrors planning files. Change them and run `epicline import` again, or edit its tickets here.";this.
context.dryRun||await(0,A.AJ)(this.context.github,u,"import",s.record,l)}}function oe({snapshot:{epic:t,branches:s,ledger:a}}){return t.open&&s.size+a.attempts.length>0}async function we(t,s,a){const{
github:u,folder:l}=t,m=await $(u);(0,I.B)(t,m);const p=[],h=m.epics.filter(({record:R})=>R.source!==a&&!R.undone);for(const R of m.epics)R.record.source===a&&p.push(await Q(u,R));if(h.length===0||!(0,v.
existsSync)((0,U.resolve)(l,s)))return p;const B=await te(u,m.epics,a,(0,C.i_)(s,l).epics);return[...p,...[...B.values()].filter(({record:R})=>R.source!==a)]}async function Oe(t,s,a,u){const{epic:l}=s.
snapshot,m=s.imported.flatMap(h=>(0,M.OX)(l,h)),p=new Set(m.map(({identity:h})=>h));t.takeBudget(s.snapshot),await t.record(s,{source:a,undone:!0});for(const h of(0,g.dz)(l))!h.open||h!==l&&!p.has((0,g.
cu)(h))||(await t.write(`Close #${h.number} ${(0,x.mG)(h.title)}`,()=>(0,L.tt)(t.context.github,h,(0,z.ET)("cancelled"))),u.push(h.number))}async function Me(t,s){const a=await ee(t.folder,s),u=await we(
t,s,a);if(u.length===0)throw new E.gn("bad-input",`Nothing was imported from ${s}.`,"Give the path that the import was given.");const l=new se(t),m=[],h=await(async()=>{for(const W of u)oe(W)||await Oe(
l,W,a,m);const R=u.filter(oe).map(({snapshot:W})=>`#${W.epic.number}`);if(R.length>0)throw new E.gn("not-ready",`Work has begun in ${R.join(", ")}, so nothing there was closed.`,"To give that work up,\
 close the Epic yourself, and roll back again.")})().catch(R=>(0,E.y9)(R,"import"));return{summary:(0,T.Bv)(t.dryRun&&"Dry run: nothing was closed.",(0,T.p_)(l.changes)||"Nothing to close."),data:{dry_run:t.
dryRun,closed:m},halt:h}}var Pe=o(3977),re=o(54601),_e=o(90501);function ie(t){const s=new Map;for(const{epic:a,mirror:u,stories:l=[]}of t){if(!u)continue;const m=new Map((0,g.dz)(u.snapshot.epic).map(
p=>[(0,g.cu)(p),p]));s.set(a,u.snapshot.epic);for(const[p,{key:h}]of l){const B=m.get((0,z.UN)(h));B&&s.set(p,B)}}return s}function Se({epic:t},s,a){const u=ie(s),l=new Set([t,...t.stories]);return[...l].
flatMap(m=>(a.get(m)??[]).flatMap(p=>{const[h,B]=[u.get(m),u.get(p)];return h&&B&&!l.has(p)?[[h,B]]:[]}))}function De(t,s){const a=ie(t),u=(l,m)=>({id:l.id,title:l.title,number:a.get(l)?.number??null,
status:m,depends_on:s.get(l)?.map(({id:p})=>p)??[]});return t.map(({epic:l,draft:m,stories:p=[]})=>({...u(l,m.status??"open"),stories:[...p].map(([h,{status:B,tasks:R}])=>({...u(h,B??h.status),tasks:R.
filter(z.tE).map(({title:W})=>W)}))}))}var ae=o(19904),Ae=o(47264),Te=o(26734);const H=t=>J((0,Te.z4)(t));function Re({status:t},s){return t==="cancelled"||t==="done"&&!s?t:s&&(0,z.hE)((0,S.Of)(s))}function Ie(t,s,a){
const u=(0,O.Kq)(t,s),l=(0,O.jN)("Epic",s),m=(0,O.gZ)(u)?(0,ae.C)(u):"The PRD below holds the description.",p={id:s.id,name:q(s),title:H(l),text:H(m)};return{title:l,text:m,status:Re(s,a),record:p}}async function Be(t,s,a,u){
const{github:l,log:m}=t.context,{title:p,text:h}=u,B={ticket:0,source:a,...u.record};t.requireRoom(2);const R=await t.write(`Create ${(0,x.mG)(p)}`,async()=>{const W=await(0,f.cV)(l,s,["type::epic"]);
return _(l,{title:p,body:(0,b.Pe)("import",B,h),labels:W},s.newest)});if(R)return m(`Created #${R.number} ${p}`),s.newest=R.number,Q(l,{number:R.number,record:B})}async function Ce(t,s,a){const{record:u,
snapshot:l}=s,{epic:m}=l,p=(R,W)=>[u[R],H(W)].includes(a.record[R])?!1:H(W)===u[R]?!0:(t.warnings.push(`#${m.number} keeps its ${R}, because people have edited it`),!1),h=(0,b.Pe)("import",{ticket:0,source:u.
source,...a.record},a.text),B={...p("title",m.title)&&{title:a.title},...p("text",m.body)&&{body:h}};Object.keys(B).length>0&&await t.write(`Rewrite #${m.number}`,()=>(0,L.tt)(t.context.github,m,B)),await t.
record(s,a.record)}async function je(t,s,{status:a}){const{record:u,snapshot:l}=s,{epic:m}=l,{github:p,dryRun:h}=t.context;if(!!a==!!u.closed)return;const B=a==="done"&&!h&&(0,g.pc)(m,"story").some(({
open:R})=>R);a&&m.open&&(B||(0,Ae.wS)(l))||(m.open===!!a&&await t.write(`${a?"Close":"Reopen"} #${m.number}`,()=>(0,L.tt)(p,m,a?(0,z.ET)(a):{state:"open",state_reason:"reopened"})),m.open=!a,await t.record(
s,{closed:a&&!0}))}var ce=o(36544);const de=(t,[s,a])=>t.some(([u,l])=>u===s.id&&l===a.id),le=([t,s])=>t.blockers.some(({id:a})=>a===s.id);async function Le(t,s,a,u){const{github:l}=t.context,m=u.flatMap(
({snapshot:F})=>(0,g.dz)(F.epic)),p=new Map(m.map(F=>[F.id,F])),h=s.record.links??[],B=a.map(([F,K])=>[F.id,K.id]),R=[];for(const F of h){const[K,Z]=F.map(X=>p.get(X));!K||!Z?R.push(F):!de(B,[K,Z])&&le(
[K,Z])&&await t.write(`Unlink #${K.number} from #${Z.number}`,()=>(0,ce.lk)(l,K,Z))}for(const[F,K]of a.filter(Z=>!de(h,Z)&&!le(Z)))await t.write(`Have #${F.number} wait for #${K.number}`,()=>(0,ce.KP)(
l,F,K));const W=[...R,...B].sort((F,K)=>F[0]-K[0]||F[1]-K[1]);await t.record(s,{links:W.length>0?W:void 0})}function ue(t,{number:s,id:a,title:u,status:l,depends_on:m},...p){const h=[l,...p,...m.length>
0?[`after ${m.join(", ")}`]:[]];return`${s?`#${s} `:""}${(0,x.mG)(`${t} ${a} ${u} (${h.join("; ")})`)}`}const fe=(t,s)=>`${t}
${(0,T.p_)(s)}`.trim();function ze({dry_run:t,epics:s,changes:a,warnings:u},l){const m=s.map(p=>fe(ue("Epic",p,(0,T.U9)(p.stories.length,"Story","Stories")),(t&&!p.number?p.stories:[]).map(h=>fe(ue("S\
tory",h),h.tasks.map(x.mG)))));return(0,T.Bv)(t&&"Dry run: nothing was written.",(0,T.uW)("Warnings",(0,ae.C)((0,T.p_)(u.map(x.TN)))),(0,T.uW)("Epics",(0,T.p_)(m)),(0,T.uW)("Changes",(0,T.p_)(a)||"Non\
e."),...t?l:[])}function pe({snapshot:t,record:s}){return!t.epic.open&&!s.closed}function me({plan:t},{snapshot:s,imported:a}){return!t||(0,re.jI)(a.at(-1),t)&&!(0,j.G5)(s.epic).cleared}async function Ue({
writer:t,impacts:s},a,u){const{context:l,warnings:m}=t,{number:p,title:h}=u.snapshot.epic;if(!a.plan||me(a,u))return;if(!u.plan&&(0,Pe.H9)(u.snapshot.epic))return void m.push(`#${p} has Stories that n\
o import made, so it gets none from the files`);t.requireRoom(3);const{summary:B,data:R,halt:W}=await(0,re.gj)(l,p,a.plan,t.writesBefore);if(t.changes.push(`${u.plan?"Update":"Create"} the tickets of \
#${p}`),m.push(...R?.warnings??[],...R?.kept??[]),s.push(`# #${p} ${(0,x.mG)(h)}`,B),l.dryRun||(a.mirror=await Q(l.github,{number:p,record:u.record})),W)throw t.pause()}async function xe(t,s){const{writer:a,
inventory:u,source:l}=t,{draft:m,plan:p}=s,h=s.mirror??=await Be(a,u,l,m);if(!h)return void(p&&a.changes.push(`Create its ${(0,T.U9)((0,z.eI)(p,"").length,"ticket")}`));const{epic:B,ledger:R}=h.snapshot;
if(a.takeBudget(h.snapshot),!pe(h))await Ce(a,h,m),await Ue(t,s,h);else if(!me(s,h)){R.released?m.status||a.warnings.push(`#${B.number} is released, so new work needs a new epic`):a.warnings.push(`#${B.
number} is closed, and follows the files only if you reopen it`);return}R.released||await je(a,s.mirror??h,m)}async function he({writer:t,entries:s,blockers:a},u){const l=s.flatMap(({mirror:m})=>m??[]);
u.mirror&&!pe(u.mirror)&&await Le(t,u.mirror,Se(u,s,a),l)}async function Ne(t){for(const s of t.entries)await xe(t,s),await he(t,s);for(const s of t.entries)await he(t,s)}async function ge(t,s,a){const{
github:u}=t,{planning:l}=a,m=[...a.warnings],p={planning:l,blockers:(0,O.be)("story",(0,C.TQ)(l),m)},h=new Map([...p.blockers,...(0,O.be)("epic",l.epics,m)]),B=await $(u);(0,I.B)(t,B);const R=await te(
u,B.epics,s,l.epics),W=l.epics.map(K=>{const Z=R.get(K),X=K.stories.length>0?(0,O.DC)(p,[K],Z?.plan,!0):void 0,ve=Ie(l,K,X?.plan);return!X&&!ve.status&&m.push(`epic ${K.id} has no stories; \`/sprint-pl\
an\` can plan it`),{epic:K,draft:ve,mirror:Z,...X}}),F=[...R.values()].map(({snapshot:K})=>K.epic.number);for(const{number:K,record:Z}of B.epics)Z.source===s&&!Z.undone&&!Z.closed&&!F.includes(K)&&m.push(
`#${K} came from an epic ${Z.id} that these files no longer have; it is left as it is`);return{writer:new se(t,m),inventory:B,source:s,entries:W,blockers:h,impacts:[]}}async function ye(t,s){const{writer:a,
entries:u,blockers:l}=t,m=await Ne(t).catch(h=>(0,E.y9)(h,"import")),p={format:s,dry_run:a.context.dryRun,epics:De(u,l),changes:a.changes,writes:a.writes,warnings:[...new Set(a.warnings)]};return{summary:ze(
p,t.impacts),data:p,halt:m}}async function Ke(t,s,a=!1){const{github:u,folder:l,dryRun:m,log:p}=t,h=(0,O.tW)(l,s,a),{format:B}=h.planning,R=await ee(l,s),W=await ge(t,R,h);return m||W.entries.every(({
mirror:F})=>F)?ye(W,B):(0,_e.n)(u,p,async()=>ye(await ge(t,R,h),B))}}),19416:((G,N,o)=>{o.d(N,{DQ:()=>P,NC:()=>w,Sq:()=>M,_4:()=>A});var v=o(44410),U=o(64108);const T="(?:N?FR|UX-?DR|RN?F|EN?F|\u041D?\u0424\u0422)",
x=String.raw`\d+(?:\.\d+)*[A-Za-z]?`,E=String.raw`(?:[-_](?!${T}[-\d])[A-Za-z]{1,16}(?:\d+[A-Z]+(?=-))?){0,3}`,z=String.raw`(?![A-Za-z\d])`,M=String.raw`${T}${E}[-_.‑]?${x}${z}`,g=String.raw`${M}|[DR]-?${x}${z}`,
C=String.raw`(?: ?(?:[-–—~～〜…]|\.{2,3}) ?| (?:to|through|thru|a|à|até|al|bis) )(?=${g})|[-–~～〜]|\.{2,3}`,I=new RegExp(String.raw`(?<![\w-])(${g})(?:(?:${C})(${g}|[A-Z]{0,4}${x}${z})|((?:/\d+${z})+))?`,
"g"),D=new RegExp(I.source),b=new RegExp(`^(?:${g})$`),y=500;function P(L){return L.toUpperCase().replace(/(?<!\d)[-_.‑ ]|(?<!\d)0+(?=\d)/g,"").replace(/[-_]/g,".")}function d(L){return L.replace(/\d+[A-Za-z]?$/,
"")}class w{defined;foreign;meanings=new Map;constructor(f){this.defined=new Map(f.map(c=>[P(c),c]));const e=f.filter(c=>c&&!b.test(c)).map(v.Kf);this.foreign=e.length>0?new RegExp(String.raw`(?<![\w-])(?:${e.
join("|")})(?!\w|\.\d)`,"gi"):void 0}has(f){return this.defined.has(P(f))}spelled(f){return this.defined.get(P(f))??f}range(f,e){const c=b.test(e)&&e[0]===f[0]?e:f.replace(e.includes(".")?/\d.*/:/\d+[A-Za-z]?$/,
e.replace(/^[A-Z]+/,"")),[i,n]=[P(f),P(c)],r=O=>O.replace(/\d.*/,"");if(r(i)!==r(n)||(0,U.vh)(i,n)>=0)return c===e?[f,c]:[f];const $=[...this.defined].filter(([O])=>(0,U.vh)(i,O)<=0&&((0,U.vh)(O,n)<=0||
O.startsWith(`${n}.`)));if($.length>0)return $.map(([,O])=>O);const[_="",S=""]=[f,c].map(O=>O.slice(d(O).length)),j=Number(S)-Number(_)+1;return d(i)!==d(n)||!(j<=y)?[f,c]:Array.from({length:j},(O,k)=>d(
f)+String(Number(_)+k).padStart(_.length,"0"))}meaning(f){const[,e="",c,i]=D.exec(f)??[];if(this.has(f))return[f];if(c)return this.range(e,c);if(i)return[e,...i.slice(1).split("/").map(r=>d(e)+r)];const n=[
...this.defined].filter(([r])=>r.startsWith(`${P(e)}.`));return n.length>0?n.map(([,r])=>r):[e]}mentionedIn(f){const e=new Set;for(const c of f.match(I)??[]){const i=this.meanings.get(c)??this.meaning(
c).map(n=>this.spelled(n));this.meanings.set(c,i);for(const n of i)e.add(n)}for(const c of(this.foreign&&f.match(this.foreign))??[])e.add(this.spelled(c));return[...e]}citedIn(f){return this.mentionedIn(
f).filter(e=>this.has(e)||/^(?:N?FR|UX)/.test(e))}}function A(L){const{epics:f,requirements:e}=L;return f.length<2||e.every(({epic:c})=>c===void 0)?L:{...L,requirements:e.map(c=>({...c,code:`${c.epic}\
/${c.code}`})),epics:f.map(c=>{const i=r=>r.map($=>`${c.id}/${$}`),n=c.stories.map(r=>({...r,covers:i(r.covers)}));return{...c,covers:i(c.covers),stories:n}})}}}),38400:((G,N,o)=>{o.d(N,{_:()=>x,q:()=>E});
var v=o(64108);const U=/^story[-_. ]?/i,T=/^(?:ep?-?\d+[a-z]?[-._]?(?:us|s)-?\d+[a-z]?|(?:e|s|us-?)?\d{1,3}[a-z]?[-._]\d{1,3}[a-z]?(?:[-._]\d{1,2}[a-z]?(?![^-._ ]))?)(?![^-._ ])/i;function x(z){const M=z.
replace(U,"").replace(/^epic[-_]?(\d+)[-_.]story[-_]?(?=\d)/i,"$1-"),g=T.exec(M)?.[0];if(g!==void 0)return{id:(0,v.fk)(g),words:M.slice(g.length).replace(/^\.story/,"").replace(/[-_.]+/g," ").trim()}}
function E(z,M){const g=z.map(I=>M.find(x(I)?.id??I)),C=new Set(g);return z.map((I,D)=>{if(g[D])return g[D];const b=I.replace(U,"").split(/[-_. ]/).slice(0,4),y=b.map((P,d)=>M.find(b.slice(0,b.length-
d).join("-"))).find(Boolean);if(!C.has(y))return C.add(y),y})}}),93400:((G,N,o)=>{o.d(N,{gW:()=>L,kp:()=>A,lY:()=>f});var v=o(76760),U=o.n(v),T=o(84572),x=o(491),E=o(95491),z=o(38400);const M=/\.(?:md|markdown)$/i,
g=new RegExp(`(?<![a-z])${x.Ve}(?!line|[a-z]{3})`,"iu"),C=/(?<![a-z])(?:prd|requirements)(?![a-z])/i,I=/^(?:user[-_ ])?stor(?:y|ies)$|^hist[oó]rias$/i,D=/^(?!epic[-_ ]?\d).*(?<![a-z])(?:retro(?:spective)?s?|tech-spec|validation-report|readiness|change-proposal|test-design|traceability|atdd|template|tmpl)(?![a-z])|^epic-?[\d.]+-(?:retro(?:spective)?|tech-spec|context|progress|validation-report)[\d_-]*\.|\.(?:context|bak|backup|old)\./i,
b=/^(?:_?bmad[-_]output|docs?|output|planning|plans?|specs?|(?:planning|implementation|sprint)[-_]artifacts|(?:user[-_])?stories|prds?|epics?(?![a-z]).*)$/i,y=/^(?:node_modules|_?bmad|_?archived?s?|backups?|old|qa|reviews?|code-reviews?|validations?|retrospectives?|test-artifacts|templates?|research|architecture)$/i,
P=["_bmad/bmm/config.yaml",".bmad/bmm/config.yaml","bmad/bmm/config.yaml"],d=["planning_artifacts","implementation_artifacts","sprint_artifacts","dev_story_location","output_folder"],w=5;function A(e,c){
if(/^sprint[-_ ]?status.*\.ya?ml$/i.test(e))return"sprint";if(!M.test(e))return;if((0,z._)(e)??/^story[-_. ]/i.test(e))return"story";if(D.test(e))return;if(g.test(e))return"epics";const i=c.findLast(n=>g.
test(n)||C.test(n)||I.test(n))??"";return I.test(i)?/^(?:index|readme)\./i.test(e)?void 0:"story":g.test(i)||/coverage-map|inventory\./i.test(e)?"epics":C.test(e)||C.test(i)?"prd":"other"}function L({
quietly:e}){return P.map(c=>(0,v.join)(e.root,c)).filter(c=>e.find(c)==="file").flatMap(c=>{const i=(0,T.qU)((e.text(c)??"").replace(/: *(\{project-root\}\S*)/g,': "$1"'),1),n=(0,T.M8)(i,"output_folde\
r");return d.map(r=>(0,T.M8)(i,r).replace("{output_folder}",n).replace(/^\{project-root\}[\\/]?/,""))}).filter(Boolean).map(c=>(0,v.join)(e.root,c)).filter(c=>(0,E.FK)((0,v.resolve)(e.base,e.root),(0,v.
resolve)(e.base,c))&&e.find(c)==="folder")}function f(e){const c=new Map,i=(0,v.basename)((0,v.resolve)(e.base,e.root)),n=(r,$)=>{const _=[i,...(0,v.relative)(e.root,r).split(/[\\/]/)],S=j=>$===0?b.test(
j)||I.test(i)||g.test(i)||/\.(?:md|markdown|ya?ml)$/i.test(j):!y.test(j);for(const{name:j,path:O,isFolder:k}of e.list(r,S)){const Y=k?void 0:A(j,_);k&&$<w&&!y.test(j)?n(O,$+1):Y&&(Y!=="other"||(0,v.dirname)(
O)===(0,v.join)(e.root,".").replace(/[\\/]$/,""))&&c.set(O,Y)}};n(e.root,0);for(const r of L(e))(0,v.relative)(e.root,r)&&n(r,1);return c}}),72537:((G,N,o)=>{o.d(N,{P9:()=>c,VR:()=>P,f:()=>g});var v=o(
43156),U=o(84572),T=o(89118),x=o(48062),E=o(88145),z=o(11866),M=o(96196);const g=["draft","ready","in-progress","review","done","blocked"],C={epic:["title","epic","status","depends_on"],story:["title",
"type","status","epic","depends_on"]},I=200,D=i=>i.filter(n=>typeof n=="object");function b(i,n,r){return{path:i.path,line:(0,U.cu)(i,n,r)}}function y(i,n){return n?.text!==void 0&&n.fault&&(0,E.z3)(`${i}\
-frontmatter-parse`,{path:n.path,line:n.fault.line},n.fault.message)}function P(i){return D([!i.page&&(0,E.z3)("missing-epic-md",i,"the folder has no epic.md"),y("epic",i.page),...i.stories.map(n=>y("\
story",n)),...i.unnumbered.map(n=>(0,E.$e)("story-bad-prefix",{path:n},"the name starts with no number, so the file is not read as a story; rename it to NN-slug.md"))])}function d(i,n,r,$){const _=(0,U.
M8)(n,r);if(!n.fields.has(r)||$.includes(_.toLowerCase()))return;const S=$.find(j=>j===(0,z.rk)(_))??(0,E.pA)(_,$);return(0,E.z3)(i,b(n,r),`${r} is "${_}", not one of ${$.join(", ")}`,S)}function w(i,n){
if(n.fault)return[];const{fields:r}=n,$=C[i].filter(O=>!r.has(O)),S=[...r.size>C[i].length-$.length?r.keys():[]].filter(O=>O!=="metadata"&&!C[i].includes(O)),j=()=>S.map(O=>/^dep/.test(O)?"depends_on":
(0,E.pA)(O,[...C[i],"metadata"])).find(Boolean);return[S[0]!==void 0&&(0,E.z3)(`${i}-extra-keys`,b(n,S[0]),`keys that are not allowed outside metadata: ${S.join(", ")}`,j()),$.length>0&&(0,E.z3)(`${i}\
-missing-keys`,b(n,""),`missing keys: ${$.join(", ")}`),d(`${i}-bad-status`,n,"status",g),r.has("depends_on")&&!Array.isArray(r.get("depends_on"))&&(0,E.z3)(`${i}-deps-not-list`,b(n,"depends_on"),"dep\
ends_on must be a list, such as []"),i==="story"&&d("story-bad-type",n,"type",T.KC)]}function A(i){if(i.stories.every(({nn:_},S)=>Number(_)===S+1))return[];const n=[...(0,v.$z)(i.stories,({nn:_})=>String(
Number(_)))],r=n.flatMap(([,_])=>_.length>1?_.map(({name:S})=>S):[]),$=n.findIndex(([_],S)=>Number(_)!==S+1);return[r.length>0&&(0,E.z3)("story-numbering-duplicates",i,`story numbers repeat: ${r.join(
", ")}`),$>=0&&(0,E.z3)("story-numbering-gaps",i,`story numbers must run from 1 to ${n.length}, but ${n[$]?.[1][0].name} stands where ${$+1} should`)]}function L({stories:i}){const n=i.reduce((r,{body:$})=>r+
$.length,0)/i.length;return i.filter(({body:r})=>i.length>=3&&r.length>3*n).map(({path:r,bodyLine:$,body:_})=>(0,E.$e)("story-oversized",{path:r,line:$},`the story has ${_.length} characters, over 3 t\
imes its epic's mean of ${Math.round(n)}; split it`))}class f{stories=new Map;looksAhead=!1;epics;suggestions=0;constructor(n){for(const r of n)for(const $ of r.stories)this.looksAhead||=$.dependsOn.some(
_=>!this.stories.has((0,M.PZ)(r.name,_))),this.stories.set((0,M.PZ)(r.name,$.name),{epic:r,page:$});this.epics=(0,v.$z)(n,({nn:r})=>(0,M.jA)(r))}storyMeant(n,r){if(++this.suggestions>I)return;const $=[
...this.stories.values()].map(({epic:O,page:k})=>O===n&&!r.includes("/")?k.name:`${O.name}/${k.name}`),_=O=>O.replace(/^(?:.*\/)?(?:\d+-)?/,""),S=$.filter(O=>_(O)===_(r)),j=n.stories.find(({nn:O})=>Number(
O)===Number(r))?.name;return(0,E.pA)(r,S)??S[0]??j??(0,E.pA)(r,$)}story(n,r){const $=(0,U.M8)(r,"epic"),_=r.fields.has("epic")&&$!==n.name&&(0,M.PZ)($,"")!==(0,M.PZ)(n.name,"");return w("story",r).concat(
_&&(0,E.z3)("story-epic-mismatch",b(r,"epic"),`epic is "${$}", which is not this folder`,n.name),r.dependsOn.map((S,j)=>{const O=this.stories.get((0,M.PZ)(n.name,S));return O?O.epic===n&&Number(O.page.
nn)>=Number(r.nn)&&(0,E.z3)("story-dep-forward",b(r,"depends_on",j),`depends on "${S}", which does not come before it`):(0,E.z3)("story-dep-unresolved",b(r,"depends_on",j),`depends on "${S}", which is\
 no story`,this.storyMeant(n,S))}))}epic(n){const{page:r,name:$,nn:_}=n,S=this.epics.get((0,M.jA)(_))?.[0],j=S!==n&&(0,E.$e)("epic-duplicate",n,`${S?.name} has the same number; renumber one of them`);
if(!r)return[j];const O=(0,U.M8)(r,"epic");return[j,...w("epic",r),r.fields.has("epic")&&(0,M.jA)(O)!==(0,M.jA)(_)&&(0,E.z3)("epic-nn-mismatch",b(r,"epic"),`epic is "${O}", but the folder is "${$}"`,_),
...(0,M.hk)(r).map((k,Y)=>{const V=(0,M.rl)(k)??/\d+/.exec(k)?.[0];return!this.epics.has((0,M.jA)(k))&&(0,E.z3)("epic-dep-unresolved",b(r,"depends_on",Y),`depends on epic "${k}", which does not exist`,
this.epics.get((0,M.jA)(V))?.[0].nn)})]}}function e(i,n,r){const $=new Map(n.map(([_,S])=>[_,S]));return(0,x.L)(new Map(n.map(([_,,S])=>[_,S]))).map(({members:_,text:S})=>{const j=_.map(O=>$.get(O)).find(
O=>r.has(O));return j&&(0,E.z3)(i,b(j,"depends_on"),`these depend on each other: ${S}`)})}function c(i,n,r){const $=new f(i),_=new Set(n.flatMap(({page:S,stories:j})=>[S,...j]));return D([...n.flatMap(
S=>[...P(S),...A(S),...$.epic(S),...D(S.stories.map(j=>$.story(S,j)).filter(j=>j.some(Boolean)).flat()),...r?[]:L(S)]),...e("epic-dep-cycle",[...$.epics].map(([S,[{page:j}]])=>[S,j,(0,M.hk)(j).map(M.jA)]),
_),...e("story-dep-cycle",[...$.looksAhead?$.stories:[]].map(([S,{epic:j,page:O}])=>[S,O,(0,M.hk)(O).map(k=>(0,M.PZ)(j.name,k))]),_)])}}),96196:((G,N,o)=>{o.d(N,{LM:()=>A,PZ:()=>y,Xg:()=>z,ZZ:()=>D,Zc:()=>f,
cy:()=>L,fr:()=>w,hk:()=>b,jA:()=>P,rl:()=>I,yn:()=>d});var v=o(76760),U=o.n(v),T=o(84572),x=o(93400),E=o(88145);const z=(0,v.join)(".bmad-cache","inventory.json"),M=/^[a-z\d-]+$/,g=[".","_bmad-output\
/planning-artifacts","_bmad-output","_bmad-output/implementation-artifacts","docs"],C=e=>/\.md$/i.test(e);function I(e){return/^(\d+)-/.exec(e)?.[1]}function D(e,c,i){const n=(0,T.Xz)(i??""),{fields:r,
yaml:$,offset:_,firstLine:S,body:j,bodyLine:O,fault:k}=n;return{name:e,path:c,nn:I(e),text:i,dependsOn:(0,T.FZ)(n,"depends_on"),fields:r,yaml:$,offset:_,firstLine:S,body:j,bodyLine:O,fault:k}}function b(e){
return e?.dependsOn??[]}function y(e,c){if(M.test(c)&&M.test(e))return`${e}/${c}`;const i=c.replaceAll("\\","/").replace(/\.md$/i,"");return(i.includes("/")?i:`${e}/${i}`).normalize().toLowerCase()}function P(e){
return/^\d+$/.test(e??"")?String(Number(e)):`"${e}"`}function d(e,c){return e.list(c,i=>i.toLowerCase()==="epics").find(({isFolder:i})=>i)?.path}function w(e,c){const i=e.list(c),n=i.filter(({name:$,isFolder:_})=>_&&
I($)),r=i.some(({name:$})=>/^epic.*\.md$/i.test($));return n.some(({path:$})=>!r||e.list($,_=>/^epic\.md$/i.test(_)).length>0)}function A(e){return[...g.map(c=>(0,v.join)(e.root,c)),...(0,x.gW)(e)]}function L(e){
for(const c of A(e)){const i=e.find(c)==="folder"?d(e,c):void 0;if(i!==void 0&&w(e,i))return i}}function f(e,c){const i=e.list(c).filter(({isFolder:n})=>n);for(const n of i.filter(({name:r,path:$})=>!I(
r)&&e.list($,C).length>0))e.note((0,E.$e)("epic-bad-prefix",n,"the name starts with no number, so the folder is not read as an epic; rename it to NN-slug"));return i.filter(({name:n})=>I(n)).map(({name:n,
path:r})=>{const $={name:n,path:r,nn:I(n),page:void 0,stories:[],unnumbered:[]};for(const _ of e.list(r,C)){const S=_.name.slice(0,-3).trim();_.isFolder||(S.toLowerCase()==="epic"?$.page=D(n,_.path,e.
text(_.path)):I(S)?$.stories.push(D(S,_.path,e.text(_.path))):$.unnumbered.push(_.path))}return $})}}),64108:((G,N,o)=>{o.d(N,{Bj:()=>z,T4:()=>E,fk:()=>x,vh:()=>T});const v=M=>M.toLowerCase().replace(
/\d+/g,g=>g.padStart(9,"0")),U=(M,g)=>M<g?-1:+(M>g);function T(M,g){return U(v(M),v(g))}function x(M){const g=M.replace(/^EP?[-_]?(\d+[a-z]?)[-._]?(?:US|ST?)[-_]?(?=\d)/i,"$1.").replace(/^(?:EP?|US|S)[-_]?(?=\d+[a-z]?[-._]\d)/i,
"");return/^\d/.test(g)?(g.includes(".")?g:g.replace(/[-_](?=\d)/g,".")).replace(/(?<!\d)0+(?=\d)/g,""):g}function E(M){return x(M).toLowerCase().replace(/[-_]/g,".").replace(/(?<=\d)\.(?=[a-z]$)|(?<=[a-z])\.(?=\d)(?<!\d[a-z]\.)|(?<!\d)0+(?=\d)/g,
"")}function z(M){return String(Number(M)).padStart(2,"0")}}),48065:((G,N,o)=>{o.d(N,{il:()=>y.il,z1:()=>v.z1,Gb:()=>P.G,$Y:()=>U,_:()=>T,de:()=>D,r3:()=>v.r3,xt:()=>d.xt,sZ:()=>v.sZ,T4:()=>M.T4,PU:()=>v.
PU,ar:()=>b.isPlanningFile,Ys:()=>d.Vb,YK:()=>C.YK,i_:()=>b.readPlanning,Lh:()=>E.L,rx:()=>z.r,Iz:()=>b.requireEditable,tF:()=>d.tF,_$:()=>x._,Nv:()=>I.Nv,TQ:()=>v.TQ,H$:()=>d.H$,tx:()=>v.tx,_M:()=>C.
_M,xk:()=>v.xk});var v=o(35711);function U(w){const A=(0,v.TQ)(w),L=new Set(A.flatMap(({covers:f})=>f));return{stories:A.map(({id:f,title:e,place:c,criteria:i,coverage:n,covers:r})=>{const $=new Set(Object.
values(n).flat());return{id:f,title:e,path:c.path,criteria:{...Object.fromEntries(i.map((_,S)=>[`AC${S+1}`,[]])),...n},other_codes:r.filter(_=>!$.has(_))}}),uncovered:w.requirements.map(({code:f})=>f).
filter(f=>!L.has(f))}}function T({stories:w,uncovered:A}){const L=(f,e)=>`  ${f}: ${e.join(", ")||"none"}`;return[...w.flatMap(({id:f,title:e,criteria:c,other_codes:i})=>[`${f} ${e}`,...Object.entries(
c).map(([n,r])=>L(n,r)),...i.length>0?[L("The story as a whole",i)]:[]]),...A.length>0?[`In no story: ${A.join(", ")}`]:[]].join(`
`)}var x=o(38400),E=o(64752),z=o(66774),M=o(64108),g=o(56478),C=o(88145),I=o(11866);function D(w){const{format:A,epics:L,requirements:f,problems:e}=w,c=A==="v7"?String:I.Nv,i=(0,g.ec)(w).filter(({code:n})=>n===
"story-not-in-epics");return{format:A,epics:L.map(n=>({id:n.id,title:n.title,status:c(n.status),depends_on:n.dependsOn,covers:n.covers,...n.place,stories:n.stories.map(r=>({id:r.id,title:r.title,status:c(
r.status),acceptance_criteria:r.criteria,depends_on:r.dependsOn,covers:r.covers,type:r.type,user_story:r.userStory,tasks:r.tasks,files:r.files.map(({path:$})=>$),...r.place}))})),requirements:f.map(({
code:n,text:r,epic:$})=>({code:n,text:r,epic:$})),warnings:[...e,...(0,g.X8)(w),...i].map(C.YK)}}var b=o(35690),y=o(95491),P=o(32436),d=o(95630)}),35711:((G,N,o)=>{o.d(N,{PU:()=>D,TQ:()=>U,im:()=>z,jX:()=>g,
r3:()=>x,sQ:()=>E,sZ:()=>T,tx:()=>I,wL:()=>M,xk:()=>b,z1:()=>C});var v=o(64108);function U({epics:y}){return y.flatMap(({stories:P})=>P)}function T({epics:y},P){const d=P.trim().replace(/^epic[- ]?/i,
"");return[P,d,d.replace(/^(\d+)-\D.*/,"$1")].map(A=>y.filter(({id:L})=>(0,v.T4)(L)===(0,v.T4)(A))).find(({length:A})=>A>0)??[]}function x({epics:y},P){return y.find(({stories:d})=>d.includes(P))}function E(y,P,d){
return{id:y,title:P,type:"feature",status:"backlog",claims:[],userStory:"",criteria:[],dependsOn:[],covers:[],coverage:{},tasks:[],files:[],place:d,heading:"",body:"",file:void 0,sprintKey:void 0}}function z(y,P,d){
return{id:y,title:P,status:"backlog",dependsOn:[],covers:[],place:d,heading:"",body:"",stories:[]}}function M(y){return{format:y,epics:[],requirements:[],unlistedRequirements:[],unlistedStories:[],epicsFiles:[],
notes:[],prd:[],sprintFiles:[],problems:[]}}function g(y,P){return{...M(y),readOnly:!0,epics:P.map(({epic:d})=>d),requirements:P.flatMap(({epic:d,requirements:w})=>w.map(A=>({...A,epic:d.id}))),problems:P.
flatMap(({problems:d})=>d??[])}}function C(y){return[...U(y),...y.unlistedStories]}function I({tasksPath:y,file:P,place:d}){return y??(P??d).path}function D({status:y}){return y==="done"||y==="cancell\
ed"}function b(y){return[y,...y.subtasks.flatMap(b)]}}),88145:((G,N,o)=>{o.d(N,{$e:()=>x,YK:()=>z,_M:()=>E,pA:()=>M,z3:()=>T});var v=o(21916);function U(g){return(C,{path:I,line:D},b,y)=>({level:g,code:C,
message:y===void 0?b:`${b}; did you mean "${y}"?`,path:I,...D!==void 0&&{line:D},...y!==void 0&&{suggestion:y}})}const T=U("error"),x=U("warning");function E({path:g,line:C}){return C===void 0?g:`${g}\
:${C}`}function z(g){return`${E(g)}: ${g.message} (${g.code})`}function M(g,C){if(C.length===0||g==="")return;const I=g.toLowerCase().slice(0,200),D=(0,v.kp)(I,C);return(0,v.Io)(I,D)<=Math.max(2,I.length/
3)?D:void 0}}),11866:((G,N,o)=>{o.d(N,{Nv:()=>I,Xs:()=>E,hE:()=>C,l8:()=>M,rk:()=>z,zO:()=>g});var v=o(491);const U=[["review",(0,v.w1)("(?:ready (?:for|to) |in |under |needs |awaiting |pending )?(?:c\
ode |qa )?review(?:ing)?, (?:ready for|in) (?:qa|test(?:ing)?), ready for done, (?:dev|code|implementation) (?:complete|done), testing, qa, e[mn] revis(?:\xE3o|i\xF3n), revis(?:\xE3o|i\xF3n), en revue, \u043D\u0430 (?:\u0440\u0435\u0432\u044C\
\u044E|\u043F\u0440\u043E\u0432\u0435\u0440\u043A\u0435), \u5F85?[\u5BA1\u8BC4][\u67E5\u5BA1\u6838]\u4E2D?, \u30EC\u30D3\u30E5\u30FC, \uB9AC\uBDF0, \uAC80\uD1A0")],["done",(0,v.w1)("done, complete?d?,\
 finished, closed, merged, implemented, shipped, released, delivered, resolved, accepted, conclu[\xEDi]d[oa], complet(?:ad)?[oa], terminad[oa], finalizad[oa], hech[oa], feit[oa], termin\xE9e?, fait, fertig,\
 erledigt, abgeschlossen, completat[oa], voltooid, klaar, \u0433\u043E\u0442\u043E\u0432\u043E, \u0432\u044B\u043F\u043E\u043B\u043D\u0435\u043D[\u043E\u0430]?, \u0437\u0430\u0432\u0435\u0440\u0448\u0435\u043D[\u043E\u0430]?, \u5DF2?\u5B8C\u6210, \u5B8C\u4E86, \uC644\uB8CC, ho\xE0n th\xE0nh, selesai, tamamland\u0131")],
["in-progress",(0,v.w1)("in ?progress, wip, doing, started, active, ongoing, in dev(?:elopment)?, implementing, partial(?:ly)?, changes requested, e[mn] (?:progres+o|andamento|curso|desarrollo), en co\
urs, in (?:arbeit|bearbeitung|corso), \u0432 (?:\u0440\u0430\u0431\u043E\u0442\u0435|\u043F\u0440\u043E\u0446\u0435\u0441\u0441\u0435), [\u8FDB\u9032]\u884C\u4E2D, \u5F00\u53D1\u4E2D, \uC9C4\uD589, \u0111ang")],
["ready",(0,v.w1)("ready, approved, contexted, list[oa], pront[oa], apro[bv]ad[oa], pr\xEAte?, bereit, \u0433\u043E\u0442\u043E\u0432\u0430? \u043A, \u5C31\u7EEA, \u5F85\u5F00\u53D1, \u6E96\u5099\u5B8C\u4E86, \uC900\uBE44")],
["draft",(0,v.w1)("draft(?:ed)?, borrador, rascunho, brouillon, entwurf, bozza, \u0447\u0435\u0440\u043D\u043E\u0432\u0438\u043A, \u8349\u7A3F, \u4E0B\u66F8\u304D, \uCD08\uC548")],["blocked",(0,v.w1)(
"blocked, on hold, paused, bloquead[oa], bloqu\xE9e?, blockiert, \u0437\u0430\u0431\u043B\u043E\u043A\u0438\u0440\u043E\u0432\u0430\u043D[\u043E\u0430]?, \u963B\u585E, \uCC28\uB2E8")],["cancelled",(0,v.
w1)("cancell?ed, removed, deleted, dropped, descoped, obsolete, superseded, deprecated, abandoned, archived, skipped, rejected, won'?t ?(?:do|fix), cancelad[oa], eliminad[oa], removid[oa], annul\xE9e?, \u043E\
\u0442\u043C\u0435\u043D\u0435\u043D[\u043E\u0430]?, \u5DF2?(?:\u53D6\u6D88|\u5E9F\u5F03|\u5220\u9664), \u4E2D\u6B62, \uCDE8\uC18C")],["backlog",(0,v.w1)("backlog, to ?do, planned, pending, not starte\
d, open, deferred, postponed, optional, pend[i]?ente, \xE0 faire, offen, geplant, \u5F85\u529E, \u672A\u5F00\u59CB, \u672A\u7740\u624B, \uB300\uAE30")]],T=[["done",/[✅✔✓☑]/u],["in-progress",/[🚧🔄]/u],
["cancelled",/[❌🚫]/u]];function x(D){return(0,v.AU)(D.slice(0,100)).replace(/[-_\s]+/g," ").replace(/^[^\p{L}]+/u,"")}function E(D){return T.find(([,b])=>b.test(D))?.[0]}function z(D){const b=x(D);
return U.find(([,y])=>y.test(b))?.[0]??E(D)}function M(D){const b=x(D).replace(/ for dev(?:elopment)?/,"");return U.some(([,y])=>y.test(b)&&!/\p{L}/u.test(b.replace(y,"")))}function g(D){return D.find(
({status:b})=>b)?.status??"backlog"}function C(D){const b=D.map(({status:y})=>y).filter(y=>y!=="cancelled");return b.length>0&&b.every(y=>y==="done")?"done":b.some(y=>["in-progress","review","done"].includes(
y))?"in-progress":"backlog"}function I(D){return D==="ready"?"ready-for-dev":D}}),95491:((G,N,o)=>{o.d(N,{FK:()=>g,il:()=>y,io:()=>b});var v=o(73024),U=o.n(v),T=o(76760),x=o.n(T),E=o(23980),z=o(64108),
M=o(88145);function g(P,d){const w=(0,T.relative)(P,d);return w!==".."&&!w.startsWith(`..${T.sep}`)&&!(0,T.isAbsolute)(w)}function C(P){return P instanceof Error&&"code"in P?String(P.code):String(P)}const I=Buffer.
allocUnsafe(65536);function D(P){let d;try{d=(0,v.openSync)(P,v.constants.O_RDONLY|v.constants.O_NONBLOCK);const w=(0,v.readSync)(d,I,0,I.length,0);if(w<I.length)return I.subarray(0,w);const A=(0,v.fstatSync)(
d);if(!A.isFile())return{code:"file-unreadable",cause:"it is not a regular file"};if(A.size>E.gZ)return{code:"file-too-large",cause:E.PH};const L=Buffer.allocUnsafe(A.size);return L.subarray(0,(0,v.readSync)(
d,L,0,A.size,0))}catch(w){const A=C(w);return{code:"file-unreadable",cause:A==="ENOENT"?"the file was not found":`the file cannot be read (${A})`}}finally{d!==void 0&&(0,v.closeSync)(d)}}function b(P){
const d=D(P);return Buffer.isBuffer(d)?Buffer.from(d):d}class y{base;root;refusals=new Map;constructor(d,w){this.base=d,this.root=w}get problems(){return[...this.refusals.values()]}get quietly(){return new y(
this.base,this.root)}note(d){this.refusals.set(d.path,d)}refuse(d,w,A){this.note((0,M.z3)(d,{path:w},A))}find(d){let w;try{w=v.realpathSync.native((0,T.resolve)(this.base,d))}catch{return}return g(v.realpathSync.
native((0,T.resolve)(this.base,this.root)),w)?(0,v.statSync)(w).isDirectory()?"folder":"file":this.refuse("link-outside-store",d,"this link leaves the store, so it is not followed; put the file itself\
 here")}list(d,w=()=>!0){try{const A=(0,T.join)(d,"x").slice(0,-1);return(0,v.readdirSync)((0,T.resolve)(this.base,d),{withFileTypes:!0}).filter(({name:f})=>!f.startsWith(".")&&w(f)).map(f=>{const e=A+
f.name;if(!f.isSymbolicLink())return{name:f.name,path:e,isFolder:f.isDirectory()};const c=this.find(e);return!c&&!this.refusals.has(e)&&this.refuse("file-unreadable",e,"this link leads nowhere"),c?{name:f.
name,path:e,isFolder:c==="folder"}:void 0}).filter(f=>f!==void 0).sort((f,e)=>parseInt(f.name,10)-parseInt(e.name,10)||(0,z.vh)(f.name,e.name))}catch(A){return this.refuse("file-unreadable",d,`the fol\
der cannot be read (${C(A)})`),[]}}bytes(d,w=b){const A=w((0,T.isAbsolute)(d)?d:`${this.base}${T.sep}${d}`);return Buffer.isBuffer(A)?A:this.refuse(A.code,d,A.cause)}text(d){const w=this.bytes(d,D);return w&&
((0,E.D4)(w)??this.refuse("file-encoding",d,E.QL))}}}),48062:((G,N,o)=>{o.d(N,{L:()=>x});var v=o(14165);const U=50,T=12;function x(E){const z=new Map(E);for(const[g,C]of E)C.some(I=>z.has(I))||z.delete(
g);const M=[];for(let g=(0,v.w7)(z);g&&M.length<U;g=(0,v.w7)(z)){const C=g.length>T?[...g.slice(0,T-2),`${g.length-T+1} more`,...g.slice(-1)]:g;M.push({members:g.slice(0,-1),text:C.join(" \u2192 ")});
for(const I of g)z.delete(I)}return M}}),56478:((G,N,o)=>{o.d(N,{So:()=>D,X8:()=>I,ec:()=>C});var v=o(43156),U=o(64108),T=o(48062),x=o(35711),E=o(88145);const z=["backlog","ready-for-dev","in-progress",
"review","done"],M=b=>b==="draft"?"backlog":b;function g({id:b,claims:y}){const[P,...d]=y.filter(({status:w})=>w);return[...y.filter(({status:w,source:A})=>!w&&A!=="epics").map(w=>(0,E.$e)("story-bad-\
status",w,`the status "${w.written}" of story ${b} is not known`,(0,E.pA)(w.written,z))),...d.filter(({status:w})=>M(w)!==M(P?.status)).map(w=>(0,E.$e)("story-status-mismatch",w,`story ${b} is "${w.written}\
" here, but "${P?.written}" at ${(0,E._M)(P??w)}`))]}function C(b){const{sprintFiles:y,unlistedStories:P}=b,d=(0,x.TQ)(b),w=new Set(d.map(({id:f})=>(0,U.T4)(f))),A=new Set(d.map(({id:f})=>(0,U.T4)(f).
replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),L=({id:f,sprintKey:e,status:c})=>e===void 0&&c!=="cancelled"&&!A.has(`${(0,U.T4)(f)}\u2026`);return[...P.filter(({id:f})=>!w.has((0,U.T4)(f))).map(({id:f,
place:e})=>(0,E.$e)("story-not-in-epics",e,`story ${f} is in no epics file; add it there, or remove it here`)),...d.filter(f=>y.length>0&&L(f)).map(({id:f,place:e})=>(0,E.$e)("story-not-in-sprint",e,`\
story ${f} is missing from ${y.join(" and ")}`))]}function I(b){return[...(0,v.$z)((0,x.TQ)(b),({id:P})=>(0,U.T4)(P)).values()].flatMap(([P,...d])=>d.map(({id:w,place:A})=>(0,E.z3)("story-duplicate",A,
`story ${w} is also defined at ${(0,E._M)(P.place)}; give one of them another number`)))}function D(b){const y=(0,x.TQ)(b),P=(0,x.z1)(b),d=(0,v.$z)(y,({id:e})=>(0,U.T4)(e)),w=new Set(P.map(({id:e})=>e)),
A=P.some(({file:e})=>e),L=e=>{const{id:c,place:i,status:n,criteria:r,file:$,claims:_}=e,S=e.heading===""&&!$&&!b.readOnly,[j]=_.filter(O=>O.source==="sprint"&&["ready","in-progress","review"].includes(
O.status??""));return[r.length===0&&n!=="cancelled"&&!S&&!(b.readOnly&&e.type==="task")&&(0,E.$e)("story-no-criteria",i,`story ${c} has no acceptance criteria`),A&&!$&&j&&(0,E.$e)("story-file-missing",
j,`story ${c} is "${j.written}", but has no story file`),...e.dependsOn.map(O=>!w.has(O)&&(0,E.$e)("story-dep-unresolved",i,`story ${c} depends on "${O}", which is no story`))].filter(O=>typeof O=="ob\
ject")},f=(0,T.L)(new Map(y.map(({id:e,dependsOn:c})=>[e,c]))).flatMap(({members:[e=""],text:c})=>(d.get((0,U.T4)(e))??[]).slice(0,1).map(({place:i})=>(0,E.z3)("story-dep-cycle",i,`these depend on eac\
h other: ${c}`)));return[...I(b),...y.flatMap(L),...f,...P.flatMap(g),...C(b)]}})};
