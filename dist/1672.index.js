export const id=1672,ids=[1672],modules={85173:((O,a,o)=>{o.d(a,{Bv:()=>i,Tu:()=>e,U9:()=>l,p_:()=>_,tp:()=>d,uW:()=>r});function i(...n){return n.filter(Boolean).join(`

`)}function r(n,t){return t?`### ${n}

${t}`:""}function _(n){return n.map(t=>`- ${t.replaceAll(`
`,`
  `)}`).join(`
`)}function d(n,t){return t.length===0?"":[n,n.map(()=>"---"),...t].map(s=>`| ${s.join(" | ")} |`).join(`
`)}function l(n,t,s=`${t}s`){return`${n} ${n===1?t:s}`}function e(n,t){return t.length>n?[...t.slice(0,n),`and ${t.length-n} more`]:t}}),19904:((O,a,o)=>{o.d(a,{C:()=>e});var i=o(92352),r=o(4115),_=o(
88004);const d=/<(?=[a-z/!?])|!(?=\[)/gi;function l(n){const t=E=>(0,_.VP)(E).replace(d,`$&${_.Qk}`);let s="",u=0;return(0,r.YR)((0,i.Y)(n),["code","inlineCode"],({position:E})=>{const{offset:c=u}=E?.
start??{},{offset:p=c}=E?.end??{};s+=t(n.slice(u,c))+n.slice(c,p),u=p}),s+t(n.slice(u))}function e(n){let t=(0,_.RK)(n).trim();for(let s=l(t);s!==t;s=l(t))t=s;return t}}),46205:((O,a,o)=>{o.r(a),o.d(a,
{run:()=>t});var i=o(65058),r=o(89118),_=o(82011),d=o(33143),l=o(88640),e=o(8213),n=o(79381);async function t(s){const u=s.optionalChoice("proof",["strict","advise"]),E=s.optionalChoice("type",r.KC)??
"feature",c={gate:s.choice("gate",_.JH),base:s.text("base"),head:s.optional("head")??"HEAD",failOn:s.optionalChoice("fail-on",i.d$),rulesOnly:s.has("rules-only"),...u==="strict"?{storyType:E}:{proof:u,
proofType:E}},{gate:p,verdict:D,findings:M,audits:P,proofReport:C}=await(0,d.y)(await e.T.open(process.cwd()),c,n.Rm),$=[`Gate ${p}: ${D}`,...C.map(f=>`Proof: ${f}`),...(0,n.hq)(M),...P.map(f=>`  ${f.
status.padEnd(8)}${f.name} (${(0,l.pg)(f)})`)];return{json:{verdict:D,findings:M,audits:P},text:$.join(`
`),failed:D==="fail"}}}),28092:((O,a,o)=>{o.d(a,{bk:()=>_,kc:()=>d,zA:()=>l});var i=o(85173),r=o(19904);const _={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function d({reason_code:e,
step_id:n,message:t,required_action:s}){return(0,i.Bv)(`### Stopped: \`${e}\` in \`${n}\``,(0,r.C)(t),(0,r.C)(`**What to do:** ${s}`))}function l(e,n,t){return(0,i.Bv)(d(e),t?`${n} ([log](${t}))`:n)}})};
