var x=Object.defineProperty;var e=(y,v)=>x(y,"name",{value:v,configurable:!0});export const id=337,ids=[337],modules={4626:((y,v,r)=>{r.d(v,{L:e(()=>D,"L"),c:e(()=>P,"c")});var o=r(8007),p=r(5330),$=r(4602),d=r(8749),h=r(1601),s=r(2677);function c(f){const E=f.find(t=>t.stage===
"halted");if(E)return`#${E.story.number} has stopped (\`${E.halt.reason_code}\`). Mend the cause, then comment \`/sprint-resume\` there.`;const M=f.find(t=>t.stage==="approval");if(M)return`Read #${M.
task.number}, and comment \`/sprint-approve\` there to let it be built.`;const n=f.filter(({stage:t})=>t!=="done"&&t!=="dropped");return n.some(({stage:t})=>t!=="waiting")?"Nothing: the Stories are be\
ing built.":`#${n[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`}e(c,"whileExecuting");function a(f){switch(f.stage){case"new":return"\
Comment `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"planned":return"Read the plan, edit its tickets as you like, then comment `/sprint-execu\
te`.";case"executing":return c(f.stories);case"built":return"No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothi\
ng: the release is being prepared.";case"sign-off":return`Review and merge #${f.pull.number} to release ${(0,h.aF)(f.version)}. Approve its waiting workflow runs, if it has any.`;case"released":return`\
Nothing: ${(0,h.aF)(f.version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${f.halt.reason_code}\`). Mend th\
e cause, then comment \`/sprint-resume\`.`;case"closed":return"Nothing: the Epic was closed without a release. Reopen it to go on."}}e(a,"nextStep");function b({ledger:f},{story:E,stage:M}){return M===
"ready"&&f.attempts.some(({ticket:n})=>n===E.number)?"building":M}e(b,"shownStage");function P(f,E=(0,d.ZT)(f)){const{epic:M,ledger:n}=f;return{epic:M.number,title:M.title,stage:E.stage,next:a(E),stories:E.
stories.map(t=>({number:t.story.number,key:t.story.key,title:t.story.title,stage:b(f,t),tasks:(0,s.a4)(t.story).length,tasks_built:t.built.length,pull_request:t.pull??null,awaits_approval:t.stage==="a\
pproval"?t.task.number:null})),halts:[...E.stage==="halted"?[{...E.halt,ticket:M.number,story:null}]:[],...E.stories.flatMap(t=>t.stage==="halted"?[{...t.halt,ticket:t.story.number,story:t.story.key}]:
[])],version:(0,s.aB)(M,"release").at(-1)?.version??null,pull_request:"pull"in E?E.pull.number:null,release_url:n.released??null}}e(P,"statusOf");const u={waiting:["waits for its blockers","grey"],ready:[
"ready","grey"],building:["being built","blue"],verifying:["in gate 1 and review","blue"],merging:["in gate 2","blue"],landing:["in gate 2","blue"],approval:["**waits for approval**","red"],halted:["*\
*stopped**","red"],done:["merged","green"],dropped:["dropped","grey"]},g=100;function D(f,E=(0,d.ZT)(f)){const{next:M,stories:n,release_url:t}=P(f,E),i=E.stories.map(l=>({id:String(l.story.id),label:l.
story.title,after:l.story.blockers.map(({id:T})=>String(T)),colour:u[b(f,l)][1]})),_=n.slice(0,g).map(l=>[`#${l.number} ${(0,p.mG)(l.title)}`,u[l.stage][0],`${l.tasks_built}/${l.tasks}`,l.pull_request?
`#${l.pull_request}`:""]),m=n.filter(({stage:l})=>l==="done").length;return(0,o.Bv)(`## Status${n.length>0?`: ${m} of ${(0,o.U9)(n.length,"Story","Stories")} merged`:""}`,`**Next:** ${M}${t?` [Release\
 notes](${t})`:""}`,(0,$.J)(i),(0,o.tp)(["Story","State","Tasks","Pull request"],_),n.length>g&&`\`epicline status\` lists the other ${n.length-g}.`)}e(D,"renderStatus")}),5217:((y,v,r)=>{r.d(v,{y:e(()=>c,
"y")});var o=r(308),p=r(6584),$=r(8063),d=r(8522),h=r(9381);async function s(){const a=await new o.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
a??"")?.[1]??""}e(s,"originRepository");async function c(a){const b=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!b)throw new d.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or\
 GH_TOKEN.");return{github:new p.g((0,$.N)(b,process.env.GITHUB_REPOSITORY||await s())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:a.has("dry-run"),link:void 0,log:h.Rm}}
e(c,"readContext")}),3058:((y,v,r)=>{r.r(v),r.d(v,{run:e(()=>c,"run"),statusText:e(()=>s,"statusText")});var o=r(4626),p=r(3508),$=r(3654),d=r(5330),h=r(5217);function s({epic:a,title:b,stage:P,stories:u,
next:g}){return[`#${a} ${(0,d.TN)(b)}: ${P}`,...u.map(D=>`  ${D.stage.padEnd(10)}${D.tasks_built}/${D.tasks}  #${D.number} ${(0,d.TN)(D.title)}`),`Next: ${g}`].join(`
`)}e(s,"statusText");async function c(a){const b=a.has("epic")?a.ticket("epic"):void 0,{github:P}=await(0,h.y)(a),u=[];for(const{number:g}of b?[{number:b}]:await(0,$.XL)(P))u.push((0,o.c)(await(0,p.N)(
P,g)));return{json:b&&u[0]||{epics:u},text:u.map(s).join(`

`)||"There is no open Epic."}}e(c,"run")}),8007:((y,v,r)=>{r.d(v,{Bv:e(()=>o,"Bv"),U9:e(()=>h,"U9"),p_:e(()=>$,"p_"),tp:e(()=>d,"tp"),uW:e(()=>p,"uW")});function o(...s){return s.filter(Boolean).join(
`

`)}e(o,"blocks");function p(s,c){return c?`### ${s}

${c}`:""}e(p,"section");function $(s){return s.map(c=>`- ${c.replaceAll(`
`,`
  `)}`).join(`
`)}e($,"list");function d(s,c){return c.length===0?"":[s,s.map(()=>"---"),...c].map(a=>`| ${a.join(" | ")} |`).join(`
`)}e(d,"table");function h(s,c,a=`${c}s`){return`${s} ${s===1?c:a}`}e(h,"count")}),4602:((y,v,r)=>{r.d(v,{J:e(()=>h,"J")});var o=r(5330);const p={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"\
fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},$=60;function d(s){return(0,o.xv)((0,o.TN)(s),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,
c=>`#${c.codePointAt(0)};`)}e(d,"label");function h(s){if(s.length===0||s.length>$)return"";const c=new Map(s.map((P,u)=>[P.id,`n${u}`])),a=s.flatMap((P,u)=>[`n${u}["${d(P.label)}"]:::${P.colour??"gre\
y"}`,...P.after.filter(g=>c.has(g)).map(g=>`${c.get(g)} --> n${u}`)]),b=Object.entries(p).map(([P,u])=>`classDef ${P} ${u}`);return["```mermaid","flowchart LR",...a,...b,"```"].join(`
`)}e(h,"graph")}),5305:((y,v,r)=>{r.d(v,{b:e(()=>$,"b")});var o=r(7598),p=r.n(o);function $(d){return(0,o.createHash)("sha256").update(d).digest("hex")}e($,"digest")}),8749:((y,v,r)=>{r.d(v,{ZT:e(()=>M,
"ZT"),H9:e(()=>g,"H9"),ns:e(()=>D,"ns")});var o=r(8522),p=r(9435),$=r(1601),d=r(9320),h=r(709),s=r(2677);function c(n,t){if(n&&n.verdict!=="fail")return;if(n?.epoch!==t.epoch)return{stage:"closing",work:t};
const i=n.findings.slice(0,5).map(({summary:_,suggested_fix:m})=>`${_} ${m}`);return(0,p.Qg)(new o.gn("gate-failed",`The Epic failed ${n.check}: ${i.join(" ")}`,`Add a Story that mends this, or push a\
 fix to \`${(0,$.QL)(t.ticket)}\`.`))}e(c,"pending");function a(n,t){const{epic:i,defaultBranch:_}=n,m={ticket:i.number,epoch:(0,d.Fz)(i,i)},l=(0,s.aB)(i,"verdict"),T=e((O,I)=>l.findLast(S=>S.check===
O&&S.head===I),"verdictOn"),j=e(O=>({...m,base:_.head,head:O,subject:O}),"workOn"),R=e(O=>{const I={...j(O),step:"verify",gate:3};return c(T("gate-3",O),I)??c(T("review",O),I)},"verify"),L=e(O=>c(T("g\
ate-4",O),{...j(O),step:"gate",gate:4}),"gate4"),B=(0,s.aB)(i,"release").at(-1);if(B&&(0,h.hb)(n,B.head))return(t===B.head?void 0:R(t)??L(t))??b(n,B.version);const C=l.some(O=>O.epoch===m.epoch&&(O.check!==
"gate-2"||(0,h.hb)(n,O.merge)));if(n.behind&&!C){const O=l.findLast(S=>S.check==="gate-2"&&S.base===t);if(O?.verdict==="pass"&&O.merge)return{stage:"landing",commit:O.merge};const I={...m,step:"gate",
gate:2,base:t,head:_.head,subject:`sync+${t}`};return c(O,I)??{stage:"closing",work:I}}const k=R(t);return k||(B?.base!==t||B.epoch!==m.epoch?{stage:"closing",work:{...m,step:"close",head:t,subject:`${t}\
+${m.epoch}`}}:L(B.head)??{stage:"landing",commit:B.head})}e(a,"closingStage");function b(n,t){const i=(0,h.XO)(n,(0,$.QL)(n.epic.number)),_=i.find(({state:l})=>l==="OPEN");if(_)return{stage:"sign-off",
version:t,pull:_};const m=i.find(({number:l})=>l===n.ledger.proposed);return(m&&(0,p.W9)(n.epic,m.number))??{stage:"proposing",version:t}}e(b,"signOffStage");function P(n){const{epic:t,ledger:i}=n,_=(0,s.
aB)(t,"release").at(-1),m=(0,s.aB)(t,"verdict").flatMap(({check:T,head:j})=>T==="gate-4"?[j]:[]),l=(0,h.XO)(n,(0,$.QL)(t.number)).findLast(({state:T,number:j,head:R})=>T==="MERGED"&&(j===i.proposed||m.
includes(R)));return _&&l&&{version:_.version,pull:l}}e(P,"signedOff");var u=r(3010);function g(n){return(0,s.aB)(n,"plan").length>0?!0:(0,s.h$)(n,"plan").length===0&&(0,s.pc)(n,"story").length>0}e(g,
"isPlanned");function D(n,t){if((0,h.wS)(n)||!t.some(({stage:_})=>_==="done"))return;const i=n.ledger.landed.at(-1)??n.pulls.findLast(({mergeCommit:_})=>_)?.mergeCommit;return new o.gn("branch-missing",
`The branch \`${(0,$.QL)(n.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicline saw on it is ${i}.`)}e(D,"lostBranch");const f=["pull-request-closed","g\
ate-failed"];function E(n,t){const{epic:i}=n,_=(0,p.$P)(i,i),m=P(n);if(m)return n.ledger.released?{stage:"released",...m}:_&&!f.includes(_.halt.reason_code)?_:{stage:"releasing",...m};if(!i.open)return{
stage:"closed"};if(_)return _;if((0,d.id)(i))return{stage:"stopped"};if(!g(i))return(0,d.Tl)([i],"plan").length===0&&(0,s.h$)(i,"plan").length===0?{stage:"new"}:{stage:"planning",work:{step:"plan",ticket:i.
number,epoch:(0,d.Fz)(i,i),subject:""}};if((0,d.Tl)([i],"execute","close").length===0)return{stage:"planned"};const l=D(n,t);if(l)return(0,p.Qg)(l);if(!t.every(u.Is))return{stage:"executing"};const T=(0,h.
wS)(n);return T&&(0,d.Tl)([i],"close").length>0?a(n,T):{stage:"built"}}e(E,"stageOf");function M(n){const t=(0,s.pc)(n.epic,"story").map(i=>(0,u.Nq)(n,i));return{...E(n,t),stories:t}}e(M,"epicProgress")}),
1300:((y,v,r)=>{r.d(v,{$f:e(()=>s,"$f"),$t:e(()=>P,"$t"),Np:e(()=>b,"Np"),Sz:e(()=>c,"Sz"),d$:e(()=>h,"d$"),oC:e(()=>d,"oC"),ub:e(()=>a,"ub")});var o=r(2047),p=r(5330),$=r(5305);const d=["CRITICAL","H\
IGH","MEDIUM","LOW"],h=["critical","high","medium","low"],s=o.Ikc({id:o.YjP(),severity:o.k5n(d),type:o.YjP(),summary:o.YjP(),detail:o.YjP(),file_line:o.YjP(),proof:o.YjP(),suggested_fix:o.YjP(),reviewer:o.
YjP(),timestamp:o.YjP(),rule:o.YjP(),fingerprint:o.YjP()});function c(u,g,D){const f=new Date().toISOString(),E=new Map;return u.map(({rule:M,severity:n,summary:t,fix:i,detail:_="",path:m="",line:l=1,
proof:T=""})=>{const j=JSON.stringify([M,m,T.trim()||t]),R=E.get(j)??0;E.set(j,R+1);const L=(0,$.b)(`${j}${R}`).slice(0,16);return{id:`F-${L.slice(0,6)}`,severity:n,type:g,summary:(0,p.xv)(t,300),detail:(0,p.
xv)(_,2e3),file_line:m&&`${m}:${l}`,proof:(0,p.xv)(T.trim(),300),suggested_fix:(0,p.xv)(i,600),reviewer:D,timestamp:f,rule:M,fingerprint:L}})}e(c,"toFindings");function a(u,g){return u.filter(({severity:D})=>d.
indexOf(D)<=h.indexOf(g))}e(a,"blocking");function b(u){return u.toSorted((g,D)=>d.indexOf(g.severity)-d.indexOf(D.severity))}e(b,"bySeverity");function P({file_line:u}){const g=u.lastIndexOf(":");return g>
0?{path:u.slice(0,g),line:Number(u.slice(g+1))}:void 0}e(P,"placeOf")}),9567:((y,v,r)=>{r.d(v,{Yj:e(()=>$,"Yj"),ai:e(()=>d,"ai")});var o=r(3759),p=r(2047);function $(a){return o.K_(p.NDH,a)}e($,"strin\
g");function d(a){return o.qG(p.rSt,a)}e(d,"number");function h(a){return core._coercedBoolean(schemas.ZodBoolean,a)}e(h,"boolean");function s(a){return core._coercedBigint(schemas.ZodBigInt,a)}e(s,"b\
igint");function c(a){return core._coercedDate(schemas.ZodDate,a)}e(c,"date")})};
