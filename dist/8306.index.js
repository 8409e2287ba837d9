export const id=8306,ids=[8306],modules={24914:((N,U,l)=>{l.d(U,{D:()=>L});var T=l(22926),I=l(48522),B=l(39301);function Y(P){return B.cj.flatMap(m=>P.flatMap(({folder:k,prelude:w,[m]:O})=>{if(!O)return[];
if(!k)return[{name:m,command:O,prelude:w}];const b=`cd ${(0,B.hD)(`./${k.slice(0,-1)}`)}`;return[{name:m,command:`(${b} && ${O})`,prelude:w}]}))}async function L(P,m,k){const{env:w,"timeout-minutes":O,
...b}=P.checks,y={...b,folder:""};if((0,B.qP)(y))return{commands:Y([y]),env:w,timeoutMinutes:O};const{detectProjects:f}=await l.e(6978).then(l.bind(l,76978)),M=await f(m,k);if(M.length===0)throw new I.
gn("missing-checks","No checks are configured and none were detected for Node, Python, Go or Rust, so nothing could prove a change.",`Set \`checks.test\` in ${T.tF} on the default branch.`);const S=y.
setup?[y,...M.map(D=>({...D,setup:void 0}))]:M;return{commands:Y(S),env:w,timeoutMinutes:O}}}),39301:((N,U,l)=>{l.d(U,{WI:()=>Y,cj:()=>B,hD:()=>L,qP:()=>P});var T=l(22926),I=l(48522);const B=["setup",
"lint","typecheck","test"];async function Y(m,k,w,O){const b=await m.read(k);try{return O.parse(w(b))}catch{throw new I.gn("missing-checks",`The checks cannot be detected, because ${m.folder}${k} is n\
ot valid.`,`Correct that file, or set \`checks.test\` in ${T.tF}, on the default branch.`)}}function L(m){return/^[\w./-]+$/.test(m)?m:`'${m.replaceAll("'","'\\''")}'`}function P({lint:m,typecheck:k,test:w}){
return!!(m??k??w)}}),68306:((N,U,l)=>{l.d(U,{v4:()=>xe,p9:()=>Zt,RI:()=>ct,xw:()=>zt,Ld:()=>is,aW:()=>as,iS:()=>Me,LB:()=>$n,xt:()=>et,vR:()=>Cn,GM:()=>$e,lP:()=>jn,FD:()=>pe,Hz:()=>ae,ku:()=>Rn,dI:()=>Sn,
o0:()=>se,Qo:()=>kt});var T=l(49710),I=l(9936),B=l(68010),Y=l(24914),L=l(59462),P=l(58106),m=l(39102),k=l(48522),w=l(81601),O=l(92832),b=l(63437),y=l(6121),f=l(42047),M=l(22926);const S=f.Ikc({status:f.
k5n(["done","blocked","exists","needs-dependency","needs-config"]),summary:f.YjP(),files:f.YOg(f.YjP()).optional().describe("Every file that you added, changed or deleted."),evidence:f.YOg(f.Ikc({path:f.
YjP(),quote:f.YjP().describe("One whole line of that file, exactly as it stands."),criterion:f.Whr().optional().describe("The number of the acceptance criterion that the line proves.")})).optional(),assumptions:f.
YOg(f.YjP()).optional().describe("What was unclear, and what you took it to mean.")}),D="If it is wanted, name it in the Task, or after the command that resumes. If not, say there what to use.";function W(n){
return new k.gn("unplanned-dependency",n,D)}function R(n){return new k.gn("missing-config",n,`Provide it: a variable under \`checks.env\` in ${M.tF}, a secret in \`checks-env\`, a tool or service in \`.g\
ithub/actions/epicline-setup\`.`)}function j({status:n,summary:t},e){switch(n){case"blocked":return new k.gn("agent-blocked",`The agent cannot go on with ${e}: ${t}`,"Answer it in the ticket, or after\
 the command that resumes.");case"needs-dependency":return W(`For ${e}, the agent needs a dependency that the plan does not name: ${t}`);case"needs-config":return R(`For ${e}, the agent lacks configur\
ation: ${t}`);default:return}}var H=l(24007),F=l(82390),$=l(48007),g=l(15330),_=l(92352),z=l(31869);const Z=2e3,tt=/\b(?:N?FR|UX-DR|ADR)-?\d+(?:\.\d+)*\b|(?<=`)[\w@.-]{1,80}(?:\/[\w@.-]{1,80})+\/?(?=`)/g;
function V(n){return Math.ceil(Buffer.byteLength(n)/4)}function Se(n){const t=[];let e=n.trim();for(;e.length>Z;){const s=e.slice(0,Z).replace(/[\ud800-\udbff]$/,""),o=[`

`,`
`," "].map(i=>s.lastIndexOf(i)).find(i=>i>Z/4)??s.length;t.push(e.slice(0,o).trimEnd()),e=e.slice(o).replace(/^(\n+| )/,"")}return e?[...t,e]:t}function De(n){const t=[{headings:[],offset:0}];let e=[];
return(0,_.Y)(n).children.forEach((s,a,o)=>{if(s.type!=="heading")return;e=[...e.filter(({depth:c})=>c<s.depth),{depth:s.depth,title:(0,z.d)(s)}];const i=o[a-1]?.type==="heading"?t.pop()?.offset:s.position?.
start.offset;t.push({headings:e.map(({title:c})=>c),offset:i??0})}),t.map(({headings:s,offset:a},o)=>({headings:s,text:n.slice(a,t[o+1]?.offset)}))}function Tt({name:n,kind:t,text:e}){return De(e).flatMap(
({headings:s,text:a})=>Se(a).map(o=>({headings:s,text:o}))).map(({headings:s,text:a},o)=>({id:`${n}#${o+1}`,source:n,headings:s,tags:[...new Set([t,...a.match(tt)??[]])],tokens:V(a),text:a}))}function At(n){
return n.replace(/(?<=\p{Ll})(?=\p{Lu})|(?=[\p{sc=Han}\p{sc=Katakana}])|(?<=[\p{sc=Han}\p{sc=Katakana}])/gu," ").toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu)??[]}async function Ce(n,t){const{default:e}=await l.
e(2150).then(l.bind(l,72150)),s=new e({fields:["title","tags","text"],tokenize:At});s.addAll(n.map(({id:o,source:i,headings:c,tags:d,text:r})=>({id:o,title:[i,...c].join(" "),tags:d.slice(1).join(" "),
text:r})));const a=new Map;for(const{text:o,weight:i}of t){const c=s.search([...new Set(At(o))].join(" "),{boost:{title:3,tags:2},prefix:d=>d.length>4});for(const{id:d,score:r,queryTerms:u}of c)a.set(
String(d),(a.get(String(d))??0)+i*r/u.length)}return a}var Re=l(51455),J=l(76760),je=l(14006),St=l.n(je),Dt=l(23056),Ct=l(72547),Be=l(64844);const Le=new URL(l(26060),l.b),Ie={engineer:new URL(l(16174),
l.b),"qa-engineer":new URL(l(78031),l.b),architect:new URL(l(6628),l.b)},ut=".github/epicline/personas/",Rt=".github/epicline/skills/",We=/(^AGENTS|(^|\/)project-context)\.md$/i,jt=f.KCZ([f.YjP().transform(
n=>[n]),f.YOg(f.YjP())]).optional(),Ue=f._H3({paths:jt,personas:jt});async function Ye({path:n,text:t}){const{default:e}=await l.e(9599).then(l.t.bind(l,19599,23)),s=/^---[ \t]*\n/.test(t),{matter:a="",
content:o}=s?e(t,{engines:{yaml:()=>({})}}):{content:t},i=(0,Dt.hN)(Buffer.from(a),Ue);if(!i.faults)return{name:n,kind:"skill",text:o,scope:i.value};throw new k.gn("bad-config",`The front matter of ${n}\
 is not valid: ${(0,Dt.OC)(i.faults)}.`,"Correct it on the default branch.")}async function Bt(n,t,e){const s=r=>[ut,Rt].some(u=>r.startsWith(u)),[a,o,i,c]=await Promise.all([(0,H.t)("engineer",Le,n,t),
(0,Ct.Fr)(n,t,r=>s(r)&&r.endsWith(".md")),(0,Ct.JQ)(n,t,e),(0,Be.h)(n,t,e)]),d=new Map;for(const[r,u]of Object.entries(Ie))d.set(r,await(0,Re.readFile)(u,"utf8"));for(const{path:r,text:u}of o)r.startsWith(
ut)&&d.set(J.posix.basename(r,".md"),u);return{protocol:a,personas:d,skills:await Promise.all(o.filter(({path:r})=>r.startsWith(Rt)).map(Ye)),docs:[{name:"Lessons from earlier Epics",kind:"rules",text:c},
...i.filter(({path:r})=>!s(r)).map(({path:r,text:u})=>({name:r,kind:We.test(r)?"rules":"reference",text:u}))]}}function Ne({skills:n},{files:t,persona:e}){return n.filter(({scope:{paths:s,personas:a}})=>(!a||
a.includes(e))&&(!s||t.length===0||t.some(o=>St().isMatch(o,s,{dot:!0}))))}const Lt=60,It=f.YOg(f.YjP().max(300)).max(Lt+1),Fe=f.rej({tokens:f.Whr(),budget:f.Whr(),included:It,left_out:It});function Wt({
documents:n,deliveries:t="",remarks:e=""}){return[...n.toReversed(),{name:"What the blockers delivered",kind:"plan",text:t},{name:"Comments from maintainers",kind:"plan",text:e}]}function Ke({library:n,
brief:t,assignment:e}){return[...n.docs,...Ne(n,e),...Wt(t)].map(s=>({source:s,chunks:Tt(s)})).filter(({chunks:s})=>s.length>0)}async function Ge(n,{assignment:t,brief:e}){const s=await Ce(n.flatMap(({
chunks:o})=>o),[{text:[t.text,...t.files].join(`
`),weight:3},{text:e.story?.text??"",weight:1}]);return n.toReversed().flatMap(({source:{kind:o},chunks:i})=>i.map((c,d)=>({chunk:c,opens:o!=="reference"&&d===0,score:o==="reference"?s.get(c.id):2*(s.
get(c.id)??0)}))).filter(({score:o})=>o!==void 0).sort((o,i)=>Number(i.opens)-Number(o.opens)||(i.score??0)-(o.score??0)).map(({chunk:o})=>o)}const ht="[\u2026]";function Xe({source:n,chunks:t},e){if(t.
every(a=>e.has(a)))return n.text.trim();if(!t.some(a=>e.has(a)))return;const s=t.map(a=>e.has(a)?a.text:ht);return(0,$.Bv)(...s.filter((a,o)=>a!==ht||s[o-1]!==ht))}function He({brief:n,assignment:t,branch:e,
checks:s,findings:a,feedback:o}){return{...n.story&&{[n.story.heading]:n.story.text},"Acceptance criteria by number":(0,$.p_)(n.criteria.map((i,c)=>`${c+1}: ${(0,g.xv)((0,g.TN)(i),100)}`)),"The branch\
 so far":e,"Open findings, which are mended before any Task":a,Checks:s.join(`
`),"Why the last run stopped":n.lastHalt,"Guidance from a maintainer":n.guidance,...o,[t.heading]:t.text}}function Ut(n,t){return n.flatMap(({source:e,chunks:s})=>{const a=s.filter(t);if(a.length===s.
length)return[e.name];const o=new Set(a.map(({headings:i})=>i.at(-1)??"untitled text"));return a.length>0?[`${e.name}, ${a.length} of ${s.length} parts: ${[...o].join("; ")}`]:[]})}function Yt(n){return(0,F.
T)(Lt,n).map(t=>(0,g.xv)(t,300))}async function Nt(n){const{library:t,assignment:e,budget:s}=n,a=t.personas.has(e.persona)?e.persona:"engineer",o=(0,$.Bv)(t.protocol,"## Your persona",t.personas.get(a)?.
trim()),i=Ke(n),c=He(n),d=A=>{const K=i.map(Q=>[(0,g.TN)(Q.source.name),Xe(Q,A)]);return(0,H.f)(o,S,{...Object.fromEntries(K),...c})},r=new Set;let u=s-V(d(r));for(const A of await Ge(i,n))A.tokens>u||
(r.add(A),u-=A.tokens);let h=d(r);for(const A of[...r].reverse()){if(V(h)<=s)break;r.delete(A),h=d(r)}const v=a===e.persona?[]:[`${ut}${e.persona}.md, which does not exist`],E=["The protocol",`The per\
sona ${a}`,...Object.keys(c).filter(A=>c[A]),...Ut(i.toReversed(),A=>r.has(A))],p=[...v,...Ut(i.toReversed(),A=>!r.has(A))],x={tokens:V(h),budget:s,included:Yt(E),left_out:Yt(p)};return{prompt:h,contents:x}}
var ft=l(21416);class Qe{checkout;checks;context;prepared=!1;results=new Map;constructor(t,e,s){this.checkout=t,this.checks=e,this.context=s}async prepare(){const{checkout:t,checks:e,context:s}=this,a=e.
commands.filter(({name:o})=>o==="setup");this.prepared||(this.prepared=!0,await(0,ft.J)({...e,commands:a},t.folder,s.checksEnv),await(0,P.gu)(t))}async run(t){const e=await(0,ft.J)(this.checks,this.checkout.
folder,this.context.checksEnv);return await(0,P.NU)(this.checkout,t),e&&this.context.log(`${e.summary}
${e.output}`),this.results.set(t,e),e}async earlier(t,e,s){const a=await(0,m.g7)(this.checkout,e);this.results.has(a)||(this.context.log(`Running the checks on ${e.slice(0,7)}, to see whether they fai\
led before`),await(0,P.NU)(this.checkout,a),await this.run(a),await(0,P.NU)(this.checkout,s));const o=this.results.get(a);return o?.check===t.check?o:void 0}}function ze(n,t){const e=({output:s})=>s.replace(
/[\d.]+/g,"");return e(n)===e(t)}var at=l(95090),Je=l(52634),mt=l(33477);const Ze=8,Ft=50;function ot({folder:n},t){const e=t.trim();return J.posix.normalize((0,J.isAbsolute)(e)?(0,J.relative)(n,e):e)}
async function Ve(n,t,{evidence:e=[]}){const s=e.slice(0,Ft).map(c=>({...c,path:ot(n,c.path)})),a=await new at.P(n,t).read(s.map(({path:c})=>c)),o=[],i=[];for(const{path:c,quote:d,criterion:r}of s){const u=(0,mt.
x5)(a.get(c)??"",d,1),h=(0,g.aY)((0,g.xv)(d,100));u?(0,mt.vw)(d).length<Ze?i.push(`${h} is too short to prove anything.`):o.push({path:c,line:u,criterion:r}):i.push(`${(0,g.aY)(c)} does not hold ${h}.`)}
return{found:o,faults:i}}function qe({found:n,faults:t},e){return t.length>0?t:n.length===0?["There is no evidence."]:e.length===0||n.map(({path:a})=>a).some((0,Je.O)(e))?[]:[`None of the evidence is \
in the files that the work names: ${e.map(g.aY).join(", ")}.`]}function Kt({path:n,line:t,criterion:e}){return`${e&&e>0?`AC${e} `:""}${n}:${t}`}async function _e(n,t,e){const s=[];for(const i of t){const c=(0,m.
sm)([i],w.IR).slice(0,Ft).flatMap(r=>{const[,u,h,v]=/^(?:AC(\d+) )?(.+):(\d+)$/.exec(r)??[];return h?[{path:h,line:Number(v),criterion:u?Number(u):void 0}]:[]}),d=await new at.P(n,i.id).read(c.map(({path:r})=>r));
for(const r of c)s.push({...r,text:(0,g.TN)(d.get(r.path)?.split(`
`)[r.line-1]??"")})}const a=await new at.P(n,e).read(s.map(({path:i})=>i)),o=s.flatMap(i=>{const c=(0,mt.x5)(a.get(i.path)??"",i.text,i.line);return c?[{...i,line:c}]:[]});return[...new Map(o.map(i=>[
Kt(i),i])).values()]}const Gt=50;function Xt(n,t){const e=n.filter(({parents:s})=>s.length<2).map(({subject:s})=>s);return["Commits:",(0,$.p_)((0,F.T)(Gt,e)),"Files:",(0,$.p_)((0,F.T)(Gt,t))].join(`
`)}async function tn(n,t,e){const s=await(0,m.$q)(n,t,e);return s.length===0?"Nothing is committed on it yet.":Xt(s,await(0,b.v)(n,await n.mergeBase(t,e),e))}var Ht=l(75056);const it=1e3,Qt=500,en=f.rej(
{usage:f.YOg(Ht.Mj).max(it),friction:f.YOg(Ht.W2.extend({task:f.YjP().max(100),text:f.YjP().max(Qt)})).max(it),prompts:f.YOg(Fe.extend({task:f.YjP().max(100)})).max(it)});function zt(){return{usage:[],
friction:[],prompts:[]}}function et({friction:n},t,e,s){s.trim()&&n.length<it&&n.push({task:t,kind:e,text:(0,g.xv)((0,g.TN)(s),Qt)})}function Jt(n){return(0,$.tp)(["Task","Kind","What happened"],n.map(
({task:t,kind:e,text:s})=>[(0,g.mG)(t),e,(0,g.mG)(s)]))}function Zt({friction:n,prompts:t}){const e=t.map(({task:s,tokens:a,budget:o,included:i,left_out:c})=>[(0,g.mG)(s),`${a} of ${o}${a>o?": what is\
 never cut is larger":""}`,...[i,c].map(d=>d.map(g.mG).join("<br>")||"Nothing")]);return(0,$.Bv)((0,$.uW)("Friction",Jt(n)),(0,$.uW)("Context",(0,$.tp)(["Task","Tokens","Went in","Left out"],e)))}function Vt(n){
return n.toLowerCase().replace(/[_.]/g,"-")}function nn(n,{text:t}){const{story:e,documents:s,everyTask:a,remarks:o,guidance:i}=n,c=[t,e?.text,a,o,i,...s.map(d=>d.text)].join(`
`);return new Set(c.match(/@?\w+(?:[./-]\w+)*/g)?.map(Vt))}function sn(n){const t=n.replace(/\/v\d+$/,"").split("/"),e=n.startsWith("@types/")||t[0]?.includes(".");return[n,...e?t.map((s,a)=>t.slice(a).
join("/")):[]].map(Vt)}async function an(n,{from:t,to:e,files:s},a,o){const{addedPackages:i}=await Promise.all([l.e(3538),l.e(6498),l.e(6472)]).then(l.bind(l,6498)),c=await i(n,t,e,s);if(c.length===0)
return;const d=nn(a,o),r=c.filter(({name:h})=>!sn(h).some(v=>d.has(v)));if(r.length===0)return;const u=r.map(({name:h,path:v})=>`${(0,g.aY)(h)} to ${(0,g.aY)(v)}`).join(", ");throw W(`For ${o.name}, t\
he agent added ${u}, which the plan does not name.`)}const on=200,rn=/^(<{7}|>{7})( |\r?$)/m;function gt({summary:n,output:t}){return{"The checks fail on the files as they are now":`${n}
${t}`}}function pt(n,t){return{reason:n,feedback:{"Why your last answer was not accepted":n},halt:()=>t}}function wt(n){return new k.gn("no-change",n,"Make the ticket clearer, or close the Task if it \
is not needed.")}function qt(n){return(0,m.Tt)(`The agent did not resolve the conflicts in ${n.map(g.aY).join(", ")}.`)}class cn{given;changed=[];claims=[];warnedOfClaims=!1;constructor(t){this.given=
t}async judge(t,e){const{checkout:s,start:a}=this.given,o=await Ve(s,t,e),i=t!==a.tree,c=(i?await this.judgeChange(t,e):this.judgeUnchanged(e,o))??await this.judgeChecks(t),[d,r]=i?[this.changed,this.
claims]:[[],[]];return c??{tree:t,summary:e.summary,changed:d,claims:r,evidence:o.found}}judgeUnchanged({status:t,summary:e},s){const{assignment:a,start:o}=this.given;if(o.conflicts.length>0)throw qt(
o.conflicts);if(t!=="exists")throw wt(`The agent reported ${a.name} as done, but changed nothing. It said: ${e}`);const i=qe(s,a.files);if(i.length===0)return;const c=`The claim that ${a.name} needs n\
o change is not proved. ${i.join(" ")}`;return pt(c,wt(`${c} The agent said: ${e}`))}async judgeChange(t,{files:e=[]}){const{checkout:s,start:a,brief:o,assignment:i}=this.given,c={from:a.tree,to:t,files:await(0,b.
U)(s,a.tree,t)};await an(s,c,o,i);const d=new Set(c.files.flatMap(({path:p,oldPath:x})=>[p,x]));this.changed=[...d];const r=e.filter(p=>p.trim()).map(p=>ot(s,p));this.claims=[...new Set([...this.claims.
filter(p=>d.has(p)),...r])].slice(0,on);const u=await new at.P(s,t).read(a.conflicts),h=a.conflicts.filter(p=>rn.test(u.get(p)??""));if(h.length>0)return pt(`Conflict markers are left in ${h.map(g.aY).
join(", ")}.`,qt(h));const v=r.filter(p=>!d.has(p));if(v.length===0||this.warnedOfClaims)return;this.warnedOfClaims=!0;const E=`Git sees no change in ${v.map(g.aY).join(", ")}, which the answer lists \
as changed.`;return pt(E,wt(E))}async judgeChecks(t){const{checker:e,assignment:s,start:a}=this.given,o=await e.run(t);if(!o)return;const i=await e.earlier(o,a.baseline,t),c=`${o.summary} ${o.output.trim().
slice(-300)}`;if(!i){const h=v=>new k.gn("checks-failed",`The checks failed ${v} times in a row on ${s.name}. ${o.summary}`,"Read their output in the log, then correct the Task or give guidance after \
the command that resumes.");return{reason:c,feedback:gt(o),halt:h}}const d=`${o.summary} It already fails on ${a.baseline.slice(0,7)}, without the work on ${s.name}.`,r=i.missing?R(`${d} A program tha\
t it needs is not installed.`):new k.gn("base-failing",d,"Push a fix to the branch that this work starts from, or ask the agent for one after the command that resumes.");if(ze(i,o))throw r;const u={"T\
his check already failed before the work began":i.output,...gt(o)};return{reason:c,feedback:u,halt:()=>r}}}const dn=["checks","merge-conflict"];function _t(n){return(0,$.p_)(n.map(({file_line:t,summary:e,
suggested_fix:s})=>`${t} ${e} ${s}`.trim()))}function te({findings:n,requests:t}){return(0,$.Bv)(_t(n),...t.map(({text:e})=>e))}function ln({findings:n,requests:t}){return t.length>0||n.some(({rule:e})=>!dn.
includes(e))}function yt({key:n,trailers:t},e,s){const{source:a,findings:o,requests:i,merge:c}=e,d=s.length>0;return{key:`rework: ${a}`,name:`the findings of ${a}`,heading:`Do now: mend the findings o\
f ${a}`,text:(0,$.Bv)(d&&`${c} has been merged into the files. Resolve its conflicts so that the work of both sides is kept, and leave no conflict marker, in:
${(0,$.p_)(s)}`,te(d?{...e,findings:o.filter(({rule:r})=>r!=="merge-conflict")}:e)),files:[...s,...o.map(({file_line:r})=>r.replace(/:\d+$/,""))].filter(Boolean),tier:"standard",persona:"engineer",message:{
subject:d?`Merge ${c} into ${n}`:`Mend what ${a} found in ${n}`,trailers:{...t,[w.Ax]:i.map(({id:r})=>r)}}}}const un=3,hn=5,fn=100;async function ee({config:n,checks:t,library:e},s,{brief:a,base:o,rework:i},c,d){
return{library:e,brief:a,assignment:c,branch:await tn(s,o,d),checks:t.commands.map(({command:r})=>r),findings:i&&w.yM in c.message.trailers?te(i):void 0,feedback:{},budget:n.execute["context-tokens"]}}
class vt extends Error{}class mn{workshop;order;journal=zt();checker;deadline=1/0;constructor(t,e){this.workshop=t,this.order=e,this.checker=new Qe(t.checkout,t.checks,t.context)}async carryOut(t,e,s){
const{agent:a}=this.workshop,o=a.usage;try{return await this.prove(t,e,s)}catch(i){if(i instanceof k.gn){const c=i.code==="agent-blocked"?"ambiguity":"error";et(this.journal,t.key,c,i.message)}throw i}finally{
const i=(0,y.eR)(o,a.usage);Object.values(i).some(Boolean)&&this.journal.usage.push({task:t.key,...i})}}async prove(t,e,s){const{workshop:a,order:o,checker:i,journal:c}=this,{checkout:d}=a;await i.prepare(),
await(0,P.NU)(d,e.tree);const r=await ee(a,d,o,t,e.parent),u=new cn({checkout:d,checker:i,brief:o.brief,assignment:t,start:e});let h=s?gt(s):{};for(let v=1;;v++){const E=await this.ask({...r,feedback:h},
v===1),p=await u.judge(...await this.withoutBooks(e,E));if("tree"in p){for(const x of E.assumptions?.slice(0,hn)??[])et(c,t.key,"ambiguity",x);return p}if(v===un)throw p.halt(v);et(c,t.key,"retry",p.reason),
h=p.feedback}}async withoutBooks(t,e){const{checkout:s}=this.workshop,a=await(0,P.cn)(s),o=this.order.books?.paths.filter(r=>!t.conflicts.includes(r));if(!o)return[a,e];const i=await(0,b.v)(s,t.tree,a);
await(0,P.Bb)(s,t.tree,i.filter(r=>o.includes(r)));const c=e.files?.filter(r=>!o.includes(ot(s,r))),d=e.evidence?.filter(({path:r})=>!o.includes(ot(s,r)));return[await(0,P.cn)(s),{...e,files:c,evidence:d}]}async ask(t,e){
const{agent:s,checkout:a,config:o,context:i}=this.workshop,{key:c,name:d,tier:r}=t.assignment,u=(0,y.FZ)(o,this.order.spent,s.usage);if(u)throw u;const{prompt:h,contents:v}=await Nt(t),E=(this.deadline-
Date.now())/6e4;if(E<=0)throw new vt;e&&this.journal.prompts.push({task:c,...v}),i.log(`Working on ${d} of ${this.order.key}`);const p={role:"engineer",mode:"edit",tier:r,folder:a.folder,prompt:h},x=await s.
ask({...p,answer:S,timeoutMinutes:E}).catch(K=>{throw K instanceof B.zh&&Date.now()>=this.deadline-fn?new vt:K}),A=j(x,d);if(A)throw A;return x}}var rt=l(22509);const gn=[/^\.github(\/(workflows|actions\/epicline-setup|hooks|copilot)(\/|$)|\/epicline([./]|$)|\/mcp\.json$|$)/i,
/^(\.github\/|docs\/)?CODEOWNERS$/i,/(^|\/)\.(claude|codex|gemini|opencode|copilot|agents)(\/|$)/i,/(^|\/)(\.mcp\.json|opencode\.jsonc?)$/i];function pn({agent:n,roles:t}){return[n,...Object.values(t).
map(e=>e?.agent)].flatMap(e=>typeof e=="object"?e.command:[]).map(e=>J.posix.normalize(e))}function wn(n){const t=St()(n.execute.protected,{dot:!0,nocase:!0}),e=pn(n);return s=>gn.some(a=>a.test(s))||
e.includes(s)||t(s)}const ne=10;async function yn(n,{base:t,pushed:e,head:s}){if(await n.findCommit(s)!==s)throw(0,rt.hK)(`it lacks the commit ${s}`);const a=await(0,m.$q)(n,[t,e??t],s),o=a.every(({parents:d},r)=>r===
0?d.length>0&&d.length<3:d[0]===a[r-1]?.id&&d.length<3),i=a[0]?.parents[0]??s;if(o&&(i===e||await(async()=>await n.isAncestor(i,t)&&(!e||await n.isAncestor(e,i)))()))return a;throw(0,rt.hK)("its commi\
ts do not continue the branch, and history is never rewritten")}async function vn(n,t,{id:e,parents:s,subject:a}){const[o="",i]=s,c=i?(await(0,m.Md)(n,o,i)).tree:o,d=await(0,b.U)(n,c,e),r=`The commit ${(0,g.
aY)(a)} was not pushed`,u=[...new Set(d.flatMap(({path:p,oldPath:x})=>[x,p]))].filter(wn(t));if(u.length>0)return new k.gn("protected-path",`${r}: it changes ${(0,F.T)(ne,u.map(g.aY)).join(", ")}, whi\
ch only people may change.`,"Make that change yourself on the default branch, and take it out of the Task.");const{hygiene:h}=await Promise.all([l.e(3538),l.e(6498),l.e(6472)]).then(l.bind(l,6498)),v=t.
execute["max-file-megabytes"],E=[...d.filter(({status:p,size:x})=>p!=="deleted"&&x>v*2**20).map(({path:p})=>`${(0,g.aY)(p)}: It is larger than \`execute.max-file-megabytes\` (${v}).`),...(await h.run(
{git:n,from:c,to:e,files:d})).filter(({severity:p,rule:x})=>p==="HIGH"&&x!=="conflict-marker").map(({path:p="",summary:x})=>`${(0,g.aY)(p)}: ${x}`)];if(E.length!==0)return new k.gn("unsafe-change",`${r}\
. ${(0,F.T)(ne,E).join(" ")}`,"Say in the Task, or after the command that resumes, what to leave out. Add build output to `.gitignore`, and replace a secret that is real.")}async function kt(n,t,e){for(const s of await yn(
n,e)){const a=await vn(n,t,s);if(a)return{head:s.parents[0]??e.base,refusal:a}}return{head:e.head}}async function ct(n,t,e){const s=await(0,Y.D)(e,n,t);return{config:e,checks:s,library:await Bt(n,t,e)}}
class kn{workshop;order;head;engineer;constructor(t,e){this.workshop=t,this.order=e,this.head=e.start,this.engineer=new mn(t,e)}async run({until:t,checkpoint:e,committed:s}){const{rework:a,tasks:o,base:i}=this.
order,{checkout:c,config:d}=this.workshop,r=[...a?[()=>this.mend(a)]:[],...o.map(u=>()=>this.build(u))];try{for(const u of r){const h=this.head;if(await u(),!(this.head===h||u===r.at(-1))){if(this.engineer.
deadline=t,e||(await kt(c,d,{base:i,pushed:h,head:this.head})).refusal)return await this.progress(!1);s&&await s(await this.progress(!1))}}return await this.progress(!0)}catch(u){const h=u instanceof vt?
void 0:(0,k.y9)(u,"execute-story");return{...await this.progress(!1),halt:h}}}async progress(t){const{head:e,order:s,workshop:a,engineer:o}=this;await(0,P.tw)(a.checkout,e);const i=e===s.start?void 0:
await(0,L.i)(a.checkout,[s.start,s.base]);return{head:e,bundle:i,finished:t,journal:o.journal}}async commit(t,e,s){const{checkout:a}=this.workshop,{message:o}=t,i=await this.order.books?.entriesFor(t,
e),c=i?await(0,m.p6)(a,e.tree,i):e.tree,d={...o.trailers,[w.nO]:e.claims.length>0?[...e.claims,...i?.keys()??[]]:[],[w.IR]:e.evidence.map(Kt)};this.head=await(0,m.SC)(a,c,s,{...o,trailers:d}),await(0,P.
tw)(a,this.head)}async build(t){const e=this.head,s={parent:e,tree:await(0,m.g7)(this.workshop.checkout,e),baseline:e,conflicts:[]};await this.commit(t,await this.engineer.carryOut(t,s),[e])}async mend(t){
const{order:e,engineer:s}=this,{base:a,key:o,trailers:i}=e,{checkout:c}=this.workshop;let d=this.head;if(t.merge&&!await c.isAncestor(a,d)){const{tree:E,conflicts:p}=await(0,m.Md)(c,d,a);if(p.length>0){
const A=yt(e,t,p),K=await s.carryOut(A,{parent:d,tree:E,baseline:a,conflicts:p});return this.commit(A,K,[d,a])}const x=`Merge ${t.merge} into ${o}`;d=await(0,m.SC)(c,E,[d,a],{subject:x,trailers:i}),await(0,P.
tw)(c,d)}const r=await(0,m.g7)(c,d);await s.checker.prepare(),await(0,P.NU)(c,r);const u=await s.checker.run(r);if(!u&&!ln(t)){this.head=d;return}const h=yt(e,t,[]),v={parent:d,tree:r,baseline:await c.
mergeBase(a,d),conflicts:[]};await this.commit(h,await s.carryOut(h,v,u),[d])}}function se({execute:n}){return Date.now()+n["timebox-minutes"]*6e4}function ae(n,t,e,s,a){const o=new B.g6(e.config,n.agentKey);
return new kn({...e,context:n,agent:o,checkout:t},s).run(a)}function oe(n,t,e,s,a){const o=se(e.config);return(0,O.xo)(n,t,s.start,i=>ae(n,i,e,s,{...a,until:o}))}async function $n(n,t){const{git:e,trusted:s,
base:a,head:o,findings:i,guidance:c,subject:d}=t,r=await ct(e,s,await(0,I.E)(e,s)),u={key:"this branch",base:a,start:o,trailers:{},brief:{story:d?{heading:"The change",text:d}:void 0,criteria:[],documents:[],
guidance:c},rework:{source:"review",findings:i,requests:[]},tasks:[],spent:{story:(0,T.G)([]),epic:(0,T.G)([])}},{head:h,bundle:v,journal:E,halt:p}=await oe(n,e,r,u);return{head:h,bundle:v,usage:(0,T.
G)(E.usage),halt:p}}var ie=l(81127),re=l(53654),C=l(92677),ce=l(66645),bn=l(25426),de=l(91446),$t=l(29320),bt=l(1717),dt=l(20709),X=l(73010),Et=l(91245),nt=l(10297);async function xt(n,t,e,s){const a=await(0,m.
uv)(n,w.yM,e,s);return(0,C.a4)(t).filter(({key:o})=>a.includes(o)).map(({number:o})=>o)}function le(n){return new k.gn("missing-label",`#${n} is not a Story: it lacks the label \`type::story\`.`,"Give\
 the number of a Story.")}function G({snapshot:n,ticket:t}){const e=(0,dt.wS)(n)??n.defaultBranch.head;return{base:e,start:(0,X.Ub)(n,t)??e}}function ue({snapshot:n,ticket:t}){return{[w.Yv]:n.epic.number,
[w.Wl]:t.key}}function he(n,t){const{tier:e="standard",persona:s="engineer"}=t.marker??{};return{key:t.key,name:`Task ${(0,C.Po)(t)}`,heading:`Do now, as ${s}: Task \`${t.key}\``,text:(0,nt.Y)(t),files:(0,Et.
R8)(t),tier:e,persona:s,message:{subject:t.title,trailers:{...ue(n),[w.yM]:t.key}}}}function En({snapshot:{epic:n},ticket:t}){const e={Feature:(0,C.OZ)(n,t.number).find(({kind:s})=>s==="feature"),"Tec\
h Spec":(0,C.pc)(n,"tech-spec")[0],PRD:(0,C.pc)(n,"prd")[0],Epic:n};return Object.entries(e).flatMap(([s,a])=>a?[{name:s,kind:"plan",text:(0,nt.Y)(a)}]:[])}async function xn(n,t){const{snapshot:e,ticket:s}=n,
a=(0,C.pc)(e.epic,"story").filter(({id:c})=>s.blockers.some(d=>d.id===c));if(a.length===0)return"";const o=await(0,m.$q)(t,e.defaultBranch.head,G(n).base),i=[];for(const{key:c,title:d}of a){const r=o.
filter(u=>(0,m.sm)([u],w.Wl).includes(c));r.length>0&&i.push(`## ${d}`,Xt(r,await(0,m.wG)(t,r)))}return(0,$.Bv)(...i)}async function On({context:n,snapshot:t,ticket:e}){const s=[];for(const a of[...(0,C.
OZ)(t.epic,e.number),...e.children]){const o=a.discussed?await(0,ce.kn)(n.github,a.number):[];o.length>0&&s.push(`## On the ${a.kind??"issue"} #${a.number}`,...o)}return(0,$.Bv)(...s)}function Mn(n){const t=(0,C.
h$)(n,"halt").at(-1);return t&&(0,C.Mc)(n).some(({epoch:s})=>s>t.comment.id)?void 0:t?.halt.message}async function Pn(n,t){const{ticket:e}=n;return{story:{heading:`Story \`${e.key}\``,text:(0,nt.Y)({...e,
body:(0,C.U3)(e)})},criteria:(0,Et.pC)(e),documents:En(n),everyTask:(0,C.a4)(e).map(nt.Y).join(`
`),deliveries:await xn(n,t),remarks:await On(n),guidance:(0,nt.A)(n),lastHalt:Mn(e)}}async function Tn({context:n},t){if("review"in t)return(0,bn.aP)(n.github,t.pull,t.review);const{reason:e,findings:s}=t.
order;return(0,$.Bv)(`A maintainer wants these mended. ${e}`.trim(),_t(s))}async function An(n,t){const{snapshot:e,ticket:s}=n,{base:a,start:o}=G(n),i=(0,X.Dp)(e,s),c=(0,bt.u5)(e,s),d=c.length>0?await(0,m.
uv)(t,w.Ax,a,o):[],r=[];for(const E of c.filter(({id:p})=>!d.includes(p)))r.push({id:E.id,text:await Tn(n,E)});if(!i&&r.length===0)return;const u=(0,de.Pt)(s),h=i?.findings??[],v=h.filter(({id:E})=>!E||
!(0,de.Ci)({id:E},u));return{source:i?.check??"a maintainer",findings:v.length>0?v:h,requests:r,merge:i?.check==="gate-2"?(0,w.QL)(e.epic.number):void 0}}async function fe(n,t){const{snapshot:e,ticket:s}=n,
{base:a,start:o}=G(n),i=(0,X.i6)(s,await xt(t,s,a,o)),c=i.findIndex(d=>(0,$t.vr)(e.epic,d));return{key:s.key,base:a,start:o,trailers:ue(n),brief:await Pn(n,t),rework:await An(n,t),tasks:i.slice(0,c<0?
void 0:c).map(d=>he(n,d)),spent:{story:(0,y.g2)(s),epic:(0,y.g2)(e.epic)}}}async function Sn(n,t){const e=await(0,ie.N)(n.github,await(0,re.rJ)(n.github,t)),s=(0,C.OZ)(e.epic,t).findLast(({kind:r})=>r===
"story");if(!s)throw le(t);const a={context:n,snapshot:e,ticket:s},o=e.defaultBranch.head,{base:i,start:c}=G(a),{git:d}=await(0,O.ok)(n,o,i,c);return{git:d,desk:await ct(d,o,(0,M.o4)(e.configFile)),order:await fe(
a,d),tasks:(0,C.a4)(s).map(r=>({names:[r.key,String(r.number),`#${r.number}`],assignment:he(a,r)}))}}async function Dn({git:n,order:t}){const{rework:e,start:s,base:a,tasks:o}=t;return e?yt(t,e,e.merge?
(await(0,m.Md)(n,s,a)).conflicts:[]):o[0]}async function Cn(n,t){const{git:e,desk:s,order:a,tasks:o}=n,i=t===void 0?await Dn(n)??o[0]?.assignment:o.find(({names:r})=>r.includes(t))?.assignment;if(!i)throw new k.
gn("bad-input",`The Story ${(0,g.aY)(a.key)} has no Task ${(0,g.aY)(t??"")}.`,`Give one of: ${o.map(r=>r.assignment.key).join(", ")}.`);const{prompt:c,contents:d}=await Nt(await ee(s,e,a,i,a.start));return{
task:i.key,prompt:c,...d}}function me(n){return{version:1,chunks:n.flatMap(Tt)}}function Rn({desk:{library:n},order:t}){return me([...n.docs,...n.skills,...Wt(t.brief)])}async function jn(n){const t=await n.
commit("HEAD"),{docs:e,skills:s}=await Bt(n,t,await(0,I.E)(n,t));return me([...e,...s])}var ge=l(33114),Bn=l(8985),st=l(72901),Ln=l(35024);const pe=f.rej({head:Ln.Ye,finished:f.zMY(),journal:en});function we({
bundle:n,halt:t,...e}){return{result:e,bundle:n,halt:t}}async function In(n,t){const{context:e,snapshot:s,ticket:a}=n,o=(0,M.o4)(s.configFile);(0,M.lI)(o,"engineer");const i=s.defaultBranch.head,{base:c,
start:d}=G(n),{git:r,remote:u}=await(0,O.ok)(e,i,c,d),h=await ct(r,i,o);t&&(await u.checkPushAccess((0,w.Q_)(s.epic.number,a.key),d),await t.starting());const v=t?{committed:E=>t.committed(we(E))}:{checkpoint:o.
execute.checkpoint==="task"&&!e.dryRun};return we(await oe(e,r,h,await fe(n,r),v))}var ye=l(78063),Wn=l(62937),Un=l(30363);async function Yn(n,t,e){const{snapshot:s,ticket:a,stamp:o}=n,i=(0,C.aB)(a,"b\
uild").find(({attempt:u})=>u===o.attempt)?.answers??[],c=(0,bt.js)(s,a),d=c.length>0?await(0,m.uv)(t,w.Ax,G(n).base,e):[],r=[...i,...c.map(({id:u})=>u).filter(u=>d.includes(u))];return r.length>0?r:void 0}
function Nn({snapshot:n,ticket:t},{head:e,tasks:s,pull:a}){const o=(0,C.aB)(t,"build").at(-1);if(!o)return s.length>0;const i=(0,X.Dp)(n,t)!==void 0||(0,bt.js)(n,t).length>0;return o.head!==e||o.tasks.
length!==s.length||a!==void 0&&(a!==o.pull||i)}async function Fn(n,t,e,s){if(!(Nn(n,e)&&!await t.isAncestor(e.head,G(n).base))&&!(s&&e.usage.length>0))return;const o=await Yn(n,t,e.head);await(0,st.a4)(
n,{...n.stamp,step:"build",...e,answers:o,...(0,T.G)(e.usage)})}var ve=l(35604),Kn=l(15780);const Gn=50;async function Xn({context:n,ticket:t,stamp:e},s){if(s.length===0)return;const{attempt:a}=e,o=(0,C.
h$)(t,"friction")[0]?.notes.filter(h=>h.attempt!==a)??[],i=await(0,Kn.QU)(s.map(({text:h})=>h)),c=s.map((h,v)=>({...h,attempt:a,text:i[v]??""})),d=[...o,...c].slice(-Gn),r={ticket:t.number,notes:d},u=()=>(0,$.
Bv)("### Friction","What got in the way of this Story. The retro reads it.",Jt(d));for(;(0,ve.Pe)("friction",r,u()).length>ve._D;)d.shift();await(0,ce.AJ)(n.github,t,"friction",r,u())}var ke=l(74487);
async function $e(n,t,e,s){const a=[];for(const{key:o,name:i}of s){const c=t.filter(r=>(0,m.sm)([r],w.yM).includes(o)),d=(0,m.sm)(c,w.IR).length>0&&(await(0,m.wG)(n,c)).length===0;a.push({name:i,built:c.
length>0,existed:d})}return{tasks:a,proofs:await _e(n,t,e)}}var Hn=l(45618),Qn=l(50816);const zn=100,Jn=3;function be({path:n,line:t,text:e},s){return`${(0,Hn.a)(n,t,s)} ${(0,g.aY)((0,g.xv)(e,120))}`}
function Zn({criteria:n,proofs:t,blobs:e}){const s=n.map((a,o)=>{const i=t.filter(d=>d.criterion===o+1).map(d=>be(d,e)),c=i.length>0?(0,F.T)(Jn,i):["No evidence was given."];return`${(0,g.mG)((0,g.xv)(
a,400))}
${(0,$.p_)(c)}`});return(0,$.Bv)((0,$.p_)(s),t.some(({criterion:a})=>a)&&"The agent chose these lines, and Epicline checked that they exist. The review judges what they prove.")}function Ee({cost:n,tokens:t,
seconds:e}){const s=(a,o)=>a>0?o:"not reported";return[s(n,`${n.toFixed(2)} USD`),s(t,Math.round(t).toLocaleString("en-US")),(0,Qn.TV)(e)]}function Vn(n){const t=[...new Set(n.map(({task:s})=>s))].map(
s=>[(0,g.mG)(s),...Ee((0,T.G)(n.filter(({task:a})=>a===s)))]),e=["**Total**",...Ee((0,T.G)(n))];return(0,$.tp)(["Task","Cost","Tokens","Agent time"],t.length>0?[...t,e]:[])}function xe(n){const{heading:t,
tasks:e,paths:s,proofs:a,blobs:o,usage:i}=n,c=e.map(({name:r,built:u,existed:h})=>`[${u?"x":" "}] ${r}${h?" (already there: nothing was changed)":""}`),d=a.filter(({criterion:r=0})=>!n.criteria[r-1]).
map(r=>be(r,o));return(0,$.Bv)(t,(0,$.uW)("Tasks",(0,$.p_)(c)),(0,$.uW)("Acceptance criteria",Zn(n)),(0,$.uW)("Other evidence",(0,$.p_)((0,F.T)(20,d))),(0,$.uW)("Cost",Vn(i)),(0,$.uW)(`${(0,$.U9)(s.length,
"file")} changed`,(0,$.p_)((0,F.T)(zn,s.map(g.aY)))))}async function qn(n,t,e,s){const{context:a,ticket:o,stamp:i}=n,{base:c}=G(n),d=(0,C.a4)(o).map(u=>({key:u.key,name:`${(0,C.Po)(u)} ${(0,g.mG)(u.title)}`})),
r=(0,C.aB)(o,"build").filter(({attempt:u})=>u!==i.attempt).flatMap(u=>u.usage??(u.cost>0?[{task:"earlier runs",...(0,T.G)([u])}]:[]));return xe({...await $e(t,await(0,m.$q)(t,c,e),e,d),paths:await(0,b.
v)(t,await t.mergeBase(c,e),e),heading:`Story #${o.number}: ${(0,g.mG)(o.title)}`,criteria:(0,Et.pC)(o),usage:[...r,...s],blobs:`${(0,ye.Ek)(a.github.connection)}/blob/${e}`})}async function _n({context:n,
snapshot:t,ticket:e},s,a,o){const i=(0,w.QL)(t.epic.number),c={ticket:e.number},d=(0,$.Bv)(a,`Written by an agent. Epicline merges it into \`${i}\` when gate 1, the review and gate 2 pass.`),r=(0,dt.XO)(
t,s).find(({state:h})=>h==="OPEN");return r?((0,C.aB)(e,"build").findLast(({pull:h})=>h===r.number)?.head!==o&&await(0,ke.pZ)(n.github,r.number,c,d),r.number):(0,ke.Q_)(n.github,{head:s,base:i,title:e.
title,marker:c,text:d})}async function ts(n,t,e){const{snapshot:s,ticket:a}=n,{base:o,start:i}=G(n),c=await xt(t,a,o,e),d=(0,X.i6)(a,await xt(t,a,o,i)).find(r=>c.includes(r.number)&&(0,$t.vr)(s.epic,r));
if(!d)return c;throw(0,rt.hK)(`it builds ${(0,C.Po)(d)}, whose present text nobody has approved`)}async function es(n,{remote:t},e,s){const{snapshot:a}=n,{base:o,start:i}=G(n);if(s===i)return;const c={
...!(0,dt.wS)(a)&&{[(0,w.QL)(a.epic.number)]:o},[e]:s};await(0,O.XB)(t,a,c)}function Ot({context:n,snapshot:t,ticket:e},s){return(0,Wn.N)(n.github,t,(0,Un.y4)((0,X.Nq)(t,e),s))}async function Oe(n,t){
const{context:e,snapshot:s,ticket:a}=n,{journal:o,finished:i}=t.result,c=(0,w.Q_)(s.epic.number,a.key),{base:d}=G(n),r=(0,X.Ub)(s,a),u=await(0,O.ok)(e,d,r),{git:h}=u;t.bundle&&await(0,L.z)(h,t.bundle);
const v={base:d,pushed:r,head:t.result.head},{head:E,refusal:p}=await kt(h,(0,M.o4)(s.configFile),v);p&&et(o,a.key,"error",p.message);const x=await ts(n,h,E),[A]=(0,X.i6)(a,x),K=i&&!p&&A&&(0,$t.vr)(s.
epic,A)?A:void 0,Q=K?"needs-approval":i&&!p&&!A?"review":"unfinished",Pe=await qn(n,h,E,o.usage);let Mt=p?.at("execute-story");const lt=(Pt,rs=null)=>({summary:(0,$.Bv)(Pt,Pe,Zt(o)),data:{status:Q,branch:c,
pull:rs},halt:Mt,refused:p!==void 0});if(e.dryRun)return lt("Dry run: nothing was pushed.");const Te=!await h.isAncestor(E,d);if(!Te&&Q==="review")throw new k.gn("no-change",`#${a.number} has no open \
Task and no commit.`,"Add a Task to it, or close it.");Te&&await es(n,u,c,E);let q;try{Q==="review"&&(q=await _n(n,c,Pe,E))}catch(Pt){Mt=(0,k.y9)(Pt,"execute-story")}await Xn(n,o.friction);const Ae=(Mt??
t.halt)!==void 0;return await Fn(n,h,{head:E,tasks:x,pull:q,usage:o.usage},Ae),q?lt(`Handed in as [#${q}](${(0,ye.Ek)(e.github.connection)}/pull/${q}).`,q):lt(K?`${(0,C.Po)(K)} is high-risk and waits \
for \`/sprint-approve\`.`:!Ae&&"The finished Tasks are pushed. The next run goes on from there.")}var ns=l(10308);async function Me({folder:n},t,e,{halt:s,delivery:a}){const o=r=>({...s,required_action:(0,g.
xv)(`${s.required_action} The refused work is kept as \`commits.bundle\` in ${r}.`,1e3)});if(t.name!=="all")return{halt:o("the run's hand-off artifact")};const i=await ns.T.open(n),c=(0,J.resolve)(i.folder,
await i.run(["rev-parse","--git-path",`epicline/refused/${e}`])),d=await(0,rt._t)(c,"execute-story",a);return{halt:o((0,g.aY)((0,J.relative)(i.folder,c))),handOff:{folder:c,digest:d}}}async function ss({
context:n,snapshot:t}){const{epic:e,defaultBranch:s}=t,a=(0,dt.wS)(t);if(!a)return;const{git:o,remote:i}=await(0,O.ok)(n,a,s.head);if(await o.isAncestor(s.head,a))return;const c=(0,w.QL)(e.number),d={
subject:`Merge ${s.name} into ${c}`,trailers:{[w.Yv]:e.number}},r=await(0,m.P6)(o,a,s.head,d),u=await(0,Y.D)((0,M.o4)(t.configFile),o,s.head),h=await(0,O.xo)(n,o,r,({folder:v})=>(0,ft.J)(u,v,n.checksEnv));
if(h)throw n.log(h.output),new k.gn("gate-failed",`\`${c}\` does not pass the checks with \`${s.name}\` merged in. ${h.summary}`,`Merge \`${s.name}\` into \`${c}\` yourself, mend what fails and push.`);
await(0,O.XB)(i,t,{[c]:r})}function as(n){return/^#?\d+$/.test(n.trim())}async function os(n,t){if("attempt"in t)return(0,st.UX)(n,t.attempt);const e=await(0,ie.N)(n.github,await(0,re.rJ)(n.github,t.story)),
s=(0,C.OZ)(e.epic,t.story).at(-1);if(s?.kind==="story")return(0,st.z_)(n,e,s);throw le(t.story)}async function is(n,t,e){const s=await os(n,e);if(!s)return st.yR;const{snapshot:a,ticket:o}=s,{stage:i,
pull:c=null}=(0,X.Nq)(a,o);if(i==="done"||i==="dropped"){const x=(0,w.Q_)(a.epic.number,o.key);return{summary:`#${o.number} is ${i}: there is nothing to build.`,data:{status:i,branch:x,pull:c}}}const d=(0,ge.
n)(a,(0,ge.Z)(a).stories);if(d)throw d;if(i==="waiting"&&!s.attempt)throw new k.gn("not-ready",`#${o.number} is blocked by work that has not merged.`,"Finish its blockers first.");const r=!s.attempt&&
!(0,X.Ub)(a,o);let u=!1;const h=t.name==="all"&&!n.dryRun&&{starting:async()=>{await Ot(s,!0),u=!0},committed:x=>Oe(s,x).then(()=>Ot(s,!0))},v=await(0,Bn.L)(t,{step:"execute-story",result:pe,work:async()=>(h&&
r&&await ss(s),In(s,h||void 0)),publish:async x=>{const{refused:A,...K}=await Oe(s,x),{halt:Q}=K;return!A||!Q||n.dryRun?K:{...K,...await Me(n,t,o.key,{halt:Q,delivery:x})}},report:x=>(0,st.G8)(s,x)});
(u||v.data!==void 0&&!n.dryRun)&&!s.attempt&&await Ot(s,!1);const p=!h&&r&&a.behind&&`\`${(0,w.QL)(a.epic.number)}\` may be behind the default branch: only \`advance\` and \`phase: all\` merge that in.`;
return{...v,summary:(0,$.Bv)(v.summary,p),story:o.key}}}),59462:((N,U,l)=>{l.d(U,{i:()=>m,z:()=>k});var T=l(51455),I=l.n(T),B=l(76760),Y=l.n(B),L=l(48522),P=l(91955);function m(w,O){return(0,P.p)(async b=>{
const y=(0,B.join)(b,"commits.bundle");return await w.run(["bundle","create","--quiet",y,"HEAD","--not",...O]),(0,T.readFile)(y)})}function k(w,O){return(0,P.p)(async b=>{const y=(0,B.join)(b,"commits\
.bundle");await(0,T.writeFile)(y,O);const{code:f,stderr:M}=await w.attempt(["bundle","unbundle",y]);if(f!==0)throw new L.gn("bad-hand-off",`The commits in the hand-off cannot be read: ${M}`,"Run the s\
tep again.")})}}),62937:((N,U,l)=>{l.d(U,{N:()=>O});var T=l(42047),I=l(30363),B=l(28881),Y=l(65039),L=l(17448);const P=10,m=50,k=T.Ikc({number:T.aig(),body:T.YjP(),labels:L.l});async function w(b,y){const M=`\
query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${y.map(D=>`n${D}: issue(number: ${D}) { number body labels(first: 100) { nodes { name } } }`).join(`
`)} }
  }`,S=await b.queryRepository(M,{},T.g1P(T.YjP(),k)).catch(B.UT);return S||y.length===1?Object.values(S??{}):(await Promise.all(y.map(D=>w(b,[D])))).flat()}async function O(b,y,f){const M=W=>(0,I.bR)(
W.ticket.body,W)!==W.ticket.body,S=f.filter(W=>(0,I.WK)(W)??M(W));let D={at:y.now,issues:[]};for(const[W,R]of S.entries()){const{ticket:j,label:H}=R,F=()=>D.issues.find(({number:tt})=>tt===j.number);if(Date.
parse(b.now())-Date.parse(D.at)>=P*1e3||!F()&&(M(R)||D.issues.length>0)){const tt=S.slice(W,W+m).map(V=>V.ticket.number);D={issues:await w(b,tt),at:b.now()}}const g=F();j.labels=g?.labels??j.labels;const _=g&&
(0,I.bR)(g.body,R),z=(0,I.WK)(R);if(!z&&_===g?.body)continue;const Z=z&&[...z.kept,...await(0,L.c)(b,y,H?[H]:[])];await(0,Y.tt)(b,j,{labels:Z,..._!==g?.body&&{body:_},...z?.close&&{state:"closed",state_reason:"\
completed"}}).catch(B.UT),j.body=(0,I.bR)(j.body,R),j.labels=Z??j.labels,j.open&&=!z?.close}}}),30363:((N,U,l)=>{l.d(U,{DJ:()=>w,WK:()=>O,bR:()=>b,y4:()=>k});var T=l(60305),I=l(81601),B=l(73010),Y=l(91245),
L=l(92677);const P={waiting:void 0,dropped:void 0,ready:"agent::ready",building:"agent::executing",approval:"agent::blocked",halted:"agent::blocked",verifying:"agent::review",merging:"agent::review",landing:"\
agent::review",done:"agent::done"},m={new:void 0,closed:void 0,planning:"agent::executing",pending:"agent::blocked",planned:"agent::ready",executing:"agent::executing",built:"agent::review",closing:"a\
gent::review",landing:"agent::review",proposing:"agent::review","sign-off":"agent::review",approved:"agent::review",releasing:"agent::review",stopped:"agent::blocked",halted:"agent::blocked",released:"\
agent::done"};function k(y,f){const{story:M,stage:S,built:D}=y,W=R=>D.includes(R.number)?S==="done"?"agent::done":"agent::review":S==="approval"&&y.task===R?"agent::blocked":void 0;return[...(0,L.pc)(
M,"task").map(R=>({ticket:R,label:W(R)})),{ticket:M,label:S==="ready"&&f?"agent::executing":P[S],built:D}]}function w(y,f,M){const S=({story:j})=>M.includes(j.number),D=j=>{const H=f.stories.filter(({
story:g})=>(0,L.dz)(j).includes(g)),F=H.some(({stage:g})=>g==="done");if(F&&H.every(B.Is))return{ticket:j,label:"agent::done"};const $=F||H.some(g=>S(g)||g.built.length>0);return{ticket:j,label:$?"age\
nt::executing":void 0}},W=f.stage==="released"?[...(0,L.pc)(y,"prd"),...(0,L.pc)(y,"tech-spec")]:[],R={ticket:y,label:m[f.stage]};return f.stage==="planning"||f.stage==="pending"?[R]:[...f.stories.flatMap(
j=>k(j,S(j))),...(0,L.pc)(y,"feature").map(D),...W.map(j=>({ticket:j,label:"agent::done"})),R]}function O({ticket:y,label:f}){const M=y.labels.filter(I.C8).map(D=>D.toLowerCase()),S=f==="agent::done"&&
y.open;if(!(!S&&M.join()===(f??"")))return{kept:y.labels.filter(D=>!(0,I.C8)(D)),close:S}}function b(y,{ticket:f,label:M,built:S=[]}){if(f.marker?.tasks){const W=({key:R})=>S.includes((0,T.R)(f.number,
R));return(0,Y.Zm)(y,(0,T.W)(y).filter(R=>!R.done&&W(R)))}return f.kind==="task"&&(M==="agent::review"||M==="agent::done")&&O({ticket:f,label:M})?(0,Y.Zm)(y,(0,Y.DE)(y,Y.Ac.subtasks)):y}}),52634:((N,U,l)=>{
l.d(U,{E:()=>P,O:()=>L});var T=l(14006),I=l.n(T);const B=m=>m.replace(/(?<!\/)\/+$/,"").replace(/^\.?\/+/,""),Y=/[*?{]/;function L(m){const k=m.map(B).map(b=>b==="."?"**":b),w=k.filter(b=>Y.test(b)).flatMap(
b=>[b,`${b}/**`]),O=I()(w,{dot:!0});return b=>k.some(y=>`${b}/`.startsWith(`${y}/`))||O(b)}function P(m,k){return m.map(B).some(L(k))||k.map(B).some(L(m))}}),26060:((N,U,l)=>{N.exports=l.p+"b7d7946072\
15a9a911aa.md"}),6628:((N,U,l)=>{N.exports=l.p+"01d258274c601ac82252.md"}),16174:((N,U,l)=>{N.exports=l.p+"a8b14277d6ff2873b03f.md"}),78031:((N,U,l)=>{N.exports=l.p+"63d5315a0f74ca2a4b1a.md"})};
