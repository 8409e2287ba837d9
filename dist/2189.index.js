export const id=2189,ids=[2189,9042,7715],modules={71432:((w,A,t)=>{t.d(A,{R:()=>O});var d=t(51455),M=t.n(d),v=t(76760),R=t.n(v),m=t(58106),D=t(91888),P=t(68010);const l="120000";async function p(f){const u=await(0,d.
realpath)(f.folder);for(const a of await f.list(["ls-files","-z","--stage"])){if(!a.startsWith(l))continue;const s=(0,v.join)(u,a.slice(a.indexOf("	")+1));if((await(0,d.realpath)(s).catch(()=>"")).startsWith(
u+v.sep))continue;const n=await(0,d.readlink)(s);await(0,d.rm)(s),await(0,d.writeFile)(s,n)}}function O({git:f,config:u,key:a,trusted:s,head:n},e){const c=_=>(0,m.BA)(f,n,async r=>{await p(r);const o=new P.
g6(u,a,_?.folder),E=await e(o,r.folder);return o.fallBackOnReviewer()?e(o,r.folder):E});return(0,D.XY)(u).includes("command")?(0,m.e6)(f,s,c):c()}}),99209:((w,A,t)=>{t.d(A,{A:()=>v,D:()=>R});var d=t(71432),
M=t(24007);async function v({agent:m,git:D,trusted:P,folder:l},{role:p,prompt:O,tier:f,answer:u,mode:a="read"},s,n){const e=(0,M.f)(await(0,M.t)(p,O,D,P),u,s);return m.ask({role:p,mode:a,tier:f,folder:l,
prompt:e,answer:u,check:n})}function R(m,D,P,l){return(0,d.R)(m,(p,O)=>v({...m,agent:p,folder:O},D,P,l))}}),18943:((w,A,t)=>{t.r(A),t.d(A,{run:()=>p});var d=t(48007),M=t(56781),v=t(77133),R=t(89402),m=t(
85217),D=t(95377),P=t(79381);async function l(O){const f=O.optional("from");if(f===void 0&&!O.has("epic"))throw new D.e("--mode validate needs --epic or --from.");const u=O.optional("out")??".",{data:a,
summary:s}=await(f===void 0?(0,R.Vb)(await(0,m.y)(O),{epic:O.ticket("epic")},u):(0,R.tI)(process.cwd(),f,u));return{json:a,text:`${s}

Reports: ${a.report} and ${a.html_report}`,failed:a.verdict==="fail"}}async function p(O){const f=O.optionalChoice("mode",v.VA);if(f==="validate")return l(O);const u=O.optional("from"),a=["epic","mark\
down","change"].some(o=>O.has(o))||O.optional("destination")==="notion";if(u&&!a&&(0,R.iM)({folder:process.cwd()},u))return(await Promise.all([t.e(9106),t.e(3130),t.e(5879),t.e(8028),t.e(8913)]).then(
t.bind(t,98913))).importFrom(u,O);const s={epic:O.ticket("epic"),from:u,markdown:O.optional("markdown"),mode:f,change:O.optional("change"),force:O.has("force"),granularity:O.optionalChoice("granularit\
y",M.n),destination:O.optionalChoice("destination",M.qI),notionPage:O.optional("notion-page"),notionToken:process.env.NOTION_TOKEN},n=await(0,m.y)(O),{data:e,halt:c,summary:_}=await(0,R.bu)(n,{name:"a\
ll"},s);if(c)return(0,P.TU)(c,e);if(!e||n.dryRun)return{json:{...e,summary:_},text:_};if(e.notion)return{json:e,text:_};if(e.pending)return{json:e,text:`${_}

After the approval, run this again if no workflow does: epicline plan --epic ${e.epic}`};for(const o of[...e.warnings??[],...e.kept??[]])(0,P.Rm)(`Warning: ${o}`);const r=[`#${e.epic} is planned: ${(0,d.
U9)(e.created,"ticket")} created.`,...e.waves.map((o,E)=>`  Wave ${E+1}: ${o.map(h=>`#${h}`).join(" ")}`),`Next: comment /sprint-execute on it, or run: epicline run --epic ${e.epic}`];return{json:e,text:r.
join(`
`)}}}),66536:((w,A,t)=>{t.d(A,{G:()=>_});var d=t(49567),M=t(42047),v=t(35604),R=t(81601),m=t(38261),D=t(28881),P=t(23043),l=t(74487);const p=`fullDatabaseId body createdAt ${m.h9}`,O={comments:`${p} l\
astEditedAt`,reviews:p,reviewThreads:`id isResolved comments(first: 100) { nodes { ${p} lastEditedAt } }`},f=m.C6.extend({fullDatabaseId:d.ai(),body:M.YjP(),createdAt:M.YjP(),lastEditedAt:M.YjP().nullish()}),
u=M.Ikc({id:M.YjP(),isResolved:M.zMY(),comments:M.Ikc({nodes:M.YOg(f)})}),a=m.C6.extend({title:M.YjP(),body:M.YjP(),state:M.YjP(),isCrossRepository:M.zMY(),baseRefOid:M.YjP(),headRefOid:M.YjP(),headRefName:M.
YjP(),comments:(0,P.ZZ)(f),reviews:(0,P.ZZ)(f),reviewThreads:(0,P.ZZ)(u)});async function s(r,o,E,h,i){const T=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${E} } }
  }`,I=await r.queryRepository(T,{number:o,after:i},M.Ikc({pullRequest:h}),"pull-requests: read").catch(D.UT);if(I)return I.pullRequest;throw(0,l.s5)(r,o)}async function n(r,o){const E=[];for(const h of o)
(0,v.xY)(h.body)&&await(0,m.W2)(r,h)&&E.push(h);return E}async function e(r,o){if(o.isCrossRepository||!(0,v.xY)(o.body))return;const E=(0,R.xs)(o.headRefName);return E!==void 0&&o.headRefName===(0,R.
QL)(E)&&o.author?.__typename==="Bot"||await(0,m.W2)(r,o)?(0,v.t7)("pull",o.body)?.ticket:void 0}function c(r,o,E){return r.flatMap(({fullDatabaseId:h,author:i,body:T,createdAt:I,lastEditedAt:g})=>i?.__typename===
"User"?{id:h,source:`${o}-${h}`,by:i.login,body:T,at:I,edited:!!g,finding:E}:[])}async function _(r,o){const E=j=>`${j}(first: 100, after: $after) { ${P.KL} nodes { ${O[j]} } }`,h=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${m.h9}
    ${E("comments")} ${E("reviews")} ${E("reviewThreads")}`,i=await s(r,o,h,a),T=(j,B,U)=>(0,P.Bq)(B,async W=>{const K=M.Ikc({page:(0,P.ZZ)(U)});return(await s(r,o,`page: ${E(j)}`,K,W)).page}),I=await T(
"comments",i.comments,f),g=c(I,"comment"),C=[];for(const{id:j,isResolved:B,comments:{nodes:U}}of await T("reviewThreads",i.reviewThreads,u)){const[W]=await n(r,U.slice(0,1)),K=W&&(0,v.t7)("finding",W.
body),y=K?.ticket===o?K.id:void 0;g.push(...c(U,"review-comment",y)),!(!W||!y)&&C.push({id:j,finding:y,first:{id:W.fullDatabaseId,body:W.body},open:!B&&!K?.closed})}const L=(await n(r,await T("reviews",
i.reviews,f))).flatMap(({fullDatabaseId:j,body:B,viewerDidAuthor:U})=>{const{ticket:W,record:K}=(0,v.t7)("review",B)??{};return K&&W===o?{id:j,body:B,record:K,isOwn:U}:[]});return{number:o,title:i.title,
body:i.body,open:i.state==="OPEN",fromFork:i.isCrossRepository,base:i.baseRefOid,head:i.headRefOid,headBranch:i.headRefName,ticket:await e(r,i),comments:(await n(r,I)).map(({fullDatabaseId:j,body:B,createdAt:U})=>({
id:j,body:B,at:U})),remarks:g,threads:C,summary:L.at(-1)}}}),65039:((w,A,t)=>{t.d(A,{S8:()=>f,fB:()=>m,tt:()=>u,ug:()=>O,z9:()=>p});var d=t(42047),M=t(96584),v=t(66645),R=t(28881);const m=d.Ikc({number:d.
aig(),id:d.aig()}),D=a=>a?.split(`
`,1)[0],P=m.extend({body:d.YjP().nullish(),user:v.vJ.nullish()}),l=5;async function p(a,s,{most:n=l,gaps:e=0}={}){const c=[];for(let _=s+1,r=s;c.length<n&&_<=r+e+1;_++){const o={issue_number:_},E=await a.
read({route:"GET /issues/{issue_number}",parameters:o,needs:"issues: read",answer:P}).catch(h=>{if(!(h instanceof R.P_))throw h});E&&(c.push(E),r=_)}return c}function O(a,s,n,e=s.number){const c=({body:_})=>D(
_)===D(n.body);return a.write({route:"POST /issues",parameters:{...n,parent_issue_id:s.id},needs:"issues: write",answer:m,ifLost:async()=>(await f(a,s)).find(c)??(await p(a,e)).find(c)})}function f(a,s){
return a.readPages({route:"GET /issues/{issue_number}/sub_issues",parameters:{issue_number:s.number},needs:"issues: read",answer:d.YOg(P)})}async function u(a,{number:s},n){await a.write({route:"PATCH\
 /issues/{issue_number}",parameters:{issue_number:s,...n},needs:"issues: write",answer:M.P,ifLost:"repeat"})}}),90651:((w,A,t)=>{t.d(A,{q:()=>m,y:()=>v});var d=t(42047),M=t(28881);async function v(D){
const P=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,l=d.Ikc({defaultBranchRef:d.Ikc({name:d.YjP(),target:d.Ikc({oid:d.YjP()})})}),{defaultBranchRef:p}=await D.queryRepository(P,{},l,"contents: read");return{name:p.name,head:p.target.oid}}const R=d.
Ikc({type:d.YjP(),parameters:d.g1P(d.YjP(),d.L5J()).nullish()});function m(D,P){const l={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:d.YOg(R)};return D.readPages({...l,parameters:{
branch:P}}).catch(p=>{if((0,M.vu)(p,403,404))return[];throw p})}}),1281:((w,A,t)=>{t.d(A,{$M:()=>O,Gm:()=>u,K4:()=>a,lY:()=>f,ox:()=>l,wd:()=>D});var d=t(42047),M=t(48522),v=t(50816),R=t(96584),m=t(28881);
async function D(s,n,e,c){try{await s.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:n,ref:e,inputs:{attempt:JSON.stringify(c)}},needs:"actions: write",answer:R.
P,ifLost:"repeat"})}catch(_){throw(0,m.vu)(_,404,422)?new M.gn("missing-workflow",`The workflow \`${n}\` cannot be started on \`${e}\`. ${_.message}`,"Run `epicline init`, and merge the workflow that \
it writes into the default branch."):_}}const P=d.Ikc({id:d.aig(),path:d.YjP(),display_title:d.YjP(),status:d.YjP().nullable()});function l(s,n){return s.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",...n},needs:"actions: read",answer:d.Ikc({workflow_runs:d.YOg(P)}).transform(e=>e.workflow_runs)})}async function p(s,n){const e=Math.min(...n.map(({started:_})=>Date.parse(_)))-
6e4,c=await l(s,{created:`>=${(0,v.$P)(e)}`});return n.map(({id:_})=>({id:_,runs:c.filter(({display_title:r})=>r.includes(_))})).filter(_=>_.runs.length>0)}async function O(s,n){const e=await p(s,n);return new Map(
e.map(({id:c,runs:_})=>[c,_.every(({status:r})=>r==="completed")]))}async function f(s,n){const e=(await p(s,n)).flatMap(c=>c.runs);for(const{id:c}of e.filter(({status:_})=>_!=="completed"))await s.write(
{route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:c},needs:"actions: write",answer:R.P,ifLost:"repeat"}).catch(_=>{if(!(0,m.vu)(_,409))throw _})}async function u(s,n,e){const c=d.Ikc({name:d.
YjP(),conclusion:d.YjP().nullable()});return(await s.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:n},needs:"actions: read",answer:d.Ikc({jobs:d.YOg(c)}).transform(r=>r.jobs)})).
filter(r=>r.name.split(" / ").at(-1)===e).map(({conclusion:r})=>r)}async function a(s,n){try{return await s.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:n},needs:"ac\
tions: write",answer:R.P,ifLost:"repeat"}),!0}catch(e){if(e instanceof m.P_)return!1;throw e}}}),72681:((w,A,t)=>{t.d(A,{JE:()=>O,o1:()=>R,r_:()=>P});var d=t(42047),M=t(15330),v=t(96584);const R=140,m="\
epicline/",D="gates";async function P(f,u){const a=d.Ikc({context:d.YjP(),state:d.k5n(["success","failure","error","pending"]),description:d.YjP().nullable(),target_url:d.YjP().nullish()}),s=await f.readPages(
{route:"GET /commits/{ref}/status",parameters:{ref:u},needs:"statuses: write",answer:d.Ikc({statuses:d.YOg(a)}).transform(n=>n.statuses)});return new Map(s.filter(({context:n})=>n.startsWith(m)).map(({
context:n,state:e,description:c,target_url:_})=>[n.slice(m.length),{state:e,description:c??"",link:_??void 0}]))}function l(f,u){const a=[...new Set([...u,...f.keys()])].filter(c=>c!==D).sort(),s=(...c)=>a.
filter(_=>c.includes(f.get(_)?.state??"pending")),[n,e]=[s("failure","error"),s("pending")];return n.length>0?{state:"failure",description:`Failed: ${n.join(", ")}`}:e.length>0?{state:"pending",description:"\
Not all gates have run"}:{state:"success",description:"No gate blocks this commit"}}function p({check:f,required:u,passed:a}){if(!a||u.every(n=>n===f||a.includes(n)))return;const s=new Map(a.map(n=>[n,
{state:"success",description:""}]));return a.length>0?s.set(D,l(s,u)):s}async function O(f,u){const{commit:a,check:s,required:n,link:e}=u,c=p(u)??await P(f,a),_=async(r,{state:o,description:E})=>{const h=(0,M.
xv)(E,R),i=c.get(r);i?.state===o&&i.description===h||(await f.write({route:"POST /statuses/{sha}",parameters:{sha:a,context:m+r,state:o,description:h,target_url:e},needs:"statuses: write",answer:v.P,ifLost:"\
repeat"}),c.set(r,{state:o,description:h}))};await _(s,u),(n.length>0||c.has(D))&&await _(D,l(c,n))}}),91666:((w,A,t)=>{t.d(A,{K:()=>d,p:()=>M});function d(v){return v.replace(/[\\^$.*+?()[\]{}|/]/g,"\
\\$&")}function M(v){const R=l=>`(?:${v.map(l).join("|")})`,m=R(l=>l),D=R(l=>l.charAt(0).toUpperCase()+l.slice(1)),P=R(l=>l.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${m}|${D})s?(?![a-z])|(?<!\
[A-Z])${P}S?(?![a-z]|[A-Z](?![a-z]))`)}}),67715:((w,A,t)=>{t.d(A,{$5:()=>c,$y:()=>P,FP:()=>o,Tc:()=>h,Us:()=>f,gO:()=>l,nT:()=>p,nn:()=>r,oH:()=>u,td:()=>a,uF:()=>O,wT:()=>E});var d=t(15330),M=t(91446),
v=t(41300),R=t(35604),m=t(83056),D=t(92677);function P({decided:i}){return i!==void 0&&(0,m.kW)(i)}function l({decided:i}){return i?.decision==="dismiss"||i?.decision==="reject"}function p(i){return!i.
fixed&&!P(i)}function O({fixed:i,triage:T,decided:I}){return!i&&(I?I.decision==="defer":T==="defer")}function f(i,T){return!p(i)||i.triage==="defer"?!1:i.triage==="decision-needed"||(0,v.O6)(i.severity,
T)}function u(i,T){return i.map(I=>{const g=(0,M.g2)(I,T);return g?{...I,decided:{decision:g.decision,reason:g.reason,by:g.by}}:I})}function a(i,T){const I=g=>f(g,T)?0:p(g)?1:g.fixed?3:2;return(0,v.Np)(
i).sort((g,C)=>I(g)-I(C))}const s=32e3,n=1e3;function e(i,T){const{detail:I,suggested_fix:g,decided:C}=i;return{...i,detail:(0,d.xv)(I,T),suggested_fix:(0,d.xv)(g,T),decided:C&&{...C,reason:(0,d.xv)(C.
reason,T)}}}function c(i){const{failOn:T}=i,I=j=>(0,R.Pe)("epic-review",{ticket:1,record:j},"").length<=s,g=j=>({...i,seen:i.seen.slice(0,n),findings:a(i.findings,T).map(B=>e(B,j))}),C=g(600);if(I(C))
return C;const L=g(100);for(;!I(L);){const j=L.findings.pop();(!j||p(j))&&(L.seen=[]),j&&f(j,T)&&L.overflow++}return L}const _="<!-- epicline:part -->";function r({walkthrough:i,scorecard:T,coverage:I}){
return[i,T,I].join(`

${_}

`).trim()}function o(i){const T=(0,R.rR)(i).split(new RegExp(`^${_}\r?$`,"m")),[I="",g="",C=""]=T.map(L=>L.trim());return{walkthrough:I,scorecard:g,coverage:C}}function E(i){const[T]=(0,D.h$)(i,"epic-\
review");return T&&o(T.comment.body).walkthrough||void 0}function h(i){return(0,D.h$)(i,"epic-review")[0]?.record.findings??[]}}),80329:((w,A,t)=>{t.d(A,{q:()=>O,z:()=>p});var d=t(38261),M=t(66536),v=t(
80144),R=t(91446),m=t(48522),D=t(83056),P=t(92677);function l({body:f,edited:u,finding:a}){const s=(0,v.RM)(f);if(!(s?.name!=="triage"||u))return(0,m.JG)(()=>(0,D.dA)(s.argument,a))}async function p(f,u){
const a=(0,P.h$)(u,"receipt"),s=a.flatMap(({accepted:n,ruling:e,by:c,source:_,comment:r})=>{const{id:o,at:E}=u.remarks.find(h=>h.source===_)??r;return n&&e?{ruling:e,by:c,id:o,at:E}:[]});for(const n of u.
remarks){const e=a.some(({source:c})=>c===n.source)?void 0:l(n);e&&await(0,d.sv)(f,n.by)&&s.push({...n,ruling:e})}return s.sort((n,e)=>Date.parse(n.at)-Date.parse(e.at)||n.id-e.id).flatMap(({ruling:n,
by:e,id:c})=>(0,R.bB)(n,e,c))}async function O({context:{github:f},job:u,check:a},s){return(u?(0,R.Pt)(u.ticket):await(async()=>s?p(f,await(0,M.G)(f,s)):[])()).filter(e=>a==="review"||!(0,D.kW)(e)||e.
reason)}}),8985:((w,A,t)=>{t.d(A,{L:()=>v});var d=t(48522),M=t(22509);async function v(R,m){const{step:D}=m,P=u=>({halt:(0,d.y9)(u,D)}),l=await(R.name==="publish"?(0,M.nd)(R,D,m.result):m.work()).catch(
P);if(R.name==="work"){const u=await(0,M._t)(R.folder,D,l);return{summary:l.result===void 0?"":`The work of \`${D}\` is handed to its publisher.`,halt:l.halt,handOff:{folder:R.folder,digest:u}}}const{
result:p}=l,O=p===void 0?{summary:""}:await m.publish({...l,result:p}).catch(u=>({summary:"",...P(u)})),f=O.halt??l.halt;return f&&await m.report(f),{...O,halt:f}}}),22509:((w,A,t)=>{t.d(A,{_t:()=>a,hK:()=>s,
nd:()=>e});var d=t(51455),M=t.n(d),v=t(76760),R=t.n(v),m=t(42047),D=t(95305),P=t(23056),l=t(48522),p=t(61292),O=t(87979);const f={name:"hand-off.json",maxMegabytes:10},u={name:"commits.bundle",maxMegabytes:200};
async function a(c,_,r){const{result:o,bundle:E,halt:h}=r,i=JSON.stringify({v:1,step:_,result:o,halt:h,bundle:E&&(0,D.b)(E)});await(0,d.mkdir)(c,{recursive:!0});for(const[{name:T},I]of[[f,i],[u,E]])await(0,d.
rm)((0,v.join)(c,T),{force:!0}),I&&await(0,d.writeFile)((0,v.join)(c,T),I);return(0,D.b)(i)}function s(c){return new l.gn("bad-hand-off",`The hand-off was refused: ${c}.`,"Run the step again.")}async function n(c,{
name:_,maxMegabytes:r},o){const E=(0,v.join)(c,_),h=await(0,d.lstat)(E).catch(()=>{});if(!h?.isFile())throw s(`${_} is missing or is not a plain file`);if(h.size>r*2**20)throw s(`${_} is larger than ${r}\
 MB`);const i=await(0,d.readFile)(E);if((0,D.b)(i)!==o)throw s(`${_} is not the file that the work job wrote`);return i}async function e(c,_,r){const o=m.rej({v:m.euz(1),step:m.euz(_),result:r.optional(),
halt:p.P.optional(),bundle:m.YjP().optional()}).refine(T=>T.result??T.halt,"it holds neither a result nor a halt"),{data:E,error:h}=o.safeParse((0,O.q)((await n(c.folder,f,c.digest)).toString()));if(h)
throw s((0,P.OC)(h.issues.map(P.n6)));const i=E.bundle===void 0?void 0:await n(c.folder,u,E.bundle);return{result:E.result,halt:E.halt,bundle:i}}}),72901:((w,A,t)=>{t.d(A,{G8:()=>_,UX:()=>s,Y3:()=>c,a4:()=>e,
xD:()=>u,yR:()=>f,z_:()=>n});var d=t(77598),M=t.n(d),v=t(66645),R=t(81127),m=t(48522),D=t(29320),P=t(92677),l=t(92832),p=t(54466),O=t(43578);const f={summary:"Nothing to do: this attempt has already r\
un, or a newer one has replaced it."};function u(r,o){return`${r}-${o}-${(0,d.randomBytes)(4).toString("hex")}`}function a(r,o,E){const h=i=>i.step==="verdict"&&i.verdict==="pass"&&i.check!==E;return(0,P.
Mc)(r).some(i=>i.attempt===o&&!h(i))||(0,P.h$)(r,"halt").some(({attempt:i})=>i===o)}async function s(r,o,E){const h=await(0,R.e)(r.github,o),i=h.ledger.attempts.find(({id:I})=>I===o.id),T=i&&(0,P.OZ)(
h.epic,i.ticket).at(-1);if(!(!T||a(T,i.id,E)))return{context:r,snapshot:h,ticket:T,attempt:i,stamp:{attempt:i.id,epoch:i.epoch}}}function n(r,o,E){(0,l.B)(r,o);const h={attempt:u("direct",E.number),epoch:(0,D.
Fz)(o.epic,E)};return{context:r,snapshot:o,ticket:E,attempt:void 0,stamp:h}}function e({context:r,ticket:o,attempt:E},h){const i=(0,O.rM)((0,P.Mc)(o),{...h,started:E?.started,at:r.github.now()});return(0,v.
AJ)(r.github,o,"report",{ticket:o.number,entries:i},(0,O.B1)(i))}function c({github:r,link:o},E,h,i){const T=(0,p.zA)(h,"Then comment `/sprint-resume` here.",o);return(0,v.X_)(r,E,"halt",{ticket:E.number,
attempt:i,halt:h},T)}async function _({context:r,ticket:o,attempt:E},h){const i=(0,m.Ub)(h.reason_code);r.dryRun||i==="passing"||i==="input"&&!E||await c(r,o,h,E?.id).catch((0,l.H3)(r,o.number))}}),54466:((w,A,t)=>{
t.d(A,{bk:()=>v,kc:()=>R,zA:()=>m});var d=t(48007),M=t(75878);const v={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function R({reason_code:D,step_id:P,message:l,required_action:p}){
return(0,d.Bv)(`### Stopped: \`${D}\` in \`${P}\``,(0,M.C)(l),(0,M.C)(`**What to do:** ${p}`))}function m(D,P,l){return(0,d.Bv)(R(D),l?`${P} ([log](${l}))`:P)}}),72547:((w,A,t)=>{t.d(A,{Fr:()=>D,JQ:()=>P,
qA:()=>m});var d=t(14006),M=t.n(d),v=t(95090),R=t(81076);function m({docs:l}){const p=M()(l.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return O=>p(O)}async function D(l,p,O){const f=[];
for(const u of(await(0,v.u)(l,p)).filter(O)){const a=await l.readFile(p,u),s=a&&(0,R.D4)(a);s&&f.push({path:u,text:s})}return f}function P(l,p,O){return D(l,p,m(O))}}),64844:((w,A,t)=>{t.d(A,{O:()=>O,
h:()=>f});var d=t(76760),M=t.n(d),v=t(95090),R=t(48007),m=t(15330),D=t(91245);const P=5,l=15,p=400;function O({docs:u},a){return d.posix.join(u.epics,String(a),"retro.md")}async function f(u,a,s){const n=new v.
P(u,a),e=r=>Number(r.split("/").at(-2)),c=(await n.paths()).filter(r=>r.endsWith("/retro.md")&&r===O(s,e(r))).sort((r,o)=>e(o)-e(r)).slice(0,P),_=[...(await n.read(c)).values()].flatMap(r=>(0,D.DE)(r,
/^refinements$/i)).map(({text:r})=>(0,m.xv)(r,p));return(0,R.p_)([...new Set(_)].slice(0,l))}}),43578:((w,A,t)=>{t.d(A,{B1:()=>u,Td:()=>P,rM:()=>O});var d=t(48007),M=t(15330),v=t(49710),R=t(54466);const m=30,
D=12;function P(a){return a.slice(0,D).map(({id:s,fingerprint:n,severity:e,rule:c,summary:_,file_line:r,suggested_fix:o})=>({id:s,fingerprint:n,severity:e,rule:c,summary:_,file_line:(0,M.xv)(r,200),suggested_fix:o}))}
function l(a,s){return s.step!=="verdict"||a.step!=="verdict"?s.step==="build"&&s.attempt===a.attempt:s.verdict==="pass"&&s.check===a.check&&s.head===a.head&&s.merge===a.merge}function p(a){return a.step!==
"verdict"?a:{...a,findings:a.findings.slice(0,1).map(s=>({...s,suggested_fix:""}))}}function O(a,s){const n=a.filter(o=>!l(s,o)),e=[...s.step==="verdict"&&s.verdict==="fail"?n.map(p):n,s],c=new Map(e.
map(o=>[o.step,o])),_=e.filter((o,E)=>c.get(o.step)===o||E>=e.length-m),r=[...e.filter(o=>!_.includes(o)),...a.filter(o=>o.step==="verdict"&&l(s,o))];return _.map((o,E)=>E===0&&r.length>0?{...o,...(0,v.
G)([o,...r])}:o)}function f(a){switch(a.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,d.U9)(a.tasks.length,"Task")} built, at ${a.head.slice(0,7)}${a.pull?`, in #${a.pull}`:
""}`;case"release":return`Version ${(0,M.mG)(a.version)} prepared, at ${a.head.slice(0,7)}`;case"verdict":{const s=a.findings.map(({summary:e,file_line:c})=>`${(0,M.mG)(e)} ${c&&(0,M.aY)(c)}`);return`${`\
\`${a.check}\` ${R.bk[a.verdict]} on ${(a.merge??a.head).slice(0,7)}`}
${(0,d.p_)(s)}`.trim()}}}function u(a){return(0,d.Bv)("### Results",(0,d.p_)(a.map(f)))}}),2295:((w,A,t)=>{t.d(A,{Cg:()=>p,Dv:()=>s,TP:()=>a,dM:()=>O});var d=t(90651),M=t(72681),v=t(48007),R=t(15330),
m=t(48522),D=t(92677),P=t(72901),l=t(43578);async function p(n,e,c){return{...c,context:n,check:e,trusted:(await(0,d.y)(n.github)).head,job:void 0}}async function O(n,e,c){const _=await(0,P.UX)(n,c,e),
{base:r,head:o}=_?.attempt??{};return _&&r&&o?{base:r,head:o,context:n,check:e,trusted:_.snapshot.defaultBranch.head,job:_}:void 0}function f({head:n,job:e}){if(e?.ticket.kind!=="story"||e.attempt?.tries!==
1||(0,D.h$)(e.ticket,"halt").length>0)return;const c=(0,D.aB)(e.ticket,"verdict").filter(_=>_.head===n);return c.every(({attempt:_})=>_===e.stamp.attempt)?c.map(({check:_})=>_):void 0}function u(n,e){
const{context:c,check:_,head:r,job:o}=n,E=o?.ticket.kind==="story",h=!E&&o?.attempt?.merge||r,i=E?["gate-1","review","gate-2"]:o?["gate-4"]:_==="review"?[]:[_],T=e.state==="success"?f(n):void 0;return(0,M.
JE)(c.github,{...e,commit:h,check:_,required:i,passed:T,link:c.link})}async function a(n,e){const{verdict:c,blocking:_,cost:r,tokens:o,seconds:E,audited:h=[]}=e,{context:i,check:T,base:I,head:g,job:C}=n;
if(i.dryRun)return;const L={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,v.U9)(_.length,"blocking finding")}: ${_[0]?.summary.replace(/[^ -\ud7ff]/g,"")}`},j=T!=="review"&&
h.length>0?`. Audited: ${h.join(", ")}`:"",B=L[c].replaceAll("Audited:","Audited").replace(/\.$/,j?"":".");if(await u(n,{state:c==="fail"?"failure":"success",description:(0,R.xv)(B,M.o1-j.length)+j}),
!C)return;const U=(0,l.Td)(_);await(0,P.a4)(C,{...C.stamp,step:"verdict",check:T,verdict:c,base:I,head:g,merge:C.attempt?.merge,findings:U,cost:r,tokens:o||void 0,seconds:E||void 0})}async function s(n,e){
n.context.dryRun||(0,m.Ub)(e.reason_code)==="passing"||(await u(n,{state:"error",description:`Could not finish: ${e.reason_code}`}).catch(c=>n.context.log(`The status could not be posted: ${String(c)}`)),
n.job&&await(0,P.G8)(n.job,e))}})};
