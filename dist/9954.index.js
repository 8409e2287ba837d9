export const id=9954,ids=[9954],modules={86496:((U,A,e)=>{e.d(A,{$P:()=>P,TV:()=>T,dp:()=>n,qo:()=>c});const n=36e5;function c(p){return`${new Date(p).toISOString().slice(0,16).replace("T"," ")} UTC`}
function P(p){return new Date(p).toISOString().replace(/\.\d+Z$/,"Z")}function T(p){return p<120?`${Math.ceil(p)} s`:`${Math.round(p/60)} min`}}),33816:((U,A,e)=>{e.d(A,{ET:()=>u,Hs:()=>g,UN:()=>O,_V:()=>s,
eI:()=>o,hE:()=>l,tE:()=>D});var n=e(85173),c=e(88004),P=e(89118),T=e(26484),p=e(93447);function O(t){return(0,T.cu)({kind:"story",key:t})}function g(t){return`epicline-stand-in-${t}`}const D=({key:t})=>!/^epicline-stand-in-\d+$/.
test(t);function l(t){if(!(t.length===0||t.some(({status:a})=>!a)))return t.some(({status:a})=>a==="done")?"done":"cancelled"}function u(t){return{state:"closed",state_reason:t==="done"?"completed":"n\
ot_planned"}}function h(...t){return{labels:t.flatMap(({labels:a=[]})=>a),assignee:t.findLast(({assignee:a})=>a!==void 0)?.assignee,milestone:t.findLast(({milestone:a})=>a!==void 0)?.milestone}}function f(t,a,_,m){
const I=[t,...t.tasks??[]].some(({risk:M})=>M==="high");return{identity:(0,T.cu)(t),parent:void 0,marker:t,title:(0,c.RK)(a).replaceAll(`
`," "),text:(0,c.RK)(_).trim(),labels:[P.bu[t.kind],...I?["risk::high"]:[]],hints:{},after:[],...m}}const y=(t,a)=>a&&`**${t}**

${a}`;function r({instructions:t,subtasks:a,files:_,risk:m,risk_reason:I=""},M=y){return(0,n.Bv)(t,M("Subtasks",(0,n.p_)(a.map($=>$.startsWith("[x] ")?$:`[ ] ${$}`))),M("Files",(0,n.p_)(_.map(c.aY))),
m==="high"&&M("Risk",I))}const i=({key:t,persona:a,tier:_,risk:m})=>({key:t,persona:a,tier:_,risk:m});function d(t,a,_,m){const{key:I,title:M,type:$,user_story:w,acceptance:W,covers:b,depends_on:S,status:Z}=t,
Y=t.tasks.filter(D),[H,z]=m?[Y.filter(x=>Z??!x.status),[]]:[[],Y],Q=(0,n.Bv)(w,(0,n.uW)("Acceptance criteria",(0,n.p_)(W)),(0,n.uW)("Covers",b.join(", ")),(0,n.uW)("Tasks",(0,n.p_)(H.map(x=>(0,n.Bv)(`\
[ ] **${(0,c.mG)(x.title)}** (${(0,c.aY)(x.key)})`,r(x))))));return[f({kind:"story",key:I,type:$,...m&&{tasks:H.map(i)}},M,Q,{parent:a,hints:h(..._,t),after:[...new Set(S)].map(O),status:Z}),...z.map(
x=>f({kind:"task",...i(x)},x.title,r(x,n.uW),{parent:O(I),hints:h(..._,t,x),status:x.status??Z}))]}function s({prd:t,requirements:a,open_questions:_=[]}){const m=a.filter(({evidence:M})=>M?.length),I=_.
map(({question:M})=>M).filter(M=>!t.includes(M));return(0,n.Bv)(t,(0,n.uW)("Open questions",(0,n.p_)(I)),(0,n.uW)("Requirements",(0,n.p_)(a.map(M=>`**${M.code}** ${M.text}`))),(0,n.uW)("Already built",
(0,n.p_)(m.map(M=>`**${M.code}** ${M.evidence?.map(c.aY).join(", ")}`))))}function o(t,a,_=!1){const m={hints:h(t),status:l((0,p.Of)(t))},I=[f({kind:"prd",key:"prd"},(0,c.xv)(`PRD: ${a}`,256),s(t),m),
f({kind:"tech-spec",key:"tech-spec"},(0,c.xv)(`Tech Spec: ${a}`,256),t.tech_spec,m)],M=t.features.flatMap($=>{const{key:w,title:W,stories:b}=$,S=(0,n.p_)(b.map(Y=>Y.title)),Z=D($)?[f({kind:"feature",key:w},
W,S,{hints:h(t,$),status:l(b)})]:[];return[...Z,...b.flatMap(Y=>d(Y,Z[0]?.identity,[t,$],_))]});return[...I.filter(({text:$})=>$),...M]}}),77649:((U,A,e)=>{e.d(A,{OX:()=>d,Ok:()=>s,Qp:()=>i,iM:()=>y,vC:()=>o});
var n=e(38522),c=e.n(n),P=e(945),T=e(92019),p=e(31289),O=e(66499),g=e(26484),D=e(33816),l=e(93447),u=e(72826);const h=32e3,f=3e4;function y(t,a,_){const m=(0,n.gzipSync)(JSON.stringify(t)).toString("b\
ase64"),I=(0,O.Ad)(_,f).map(W=>W.text),M=a.waits||I.length===1?I:[`${I[0]}

_The rest is in the tickets._`],$=[];for(let W=m;W||$.length<M.length;){const b=M[$.length],S=h+(b===void 0?f:0);$.push({data:W.slice(0,S),text:b??`This comment stores part ${$.length+1} of the plan.`}),
W=W.slice(S)}const w={digest:(0,P.b)(m),parts:$.length,...a};return $.map(({data:W,text:b},S)=>({note:{...w,part:S,data:W},text:b}))}function r({packed:t}){return l.Fu.safeParse((0,T.q)((0,n.gunzipSync)(
Buffer.from(t,"base64")).toString())).data}function i(t){const a=r(t);if(a)return a;throw new p.gn("newer-format","The plan that is stored on the Epic has fields that this version does not know.","Use\
 the newer Epicline that wrote it.")}function d(t,a){return(0,D.eI)(i(a),t.title,a.checklist)}function s(t){const{applied:a,cleared:_}=(0,u.G5)(t),m=(0,g.aB)(t,"plan");return[...a.reverse(),..._?[_]:[]].
flatMap(I=>{const M=r(I),$=m.find(w=>w.stored===I.id)?.issues;return M?[{drafts:(0,D.eI)(M,t.title,I.checklist),issues:$}]:[]})}function o(t){const a=(0,g.pc)(t,"story").filter(({open:M})=>!M),_=a.length>
0?(0,u.G5)(t).applied.at(-1):void 0,m=_&&r(_),I=(m?(0,l.Of)(m):[]).filter(({status:M})=>M==="done");return a.filter(M=>I.some(({key:$})=>$===M.key))}}),72826:((U,A,e)=>{e.d(A,{F8:()=>p,G5:()=>l,Td:()=>g,
uz:()=>O});var n=e(945),c=e(42045),P=e(18822),T=e(26484);function p(u){return JSON.stringify([u.digest,u.parts,c.Rp.parse(u)])}function O(u){const h=new Map,f=[];for(const y of(0,T.h$)(u,"plan")){const r=[
...(h.get(p(y))??[]).filter(({part:d})=>d!==y.part),y];h.set(p(y),r.sort((d,s)=>d.part-s.part));const i=r.map(({data:d})=>d).join("");r.length<y.parts||(0,n.b)(i)!==y.digest||(h.delete(p(y)),f.push({...c.
Rp.parse(y),id:y.comment.id,at:y.comment.at,digest:y.digest,packed:i}))}return{unfinished:h,plans:f}}function g({id:u,digest:h}){return`${u}-${h.slice(0,32)}`}function D(u,h){return!h.waits||(0,P.KH)(
[u],"approve").some(f=>f.plan===g(h)&&(0,P.G1)(f)>h.id)}function l(u){const{plans:h}=O(u),f=(0,T.h$)(u,"exported")[0]?.plan??0,y=h.filter(t=>t.id>f&&D(u,t)),r=y.find(({revises:t})=>!t),i=(0,T.aB)(u,"p\
lan").at(-1),d=i?i.stored??r?.id??0:0,s=t=>t.revises??(!i||t===r),o=h.filter(t=>t.id>d&&s(t));return{applied:y.filter(t=>t.id<=d&&s(t)),cleared:o.find(t=>y.includes(t)),open:o,exported:o.find(({id:t})=>t===
f)}}}),43315:((U,A,e)=>{e.d(A,{g:()=>p,s:()=>c});var n=e(26484);function c(O){const g=[];for(const D of O){const l=g.at(-1);l&&l[0]>0&&l[0]+l[1]===D&&l[1]<1e4?l[1]++:g.push([D,1])}return g}function P(O){
return O.flatMap(([g,D])=>Array.from({length:D},(l,u)=>g+u))}const T=/<!--\s+epicline:v\d+\s+ticket\s[^>]*-->/g;function p(O,g){const D=(0,n.dz)(O),l=new Map(D.map(h=>[h.number,h])),u=new Map(D.filter(
({marker:h})=>h).map(h=>[(0,n.cu)(h),h]));for(const{drafts:h,issues:f}of g){const y=f&&P(f);for(const[r,{identity:i,parent:d,marker:s,title:o}]of h.entries()){if(!y&&u.has(i))continue;const t=(d?u.get(
d):O)?.children??[],a=y?l.get(y[r]??0):t.find(_=>!_.marker&&_.kind===s.kind&&_.title===o.trim());!a||a.marker||s.key===(0,n.Gt)(a.number)||(Object.assign(a,{marker:{epic:O.number,...s},kind:s.kind,key:s.
key,body:a.body.replace(T,"").trim()}),u.set(i,a))}}}}),90823:((U,A,e)=>{e.d(A,{CU:()=>d,F$:()=>f,Hc:()=>h,hs:()=>i});var n=e(85173),c=e(88004),P=e(9208),T=e(31289),p=e(89118),O=e(26484),g=e(9356),D=e(
18822),l=e(83750);const u=5;function h(s,o,t){return(0,O.aB)(s,"verdict").findLast(a=>a.check===o&&a.head===t)}function f(s,o){const a=r(s,o).map(({id:_,file_line:m,summary:I,suggested_fix:M})=>{const $=[
_&&(0,c.aY)(_),m&&(0,c.aY)(m),I,(0,c.xv)(M,200)];return(0,c.TN)($.filter(Boolean).join(" "))});return(0,n.p_)((0,n.Tu)(u,a))}function y(s,o){return(0,l.O$)(new T.gn("gate-failed",`The Epic failed ${o.
check}:

${f(s,o)}`,`For each finding, comment \`/sprint-triage <id> fix\` to have it fixed as a new Story, or \`/sprint-triage <id> wontfix <reason>\` to waive it. Or push a fix to \`${(0,p.QL)(s.number)}\`.`,
"findings"))}function r(s,{findings:o,epoch:t}){const a=(0,P.Pt)(s);return o.filter(({id:_=""})=>((0,P.Ci)({id:_},a)?.position??0)<=t)}function i(s,o){return o.epoch<(0,D.Ne)(s,s)?!0:o.epoch<(0,g.$G)(
s,"triage")&&r(s,o).length===0}function d(s,o,t){if(!(o&&o.verdict!=="fail"))return!o||i(s,o)?{stage:"closing",work:t}:y(s,o)}}),68121:((U,A,e)=>{e.d(A,{S:()=>r,x:()=>f});var n=e(89118),c=e(26484),P=e(
90823),T=e(9356),p=e(18822),O=e(11724),g=e(83750),D=e(51475),l=e(47264),u=e(25519);function h(i,d){const{epic:s,baseBranch:o}=i;if(!i.behind)return!1;const t=(0,c.aB)(s,"verdict");if(t.some(m=>m.head===
o.head&&(0,l.hb)(i,m.merge)))return!1;if(i.releases?.missed&&(0,T.O6)(i))return!0;const a=(0,D.Mk)(i)?(0,T.$G)(s,"close"):(0,p.Ne)(s,s);return[...t.filter(m=>(m.merge??m.head)===d),...(0,c.aB)(s,"rele\
ase")].every(({epoch:m})=>m<a)}function f(i,d){const s=(0,c.h$)(i,"halt").findLast(({halt:o})=>o.reason_code==="pull-request-closed");return(0,p.KH)([i],"approve").filter(o=>o.head===d).map(p.G1).findLast(
o=>o>(s?.comment.id??0))}function y(i,d,s){const{version:o}=d,{epic:t,ledger:a}=i,_=(0,l.XO)(i,(0,n.QL)(t.number)),m=_.find(({state:w})=>w==="OPEN");if(!m){const w=_.find(({number:W})=>W===a.proposed);
return(w&&(0,g.W9)(t,w.number))??{stage:"proposing",version:o}}if((a.described?.head??(d.stories===void 0?d.head:void 0))!==s)return{stage:"proposing",version:o};const M=f(t,s),$=M!==void 0&&M===a.queued;
return{stage:M===void 0||$?"sign-off":"approved",version:o,pull:m,queued:$}}function r(i,d){const{epic:s,baseBranch:o}=i,t=(0,O.ZA)(s);if(t)return{stage:"closing",work:t};if(h(i,d)){const b=(0,u.q)(i,
d);return b.stage==="syncing"?{stage:"closing",work:b.work}:b}const a={ticket:s.number,epoch:(0,T.tH)(s)},_=b=>({...a,base:o.head,head:b,subject:b}),m=b=>(0,P.CU)(s,(0,P.Hc)(s,"gate-4",b),{..._(b),step:"\
gate",gate:4}),I=b=>{const S=(0,P.Hc)(s,b,d);if(!(!S&&d===(0,D.Mk)(i)?.head))return(0,P.CU)(s,S,{..._(d),step:"verify",gate:3})},M=I("gate-3")??I("review");if(M)return M;const $=(0,c.aB)(s,"release").
at(-1),w=(0,p.Ne)(s,s);if($&&!(0,D.lY)(i,$)){if((0,l.hb)(i,$.head))return m(d)??y(i,$,d);if($.base===d&&$.epoch>=w)return m($.head)??{stage:"landing",commit:$.head}}return{stage:"closing",work:{...a,step:"\
close",head:d,subject:`${d}+${w}`}}}}),11724:((U,A,e)=>{e.d(A,{Q_:()=>f,S8:()=>l,ZA:()=>u,mD:()=>y,sQ:()=>g});var n=e(9208),c=e(26484),P=e(9356),T=e(18822),p=e(47264);const O=["fix","retro"];function g({
subject:r}){return O.find(i=>r.startsWith(`${i}+`))}function D(r,i,d){return{step:"close",ticket:r.number,epoch:(0,P.tH)(r),subject:`${i}+${d}`}}function l(r){const i=new Map,d=(0,c.pc)(r,"story");for(const{
findings:s,reason:o,at:t}of(0,n.X2)(r)){const a=d.filter(({closedAt:_})=>_&&Date.parse(_)<Date.parse(t));for(const _ of s){const m=`fix-${_.id.toLowerCase()}`,I=a.filter(({key:$})=>`${$}-`.startsWith(
`${m}-`)).length,M=I>0?`${m}-${I+1}`:m;i.set(M,{key:M,finding:_,reason:o})}}for(const{key:s}of d)i.delete(s);return[...i.values()]}function u(r){return l(r).length>0?D(r,"fix",(0,P.$G)(r,"triage")):void 0}
function h(r){const{epic:i,baseBranch:d}=r,s=(0,P.$G)(i,"code-review"),o=(0,p.wS)(r),t=(0,c.aB)(i,"verdict").some(({epoch:_,check:m,verdict:I})=>_>=s&&(m==="review"||m==="gate-3"&&I==="fail"));return s===
0||t||!o?void 0:{...{ticket:i.number,epoch:(0,P.tH)(i),subject:`code-review+${s}`},step:"verify",gate:3,base:d.head,head:o}}function f(r){const i=(0,P.$G)(r,"retro");return i>((0,c.h$)(r,"retro")[0]?.
epoch??0)?D(r,"retro",i):void 0}function y(r){const{epic:i}=r;if(i.single)return;const d=(0,c.h$)(i,"halt").at(-1)?.comment.id??0,s=(o,t)=>Math.max((0,P.$G)(i,o),(0,T.Ne)(i,i))>d?t:void 0;return s("tr\
iage",u(i))??s("code-review",h(r))??s("retro",f(i))}}),25519:((U,A,e)=>{e.d(A,{T:()=>g,q:()=>D});var n=e(31289),c=e(89118),P=e(26484),T=e(90823),p=e(9356),O=e(83750);function g({epic:l},u){return(0,P.
aB)(l,"verdict").some(({check:h,merge:f})=>h==="gate-2"&&f===u)}function D({epic:l,baseBranch:u},h){const f=(0,P.aB)(l,"verdict").findLast(({check:y,base:r})=>y==="gate-2"&&r===h);if(f?.verdict==="pas\
s"&&f.merge)return{stage:"landing",commit:f.merge};if(f?.head===u.head&&!(0,T.hs)(l,f)){const y=`\`${(0,c.QL)(l.number)}\``;return(0,O.O$)(new n.gn("gate-failed",`The merge of \`${u.name}\` into ${y} \
failed gate 2:

${(0,T.F$)(l,f)}`,`Mend the base branch, or merge it into ${y} yourself with a fix.`))}return{stage:"syncing",work:{step:"gate",gate:2,ticket:l.number,epoch:(0,p.tH)(l),base:h,head:u.head,subject:`syn\
c+${h}`}}}}),81251:((U,A,e)=>{e.d(A,{Lo:()=>n,RM:()=>c,zZ:()=>P});const n=["plan","execute","code-review","retro","close","approve","resume","stop","status","replan","triage","investigate"];function c(T){
const[p=""]=T.split(/\r?\n/,1),[,O,g=""]=/^\/sprint-(\S*)(.*)$/i.exec(p)??[];return O===void 0?void 0:{name:O.toLowerCase(),argument:g.trim()}}function P(T){return n.some(p=>p===T)}}),66499:((U,A,e)=>{
e.d(A,{Ad:()=>g,_V:()=>u,kj:()=>y,kz:()=>l,wA:()=>h});var n=e(85173),c=e(19904),P=e(93507),T=e(26484);const p=100;function O(r,i){return[`

`,`
`," "].map(s=>r.lastIndexOf(s,i)).find(s=>s>i/2)??(/[\ud800-\udbff]/.test(r.charAt(i-1))?i-1:i)}function g(r,i){const d=[];let[s,o]=[r.trim(),""];do{let t,a;for(let m=i;t=s.length>m?s.slice(0,O(s,m)).
trimEnd():s,a=(0,c.C)(t),!(a.length<=i);m=Math.floor(m*.9));d.push({text:a,gap:o});const _=s.slice(t.length);s=_.trimStart(),o=_.slice(0,Math.min(p,_.length-s.length))}while(s);return d}const D="_This\
 text goes on in a comment._",l="_Continued:_";function u(r,i){const d=h(i).map(({gap:s,comment:o})=>{const t=(0,P.rR)(o.body).replace(l,"").trim();return t&&s+t});return d.length>0?r.replace(new RegExp(
`\\s*${D}`),"")+d.join(""):r}function h(r){const i=(0,T.h$)(r,"continued");return i.filter(d=>i.find(({part:s})=>s===d.part)===d).sort((d,s)=>d.part-s.part)}const f=400;function y(r,i){const d=(0,P.Pe)(
"ticket",r,""),[s,...o]=g(i,P._D-d.length-f);return{body:d+(0,n.Bv)(s?.text,o.length>0&&D),rest:o}}}),23470:((U,A,e)=>{e.d(A,{Dm:()=>g,Tf:()=>O,WF:()=>D,um:()=>T,vB:()=>p});var n=e(26734),c=e(26484);const P=/(^|[:/] ?)bug$/i;
function T(l,u){const h={...l,single:!0,kind:"story",key:(0,c.Gt)(l.number),marker:void 0,fromOutsider:u,children:[]},[f]=(0,c.h$)(l,"reading");return f&&O(h,f),h}function p(l){if(!D(l))return;const h=[
...(0,c.h$)(l,"receipt"),...(0,c.h$)(l,"halt")].filter(({single:f})=>f).map(({comment:f})=>f);l.comments=l.comments.filter(f=>!h.includes(f))}function O(l,u){const h=l.labels.some(f=>P.test(f))?"bug":
u.type;l.marker={epic:l.number,kind:"story",key:l.key,type:h},l.drawnCriteria=g(l).length>0?void 0:u.criteria}function g({body:l}){return(0,n.pC)({body:l})}function D(l){return(0,c.h$)(l,"receipt").some(
({accepted:u,single:h})=>u&&h)}}),60007:((U,A,e)=>{e.d(A,{P:()=>h,g:()=>f});var n=e(58500),c=e.n(n),P=e(95071),T=e(19964),p=e(42047),O=e(66488);const g=4,D=120,l=6e4,u=100,h=p.L5J();class f{connection;owner;repo;writes=0;octokit;lastWrite=Promise.
resolve();nextWriteAt=0;clockOffset=0;constructor(r){this.connection=r,[this.owner="",this.repo=""]=r.repository.split("/"),this.octokit=(0,P.Q)(r.token,{baseUrl:r.apiUrl,userAgent:"epicline"}),this.octokit.
hook.before("request",i=>{i.headers["x-github-api-version"]="2022-11-28",i.request={...i.request,signal:AbortSignal.timeout(l)}}),this.octokit.hook.after("request",({headers:i,status:d,data:s})=>{if(i.
date&&(this.clockOffset=Date.parse(i.date)-Date.now()),d!==204&&typeof s=="string"&&i["content-type"]?.startsWith("application/json"))throw Object.assign(new Error("the answer broke off"),{status:502})})}now(){
return new Date(Date.now()+this.clockOffset).toISOString()}async retrying(r,i,d,s){for(let o=1;;o++)try{return await d()}catch(t){const _=t instanceof Error&&["TimeoutError","AbortError"].includes(t.name)?
{kind:"unsure",message:t.message}:(0,O.L8)(t);if(_.kind==="refused"||_.kind==="throttled"&&_.waitSeconds>D||o===g)throw(0,O.WE)(_,r,i);await(0,n.setTimeout)(_.kind==="throttled"?_.waitSeconds*1e3:this.
connection.writeInterval*2**o);const I=_.kind==="unsure"?await s?.():void 0;if(I!==void 0)return I}}async send({route:r,parameters:i,answer:d}){const s=r.replace(" "," /repos/{owner}/{repo}"),o=await this.
octokit.request(s,{owner:this.owner,repo:this.repo,...i});return d.parse(o.data)}read(r){return this.retrying(r.route,r.needs,()=>this.send(r))}async readPages(r,i=1/0){const d=[];for(let s=1;s<=i;s++){
const o=await this.read({...r,parameters:{...r.parameters,per_page:u,page:s}});if(d.push(...o),o.length<u)break}return d}paced(r,{needs:i,ifLost:d},s){this.writes++;const o=this.lastWrite.then(async()=>{
await(0,n.setTimeout)(Math.max(0,this.nextWriteAt-Date.now()));try{return await this.retrying(r,i,s,d==="repeat"?void 0:d)}finally{this.nextWriteAt=Date.now()+this.connection.writeInterval}});return this.
lastWrite=o.catch(()=>{}),o}write(r){return this.paced(r.route,r,()=>this.send(r))}async sendGraphql(r,i,d){const s=(0,T.n)(this.octokit.request).defaults({url:this.connection.graphqlUrl});return d.parse(
await s(r,i).catch(O.Un))}query(r,i,d,s="issues: read"){return this.retrying("GraphQL",s,()=>this.sendGraphql(r,i,d))}mutate(r,i){return this.paced("GraphQL",i,()=>this.sendGraphql(r,i.parameters??{},
i.answer))}async queryRepository(r,i,d,s){const o={owner:this.owner,repo:this.repo,...i};return(await this.query(r,o,p.Ikc({repository:d}),s)).repository}}}),37296:((U,A,e)=>{e.d(A,{Ek:()=>T,Ng:()=>P,
hl:()=>c});var n=e(31289);function c(p,O){const g=process.env[p]||O;if(URL.canParse(g))return g.replace(/\/+$/,"");throw new n.gn("bad-input",`${p} is \`${g}\`, which is not a URL.`,`Set it to one lik\
e ${O}.`)}function P(p,O){if(!/^[\w.-]+\/[\w.-]+$/.test(O))throw new n.gn("bad-input",O?`The repository \`${O}\` is not of the form OWNER/REPO.`:"No repository is known.","Set GITHUB_REPOSITORY to OWN\
ER/REPO, or run this in a clone whose `origin` is on GitHub.");const g=Number(process.env.EPICLINE_WRITE_INTERVAL_MS||1e3);if(!(g>=0))throw new n.gn("bad-input","EPICLINE_WRITE_INTERVAL_MS is not a nu\
mber.","Give milliseconds, or unset it.");const D=c("GITHUB_API_URL","https://api.github.com");return{token:p,repository:O,apiUrl:D,graphqlUrl:c("GITHUB_GRAPHQL_URL",`${D.replace(/\/v3$/,"")}/graphql`),
serverUrl:c("GITHUB_SERVER_URL","https://github.com"),writeInterval:g}}function T({serverUrl:p,repository:O}){return`${p}/${O}`}}),66488:((U,A,e)=>{e.d(A,{CK:()=>s,L8:()=>h,P_:()=>f,UT:()=>r,Un:()=>D,
WE:()=>d,of:()=>i,vu:()=>y});var n=e(19964),c=e(42047),P=e(31289);const T=c.g1P(c.YjP(),c.KCZ([c.YjP(),c.aig()]).optional()),p=c.Ikc({status:c.aig(),message:c.YjP(),response:c.Ikc({headers:T}).optional()}),
O=c.YOg(c.Ikc({type:c.YjP().optional(),message:c.YjP(),path:c.YOg(c.L5J()).nullish()})),g=/\.(parent|(blockedBy|subIssues|projectItems)\.nodes\.\d+)$/;function D(o){if(!(o instanceof n.rp))throw o;if(O.
parse(o.errors).every(({type:a,path:_})=>a==="FORBIDDEN"&&g.test(_?.join(".")??"")))return o.data;throw o}function l(o,t){const a=(Date.parse(String(t.date))||Date.now())/1e3,_=String(t["x-ratelimit-r\
emaining"])==="0"?Number(t["x-ratelimit-reset"])-a:NaN,m=[Number(t["retry-after"]),_].find(I=>!Number.isNaN(I))??60;return{kind:"throttled",message:o,waitSeconds:Math.max(0,m)}}const u=/rate limit|submitted too quickly/i;
function h(o){if(o instanceof n.rp){const m=O.parse(o.errors),I=m.map($=>$.message).join(" "),M=$=>m.some(({type:w})=>$.test(w??""));return M(/^RATE_LIMIT/)||u.test(I)?l(I,o.headers):M(/^NOT_FOUND$/)?
{kind:"refused",message:I,status:404}:M(/^FORBIDDEN$/)?{kind:"refused",message:I,status:403}:M(/^(INTERNAL|SERVICE_UNAVAILABLE)$/)||/something went wrong/i.test(I)?{kind:"unsure",message:I}:{kind:"ref\
used",message:I,status:422}}const{status:t,message:a,response:_}=p.safeParse(o).data??{};if(t===void 0||a===void 0)throw o;return t===429||[403,422].includes(t)&&u.test(a)?l(a,_?.headers??{}):t===410&&
/deleted/i.test(a)?{kind:"refused",message:a,status:404}:t>=500?{kind:"unsure",message:a}:{kind:"refused",message:a,status:t}}class f extends P.gn{status;constructor(t,...a){super(...a),this.status=t}}
function y(o,...t){return o instanceof f&&t.includes(o.status)}function r(o){if(!y(o,404))throw o}function i(o){if(!(0,P.w0)(o,"missing-permission"))throw o}function d(o,t,a){const _=`(${t}: ${o.message}\
)`;if(o.kind==="throttled"){const I=Math.ceil(o.waitSeconds/60);return new P.gn("rate-limited",`GitHub's rate limit is used up ${_}.`,`Try again in ${I} min.`)}if(o.kind==="unsure")return new P.gn("gi\
thub-unavailable",`GitHub does not answer ${_}.`,"Try again later.");const{status:m}=o;return m===401?new f(m,"missing-token",`GitHub does not accept the token ${_}.`,"Give a valid token."):/not permitted to create or approve pull requests/i.
test(o.message)?new f(m,"missing-permission","This repository does not let GitHub Actions open pull requests.",'Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pu\
ll requests".'):/is locked/i.test(o.message)?new f(m,"missing-permission",`The conversation is locked ${_}.`,"Unlock it."):m===410&&/disabled/i.test(o.message)?new f(m,"missing-permission",`This repos\
itory has no issues ${_}.`,'Under Settings, General, Features, turn on "Issues".'):m===403?new f(m,"missing-permission",`The token lacks the permission \`${a}\` ${_}.`,`Add \`${a}\` to the job's \`permi\
ssions\`, or use a token that has it.`):new f(m,"github-refused",`GitHub refused a request with ${m} ${_}.`,`Mend what GitHub names, and check that the token has \`${a}\` for this repository.`)}function s(){
return new P.gn("not-ready","The repository has no commits.","Push a first commit to the default branch.")}}),23656:((U,A,e)=>{e.d(A,{Bq:()=>p,FJ:()=>O,KL:()=>P,ZZ:()=>T});var n=e(42047),c=e(86496);const P="\
pageInfo { hasNextPage endCursor }";function T(g){return n.Ikc({nodes:n.YOg(g.nullable()).transform(D=>D.filter(l=>l!==null)),pageInfo:n.Ikc({hasNextPage:n.zMY(),endCursor:n.YjP().nullable()})})}async function p(g,D){
const l=[...g.nodes];for(let u=g;u.pageInfo.hasNextPage;l.push(...u.nodes))u=await D(u.pageInfo.endCursor);return l}function O(g){return{since:(0,c.$P)(g),sort:"created",direction:"desc"}}}),80894:((U,A,e)=>{
e.d(A,{c:()=>p,l:()=>O});var n=e(42047),c=e(89118),P=e(60007),T=e(66488);async function p(g,D,l){for(const u of l.filter(h=>!(0,c.RX)(D.repositoryLabels,h)))await g.write({route:"POST /labels",parameters:{
name:u,...c.kg[u]},needs:"issues: write",answer:P.P,ifLost:"repeat"}).catch(h=>{if(!(h instanceof T.P_&&h.message.includes("already_exists")))throw h}),D.repositoryLabels.push(u);return l.map(u=>D.repositoryLabels.
find(h=>h.toLowerCase()===u)??u)}const O=n.Ikc({nodes:n.YOg(n.Ikc({name:n.YjP()}))}).transform(({nodes:g})=>g.map(({name:D})=>D))}),11583:((U,A,e)=>{e.d(A,{C6:()=>O,PI:()=>D,W2:()=>g,h9:()=>p,sv:()=>T});
var n=e(42047),c=e(66488);const P=new WeakMap;function T(l,u){const h=P.get(l)??new Map,f=h.get(u)??l.read({route:"GET /collaborators/{username}/permission",parameters:{username:u},needs:"contents: re\
ad",answer:n.Ikc({permission:n.YjP()})}).catch(c.UT).then(y=>y?.permission==="admin"||y?.permission==="write");return P.set(l,h.set(u,f)),f}const p="viewerDidAuthor author { __typename login }",O=n.Ikc(
{viewerDidAuthor:n.zMY(),author:n.Ikc({__typename:n.YjP(),login:n.YjP()}).nullable()});async function g(l,{author:u,viewerDidAuthor:h}){return u?u.__typename==="Bot"?h||u.login==="github-actions":T(l,
u.login):!1}function D(l){return l==="READ"||l==="TRIAGE"}}),70833:((U,A,e)=>{e.d(A,{PP:()=>u,pC:()=>r,t9:()=>D,yI:()=>i});var n=e(42047),c=e(88004),P=e(23980),T=e(96962),p=e(31289),O=e(47264),g=e(66488);
const D=`
  defaultBranchRef { name target { oid } }
  config: object(expression: "HEAD:${T.tF}") { ... on Blob { oid text } }`,l=n.Ikc({name:n.YjP(),target:n.Ikc({oid:n.YjP()})}),u=n.Ikc({defaultBranchRef:l.nullable(),config:n.Ikc({oid:n.YjP().optional(),
text:n.YjP().nullish()}).nullable()});async function h(d,s){if(!s?.oid)return;if(typeof s.text=="string"&&!/[\0\ufffd]/.test(s.text))return Buffer.from(s.text);const{content:o}=await d.read({route:"GE\
T /git/blobs/{file_sha}",parameters:{file_sha:s.oid},needs:"contents: read",answer:n.Ikc({content:n.YjP()})});return Buffer.from(o,"base64")}async function f(d,s){const o=`query ($owner: String!, $rep\
o: String!, $ref: String!) {
    repository(owner: $owner, name: $repo) { ref(qualifiedName: $ref) { name target { oid } } }
  }`,t=n.Ikc({ref:l.nullable()}),{ref:a}=await d.queryRepository(o,{ref:`refs/heads/${s}`},t,"contents: read");return a?{name:s,head:a.target.oid}:void 0}function y(d){const s=(d&&(0,P.D4)(d))??"";if(/^[^#\n]*base.?branch/im.
test(s))try{return(0,T.o4)(d)["base-branch"]}catch(o){if(o instanceof p.gn)return o;throw o}}async function r(d,s){if(!s.defaultBranchRef)throw(0,g.CK)();const o={name:s.defaultBranchRef.name,head:s.defaultBranchRef.
target.oid},t=await h(d,s.config),a={defaultBranch:o,baseBranch:o,configFile:t},_=y(t);if(_===void 0||_===o.name)return a;if(_ instanceof p.gn)return{...a,baseBranchFault:_};const m=await f(d,_);if(m)
return{...a,baseBranch:m};const I=new p.gn("bad-config",`\`base-branch\` names ${(0,c.aY)(_)}, and the repository has no such branch.`,`Push that branch, or correct ${T.tF} on the default branch.`);return{
...a,baseBranchFault:I}}async function i(d){const s=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${D} }
  }`,o=await d.queryRepository(s,{},u,"contents: read"),t=await r(d,o);return(0,O.pA)(t),t}}),48847:((U,A,e)=>{e.d(A,{$h:()=>g,Uc:()=>l,w9:()=>f});var n=e(42047),c=e(88004),P=e(31289),T=e(43356),p=e(66488);
const O=125e3,g='refs(refPrefix: "refs/tags/", first: 100, orderBy: { field: TAG_COMMIT_DATE, direction: DESC })';function D(y){const r=(0,T.RK)(y)?.version;return r!==void 0&&!(0,T.V1)(r)}async function l(y,r,i){
const d=`query ($owner: String!, $repo: String!, $branch: String!, $other: String!) {
    repository(owner: $owner, name: $repo) {
      ref(qualifiedName: $branch) { compare(headRef: $other) { commits(last: 100) { nodes { oid } } } }
      tags: ${g} { nodes { name target { oid ... on Tag { target { oid } } } } }
    }
  }`,s=n.Ikc({oid:n.YjP()}),o=n.Ikc({name:n.YjP(),target:s.extend({target:s.optional()})}),t=n.Ikc({ref:n.Ikc({compare:n.Ikc({commits:n.Ikc({nodes:n.YOg(s)})})}).nullable(),tags:n.Ikc({nodes:n.YOg(o)})}),
a={branch:`refs/heads/${r}`,other:i},{ref:_,tags:m}=await y.queryRepository(d,a,t,"contents: read"),I=new Set(_?.compare.commits.nodes.map(({oid:M})=>M));return m.nodes.some(({name:M,target:$})=>D(M)&&
I.has(($.target??$).oid))}const u=n.Ikc({html_url:n.YjP(),published_at:n.YjP().nullable(),author:n.Ikc({login:n.YjP()}).nullish()});function h({html_url:y,author:r}){return{url:y,startsWorkflows:!!r&&
r.login!=="github-actions[bot]"}}async function f(y,{tag:r,commit:i,notes:d,prerelease:s}){const o=()=>y.read({route:"GET /releases/tags/{tag}",parameters:{tag:r},needs:"contents: read",answer:u}).catch(
p.UT),t=await o();if(t)return{...h(t),earlier:t.published_at??y.now()};const a=(0,c.xv)(d,O),_=await y.write({route:"POST /releases",parameters:{tag_name:r,target_commitish:i,name:r,body:a,prerelease:s,
make_latest:"legacy"},needs:"contents: write",answer:u,ifLost:o}).catch(m=>{throw(0,p.vu)(m,403,404)?new P.gn(m.code,`${m.message} GitHub also refuses the tag if the default branch's workflows have ch\
anged since the merge.`,`Check that the token has \`contents: write\`. If it has, run \`git push origin ${i}:refs/tags/${r}\` yourself.`):m});return h(_)}}),46181:((U,A,e)=>{e.d(A,{Fl:()=>x,N2:()=>Q,TX:()=>H,
Y9:()=>z,e:()=>nt});var n=e(42047),c=e(49567),P=e(31289),T=e(93507),p=e(82011),O=e(9356),g=e(68121),D=e(51475),l=e(47264),u=e(89118),h=e(23470),f=e(26484),y=e(43356),r=e(23656),i=e(11583),d=e(70833),s=e(
48847),o=e(16460),t=e(73961);const a=n.Ikc({oid:n.YjP()}),_=n.Ikc({name:n.YjP(),target:a}),m=n.Ikc({fullDatabaseId:c.ai(),state:n.YjP(),commit:a.nullable()}),I=n.Ikc({number:n.aig(),url:n.YjP(),state:n.
k5n(["OPEN","CLOSED","MERGED"]),isCrossRepository:n.zMY(),baseRefName:n.YjP(),headRefName:n.YjP(),headRefOid:n.YjP(),mergeCommit:a.nullable(),latestOpinionatedReviews:n.Ikc({nodes:n.YOg(m.nullable())}).
nullish()}),M=n.Ikc({name:n.YjP()}),$="number url state isCrossRepository baseRefName headRefName headRefOid mergeCommit { oid }",w="latestOpinionatedReviews(last: 20, writersOnly: true) { nodes { ful\
lDatabaseId state commit { oid } } }";function W(R){const E=(B,j,v)=>L=>`${B}(first: 100, ${j} ${L}) { ${r.KL} nodes { ${v} } }`;return{labels:E("labels","","name"),stories:E("refs",`refPrefix: "refs/\
heads/story/epic-${R}/"`,"name target { oid }"),candidates:E("refs",`refPrefix: "refs/heads/epicline/epic-${R}/"`,"name target { oid }"),incoming:E("pullRequests",`baseRefName: "${(0,u.QL)(R)}"`,`${$}\
 ${w}`),outgoing:E("pullRequests",`headRefName: "${(0,u.QL)(R)}"`,$),ofIssue:E("pullRequests",`headRefName: "${(0,u.sL)(R)}"`,`${$} ${w}`)}}function b(R,{selection:E}){const B=Object.entries(W(R)).map(
([j,v])=>`${j}: ${v("")}`);return`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) {
      viewerPermission
      ${d.t9}
      epicRef: ref(qualifiedName: "refs/heads/${(0,u.QL)(R)}") { target { oid } }
      issueRef: ref(qualifiedName: "refs/heads/${(0,u.sL)(R)}") { target { oid } }
      tags: ${s.$h} { nodes { name } }
      ${B.join(`
`)}
      ${E}
    }
  } ${t.ST}`}const S=n._H3({viewerPermission:n.YjP().nullable(),...d.PP.shape,epicRef:n.Ikc({target:a}).nullable(),issueRef:n.Ikc({target:a}).nullable(),tags:n.Ikc({nodes:n.YOg(n.Ikc({name:n.YjP()}))}),
labels:(0,r.ZZ)(M),stories:(0,r.ZZ)(_),candidates:(0,r.ZZ)(_),incoming:(0,r.ZZ)(I),outgoing:(0,r.ZZ)(I),ofIssue:(0,r.ZZ)(I)});function Z(R){return{number:R.number,url:R.url,state:R.state,headBranch:R.
headRefName,head:R.headRefOid,mergeCommit:R.mergeCommit?.oid,changeRequests:R.latestOpinionatedReviews?.nodes.flatMap(E=>E?.state==="CHANGES_REQUESTED"&&E.commit?[{id:E.fullDatabaseId,head:E.commit.oid}]:
[])}}async function Y(R,E,B){const j=(0,l.wS)(E);return!j||!E.behind||!B.some(y.RK)||!(0,O.FQ)(E)||(0,D.y5)(E)?!1:[!1,!0].find(L=>{const C=(0,g.S)({...E,releases:{tags:B,missed:L}},j);return"work"in C&&
E.ledger.attempts.some(k=>(0,p.c4)(k,C.work))})??(0,s.Uc)(R,(0,u.QL)(E.epic.number),E.baseBranch.name)}async function H(R,E,B=(0,t.bF)(E)){const v=await R.queryRepository(b(E,B),{},S,"contents: read, \
issues: read and pull-requests: read").catch((0,o.DK)(R,E)),L=(N,V,tt)=>(0,r.Bq)(V,async at=>{const rt=`query ($owner: String!, $repo: String!, $after: String) {
        repository(owner: $owner, name: $repo) { page: ${W(E)[N]("after: $after")} }
      }`;return(await R.queryRepository(rt,{after:at},n.Ikc({page:(0,r.ZZ)(tt)}))).page}),C=await B.load(R,v),{epicRef:k,issueRef:K}=v,F=await(0,d.pC)(R,v),{baseBranch:G}=F,J=T.Bx.parse((0,f.h$)(C,"st\
atus")[0]??{attempts:[],landed:[]}),q=new Map(k?[[(0,u.QL)(E),k.target.oid]]:[]);C.single&&K&&q.set((0,u.sL)(E),K.target.oid);for(const[N,V]of[["stories",`story/epic-${E}/`],["candidates",`epicline/ep\
ic-${E}/`]])for(const tt of await L(N,v[N],_))q.set(V+tt.name.slice(tt.name.startsWith(V)?V.length:0),tt.target.oid);const st=await L("outgoing",v.outgoing,I),X=[...await L("incoming",v.incoming,I),...C.
single?await L("ofIssue",v.ofIssue,I):[],...st.filter(N=>N.baseRefName===G.name||N.state==="MERGED"&&N.number===J.proposed)].filter(({isCrossRepository:N})=>!N),et={now:R.now(),readOnly:(0,i.PI)(v.viewerPermission),
...F,repositoryLabels:(await L("labels",v.labels,M)).map(({name:N})=>N),epic:C,ledger:J,branches:q,pulls:X.sort((N,V)=>N.number-V.number).map(Z),behind:!C.single&&k!==null&&J.base!==G.head},ot=v.tags.
nodes.map(({name:N})=>N);return{...et,releases:{tags:ot,missed:await Y(R,et,ot)}}}function z(R){return new P.gn("missing-label",`#${R} is not an Epic: it lacks the label \`type::epic\`.`,"Add the labe\
l `type::epic` to it, or name the Epic instead.")}async function Q(R,E,B){const j=await H(R,E,B);if(j.epic.single)throw z(E);return j}async function x(R,E,B){const j=await H(R,E,(0,t.cc)(E,B));if(j.epic.
single&&!(0,h.WF)(j.epic))throw z(E);return j}async function nt(R,{epic:E,ticket:B,keys:j,shape:v}){if(j===void 0)return x(R,E,v);const L=await Q(R,E,(0,t.EH)(E,B)).catch(k=>{if(!(0,P.w0)(k,"missing-t\
icket"))throw k}),C=L&&(0,f.OZ)(L.epic,B).at(-1);return C&&(0,f.z5)(C)===j?L:Q(R,E)}}),16460:((U,A,e)=>{e.d(A,{$t:()=>f,DK:()=>g,O7:()=>i,Pj:()=>y,XL:()=>s,cf:()=>l,iL:()=>o,rJ:()=>d,wJ:()=>h});var n=e(
42047),c=e(31289),P=e(89118),T=e(66488),p=e(23656),O=e(80894);function g({connection:t},a){return _=>{throw(0,T.vu)(_,404)?/to a Repository/.test(_.message)?new c.gn("missing-permission",`The reposito\
ry ${t.repository} does not exist, or the token cannot see it.`,"Check its name, and that the token may read it."):new c.gn("missing-ticket",`${t.repository} has no issue #${a}.`,"Give the number of a\
n issue, not of a pull request."):_}}const D="number repository { id } labels(first: 100) { nodes { name } }",l=`${D} subIssuesSummary { total }
  parent { ${D} parent { ${D} parent { ${D} } } }`,u=n.Ikc({number:n.aig(),repository:n.Ikc({id:n.YjP()}),labels:O.l}),h=u.extend({subIssuesSummary:n.Ikc({total:n.aig()}),parent:u.extend({parent:u.extend(
{parent:u.nullable()}).nullable()}).nullable()});function f(t){const{parent:a,labels:_,repository:m,subIssuesSummary:I}=t,M=[t,a,a?.parent,a?.parent?.parent].find(w=>w?.repository.id===m.id&&(0,P.RX)(
w.labels,"type::epic"))?.number,$=a!==null&&Object.values(P.bu).some(w=>(0,P.RX)(_,w));return{epic:M,isPlain:M===void 0&&!$&&I.total===0}}async function y(t,a){const _=`query ($owner: String!, $repo: \
String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ${l} } }
  }`,{issue:m}=await t.queryRepository(_,{number:a},n.Ikc({issue:h})).catch(g(t,a));return f(m)}async function r(t,a){return(await y(t,a)).epic}function i(t){return new c.gn("missing-label",`#${t} bel\
ongs to no Epic: neither it nor an issue above it has the label \`type::epic\`.`,"Add the label `type::epic` to the Epic. An issue without sub-issues can also be built by itself, with `/sprint-execute\
`.")}async function d(t,a){const _=await r(t,a);if(_===void 0)throw i(a);return _}async function s(t){const a=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, states: OPEN, labels: ["type::epic"]) {
        ${p.KL} nodes { number labels(first: 100) { nodes { name } } }
      }
    }
  }`,_=n.Ikc({issues:(0,p.ZZ)(n.Ikc({number:n.aig(),labels:O.l}))}),m=async I=>(await t.queryRepository(a,{after:I},_)).issues;return(0,p.Bq)(await m(null),m)}async function o(t,a,_){const m=`query ($\
owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) {
      issue(number: $number) {
        lastEditedAt
        timelineItems(last: 1, itemTypes: RENAMED_TITLE_EVENT) { nodes { ... on RenamedTitleEvent { createdAt } } }
      }
    }
  }`,I=n.Ikc({nodes:n.YOg(n.Ikc({createdAt:n.YjP()}))}),M=n.Ikc({issue:n.Ikc({lastEditedAt:n.YjP().nullable(),timelineItems:I})}),{issue:$}=await t.queryRepository(m,{number:a},M);return[$.lastEditedAt,
$.timelineItems.nodes[0]?.createdAt].some(w=>w&&Date.parse(w)>=Date.parse(_))}}),73961:((U,A,e)=>{e.d(A,{EH:()=>nt,ST:()=>d,bF:()=>Y,cc:()=>z,jT:()=>t,sT:()=>_});var n=e(49567),c=e(42047),P=e(88004),T=e(
93507),p=e(77649),O=e(43315),g=e(81251),D=e(66499),l=e(89118),u=e(23470),h=e(26484),f=e(23656),y=e(80894),r=e(11583);const i=`${f.KL} nodes { fullDatabaseId body createdAt ${r.h9} }`,d=`
  fragment Ticket on Issue {
    id fullDatabaseId number title body createdAt closedAt state ${r.h9}
    repository { id }
    subIssuesSummary { total }
    labels(first: 100) { nodes { name } }
    blockedBy(first: 50) { nodes { fullDatabaseId state } }
    comments(first: 100) { ${i} }
  }`,s=n.ai(),o=r.C6.extend({fullDatabaseId:s,body:c.YjP(),createdAt:c.YjP()}),t=r.C6.extend({id:c.YjP(),fullDatabaseId:s,number:c.aig(),title:c.YjP(),body:c.YjP(),createdAt:c.YjP(),closedAt:c.YjP().nullable(),
state:c.YjP(),repository:c.Ikc({id:c.YjP()}),subIssuesSummary:c.Ikc({total:c.aig()}),labels:y.l,blockedBy:c.Ikc({nodes:c.YOg(c.Ikc({fullDatabaseId:s,state:c.YjP()}).nullable())}),comments:(0,f.ZZ)(o)});
async function a(R,E){const B=await(0,f.Bq)(E.comments,async L=>{const C=`query ($id: ID!, $after: String) {
      node(id: $id) { ... on Issue { comments(first: 100, after: $after) { ${i} } } }
    }`,k=c.Ikc({node:c.Ikc({comments:(0,f.ZZ)(o)})});return(await R.query(C,{id:E.id,after:L},k)).node.comments}),j=[];for(const L of B)(0,T.xY)(L.body)&&await(0,r.W2)(R,L)&&j.push({id:L.fullDatabaseId,
body:L.body,at:L.createdAt});const v=B.some(({author:L,body:C})=>L?.__typename==="User"&&!(0,T.xY)(C)&&!(0,g.RM)(C));return{comments:j,discussed:v}}async function _(R,E,B){const j=(0,T.xY)(E.body)&&await(0,r.
W2)(R,E)?(0,T.t7)("ticket",E.body):void 0,v=j?.epic===B?j:void 0,L=v?.kind??l.XV.find(k=>(0,l.RX)(E.labels,l.bu[k])),C={number:E.number,...await a(R,E)};return{...C,id:E.fullDatabaseId,title:E.title,body:(0,P.
PF)((0,D._V)((0,T.rR)(E.body),C)).replace(/\r\n/g,`
`),createdAt:E.createdAt,open:E.state==="OPEN",closedAt:E.closedAt??void 0,labels:E.labels,kind:L,fromOutsider:(L==="story"||L==="task")&&!await(0,r.W2)(R,E),key:v?.key??(0,h.Gt)(E.number),marker:v,blockers:E.
blockedBy.nodes.map(k=>({id:k?.fullDatabaseId??0,open:k?.state!=="CLOSED"})),children:[]}}const m=c.Ikc({nodes:c.YOg(c.Ikc({id:c.YjP(),subIssuesSummary:c.Ikc({total:c.aig()})}).nullable())}),I=40,M=400;
function $(R,E=""){return`subIssues(first: ${R}${E}) {
    ${f.KL} nodes { ...Ticket subIssues(first: 100) { nodes { id subIssuesSummary { total } } } }
  }`}const w=(0,f.ZZ)(t.extend({subIssues:m})),W=t.extend({subIssues:w});async function b(R,E){const B=Math.min(100,Math.max(1,...E.map(k=>k.subIssuesSummary.total))),j=Math.min(100,Math.floor(M/(B+1))),
v=`query ($ids: [ID!]!, $size: Int!) {
    nodes(ids: $ids) { ... on Issue { ...Ticket subIssues(first: $size) { ${f.KL} nodes { ...Ticket } } } }
  } ${d}`,L=t.extend({subIssues:(0,f.ZZ)(t)}),C=new Map;for(let k=0;k<E.length;k+=j){const K=E.slice(k,k+j).map(({id:G})=>G),{nodes:F}=await R.query(v,{ids:K,size:B},c.Ikc({nodes:c.YOg(L)}));for(const G of F)
C.set(G.id,G)}return C}async function S(R,E,B){const j=async L=>{const C=(B.get(L.id)??[]).filter(({repository:k})=>k.id===E.repository.id);return{...await _(R,L,E.number),children:await Promise.all(C.
map(j))}},v=await j(E);return v.kind!=="epic"?(0,u.um)(v,!await(0,r.W2)(R,E)):((0,h.dz)(v).forEach(u.vB),(0,h.dz)(v).some(L=>L!==v&&!L.marker)&&(0,O.g)(v,(0,p.Ok)(v)),(0,h.Be)(v))}async function Z(R,E){
const B=await(0,f.Bq)(E.subIssues,async C=>{const k=`query ($id: ID!, $after: String) {
      node(id: $id) { ... on Issue { ${$(100,", after: $after")} } }
    } ${d}`,K=c.Ikc({node:c.Ikc({subIssues:w})});return(await R.query(k,{id:E.id,after:C},K)).node.subIssues}),j=C=>C.subIssues.nodes.filter(k=>k!==null),v=await b(R,B.flatMap(j)),L=new Map([[E.id,B],
...B.map(C=>[C.id,j(C).flatMap(({id:k})=>v.get(k)??[])]),...[...v].map(([C,k])=>[C,k.subIssues.nodes])]);return S(R,E,L)}function Y(R){return{selection:`issue(number: ${R}) { ...Ticket ${$(I)} }`,load:(E,B)=>Z(
E,c.Ikc({issue:W}).parse(B).issue)}}const H=t.extend({subIssues:(0,f.ZZ)(t.extend({subIssues:(0,f.ZZ)(t.extend({subIssues:(0,f.ZZ)(t)}))}))});function z(R,E){const B=Y(R);if(!E)return B;const[j,v,L]=E.
map(K=>Math.max(1,K));if(!(Math.max(...E)<=100&&j*v*(L+1)<=M))return B;const k=(K,F="")=>`subIssues(first: ${K}) { ${f.KL} nodes { ...Ticket ${F} } }`;return{selection:`issue(number: ${R}) { ...Ticket\
 ${k(j,k(v,k(L)))} }`,async load(K,F){const{issue:G}=c.Ikc({issue:H}).parse(F),J=G.subIssues.nodes,q=[G,...J,...J.flatMap(({subIssues:X})=>X.nodes)];if(q.every(({subIssues:X})=>!X.pageInfo.hasNextPage))
return S(K,G,new Map(q.map(({id:X,subIssues:et})=>[X,et.nodes])));const st=`query ($owner: String!, $repo: String!) {
        repository(owner: $owner, name: $repo) { ${B.selection} }
      } ${d}`;return B.load(K,await K.queryRepository(st,{},c._H3({})))}}}const Q=20,x=c.Ikc({issue:t,story:t.extend({subIssues:(0,f.ZZ)(t),parent:t.extend({parent:c.Ikc({id:c.YjP()}).nullable()}).nullable()})});
function nt(R,E){return{selection:`issue(number: ${R}) { ...Ticket }
      story: issue(number: ${E}) {
        ...Ticket parent { ...Ticket parent { id } } subIssues(first: ${Q}) { ${f.KL} nodes { ...Ticket } }
      }`,load(B,j){const{issue:v,story:L}=x.parse(j),{parent:C,subIssues:k}=L,K=new Map([[L.id,k.nodes]]);return C&&!k.pageInfo.hasNextPage&&K.set(C.id,[L]),C?.parent?.id===v.id&&K.set(v.id,[C]),S(B,v,
K)}}}})};
