export const id=9083,ids=[9083],modules={9428:((M,E,n)=>{n.d(E,{y:()=>P});var c=n(57264),u=n(31289),t=n(14554),l=n(29291),h=n(81738),m=n(18949),o=n(60007),d=n(37296),e=n(36982),D=n(65902);function P(){
const _=(0,e._Z)("token");if(!_)throw new u.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const i=(0,d.Ng)(_,process.env.GITHUB_REPOSITORY??
""),a=(0,l.U)((0,e._Z)("checks-env")??"");[...Object.values(a),...(0,t.VY)((0,e._Z)("agent-key"))].filter(h.s7).forEach(c.setSecret),(0,m.He)().secrets=[_,...Object.values(a)];const s=process.env.GITHUB_RUN_ID;
return{github:new o.g(i),folder:(0,e.Gl)(),ownsWorkspace:!0,agentKey:(0,e._Z)("agent-key"),checksEnv:a,dryRun:(0,e.tc)("dry-run"),link:s?`${(0,d.Ek)(i)}/actions/runs/${s}`:void 0,log:D.Rm}}}),62535:((M,E,n)=>{
n.d(E,{Ez:()=>a,gf:()=>i,j_:()=>_,rD:()=>P});var c=n(73024),u=n.n(c),t=n(42047),l=n(49567),h=n(5883),m=n(46090);const o=t.Ikc({full_name:t.YjP()}).nullish(),d=t.Ikc({sha:t.YjP(),ref:t.YjP(),repo:o}),e=s=>s.
optional().catch(void 0),D=t.Ikc({issue:e(t.Ikc({number:t.aig(),pull_request:t.L5J().optional()})),comment:e(h.X3),review:e(m.Dl),pull_request:e(t.Ikc({number:t.aig(),base:d,head:d})),merge_group:e(t.
Ikc({base_sha:t.YjP(),head_sha:t.YjP()})),workflow_run:e(t.Ikc({id:t.aig(),head_sha:t.YjP(),head_branch:t.YjP(),head_repository:o})),repository:e(t.Ikc({default_branch:t.YjP()})),before:e(t.YjP()),inputs:e(
t.Ikc({command:t.YjP().nullish(),ticket:l.Yj().nullish()}))});function P(){const s=process.env.GITHUB_EVENT_PATH;return s&&(0,c.existsSync)(s)?t._H3({}).parse(JSON.parse((0,c.readFileSync)(s,"utf8"))):
{}}function _(){const{GITHUB_EVENT_NAME:s="",GITHUB_ACTOR:r="",GITHUB_SHA:O="",GITHUB_RUN_ID:f}=process.env;return{...D.parse(P()),name:s,actor:r,sha:O,run:Number(f)}}function i({name:s,pull_request:r}){
return s==="pull_request"&&r?.head.repo?.full_name!==r?.base.repo?.full_name}function a(s){return i(s)||s.name==="pull_request"&&s.actor==="dependabot[bot]"}}),17568:((M,E,n)=>{n.r(E),n.d(E,{run:()=>P});
var c=n(6545),u=n(98624),t=n(9654),l=n(54601),h=n(9428),m=n(62535),o=n(36982);const d=()=>(0,o.fY)("epic",(0,m.j_)().issue?.number);async function e(_,i){if((0,o.zu)()==="publish")return{summary:"The \
mode `validate` has nothing to publish."};const a=await(0,l.Vb)(_,i?{from:i}:{epic:d()},(0,o.l5)("epicline-prd-review")),{verdict:s,report:r,html_report:O}=a.data;return{...a,outputs:{verdict:s,"repor\
t-file":r,"html-report-file":O},failure:s==="fail"&&"The PRD has a major finding or a blocking question. The job summary lists them."}}async function D(_,i){if((0,o.zu)()==="work")return{summary:"An i\
mport runs no agent, so it has no work phase."};const a=await(0,c.T)(_,i,(0,o.tc)("force")),s=a.data.epics.flatMap(({number:r})=>r??[]);return{...a,outputs:{epics:JSON.stringify(s)}}}async function P(){
const _=(0,h.y)(),i={destination:(0,o.ij)("destination",u.qI),notionPage:(0,o._Z)("notion-page"),notionToken:(0,o._Z)("notion-token")??process.env.NOTION_TOKEN},a=(0,o.ij)("mode",t.VA),s=(0,o._Z)("fro\
m");if(a==="validate")return e(_,s);const r=(0,o.gW)(),O=(0,o._Z)("markdown"),f=r??(0,o._Z)("epic")??(0,m.j_)().issue??O??i.destination==="notion";if(s&&!f&&(0,l.iM)(_,s))return D(_,s);const v=r?{attempt:r}:
{epic:d(),from:s,markdown:O,mode:a,change:(0,o._Z)("change"),force:(0,o.tc)("force"),granularity:(0,o.ij)("granularity",u.n)},I=await(0,l.bu)(_,(0,o.sZ)(),{...v,...i}),{data:p}=I;return{...I,outputs:p&&
{prd:p.prd,"tech-spec":p.tech_spec,waves:JSON.stringify(p.waves),pending:p.pending,"notion-url":p.notion?.url}}}}),34758:((M,E,n)=>{n.d(E,{b:()=>c});function c(u){return u instanceof Error?u.message:String(
u)}})};
