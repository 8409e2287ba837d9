export const id=1028,ids=[1028,2606,7715],modules={71432:((B,T,t)=>{t.d(T,{R:()=>w});var s=t(51455),u=t.n(s),E=t(76760),g=t.n(E),M=t(58106),D=t(91888),P=t(68010);const R="120000";async function O(l){const a=await(0,s.
realpath)(l.folder);for(const i of await l.list(["ls-files","-z","--stage"])){if(!i.startsWith(R))continue;const d=(0,E.join)(a,i.slice(i.indexOf("	")+1));if((await(0,s.realpath)(d).catch(()=>"")).startsWith(
a+E.sep))continue;const e=await(0,s.readlink)(d);await(0,s.rm)(d),await(0,s.writeFile)(d,e)}}function w({git:l,config:a,key:i,trusted:d,head:e},o){const _=f=>(0,M.BA)(l,e,async r=>{await O(r);const c=new P.
g(a,i,f?.folder),v=await o(c,r.folder);return c.fallBackOnReviewer()?o(c,r.folder):v});return(0,D.XY)(a).includes("command")?(0,M.e6)(l,d,_):_()}}),66536:((B,T,t)=>{t.d(T,{G:()=>f});var s=t(49567),u=t(
42047),E=t(35604),g=t(81601),M=t(38261),D=t(28881),P=t(23043),R=t(74487);const O=`fullDatabaseId body createdAt ${M.h9}`,w={comments:`${O} lastEditedAt`,reviews:O,reviewThreads:`id isResolved comments\
(first: 100) { nodes { ${O} lastEditedAt } }`},l=M.C6.extend({fullDatabaseId:s.ai(),body:u.YjP(),createdAt:u.YjP(),lastEditedAt:u.YjP().nullish()}),a=u.Ikc({id:u.YjP(),isResolved:u.zMY(),comments:u.Ikc(
{nodes:u.YOg(l)})}),i=M.C6.extend({title:u.YjP(),body:u.YjP(),state:u.YjP(),isCrossRepository:u.zMY(),baseRefOid:u.YjP(),headRefOid:u.YjP(),headRefName:u.YjP(),comments:(0,P.ZZ)(l),reviews:(0,P.ZZ)(l),
reviewThreads:(0,P.ZZ)(a)});async function d(r,c,v,y,n){const m=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${v} } }
  }`,h=await r.queryRepository(m,{number:c,after:n},u.Ikc({pullRequest:y}),"pull-requests: read").catch(D.UT);if(h)return h.pullRequest;throw(0,R.s5)(r,c)}async function e(r,c){const v=[];for(const y of c)
(0,E.xY)(y.body)&&await(0,M.W2)(r,y)&&v.push(y);return v}async function o(r,c){if(c.isCrossRepository||!(0,E.xY)(c.body))return;const v=(0,g.xs)(c.headRefName);return v!==void 0&&c.headRefName===(0,g.
QL)(v)&&c.author?.__typename==="Bot"||await(0,M.W2)(r,c)?(0,E.t7)("pull",c.body)?.ticket:void 0}function _(r,c,v){return r.flatMap(({fullDatabaseId:y,author:n,body:m,createdAt:h,lastEditedAt:p})=>n?.__typename===
"User"?{id:y,source:`${c}-${y}`,by:n.login,body:m,at:h,edited:!!p,finding:v}:[])}async function f(r,c){const v=I=>`${I}(first: 100, after: $after) { ${P.KL} nodes { ${w[I]} } }`,y=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${M.h9}
    ${v("comments")} ${v("reviews")} ${v("reviewThreads")}`,n=await d(r,c,y,i),m=(I,C,L)=>(0,P.Bq)(C,async U=>{const W=u.Ikc({page:(0,P.ZZ)(L)});return(await d(r,c,`page: ${v(I)}`,W,U)).page}),h=await m(
"comments",n.comments,l),p=_(h,"comment"),A=[];for(const{id:I,isResolved:C,comments:{nodes:L}}of await m("reviewThreads",n.reviewThreads,a)){const[U]=await e(r,L.slice(0,1)),W=U&&(0,E.t7)("finding",U.
body),$=W?.ticket===c?W.id:void 0;p.push(..._(L,"review-comment",$)),!(!U||!$)&&A.push({id:I,finding:$,first:{id:U.fullDatabaseId,body:U.body},open:!C&&!W?.closed})}const j=(await e(r,await m("reviews",
n.reviews,l))).flatMap(({fullDatabaseId:I,body:C,viewerDidAuthor:L})=>{const{ticket:U,record:W}=(0,E.t7)("review",C)??{};return W&&U===c?{id:I,body:C,record:W,isOwn:L}:[]});return{number:c,title:n.title,
body:n.body,open:n.state==="OPEN",fromFork:n.isCrossRepository,base:n.baseRefOid,head:n.headRefOid,headBranch:n.headRefName,ticket:await o(r,n),comments:(await e(r,h)).map(({fullDatabaseId:I,body:C,createdAt:L})=>({
id:I,body:C,at:L})),remarks:p,threads:A,summary:j.at(-1)}}}),90651:((B,T,t)=>{t.d(T,{q:()=>M,y:()=>E});var s=t(42047),u=t(28881);async function E(D){const P=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,R=s.Ikc({defaultBranchRef:s.Ikc({name:s.YjP(),target:s.Ikc({oid:s.YjP()})})}),{defaultBranchRef:O}=await D.queryRepository(P,{},R,"contents: read");return{name:O.name,head:O.target.oid}}const g=s.
Ikc({type:s.YjP(),parameters:s.g1P(s.YjP(),s.L5J()).nullish()});function M(D,P){const R={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:s.YOg(g)};return D.readPages({...R,parameters:{
branch:P}}).catch(O=>{if((0,u.vu)(O,403,404))return[];throw O})}}),72681:((B,T,t)=>{t.d(T,{JE:()=>w,o1:()=>g,r_:()=>P});var s=t(42047),u=t(15330),E=t(96584);const g=140,M="epicline/",D="gates";async function P(l,a){
const i=s.Ikc({context:s.YjP(),state:s.k5n(["success","failure","error","pending"]),description:s.YjP().nullable(),target_url:s.YjP().nullish()}),d=await l.readPages({route:"GET /commits/{ref}/status",
parameters:{ref:a},needs:"statuses: write",answer:s.Ikc({statuses:s.YOg(i)}).transform(e=>e.statuses)});return new Map(d.filter(({context:e})=>e.startsWith(M)).map(({context:e,state:o,description:_,target_url:f})=>[
e.slice(M.length),{state:o,description:_??"",link:f??void 0}]))}function R(l,a){const i=[...new Set([...a,...l.keys()])].filter(_=>_!==D).sort(),d=(..._)=>i.filter(f=>_.includes(l.get(f)?.state??"pend\
ing")),[e,o]=[d("failure","error"),d("pending")];return e.length>0?{state:"failure",description:`Failed: ${e.join(", ")}`}:o.length>0?{state:"pending",description:"Not all gates have run"}:{state:"suc\
cess",description:"No gate blocks this commit"}}function O({check:l,required:a,passed:i}){if(!i||a.every(e=>e===l||i.includes(e)))return;const d=new Map(i.map(e=>[e,{state:"success",description:""}]));
return i.length>0?d.set(D,R(d,a)):d}async function w(l,a){const{commit:i,check:d,required:e,link:o}=a,_=O(a)??await P(l,i),f=async(r,{state:c,description:v})=>{const y=(0,u.xv)(v,g),n=_.get(r);n?.state===
c&&n.description===y||(await l.write({route:"POST /statuses/{sha}",parameters:{sha:i,context:M+r,state:c,description:y,target_url:o},needs:"statuses: write",answer:E.P,ifLost:"repeat"}),_.set(r,{state:c,
description:y}))};await f(d,a),(e.length>0||_.has(D))&&await f(D,R(_,e))}}),45618:((B,T,t)=>{t.d(T,{a:()=>u});var s=t(15330);function u(E,g,M){const D=(0,s.aY)(`${E}:${g}`);if(!M)return D;const P=E.split(
"/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(")","%29"),R=/\.(md|markdown)$/i.test(E)?"?plain=1":"";return`[${D}](${M}/${P}${R}#L${g})`}}),33477:((B,T,t)=>{t.d(T,{v:()=>u,x:()=>E});
var s=t(15330);function u(g){return(0,s.TN)(g.trim().split(`
`,1)[0]??"")}function E(g,M,D){const P=u(M);if(P)return g.split(`
`).flatMap((R,O)=>(0,s.TN)(R).includes(P)?[O+1]:[]).sort((R,O)=>Math.abs(R-D)-Math.abs(O-D))[0]}}),67715:((B,T,t)=>{t.d(T,{$5:()=>_,$y:()=>P,FP:()=>c,Tc:()=>y,Us:()=>l,gO:()=>R,nT:()=>O,nn:()=>r,oH:()=>a,
td:()=>i,uF:()=>w,wT:()=>v});var s=t(15330),u=t(91446),E=t(41300),g=t(35604),M=t(83056),D=t(92677);function P({decided:n}){return n!==void 0&&(0,M.kW)(n)}function R({decided:n}){return n?.decision==="\
dismiss"||n?.decision==="reject"}function O(n){return!n.fixed&&!P(n)}function w({fixed:n,triage:m,decided:h}){return!n&&(h?h.decision==="defer":m==="defer")}function l(n,m){return!O(n)||n.triage==="de\
fer"?!1:n.triage==="decision-needed"||E.oC.indexOf(n.severity)<=E.d$.indexOf(m)}function a(n,m){return n.map(h=>{const p=(0,u.g2)(h,m);return p?{...h,decided:{decision:p.decision,reason:p.reason,by:p.
by}}:h})}function i(n,m){const h=p=>l(p,m)?0:O(p)?1:p.fixed?3:2;return n.toSorted((p,A)=>h(p)-h(A)||E.oC.indexOf(p.severity)-E.oC.indexOf(A.severity))}const d=32e3,e=1e3;function o(n,m){const{detail:h,
suggested_fix:p,decided:A}=n;return{...n,detail:(0,s.xv)(h,m),suggested_fix:(0,s.xv)(p,m),decided:A&&{...A,reason:(0,s.xv)(A.reason,m)}}}function _(n){const{failOn:m}=n,h=I=>(0,g.Pe)("epic-review",{ticket:1,
record:I},"").length<=d,p=I=>({...n,seen:n.seen.slice(0,e),findings:i(n.findings,m).map(C=>o(C,I))}),A=p(600);if(h(A))return A;const j=p(100);for(;!h(j);){const I=j.findings.pop();(!I||O(I))&&(j.seen=
[]),I&&l(I,m)&&j.overflow++}return j}const f="<!-- epicline:part -->";function r({walkthrough:n,scorecard:m,coverage:h}){return[n,m,h].join(`

${f}

`).trim()}function c(n){const m=(0,g.rR)(n).split(new RegExp(`^${f}\r?$`,"m")),[h="",p="",A=""]=m.map(j=>j.trim());return{walkthrough:h,scorecard:p,coverage:A}}function v(n){const[m]=(0,D.h$)(n,"epic-\
review");return m&&c(m.comment.body).walkthrough||void 0}function y(n){return(0,D.h$)(n,"epic-review")[0]?.record.findings??[]}}),84563:((B,T,t)=>{t.d(T,{Q:()=>w,v:()=>l});var s=t(51455),u=t.n(s),E=t(
76760),g=t.n(E),M=t(15330),D=t(48522);const P=(a,i,d)=>new D.gn("bad-input",`${(0,M.aY)(a)} ${i}`,d);async function R(a,i){const d=await(0,s.lstat)((0,E.resolve)(a,i)).catch(()=>{});if(!d||d.isFile())
return d!==void 0;throw P(i,"is a link or a folder.","Name a plain file.")}async function O(a,i,d){await R(a,i),await(0,s.writeFile)((0,E.resolve)(a,i),d).catch(({message:e})=>{throw P(i,`cannot be wr\
itten: ${e}`,"Check the path.")})}function w(a,i,d){return O(a,i,`${JSON.stringify(d,null,2)}
`)}async function l(a,i,d){if(!await R(a,i))throw P(i,"is not in the working folder.","Check out the pull request's branch first.");const e=async r=>await R(a,r)?(0,s.readFile)((0,E.resolve)(a,r)):void 0,
o=d.filter(({waiver:r})=>!r||r.decision==="defer").map(r=>r.waiver?{...r,triage:"defer"}:r),{reviewEdits:_}=await Promise.all([t.e(3086),t.e(3538),t.e(9106),t.e(3130),t.e(9179),t.e(7266),t.e(1359)]).then(
t.bind(t,47503)),f=await _(e,i,o);for(const[r,c]of f)await O(a,r,c);return[...f.keys()]}}),80329:((B,T,t)=>{t.d(T,{q:()=>w,z:()=>O});var s=t(38261),u=t(66536),E=t(80144),g=t(91446),M=t(48522),D=t(83056),
P=t(92677);function R({body:l,edited:a,finding:i}){const d=(0,E.RM)(l);if(!(d?.name!=="triage"||a))try{return(0,D.dA)(d.argument,i)}catch(e){if(e instanceof M.gn)return;throw e}}async function O(l,a){
const i=(0,P.h$)(a,"receipt"),d=i.flatMap(({accepted:e,ruling:o,by:_,source:f,comment:r})=>{const{id:c,at:v}=a.remarks.find(y=>y.source===f)??r;return e&&o?{ruling:o,by:_,id:c,at:v}:[]});for(const e of a.
remarks){const o=i.some(({source:_})=>_===e.source)?void 0:R(e);o&&await(0,s.sv)(l,e.by)&&d.push({...e,ruling:o})}return d.sort((e,o)=>Date.parse(e.at)-Date.parse(o.at)||e.id-o.id).flatMap(({ruling:e,
by:o,id:_})=>(0,g.bB)(e,o,_))}async function w({context:{github:l},job:a,check:i},d){return(a?(0,g.Pt)(a.ticket):await(async()=>d?O(l,await(0,u.G)(l,d)):[])()).filter(o=>i==="review"||!(0,D.kW)(o)||o.
reason)}}),9936:((B,T,t)=>{t.d(T,{E:()=>u});var s=t(22926);async function u(E,g){return(0,s.o4)(await E.readFile(g,s.tF))}}),2295:((B,T,t)=>{t.d(T,{Cg:()=>O,Dv:()=>d,TP:()=>i,dM:()=>w});var s=t(90651),
u=t(72681),E=t(48007),g=t(15330),M=t(48522),D=t(92677),P=t(72901),R=t(43578);async function O(e,o,_){return{..._,context:e,check:o,trusted:(await(0,s.y)(e.github)).head,job:void 0}}async function w(e,o,_){
const f=await(0,P.UX)(e,_,o),{base:r,head:c}=f?.attempt??{};return f&&r&&c?{base:r,head:c,context:e,check:o,trusted:f.snapshot.defaultBranch.head,job:f}:void 0}function l({head:e,job:o}){if(o?.ticket.
kind!=="story"||o.attempt?.tries!==1||(0,D.h$)(o.ticket,"halt").length>0)return;const _=(0,D.aB)(o.ticket,"verdict").filter(f=>f.head===e);return _.every(({attempt:f})=>f===o.stamp.attempt)?_.map(({check:f})=>f):
void 0}function a(e,o){const{context:_,check:f,head:r,job:c}=e,v=c?.ticket.kind==="story",y=!v&&c?.attempt?.merge||r,n=v?["gate-1","review","gate-2"]:c?["gate-4"]:f==="review"?[]:[f],m=o.state==="succ\
ess"?l(e):void 0;return(0,u.JE)(_.github,{...o,commit:y,check:f,required:n,passed:m,link:_.link})}async function i(e,o){const{verdict:_,blocking:f,cost:r,tokens:c,seconds:v,audited:y=[]}=o,{context:n,
check:m,base:h,head:p,job:A}=e;if(n.dryRun)return;const j={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,E.U9)(f.length,"blocking finding")}: ${f[0]?.summary.replace(/[^ -\ud7ff]/g,
"")}`},I=m!=="review"&&y.length>0?`. Audited: ${y.join(", ")}`:"",C=j[_].replaceAll("Audited:","Audited").replace(/\.$/,I?"":".");if(await a(e,{state:_==="fail"?"failure":"success",description:(0,g.xv)(
C,u.o1-I.length)+I}),!A)return;const L=(0,R.Td)(f);await(0,P.a4)(A,{...A.stamp,step:"verdict",check:m,verdict:_,base:h,head:p,merge:A.attempt?.merge,findings:L,cost:r,tokens:c||void 0,seconds:v||void 0})}
async function d(e,o){e.context.dryRun||(0,M.Ub)(o.reason_code)==="passing"||(await a(e,{state:"error",description:`Could not finish: ${o.reason_code}`}).catch(_=>e.context.log(`The status could not b\
e posted: ${String(_)}`)),e.job&&await(0,P.G8)(e.job,o))}})};
