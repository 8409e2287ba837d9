export const id=8969,ids=[8969],modules={85173:((A,M,t)=>{t.d(M,{Bv:()=>u,Tu:()=>c,U9:()=>E,p_:()=>p,tp:()=>f,uW:()=>d});function u(..._){return _.filter(Boolean).join(`

`)}function d(_,n){return n?`### ${_}

${n}`:""}function p(_){return _.map(n=>`- ${n.replaceAll(`
`,`
  `)}`).join(`
`)}function f(_,n){return n.length===0?"":[_,_.map(()=>"---"),...n].map(i=>`| ${i.join(" | ")} |`).join(`
`)}function E(_,n,i=`${n}s`){return`${_} ${_===1?n:i}`}function c(_,n){return n.length>_?[...n.slice(0,_),`and ${n.length-_} more`]:n}}),19904:((A,M,t)=>{t.d(M,{C:()=>c});var u=t(92352),d=t(4115),p=t(
88004);const f=/<(?=[a-z/!?])|!(?=\[)/gi;function E(_){const n=v=>(0,p.VP)(v).replace(f,`$&${p.Qk}`);let i="",O=0;return(0,d.YR)((0,u.Y)(_),["code","inlineCode"],({position:v})=>{const{offset:T=O}=v?.
start??{},{offset:s=T}=v?.end??{};i+=n(_.slice(O,T))+_.slice(T,s),O=s}),i+n(_.slice(O))}function c(_){let n=(0,p.RK)(_).trim();for(let i=E(n);i!==n;i=E(n))n=i;return n}}),85217:((A,M,t)=>{t.d(M,{y:()=>_});
var u=t(31289),d=t(8213),p=t(60007),f=t(37296),E=t(79381);async function c(){const n=await new d.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(
n??"")?.[1]??""}async function _(n){const i=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!i)throw new u.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new p.
g((0,f.Ng)(i,process.env.GITHUB_REPOSITORY||await c())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:n.has("dry-run"),link:void 0,log:E.Rm}}}),98969:((A,M,t)=>{t.r(M),t.d(
M,{run:()=>f});var u=t(53163),d=t(37887),p=t(85217);async function f(E){const c=E.ticket("issue"),_={issue:c,source:(0,d.xD)("local",c),question:E.optional("question")},{data:n,summary:i,halt:O}=await(0,u.
a)(await(0,p.y)(E),{name:"all"},_);return{json:{...n,halt:O},text:i,halts:O&&[O]}}}),37887:((A,M,t)=>{t.d(M,{G8:()=>R,UX:()=>h,Y3:()=>P,a4:()=>g,xD:()=>s,yR:()=>T,z_:()=>D});var u=t(77598),d=t.n(u),p=t(
31289),f=t(18822),E=t(47264),c=t(26484),_=t(5883),n=t(46181),i=t(56927),O=t(28092),v=t(76840);const T={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function s(e,o){
return`${e}-${o}-${(0,u.randomBytes)(4).toString("hex")}`}function r(e,o,m){const l=a=>a.step==="verdict"&&a.verdict==="pass"&&a.check!==m;return(0,c.Mc)(e).some(a=>a.attempt===o&&!l(a))||(0,c.h$)(e,"\
halt").some(({attempt:a})=>a===o)}async function h(e,o,m){const l=await(0,n.e)(e.github,o),a=l.ledger.attempts.find(({id:I})=>I===o.id),B=a&&(0,c.OZ)(l.epic,a.ticket).at(-1);if(!(!B||r(B,a.id,m))&&!(0,f.
G6)(l.epic,B))return(0,E.pA)(l),{context:e,snapshot:l,ticket:B,attempt:a,stamp:{attempt:a.id,epoch:a.epoch}}}function D(e,o,m){(0,i.B)(e,o),(0,E.pA)(o);const l={attempt:s("direct",m.number),epoch:(0,f.
Ne)(o.epic,m)};return{context:e,snapshot:o,ticket:m,attempt:void 0,stamp:l}}function g({context:e,ticket:o,attempt:m},l){const a=(0,v.rM)((0,c.Mc)(o),{...l,started:m?.started,at:e.github.now()});return(0,_.
AJ)(e.github,o,"report",{ticket:o.number,entries:a},(0,v.B1)(a))}function P({github:e,link:o},m,l,a){const B=(0,O.zA)(l,"Then comment `/sprint-resume` here.",o);return(0,_.X_)(e,m,"halt",{ticket:m.number,
single:m.single,attempt:a,halt:l},B)}async function R({context:e,ticket:o,attempt:m},l){const a=(0,p.Ub)(l.reason_code);e.dryRun||a==="temporary"||a==="input"&&!m||await P(e,o,l,m?.id).catch((0,i.H3)(
e,o.number))}}),28092:((A,M,t)=>{t.d(M,{bk:()=>p,kc:()=>f,zA:()=>E});var u=t(85173),d=t(19904);const p={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function f({reason_code:c,
step_id:_,message:n,required_action:i}){return(0,u.Bv)(`### Stopped: \`${c}\` in \`${_}\``,(0,d.C)(n),(0,d.C)(`**What to do:** ${i}`))}function E(c,_,n){return(0,u.Bv)(f(c),n?`${_} ([log](${n}))`:_)}}),
76840:((A,M,t)=>{t.d(M,{B1:()=>T,Td:()=>_,rM:()=>O});var u=t(85173),d=t(88004),p=t(94227),f=t(28092);const E=30,c=12;function _(s){return s.slice(0,c).map(({id:r,fingerprint:h,severity:D,rule:g,summary:P,
file_line:R,suggested_fix:e})=>({id:r,fingerprint:h,severity:D,rule:g,summary:P,file_line:(0,d.xv)(R,200),suggested_fix:e}))}function n(s,r){return r.step!=="verdict"||s.step!=="verdict"?r.step==="bui\
ld"&&r.attempt===s.attempt:r.verdict==="pass"&&r.check===s.check&&r.head===s.head&&r.merge===s.merge&&(s.check!=="gate-2"||r.base===s.base)}function i(s){return s.step!=="verdict"?s:{...s,findings:s.findings.
slice(0,1).map(r=>({...r,suggested_fix:""}))}}function O(s,r){const h=s.filter(e=>!n(r,e)),D=[...r.step==="verdict"&&r.verdict==="fail"?h.map(i):h,r],g=new Map(D.map(e=>[e.step,e])),P=D.filter((e,o)=>g.
get(e.step)===e||o>=D.length-E),R=[...D.filter(e=>!P.includes(e)),...s.filter(e=>e.step==="verdict"&&n(r,e))];return P.map((e,o)=>o===0&&R.length>0?{...e,...(0,p.G)([e,...R])}:e)}function v(s){switch(s.
step){case"plan":return"The planned tickets exist.";case"build":return`${(0,u.U9)(s.tasks.length,"Task")} built, at ${s.head.slice(0,7)}${s.pull?`, in #${s.pull}`:""}`;case"release":return`Version ${(0,d.
mG)(s.version)} prepared, at ${s.head.slice(0,7)}`;case"verdict":{const r=s.findings.map(({summary:g,file_line:P})=>`${(0,d.mG)(g)} ${P&&(0,d.aY)(P)}`),h=`\`${s.check}\` ${f.bk[s.verdict]} on ${(s.merge??
s.head).slice(0,7)}`,D=s.flaky?[`The checks are flaky. On their first run: ${(0,d.mG)(s.flaky)}`]:[];return`${h}
${(0,u.p_)([...r,...D])}`.trim()}}}function T(s){return(0,u.Bv)("### Results",(0,u.p_)(s.map(v)))}})};
