export const id=2082,ids=[2082],modules={85173:((B,g,t)=>{t.d(g,{Bv:()=>O,Tu:()=>P,U9:()=>p,p_:()=>D,tp:()=>v,uW:()=>m});function O(...e){return e.filter(Boolean).join(`

`)}function m(e,s){return s?`### ${e}

${s}`:""}function D(e){return e.map(s=>`- ${s.replaceAll(`
`,`
  `)}`).join(`
`)}function v(e,s){return s.length===0?"":[e,e.map(()=>"---"),...s].map(r=>`| ${r.join(" | ")} |`).join(`
`)}function p(e,s,r=`${s}s`){return`${e} ${e===1?s:r}`}function P(e,s){return s.length>e?[...s.slice(0,e),`and ${s.length-e} more`]:s}}),19904:((B,g,t)=>{t.d(g,{C:()=>P});var O=t(92352),m=t(4115),D=t(
88004);const v=/<(?=[a-z/!?])|!(?=\[)/gi;function p(e){const s=$=>(0,D.VP)($).replace(v,`$&${D.Qk}`);let r="",M=0;return(0,m.YR)((0,O.Y)(e),["code","inlineCode"],({position:$})=>{const{offset:A=M}=$?.
start??{},{offset:L=A}=$?.end??{};r+=s(e.slice(M,A))+e.slice(A,L),M=L}),r+s(e.slice(M))}function P(e){let s=(0,D.RK)(e).trim();for(let r=p(s);r!==s;r=p(s))s=r;return s}}),13511:((B,g,t)=>{t.r(g),t.d(g,
{run:()=>L});var O=t(43156),m=t(30381),D=t(94674),v=t(8213),p=t(66488),P=t(79381);const e=11;function s(l,o){return l.trimEnd().replaceAll(`
`,`
${" ".repeat(o)}`)}function r(l,o){return o.length>0?[l,...o.map(a=>`  ${s(a,2)}`),""]:[]}function M({tool:l,current:o,next_tag:a,files:u,changelog:d}){return[`The current version is ${o??"unknown"}.`,
l&&`${l} makes the releases.`,a&&`A minor release would be tagged ${a}.`,u.length>0&&`It would change the version in ${u.join(", ")}.`,d&&`The changelog is ${d}.`].filter(E=>typeof E=="string")}function $(l){
const{checks:o,steps:a,leftOut:u,release:d}=l,E=[...(0,O.$z)(o,({source:f})=>f)].flatMap(([f,C])=>[`From ${f}:`,...C.map(n=>`  ${n.name.padEnd(e)}${s((0,D.Nl)(n),e+2)}`)]),j=[...(0,O.$z)(u,({reason:f})=>f)].
flatMap(([f,C])=>[`Because ${f}:`,...C.map(({command:n})=>`  ${n}`)]),T=a.map(({name:f,uses:C,run:n="",with:i={}})=>[f??C??n,...Object.entries(i).map(([_,c])=>`${_}: ${c}`)].join("  "));return[...r("C\
hecks",E.length>0?E:["None were found."]),...r("For the set-up action",T),...r("Left out",j),...r("Release",M(d)),...r("Warnings",(0,m.nZ)(l))]}function A(l,{steps:o}){const a=l.flatMap(({status:u,command:d,
failure:E})=>[`${u.padEnd(e)}${s(d,e)}`,...E?[`  ${s(`${E.summary}
${E.output}`,2)}`]:[]]);return o.length>0&&l.some(({failure:u})=>u)&&a.push("The set-up action runs only on GitHub. Here the checks used the tools of this machine."),r("In a clean checkout",a)}async function L(l){
const o=await v.T.open(process.cwd()),a=l.optional("ref"),u=a?await o.commit(a):await o.findCommit("HEAD");if(!u)throw(0,p.CK)();const d=await(0,m.o0)(o,u),{checks:E,unchecked:j,release:T,steps:f,leftOut:C}=d,
n=l.has("run")?await(0,m.pX)(o,u,d,P.Rm):void 0,i=n&&n.length>0&&n.every(({status:_})=>_==="pass");return{json:{checks:E.map((_,c)=>({name:_.name,command:(0,D.Nl)(_),source:_.source,status:n?.[c]?.status,
output:n?.[c]?.failure?.output})),unchecked:j,release:T,warnings:(0,m.nZ)(d),setup_steps:f,left_out:C,passed:i},text:[...$(d),...A(n??[],d)].join(`
`).trimEnd(),failed:i===!1}}}),64861:((B,g,t)=>{t.d(g,{$5:()=>d,$y:()=>s,FP:()=>T,Tc:()=>C,Us:()=>A,bp:()=>e,gO:()=>r,nT:()=>M,nn:()=>j,oH:()=>L,td:()=>l,uF:()=>$,wT:()=>f});var O=t(88004),m=t(93507),
D=t(26484),v=t(9208),p=t(65058),P=t(71051);const e="acceptance";function s({decided:n}){return n!==void 0&&(0,P.kW)(n)}function r({decided:n}){return n?.decision==="dismiss"||n?.decision==="reject"}function M(n){
return!n.fixed&&!n.intended&&!s(n)}function $({fixed:n,triage:i,decided:_}){return!n&&(_?_.decision==="defer":i==="defer")}function A(n,i){return!M(n)||n.triage==="defer"?!1:n.triage==="decision-neede\
d"||(0,p.O6)(n.severity,i)}function L(n,i){return n.map(_=>{const c=(0,v.g2)(_,i);return c?{..._,decided:{decision:c.decision,reason:c.reason,by:c.by}}:_})}function l(n,i){const _=c=>A(c,i)?0:M(c)?1:c.
fixed?3:2;return(0,p.Np)(n).sort((c,h)=>_(c)-_(h))}const o=32e3,a=1e3;function u(n,i){const{detail:_,suggested_fix:c,decided:h}=n;return{...n,detail:(0,O.xv)(_,i),suggested_fix:(0,O.xv)(c,i),decided:h&&
{...h,reason:(0,O.xv)(h.reason,i)}}}function d(n){const{failOn:i}=n,_=W=>(0,m.Pe)("epic-review",{ticket:1,record:W},"").length<=o,c=W=>({...n,seen:n.seen.slice(0,a),findings:l(n.findings,i).map(I=>u(I,
W))}),h=c(600);if(_(h))return h;const R=c(100);for(;!_(R);){const W=R.findings.pop();(!W||M(W))&&(R.seen=[]),W&&A(W,i)&&R.overflow++}return R}const E="<!-- epicline:part -->";function j({walkthrough:n,
scorecard:i,coverage:_}){return[n,i,_].join(`

${E}

`).trim()}function T(n){const i=(0,m.rR)(n).split(new RegExp(`^${E}\r?$`,"m")),[_="",c="",h=""]=i.map(R=>R.trim());return{walkthrough:_,scorecard:c,coverage:h}}function f(n){const[i]=(0,D.h$)(n,"epic-\
review");return i&&T(i.comment.body).walkthrough||void 0}function C(n){return(0,D.h$)(n,"epic-review")[0]?.record.findings??[]}}),30381:((B,g,t)=>{t.d(g,{bb:()=>$,nZ:()=>L,o0:()=>A,pX:()=>l});var O=t(
88004),m=t(96962),D=t(31289),v=t(10697),p=t(87878),P=t(6295),e=t(49269),s=t(41762),r=t(29291),M=t(65017);function $(o){return o.length>0?[`No check covers ${o.map(O.aY).join(", ")}.`]:[]}async function A(o,a){
const u=[],d=await(0,p.E)(o,a).catch(f=>{if(!(0,D.w0)(f,"bad-config"))throw f;return u.push(f.message),(0,m.o4)(void 0)}),E=await(0,s.S)(await(0,e.T)(o,a)),{warnings:j,...T}=await(0,v.Py)(o,a,d);return{
...E,...T,releaseWarnings:j,config:d,warnings:[...u,...E.warnings]}}function L({warnings:o,unchecked:a,releaseWarnings:u}){return[...o,...$(a),...u.map(({message:d,mend:E})=>`${d} ${E}`)]}function l(o,a,{
checks:u,config:d},E){const{env:j,"timeout-minutes":T}=d.checks,f=async({folder:C})=>{const n=[];for(const i of(0,P.l5)(u)){const{name:_,command:c}=i;if(n.some(R=>R.failure&&(R.name==="setup"||R.name===
"build"))){n.push({name:_,command:c,status:"not-run"});continue}E(`Running ${c}`);const h=await(0,r.J)({commands:[i],env:j,timeoutMinutes:T},C,{});n.push({name:_,command:c,status:h?"fail":"pass",failure:h})}
return n};return(0,M.BA)(o,a,(0,M.vw)(o,f))}}),28092:((B,g,t)=>{t.d(g,{bk:()=>D,kc:()=>v,zA:()=>p});var O=t(85173),m=t(19904);const D={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};
function v({reason_code:P,step_id:e,message:s,required_action:r}){return(0,O.Bv)(`### Stopped: \`${P}\` in \`${e}\``,(0,m.C)(s),(0,m.C)(`**What to do:** ${r}`))}function p(P,e,s){return(0,O.Bv)(v(P),s?
`${e} ([log](${s}))`:e)}})};
