export const id=4446,ids=[4446],modules={84446:((_,e,o)=>{o.r(e),o.d(e,{run:()=>l});var a=o(28409),u=o(96478),c=o(58204),s=o(48007);async function l(n){const t=await(0,c.T)({folder:process.cwd(),store:n.
optional("initiative-store"),inventory:n.optional("inventory"),coverageStrict:n.has("coverage-strict"),lax:n.has("lax"),epic:n.optional("epic")}),{findings:i,summary:r}=t.report;if(n.has("tree"))return{
json:{summary:r},text:(0,u.s)(t)};if(n.has("summary-only"))return{json:{summary:r},text:void 0};const v=[...i.map(d=>`${d.level} ${(0,a.YK)(d)}`),`${(0,s.U9)(r.errors,"error")}, ${(0,s.U9)(r.warnings,
"warning")}`];return{json:t.report,text:process.stdout.isTTY?v.join(`
`):void 0,failed:r.errors>0}}}),48007:((_,e,o)=>{o.d(e,{Bv:()=>a,U9:()=>l,p_:()=>c,tp:()=>s,uW:()=>u});function a(...n){return n.filter(Boolean).join(`

`)}function u(n,t){return t?`### ${n}

${t}`:""}function c(n){return n.map(t=>`- ${t.replaceAll(`
`,`
  `)}`).join(`
`)}function s(n,t){return t.length===0?"":[n,n.map(()=>"---"),...t].map(i=>`| ${i.join(" | ")} |`).join(`
`)}function l(n,t,i=`${t}s`){return`${n} ${n===1?t:i}`}})};
