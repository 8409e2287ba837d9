export const id=1288,ids=[1288,7715],modules={63437:((Y,B,n)=>{n.d(B,{U:()=>m,v:()=>s});var P=n(48522),O=n(91933),I=n(53058),D=n(1803),R=n(81586);const v=["-r","-M","-l1000","--text","--no-ext-diff","\
--no-textconv","--ignore-submodules=none"],$={12e4:"link",16e4:"submodule"},S=1e5,y=2**30;function A(t){return new P.gn("too-large",`The change has more than ${t}, which is more than Epicline reads.`,
"Split it, and keep dependencies, build output and data out of it.")}async function l(t,e,o){const a=(0,D.Pf)(await t.bytes(["diff-tree",...v,"--raw","--no-abbrev","-z",e,o])),d=()=>(0,D.q0)(a.next().
value??Buffer.alloc(0)),_=[];for(const E of a){const[i="",h="",g="",T="",w=""]=E.toString().slice(1).split(" "),j=d();_.push({oldMode:i,mode:h,oldId:g,id:T,letter:w,oldPath:j,path:w.startsWith("R")?d():
j})}return _}async function u(t,e){if(e.length===0)return new Map;const o=await t.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${e.join(`
`)}
`});return new Map(o.toString().split(`
`,e.length).map((a,d)=>[e[d]??"",Number(a)||0]))}function r(t,e,o){if(!(0,O.__)(t)&&(0,R.Go)(o)){const d=`${o.toString("utf8",0,o.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,R.QQ)(o),patch:d}}const a=(0,R.oW)(o);return{kind:$[e]??"text",...(0,R.Dx)(a),patch:a}}async function m(t,e,o){const a=await l(t,e,o);if(a.length===
0)return[];if(a.length>S)throw A("100,000 files");const d=a.flatMap(({oldMode:g,oldId:T,mode:w,id:j})=>[g!=="160000"&&T,w!=="160000"&&j]).filter(g=>g!==!1).filter(g=>/[^0]/.test(g)),_=await u(t,d);if((0,I.
c)(d.map(g=>_.get(g)??0))>y)throw A("1 GB in its files");const E=(0,R.mv)(t.stream(["diff-tree",...v,"--patch",e,o])),i=async()=>{const g=await E.next();if(g.done)throw new Error("git printed fewer pa\
tches than it listed files.");return g.value},h=[];for(const{oldMode:g,mode:T,oldId:w,id:j,letter:x,oldPath:L,path:K}of a){let b=await i();x==="T"&&(b=Buffer.concat([b,Buffer.from(`
`),await i()]));const N=x==="A"?"added":x==="D"?"deleted":"changed";h.push({path:K,oldPath:L,status:N,id:N==="deleted"?w:j,size:_.get(j)??0,oldSize:_.get(w)??0,...r(K,N==="deleted"?g:T,b)})}return h}function s(t,e,o){
return t.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",e,o])}}),81586:((Y,B,n)=>{n.d(B,{Dx:()=>A,Go:()=>v,QQ:()=>$,b6:()=>y,mv:()=>R,oW:()=>S});var P=n(4573),O=n.
n(P);const I=Buffer.from(`
diff --git `),D=20;async function*R(l){let u=[],r=Buffer.alloc(0);for await(const m of l){r=Buffer.concat([r,m]);for(let t=r.indexOf(I);t>=0;t=r.indexOf(I))yield Buffer.concat([...u,r.subarray(0,t)]),
u=[],r=r.subarray(t+1);const s=Math.max(0,r.length-I.length);u.push(r.subarray(0,s)),r=r.subarray(s)}r.length>0&&(yield Buffer.concat([...u,r.subarray(0,-1)]))}function v(l){if(!l.includes(0))return!1;
const u=l.subarray(l.indexOf(`
@@ `)+1);let[r,m]=[0,0];for(let s=0;s<u.length;s++){const t=u[s]??0;t===0?r++:(t<9||t>13&&t<27)&&m++}return r>u.length*.6||m>(u.length-r)*.01}function $(l){const u={added:[],removed:[]};let r,m=l.indexOf(
`
@@ `);for(let s=m;s<=l.length;s++){const t=l[s]??0;if(!(t>=32&&t<127)){if(s-m>=D&&r?.push(l.toString("latin1",m,s)),t===10){const e=l[++s];r=e===43?u.added:e===45?u.removed:void 0}m=s+1}}return u}function S(l){
const u=(0,P.isUtf8)(l)?l.toString():l.toString("latin1");return u.includes("\0")?u.replaceAll("\0",""):u}function y(l){return l.map(({text:u})=>u).join(`
`)}function A(l){const u=[],r=[],m=(t,e)=>{const o=e.slice(1,e.endsWith("\r")?-1:void 0);return{number:t,text:t===1?o.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):o}};let s;for(const t of l.split(`
`)){const e=t.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(t);e?s={old:Number(e[1]),new:Number(e[2])}:!s||t.startsWith("diff --git ")?s=void 0:t.startsWith("+")?u.push(m(s.new++,t)):t.startsWith(
"-")?r.push(m(s.old++,t)):t.startsWith("\\")||(s={old:s.old+1,new:s.new+1})}return{added:u,removed:r}}}),66536:((Y,B,n)=>{n.d(B,{G:()=>o});var P=n(49567),O=n(42047),I=n(35604),D=n(81601),R=n(38261),v=n(
28881),$=n(23043),S=n(74487);const y=`fullDatabaseId body createdAt ${R.h9}`,A={comments:`${y} lastEditedAt`,reviews:y,reviewThreads:`id isResolved comments(first: 100) { nodes { ${y} lastEditedAt } }`},
l=R.C6.extend({fullDatabaseId:P.ai(),body:O.YjP(),createdAt:O.YjP(),lastEditedAt:O.YjP().nullish()}),u=O.Ikc({id:O.YjP(),isResolved:O.zMY(),comments:O.Ikc({nodes:O.YOg(l)})}),r=R.C6.extend({title:O.YjP(),
body:O.YjP(),state:O.YjP(),isCrossRepository:O.zMY(),baseRefOid:O.YjP(),headRefOid:O.YjP(),headRefName:O.YjP(),comments:(0,$.ZZ)(l),reviews:(0,$.ZZ)(l),reviewThreads:(0,$.ZZ)(u)});async function m(a,d,_,E,i){
const h=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${_} } }
  }`,g=await a.queryRepository(h,{number:d,after:i},O.Ikc({pullRequest:E}),"pull-requests: read").catch(v.UT);if(g)return g.pullRequest;throw(0,S.s5)(a,d)}async function s(a,d){const _=[];for(const E of d)
(0,I.xY)(E.body)&&await(0,R.W2)(a,E)&&_.push(E);return _}async function t(a,d){if(d.isCrossRepository||!(0,I.xY)(d.body))return;const _=(0,D.xs)(d.headRefName);return _!==void 0&&d.headRefName===(0,D.
QL)(_)&&d.author?.__typename==="Bot"||await(0,R.W2)(a,d)?(0,I.t7)("pull",d.body)?.ticket:void 0}function e(a,d,_){return a.flatMap(({fullDatabaseId:E,author:i,body:h,createdAt:g,lastEditedAt:T})=>i?.__typename===
"User"?{id:E,source:`${d}-${E}`,by:i.login,body:h,at:g,edited:!!T,finding:_}:[])}async function o(a,d){const _=x=>`${x}(first: 100, after: $after) { ${$.KL} nodes { ${A[x]} } }`,E=`title body state is\
CrossRepository baseRefOid headRefOid headRefName ${R.h9}
    ${_("comments")} ${_("reviews")} ${_("reviewThreads")}`,i=await m(a,d,E,r),h=(x,L,K)=>(0,$.Bq)(L,async b=>{const N=O.Ikc({page:(0,$.ZZ)(K)});return(await m(a,d,`page: ${_(x)}`,N,b)).page}),g=await h(
"comments",i.comments,l),T=e(g,"comment"),w=[];for(const{id:x,isResolved:L,comments:{nodes:K}}of await h("reviewThreads",i.reviewThreads,u)){const[b]=await s(a,K.slice(0,1)),N=b&&(0,I.t7)("finding",b.
body),F=N?.ticket===d?N.id:void 0;T.push(...e(K,"review-comment",F)),!(!b||!F)&&w.push({id:x,finding:F,first:{id:b.fullDatabaseId,body:b.body},open:!L&&!N?.closed})}const j=(await s(a,await h("reviews",
i.reviews,l))).flatMap(({fullDatabaseId:x,body:L,viewerDidAuthor:K})=>{const{ticket:b,record:N}=(0,I.t7)("review",L)??{};return N&&b===d?{id:x,body:L,record:N,isOwn:K}:[]});return{number:d,title:i.title,
body:i.body,open:i.state==="OPEN",fromFork:i.isCrossRepository,base:i.baseRefOid,head:i.headRefOid,headBranch:i.headRefName,ticket:await t(a,i),comments:(await s(a,g)).map(({fullDatabaseId:x,body:L,createdAt:K})=>({
id:x,body:L,at:K})),remarks:T,threads:w,summary:j.at(-1)}}}),74487:((Y,B,n)=>{n.d(B,{Es:()=>y,Q_:()=>r,Zt:()=>l,oM:()=>s,pZ:()=>m,s5:()=>A});var P=n(42047),O=n(15330),I=n(48522),D=n(35604),R=n(96584),
v=n(28881);const $=P.Ikc({sha:P.YjP(),ref:P.YjP()}),S=P.Ikc({number:P.aig(),title:P.YjP(),body:P.YjP().nullable(),base:$,head:$});async function y(t,e){const o={route:"GET /pulls/{pull_number}",needs:"\
pull-requests: read",answer:S},a=await t.read({...o,parameters:{pull_number:e}}).catch(v.UT);if(a)return a;throw A(t,e)}function A({connection:t},e){return new I.gn("missing-ticket",`${t.repository} h\
as no pull request #${e}.`,"Give the number of a pull request.")}function l(t,e){const o={head:e,state:"open"};return t.readPages({route:"GET /pulls",parameters:o,needs:"pull-requests: read",answer:P.
YOg(S)})}function u(t,e){const o=(0,O.$D)(e);return(0,O.xv)(t?(0,D.Pe)("pull",t,o):o,D._D)}async function r(t,{head:e,base:o,title:a,marker:d,text:_}){const E=u(d,_),{number:i}=await t.write({route:"P\
OST /pulls",parameters:{head:e,base:o,title:(0,O.xv)((0,O.pj)(a),256),body:E},needs:"pull-requests: write",answer:S,ifLost:async()=>(await l(t,`${t.owner}:${e}`)).find(h=>h.base.ref===o)});return i}async function m(t,e,o,a,d){
await t.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:e,title:d&&(0,O.xv)((0,O.pj)(d),256),body:u(o,a)},needs:"pull-requests: write",answer:R.P,ifLost:"repeat"})}async function s(t,e){
const o=P.Ikc({number:P.aig(),head:P.Ikc({sha:P.YjP()}),merge_commit_sha:P.YjP().nullish()});return(await t.read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:e},needs:"pull-requests\
: read",answer:P.YOg(o)})).find(({head:d,merge_commit_sha:_})=>[d.sha,_].includes(e))?.number}}),72681:((Y,B,n)=>{n.d(B,{JE:()=>A,o1:()=>D,r_:()=>$});var P=n(42047),O=n(15330),I=n(96584);const D=140,R="\
epicline/",v="gates";async function $(l,u){const r=P.Ikc({context:P.YjP(),state:P.k5n(["success","failure","error","pending"]),description:P.YjP().nullable(),target_url:P.YjP().nullish()}),m=await l.readPages(
{route:"GET /commits/{ref}/status",parameters:{ref:u},needs:"statuses: write",answer:P.Ikc({statuses:P.YOg(r)}).transform(s=>s.statuses)});return new Map(m.filter(({context:s})=>s.startsWith(R)).map(({
context:s,state:t,description:e,target_url:o})=>[s.slice(R.length),{state:t,description:e??"",link:o??void 0}]))}function S(l,u){const r=[...new Set([...u,...l.keys()])].filter(e=>e!==v).sort(),m=(...e)=>r.
filter(o=>e.includes(l.get(o)?.state??"pending")),[s,t]=[m("failure","error"),m("pending")];return s.length>0?{state:"failure",description:`Failed: ${s.join(", ")}`}:t.length>0?{state:"pending",description:"\
Not all gates have run"}:{state:"success",description:"No gate blocks this commit"}}function y({check:l,required:u,passed:r}){if(!r||u.every(s=>s===l||r.includes(s)))return;const m=new Map(r.map(s=>[s,
{state:"success",description:""}]));return r.length>0?m.set(v,S(m,u)):m}async function A(l,u){const{commit:r,check:m,required:s,link:t}=u,e=y(u)??await $(l,r),o=async(a,{state:d,description:_})=>{const E=(0,O.
xv)(_,D),i=e.get(a);i?.state===d&&i.description===E||(await l.write({route:"POST /statuses/{sha}",parameters:{sha:r,context:R+a,state:d,description:E,target_url:t},needs:"statuses: write",answer:I.P,ifLost:"\
repeat"}),e.set(a,{state:d,description:E}))};await o(m,u),(s.length>0||e.has(v))&&await o(v,S(e,s))}}),33114:((Y,B,n)=>{n.d(B,{Z:()=>s,n:()=>l});var P=n(28934),O=n(77880),I=n(48522),D=n(19435),R=n(81601),
v=n(29320),$=n(49142),S=n(75988),y=n(20709),A=n(73010);function l(t,e){if((0,y.wS)(t)||!e.some(({stage:a})=>a==="done"))return;const o=t.ledger.landed.at(-1)??t.pulls.findLast(({mergeCommit:a,headBranch:d})=>a&&
d!==(0,R.QL)(t.epic.number))?.mergeCommit;return new I.gn("branch-missing",`The branch \`${(0,R.QL)(t.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicli\
ne saw on it is ${o}.`)}const u=["pull-request-closed","gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function r({step_id:t,reason_code:e}){return t===
"advance"&&!u.includes(e)}function m(t,e){const{epic:o}=t,a=(0,D.$P)(o,o),d=(0,S.y5)(t);if(d)return t.ledger.released?{stage:"released",...d}:a&&r(a.halt)?a:{stage:"releasing",...d};if(!o.open)return{
stage:"closed"};if((0,v.id)(o))return{stage:"stopped"};if(a)return a;const _=(0,$.gW)(t);if(_)return _;const E=e.filter(({story:g})=>(0,v.cq)(o,g));if(E.length===0)return{stage:"planned"};const i=l(t,
e);if(i)return(0,D.Qg)(i);if(!E.every(A.Is))return{stage:"executing"};if(!e.every(A.Is))return{stage:"planned"};const h=(0,y.wS)(t);return h&&(0,P.wH)(t)?(0,O.S)(t,h):{stage:"built"}}function s(t){const e=(0,A.
kb)(t);return{...m(t,e),stories:e}}}),67715:((Y,B,n)=>{n.d(B,{$5:()=>e,$y:()=>$,FP:()=>d,Tc:()=>E,Us:()=>l,gO:()=>S,nT:()=>y,nn:()=>a,oH:()=>u,td:()=>r,uF:()=>A,wT:()=>_});var P=n(15330),O=n(91446),I=n(
41300),D=n(35604),R=n(83056),v=n(92677);function $({decided:i}){return i!==void 0&&(0,R.kW)(i)}function S({decided:i}){return i?.decision==="dismiss"||i?.decision==="reject"}function y(i){return!i.fixed&&
!$(i)}function A({fixed:i,triage:h,decided:g}){return!i&&(g?g.decision==="defer":h==="defer")}function l(i,h){return!y(i)||i.triage==="defer"?!1:i.triage==="decision-needed"||(0,I.O6)(i.severity,h)}function u(i,h){
return i.map(g=>{const T=(0,O.g2)(g,h);return T?{...g,decided:{decision:T.decision,reason:T.reason,by:T.by}}:g})}function r(i,h){const g=T=>l(T,h)?0:y(T)?1:T.fixed?3:2;return(0,I.Np)(i).sort((T,w)=>g(
T)-g(w))}const m=32e3,s=1e3;function t(i,h){const{detail:g,suggested_fix:T,decided:w}=i;return{...i,detail:(0,P.xv)(g,h),suggested_fix:(0,P.xv)(T,h),decided:w&&{...w,reason:(0,P.xv)(w.reason,h)}}}function e(i){
const{failOn:h}=i,g=x=>(0,D.Pe)("epic-review",{ticket:1,record:x},"").length<=m,T=x=>({...i,seen:i.seen.slice(0,s),findings:r(i.findings,h).map(L=>t(L,x))}),w=T(600);if(g(w))return w;const j=T(100);for(;!g(
j);){const x=j.findings.pop();(!x||y(x))&&(j.seen=[]),x&&l(x,h)&&j.overflow++}return j}const o="<!-- epicline:part -->";function a({walkthrough:i,scorecard:h,coverage:g}){return[i,h,g].join(`

${o}

`).trim()}function d(i){const h=(0,D.rR)(i).split(new RegExp(`^${o}\r?$`,"m")),[g="",T="",w=""]=h.map(j=>j.trim());return{walkthrough:g,scorecard:T,coverage:w}}function _(i){const[h]=(0,v.h$)(i,"epic-\
review");return h&&d(h.comment.body).walkthrough||void 0}function E(i){return(0,v.h$)(i,"epic-review")[0]?.record.findings??[]}}),15780:((Y,B,n)=>{n.d(B,{JZ:()=>S,QU:()=>A,cm:()=>u,dL:()=>$});var P=n(
91666);const O=1e6,I=`
\0 "
`,D={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},R={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function v(){const[{lintSource:r},m]=await Promise.all([n.e(198).then(n.bind(n,198)),n.e(1577).then(n.bind(
n,31577))]),s=m.rules.filter(({meta:t})=>!t.id.endsWith("filter-comments")).map(t=>({id:t.meta.id,rule:t,options:{enableIDScanRule:!0}}));return async t=>{const e={content:t,filePath:"text",contentType:"\
text"},{messages:o}=await r({source:e,options:{config:{rules:s},noPhysicFilePath:!0}}),a=o.flatMap(({ruleId:E,messageId:i,range:[h,g],data:T={}})=>{const w="KEY"in T&&typeof T.KEY=="string"?T.KEY:t.slice(
h,g);if(i==="AWSAccountID"||i==="AWSAccessKeyID"&&!/^A[KS]IA/.test(w))return[];const j=/basicauth|connection-string/.test(E),x=D[i]??(j?"database password":`${E.replace(/.*-rule-/,"")} token`);return[
{offset:h,value:w,name:x,kind:j?"url":i==="PrivateKey"?"private-key":"token"}]}),d=new Set(a.map(({value:E})=>E)),_=Object.entries(R).flatMap(([E,i])=>[...t.matchAll(i)].map(({0:h,index:g})=>({offset:g,
value:h,name:E,kind:"token"})));return[...a,..._.filter(({value:E})=>!d.has(E))].sort((E,i)=>E.offset-i.offset)}}async function $(r){if(!r.some(t=>/[\w+/=.-]{20}|:\/\//.test(t)))return[];const m=await v(),
s=[];for(let t=0;t<r.length;){const e=t,o=[];let a=I;for(;t<r.length&&a.length<O;)o.push(a.length),a+=`${r[t++]}${I}`;let d=0;for(const _ of await m(a)){for(;(o[d+1]??1/0)<=_.offset;)d++;s.push({..._,
text:e+d,offset:Math.max(0,_.offset-(o[d]??0))})}}return s}function S(r){return/:\/\/[^:/]*:([^@]*)@/.exec(r)?.[1]??r}function y({kind:r,value:m}){return r==="private-key"?m.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[r==="url"?`:${S(m)}@`:m]}async function A(r,m=[]){const s=new Set((await $([...r,...m])).flatMap(y));if(s.size===0)return r;const t=[...s].sort((o,a)=>a.length-o.
length).map(P.K),e=new RegExp(t.join("|"),"g");return r.map(o=>o.replace(e,a=>a.endsWith("@")?":***@":"***"))}const l=["summary","fix","detail","proof"];async function u(r,m){if(r.length===0)return[];
const s=await A(r.flatMap(t=>l.map(e=>t[e]??"")),m);return r.map((t,e)=>{const[o="",a="",d,_]=s.slice(e*l.length,(e+1)*l.length),E=_===(t.proof??"")?"":t.proof;return{...t,summary:o,fix:a,detail:d,proof:_,
context:`${t.context??""}${E}`}})}}),6121:((Y,B,n)=>{n.d(B,{FZ:()=>S,eR:()=>v,g2:()=>R});var P=n(22926),O=n(48522),I=n(92677),D=n(49710);function R(y){const A=(0,I.h$)(y,"retro").flatMap(({spent:l})=>l??
[]);return(0,D.G)([...(0,I.dz)(y).flatMap(I.Mc),...A])}function v(y,A){const l=u=>Number((A[u]-y[u]).toFixed(4));return{cost:l("cost"),tokens:l("tokens"),seconds:l("seconds")}}const $={cost:"USD",tokens:"\
tokens",minutes:"minutes"};function S({execute:y},A,l){for(const[u,r]of[["story","Story"],["epic","Epic"]]){const m=(0,D.G)([A[u],l]),s={...m,minutes:m.seconds/60};for(const t of["cost","tokens","minu\
tes"]){const e=y.caps[u][t];if(!(e===void 0||s[t]<e))return new O.gn("spend-cap",`Agents have spent ${Number(s[t].toFixed(2))} ${$[t]} on this ${r}, and its cap is ${e}. The finished Tasks are kept.`,
`Raise \`execute.caps.${u}.${t}\` in ${P.tF} on the default branch.`)}}}}),73181:((Y,B,n)=>{n.d(B,{No:()=>et,EJ:()=>e,FG:()=>Z,hr:()=>t,A9:()=>X,c2:()=>G,mQ:()=>Q});var P=n(78063),O=n(81127),I=n(53654),
D=n(15330),R=n(82390),v=n(48007),$=n(44602),S=n(50816);const y={halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\
\u{1F535} being built",colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate \
2",colour:"blue",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{
text:"\u26AB dropped",colour:"grey",rank:5}},A=30,l=60,u=10,r=20,m=({title:p})=>(0,D.mG)((0,D.xv)(p,80));function s({stories:p}){const c=p.filter(({stage:f})=>f!=="dropped");return[c.filter(({stage:f})=>f===
"done").length,c.length]}function t(p){const[c,f]=s(p),M=f===0?0:Math.floor(r*c/f);return"\u2588".repeat(M).padEnd(r,"\u2591")}function e({cost:p,tokens:c,seconds:f}){return[p>0&&`${p.toFixed(2)} USD`,
c>0&&`${c.toLocaleString("en")} tokens`,f>0&&`${(0,S.TV)(f)} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function o(p){const[c,f]=s(p),M=`Spent: ${e(p.spend)}`;return f===0?M:`\`${t(p)}\`\
 **${c} of ${(0,v.U9)(f,"Story","Stories")} merged** \xB7 ${M}`}function a({halts:p,stories:c}){return[...p.map(({ticket:f,reason_code:M,message:W,required_action:C})=>`#${f} ${(0,D.aY)(M)}: ${(0,D.mG)(
(0,D.xv)(W,240).replaceAll("`",""))} **${(0,D.mG)((0,D.xv)(C,160).replaceAll("`",""))}**`),...c.flatMap(({number:f,awaits_approval:M})=>M?`#${M} needs \`/sprint-approve\`${M===f?"":`, and holds #${f}`}\
.`:[])]}function d(p,c){const f=`${c}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return p.running.map(({ticket:M,work:W,attempt:C,local:k})=>{const U=m(p.stories.find(({number:z})=>z===
M)??p);return`#${M} ${U}: ${W}, ${k?"on the command line":`in the run [${C}](${f})`}`})}function _(p,c){return p.length<=c?p:p.toSorted((f,M)=>y[f.stage].rank-y[M.stage].rank).slice(0,c)}function E({stories:p}){
const c=_(p,A).map(({number:f,title:M,blocked_by:W,stage:C})=>({id:String(f),label:`#${f} ${M}`,after:W.map(String),colour:y[C].colour}));return(0,v.Bv)((0,$.J)(c),p.length>A&&`The graph shows the ${A}\
 Stories that are nearest to being worked on.`)}function i({epic:p,stories:c}){const f=_(c,l).map(C=>[`#${C.number} ${m(C)}`,y[C.stage].text,`${C.tasks_built}/${C.tasks}`,C.pull_request?`#${C.pull_request}`:
""]),M=(0,v.tp)(["Story","State","Tasks","Pull request"],f);if(c.length<=A)return M;const W=c.length>l&&`\`epicline status --epic ${p}\` lists the other ${c.length-l}.`;return(0,v.Bv)("<details><summa\
ry>Stories</summary>",M,W,"</details>")}function h(p,c){const{next:f,release_url:M}=p;return(0,v.Bv)("## Status",o(p),`**Next:** ${f}${M?` [See the release](${M}).`:""}`,(0,v.uW)("Stuck",(0,v.p_)((0,R.
T)(u,a(p)))),(0,v.uW)("Running",(0,v.p_)((0,R.T)(u,d(p,c)))),E(p),i(p))}function g(p){const c=p.map(f=>[`#${f.epic} ${m(f)}`,`\`${t(f)}\` ${s(f).join("/")}`,e(f.spend),f.next]);return(0,v.tp)(["Epic",
"Stories merged","Spent","Next"],c)||"There is no open Epic."}var T=n(8024),w=n(33114),j=n(98088),x=n(6121),L=n(92677),K=n(81601),b=n(29320),N=n(73010);function F({reason_code:p,required_action:c},f=""){
return p==="gate-failed"&&c.includes("/sprint-triage")?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resume\`${f}.`:p==="merge-refused"?"Mend \
the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${f}.`}function H(p,c){const f=c.find(k=>k.stage==="halted");if(f)return`#${f.
story.number} has stopped (\`${f.halt.reason_code}\`). ${F(f.halt," there")}`;const M=c.find(k=>k.stage==="approval");if(M)return`Read ${(0,L.Po)(M.task)}, and comment \`/sprint-approve\` there to let i\
t be built.`;const W=c.filter(k=>!(0,N.Is)(k)),C=W.filter(({stage:k})=>k!=="waiting");return C.some(({story:k})=>(0,b.cq)(p,k))?"Nothing: the Stories are being built.":C.length>0?"The Stories that wer\
e asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${W[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will \
not merge.`}function J(p,c){switch(c.stage){case"new":return c.exported?"The plan is in Notion. To build it here, run `plan` with the destination `github`.":"Comment `/sprint-plan` to have this Epic p\
lanned.";case"planning":return"Nothing: the plan is being made.";case"pending":return c.next;case"planned":return c.stories.some(({stage:f})=>f==="done")?"Comment `/sprint-execute` to build the other \
Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return H(p,c.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare t\
he release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return c.queued?`Nothing: #${c.pull.number} is in the merge queu\
e. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${c.pull.number}, and approve its waiting workflow runs if it has any. Merge it, or comment \`/sprint-approve\`, to release ${(0,K.
do)(c.version)}.`;case"approved":return`Nothing: #${c.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Nothing: ${(0,K.do)(c.version)} is released.`;case"stop\
ped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${c.halt.reason_code}\`). ${F(c.halt)}`;case"closed":return"Nothing: the Epic was close\
d without a release. Reopen it to go on."}}function Z(p){const{step:c,gate:f}=p,M=(0,T.SM)(p);return M?{retro:"the retro",fix:"adding Stories for findings"}[M]:c==="gate"?`gate ${f}`:c==="verify"?`gat\
e ${f} and the review`:{plan:"planning",execute:"building",close:"closing"}[c]}function V({ledger:p},{story:c,stage:f}){return f==="ready"&&p.attempts.some(({ticket:M})=>M===c.number)?"building":f}function q(p){
const{ticket:c,id:f,started:M,local:W}=p;return{ticket:c,work:Z(p),attempt:f,started:M,local:W}}function G(p,c=(0,w.Z)(p)){const{epic:f,ledger:M}=p,W=(0,L.aB)(f,"release").at(-1)?.version||null,C=new Map(
c.stories.map(({story:U})=>[U.id,U.number])),k=(0,j.vC)(f);return{epic:f.number,title:f.title,stage:c.stage,next:J(f,c),stories:c.stories.map(U=>({number:U.story.number,key:U.story.key,title:U.story.title,
stage:k.includes(U.story)?"done":V(p,U),tasks:(0,L.a4)(U.story).length,tasks_built:U.built.length,pull_request:U.pull??null,awaits_approval:U.stage==="approval"?(0,L.v1)(U.task).number:null,blocked_by:U.
story.blockers.flatMap(({id:z})=>C.get(z)??[])})),running:M.attempts.map(q),spend:(0,x.g2)(f),halts:[...c.stage==="halted"?[{...c.halt,ticket:f.number,story:null}]:[],...c.stories.flatMap(U=>U.stage===
"halted"?[{...U.halt,ticket:U.story.number,story:U.story.key}]:[])],version:W,pull_request:"pull"in c?c.pull.number:null,release_url:W?M.released??null:null}}function X({connection:p},c){return h(c,(0,P.
Ek)(p))}async function Q(p){const c=[];for(const{number:f}of await(0,I.XL)(p))c.push(G(await(0,O.N)(p,f)));return c}const tt=6e4;async function et(p,c,f){const M=k=>f.toLowerCase().split(/[\s-]+/).includes(
k),W=c&&!M("all")?G(c):{epics:await Q(p)};if(!M("json"))return"epics"in W?g(W.epics):X(p,W);const C=[JSON.stringify(W,null,2),JSON.stringify(W)].find(({length:k})=>k<=tt);return C?(0,D.EU)(C,"json"):"\
That is more than a comment holds. `epicline status --json` prints it."}}),80329:((Y,B,n)=>{n.d(B,{q:()=>A,z:()=>y});var P=n(38261),O=n(66536),I=n(80144),D=n(91446),R=n(48522),v=n(83056),$=n(92677);function S({
body:l,edited:u,finding:r}){const m=(0,I.RM)(l);if(!(m?.name!=="triage"||u))return(0,R.JG)(()=>(0,v.dA)(m.argument,r))}async function y(l,u){const r=(0,$.h$)(u,"receipt"),m=r.flatMap(({accepted:s,ruling:t,
by:e,source:o,comment:a})=>{const{id:d,at:_}=u.remarks.find(E=>E.source===o)??a;return s&&t?{ruling:t,by:e,id:d,at:_}:[]});for(const s of u.remarks){const t=r.some(({source:e})=>e===s.source)?void 0:S(
s);t&&await(0,P.sv)(l,s.by)&&m.push({...s,ruling:t})}return m.sort((s,t)=>Date.parse(s.at)-Date.parse(t.at)||s.id-t.id).flatMap(({ruling:s,by:t,id:e})=>(0,D.bB)(s,t,e))}async function A({context:{github:l},
job:u,check:r},m){return(u?(0,D.Pt)(u.ticket):await(async()=>m?y(l,await(0,O.G)(l,m)):[])()).filter(t=>r==="review"||!(0,v.kW)(t)||t.reason)}}),2295:((Y,B,n)=>{n.d(B,{Cg:()=>y,Dv:()=>m,TP:()=>r,dM:()=>A});
var P=n(90651),O=n(72681),I=n(48007),D=n(15330),R=n(48522),v=n(92677),$=n(72901),S=n(43578);async function y(s,t,e){return{...e,context:s,check:t,trusted:(await(0,P.y)(s.github)).head,job:void 0}}async function A(s,t,e){
const o=await(0,$.UX)(s,e,t),{base:a,head:d}=o?.attempt??{};return o&&a&&d?{base:a,head:d,context:s,check:t,trusted:o.snapshot.defaultBranch.head,job:o}:void 0}function l({head:s,job:t}){if(t?.ticket.
kind!=="story"||t.attempt?.tries!==1||(0,v.h$)(t.ticket,"halt").length>0)return;const e=(0,v.aB)(t.ticket,"verdict").filter(o=>o.head===s);return e.every(({attempt:o})=>o===t.stamp.attempt)?e.map(({check:o})=>o):
void 0}function u(s,t){const{context:e,check:o,head:a,job:d}=s,_=d?.ticket.kind==="story",E=!_&&d?.attempt?.merge||a,i=_?["gate-1","review","gate-2"]:d?["gate-4"]:o==="review"?[]:[o],h=t.state==="succ\
ess"?l(s):void 0;return(0,O.JE)(e.github,{...t,commit:E,check:o,required:i,passed:h,link:e.link})}async function r(s,t){const{verdict:e,blocking:o,cost:a,tokens:d,seconds:_,audited:E=[]}=t,{context:i,
check:h,base:g,head:T,job:w}=s;if(i.dryRun)return;const j={pass:"Passed","not-run":"Not run: switched off in the config",fail:`${(0,I.U9)(o.length,"blocking finding")}: ${o[0]?.summary.replace(/[^ -\ud7ff]/g,
"")}`},x=h!=="review"&&E.length>0?`. Audited: ${E.join(", ")}`:"",L=j[e].replaceAll("Audited:","Audited").replace(/\.$/,x?"":".");if(await u(s,{state:e==="fail"?"failure":"success",description:(0,D.xv)(
L,O.o1-x.length)+x}),!w)return;const K=(0,S.Td)(o);await(0,$.a4)(w,{...w.stamp,step:"verdict",check:h,verdict:e,base:g,head:T,merge:w.attempt?.merge,findings:K,cost:a,tokens:d||void 0,seconds:_||void 0})}
async function m(s,t){s.context.dryRun||(0,R.Ub)(t.reason_code)==="passing"||(await u(s,{state:"error",description:`Could not finish: ${t.reason_code}`}).catch(e=>s.context.log(`The status could not b\
e posted: ${String(e)}`)),s.job&&await(0,$.G8)(s.job,t))}})};
