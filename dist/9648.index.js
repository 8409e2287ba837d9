export const id=9648,ids=[9648],modules={71432:((W,P,t)=>{t.d(P,{R:()=>w});var s=t(51455),y=t.n(s),g=t(76760),l=t.n(g),c=t(58106),d=t(91888),o=t(68010);const r="120000";async function f(R){const E=await(0,s.
realpath)(R.folder);for(const M of await R.list(["ls-files","-z","--stage"])){if(!M.startsWith(r))continue;const T=(0,g.join)(E,M.slice(M.indexOf("	")+1));if((await(0,s.realpath)(T).catch(()=>"")).startsWith(
E+g.sep))continue;const O=await(0,s.readlink)(T);await(0,s.rm)(T),await(0,s.writeFile)(T,O)}}function w({git:R,config:E,key:M,trusted:T,head:O},K){const u=D=>(0,c.BA)(R,O,async B=>{await f(B);const C=new o.
g(E,M,D?.folder),A=await K(C,B.folder);return C.fallBackOnReviewer()?K(C,B.folder):A});return(0,d.XY)(E).includes("command")?(0,c.e6)(R,T,u):u()}}),1803:((W,P,t)=>{t.d(P,{Pf:()=>d,g7:()=>c,q0:()=>g});
var s=t(4573),y=t.n(s);function g(o){return(0,s.isUtf8)(o)?o.toString():o.toString("latin1").replace(/[\x80-\xff%]/g,r=>`%${r.charCodeAt(0).toString(16)}`)}function l(o){return o[0]===255&&o[1]===254||
o[0]===254&&o[1]===255}function c(o){if(!l(o))return(0,s.isUtf8)(o)?o.toString().replace(/^\uFEFF/,""):o.toString("latin1");const r=Buffer.from(o.subarray(2,o.length-o.length%2));return(o[0]===254?r.swap16():
r).toString("utf16le")}function*d(o){for(let r=0,f;(f=o.indexOf(0,r))>=0;r=f+1)yield o.subarray(r,f)}}),95090:((W,P,t)=>{t.d(P,{P:()=>g,u:()=>y});var s=t(1803);function y(l,c){return l.list(["ls-tree",
"-r","-z","--name-only","--full-tree",c])}class g{git;commit;listing;constructor(c,d){this.git=c,this.commit=d}async list(){const c=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
d=new Map;for(const o of(0,s.Pf)(c)){const r=o.indexOf("	"),[,f,w=""]=o.toString("latin1",0,r).split(" ");f==="blob"&&d.set((0,s.q0)(o.subarray(r+1)),w)}return d}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(c){return(await this.blobs()).has(c)}async read(c){const d=new Map,o=[...new Set(c)];if(o.length===0)return d;const r=await this.blobs(),f=o.filter(M=>r.
has(M));if(f.length===0)return d;const w=f.map(M=>`${r.get(M)}
`).join(""),R=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:w});let E=0;for(const M of f){const T=R.indexOf(`
`,E)+1,O=T+Number(R.toString("latin1",E,T));if(Number.isNaN(O))throw new Error(`This clone lacks the contents of ${M}.`);d.set(M,(0,s.g7)(R.subarray(T,O))),E=O+1}return d}}}),90651:((W,P,t)=>{t.d(P,{q:()=>c,
y:()=>g});var s=t(42047),y=t(28881);async function g(d){const o=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,r=s.Ikc({defaultBranchRef:s.Ikc({name:s.YjP(),target:s.Ikc({oid:s.YjP()})})}),{defaultBranchRef:f}=await d.queryRepository(o,{},r,"contents: read");return{name:f.name,head:f.target.oid}}const l=s.
Ikc({type:s.YjP(),parameters:s.g1P(s.YjP(),s.L5J()).nullish()});function c(d,o){const r={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:s.YOg(l)};return d.readPages({...r,parameters:{
branch:o}}).catch(f=>{if((0,y.vu)(f,403,404))return[];throw f})}}),2556:((W,P,t)=>{t.d(P,{$:()=>d,G:()=>o});var s=t(42047),y=t(28881),g=t(53654),l=t(99191);async function c(r,f){const w=`query ($owner\
: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${l.ST}`,{issue:R}=await r.queryRepository(w,{number:f},s.Ikc({issue:l.jT}));return(0,l.sT)(r,R,f)}function d(r,f){return c(r,f).catch((0,g.DK)(r,f))}function o(r,f){return c(r,f).catch(y.UT)}}),29648:((W,P,t)=>{
t.d(P,{a:()=>xt,K:()=>Nt});var s=t(42047),y=t(2556),g=t(35024),l=t(72388),c=t(48522),d=t(92677),o=t(13683),r=t(8985),f=t(96049);const w=e=>s.YjP().trim().min(1).max(e),R=s.Ikc({kind:s.k5n(f.Hl),ref:w(
300).describe("A path from the repository's root, a commit's id, or an issue's number."),line:s.Whr().positive().optional().describe("For a file."),quote:w(2e3).describe("One line, copied exactly.")}),
E={status:s.k5n(f.f),refutation:w(500).describe("How you tried to prove it wrong, and what came of that.")},M=s.Ikc({brief:w(1e3),timeline:s.YOg(s.Ikc({when:w(60),what:w(200)})).max(12),findings:s.YOg(
s.Ikc({grade:s.k5n(f.F4),text:w(500),citations:s.YOg(R).max(3)})).max(10),hypotheses:s.YOg(s.Ikc({claim:w(300),...E})).max(6),revisited:s.YOg(s.Ikc({id:w(10),...E})).max(100).default([]),missing_evidence:s.
YOg(w(300)).max(8),conclusion:w(1e3),confidence:s.k5n(f.ix),next_step:w(500)});function T({revisited:e},a){return e.filter(({id:n})=>!a.some(i=>i.id===n)).map(({id:n})=>`the case has no hypothesis ${JSON.
stringify(n)} to revisit, and a new one goes under \`hypotheses\``)}var O=t(66645),K=t(78063),u=t(48007),D=t(35604),B=t(4289),C=t(22509),A=t(54466),I=t(15330);const S=500,U=160;function F(e,{hypotheses:a,
revisited:n}){const i=new Map(e.map(p=>[p.id,p])),h=new Map,m=p=>{i.set(p.id,p),h.set(p.id,p.status)};for(const p of n){const v=i.get(p.id);v&&m({...v,...p})}for(const p of a){const v=(0,I.TN)(p.claim).
toLowerCase(),_=[...i.values()].find(({claim:$})=>(0,I.TN)($).toLowerCase()===v);m({...p,id:_?.id??`H${i.size+1}`,claim:_?.claim??p.claim})}return{hypotheses:[...i.values()],tested:[...h].map(([p,v])=>({
id:p,status:v}))}}function H({runs:e},{confidence:a,findings:n}){const h=[...e.flatMap(({account:m})=>m?.findings??[]),...n].some(({grade:m})=>m==="Confirmed")&&!n.some(({downgraded:m})=>m);return a===
"high"&&!h?{confidence:"medium",lowered:!0}:{confidence:a}}function z(e){const a=e.citations.map(n=>({...n,quote:(0,I.xv)((0,I.TN)(n.quote),U)}));return{...e,citations:a}}function Q(e,a,n){const{brief:i,
timeline:h,missing_evidence:m,conclusion:p,next_step:v}=n,{hypotheses:_,tested:$}=F(e.hypotheses,n),j={question:(0,I.xv)(n.question,S),brief:i,timeline:h,findings:n.findings.map(z),tested:$,missing_evidence:m,
conclusion:p,...H(e,n),next_step:v};return{ticket:e.ticket,runs:[...e.runs,{...a,account:j}],hypotheses:_}}function nt(e,a){for(let n=0;n<e.runs.length;n++){const i=e.runs.map((h,m)=>m<n?{...h,account:void 0}:
h);if(a({...e,runs:i}))return{...e,runs:i}}}var ft=t(95090),et=t(4805),st=t(10297);const lt=5;async function Z(e,a){const{number:n,createdAt:i,discussed:h}=a,m=v=>(0,d.h$)(a,v).map(({comment:_})=>`${_.
at}
${(0,I.PF)((0,D.rR)(_.body))}`),p=(0,d.h$)(a,"receipt").filter(({accepted:v,command:_})=>v&&_==="investigate");return{[`Issue #${n}, opened ${i}`]:(0,st.Y)(a),[`Maintainers' comments on #${n}`]:h?(0,u.
Bv)(...await(0,O.kn)(e,n)):"",[`What maintainers have asked about #${n}`]:(0,u.Bv)(...await(0,o.B)(e,p)),[`The latest halts of #${n}, oldest first`]:(0,u.Bv)(...m("halt").slice(-lt)),[`The results of \
#${n}`]:(0,u.Bv)(...m("report")),[`The friction notes of #${n}`]:(0,u.Bv)(...m("friction"))}}async function ut(e,a,n){const i=/^[\da-f]{7,40}$/i.test(n)&&await e.findCommit(n);if(!i||!await e.isAncestor(
i,a))return;const h=["--no-show-signature","--no-ext-diff","--no-textconv","--no-color"],m=await e.bytes(["show",...h,"--format=%h %aI %B",i,"--"]);return{ref:i,text:m.toString()}}async function ht(e,a){
const[,n]=/^#?([1-9]\d{0,8})$/.exec(a)??[],i=n&&await(0,y.G)(e,Number(n));if(!i)return;const h=Object.values(await Z(e,i)).join(`
`);return{ref:n,text:`${h}
${(0,I.tv)(h)}`}}async function mt(e,a,n,i){const h=i.flatMap(({citations:$})=>$),m=$=>[...new Set(h.flatMap(({kind:j,ref:b})=>j===$?b:[]))],p=await(0,et.w)(new ft.P(a,n),m("file")),v=new Map;for(const $ of m(
"commit"))v.set(`commit ${$}`,await ut(a,n,$));for(const $ of m("ticket"))v.set(`ticket ${$}`,await ht(e,$));const _=({kind:$,ref:j,line:b=1,quote:L})=>{const Y=$==="file"&&p({path:j,line:b,quote:L});
if(Y)return{kind:$,ref:Y.path,line:Y.line,quote:L,holds:!0};const k=v.get(`${$} ${j}`);return k&&(0,et.g)(k.text,L)?{kind:$,ref:k.ref,quote:L,holds:!0}:{kind:$,ref:j,quote:L,holds:!1}};return i.map(({
grade:$,text:j,citations:b})=>{const L=b.map(_),Y=L.length>0&&L.every(({holds:k})=>k);return $==="Confirmed"&&!Y?{grade:"Hypothesized",text:j,citations:L,downgraded:!0}:{grade:$,text:j,citations:L}})}
var pt=t(90651),Et=t(81127),gt=t(53654),wt=t(20709),yt=t(73010),Ot=t(92832);async function vt(e,a){const n=await(0,gt.z8)(e,a);return n===void 0?void 0:(0,Et.N)(e,n)}async function ot(e,a){const n=await vt(
e.github,a),{head:i}=n?.defaultBranch??await(0,pt.y)(e.github),h=n&&(0,d.OZ)(n.epic,a).find(({kind:_})=>_==="story"),p=[...(n?.epic.open?[h&&(0,yt.Ub)(n,h),(0,wt.wS)(n)]:[]).filter(_=>_!==void 0),i],{
git:v}=await(0,Ot.ok)(e,...p);return{git:v,trusted:i,commit:p[0]??i,heads:p,story:h}}var Pt=t(45618),x=t(38552);const Mt="_Left out to keep this comment within GitHub's limit. Its edit history has the\
 text._",X=(e,a)=>a&&`**${e}**

${a}`;function _t({kind:e,ref:a,line:n=1,quote:i,holds:h},m){return h?`${e==="file"?(0,Pt.a)(a,n,m):e==="ticket"?`#${a}`:a}: ${(0,I.aY)(i)}`:`Not found in ${e} ${(0,I.aY)(a)}: ${(0,I.aY)(i)}`}function $t({
grade:e,text:a,citations:n,downgraded:i},h){const m=n.length>0?"a citation failed":"it cites nothing",p=i?` (downgraded from Confirmed: ${m})`:"";return`**${e}**${p}: ${(0,x.X)(a)}
${(0,u.p_)(n.map(v=>_t(v,h)))}`.trim()}function Tt({id:e,claim:a,status:n,refutation:i}){return`**${(0,x.X)(e)}, ${n}**: ${(0,x.X)(a)}
${(0,u.p_)([`Attempt to refute: ${(0,x.X)(i)}`])}`}function at({conclusion:e,confidence:a,lowered:n}){const i=n?" (lowered from high, which the checked citations do not bear out)":"";return(0,u.Bv)((0,x.
X)(e),`Confidence: **${a}**${i}`)}function Dt({commit:e,account:a},n,i){if(!a)return Mt;const{question:h,timeline:m,findings:p,tested:v}=a;return(0,u.Bv)(`The code was read at ${e}.`,X("Question",(0,x.
X)(h)),X("Timeline",(0,u.p_)(m.map(({when:_,what:$})=>(0,x.X)(`${_}: ${$}`)))),X("Findings",(0,u.p_)(p.map(_=>$t(_,`${i}/blob/${e}`)))),X("Hypotheses tested",v.map(({id:_,status:$})=>`${(0,x.X)(_)} ${$}`).
join(", ")),!n&&X("Conclusion at the time",at(a)))}function At({runs:e,hypotheses:a},n){const i=e.at(-1)?.account;return(0,u.Bv)("## Case file","_An agent's diagnosis. Code has checked that each quote\
 is where it is cited, not what is made of it._",(0,u.uW)("Hand-off brief",i&&(0,x.X)(i.brief)),(0,u.uW)("Conclusion",i&&at(i)),(0,u.uW)("Next step",i&&(0,x.X)(i.next_step)),(0,u.uW)("Hypotheses",(0,u.
p_)(a.map(Tt))||"None."),(0,u.uW)("Missing evidence",(0,u.p_)(i?.missing_evidence.map(x.X)??[])||"None."),...e.map((h,m)=>(0,u.uW)(`${m===0?"Investigation":"Follow-up"}, ${h.at.slice(0,16).replace("T",
" ")} UTC`,Dt(h,m===e.length-1,n))))}const V={summary:"Nothing to do: this request has been answered."};async function It(e,{issue:a,source:n,question:i=""},{commit:h,answer:m}){const{github:p}=e,{git:v,
heads:_}=await ot(e,a);if(!(await Promise.all(_.map(N=>v.isAncestor(h,N)))).includes(!0))throw(0,C.hK)(`its commit is on no branch that #${a} is about`);const j=await mt(p,v,h,m.findings),b=await(0,B.
I)({...m,findings:j,question:i}),L=await(0,y.$)(p,a);if((0,l.js)(L,n))return V;const Y=(0,l.KC)(L)??{ticket:a,runs:[],hypotheses:[]},k=Q(Y,{source:n,at:p.now(),commit:h},b),tt=N=>At(N,(0,K.Ek)(p.connection)),
J=nt(k,N=>(0,D.Pe)("case",N,tt(N)).length<=D._D),dt=N=>{if(!(N instanceof c.gn))throw N;return{summary:tt(k),data:k,halt:N.at("investigate")}};if(!J)return dt(new c.gn("too-large",`The hypotheses of #${a}\
 and this run's findings do not fit into one comment, so the case file was left as it is.`,"Read the findings in this run's summary or output. Investigate further on a new issue, with what still matte\
rs."));const G={summary:tt(J),data:J};return e.dryRun?{...G,summary:(0,u.Bv)("Dry run: nothing was posted.",G.summary)}:(0,O.AJ)(p,L,"case",J,G.summary).then(()=>G,dt)}async function it({github:e,dryRun:a,
link:n},{issue:i,source:h},m){const p=await(0,y.$)(e,i);if((0,l.hY)(p,h))return!1;const v=(0,u.Bv)((0,A.k)(m),`The case file is unchanged. \`/sprint-investigate\` starts a new run.${n?` ([log](${n}))`:
""}`);return a||await(0,O.X_)(e,p,"case-halt",{ticket:i,source:h,halt:m},v),!0}var Rt=t(71432),rt=t(24007),Bt=t(22926),Ct=t(9936);const q="investigator",Wt=new URL(t(62436),t.b),Lt=4e4;async function Kt({
git:e,commit:a,heads:[,n]}){const i=async(...m)=>(0,I.xv)((await e.bytes([...m,"--"])).toString(),Lt);return{"The latest commits in this folder":await i("log","-30","--no-show-signature","--name-statu\
s","--format=%h %aI %s",a),"What the branch in this folder changes":n&&await i("diff","--no-ext-diff","--no-textconv","--no-color",`${n}...${a}`)}}async function St({github:e},a,n,i){const{story:h}=a,
m=h?(0,d.pc)(h,"task"):[];return{"The question to answer now":i,...await Z(e,n),...h&&h.number!==n.number?await Z(e,h):{},"The Story's Tasks":(0,u.Bv)(...m.map(p=>`#${p.number} ${(0,st.Y)(p)}`)),...await Kt(
a),"The case file so far":(0,l.sM)(n)}}async function jt(e,a,n){const i=await ot(e,a.number),{git:h,trusted:m,commit:p}=i,v=await(0,Ct.E)(h,m);(0,Bt.lI)(v,q);const _=await St(e,i,a,n),$=(0,rt.f)(await(0,rt.
t)(q,Wt,h,m),M,_),j=L=>T(L,(0,l.KC)(a)?.hypotheses??[]);e.log(`Asking the investigator about #${a.number}`);const b=await(0,Rt.R)({git:h,config:v,key:e.agentKey,trusted:m,head:p},(L,Y)=>L.ask({role:q,
mode:"read",tier:"high",folder:Y,prompt:$,answer:M,check:j}));return{commit:p,answer:b}}const ct="investigate",Ut=s.rej({commit:g.Ye,answer:M});async function xt(e,a,n){const i=await(0,y.$)(e.github,n.
issue);if((0,l.js)(i,n.source))return V;const h=(0,d.h$)(i,"receipt").filter(({source:v,accepted:_})=>_&&v===n.source),m=n.question??(await(0,o.B)(e.github,h))[0]??"",p={...n,question:m};return(0,r.L)(
a,{step:ct,result:Ut,work:async()=>({result:await jt(e,i,m)}),publish:({result:v})=>It(e,p,v),report:async v=>{h.length===0&&(0,c.Ub)(v.reason_code)!=="work"||await it(e,p,v).catch(_=>e.log(`The halt \
could not be posted on #${i.number}: ${String(_)}`))}})}async function Nt(e,a){const n=new c.gn("bad-hand-off","The investigation ended without a result: its run was cancelled, timed out, crashed or n\
ever started.","Look for the cause in the repository's workflow runs.").at(ct);return await it(e,a,n)?{summary:"",halt:n}:V}}),45618:((W,P,t)=>{t.d(P,{a:()=>y});var s=t(15330);function y(g,l,c){const d=(0,s.
aY)(`${g}:${l}`);if(!c)return d;const o=g.split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(")","%29"),r=/\.(md|markdown)$/i.test(g)?"?plain=1":"";return`[${d}](${c}/${o}${r}\
#L${l})`}}),38552:((W,P,t)=>{t.d(P,{X:()=>g});var s=t(15330);const y=/(?<!`)`([^`]+)`(?!`)/;function g(l){return(0,s.TN)(l).split(y).map((c,d)=>d%2?(0,s.aY)(c):c.replace(/\S(.*\S)?/,s.mG)).join("")}}),
72388:((W,P,t)=>{t.d(P,{KC:()=>l,hY:()=>o,js:()=>d,sM:()=>c});var s=t(15330),y=t(35604),g=t(92677);function l(r){return(0,g.h$)(r,"case")[0]}function c(r){const f=l(r);return f&&(0,s.PF)((0,y.rR)(f.comment.
body))}function d(r,f){return l(r)?.runs.some(w=>w.source===f)??!1}function o(r,f){return d(r,f)||(0,g.h$)(r,"case-halt").some(w=>w.source===f)}}),4289:((W,P,t)=>{t.d(P,{I:()=>y});var s=t(15780);async function y(g){
const l=[],c=o=>JSON.stringify(g,(r,f)=>typeof f=="string"?o(f):f);c(o=>l.push(o));const d=(await(0,s.QU)(l)).values();return JSON.parse(c(()=>d.next().value))}}),33477:((W,P,t)=>{t.d(P,{v:()=>y,x:()=>g});
var s=t(15330);function y(l){return(0,s.TN)(l.trim().split(`
`,1)[0]??"")}function g(l,c,d){const o=y(c);if(o)return l.split(`
`).flatMap((r,f)=>(0,s.TN)(r).includes(o)?[f+1]:[]).sort((r,f)=>Math.abs(r-d)-Math.abs(f-d))[0]}}),15780:((W,P,t)=>{t.d(P,{JZ:()=>o,QU:()=>f,cm:()=>R,dL:()=>d});const s=1e6,y=`
\0 "
`,g={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},l={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function c(){const[{lintSource:E},M]=await Promise.all([t.e(198).then(t.bind(t,198)),t.e(1577).then(t.bind(
t,31577))]),T=M.rules.filter(({meta:O})=>!O.id.endsWith("filter-comments")).map(O=>({id:O.meta.id,rule:O,options:{enableIDScanRule:!0}}));return async O=>{const K={content:O,filePath:"text",contentType:"\
text"},{messages:u}=await E({source:K,options:{config:{rules:T},noPhysicFilePath:!0}}),D=u.flatMap(({ruleId:A,messageId:I,range:[S,U],data:F={}})=>{const H="KEY"in F&&typeof F.KEY=="string"?F.KEY:O.slice(
S,U);if(I==="AWSAccountID"||I==="AWSAccessKeyID"&&!/^A[KS]IA/.test(H))return[];const z=/basicauth|connection-string/.test(A),Q=g[I]??(z?"database password":`${A.replace(/.*-rule-/,"")} token`);return[
{offset:S,value:H,name:Q,kind:z?"url":I==="PrivateKey"?"private-key":"token"}]}),B=new Set(D.map(({value:A})=>A)),C=Object.entries(l).flatMap(([A,I])=>[...O.matchAll(I)].map(({0:S,index:U})=>({offset:U,
value:S,name:A,kind:"token"})));return[...D,...C.filter(({value:A})=>!B.has(A))].sort((A,I)=>A.offset-I.offset)}}async function d(E){if(!E.some(O=>/[\w+/=.-]{20}|:\/\//.test(O)))return[];const M=await c(),
T=[];for(let O=0;O<E.length;){const K=O,u=[];let D=y;for(;O<E.length&&D.length<s;)u.push(D.length),D+=`${E[O++]}${y}`;let B=0;for(const C of await M(D)){for(;(u[B+1]??1/0)<=C.offset;)B++;T.push({...C,
text:K+B,offset:Math.max(0,C.offset-(u[B]??0))})}}return T}function o(E){return/:\/\/[^:/]*:([^@]*)@/.exec(E)?.[1]??E}function r({kind:E,value:M}){return E==="private-key"?M.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[E==="url"?`:${o(M)}@`:M]}async function f(E,M=[]){const T=new Set((await d([...E,...M])).flatMap(r));if(T.size===0)return E;const O=[...T].sort((u,D)=>D.length-u.
length).map(u=>u.replace(/\W/g,"\\$&")),K=new RegExp(O.join("|"),"g");return E.map(u=>u.replace(K,D=>D.endsWith("@")?":***@":"***"))}const w=["summary","fix","detail","proof"];async function R(E,M){if(E.
length===0)return[];const T=await f(E.flatMap(O=>w.map(K=>O[K]??"")),M);return E.map((O,K)=>{const[u="",D="",B,C]=T.slice(K*w.length,(K+1)*w.length),A=C===(O.proof??"")?"":O.proof;return{...O,summary:u,
fix:D,detail:B,proof:C,context:`${O.context??""}${A}`}})}}),13683:((W,P,t)=>{t.d(P,{B:()=>y});var s=t(66645);async function y(g,l){const c=[...new Set(l.filter(({typed:o})=>o).map(({ticket:o})=>o))],d=(await Promise.
all(c.map(o=>(0,s.Iw)(g,o)))).flat();return l.map(({argument:o,typed:r})=>{const f=d.find(({id:w,created_at:R,updated_at:E})=>w===r&&R===E);return[o,...f?.body.split(/\r?\n/).slice(1)??[]].join(`
`).trim()})}}),4805:((W,P,t)=>{t.d(P,{g:()=>g,w:()=>l});var s=t(91933),y=t(33477);function g(c,d,o=1){const r=d.split(`
`).filter(w=>w.trim());return/[\p{L}\p{N}]/u.test(r[0]??"")&&r.every(w=>(0,y.x)(c,w,o))?(0,y.x)(c,d,o):void 0}async function l(c,d){const o=await c.read(d.map(s.s1));return({path:r,line:f,quote:w})=>{
const R=(0,s.s1)(r),E=g(o.get(R)??"",w,f);return E===void 0?void 0:{path:R,line:E}}}}),8985:((W,P,t)=>{t.d(P,{L:()=>g});var s=t(48522),y=t(22509);async function g(l,c){const{step:d}=c,o=E=>({halt:(0,s.
y9)(E,d)}),r=await(l.name==="publish"?(0,y.nd)(l,d,c.result):c.work()).catch(o);if(l.name==="work"){const E=await(0,y._t)(l.folder,d,r);return{summary:r.result===void 0?"":`The work of \`${d}\` is hand\
ed to its publisher.`,halt:r.halt,handOff:{folder:l.folder,digest:E}}}const{result:f}=r,w=f===void 0?{summary:""}:await c.publish({...r,result:f}).catch(E=>({summary:"",...o(E)})),R=w.halt??r.halt;return R&&
await c.report(R),{...w,halt:R}}}),22509:((W,P,t)=>{t.d(P,{_t:()=>M,hK:()=>T,nd:()=>K});var s=t(51455),y=t.n(s),g=t(76760),l=t.n(g),c=t(42047),d=t(95305),o=t(23056),r=t(48522),f=t(61292),w=t(87979);const R={
name:"hand-off.json",maxMegabytes:10},E={name:"commits.bundle",maxMegabytes:200};async function M(u,D,B){const{result:C,bundle:A,halt:I}=B,S=JSON.stringify({v:1,step:D,result:C,halt:I,bundle:A&&(0,d.b)(
A)});await(0,s.mkdir)(u,{recursive:!0});for(const[{name:U},F]of[[R,S],[E,A]])await(0,s.rm)((0,g.join)(u,U),{force:!0}),F&&await(0,s.writeFile)((0,g.join)(u,U),F);return(0,d.b)(S)}function T(u){return new r.
gn("bad-hand-off",`The hand-off was refused: ${u}.`,"Run the step again.")}async function O(u,{name:D,maxMegabytes:B},C){const A=(0,g.join)(u,D),I=await(0,s.lstat)(A).catch(()=>{});if(!I?.isFile())throw T(
`${D} is missing or is not a plain file`);if(I.size>B*2**20)throw T(`${D} is larger than ${B} MB`);const S=await(0,s.readFile)(A);if((0,d.b)(S)!==C)throw T(`${D} is not the file that the work job wrot\
e`);return S}async function K(u,D,B){const C=c.rej({v:c.euz(1),step:c.euz(D),result:B.optional(),halt:f.P.optional(),bundle:c.YjP().optional()}).refine(U=>U.result??U.halt,"it holds neither a result n\
or a halt"),{data:A,error:I}=C.safeParse((0,w.q)((await O(u.folder,R,u.digest)).toString()));if(I)throw T((0,o.OC)(I.issues.map(o.n6)));const S=A.bundle===void 0?void 0:await O(u.folder,E,A.bundle);return{
result:A.result,halt:A.halt,bundle:S}}}),10297:((W,P,t)=>{t.d(P,{A:()=>l,Y:()=>g});var s=t(29320),y=t(77133);function g({title:c,body:d}){return`${c}

${d}`}function l({snapshot:c,ticket:d}){return(0,s.kZ)(c.epic,d).filter(({command:o,argument:r})=>o!=="close"&&o!=="replan"&&r).map(({argument:o})=>(0,y.iR)(o)).filter(Boolean).join(`
`)}}),9936:((W,P,t)=>{t.d(P,{E:()=>y});var s=t(22926);async function y(g,l){return(0,s.o4)(await g.readFile(l,s.tF))}}),62436:((W,P,t)=>{W.exports=t.p+"750eada2584f929ff31b.md"})};
