export const id=7715,ids=[7715],modules={67715:((I,g,r)=>{r.d(g,{$5:()=>C,$y:()=>O,FP:()=>D,Tc:()=>w,Us:()=>_,gO:()=>m,nT:()=>u,nn:()=>j,oH:()=>M,td:()=>l,uF:()=>x,wT:()=>T});var f=r(15330),p=r(91446),
d=r(41300),a=r(35604),P=r(83056),E=r(92677);function O({decided:n}){return n!==void 0&&(0,P.kW)(n)}function m({decided:n}){return n?.decision==="dismiss"||n?.decision==="reject"}function u(n){return!n.
fixed&&!O(n)}function x({fixed:n,triage:e,decided:t}){return!n&&(t?t.decision==="defer":e==="defer")}function _(n,e){return!u(n)||n.triage==="defer"?!1:n.triage==="decision-needed"||d.oC.indexOf(n.severity)<=
d.d$.indexOf(e)}function M(n,e){return n.map(t=>{const i=(0,p.g2)(t,e);return i?{...t,decided:{decision:i.decision,reason:i.reason,by:i.by}}:t})}function l(n,e){const t=i=>_(i,e)?0:u(i)?1:i.fixed?3:2;
return n.toSorted((i,s)=>t(i)-t(s)||d.oC.indexOf(i.severity)-d.oC.indexOf(s.severity))}const h=32e3,R=1e3;function y(n,e){const{detail:t,suggested_fix:i,decided:s}=n;return{...n,detail:(0,f.xv)(t,e),suggested_fix:(0,f.
xv)(i,e),decided:s&&{...s,reason:(0,f.xv)(s.reason,e)}}}function C(n){const{failOn:e}=n,t=o=>(0,a.Pe)("epic-review",{ticket:1,record:o},"").length<=h,i=o=>({...n,seen:n.seen.slice(0,R),findings:l(n.findings,
e).map(A=>y(A,o))}),s=i(600);if(t(s))return s;const c=i(100);for(;!t(c);){const o=c.findings.pop();(!o||u(o))&&(c.seen=[]),o&&_(o,e)&&c.overflow++}return c}const v="<!-- epicline:part -->";function j({
walkthrough:n,scorecard:e,coverage:t}){return[n,e,t].join(`

${v}

`).trim()}function D(n){const e=(0,a.rR)(n).split(new RegExp(`^${v}\r?$`,"m")),[t="",i="",s=""]=e.map(c=>c.trim());return{walkthrough:t,scorecard:i,coverage:s}}function T(n){const[e]=(0,E.h$)(n,"epic-\
review");return e&&D(e.comment.body).walkthrough||void 0}function w(n){return(0,E.h$)(n,"epic-review")[0]?.record.findings??[]}})};
