export const id=2565,ids=[2565],modules={9428:((Y,w,t)=>{t.d(w,{y:()=>B});var o=t(57264),u=t(31289),P=t(14554),D=t(29291),M=t(81738),$=t(18949),L=t(60007),R=t(37296),p=t(36982),v=t(65902);function B(){
const N=(0,p._Z)("token");if(!N)throw new u.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const d=(0,R.Ng)(N,process.env.GITHUB_REPOSITORY??
""),I=(0,D.U)((0,p._Z)("checks-env")??"");[...Object.values(I),...(0,P.VY)((0,p._Z)("agent-key"))].filter(M.s7).forEach(o.setSecret),(0,$.He)().secrets=[N,...Object.values(I)];const O=process.env.GITHUB_RUN_ID;
return{github:new L.g(d),folder:(0,p.Gl)(),ownsWorkspace:!0,agentKey:(0,p._Z)("agent-key"),checksEnv:I,dryRun:(0,p.tc)("dry-run"),link:O?`${(0,R.Ek)(d)}/actions/runs/${O}`:void 0,log:v.Rm}}}),88745:((Y,w,t)=>{
t.r(w),t.d(w,{run:()=>N});var o=t(85173),u=t(31289),P=t(41937),D=t(76503),M=t(14743),$=t(13420);async function L(d){const{commands:I,investigations:O,epics:S}=await(0,$.w2)(d),m=[...I.map(({ticket:E})=>`\
A command on #${E} has no answer.`),...O.filter(({overdue:E})=>E).map(({ticket:E})=>`The investigation of #${E} has not ended.`)];let T=O.length>0;for(const E of S)try{const r=await(0,M.J)(d.github,E);
r.isDue&&m.push(`#${E} has something to do.`),T||=r.isUnderWay}catch(r){if(!(r instanceof u.gn))throw r;d.log(`#${E}: ${r.message}`),T||=(0,u.Ub)(r.code)==="temporary"}return{due:m,isUnderWay:T}}const R=({
due:d,isUnderWay:I})=>d.length===0&&!I;async function p(d,I){const{github:O,dryRun:S}=d;let m=await L(d);if(R(m)&&await(0,$.uM)(d)&&(m=await L(d)),R(m))return{summary:"Nothing is under way. The next s\
weep is the daily one."};if(await(0,$.Ie)(d),m.due.length===0)return{summary:"Work is under way, and nothing was dropped."};S||await(0,D.K_)(O,I,(await(0,P.y)(O)).name,{});const T=S?"Dry run: Epicline\
 would be started for these.":"Epicline was started for these.";return{summary:(0,o.Bv)(T,(0,o.p_)(m.due))}}var v=t(9428),B=t(36982);function N(){return p((0,v.y)(),(0,B._Z)("workflow")??"epicline.yml")}}),
34758:((Y,w,t)=>{t.d(w,{b:()=>o});function o(u){return u instanceof Error?u.message:String(u)}}),70508:((Y,w,t)=>{t.d(w,{OI:()=>d,fl:()=>C,Lu:()=>R,af:()=>p,jR:()=>y});var o=t(14165),u=t(85173),P=t(88004),
D=t(31289),M=t(33816),$=t(93447),L=t(37296);function R(e){const n=e?.trim()??"",s=URL.canParse(n)?new URL(n):void 0,a=s?s.searchParams.get("p")??s.pathname:n,[,i]=/(?:^|[/-])([\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12})\/?$/i.
exec(a)??[];if(i)return i.replaceAll("-","").toLowerCase();throw new D.gn("bad-input",n?`\`${n}\` is neither the id nor the URL of a Notion page.`:"No Notion page is named.","Give the page's link as `\
notion-page`, or as `plan.notion-page` in the config.")}function p(e){const n=e?.trim()??"";if(/^[!-~]+$/.test(n))return n;throw new D.gn("missing-token",n?"The Notion token holds characters that no t\
oken has.":"There is no Notion token.","Pass a Notion integration's secret as `notion-token`, or set NOTION_TOKEN on the command line.")}const v={feature:"Feature",story:"Story"},B={done:"Done",cancelled:"\
Cancelled"};function N(e,n){const s=(0,M.eI)(e,n.title),a=new Map((0,$.Of)(e).map(({key:l,status:U})=>[(0,M.UN)(l),U])),i=(0,o.Lp)((0,$.EO)(e)).flat().map(M.UN),c=({marker:l})=>l.kind==="task";return s.
filter(l=>!c(l)).sort((l,U)=>i.indexOf(l.identity)-i.indexOf(U.identity)).map(({identity:l,marker:U,title:k,text:x,hints:W,parent:f,after:K})=>{const z=s.filter(V=>c(V)&&V.parent===l),F=a.get(l);return{
key:l,title:k,type:v[U.kind]??"Document",status:F?B[F]:"Not started",category:U.type,hints:W,epic:`#${n.number} ${n.title}`,parent:f,blockers:K,texts:[x,...z.map((V,G)=>(0,u.Bv)(`## Task ${G+1}: ${(0,P.
mG)(V.title)}`,V.text))]}})}async function d({connection:e},n,s,{page:a,token:i,log:c}){const l={token:p(i),apiUrl:(0,L.hl)("NOTION_API_URL","https://api.notion.com"),interval:e.writeInterval*.35},{keepDatabase:U}=await Promise.
all([t.e(8342),t.e(2038)]).then(t.bind(t,72038)),k=`${e.repository.toLowerCase()}#${n.number}`;return U(l,{page:a,name:k,title:n.title},N(s,n),c)}var I=t(19904),O=t(47239),S=t(26484),m=t(4667),T=t(33675),
E=t(89118);const r={waiting:["Backlog","Todo"],ready:["Ready","Todo","Backlog"],executing:["In progress"],review:["In review","Review","In progress"],blocked:["Blocked","In progress"],done:["Done"]};function h({
open:e,labels:n}){return e?T.q.find(s=>(0,E.RX)(n,`agent::${s}`))??"waiting":"done"}const g=e=>e.toLowerCase().replace(/[^\p{L}\p{N}]/gu,"")||e;function j({status:e},{statuses:n},s){const a=n[s];return(a?
[a]:r[s]).map(i=>e?.options.find(c=>g(c.name)===g(i))?.id).find(Boolean)}function y(e,n){if(!e.status)return{message:"The project has no single-select field named Status.",mend:"Add one."};const s=T.q.
filter(a=>!j(e,n,a));if(s.length!==0)return{message:`The project's Status has no option for ${s.map(P.aY).join(", ")}, so such tickets keep the one they have.`,mend:`Under \`board.statuses\`, name one o\
f ${e.status.options.map(({name:a})=>(0,P.aY)(a)).join(", ")} for each.`}}async function A(e,{epic:n},s,a){const i=await(0,m.Wh)(e,s),c=(0,S.dz)(n).filter(({kind:f})=>f&&a.tickets.includes(f)),l=new Map(
c.map(f=>[f.number,j(i,a,h(f))])),U=(await(0,m.O_)(e,i,[...l.keys()])).filter(({archived:f})=>!f),k=U.filter(({item:f})=>!f);await(0,m.DU)(e,i,k);const x=U.flatMap(f=>{const K=l.get(f.number);return K&&
K!==f.option?{...f,option:K}:[]});await(0,m.II)(e,i,x);const W=y(i,a);return(0,u.Bv)(`**Project** ${(0,P.mG)(i.title)}: ${(0,u.U9)(k.length,"ticket")} added, ${(0,u.U9)(x.length,"status","statuses")} \
set.`,W&&`${W.message} ${W.mend}`)}async function C(e,n){let s;try{const{board:a}=(0,O.o4)(n.configFile);return s=a.project,s?await A(e,n,s,a):void 0}catch(a){if(!s)return;const i=a instanceof D.gn?`${a.
message} ${a.mend}`:String(a);return(0,I.C)(`**The project was not updated.** ${i} The work goes on without it.`)}}}),4667:((Y,w,t)=>{t.d(w,{DU:()=>T,II:()=>E,O_:()=>S,Wh:()=>d,z5:()=>p});var o=t(42047),
u=t(43156),P=t(31289),D=t(60007),M=t(66488);const $="organization-projects: write",L=100,R=10,p="A workflow's default token cannot reach projects. Give the App the organization permission Projects (wr\
ite) and Issues (read), or pass a personal token with the scopes `project` and `repo` as `project-token`.",v=o.Ikc({id:o.YjP()}),B=v.extend({name:o.euz("Status"),options:o.YOg(v.extend({name:o.YjP()}))}),
N=v.extend({title:o.YjP(),viewerCanUpdate:o.zMY(),fields:o.Ikc({nodes:o.YOg(o.L5J())})});async function d(r,h){const[,g,j]=/\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.exec(h.trim())??
[];if(!g)throw new P.gn("bad-config",`\`board.project\` is \`${h}\`, which is not the URL of a project.`,"Give one like https://github.com/orgs/OWNER/projects/1.");const y=`query ($login: String!, $nu\
mber: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`,A=o.Ikc({repositoryOwner:o.Ikc({projectV2:N.nullable()}).nullable()}),e=(await r.query(y,{login:g,number:Number(j)},A,$).catch(n=>{if(!(n instanceof M.P_))throw n}))?.repositoryOwner?.projectV2;if(e?.
viewerCanUpdate){const[n]=e.fields.nodes.flatMap(s=>B.safeParse(s).data??[]);return{id:e.id,title:e.title,status:n}}throw new P.gn("missing-permission",`The project ${h} ${e?"is read-only for this tok\
en":"does not exist, or this token may not see it"}. It needs an App or a personal token.`,p)}const I=v.extend({isArchived:o.zMY(),project:v,fieldValueByName:o.Ikc({optionId:o.YjP().nullish()}).nullable()}),
O=v.extend({number:o.aig(),projectItems:o.Ikc({nodes:o.YOg(I.nullable())})});async function S(r,h,g){const j=[];for(const y of(0,u.Xy)(g,L)){const A=`query ($owner: String!, $repo: String!) { reposito\
ry(owner: $owner, name: $repo) {
      ${y.map(e=>`i${e}: issue(number: ${e}) { ...Card }`).join(" ")}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`,C=await r.queryRepository(A,{},o.g1P(o.YjP(),O));for(const{id:e,number:n,projectItems:s}of Object.values(C)){const a=s.nodes.find(c=>c?.project.id===h.id),i=a?.fieldValueByName?.optionId??void 0;
j.push({number:n,issue:e,item:a?.id,option:i,archived:a?.isArchived})}}return j}async function m(r,{name:h,type:g,selection:j},y,A){const C=[];for(const e of(0,u.Xy)(y,R)){const n=Object.fromEntries(e.
map((c,l)=>[`m${l}`,c])),s=Object.keys(n),a=`mutation (${s.map(c=>`$${c}: ${g}!`).join(", ")}) {
      ${s.map(c=>`${c}: ${h}(input: $${c}) { ${j} }`).join(" ")}
    }`,i=await r.mutate(a,{parameters:n,needs:$,answer:o.g1P(o.YjP(),o.L5J()),ifLost:"repeat"});C.push(...s.map(c=>A.parse(i[c])))}return C}async function T(r,h,g){const j=await m(r,{name:"addProjectV\
2ItemById",type:"AddProjectV2ItemByIdInput",selection:"item { id }"},g.map(({issue:y})=>({projectId:h.id,contentId:y})),o.Ikc({item:v}));g.forEach((y,A)=>y.item=j[A]?.item.id)}async function E(r,h,g){
await m(r,{name:"updateProjectV2ItemFieldValue",type:"UpdateProjectV2ItemFieldValueInput",selection:"projectV2Item { id }"},g.map(({item:j,option:y})=>({projectId:h.id,fieldId:h.status?.id,itemId:j,value:{
singleSelectOptionId:y}})),D.P)}})};
