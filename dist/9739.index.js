export const id=9739,ids=[9739,3064],modules={85173:((D,u,t)=>{t.d(u,{Bv:()=>a,Tu:()=>E,U9:()=>c,p_:()=>i,tp:()=>l,uW:()=>r});function a(...o){return o.filter(Boolean).join(`

`)}function r(o,n){return n?`### ${o}

${n}`:""}function i(o){return o.map(n=>`- ${n.replaceAll(`
`,`
  `)}`).join(`
`)}function l(o,n){return n.length===0?"":[o,o.map(()=>"---"),...n].map(s=>`| ${s.join(" | ")} |`).join(`
`)}function c(o,n,s=`${n}s`){return`${o} ${o===1?n:s}`}function E(o,n){return n.length>o?[...n.slice(0,o),`and ${n.length-o} more`]:n}}),19904:((D,u,t)=>{t.d(u,{C:()=>E});var a=t(92352),r=t(4115),i=t(
88004);const l=/<(?=[a-z/!?])|!(?=\[)/gi;function c(o){const n=O=>(0,i.VP)(O).replace(l,`$&${i.Qk}`);let s="",_=0;return(0,r.YR)((0,a.Y)(o),["code","inlineCode"],({position:O})=>{const{offset:d=_}=O?.
start??{},{offset:e=d}=O?.end??{};s+=n(o.slice(_,d))+o.slice(d,e),_=e}),s+n(o.slice(_))}function E(o){let n=(0,i.RK)(o).trim();for(let s=c(n);s!==n;s=c(n))n=s;return n}}),85217:((D,u,t)=>{t.d(u,{y:()=>o});
var a=t(31289),r=t(8213),i=t(60007),l=t(37296),c=t(79381);async function E(){const n=await new r.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
n??"")?.[1]??""}async function o(n){const s=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!s)throw new a.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new i.
g((0,l.Ng)(s,process.env.GITHUB_REPOSITORY||await E())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:n.has("dry-run"),link:void 0,log:c.Rm}}}),42477:((D,u,t)=>{t.r(u),t.d(
u,{fromRoot:()=>_,run:()=>d});var a=t(73024),r=t.n(a),i=t(76760),l=t.n(i),c=t(72131),E=t(74908),o=t(85217),n=t(79381);const s={name:"all"};function _({folder:e},P){return(0,a.existsSync)(P)?(0,i.relative)(
e,(0,a.realpathSync)(P))||".":P}async function O(e){const P=e.optional("story")??"next";if((0,E.aW)(P))return(0,E.Ld)(await(0,o.y)(e),s,{story:e.ticket("story")});const f=await(0,c.Jv)(process.cwd(),e.
optional("base")),M={agentKey:void 0,checksEnv:{},ownsWorkspace:!1,dryRun:e.has("dry-run"),log:n.Rm};return(0,c.G8)(M,s,f,_(f.git,P))}async function d(e){const{summary:P,data:f,halt:M,story:R}=await O(
e);return{json:{...f,...M&&{status:"halted",halt:M}},text:P,halts:M?[{...M,story:R}]:[]}}}),51934:((D,u,t)=>{t.r(u),t.d(u,{run:()=>s});var a=t(72131),r=t(74908),i=t(8213),l=t(85217),c=t(42477),E=t(95377),
o=t(79381);async function n(_){const O=_.optional("story");if(O&&!(0,r.aW)(O)){const e=await(0,a.Jv)(process.cwd(),_.optional("base"));return(0,a._Y)(e,(0,c.fromRoot)(e.git,O))}const d=_.ticket(_.has(
"story")?"story":"task");return(0,r.F5)(await(0,l.y)(_),d)}async function s(_){const O=_.has("story")||_.has("task");if(_.has("index"))return{json:O?(0,r.ku)(await n(_)):await(0,r.lP)(await i.T.open(process.
cwd())),text:void 0};if(!O)throw new E.e("Give --story, --task or --index.");const d=await(0,r.vR)(await n(_),_.optional("task"));(0,o.Rm)(`About ${d.tokens} of ${d.budget} tokens.`);for(const e of d.
included)(0,o.Rm)(`Went in: ${e}`);for(const e of d.left_out)(0,o.Rm)(`Left out: ${e}`);return{json:d,text:d.prompt}}}),28092:((D,u,t)=>{t.d(u,{bk:()=>i,kc:()=>l,zA:()=>c});var a=t(85173),r=t(19904);const i={
pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function l({reason_code:E,step_id:o,message:n,required_action:s}){return(0,a.Bv)(`### Stopped: \`${E}\` in \`${o}\``,(0,r.C)(n),(0,r.
C)(`**What to do:** ${s}`))}function c(E,o,n){return(0,a.Bv)(l(E),n?`${o} ([log](${n}))`:o)}})};
