export const id=7926,ids=[7926,2657],modules={95874:((_,B,r)=>{r.d(B,{n:()=>D});var E=r(73024),S=r.n(E),x=r(76760),I=r.n(x),m=r(91888),v=r(84942),L=r(2647);function b(R){return(process.env.PATH??"").split(
x.delimiter).some($=>{try{return(0,E.accessSync)((0,x.join)($,R),E.constants.X_OK),!0}catch{return!1}})}function D(R,$,O){const g=(0,m.Pf)(R,O);if(g==="none")return"the config says `agent: none`";if(typeof g!=
"string"){const[p=""]=g.command;return p.includes("/")||b(p)?void 0:`\`${p}\` is not installed`}if(!b(g))return`\`${g}\` is not installed`;const{key:u,inherited:c,login:l}=(0,L.Og)(R,$,O,v.R[g]);return u??
Object.values(c)[0]??l?void 0:`\`${g}\` has no key`}}),71432:((_,B,r)=>{r.d(B,{R:()=>R});var E=r(51455),S=r.n(E),x=r(76760),I=r.n(x),m=r(58106),v=r(91888),L=r(68010);const b="120000";async function D($){
const O=await(0,E.realpath)($.folder);for(const g of await $.list(["ls-files","-z","--stage"])){if(!g.startsWith(b))continue;const u=(0,x.join)(O,g.slice(g.indexOf("	")+1));if((await(0,E.realpath)(u).
catch(()=>"")).startsWith(O+x.sep))continue;const c=await(0,E.readlink)(u);await(0,E.rm)(u),await(0,E.writeFile)(u,c)}}function R({git:$,config:O,key:g,trusted:u,head:c},l){const y=p=>(0,m.BA)($,c,async w=>{
await D(w);const P=new L.g6(O,g,p?.folder),k=await l(P,w.folder);return P.fallBackOnReviewer()?l(P,w.folder):k});return(0,v.XY)(O).includes("command")?(0,m.e6)($,u,y):y()}}),99209:((_,B,r)=>{r.d(B,{A:()=>x,
D:()=>I});var E=r(71432),S=r(24007);async function x({agent:m,git:v,trusted:L,folder:b},{role:D,prompt:R,tier:$,answer:O,mode:g="read"},u,c){const l=(0,S.f)(await(0,S.t)(D,R,v,L),O,u);return m.ask({role:D,
mode:g,tier:$,folder:b,prompt:l,answer:O,check:c})}function I(m,v,L,b){return(0,E.R)(m,(D,R)=>x({...m,agent:D,folder:R},v,L,b))}}),90651:((_,B,r)=>{r.d(B,{q:()=>m,y:()=>x});var E=r(42047),S=r(28881);async function x(v){
const L=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,b=E.Ikc({defaultBranchRef:E.Ikc({name:E.YjP(),target:E.Ikc({oid:E.YjP()})})}),{defaultBranchRef:D}=await v.queryRepository(L,{},b,"contents: read");return{name:D.name,head:D.target.oid}}const I=E.
Ikc({type:E.YjP(),parameters:E.g1P(E.YjP(),E.L5J()).nullish()});function m(v,L){const b={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:E.YOg(I)};return v.readPages({...b,parameters:{
branch:L}}).catch(D=>{if((0,S.vu)(D,403,404))return[];throw D})}}),19531:((_,B,r)=>{r.d(B,{S:()=>R,e:()=>D});var E=r(90081),S=r(44948),x=r(7469),I=r(93543),m=r(28409);const v=["backlog","ready-for-dev",
"in-progress","review","done"],L=$=>$==="draft"?"backlog":$;function b({id:$,claims:O}){const[g,...u]=O.filter(({status:c})=>c);return[...O.filter(({status:c,source:l})=>!c&&l!=="epics").map(c=>(0,m.$e)(
"story-bad-status",c,`the status "${c.written}" of story ${$} is not known`,(0,m.pA)(c.written,v))),...u.filter(({status:c})=>L(c)!==L(g?.status)).map(c=>(0,m.$e)("story-status-mismatch",c,`story ${$}\
 is "${c.written}" here, but "${g?.written}" at ${(0,m._M)(g??c)}`))]}function D($){const{sprintFiles:O,unlistedStories:g}=$,u=(0,I.TQ)($),c=new Set(u.map(({id:p})=>(0,S.T4)(p))),l=new Set(u.map(({id:p})=>(0,S.
T4)(p).replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),y=({id:p,sprintKey:w,status:P})=>w===void 0&&P!=="cancelled"&&!l.has(`${(0,S.T4)(p)}\u2026`);return[...g.filter(({id:p})=>!c.has((0,S.T4)(p))).map(
({id:p,place:w})=>(0,m.$e)("story-not-in-epics",w,`story ${p} is in no epics file; add it there, or remove it here`)),...u.filter(p=>O.length>0&&y(p)).map(({id:p,place:w})=>(0,m.$e)("story-not-in-spri\
nt",w,`story ${p} is missing from ${O.join(" and ")}`))]}function R($){const O=(0,I.TQ)($),g=(0,I.z1)($),u=(0,E.$z)(O,({id:w})=>(0,S.T4)(w)),c=new Set(g.map(({id:w})=>w)),l=g.some(({file:w})=>w),y=w=>{
const{id:P,place:k,status:C,criteria:N,file:Y,claims:W}=w,T=u.get((0,S.T4)(P))?.[0]??w,V=w.heading===""&&!Y,[X]=W.filter(z=>z.source==="sprint"&&["ready","in-progress","review"].includes(z.status??""));
return[T!==w&&(0,m.z3)("story-duplicate",k,`story ${P} is also defined at ${(0,m._M)(T.place)}; give one of them another number`),N.length===0&&C!=="cancelled"&&!V&&(0,m.$e)("story-no-criteria",k,`sto\
ry ${P} has no acceptance criteria`),l&&!Y&&X&&(0,m.$e)("story-file-missing",X,`story ${P} is "${X.written}", but has no story file`),...w.dependsOn.map(z=>!c.has(z)&&(0,m.$e)("story-dep-unresolved",k,
`story ${P} depends on "${z}", which is no story`))].filter(z=>typeof z=="object")},p=(0,x.L)(new Map(O.map(({id:w,dependsOn:P})=>[w,P]))).flatMap(({members:[w=""],text:P})=>(u.get((0,S.T4)(w))??[]).slice(
0,1).map(({place:k})=>(0,m.z3)("story-dep-cycle",k,`these depend on each other: ${P}`)));return[...O.flatMap(y),...p,...g.flatMap(b),...D($)]}}),51817:((_,B,r)=>{r.d(B,{il:()=>u.il,z1:()=>E.z1,Gb:()=>c.
G,$Y:()=>S,_:()=>x,de:()=>O,r3:()=>E.r3,xt:()=>y.xt,T4:()=>b.T4,PU:()=>E.PU,Wy:()=>l.W,Ys:()=>y.Vb,YK:()=>R.YK,Xz:()=>L.Xz,i_:()=>g.i,Lh:()=>m.L,rx:()=>v.r,tF:()=>y.tF,_$:()=>I._,Nv:()=>$.Nv,TQ:()=>E.
TQ,H$:()=>y.H$,_M:()=>R._M,xk:()=>E.xk});var E=r(93543);function S(p){const w=(0,E.TQ)(p),P=new Set(w.flatMap(({covers:k})=>k));return{stories:w.map(({id:k,title:C,place:N,criteria:Y,coverage:W,covers:T})=>{
const V=new Set(Object.values(W).flat());return{id:k,title:C,path:N.path,criteria:{...Object.fromEntries(Y.map((X,z)=>[`AC${z+1}`,[]])),...W},other_codes:T.filter(X=>!V.has(X))}}),uncovered:p.requirements.
map(({code:k})=>k).filter(k=>!P.has(k))}}function x({stories:p,uncovered:w}){const P=(k,C)=>`  ${k}: ${C.join(", ")||"none"}`;return[...p.flatMap(({id:k,title:C,criteria:N,other_codes:Y})=>[`${k} ${C}`,
...Object.entries(N).map(([W,T])=>P(W,T)),...Y.length>0?[P("The story as a whole",Y)]:[]]),...w.length>0?[`In no story: ${w.join(", ")}`]:[]].join(`
`)}var I=r(70538),m=r(51350),v=r(54496),L=r(67195),b=r(44948),D=r(19531),R=r(28409),$=r(32194);function O(p){const{format:w,epics:P,requirements:k,problems:C}=p,N=w==="v7"?String:$.Nv,Y=(0,D.e)(p).filter(
({code:W})=>W==="story-not-in-epics");return{format:w,epics:P.map(W=>({id:W.id,title:W.title,status:N(W.status),depends_on:W.dependsOn,covers:W.covers,...W.place,stories:W.stories.map(T=>({id:T.id,title:T.
title,status:N(T.status),acceptance_criteria:T.criteria,depends_on:T.dependsOn,covers:T.covers,type:T.type,user_story:T.userStory,tasks:T.tasks,files:T.files.map(({path:V})=>V),...T.place}))})),requirements:k.
map(({code:W,text:T})=>({code:W,text:T})),warnings:[...C,...Y].map(R.YK)}}var g=r(49106),u=r(54251),c=r(66732),l=r(9593),y=r(18952)}),18952:((_,B,r)=>{r.d(B,{H$:()=>g,TL:()=>D,Vb:()=>b,tF:()=>L,xt:()=>O});
var E=r(38815),S=r(48007),x=r(15330),I=r(87979),m=r(44948);const v=40;function L(u,c){const y=[...(u.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(
/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??[c]).join("-")];if(y.length<=v)return y.join("");const p=y.lastIndexOf("-",v);return y.slice(0,p>v/2?p:v).join("").replace(/-$/,"")}function b(u,c){return`${(0,m.Bj)(
u)}-${c}`}function D(u){return JSON.stringify(u).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,I.e)}function R(u,{title:c,dependsOn:l,metadata:y},p){const w=[`title: ${D((0,x.TN)(c))}`,...u,`depends_on: [${l.
map(D).join(", ")}]`],P=y?(0,E.As)({metadata:y},{lineWidth:0,blockQuote:!1}):"";return`---
${w.join(`
`)}
${P}---

${(0,S.Bv)(`# ${(0,x.TN)(c)}`,...p)}
`}const $=(u,c)=>(0,S.Bv)(`## ${u}`,c?.trimEnd());function O(u){return R([`epic: "${(0,m.Bj)(u.number)}"`,`status: ${u.status}`],u,[$("Goal",u.goal),$("Shared Context",u.context),$("Story Sequence",u.
sequence),$("References",u.references)])}function g(u){const{userStory:c="",coverage:l={}}=u;return R([`type: ${u.type}`,`status: ${u.status}`,`epic: ${D(u.folder)}`],u,[u.type==="task"?c:["<!-- USER_\
STORY_START -->",c,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),$("Acceptance Criteria",u.criteria),$("Technical Notes",u.notes),$("Coverage",(0,S.p_)(Object.entries(l).map(([y,p])=>`${y}: ${p.join(", ")}`))),u.rest])}}),15491:((_,B,r)=>{r.d(B,{Ec:()=>I,oh:()=>v,
yR:()=>m});var E=r(15330),S=r(81076),x=r(48522);function I(){return new Date().toISOString().slice(0,10)}async function m(L,b){const D=await L(b),R=D?(0,S.D4)(D):"";if(R!==void 0)return R;throw new x.
gn("bad-input",`${(0,E.aY)(b)} cannot be edited: ${S.QL}.`,"Correct the file.")}async function v(L,b){const D=new Map;for(const[R,$]of b){const O=await m(L,R),g=$(O);g!==O&&D.set(R,(0,S.sx)(await L(R)??
new Uint8Array,g))}return D}}),82657:((_,B,r)=>{r.d(B,{I:()=>$,reviewEdits:()=>u});var E=r(76760),S=r.n(E),x=r(15330),I=r(15491),m=r(59793),v=r(25387);const L={decision:"[ ] [Review][Decision]",patch:"\
[ ] [Review][Patch]",defer:"[x] [Review][Defer]"};function b({triage:c}){return c==="decision-needed"?"decision":c==="defer"?"defer":"patch"}function D({summary:c,suggested_fix:l,file_line:y}){return(0,v.
em)([c,l&&`\u2014 ${l}`,y&&`[${y}]`].filter(Boolean).join(" "),1200)}function R(c,{summary:l,file_line:y}){const p=(0,x.PF)(c);return!(/\[[^\]]*[./][^\]]*\]/.test(p)&&!p.includes(`[${y.replace(/:\d+$/,
"")}`))&&(0,m.Ki)(p.split(" \u2014 ")[0]??"",l.split(" \u2014 ")[0]??"")}function $(c,l){return(0,m.Tl)(c).some(({kind:y,open:p,text:w})=>!p&&y!=="patch"&&R(w,l))}function O(c,l){const y=(0,m.Tl)(c).filter(
C=>C.open),p=l.filter(C=>!$(c,C)&&!y.some(N=>R(N.text,C))).map(C=>`${L[b(C)]} ${D(C)}`);if(p.length===0)return c;const w=(0,v.rv)(c,/^review (findings|follow-?ups)/i);if(w)return(0,v.J5)(c,w,p);const P=(0,v.
rv)(c,"tasks"),k=P?.lines.some(({ticked:C})=>C!==void 0);return(0,v.iG)(c,k?P:void 0,"Review Findings",p)}function g(c,l,y){const p=c.split(`
`).filter(k=>k.startsWith("- ")),w=y.filter(k=>!p.some(C=>R(C,k))).map(D);if(w.length===0)return c;const P=`Deferred from: code review of ${(0,v.em)(l)} (${(0,I.Ec)()})`;return(0,v.iG)(c.trim()?c:"# D\
eferred Work",void 0,P,w)}async function u(c,l,y){const p=y.filter(({triage:P})=>P!=="dismiss");if(!await(0,I.yR)(c,l))return new Map;const w=p.filter(P=>b(P)==="defer");return(0,I.oh)(c,[[l,P=>O(P,p)],
[E.posix.join(E.posix.dirname(l),"deferred-work.md"),P=>g(P,E.posix.parse(l).name,w)]])}}),59793:((_,B,r)=>{r.d(B,{AB:()=>R,Ki:()=>D,Tl:()=>L,j9:()=>m});var E=r(77398),S=r(25387);const x=/^\[(?:AI-)?Review\]\s*(?:\[([^\]]*)\])?[\s:]*/i,
I=.6;function m($){return x.test($)}function v($,O){const[g,...u]=$.slice(O),c=u.findIndex(({depth:l,item:y,ticked:p})=>p!==void 0||l<(g?.depth??0)+(y?1:0));return[g,...u.slice(0,c<0?void 0:c)].map(l=>l?.
text).join(`
`).trim()}function L($){const O=(0,S.Dx)($);return O.flatMap(({ticked:g,number:u,text:c},l)=>{const[,y=""]=x.exec((0,E.e1)(c))??[];return g===void 0||!m((0,E.e1)(c))?[]:{kind:/^decision/i.test(y)?"dec\
ision":/^defer/i.test(y)?"defer":"patch",text:(0,E.e1)(v(O,l)).replace(x,""),open:!g,line:u}})}function b($){return $.replace(/\[[^\]]*\]/g," ").toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]}function D($,O){
const[g,u]=[b($),b(O)];if(g.length===0||u.length===0)return!1;const[c="",l=""]=[g,u].map(p=>` ${p.join(" ")} `).sort((p,w)=>p.length-w.length),y=new Set(g.filter(p=>u.includes(p)));return l.includes(c)||
y.size/new Set([...g,...u]).size>=I}function R($,O){return(((0,S.rv)($,/senior developer review/i)??(0,S.rv)($,/action items/i))?.lines??[]).filter(u=>u.ticked===!1&&O.some(c=>D(c.text,u.text))).map(({
number:u})=>u)}}),10331:((_,B,r)=>{r.d(B,{oh:()=>O.oh,executeStoryFiles:()=>Ee,IV:()=>De,inClone:()=>$,onGitHub:()=>D,storyFileProspect:()=>Oe,Ec:()=>O.Ec,Bb:()=>ut,UZ:()=>lt});var E=r(10308),S=r(78063),
x=r(74487),I=r(90651),m=r(15330),v=r(48522),L=r(92832);async function b(t){const n=await t.query(["symbolic-ref","--quiet","--short","HEAD"]);return n?.startsWith("story/")?void 0:n}async function D(t){
const{github:n}=t,e=await(0,I.y)(n),{git:s,remote:i}=await(0,L.ok)(t,e.head),o=async h=>{const M=(await i.refs(`refs/heads/${h}`)).get(`refs/heads/${h}`);return M&&await i.fetch(M),M},a=await b(s),d=a&&
a!==e.name?await o(a):void 0,f=a&&d?{name:a,head:d}:e;return{git:s,trusted:e.head,base:f,blobs:`${(0,S.Ek)(n.connection)}/blob`,async open(h,M){const j=await o(h);return M&&await i.checkPushAccess(h,j??
f.head),j},push:(h,M)=>i.push({[h]:M}),async handIn(h,{title:M,text:j,isNews:A}){const G=(await(0,x.Zt)(n,`${n.owner}:${h}`)).find(Q=>Q.base.ref===f.name);return G?(A&&await(0,x.pZ)(n,G.number,void 0,
j),G.number):(0,x.Q_)(n,{head:h,base:f.name,title:M,text:j})}}}async function R(t){if(!await t.query(["symbolic-ref","--quiet","HEAD"]))return"HEAD";const n=await b(t);if(n)return n;throw new v.gn("ba\
d-input","A story's own branch is checked out.","Name the branch that it merges into with --base.")}async function $(t,n){const e=await E.T.open(t),s=n??await R(e),i=await e.commit(s);return{git:e,trusted:i,
base:{name:s,head:i},open:o=>e.findCommit(`refs/heads/${o}`),async push(o,a){const d=await e.query(["symbolic-ref","--quiet","HEAD"])===`refs/heads/${o}`,{code:f,stderr:h}=await e.attempt(d?["merge","\
--quiet","--ff-only",a]:["fetch","--quiet","--no-write-fetch-head",".",`${a}:refs/heads/${o}`]);if(f!==0)throw new v.gn("push-refused",`${(0,m.aY)(o)} could not be moved: ${h}`,`The work is the commit\
 ${a}. Merge it yourself.`)}}}var O=r(15491),g=r(68306),u=r(58106),c=r(39102),l=r(51817),y=r(22926),p=r(81601),w=r(49710),P=r(8985),k=r(9936),C=r(68010),N=r(73010),Y=r(59793),W=r(77398),T=r(25387);const V=/dev agent record/i;
function X(t,n,e,s){if(s.length===0)return t;const i=(0,T.rv)(t,n);if(i)return(0,T.J5)(t,i,s);const o=(0,T.rv)(t,V)?t:`${t.replace(/\n+$/,"")}

## Dev Agent Record
`;return(0,T.iG)(o,(0,T.rv)(o,V),e,s)}function z(t,n){return X(t,/^completion notes/i,"Completion Notes List",[n])}function Bt(t,n){const e=(0,l.rx)({path:"",text:t}).files.map(({path:o})=>o),s=(0,T.rv)(
t,/^file list/i)&&e,i=n.filter(o=>!s?.includes(o)).map(m.aY);return X(t,/^file list/i,"File List",i)}function Ct(t,n,e){const s=(0,T.rv)(t,/^change ?log/i);if(!s)return(0,T.iG)(t,void 0,"Change Log",[
`${n}: ${e}`]);const i=(0,T.SH)(s),o=s.lines.findLast(({kind:h,opens:M})=>h==="row"&&M);if(!o||i.kind!=="row"&&i.kind!=="mark")return(0,T.J5)(t,s,[`${n}: ${e}`]);const a=(0,W.nc)(o).map(h=>/date/i.test(
h)?n:/author|^by$/i.test(h)?"Epicline":/version/i.test(h)?"":void 0),d=a.indexOf(void 0),f=a.map((h,M)=>M===d?e:h??"");return(0,T.Ct)(t,i.number,[`| ${f.join(" | ")} |`])}function at(t,{line:n,written:e},s,i="\
status"){return(0,T.$2)(t,n,o=>{const a=o.toLowerCase().indexOf(i.toLowerCase()),d=e?o.indexOf(e,a<0?0:a+i.length):-1;if(d>=0)return o.slice(0,d)+s+o.slice(d+e.length);const f=/^[^:：]*[:：](?:\*\*|__)?/.
exec(o)?.[0];return f?`${f} ${s}${/\s+#.*$/.exec(o.slice(f.length))?.[0]??""}`:s})}function lt(t,n,e=l.Nv){const{claims:s}=(0,l.rx)({path:"",text:t});if(s.length>0)return s.reduce((d,f)=>f.status===n?
d:at(d,f,e(n)),t);const i=(0,T.Dx)(t),o=i.find(({level:d})=>d===1),a=`Status: ${e(n)}`;return o?(0,T.Ct)(t,o.number,["",a]):(0,T.Ct)(t,(i[0]?.number??1)-1,[a,""])}function Ut(t,n){const e=/^(last_updated:[ \t]*["']?)[^#"'\n]*?(["']?(?:[ \t]+#.*)?[ \t]*)$/m;
if(e.test(t))return t.replace(e,(o,a,d)=>`${a.replace(/:$/,": ")}${n}${d.replace(/^#/," #")}`);const s=t.split(`
`).findIndex(o=>o.startsWith("generated:")),i=`last_updated: ${n}`;return s<0?t.replace(/^(?=[A-Za-z_][\w-]*:)/m,`${i}
`):(0,T.Ct)(t,s+1,[i])}function ut(t,{sprintKey:n,epic:e},s,i){const{entries:o}=(0,l.Lh)({path:"",text:t}),a=o.find(({kind:M,key:j})=>M==="story"&&j===n);if(!a||a.claim.status===s)return t;const d=at(
t,a.claim,(0,l.Nv)(s),a.key),f=o.find(({kind:M,key:j})=>M==="epic"&&(0,l.T4)(j.replace(/^epic[-_ ]?/i,""))===(0,l.T4)(e)),h=f?.claim.status==="backlog"?at(d,f.claim,"in-progress",f.key):d;return Ut(h,
i)}var K=r(48007);function ft(t){return t.flatMap(n=>{const e=ft(n.subtasks),s=n.subtasks.length>0&&e.length===0&&/review/i.test(n.text);return(0,Y.j9)(n.text)||s?[]:{...n,subtasks:e}})}function ht(t){
return ft((0,l.rx)({path:"",text:t}).tasks)}function mt(t){const n=(0,l.xk)(t).filter(({ticked:e})=>e!==void 0);return n.length>0?n.every(({ticked:e})=>e):void 0}function pt({text:t,subtasks:n}){const e=(0,K.
p_)(n.map(s=>`[${s.ticked?"x":" "}] ${pt(s)}`));return`${t}
${e}`.trim()}function Wt(t,n){return n.reduce((e,s)=>(0,T.$2)(e,s,i=>i.replace("[ ]","[x]")),t)}function Kt(t){return(0,l.xk)(t).flatMap(({ticked:n,line:e})=>n===!1?e:[])}function rt(t,n,{planning:e,story:s,
path:i},o,a){const d=(0,l.r3)(e,s)?.id??"",f=h=>ut(h,{...s,epic:d},o,(0,O.Ec)());return(0,O.oh)(h=>t.readFile(n,h),[[i,h=>lt(a(h),o)],...e.sprintFiles.map(h=>[h,f])])}function Ft(t,{message:n,text:e}){
if(p.yM in n.trailers){const i=ht(t).find(o=>mt(o)===!1&&`${e}
`.startsWith(`${o.text}
`));return i?Kt(i):[]}const s=(0,Y.Tl)(t).filter(({open:i,kind:o})=>i&&o==="patch");return[...s.map(({line:i})=>i),...(0,Y.AB)(t,s)]}function Yt(t,n){const{planning:e,path:s}=n;return{paths:[s,...e.sprintFiles,
...(0,l.z1)(e).flatMap(({file:i})=>i?.path??[])],entriesFor:(i,{tree:o,summary:a,changed:d})=>rt(t,o,n,"in-progress",f=>{const h=Wt(f,Ft(f,i));return Bt(z(h,(0,T.em)(`${i.message.subject}: ${a}`)),d)})}}
var Z=r(42047),_t=r(99209),Gt=r(95090);const Nt=2e4,ot=Z.YOg(Z.YjP()).max(50),zt=Z.Ikc({criteria:ot,tasks:Z.YOg(Z.Ikc({title:Z.YjP().min(1),criteria:Z.YOg(Z.Whr()),subtasks:ot})).max(50),notes:ot,references:ot}),
Ht={role:"story-writer",prompt:new URL(r(15706),r.b),tier:"high",answer:zt};function gt(t){return t.map((n,e)=>`${e+1}. ${n.replaceAll(`
`,`
    `)}`).join(`
`)}function Qt(t,n,e){const s=t.criteria.length>0?t.criteria:n.criteria.map(a=>(0,T.em)(a)),i={title:t.title,criteria:s.map((a,d)=>d+1),subtasks:[]},o=(n.tasks.length>0?n.tasks:[i]).map(({title:a,criteria:d,
subtasks:f})=>{const h=d.filter(j=>j>=1&&j<=s.length);return`${`[ ] ${(0,T.em)(a)}${h.length>0?` (AC: ${h.join(", ")})`:""}`}
${(0,K.p_)(f.map(j=>`[ ] ${(0,T.em)(j)}`))}`.trim()});return`${(0,K.Bv)(`# Story ${t.id}: ${(0,m.TN)(t.title)}`,"Status: ready-for-dev","## Story",t.userStory,"## Acceptance Criteria",gt(s),"## Tasks \
/ Subtasks",(0,K.p_)(o),"## Dev Notes","An agent drafted the tasks and these notes.",(0,K.p_)(n.notes.map(a=>(0,T.em)(a))),"### References",(0,K.p_)(e.map(m.aY)),"## Dev Agent Record","### Completion \
Notes List","### File List","## Change Log")}
`}async function Jt({checkout:t,trusted:n,agent:e},s,i){const o=(0,l.r3)(s,i),a=await(0,_t.A)({agent:e,git:t,trusted:n,folder:t.folder},Ht,{"Planning files":(0,K.p_)([...new Set([i.place.path,...s.prd.
map(({path:f})=>f)])]),Epic:o&&(0,m.xv)((0,K.Bv)(o.title,o.body),Nt),"The stories of the epic":o&&(0,K.p_)(o.stories.map(({id:f,title:h,status:M})=>`${f} ${h} (${M})`)),[`Draft now: story ${(0,m.TN)(i.
id)}`]:(0,K.Bv)(i.title,i.body),"Its acceptance criteria by number":gt(i.criteria)}),d=await new Gt.P(t,"HEAD").paths();return Qt(i,a,a.references.filter(f=>d.includes(f)))}var wt=r(82657),Xt=r(6498),
Vt=r(91888),H=r(76760);function vt(t){return(t.normalize("NFKD").replace(/\p{M}|['’]/gu,"").toLowerCase().match(/[a-z\d]+/g)??[]).join("-").slice(0,60).replace(/-$/,"")}function F({id:t}){return vt(
t)||"story"}function $t({id:t,title:n}){return vt(`${F({id:t})} ${n}`)}function Zt([t,...n]){const e=n.at(-1);return`story/${e?`${F(t)}-to-${F(e)}`:F(t)}`}function yt(t){const n=(0,l.TQ)(t),e=n.findLast(
({file:o})=>o)?.file?.path??t.sprintFiles[0];if(e)return H.posix.dirname(e);const s=n[0]?.place.path??"",[i]=/^.*?(?=planning-artifacts\/)/.exec(s)??[];return i===void 0?H.posix.join(H.posix.dirname(s),
"stories"):`${i}implementation-artifacts`}function qt(t,n){const{sprintKey:e=""}=n,s=/^\d+-\d[\w-]*$/.test(e)?e:$t(n);return H.posix.join(yt(t),`${/^\d+[a-z]?-\d/.test(s)?"":"story-"}${s}.md`)}function ct(t,n){
const e=ht(n),s={text:`${t.title}
The story has no tasks, so build all of it.`,ticked:void 0,line:1,subtasks:[]};return(e.length>0?e:[s]).map((i,o)=>{const a=`${F(t)}-task-${o+1}`,d=pt(i);return{assignment:{key:a,name:`task ${o+1}`,heading:`\
Do now, as engineer: Task \`${a}\``,text:d,files:d.match(/(?<=`)[\w@./-]+\/[\w@./-]+(?=`)/g)??[],tier:"standard",persona:"engineer",message:{subject:(0,m.xv)(i.text.split(`
`,1)[0]??"",200),trailers:{[p.Wl]:F(t),[p.yM]:a}}},ticked:mt(i)}})}function te(t){const n=(0,T.rv)(t,"tasks"),e=t.split(`
`);return(n?e.toSpliced(n.head.number-1,n.lines.length+1):e).join(`
`)}function ee({planning:t,story:n}){const e=(0,l.z1)(t),s=e.filter((i,o)=>n.dependsOn.includes(i.id)||e[o+1]===n);return(0,K.Bv)(...s.filter(({files:i})=>i.length>0).map(({id:i,title:o,files:a})=>`##\
 ${i} ${o}
${(0,K.p_)(a.map(({path:d})=>d))}`))}function Et({story:t,path:n},e){const{criteria:s}=(0,l.rx)({path:n,text:e});return s.length>0?s:t.criteria}function ne(t,n){const{planning:e,story:s,path:i}=t,o=(0,l.
r3)(e,s),a=Et(t,n),d=[{path:i,text:te(n)},{path:"Epic",text:o?(0,K.Bv)(o.title,o.body):""},...e.prd];return{story:{heading:`Story \`${F(s)}\``,text:(0,K.Bv)(s.title,s.userStory,(0,K.p_)(a),`Epicline k\
eeps ${(0,m.aY)(i)} and the sprint status up to date. Leave them as they are.`)},criteria:a,documents:d.map(f=>({name:f.path,kind:"plan",text:f.text})),everyTask:n,deliveries:ee(t)}}function Ot(t,n,e){
const{story:s}=t,i=(0,Y.Tl)(n).filter(({open:a,kind:d})=>a&&d==="patch").map(a=>({rule:"follow-up",summary:a.text,file_line:"",suggested_fix:""})),o=s.status==="review";return{key:`story ${s.id}`,trailers:{
[p.Wl]:F(s)},brief:ne(t,n),rework:i.length>0?{source:"review",findings:i,requests:[]}:void 0,tasks:ct(s,n).filter(({assignment:a,ticked:d})=>!(d??(o||e.includes(a.key)))).map(({assignment:a})=>a)}}async function se({
site:{agentKey:t,checksEnv:n,log:e},checkout:s,desk:i,trusted:o},a,d,f){const{id:h,title:M,type:j}=d.story,A={blocking:[],deferred:[],usage:(0,w.G)([])},U=Q=>(0,Xt.fd)(s,{...a,gate:Q,trusted:o,agentKey:t,
checksEnv:n,storyType:j,failOn:void 0,rulesOnly:!1},e),G=async()=>{if((0,Vt.Pf)(i.config,"reviewer")==="none")return{blocking:[],usage:(0,w.G)([])};const{reviewLocally:Q}=await Promise.all([r.e(376),r.
e(9174),r.e(7715)]).then(r.bind(r,59174)),q={title:M,intent:f,criteria:Et(d,f)},{findings:tt,blocking:st,coverage:it,usage:dt}=await Q(s,a,{trusted:o,agentKey:t,brief:q});return A.halt=it.halt,A.deferred=
tt.filter(({triage:J})=>J==="defer"),{blocking:st.filter(J=>!(0,wt.I)(f,J)),usage:dt}};for(const[Q,q]of Object.entries({"gate-1":()=>U(1),review:G,"gate-2":()=>U(2)})){e(`Running ${Q} on story ${h}`);
const{blocking:tt,usage:st}=await q();if(A.usage=(0,w.G)([A.usage,st]),tt.length>0||A.halt)return{...A,check:Q,blocking:tt}}return A}var ie=r(73024);const et="Give an issue number, the path of a commi\
tted story file, `next`, or stories such as `1.1,1.3-1.5`.";function Pt(t,n){const e=(0,l.z1)(t).filter(({id:i,sprintKey:o})=>(0,l.T4)(i)===(0,l.T4)(n)||o===n);if(e.length<2)return e[0];const s=e.map(
({place:i})=>(0,m.aY)(`${i.path}:${i.line}`)).join(" and ");throw new v.gn("bad-input",`${(0,m.aY)(n)} names the stories at ${s}.`,"Give each its own number.")}function oe(t,n){const e=Pt(t,n);if(e)return[
e];const s=(0,l.z1)(t);for(const{index:i,0:o}of n.matchAll(/\s*(?:[-–]|\.\.)\s*/g)){const[a,d]=[n.slice(0,i),n.slice(i+o.length)].map(h=>Pt(t,h));if(!a||!d)continue;const f=s.slice(s.indexOf(a),s.indexOf(
d)+1);if(f.length>0)return f;throw new v.gn("bad-input",`The range ${(0,m.aY)(n)} runs backwards.`,"Give its first story first.")}throw new v.gn("bad-input",`${(0,m.aY)(n)} is no file, and no story of\
 the planning files.`,et)}function Mt(t,{dependsOn:n}){return(0,l.z1)(t).filter(e=>n.includes(e.id)&&!(0,l.PU)(e)&&e.status!=="review")}function Tt(t){const n=({claims:a})=>a.find(({source:d})=>d==="s\
print")?.line??Number.MAX_SAFE_INTEGER,e=(0,l.z1)(t).filter(a=>Mt(t,a).length===0).sort((a,d)=>n(a)-n(d)),s=({status:a,file:d})=>["review","in-progress"].includes(a)&&(0,Y.Tl)(d?.text??"").some(({open:f,
kind:h})=>f&&h==="patch"),i=e.find(s)??e.find(({status:a})=>a==="ready");if(i)return i;const o=e.find(({status:a})=>a==="backlog"||a==="draft");throw new v.gn("not-ready","No story is `ready-for-dev` \
with its blockers built.",o?`Mark one as ready, or name it, such as ${(0,m.aY)(o.id)}.`:"Mark one as ready.")}function ae(t,n,e){const s=e.split("/");for(const i of new Set([n,...s.map((o,a)=>s.slice(
0,a+1).join("/"))])){const o=i===e?(0,l.i_)(i,t):(0,v.JG)(()=>(0,l.i_)(i,t));if(!o)continue;const a=(0,l.z1)(o).find(({file:f})=>f?.path===e);if(a)return{root:i,planning:o,stories:[a]};if(o.sprintFiles.
includes(e)||i===e&&!e.endsWith(".md"))return{root:i,planning:o,stories:[Tt(o)]}}throw new v.gn("bad-input",`${(0,m.aY)(e)} is not a story file.`,'Start it with a heading such as "# Story 1.2: \u2026".')}
function Dt(t,n,e){if(e===void 0){if((0,v.JG)(()=>(0,l.i_)(n,t))?.sprintFiles.length)return Dt(t,n,"next");const h="The input `story` is empty, and the event names no ticket. There is no `sprint-statu\
s.yaml` to pick one from.";throw new v.gn("missing-ticket",h,et)}const s=H.posix.normalize(e.replaceAll("\\","/")).replace(/\/$/,""),i=!H.posix.isAbsolute(s)&&s.split("/")[0]!=="..";if(e!=="next"&&i&&
(0,ie.existsSync)((0,H.join)(t,s)))return ae(t,n,s);if(/\/|\.(md|ya?ml)$/i.test(s))throw new v.gn("bad-input",`The branch that the work starts from has no file ${(0,m.aY)(s)}.`,et);const o=(0,v.JG)(()=>(0,l.
i_)(n,t));if(!o||(0,l.z1)(o).length===0){const h=`${(0,m.aY)(e)} is not a ticket number, and no planned story was found in ${(0,m.aY)(n)}.`;throw new v.gn("bad-input",h,`${et} \`execute.planning\` says \
where the files are.`)}const a=e.split(",").map(h=>h.trim()).filter(Boolean),[d,...f]=new Set(e==="next"?[Tt(o)]:a.flatMap(h=>oe(o,h)));if(!d)throw new v.gn("bad-input",`${(0,m.aY)(e)} names no story.`,
et);return{root:n,planning:o,stories:[d,...f]}}function jt(t,{id:n,file:e}){const s=(0,l.z1)(t),i=s.find(o=>e&&o.file?.path===e.path)??s.find(o=>o.id===n);if(i)return i;throw new v.gn("bad-input",`The\
 story's branch no longer has story ${(0,m.aY)(n)}.`,"Restore it there, or delete the branch.")}function At(t,n,{root:e,stories:[s,...i]}){return(0,u.BA)(t,n,({folder:o})=>{const a=(0,l.i_)(e,o),d=f=>jt(
a,f);return Promise.resolve({root:e,planning:a,stories:[d(s),...i.map(d)]})})}function re(t,n){if(n.status==="blocked")throw new v.gn("not-ready",`Story ${(0,m.aY)(n.id)} is marked as blocked.`,"Mark \
it as ready when it is.");const e=Mt(t,n).map(({id:s})=>(0,m.aY)(s));if(e.length!==0)throw new v.gn("not-ready",`Story ${(0,m.aY)(n.id)} depends on ${e.join(", ")}, which is not built.`,"Build that fi\
rst, or put it before this story in the selection.")}async function ce(t,n,{file:e}){for(const s of[...n.sprintFiles,...e?[e.path]:[]]){const i=await(0,O.yR)(t,s);if(!(s===e?.path?i===e.text:i.includes(
":")))throw new v.gn("bad-input",`${(0,m.aY)(s)} is a link, or is not committed.`,"Commit the file itself at this path.")}}function de(t,n){const e=(0,Y.Tl)(n).find(({open:s,kind:i})=>s&&i==="decision");
if(e)throw new v.gn("open-question",`${(0,m.aY)(`${t}:${e.line}`)} waits for a decision: ${(0,m.xv)(e.text,1e3)}`,"Tick it to leave the code as it is, or rewrite it as a `[Review][Patch]` that says wh\
at to do. Then run the story again.")}var bt=r(59462),le=r(6121);class nt extends Error{halt;constructor(n){super(),this.halt=n}}function Rt(t,n){return n.filter(({task:e})=>e.startsWith(`${t}: `))}class ue{route;head;journal=(0,g.
xw)();read=n=>this.route.checkout.readFile(this.head,n);until;constructor(n){this.route=n,this.head=n.start,this.until=(0,g.o0)(n.desk.config)}async deliver(n){try{return await n(),await this.delivery(
!0)}catch(e){const s=e instanceof nt?e.halt:(0,v.y9)(e,"execute-story");return{...await this.delivery(!1),halt:s}}}commits(){return(0,c.$q)(this.route.checkout,this.route.base.head,this.head)}requireLeeway(n){
if(this.head!==this.route.start&&Date.now()>=this.until)throw new nt;const e=(0,le.FZ)(this.route.desk.config,this.spentOn(n),(0,w.G)([]));if(e)throw e}charge(n,e,s){this.journal.usage.push({...s,task:`${n}\
: ${e}`})}async commit(n,e,s){if(s.size===0)return;const{checkout:i}=this.route,o=await(0,c.p6)(i,this.head,s);await this.moveOn(await(0,c.SC)(i,o,[this.head],{subject:e,trailers:{[p.Wl]:n}}))}async work(n,e){
const{site:s,checkout:i,desk:o,base:a}=this.route;this.requireLeeway(n);const d={...e,base:a.head,start:this.head,spent:this.spentOn(n)},f={until:this.until,committed:({head:U})=>this.moveOn(U)},{head:h,
finished:M,halt:j,journal:A}=await(0,g.Hz)(s,i,o,d,f);for(const{task:U,...G}of A.usage)this.charge(n,U,G);if(this.journal.friction.push(...A.friction),this.journal.prompts.push(...A.prompts),await this.
moveOn(h),!M)throw new nt(j)}spentOn(n){const{usage:e}=this.journal;return{story:(0,w.G)(Rt(n,e)),epic:(0,w.G)(e)}}async moveOn(n){const{checkout:e,desk:s,base:i,committed:o}=this.route,a=this.head;if(n!==
a){if(this.head=n,await(0,u.tw)(e,n),(await(0,g.Qo)(e,s.config,{base:i.head,pushed:a,head:n})).refusal)throw new nt;await o?.(await this.delivery(!1))}}async delivery(n){const{head:e,journal:s}=this,{
checkout:i,start:o,base:a}=this.route;await(0,u.tw)(i,e);const d=e===o?void 0:await(0,bt.i)(i,[o,a.head]);return{result:{head:e,finished:n,journal:s},bundle:d}}}async function fe(t,n){const{checkout:e,
base:s}=t.route;if(await e.isAncestor(s.head,t.head))return;const i={source:"the merge",findings:[],requests:[],merge:s.name},o={criteria:[],documents:[]};await t.work(F(n),{key:"this branch",trailers:{},
brief:o,rework:i,tasks:[]})}async function he(t,n,e){const{checkout:s,desk:i,site:o,trusted:a}=t.route,d=F(e),f=qt(n,e);if(await t.read(f))return f;t.requireLeeway(d),o.log(`Drafting story ${e.id}`);const h=new C.
g6(i.config,o.agentKey),M=await Jt({checkout:s,trusted:a,agent:h},n,e).finally(()=>t.charge(d,"draft",h.usage)),j=await rt(s,t.head,{planning:n,story:e,path:f},"ready",()=>M);return await t.commit(d,`\
Draft story ${e.id}`,j),f}async function me(t,n){const e=await t.commits(),s=e.findIndex(o=>(0,c.sm)([o],p.Wl).includes(n)),i=e.slice(Math.max(s,0));return i.every(({parents:o})=>o.length===1)&&i[0]?.
parents[0]||t.route.base.head}async function pe(t,n){const{story:e,path:s}=n,i=F(e);t.requireLeeway(i);const o={base:await me(t,i),head:t.head},a=await(0,O.yR)(t.read,s),{check:d,blocking:f,deferred:h,
usage:M,halt:j}=await se(t.route,o,n,a);t.charge(i,"gates and review",M);const A=await(0,wt.reviewEdits)(t.read,s,[...f,...h]);if(await t.commit(i,`Note what ${d??"review"} found in story ${e.id}`,A),
j)throw new nt(j);return d&&`${d}: ${f[0]?.summary}`}async function St(t,n){const e=await(0,O.yR)(t.read,n.path);de(n.path,e);const s=Ot(n,e,(0,c.sm)(await t.commits(),p.yM));return!s.rework&&s.tasks.
length===0?!1:(await t.work(F(n.story),{...s,books:Yt(t.route.checkout,n)}),!0)}async function ge(t,n,e){if((0,l.PU)(e)||e.status==="review"&&!e.file)return;re(n,e),await ce(t.read,n,e);const s={planning:n,
story:e,path:e.file?.path??await he(t,n,e)};if(!await St(t,s)&&e.status==="review")return;for(let a=0;;a++){const d=await pe(t,s);if(!d)break;if((0,g.xt)(t.journal,F(e),"retry",`Sent back by ${d}`),a===
N.Ui)throw new v.gn("rounds-exhausted",`After ${a} rounds of rework, story ${e.id} still fails ${d}`,`Mend the open follow-ups in ${(0,m.aY)(s.path)} on the story's branch, or say there how, and run i\
t again.`);await St(t,s)}const i=a=>Ct(a,(0,O.Ec)(),"Built, and passed the gates; moved to review"),o=await rt(t.route.checkout,t.head,s,"review",i);await t.commit(F(e),`Move story ${e.id} to review`,
o)}function we(t,{root:n,stories:e}){const s=new ue(t);return s.deliver(async()=>{await fe(s,e[0]);for(const i of e){const o=(0,l.i_)(n,t.checkout.folder);await ge(s,o,jt(o,i))}})}async function Lt(t,{
result:n,bundle:e}){const{destination:s,config:i,branch:o,pushed:a}=t,{git:d,base:f}=s;e&&await(0,bt.z)(d,e);const h=await(0,g.Qo)(d,i,{base:f.head,pushed:a,head:n.head}),M=!await d.isAncestor(h.head,
f.head);return M&&h.head!==a&&!t.dryRun&&(await s.push(o,h.head),t.pushed=h.head),{...h,hasCommits:M}}async function ve({git:t,base:n,blobs:e},s,i,{usage:o}){const a=(await(0,c.$q)(t,n.head,s)).filter(
A=>(0,c.sm)([A],p.Wl).includes(F(i))),d=`## Story ${(0,m.mG)(`${i.id}: ${i.title}`)}`;if(!i.file||a.length===0)return(0,K.Bv)(d,`Nothing was built. It is \`${i.status}\`.`);const f=ct(i,i.file.text),h=f.
map(({assignment:{key:A,message:U}})=>({key:A,name:(0,m.mG)(U.subject)})),{tasks:M,proofs:j}=await(0,g.GM)(t,a,s,h);return(0,g.v4)({heading:(0,K.Bv)(d,`From ${(0,m.aY)(i.file.path)}.`),tasks:M.map((A,U)=>({
...A,built:f[U]?.ticked??A.built})),criteria:i.criteria,proofs:j,paths:await(0,c.wG)(t,a),usage:Rt(F(i),o),blobs:e&&`${e}/${s}`})}async function $e(t,n,e){const{destination:s,selection:i,branch:o}=t,{
head:a,refusal:d,hasCommits:f}=await Lt(t,n),{finished:h,journal:M}=n.result,{stories:j}=await At(s.git,a,i),A=[];for(const J of j)A.push(await ve(s,a,J,M));const U=(0,K.Bv)(...A),G=h&&!d&&j.every(J=>(0,l.
PU)(J)||J.status==="review"),Q=G?j.every(l.PU)?"done":"review":"unfinished",[q]=i.stories,tt=j.length===1?`Story ${q.id}: ${q.title}`:`Stories ${j.map(({id:J})=>J).join(", ")}`,st=(0,K.Bv)(U,"Written \
by an agent. The cost is that of the last run."),it=G&&f&&!t.dryRun?await s.handIn?.(o,{title:tt,text:st,isNews:a!==e}):void 0,dt=t.dryRun?"Dry run: no branch was moved.":f&&`The work is on ${(0,m.aY)(
o)}${it?`, handed in as #${it}`:""}.${G?"":" The next run goes on from there."}`;return{summary:(0,K.Bv)(dt,U,(0,g.p9)(M)),data:{status:Q,branch:o,pull:it??null},halt:d?.at("execute-story")}}async function xt(t,n,e,s){
const{git:i,trusted:o,base:a}=t,d=await(0,k.E)(i,o),f=await(0,u.BA)(i,a.head,({folder:M})=>Promise.resolve(Dt(M,d.execute.planning,n))),h=Zt(f.stories);return{destination:t,config:d,selection:f,branch:h,
pushed:await t.open(h,s),dryRun:e}}async function kt({destination:{git:t,base:n},pushed:e}){return e&&!await t.isAncestor(e,n.head)?e:n.head}async function ye(t,n,e){const{destination:s,config:i,selection:o}=n,
{git:a,trusted:d,base:f}=s;(0,y.lI)(i,"engineer");const h=await(0,g.RI)(a,d,i),M=await kt(n),j=e?A=>Lt(n,A):void 0;return(0,L.xo)(t,a,M,A=>we({site:t,checkout:A,desk:h,trusted:d,base:f,start:M,committed:j},
o))}async function Ee(t,n,e,s){const i=n.name==="all"&&!t.dryRun,o=await xt(e,s,t.dryRun,i),{selection:a,branch:d,pushed:f}=o,h=a.stories.map(F).join();return a.stories.every(l.PU)?{summary:`There is \
nothing to build: ${a.stories.map(({id:A,status:U})=>`${(0,m.aY)(A)} is ${U}`).join(", ")}.`,data:{status:"done",branch:d,pull:null}}:{...await(0,P.L)(n,{step:"execute-story",result:g.FD,work:()=>ye(t,
o,i),publish:async j=>{const A=await $e(o,j,f),{halt:U}=A;return!U||o.dryRun?A:{...A,...await(0,g.iS)(e.git,n,F(a.stories[0]),{halt:U,delivery:j})}},report:()=>Promise.resolve()}),story:h}}async function Oe(t,n){
const e=await xt(t,n,!0,!1),{git:s,trusted:i,base:o}=t,a=await kt(e),{planning:d,stories:[f]}=await At(s,a,e.selection);if(!f.file)throw new v.gn("not-ready",`Story ${(0,m.aY)(f.id)} has no file yet, \
and so no task.`,"Run it: it is then drafted first.");const{path:h,text:M}=f.file,j=await(0,c.uv)(s,p.yM,o.head,a),A={story:(0,w.G)([]),epic:(0,w.G)([])};return{git:s,desk:await(0,g.RI)(s,i,e.config),
order:{...Ot({planning:d,story:f,path:h},M,j),base:o.head,start:a,spent:A},tasks:ct(f,M).map(({assignment:U},G)=>({names:[U.key,String(G+1)],assignment:U}))}}var It=r(51455),Pe=r(38815);function Me(t){
const n=t.file&&t.claims.length===0?"ready":t.status;return`  ${$t(t)}: ${(0,l.Nv)(n)}`}function Te({epics:t},n){const e=(0,O.Ec)(),s=t.map(o=>[`  # Epic ${(0,m.TN)(`${o.id}: ${o.title}`)}`,`  epic-${F(
o)}: ${(0,l.Nv)(o.status)}`,...o.stories.map(Me),`  epic-${F(o)}-retrospective: optional`].join(`
`));return`# A story goes: backlog, ready-for-dev, in-progress, review, done.
${(0,Pe.As)({generated:e,last_updated:e,tracking_system:"file-system",story_location:n})}
development_status:
${s.join(`

`)}
`}async function De(t,n,e){const s=(0,l.i_)(n,t),i=(0,l.TQ)(s).length;if(i===0)throw new v.gn("bad-input",`${(0,m.aY)(n)} holds no story.`,"Give the epics file, or its folder.");if(s.format==="v7")throw new v.
gn("bad-input","A v7 tree has no sprint file.","Each story's status is in its own front matter.");const o=yt(s),[a=(0,H.join)(o,"sprint-status.yaml")]=s.sprintFiles,d=Te(s,o),f=new v.gn("bad-input",`${(0,m.
aY)(a)} exists, and was left as it is.`,"Move it away to get a new one.");if(s.sprintFiles.length>0)throw f;return e?{file:a,stories:i,text:d}:(await(0,It.mkdir)((0,H.dirname)((0,H.resolve)(t,a)),{recursive:!0}),
await(0,It.writeFile)((0,H.resolve)(t,a),d,{flag:"wx"}).catch(h=>{throw h.code==="EEXIST"?f:h}),{file:a,stories:i,text:d})}}),25387:((_,B,r)=>{r.d(B,{$2:()=>D,Ct:()=>b,Dx:()=>m,J5:()=>R,SH:()=>L,em:()=>O,
iG:()=>$,rv:()=>v});var E=r(51817),S=r(15330),x=r(75878),I=r(77398);function m(g){const{body:u,bodyLine:c}=(0,E.Xz)(g);return(0,I.Li)(u,c)}function v(g,u){const c=m(g),l=c.findIndex(P=>P.level>1&&(typeof u==
"string"?(0,E.Wy)(P)?.kind===u:u.test(P.text))),y=c[l];if(!y)return;const p=c.slice(l+1),w=p.findIndex(({level:P})=>P>0&&P<=y.level);return{head:y,lines:w<0?p:p.slice(0,w)}}function L({head:g,lines:u}){
return u.findLast(({kind:c})=>c!=="blank"&&c!=="rule")??g}function b(g,u,c){return g.split(`
`).toSpliced(u,0,...c).join(`
`)}function D(g,u,c){return g.split(`
`).map((l,y)=>y+1===u?c(l):l).join(`
`)}function R(g,u,c){const l=L(u),y=c.map(p=>`- ${p}`);return b(g,l.number,l.depth>0?y:["",...y])}function $(g,u,c,l){const y=["",`${"#".repeat((u?.head.level??1)+1)} ${c}`,"",...l.map(p=>`- ${p}`)];return u?
b(g,L(u).number,y):`${[g.replace(/\n+$/,""),...y].join(`
`)}
`}function O(g,u=600){const c=(0,S.xv)((0,S.TN)(g),u).replace(/^(?:[#>+*-]|\[(?=.\])|`(?=``)|~(?=~~))/,"\\$&").replace(/^(\d+)([.)] )/,"$1\\$2");return(0,x.C)(c)}}),15706:((_,B,r)=>{_.exports=r.p+"535\
6eaf2d8e39d97d61b.md"})};
