var C=Object.defineProperty;var e=(j,E)=>C(j,"name",{value:E,configurable:!0});export const id=337,ids=[337],modules={4626:((j,E,s)=>{s.d(E,{L:e(()=>D,"L"),c:e(()=>v,"c")});var i=s(8007),p=s(5330),h=s(4602),d=s(8749),m=s(1601),r=s(2677);function c(_){const b=_.find(n=>n.stage===
"halted");if(b)return`#${b.story.number} has stopped (\`${b.halt.reason_code}\`). Mend the cause, then comment \`/sprint-resume\` there.`;const $=_.find(n=>n.stage==="approval");if($)return`Read #${$.
task.number}, and comment \`/sprint-approve\` there to let it be built.`;const t=_.filter(({stage:n})=>n!=="done"&&n!=="dropped");return t.some(({stage:n})=>n!=="waiting")?"Nothing: the Stories are be\
ing built.":`#${t[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`}e(c,"whileExecuting");function l(_){switch(_.stage){case"new":return"\
Comment `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"planned":return"Read the plan, edit its tickets as you like, then comment `/sprint-execu\
te`.";case"executing":return c(_.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothi\
ng: the release is being prepared.";case"sign-off":return`Review and merge #${_.pull.number} to release ${(0,m.aF)(_.version)}. Approve its waiting workflow runs, if it has any.`;case"released":return`\
Nothing: ${(0,m.aF)(_.version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${_.halt.reason_code}\`). Mend th\
e cause, then comment \`/sprint-resume\`.`;case"closed":return"Nothing: the Epic was closed without a release. Reopen it to go on."}}e(l,"nextStep");function P({ledger:_},{story:b,stage:$}){return $===
"ready"&&_.attempts.some(({ticket:t})=>t===b.number)?"building":$}e(P,"shownStage");function v(_){const{epic:b,ledger:$}=_,t=(0,d.ZT)(_);return{epic:b.number,title:b.title,stage:t.stage,next:l(t),stories:t.
stories.map(n=>({number:n.story.number,key:n.story.key,title:n.story.title,stage:P(_,n),tasks:(0,r.a4)(n.story).length,tasks_built:n.built.length,pull_request:n.pull??null,awaits_approval:n.stage==="a\
pproval"?n.task.number:null})),halts:[...t.stage==="halted"?[{...t.halt,ticket:b.number,story:null}]:[],...t.stories.flatMap(n=>n.stage==="halted"?[{...n.halt,ticket:n.story.number,story:n.story.key}]:
[])],version:(0,r.aB)(b,"release").at(-1)?.version??null,pull_request:"pull"in t?t.pull.number:null,release_url:$.released??null}}e(v,"statusOf");const u={waiting:["waits for its blockers","grey"],ready:[
"ready","grey"],building:["being built","blue"],verifying:["in gate 1 and review","blue"],merging:["in gate 2","blue"],landing:["in gate 2","blue"],approval:["**waits for approval**","red"],halted:["*\
*stopped**","red"],done:["merged","green"],dropped:["dropped","grey"]},f=100;function D(_){const{next:b,stories:$,release_url:t}=v(_),n=(0,d.ZT)(_).stories.map(o=>({id:String(o.story.id),label:o.story.
title,after:o.story.blockers.map(({id:M})=>String(M)),colour:u[P(_,o)][1]})),a=$.slice(0,f).map(o=>[`#${o.number} ${(0,p.mG)(o.title)}`,u[o.stage][0],`${o.tasks_built}/${o.tasks}`,o.pull_request?`#${o.
pull_request}`:""]),g=$.filter(({stage:o})=>o==="done").length;return(0,i.Bv)(`## Status${$.length>0?`: ${g} of ${(0,i.U9)($.length,"Story","Stories")} merged`:""}`,`**Next:** ${b}${t?` [Release notes\
](${t})`:""}`,(0,h.J)(n),(0,i.tp)(["Story","State","Tasks","Pull request"],a),$.length>f&&`\`epicline status\` lists the other ${$.length-f}.`)}e(D,"renderStatus")}),5217:((j,E,s)=>{s.d(E,{y:e(()=>c,"\
y")});var i=s(308),p=s(6584),h=s(8063),d=s(8522),m=s(9381);async function r(){const l=await new i.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
l??"")?.[1]??""}e(r,"originRepository");async function c(l){const P=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!P)throw new d.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or\
 GH_TOKEN.");return{github:new p.g((0,h.N)(P,process.env.GITHUB_REPOSITORY||await r())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:l.has("dry-run"),link:void 0,log:m.Rm}}
e(c,"readContext")}),3058:((j,E,s)=>{s.r(E),s.d(E,{run:e(()=>c,"run"),statusText:e(()=>r,"statusText")});var i=s(4626),p=s(3508),h=s(3654),d=s(5330),m=s(5217);function r({epic:l,title:P,stage:v,stories:u,
next:f}){return[`#${l} ${(0,d.TN)(P)}: ${v}`,...u.map(D=>`  ${D.stage.padEnd(10)}${D.tasks_built}/${D.tasks}  #${D.number} ${(0,d.TN)(D.title)}`),`Next: ${f}`].join(`
`)}e(r,"statusText");async function c(l){const P=l.has("epic")?l.ticket("epic"):void 0,{github:v}=await(0,m.y)(l),u=[];for(const{number:f}of P?[{number:P}]:await(0,h.XL)(v))u.push((0,i.c)(await(0,p.N)(
v,f)));return{json:P&&u[0]||{epics:u},text:u.map(r).join(`

`)||"There is no open Epic."}}e(c,"run")}),8007:((j,E,s)=>{s.d(E,{Bv:e(()=>i,"Bv"),U9:e(()=>m,"U9"),p_:e(()=>h,"p_"),tp:e(()=>d,"tp"),uW:e(()=>p,"uW")});function i(...r){return r.filter(Boolean).join(
`

`)}e(i,"blocks");function p(r,c){return c?`### ${r}

${c}`:""}e(p,"section");function h(r){return r.map(c=>`- ${c.replaceAll(`
`,`
  `)}`).join(`
`)}e(h,"list");function d(r,c){return c.length===0?"":[r,r.map(()=>"---"),...c].map(l=>`| ${l.join(" | ")} |`).join(`
`)}e(d,"table");function m(r,c,l=`${c}s`){return`${r} ${r===1?c:l}`}e(m,"count")}),4602:((j,E,s)=>{s.d(E,{J:e(()=>m,"J")});var i=s(5330);const p={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"\
fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},h=60;function d(r){return(0,i.xv)((0,i.TN)(r),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,
c=>`#${c.codePointAt(0)};`)}e(d,"label");function m(r){if(r.length===0||r.length>h)return"";const c=new Map(r.map((v,u)=>[v.id,`n${u}`])),l=r.flatMap((v,u)=>[`n${u}["${d(v.label)}"]:::${v.colour??"gre\
y"}`,...v.after.filter(f=>c.has(f)).map(f=>`${c.get(f)} --> n${u}`)]),P=Object.entries(p).map(([v,u])=>`classDef ${v} ${u}`);return["```mermaid","flowchart LR",...l,...P,"```"].join(`
`)}e(m,"graph")}),5305:((j,E,s)=>{s.d(E,{b:e(()=>h,"b")});var i=s(7598),p=s.n(i);function h(d){return(0,i.createHash)("sha256").update(d).digest("hex")}e(h,"digest")}),8749:((j,E,s)=>{s.d(E,{ZT:e(()=>$,
"ZT"),H9:e(()=>f,"H9"),ns:e(()=>D,"ns")});var i=s(8522),p=s(9435),h=s(1601),d=s(9320),m=s(709),r=s(2677);function c(t,n){if(t&&t.verdict!=="fail")return;if(t?.epoch!==n.epoch)return{stage:"closing",work:n};
const a=t.findings.slice(0,5).map(({summary:g,suggested_fix:o})=>`${g} ${o}`);return(0,p.Qg)(new i.gn("gate-failed",`The Epic failed ${t.check}: ${a.join(" ")}`,`Add a Story that mends this, or push a\
 fix to \`${(0,h.QL)(n.ticket)}\`.`))}e(c,"pending");function l(t,n){const{epic:a,defaultBranch:g}=t,o={ticket:a.number,epoch:(0,d.Fz)(a,a)},M=(0,r.aB)(a,"verdict"),T=e((O,I)=>M.findLast(L=>L.check===
O&&L.head===I),"verdictOn"),B=e(O=>{const I={...o,step:"verify",gate:3,base:g.head,head:O,subject:O};return c(T("gate-3",O),I)??c(T("review",O),I)},"verify"),R=e(O=>c(T("gate-4",O),{...o,step:"gate",gate:4,
base:g.head,head:O,subject:O}),"gate4"),y=(0,r.aB)(a,"release").at(-1);if(y&&(0,m.hb)(t,y.head))return(n===y.head?void 0:B(n)??R(n))??P(t,y.version);const k=M.some(O=>O.epoch===o.epoch&&(O.check!=="ga\
te-2"||(0,m.hb)(t,O.merge)));if(t.behind&&!k){const O=M.findLast(L=>L.check==="gate-2"&&L.base===n);if(O?.verdict==="pass"&&O.merge)return{stage:"landing",commit:O.merge};const I={...o,step:"gate",gate:2,
base:n,head:g.head,subject:`sync+${n}`};return c(O,I)??{stage:"closing",work:I}}const S=B(n);return S||(y?.base!==n||y.epoch!==o.epoch?{stage:"closing",work:{...o,step:"close",head:n,subject:`${n}+${o.
epoch}`}}:R(y.head)??{stage:"landing",commit:y.head})}e(l,"closingStage");function P(t,n){const a=(0,m.XO)(t,(0,h.QL)(t.epic.number)),g=a.find(({state:M})=>M==="OPEN");if(g)return{stage:"sign-off",version:n,
pull:g};const o=a.find(({number:M})=>M===t.ledger.proposed);return(o&&(0,p.W9)(t.epic,o.number))??{stage:"proposing",version:n}}e(P,"signOffStage");function v(t){const{epic:n,ledger:a}=t,g=(0,r.aB)(n,
"release").at(-1),o=(0,r.aB)(n,"verdict").flatMap(({check:T,head:B})=>T==="gate-4"?[B]:[]),M=(0,m.XO)(t,(0,h.QL)(n.number)).findLast(({state:T,number:B,head:R})=>T==="MERGED"&&(B===a.proposed||o.includes(
R)));return g&&M&&{version:g.version,pull:M}}e(v,"signedOff");var u=s(3010);function f(t){return(0,r.aB)(t,"plan").length>0?!0:(0,r.h$)(t,"plan").length===0&&(0,r.pc)(t,"story").length>0}e(f,"isPlanne\
d");function D(t,n){if((0,m.wS)(t)||!n.some(({stage:g})=>g==="done"))return;const a=t.ledger.landed.at(-1)??t.pulls.findLast(({mergeCommit:g})=>g)?.mergeCommit;return new i.gn("branch-missing",`The br\
anch \`${(0,h.QL)(t.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicline saw on it is ${a}.`)}e(D,"lostBranch");const _=["pull-request-closed","gate-fai\
led"];function b(t,n){const{epic:a}=t,g=(0,p.$P)(a,a),o=v(t);if(o)return t.ledger.released?{stage:"released",...o}:g&&!_.includes(g.halt.reason_code)?g:{stage:"releasing",...o};if(!a.open)return{stage:"\
closed"};if(g)return g;if((0,d.id)(a))return{stage:"stopped"};if(!f(a))return(0,d.Tl)([a],"plan").length===0&&(0,r.h$)(a,"plan").length===0?{stage:"new"}:{stage:"planning",work:{step:"plan",ticket:a.number,
epoch:(0,d.Fz)(a,a),subject:""}};if((0,d.Tl)([a],"execute","close").length===0)return{stage:"planned"};const M=D(t,n);if(M)return(0,p.Qg)(M);if(!n.every(u.Is))return{stage:"executing"};const T=(0,m.wS)(
t);return T&&(0,d.Tl)([a],"close").length>0?l(t,T):{stage:"built"}}e(b,"stageOf");function $(t){const n=(0,r.pc)(t.epic,"story").map(a=>(0,u.Nq)(t,a));return{...b(t,n),stories:n}}e($,"epicProgress")}),
1300:((j,E,s)=>{s.d(E,{$f:e(()=>r,"$f"),$t:e(()=>v,"$t"),Np:e(()=>P,"Np"),Sz:e(()=>c,"Sz"),d$:e(()=>m,"d$"),oC:e(()=>d,"oC"),ub:e(()=>l,"ub")});var i=s(2047),p=s(5330),h=s(5305);const d=["CRITICAL","H\
IGH","MEDIUM","LOW"],m=["critical","high","medium","low"],r=i.Ikc({id:i.YjP(),severity:i.k5n(d),type:i.YjP(),summary:i.YjP(),detail:i.YjP(),file_line:i.YjP(),proof:i.YjP(),suggested_fix:i.YjP(),reviewer:i.
YjP(),timestamp:i.YjP(),rule:i.YjP(),fingerprint:i.YjP()});function c(u,f,D){const _=new Date().toISOString(),b=new Map;return u.map(({rule:$,severity:t,summary:n,fix:a,detail:g="",path:o="",line:M=1,
proof:T=""})=>{const B=JSON.stringify([$,o,T.trim()||n]),R=b.get(B)??0;b.set(B,R+1);const y=(0,h.b)(`${B}${R}`).slice(0,16);return{id:`F-${y.slice(0,6)}`,severity:t,type:f,summary:(0,p.xv)(n,300),detail:(0,p.
xv)(g,2e3),file_line:o&&`${o}:${M}`,proof:(0,p.xv)(T.trim(),300),suggested_fix:(0,p.xv)(a,600),reviewer:D,timestamp:_,rule:$,fingerprint:y}})}e(c,"toFindings");function l(u,f){return u.filter(({severity:D})=>d.
indexOf(D)<=m.indexOf(f))}e(l,"blocking");function P(u){return u.toSorted((f,D)=>d.indexOf(f.severity)-d.indexOf(D.severity))}e(P,"bySeverity");function v({file_line:u}){const f=u.lastIndexOf(":");return f>
0?{path:u.slice(0,f),line:Number(u.slice(f+1))}:void 0}e(v,"placeOf")}),9567:((j,E,s)=>{s.d(E,{Yj:e(()=>h,"Yj"),ai:e(()=>d,"ai")});var i=s(3759),p=s(2047);function h(l){return i.K_(p.NDH,l)}e(h,"strin\
g");function d(l){return i.qG(p.rSt,l)}e(d,"number");function m(l){return core._coercedBoolean(schemas.ZodBoolean,l)}e(m,"boolean");function r(l){return core._coercedBigint(schemas.ZodBigInt,l)}e(r,"b\
igint");function c(l){return core._coercedDate(schemas.ZodDate,l)}e(c,"date")})};
