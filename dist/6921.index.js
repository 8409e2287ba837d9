export const id=6921,ids=[6921],modules={9428:((l,d,n)=>{n.d(d,{y:()=>c});var o=n(57264),t=n(31289),r=n(14554),f=n(29291),u=n(81738),i=n(60007),_=n(37296),s=n(36982),a=n(65902);function c(){const E=(0,s.
_Z)("token");if(!E)throw new t.gn("missing-token","The input `token` is empty.","Leave it out to use the default token, or pass a secret that exists.");const h=(0,_.Ng)(E,process.env.GITHUB_REPOSITORY??
""),O=(0,f.U)((0,s._Z)("checks-env")??"");[...Object.values(O),...(0,r.V)((0,s._Z)("agent-key"))].filter(u.s7).forEach(o.setSecret);const D=process.env.GITHUB_RUN_ID;return{github:new i.g(h),folder:(0,s.
Gl)(),ownsWorkspace:!0,agentKey:(0,s._Z)("agent-key"),checksEnv:O,dryRun:(0,s.tc)("dry-run"),link:D?`${(0,_.Ek)(h)}/actions/runs/${D}`:void 0,log:a.Rm}}}),62535:((l,d,n)=>{n.d(d,{W:()=>c,j:()=>a});var o=n(
95071),t=n(42047),r=n(49567),f=n(5883);const u=t.Ikc({full_name:t.YjP()}).nullish(),i=t.Ikc({sha:t.YjP(),ref:t.YjP(),repo:u}),_=E=>E.optional().catch(void 0),s=t.Ikc({issue:_(t.Ikc({number:t.aig(),pull_request:t.
L5J().optional()})),comment:_(f.X3),pull_request:_(t.Ikc({number:t.aig(),base:i,head:i})),merge_group:_(t.Ikc({base_sha:t.YjP(),head_sha:t.YjP()})),workflow_run:_(t.Ikc({id:t.aig(),head_sha:t.YjP(),head_branch:t.
YjP(),head_repository:u})),repository:_(t.Ikc({default_branch:t.YjP()})),before:_(t.YjP()),inputs:_(t.Ikc({command:t.YjP().nullish(),ticket:r.Yj().nullish()}))});function a(){return{...s.parse(o._.payload),
name:o._.eventName,actor:o._.actor,sha:o._.sha,run:o._.runId}}function c({name:E,pull_request:h,actor:O}){return E!=="pull_request"||!h?!1:O==="dependabot[bot]"||h.head.repo?.full_name!==h.base.repo?.
full_name}}),42488:((l,d,n)=>{n.r(d),n.d(d,{run:()=>_});var o=n(72131),t=n(74908),r=n(9428),f=n(62535),u=n(36982);async function i(s){const a=(0,u.gW)();if(a)return(0,t.Ld)(s,(0,u.sZ)(),{attempt:a});const c=(0,u.
_Z)("story"),E=(0,f.j)().issue?.number;return(c?(0,t.aW)(c):E)?(0,t.Ld)(s,(0,u.sZ)(),{story:(0,u.fY)("story",E)}):(0,o.G8)(s,(0,u.sZ)(),await(0,o.xr)(s),c)}async function _(){const s=await i((0,r.y)()),
{data:a,halt:c}=s;return{...s,outputs:{status:c?"halted":a?.status,branch:a?.branch,"pull-request":a?.pull}}}}),36982:((l,d,n)=>{n.d(d,{Gl:()=>D,_Z:()=>a,fY:()=>h,gW:()=>O,ij:()=>c,l5:()=>M,sZ:()=>v,tc:()=>E,
zu:()=>p});var o=n(48161),t=n.n(o),r=n(76760),f=n.n(r),u=n(57264),i=n(31289),_=n(82011),s=n(21850);function a(e){return u.getInput(e)||void 0}function c(e,m){const P=a(e);return P===void 0?void 0:(0,s.
S)(`The input \`${e}\``,P,m)}function E(e){return c(e,["true","false"])==="true"}function h(e,m){const P=a(e),I=P===void 0?m:(0,s.b)(`The input \`${e}\``,P);if(I!==void 0)return I;throw new i.gn("miss\
ing-ticket",`The input \`${e}\` is empty, and the event names no ticket.`,`Set \`${e}\` to a number.`)}function O(){const e=a("attempt");return e===void 0?void 0:(0,_.FG)(e)}function D(){return process.
env.GITHUB_WORKSPACE||process.cwd()}function M(e){return(0,r.join)(process.env.RUNNER_TEMP||(0,o.tmpdir)(),e)}function p(){return c("phase",["all","work","publish"])??"all"}function v(){const e=p();if(e===
"all")return{name:e};const m=(0,r.resolve)(D(),a("hand-off")??M("epicline-hand-off"));if(e==="work")return{name:e,folder:m};const P=a("hand-off-digest");if(P)return{name:e,folder:m,digest:P};throw new i.
gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output of that name.")}}),34758:((l,d,n)=>{n.d(d,{b:()=>o});function o(t){return t instanceof Error?t.message:String(
t)}}),92019:((l,d,n)=>{n.d(d,{e:()=>t,q:()=>o});function o(r){try{return JSON.parse(r)}catch{return}}function t(r){return`\\u${r.charCodeAt(0).toString(16).padStart(4,"0")}`}}),21850:((l,d,n)=>{n.d(d,
{S:()=>r,b:()=>f});var o=n(88004),t=n(31289);function r(u,i,_){const s=_.find(a=>String(a)===i.toLowerCase());if(s!==void 0)return s;throw new t.gn("bad-input",`${u} is ${(0,o.aY)(i)}.`,`Give one of: ${_.
join(", ")}.`)}function f(u,i){const[,_]=/^#?([1-9]\d{0,8})$/.exec(i.trim())??[];if(_)return Number(_);throw new t.gn("bad-input",`${u} is ${(0,o.aY)(i)}, which is not a ticket number.`,"Give a number\
, such as 12.")}})};
