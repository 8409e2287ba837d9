export const id=6982,ids=[6982],modules={66076:(($t,ut,l)=>{l.d(ut,{m:()=>Q});var b=l(12684),P=l(16139),I=l(80460);const C=3;function Z(Y){return Y.toLowerCase().match(/\p{L}[\p{L}\p{M}]*/gu)??[]}function at(Y,z){
return Y.slice(z-1).map((U,R)=>Y.slice(R,R+z).join(" "))}function vt(Y){const z=(0,P.W)(Y);if(z?.kind==="status")return[];const U=(0,b.e1)(z?.kind?z.rest:Y.text);return Z(U.replace(/^\W*(?:AC|Story|Epic)[- ]?[\d.]+[a-z]?/i,
""))}function Q(Y,z){const U=Y.flatMap(h=>h.split(`
`)).flatMap(h=>Z((0,b.e1)(h))),R=new Set([...U,...at(U,C)]);return z.filter(I.az).filter(h=>{const $=vt(h),G=at($,$.length<C?1:C);return G.filter(L=>!R.has(L)).length>G.length/2})}}),89677:(($t,ut,l)=>{
l.d(ut,{be:()=>Y,Kq:()=>At,gZ:()=>Wt,jN:()=>R,G0:()=>me,tW:()=>jt,DC:()=>Bt});var b=l(14165),P=l(31289),I=l(93447),C=l(48065);const Z=(f,O=", ")=>f.map(({id:v})=>v).join(O),at=(f,{id:O,place:v})=>`${v.
path}:${v.line}: ${f} ${O}`;function vt(f,O){const v=[...O.keys()],E=new Map(v.map((S,x)=>[S,String(x)])),B=S=>E.get(S)??"",J=(S=[])=>S.flatMap(x=>v[Number(x)]??[]);for(;;){const S=new Map([...O].map(
([St,gt])=>[B(St),gt.map(B)])),x=J((0,b.w7)(S)),[K]=x;if(!K)return J((0,b.Lp)(S).flat());const N=x.find(C.PU);if(!N)throw new P.gn("bad-plan",`${at(f,K)} is in a loop of dependencies: ${Z(x," \u2192 ")}\
.`,"Take one of them out. Nothing was changed.");const lt=x[x.indexOf(N)+1];O.set(N,O.get(N)?.filter(St=>St!==lt)??[])}}function Q(f,O){const v=new Map(f.map(S=>[S,[]])),E=S=>(v.get(S)?.length??0)<I.vk,
B=S=>{const x=new Set([S]);for(const K of x){if(E(K))return[K];if((0,C.PU)(K))break;for(const N of v.get(K)??[])(0,C.PU)(N)||x.add(N)}return[]},J=new Map;for(const S of f){const x=[...new Set(O.get(S)?.
flatMap(B))],K=x.length>I.vk?x.filter(N=>!(0,C.PU)(N)).slice(-I.vk):x;for(const N of K)v.get(N)?.push(S);J.set(S,K)}return J}function Y(f,O,v){const E=new Map(O.toReversed().map(S=>[(0,C.T4)(S.id),S])),
B=new Map(O.map(S=>[S,S.dependsOn.flatMap(x=>E.get((0,C.T4)(x))??[])])),J=Q(vt(f,B),B);for(const S of O){const[x=[],K=[]]=[B.get(S),J.get(S)],N=S.dependsOn.filter(gt=>!E.has((0,C.T4)(gt))),lt=x.filter(
gt=>!K.includes(gt)&&!(0,C.PU)(gt)),St=K.filter(gt=>!x.includes(gt));N.length>0&&v.push(`${at(f,S)} depends on ${N.join(", ")}, which these files do not have`),lt.length>0&&v.push(`${at(f,S)} is not l\
inked to ${Z(lt)}, because GitHub allows ${I.vk} links each way${St.length>0?`; it waits for ${Z(St)} instead`:""}`)}return J}var z=l(43156),U=l(88004);function R(f,{id:O,title:v}){const E=(0,U.TN)(v),
B=E?`${f} ${O}: ${E}`:`${f} ${O}`;return(0,U.xv)(B.length>I.Og?E:B,I.Og)}function h(f,O,v){const E=f.map(()=>{});for(const B of v){const J=new Set(E),S=[...O.entries()].filter(([,K])=>!J.has(K)),x=(0,z.
$z)(S,([K,N])=>B(N,K));for(const[K,N]of f.entries())E[K]??=x.get(B(N,K))?.shift()?.[1]}return E}function $(f){return f.toLowerCase().replace(/[^a-z0-9]+/g,"-").slice(0,50).replace(/^-|-$/g,"")}function G(f){
const O=new Set(f);return v=>{let E=$(v);for(let B=2;O.has(E);B++)E=`${$(v)}-v${B}`;return O.add(E),E}}var L=l(85173),it=l(14576),kt=l(815),rt=l(33816),_=l(12684),M=l(38667),A=l(26734),ft=l(5127),mt=l(
66076);const ht=80,Tt="Complete Story",F={risk:"high",risk_reason:"The planning files mark this Story as blocked."};function j({ticked:f,subtasks:O}){return f??(O.length>0&&O.every(j))}function H(f){return f.
flatMap(O=>[...O.text.trim()?[`${j(O)?"[x] ":""}${O.optional?"(optional) ":""}${O.text.trim()}`]:[],...H(O.subtasks)])}function V(f){const O=f.includes(rt.Ar)?(0,M.SH)(f):[],v=O.findLast(({node:E})=>E.
type!=="list"&&E.type!=="code");return v?.source!==rt.Ar||v===O[0]||v===O.at(-1)?{own:f}:{own:f.slice(0,v.start).trimEnd(),acceptance:(0,A.pC)({body:f.slice(v.start)})}}function et(f){const{own:O,acceptance:v}=V(
f.text.trim()),[E="",...B]=`${f.optional?"(optional) ":""}${O}`.split(`
`),{persona:J="engineer",tier:S="standard",files:x=[],risk:K="normal",risk_reason:N}=f.traits??{};return{key:"",title:(0,U.xv)((0,U.TN)(E),I.Og),instructions:(0,L.Bv)((B.length===0||E.length>I.Og)&&E,
B.join(`
`).trim()),...v&&{acceptance:v},subtasks:H(f.subtasks),persona:J,tier:S,files:x,risk:K,risk_reason:N,status:f.cancelled?"cancelled":j(f)?"done":void 0}}const ct=(f,O={})=>et({text:f,ticked:void 0,line:0,
subtasks:[],...O});function nt(f,O){const v=f.tasks.filter(({text:S})=>(0,U.TN)(S)),E=v.slice(0,ht).map(et);if(v.length>ht&&E.push(ct("Do the remaining tasks",{subtasks:v.slice(ht)})),!O||E.some(({status:S})=>!S))
return E;const B=`Build what is still missing of \u201C${(0,U.mG)(f.title||f.id)}\u201D, so that each of the Story's criteria holds.`,J=f.files.map(({path:S})=>S);return[...E,ct(`${Tt} ${f.id}
${B}`,{traits:{files:J}})]}function Et(f){if(!/```|~~~|^\s*</m.test(f))return f;const[O]=(0,A.pC)({body:`${f}

### Acceptance criteria

- .`});return O==="."?f:(0,U.EU)(f,"markdown")}function wt(f){const{title:O,userStory:v,criteria:E,tasks:B,file:J,body:S}=f,x=(0,C.Gb)(f)||v;if(f.brief!==void 0)return x;const K=[O,x,...E,...H(B)],N=J?
(0,ft.T)(J).lines:(0,_.Li)(S),lt=new Set(f.claims.map(({written:gt})=>gt)),St=(0,mt.m)(K,N).filter(({text:gt})=>!lt.has((0,_.e1)(gt)));return(0,L.Bv)(x,St.length>0&&`Also in the planning files:

${(0,L.p_)(St.map(({text:gt})=>gt))}`)}function Ct(f){const{status:O,title:v}=f;return(0,L.Bv)((0,U.TN)(v).length>I.Og&&(0,U.mG)(v),!["backlog","done","cancelled"].includes(O)&&`_The planning files gi\
ve its status as ${O}._`,Et(wt(f)))}function Rt({status:f,claims:O},v){return f==="done"||f==="cancelled"?f:O.length===0?v?.status:void 0}function Ot(f,O,v,E){const B=v?.key??E(`story ${f.id}`),J=Rt(f,
v),S=v?.tasks.filter(rt.tE)??[],x=nt(f,!J||S.some(({title:bt})=>bt.startsWith(Tt))),K=h(x,S,[({title:bt})=>(0,I.cW)(bt),(bt,Lt)=>String(Lt)]),N=x.find(bt=>!bt.status),lt=x.map((bt,Lt)=>({...bt,key:K[Lt]?.
key??E(`${B} task ${Lt+1}`),...f.status==="blocked"&&bt===N&&F})),St=f.criteria.filter(bt=>bt.trim()),gt=R("Story",f);return{key:B,title:v?.title===(0,I.cW)(gt)?v.title:gt,labels:f.labels,type:f.type,
priority:f.priority,user_story:Ct(f),acceptance:St.length>0?St:["What the title and the text of this Story ask for works."],covers:f.covers,depends_on:[],tasks:lt.length>0?lt:[{...ct(gt),key:(0,rt.Hs)(
O+1)}],status:J}}function At({format:f,epics:O,notes:v},{title:E,body:B}){const J=f==="markdown"&&O.length===1?v.map(({text:S})=>S):[];return(0,L.Bv)((0,U.TN)(E).length>I.Og&&E,...J,B.replace(/(?:\n+-{3,})+$/,
""))}const Wt=f=>f.length<=kt._D/2;function Ut({requirements:f,unlistedRequirements:O},v,E){const B=f.filter(({epic:N})=>N===void 0||v.some(({id:lt})=>lt===N)),J=new Map([...O,...B].map(({code:N,text:lt})=>[
N,lt])),S=new Set((0,C.TQ)({epics:v}).flatMap(({covers:N})=>N)),x=[...new Set(v.flatMap(({covers:N})=>N))].filter(N=>J.get(N)&&!S.has(N)).map(N=>`**${N}** ${J.get(N)}`),K=[...S].map(N=>({code:N,text:J.
get(N)??""}));return{prd:(0,L.Bv)(...E,(0,L.uW)("Asked of the Epic as a whole",(0,L.p_)(x))),requirements:K.some(({text:N})=>N)?K:[]}}function xt(f,O,v){return[...(0,z.$z)(f,([E])=>E)].flatMap(([E,B])=>Array.
from({length:Math.ceil(B.length/ht)},(J,S)=>{const x=B.slice(S*ht,(S+1)*ht).map(([,lt])=>lt);if(!E&&S===0)return{key:(0,rt.Hs)(0),title:"Stories",stories:x};const K=(0,U.xv)(E||"More Stories",I.Og-10)+
(S>0?` (${S+1})`:"");return{key:O.find(lt=>lt.title===K&&(0,rt.tE)(lt))?.key??v(`feature ${K}`),title:K,stories:x}}))}function Ht(f,O){const v=f.map(E=>({title:R("Story",E),key:`story ${E.id}`}));return h(
v,O,[({title:E})=>E,({title:E})=>(0,I.cW)(E),({title:E,key:B})=>$(/^Story [^\s:]+/.exec(E)?.[0]??B)])}function Bt({planning:f,blockers:O},v,E,B){const J=(0,C.TQ)({epics:v}),[S,x]=E?[E.features,(0,I.Of)(
E)]:[[],[]],K=G([...S,...x,...x.flatMap(({tasks:pt})=>pt)].map(({key:pt})=>pt)),N=Ht(J,x),lt=new Map(J.map((pt,It)=>[pt,Ot(pt,It,N[It],K)]));for(const[pt,It]of lt)It.depends_on=O.get(pt)?.flatMap(Xt=>lt.
get(Xt)?.key??[])??[];const St=pt=>{const It=v.length>1&&v.find(Xt=>Xt.stories.includes(pt));return It?R("Epic",It):(0,U.TN)(pt.category??"")},gt=v.map(pt=>At(f,pt)).filter(pt=>!B||!Wt(pt)),{data:bt,error:Lt}=I.
Fu.safeParse({...Ut(f,v,gt),tech_spec:(0,L.Bv)(...v.map(({design:pt})=>pt?.trim())),features:xt([...lt].map(([pt,It])=>[St(pt),It]),S,K)}),Vt=bt?(0,I.hf)(bt):Lt.issues.map(it.n6);if(bt&&Vt.length===0)
return{plan:bt,stories:lt};throw new P.gn("bad-plan",`Epic ${v.map(({id:pt})=>pt).join(", ")} does not fit into tickets: ${(0,it.OC)(Vt)}.`,"Split it, or give it fewer categories or labels. Nothing wa\
s changed.")}var Pt=l(76760);function jt(f,O,v){const E=(0,C.i_)(O,f),B=(x,K)=>new P.gn("bad-input",x,`${K} Nothing was changed.`),J=E.problems.filter(({level:x})=>x==="error").map(C.YK);if(J.length>0&&
!v)throw B(`${(0,it.OC)(J)}.`,"Correct the files, or use `force` to take what could be read.");if(E.epics.length===0)throw B(`${O} holds no epic or story.`,"Give the epics file, or the folder that hol\
ds it. A plan file goes to `epicline plan --epic N --from`.");const S=(0,C.TQ)(E).map(({place:x})=>(0,Pt.resolve)(f,x.path));if(E.format==="v7"&&S.includes((0,Pt.resolve)(f,O)))throw B(`${O} is only o\
ne story of its epic.`,"Give the epic's folder, or the whole tree.");return{planning:E,warnings:(0,C.de)(E).warnings}}var Jt=l(19416);function me(f,O,{before:v,force:E=!1}){const{planning:B,warnings:J}=jt(
f,O,E),S=(0,Jt._4)(B),x=S.epics.filter(({stories:N})=>N.length>0);if(x.length===0)throw new P.gn("bad-plan",`${O} holds no story.`,"Give files that break the work down.");const K=Y("story",(0,C.TQ)(S),
J);return{plan:Bt({planning:S,blockers:K},x,v,!1).plan,warnings:J}}}),70508:(($t,ut,l)=>{l.d(ut,{OI:()=>h,fl:()=>Tt,Lu:()=>Q,af:()=>Y,jR:()=>mt});var b=l(14165),P=l(85173),I=l(88004),C=l(31289),Z=l(33816),
at=l(93447),vt=l(37296);function Q(F){const j=F?.trim()??"",H=URL.canParse(j)?new URL(j):void 0,V=H?H.searchParams.get("p")??H.pathname:j,[,et]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.
exec(V)??[];if(et)return et.replaceAll("-","").toLowerCase();throw new C.gn("bad-input",j?`\`${j}\` is neither the id nor the URL of a Notion page.`:"No Notion page is named.","Give the page's link as\
 `notion-page`, or as `plan.notion-page` in the config.")}function Y(F){const j=F?.trim()??"";if(/^[!-~]+$/.test(j))return j;throw new C.gn("missing-token",j?"The Notion token holds characters that no\
 token has.":"There is no Notion token.","Pass a Notion integration's secret as `notion-token`, or set NOTION_TOKEN on the command line.")}const z={feature:"Feature",story:"Story"},U={done:"Done",cancelled:"\
Cancelled"};function R(F,j){const H=(0,Z.eI)(F,j.title),V=new Map((0,at.Of)(F).map(({key:nt,status:Et})=>[(0,Z.UN)(nt),Et])),et=(0,b.Lp)((0,at.EO)(F)).flat().map(Z.UN),ct=({marker:nt})=>nt.kind==="tas\
k";return H.filter(nt=>!ct(nt)).sort((nt,Et)=>et.indexOf(nt.identity)-et.indexOf(Et.identity)).map(({identity:nt,marker:Et,title:wt,text:Ct,hints:Rt,parent:Ot,after:At})=>{const Wt=H.filter(xt=>ct(xt)&&
xt.parent===nt),Ut=V.get(nt);return{key:nt,title:wt,type:z[Et.kind]??"Document",status:Ut?U[Ut]:"Not started",category:Et.type,hints:Rt,epic:`#${j.number} ${j.title}`,parent:Ot,blockers:At,texts:[Ct,...Wt.
map((xt,Ht)=>(0,P.Bv)(`## Task ${Ht+1}: ${(0,I.mG)(xt.title)}`,xt.text))]}})}async function h({connection:F},j,H,{page:V,token:et,log:ct}){const nt={token:Y(et),apiUrl:(0,vt.hl)("NOTION_API_URL","http\
s://api.notion.com"),interval:F.writeInterval*.35},{keepDatabase:Et}=await Promise.all([l.e(8342),l.e(2038)]).then(l.bind(l,72038)),wt=`${F.repository.toLowerCase()}#${j.number}`;return Et(nt,{page:V,
name:wt,title:j.title},R(H,j),ct)}var $=l(19904),G=l(47239),L=l(26484),it=l(4667),kt=l(33675),rt=l(89118);const _={waiting:["Backlog","Todo"],ready:["Ready","Todo","Backlog"],executing:["In progress"],
review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["Done"]};function M({open:F,labels:j}){return F?kt.q.find(H=>(0,rt.RX)(j,`agent::${H}`))??"waiting":"done"}const A=F=>F.
toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||F;function ft({status:F},{statuses:j},H){const V=j[H];return(V?[V]:_[H]).map(et=>F?.options.find(ct=>A(ct.name)===A(et))?.id).find(Boolean)}function mt(F,j){
if(!F.status)return{message:"The project has no single-select field named Status.",mend:"Add one."};const H=kt.q.filter(V=>!ft(F,j,V));if(H.length!==0)return{message:`The project's Status has no optio\
n for ${H.map(I.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`board.statuses\`, name one of ${F.status.options.map(({name:V})=>(0,I.aY)(V)).join(", ")} for each.`}}async function ht(F,{
epic:j},H,V){const et=await(0,it.Wh)(F,H),ct=(0,L.dz)(j).filter(({kind:Ot})=>Ot&&V.tickets.includes(Ot)),nt=new Map(ct.map(Ot=>[Ot.number,ft(et,V,M(Ot))])),Et=(await(0,it.O_)(F,et,[...nt.keys()])).filter(
({archived:Ot})=>!Ot),wt=Et.filter(({item:Ot})=>!Ot);await(0,it.DU)(F,et,wt);const Ct=Et.flatMap(Ot=>{const At=nt.get(Ot.number);return At&&At!==Ot.option?{...Ot,option:At}:[]});await(0,it.II)(F,et,Ct);
const Rt=mt(et,V);return(0,P.Bv)(`**Project** ${(0,I.mG)(et.title)}: ${(0,P.U9)(wt.length,"ticket")} added, ${(0,P.U9)(Ct.length,"status","statuses")} set.`,Rt&&`${Rt.message} ${Rt.mend}`)}async function Tt(F,j){
let H;try{const{board:V}=(0,G.o4)(j.configFile);return H=V.project,H?await ht(F,j,H,V):void 0}catch(V){if(!H)return;const et=V instanceof C.gn?`${V.message} ${V.mend}`:String(V);return(0,$.C)(`**The p\
roject was not updated.** ${et} The work goes on without it.`)}}}),54601:(($t,ut,l)=>{l.d(ut,{gj:()=>as,jI:()=>Ue,iM:()=>Tn,bu:()=>da,Vb:()=>na,tI:()=>sa,M5:()=>la});var b=l(31289),P=l(93447),I=l(72826),
C=l(3977),Z=l(46181),at=l(70508),vt=l(13420),Q=l(54427),Y=l(37887),z=l(73024),U=l(51455),R=l(76760),h=l(85173),$=l(88004),G=l(33816),L=l(77649),it=l(1710),kt=l(18822),rt=l(89851),_=l(68984),M=l(26734),
A=l(26484),ft=l(19904);const mt=t=>(0,$.tv)((0,M.z4)(t));function ht(t,n){const e=` ${mt(t)} `;return n.split(`
`).filter(s=>mt(s)&&!e.includes(` ${mt(s)} `))}function Tt(t,n){const e=({title:s,text:o,marker:a})=>JSON.stringify([(0,M.z4)(s),(0,M.z4)(o),a]);return n!==void 0&&e(t)===e(n)}function F(t,n,e){const s=ht(
n?.text??"",t.body),o=ht(t.body,n?.text??"").join(`
`);return[n?.title??"",e.title].map(M.z4).includes((0,M.z4)(t.title))&&ht(e.text,s.join(`
`)).length===0&&ht(e.text,o).join(`
`)===o&&s.every(a=>(0,ft.C)(a).startsWith(a.trim()))}function j(t){const n=(0,I.G5)(t).applied.at(-1);return{plan:n&&(0,L.Qp)(n),checklist:n?.checklist??!1}}const H=t=>new Map(t.map(n=>[n.key,n]));function V(t,n){
const{key:e,title:s,body:o,marker:a}=t,r=n?.acceptance&&(0,M.DE)(o,M.Ac.criteria).map(({text:c})=>c),i=[M.Ac.risk,M.Ac.files,M.Ac.subtasks,...r?.length?[M.Ac.criteria]:[]];return{...n,key:e,title:s,instructions:(0,M.
NX)(o,...i)||s,acceptance:r,subtasks:(0,M.CM)(t).map(({text:c})=>c).filter(Boolean),persona:a?.persona??"engineer",tier:a?.tier??"standard",files:(0,M.R8)(t).filter(Boolean),risk:a?.risk??"normal",risk_reason:(0,M.
I5)(o,M.Ac.risk)||void 0}}function et(t){const n=(0,M.pC)(t),e=(0,_.a2)(t),s=[M.Ac.covers,M.Ac.criteria,...e?[M.Ac.priority]:[]];return{user_story:(0,M.NX)((0,A.U3)(t),...s),priority:e,acceptance:n.length>
0?n:[t.title],covers:(0,M.ys)(t)}}function ct(t,n){const e=(0,M.CG)({body:t?.body??""}).map(o=>({...n?.requirements.find(({code:a})=>a===o.code),...o})),s=e.length>0?[M.Ac.built,M.Ac.requirements]:[];
return{prd:(0,M.NX)(t?.body??"",...s),requirements:e}}function nt(t){const{epic:n}=t,{plan:e,checklist:s}=j(n),o=new Map(e&&(0,G.eI)(e,n.title,s).map(w=>[w.identity,w])),a=w=>w!==void 0&&mt(w.body)===
mt(o.get((0,A.cu)(w))?.text??""),r=H(e?(0,P.Of)(e):[]),i=H([...r.values()].flatMap(({tasks:w})=>w)),c=H(e?.features??[]),d=(0,rt.kb)(t).filter(({stage:w})=>w!=="dropped"),u=new Map(d.map(({story:w})=>[
w.id,w.key])),p=new Map(d.map(({story:w,built:D})=>{const k=(0,kt.v7)(n,w),{key:X,title:yt,number:dt,blockers:W,marker:tt}=k,st=r.get(X),Mt=(0,A.a4)(w).filter(q=>q!==w&&!!q.within===s&&(q.open||D.includes(
q.number))).map(q=>{const T=i.get(q.key);return T&&a(q.within??q)?{...T,title:(0,kt.EH)(n,q)}:V((0,kt.v7)(n,q),T)}),te=V({...k,key:(0,G.Hs)(dt),body:"Build the Story as it is written."},void 0);return[
w,{...st&&a(w)?st:{...st,...et(k)},key:X,title:yt,type:tt?.type??"feature",depends_on:W.flatMap(({id:q})=>u.get(q)??[]),tasks:Mt.length>0?Mt:[te]}]})),g=({children:w},D,k)=>({...c.get(D),key:D,title:k,
stories:w.flatMap(X=>p.get(X)??[])}),y=[...(0,A.pc)(n,"feature").map(w=>g(w,w.key,w.title)),g(n,(0,G.Hs)(n.number),"Stories without a Feature")],[m]=(0,A.pc)(n,"prd");return{...e&&a(m)?e:{...e,...ct(m,
e)},version:1,...(0,G.At)((0,A.pc)(n,"tech-spec")[0]?.body??""),features:y.filter(w=>w.stories.length>0)}}const Et=t=>(0,P.cW)((0,$.TN)(t)),wt=(t,n)=>n&&`**${t}:** ${n}`,Ct=(...t)=>t.filter(Boolean).join(
`
`),Rt=t=>t.trim().replace(/^(?:> ?)?/gm,"> ").replace(/^> $/gm,">"),Ot=t=>/^\s*(?:#{1,6} |\*\*)/m.test(t.replace(/```[^]*?```/g,""))?Rt(t):t,At=t=>/^```[^`]*\n```$/.test(t);function Wt(t,n){const{title:e,
instructions:s,acceptance:o=[],subtasks:a,files:r,persona:i,tier:c,risk:d,risk_reason:u="",status:p}=t;return(0,h.Bv)(`### ${p?"[x] ":""}Task ${n+1}: ${Et(e)}`,Ct(wt("Files",r.map($.aY).join(", ")||"n\
one"),wt("Persona",i!=="engineer"&&i),wt("Tier",c!=="standard"&&c),wt("Risk",d==="high"&&`high. ${(0,$.TN)(u)}`.trim())),Ot(s),o.length>0&&G.Ar,...o.map(g=>At(g)?g:(0,h.p_)([g])),a.length>0&&`**Subtas\
ks:**

${(0,h.p_)(a.map($.TN))}`)}function Ut(t,n){const e=(0,P.DG)(n.title)??String(n.number),s=(0,P.Of)(t),o=s.map(({title:u})=>(0,P.DG)(u)),a=o.every(Boolean)&&new Set(o).size===o.length,r=new Map(s.map(({
key:u},p)=>[u,a&&o[p]||`${e}.${p+1}`])),i=u=>u.map(p=>`Story ${r.get(p)}`).join(", ")||"none",c=(u,p)=>{const{key:g,title:y,type:m,priority:w,status:D,covers:k,depends_on:X,user_story:yt,acceptance:dt}=u,
W=u.tasks.filter(G.tE),tt=s.filter(st=>st.depends_on.includes(g)).map(st=>st.key);return(0,h.Bv)(`## Story ${r.get(g)} \u2014 ${Et(y)}`,Ct(wt("Epic",`${e} - ${Et(n.title)}`),wt("Category",(0,G.tE)(p)?
(0,$.TN)(p.title):"none"),wt("Files",[...new Set(W.flatMap(({files:st})=>st))].map($.aY).join(", ")||"none"),wt("Relations",`Parent: Epic ${e}; Blocks: ${i(tt)}; Blocked by: ${i(X)}`),wt("Label intent",
[t,p,u].flatMap(({labels:st=[]})=>st).join(", ")||"none"),wt("Type",m!=="feature"&&m),wt("Priority",w),wt("Covers",k.join(", ")),wt("Status",D)),yt.trim()&&Rt(yt),"### Acceptance criteria",(0,h.p_)(dt),
...W.map(Wt))},d=t.features.flatMap(u=>u.stories.map(p=>c(p,u)));return(0,$.PF)(`${(0,h.Bv)(`# Epic ${e}: ${Et(n.title)}`,...d)}
`)}function xt({folder:t},n,e){const s=(0,R.resolve)(t,n),o=a=>(0,z.statSync)(a,{throwIfNoEntry:!1});if(e!==void 0&&s===(0,R.resolve)(t,e))throw new b.gn("bad-input",`The Markdown plan would overwrite\
 ${e}.`,"Name another file.");if(!o((0,R.dirname)(s))?.isDirectory()||o(s)?.isDirectory())throw new b.gn("bad-input",`The Markdown plan cannot be written to ${n}.`,"Name a file in a folder that exists\
.")}async function Ht(t,n,e){const{context:s}=t,o=e?t.snapshot:await(0,Z.N2)(s.github,t.ticket.number),a=(0,C.wZ)(o.epic),r=e??(a&&"stored"in a?(0,L.Qp)(a.stored):nt(o)),i=(0,R.resolve)(s.folder,n),c=(0,it.
Wh)(s.folder);await(0,U.writeFile)(i,await c((0,R.relative)(s.folder,i),Ut(r,o.epic)))}var Bt=l(47239),Pt=l(5883),jt=l(43156),Jt=l(14165),me=l(44388),f=l(42047),O=l(76023),v=l(33110);const E={purpose:"\
Purpose and actors",requirements:"Testable requirements",scope:"Scope and edge cases",metrics:"Metrics and counter-metrics",candour:"Assumptions, questions and decisions",proportion:"Length and place",
design:"Components, data flow and contracts",safety:"Migration and risks",breakdown:"Stories and Tasks"},B=Object.keys(E),J=["design","safety"],S=f.YjP().trim().min(1).max(2e3),x=f.Ikc({findings:f.YOg(
f.Ikc({criterion:f.k5n(B),severity:f.k5n(["minor","major"]),quote:f.YjP().max(2e3).default(""),problem:S,fix:S})).max(40).default([]),blocking_questions:f.YOg(S).max(5).default([]),left_out:f.YOg(f.Ikc(
{path:S,quote:S})).max(20).optional()}),K={role:"plan-reviewer",prompt:new URL(l(51012),l.b),tier:"high",answer:x},N=2e5;function lt(t){const n=(0,G.eI)(t,"").filter(({marker:e})=>e.kind==="story"||e.
kind==="task").map(({marker:{kind:e,key:s,type:o,persona:a,tier:r},title:i,text:c,after:d})=>{const u=[o,a,r,...d.map(p=>`after ${p}`)].filter(Boolean);return(0,h.Bv)(`${e==="story"?"# Story":"## Task"}\
 ${s}: ${i} (${u.join(", ")})`,c)});return(0,$.xv)((0,h.Bv)(...n),N)}function St({techSpec:t,breakdown:n}){return B.filter(e=>e==="breakdown"?n:t||!J.includes(e))}async function gt(t,n,e){const{prd:s,
techSpec:o,breakdown:a,linked:r=[]}=n,i=(0,M.z4)([s,o,a].join(`
`)),c=(g,y)=>r.some(m=>m.path===g&&(0,O.PC)((0,M.z4)(m.text),(0,M.z4)(y))),d=({findings:g,left_out:y=[]})=>[...g.filter(({quote:m})=>m.trim()&&!(0,O.PC)(i,(0,M.z4)(m))).map(({quote:m})=>`the documents\
 do not hold the quote ${JSON.stringify(m)}`),...y.filter(({path:m,quote:w})=>!c(m,w)).map(({path:m,quote:w})=>`no linked document ${m} holds the quote ${JSON.stringify(w)}`)],u=await(0,v.A)(t,K,{...e,
PRD:s,"Tech Spec":o,"Stories and Tasks":a},d),p=St(n);return{...u,findings:u.findings.filter(({criterion:g})=>p.includes(g))}}function bt({findings:t},n=B){return n.map(e=>{const s=t.filter(a=>a.criterion===
e),o=s.some(({severity:a})=>a==="major");return{criterion:e,grade:o?"poor":s.length>0?"fair":"good"}})}function Lt({findings:t}){const n=[...t].sort((e,s)=>e.severity.localeCompare(s.severity));return(0,h.
p_)(n.map(({criterion:e,severity:s,quote:o,problem:a,fix:r})=>[`**${E[e]}, ${s}:** ${(0,$.mG)(a)}`,o&&`\u201C${(0,$.mG)(o)}\u201D`,`_Fix:_ ${(0,$.mG)(r)}`].filter(Boolean).join(" ")))}function Vt({left_out:t=[]}){
const n=t.map(({path:e,quote:s})=>`${(0,$.aY)(e)}: \u201C${(0,$.mG)(s)}\u201D`);return n.length>0?(0,h.Bv)("The PRD leaves this out of the linked documents:",(0,h.p_)(n)):""}function pt(t){const n=bt(
t),e=n.filter(({grade:s})=>s==="good").length;return(0,h.Bv)(`A fresh reviewer, also a model, graded the plan as good on ${e} of ${n.length} criteria.`,Lt(t),Vt(t))}function It({findings:t,blocking_questions:n}){
return n.length>0||t.some(({severity:e})=>e==="major")?"fail":"pass"}function Xt(t,n,e){const s=e.map(({criterion:o,grade:a})=>[E[o],a]);return(0,h.Bv)(`## Review of ${(0,$.mG)(t)}: ${It(n)}`,"A model\
 graded it against the rubric. A major finding or a blocking question fails it.",(0,h.tp)(["Criterion","Grade"],s),(0,h.uW)("Questions that block the work",(0,h.p_)(n.blocking_questions.map($.mG))),(0,h.
uW)("Findings",Lt(n)||"None."),Vt(n))}const is=`:root { color-scheme: light dark }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 48rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse } th, td { border: 1px solid #8886; padding: .3rem .8rem; text-align: left }
li { margin: .6rem 0; overflow-wrap: anywhere }`;async function rs(t){const[{micromark:n},{gfm:e,gfmHtml:s}]=await Promise.all([l.e(7549).then(l.bind(l,77549)),Promise.resolve().then(l.bind(l,89363))]);
return`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>PRD review</title>
<style>${is}</style>
<main>
${n((0,$.PF)(t),{extensions:[e()],htmlExtensions:[s()]})}
</main>
</html>
`}function cs(t){const n=(0,P.Of)(t),e=t.requirements.map(({code:s,text:o,evidence:a=[]})=>{const r=n.filter(({covers:c})=>c.includes(s)).map(({title:c})=>(0,$.mG)(c)),i=a.length>0?[`already built: ${a.
map($.MZ).join(", ")}`]:[];return[(0,$.mG)(s),(0,$.mG)((0,$.xv)(o,120)),[...r,...i].join("; ")||"**no Story**"]});return(0,h.tp)(["Requirement","Says","Covered by"],e)}function ls(t){const n=(0,P.Of)(
t).flatMap(({tasks:e})=>e).filter(({risk:e})=>e==="high");return(0,h.p_)(n.map(({title:e,risk_reason:s})=>`${(0,$.mG)(e)}${s?`: ${(0,$.TN)(s)}`:""}`))}function ee(t=[]){return(0,h.uW)("Warnings",(0,h.
p_)(t.map($.TN)))}function ze(t=[]){return(0,h.uW)("Conflicts with logged decisions",(0,h.p_)(t.map(({decision:n,conflict:e})=>`\u201C${(0,$.mG)(n)}\u201D: ${(0,$.mG)(e)}`)))}function He(t){return(0,h.
Bv)(...t.filter(({marker:n})=>n.kind!=="feature").map(({title:n,text:e})=>(0,h.Bv)("---",`## ${(0,$.mG)(n)}`,e.replace(/^/gm,"> "))))}function ds(t,n,{review:e,warnings:s}){const o=(0,P.Of)(t),a=new Map(
o.map(y=>[y.key,y])),r=y=>y.map(m=>(0,$.mG)(a.get(m)?.title??m)),i=y=>(0,jt.cz)(y.map(m=>a.get(m)?.tasks.length??0)),c=(0,Jt.Lp)((0,P.EO)(t)),d=(0,Jt.vC)((0,P.EO)(t),y=>i([y])),u=c.flatMap((y,m)=>y.map(
w=>({id:w,label:`Wave ${m+1}, ${a.get(w)?.title}`,after:a.get(w)?.depends_on??[],colour:d.includes(w)?"blue":void 0}))),p=t.features.map(y=>{const m=y.stories.map(({title:w,priority:D,tasks:k})=>`${(0,$.
mG)(w)}${D?` (${D} priority)`:""}
${(0,h.p_)(k.map(X=>(0,$.mG)(X.title)))}`);return`**${(0,$.mG)(y.title)}**
${(0,h.p_)(m)}`}),g=[(0,h.U9)(t.features.length,"Feature"),(0,h.U9)(o.length,"Story","Stories"),(0,h.U9)(i([...a.keys()]),"Task")];return(0,h.Bv)("## Plan",`${g.join(", ")}, in ${(0,h.U9)(c.length,"wa\
ve")}.`,ee(s),(0,h.uW)("Cost",n),(0,h.uW)("Will wait for approval",ls(t)||"No Task."),(0,h.uW)("Open questions",(0,h.p_)((t.open_questions??[]).map(({question:y})=>(0,$.mG)(y)))),e&&(0,h.uW)("Review o\
f the plan",pt(e)),(0,h.uW)("Waves",(0,me.J)(u)||(0,h.p_)(c.map((y,m)=>`Wave ${m+1}: ${r(y).join("; ")}`))),`**Critical path** (${(0,h.U9)(i(d),"Task")}): ${r(d).join(" \u2192 ")}`,(0,h.uW)("Coverage \
of the requirements",cs(t)),(0,h.uW)("Tickets",(0,h.p_)(p)))}function Je({snapshot:t,ticket:n},e){const{plan:s}=(0,Bt.o4)(t.configFile),o=(0,C.wZ)(n),a=o&&"stored"in o?o.stored:void 0,r=a?a.notion!==void 0:
s.destination==="notion"&&!(0,C.H9)(n);return(e.destination??(r||e.notionPage?"notion":"github"))!=="notion"?void 0:{page:(0,at.Lu)(e.notionPage??s["notion-page"]??a?.notion),token:e.notionToken}}function us({
snapshot:t,ticket:n,attempt:e}){const{cleared:s,exported:o}=(0,I.G5)(n);return s||e?s&&(0,L.Qp)(s):(0,C.H9)(n)?nt(t):o&&(0,L.Qp)(o)}async function fs(t,n,e,s=[]){const{context:o,ticket:a}=t,r=e??us(t);
if(!r)return;const i=(0,h.U9)((0,P.Of)(r).length,"Story","Stories");if(o.dryRun)return{summary:`Dry run: nothing was created. A database under the Notion page ${n.page} would hold ${i}.`};const c=e?void 0:
(0,I.G5)(a).cleared,d=await(0,at.OI)(o.github,a,r,{...n,log:o.log}).catch(y=>{throw!c||!(y instanceof b.gn)?y:new b.gn(y.code,y.message,`${y.mend} The plan is stored on the Epic.`)}),u=`The plan is in\
 Notion, with ${i}: ${d.url}`;c?.notion&&await(0,Pt.AJ)(o.github,a,"exported",{ticket:a.number,plan:c.id},(0,ft.C)(u));const p=d.dropped.map(y=>`the page ${(0,$.aY)(y)} is no longer in the plan, and w\
as left as it is`),g=`${(0,h.U9)(d.created,"page")} created, ${d.updated} updated.`;return{summary:(0,ft.C)((0,h.Bv)(u,g,ee([...s,...p]))),notion:d}}var Ve=l(94227);const he=f.YOg(f.Ikc({decision:f.YjP().
trim().min(1),conflict:f.YjP().trim().min(1)})).default([]),Xe=f.Whr().min(-5e3).max(5e3),Qe=f.YOg(f.Ikc({request:f.YjP().trim().min(1).max(500),effect:f.YjP().trim().min(1).max(500),more_stories:Xe,more_tasks:Xe})).
max(3).default([]),ps=f.rej({plan:P.Fu.optional(),revises:f.zMY().optional(),review:x.optional(),conflicts:he.optional(),alternatives:Qe.optional(),warnings:f.YOg(f.YjP()).optional(),usage:Ve.h.optional()});
var Qt=l(14576);async function ms(t,n,e,s,o,a){const{unfinished:r}=(0,I.uz)(n);for(const{note:i,text:c}of(0,L.iM)(e,s,o))r.get((0,I.F8)(i))?.some(({part:d})=>d===i.part)||await(0,Pt.X_)(t,n,"plan",{ticket:n.
number,...i,run:a},c)}var hs=l(99921),gs=l(85535),ws=l(92352),ys=l(4115);function $s({lang:t,value:n}){return t?/^(gherkin|feature|cucumber)$/i.test(t):/^\s*(Feature:|Scenario\b|Given )/.test(n)}function Ze(t){
const n=[];return/```|~~~/.test(t)&&(0,ys.YR)((0,ws.Y)(t),"code",e=>{$s(e)&&n.push(e.value)}),n}function vs(t){return/^(Feature:|Scenario( Outline)?:|Given ).*\n/.test(t)&&!/`|~~~|\*\*|\]\(|\n\s*[-*] /.
test(t)}function ks(t,n){const e=(n?(0,P.Of)(n):[]).flatMap(a=>[a,...a.tasks]),s=new Set(e.flatMap(({acceptance:a=[]})=>a)),o=a=>vs(a)&&!s.has(a)?(0,$.EU)(a,"gherkin"):a;return(0,P.MA)(t,a=>({...a,acceptance:a.
acceptance.map(o),tasks:a.tasks.map(r=>({...r,acceptance:r.acceptance?.map(o)}))}))}async function qe(){const{AstBuilder:t,compile:n,dialects:e,GherkinClassicTokenMatcher:s,Parser:o}=await l.e(4975).then(
l.bind(l,74975)),a=()=>"";return r=>{const i=/^\s*#\s*language\s*:\s*(\S+)/m.exec(r)?.[1]??"en",c=Object.hasOwn(e,i)?e[i]:void 0;if(!c)return`Gherkin has no language \`${i}\``;const d=r.split(`
`).map(w=>w.trim()),u=w=>w.some(D=>d.some(k=>k.startsWith(`${D}:`))),{feature:p,scenario:g,scenarioOutline:y}=c,m=u(p)?[]:[p[0],...u([...g,...y])?[]:[g[0]]];try{const w=new o(new t(a),new s(i)),D=n(w.
parse([...m.map(k=>`${k}:`),r].join(`
`)),"",a);return D.length===0||D.some(({steps:k})=>k.length===0)?"it needs a scenario, and each scenario needs steps such as Given, When and Then":void 0}catch(w){const[,D,k]=/\((\d+):\d+\): (.*)/.exec(
String(w))??[];return k?`line ${Math.max(1,Number(D)-m.length)}: ${k.replace(/^expected: .*?, got /,"unexpected ")}`:(0,$.TN)(String(w))}}}var Os=l(40514),bs=l(75997),_e=l(44410);const Ft=(...t)=>t.reduce(
(n,e)=>n.flatMap(s=>e.map(o=>`${s} ${o}`))),Es={"destructive-migration":{words:[...Ft(["drop","truncate"],["table","column","database","schema"]),...Ft(["drop","drops","dropping"],["the *"],["table","\
tables","column","columns","database"]),...Ft(["destructive","irreversible"],["migration","migrations"])],paths:[]},auth:{words:["auth","authentication","authorization","authorisation","oauth","oauth2",
"jwt","sso","saml","access control","session token","session tokens",...Ft(["password"],["hash","hashes","hashing","reset"]),...Ft(["hash *","reset *"],["password","passwords"])],paths:["**/{auth,auth\
entication,authorization,oauth}/**","**/{auth,oauth}.*"]},payments:{words:["payment","payments","refund","refunds","payout","payouts","credit card","charge * card"],paths:["**/{payment,payments,billin\
g}/**","**/{payment,payments}.*"]},"public-urls":{words:[...Ft(["public"],["url","urls","route","routes"]),"permalink","permalinks","permanent redirect"],paths:["**/_redirects"]}},tn=String.raw`[\p{L}\p{N}_]`,
Ss=/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;function Ms(t){const e=t.split(/\s+/).map(s=>s==="*"?String.raw`(?:\S*[^\s.,;:] ){0,2}`:`${(0,_e.Kf)(s)} `).join("").trimEnd();return new RegExp(
Ss.test(t)?e:`(?<!${tn})${e}(?!${tn})`,"iu")}function Ps(t){const n=Object.entries({...t.plan.risk,...Es}).flatMap(([e,s])=>{const o=t.plan.risk[e]??s;if(!o)return[];const a=(0,Os.f)(o.paths,{ignoreCase:!0});
return{name:e,phrases:o.words.map(Ms),isPath:a}});return({title:e,instructions:s,subtasks:o,files:a})=>{const r=[e,s,...o].map($.TN).join(`
`);return n.flatMap(({name:c,phrases:d,isPath:u})=>{const p=d.map(m=>m.exec(r)?.[0]).find(Boolean),g=a.find(m=>u((0,bs.s1)(m))),y=p?`the words ${(0,$.aY)(p)}`:g&&`the file ${(0,$.aY)(g)}`;return y?`Th\
e rule ${(0,$.aY)(c)} matches ${y}.`:[]}).join(" ")||void 0}}function en(t,n,e){const s=Ps(n),o=new Map((e?(0,P.Of)(e):[]).flatMap(({tasks:i})=>i).map(i=>[i.key,i])),a=i=>JSON.stringify([i.title,i.instructions,
i.subtasks,i.files]),r=i=>{const c=o.get(i.key);if(c?.risk==="high")return{...i,risk:"high",risk_reason:c.risk_reason};if(c&&i.risk==="normal"&&a(c)===a(i))return i;const u=(i.risk==="high"?i.risk_reason?.
trim():void 0)||s(i)||i.risk==="high"&&"The plan marks it as high-risk.";return u?{...i,risk:"high",risk_reason:u}:i};return(0,P.MA)(t,i=>({...i,tasks:i.tasks.map(r)}))}const ge={small:1,layered:5,large:10},
nn={least:6,most:12},Ts=10,Is=16,Rs=2,sn=2,on=1,ne={epic:26,feature:2,story:22,task:2};function we(t){const n=(0,P.Of)(t);return{features:t.features.length,stories:n.length,tasks:(0,jt.cz)(n.map(({tasks:e})=>e.
length))}}function ye({features:t,stories:n,tasks:e},s){const o=s.review.depth==="full"?ge.layered:ge.small,a={least:e+n*o+nn.least,most:e+n*ge.large+nn.most},r=s.execute.checkpoint==="task"?3*(e-n):0,
i=Is+n*Ts+r,c=e+n*Rs+1,d=p=>i+p*sn+c*on,u=s.plan.tasks==="issues"?e:0;return{calls:a,jobs:i,minutes:{least:d(a.least),most:d(a.most)},writes:ne.epic+t*ne.feature+n*ne.story+u*ne.task}}function As({calls:t,
jobs:n,minutes:e,writes:s},o){const a=[["Model calls",`${t.least} to ${t.most}`,`${t.least} if every Story is small and low-risk. Each rework adds at least 2.`],["Runner minutes",`${e.least} to ${e.most}`,
`${n} jobs, each billed as at least a minute. This assumes ${(0,h.U9)(sn,"minute")} a call and ${on} a run of the checks.`],["Writes to GitHub",`about ${Math.round(s/10)*10}`,`Planning takes ${(0,h.U9)(
o,"write")} more. GitHub allows 500 an hour.`]];return(0,h.tp)(["To build and release","Estimate","Notes"],a)}var Cs=l(84332),xs=l(6654);function Ls(t,n){const e=new Map([...t.tickets].map(([i,{id:c}])=>[
c,i])),s=new Map([...t.tickets].map(([i,{blockers:c}])=>[i,c.flatMap(({id:d})=>e.get(d)??[])])),o=[],a=[];for(const{identity:i,after:c,marker:d}of n){if(d.kind!=="story"||t.whyLocked(t.tickets.get(i)))
continue;const u=s.get(i)??[],p=t.last.get(i)?.after??[],g=c.filter(m=>!p.includes(m)&&!u.includes(m)),y=u.filter(m=>p.includes(m)&&!c.includes(m));o.push(...g.map(m=>[i,m])),a.push(...y.map(m=>[i,m])),
s.set(i,[...u.filter(m=>!y.includes(m)),...g])}const r=(0,P.wK)(s).map(i=>`with the links on GitHub, ${i.replaceAll((0,G.UN)(""),"")}`);return{link:o,unlink:a,faults:r}}function $e(t){const n=[...(0,jt.
$z)(t,({parent:e})=>e)];return new Map(n.map(([e,s])=>[e,s.map(({identity:o})=>o)]))}const an=100;function Ns(t,n,e){const s=[],o=[],[a,r]=[$e(t.last.values()),$e(e)];for(const[i,c]of $e(n)){const d=i?
t.tickets.get(i):t.epic,u=[...d?.children.map(A.cu)??[],...r.get(i)??[]];if(u.length>an&&o.push(`#${d?.number} would have ${u.length} sub-issues, closed ones included, and GitHub allows ${an}`),d?.kind!==
"story"||t.whyLocked(d)||a.get(i)?.join()===c.join())continue;let p=u.filter(g=>c.includes(g));for(const g of c.filter(y=>u.includes(y))){const[y=g]=p;y!==g&&s.push([g,y]),p=p.filter(m=>m!==g)}}return{
reorder:s,faults:o}}function ve(t,n,e){const s=(0,rt.Nq)(t,n),o=(0,A.a4)(n).filter(({number:a})=>s.built.includes(a)).map(({key:a})=>a);return s.stage==="done"?{state:"finished",built:o}:e.includes(n.
key)||t.ledger.attempts.some(({ticket:a})=>a===n.number)?{state:"running",built:o}:{state:(0,rt.Ub)(t,n)?"started":void 0,built:o}}const ke=t=>new Map(t.map(n=>[n.identity,n]));function Ds(t,{revises:n,
running:e=[],id:s}){const{epic:o}=t,a=(0,A.dz)(o),r=new Map(a.flatMap(u=>u.children.map(p=>[p,u]))),i=n?(0,I.G5)(o).applied.map(u=>({id:u.id,drafts:ke((0,L.OX)(o,u))})):[],c=new Map((0,A.pc)(o,"story").
map(u=>[u,ve(t,u,e)])),d=u=>u&&c.get(u.kind==="task"?r.get(u)??u:u);return{id:s,epic:o,tickets:new Map(a.slice(1).map(u=>[(0,A.cu)(u),u])),parentOf:u=>{const p=r.get(u);return p&&p!==o?(0,A.cu)(p):void 0},
last:i.at(-1)?.drafts??new Map,buildState:d,writtenIn:u=>{const{plan:p}=u.marker??{};if(!(p===void 0&&u.key===(0,A.Gt)(u.number)))return i.find(g=>g.id>=(p??0)&&g.drafts.has((0,A.cu)(u)))?.drafts.get(
(0,A.cu)(u))},whyLocked:u=>{const{state:p,built:g=[]}=d(u)??{};return u?.kind==="task"&&g.includes(u.key)?"finished":p==="started"?void 0:p}}}function rn({move:t,reopen:n,close:e,drop:s,reorder:o,link:a,
unlink:r}){return(0,jt.cz)([t,n,e,s,o,a,r].map(({length:i})=>i))}function Bs(t,n,e){const s=o=>(0,xs.W)(o).filter(({key:a})=>e.includes(a)).map(({text:a})=>mt(a)).join();return t.marker?.tasks!==void 0&&
s(t.body)!==s(n.text)}function js(t,n,e,s,o){const{id:a}=n,r=n.writtenIn(s),i=n.last.get(o.identity),c=n.whyLocked(s),d=i?i.status!==void 0:r!==void 0;if(!s.open&&!c&&!d)return;if(!s.open&&!c&&!o.status&&
t.reopen.push(s),o.parent!==n.parentOf(s)&&(!i||o.parent!==i.parent)&&!c&&t.move.push(o),a!==void 0&&s.marker?.plan===a)return void t.written.push({ticket:s,draft:o});if(Tt(o,r)||Tt(o,e.get(o.identity)))
return;const p=c??(Bs(s,o,n.buildState(s)?.built??[])?"started":void 0)??(F(s,r,o)?void 0:"edited");p?t.kept.push({ticket:s,why:p,draft:o}):t.rewrite.push({ticket:s,draft:o})}function Ws(t,n,e){const s=n.
tickets.get(e.identity);if(!e.status||s&&(!s.open||n.last.get(e.identity)?.status))return;const o=(s?(0,A.dz)(s):[]).map(a=>n.buildState(a)?.state).find(a=>a==="running"||a==="started");!s||!o?t.close.
unshift(e):s.kind==="story"&&!t.kept.some(a=>a.ticket===s)&&t.kept.push({ticket:s,why:o,draft:e})}function cn(t,n,e,s){const o=!e.has((0,A.cu)(s))&&s.kind!=="epic",r=(s.kind==="story"?n.buildState(s)?.
state:n.whyLocked(s))??(s.open&&!n.writtenIn(s)?"added":void 0);if(o&&r)return(n.last.has((0,A.cu)(s))||r==="added"&&s.kind)&&t.kept.push({ticket:s,why:r}),!0;const i=s.children.filter(c=>cn(t,n,e,c)&&
!t.move.some(({identity:d})=>d===(0,A.cu)(c)));return!o||i.length>0?!0:(s.open&&t.drop.push(s),!1)}function se(t,n,e){const{epic:s}=t,{revises:o=!1}=e,a=e.checklist??(o&&j(s).checklist),r=(0,G.eI)(n,s.
title,a),i=Ds(t,e),c=ke(o?(0,G.eI)(nt(t),s.title,a):[]),d={drafts:r,add:[],written:[],rewrite:[],move:[],reopen:[],close:[],drop:[],reorder:[],kept:[],...Ls(i,r)};for(const m of r){const w=i.tickets.get(
m.identity),D=i.tickets.get(m.parent??"");!w&&i.whyLocked(D)==="finished"&&d.faults.push(`Story \`${D?.key}\` has merged, so the new Task \`${m.marker.key}\` needs a new Story`),w?o?js(d,i,c,w,m):d.written.
push({ticket:w,draft:m}):d.add.push(m),Ws(d,i,m)}const u=new Set([...d.add,...d.move]),{reorder:p,faults:g}=Ns(i,r,r.filter(m=>u.has(m)));if(d.faults.push(...g),!o)return d;cn(d,i,ke(r),s);const y=[...[
...u].filter(({status:m})=>!m).map(({parent:m})=>m),...d.reopen.map(i.parentOf)].flatMap(m=>i.tickets.get(m??"")??[]).filter(({kind:m,open:w})=>m==="feature"&&!w);return{...d,reorder:p,reopen:[...new Set(
[...y,...d.reopen])]}}const Us={finished:"it is finished",running:"it is being built",started:"it has commits",edited:"people have edited it, so the new text goes into a comment there",added:"it was a\
dded by hand, so close it yourself if it should go"};function ln(t){const{add:n,rewrite:e,kept:s}=t;return n.length+e.length+s.length+rn(t)===0}const oe=({number:t,title:n})=>`#${t} ${(0,$.mG)(n)}`,Zt=t=>t?
(0,$.aY)(t.replace(/^.*\//,"")):"the Epic";function dn({ticket:t,why:n,draft:e}){return`${oe(t)} is not ${e?"changed":"dropped"}: ${Us[n]}.`}function Fs({marker:t,title:n,parent:e,labels:s}){const o=s.
includes("risk::high")?", which will wait for approval":"";return`${(0,$.mG)(n)} (${t.kind} ${(0,$.aY)(t.key)} in ${Zt(e)}${o})`}function Gs({ticket:t,draft:n}){const e=({type:r,persona:i,tier:c,risk:d}={})=>[
r,i,c,d].filter(Boolean).join(", "),s=(0,h.Bv)(t.title,e(t.marker),t.body),o=(0,h.Bv)(n.title,e(n.marker),n.text),a=[...ht(o,s).map(r=>`- ${r}`),...ht(s,o).map(r=>`+ ${r}`)];return(0,h.Bv)(oe(t),a.length>
0&&(0,$.EU)(a.join(`
`),"diff"))}function Ys(t,n){const e=({requirements:a})=>new Map(a.map(r=>[r.code,r.text])),[s,o]=[e(t),e(n)];return[...[...o].filter(([a,r])=>s.get(a)!==r).map(([a,r])=>`${(0,$.mG)(a)} is ${s.has(a)?
"now":"new"}: ${(0,$.mG)(r)}`),...[...s.keys()].filter(a=>!o.has(a)).map(a=>`${(0,$.mG)(a)} is dropped.`)]}function Ks(t,n,e,s){const{conflicts:o,review:a,warnings:r}=e,i=(u,p)=>u.map(([g,y])=>`${Zt(g)}\
 ${p} ${Zt(y)}`),c=u=>(0,h.p_)(t.kept.filter(({why:p})=>u(p)).map(dn)),d=u=>u==="edited"||u==="added";return(0,h.Bv)("## Change to the plan",ln(t)&&"No ticket needs to change.",ee(r),ze(o),(0,h.uW)("R\
equirements",(0,h.p_)(Ys(n.before,n.after))),(0,h.uW)("Added",(0,h.p_)([...t.add.map(Fs),...t.reopen.map(u=>`${oe(u)} is reopened`)])),(0,h.uW)("Changed",(0,h.p_)([...t.rewrite.map(Gs),...t.move.map(({
identity:u,parent:p})=>`${Zt(u)} moves to ${Zt(p)}`),...t.close.map(({title:u,status:p})=>`${(0,$.mG)(u)} is closed as ${p}`),...i(t.reorder,"runs before"),...i(t.link,"waits for"),...i(t.unlink,"no l\
onger waits for")])),(0,h.uW)("Dropped, to be closed as not planned",(0,h.p_)(t.drop.map(oe))),(0,h.uW)("Finished or running work that is touched",c(u=>!d(u))),(0,h.uW)("People's work that is kept",c(
d)),a&&(0,h.uW)("Review of the plan",pt(a)),s,He(t.add))}var Oe=l(86496),zs=l(43315),un=l(815),ae=l(66499),be=l(89118);async function Ee(t,n,e){const s=(0,ae.wA)(n);for(let o=1;o<=Math.max(e.length,s.
at(-1)?.part??0);o++){const{text:a="",gap:r=""}=e[o-1]??{},i=s.filter(d=>d.part===o).map(({comment:d})=>d),c={ticket:n.number,part:o,gap:r};await(0,Pt.AJ)(t,{number:n.number,comments:i},"continued",c,
(0,h.Bv)(ae.kz,a))}}var Nt=l(3129),fn=l(80894),Se=l(36544);async function Hs(t,n,e){const s=await t.readPages({route:"GET /issues",parameters:{since:n},needs:"issues: read",answer:f.YOg(Nt.c0)}),o=await(0,Nt.
z9)(t,Math.max(e,s[0]?.number??0),Nt.ne),a=[];for(const r of[...s,...o])await(0,Pt.qO)(t,r.user??null)&&a.push(r);return a}const pn=f.Ikc({number:f.aig(),title:f.YjP()});async function Js(t,n){const e=await t.
read({route:"GET /issues/{issue_number}",parameters:{issue_number:n},needs:"issues: read",answer:f.Ikc({assignees:f.YOg(Pt.vJ).nullish(),milestone:pn.nullish()})});return{assignees:(e.assignees??[]).filter(
({type:s})=>s==="User").map(({login:s})=>s),milestone:e.milestone?.number}}async function Vs(t){return(await t.readPages({route:"GET /assignees",needs:"issues: read",answer:f.YOg(Pt.vJ)})).map(({login:e})=>e)}
function Xs(t){return t.readPages({route:"GET /milestones",needs:"issues: read",answer:f.YOg(pn)})}function mn(t){return Object.hasOwn(be.kg,t.toLowerCase())}const Gt=t=>t.toLowerCase().replace(/[^\p{L}\p{N}+#]/gu,
""),Qs=t=>Gt(t.split(/[:/]/).at(-1)??"");function Zs(t,n){const e=n.filter(o=>!mn(o)),s=[e.filter(o=>o.toLowerCase()===t.toLowerCase()),e.filter(o=>Gt(t)&&Gt(o)===Gt(t)),e.filter(o=>Gt(t)&&Qs(o)===Gt(
t))].find(o=>o.length>0);return s?.length===1?s[0]:void 0}const qs=90;async function _s(t,n,e){const s=await Js(t,n.epic.number),o=e.some(({assignee:d})=>d)?await Vs(t):[],a=e.some(({milestone:d})=>d!==
void 0)?await Xs(t):[],r=new Set,i=(d,u,p)=>{const g=u===void 0?void 0:p(String(u));return u!==void 0&&g===void 0&&r.add(`the repository has no ${d} ${(0,$.aY)(String(u))}`),g};return{place:({labels:d=[],
assignee:u,milestone:p})=>{const g=d.flatMap(D=>i("label",D,k=>Zs(k,n.repositoryLabels))??[]),y=i("assignee",u,D=>o.find(k=>k.toLowerCase()===D.replace(/^@/,"").toLowerCase())),m=i("open milestone",p,
D=>a.find(({title:k})=>k.toLowerCase()===D.toLowerCase())),w=y?[y]:s.assignees;return{labels:[...new Set(g)].slice(0,qs),...w.length>0&&{assignees:w},milestone:m?.number??s.milestone}},unmatched:r}}const hn=({
text:t})=>t.length>un._D/2,gn=({kept:t})=>t.flatMap(({ticket:n,why:e,draft:s})=>e==="edited"&&s?[{ticket:n,draft:s}]:[]);function wn({repositoryLabels:t,epic:n},e){const{add:s,rewrite:o}=e,a=[...s,...o.
map(({draft:d})=>d)],r=new Set(a.flatMap(d=>d.labels).filter(d=>!(0,be.RX)(t,d))),i=a.filter(hn).flatMap(({marker:d,text:u})=>(0,ae.kj)({epic:n.number,...d},u).rest),c=a.length+i.length+gn(e).length;return r.
size+c+rn(e)}async function to({context:t,snapshot:n},e,s,{mayWrite:o,isResumed:a}){const{github:r,log:i}=t,{epic:c}=n,d=new Map((0,A.dz)(c).map(T=>[(0,A.cu)(T),T])),u=T=>{const ot=T===void 0?c:d.get(
T);if(ot)return ot;throw new Error(`The plan names ${T}, which has no ticket.`)},p=new Map(e.drafts.map(T=>[T.identity,T])),g=({marker:T,text:ot})=>(0,ae.kj)({epic:c.number,...T,...s.revises&&{plan:s.
id}},ot),y=e.add.length>0?await _s(r,n,e.add.map(({hints:T})=>T)):void 0;let m=[...d.values()].reduce((T,{number:ot})=>Math.max(T,ot),0),w=0;const k=a&&e.add.length>0?await Hs(r,s.at,m):[],X=async T=>{
const{body:ot,rest:Dt}=g(T),Kt=y?.place(T.hints),pe=[...await(0,fn.cV)(r,n,T.labels),...Kt?.labels??[]],zt=await(0,Nt.ug)(r,u(T.parent),{...Kt,title:T.title,body:ot,labels:pe},m,k);d.set(T.identity,zt),
m=Math.max(m,zt.number),w++,i(`Created #${zt.number} ${(0,$.TN)(T.title)}`),await Ee(r,{number:zt.number,comments:[]},Dt)},yt=async({ticket:T,draft:ot})=>{const{body:Dt,rest:Kt}=g(ot),pe=await(0,fn.cV)(
r,n,ot.labels.filter(zt=>!(0,be.RX)(T.labels,zt)));await(0,Nt.tt)(r,T,{title:ot.title,body:Dt,...pe.length>0&&{labels:[...T.labels,...pe]}}),await Ee(r,T,Kt)},dt=async({ticket:T,draft:ot})=>{if((0,A.h$)(
T,"suggestion").some(({plan:Kt})=>Kt===s.id))return;const Dt=(0,h.Bv)("The new plan would change this ticket. It was left as it is, because people have edited it. Take from this what you want:",(0,$.EU)(
(0,$.xv)((0,h.Bv)(ot.title,ot.text),un._D/2),"markdown"));await(0,Pt.X_)(r,T,"suggestion",{ticket:T.number,plan:s.id},Dt)},W=(T,ot)=>T.map(Dt=>()=>ot(Dt)),tt=T=>([ot,Dt])=>T(r,u(ot),u(Dt)),[st,Mt]=[new Set(
e.add),new Set(e.move)],q=[...W(e.reopen,T=>(0,Nt.tt)(r,T,{state:"open",state_reason:"reopened"})),...W(e.rewrite,yt),...W(e.written.filter(({ticket:T,draft:ot})=>hn(ot)||s.revises&&(0,A.h$)(T,"contin\
ued").length>0),({ticket:T,draft:ot})=>Ee(r,T,g(ot).rest)),...W(e.drafts.filter(T=>st.has(T)||Mt.has(T)),T=>st.has(T)?X(T):(0,Nt.pu)(r,u(T.identity),u(T.parent))),...W(e.reorder,([T,ot])=>(0,Se.tJ)(r,
u(p.get(T)?.parent),u(T),u(ot))),...W(e.unlink,tt(Se.lk)),...W(e.link,tt(Se.KP)),...W(e.close,({identity:T,status:ot})=>(0,Nt.tt)(r,u(T),(0,G.ET)(ot))),...W(e.drop,T=>(0,Nt.tt)(r,T,{state:"closed",state_reason:"\
not_planned"})),...W(gn(e),dt)].reverse();do await q.pop()?.();while(q.length>0&&o());return{finished:q.length===0,created:w,numbers:e.drafts.map(({identity:T})=>d.get(T)?.number??0),warnings:[...y?.unmatched??
[]]}}function ie(t){if(t.length!==0)throw new b.gn("bad-plan",`The plan does not fit the Epic's tickets: ${(0,Qt.OC)(t)}.`,"Change the plan, or those tickets.")}function Me({context:t,ticket:n},e,s){const o=((0,A.
h$)(n,"pause")[0]?.round??0)+1,a=new Date(e).toISOString();return(0,Pt.AJ)(t.github,n,"pause",{ticket:n.number,until:a,round:o},s((0,Oe.qo)(a)))}const yn=t=>`The first sweep after ${t} goes on with th\
e same plan, and so does \`epicline plan\` if you run it again.`;async function eo(t,n,{budget:e,isResumed:s}){const{context:o,snapshot:a,ticket:r}=t,{github:i}=o,c=se(a,(0,L.Qp)(n),n);ie(c.faults);const d=wn(
a,c)+1,u=i.writes+e,p=Date.parse(i.now())+Oe.dp,g=k=>`### Paused for GitHub's hourly limit

${yn(k)}`;d>e&&await Me(t,p,k=>`${g(k)} The rest of it takes ${(0,h.U9)(d,"write")}, and about ${e} are made now.`);const{finished:y,numbers:m,...w}=await to(t,c,n,{mayWrite:()=>d<=e||i.writes<u,isResumed:s}).
catch(async k=>{throw(0,b.w0)(k,"rate-limited")?(await Me(t,p,g).catch(()=>o.log("GitHub took no note of the pause either.")),new b.gn(k.code,k.message,`${k.mend} The plan is stored, and the sweep fin\
ishes it too.`)):k});if(!y)return{...w,changes:c,pause:yn((0,Oe.qo)(p))};const D=(0,Ve.G)((0,I.G5)(r).open.map(k=>k.usage??{}));return await(0,Y.a4)(t,{...t.stamp,step:"plan",...D,stored:n.id,issues:(0,zs.
s)(m)}),(0,A.h$)(r,"pause").length>0&&await Me(t,0,()=>"The pause is over, and all tickets exist."),{...w,changes:c,pause:void 0}}function Pe(t,n,e=[]){const{epic:s}=t,o=(0,A.pc)(s,"story").filter(i=>i.
open||(0,rt.Nq)(t,i).stage!=="dropped"),a=new Map(o.map(({id:i,number:c})=>[String(i),c])),r=new Map(o.map(({id:i,blockers:c})=>[String(i),c.map(d=>String(d.id))]));return{epic:s.number,prd:(0,A.pc)(s,
"prd")[0]?.number??null,tech_spec:(0,A.pc)(s,"tech-spec")[0]?.number??null,waves:(0,Jt.Lp)(r).map(i=>i.flatMap(c=>a.get(c)??[])),created:n,...e.length>0&&{warnings:e}}}async function $n(t,n,e){const{context:s,
snapshot:o,ticket:a,attempt:r}=t,{github:i}=s,c=(0,Bt.o4)(o.configFile).plan["writes-per-hour"]-(i.writes-e.writesBefore),{created:d,changes:u,warnings:p,pause:g}=await eo(t,n,{budget:c,isResumed:e.isResumed}),
y=o.releases?.tags.length?await(0,Cs.Fu)(s,o):void 0;y&&p.push(y);const m=(0,ft.C)((0,h.Bv)(g&&`**Paused.** ${g}`,ee(p),e.text)),w=Pe(await(0,Z.N2)(i,a.number),d,[...e.warnings??[],...p]);if(u.kept.length>
0&&(w.kept=u.kept.map(dn)),!g)return{summary:m,data:w};const D=new b.gn("rate-limited",`The plan is paused after ${d} tickets, to stay within GitHub's hourly limit on writes.`,g);return{summary:m,data:{
...w,pending:g},halt:r?void 0:D.at("plan")}}async function no(t,n,e){const{snapshot:s,ticket:o,attempt:a}=t,{cleared:r,applied:i}=(0,I.G5)(o),c=({source:d})=>d===n.source;if(r&&c(r))return $n(t,r,{...e,
isResumed:!0});if(a||i.some(c))return{summary:`#${o.number} is already planned.`,data:Pe(s,0,e.warnings)};throw new b.gn("not-ready",`Another run gave #${o.number} a different plan at the same time.`,
"Run the step without `from`, in case that plan is unfinished. The mode `update` can then change it.")}const re=t=>t>0?`+${t}`:String(t);function vn(t,n,e){const[s,o]=[ye(t,e),ye(n,e)],[a,r]=[n.stories-
t.stories,n.tasks-t.tasks];if(a===0&&r===0)return"As now";const i=re(o.calls.least-s.calls.least),c=re(o.minutes.least-s.minutes.least);return`Stories ${re(a)}, Tasks ${re(r)}: about ${i} model calls \
and ${c} runner minutes`}function so(t,{alternatives:n=[]},e){const s=we(t.before),o=n.map(({request:r,effect:i,more_stories:c,more_tasks:d})=>{const u={...s,stories:s.stories+c,tasks:s.tasks+d};return[
(0,$.MZ)(`/sprint-replan ${r}`),(0,$.mG)(i),vn(s,u,e)]}),a=[["`/sprint-approve`","The change above is made.",vn(s,we(t.after),e)],...o,["`/sprint-replan cancel`","The plan stays as it is.","As now"]];
return(0,h.uW)("Options",(0,h.Bv)((0,h.tp)(["Comment here","What you get","Cost"],a),o.length>0&&"The sizes of the other ways are the planner's guesses. Choosing one gives a new proposal.","Or comment\
 `/sprint-replan` with words of your own."))}var oo=l(66488),ao=l(90501),io=l(76503),ro=l(16669);async function Te({github:t,dryRun:n},{epic:e,ledger:s}){const o=s.attempts.filter(({step:r,local:i})=>r===
"plan"&&!i);if(o.length===0||n)return;const a=await(0,io.$M)(t,o).catch(r=>{if(!(r instanceof oo.P_))throw r});if(o.some(({id:r})=>a?.get(r)===!1))throw new b.gn("not-ready",`A workflow run is plannin\
g #${e.number}.`,"Wait for it to end.")}async function co({context:{github:t},ticket:n},e){const s=await(0,Pt.VD)(t,await(0,Pt.Iw)(t,n.number));return(0,I.G5)({...n,comments:s}).cleared?.id===e}function lo({
epic:t}){const{cleared:n}=(0,I.G5)(t);if(!n?.run)return;const e=(0,A.dz)(t),s=[n.at,...e.map(({createdAt:o})=>o)];return{run:n.run,at:s.reduce((o,a)=>a>o?a:o),links:e.flatMap(({blockers:o})=>o).length}}
function uo(t,n,e){const{context:s}=t,{github:o,log:a}=s;return(0,ao.n)(o,a,async()=>{let{snapshot:r}=t;return await(0,ro.i)({now:()=>o.now(),log:a},n,async()=>(r=await(0,Z.N2)(o,t.ticket.number),lo(r))),
t.attempt||await Te(s,r),e({...t,snapshot:r,ticket:r.epic})})}var fo=l(945),qt=l(9654),po=l(48065),mo=l(89677),kn=l(31117),_t=l(56927);const On={small:{Tasks:4,criteria:6,files:12},medium:{Tasks:8,criteria:12,
files:30},large:{Tasks:16,criteria:24,files:60}};function bn(t,n){const e=On[n];return t.flatMap(({key:s,tasks:o,acceptance:a})=>{const r={Tasks:o.length,criteria:a.length,files:new Set(o.flatMap(({files:i})=>i)).
size};return["Tasks","criteria","files"].filter(i=>r[i]>e[i]).map(i=>`Story \`${s}\` has ${r[i]} ${i}, and a ${n} Story at most ${e[i]}`)})}function Ie(t){const n=new Set((0,P.Of)(t).flatMap(({covers:e})=>e));
return t.requirements.filter(({code:e,evidence:s})=>!n.has(e)&&!s?.length).map(({code:e})=>`the requirement \`${e}\` is covered by no Story, and has no evidence of being built`)}function ce({requirements:t}){
return(0,jt.ZD)(t.map(({code:n})=>n)).map(n=>`the code \`${n}\` names more than one requirement`)}function En(t,n){return(0,P.Of)(t).flatMap(s=>[{kind:"Story",...s},...s.tasks.map(o=>({kind:"Task",...o}))]).
flatMap(({kind:s,key:o,acceptance:a=[]})=>a.flatMap((r,i)=>Ze(r).flatMap(c=>n(c)??[]).map(c=>`criterion ${i+1} of ${s} \`${o}\` is not valid Gherkin (${c})`)))}function Sn({requirements:t},n){const e=new Set(
n);return t.flatMap(({code:s,evidence:o=[]})=>o.filter(a=>!e.has(a)&&!e.has(a.replace(/^\.\/|(:|#L)\d+(-L?\d+)?$/g,""))).map(a=>`\`${s}\` is said to be built in \`${a}\`, which is not a file of the bas\
e branch`))}function Mn(t,n){return t.filter(({decision:e})=>!(0,O.PC)((0,M.z4)(n),(0,M.z4)(e))).map(({decision:e})=>`the present PRD does not hold the decision ${JSON.stringify(e)}; quote it exactly`)}
function Re({folder:t},n,e){return(0,U.readFile)((0,R.resolve)(t,n)).catch(()=>{throw new b.gn("bad-input",`The file ${n} cannot be read.`,`Give the path of ${e}.`)})}function Pn(t,n,e="Correct the fi\
le."){return new b.gn("bad-plan",`${t} is not a valid plan: ${(0,Qt.OC)(n)}.`,`${e} Nothing was created.`)}function Tn({folder:t},n){return(0,z.statSync)((0,R.resolve)(t,n),{throwIfNoEntry:!1})?.isDirectory()||
/\.(?:md|markdown)$|sprint[-_ ]?status[^/]*\.ya?ml$/i.test(n)||(0,po.ar)(n,t)}async function ho(t,n,e={}){if(Tn(t,n))return(0,mo.G0)(t.folder,n,e);const s=(0,Qt.hN)(await Re(t,n,"a JSON or YAML plan f\
ile"),P.Fu),o=s.faults??(0,P.hf)(s.value);if(!s.faults&&o.length===0)return{plan:s.value};throw Pn(n,o)}async function go({context:t,snapshot:n},e,{from:s,force:o,granularity:a}){const r=(0,P.Of)(e),i=r.
some(({covers:p})=>p.length>0),d=r.flatMap(p=>[p,...p.tasks]).flatMap(({acceptance:p=[]})=>p).some(p=>Ze(p).length>0),u=[...i?Ie(e):[],...d?En(e,await qe()):[]];if(e.requirements.some(({evidence:p})=>p?.
length)){const{head:p}=n.baseBranch;u.push(...Sn(e,await(0,kn.uN)((await(0,_t.ok)(t,p)).git,p)))}if(u.length>0&&!o)throw Pn(s,u,"Correct the file, or use `force` to take it as it is.");return[...u,...i?
[]:Ie(e),...ce(e),...bn(r,a)]}var Ae=l(37296),In=l(73157),Yt=l(15873),Ce=l(1983),Rn=l(85351),wo=l(33390),yo=l(68675),$o=l(18290);const vo=30,ko=5;function Oo({connection:t},n){return[...n.toLowerCase().
replaceAll(`${(0,Ae.Ek)(t)}/issues/`.toLowerCase()," #").replaceAll(`${t.repository}#`.toLowerCase(),"#").matchAll(/(?<![\w&/.-])(?:#|gh-)([1-9]\d{0,8})\b/g)].map(([,s])=>Number(s))}async function bo({
github:t,log:n},e,s){const o=[...new Set([e.number,...Oo(t,s)])],a=[];for(const[r,i]of o.entries()){if(r>vo||a.length===ko){n(`No case file was looked for on ${o.slice(r).map(u=>`#${u}`).join(", ")}.`);
break}const c=i===e.number?e:await(0,$o.G)(t,i),d=c&&(0,yo.sM)(c);d&&a.push(`On #${i}:

${d}`)}return(0,h.Bv)(...a)}const An="Documents that the Epic links to",xe=/\.(?:md|mdx|markdown|txt|rst|adoc)$/i,Cn=/(?:\]\(|^\[[^\]]+\]:) *(?:<([^>\n]+)>|([^\s)]+))/gm,Eo=/`([^`\n]+)`|[^\s`<>()[\]"']+/g,
So=15e4;function Mo(t){try{return decodeURIComponent(t)}catch{return t}}function xn(t,n,e){const s=Mo(t.replace(/[?#].*|[.,;:!]+$/,"")).replace(/\/$/,""),o=`(?:${(0,_e.Kf)(e)}/|(?:\\.\\./)+|/[^/]+/[^/]+\
/)`,a=new RegExp(`^${o}(?:blob|tree|raw)/(.+)`,"i").exec(s)?.[1]?.split("/");if(a)return[{written:t,isLink:!0,paths:a.slice(1).map((c,d)=>a.slice(d+1).join("/"))}];if(s===""||/^[a-z]+:/i.test(s)||!(n||
xe.test(s)))return[];const i=R.posix.normalize(s).replace(/^(\.{0,2}\/)+/,"");return[{written:t,isLink:n&&xe.test(i),paths:[i]}]}function Po(t,n){const e=[...t.matchAll(Cn)].map(([,o,a=""])=>o??a),s=[
...t.replace(Cn," ").matchAll(Eo)].map(([o,a])=>a??o);return[...e.flatMap(o=>xn(o,!0,n)),...s.flatMap(o=>xn(o,!1,n))]}const Ln=t=>n=>t===n||t.startsWith(`${n}/`)&&xe.test(t);async function Nn(t,n,e,s){
const o=[];let a=Po(e,s);for(const c of new Set(n)){if(a.length===0)break;const d=await(0,Rn.Fr)(t,c,p=>a.some(({paths:g})=>g.some(Ln(p)))),u=({paths:p})=>p.map(g=>d.filter(({path:y})=>Ln(y)(g))).find(
g=>g.length>0);o.push(...new Set(a.flatMap(p=>u(p)??[]))),a=a.filter(p=>!u(p))}const i=[...new Set(a.filter(({isLink:c})=>c).map(({written:c})=>c))].map(c=>`The link to ${(0,$.aY)(c)} was not read, be\
cause the default branch has no such text file`);return{documents:o,warnings:i}}function Le(t,n){let e=So;const s=n.filter(({text:a})=>a.length<=e&&(e-=a.length)>=0),o=n.filter(a=>!s.includes(a));return{
[t]:(0,h.Bv)(...s.map(({path:a,text:r})=>`File: ${a}

${r}`)),[`${t}, to open yourself`]:(0,h.p_)(o.map(({path:a})=>a))}}async function To(t){const n=(0,C.Ir)(t.ticket).commands.filter(({command:s})=>s==="replan"),e=await(0,In.B)(t.context.github,n);return n.
map(({ticket:s},o)=>(0,qt.q_)(e[o]??"",s))}async function Io(t,n,e,{granularity:s,requests:o}){const{context:a,snapshot:r,ticket:i}=t,c=r.defaultBranch.head,d=i.discussed?(0,h.Bv)(...await(0,Pt.kn)(a.
github,i.number)):"",u=(0,qt.iR)((0,h.Bv)(...await(0,In.B)(a.github,(0,kt.KH)([i],"plan","resume")))),p=(0,h.Bv)((0,Ce.Ye)(i),d,u),g=await bo(a,i,p),y=[c,r.baseBranch.head],m=(0,Ae.Ek)(a.github.connection),
{documents:w,warnings:D}=await Nn(e,y,(0,h.Bv)(p,...o),m),k=({path:W})=>!(0,Yt.PX)(W)&&!w.some(tt=>tt.path===W),X=[...await(0,Yt.M$)(e,c)].map(([W,tt])=>`${W}: ${(0,$.xv)((0,$.TN)(tt),200)}`),yt=Object.
entries(On[s]).map(([W,tt])=>`${tt} ${W}`),dt=W=>W.filter(tt=>!mn(tt)).join(`
`);return{epic:{Epic:(0,Ce.Ye)(i),"Maintainers' comments":d,"Guidance from a maintainer":u,"Case files that the Epic links to, in which only Confirmed findings have been checked":g,...Le(An,w)},houseRules:(0,Yt.
Z0)(await(0,Yt.E0)(e,c)),rest:{Granularity:`${s}: a Story has at most ${yt.join(", ")}.`,"The repository's labels":dt(r.repositoryLabels),"The Epic's labels":dt(i.labels),"The repository's own persona\
s":(0,h.p_)(X),"Lessons from earlier Epics":await(0,wo.h)(e,c,n),...Le("Reference docs",(await(0,Rn.JQ)(e,c,n)).filter(k))},linked:w,warnings:D,isAmended:!!(d||u||g)||w.length>0}}var le=l(20204),de=l(
8213),Dn=l(1597);const Ne={role:"planner",prompt:new URL(l(65441),l.b),tier:"high"};function Bn(t,n,e){return s=>{if(!(0,le.Ni)(t.config,n,s))throw s;t.warnings.push(`${e}, because the agent gave no u\
sable answer as \`${n}\``)}}var Ro=l(51808);const De=P.Fu.shape.features.element,jn=De.shape.stories.element,Wn=De.extend({stories:f.YOg(jn).max(100).default([]),scope:f.YjP().trim().optional().describe(
"In place of `stories`: what a decomposer is to break down."),covers:f.YOg(f.YjP()).optional().describe("With `scope`: the codes of the requirements to meet.")}),Ao={role:"decomposer",prompt:new URL(l(
236),l.b),tier:"high",answer:f.Ikc({stories:De.shape.stories})},Be=({stories:t,scope:n})=>t.length===0&&!!n;function Co({title:t,covers:n=[]},e){const s=`outline-of-feature-${e+1}`,o=[{key:`${s}-task`,
title:t,instructions:t}];return jn.parse({key:s,title:t,covers:n.filter(Boolean),acceptance:[t],tasks:o})}function je(t,n){return t.map((e,s)=>{const{key:o,title:a,labels:r,assignee:i,milestone:c,stories:d}=e,
u={key:o,title:a,labels:r,assignee:i,milestone:c,stories:d};if(d.length>0)return u;const p=n.find(y=>y.key===o);if(!Be(e))return{...p??u,title:a};const g=p?.stories.map(y=>({...y,covers:[]}))??[];return{
...u,stories:[...g,Co(e,s)]}})}function xo(t,n){return je(t,n).filter(({stories:e})=>e.length===0).map(({key:e})=>`the new Feature \`${e}\` needs \`stories\` or a \`scope\``)}function Lo({key:t,title:n,
tasks:e}){const s=[...new Set(e.flatMap(o=>o.files))];return`${t}: ${n}${s.length>0?` (${s.join(", ")})`:""}`}function Un({key:t,title:n,scope:e,covers:s=[]}){return[`${t}: ${n}`,e,s.length>0&&`Covers\
 ${s.join(", ")}`].filter(Boolean).join(`
`)}async function No(t,n,{known:e,material:s,planOf:o,faultsOf:a}){const{git:r,trusted:i}=t;let c=n;for(const d of n.filter(Be)){const u=await(0,Ro.t9)(Ne.role,Ne.prompt,r,i),p=({stories:k})=>c.map(X=>X===
d?{...d,stories:k}:X),g=o(c),y=c.filter(Be),m=g.features.filter(({key:k})=>!y.some(X=>X.key===k)),w=e.find(({key:k})=>k===d.key)?.stories,D=await(0,v.A)(t,{...Ao,addendum:u},{...s,PRD:(0,G._V)(g),"Tec\
h Spec":(0,G.FI)(g),"Stories planned so far":(0,h.p_)(m.flatMap(({stories:k})=>k).map(Lo)),"Features that are broken down after yours":(0,h.p_)(y.slice(1).map(Un)),"Your Feature's present Stories":w&&
JSON.stringify(w),[`Your Feature \`${d.key}\``]:Un(d)},k=>a(p(k)));c=p(D)}return c}const Fn=["reason","scope","success"],Do={reason:{field:/^why$/i,question:"Who needs this, and what goes wrong for th\
em today?"},scope:{field:/^out of scope$/i,question:"What is out of scope: what might someone expect that should not be built?"},success:{field:/^success criteria$/i,question:"Which success criteria c\
an be checked to tell that this is done?"}},Gn={role:"epic-checker",prompt:new URL(l(57930),l.b),tier:"standard",answer:f.Ikc({missing:f.YOg(f.Ikc({aspect:f.k5n(Fn),question:f.YjP().trim().min(1)})).default(
[])})},Bo=/^[\s\p{P}]*(no response|tbd|todo)?[\s\p{P}]*$/iu,jo=40;function Wo(t){const n=t.replace(/<!--[^]*?-->/g,""),e=n.replace(/^#+ .*|_No response_/gm,"").replace(/[^\p{L}\p{N}]/gu,""),s=o=>{const a=(0,M.
I5)(n,o);return a!==""&&Bo.test(a)};return Object.values(Do).filter(({field:o})=>Buffer.byteLength(e)<jo||s(o)).map(({question:o})=>o)}function Yn(t,n,e,s){return new b.gn(t,(0,h.Bv)(n,(0,h.p_)(e.map(
o=>(0,$.xv)((0,$.TN)(o),600)))),s)}async function Uo(t,n,e,s){let o=s?[]:Wo(n);if(o.length===0){const a=await(0,v.A)(t,Gn,e).catch(Bn(t,Gn.role,"No model checked the Epic"));o=Fn.flatMap(r=>a?.missing.
find(({aspect:i})=>i===r)?.question??[])}if(o.length!==0)throw Yn("epic-unclear","This Epic does not say enough to be planned, so nothing was created.",o,"Answer in the Epic or in a comment on it. To \
have it planned as it is, use `/sprint-plan --force` or `epicline plan --force`.")}const Kn=P.Fu.shape.prd.unwrap().trim().min(1,"must not be empty"),Fo=P.Fu.extend({prd:Kn,tech_spec:Kn,features:f.YOg(
Wn).min(1).max(P.xC)});function Go(t,n){return{answer:Fo,requests:n,start:{"Your earlier proposal":t&&JSON.stringify(t)},known:t?.features??[],material:{"What maintainers want changed in it":n.join(`

`)},planOf:(e,s)=>({...e,features:s})}}async function Yo({folder:t},n,e){const[s,o]=await Promise.all([(0,kn.uN)(new de.TU(t),"HEAD"),qe()]),a=i=>[...(0,P.hf)(i),...ce(i),...Ie(i),...bn((0,P.Of)(i),n),
...En(i,o),...Sn(i,s)],r=new Set(e&&a(e));return i=>a(i).filter(c=>!r.has(c))}function zn({open_questions:t=[]}){return t.filter(({blocking:n})=>n).map(({question:n})=>n)}function Hn(t){if(t.length===
0)return;throw Yn("open-question","The plan depends on something that only a person can say, so no ticket was created or changed.",t.slice(0,5),"Answer in the Epic or in a comment on it.")}function Jn(t){
Hn(zn(t))}async function Ko(t,n,e,s){const{before:o}=n,a=await Yo(t,s,o),r=async(p,g,y)=>{const m=W=>n.planOf(W,je(W.features,p)),w=W=>{const tt=m(W);return zn(tt).length>0?[]:[...xo(W.features,p),...a(
tt),...n.faultsOf?.(W,tt)??[]]},D={...e.epic,...e.houseRules,...e.rest},k={...D,...n.start,...n.material,...g,...y},X=await(0,v.A)(t,{...Ne,answer:n.answer},k,w);Jn(m(X));const yt=await No(t,X.features,
{known:p,material:{...D,...n.material,...y},planOf:W=>m({...X,features:W}),faultsOf:W=>w({...X,features:W})}),dt={...X,features:je(yt,p)};return{answer:dt,plan:m(dt)}},i=async p=>{if(o&&(0,G._V)(p)===
(0,G._V)(o)&&(0,G.FI)(p)===(0,G.FI)(o))return;const g={prd:(0,G._V)(p),techSpec:(0,G.FI)(p),breakdown:lt(p),linked:e.linked},y=await gt(t,g,{...e.epic,...e.houseRules}).catch(Bn(t,K.role,"The document\
s were not graded"));return Hn(y?.blocking_questions??[]),y},c=await r(n.known,{},{}),d=await i(c.plan);if(!d?.findings.some(({severity:p})=>p==="major"))return{...c,review:d};const u=await r([...c.plan.
features,...n.known],{"Your draft":JSON.stringify(c.answer)},{"What a reviewer found in your draft":JSON.stringify([...d.findings,...d.left_out??[]],null,1)});return{...u,review:await i(u.plan)}}async function Vn(t,n,e,s){
const{context:o,snapshot:a,ticket:r}=t,i=new le.g6(n,o.agentKey),c=a.defaultBranch.head,{git:d}=await(0,_t.ok)(o,c,a.baseBranch.head),u=await Io(t,n,d,{...s,requests:e.requests}),p=Object.values({...e.
start,...e.material,...u.epic}),g=await(0,Dn.o$)(o,p,[r.number]);return o.log(`Asking the planner about #${r.number}`),(0,_t.xo)(o,d,a.baseBranch.head,async({folder:y})=>{const m={agent:i,config:n,git:d,
trusted:c,folder:y,images:g,warnings:[...u.warnings,...(0,Dn.yO)(g,n,"planner")]};!(0,C.H9)(r)&&!s.force&&!(0,qt.AP)(r)&&await Uo(m,r.body,u.epic,u.isAmended);const{answer:w,...D}=await Ko(m,e,u,s.granularity);
return{answer:w,proposal:{...D,warnings:m.warnings,usage:i.usage}}})}function zo(t,n,e,s){const o=({key:i})=>e(i)||s(i),a=t.map(i=>{const c=n.find(({key:p})=>p===i.key),d=c?.stories.filter(o)??[],u=[...i.
stories.flatMap(p=>e(p.key)?d.filter(({key:g})=>g===p.key):p),...d.filter(({key:p})=>!i.stories.some(g=>g.key===p))];return{...c&&e(i.key)?c:i,stories:u}}),r=n.filter(({key:i})=>!t.some(c=>c.key===i)).
map(i=>({...i,stories:i.stories.filter(o)}));return[...a,...r]}function Ho(t,n,e){const s=({key:m,stories:w})=>[m,...w.map(D=>D.key)],o=new Set(t.features.flatMap(s)),a=new Set(e.kind==="story"?[e.key]:
t.features.filter(({key:m})=>e.kind==="epic"||m===e.key).flatMap(s)),r=m=>!o.has(m),i=n.features.length>0?n.features:t.features,c=({key:m})=>!(a.has(m)&&n.drop.includes(m)),d=zo(t.features,i,m=>a.has(
m),r).filter(c).map(m=>({...m,stories:m.stories.filter(c)})).filter(({stories:m})=>m.length>0),u={...t,features:d},p=new Set((0,P.Of)(u).map(({key:m})=>m)),g=new Map(i.flatMap(({stories:m})=>m).map(m=>[
m.key,m])),y=m=>a.has(m)||r(m);return(0,P.MA)(u,m=>{const w=g.get(m.key)?.depends_on??m.depends_on,D=y(m.key)?w:[...m.depends_on.filter(k=>!y(k)),...w.filter(y)];return{...m,depends_on:D.filter(k=>p.has(
k)||r(k))}})}const Jo=P.Fu.extend({features:f.YOg(Wn).default([]),drop:f.YOg(P.xT).default([]),conflicts:he,alternatives:Qe});function Vo({conflicts:t},n,e){const s=o=>new Set((0,M.I5)(o.prd,M.Ac.decisions).
match(/\bD-?\d+\b/g));return[...Mn(t,n.prd),...[...s(n)].filter(o=>!s(e).has(o)).map(o=>`the decision log has lost \`${o}\`; keep it, and say what supersedes it`)]}function Xo(t,n){const{epic:e}=t,s=nt(
t),o=n.map(({ticket:c})=>(0,qt.Od)(e,c)),a=(0,A.OZ)(e,o[0]?.number??e.number).findLast(c=>o.every(d=>(0,A.dz)(c).includes(d)))??e,r=(0,A.pc)(e,"story").flatMap(c=>{const{state:d,built:u}=ve(t,c,[]);return d?
`Story ${c.key} is ${d}. Its built Tasks: ${u.join(", ")||"none"}.`:[]}),i=c=>(0,A.OZ)(e,c).slice(1).at(-1);return{answer:Jo,before:s,requests:n.map(({text:c})=>c),start:{"Present plan":JSON.stringify(
s)},known:s.features,material:{"Work that has begun":(0,h.p_)(r),Scope:a===e?"The whole Epic.":`The ${a.kind} ${a.key}.`,"Change request":(0,h.p_)(n.map(({ticket:c,text:d})=>i(c)?`About ${i(c)?.key}: ${d}`:
d))},planOf:(c,d)=>({...Ho(s,{features:d,drop:c.drop},a),prd:c.prd.trim()?c.prd:s.prd,tech_spec:c.tech_spec.trim()?c.tech_spec:s.tech_spec,addendum:c.addendum?.trim()?c.addendum:s.addendum,requirements:c.
requirements.length>0?c.requirements:s.requirements,open_questions:c.open_questions??s.open_questions}),faultsOf:(c,d)=>[...P.Fu.safeParse(d).error?.issues.map(Qt.n6)??[],...Vo(c,s,d),...se(t,d,{revises:!0}).
faults]}}function We(t){return(0,fo.b)(JSON.stringify(t)).slice(0,32)}function Ue(t,n){return t!==void 0&&(t.source??We((0,L.Qp)(t)))===We(n)}const ue=(t,n)=>new b.gn("not-ready",t,n);function Xn({ticket:t},n,{
from:e="the given one",mode:s}){const{applied:o,cleared:a}=(0,I.G5)(t);if((a?[a]:s==="update"?o.slice(-1):o).some(c=>Ue(c,n)))return{};const i=(0,C.H9)(t);if(!a&&(!i||s==="update"))return{plan:n,revises:i};
throw ue(`#${t.number} already has a plan that differs from ${e}.`,`${a?"Run the step without `from` to finish its tickets. Then use":"Edit its tickets on GitHub, or use"} the mode \`update\` to bring t\
hem in line with this file.`)}async function Qo(t,n,e){const{snapshot:s,ticket:o,attempt:a}=t,r=(0,Bt.o4)(s.configFile),{from:i,mode:c,change:d,force:u=!1,granularity:p=r.plan.granularity}=n;if(d&&(c!==
"update"||i!==void 0))throw new b.gn("bad-input","A `change` is only for the mode `update`, without a plan file.","Set that mode, or leave the change out.");if(i!==void 0){const{applied:yt,cleared:dt}=(0,I.
G5)(o),W=dt??yt.at(-1),{plan:tt,warnings:st}=await ho(t.context,i,{before:W&&(0,L.Qp)(W),force:u}),Mt=e?{plan:tt}:Xn(t,tt,n);return Mt.plan?(u||Jn(tt),{...Mt,warnings:st??await go(t,tt,{from:i,force:u,
granularity:p})}):Mt}const g=(0,C.wZ)(o),y=(0,C.H9)(o),{exported:m}=(0,I.G5)(o);if(m&&!g&&!a&&!d)return e?{}:{plan:(0,L.Qp)(m)};if(d&&y&&e)throw ue(`The plan of #${o.number} is in its tickets, and Not\
ion only gets a copy.`,"Work the change into them with the destination `github` first.");if(d&&g?.need==="tickets")throw ue(`The tickets of #${o.number} are still being made.`,"Run the step without a \
change to finish them first.");if(c==="update"&&!y&&!m)throw ue(`#${o.number} has no plan to update.`,"Plan it first.");if(c==="update"&&!d&&!g)throw new b.gn("bad-input","The mode `update` has nothin\
g to work from.","Say what changed with `change`, or give a plan file as `from`.");if(!(g?.need==="draft"?!a||a.subject===g.subject:!a&&!g&&!y)&&!d)return{};const D=await To(t);if(y){const yt=Xo(s,[...D,
...d?[(0,qt.q_)(d,o.number)]:[]]),{answer:dt,proposal:W}=await Vn(t,r,yt,{force:u,granularity:p});return{...W,revises:y,conflicts:dt.conflicts,alternatives:dt.alternatives}}const k=(0,I.G5)(o).open.at(
-1),X=Go(k&&(0,L.Qp)(k),[...D.map(({text:yt})=>yt),...d?[d]:[]]);return(await Vn(t,r,X,{force:u,granularity:p})).proposal}function Qn(t,n,e,s){const o=se(t,n,e),a=(0,Bt.o4)(t.configFile);if(e.revises){
const d={before:nt(t),after:n};return Ks(o,d,s,e.waits?so(d,s,a):"")}const r=(0,L.iM)(n,{},"").length+(e.notion?0:wn(t,o))+1,i=As(ye(we(n),a),r),c=ds(n,i,s);return e.waits?(0,h.Bv)(`**No ticket exists\
 yet.** ${(0,C.lL)(e)}`,c,He(o.drafts)):c}function Zo(t){const n=e=>({...e,status:void 0});return(0,P.MA)(t,e=>({...n(e),tasks:e.tasks.map(n)}))}function qo({snapshot:t},n,e,s,o){const{epic:a}=t,r=s.revises?
nt(t):void 0,i=r&&!o?(0,P.hf)(r):[],c=(0,P.hf)(e).filter(m=>!i.includes(m));if(c.length>0)throw(0,gs.hK)((0,Qt.OC)(c));const d=ks(o?e:Zo(e),r),u=en(d,n,r),p=(0,A.pc)(a,"story").filter(m=>ve(t,m,[]).state===
"running"),g={source:We(e),checklist:r?j(a).checklist:n.plan.tasks==="checklist",answers:(0,C.Ir)(a).asked,usage:s.usage,...r&&{revises:!0,running:p.map(({key:m})=>m)}},y=se(t,u,g);return ie(y.faults),
{plan:u,terms:{...g,waits:!o&&(r?!ln(y):n.plan.preview)}}}function Fe(t,n,e,s){return(0,hs.Z)(o=>_o(o,t,n,e,s))}async function _o(t,n,e,s,{target:o,writesBefore:a=n.context.github.writes}){const{context:r,
snapshot:i,ticket:c,attempt:d}=n,{github:u}=r,p=(0,Bt.o4)(i.configFile),g=(0,C.wZ)(c),y=d?g?.need==="draft"&&g.subject===d.subject:g?.need!=="tickets",m=o&&s&&e.plan?en(e.plan,p,void 0):void 0;m&&ie((0,P.
hf)(m));let w;if(!m&&e.plan&&y&&!!e.revises===(0,C.H9)(c)){const{plan:st,terms:Mt}=qo(n,p,e.plan,e,s);Mt.notion=o?.page,w=Qn(i,st,Mt,e);const te=!d&&!Mt.waits;r.dryRun||await ms(u,c,st,Mt,w,te?t:void 0)}
const D=w!==void 0,k=(0,C.wZ)(c),X=Pe(i,0,e.warnings),yt=!m&&(k?.need==="approval"||r.dryRun&&w),dt=o&&!yt&&await fs(n,o,m,e.warnings);if(dt)return{summary:dt.summary,data:{...X,notion:dt.notion}};if(k?.
need==="tickets"&&(w??=Qn(i,(0,L.Qp)(k.stored),{...k.stored,waits:!1},{})),r.dryRun&&w)return{summary:(0,h.Bv)("Dry run: nothing was created.",(0,ft.C)(w)),data:X};if(k?.need==="approval"){const st=(0,C.
lL)(k.stored);return{summary:w?(0,ft.C)(w):st,data:{...X,pending:st}}}if(k?.need!=="tickets")return{summary:!k&&(0,C.H9)(c)?`#${c.number} is already planned.`:"Nothing to do: the request has changed.",
data:X};const{stored:W}=k,tt={text:w,warnings:e.warnings,writesBefore:a};return D&&await co(n,W.id)?$n(n,W,{...tt,isResumed:!1}):uo(n,t,st=>no(st,W,tt))}var fe=l(23980),ta=l(70833),Ge=l(87878);const Zn="\
prd-review.md",qn=4e5;async function _n(t,n){const e=(0,fe.D4)(await Re({folder:t},n,"a PRD in Markdown"));if(!e?.trim())throw new b.gn("bad-input",`${n} is empty, or is not UTF-8 or UTF-16 text.`,"Sa\
ve the PRD as Markdown in UTF-8.");if(e.length>qn)throw new b.gn("too-large",`${n} has ${e.length} characters, and the limit is ${qn}.`,"Split it, or leave out its appendices.");return{name:n,prd:e,techSpec:void 0,
material:{}}}async function ea({github:t},n){const{epic:e}=await(0,Z.N2)(t,n),[s]=(0,A.pc)(e,"prd");if(!s)throw new b.gn("not-ready",`#${n} has no PRD.`,"Plan it first, or give a PRD file as `from`.");
return{name:s.title,prd:s.body,techSpec:(0,A.pc)(e,"tech-spec")[0]?.body,material:{Epic:(0,Ce.Ye)(e)}}}async function ts(t,n,e){const s=()=>{throw new b.gn("bad-input",`The reports cannot be written i\
n ${e}.`,"Name a folder that may be written to.")};await(0,U.mkdir)(e,{recursive:!0}).catch(s);const o=await gt(t,n,n.material),a=bt(o,St(n)),r=Xt(n.name,o,a),[i,c]=[(0,R.resolve)(e,Zn),(0,R.resolve)(
e,"prd-review.html")];return await Promise.all([(0,U.writeFile)(i,`${r}
`),(0,U.writeFile)(c,await rs(r))]).catch(s),{summary:r,data:{verdict:It(o),grades:a,...o,report:i,html_report:c}}}async function na(t,n,e){const s=await("from"in n?_n(t.folder,n.from):ea(t,n.epic)),{
defaultBranch:o,baseBranch:a}=await(0,ta.yI)(t.github),r=o.head,{git:i}=await(0,_t.ok)(t,r,a.head),c=await(0,Ge.ES)(i,r),d=(0,Ae.Ek)(t.github.connection),{documents:u}=await Nn(i,[r,a.head],s.material.
Epic??"",d),p={...s.material,...Le(An,u)},g=new le.g6(c,t.agentKey);return(0,_t.xo)(t,i,a.head,({folder:y})=>ts({agent:g,config:c,git:i,trusted:r,folder:y,warnings:[]},{...s,linked:u,material:p},e))}async function sa(t,n,e){
const s=await _n(t,n);if((0,R.resolve)(t,n)===(0,R.resolve)(e,Zn))throw new b.gn("bad-input",`The report would overwrite ${n}.`,"Name another folder with --out.");const o=await de.TU.topOf(t)??t,a=await(0,Ge.
k$)(o),r=new le.g6(a,void 0);return ts({agent:r,config:a,git:new de.TU(o),trusted:"HEAD",folder:o,warnings:[]},s,e)}const Ye="addendum.md",es=f.YjP().trim().min(1),oa=f.Ikc({prd:f.YjP().default(""),edits:f.
YOg(f.Ikc({old:f.YjP().min(1),new:f.YjP()})).default([]),decisions:f.YOg(f.Ikc({choice:es,reason:es,by:f.k5n(["request","agent"])})).default([]),conflicts:he,addendum:f.YjP().trim().default("")}),aa={
role:"prd-writer",prompt:new URL(l(55695),l.b),tier:"high",answer:oa};async function ns(t,n){const e=await Re({folder:t},n,"a Markdown file"),s=(0,fe.D4)(e);if(s===void 0)throw new b.gn("bad-input",`${n}\
: ${fe.QL}.`,"Nothing was changed.");return{bytes:e,text:s}}function Ke({prd:t,edits:n},e){return e.trim()?n.reduce((s,o)=>s.replace(o.old,()=>o.new),e):`${t.trim()}
`}function ia(t,n,e){const s=Ke(t,n),o=i=>({requirements:(0,M.CG)({body:i})}),a=ce(o(n)),r=ce(o(s)).filter(i=>!a.includes(i));if(!n.trim())return(0,M.CG)({body:s}).length>0?r:['`prd` lists nothing und\
er "Requirements"'];t.prd.trim()&&r.push("there is a PRD already, so give `edits` and leave `prd` empty");for(const[i,{old:c}]of t.edits.entries()){const u=Ke({...t,edits:t.edits.slice(0,i)},n).split(
c).length-1;u!==1&&r.push(`the PRD holds ${JSON.stringify(c)} ${u} times, and not once`)}return(0,M.I5)(s,M.Ac.decisions)!==(0,M.I5)(n,M.Ac.decisions)&&r.push("an edit changes the decision log; give `\
decisions` instead"),[...r,...Mn(t.conflicts,(0,h.Bv)(n,e))]}function ra({decisions:t},n){const e=[...n.matchAll(/\bD-?(\d+)\b/g)].map(([,a])=>Number(a)),s=Math.max(0,...e)+1,o=new Date().toISOString().
slice(0,10);return t.map(({choice:a,reason:r,by:i},c)=>(0,$.TN)(`**D${s+c}** (${o}, ${i==="agent"?"chosen by the agent":"as asked"}) ${a} Why: ${r}`))}function ss(t,n,e=""){return n?`${(0,h.Bv)(t.trimEnd()||
e,n)}
`:t}function ca({path:t,change:n,from:e,mode:s},o){const a=(r,i)=>new b.gn("bad-input",r,i);if(!n?.trim()&&e===void 0)throw a(`Nothing says what ${t} is to hold.`,"Say it with --change, or give a brie\
f with --from.");if((0,R.basename)(t)===Ye)throw a(`${Ye} is kept for a PRD's addendum.`,"Name another file.");if(s==="create"&&o)throw a(`${t} exists already.`,"Use --mode update to change it.");if(s===
"update"&&!o)throw a(`${t} does not exist.`,"Leave --mode out to create it.")}async function la(t,n){const{path:e,change:s,from:o,dryRun:a}=n,r=(0,R.join)((0,R.dirname)(e),Ye),i=(0,R.join)((0,R.dirname)(
e),".decision-log.md"),c=async q=>(0,z.existsSync)((0,R.resolve)(t,q))?ns(t,q):{bytes:Buffer.alloc(0),text:""};ca(n,(0,z.existsSync)((0,R.resolve)(t,e)));const{text:d}=await c(e),{text:u}=await c(i),p=await de.
TU.open(t),g=await p.commit("HEAD"),y={...(0,Yt.Z0)(await(0,Yt.E0)(p,g)),"The present PRD":d,"Its decision log":u,"The present addendum":(await c(r)).text,"A document to work from":o&&(await ns(t,o)).
text,"The request":s},m={git:p,config:await(0,Ge.k$)(p.folder),key:void 0,trusted:g,head:g},w=await(0,v.D)(m,aa,y,q=>ia(q,d,u)),[D,k,X]=[await c(e),await c(i),await c(r)];if(D.text!==d)throw new b.gn(
"not-ready",`${e} changed while the agent worked on it.`,"Run this again.");const yt=Ke(w,d),dt=ra(w,k.text||(0,M.I5)(yt,M.Ac.decisions)),[W,tt]=k.text?[[],dt]:[dt,[]],st=[{name:e,before:D,text:(0,M.H4)(
yt,M.Ac.decisions,"## Decision log",W)},{name:i,before:k,text:ss(k.text,(0,h.p_)(tt))},{name:r,before:X,text:ss(X.text,w.addendum,"# Addendum")}].filter(q=>q.text!==q.before.text);for(const q of a?[]:
st)await(0,U.mkdir)((0,R.resolve)(t,(0,R.dirname)(q.name)),{recursive:!0}),await(0,U.writeFile)((0,R.resolve)(t,q.name),(0,fe.sx)(q.before.bytes,q.text));const Mt=st.map(({name:q})=>(0,R.relative)(t,(0,R.
resolve)(t,q)));return{summary:(0,h.Bv)(Mt.length>0?`${a?"Would write":"Wrote"} ${Mt.map($.mG).join(" and ")}.`:"Nothing needs to change.",(0,h.uW)("Logged decisions",(0,h.p_)(dt)),ze(w.conflicts)),data:{
files:Mt,decisions:dt,conflicts:w.conflicts}}}async function os(t,n,e){const s=await(0,Z.N2)(t.github,n);if(!s.epic.open)throw new b.gn("not-ready",`#${n} is closed.`,"Reopen it first.");const o=(0,Y.
z_)(t,s,s.epic);return e&&(0,C.wZ)(s.epic)?.need==="approval"?(await(0,vt.xA)(t,s),os(t,n,!1)):(await Te(t,s),o)}async function da(t,n,e){const s="attempt"in e?{}:e,o=s.from!==void 0;s.markdown&&xt(t,
s.markdown,s.from);const a=i=>"attempt"in e?(0,Y.UX)(t,e.attempt):os(t,e.epic,i),r=await a(n.name!=="work"&&!o&&!t.dryRun);return r?(0,Q.L)(n,{step:"plan",job:r,result:ps,work:async()=>{const i=Je(r,e);
return i&&n.name==="all"&&!t.dryRun&&(0,at.af)(i.token),{result:await Qo(r,s,i!==void 0)}},publish:async({result:i})=>{const c=n.name==="all"&&i.usage?await a(!1):r;if(!c)return Y.yR;const d=await Fe(
c,i,o,{target:Je(c,e)});return s.markdown&&await Ht(c,s.markdown,i.plan),d},report:i=>(0,Y.G8)(r,i)}):Y.yR}async function as(t,n,e,s=t.github.writes){ie((0,P.hf)(e));const o=await(0,Z.N2)(t.github,n);
await Te(t,o);const a=(0,Y.z_)(t,o,o.epic),{cleared:r}=(0,I.G5)(o.epic);if(!r||Ue(r,e))return Fe(a,Xn(a,e,{mode:"update"}),!0,{writesBefore:s});const i=await Fe(a,{},!0,{writesBefore:s});return i.halt||
t.dryRun?i:as(t,n,e,s)}}),73157:(($t,ut,l)=>{l.d(ut,{B:()=>I});var b=l(81251),P=l(5883);async function I(C,Z){const at=[...new Set(Z.filter(({typed:Q})=>Q).map(({ticket:Q})=>Q))],vt=(await Promise.all(
at.map(Q=>(0,P.Iw)(C,Q)))).flat();return Z.map(({argument:Q,typed:Y})=>{const z=vt.find(({id:U,created_at:R,updated_at:h})=>U===Y&&R===h);return`${Q}
${(0,b.RM)(z?.body??"")?.below??""}`.trim()})}}),36544:(($t,ut,l)=>{l.d(ut,{KP:()=>vt,lk:()=>at,tJ:()=>Z});var b=l(42047),P=l(60007),I=l(66488),C=l(3129);async function Z(Q,Y,z,U){await Q.write({route:"\
PATCH /issues/{issue_number}/sub_issues/priority",parameters:{issue_number:Y.number,sub_issue_id:z.id,before_id:U.id},needs:"issues: write",answer:P.P,ifLost:"repeat"})}async function at(Q,Y,z){await Q.
write({route:"DELETE /issues/{issue_number}/dependencies/blocked_by/{issue_id}",parameters:{issue_number:Y.number,issue_id:z.id},needs:"issues: write",answer:P.P,ifLost:"repeat"}).catch(I.UT)}async function vt(Q,Y,z){
await Q.write({route:"POST /issues/{issue_number}/dependencies/blocked_by",parameters:{issue_number:Y.number,issue_id:z.id},needs:"issues: write",answer:P.P,ifLost:async()=>(await Q.readPages({route:"\
GET /issues/{issue_number}/dependencies/blocked_by",parameters:{issue_number:Y.number},needs:"issues: read",answer:b.YOg(C.fB)})).find(({id:R})=>R===z.id)}).catch(U=>{if(!(U instanceof I.P_&&/already been taken/.
test(U.message)))throw U})}}),90501:(($t,ut,l)=>{l.d(ut,{n:()=>h});var b=l(42047),P=l(16669),I=l(60007),C=l(66488),Z=l(80894);const at="epicline-lock",vt=`query ($owner: String!, $repo: String!, $name\
: String!) {
  repository(owner: $owner, name: $repo) { label(name: $name) { id description } }
}`,Q=b.Ikc({label:b.Ikc({id:b.YjP(),description:b.YjP().nullable()}).nullable()}),Y=`mutation ($id: ID!, $text: String!) {
  updateLabel(input: { id: $id, description: $text }) { clientMutationId }
}`,z="mutation ($id: ID!) { deleteLabel(input: { id: $id }) { clientMutationId } }";function U($){const G=async(L,it)=>{await $.mutate(L,{parameters:it,needs:"issues: write",answer:I.P,ifLost:"repeat"})};
return{async read(){const{label:L}=await $.queryRepository(vt,{name:at},Q);return L?{id:L.id,text:L.description??""}:void 0},create:L=>(0,Z.fp)($,{name:at,color:"ededed",description:L}),rewrite:(L,it)=>G(
Y,{id:L,text:it}),remove:L=>G(z,{id:L}).catch(C.UT)}}const R=new WeakSet;function h($,G,L){if(R.has($))return L();const it=new I.g($.connection);return(0,P.kK)(U(it),{now:()=>it.now(),log:G},()=>(R.add(
$),L().finally(()=>R.delete($))))}}),4667:(($t,ut,l)=>{l.d(ut,{DU:()=>kt,II:()=>rt,O_:()=>L,Wh:()=>h,z5:()=>Y});var b=l(42047),P=l(43156),I=l(31289),C=l(60007),Z=l(66488);const at="organization-projec\
ts: write",vt=100,Q=10,Y="A workflow's default token cannot reach projects. Give the App the organization permission Projects (write) and Issues (read), or pass a personal token with the scopes `proje\
ct` and `repo` as `project-token`.",z=b.Ikc({id:b.YjP()}),U=z.extend({name:b.euz("Status"),options:b.YOg(z.extend({name:b.YjP()}))}),R=z.extend({title:b.YjP(),viewerCanUpdate:b.zMY(),fields:b.Ikc({nodes:b.
YOg(b.L5J())})});async function h(_,M){const[,A,ft]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.exec(M.trim())??[];if(!A)throw new I.gn("bad-config",`\`board.project\` is \`${M}\`, wh\
ich is not the URL of a project.`,"Give one like https://github.com/orgs/OWNER/projects/1.");const mt=`query ($login: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,ht=b.Ikc({repositoryOwner:b.Ikc({projectV2:R.nullable()}).nullable()}),F=(await _.query(mt,{login:A,number:Number(ft)},ht,at).catch(j=>{if(!(j instanceof Z.P_))throw j}))?.repositoryOwner?.projectV2;
if(F?.viewerCanUpdate){const[j]=F.fields.nodes.flatMap(H=>U.safeParse(H).data??[]);return{id:F.id,title:F.title,status:j}}throw new I.gn("missing-permission",`The project ${M} ${F?"is read-only for th\
is token":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,Y)}const $=z.extend({isArchived:b.zMY(),project:z,fieldValueByName:b.Ikc({optionId:b.YjP().nullish()}).
nullable()}),G=z.extend({number:b.aig(),projectItems:b.Ikc({nodes:b.YOg($.nullable())})});async function L(_,M,A){const ft=[];for(const mt of(0,P.Xy)(A,vt)){const ht=`query ($owner: String!, $repo: St\
ring!) { repository(owner: $owner, name: $repo) {
      ${mt.map(F=>`i${F}: issue(number: ${F}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,Tt=await _.queryRepository(ht,{},b.g1P(b.YjP(),G));for(const{id:F,number:j,projectItems:H}of Object.values(Tt)){const V=H.nodes.find(ct=>ct?.project.id===M.id),et=V?.fieldValueByName?.optionId??
void 0;ft.push({number:j,issue:F,item:V?.id,option:et,archived:V?.isArchived})}}return ft}async function it(_,{name:M,type:A,selection:ft},mt,ht){const Tt=[];for(const F of(0,P.Xy)(mt,Q)){const j=Object.
fromEntries(F.map((ct,nt)=>[`m${nt}`,ct])),H=Object.keys(j),V=`mutation (${H.map(ct=>`$${ct}: ${A}!`).join(", ")}) {
      ${H.map(ct=>`${ct}: ${M}(input: $${ct}) { ${ft} }`).join(" ")}
    }`,et=await _.mutate(V,{parameters:j,needs:at,answer:b.g1P(b.YjP(),b.L5J()),ifLost:"repeat"});Tt.push(...H.map(ct=>ht.parse(et[ct])))}return Tt}async function kt(_,M,A){const ft=await it(_,{name:"\
addProjectV2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},A.map(({issue:mt})=>({projectId:M.id,contentId:mt})),b.Ikc({item:z}));A.forEach((mt,ht)=>mt.item=ft[ht]?.item.id)}async function rt(_,M,A){
await it(_,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},A.map(({item:ft,option:mt})=>({projectId:M.id,fieldId:M.status?.id,itemId:ft,
value:{singleSelectOptionId:mt}})),C.P)}}),16669:(($t,ut,l)=>{l.d(ut,{El:()=>Y,i:()=>z,kK:()=>R});var b=l(58500),P=l.n(b),I=l(31289),C=l(99921);const Z=15e3,at=45e3,vt=5*6e4,Q=15*6e4,Y="Epicline is pl\
anning: ";async function z({now:h,log:$},G,L){const it=Date.now();let kt={text:"",since:it};for(let rt=100;;rt=Math.min(2*rt,5e3)){const _=await L();if(!_||_.run===G||(0,C.t)(_.run)||Date.parse(h())-Date.
parse(_.at)>vt||(kt.text||$("Another run is planning. Waiting for it."),JSON.stringify(_)!==kt.text&&(kt={text:JSON.stringify(_),since:Date.now()}),Date.now()-kt.since>at))return _;if(Date.now()-it>Q)
throw new I.gn("not-ready","Another run has been planning for a quarter of an hour.","Run this again when it has ended.");await(0,b.setTimeout)(rt)}}async function U(h){const $=await h.read(),[,G="",L=""]=/run (\S+) at (\S+)$/.
exec($?.text??"")??[];return $&&{id:$.id,run:G,at:L}}function R(h,$,G){return(0,C.Z)(async L=>{const it=()=>`${Y}run ${L} at ${$.now()}`,kt=()=>z($,L,()=>U(h));let rt=await kt();for(;rt?.run!==L;)await(rt?
h.remove(rt.id):h.create(it())),rt=await kt();const{id:_}=rt,M=ft=>$.log(`The lock could not be updated: ${String(ft)}`),A=setInterval(()=>{h.rewrite(_,it()).catch(M)},Z);try{return await G()}finally{
clearInterval(A),await h.remove(_).catch(M)}})}}),99921:(($t,ut,l)=>{l.d(ut,{Z:()=>z,t:()=>U});var b=l(77598),P=l.n(b),I=l(73024),C=l.n(I),Z=l(48161),at=l.n(Z),vt=l(945);const Q=new Set;function Y(){const R=[
(0,Z.hostname)()];if(process.platform==="linux")try{R.push((0,I.readFileSync)("/proc/sys/kernel/random/boot_id","utf8"),(0,I.readlinkSync)("/proc/self/ns/pid"))}catch{R.push(String(process.pid))}return(0,vt.
b)(R.join()).slice(0,10)}async function z(R){const h=`${Y()}-${process.pid}-${(0,b.randomBytes)(3).toString("hex")}`;Q.add(h);try{return await R(h)}finally{Q.delete(h)}}function U(R){const[h,$]=R.split(
"-");if(h!==Y())return!1;if(Number($)===process.pid)return!Q.has(R);try{return process.kill(Number($),0),!1}catch(G){return G instanceof Error&&"code"in G&&G.code==="ESRCH"}}}),236:(($t,ut,l)=>{$t.exports=
l.p+"9c1de09b58b108c97b79.md"}),57930:(($t,ut,l)=>{$t.exports=l.p+"dedadf0d58a4240ef14b.md"}),51012:(($t,ut,l)=>{$t.exports=l.p+"8db60707440d4f1a31f1.md"}),65441:(($t,ut,l)=>{$t.exports=l.p+"b4cdd9d6d\
7011eb52ad7.md"}),55695:(($t,ut,l)=>{$t.exports=l.p+"5fc8eedb47d07273ee17.md"})};
