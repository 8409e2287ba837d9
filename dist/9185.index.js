export const id=9185,ids=[9185],modules={62535:((F,B,n)=>{n.d(B,{Ez:()=>p,gf:()=>d,j_:()=>$,rD:()=>D});var o=n(73024),h=n.n(o),s=n(42047),S=n(49567),K=n(5883),I=n(46090);const P=s.Ikc({full_name:s.YjP()}).
nullish(),l=s.Ikc({sha:s.YjP(),ref:s.YjP(),repo:P}),y=e=>e.optional().catch(void 0),g=s.Ikc({issue:y(s.Ikc({number:s.aig(),pull_request:s.L5J().optional()})),comment:y(K.X3),review:y(I.Dl),pull_request:y(
s.Ikc({number:s.aig(),base:l,head:l})),merge_group:y(s.Ikc({base_sha:s.YjP(),head_sha:s.YjP()})),workflow_run:y(s.Ikc({id:s.aig(),head_sha:s.YjP(),head_branch:s.YjP(),head_repository:P})),repository:y(
s.Ikc({default_branch:s.YjP()})),before:y(s.YjP()),inputs:y(s.Ikc({command:s.YjP().nullish(),ticket:S.Yj().nullish()}))});function D(){const e=process.env.GITHUB_EVENT_PATH;return e&&(0,o.existsSync)(
e)?s._H3({}).parse(JSON.parse((0,o.readFileSync)(e,"utf8"))):{}}function $(){const{GITHUB_EVENT_NAME:e="",GITHUB_ACTOR:u="",GITHUB_SHA:A="",GITHUB_RUN_ID:v}=process.env;return{...g.parse(D()),name:e,actor:u,
sha:A,run:Number(v)}}function d({name:e,pull_request:u}){return e==="pull_request"&&u?.head.repo?.full_name!==u?.base.repo?.full_name}function p(e){return d(e)||e.name==="pull_request"&&e.actor==="dep\
endabot[bot]"}}),99433:((F,B,n)=>{n.d(B,{A:()=>y,G:()=>l});var o=n(51455),h=n.n(o),s=n(76760),S=n.n(s),K=n(85173),I=n(65058),P=n(36982);async function l(g,D){const $=(0,s.join)(await(0,o.mkdtemp)((0,P.
l5)("epicline-")),g);return await(0,o.writeFile)($,`${JSON.stringify(D,null,2)}
`),$}async function y(g,{verdict:D,findings:$,blocking:d}){const p=new Set(d);return{outputs:{verdict:D,"findings-file":await l("findings.json",$)},annotations:$.filter(({waiver:e})=>!e).map(e=>({level:p.
has(e)?"error":"warning",message:`${e.summary} ${e.suggested_fix} (${e.id})`,file:(0,I.$t)(e)?.path,line:(0,I.$t)(e)?.line})),failure:d.length>0&&`${g} failed, with ${(0,K.U9)(d.length,"blocking findi\
ng")}.`}}}),85558:((F,B,n)=>{n.r(B),n.d(B,{run:()=>$});var o=n(76760),h=n(85173),s=n(71481),S=n(66614),K=n(93259),I=n(31289),P=n(62535),l=n(36982),y=n(65902);async function g(){const d=(0,P.j_)().repository?.
default_branch??"HEAD";try{const p=await(0,K.o4)({folder:(0,l.Gl)(),store:(0,l._Z)("initiative-store"),epic:(0,l._Z)("epic"),agent:{key:(0,l._Z)("agent-key"),trusted:`refs/remotes/origin/${d}`,log:y.Rm}}),
e=p.findings.map(u=>({...u,message:(0,K.NK)(u)}));return{data:p,findings:e,summary:(0,K.iI)(p)}}catch(p){return{halt:(0,I.y9)(p,"drift"),findings:[],summary:""}}}var D=n(99433);async function $(){const d=await(0,S.
T)({folder:(0,l.Gl)(),store:(0,l._Z)("initiative-store"),inventory:(0,l._Z)("inventory"),coverageStrict:(0,l.tc)("coverage-strict"),lax:(0,l.tc)("lax"),epic:(0,l._Z)("epic")}),{report:p}=d,u=(0,l.tc)(
"drift")&&p.summary.story_count>0?await g():void 0,A=[...p.findings,...u?.findings??[]],v=A.filter(({level:i})=>i==="error").length;return{halt:u?.halt,summary:(0,h.Bv)(u?.summary,(0,s.k)(d)),outputs:{
errors:v,warnings:A.length-v,"report-file":await(0,D.G)("initiative.json",{...p,drift:u?.data})},annotations:A.map(({level:i,code:j,message:G,path:R,line:N})=>({level:i,message:`${G} (${j})`,file:(0,o.
isAbsolute)(R)?(0,o.relative)((0,l.Gl)(),R):R,line:N})),failure:v>0&&`The planning files have ${(0,h.U9)(v,"error")}.`}}}),34758:((F,B,n)=>{n.d(B,{b:()=>o});function o(h){return h instanceof Error?h.message:
String(h)}}),44388:((F,B,n)=>{n.d(B,{J:()=>K});var o=n(88004);const h={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf22\
2e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},s=60;function S(I){return(0,o.xv)((0,o.TN)(I).replace(/`([^`]+)`/g,"$1"),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,P=>`#${P.codePointAt(
0)};`)}function K(I){if(I.length===0||I.length>s)return"";const P=new Map(I.map((g,D)=>[g.id,`n${D}`])),l=I.flatMap((g,D)=>[`n${D}["${S(g.label)}"]:::${g.colour??"grey"}`,...g.after.filter($=>P.has($)).
map($=>`${P.get($)} --> n${D}`)]),y=Object.entries(h).map(([g,D])=>`classDef ${g} ${D}`);return["```mermaid","flowchart LR",...l,...y,"```"].join(`
`)}}),71481:((F,B,n)=>{n.d(B,{k:()=>$,s:()=>y});var o=n(85173),h=n(88004),s=n(44388),S=n(96196),K=n(88145);const I=300,P={done:"green","in-progress":"blue",review:"blue",blocked:"red"};function l({report:d,
format:p}){const e=(u,A)=>p==="v7"?u:`${u} ${A}`.trim();return d.summary.epics.flatMap(({folder:u,title:A,status:v,stories:i})=>[`${e(u,A)} (epic, ${v})`,...i.map(j=>`  ${e(j.basename,j.title)} (${j.type}\
, ${j.status})`)])}function y(d){return l(d).join(`
`)}function g(d,p){const e=d.length-I;return d.length===0?"":(0,o.Bv)(p(d.slice(0,I)),e>0&&`And ${e} more.`)}function D({report:d,format:p}){const{epics:e}=d.summary,u=(i,j)=>p==="v7"?(0,S.PZ)(i,j):j,
A=e.flatMap(({folder:i,nn:j,stories:G})=>G.map(R=>({id:u(i,R.basename),label:`${p==="v7"?`${j}.${R.nn}`:R.nn} ${R.title}`,after:R.depends_on.map(N=>u(i,N)),colour:P[R.status]}))),v=new Set(A.flatMap(({
after:i})=>i));return(0,o.Bv)((0,s.J)(e.map(({nn:i,title:j,status:G,depends_on:R})=>({id:(0,S.jA)(i),label:`Epic ${i} ${j}`,after:R.map(S.jA),colour:P[G]}))),(0,s.J)(A.filter(({id:i,after:j})=>j.length>
0||v.has(i))))}function $(d){const{findings:p,summary:e}=d.report,u=v=>(0,h.mG)((0,h.xv)(v,200)),A=d.coverage.toSorted((v,i)=>Math.sign(v.covered_by.length)-Math.sign(i.covered_by.length));return(0,o.
Bv)(`## Planning files: ${(0,o.U9)(e.errors,"error")}, ${(0,o.U9)(e.warnings,"warning")}`,`${(0,o.U9)(e.epics.length,"epic")} with ${(0,o.U9)(e.story_count,"story","stories")}.`,g(p.toSorted((v,i)=>v.
level.localeCompare(i.level)),v=>(0,o.tp)(["Level","Code","Where","Problem"],v.map(i=>[i.level,i.code,u((0,K._M)(i)),(0,h.mG)((0,h.xv)(i.message,300))]))),(0,o.uW)("Tree",g(l(d),v=>(0,h.EU)(v.map(i=>(0,h.
xv)(i,200)).join(`
`)))),(0,o.uW)("Dependencies",D(d)),(0,o.uW)("Coverage",g(A,v=>(0,o.tp)(["Code","Requirement","Covered by"],v.map(({code:i,text:j,covered_by:G})=>[u(i),(0,h.mG)((0,h.xv)(j,100)),u(G.join(", "))||"**no\
thing**"])))))}}),66614:((F,B,n)=>{n.d(B,{T:()=>z});var o=n(76760),h=n(43156),s=n(35711),S=n(11866),K=n(56478);function I(t,E,c,O){const a=c.epic,T=a===void 0?t.epics:(0,s.sZ)(t,a),U=t.epics.filter(r=>!T.
includes(r)),C=(0,K.So)({...t,epics:T,unlistedStories:[...t.unlistedStories,...(0,s.TQ)({epics:U})]}),W=new Set((0,s.TQ)({epics:T}).flatMap(({place:r,claims:M})=>[r,...M].map(f=>`${f.path}:${f.line}`)));
return{format:t.format,path:E,findings:[...t.problems,...C.filter(r=>a===void 0||W.has(`${r.path}:${r.line}`))],names:t.epics.map(({id:r})=>`epic-${r}`),epics:T.map(r=>({folder:`epic-${r.id}`,nn:r.id,
title:r.title,status:(0,S.Nv)(r.status),depends_on:r.dependsOn,stories:r.stories.map(M=>({basename:M.id,nn:M.id,title:M.title,type:M.type,status:(0,S.Nv)(M.status),depends_on:M.dependsOn,body_len:M.body.
length}))})),requirements:O??[...t.requirements,...t.unlistedRequirements],citations:[...(0,s.TQ)(t).filter(({status:r})=>r!=="cancelled").map(({id:r,covers:M})=>[r,M]),...t.epics.map(({id:r,covers:M})=>[
`epic-${r}`,M])]}}var P=n(84572),l=n(19416),y=n(64108),g=n(95491),D=n(72537),$=n(96196);function d({name:t,nn:E,page:c,stories:O}){return{folder:t,nn:(0,y.Bj)(E??0),title:c?(0,P.M8)(c,"title"):"",status:c?
(0,P.M8)(c,"status").toLowerCase():"",depends_on:(0,$.hk)(c),stories:O.map(a=>({basename:a.name,nn:(0,y.Bj)(a.nn??0),title:(0,P.M8)(a,"title"),type:(0,P.M8)(a,"type").toLowerCase(),status:(0,P.M8)(a,"\
status").toLowerCase(),depends_on:(0,$.hk)(a),body_len:a.body.length}))}}async function p(t,E,c,O){const a=(0,$.Zc)(t,E),T=c.epic?.trim().replace(/[\\/]$/,"").normalize().toLowerCase(),U=a.filter(({name:f})=>T===
void 0||f.normalize().toLowerCase()===T),{requirements:C,problems:W}=!O&&c.store===void 0&&t.find((0,o.join)((0,o.dirname)(E),$.Xg))?(await Promise.all([n.e(2047),n.e(286)]).then(n.bind(n,286))).usualInventory(
t,(0,o.dirname)(E)):{requirements:O??[],problems:[]},r=new l.NC(C.map(({code:f})=>f)),M=({path:f})=>a.some(x=>(0,g.FK)(x.path,f)&&!U.includes(x));return{format:"v7",path:E,findings:[...t.problems.filter(
f=>!M(f)),...W,...(0,D.P9)(a,U,c.lax??!1)],names:a.map(({name:f})=>f),epics:U.map(d),requirements:C,citations:a.flatMap(f=>f.stories.map(({name:x,text:b=""})=>[`${f.name}/${x}`,r.mentionedIn(b)]))}}var e=n(
88145);const u=3,A=({code:t})=>/^(?:UX-?DR|\p{L}*)/iu.exec(t.replace(/.*\//,""))?.[0].toUpperCase()??"",v=t=>`${t.place.path} ${A(t)}`;function i(t,E){const c=(0,h.$z)(E,v);return[...(0,h.$z)(t,v)].flatMap(
([O,a])=>{if(a.length<=u)return a.map(({code:r,place:M})=>(0,e.$e)("coverage-missing",M,`no story mentions ${r}`));const T=c.get(O)?.length??a.length,U=a.map(({code:r})=>r).join(", "),C=a.length===T?"\
if they hold for every story, cite them once in the epic":"cite each in the story or epic that meets it, or plan one",W=`no story mentions ${a.length} of these ${T} requirements: ${U}; ${C}`;return(0,e.
$e)("coverage-missing",a[0].place,W)})}const j=()=>Promise.all([n.e(7470),n.e(2047),n.e(3858),n.e(7239),n.e(3447),n.e(5690),n.e(2011)]).then(n.bind(n,35690)),G=async(t,E)=>(await Promise.all([n.e(2047),
n.e(286)]).then(n.bind(n,286))).readInventory(t,E);async function R(t){const{folder:E,store:c=".",inventory:O}=t,a=O===void 0?void 0:await G((0,o.resolve)(E,O),O),T=new g.il(E,c),U=T.find(c),C=U==="fi\
le"?new g.il(E,(0,o.dirname)(c)):T,W=U==="folder"?(0,$.cy)(C):void 0;if(W!==void 0)return p(C,W,t,a);const{planningIn:r,unreadFormatAt:M}=await j(),f=U&&r(C,U==="file"?c:void 0);if(f&&f.format!=="v7"&&
f.epics.length+f.problems.length>0)return I(a?f:(0,l._4)(f),c,t,a);const x=U==="folder"?(0,$.yn)(C,c):void 0;if(x!==void 0)return p(C,x,t,a);const b=(0,o.join)(c,"epics"),m=M(c,E)??"there is no such f\
older, and no epics file in the usual places; name the folder that holds `epics` or epics.md",L=[...C.problems,(0,e.z3)("no-epics-dir",{path:b},m,f?.format==="v7"?(0,o.join)(c,".."):void 0)];return{format:"\
v7",path:b,findings:L,names:[],epics:[],requirements:[],citations:[]}}function N(t,E){return Object.fromEntries((0,h.mQ)(t.map(c=>c[E])))}async function z(t){const{format:E,path:c,findings:O,names:a,epics:T,
requirements:U,citations:C}=await R(t);if(t.epic!==void 0&&T.length===0&&!O.some(({code:m})=>m==="no-epics-dir")){const m=a.find(L=>L.includes(t.epic??""))??(0,e.pA)(t.epic,a);O.push((0,e.z3)("epic-fi\
lter-not-found",{path:c},`there is no epic "${t.epic}"`,m))}const W=new Map;for(const[m,L]of C)for(const Y of L)W.has(Y)||W.set(Y,[]),W.get(Y)?.push(m);const r=new Map([...W].map(([m,L])=>[(0,l.DQ)(m),
L])),M=U.map(({code:m,text:L})=>({code:m,text:L,covered_by:r.get((0,l.DQ)(m))??[]})),f=U.filter(({code:m})=>!r.has((0,l.DQ)(m)));if(E==="v7"||t.coverageStrict){const m=t.coverageStrict?e.z3:e.$e;for(const{
code:L,place:Y}of f)O.push(m("coverage-missing",E==="v7"?{path:c}:Y,`no story mentions ${L}`))}else O.push(...i(f,U));const x=T.flatMap(m=>m.stories),b=O.filter(({level:m})=>m==="error").length;return{
report:{findings:O,summary:{epics:T.map(({stories:m,...L})=>({...L,story_count:m.length,story_status_counts:N(m,"status"),stories:m})),story_count:x.length,story_status_counts:N(x,"status"),story_type_counts:N(
x,"type"),errors:b,warnings:O.length-b,mentioned_requirements:[...W.keys()].sort(),coverage_missing:f.map(({code:m})=>m).sort()}},format:E,coverage:M.sort((m,L)=>(0,y.vh)(m.code,L.code))}}})};
