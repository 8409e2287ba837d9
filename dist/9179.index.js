export const id=9179,ids=[9179],modules={24914:((B,R,u)=>{u.d(R,{D:()=>N});var E=u(22926),U=u(48522),j=u(39301);function L(M){return j.cj.flatMap(p=>M.flatMap(({folder:$,prelude:w,[p]:T})=>{if(!T)return[];
if(!$)return[{name:p,command:T,prelude:w}];const P=`cd ${(0,j.hD)(`./${$.slice(0,-1)}`)}`;return[{name:p,command:`(${P} && ${T})`,prelude:w}]}))}async function N(M,p,$){const{env:w,"timeout-minutes":T,
...P}=M.checks,A={...P,folder:""};if((0,j.qP)(A))return{commands:L([A]),env:w,timeoutMinutes:T};const{detectProjects:m}=await u.e(6978).then(u.bind(u,76978)),C=await m(p,$);if(C.length===0)throw new U.
gn("missing-checks","No checks are configured and none were detected for Node, Python, Go or Rust, so nothing could prove a change.",`Set \`checks.test\` in ${E.tF} on the default branch.`);const Q=A.
setup?[A,...C.map(nt=>({...nt,setup:void 0}))]:C;return{commands:L(Q),env:w,timeoutMinutes:T}}}),39301:((B,R,u)=>{u.d(R,{WI:()=>L,cj:()=>j,hD:()=>N,qP:()=>M});var E=u(22926),U=u(48522);const j=["setup",
"lint","typecheck","test"];async function L(p,$,w,T){const P=await p.read($);try{return T.parse(w(P))}catch{throw new U.gn("missing-checks",`The checks cannot be detected, because ${p.folder}${$} is n\
ot valid.`,`Correct that file, or set \`checks.test\` in ${E.tF}, on the default branch.`)}}function N(p){return/^[\w./-]+$/.test(p)?p:`'${p.replaceAll("'","'\\''")}'`}function M({lint:p,typecheck:$,test:w}){
return!!(p??$??w)}}),49179:((B,R,u)=>{u.d(R,{p9:()=>Jt,FG:()=>be,RI:()=>_,xw:()=>Ht,Ld:()=>is,aW:()=>as,iS:()=>Oe,LB:()=>bn,xt:()=>K,wG:()=>dt,vR:()=>Bn,GM:()=>ve,lP:()=>Dn,FD:()=>me,Hz:()=>ne,ku:()=>Rn,
dI:()=>jn,o0:()=>ee,Qo:()=>gt});var E=u(49710),U=u(9936),j=u(68010),L=u(24914),N=u(59462),M=u(58106),p=u(39102),$=u(48522),w=u(81601),T=u(92832),P=u(63437),A=u(6121),m=u(42047),C=u(22926);const Q=m.Ikc(
{status:m.k5n(["done","blocked","exists","needs-dependency","needs-config"]),summary:m.YjP(),files:m.YOg(m.YjP()).optional().describe("Every file that you added, changed or deleted."),evidence:m.YOg(m.
Ikc({path:m.YjP(),quote:m.YjP().describe("One whole line of that file, exactly as it stands."),criterion:m.Whr().optional().describe("The number of the acceptance criterion that the line proves.")})).
optional(),assumptions:m.YOg(m.YjP()).optional().describe("What was unclear, and what you took it to mean.")}),nt="If it is wanted, name it in the Task, or after the command that resumes. If not, say \
there what to use.";function Ot(n){return new $.gn("unplanned-dependency",n,nt)}function Mt(n){return new $.gn("missing-config",n,`Provide it: a variable under \`checks.env\` in ${C.tF}, a secret in \`\
checks-env\`, a tool or service in \`.github/actions/epicline-setup\`.`)}function Pe({status:n,summary:t},e){switch(n){case"blocked":return new $.gn("agent-blocked",`The agent cannot go on with ${e}: ${t}`,
"Answer it in the ticket, or after the command that resumes.");case"needs-dependency":return Ot(`For ${e}, the agent needs a dependency that the plan does not name: ${t}`);case"needs-config":return Mt(
`For ${e}, the agent lacks configuration: ${t}`);default:return}}var Tt=u(24007),F=u(82390),y=u(48007),v=u(15330),Ae=u(92352),Se=u(31869);const st=2e3,je=/\b(?:N?FR|UX-DR|ADR)-?\d+(?:\.\d+)*\b|(?<=`)[\w@.-]{1,80}(?:\/[\w@.-]{1,80})+\/?(?=`)/g;
function J(n){return Math.ceil(Buffer.byteLength(n)/4)}function Ce(n){const t=[];let e=n.trim();for(;e.length>st;){const s=e.slice(0,st).replace(/[\ud800-\udbff]$/,""),o=[`

`,`
`," "].map(i=>s.lastIndexOf(i)).find(i=>i>st/4)??s.length;t.push(e.slice(0,o).trimEnd()),e=e.slice(o).replace(/^(\n+| )/,"")}return e?[...t,e]:t}function Be(n){const t=[{headings:[],offset:0}];let e=[];
return(0,Ae.Y)(n).children.forEach((s,a,o)=>{if(s.type!=="heading")return;e=[...e.filter(({depth:c})=>c<s.depth),{depth:s.depth,title:(0,Se.d)(s)}];const i=o[a-1]?.type==="heading"?t.pop()?.offset:s.position?.
start.offset;t.push({headings:e.map(({title:c})=>c),offset:i??0})}),t.map(({headings:s,offset:a},o)=>({headings:s,text:n.slice(a,t[o+1]?.offset)}))}function Et({name:n,kind:t,text:e}){return Be(e).flatMap(
({headings:s,text:a})=>Ce(a).map(o=>({headings:s,text:o}))).map(({headings:s,text:a},o)=>({id:`${n}#${o+1}`,source:n,headings:s,tags:[...new Set([t,...a.match(je)??[]])],tokens:J(a),text:a}))}function Pt(n){
return n.replace(/(?<=\p{Ll})(?=\p{Lu})|(?=[\p{sc=Han}\p{sc=Katakana}])|(?<=[\p{sc=Han}\p{sc=Katakana}])/gu," ").toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu)??[]}async function Re(n,t){const{default:e}=await u.
e(2150).then(u.bind(u,72150)),s=new e({fields:["title","tags","text"],tokenize:Pt});s.addAll(n.map(({id:o,source:i,headings:c,tags:d,text:r})=>({id:o,title:[i,...c].join(" "),tags:d.slice(1).join(" "),
text:r})));const a=new Map;for(const{text:o,weight:i}of t){const c=s.search([...new Set(Pt(o))].join(" "),{boost:{title:3,tags:2},prefix:d=>d.length>4});for(const{id:d,score:r,queryTerms:h}of c)a.set(
String(d),(a.get(String(d))??0)+i*r/h.length)}return a}var De=u(51455),W=u(76760),Ye=u(14006),at=u.n(Ye),At=u(23056),St=u(72547),Ie=u(64844);const Le=new URL(u(26060),u.b),Ne={engineer:new URL(u(16174),
u.b),"qa-engineer":new URL(u(78031),u.b),architect:new URL(u(6628),u.b)},ot=".github/epicline/personas/",jt=".github/epicline/skills/",Fe=/(^AGENTS|(^|\/)project-context)\.md$/i,Ct=m.KCZ([m.YjP().transform(
n=>[n]),m.YOg(m.YjP())]).optional(),We=m._H3({paths:Ct,personas:Ct});async function Ue({path:n,text:t}){const{default:e}=await u.e(9599).then(u.t.bind(u,19599,23)),s=/^---[ \t]*\n/.test(t),{matter:a="",
content:o}=s?e(t,{engines:{yaml:()=>({})}}):{content:t},i=(0,At.hN)(Buffer.from(a),We);if(!i.faults)return{name:n,kind:"skill",text:o,scope:i.value};throw new $.gn("bad-config",`The front matter of ${n}\
 is not valid: ${(0,At.OC)(i.faults)}.`,"Correct it on the default branch.")}async function Bt(n,t,e){const s=r=>[ot,jt].some(h=>r.startsWith(h)),[a,o,i,c]=await Promise.all([(0,Tt.t)("engineer",Le,n,
t),(0,St.Fr)(n,t,r=>s(r)&&r.endsWith(".md")),(0,St.JQ)(n,t,e),(0,Ie.h)(n,t,e)]),d=new Map;for(const[r,h]of Object.entries(Ne))d.set(r,await(0,De.readFile)(h,"utf8"));for(const{path:r,text:h}of o)r.startsWith(
ot)&&d.set(W.posix.basename(r,".md"),h);return{protocol:a,personas:d,skills:await Promise.all(o.filter(({path:r})=>r.startsWith(jt)).map(Ue)),docs:[{name:"Lessons from earlier Epics",kind:"rules",text:c},
...i.filter(({path:r})=>!s(r)).map(({path:r,text:h})=>({name:r,kind:Fe.test(r)?"rules":"reference",text:h}))]}}function Ge({skills:n},{files:t,persona:e}){return n.filter(({scope:{paths:s,personas:a}})=>(!a||
a.includes(e))&&(!s||t.length===0||t.some(o=>at().isMatch(o,s,{dot:!0}))))}const Rt=60,Dt=m.YOg(m.YjP().max(300)).max(Rt+1),Ke=m.rej({tokens:m.Whr(),budget:m.Whr(),included:Dt,left_out:Dt});function Yt({
documents:n,deliveries:t="",remarks:e=""}){return[...n.toReversed(),{name:"What the blockers delivered",kind:"plan",text:t},{name:"Comments from maintainers",kind:"plan",text:e}]}function Xe({library:n,
brief:t,assignment:e}){return[...n.docs,...Ge(n,e),...Yt(t)].map(s=>({source:s,chunks:Et(s)})).filter(({chunks:s})=>s.length>0)}async function He(n,{assignment:t,brief:e}){const s=await Re(n.flatMap(({
chunks:o})=>o),[{text:[t.text,...t.files].join(`
`),weight:3},{text:e.story?.text??"",weight:1}]);return n.toReversed().flatMap(({source:{kind:o},chunks:i})=>i.map((c,d)=>({chunk:c,opens:o!=="reference"&&d===0,score:o==="reference"?s.get(c.id):2*(s.
get(c.id)??0)}))).filter(({score:o})=>o!==void 0).sort((o,i)=>Number(i.opens)-Number(o.opens)||(i.score??0)-(o.score??0)).map(({chunk:o})=>o)}const it="[\u2026]";function Qe({source:n,chunks:t},e){if(t.
every(a=>e.has(a)))return n.text.trim();if(!t.some(a=>e.has(a)))return;const s=t.map(a=>e.has(a)?a.text:it);return(0,y.Bv)(...s.filter((a,o)=>a!==it||s[o-1]!==it))}function Je({brief:n,assignment:t,branch:e,
checks:s,findings:a,feedback:o}){return{...n.story&&{[n.story.heading]:n.story.text},"Acceptance criteria by number":(0,y.p_)(n.criteria.map((i,c)=>`${c+1}: ${(0,v.xv)((0,v.TN)(i),100)}`)),"The branch\
 so far":e,"Open findings, which are mended before any Task":a,Checks:s.join(`
`),"Why the last run stopped":n.lastHalt,"Guidance from a maintainer":n.guidance,...o,[t.heading]:t.text}}function It(n,t){return n.flatMap(({source:e,chunks:s})=>{const a=s.filter(t);if(a.length===s.
length)return[e.name];const o=new Set(a.map(({headings:i})=>i.at(-1)??"untitled text"));return a.length>0?[`${e.name}, ${a.length} of ${s.length} parts: ${[...o].join("; ")}`]:[]})}function Lt(n){return(0,F.
T)(Rt,n).map(t=>(0,v.xv)(t,300))}async function Nt(n){const{library:t,assignment:e,budget:s}=n,a=t.personas.has(e.persona)?e.persona:"engineer",o=(0,y.Bv)(t.protocol,"## Your persona",t.personas.get(a)?.
trim()),i=Xe(n),c=Je(n),d=x=>{const S=i.map(I=>[(0,v.TN)(I.source.name),Qe(I,x)]);return(0,Tt.f)(o,Q,{...Object.fromEntries(S),...c})},r=new Set;let h=s-J(d(r));for(const x of await He(i,n))x.tokens>h||
(r.add(x),h-=x.tokens);let l=d(r);for(const x of[...r].reverse()){if(J(l)<=s)break;r.delete(x),l=d(r)}const g=a===e.persona?[]:[`${ot}${e.persona}.md, which does not exist`],k=["The protocol",`The per\
sona ${a}`,...Object.keys(c).filter(x=>c[x]),...It(i.toReversed(),x=>r.has(x))],f=[...g,...It(i.toReversed(),x=>!r.has(x))],b={tokens:J(l),budget:s,included:Lt(k),left_out:Lt(f)};return{prompt:l,contents:b}}
var rt=u(21416);class ze{checkout;checks;context;prepared=!1;results=new Map;constructor(t,e,s){this.checkout=t,this.checks=e,this.context=s}async prepare(){const{checkout:t,checks:e,context:s}=this,a=e.
commands.filter(({name:o})=>o==="setup");this.prepared||(this.prepared=!0,await(0,rt.J)({...e,commands:a},t.folder,s.checksEnv),await(0,M.gu)(t))}async run(t){const e=await(0,rt.J)(this.checks,this.checkout.
folder,this.context.checksEnv);return await(0,M.NU)(this.checkout,t),e&&this.context.log(`${e.summary}
${e.output}`),this.results.set(t,e),e}async earlier(t,e,s){const a=await(0,p.g7)(this.checkout,e);this.results.has(a)||(this.context.log(`Running the checks on ${e.slice(0,7)}, to see whether they fai\
led before`),await(0,M.NU)(this.checkout,a),await this.run(a),await(0,M.NU)(this.checkout,s));const o=this.results.get(a);return o?.check===t.check?o:void 0}}function Ze(n,t){const e=({output:s})=>s.replace(
/[\d.]+/g,"");return e(n)===e(t)}var z=u(95090),ct=u(33477);const Ve=8,Ft=50;function Z({folder:n},t){const e=t.trim();return W.posix.normalize((0,W.isAbsolute)(e)?(0,W.relative)(n,e):e)}async function qe(n,t,{
evidence:e=[]}){const s=e.slice(0,Ft).map(c=>({...c,path:Z(n,c.path)})),a=await new z.P(n,t).read(s.map(({path:c})=>c)),o=[],i=[];for(const{path:c,quote:d,criterion:r}of s){const h=(0,ct.x)(a.get(c)??
"",d,1),l=(0,v.aY)((0,v.xv)(d,100));h?(0,ct.v)(d).length<Ve?i.push(`${l} is too short to prove anything.`):o.push({path:c,line:h,criterion:r}):i.push(`${(0,v.aY)(c)} does not hold ${l}.`)}return{found:o,
faults:i}}function _e({found:n,faults:t},e){if(t.length>0)return t;if(n.length===0)return["There is no evidence."];const s=e.flatMap(o=>[o,W.posix.join(o,"**")]);return e.length===0||n.some(({path:o})=>at().
isMatch(o,s,{dot:!0}))?[]:[`None of the evidence is in the files that the work names: ${e.map(v.aY).join(", ")}.`]}function Wt({path:n,line:t,criterion:e}){return`${e&&e>0?`AC${e} `:""}${n}:${t}`}async function tn(n,t,e){
const s=[];for(const i of t){const c=(0,p.sm)([i],w.IR).slice(0,Ft).flatMap(r=>{const[,h,l,g]=/^(?:AC(\d+) )?(.+):(\d+)$/.exec(r)??[];return l?[{path:l,line:Number(g),criterion:h?Number(h):void 0}]:[]}),
d=await new z.P(n,i.id).read(c.map(({path:r})=>r));for(const r of c)s.push({...r,text:(0,v.TN)(d.get(r.path)?.split(`
`)[r.line-1]??"")})}const a=await new z.P(n,e).read(s.map(({path:i})=>i)),o=s.flatMap(i=>{const c=(0,ct.x)(a.get(i.path)??"",i.text,i.line);return c?[{...i,line:c}]:[]});return[...new Map(o.map(i=>[Wt(
i),i])).values()]}const Ut=50;function Gt(n,t){const e=n.filter(({parents:s})=>s.length<2).map(({subject:s})=>s);return["Commits:",(0,y.p_)((0,F.T)(Ut,e)),"Files:",(0,y.p_)((0,F.T)(Ut,t))].join(`
`)}async function en(n,t,e){const s=await(0,p.$q)(n,t,e);return s.length===0?"Nothing is committed on it yet.":Gt(s,await(0,P.v)(n,await n.mergeBase(t,e),e))}async function dt(n,t){const e=t.map(({id:a})=>`${a}\

`).join("");if(!e)return[];const s=await n.run(["diff-tree","--stdin","-r","-z","--name-only","--no-commit-id"],{input:e});return[...new Set(s.split("\0").filter(Boolean))].sort()}var Kt=u(75056);const V=1e3,
Xt=500,nn=m.rej({usage:m.YOg(Kt.Mj).max(V),friction:m.YOg(Kt.W2.extend({task:m.YjP().max(100),text:m.YjP().max(Xt)})).max(V),prompts:m.YOg(Ke.extend({task:m.YjP().max(100)})).max(V)});function Ht(){return{
usage:[],friction:[],prompts:[]}}function K({friction:n},t,e,s){s.trim()&&n.length<V&&n.push({task:t,kind:e,text:(0,v.xv)((0,v.TN)(s),Xt)})}function Qt(n){return(0,y.tp)(["Task","Kind","What happened"],
n.map(({task:t,kind:e,text:s})=>[(0,v.mG)(t),e,(0,v.mG)(s)]))}function Jt({friction:n,prompts:t}){const e=t.map(({task:s,tokens:a,budget:o,included:i,left_out:c})=>[(0,v.mG)(s),`${a} of ${o}${a>o?": w\
hat is never cut is larger":""}`,...[i,c].map(d=>d.map(v.mG).join("<br>")||"Nothing")]);return(0,y.Bv)((0,y.uW)("Friction",Qt(n)),(0,y.uW)("Context",(0,y.tp)(["Task","Tokens","Went in","Left out"],e)))}
function zt(n){return n.toLowerCase().replace(/[_.]/g,"-")}function sn(n,{text:t}){const{story:e,documents:s,everyTask:a,remarks:o,guidance:i}=n,c=[t,e?.text,a,o,i,...s.map(d=>d.text)].join(`
`);return new Set(c.match(/@?\w+(?:[./-]\w+)*/g)?.map(zt))}function an(n){const t=n.replace(/\/v\d+$/,"").split("/"),e=n.startsWith("@types/")||t[0]?.includes(".");return[n,...e?t.map((s,a)=>t.slice(a).
join("/")):[]].map(zt)}async function on(n,{from:t,to:e,files:s},a,o){const{addedPackages:i}=await Promise.all([u.e(3538),u.e(8728)]).then(u.bind(u,30963)),c=await i(n,t,e,s);if(c.length===0)return;const d=sn(
a,o),r=c.filter(({name:l})=>!an(l).some(g=>d.has(g)));if(r.length===0)return;const h=r.map(({name:l,path:g})=>`${(0,v.aY)(l)} to ${(0,v.aY)(g)}`).join(", ");throw Ot(`For ${o.name}, the agent added ${h}\
, which the plan does not name.`)}const rn=200,cn=/^(<{7}|>{7})( |\r?$)/m;function ut({summary:n,output:t}){return{"The checks fail on the files as they are now":`${n}
${t}`}}function ht(n,t){return{reason:n,feedback:{"Why your last answer was not accepted":n},halt:()=>t}}function lt(n){return new $.gn("no-change",n,"Make the ticket clearer, or close the Task if it \
is not needed.")}function Zt(n){return new $.gn("merge-conflict",`The agent did not resolve the conflicts in ${n.map(v.aY).join(", ")}.`,"Merge the base branch into this ticket's branch, resolve the c\
onflicts and push.")}class dn{given;changed=[];claims=[];warnedOfClaims=!1;constructor(t){this.given=t}async judge(t,e){const{checkout:s,start:a}=this.given,o=await qe(s,t,e),i=t!==a.tree,c=(i?await this.
judgeChange(t,e):this.judgeUnchanged(e,o))??await this.judgeChecks(t),[d,r]=i?[this.changed,this.claims]:[[],[]];return c??{tree:t,summary:e.summary,changed:d,claims:r,evidence:o.found}}judgeUnchanged({
status:t,summary:e},s){const{assignment:a,start:o}=this.given;if(o.conflicts.length>0)throw Zt(o.conflicts);if(t!=="exists")throw lt(`The agent reported ${a.name} as done, but changed nothing. It said\
: ${e}`);const i=_e(s,a.files);if(i.length===0)return;const c=`The claim that ${a.name} needs no change is not proved. ${i.join(" ")}`;return ht(c,lt(`${c} The agent said: ${e}`))}async judgeChange(t,{
files:e=[]}){const{checkout:s,start:a,brief:o,assignment:i}=this.given,c={from:a.tree,to:t,files:await(0,P.U)(s,a.tree,t)};await on(s,c,o,i);const d=new Set(c.files.flatMap(({path:f,oldPath:b})=>[f,b]));
this.changed=[...d];const r=e.filter(f=>f.trim()).map(f=>Z(s,f));this.claims=[...new Set([...this.claims.filter(f=>d.has(f)),...r])].slice(0,rn);const h=await new z.P(s,t).read(a.conflicts),l=a.conflicts.
filter(f=>cn.test(h.get(f)??""));if(l.length>0)return ht(`Conflict markers are left in ${l.map(v.aY).join(", ")}.`,Zt(l));const g=r.filter(f=>!d.has(f));if(g.length===0||this.warnedOfClaims)return;this.
warnedOfClaims=!0;const k=`Git sees no change in ${g.map(v.aY).join(", ")}, which the answer lists as changed.`;return ht(k,lt(k))}async judgeChecks(t){const{checker:e,assignment:s,start:a}=this.given,
o=await e.run(t);if(!o)return;const i=await e.earlier(o,a.baseline,t),c=`${o.summary} ${o.output.trim().slice(-300)}`;if(!i){const l=g=>new $.gn("checks-failed",`The checks failed ${g} times in a row \
on ${s.name}. ${o.summary}`,"Read their output in the log, then correct the Task or give guidance after the command that resumes.");return{reason:c,feedback:ut(o),halt:l}}const d=`${o.summary} It alre\
ady fails on ${a.baseline.slice(0,7)}, without the work on ${s.name}.`,r=i.missing?Mt(`${d} A program that it needs is not installed.`):new $.gn("base-failing",d,"Push a fix to the branch that this wo\
rk starts from, or ask the agent for one after the command that resumes.");if(Ze(i,o))throw r;const h={"This check already failed before the work began":i.output,...ut(o)};return{reason:c,feedback:h,halt:()=>r}}}
const un=["checks","merge-conflict"];function Vt(n){return(0,y.p_)(n.map(({file_line:t,summary:e,suggested_fix:s})=>`${t} ${e} ${s}`.trim()))}function qt({findings:n,requests:t}){return(0,y.Bv)(Vt(n),
...t.map(({text:e})=>e))}function hn({findings:n,requests:t}){return t.length>0||n.some(({rule:e})=>!un.includes(e))}function ft({key:n,trailers:t},e,s){const{source:a,findings:o,requests:i,merge:c}=e,
d=s.length>0;return{key:`rework: ${a}`,name:`the findings of ${a}`,heading:`Do now: mend the findings of ${a}`,text:(0,y.Bv)(d&&`${c} has been merged into the files. Resolve its conflicts so that the \
work of both sides is kept, and leave no conflict marker, in:
${(0,y.p_)(s)}`,qt(d?{...e,findings:o.filter(({rule:r})=>r!=="merge-conflict")}:e)),files:[...s,...o.map(({file_line:r})=>r.replace(/:\d+$/,""))].filter(Boolean),tier:"standard",persona:"engineer",message:{
subject:d?`Merge ${c} into ${n}`:`Mend what ${a} found in ${n}`,trailers:{...t,[w.Ax]:i.map(({id:r})=>r)}}}}const ln=3,fn=5,mn=100;async function _t({config:n,checks:t,library:e},s,{brief:a,base:o,rework:i},c,d){
return{library:e,brief:a,assignment:c,branch:await en(s,o,d),checks:t.commands.map(({command:r})=>r),findings:i&&w.yM in c.message.trailers?qt(i):void 0,feedback:{},budget:n.execute["context-tokens"]}}
class mt extends Error{}class gn{workshop;order;journal=Ht();checker;deadline=1/0;constructor(t,e){this.workshop=t,this.order=e,this.checker=new ze(t.checkout,t.checks,t.context)}async carryOut(t,e,s){
const{agent:a}=this.workshop,o=a.usage;try{return await this.prove(t,e,s)}catch(i){if(i instanceof $.gn){const c=i.code==="agent-blocked"?"ambiguity":"error";K(this.journal,t.key,c,i.message)}throw i}finally{
const i=(0,A.eR)(o,a.usage);Object.values(i).some(Boolean)&&this.journal.usage.push({task:t.key,...i})}}async prove(t,e,s){const{workshop:a,order:o,checker:i,journal:c}=this,{checkout:d}=a;await i.prepare(),
await(0,M.NU)(d,e.tree);const r=await _t(a,d,o,t,e.parent),h=new dn({checkout:d,checker:i,brief:o.brief,assignment:t,start:e});let l=s?ut(s):{};for(let g=1;;g++){const k=await this.ask({...r,feedback:l},
g===1),f=await h.judge(...await this.withoutBooks(e,k));if("tree"in f){for(const b of k.assumptions?.slice(0,fn)??[])K(c,t.key,"ambiguity",b);return f}if(g===ln)throw f.halt(g);K(c,t.key,"retry",f.reason),
l=f.feedback}}async withoutBooks(t,e){const{checkout:s}=this.workshop,a=await(0,M.cn)(s),o=this.order.books?.paths.filter(r=>!t.conflicts.includes(r));if(!o)return[a,e];const i=await(0,P.v)(s,t.tree,a);
await(0,M.Bb)(s,t.tree,i.filter(r=>o.includes(r)));const c=e.files?.filter(r=>!o.includes(Z(s,r))),d=e.evidence?.filter(({path:r})=>!o.includes(Z(s,r)));return[await(0,M.cn)(s),{...e,files:c,evidence:d}]}async ask(t,e){
const{agent:s,checkout:a,config:o,context:i}=this.workshop,{key:c,name:d,tier:r}=t.assignment,h=(0,A.FZ)(o,this.order.spent,s.usage);if(h)throw h;const{prompt:l,contents:g}=await Nt(t),k=(this.deadline-
Date.now())/6e4;if(k<=0)throw new mt;e&&this.journal.prompts.push({task:c,...g}),i.log(`Working on ${d} of ${this.order.key}`);const f={role:"engineer",mode:"edit",tier:r,folder:a.folder,prompt:l},b=await s.
ask({...f,answer:Q,timeoutMinutes:k}).catch(S=>{throw S instanceof j.z&&Date.now()>=this.deadline-mn?new mt:S}),x=Pe(b,d);if(x)throw x;return b}}var q=u(22509);const pn=[/^\.github(\/(workflows|actions\/epicline-setup|hooks|copilot)(\/|$)|\/epicline([./]|$)|\/mcp\.json$|$)/i,
/^(\.github\/|docs\/)?CODEOWNERS$/i,/(^|\/)\.(claude|codex|gemini|opencode|copilot|agents)(\/|$)/i,/(^|\/)(\.mcp\.json|opencode\.jsonc?)$/i];function wn({agent:n,roles:t}){return[n,...Object.values(t).
map(e=>e?.agent)].flatMap(e=>typeof e=="object"?e.command:[]).map(e=>W.posix.normalize(e))}function yn(n){const t=at()(n.execute.protected,{dot:!0,nocase:!0}),e=wn(n);return s=>pn.some(a=>a.test(s))||
e.includes(s)||t(s)}const te=10;async function vn(n,{base:t,pushed:e,head:s}){if(await n.findCommit(s)!==s)throw(0,q.hK)(`it lacks the commit ${s}`);const a=await(0,p.$q)(n,[t,e??t],s),o=a.every(({parents:d},r)=>r===
0?d.length>0&&d.length<3:d[0]===a[r-1]?.id&&d.length<3),i=a[0]?.parents[0]??s;if(o&&(i===e||await(async()=>await n.isAncestor(i,t)&&(!e||await n.isAncestor(e,i)))()))return a;throw(0,q.hK)("its commit\
s do not continue the branch, and history is never rewritten")}async function kn(n,t,{id:e,parents:s,subject:a}){const[o="",i]=s,c=i?(await(0,p.Md)(n,o,i)).tree:o,d=await(0,P.U)(n,c,e),r=`The commit ${(0,v.
aY)(a)} was not pushed`,h=[...new Set(d.flatMap(({path:f,oldPath:b})=>[b,f]))].filter(yn(t));if(h.length>0)return new $.gn("protected-path",`${r}: it changes ${(0,F.T)(te,h.map(v.aY)).join(", ")}, whi\
ch only people may change.`,"Make that change yourself on the default branch, and take it out of the Task.");const{hygiene:l}=await Promise.all([u.e(3538),u.e(8728)]).then(u.bind(u,30963)),g=t.execute["\
max-file-megabytes"],k=[...d.filter(({status:f,size:b})=>f!=="deleted"&&b>g*2**20).map(({path:f})=>`${(0,v.aY)(f)}: It is larger than \`execute.max-file-megabytes\` (${g}).`),...(await l.run({git:n,from:c,
to:e,files:d})).filter(({severity:f,rule:b})=>f==="HIGH"&&b!=="conflict-marker").map(({path:f="",summary:b})=>`${(0,v.aY)(f)}: ${b}`)];if(k.length!==0)return new $.gn("unsafe-change",`${r}. ${(0,F.T)(
te,k).join(" ")}`,"Say in the Task, or after the command that resumes, what to leave out. Add build output to `.gitignore`, and replace a secret that is real.")}async function gt(n,t,e){for(const s of await vn(
n,e)){const a=await kn(n,t,s);if(a)return{head:s.parents[0]??e.base,refusal:a}}return{head:e.head}}async function _(n,t,e){const s=await(0,L.D)(e,n,t);return{config:e,checks:s,library:await Bt(n,t,e)}}
class $n{workshop;order;head;engineer;constructor(t,e){this.workshop=t,this.order=e,this.head=e.start,this.engineer=new gn(t,e)}async run({until:t,checkpoint:e,committed:s}){const{rework:a,tasks:o,base:i}=this.
order,{checkout:c,config:d}=this.workshop,r=[...a?[()=>this.mend(a)]:[],...o.map(h=>()=>this.build(h))];try{for(const h of r){const l=this.head;if(await h(),!(this.head===l||h===r.at(-1))){if(this.engineer.
deadline=t,e||(await gt(c,d,{base:i,pushed:l,head:this.head})).refusal)return await this.progress(!1);s&&await s(await this.progress(!1))}}return await this.progress(!0)}catch(h){const l=h instanceof mt?
void 0:(0,$.y9)(h,"execute-story");return{...await this.progress(!1),halt:l}}}async progress(t){const{head:e,order:s,workshop:a,engineer:o}=this;await(0,M.tw)(a.checkout,e);const i=e===s.start?void 0:
await(0,N.i)(a.checkout,[s.start,s.base]);return{head:e,bundle:i,finished:t,journal:o.journal}}async commit(t,e,s){const{checkout:a}=this.workshop,{message:o}=t,i=await this.order.books?.entriesFor(t,
e),c=i?await(0,p.p6)(a,e.tree,i):e.tree,d={...o.trailers,[w.nO]:e.claims.length>0?[...e.claims,...i?.keys()??[]]:[],[w.IR]:e.evidence.map(Wt)};this.head=await(0,p.SC)(a,c,s,{...o,trailers:d}),await(0,M.
tw)(a,this.head)}async build(t){const e=this.head,s={parent:e,tree:await(0,p.g7)(this.workshop.checkout,e),baseline:e,conflicts:[]};await this.commit(t,await this.engineer.carryOut(t,s),[e])}async mend(t){
const{order:e,engineer:s}=this,{base:a,key:o,trailers:i}=e,{checkout:c}=this.workshop;let d=this.head;if(t.merge&&!await c.isAncestor(a,d)){const{tree:k,conflicts:f}=await(0,p.Md)(c,d,a);if(f.length>0){
const x=ft(e,t,f),S=await s.carryOut(x,{parent:d,tree:k,baseline:a,conflicts:f});return this.commit(x,S,[d,a])}const b=`Merge ${t.merge} into ${o}`;d=await(0,p.SC)(c,k,[d,a],{subject:b,trailers:i}),await(0,M.
tw)(c,d)}const r=await(0,p.g7)(c,d);await s.checker.prepare(),await(0,M.NU)(c,r);const h=await s.checker.run(r);if(!h&&!hn(t)){this.head=d;return}const l=ft(e,t,[]),g={parent:d,tree:r,baseline:await c.
mergeBase(a,d),conflicts:[]};await this.commit(l,await s.carryOut(l,g,h),[d])}}function ee({execute:n}){return Date.now()+n["timebox-minutes"]*6e4}function ne(n,t,e,s,a){const o=new j.g(e.config,n.agentKey);
return new $n({...e,context:n,agent:o,checkout:t},s).run(a)}function se(n,t,e,s,a){const o=ee(e.config);return(0,T.xo)(n,t,s.start,i=>ne(n,i,e,s,{...a,until:o}))}async function bn(n,t){const{git:e,trusted:s,
base:a,head:o,findings:i,guidance:c,subject:d}=t,r=await _(e,s,await(0,U.E)(e,s)),h={key:"this branch",base:a,start:o,trailers:{},brief:{story:d?{heading:"The change",text:d}:void 0,criteria:[],documents:[],
guidance:c},rework:{source:"review",findings:i,requests:[]},tasks:[],spent:{story:(0,E.G)([]),epic:(0,E.G)([])}},{head:l,bundle:g,journal:k,halt:f}=await se(n,e,r,h);return{head:l,bundle:g,usage:(0,E.
G)(k.usage),halt:f}}var ae=u(81127),oe=u(53654),O=u(92677),pt=u(66645);const ie=m.aig().nullish();async function xn(n,t,e){const s="pull-requests: read",a=await n.readPages({route:"GET /pulls/{pull_nu\
mber}/reviews",parameters:{pull_number:t},needs:s,answer:m.YOg(m.Ikc({id:m.aig(),body:m.YjP(),user:pt.vJ.nullable()}))}),o=await n.readPages({route:"GET /pulls/{pull_number}/reviews/{review_id}/commen\
ts",parameters:{pull_number:t,review_id:e},needs:s,answer:m.YOg(m.Ikc({path:m.YjP(),line:ie,original_line:ie,body:m.YjP()}))}),{user:i,body:c}=a.find(({id:d})=>d===e)??{};return(0,y.Bv)(`${i?.login??"\
A maintainer"} requests changes.`,c,...o.map(d=>`On ${[d.path,d.line??d.original_line].filter(Boolean).join(":")}:
${d.body}`))}var re=u(91446),wt=u(29320),yt=u(1717),tt=u(20709),Y=u(73010),vt=u(91245),X=u(10297);async function kt(n,t,e,s){const a=await(0,p.uv)(n,w.yM,e,s);return(0,O.a4)(t).filter(({key:o})=>a.includes(
o)).map(({number:o})=>o)}function ce(n){return new $.gn("missing-label",`#${n} is not a Story: it lacks the label \`type::story\`.`,"Give the number of a Story.")}function D({snapshot:n,ticket:t}){const e=(0,tt.
wS)(n)??n.defaultBranch.head;return{base:e,start:(0,Y.Ub)(n,t)??e}}function de({snapshot:n,ticket:t}){return{[w.Yv]:n.epic.number,[w.Wl]:t.key}}function ue(n,t){const{tier:e="standard",persona:s="engi\
neer"}=t.marker??{};return{key:t.key,name:`Task ${(0,O.Po)(t)}`,heading:`Do now, as ${s}: Task \`${t.key}\``,text:(0,X.Y)(t),files:(0,vt.R8)(t),tier:e,persona:s,message:{subject:t.title,trailers:{...de(
n),[w.yM]:t.key}}}}function On({snapshot:{epic:n},ticket:t}){const e={Feature:(0,O.OZ)(n,t.number).find(({kind:s})=>s==="feature"),"Tech Spec":(0,O.pc)(n,"tech-spec")[0],PRD:(0,O.pc)(n,"prd")[0],Epic:n};
return Object.entries(e).flatMap(([s,a])=>a?[{name:s,kind:"plan",text:(0,X.Y)(a)}]:[])}async function Mn(n,t){const{snapshot:e,ticket:s}=n,a=(0,O.pc)(e.epic,"story").filter(({id:c})=>s.blockers.some(d=>d.
id===c));if(a.length===0)return"";const o=await(0,p.$q)(t,e.defaultBranch.head,D(n).base),i=[];for(const{key:c,title:d}of a){const r=o.filter(h=>(0,p.sm)([h],w.Wl).includes(c));r.length>0&&i.push(`## ${d}`,
Gt(r,await dt(t,r)))}return(0,y.Bv)(...i)}async function Tn({context:n,snapshot:t,ticket:e}){const s=[];for(const a of[...(0,O.OZ)(t.epic,e.number),...e.children]){const o=a.discussed?await(0,pt.kn)(n.
github,a.number):[];o.length>0&&s.push(`## On the ${a.kind??"issue"} #${a.number}`,...o)}return(0,y.Bv)(...s)}function En(n){const t=(0,O.h$)(n,"halt").at(-1);return t&&(0,O.Mc)(n).some(({epoch:s})=>s>
t.comment.id)?void 0:t?.halt.message}async function Pn(n,t){const{ticket:e}=n;return{story:{heading:`Story \`${e.key}\``,text:(0,X.Y)({...e,body:(0,O.U3)(e)})},criteria:(0,vt.pC)(e),documents:On(n),everyTask:(0,O.
a4)(e).map(X.Y).join(`
`),deliveries:await Mn(n,t),remarks:await Tn(n),guidance:(0,X.A)(n),lastHalt:En(e)}}async function An({context:n},t){if("review"in t)return xn(n.github,t.pull,t.review);const{reason:e,findings:s}=t.order;
return(0,y.Bv)(`A maintainer wants these mended. ${e}`.trim(),Vt(s))}async function Sn(n,t){const{snapshot:e,ticket:s}=n,{base:a,start:o}=D(n),i=(0,Y.Dp)(e,s),c=(0,yt.u5)(e,s),d=c.length>0?await(0,p.uv)(
t,w.Ax,a,o):[],r=[];for(const k of c.filter(({id:f})=>!d.includes(f)))r.push({id:k.id,text:await An(n,k)});if(!i&&r.length===0)return;const h=(0,re.Pt)(s),l=i?.findings??[],g=l.filter(({id:k})=>!k||!(0,re.
Ci)({id:k},h));return{source:i?.check??"a maintainer",findings:g.length>0?g:l,requests:r,merge:i?.check==="gate-2"?(0,w.QL)(e.epic.number):void 0}}async function he(n,t){const{snapshot:e,ticket:s}=n,{
base:a,start:o}=D(n),i=(0,Y.i6)(s,await kt(t,s,a,o)),c=i.findIndex(d=>(0,wt.vr)(e.epic,d));return{key:s.key,base:a,start:o,trailers:de(n),brief:await Pn(n,t),rework:await Sn(n,t),tasks:i.slice(0,c<0?void 0:
c).map(d=>ue(n,d)),spent:{story:(0,A.g2)(s),epic:(0,A.g2)(e.epic)}}}async function jn(n,t){const e=await(0,ae.N)(n.github,await(0,oe.rJ)(n.github,t)),s=(0,O.OZ)(e.epic,t).findLast(({kind:r})=>r==="sto\
ry");if(!s)throw ce(t);const a={context:n,snapshot:e,ticket:s},o=e.defaultBranch.head,{base:i,start:c}=D(a),{git:d}=await(0,T.ok)(n,o,i,c);return{git:d,desk:await _(d,o,(0,C.o4)(e.configFile)),order:await he(
a,d),tasks:(0,O.a4)(s).map(r=>({names:[r.key,String(r.number),`#${r.number}`],assignment:ue(a,r)}))}}async function Cn({git:n,order:t}){const{rework:e,start:s,base:a,tasks:o}=t;return e?ft(t,e,e.merge?
(await(0,p.Md)(n,s,a)).conflicts:[]):o[0]}async function Bn(n,t){const{git:e,desk:s,order:a,tasks:o}=n,i=t===void 0?await Cn(n)??o[0]?.assignment:o.find(({names:r})=>r.includes(t))?.assignment;if(!i)throw new $.
gn("bad-input",`The Story ${(0,v.aY)(a.key)} has no Task ${(0,v.aY)(t??"")}.`,`Give one of: ${o.map(r=>r.assignment.key).join(", ")}.`);const{prompt:c,contents:d}=await Nt(await _t(s,e,a,i,a.start));return{
task:i.key,prompt:c,...d}}function le(n){return{version:1,chunks:n.flatMap(Et)}}function Rn({desk:{library:n},order:t}){return le([...n.docs,...n.skills,...Yt(t.brief)])}async function Dn(n){const t=await n.
commit("HEAD"),{docs:e,skills:s}=await Bt(n,t,await(0,U.E)(n,t));return le([...e,...s])}var fe=u(33114),Yn=u(8985),H=u(72901),In=u(35024);const me=m.rej({head:In.Ye,finished:m.zMY(),journal:nn});function ge({
bundle:n,halt:t,...e}){return{result:e,bundle:n,halt:t}}async function Ln(n,t){const{context:e,snapshot:s,ticket:a}=n,o=(0,C.o4)(s.configFile);(0,C.lI)(o,"engineer");const i=s.defaultBranch.head,{base:c,
start:d}=D(n),{git:r,remote:h}=await(0,T.ok)(e,i,c,d),l=await _(r,i,o);t&&(await h.checkPushAccess((0,w.Q_)(s.epic.number,a.key),d),await t.starting());const g=t?{committed:k=>t.committed(ge(k))}:{checkpoint:o.
execute.checkpoint==="task"&&!e.dryRun};return ge(await se(e,r,l,await he(n,r),g))}var pe=u(78063),Nn=u(65039),Fn=u(30363);async function Wn(n,t,e){const{snapshot:s,ticket:a,stamp:o}=n,i=(0,O.aB)(a,"b\
uild").find(({attempt:h})=>h===o.attempt)?.answers??[],c=(0,yt.js)(s,a),d=c.length>0?await(0,p.uv)(t,w.Ax,D(n).base,e):[],r=[...i,...c.map(({id:h})=>h).filter(h=>d.includes(h))];return r.length>0?r:void 0}
function Un({snapshot:n,ticket:t},{head:e,tasks:s,pull:a}){const o=(0,O.aB)(t,"build").at(-1);if(!o)return s.length>0;const i=(0,Y.Dp)(n,t)!==void 0||(0,yt.js)(n,t).length>0;return o.head!==e||o.tasks.
length!==s.length||a!==void 0&&(a!==o.pull||i)}async function Gn(n,t,e,s){if(!(Un(n,e)&&!await t.isAncestor(e.head,D(n).base))&&!(s&&e.usage.length>0))return;const o=await Wn(n,t,e.head);await(0,H.a4)(
n,{...n.stamp,step:"build",...e,answers:o,...(0,E.G)(e.usage)})}var we=u(35604),Kn=u(15780);const Xn=50;async function Hn({context:n,ticket:t,stamp:e},s){if(s.length===0)return;const{attempt:a}=e,o=(0,O.
h$)(t,"friction")[0]?.notes.filter(l=>l.attempt!==a)??[],i=await(0,Kn.QU)(s.map(({text:l})=>l)),c=s.map((l,g)=>({...l,attempt:a,text:i[g]??""})),d=[...o,...c].slice(-Xn),r={ticket:t.number,notes:d},h=()=>(0,y.
Bv)("### Friction","What got in the way of this Story. The retro reads it.",Qt(d));for(;(0,we.Pe)("friction",r,h()).length>we._D;)d.shift();await(0,pt.AJ)(n.github,t,"friction",r,h())}var ye=u(74487);
async function ve(n,t,e,s){const a=[];for(const{key:o,name:i}of s){const c=t.filter(r=>(0,p.sm)([r],w.yM).includes(o)),d=(0,p.sm)(c,w.IR).length>0&&(await dt(n,c)).length===0;a.push({name:i,built:c.length>
0,existed:d})}return{tasks:a,proofs:await tn(n,t,e)}}var Qn=u(45618);const Jn=100,zn=3;function ke({path:n,line:t,text:e},s){return`${(0,Qn.a)(n,t,s)} ${(0,v.aY)((0,v.xv)(e,120))}`}function Zn({criteria:n,
proofs:t,blobs:e}){const s=n.map((a,o)=>{const i=t.filter(d=>d.criterion===o+1).map(d=>ke(d,e)),c=i.length>0?(0,F.T)(zn,i):["No evidence was given."];return`${(0,v.mG)((0,v.xv)(a,400))}
${(0,y.p_)(c)}`});return(0,y.Bv)((0,y.p_)(s),t.some(({criterion:a})=>a)&&"The agent chose these lines, and Epicline checked that they exist. The review judges what they prove.")}function $e({cost:n,tokens:t,
seconds:e}){const s=(a,o)=>a>0?o:"not reported";return[s(n,`${n.toFixed(2)} USD`),s(t,Math.round(t).toLocaleString("en-US")),e<120?`${Math.round(e)} s`:`${Math.round(e/60)} min`]}function Vn(n){const t=[
...new Set(n.map(({task:s})=>s))].map(s=>[(0,v.mG)(s),...$e((0,E.G)(n.filter(({task:a})=>a===s)))]),e=["**Total**",...$e((0,E.G)(n))];return(0,y.tp)(["Task","Cost","Tokens","Agent time"],t.length>0?[...t,
e]:[])}function be(n){const{heading:t,tasks:e,paths:s,proofs:a,blobs:o,usage:i}=n,c=e.map(({name:r,built:h,existed:l})=>`[${h?"x":" "}] ${r}${l?" (already there: nothing was changed)":""}`),d=a.filter(
({criterion:r=0})=>!n.criteria[r-1]).map(r=>ke(r,o));return(0,y.Bv)(t,(0,y.uW)("Tasks",(0,y.p_)(c)),(0,y.uW)("Acceptance criteria",Zn(n)),(0,y.uW)("Other evidence",(0,y.p_)((0,F.T)(20,d))),(0,y.uW)("C\
ost",Vn(i)),(0,y.uW)(`${(0,y.U9)(s.length,"file")} changed`,(0,y.p_)((0,F.T)(Jn,s.map(v.aY)))))}async function qn(n,t,e,s){const{context:a,ticket:o,stamp:i}=n,{base:c}=D(n),d=(0,O.a4)(o).map(h=>({key:h.
key,name:`${(0,O.Po)(h)} ${(0,v.mG)(h.title)}`})),r=(0,O.aB)(o,"build").filter(({attempt:h})=>h!==i.attempt).flatMap(h=>h.usage??(h.cost>0?[{task:"earlier runs",...(0,E.G)([h])}]:[]));return be({...await ve(
t,await(0,p.$q)(t,c,e),e,d),paths:await(0,P.v)(t,await t.mergeBase(c,e),e),heading:`Story #${o.number}: ${(0,v.mG)(o.title)}`,criteria:(0,vt.pC)(o),usage:[...r,...s],blobs:`${(0,pe.Ek)(a.github.connection)}\
/blob/${e}`})}async function _n({context:n,snapshot:t,ticket:e},s,a,o){const i=(0,w.QL)(t.epic.number),c={ticket:e.number},d=(0,y.Bv)(a,`Written by an agent. Epicline merges it into \`${i}\` when gate \
1, the review and gate 2 pass.`),r=(0,tt.XO)(t,s).find(({state:l})=>l==="OPEN");return r?((0,O.aB)(e,"build").findLast(({pull:l})=>l===r.number)?.head!==o&&await(0,ye.pZ)(n.github,r.number,c,d),r.number):
(0,ye.Q_)(n.github,{head:s,base:i,title:e.title,marker:c,text:d})}async function ts(n,t,e){const{snapshot:s,ticket:a}=n,{base:o,start:i}=D(n),c=await kt(t,a,o,e),d=(0,Y.i6)(a,await kt(t,a,o,i)).find(r=>c.
includes(r.number)&&(0,wt.vr)(s.epic,r));if(!d)return c;throw(0,q.hK)(`it builds ${(0,O.Po)(d)}, whose present text nobody has approved`)}async function es(n,{remote:t},e,s){const{snapshot:a}=n,{base:o,
start:i}=D(n);if(s===i)return;const c={...!(0,tt.wS)(a)&&{[(0,w.QL)(a.epic.number)]:o},[e]:s};await t.push(c);for(const[d,r]of Object.entries(c))a.branches.set(d,r)}function $t({context:n,snapshot:t,ticket:e},s){
return(0,Nn.Nf)(n.github,t,(0,Fn.y4)((0,Y.Nq)(t,e),s))}async function xe(n,t){const{context:e,snapshot:s,ticket:a}=n,{journal:o,finished:i}=t.result,c=(0,w.Q_)(s.epic.number,a.key),{base:d}=D(n),r=(0,Y.
Ub)(s,a),h=await(0,T.ok)(e,d,r),{git:l}=h;t.bundle&&await(0,N.z)(l,t.bundle);const g={base:d,pushed:r,head:t.result.head},{head:k,refusal:f}=await gt(l,(0,C.o4)(s.configFile),g);f&&K(o,a.key,"error",f.
message);const b=await ts(n,l,k),[x]=(0,Y.i6)(a,b),S=i&&!f&&x&&(0,wt.vr)(s.epic,x)?x:void 0,I=S?"needs-approval":i&&!f&&!x?"review":"unfinished",Me=await qn(n,l,k,o.usage);let bt=f?.at("execute-story");
const et=(xt,rs=null)=>({summary:(0,y.Bv)(xt,Me,Jt(o)),data:{status:I,branch:c,pull:rs},halt:bt,refused:f!==void 0});if(e.dryRun)return et("Dry run: nothing was pushed.");const Te=!await l.isAncestor(
k,d);if(!Te&&I==="review")throw new $.gn("no-change",`#${a.number} has no open Task and no commit.`,"Add a Task to it, or close it.");Te&&await es(n,h,c,k);let G;try{I==="review"&&(G=await _n(n,c,Me,k))}catch(xt){
bt=(0,$.y9)(xt,"execute-story")}await Hn(n,o.friction);const Ee=(bt??t.halt)!==void 0;return await Gn(n,l,{head:k,tasks:b,pull:G,usage:o.usage},Ee),G?et(`Handed in as [#${G}](${(0,pe.Ek)(e.github.connection)}\
/pull/${G}).`,G):et(S?`${(0,O.Po)(S)} is high-risk and waits for \`/sprint-approve\`.`:!Ee&&"The finished Tasks are pushed. The next run goes on from there.")}var ns=u(10308);async function Oe({folder:n},t,e,{
halt:s,delivery:a}){const o=r=>({...s,required_action:(0,v.xv)(`${s.required_action} The refused work is kept as \`commits.bundle\` in ${r}.`,1e3)});if(t.name!=="all")return{halt:o("the run's hand-off\
 artifact")};const i=await ns.T.open(n),c=(0,W.resolve)(i.folder,await i.run(["rev-parse","--git-path",`epicline/refused/${e}`])),d=await(0,q._t)(c,"execute-story",a);return{halt:o((0,v.aY)((0,W.relative)(
i.folder,c))),handOff:{folder:c,digest:d}}}async function ss({context:n,snapshot:t}){const{epic:e,defaultBranch:s}=t,a=(0,tt.wS)(t);if(!a)return;const{git:o,remote:i}=await(0,T.ok)(n,a,s.head);if(await o.
isAncestor(s.head,a))return;const c=(0,w.QL)(e.number),d={subject:`Merge ${s.name} into ${c}`,trailers:{[w.Yv]:e.number}},r=await(0,p.P6)(o,a,s.head,d),h=await(0,L.D)((0,C.o4)(t.configFile),o,s.head),
l=await(0,T.xo)(n,o,r,({folder:g})=>(0,rt.J)(h,g,n.checksEnv));if(l)throw n.log(l.output),new $.gn("gate-failed",`\`${c}\` does not pass the checks with \`${s.name}\` merged in. ${l.summary}`,`Merge \`${s.
name}\` into \`${c}\` yourself, mend what fails and push.`);await i.push({[c]:r}),t.branches.set(c,r)}function as(n){return/^#?\d+$/.test(n.trim())}async function os(n,t){if("attempt"in t)return(0,H.UX)(
n,t.attempt);const e=await(0,ae.N)(n.github,await(0,oe.rJ)(n.github,t.story)),s=(0,O.OZ)(e.epic,t.story).at(-1);if(s?.kind==="story")return(0,H.z_)(n,e,s);throw ce(t.story)}async function is(n,t,e){const s=await os(
n,e);if(!s)return H.yR;const{snapshot:a,ticket:o}=s,{stage:i,pull:c=null}=(0,Y.Nq)(a,o);if(i==="done"||i==="dropped"){const b=(0,w.Q_)(a.epic.number,o.key);return{summary:`#${o.number} is ${i}: there \
is nothing to build.`,data:{status:i,branch:b,pull:c}}}const d=(0,fe.n)(a,(0,fe.Z)(a).stories);if(d)throw d;if(i==="waiting"&&!s.attempt)throw new $.gn("not-ready",`#${o.number} is blocked by work tha\
t has not merged.`,"Finish its blockers first.");const r=!s.attempt&&!(0,Y.Ub)(a,o);let h=!1;const l=t.name==="all"&&!n.dryRun&&{starting:async()=>{await $t(s,!0),h=!0},committed:b=>xe(s,b).then(()=>$t(
s,!0))},g=await(0,Yn.L)(t,{step:"execute-story",result:me,work:async()=>(l&&r&&await ss(s),Ln(s,l||void 0)),publish:async b=>{const{refused:x,...S}=await xe(s,b),{halt:I}=S;return!x||!I||n.dryRun?S:{...S,
...await Oe(n,t,o.key,{halt:I,delivery:b})}},report:b=>(0,H.G8)(s,b)});(h||g.data!==void 0&&!n.dryRun)&&!s.attempt&&await $t(s,!1);const f=!l&&r&&a.behind&&`\`${(0,w.QL)(a.epic.number)}\` may be behind\
 the default branch: only \`advance\` and \`phase: all\` merge that in.`;return{...g,summary:(0,y.Bv)(g.summary,f),story:o.key}}}),59462:((B,R,u)=>{u.d(R,{i:()=>p,z:()=>$});var E=u(51455),U=u.n(E),j=u(
76760),L=u.n(j),N=u(48522),M=u(91955);function p(w,T){return(0,M.p)(async P=>{const A=(0,j.join)(P,"commits.bundle");return await w.run(["bundle","create","--quiet",A,"HEAD","--not",...T]),(0,E.readFile)(
A)})}function $(w,T){return(0,M.p)(async P=>{const A=(0,j.join)(P,"commits.bundle");await(0,E.writeFile)(A,T);const{code:m,stderr:C}=await w.attempt(["bundle","unbundle",A]);if(m!==0)throw new N.gn("b\
ad-hand-off",`The commits in the hand-off cannot be read: ${C}`,"Run the step again.")})}}),26060:((B,R,u)=>{B.exports=u.p+"b7d794607215a9a911aa.md"}),6628:((B,R,u)=>{B.exports=u.p+"01d258274c601ac822\
52.md"}),16174:((B,R,u)=>{B.exports=u.p+"a8b14277d6ff2873b03f.md"}),78031:((B,R,u)=>{B.exports=u.p+"63d5315a0f74ca2a4b1a.md"})};
