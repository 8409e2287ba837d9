var jt=Object.defineProperty;var c=(F,R)=>jt(F,"name",{value:R,configurable:!0});export const id=690,ids=[690],modules={4914:((F,R,e)=>{e.d(R,{D:c(()=>f,"D")});var T=e(2047),Q=e(4663),C=e(3056),E=e(8522),u=e(7979);const d=T.Ikc({scripts:T.g1P(T.YjP(),T.YjP()).default({}),dependencies:T.
Ikc({}).loose().optional(),devDependencies:T.Ikc({}).loose().optional()});async function w($,O){const A=await $.readFile(O,"package.json"),W=A&&d.safeParse((0,u.q)((0,C.D4)(A)??"")).data;if(!W)return;
const{scripts:S,dependencies:j,devDependencies:X}=W,P=c(G=>S[G]&&!S[G].includes("no test specified")?`npm run ${G}`:void 0,"script"),J=(j??X)&&"npm install --no-package-lock";return{setup:await $.readFile(
O,"package-lock.json")?"npm ci":J,lint:P("lint"),typecheck:P("typecheck"),test:P("test")}}c(w,"detectNpm");const h=[w];function g($){return!!($?.lint??$?.typecheck??$?.test)}c(g,"provesSomething");async function f($,O,A){
const{env:W,...S}=$.checks;let j=S;for(const Z of h)g(j)||(j=await Z(O,A));if(!g(j))throw new E.gn("missing-checks","No checks are configured and none were detected, so nothing could prove a change.",
`Set \`checks.test\` in ${Q.tF} on the default branch.`);const{lint:X,typecheck:P,test:J}=j;return{commands:Object.entries({setup:S.setup??j.setup,lint:X,typecheck:P,test:J}).flatMap(([Z,z])=>z?[{name:Z,
command:z}]:[]),env:W}}c(f,"checkCommands")}),4690:((F,R,e)=>{e.d(R,{L:c(()=>Mt,"L")});var T=e(3508),Q=e(3654),C=e(8749),E=e(8522),u=e(1601),d=e(3010),w=e(2677),h=e(8985),g=e(2901),f=e(2047),$=e(5478),
O=e(4914),A=e(1455),W=e(6760),S=e(1955);function j(i,n){return(0,S.p)(async s=>{const t=(0,W.join)(s,"commits.bundle");return await i.run(["bundle","create","--quiet",t,"HEAD","--not",...n]),(0,A.readFile)(
t)})}c(j,"packBundle");function X(i,n){return(0,S.p)(async s=>{const t=(0,W.join)(s,"commits.bundle");await(0,A.writeFile)(t,n);const{code:a,stderr:o}=await i.attempt(["bundle","unbundle",t]);if(a!==0)
throw new E.gn("bad-hand-off",`The commits in the hand-off cannot be read: ${o}`,"Run the step again.")})}c(X,"unpackBundle");var P=e(8106),J=e(9102),G=e(5024),Z=e(4663),z=e(9320),q=e(709),et=e(5685),
st=e(2832),ct=e(4007),rt=e(1416),H=e(5330),_=e(297);const ft=new URL(e(6060),e.b),dt=3,mt=2e4,lt=f.Ikc({status:f.k5n(["done","blocked"]),summary:f.YjP()});function pt({snapshot:{epic:i},ticket:n}){const s=c(
t=>t&&(0,H.xv)((0,_.Y)(t),mt),"text");return{Epic:s(i),PRD:s((0,w.pc)(i,"prd")[0]),"Tech Spec":s((0,w.pc)(i,"tech-spec")[0]),Feature:s((0,w.OZ)(i,n.number).find(({kind:t})=>t==="feature")),[`Story \`${n.
key}\``]:(0,_.Y)(n)}}c(pt,"background");class gt{static{c(this,"Engineer")}desk;prepared=!1;constructor(n){this.desk=n}build(n,s){const{tier:t="standard",persona:a="engineer"}=n.marker??{},o={[`Do now\
, as ${a}: Task \`${n.key}\``]:(0,_.Y)(n)};return this.prove({name:`Task #${n.number}`,tier:t,material:o,parent:s})}async mend({check:n,findings:s},t){await this.prepare();const a=await this.check(await(0,P.
cn)(this.desk.checkout));if(!a&&s.every(({rule:m})=>m==="checks"))return;const o=s.map(m=>`- ${m.file_line} ${m.summary} ${m.suggested_fix}`),r={[`Do now: mend the findings of ${n}`]:o.join(`
`)};return this.prove({name:`the findings of ${n}`,tier:"standard",material:r,parent:t,failure:a})}async prepare(){if(this.prepared)return;this.prepared=!0;const{job:n,checks:s,checkout:t}=this.desk,a={
...s,commands:s.commands.filter(({name:o})=>o==="setup")};await(0,rt.J)(a,t.folder,n.context.checksEnv),await(0,P.gu)(t)}async check(n){const{job:s,checks:t,checkout:a}=this.desk,o=await(0,rt.J)(t,a.folder,
s.context.checksEnv);return await(0,P.NU)(a,n),o&&s.context.log(`${o.summary}
${o.output}`),o}async prove({name:n,tier:s,material:t,parent:a,failure:o}){const{job:r,agent:m,checks:x,checkout:l}=this.desk;await this.prepare();const v=await(0,ct.t)("engineer",ft,l,r.snapshot.defaultBranch.
head),M=await l.run(["rev-parse",`${a}^{tree}`]);let b=o;for(let p=0;p<dt;p++){r.context.log(`Working on ${n} of ${r.ticket.key}`);const I=(0,ct.f)(v,lt,{...pt(r),Checks:x.commands.map(({command:K})=>K).
join(`
`),"Guidance from a maintainer":(0,_.A)(r),"The checks fail on the files as they are now":b&&`${b.summary}
${b.output}`,...t}),{status:N,summary:B}=await m.ask({role:"engineer",mode:"edit",tier:s,folder:l.folder,prompt:I,answer:lt});if(N==="blocked")throw new E.gn("agent-blocked",`The agent cannot go on wi\
th ${n}: ${B}`,"Answer it in the ticket, or after the command that resumes.");const k=await(0,P.cn)(l);if(k===M)throw new E.gn("no-change",`The agent reported ${n} as done, but changed nothing. It sai\
d: ${B}`,"Make the ticket clearer, or close the Task if it is not needed.");if(b=await this.check(k),!b)return k}throw new E.gn("checks-failed",`The checks failed ${dt} times in a row on ${n}. ${b?.summary??
""}`,"Read their output in the log, then correct the Task or give guidance after the command that resumes.")}}const vt=f.rej({head:G.Ye,finished:f.zMY(),cost:f.aig().nonnegative()});async function yt(i,n){
const{context:s,snapshot:t,ticket:a}=i,{epic:o,defaultBranch:r}=t,m=(0,Z.o4)(t.configFile),x=new $.g(m,s.agentKey),l=(0,q.wS)(t)??r.head,v=(0,d.Ub)(t,a)??l,{git:M,remote:b}=await(0,st.ok)(s,r.head,l,v),
p=await(0,O.D)(m,M,r.head);n&&(await b.checkPushAccess((0,u.Q_)(o.number,a.key),v),await n.starting());const I=(0,d.i6)(a,await(0,et.P)(M,a,l,v)),N=(0,d.Dp)(t,a),B={[u.Yv]:o.number,[u.Wl]:a.key};return(0,st.
xo)(s,M,v,async k=>{const K=new gt({job:i,agent:x,checks:p,checkout:k});let D=v;const V=c(async y=>{await(0,P.tw)(k,D);const L=D===v?void 0:await j(k,[v,l]);return{result:{head:D,finished:y,cost:x.cost},
bundle:L}},"deliver");try{if(N){const y=N.check==="gate-2"&&!await k.isAncestor(l,D),L=`Merge ${(0,u.QL)(o.number)} into ${a.key}`,Y=y?await(0,J.P6)(k,D,l,{subject:L,trailers:B}):D;await(0,P.tw)(k,Y);
const tt=await K.mend(N,Y),nt={subject:`Mend what ${N.check} found in ${a.key}`,trailers:B};D=tt?await(0,P.mS)(k,tt,Y,nt):Y}for(const y of I){if((0,z.vr)(o,y))break;const L=await K.build(y,D),Y={subject:y.
title,trailers:{...B,[u.yM]:y.key}};D=await(0,P.mS)(k,L,D,Y),n&&y!==I.at(-1)&&await n.committed(await V(!1))}}catch(y){return{...await V(!1),halt:(0,E.y9)(y,"execute-story")}}return V(!0)})}c(yt,"buil\
dStory");var ut=e(3437),wt=e(8063),kt=e(5039),$t=e(4487),U=e(8007),bt=e(363),at=e(2509);const Et=/^(\.github\/(workflows(\/|$)|epicline[./]|actions\/epicline-setup(\/|$))|(\.github\/|docs\/)?CODEOWNERS$)/i,
ot=100;async function Pt({snapshot:i,ticket:n},s,t,a){const o=(0,d.Ub)(i,n);if(await s.findCommit(a)!==a)throw(0,at.hK)(`it lacks the commit ${a}`);const r=await s.query(["merge-base",t,a]);if(!r||o&&
!await s.isAncestor(o,a))throw(0,at.hK)("its commits do not continue the Story's branch");const m=await(0,ut.v)(s,r,a),l=(o?await(0,ut.v)(s,o,a):m).filter(p=>Et.test(p)&&m.includes(p));if(l.length>0)throw new E.
gn("protected-path",`The agent changed ${l.map(H.aY).join(", ")}, which only people may change. Nothing of this was pushed.`,"Make that change yourself on the default branch, and take it out of the Ta\
sk.");const v=await(0,et.P)(s,n,t,a),M=o?await(0,et.P)(s,n,t,o):[],b=(0,d.i6)(n,M).find(p=>v.includes(p.number)&&(0,z.vr)(i.epic,p));if(b)throw(0,at.hK)(`it builds #${b.number}, whose present text nob\
ody has approved`);return{built:v,paths:m}}c(Pt,"inspect");function Dt(i,n,s){const t=(0,w.a4)(i).map(({number:o,title:r})=>`[${n.includes(o)?"x":" "}] #${o} ${(0,H.mG)(r)}`),a=s.length>ot?[`and ${s.length-
ot} more`]:[];return(0,U.Bv)(`Story #${i.number}: ${(0,H.mG)(i.title)}`,(0,U.uW)("Tasks",(0,U.p_)(t)),(0,U.uW)(`${(0,U.U9)(s.length,"file")} changed`,(0,U.p_)([...s.slice(0,ot).map(H.aY),...a])))}c(Dt,
"describeWork");async function Tt({context:i,snapshot:n,ticket:s},t,a){const o=(0,q.XO)(n,t).find(({state:x})=>x==="OPEN");if(o)return o.number;const r=(0,u.QL)(n.epic.number),m=(0,U.Bv)(a,`Written by\
 an agent. Epicline merges it into \`${r}\` when gate 1, the review and gate 2 pass.`);return(0,$t.Q_)(i.github,{head:t,base:r,title:s.title,marker:{ticket:s.number},text:m})}c(Tt,"ensurePull");function it({
context:i,snapshot:n,ticket:s},t){return(0,kt.Nf)(i.github,n,(0,bt.y4)((0,d.Nq)(n,s),t))}c(it,"markStory");async function ht(i,{result:n,bundle:s}){const{context:t,snapshot:a,ticket:o}=i,{head:r,finished:m,
cost:x}=n,l=(0,u.Q_)(a.epic.number,o.key),v=(0,q.wS)(a)??a.defaultBranch.head,M=(0,d.Ub)(a,o),{git:b,remote:p}=await(0,st.ok)(t,v,M);s&&await X(b,s);const{built:I,paths:N}=await Pt(i,b,v,r),[B]=(0,d.i6)(
o,I),k=m?B?(0,z.vr)(a.epic,B)?"needs-approval":"unfinished":"review":"unfinished",K=Dt(o,I,N);if(t.dryRun)return{summary:(0,U.Bv)("Dry run: nothing was pushed.",K),data:{status:k,branch:l,pull:null}};
const D=!await b.isAncestor(r,v);if(!D&&k==="review")throw new E.gn("no-change",`#${o.number} has no open Task and no commit.`,"Add a Task to it, or close it.");const V=(0,d.Dp)(a,o);if(D&&r!==M){const nt={
...!(0,q.wS)(a)&&{[(0,u.QL)(a.epic.number)]:v},[l]:r};await p.push(nt);for(const[xt,St]of Object.entries(nt))a.branches.set(xt,St)}const y=k==="review"?await Tt(i,l,K):void 0,L=(0,w.aB)(o,"build").at(
-1),Y=L?.head===r&&L.tasks.length===I.length&&(y===void 0||y===L.pull&&!V);D&&!Y&&await(0,g.a4)(i,{...i.stamp,step:"build",head:r,tasks:I,pull:y,cost:x});const tt=y?`Handed in as [#${y}](${(0,wt.E)(t.
github.connection)}/pull/${y}).`:k==="needs-approval"&&`#${B?.number} is high-risk and waits for \`/sprint-approve\`.`;return{summary:(0,U.Bv)(K,tt),data:{status:k,branch:l,pull:y??null}}}c(ht,"publis\
hStory");async function Ot(i,n){if("attempt"in n)return(0,g.UX)(i,n.attempt);const s=await(0,T.N)(i.github,await(0,Q.rJ)(i.github,n.story)),t=(0,w.OZ)(s.epic,n.story).at(-1);if(t?.kind==="story")return(0,g.
z_)(i,s,t);throw new E.gn("missing-label",`#${n.story} is not a Story: it lacks the label \`type::story\`.`,"Give the number of a Story.")}c(Ot,"openJob");async function Mt(i,n,s){const t=await Ot(i,s);
if(!t)return g.yR;const{snapshot:a,ticket:o}=t,{stage:r,pull:m=null}=(0,d.Nq)(a,o);if(r==="done"||r==="dropped"){const p=(0,u.Q_)(a.epic.number,o.key);return{summary:`#${o.number} is ${r}: there is no\
thing to build.`,data:{status:r,branch:p,pull:m}}}const x=(0,C.ns)(a,(0,C.ZT)(a).stories);if(x)throw x;if(r==="waiting"&&!t.attempt)throw new E.gn("not-ready",`#${o.number} is blocked by work that has\
 not merged.`,"Finish its blockers first.");let l=!1;const v=n.name==="all"&&!i.dryRun&&{starting:c(async()=>{await it(t,!0),l=!0},"starting"),committed:c(p=>ht(t,p).then(()=>it(t,!0)),"committed")},M=await(0,h.
L)(n,{step:"execute-story",result:vt,work:c(()=>yt(t,v||void 0),"work"),publish:c(p=>ht(t,p),"publish"),report:c(p=>(0,g.G8)(t,p),"report")});return(l||M.data!==void 0&&!i.dryRun)&&!t.attempt&&await it(
t,!1),{...M,story:o.key}}c(Mt,"executeStory")}),3437:((F,R,e)=>{e.d(R,{U:c(()=>C,"U"),v:c(()=>E,"v")});const T=["-r","-M","--text","--no-ext-diff","--no-textconv","--ignore-submodules=none"];function Q(u){
const d=[],w=[];let h;for(const g of u.split(`
`)){const f=/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(g),$=g.slice(1).replace(/\r$/,"");f?h={old:Number(f[1]),new:Number(f[2])}:!h||g.startsWith("diff --git ")?h=void 0:g.startsWith("+")?d.push({number:h.new++,
text:$}):g.startsWith("-")?w.push({number:h.old++,text:$}):g.startsWith(" ")&&(h={old:h.old+1,new:h.new+1})}return{added:d,removed:w}}c(Q,"linesOf");async function C(u,d,w){const[h,g]=await Promise.all(
[u.list(["diff-tree",...T,"--name-status","-z",d,w]),u.run(["diff-tree",...T,"--patch",d,w])]),f=g.split(/\n(?=diff --git )/).reverse();h.reverse();const $=[];for(let O=h.pop();O!==void 0;O=h.pop()){const A=h.
pop()??"",W=O.startsWith("R")?h.pop()??"":A,S=O==="T"?`${f.pop()}
${f.pop()}`:f.pop()??"",j=O==="A"?"added":O==="D"?"deleted":"changed";$.push({path:W,oldPath:A,status:j,patch:S,...Q(S)})}return $}c(C,"diff");function E(u,d,w){return u.list(["diff-tree","-r","--no-r\
enames","--ignore-submodules=none","--name-only","-z",d,w])}c(E,"changedPaths")}),5685:((F,R,e)=>{e.d(R,{P:c(()=>E,"P")});var T=e(9102),Q=e(1601),C=e(2677);async function E(u,d,w,h){const g=await(0,T.
uv)(u,Q.yM,w,h);return(0,C.a4)(d).filter(({key:f})=>g.includes(f)).map(({number:f})=>f)}c(E,"builtTasks")}),6060:((F,R,e)=>{F.exports=e.p+"e34ef18e60ec06cd0bae.md"})};
