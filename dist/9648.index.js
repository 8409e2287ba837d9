export const id=9648,ids=[9648],modules={71432:((K,P,t)=>{t.d(P,{R:()=>_});var n=t(51455),O=t.n(n),l=t(76760),u=t.n(l),i=t(58106),c=t(91888),e=t(68010);const o="120000";async function f(g){const T=await(0,n.
realpath)(g.folder);for(const w of await g.list(["ls-files","-z","--stage"])){if(!w.startsWith(o))continue;const v=(0,l.join)(T,w.slice(w.indexOf("	")+1));if((await(0,n.realpath)(v).catch(()=>"")).startsWith(
T+l.sep))continue;const C=await(0,n.readlink)(v);await(0,n.rm)(v),await(0,n.writeFile)(v,C)}}function _({git:g,config:T,key:w,trusted:v,head:C},M){const I=E=>(0,i.BA)(g,C,async $=>{await f($);const L=new e.
g6(T,w,E?.folder),B=await M(L,$.folder);return L.fallBackOnReviewer()?M(L,$.folder):B});return(0,c.XY)(T).includes("command")?(0,i.e6)(g,v,I):I()}}),99209:((K,P,t)=>{t.d(P,{A:()=>l,D:()=>u});var n=t(71432),
O=t(24007);async function l({agent:i,git:c,trusted:e,folder:o},{role:f,prompt:_,tier:g,answer:T,mode:w="read"},v,C){const M=(0,O.f)(await(0,O.t)(f,_,c,e),T,v);return i.ask({role:f,mode:w,tier:g,folder:o,
prompt:M,answer:T,check:C})}function u(i,c,e,o){return(0,n.R)(i,(f,_)=>l({...i,agent:f,folder:_},c,e,o))}}),1803:((K,P,t)=>{t.d(P,{Pf:()=>c,g7:()=>i,q0:()=>l});var n=t(4573),O=t.n(n);function l(e){return(0,n.
isUtf8)(e)?e.toString():e.toString("latin1").replace(/[\x80-\xff%]/g,o=>`%${o.charCodeAt(0).toString(16)}`)}function u(e){return e[0]===255&&e[1]===254||e[0]===254&&e[1]===255}function i(e){if(!u(e))return(0,n.
isUtf8)(e)?e.toString().replace(/^\uFEFF/,""):e.toString("latin1");const o=Buffer.from(e.subarray(2,e.length-e.length%2));return(e[0]===254?o.swap16():o).toString("utf16le")}function*c(e){for(let o=0,
f;(f=e.indexOf(0,o))>=0;o=f+1)yield e.subarray(o,f)}}),95090:((K,P,t)=>{t.d(P,{P:()=>l,u:()=>O});var n=t(1803);function O(u,i){return u.list(["ls-tree","-r","-z","--name-only","--full-tree",i])}class l{git;commit;listing;constructor(i,c){
this.git=i,this.commit=c}async list(){const i=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),c=new Map;for(const e of(0,n.Pf)(i)){const o=e.indexOf("	"),[,f,_=""]=e.toString("la\
tin1",0,o).split(" ");f==="blob"&&c.set((0,n.q0)(e.subarray(o+1)),_)}return c}blobs(){return this.listing??=this.list()}async paths(){return[...(await this.blobs()).keys()]}async has(i){return(await this.
blobs()).has(i)}async read(i){const c=new Map,e=[...new Set(i)];if(e.length===0)return c;const o=await this.blobs(),f=e.filter(w=>o.has(w));if(f.length===0)return c;const _=f.map(w=>`${o.get(w)}
`).join(""),g=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:_});let T=0;for(const w of f){const v=g.indexOf(`
`,T)+1,C=v+Number(g.toString("latin1",T,v));if(Number.isNaN(C))throw new Error(`This clone lacks the contents of ${w}.`);c.set(w,(0,n.g7)(g.subarray(v,C))),T=C+1}return c}}}),90651:((K,P,t)=>{t.d(P,{q:()=>i,
y:()=>l});var n=t(42047),O=t(28881);async function l(c){const e=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,o=n.Ikc({defaultBranchRef:n.Ikc({name:n.YjP(),target:n.Ikc({oid:n.YjP()})})}),{defaultBranchRef:f}=await c.queryRepository(e,{},o,"contents: read");return{name:f.name,head:f.target.oid}}const u=n.
Ikc({type:n.YjP(),parameters:n.g1P(n.YjP(),n.L5J()).nullish()});function i(c,e){const o={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:n.YOg(u)};return c.readPages({...o,parameters:{
branch:e}}).catch(f=>{if((0,O.vu)(f,403,404))return[];throw f})}}),2556:((K,P,t)=>{t.d(P,{$:()=>c,G:()=>e});var n=t(42047),O=t(28881),l=t(53654),u=t(99191);async function i(o,f){const _=`query ($owner\
: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${u.ST}`,{issue:g}=await o.queryRepository(_,{number:f},n.Ikc({issue:u.jT}));return(0,u.sT)(o,g,f)}function c(o,f){return i(o,f).catch((0,l.DK)(o,f))}function e(o,f){return i(o,f).catch(O.UT)}}),29648:((K,P,t)=>{
t.d(P,{a:()=>xt,K:()=>Nt});var n=t(42047),O=t(2556),l=t(35024),u=t(72388),i=t(48522),c=t(92677),e=t(13683),o=t(92832),f=t(8985),_=t(96049);const g=a=>n.YjP().trim().min(1).max(a),T=n.Ikc({kind:n.k5n(_.
Hl),ref:g(300).describe("A path from the repository's root, a commit's id, or an issue's number."),line:n.Whr().positive().optional().describe("For a file."),quote:g(2e3).describe("One line, copied ex\
actly.")}),w={status:n.k5n(_.f),refutation:g(500).describe("How you tried to prove it wrong, and what came of that.")},v=n.Ikc({brief:g(1e3),timeline:n.YOg(n.Ikc({when:g(60),what:g(200)})).max(12),findings:n.
YOg(n.Ikc({grade:n.k5n(_.F4),text:g(500),citations:n.YOg(T).max(3)})).max(10),hypotheses:n.YOg(n.Ikc({claim:g(300),...w})).max(6),revisited:n.YOg(n.Ikc({id:g(10),...w})).max(100).default([]),missing_evidence:n.
YOg(g(300)).max(8),conclusion:g(1e3),confidence:n.k5n(_.ix),next_step:g(500)});function C({revisited:a},r){return a.filter(({id:s})=>!r.some(d=>d.id===s)).map(({id:s})=>`the case has no hypothesis ${JSON.
stringify(s)} to revisit, and a new one goes under \`hypotheses\``)}var M=t(66645),I=t(78063),E=t(48007),$=t(35604),L=t(4289),B=t(22509),W=t(54466),A=t(15330);const S=500,b=160;function z(a,{hypotheses:r,
revisited:s}){const d=new Map(a.map(m=>[m.id,m])),h=new Map,p=m=>{d.set(m.id,m),h.set(m.id,m.status)};for(const m of s){const y=d.get(m.id);y&&p({...y,...m})}for(const m of r){const y=(0,A.TN)(m.claim).
toLowerCase(),R=[...d.values()].find(({claim:D})=>(0,A.TN)(D).toLowerCase()===y);p({...m,id:R?.id??`H${d.size+1}`,claim:R?.claim??m.claim})}return{hypotheses:[...d.values()],tested:[...h].map(([m,y])=>({
id:m,status:y}))}}function X({runs:a},{confidence:r,findings:s}){const h=[...a.flatMap(({account:p})=>p?.findings??[]),...s].some(({grade:p})=>p==="Confirmed")&&!s.some(({downgraded:p})=>p);return r===
"high"&&!h?{confidence:"medium",lowered:!0}:{confidence:r}}function Z(a){const r=a.citations.map(s=>({...s,quote:(0,A.xv)((0,A.TN)(s.quote),b)}));return{...a,citations:r}}function Q(a,r,s){const{brief:d,
timeline:h,missing_evidence:p,conclusion:m,next_step:y}=s,{hypotheses:R,tested:D}=z(a.hypotheses,s),j={question:(0,A.xv)(s.question,S),brief:d,timeline:h,findings:s.findings.map(Z),tested:D,missing_evidence:p,
conclusion:m,...X(a,s),next_step:y};return{ticket:a.ticket,runs:[...a.runs,{...r,account:j}],hypotheses:R}}function nt(a,r){for(let s=0;s<a.runs.length;s++){const d=a.runs.map((h,p)=>p<s?{...h,account:void 0}:
h);if(r({...a,runs:d}))return{...a,runs:d}}}var dt=t(95090),ft=t(33477),ut=t(4805),st=t(10297);const lt=5;async function V(a,r){const{number:s,createdAt:d,discussed:h}=r,p=y=>(0,c.h$)(r,y).map(({comment:R})=>`${R.
at}
${(0,A.PF)((0,$.rR)(R.body))}`),m=(0,c.h$)(r,"receipt").filter(({accepted:y,command:R})=>y&&R==="investigate");return{[`Issue #${s}, opened ${d}`]:(0,st.Y)(r),[`Maintainers' comments on #${s}`]:h?(0,E.
Bv)(...await(0,M.kn)(a,s)):"",[`What maintainers have asked about #${s}`]:(0,E.Bv)(...await(0,e.B)(a,m)),[`The latest halts of #${s}, oldest first`]:(0,E.Bv)(...p("halt").slice(-lt)),[`The results of \
#${s}`]:(0,E.Bv)(...p("report")),[`The friction notes of #${s}`]:(0,E.Bv)(...p("friction"))}}async function ht(a,r,s){const d=/^[\da-f]{7,40}$/i.test(s)&&await a.findCommit(s);if(!d||!await a.isAncestor(
d,r))return;const h=["--no-show-signature","--no-ext-diff","--no-textconv","--no-color"],p=await a.bytes(["show",...h,"--format=%h %aI %B",d,"--"]);return{ref:d,text:p.toString()}}async function mt(a,r){
const[,s]=/^#?([1-9]\d{0,8})$/.exec(r)??[],d=s&&await(0,O.G)(a,Number(s));if(!d)return;const h=Object.values(await V(a,d)).join(`
`);return{ref:s,text:`${h}
${(0,A.tv)(h)}`}}async function pt(a,r,s,d){const h=d.flatMap(({citations:D})=>D),p=D=>[...new Set(h.flatMap(({kind:j,ref:Y})=>j===D?Y:[]))],m=await(0,ut.w)(new dt.P(r,s),p("file")),y=new Map;for(const D of p(
"commit"))y.set(`commit ${D}`,await ht(r,s,D));for(const D of p("ticket"))y.set(`ticket ${D}`,await mt(a,D));const R=({kind:D,ref:j,line:Y=1,quote:U})=>{const F=D==="file"&&m({path:j,line:Y,quote:U});
if(F)return{kind:D,ref:F.path,line:F.line,quote:U,holds:!0};const k=y.get(`${D} ${j}`);return k&&(0,ft.g4)(k.text,U)?{kind:D,ref:k.ref,quote:U,holds:!0}:{kind:D,ref:j,quote:U,holds:!1}};return d.map(({
grade:D,text:j,citations:Y})=>{const U=Y.map(R),F=U.length>0&&U.every(({holds:k})=>k);return D==="Confirmed"&&!F?{grade:"Hypothesized",text:j,citations:U,downgraded:!0}:{grade:D,text:j,citations:U}})}
var Et=t(90651),gt=t(81127),Ot=t(53654),_t=t(20709),wt=t(73010);async function Pt(a,r){const s=await(0,Ot.z8)(a,r);return s===void 0?void 0:(0,gt.N)(a,s)}async function et(a,r){const s=await Pt(a.github,
r),{head:d}=s?.defaultBranch??await(0,Et.y)(a.github),h=s&&(0,c.OZ)(s.epic,r).find(({kind:R})=>R==="story"),m=[...(s?.epic.open?[h&&(0,wt.Ub)(s,h),(0,_t.wS)(s)]:[]).filter(R=>R!==void 0),d],{git:y}=await(0,o.
ok)(a,...m);return{git:y,trusted:d,commit:m[0]??d,heads:m,story:h}}var yt=t(45618),x=t(38552),Mt=t(50816);const vt="_Left out to keep this comment within GitHub's limit. Its edit history has the text.\
_",H=(a,r)=>r&&`**${a}**

${r}`;function Dt({kind:a,ref:r,line:s=1,quote:d,holds:h},p){return h?`${a==="file"?(0,yt.a)(r,s,p):a==="ticket"?`#${r}`:r}: ${(0,A.aY)(d)}`:`Not found in ${a} ${(0,A.aY)(r)}: ${(0,A.aY)(d)}`}function $t({
grade:a,text:r,citations:s,downgraded:d},h){const p=s.length>0?"a citation failed":"it cites nothing",m=d?` (downgraded from Confirmed: ${p})`:"";return`**${a}**${m}: ${(0,x.X)(r)}
${(0,E.p_)(s.map(y=>Dt(y,h)))}`.trim()}function At({id:a,claim:r,status:s,refutation:d}){return`**${(0,x.X)(a)}, ${s}**: ${(0,x.X)(r)}
${(0,E.p_)([`Attempt to refute: ${(0,x.X)(d)}`])}`}function ot({conclusion:a,confidence:r,lowered:s}){const d=s?" (lowered from high, which the checked citations do not bear out)":"";return(0,E.Bv)((0,x.
X)(a),`Confidence: **${r}**${d}`)}function Tt({commit:a,account:r},s,d){if(!r)return vt;const{question:h,timeline:p,findings:m,tested:y}=r;return(0,E.Bv)(`The code was read at ${a}.`,H("Question",(0,x.
X)(h)),H("Timeline",(0,E.p_)(p.map(({when:R,what:D})=>(0,x.X)(`${R}: ${D}`)))),H("Findings",(0,E.p_)(m.map(R=>$t(R,`${d}/blob/${a}`)))),H("Hypotheses tested",y.map(({id:R,status:D})=>`${(0,x.X)(R)} ${D}`).
join(", ")),!s&&H("Conclusion at the time",ot(r)))}function It({runs:a,hypotheses:r},s){const d=a.at(-1)?.account;return(0,E.Bv)("## Case file","_An agent's diagnosis. Code has checked that each quote\
 is where it is cited, not what is made of it._",(0,E.uW)("Hand-off brief",d&&(0,x.X)(d.brief)),(0,E.uW)("Conclusion",d&&ot(d)),(0,E.uW)("Next step",d&&(0,x.X)(d.next_step)),(0,E.uW)("Hypotheses",(0,E.
p_)(r.map(At))||"None."),(0,E.uW)("Missing evidence",(0,E.p_)(d?.missing_evidence.map(x.X)??[])||"None."),...a.map((h,p)=>(0,E.uW)(`${p===0?"Investigation":"Follow-up"}, ${(0,Mt.qo)(h.at)}`,Tt(h,p===a.
length-1,s))))}const q={summary:"Nothing to do: this request has been answered."};async function Rt(a,{issue:r,source:s,question:d=""},{commit:h,answer:p}){const{github:m}=a,{git:y,heads:R}=await et(a,
r);if(!(await Promise.all(R.map(N=>y.isAncestor(h,N)))).includes(!0))throw(0,B.hK)(`its commit is on no branch that #${r} is about`);const j=await pt(m,y,h,p.findings),Y=await(0,L.I)({...p,findings:j,
question:d}),U=await(0,O.$)(m,r);if((0,u.js)(U,s))return q;const F=(0,u.KC)(U)??{ticket:r,runs:[],hypotheses:[]},k=Q(F,{source:s,at:m.now(),commit:h},Y),tt=N=>It(N,(0,I.Ek)(m.connection)),J=nt(k,N=>(0,$.
Pe)("case",N,tt(N)).length<=$._D),ct=N=>{if(!(N instanceof i.gn))throw N;return{summary:tt(k),data:k,halt:N.at("investigate")}};if(!J)return ct(new i.gn("too-large",`The hypotheses of #${r} and this r\
un's findings do not fit into one comment, so the case file was left as it is.`,"Read the findings in this run's summary or output. Investigate further on a new issue, with what still matters."));const G={
summary:tt(J),data:J};return a.dryRun?{...G,summary:(0,E.Bv)("Dry run: nothing was posted.",G.summary)}:(0,M.AJ)(m,U,"case",J,G.summary).then(()=>G,ct)}async function at({github:a,dryRun:r,link:s},{issue:d,
source:h},p){const m=await(0,O.$)(a,d);if((0,u.hY)(m,h))return!1;const y=(0,W.zA)(p,"The case file is unchanged. `/sprint-investigate` starts a new run.",s);return r||await(0,M.X_)(a,m,"case-halt",{ticket:d,
source:h,halt:p},y),!0}var Ct=t(99209),Bt=t(22926),Wt=t(9936);const Kt=4e4,it={role:"investigator",prompt:new URL(t(62436),t.b),tier:"high",answer:v};async function Lt({git:a,commit:r,heads:[,s]}){const d=async(...p)=>(0,A.
xv)((await a.bytes([...p,"--"])).toString(),Kt);return{"The latest commits in this folder":await d("log","-30","--no-show-signature","--name-status","--format=%h %aI %s",r),"What the branch in this fo\
lder changes":s&&await d("diff","--no-ext-diff","--no-textconv","--no-color",`${s}...${r}`)}}async function Ut({github:a},r,s,d){const{story:h}=r,p=h?(0,c.pc)(h,"task"):[];return{"The question to answ\
er now":d,...await V(a,s),...h&&h.number!==s.number?await V(a,h):{},"The Story's Tasks":(0,E.Bv)(...p.map(m=>`#${m.number} ${(0,st.Y)(m)}`)),...await Lt(r),"The case file so far":(0,u.sM)(s)}}async function jt(a,r,s){
const d=await et(a,r.number),{git:h,trusted:p,commit:m}=d,y=await(0,Wt.E)(h,p);(0,Bt.lI)(y,it.role);const R=await Ut(a,d,r,s),D=U=>C(U,(0,u.KC)(r)?.hypotheses??[]);a.log(`Asking the investigator about\
 #${r.number}`);const j={git:h,config:y,key:a.agentKey,trusted:p,head:m},Y=await(0,Ct.D)(j,it,R,D);return{commit:m,answer:Y}}const rt="investigate",St=n.rej({commit:l.Ye,answer:v});async function xt(a,r,s){
const d=await(0,O.$)(a.github,s.issue);if((0,u.js)(d,s.source))return q;const h=(0,c.h$)(d,"receipt").filter(({source:y,accepted:R})=>R&&y===s.source),p=s.question??(await(0,e.B)(a.github,h))[0]??"",m={
...s,question:p};return(0,f.L)(r,{step:rt,result:St,work:async()=>({result:await jt(a,d,p)}),publish:({result:y})=>Rt(a,m,y),report:async y=>{h.length===0&&(0,i.Ub)(y.reason_code)!=="work"||await at(a,
m,y).catch((0,o.H3)(a,d.number))}})}async function Nt(a,r){const s=new i.gn("bad-hand-off","The investigation ended without a result: its run was cancelled, timed out, crashed or never started.","Look\
 for the cause in the repository's workflow runs.").at(rt);return await at(a,r,s)?{summary:"",halt:s}:q}}),45618:((K,P,t)=>{t.d(P,{a:()=>O});var n=t(15330);function O(l,u,i){const c=(0,n.aY)(`${l}:${u}`);
if(!i)return c;const e=l.split("/").map(encodeURIComponent).join("/").replaceAll("(","%28").replaceAll(")","%29"),o=/\.(md|markdown)$/i.test(l)?"?plain=1":"";return`[${c}](${i}/${e}${o}#L${u})`}}),38552:((K,P,t)=>{
t.d(P,{X:()=>l});var n=t(15330);const O=/(?<!`)`([^`]+)`(?!`)/;function l(u){return(0,n.TN)(u).split(O).map((i,c)=>c%2?(0,n.aY)(i):i.replace(/\S(.*\S)?/,n.mG)).join("")}}),72388:((K,P,t)=>{t.d(P,{KC:()=>u,
hY:()=>e,js:()=>c,sM:()=>i});var n=t(15330),O=t(35604),l=t(92677);function u(o){return(0,l.h$)(o,"case")[0]}function i(o){const f=u(o);return f&&(0,n.PF)((0,O.rR)(f.comment.body))}function c(o,f){return u(
o)?.runs.some(_=>_.source===f)??!1}function e(o,f){return c(o,f)||(0,l.h$)(o,"case-halt").some(_=>_.source===f)}}),4289:((K,P,t)=>{t.d(P,{I:()=>O});var n=t(15780);async function O(l){const u=[],i=e=>JSON.
stringify(l,(o,f)=>typeof f=="string"?e(f):f);i(e=>u.push(e));const c=(await(0,n.QU)(u)).values();return JSON.parse(i(()=>c.next().value))}}),91666:((K,P,t)=>{t.d(P,{K:()=>n,p:()=>O});function n(l){return l.
replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function O(l){const u=o=>`(?:${l.map(o).join("|")})`,i=u(o=>o),c=u(o=>o.charAt(0).toUpperCase()+o.slice(1)),e=u(o=>o.toUpperCase());return new RegExp(`(?:(?<![A-\
Za-z])${i}|${c})s?(?![a-z])|(?<![A-Z])${e}S?(?![a-z]|[A-Z](?![a-z]))`)}}),33477:((K,P,t)=>{t.d(P,{g4:()=>u,vw:()=>O,x5:()=>l});var n=t(15330);function O(i){return(0,n.TN)(i.trim().split(`
`,1)[0]??"")}function l(i,c,e){const o=O(c);if(o)return i.split(`
`).flatMap((f,_)=>(0,n.TN)(f).includes(o)?[_+1]:[]).sort((f,_)=>Math.abs(f-e)-Math.abs(_-e))[0]}function u(i,c,e=1){const o=c.split(`
`).filter(_=>_.trim());return/[\p{L}\p{N}]/u.test(o[0]??"")&&o.every(_=>l(i,_,e))?l(i,c,e):void 0}}),15780:((K,P,t)=>{t.d(P,{JZ:()=>o,QU:()=>_,cm:()=>T,dL:()=>e});var n=t(91666);const O=1e6,l=`
\0 "
`,u={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},i={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function c(){const[{lintSource:w},v]=await Promise.all([t.e(198).then(t.bind(t,198)),t.e(1577).then(t.bind(
t,31577))]),C=v.rules.filter(({meta:M})=>!M.id.endsWith("filter-comments")).map(M=>({id:M.meta.id,rule:M,options:{enableIDScanRule:!0}}));return async M=>{const I={content:M,filePath:"text",contentType:"\
text"},{messages:E}=await w({source:I,options:{config:{rules:C},noPhysicFilePath:!0}}),$=E.flatMap(({ruleId:W,messageId:A,range:[S,b],data:z={}})=>{const X="KEY"in z&&typeof z.KEY=="string"?z.KEY:M.slice(
S,b);if(A==="AWSAccountID"||A==="AWSAccessKeyID"&&!/^A[KS]IA/.test(X))return[];const Z=/basicauth|connection-string/.test(W),Q=u[A]??(Z?"database password":`${W.replace(/.*-rule-/,"")} token`);return[
{offset:S,value:X,name:Q,kind:Z?"url":A==="PrivateKey"?"private-key":"token"}]}),L=new Set($.map(({value:W})=>W)),B=Object.entries(i).flatMap(([W,A])=>[...M.matchAll(A)].map(({0:S,index:b})=>({offset:b,
value:S,name:W,kind:"token"})));return[...$,...B.filter(({value:W})=>!L.has(W))].sort((W,A)=>W.offset-A.offset)}}async function e(w){if(!w.some(M=>/[\w+/=.-]{20}|:\/\//.test(M)))return[];const v=await c(),
C=[];for(let M=0;M<w.length;){const I=M,E=[];let $=l;for(;M<w.length&&$.length<O;)E.push($.length),$+=`${w[M++]}${l}`;let L=0;for(const B of await v($)){for(;(E[L+1]??1/0)<=B.offset;)L++;C.push({...B,
text:I+L,offset:Math.max(0,B.offset-(E[L]??0))})}}return C}function o(w){return/:\/\/[^:/]*:([^@]*)@/.exec(w)?.[1]??w}function f({kind:w,value:v}){return w==="private-key"?v.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[w==="url"?`:${o(v)}@`:v]}async function _(w,v=[]){const C=new Set((await e([...w,...v])).flatMap(f));if(C.size===0)return w;const M=[...C].sort((E,$)=>$.length-E.
length).map(n.K),I=new RegExp(M.join("|"),"g");return w.map(E=>E.replace(I,$=>$.endsWith("@")?":***@":"***"))}const g=["summary","fix","detail","proof"];async function T(w,v){if(w.length===0)return[];
const C=await _(w.flatMap(M=>g.map(I=>M[I]??"")),v);return w.map((M,I)=>{const[E="",$="",L,B]=C.slice(I*g.length,(I+1)*g.length),W=B===(M.proof??"")?"":M.proof;return{...M,summary:E,fix:$,detail:L,proof:B,
context:`${M.context??""}${W}`}})}}),13683:((K,P,t)=>{t.d(P,{B:()=>O});var n=t(66645);async function O(l,u){const i=[...new Set(u.filter(({typed:e})=>e).map(({ticket:e})=>e))],c=(await Promise.all(i.map(
e=>(0,n.Iw)(l,e)))).flat();return u.map(({argument:e,typed:o})=>{const f=c.find(({id:_,created_at:g,updated_at:T})=>_===o&&g===T);return[e,...f?.body.split(/\r?\n/).slice(1)??[]].join(`
`).trim()})}}),4805:((K,P,t)=>{t.d(P,{w:()=>l});var n=t(91933),O=t(33477);async function l(u,i){const c=await u.read(i.map(n.s1));return({path:e,line:o,quote:f})=>{const _=(0,n.s1)(e),g=(0,O.g4)(c.get(
_)??"",f,o);return g===void 0?void 0:{path:_,line:g}}}}),8985:((K,P,t)=>{t.d(P,{L:()=>l});var n=t(48522),O=t(22509);async function l(u,i){const{step:c}=i,e=T=>({halt:(0,n.y9)(T,c)}),o=await(u.name==="\
publish"?(0,O.nd)(u,c,i.result):i.work()).catch(e);if(u.name==="work"){const T=await(0,O._t)(u.folder,c,o);return{summary:o.result===void 0?"":`The work of \`${c}\` is handed to its publisher.`,halt:o.
halt,handOff:{folder:u.folder,digest:T}}}const{result:f}=o,_=f===void 0?{summary:""}:await i.publish({...o,result:f}).catch(T=>({summary:"",...e(T)})),g=_.halt??o.halt;return g&&await i.report(g),{..._,
halt:g}}}),22509:((K,P,t)=>{t.d(P,{_t:()=>w,hK:()=>v,nd:()=>M});var n=t(51455),O=t.n(n),l=t(76760),u=t.n(l),i=t(42047),c=t(95305),e=t(23056),o=t(48522),f=t(61292),_=t(87979);const g={name:"hand-off.js\
on",maxMegabytes:10},T={name:"commits.bundle",maxMegabytes:200};async function w(I,E,$){const{result:L,bundle:B,halt:W}=$,A=JSON.stringify({v:1,step:E,result:L,halt:W,bundle:B&&(0,c.b)(B)});await(0,n.
mkdir)(I,{recursive:!0});for(const[{name:S},b]of[[g,A],[T,B]])await(0,n.rm)((0,l.join)(I,S),{force:!0}),b&&await(0,n.writeFile)((0,l.join)(I,S),b);return(0,c.b)(A)}function v(I){return new o.gn("bad-h\
and-off",`The hand-off was refused: ${I}.`,"Run the step again.")}async function C(I,{name:E,maxMegabytes:$},L){const B=(0,l.join)(I,E),W=await(0,n.lstat)(B).catch(()=>{});if(!W?.isFile())throw v(`${E}\
 is missing or is not a plain file`);if(W.size>$*2**20)throw v(`${E} is larger than ${$} MB`);const A=await(0,n.readFile)(B);if((0,c.b)(A)!==L)throw v(`${E} is not the file that the work job wrote`);return A}
async function M(I,E,$){const L=i.rej({v:i.euz(1),step:i.euz(E),result:$.optional(),halt:f.P.optional(),bundle:i.YjP().optional()}).refine(S=>S.result??S.halt,"it holds neither a result nor a halt"),{
data:B,error:W}=L.safeParse((0,_.q)((await C(I.folder,g,I.digest)).toString()));if(W)throw v((0,e.OC)(W.issues.map(e.n6)));const A=B.bundle===void 0?void 0:await C(I.folder,T,B.bundle);return{result:B.
result,halt:B.halt,bundle:A}}}),10297:((K,P,t)=>{t.d(P,{A:()=>u,Y:()=>l});var n=t(29320),O=t(77133);function l({title:i,body:c}){return`${i}

${c}`}function u({snapshot:i,ticket:c}){return(0,n.kZ)(i.epic,c).filter(({command:e,argument:o})=>e!=="close"&&e!=="replan"&&o).map(({argument:e})=>(0,O.iR)(e)).filter(Boolean).join(`
`)}}),9936:((K,P,t)=>{t.d(P,{E:()=>c,k:()=>e});var n=t(51455),O=t.n(n),l=t(76760),u=t.n(l),i=t(22926);async function c(o,f){return(0,i.o4)(await o.readFile(f,i.tF))}async function e(o){return(0,i.o4)(
await(0,n.readFile)((0,l.join)(o,i.tF)).catch(()=>{}))}}),62436:((K,P,t)=>{K.exports=t.p+"750eada2584f929ff31b.md"})};
