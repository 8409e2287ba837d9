export const id=4435,ids=[4435],modules={9428:((C,g,t)=>{t.d(g,{y:()=>v});var h=t(57264),y=t(31289),a=t(14554),B=t(29291),I=t(81738),T=t(18949),j=t(60007),l=t(37296),c=t(36982),P=t(65902);function v(){
const m=(0,c._Z)("token");if(!m)throw new y.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const E=(0,l.Ng)(m,process.env.GITHUB_REPOSITORY??
""),M=(0,B.U)((0,c._Z)("checks-env")??"");[...Object.values(M),...(0,a.VY)((0,c._Z)("agent-key"))].filter(I.s7).forEach(h.setSecret),(0,T.He)().secrets=[m,...Object.values(M)];const i=process.env.GITHUB_RUN_ID;
return{github:new j.g(E),folder:(0,c.Gl)(),ownsWorkspace:!0,agentKey:(0,c._Z)("agent-key"),checksEnv:M,dryRun:(0,c.tc)("dry-run"),link:i?`${(0,l.Ek)(E)}/actions/runs/${i}`:void 0,log:P.Rm}}}),62535:((C,g,t)=>{
t.d(g,{Ez:()=>M,gf:()=>E,j_:()=>m,rD:()=>v});var h=t(73024),y=t.n(h),a=t(42047),B=t(49567),I=t(5883),T=t(46090);const j=a.Ikc({full_name:a.YjP()}).nullish(),l=a.Ikc({sha:a.YjP(),ref:a.YjP(),repo:j}),c=i=>i.
optional().catch(void 0),P=a.Ikc({issue:c(a.Ikc({number:a.aig(),pull_request:a.L5J().optional()})),comment:c(I.X3),review:c(T.Dl),pull_request:c(a.Ikc({number:a.aig(),base:l,head:l})),merge_group:c(a.
Ikc({base_sha:a.YjP(),head_sha:a.YjP()})),workflow_run:c(a.Ikc({id:a.aig(),head_sha:a.YjP(),head_branch:a.YjP(),head_repository:j})),repository:c(a.Ikc({default_branch:a.YjP()})),before:c(a.YjP()),inputs:c(
a.Ikc({command:a.YjP().nullish(),ticket:B.Yj().nullish()}))});function v(){const i=process.env.GITHUB_EVENT_PATH;return i&&(0,h.existsSync)(i)?a._H3({}).parse(JSON.parse((0,h.readFileSync)(i,"utf8"))):
{}}function m(){const{GITHUB_EVENT_NAME:i="",GITHUB_ACTOR:p="",GITHUB_SHA:$="",GITHUB_RUN_ID:Y}=process.env;return{...P.parse(v()),name:i,actor:p,sha:$,run:Number(Y)}}function E({name:i,pull_request:p}){
return i==="pull_request"&&p?.head.repo?.full_name!==p?.base.repo?.full_name}function M(i){return E(i)||i.name==="pull_request"&&i.actor==="dependabot[bot]"}}),99433:((C,g,t)=>{t.d(g,{A:()=>c,G:()=>l});
var h=t(51455),y=t.n(h),a=t(76760),B=t.n(a),I=t(85173),T=t(65058),j=t(36982);async function l(P,v){const m=(0,a.join)(await(0,h.mkdtemp)((0,j.l5)("epicline-")),P);return await(0,h.writeFile)(m,`${JSON.
stringify(v,null,2)}
`),m}async function c(P,{verdict:v,findings:m,blocking:E}){const M=new Set(E);return{outputs:{verdict:v,"findings-file":await l("findings.json",m)},annotations:m.filter(({waiver:i})=>!i).map(i=>({level:M.
has(i)?"error":"warning",message:`${i.summary} ${i.suggested_fix} (${i.id})`,file:(0,T.$t)(i)?.path,line:(0,T.$t)(i)?.line})),failure:E.length>0&&`${P} failed, with ${(0,I.U9)(E.length,"blocking findi\
ng")}.`}}}),16696:((C,g,t)=>{t.r(g),t.d(g,{run:()=>mt});var h=t(73024),y=t(76760),a=t(88004),B=t(92019),I=t(75275),T=t(65058),j=t(4141),l=t(31289),c=t(42047),P=t(85173),v=t(82011),m=t(38496),E=t(89118),
M=t(26484),i=t(25709),p=t(82407),$=t(5883),Y=t(55568),w=t(11583),F=t(70833),L=t(38951),x=t(56927),z=t(7243),J=t(54427),V=t(85535),Q=t(1597),X=t(1983),_=t(28092),S=t(7469),k=t(87878),b=t(32118);const q=c.
rej({from:v.Ye,head:v.Ye,findings:c.Whr()});async function tt(s,n){const o=await(0,p.uv)(s,E.Ax,n.base,n.head),r=(await(0,p.$q)(s,n.base,n.head)).map(({id:e})=>e);return(0,M.h$)(n,"receipt").filter(({
accepted:e,command:f,head:d=""})=>e&&f==="fix"&&r.includes(d)).filter(e=>!o.includes((0,m.C0)(e)))}async function nt(s,n,o){const{github:r}=s,{base:e,head:f}=n,{git:d}=await(0,x.ok)(s,o,e,f),U=await(0,z.
vv)(r,n),O=U.filter(({decided:D})=>D?.decision==="fix"),A=U.filter(D=>!O.includes(D)),R=(await tt(d,n)).map(D=>({id:(0,m.C0)(D),text:(0,L.D6)(D,n,A)})),K=O.length+R.length;if(K===0)return{result:{from:f,
head:f,findings:0}};const W={remarks:(0,S.nR)(n.number,await(0,S.$K)(r,n)),guidance:O.flatMap(({id:D,decided:G})=>G?.reason?`${D}: ${G.reason}`:[]).join(`
`),failureLogs:R.length>0?await(0,L.mR)(r,n):void 0},N=await(0,w.W2)(r,n.opener)?(0,X.Ye)(n):void 0,lt=await(0,Q.o$)(s,[...R.map(({text:D})=>D),W.remarks,N],[]),vt={git:d,trusted:o,base:e,head:f,findings:O,
requests:R,steering:{...W,images:lt},subject:N},{head:Et,bundle:gt,halt:Pt}=await(0,L.LB)(s,vt);return{result:{from:f,head:Et,findings:K},bundle:gt,halt:Pt}}async function st(s,{base:n,head:o,headBranch:r},e,{
result:{from:f,head:d,findings:U},bundle:O}){if(d===f)return{summary:U===0?"Nothing waits for a fix.":""};const A=`The agent's fix for ${(0,P.U9)(U,"request")} is ${d.slice(0,7)}.`;if(o===d)return{summary:A,
data:{head:d}};if(o!==f)throw new l.gn("push-refused","The branch moved while the agent was mending it.","Ask for the fix again.");if(!O)throw(0,V.hK)("it holds no commits");const{git:R,remote:K}=await(0,x.
ok)(s,e,n,o);await(0,i.z)(R,O);const{refusal:W}=await(0,L.Qo)(R,await(0,k.ES)(R,e),{base:n,pushed:o,head:d});if(W)throw W;return s.dryRun?{summary:(0,P.Bv)("Dry run: nothing was pushed.",A)}:(await K.
push({[r]:d}),{summary:A,data:{head:d}})}async function at(s,n,o){const{github:r,dryRun:e,link:f}=s;if(e)return;const d=(0,_.zA)(o,"No fix was pushed.",f);await(0,$.X_)(r,n,"halt",{ticket:n.number,halt:o},
d).catch((0,x.H3)(s,n.number))}async function ot(s,n,o){const r=await(0,Y.G)(s.github,o),e=await(0,F.yI)(s.github);(0,b.a)(r,e);const f=e.defaultBranch.head;return(0,J.L)(n,{step:"review-fix",result:q,
work:()=>nt(s,r,f),publish:d=>st(s,r,f,d),report:d=>at(s,r,d)})}var et=t(37247),it=t(60007),rt=t(9428),Z=t(62535),ct=t(99433),u=t(36982);function H({name:s,pull_request:n,issue:o}){const r=(0,u.fY)("p\
ull-request",n?.number??(o?.pull_request?o.number:void 0)),e=r===n?.number&&!s.endsWith("_comment");return{pull:r,head:e?n.head.sha:void 0}}async function dt(s,n){const o=await ot(s,(0,u.sZ)(),H(n).pull);
return{...o,outputs:{"fixed-head":o.data?.head}}}function ft(){const s=(0,u._Z)("proof-file");if(!s)return;const n=(0,y.resolve)((0,u.Gl)(),s),o=(0,h.existsSync)(n)&&j.j.safeParse((0,B.q)((0,h.readFileSync)(
n,"utf8"))).data;if(o)return o;throw new l.gn("bad-input",`The input \`proof-file\` names ${(0,a.aY)(s)}, which is not a file that \`audit-gate\` wrote.`,"Pass the output `proof-file` of an `audit-gat\
e` step of the same job.")}function ut({github:s},n){const[o,r]=[(0,u.gW)(),(0,u._Z)("app-token")];return{target:o?{attempt:o}:H(n),failOn:(0,u.ij)("fail-on",T.d$),spec:(0,u._Z)("spec"),audited:(0,u._Z)(
"audited")?.split(/[\s,]+/),proof:ft(),full:(0,u.tc)("full"),focus:(0,u._Z)("focus"),source:(0,u._Z)("request"),resolver:r?new it.g({...s.connection,token:r}):void 0}}async function ht({folder:s,log:n},o,r){
const e=(0,u._Z)("findings-path");if(e&&await(0,I.Q)(s,e,r.findings),o)for(const f of await(0,I.v)(s,o,r))n(f)}async function mt(){const s=(0,rt.y)(),n=(0,Z.j_)();if(s.dryRun||=(0,Z.Ez)(n),n.name.endsWith(
"_comment")&&!await(0,w.sv)(s.github,n.actor))return{summary:`Nothing to do: ${(0,a.aY)(n.actor)} has no write access, so their comment starts no review.`,outputs:{verdict:"not-run"}};if((0,u.tc)("fix"))
return dt(s,n);const o=ut(s,n),r=(0,u.tc)("write-spec")?o.spec:void 0;if((0,u.tc)("write-spec")&&!r)throw new l.gn("bad-input","The input `write-spec` needs a `spec`.","Set `spec` to the story file.");
const e=await(0,et.rl)(s,(0,u.sZ)(),o),f=e.halt&&{verdict:"fail"};if(!e.data)return{...e,outputs:f};const d=await(0,ct.A)("The review",e.data),U=await ht(s,r,e.data).then(()=>e.halt,O=>e.halt??(0,l.y9)(
O,"review-pr"));return{...e,...d,halt:U,outputs:{...d.outputs,...f}}}}),34758:((C,g,t)=>{t.d(g,{b:()=>h});function h(y){return y instanceof Error?y.message:String(y)}})};
