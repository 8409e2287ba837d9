var Ot=Object.defineProperty;var n=(T,$)=>Ot(T,"name",{value:$,configurable:!0});export const id=90,ids=[90],modules={5217:((T,$,t)=>{t.d($,{y:n(()=>m,"y")});var l=t(308),v=t(6584),P=t(8063),E=t(8522),i=t(9381);async function d(){const f=await new l.T(process.cwd()).query(["remote",
"get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(f??"")?.[1]??""}n(d,"originRepository");async function m(f){const y=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!y)throw new E.
gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new v.g((0,P.N)(y,process.env.GITHUB_REPOSITORY||await d())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,
checksEnv:{},dryRun:f.has("dry-run"),link:void 0,log:i.Rm}}n(m,"readContext")}),8943:((T,$,t)=>{t.r($),t.d($,{run:n(()=>i,"run")});var l=t(8007),v=t(9225),P=t(5217),E=t(9381);async function i(d){const m={
epic:d.ticket("epic"),from:d.optional("from")},f=await(0,P.y)(d),{data:y,halt:g,summary:u}=await(0,v.b)(f,{name:"all"},m);if(g)return(0,E.TU)(g);if(!y||f.dryRun)return{json:{...y,summary:u},text:u};const O=[
`#${y.epic} is planned: ${(0,l.U9)(y.created,"ticket")} created.`,...y.waves.map((B,C)=>`  Wave ${C+1}: ${B.map(R=>`#${R}`).join(" ")}`),`Next: comment /sprint-execute on it, or run: epicline run --ep\
ic ${y.epic}`];return{json:y,text:O.join(`
`)}}n(i,"run")}),8007:((T,$,t)=>{t.d($,{Bv:n(()=>l,"Bv"),U9:n(()=>i,"U9"),p_:n(()=>P,"p_"),tp:n(()=>E,"tp"),uW:n(()=>v,"uW")});function l(...d){return d.filter(Boolean).join(`

`)}n(l,"blocks");function v(d,m){return m?`### ${d}

${m}`:""}n(v,"section");function P(d){return d.map(m=>`- ${m.replaceAll(`
`,`
  `)}`).join(`
`)}n(P,"list");function E(d,m){return m.length===0?"":[d,d.map(()=>"---"),...m].map(f=>`| ${f.join(" | ")} |`).join(`
`)}n(E,"table");function i(d,m,f=`${m}s`){return`${d} ${d===1?m:f}`}n(i,"count")}),4602:((T,$,t)=>{t.d($,{J:n(()=>i,"J")});var l=t(5330);const v={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"\
fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},P=60;function E(d){return(0,l.xv)((0,l.TN)(d),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,
m=>`#${m.codePointAt(0)};`)}n(E,"label");function i(d){if(d.length===0||d.length>P)return"";const m=new Map(d.map((g,u)=>[g.id,`n${u}`])),f=d.flatMap((g,u)=>[`n${u}["${E(g.label)}"]:::${g.colour??"gre\
y"}`,...g.after.filter(O=>m.has(O)).map(O=>`${m.get(O)} --> n${u}`)]),y=Object.entries(v).map(([g,u])=>`classDef ${g} ${u}`);return["```mermaid","flowchart LR",...f,...y,"```"].join(`
`)}n(i,"graph")}),5305:((T,$,t)=>{t.d($,{b:n(()=>P,"b")});var l=t(7598),v=t.n(l);function P(E){return(0,l.createHash)("sha256").update(E).digest("hex")}n(P,"digest")}),1300:((T,$,t)=>{t.d($,{$f:n(()=>d,
"$f"),$t:n(()=>g,"$t"),Np:n(()=>y,"Np"),Sz:n(()=>m,"Sz"),d$:n(()=>i,"d$"),oC:n(()=>E,"oC"),ub:n(()=>f,"ub")});var l=t(2047),v=t(5330),P=t(5305);const E=["CRITICAL","HIGH","MEDIUM","LOW"],i=["critical",
"high","medium","low"],d=l.Ikc({id:l.YjP(),severity:l.k5n(E),type:l.YjP(),summary:l.YjP(),detail:l.YjP(),file_line:l.YjP(),proof:l.YjP(),suggested_fix:l.YjP(),reviewer:l.YjP(),timestamp:l.YjP(),rule:l.
YjP(),fingerprint:l.YjP()});function m(u,O,B){const C=new Date().toISOString(),R=new Map;return u.map(({rule:I,severity:x,summary:W,fix:Y,detail:b="",path:j="",line:F=1,proof:G=""})=>{const A=JSON.stringify(
[I,j,G.trim()||W]),L=R.get(A)??0;R.set(A,L+1);const U=(0,P.b)(`${A}${L}`).slice(0,16);return{id:`F-${U.slice(0,6)}`,severity:x,type:O,summary:(0,v.xv)(W,300),detail:(0,v.xv)(b,2e3),file_line:j&&`${j}:${F}`,
proof:(0,v.xv)(G.trim(),300),suggested_fix:(0,v.xv)(Y,600),reviewer:B,timestamp:C,rule:I,fingerprint:U}})}n(m,"toFindings");function f(u,O){return u.filter(({severity:B})=>E.indexOf(B)<=i.indexOf(O))}
n(f,"blocking");function y(u){return u.toSorted((O,B)=>E.indexOf(O.severity)-E.indexOf(B.severity))}n(y,"bySeverity");function g({file_line:u}){const O=u.lastIndexOf(":");return O>0?{path:u.slice(0,O),
line:Number(u.slice(O+1))}:void 0}n(g,"placeOf")}),9225:((T,$,t)=>{t.d($,{b:n(()=>vt,"b")});var l=t(1455),v=t(6760),P=t(2047),E=t(3508),i=t(8007),d=t(4663),m=t(3056),f=t(8749),y=t(3749),g=t(8522),u=t(
7978),O=t(2677),B=t(8985),C=t(2509),R=t(2901),I=t(5039),x=t(5330),W=t(4323),Y=t(1601);const b=W._D-500;function j(s,o,a,r=[]){const c=[Y.bu[s.kind],...s.risk==="high"?["risk::high"]:[]];return{marker:s,
title:o,text:(0,x.CS)(a),labels:c,children:r}}n(j,"draft");function F({key:s,title:o,instructions:a,subtasks:r,files:c,persona:e,tier:p,risk:h}){const M=(0,i.Bv)(a,(0,i.uW)("Subtasks",(0,i.p_)(r.map(_=>`\
[ ] ${_}`))),(0,i.uW)("Files",(0,i.p_)(c.map(x.aY))));return j({kind:"task",key:s,persona:e,tier:p,risk:h},o,M)}n(F,"taskDraft");function G({key:s,title:o,type:a,user_story:r,acceptance:c,covers:e,tasks:p}){
const h=(0,i.Bv)(r,(0,i.uW)("Acceptance criteria",(0,i.p_)(c)),(0,i.uW)("Covers",e.join(", ")));return j({kind:"story",key:s,type:a},o,h,p.map(F))}n(G,"storyDraft");function A(s,o){const a=(0,i.p_)(s.
requirements.map(e=>`**${e.code}** ${e.text}`)),r=[j({kind:"prd",key:"prd"},(0,x.xv)(`PRD: ${o}`,256),(0,i.Bv)(s.prd,(0,i.uW)("Requirements",a))),j({kind:"tech-spec",key:"tech-spec"},(0,x.xv)(`Tech Sp\
ec: ${o}`,256),s.tech_spec)],c=s.features.map(({key:e,title:p,stories:h})=>j({kind:"feature",key:e},p,(0,i.p_)(h.map(M=>M.title)),h.map(G)));return[...r.filter(({text:e})=>e),...c]}n(A,"draftsOf");function L(s){
return s.flatMap(o=>[o,...L(o.children)])}n(L,"flatten");function U(s){const o=L(A(s,"")).filter(({text:a})=>a.length>b);return[...(0,u.hf)(s),...o.map(({marker:a,text:r})=>`\`${a.key}\` has ${r.length}\
 characters, and an issue holds ${b}`)]}n(U,"faultsOf");async function ot({context:s,snapshot:o},a){const{github:r,log:c}=s,{epic:e}=o,p=new Map((0,O.dz)(e).map(D=>[`${D.kind}/${D.key}`,D])),h=new Map,
M=n((D,S)=>p.get(`${D}/${S}`)??h.get(`${D}/${S}`),"find"),_=n(async(D,{marker:S,title:w,text:X,labels:K,children:k})=>{let N=M(S.kind,S.key);N||(N=await(0,I.ug)(r,D,{title:(0,x.RK)(w).replaceAll(`
`," "),body:(0,W.Pe)("ticket",{epic:e.number,...S},X),labels:await(0,I.cV)(r,o,K)}),h.set(`${S.kind}/${S.key}`,N),c(`Created #${N.number} ${(0,x.TN)(w)}`));for(const Et of k)await _(N,Et)},"ensure");for(const D of A(
a,e.title))await _(e,D);for(const{key:D,depends_on:S}of(0,u.Of)(a)){const w=M("story",D),X=p.get(`story/${D}`)?.blockers??[];for(const K of[...new Set(S)].map(k=>M("story",k)))w&&K&&!X.some(({id:k})=>k===
K.id)&&await(0,I.KP)(r,w,K)}return h.size}n(ot,"createTickets");var at=t(5478),Z=t(4007),V=t(2832),Q=t(297);const rt=new URL(t(3365),t.b),q=u.Fu.shape.prd.unwrap().trim().min(1,"must not be empty"),tt=u.
Fu.extend({prd:q,tech_spec:q});async function it(s,o){const{context:a,snapshot:r,ticket:c}=s,e=new at.g(o,a.agentKey),p=r.defaultBranch.head,{git:h}=await(0,V.ok)(a,p),M=(0,Z.f)(await(0,Z.t)("planner",
rt,h,p),tt,{Epic:(0,Q.Y)(c),"Guidance from a maintainer":(0,Q.A)(s)});return a.log(`Asking the planner about #${c.number}`),{plan:await(0,V.xo)(a,h,p,({folder:D})=>e.ask({role:"planner",mode:"read",tier:"\
high",folder:D,prompt:M,answer:tt,check:U})),cost:e.cost}}n(it,"askPlanner");var nt=t(6141),ct=t(6645),et=t(5305),lt=t(7979),dt=t(4602);function H(s){const o=(0,u.Of)(s),a=o.flatMap(e=>e.tasks),r=s.features.
map(e=>{const p=e.stories.map(h=>`${(0,x.mG)(h.title)} (${(0,i.U9)(h.tasks.length,"Task")})`);return`**${(0,x.mG)(e.title)}**
${(0,i.p_)(p)}`}),c=[(0,i.U9)(s.features.length,"Feature"),(0,i.U9)(o.length,"Story","Stories"),(0,i.U9)(a.length,"Task")];return(0,i.Bv)("## Plan",`${c.join(", ")}, in ${(0,i.U9)((0,y.L)((0,u.EO)(s)).
length,"wave")}.`,(0,dt.J)(o.map(({key:e,title:p,depends_on:h})=>({id:e,label:p,after:h}))),(0,i.p_)(r),(0,i.uW)("Will wait for approval",(0,i.p_)(a.filter(({risk:e})=>e==="high").map(({title:e})=>(0,x.
mG)(e)))))}n(H,"renderPlan");const z=32e3;async function ft(s,o,a){const r=(0,nt.gzipSync)(JSON.stringify(a)).toString("base64"),c={ticket:o.number,digest:(0,et.b)(r),parts:Math.ceil(r.length/z)};for(let e=0;e<
c.parts;e++){if((0,O.h$)(o,"plan").some(M=>M.digest===c.digest&&M.part===e))continue;const p=r.slice(e*z,(e+1)*z),h=e===0?H(a):`This comment stores part ${e+1} of the plan.`;await(0,ct.X_)(s,o,"plan",
{...c,part:e,data:p},h)}}n(ft,"storePlan");function st(s){const o=(0,O.h$)(s,"plan");for(const{digest:a,parts:r}of o){const c=o.filter(p=>p.digest===a),e=Array.from({length:r},(p,h)=>c.find(M=>M.part===
h)?.data).join("");if((0,et.b)(e)===a)return u.Fu.safeParse((0,lt.q)((0,nt.gunzipSync)(Buffer.from(e,"base64")).toString())).data}}n(st,"storedPlan");const ut=P.rej({plan:u.Fu.optional(),cost:P.aig().
nonnegative()});async function pt({folder:s},o){const a=await(0,l.readFile)((0,v.resolve)(s,o)).catch(()=>{throw new g.gn("bad-input",`The plan file ${o} cannot be read.`,"Give the path of a JSON or Y\
AML plan file.")}),r=(0,m.hN)(a,u.Fu),c=r.faults??U(r.value);if(!r.faults&&c.length===0)return r.value;throw new g.gn("bad-plan",`${o} is not a valid plan: ${(0,m.OC)(c)}.`,"Correct the file. Nothing \
was created.")}n(pt,"readPlanFile");async function mt(s,o){const a=(0,d.o4)(s.snapshot.configFile),r=st(s.ticket),c=r!==void 0||(0,f.H9)(s.ticket);if(o===void 0)return c?{cost:0}:it(s,a);const e=await pt(
s.context,o);if(!c||JSON.stringify(e)===JSON.stringify(r))return{plan:e,cost:0};throw new g.gn("not-ready",`#${s.ticket.number} already has a plan that differs from ${o}.`,"Edit its tickets on GitHub,\
 or plan a new Epic from this file.")}n(mt,"work");function J(s,o){const a=(0,O.pc)(s,"story"),r=new Map(a.map(({id:e,number:p})=>[String(e),p])),c=new Map(a.map(({id:e,blockers:p})=>[String(e),p.map(
h=>String(h.id))]));return{epic:s.number,prd:(0,O.pc)(s,"prd")[0]?.number??null,tech_spec:(0,O.pc)(s,"tech-spec")[0]?.number??null,waves:(0,y.L)(c).map(e=>e.flatMap(p=>r.get(p)??[])),created:o}}n(J,"d\
escribe");async function gt(s,o){const{context:a,ticket:r}=s;if((0,f.H9)(r))return{summary:`#${r.number} is already planned.`,data:J(r,0)};const c=st(r),e=c??o.plan,p=e?U(e):["it holds no plan"];if(!e||
p.length>0)throw(0,C.hK)((0,m.OC)(p));if(a.dryRun)return{summary:(0,i.Bv)("Dry run: nothing was created.",H(e)),data:J(r,0)};c||await ft(a.github,r,e);const h=await ot(s,e);await(0,R.a4)(s,{...s.stamp,
step:"plan",cost:o.cost});const M=await(0,E.N)(a.github,r.number);return{summary:H(e),data:J(M.epic,h)}}n(gt,"publish");async function ht(s,o){if("attempt"in o)return(0,R.UX)(s,o.attempt);const a=await(0,E.
N)(s.github,o.epic);if(!a.epic.open)throw new g.gn("not-ready",`#${o.epic} is closed.`,"Reopen it first.");return(0,R.z_)(s,a,a.epic)}n(ht,"openJob");async function vt(s,o,a){const r=await ht(s,a);return r?
(0,B.L)(o,{step:"plan",result:ut,work:n(async()=>({result:await mt(r,"from"in a?a.from:void 0)}),"work"),publish:n(({result:c})=>gt(r,c),"publish"),report:n(c=>(0,R.G8)(r,c),"report")}):R.yR}n(vt,"pla\
nEpic")}),4466:((T,$,t)=>{t.d($,{bk:n(()=>E,"bk"),kc:n(()=>i,"kc"),vO:n(()=>m,"vO")});var l=t(8007),v=t(5330),P=t(1300);const E={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function i({
reason_code:f,step_id:y,message:g,required_action:u}){return(0,l.Bv)(`### Stopped: \`${f}\` in \`${y}\``,(0,v.CS)(g),(0,v.CS)(`**What to do:** ${u}`))}n(i,"renderHalt");const d=50;function m(f){const y=(0,P.
Np)(f).slice(0,d).map(g=>[g.severity,g.file_line&&(0,v.aY)(g.file_line).replaceAll("|","\\|"),(0,v.mG)(`${g.summary} ${g.detail}`),(0,v.mG)(g.suggested_fix)]);return(0,l.Bv)((0,l.tp)(["Severity","Wher\
e","Finding","Fix"],y),f.length>d&&`${f.length-d} more are in the findings file.`)}n(m,"renderFindings")}),3365:((T,$,t)=>{T.exports=t.p+"b1bfdaec22fc8b760f12.md"}),9567:((T,$,t)=>{t.d($,{Yj:n(()=>P,"\
Yj"),ai:n(()=>E,"ai")});var l=t(3759),v=t(2047);function P(f){return l.K_(v.NDH,f)}n(P,"string");function E(f){return l.qG(v.rSt,f)}n(E,"number");function i(f){return core._coercedBoolean(schemas.ZodBoolean,
f)}n(i,"boolean");function d(f){return core._coercedBigint(schemas.ZodBigInt,f)}n(d,"bigint");function m(f){return core._coercedDate(schemas.ZodDate,f)}n(m,"date")})};
