export const id=5656,ids=[5656],modules={72155:((B,P,s)=>{s.r(P),s.d(P,{run:()=>X});var i=s(77598),h=s(76760),a=s(85173),O=s(65058),I=s(82011),w=s(60787),g=s(47239);const D={CRITICAL:"error",HIGH:"err\
or",MEDIUM:"warning",LOW:"note"},u={path:g.tF,line:1};function M(n){const{id:t,rule:l,severity:o,summary:c,suggested_fix:d,fingerprint:v,waiver:f}=n,{path:$,line:R}=(0,O.$t)(n)??u,U=Buffer.from($).toString().
split("/").map(encodeURIComponent).join("/");return{ruleId:l,level:D[o],message:{text:`${c} ${d}`},locations:[{physicalLocation:{artifactLocation:{uri:U},region:{startLine:R}}}],partialFingerprints:{"\
epicline/v1":v},suppressions:f&&[{kind:"external",justification:`${f.by}: ${f.reason}`}],properties:{id:t,severity:o}}}function y(n){return{$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"\
2.1.0",runs:[{tool:{driver:{name:"Epicline",rules:[...new Map(n.map(({rule:o,type:c})=>[o,c]))].map(([o,c])=>({id:o,shortDescription:{text:`${c}: ${o}`}}))}},results:n.map(M)}]}}var _=s(29613),p=s(9428),
r=s(62535),e=s(99433),E=s(31289),j=s(56927),T=s(40735),A=s(61089),W=s(70833),K=s(41937),L=s(76503),m=s(36982);const N="checks";async function S(n,t){if(I.Ye.safeParse(t).success)return t;const{git:l,remote:o}=await(0,j.
ok)(n,(await(0,K.y)(n.github)).head),c=t.replace(/^(origin|refs\/heads|refs\/tags)\//,""),d=await o.refs(`refs/heads/${c}`,`refs/tags/${c}`,`refs/tags/${c}^{}`);return d.get(`refs/heads/${c}`)??d.get(
`refs/tags/${c}`)??l.commit(t)}async function Z({github:n},t){const{base:l,head:o}=await(0,T.Es)(n,t);if((await(0,T.Zt)(n,`${n.owner}:${o.ref}`)).some(d=>d.number===t))return{base:l.sha,head:o.sha,pull:t};
throw new E.gn("bad-input",`#${t} is closed, or comes from a fork.`,"Name an open pull request of this repository. A fork gets its gate from the `pull_request` event.")}async function b({github:n},t){
const{defaultBranch:l,baseBranch:o}=await(0,W.yI)(n),c=[l,o].some(({name:d})=>process.env.GITHUB_REF===`refs/heads/${d}`);return t&&/[^0]/.test(t)&&c?t:o.head}async function k(n,t){const{pull_request:l,
merge_group:o,before:c,sha:d}=t,v=(0,m._Z)("pull-request")&&(0,m.fY)("pull-request",void 0);if(v&&(v!==l?.number||t.name!=="pull_request"))return Z(n,v);const f=(0,m._Z)("base")??l?.base.sha??o?.base_sha??
await b(n,c),$=(0,m._Z)("head")??l?.head.sha??o?.head_sha??(d||"HEAD"),[,R]=(o&&/\/pr-(\d+)-[0-9a-f]+$/.exec(process.env.GITHUB_REF??""))??[];return{base:await S(n,f),head:await S(n,$),pull:R?Number(R):
l?.number}}async function J({github:n},t){const[l]=(t.head_repository?.full_name??"").split("/"),o=(await(0,T.Zt)(n,`${l}:${t.head_branch}`)).find(({head:f})=>f.sha===t.head_sha);if(!o||[...(await(0,A.
r_)(n,t.head_sha)).values()].some(({link:f})=>f?.endsWith(`/runs/${t.id}`)))return;const d=(await(0,L.Gm)(n,t.id,N)).filter(f=>f!=="skipped"),v=d.length===0?"skipped":d.every(f=>f==="success")?"succes\
s":"failure";return{target:{base:o.base.sha,head:t.head_sha,pull:o.number},checksConclusion:v}}const z=["all","work","red-green","audits","publish"];function Y(n){const t=(0,m._Z)(`${n}-result`);return t===
void 0?void 0:{result:t,digest:(0,m._Z)(`${n}-digest`)}}function V(n,t){const l=(0,h.resolve)((0,m.Gl)(),(0,m._Z)("hand-off")??(0,m.l5)("epicline-gate"));if(n)return{name:"publish",jobs:{folder:l,work:{
result:n},conclusionsOnly:!0}};const o=(0,m.ij)("phase",z)??"all";if(o==="all")return{name:o};const c=Y("checks");if(o!=="publish")return{name:o,folder:l,work:c};const d=Y("audits"),v=!t&&d?.result===
"skipped";return{name:o,jobs:{folder:l,work:c,"red-green":Y("red-green"),audits:v?void 0:d}}}async function X(){const n=(0,p.y)(),t=(0,r.j_)(),l=(0,m.gW)(),o=l?.gate??(0,m.ij)("gate",I.JH)??3,c=(0,m.ij)(
"fail-on",O.d$),d=(0,m._Z)("phase")==="publish"?(0,r.gf)(t):(0,r.Ez)(t);n.dryRun||=d;const v=t.workflow_run&&await J(n,t.workflow_run);if(t.workflow_run&&!v)return{summary:"Nothing to do: the pull req\
uest has closed or moved on, or has its status already."};const f=V(v?.checksConclusion,!(0,r.Ez)(t)),$=l?{attempt:l}:v?.target??await k(n,t);(0,_.Z)(n.agentKey);const R={gate:o,target:$,failOn:c,reviewFollows:(0,m.
tc)("review-follows")},{data:U,due:Q,forReview:H,...C}=await(0,w.FD)(n,f,R),G=(U??H)?.proof,F=R.reviewFollows&&G?await(0,e.G)("proof.json",G):void 0;if(!U){const q=C.halt?"fail":H?.verdict,ss=C.handOff&&
`epicline-gate-${o}-${f.name}-${(0,i.randomUUID)()}`,es={verdict:q,due:Q?.join(", "),audited:H?.audited.join(", "),"proof-file":F,"artifact-name":ss};return{...C,outputs:es}}const x=await(0,e.A)(`Gate\
 ${o}`,U);return{...x,halt:C.halt,summary:(0,a.Bv)(C.summary,d&&"This run's token cannot post a status. A `workflow_run` publisher does that."),outputs:{...x.outputs,"proof-file":F,"sarif-file":await(0,e.
G)("findings.sarif",y(U.findings))}}}}),9428:((B,P,s)=>{s.d(P,{y:()=>y});var i=s(57264),h=s(31289),a=s(14554),O=s(29291),I=s(81738),w=s(18949),g=s(60007),D=s(37296),u=s(36982),M=s(65902);function y(){
const _=(0,u._Z)("token");if(!_)throw new h.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const p=(0,D.Ng)(_,process.env.GITHUB_REPOSITORY??
""),r=(0,O.U)((0,u._Z)("checks-env")??"");[...Object.values(r),...(0,a.VY)((0,u._Z)("agent-key"))].filter(I.s7).forEach(i.setSecret),(0,w.He)().secrets=[_,...Object.values(r)];const e=process.env.GITHUB_RUN_ID;
return{github:new g.g(p),folder:(0,u.Gl)(),ownsWorkspace:!0,agentKey:(0,u._Z)("agent-key"),checksEnv:r,dryRun:(0,u.tc)("dry-run"),link:e?`${(0,D.Ek)(p)}/actions/runs/${e}`:void 0,log:M.Rm}}}),62535:((B,P,s)=>{
s.d(P,{Ez:()=>r,gf:()=>p,j_:()=>_,rD:()=>y});var i=s(73024),h=s.n(i),a=s(42047),O=s(49567),I=s(5883),w=s(46090);const g=a.Ikc({full_name:a.YjP()}).nullish(),D=a.Ikc({sha:a.YjP(),ref:a.YjP(),repo:g}),u=e=>e.
optional().catch(void 0),M=a.Ikc({issue:u(a.Ikc({number:a.aig(),pull_request:a.L5J().optional()})),comment:u(I.X3),review:u(w.Dl),pull_request:u(a.Ikc({number:a.aig(),base:D,head:D})),merge_group:u(a.
Ikc({base_sha:a.YjP(),head_sha:a.YjP()})),workflow_run:u(a.Ikc({id:a.aig(),head_sha:a.YjP(),head_branch:a.YjP(),head_repository:g})),repository:u(a.Ikc({default_branch:a.YjP()})),before:u(a.YjP()),inputs:u(
a.Ikc({command:a.YjP().nullish(),ticket:O.Yj().nullish()}))});function y(){const e=process.env.GITHUB_EVENT_PATH;return e&&(0,i.existsSync)(e)?a._H3({}).parse(JSON.parse((0,i.readFileSync)(e,"utf8"))):
{}}function _(){const{GITHUB_EVENT_NAME:e="",GITHUB_ACTOR:E="",GITHUB_SHA:j="",GITHUB_RUN_ID:T}=process.env;return{...M.parse(y()),name:e,actor:E,sha:j,run:Number(T)}}function p({name:e,pull_request:E}){
return e==="pull_request"&&E?.head.repo?.full_name!==E?.base.repo?.full_name}function r(e){return p(e)||e.name==="pull_request"&&e.actor==="dependabot[bot]"}}),99433:((B,P,s)=>{s.d(P,{A:()=>u,G:()=>D});
var i=s(51455),h=s.n(i),a=s(76760),O=s.n(a),I=s(85173),w=s(65058),g=s(36982);async function D(M,y){const _=(0,a.join)(await(0,i.mkdtemp)((0,g.l5)("epicline-")),M);return await(0,i.writeFile)(_,`${JSON.
stringify(y,null,2)}
`),_}async function u(M,{verdict:y,findings:_,blocking:p}){const r=new Set(p);return{outputs:{verdict:y,"findings-file":await D("findings.json",_)},annotations:_.filter(({waiver:e})=>!e).map(e=>({level:r.
has(e)?"error":"warning",message:`${e.summary} ${e.suggested_fix} (${e.id})`,file:(0,w.$t)(e)?.path,line:(0,w.$t)(e)?.line})),failure:p.length>0&&`${M} failed, with ${(0,I.U9)(p.length,"blocking findi\
ng")}.`}}}),34758:((B,P,s)=>{s.d(P,{b:()=>i});function i(h){return h instanceof Error?h.message:String(h)}}),46090:((B,P,s)=>{s.d(P,{BY:()=>u,Dl:()=>w,FS:()=>I,bx:()=>D,dH:()=>_,fk:()=>y,i$:()=>M});var i=s(
42047),h=s(60007),a=s(23656),O=s(5883);const I=O.X3.omit({issue_url:!0}).extend({pull_request_url:i.YjP()}),w=i.Ikc({id:i.aig(),body:i.YjP().nullable(),user:O.vJ,submitted_at:i.YjP(),pull_request_url:i.
YjP()}),g="pull-requests: write";async function D(r,e,{commit:E,body:j,comments:T}){const A={pull_number:e},[W=""]=j.split(`
`,1);await r.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...A,commit_id:E,event:"COMMENT",body:j,comments:T},needs:g,answer:h.P,ifLost:async()=>{const K=await p(r,e);for(const L of K)
if(L.body.startsWith(W)&&await(0,O.qO)(r,L.user))return L}})}async function u(r,e,E,j){await r.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:e,review_id:E,body:j},
needs:g,answer:h.P,ifLost:"repeat"})}async function M(r,e,E){await r.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:e,body:E},needs:g,answer:h.P,ifLost:"repeat"})}async function y(r,e){
await r.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:e},needs:"contents: write",answer:h.P,ifLost:"repeat"})}async function _(r,e){const j={
route:"GET /pulls/comments",parameters:(0,a.FJ)(e),needs:"pull-requests: read"};return(await r.readPages({...j,answer:i.YOg(I)},10)).reverse()}function p(r,e){return r.readPages({route:"GET /pulls/{pu\
ll_number}/reviews",parameters:{pull_number:e},needs:"pull-requests: read",answer:i.YOg(i.Ikc({id:i.aig(),body:i.YjP(),user:O.vJ.nullable()}))})}})};
