var Et=Object.defineProperty;var e=(Y,L)=>Et(Y,"name",{value:L,configurable:!0});export const id=957,ids=[957],modules={6957:((Y,L,t)=>{t.d(L,{g:e(()=>S,"g")});var w=t(1205),x=t(2192),C=t(4690),j=t(3508),y=t(2991),U=t(4663),B=t(8522),k=t(9225),W=t(8948),D=t(2832),R=t(6616),P=t(4626);
const I={name:"all"};async function F(T,p){const $={target:{attempt:p},failOn:void 0},l=e(()=>(0,w.F)(T,I,{...$,gate:p.gate??1}),"gate");switch(p.step){case"plan":return(0,k.b)(T,I,{attempt:p});case"e\
xecute":return(0,C.L)(T,I,{attempt:p});case"gate":return l();case"verify":{const i=await l();return i.data?.verdict==="pass"?(0,W.r)(T,I,$):i}case"close":return(0,x.Uy)(T,I,p)}}e(F,"runAttempt");async function S(T,{
epic:p,command:$,argument:l}){const i={...T,ownsWorkspace:!1},o=await(0,j.N)(i.github,p);if((0,D.B)(i,o),(0,U.o4)(o.configFile),await(0,D.ok)(i,o.defaultBranch.head),i.dryRun)return{summary:`Dry run: \
nothing was started.

${(0,P.L)(o)}`,data:(0,P.c)(o)};await(0,y.xA)(i,o),await(0,y.yw)(i,p,{name:$,argument:l});const r=o.ledger.attempts.filter(({local:f})=>f).map(({id:f})=>f),n=[],a=new Map;let s;const c=e(f=>{i.log(`St\
arting ${f.gate?`gate ${f.gate}`:f.step} for #${f.ticket}`);const g=F(i,f).then(({halt:E})=>E&&i.log(`#${f.ticket}: ${E.message}`)).catch(E=>{E instanceof B.gn?i.log(`#${f.ticket}: ${E.message}`):s=E instanceof
Error?E:new Error(String(E))}).finally(()=>n.push(f.id));return a.set(f.id,g),Promise.resolve()},"launch");try{for(;;){const f=[...n];for(const K of f)a.delete(K);const{summary:g,data:E}=await(0,R.n)(
i,{epic:p,ended:f,abandoned:r,local:!0,launch:c});if(a.size===0)return{summary:g,data:E.status};if(await Promise.race(a.values()),s)throw s}}finally{await Promise.all(a.values())}}e(S,"runLocally")}),
4960:((Y,L,t)=>{t.d(L,{S:e(()=>r,"S"),e:e(()=>l,"e")});var w=t(9102),x=t(3437),C=t(1300),j=t(1601),y=t(3010),U=t(5685);const B={name:"claims",gates:[1],run({git:n,from:a,to:s,story:c}){return c?(0,U.P)(
n,c,a,s).then(f=>(0,y.i6)(c,f).map(({number:g,key:E})=>({rule:"task-without-commit",severity:"CRITICAL",summary:`Task #${g} has no commit.`,fix:`Commit its work with the trailer "${j.yM}: ${E}".`}))):
{notRun:"the change belongs to no Story"}}},k=/^(?:.*?\/)??(?:node_modules|__pycache__|\.venv)(?=\/)/;function W({files:n}){return n.flatMap(({path:a,added:s})=>{const c=s.find(({text:g})=>g.startsWith(
"<<<<<<< "));if(!c||!s.some(({text:g})=>g.startsWith(">>>>>>> ")))return[];const f={summary:"A merge conflict is left in the file.",fix:"Resolve the conflict."};return[{rule:"conflict-marker",severity:"\
HIGH",path:a,line:c.number,proof:c.text,...f}]})}e(W,"conflictMarkers");async function D({git:n,from:a,files:s}){const c=new Map(s.flatMap(({path:g,status:E})=>{const K=E==="added"&&k.exec(g)?.[0];return K?
[[K,g]]:[]}));if(c.size===0)return[];const f=await n.list(["ls-tree","-r","-d","--name-only","-z",a]);return[...c].filter(([g])=>!f.includes(g)).map(([g,E])=>({rule:"dependency-folder",severity:"HIGH",
path:E,summary:`The folder ${g} is newly committed.`,fix:"Remove it from the commit and add it to .gitignore."}))}e(D,"dependencyFolders");const R={name:"hygiene",gates:[1,2,3,4],run:e(async n=>[...W(
n),...await D(n)],"run")},P={name:"release-readiness",gates:[4],run({release:n}){if(!n)return{notRun:"the change is no Epic's release"};const a=(0,j.aF)(n.version);return n.tags.has(a)?[{rule:"version\
-taken",severity:"HIGH",summary:`The tag ${a} already exists.`,fix:"Resume to take the next version. If the release pull request is already open, delete the tag or release by hand."}]:[]}},I=String.raw`\(\s*['"\x60]`,
F=[{files:/\.[cm]?[jt]sx?$/,skipped:new RegExp(String.raw`^\s*(?:await )?(?:(?:it|test|describe|suite|context)(?:\.\w+)*\.(?:skip|failing|fails)(?:${I}|\($|\.each\b)|x(?:it|test|describe)${I}|(?:it|test|describe)\(.*\{\s*skip:\s*(?:true|['"]))`),
focused:new RegExp(String.raw`^\s*(?:await )?(?:(?:it|test|describe|suite|context)(?:\.\w+)*\.only[(.]|f(?:it|describe)${I})`)},{files:/\.py$/,skipped:/^\s*@(?:pytest\.mark\.skip|unittest\.(?:skip|expectedFailure))\b/},
{files:/\.rs$/,skipped:/^\s*#\[ignore\b/},{files:/\.java$/,skipped:/^\s*@(?:Disabled|Ignore)\b/}],S={skipped:{summary:"A test is newly skipped.",fix:"Run the test again, and mend what makes it fail."},
focused:{summary:"A test is newly focused, which switches off the others.",fix:"Remove the focus."}};function T(n,a){return n.flatMap(s=>{const c=F.find(({files:g})=>g.test(s.path)),f=e(({text:g})=>c?.
skipped.test(g)?"skipped":c?.focused?.test(g)?"focused":void 0,"kindOf");return s[a].flatMap(g=>{const E=f(g);return E?[{path:s.path,line:g,kind:E}]:[]})})}e(T,"marked");const $=[R,{name:"test-integri\
ty",gates:[1,3],run({files:n}){const a=T(n,"removed").map(({line:s})=>s.text.trim());return T(n,"added").flatMap(({path:s,line:c,kind:f})=>{const g=a.indexOf(c.text.trim());return g<0?[{rule:`test-${f}`,
severity:"HIGH",path:s,line:c.number,proof:c.text,...S[f]}]:(a.splice(g,1),[])})}},B,P];async function l(n,a,s,c,f){return a!==2?{from:await n.mergeBase(s,c),to:c}:{from:s,to:f??await(0,w.P6)(n,s,c,{subject:"\
Merge for gate 2",trailers:{}})}}e(l,"spanOf");function i(n){return n==="passed"?[]:"notRun"in n?n:[{rule:"checks",severity:"CRITICAL",summary:n.summary,fix:"Make the checks pass."}]}e(i,"checksAudit");
async function o(n,a){try{return await n.run(a)}catch(s){return[{rule:"audit-crashed",severity:"CRITICAL",summary:`The ${n.name} audit crashed: ${String(s)}`,fix:"Run the gate again, and report this i\
f it recurs."}]}}e(o,"runRule");async function r(n,a,s,c){const f={...a,files:await(0,x.U)(a.git,a.from,a.to)},g=new Map([["checks",i(s)]]);for(const b of $.filter(({gates:X})=>X.includes(n)))g.set(b.
name,await o(b,f));const E=[...g].map(([b,X])=>{if("notRun"in X)return{audit:{name:b,status:"not-run",reason:X.notRun},findings:[]};const J=(0,C.Sz)(X,b,`gate-${n}`);return{audit:{name:b,status:(0,C.ub)(
J,c).length>0?"fail":"pass"},findings:J}}),K=(0,C.Np)(E.flatMap(b=>b.findings)),N=(0,C.ub)(K,c),V=E.map(({audit:b})=>b);return{gate:n,verdict:N.length>0?"fail":"pass",findings:K,blocking:N,audits:V}}e(
r,"judge")}),1205:((Y,L,t)=>{t.d(L,{F:e(()=>T,"F")});var w=t(4914),x=t(1416),C=t(8007),j=t(5330),y=t(8522),U=t(2677),B=t(2832),k=t(2901),W=t(9936),D=t(1408),R=t(4960),P=t(4466);function I({gate:p,verdict:$,
findings:l,audits:i},o){const r=i.map(({name:n,status:a,reason:s})=>[n,`${P.bk[a]}${s?`: ${s}`:""}`]);return(0,C.Bv)(`## Gate ${p} ${P.bk[$]}`,`Commit ${o.slice(0,7)}`,(0,P.vO)(l),(0,C.tp)(["Audit","R\
esult"],r))}e(I,"renderGate");function F(p){return p==="success"?"passed":{summary:`The job that runs the checks ended as "${p}".`,output:""}}e(F,"fromConclusion");async function S(p,$,{gate:l,failOn:i}){
const{context:o,job:r,base:n,head:a,trusted:s}=p,c=r?.attempt?.merge,{git:f,remote:g}=await(0,B.ok)(o,s,n,a,c),E=await(0,W.E)(f,s),K=await(0,w.D)(E,f,s),N=await(0,R.e)(f,l,n,a,c),V=e(async()=>{const H=await(0,B.
xo)(o,f,N.to,({folder:ot})=>(0,x.J)(K,ot,o.checksEnv));return H&&o.log(`${H.summary}
${H.output}`),H},"run");if($.name==="work"){const H=await V();return H?{summary:(0,C.Bv)((0,j.CS)(H.summary),(0,j.EU)(H.output)),checksFailure:H.summary}:{summary:`The checks passed on ${N.to.slice(0,
7)}.`}}const b=$.name==="publish"?F($.checksConclusion):await V()??"passed",X=r?.ticket.kind==="story"?r.ticket:void 0,J=l===4&&r&&(0,U.aB)(r.ticket,"release").at(-1)?.version,at=J?{version:J,tags:await g.
tags()}:void 0,Z=await(0,R.S)(l,{git:f,...N,story:X,release:at},b,i??E.gates["fail-on"]);return await(0,D.TP)(p,{...Z,cost:0}),{summary:I(Z,N.to),data:Z}}e(S,"runGate");async function T(p,$,l){const{gate:i,
target:o}=l,r=`gate-${i}`,n="attempt"in o?await(0,D.dM)(p,r,o.attempt):await(0,D.Cg)(p,r,o);if(!n)return $.name==="work"?{...k.yR,checksFailure:k.yR.summary}:k.yR;try{return await S(n,$,l)}catch(a){const s=(0,y.
y9)(a,r);return $.name!=="work"&&await(0,D.Dv)(n,s),{summary:"",halt:s}}}e(T,"auditGate")}),651:((Y,L,t)=>{t.d(L,{y:e(()=>x,"y")});var w=t(2047);async function x(C){const j=`query ($owner: String!, $r\
epo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,y=w.Ikc({defaultBranchRef:w.Ikc({name:w.YjP(),target:w.Ikc({oid:w.YjP()})})}),{defaultBranchRef:U}=await C.queryRepository(j,{},y,"contents: read");return{name:U.name,head:U.target.oid}}e(x,"read\
DefaultBranch")}),9225:((Y,L,t)=>{t.d(L,{b:e(()=>yt,"b")});var w=t(1455),x=t(6760),C=t(2047),j=t(3508),y=t(8007),U=t(4663),B=t(3056),k=t(8749),W=t(3749),D=t(8522),R=t(7978),P=t(2677),I=t(8985),F=t(2509),
S=t(2901),T=t(5039),p=t(5330),$=t(4323),l=t(1601);const i=$._D-500;function o(u,m,h,v=[]){const M=[l.bu[u.kind],...u.risk==="high"?["risk::high"]:[]];return{marker:u,title:m,text:(0,p.CS)(h),labels:M,
children:v}}e(o,"draft");function r({key:u,title:m,instructions:h,subtasks:v,files:M,persona:d,tier:O,risk:A}){const G=(0,y.Bv)(h,(0,y.uW)("Subtasks",(0,y.p_)(v.map(Q=>`[ ] ${Q}`))),(0,y.uW)("Files",(0,y.
p_)(M.map(p.aY))));return o({kind:"task",key:u,persona:d,tier:O,risk:A},m,G)}e(r,"taskDraft");function n({key:u,title:m,type:h,user_story:v,acceptance:M,covers:d,tasks:O}){const A=(0,y.Bv)(v,(0,y.uW)(
"Acceptance criteria",(0,y.p_)(M)),(0,y.uW)("Covers",d.join(", ")));return o({kind:"story",key:u,type:h},m,A,O.map(r))}e(n,"storyDraft");function a(u,m){const h=(0,y.p_)(u.requirements.map(d=>`**${d.code}\
** ${d.text}`)),v=[o({kind:"prd",key:"prd"},(0,p.xv)(`PRD: ${m}`,256),(0,y.Bv)(u.prd,(0,y.uW)("Requirements",h))),o({kind:"tech-spec",key:"tech-spec"},(0,p.xv)(`Tech Spec: ${m}`,256),u.tech_spec)],M=u.
features.map(({key:d,title:O,stories:A})=>o({kind:"feature",key:d},O,(0,y.p_)(A.map(G=>G.title)),A.map(n)));return[...v.filter(({text:d})=>d),...M]}e(a,"draftsOf");function s(u){return u.flatMap(m=>[m,
...s(m.children)])}e(s,"flatten");function c(u){const m=s(a(u,"")).filter(({text:h})=>h.length>i);return[...(0,R.hf)(u),...m.map(({marker:h,text:v})=>`\`${h.key}\` has ${v.length} characters, and an i\
ssue holds ${i}`)]}e(c,"faultsOf");async function f({context:u,snapshot:m},h){const{github:v,log:M}=u,{epic:d}=m,O=new Map((0,P.dz)(d).map(z=>[(0,P.cu)(z),z])),A=new Map,G=e(z=>O.get(z)??A.get(z),"fin\
d"),Q=e(async(z,{marker:_,title:tt,text:dt,labels:nt,children:et})=>{let st=G((0,P.cu)(_));st||(st=await(0,T.ug)(v,z,{title:(0,p.RK)(tt).replaceAll(`
`," "),body:(0,$.Pe)("ticket",{epic:d.number,..._},dt),labels:await(0,T.cV)(v,m,nt)}),A.set((0,P.cu)(_),st),M(`Created #${st.number} ${(0,p.TN)(tt)}`));for(const wt of et)await Q(st,wt)},"ensure");for(const z of a(
h,d.title))await Q(d,z);const q=e(z=>(0,P.cu)({kind:"story",key:z}),"storyNamed");for(const{key:z,depends_on:_}of(0,R.Of)(h)){const tt=G(q(z)),dt=O.get(q(z))?.blockers??[];for(const nt of[...new Set(_)].
map(et=>G(q(et))))tt&&nt&&!dt.some(({id:et})=>et===nt.id)&&await(0,T.KP)(v,tt,nt)}return A.size}e(f,"createTickets");var g=t(5478),E=t(4007),K=t(2832),N=t(297);const V=new URL(t(3365),t.b),b=R.Fu.shape.
prd.unwrap().trim().min(1,"must not be empty"),X=R.Fu.extend({prd:b,tech_spec:b});async function J(u,m){const{context:h,snapshot:v,ticket:M}=u,d=new g.g(m,h.agentKey),O=v.defaultBranch.head,{git:A}=await(0,K.
ok)(h,O),G=(0,E.f)(await(0,E.t)("planner",V,A,O),X,{Epic:(0,N.Y)(M),"Guidance from a maintainer":(0,N.A)(u)});return h.log(`Asking the planner about #${M.number}`),{plan:await(0,K.xo)(h,A,O,({folder:q})=>d.
ask({role:"planner",mode:"read",tier:"high",folder:q,prompt:G,answer:X,check:c})),cost:d.cost}}e(J,"askPlanner");var at=t(6141),Z=t(6645),H=t(5305),ot=t(7979),lt=t(4602);function it(u){const m=(0,R.Of)(
u),h=m.flatMap(d=>d.tasks),v=u.features.map(d=>{const O=d.stories.map(A=>`${(0,p.mG)(A.title)} (${(0,y.U9)(A.tasks.length,"Task")})`);return`**${(0,p.mG)(d.title)}**
${(0,y.p_)(O)}`}),M=[(0,y.U9)(u.features.length,"Feature"),(0,y.U9)(m.length,"Story","Stories"),(0,y.U9)(h.length,"Task")];return(0,y.Bv)("## Plan",`${M.join(", ")}, in ${(0,y.U9)((0,W.L)((0,R.EO)(u)).
length,"wave")}.`,(0,lt.J)(m.map(({key:d,title:O,depends_on:A})=>({id:d,label:O,after:A}))),(0,y.p_)(v),(0,y.uW)("Will wait for approval",(0,y.p_)(h.filter(({risk:d})=>d==="high").map(({title:d})=>(0,p.
mG)(d)))))}e(it,"renderPlan");const rt=32e3;async function ft(u,m,h){const v=(0,at.gzipSync)(JSON.stringify(h)).toString("base64"),M={ticket:m.number,digest:(0,H.b)(v),parts:Math.ceil(v.length/rt)};for(let d=0;d<
M.parts;d++){if((0,P.h$)(m,"plan").some(G=>G.digest===M.digest&&G.part===d))continue;const O=v.slice(d*rt,(d+1)*rt),A=d===0?it(h):`This comment stores part ${d+1} of the plan.`;await(0,Z.X_)(u,m,"plan",
{...M,part:d,data:O},A)}}e(ft,"storePlan");function ut(u){const m=(0,P.h$)(u,"plan");for(const{digest:h,parts:v}of m){const M=m.filter(O=>O.digest===h),d=Array.from({length:v},(O,A)=>M.find(G=>G.part===
A)?.data).join("");if((0,H.b)(d)===h)return R.Fu.safeParse((0,ot.q)((0,at.gunzipSync)(Buffer.from(d,"base64")).toString())).data}}e(ut,"storedPlan");const mt=C.rej({plan:R.Fu.optional(),cost:C.aig().nonnegative()});
async function gt({folder:u},m){const h=await(0,w.readFile)((0,x.resolve)(u,m)).catch(()=>{throw new D.gn("bad-input",`The plan file ${m} cannot be read.`,"Give the path of a JSON or YAML plan file.")}),
v=(0,B.hN)(h,R.Fu),M=v.faults??c(v.value);if(!v.faults&&M.length===0)return v.value;throw new D.gn("bad-plan",`${m} is not a valid plan: ${(0,B.OC)(M)}.`,"Correct the file. Nothing was created.")}e(gt,
"readPlanFile");async function ht(u,m){const h=(0,U.o4)(u.snapshot.configFile),v=ut(u.ticket),M=v!==void 0||(0,k.H9)(u.ticket);if(m===void 0)return M?{cost:0}:J(u,h);const d=await gt(u.context,m);if(!M||
JSON.stringify(d)===JSON.stringify(v))return{plan:d,cost:0};throw new D.gn("not-ready",`#${u.ticket.number} already has a plan that differs from ${m}.`,"Edit its tickets on GitHub, or plan a new Epic \
from this file.")}e(ht,"work");function ct(u,m){const h=(0,P.pc)(u,"story"),v=new Map(h.map(({id:d,number:O})=>[String(d),O])),M=new Map(h.map(({id:d,blockers:O})=>[String(d),O.map(A=>String(A.id))]));
return{epic:u.number,prd:(0,P.pc)(u,"prd")[0]?.number??null,tech_spec:(0,P.pc)(u,"tech-spec")[0]?.number??null,waves:(0,W.L)(M).map(d=>d.flatMap(O=>v.get(O)??[])),created:m}}e(ct,"describe");async function pt(u,m){
const{context:h,ticket:v}=u;if((0,k.H9)(v))return{summary:`#${v.number} is already planned.`,data:ct(v,0)};const M=ut(v),d=M??m.plan,O=d?c(d):["it holds no plan"];if(!d||O.length>0)throw(0,F.hK)((0,B.
OC)(O));if(h.dryRun)return{summary:(0,y.Bv)("Dry run: nothing was created.",it(d)),data:ct(v,0)};M||await ft(h.github,v,d);const A=await f(u,d);await(0,S.a4)(u,{...u.stamp,step:"plan",cost:m.cost});const G=await(0,j.
N)(h.github,v.number);return{summary:it(d),data:ct(G.epic,A)}}e(pt,"publish");async function vt(u,m){if("attempt"in m)return(0,S.UX)(u,m.attempt);const h=await(0,j.N)(u.github,m.epic);if(!h.epic.open)
throw new D.gn("not-ready",`#${m.epic} is closed.`,"Reopen it first.");return(0,S.z_)(u,h,h.epic)}e(vt,"openJob");async function yt(u,m,h){const v=await vt(u,h);return v?(0,I.L)(m,{step:"plan",result:mt,
work:e(async()=>({result:await ht(v,"from"in h?h.from:void 0)}),"work"),publish:e(({result:M})=>pt(v,M),"publish"),report:e(M=>(0,S.G8)(v,M),"report")}):S.yR}e(yt,"planEpic")}),8948:((Y,L,t)=>{t.d(L,{
r:e(()=>i,"r")});var w=t(4487),x=t(5305),C=t(3010),j=t(2832),y=t(8985),U=t(2509),B=t(2901),k=t(297),W=t(9936),D=t(1408),R=t(9629),P=t(8007),I=t(5330),F=t(4466);function S({verdict:o,summary:r,findings:n,
dropped:a,skipped:s},c){return(0,P.Bv)(`## Review ${F.bk[o]}`,o!=="not-run"&&`A model wrote this review of ${c.slice(0,7)}. Code checked that each finding quotes a real line.`,(0,F.vO)(n),a>0&&`Droppe\
d for quoting code that is not there: ${(0,P.U9)(a,"finding")}.`,s.length>0&&`Not reviewed (binary, or a lockfile): ${s.map(I.aY).join(", ")}`,(0,I.CS)((0,I.xv)(r,4e3)))}e(S,"renderReview");var T=t(6738);
async function p(o,r){if("pull"in r){const{number:c,title:f,body:g,base:E,head:K}=await(0,w.Es)(o.github,r.pull);return{trial:await(0,D.Cg)(o,"review",{base:E.sha,head:r.head??K.sha}),pull:c,intent:(0,k.
Y)({title:f,body:g??""})}}const n=await(0,D.dM)(o,"review",r.attempt);if(!n?.job)return;const{snapshot:a,ticket:s}=n.job;return{trial:n,pull:s.kind==="story"?(0,C.Nq)(a,s).pull:void 0,intent:(0,k.Y)(s)}}
e(p,"findTarget");async function $({context:o,trusted:r,base:n,head:a}){const{git:s}=await(0,j.ok)(o,r,n,a);return{git:s,config:await(0,W.E)(s,r),trusted:r,base:n,head:a}}e($,"subjectOf");async function l({
trial:o,pull:r},n,a){const{context:s,head:c}=o;if(n.head!==c)throw(0,U.hK)("it reviews another commit than the head");const f=await $(o),g=await(0,T.N)(f,n,a??f.config.gates["fail-on"]),E=S(g,c);if(r&&
n.answer&&!s.dryRun){const K=(0,x.b)(g.findings.map(({fingerprint:N})=>N).join()).slice(0,16);await(0,w.Xc)(s.github,{ticket:r,head:c,result:K},E)}return await(0,D.TP)(o,{...g,cost:n.cost}),{summary:E,
data:g}}e(l,"publish");async function i(o,r,n){const a=await p(o,n.target);return a?(0,y.L)(r,{step:"review-pr",result:R.yZ,work:e(async()=>({result:await(0,R.VC)(await $(a.trial),o.agentKey,a.intent)}),
"work"),publish:e(({result:s})=>l(a,s,n.failOn),"publish"),report:e(s=>(0,D.Dv)(a.trial,s),"report")}):B.yR}e(i,"reviewChange")}),9629:((Y,L,t)=>{t.d(L,{R8:e(()=>I,"R8"),VC:e(()=>F,"VC"),yZ:e(()=>P,"y\
Z")});var w=t(2047),x=t(5478),C=t(4007),j=t(8106),y=t(3437),U=t(1300),B=t(8522);const k=new URL(t(6863),t.b),W=4e5,D=/(^|\/)(package-lock\.json|pnpm-lock\.yaml|go\.sum|[^/]+\.lock)$/,R=w.Ikc({summary:w.
YjP(),findings:w.YOg(w.Ikc({severity:w.k5n(U.oC),path:w.YjP(),line:w.Whr().min(1),quote:w.YjP(),summary:w.YjP(),suggested_fix:w.YjP()})).max(200)}),P=w.rej({head:w.YjP(),answer:R.optional(),cost:w.aig().
nonnegative()});async function I({git:S,base:T,head:p}){const $=await(0,y.U)(S,await S.mergeBase(T,p),p),l=e(({path:i,patch:o})=>D.test(i)||o.includes("\0"),"isSkipped");return{read:$.filter(i=>!l(i)),
skipped:$.filter(l).map(({path:i})=>i)}}e(I,"filesOf");async function F(S,T,p){const{git:$,config:l,trusted:i,head:o}=S,r=(await I(S)).read.map(a=>a.patch).join(`
`);if(l.agent==="none"||!r)return{head:o,cost:0};if(r.length>W)throw new B.gn("too-large",`The change has ${r.length} characters of diff, and the review reads at most ${W}.`,"Split the change.");const n=(0,C.
f)(await(0,C.t)("reviewer",k,$,i),R,{"What the change is for":p,"The change":r});return(0,j.e6)($,i,a=>(0,j.BA)($,o,async({folder:s})=>{const c=new x.g(l,T,a.folder),f=await c.ask({role:"reviewer",mode:"\
read",tier:"high",folder:s,prompt:n,answer:R});return{head:o,answer:f,cost:c.cost}}))}e(F,"askReviewer")}),6738:((Y,L,t)=>{t.d(L,{N:e(()=>U,"N")});var w=t(5330),x=t(1300),C=t(2509),j=t(9629);function y(B,k,W){
const D=(0,w.TN)(k.trim().split(`
`,1)[0]??"");if(D)return B.split(`
`).flatMap((R,P)=>(0,w.TN)(R).includes(D)?[P+1]:[]).sort((R,P)=>Math.abs(R-W)-Math.abs(P-W))[0]}e(y,"locate");async function U(B,{answer:k},W){const{read:D,skipped:R}=await(0,j.R8)(B),P={findings:[],blocking:[],
dropped:0,skipped:R};if(B.config.agent==="none")return{...P,verdict:"not-run",summary:"The config says `agent: none`."};if(D.length===0)return{...P,verdict:"pass",summary:"The change has nothing to re\
view."};if(!k)throw(0,C.hK)("it holds no review");const I=[];for(const{path:p,line:$,quote:l,severity:i,summary:o,suggested_fix:r}of k.findings){const n=p.includes("\0")?void 0:await B.git.readFile(B.
head,p),a=D.find(c=>c.path===p)?.removed.find(({text:c})=>y(c,l,1)),s=y(n?.toString()??"",l,$)??a?.number;s&&I.push({rule:"review",severity:i,path:p,line:s,proof:l,summary:o,fix:r})}const F=(0,x.Np)((0,x.
Sz)(I,"review","reviewer")),S=(0,x.ub)(F,W),T=k.findings.length-F.length;return{verdict:S.length>0?"fail":"pass",summary:k.summary,findings:F,blocking:S,dropped:T,skipped:R}}e(U,"triage")}),9936:((Y,L,t)=>{
t.d(L,{E:e(()=>x,"E")});var w=t(4663);async function x(C,j){return(0,w.o4)(await C.readFile(j,w.tF))}e(x,"configAt")}),1408:((Y,L,t)=>{t.d(L,{dM:e(()=>S,"dM"),Cg:e(()=>F,"Cg"),TP:e(()=>p,"TP"),Dv:e(()=>$,
"Dv")});var w=t(651),x=t(2047),C=t(5330),j=t(6584);const y="epicline/",U="gates";async function B(l,i){const o=x.Ikc({context:x.YjP(),state:x.k5n(["success","failure","error","pending"]),description:x.
YjP().nullable()}),r=await l.readPages({route:"GET /commits/{ref}/status",parameters:{ref:i},needs:"statuses: write",answer:x.Ikc({statuses:x.YOg(o)}).transform(n=>n.statuses)});return new Map(r.filter(
({context:n})=>n.startsWith(y)).map(({context:n,state:a,description:s})=>[n.slice(y.length),{state:a,description:s??""}]))}e(B,"readStatuses");function k(l,i){const o=[...new Set([...i,...l.keys()])].
filter(s=>s!==U).sort(),r=e((...s)=>o.filter(c=>s.includes(l.get(c)?.state??"pending")),"inState"),[n,a]=[r("failure","error"),r("pending")];return n.length>0?{state:"failure",description:`Failed: ${n.
join(", ")}`}:a.length>0?{state:"pending",description:"Not all gates have run"}:{state:"success",description:"No gate blocks this commit"}}e(k,"sumUp");async function W(l,i){const{commit:o,check:r,required:n,
link:a}=i,s=await B(l,o),c=e(async(f,{state:g,description:E})=>{const K=(0,C.xv)(E,140),N=s.get(f);N?.state===g&&N.description===K||(await l.write({route:"POST /statuses/{sha}",parameters:{sha:o,context:y+
f,state:g,description:K,target_url:a},needs:"statuses: write",answer:j.P,ifLost:"repeat"}),s.set(f,{state:g,description:K}))},"post");await c(r,i),(n.length>0||s.has(U))&&await c(U,k(s,n))}e(W,"report\
Status");var D=t(8007),R=t(8522),P=t(2901),I=t(3578);async function F(l,i,o){return{...o,context:l,check:i,trusted:(await(0,w.y)(l.github)).head,job:void 0}}e(F,"directTrial");async function S(l,i,o){
const r=await(0,P.UX)(l,o,i),{base:n,head:a}=r?.attempt??{};return r&&n&&a?{base:n,head:a,context:l,check:i,trusted:r.snapshot.defaultBranch.head,job:r}:void 0}e(S,"claimTrial");function T({context:l,
check:i,head:o,job:r},n){const a=r?.ticket.kind==="story",s=!a&&r?.attempt?.merge||o,c=a?["gate-1","review","gate-2"]:r&&i!=="gate-2"?["gate-4"]:i==="review"?[]:[i];return W(l.github,{...n,commit:s,check:i,
required:c,link:l.link})}e(T,"postStatus");async function p(l,{verdict:i,blocking:o,cost:r}){const{context:n,check:a,base:s,head:c,job:f}=l;if(n.dryRun)return;const g={pass:"Passed","not-run":"Not run\
: switched off in the config",fail:`${(0,D.U9)(o.length,"blocking finding")}: ${o[0]?.summary.replace(/[^ -\ud7ff]/g,"")}`};if(await T(l,{state:i==="fail"?"failure":"success",description:g[i]}),!f)return;
const E=(0,I.Td)(o);await(0,P.a4)(f,{...f.stamp,step:"verdict",check:a,verdict:i,base:s,head:c,merge:f.attempt?.merge,findings:E,cost:r})}e(p,"publishVerdict");async function $(l,i){l.context.dryRun||
(0,R.Ub)(i.reason_code)==="passing"||(await T(l,{state:"error",description:`Could not finish: ${i.reason_code}`}).catch(o=>l.context.log(`The status could not be posted: ${String(o)}`)),l.job&&await(0,P.
G8)(l.job,i))}e($,"reportNoVerdict")}),3365:((Y,L,t)=>{Y.exports=t.p+"b1bfdaec22fc8b760f12.md"}),6863:((Y,L,t)=>{Y.exports=t.p+"a9ce47c85f5b0c0c1f7e.md"})};
