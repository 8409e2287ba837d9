export const id=6624,ids=[6624],modules={43156:((w,D,e)=>{e.d(D,{$z:()=>E,F0:()=>T,FF:()=>p,Xy:()=>h,ZD:()=>m,cz:()=>u,mQ:()=>O});function E(o,s){const t=new Map;for(const i of o){const r=s(i),n=t.get(
r);n?n.push(i):t.set(r,[i])}return t}function O(o){const s=new Map;for(const t of o)s.set(t,(s.get(t)??0)+1);return s}function m(o){return[...O(o)].filter(([,s])=>s>1).map(([s])=>s)}function h(o,s){return Array.
from({length:Math.ceil(o.length/s)},(t,i)=>o.slice(i*s,(i+1)*s))}class T{counts=new Map;constructor(s=[]){for(const t of s)this.add(t)}add(s,t=1){this.counts.set(s,this.count(s)+t)}count(s){return this.
counts.get(s)??0}take(s){return this.count(s)===0?!1:(this.add(s,-1),!0)}}function p(o,s,t){const i=new T(s.map(t));return o.filter(r=>!i.take(t(r)))}function u(o){return o.reduce((s,t)=>s+t,0)}}),85173:((w,D,e)=>{
e.d(D,{Bv:()=>E,Tu:()=>p,U9:()=>T,p_:()=>m,tp:()=>h,uW:()=>O});function E(...u){return u.filter(Boolean).join(`

`)}function O(u,o){return o?`### ${u}

${o}`:""}function m(u){return u.map(o=>`- ${o.replaceAll(`
`,`
  `)}`).join(`
`)}function h(u,o){return o.length===0?"":[u,u.map(()=>"---"),...o].map(s=>`| ${s.join(" | ")} |`).join(`
`)}function T(u,o,s=`${o}s`){return`${u} ${u===1?o:s}`}function p(u,o){return o.length>u?[...o.slice(0,u),`and ${o.length-u} more`]:o}}),44388:((w,D,e)=>{e.d(D,{J:()=>T});var E=e(88004);const O={green:"\
fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},m=60;function h(p){
return(0,E.xv)((0,E.TN)(p),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,u=>`#${u.codePointAt(0)};`)}function T(p){if(p.length===0||p.length>m)return"";const u=new Map(p.map((t,i)=>[t.id,`n${i}`])),o=p.flatMap(
(t,i)=>[`n${i}["${h(t.label)}"]:::${t.colour??"grey"}`,...t.after.filter(r=>u.has(r)).map(r=>`${u.get(r)} --> n${i}`)]),s=Object.entries(O).map(([t,i])=>`classDef ${t} ${i}`);return["```mermaid","flow\
chart LR",...o,...s,"```"].join(`
`)}}),19904:((w,D,e)=>{e.d(D,{C:()=>p});var E=e(92352),O=e(4115),m=e(88004);const h=/<(?=[a-z/!?])|!(?=\[)/gi;function T(u){const o=i=>(0,m.VP)(i).replace(h,`$&${m.Qk}`);let s="",t=0;return(0,O.YR)((0,E.
Y)(u),["code","inlineCode"],({position:i})=>{const{offset:r=t}=i?.start??{},{offset:n=r}=i?.end??{};s+=o(u.slice(t,r))+u.slice(r,n),t=n}),s+o(u.slice(t))}function p(u){let o=(0,m.RK)(u).trim();for(let s=T(
o);s!==o;s=T(o))o=s;return o}}),23980:((w,D,e)=>{e.d(D,{D4:()=>o,PH:()=>O,QL:()=>m,gZ:()=>E,sx:()=>s});const E=1e7,O="the file is over 10 MB, which is too large to read; split it",m="the file is not U\
TF-8, UTF-16 or Windows-1252 text; save it as UTF-8",h="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
T=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function p({0:t,1:i,2:r,3:n}){if(t===255&&i===254||t&&i===0&&n===0)return"utf-16le";if(t===254&&
i===255||i&&t===0&&r===0)return"utf-16be"}function u(t){const i=p(t),r=!i&&Buffer.isBuffer(t)?t.toString():"\uFFFD";if(!r.startsWith("\uFEFF")&&!r.includes("\uFFFD"))return{text:r,encoding:"utf-8"};try{
return{text:new TextDecoder(i,{fatal:!0}).decode(t),encoding:i??"utf-8"}}catch{const n=Buffer.from(t).toString("latin1").replace(/[\x80-\x9f]/g,l=>h.charAt(l.charCodeAt(0)-128));return i||n.startsWith(
"\xEF\xBB\xBF")||T.test(n)?void 0:{text:n,encoding:"windows-1252"}}}function o(t){const i=u(t)?.text;if(!(i===void 0||i.includes("\0")))return i.includes("\r")?i.replace(/\r*\n|\r/g,`
`):i}function s(t,i){const{text:r="",encoding:n="utf-8"}=u(t)??{},_=([239,254,255].includes(t[0]??0)&&n!=="windows-1252"?"\uFEFF":"")+i.replaceAll(`
`,/\r\n?|\n/.exec(r)?.[0]??`
`);if(n==="utf-16le")return Buffer.from(_,"utf16le");if(n==="utf-16be")return Buffer.from(_,"utf16le").swap16();if(n==="utf-8")return Buffer.from(_);const g=Buffer.from(_.replace(/[Œ-™]/g,$=>String.
fromCharCode(128+h.indexOf($))),"latin1");return o(g)===i?g:Buffer.from(_)}}),15241:((w,D,e)=>{e.d(D,{L:()=>O,q:()=>m});var E=e(34758);function O(h){return Array.isArray(h)?h.map(O):h===null||typeof h!=
"object"?h??void 0:Object.fromEntries(Object.entries(h).map(([T,p])=>[T,O(p)]))}function m(h){try{return{value:O(h.toJS())}}catch(T){const p=T instanceof RangeError||String(T).includes("Excessive alia\
s count"),u=(0,E.b)(T);return{faults:[p?"its YAML aliases expand too far; write the values out":u]}}}}),95673:((w,D,e)=>{e.d(D,{Ot:()=>u,Ou:()=>p,r0:()=>T});var E=e(38815);const O=200;function m(o){if(o.
split(/[[{?:-]/,O/2).length<O/2)return;const s=new E.iX;for(const t of new E.JG().lex(o)){const{offset:i}=s;if(Array.from(s.next(t)),s.stack.length>O)return i}}function h(o){const s=`it nests more tha\
n ${O} levels deep; flatten it`;return new E.XT([o,o+1],"RESOURCE_EXHAUSTION",s)}function T(o,s){const t=m(o),i=(0,E.Tp)(o.slice(0,t),s);return t!==void 0&&i.errors.unshift(h(t)),i}function p(o,s){const t=m(
o),i=(0,E.hR)(o.slice(0,t),s);return t!==void 0&&i.at(-1)?.errors.unshift(h(t)),i}function u(o){const s=T(o),[t]=s.errors;if(t)throw t;return s.toJS()??{}}}),85217:((w,D,e)=>{e.d(D,{y:()=>u});var E=e(
31289),O=e(8213),m=e(60007),h=e(37296),T=e(79381);async function p(){const o=await new O.T(process.cwd()).query(["remote","get-url","origin"]);return/[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(o??"")?.[1]??
""}async function u(o){const s=process.env.GITHUB_TOKEN||process.env.GH_TOKEN;if(!s)throw new E.gn("missing-token","There is no GitHub token.","Set GITHUB_TOKEN or GH_TOKEN.");return{github:new m.g((0,h.
Ng)(s,process.env.GITHUB_REPOSITORY||await p())),folder:process.cwd(),ownsWorkspace:!1,agentKey:void 0,checksEnv:{},dryRun:o.has("dry-run"),link:void 0,log:T.Rm}}}),83058:((w,D,e)=>{e.r(D),e.d(D,{run:()=>s,
statusText:()=>u,targetOf:()=>o});var E=e(88004),O=e(82858),m=e(29026),h=e(46181),T=e(85217),p=e(95377);function u(t){const{epic:i,title:r,stage:n,stories:l,running:_,halts:g,spend:$,next:R}=t;return[
`#${i} ${(0,E.TN)(r)}: ${n}`,`${(0,O.hr)(t)}  Spent: ${(0,O.EJ)($)}`,...l.map(d=>`  ${d.stage.padEnd(9)} ${d.tasks_built}/${d.tasks}  #${d.number} ${(0,E.TN)(d.title)}`),..._.map(({ticket:d,work:M,attempt:v})=>`\
Running: #${d} ${M} (${v})`),...g.map(({ticket:d,reason_code:M,message:v})=>`Stuck: #${d} ${M}: ${(0,E.TN)(v)}`),`Next: ${R}`].join(`
`)}function o(t){const i=t.has("issue");if(i&&t.has("epic"))throw new p.e("Give --epic or --issue, not both.");return{number:t.ticket(i?"issue":"epic"),single:i}}async function s(t){const i=t.has("epi\
c")||t.has("issue")?o(t):void 0,{github:r}=await(0,T.y)(t),n=i?.single?m.eV:h.Fl,l=i?[(0,O.c2)(await n(r,i.number))]:await(0,O.mQ)(r);return{json:i&&l[0]||{epics:l},text:l.map(u).join(`

`)||"There is no open Epic."}}}),43749:((w,D,e)=>{e.d(D,{Z:()=>R,n:()=>r});var E=e(31289),O=e(89118),m=e(23470),h=e(9356),T=e(68121),p=e(18822),u=e(83750),o=e(3977),s=e(51475),t=e(47264),i=e(89851);function r(d,M){
if((0,t.ux)(d).head||!M.some(({stage:y})=>y==="done"))return;const v=d.ledger.landed.at(-1)??d.pulls.findLast(({mergeCommit:y,headBranch:C})=>y&&C!==(0,O.QL)(d.epic.number))?.mergeCommit;return new E.
gn("branch-missing",`The branch \`${(0,O.QL)(d.epic.number)}\` is gone, and Stories had merged into it.`,`Restore it. The last commit that Epicline saw on it is ${v}.`)}const n=["pull-request-closed",
"gate-failed","merge-refused","merge-conflict","push-refused","attempts-exhausted","spend-cap"];function l({step_id:d,reason_code:M}){return d==="advance"&&!n.includes(M)}function _({epic:d,baseBranchFault:M}){
return d.open?(0,p.id)(d)?{stage:"stopped"}:(0,u.$P)(d,d)??(M&&(0,u.O$)(M)):{stage:"closed"}}function g(d,M){if(M.stage==="done")return{stage:"merged"};const v=_(d);return v||((0,m.WF)(d.epic)?M.stage===
"halted"?{stage:"halted",halt:M.halt,posted:M.posted}:{stage:M.stage==="awaiting-merge"?"awaiting-merge":"executing"}:{stage:"new"})}function $(d,M){const{epic:v}=d,y=(0,u.$P)(v,v),C=(0,s.y5)(d);if(C)
return d.ledger.released?{stage:"released",...C}:y&&l(y.halt)?y:{stage:"releasing",...C};const B=_(d);if(B)return B;const x=(0,o.gW)(d);if(x)return x;const U=M.filter(({story:j})=>(0,p.Rz)(v,j));if(U.
length===0)return{stage:"planned"};const N=r(d,M);if(N)return(0,u.O$)(N);if(!U.every(i.Is))return{stage:"executing"};if(!M.every(i.Is))return{stage:"planned"};const K=(0,t.wS)(d);return K&&(0,h.wH)(d)?
(0,T.S)(d,K):{stage:"built"}}function R(d){const M=(0,i.kb)(d),v=M.find(({story:y})=>y.single);return{...v?g(d,v):$(d,M),stories:M}}}),3977:((w,D,e)=>{e.d(D,{H9:()=>p,Ir:()=>u,gW:()=>r,lL:()=>s,wZ:()=>o});
var E=e(86496),O=e(72826),m=e(26484),h=e(18822),T=e(9654);function p(n){return(0,m.aB)(n,"plan").length>0?!0:(0,m.h$)(n,"plan").every(({revises:l})=>l)&&(0,m.pc)(n,"story").length>0}function u(n,{applied:l}=(0,O.
G5)(n)){const _=p(n)?(0,h.KH)((0,m.dz)(n),"replan"):(0,h.KH)([n],"plan","replan"),g=Math.max(0,..._.filter(({argument:d})=>(0,T.FZ)(d)).map(h.G1)),$=Math.max(g,...l.map(({answers:d=0})=>d)),R=_.filter(
d=>(0,h.G1)(d)>$);return{commands:R,asked:R.map(h.G1).at(-1),cancelled:g}}function o(n){const l=(0,O.G5)(n),{cleared:_,open:g,exported:$}=l;if(_)return{need:"tickets",stored:_};const R=p(n),{asked:d,cancelled:M}=u(
n,l),v=g.findLast(({id:C,answers:B=0})=>(B||C)>M);return v&&(d??0)<=(v.answers??0)?v===$?void 0:{need:"approval",stored:v}:d?{need:"draft",subject:R||g.length>0?`draft-${d}`:""}:!R&&g.length===0&&(0,m.
h$)(n,"plan").length>0?{need:"draft",subject:""}:void 0}function s({revises:n}){return n?"Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` \
to keep the plan as it is.":"Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what to change."}const t=3;function i({epic:n,ledger:l,
now:_},g){if(l.attempts.some(({ticket:M})=>M===n.number))return!1;const $=(0,m.dz)(n).flatMap(({marker:M,createdAt:v})=>M?[v]:[]),R=[g.at,...$].reduce((M,v)=>Math.max(M,Date.parse(v)),0),d=(0,h.KH)([n],
"plan","approve","resume");return Date.parse(_)-R<t*6e4&&!d.some(({comment:M})=>Date.parse(M.at)>=R)}function r(n){const{epic:l,now:_}=n,g=o(l),$=y=>({stage:"planning",work:{step:"plan",ticket:l.number,
epoch:(0,h.Ne)(l,l),subject:y}});if(!g)return p(l)?void 0:{stage:"new",exported:(0,O.G5)(l).exported!==void 0};if(g.need==="draft")return $(g.subject);if(g.need==="approval")return{stage:"pending",next:s(
g.stored)};const[R]=(0,m.h$)(l,"pause");if(R&&Date.parse(_)<Date.parse(R.until))return{stage:"pending",waitsForTime:!0,next:`Nothing: GitHub limits writes by the hour, so the first sweep after ${(0,E.
qo)(R.until)} goes on creating the tickets.`};if(i(n,g.stored))return{stage:"pending",waitsForTime:!0,next:"Nothing: the tickets are being created. If that run has died, the sweep finishes them."};const{
waits:d,revises:M,id:v}=g.stored;return $(R||d||M?`tickets-${v}-${R?.round??0}`:"")}}),65486:((w,D,e)=>{e.d(D,{FZ:()=>o,eR:()=>p,g2:()=>T});var E=e(96962),O=e(31289),m=e(26484),h=e(94227);function T(s){
const t=(0,m.h$)(s,"retro").flatMap(({spent:i})=>i??[]);return(0,h.G)([...(0,m.dz)(s).flatMap(m.Mc),...t])}function p(s,t){const i=r=>Number((t[r]-s[r]).toFixed(4));return{cost:i("cost"),tokens:i("tok\
ens"),seconds:i("seconds")}}const u={cost:"USD",tokens:"tokens",minutes:"minutes"};function o({execute:s},t,i){for(const[r,n]of[["story","Story"],["epic","Epic"]]){const l=(0,h.G)([t[r],i]),_={...l,minutes:l.
seconds/60};for(const g of["cost","tokens","minutes"]){const $=s.caps[r][g];if(!($===void 0||_[g]<$))return new O.gn("spend-cap",`Agents have spent ${Number(_[g].toFixed(2))} ${u[g]} on this ${n}, and\
 its cap is ${$}. The finished Tasks are kept.`,`Raise \`execute.caps.${r}.${g}\` in ${E.tF} on the default branch.`)}}}}),89118:((w,D,e)=>{e.d(D,{Ax:()=>R,C8:()=>p,IR:()=>$,Jz:()=>g,K7:()=>i,KC:()=>O,
QL:()=>u,Q_:()=>o,RX:()=>T,Wl:()=>n,XV:()=>E,Yv:()=>l,bu:()=>h,kg:()=>m,nO:()=>_,sL:()=>s,xs:()=>t,yM:()=>r});const E=["epic","prd","tech-spec","feature","story","task"],O=["feature","bug","task","spi\
ke"],m={"type::epic":{color:"5319e7",description:"A goal that Epicline plans, builds and releases"},"type::feature":{color:"8250df",description:"A group of Stories"},"type::story":{color:"0969da",description:"\
Work that merges as one pull request"},"type::task":{color:"54aeff",description:"Work that lands as one commit"},"context::prd":{color:"bfd4f2",description:"The product requirements of an Epic"},"cont\
ext::tech-spec":{color:"bfd4f2",description:"The technical design of an Epic"},"agent::ready":{color:"c2e0c6",description:"Can start"},"agent::executing":{color:"fbca04",description:"Being built"},"ag\
ent::review":{color:"d4c5f9",description:"Built, and being checked"},"agent::done":{color:"0e8a16",description:"Checked and merged"},"agent::blocked":{color:"d93f0b",description:"Waits for a person"},
"risk::high":{color:"b60205",description:"Needs /sprint-approve before it is built"}},h={epic:"type::epic",prd:"context::prd","tech-spec":"context::tech-spec",feature:"type::feature",story:"type::stor\
y",task:"type::task"};function T(d,M){return d.some(v=>v.toLowerCase()===M)}function p(d){return d.toLowerCase().startsWith("agent::")&&Object.hasOwn(m,d.toLowerCase())}function u(d){return`epic/${d}`}
function o(d,M){return`story/epic-${d}/${M}`}function s(d){return`story/issue-${d}`}function t(d){const[,M]=/^(?:epic\/|story\/epic-|story\/issue-)(\d+)(?:\/|$)/.exec(d)??[];return M?Number(M):void 0}
function i(d,M){return`epicline/epic-${d}/${M.slice(0,12)}`}const r="Epicline-Task",n="Epicline-Story",l="Epicline-Epic",_="Epicline-File",g="Epicline-Left-Out",$="Epicline-Evidence",R="Epicline-Answe\
rs"}),94227:((w,D,e)=>{e.d(D,{G:()=>T,h:()=>h});var E=e(42047),O=e(43156);const m=E.aig().nonnegative(),h=E.rej({cost:m,tokens:m,seconds:m});function T(p){const u=o=>(0,O.cz)(p.map(s=>s[o]??0));return{
cost:u("cost"),tokens:u("tokens"),seconds:u("seconds")}}}),82858:((w,D,e)=>{e.d(D,{No:()=>re,EJ:()=>$,FG:()=>F,hr:()=>g,A9:()=>X,c2:()=>b,mQ:()=>Y});var E=e(88004),O=e(37296),m=e(29026),h=e(46181),T=e(
16460),p=e(85173),u=e(44388),o=e(86496);const s={halted:{text:"\u{1F534} stopped",colour:"red",rank:0},approval:{text:"\u{1F534} waits for approval",colour:"red",rank:0},building:{text:"\u{1F535} being built",
colour:"blue",rank:1},verifying:{text:"\u{1F535} in gate 1 and review",colour:"blue",rank:1},merging:{text:"\u{1F535} in gate 2",colour:"blue",rank:1},landing:{text:"\u{1F535} in gate 2",colour:"blue",
rank:1},"awaiting-merge":{text:"\u{1F7E2} ready to merge",colour:"green",rank:1},ready:{text:"\u26AA ready",colour:"grey",rank:2},waiting:{text:"\u26AA waits for blockers",colour:"grey",rank:3},done:{
text:"\u{1F7E2} merged",colour:"green",rank:4},dropped:{text:"\u26AB dropped",colour:"grey",rank:5}},t=30,i=60,r=10,n=20,l=({title:c})=>(0,E.mG)((0,E.xv)(c,80));function _({stories:c}){const a=c.filter(
({stage:f})=>f!=="dropped");return[a.filter(({stage:f})=>f==="done").length,a.length]}function g(c){const[a,f]=_(c),P=f===0?0:Math.floor(n*a/f);return"\u2588".repeat(P).padEnd(n,"\u2591")}function $({
cost:c,tokens:a,seconds:f}){return[c>0&&`${c.toFixed(2)} USD`,a>0&&`${a.toLocaleString("en")} tokens`,f>0&&`${(0,o.TV)(f)} of agent time`].filter(Boolean).join(", ")||"nothing yet"}function R(c){const[
a,f]=_(c),P=`Spent: ${$(c.spend)}`;return f===0||c.single?P:`\`${g(c)}\` **${a} of ${(0,p.U9)(f,"Story","Stories")} merged** \xB7 ${P}`}function d({halts:c,stories:a}){return[...c.map(({ticket:f,reason_code:P,
message:L,required_action:S})=>`#${f} ${(0,E.aY)(P)}: ${(0,E.mG)((0,E.xv)(L,240).replaceAll("`",""))} **${(0,E.mG)((0,E.xv)(S,160).replaceAll("`",""))}**`),...a.flatMap(({number:f,awaits_approval:P})=>P?
`#${P} needs \`/sprint-approve\`${P===f?"":`, and holds #${f}`}.`:[])]}function M(c,a){const f=`${a}/actions?query=event%3Aworkflow_dispatch+is%3Ain_progress`;return c.running.map(({ticket:P,work:L,attempt:S,
local:A})=>{const G=l(c.stories.find(({number:I})=>I===P)??c);return`#${P} ${G}: ${L}, ${A?"on the command line":`in the run [${S}](${f})`}`})}function v(c,a){return c.length<=a?c:c.toSorted((f,P)=>s[f.
stage].rank-s[P.stage].rank).slice(0,a)}function y({stories:c}){const a=v(c,t).map(({number:f,title:P,blocked_by:L,stage:S})=>({id:String(f),label:`#${f} ${P}`,after:L.map(String),colour:s[S].colour}));
return(0,p.Bv)((0,u.J)(a),c.length>t&&`The graph shows the ${t} Stories that are nearest to being worked on.`)}function C({epic:c,single:a,stories:f}){const P=v(f,i).map(A=>[`#${A.number} ${l(A)}`,s[A.
stage].text,`${A.tasks_built}/${A.tasks}`,A.pull_request?`#${A.pull_request}`:""]),L=(0,p.tp)([a?"Issue":"Story","State","Tasks","Pull request"],P);if(f.length<=t)return L;const S=f.length>i&&`\`epicli\
ne status --epic ${c}\` lists the other ${f.length-i}.`;return(0,p.Bv)("<details><summary>Stories</summary>",L,S,"</details>")}function B(c,a){const{next:f,release_url:P}=c;return(0,p.Bv)("## Status",
R(c),`**Next:** ${f}${P?` [See the release](${P}).`:""}`,(0,p.uW)("Stuck",(0,p.p_)((0,p.Tu)(r,d(c)))),(0,p.uW)("Running",(0,p.p_)((0,p.Tu)(r,M(c,a)))),!c.single&&y(c),C(c))}function x(c){const a=c.map(
f=>[`#${f.epic} ${l(f)}`,`\`${g(f)}\` ${_(f).join("/")}`,$(f.spend),f.next]);return(0,p.tp)(["Epic","Stories merged","Spent","Next"],a)||"There is no open Epic."}var U=e(77649),N=e(43749),K=e(11724),j=e(
65486),W=e(26484),J=e(18822),V=e(83750),H=e(51475),Q=e(89851);function k(c,a=""){return(0,V.et)(c)==="findings"?`Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comm\
ent \`/sprint-resume\`${a}.`:c.reason_code==="merge-refused"?"Mend the cause, then merge the pull request or comment `/sprint-approve` again.":`Mend the cause, then comment \`/sprint-resume\`${a}.`}function z(c,a){
const f=a.find(A=>A.stage==="halted");if(f)return`#${f.story.number} has stopped (\`${f.halt.reason_code}\`). ${k(f.halt," there")}`;const P=a.find(A=>A.stage==="approval");if(P)return`Read ${(0,W.Po)(
P.task)}, and comment \`/sprint-approve\` there to let it be built.`;const L=a.filter(A=>!(0,Q.Is)(A)),S=L.filter(({stage:A})=>A!=="waiting");return S.some(({story:A})=>(0,J.Rz)(c,A))?"Nothing: the St\
ories are being built.":S.length>0?"The Stories that were asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.":`#${L[0]?.story.number} and every other open Story wai\
t for a blocker. Close or unlink the blockers that will not merge.`}function Z(c,a){switch(a.stage){case"new":return a.exported?"The plan is in Notion. To build it here, run `plan` with the destinatio\
n `github`.":"Comment `/sprint-plan` to have this Epic planned.";case"planning":return"Nothing: the plan is being made.";case"pending":return a.next;case"planned":return a.stories.some(({stage:f})=>f===
"done")?"Comment `/sprint-execute` to build the other Stories.":"Read the plan, edit its tickets as you like, then comment `/sprint-execute`.";case"executing":return z(c,a.stories);case"built":return"\
No Story is open. Comment `/sprint-close` to prepare the release.";case"closing":case"landing":case"proposing":case"releasing":return"Nothing: the release is being prepared.";case"sign-off":return a.queued?
`Nothing: #${a.pull.number} is in the merge queue. If the queue drops it, comment \`/sprint-approve\` again.`:`Review #${a.pull.number}, and approve its waiting workflow runs if it has any. Merge it, \
or comment \`/sprint-approve\`, to release ${(0,H.do)(c,a.version)}.`;case"approved":return`Nothing: #${a.pull.number} is signed off, and merges once the branch rules allow.`;case"released":return`Not\
hing: ${(0,H.do)(c,a.version)} is released.`;case"stopped":return"The Epic is on hold. Comment `/sprint-resume` to go on.";case"halted":return`The Epic has stopped (\`${a.halt.reason_code}\`). ${k(a.halt)}`;default:
return"Nothing: the Epic was closed without a release. Reopen it to go on."}}function q(c,a){switch(c.stage){case"waiting":return"Close the issues that block this one, then comment `/sprint-resume`.";case"\
approval":return"Read this issue, and comment `/sprint-approve` to let it be built.";case"awaiting-merge":return c.testedOnBase?`Review #${c.pull}, approve its waiting workflow runs if it has any, and\
 merge it.`:`Review #${c.pull} and merge it. ${a} has moved since it was tested: comment \`/sprint-resume\` to test it again.`;case"verifying":return`Nothing: #${c.pull} is in gate 1 and the review.`;case"\
merging":return`Nothing: gate 2 is testing #${c.pull} together with ${a}.`;default:return"Nothing: the issue is being built."}}function ee({baseBranch:c},a,f){switch(a.stage){case"new":return"Comment \
`/sprint-execute` to have this issue built.";case"merged":return"Nothing: the pull request has merged.";case"stopped":return"The issue is on hold. Comment `/sprint-resume` to go on.";case"halted":return`\
The work has stopped (\`${a.halt.reason_code}\`). ${k(a.halt)}`;case"closed":return"Nothing: the issue was closed. Reopen it and comment `/sprint-resume` to go on.";default:return q(f,(0,E.aY)(c.name))}}
function F(c){const{step:a,gate:f}=c,P=(0,K.sQ)(c);return P?{retro:"the retro",fix:"adding Stories for findings"}[P]:a==="gate"?`gate ${f}`:a==="verify"?`gate ${f} and the review`:{plan:"planning",execute:"\
building",close:"closing"}[a]}function te({ledger:c},{story:a,stage:f}){return f==="ready"&&c.attempts.some(({ticket:P})=>P===a.number)?"building":f}function ne(c){const{ticket:a,id:f,started:P,local:L}=c;
return{ticket:a,work:F(c),attempt:f,started:P,local:L}}function b(c,a=(0,N.Z)(c)){const{epic:f,ledger:P}=c,L=(0,W.aB)(f,"release").at(-1)?.version||null,S=new Map(a.stories.map(({story:I})=>[I.id,I.number])),
A=a.stories.find(({story:I})=>I.single),G=(0,U.vC)(f);return{epic:f.number,...f.single&&{single:!0},title:f.title,stage:a.stage,next:A?ee(c,a,A):Z(f,a),stories:a.stories.map(I=>({number:I.story.number,
key:I.story.key,title:I.story.title,stage:G.includes(I.story)?"done":te(c,I),tasks:(0,W.a4)(I.story).length,tasks_built:I.built.length,pull_request:I.pull??null,awaits_approval:I.stage==="approval"?(0,W.
v1)(I.task).number:null,blocked_by:I.story.blockers.flatMap(({id:oe})=>S.get(oe)??[])})),running:P.attempts.map(ne),spend:(0,j.g2)(f),halts:[...a.stage==="halted"?[{...a.halt,ticket:f.number,story:null}]:
[],...a.stories.flatMap(I=>I.stage==="halted"&&!A?[{...I.halt,ticket:I.story.number,story:I.story.key}]:[])],version:L,pull_request:"pull"in a?a.pull.number:A?.pull??null,release_url:L?P.released??null:
null}}function X({connection:c},a){return B(a,(0,O.Ek)(c))}async function Y(c){const a=(await(0,T.XL)(c)).map(({number:P})=>P),f=[];for(const P of[...a,...await(0,m.E8)(c)])f.push(b(await(0,h.Fl)(c,P)));
return f}const se=6e4;async function re(c,a,f){const P=A=>f.toLowerCase().split(/[\s-]+/).includes(A),L=a&&!P("all")?b(a):{epics:await Y(c)};if(!P("json"))return"epics"in L?x(L.epics):X(c,L);const S=[
JSON.stringify(L,null,2),JSON.stringify(L)].find(({length:A})=>A<=se);return S?(0,E.EU)(S,"json"):"That is more than a comment holds. `epicline status --json` prints it."}}),81738:((w,D,e)=>{e.d(D,{Qc:()=>o,
dK:()=>n,gz:()=>r,jY:()=>s,s7:()=>t});var E=e(73024),O=e.n(E),m=e(76760),h=e.n(m);const T=/^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/,p=/^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i,
u=[/^(JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM|GRADLE_USER|ANDROID|PIPX)_HOME$/,/^GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)$/,/^(JAVA_HOME_\d+_[A-Z0-9]+|ANDROID_SDK_ROOT|RUSTUP_TOOLCHAIN|DOTNET_ROOT|GEM_PATH|BUN_INSTALL)$/,
/^(PYENV_(ROOT|VERSION)|VIRTUAL_ENV|PIPX_BIN_DIR|UV_(PYTHON|PYTHON_INSTALL_DIR|CACHE_DIR))$/,/^(COREPACK_(NPM_REGISTRY|INTEGRITY_KEYS)|LD_LIBRARY_PATH|PKG_CONFIG_PATH)$/];function o(l={},_=[]){const g=R=>_.
includes(R)||[T,p,...u].some(d=>d.test(R)),$=Object.entries(process.env).filter(R=>R[1]!==void 0&&g(R[0]));return{...Object.fromEntries($),...l}}function s(l){return(process.env.PATH??"").split(m.delimiter).
some(_=>{try{return(0,E.accessSync)((0,m.join)(_,l),E.constants.X_OK),!0}catch{return!1}})}function t(l){return l.length>=8}const i=new Set;function r(l){l.filter(t).forEach(_=>i.add(_))}function n(l,_=[]){
return[...i,..._.filter(t)].sort((g,$)=>$.length-g.length).reduce((g,$)=>g.replaceAll($,"***"),l)}}),8213:((w,D,e)=>{e.d(D,{T:()=>t});var E=e(31421),O=e.n(E),m=e(81260),h=e(31289),T=e(81738);const p=[
"core.hooksPath=/dev/null","core.fsmonitor=false","core.quotePath=false","commit.gpgSign=false","gc.auto=0","maintenance.auto=false"].flatMap(i=>["-c",i]),u="github-actions[bot]",o="41898282+github-ac\
tions[bot]@users.noreply.github.com",s={GIT_AUTHOR_NAME:u,GIT_AUTHOR_EMAIL:o,GIT_COMMITTER_NAME:u,GIT_COMMITTER_EMAIL:o,GIT_TERMINAL_PROMPT:"0",GIT_LFS_SKIP_SMUDGE:"1",GIT_LITERAL_PATHSPECS:"1",GIT_NO_REPLACE_OBJECTS:"\
1",LC_ALL:"C"};class t{folder;constructor(r){this.folder=r}static topOf(r){return new t(r).query(["rev-parse","--show-toplevel"])}static async open(r){const n=await t.topOf(r);if(n!==void 0)return new t(
n);throw new h.gn("bad-input",`${r} is not inside a git clone.`,"Run this in a clone of the repository. In a workflow, add `actions/checkout` before this step.")}async attempt(r,{input:n,env:l}={}){const _=[],
g=[];return{code:await(0,m.m)("git",[...p,...r],{cwd:this.folder,env:(0,T.Qc)({...s,...l}),input:n===void 0?void 0:Buffer.from(n),silent:!0,ignoreReturnCode:!0,listeners:{stdout:R=>_.push(R),stderr:R=>g.
push(R)}}),stdout:Buffer.concat(_),stderr:Buffer.concat(g).toString().trim()}}async*stream(r,{input:n,env:l}={}){const _=(0,E.spawn)("git",[...p,...r],{cwd:this.folder,env:(0,T.Qc)({...s,...l})});let g="";
_.stderr.on("data",R=>g+=R.toString()),_.on("error",R=>g+=R.message);const $=new Promise(R=>_.on("close",R));if(_.stdin.on("error",()=>{}).end(n),yield*_.stdout,await $!==0)throw new Error(`git ${r[0]}\
 failed: ${g.trim()}`)}async bytes(r,n){const l=[];for await(const _ of this.stream(r,n))l.push(_);return Buffer.concat(l)}async run(r,n){const{code:l,stdout:_,stderr:g}=await this.attempt(r,n);if(l!==
0)throw new Error(`git ${r[0]} failed: ${g}`);return _.toString().replace(/\n$/,"")}async list(r){return(await this.bytes(r)).toString().split("\0").filter(Boolean)}async query(r){const{code:n,stdout:l}=await this.
attempt(r);return n===0?l.toString().trim():void 0}findCommit(r){return this.query(["rev-parse","--verify","--quiet","--end-of-options",`${r}^{commit}`])}async commit(r){const n=await this.findCommit(
r);if(n)return n;throw new h.gn("bad-input",`This clone has no commit \`${r}\`.`,"Check the name, or fetch it first.")}async isAncestor(r,n){return await this.query(["merge-base","--is-ancestor",r,n])!==
void 0}async cutOffParents(r){const n=await this.query(["rev-list","--max-parents=0",r,"--"]);return((await this.run(["cat-file","--batch"],{input:`${n}
`})).match(/^\w+ commit \d+\ntree \w+\n(?:parent \w+\n)*/gm)??[]).flatMap(g=>g.match(/(?<=^parent )\w+/gm)??[])}async mergeBase(r,n){const l=await this.query(["merge-base",r,n]);if(l)return l;if((await this.
cutOffParents(n)).includes(r))return r;throw new h.gn("bad-input",`The commits ${r.slice(0,7)} and ${n.slice(0,7)} share no history in this clone.`,"Check the base and the head. In a shallow clone, ru\
n `git fetch --unshallow`.")}async readFile(r,n){const{code:l,stdout:_}=await this.attempt(["cat-file","blob",`${r}:${n}`]);return l===0?_:void 0}}}),29026:((w,D,e)=>{e.d(D,{E8:()=>i,Nh:()=>o,eV:()=>t,
wg:()=>s});var E=e(42047),O=e(31289),m=e(23470),h=e(23656),T=e(18290),p=e(46181),u=e(16460);async function o(r,n,{starting:l=!1}={}){const{epic:_,isPlain:g}=await(0,u.Pj)(r,n);return _!==void 0?(0,p.N2)(
r,_):l&&g||(0,m.WF)(await(0,T.$)(r,n))?(0,p.TX)(r,n):void 0}async function s(r,n){const{epic:l}=await(0,u.Pj)(r,n);return l??((0,m.WF)(await(0,T.$)(r,n))?n:void 0)}async function t(r,n){const{epic:l,isPlain:_}=await(0,u.
Pj)(r,n);if(l!==void 0){const $=l===n?`#${n} is an Epic.`:`#${n} belongs to the Epic #${l}.`;throw new O.gn("bad-input",$,`Use \`--epic ${l}\`.`)}const g=await(0,p.TX)(r,n);if(!_&&!(0,m.WF)(g.epic))throw(0,u.
O7)(n);return g}async function i(r){const n=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, labels: ["agent::ready", "agent::executing", "agent::review", "agent::blocked"]) {
        ${h.KL} nodes { ${u.cf} }
      }
    }
  }`,l=E.Ikc({issues:(0,h.ZZ)(u.wJ)}),_=async $=>(await r.queryRepository(n,{after:$},l)).issues,g=[];for(const $ of await(0,h.Bq)(await _(null),_))(0,u.$t)($).epic===void 0&&(0,m.WF)(await(0,T.$)(r,$.
number))&&g.push($.number);return g}}),18290:((w,D,e)=>{e.d(D,{$:()=>p,G:()=>u});var E=e(42047),O=e(66488),m=e(16460),h=e(73961);async function T(o,s){const t=`query ($owner: String!, $repo: String!, \
$number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${h.ST}`,{issue:i}=await o.queryRepository(t,{number:s},E.Ikc({issue:h.jT}));return(0,h.sT)(o,i,s)}function p(o,s){return T(o,s).catch((0,m.DK)(o,s))}function u(o,s){return T(o,s).catch(O.UT)}})};
