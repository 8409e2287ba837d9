export const id=4847,ids=[4847],modules={62535:((I,w,t)=>{t.d(w,{W:()=>M,j:()=>v});var s=t(80533),a=t(42047),m=t(49567),O=t(66645);const u=a.Ikc({full_name:a.YjP()}).nullish(),f=a.Ikc({sha:a.YjP(),ref:a.
YjP(),repo:u}),d=o=>o.optional().catch(void 0),P=a.Ikc({issue:d(a.Ikc({number:a.aig(),pull_request:a.L5J().optional()})),comment:d(O.X3),pull_request:d(a.Ikc({number:a.aig(),base:f,head:f})),merge_group:d(
a.Ikc({base_sha:a.YjP(),head_sha:a.YjP()})),workflow_run:d(a.Ikc({id:a.aig(),head_sha:a.YjP(),head_branch:a.YjP(),head_repository:u})),repository:d(a.Ikc({default_branch:a.YjP()})),before:d(a.YjP()),inputs:d(
a.Ikc({command:a.YjP().nullish(),ticket:m.Yj().nullish()}))});function v(){return{...P.parse(s._.payload),name:s._.eventName,actor:s._.actor,sha:s._.sha,run:s._.runId}}function M({name:o,pull_request:l,
actor:p}){return o!=="pull_request"||!l?!1:p==="dependabot[bot]"||l.head.repo?.full_name!==l.base.repo?.full_name}}),99433:((I,w,t)=>{t.d(w,{A:()=>v,G:()=>P});var s=t(51455),a=t.n(s),m=t(76760),O=t.n(
m),u=t(48007),f=t(41300),d=t(36982);async function P(M,o){const l=(0,m.join)(await(0,s.mkdtemp)((0,d.l5)("epicline-")),M);return await(0,s.writeFile)(l,`${JSON.stringify(o,null,2)}
`),l}async function v(M,{verdict:o,findings:l,blocking:p}){const j=new Set(p);return{outputs:{verdict:o,"findings-file":await P("findings.json",l)},annotations:l.filter(({waiver:h})=>!h).map(h=>({level:j.
has(h)?"error":"warning",message:`${h.summary} ${h.suggested_fix} (${h.id})`,file:(0,f.$t)(h)?.path,line:(0,f.$t)(h)?.line})),failure:p.length>0&&`${M} failed, with ${(0,u.U9)(p.length,"blocking findi\
ng")}.`}}}),3118:((I,w,t)=>{t.r(w),t.d(w,{run:()=>c});var s=t(38261),a=t(96584),m=t(15330),O=t(41300),u=t(48522),f=t(59174),d=t(9882),P=t(9428),v=t(62535),M=t(99433),o=t(36982);function l({name:n,pull_request:e,
issue:r}){const _=(0,o.fY)("pull-request",e?.number??(r?.pull_request?r.number:void 0)),i=_===e?.number&&!n.endsWith("_comment");return{pull:_,head:i?e.head.sha:void 0}}async function p(n,e){const{fixFindings:r}=await Promise.
all([t.e(8306),t.e(9341)]).then(t.bind(t,94003)),_=await r(n,(0,o.sZ)(),l(e).pull);return{..._,outputs:{"fixed-head":_.data?.head}}}function j({github:n},e){const[r,_]=[(0,o.gW)(),(0,o._Z)("app-token")];
return{target:r?{attempt:r}:l(e),failOn:(0,o.ij)("fail-on",O.d$),spec:(0,o._Z)("spec"),audited:(0,o._Z)("audited")?.split(/[\s,]+/),full:(0,o.tc)("full"),resolver:_?new a.g({...n.connection,token:_}):
void 0}}async function h({folder:n},e,{findings:r}){const _=(0,o._Z)("findings-path");_&&await(0,d.Q)(n,_,r),e&&await(0,d.v)(n,e,r)}async function c(){const n=(0,P.y)(),e=(0,v.j)();if(n.dryRun||=(0,v.
W)(e),e.name.endsWith("_comment")&&!await(0,s.sv)(n.github,e.actor))return{summary:`Nothing to do: ${(0,m.aY)(e.actor)} has no write access, so their comment starts no review.`,outputs:{verdict:"not-r\
un"}};if((0,o.tc)("fix"))return p(n,e);const r=j(n,e),_=(0,o.tc)("write-spec")?r.spec:void 0;if((0,o.tc)("write-spec")&&!_)throw new u.gn("bad-input","The input `write-spec` needs a `spec`.","Set `spe\
c` to the story file.");const i=await(0,f.rl)(n,(0,o.sZ)(),r),D=i.halt&&{verdict:"fail"};if(!i.data)return{...i,outputs:D};const E=await(0,M.A)("The review",i.data),T=await h(n,_,i.data).then(()=>i.halt,
L=>i.halt??(0,u.y9)(L,"review-pr"));return{...i,...E,halt:T,outputs:{...E.outputs,...D}}}}),25426:((I,w,t)=>{t.d(w,{BY:()=>v,FS:()=>f,aP:()=>j,bx:()=>P,dH:()=>l,fk:()=>o,i$:()=>M});var s=t(42047),a=t(
48007),m=t(96584),O=t(66645),u=t(23043);const f=O.X3.omit({issue_url:!0}).extend({pull_request_url:s.YjP()}),d="pull-requests: write";async function P(c,n,{commit:e,body:r,comments:_}){const i={pull_number:n},
[D=""]=r.split(`
`,1);await c.write({route:"POST /pulls/{pull_number}/reviews",parameters:{...i,commit_id:e,event:"COMMENT",body:r,comments:_},needs:d,answer:m.P,ifLost:async()=>{const E=await h(c,n);for(const T of E)
if(T.body.startsWith(D)&&await(0,O.qO)(c,T.user))return T}})}async function v(c,n,e,r){await c.write({route:"PUT /pulls/{pull_number}/reviews/{review_id}",parameters:{pull_number:n,review_id:e,body:r},
needs:d,answer:m.P,ifLost:"repeat"})}async function M(c,n,e){await c.write({route:"PATCH /pulls/comments/{comment_id}",parameters:{comment_id:n,body:e},needs:d,answer:m.P,ifLost:"repeat"})}async function o(c,n){
await c.mutate("mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }",{parameters:{id:n},needs:"contents: write",answer:m.P,ifLost:"repeat"})}async function l(c,n){const r={
route:"GET /pulls/comments",parameters:(0,u.FJ)(n),needs:"pull-requests: read"};return(await c.readPages({...r,answer:s.YOg(f)},10)).reverse()}const p=s.aig().nullish();async function j(c,n,e){const r=await h(
c,n),_=await c.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/comments",parameters:{pull_number:n,review_id:e},needs:"pull-requests: read",answer:s.YOg(s.Ikc({path:s.YjP(),line:p,original_line:p,
body:s.YjP()}))}),{user:i,body:D}=r.find(({id:E})=>E===e)??{};return(0,a.Bv)(`${i?.login??"A maintainer"} requests changes.`,D,..._.map(E=>`On ${[E.path,E.line??E.original_line].filter(Boolean).join("\
:")}:
${E.body}`))}function h(c,n){return c.readPages({route:"GET /pulls/{pull_number}/reviews",parameters:{pull_number:n},needs:"pull-requests: read",answer:s.YOg(s.Ikc({id:s.aig(),body:s.YjP(),user:O.vJ.nullable()}))})}}),
8985:((I,w,t)=>{t.d(w,{L:()=>m});var s=t(48522),a=t(22509);async function m(O,u){const{step:f}=u,d=l=>({halt:(0,s.y9)(l,f)}),P=await(O.name==="publish"?(0,a.nd)(O,f,u.result):u.work()).catch(d);if(O.name===
"work"){const l=await(0,a._t)(O.folder,f,P);return{summary:P.result===void 0?"":`The work of \`${f}\` is handed to its publisher.`,halt:P.halt,handOff:{folder:O.folder,digest:l}}}const{result:v}=P,M=v===
void 0?{summary:""}:await u.publish({...P,result:v}).catch(l=>({summary:"",...d(l)})),o=M.halt??P.halt;return o&&await u.report(o),{...M,halt:o}}}),22509:((I,w,t)=>{t.d(w,{_t:()=>p,hK:()=>j,nd:()=>c});
var s=t(51455),a=t.n(s),m=t(76760),O=t.n(m),u=t(42047),f=t(95305),d=t(23056),P=t(48522),v=t(61292),M=t(87979);const o={name:"hand-off.json",maxMegabytes:10},l={name:"commits.bundle",maxMegabytes:200};
async function p(n,e,r){const{result:_,bundle:i,halt:D}=r,E=JSON.stringify({v:1,step:e,result:_,halt:D,bundle:i&&(0,f.b)(i)});await(0,s.mkdir)(n,{recursive:!0});for(const[{name:T},L]of[[o,E],[l,i]])await(0,s.
rm)((0,m.join)(n,T),{force:!0}),L&&await(0,s.writeFile)((0,m.join)(n,T),L);return(0,f.b)(E)}function j(n){return new P.gn("bad-hand-off",`The hand-off was refused: ${n}.`,"Run the step again.")}async function h(n,{
name:e,maxMegabytes:r},_){const i=(0,m.join)(n,e),D=await(0,s.lstat)(i).catch(()=>{});if(!D?.isFile())throw j(`${e} is missing or is not a plain file`);if(D.size>r*2**20)throw j(`${e} is larger than ${r}\
 MB`);const E=await(0,s.readFile)(i);if((0,f.b)(E)!==_)throw j(`${e} is not the file that the work job wrote`);return E}async function c(n,e,r){const _=u.rej({v:u.euz(1),step:u.euz(e),result:r.optional(),
halt:v.P.optional(),bundle:u.YjP().optional()}).refine(T=>T.result??T.halt,"it holds neither a result nor a halt"),{data:i,error:D}=_.safeParse((0,M.q)((await h(n.folder,o,n.digest)).toString()));if(D)
throw j((0,d.OC)(D.issues.map(d.n6)));const E=i.bundle===void 0?void 0:await h(n.folder,l,i.bundle);return{result:i.result,halt:i.halt,bundle:E}}})};
