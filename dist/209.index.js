export const id=209,ids=[209],modules={9428:((L,$,o)=>{o.d($,{y:()=>B});var g=o(57264),l=o(31289),h=o(14554),D=o(29291),M=o(81738),E=o(60007),f=o(37296),m=o(36982),_=o(65902);function B(){const w=(0,m.
_Z)("token");if(!w)throw new l.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const v=(0,f.Ng)(w,process.env.GITHUB_REPOSITORY??
""),T=(0,D.U)((0,m._Z)("checks-env")??"");[...Object.values(T),...(0,h.V)((0,m._Z)("agent-key"))].filter(M.s7).forEach(g.setSecret);const I=process.env.GITHUB_RUN_ID;return{github:new E.g(v),folder:(0,m.
Gl)(),ownsWorkspace:!0,agentKey:(0,m._Z)("agent-key"),checksEnv:T,dryRun:(0,m.tc)("dry-run"),link:I?`${(0,f.Ek)(v)}/actions/runs/${I}`:void 0,log:_.Rm}}}),62535:((L,$,o)=>{o.d($,{W:()=>B,j:()=>_});var g=o(
95071),l=o(42047),h=o(49567),D=o(5883);const M=l.Ikc({full_name:l.YjP()}).nullish(),E=l.Ikc({sha:l.YjP(),ref:l.YjP(),repo:M}),f=w=>w.optional().catch(void 0),m=l.Ikc({issue:f(l.Ikc({number:l.aig(),pull_request:l.
L5J().optional()})),comment:f(D.X3),pull_request:f(l.Ikc({number:l.aig(),base:E,head:E})),merge_group:f(l.Ikc({base_sha:l.YjP(),head_sha:l.YjP()})),workflow_run:f(l.Ikc({id:l.aig(),head_sha:l.YjP(),head_branch:l.
YjP(),head_repository:M})),repository:f(l.Ikc({default_branch:l.YjP()})),before:f(l.YjP()),inputs:f(l.Ikc({command:l.YjP().nullish(),ticket:h.Yj().nullish()}))});function _(){return{...m.parse(g._.payload),
name:g._.eventName,actor:g._.actor,sha:g._.sha,run:g._.runId}}function B({name:w,pull_request:v,actor:T}){return w!=="pull_request"||!v?!1:T==="dependabot[bot]"||v.head.repo?.full_name!==v.base.repo?.
full_name}}),36982:((L,$,o)=>{o.d($,{Gl:()=>I,_Z:()=>_,fY:()=>v,gW:()=>T,ij:()=>B,l5:()=>P,sZ:()=>A,tc:()=>w,zu:()=>k});var g=o(48161),l=o.n(g),h=o(76760),D=o.n(h),M=o(57264),E=o(31289),f=o(82011),m=o(
21850);function _(p){return M.getInput(p)||void 0}function B(p,C){const R=_(p);return R===void 0?void 0:(0,m.S)(`The input \`${p}\``,R,C)}function w(p){return B(p,["true","false"])==="true"}function v(p,C){
const R=_(p),W=R===void 0?C:(0,m.b)(`The input \`${p}\``,R);if(W!==void 0)return W;throw new E.gn("missing-ticket",`The input \`${p}\` is empty, and the event names no ticket.`,`Set \`${p}\` to a numbe\
r.`)}function T(){const p=_("attempt");return p===void 0?void 0:(0,f.FG)(p)}function I(){return process.env.GITHUB_WORKSPACE||process.cwd()}function P(p){return(0,h.join)(process.env.RUNNER_TEMP||(0,g.
tmpdir)(),p)}function k(){return B("phase",["all","work","publish"])??"all"}function A(){const p=k();if(p==="all")return{name:p};const C=(0,h.resolve)(I(),_("hand-off")??P("epicline-hand-off"));if(p===
"work")return{name:p,folder:C};const R=_("hand-off-digest");if(R)return{name:p,folder:C,digest:R};throw new E.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output \
of that name.")}}),17568:((L,$,o)=>{o.r($),o.d($,{run:()=>w});var g=o(6545),l=o(98624),h=o(9654),D=o(65879),M=o(9428),E=o(62535),f=o(36982);const m=()=>(0,f.fY)("epic",(0,E.j)().issue?.number);async function _(v,T){
if((0,f.zu)()==="publish")return{summary:"The mode `validate` has nothing to publish."};const I=await(0,D.Vb)(v,T?{from:T}:{epic:m()},(0,f.l5)("epicline-prd-review")),{verdict:P,report:k,html_report:A}=I.
data;return{...I,outputs:{verdict:P,"report-file":k,"html-report-file":A},failure:P==="fail"&&"The PRD has a major finding or a blocking question. The job summary lists them."}}async function B(v,T){if((0,f.
zu)()==="work")return{summary:"An import runs no agent, so it has no work phase."};const I=await(0,g.T)(v,T,(0,f.tc)("force")),P=I.data.epics.flatMap(({number:k})=>k??[]);return{...I,outputs:{epics:JSON.
stringify(P)}}}async function w(){const v=(0,M.y)(),T={destination:(0,f.ij)("destination",l.qI),notionPage:(0,f._Z)("notion-page"),notionToken:(0,f._Z)("notion-token")??process.env.NOTION_TOKEN},I=(0,f.
ij)("mode",h.VA),P=(0,f._Z)("from");if(I==="validate")return _(v,P);const k=(0,f.gW)(),A=(0,f._Z)("markdown"),p=k??(0,f._Z)("epic")??(0,E.j)().issue??A??T.destination==="notion";if(P&&!p&&(0,D.iM)(v,P))
return B(v,P);const C=k?{attempt:k}:{epic:m(),from:P,markdown:A,mode:I,change:(0,f._Z)("change"),force:(0,f.tc)("force"),granularity:(0,f.ij)("granularity",l.n)},R=await(0,D.bu)(v,(0,f.sZ)(),{...C,...T}),
{data:W}=R;return{...R,outputs:W&&{prd:W.prd,"tech-spec":W.tech_spec,waves:JSON.stringify(W.waves),pending:W.pending,"notion-url":W.notion?.url}}}}),34758:((L,$,o)=>{o.d($,{b:()=>g});function g(l){return l instanceof
Error?l.message:String(l)}}),92019:((L,$,o)=>{o.d($,{e:()=>l,q:()=>g});function g(h){try{return JSON.parse(h)}catch{return}}function l(h){return`\\u${h.charCodeAt(0).toString(16).padStart(4,"0")}`}}),
6545:((L,$,o)=>{o.d($,{T:()=>zt,F:()=>bt});var g=o(73024),l=o(76760),h=o(85173),D=o(88004),M=o(31289),E=o(33816),f=o(77649),m=o(26484),_=o(48065),B=o(56927),w=o(42047),v=o(93507),T=o(66488),I=o(23656),
P=o(11583),k=o(16460),A=o(5883),p=o(3129),C=o(80894);const R=`query ($owner: String!, $repo: String!) {
  repository(owner: $owner, name: $repo) {
    viewerPermission defaultBranchRef { name } labels(first: 100) { nodes { name } }
  }
}`,W=w.Ikc({viewerPermission:w.YjP().nullable(),defaultBranchRef:w.Ikc({name:w.YjP()}).nullable(),labels:C.l}),vt=`query ($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    issues(first: 100, after: $after, labels: ["type::epic"]) {
      ${I.KL} nodes { number body ${P.h9} comments(first: 1) { nodes { body ${P.h9} } } }
    }
  }
}`,V=P.C6.extend({body:w.YjP()}),yt=w.Ikc({issues:(0,I.ZZ)(V.extend({number:w.aig(),comments:w.Ikc({nodes:w.YOg(V)})}))}),F={most:1/0,gaps:3};async function Q(t){const n=await t.queryRepository(R,{},W).
catch((0,k.DK)(t,0));if(!n.defaultBranchRef)throw(0,T.CK)();const[e]=await t.read({route:"GET /issues",parameters:{state:"all",per_page:1},needs:"issues: read",answer:w.YOg(p.fB)}),a=async s=>(await t.
queryRepository(vt,{after:s},yt)).issues,r=new Map;for(const s of await(0,I.Bq)(await a(null),a))for(const i of[s,...s.comments.nodes]){const d=(0,v.t7)("import",i.body);d?.ticket===(i===s?0:s.number)&&
await(0,P.W2)(t,i)&&r.set(s.number,d)}const c=await(0,p.z9)(t,e?.number??0,F);for(const{number:s,body:i,user:d}of c){const u=(0,v.t7)("import",i??"");u&&!r.has(s)&&await(0,A.qO)(t,d??null)&&r.set(s,u)}
return{readOnly:(0,P.PI)(n.viewerPermission),repositoryLabels:n.labels,epics:[...r].map(([s,i])=>({number:s,record:i})).sort((s,i)=>s.number-i.number),newest:(c.at(-1)??e)?.number??0}}function wt(t,n,e){
return t.write({route:"POST /issues",parameters:{...n},needs:"issues: write",answer:p.fB,ifLost:async()=>(await(0,p.z9)(t,e,F)).find(({body:a})=>a?.trim()===n.body.trim())})}var x=o(93447),X=o(72826),
K=o(89677),Ot=o(46181),Pt=o(945),Mt=o(8213);const G=t=>(0,Pt.b)(t).slice(0,16);async function q(t,n){const e=(0,l.resolve)((0,g.realpathSync)(t),n),a=(0,g.existsSync)(e)?(0,g.realpathSync)(e):e,r=await Mt.
T.topOf(t),c=r&&(0,l.relative)(r,a).replaceAll("\\","/");return G(c===void 0||c.startsWith("..")?a:c)}async function N(t,{number:n,record:e}){const a=await(0,Ot.N2)(t,n),r=(0,X.uz)(a.epic).plans.filter(
({waits:i,usage:d})=>!i&&!d),c=r.at(-1),s=(0,m.h$)(a.epic,"import")[0]?.comment.body??"";return{snapshot:a,record:(0,v.t7)("import",s)??e,imported:r,plan:c&&(0,f.Qp)(c)}}const z=t=>G((0,x.cW)((0,K.jN)(
"Epic",t)));function It(t,n,{record:e,plan:a}){const r=new Set((a?(0,x.Of)(a):[]).map(({title:i})=>(0,x.cW)(i))),c=t.stories.filter(i=>r.has((0,x.cW)((0,K.jN)("Story",i)))).length,s=e.id===t.id;return[
s&&e.source===n,e.name===z(t),r.size===0?s:c>=(e.source===n?1:r.size/2),c>Math.max(1,r.size/2)].filter(Boolean).length}async function tt(t,n,e,a){const r=[];for(const s of n.filter(({record:i})=>!i.undone)){
const i=a.filter(u=>s.record.id===u.id||s.record.name===z(u)),d=i.length>0?await N(t,s):void 0;d&&!d.record.undone&&r.push(...i.map(u=>({epic:u,mirror:d,signs:It(u,e,d)})))}const c=new Map;for(const{epic:s,
mirror:i,signs:d}of r.sort((u,y)=>y.signs-u.signs))d>=2&&!c.has(s)&&![...c.values()].includes(i)&&c.set(s,i);return c}var nt=o(86496),Dt=o(96962),_t=o(87907);class et{context;warnings;changes=[];writesBefore;budget=1/0;constructor(n,e=[]){
this.context=n,this.warnings=e,this.writesBefore=n.github.writes}get writes(){return this.context.github.writes-this.writesBefore}takeBudget({configFile:n}){this.budget=(0,Dt.o4)(n).plan["writes-per-h\
our"]}pause(){const n=(0,nt.qo)(Date.parse(this.context.github.now())+nt.dp);return new M.gn("rate-limited",`Paused after ${this.writes} writes, to stay within GitHub's hourly limit.`,`Run the same ag\
ain after ${n}. It goes on where it stopped.`)}requireRoom(n){if(this.writes>0&&this.writes+n>this.budget)throw this.pause()}async write(n,e){this.requireRoom(1);const a=this.context.dryRun?void 0:await e();
return this.changes.push(n),a}async record(n,e){const{epic:a}=n.snapshot;n.record=_t.h.import.parse({...n.record,...e,ticket:a.number});const r=n.record.undone?"The import of this Epic was rolled back\
.":"This Epic mirrors planning files. Change them and run `epicline import` again, or edit its tickets here.";this.context.dryRun||await(0,A.AJ)(this.context.github,a,"import",n.record,r)}}function st({
snapshot:{epic:t,branches:n,ledger:e}}){return t.open&&n.size+e.attempts.length>0}async function $t(t,n,e){const{github:a,folder:r}=t,c=await Q(a);(0,B.B)(t,c);const s=[],i=c.epics.filter(({record:u})=>u.
source!==e&&!u.undone);for(const u of c.epics)u.record.source===e&&s.push(await N(a,u));if(i.length===0||!(0,g.existsSync)((0,l.resolve)(r,n)))return s;const d=await tt(a,c.epics,e,(0,_.i_)(n,r).epics);
return[...s,...[...d.values()].filter(({record:u})=>u.source!==e)]}async function Tt(t,n,e,a){const{epic:r}=n.snapshot,c=n.imported.flatMap(i=>(0,f.OX)(r,i)),s=new Set(c.map(({identity:i})=>i));t.takeBudget(
n.snapshot),await t.record(n,{source:e,undone:!0});for(const i of(0,m.dz)(r))!i.open||i!==r&&!s.has((0,m.cu)(i))||(await t.write(`Close #${i.number} ${(0,D.mG)(i.title)}`,()=>(0,p.tt)(t.context.github,
i,(0,E.ET)("cancelled"))),a.push(i.number))}async function bt(t,n){const e=await q(t.folder,n),a=await $t(t,n,e);if(a.length===0)throw new M.gn("bad-input",`Nothing was imported from ${n}.`,"Give the \
path that the import was given.");const r=new et(t),c=[],i=await(async()=>{for(const y of a)st(y)||await Tt(r,y,e,c);const u=a.filter(st).map(({snapshot:y})=>`#${y.epic.number}`);if(u.length>0)throw new M.
gn("not-ready",`Work has begun in ${u.join(", ")}, so nothing there was closed.`,"To give that work up, close the Epic yourself, and roll back again.")})().catch(u=>(0,M.y9)(u,"import"));return{summary:(0,h.
Bv)(t.dryRun&&"Dry run: nothing was closed.",(0,h.p_)(r.changes)||"Nothing to close."),data:{dry_run:t.dryRun,closed:c},halt:i}}var Rt=o(3977),ot=o(65879);function it(t){const n=new Map;for(const{epic:e,
mirror:a,stories:r=[]}of t){if(!a)continue;const c=new Map((0,m.dz)(a.snapshot.epic).map(s=>[(0,m.cu)(s),s]));n.set(e,a.snapshot.epic);for(const[s,{key:i}]of r){const d=c.get((0,E.UN)(i));d&&n.set(s,d)}}
return n}function jt({epic:t},n,e){const a=it(n),r=new Set([t,...t.stories]);return[...r].flatMap(c=>(e.get(c)??[]).flatMap(s=>{const[i,d]=[a.get(c),a.get(s)];return i&&d&&!r.has(s)?[[i,d]]:[]}))}function Bt(t,n){
const e=it(t),a=(r,c)=>({id:r.id,title:r.title,number:e.get(r)?.number??null,status:c,depends_on:n.get(r)?.map(({id:s})=>s)??[]});return t.map(({epic:r,draft:c,stories:s=[]})=>({...a(r,c.status??"open"),
stories:[...s].map(([i,{status:d,tasks:u}])=>({...a(i,d??i.status),tasks:u.filter(E.tE).map(({title:y})=>y)}))}))}var at=o(19904),kt=o(47264),Ct=o(26734);const Y=t=>G((0,Ct.z4)(t));function Wt({status:t},n){
return t==="cancelled"||t==="done"&&!n?t:n&&(0,E.hE)((0,x.Of)(n))}function Ut(t,n,e){const a=(0,K.Kq)(t,n),r=(0,K.jN)("Epic",n),c=(0,K.gZ)(a)?(0,at.C)(a):"The PRD below holds the description.",s={id:n.
id,name:z(n),title:Y(r),text:Y(c)};return{title:r,text:c,status:Wt(n,e),record:s}}async function At(t,n,e,a){const{github:r,log:c}=t.context,{title:s,text:i}=a,d={ticket:0,source:e,...a.record};t.requireRoom(
2);const u=await t.write(`Create ${(0,D.mG)(s)}`,async()=>{const y=await(0,C.c)(r,n,["type::epic"]);return wt(r,{title:s,body:(0,v.Pe)("import",d,i),labels:y},n.newest)});if(u)return c(`Created #${u.number}\
 ${s}`),n.newest=u.number,N(r,{number:u.number,record:d})}async function Kt(t,n,e){const{record:a,snapshot:r}=n,{epic:c}=r,s=(u,y)=>[a[u],Y(y)].includes(e.record[u])?!1:Y(y)===a[u]?!0:(t.warnings.push(
`#${c.number} keeps its ${u}, because people have edited it`),!1),i=(0,v.Pe)("import",{ticket:0,source:a.source,...e.record},e.text),d={...s("title",c.title)&&{title:e.title},...s("text",c.body)&&{body:i}};
Object.keys(d).length>0&&await t.write(`Rewrite #${c.number}`,()=>(0,p.tt)(t.context.github,c,d)),await t.record(n,e.record)}async function Lt(t,n,{status:e}){const{record:a,snapshot:r}=n,{epic:c}=r,{
github:s,dryRun:i}=t.context;if(!!e==!!a.closed)return;const d=e==="done"&&!i&&(0,m.pc)(c,"story").some(({open:u})=>u);e&&c.open&&(d||(0,kt.wS)(r))||(c.open===!!e&&await t.write(`${e?"Close":"Reopen"}\
 #${c.number}`,()=>(0,p.tt)(s,c,e?(0,E.ET)(e):{state:"open",state_reason:"reopened"})),c.open=!e,await t.record(n,{closed:e&&!0}))}var rt=o(36544);const ct=(t,[n,e])=>t.some(([a,r])=>a===n.id&&r===e.id),
ut=([t,n])=>t.blockers.some(({id:e})=>e===n.id);async function St(t,n,e,a){const{github:r}=t.context,c=a.flatMap(({snapshot:O})=>(0,m.dz)(O.epic)),s=new Map(c.map(O=>[O.id,O])),i=n.record.links??[],d=e.
map(([O,b])=>[O.id,b.id]),u=[];for(const O of i){const[b,U]=O.map(Z=>s.get(Z));!b||!U?u.push(O):!ct(d,[b,U])&&ut([b,U])&&await t.write(`Unlink #${b.number} from #${U.number}`,()=>(0,rt.lk)(r,b,U))}for(const[
O,b]of e.filter(U=>!ct(i,U)&&!ut(U)))await t.write(`Have #${O.number} wait for #${b.number}`,()=>(0,rt.KP)(r,O,b));const y=[...u,...d].sort((O,b)=>O[0]-b[0]||O[1]-b[1]);await t.record(n,{links:y.length>
0?y:void 0})}function dt(t,{number:n,id:e,title:a,status:r,depends_on:c},...s){const i=[r,...s,...c.length>0?[`after ${c.join(", ")}`]:[]];return`${n?`#${n} `:""}${(0,D.mG)(`${t} ${e} ${a} (${i.join("\
; ")})`)}`}const lt=(t,n)=>`${t}
${(0,h.p_)(n)}`.trim();function xt({dry_run:t,epics:n,changes:e,warnings:a},r){const c=n.map(s=>lt(dt("Epic",s,(0,h.U9)(s.stories.length,"Story","Stories")),(t&&!s.number?s.stories:[]).map(i=>lt(dt("S\
tory",i),i.tasks.map(D.mG)))));return(0,h.Bv)(t&&"Dry run: nothing was written.",(0,h.uW)("Warnings",(0,at.C)((0,h.p_)(a.map(D.TN)))),(0,h.uW)("Epics",(0,h.p_)(c)),(0,h.uW)("Changes",(0,h.p_)(e)||"Non\
e."),...t?r:[])}function ft({snapshot:t,record:n}){return!t.epic.open&&!n.closed}function pt({plan:t},{snapshot:n,imported:e}){return!t||(0,ot.jI)(e.at(-1),t)&&!(0,X.G5)(n.epic).cleared}async function Nt({
writer:t,impacts:n},e,a){const{context:r,warnings:c}=t,{number:s,title:i}=a.snapshot.epic;if(!e.plan||pt(e,a))return;if(!a.plan&&(0,Rt.H9)(a.snapshot.epic))return void c.push(`#${s} has Stories that n\
o import made, so it gets none from the files`);t.requireRoom(3);const{summary:d,data:u,halt:y}=await(0,ot.gj)(r,s,e.plan,t.writesBefore);if(t.changes.push(`${a.plan?"Update":"Create"} the tickets of \
#${s}`),c.push(...u?.warnings??[],...u?.kept??[]),n.push(`# #${s} ${(0,D.mG)(i)}`,d),r.dryRun||(e.mirror=await N(r.github,{number:s,record:a.record})),y)throw t.pause()}async function Yt(t,n){const{writer:e,
inventory:a,source:r}=t,{draft:c,plan:s}=n,i=n.mirror??=await At(e,a,r,c);if(!i)return void(s&&e.changes.push(`Create its ${(0,h.U9)((0,E.eI)(s,"").length,"ticket")}`));const{epic:d,ledger:u}=i.snapshot;
if(e.takeBudget(i.snapshot),!ft(i))await Kt(e,i,c),await Nt(t,n,i);else if(!pt(n,i)){u.released?c.status||e.warnings.push(`#${d.number} is released, so new work needs a new epic`):e.warnings.push(`#${d.
number} is closed, and follows the files only if you reopen it`);return}u.released||await Lt(e,n.mirror??i,c)}async function ht({writer:t,entries:n,blockers:e},a){const r=n.flatMap(({mirror:c})=>c??[]);
a.mirror&&!ft(a.mirror)&&await St(t,a.mirror,jt(a,n,e),r)}async function Gt(t){for(const n of t.entries)await Yt(t,n),await ht(t,n);for(const n of t.entries)await ht(t,n)}async function zt(t,n,e=!1){const{
github:a,folder:r,dryRun:c}=t,{planning:s,warnings:i}=(0,K.tW)(r,n,e),d={planning:s,blockers:(0,K.be)("story",(0,_.TQ)(s),i)},u=new Map([...d.blockers,...(0,K.be)("epic",s.epics,i)]),y=await q(r,n),O=await Q(
a);(0,B.B)(t,O);const b=await tt(a,O.epics,y,s.epics),U=s.epics.map(j=>{const S=b.get(j),J=j.stories.length>0?(0,K.DC)(d,[j],S?.plan,!0):void 0,Et=Ut(s,j,J?.plan);return!J&&!Et.status&&i.push(`epic ${j.
id} has no stories; \`/sprint-plan\` can plan it`),{epic:j,draft:Et,mirror:S,...J}}),Z=[...b.values()].map(({snapshot:j})=>j.epic.number);for(const{number:j,record:S}of O.epics)S.source===y&&!S.undone&&
!S.closed&&!Z.includes(j)&&i.push(`#${j} came from an epic ${S.id} that these files no longer have; it is left as it is`);const H=new et(t,i),mt={writer:H,inventory:O,source:y,entries:U,blockers:u,impacts:[]},
Zt=await Gt(mt).catch(j=>(0,M.y9)(j,"import")),gt={format:s.format,dry_run:c,epics:Bt(U,u),changes:H.changes,writes:H.writes,warnings:[...new Set(i)]};return{summary:xt(gt,mt.impacts),data:gt,halt:Zt}}}),
21850:((L,$,o)=>{o.d($,{S:()=>h,b:()=>D});var g=o(88004),l=o(31289);function h(M,E,f){const m=f.find(_=>String(_)===E.toLowerCase());if(m!==void 0)return m;throw new l.gn("bad-input",`${M} is ${(0,g.aY)(
E)}.`,`Give one of: ${f.join(", ")}.`)}function D(M,E){const[,f]=/^#?([1-9]\d{0,8})$/.exec(E.trim())??[];if(f)return Number(f);throw new l.gn("bad-input",`${M} is ${(0,g.aY)(E)}, which is not a ticket\
 number.`,"Give a number, such as 12.")}})};
