export const id=6451,ids=[6451],modules={62535:((x,j,n)=>{n.d(j,{W:()=>v,j:()=>D});var e=n(95071),t=n(42047),E=n(49567),U=n(5883);const T=t.Ikc({full_name:t.YjP()}).nullish(),m=t.Ikc({sha:t.YjP(),ref:t.
YjP(),repo:T}),r=y=>y.optional().catch(void 0),d=t.Ikc({issue:r(t.Ikc({number:t.aig(),pull_request:t.L5J().optional()})),comment:r(U.X3),pull_request:r(t.Ikc({number:t.aig(),base:m,head:m})),merge_group:r(
t.Ikc({base_sha:t.YjP(),head_sha:t.YjP()})),workflow_run:r(t.Ikc({id:t.aig(),head_sha:t.YjP(),head_branch:t.YjP(),head_repository:T})),repository:r(t.Ikc({default_branch:t.YjP()})),before:r(t.YjP()),inputs:r(
t.Ikc({command:t.YjP().nullish(),ticket:E.Yj().nullish()}))});function D(){return{...d.parse(e._.payload),name:e._.eventName,actor:e._.actor,sha:e._.sha,run:e._.runId}}function v({name:y,pull_request:M,
actor:f}){return y!=="pull_request"||!M?!1:f==="dependabot[bot]"||M.head.repo?.full_name!==M.base.repo?.full_name}}),99433:((x,j,n)=>{n.d(j,{A:()=>D,G:()=>d});var e=n(51455),t=n.n(e),E=n(76760),U=n.n(
E),T=n(85173),m=n(65058),r=n(36982);async function d(v,y){const M=(0,E.join)(await(0,e.mkdtemp)((0,r.l5)("epicline-")),v);return await(0,e.writeFile)(M,`${JSON.stringify(y,null,2)}
`),M}async function D(v,{verdict:y,findings:M,blocking:f}){const P=new Set(f);return{outputs:{verdict:y,"findings-file":await d("findings.json",M)},annotations:M.filter(({waiver:i})=>!i).map(i=>({level:P.
has(i)?"error":"warning",message:`${i.summary} ${i.suggested_fix} (${i.id})`,file:(0,m.$t)(i)?.path,line:(0,m.$t)(i)?.line})),failure:f.length>0&&`${v} failed, with ${(0,T.U9)(f.length,"blocking findi\
ng")}.`}}}),36982:((x,j,n)=>{n.d(j,{Gl:()=>P,_Z:()=>D,fY:()=>M,gW:()=>f,ij:()=>v,l5:()=>i,sZ:()=>_,tc:()=>y,zu:()=>$});var e=n(48161),t=n.n(e),E=n(76760),U=n.n(E),T=n(57264),m=n(31289),r=n(82011),d=n(
21850);function D(s){return T.getInput(s)||void 0}function v(s,a){const u=D(s);return u===void 0?void 0:(0,d.S)(`The input \`${s}\``,u,a)}function y(s){return v(s,["true","false"])==="true"}function M(s,a){
const u=D(s),S=u===void 0?a:(0,d.b)(`The input \`${s}\``,u);if(S!==void 0)return S;throw new m.gn("missing-ticket",`The input \`${s}\` is empty, and the event names no ticket.`,`Set \`${s}\` to a numbe\
r.`)}function f(){const s=D("attempt");return s===void 0?void 0:(0,r.FG)(s)}function P(){return process.env.GITHUB_WORKSPACE||process.cwd()}function i(s){return(0,E.join)(process.env.RUNNER_TEMP||(0,e.
tmpdir)(),s)}function $(){return v("phase",["all","work","publish"])??"all"}function _(){const s=$();if(s==="all")return{name:s};const a=(0,E.resolve)(P(),D("hand-off")??i("epicline-hand-off"));if(s===
"work")return{name:s,folder:a};const u=D("hand-off-digest");if(u)return{name:s,folder:a,digest:u};throw new m.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output \
of that name.")}}),85558:((x,j,n)=>{n.r(j),n.d(j,{run:()=>M});var e=n(76760),t=n(85173),E=n(71481),U=n(66614),T=n(93259),m=n(31289),r=n(62535),d=n(36982),D=n(65902);async function v(){const f=(0,r.j)().
repository?.default_branch??"HEAD";try{const P=await(0,T.o4)({folder:(0,d.Gl)(),store:(0,d._Z)("initiative-store"),epic:(0,d._Z)("epic"),agent:{key:(0,d._Z)("agent-key"),trusted:`refs/remotes/origin/${f}`,
log:D.Rm}}),i=P.findings.map($=>({...$,message:(0,T.NK)($)}));return{data:P,findings:i,summary:(0,T.iI)(P)}}catch(P){return{halt:(0,m.y9)(P,"drift"),findings:[],summary:""}}}var y=n(99433);async function M(){
const f=await(0,U.T)({folder:(0,d.Gl)(),store:(0,d._Z)("initiative-store"),inventory:(0,d._Z)("inventory"),coverageStrict:(0,d.tc)("coverage-strict"),lax:(0,d.tc)("lax"),epic:(0,d._Z)("epic")}),{report:P}=f,
$=(0,d.tc)("drift")&&P.summary.story_count>0?await v():void 0,_=[...P.findings,...$?.findings??[]],s=_.filter(({level:a})=>a==="error").length;return{halt:$?.halt,summary:(0,t.Bv)($?.summary,(0,E.k)(f)),
outputs:{errors:s,warnings:_.length-s,"report-file":await(0,y.G)("initiative.json",{...P,drift:$?.data})},annotations:_.map(({level:a,code:u,message:S,path:B,line:N})=>({level:a,message:`${S} (${u})`,
file:(0,e.isAbsolute)(B)?(0,e.relative)((0,d.Gl)(),B):B,line:N})),failure:s>0&&`The planning files have ${(0,t.U9)(s,"error")}.`}}}),34758:((x,j,n)=>{n.d(j,{b:()=>e});function e(t){return t instanceof
Error?t.message:String(t)}}),44388:((x,j,n)=>{n.d(j,{J:()=>T});var e=n(88004);const t={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffe\
be9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},E=60;function U(m){return(0,e.xv)((0,e.TN)(m),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,r=>`#${r.codePointAt(0)};`)}function T(m){
if(m.length===0||m.length>E)return"";const r=new Map(m.map((v,y)=>[v.id,`n${y}`])),d=m.flatMap((v,y)=>[`n${y}["${U(v.label)}"]:::${v.colour??"grey"}`,...v.after.filter(M=>r.has(M)).map(M=>`${r.get(M)}\
 --> n${y}`)]),D=Object.entries(t).map(([v,y])=>`classDef ${v} ${y}`);return["```mermaid","flowchart LR",...d,...D,"```"].join(`
`)}}),92019:((x,j,n)=>{n.d(j,{e:()=>t,q:()=>e});function e(E){try{return JSON.parse(E)}catch{return}}function t(E){return`\\u${E.charCodeAt(0).toString(16).padStart(4,"0")}`}}),21850:((x,j,n)=>{n.d(j,
{S:()=>E,b:()=>U});var e=n(88004),t=n(31289);function E(T,m,r){const d=r.find(D=>String(D)===m.toLowerCase());if(d!==void 0)return d;throw new t.gn("bad-input",`${T} is ${(0,e.aY)(m)}.`,`Give one of: ${r.
join(", ")}.`)}function U(T,m){const[,r]=/^#?([1-9]\d{0,8})$/.exec(m.trim())??[];if(r)return Number(r);throw new t.gn("bad-input",`${T} is ${(0,e.aY)(m)}, which is not a ticket number.`,"Give a number\
, such as 12.")}}),71481:((x,j,n)=>{n.d(j,{k:()=>M,s:()=>D});var e=n(85173),t=n(88004),E=n(44388),U=n(96196),T=n(88145);const m=300,r={done:"green","in-progress":"blue",review:"blue",blocked:"red"};function d({
report:f,format:P}){const i=($,_)=>P==="v7"?$:`${$} ${_}`.trim();return f.summary.epics.flatMap(({folder:$,title:_,status:s,stories:a})=>[`${i($,_)} (epic, ${s})`,...a.map(u=>`  ${i(u.basename,u.title)}\
 (${u.type}, ${u.status})`)])}function D(f){return d(f).join(`
`)}function v(f,P){const i=f.length-m;return f.length===0?"":(0,e.Bv)(P(f.slice(0,m)),i>0&&`And ${i} more.`)}function y({report:f,format:P}){const{epics:i}=f.summary,$=(a,u)=>P==="v7"?(0,U.PZ)(a,u):u,
_=i.flatMap(({folder:a,nn:u,stories:S})=>S.map(B=>({id:$(a,B.basename),label:`${P==="v7"?`${u}.${B.nn}`:B.nn} ${B.title}`,after:B.depends_on.map(N=>$(a,N)),colour:r[B.status]}))),s=new Set(_.flatMap(({
after:a})=>a));return(0,e.Bv)((0,E.J)(i.map(({nn:a,title:u,status:S,depends_on:B})=>({id:(0,U.jA)(a),label:`Epic ${a} ${u}`,after:B.map(U.jA),colour:r[S]}))),(0,E.J)(_.filter(({id:a,after:u})=>u.length>
0||s.has(a))))}function M(f){const{findings:P,summary:i}=f.report,$=s=>(0,t.mG)((0,t.xv)(s,200)),_=f.coverage.toSorted((s,a)=>Math.sign(s.covered_by.length)-Math.sign(a.covered_by.length));return(0,e.
Bv)(`## Planning files: ${(0,e.U9)(i.errors,"error")}, ${(0,e.U9)(i.warnings,"warning")}`,`${(0,e.U9)(i.epics.length,"epic")} with ${(0,e.U9)(i.story_count,"story","stories")}.`,v(P.toSorted((s,a)=>s.
level.localeCompare(a.level)),s=>(0,e.tp)(["Level","Code","Where","Problem"],s.map(a=>[a.level,a.code,$((0,T._M)(a)),(0,t.mG)((0,t.xv)(a.message,300))]))),(0,e.uW)("Tree",v(d(f),s=>(0,t.EU)(s.map(a=>(0,t.
xv)(a,200)).join(`
`)))),(0,e.uW)("Dependencies",y(f)),(0,e.uW)("Coverage",v(_,s=>(0,e.tp)(["Code","Requirement","Covered by"],s.map(({code:a,text:u,covered_by:S})=>[$(a),(0,t.mG)((0,t.xv)(u,100)),$(S.join(", "))||"**no\
thing**"])))))}}),66614:((x,j,n)=>{n.d(j,{T:()=>Z});var e=n(76760),t=n(43156),E=n(35711),U=n(11866),T=n(56478);function m(o,O,p,C){const l=p.epic,L=l===void 0?o.epics:(0,E.sZ)(o,l),A=o.epics.filter(c=>!L.
includes(c)),R=(0,T.So)({...o,epics:L,unlistedStories:[...o.unlistedStories,...(0,E.TQ)({epics:A})]}),K=new Set((0,E.TQ)({epics:L}).flatMap(({place:c,claims:I})=>[c,...I].map(g=>`${g.path}:${g.line}`)));
return{format:o.format,path:O,findings:[...o.problems,...R.filter(c=>l===void 0||K.has(`${c.path}:${c.line}`))],names:o.epics.map(({id:c})=>`epic-${c}`),epics:L.map(c=>({folder:`epic-${c.id}`,nn:c.id,
title:c.title,status:(0,U.Nv)(c.status),depends_on:c.dependsOn,stories:c.stories.map(I=>({basename:I.id,nn:I.id,title:I.title,type:I.type,status:(0,U.Nv)(I.status),depends_on:I.dependsOn,body_len:I.body.
length}))})),requirements:C??[...o.requirements,...o.unlistedRequirements],citations:[...(0,E.TQ)(o).filter(({status:c})=>c!=="cancelled").map(({id:c,covers:I})=>[c,I]),...o.epics.map(({id:c,covers:I})=>[
`epic-${c}`,I])]}}var r=n(84572),d=n(19416),D=n(64108),v=n(95491),y=n(72537),M=n(96196);function f({name:o,nn:O,page:p,stories:C}){return{folder:o,nn:(0,D.Bj)(O??0),title:p?(0,r.M8)(p,"title"):"",status:p?
(0,r.M8)(p,"status").toLowerCase():"",depends_on:(0,M.hk)(p),stories:C.map(l=>({basename:l.name,nn:(0,D.Bj)(l.nn??0),title:(0,r.M8)(l,"title"),type:(0,r.M8)(l,"type").toLowerCase(),status:(0,r.M8)(l,"\
status").toLowerCase(),depends_on:(0,M.hk)(l),body_len:l.body.length}))}}async function P(o,O,p,C){const l=(0,M.Zc)(o,O),L=p.epic?.trim().replace(/[\\/]$/,"").normalize().toLowerCase(),A=l.filter(({name:g})=>L===
void 0||g.normalize().toLowerCase()===L),{requirements:R,problems:K}=!C&&p.store===void 0&&o.find((0,e.join)((0,e.dirname)(O),M.Xg))?(await Promise.all([n.e(2047),n.e(286)]).then(n.bind(n,286))).usualInventory(
o,(0,e.dirname)(O)):{requirements:C??[],problems:[]},c=new d.NC(R.map(({code:g})=>g)),I=({path:g})=>l.some(b=>(0,v.FK)(b.path,g)&&!A.includes(b));return{format:"v7",path:O,findings:[...o.problems.filter(
g=>!I(g)),...K,...(0,y.P9)(l,A,p.lax??!1)],names:l.map(({name:g})=>g),epics:A.map(f),requirements:R,citations:l.flatMap(g=>g.stories.map(({name:b,text:G=""})=>[`${g.name}/${b}`,c.mentionedIn(G)]))}}var i=n(
88145);const $=3,_=({code:o})=>/^(?:UX-?DR|\p{L}*)/iu.exec(o.replace(/.*\//,""))?.[0].toUpperCase()??"",s=o=>`${o.place.path} ${_(o)}`;function a(o,O){const p=(0,t.$z)(O,s);return[...(0,t.$z)(o,s)].flatMap(
([C,l])=>{if(l.length<=$)return l.map(({code:c,place:I})=>(0,i.$e)("coverage-missing",I,`no story mentions ${c}`));const L=p.get(C)?.length??l.length,A=l.map(({code:c})=>c).join(", "),R=l.length===L?"\
if they hold for every story, cite them once in the epic":"cite each in the story or epic that meets it, or plan one",K=`no story mentions ${l.length} of these ${L} requirements: ${A}; ${R}`;return(0,i.
$e)("coverage-missing",l[0].place,K)})}const u=()=>Promise.all([n.e(2047),n.e(5783),n.e(2352),n.e(6962),n.e(551),n.e(702)]).then(n.bind(n,60702)),S=async(o,O)=>(await Promise.all([n.e(2047),n.e(286)]).
then(n.bind(n,286))).readInventory(o,O);async function B(o){const{folder:O,store:p=".",inventory:C}=o,l=C===void 0?void 0:await S((0,e.resolve)(O,C),C),L=new v.il(O,p),A=L.find(p),R=A==="file"?new v.il(
O,(0,e.dirname)(p)):L,K=A==="folder"?(0,M.cy)(R):void 0;if(K!==void 0)return P(R,K,o,l);const{planningIn:c,unreadFormatAt:I}=await u(),g=A&&c(R,A==="file"?p:void 0);if(g&&g.format!=="v7"&&g.epics.length+
g.problems.length>0)return m(l?g:(0,d._4)(g),p,o,l);const b=A==="folder"?(0,M.yn)(R,p):void 0;if(b!==void 0)return P(R,b,o,l);const G=(0,e.join)(p,"epics"),h=I(p,O)??"there is no such folder, and no e\
pics file in the usual places; name the folder that holds `epics` or epics.md",W=[...R.problems,(0,i.z3)("no-epics-dir",{path:G},h,g?.format==="v7"?(0,e.join)(p,".."):void 0)];return{format:"v7",path:G,
findings:W,names:[],epics:[],requirements:[],citations:[]}}function N(o,O){return Object.fromEntries((0,t.mQ)(o.map(p=>p[O])))}async function Z(o){const{format:O,path:p,findings:C,names:l,epics:L,requirements:A,
citations:R}=await B(o);if(o.epic!==void 0&&L.length===0&&!C.some(({code:h})=>h==="no-epics-dir")){const h=l.find(W=>W.includes(o.epic??""))??(0,i.pA)(o.epic,l);C.push((0,i.z3)("epic-filter-not-found",
{path:p},`there is no epic "${o.epic}"`,h))}const K=new Map;for(const[h,W]of R)for(const Y of W)K.has(Y)||K.set(Y,[]),K.get(Y)?.push(h);const c=new Map([...K].map(([h,W])=>[(0,d.DQ)(h),W])),I=A.map(({
code:h,text:W})=>({code:h,text:W,covered_by:c.get((0,d.DQ)(h))??[]})),g=A.filter(({code:h})=>!c.has((0,d.DQ)(h)));if(O==="v7"||o.coverageStrict){const h=o.coverageStrict?i.z3:i.$e;for(const{code:W,place:Y}of g)
C.push(h("coverage-missing",O==="v7"?{path:p}:Y,`no story mentions ${W}`))}else C.push(...a(g,A));const b=L.flatMap(h=>h.stories),G=C.filter(({level:h})=>h==="error").length;return{report:{findings:C,
summary:{epics:L.map(({stories:h,...W})=>({...W,story_count:h.length,story_status_counts:N(h,"status"),stories:h})),story_count:b.length,story_status_counts:N(b,"status"),story_type_counts:N(b,"type"),
errors:G,warnings:C.length-G,mentioned_requirements:[...K.keys()].sort(),coverage_missing:g.map(({code:h})=>h).sort()}},format:O,coverage:I.sort((h,W)=>(0,D.vh)(h.code,W.code))}}})};
