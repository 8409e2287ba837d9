var _t=Object.defineProperty;var n=(I,M)=>_t(I,"name",{value:M,configurable:!0});export const id=568,ids=[568],modules={9428:((I,M,t)=>{t.d(M,{y:n(()=>_,"y")});var v=t(7264),i=t(1416),D=t(6584),O=t(8063),c=t(8522),E=t(9304),u=t(4601),l=t(5902);function _(){const f=(0,u._Z)("token");
if(!f)throw new c.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const p=(0,O.N)(f,process.env.GITHUB_REPOSITORY??""),P=(0,i.U)(
(0,u._Z)("checks-env")??"");Object.values(P).filter(E.s7).forEach(v.setSecret);const R=process.env.GITHUB_RUN_ID;return{github:new D.g(p),folder:(0,u.Gl)(),ownsWorkspace:!0,agentKey:(0,u._Z)("agent-ke\
y"),checksEnv:P,dryRun:(0,u.tc)("dry-run"),link:R?`${(0,O.E)(p)}/actions/runs/${R}`:void 0,log:l.Rm}}n(_,"readContext")}),2535:((I,M,t)=>{t.d(M,{W:n(()=>f,"W"),j:n(()=>_,"j")});var v=t(5071),i=t(2047),
D=t(9567),O=t(6645);const c=i.Ikc({full_name:i.YjP()}).nullish(),E=i.Ikc({sha:i.YjP(),ref:i.YjP(),repo:c}),u=n(p=>p.optional().catch(void 0),"part"),l=i.Ikc({issue:u(i.Ikc({number:i.aig(),pull_request:i.
L5J().optional()})),comment:u(O.X3),pull_request:u(i.Ikc({number:i.aig(),base:E,head:E})),merge_group:u(i.Ikc({base_sha:i.YjP(),head_sha:i.YjP()})),workflow_run:u(i.Ikc({id:i.aig(),head_sha:i.YjP(),head_branch:i.
YjP(),head_repository:c})),before:u(i.YjP()),inputs:u(i.Ikc({command:i.YjP().nullish(),ticket:D.Yj().nullish()}))});function _(){return{...l.parse(v._.payload),name:v._.eventName,actor:v._.actor,sha:v.
_.sha,run:v._.runId}}n(_,"readEvent");function f({name:p,pull_request:P,actor:R}){return p!=="pull_request"||!P?!1:R==="dependabot[bot]"||P.head.repo?.full_name!==P.base.repo?.full_name}n(f,"hasReadOn\
lyToken")}),4601:((I,M,t)=>{t.d(M,{Gl:n(()=>C,"Gl"),_Z:n(()=>_,"_Z"),fY:n(()=>P,"fY"),gW:n(()=>R,"gW"),ij:n(()=>f,"ij"),l5:n(()=>j,"l5"),sZ:n(()=>T,"sZ"),tc:n(()=>p,"tc"),zu:n(()=>A,"zu")});var v=t(8161),
i=t.n(v),D=t(6760),O=t.n(D),c=t(7264),E=t(5024),u=t(8522),l=t(6405);function _(m){return c.getInput(m)||void 0}n(_,"textInput");function f(m,L){const U=_(m);return U===void 0?void 0:(0,l.S)(`The input\
 \`${m}\``,U,L)}n(f,"choiceInput");function p(m){return f(m,["true","false"])==="true"}n(p,"flagInput");function P(m,L){const U=_(m),W=U===void 0?L:(0,l.b)(`The input \`${m}\``,U);if(W!==void 0)return W;
throw new u.gn("missing-ticket",`The input \`${m}\` is empty, and the event names no ticket.`,`Set \`${m}\` to a number.`)}n(P,"ticketInput");function R(){const m=_("attempt");return m===void 0?void 0:
(0,E.FG)(m)}n(R,"attemptInput");function C(){return process.env.GITHUB_WORKSPACE||process.cwd()}n(C,"workspace");function j(m){return(0,D.join)(process.env.RUNNER_TEMP||(0,v.tmpdir)(),m)}n(j,"temporar\
yPath");function A(){return f("phase",["all","work","publish"])??"all"}n(A,"phaseName");function T(){const m=A();if(m==="all")return{name:m};const L=(0,D.resolve)(C(),_("hand-off")??j("epicline-hand-o\
ff"));if(m==="work")return{name:m,folder:L};const U=_("hand-off-digest");if(U)return{name:m,folder:L,digest:U};throw new u.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work s\
tep's output of that name.")}n(T,"phaseInput")}),7568:((I,M,t)=>{t.r(M),t.d(M,{run:n(()=>c,"run")});var v=t(9225),i=t(9428),D=t(2535),O=t(4601);async function c(){const E=(0,i.y)();(0,O.ij)("destinati\
on",["github"]);const u=(0,O.gW)(),l=u?{attempt:u}:{epic:(0,O.fY)("epic",(0,D.j)().issue?.number),from:(0,O._Z)("from")},_=await(0,v.b)(E,(0,O.sZ)(),l),{data:f}=_;return{..._,outputs:f&&{prd:f.prd,"te\
ch-spec":f.tech_spec,waves:JSON.stringify(f.waves)}}}n(c,"run")}),1416:((I,M,t)=>{t.d(M,{J:n(()=>u,"J"),U:n(()=>E,"U")});var v=t(8522),i=t(3823),D=t(9304);const O=30,c=8e3;function E(l){return Object.
fromEntries(l.split(/\r?\n/).flatMap((_,f)=>{if(/^\s*(#|$)/.test(_))return[];const[,p,P=""]=/^\s*([A-Za-z_]\w*)=(.*)$/.exec(_)??[];if(p)return[[p,P]];throw new v.gn("bad-input",`Line ${f+1} of \`checks\
-env\` is not NAME=value.`,"Correct the secret.")}))}n(E,"parseChecksEnv");async function u(l,_,f){const p=Object.fromEntries(Object.entries(l.env).map(([R,C])=>[R,String(C)])),P=(0,D.Qc)({CI:"true",...p,
...f});for(const{name:R,command:C}of l.commands){const j=["-e","-o","pipefail","-c",`exec 2>&1
${C}`],{failure:A,stdout:T}=await(0,i.w)("bash",j,{cwd:_,env:P,timeoutMinutes:O});if(A){const m=(0,D.dK)(T,Object.values(f)).slice(-c);return{summary:`The ${R} check (\`${C}\`) ${A}.`,output:m}}}}n(u,
"runChecks")}),4602:((I,M,t)=>{t.d(M,{J:n(()=>c,"J")});var v=t(5330);const i={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,strok\
e:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},D=60;function O(E){return(0,v.xv)((0,v.TN)(E),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,u=>`#${u.codePointAt(0)};`)}n(O,"label");
function c(E){if(E.length===0||E.length>D)return"";const u=new Map(E.map((f,p)=>[f.id,`n${p}`])),l=E.flatMap((f,p)=>[`n${p}["${O(f.label)}"]:::${f.colour??"grey"}`,...f.after.filter(P=>u.has(P)).map(P=>`${u.
get(P)} --> n${p}`)]),_=Object.entries(i).map(([f,p])=>`classDef ${f} ${p}`);return["```mermaid","flowchart LR",...l,..._,"```"].join(`
`)}n(c,"graph")}),6405:((I,M,t)=>{t.d(M,{S:n(()=>D,"S"),b:n(()=>O,"b")});var v=t(5330),i=t(8522);function D(c,E,u){const l=u.find(_=>String(_)===E.toLowerCase());if(l!==void 0)return l;throw new i.gn(
"bad-input",`${c} is ${(0,v.aY)(E)}.`,`Give one of: ${u.join(", ")}.`)}n(D,"choose");function O(c,E){const[,u]=/^#?([1-9]\d{0,8})$/.exec(E.trim())??[];if(u)return Number(u);throw new i.gn("bad-input",
`${c} is ${(0,v.aY)(E)}, which is not a ticket number.`,"Give a number, such as 12.")}n(O,"parseTicketNumber")}),9225:((I,M,t)=>{t.d(M,{b:n(()=>gt,"b")});var v=t(1455),i=t(6760),D=t(2047),O=t(3508),c=t(
8007),E=t(4663),u=t(3056),l=t(8749),_=t(3749),f=t(8522),p=t(7978),P=t(2677),R=t(8985),C=t(2509),j=t(2901),A=t(5039),T=t(5330),m=t(4323),L=t(1601);const U=m._D-500;function W(s,o,a,r=[]){const d=[L.bu[s.
kind],...s.risk==="high"?["risk::high"]:[]];return{marker:s,title:o,text:(0,T.CS)(a),labels:d,children:r}}n(W,"draft");function et({key:s,title:o,instructions:a,subtasks:r,files:d,persona:e,tier:h,risk:g}){
const y=(0,c.Bv)(a,(0,c.uW)("Subtasks",(0,c.p_)(r.map(K=>`[ ] ${K}`))),(0,c.uW)("Files",(0,c.p_)(d.map(T.aY))));return W({kind:"task",key:s,persona:e,tier:h,risk:g},o,y)}n(et,"taskDraft");function st({
key:s,title:o,type:a,user_story:r,acceptance:d,covers:e,tasks:h}){const g=(0,c.Bv)(r,(0,c.uW)("Acceptance criteria",(0,c.p_)(d)),(0,c.uW)("Covers",e.join(", ")));return W({kind:"story",key:s,type:a},o,
g,h.map(et))}n(st,"storyDraft");function Z(s,o){const a=(0,c.p_)(s.requirements.map(e=>`**${e.code}** ${e.text}`)),r=[W({kind:"prd",key:"prd"},(0,T.xv)(`PRD: ${o}`,256),(0,c.Bv)(s.prd,(0,c.uW)("Requir\
ements",a))),W({kind:"tech-spec",key:"tech-spec"},(0,T.xv)(`Tech Spec: ${o}`,256),s.tech_spec)],d=s.features.map(({key:e,title:h,stories:g})=>W({kind:"feature",key:e},h,(0,c.p_)(g.map(y=>y.title)),g.map(
st)));return[...r.filter(({text:e})=>e),...d]}n(Z,"draftsOf");function F(s){return s.flatMap(o=>[o,...F(o.children)])}n(F,"flatten");function k(s){const o=F(Z(s,"")).filter(({text:a})=>a.length>U);return[
...(0,p.hf)(s),...o.map(({marker:a,text:r})=>`\`${a.key}\` has ${r.length} characters, and an issue holds ${U}`)]}n(k,"faultsOf");async function ot({context:s,snapshot:o},a){const{github:r,log:d}=s,{epic:e}=o,
h=new Map((0,P.dz)(e).map($=>[`${$.kind}/${$.key}`,$])),g=new Map,y=n(($,B)=>h.get(`${$}/${B}`)??g.get(`${$}/${B}`),"find"),K=n(async($,{marker:B,title:S,text:z,labels:b,children:x})=>{let w=y(B.kind,
B.key);w||(w=await(0,A.ug)(r,$,{title:(0,T.RK)(S).replaceAll(`
`," "),body:(0,m.Pe)("ticket",{epic:e.number,...B},z),labels:await(0,A.cV)(r,o,b)}),g.set(`${B.kind}/${B.key}`,w),d(`Created #${w.number} ${(0,T.TN)(S)}`));for(const vt of x)await K(w,vt)},"ensure");for(const $ of Z(
a,e.title))await K(e,$);for(const{key:$,depends_on:B}of(0,p.Of)(a)){const S=y("story",$),z=h.get(`story/${$}`)?.blockers??[];for(const b of[...new Set(B)].map(x=>y("story",x)))S&&b&&!z.some(({id:x})=>x===
b.id)&&await(0,A.KP)(r,S,b)}return g.size}n(ot,"createTickets");var at=t(5478),J=t(4007),H=t(2832),X=t(297);const rt=new URL(t(3365),t.b),Q=p.Fu.shape.prd.unwrap().trim().min(1,"must not be empty"),V=p.
Fu.extend({prd:Q,tech_spec:Q});async function ct(s,o){const{context:a,snapshot:r,ticket:d}=s,e=new at.g(o,a.agentKey),h=r.defaultBranch.head,{git:g}=await(0,H.ok)(a,h),y=(0,J.f)(await(0,J.t)("planner",
rt,g,h),V,{Epic:(0,X.Y)(d),"Guidance from a maintainer":(0,X.A)(s)});return a.log(`Asking the planner about #${d.number}`),{plan:await(0,H.xo)(a,g,h,({folder:$})=>e.ask({role:"planner",mode:"read",tier:"\
high",folder:$,prompt:y,answer:V,check:k})),cost:e.cost}}n(ct,"askPlanner");var q=t(6141),it=t(6645),tt=t(5305),ut=t(7979),dt=t(4602);function N(s){const o=(0,p.Of)(s),a=o.flatMap(e=>e.tasks),r=s.features.
map(e=>{const h=e.stories.map(g=>`${(0,T.mG)(g.title)} (${(0,c.U9)(g.tasks.length,"Task")})`);return`**${(0,T.mG)(e.title)}**
${(0,c.p_)(h)}`}),d=[(0,c.U9)(s.features.length,"Feature"),(0,c.U9)(o.length,"Story","Stories"),(0,c.U9)(a.length,"Task")];return(0,c.Bv)("## Plan",`${d.join(", ")}, in ${(0,c.U9)((0,_.L)((0,p.EO)(s)).
length,"wave")}.`,(0,dt.J)(o.map(({key:e,title:h,depends_on:g})=>({id:e,label:h,after:g}))),(0,c.p_)(r),(0,c.uW)("Will wait for approval",(0,c.p_)(a.filter(({risk:e})=>e==="high").map(({title:e})=>(0,T.
mG)(e)))))}n(N,"renderPlan");const Y=32e3;async function lt(s,o,a){const r=(0,q.gzipSync)(JSON.stringify(a)).toString("base64"),d={ticket:o.number,digest:(0,tt.b)(r),parts:Math.ceil(r.length/Y)};for(let e=0;e<
d.parts;e++){if((0,P.h$)(o,"plan").some(y=>y.digest===d.digest&&y.part===e))continue;const h=r.slice(e*Y,(e+1)*Y),g=e===0?N(a):`This comment stores part ${e+1} of the plan.`;await(0,it.X_)(s,o,"plan",
{...d,part:e,data:h},g)}}n(lt,"storePlan");function nt(s){const o=(0,P.h$)(s,"plan");for(const{digest:a,parts:r}of o){const d=o.filter(h=>h.digest===a),e=Array.from({length:r},(h,g)=>d.find(y=>y.part===
g)?.data).join("");if((0,tt.b)(e)===a)return p.Fu.safeParse((0,ut.q)((0,q.gunzipSync)(Buffer.from(e,"base64")).toString())).data}}n(nt,"storedPlan");const ft=D.rej({plan:p.Fu.optional(),cost:D.aig().nonnegative()});
async function pt({folder:s},o){const a=await(0,v.readFile)((0,i.resolve)(s,o)).catch(()=>{throw new f.gn("bad-input",`The plan file ${o} cannot be read.`,"Give the path of a JSON or YAML plan file.")}),
r=(0,u.hN)(a,p.Fu),d=r.faults??k(r.value);if(!r.faults&&d.length===0)return r.value;throw new f.gn("bad-plan",`${o} is not a valid plan: ${(0,u.OC)(d)}.`,"Correct the file. Nothing was created.")}n(pt,
"readPlanFile");async function ht(s,o){const a=(0,E.o4)(s.snapshot.configFile),r=nt(s.ticket),d=r!==void 0||(0,l.H9)(s.ticket);if(o===void 0)return d?{cost:0}:ct(s,a);const e=await pt(s.context,o);if(!d||
JSON.stringify(e)===JSON.stringify(r))return{plan:e,cost:0};throw new f.gn("not-ready",`#${s.ticket.number} already has a plan that differs from ${o}.`,"Edit its tickets on GitHub, or plan a new Epic \
from this file.")}n(ht,"work");function G(s,o){const a=(0,P.pc)(s,"story"),r=new Map(a.map(({id:e,number:h})=>[String(e),h])),d=new Map(a.map(({id:e,blockers:h})=>[String(e),h.map(g=>String(g.id))]));
return{epic:s.number,prd:(0,P.pc)(s,"prd")[0]?.number??null,tech_spec:(0,P.pc)(s,"tech-spec")[0]?.number??null,waves:(0,_.L)(d).map(e=>e.flatMap(h=>r.get(h)??[])),created:o}}n(G,"describe");async function mt(s,o){
const{context:a,ticket:r}=s;if((0,l.H9)(r))return{summary:`#${r.number} is already planned.`,data:G(r,0)};const d=nt(r),e=d??o.plan,h=e?k(e):["it holds no plan"];if(!e||h.length>0)throw(0,C.hK)((0,u.OC)(
h));if(a.dryRun)return{summary:(0,c.Bv)("Dry run: nothing was created.",N(e)),data:G(r,0)};d||await lt(a.github,r,e);const g=await ot(s,e);await(0,j.a4)(s,{...s.stamp,step:"plan",cost:o.cost});const y=await(0,O.
N)(a.github,r.number);return{summary:N(e),data:G(y.epic,g)}}n(mt,"publish");async function Et(s,o){if("attempt"in o)return(0,j.UX)(s,o.attempt);const a=await(0,O.N)(s.github,o.epic);if(!a.epic.open)throw new f.
gn("not-ready",`#${o.epic} is closed.`,"Reopen it first.");return(0,j.z_)(s,a,a.epic)}n(Et,"openJob");async function gt(s,o,a){const r=await Et(s,a);return r?(0,R.L)(o,{step:"plan",result:ft,work:n(async()=>({
result:await ht(r,"from"in a?a.from:void 0)}),"work"),publish:n(({result:d})=>mt(r,d),"publish"),report:n(d=>(0,j.G8)(r,d),"report")}):j.yR}n(gt,"planEpic")}),3365:((I,M,t)=>{I.exports=t.p+"b1bfdaec22\
fc8b760f12.md"}),9567:((I,M,t)=>{t.d(M,{Yj:n(()=>D,"Yj"),ai:n(()=>O,"ai")});var v=t(3759),i=t(2047);function D(l){return v.K_(i.NDH,l)}n(D,"string");function O(l){return v.qG(i.rSt,l)}n(O,"number");function c(l){
return core._coercedBoolean(schemas.ZodBoolean,l)}n(c,"boolean");function E(l){return core._coercedBigint(schemas.ZodBigInt,l)}n(E,"bigint");function u(l){return core._coercedDate(schemas.ZodDate,l)}n(
u,"date")})};
