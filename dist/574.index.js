export const id=574,ids=[574],modules={85173:((f,u,o)=>{o.d(u,{Bv:()=>l,Tu:()=>r,U9:()=>_,p_:()=>e,tp:()=>i,uW:()=>d});function l(...t){return t.filter(Boolean).join(`

`)}function d(t,n){return n?`### ${t}

${n}`:""}function e(t){return t.map(n=>`- ${n.replaceAll(`
`,`
  `)}`).join(`
`)}function i(t,n){return n.length===0?"":[t,t.map(()=>"---"),...n].map(s=>`| ${s.join(" | ")} |`).join(`
`)}function _(t,n,s=`${n}s`){return`${t} ${t===1?n:s}`}function r(t,n){return n.length>t?[...n.slice(0,t),`and ${n.length-t} more`]:n}}),19904:((f,u,o)=>{o.d(u,{C:()=>r});var l=o(92352),d=o(4115),e=o(
88004);const i=/<(?=[a-z/!?])|!(?=\[)/gi;function _(t){const n=c=>(0,e.VP)(c).replace(i,`$&${e.Qk}`);let s="",a=0;return(0,d.YR)((0,l.Y)(t),["code","inlineCode"],({position:c})=>{const{offset:E=a}=c?.
start??{},{offset:M=E}=c?.end??{};s+=n(t.slice(a,E))+t.slice(E,M),a=M}),s+n(t.slice(a))}function r(t){let n=(0,e.RK)(t).trim();for(let s=_(n);s!==n;s=_(n))n=s;return n}}),54895:((f,u,o)=>{o.r(u),o.d(u,
{run:()=>i});var l=o(85173),d=o(72131),e=o(95377);async function i(_){const[r=".",...t]=_.words;if(t.length>0)throw new e.e("Give one path.");const n=_.has("dry-run"),{file:s,stories:a,text:c}=await(0,d.
IV)(process.cwd(),r,n);return{json:{file:s,stories:a,written:!n},text:n?c:`Wrote ${s}, with ${(0,l.U9)(a,"story","stories")}.`}}}),28092:((f,u,o)=>{o.d(u,{bk:()=>e,kc:()=>i,zA:()=>_});var l=o(85173),d=o(
19904);const e={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function i({reason_code:r,step_id:t,message:n,required_action:s}){return(0,l.Bv)(`### Stopped: \`${r}\` in \`${t}\``,
(0,d.C)(n),(0,d.C)(`**What to do:** ${s}`))}function _(r,t,n){return(0,l.Bv)(i(r),n?`${t} ([log](${n}))`:t)}})};
