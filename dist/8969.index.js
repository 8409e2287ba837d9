export const id=8969,ids=[8969],modules={98969:((T,M,n)=>{n.r(M),n.d(M,{run:()=>O});var d=n(29648),u=n(72901),D=n(85217);async function O(l){const E=l.ticket("issue"),r={issue:E,source:(0,u.xD)("local",
E),question:l.optional("question")},{data:c,summary:v,halt:P}=await(0,d.a)(await(0,D.y)(l),{name:"all"},r);return{json:{...c,halt:P},text:v,halts:P&&[P]}}}),72901:((T,M,n)=>{n.d(M,{G8:()=>h,UX:()=>_,Y3:()=>p,
a4:()=>m,xD:()=>B,yR:()=>R,z_:()=>f});var d=n(77598),u=n.n(d),D=n(66645),O=n(81127),l=n(48522),E=n(29320),r=n(92677),c=n(92832),v=n(54466),P=n(43578);const R={summary:"Nothing to do: this attempt has \
already run, or a newer one has replaced it."};function B(e,t){return`${e}-${t}-${(0,d.randomBytes)(4).toString("hex")}`}function s(e,t,a){const i=o=>o.step==="verdict"&&o.verdict==="pass"&&o.check!==
a;return(0,r.Mc)(e).some(o=>o.attempt===t&&!i(o))||(0,r.h$)(e,"halt").some(({attempt:o})=>o===t)}async function _(e,t,a){const i=await(0,O.e)(e.github,t),o=i.ledger.attempts.find(({id:g})=>g===t.id),A=o&&
(0,r.OZ)(i.epic,o.ticket).at(-1);if(!(!A||s(A,o.id,a)))return{context:e,snapshot:i,ticket:A,attempt:o,stamp:{attempt:o.id,epoch:o.epoch}}}function f(e,t,a){(0,c.B)(e,t);const i={attempt:B("direct",a.number),
epoch:(0,E.Fz)(t.epic,a)};return{context:e,snapshot:t,ticket:a,attempt:void 0,stamp:i}}function m({context:e,ticket:t,attempt:a},i){const o=(0,P.rM)((0,r.Mc)(t),{...i,started:a?.started,at:e.github.now()});
return(0,D.AJ)(e.github,t,"report",{ticket:t.number,entries:o},(0,P.B1)(o))}function p({github:e,link:t},a,i,o){const A=(0,v.zA)(i,"Then comment `/sprint-resume` here.",t);return(0,D.X_)(e,a,"halt",{ticket:a.
number,attempt:o,halt:i},A)}async function h({context:e,ticket:t,attempt:a},i){const o=(0,l.Ub)(i.reason_code);e.dryRun||o==="passing"||o==="input"&&!a||await p(e,t,i,a?.id).catch((0,c.H3)(e,t.number))}}),
54466:((T,M,n)=>{n.d(M,{bk:()=>D,kc:()=>O,zA:()=>l});var d=n(48007),u=n(75878);const D={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function O({reason_code:E,step_id:r,message:c,
required_action:v}){return(0,d.Bv)(`### Stopped: \`${E}\` in \`${r}\``,(0,u.C)(c),(0,u.C)(`**What to do:** ${v}`))}function l(E,r,c){return(0,d.Bv)(O(E),c?`${r} ([log](${c}))`:r)}}),43578:((T,M,n)=>{n.
d(M,{B1:()=>B,Td:()=>r,rM:()=>P});var d=n(48007),u=n(15330),D=n(49710),O=n(54466);const l=30,E=12;function r(s){return s.slice(0,E).map(({id:_,fingerprint:f,severity:m,rule:p,summary:h,file_line:e,suggested_fix:t})=>({
id:_,fingerprint:f,severity:m,rule:p,summary:h,file_line:(0,u.xv)(e,200),suggested_fix:t}))}function c(s,_){return _.step!=="verdict"||s.step!=="verdict"?_.step==="build"&&_.attempt===s.attempt:_.verdict===
"pass"&&_.check===s.check&&_.head===s.head&&_.merge===s.merge}function v(s){return s.step!=="verdict"?s:{...s,findings:s.findings.slice(0,1).map(_=>({..._,suggested_fix:""}))}}function P(s,_){const f=s.
filter(t=>!c(_,t)),m=[..._.step==="verdict"&&_.verdict==="fail"?f.map(v):f,_],p=new Map(m.map(t=>[t.step,t])),h=m.filter((t,a)=>p.get(t.step)===t||a>=m.length-l),e=[...m.filter(t=>!h.includes(t)),...s.
filter(t=>t.step==="verdict"&&c(_,t))];return h.map((t,a)=>a===0&&e.length>0?{...t,...(0,D.G)([t,...e])}:t)}function R(s){switch(s.step){case"plan":return"The planned tickets exist.";case"build":return`${(0,d.
U9)(s.tasks.length,"Task")} built, at ${s.head.slice(0,7)}${s.pull?`, in #${s.pull}`:""}`;case"release":return`Version ${(0,u.mG)(s.version)} prepared, at ${s.head.slice(0,7)}`;case"verdict":{const _=s.
findings.map(({summary:m,file_line:p})=>`${(0,u.mG)(m)} ${p&&(0,u.aY)(p)}`);return`${`\`${s.check}\` ${O.bk[s.verdict]} on ${(s.merge??s.head).slice(0,7)}`}
${(0,d.p_)(_)}`.trim()}}}function B(s){return(0,d.Bv)("### Results",(0,d.p_)(s.map(R)))}})};
