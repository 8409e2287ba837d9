var jt=Object.defineProperty;var c=(F,R)=>jt(F,"name",{value:R,configurable:!0});export const id=690,ids=[690],modules={4914:((F,R,e)=>{e.d(R,{D:c(()=>p,"D")});var D=e(2047),Q=e(4663),C=e(3056),$=e(8522),f=e(7979);const l=D.Ikc({scripts:D.g1P(D.YjP(),D.YjP()).default({}),dependencies:D.
Ikc({}).loose().optional(),devDependencies:D.Ikc({}).loose().optional()});async function y(b,T){const A=await b.readFile(T,"package.json"),W=A&&l.safeParse((0,f.q)((0,C.D4)(A)??"")).data;if(!W)return;
const{scripts:S,dependencies:j,devDependencies:X}=W,E=c(G=>S[G]&&!S[G].includes("no test specified")?`npm run ${G}`:void 0,"script"),J=(j??X)&&"npm install --no-package-lock";return{setup:await b.readFile(
T,"package-lock.json")?"npm ci":J,lint:E("lint"),typecheck:E("typecheck"),test:E("test")}}c(y,"detectNpm");const m=[y];function v(b){return!!(b?.lint??b?.typecheck??b?.test)}c(v,"provesSomething");async function p(b,T,A){
const{env:W,...S}=b.checks;let j=S;for(const Z of m)v(j)||(j=await Z(T,A));if(!v(j))throw new $.gn("missing-checks","No checks are configured and none were detected, so nothing could prove a change.",
`Set \`checks.test\` in ${Q.tF} on the default branch.`);const{lint:X,typecheck:E,test:J}=j;return{commands:Object.entries({setup:S.setup??j.setup,lint:X,typecheck:E,test:J}).flatMap(([Z,z])=>z?[{name:Z,
command:z}]:[]),env:W}}c(p,"checkCommands")}),4690:((F,R,e)=>{e.d(R,{L:c(()=>Mt,"L")});var D=e(3508),Q=e(3654),C=e(8749),$=e(8522),f=e(1601),l=e(3010),y=e(2677),m=e(8985),v=e(2901),p=e(2047),b=e(5478),
T=e(4914),A=e(1455),W=e(6760),S=e(1955);function j(i,n){return(0,S.p)(async s=>{const t=(0,W.join)(s,"commits.bundle");return await i.run(["bundle","create","--quiet",t,"HEAD","--not",...n]),(0,A.readFile)(
t)})}c(j,"packBundle");function X(i,n){return(0,S.p)(async s=>{const t=(0,W.join)(s,"commits.bundle");await(0,A.writeFile)(t,n);const{code:o,stderr:a}=await i.attempt(["bundle","unbundle",t]);if(o!==0)
throw new $.gn("bad-hand-off",`The commits in the hand-off cannot be read: ${a}`,"Run the step again.")})}c(X,"unpackBundle");var E=e(8106),J=e(9102),G=e(5024),Z=e(4663),z=e(9320),q=e(709),et=e(5685),
st=e(2832),ct=e(4007),rt=e(1416),H=e(5330),_=e(297);const ft=new URL(e(6060),e.b),dt=3,mt=2e4,lt=p.Ikc({status:p.k5n(["done","blocked"]),summary:p.YjP()});function pt({snapshot:{epic:i},ticket:n}){const s=c(
t=>t&&(0,H.xv)((0,_.Y)(t),mt),"text");return{Epic:s(i),PRD:s((0,y.pc)(i,"prd")[0]),"Tech Spec":s((0,y.pc)(i,"tech-spec")[0]),Feature:s((0,y.OZ)(i,n.number).find(({kind:t})=>t==="feature")),[`Story \`${n.
key}\``]:(0,_.Y)(n)}}c(pt,"background");class gt{static{c(this,"Engineer")}desk;prepared=!1;constructor(n){this.desk=n}build(n,s){const{tier:t="standard",persona:o="engineer"}=n.marker??{},a={[`Do now\
, as ${o}: Task \`${n.key}\``]:(0,_.Y)(n)};return this.prove({name:`Task #${n.number}`,tier:t,material:a,parent:s})}async mend({check:n,findings:s},t){await this.prepare();const o=await this.check(await(0,E.
cn)(this.desk.checkout));if(!o&&s.every(({rule:g})=>g==="checks"))return;const a=s.map(g=>`- ${g.file_line} ${g.summary} ${g.suggested_fix}`),r={[`Do now: mend the findings of ${n}`]:a.join(`
`)};return this.prove({name:`the findings of ${n}`,tier:"standard",material:r,parent:t,failure:o})}async prepare(){if(this.prepared)return;this.prepared=!0;const{job:n,checks:s,checkout:t}=this.desk,o={
...s,commands:s.commands.filter(({name:a})=>a==="setup")};await(0,rt.J)(o,t.folder,n.context.checksEnv),await(0,E.gu)(t)}async check(n){const{job:s,checks:t,checkout:o}=this.desk,a=await(0,rt.J)(t,o.folder,
s.context.checksEnv);return await(0,E.NU)(o,n),a&&s.context.log(`${a.summary}
${a.output}`),a}async prove({name:n,tier:s,material:t,parent:o,failure:a}){const{job:r,agent:g,checks:O,checkout:u}=this.desk;await this.prepare();const h=await(0,ct.t)("engineer",ft,u,r.snapshot.defaultBranch.
head),M=await u.run(["rev-parse",`${o}^{tree}`]);let d=a;for(let x=0;x<dt;x++){r.context.log(`Working on ${n} of ${r.ticket.key}`);const I=(0,ct.f)(h,lt,{...pt(r),Checks:O.commands.map(({command:K})=>K).
join(`
`),"Guidance from a maintainer":(0,_.A)(r),"The checks fail on the files as they are now":d&&`${d.summary}
${d.output}`,...t}),{status:N,summary:B}=await g.ask({role:"engineer",mode:"edit",tier:s,folder:u.folder,prompt:I,answer:lt});if(N==="blocked")throw new $.gn("agent-blocked",`The agent cannot go on wi\
th ${n}: ${B}`,"Answer it in the ticket, or after the command that resumes.");const k=await(0,E.cn)(u);if(k===M)throw new $.gn("no-change",`The agent reported ${n} as done, but changed nothing. It sai\
d: ${B}`,"Make the ticket clearer, or close the Task if it is not needed.");if(d=await this.check(k),!d)return k}throw new $.gn("checks-failed",`The checks failed ${dt} times in a row on ${n}. ${d?.summary??
""}`,"Read their output in the log, then correct the Task or give guidance after the command that resumes.")}}const vt=p.rej({head:G.Ye,finished:p.zMY(),cost:p.aig().nonnegative()});async function wt(i,n){
const{context:s,snapshot:t,ticket:o}=i,{epic:a,defaultBranch:r}=t,g=(0,Z.o4)(t.configFile),O=new b.g(g,s.agentKey),u=(0,q.wS)(t)??r.head,h=(0,l.Ub)(t,o)??u,{git:M,remote:d}=await(0,st.ok)(s,r.head,u,h),
x=await(0,T.D)(g,M,r.head);n&&(await d.checkPushAccess((0,f.Q_)(a.number,o.key),h),await n.starting());const I=(0,l.i6)(o,await(0,et.P)(M,o,u,h)),N=(0,l.Dp)(t,o),B={[f.Yv]:a.number,[f.Wl]:o.key};return(0,st.
xo)(s,M,h,async k=>{const K=new gt({job:i,agent:O,checks:x,checkout:k});let P=h;const V=c(async w=>{await(0,E.tw)(k,P);const L=P===h?void 0:await j(k,[h,u]);return{result:{head:P,finished:w,cost:O.cost},
bundle:L}},"deliver");try{if(N){const w=N.check==="gate-2"&&!await k.isAncestor(u,P),L=`Merge ${(0,f.QL)(a.number)} into ${o.key}`,Y=w?await(0,J.P6)(k,P,u,{subject:L,trailers:B}):P;await(0,E.tw)(k,Y);
const tt=await K.mend(N,Y),nt={subject:`Mend what ${N.check} found in ${o.key}`,trailers:B};P=tt?await(0,E.mS)(k,tt,Y,nt):Y}for(const w of I){if((0,z.vr)(a,w))break;const L=await K.build(w,P),Y={subject:w.
title,trailers:{...B,[f.yM]:w.key}};P=await(0,E.mS)(k,L,P,Y),n&&w!==I.at(-1)&&await n.committed(await V(!1))}}catch(w){return{...await V(!1),halt:(0,$.y9)(w,"execute-story")}}return V(!0)})}c(wt,"buil\
dStory");var ut=e(3437),yt=e(8063),kt=e(5039),$t=e(4487),U=e(8007),bt=e(363),ot=e(2509);const Et=/^(\.github\/(workflows(\/|$)|epicline[./]|actions\/epicline-setup(\/|$))|(\.github\/|docs\/)?CODEOWNERS$)/i,
at=100;async function Pt({snapshot:i,ticket:n},s,t,o){const a=(0,l.Ub)(i,n);if(await s.findCommit(o)!==o)throw(0,ot.hK)(`it lacks the commit ${o}`);const r=await s.query(["merge-base",t,o]);if(!r||a&&
!await s.isAncestor(a,o))throw(0,ot.hK)("its commits do not continue the Story's branch");const g=await(0,ut.v)(s,r,o),u=(a?await(0,ut.v)(s,a,o):g).filter(x=>Et.test(x)&&g.includes(x));if(u.length>0)throw new $.
gn("protected-path",`The agent changed ${u.map(H.aY).join(", ")}, which only people may change. Nothing of this was pushed.`,"Make that change yourself on the default branch, and take it out of the Ta\
sk.");const h=await(0,et.P)(s,n,t,o),M=a?await(0,et.P)(s,n,t,a):[],d=(0,l.i6)(n,M).find(x=>h.includes(x.number)&&(0,z.vr)(i.epic,x));if(d)throw(0,ot.hK)(`it builds #${d.number}, whose present text nob\
ody has approved`);return{built:h,paths:g}}c(Pt,"inspect");function Dt(i,n,s){const t=(0,y.a4)(i).map(({number:a,title:r})=>`[${n.includes(a)?"x":" "}] #${a} ${(0,H.mG)(r)}`),o=s.length>at?[`and ${s.length-
at} more`]:[];return(0,U.Bv)(`Story #${i.number}: ${(0,H.mG)(i.title)}`,(0,U.uW)("Tasks",(0,U.p_)(t)),(0,U.uW)(`${(0,U.U9)(s.length,"file")} changed`,(0,U.p_)([...s.slice(0,at).map(H.aY),...o])))}c(Dt,
"describeWork");async function Tt({context:i,snapshot:n,ticket:s},t,o){const a=(0,q.XO)(n,t).find(({state:O})=>O==="OPEN");if(a)return a.number;const r=(0,f.QL)(n.epic.number),g=(0,U.Bv)(o,`Written by\
 an agent. Epicline merges it into \`${r}\` when gate 1, the review and gate 2 pass.`);return(0,$t.Q_)(i.github,{head:t,base:r,title:s.title,marker:{ticket:s.number},text:g})}c(Tt,"ensurePull");function it({
context:i,snapshot:n,ticket:s},t){return(0,kt.Nf)(i.github,n,(0,bt.y4)((0,l.Nq)(n,s),t))}c(it,"markStory");async function ht(i,{result:n,bundle:s}){const{context:t,snapshot:o,ticket:a}=i,{head:r,finished:g,
cost:O}=n,u=(0,f.Q_)(o.epic.number,a.key),h=(0,q.wS)(o)??o.defaultBranch.head,M=(0,l.Ub)(o,a),{git:d,remote:x}=await(0,st.ok)(t,h,M);s&&await X(d,s);const{built:I,paths:N}=await Pt(i,d,h,r),[B]=(0,l.i6)(
a,I),k=g?B?(0,z.vr)(o.epic,B)?"needs-approval":"unfinished":"review":"unfinished",K=Dt(a,I,N);if(t.dryRun)return{summary:(0,U.Bv)("Dry run: nothing was pushed.",K),data:{status:k,branch:u,pull:null}};
const P=!await d.isAncestor(r,h);if(!P&&k==="review")throw new $.gn("no-change",`#${a.number} has no open Task and no commit.`,"Add a Task to it, or close it.");const V=(0,l.Dp)(o,a);if(P&&r!==M){const nt={
...!(0,q.wS)(o)&&{[(0,f.QL)(o.epic.number)]:h},[u]:r};await x.push(nt);for(const[xt,St]of Object.entries(nt))o.branches.set(xt,St)}const w=k==="review"?await Tt(i,u,K):void 0,L=(0,y.aB)(a,"build").at(
-1),Y=L?.head===r&&L.tasks.length===I.length&&(w===void 0||w===L.pull&&!V);P&&!Y&&await(0,v.a4)(i,{...i.stamp,step:"build",head:r,tasks:I,pull:w,cost:O});const tt=w?`Handed in as [#${w}](${(0,yt.E)(t.
github.connection)}/pull/${w}).`:k==="needs-approval"&&`#${B?.number} is high-risk and waits for \`/sprint-approve\`.`;return{summary:(0,U.Bv)(K,tt),data:{status:k,branch:u,pull:w??null}}}c(ht,"publis\
hStory");async function Ot(i,n){if("attempt"in n)return(0,v.UX)(i,n.attempt);const s=await(0,D.N)(i.github,await(0,Q.rJ)(i.github,n.story)),t=(0,y.OZ)(s.epic,n.story).at(-1);if(t?.kind==="story")return(0,v.
z_)(i,s,t);throw new $.gn("missing-label",`#${n.story} is not a Story: it lacks the label \`type::story\`.`,"Give the number of a Story.")}c(Ot,"openJob");async function Mt(i,n,s){const t=await Ot(i,s);
if(!t)return v.yR;const{snapshot:o,ticket:a}=t,{stage:r,pull:g=null}=(0,l.Nq)(o,a);if(r==="done"||r==="dropped"){const d=(0,f.Q_)(o.epic.number,a.key);return{summary:`#${a.number} is ${r}: there is no\
thing to build.`,data:{status:r,branch:d,pull:g}}}const O=(0,C.ns)(o,(0,C.ZT)(o).stories);if(O)throw O;if(r==="waiting"&&!t.attempt)throw new $.gn("not-ready",`#${a.number} is blocked by work that has\
 not merged.`,"Finish its blockers first.");const u=n.name==="all"&&!i.dryRun&&{starting:c(()=>it(t,!0),"starting"),committed:c(d=>ht(t,d).then(()=>it(t,!0)),"committed")},h=await(0,m.L)(n,{step:"exec\
ute-story",result:vt,work:c(()=>wt(t,u||void 0),"work"),publish:c(d=>ht(t,d),"publish"),report:c(d=>(0,v.G8)(t,d),"report")}),M=h.halt&&(0,$.Ub)(h.halt.reason_code)!=="work";return n.name!=="work"&&!i.
dryRun&&!t.attempt&&!M&&await it(t,!1),{...h,story:a.key}}c(Mt,"executeStory")}),3437:((F,R,e)=>{e.d(R,{U:c(()=>C,"U"),v:c(()=>$,"v")});const D=["-r","-M","--text","--no-ext-diff","--no-textconv","--i\
gnore-submodules=none"];function Q(f){const l=[],y=[];let m;for(const v of f.split(`
`)){const p=/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(v),b=v.slice(1).replace(/\r$/,"");p?m={old:Number(p[1]),new:Number(p[2])}:!m||v.startsWith("diff --git ")?m=void 0:v.startsWith("+")?l.push({number:m.new++,
text:b}):v.startsWith("-")?y.push({number:m.old++,text:b}):v.startsWith(" ")&&(m={old:m.old+1,new:m.new+1})}return{added:l,removed:y}}c(Q,"linesOf");async function C(f,l,y){const[m,v]=await Promise.all(
[f.list(["diff-tree",...D,"--name-status","-z",l,y]),f.run(["diff-tree",...D,"--patch",l,y])]),p=v.split(/\n(?=diff --git )/).reverse();m.reverse();const b=[];for(let T=m.pop();T!==void 0;T=m.pop()){const A=m.
pop()??"",W=T.startsWith("R")?m.pop()??"":A,S=T==="T"?`${p.pop()}
${p.pop()}`:p.pop()??"",j=T==="A"?"added":T==="D"?"deleted":"changed";b.push({path:W,oldPath:A,status:j,patch:S,...Q(S)})}return b}c(C,"diff");function $(f,l,y){return f.list(["diff-tree","-r","--no-r\
enames","--ignore-submodules=none","--name-only","-z",l,y])}c($,"changedPaths")}),5685:((F,R,e)=>{e.d(R,{P:c(()=>$,"P")});var D=e(9102),Q=e(1601),C=e(2677);async function $(f,l,y,m){const v=await(0,D.
uv)(f,Q.yM,y,m);return(0,C.a4)(l).filter(({key:p})=>v.includes(p)).map(({number:p})=>p)}c($,"builtTasks")}),6060:((F,R,e)=>{F.exports=e.p+"e34ef18e60ec06cd0bae.md"})};
