export const id=3299,ids=[3299],modules={24140:((N,B,e)=>{e.d(B,{a:()=>O});var t=e(88004);function O(A,Y,j){const K=(0,t.aY)(`${A}:${Y}`);if(!j)return K;const F=A.split("/").map(encodeURIComponent).join(
"/").replaceAll("(","%28").replaceAll(")","%29"),b=/\.(md|markdown)$/i.test(A)?"?plain=1":"";return`[${K}](${j}/${F}${b}#L${Y})`}}),5332:((N,B,e)=>{e.d(B,{U:()=>H,a:()=>b});var t=e(88004),O=e(4141),A=e(
76023),Y=e(64861),j=e(24226);const K=300;function F({history:w}){return w.record?.findings.filter(({rule:y})=>y===O.Pw)??[]}function b(w){const y=new Set(w.history.record?.complete?F(w).filter(({fixed:R})=>!R).
map(({id:R})=>R):[]);return w.proof?.changed.some(({id:R})=>!y.has(R))??!1}function z(w,y){const R=w.replace(/^#{1,6}\s.*$/gm,"#");return[R,(0,t.PF)(R),(0,t.tv)(R)].some(W=>(0,A.BN)(W,y)!==void 0)}function H(w,{
intended:y}){const{proof:R,brief:W,head:m}=w,n=F(w).map(E=>({...E,carried:!0}));if(!R)return n;const r=R.changed.map(E=>{const p=n.find(({id:I,fixed:c})=>I===E.id&&!c),g=y?.filter(({id:I})=>I===E.id||
I===E.proof),C=(g?g.map(({quote:I})=>I):[p?.intended??""]).find(I=>z(W.plan??"",I));return{...j.wU.parse({...E,triage:"patch"}),decided:p?.decided,intended:C&&(0,t.TN)(C).slice(0,K)}}),f=n.filter(E=>!r.
some(({id:p})=>p===E.id));return[...r,...f.map(E=>(0,Y.$y)(E)?E:{...E,fixed:E.fixed??m})]}}),70437:((N,B,e)=>{e.d(B,{_:()=>W});var t=e(85173),O=e(88004),A=e(31289),Y=e(12801),j=e(75035),K=e(50057);const F=10,
b=50,z=5e3,H=new A.gn("bad-hand-off","The hand-off holds no answer.","Run the step again.");function w(m,{readings:n,acceptance:r}){const f=(0,K.XM)(m)&&((0,j.So)(m)||(0,j.YQ)(m)),p=[...n,...r||f?[{role:"\
acceptance-auditor",...r}]:[]].filter(({answer:g})=>!g);return[...new Map(p.map(({role:g,failure:T})=>[g,T??H.at("review-pr")]))].map(([g,T])=>({role:g,halt:T}))}function y({failures:m,unreviewed:n}){
const[r]=m;if(r){const E=`The review is incomplete, because ${m.map(({role:p})=>(0,O.aY)(p)).join(", ")} failed. ${r.halt.message}`.slice(0,4e3);return{...r.halt,message:E}}if(n.length!==0)return new A.
gn("review-incomplete",`The review is incomplete: it left out ${(0,t.U9)(n.length,"file")}, such as ${(0,O.aY)(n[0]?.path??"")}.`,"On a pull request, run the review again to go on with the rest. Or sp\
lit the change, raise `review.max-calls`, or name files under `review.skip`.").at("review-pr")}function R({files:m},{cutShort:n,refuter:r,unseen:f=[]}){const E=(0,Y.qm)(m);return[(m.length>b||E>z)&&`T\
his change is large: ${(0,t.U9)(m.length,"file")} and ${(0,t.U9)(E,"line")}. Smaller ones are reviewed better.`,n.length>0&&`The cap on model calls kept these from reading all of it: ${n.join(", ")}.`,
r?.failure&&"The pass that tries to refute findings failed, so they stand unchallenged.",...(0,t.Tu)(F,f)].filter(p=>typeof p=="string")}function W(m,n){const{readings:r,acceptance:f}=n,E=h=>new Set(h.
flatMap(({paths:D})=>D)),p=E(r.filter(({answer:h})=>!h)),g=(0,K.Ab)(m).map(h=>E(r.filter(({role:D})=>D===h.role))),T=h=>!p.has(h)&&g.every(D=>D.has(h)),C=new Set((0,j.uK)(m)),I=m.files.filter(h=>p.has(
h.path)||C.has(h)&&!T(h.path)),c=I.map(h=>({path:h.path,why:p.has(h.path)?"a reviewer failed":(0,Y.I9)(h)?"too large for a model":"beyond the cap on model calls"})),o=w(m,n),v=o.some(({role:h})=>["acc\
eptance-auditor","epic-architect"].includes(h));return{reviewers:[...new Set([...r.map(({role:h})=>h),...f&&(0,K.XM)(m)?["acceptance-auditor"]:[]])],read:m.files.map(({path:h})=>h).filter(T),unreviewed:c,
failures:o,warnings:R(m,n),seen:v?[]:m.files.filter(h=>!I.includes(h)).map(h=>(0,j.hd)(m,h)),halt:y({failures:o,unreviewed:c})}}}),6285:((N,B,e)=>{e.d(B,{M:()=>pe,N:()=>Oe});var t=e(88004),O=e(75997),
A=e(65058),Y=e(4141),j=e(64861),K=e(51914),F=e(52922),b=e(19221),z=e(47433),H=e(90947);const w=/^(?:(?:export|pub(?:\(\w+\))?|async|abstract)\s+)*(?:function\*?|def|fn|func(?:\s+\([^)]*\))?|class)\s+(\w+)|^(?:export\s+)?(?:const|let|var)\s+(\w+)(?:\s*:[^=]+)?\s*=\s*(?:async\s+)?(?:function\b|\([^)]*(?:$|\)[^=]*=>)|\w+\s*=>)/,
y=/(^|\/)(index|main|mod|lib|__init__|__main__|cli|route|page|layout|middleware|handler)\.\w+$/,R=/^(@|#\[)/;function W(s,i){const a=(0,H.UF)(s).slice(0,i),d=a.findLast(({text:U})=>/^[\w$]/.test(U)),[
,u,l]=w.exec(d?.text??"")??[],_=u??l;if(!(!d||!_||["main","init"].includes(_)))return R.test(a[d.number-2]?.text??"")?void 0:{name:_,line:d.number,declaration:d.text}}async function m({tree:s},i,a,d){
if(i.endsWith(".go"))return!/^package main\b/m.test(a)&&!/(^|\/)internal\//.test(i)&&/^\p{Lu}/u.test(d.name);if(i.endsWith(".rs")){const l=i.replace(/(^|\/)src\/.*/,"$1src/lib.rs");return d.declaration.
startsWith("pub ")&&l!==i&&s.has(l)}const u=(await s.read(["package.json"])).get("package.json")??"";return d.declaration.startsWith("export ")&&[`"${i}"`,`"./${i}"`].some(l=>u.includes(l))}function n(s,i){
const d=/^[A-Z]?[a-z]+$/.test(i)?`\\b${i}\\(|[\`.]${i}\``:`\\b${i}\\b`;return new RegExp(d).test(s)}function r({all:s},i,{name:a,line:d}){const u=s.find(_=>_.path===i);return!u?.removed.some(({text:_})=>w.
exec(_)?.includes(a))&&u?.added.some(({number:_})=>_===d)===!0}async function f(s,{path:i,line:a},d){const{git:u,head:l,tree:_}=s;if(y.test(i))return!0;const U=(await _.read([i])).get(i)??"",x=W(U,a);
if(!x||!r(s,i,x)||n(d,x.name)||await m(s,i,U,x))return!0;const L=/([\w-]+)\.\w+$/.exec(i)?.[1]??x.name,J=["-e",`(^|[^[:alnum:]_])${x.name}([^[:alnum:]_]|$)`,"-e",`export \\* .*/${L}['".]`];return(await u.
query(["grep","--no-color","--no-column","-I","-n","-z","-E",...J,l,"--"])??"").split(`
`).some(q=>{const[ue="",he,ge=""]=q.slice(l.length+1).split("\0");return(0,O.gD)(ue)&&(0,b.P)(ge)&&!(ue===i&&Number(he)===x.line)})}const E=/^\s*(#\[\w*(::)?test\b|assert\w*!)/,p=({path:s,text:i})=>(0,O.
hl)(s)||s.endsWith(".rs")&&E.test(i),g=s=>(0,O.gD)(s.path)&&!p(s)&&(0,b.P)(s.text);function T(s,{path:i,text:a}){return!(0,O.__)(i)&&s.includes((0,O.Vb)(i))?!0:(0,Y.gF)(s)&&((0,O.wz)(i)||(0,O.gD)(i)&&
(0,b.C)(a))}function C(s,i,a){const d=({name:u,path:l})=>{const _=u.split(" > ").at(-1)??u,U=L=>(l===""||l===L.path)&&[`'${_}'`,`"${_}"`,`\`${_}\``,` ${_}(`].some(J=>L.text.includes(J)),x=s.filter(L=>L.
name===_||L.name.endsWith(` > ${_}`)).length===1;return i.includes(u)||x&&(i.includes(_)||a.some(U))};return s.filter(u=>u.failsWithoutCode&&d(u)).map(({name:u})=>u)}const I="The review gave no eviden\
ce.";function c(s,i){return{text:s,status:i,basis:"unproven",tests:[],evidence:[],gaps:[I],severity:"LOW"}}async function o(s,i,{clauses:a},d){const u={code:[],documents:[],gaps:[]};for(const{clause:l,
code:_}of a){const U=_.flatMap(q=>d.proof(q)??[]),x=U.find(q=>T(i,q)),L=U.filter(g),J=await Promise.all(L.map(q=>f(s,q,i))),X=L[J.indexOf(!0)];x?u.documents.push(x):X?u.code.push(X):u.gaps.push(`${L.length>
0?"Nothing but tests uses the code for":"No code for"}: ${l}`)}return u}async function v(s,i,a,d){const{code:u,documents:l,gaps:_}=await o(s,i,a,d),U=a.tests.flatMap(me=>d.proof(me)??[]),x=C(s.proof?.
tests??[],a.test_names,U),[L]=U.filter(me=>p(me)&&(0,b.P)(me.text));a.clauses.length===0&&x.length===0&&_.push("No code was cited.");const J=_.length===0,X=J&&u.length===0&&l.length>0;!X&&!L&&x.length===
0&&_.push("No test shows it.");const q=[...u,...l],ue=_.length===0?"IMPLEMENTED":q.length>0?"PARTIAL":"MISSING",he=X?"document":J?x.length>0?"tests":"model":"unproven",ge=[...q,...L?[L]:[]].map(({path:me,
line:ye})=>`${me}:${ye}`),Pe=a.concerns!=="other"?"HIGH":ue==="MISSING"?"MEDIUM":"LOW";return{text:i,status:ue,basis:he,tests:x,evidence:[...new Set(ge)],gaps:_,severity:Pe}}async function h(s,i){if(!i)
return s.brief.criteria.map(l=>c(l,"UNPROVEN"));const a=i.criteria.flatMap(({clauses:l,tests:_})=>[...l.flatMap(({code:U})=>U),..._]),d=await(0,F.p)(s.tree,a,s.all),u=[];for(const[l,_]of s.brief.criteria.
entries()){const U=i.criteria.find(({number:x})=>x===l+1);u.push(U?await v(s,_,U,d):c(_,"MISSING"))}return u}function D(s){const i=s.filter(({status:a})=>a==="PARTIAL"||a==="MISSING").map(({text:a,status:d,
gaps:u,severity:l})=>({rule:j.bp,severity:l,proof:a,summary:`A criterion is ${u.includes(I)?"unproven":d}: ${(0,z.FF)(a)}`,fix:`${(0,Y.gF)(a)?"Meet all of it.":"Meet it in code that the product uses, \
and test it."} ${u.join(" ")}`}));return(0,A.Sz)(i,"review","acceptance-auditor").map(a=>({...a,triage:"patch"}))}var M=e(5332),Q=e(945),te=e(38734);const oe=3;function ee(s){return new Set(s.toLowerCase().
match(/[\p{L}\d_]{3,}/gu)??[s])}function ce(s,i){const[a,d]=[ee(s),ee(i)],u=[...a].filter(l=>d.has(l)).length;return u/(a.size+d.size-u)>.5}function Z(s,i){const a=({place:l})=>l.state==="deleted";if(s.
place.path!==i.place.path||a(s)!==a(i))return!1;const d=Math.abs(s.place.line-i.place.line),u=s.sources.some(l=>i.sources.includes(l));return ce(s.claim.summary,i.claim.summary)?d<=(u?0:oe):d===0&&!u}
function re({claim:s}){const{trigger:i,guard:a,consequence:d,replacement:u,summary:l,suggested_fix:_}=s;return 1e3*[i,a,d,u].filter(Boolean).length+(l+_).length}function de(s,i){const[a,d]=re(i)>re(s)?
[i,s]:[s,i],u=A.oC.find(_=>[s,i].some(({claim:U})=>U.severity===_))??"LOW",l=!ce(s.claim.summary,i.claim.summary);return{place:a.place,claim:{...a.claim,severity:u,needs_decision:s.claim.needs_decision||
i.claim.needs_decision},sources:[...new Set([...s.sources,...i.sources])],introduced:s.introduced||i.introduced,also:[...s.also,...i.also,...l?[d.claim.summary]:[]]}}function Ee(s){const i=[];for(const a of s){
const d=i.filter(l=>Z(l,a)),u=d.find(({claim:l})=>ce(l.summary,a.claim.summary))??d[0];u?i[i.indexOf(u)]=de(u,a):i.push(a)}return i}function ve(s){return(0,Q.b)(s.trim()).slice(0,8)}function we({all:s},i,a,d){
if(a.state!=="unchanged"||d&&d.state!=="unchanged")return!0;const u=s.find(({path:l})=>l===a.path);return!i.pre_existing&&u!==void 0&&u.added.length+u.removed.length>0}function Me({line:s,text:i,among:a}){
return a.filter(d=>d.number<s&&d.text.trim()===i.trim()).length}const P=({path:s,line:i,state:a})=>`${a} ${s}:${i}`;function $({claim:{trigger:s,guard:i,consequence:a},also:d}){return[["Trigger",s],["\
Guard",i],["Consequence",a],...d.map(l=>["Also",l])].flatMap(([l,_])=>_?`${l}: ${_}`:[]).join(`
`)}function k(s,i){const{claim:a,place:d,sources:u,introduced:l}=s,_=d.state==="deleted",U=ve(d.text),x=!_&&a.quote.trim()===d.text.trim()&&a.replacement!==d.text,L={reviewer:u.join(", "),triage:l?a.needs_decision?
"decision-needed":"patch":"defer",mark:U,deleted:_||void 0,replacement:x?a.replacement:void 0};return{rule:"review",severity:a.severity,path:d.path,line:d.line,proof:d.text,context:JSON.stringify([U,Me(
d),_,i||a.summary]),summary:a.summary,detail:$(s),fix:a.suggested_fix,own:L}}async function S(s){const i=s.map(({place:u})=>P(u)),a=s.map((u,l)=>k(u,i.indexOf(P(u.place))===l)),d=await(0,K.Iv)(a);return(0,A.
Sz)(d,"review","").flatMap((u,l)=>{const _=d[l]?.own,U=_?.replacement===a[l]?.own.replacement?_?.replacement:void 0;return _?{...u,..._,replacement:U}:[]})}async function V(s,{readings:i}){const a=i.flatMap(
({role:x,answer:L})=>L?.findings.map(J=>({role:x,claim:J}))??[]),d=await(0,F.p)(s.tree,a.flatMap(({claim:x})=>[x,...x.caused_by?[x.caused_by]:[]]),s.all),u=a.flatMap(({role:x,claim:L})=>{const J=d.place(
L);if(!J)return[];const X=we(s,L,J,L.caused_by&&d.place(L.caused_by));return[{claim:L,place:J,sources:[x],introduced:X,also:[]}]}),l=new Set(u.map(({claim:x})=>x)),_=a.map(({claim:x})=>x).filter(x=>!l.
has(x)),U=await(0,K.Iv)(_.filter(({severity:x})=>(0,A.O6)(x,s.failOn)));return{drafts:await S(Ee(u)),dropped:_.length,unplaced:[...new Set(U.map(te.m4))]}}var G=e(70437);function ne(s,i){return s.toSorted(
(a,d)=>Math.abs(a.number-i)-Math.abs(d.number-i))[0]}async function ae(s,i){const a=await s.tree.read(i.flatMap(d=>(0,A.$t)(d)?.path??[]));return i.map(d=>{const u=(0,A.$t)(d);if(!u||d.fixed)return d;
const{path:l,line:_}=u,U=s.all.filter(L=>L.path===l||L.oldPath===l),x=d.deleted?U.map(L=>[L.path,L.removed]):a.has(l)?[[l,(0,H.UF)(a.get(l)??"")]]:s.files.map(L=>[L.path,L.added]);for(const[L,J]of x){
const X=ne(J.filter(({text:q})=>ve(q)===d.mark),_);if(X)return{...d,file_line:`${L}:${X.number}`}}return{...d,fixed:s.head}})}function ie(s,i){const a=({triage:d,severity:u})=>d==="decision-needed"?-1:
A.oC.indexOf(u);return a(s)<a(i)}function le(s,i){const a=(_,U)=>!U.fixed&&_.file_line!==""&&_.file_line===U.file_line&&_.deleted===U.deleted,d=[(_,U)=>a(_,U)&&ce(_.summary,U.summary),(_,U)=>_.id===U.
id,a],u=new Map,l=new Set(i);for(const _ of d)for(const U of s.filter(x=>!u.has(x))){const x=[...l].find(L=>_(U,L));x&&l.delete(x)&&u.set(U,x)}return u}async function fe(s,i,a){const d=s.history.record?.
findings??[],u=await ae(s,d.filter(({rule:X})=>X!==Y.Pw)),l=le(i,u),_=new Set(u.map(({id:X})=>X)),U=i.map(X=>{const q=l.get(X);if(q&&!q.fixed&&!a(q)&&ie(q,X))return{...q,carried:!0};if(q)return{...X,id:q.
id,fingerprint:q.fingerprint,decided:q.decided,filed:q.filed};if(!_.has(X.id))return X;const ue=(0,Q.b)(X.id+X.summary).slice(0,X.fingerprint.length);return{...X,fingerprint:ue,id:`F-${ue}`.slice(0,X.
id.length)}}),x=new Set(l.values()),L=X=>X.refuted&&X.rule===j.bp&&a(X),J=u.filter(X=>!x.has(X)&&!L(X)).map(X=>({...X,carried:!0,fixed:X.fixed??(a(X)?s.head:void 0)}));return[...U,...J]}const se=300;async function pe(s,i){
const{history:a,failOn:d,brief:u}=s,l=i.acceptance?.answer,U=l!==void 0||i.walkthrough!==void 0?await(0,K.Iv)(await h(s,l)):[],{drafts:x,...L}=await V(s,i),{read:J}=(0,G._)(s,i),X=ue=>{if(s.all.length===
0)return!0;if(ue.rule===j.bp)return l!==void 0||u.criteria.length===0;const[he=ue]=(0,j.oH)([ue],a.decisions),ge=(0,A.$t)(ue)?.path??"",Pe=s.oneReviewer&&(0,j.nT)(he)&&!(0,j.uF)(he)&&s.sinceLastReview.
some(me=>me.path===ge);return a.reworked&&J.includes(ge)&&((0,j.Us)(he,d)||Pe)},q=[...await fe(s,[...x,...D(U)],X),...(0,M.U)(s,i)];return{...L,criteria:U,findings:(0,j.td)((0,j.oH)(q,a.decisions),d)}}
async function _e(s,{refuter:i}){const a=await(0,K.Iv)(i?.answer?.refuted??[]),d=a.map(({evidence:_})=>_),u=await(0,F.p)(s.tree,d,s.all),l=new Map;for(const{id:_,reason:U,evidence:x}of a){const L=u.proof(
x);if(!L)continue;const J=L.among.slice(L.line-1,L.line-1+x.quote.trim().split(`
`).length);(0,O.__)(L.path)&&!J.some(({text:X})=>(0,b.P)(X))||l.set(_,{reason:(0,t.xv)(U,se),file_line:`${L.path}:${L.line}`})}return l}async function Oe(s,i){const a=await pe(s,i),d=await _e(s,i),u=a.
findings.map(l=>{const _=d.get(l.id);return!_||!(0,j.nT)(l)||l.rule===Y.Pw?l:{...l,fixed:s.head,refuted:l.carried?void 0:_}});return{...a,findings:u,refuted:u.filter(l=>l.refuted&&!l.carried).length}}}),
75035:((N,B,e)=>{e.d(B,{DL:()=>w,So:()=>m,Vo:()=>F,YQ:()=>W,hd:()=>y,pm:()=>H,uK:()=>R});var t=e(945),O=e(64861),A=e(2386),Y=e(31117),j=e(13250),K=e(66836);const F={record:void 0,decisions:[],reworked:!1};
function b(n,r){const{record:f}=n;return f?.oneReviewer&&!r?{...n,record:{...f,seen:[]}}:n}async function z({git:n,head:r},f,E){const p=f&&f.head!==r&&await n.findCommit(f.head);if(!p)return[];const g=new Set(
E.map(({path:T})=>T));return(await(0,A.U)(n,p,r)).filter(({path:T})=>g.has(T))}async function H(n){const{git:r,config:f,trusted:E,base:p,head:g,brief:T,only:C}=n,I=await r.mergeBase(p,g),c=await(0,A.U)(
r,I,g),o=C?c.filter(({path:re,oldPath:de})=>C.has(re)||C.has(de)):c,{readable:v,skipped:h}=await(0,K.a)({...n,from:I,files:o,epic:T.epic}),D=re=>!T.markedRisky&&(0,j.dg)(f,re),M=T.epic===void 0&&D(v),
Q=b(n.history,M),{record:te}=Q,oe=R({brief:T,history:Q,files:v}),ee=await z(n,te,oe),ce=oe.map(re=>ee.find(({path:de})=>de===re.path)??re),Z=!!(te?.complete&&!te.oneReviewer&&te.seen.length>0);return{
...n,history:Q,all:o,files:v,skipped:h,tree:Y.PH.of(r,g),sinceLastReview:ee,isSmall:M,oneReviewer:M||Z&&D(ce),customised:await(0,j.Oc)(r,f,E)}}function w({history:n}){return(0,O.oH)(n.record?.findings??
[],n.decisions).filter(({fixed:r})=>!r)}function y({brief:n},{path:r,patch:f}){return(0,t.b)(JSON.stringify([n.criteria,r,f.replace(/^(index|@@) .*/gm,"")])).slice(0,12)}function R(n){const r=new Set(
n.history.record?.seen);return n.files.filter(f=>!r.has(y(n,f)))}function W(n){const r=new Set(n.files.map(E=>y(n,E))),f=n.history.record?.seen??[];return r.size>0&&(R(n).length>0||f.some(E=>!r.has(E)))}
function m({files:n,brief:r,history:f}){return n.length===0&&f.reworked&&r.criteria.length>0&&r.design===void 0}}),19221:((N,B,e)=>{e.d(B,{C:()=>O,P:()=>A});const t=/^\s*(\/\/|\/\*|\*(\s|\/|$)|#(\s|#|$)|--\s|<!--|"""|''')/;
function O(Y){return t.test(Y)}function A(Y){return/[\p{L}\d]/u.test(Y)&&!O(Y)}}),89064:((N,B,e)=>{e.d(B,{e:()=>K});var t=e(88004),O=e(12684),A=e(23980),Y=e(31289),j=e(9653);function K(F,b){const z=(R,W)=>new Y.
gn("bad-input",`The spec ${(0,t.aY)(F)} ${R}.`,W);if(!b)throw z("does not exist","Give the path of a Markdown file.");const H=(0,A.D4)(b);if(H===void 0)throw z("is not UTF-8 or UTF-16 text","Save it a\
s UTF-8.");const w=(0,O.Li)(H),y=(0,j.o)(w);if(y.length===0)throw z("has no acceptance criteria",'List them under the heading "Acceptance criteria".');return{title:w.find(({level:R})=>R===1)?.text??F,
intent:H,criteria:y}}}),270:((N,B,e)=>{e.d(B,{FB:()=>T,Gb:()=>n,H4:()=>C,Zm:()=>g,om:()=>I});var t=e(85173),O=e(9208),A=e(815),Y=e(18822),j=e(89851),K=e(89118),F=e(26734),b=e(26484),z=e(66488),H=e(55568),
w=e(46181),y=e(7243),R=e(13250),W=e(1983),m=e(32521);function n(c){return{title:c.title,intent:(0,W.Ye)(c),criteria:(0,F.pC)(c)}}function r(c,o){const[v]=(0,b.pc)(c,"prd");if(!v)return{};const h=new Set(
o.flatMap(F.ys)),D=(0,F.CG)(v).filter(({code:M})=>h.has(M));return{"The requirements that it covers":(0,t.p_)(D.map(({code:M,text:Q})=>`${M}: ${Q}`)),"Decisions in the PRD":(0,F.I5)(v.body,F.Ac.decisions)}}
function f({epic:c},o){const v=(0,b.pc)(o,"task").filter(Q=>!(0,Y.G6)(c,Q)),h=[...(0,b.pc)(c,"prd"),...(0,b.pc)(c,"tech-spec")],D=[o,...v,...h].map(W.Ye).join(`

`),M={...r(c,[o]),"The instructions of the Story's Tasks":v.map(W.Ye).join(`

`)};return{...n(o),plan:D,fromPlan:M,markedRisky:(0,R.Tp)(o)}}function E(c){const o=(0,b.pc)(c,"story").map(v=>`Story: ${(0,Y.EH)(c,v)}`);return{...n(c),epic:c.number,fromPlan:r(c,(0,b.pc)(c,"story")),
design:[...(0,b.pc)(c,"tech-spec").map(W.Ye),...o].join(`
`)}}function p(c,o){if(o.kind==="story")return f(c,o);const v=r(o,(0,b.pc)(o,"story"));return{...n(o),epic:o.number,fromPlan:v}}async function g(c,{ticket:o,headBranch:v}){const h=(0,K.xs)(v);if(o===void 0||
h===void 0)return;const D=await(0,w.Fl)(c,h).catch(z.of),M=D&&(0,b.OZ)(D.epic,o).at(-1);return M&&{snapshot:D,ticket:M}}async function T(c,o){if("pull"in o){const M=await(0,H.G)(c.github,o.pull),{number:Q,
title:te,body:oe,base:ee,head:ce}=M,Z=await g(c.github,M),re=Z?.ticket;return{checkTarget:await(0,m.hm)(c,"review",{base:ee,head:o.head??ce}),ticket:re,snapshot:Z?.snapshot,pull:Q,brief:Z?p(Z.snapshot,
Z.ticket):n({title:te,body:(0,A.rR)(oe)}),conversation:M}}const v=await(0,m.k6)(c,"review",o.attempt);if(!v?.job)return;const{snapshot:h,ticket:D}=v.job;return D.kind==="story"?{checkTarget:v,ticket:D,
snapshot:h,pull:(0,j.Nq)(h,D).pull,brief:f(h,D)}:{checkTarget:v,ticket:D,snapshot:h,pull:void 0,brief:E(D)}}function C({checkTarget:{job:c},ticket:o,pull:v}){return!c||!o||c.snapshot.pulls.some(({number:h,
discussed:D})=>h===v&&D)?!1:(0,b.h$)(o,"halt").length===0&&!(0,b.aB)(o,"verdict").some(({check:h})=>h==="review")}async function I({checkTarget:c,ticket:o,pull:v},h){const{context:D,job:M}=c,Q=v?h?.summary?.
record:o&&(0,b.h$)(o,"epic-review")[0]?.record,te=h&&!M?await(0,y.z_)(D.github,h):[];return{record:Q,decisions:[...te,...o?(0,O.Pt)(o):[]],reworked:M!==void 0}}}),679:((N,B,e)=>{e.d(B,{v:()=>b});var t=e(
27444),O=e(31117),A=e(87878),Y=e(75035),j=e(7199),K=e(83550);const F={title:"",intent:void 0,criteria:[]};async function b(z,H,w){const[y,R]=await Promise.all([z.commit(H.base),z.commit(H.head)]),{trusted:W=y,
brief:m=F,agentKey:n,proof:r,focus:f,paths:E=[]}=w,p=await(0,A.ES)(z,W);(0,t.lI)(p,"reviewer");const g=w.failOn??p.gates["fail-on"],T=await(0,Y.pm)({git:z,config:p,trusted:W,base:y,head:R,failOn:g,brief:{
...m,focus:f},only:E.length>0?new Set(await(0,O.mz)(z,[y,R],E)):void 0,history:Y.Vo,proof:r});return(0,j.E)(T,await(0,K.q)(T,{key:n,audits:[]}))}}),77736:((N,B,e)=>{e.d(B,{Jd:()=>W,L4:()=>z,XF:()=>y,hO:()=>b});
var t=e(85173),O=e(88004),A=e(64861),Y=e(71051),j=e(28092);const K=14e3,F=10;function b({findings:m,failOn:n,overflow:r}){return m.filter(f=>(0,A.Us)(f,n)).length+r}function z(m){const{fixed:n,refuted:r,
intended:f,decided:E,triage:p,filed:g}=m,T=g&&(0,A.uF)(m)?` (#${g})`:"";if(r)return`refuted by ${(0,O.aY)(r.file_line)}: ${(0,O.mG)(r.reason)}`;if(n)return`fixed in ${n.slice(0,7)}`;if(f)return`intend\
ed: \u201C${(0,O.mG)(f)}\u201D`;if(!E)return`${p==="defer"?"defer: it was there before":p}${T}`;const C=E.reason&&`: ${(0,O.mG)((0,O.xv)(E.reason,200))}`;return`${E.decision} by ${(0,O.aY)(E.by)}${C}${T}`}
function H({findings:m,overflow:n}){const r=m.filter(g=>(0,A.nT)(g)&&!(0,A.uF)(g)),f=m.filter(({fixed:g})=>!g),E=m.filter(g=>g.refuted).length,p={"Decision needed":r.filter(({triage:g})=>g==="decision\
-needed").length,Patch:r.filter(({triage:g})=>g!=="decision-needed").length+n,Deferred:m.filter(A.uF).length,"Won't fix":f.filter(g=>(0,A.$y)(g)&&g.decided?.decision==="wontfix").length,Dismissed:f.filter(
A.gO).length+E,Fixed:m.length-f.length-E};return(0,t.tp)(Object.keys(p),[Object.values(p).map(String)])}function w({findings:m,failOn:n},r){return m.filter(f=>!(0,A.gO)(f)&&!f.refuted).map(f=>{const{id:E,
severity:p,file_line:g,deleted:T,summary:C,detail:I,suggested_fix:c}=f,o=!r.has(E)&&(0,A.nT)(f),v=o&&c?` **Fix:** ${(0,O.mG)(c)}`:"";return[(0,O.aY)(E),(0,A.Us)(f,n)?`**${p}**, blocks`:p,`${g&&(0,O.MZ)(
g)}${T?" (deleted)":""}`,(0,O.mG)(o?`${C} ${I}`:C)+v,(0,O.mG)(f.reviewer),z(f)]})}function y(m){return m.filter(({refuted:n})=>n).map(n=>{const{severity:r,file_line:f,summary:E}=n;return`**${r}** ${f&&
(0,O.aY)(f)} ${(0,O.mG)(E)}\\
${z(n)}`})}function R(m){const n=y(m),r=`A second model dismissed ${(0,t.U9)(n.length,"blocking finding")}`;return n.length>0&&(0,t.Bv)(`<details><summary>${r}</summary>`,(0,t.p_)((0,t.Tu)(F,n)),"</de\
tails>")}function W(m,n=new Set){const{head:r,complete:f,findings:E,overflow:p}=m,g=w(m,n);let T=0;const C=g.filter(c=>(T+=c.join(" | ").length)<=K),I=g.length-C.length+p;return(0,t.Bv)(`## Review ${f?
j.bk[b(m)>0?"fail":"pass"]:"\u26A0\uFE0F incomplete"}`,`A model wrote this review of ${r.slice(0,7)}. Code checked that each finding quotes a real line.`,E.length>0&&H(m),(0,t.tp)(["Id","Severity","Wh\
ere","Finding","From","State"],C),I>0&&`The findings file has ${(0,t.U9)(I,"more finding")}.`,R(E),E.some(A.nT)&&`To decide, comment \`/sprint-triage <id> ${Y.Yv.join("|")} [reason]\`. A reply in a fin\
ding's thread needs no id.`)}}),40348:((N,B,e)=>{e.d(B,{z:()=>H});var t=e(85173),O=e(88004),A=e(47433);const Y=2500,j=10,K=3;function F({basis:w,tests:y,evidence:R}){const W=R.map(O.MZ).join(", "),m=(0,t.
Tu)(K,y.map(r=>(0,O.MZ)((0,O.xv)(r,100)))).join(", ");if(w==="tests")return`tests that fail without the code: ${m}`;const n={document:"a quoted document",model:"judged by a model only",unproven:"unpro\
ven"}[w];return W?`${n}: ${W}`:n}function b(w){const y=w.map(R=>[(0,A.c7)(R.text,200),R.status,F(R)]);return(0,t.tp)(["Criterion","Status","Evidence"],y)}function z(w,y,R){const W=[...new Set(y.map(({
why:m})=>m))];return W.map(m=>{const n=y.filter(({why:p})=>p===m).map(({path:p})=>(0,O.aY)(p));let r=0;const f=n.filter(p=>(r+=p.length+2)<=R/W.length),E=n.length-f.length;return`${w} (${m}): ${[...f,
...E>0?[`${E} more, which the job's summary lists`]:[]].join(", ")}`})}function H(w,y=Y){const{summary:R,dropped:W,unplaced:m,criteria:n,skipped:r,audited:f,coverage:E}=w,{reviewers:p,read:g,unreviewed:T,
failures:C,warnings:I}=E,c=[...C.map(({role:o,halt:v})=>`**${(0,O.aY)(o)} failed.** ${(0,O.mG)((0,O.xv)(v.message,300))}`),...z("**Not reviewed**",T,y),...(0,t.Tu)(j,m.map(o=>`**Check by hand**, since\
 its quote is not in the code: ${(0,O.mG)(o)}`)),...I.map(O.mG),p.length>0&&`Read ${(0,t.U9)(g.length,"new or changed file")}. Asked: ${p.join(", ")}.`,f.length>0&&`Left to the gate, which has audited\
 this commit: ${f.join(", ")}.`,W>0&&`Dropped for quoting code that is not there: ${(0,t.U9)(W,"finding")}.`,...z("Skipped",r,y)];return(0,t.Bv)((0,O.mG)((0,O.xv)(R,1e3)),(0,t.uW)("Coverage",(0,t.p_)(
c.filter(o=>o!==!1))),(0,t.uW)("Acceptance criteria",b(n)))}}),30958:((N,B,e)=>{e.d(B,{j:()=>E,y:()=>r});var t=e(85173),O=e(88004),A=e(24140),Y=e(52922),j=e(88208),K=e(76760),F=e(75997),b=e(19221);const z=[
[/\.[cm]?[jt]sx?$/,/^export\s+(?:(?:default|declare|abstract|async)\s+)*(?:function\*?|class|const|let|var|interface|type|enum)\s+(\w+)|^(?:module\.)?exports\.(\w+)\s*=/],[/\.py$/,/^(?:async\s+)?(?:def|class)\s+([A-Za-z]\w*)/],
[/\.go$/,/^(?:func(?:\s+\([^)]*\))?|type|var|const)\s+([A-Z]\w*)/],[/\.rs$/,/^\s*pub\s+(?:async\s+)?(?:fn|struct|enum|trait|type|const)\s+(\w+)/],[/\.(java|cs)$/,/^\s*public\s[^=({]*?(\w+)\s*(?:[({]|extends\b|implements\b|$)/],
[/\.rb$/,/^\s*(?:class|module|def)\s+(?:self\.)?([A-Za-z]\w*)/]],H=/(?:\bfrom|\bimport|\brequire(?:_relative)?|^\s*(?=")|#include)\s*\(?\s*['"]([^'"\s]+)['"]/,w=/^\s*(?:from|import|use|using)\s+(?:crate::)?([\w.:]+)/;
function y(p,g){return new Set(p.flatMap(T=>{const[,C]=z.find(([I])=>I.test(T.path))??[];return T[g].flatMap(({text:I})=>{const[,c,o]=C?.exec(I.slice(0,300))??[];return c??o??[]})}))}function R(p,{text:g},T){
const C=g.slice(0,300),I=H.exec(C)?.[1]??w.exec(C)?.[1]?.replace(/\.|::/g,"/");if(!I)return;if(!I.startsWith("."))return[...T].find(o=>I.split("/").includes(K.posix.basename(o)));const c=K.posix.join(
K.posix.dirname(p),I);return T.has(c)?c:(0,F.cD)(c)}async function W({all:p,files:g,tree:T}){const C=g.filter(({path:v})=>(0,F.te)(v)),I=new Set((await T.paths()).filter(F.__).map(F.cD)),c=v=>new Set(
C.flatMap(h=>h[v].flatMap(D=>{const[M,Q]=[(0,F.cD)(h.path),R(h.path,D,I)];return Q&&Q!==M?`${M} ${Q}`:[]}))),o=v=>{const h=v("removed");return[...v("added")].filter(D=>!h.has(D)).length};return{files:p.
length,modules:new Set(p.map(({path:v})=>(0,F.cD)(v))).size,logic:C.flatMap(({added:v,removed:h})=>[...v,...h]).filter(({text:v})=>(0,b.P)(v)).length,crossings:o(c),interfaces:o(v=>y(C,v))}}const m=5,
n=4;async function r(p,g=j.Hy.parse({})){const T=[...g.concerns.flatMap(({stops:c})=>c),...g.risks],C=await(0,Y.p)(p.tree,T,p.all),I=c=>{const o=C.place(c);return o&&o.state!=="deleted"?[{path:o.path,
line:o.line,note:c.note}]:[]};return{intent:g.intent.trim()||p.brief.title,figures:await W(p),concerns:g.concerns.map(({title:c,why:o,stops:v})=>({title:c,why:o,stops:v.flatMap(I).slice(0,n)})).filter(
({title:c,stops:o})=>c.trim()&&o.length>0).slice(0,m),risks:g.risks.toSorted((c,o)=>j.kN.indexOf(c.reach)-j.kN.indexOf(o.reach)).flatMap(c=>I(c).map(o=>({...o,tag:c.tag}))).slice(0,m),try_it:g.try_it.
filter(c=>c.trim()).slice(0,m)}}function f({files:p,modules:g,logic:T,crossings:C,interfaces:I}){return[(0,t.U9)(p,"file"),(0,t.U9)(g,"module"),`${(0,t.U9)(T,"line")} of logic`,(0,t.U9)(C,"boundary cr\
ossing"),(0,t.U9)(I,"new public interface")].join(" \xB7 ")}function E({intent:p,figures:g,concerns:T,risks:C,try_it:I},c){const o=(D,M)=>(0,O.mG)((0,O.xv)(D,M)),v=({path:D,line:M,note:Q})=>`${(0,A.a)(
D,M,c)} ${o(Q,120)}`.trim(),h=T.map(({title:D,why:M,stops:Q},te)=>`${te+1}. **${o(D,80)}** ${o(M,240)}
${(0,t.p_)(Q.map(v))}`.replaceAll(`
`,`
   `));return(0,t.Bv)((0,t.uW)("Walkthrough",(0,t.Bv)(o(p,600),f(g))),(0,t.uW)("Read in this order",h.join(`
`)),(0,t.uW)("Risk spots",(0,t.p_)(C.map(D=>`\`${D.tag}\` ${v(D)}`))),(0,t.uW)("See it working",(0,t.p_)(I.map(D=>o(D,240)))))}}),7199:((N,B,e)=>{e.d(B,{E:()=>H});var t=e(27444),O=e(64861),A=e(51914),
Y=e(70437),j=e(6285),K=e(30958);function F(w,y){const{id:R,severity:W,summary:m,detail:n,file_line:r,proof:f,suggested_fix:E,reviewer:p,rule:g,fingerprint:T}=w;return{...{id:R,severity:W,type:"review",
summary:m,detail:n,file_line:r,proof:f,suggested_fix:E,reviewer:p},timestamp:y,rule:g,fingerprint:T,triage:w.triage,waiver:(0,O.$y)(w)?w.decided:void 0}}function b({files:w},{readings:y,acceptance:R,walkthrough:W}){
return w.length===0?R?"The change has nothing to read, so only its criteria were audited.":"The change has nothing to review.":W?y.flatMap(({role:m,answer:n})=>m==="reviewer"&&n?.summary||[]).join(`

`):"Nothing is new since the last review."}function z({skipped:w},{usage:y}){return{...{findings:[],blocking:[],tracked:[],dropped:0,refuted:0,unplaced:[],criteria:[],audited:[]},verdict:"not-run",summary:"\
The config says `agent: none`.",skipped:w,coverage:{reviewers:[],read:[],unreviewed:[],failures:[],warnings:[],seen:[],halt:void 0},usage:y}}async function H(w,y){const{failOn:R}=w;if((0,t.Pf)(w.config,
"reviewer")==="none")return z(w,y);const{findings:W,...m}=await(0,j.N)(w,y),n=(0,O.td)(W,R),r=(0,Y._)(w,y),f=new Date().toISOString(),E=n.filter(T=>!T.fixed&&!T.intended&&!(0,O.gO)(T)).map(T=>F(T,f)),
p=E.filter(T=>!T.waiver&&(0,O.Us)(T,R)),g=y.walkthrough&&await(0,K.y)(w,y.walkthrough.answer);return{...m,...await(0,A.Iv)({summary:b(w,y),walkthrough:g}),verdict:p.length>0||r.halt?"fail":"pass",findings:E,
blocking:p,tracked:n,skipped:w.skipped,audited:y.audited,coverage:r,usage:y.usage}}}),88208:((N,B,e)=>{e.d(B,{EL:()=>z,Gn:()=>H,Hy:()=>W,K2:()=>p,Vv:()=>E,kN:()=>y,nT:()=>n,te:()=>b});var t=e(42047),O=e(
4141),A=e(46401),Y=e(82011),j=e(94227),K=e(38734);const F=K.qy.extend({trigger:t.YjP().optional().describe("The input or state that leads there."),guard:t.YjP().optional().describe("The check that is \
missing."),consequence:t.YjP().optional().describe("What happens then."),replacement:t.YjP().optional().describe("Only if replacing the quoted line is the whole fix: its new text, with its indentation\
."),needs_decision:t.zMY().optional().describe("The right fix depends on an intent that only a person knows."),pre_existing:t.zMY().optional().describe("The fault was there before this change."),caused_by:K.
XQ.optional().describe("For a fault in an unchanged file: the changed line that causes it.")}),b=t.Ikc({summary:t.YjP(),findings:t.YOg(F).max(200)}),z=t.Ikc({criteria:t.YOg(t.Ikc({number:t.Whr().min(1).
describe("The criterion's number in the material."),concerns:t.k5n(["other","security","data","core-flow"]).describe("What a gap in it would hurt."),clauses:t.YOg(t.Ikc({clause:t.YjP(),code:t.YOg(K.XQ).
max(5)})).max(20),tests:t.YOg(K.XQ).max(10).default([]),test_names:t.YOg(t.YjP()).max(50).default([]).describe("From the list in the material, exactly.")})).max(200).default([])}),H=t.Ikc({refuted:t.YOg(
t.Ikc({id:t.YjP(),reason:t.YjP(),evidence:K.XQ})).max(200).default([])}),w=["security","auth","data","public-api","infrastructure","config","other"],y=["everyone","one-feature","local"],R=K.XQ.extend(
{note:t.YjP().describe("What to see there, in at most 15 words.")}),W=t.Ikc({intent:t.YjP().default(""),concerns:t.YOg(t.Ikc({title:t.YjP(),why:t.YjP(),stops:t.YOg(R).max(20)})).max(20).default([]),risks:t.
YOg(R.extend({tag:t.k5n(w),reach:t.k5n(y).describe("Whom a mistake here hits.")})).max(20).default([]),try_it:t.YOg(t.YjP()).max(20).default([])}),m=t.YOg(t.Ikc({id:t.YjP(),quote:t.YjP().describe("The\
 line of the ticket or plan, exactly.")})).max(200),n=b.extend({criteria:z.shape.criteria.unwrap().optional(),walkthrough:W.optional(),intended:m.optional().describe("The old tests that fail because t\
he ticket or plan asks for it.")}),r=g=>t.rej({answer:g.optional(),failure:A.P.optional()}),f=t.YjP().regex(/^[a-z-]{1,40}$/),E=t.rej({head:Y.Ye,readings:t.YOg(r(b).extend({role:f,paths:t.YOg(t.YjP())})),
acceptance:r(z).optional(),refuter:r(H).optional(),walkthrough:r(W).optional(),intended:m.optional(),proof:O.j.optional(),audited:t.YOg(f),cutShort:t.YOg(f),unseen:t.YOg(t.YjP()).optional(),usage:j.h});
function p({readings:g,acceptance:T,walkthrough:C,refuter:I}){return[...g,T,C,I].map(c=>c?.failure).find(c=>c?.reason_code==="model-limit")}}),83550:((N,B,e)=>{e.d(B,{q:()=>Me});var t=e(27444),O=e(4141),
A=e(64861),Y=e(31289),j=e(94227),K=e(88917),F=e(1597),b=e(5332),z=e(6285),H=e(75035),w=e(88208),y=e(12801);function R(P,$){return $.map(k=>({layer:k,files:P.filter(({path:S})=>k.reads?.(S)??!0)})).filter(
({files:k})=>k.length>0)}function W(P,{required:$,specialists:k},S){const V=[],G=[];for(const ie of(0,y.CI)(P)){const le=R(ie,$);if(G.length>0&&V.length+le.length>S)break;V.push(...le),G.push(ie)}const ne=k.
flatMap(ie=>G.flatMap(le=>R(le,[ie]))),ae=ne.splice(Math.max(0,S-V.length));return{calls:[...V,...ne],cutShort:[...new Set(ae.map(({layer:ie})=>ie.role))]}}var m=e(50057),n=e(51455),r=e(85173),f=e(65058),
E=e(1983);function p(P,$){return P.some(({path:k})=>k===(0,f.$t)($)?.path)}function g(P){return P.map(({id:$,file_line:k,summary:S,detail:V})=>`${$} ${k} ${S} ${V}`.trim()).join(`
`)}function T(P){const $=new Set((0,H.uK)(P)),k=P.history.reworked?(0,H.DL)(P).filter(S=>(0,A.Us)(S,P.failOn)):[];return P.files.filter(S=>$.has(S)||k.some(V=>p([S],V)))}function C(P,$=P){const k=$.filter(
S=>!P.includes(S)).map(({path:S})=>S);return{"The change":(0,y.gn)(P),"Also changed, to be read in this folder":k.join(`
`)}}function I(P){return C((0,y.CI)(P)[0]??[],P)}function c({brief:P}){return{"What the change is for":P.intent,...P.fromPlan,"Maintainers' comments. One that changes a requirement or a criterion take\
s the place of the older text":P.remarks,"The area that a maintainer wants you to dig into. Spend most of your effort there, and still report what else you see":P.focus}}function o(P,$){const k=(0,H.DL)(
P).filter(V=>V.rule!==O.Pw&&p($,V)),S=P.sinceLastReview.filter(({path:V})=>$.some(G=>G.path===V));return{"Earlier findings, to report again if they still hold":g(k.filter(A.nT)),"Findings that a maint\
ainer has settled, not to be raised again":g(k.filter(V=>!(0,A.nT)(V))),"The part of the change that is new since the last review":(0,y.gn)((0,y.CI)(S)[0]??[])}}function v({brief:P,proof:$}){if(P.criteria.
length===0)return{};const k=$?.tests.filter(({failsWithoutCode:S})=>S)??[];return{Criteria:(0,E.SY)(P.criteria),"Tests that pass with the change and fail without it":k.map(({name:S})=>S).join(`
`)}}function h({brief:P,proof:$}){return{"Old tests that now fail":($?.changed.map(({id:S,proof:V,detail:G})=>`${S} ${V}
${G}`)??[]).join(`

`),"The ticket and the plan":P.plan}}const D={"acceptance-auditor":new URL(e(78532),e.b),"architecture-reviewer":new URL(e(35947),e.b),"blind-reviewer":new URL(e(96965),e.b),"domain-reviewer":new URL(
e(68810),e.b),"epic-architect":new URL(e(35911),e.b),"performance-reviewer":new URL(e(49958),e.b),"prompt-reviewer":new URL(e(15116),e.b),refuter:new URL(e(8397),e.b),reviewer:new URL(e(39787),e.b),"s\
ecurity-reviewer":new URL(e(73676),e.b),"testing-reviewer":new URL(e(38420),e.b),walkthrough:new URL(e(67064),e.b)},M={onlyReviewer:new URL(e(89880),e.b),changedBehaviour:new URL(e(95696),e.b)};function Q(P,$){
return P?$?w.nT:w.nT.omit({intended:!0}):$?w.nT.omit({criteria:!0,walkthrough:!0}):w.te}async function te(P,$){const k=P.oneReviewer,S=(P.proof?.changed.length??0)>0,V=[k&&(await(0,n.readFile)(M.onlyReviewer,
"utf8")).trim(),S&&(await(0,n.readFile)(M.changedBehaviour,"utf8")).trim()],G={...c(P),...k&&{"The design":P.brief.design},...k&&!(0,m.XM)(P)&&v(P),...S&&h(P),...o(P,$),...C($,k||S?P.files:$)};return{
role:"reviewer",prompt:D.reviewer,addendum:(0,r.Bv)(...V),tier:"high",answer:Q(k,S),material:G}}const oe=50,ee=P=>({role:P,prompt:D[P],tier:"high"}),ce=P=>P.map(({path:$})=>$);function Z(P){return P.then(
$=>({answer:$}),$=>({failure:(0,Y.y9)($,"review-pr")}))}async function re(P,$,{layer:{role:k,blind:S},files:V}){const ne={...!S&&{...c($),...o($,V)},...C(V)},ae=await Z(P.askForFindings({...ee(k),answer:w.
te,material:ne,blind:S}));return{role:k,paths:ce(V),...ae}}async function de(P,$,k){const{answer:S,failure:V}=await Z(P.askForFindings(await te($,k))),{criteria:G=[],walkthrough:ne,intended:ae}=S??{},
ie=S&&{summary:S.summary,findings:S.findings};return{reading:{role:"reviewer",paths:ce(k),answer:ie,failure:V},acceptance:G.length>0?{answer:{criteria:G}}:void 0,walkthrough:$.oneReviewer?{answer:ne}:
void 0,intended:S&&(ae??[])}}async function Ee(P,$){const{brief:k,files:S}=$,V={...c($),...I(S)},G=()=>{const se={...v($),...V};return P.ask({...ee("acceptance-auditor"),answer:w.EL,material:se})},ne=()=>{
const se={"The design":k.design,...V};return P.askForFindings({...ee("epic-architect"),answer:w.te,material:se})},ae=()=>P.ask({...ee("walkthrough"),tier:"standard",answer:w.Hy,material:V}),[ie,le,fe]=await Promise.
all([(0,m.XM)($)?Z(G()):void 0,k.design!==void 0&&(0,m.D6)($,"epic-architect")?Z(ne()):void 0,S.length>0&&(0,m.D6)($,"walkthrough")?Z(ae()):void 0]);return{acceptance:ie,architect:le,walkthrough:fe}}async function ve(P,$,k){
const S=(0,H.uK)($),G=(await(0,z.M)($,k)).findings.filter(se=>(0,A.nT)(se)&&se.rule!==O.Pw),ne=G.filter(se=>(0,A.Us)(se,$.failOn)),ae=G.filter(se=>!ne.includes(se)&&se.carried&&p(S,se));if(ne.length===
0&&($.oneReviewer||ae.length===0))return;const ie=[...ne,...ae].slice(0,oe),le=$.files.filter(se=>ie.some(pe=>p([se],pe))),fe={Findings:g(ie),...c($),...I(le)};return Z(P.ask({...ee("refuter"),answer:w.
Gn,material:fe}))}function we(P,$,k){const{config:S,brief:V}=P,G=(0,m.Kk)(P,$,k);G.specialists=G.specialists.filter(({role:ae})=>(0,t.Pf)(S,ae)!=="none");const ne=2+ +(V.criteria.length>0)+ +(V.design!==
void 0);return{...W($,G,S.review["max-calls"]-ne),audited:G.audited}}async function Me(P,{key:$,audits:k,full:S,images:V}){const G=S?{...P,oneReviewer:P.isSmall}:P,{config:ne,head:ae,proof:ie}=G,le={head:ae,
readings:[],audited:[],cutShort:[],usage:(0,j.G)([]),proof:ie},fe=S?G.files.length>0:(0,H.YQ)(G),se=fe||(0,H.So)(G),pe=!!ie?.changed.length,_e=fe?G.oneReviewer||pe:(0,b.a)(G);if(!(se||_e)||(0,t.Pf)(ne,
"reviewer")==="none")return le;const Oe=S?G.files:T(G),{calls:s,cutShort:i,audited:a}=we(G,fe?Oe:[],k),d=s.find(({layer:u})=>u.role==="reviewer");return(0,K.N)({...G,key:$,images:V,changed:G.all},async u=>{
const[l,_,U]=await Promise.all([d||_e?de(u,G,d?.files??[]):void 0,Promise.all(s.filter(J=>J!==d).map(J=>re(u,G,J))),se?Ee(u,G):void 0]),x=l?[..._,l.reading]:_;U?.architect&&x.push({role:"epic-architec\
t",paths:[],...U.architect});const L={...le,readings:x,acceptance:U?.acceptance??l?.acceptance,walkthrough:U?.walkthrough??l?.walkthrough,intended:l?.intended,audited:a,cutShort:i,unseen:(0,F.yO)(V,ne,
"reviewer")};return{...L,refuter:await ve(u,G,L),usage:u.usage()}})}}),50057:((N,B,e)=>{e.d(B,{Ab:()=>R,D6:()=>y,Kk:()=>m,XM:()=>W});var t=e(75997),O=e(64861),A=e(13250),Y=e(69275),j=e(75035);function K(n){
return r=>(0,Y.r)(n,r.filter(({path:f})=>!(0,t.hl)(f)))!==void 0}const F=[{role:"blind-reviewer",blind:!0},{role:"reviewer"}],b={role:"prompt-reviewer",reads:t.dY},z=[{role:"security-reviewer",audit:"\
security",named:/\b(?:secur|auth(?:n|z|entic|ori[sz]|\b)|vulnerab|inject)/i,suits:K(Y.p.security)},{role:"domain-reviewer",audit:"domain",named:/\b(?:domain|business)/i,suits:K(Y.p["money-and-data"])},
{role:"testing-reviewer",audit:"testing",named:/\b(?:test|coverage)/i,suits:n=>n.some(({path:r})=>(0,t.hl)(r))},{role:"architecture-reviewer",audit:"architecture",named:/\b(?:architect|design|coupling)/i,
suits:n=>new Set(n.flatMap(({path:r})=>(0,t.gD)(r)?(0,t.cD)(r):[])).size>2},{role:"performance-reviewer",audit:"performance",named:/\b(?:perf(?:ormance)?\b|speed|latency|memory)/i,suits:K(Y.p.performance)}],
H={small:2,medium:4,large:6};function w(n){return Math.min(H.large,H[(0,A.$d)(n)]+((0,A.HV)(n)?2:0))}function y({oneReviewer:n,customised:r},f){return f==="reviewer"||!n||r.has(f)}function R(n){return F.
filter(({role:r})=>y(n,r))}function W(n){if(n.brief.criteria.length===0)return!1;const r=!n.history.record?.oneReviewer&&(0,j.DL)(n).some(f=>f.rule===O.bp&&(0,O.Us)(f,n.failOn));return y(n,"acceptance\
-auditor")||(0,j.So)(n)||r}function m(n,r,f){const{config:E,brief:p}=n,g=r.some(({path:M})=>(0,t.dY)(M)),T=[...F,...g?[b]:[]],C=E.review.reviewers==="auto"?w(r):E.review.reviewers,I=T.length+ +(p.criteria.
length>0)+ +(p.design!==void 0),c=z.filter(({audit:M})=>p.design===void 0||M!=="architecture"),o=c.filter(({suits:M})=>M(r)),v=[...new Set([...o,...c])].slice(0,Math.max(0,C-I)),h=c.filter(({named:M})=>M.
test(p.focus??"")),D=v.filter(M=>!h.includes(M));return{required:T.filter(({role:M})=>y(n,M)),specialists:[...h,...D.filter(({role:M,audit:Q})=>y(n,M)&&!f.includes(Q))],audited:D.filter(({audit:M})=>f.
includes(M)).map(({role:M})=>M)}}}),1597:((N,B,e)=>{e.d(B,{yO:()=>I,o$:()=>c});var t=e(53916),O=e(88004),A=e(27444),Y=e(17471),j=e(42047),K=e(66488);const F=["https://user-images.githubusercontent.com",
"https://private-user-images.githubusercontent.com","https://github-production-user-asset-6210df.s3.amazonaws.com"],b=/^\/(?:user-attachments\/assets|[\w.-]+\/[\w.-]+\/assets\/\d+)\/[\w.-]+$/,z=3,H=3e4;
function w({serverUrl:o},v){const h=URL.parse(v);return!h||h.username?!1:h.origin===new URL(o).origin?b.test(h.pathname):o==="https://github.com"&&F.includes(h.origin)}async function y(o,v){const h=[];
let D=0;for await(const M of o){if(D+=M.length,D>v)return;h.push(M)}return Buffer.concat(h)}async function R(o,v,h){const D=Y.NT.request?.fetch,M=AbortSignal.timeout(H);let Q=v;for(let te=0;te<=z&&w(o,
Q);te++){const{ok:oe,body:ee,headers:ce}=await D(Q,{redirect:"manual",signal:M});if(oe&&ee)return y(ee,h);await ee?.cancel();const Z=ce.get("location");if(!Z)break;Q=new URL(Z,Q).href}}async function W(o,v){
const h=`query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) {
      issue(number: $number) { bodyHTML comments(last: 100) { nodes { bodyHTML } } }
    }
  }`,D=j.Ikc({bodyHTML:j.YjP()}),M=j.Ikc({issue:D.extend({comments:j.Ikc({nodes:j.YOg(D)})})}),Q=await o.queryRepository(h,{number:v},M).catch(K.UT).catch(K.of);return[...(Q?[Q.issue,...Q.issue.comments.
nodes].map(({bodyHTML:oe})=>oe):[]).join().matchAll(/ src="([^"]+)"/g)].map(([,oe=""])=>oe.replaceAll("&amp;","&"))}const m=8,n=5,r=/(?:!\[[^\]\n]{0,300}\]\(\s*<?|<img\s[^>]{0,500}?\bsrc=["']?)(https?:\/\/[^\s"'<>)]+)/gi,
f=/https?:\/\/[^\s"'<>)\]]*[\w/]/g,E={png:/^\x89PNG/,jpg:/^\xff\xd8\xff/,gif:/^GIF8/,webp:/^RIFF.{4}WEBP/s};function p(o,v){const h=[...v.matchAll(r)].map(([,M=""])=>M),D=(v.match(f)??[]).filter(M=>w(
o,M));return[...new Set([...h,...D])]}function g(o,v){if(!v)return{url:o,unseen:`it could not be fetched, or is larger than ${n} MB`};const h=v.toString("latin1",0,12),[D]=Object.entries(E).find(([,M])=>M.
test(h))??[];return D?{url:o,format:D,bytes:v}:{url:o,unseen:"it is no PNG, JPEG, GIF or WebP image"}}const T=["command","opencode"],C=({url:o})=>`The image ${(0,O.aY)((0,O.xv)(o,150))}`;function I(o=[],v,h){
const D=(0,A.I)((0,A.Pf)(v,h));return o.flatMap(M=>"unseen"in M?`${C(M)} was not seen: ${M.unseen}.`:T.includes(D)?`${C(M)} was not seen, unless the model behind ${(0,O.aY)(D)} reads images.`:[])}async function c({
github:o,log:v},h,D){const{connection:M}=o,Q=Z=>R(M,Z,n*2**20).catch(()=>{});let te;const oe=async Z=>{te??=(await Promise.all(D.map(de=>W(o,de)))).flat();const re=te.find(de=>de!==Z&&de.includes((0,t.
basename)(Z)));return re?Q(re):void 0},ee=[];let ce=0;for(const Z of p(M,h.join(`
`)))w(M,Z)?ce++>=m?ee.push({url:Z,unseen:`an agent gets at most ${m}`}):ee.push(g(Z,await Q(Z)??await oe(Z))):ee.push({url:Z,unseen:"only GitHub's own attachments are fetched"});for(const Z of ee)"uns\
een"in Z&&v(`${C(Z)} was not seen: ${Z.unseen}.`);return ee}}),78532:((N,B,e)=>{N.exports=e.p+"3a10b987ac75922fd82f.md"}),95696:((N,B,e)=>{N.exports=e.p+"6674dc96b67601678e92.md"}),89880:((N,B,e)=>{N.
exports=e.p+"40ccea144b26f2750062.md"}),35947:((N,B,e)=>{N.exports=e.p+"b849142b8c2220487ccc.md"}),96965:((N,B,e)=>{N.exports=e.p+"0a2556b19316150358ea.md"}),68810:((N,B,e)=>{N.exports=e.p+"80330dafa3\
f83bc764aa.md"}),35911:((N,B,e)=>{N.exports=e.p+"02e39d49470377bad7b4.md"}),49958:((N,B,e)=>{N.exports=e.p+"a428bc6b740f05076c91.md"}),15116:((N,B,e)=>{N.exports=e.p+"9e99e40cd422d6b24d00.md"}),8397:((N,B,e)=>{
N.exports=e.p+"9e62a445b5fcf7b53091.md"}),39787:((N,B,e)=>{N.exports=e.p+"f3e10aea2984a2b3f689.md"}),73676:((N,B,e)=>{N.exports=e.p+"37d0fe7bd531fb61140f.md"}),38420:((N,B,e)=>{N.exports=e.p+"db36d58d\
937d4d55eaa2.md"}),67064:((N,B,e)=>{N.exports=e.p+"342236e82b5bd9e683ba.md"})};
