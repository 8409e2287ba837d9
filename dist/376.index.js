export const id=376,ids=[376],modules={4289:((B,S,e)=>{e.d(S,{I:()=>R});var t=e(15780);async function R(b){const $=[],j=A=>JSON.stringify(b,(w,P)=>typeof P=="string"?A(P):P);j(A=>$.push(A));const C=(await(0,t.
QU)($)).values();return JSON.parse(j(()=>C.next().value))}}),6567:((B,S,e)=>{e.d(S,{EL:()=>P,Gn:()=>h,Hy:()=>i,kN:()=>d,te:()=>w,yZ:()=>I});var t=e(42047),R=e(35024),b=e(41300),$=e(61292),j=e(49710);const C=t.
Ikc({path:t.YjP(),line:t.Whr().min(1).describe("In the file as it is now. For a deleted line, as it was."),quote:t.YjP().describe("That line, exactly. Code checks it, and drops what quotes no real lin\
e.")}),A=t.Ikc({severity:t.k5n(b.oC).describe("CRITICAL: a security hole or lost data. HIGH: wrong behaviour. MEDIUM: a real weakness that can wait. LOW: the rest."),...C.shape,summary:t.YjP().describe(
"One neutral sentence about the code, not about its author."),suggested_fix:t.YjP(),trigger:t.YjP().optional().describe("The input or state that leads there."),guard:t.YjP().optional().describe("The c\
heck that is missing."),consequence:t.YjP().optional().describe("What happens then."),replacement:t.YjP().optional().describe("Only if replacing the quoted line is the whole fix: its new text, with it\
s indentation."),needs_decision:t.zMY().optional().describe("The right fix depends on an intent that only a person knows."),pre_existing:t.zMY().optional().describe("The fault was there before this ch\
ange."),caused_by:C.optional().describe("For a fault in an unchanged file: the changed line that causes it.")}),w=t.Ikc({summary:t.YjP(),findings:t.YOg(A).max(200)}),P=t.Ikc({criteria:t.YOg(t.Ikc({number:t.
Whr().min(1).describe("The criterion's number in the material."),concerns:t.k5n(["other","security","data","core-flow"]).describe("What a gap in it would hurt."),clauses:t.YOg(t.Ikc({clause:t.YjP(),code:t.
YOg(C).max(5)})).max(20),tests:t.YOg(C).max(10)})).max(200).default([])}),h=t.Ikc({refuted:t.YOg(t.Ikc({id:t.YjP(),reason:t.YjP(),evidence:C})).max(200).default([])}),g=["security","auth","data","publ\
ic-api","infrastructure","config","other"],d=["everyone","one-feature","local"],y=C.extend({note:t.YjP().describe("What to see there, in at most 15 words.")}),i=t.Ikc({intent:t.YjP().default(""),concerns:t.
YOg(t.Ikc({title:t.YjP(),why:t.YjP(),stops:t.YOg(y).max(20)})).max(20).default([]),risks:t.YOg(y.extend({tag:t.k5n(g),reach:t.k5n(d).describe("Whom a mistake here hits.")})).max(20).default([]),try_it:t.
YOg(t.YjP()).max(20).default([])}),f=x=>t.rej({answer:x.optional(),failure:$.P.optional()}),m=t.YjP().regex(/^[a-z-]{1,40}$/),I=t.rej({head:R.Ye,readings:t.YOg(f(w).extend({role:m,paths:t.YOg(t.YjP())})),
acceptance:f(P).optional(),refuter:f(h).optional(),walkthrough:f(i).optional(),audited:t.YOg(m),cutShort:t.YOg(m),usage:j.h})}),4112:((B,S,e)=>{e.d(S,{q:()=>k});var t=e(70370),R=e(71432),b=e(99209),$=e(
91888),j=e(41300),C=e(48522),A=e(67715),w=e(49710),P=e(91955),h=e(6567),g=e(61573),d=e(83881),y=e(5792);const i={"acceptance-auditor":new URL(e(4184),e.b),"architecture-reviewer":new URL(e(5047),e.b),
"blind-reviewer":new URL(e(51193),e.b),"domain-reviewer":new URL(e(65998),e.b),"epic-architect":new URL(e(76587),e.b),"performance-reviewer":new URL(e(20210),e.b),"prompt-reviewer":new URL(e(9416),e.b),
refuter:new URL(e(52841),e.b),reviewer:new URL(e(86863),e.b),"security-reviewer":new URL(e(63784),e.b),"testing-reviewer":new URL(e(9128),e.b),walkthrough:new URL(e(72476),e.b)};var f=e(6689);const m=6,
I=50;function x({git:v,trusted:T},U,Y){const z=(0,t.A)(m);return({role:Z,answer:X,material:H,tier:ee="high",blind:V})=>z(async()=>{const q=r=>(0,b.A)({agent:U,git:v,trusted:T,folder:r},{role:Z,prompt:i[Z],
tier:ee,answer:X},H);return{answer:await(V?(0,P.p)(q):q(Y))}}).catch(q=>({failure:(0,C.y9)(q,"review-pr")}))}const n=v=>v.map(({patch:T})=>T).join(`
`);function s(v){const[T=[]]=(0,g.CI)(v),U=v.filter(Y=>!T.includes(Y)).map(({path:Y})=>Y);return{"The change":n(T),"Also changed, to be read in this folder":U.join(`
`)}}function c(v){return v.map(({id:T,file_line:U,summary:Y,detail:z})=>`${T} ${U} ${Y} ${z}`.trim()).join(`
`)}const p=v=>T=>v.some(({path:U})=>U===(0,j.$t)(T)?.path);function E({history:v}){return(0,A.oH)(v.record?.findings??[],v.decisions).filter(({fixed:T})=>!T)}function _(v){const T=new Set((0,d.uK)(v)),
U=v.history.reworked?E(v).filter(Y=>(0,A.Us)(Y,v.failOn)):[];return v.files.filter(Y=>T.has(Y)||U.some(p([Y])))}async function K(v,T,{layer:{role:U,blind:Y},files:z}){const Z=E(T).filter(p(z)),X={"Wha\
t the change is for":T.brief.intent,"Earlier findings, to report again if they still hold":c(Z.filter(A.nT)),"Findings that a maintainer has settled, not to be raised again":c(Z.filter(V=>!(0,A.nT)(V)))},
H={...!Y&&X,"The change":n(z)},ee=await v({role:U,answer:h.te,material:H,blind:Y});return{role:U,paths:z.map(({path:V})=>V),...ee}}function F(v,{brief:{intent:T,criteria:U,design:Y},files:z}){const Z={
"What the change is for":T,...s(z)},X=U.map((H,ee)=>`${ee+1}. ${H}`).join(`
`);return Promise.all([U.length===0?void 0:v({role:"acceptance-auditor",answer:h.EL,material:{Criteria:X,...Z}}),Y===void 0?void 0:v({role:"epic-architect",answer:h.te,material:{"The design":Y,...Z}}),
z.length===0?void 0:v({role:"walkthrough",answer:h.Hy,material:Z,tier:"standard"})])}async function D(v,T,U){const Y=p((0,d.uK)(T)),z=(await(0,f.M)(T,U)).findings.filter(H=>(0,A.Us)(H,T.failOn)||H.carried&&
(0,A.nT)(H)&&Y(H)).slice(0,I);if(z.length===0)return;const Z=T.files.filter(H=>z.some(p([H]))),X={Findings:c(z),"What the change is for":T.brief.intent};return v({role:"refuter",answer:h.Gn,material:{
...X,...s(Z)}})}async function k(v,{key:T,audits:U,full:Y}){const{config:z,head:Z,brief:X}=v,H={head:Z,readings:[],audited:[],cutShort:[],usage:(0,w.G)([])};if(!((0,d.f4)(v)||(Y?v.files.length>0:(0,d.
OS)(v)))||(0,$.Pf)(z,"reviewer")==="none")return H;const V=Y?v.files:_(v),q=(0,y.K)(v,V,U);q.specialists=q.specialists.filter(({role:a})=>(0,$.Pf)(z,a)!=="none");const r=2+ +(X.criteria.length>0)+ +(X.
design!==void 0),{calls:u,cutShort:o}=(0,g.jU)(V,q,z.review["max-calls"]-r);return(0,R.R)({...v,key:T},async(a,O)=>{const l=x(v,a,O),[M,[L,N,W]]=await Promise.all([Promise.all(u.map(J=>K(l,v,J))),F(l,
v)]);N&&M.push({role:"epic-architect",paths:[],...N});const G={...H,readings:M,acceptance:L,walkthrough:W,audited:q.audited,cutShort:o};return{...G,refuter:await D(l,v,G),usage:a.usage}})}}),61573:((B,S,e)=>{
e.d(S,{CI:()=>P,T7:()=>A,jU:()=>g});var t=e(90081),R=e(53058),b=e(83881),$=e(92678);const j=3e3,C=2e5,A=4e5;function w(d){const y=(0,R.c)(d.map(({patch:i})=>i.length));return(0,b.qm)(d)<=j&&y<=C}function P(d){
const y=d.filter(({patch:x})=>x.length<=A),i=(0,t.$z)(y,({path:x})=>(0,$.cD)(x)),f=x=>Number(x.some(({path:n})=>(0,$.gD)(n))),m=[...i.values()].sort((x,n)=>f(n)-f(x)).flatMap(x=>w(x)?[x]:x.map(n=>[n])),
I=[];for(const x of m){const n=I.at(-1);n&&w([...n,...x])?n.push(...x):I.push([...x])}return I}function h(d,y){return y.map(i=>({layer:i,files:d.filter(({path:f})=>i.reads?.(f)??!0)})).filter(({files:i})=>i.
length>0)}function g(d,{required:y,specialists:i},f){const m=[],I=[];for(const s of P(d)){const c=h(s,y);if(I.length>0&&m.length+c.length>f)break;m.push(...c),I.push(s)}const x=i.flatMap(s=>I.flatMap(
c=>h(c,[s]))),n=x.splice(Math.max(0,f-m.length));return{calls:[...m,...x],cutShort:[...new Set(n.map(({layer:s})=>s.role))]}}}),83881:((B,S,e)=>{e.d(S,{Vo:()=>d,OS:()=>I,f4:()=>x,qm:()=>i,Fg:()=>f,pm:()=>y,
uK:()=>m});var t=e(63437),R=e(95090),b=e(95305),$=e(53058),j=e(14006),C=e.n(j),A=e(91933);const w=/@generated\b|\b(auto-?)?generated\b.*\bdo not (edit|modify)\b|<auto-generated/i,P=5;function h(n){const s=[
...n.matchAll(/^([^#\s]\S*)(?:[ \t].*)?[ \t]([-!]?)linguist-generated(=false)?/gm)].map(([,c="",p,E])=>({matches:C()(c.includes("/")?c.replace(/^\/(?=.)/,""):`**/${c}`,{dot:!0}),generated:!p&&!E}));return c=>s.
findLast(({matches:p})=>p(c))?.generated}async function g({git:n,config:s,trusted:c},p,E){const _=E.filter(({kind:T,status:U})=>T==="text"&&U!=="added"),[K,F]=await Promise.all([n.readFile(c,".gitattr\
ibutes"),new R.P(n,p).read(_.map(({oldPath:T})=>T))]),D=h(K?.toString()??""),k=C()(s.review.skip,{dot:!0}),v=({path:T,oldPath:U})=>T===U&&F.get(U)?.split(`
`,P).some(Y=>w.test(Y));return E.flatMap(T=>{const{path:U}=T;return T.kind==="binary"?[{path:U,why:"binary"}]:(0,A.em)(U)?[{path:U,why:"lockfile"}]:D(U)??((0,A.RS)(U)||v(T))?[{path:U,why:"generated or\
 vendored"}]:k(U)?[{path:U,why:"skipped by the config"}]:[]})}const d={record:void 0,decisions:[],reworked:!1};async function y(n){const{git:s,base:c,head:p}=n,E=await s.mergeBase(c,p),_=await(0,t.U)(
s,E,p),K=await g(n,E,_),F=new Set(K.map(({path:D})=>D));return{...n,all:_,files:_.filter(({path:D})=>!F.has(D)),skipped:K,tree:new R.P(s,p)}}function i(n){return(0,$.c)(n.map(({added:s,removed:c})=>s.
length+c.length))}function f({brief:n},{path:s,patch:c}){return(0,b.b)(JSON.stringify([n.criteria,s,c.replace(/^(index|@@) .*/gm,"")])).slice(0,12)}function m(n){const s=new Set(n.history.record?.seen);
return n.files.filter(c=>!s.has(f(n,c)))}function I(n){const s=new Set(n.files.map(p=>f(n,p))),c=n.history.record?.seen??[];return s.size>0&&(m(n).length>0||c.some(p=>!s.has(p)))}function x({files:n,brief:s,
history:c}){return n.length===0&&c.reworked&&s.criteria.length>0&&s.design===void 0}}),746:((B,S,e)=>{e.d(S,{jN:()=>b,pA:()=>$,pB:()=>A});var t=e(91933),R=e(33477);function b(w){return(w??"").split(/\r?\n/).
map((P,h)=>({number:h+1,text:P}))}function $(w,P){return w.toSorted((h,g)=>Math.abs(h.number-P)-Math.abs(g.number-P))[0]}function j({all:w},P){for(const h of[P,P.replace(/^[.ab]\//,"")]){const g=w.find(
({path:d})=>d===h)??w.find(({oldPath:d})=>d===h);if(g)return g}}function C(w,P,h,g,d){const y=b(P),i=y[((0,R.x5)(P,g,d)??0)-1],f=h?.removed??[],m=$(f.filter(({text:n})=>(0,R.x5)(n,g,1)),d),I=({number:n,
text:s},c,p)=>{const E=c.filter(_=>_.number<n&&_.text.trim()===s.trim()).length;return{path:w,line:n,text:s,state:p,twins:E}};if(m&&(!i||m.number===d&&i.number!==d))return I(m,f,"deleted");const x=h?.
added.some(({number:n})=>n===i?.number);return i&&I(i,y,x?"added":"unchanged")}async function A(w,P){const h=d=>j(w,d)?.path??(0,t.s1)(d),g=await w.tree.read(P.map(({path:d})=>h(d)));return({path:d,line:y,
quote:i})=>{const f=h(d),m=I=>C(f,g.get(f)??"",j(w,d),I,y);return m(i)??m(i.replace(/^[+-]/,""))}}}),74528:((B,S,e)=>{e.d(S,{_:()=>y});var t=e(15330),R=e(48007),b=e(48522),$=e(61573),j=e(83881),C=e(5792);
const A=50,w=5e3,P=new b.gn("bad-hand-off","The hand-off holds no answer.","Run the step again.");function h(i,{readings:f,acceptance:m}){const I=(0,j.f4)(i)||i.brief.criteria.length>0&&(0,j.OS)(i),n=[
...f,...m||I?[{role:"acceptance-auditor",...m}]:[]].filter(({answer:s})=>!s);return[...new Map(n.map(({role:s,failure:c})=>[s,c??P.at("review-pr")]))].map(([s,c])=>({role:s,halt:c}))}function g({failures:i,
unreviewed:f}){const[m]=i;if(m){const x=`The review is incomplete, because ${i.map(({role:n})=>(0,t.aY)(n)).join(", ")} failed. ${m.halt.message}`.slice(0,4e3);return{...m.halt,message:x}}if(f.length!==
0)return new b.gn("review-incomplete",`The review is incomplete: it left out ${(0,R.U9)(f.length,"file")}, such as ${(0,t.aY)(f[0]?.path??"")}.`,"On a pull request, run the review again to go on with \
the rest. Or split the change, raise `review.max-calls`, or name files under `review.skip`.").at("review-pr")}function d({files:i},{cutShort:f,refuter:m}){const I=(0,j.qm)(i);return[(i.length>A||I>w)&&
`This change is large: ${(0,R.U9)(i.length,"file")} and ${(0,R.U9)(I,"line")}. Smaller ones are reviewed better.`,f.length>0&&`The cap on model calls kept these from reading all of it: ${f.join(", ")}\
.`,m?.failure&&"The pass that tries to refute findings failed, so they stand unchallenged."].filter(x=>typeof x=="string")}function y(i,f){const{readings:m,acceptance:I}=f,x=D=>new Set(D.flatMap(({paths:k})=>k)),
n=x(m.filter(({answer:D})=>!D)),s=C.M.map(D=>x(m.filter(({role:k})=>k===D.role))),c=D=>!n.has(D)&&s.every(k=>k.has(D)),p=new Set((0,j.uK)(i)),E=i.files.filter(D=>n.has(D.path)||p.has(D)&&!c(D.path)),_=E.
map(({path:D,patch:k})=>({path:D,why:n.has(D)?"a reviewer failed":k.length>$.T7?"too large for a model":"beyond the cap on model calls"})),K=h(i,f),F=K.some(({role:D})=>["acceptance-auditor","epic-arc\
hitect"].includes(D));return{reviewers:[...new Set([...m.map(({role:D})=>D),...I?["acceptance-auditor"]:[]])],read:i.files.map(({path:D})=>D).filter(c),unreviewed:_,failures:K,warnings:d(i,f),seen:F?[]:
i.files.filter(D=>!E.includes(D)).map(D=>(0,j.Fg)(i,D)),halt:g({failures:K,unreviewed:_})}}}),92678:((B,S,e)=>{e.d(S,{Px:()=>w,cD:()=>P,dY:()=>j,gD:()=>A,wz:()=>C});var t=e(91933);const R=/(^|\/)(prompts?|skills?|personas?|agents|\.claude\/commands)\/.*\.(md|mdx|txt|ya?ml|toml|xml)$|(^|\/)(SKILL|AGENTS|CLAUDE|GEMINI|copilot-instructions)\.md$|\.(prompt|instructions|agent)\.(md|ya?ml)$|\.(prompt|mdc)$|(^|\/)\.cursorrules$/,
b=/^\s*(\/\/|\/\*|\*(\s|\/|$)|#(\s|#|$)|--\s|<!--|"""|''')/,$=["src","lib","app","apps","packages","crates","services","internal","pkg","cmd"];function j(h){return R.test(h)}function C(h){return(0,t.y6)(
h)&&!j(h)}function A(h){return!C(h)&&!(0,t.hl)(h)&&!(0,t.AQ)(h)&&!((0,t.tG)(h)&&!h.startsWith("src/"))}function w(h){return/[\p{L}\d]/u.test(h)&&!b.test(h)}function P(h){const g=h.split("/").slice(0,-1),
d=g.findIndex(y=>!$.includes(y));return g.slice(0,d<0?void 0:d+1).join("/")||"."}}),5792:((B,S,e)=>{e.d(S,{K:()=>d,M:()=>w});var t=e(91933),R=e(91666),b=e(83881),$=e(92678);function j(y){const i=(0,R.
p)(y.split(" ")),f=m=>i.test(m);return m=>m.some(({path:I,added:x,removed:n})=>(0,$.gD)(I)&&(f(I)||[x,n].some(s=>s.some(({text:c})=>f(c)))))}const C=j("auth authenticate authentication authorize autho\
rization login password secret credential oauth jwt csrf cookie permission crypto encrypt decrypt sanitize eval"),A=j("migration payment billing invoice refund transaction"),w=[{role:"blind-reviewer",
blind:!0},{role:"reviewer"}],P={role:"prompt-reviewer",reads:$.dY},h=[{role:"security-reviewer",audit:"security",suits:C},{role:"domain-reviewer",audit:"domain",suits:A},{role:"testing-reviewer",audit:"\
testing",suits:y=>y.some(({path:i})=>(0,t.hl)(i))},{role:"architecture-reviewer",audit:"architecture",suits:y=>new Set(y.flatMap(({path:i})=>(0,$.gD)(i)?(0,$.cD)(i):[])).size>2},{role:"performance-rev\
iewer",audit:"performance",suits:j("cache query batch stream pool paginate throttle concurrency benchmark")}];function g(y){const i=y.filter(({path:x})=>!(0,$.wz)(x)),f=(0,b.qm)(i),m=f>=1e3||i.length>
25?2:f>=200||i.length>8?1:0,I=C(i)||A(i)?1:0;return Math.min(6,2+2*(m+I))}function d({config:y,brief:i},f,m){const I=[...w,...f.some(({path:E})=>(0,$.dY)(E))?[P]:[]],x=y.review.reviewers==="auto"?g(f):
y.review.reviewers,n=I.length+ +(i.criteria.length>0)+ +(i.design!==void 0),s=h.filter(({audit:E})=>i.design===void 0||E!=="architecture"),c=s.filter(({suits:E})=>E(f)),p=[...new Set([...c,...s])].slice(
0,Math.max(0,x-n));return{required:I,specialists:p.filter(({audit:E})=>!m.includes(E)),audited:p.filter(({audit:E})=>m.includes(E)).map(({role:E})=>E)}}}),79639:((B,S,e)=>{e.d(S,{v:()=>A});var t=e(22926),
R=e(9936),b=e(4112),$=e(83881),j=e(92015);const C={title:"",intent:void 0,criteria:[]};async function A(w,P,h){const[g,d]=await Promise.all([w.commit(P.base),w.commit(P.head)]),{trusted:y=g,brief:i=C,
agentKey:f}=h,m=await(0,R.E)(w,y);(0,t.lI)(m,"reviewer");const I=h.failOn??m.gates["fail-on"],x=await(0,$.pm)({git:w,config:m,trusted:y,base:g,head:d,failOn:I,brief:i,history:$.Vo});return(0,j.E)(x,await(0,b.
q)(x,{key:f,audits:[]}))}}),92015:((B,S,e)=>{e.d(S,{E:()=>h});var t=e(91888),R=e(4289),b=e(67715),$=e(74528),j=e(6689),C=e(63763);function A(g,d){const{id:y,severity:i,summary:f,detail:m,file_line:I,proof:x,
suggested_fix:n,reviewer:s,rule:c,fingerprint:p}=g;return{...{id:y,severity:i,type:"review",summary:f,detail:m,file_line:I,proof:x,suggested_fix:n,reviewer:s},timestamp:d,rule:c,fingerprint:p,triage:g.
triage,waiver:(0,b.$y)(g)?g.decided:void 0}}function w({files:g},{readings:d,acceptance:y,walkthrough:i}){return g.length===0?y?"The change has nothing to read, so only its criteria were audited.":"Th\
e change has nothing to review.":i?d.flatMap(({role:f,answer:m})=>f==="reviewer"&&m?.summary||[]).join(`

`):"Nothing is new since the last review."}function P({skipped:g},{usage:d}){return{...{findings:[],blocking:[],tracked:[],dropped:0,refuted:0,criteria:[],audited:[]},verdict:"not-run",summary:"The co\
nfig says `agent: none`.",skipped:g,coverage:{reviewers:[],read:[],unreviewed:[],failures:[],warnings:[],seen:[],halt:void 0},usage:d}}async function h(g,d){const{failOn:y}=g;if((0,t.Pf)(g.config,"rev\
iewer")==="none")return P(g,d);const{findings:i,...f}=await(0,j.N)(g,d),m=(0,b.td)(i,y),I=(0,$._)(g,d),x=new Date().toISOString(),n=m.filter(p=>!p.fixed&&!(0,b.gO)(p)).map(p=>A(p,x)),s=n.filter(p=>!p.
waiver&&(0,b.Us)(p,y)),c=d.walkthrough&&await(0,C.y)(g,d.walkthrough.answer);return{...f,...await(0,R.I)({summary:w(g,d),walkthrough:c}),verdict:s.length>0||I.halt?"fail":"pass",findings:n,blocking:s,
tracked:m,skipped:g.skipped,audited:d.audited,coverage:I,usage:d.usage}}}),42761:((B,S,e)=>{e.d(S,{e:()=>j});var t=e(15330),R=e(81076),b=e(48522),$=e(91245);function j(C,A){const w=(g,d)=>new b.gn("ba\
d-input",`The spec ${(0,t.aY)(C)} ${g}.`,d);if(!A)throw w("does not exist","Give the path of a Markdown file.");const P=(0,R.D4)(A);if(P===void 0)throw w("is not UTF-8 or UTF-16 text","Save it as UTF-\
8.");const h=(0,$.pC)({body:P});if(h.length===0)throw w("has no acceptance criteria",'List them under the heading "Acceptance criteria".');return{title:/^# +(.+)/m.exec(P)?.[1]??C,intent:P,criteria:h}}}),
70176:((B,S,e)=>{e.d(S,{z:()=>C});var t=e(48007),R=e(15330);const b=2500;function $(A){const w=A.map(({text:P,status:h,evidence:g})=>[(0,R.mG)((0,R.xv)(P,160)),h,g.map(R.MZ).join(", ")]);return(0,t.tp)(
["Criterion","Status","Evidence"],w)}function j(A,w,P){const h=[...new Set(w.map(({why:g})=>g))];return h.map(g=>{const d=w.filter(({why:m})=>m===g).map(({path:m})=>(0,R.aY)(m));let y=0;const i=d.filter(
m=>(y+=m.length+2)<=P/h.length),f=d.length-i.length;return`${A} (${g}): ${[...i,...f>0?[`${f} more, which the job's summary lists`]:[]].join(", ")}`})}function C(A,w=b){const{summary:P,dropped:h,refuted:g,
criteria:d,skipped:y,audited:i,coverage:f}=A,{reviewers:m,read:I,unreviewed:x,failures:n,warnings:s}=f,c=[...n.map(({role:p,halt:E})=>`**${(0,R.aY)(p)} failed.** ${(0,R.mG)((0,R.xv)(E.message,300))}`),
...j("**Not reviewed**",x,w),...s.map(R.mG),m.length>0&&`Read ${(0,t.U9)(I.length,"new or changed file")}. Asked: ${m.join(", ")}.`,i.length>0&&`Left to the gate, which has audited this commit: ${i.join(
", ")}.`,h>0&&`Dropped for quoting code that is not there: ${(0,t.U9)(h,"finding")}.`,g>0&&`Dismissed, because a second look refuted them: ${(0,t.U9)(g,"finding")}.`,...j("Skipped",y,w)];return(0,t.Bv)(
(0,R.mG)((0,R.xv)(P,1e3)),(0,t.uW)("Coverage",(0,t.p_)(c.filter(p=>p!==!1))),(0,t.uW)("Acceptance criteria",$(d)))}}),83227:((B,S,e)=>{e.d(S,{FB:()=>m,Gb:()=>y,Zm:()=>f,om:()=>x,xi:()=>I});var t=e(66536),
R=e(28881),b=e(81127),$=e(91446),j=e(35604),C=e(81601),A=e(73010),w=e(91245),P=e(92677),h=e(80329),g=e(10297),d=e(2295);function y(n){return{title:n.title,intent:(0,g.Y)(n),criteria:(0,w.pC)(n)}}function i(n){
const s=(0,P.pc)(n,"story").map(({title:c})=>`Story: ${c}`);return{...y(n),design:[...(0,P.pc)(n,"tech-spec").map(g.Y),...s].join(`
`)}}async function f(n,{ticket:s,headBranch:c}){const p=(0,C.xs)(c);if(s===void 0||p===void 0)return;const E=await(0,b.N)(n,p).catch(R.of),_=E&&(0,P.OZ)(E.epic,s).at(-1);return _&&{snapshot:E,ticket:_}}
async function m(n,s){if("pull"in s){const _=await(0,t.G)(n.github,s.pull),{number:K,title:F,body:D,base:k,head:v}=_,{ticket:T}=await f(n.github,_)??{};return{trial:await(0,d.Cg)(n,"review",{base:k,head:s.
head??v}),ticket:T,pull:K,brief:y(T??{title:F,body:(0,j.rR)(D)}),conversation:_}}const c=await(0,d.dM)(n,"review",s.attempt);if(!c?.job)return;const{snapshot:p,ticket:E}=c.job;return E.kind==="story"?
{trial:c,ticket:E,pull:(0,A.Nq)(p,E).pull,brief:y(E)}:{trial:c,ticket:E,pull:void 0,brief:i(E)}}function I({trial:{job:n},ticket:s}){return!n||!s?!1:(0,P.h$)(s,"halt").length===0&&!(0,P.aB)(s,"verdict").
some(({check:c})=>c==="review")}async function x({trial:n,ticket:s,pull:c},p){const{context:E,job:_}=n,K=c?p?.summary?.record:s&&(0,P.h$)(s,"epic-review")[0]?.record,F=p&&!_?await(0,h.z)(E.github,p):[];
return{record:K,decisions:[...F,...s?(0,$.Pt)(s):[]],reworked:_!==void 0}}}),6689:((B,S,e)=>{e.d(S,{M:()=>V,N:()=>q});var t=e(41300),R=e(4289),b=e(67715),$=e(91933),j=e(746),C=e(92678);const A=/^(?:(?:export|pub(?:\(\w+\))?|async|abstract)\s+)*(?:function\*?|def|fn|func(?:\s+\([^)]*\))?|class)\s+(\w+)|^(?:export\s+)?(?:const|let|var)\s+(\w+)(?:\s*:[^=]+)?\s*=\s*(?:async\s+)?(?:function\b|\([^)]*(?:$|\)[^=]*=>)|\w+\s*=>)/,
w=/(^|\/)(index|main|mod|lib|__init__|__main__|cli|route|page|layout|middleware|handler)\.\w+$/,P=/^(@|#\[)/;function h(r,u){const o=(0,j.jN)(r).slice(0,u),a=o.findLast(({text:L})=>/^[\w$]/.test(L)),[
,O,l]=A.exec(a?.text??"")??[],M=O??l;if(!(!a||!M||["main","init"].includes(M)))return P.test(o[a.number-2]?.text??"")?void 0:{name:M,line:a.number}}async function g({git:r,head:u,tree:o},{path:a,line:O}){
if(w.test(a))return!0;const l=h((await o.read([a])).get(a),O);if(!l)return!0;const M=/([\w-]+)\.\w+$/.exec(a)?.[1]??l.name,L=["-e",`(^|[^[:alnum:]_])${l.name}([^[:alnum:]_]|$)`,"-e",`export \\* .*/${M}\
['".]`];return(await r.query(["grep","--no-color","--no-column","-I","-n","-z","-E",...L,u,"--"])??"").split(`
`).some(W=>{const[G="",J,Q=""]=W.slice(u.length+1).split("\0");return(0,C.gD)(G)&&(0,C.Px)(Q)&&!(G===a&&Number(J)===l.line)})}const d="acceptance",y=/^\s*(#\[\w*(::)?test\b|assert\w*!)/,i=({path:r,text:u})=>(0,$.
hl)(r)||r.endsWith(".rs")&&y.test(u);function f(r,u){return r.flatMap(o=>u(o)??[]).filter(({state:o,text:a})=>o!=="deleted"&&(0,C.Px)(a))}async function m(r,u,o,a){if(!o)return{text:u,status:"MISSING",
evidence:[],gaps:["The auditor gave no evidence."],severity:"LOW"};const O=[],l=[];for(const{clause:G,code:J}of o.clauses){const Q=f(J,a).filter(te=>(0,C.gD)(te.path)&&!i(te)),ne=await Promise.all(Q.map(
te=>g(r,te))),se=Q[ne.indexOf(!0)];se?O.push(se):l.push(`${Q.length>0?"Nothing but tests uses the code for":"No code for"}: ${G}`)}o.clauses.length===0&&l.push("No code was cited.");const[M]=f(o.tests,
a).filter(i);M||l.push("No test shows it.");const L=l.length===0?"IMPLEMENTED":O.length>0?"PARTIAL":"MISSING",N=[...O,...M?[M]:[]].map(({path:G,line:J})=>`${G}:${J}`),W=o.concerns!=="other"?"HIGH":L===
"MISSING"?"MEDIUM":"LOW";return{text:u,status:L,evidence:[...new Set(N)],gaps:l,severity:W}}async function I(r,{criteria:u}){const o=u.flatMap(({clauses:l,tests:M})=>[...l.flatMap(({code:L})=>L),...M]),
a=await(0,j.pB)(r,o),O=[];for(const[l,M]of r.brief.criteria.entries()){const L=u.find(({number:N})=>N===l+1);O.push(await m(r,M,L,a))}return O}function x(r){const u=r.filter(({status:o})=>o!=="IMPLEME\
NTED").map(({text:o,status:a,gaps:O,severity:l})=>({rule:d,severity:l,proof:o,summary:`A criterion is ${a}: ${o}`,fix:`Meet it in code that the product uses, and test it. ${O.join(" ")}`}));return(0,t.
Sz)(u,"review","acceptance-auditor").map(o=>({...o,triage:"patch"}))}var n=e(95305);const s=3;function c(r){return new Set(r.toLowerCase().match(/[\p{L}\d_]{3,}/gu)??[r])}function p(r,u){const[o,a]=[c(
r),c(u)],O=[...o].filter(l=>a.has(l)).length;return O/(o.size+a.size-O)>.5}function E(r,u){const o=({place:l})=>l.state==="deleted";if(r.place.path!==u.place.path||o(r)!==o(u))return!1;const a=Math.abs(
r.place.line-u.place.line),O=r.sources.some(l=>u.sources.includes(l));return p(r.claim.summary,u.claim.summary)?a<=(O?0:s):a===0&&!O}function _({claim:r}){const{trigger:u,guard:o,consequence:a,replacement:O,
summary:l,suggested_fix:M}=r;return 1e3*[u,o,a,O].filter(Boolean).length+(l+M).length}function K(r,u){const[o,a]=_(u)>_(r)?[u,r]:[r,u],O=t.oC.find(M=>[r,u].some(({claim:L})=>L.severity===M))??"LOW",l=!p(
r.claim.summary,u.claim.summary);return{place:o.place,claim:{...o.claim,severity:O,needs_decision:r.claim.needs_decision||u.claim.needs_decision},sources:[...new Set([...r.sources,...u.sources])],introduced:r.
introduced||u.introduced,also:[...r.also,...u.also,...l?[a.claim.summary]:[]]}}function F(r){const u=[];for(const o of r){const a=u.filter(l=>E(l,o)),O=a.find(({claim:l})=>p(l.summary,o.claim.summary))??
a[0];O?u[u.indexOf(O)]=K(O,o):u.push(o)}return u}function D(r){return(0,n.b)(r.trim()).slice(0,8)}function k({all:r},u,o,a){if(o.state!=="unchanged"||a&&a.state!=="unchanged")return!0;const O=r.find(({
path:l})=>l===o.path);return!u.pre_existing&&O!==void 0&&O.added.length+O.removed.length>0}function v({claim:{trigger:r,guard:u,consequence:o},also:a}){return[["Trigger",r],["Guard",u],["Consequence",
o],...a.map(l=>["Also",l])].flatMap(([l,M])=>M?`${l}: ${M}`:[]).join(`
`)}function T(r,u){const{claim:o,place:a,sources:O,introduced:l}=r,M=a.state==="deleted",L=D(a.text),N=!M&&o.quote.trim()===a.text.trim()&&o.replacement!==a.text,W={reviewer:O.join(", "),triage:l?o.needs_decision?
"decision-needed":"patch":"defer",mark:L,deleted:M||void 0,replacement:N?o.replacement:void 0};return{rule:"review",severity:o.severity,path:a.path,line:a.line,proof:a.text,context:JSON.stringify([L,a.
twins,M,u||o.summary]),summary:o.summary,detail:v(r),fix:o.suggested_fix,own:W}}async function U(r){const u=r.map(({place:O})=>JSON.stringify(O)),o=r.map((O,l)=>T(O,u.indexOf(JSON.stringify(O.place))===
l)),a=await(0,R.I)(o);return(0,t.Sz)(a,"review","").flatMap((O,l)=>{const M=a[l]?.own,L=M?.replacement===o[l]?.own.replacement?M?.replacement:void 0;return M?{...O,...M,replacement:L}:[]})}async function Y(r,{
readings:u}){const o=u.flatMap(({role:l,answer:M})=>M?.findings.map(L=>({role:l,claim:L}))??[]),a=await(0,j.pB)(r,o.flatMap(({claim:l})=>[l,...l.caused_by?[l.caused_by]:[]])),O=o.flatMap(({role:l,claim:M})=>{
const L=a(M);if(!L)return[];const N=k(r,M,L,M.caused_by&&a(M.caused_by));return[{claim:M,place:L,sources:[l],introduced:N,also:[]}]});return{drafts:await U(F(O)),dropped:o.length-O.length}}var z=e(74528);
async function Z(r,u){const o=await r.tree.read(u.flatMap(a=>(0,t.$t)(a)?.path??[]));return u.map(a=>{const O=(0,t.$t)(a);if(!O||a.fixed)return a;const{path:l,line:M}=O,L=r.all.filter(W=>W.path===l||W.
oldPath===l),N=a.deleted?L.map(W=>[W.path,W.removed]):o.has(l)?[[l,(0,j.jN)(o.get(l))]]:r.files.map(W=>[W.path,W.added]);for(const[W,G]of N){const J=(0,j.pA)(G.filter(({text:Q})=>D(Q)===a.mark),M);if(J)
return{...a,file_line:`${W}:${J.number}`}}return{...a,fixed:r.head}})}function X(r,u){const o=({triage:a,severity:O})=>a==="decision-needed"?-1:t.oC.indexOf(O);return o(r)<o(u)}function H(r,u){const o=(M,L)=>!L.
fixed&&M.file_line!==""&&M.file_line===L.file_line&&M.deleted===L.deleted,a=[(M,L)=>o(M,L)&&p(M.summary,L.summary),(M,L)=>M.id===L.id,o],O=new Map,l=new Set(u);for(const M of a)for(const L of r.filter(
N=>!O.has(N))){const N=[...l].find(W=>M(L,W));N&&l.delete(N)&&O.set(L,N)}return O}async function ee(r,u,o){const a=await Z(r,r.history.record?.findings??[]),O=H(u,a),l=new Set(a.map(({id:W})=>W)),M=u.
map(W=>{const G=O.get(W);if(G&&!G.fixed&&!o(G)&&X(G,W))return{...G,carried:!0};if(G)return{...W,id:G.id,fingerprint:G.fingerprint,decided:G.decided,filed:G.filed};if(!l.has(W.id))return W;const J=(0,n.
b)(W.id+W.summary).slice(0,W.fingerprint.length);return{...W,fingerprint:J,id:`F-${J}`.slice(0,W.id.length)}}),L=new Set(O.values()),N=a.filter(W=>!L.has(W)).map(W=>({...W,carried:!0,fixed:W.fixed??(o(
W)?r.head:void 0)}));return[...M,...N]}async function V(r,u){const{history:o,failOn:a,brief:O}=r,l=u.acceptance?.answer,M=l?await(0,R.I)(await I(r,l)):[],{drafts:L,dropped:N}=await Y(r,u),{read:W}=(0,z.
_)(r,u),G=Q=>{if(r.all.length===0)return!0;if(Q.rule===d)return l!==void 0||O.criteria.length===0;const[ne=Q]=(0,b.oH)([Q],o.decisions);return o.reworked&&(0,b.Us)(ne,a)&&W.includes((0,t.$t)(Q)?.path??
"")},J=await ee(r,[...L,...x(M)],G);return{findings:(0,b.td)((0,b.oH)(J,o.decisions),a),criteria:M,dropped:N}}async function q(r,u){const o=await V(r,u),a=u.refuter?.answer?.refuted??[],O=await(0,j.pB)(
r,a.map(({evidence:N})=>N)),l=new Set(a.filter(({evidence:N})=>O(N)).map(({id:N})=>N)),M=new Set(r.history.record?.findings.map(({id:N})=>N)),L=o.findings.flatMap(N=>!l.has(N.id)||N.fixed?N:M.has(N.id)?
{...N,fixed:r.head}:[]);return{...o,findings:L,refuted:o.findings.length-L.length}}}),63763:((B,S,e)=>{e.d(S,{j:()=>n,y:()=>I});var t=e(48007),R=e(15330),b=e(45618),$=e(6567),j=e(746),C=e(76760),A=e(91933),
w=e(92678);const P=[[/\.[cm]?[jt]sx?$/,/^export\s+(?:(?:default|declare|abstract|async)\s+)*(?:function\*?|class|const|let|var|interface|type|enum)\s+(\w+)|^(?:module\.)?exports\.(\w+)\s*=/],[/\.py$/,
/^(?:async\s+)?(?:def|class)\s+([A-Za-z]\w*)/],[/\.go$/,/^(?:func(?:\s+\([^)]*\))?|type|var|const)\s+([A-Z]\w*)/],[/\.rs$/,/^\s*pub\s+(?:async\s+)?(?:fn|struct|enum|trait|type|const)\s+(\w+)/],[/\.(java|cs)$/,
/^\s*public\s[^=({]*?(\w+)\s*(?:[({]|extends\b|implements\b|$)/],[/\.rb$/,/^\s*(?:class|module|def)\s+(?:self\.)?([A-Za-z]\w*)/]],h=/(?:\bfrom|\bimport|\brequire(?:_relative)?|^\s*(?=")|#include)\s*\(?\s*['"]([^'"\s]+)['"]/,
g=/^\s*(?:from|import|use|using)\s+(?:crate::)?([\w.:]+)/;function d(s,c){return new Set(s.flatMap(p=>{const[,E]=P.find(([_])=>_.test(p.path))??[];return p[c].flatMap(({text:_})=>{const[,K,F]=E?.exec(
_.slice(0,300))??[];return K??F??[]})}))}function y(s,{text:c},p){const E=c.slice(0,300),_=h.exec(E)?.[1]??g.exec(E)?.[1]?.replace(/\.|::/g,"/");if(!_)return;if(!_.startsWith("."))return[...p].find(F=>_.
split("/").includes(C.posix.basename(F)));const K=C.posix.join(C.posix.dirname(s),_);return p.has(K)?K:(0,w.cD)(K)}async function i({all:s,files:c,tree:p}){const E=c.filter(({path:D})=>(0,A.__)(D)&&(0,w.
gD)(D)),_=new Set((await p.paths()).filter(A.__).map(w.cD)),K=D=>new Set(E.flatMap(k=>k[D].flatMap(v=>{const[T,U]=[(0,w.cD)(k.path),y(k.path,v,_)];return U&&U!==T?`${T} ${U}`:[]}))),F=D=>{const k=D("r\
emoved");return[...D("added")].filter(v=>!k.has(v)).length};return{files:s.length,modules:new Set(s.map(({path:D})=>(0,w.cD)(D))).size,logic:E.flatMap(({added:D,removed:k})=>[...D,...k]).filter(({text:D})=>(0,w.
Px)(D)).length,crossings:F(K),interfaces:F(D=>d(E,D))}}const f=5,m=4;async function I(s,c=$.Hy.parse({})){const p=await(0,j.pB)(s,[...c.concerns.flatMap(({stops:_})=>_),...c.risks]),E=_=>{const K=p(_);
return K&&K.state!=="deleted"?[{path:K.path,line:K.line,note:_.note}]:[]};return{intent:c.intent.trim()||s.brief.title,figures:await i(s),concerns:c.concerns.map(({title:_,why:K,stops:F})=>({title:_,why:K,
stops:F.flatMap(E).slice(0,m)})).filter(({title:_,stops:K})=>_.trim()&&K.length>0).slice(0,f),risks:c.risks.toSorted((_,K)=>$.kN.indexOf(_.reach)-$.kN.indexOf(K.reach)).flatMap(_=>E(_).map(K=>({...K,tag:_.
tag}))).slice(0,f),try_it:c.try_it.filter(_=>_.trim()).slice(0,f)}}function x({files:s,modules:c,logic:p,crossings:E,interfaces:_}){return[(0,t.U9)(s,"file"),(0,t.U9)(c,"module"),`${(0,t.U9)(p,"line")}\
 of logic`,(0,t.U9)(E,"boundary crossing"),(0,t.U9)(_,"new public interface")].join(" \xB7 ")}function n({intent:s,figures:c,concerns:p,risks:E,try_it:_},K){const F=(v,T)=>(0,R.mG)((0,R.xv)(v,T)),D=({
path:v,line:T,note:U})=>`${(0,b.a)(v,T,K)} ${F(U,120)}`.trim(),k=p.map(({title:v,why:T,stops:U},Y)=>`${Y+1}. **${F(v,80)}** ${F(T,240)}
${(0,t.p_)(U.map(D))}`.replaceAll(`
`,`
   `));return(0,t.Bv)((0,t.uW)("Walkthrough",(0,t.Bv)(F(s,600),x(c))),(0,t.uW)("Read in this order",k.join(`
`)),(0,t.uW)("Risk spots",(0,t.p_)(E.map(v=>`\`${v.tag}\` ${D(v)}`))),(0,t.uW)("See it working",(0,t.p_)(_.map(v=>F(v,240)))))}}),4184:((B,S,e)=>{B.exports=e.p+"95ff66b2a9c893c106e1.md"}),5047:((B,S,e)=>{
B.exports=e.p+"b849142b8c2220487ccc.md"}),51193:((B,S,e)=>{B.exports=e.p+"0a2556b19316150358ea.md"}),65998:((B,S,e)=>{B.exports=e.p+"80330dafa3f83bc764aa.md"}),76587:((B,S,e)=>{B.exports=e.p+"02e39d49\
470377bad7b4.md"}),20210:((B,S,e)=>{B.exports=e.p+"a428bc6b740f05076c91.md"}),9416:((B,S,e)=>{B.exports=e.p+"c647918352f5c9909288.md"}),52841:((B,S,e)=>{B.exports=e.p+"b248b21891850b5610e2.md"}),86863:((B,S,e)=>{
B.exports=e.p+"b62c5efa0385c328c30a.md"}),63784:((B,S,e)=>{B.exports=e.p+"37d0fe7bd531fb61140f.md"}),9128:((B,S,e)=>{B.exports=e.p+"db36d58d937d4d55eaa2.md"}),72476:((B,S,e)=>{B.exports=e.p+"342236e82\
b5bd9e683ba.md"})};
