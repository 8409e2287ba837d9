export const id=7781,ids=[7781,7715],modules={71432:((U,I,t)=>{t.d(I,{R:()=>g});var r=t(51455),m=t.n(r),E=t(76760),R=t.n(E),f=t(58106),M=t(91888),u=t(68010);const l="120000";async function D(p){const c=await(0,r.
realpath)(p.folder);for(const s of await p.list(["ls-files","-z","--stage"])){if(!s.startsWith(l))continue;const i=(0,E.join)(c,s.slice(s.indexOf("	")+1));if((await(0,r.realpath)(i).catch(()=>"")).startsWith(
c+E.sep))continue;const a=await(0,r.readlink)(i);await(0,r.rm)(i),await(0,r.writeFile)(i,a)}}function g({git:p,config:c,key:s,trusted:i,head:a},d){const _=O=>(0,f.BA)(p,a,async o=>{await D(o);const e=new u.
g6(c,s,O?.folder),P=await d(e,o.folder);return e.fallBackOnReviewer()?d(e,o.folder):P});return(0,M.XY)(c).includes("command")?(0,f.e6)(p,i,_):_()}}),99209:((U,I,t)=>{t.d(I,{A:()=>E,D:()=>R});var r=t(71432),
m=t(24007);async function E({agent:f,git:M,trusted:u,folder:l},{role:D,prompt:g,tier:p,answer:c,mode:s="read"},i,a){const d=(0,m.f)(await(0,m.t)(D,g,M,u),c,i);return f.ask({role:D,mode:s,tier:p,folder:l,
prompt:d,answer:c,check:a})}function R(f,M,u,l){return(0,r.R)(f,(D,g)=>E({...f,agent:D,folder:g},M,u,l))}}),66536:((U,I,t)=>{t.d(I,{G:()=>O});var r=t(49567),m=t(42047),E=t(35604),R=t(81601),f=t(38261),
M=t(28881),u=t(23043),l=t(74487);const D=`fullDatabaseId body createdAt ${f.h9}`,g={comments:`${D} lastEditedAt`,reviews:D,reviewThreads:`id isResolved comments(first: 100) { nodes { ${D} lastEditedAt\
 } }`},p=f.C6.extend({fullDatabaseId:r.ai(),body:m.YjP(),createdAt:m.YjP(),lastEditedAt:m.YjP().nullish()}),c=m.Ikc({id:m.YjP(),isResolved:m.zMY(),comments:m.Ikc({nodes:m.YOg(p)})}),s=f.C6.extend({title:m.
YjP(),body:m.YjP(),state:m.YjP(),isCrossRepository:m.zMY(),baseRefOid:m.YjP(),headRefOid:m.YjP(),headRefName:m.YjP(),comments:(0,u.ZZ)(p),reviews:(0,u.ZZ)(p),reviewThreads:(0,u.ZZ)(c)});async function i(o,e,P,h,n){
const v=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${P} } }
  }`,A=await o.queryRepository(v,{number:e,after:n},m.Ikc({pullRequest:h}),"pull-requests: read").catch(M.UT);if(A)return A.pullRequest;throw(0,l.s5)(o,e)}async function a(o,e){const P=[];for(const h of e)
(0,E.xY)(h.body)&&await(0,f.W2)(o,h)&&P.push(h);return P}async function d(o,e){if(e.isCrossRepository||!(0,E.xY)(e.body))return;const P=(0,R.xs)(e.headRefName);return P!==void 0&&e.headRefName===(0,R.
QL)(P)&&e.author?.__typename==="Bot"||await(0,f.W2)(o,e)?(0,E.t7)("pull",e.body)?.ticket:void 0}function _(o,e,P){return o.flatMap(({fullDatabaseId:h,author:n,body:v,createdAt:A,lastEditedAt:T})=>n?.__typename===
"User"?{id:h,source:`${e}-${h}`,by:n.login,body:v,at:A,edited:!!T,finding:P}:[])}async function O(o,e){const P=B=>`${B}(first: 100, after: $after) { ${u.KL} nodes { ${g[B]} } }`,h=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${f.h9}
    ${P("comments")} ${P("reviews")} ${P("reviewThreads")}`,n=await i(o,e,h,s),v=(B,L,W)=>(0,u.Bq)(L,async $=>{const K=m.Ikc({page:(0,u.ZZ)(W)});return(await i(o,e,`page: ${P(B)}`,K,$)).page}),A=await v(
"comments",n.comments,p),T=_(A,"comment"),C=[];for(const{id:B,isResolved:L,comments:{nodes:W}}of await v("reviewThreads",n.reviewThreads,c)){const[$]=await a(o,W.slice(0,1)),K=$&&(0,E.t7)("finding",$.
body),w=K?.ticket===e?K.id:void 0;T.push(..._(W,"review-comment",w)),!(!$||!w)&&C.push({id:B,finding:w,first:{id:$.fullDatabaseId,body:$.body},open:!L&&!K?.closed})}const j=(await a(o,await v("reviews",
n.reviews,p))).flatMap(({fullDatabaseId:B,body:L,viewerDidAuthor:W})=>{const{ticket:$,record:K}=(0,E.t7)("review",L)??{};return K&&$===e?{id:B,body:L,record:K,isOwn:W}:[]});return{number:e,title:n.title,
body:n.body,open:n.state==="OPEN",fromFork:n.isCrossRepository,base:n.baseRefOid,head:n.headRefOid,headBranch:n.headRefName,ticket:await d(o,n),comments:(await a(o,A)).map(({fullDatabaseId:B,body:L,createdAt:W})=>({
id:B,body:L,at:W})),remarks:T,threads:C,summary:j.at(-1)}}}),90651:((U,I,t)=>{t.d(I,{q:()=>f,y:()=>E});var r=t(42047),m=t(28881);async function E(M){const u=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,l=r.Ikc({defaultBranchRef:r.Ikc({name:r.YjP(),target:r.Ikc({oid:r.YjP()})})}),{defaultBranchRef:D}=await M.queryRepository(u,{},l,"contents: read");return{name:D.name,head:D.target.oid}}const R=r.
Ikc({type:r.YjP(),parameters:r.g1P(r.YjP(),r.L5J()).nullish()});function f(M,u){const l={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:r.YOg(R)};return M.readPages({...l,parameters:{
branch:u}}).catch(D=>{if((0,m.vu)(D,403,404))return[];throw D})}}),72681:((U,I,t)=>{t.d(I,{JE:()=>g,o1:()=>R,r_:()=>u});var r=t(42047),m=t(15330),E=t(96584);const R=140,f="epicline/",M="gates";async function u(p,c){
const s=r.Ikc({context:r.YjP(),state:r.k5n(["success","failure","error","pending"]),description:r.YjP().nullable(),target_url:r.YjP().nullish()}),i=await p.readPages({route:"GET /commits/{ref}/status",
parameters:{ref:c},needs:"statuses: write",answer:r.Ikc({statuses:r.YOg(s)}).transform(a=>a.statuses)});return new Map(i.filter(({context:a})=>a.startsWith(f)).map(({context:a,state:d,description:_,target_url:O})=>[
a.slice(f.length),{state:d,description:_??"",link:O??void 0}]))}function l(p,c){const s=[...new Set([...c,...p.keys()])].filter(_=>_!==M).sort(),i=(..._)=>s.filter(O=>_.includes(p.get(O)?.state??"pend\
ing")),[a,d]=[i("failure","error"),i("pending")];return a.length>0?{state:"failure",description:`Failed: ${a.join(", ")}`}:d.length>0?{state:"pending",description:"Not all gates have run"}:{state:"suc\
cess",description:"No gate blocks this commit"}}function D({check:p,required:c,passed:s}){if(!s||c.every(a=>a===p||s.includes(a)))return;const i=new Map(s.map(a=>[a,{state:"success",description:""}]));
return s.length>0?i.set(M,l(i,c)):i}async function g(p,c){const{commit:s,check:i,required:a,link:d}=c,_=D(c)??await u(p,s),O=async(o,{state:e,description:P})=>{const h=(0,m.xv)(P,R),n=_.get(o);n?.state===
e&&n.description===h||(await p.write({route:"POST /statuses/{sha}",parameters:{sha:s,context:f+o,state:e,description:h,target_url:d},needs:"statuses: write",answer:E.P,ifLost:"repeat"}),_.set(o,{state:e,
description:h}))};await O(i,c),(a.length>0||_.has(M))&&await O(M,l(_,a))}}),45618:((U,I,t)=>{t.d(I,{a:()=>m});var r=t(15330);function m(E,R,f){const M=(0,r.aY)(`${E}:${R}`);if(!f)return M;const u=E.split(
"/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(")","%29"),l=/\.(md|markdown)$/i.test(E)?"?plain=1":"";return`[${M}](${f}/${u}${l}#L${R})`}}),91666:((U,I,t)=>{t.d(I,{K:()=>r,p:()=>m});
function r(E){return E.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function m(E){const R=l=>`(?:${E.map(l).join("|")})`,f=R(l=>l),M=R(l=>l.charAt(0).toUpperCase()+l.slice(1)),u=R(l=>l.toUpperCase());return new RegExp(
`(?:(?<![A-Za-z])${f}|${M})s?(?![a-z])|(?<![A-Z])${u}S?(?![a-z]|[A-Z](?![a-z]))`)}}),33477:((U,I,t)=>{t.d(I,{g4:()=>R,vw:()=>m,x5:()=>E});var r=t(15330);function m(f){return(0,r.TN)(f.trim().split(`
`,1)[0]??"")}function E(f,M,u){const l=m(M);if(l)return f.split(`
`).flatMap((D,g)=>(0,r.TN)(D).includes(l)?[g+1]:[]).sort((D,g)=>Math.abs(D-u)-Math.abs(g-u))[0]}function R(f,M,u=1){const l=M.split(`
`).filter(g=>g.trim());return/[\p{L}\p{N}]/u.test(l[0]??"")&&l.every(g=>E(f,g,u))?E(f,M,u):void 0}}),67715:((U,I,t)=>{t.d(I,{$5:()=>_,$y:()=>u,FP:()=>e,Tc:()=>h,Us:()=>p,gO:()=>l,nT:()=>D,nn:()=>o,oH:()=>c,
td:()=>s,uF:()=>g,wT:()=>P});var r=t(15330),m=t(91446),E=t(41300),R=t(35604),f=t(83056),M=t(92677);function u({decided:n}){return n!==void 0&&(0,f.kW)(n)}function l({decided:n}){return n?.decision==="\
dismiss"||n?.decision==="reject"}function D(n){return!n.fixed&&!u(n)}function g({fixed:n,triage:v,decided:A}){return!n&&(A?A.decision==="defer":v==="defer")}function p(n,v){return!D(n)||n.triage==="de\
fer"?!1:n.triage==="decision-needed"||(0,E.O6)(n.severity,v)}function c(n,v){return n.map(A=>{const T=(0,m.g2)(A,v);return T?{...A,decided:{decision:T.decision,reason:T.reason,by:T.by}}:A})}function s(n,v){
const A=T=>p(T,v)?0:D(T)?1:T.fixed?3:2;return(0,E.Np)(n).sort((T,C)=>A(T)-A(C))}const i=32e3,a=1e3;function d(n,v){const{detail:A,suggested_fix:T,decided:C}=n;return{...n,detail:(0,r.xv)(A,v),suggested_fix:(0,r.
xv)(T,v),decided:C&&{...C,reason:(0,r.xv)(C.reason,v)}}}function _(n){const{failOn:v}=n,A=B=>(0,R.Pe)("epic-review",{ticket:1,record:B},"").length<=i,T=B=>({...n,seen:n.seen.slice(0,a),findings:s(n.findings,
v).map(L=>d(L,B))}),C=T(600);if(A(C))return C;const j=T(100);for(;!A(j);){const B=j.findings.pop();(!B||D(B))&&(j.seen=[]),B&&p(B,v)&&j.overflow++}return j}const O="<!-- epicline:part -->";function o({
walkthrough:n,scorecard:v,coverage:A}){return[n,v,A].join(`

${O}

`).trim()}function e(n){const v=(0,R.rR)(n).split(new RegExp(`^${O}\r?$`,"m")),[A="",T="",C=""]=v.map(j=>j.trim());return{walkthrough:A,scorecard:T,coverage:C}}function P(n){const[v]=(0,M.h$)(n,"epic-\
review");return v&&e(v.comment.body).walkthrough||void 0}function h(n){return(0,M.h$)(n,"epic-review")[0]?.record.findings??[]}}),80329:((U,I,t)=>{t.d(I,{q:()=>g,z:()=>D});var r=t(38261),m=t(66536),E=t(
80144),R=t(91446),f=t(48522),M=t(83056),u=t(92677);function l({body:p,edited:c,finding:s}){const i=(0,E.RM)(p);if(!(i?.name!=="triage"||c))return(0,f.JG)(()=>(0,M.dA)(i.argument,s))}async function D(p,c){
const s=(0,u.h$)(c,"receipt"),i=s.flatMap(({accepted:a,ruling:d,by:_,source:O,comment:o})=>{const{id:e,at:P}=c.remarks.find(h=>h.source===O)??o;return a&&d?{ruling:d,by:_,id:e,at:P}:[]});for(const a of c.
remarks){const d=s.some(({source:_})=>_===a.source)?void 0:l(a);d&&await(0,r.sv)(p,a.by)&&i.push({...a,ruling:d})}return i.sort((a,d)=>Date.parse(a.at)-Date.parse(d.at)||a.id-d.id).flatMap(({ruling:a,
by:d,id:_})=>(0,R.bB)(a,d,_))}async function g({context:{github:p},job:c,check:s},i){return(c?(0,R.Pt)(c.ticket):await(async()=>i?D(p,await(0,m.G)(p,i)):[])()).filter(d=>s==="review"||!(0,M.kW)(d)||d.
reason)}}),72901:((U,I,t)=>{t.d(I,{G8:()=>O,UX:()=>i,Y3:()=>_,a4:()=>d,xD:()=>c,yR:()=>p,z_:()=>a});var r=t(77598),m=t.n(r),E=t(66645),R=t(81127),f=t(48522),M=t(29320),u=t(92677),l=t(92832),D=t(54466),
g=t(43578);const p={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function c(o,e){return`${o}-${e}-${(0,r.randomBytes)(4).toString("hex")}`}function s(o,e,P){
const h=n=>n.step==="verdict"&&n.verdict==="pass"&&n.check!==P;return(0,u.Mc)(o).some(n=>n.attempt===e&&!h(n))||(0,u.h$)(o,"halt").some(({attempt:n})=>n===e)}async function i(o,e,P){const h=await(0,R.
e)(o.github,e),n=h.ledger.attempts.find(({id:A})=>A===e.id),v=n&&(0,u.OZ)(h.epic,n.ticket).at(-1);if(!(!v||s(v,n.id,P)))return{context:o,snapshot:h,ticket:v,attempt:n,stamp:{attempt:n.id,epoch:n.epoch}}}
function a(o,e,P){(0,l.B)(o,e);const h={attempt:c("direct",P.number),epoch:(0,M.Fz)(e.epic,P)};return{context:o,snapshot:e,ticket:P,attempt:void 0,stamp:h}}function d({context:o,ticket:e,attempt:P},h){
const n=(0,g.rM)((0,u.Mc)(e),{...h,started:P?.started,at:o.github.now()});return(0,E.AJ)(o.github,e,"report",{ticket:e.number,entries:n},(0,g.B1)(n))}function _({github:o,link:e},P,h,n){const v=(0,D.zA)(
h,"Then comment `/sprint-resume` here.",e);return(0,E.X_)(o,P,"halt",{ticket:P.number,attempt:n,halt:h},v)}async function O({context:o,ticket:e,attempt:P},h){const n=(0,f.Ub)(h.reason_code);o.dryRun||
n==="passing"||n==="input"&&!P||await _(o,e,h,P?.id).catch((0,l.H3)(o,e.number))}}),43578:((U,I,t)=>{t.d(I,{B1:()=>c,Td:()=>u,rM:()=>g});var r=t(48007),m=t(15330),E=t(49710),R=t(54466);const f=30,M=12;
function u(s){return s.slice(0,M).map(({id:i,fingerprint:a,severity:d,rule:_,summary:O,file_line:o,suggested_fix:e})=>({id:i,fingerprint:a,severity:d,rule:_,summary:O,file_line:(0,m.xv)(o,200),suggested_fix:e}))}
function l(s,i){return i.step!=="verdict"||s.step!=="verdict"?i.step==="build"&&i.attempt===s.attempt:i.verdict==="pass"&&i.check===s.check&&i.head===s.head&&i.merge===s.merge}function D(s){return s.step!==
"verdict"?s:{...s,findings:s.findings.slice(0,1).map(i=>({...i,suggested_fix:""}))}}function g(s,i){const a=s.filter(e=>!l(i,e)),d=[...i.step==="verdict"&&i.verdict==="fail"?a.map(D):a,i],_=new Map(d.
map(e=>[e.step,e])),O=d.filter((e,P)=>_.get(e.step)===e||P>=d.length-f),o=[...d.filter(e=>!O.includes(e)),...s.filter(e=>e.step==="verdict"&&l(i,e))];return O.map((e,P)=>P===0&&o.length>0?{...e,...(0,E.
G)([e,...o])}:e)}function p(s){switch(s.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,r.U9)(s.tasks.length,"Task")} built, at ${s.head.slice(0,7)}${s.pull?`, in #${s.pull}`:
""}`;case"release":return`Version ${(0,m.mG)(s.version)} prepared, at ${s.head.slice(0,7)}`;case"verdict":{const i=s.findings.map(({summary:d,file_line:_})=>`${(0,m.mG)(d)} ${_&&(0,m.aY)(_)}`);return`${`\
\`${s.check}\` ${R.bk[s.verdict]} on ${(s.merge??s.head).slice(0,7)}`}
${(0,r.p_)(i)}`.trim()}}}function c(s){return(0,r.Bv)("### Results",(0,r.p_)(s.map(p)))}}),9936:((U,I,t)=>{t.d(I,{E:()=>M,k:()=>u});var r=t(51455),m=t.n(r),E=t(76760),R=t.n(E),f=t(22926);async function M(l,D){
return(0,f.o4)(await l.readFile(D,f.tF))}async function u(l){return(0,f.o4)(await(0,r.readFile)((0,E.join)(l,f.tF)).catch(()=>{}))}}),2295:((U,I,t)=>{t.d(I,{Cg:()=>D,Dv:()=>i,TP:()=>s,dM:()=>g});var r=t(
90651),m=t(72681),E=t(48007),R=t(15330),f=t(48522),M=t(92677),u=t(72901),l=t(43578);async function D(a,d,_){return{..._,context:a,check:d,trusted:(await(0,r.y)(a.github)).head,job:void 0}}async function g(a,d,_){
const O=await(0,u.UX)(a,_,d),{base:o,head:e}=O?.attempt??{};return O&&o&&e?{base:o,head:e,context:a,check:d,trusted:O.snapshot.defaultBranch.head,job:O}:void 0}function p({head:a,job:d}){if(d?.ticket.
kind!=="story"||d.attempt?.tries!==1||(0,M.h$)(d.ticket,"halt").length>0)return;const _=(0,M.aB)(d.ticket,"verdict").filter(O=>O.head===a);return _.every(({attempt:O})=>O===d.stamp.attempt)?_.map(({check:O})=>O):
void 0}function c(a,d){const{context:_,check:O,head:o,job:e}=a,P=e?.ticket.kind==="story",h=!P&&e?.attempt?.merge||o,n=P?["gate-1","review","gate-2"]:e?["gate-4"]:O==="review"?[]:[O],v=d.state==="succ\
ess"?p(a):void 0;return(0,m.JE)(_.github,{...d,commit:h,check:O,required:n,passed:v,link:_.link})}async function s(a,d){const{verdict:_,blocking:O,cost:o,tokens:e,seconds:P,audited:h=[]}=d,{context:n,
check:v,base:A,head:T,job:C}=a;if(n.dryRun)return;const j={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,E.U9)(O.length,"blocking finding")}: ${O[0]?.summary.replace(/[^ -\ud7ff]/g,
"")}`},B=v!=="review"&&h.length>0?`. Audited: ${h.join(", ")}`:"",L=j[_].replaceAll("Audited:","Audited").replace(/\.$/,B?"":".");if(await c(a,{state:_==="fail"?"failure":"success",description:(0,R.xv)(
L,m.o1-B.length)+B}),!C)return;const W=(0,l.Td)(O);await(0,u.a4)(C,{...C.stamp,step:"verdict",check:v,verdict:_,base:A,head:T,merge:C.attempt?.merge,findings:W,cost:o,tokens:e||void 0,seconds:P||void 0})}
async function i(a,d){a.context.dryRun||(0,f.Ub)(d.reason_code)==="passing"||(await c(a,{state:"error",description:`Could not finish: ${d.reason_code}`}).catch(_=>a.context.log(`The status could not b\
e posted: ${String(_)}`)),a.job&&await(0,u.G8)(a.job,d))}}),9882:((U,I,t)=>{t.d(I,{Q:()=>g,v:()=>p});var r=t(51455),m=t.n(r),E=t(76760),R=t.n(E),f=t(15330),M=t(48522);const u=(c,s,i)=>new M.gn("bad-in\
put",`${(0,f.aY)(c)} ${s}`,i);async function l(c,s){const i=await(0,r.lstat)((0,E.resolve)(c,s)).catch(()=>{});if(!i||i.isFile())return i!==void 0;throw u(s,"is a link or a folder.","Name a plain file\
.")}async function D(c,s,i){await l(c,s),await(0,r.writeFile)((0,E.resolve)(c,s),i).catch(({message:a})=>{throw u(s,`cannot be written: ${a}`,"Check the path.")})}function g(c,s,i){return D(c,s,`${JSON.
stringify(i,null,2)}
`)}async function p(c,s,i){if(!await l(c,s))throw u(s,"is not in the working folder.","Check out the pull request's branch first.");const a=async o=>await l(c,o)?(0,r.readFile)((0,E.resolve)(c,o)):void 0,
d=i.filter(({waiver:o})=>!o||o.decision==="defer").map(o=>o.waiver?{...o,triage:"defer"}:o),{reviewEdits:_}=await Promise.all([t.e(9106),t.e(3130),t.e(2657)]).then(t.bind(t,82657)),O=await _(a,s,d);for(const[
o,e]of O)await D(c,o,e);return[...O.keys()]}})};
