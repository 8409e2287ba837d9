var yt=Object.defineProperty;var n=(T,y)=>yt(T,"name",{value:y,configurable:!0});export const id=90,ids=[90],modules={5217:((T,y,t)=>{t.d(y,{y:n(()=>m,"y")});var l=t(308),E=t(6584),$=t(8063),O=t(8522),i=t(9381);async function d(){const u=await new l.T(process.cwd()).query(["remote",
"get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(u??"")?.[1]??""}n(d,"originRepository");async function m(u){const P=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!P)throw new O.
gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new E.g((0,$.N)(P,process.env.GITHUB_REPOSITORY||await d())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,
checksEnv:{},dryRun:u.has("dry-run"),link:void 0,log:i.Rm}}n(m,"readContext")}),8943:((T,y,t)=>{t.r(y),t.d(y,{run:n(()=>i,"run")});var l=t(8007),E=t(9225),$=t(5217),O=t(9381);async function i(d){const m={
epic:d.ticket("epic"),from:d.optional("from")},u=await(0,$.y)(d),{data:P,halt:g,summary:f}=await(0,E.b)(u,{name:"all"},m);if(g)return(0,O.TU)(g);if(!P||u.dryRun)return{json:{...P,summary:f},text:f};const h=[
`#${P.epic} is planned: ${(0,l.U9)(P.created,"ticket")} created.`,...P.waves.map((S,U)=>`  Wave ${U+1}: ${S.map(R=>`#${R}`).join(" ")}`),`Next: comment /sprint-execute on it, or run: epicline run --ep\
ic ${P.epic}`];return{json:P,text:h.join(`
`)}}n(i,"run")}),8007:((T,y,t)=>{t.d(y,{Bv:n(()=>l,"Bv"),U9:n(()=>i,"U9"),p_:n(()=>$,"p_"),tp:n(()=>O,"tp"),uW:n(()=>E,"uW")});function l(...d){return d.filter(Boolean).join(`

`)}n(l,"blocks");function E(d,m){return m?`### ${d}

${m}`:""}n(E,"section");function $(d){return d.map(m=>`- ${m.replaceAll(`
`,`
  `)}`).join(`
`)}n($,"list");function O(d,m){return m.length===0?"":[d,d.map(()=>"---"),...m].map(u=>`| ${u.join(" | ")} |`).join(`
`)}n(O,"table");function i(d,m,u=`${m}s`){return`${d} ${d===1?m:u}`}n(i,"count")}),4602:((T,y,t)=>{t.d(y,{J:n(()=>i,"J")});var l=t(5330);const E={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"\
fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},$=60;function O(d){return(0,l.xv)((0,l.TN)(d),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,
m=>`#${m.codePointAt(0)};`)}n(O,"label");function i(d){if(d.length===0||d.length>$)return"";const m=new Map(d.map((g,f)=>[g.id,`n${f}`])),u=d.flatMap((g,f)=>[`n${f}["${O(g.label)}"]:::${g.colour??"gre\
y"}`,...g.after.filter(h=>m.has(h)).map(h=>`${m.get(h)} --> n${f}`)]),P=Object.entries(E).map(([g,f])=>`classDef ${g} ${f}`);return["```mermaid","flowchart LR",...u,...P,"```"].join(`
`)}n(i,"graph")}),5305:((T,y,t)=>{t.d(y,{b:n(()=>$,"b")});var l=t(7598),E=t.n(l);function $(O){return(0,l.createHash)("sha256").update(O).digest("hex")}n($,"digest")}),1300:((T,y,t)=>{t.d(y,{$f:n(()=>d,
"$f"),$t:n(()=>g,"$t"),Np:n(()=>P,"Np"),Sz:n(()=>m,"Sz"),d$:n(()=>i,"d$"),oC:n(()=>O,"oC"),ub:n(()=>u,"ub")});var l=t(2047),E=t(5330),$=t(5305);const O=["CRITICAL","HIGH","MEDIUM","LOW"],i=["critical",
"high","medium","low"],d=l.Ikc({id:l.YjP(),severity:l.k5n(O),type:l.YjP(),summary:l.YjP(),detail:l.YjP(),file_line:l.YjP(),proof:l.YjP(),suggested_fix:l.YjP(),reviewer:l.YjP(),timestamp:l.YjP(),rule:l.
YjP(),fingerprint:l.YjP()});function m(f,h,S){const U=new Date().toISOString(),R=new Map;return f.map(({rule:j,severity:x,summary:C,fix:F,detail:G="",path:B="",line:H=1,proof:Y=""})=>{const I=JSON.stringify(
[j,B,Y.trim()||C]),W=R.get(I)??0;R.set(I,W+1);const A=(0,$.b)(`${I}${W}`).slice(0,16);return{id:`F-${A.slice(0,6)}`,severity:x,type:h,summary:(0,E.xv)(C,300),detail:(0,E.xv)(G,2e3),file_line:B&&`${B}:${H}`,
proof:(0,E.xv)(Y.trim(),300),suggested_fix:(0,E.xv)(F,600),reviewer:S,timestamp:U,rule:j,fingerprint:A}})}n(m,"toFindings");function u(f,h){return f.filter(({severity:S})=>O.indexOf(S)<=i.indexOf(h))}
n(u,"blocking");function P(f){return f.toSorted((h,S)=>O.indexOf(h.severity)-O.indexOf(S.severity))}n(P,"bySeverity");function g({file_line:f}){const h=f.lastIndexOf(":");return h>0?{path:f.slice(0,h),
line:Number(f.slice(h+1))}:void 0}n(g,"placeOf")}),9225:((T,y,t)=>{t.d(y,{b:n(()=>Et,"b")});var l=t(1455),E=t(6760),$=t(2047),O=t(3508),i=t(8007),d=t(4663),m=t(3056),u=t(8749),P=t(3749),g=t(8522),f=t(
7978),h=t(2677),S=t(8985),U=t(2509),R=t(2901),j=t(5039),x=t(5330),C=t(4323),F=t(1601);const G=C._D-500;function B(s,o,a,r=[]){const c=[F.bu[s.kind],...s.risk==="high"?["risk::high"]:[]];return{marker:s,
title:o,text:(0,x.CS)(a),labels:c,children:r}}n(B,"draft");function H({key:s,title:o,instructions:a,subtasks:r,files:c,persona:e,tier:p,risk:v}){const M=(0,i.Bv)(a,(0,i.uW)("Subtasks",(0,i.p_)(r.map(_=>`\
[ ] ${_}`))),(0,i.uW)("Files",(0,i.p_)(c.map(x.aY))));return B({kind:"task",key:s,persona:e,tier:p,risk:v},o,M)}n(H,"taskDraft");function Y({key:s,title:o,type:a,user_story:r,acceptance:c,covers:e,tasks:p}){
const v=(0,i.Bv)(r,(0,i.uW)("Acceptance criteria",(0,i.p_)(c)),(0,i.uW)("Covers",e.join(", ")));return B({kind:"story",key:s,type:a},o,v,p.map(H))}n(Y,"storyDraft");function I(s,o){const a=(0,i.p_)(s.
requirements.map(e=>`**${e.code}** ${e.text}`)),r=[B({kind:"prd",key:"prd"},(0,x.xv)(`PRD: ${o}`,256),(0,i.Bv)(s.prd,(0,i.uW)("Requirements",a))),B({kind:"tech-spec",key:"tech-spec"},(0,x.xv)(`Tech Sp\
ec: ${o}`,256),s.tech_spec)],c=s.features.map(({key:e,title:p,stories:v})=>B({kind:"feature",key:e},p,(0,i.p_)(v.map(M=>M.title)),v.map(Y)));return[...r.filter(({text:e})=>e),...c]}n(I,"draftsOf");function W(s){
return s.flatMap(o=>[o,...W(o.children)])}n(W,"flatten");function A(s){const o=W(I(s,"")).filter(({text:a})=>a.length>G);return[...(0,f.hf)(s),...o.map(({marker:a,text:r})=>`\`${a.key}\` has ${r.length}\
 characters, and an issue holds ${G}`)]}n(A,"faultsOf");async function at({context:s,snapshot:o},a){const{github:r,log:c}=s,{epic:e}=o,p=new Map((0,h.dz)(e).map(D=>[(0,h.cu)(D),D])),v=new Map,M=n(D=>p.
get(D)??v.get(D),"find"),_=n(async(D,{marker:w,title:K,text:Z,labels:N,children:k})=>{let b=M((0,h.cu)(w));b||(b=await(0,j.ug)(r,D,{title:(0,x.RK)(K).replaceAll(`
`," "),body:(0,C.Pe)("ticket",{epic:e.number,...w},Z),labels:await(0,j.cV)(r,o,N)}),v.set((0,h.cu)(w),b),c(`Created #${b.number} ${(0,x.TN)(K)}`));for(const Ot of k)await _(b,Ot)},"ensure");for(const D of I(
a,e.title))await _(e,D);const L=n(D=>(0,h.cu)({kind:"story",key:D}),"storyNamed");for(const{key:D,depends_on:w}of(0,f.Of)(a)){const K=M(L(D)),Z=p.get(L(D))?.blockers??[];for(const N of[...new Set(w)].
map(k=>M(L(k))))K&&N&&!Z.some(({id:k})=>k===N.id)&&await(0,j.KP)(r,K,N)}return v.size}n(at,"createTickets");var rt=t(5478),V=t(4007),Q=t(2832),q=t(297);const it=new URL(t(3365),t.b),tt=f.Fu.shape.prd.
unwrap().trim().min(1,"must not be empty"),nt=f.Fu.extend({prd:tt,tech_spec:tt});async function ct(s,o){const{context:a,snapshot:r,ticket:c}=s,e=new rt.g(o,a.agentKey),p=r.defaultBranch.head,{git:v}=await(0,Q.
ok)(a,p),M=(0,V.f)(await(0,V.t)("planner",it,v,p),nt,{Epic:(0,q.Y)(c),"Guidance from a maintainer":(0,q.A)(s)});return a.log(`Asking the planner about #${c.number}`),{plan:await(0,Q.xo)(a,v,p,({folder:L})=>e.
ask({role:"planner",mode:"read",tier:"high",folder:L,prompt:M,answer:nt,check:A})),cost:e.cost}}n(ct,"askPlanner");var et=t(6141),lt=t(6645),st=t(5305),dt=t(7979),ut=t(4602);function z(s){const o=(0,f.
Of)(s),a=o.flatMap(e=>e.tasks),r=s.features.map(e=>{const p=e.stories.map(v=>`${(0,x.mG)(v.title)} (${(0,i.U9)(v.tasks.length,"Task")})`);return`**${(0,x.mG)(e.title)}**
${(0,i.p_)(p)}`}),c=[(0,i.U9)(s.features.length,"Feature"),(0,i.U9)(o.length,"Story","Stories"),(0,i.U9)(a.length,"Task")];return(0,i.Bv)("## Plan",`${c.join(", ")}, in ${(0,i.U9)((0,P.L)((0,f.EO)(s)).
length,"wave")}.`,(0,ut.J)(o.map(({key:e,title:p,depends_on:v})=>({id:e,label:p,after:v}))),(0,i.p_)(r),(0,i.uW)("Will wait for approval",(0,i.p_)(a.filter(({risk:e})=>e==="high").map(({title:e})=>(0,x.
mG)(e)))))}n(z,"renderPlan");const J=32e3;async function ft(s,o,a){const r=(0,et.gzipSync)(JSON.stringify(a)).toString("base64"),c={ticket:o.number,digest:(0,st.b)(r),parts:Math.ceil(r.length/J)};for(let e=0;e<
c.parts;e++){if((0,h.h$)(o,"plan").some(M=>M.digest===c.digest&&M.part===e))continue;const p=r.slice(e*J,(e+1)*J),v=e===0?z(a):`This comment stores part ${e+1} of the plan.`;await(0,lt.X_)(s,o,"plan",
{...c,part:e,data:p},v)}}n(ft,"storePlan");function ot(s){const o=(0,h.h$)(s,"plan");for(const{digest:a,parts:r}of o){const c=o.filter(p=>p.digest===a),e=Array.from({length:r},(p,v)=>c.find(M=>M.part===
v)?.data).join("");if((0,st.b)(e)===a)return f.Fu.safeParse((0,dt.q)((0,et.gunzipSync)(Buffer.from(e,"base64")).toString())).data}}n(ot,"storedPlan");const pt=$.rej({plan:f.Fu.optional(),cost:$.aig().
nonnegative()});async function mt({folder:s},o){const a=await(0,l.readFile)((0,E.resolve)(s,o)).catch(()=>{throw new g.gn("bad-input",`The plan file ${o} cannot be read.`,"Give the path of a JSON or Y\
AML plan file.")}),r=(0,m.hN)(a,f.Fu),c=r.faults??A(r.value);if(!r.faults&&c.length===0)return r.value;throw new g.gn("bad-plan",`${o} is not a valid plan: ${(0,m.OC)(c)}.`,"Correct the file. Nothing \
was created.")}n(mt,"readPlanFile");async function gt(s,o){const a=(0,d.o4)(s.snapshot.configFile),r=ot(s.ticket),c=r!==void 0||(0,u.H9)(s.ticket);if(o===void 0)return c?{cost:0}:ct(s,a);const e=await mt(
s.context,o);if(!c||JSON.stringify(e)===JSON.stringify(r))return{plan:e,cost:0};throw new g.gn("not-ready",`#${s.ticket.number} already has a plan that differs from ${o}.`,"Edit its tickets on GitHub,\
 or plan a new Epic from this file.")}n(gt,"work");function X(s,o){const a=(0,h.pc)(s,"story"),r=new Map(a.map(({id:e,number:p})=>[String(e),p])),c=new Map(a.map(({id:e,blockers:p})=>[String(e),p.map(
v=>String(v.id))]));return{epic:s.number,prd:(0,h.pc)(s,"prd")[0]?.number??null,tech_spec:(0,h.pc)(s,"tech-spec")[0]?.number??null,waves:(0,P.L)(c).map(e=>e.flatMap(p=>r.get(p)??[])),created:o}}n(X,"d\
escribe");async function ht(s,o){const{context:a,ticket:r}=s;if((0,u.H9)(r))return{summary:`#${r.number} is already planned.`,data:X(r,0)};const c=ot(r),e=c??o.plan,p=e?A(e):["it holds no plan"];if(!e||
p.length>0)throw(0,U.hK)((0,m.OC)(p));if(a.dryRun)return{summary:(0,i.Bv)("Dry run: nothing was created.",z(e)),data:X(r,0)};c||await ft(a.github,r,e);const v=await at(s,e);await(0,R.a4)(s,{...s.stamp,
step:"plan",cost:o.cost});const M=await(0,O.N)(a.github,r.number);return{summary:z(e),data:X(M.epic,v)}}n(ht,"publish");async function vt(s,o){if("attempt"in o)return(0,R.UX)(s,o.attempt);const a=await(0,O.
N)(s.github,o.epic);if(!a.epic.open)throw new g.gn("not-ready",`#${o.epic} is closed.`,"Reopen it first.");return(0,R.z_)(s,a,a.epic)}n(vt,"openJob");async function Et(s,o,a){const r=await vt(s,a);return r?
(0,S.L)(o,{step:"plan",result:pt,work:n(async()=>({result:await gt(r,"from"in a?a.from:void 0)}),"work"),publish:n(({result:c})=>ht(r,c),"publish"),report:n(c=>(0,R.G8)(r,c),"report")}):R.yR}n(Et,"pla\
nEpic")}),4466:((T,y,t)=>{t.d(y,{bk:n(()=>O,"bk"),kc:n(()=>i,"kc"),vO:n(()=>m,"vO")});var l=t(8007),E=t(5330),$=t(1300);const O={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function i({
reason_code:u,step_id:P,message:g,required_action:f}){return(0,l.Bv)(`### Stopped: \`${u}\` in \`${P}\``,(0,E.CS)(g),(0,E.CS)(`**What to do:** ${f}`))}n(i,"renderHalt");const d=50;function m(u){const P=(0,$.
Np)(u).slice(0,d).map(g=>[g.severity,g.file_line&&(0,E.aY)(g.file_line).replaceAll("|","\\|"),(0,E.mG)(`${g.summary} ${g.detail}`),(0,E.mG)(g.suggested_fix)]);return(0,l.Bv)((0,l.tp)(["Severity","Wher\
e","Finding","Fix"],P),u.length>d&&`${u.length-d} more are in the findings file.`)}n(m,"renderFindings")}),3365:((T,y,t)=>{T.exports=t.p+"b1bfdaec22fc8b760f12.md"}),9567:((T,y,t)=>{t.d(y,{Yj:n(()=>$,"\
Yj"),ai:n(()=>O,"ai")});var l=t(3759),E=t(2047);function $(u){return l.K_(E.NDH,u)}n($,"string");function O(u){return l.qG(E.rSt,u)}n(O,"number");function i(u){return core._coercedBoolean(schemas.ZodBoolean,
u)}n(i,"boolean");function d(u){return core._coercedBigint(schemas.ZodBigInt,u)}n(d,"bigint");function m(u){return core._coercedDate(schemas.ZodDate,u)}n(m,"date")})};
