var W=Object.defineProperty;var n=(m,r)=>W(m,"name",{value:r,configurable:!0});export const id=887,ids=[887,416],modules={4417:((m,r,t)=>{t.r(r),t.d(r,{run:n(()=>c,"run")});var e=t(2005),i=t(4175);function c(_){return(0,i.drive)(_,{command:"close",argument:_.optionalChoice("bump",
e.o)??""})}n(c,"run")}),5217:((m,r,t)=>{t.d(r,{y:n(()=>u,"y")});var e=t(308),i=t(6584),c=t(8063),_=t(8522),O=t(9381);async function s(){const o=await new e.T(process.cwd()).query(["remote","get-url","\
origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(o??"")?.[1]??""}n(s,"originRepository");async function u(o){const a=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!a)throw new _.gn("mi\
ssing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new i.g((0,c.N)(a,process.env.GITHUB_REPOSITORY||await s())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,
checksEnv:{},dryRun:o.has("dry-run"),link:void 0,log:O.Rm}}n(u,"readContext")}),4175:((m,r,t)=>{t.r(r),t.d(r,{drive:n(()=>_,"drive"),run:n(()=>O,"run")});var e=t(6957),i=t(5217),c=t(3058);async function _(s,u){
const o=s.ticket("epic"),{data:a}=await(0,e.g)(await(0,i.y)(s),{epic:o,...u});return{json:a,text:(0,c.statusText)(a),halts:a.halts}}n(_,"drive");function O(s){return _(s,{command:"execute",argument:""})}
n(O,"run")}),3058:((m,r,t)=>{t.r(r),t.d(r,{run:n(()=>u,"run"),statusText:n(()=>s,"statusText")});var e=t(4626),i=t(3508),c=t(3654),_=t(5330),O=t(5217);function s({epic:o,title:a,stage:E,stories:d,next:l}){
return[`#${o} ${(0,_.TN)(a)}: ${E}`,...d.map(P=>`  ${P.stage.padEnd(10)}${P.tasks_built}/${P.tasks}  #${P.number} ${(0,_.TN)(P.title)}`),`Next: ${l}`].join(`
`)}n(s,"statusText");async function u(o){const a=o.has("epic")?o.ticket("epic"):void 0,{github:E}=await(0,O.y)(o),d=[];for(const{number:l}of a?[{number:a}]:await(0,c.XL)(E))d.push((0,e.c)(await(0,i.N)(
E,l)));return{json:a&&d[0]||{epics:d},text:d.map(s).join(`

`)||"There is no open Epic."}}n(u,"run")}),8007:((m,r,t)=>{t.d(r,{Bv:n(()=>e,"Bv"),U9:n(()=>O,"U9"),p_:n(()=>c,"p_"),tp:n(()=>_,"tp"),uW:n(()=>i,"uW")});function e(...s){return s.filter(Boolean).join(
`

`)}n(e,"blocks");function i(s,u){return u?`### ${s}

${u}`:""}n(i,"section");function c(s){return s.map(u=>`- ${u.replaceAll(`
`,`
  `)}`).join(`
`)}n(c,"list");function _(s,u){return u.length===0?"":[s,s.map(()=>"---"),...u].map(o=>`| ${o.join(" | ")} |`).join(`
`)}n(_,"table");function O(s,u,o=`${u}s`){return`${s} ${s===1?u:o}`}n(O,"count")}),5305:((m,r,t)=>{t.d(r,{b:n(()=>c,"b")});var e=t(7598),i=t.n(e);function c(_){return(0,e.createHash)("sha256").update(
_).digest("hex")}n(c,"digest")}),1300:((m,r,t)=>{t.d(r,{$f:n(()=>s,"$f"),$t:n(()=>E,"$t"),Np:n(()=>a,"Np"),Sz:n(()=>u,"Sz"),d$:n(()=>O,"d$"),oC:n(()=>_,"oC"),ub:n(()=>o,"ub")});var e=t(2047),i=t(5330),
c=t(5305);const _=["CRITICAL","HIGH","MEDIUM","LOW"],O=["critical","high","medium","low"],s=e.Ikc({id:e.YjP(),severity:e.k5n(_),type:e.YjP(),summary:e.YjP(),detail:e.YjP(),file_line:e.YjP(),proof:e.YjP(),
suggested_fix:e.YjP(),reviewer:e.YjP(),timestamp:e.YjP(),rule:e.YjP(),fingerprint:e.YjP()});function u(d,l,P){const R=new Date().toISOString(),v=new Map;return d.map(({rule:f,severity:p,summary:T,fix:C,
detail:$="",path:M="",line:B=1,proof:j=""})=>{const D=JSON.stringify([f,M,j.trim()||T]),I=v.get(D)??0;v.set(D,I+1);const g=(0,c.b)(`${D}${I}`).slice(0,16);return{id:`F-${g.slice(0,6)}`,severity:p,type:l,
summary:(0,i.xv)(T,300),detail:(0,i.xv)($,2e3),file_line:M&&`${M}:${B}`,proof:(0,i.xv)(j.trim(),300),suggested_fix:(0,i.xv)(C,600),reviewer:P,timestamp:R,rule:f,fingerprint:g}})}n(u,"toFindings");function o(d,l){
return d.filter(({severity:P})=>_.indexOf(P)<=O.indexOf(l))}n(o,"blocking");function a(d){return d.toSorted((l,P)=>_.indexOf(l.severity)-_.indexOf(P.severity))}n(a,"bySeverity");function E({file_line:d}){
const l=d.lastIndexOf(":");return l>0?{path:d.slice(0,l),line:Number(d.slice(l+1))}:void 0}n(E,"placeOf")}),4466:((m,r,t)=>{t.d(r,{bk:n(()=>_,"bk"),kc:n(()=>O,"kc"),vO:n(()=>u,"vO")});var e=t(8007),i=t(
5330),c=t(1300);const _={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function O({reason_code:o,step_id:a,message:E,required_action:d}){return(0,e.Bv)(`### Stopped: \`${o}\` in\
 \`${a}\``,(0,i.CS)(E),(0,i.CS)(`**What to do:** ${d}`))}n(O,"renderHalt");const s=50;function u(o){const a=(0,c.Np)(o).slice(0,s).map(E=>[E.severity,E.file_line&&(0,i.aY)(E.file_line).replaceAll("|",
"\\|"),(0,i.mG)(`${E.summary} ${E.detail}`),(0,i.mG)(E.suggested_fix)]);return(0,e.Bv)((0,e.tp)(["Severity","Where","Finding","Fix"],a),o.length>s&&`${o.length-s} more are in the findings file.`)}n(u,
"renderFindings")})};
