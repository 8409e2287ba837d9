export const id=2657,ids=[2657],modules={19531:((R,j,s)=>{s.d(j,{S:()=>E,e:()=>_});var m=s(90081),u=s(44948),T=s(7469),P=s(93543),l=s(28409);const v=["backlog","ready-for-dev","in-progress","review","\
done"],M=d=>d==="draft"?"backlog":d;function O({id:d,claims:f}){const[r,...t]=f.filter(({status:e})=>e);return[...f.filter(({status:e,source:a})=>!e&&a!=="epics").map(e=>(0,l.$e)("story-bad-status",e,
`the status "${e.written}" of story ${d} is not known`,(0,l.pA)(e.written,v))),...t.filter(({status:e})=>M(e)!==M(r?.status)).map(e=>(0,l.$e)("story-status-mismatch",e,`story ${d} is "${e.written}" he\
re, but "${r?.written}" at ${(0,l._M)(r??e)}`))]}function _(d){const{sprintFiles:f,unlistedStories:r}=d,t=(0,P.TQ)(d),e=new Set(t.map(({id:n})=>(0,u.T4)(n))),a=new Set(t.map(({id:n})=>(0,u.T4)(n).replace(
/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),o=({id:n,sprintKey:i,status:c})=>i===void 0&&c!=="cancelled"&&!a.has(`${(0,u.T4)(n)}\u2026`);return[...r.filter(({id:n})=>!e.has((0,u.T4)(n))).map(({id:n,place:i})=>(0,l.
$e)("story-not-in-epics",i,`story ${n} is in no epics file; add it there, or remove it here`)),...t.filter(n=>f.length>0&&o(n)).map(({id:n,place:i})=>(0,l.$e)("story-not-in-sprint",i,`story ${n} is mi\
ssing from ${f.join(" and ")}`))]}function E(d){const f=(0,P.TQ)(d),r=(0,P.z1)(d),t=(0,m.$z)(f,({id:i})=>(0,u.T4)(i)),e=new Set(r.map(({id:i})=>i)),a=r.some(({file:i})=>i),o=i=>{const{id:c,place:p,status:$,
criteria:g,file:L,claims:D}=i,h=t.get((0,u.T4)(c))?.[0]??i,A=i.heading===""&&!L,[w]=D.filter(I=>I.source==="sprint"&&["ready","in-progress","review"].includes(I.status??""));return[h!==i&&(0,l.z3)("st\
ory-duplicate",p,`story ${c} is also defined at ${(0,l._M)(h.place)}; give one of them another number`),g.length===0&&$!=="cancelled"&&!A&&(0,l.$e)("story-no-criteria",p,`story ${c} has no acceptance \
criteria`),a&&!L&&w&&(0,l.$e)("story-file-missing",w,`story ${c} is "${w.written}", but has no story file`),...i.dependsOn.map(I=>!e.has(I)&&(0,l.$e)("story-dep-unresolved",p,`story ${c} depends on "${I}\
", which is no story`))].filter(I=>typeof I=="object")},n=(0,T.L)(new Map(f.map(({id:i,dependsOn:c})=>[i,c]))).flatMap(({members:[i=""],text:c})=>(t.get((0,u.T4)(i))??[]).slice(0,1).map(({place:p})=>(0,l.
z3)("story-dep-cycle",p,`these depend on each other: ${c}`)));return[...f.flatMap(o),...n,...r.flatMap(O),..._(d)]}}),51817:((R,j,s)=>{s.d(j,{il:()=>t.il,z1:()=>m.z1,Gb:()=>e.G,$Y:()=>u,_:()=>T,de:()=>f,
r3:()=>m.r3,xt:()=>o.xt,T4:()=>O.T4,PU:()=>m.PU,Wy:()=>a.W,Ys:()=>o.Vb,YK:()=>E.YK,Xz:()=>M.Xz,i_:()=>r.i,Lh:()=>l.L,rx:()=>v.r,tF:()=>o.tF,_$:()=>P._,Nv:()=>d.Nv,TQ:()=>m.TQ,H$:()=>o.H$,_M:()=>E._M,xk:()=>m.
xk});var m=s(93543);function u(n){const i=(0,m.TQ)(n),c=new Set(i.flatMap(({covers:p})=>p));return{stories:i.map(({id:p,title:$,place:g,criteria:L,coverage:D,covers:h})=>{const A=new Set(Object.values(
D).flat());return{id:p,title:$,path:g.path,criteria:{...Object.fromEntries(L.map((w,I)=>[`AC${I+1}`,[]])),...D},other_codes:h.filter(w=>!A.has(w))}}),uncovered:n.requirements.map(({code:p})=>p).filter(
p=>!c.has(p))}}function T({stories:n,uncovered:i}){const c=(p,$)=>`  ${p}: ${$.join(", ")||"none"}`;return[...n.flatMap(({id:p,title:$,criteria:g,other_codes:L})=>[`${p} ${$}`,...Object.entries(g).map(
([D,h])=>c(D,h)),...L.length>0?[c("The story as a whole",L)]:[]]),...i.length>0?[`In no story: ${i.join(", ")}`]:[]].join(`
`)}var P=s(70538),l=s(51350),v=s(54496),M=s(67195),O=s(44948),_=s(19531),E=s(28409),d=s(32194);function f(n){const{format:i,epics:c,requirements:p,problems:$}=n,g=i==="v7"?String:d.Nv,L=(0,_.e)(n).filter(
({code:D})=>D==="story-not-in-epics");return{format:i,epics:c.map(D=>({id:D.id,title:D.title,status:g(D.status),depends_on:D.dependsOn,covers:D.covers,...D.place,stories:D.stories.map(h=>({id:h.id,title:h.
title,status:g(h.status),acceptance_criteria:h.criteria,depends_on:h.dependsOn,covers:h.covers,type:h.type,user_story:h.userStory,tasks:h.tasks,files:h.files.map(({path:A})=>A),...h.place}))})),requirements:p.
map(({code:D,text:h})=>({code:D,text:h})),warnings:[...$,...L].map(E.YK)}}var r=s(49106),t=s(54251),e=s(66732),a=s(9593),o=s(18952)}),18952:((R,j,s)=>{s.d(j,{H$:()=>r,TL:()=>_,Vb:()=>O,tF:()=>M,xt:()=>f});
var m=s(38815),u=s(48007),T=s(15330),P=s(87979),l=s(44948);const v=40;function M(t,e){const o=[...(t.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(
/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??[e]).join("-")];if(o.length<=v)return o.join("");const n=o.lastIndexOf("-",v);return o.slice(0,n>v/2?n:v).join("").replace(/-$/,"")}function O(t,e){return`${(0,l.Bj)(
t)}-${e}`}function _(t){return JSON.stringify(t).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,P.e)}function E(t,{title:e,dependsOn:a,metadata:o},n){const i=[`title: ${_((0,T.TN)(e))}`,...t,`depends_on: [${a.
map(_).join(", ")}]`],c=o?(0,m.As)({metadata:o},{lineWidth:0,blockQuote:!1}):"";return`---
${i.join(`
`)}
${c}---

${(0,u.Bv)(`# ${(0,T.TN)(e)}`,...n)}
`}const d=(t,e)=>(0,u.Bv)(`## ${t}`,e?.trimEnd());function f(t){return E([`epic: "${(0,l.Bj)(t.number)}"`,`status: ${t.status}`],t,[d("Goal",t.goal),d("Shared Context",t.context),d("Story Sequence",t.
sequence),d("References",t.references)])}function r(t){const{userStory:e="",coverage:a={}}=t;return E([`type: ${t.type}`,`status: ${t.status}`,`epic: ${_(t.folder)}`],t,[t.type==="task"?e:["<!-- USER_\
STORY_START -->",e,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),d("Acceptance Criteria",t.criteria),d("Technical Notes",t.notes),d("Coverage",(0,u.p_)(Object.entries(a).map(([o,n])=>`${o}: ${n.join(", ")}`))),t.rest])}}),15491:((R,j,s)=>{s.d(j,{Ec:()=>P,oh:()=>v,
yR:()=>l});var m=s(15330),u=s(81076),T=s(48522);function P(){return new Date().toISOString().slice(0,10)}async function l(M,O){const _=await M(O),E=_?(0,u.D4)(_):"";if(E!==void 0)return E;throw new T.
gn("bad-input",`${(0,m.aY)(O)} cannot be edited: ${u.QL}.`,"Correct the file.")}async function v(M,O){const _=new Map;for(const[E,d]of O){const f=await l(M,E),r=d(f);r!==f&&_.set(E,(0,u.sx)(await M(E)??
new Uint8Array,r))}return _}}),82657:((R,j,s)=>{s.d(j,{I:()=>d,reviewEdits:()=>t});var m=s(76760),u=s.n(m),T=s(15330),P=s(15491),l=s(59793),v=s(25387);const M={decision:"[ ] [Review][Decision]",patch:"\
[ ] [Review][Patch]",defer:"[x] [Review][Defer]"};function O({triage:e}){return e==="decision-needed"?"decision":e==="defer"?"defer":"patch"}function _({summary:e,suggested_fix:a,file_line:o}){return(0,v.
em)([e,a&&`\u2014 ${a}`,o&&`[${o}]`].filter(Boolean).join(" "),1200)}function E(e,{summary:a,file_line:o}){const n=(0,T.PF)(e);return!(/\[[^\]]*[./][^\]]*\]/.test(n)&&!n.includes(`[${o.replace(/:\d+$/,
"")}`))&&(0,l.Ki)(n.split(" \u2014 ")[0]??"",a.split(" \u2014 ")[0]??"")}function d(e,a){return(0,l.Tl)(e).some(({kind:o,open:n,text:i})=>!n&&o!=="patch"&&E(i,a))}function f(e,a){const o=(0,l.Tl)(e).filter(
$=>$.open),n=a.filter($=>!d(e,$)&&!o.some(g=>E(g.text,$))).map($=>`${M[O($)]} ${_($)}`);if(n.length===0)return e;const i=(0,v.rv)(e,/^review (findings|follow-?ups)/i);if(i)return(0,v.J5)(e,i,n);const c=(0,v.
rv)(e,"tasks"),p=c?.lines.some(({ticked:$})=>$!==void 0);return(0,v.iG)(e,p?c:void 0,"Review Findings",n)}function r(e,a,o){const n=e.split(`
`).filter(p=>p.startsWith("- ")),i=o.filter(p=>!n.some($=>E($,p))).map(_);if(i.length===0)return e;const c=`Deferred from: code review of ${(0,v.em)(a)} (${(0,P.Ec)()})`;return(0,v.iG)(e.trim()?e:"# D\
eferred Work",void 0,c,i)}async function t(e,a,o){const n=o.filter(({triage:c})=>c!=="dismiss");if(!await(0,P.yR)(e,a))return new Map;const i=n.filter(c=>O(c)==="defer");return(0,P.oh)(e,[[a,c=>f(c,n)],
[m.posix.join(m.posix.dirname(a),"deferred-work.md"),c=>r(c,m.posix.parse(a).name,i)]])}}),59793:((R,j,s)=>{s.d(j,{AB:()=>E,Ki:()=>_,Tl:()=>M,j9:()=>l});var m=s(77398),u=s(25387);const T=/^\[(?:AI-)?Review\]\s*(?:\[([^\]]*)\])?[\s:]*/i,
P=.6;function l(d){return T.test(d)}function v(d,f){const[r,...t]=d.slice(f),e=t.findIndex(({depth:a,item:o,ticked:n})=>n!==void 0||a<(r?.depth??0)+(o?1:0));return[r,...t.slice(0,e<0?void 0:e)].map(a=>a?.
text).join(`
`).trim()}function M(d){const f=(0,u.Dx)(d);return f.flatMap(({ticked:r,number:t,text:e},a)=>{const[,o=""]=T.exec((0,m.e1)(e))??[];return r===void 0||!l((0,m.e1)(e))?[]:{kind:/^decision/i.test(o)?"dec\
ision":/^defer/i.test(o)?"defer":"patch",text:(0,m.e1)(v(f,a)).replace(T,""),open:!r,line:t}})}function O(d){return d.replace(/\[[^\]]*\]/g," ").toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]}function _(d,f){
const[r,t]=[O(d),O(f)];if(r.length===0||t.length===0)return!1;const[e="",a=""]=[r,t].map(n=>` ${n.join(" ")} `).sort((n,i)=>n.length-i.length),o=new Set(r.filter(n=>t.includes(n)));return a.includes(e)||
o.size/new Set([...r,...t]).size>=P}function E(d,f){return(((0,u.rv)(d,/senior developer review/i)??(0,u.rv)(d,/action items/i))?.lines??[]).filter(t=>t.ticked===!1&&f.some(e=>_(e.text,t.text))).map(({
number:t})=>t)}}),25387:((R,j,s)=>{s.d(j,{$2:()=>_,Ct:()=>O,Dx:()=>l,J5:()=>E,SH:()=>M,em:()=>f,iG:()=>d,rv:()=>v});var m=s(51817),u=s(15330),T=s(75878),P=s(77398);function l(r){const{body:t,bodyLine:e}=(0,m.
Xz)(r);return(0,P.Li)(t,e)}function v(r,t){const e=l(r),a=e.findIndex(c=>c.level>1&&(typeof t=="string"?(0,m.Wy)(c)?.kind===t:t.test(c.text))),o=e[a];if(!o)return;const n=e.slice(a+1),i=n.findIndex(({
level:c})=>c>0&&c<=o.level);return{head:o,lines:i<0?n:n.slice(0,i)}}function M({head:r,lines:t}){return t.findLast(({kind:e})=>e!=="blank"&&e!=="rule")??r}function O(r,t,e){return r.split(`
`).toSpliced(t,0,...e).join(`
`)}function _(r,t,e){return r.split(`
`).map((a,o)=>o+1===t?e(a):a).join(`
`)}function E(r,t,e){const a=M(t),o=e.map(n=>`- ${n}`);return O(r,a.number,a.depth>0?o:["",...o])}function d(r,t,e,a){const o=["",`${"#".repeat((t?.head.level??1)+1)} ${e}`,"",...a.map(n=>`- ${n}`)];return t?
O(r,M(t).number,o):`${[r.replace(/\n+$/,""),...o].join(`
`)}
`}function f(r,t=600){const e=(0,u.xv)((0,u.TN)(r),t).replace(/^(?:[#>+*-]|\[(?=.\])|`(?=``)|~(?=~~))/,"\\$&").replace(/^(\d+)([.)] )/,"$1\\$2");return(0,T.C)(e)}})};
