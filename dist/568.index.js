var Pt=Object.defineProperty;var n=($,M)=>Pt($,"name",{value:M,configurable:!0});export const id=568,ids=[568],modules={9428:(($,M,t)=>{t.d(M,{y:n(()=>P,"y")});var _=t(7264),i=t(1416),D=t(6584),O=t(8063),c=t(8522),g=t(9304),u=t(4601),l=t(5902);function P(){const f=(0,u._Z)("token");
if(!f)throw new c.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const p=(0,O.N)(f,process.env.GITHUB_REPOSITORY??""),m=(0,i.U)(
(0,u._Z)("checks-env")??"");Object.values(m).filter(g.s7).forEach(_.setSecret);const R=process.env.GITHUB_RUN_ID;return{github:new D.g(p),folder:(0,u.Gl)(),ownsWorkspace:!0,agentKey:(0,u._Z)("agent-ke\
y"),checksEnv:m,dryRun:(0,u.tc)("dry-run"),link:R?`${(0,O.E)(p)}/actions/runs/${R}`:void 0,log:l.Rm}}n(P,"readContext")}),2535:(($,M,t)=>{t.d(M,{W:n(()=>f,"W"),j:n(()=>P,"j")});var _=t(5071),i=t(2047),
D=t(9567),O=t(6645);const c=i.Ikc({full_name:i.YjP()}).nullish(),g=i.Ikc({sha:i.YjP(),ref:i.YjP(),repo:c}),u=n(p=>p.optional().catch(void 0),"part"),l=i.Ikc({issue:u(i.Ikc({number:i.aig(),pull_request:i.
L5J().optional()})),comment:u(O.X3),pull_request:u(i.Ikc({number:i.aig(),base:g,head:g})),merge_group:u(i.Ikc({base_sha:i.YjP(),head_sha:i.YjP()})),workflow_run:u(i.Ikc({id:i.aig(),head_sha:i.YjP(),head_branch:i.
YjP(),head_repository:c})),before:u(i.YjP()),inputs:u(i.Ikc({command:i.YjP().nullish(),ticket:D.Yj().nullish()}))});function P(){return{...l.parse(_._.payload),name:_._.eventName,actor:_._.actor,sha:_.
_.sha,run:_._.runId}}n(P,"readEvent");function f({name:p,pull_request:m,actor:R}){return p!=="pull_request"||!m?!1:R==="dependabot[bot]"||m.head.repo?.full_name!==m.base.repo?.full_name}n(f,"hasReadOn\
lyToken")}),4601:(($,M,t)=>{t.d(M,{Gl:n(()=>B,"Gl"),_Z:n(()=>P,"_Z"),fY:n(()=>m,"fY"),gW:n(()=>R,"gW"),ij:n(()=>f,"ij"),l5:n(()=>j,"l5"),sZ:n(()=>I,"sZ"),tc:n(()=>p,"tc"),zu:n(()=>C,"zu")});var _=t(8161),
i=t.n(_),D=t(6760),O=t.n(D),c=t(7264),g=t(5024),u=t(8522),l=t(6405);function P(E){return c.getInput(E)||void 0}n(P,"textInput");function f(E,A){const U=P(E);return U===void 0?void 0:(0,l.S)(`The input\
 \`${E}\``,U,A)}n(f,"choiceInput");function p(E){return f(E,["true","false"])==="true"}n(p,"flagInput");function m(E,A){const U=P(E),L=U===void 0?A:(0,l.b)(`The input \`${E}\``,U);if(L!==void 0)return L;
throw new u.gn("missing-ticket",`The input \`${E}\` is empty, and the event names no ticket.`,`Set \`${E}\` to a number.`)}n(m,"ticketInput");function R(){const E=P("attempt");return E===void 0?void 0:
(0,g.FG)(E)}n(R,"attemptInput");function B(){return process.env.GITHUB_WORKSPACE||process.cwd()}n(B,"workspace");function j(E){return(0,D.join)(process.env.RUNNER_TEMP||(0,_.tmpdir)(),E)}n(j,"temporar\
yPath");function C(){return f("phase",["all","work","publish"])??"all"}n(C,"phaseName");function I(){const E=C();if(E==="all")return{name:E};const A=(0,D.resolve)(B(),P("hand-off")??j("epicline-hand-o\
ff"));if(E==="work")return{name:E,folder:A};const U=P("hand-off-digest");if(U)return{name:E,folder:A,digest:U};throw new u.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work s\
tep's output of that name.")}n(I,"phaseInput")}),7568:(($,M,t)=>{t.r(M),t.d(M,{run:n(()=>c,"run")});var _=t(9225),i=t(9428),D=t(2535),O=t(4601);async function c(){const g=(0,i.y)();(0,O.ij)("destinati\
on",["github"]);const u=(0,O.gW)(),l=u?{attempt:u}:{epic:(0,O.fY)("epic",(0,D.j)().issue?.number),from:(0,O._Z)("from")},P=await(0,_.b)(g,(0,O.sZ)(),l),{data:f}=P;return{...P,outputs:f&&{prd:f.prd,"te\
ch-spec":f.tech_spec,waves:JSON.stringify(f.waves)}}}n(c,"run")}),1416:(($,M,t)=>{t.d(M,{J:n(()=>u,"J"),U:n(()=>g,"U")});var _=t(8522),i=t(3823),D=t(9304);const O=30,c=8e3;function g(l){return Object.
fromEntries(l.split(/\r?\n/).flatMap((P,f)=>{if(/^\s*(#|$)/.test(P))return[];const[,p,m=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(P)??[];if(p)return[[p,m]];throw new _.gn("bad-input",`Line ${f+1} of \`checks\
-env\` is not NAME=value.`,"Correct the secret.")}))}n(g,"parseChecksEnv");async function u(l,P,f){const p=Object.fromEntries(Object.entries(l.env).map(([R,B])=>[R,String(B)])),m=(0,D.Qc)({CI:"true",...p,
...f});for(const{name:R,command:B}of l.commands){const j=["-e","-o","pipefail","-c",`exec 2>&1
${B}`],{failure:C,stdout:I}=await(0,i.w)("bash",j,{cwd:P,env:m,timeoutMinutes:O});if(C){const E=(0,D.dK)(I,Object.values(f)).slice(-c);return{summary:`The ${R} check (\`${B}\`) ${C}.`,output:E}}}}n(u,
"runChecks")}),4602:(($,M,t)=>{t.d(M,{J:n(()=>c,"J")});var _=t(5330);const i={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,strok\
e:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},D=60;function O(g){return(0,_.xv)((0,_.TN)(g),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,u=>`#${u.codePointAt(0)};`)}n(O,"label");
function c(g){if(g.length===0||g.length>D)return"";const u=new Map(g.map((f,p)=>[f.id,`n${p}`])),l=g.flatMap((f,p)=>[`n${p}["${O(f.label)}"]:::${f.colour??"grey"}`,...f.after.filter(m=>u.has(m)).map(m=>`${u.
get(m)} --> n${p}`)]),P=Object.entries(i).map(([f,p])=>`classDef ${f} ${p}`);return["```mermaid","flowchart LR",...l,...P,"```"].join(`
`)}n(c,"graph")}),6405:(($,M,t)=>{t.d(M,{S:n(()=>D,"S"),b:n(()=>O,"b")});var _=t(5330),i=t(8522);function D(c,g,u){const l=u.find(P=>String(P)===g.toLowerCase());if(l!==void 0)return l;throw new i.gn(
"bad-input",`${c} is ${(0,_.aY)(g)}.`,`Give one of: ${u.join(", ")}.`)}n(D,"choose");function O(c,g){const[,u]=/^#?([1-9]\d{0,8})$/.exec(g.trim())??[];if(u)return Number(u);throw new i.gn("bad-input",
`${c} is ${(0,_.aY)(g)}, which is not a ticket number.`,"Give a number, such as 12.")}n(O,"parseTicketNumber")}),9225:(($,M,t)=>{t.d(M,{b:n(()=>vt,"b")});var _=t(1455),i=t(6760),D=t(2047),O=t(3508),c=t(
8007),g=t(4663),u=t(3056),l=t(8749),P=t(3749),f=t(8522),p=t(7978),m=t(2677),R=t(8985),B=t(2509),j=t(2901),C=t(5039),I=t(5330),E=t(4323),A=t(1601);const U=E._D-500;function L(s,o,a,r=[]){const d=[A.bu[s.
kind],...s.risk==="high"?["risk::high"]:[]];return{marker:s,title:o,text:(0,I.CS)(a),labels:d,children:r}}n(L,"draft");function st({key:s,title:o,instructions:a,subtasks:r,files:d,persona:e,tier:h,risk:v}){
const T=(0,c.Bv)(a,(0,c.uW)("Subtasks",(0,c.p_)(r.map(W=>`[ ] ${W}`))),(0,c.uW)("Files",(0,c.p_)(d.map(I.aY))));return L({kind:"task",key:s,persona:e,tier:h,risk:v},o,T)}n(st,"taskDraft");function ot({
key:s,title:o,type:a,user_story:r,acceptance:d,covers:e,tasks:h}){const v=(0,c.Bv)(r,(0,c.uW)("Acceptance criteria",(0,c.p_)(d)),(0,c.uW)("Covers",e.join(", ")));return L({kind:"story",key:s,type:a},o,
v,h.map(st))}n(ot,"storyDraft");function F(s,o){const a=(0,c.p_)(s.requirements.map(e=>`**${e.code}** ${e.text}`)),r=[L({kind:"prd",key:"prd"},(0,I.xv)(`PRD: ${o}`,256),(0,c.Bv)(s.prd,(0,c.uW)("Requir\
ements",a))),L({kind:"tech-spec",key:"tech-spec"},(0,I.xv)(`Tech Spec: ${o}`,256),s.tech_spec)],d=s.features.map(({key:e,title:h,stories:v})=>L({kind:"feature",key:e},h,(0,c.p_)(v.map(T=>T.title)),v.map(
ot)));return[...r.filter(({text:e})=>e),...d]}n(F,"draftsOf");function J(s){return s.flatMap(o=>[o,...J(o.children)])}n(J,"flatten");function N(s){const o=J(F(s,"")).filter(({text:a})=>a.length>U);return[
...(0,p.hf)(s),...o.map(({marker:a,text:r})=>`\`${a.key}\` has ${r.length} characters, and an issue holds ${U}`)]}n(N,"faultsOf");async function at({context:s,snapshot:o},a){const{github:r,log:d}=s,{epic:e}=o,
h=new Map((0,m.dz)(e).map(y=>[(0,m.cu)(y),y])),v=new Map,T=n(y=>h.get(y)??v.get(y),"find"),W=n(async(y,{marker:S,title:b,text:Z,labels:x,children:w})=>{let k=T((0,m.cu)(S));k||(k=await(0,C.ug)(r,y,{title:(0,I.
RK)(b).replaceAll(`
`," "),body:(0,E.Pe)("ticket",{epic:e.number,...S},Z),labels:await(0,C.cV)(r,o,x)}),v.set((0,m.cu)(S),k),d(`Created #${k.number} ${(0,I.TN)(b)}`));for(const _t of w)await W(k,_t)},"ensure");for(const y of F(
a,e.title))await W(e,y);const K=n(y=>(0,m.cu)({kind:"story",key:y}),"storyNamed");for(const{key:y,depends_on:S}of(0,p.Of)(a)){const b=T(K(y)),Z=h.get(K(y))?.blockers??[];for(const x of[...new Set(S)].
map(w=>T(K(w))))b&&x&&!Z.some(({id:w})=>w===x.id)&&await(0,C.KP)(r,b,x)}return v.size}n(at,"createTickets");var rt=t(5478),H=t(4007),X=t(2832),Q=t(297);const ct=new URL(t(3365),t.b),V=p.Fu.shape.prd.unwrap().
trim().min(1,"must not be empty"),q=p.Fu.extend({prd:V,tech_spec:V});async function it(s,o){const{context:a,snapshot:r,ticket:d}=s,e=new rt.g(o,a.agentKey),h=r.defaultBranch.head,{git:v}=await(0,X.ok)(
a,h),T=(0,H.f)(await(0,H.t)("planner",ct,v,h),q,{Epic:(0,Q.Y)(d),"Guidance from a maintainer":(0,Q.A)(s)});return a.log(`Asking the planner about #${d.number}`),{plan:await(0,X.xo)(a,v,h,({folder:K})=>e.
ask({role:"planner",mode:"read",tier:"high",folder:K,prompt:T,answer:q,check:N})),cost:e.cost}}n(it,"askPlanner");var tt=t(6141),ut=t(6645),nt=t(5305),dt=t(7979),lt=t(4602);function Y(s){const o=(0,p.
Of)(s),a=o.flatMap(e=>e.tasks),r=s.features.map(e=>{const h=e.stories.map(v=>`${(0,I.mG)(v.title)} (${(0,c.U9)(v.tasks.length,"Task")})`);return`**${(0,I.mG)(e.title)}**
${(0,c.p_)(h)}`}),d=[(0,c.U9)(s.features.length,"Feature"),(0,c.U9)(o.length,"Story","Stories"),(0,c.U9)(a.length,"Task")];return(0,c.Bv)("## Plan",`${d.join(", ")}, in ${(0,c.U9)((0,P.L)((0,p.EO)(s)).
length,"wave")}.`,(0,lt.J)(o.map(({key:e,title:h,depends_on:v})=>({id:e,label:h,after:v}))),(0,c.p_)(r),(0,c.uW)("Will wait for approval",(0,c.p_)(a.filter(({risk:e})=>e==="high").map(({title:e})=>(0,I.
mG)(e)))))}n(Y,"renderPlan");const G=32e3;async function ft(s,o,a){const r=(0,tt.gzipSync)(JSON.stringify(a)).toString("base64"),d={ticket:o.number,digest:(0,nt.b)(r),parts:Math.ceil(r.length/G)};for(let e=0;e<
d.parts;e++){if((0,m.h$)(o,"plan").some(T=>T.digest===d.digest&&T.part===e))continue;const h=r.slice(e*G,(e+1)*G),v=e===0?Y(a):`This comment stores part ${e+1} of the plan.`;await(0,ut.X_)(s,o,"plan",
{...d,part:e,data:h},v)}}n(ft,"storePlan");function et(s){const o=(0,m.h$)(s,"plan");for(const{digest:a,parts:r}of o){const d=o.filter(h=>h.digest===a),e=Array.from({length:r},(h,v)=>d.find(T=>T.part===
v)?.data).join("");if((0,nt.b)(e)===a)return p.Fu.safeParse((0,dt.q)((0,tt.gunzipSync)(Buffer.from(e,"base64")).toString())).data}}n(et,"storedPlan");const pt=D.rej({plan:p.Fu.optional(),cost:D.aig().
nonnegative()});async function ht({folder:s},o){const a=await(0,_.readFile)((0,i.resolve)(s,o)).catch(()=>{throw new f.gn("bad-input",`The plan file ${o} cannot be read.`,"Give the path of a JSON or Y\
AML plan file.")}),r=(0,u.hN)(a,p.Fu),d=r.faults??N(r.value);if(!r.faults&&d.length===0)return r.value;throw new f.gn("bad-plan",`${o} is not a valid plan: ${(0,u.OC)(d)}.`,"Correct the file. Nothing \
was created.")}n(ht,"readPlanFile");async function mt(s,o){const a=(0,g.o4)(s.snapshot.configFile),r=et(s.ticket),d=r!==void 0||(0,l.H9)(s.ticket);if(o===void 0)return d?{cost:0}:it(s,a);const e=await ht(
s.context,o);if(!d||JSON.stringify(e)===JSON.stringify(r))return{plan:e,cost:0};throw new f.gn("not-ready",`#${s.ticket.number} already has a plan that differs from ${o}.`,"Edit its tickets on GitHub,\
 or plan a new Epic from this file.")}n(mt,"work");function z(s,o){const a=(0,m.pc)(s,"story"),r=new Map(a.map(({id:e,number:h})=>[String(e),h])),d=new Map(a.map(({id:e,blockers:h})=>[String(e),h.map(
v=>String(v.id))]));return{epic:s.number,prd:(0,m.pc)(s,"prd")[0]?.number??null,tech_spec:(0,m.pc)(s,"tech-spec")[0]?.number??null,waves:(0,P.L)(d).map(e=>e.flatMap(h=>r.get(h)??[])),created:o}}n(z,"d\
escribe");async function Et(s,o){const{context:a,ticket:r}=s;if((0,l.H9)(r))return{summary:`#${r.number} is already planned.`,data:z(r,0)};const d=et(r),e=d??o.plan,h=e?N(e):["it holds no plan"];if(!e||
h.length>0)throw(0,B.hK)((0,u.OC)(h));if(a.dryRun)return{summary:(0,c.Bv)("Dry run: nothing was created.",Y(e)),data:z(r,0)};d||await ft(a.github,r,e);const v=await at(s,e);await(0,j.a4)(s,{...s.stamp,
step:"plan",cost:o.cost});const T=await(0,O.N)(a.github,r.number);return{summary:Y(e),data:z(T.epic,v)}}n(Et,"publish");async function gt(s,o){if("attempt"in o)return(0,j.UX)(s,o.attempt);const a=await(0,O.
N)(s.github,o.epic);if(!a.epic.open)throw new f.gn("not-ready",`#${o.epic} is closed.`,"Reopen it first.");return(0,j.z_)(s,a,a.epic)}n(gt,"openJob");async function vt(s,o,a){const r=await gt(s,a);return r?
(0,R.L)(o,{step:"plan",result:pt,work:n(async()=>({result:await mt(r,"from"in a?a.from:void 0)}),"work"),publish:n(({result:d})=>Et(r,d),"publish"),report:n(d=>(0,j.G8)(r,d),"report")}):j.yR}n(vt,"pla\
nEpic")}),3365:(($,M,t)=>{$.exports=t.p+"b1bfdaec22fc8b760f12.md"}),9567:(($,M,t)=>{t.d(M,{Yj:n(()=>D,"Yj"),ai:n(()=>O,"ai")});var _=t(3759),i=t(2047);function D(l){return _.K_(i.NDH,l)}n(D,"string");
function O(l){return _.qG(i.rSt,l)}n(O,"number");function c(l){return core._coercedBoolean(schemas.ZodBoolean,l)}n(c,"boolean");function g(l){return core._coercedBigint(schemas.ZodBigInt,l)}n(g,"bigin\
t");function u(l){return core._coercedDate(schemas.ZodDate,l)}n(u,"date")})};
