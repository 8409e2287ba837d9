export const id=3064,ids=[3064],modules={85173:((P,d,o)=>{o.d(d,{Bv:()=>_,Tu:()=>r,U9:()=>E,p_:()=>e,tp:()=>u,uW:()=>i});function _(...t){return t.filter(Boolean).join(`

`)}function i(t,n){return n?`### ${t}

${n}`:""}function e(t){return t.map(n=>`- ${n.replaceAll(`
`,`
  `)}`).join(`
`)}function u(t,n){return n.length===0?"":[t,t.map(()=>"---"),...n].map(s=>`| ${s.join(" | ")} |`).join(`
`)}function E(t,n,s=`${n}s`){return`${t} ${t===1?n:s}`}function r(t,n){return n.length>t?[...n.slice(0,t),`and ${n.length-t} more`]:n}}),19904:((P,d,o)=>{o.d(d,{C:()=>r});var _=o(92352),i=o(4115),e=o(
88004);const u=/<(?=[a-z/!?])|!(?=\[)/gi;function E(t){const n=O=>(0,e.VP)(O).replace(u,`$&${e.Qk}`);let s="",l=0;return(0,i.YR)((0,_.Y)(t),["code","inlineCode"],({position:O})=>{const{offset:M=l}=O?.
start??{},{offset:a=M}=O?.end??{};s+=n(t.slice(l,M))+t.slice(M,a),l=a}),s+n(t.slice(l))}function r(t){let n=(0,e.RK)(t).trim();for(let s=E(n);s!==n;s=E(n))n=s;return n}}),85217:((P,d,o)=>{o.d(d,{y:()=>t});
var _=o(31289),i=o(8213),e=o(60007),u=o(37296),E=o(79381);async function r(){const n=await new i.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
n??"")?.[1]??""}async function t(n){const s=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!s)throw new _.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new e.
g((0,u.Ng)(s,process.env.GITHUB_REPOSITORY||await r())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:n.has("dry-run"),link:void 0,log:E.Rm}}}),42477:((P,d,o)=>{o.r(d),o.d(
d,{fromRoot:()=>l,run:()=>M});var _=o(73024),i=o.n(_),e=o(76760),u=o.n(e),E=o(72131),r=o(74908),t=o(85217),n=o(79381);const s={name:"all"};function l({folder:a},c){return(0,_.existsSync)(c)?(0,e.relative)(
a,(0,_.realpathSync)(c))||".":c}async function O(a){const c=a.optional("story")??"next";if((0,r.aW)(c))return(0,r.Ld)(await(0,t.y)(a),s,{story:a.ticket("story")});const D=await(0,E.Jv)(process.cwd(),a.
optional("base")),f={agentKey:void 0,checksEnv:{},ownsWorkspace:!1,dryRun:a.has("dry-run"),log:n.Rm};return(0,E.G8)(f,s,D,l(D.git,c))}async function M(a){const{summary:c,data:D,halt:f,story:R}=await O(
a);return{json:{...D,...f&&{status:"halted",halt:f}},text:c,halts:f?[{...f,story:R}]:[]}}}),28092:((P,d,o)=>{o.d(d,{bk:()=>e,kc:()=>u,zA:()=>E});var _=o(85173),i=o(19904);const e={pass:"\u2705 passed",
fail:"\u274C failed","not-run":"\u26AA not run"};function u({reason_code:r,step_id:t,message:n,required_action:s}){return(0,_.Bv)(`### Stopped: \`${r}\` in \`${t}\``,(0,i.C)(n),(0,i.C)(`**What to do:*\
* ${s}`))}function E(r,t,n){return(0,_.Bv)(u(r),n?`${t} ([log](${n}))`:t)}})};
