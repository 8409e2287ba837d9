export const id=4908,ids=[4908],modules={38808:((N,F,l)=>{l.d(F,{DJ:()=>U,WK:()=>W,bR:()=>Z,nX:()=>A});var j=l(6654),Y=l(89118),O=l(26734),E=l(26484),J=l(89851);const tt={waiting:void 0,dropped:void 0,
ready:"agent::ready",building:"agent::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"agent::review","awaiting-merge":"agent::re\
view",done:"agent::done"},et={new:void 0,closed:void 0,planning:"agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"agent::re\
view",landing:"agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"agent::\
done","awaiting-merge":"agent::review",merged:"agent::done"};function A(y,b){const{story:M,stage:h,built:S}=y,D=R=>S.includes(R.number)?h==="done"?"agent::done":"agent::review":h==="approval"&&y.task===
R?"agent::blocked":void 0;return[...(0,E.pc)(M,"task").map(R=>({ticket:R,label:D(R)})),{ticket:M,label:h==="ready"&&b?"agent::executing":tt[h],built:S}]}function v(y,{stage:b,stories:M},h){return b===
"merged"&&(0,Y.RX)(y.labels,"agent::done")?[]:b!=="executing"?[{ticket:y,label:et[b]}]:M.flatMap(S=>A(S,h)).map(S=>({...S,label:S.label??"agent::blocked"}))}function U(y,b,M){if(y.single)return v(y,b,
M.length>0);const h=({story:B})=>M.includes(B.number),S=B=>{const Q=b.stories.filter(({story:m})=>(0,E.dz)(B).includes(m)),I=Q.some(({stage:m})=>m==="done");if(I&&Q.every(J.Is))return{ticket:B,label:"\
agent::done"};const L=I||Q.some(m=>h(m)||m.built.length>0);return{ticket:B,label:L?"agent::executing":void 0}},D=b.stage==="released"?[...(0,E.pc)(y,"prd"),...(0,E.pc)(y,"tech-spec")]:[],R={ticket:y,label:et[b.
stage]};return b.stage==="planning"||b.stage==="pending"?[R]:[...b.stories.flatMap(B=>A(B,h(B))),...(0,E.pc)(y,"feature").map(S),...D.map(B=>({ticket:B,label:"agent::done"})),R]}function W({ticket:y,label:b}){
const M=y.labels.filter(Y.C8).map(S=>S.toLowerCase()),h=b==="agent::done"&&y.open;if(!(!h&&M.join()===(b??"")))return{kept:y.labels.filter(S=>!(0,Y.C8)(S)),close:h}}function Z(y,{ticket:b,label:M,built:h=[]}){
if(b.marker?.tasks){const D=({key:R})=>h.includes((0,j.R)(b.number,R));return(0,O.Zm)(y,(0,j.W)(y).filter(R=>!R.done&&D(R)))}return b.kind==="task"&&(M==="agent::review"||M==="agent::done")&&W({ticket:b,
label:M})?(0,O.Zm)(y,(0,O.DE)(y,O.Ac.subtasks)):y}}),74908:((N,F,l)=>{l.d(F,{v4:()=>sn,p9:()=>ke,xw:()=>Mt,Wx:()=>$t,Ld:()=>la,aW:()=>ca,iS:()=>on,LB:()=>ms,xt:()=>at,vR:()=>As,GM:()=>_e,lP:()=>Ss,FD:()=>Ze,
p8:()=>It,ku:()=>Ps,F5:()=>Os,o0:()=>jt,Qo:()=>Bt});var j=l(94227),Y=l(87878),O=l(31289),E=l(89118),J=l(96361),tt=l(6295),et=l(25709),A=l(65017),v=l(82407),U=l(56927),W=l(16570),Z=l(1710),y=l(65486),b=l(
2386),M=l(71572),h=l(85173);const S=["checks","merge-conflict"];function D(n){return(0,h.p_)(n.map(({file_line:t,summary:e,suggested_fix:s})=>`${t} ${e} ${s}`.trim()))}function R({findings:n,requests:t}){
return(0,h.Bv)(D(n),...t.map(({text:e})=>e))}function B({findings:n,requests:t}){return t.length>0||n.some(({rule:e})=>!S.includes(e))}function Q({key:n,trailers:t},e,s){const{source:a,findings:i,requests:o,
merge:c}=e,r=s.length>0;return{key:`rework: ${a}`,name:`the findings of ${a}`,heading:`Do now: mend the findings of ${a}`,text:(0,h.Bv)(r&&`${c} has been merged into the files. Resolve its conflicts s\
o that the work of both sides is kept, and leave no conflict marker, in:
${(0,h.p_)(s)}`,R(r?{...e,findings:i.filter(({rule:u})=>u!=="merge-conflict")}:e)),files:[...s,...i.map(({file_line:u})=>u.replace(/:\d+$/,""))].filter(Boolean),tier:"standard",persona:"engineer",message:{
subject:r?`Merge ${c} into ${n}`:`Mend what ${a} found in ${n}`,trailers:{...t,[E.Ax]:o.map(({id:u})=>u)}}}}var I=l(51455),L=l(76760),m=l(88004),G=l(75997),nt=l(29291),st=l(58244),k=l(42047),ot=l(96962);
const Xt=k.Ikc({status:k.k5n(["done","blocked","exists","needs-dependency","needs-config"]),summary:k.YjP(),files:k.YOg(k.YjP()).optional().describe("Every file that you added, changed or deleted. A n\
ew file that is not listed is not committed."),evidence:k.YOg(k.Ikc({path:k.YjP(),quote:k.YjP().describe("One whole line of that file, exactly as it stands."),criterion:k.Whr().optional().describe("Th\
e number of the acceptance criterion that the line proves.")})).optional(),assumptions:k.YOg(k.YjP()).optional().describe("What was unclear, and what you took it to mean.")}),cn="If it is wanted, name\
 it in the Task, or after the command that resumes. If not, say there what to use.";function Ht(n){return new O.gn("unplanned-dependency",n,cn)}function zt(n){return new O.gn("missing-config",n,`Provi\
de it: a variable under \`checks.env\` in ${ot.tF}, a secret in \`checks-env\`, a tool or service in \`.github/actions/epicline-setup\`.`)}function un({status:n,summary:t},e){switch(n){case"blocked":return new O.
gn("agent-blocked",`The agent cannot go on with ${e}: ${t}`,"Answer it in the ticket, or after the command that resumes.");case"needs-dependency":return Ht(`For ${e}, the agent needs a dependency that\
 the plan does not name: ${t}`);case"needs-config":return zt(`For ${e}, the agent lacks configuration: ${t}`);default:return}}const ln=2500;function Ot({summary:n,output:t}){const e=t.trim().slice(-ln);
return e?`${n}

${(0,m.EU)(e)}`:n}function dn({lacksFiles:n,check:t}){const e="Push a fix to the branch that this work starts from";return n?"Fetch the missing files in `.github/actions/epicline-setup`, if the check \
reads them.":t==="setup"?`${e}, or correct \`checks.setup\`. No agent is asked until it passes.`:`${e}, or ask the agent for one after the command that resumes.`}function Jt(n,t){const e=`A check alre\
ady fails on ${t.slice(0,7)}, without the agent's work.`;return n.missing?zt(`${e} A program that it needs is not installed. ${Ot(n)}`):new O.gn("base-failing",`${e} ${Ot(n)}`,dn(n))}class Zt{checkout;checks;context;justChecked;prepared=!1;setUpOn;results=new Map;constructor(t,e,s){
this.checkout=t,this.checks=e,this.context=s}async setUp(t){const{checkout:e,checks:s,context:a}=this,i=s.commands.filter(({name:c})=>c==="setup"),o=await(0,nt.J)({...s,commands:i},e.folder,a.checksEnv);
return await(0,A.gu)(e),this.setUpOn=o?void 0:t,o}async isSetUpFor(t){return this.setUpOn===void 0?!1:!(await(0,b.v)(this.checkout,this.setUpOn,t)).some(s=>(0,st.Yh)(s)||(0,G.em)(s))}runAfterSetUp(){const{
checkout:t,checks:e,context:s}=this,a=e.commands.filter(({name:i})=>i!=="setup");return(0,nt.J)({...e,commands:a},t.folder,s.checksEnv)}async check(t){if(await this.isSetUpFor(t)){const e=await this.runAfterSetUp(),
s=this.checks.commands.some(({name:a})=>a==="setup");if(!e?.exited||!s)return e;await(0,A.NU)(this.checkout,t)}return await this.setUp(t)??this.runAfterSetUp()}async prepare(t){if(this.prepared)return;
this.prepared=!0;const e=await(0,v.g7)(this.checkout,"HEAD");let s=await this.setUp(e);if(!s)return;const a=await(0,v.g7)(this.checkout,t);if(e!==a&&(await(0,A.NU)(this.checkout,a),s=await this.setUp(
a),await(0,A.NU)(this.checkout,e)),s)throw Jt(s,t)}async run(t){const s=this.results.has(t)&&!this.results.get(t)?void 0:await this.check(t);return await(0,A.NU)(this.checkout,t),s&&this.context.log(`${s.
summary}
${s.output}`),this.results.set(t,s),s}async requireGreen(t,e){const s=await(0,v.g7)(this.checkout,t);this.results.has(s)||(this.context.log(`Running the checks on ${t.slice(0,7)}, to see whether they \
failed before`),await(0,A.NU)(this.checkout,s),await this.run(s),await(0,A.NU)(this.checkout,e));const a=this.results.get(s);if(a)throw Jt(a,t)}async filesWritten(t,e){const s=c=>(0,I.lstat)((0,L.join)(
this.checkout.folder,c),{bigint:!0}).then(({mtimeNs:r})=>r,()=>{}),a=await Promise.all(e.map(s)),i=await this.check(t),o=await Promise.all(e.map(s));return await(0,A.NU)(this.checkout,t),this.results.
set(t,i),this.justChecked=t,e.filter((c,r)=>o[r]!==void 0&&o[r]!==a[r])}async resultOn(t){const e=this.justChecked===t;if(this.justChecked=void 0,!e)return this.run(t);const s=this.results.get(t);return s&&
this.context.log(`${s.summary}
${s.output}`),s}}var hn=l(34758),fn=l(65058),pt=l(4141),Qt=l(51914);const mn=10,gn="If the ticket asks for a behaviour that an old test rules out, keep it and answer `done`: a reviewer will check that\
.";function pn(n){const t=n.slice(0,mn).map(({summary:e,path:s,detail:a,fix:i,rule:o})=>[e,s&&`In ${s}.`,a,o===pt.Pw?"Restore the old behaviour.":i].filter(Boolean).join(`
`));return(0,h.Bv)((0,h.p_)(t),n.some(({rule:e})=>e===pt.Pw)&&gn)}class wn{buildContext;request;provedAssignments=new Set;changesTold=new Set;constructor(t,e){this.buildContext=t,this.request=e}async objection(t,e,s){
const{checkout:a,config:i,context:o}=this.buildContext;if(!(!this.request.storyType||i.gates.skip.includes("red-green")||e.conflicts.length>0||this.provedAssignments.has(t))){this.provedAssignments.add(
t);try{const r=(await this.prove(t,e,s)).filter(u=>this.isWorthTelling(u));for(const{rule:u,proof:d}of r)u===pt.Pw&&this.changesTold.add(d);return r.length>0?pn(await(0,Qt.cm)(r,[])):void 0}catch(r){o.
log(`The proof could not be run here, and is left to gate 1: ${(0,hn.b)(r)}`);return}finally{await(0,A.NU)(a,s)}}}isWorthTelling({severity:t,rule:e,proof:s}){return(0,fn.O6)(t,this.buildContext.config.
gates["fail-on"])?e!==pt.Pw||!this.request.rework&&!this.changesTold.has(s):!1}async prove(t,e,s){const{checkout:a,config:i,checks:o,context:c}=this.buildContext,{tasks:r,base:u,storyType:d}=this.request,
f=(r.at(-1)??t)===t,g=f?await a.mergeBase(u,e.parent):e.parent,w={...await(0,st.zJ)(a,g,s,i),storyType:d},T=w.files.some(({path:p})=>(0,G.hl)(p)||p.endsWith(".rs"));if((0,st.V6)(w)||!f&&!T)return[];const $={
checkout:a,checks:o,secrets:c.checksEnv,log:c.log,isUsedAfterwards:!0},{observations:x}=await(0,st.o4)(w,$);return x.filter(({rule:p})=>f||p!=="no-new-test")}}var yn=l(76023),ht=l(49499),ft=l(31117),vn=l(
52922);const Vt=50;function Et({folder:n},t){const e=t.trim();return L.posix.normalize((0,L.isAbsolute)(e)?(0,L.relative)(n,e):e)}function At(n,t){return t.filter(e=>e.trim()).map(e=>Et(n,e))}async function kn(n,t,{
evidence:e=[]}){const s=e.slice(0,Vt).map(c=>({...c,path:Et(n,c.path)})),a=await(0,vn.p)(new ft.P(n,t),s),i=[],o=[];for(const c of s){const r=a.proof(c),u=(0,m.aY)((0,m.xv)(c.quote,100));r?.path===c.path?
i.push({path:r.path,line:r.line,criterion:c.criterion}):a.holds(c)?o.push(`${u} is too short to prove anything.`):o.push(`${(0,m.aY)(c.path)} does not hold ${u}.`)}return{found:i,faults:o}}function bn({
found:n,faults:t},e){return t.length>0?t:n.length===0?["There is no evidence."]:e.length===0||n.map(({path:a})=>a).some((0,ht.O)(e))?[]:[`None of the evidence is in the files that the work names: ${e.
map(m.aY).join(", ")}.`]}function qt({path:n,line:t,criterion:e}){return`${e&&e>0?`AC${e} `:""}${n}:${t}`}async function $n(n,t,e){const s=[];for(const o of t){const c=(0,v.sm)([o],E.IR).slice(0,Vt).flatMap(
u=>{const[,d,f,g]=/^(?:AC(\d+) )?(.+):(\d+)$/.exec(u)??[];return f?[{path:f,line:Number(g),criterion:d?Number(d):void 0}]:[]}),r=await new ft.P(n,o.id).read(c.map(({path:u})=>u));for(const u of c)s.push(
{...u,text:(0,m.TN)(r.get(u.path)?.split(`
`)[u.line-1]??"")})}const a=await new ft.P(n,e).read(s.map(({path:o})=>o)),i=s.flatMap(o=>{const c=(0,yn.x5)(a.get(o.path)??"",o.text,o.line);return c?[{...o,line:c}]:[]});return[...new Map(i.map(o=>[
qt(o),o])).values()]}const _t=50;function te(n,t){const e=n.filter(({parents:s})=>s.length<2).map(({subject:s})=>s);return["Commits:",(0,h.p_)((0,h.Tu)(_t,e)),"Files:",(0,h.p_)((0,h.Tu)(_t,t))].join(`\

`)}async function xn(n,t,e){const s=await(0,v.$q)(n,t,e);return s.length===0?"Nothing is committed on it yet.":te(s,await(0,b.v)(n,await n.mergeBase(t,e),e))}var wt=l(4377),ee=l(51808),Tn=l(31869),ne=l(
38667);const Pt=2e3,On=/\b(?:N?FR|UX-DR|ADR)-?\d+(?:\.\d+)*\b|(?<=`)[\w@.-]{1,80}(?:\/[\w@.-]{1,80})+\/?(?=`)/g;function yt(n){return Math.ceil(Buffer.byteLength(n)/4)}function En(n){const t=[];let e=n.
trim();for(;e.length>Pt;){const s=e.slice(0,Pt).replace(/[\ud800-\udbff]$/,""),i=[`

`,`
`," "].map(o=>s.lastIndexOf(o)).find(o=>o>Pt/4)??s.length;t.push(e.slice(0,i).trimEnd()),e=e.slice(i).replace(/^(\n+| )/,"")}return e?[...t,e]:t}function An(n){const t=[{headings:[],offset:0}];let e=0;
for(const[s,a]of(0,ne.g6)((0,ne.SH)(n))){if(s.level>0){const i=e>0?t.pop()?.offset:s.start;t.push({headings:[...a,s].map(({node:o})=>(0,Tn.d)(o)),offset:i??0})}e=s.level}return t.map(({headings:s,offset:a},i)=>({
headings:s,text:n.slice(a,t[i+1]?.offset)}))}function se({name:n,kind:t,text:e}){return An(e).flatMap(({headings:s,text:a})=>En(a).map(i=>({headings:s,text:i}))).map(({headings:s,text:a},i)=>({id:`${n}\
#${i+1}`,source:n,headings:s,tags:[...new Set([t,...a.match(On)??[]])],tokens:yt(a),text:a}))}function ae(n){return n.replace(/(?<=\p{Ll})(?=\p{Lu})|(?=[\p{sc=Han}\p{sc=Katakana}])|(?<=[\p{sc=Han}\p{sc=Katakana}])/gu,
" ").toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu)??[]}async function Pn(n,t){const{default:e}=await l.e(2150).then(l.bind(l,72150)),s=new e({fields:["title","tags","text"],tokenize:ae});s.addAll(n.map(
({id:i,source:o,headings:c,tags:r,text:u})=>({id:i,title:[o,...c].join(" "),tags:r.slice(1).join(" "),text:u})));const a=new Map;for(const{text:i,weight:o}of t){const c=s.search([...new Set(ae(i))].join(
" "),{boost:{title:3,tags:2},prefix:r=>r.length>4});for(const{id:r,score:u,queryTerms:d}of c)a.set(String(r),(a.get(String(r))??0)+o*u/d.length)}return a}var ie=l(40514),oe=l(84572),re=l(14576),ce=l(57533),
Sn=l(33390);const Cn=new URL(l(92960),l.b),Mn={engineer:new URL(l(17674),l.b),"qa-engineer":new URL(l(35643),l.b),architect:new URL(l(320),l.b)},St=".github/epicline/personas/",ue=".github/epicline/sk\
ills/",Rn=/(^AGENTS|(^|\/)project-context)\.md$/i,le=k.KCZ([k.YjP().transform(n=>[n]),k.YOg(k.YjP())]).optional(),Bn=k._H3({paths:le,personas:le});function jn({path:n,text:t}){const e=(0,oe.Xz)(t),{fields:s,
yaml:a,body:i,fault:o}=e,c=Bn.safeParse(Object.fromEntries([...s].filter(([,u])=>u!==""))),r=(c.error?.issues??[]).map(u=>`line ${(0,oe.cu)(e,String(u.path[0]))}: ${(0,re.n6)(u)}`);if(o&&a&&r.push(`li\
ne ${o.line}: ${o.message}`),c.success&&r.length===0)return{name:n,kind:"skill",text:i,scope:c.data};throw new O.gn("bad-config",`The front matter of ${n} is not valid: ${(0,re.OC)(r)}.`,"Correct it o\
n the default branch.")}async function de(n,t,e){const s=u=>[St,ue].some(d=>u.startsWith(d)),[a,i,o,c]=await Promise.all([(0,ee.t9)("engineer",Cn,n,t),(0,ce.Fr)(n,t,u=>s(u)&&u.endsWith(".md")),(0,ce.JQ)(
n,t,e),(0,Sn.h)(n,t,e)]),r=new Map;for(const[u,d]of Object.entries(Mn))r.set(u,await(0,I.readFile)(d,"utf8"));for(const{path:u,text:d}of i)u.startsWith(St)&&r.set(L.posix.basename(u,".md"),d);return{protocol:a,
personas:r,skills:i.filter(({path:u})=>u.startsWith(ue)).map(jn),docs:[{name:"Lessons from earlier Epics",kind:"rules",text:c},...o.filter(({path:u})=>!s(u)).map(({path:u,text:d})=>({name:u,kind:Rn.test(
u)?"rules":"reference",text:d}))]}}function In({skills:n},{files:t,persona:e}){return n.filter(({scope:{paths:s,personas:a}})=>(!a||a.includes(e))&&(!s||t.length===0||t.some((0,ie.f)(s))))}const he=60,
fe=k.YOg(k.YjP().max(300)).max(he+1),Un=k.rej({tokens:k.Whr(),budget:k.Whr(),included:fe,left_out:fe});function me({documents:n,deliveries:t="",remarks:e=""}){return[...n.toReversed(),{name:"What the \
blockers delivered",kind:"plan",text:t},{name:"Comments from maintainers",kind:"plan",text:e}]}function Ln({library:n,brief:t,assignment:e}){return[...n.docs,...In(n,e),...me(t)].map(s=>({source:s,chunks:se(
s)})).filter(({chunks:s})=>s.length>0)}async function Dn(n,{assignment:t,brief:e}){const s=await Pn(n.flatMap(({chunks:i})=>i),[{text:[t.text,...t.files].join(`
`),weight:3},{text:e.story?.text??"",weight:1}]);return n.toReversed().flatMap(({source:{kind:i},chunks:o})=>o.map((c,r)=>({chunk:c,opens:i!=="reference"&&r===0,score:i==="reference"?s.get(c.id):2*(s.
get(c.id)??0)}))).filter(({score:i})=>i!==void 0).sort((i,o)=>Number(o.opens)-Number(i.opens)||(o.score??0)-(i.score??0)).map(({chunk:i})=>i)}const Ct="[\u2026]";function Wn({source:n,chunks:t},e){if(t.
every(a=>e.has(a)))return n.text.trim();if(!t.some(a=>e.has(a)))return;const s=t.map(a=>e.has(a)?a.text:Ct);return(0,h.Bv)(...s.filter((a,i)=>a!==Ct||s[i-1]!==Ct))}function Nn({brief:n,assignment:t,branch:e,
checks:s,findings:a,feedback:i}){return{...n.story&&{[n.story.heading]:n.story.text},"Acceptance criteria by number":(0,h.p_)(n.criteria.map((o,c)=>`${c+1}: ${(0,m.xv)((0,m.TN)(o),100)}`)),"The branch\
 so far":e,"Open findings, which are mended before any Task":a,Checks:s.join(`
`),"Why the last run stopped":n.lastHalt,"Guidance from a maintainer":n.guidance,...i,[t.heading]:t.text}}function ge(n,t){return n.flatMap(({source:e,chunks:s})=>{const a=s.filter(t);if(a.length===s.
length)return[e.name];const i=new Set(a.map(({headings:o})=>o.at(-1)??"untitled text"));return a.length>0?[`${e.name}, ${a.length} of ${s.length} parts: ${[...i].join("; ")}`]:[]})}function pe(n){return(0,h.
Tu)(he,n).map(t=>(0,m.xv)(t,300))}async function we(n){const{library:t,assignment:e,budget:s}=n,a=t.personas.has(e.persona)?e.persona:"engineer",i=(0,h.Bv)(t.protocol,"## Your persona",t.personas.get(
a)?.trim()),o=Ln(n),c=Nn(n),r=x=>{const p=o.map(C=>[(0,m.TN)(C.source.name),Wn(C,x)]);return(0,ee.fn)(i,Xt,{...Object.fromEntries(p),...c})},u=new Set;let d=s-yt(r(u));for(const x of await Dn(o,n))x.tokens>
d||(u.add(x),d-=x.tokens);let f=r(u);for(const x of[...u].reverse()){if(yt(f)<=s)break;u.delete(x),f=r(u)}const g=a===e.persona?[]:[`${St}${e.persona}.md, which does not exist`],w=["The protocol",`The\
 persona ${a}`,...Object.keys(c).filter(x=>c[x]),...ge(o.toReversed(),x=>u.has(x))],T=[...g,...ge(o.toReversed(),x=>!u.has(x))],$={tokens:yt(f),budget:s,included:pe(w),left_out:pe(T)};return{prompt:f,
contents:$}}const vt=1e3,ye=500,Yn=k.rej({usage:k.YOg(wt.Mj).max(vt),friction:k.YOg(wt.W2.extend({task:k.YjP().max(100),text:k.YjP().max(ye)})).max(vt),prompts:k.YOg(Un.extend({task:k.YjP().max(100)})).
max(vt)});function Mt(){return{usage:[],friction:[],prompts:[]}}function at({friction:n},t,e,s){s.trim()&&n.length<vt&&n.push({task:t,kind:e,text:(0,m.xv)((0,m.TN)(s),ye)})}function ve(n){return(0,h.tp)(
["Task","Kind","What happened"],n.map(({task:t,kind:e,text:s})=>[(0,m.mG)(t),e,(0,m.mG)(s)]))}function ke({friction:n,prompts:t}){const e=t.map(({task:s,tokens:a,budget:i,included:o,left_out:c})=>[(0,m.
mG)(s),`${a} of ${i}${a>i?": what is never cut is larger":""}`,...[o,c].map(r=>r.map(m.mG).join("<br>")||"Nothing")]);return(0,h.Bv)((0,h.uW)("Friction",ve(n)),(0,h.uW)("Context",(0,h.tp)(["Task","Tok\
ens","Went in","Left out"],e)))}function be(n){return n.toLowerCase().replace(/[_.]/g,"-")}function Fn(n,{text:t}){const{story:e,documents:s,everyTask:a,remarks:i,guidance:o}=n,c=[t,e?.text,a,i,o,...s.
map(r=>r.text)].join(`
`);return new Set(c.match(/@?\w+(?:[./-]\w+)*/g)?.map(be))}function Gn(n){const t=n.replace(/\/v\d+$/,"").split("/"),e=n.startsWith("@types/")||t[0]?.includes(".");return[n,...e?t.map((s,a)=>t.slice(a).
join("/")):[]].map(be)}async function Kn(n,t,e){const[s=[],...a]=await Promise.all(t.map(async i=>(0,st.U$)(n,i,e,await(0,b.U)(n,i,e))));return s.filter(({name:i})=>a.every(o=>o.some(c=>c.name===i)))}
async function Xn(n,{parents:t,tree:e},s,a){const i=await Kn(n,t,e);if(i.length===0)return;const o=Fn(s,a),c=i.filter(({name:u})=>!Gn(u).some(d=>o.has(d)));if(c.length===0)return;const r=c.map(({name:u,
path:d})=>`${(0,m.aY)(u)} to ${(0,m.aY)(d)}`).join(", ");throw Ht(`For ${a.name}, the agent added ${r}, which the plan does not name.`)}const Hn=200,zn=/^(<{7}|>{7})( |\r?$)/m;function $e({summary:n,output:t}){
return{"The checks fail on the files as they are now":`${n}
${t}`}}function xe(n,t){return{reason:n,feedback:{"Why your last answer was not accepted":n},halt:()=>t}}function Te(n){return new O.gn("no-change",n,"Make the ticket clearer, or close the Task if it \
is not needed.")}function Oe(n){return(0,v.Tt)(`The agent did not resolve the conflicts in ${n.map(m.aY).join(", ")}.`)}class Jn{given;changed=[];claims=[];constructor(t){this.given=t}async judge(t,e){
const{checkout:s,start:a}=this.given,i=await kn(s,t,e),o=t!==a.tree,c=(o?await this.judgeChange(t,e):this.judgeUnchanged(e,i))??await this.judgeChecks(t),[r,u]=o?[this.changed,this.claims]:[[],[]];return c??
{tree:t,summary:e.summary,changed:r,claims:u,evidence:i.found}}judgeUnchanged({status:t,summary:e},s){const{assignment:a,start:i}=this.given;if(i.conflicts.length>0)throw Oe(i.conflicts);if(t!=="exist\
s")throw Te(`The agent reported ${a.name} as done, but changed nothing. It said: ${e}`);const o=bn(s,a.files);if(o.length===0)return;const c=`The claim that ${a.name} needs no change is not proved. ${o.
join(" ")}`;return xe(c,Te(`${c} The agent said: ${e}`))}requirePlannedPackages(t){const{checkout:e,start:s,brief:a,assignment:i}=this.given,o=s.conflicts.length>0?[s.parent,s.baseline]:[s.tree];return Xn(
e,{parents:o,tree:t},a,i)}noteClaims({files:t=[]}){this.claims.push(...At(this.given.checkout,t))}async judgeChange(t,{files:e=[]}){const{checkout:s,start:a}=this.given;await this.requirePlannedPackages(
t),this.changed=await(0,b.v)(s,a.tree,t);const i=u=>this.changed.some((0,ht.O)([u])),o=At(s,e);this.claims=[...new Set([...this.claims.filter(i),...o])].slice(0,Hn);const c=await new ft.P(s,t).read(a.
conflicts),r=a.conflicts.filter(u=>zn.test(c.get(u)??""));if(r.length!==0)return xe(`Conflict markers are left in ${r.map(m.aY).join(", ")}.`,Oe(r))}async judgeChecks(t){const{checker:e,assignment:s,start:a}=this.
given,i=await e.resultOn(t);if(!i)return;await e.requireGreen(a.baseline,t);const o=r=>new O.gn("checks-failed",`The checks failed ${r} times in a row on ${s.name}. ${Ot(i)}`,"Correct the Task, or giv\
e guidance after the command that resumes.");return{reason:`${i.summary} ${i.output.trim().slice(-300)}`,feedback:$e(i),halt:o}}}var Zn=l(96973);const Ee=["objects","lfs","modules"],kt=async n=>(await(0,I.
lstat)(n).catch(()=>{}))?.isDirectory()??!1;function Qn(n,t){const e=async(s,a)=>!Ee.includes((0,L.relative)(n,s).split(L.sep)[0]??"")||await kt(s)?!0:(await(0,I.link)(s,a).catch(()=>(0,I.copyFile)(s,
a)),!1);return(0,I.cp)(n,t,{recursive:!0,preserveTimestamps:!0,verbatimSymlinks:!0,filter:e})}async function Vn(n,t){await kt(n)||await(0,I.rm)(n,{force:!0}),await(0,I.mkdir)(n,{recursive:!0});for(const s of await(0,I.
readdir)(n))Ee.includes(s)||await(0,I.rm)((0,L.join)(n,s),{recursive:!0,force:!0});const e=async(s,a)=>await kt(s)||!await(0,I.lstat)(a).catch(()=>{});await(0,I.cp)(t,n,{recursive:!0,preserveTimestamps:!0,
verbatimSymlinks:!0,filter:e})}async function qn({folder:n},t){const e=(0,L.join)(n,".git");return await kt(e)?(0,Zn.p)(async s=>{const a=(0,L.join)(s,"git");await Qn(e,a);try{return await t()}finally{
await Vn(e,a)}}):t()}var Ae=l(8213);async function Pe(n){const t=await n.query(["for-each-ref","--format=%(objectname) %(refname:short)","refs/heads","refs/stash"]);return new Map([...(t??"").matchAll(
/^(\w+) (.+)$/gm)].map(([,e="",s=""])=>[s,e]))}async function Se(n){return[...(await n.query(["worktree","list","--porcelain","-z"])??"").matchAll(/(?<=^|\0)worktree ([^\0]+)/g)].map(([,e=""])=>e).slice(
1)}async function _n(n){if(await new Ae.T(n).query(["status","--porcelain"]))throw(0,M.T1)(`The agent left uncommitted work in a second working tree, ${(0,m.aY)(n)}.`);await(0,I.rm)(n,{recursive:!0,force:!0})}
const Ce=({folder:n})=>(0,I.readFile)((0,L.join)(n,".git/info/sparse-checkout"),"utf8").catch(()=>{});async function ts(n,t){const[e,s,a]=await Promise.all([Pe(n),Se(n),Ce(n)]);return qn(n,async()=>{const i=await t();
if(await n.query(["rev-parse","--show-prefix"])!=="")return[i,{forced:[],setAside:[]}];await Ce(n)!==a&&await n.attempt(["sparse-checkout","disable"]);for(const r of await Se(n))!s.includes(r)&&r.startsWith(
`${n.folder}/`)&&await _n(r);const o=[];for(const[r,u]of await Pe(n))e.get(r)!==u&&!await n.isAncestor(u,"HEAD")&&o.push({name:r,commit:u});const c=await n.query(["ls-files","-z","--cached","--ignored",
"--exclude-standard"]);return[i,{forced:c?.split("\0").filter(Boolean)??[],setAside:o}]})}const es=20,Me=/(?:^|\/)(?:nohup\.out|\.DS_Store|Thumbs\.db|npm-debug\.log|yarn-error\.log)$|(?:\.orig|\.rej|\.sw[op]|\.pyc|~)$/,
rt=n=>(0,h.Tu)(es,n.map(m.aY)).join(", ");class ns{input;listed=[];leftOut=new Set;hasAsked=!1;constructor(t){this.input=t}async select({files:t=[]},{forced:e,setAside:s}){const{checkout:a,start:i}=this.
input,o=At(a,t);this.listed.push(...o);const c=[...await(0,M.rO)(a,o)].filter(([p])=>!e.includes(p)),r=c.filter(([,p])=>(0,G.Vb)(p)===".gitignore").map(([p])=>p),u=c.map(([p])=>p).filter(p=>!r.includes(
p)),d=await(0,M.Iz)(a,i,[...e,...u]),f=await this.straysIn(d),g=await(0,b.v)(a,i,d),w=o.filter(p=>!r.includes(p)&&!g.some((0,ht.O)([p]))),T=[g.length>0&&w.length>0&&`Git sees no change in ${rt(w)}, wh\
ich the answer lists as changed.`,f.unexplained.length>0&&`These new files are not in your list: ${rt(f.unexplained)}. List those that belong to the work, and delete the others. What stays unlisted is\
 left out of the commit.`,r.length>0&&`Git ignores ${rt(r)}, which you list. Change \`.gitignore\` if that belongs in the repository. If not, take it off your list.`,...s.map(({name:p,commit:C})=>`You\
 left work in ${(0,m.aY)(p)}, as commit ${C}. Only the files of the checkout count, so bring in what belongs to the work.`)].filter(Boolean);if(T.length>0&&!this.hasAsked)return this.hasAsked=!0,await(0,A.
NU)(a,d),{question:T.join(`
`)};if(r.length>0)throw(0,M.T1)(`The agent lists ${rt(r)} as its work, but \`.gitignore\` keeps that out of git.`,"Correct `.gitignore`, or say after the command that resumes that this is not to be co\
mmitted.");if(s.length>0)throw(0,M.T1)(`The agent left work in ${rt(s.map(({name:p})=>p))}, and not in the files.`);const $=await(0,v.RL)(a,d,f.all);$!==d&&await(0,A.NU)(a,$);for(const p of f.all)this.
leftOut.add(p);const x=g.filter(p=>!f.all.includes(p));return{tree:$,leftOut:[...this.leftOut].filter(p=>!x.includes(p))}}async unnamedIn(t){const{checkout:e,start:s,planned:a}=this.input,i=await e.list(
["diff-tree","-r","-z","--name-only","-M","--diff-filter=A",s,t]),o=(0,ht.O)([...this.listed,...a]),c=(0,ht.O)(this.listed);return i.filter(r=>!(0,G.em)(r)&&!(Me.test(r)?c:o)(r))}async straysIn(t){const e=await this.
unnamedIn(t);if(this.listed.length>0){const o=await this.writtenByChecks(t,e),c=r=>o.includes(r)&&(0,G.AQ)(r);return{all:e.filter(r=>!c(r)),unexplained:e.filter(r=>!o.includes(r))}}const s=e.filter(o=>Me.
test(o)),a=await(0,v.RL)(this.input.checkout,t,s),i=await this.touchedByChecks(a,e.filter(o=>!s.includes(o)&&!(0,G.AQ)(o)));return{all:[...s,...await this.writtenByChecks(a,i)],unexplained:[]}}async touchedByChecks(t,e){
if(e.length===0)return[];const s=await this.probe(t,e);if(s.length===0)return[];const a=o=>(0,G.yS)(o)+L.posix.extname(o),i=new Set((await(0,ft.u)(this.input.checkout,this.input.start)).filter(G.yS).map(
a));return s.filter(o=>!i.has(a(o)))}async writtenByChecks(t,e){return e.length===0?[]:this.probe(await(0,v.RL)(this.input.checkout,t,e),e)}async probe(t,e){const{checkout:s,checker:a,beforeChecks:i}=this.
input;return await i(t),await(0,A.NU)(s,t),a.filesWritten(t,e)}}const ss=3,as=5,is=50,os=100;async function Re({config:n,checks:t,library:e},s,{brief:a,base:i,rework:o},c,r){return{library:e,brief:a,assignment:c,
branch:await xn(s,i,r),checks:t.commands.map(({command:u})=>u),findings:o&&E.yM in c.message.trailers?R(o):void 0,feedback:{},budget:n.execute["context-tokens"]}}class Rt extends Error{}class rs{buildContext;request;journal=Mt();checker;earlyProof;deadline=1/0;constructor(t,e){
this.buildContext=t,this.request=e,this.checker=t.checker??new Zt(t.checkout,t.checks,t.context),this.earlyProof=new wn(t,e)}async carryOut(t,e,s){const{agent:a}=this.buildContext,i=a.usage;try{return await this.
prove(t,e,s)}catch(o){if(o instanceof O.gn){const c=o.code==="agent-blocked"?"ambiguity":"error";at(this.journal,t.key,c,o.message)}throw o}finally{const o=(0,y.eR)(i,a.usage);Object.values(o).some(Boolean)&&
this.journal.usage.push({task:t.key,...o})}}async prove(t,e,s){const{buildContext:a,request:i,checker:o,journal:c}=this,{checkout:r}=a;await o.prepare(e.baseline),await(0,A.NU)(r,e.tree);const u=await Re(
a,r,i,t,e.parent),d=new Jn({checkout:r,checker:o,brief:i.brief,assignment:t,start:e}),f=new ns({checkout:r,checker:o,start:e.tree,planned:t.files,beforeChecks:w=>d.requirePlannedPackages(w)});let g=s?
$e(s):{};for(let w=1,T=0;;w++){const[$,x]=await ts(r,()=>this.ask({...u,feedback:g},w===1)),p=await this.withoutRecords(e,$),C=await f.select(p,x);if("question"in C){d.noteClaims(p),at(c,t.key,"retry",
C.question),g={"Your work is kept. Settle this before it is committed":C.question};continue}const X=await d.judge(C.tree,p),H="tree"in X&&await this.earlyProof.objection(t,e,X.tree);if(H){at(c,t.key,"\
retry",H),g={"The checks pass and your work is kept, but running the tests with and without it showed this":H};continue}if("tree"in X){const{leftOut:_}=C;_.length>0&&at(c,t.key,"ambiguity",`Left out o\
f the commit: ${rt(_)}.`);for(const it of p.assumptions?.slice(0,as)??[])at(c,t.key,"ambiguity",it);return{...X,leftOut:_.slice(0,is)}}if(++T===ss)throw X.halt(T);at(c,t.key,"retry",X.reason),g={...C.
leftOut.length>0&&{"Removed before the checks, as no part of the work":rt(C.leftOut)},...X.feedback}}}async withoutRecords(t,e){const{checkout:s}=this.buildContext,a=this.request.recordKeeping?.paths.
filter(r=>!t.conflicts.includes(r));if(!a)return e;const i=r=>a.includes(Et(s,r)),o=await(0,b.v)(s,t.tree,await(0,M.Iz)(s,t.tree));await(0,A.Bb)(s,t.tree,o.filter(i));const c=e.files?.filter(r=>!i(r));
return{...e,files:c,evidence:e.evidence?.filter(({path:r})=>!i(r))}}async ask(t,e){const{agent:s,checkout:a,config:i,context:o}=this.buildContext,{key:c,name:r,tier:u}=t.assignment,d=(0,y.FZ)(i,this.request.
spent,s.usage);if(d)throw d;const{prompt:f,contents:g}=await we(t),w=(this.deadline-Date.now())/6e4;if(w<=0)throw new Rt;e&&this.journal.prompts.push({task:c,...g}),o.log(`Working on ${r} of ${this.request.
key}`);const T={role:"engineer",mode:"edit",tier:u,folder:a.folder,prompt:f},$=await s.ask({...T,answer:Xt,timeoutMinutes:w}).catch(p=>{throw p instanceof J.zh&&Date.now()>=this.deadline-os?new Rt:p}),
x=un($,r);if(x)throw x;return $}}var bt=l(85535);const cs=[/^\.github(\/(workflows|actions\/epicline-setup|hooks|copilot)(\/|$)|\/epicline([./]|$)|\/mcp\.json$|$)/i,/^(\.github\/|docs\/)?CODEOWNERS$/i,
/(^|\/)\.(claude|codex|gemini|opencode|copilot|agents)(\/|$)/i,/(^|\/)(\.mcp\.json|opencode\.jsonc?)$/i];function us({agent:n,roles:t}){return[n,...Object.values(t).map(e=>e?.agent)].flatMap(e=>typeof e==
"object"?e.command:[]).map(e=>L.posix.normalize(e))}function ls(n){const t=(0,ie.f)(n.execute.protected,{ignoreCase:!0}),e=us(n);return s=>cs.some(a=>a.test(s))||e.includes(s)||t(s)}const Be=10;async function ds(n,{
base:t,pushed:e,head:s}){if(await n.findCommit(s)!==s)throw(0,bt.hK)(`it lacks the commit ${s}`);const a=await(0,v.$q)(n,[t,e??t],s),i=a.every(({parents:r},u)=>u===0?r.length>0&&r.length<3:r[0]===a[u-
1]?.id&&r.length<3),o=a[0]?.parents[0]??s;if(i&&(o===e||await(async()=>await n.isAncestor(o,t)&&(!e||await n.isAncestor(e,o)))()))return a;throw(0,bt.hK)("its commits do not continue the branch, and h\
istory is never rewritten")}async function hs(n,t,{id:e,parents:s,subject:a}){const[i="",o]=s,c=o?(await(0,v.Md)(n,i,o)).tree:i,r=await(0,b.U)(n,c,e),u=`The commit ${(0,m.aY)(a)} was not pushed`,d=[...new Set(
r.flatMap(({path:w,oldPath:T})=>[T,w]))].filter(ls(t));if(d.length>0)return new O.gn("protected-path",`${u}: it changes ${(0,h.Tu)(Be,d.map(m.aY)).join(", ")}, which only people may change.`,"Make tha\
t change yourself on the default branch, and take it out of the Task.");const f=t.execute["max-file-megabytes"],g=[...r.filter(({status:w,size:T})=>w!=="deleted"&&T>f*2**20).map(({path:w})=>`${(0,m.aY)(
w)}: It is larger than \`execute.max-file-megabytes\` (${f}).`),...(await st.oT.run({git:n,from:c,to:e,files:r})).filter(({severity:w,rule:T})=>w==="HIGH"&&T!=="conflict-marker").map(({path:w="",summary:T})=>`${(0,m.
aY)(w)}: ${T}`)];if(g.length!==0)return new O.gn("unsafe-change",`${u}. ${(0,h.Tu)(Be,g).join(" ")}`,"Say in the Task, or after the command that resumes, what to leave out. Add build output to `.gitig\
nore`, and replace a secret that is real.")}async function Bt(n,t,e){for(const s of await ds(n,e)){const a=await hs(n,t,s);if(a)return{head:s.parents[0]??e.base,refusal:a}}return{head:e.head}}async function $t(n,t,e){
const s=await(0,tt.Dl)(e,n,t);return{config:e,checks:s,commitStyle:await(0,W.wn)(n,t),library:await de(n,t,e)}}class fs{buildContext;request;head;engineer;constructor(t,e){this.buildContext=t,this.request=
e,this.head=e.start,this.engineer=new rs(t,e)}async run({until:t,checkpoint:e,committed:s}){const{rework:a,tasks:i,base:o}=this.request,{checkout:c,config:r}=this.buildContext,u=[...a?[()=>this.mend(a)]:
[],...i.map(d=>()=>this.build(d))];try{for(const d of u){const f=this.head;if(await d(),!(this.head===f||d===u.at(-1))){if(this.engineer.deadline=t,e||(await Bt(c,r,{base:o,pushed:f,head:this.head})).
refusal)return await this.progress(!1);s&&await s(await this.progress(!1))}}return await this.progress(!0)}catch(d){const f=d instanceof Rt?void 0:(0,O.y9)(d,"execute-story");return{...await this.progress(
!1),halt:f}}}async progress(t){const{head:e,request:s,buildContext:a,engineer:i}=this;await(0,A.tw)(a.checkout,e).catch(()=>a.checkout.run(["update-ref","--no-deref","HEAD",e]));const o=e===s.start?void 0:
await(0,et.i)(a.checkout,[s.start,s.base]);return{head:e,bundle:o,finished:t,journal:i.journal}}async commit(t,e,s){const{checkout:a}=this.buildContext,{message:i}=t,o=await this.request.recordKeeping?.
entriesFor(t,e),c=o?await(0,v.p6)(a,e.tree,await(0,Z.fq)(a,e.tree,o)):e.tree,r={...i.trailers,[E.nO]:e.claims.length>0?[...e.claims,...o?.keys()??[]]:[],[E.Jz]:e.leftOut,[E.IR]:e.evidence.map(qt)};this.
head=await(0,v.SC)(a,c,s,(0,W.I4)(this.buildContext.commitStyle,{...i,trailers:r})),await(0,A.tw)(a,this.head)}async build(t){const e=this.head,s={parent:e,tree:await(0,v.g7)(this.buildContext.checkout,
e),baseline:e,conflicts:[]};await this.commit(t,await this.engineer.carryOut(t,s),[e])}async mend(t){const{request:e,engineer:s}=this,{base:a,key:i,trailers:o}=e,{checkout:c}=this.buildContext;let r=this.
head;if(t.merge&&!await c.isAncestor(a,r)){const{tree:T,conflicts:$}=await(0,v.Md)(c,r,a);if($.length>0){const p=Q(e,t,$),C=await s.carryOut(p,{parent:r,tree:T,baseline:a,conflicts:$});return this.commit(
p,C,[r,a])}const x=`Merge ${t.merge} into ${i}`;r=await(0,v.SC)(c,T,[r,a],(0,W.I4)(this.buildContext.commitStyle,{subject:x,trailers:o})),await(0,A.tw)(c,r)}const u=await(0,v.g7)(c,r),d=await c.mergeBase(
a,r);await s.checker.prepare(d),await(0,A.NU)(c,u);const f=await s.checker.run(u);if(!f&&!B(t)){this.head=r;return}const g=Q(e,t,[]),w={parent:r,tree:u,baseline:d,conflicts:[]};await this.commit(g,await s.
carryOut(g,w,f),[r])}}function jt({execute:n}){return Date.now()+n["timebox-minutes"]*6e4}function It(n,t,e,s,a){const i=new J.g6(e.config,n.agentKey);return new fs({...e,context:n,agent:i,checkout:t},
s).run(a)}function je(n,t,e,s,a){const i=jt(e.config);return(0,U.xo)(n,t,s.start,o=>It(n,o,e,s,{...a,until:i}))}async function ms(n,t){const{git:e,trusted:s,base:a,head:i,findings:o,guidance:c,subject:r}=t,
u=await $t(e,s,await(0,Y.E)(e,s)),d={key:"this branch",base:a,start:i,trailers:{},brief:{story:r?{heading:"The change",text:r}:void 0,criteria:[],documents:[],guidance:c},rework:{source:"review",findings:o,
requests:[]},tasks:[],spent:{story:(0,j.G)([]),epic:(0,j.G)([])}},{head:f,bundle:g,journal:w,halt:T}=await je(n,e,u,d);return{head:f,bundle:g,usage:(0,j.G)(w.usage),halt:T}}var P=l(26484),Ie=l(46181),
Ue=l(16460),mt=l(6567),Le=l(9208),ut=l(18822),Ut=l(38496),V=l(47264),q=l(89851),Lt=l(26734),Dt=l(5883),gs=l(46090),lt=l(1983);async function Wt(n,t,e,s){const a=await(0,v.uv)(n,E.yM,e,s);return(0,P.a4)(
t).filter(({key:i})=>a.includes(i)).map(({number:i})=>i)}function De(n){return new O.gn("missing-label",`#${n} is not a Story: it lacks the label \`type::story\`.`,"Give the number of a Story.")}function K({
snapshot:n,ticket:t}){const e=(0,V.ux)(n).head??n.baseBranch.head;return{base:e,start:(0,q.Ub)(n,t)??e}}function We({snapshot:n,ticket:t}){return{...!t.single&&{[E.Yv]:n.epic.number},[E.Wl]:t.key}}const ps="\
This is a bug. First write a test that shows it, and see that test fail. Then fix the cause.";function Ne(n,t){const{tier:e="standard",persona:s="engineer"}=t.marker??{};return{key:t.key,name:`Task ${(0,P.
Po)(t)}`,heading:`Do now, as ${s}: Task \`${t.key}\``,text:(0,h.Bv)((0,lt.Y)(t),t.single&&t.marker?.type==="bug"&&ps),files:(0,Lt.R8)(t),tier:e,persona:s,message:{subject:t.title,type:(0,mt.L$)((0,mt.
Dc)(n.ticket)),trailers:{...We(n),[E.yM]:t.key}}}}function ws({snapshot:{epic:n},ticket:t}){if(t.single)return[];const e={Feature:(0,P.OZ)(n,t.number).find(({kind:s})=>s==="feature"),"Tech Spec":(0,P.
pc)(n,"tech-spec")[0],PRD:(0,P.pc)(n,"prd")[0],Epic:n};return Object.entries(e).flatMap(([s,a])=>a?[{name:s,kind:"plan",text:(0,lt.Y)(a)}]:[])}async function ys(n,t){const{snapshot:e,ticket:s}=n,a=(0,P.
pc)(e.epic,"story").filter(({id:c})=>s.blockers.some(r=>r.id===c));if(a.length===0)return"";const i=await(0,v.$q)(t,e.baseBranch.head,K(n).base),o=[];for(const c of a){const r=(0,ut.EH)(e.epic,c),u=i.
filter(d=>(0,v.sm)([d],E.Wl).includes(c.key));u.length>0&&o.push(`## ${r}`,te(u,await(0,v.wG)(t,u)))}return(0,h.Bv)(...o)}async function vs({context:n,snapshot:t,ticket:e}){const s=[];for(const a of[...(0,P.
OZ)(t.epic,e.number),...e.children]){const i=a.discussed?await(0,Dt.kn)(n.github,a.number):[];i.length>0&&s.push(`## On the ${!a.single&&a.kind||"issue"} #${a.number}`,...i)}return(0,h.Bv)(...s)}function ks(n){
const t=(0,P.h$)(n,"halt").at(-1);return t&&(0,P.Mc)(n).some(({epoch:s})=>s>t.comment.id)?void 0:t?.halt.message}function bs(n){const t=(0,h.uW)("Acceptance criteria",(0,h.p_)(n.drawnCriteria??[]));return(0,h.
Bv)((0,lt.Y)({...n,body:(0,P.U3)(n)}),t)}async function $s(n,t){const{snapshot:e,ticket:s}=n,a=(0,P.a4)(s).filter(i=>!(0,ut.G6)(e.epic,i));return{story:{heading:`Story \`${s.key}\``,text:bs(s)},criteria:(0,Lt.
pC)(s),documents:ws(n),everyTask:a.map(lt.Y).join(`
`),deliveries:await ys(n,t),remarks:await vs(n),guidance:(0,lt.A)(n),lastHalt:ks(s)}}async function xs({context:n},t){if("review"in t)return(0,gs.aP)(n.github,t.pull,t.review);const{reason:e,findings:s}=t.
fix;return(0,h.Bv)(`A maintainer wants these mended. ${e}`.trim(),D(s))}async function Ts(n,t){const{snapshot:e,ticket:s}=n,{base:a,start:i}=K(n),o=(0,q.b9)(e,s),c=(0,Ut.u5)(e,s),r=c.length>0?await(0,v.
uv)(t,E.Ax,a,i):[],u=[];for(const w of c.filter(({id:T})=>!r.includes(T)))u.push({id:w.id,text:await xs(n,w)});if(!o&&u.length===0)return;const d=(0,Le.Pt)(s),f=o?.findings??[],g=f.filter(({id:w})=>!w||
!(0,Le.Ci)({id:w},d));return{source:o?.check??"a maintainer",findings:g.length>0?g:f,requests:u,merge:o?.check==="gate-2"?(0,V.ux)(e).name:void 0}}async function xt(n,t){const{snapshot:e,ticket:s}=n,{
base:a,start:i}=K(n),o=(0,q.i6)(s,await Wt(t,s,a,i)),c=o.findIndex(r=>(0,ut.vr)(e.epic,r));return{key:s.key,base:a,start:i,trailers:We(n),brief:await $s(n,t),storyType:s.marker?.type??"feature",rework:await Ts(
n,t),tasks:o.slice(0,c<0?void 0:c).map(r=>Ne(n,r)),spent:{story:(0,y.g2)(s),epic:(0,y.g2)(e.epic)}}}async function Os(n,t){const e=await(0,Ie.N2)(n.github,await(0,Ue.rJ)(n.github,t)),s=(0,P.OZ)(e.epic,
t).findLast(({kind:u})=>u==="story");if(!s)throw De(t);const a={context:n,snapshot:e,ticket:s},i=e.defaultBranch.head,{base:o,start:c}=K(a),{git:r}=await(0,U.ok)(n,i,e.baseBranch.head,o,c);return{git:r,
engineerContext:await $t(r,i,(0,ot.o4)(e.configFile)),request:await xt(a,r),tasks:(0,P.a4)(s).map(u=>({names:[u.key,String(u.number),`#${u.number}`],assignment:Ne(a,u)}))}}async function Es({git:n,request:t}){
const{rework:e,start:s,base:a,tasks:i}=t;return e?Q(t,e,e.merge?(await(0,v.Md)(n,s,a)).conflicts:[]):i[0]}async function As(n,t){const{git:e,engineerContext:s,request:a,tasks:i}=n,o=t===void 0?await Es(
n)??i[0]?.assignment:i.find(({names:u})=>u.includes(t))?.assignment;if(!o)throw new O.gn("bad-input",`The Story ${(0,m.aY)(a.key)} has no Task ${(0,m.aY)(t??"")}.`,`Give one of: ${i.map(u=>u.assignment.
key).join(", ")}.`);const{prompt:c,contents:r}=await we(await Re(s,e,a,o,a.start));return{task:o.key,prompt:c,...r}}function Ye(n){return{version:1,chunks:n.flatMap(se)}}function Ps({engineerContext:{
library:n},request:t}){return Ye([...n.docs,...n.skills,...me(t.brief)])}async function Ss(n){const t=await n.commit("HEAD"),{docs:e,skills:s}=await de(n,t,await(0,Y.E)(n,t));return Ye([...e,...s])}var Fe=l(
43749),Cs=l(54427),gt=l(37887),Ge=l(27444),Ms=l(82011),Rs=l(9654),Nt=l(23470),Bs=l(33110);const Ke=12,js=3,Is=500,Us=k.Ikc({type:wt.n4.shape.type,criteria:k.YOg(k.YjP()).optional(),questions:k.YOg(k.YjP()).
optional().describe("Only if the issue is unclear."),too_large:k.YjP().optional().describe("Only if it is too large for one pull request: its parts.")}),Yt={role:"issue-reader",prompt:new URL(l(85048),
l.b),tier:"standard",answer:Us},Xe="To have it built as it is, use `/sprint-execute --force` or `epicline run --issue N --force`.";function Tt(n=[]){return n.map(t=>(0,m.xv)((0,m.TN)(t),Is)).filter(Boolean)}
function He(n){return new O.gn("too-large",`This issue is too large for one pull request, so nothing was built. ${n}`,`Make it an Epic: add the label \`type::epic\` and comment \`/sprint-plan\`. Or split \
it into smaller issues. ${Xe}`)}function Ls(n,t){const[e]=Tt([t.too_large??""]);if(e)throw He(e);const s=Math.max((0,Nt.Dm)(n).length,t.criteria?.length??0);if(s>Ke)throw He(`It has ${s} acceptance cr\
iteria.`);const a=Tt(t.questions).slice(0,js);if(a.length!==0)throw new O.gn("open-question",(0,h.Bv)("This issue does not say enough, so nothing was built.",(0,h.p_)(a)),`Answer in the issue's text, \
or in a comment by someone with write access. ${Xe}`)}async function Ds(n,t,e){return(0,Ge.Pf)(t,Yt.role)==="none"?{}:(0,Bs.A)(n,Yt,e).catch(s=>{if((0,J.Ni)(t,Yt.role,s))return{};throw s})}function ze(n){
return n.single===!0&&(0,P.h$)(n,"reading")[0]?.digest!==(0,P.oA)(n)}function Je(n,t={}){(0,Rs.AP)(n)||Ls(n,t);const e=Tt(t.criteria).slice(0,Ke);return{digest:(0,P.oA)(n),type:t.type,criteria:e.length>
0?e:Tt([n.title])}}async function Ws(n,t,e,{remarks:s,guidance:a,lastHalt:i}){const o={Issue:(0,lt.Y)(e),Labels:e.labels.filter(c=>!c.startsWith("agent::")).join(", "),"Why the last run stopped":i,"Ma\
intainers' comments":s,"Guidance from a maintainer":a};return Je(e,await Ds(n,t,o))}async function Ns(n,t,e){const{context:s,snapshot:a,ticket:i}=n,{config:o,checks:c}=e,r=jt(o),{base:u,start:d,brief:f,
spent:g}=await xt(n,t),w=new J.g6(o,s.agentKey),T=(0,y.FZ)(o,g,w.usage);if(T)throw T;return(0,U.xo)(s,t,d,async $=>{const x=new Zt($,c,s);await x.prepare(await $.mergeBase(u,d));const p=d===u&&await x.
run(await(0,v.g7)($,d))!==void 0,C={agent:w,git:t,trusted:a.defaultBranch.head,folder:$.folder},H=await(async()=>p?Je(i):(s.log(`Reading #${i.number}`),Ws(C,o,i,f)))().then(z=>({reading:z}),z=>({halt:(0,O.
y9)(z,"execute-story")})),dt={task:"reading the issue",...w.usage};if("halt"in H){const z={...Mt(),usage:[dt]};return{head:d,bundle:void 0,finished:!1,journal:z,halt:H.halt}}(0,Nt.Tf)(i,H.reading);const _=(0,j.
G)([g.story,w.usage]),it={...await xt(n,t),spent:{story:_,epic:_}},ct=await It(s,$,{...e,checker:x},it,{until:r});return p||ct.journal.usage.unshift(dt),p&&ct.head===d?ct:{...ct,reading:H.reading}})}const Ze=k.
rej({head:Ms.Ye,finished:k.zMY(),journal:Yn,reading:wt.n4.optional()});function Ft({bundle:n,halt:t,...e}){return{result:e,bundle:n,halt:t}}async function Ys(n,t){const{context:e,snapshot:s,ticket:a}=n,
i=(0,ot.o4)(s.configFile);(0,Ge.lI)(i,"engineer");const o=s.defaultBranch.head,{base:c,start:r}=K(n),{git:u,remote:d}=await(0,U.ok)(e,o,s.baseBranch.head,c,r),f=await $t(u,o,i);if(t&&(await d.checkPushAccess(
(0,V.W0)(s,a),r),await t.starting()),ze(a))return Ft(await Ns(n,u,f));const g=t?{committed:w=>t.committed(Ft(w))}:{checkpoint:i.execute.checkpoint==="task"&&!e.dryRun};return Ft(await je(e,u,f,await xt(
n,u),g))}var Fs=l(38808),Qe=l(37296),Gs=l(76640);async function Ks(n,t,e){const{snapshot:s,ticket:a,stamp:i}=n,o=(0,P.aB)(a,"build").find(({attempt:d})=>d===i.attempt)?.answers??[],c=(0,Ut.js)(s,a),r=c.
length>0?await(0,v.uv)(t,E.Ax,K(n).base,e):[],u=[...o,...c.map(({id:d})=>d).filter(d=>r.includes(d))];return u.length>0?u:void 0}function Xs({snapshot:n,ticket:t},{head:e,tasks:s,pull:a}){const i=(0,P.
aB)(t,"build").at(-1);if(!i)return s.length>0;const o=(0,q.b9)(n,t)!==void 0||(0,Ut.js)(n,t).length>0;return i.head!==e||i.tasks.length!==s.length||a!==void 0&&(a!==i.pull||o)}async function Hs(n,t,e,s){
if(!(Xs(n,e)&&!await t.isAncestor(e.head,K(n).base))&&!(s&&e.usage.length>0))return;const i=await Ks(n,t,e.head),{base:o}=K(n),c=n.ticket.single&&await t.isAncestor(o,e.head)?o:void 0;await(0,gt.a4)(n,
{...n.stamp,step:"build",...e,base:c,answers:i,...(0,j.G)(e.usage)})}var Ve=l(93507);const zs=50;async function Js({context:n,ticket:t,stamp:e},s){if(s.length===0)return;const{attempt:a}=e,i=(0,P.h$)(
t,"friction")[0]?.notes.filter(f=>f.attempt!==a)??[],o=await(0,Qt.QU)(s.map(({text:f})=>f)),c=s.map((f,g)=>({...f,attempt:a,text:o[g]??""})),r=[...i,...c].slice(-zs),u={ticket:t.number,notes:r},d=()=>(0,h.
Bv)("### Friction","What got in the way of this Story. The retro reads it.",ve(r));for(;(0,Ve.Pe)("friction",u,d()).length>Ve._D;)r.shift();await(0,Dt.AJ)(n.github,t,"friction",u,d())}var qe=l(40735);
async function _e(n,t,e,s){const a=[];for(const{key:i,name:o}of s){const c=t.filter(u=>(0,v.sm)([u],E.yM).includes(i)),r=(0,v.sm)(c,E.IR).length>0&&(await(0,v.wG)(n,c)).length===0;a.push({name:o,built:c.
length>0,existed:r})}return{tasks:a,leftOut:[...new Set((0,v.sm)(t,E.Jz))],proofs:await $n(n,t,e)}}var Zs=l(24140),Qs=l(86496);const tn=100,Vs=3;function en({path:n,line:t,text:e},s){return`${(0,Zs.a)(
n,t,s)} ${(0,m.aY)((0,m.xv)(e,120))}`}function qs({criteria:n,proofs:t,blobs:e}){const s=n.map((a,i)=>{const o=t.filter(r=>r.criterion===i+1).map(r=>en(r,e)),c=o.length>0?(0,h.Tu)(Vs,o):["No evidence \
was given."];return`${(0,m.mG)((0,m.xv)(a,400))}
${(0,h.p_)(c)}`});return(0,h.Bv)((0,h.p_)(s),t.some(({criterion:a})=>a)&&"The agent chose these lines, and Epicline checked that they exist. The review judges what they prove.")}function nn({cost:n,tokens:t,
seconds:e}){const s=(a,i)=>a>0?i:"not reported";return[s(n,`${n.toFixed(2)} USD`),s(t,Math.round(t).toLocaleString("en-US")),(0,Qs.TV)(e)]}function _s(n){const t=[...new Set(n.map(({task:s})=>s))].map(
s=>[(0,m.mG)(s),...nn((0,j.G)(n.filter(({task:a})=>a===s)))]),e=["**Total**",...nn((0,j.G)(n))];return(0,h.tp)(["Task","Cost","Tokens","Agent time"],t.length>0?[...t,e]:[])}function sn(n){const{heading:t,
tasks:e,paths:s,proofs:a,blobs:i,usage:o,leftOut:c=[]}=n,r=e.map(({name:d,built:f,existed:g})=>`[${f?"x":" "}] ${d}${g?" (already there: nothing was changed)":""}`),u=a.filter(({criterion:d=0})=>!n.criteria[d-
1]).map(d=>en(d,i));return(0,h.Bv)(t,(0,h.uW)("Tasks",(0,h.p_)(r)),(0,h.uW)("Acceptance criteria",qs(n)),(0,h.uW)("Other evidence",(0,h.p_)((0,h.Tu)(20,u))),(0,h.uW)("Left out, as no part of the work",
(0,h.p_)((0,h.Tu)(tn,c.filter(d=>!s.includes(d)).map(m.aY)))),(0,h.uW)("Cost",_s(o)),(0,h.uW)(`${(0,h.U9)(s.length,"file")} changed`,(0,h.p_)((0,h.Tu)(tn,s.map(m.aY)))))}async function ta(n,t,e,s){const{
context:a,ticket:i,stamp:o}=n,{base:c}=K(n),r=(0,P.a4)(i).map(d=>({key:d.key,name:`${(0,P.Po)(d)} ${(0,m.mG)(d.title)}`})),u=(0,P.aB)(i,"build").filter(({attempt:d})=>d!==o.attempt).flatMap(d=>d.usage??
(d.cost>0?[{task:"earlier runs",...(0,j.G)([d])}]:[]));return sn({...await _e(t,await(0,v.$q)(t,c,e),e,r),paths:await(0,b.v)(t,await t.mergeBase(c,e),e),heading:`${i.single?"Issue":"Story"} #${i.number}\
: ${(0,m.mG)(i.title)}`,criteria:(0,Lt.pC)(i),usage:[...u,...s],blobs:`${(0,Qe.Ek)(a.github.connection)}/blob/${e}`})}async function ea({context:n,snapshot:t,ticket:e},s,a,i){const o=(0,V.ux)(t).name,
c={ticket:e.number,closes:e.single},r=(0,h.Bv)(a,e.single?"Written by an agent. Epicline runs the gates and the review, and reports them as `epicline/gates`. A person merges it.":`Written by an agent.\
 Epicline merges it into \`${o}\` when gate 1, the review and gate 2 pass.`),u=(0,V.XO)(t,s).find(({state:f})=>f==="OPEN");if(!u){const{git:f}=await(0,U.ok)(n,t.defaultBranch.head),g=await(0,W.wn)(f,t.
defaultBranch.head),w=(0,mt.Jr)(g,(0,mt.L$)((0,mt.Dc)(e)),e.title);return(0,qe.Q_)(n.github,{head:s,base:o,title:w,marker:c,text:r})}return(0,P.aB)(e,"build").findLast(({pull:f})=>f===u.number)?.head!==
i&&await(0,qe.pZ)(n.github,u.number,c,r),u.number}const na={bug:"This is built as a bug: it needs a test that fails without the fix.",feature:"This is built as a feature: new code needs a test that fa\
ils without it.",task:"This is built as a task that changes no behaviour, so it needs no new test."};async function sa({context:n,ticket:t},e){if((0,Nt.Tf)(t,e),n.dryRun)return;const s=t.drawnCriteria?
(0,h.Bv)("It is done when:",(0,h.p_)(t.drawnCriteria.map(o=>(0,m.mG)(o))),'To use other criteria, list them in the issue under the heading "Acceptance criteria".'):"It is done when it meets the issue'\
s own acceptance criteria.",a=t.marker?.type==="bug"?"bug":e.type??"feature",i=(0,h.Bv)("### How this issue was read",na[a],s);await(0,Dt.AJ)(n.github,t,"reading",{ticket:t.number,...e},i)}async function aa(n,t,e){
const{snapshot:s,ticket:a}=n,{base:i,start:o}=K(n),c=await Wt(t,a,i,e),r=(0,q.i6)(a,await Wt(t,a,i,o)).find(u=>c.includes(u.number)&&(0,ut.vr)(s.epic,u));if(!r)return c;throw(0,bt.hK)(`it builds ${(0,P.
Po)(r)}, whose present text nobody has approved`)}async function ia(n,t,e){const s=await(0,v.$q)(n,t,e.head);if(s.length===0||(await(0,v.wG)(n,s)).length>0)return e;const a=(0,v.sm)(s,E.IR).map(m.aY).
join(", "),i=new O.gn("no-change",`The agent found that the code already does what this issue asks, and points to ${a}.`,"Close the issue, or say what is still missing.");return{head:t,refusal:i}}async function oa(n,{
remote:t},e,s){const{snapshot:a}=n,{base:i,start:o}=K(n);if(s===o)return;const c=(0,V.ux)(a),r={...!c.head&&{[c.name]:i},[e]:s};await(0,U.XB)(t,a,r)}function Gt({context:n,snapshot:t,ticket:e},s){return(0,Gs.
c)(n.github,t,(0,Fs.nX)((0,q.Nq)(t,e),s))}async function an(n,t){const{context:e,snapshot:s,ticket:a}=n,{journal:i,finished:o,reading:c}=t.result;c&&ze(a)&&await sa(n,c);const r=(0,V.W0)(s,a),{base:u}=K(
n),d=(0,q.Ub)(s,a),f=await(0,U.ok)(e,u,d),{git:g}=f;t.bundle&&await(0,et.z)(g,t.bundle);const w={base:u,pushed:d,head:t.result.head},T=await Bt(g,(0,ot.o4)(s.configFile),w),{head:$,refusal:x}=a.single&&
!d?await ia(g,u,T):T;x&&at(i,a.key,"error",x.message);const p=await aa(n,g,$),[C]=(0,q.i6)(a,p),X=o&&!x&&C&&(0,ut.vr)(s.epic,C)?C:void 0,H=X?"needs-approval":o&&!x&&!C?"review":"unfinished",dt=await ta(
n,g,$,i.usage);let _=x?.at("execute-story");const it=(Kt,da=null)=>({summary:(0,h.Bv)(Kt,dt,ke(i)),data:{status:H,branch:r,pull:da},halt:_,refused:T.refusal!==void 0});if(e.dryRun)return it("Dry run: \
nothing was pushed.");const ct=!await g.isAncestor($,u);if(!ct&&H==="review")throw new O.gn("no-change",`#${a.number} has no open Task and no commit.`,"Add a Task to it, or close it.");ct&&await oa(n,
f,r,$);let z;try{H==="review"&&(z=await ea(n,r,dt,$))}catch(Kt){_=(0,O.y9)(Kt,"execute-story")}await Js(n,i.friction);const rn=(_??t.halt)!==void 0;return await Hs(n,g,{head:$,tasks:p,pull:z,usage:i.usage},
rn),z?it(`The pull request is [#${z}](${(0,Qe.Ek)(e.github.connection)}/pull/${z}).`,z):it(X?`${(0,P.Po)(X)} is high-risk and waits for \`/sprint-approve\`.`:!rn&&"The finished Tasks are pushed. The n\
ext run goes on from there.")}async function on({folder:n},t,e,{halt:s,delivery:a}){const i=u=>({...s,required_action:(0,m.xv)(`${s.required_action} The refused work is kept as \`commits.bundle\` in ${u}\
.`,1e3)});if(t.name!=="all")return{halt:i("the run's hand-off artifact")};const o=await Ae.T.open(n),c=(0,L.resolve)(o.folder,await o.run(["rev-parse","--git-path",`epicline/refused/${e}`])),r=await(0,bt.
_t)(c,"execute-story",a);return{halt:i((0,m.aY)((0,L.relative)(o.folder,c))),handOff:{folder:c,digest:r}}}async function ra({context:n,snapshot:t}){const{epic:e,baseBranch:s,defaultBranch:a}=t,i=(0,V.
wS)(t);if(!i)return;const{git:o,remote:c}=await(0,U.ok)(n,i,s.head,a.head);if(await o.isAncestor(s.head,i))return;const r=(0,E.QL)(e.number),u={subject:`Merge ${s.name} into ${r}`,trailers:{[E.Yv]:e.number}},
d=await(0,v.P6)(o,i,s.head,await(0,W.dH)(o,a.head,u)),f=await(0,tt.Dl)((0,ot.o4)(t.configFile),o,a.head),g=await(0,U.xo)(n,o,d,({folder:w})=>(0,nt.J)(f,w,n.checksEnv));if(g)throw n.log(g.output),new O.
gn("gate-failed",`\`${r}\` does not pass the checks with \`${s.name}\` merged in. ${g.summary}`,`Merge \`${s.name}\` into \`${r}\` yourself, mend what fails and push.`);await(0,U.XB)(c,t,{[r]:d})}function ca(n){
return/^#?\d+$/.test(n.trim())}async function ua(n,t){if("attempt"in t)return(0,gt.UX)(n,t.attempt);const e=await(0,Ie.N2)(n.github,await(0,Ue.rJ)(n.github,t.story)),s=(0,P.OZ)(e.epic,t.story).at(-1);
if(s?.kind==="story")return(0,gt.z_)(n,e,s);throw De(t.story)}async function la(n,t,e){const s=await ua(n,e);if(!s)return gt.yR;const{snapshot:a,ticket:i}=s,{stage:o,pull:c=null}=(0,q.Nq)(a,i);if(o===
"done"||o==="dropped"){const $=(0,V.W0)(a,i);return{summary:`#${i.number} is ${o}: there is nothing to build.`,data:{status:o,branch:$,pull:c}}}const r=(0,Fe.n)(a,(0,Fe.Z)(a).stories);if(r)throw r;if(o===
"waiting"&&!s.attempt)throw new O.gn("not-ready",`#${i.number} is blocked by work that has not merged.`,"Finish its blockers first.");if((0,ut.G6)(a.epic,i))return{summary:`#${i.number} was written by\
 someone without write access, and waits for \`/sprint-approve\`.`,data:{status:"needs-approval",branch:(0,V.W0)(a,i),pull:c},story:i.key};const u=!s.attempt&&!(0,q.Ub)(a,i);let d=!1;const f=t.name===
"all"&&!n.dryRun&&{starting:async()=>{await Gt(s,!0),d=!0},committed:$=>an(s,$).then(()=>Gt(s,!0))},g=await(0,Cs.L)(t,{step:"execute-story",result:Ze,work:async()=>(f&&u&&await ra(s),Ys(s,f||void 0)),
publish:async $=>{const{refused:x,...p}=await an(s,$),{halt:C}=p;return!x||!C||n.dryRun?p:{...p,...await on(n,t,i.key,{halt:C,delivery:$})}},report:$=>(0,gt.G8)(s,$)});(d||g.data!==void 0&&!n.dryRun)&&
!s.attempt&&await Gt(s,!1);const T=!f&&u&&a.behind&&`\`${(0,E.QL)(a.epic.number)}\` may be behind the base branch: only \`advance\` and \`phase: all\` merge that in.`;return{...g,summary:(0,h.Bv)(g.summary,
T),story:i.key}}}),25709:((N,F,l)=>{l.d(F,{i:()=>et,z:()=>A});var j=l(51455),Y=l.n(j),O=l(76760),E=l.n(O),J=l(31289),tt=l(96973);function et(v,U){return(0,tt.p)(async W=>{const Z=(0,O.join)(W,"commits\
.bundle");return await v.run(["bundle","create","--quiet",Z,"HEAD","--not",...U]),(0,j.readFile)(Z)})}function A(v,U){return(0,tt.p)(async W=>{const Z=(0,O.join)(W,"commits.bundle");await(0,j.writeFile)(
Z,U);const{code:y,stderr:b}=await v.attempt(["bundle","unbundle",Z]);if(y!==0)throw new J.gn("bad-hand-off",`The commits in the hand-off cannot be read: ${b}`,"Run the step again.")})}}),76640:((N,F,l)=>{
l.d(F,{T:()=>W,c:()=>Z});var j=l(42047),Y=l(38808),O=l(66488),E=l(3129),J=l(80894);const tt=10,et=50,A=j.Ikc({number:j.aig(),body:j.YjP(),labels:J.l});async function v(y,b){const h=`query ($owner: Str\
ing!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${b.map(D=>`n${D}: issue(number: ${D}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,S=await y.queryRepository(h,{},j.g1P(j.YjP(),A)).catch(O.UT);return S||b.length===1?Object.values(S??{}):(await Promise.all(b.map(D=>v(y,[D])))).flat()}function U(y){return(0,Y.bR)(y.ticket.body,
y)!==y.ticket.body}function W(y){return(0,Y.WK)(y)!==void 0||U(y)}async function Z(y,b,M){const h=M.filter(W);let S={at:b.now,issues:[]};for(const[D,R]of h.entries()){const{ticket:B,label:Q}=R,I=()=>S.
issues.find(({number:k})=>k===B.number);if(Date.parse(y.now())-Date.parse(S.at)>=tt*1e3||!I()&&(U(R)||S.issues.length>0)){const k=h.slice(D,D+et).map(ot=>ot.ticket.number);S={issues:await v(y,k),at:y.
now()}}const m=I();B.labels=m?.labels??B.labels;const G=m&&(0,Y.bR)(m.body,R),nt=(0,Y.WK)(R);if(!nt&&G===m?.body)continue;const st=nt&&[...nt.kept,...await(0,J.c)(y,b,Q?[Q]:[])];await(0,E.tt)(y,B,{labels:st,
...G!==m?.body&&{body:G},...nt?.close&&{state:"closed",state_reason:"completed"}}).catch(O.UT),B.body=(0,Y.bR)(B.body,R),B.labels=st??B.labels,B.open&&=!nt?.close}}}),92960:((N,F,l)=>{N.exports=l.p+"2\
f6f2c817e2d1dd8a426.md"}),85048:((N,F,l)=>{N.exports=l.p+"fa86113395740f1f65f5.md"}),320:((N,F,l)=>{N.exports=l.p+"01d258274c601ac82252.md"}),17674:((N,F,l)=>{N.exports=l.p+"a8b14277d6ff2873b03f.md"}),
35643:((N,F,l)=>{N.exports=l.p+"63d5315a0f74ca2a4b1a.md"})};
