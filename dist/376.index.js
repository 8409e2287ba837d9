export const id=376,ids=[376],modules={4289:((B,$,e)=>{e.d($,{I:()=>R});var t=e(15780);async function R(L){const b=[],C=I=>JSON.stringify(L,(M,P)=>typeof P=="string"?I(P):P);C(I=>b.push(I));const U=(await(0,t.
QU)(b)).values();return JSON.parse(C(()=>U.next().value))}}),6567:((B,$,e)=>{e.d($,{EL:()=>P,Gn:()=>h,Hy:()=>d,kN:()=>i,te:()=>M,yZ:()=>A});var t=e(42047),R=e(35024),L=e(41300),b=e(61292),C=e(49710);const U=t.
Ikc({path:t.YjP(),line:t.Whr().min(1).describe("In the file as it is now. For a deleted line, as it was."),quote:t.YjP().describe("That line, exactly. Code checks it, and drops what quotes no real lin\
e.")}),I=t.Ikc({severity:t.k5n(L.oC).describe("CRITICAL: a security hole or lost data. HIGH: wrong behaviour. MEDIUM: a real weakness that can wait. LOW: the rest."),...U.shape,summary:t.YjP().describe(
"One neutral sentence about the code, not about its author."),suggested_fix:t.YjP(),trigger:t.YjP().optional().describe("The input or state that leads there."),guard:t.YjP().optional().describe("The c\
heck that is missing."),consequence:t.YjP().optional().describe("What happens then."),replacement:t.YjP().optional().describe("Only if replacing the quoted line is the whole fix: its new text, with it\
s indentation."),needs_decision:t.zMY().optional().describe("The right fix depends on an intent that only a person knows."),pre_existing:t.zMY().optional().describe("The fault was there before this ch\
ange."),caused_by:U.optional().describe("For a fault in an unchanged file: the changed line that causes it.")}),M=t.Ikc({summary:t.YjP(),findings:t.YOg(I).max(200)}),P=t.Ikc({criteria:t.YOg(t.Ikc({number:t.
Whr().min(1).describe("The criterion's number in the material."),concerns:t.k5n(["other","security","data","core-flow"]).describe("What a gap in it would hurt."),clauses:t.YOg(t.Ikc({clause:t.YjP(),code:t.
YOg(U).max(5)})).max(20),tests:t.YOg(U).max(10)})).max(200).default([])}),h=t.Ikc({refuted:t.YOg(t.Ikc({id:t.YjP(),reason:t.YjP(),evidence:U})).max(200).default([])}),g=["security","auth","data","publ\
ic-api","infrastructure","config","other"],i=["everyone","one-feature","local"],E=U.extend({note:t.YjP().describe("What to see there, in at most 15 words.")}),d=t.Ikc({intent:t.YjP().default(""),concerns:t.
YOg(t.Ikc({title:t.YjP(),why:t.YjP(),stops:t.YOg(E).max(20)})).max(20).default([]),risks:t.YOg(E.extend({tag:t.k5n(g),reach:t.k5n(i).describe("Whom a mistake here hits.")})).max(20).default([]),try_it:t.
YOg(t.YjP()).max(20).default([])}),m=_=>t.rej({answer:_.optional(),failure:b.P.optional()}),p=t.YjP().regex(/^[a-z-]{1,40}$/),A=t.rej({head:R.Ye,readings:t.YOg(m(M).extend({role:p,paths:t.YOg(t.YjP())})),
acceptance:m(P).optional(),refuter:m(h).optional(),walkthrough:m(d).optional(),audited:t.YOg(p),cutShort:t.YOg(p),usage:C.h})}),4112:((B,$,e)=>{e.d($,{q:()=>k});var t=e(70370),R=e(71432),L=e(24007),b=e(
91888),C=e(41300),U=e(48522),I=e(67715),M=e(49710),P=e(91955),h=e(6567),g=e(61573),i=e(83881),E=e(5792);const d={"acceptance-auditor":new URL(e(4184),e.b),"architecture-reviewer":new URL(e(5047),e.b),
"blind-reviewer":new URL(e(51193),e.b),"domain-reviewer":new URL(e(65998),e.b),"epic-architect":new URL(e(76587),e.b),"performance-reviewer":new URL(e(20210),e.b),"prompt-reviewer":new URL(e(9416),e.b),
refuter:new URL(e(52841),e.b),reviewer:new URL(e(86863),e.b),"security-reviewer":new URL(e(63784),e.b),"testing-reviewer":new URL(e(9128),e.b),walkthrough:new URL(e(72476),e.b)};var m=e(6689);const p=6,
A=50;function _({git:v,trusted:x},S,Y){const z=(0,t.A)(p);return({role:Z,answer:X,material:H,tier:ee="high",blind:V})=>z(async()=>{const q=(0,L.f)(await(0,L.t)(Z,d[Z],v,x),X,H),r=f=>S.ask({role:Z,mode:"\
read",tier:ee,folder:f,prompt:q,answer:X});return{answer:await(V?(0,P.p)(r):r(Y))}}).catch(q=>({failure:(0,U.y9)(q,"review-pr")}))}const n=v=>v.map(({patch:x})=>x).join(`
`);function s(v){const[x=[]]=(0,g.CI)(v),S=v.filter(Y=>!x.includes(Y)).map(({path:Y})=>Y);return{"The change":n(x),"Also changed, to be read in this folder":S.join(`
`)}}function c(v){return v.map(({id:x,file_line:S,summary:Y,detail:z})=>`${x} ${S} ${Y} ${z}`.trim()).join(`
`)}const l=v=>x=>v.some(({path:S})=>S===(0,C.$t)(x)?.path);function T({history:v}){return(0,I.oH)(v.record?.findings??[],v.decisions).filter(({fixed:x})=>!x)}function y(v){const x=new Set((0,i.uK)(v)),
S=v.history.reworked?T(v).filter(Y=>(0,I.Us)(Y,v.failOn)):[];return v.files.filter(Y=>x.has(Y)||S.some(l([Y])))}async function K(v,x,{layer:{role:S,blind:Y},files:z}){const Z=T(x).filter(l(z)),X={"Wha\
t the change is for":x.brief.intent,"Earlier findings, to report again if they still hold":c(Z.filter(I.nT)),"Findings that a maintainer has settled, not to be raised again":c(Z.filter(V=>!(0,I.nT)(V)))},
H={...!Y&&X,"The change":n(z)},ee=await v({role:S,answer:h.te,material:H,blind:Y});return{role:S,paths:z.map(({path:V})=>V),...ee}}function F(v,{brief:{intent:x,criteria:S,design:Y},files:z}){const Z={
"What the change is for":x,...s(z)},X=S.map((H,ee)=>`${ee+1}. ${H}`).join(`
`);return Promise.all([S.length===0?void 0:v({role:"acceptance-auditor",answer:h.EL,material:{Criteria:X,...Z}}),Y===void 0?void 0:v({role:"epic-architect",answer:h.te,material:{"The design":Y,...Z}}),
z.length===0?void 0:v({role:"walkthrough",answer:h.Hy,material:Z,tier:"standard"})])}async function D(v,x,S){const Y=l((0,i.uK)(x)),z=(await(0,m.M)(x,S)).findings.filter(H=>(0,I.Us)(H,x.failOn)||H.carried&&
(0,I.nT)(H)&&Y(H)).slice(0,A);if(z.length===0)return;const Z=x.files.filter(H=>z.some(l([H]))),X={Findings:c(z),"What the change is for":x.brief.intent};return v({role:"refuter",answer:h.Gn,material:{
...X,...s(Z)}})}async function k(v,{key:x,audits:S,full:Y}){const{config:z,head:Z,brief:X}=v,H={head:Z,readings:[],audited:[],cutShort:[],usage:(0,M.G)([])};if(!((0,i.f4)(v)||(Y?v.files.length>0:(0,i.
OS)(v)))||(0,b.Pf)(z,"reviewer")==="none")return H;const V=Y?v.files:y(v),q=(0,E.K)(v,V,S);q.specialists=q.specialists.filter(({role:a})=>(0,b.Pf)(z,a)!=="none");const r=2+ +(X.criteria.length>0)+ +(X.
design!==void 0),{calls:f,cutShort:o}=(0,g.jU)(V,q,z.review["max-calls"]-r);return(0,R.R)({...v,key:x},async(a,w)=>{const u=_(v,a,w),[O,[j,N,W]]=await Promise.all([Promise.all(f.map(J=>K(u,v,J))),F(u,
v)]);N&&O.push({role:"epic-architect",paths:[],...N});const G={...H,readings:O,acceptance:j,walkthrough:W,audited:q.audited,cutShort:o};return{...G,refuter:await D(u,v,G),usage:a.usage}})}}),61573:((B,$,e)=>{
e.d($,{CI:()=>P,T7:()=>I,jU:()=>g});var t=e(90081),R=e(53058),L=e(83881),b=e(92678);const C=3e3,U=2e5,I=4e5;function M(i){const E=(0,R.c)(i.map(({patch:d})=>d.length));return(0,L.qm)(i)<=C&&E<=U}function P(i){
const E=i.filter(({patch:_})=>_.length<=I),d=(0,t.$)(E,({path:_})=>(0,b.cD)(_)),m=_=>Number(_.some(({path:n})=>(0,b.gD)(n))),p=[...d.values()].sort((_,n)=>m(n)-m(_)).flatMap(_=>M(_)?[_]:_.map(n=>[n])),
A=[];for(const _ of p){const n=A.at(-1);n&&M([...n,..._])?n.push(..._):A.push([..._])}return A}function h(i,E){return E.map(d=>({layer:d,files:i.filter(({path:m})=>d.reads?.(m)??!0)})).filter(({files:d})=>d.
length>0)}function g(i,{required:E,specialists:d},m){const p=[],A=[];for(const s of P(i)){const c=h(s,E);if(A.length>0&&p.length+c.length>m)break;p.push(...c),A.push(s)}const _=d.flatMap(s=>A.flatMap(
c=>h(c,[s]))),n=_.splice(Math.max(0,m-p.length));return{calls:[...p,..._],cutShort:[...new Set(n.map(({layer:s})=>s.role))]}}}),83881:((B,$,e)=>{e.d($,{Vo:()=>i,OS:()=>A,f4:()=>_,qm:()=>d,Fg:()=>m,pm:()=>E,
uK:()=>p});var t=e(63437),R=e(95090),L=e(95305),b=e(53058),C=e(14006),U=e.n(C),I=e(91933);const M=/@generated\b|\b(auto-?)?generated\b.*\bdo not (edit|modify)\b|<auto-generated/i,P=5;function h(n){const s=[
...n.matchAll(/^([^#\s]\S*)(?:[ \t].*)?[ \t]([-!]?)linguist-generated(=false)?/gm)].map(([,c="",l,T])=>({matches:U()(c.includes("/")?c.replace(/^\/(?=.)/,""):`**/${c}`,{dot:!0}),generated:!l&&!T}));return c=>s.
findLast(({matches:l})=>l(c))?.generated}async function g({git:n,config:s,trusted:c},l,T){const y=T.filter(({kind:x,status:S})=>x==="text"&&S!=="added"),[K,F]=await Promise.all([n.readFile(c,".gitattr\
ibutes"),new R.P(n,l).read(y.map(({oldPath:x})=>x))]),D=h(K?.toString()??""),k=U()(s.review.skip,{dot:!0}),v=({path:x,oldPath:S})=>x===S&&F.get(S)?.split(`
`,P).some(Y=>M.test(Y));return T.flatMap(x=>{const{path:S}=x;return x.kind==="binary"?[{path:S,why:"binary"}]:(0,I.em)(S)?[{path:S,why:"lockfile"}]:D(S)??((0,I.RS)(S)||v(x))?[{path:S,why:"generated or\
 vendored"}]:k(S)?[{path:S,why:"skipped by the config"}]:[]})}const i={record:void 0,decisions:[],reworked:!1};async function E(n){const{git:s,base:c,head:l}=n,T=await s.mergeBase(c,l),y=await(0,t.U)(
s,T,l),K=await g(n,T,y),F=new Set(K.map(({path:D})=>D));return{...n,all:y,files:y.filter(({path:D})=>!F.has(D)),skipped:K,tree:new R.P(s,l)}}function d(n){return(0,b.c)(n.map(({added:s,removed:c})=>s.
length+c.length))}function m({brief:n},{path:s,patch:c}){return(0,L.b)(JSON.stringify([n.criteria,s,c.replace(/^(index|@@) .*/gm,"")])).slice(0,12)}function p(n){const s=new Set(n.history.record?.seen);
return n.files.filter(c=>!s.has(m(n,c)))}function A(n){const s=new Set(n.files.map(l=>m(n,l))),c=n.history.record?.seen??[];return s.size>0&&(p(n).length>0||c.some(l=>!s.has(l)))}function _({files:n,brief:s,
history:c}){return n.length===0&&c.reworked&&s.criteria.length>0&&s.design===void 0}}),746:((B,$,e)=>{e.d($,{jN:()=>L,pA:()=>b,pB:()=>I});var t=e(91933),R=e(33477);function L(M){return(M??"").split(/\r?\n/).
map((P,h)=>({number:h+1,text:P}))}function b(M,P){return M.toSorted((h,g)=>Math.abs(h.number-P)-Math.abs(g.number-P))[0]}function C({all:M},P){for(const h of[P,P.replace(/^[.ab]\//,"")]){const g=M.find(
({path:i})=>i===h)??M.find(({oldPath:i})=>i===h);if(g)return g}}function U(M,P,h,g,i){const E=L(P),d=E[((0,R.x)(P,g,i)??0)-1],m=h?.removed??[],p=b(m.filter(({text:n})=>(0,R.x)(n,g,1)),i),A=({number:n,
text:s},c,l)=>{const T=c.filter(y=>y.number<n&&y.text.trim()===s.trim()).length;return{path:M,line:n,text:s,state:l,twins:T}};if(p&&(!d||p.number===i&&d.number!==i))return A(p,m,"deleted");const _=h?.
added.some(({number:n})=>n===d?.number);return d&&A(d,E,_?"added":"unchanged")}async function I(M,P){const h=i=>C(M,i)?.path??(0,t.s1)(i),g=await M.tree.read(P.map(({path:i})=>h(i)));return({path:i,line:E,
quote:d})=>{const m=h(i),p=A=>U(m,g.get(m)??"",C(M,i),A,E);return p(d)??p(d.replace(/^[+-]/,""))}}}),74528:((B,$,e)=>{e.d($,{_:()=>E});var t=e(15330),R=e(48007),L=e(48522),b=e(61573),C=e(83881),U=e(5792);
const I=50,M=5e3,P=new L.gn("bad-hand-off","The hand-off holds no answer.","Run the step again.");function h(d,{readings:m,acceptance:p}){const A=(0,C.f4)(d)||d.brief.criteria.length>0&&(0,C.OS)(d),n=[
...m,...p||A?[{role:"acceptance-auditor",...p}]:[]].filter(({answer:s})=>!s);return[...new Map(n.map(({role:s,failure:c})=>[s,c??P.at("review-pr")]))].map(([s,c])=>({role:s,halt:c}))}function g({failures:d,
unreviewed:m}){const[p]=d;if(p){const _=`The review is incomplete, because ${d.map(({role:n})=>(0,t.aY)(n)).join(", ")} failed. ${p.halt.message}`.slice(0,4e3);return{...p.halt,message:_}}if(m.length!==
0)return new L.gn("review-incomplete",`The review is incomplete: it left out ${(0,R.U9)(m.length,"file")}, such as ${(0,t.aY)(m[0]?.path??"")}.`,"On a pull request, run the review again to go on with \
the rest. Or split the change, raise `review.max-calls`, or name files under `review.skip`.").at("review-pr")}function i({files:d},{cutShort:m,refuter:p}){const A=(0,C.qm)(d);return[(d.length>I||A>M)&&
`This change is large: ${(0,R.U9)(d.length,"file")} and ${(0,R.U9)(A,"line")}. Smaller ones are reviewed better.`,m.length>0&&`The cap on model calls kept these from reading all of it: ${m.join(", ")}\
.`,p?.failure&&"The pass that tries to refute findings failed, so they stand unchallenged."].filter(_=>typeof _=="string")}function E(d,m){const{readings:p,acceptance:A}=m,_=D=>new Set(D.flatMap(({paths:k})=>k)),
n=_(p.filter(({answer:D})=>!D)),s=U.M.map(D=>_(p.filter(({role:k})=>k===D.role))),c=D=>!n.has(D)&&s.every(k=>k.has(D)),l=new Set((0,C.uK)(d)),T=d.files.filter(D=>n.has(D.path)||l.has(D)&&!c(D.path)),y=T.
map(({path:D,patch:k})=>({path:D,why:n.has(D)?"a reviewer failed":k.length>b.T7?"too large for a model":"beyond the cap on model calls"})),K=h(d,m),F=K.some(({role:D})=>["acceptance-auditor","epic-arc\
hitect"].includes(D));return{reviewers:[...new Set([...p.map(({role:D})=>D),...A?["acceptance-auditor"]:[]])],read:d.files.map(({path:D})=>D).filter(c),unreviewed:y,failures:K,warnings:i(d,m),seen:F?[]:
d.files.filter(D=>!T.includes(D)).map(D=>(0,C.Fg)(d,D)),halt:g({failures:K,unreviewed:y})}}}),92678:((B,$,e)=>{e.d($,{Px:()=>M,cD:()=>P,dY:()=>C,gD:()=>I,wz:()=>U});var t=e(91933);const R=/(^|\/)(prompts?|skills?|personas?|agents|\.claude\/commands)\/.*\.(md|mdx|txt|ya?ml|toml|xml)$|(^|\/)(SKILL|AGENTS|CLAUDE|GEMINI|copilot-instructions)\.md$|\.(prompt|instructions|agent)\.(md|ya?ml)$|\.(prompt|mdc)$|(^|\/)\.cursorrules$/,
L=/^\s*(\/\/|\/\*|\*(\s|\/|$)|#(\s|#|$)|--\s|<!--|"""|''')/,b=["src","lib","app","apps","packages","crates","services","internal","pkg","cmd"];function C(h){return R.test(h)}function U(h){return(0,t.y6)(
h)&&!C(h)}function I(h){return!U(h)&&!(0,t.hl)(h)&&!(0,t.AQ)(h)&&!((0,t.tG)(h)&&!h.startsWith("src/"))}function M(h){return/[\p{L}\d]/u.test(h)&&!L.test(h)}function P(h){const g=h.split("/").slice(0,-1),
i=g.findIndex(E=>!b.includes(E));return g.slice(0,i<0?void 0:i+1).join("/")||"."}}),5792:((B,$,e)=>{e.d($,{K:()=>g,M:()=>I});var t=e(91933),R=e(83881),L=e(92678);function b(i){const E=new RegExp(`(?<!\
[a-z])(${i.replaceAll(" ","|")})s?(?![a-z])`,"i"),d=m=>E.test(m.replace(/(?<=[a-z])(?=[A-Z])/g," "));return m=>m.some(({path:p,added:A,removed:_})=>(0,L.gD)(p)&&(d(p)||[A,_].some(n=>n.some(({text:s})=>d(
s)))))}const C=b("auth authenticate authentication authorize authorization login password secret credential oauth jwt csrf cookie permission crypto encrypt decrypt sanitize eval"),U=b("migration payme\
nt billing invoice refund transaction"),I=[{role:"blind-reviewer",blind:!0},{role:"reviewer"}],M={role:"prompt-reviewer",reads:L.dY},P=[{role:"security-reviewer",audit:"security",suits:C},{role:"domai\
n-reviewer",audit:"domain",suits:U},{role:"testing-reviewer",audit:"testing",suits:i=>i.some(({path:E})=>(0,t.hl)(E))},{role:"architecture-reviewer",audit:"architecture",suits:i=>new Set(i.flatMap(({path:E})=>(0,L.
gD)(E)?(0,L.cD)(E):[])).size>2},{role:"performance-reviewer",audit:"performance",suits:b("cache query batch stream pool paginate throttle concurrency benchmark")}];function h(i){const E=i.filter(({path:A})=>!(0,L.
wz)(A)),d=(0,R.qm)(E),m=d>=1e3||E.length>25?2:d>=200||E.length>8?1:0,p=C(E)||U(E)?1:0;return Math.min(6,2+2*(m+p))}function g({config:i,brief:E},d,m){const p=[...I,...d.some(({path:l})=>(0,L.dY)(l))?[
M]:[]],A=i.review.reviewers==="auto"?h(d):i.review.reviewers,_=p.length+ +(E.criteria.length>0)+ +(E.design!==void 0),n=P.filter(({audit:l})=>E.design===void 0||l!=="architecture"),s=n.filter(({suits:l})=>l(
d)),c=[...new Set([...s,...n])].slice(0,Math.max(0,A-_));return{required:p,specialists:c.filter(({audit:l})=>!m.includes(l)),audited:c.filter(({audit:l})=>m.includes(l)).map(({role:l})=>l)}}}),79639:((B,$,e)=>{
e.d($,{v:()=>I});var t=e(22926),R=e(9936),L=e(4112),b=e(83881),C=e(92015);const U={title:"",intent:void 0,criteria:[]};async function I(M,P,h){const[g,i]=await Promise.all([M.commit(P.base),M.commit(P.
head)]),{trusted:E=g,brief:d=U,agentKey:m}=h,p=await(0,R.E)(M,E);(0,t.lI)(p,"reviewer");const A=h.failOn??p.gates["fail-on"],_=await(0,b.pm)({git:M,config:p,trusted:E,base:g,head:i,failOn:A,brief:d,history:b.
Vo});return(0,C.E)(_,await(0,L.q)(_,{key:m,audits:[]}))}}),92015:((B,$,e)=>{e.d($,{E:()=>h});var t=e(91888),R=e(4289),L=e(67715),b=e(74528),C=e(6689),U=e(63763);function I(g,i){const{id:E,severity:d,summary:m,
detail:p,file_line:A,proof:_,suggested_fix:n,reviewer:s,rule:c,fingerprint:l}=g;return{...{id:E,severity:d,type:"review",summary:m,detail:p,file_line:A,proof:_,suggested_fix:n,reviewer:s},timestamp:i,
rule:c,fingerprint:l,triage:g.triage,waiver:(0,L.$y)(g)?g.decided:void 0}}function M({files:g},{readings:i,acceptance:E,walkthrough:d}){return g.length===0?E?"The change has nothing to read, so only i\
ts criteria were audited.":"The change has nothing to review.":d?i.flatMap(({role:m,answer:p})=>m==="reviewer"&&p?.summary||[]).join(`

`):"Nothing is new since the last review."}function P({skipped:g},{usage:i}){return{...{findings:[],blocking:[],tracked:[],dropped:0,refuted:0,criteria:[],audited:[]},verdict:"not-run",summary:"The co\
nfig says `agent: none`.",skipped:g,coverage:{reviewers:[],read:[],unreviewed:[],failures:[],warnings:[],seen:[],halt:void 0},usage:i}}async function h(g,i){const{failOn:E}=g;if((0,t.Pf)(g.config,"rev\
iewer")==="none")return P(g,i);const{findings:d,...m}=await(0,C.N)(g,i),p=(0,L.td)(d,E),A=(0,b._)(g,i),_=new Date().toISOString(),n=p.filter(l=>!l.fixed&&!(0,L.gO)(l)).map(l=>I(l,_)),s=n.filter(l=>!l.
waiver&&(0,L.Us)(l,E)),c=i.walkthrough&&await(0,U.y)(g,i.walkthrough.answer);return{...m,...await(0,R.I)({summary:M(g,i),walkthrough:c}),verdict:s.length>0||A.halt?"fail":"pass",findings:n,blocking:s,
tracked:p,skipped:g.skipped,audited:i.audited,coverage:A,usage:i.usage}}}),42761:((B,$,e)=>{e.d($,{e:()=>C});var t=e(15330),R=e(81076),L=e(48522),b=e(91245);function C(U,I){const M=(g,i)=>new L.gn("ba\
d-input",`The spec ${(0,t.aY)(U)} ${g}.`,i);if(!I)throw M("does not exist","Give the path of a Markdown file.");const P=(0,R.D4)(I);if(P===void 0)throw M("is not UTF-8 or UTF-16 text","Save it as UTF-\
8.");const h=(0,b.pC)({body:P});if(h.length===0)throw M("has no acceptance criteria",'List them under the heading "Acceptance criteria".');return{title:/^# +(.+)/m.exec(P)?.[1]??U,intent:P,criteria:h}}}),
70176:((B,$,e)=>{e.d($,{z:()=>U});var t=e(48007),R=e(15330);const L=2500;function b(I){const M=I.map(({text:P,status:h,evidence:g})=>[(0,R.mG)((0,R.xv)(P,160)),h,g.map(i=>(0,R.aY)(i).replaceAll("|","\\\
|")).join(", ")]);return(0,t.tp)(["Criterion","Status","Evidence"],M)}function C(I,M,P){const h=[...new Set(M.map(({why:g})=>g))];return h.map(g=>{const i=M.filter(({why:p})=>p===g).map(({path:p})=>(0,R.
aY)(p));let E=0;const d=i.filter(p=>(E+=p.length+2)<=P/h.length),m=i.length-d.length;return`${I} (${g}): ${[...d,...m>0?[`${m} more, which the job's summary lists`]:[]].join(", ")}`})}function U(I,M=L){
const{summary:P,dropped:h,refuted:g,criteria:i,skipped:E,audited:d,coverage:m}=I,{reviewers:p,read:A,unreviewed:_,failures:n,warnings:s}=m,c=[...n.map(({role:l,halt:T})=>`**${(0,R.aY)(l)} failed.** ${(0,R.
mG)((0,R.xv)(T.message,300))}`),...C("**Not reviewed**",_,M),...s.map(R.mG),p.length>0&&`Read ${(0,t.U9)(A.length,"new or changed file")}. Asked: ${p.join(", ")}.`,d.length>0&&`Left to the gate, which\
 has audited this commit: ${d.join(", ")}.`,h>0&&`Dropped for quoting code that is not there: ${(0,t.U9)(h,"finding")}.`,g>0&&`Dismissed, because a second look refuted them: ${(0,t.U9)(g,"finding")}.`,
...C("Skipped",E,M)];return(0,t.Bv)((0,R.mG)((0,R.xv)(P,1e3)),(0,t.uW)("Coverage",(0,t.p_)(c.filter(l=>l!==!1))),(0,t.uW)("Acceptance criteria",b(i)))}}),83227:((B,$,e)=>{e.d($,{FB:()=>p,Gb:()=>E,Zm:()=>m,
om:()=>_,xi:()=>A});var t=e(66536),R=e(28881),L=e(81127),b=e(91446),C=e(35604),U=e(81601),I=e(73010),M=e(91245),P=e(92677),h=e(80329),g=e(10297),i=e(2295);function E(n){return{title:n.title,intent:(0,g.
Y)(n),criteria:(0,M.pC)(n)}}function d(n){const s=(0,P.pc)(n,"story").map(({title:c})=>`Story: ${c}`);return{...E(n),design:[...(0,P.pc)(n,"tech-spec").map(g.Y),...s].join(`
`)}}async function m(n,{ticket:s,headBranch:c}){const l=(0,U.xs)(c);if(s===void 0||l===void 0)return;const T=await(0,L.N)(n,l).catch(R.of),y=T&&(0,P.OZ)(T.epic,s).at(-1);return y&&{snapshot:T,ticket:y}}
async function p(n,s){if("pull"in s){const y=await(0,t.G)(n.github,s.pull),{number:K,title:F,body:D,base:k,head:v}=y,{ticket:x}=await m(n.github,y)??{};return{trial:await(0,i.Cg)(n,"review",{base:k,head:s.
head??v}),ticket:x,pull:K,brief:E(x??{title:F,body:(0,C.rR)(D)}),conversation:y}}const c=await(0,i.dM)(n,"review",s.attempt);if(!c?.job)return;const{snapshot:l,ticket:T}=c.job;return T.kind==="story"?
{trial:c,ticket:T,pull:(0,I.Nq)(l,T).pull,brief:E(T)}:{trial:c,ticket:T,pull:void 0,brief:d(T)}}function A({trial:{job:n},ticket:s}){return!n||!s?!1:(0,P.h$)(s,"halt").length===0&&!(0,P.aB)(s,"verdict").
some(({check:c})=>c==="review")}async function _({trial:n,ticket:s,pull:c},l){const{context:T,job:y}=n,K=c?l?.summary?.record:s&&(0,P.h$)(s,"epic-review")[0]?.record,F=l&&!y?await(0,h.z)(T.github,l):[];
return{record:K,decisions:[...F,...s?(0,b.Pt)(s):[]],reworked:y!==void 0}}}),6689:((B,$,e)=>{e.d($,{M:()=>V,N:()=>q});var t=e(41300),R=e(4289),L=e(67715),b=e(91933),C=e(746),U=e(92678);const I=/^(?:(?:export|pub(?:\(\w+\))?|async|abstract)\s+)*(?:function\*?|def|fn|func(?:\s+\([^)]*\))?|class)\s+(\w+)|^(?:export\s+)?(?:const|let|var)\s+(\w+)(?:\s*:[^=]+)?\s*=\s*(?:async\s+)?(?:function\b|\([^)]*(?:$|\)[^=]*=>)|\w+\s*=>)/,
M=/(^|\/)(index|main|mod|lib|__init__|__main__|cli|route|page|layout|middleware|handler)\.\w+$/,P=/^(@|#\[)/;function h(r,f){const o=(0,C.jN)(r).slice(0,f),a=o.findLast(({text:j})=>/^[\w$]/.test(j)),[
,w,u]=I.exec(a?.text??"")??[],O=w??u;if(!(!a||!O||["main","init"].includes(O)))return P.test(o[a.number-2]?.text??"")?void 0:{name:O,line:a.number}}async function g({git:r,head:f,tree:o},{path:a,line:w}){
if(M.test(a))return!0;const u=h((await o.read([a])).get(a),w);if(!u)return!0;const O=/([\w-]+)\.\w+$/.exec(a)?.[1]??u.name,j=["-e",`(^|[^[:alnum:]_])${u.name}([^[:alnum:]_]|$)`,"-e",`export \\* .*/${O}\
['".]`];return(await r.query(["grep","--no-color","--no-column","-I","-n","-z","-E",...j,f,"--"])??"").split(`
`).some(W=>{const[G="",J,Q=""]=W.slice(f.length+1).split("\0");return(0,U.gD)(G)&&(0,U.Px)(Q)&&!(G===a&&Number(J)===u.line)})}const i="acceptance",E=/^\s*(#\[\w*(::)?test\b|assert\w*!)/,d=({path:r,text:f})=>(0,b.
hl)(r)||r.endsWith(".rs")&&E.test(f);function m(r,f){return r.flatMap(o=>f(o)??[]).filter(({state:o,text:a})=>o!=="deleted"&&(0,U.Px)(a))}async function p(r,f,o,a){if(!o)return{text:f,status:"MISSING",
evidence:[],gaps:["The auditor gave no evidence."],severity:"LOW"};const w=[],u=[];for(const{clause:G,code:J}of o.clauses){const Q=m(J,a).filter(te=>(0,U.gD)(te.path)&&!d(te)),ne=await Promise.all(Q.map(
te=>g(r,te))),se=Q[ne.indexOf(!0)];se?w.push(se):u.push(`${Q.length>0?"Nothing but tests uses the code for":"No code for"}: ${G}`)}o.clauses.length===0&&u.push("No code was cited.");const[O]=m(o.tests,
a).filter(d);O||u.push("No test shows it.");const j=u.length===0?"IMPLEMENTED":w.length>0?"PARTIAL":"MISSING",N=[...w,...O?[O]:[]].map(({path:G,line:J})=>`${G}:${J}`),W=o.concerns!=="other"?"HIGH":j===
"MISSING"?"MEDIUM":"LOW";return{text:f,status:j,evidence:[...new Set(N)],gaps:u,severity:W}}async function A(r,{criteria:f}){const o=f.flatMap(({clauses:u,tests:O})=>[...u.flatMap(({code:j})=>j),...O]),
a=await(0,C.pB)(r,o),w=[];for(const[u,O]of r.brief.criteria.entries()){const j=f.find(({number:N})=>N===u+1);w.push(await p(r,O,j,a))}return w}function _(r){const f=r.filter(({status:o})=>o!=="IMPLEME\
NTED").map(({text:o,status:a,gaps:w,severity:u})=>({rule:i,severity:u,proof:o,summary:`A criterion is ${a}: ${o}`,fix:`Meet it in code that the product uses, and test it. ${w.join(" ")}`}));return(0,t.
Sz)(f,"review","acceptance-auditor").map(o=>({...o,triage:"patch"}))}var n=e(95305);const s=3;function c(r){return new Set(r.toLowerCase().match(/[\p{L}\d_]{3,}/gu)??[r])}function l(r,f){const[o,a]=[c(
r),c(f)],w=[...o].filter(u=>a.has(u)).length;return w/(o.size+a.size-w)>.5}function T(r,f){const o=({place:u})=>u.state==="deleted";if(r.place.path!==f.place.path||o(r)!==o(f))return!1;const a=Math.abs(
r.place.line-f.place.line),w=r.sources.some(u=>f.sources.includes(u));return l(r.claim.summary,f.claim.summary)?a<=(w?0:s):a===0&&!w}function y({claim:r}){const{trigger:f,guard:o,consequence:a,replacement:w,
summary:u,suggested_fix:O}=r;return 1e3*[f,o,a,w].filter(Boolean).length+(u+O).length}function K(r,f){const[o,a]=y(f)>y(r)?[f,r]:[r,f],w=t.oC.find(O=>[r,f].some(({claim:j})=>j.severity===O))??"LOW",u=!l(
r.claim.summary,f.claim.summary);return{place:o.place,claim:{...o.claim,severity:w,needs_decision:r.claim.needs_decision||f.claim.needs_decision},sources:[...new Set([...r.sources,...f.sources])],introduced:r.
introduced||f.introduced,also:[...r.also,...f.also,...u?[a.claim.summary]:[]]}}function F(r){const f=[];for(const o of r){const a=f.filter(u=>T(u,o)),w=a.find(({claim:u})=>l(u.summary,o.claim.summary))??
a[0];w?f[f.indexOf(w)]=K(w,o):f.push(o)}return f}function D(r){return(0,n.b)(r.trim()).slice(0,8)}function k({all:r},f,o,a){if(o.state!=="unchanged"||a&&a.state!=="unchanged")return!0;const w=r.find(({
path:u})=>u===o.path);return!f.pre_existing&&w!==void 0&&w.added.length+w.removed.length>0}function v({claim:{trigger:r,guard:f,consequence:o},also:a}){return[["Trigger",r],["Guard",f],["Consequence",
o],...a.map(u=>["Also",u])].flatMap(([u,O])=>O?`${u}: ${O}`:[]).join(`
`)}function x(r,f){const{claim:o,place:a,sources:w,introduced:u}=r,O=a.state==="deleted",j=D(a.text),N=!O&&o.quote.trim()===a.text.trim()&&o.replacement!==a.text,W={reviewer:w.join(", "),triage:u?o.needs_decision?
"decision-needed":"patch":"defer",mark:j,deleted:O||void 0,replacement:N?o.replacement:void 0};return{rule:"review",severity:o.severity,path:a.path,line:a.line,proof:a.text,context:JSON.stringify([j,a.
twins,O,f||o.summary]),summary:o.summary,detail:v(r),fix:o.suggested_fix,own:W}}async function S(r){const f=r.map(({place:w})=>JSON.stringify(w)),o=r.map((w,u)=>x(w,f.indexOf(JSON.stringify(w.place))===
u)),a=await(0,R.I)(o);return(0,t.Sz)(a,"review","").flatMap((w,u)=>{const O=a[u]?.own,j=O?.replacement===o[u]?.own.replacement?O?.replacement:void 0;return O?{...w,...O,replacement:j}:[]})}async function Y(r,{
readings:f}){const o=f.flatMap(({role:u,answer:O})=>O?.findings.map(j=>({role:u,claim:j}))??[]),a=await(0,C.pB)(r,o.flatMap(({claim:u})=>[u,...u.caused_by?[u.caused_by]:[]])),w=o.flatMap(({role:u,claim:O})=>{
const j=a(O);if(!j)return[];const N=k(r,O,j,O.caused_by&&a(O.caused_by));return[{claim:O,place:j,sources:[u],introduced:N,also:[]}]});return{drafts:await S(F(w)),dropped:o.length-w.length}}var z=e(74528);
async function Z(r,f){const o=await r.tree.read(f.flatMap(a=>(0,t.$t)(a)?.path??[]));return f.map(a=>{const w=(0,t.$t)(a);if(!w||a.fixed)return a;const{path:u,line:O}=w,j=r.all.filter(W=>W.path===u||W.
oldPath===u),N=a.deleted?j.map(W=>[W.path,W.removed]):o.has(u)?[[u,(0,C.jN)(o.get(u))]]:r.files.map(W=>[W.path,W.added]);for(const[W,G]of N){const J=(0,C.pA)(G.filter(({text:Q})=>D(Q)===a.mark),O);if(J)
return{...a,file_line:`${W}:${J.number}`}}return{...a,fixed:r.head}})}function X(r,f){const o=({triage:a,severity:w})=>a==="decision-needed"?-1:t.oC.indexOf(w);return o(r)<o(f)}function H(r,f){const o=(O,j)=>!j.
fixed&&O.file_line!==""&&O.file_line===j.file_line&&O.deleted===j.deleted,a=[(O,j)=>o(O,j)&&l(O.summary,j.summary),(O,j)=>O.id===j.id,o],w=new Map,u=new Set(f);for(const O of a)for(const j of r.filter(
N=>!w.has(N))){const N=[...u].find(W=>O(j,W));N&&u.delete(N)&&w.set(j,N)}return w}async function ee(r,f,o){const a=await Z(r,r.history.record?.findings??[]),w=H(f,a),u=new Set(a.map(({id:W})=>W)),O=f.
map(W=>{const G=w.get(W);if(G&&!G.fixed&&!o(G)&&X(G,W))return{...G,carried:!0};if(G)return{...W,id:G.id,fingerprint:G.fingerprint,decided:G.decided,filed:G.filed};if(!u.has(W.id))return W;const J=(0,n.
b)(W.id+W.summary).slice(0,W.fingerprint.length);return{...W,fingerprint:J,id:`F-${J}`.slice(0,W.id.length)}}),j=new Set(w.values()),N=a.filter(W=>!j.has(W)).map(W=>({...W,carried:!0,fixed:W.fixed??(o(
W)?r.head:void 0)}));return[...O,...N]}async function V(r,f){const{history:o,failOn:a,brief:w}=r,u=f.acceptance?.answer,O=u?await(0,R.I)(await A(r,u)):[],{drafts:j,dropped:N}=await Y(r,f),{read:W}=(0,z.
_)(r,f),G=Q=>{if(r.all.length===0)return!0;if(Q.rule===i)return u!==void 0||w.criteria.length===0;const[ne=Q]=(0,L.oH)([Q],o.decisions);return o.reworked&&(0,L.Us)(ne,a)&&W.includes((0,t.$t)(Q)?.path??
"")},J=await ee(r,[...j,..._(O)],G);return{findings:(0,L.td)((0,L.oH)(J,o.decisions),a),criteria:O,dropped:N}}async function q(r,f){const o=await V(r,f),a=f.refuter?.answer?.refuted??[],w=await(0,C.pB)(
r,a.map(({evidence:N})=>N)),u=new Set(a.filter(({evidence:N})=>w(N)).map(({id:N})=>N)),O=new Set(r.history.record?.findings.map(({id:N})=>N)),j=o.findings.flatMap(N=>!u.has(N.id)||N.fixed?N:O.has(N.id)?
{...N,fixed:r.head}:[]);return{...o,findings:j,refuted:o.findings.length-j.length}}}),63763:((B,$,e)=>{e.d($,{j:()=>n,y:()=>A});var t=e(48007),R=e(15330),L=e(45618),b=e(6567),C=e(746),U=e(76760),I=e(91933),
M=e(92678);const P=[[/\.[cm]?[jt]sx?$/,/^export\s+(?:(?:default|declare|abstract|async)\s+)*(?:function\*?|class|const|let|var|interface|type|enum)\s+(\w+)|^(?:module\.)?exports\.(\w+)\s*=/],[/\.py$/,
/^(?:async\s+)?(?:def|class)\s+([A-Za-z]\w*)/],[/\.go$/,/^(?:func(?:\s+\([^)]*\))?|type|var|const)\s+([A-Z]\w*)/],[/\.rs$/,/^\s*pub\s+(?:async\s+)?(?:fn|struct|enum|trait|type|const)\s+(\w+)/],[/\.(java|cs)$/,
/^\s*public\s[^=({]*?(\w+)\s*(?:[({]|extends\b|implements\b|$)/],[/\.rb$/,/^\s*(?:class|module|def)\s+(?:self\.)?([A-Za-z]\w*)/]],h=/(?:\bfrom|\bimport|\brequire(?:_relative)?|^\s*(?=")|#include)\s*\(?\s*['"]([^'"\s]+)['"]/,
g=/^\s*(?:from|import|use|using)\s+(?:crate::)?([\w.:]+)/;function i(s,c){return new Set(s.flatMap(l=>{const[,T]=P.find(([y])=>y.test(l.path))??[];return l[c].flatMap(({text:y})=>{const[,K,F]=T?.exec(
y.slice(0,300))??[];return K??F??[]})}))}function E(s,{text:c},l){const T=c.slice(0,300),y=h.exec(T)?.[1]??g.exec(T)?.[1]?.replace(/\.|::/g,"/");if(!y)return;if(!y.startsWith("."))return[...l].find(F=>y.
split("/").includes(U.posix.basename(F)));const K=U.posix.join(U.posix.dirname(s),y);return l.has(K)?K:(0,M.cD)(K)}async function d({all:s,files:c,tree:l}){const T=c.filter(({path:D})=>(0,I.__)(D)&&(0,M.
gD)(D)),y=new Set((await l.paths()).filter(I.__).map(M.cD)),K=D=>new Set(T.flatMap(k=>k[D].flatMap(v=>{const[x,S]=[(0,M.cD)(k.path),E(k.path,v,y)];return S&&S!==x?`${x} ${S}`:[]}))),F=D=>{const k=D("r\
emoved");return[...D("added")].filter(v=>!k.has(v)).length};return{files:s.length,modules:new Set(s.map(({path:D})=>(0,M.cD)(D))).size,logic:T.flatMap(({added:D,removed:k})=>[...D,...k]).filter(({text:D})=>(0,M.
Px)(D)).length,crossings:F(K),interfaces:F(D=>i(T,D))}}const m=5,p=4;async function A(s,c=b.Hy.parse({})){const l=await(0,C.pB)(s,[...c.concerns.flatMap(({stops:y})=>y),...c.risks]),T=y=>{const K=l(y);
return K&&K.state!=="deleted"?[{path:K.path,line:K.line,note:y.note}]:[]};return{intent:c.intent.trim()||s.brief.title,figures:await d(s),concerns:c.concerns.map(({title:y,why:K,stops:F})=>({title:y,why:K,
stops:F.flatMap(T).slice(0,p)})).filter(({title:y,stops:K})=>y.trim()&&K.length>0).slice(0,m),risks:c.risks.toSorted((y,K)=>b.kN.indexOf(y.reach)-b.kN.indexOf(K.reach)).flatMap(y=>T(y).map(K=>({...K,tag:y.
tag}))).slice(0,m),try_it:c.try_it.filter(y=>y.trim()).slice(0,m)}}function _({files:s,modules:c,logic:l,crossings:T,interfaces:y}){return[(0,t.U9)(s,"file"),(0,t.U9)(c,"module"),`${(0,t.U9)(l,"line")}\
 of logic`,(0,t.U9)(T,"boundary crossing"),(0,t.U9)(y,"new public interface")].join(" \xB7 ")}function n({intent:s,figures:c,concerns:l,risks:T,try_it:y},K){const F=(v,x)=>(0,R.mG)((0,R.xv)(v,x)),D=({
path:v,line:x,note:S})=>`${(0,L.a)(v,x,K)} ${F(S,120)}`.trim(),k=l.map(({title:v,why:x,stops:S},Y)=>`${Y+1}. **${F(v,80)}** ${F(x,240)}
${(0,t.p_)(S.map(D))}`.replaceAll(`
`,`
   `));return(0,t.Bv)((0,t.uW)("Walkthrough",(0,t.Bv)(F(s,600),_(c))),(0,t.uW)("Read in this order",k.join(`
`)),(0,t.uW)("Risk spots",(0,t.p_)(T.map(v=>`\`${v.tag}\` ${D(v)}`))),(0,t.uW)("See it working",(0,t.p_)(y.map(v=>F(v,240)))))}}),4184:((B,$,e)=>{B.exports=e.p+"95ff66b2a9c893c106e1.md"}),5047:((B,$,e)=>{
B.exports=e.p+"b849142b8c2220487ccc.md"}),51193:((B,$,e)=>{B.exports=e.p+"0a2556b19316150358ea.md"}),65998:((B,$,e)=>{B.exports=e.p+"80330dafa3f83bc764aa.md"}),76587:((B,$,e)=>{B.exports=e.p+"02e39d49\
470377bad7b4.md"}),20210:((B,$,e)=>{B.exports=e.p+"a428bc6b740f05076c91.md"}),9416:((B,$,e)=>{B.exports=e.p+"c647918352f5c9909288.md"}),52841:((B,$,e)=>{B.exports=e.p+"b248b21891850b5610e2.md"}),86863:((B,$,e)=>{
B.exports=e.p+"b62c5efa0385c328c30a.md"}),63784:((B,$,e)=>{B.exports=e.p+"37d0fe7bd531fb61140f.md"}),9128:((B,$,e)=>{B.exports=e.p+"db36d58d937d4d55eaa2.md"}),72476:((B,$,e)=>{B.exports=e.p+"342236e82\
b5bd9e683ba.md"})};
