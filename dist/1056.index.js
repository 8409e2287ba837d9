export const id=1056,ids=[1056],modules={85173:((m,u,t)=>{t.d(u,{Bv:()=>g,Tu:()=>M,U9:()=>l,p_:()=>h,tp:()=>T,uW:()=>O});function g(...e){return e.filter(Boolean).join(`

`)}function O(e,s){return s?`### ${e}

${s}`:""}function h(e){return e.map(s=>`- ${s.replaceAll(`
`,`
  `)}`).join(`
`)}function T(e,s){return s.length===0?"":[e,e.map(()=>"---"),...s].map(f=>`| ${f.join(" | ")} |`).join(`
`)}function l(e,s,f=`${s}s`){return`${e} ${e===1?s:f}`}function M(e,s){return s.length>e?[...s.slice(0,e),`and ${s.length-e} more`]:s}}),19904:((m,u,t)=>{t.d(u,{C:()=>M});var g=t(92352),O=t(4115),h=t(
88004);const T=/<(?=[a-z/!?])|!(?=\[)/gi;function l(e){const s=w=>(0,h.VP)(w).replace(T,`$&${h.Qk}`);let f="",D=0;return(0,O.YR)((0,g.Y)(e),["code","inlineCode"],({position:w})=>{const{offset:x=D}=w?.
start??{},{offset:W=x}=w?.end??{};f+=s(e.slice(D,x))+e.slice(x,W),D=W}),f+s(e.slice(D))}function M(e){let s=(0,h.RK)(e).trim();for(let f=l(s);f!==s;f=l(s))s=f;return s}}),17161:((m,u,t)=>{t.r(u),t.d(u,
{run:()=>y});var g=t(73024),O=t(51455),h=t(76760),T=t(88004),l=t(96962),M=t(31289),e=t(10697),s=t(1710),f=t(39026),D=t(6295),w=t(49269),x=t(66304),W=t(8213),K=t(30381),v=t(38815),j=t(43156),L=t(94674);
const U=/^# checks:\n(# {3}.*\n)+/m,R=o=>(0,v.As)(o,{lineWidth:0,aliasDuplicateObjects:!1});function F(o){return Object.entries(o.at(-1)?.env??{}).filter(([p,d])=>o.every(({env:E})=>E?.[p]===d))}function B(o){
const r=new Map(F(o)),p=({folder:C,run:Y,env:I={}})=>{const _=Object.entries(I).filter(([S])=>!r.has(S)),N=(0,L.Nl)({folder:C,run:Y});return _.length>0?{run:N,env:Object.fromEntries(_)}:N},d=[...(0,j.
$z)(o,({name:C})=>C)].map(([C,Y])=>{const I=Y.map(p);return[C,I.length===1&&typeof I[0]=="string"?I[0]:I]}),E=r.size>0?Object.fromEntries(r):void 0;return[...new Set(o.map(({source:C})=>`# From ${C.replace(
/\s+/g," ")}.
`)),R({checks:{...Object.fromEntries(d),env:E}})].join("")}function $(o,r,p){const d=r.length>0?o.replace(U,()=>B(r)):o;return p?d+R({close:{"publish-workflow":p}}):d}function b(o){return R({name:"Set\
 up for Epicline",description:"Installs the tools and starts the services that the checks need. It runs before the agent too.",runs:{using:"composite",steps:o.map(r=>r.run?{...r,shell:"bash"}:r)}})}const n={
".github/workflows/epicline.yml":new URL(t(51994),t.b),".github/workflows/epicline-forks.yml":new URL(t(16606),t.b),".github/workflows/epicline-sweep.yml":new URL(t(7449),t.b),".github/workflows/epicl\
ine-sweep-hourly.yml":new URL(t(99141),t.b),[l.tF]:new URL(t(82589),t.b),".github/ISSUE_TEMPLATE/epic.yml":new URL(t(33507),t.b)};async function i(o,r){const p=new W.T(r),d=await p.findCommit("HEAD");
if(!d)return[`There is no commit to learn the checks from. Set \`checks\` in ${l.tF}.`];const E=await(0,K.o0)(p,d);if((0,g.existsSync)((0,h.join)(r,l.tF))){const A=await(0,w.T)(p,d),C=await(0,f.p9)((0,D.
kt)(E.config),A);E.steps.push(...await(0,x.n8)(C,E.steps,A))}else{const A=$(o.get(l.tF)??"",E.checks,E.publishWorkflow);o.set(l.tF,A),E.releaseWarnings=(await(0,e.Py)(p,d,(0,l.o4)(Buffer.from(A)))).warnings}
return E.steps.length>0&&o.set(l.BC,b(E.steps)),(0,K.nZ)(E)}async function c(o,r,p){const[,d,E]=/^(\w[\w.-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(r)??[];if(!d||!E)throw new M.gn("bad-input",`${(0,T.aY)(r)} \
is not of the form OWNER/REPO@REF.`,"Name the repository that hosts Epicline, and a tag, branch or commit of it.");const A=new Map;for(const[_,N]of Object.entries(n)){const S=await(0,O.readFile)(N,"ut\
f8");A.set(_,S.replace(/OWNER\/REPO|\bREF\b/g,G=>G==="REF"?E:d))}const C=await i(A,o),Y=(0,s.Wh)(o),I={written:[],kept:[],warnings:C};for(const[_,N]of A){const S=(0,h.join)(o,_),G=(0,g.existsSync)(S);
I[G?"kept":"written"].push(_),!(G||p)&&(await(0,O.mkdir)((0,h.dirname)(S),{recursive:!0}),await(0,O.writeFile)(S,await Y(_,N),{flag:"wx"}))}return I}var a=t(79381);const P=`Next:
  1. Try the checks with: epicline detect --run
     Then commit these files to the default branch.
  2. Add the repository secret EPICLINE_AGENT_KEY, holding the key of the agent that the config names.
  3. Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pull requests".
  4. Create the label type::epic, and run: epicline doctor
  5. Open an Epic issue, and comment /sprint-plan on it.`;async function y(o){const r=await W.T.topOf(process.cwd())??process.cwd(),p=o.has("dry-run"),d=await c(r,o.text("from"),p),E=d.warnings.map(A=>`\
Warning: ${A}`);return{json:d,text:[...(0,a.c0)(d,p),...E,"",P].join(`
`)}}}),64861:((m,u,t)=>{t.d(u,{$5:()=>U,$y:()=>s,FP:()=>B,Tc:()=>b,Us:()=>x,bp:()=>e,gO:()=>f,nT:()=>D,nn:()=>F,oH:()=>W,td:()=>K,uF:()=>w,wT:()=>$});var g=t(88004),O=t(93507),h=t(26484),T=t(9208),l=t(
65058),M=t(71051);const e="acceptance";function s({decided:n}){return n!==void 0&&(0,M.kW)(n)}function f({decided:n}){return n?.decision==="dismiss"||n?.decision==="reject"}function D(n){return!n.fixed&&
!n.intended&&!s(n)}function w({fixed:n,triage:i,decided:c}){return!n&&(c?c.decision==="defer":i==="defer")}function x(n,i){return!D(n)||n.triage==="defer"?!1:n.triage==="decision-needed"||(0,l.O6)(n.severity,
i)}function W(n,i){return n.map(c=>{const a=(0,T.g2)(c,i);return a?{...c,decided:{decision:a.decision,reason:a.reason,by:a.by}}:c})}function K(n,i){const c=a=>x(a,i)?0:D(a)?1:a.fixed?3:2;return(0,l.Np)(
n).sort((a,P)=>c(a)-c(P))}const v=32e3,j=1e3;function L(n,i){const{detail:c,suggested_fix:a,decided:P}=n;return{...n,detail:(0,g.xv)(c,i),suggested_fix:(0,g.xv)(a,i),decided:P&&{...P,reason:(0,g.xv)(P.
reason,i)}}}function U(n){const{failOn:i}=n,c=o=>(0,O.Pe)("epic-review",{ticket:1,record:o},"").length<=v,a=o=>({...n,seen:n.seen.slice(0,j),findings:K(n.findings,i).map(r=>L(r,o))}),P=a(600);if(c(P))
return P;const y=a(100);for(;!c(y);){const o=y.findings.pop();(!o||D(o))&&(y.seen=[]),o&&x(o,i)&&y.overflow++}return y}const R="<!-- epicline:part -->";function F({walkthrough:n,scorecard:i,coverage:c}){
return[n,i,c].join(`

${R}

`).trim()}function B(n){const i=(0,O.rR)(n).split(new RegExp(`^${R}\r?$`,"m")),[c="",a="",P=""]=i.map(y=>y.trim());return{walkthrough:c,scorecard:a,coverage:P}}function $(n){const[i]=(0,h.h$)(n,"epic-\
review");return i&&B(i.comment.body).walkthrough||void 0}function b(n){return(0,h.h$)(n,"epic-review")[0]?.record.findings??[]}}),30381:((m,u,t)=>{t.d(u,{bb:()=>w,nZ:()=>W,o0:()=>x,pX:()=>K});var g=t(
88004),O=t(96962),h=t(31289),T=t(10697),l=t(87878),M=t(6295),e=t(49269),s=t(41762),f=t(29291),D=t(65017);function w(v){return v.length>0?[`No check covers ${v.map(g.aY).join(", ")}.`]:[]}async function x(v,j){
const L=[],U=await(0,l.E)(v,j).catch($=>{if(!(0,h.w0)($,"bad-config"))throw $;return L.push($.message),(0,O.o4)(void 0)}),R=await(0,s.S)(await(0,e.T)(v,j)),{warnings:F,...B}=await(0,T.Py)(v,j,U);return{
...R,...B,releaseWarnings:F,config:U,warnings:[...L,...R.warnings]}}function W({warnings:v,unchecked:j,releaseWarnings:L}){return[...v,...w(j),...L.map(({message:U,mend:R})=>`${U} ${R}`)]}function K(v,j,{
checks:L,config:U},R){const{env:F,"timeout-minutes":B}=U.checks,$=async({folder:b})=>{const n=[];for(const i of(0,M.l5)(L)){const{name:c,command:a}=i;if(n.some(y=>y.failure&&(y.name==="setup"||y.name===
"build"))){n.push({name:c,command:a,status:"not-run"});continue}R(`Running ${a}`);const P=await(0,f.J)({commands:[i],env:F,timeoutMinutes:B},b,{});n.push({name:c,command:a,status:P?"fail":"pass",failure:P})}
return n};return(0,D.BA)(v,j,(0,D.vw)(v,$))}}),28092:((m,u,t)=>{t.d(u,{bk:()=>h,kc:()=>T,zA:()=>l});var g=t(85173),O=t(19904);const h={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};
function T({reason_code:M,step_id:e,message:s,required_action:f}){return(0,g.Bv)(`### Stopped: \`${M}\` in \`${e}\``,(0,O.C)(s),(0,O.C)(`**What to do:** ${f}`))}function l(M,e,s){return(0,g.Bv)(T(M),s?
`${e} ([log](${s}))`:e)}}),51994:((m,u,t)=>{m.exports=t.p+"a4aaf559560cd8409245.yml"}),82589:((m,u,t)=>{m.exports=t.p+"063872441d5e1c463a92.yml"}),33507:((m,u,t)=>{m.exports=t.p+"f281103d911a6ff11a35.\
yml"}),16606:((m,u,t)=>{m.exports=t.p+"2d6fafe3edb46c14ae92.yml"}),99141:((m,u,t)=>{m.exports=t.p+"0d839b84d4f299f5b437.yml"}),7449:((m,u,t)=>{m.exports=t.p+"0482ca9dd2f2313869b7.yml"})};
