export const id=9764,ids=[9764],modules={85173:((f,d,e)=>{e.d(d,{Bv:()=>i,Tu:()=>r,U9:()=>o,p_:()=>_,tp:()=>u,uW:()=>l});function i(...t){return t.filter(Boolean).join(`

`)}function l(t,n){return n?`### ${t}

${n}`:""}function _(t){return t.map(n=>`- ${n.replaceAll(`
`,`
  `)}`).join(`
`)}function u(t,n){return n.length===0?"":[t,t.map(()=>"---"),...n].map(s=>`| ${s.join(" | ")} |`).join(`
`)}function o(t,n,s=`${n}s`){return`${t} ${t===1?n:s}`}function r(t,n){return n.length>t?[...n.slice(0,t),`and ${n.length-t} more`]:n}}),19904:((f,d,e)=>{e.d(d,{C:()=>r});var i=e(92352),l=e(4115),_=e(
88004);const u=/<(?=[a-z/!?])|!(?=\[)/gi;function o(t){const n=c=>(0,_.VP)(c).replace(u,`$&${_.Qk}`);let s="",a=0;return(0,l.YR)((0,i.Y)(t),["code","inlineCode"],({position:c})=>{const{offset:E=a}=c?.
start??{},{offset:p=E}=c?.end??{};s+=n(t.slice(a,E))+t.slice(E,p),a=p}),s+n(t.slice(a))}function r(t){let n=(0,_.RK)(t).trim();for(let s=o(n);s!==n;s=o(n))n=s;return n}}),80329:((f,d,e)=>{e.r(d),e.d(d,
{run:()=>u});var i=e(93259),l=e(95377),_=e(79381);async function u(o){if(o.has("epic")&&o.has("backfill"))throw new l.e("--backfill needs the whole plan, so it takes no --epic.");const r=await(0,i.o4)(
{folder:process.cwd(),store:o.optional("initiative-store"),epic:o.optional("epic"),agent:o.has("no-agent")?void 0:{key:void 0,trusted:"HEAD",log:_.Rm},fix:o.has("fix"),backfill:o.optional("backfill"),
dryRun:o.has("dry-run")});return{json:r,text:(0,i.LU)(r),failed:r.summary.errors>0}}}),28092:((f,d,e)=>{e.d(d,{bk:()=>_,kc:()=>u,zA:()=>o});var i=e(85173),l=e(19904);const _={pass:"\u2705 passed",fail:"\
\u274C failed","not-run":"\u26AA not run"};function u({reason_code:r,step_id:t,message:n,required_action:s}){return(0,i.Bv)(`### Stopped: \`${r}\` in \`${t}\``,(0,l.C)(n),(0,l.C)(`**What to do:** ${s}`))}
function o(r,t,n){return(0,i.Bv)(u(r),n?`${t} ([log](${n}))`:t)}})};
