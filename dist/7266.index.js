export const id=7266,ids=[7266],modules={95874:((mt,st,c)=>{c.d(st,{n:()=>k});var D=c(73024),h=c.n(D),K=c(76760),$=c.n(K),P=c(91888),R=c(84942),X=c(2647);function V(M){return(process.env.PATH??"").split(
K.delimiter).some(I=>{try{return(0,D.accessSync)((0,K.join)(I,M),D.constants.X_OK),!0}catch{return!1}})}function k(M,I,p){const w=(0,P.Pf)(M,p);if(w==="none")return"the config says `agent: none`";if(typeof w!=
"string"){const[S=""]=w.command;return S.includes("/")||V(S)?void 0:`\`${S}\` is not installed`}if(!V(w))return`\`${w}\` is not installed`;const{key:x,inherited:E,login:F}=(0,X.Og)(M,I,p,R.R[w]);return x??
Object.values(E)[0]??F?void 0:`\`${w}\` has no key`}}),30963:((mt,st,c)=>{c.d(st,{yA:()=>rt.yA,addedPackages:()=>it.U,FD:()=>Qt,fd:()=>gt.y,hygiene:()=>at.o,staleDocs:()=>Kt.Z});var D=c(48522),h=c(72901),
K=c(2295),$=c(60265),P=c(49710),R=c(86899),X=c(95408),V=c(2802),k=c(43193),M=c(80117),I=c(76760),p=c(42047),w=c(48007),x=c(15330),E=c(22509),F=c(68929),G=c(24914);async function S(l,f){const m=p.Ikc({
number:p.aig(),head:p.Ikc({sha:p.YjP()}),merge_commit_sha:p.YjP().nullish()});return(await l.read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:f},needs:"pull-requests: read",answer:p.
YOg(m)})).find(({head:v,merge_commit_sha:y})=>[v.sha,y].includes(f))?.number}var j=c(28881);const N=p.Ikc({change_type:p.YjP(),manifest:p.YjP(),name:p.YjP(),version:p.YjP(),license:p.YjP().nullish(),scope:p.
YjP().optional(),vulnerabilities:p.YOg(p.Ikc({severity:p.YjP(),advisory_ghsa_id:p.YjP(),advisory_summary:p.YjP(),advisory_url:p.YjP()}))});function B(l,f,m){return l.read({route:"GET /dependency-graph\
/compare/{basehead}",parameters:{basehead:`${f}...${m}`},needs:"contents: read",answer:p.YOg(N)}).catch(g=>{if(!(0,j.vu)(g,403,404))throw g})}var tt=c(92677),Z=c(92832),_=c(80329),W=c(9936),C=c(47579);
async function dt(l,f){const{context:m,job:g,head:v}=l;try{return await(0,_.q)(l,g?void 0:f??await S(m.github,v))}catch(y){if(!(y instanceof j.P_))throw y;return m.log(`Waivers could not be read. ${y.
message}`),[]}}async function ot(l,{gate:f,failOn:m,pull:g}){const{context:v,job:y,base:L,head:A,trusted:Y}=l,z=y?.attempt?.merge,{git:et,remote:lt}=await(0,Z.ok)(v,Y,L,A,z),[ft,{from:yt,to:Tt}]=await Promise.
all([(0,W.E)(et,Y),(0,$.ee)(et,f,L,A,z)]),[xt,vt]=["story","epic"].map(It=>y?.ticket.kind===It?y.ticket:void 0),Et=f===4&&vt&&(0,tt.aB)(vt,"release").at(-1)?.version,Pt={...await(0,C.zJ)(et,yt,Tt,ft),
story:xt,storyType:xt&&(xt.marker?.type??"feature"),epic:vt,release:Et?{version:Et,tags:await lt.tags()}:void 0,reviewDependencies:()=>B(v.github,L,A)};let Mt;return{trial:l,gate:f,change:Pt,agenda:(0,R.
Gi)(f,Pt),failOn:m??ft.gates["fail-on"],decisions:()=>Mt??=dt(l,g)}}async function J({trial:{context:l,trusted:f},change:{git:m,config:g,files:v}}){return{checks:await(0,G.D)(g,m,f),secrets:l.checksEnv,
lend:(y,L)=>(0,Z.xo)(l,m,y,L),log:l.log,files:v}}var pt=c(9579);const Rt=p.rej({head:p.YjP(),results:p.YOg(p.PVZ([p.YjP(),M.FD])),usage:P.h.optional()});async function Ot({trial:l},f,m,g,v){const y=(0,I.
join)(f,m),L={head:l.head,results:[...g],usage:v};return{folder:y,digest:await(0,E._t)(y,`gate-${m}`,{result:L})}}async function Ft({trial:l},f,m,g){const{result:v}=await(0,E.nd)({folder:(0,I.join)(f,
m),digest:g},`gate-${m}`,Rt);if(v?.head!==l.head)throw(0,E.hK)("it is about another commit than the head");return{results:new Map(v.results),usage:v.usage}}async function kt(l,f,m,g){const v=await(0,X.
Vo)(l,g);return v.verdict==="pass"&&g.size===1&&g.has(R.ui)?{summary:`The checks passed on ${l.change.to.slice(0,7)}.`}:{summary:(0,pt.eG)(v,l.change.to),failure:v.blocking[0]?.summary,handOff:await Ot(
l,f,m,g)}}async function Bt(l,f){const m=await J(l),{experiment:g}=await(0,$.r$)(l),{results:v,output:y}=await(0,$.tN)(l,m),L=(0,k.nG)(l.change),A=g&&!L&&y===void 0?await(0,$.p0)(l,g,m):[],Y=await kt(
l,f,"work",new Map([...v,...A])),z=[];return g&&L&&z.push("red-green"),(0,R.IH)(l.agenda,"model").length>0&&z.push("audits"),{...Y,summary:(0,w.Bv)(Y.summary,y&&(0,x.EU)(y)),due:z}}async function Ct(l,f){
const{experiment:m,results:g}=await(0,$.r$)(l),v=m?await(0,$.p0)(l,m,await J(l)):g;return kt(l,f,"red-green",v)}async function St(l,f){const{trial:m,change:g,agenda:v}=l,{agentKey:y}=m.context,L={...l,
change:{...g,reviewDependencies:void 0}},A=await(0,X.Vo)(l,new Map([...await(0,$.xG)(L),...(await(0,$.r$)(l)).results]));if(A.verdict==="fail"){const lt=(0,F.y)(l,y),ft="No model was asked, because th\
e rules already fail the gate.",yt=lt.size<(0,R.IH)(v,"model").length?ft:void 0;return{summary:ft,failure:yt,sofar:A,handOff:await Ot(l,f,"audits",lt)}}const{results:Y,usage:z}=await(0,F.q)(l,{key:y,trusted:m.
trusted}),et=await(0,X.Vo)(l,Y);return{summary:(0,pt.eG)(et,g.to),failure:et.blocking.find(({rule:lt})=>lt===M.RG)?.summary,sofar:et,handOff:await Ot(l,f,"audits",Y,z)}}const Gt={work:Bt,"red-green":Ct,
audits:St};async function wt(l,f,m,g){const v=f[m]?.digest,y=v?await Ft(l,f.folder,m,v):void 0;return{results:new Map([...y?.results??[]].filter(([A])=>g.includes(A))),usage:y?.usage}}const jt=async(l,f)=>(await(0,X.
Vo)(l,f)).verdict==="fail";async function Wt(l,f,m){const g=(0,R.IH)(l.agenda,"command").map(({name:A})=>A),{results:v}=await wt(l,f,"work",[R.ui,...g,...m]),{result:y}=f.work;if(y==="success"){const A=new Map(
g.map(z=>[z,(0,M.F9)([])])),Y=m.map(z=>[z,(0,M.nE)("no result came from the job that runs the checks")]);return new Map([...A,...Y,...v,[R.ui,(0,M.F9)([])]])}const L=v.get(R.ui)?.observations[0]?.summary;
return y==="failure"&&!L&&await jt(l,v)?v.set(R.ui,(0,M.F9)([])):v.set(R.ui,(0,M.HH)(`The job that runs the checks ended as "${y}". ${L??""}`.trim()))}async function Nt(l,f){const{results:m}=await wt(
l,f,"red-green",[R._w]);return f["red-green"]?.result==="success"?new Map([[R._w,(0,M.F9)([])],...m]):await jt(l,m)?m:new Map}async function Ut(l,f){const m=(0,R.IH)(l.agenda,"model");if(!f.audits)return{
results:(0,M.Wp)(m,"this run has no job with a model key")};const{results:g,usage:v}=await wt(l,f,"audits",m.map(({name:y})=>y));for(const[y,L]of g)g.set(y,await(0,V.A)(l.change,L,y));return{results:g,
usage:v}}async function q(l,f){const m=await(0,$.r$)(l),g=(0,k.nG)(l.change),v=await Ut(l,f);return{results:new Map([...await(0,$.xG)(l),...m.results,...await Wt(l,f,m.experiment&&!g?[R._w]:[]),...m.experiment&&
g?await Nt(l,f):[],...v.results]),usage:v.usage??(0,P.G)([])}}var gt=c(12564),it=c(25736),Kt=c(51638),at=c(35548),rt=c(5543);async function zt(l,f,m){const{trial:g,change:v}=l,y=await(0,X.S4)(l,f),L=(0,pt.
eh)(y,v.to),[A]=y.blocking;if(g.job&&A&&y.blocking.every(({rule:Y})=>Y===M.RG)){if(!f.has(A.type))return{summary:L,data:y};const Y=f.get(A.type)?.halt??new D.gn("gate-failed",A.summary,A.suggested_fix).
at(g.check);return await(0,K.Dv)(g,Y),{summary:L,data:y,halt:Y}}return await(0,K.TP)(g,{...y,...m}),{summary:L,data:y}}async function Ht(l,f){if(f.name!=="all"&&f.name!=="publish")return Gt[f.name](l,
f.folder);const{context:m,trusted:g}=l.trial,v=await J(l),{results:y,usage:L}=f.name==="publish"?await q(l,f.jobs):await(0,$.eL)(l,v,{key:m.agentKey,trusted:g});return zt(l,y,L)}async function Qt(l,f,{
gate:m,target:g,failOn:v}){const y=`gate-${m}`,L=f.name==="all"||f.name==="publish",[A,Y]="attempt"in g?[await(0,K.dM)(l,y,g.attempt)]:[await(0,K.Cg)(l,y,g),g.pull];if(!A)return L?h.yR:{...h.yR,failure:h.
yR.summary};try{return await Ht(await ot(A,{gate:m,failOn:v,pull:Y}),f)}catch(z){const et=(0,D.y9)(z,y);return L&&await(0,K.Dv)(A,et),{summary:"",halt:et}}}}),19531:((mt,st,c)=>{c.d(st,{S:()=>M,e:()=>k});
var D=c(90081),h=c(44948),K=c(7469),$=c(93543),P=c(28409);const R=["backlog","ready-for-dev","in-progress","review","done"],X=I=>I==="draft"?"backlog":I;function V({id:I,claims:p}){const[w,...x]=p.filter(
({status:E})=>E);return[...p.filter(({status:E,source:F})=>!E&&F!=="epics").map(E=>(0,P.$e)("story-bad-status",E,`the status "${E.written}" of story ${I} is not known`,(0,P.pA)(E.written,R))),...x.filter(
({status:E})=>X(E)!==X(w?.status)).map(E=>(0,P.$e)("story-status-mismatch",E,`story ${I} is "${E.written}" here, but "${w?.written}" at ${(0,P._M)(w??E)}`))]}function k(I){const{sprintFiles:p,unlistedStories:w}=I,
x=(0,$.TQ)(I),E=new Set(x.map(({id:S})=>(0,h.T4)(S))),F=new Set(x.map(({id:S})=>(0,h.T4)(S).replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),G=({id:S,sprintKey:j,status:N})=>j===void 0&&N!=="cancelled"&&
!F.has(`${(0,h.T4)(S)}\u2026`);return[...w.filter(({id:S})=>!E.has((0,h.T4)(S))).map(({id:S,place:j})=>(0,P.$e)("story-not-in-epics",j,`story ${S} is in no epics file; add it there, or remove it here`)),
...x.filter(S=>p.length>0&&G(S)).map(({id:S,place:j})=>(0,P.$e)("story-not-in-sprint",j,`story ${S} is missing from ${p.join(" and ")}`))]}function M(I){const p=(0,$.TQ)(I),w=[...p,...I.unlistedStories],
x=(0,D.$)(p,({id:j})=>(0,h.T4)(j)),E=new Set(w.map(({id:j})=>j)),F=w.some(({file:j})=>j),G=j=>{const{id:N,place:B,status:tt,criteria:Z,file:_,claims:W}=j,C=x.get((0,h.T4)(N))?.[0]??j,dt=j.heading===""&&
!_,[ot]=W.filter(J=>J.source==="sprint"&&["ready","in-progress","review"].includes(J.status??""));return[C!==j&&(0,P.z3)("story-duplicate",B,`story ${N} is also defined at ${(0,P._M)(C.place)}; give o\
ne of them another number`),Z.length===0&&tt!=="cancelled"&&!dt&&(0,P.$e)("story-no-criteria",B,`story ${N} has no acceptance criteria`),F&&!_&&ot&&(0,P.$e)("story-file-missing",ot,`story ${N} is "${ot.
written}", but has no story file`),...j.dependsOn.map(J=>!E.has(J)&&(0,P.$e)("story-dep-unresolved",B,`story ${N} depends on "${J}", which is no story`))].filter(J=>typeof J=="object")},S=(0,K.L)(new Map(
p.map(({id:j,dependsOn:N})=>[j,N]))).flatMap(({members:[j=""],text:N})=>(x.get((0,h.T4)(j))??[]).slice(0,1).map(({place:B})=>(0,P.z3)("story-dep-cycle",B,`these depend on each other: ${N}`)));return[...p.
flatMap(G),...S,...w.flatMap(V),...k(I)]}}),51817:((mt,st,c)=>{c.d(st,{il:()=>x.il,Gb:()=>E.G,$Y:()=>h,_:()=>K,de:()=>p,r3:()=>D.r3,xt:()=>G.xt,T4:()=>V.T4,Wy:()=>F.W,Ys:()=>G.Vb,YK:()=>M.YK,Xz:()=>X.
Xz,i_:()=>w.i,Lh:()=>P.L,rx:()=>R.r,tF:()=>G.tF,_$:()=>$._,Nv:()=>I.Nv,TQ:()=>D.TQ,H$:()=>G.H$});var D=c(93543);function h(S){const j=(0,D.TQ)(S),N=new Set(j.flatMap(({covers:B})=>B));return{stories:j.
map(({id:B,title:tt,place:Z,criteria:_,coverage:W,covers:C})=>{const dt=new Set(Object.values(W).flat());return{id:B,title:tt,path:Z.path,criteria:{...Object.fromEntries(_.map((ot,J)=>[`AC${J+1}`,[]])),
...W},other_codes:C.filter(ot=>!dt.has(ot))}}),uncovered:S.requirements.map(({code:B})=>B).filter(B=>!N.has(B))}}function K({stories:S,uncovered:j}){const N=(B,tt)=>`  ${B}: ${tt.join(", ")||"none"}`;
return[...S.flatMap(({id:B,title:tt,criteria:Z,other_codes:_})=>[`${B} ${tt}`,...Object.entries(Z).map(([W,C])=>N(W,C)),..._.length>0?[N("The story as a whole",_)]:[]]),...j.length>0?[`In no story: ${j.
join(", ")}`]:[]].join(`
`)}var $=c(70538),P=c(51350),R=c(54496),X=c(67195),V=c(44948),k=c(19531),M=c(28409),I=c(32194);function p(S){const{format:j,epics:N,requirements:B,problems:tt}=S,Z=j==="v7"?String:I.Nv,_=(0,k.e)(S).filter(
({code:W})=>W==="story-not-in-epics");return{format:j,epics:N.map(W=>({id:W.id,title:W.title,status:Z(W.status),depends_on:W.dependsOn,covers:W.covers,...W.place,stories:W.stories.map(C=>({id:C.id,title:C.
title,status:Z(C.status),acceptance_criteria:C.criteria,depends_on:C.dependsOn,covers:C.covers,type:C.type,user_story:C.userStory,tasks:C.tasks,files:C.files.map(({path:dt})=>dt),...C.place}))})),requirements:B.
map(({code:W,text:C})=>({code:W,text:C})),warnings:[...tt,..._].map(M.YK)}}var w=c(49106),x=c(54251),E=c(66732),F=c(9593),G=c(18952)}),18952:((mt,st,c)=>{c.d(st,{H$:()=>p,TL:()=>V,Vb:()=>X,tF:()=>R,xt:()=>I});
var D=c(38815),h=c(48007),K=c(15330),$=c(44948);const P=40;function R(w,x){const F=[...(w.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??
[x]).join("-")];if(F.length<=P)return F.join("");const G=F.lastIndexOf("-",P);return F.slice(0,G>P/2?G:P).join("").replace(/-$/,"")}function X(w,x){return`${(0,$.Bj)(w)}-${x}`}function V(w){return JSON.
stringify(w).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,x=>`\\u${x.charCodeAt(0).toString(16).padStart(4,"0")}`)}function k(w,{title:x,dependsOn:E,metadata:F},G){const S=[`title: ${V((0,K.TN)(x))}`,...w,
`depends_on: [${E.map(V).join(", ")}]`],j=F?(0,D.As)({metadata:F},{lineWidth:0,blockQuote:!1}):"";return`---
${S.join(`
`)}
${j}---

${(0,h.Bv)(`# ${(0,K.TN)(x)}`,...G)}
`}const M=(w,x)=>(0,h.Bv)(`## ${w}`,x?.trimEnd());function I(w){return k([`epic: "${(0,$.Bj)(w.number)}"`,`status: ${w.status}`],w,[M("Goal",w.goal),M("Shared Context",w.context),M("Story Sequence",w.
sequence),M("References",w.references)])}function p(w){const{userStory:x="",coverage:E={}}=w;return k([`type: ${w.type}`,`status: ${w.status}`,`epic: ${V(w.folder)}`],w,[w.type==="task"?x:["<!-- USER_\
STORY_START -->",x,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),M("Acceptance Criteria",w.criteria),M("Technical Notes",w.notes),M("Coverage",(0,h.p_)(Object.entries(E).map(([F,G])=>`${F}: ${G.join(", ")}`))),w.rest])}}),47503:((mt,st,c)=>{c.d(st,{oh:()=>X,executeStoryFiles:()=>Je,
IV:()=>nn,inClone:()=>Ut,onGitHub:()=>Wt,reviewEdits:()=>kt,storyFileProspect:()=>qe,Ec:()=>P,Bb:()=>qt,UZ:()=>It});var D=c(76760),h=c(15330),K=c(81076),$=c(48522);function P(){return new Date().toISOString().
slice(0,10)}async function R(t,n){const e=await t(n),s=e?(0,K.D4)(e):"";if(s!==void 0)return s;throw new $.gn("bad-input",`${(0,h.aY)(n)} cannot be edited: ${K.QL}.`,"Correct the file.")}async function X(t,n){
const e=new Map;for(const[s,o]of n){const a=await R(t,s),i=o(a);i!==a&&e.set(s,(0,K.sx)(await t(s)??new Uint8Array,i))}return e}var V=c(77398),k=c(51817),M=c(75878);function I(t){const{body:n,bodyLine:e}=(0,k.
Xz)(t);return(0,V.Li)(n,e)}function p(t,n){const e=I(t),s=e.findIndex(r=>r.level>1&&(typeof n=="string"?(0,k.Wy)(r)?.kind===n:n.test(r.text))),o=e[s];if(!o)return;const a=e.slice(s+1),i=a.findIndex(({
level:r})=>r>0&&r<=o.level);return{head:o,lines:i<0?a:a.slice(0,i)}}function w({head:t,lines:n}){return n.findLast(({kind:e})=>e!=="blank"&&e!=="rule")??t}function x(t,n,e){return t.split(`
`).toSpliced(n,0,...e).join(`
`)}function E(t,n,e){return t.split(`
`).map((s,o)=>o+1===n?e(s):s).join(`
`)}function F(t,n,e){const s=w(n),o=e.map(a=>`- ${a}`);return x(t,s.number,s.depth>0?o:["",...o])}function G(t,n,e,s){const o=["",`${"#".repeat((n?.head.level??1)+1)} ${e}`,"",...s.map(a=>`- ${a}`)];return n?
x(t,w(n).number,o):`${[t.replace(/\n+$/,""),...o].join(`
`)}
`}function S(t,n=600){const e=(0,h.xv)((0,h.TN)(t),n).replace(/^(?:[#>+*-]|\[(?=.\])|`(?=``)|~(?=~~))/,"\\$&").replace(/^(\d+)([.)] )/,"$1\\$2");return(0,M.C)(e)}const j=/^\[(?:AI-)?Review\]\s*(?:\[([^\]]*)\])?[\s:]*/i,
N=.6;function B(t){return j.test(t)}function tt(t,n){const[e,...s]=t.slice(n),o=s.findIndex(({depth:a,item:i,ticked:r})=>r!==void 0||a<(e?.depth??0)+(i?1:0));return[e,...s.slice(0,o<0?void 0:o)].map(a=>a?.
text).join(`
`).trim()}function Z(t){const n=I(t);return n.flatMap(({ticked:e,number:s,text:o},a)=>{const[,i=""]=j.exec((0,V.e1)(o))??[];return e===void 0||!B((0,V.e1)(o))?[]:{kind:/^decision/i.test(i)?"decision":
/^defer/i.test(i)?"defer":"patch",text:(0,V.e1)(tt(n,a)).replace(j,""),open:!e,line:s}})}function _(t){return t.replace(/\[[^\]]*\]/g," ").toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]}function W(t,n){const[
e,s]=[_(t),_(n)];if(e.length===0||s.length===0)return!1;const[o="",a=""]=[e,s].map(r=>` ${r.join(" ")} `).sort((r,u)=>r.length-u.length),i=new Set(e.filter(r=>s.includes(r)));return a.includes(o)||i.size/
new Set([...e,...s]).size>=N}function C(t,n){return((p(t,/senior developer review/i)??p(t,/action items/i))?.lines??[]).filter(s=>s.ticked===!1&&n.some(o=>W(o.text,s.text))).map(({number:s})=>s)}const dt={
decision:"[ ] [Review][Decision]",patch:"[ ] [Review][Patch]",defer:"[x] [Review][Defer]"};function ot({triage:t}){return t==="decision-needed"?"decision":t==="defer"?"defer":"patch"}function J({summary:t,
suggested_fix:n,file_line:e}){return S([t,n&&`\u2014 ${n}`,e&&`[${e}]`].filter(Boolean).join(" "),1200)}function pt(t,{summary:n,file_line:e}){const s=(0,h.PF)(t);return!(/\[[^\]]*[./][^\]]*\]/.test(s)&&
!s.includes(`[${e.replace(/:\d+$/,"")}`))&&W(s.split(" \u2014 ")[0]??"",n.split(" \u2014 ")[0]??"")}function Rt(t,n){return Z(t).some(({kind:e,open:s,text:o})=>!s&&e!=="patch"&&pt(o,n))}function Ot(t,n){
const e=Z(t).filter(r=>r.open),s=n.filter(r=>!Rt(t,r)&&!e.some(u=>pt(u.text,r))).map(r=>`${dt[ot(r)]} ${J(r)}`);if(s.length===0)return t;const o=p(t,/^review (findings|follow-?ups)/i);if(o)return F(t,
o,s);const a=p(t,"tasks"),i=a?.lines.some(({ticked:r})=>r!==void 0);return G(t,i?a:void 0,"Review Findings",s)}function Ft(t,n,e){const s=t.split(`
`).filter(i=>i.startsWith("- ")),o=e.filter(i=>!s.some(r=>pt(r,i))).map(J);if(o.length===0)return t;const a=`Deferred from: code review of ${S(n)} (${P()})`;return G(t.trim()?t:"# Deferred Work",void 0,
a,o)}async function kt(t,n,e){const s=e.filter(({triage:a})=>a!=="dismiss");if(!await R(t,n))return new Map;const o=s.filter(a=>ot(a)==="defer");return X(t,[[n,a=>Ot(a,s)],[D.posix.join(D.posix.dirname(
n),"deferred-work.md"),a=>Ft(a,D.posix.parse(n).name,o)]])}var Bt=c(10308),Ct=c(78063),St=c(74487),Gt=c(90651),wt=c(92832);async function jt(t){const n=await t.query(["symbolic-ref","--quiet","--short",
"HEAD"]);return n?.startsWith("story/")?void 0:n}async function Wt(t){const{github:n}=t,e=await(0,Gt.y)(n),{git:s,remote:o}=await(0,wt.ok)(t,e.head),a=async d=>{const b=(await o.refs(`refs/heads/${d}`)).
get(`refs/heads/${d}`);return b&&await o.fetch(b),b},i=await jt(s),r=i&&i!==e.name?await a(i):void 0,u=i&&r?{name:i,head:r}:e;return{git:s,trusted:e.head,base:u,blobs:`${(0,Ct.Ek)(n.connection)}/blob`,
async open(d,b){const O=await a(d);return b&&await o.checkPushAccess(d,O??u.head),O},push:(d,b)=>o.push({[d]:b}),async handIn(d,{title:b,text:O,isNews:T}){const nt=(await(0,St.Zt)(n,`${n.owner}:${d}`)).
find(ct=>ct.base.ref===u.name);return nt?(T&&await(0,St.pZ)(n,nt.number,void 0,O),nt.number):(0,St.Q_)(n,{head:d,base:u.name,title:b,text:O})}}}async function Nt(t){if(!await t.query(["symbolic-ref","\
--quiet","HEAD"]))return"HEAD";const n=await jt(t);if(n)return n;throw new $.gn("bad-input","A story's own branch is checked out.","Name the branch that it merges into with --base.")}async function Ut(t,n){
const e=await Bt.T.open(t),s=n??await Nt(e),o=await e.commit(s);return{git:e,trusted:o,base:{name:s,head:o},open:a=>e.findCommit(`refs/heads/${a}`),async push(a,i){const r=await e.query(["symbolic-ref",
"--quiet","HEAD"])===`refs/heads/${a}`,{code:u,stderr:d}=await e.attempt(r?["merge","--quiet","--ff-only",i]:["fetch","--quiet","--no-write-fetch-head",".",`${i}:refs/heads/${a}`]);if(u!==0)throw new $.
gn("push-refused",`${(0,h.aY)(a)} could not be moved: ${d}`,`The work is the commit ${i}. Merge it yourself.`)}}}var q=c(49179),gt=c(58106),it=c(39102),Kt=c(22926),at=c(81601),rt=c(49710),zt=c(8985),Ht=c(
9936),Qt=c(68010),l=c(73010);const f=/dev agent record/i;function m(t,n,e,s){if(s.length===0)return t;const o=p(t,n);if(o)return F(t,o,s);const a=p(t,f)?t:`${t.replace(/\n+$/,"")}

## Dev Agent Record
`;return G(a,p(a,f),e,s)}function g(t,n){return m(t,/^completion notes/i,"Completion Notes List",[n])}function v(t,n){const e=(0,k.rx)({path:"",text:t}).files.map(({path:a})=>a),s=p(t,/^file list/i)&&
e,o=n.filter(a=>!s?.includes(a)).map(h.aY);return m(t,/^file list/i,"File List",o)}function y(t,n,e){const s=p(t,/^change ?log/i);if(!s)return G(t,void 0,"Change Log",[`${n}: ${e}`]);const o=w(s),a=s.
lines.findLast(({kind:d,opens:b})=>d==="row"&&b);if(!a||o.kind!=="row"&&o.kind!=="mark")return F(t,s,[`${n}: ${e}`]);const i=(0,V.nc)(a).map(d=>/date/i.test(d)?n:/author|^by$/i.test(d)?"Epicline":/version/i.
test(d)?"":void 0),r=i.indexOf(void 0),u=i.map((d,b)=>b===r?e:d??"");return x(t,o.number,[`| ${u.join(" | ")} |`])}var L=c(73024);const A="Give an issue number, the path of a committed story file, `ne\
xt`, or stories such as `1.1,1.3-1.5`.";function Y(t){return[...(0,k.TQ)(t),...t.unlistedStories]}function z({status:t}){return t==="done"||t==="cancelled"}function et(t,n){const e=Y(t).filter(({id:o,
sprintKey:a})=>(0,k.T4)(o)===(0,k.T4)(n)||a===n);if(e.length<2)return e[0];const s=e.map(({place:o})=>(0,h.aY)(`${o.path}:${o.line}`)).join(" and ");throw new $.gn("bad-input",`${(0,h.aY)(n)} names th\
e stories at ${s}.`,"Give each its own number.")}function lt(t,n){const e=et(t,n);if(e)return[e];const s=Y(t);for(const{index:o,0:a}of n.matchAll(/\s*(?:[-–]|\.\.)\s*/g)){const[i,r]=[n.slice(0,o),n.
slice(o+a.length)].map(d=>et(t,d));if(!i||!r)continue;const u=s.slice(s.indexOf(i),s.indexOf(r)+1);if(u.length>0)return u;throw new $.gn("bad-input",`The range ${(0,h.aY)(n)} runs backwards.`,"Give it\
s first story first.")}throw new $.gn("bad-input",`${(0,h.aY)(n)} is no file, and no story of the planning files.`,A)}function ft(t,{dependsOn:n}){return Y(t).filter(e=>n.includes(e.id)&&!z(e)&&e.status!==
"review")}function yt(t){const n=({claims:i})=>i.find(({source:r})=>r==="sprint")?.line??Number.MAX_SAFE_INTEGER,e=Y(t).filter(i=>ft(t,i).length===0).sort((i,r)=>n(i)-n(r)),s=({status:i,file:r})=>["re\
view","in-progress"].includes(i)&&Z(r?.text??"").some(({open:u,kind:d})=>u&&d==="patch"),o=e.find(s)??e.find(({status:i})=>i==="ready");if(o)return o;const a=e.find(({status:i})=>i==="backlog"||i==="d\
raft");throw new $.gn("not-ready","No story is `ready-for-dev` with its blockers built.",a?`Mark one as ready, or name it, such as ${(0,h.aY)(a.id)}.`:"Mark one as ready.")}function Tt(t,n){try{return(0,k.
i_)(t,n)}catch(e){if(e instanceof $.gn)return;throw e}}function xt(t,n,e){const s=e.split("/");for(const o of new Set([n,...s.map((a,i)=>s.slice(0,i+1).join("/"))])){const a=o===e?(0,k.i_)(o,t):Tt(o,t);
if(!a)continue;const i=Y(a).find(({file:u})=>u?.path===e);if(i)return{root:o,planning:a,stories:[i]};if(a.sprintFiles.includes(e)||o===e&&!e.endsWith(".md"))return{root:o,planning:a,stories:[yt(a)]}}throw new $.
gn("bad-input",`${(0,h.aY)(e)} is not a story file.`,'Start it with a heading such as "# Story 1.2: \u2026".')}function vt(t,n,e){if(e===void 0){if(Tt(n,t)?.sprintFiles.length)return vt(t,n,"next");const d="\
The input `story` is empty, and the event names no ticket. There is no `sprint-status.yaml` to pick one from.";throw new $.gn("missing-ticket",d,A)}const s=D.posix.normalize(e.replaceAll("\\","/")).replace(
/\/$/,""),o=!D.posix.isAbsolute(s)&&s.split("/")[0]!=="..";if(e!=="next"&&o&&(0,L.existsSync)((0,D.join)(t,s)))return xt(t,n,s);if(/\/|\.(md|ya?ml)$/i.test(s))throw new $.gn("bad-input",`The branch th\
at the work starts from has no file ${(0,h.aY)(s)}.`,A);const a=Tt(n,t);if(!a||Y(a).length===0){const d=`${(0,h.aY)(e)} is not a ticket number, and no planned story was found in ${(0,h.aY)(n)}.`;throw new $.
gn("bad-input",d,`${A} \`execute.planning\` says where the files are.`)}const i=e.split(",").map(d=>d.trim()).filter(Boolean),[r,...u]=new Set(e==="next"?[yt(a)]:i.flatMap(d=>lt(a,d)));if(!r)throw new $.
gn("bad-input",`${(0,h.aY)(e)} names no story.`,A);return{root:n,planning:a,stories:[r,...u]}}function Et(t,{id:n,file:e}){const s=Y(t),o=s.find(a=>e&&a.file?.path===e.path)??s.find(a=>a.id===n);if(o)
return o;throw new $.gn("bad-input",`The story's branch no longer has story ${(0,h.aY)(n)}.`,"Restore it there, or delete the branch.")}function Pt(t,n,{root:e,stories:[s,...o]}){return(0,gt.BA)(t,n,({
folder:a})=>{const i=(0,k.i_)(e,a),r=u=>Et(i,u);return Promise.resolve({root:e,planning:i,stories:[r(s),...o.map(r)]})})}function Mt(t,{line:n,written:e},s,o="status"){return E(t,n,a=>{const i=a.toLowerCase().
indexOf(o.toLowerCase()),r=e?a.indexOf(e,i<0?0:i+o.length):-1;if(r>=0)return a.slice(0,r)+s+a.slice(r+e.length);const u=/^[^:：]*[:：](?:\*\*|__)?/.exec(a)?.[0];return u?`${u} ${s}${/\s+#.*$/.exec(a.
slice(u.length))?.[0]??""}`:s})}function It(t,n,e=k.Nv){const{claims:s}=(0,k.rx)({path:"",text:t});if(s.length>0)return s.reduce((r,u)=>u.status===n?r:Mt(r,u,e(n)),t);const o=I(t),a=o.find(({level:r})=>r===
1),i=`Status: ${e(n)}`;return a?x(t,a.number,["",i]):x(t,(o[0]?.number??1)-1,[i,""])}function ve(t,n){const e=/^(last_updated:[ \t]*["']?)[^#"'\n]*?(["']?(?:[ \t]+#.*)?[ \t]*)$/m;if(e.test(t))return t.
replace(e,(a,i,r)=>`${i.replace(/:$/,": ")}${n}${r.replace(/^#/," #")}`);const s=t.split(`
`).findIndex(a=>a.startsWith("generated:")),o=`last_updated: ${n}`;return s<0?t.replace(/^(?=[A-Za-z_][\w-]*:)/m,`${o}
`):x(t,s+1,[o])}function qt(t,{sprintKey:n,epic:e},s,o){const{entries:a}=(0,k.Lh)({path:"",text:t}),i=a.find(({kind:b,key:O})=>b==="story"&&O===n);if(!i||i.claim.status===s)return t;const r=Mt(t,i.claim,
(0,k.Nv)(s),i.key),u=a.find(({kind:b,key:O})=>b==="epic"&&(0,k.T4)(O.replace(/^epic[-_ ]?/i,""))===(0,k.T4)(e)),d=u?.claim.status==="backlog"?Mt(r,u.claim,"in-progress",u.key):r;return ve(d,o)}var H=c(
48007);function _t(t){return t.flatMap(n=>{const e=_t(n.subtasks),s=n.subtasks.length>0&&e.length===0&&/review/i.test(n.text);return B(n.text)||s?[]:{...n,subtasks:e}})}function te(t){return _t((0,k.rx)(
{path:"",text:t}).tasks)}function Vt(t){return[t,...t.subtasks.flatMap(Vt)]}function ee(t){const n=Vt(t).filter(({ticked:e})=>e!==void 0);return n.length>0?n.every(({ticked:e})=>e):void 0}function ne({
text:t,subtasks:n}){const e=(0,H.p_)(n.map(s=>`[${s.ticked?"x":" "}] ${ne(s)}`));return`${t}
${e}`.trim()}function $e(t,n){return n.reduce((e,s)=>E(e,s,o=>o.replace("[ ]","[x]")),t)}function be(t){return Vt(t).flatMap(({ticked:n,line:e})=>n===!1?e:[])}function Xt(t,n,{planning:e,story:s,path:o},a,i){
const r=(0,k.r3)(e,s)?.id??"",u=d=>qt(d,{...s,epic:r},a,P());return X(d=>t.readFile(n,d),[[o,d=>It(i(d),a)],...e.sprintFiles.map(d=>[d,u])])}function Oe(t,{message:n,text:e}){if(at.yM in n.trailers){const o=te(
t).find(a=>ee(a)===!1&&`${e}
`.startsWith(`${a.text}
`));return o?be(o):[]}const s=Z(t).filter(({open:o,kind:a})=>o&&a==="patch");return[...s.map(({line:o})=>o),...C(t,s)]}function ke(t,n){const{planning:e,path:s}=n;return{paths:[s,...e.sprintFiles,...Y(
e).flatMap(({file:o})=>o?.path??[])],entriesFor:(o,{tree:a,summary:i,changed:r})=>Xt(t,a,n,"in-progress",u=>{const d=$e(u,Oe(u,o));return v(g(d,S(`${o.message.subject}: ${i}`)),r)})}}var ht=c(42047),se=c(
24007),Se=c(95090);const oe="story-writer",je=new URL(c(15706),c.b),Te=2e4,Yt=ht.YOg(ht.YjP()).max(50),ae=ht.Ikc({criteria:Yt,tasks:ht.YOg(ht.Ikc({title:ht.YjP().min(1),criteria:ht.YOg(ht.Whr()),subtasks:Yt})).
max(50),notes:Yt,references:Yt});function ie(t){return t.map((n,e)=>`${e+1}. ${n.replaceAll(`
`,`
    `)}`).join(`
`)}function xe(t,n,e){const s=t.criteria.length>0?t.criteria:n.criteria.map(i=>S(i)),o={title:t.title,criteria:s.map((i,r)=>r+1),subtasks:[]},a=(n.tasks.length>0?n.tasks:[o]).map(({title:i,criteria:r,
subtasks:u})=>{const d=r.filter(O=>O>=1&&O<=s.length);return`${`[ ] ${S(i)}${d.length>0?` (AC: ${d.join(", ")})`:""}`}
${(0,H.p_)(u.map(O=>`[ ] ${S(O)}`))}`.trim()});return`${(0,H.Bv)(`# Story ${t.id}: ${(0,h.TN)(t.title)}`,"Status: ready-for-dev","## Story",t.userStory,"## Acceptance Criteria",ie(s),"## Tasks / Subta\
sks",(0,H.p_)(a),"## Dev Notes","An agent drafted the tasks and these notes.",(0,H.p_)(n.notes.map(i=>S(i))),"### References",(0,H.p_)(e.map(h.aY)),"## Dev Agent Record","### Completion Notes List","#\
## File List","## Change Log")}
`}async function Ee({checkout:t,trusted:n,agent:e},s,o){const a=(0,k.r3)(s,o),i=(0,se.f)(await(0,se.t)(oe,je,t,n),ae,{"Planning files":(0,H.p_)([...new Set([o.place.path,...s.prd.map(({path:d})=>d)])]),
Epic:a&&(0,h.xv)((0,H.Bv)(a.title,a.body),Te),"The stories of the epic":a&&(0,H.p_)(a.stories.map(({id:d,title:b,status:O})=>`${d} ${b} (${O})`)),[`Draft now: story ${(0,h.TN)(o.id)}`]:(0,H.Bv)(o.title,
o.body),"Its acceptance criteria by number":ie(o.criteria)}),r=await e.ask({role:oe,mode:"read",tier:"high",folder:t.folder,prompt:i,answer:ae}),u=await new Se.P(t,"HEAD").paths();return xe(o,r,r.references.
filter(d=>u.includes(d)))}var Pe=c(30963),Me=c(91888);function re(t){return(t.normalize("NFKD").replace(/\p{M}|['’]/gu,"").toLowerCase().match(/[a-z\d]+/g)??[]).join("-").slice(0,60).replace(/-$/,"")}
function Q({id:t}){return re(t)||"story"}function ce({id:t,title:n}){return re(`${Q({id:t})} ${n}`)}function Ae([t,...n]){const e=n.at(-1);return`story/${e?`${Q(t)}-to-${Q(e)}`:Q(t)}`}function ue(t){const n=(0,k.
TQ)(t),e=n.findLast(({file:a})=>a)?.file?.path??t.sprintFiles[0];if(e)return D.posix.dirname(e);const s=n[0]?.place.path??"",[o]=/^.*?(?=planning-artifacts\/)/.exec(s)??[];return o===void 0?D.posix.join(
D.posix.dirname(s),"stories"):`${o}implementation-artifacts`}function De(t,n){const{sprintKey:e=""}=n,s=/^\d+-\d[\w-]*$/.test(e)?e:ce(n);return D.posix.join(ue(t),`${/^\d+[a-z]?-\d/.test(s)?"":"story-"}${s}\
.md`)}function Zt(t,n){const e=te(n),s={text:`${t.title}
The story has no tasks, so build all of it.`,ticked:void 0,line:1,subtasks:[]};return(e.length>0?e:[s]).map((o,a)=>{const i=`${Q(t)}-task-${a+1}`,r=ne(o);return{assignment:{key:i,name:`task ${a+1}`,heading:`\
Do now, as engineer: Task \`${i}\``,text:r,files:r.match(/(?<=`)[\w@./-]+\/[\w@./-]+(?=`)/g)??[],tier:"standard",persona:"engineer",message:{subject:(0,h.xv)(o.text.split(`
`,1)[0]??"",200),trailers:{[at.Wl]:Q(t),[at.yM]:i}}},ticked:ee(o)}})}function Le(t){const n=p(t,"tasks"),e=t.split(`
`);return(n?e.toSpliced(n.head.number-1,n.lines.length+1):e).join(`
`)}function Re({planning:t,story:n}){const e=Y(t),s=e.filter((o,a)=>n.dependsOn.includes(o.id)||e[a+1]===n);return(0,H.Bv)(...s.filter(({files:o})=>o.length>0).map(({id:o,title:a,files:i})=>`## ${o} ${a}\

${(0,H.p_)(i.map(({path:r})=>r))}`))}function de({story:t,path:n},e){const{criteria:s}=(0,k.rx)({path:n,text:e});return s.length>0?s:t.criteria}function Ie(t,n){const{planning:e,story:s,path:o}=t,a=(0,k.
r3)(e,s),i=de(t,n),r=[{path:o,text:Le(n)},{path:"Epic",text:a?(0,H.Bv)(a.title,a.body):""},...e.prd];return{story:{heading:`Story \`${Q(s)}\``,text:(0,H.Bv)(s.title,s.userStory,(0,H.p_)(i),`Epicline k\
eeps ${(0,h.aY)(o)} and the sprint status up to date. Leave them as they are.`)},criteria:i,documents:r.map(u=>({name:u.path,kind:"plan",text:u.text})),everyTask:n,deliveries:Re(t)}}function le(t,n,e){
const{story:s}=t,o=Z(n).filter(({open:i,kind:r})=>i&&r==="patch").map(i=>({rule:"follow-up",summary:i.text,file_line:"",suggested_fix:""})),a=s.status==="review";return{key:`story ${s.id}`,trailers:{[at.
Wl]:Q(s)},brief:Ie(t,n),rework:o.length>0?{source:"review",findings:o,requests:[]}:void 0,tasks:Zt(s,n).filter(({assignment:i,ticked:r})=>!(r??(a||e.includes(i.key)))).map(({assignment:i})=>i)}}async function Ye({
site:{agentKey:t,checksEnv:n,log:e},checkout:s,desk:o,trusted:a},i,r,u){const{id:d,title:b,type:O}=r.story,T={blocking:[],deferred:[],usage:(0,rt.G)([])},U=ct=>(0,Pe.fd)(s,{...i,gate:ct,trusted:a,agentKey:t,
checksEnv:n,storyType:O,failOn:void 0,rulesOnly:!1},e),nt=async()=>{if((0,Me.Pf)(o.config,"reviewer")==="none")return{blocking:[],usage:(0,rt.G)([])};const{reviewLocally:ct}=await Promise.all([c.e(376),
c.e(9174),c.e(7715)]).then(c.bind(c,59174)),$t={title:b,intent:u,criteria:de(r,u)},{findings:bt,blocking:Dt,coverage:Lt,usage:Jt}=await ct(s,i,{trusted:a,agentKey:t,brief:$t});return T.halt=Lt.halt,T.
deferred=bt.filter(({triage:ut})=>ut==="defer"),{blocking:Dt.filter(ut=>!Rt(u,ut)),usage:Jt}};for(const[ct,$t]of Object.entries({"gate-1":()=>U(1),review:nt,"gate-2":()=>U(2)})){e(`Running ${ct} on st\
ory ${d}`);const{blocking:bt,usage:Dt}=await $t();if(T.usage=(0,rt.G)([T.usage,Dt]),bt.length>0||T.halt)return{...T,check:ct,blocking:bt}}return T}function Fe(t,n){if(n.status==="blocked")throw new $.
gn("not-ready",`Story ${(0,h.aY)(n.id)} is marked as blocked.`,"Mark it as ready when it is.");const e=ft(t,n).map(({id:s})=>(0,h.aY)(s));if(e.length!==0)throw new $.gn("not-ready",`Story ${(0,h.aY)(n.
id)} depends on ${e.join(", ")}, which is not built.`,"Build that first, or put it before this story in the selection.")}async function Be(t,n,{file:e}){for(const s of[...n.sprintFiles,...e?[e.path]:[]]){
const o=await R(t,s);if(!(s===e?.path?o===e.text:o.includes(":")))throw new $.gn("bad-input",`${(0,h.aY)(s)} is a link, or is not committed.`,"Commit the file itself at this path.")}}function Ce(t,n){
const e=Z(n).find(({open:s,kind:o})=>s&&o==="decision");if(e)throw new $.gn("open-question",`${(0,h.aY)(`${t}:${e.line}`)} waits for a decision: ${(0,h.xv)(e.text,1e3)}`,"Tick it to leave the code as \
it is, or rewrite it as a `[Review][Patch]` that says what to do. Then run the story again.")}var fe=c(59462),Ge=c(6121);class At extends Error{halt;constructor(n){super(),this.halt=n}}function he(t,n){
return n.filter(({task:e})=>e.startsWith(`${t}: `))}class We{route;head;journal=(0,q.xw)();read=n=>this.route.checkout.readFile(this.head,n);until;constructor(n){this.route=n,this.head=n.start,this.until=
(0,q.o0)(n.desk.config)}async deliver(n){try{return await n(),await this.delivery(!0)}catch(e){const s=e instanceof At?e.halt:(0,$.y9)(e,"execute-story");return{...await this.delivery(!1),halt:s}}}commits(){
return(0,it.$q)(this.route.checkout,this.route.base.head,this.head)}requireLeeway(n){if(this.head!==this.route.start&&Date.now()>=this.until)throw new At;const e=(0,Ge.FZ)(this.route.desk.config,this.
spentOn(n),(0,rt.G)([]));if(e)throw e}charge(n,e,s){this.journal.usage.push({...s,task:`${n}: ${e}`})}async commit(n,e,s){if(s.size===0)return;const{checkout:o}=this.route,a=await(0,it.p6)(o,this.head,
s);await this.moveOn(await(0,it.SC)(o,a,[this.head],{subject:e,trailers:{[at.Wl]:n}}))}async work(n,e){const{site:s,checkout:o,desk:a,base:i}=this.route;this.requireLeeway(n);const r={...e,base:i.head,
start:this.head,spent:this.spentOn(n)},u={until:this.until,committed:({head:U})=>this.moveOn(U)},{head:d,finished:b,halt:O,journal:T}=await(0,q.Hz)(s,o,a,r,u);for(const{task:U,...nt}of T.usage)this.charge(
n,U,nt);if(this.journal.friction.push(...T.friction),this.journal.prompts.push(...T.prompts),await this.moveOn(d),!b)throw new At(O)}spentOn(n){const{usage:e}=this.journal;return{story:(0,rt.G)(he(n,e)),
epic:(0,rt.G)(e)}}async moveOn(n){const{checkout:e,desk:s,base:o,committed:a}=this.route,i=this.head;if(n!==i){if(this.head=n,await(0,gt.tw)(e,n),(await(0,q.Qo)(e,s.config,{base:o.head,pushed:i,head:n})).
refusal)throw new At;await a?.(await this.delivery(!1))}}async delivery(n){const{head:e,journal:s}=this,{checkout:o,start:a,base:i}=this.route;await(0,gt.tw)(o,e);const r=e===a?void 0:await(0,fe.i)(o,
[a,i.head]);return{result:{head:e,finished:n,journal:s},bundle:r}}}async function Ne(t,n){const{checkout:e,base:s}=t.route;if(await e.isAncestor(s.head,t.head))return;const o={source:"the merge",findings:[],
requests:[],merge:s.name},a={criteria:[],documents:[]};await t.work(Q(n),{key:"this branch",trailers:{},brief:a,rework:o,tasks:[]})}async function Ue(t,n,e){const{checkout:s,desk:o,site:a,trusted:i}=t.
route,r=Q(e),u=De(n,e);if(await t.read(u))return u;t.requireLeeway(r),a.log(`Drafting story ${e.id}`);const d=new Qt.g(o.config,a.agentKey),b=await Ee({checkout:s,trusted:i,agent:d},n,e).finally(()=>t.
charge(r,"draft",d.usage)),O=await Xt(s,t.head,{planning:n,story:e,path:u},"ready",()=>b);return await t.commit(r,`Draft story ${e.id}`,O),u}async function Ke(t,n){const e=await t.commits(),s=e.findIndex(
a=>(0,it.sm)([a],at.Wl).includes(n)),o=e.slice(Math.max(s,0));return o.every(({parents:a})=>a.length===1)&&o[0]?.parents[0]||t.route.base.head}async function ze(t,n){const{story:e,path:s}=n,o=Q(e);t.requireLeeway(
o);const a={base:await Ke(t,o),head:t.head},i=await R(t.read,s),{check:r,blocking:u,deferred:d,usage:b,halt:O}=await Ye(t.route,a,n,i);t.charge(o,"gates and review",b);const T=await kt(t.read,s,[...u,
...d]);if(await t.commit(o,`Note what ${r??"review"} found in story ${e.id}`,T),O)throw new At(O);return r&&`${r}: ${u[0]?.summary}`}async function me(t,n){const e=await R(t.read,n.path);Ce(n.path,e);
const s=le(n,e,(0,it.sm)(await t.commits(),at.yM));return!s.rework&&s.tasks.length===0?!1:(await t.work(Q(n.story),{...s,books:ke(t.route.checkout,n)}),!0)}async function He(t,n,e){if(z(e)||e.status===
"review"&&!e.file)return;Fe(n,e),await Be(t.read,n,e);const s={planning:n,story:e,path:e.file?.path??await Ue(t,n,e)};if(!await me(t,s)&&e.status==="review")return;for(let i=0;;i++){const r=await ze(t,
s);if(!r)break;if((0,q.xt)(t.journal,Q(e),"retry",`Sent back by ${r}`),i===l.Ui)throw new $.gn("rounds-exhausted",`After ${i} rounds of rework, story ${e.id} still fails ${r}`,`Mend the open follow-up\
s in ${(0,h.aY)(s.path)} on the story's branch, or say there how, and run it again.`);await me(t,s)}const o=i=>y(i,P(),"Built, and passed the gates; moved to review"),a=await Xt(t.route.checkout,t.head,
s,"review",o);await t.commit(Q(e),`Move story ${e.id} to review`,a)}function Qe(t,{root:n,stories:e}){const s=new We(t);return s.deliver(async()=>{await Ne(s,e[0]);for(const o of e){const a=(0,k.i_)(n,
t.checkout.folder);await He(s,a,Et(a,o))}})}async function pe(t,{result:n,bundle:e}){const{destination:s,config:o,branch:a,pushed:i}=t,{git:r,base:u}=s;e&&await(0,fe.z)(r,e);const d=await(0,q.Qo)(r,o,
{base:u.head,pushed:i,head:n.head}),b=!await r.isAncestor(d.head,u.head);return b&&d.head!==i&&!t.dryRun&&(await s.push(a,d.head),t.pushed=d.head),{...d,hasCommits:b}}async function Ve({git:t,base:n,blobs:e},s,o,{
usage:a}){const i=(await(0,it.$q)(t,n.head,s)).filter(T=>(0,it.sm)([T],at.Wl).includes(Q(o))),r=`## Story ${(0,h.mG)(`${o.id}: ${o.title}`)}`;if(!o.file||i.length===0)return(0,H.Bv)(r,`Nothing was bui\
lt. It is \`${o.status}\`.`);const u=Zt(o,o.file.text),d=u.map(({assignment:{key:T,message:U}})=>({key:T,name:(0,h.mG)(U.subject)})),{tasks:b,proofs:O}=await(0,q.GM)(t,i,s,d);return(0,q.FG)({heading:(0,H.
Bv)(r,`From ${(0,h.aY)(o.file.path)}.`),tasks:b.map((T,U)=>({...T,built:u[U]?.ticked??T.built})),criteria:o.criteria,proofs:O,paths:await(0,q.wG)(t,i),usage:he(Q(o),a),blobs:e&&`${e}/${s}`})}async function Xe(t,n,e){
const{destination:s,selection:o,branch:a}=t,{head:i,refusal:r,hasCommits:u}=await pe(t,n),{finished:d,journal:b}=n.result,{stories:O}=await Pt(s.git,i,o),T=[];for(const ut of O)T.push(await Ve(s,i,ut,
b));const U=(0,H.Bv)(...T),nt=d&&!r&&O.every(ut=>z(ut)||ut.status==="review"),ct=nt?O.every(z)?"done":"review":"unfinished",[$t]=o.stories,bt=O.length===1?`Story ${$t.id}: ${$t.title}`:`Stories ${O.map(
({id:ut})=>ut).join(", ")}`,Dt=(0,H.Bv)(U,"Written by an agent. The cost is that of the last run."),Lt=nt&&u&&!t.dryRun?await s.handIn?.(a,{title:bt,text:Dt,isNews:i!==e}):void 0,Jt=t.dryRun?"Dry run:\
 no branch was moved.":u&&`The work is on ${(0,h.aY)(a)}${Lt?`, handed in as #${Lt}`:""}.${nt?"":" The next run goes on from there."}`;return{summary:(0,H.Bv)(Jt,U,(0,q.p9)(b)),data:{status:ct,branch:a,
pull:Lt??null},halt:r?.at("execute-story")}}async function we(t,n,e,s){const{git:o,trusted:a,base:i}=t,r=await(0,Ht.E)(o,a),u=await(0,gt.BA)(o,i.head,({folder:b})=>Promise.resolve(vt(b,r.execute.planning,
n))),d=Ae(u.stories);return{destination:t,config:r,selection:u,branch:d,pushed:await t.open(d,s),dryRun:e}}async function ge({destination:{git:t,base:n},pushed:e}){return e&&!await t.isAncestor(e,n.head)?
e:n.head}async function Ze(t,n,e){const{destination:s,config:o,selection:a}=n,{git:i,trusted:r,base:u}=s;(0,Kt.lI)(o,"engineer");const d=await(0,q.RI)(i,r,o),b=await ge(n),O=e?T=>pe(n,T):void 0;return(0,wt.
xo)(t,i,b,T=>Qe({site:t,checkout:T,desk:d,trusted:r,base:u,start:b,committed:O},a))}async function Je(t,n,e,s){const o=n.name==="all"&&!t.dryRun,a=await we(e,s,t.dryRun,o),{selection:i,branch:r,pushed:u}=a,
d=i.stories.map(Q).join();return i.stories.every(z)?{summary:`There is nothing to build: ${i.stories.map(({id:T,status:U})=>`${(0,h.aY)(T)} is ${U}`).join(", ")}.`,data:{status:"done",branch:r,pull:null}}:
{...await(0,zt.L)(n,{step:"execute-story",result:q.FD,work:()=>Ze(t,a,o),publish:async O=>{const T=await Xe(a,O,u),{halt:U}=T;return!U||a.dryRun?T:{...T,...await(0,q.iS)(e.git,n,Q(i.stories[0]),{halt:U,
delivery:O})}},report:()=>Promise.resolve()}),story:d}}async function qe(t,n){const e=await we(t,n,!0,!1),{git:s,trusted:o,base:a}=t,i=await ge(e),{planning:r,stories:[u]}=await Pt(s,i,e.selection);if(!u.
file)throw new $.gn("not-ready",`Story ${(0,h.aY)(u.id)} has no file yet, and so no task.`,"Run it: it is then drafted first.");const{path:d,text:b}=u.file,O=await(0,it.uv)(s,at.yM,a.head,i),T={story:(0,rt.
G)([]),epic:(0,rt.G)([])};return{git:s,desk:await(0,q.RI)(s,o,e.config),order:{...le({planning:r,story:u,path:d},b,O),base:a.head,start:i,spent:T},tasks:Zt(u,b).map(({assignment:U},nt)=>({names:[U.key,
String(nt+1)],assignment:U}))}}var ye=c(51455),_e=c(38815);function tn(t){const n=t.file&&t.claims.length===0?"ready":t.status;return`  ${ce(t)}: ${(0,k.Nv)(n)}`}function en({epics:t},n){const e=P(),s=t.
map(a=>[`  # Epic ${(0,h.TN)(`${a.id}: ${a.title}`)}`,`  epic-${Q(a)}: ${(0,k.Nv)(a.status)}`,...a.stories.map(tn),`  epic-${Q(a)}-retrospective: optional`].join(`
`));return`# A story goes: backlog, ready-for-dev, in-progress, review, done.
${(0,_e.As)({generated:e,last_updated:e,tracking_system:"file-system",story_location:n})}
development_status:
${s.join(`

`)}
`}async function nn(t,n,e){const s=(0,k.i_)(n,t),o=(0,k.TQ)(s).length;if(o===0)throw new $.gn("bad-input",`${(0,h.aY)(n)} holds no story.`,"Give the epics file, or its folder.");if(s.format==="v7")throw new $.
gn("bad-input","A v7 tree has no sprint file.","Each story's status is in its own front matter.");const a=ue(s),[i=(0,D.join)(a,"sprint-status.yaml")]=s.sprintFiles,r=en(s,a),u=new $.gn("bad-input",`${(0,h.
aY)(i)} exists, and was left as it is.`,"Move it away to get a new one.");if(s.sprintFiles.length>0)throw u;return e?{file:i,stories:o,text:r}:(await(0,ye.mkdir)((0,D.dirname)((0,D.resolve)(t,i)),{recursive:!0}),
await(0,ye.writeFile)((0,D.resolve)(t,i),r,{flag:"wx"}).catch(d=>{throw d.code==="EEXIST"?u:d}),{file:i,stories:o,text:r})}}),15706:((mt,st,c)=>{mt.exports=c.p+"5356eaf2d8e39d97d61b.md"})};
