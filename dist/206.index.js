export const id=206,ids=[206,4924],modules={85173:((U,T,c)=>{c.d(T,{Bv:()=>M,Tu:()=>E,U9:()=>y,p_:()=>m,tp:()=>g,uW:()=>O});function M(...f){return f.filter(Boolean).join(`

`)}function O(f,l){return l?`### ${f}

${l}`:""}function m(f){return f.map(l=>`- ${l.replaceAll(`
`,`
  `)}`).join(`
`)}function g(f,l){return l.length===0?"":[f,f.map(()=>"---"),...l].map(h=>`| ${h.join(" | ")} |`).join(`
`)}function y(f,l,h=`${l}s`){return`${f} ${f===1?l:h}`}function E(f,l){return l.length>f?[...l.slice(0,f),`and ${l.length-f} more`]:l}}),19904:((U,T,c)=>{c.d(T,{C:()=>E});var M=c(92352),O=c(4115),m=c(
88004);const g=/<(?=[a-z/!?])|!(?=\[)/gi;function y(f){const l=d=>(0,m.VP)(d).replace(g,`$&${m.Qk}`);let h="",D=0;return(0,O.YR)((0,M.Y)(f),["code","inlineCode"],({position:d})=>{const{offset:v=D}=d?.
start??{},{offset:B=v}=d?.end??{};h+=l(f.slice(D,v))+f.slice(v,B),D=B}),h+l(f.slice(D))}function E(f){let l=(0,m.RK)(f).trim();for(let h=y(l);h!==l;h=y(l))l=h;return l}}),6545:((U,T,c)=>{c.d(T,{T:()=>Yt,
F:()=>Ct});var M=c(73024),O=c(76760),m=c(85173),g=c(88004),y=c(31289),E=c(33816),f=c(77649),l=c(26484),h=c(48065),D=c(56927),d=c(42047),v=c(93507),B=c(66488),b=c(23656),I=c(11583),L=c(16460),P=c(5883),
x=c(3129),k=c(80894);const H=`query ($owner: String!, $repo: String!) {
  repository(owner: $owner, name: $repo) {
    viewerPermission defaultBranchRef { name } labels(first: 100) { nodes { name } }
  }
}`,A=d.Ikc({viewerPermission:d.YjP().nullable(),defaultBranchRef:d.Ikc({name:d.YjP()}).nullable(),labels:k.l}),Y=`query ($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    issues(first: 100, after: $after, labels: ["type::epic"]) {
      ${b.KL} nodes { number body ${I.h9} comments(first: 1) { nodes { body ${I.h9} } } }
    }
  }
}`,N=I.C6.extend({body:d.YjP()}),Et=d.Ikc({issues:(0,b.ZZ)(N.extend({number:d.aig(),comments:d.Ikc({nodes:d.YOg(N)})}))}),X={most:1/0,gaps:3};async function _(t){const n=await t.queryRepository(H,{},A).
catch((0,L.DK)(t,0));if(!n.defaultBranchRef)throw(0,B.CK)();const[e]=await t.read({route:"GET /issues",parameters:{state:"all",per_page:1},needs:"issues: read",answer:d.YOg(x.fB)}),i=async o=>(await t.
queryRepository(Y,{after:o},Et)).issues,r=new Map;for(const o of await(0,b.Bq)(await i(null),i))for(const s of[o,...o.comments.nodes]){const p=(0,v.t7)("import",s.body);p?.ticket===(s===o?0:o.number)&&
await(0,I.W2)(t,s)&&r.set(o.number,p)}const a=await(0,x.z9)(t,e?.number??0,X);for(const{number:o,body:s,user:p}of a){const u=(0,v.t7)("import",s??"");u&&!r.has(o)&&await(0,P.qO)(t,p??null)&&r.set(o,u)}
return{readOnly:(0,I.PI)(n.viewerPermission),repositoryLabels:n.labels,epics:[...r].map(([o,s])=>({number:o,record:s})).sort((o,s)=>o.number-s.number),newest:(a.at(-1)??e)?.number??0}}function vt(t,n,e){
return t.write({route:"POST /issues",parameters:{...n},needs:"issues: write",answer:x.fB,ifLost:async()=>(await(0,x.z9)(t,e,X)).find(({body:i})=>i?.trim()===n.body.trim())})}var S=c(93447),q=c(72826),
W=c(89677),$t=c(46181),Ot=c(945),Pt=c(8213);const F=t=>(0,Ot.b)(t).slice(0,16);async function tt(t,n){const e=(0,O.resolve)((0,M.realpathSync)(t),n),i=(0,M.existsSync)(e)?(0,M.realpathSync)(e):e,r=await Pt.
T.topOf(t),a=r&&(0,O.relative)(r,i).replaceAll("\\","/");return F(a===void 0||a.startsWith("..")?i:a)}async function G(t,{number:n,record:e}){const i=await(0,$t.N2)(t,n),r=(0,q.uz)(i.epic).plans.filter(
({waits:s,usage:p})=>!s&&!p),a=r.at(-1),o=(0,l.h$)(i.epic,"import")[0]?.comment.body??"";return{snapshot:i,record:(0,v.t7)("import",o)??e,imported:r,plan:a&&(0,f.Qp)(a)}}const V=t=>F((0,S.cW)((0,W.jN)(
"Epic",t)));function Mt(t,n,{record:e,plan:i}){const r=new Set((i?(0,S.Of)(i):[]).map(({title:s})=>(0,S.cW)(s))),a=t.stories.filter(s=>r.has((0,S.cW)((0,W.jN)("Story",s)))).length,o=e.id===t.id;return[
o&&e.source===n,e.name===V(t),r.size===0?o:a>=(e.source===n?1:r.size/2),a>Math.max(1,r.size/2)].filter(Boolean).length}async function nt(t,n,e,i){const r=[];for(const o of n.filter(({record:s})=>!s.undone)){
const s=i.filter(u=>o.record.id===u.id||o.record.name===V(u)),p=s.length>0?await G(t,o):void 0;p&&!p.record.undone&&r.push(...s.map(u=>({epic:u,mirror:p,signs:Mt(u,e,p)})))}const a=new Map;for(const{epic:o,
mirror:s,signs:p}of r.sort((u,w)=>w.signs-u.signs))p>=2&&!a.has(o)&&![...a.values()].includes(s)&&a.set(o,s);return a}var et=c(86496),Rt=c(96962),Tt=c(87907);class ot{context;warnings;changes=[];writesBefore;budget=1/0;constructor(n,e=[]){
this.context=n,this.warnings=e,this.writesBefore=n.github.writes}get writes(){return this.context.github.writes-this.writesBefore}takeBudget({configFile:n}){this.budget=(0,Rt.o4)(n).plan["writes-per-h\
our"]}pause(){const n=(0,et.qo)(Date.parse(this.context.github.now())+et.dp);return new y.gn("rate-limited",`Paused after ${this.writes} writes, to stay within GitHub's hourly limit.`,`Run the same ag\
ain after ${n}. It goes on where it stopped.`)}requireRoom(n){if(this.writes>0&&this.writes+n>this.budget)throw this.pause()}async write(n,e){this.requireRoom(1);const i=this.context.dryRun?void 0:await e();
return this.changes.push(n),i}async record(n,e){const{epic:i}=n.snapshot;n.record=Tt.h.import.parse({...n.record,...e,ticket:i.number});const r=n.record.undone?"The import of this Epic was rolled back\
.":"This Epic mirrors planning files. Change them and run `epicline import` again, or edit its tickets here.";this.context.dryRun||await(0,P.AJ)(this.context.github,i,"import",n.record,r)}}function st({
snapshot:{epic:t,branches:n,ledger:e}}){return t.open&&n.size+e.attempts.length>0}async function Bt(t,n,e){const{github:i,folder:r}=t,a=await _(i);(0,D.B)(t,a);const o=[],s=a.epics.filter(({record:u})=>u.
source!==e&&!u.undone);for(const u of a.epics)u.record.source===e&&o.push(await G(i,u));if(s.length===0||!(0,M.existsSync)((0,O.resolve)(r,n)))return o;const p=await nt(i,a.epics,e,(0,h.i_)(n,r).epics);
return[...o,...[...p.values()].filter(({record:u})=>u.source!==e)]}async function Dt(t,n,e,i){const{epic:r}=n.snapshot,a=n.imported.flatMap(s=>(0,f.OX)(r,s)),o=new Set(a.map(({identity:s})=>s));t.takeBudget(
n.snapshot),await t.record(n,{source:e,undone:!0});for(const s of(0,l.dz)(r))!s.open||s!==r&&!o.has((0,l.cu)(s))||(await t.write(`Close #${s.number} ${(0,g.mG)(s.title)}`,()=>(0,x.tt)(t.context.github,
s,(0,E.ET)("cancelled"))),i.push(s.number))}async function Ct(t,n){const e=await tt(t.folder,n),i=await Bt(t,n,e);if(i.length===0)throw new y.gn("bad-input",`Nothing was imported from ${n}.`,"Give the\
 path that the import was given.");const r=new ot(t),a=[],s=await(async()=>{for(const w of i)st(w)||await Dt(r,w,e,a);const u=i.filter(st).map(({snapshot:w})=>`#${w.epic.number}`);if(u.length>0)throw new y.
gn("not-ready",`Work has begun in ${u.join(", ")}, so nothing there was closed.`,"To give that work up, close the Epic yourself, and roll back again.")})().catch(u=>(0,y.y9)(u,"import"));return{summary:(0,m.
Bv)(t.dryRun&&"Dry run: nothing was closed.",(0,m.p_)(r.changes)||"Nothing to close."),data:{dry_run:t.dryRun,closed:a},halt:s}}var bt=c(3977),it=c(65879);function rt(t){const n=new Map;for(const{epic:e,
mirror:i,stories:r=[]}of t){if(!i)continue;const a=new Map((0,l.dz)(i.snapshot.epic).map(o=>[(0,l.cu)(o),o]));n.set(e,i.snapshot.epic);for(const[o,{key:s}]of r){const p=a.get((0,E.UN)(s));p&&n.set(o,p)}}
return n}function It({epic:t},n,e){const i=rt(n),r=new Set([t,...t.stories]);return[...r].flatMap(a=>(e.get(a)??[]).flatMap(o=>{const[s,p]=[i.get(a),i.get(o)];return s&&p&&!r.has(o)?[[s,p]]:[]}))}function jt(t,n){
const e=rt(t),i=(r,a)=>({id:r.id,title:r.title,number:e.get(r)?.number??null,status:a,depends_on:n.get(r)?.map(({id:o})=>o)??[]});return t.map(({epic:r,draft:a,stories:o=[]})=>({...i(r,a.status??"open"),
stories:[...o].map(([s,{status:p,tasks:u}])=>({...i(s,p??s.status),tasks:u.filter(E.tE).map(({title:w})=>w)}))}))}var at=c(19904),xt=c(47264),Wt=c(26734);const z=t=>F((0,Wt.z4)(t));function kt({status:t},n){
return t==="cancelled"||t==="done"&&!n?t:n&&(0,E.hE)((0,S.Of)(n))}function At(t,n,e){const i=(0,W.Kq)(t,n),r=(0,W.jN)("Epic",n),a=(0,W.gZ)(i)?(0,at.C)(i):"The PRD below holds the description.",o={id:n.
id,name:V(n),title:z(r),text:z(a)};return{title:r,text:a,status:kt(n,e),record:o}}async function Kt(t,n,e,i){const{github:r,log:a}=t.context,{title:o,text:s}=i,p={ticket:0,source:e,...i.record};t.requireRoom(
2);const u=await t.write(`Create ${(0,g.mG)(o)}`,async()=>{const w=await(0,k.c)(r,n,["type::epic"]);return vt(r,{title:o,body:(0,v.Pe)("import",p,s),labels:w},n.newest)});if(u)return a(`Created #${u.number}\
 ${o}`),n.newest=u.number,G(r,{number:u.number,record:p})}async function Ut(t,n,e){const{record:i,snapshot:r}=n,{epic:a}=r,o=(u,w)=>[i[u],z(w)].includes(e.record[u])?!1:z(w)===i[u]?!0:(t.warnings.push(
`#${a.number} keeps its ${u}, because people have edited it`),!1),s=(0,v.Pe)("import",{ticket:0,source:i.source,...e.record},e.text),p={...o("title",a.title)&&{title:e.title},...o("text",a.body)&&{body:s}};
Object.keys(p).length>0&&await t.write(`Rewrite #${a.number}`,()=>(0,x.tt)(t.context.github,a,p)),await t.record(n,e.record)}async function St(t,n,{status:e}){const{record:i,snapshot:r}=n,{epic:a}=r,{
github:o,dryRun:s}=t.context;if(!!e==!!i.closed)return;const p=e==="done"&&!s&&(0,l.pc)(a,"story").some(({open:u})=>u);e&&a.open&&(p||(0,xt.wS)(r))||(a.open===!!e&&await t.write(`${e?"Close":"Reopen"}\
 #${a.number}`,()=>(0,x.tt)(o,a,e?(0,E.ET)(e):{state:"open",state_reason:"reopened"})),a.open=!e,await t.record(n,{closed:e&&!0}))}var ct=c(36544);const lt=(t,[n,e])=>t.some(([i,r])=>i===n.id&&r===e.id),
ut=([t,n])=>t.blockers.some(({id:e})=>e===n.id);async function Lt(t,n,e,i){const{github:r}=t.context,a=i.flatMap(({snapshot:$})=>(0,l.dz)($.epic)),o=new Map(a.map($=>[$.id,$])),s=n.record.links??[],p=e.
map(([$,R])=>[$.id,R.id]),u=[];for(const $ of s){const[R,j]=$.map(Q=>o.get(Q));!R||!j?u.push($):!lt(p,[R,j])&&ut([R,j])&&await t.write(`Unlink #${R.number} from #${j.number}`,()=>(0,ct.lk)(r,R,j))}for(const[
$,R]of e.filter(j=>!lt(s,j)&&!ut(j)))await t.write(`Have #${$.number} wait for #${R.number}`,()=>(0,ct.KP)(r,$,R));const w=[...u,...p].sort(($,R)=>$[0]-R[0]||$[1]-R[1]);await t.record(n,{links:w.length>
0?w:void 0})}function dt(t,{number:n,id:e,title:i,status:r,depends_on:a},...o){const s=[r,...o,...a.length>0?[`after ${a.join(", ")}`]:[]];return`${n?`#${n} `:""}${(0,g.mG)(`${t} ${e} ${i} (${s.join("\
; ")})`)}`}const pt=(t,n)=>`${t}
${(0,m.p_)(n)}`.trim();function Nt({dry_run:t,epics:n,changes:e,warnings:i},r){const a=n.map(o=>pt(dt("Epic",o,(0,m.U9)(o.stories.length,"Story","Stories")),(t&&!o.number?o.stories:[]).map(s=>pt(dt("S\
tory",s),s.tasks.map(g.mG)))));return(0,m.Bv)(t&&"Dry run: nothing was written.",(0,m.uW)("Warnings",(0,at.C)((0,m.p_)(i.map(g.TN)))),(0,m.uW)("Epics",(0,m.p_)(a)),(0,m.uW)("Changes",(0,m.p_)(e)||"Non\
e."),...t?r:[])}function ft({snapshot:t,record:n}){return!t.epic.open&&!n.closed}function mt({plan:t},{snapshot:n,imported:e}){return!t||(0,it.jI)(e.at(-1),t)&&!(0,q.G5)(n.epic).cleared}async function Gt({
writer:t,impacts:n},e,i){const{context:r,warnings:a}=t,{number:o,title:s}=i.snapshot.epic;if(!e.plan||mt(e,i))return;if(!i.plan&&(0,bt.H9)(i.snapshot.epic))return void a.push(`#${o} has Stories that n\
o import made, so it gets none from the files`);t.requireRoom(3);const{summary:p,data:u,halt:w}=await(0,it.gj)(r,o,e.plan,t.writesBefore);if(t.changes.push(`${i.plan?"Update":"Create"} the tickets of \
#${o}`),a.push(...u?.warnings??[],...u?.kept??[]),n.push(`# #${o} ${(0,g.mG)(s)}`,p),r.dryRun||(e.mirror=await G(r.github,{number:o,record:i.record})),w)throw t.pause()}async function zt(t,n){const{writer:e,
inventory:i,source:r}=t,{draft:a,plan:o}=n,s=n.mirror??=await Kt(e,i,r,a);if(!s)return void(o&&e.changes.push(`Create its ${(0,m.U9)((0,E.eI)(o,"").length,"ticket")}`));const{epic:p,ledger:u}=s.snapshot;
if(e.takeBudget(s.snapshot),!ft(s))await Ut(e,s,a),await Gt(t,n,s);else if(!mt(n,s)){u.released?a.status||e.warnings.push(`#${p.number} is released, so new work needs a new epic`):e.warnings.push(`#${p.
number} is closed, and follows the files only if you reopen it`);return}u.released||await St(e,n.mirror??s,a)}async function ht({writer:t,entries:n,blockers:e},i){const r=n.flatMap(({mirror:a})=>a??[]);
i.mirror&&!ft(i.mirror)&&await Lt(t,i.mirror,It(i,n,e),r)}async function Ht(t){for(const n of t.entries)await zt(t,n),await ht(t,n);for(const n of t.entries)await ht(t,n)}async function Yt(t,n,e=!1){const{
github:i,folder:r,dryRun:a}=t,{planning:o,warnings:s}=(0,W.tW)(r,n,e),p={planning:o,blockers:(0,W.be)("story",(0,h.TQ)(o),s)},u=new Map([...p.blockers,...(0,W.be)("epic",o.epics,s)]),w=await tt(r,n),$=await _(
i);(0,D.B)(t,$);const R=await nt(i,$.epics,w,o.epics),j=o.epics.map(C=>{const K=R.get(C),J=C.stories.length>0?(0,W.DC)(p,[C],K?.plan,!0):void 0,yt=At(o,C,J?.plan);return!J&&!yt.status&&s.push(`epic ${C.
id} has no stories; \`/sprint-plan\` can plan it`),{epic:C,draft:yt,mirror:K,...J}}),Q=[...R.values()].map(({snapshot:C})=>C.epic.number);for(const{number:C,record:K}of $.epics)K.source===w&&!K.undone&&
!K.closed&&!Q.includes(C)&&s.push(`#${C} came from an epic ${K.id} that these files no longer have; it is left as it is`);const Z=new ot(t,s),gt={writer:Z,inventory:$,source:w,entries:j,blockers:u,impacts:[]},
Ft=await Ht(gt).catch(C=>(0,y.y9)(C,"import")),wt={format:o.format,dry_run:a,epics:jt(j,u),changes:Z.changes,writes:Z.writes,warnings:[...new Set(s)]};return{summary:Nt(wt,gt.impacts),data:wt,halt:Ft}}}),
85217:((U,T,c)=>{c.d(T,{y:()=>f});var M=c(31289),O=c(8213),m=c(60007),g=c(37296),y=c(79381);async function E(){const l=await new O.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.
exec(l??"")?.[1]??""}async function f(l){const h=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!h)throw new M.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{
github:new m.g((0,g.Ng)(h,process.env.GITHUB_REPOSITORY||await E())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:l.has("dry-run"),link:void 0,log:y.Rm}}}),98913:((U,T,c)=>{
c.r(T),c.d(T,{importFrom:()=>y,run:()=>E});var M=c(85173),O=c(6545),m=c(85217),g=c(95377);async function y(f,l){const h=await(0,m.y)(l),{data:D,halt:d,summary:v}=await(0,O.T)(h,f,l.has("force")),B=D.epics.
find(({status:b,stories:I})=>b==="open"&&I.length>0)?.number;return{json:{...D,halt:d},text:(0,M.Bv)(v,!d&&!h.dryRun&&!!B&&`Next: epicline run --epic ${B}`),halts:d&&[d]}}async function E(f){const[l,...h]=f.
words;if(!l||h.length>0)throw new g.e("Give the path of one planning file or folder.");if(!f.has("rollback"))return y(l,f);const{data:D,halt:d,summary:v}=await(0,O.F)(await(0,m.y)(f),l);return{json:{...D,
halt:d},text:v,halts:d&&[d]}}}),18943:((U,T,c)=>{c.r(T),c.d(T,{run:()=>D});var M=c(85173),O=c(98624),m=c(9654),g=c(65879),y=c(85217),E=c(95377),f=c(98913),l=c(79381);async function h(d){const v=d.optional(
"from");if(v===void 0&&!d.has("epic"))throw new E.e("--mode validate needs --epic or --from.");const B=d.optional("out")??".",{data:b,summary:I}=await(v===void 0?(0,g.Vb)(await(0,y.y)(d),{epic:d.ticket(
"epic")},B):(0,g.tI)(process.cwd(),v,B));return{json:b,text:`${I}

Reports: ${b.report} and ${b.html_report}`,failed:b.verdict==="fail"}}async function D(d){const v=d.optionalChoice("mode",m.VA);if(v==="validate")return h(d);const B=d.optional("from"),b=["epic","mark\
down","change"].some(A=>d.has(A))||d.optional("destination")==="notion";if(B&&!b&&(0,g.iM)({folder:process.cwd()},B))return(0,f.importFrom)(B,d);const I={epic:d.ticket("epic"),from:B,markdown:d.optional(
"markdown"),mode:v,change:d.optional("change"),force:d.has("force"),granularity:d.optionalChoice("granularity",O.n),destination:d.optionalChoice("destination",O.qI),notionPage:d.optional("notion-page"),
notionToken:process.env.NOTION_TOKEN},L=await(0,y.y)(d),{data:P,halt:x,summary:k}=await(0,g.bu)(L,{name:"all"},I);if(x)return(0,l.TU)(x,P);if(!P||L.dryRun)return{json:{...P,summary:k},text:k};if(P.notion)
return{json:P,text:k};if(P.pending)return{json:P,text:`${k}

After the approval, run this again if no workflow does: epicline plan --epic ${P.epic}`};for(const A of[...P.warnings??[],...P.kept??[]])(0,l.Rm)(`Warning: ${A}`);const H=[`#${P.epic} is planned: ${(0,M.
U9)(P.created,"ticket")} created.`,...P.waves.map((A,Y)=>`  Wave ${Y+1}: ${A.map(N=>`#${N}`).join(" ")}`),`Next: comment /sprint-execute on it, or run: epicline run --epic ${P.epic}`];return{json:P,text:H.
join(`
`)}}}),28092:((U,T,c)=>{c.d(T,{bk:()=>m,kc:()=>g,zA:()=>y});var M=c(85173),O=c(19904);const m={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function g({reason_code:E,step_id:f,
message:l,required_action:h}){return(0,M.Bv)(`### Stopped: \`${E}\` in \`${f}\``,(0,O.C)(l),(0,O.C)(`**What to do:** ${h}`))}function y(E,f,l){return(0,M.Bv)(g(E),l?`${f} ([log](${l}))`:f)}})};
