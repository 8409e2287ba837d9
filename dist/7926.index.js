export const id=7926,ids=[7926,2657],modules={95874:((N,C,r)=>{r.d(C,{n:()=>M});var O=r(73024),S=r.n(O),x=r(76760),U=r.n(x),h=r(91888),v=r(84942),L=r(2647);function A(R){return(process.env.PATH??"").split(
x.delimiter).some($=>{try{return(0,O.accessSync)((0,x.join)($,R),O.constants.X_OK),!0}catch{return!1}})}function M(R,$,E){const p=(0,h.Pf)(R,E);if(p==="none")return"the config says `agent: none`";if(typeof p!=
"string"){const[m=""]=p.command;return m.includes("/")||A(m)?void 0:`\`${m}\` is not installed`}if(!A(p))return`\`${p}\` is not installed`;const{key:l,inherited:c,login:g}=(0,L.Og)(R,$,E,v.R[p]);return l??
Object.values(c)[0]??g?void 0:`\`${p}\` has no key`}}),71432:((N,C,r)=>{r.d(C,{R:()=>R});var O=r(51455),S=r.n(O),x=r(76760),U=r.n(x),h=r(58106),v=r(91888),L=r(68010);const A="120000";async function M($){
const E=await(0,O.realpath)($.folder);for(const p of await $.list(["ls-files","-z","--stage"])){if(!p.startsWith(A))continue;const l=(0,x.join)(E,p.slice(p.indexOf("	")+1));if((await(0,O.realpath)(l).
catch(()=>"")).startsWith(E+x.sep))continue;const c=await(0,O.readlink)(l);await(0,O.rm)(l),await(0,O.writeFile)(l,c)}}function R({git:$,config:E,key:p,trusted:l,head:c},g){const y=m=>(0,h.BA)($,c,async w=>{
await M(w);const P=new L.g6(E,p,m?.folder),I=await g(P,w.folder);return P.fallBackOnReviewer()?g(P,w.folder):I});return(0,v.XY)(E).includes("command")?(0,h.e6)($,l,y):y()}}),99209:((N,C,r)=>{r.d(C,{A:()=>x,
D:()=>U});var O=r(71432),S=r(24007);async function x({agent:h,git:v,trusted:L,folder:A},{role:M,prompt:R,tier:$,answer:E,mode:p="read"},l,c){const g=(0,S.f)(await(0,S.t)(M,R,v,L),E,l);return h.ask({role:M,
mode:p,tier:$,folder:A,prompt:g,answer:E,check:c})}function U(h,v,L,A){return(0,O.R)(h,(M,R)=>x({...h,agent:M,folder:R},v,L,A))}}),90651:((N,C,r)=>{r.d(C,{q:()=>h,y:()=>x});var O=r(42047),S=r(28881);async function x(v){
const L=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,A=O.Ikc({defaultBranchRef:O.Ikc({name:O.YjP(),target:O.Ikc({oid:O.YjP()})})}),{defaultBranchRef:M}=await v.queryRepository(L,{},A,"contents: read");return{name:M.name,head:M.target.oid}}const U=O.
Ikc({type:O.YjP(),parameters:O.g1P(O.YjP(),O.L5J()).nullish()});function h(v,L){const A={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:O.YOg(U)};return v.readPages({...A,parameters:{
branch:L}}).catch(M=>{if((0,S.vu)(M,403,404))return[];throw M})}}),19531:((N,C,r)=>{r.d(C,{S:()=>R,e:()=>M});var O=r(90081),S=r(44948),x=r(7469),U=r(93543),h=r(28409);const v=["backlog","ready-for-dev",
"in-progress","review","done"],L=$=>$==="draft"?"backlog":$;function A({id:$,claims:E}){const[p,...l]=E.filter(({status:c})=>c);return[...E.filter(({status:c,source:g})=>!c&&g!=="epics").map(c=>(0,h.$e)(
"story-bad-status",c,`the status "${c.written}" of story ${$} is not known`,(0,h.pA)(c.written,v))),...l.filter(({status:c})=>L(c)!==L(p?.status)).map(c=>(0,h.$e)("story-status-mismatch",c,`story ${$}\
 is "${c.written}" here, but "${p?.written}" at ${(0,h._M)(p??c)}`))]}function M($){const{sprintFiles:E,unlistedStories:p}=$,l=(0,U.TQ)($),c=new Set(l.map(({id:m})=>(0,S.T4)(m))),g=new Set(l.map(({id:m})=>(0,S.
T4)(m).replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),y=({id:m,sprintKey:w,status:P})=>w===void 0&&P!=="cancelled"&&!g.has(`${(0,S.T4)(m)}\u2026`);return[...p.filter(({id:m})=>!c.has((0,S.T4)(m))).map(
({id:m,place:w})=>(0,h.$e)("story-not-in-epics",w,`story ${m} is in no epics file; add it there, or remove it here`)),...l.filter(m=>E.length>0&&y(m)).map(({id:m,place:w})=>(0,h.$e)("story-not-in-spri\
nt",w,`story ${m} is missing from ${E.join(" and ")}`))]}function R($){const E=(0,U.TQ)($),p=[...E,...$.unlistedStories],l=(0,O.$z)(E,({id:w})=>(0,S.T4)(w)),c=new Set(p.map(({id:w})=>w)),g=p.some(({file:w})=>w),
y=w=>{const{id:P,place:I,status:W,criteria:b,file:H,claims:k}=w,K=l.get((0,S.T4)(P))?.[0]??w,B=w.heading===""&&!H,[V]=k.filter(z=>z.source==="sprint"&&["ready","in-progress","review"].includes(z.status??
""));return[K!==w&&(0,h.z3)("story-duplicate",I,`story ${P} is also defined at ${(0,h._M)(K.place)}; give one of them another number`),b.length===0&&W!=="cancelled"&&!B&&(0,h.$e)("story-no-criteria",I,
`story ${P} has no acceptance criteria`),g&&!H&&V&&(0,h.$e)("story-file-missing",V,`story ${P} is "${V.written}", but has no story file`),...w.dependsOn.map(z=>!c.has(z)&&(0,h.$e)("story-dep-unresolve\
d",I,`story ${P} depends on "${z}", which is no story`))].filter(z=>typeof z=="object")},m=(0,x.L)(new Map(E.map(({id:w,dependsOn:P})=>[w,P]))).flatMap(({members:[w=""],text:P})=>(l.get((0,S.T4)(w))??
[]).slice(0,1).map(({place:I})=>(0,h.z3)("story-dep-cycle",I,`these depend on each other: ${P}`)));return[...E.flatMap(y),...m,...p.flatMap(A),...M($)]}}),51817:((N,C,r)=>{r.d(C,{il:()=>l.il,Gb:()=>c.
G,$Y:()=>S,_:()=>x,de:()=>E,r3:()=>O.r3,xt:()=>y.xt,T4:()=>A.T4,Wy:()=>g.W,Ys:()=>y.Vb,YK:()=>R.YK,Xz:()=>L.Xz,i_:()=>p.i,Lh:()=>h.L,rx:()=>v.r,tF:()=>y.tF,_$:()=>U._,Nv:()=>$.Nv,TQ:()=>O.TQ,H$:()=>y.
H$});var O=r(93543);function S(m){const w=(0,O.TQ)(m),P=new Set(w.flatMap(({covers:I})=>I));return{stories:w.map(({id:I,title:W,place:b,criteria:H,coverage:k,covers:K})=>{const B=new Set(Object.values(
k).flat());return{id:I,title:W,path:b.path,criteria:{...Object.fromEntries(H.map((V,z)=>[`AC${z+1}`,[]])),...k},other_codes:K.filter(V=>!B.has(V))}}),uncovered:m.requirements.map(({code:I})=>I).filter(
I=>!P.has(I))}}function x({stories:m,uncovered:w}){const P=(I,W)=>`  ${I}: ${W.join(", ")||"none"}`;return[...m.flatMap(({id:I,title:W,criteria:b,other_codes:H})=>[`${I} ${W}`,...Object.entries(b).map(
([k,K])=>P(k,K)),...H.length>0?[P("The story as a whole",H)]:[]]),...w.length>0?[`In no story: ${w.join(", ")}`]:[]].join(`
`)}var U=r(70538),h=r(51350),v=r(54496),L=r(67195),A=r(44948),M=r(19531),R=r(28409),$=r(32194);function E(m){const{format:w,epics:P,requirements:I,problems:W}=m,b=w==="v7"?String:$.Nv,H=(0,M.e)(m).filter(
({code:k})=>k==="story-not-in-epics");return{format:w,epics:P.map(k=>({id:k.id,title:k.title,status:b(k.status),depends_on:k.dependsOn,covers:k.covers,...k.place,stories:k.stories.map(K=>({id:K.id,title:K.
title,status:b(K.status),acceptance_criteria:K.criteria,depends_on:K.dependsOn,covers:K.covers,type:K.type,user_story:K.userStory,tasks:K.tasks,files:K.files.map(({path:B})=>B),...K.place}))})),requirements:I.
map(({code:k,text:K})=>({code:k,text:K})),warnings:[...W,...H].map(R.YK)}}var p=r(49106),l=r(54251),c=r(66732),g=r(9593),y=r(18952)}),18952:((N,C,r)=>{r.d(C,{H$:()=>p,TL:()=>M,Vb:()=>A,tF:()=>L,xt:()=>E});
var O=r(38815),S=r(48007),x=r(15330),U=r(87979),h=r(44948);const v=40;function L(l,c){const y=[...(l.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(
/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??[c]).join("-")];if(y.length<=v)return y.join("");const m=y.lastIndexOf("-",v);return y.slice(0,m>v/2?m:v).join("").replace(/-$/,"")}function A(l,c){return`${(0,h.Bj)(
l)}-${c}`}function M(l){return JSON.stringify(l).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,U.e)}function R(l,{title:c,dependsOn:g,metadata:y},m){const w=[`title: ${M((0,x.TN)(c))}`,...l,`depends_on: [${g.
map(M).join(", ")}]`],P=y?(0,O.As)({metadata:y},{lineWidth:0,blockQuote:!1}):"";return`---
${w.join(`
`)}
${P}---

${(0,S.Bv)(`# ${(0,x.TN)(c)}`,...m)}
`}const $=(l,c)=>(0,S.Bv)(`## ${l}`,c?.trimEnd());function E(l){return R([`epic: "${(0,h.Bj)(l.number)}"`,`status: ${l.status}`],l,[$("Goal",l.goal),$("Shared Context",l.context),$("Story Sequence",l.
sequence),$("References",l.references)])}function p(l){const{userStory:c="",coverage:g={}}=l;return R([`type: ${l.type}`,`status: ${l.status}`,`epic: ${M(l.folder)}`],l,[l.type==="task"?c:["<!-- USER_\
STORY_START -->",c,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),$("Acceptance Criteria",l.criteria),$("Technical Notes",l.notes),$("Coverage",(0,S.p_)(Object.entries(g).map(([y,m])=>`${y}: ${m.join(", ")}`))),l.rest])}}),15491:((N,C,r)=>{r.d(C,{Ec:()=>U,oh:()=>v,
yR:()=>h});var O=r(15330),S=r(81076),x=r(48522);function U(){return new Date().toISOString().slice(0,10)}async function h(L,A){const M=await L(A),R=M?(0,S.D4)(M):"";if(R!==void 0)return R;throw new x.
gn("bad-input",`${(0,O.aY)(A)} cannot be edited: ${S.QL}.`,"Correct the file.")}async function v(L,A){const M=new Map;for(const[R,$]of A){const E=await h(L,R),p=$(E);p!==E&&M.set(R,(0,S.sx)(await L(R)??
new Uint8Array,p))}return M}}),82657:((N,C,r)=>{r.d(C,{I:()=>$,reviewEdits:()=>l});var O=r(76760),S=r.n(O),x=r(15330),U=r(15491),h=r(59793),v=r(25387);const L={decision:"[ ] [Review][Decision]",patch:"\
[ ] [Review][Patch]",defer:"[x] [Review][Defer]"};function A({triage:c}){return c==="decision-needed"?"decision":c==="defer"?"defer":"patch"}function M({summary:c,suggested_fix:g,file_line:y}){return(0,v.
em)([c,g&&`\u2014 ${g}`,y&&`[${y}]`].filter(Boolean).join(" "),1200)}function R(c,{summary:g,file_line:y}){const m=(0,x.PF)(c);return!(/\[[^\]]*[./][^\]]*\]/.test(m)&&!m.includes(`[${y.replace(/:\d+$/,
"")}`))&&(0,h.Ki)(m.split(" \u2014 ")[0]??"",g.split(" \u2014 ")[0]??"")}function $(c,g){return(0,h.Tl)(c).some(({kind:y,open:m,text:w})=>!m&&y!=="patch"&&R(w,g))}function E(c,g){const y=(0,h.Tl)(c).filter(
W=>W.open),m=g.filter(W=>!$(c,W)&&!y.some(b=>R(b.text,W))).map(W=>`${L[A(W)]} ${M(W)}`);if(m.length===0)return c;const w=(0,v.rv)(c,/^review (findings|follow-?ups)/i);if(w)return(0,v.J5)(c,w,m);const P=(0,v.
rv)(c,"tasks"),I=P?.lines.some(({ticked:W})=>W!==void 0);return(0,v.iG)(c,I?P:void 0,"Review Findings",m)}function p(c,g,y){const m=c.split(`
`).filter(I=>I.startsWith("- ")),w=y.filter(I=>!m.some(W=>R(W,I))).map(M);if(w.length===0)return c;const P=`Deferred from: code review of ${(0,v.em)(g)} (${(0,U.Ec)()})`;return(0,v.iG)(c.trim()?c:"# D\
eferred Work",void 0,P,w)}async function l(c,g,y){const m=y.filter(({triage:P})=>P!=="dismiss");if(!await(0,U.yR)(c,g))return new Map;const w=m.filter(P=>A(P)==="defer");return(0,U.oh)(c,[[g,P=>E(P,m)],
[O.posix.join(O.posix.dirname(g),"deferred-work.md"),P=>p(P,O.posix.parse(g).name,w)]])}}),59793:((N,C,r)=>{r.d(C,{AB:()=>R,Ki:()=>M,Tl:()=>L,j9:()=>h});var O=r(77398),S=r(25387);const x=/^\[(?:AI-)?Review\]\s*(?:\[([^\]]*)\])?[\s:]*/i,
U=.6;function h($){return x.test($)}function v($,E){const[p,...l]=$.slice(E),c=l.findIndex(({depth:g,item:y,ticked:m})=>m!==void 0||g<(p?.depth??0)+(y?1:0));return[p,...l.slice(0,c<0?void 0:c)].map(g=>g?.
text).join(`
`).trim()}function L($){const E=(0,S.Dx)($);return E.flatMap(({ticked:p,number:l,text:c},g)=>{const[,y=""]=x.exec((0,O.e1)(c))??[];return p===void 0||!h((0,O.e1)(c))?[]:{kind:/^decision/i.test(y)?"dec\
ision":/^defer/i.test(y)?"defer":"patch",text:(0,O.e1)(v(E,g)).replace(x,""),open:!p,line:l}})}function A($){return $.replace(/\[[^\]]*\]/g," ").toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]}function M($,E){
const[p,l]=[A($),A(E)];if(p.length===0||l.length===0)return!1;const[c="",g=""]=[p,l].map(m=>` ${m.join(" ")} `).sort((m,w)=>m.length-w.length),y=new Set(p.filter(m=>l.includes(m)));return g.includes(c)||
y.size/new Set([...p,...l]).size>=U}function R($,E){return(((0,S.rv)($,/senior developer review/i)??(0,S.rv)($,/action items/i))?.lines??[]).filter(l=>l.ticked===!1&&E.some(c=>M(c.text,l.text))).map(({
number:l})=>l)}}),10331:((N,C,r)=>{r.d(C,{oh:()=>E.oh,executeStoryFiles:()=>Oe,IV:()=>je,inClone:()=>$,onGitHub:()=>M,storyFileProspect:()=>Pe,Ec:()=>E.Ec,Bb:()=>ut,UZ:()=>lt});var O=r(10308),S=r(78063),
x=r(74487),U=r(90651),h=r(15330),v=r(48522),L=r(92832);async function A(t){const n=await t.query(["symbolic-ref","--quiet","--short","HEAD"]);return n?.startsWith("story/")?void 0:n}async function M(t){
const{github:n}=t,e=await(0,U.y)(n),{git:s,remote:i}=await(0,L.ok)(t,e.head),o=async f=>{const T=(await i.refs(`refs/heads/${f}`)).get(`refs/heads/${f}`);return T&&await i.fetch(T),T},a=await A(s),d=a&&
a!==e.name?await o(a):void 0,u=a&&d?{name:a,head:d}:e;return{git:s,trusted:e.head,base:u,blobs:`${(0,S.Ek)(n.connection)}/blob`,async open(f,T){const D=await o(f);return T&&await i.checkPushAccess(f,D??
u.head),D},push:(f,T)=>i.push({[f]:T}),async handIn(f,{title:T,text:D,isNews:j}){const _=(await(0,x.Zt)(n,`${n.owner}:${f}`)).find(J=>J.base.ref===u.name);return _?(j&&await(0,x.pZ)(n,_.number,void 0,
D),_.number):(0,x.Q_)(n,{head:f,base:u.name,title:T,text:D})}}}async function R(t){if(!await t.query(["symbolic-ref","--quiet","HEAD"]))return"HEAD";const n=await A(t);if(n)return n;throw new v.gn("ba\
d-input","A story's own branch is checked out.","Name the branch that it merges into with --base.")}async function $(t,n){const e=await O.T.open(t),s=n??await R(e),i=await e.commit(s);return{git:e,trusted:i,
base:{name:s,head:i},open:o=>e.findCommit(`refs/heads/${o}`),async push(o,a){const d=await e.query(["symbolic-ref","--quiet","HEAD"])===`refs/heads/${o}`,{code:u,stderr:f}=await e.attempt(d?["merge","\
--quiet","--ff-only",a]:["fetch","--quiet","--no-write-fetch-head",".",`${a}:refs/heads/${o}`]);if(u!==0)throw new v.gn("push-refused",`${(0,h.aY)(o)} could not be moved: ${f}`,`The work is the commit\
 ${a}. Merge it yourself.`)}}}var E=r(15491),p=r(68306),l=r(58106),c=r(39102),g=r(93543),y=r(22926),m=r(81601),w=r(49710),P=r(8985),I=r(9936),W=r(68010),b=r(51817),H=r(73010),k=r(59793),K=r(77398),B=r(
25387);const V=/dev agent record/i;function z(t,n,e,s){if(s.length===0)return t;const i=(0,B.rv)(t,n);if(i)return(0,B.J5)(t,i,s);const o=(0,B.rv)(t,V)?t:`${t.replace(/\n+$/,"")}

## Dev Agent Record
`;return(0,B.iG)(o,(0,B.rv)(o,V),e,s)}function kt(t,n){return z(t,/^completion notes/i,"Completion Notes List",[n])}function Ct(t,n){const e=(0,b.rx)({path:"",text:t}).files.map(({path:o})=>o),s=(0,B.
rv)(t,/^file list/i)&&e,i=n.filter(o=>!s?.includes(o)).map(h.aY);return z(t,/^file list/i,"File List",i)}function Ut(t,n,e){const s=(0,B.rv)(t,/^change ?log/i);if(!s)return(0,B.iG)(t,void 0,"Change Lo\
g",[`${n}: ${e}`]);const i=(0,B.SH)(s),o=s.lines.findLast(({kind:f,opens:T})=>f==="row"&&T);if(!o||i.kind!=="row"&&i.kind!=="mark")return(0,B.J5)(t,s,[`${n}: ${e}`]);const a=(0,K.nc)(o).map(f=>/date/i.
test(f)?n:/author|^by$/i.test(f)?"Epicline":/version/i.test(f)?"":void 0),d=a.indexOf(void 0),u=a.map((f,T)=>T===d?e:f??"");return(0,B.Ct)(t,i.number,[`| ${u.join(" | ")} |`])}function at(t,{line:n,written:e},s,i="\
status"){return(0,B.$2)(t,n,o=>{const a=o.toLowerCase().indexOf(i.toLowerCase()),d=e?o.indexOf(e,a<0?0:a+i.length):-1;if(d>=0)return o.slice(0,d)+s+o.slice(d+e.length);const u=/^[^:：]*[:：](?:\*\*|__)?/.
exec(o)?.[0];return u?`${u} ${s}${/\s+#.*$/.exec(o.slice(u.length))?.[0]??""}`:s})}function lt(t,n,e=b.Nv){const{claims:s}=(0,b.rx)({path:"",text:t});if(s.length>0)return s.reduce((d,u)=>u.status===n?
d:at(d,u,e(n)),t);const i=(0,B.Dx)(t),o=i.find(({level:d})=>d===1),a=`Status: ${e(n)}`;return o?(0,B.Ct)(t,o.number,["",a]):(0,B.Ct)(t,(i[0]?.number??1)-1,[a,""])}function Wt(t,n){const e=/^(last_updated:[ \t]*["']?)[^#"'\n]*?(["']?(?:[ \t]+#.*)?[ \t]*)$/m;
if(e.test(t))return t.replace(e,(o,a,d)=>`${a.replace(/:$/,": ")}${n}${d.replace(/^#/," #")}`);const s=t.split(`
`).findIndex(o=>o.startsWith("generated:")),i=`last_updated: ${n}`;return s<0?t.replace(/^(?=[A-Za-z_][\w-]*:)/m,`${i}
`):(0,B.Ct)(t,s+1,[i])}function ut(t,{sprintKey:n,epic:e},s,i){const{entries:o}=(0,b.Lh)({path:"",text:t}),a=o.find(({kind:T,key:D})=>T==="story"&&D===n);if(!a||a.claim.status===s)return t;const d=at(
t,a.claim,(0,b.Nv)(s),a.key),u=o.find(({kind:T,key:D})=>T==="epic"&&(0,b.T4)(D.replace(/^epic[-_ ]?/i,""))===(0,b.T4)(e)),f=u?.claim.status==="backlog"?at(d,u.claim,"in-progress",u.key):d;return Wt(f,
i)}var Y=r(48007);function ft(t){return t.flatMap(n=>{const e=ft(n.subtasks),s=n.subtasks.length>0&&e.length===0&&/review/i.test(n.text);return(0,k.j9)(n.text)||s?[]:{...n,subtasks:e}})}function ht(t){
return ft((0,b.rx)({path:"",text:t}).tasks)}function mt(t){const n=(0,g.xk)(t).filter(({ticked:e})=>e!==void 0);return n.length>0?n.every(({ticked:e})=>e):void 0}function pt({text:t,subtasks:n}){const e=(0,Y.
p_)(n.map(s=>`[${s.ticked?"x":" "}] ${pt(s)}`));return`${t}
${e}`.trim()}function Kt(t,n){return n.reduce((e,s)=>(0,B.$2)(e,s,i=>i.replace("[ ]","[x]")),t)}function Ft(t){return(0,g.xk)(t).flatMap(({ticked:n,line:e})=>n===!1?e:[])}function rt(t,n,{planning:e,story:s,
path:i},o,a){const d=(0,b.r3)(e,s)?.id??"",u=f=>ut(f,{...s,epic:d},o,(0,E.Ec)());return(0,E.oh)(f=>t.readFile(n,f),[[i,f=>lt(a(f),o)],...e.sprintFiles.map(f=>[f,u])])}function Yt(t,{message:n,text:e}){
if(m.yM in n.trailers){const i=ht(t).find(o=>mt(o)===!1&&`${e}
`.startsWith(`${o.text}
`));return i?Ft(i):[]}const s=(0,k.Tl)(t).filter(({open:i,kind:o})=>i&&o==="patch");return[...s.map(({line:i})=>i),...(0,k.AB)(t,s)]}function Gt(t,n){const{planning:e,path:s}=n;return{paths:[s,...e.sprintFiles,
...(0,g.z1)(e).flatMap(({file:i})=>i?.path??[])],entriesFor:(i,{tree:o,summary:a,changed:d})=>rt(t,o,n,"in-progress",u=>{const f=Kt(u,Yt(u,i));return Ct(kt(f,(0,B.em)(`${i.message.subject}: ${a}`)),d)})}}
var Z=r(42047),Nt=r(99209),_t=r(95090);const zt=2e4,ot=Z.YOg(Z.YjP()).max(50),Ht=Z.Ikc({criteria:ot,tasks:Z.YOg(Z.Ikc({title:Z.YjP().min(1),criteria:Z.YOg(Z.Whr()),subtasks:ot})).max(50),notes:ot,references:ot}),
Qt={role:"story-writer",prompt:new URL(r(15706),r.b),tier:"high",answer:Ht};function gt(t){return t.map((n,e)=>`${e+1}. ${n.replaceAll(`
`,`
    `)}`).join(`
`)}function Jt(t,n,e){const s=t.criteria.length>0?t.criteria:n.criteria.map(a=>(0,B.em)(a)),i={title:t.title,criteria:s.map((a,d)=>d+1),subtasks:[]},o=(n.tasks.length>0?n.tasks:[i]).map(({title:a,criteria:d,
subtasks:u})=>{const f=d.filter(D=>D>=1&&D<=s.length);return`${`[ ] ${(0,B.em)(a)}${f.length>0?` (AC: ${f.join(", ")})`:""}`}
${(0,Y.p_)(u.map(D=>`[ ] ${(0,B.em)(D)}`))}`.trim()});return`${(0,Y.Bv)(`# Story ${t.id}: ${(0,h.TN)(t.title)}`,"Status: ready-for-dev","## Story",t.userStory,"## Acceptance Criteria",gt(s),"## Tasks \
/ Subtasks",(0,Y.p_)(o),"## Dev Notes","An agent drafted the tasks and these notes.",(0,Y.p_)(n.notes.map(a=>(0,B.em)(a))),"### References",(0,Y.p_)(e.map(h.aY)),"## Dev Agent Record","### Completion \
Notes List","### File List","## Change Log")}
`}async function Xt({checkout:t,trusted:n,agent:e},s,i){const o=(0,b.r3)(s,i),a=await(0,Nt.A)({agent:e,git:t,trusted:n,folder:t.folder},Qt,{"Planning files":(0,Y.p_)([...new Set([i.place.path,...s.prd.
map(({path:u})=>u)])]),Epic:o&&(0,h.xv)((0,Y.Bv)(o.title,o.body),zt),"The stories of the epic":o&&(0,Y.p_)(o.stories.map(({id:u,title:f,status:T})=>`${u} ${f} (${T})`)),[`Draft now: story ${(0,h.TN)(i.
id)}`]:(0,Y.Bv)(i.title,i.body),"Its acceptance criteria by number":gt(i.criteria)}),d=await new _t.P(t,"HEAD").paths();return Jt(i,a,a.references.filter(u=>d.includes(u)))}var wt=r(82657),Vt=r(6498),
Zt=r(91888),Q=r(76760);function vt(t){return(t.normalize("NFKD").replace(/\p{M}|['’]/gu,"").toLowerCase().match(/[a-z\d]+/g)??[]).join("-").slice(0,60).replace(/-$/,"")}function G({id:t}){return vt(
t)||"story"}function $t({id:t,title:n}){return vt(`${G({id:t})} ${n}`)}function qt([t,...n]){const e=n.at(-1);return`story/${e?`${G(t)}-to-${G(e)}`:G(t)}`}function yt(t){const n=(0,b.TQ)(t),e=n.findLast(
({file:o})=>o)?.file?.path??t.sprintFiles[0];if(e)return Q.posix.dirname(e);const s=n[0]?.place.path??"",[i]=/^.*?(?=planning-artifacts\/)/.exec(s)??[];return i===void 0?Q.posix.join(Q.posix.dirname(s),
"stories"):`${i}implementation-artifacts`}function te(t,n){const{sprintKey:e=""}=n,s=/^\d+-\d[\w-]*$/.test(e)?e:$t(n);return Q.posix.join(yt(t),`${/^\d+[a-z]?-\d/.test(s)?"":"story-"}${s}.md`)}function ct(t,n){
const e=ht(n),s={text:`${t.title}
The story has no tasks, so build all of it.`,ticked:void 0,line:1,subtasks:[]};return(e.length>0?e:[s]).map((i,o)=>{const a=`${G(t)}-task-${o+1}`,d=pt(i);return{assignment:{key:a,name:`task ${o+1}`,heading:`\
Do now, as engineer: Task \`${a}\``,text:d,files:d.match(/(?<=`)[\w@./-]+\/[\w@./-]+(?=`)/g)??[],tier:"standard",persona:"engineer",message:{subject:(0,h.xv)(i.text.split(`
`,1)[0]??"",200),trailers:{[m.Wl]:G(t),[m.yM]:a}}},ticked:mt(i)}})}function ee(t){const n=(0,B.rv)(t,"tasks"),e=t.split(`
`);return(n?e.toSpliced(n.head.number-1,n.lines.length+1):e).join(`
`)}function ne({planning:t,story:n}){const e=(0,g.z1)(t),s=e.filter((i,o)=>n.dependsOn.includes(i.id)||e[o+1]===n);return(0,Y.Bv)(...s.filter(({files:i})=>i.length>0).map(({id:i,title:o,files:a})=>`##\
 ${i} ${o}
${(0,Y.p_)(a.map(({path:d})=>d))}`))}function Et({story:t,path:n},e){const{criteria:s}=(0,b.rx)({path:n,text:e});return s.length>0?s:t.criteria}function se(t,n){const{planning:e,story:s,path:i}=t,o=(0,b.
r3)(e,s),a=Et(t,n),d=[{path:i,text:ee(n)},{path:"Epic",text:o?(0,Y.Bv)(o.title,o.body):""},...e.prd];return{story:{heading:`Story \`${G(s)}\``,text:(0,Y.Bv)(s.title,s.userStory,(0,Y.p_)(a),`Epicline k\
eeps ${(0,h.aY)(i)} and the sprint status up to date. Leave them as they are.`)},criteria:a,documents:d.map(u=>({name:u.path,kind:"plan",text:u.text})),everyTask:n,deliveries:ne(t)}}function Ot(t,n,e){
const{story:s}=t,i=(0,k.Tl)(n).filter(({open:a,kind:d})=>a&&d==="patch").map(a=>({rule:"follow-up",summary:a.text,file_line:"",suggested_fix:""})),o=s.status==="review";return{key:`story ${s.id}`,trailers:{
[m.Wl]:G(s)},brief:se(t,n),rework:i.length>0?{source:"review",findings:i,requests:[]}:void 0,tasks:ct(s,n).filter(({assignment:a,ticked:d})=>!(d??(o||e.includes(a.key)))).map(({assignment:a})=>a)}}async function ie({
site:{agentKey:t,checksEnv:n,log:e},checkout:s,desk:i,trusted:o},a,d,u){const{id:f,title:T,type:D}=d.story,j={blocking:[],deferred:[],usage:(0,w.G)([])},F=J=>(0,Vt.fd)(s,{...a,gate:J,trusted:o,agentKey:t,
checksEnv:n,storyType:D,failOn:void 0,rulesOnly:!1},e),_=async()=>{if((0,Zt.Pf)(i.config,"reviewer")==="none")return{blocking:[],usage:(0,w.G)([])};const{reviewLocally:J}=await Promise.all([r.e(376),r.
e(9174),r.e(7715)]).then(r.bind(r,59174)),q={title:T,intent:u,criteria:Et(d,u)},{findings:tt,blocking:st,coverage:it,usage:dt}=await J(s,a,{trusted:o,agentKey:t,brief:q});return j.halt=it.halt,j.deferred=
tt.filter(({triage:X})=>X==="defer"),{blocking:st.filter(X=>!(0,wt.I)(u,X)),usage:dt}};for(const[J,q]of Object.entries({"gate-1":()=>F(1),review:_,"gate-2":()=>F(2)})){e(`Running ${J} on story ${f}`);
const{blocking:tt,usage:st}=await q();if(j.usage=(0,w.G)([j.usage,st]),tt.length>0||j.halt)return{...j,check:J,blocking:tt}}return j}var oe=r(73024);const et="Give an issue number, the path of a commi\
tted story file, `next`, or stories such as `1.1,1.3-1.5`.";function Pt(t,n){const e=(0,g.z1)(t).filter(({id:i,sprintKey:o})=>(0,b.T4)(i)===(0,b.T4)(n)||o===n);if(e.length<2)return e[0];const s=e.map(
({place:i})=>(0,h.aY)(`${i.path}:${i.line}`)).join(" and ");throw new v.gn("bad-input",`${(0,h.aY)(n)} names the stories at ${s}.`,"Give each its own number.")}function ae(t,n){const e=Pt(t,n);if(e)return[
e];const s=(0,g.z1)(t);for(const{index:i,0:o}of n.matchAll(/\s*(?:[-–]|\.\.)\s*/g)){const[a,d]=[n.slice(0,i),n.slice(i+o.length)].map(f=>Pt(t,f));if(!a||!d)continue;const u=s.slice(s.indexOf(a),s.indexOf(
d)+1);if(u.length>0)return u;throw new v.gn("bad-input",`The range ${(0,h.aY)(n)} runs backwards.`,"Give its first story first.")}throw new v.gn("bad-input",`${(0,h.aY)(n)} is no file, and no story of\
 the planning files.`,et)}function Tt(t,{dependsOn:n}){return(0,g.z1)(t).filter(e=>n.includes(e.id)&&!(0,g.PU)(e)&&e.status!=="review")}function Mt(t){const n=({claims:a})=>a.find(({source:d})=>d==="s\
print")?.line??Number.MAX_SAFE_INTEGER,e=(0,g.z1)(t).filter(a=>Tt(t,a).length===0).sort((a,d)=>n(a)-n(d)),s=({status:a,file:d})=>["review","in-progress"].includes(a)&&(0,k.Tl)(d?.text??"").some(({open:u,
kind:f})=>u&&f==="patch"),i=e.find(s)??e.find(({status:a})=>a==="ready");if(i)return i;const o=e.find(({status:a})=>a==="backlog"||a==="draft");throw new v.gn("not-ready","No story is `ready-for-dev` \
with its blockers built.",o?`Mark one as ready, or name it, such as ${(0,h.aY)(o.id)}.`:"Mark one as ready.")}function re(t,n,e){const s=e.split("/");for(const i of new Set([n,...s.map((o,a)=>s.slice(
0,a+1).join("/"))])){const o=i===e?(0,b.i_)(i,t):(0,v.JG)(()=>(0,b.i_)(i,t));if(!o)continue;const a=(0,g.z1)(o).find(({file:u})=>u?.path===e);if(a)return{root:i,planning:o,stories:[a]};if(o.sprintFiles.
includes(e)||i===e&&!e.endsWith(".md"))return{root:i,planning:o,stories:[Mt(o)]}}throw new v.gn("bad-input",`${(0,h.aY)(e)} is not a story file.`,'Start it with a heading such as "# Story 1.2: \u2026".')}
function Dt(t,n,e){if(e===void 0){if((0,v.JG)(()=>(0,b.i_)(n,t))?.sprintFiles.length)return Dt(t,n,"next");const f="The input `story` is empty, and the event names no ticket. There is no `sprint-statu\
s.yaml` to pick one from.";throw new v.gn("missing-ticket",f,et)}const s=Q.posix.normalize(e.replaceAll("\\","/")).replace(/\/$/,""),i=!Q.posix.isAbsolute(s)&&s.split("/")[0]!=="..";if(e!=="next"&&i&&
(0,oe.existsSync)((0,Q.join)(t,s)))return re(t,n,s);if(/\/|\.(md|ya?ml)$/i.test(s))throw new v.gn("bad-input",`The branch that the work starts from has no file ${(0,h.aY)(s)}.`,et);const o=(0,v.JG)(()=>(0,b.
i_)(n,t));if(!o||(0,g.z1)(o).length===0){const f=`${(0,h.aY)(e)} is not a ticket number, and no planned story was found in ${(0,h.aY)(n)}.`;throw new v.gn("bad-input",f,`${et} \`execute.planning\` says \
where the files are.`)}const a=e.split(",").map(f=>f.trim()).filter(Boolean),[d,...u]=new Set(e==="next"?[Mt(o)]:a.flatMap(f=>ae(o,f)));if(!d)throw new v.gn("bad-input",`${(0,h.aY)(e)} names no story.`,
et);return{root:n,planning:o,stories:[d,...u]}}function jt(t,{id:n,file:e}){const s=(0,g.z1)(t),i=s.find(o=>e&&o.file?.path===e.path)??s.find(o=>o.id===n);if(i)return i;throw new v.gn("bad-input",`The\
 story's branch no longer has story ${(0,h.aY)(n)}.`,"Restore it there, or delete the branch.")}function At(t,n,{root:e,stories:[s,...i]}){return(0,l.BA)(t,n,({folder:o})=>{const a=(0,b.i_)(e,o),d=u=>jt(
a,u);return Promise.resolve({root:e,planning:a,stories:[d(s),...i.map(d)]})})}function ce(t,n){if(n.status==="blocked")throw new v.gn("not-ready",`Story ${(0,h.aY)(n.id)} is marked as blocked.`,"Mark \
it as ready when it is.");const e=Tt(t,n).map(({id:s})=>(0,h.aY)(s));if(e.length!==0)throw new v.gn("not-ready",`Story ${(0,h.aY)(n.id)} depends on ${e.join(", ")}, which is not built.`,"Build that fi\
rst, or put it before this story in the selection.")}async function de(t,n,{file:e}){for(const s of[...n.sprintFiles,...e?[e.path]:[]]){const i=await(0,E.yR)(t,s);if(!(s===e?.path?i===e.text:i.includes(
":")))throw new v.gn("bad-input",`${(0,h.aY)(s)} is a link, or is not committed.`,"Commit the file itself at this path.")}}function le(t,n){const e=(0,k.Tl)(n).find(({open:s,kind:i})=>s&&i==="decision");
if(e)throw new v.gn("open-question",`${(0,h.aY)(`${t}:${e.line}`)} waits for a decision: ${(0,h.xv)(e.text,1e3)}`,"Tick it to leave the code as it is, or rewrite it as a `[Review][Patch]` that says wh\
at to do. Then run the story again.")}var bt=r(59462),ue=r(6121);class nt extends Error{halt;constructor(n){super(),this.halt=n}}function Rt(t,n){return n.filter(({task:e})=>e.startsWith(`${t}: `))}class fe{route;head;journal=(0,p.
xw)();read=n=>this.route.checkout.readFile(this.head,n);until;constructor(n){this.route=n,this.head=n.start,this.until=(0,p.o0)(n.desk.config)}async deliver(n){try{return await n(),await this.delivery(
!0)}catch(e){const s=e instanceof nt?e.halt:(0,v.y9)(e,"execute-story");return{...await this.delivery(!1),halt:s}}}commits(){return(0,c.$q)(this.route.checkout,this.route.base.head,this.head)}requireLeeway(n){
if(this.head!==this.route.start&&Date.now()>=this.until)throw new nt;const e=(0,ue.FZ)(this.route.desk.config,this.spentOn(n),(0,w.G)([]));if(e)throw e}charge(n,e,s){this.journal.usage.push({...s,task:`${n}\
: ${e}`})}async commit(n,e,s){if(s.size===0)return;const{checkout:i}=this.route,o=await(0,c.p6)(i,this.head,s);await this.moveOn(await(0,c.SC)(i,o,[this.head],{subject:e,trailers:{[m.Wl]:n}}))}async work(n,e){
const{site:s,checkout:i,desk:o,base:a}=this.route;this.requireLeeway(n);const d={...e,base:a.head,start:this.head,spent:this.spentOn(n)},u={until:this.until,committed:({head:F})=>this.moveOn(F)},{head:f,
finished:T,halt:D,journal:j}=await(0,p.Hz)(s,i,o,d,u);for(const{task:F,..._}of j.usage)this.charge(n,F,_);if(this.journal.friction.push(...j.friction),this.journal.prompts.push(...j.prompts),await this.
moveOn(f),!T)throw new nt(D)}spentOn(n){const{usage:e}=this.journal;return{story:(0,w.G)(Rt(n,e)),epic:(0,w.G)(e)}}async moveOn(n){const{checkout:e,desk:s,base:i,committed:o}=this.route,a=this.head;if(n!==
a){if(this.head=n,await(0,l.tw)(e,n),(await(0,p.Qo)(e,s.config,{base:i.head,pushed:a,head:n})).refusal)throw new nt;await o?.(await this.delivery(!1))}}async delivery(n){const{head:e,journal:s}=this,{
checkout:i,start:o,base:a}=this.route;await(0,l.tw)(i,e);const d=e===o?void 0:await(0,bt.i)(i,[o,a.head]);return{result:{head:e,finished:n,journal:s},bundle:d}}}async function he(t,n){const{checkout:e,
base:s}=t.route;if(await e.isAncestor(s.head,t.head))return;const i={source:"the merge",findings:[],requests:[],merge:s.name},o={criteria:[],documents:[]};await t.work(G(n),{key:"this branch",trailers:{},
brief:o,rework:i,tasks:[]})}async function me(t,n,e){const{checkout:s,desk:i,site:o,trusted:a}=t.route,d=G(e),u=te(n,e);if(await t.read(u))return u;t.requireLeeway(d),o.log(`Drafting story ${e.id}`);const f=new W.
g6(i.config,o.agentKey),T=await Xt({checkout:s,trusted:a,agent:f},n,e).finally(()=>t.charge(d,"draft",f.usage)),D=await rt(s,t.head,{planning:n,story:e,path:u},"ready",()=>T);return await t.commit(d,`\
Draft story ${e.id}`,D),u}async function pe(t,n){const e=await t.commits(),s=e.findIndex(o=>(0,c.sm)([o],m.Wl).includes(n)),i=e.slice(Math.max(s,0));return i.every(({parents:o})=>o.length===1)&&i[0]?.
parents[0]||t.route.base.head}async function ge(t,n){const{story:e,path:s}=n,i=G(e);t.requireLeeway(i);const o={base:await pe(t,i),head:t.head},a=await(0,E.yR)(t.read,s),{check:d,blocking:u,deferred:f,
usage:T,halt:D}=await ie(t.route,o,n,a);t.charge(i,"gates and review",T);const j=await(0,wt.reviewEdits)(t.read,s,[...u,...f]);if(await t.commit(i,`Note what ${d??"review"} found in story ${e.id}`,j),
D)throw new nt(D);return d&&`${d}: ${u[0]?.summary}`}async function St(t,n){const e=await(0,E.yR)(t.read,n.path);le(n.path,e);const s=Ot(n,e,(0,c.sm)(await t.commits(),m.yM));return!s.rework&&s.tasks.
length===0?!1:(await t.work(G(n.story),{...s,books:Gt(t.route.checkout,n)}),!0)}async function we(t,n,e){if((0,g.PU)(e)||e.status==="review"&&!e.file)return;ce(n,e),await de(t.read,n,e);const s={planning:n,
story:e,path:e.file?.path??await me(t,n,e)};if(!await St(t,s)&&e.status==="review")return;for(let a=0;;a++){const d=await ge(t,s);if(!d)break;if((0,p.xt)(t.journal,G(e),"retry",`Sent back by ${d}`),a===
H.Ui)throw new v.gn("rounds-exhausted",`After ${a} rounds of rework, story ${e.id} still fails ${d}`,`Mend the open follow-ups in ${(0,h.aY)(s.path)} on the story's branch, or say there how, and run i\
t again.`);await St(t,s)}const i=a=>Ut(a,(0,E.Ec)(),"Built, and passed the gates; moved to review"),o=await rt(t.route.checkout,t.head,s,"review",i);await t.commit(G(e),`Move story ${e.id} to review`,
o)}function ve(t,{root:n,stories:e}){const s=new fe(t);return s.deliver(async()=>{await he(s,e[0]);for(const i of e){const o=(0,b.i_)(n,t.checkout.folder);await we(s,o,jt(o,i))}})}async function Lt(t,{
result:n,bundle:e}){const{destination:s,config:i,branch:o,pushed:a}=t,{git:d,base:u}=s;e&&await(0,bt.z)(d,e);const f=await(0,p.Qo)(d,i,{base:u.head,pushed:a,head:n.head}),T=!await d.isAncestor(f.head,
u.head);return T&&f.head!==a&&!t.dryRun&&(await s.push(o,f.head),t.pushed=f.head),{...f,hasCommits:T}}async function $e({git:t,base:n,blobs:e},s,i,{usage:o}){const a=(await(0,c.$q)(t,n.head,s)).filter(
j=>(0,c.sm)([j],m.Wl).includes(G(i))),d=`## Story ${(0,h.mG)(`${i.id}: ${i.title}`)}`;if(!i.file||a.length===0)return(0,Y.Bv)(d,`Nothing was built. It is \`${i.status}\`.`);const u=ct(i,i.file.text),f=u.
map(({assignment:{key:j,message:F}})=>({key:j,name:(0,h.mG)(F.subject)})),{tasks:T,proofs:D}=await(0,p.GM)(t,a,s,f);return(0,p.v4)({heading:(0,Y.Bv)(d,`From ${(0,h.aY)(i.file.path)}.`),tasks:T.map((j,F)=>({
...j,built:u[F]?.ticked??j.built})),criteria:i.criteria,proofs:D,paths:await(0,c.wG)(t,a),usage:Rt(G(i),o),blobs:e&&`${e}/${s}`})}async function ye(t,n,e){const{destination:s,selection:i,branch:o}=t,{
head:a,refusal:d,hasCommits:u}=await Lt(t,n),{finished:f,journal:T}=n.result,{stories:D}=await At(s.git,a,i),j=[];for(const X of D)j.push(await $e(s,a,X,T));const F=(0,Y.Bv)(...j),_=f&&!d&&D.every(X=>(0,g.
PU)(X)||X.status==="review"),J=_?D.every(g.PU)?"done":"review":"unfinished",[q]=i.stories,tt=D.length===1?`Story ${q.id}: ${q.title}`:`Stories ${D.map(({id:X})=>X).join(", ")}`,st=(0,Y.Bv)(F,"Written \
by an agent. The cost is that of the last run."),it=_&&u&&!t.dryRun?await s.handIn?.(o,{title:tt,text:st,isNews:a!==e}):void 0,dt=t.dryRun?"Dry run: no branch was moved.":u&&`The work is on ${(0,h.aY)(
o)}${it?`, handed in as #${it}`:""}.${_?"":" The next run goes on from there."}`;return{summary:(0,Y.Bv)(dt,F,(0,p.p9)(T)),data:{status:J,branch:o,pull:it??null},halt:d?.at("execute-story")}}async function xt(t,n,e,s){
const{git:i,trusted:o,base:a}=t,d=await(0,I.E)(i,o),u=await(0,l.BA)(i,a.head,({folder:T})=>Promise.resolve(Dt(T,d.execute.planning,n))),f=qt(u.stories);return{destination:t,config:d,selection:u,branch:f,
pushed:await t.open(f,s),dryRun:e}}async function It({destination:{git:t,base:n},pushed:e}){return e&&!await t.isAncestor(e,n.head)?e:n.head}async function Ee(t,n,e){const{destination:s,config:i,selection:o}=n,
{git:a,trusted:d,base:u}=s;(0,y.lI)(i,"engineer");const f=await(0,p.RI)(a,d,i),T=await It(n),D=e?j=>Lt(n,j):void 0;return(0,L.xo)(t,a,T,j=>ve({site:t,checkout:j,desk:f,trusted:d,base:u,start:T,committed:D},
o))}async function Oe(t,n,e,s){const i=n.name==="all"&&!t.dryRun,o=await xt(e,s,t.dryRun,i),{selection:a,branch:d,pushed:u}=o,f=a.stories.map(G).join();return a.stories.every(g.PU)?{summary:`There is \
nothing to build: ${a.stories.map(({id:j,status:F})=>`${(0,h.aY)(j)} is ${F}`).join(", ")}.`,data:{status:"done",branch:d,pull:null}}:{...await(0,P.L)(n,{step:"execute-story",result:p.FD,work:()=>Ee(t,
o,i),publish:async D=>{const j=await ye(o,D,u),{halt:F}=j;return!F||o.dryRun?j:{...j,...await(0,p.iS)(e.git,n,G(a.stories[0]),{halt:F,delivery:D})}},report:()=>Promise.resolve()}),story:f}}async function Pe(t,n){
const e=await xt(t,n,!0,!1),{git:s,trusted:i,base:o}=t,a=await It(e),{planning:d,stories:[u]}=await At(s,a,e.selection);if(!u.file)throw new v.gn("not-ready",`Story ${(0,h.aY)(u.id)} has no file yet, \
and so no task.`,"Run it: it is then drafted first.");const{path:f,text:T}=u.file,D=await(0,c.uv)(s,m.yM,o.head,a),j={story:(0,w.G)([]),epic:(0,w.G)([])};return{git:s,desk:await(0,p.RI)(s,i,e.config),
order:{...Ot({planning:d,story:u,path:f},T,D),base:o.head,start:a,spent:j},tasks:ct(u,T).map(({assignment:F},_)=>({names:[F.key,String(_+1)],assignment:F}))}}var Bt=r(51455),Te=r(38815);function Me(t){
const n=t.file&&t.claims.length===0?"ready":t.status;return`  ${$t(t)}: ${(0,b.Nv)(n)}`}function De({epics:t},n){const e=(0,E.Ec)(),s=t.map(o=>[`  # Epic ${(0,h.TN)(`${o.id}: ${o.title}`)}`,`  epic-${G(
o)}: ${(0,b.Nv)(o.status)}`,...o.stories.map(Me),`  epic-${G(o)}-retrospective: optional`].join(`
`));return`# A story goes: backlog, ready-for-dev, in-progress, review, done.
${(0,Te.As)({generated:e,last_updated:e,tracking_system:"file-system",story_location:n})}
development_status:
${s.join(`

`)}
`}async function je(t,n,e){const s=(0,b.i_)(n,t),i=(0,b.TQ)(s).length;if(i===0)throw new v.gn("bad-input",`${(0,h.aY)(n)} holds no story.`,"Give the epics file, or its folder.");if(s.format==="v7")throw new v.
gn("bad-input","A v7 tree has no sprint file.","Each story's status is in its own front matter.");const o=yt(s),[a=(0,Q.join)(o,"sprint-status.yaml")]=s.sprintFiles,d=De(s,o),u=new v.gn("bad-input",`${(0,h.
aY)(a)} exists, and was left as it is.`,"Move it away to get a new one.");if(s.sprintFiles.length>0)throw u;return e?{file:a,stories:i,text:d}:(await(0,Bt.mkdir)((0,Q.dirname)((0,Q.resolve)(t,a)),{recursive:!0}),
await(0,Bt.writeFile)((0,Q.resolve)(t,a),d,{flag:"wx"}).catch(f=>{throw f.code==="EEXIST"?u:f}),{file:a,stories:i,text:d})}}),25387:((N,C,r)=>{r.d(C,{$2:()=>M,Ct:()=>A,Dx:()=>h,J5:()=>R,SH:()=>L,em:()=>E,
iG:()=>$,rv:()=>v});var O=r(51817),S=r(15330),x=r(75878),U=r(77398);function h(p){const{body:l,bodyLine:c}=(0,O.Xz)(p);return(0,U.Li)(l,c)}function v(p,l){const c=h(p),g=c.findIndex(P=>P.level>1&&(typeof l==
"string"?(0,O.Wy)(P)?.kind===l:l.test(P.text))),y=c[g];if(!y)return;const m=c.slice(g+1),w=m.findIndex(({level:P})=>P>0&&P<=y.level);return{head:y,lines:w<0?m:m.slice(0,w)}}function L({head:p,lines:l}){
return l.findLast(({kind:c})=>c!=="blank"&&c!=="rule")??p}function A(p,l,c){return p.split(`
`).toSpliced(l,0,...c).join(`
`)}function M(p,l,c){return p.split(`
`).map((g,y)=>y+1===l?c(g):g).join(`
`)}function R(p,l,c){const g=L(l),y=c.map(m=>`- ${m}`);return A(p,g.number,g.depth>0?y:["",...y])}function $(p,l,c,g){const y=["",`${"#".repeat((l?.head.level??1)+1)} ${c}`,"",...g.map(m=>`- ${m}`)];return l?
A(p,L(l).number,y):`${[p.replace(/\n+$/,""),...y].join(`
`)}
`}function E(p,l=600){const c=(0,S.xv)((0,S.TN)(p),l).replace(/^(?:[#>+*-]|\[(?=.\])|`(?=``)|~(?=~~))/,"\\$&").replace(/^(\d+)([.)] )/,"$1\\$2");return(0,x.C)(c)}}),15706:((N,C,r)=>{N.exports=r.p+"535\
6eaf2d8e39d97d61b.md"})};
