var h=Object.defineProperty;var n=(m,u)=>h(m,"name",{value:u,configurable:!0});export const id=416,ids=[416],modules={5217:((m,u,t)=>{t.d(u,{y:n(()=>_,"y")});var e=t(308),i=t(6584),E=t(8063),r=t(8522),O=t(9381);async function s(){const o=await new e.T(process.cwd()).query(["remo\
te","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(o??"")?.[1]??""}n(s,"originRepository");async function _(o){const a=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!a)throw new r.
gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new i.g((0,E.N)(a,process.env.GITHUB_REPOSITORY||await s())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,
checksEnv:{},dryRun:o.has("dry-run"),link:void 0,log:O.Rm}}n(_,"readContext")}),4175:((m,u,t)=>{t.r(u),t.d(u,{drive:n(()=>r,"drive"),run:n(()=>O,"run")});var e=t(6957),i=t(5217),E=t(3058);async function r(s,_){
const o=s.ticket("epic"),{data:a}=await(0,e.g)(await(0,i.y)(s),{epic:o,..._});return{json:a,text:(0,E.statusText)(a),halts:a.halts}}n(r,"drive");function O(s){return r(s,{command:"execute",argument:""})}
n(O,"run")}),3058:((m,u,t)=>{t.r(u),t.d(u,{run:n(()=>_,"run"),statusText:n(()=>s,"statusText")});var e=t(4626),i=t(3508),E=t(3654),r=t(5330),O=t(5217);function s({epic:o,title:a,stage:d,stories:c,next:l}){
return[`#${o} ${(0,r.TN)(a)}: ${d}`,...c.map(P=>`  ${P.stage.padEnd(10)}${P.tasks_built}/${P.tasks}  #${P.number} ${(0,r.TN)(P.title)}`),`Next: ${l}`].join(`
`)}n(s,"statusText");async function _(o){const a=o.has("epic")?o.ticket("epic"):void 0,{github:d}=await(0,O.y)(o),c=[];for(const{number:l}of a?[{number:a}]:await(0,E.XL)(d))c.push((0,e.c)(await(0,i.N)(
d,l)));return{json:a&&c[0]||{epics:c},text:c.map(s).join(`

`)||"There is no open Epic."}}n(_,"run")}),8007:((m,u,t)=>{t.d(u,{Bv:n(()=>e,"Bv"),U9:n(()=>O,"U9"),p_:n(()=>E,"p_"),tp:n(()=>r,"tp"),uW:n(()=>i,"uW")});function e(...s){return s.filter(Boolean).join(
`

`)}n(e,"blocks");function i(s,_){return _?`### ${s}

${_}`:""}n(i,"section");function E(s){return s.map(_=>`- ${_.replaceAll(`
`,`
  `)}`).join(`
`)}n(E,"list");function r(s,_){return _.length===0?"":[s,s.map(()=>"---"),..._].map(o=>`| ${o.join(" | ")} |`).join(`
`)}n(r,"table");function O(s,_,o=`${_}s`){return`${s} ${s===1?_:o}`}n(O,"count")}),5305:((m,u,t)=>{t.d(u,{b:n(()=>E,"b")});var e=t(7598),i=t.n(e);function E(r){return(0,e.createHash)("sha256").update(
r).digest("hex")}n(E,"digest")}),1300:((m,u,t)=>{t.d(u,{$f:n(()=>s,"$f"),$t:n(()=>d,"$t"),Np:n(()=>a,"Np"),Sz:n(()=>_,"Sz"),d$:n(()=>O,"d$"),oC:n(()=>r,"oC"),ub:n(()=>o,"ub")});var e=t(2047),i=t(5330),
E=t(5305);const r=["CRITICAL","HIGH","MEDIUM","LOW"],O=["critical","high","medium","low"],s=e.Ikc({id:e.YjP(),severity:e.k5n(r),type:e.YjP(),summary:e.YjP(),detail:e.YjP(),file_line:e.YjP(),proof:e.YjP(),
suggested_fix:e.YjP(),reviewer:e.YjP(),timestamp:e.YjP(),rule:e.YjP(),fingerprint:e.YjP()});function _(c,l,P){const p=new Date().toISOString(),v=new Map;return c.map(({rule:f,severity:$,summary:T,fix:R,
detail:B="",path:M="",line:C=1,proof:j=""})=>{const D=JSON.stringify([f,M,j.trim()||T]),I=v.get(D)??0;v.set(D,I+1);const g=(0,E.b)(`${D}${I}`).slice(0,16);return{id:`F-${g.slice(0,6)}`,severity:$,type:l,
summary:(0,i.xv)(T,300),detail:(0,i.xv)(B,2e3),file_line:M&&`${M}:${C}`,proof:(0,i.xv)(j.trim(),300),suggested_fix:(0,i.xv)(R,600),reviewer:P,timestamp:p,rule:f,fingerprint:g}})}n(_,"toFindings");function o(c,l){
return c.filter(({severity:P})=>r.indexOf(P)<=O.indexOf(l))}n(o,"blocking");function a(c){return c.toSorted((l,P)=>r.indexOf(l.severity)-r.indexOf(P.severity))}n(a,"bySeverity");function d({file_line:c}){
const l=c.lastIndexOf(":");return l>0?{path:c.slice(0,l),line:Number(c.slice(l+1))}:void 0}n(d,"placeOf")}),4466:((m,u,t)=>{t.d(u,{bk:n(()=>r,"bk"),kc:n(()=>O,"kc"),vO:n(()=>_,"vO")});var e=t(8007),i=t(
5330),E=t(1300);const r={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function O({reason_code:o,step_id:a,message:d,required_action:c}){return(0,e.Bv)(`### Stopped: \`${o}\` in\
 \`${a}\``,(0,i.CS)(d),(0,i.CS)(`**What to do:** ${c}`))}n(O,"renderHalt");const s=50;function _(o){const a=(0,E.Np)(o).slice(0,s).map(d=>[d.severity,d.file_line&&(0,i.aY)(d.file_line).replaceAll("|",
"\\|"),(0,i.mG)(`${d.summary} ${d.detail}`),(0,i.mG)(d.suggested_fix)]);return(0,e.Bv)((0,e.tp)(["Severity","Where","Finding","Fix"],a),o.length>s&&`${o.length-s} more are in the findings file.`)}n(_,
"renderFindings")})};
