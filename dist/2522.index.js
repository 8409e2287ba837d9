export const id=2522,ids=[2522],modules={98969:((l,s,t)=>{t.r(s),t.d(s,{run:()=>u});var _=t(29648),o=t(72901),d=t(85217);async function u(n){const a=n.ticket("issue"),E={issue:a,source:(0,o.xD)("local",
a),question:n.optional("question")},{data:e,summary:r,halt:i}=await(0,_.a)(await(0,d.y)(n),{name:"all"},E);return{json:{...e,halt:i},text:r,halts:i&&[i]}}}),54466:((l,s,t)=>{t.d(s,{b:()=>d,k:()=>u});var _=t(
48007),o=t(75878);const d={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function u({reason_code:n,step_id:a,message:E,required_action:e}){return(0,_.Bv)(`### Stopped: \`${n}\` \
in \`${a}\``,(0,o.C)(E),(0,o.C)(`**What to do:** ${e}`))}})};
