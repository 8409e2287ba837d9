export const id=4041,ids=[4041],modules={16573:((x,j,t)=>{t.r(j),t.d(j,{run:()=>g});var o=t(85173),f=t(31289),O=t(14743),y=t(13420),D=t(82858),M=t(60007),B=t(76503),L=t(9428),d=t(36982);async function g(){
const U=(0,L.y)(),{github:I}=U,_=(0,d.gW)(),v=r=>{const i=(0,d._Z)(r);return i?new M.g({...I.connection,token:i}):void 0},T=v("app-token"),w=((0,d._Z)("workflow")??"epicline.yml").replace(/^.*?\.github\/workflows\/|@.*$/g,
""),$={ended:_?[_.id]:[],failedUpload:(0,d.tc)("upload-failed")?_?.id:void 0,ownRun:_&&{id:Number(process.env.GITHUB_RUN_ID),attempt:_.id,startSweep:async({defaultBranch:r})=>{await(0,B.K_)(I,w,r.name,
{})}},isRepeat:(0,d.tc)("repeat"),shape:_?.shape,local:!1,launch:(r,i)=>(0,B.K_)(I,w,i.defaultBranch.name,{attempt:JSON.stringify({...r,name:(0,D.rt)(i,r)})}),releaser:T,projectKeeper:v("project-token")??
T},A=[],N=[];let u;for(const r of(0,d._Z)("epic")?[(0,d.fY)("epic",void 0)]:await(0,y.X0)(U))try{const i=await(0,O.n)(U,{...$,epic:r});A.push(`## ${i.data.status.single?"Issue":"Epic"} #${r}`,i.summary),
N.push(...i.data.dispatched),u??=i.halt}catch(i){const m=(0,f.y9)(i,"advance");u??=m}const E={dispatched:JSON.stringify(N.map(({id:r,step:i,ticket:m})=>({id:r,step:i,ticket:m}))),halted:u&&(0,f.Ub)(u.
reason_code)!=="temporary"?"true":void 0};return{summary:(0,o.Bv)(...A)||(u?"":"No Epic is active."),halt:u,outputs:E}}}),9428:((x,j,t)=>{t.d(j,{y:()=>U});var o=t(57264),f=t(31289),O=t(14554),y=t(29291),
D=t(81738),M=t(18949),B=t(60007),L=t(37296),d=t(36982),g=t(65902);function U(){const I=(0,d._Z)("token");if(!I)throw new f.gn("missing-token","The input `token` is empty.","Leave it out to use the def\
ault token, or pass a secret that exists.");const _=(0,L.Ng)(I,process.env.GITHUB_REPOSITORY??""),v=(0,y.U)((0,d._Z)("checks-env")??"");[...Object.values(v),...(0,O.VY)((0,d._Z)("agent-key"))].filter(
D.s7).forEach(o.setSecret),(0,M.He)().secrets=[I,...Object.values(v)];const T=process.env.GITHUB_RUN_ID;return{github:new B.g(_),folder:(0,d.Gl)(),ownsWorkspace:!0,agentKey:(0,d._Z)("agent-key"),checksEnv:v,
dryRun:(0,d.tc)("dry-run"),link:T?`${(0,L.Ek)(_)}/actions/runs/${T}`:void 0,log:g.Rm}}}),34758:((x,j,t)=>{t.d(j,{b:()=>o});function o(f){return f instanceof Error?f.message:String(f)}}),70508:((x,j,t)=>{
t.d(j,{OI:()=>_,fl:()=>C,Lu:()=>L,af:()=>d,jR:()=>m});var o=t(14165),f=t(85173),O=t(88004),y=t(31289),D=t(33816),M=t(93447),B=t(37296);function L(e){const n=e?.trim()??"",s=URL.canParse(n)?new URL(n):
void 0,a=s?s.searchParams.get("p")??s.pathname:n,[,c]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.exec(a)??[];if(c)return c.replaceAll("-","").toLowerCase();throw new y.gn("bad-input",
n?`\`${n}\` is neither the id nor the URL of a Notion page.`:"No Notion page is named.","Give the page's link as `notion-page`, or as `plan.notion-page` in the config.")}function d(e){const n=e?.trim()??
"";if(/^[!-~]+$/.test(n))return n;throw new y.gn("missing-token",n?"The Notion token holds characters that no token has.":"There is no Notion token.","Pass a Notion integration's secret as `notion-tok\
en`, or set NOTION_TOKEN on the command line.")}const g={feature:"Feature",story:"Story"},U={done:"Done",cancelled:"Cancelled"};function I(e,n){const s=(0,D.eI)(e,n.title),a=new Map((0,M.Of)(e).map(({
key:p,status:P})=>[(0,D.UN)(p),P])),c=(0,o.Lp)((0,M.EO)(e)).flat().map(D.UN),l=({marker:p})=>p.kind==="task";return s.filter(p=>!l(p)).sort((p,P)=>c.indexOf(p.identity)-c.indexOf(P.identity)).map(({identity:p,
marker:P,title:S,text:V,hints:k,parent:h,after:K})=>{const F=s.filter(W=>l(W)&&W.parent===p),Y=a.get(p);return{key:p,title:S,type:g[P.kind]??"Document",status:Y?U[Y]:"Not started",category:P.type,hints:k,
epic:`#${n.number} ${n.title}`,parent:h,blockers:K,texts:[V,...F.map((W,b)=>(0,f.Bv)(`## Task ${b+1}: ${(0,O.mG)(W.title)}`,W.text))]}})}async function _({connection:e},n,s,{page:a,token:c,log:l}){const p={
token:d(c),apiUrl:(0,B.hl)("NOTION_API_URL","https://api.notion.com"),interval:e.writeInterval*.35},{keepDatabase:P}=await Promise.all([t.e(8342),t.e(2038)]).then(t.bind(t,72038)),S=`${e.repository.toLowerCase()}\
#${n.number}`;return P(p,{page:a,name:S,title:n.title},I(s,n),l)}var v=t(19904),T=t(47239),w=t(26484),$=t(4667),A=t(33675),N=t(89118);const u={waiting:["Backlog","Todo"],ready:["Ready","Todo","Backlog"],
executing:["In progress"],review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["Done"]};function E({open:e,labels:n}){return e?A.q.find(s=>(0,N.RX)(n,`agent::${s}`))??"w\
aiting":"done"}const r=e=>e.toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||e;function i({status:e},{statuses:n},s){const a=n[s];return(a?[a]:u[s]).map(c=>e?.options.find(l=>r(l.name)===r(c))?.id).find(Boolean)}
function m(e,n){if(!e.status)return{message:"The project has no single-select field named Status.",mend:"Add one."};const s=A.q.filter(a=>!i(e,n,a));if(s.length!==0)return{message:`The project's Statu\
s has no option for ${s.map(O.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`board.statuses\`, name one of ${e.status.options.map(({name:a})=>(0,O.aY)(a)).join(", ")} for each\
.`}}async function R(e,{epic:n},s,a){const c=await(0,$.Wh)(e,s),l=(0,w.dz)(n).filter(({kind:h})=>h&&a.tickets.includes(h)),p=new Map(l.map(h=>[h.number,i(c,a,E(h))])),P=(await(0,$.O_)(e,c,[...p.keys()])).
filter(({archived:h})=>!h),S=P.filter(({item:h})=>!h);await(0,$.DU)(e,c,S);const V=P.flatMap(h=>{const K=p.get(h.number);return K&&K!==h.option?{...h,option:K}:[]});await(0,$.II)(e,c,V);const k=m(c,a);
return(0,f.Bv)(`**Project** ${(0,O.mG)(c.title)}: ${(0,f.U9)(S.length,"ticket")} added, ${(0,f.U9)(V.length,"status","statuses")} set.`,k&&`${k.message} ${k.mend}`)}async function C(e,n){let s;try{const{
board:a}=(0,T.o4)(n.configFile);return s=a.project,s?await R(e,n,s,a):void 0}catch(a){if(!s)return;const c=a instanceof y.gn?`${a.message} ${a.mend}`:String(a);return(0,v.C)(`**The project was not upd\
ated.** ${c} The work goes on without it.`)}}}),4667:((x,j,t)=>{t.d(j,{DU:()=>A,II:()=>N,O_:()=>w,Wh:()=>_,z5:()=>d});var o=t(42047),f=t(43156),O=t(31289),y=t(60007),D=t(66488);const M="organization-p\
rojects: write",B=100,L=10,d="A workflow's default token cannot reach projects. Give the App the organization permission Projects (write) and Issues (read), or pass a personal token with the scopes `p\
roject` and `repo` as `project-token`.",g=o.Ikc({id:o.YjP()}),U=g.extend({name:o.euz("Status"),options:o.YOg(g.extend({name:o.YjP()}))}),I=g.extend({title:o.YjP(),viewerCanUpdate:o.zMY(),fields:o.Ikc(
{nodes:o.YOg(o.L5J())})});async function _(u,E){const[,r,i]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.exec(E.trim())??[];if(!r)throw new O.gn("bad-config",`\`board.project\` is \`${E}\
\`, which is not the URL of a project.`,"Give one like https://github.com/orgs/OWNER/projects/1.");const m=`query ($login: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,R=o.Ikc({repositoryOwner:o.Ikc({projectV2:I.nullable()}).nullable()}),e=(await u.query(m,{login:r,number:Number(i)},R,M).catch(n=>{if(!(n instanceof D.P_))throw n}))?.repositoryOwner?.projectV2;if(e?.
viewerCanUpdate){const[n]=e.fields.nodes.flatMap(s=>U.safeParse(s).data??[]);return{id:e.id,title:e.title,status:n}}throw new O.gn("missing-permission",`The project ${E} ${e?"is read-only for this tok\
en":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,d)}const v=g.extend({isArchived:o.zMY(),project:g,fieldValueByName:o.Ikc({optionId:o.YjP().nullish()}).nullable()}),
T=g.extend({number:o.aig(),projectItems:o.Ikc({nodes:o.YOg(v.nullable())})});async function w(u,E,r){const i=[];for(const m of(0,f.Xy)(r,B)){const R=`query ($owner: String!, $repo: String!) { reposito\
ry(owner: $owner, name: $repo) {
      ${m.map(e=>`i${e}: issue(number: ${e}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,C=await u.queryRepository(R,{},o.g1P(o.YjP(),T));for(const{id:e,number:n,projectItems:s}of Object.values(C)){const a=s.nodes.find(l=>l?.project.id===E.id),c=a?.fieldValueByName?.optionId??void 0;
i.push({number:n,issue:e,item:a?.id,option:c,archived:a?.isArchived})}}return i}async function $(u,{name:E,type:r,selection:i},m,R){const C=[];for(const e of(0,f.Xy)(m,L)){const n=Object.fromEntries(e.
map((l,p)=>[`m${p}`,l])),s=Object.keys(n),a=`mutation (${s.map(l=>`$${l}: ${r}!`).join(", ")}) {
      ${s.map(l=>`${l}: ${E}(input: $${l}) { ${i} }`).join(" ")}
    }`,c=await u.mutate(a,{parameters:n,needs:M,answer:o.g1P(o.YjP(),o.L5J()),ifLost:"repeat"});C.push(...s.map(l=>R.parse(c[l])))}return C}async function A(u,E,r){const i=await $(u,{name:"addProjectV\
2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},r.map(({issue:m})=>({projectId:E.id,contentId:m})),o.Ikc({item:g}));r.forEach((m,R)=>m.item=i[R]?.item.id)}async function N(u,E,r){
await $(u,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},r.map(({item:i,option:m})=>({projectId:E.id,fieldId:E.status?.id,itemId:i,value:{
singleSelectOptionId:m}})),y.P)}})};
