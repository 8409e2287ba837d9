export const id=7715,ids=[7715],modules={67715:((U,p,o)=>{o.d(p,{$5:()=>T,$y:()=>O,FP:()=>g,Tc:()=>A,Us:()=>_,gO:()=>m,nT:()=>u,nn:()=>w,oH:()=>h,td:()=>l,uF:()=>M,wT:()=>y});var d=o(15330),v=o(91446),
f=o(41300),a=o(35604),P=o(83056),E=o(92677);function O({decided:n}){return n!==void 0&&(0,P.kW)(n)}function m({decided:n}){return n?.decision==="dismiss"||n?.decision==="reject"}function u(n){return!n.
fixed&&!O(n)}function M({fixed:n,triage:t,decided:e}){return!n&&(e?e.decision==="defer":t==="defer")}function _(n,t){return!u(n)||n.triage==="defer"?!1:n.triage==="decision-needed"||(0,f.O6)(n.severity,
t)}function h(n,t){return n.map(e=>{const s=(0,v.g2)(e,t);return s?{...e,decided:{decision:s.decision,reason:s.reason,by:s.by}}:e})}function l(n,t){const e=s=>_(s,t)?0:u(s)?1:s.fixed?3:2;return(0,f.Np)(
n).sort((s,i)=>e(s)-e(i))}const x=32e3,R=1e3;function j(n,t){const{detail:e,suggested_fix:s,decided:i}=n;return{...n,detail:(0,d.xv)(e,t),suggested_fix:(0,d.xv)(s,t),decided:i&&{...i,reason:(0,d.xv)(i.
reason,t)}}}function T(n){const{failOn:t}=n,e=r=>(0,a.Pe)("epic-review",{ticket:1,record:r},"").length<=x,s=r=>({...n,seen:n.seen.slice(0,R),findings:l(n.findings,t).map(I=>j(I,r))}),i=s(600);if(e(i))
return i;const c=s(100);for(;!e(c);){const r=c.findings.pop();(!r||u(r))&&(c.seen=[]),r&&_(r,t)&&c.overflow++}return c}const D="<!-- epicline:part -->";function w({walkthrough:n,scorecard:t,coverage:e}){
return[n,t,e].join(`

${D}

`).trim()}function g(n){const t=(0,a.rR)(n).split(new RegExp(`^${D}\r?$`,"m")),[e="",s="",i=""]=t.map(c=>c.trim());return{walkthrough:e,scorecard:s,coverage:i}}function y(n){const[t]=(0,E.h$)(n,"epic-\
review");return t&&g(t.comment.body).walkthrough||void 0}function A(n){return(0,E.h$)(n,"epic-review")[0]?.record.findings??[]}})};
