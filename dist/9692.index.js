export const id=9692,ids=[9692],modules={24140:((x,B,t)=>{t.d(B,{a:()=>C});var u=t(88004);function C(_,p,c){const a=(0,u.aY)(`${_}:${p}`);if(!c)return a;const s=_.split("/").map(encodeURIComponent).join(
"/").replaceAll("(","%28").replaceAll(")","%29"),o=/\.(md|markdown)$/i.test(_)?"?plain=1":"";return`[${a}](${c}/${s}${o}#L${p})`}}),68675:((x,B,t)=>{t.d(B,{KC:()=>p,hY:()=>s,js:()=>a,sM:()=>c});var u=t(
88004),C=t(93507),_=t(26484);function p(o){return(0,_.h$)(o,"case")[0]}function c(o){const l=p(o);return l&&(0,u.PF)((0,C.rR)(l.comment.body))}function a(o,l){return p(o)?.runs.some(P=>P.source===l)??
!1}function s(o,l){return a(o,l)||(0,_.h$)(o,"case-halt").some(P=>P.source===l)}}),53163:((x,B,t)=>{t.d(B,{a:()=>Ut,K:()=>Kt});var u=t(42047),C=t(31289),_=t(82011),p=t(68675),c=t(26484),a=t(18290),s=t(
73157),o=t(56927),l=t(54427),P=t(40118);const M=n=>u.YjP().trim().min(1).max(n),w=u.Ikc({kind:u.k5n(P.Hl),ref:M(300).describe("A path from the repository's root, a commit's id, or an issue's number."),
line:u.Whr().positive().optional().describe("For a file."),quote:M(2e3).describe("One line, copied exactly.")}),E={status:u.k5n(P.f),refutation:M(500).describe("How you tried to prove it wrong, and wh\
at came of that.")},v=u.Ikc({brief:M(1e3),timeline:u.YOg(u.Ikc({when:M(60),what:M(200)})).max(12),findings:u.YOg(u.Ikc({grade:u.k5n(P.F4),text:M(500),citations:u.YOg(w).max(3)})).max(10),hypotheses:u.
YOg(u.Ikc({claim:M(300),...E})).max(6),revisited:u.YOg(u.Ikc({id:M(10),...E})).max(100).default([]),missing_evidence:u.YOg(M(300)).max(8),conclusion:M(1e3),confidence:u.k5n(P.ix),next_step:M(500)});function y({
revisited:n},i){return n.filter(({id:e})=>!i.some(r=>r.id===e)).map(({id:e})=>`the case has no hypothesis ${JSON.stringify(e)} to revisit, and a new one goes under \`hypotheses\``)}var f=t(85173),g=t(
51914),R=t(93507),W=t(37296),K=t(5883),b=t(85535),T=t(28092),O=t(47264),j=t(89851),L=t(70833),U=t(29026);async function S(n,i){const e=await(0,U.Nh)(n.github,i),{defaultBranch:r,baseBranch:h}=e??await(0,L.
yI)(n.github),m=r.head,d=e&&(0,c.OZ)(e.epic,i).find(({kind:I})=>I==="story"),A=[...(e?.epic.open?[d&&(0,j.Ub)(e,d),(0,O.wS)(e)]:[]).filter(I=>I!==void 0),h.head],{git:N}=await(0,o.ok)(n,m,...A);return{
git:N,trusted:m,commit:A[0]??m,heads:A,story:d}}var D=t(88004);const Z=500,z=160;function et(n,{hypotheses:i,revisited:e}){const r=new Map(n.map(d=>[d.id,d])),h=new Map,m=d=>{r.set(d.id,d),h.set(d.id,
d.status)};for(const d of e){const $=r.get(d.id);$&&m({...$,...d})}for(const d of i){const $=(0,D.TN)(d.claim).toLowerCase(),A=[...r.values()].find(({claim:N})=>(0,D.TN)(N).toLowerCase()===$);m({...d,
id:A?.id??`H${r.size+1}`,claim:A?.claim??d.claim})}return{hypotheses:[...r.values()],tested:[...h].map(([d,$])=>({id:d,status:$}))}}function ct({runs:n},{confidence:i,findings:e}){const h=[...n.flatMap(
({account:m})=>m?.findings??[]),...e].some(({grade:m})=>m==="Confirmed")&&!e.some(({downgraded:m})=>m);return i==="high"&&!h?{confidence:"medium",lowered:!0}:{confidence:i}}function ut(n){const i=n.citations.
map(e=>({...e,quote:(0,D.xv)((0,D.TN)(e.quote),z)}));return{...n,citations:i}}function dt(n,i,e){const{brief:r,timeline:h,missing_evidence:m,conclusion:d,next_step:$}=e,{hypotheses:A,tested:N}=et(n.hypotheses,
e),I={question:(0,D.xv)(e.question,Z),brief:r,timeline:h,findings:e.findings.map(ut),tested:N,missing_evidence:m,conclusion:d,...ct(n,e),next_step:$};return{ticket:n.ticket,runs:[...n.runs,{...i,account:I}],
hypotheses:A}}function lt(n,i){for(let e=0;e<n.runs.length;e++){const r=n.runs.map((h,m)=>m<e?{...h,account:void 0}:h);if(i({...n,runs:r}))return{...n,runs:r}}}var ft=t(76023),ht=t(31117),mt=t(52922),
nt=t(1983);const _t=5;async function q(n,i){const{number:e,createdAt:r,discussed:h}=i,m=$=>(0,c.h$)(i,$).map(({comment:A})=>`${A.at}
${(0,D.PF)((0,R.rR)(A.body))}`),d=(0,c.h$)(i,"receipt").filter(({accepted:$,command:A})=>$&&A==="investigate");return{[`Issue #${e}, opened ${r}`]:(0,nt.Y)(i),[`Maintainers' comments on #${e}`]:h?(0,f.
Bv)(...await(0,K.kn)(n,e)):"",[`What maintainers have asked about #${e}`]:(0,f.Bv)(...await(0,s.B)(n,d)),[`The latest halts of #${e}, oldest first`]:(0,f.Bv)(...m("halt").slice(-_t)),[`The results of \
#${e}`]:(0,f.Bv)(...m("report")),[`The friction notes of #${e}`]:(0,f.Bv)(...m("friction"))}}async function wt(n,i,e){const r=/^[\da-f]{7,40}$/i.test(e)&&await n.findCommit(e);if(!r||!await n.isAncestor(
r,i))return;const h=["--no-show-signature","--no-ext-diff","--no-textconv","--no-color"],d=(await n.bytes(["show",...h,"--format=%h %aI %B",r,"--"])).toString();return{ref:r,text:`${d}
${d.replace(/^[+-]/gm,"")}`}}async function Et(n,i){const[,e]=/^#?([1-9]\d{0,8})$/.exec(i)??[],r=e&&await(0,a.G)(n,Number(e));if(!r)return;const h=Object.values(await q(n,r)).join(`
`);return{ref:e,text:`${h}
${(0,D.tv)(h)}`}}async function pt(n,i,e,r){const h=r.flatMap(({citations:I})=>I),m=I=>[...new Set(h.flatMap(({kind:Y,ref:k})=>Y===I?k:[]))],d=h.filter(({kind:I})=>I==="file").map(({ref:I,quote:Y})=>({
path:I,quote:Y})),$=await(0,mt.p)(new ht.P(i,e),d),A=new Map;for(const I of m("commit"))A.set(`commit ${I}`,await wt(i,e,I));for(const I of m("ticket"))A.set(`ticket ${I}`,await Et(n,I));const N=({kind:I,
ref:Y,line:k=1,quote:F})=>{const G=I==="file"&&$.proof({path:Y,line:k,quote:F});if(G)return{kind:I,ref:G.path,line:G.line,quote:F,holds:!0};const X=A.get(`${I} ${Y}`);return X&&(0,ft.BN)(X.text,F)?{kind:I,
ref:X.ref,quote:F,holds:!0}:{kind:I,ref:Y,quote:F,holds:!1}};return r.map(({grade:I,text:Y,citations:k})=>{const F=k.map(N),G=F.length>0&&F.every(({holds:X})=>X);return I==="Confirmed"&&!G?{grade:"Hyp\
othesized",text:Y,citations:F,downgraded:!0}:{grade:I,text:Y,citations:F}})}var gt=t(24140),yt=t(86496);const vt="_Left out to keep this comment within GitHub's limit. Its edit history has the text._",
V=(n,i)=>i&&`**${n}**

${i}`;function Ot({kind:n,ref:i,line:e=1,quote:r,holds:h},m){return h?`${n==="file"?(0,gt.a)(i,e,m):n==="ticket"?`#${i}`:i}: ${(0,D.aY)(r)}`:`Not found in ${n} ${(0,D.aY)(i)}: ${(0,D.aY)(r)}`}function $t({
grade:n,text:i,citations:e,downgraded:r},h){const m=e.length>0?"a citation failed":"it cites nothing",d=r?` (downgraded from Confirmed: ${m})`:"";return`**${n}**${d}: ${(0,D.X$)(i)}
${(0,f.p_)(e.map($=>Ot($,h)))}`.trim()}function Pt({id:n,claim:i,status:e,refutation:r}){return`**${(0,D.X$)(n)}, ${e}**: ${(0,D.X$)(i)}
${(0,f.p_)([`Attempt to refute: ${(0,D.X$)(r)}`])}`}function st({conclusion:n,confidence:i,lowered:e}){const r=e?" (lowered from high, which the checked citations do not bear out)":"";return(0,f.Bv)((0,D.
X$)(n),`Confidence: **${i}**${r}`)}function Mt({commit:n,account:i},e,r){if(!i)return vt;const{question:h,timeline:m,findings:d,tested:$}=i;return(0,f.Bv)(`The code was read at ${n}.`,V("Question",(0,D.
X$)(h)),V("Timeline",(0,f.p_)(m.map(({when:A,what:N})=>(0,D.X$)(`${A}: ${N}`)))),V("Findings",(0,f.p_)(d.map(A=>$t(A,`${r}/blob/${n}`)))),V("Hypotheses tested",$.map(({id:A,status:N})=>`${(0,D.X$)(A)}\
 ${N}`).join(", ")),!e&&V("Conclusion at the time",st(i)))}function Tt({runs:n,hypotheses:i},e){const r=n.at(-1)?.account;return(0,f.Bv)("## Case file","_An agent's diagnosis. Code has checked that ea\
ch quote is where it is cited, not what is made of it._",(0,f.uW)("Hand-off brief",r&&(0,D.X$)(r.brief)),(0,f.uW)("Conclusion",r&&st(r)),(0,f.uW)("Next step",r&&(0,D.X$)(r.next_step)),(0,f.uW)("Hypoth\
eses",(0,f.p_)(i.map(Pt))||"None."),(0,f.uW)("Missing evidence",(0,f.p_)(r?.missing_evidence.map(D.X$)??[])||"None."),...n.map((h,m)=>(0,f.uW)(`${m===0?"Investigation":"Follow-up"}, ${(0,yt.qo)(h.at)}`,
Mt(h,m===n.length-1,e))))}const tt={summary:"Nothing to do: this request has been answered."};async function Dt(n,{issue:i,source:e,question:r=""},{commit:h,answer:m}){const{github:d}=n,{git:$,heads:A}=await S(
n,i);if(!(await Promise.all(A.map(H=>$.isAncestor(h,H)))).includes(!0))throw(0,b.hK)(`its commit is on no branch that #${i} is about`);const I=await pt(d,$,h,m.findings),Y=await(0,g.Iv)({...m,findings:I,
question:r}),k=await(0,a.$)(d,i);if((0,p.js)(k,e))return tt;const F=(0,p.KC)(k)??{ticket:i,runs:[],hypotheses:[]},G=dt(F,{source:e,at:d.now(),commit:h},Y),X=H=>Tt(H,(0,W.Ek)(d.connection)),Q=lt(G,H=>(0,R.
Pe)("case",H,X(H)).length<=R._D),rt=H=>{if(!(H instanceof C.gn))throw H;return{summary:X(G),data:G,halt:H.at("investigate")}};if(!Q)return rt(new C.gn("too-large",`The hypotheses of #${i} and this run\
's findings do not fit into one comment, so the case file was left as it is.`,"Read the findings in this run's summary or output. Investigate further on a new issue, with what still matters."));const J={
summary:X(Q),data:Q};return n.dryRun?{...J,summary:(0,f.Bv)("Dry run: nothing was posted.",J.summary)}:(0,K.AJ)(d,k,"case",Q,J.summary).then(()=>J,rt)}async function ot({github:n,dryRun:i,link:e},{issue:r,
source:h},m){const d=await(0,a.$)(n,r);if((0,p.hY)(d,h))return!1;const $=(0,T.zA)(m,"The case file is unchanged. `/sprint-investigate` starts a new run.",e);return i||await(0,K.X_)(n,d,"case-halt",{ticket:r,
source:h,halt:m},$),!0}var It=t(27444),Ct=t(33110),At=t(87878);const jt=4e4,at={role:"investigator",prompt:new URL(t(21216),t.b),tier:"high",answer:v};async function Bt({git:n,commit:i,heads:[,e]}){const r=async(...m)=>(0,D.
xv)((await n.bytes([...m,"--"])).toString(),jt);return{"The latest commits in this folder":await r("log","-30","--no-show-signature","--name-status","--format=%h %aI %s",i),"What the branch in this fo\
lder changes":e&&await r("diff","--no-ext-diff","--no-textconv","--no-color",`${e}...${i}`)}}async function Rt({github:n},i,e,r){const{story:h}=i,m=h?(0,c.pc)(h,"task"):[];return{"The question to answ\
er now":r,...await q(n,e),...h&&h.number!==e.number?await q(n,h):{},"The Story's Tasks":(0,f.Bv)(...m.map(d=>`#${d.number} ${(0,nt.Y)(d)}`)),...await Bt(i),"The case file so far":(0,p.sM)(e)}}async function Lt(n,i,e){
const r=await S(n,i.number),{git:h,trusted:m,commit:d}=r,$=await(0,At.E)(h,m);(0,It.lI)($,at.role);const A=await Rt(n,r,i,e),N=k=>y(k,(0,p.KC)(i)?.hypotheses??[]);n.log(`Asking the investigator about \
#${i.number}`);const I={git:h,config:$,key:n.agentKey,trusted:m,head:d},Y=await(0,Ct.D)(I,at,A,N);return{commit:d,answer:Y}}const it="investigate",Wt=u.rej({commit:_.Ye,answer:v});async function Ut(n,i,e){
const r=await(0,a.$)(n.github,e.issue);if((0,p.js)(r,e.source))return tt;const h=(0,c.h$)(r,"receipt").filter(({source:$,accepted:A})=>A&&$===e.source),m=e.question??(await(0,s.B)(n.github,h))[0]??"",
d={...e,question:m};return(0,l.L)(i,{step:it,result:Wt,work:async()=>({result:await Lt(n,r,m)}),publish:({result:$})=>Dt(n,d,$),report:async $=>{h.length===0&&(0,C.Ub)($.reason_code)!=="work"||await ot(
n,d,$).catch((0,o.H3)(n,r.number))}})}async function Kt(n,i){const e=new C.gn("bad-hand-off","The investigation ended without a result: its run was cancelled, timed out, crashed or never started.","Lo\
ok for the cause in the repository's workflow runs.").at(it);return await ot(n,i,e)?{summary:"",halt:e}:tt}}),73157:((x,B,t)=>{t.d(B,{B:()=>C});var u=t(5883);async function C(_,p){const c=[...new Set(
p.filter(({typed:s})=>s).map(({ticket:s})=>s))],a=(await Promise.all(c.map(s=>(0,u.Iw)(_,s)))).flat();return p.map(({argument:s,typed:o})=>{const l=a.find(({id:P,created_at:M,updated_at:w})=>P===o&&M===
w);return[s,...l?.body.split(/\r?\n/).slice(1)??[]].join(`
`).trim()})}}),56927:((x,B,t)=>{t.d(B,{B:()=>l,H3:()=>P,XB:()=>M,ok:()=>s,xo:()=>o});var u=t(31289),C=t(65017),_=t(8213),p=t(59011),c=t(37296);const a=new WeakMap;async function s({folder:w,github:E},...v){
let y=a.get(E);if(y?.folder!==w){const f=await _.T.open(w),g=new p.V(f,`${(0,c.Ek)(E.connection)}.git`,E.connection.token);y={folder:w,git:f,remote:g},a.set(E,y)}return await y.remote.fetch(...v),{git:y.
git,remote:y.remote}}function o(w,E,v,y){const f=w.ownsWorkspace?C.d8:C.BA,g=w.github&&a.get(w.github)?.remote;return f(E,v,(0,C.vw)(E,y,g))}function l({dryRun:w},{readOnly:E}){if(!(!E||w))throw new u.
gn("missing-permission","The token belongs to someone without write access to the repository.","Use the token of someone with write access.")}function P({log:w},E){return v=>w(`The halt could not be p\
osted on #${E}: ${String(v)}`)}async function M(w,E,v){await w.push(v);for(const[y,f]of Object.entries(v))f?E.branches.set(y,f):E.branches.delete(y)}}),54427:((x,B,t)=>{t.d(B,{L:()=>_});var u=t(31289),
C=t(85535);async function _(p,c){const{step:a}=c,s=w=>({halt:(0,u.y9)(w,a)}),o=await(p.name==="publish"?(0,C.nd)(p,a,c.result):c.work()).catch(s);if(p.name==="work"){const w=await(0,C._t)(p.folder,a,o);
return{summary:o.result===void 0?"":`The work of \`${a}\` is handed to its publisher.`,halt:o.halt,handOff:{folder:p.folder,digest:w}}}const{result:l}=o,P=l===void 0?{summary:""}:await c.publish({...o,
result:l}).catch(w=>({summary:"",...s(w)})),M=P.halt??o.halt;return M&&await c.report(M),{...P,halt:M}}}),85535:((x,B,t)=>{t.d(B,{_t:()=>E,hK:()=>v,nd:()=>f});var u=t(51455),C=t.n(u),_=t(76760),p=t.n(
_),c=t(42047),a=t(945),s=t(92019),o=t(14576),l=t(46401),P=t(31289);const M={name:"hand-off.json",maxMegabytes:10},w={name:"commits.bundle",maxMegabytes:200};async function E(g,R,W){const{result:K,bundle:b,
halt:T}=W,O=JSON.stringify({v:1,step:R,result:K,halt:T,bundle:b&&(0,a.b)(b)});await(0,u.mkdir)(g,{recursive:!0});for(const[{name:j},L]of[[M,O],[w,b]])await(0,u.rm)((0,_.join)(g,j),{force:!0}),L&&await(0,u.
writeFile)((0,_.join)(g,j),L);return(0,a.b)(O)}function v(g){return new P.gn("bad-hand-off",`The hand-off was refused: ${g}.`,"Run the step again.")}async function y(g,{name:R,maxMegabytes:W},K){const b=(0,_.
join)(g,R),T=await(0,u.lstat)(b).catch(()=>{});if(!T?.isFile())throw v(`${R} is missing or is not a plain file`);if(T.size>W*2**20)throw v(`${R} is larger than ${W} MB`);const O=await(0,u.readFile)(b);
if((0,a.b)(O)!==K)throw v(`${R} is not the file that the work job wrote`);return O}async function f(g,R,W){const K=c.rej({v:c.euz(1),step:c.euz(R),result:W.optional(),halt:l.P.optional(),bundle:c.YjP().
optional()}).refine(j=>j.result??j.halt,"it holds neither a result nor a halt"),{data:b,error:T}=K.safeParse((0,s.q)((await y(g.folder,M,g.digest)).toString()));if(T)throw v((0,o.OC)(T.issues.map(o.n6)));
const O=b.bundle===void 0?void 0:await y(g.folder,w,b.bundle);return{result:b.result,halt:b.halt,bundle:O}}}),1983:((x,B,t)=>{t.d(B,{A:()=>p,Y:()=>_});var u=t(18822),C=t(9654);function _({title:c,body:a}){
return`${c}

${a}`}function p({snapshot:c,ticket:a}){return(0,u.kZ)(c.epic,a).filter(({command:s,argument:o})=>s!=="close"&&s!=="replan"&&o).map(({argument:s})=>(0,C.iR)(s)).filter(Boolean).join(`
`)}}),59011:((x,B,t)=>{t.d(B,{V:()=>p});var u=t(31289);const C=/due to timeout|Internal Server Error|fatal error in commit_refs/i;function _(c){return/returned error: 40[134]|Authentication failed|could not read Username|Repository not found/i.
test(c)?new u.gn("missing-permission",`GitHub refused the token for git: ${c}`,"Grant `contents: write` to a job that pushes, and `contents: read` to any other."):/workflow/.test(c)&&/refusing to allow/.
test(c)?new u.gn("push-refused","GitHub does not let this token push a change to `.github/workflows`.","Merge the base branch into the branch of the Epic or issue yourself."):/exists; cannot create|directory.file conflict/.
test(c)?new u.gn("push-refused",`Another branch is in the way of Epicline's: ${c}`,"Rename or delete the branch that is called just `epic`, `story` or `epicline`."):/\[rejected\]|cannot lock ref/.test(
c)?new u.gn("github-unavailable",`A branch moved while it was being pushed: ${c}`,"Try again."):/\[remote rejected\]/.test(c)&&!C.test(c)?new u.gn("push-refused",`GitHub refused a push: ${c}`,"Exempt \
`epic/**`, `story/**` and `epicline/**` from the branch rule that it names."):new u.gn("github-unavailable",`git could not talk to GitHub: ${c}`,"Try again later.")}class p{git;url;env;present=new Set;wholeHistory;constructor(a,s,o){
this.git=a,this.url=s;const l=`http.${new URL(s).origin}/.extraheader`;this.env={GIT_CONFIG_COUNT:"3",GIT_CONFIG_KEY_0:l,GIT_CONFIG_VALUE_0:"",GIT_CONFIG_KEY_1:l,GIT_CONFIG_VALUE_1:`Authorization: Bas\
ic ${Buffer.from(`x-access-token:${o}`).toString("base64")}`,GIT_CONFIG_KEY_2:"credential.helper",GIT_CONFIG_VALUE_2:""}}async call(a,s=3){const o=await this.git.attempt(a,{env:this.env});if(o.code===
0)return o;const l=_(o.stderr);if(l.code==="github-unavailable"&&s>1)return this.call(a,s-1);throw l}download(...a){return this.call(["fetch","--quiet","--no-tags","--no-write-fetch-head","--no-recurs\
e-submodules",...a])}async unshallow(a){await this.git.run(["rev-parse","--is-shallow-repository"])==="true"&&await this.download("--unshallow",this.url,...a)}async fetch(...a){const s=[...new Set(a)].
filter(o=>o!==void 0);if(!(s.length>0&&s.every(o=>this.present.has(o)))&&(this.wholeHistory??=this.unshallow(s).catch(o=>{throw this.wholeHistory=void 0,o}),await this.wholeHistory,s.length!==0)){await this.
git.query(["rev-list","--no-walk",...s,"--"])===void 0&&await this.download(this.url,...s);for(const o of s)this.present.add(o)}}async push(a){const s=Object.entries(a).map(([o,l])=>`${l??""}:refs/hea\
ds/${o}`);s.length!==0&&await this.call(["push","--quiet","--atomic","--no-follow-tags",this.url,...s])}async checkPushAccess(a,s){await this.call(["push","--quiet","--dry-run",this.url,`${s}:refs/hea\
ds/${a}`])}async refs(...a){const{stdout:s}=await this.call(["ls-remote",this.url,...a]),o=[...s.toString().matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)];return new Map(o.map(([,l="",P=""])=>[P,l]))}async tags(){
const a=[...await this.refs("refs/tags/*")];return new Map(a.map(([s,o])=>[s.slice(10),o]))}}}),5883:((x,B,t)=>{t.d(B,{AJ:()=>K,Iw:()=>v,VD:()=>b,X3:()=>w,X_:()=>R,Z$:()=>f,eB:()=>W,kn:()=>y,qO:()=>E,
vJ:()=>M});var u=t(57975),C=t.n(u),_=t(42047),p=t(88004),c=t(93507),a=t(81251),s=t(26484),o=t(60007),l=t(23656),P=t(11583);const M=_.Ikc({login:_.YjP(),type:_.YjP()}),w=_.Ikc({id:_.aig(),body:_.YjP().
default(""),user:M.nullable(),created_at:_.YjP(),updated_at:_.YjP(),html_url:_.YjP(),issue_url:_.YjP()});async function E(T,O){const j=O&&{__typename:O.type,login:O.login};return(0,P.W2)(T,{author:j,viewerDidAuthor:!0})}
function v(T,O){return T.readPages({route:"GET /issues/{issue_number}/comments",parameters:{issue_number:O},needs:"issues: read",answer:_.YOg(w)})}async function y(T,O){const j=[];for(const{user:L,body:U}of await v(
T,O))L?.type!=="User"||(0,c.xY)(U)||(0,a.RM)(U)||await(0,P.sv)(T,L.login)&&j.push(`${L.login}: ${U}`);return j}async function f(T,O){const L={route:"GET /issues/comments",parameters:(0,l.FJ)(O),needs:"\
issues: read",answer:_.YOg(w)};return(await T.readPages(L,10)).reverse()}function g(T,O,j){return(0,p.xv)((0,c.Pe)(T,O,j),c._D)}async function R(T,O,j,L,U){const S=g(j,L,U),D=O.comments.at(-1)?.id??0,
{id:Z}=await T.write({route:"POST /issues/{issue_number}/comments",parameters:{issue_number:O.number,body:S},needs:"issues: write",answer:_.Ikc({id:_.aig()}),ifLost:async()=>{for(const z of await v(T,
O.number))if(z.id>D&&z.body.trim()===S.trim()&&await E(T,z.user))return z}});O.comments.push({id:Z,body:S,at:T.now()})}function W(T,O,j,L){const U=(0,s.h$)(T,O)[0]?.comment,S=D=>[(0,c.t7)(O,D),(0,c.rR)(
D)];return U!==void 0&&(0,u.isDeepStrictEqual)(S(U.body),S(g(O,j,L)))}async function K(T,O,j,L,U){const S=(0,s.h$)(O,j)[0]?.comment;if(!S)return R(T,O,j,L,U);if(W(O,j,L,U))return;const D=g(j,L,U);await T.
write({route:"PATCH /issues/comments/{comment_id}",parameters:{comment_id:S.id,body:D},needs:"issues: write",answer:o.P,ifLost:"repeat"}),S.body=D}async function b(T,O){const j=[];for(const{id:L,body:U,
user:S,created_at:D}of O)(0,c.xY)(U)&&await E(T,S)&&j.push({id:L,body:U,at:D});return j}}),29026:((x,B,t)=>{t.d(B,{E8:()=>M,Nh:()=>o,eV:()=>P,wg:()=>l});var u=t(42047),C=t(31289),_=t(23470),p=t(23656),
c=t(18290),a=t(46181),s=t(16460);async function o(w,E,{starting:v=!1}={}){const{epic:y,isPlain:f}=await(0,s.Pj)(w,E);return y!==void 0?(0,a.N2)(w,y):v&&f||(0,_.WF)(await(0,c.$)(w,E))?(0,a.TX)(w,E):void 0}
async function l(w,E){const{epic:v}=await(0,s.Pj)(w,E);return v??((0,_.WF)(await(0,c.$)(w,E))?E:void 0)}async function P(w,E){const{epic:v,isPlain:y}=await(0,s.Pj)(w,E);if(v!==void 0){const g=v===E?`#${E}\
 is an Epic.`:`#${E} belongs to the Epic #${v}.`;throw new C.gn("bad-input",g,`Use \`--epic ${v}\`.`)}const f=await(0,a.TX)(w,E);if(!y&&!(0,_.WF)(f.epic))throw(0,s.O7)(E);return f}async function M(w){
const E=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, labels: ["agent::ready", "agent::executing", "agent::review", "agent::blocked"]) {
        ${p.KL} nodes { ${s.cf} }
      }
    }
  }`,v=u.Ikc({issues:(0,p.ZZ)(s.wJ)}),y=async g=>(await w.queryRepository(E,{after:g},v)).issues,f=[];for(const g of await(0,p.Bq)(await y(null),y))(0,s.$t)(g).epic===void 0&&(0,_.WF)(await(0,c.$)(w,g.
number))&&f.push(g.number);return f}}),18290:((x,B,t)=>{t.d(B,{$:()=>a,G:()=>s});var u=t(42047),C=t(66488),_=t(16460),p=t(73961);async function c(o,l){const P=`query ($owner: String!, $repo: String!, \
$number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${p.ST}`,{issue:M}=await o.queryRepository(P,{number:l},u.Ikc({issue:p.jT}));return(0,p.sT)(o,M,l)}function a(o,l){return c(o,l).catch((0,_.DK)(o,l))}function s(o,l){return c(o,l).catch(C.UT)}}),21216:((x,B,t)=>{
x.exports=t.p+"750eada2584f929ff31b.md"}),70370:((x,B,t)=>{t.d(B,{A:()=>_});class u{value;next;constructor(s){this.value=s}}class C{#t;#e;#n;constructor(){this.clear()}enqueue(s){const o=new u(s);this.#t?
(this.#e.next=o,this.#e=o):(this.#t=o,this.#e=o),this.#n++}dequeue(){const s=this.#t;if(s)return this.#t=this.#t.next,this.#n--,this.#t||(this.#e=void 0),s.value}peek(){if(this.#t)return this.#t.value}clear(){
this.#t=void 0,this.#e=void 0,this.#n=0}get size(){return this.#n}*[Symbol.iterator](){let s=this.#t;for(;s;)yield s.value,s=s.next}*drain(){for(;this.#t;)yield this.dequeue()}}function _(a){let s=!1;
if(typeof a=="object"&&({concurrency:a,rejectOnClear:s=!1}=a),c(a),typeof s!="boolean")throw new TypeError("Expected `rejectOnClear` to be a boolean");const o=new C;let l=0;const P=()=>{l<a&&o.size>0&&
(l++,o.dequeue().run())},M=()=>{l--,P()},w=async(y,f,g)=>{const R=(async()=>y(...g))();f(R);try{await R}catch{}M()},E=(y,f,g,R)=>{const W={reject:g};new Promise(K=>{W.run=K,o.enqueue(W)}).then(w.bind(
void 0,y,f,R)),l<a&&P()},v=(y,...f)=>new Promise((g,R)=>{E(y,g,R,f)});return Object.defineProperties(v,{activeCount:{get:()=>l},pendingCount:{get:()=>o.size},clearQueue:{value(){if(!s){o.clear();return}
const y=AbortSignal.abort().reason;for(;o.size>0;)o.dequeue().reject(y)}},concurrency:{get:()=>a,set(y){c(y),a=y,queueMicrotask(()=>{for(;l<a&&o.size>0;)P()})}},map:{async value(y,f){const g=[];try{Array.
from(y,(R,W)=>{const K=v(f,R,W);return g.push(K),K})}catch(R){for(const W of g)W.catch(()=>{});throw R}return Promise.all(g)}}}),v}function p(a,s){const o=_(s),l=(...P)=>o(()=>a(...P));return Object.defineProperty(
l,"clearQueue",{value:o.clearQueue}),l}function c(a){if(!((Number.isInteger(a)||a===Number.POSITIVE_INFINITY)&&a>0))throw new TypeError("Expected `concurrency` to be a number from 1 and up")}})};
