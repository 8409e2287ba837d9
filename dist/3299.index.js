export const id=3299,ids=[3299],modules={24140:((F,S,e)=>{e.d(S,{a:()=>v});var t=e(88004);function v(T,G,b){const K=(0,t.aY)(`${T}:${G}`);if(!b)return K;const W=T.split("/").map(encodeURIComponent).join(
"/").replaceAll("(","%28").replaceAll(")","%29"),k=/\.(md|markdown)$/i.test(T)?"?plain=1":"";return`[${K}](${b}/${W}${k}#L${G})`}}),64861:((F,S,e)=>{e.d(S,{$5:()=>l,$y:()=>k,FP:()=>g,Tc:()=>E,Us:()=>P,
bp:()=>W,gO:()=>X,nT:()=>U,nn:()=>y,oH:()=>R,td:()=>w,uF:()=>M,wT:()=>$});var t=e(88004),v=e(93507),T=e(26484),G=e(9208),b=e(65058),K=e(71051);const W="acceptance";function k({decided:s}){return s!==void 0&&
(0,K.kW)(s)}function X({decided:s}){return s?.decision==="dismiss"||s?.decision==="reject"}function U(s){return!s.fixed&&!s.intended&&!k(s)}function M({fixed:s,triage:d,decided:O}){return!s&&(O?O.decision===
"defer":d==="defer")}function P(s,d){return!U(s)||s.triage==="defer"?!1:s.triage==="decision-needed"||(0,b.O6)(s.severity,d)}function R(s,d){return s.map(O=>{const c=(0,G.g2)(O,d);return c?{...O,decided:{
decision:c.decision,reason:c.reason,by:c.by}}:O})}function w(s,d){const O=c=>P(c,d)?0:U(c)?1:c.fixed?3:2;return(0,b.Np)(s).sort((c,x)=>O(c)-O(x))}const h=32e3,n=1e3;function r(s,d){const{detail:O,suggested_fix:c,
decided:x}=s;return{...s,detail:(0,t.xv)(O,d),suggested_fix:(0,t.xv)(c,d),decided:x&&{...x,reason:(0,t.xv)(x.reason,d)}}}function l(s){const{failOn:d}=s,O=H=>(0,v.Pe)("epic-review",{ticket:1,record:H},
"").length<=h,c=H=>({...s,seen:s.seen.slice(0,n),findings:w(s.findings,d).map(Z=>r(Z,H))}),x=c(600);if(O(x))return x;const z=c(100);for(;!O(z);){const H=z.findings.pop();(!H||U(H))&&(z.seen=[]),H&&P(H,
d)&&z.overflow++}return z}const m="<!-- epicline:part -->";function y({walkthrough:s,scorecard:d,coverage:O}){return[s,d,O].join(`

${m}

`).trim()}function g(s){const d=(0,v.rR)(s).split(new RegExp(`^${m}\r?$`,"m")),[O="",c="",x=""]=d.map(z=>z.trim());return{walkthrough:O,scorecard:c,coverage:x}}function $(s){const[d]=(0,T.h$)(s,"epic-\
review");return d&&g(d.comment.body).walkthrough||void 0}function E(s){return(0,T.h$)(s,"epic-review")[0]?.record.findings??[]}}),5332:((F,S,e)=>{e.d(S,{U:()=>U,a:()=>k});var t=e(88004),v=e(4141),T=e(
76023),G=e(64861),b=e(24226);const K=300;function W({history:M}){return M.record?.findings.filter(({rule:P})=>P===v.Pw)??[]}function k(M){const P=new Set(M.history.record?.complete?W(M).filter(({fixed:R})=>!R).
map(({id:R})=>R):[]);return M.proof?.changed.some(({id:R})=>!P.has(R))??!1}function X(M,P){const R=M.replace(/^#{1,6}\s.*$/gm,"#");return[R,(0,t.PF)(R),(0,t.tv)(R)].some(w=>(0,T.BN)(w,P)!==void 0)}function U(M,{
intended:P}){const{proof:R,brief:w,head:h}=M,n=W(M).map(m=>({...m,carried:!0}));if(!R)return n;const r=R.changed.map(m=>{const y=n.find(({id:s,fixed:d})=>s===m.id&&!d),g=P?.filter(({id:s})=>s===m.id||
s===m.proof),E=(g?g.map(({quote:s})=>s):[y?.intended??""]).find(s=>X(w.plan??"",s));return{...b.wU.parse({...m,triage:"patch"}),decided:y?.decided,intended:E&&(0,t.TN)(E).slice(0,K)}}),l=n.filter(m=>!r.
some(({id:y})=>y===m.id));return[...r,...l.map(m=>(0,G.$y)(m)?m:{...m,fixed:m.fixed??h})]}}),70437:((F,S,e)=>{e.d(S,{_:()=>R});var t=e(85173),v=e(88004),T=e(31289),G=e(12801),b=e(75035),K=e(50057);const W=50,
k=5e3,X=new T.gn("bad-hand-off","The hand-off holds no answer.","Run the step again.");function U(w,{readings:h,acceptance:n}){const r=(0,K.XM)(w)&&((0,b.So)(w)||(0,b.YQ)(w)),m=[...h,...n||r?[{role:"a\
cceptance-auditor",...n}]:[]].filter(({answer:y})=>!y);return[...new Map(m.map(({role:y,failure:g})=>[y,g??X.at("review-pr")]))].map(([y,g])=>({role:y,halt:g}))}function M({failures:w,unreviewed:h}){const[
n]=w;if(n){const l=`The review is incomplete, because ${w.map(({role:m})=>(0,v.aY)(m)).join(", ")} failed. ${n.halt.message}`.slice(0,4e3);return{...n.halt,message:l}}if(h.length!==0)return new T.gn("\
review-incomplete",`The review is incomplete: it left out ${(0,t.U9)(h.length,"file")}, such as ${(0,v.aY)(h[0]?.path??"")}.`,"On a pull request, run the review again to go on with the rest. Or split \
the change, raise `review.max-calls`, or name files under `review.skip`.").at("review-pr")}function P({files:w},{cutShort:h,refuter:n}){const r=(0,G.qm)(w);return[(w.length>W||r>k)&&`This change is la\
rge: ${(0,t.U9)(w.length,"file")} and ${(0,t.U9)(r,"line")}. Smaller ones are reviewed better.`,h.length>0&&`The cap on model calls kept these from reading all of it: ${h.join(", ")}.`,n?.failure&&"Th\
e pass that tries to refute findings failed, so they stand unchallenged."].filter(l=>typeof l=="string")}function R(w,h){const{readings:n,acceptance:r}=h,l=c=>new Set(c.flatMap(({paths:x})=>x)),m=l(n.
filter(({answer:c})=>!c)),y=(0,K.Ab)(w).map(c=>l(n.filter(({role:x})=>x===c.role))),g=c=>!m.has(c)&&y.every(x=>x.has(c)),$=new Set((0,b.uK)(w)),E=w.files.filter(c=>m.has(c.path)||$.has(c)&&!g(c.path)),
s=E.map(c=>({path:c.path,why:m.has(c.path)?"a reviewer failed":(0,G.I9)(c)?"too large for a model":"beyond the cap on model calls"})),d=U(w,h),O=d.some(({role:c})=>["acceptance-auditor","epic-architec\
t"].includes(c));return{reviewers:[...new Set([...n.map(({role:c})=>c),...r&&(0,K.XM)(w)?["acceptance-auditor"]:[]])],read:w.files.map(({path:c})=>c).filter(g),unreviewed:s,failures:d,warnings:P(w,h),
seen:O?[]:w.files.filter(c=>!E.includes(c)).map(c=>(0,b.hd)(w,c)),halt:M({failures:d,unreviewed:s})}}}),6285:((F,S,e)=>{e.d(S,{M:()=>ce,N:()=>ue});var t=e(88004),v=e(75997),T=e(65058),G=e(4141),b=e(64861),
K=e(51914),W=e(52922),k=e(19221),X=e(90947);const U=/^(?:(?:export|pub(?:\(\w+\))?|async|abstract)\s+)*(?:function\*?|def|fn|func(?:\s+\([^)]*\))?|class)\s+(\w+)|^(?:export\s+)?(?:const|let|var)\s+(\w+)(?:\s*:[^=]+)?\s*=\s*(?:async\s+)?(?:function\b|\([^)]*(?:$|\)[^=]*=>)|\w+\s*=>)/,
M=/(^|\/)(index|main|mod|lib|__init__|__main__|cli|route|page|layout|middleware|handler)\.\w+$/,P=/^(@|#\[)/;function R(i,a){const o=(0,X.UF)(i??"").slice(0,a),f=o.findLast(({text:B})=>/^[\w$]/.test(B)),
[,p,u]=U.exec(f?.text??"")??[],_=p??u;if(!(!f||!_||["main","init"].includes(_)))return P.test(o[f.number-2]?.text??"")?void 0:{name:_,line:f.number}}async function w({git:i,head:a,tree:o},{path:f,line:p}){
if(M.test(f))return!0;const u=R((await o.read([f])).get(f),p);if(!u)return!0;const _=/([\w-]+)\.\w+$/.exec(f)?.[1]??u.name,B=["-e",`(^|[^[:alnum:]_])${u.name}([^[:alnum:]_]|$)`,"-e",`export \\* .*/${_}\
['".]`];return(await i.query(["grep","--no-color","--no-column","-I","-n","-z","-E",...B,a,"--"])??"").split(`
`).some(I=>{const[Y="",Q,ne=""]=I.slice(a.length+1).split("\0");return(0,v.gD)(Y)&&(0,k.P)(ne)&&!(Y===f&&Number(Q)===u.line)})}const h=/\b(?:readme|changelog|docs?|documented|documentation|docstrings?|(?:js|java|rust)doc|guides?|tutorials?|release notes)\b|\.(?:mdx?|rst|adoc)\b/i,
n=/^\s*(#\[\w*(::)?test\b|assert\w*!)/,r=({path:i,text:a})=>(0,v.hl)(i)||i.endsWith(".rs")&&n.test(a),l=i=>(0,v.gD)(i.path)&&!r(i)&&(0,k.P)(i.text);function m(i,{path:a,text:o}){return(0,v.wz)(a)&&i.includes(
(0,v.Vb)(a))?!0:h.test(i)&&((0,v.wz)(a)||(0,v.gD)(a)&&(0,k.C)(o))}function y(i,a,o){const f=({name:p,path:u})=>{const _=p.split(" > ").at(-1)??p,B=I=>(u===""||u===I.path)&&[`'${_}'`,`"${_}"`,`\`${_}\``,
` ${_}(`].some(Y=>I.text.includes(Y)),C=i.filter(I=>I.name===_||I.name.endsWith(` > ${_}`)).length===1;return a.includes(p)||C&&(a.includes(_)||o.some(B))};return i.filter(p=>p.failsWithoutCode&&f(p)).
map(({name:p})=>p)}function g(i,a){return{text:i,status:a,basis:"unproven",tests:[],evidence:[],gaps:["The review gave no evidence."],severity:"LOW"}}async function $(i,a,{clauses:o},f){const p={code:[],
documents:[],gaps:[]};for(const{clause:u,code:_}of o){const B=_.flatMap(ne=>f.proof(ne)??[]),C=B.find(ne=>m(a,ne)),I=B.filter(l),Y=await Promise.all(I.map(ne=>w(i,ne))),Q=I[Y.indexOf(!0)];C?p.documents.
push(C):Q?p.code.push(Q):p.gaps.push(`${I.length>0?"Nothing but tests uses the code for":"No code for"}: ${u}`)}return p}async function E(i,a,o,f){const{code:p,documents:u,gaps:_}=await $(i,a,o,f),B=o.
tests.flatMap(fe=>f.proof(fe)??[]),C=y(i.proof?.tests??[],o.test_names,B),[I]=B.filter(fe=>r(fe)&&(0,k.P)(fe.text));o.clauses.length===0&&C.length===0&&_.push("No code was cited.");const Y=_.length===
0,Q=Y&&p.length===0&&u.length>0;!Q&&!I&&C.length===0&&_.push("No test shows it.");const ne=[...p,...u],le=_.length===0?"IMPLEMENTED":ne.length>0?"PARTIAL":"MISSING",_e=Q?"document":Y?C.length>0?"tests":
"model":"unproven",ve=[...ne,...I?[I]:[]].map(({path:fe,line:Oe})=>`${fe}:${Oe}`),Ee=o.concerns!=="other"?"HIGH":le==="MISSING"?"MEDIUM":"LOW";return{text:a,status:le,basis:_e,tests:C,evidence:[...new Set(
ve)],gaps:_,severity:Ee}}async function s(i,a){if(!a)return i.brief.criteria.map(u=>g(u,"UNPROVEN"));const o=a.criteria.flatMap(({clauses:u,tests:_})=>[...u.flatMap(({code:B})=>B),..._]),f=await(0,W.p)(
i.tree,o,i.all),p=[];for(const[u,_]of i.brief.criteria.entries()){const B=a.criteria.find(({number:C})=>C===u+1);p.push(B?await E(i,_,B,f):g(_,"MISSING"))}return p}function d(i){const a=i.filter(({status:o})=>o===
"PARTIAL"||o==="MISSING").map(({text:o,status:f,gaps:p,severity:u})=>({rule:b.bp,severity:u,proof:o,summary:`A criterion is ${f}: ${o}`,fix:`${h.test(o)?"Meet all of it.":"Meet it in code that the pro\
duct uses, and test it."} ${p.join(" ")}`}));return(0,T.Sz)(a,"review","acceptance-auditor").map(o=>({...o,triage:"patch"}))}var O=e(5332),c=e(945),x=e(38734);const z=3;function H(i){return new Set(i.
toLowerCase().match(/[\p{L}\d_]{3,}/gu)??[i])}function Z(i,a){const[o,f]=[H(i),H(a)],p=[...o].filter(u=>f.has(u)).length;return p/(o.size+f.size-p)>.5}function ie(i,a){const o=({place:u})=>u.state==="\
deleted";if(i.place.path!==a.place.path||o(i)!==o(a))return!1;const f=Math.abs(i.place.line-a.place.line),p=i.sources.some(u=>a.sources.includes(u));return Z(i.claim.summary,a.claim.summary)?f<=(p?0:z):
f===0&&!p}function ae({claim:i}){const{trigger:a,guard:o,consequence:f,replacement:p,summary:u,suggested_fix:_}=i;return 1e3*[a,o,f,p].filter(Boolean).length+(u+_).length}function se(i,a){const[o,f]=ae(
a)>ae(i)?[a,i]:[i,a],p=T.oC.find(_=>[i,a].some(({claim:B})=>B.severity===_))??"LOW",u=!Z(i.claim.summary,a.claim.summary);return{place:o.place,claim:{...o.claim,severity:p,needs_decision:i.claim.needs_decision||
a.claim.needs_decision},sources:[...new Set([...i.sources,...a.sources])],introduced:i.introduced||a.introduced,also:[...i.also,...a.also,...u?[f.claim.summary]:[]]}}function oe(i){const a=[];for(const o of i){
const f=a.filter(u=>ie(u,o)),p=f.find(({claim:u})=>Z(u.summary,o.claim.summary))??f[0];p?a[a.indexOf(p)]=se(p,o):a.push(o)}return a}function de(i){return(0,c.b)(i.trim()).slice(0,8)}function pe({all:i},a,o,f){
if(o.state!=="unchanged"||f&&f.state!=="unchanged")return!0;const p=i.find(({path:u})=>u===o.path);return!a.pre_existing&&p!==void 0&&p.added.length+p.removed.length>0}function he({line:i,text:a,among:o}){
return o.filter(f=>f.number<i&&f.text.trim()===a.trim()).length}const me=({path:i,line:a,state:o})=>`${o} ${i}:${a}`;function ge({claim:{trigger:i,guard:a,consequence:o},also:f}){return[["Trigger",i],
["Guard",a],["Consequence",o],...f.map(u=>["Also",u])].flatMap(([u,_])=>_?`${u}: ${_}`:[]).join(`
`)}function D(i,a){const{claim:o,place:f,sources:p,introduced:u}=i,_=f.state==="deleted",B=de(f.text),C=!_&&o.quote.trim()===f.text.trim()&&o.replacement!==f.text,I={reviewer:p.join(", "),triage:u?o.needs_decision?
"decision-needed":"patch":"defer",mark:B,deleted:_||void 0,replacement:C?o.replacement:void 0};return{rule:"review",severity:o.severity,path:f.path,line:f.line,proof:f.text,context:JSON.stringify([B,he(
f),_,a||o.summary]),summary:o.summary,detail:ge(i),fix:o.suggested_fix,own:I}}async function A(i){const a=i.map(({place:p})=>me(p)),o=i.map((p,u)=>D(p,a.indexOf(me(p.place))===u)),f=await(0,K.Iv)(o);return(0,T.
Sz)(f,"review","").flatMap((p,u)=>{const _=f[u]?.own,B=_?.replacement===o[u]?.own.replacement?_?.replacement:void 0;return _?{...p,..._,replacement:B}:[]})}async function N(i,{readings:a}){const o=a.flatMap(
({role:C,answer:I})=>I?.findings.map(Y=>({role:C,claim:Y}))??[]),f=await(0,W.p)(i.tree,o.flatMap(({claim:C})=>[C,...C.caused_by?[C.caused_by]:[]]),i.all),p=o.flatMap(({role:C,claim:I})=>{const Y=f.place(
I);if(!Y)return[];const Q=pe(i,I,Y,I.caused_by&&f.place(I.caused_by));return[{claim:I,place:Y,sources:[C],introduced:Q,also:[]}]}),u=new Set(p.map(({claim:C})=>C)),_=o.map(({claim:C})=>C).filter(C=>!u.
has(C)),B=await(0,K.Iv)(_.filter(({severity:C})=>(0,T.O6)(C,i.failOn)));return{drafts:await A(oe(p)),dropped:_.length,unplaced:[...new Set(B.map(x.m4))]}}var j=e(70437);function L(i,a){return i.toSorted(
(o,f)=>Math.abs(o.number-a)-Math.abs(f.number-a))[0]}async function V(i,a){const o=await i.tree.read(a.flatMap(f=>(0,T.$t)(f)?.path??[]));return a.map(f=>{const p=(0,T.$t)(f);if(!p||f.fixed)return f;const{
path:u,line:_}=p,B=i.all.filter(I=>I.path===u||I.oldPath===u),C=f.deleted?B.map(I=>[I.path,I.removed]):o.has(u)?[[u,(0,X.UF)(o.get(u)??"")]]:i.files.map(I=>[I.path,I.added]);for(const[I,Y]of C){const Q=L(
Y.filter(({text:ne})=>de(ne)===f.mark),_);if(Q)return{...f,file_line:`${I}:${Q.number}`}}return{...f,fixed:i.head}})}function J(i,a){const o=({triage:f,severity:p})=>f==="decision-needed"?-1:T.oC.indexOf(
p);return o(i)<o(a)}function te(i,a){const o=(_,B)=>!B.fixed&&_.file_line!==""&&_.file_line===B.file_line&&_.deleted===B.deleted,f=[(_,B)=>o(_,B)&&Z(_.summary,B.summary),(_,B)=>_.id===B.id,o],p=new Map,
u=new Set(a);for(const _ of f)for(const B of i.filter(C=>!p.has(C))){const C=[...u].find(I=>_(B,I));C&&u.delete(C)&&p.set(B,C)}return p}async function q(i,a,o){const f=i.history.record?.findings??[],p=await V(
i,f.filter(({rule:Y})=>Y!==G.Pw)),u=te(a,p),_=new Set(p.map(({id:Y})=>Y)),B=a.map(Y=>{const Q=u.get(Y);if(Q&&!Q.fixed&&!o(Q)&&J(Q,Y))return{...Q,carried:!0};if(Q)return{...Y,id:Q.id,fingerprint:Q.fingerprint,
decided:Q.decided,filed:Q.filed};if(!_.has(Y.id))return Y;const ne=(0,c.b)(Y.id+Y.summary).slice(0,Y.fingerprint.length);return{...Y,fingerprint:ne,id:`F-${ne}`.slice(0,Y.id.length)}}),C=new Set(u.values()),
I=p.filter(Y=>!C.has(Y)).map(Y=>({...Y,carried:!0,fixed:Y.fixed??(o(Y)?i.head:void 0)}));return[...B,...I]}const re=300;async function ce(i,a){const{history:o,failOn:f,brief:p}=i,u=a.acceptance?.answer,
B=u!==void 0||a.walkthrough!==void 0?await(0,K.Iv)(await s(i,u)):[],{drafts:C,...I}=await N(i,a),{read:Y}=(0,j._)(i,a),Q=le=>{if(i.all.length===0)return!0;if(le.rule===b.bp)return u!==void 0||p.criteria.
length===0;const[_e=le]=(0,b.oH)([le],o.decisions);return o.reworked&&(0,b.Us)(_e,f)&&Y.includes((0,T.$t)(le)?.path??"")},ne=[...await q(i,[...C,...d(B)],Q),...(0,O.U)(i,a)];return{...I,criteria:B,findings:(0,b.
td)((0,b.oH)(ne,o.decisions),f)}}async function ee(i,{refuter:a}){const o=await(0,K.Iv)(a?.answer?.refuted??[]),f=o.map(({evidence:_})=>_),p=await(0,W.p)(i.tree,f,i.all),u=new Map;for(const{id:_,reason:B,
evidence:C}of o){const I=p.proof(C);if(!I)continue;const Y=I.among.slice(I.line-1,I.line-1+C.quote.trim().split(`
`).length);(0,v.__)(I.path)&&!Y.some(({text:Q})=>(0,k.P)(Q))||u.set(_,{reason:(0,t.xv)(B,re),file_line:`${I.path}:${I.line}`})}return u}async function ue(i,a){const o=await ce(i,a),f=await ee(i,a),p=o.
findings.map(u=>{const _=f.get(u.id);return!_||!(0,b.nT)(u)||u.rule===G.Pw?u:{...u,fixed:i.head,refuted:u.carried?void 0:_}});return{...o,findings:p,refuted:p.filter(u=>u.refuted&&!u.carried).length}}}),
75035:((F,S,e)=>{e.d(S,{DL:()=>M,So:()=>h,Vo:()=>W,YQ:()=>w,hd:()=>P,pm:()=>U,uK:()=>R});var t=e(945),v=e(64861),T=e(2386),G=e(31117),b=e(13250),K=e(66836);const W={record:void 0,decisions:[],reworked:!1};
function k(n,r){const{record:l}=n;return l?.oneReviewer&&!r?{...n,record:{...l,seen:[]}}:n}async function X({git:n,head:r},l,m){const y=l&&l.head!==r&&await n.findCommit(l.head);if(!y)return[];const g=new Set(
m.map(({path:$})=>$));return(await(0,T.U)(n,y,r)).filter(({path:$})=>g.has($))}async function U(n){const{git:r,config:l,trusted:m,base:y,head:g,brief:$}=n,E=await r.mergeBase(y,g),s=await(0,T.U)(r,E,g),
{readable:d,skipped:O}=await(0,K.a)({...n,from:E,files:s,epic:$.epic}),c=oe=>!$.markedRisky&&(0,b.dg)(l,oe),x=$.epic===void 0&&c(d),z=k(n.history,x),{record:H}=z,Z=R({brief:$,history:z,files:d}),ie=await X(
n,H,Z),ae=Z.map(oe=>ie.find(({path:de})=>de===oe.path)??oe),se=!!(H?.complete&&!H.oneReviewer&&H.seen.length>0);return{...n,history:z,all:s,files:d,skipped:O,tree:new G.P(r,g),sinceLastReview:ie,isSmall:x,
oneReviewer:x||se&&c(ae),customised:await(0,b.Oc)(r,l,m)}}function M({history:n}){return(0,v.oH)(n.record?.findings??[],n.decisions).filter(({fixed:r})=>!r)}function P({brief:n},{path:r,patch:l}){return(0,t.
b)(JSON.stringify([n.criteria,r,l.replace(/^(index|@@) .*/gm,"")])).slice(0,12)}function R(n){const r=new Set(n.history.record?.seen);return n.files.filter(l=>!r.has(P(n,l)))}function w(n){const r=new Set(
n.files.map(m=>P(n,m))),l=n.history.record?.seen??[];return r.size>0&&(R(n).length>0||l.some(m=>!r.has(m)))}function h({files:n,brief:r,history:l}){return n.length===0&&l.reworked&&r.criteria.length>0&&
r.design===void 0}}),19221:((F,S,e)=>{e.d(S,{C:()=>v,P:()=>T});const t=/^\s*(\/\/|\/\*|\*(\s|\/|$)|#(\s|#|$)|--\s|<!--|"""|''')/;function v(G){return t.test(G)}function T(G){return/[\p{L}\d]/u.test(G)&&
!v(G)}}),89064:((F,S,e)=>{e.d(S,{e:()=>K});var t=e(88004),v=e(12684),T=e(23980),G=e(31289),b=e(9653);function K(W,k){const X=(R,w)=>new G.gn("bad-input",`The spec ${(0,t.aY)(W)} ${R}.`,w);if(!k)throw X(
"does not exist","Give the path of a Markdown file.");const U=(0,T.D4)(k);if(U===void 0)throw X("is not UTF-8 or UTF-16 text","Save it as UTF-8.");const M=(0,v.Li)(U),P=(0,b.o)(M);if(P.length===0)throw X(
"has no acceptance criteria",'List them under the heading "Acceptance criteria".');return{title:M.find(({level:R})=>R===1)?.text??W,intent:U,criteria:P}}}),270:((F,S,e)=>{e.d(S,{FB:()=>y,Gb:()=>h,Zm:()=>m,
om:()=>$,xi:()=>g});var t=e(9208),v=e(93507),T=e(18822),G=e(89851),b=e(89118),K=e(26734),W=e(26484),k=e(66488),X=e(55568),U=e(46181),M=e(7243),P=e(13250),R=e(1983),w=e(32521);function h(E){return{title:E.
title,intent:(0,R.Y)(E),criteria:(0,K.pC)(E)}}function n({epic:E},s){const d=(0,W.pc)(s,"task").filter(x=>!(0,T.G6)(E,x)),O=[...(0,W.pc)(E,"prd"),...(0,W.pc)(E,"tech-spec")],c=[s,...d,...O].map(R.Y).join(
`

`);return{...h(s),plan:c,markedRisky:(0,P.Tp)(s)}}function r(E){const s=(0,W.pc)(E,"story").map(d=>`Story: ${(0,T.EH)(E,d)}`);return{...h(E),epic:E.number,design:[...(0,W.pc)(E,"tech-spec").map(R.Y),...s].
join(`
`)}}function l(E,s){return s.kind==="story"?n(E,s):{...h(s),epic:s.number}}async function m(E,{ticket:s,headBranch:d}){const O=(0,b.xs)(d);if(s===void 0||O===void 0)return;const c=await(0,U.Fl)(E,O).catch(
k.of),x=c&&(0,W.OZ)(c.epic,s).at(-1);return x&&{snapshot:c,ticket:x}}async function y(E,s){if("pull"in s){const x=await(0,X.G)(E.github,s.pull),{number:z,title:H,body:Z,base:ie,head:ae}=x,se=await m(E.
github,x),oe=se?.ticket;return{checkTarget:await(0,w.hm)(E,"review",{base:ie,head:s.head??ae}),ticket:oe,pull:z,brief:se?l(se.snapshot,se.ticket):h({title:H,body:(0,v.rR)(Z)}),conversation:x}}const d=await(0,w.
k6)(E,"review",s.attempt);if(!d?.job)return;const{snapshot:O,ticket:c}=d.job;return c.kind==="story"?{checkTarget:d,ticket:c,pull:(0,G.Nq)(O,c).pull,brief:n(O,c)}:{checkTarget:d,ticket:c,pull:void 0,brief:r(
c)}}function g({checkTarget:{job:E},ticket:s}){return!E||!s?!1:(0,W.h$)(s,"halt").length===0&&!(0,W.aB)(s,"verdict").some(({check:d})=>d==="review")}async function $({checkTarget:E,ticket:s,pull:d},O){
const{context:c,job:x}=E,z=d?O?.summary?.record:s&&(0,W.h$)(s,"epic-review")[0]?.record,H=O&&!x?await(0,M.z)(c.github,O):[];return{record:z,decisions:[...H,...s?(0,t.Pt)(s):[]],reworked:x!==void 0}}}),
679:((F,S,e)=>{e.d(S,{v:()=>W});var t=e(27444),v=e(87878),T=e(75035),G=e(7199),b=e(83550);const K={title:"",intent:void 0,criteria:[]};async function W(k,X,U){const[M,P]=await Promise.all([k.commit(X.
base),k.commit(X.head)]),{trusted:R=M,brief:w=K,agentKey:h,proof:n}=U,r=await(0,v.E)(k,R);(0,t.lI)(r,"reviewer");const l=U.failOn??r.gates["fail-on"],m=await(0,T.pm)({git:k,config:r,trusted:R,base:M,head:P,
failOn:l,brief:w,history:T.Vo,proof:n});return(0,G.E)(m,await(0,b.q)(m,{key:h,audits:[]}))}}),77736:((F,S,e)=>{e.d(S,{Jd:()=>w,L4:()=>X,XF:()=>P,hO:()=>k});var t=e(85173),v=e(88004),T=e(64861),G=e(71051),
b=e(28092);const K=14e3,W=10;function k({findings:h,failOn:n,overflow:r}){return h.filter(l=>(0,T.Us)(l,n)).length+r}function X(h){const{fixed:n,refuted:r,intended:l,decided:m,triage:y,filed:g}=h,$=g&&
(0,T.uF)(h)?` (#${g})`:"";if(r)return`refuted by ${(0,v.aY)(r.file_line)}: ${(0,v.mG)(r.reason)}`;if(n)return`fixed in ${n.slice(0,7)}`;if(l)return`intended: \u201C${(0,v.mG)(l)}\u201D`;if(!m)return`${y===
"defer"?"defer: it was there before":y}${$}`;const E=m.reason&&`: ${(0,v.mG)((0,v.xv)(m.reason,200))}`;return`${m.decision} by ${(0,v.aY)(m.by)}${E}${$}`}function U({findings:h,overflow:n}){const r=h.
filter(g=>(0,T.nT)(g)&&!(0,T.uF)(g)),l=h.filter(({fixed:g})=>!g),m=h.filter(g=>g.refuted).length,y={"Decision needed":r.filter(({triage:g})=>g==="decision-needed").length,Patch:r.filter(({triage:g})=>g!==
"decision-needed").length+n,Deferred:h.filter(T.uF).length,"Won't fix":l.filter(g=>(0,T.$y)(g)&&g.decided?.decision==="wontfix").length,Dismissed:l.filter(T.gO).length+m,Fixed:h.length-l.length-m};return(0,t.
tp)(Object.keys(y),[Object.values(y).map(String)])}function M({findings:h,failOn:n},r){return h.filter(l=>!(0,T.gO)(l)&&!l.refuted).map(l=>{const{id:m,severity:y,file_line:g,deleted:$,summary:E,detail:s,
suggested_fix:d}=l,O=!r.has(m)&&(0,T.nT)(l),c=O&&d?` **Fix:** ${(0,v.mG)(d)}`:"";return[(0,v.aY)(m),(0,T.Us)(l,n)?`**${y}**, blocks`:y,`${g&&(0,v.MZ)(g)}${$?" (deleted)":""}`,(0,v.mG)(O?`${E} ${s}`:E)+
c,(0,v.mG)(l.reviewer),X(l)]})}function P(h){return h.filter(({refuted:n})=>n).map(n=>{const{severity:r,file_line:l,summary:m}=n;return`**${r}** ${l&&(0,v.aY)(l)} ${(0,v.mG)(m)}\\
${X(n)}`})}function R(h){const n=P(h),r=`A second model dismissed ${(0,t.U9)(n.length,"blocking finding")}`;return n.length>0&&(0,t.Bv)(`<details><summary>${r}</summary>`,(0,t.p_)((0,t.Tu)(W,n)),"</de\
tails>")}function w(h,n=new Set){const{head:r,complete:l,findings:m,overflow:y}=h,g=M(h,n);let $=0;const E=g.filter(d=>($+=d.join(" | ").length)<=K),s=g.length-E.length+y;return(0,t.Bv)(`## Review ${l?
b.bk[k(h)>0?"fail":"pass"]:"\u26A0\uFE0F incomplete"}`,`A model wrote this review of ${r.slice(0,7)}. Code checked that each finding quotes a real line.`,m.length>0&&U(h),(0,t.tp)(["Id","Severity","Wh\
ere","Finding","From","State"],E),s>0&&`The findings file has ${(0,t.U9)(s,"more finding")}.`,R(m),m.some(T.nT)&&`To decide, comment \`/sprint-triage <id> ${G.Yv.join("|")} [reason]\`. A reply in a fin\
ding's thread needs no id.`)}}),40348:((F,S,e)=>{e.d(S,{z:()=>X});var t=e(85173),v=e(88004);const T=2500,G=10,b=3;function K({basis:U,tests:M,evidence:P}){const R=P.map(v.MZ).join(", "),w=(0,t.Tu)(b,M.
map(n=>(0,v.MZ)((0,v.xv)(n,100)))).join(", ");if(U==="tests")return`tests that fail without the code: ${w}`;const h={document:"a quoted document",model:"judged by a model only",unproven:"unproven"}[U];
return R?`${h}: ${R}`:h}function W(U){const M=U.map(P=>[(0,v.mG)((0,v.xv)(P.text,160)),P.status,K(P)]);return(0,t.tp)(["Criterion","Status","Evidence"],M)}function k(U,M,P){const R=[...new Set(M.map(({
why:w})=>w))];return R.map(w=>{const h=M.filter(({why:m})=>m===w).map(({path:m})=>(0,v.aY)(m));let n=0;const r=h.filter(m=>(n+=m.length+2)<=P/R.length),l=h.length-r.length;return`${U} (${w}): ${[...r,
...l>0?[`${l} more, which the job's summary lists`]:[]].join(", ")}`})}function X(U,M=T){const{summary:P,dropped:R,unplaced:w,criteria:h,skipped:n,audited:r,coverage:l}=U,{reviewers:m,read:y,unreviewed:g,
failures:$,warnings:E}=l,s=[...$.map(({role:d,halt:O})=>`**${(0,v.aY)(d)} failed.** ${(0,v.mG)((0,v.xv)(O.message,300))}`),...k("**Not reviewed**",g,M),...(0,t.Tu)(G,w.map(d=>`**Check by hand**, since\
 its quote is not in the code: ${(0,v.X$)(d)}`)),...E.map(v.mG),m.length>0&&`Read ${(0,t.U9)(y.length,"new or changed file")}. Asked: ${m.join(", ")}.`,r.length>0&&`Left to the gate, which has audited\
 this commit: ${r.join(", ")}.`,R>0&&`Dropped for quoting code that is not there: ${(0,t.U9)(R,"finding")}.`,...k("Skipped",n,M)];return(0,t.Bv)((0,v.mG)((0,v.xv)(P,1e3)),(0,t.uW)("Coverage",(0,t.p_)(
s.filter(d=>d!==!1))),(0,t.uW)("Acceptance criteria",W(h)))}}),30958:((F,S,e)=>{e.d(S,{j:()=>m,y:()=>r});var t=e(85173),v=e(88004),T=e(24140),G=e(52922),b=e(88208),K=e(76760),W=e(75997),k=e(19221);const X=[
[/\.[cm]?[jt]sx?$/,/^export\s+(?:(?:default|declare|abstract|async)\s+)*(?:function\*?|class|const|let|var|interface|type|enum)\s+(\w+)|^(?:module\.)?exports\.(\w+)\s*=/],[/\.py$/,/^(?:async\s+)?(?:def|class)\s+([A-Za-z]\w*)/],
[/\.go$/,/^(?:func(?:\s+\([^)]*\))?|type|var|const)\s+([A-Z]\w*)/],[/\.rs$/,/^\s*pub\s+(?:async\s+)?(?:fn|struct|enum|trait|type|const)\s+(\w+)/],[/\.(java|cs)$/,/^\s*public\s[^=({]*?(\w+)\s*(?:[({]|extends\b|implements\b|$)/],
[/\.rb$/,/^\s*(?:class|module|def)\s+(?:self\.)?([A-Za-z]\w*)/]],U=/(?:\bfrom|\bimport|\brequire(?:_relative)?|^\s*(?=")|#include)\s*\(?\s*['"]([^'"\s]+)['"]/,M=/^\s*(?:from|import|use|using)\s+(?:crate::)?([\w.:]+)/;
function P(y,g){return new Set(y.flatMap($=>{const[,E]=X.find(([s])=>s.test($.path))??[];return $[g].flatMap(({text:s})=>{const[,d,O]=E?.exec(s.slice(0,300))??[];return d??O??[]})}))}function R(y,{text:g},$){
const E=g.slice(0,300),s=U.exec(E)?.[1]??M.exec(E)?.[1]?.replace(/\.|::/g,"/");if(!s)return;if(!s.startsWith("."))return[...$].find(O=>s.split("/").includes(K.posix.basename(O)));const d=K.posix.join(
K.posix.dirname(y),s);return $.has(d)?d:(0,W.cD)(d)}async function w({all:y,files:g,tree:$}){const E=g.filter(({path:c})=>(0,W.te)(c)),s=new Set((await $.paths()).filter(W.__).map(W.cD)),d=c=>new Set(
E.flatMap(x=>x[c].flatMap(z=>{const[H,Z]=[(0,W.cD)(x.path),R(x.path,z,s)];return Z&&Z!==H?`${H} ${Z}`:[]}))),O=c=>{const x=c("removed");return[...c("added")].filter(z=>!x.has(z)).length};return{files:y.
length,modules:new Set(y.map(({path:c})=>(0,W.cD)(c))).size,logic:E.flatMap(({added:c,removed:x})=>[...c,...x]).filter(({text:c})=>(0,k.P)(c)).length,crossings:O(d),interfaces:O(c=>P(E,c))}}const h=5,
n=4;async function r(y,g=b.Hy.parse({})){const $=[...g.concerns.flatMap(({stops:d})=>d),...g.risks],E=await(0,G.p)(y.tree,$,y.all),s=d=>{const O=E.place(d);return O&&O.state!=="deleted"?[{path:O.path,
line:O.line,note:d.note}]:[]};return{intent:g.intent.trim()||y.brief.title,figures:await w(y),concerns:g.concerns.map(({title:d,why:O,stops:c})=>({title:d,why:O,stops:c.flatMap(s).slice(0,n)})).filter(
({title:d,stops:O})=>d.trim()&&O.length>0).slice(0,h),risks:g.risks.toSorted((d,O)=>b.kN.indexOf(d.reach)-b.kN.indexOf(O.reach)).flatMap(d=>s(d).map(O=>({...O,tag:d.tag}))).slice(0,h),try_it:g.try_it.
filter(d=>d.trim()).slice(0,h)}}function l({files:y,modules:g,logic:$,crossings:E,interfaces:s}){return[(0,t.U9)(y,"file"),(0,t.U9)(g,"module"),`${(0,t.U9)($,"line")} of logic`,(0,t.U9)(E,"boundary cr\
ossing"),(0,t.U9)(s,"new public interface")].join(" \xB7 ")}function m({intent:y,figures:g,concerns:$,risks:E,try_it:s},d){const O=(z,H)=>(0,v.mG)((0,v.xv)(z,H)),c=({path:z,line:H,note:Z})=>`${(0,T.a)(
z,H,d)} ${O(Z,120)}`.trim(),x=$.map(({title:z,why:H,stops:Z},ie)=>`${ie+1}. **${O(z,80)}** ${O(H,240)}
${(0,t.p_)(Z.map(c))}`.replaceAll(`
`,`
   `));return(0,t.Bv)((0,t.uW)("Walkthrough",(0,t.Bv)(O(y,600),l(g))),(0,t.uW)("Read in this order",x.join(`
`)),(0,t.uW)("Risk spots",(0,t.p_)(E.map(z=>`\`${z.tag}\` ${c(z)}`))),(0,t.uW)("See it working",(0,t.p_)(s.map(z=>O(z,240)))))}}),7199:((F,S,e)=>{e.d(S,{E:()=>U});var t=e(27444),v=e(64861),T=e(51914),
G=e(70437),b=e(6285),K=e(30958);function W(M,P){const{id:R,severity:w,summary:h,detail:n,file_line:r,proof:l,suggested_fix:m,reviewer:y,rule:g,fingerprint:$}=M;return{...{id:R,severity:w,type:"review",
summary:h,detail:n,file_line:r,proof:l,suggested_fix:m,reviewer:y},timestamp:P,rule:g,fingerprint:$,triage:M.triage,waiver:(0,v.$y)(M)?M.decided:void 0}}function k({files:M},{readings:P,acceptance:R,walkthrough:w}){
return M.length===0?R?"The change has nothing to read, so only its criteria were audited.":"The change has nothing to review.":w?P.flatMap(({role:h,answer:n})=>h==="reviewer"&&n?.summary||[]).join(`

`):"Nothing is new since the last review."}function X({skipped:M},{usage:P}){return{...{findings:[],blocking:[],tracked:[],dropped:0,refuted:0,unplaced:[],criteria:[],audited:[]},verdict:"not-run",summary:"\
The config says `agent: none`.",skipped:M,coverage:{reviewers:[],read:[],unreviewed:[],failures:[],warnings:[],seen:[],halt:void 0},usage:P}}async function U(M,P){const{failOn:R}=M;if((0,t.Pf)(M.config,
"reviewer")==="none")return X(M,P);const{findings:w,...h}=await(0,b.N)(M,P),n=(0,v.td)(w,R),r=(0,G._)(M,P),l=new Date().toISOString(),m=n.filter($=>!$.fixed&&!$.intended&&!(0,v.gO)($)).map($=>W($,l)),
y=m.filter($=>!$.waiver&&(0,v.Us)($,R)),g=P.walkthrough&&await(0,K.y)(M,P.walkthrough.answer);return{...h,...await(0,T.Iv)({summary:k(M,P),walkthrough:g}),verdict:y.length>0||r.halt?"fail":"pass",findings:m,
blocking:y,tracked:n,skipped:M.skipped,audited:P.audited,coverage:r,usage:P.usage}}}),88208:((F,S,e)=>{e.d(S,{EL:()=>X,Gn:()=>U,Hy:()=>w,Vv:()=>m,kN:()=>P,nT:()=>n,te:()=>k});var t=e(42047),v=e(4141),
T=e(46401),G=e(82011),b=e(94227),K=e(38734);const W=K.qy.extend({trigger:t.YjP().optional().describe("The input or state that leads there."),guard:t.YjP().optional().describe("The check that is missin\
g."),consequence:t.YjP().optional().describe("What happens then."),replacement:t.YjP().optional().describe("Only if replacing the quoted line is the whole fix: its new text, with its indentation."),needs_decision:t.
zMY().optional().describe("The right fix depends on an intent that only a person knows."),pre_existing:t.zMY().optional().describe("The fault was there before this change."),caused_by:K.XQ.optional().
describe("For a fault in an unchanged file: the changed line that causes it.")}),k=t.Ikc({summary:t.YjP(),findings:t.YOg(W).max(200)}),X=t.Ikc({criteria:t.YOg(t.Ikc({number:t.Whr().min(1).describe("Th\
e criterion's number in the material."),concerns:t.k5n(["other","security","data","core-flow"]).describe("What a gap in it would hurt."),clauses:t.YOg(t.Ikc({clause:t.YjP(),code:t.YOg(K.XQ).max(5)})).
max(20),tests:t.YOg(K.XQ).max(10).default([]),test_names:t.YOg(t.YjP()).max(50).default([]).describe("From the list in the material, exactly.")})).max(200).default([])}),U=t.Ikc({refuted:t.YOg(t.Ikc({
id:t.YjP(),reason:t.YjP(),evidence:K.XQ})).max(200).default([])}),M=["security","auth","data","public-api","infrastructure","config","other"],P=["everyone","one-feature","local"],R=K.XQ.extend({note:t.
YjP().describe("What to see there, in at most 15 words.")}),w=t.Ikc({intent:t.YjP().default(""),concerns:t.YOg(t.Ikc({title:t.YjP(),why:t.YjP(),stops:t.YOg(R).max(20)})).max(20).default([]),risks:t.YOg(
R.extend({tag:t.k5n(M),reach:t.k5n(P).describe("Whom a mistake here hits.")})).max(20).default([]),try_it:t.YOg(t.YjP()).max(20).default([])}),h=t.YOg(t.Ikc({id:t.YjP(),quote:t.YjP().describe("The lin\
e of the ticket or plan, exactly.")})).max(200),n=k.extend({criteria:X.shape.criteria.unwrap().optional(),walkthrough:w.optional(),intended:h.optional().describe("The old tests that fail because the t\
icket or plan asks for it.")}),r=y=>t.rej({answer:y.optional(),failure:T.P.optional()}),l=t.YjP().regex(/^[a-z-]{1,40}$/),m=t.rej({head:G.Ye,readings:t.YOg(r(k).extend({role:l,paths:t.YOg(t.YjP())})),
acceptance:r(X).optional(),refuter:r(U).optional(),walkthrough:r(w).optional(),intended:h.optional(),proof:v.j.optional(),audited:t.YOg(l),cutShort:t.YOg(l),usage:b.h})}),83550:((F,S,e)=>{e.d(S,{q:()=>ge});
var t=e(27444),v=e(4141),T=e(64861),G=e(31289),b=e(94227),K=e(88917),W=e(5332),k=e(6285),X=e(75035),U=e(88208),M=e(12801);function P(D,A){return A.map(N=>({layer:N,files:D.filter(({path:j})=>N.reads?.(
j)??!0)})).filter(({files:N})=>N.length>0)}function R(D,{required:A,specialists:N},j){const L=[],V=[];for(const q of(0,M.CI)(D)){const re=P(q,A);if(V.length>0&&L.length+re.length>j)break;L.push(...re),
V.push(q)}const J=N.flatMap(q=>V.flatMap(re=>P(re,[q]))),te=J.splice(Math.max(0,j-L.length));return{calls:[...L,...J],cutShort:[...new Set(te.map(({layer:q})=>q.role))]}}var w=e(50057),h=e(51455),n=e(
85173),r=e(65058);function l(D,A){return D.some(({path:N})=>N===(0,r.$t)(A)?.path)}function m(D){return D.map(({id:A,file_line:N,summary:j,detail:L})=>`${A} ${N} ${j} ${L}`.trim()).join(`
`)}function y(D){const A=new Set((0,X.uK)(D)),N=D.history.reworked?(0,X.DL)(D).filter(j=>(0,T.Us)(j,D.failOn)):[];return D.files.filter(j=>A.has(j)||N.some(L=>l([j],L)))}function g(D,A=D){const N=A.filter(
j=>!D.includes(j)).map(({path:j})=>j);return{"The change":(0,M.gn)(D),"Also changed, to be read in this folder":N.join(`
`)}}function $(D){return g((0,M.CI)(D)[0]??[],D)}function E({brief:D}){return{"What the change is for":D.intent}}function s(D,A){const N=(0,X.DL)(D).filter(L=>L.rule!==v.Pw&&l(A,L)),j=D.sinceLastReview.
filter(({path:L})=>A.some(V=>V.path===L));return{"Earlier findings, to report again if they still hold":m(N.filter(T.nT)),"Findings that a maintainer has settled, not to be raised again":m(N.filter(L=>!(0,T.
nT)(L))),"The part of the change that is new since the last review":(0,M.gn)((0,M.CI)(j)[0]??[])}}function d({brief:D,proof:A}){if(D.criteria.length===0)return{};const N=A?.tests.filter(({failsWithoutCode:j})=>j)??
[];return{Criteria:D.criteria.map((j,L)=>`${L+1}. ${j}`).join(`
`),"Tests that pass with the change and fail without it":N.map(({name:j})=>j).join(`
`)}}function O({brief:D,proof:A}){return{"Old tests that now fail":(A?.changed.map(({id:j,proof:L,detail:V})=>`${j} ${L}
${V}`)??[]).join(`

`),"The ticket and the plan":D.plan}}const c={"acceptance-auditor":new URL(e(78532),e.b),"architecture-reviewer":new URL(e(35947),e.b),"blind-reviewer":new URL(e(96965),e.b),"domain-reviewer":new URL(
e(68810),e.b),"epic-architect":new URL(e(35911),e.b),"performance-reviewer":new URL(e(49958),e.b),"prompt-reviewer":new URL(e(15116),e.b),refuter:new URL(e(8397),e.b),reviewer:new URL(e(39787),e.b),"s\
ecurity-reviewer":new URL(e(73676),e.b),"testing-reviewer":new URL(e(38420),e.b),walkthrough:new URL(e(67064),e.b)},x={onlyReviewer:new URL(e(89880),e.b),changedBehaviour:new URL(e(95696),e.b)};function z(D,A){
return D?A?U.nT:U.nT.omit({intended:!0}):A?U.nT.omit({criteria:!0,walkthrough:!0}):U.te}async function H(D,A){const N=D.oneReviewer,j=(D.proof?.changed.length??0)>0,L=[N&&(await(0,h.readFile)(x.onlyReviewer,
"utf8")).trim(),j&&(await(0,h.readFile)(x.changedBehaviour,"utf8")).trim()],V={...E(D),...N&&{"The design":D.brief.design},...N&&!(0,w.XM)(D)&&d(D),...j&&O(D),...s(D,A),...g(A,N||j?D.files:A)};return{
role:"reviewer",prompt:c.reviewer,addendum:(0,n.Bv)(...L),tier:"high",answer:z(N,j),material:V}}const Z=50,ie=D=>({role:D,prompt:c[D],tier:"high"}),ae=D=>D.map(({path:A})=>A);function se(D){return D.then(
A=>({answer:A}),A=>({failure:(0,G.y9)(A,"review-pr")}))}async function oe(D,A,{layer:{role:N,blind:j},files:L}){const J={...!j&&{...E(A),...s(A,L)},...g(L)},te=await se(D.askForFindings({...ie(N),answer:U.
te,material:J,blind:j}));return{role:N,paths:ae(L),...te}}async function de(D,A,N){const{answer:j,failure:L}=await se(D.askForFindings(await H(A,N))),{criteria:V=[],walkthrough:J,intended:te}=j??{},q=j&&
{summary:j.summary,findings:j.findings};return{reading:{role:"reviewer",paths:ae(N),answer:q,failure:L},acceptance:V.length>0?{answer:{criteria:V}}:void 0,walkthrough:A.oneReviewer?{answer:J}:void 0,intended:j&&
(te??[])}}async function pe(D,A){const{brief:N,files:j}=A,L={...E(A),...$(j)},V=()=>{const ee={...d(A),...L};return D.ask({...ie("acceptance-auditor"),answer:U.EL,material:ee})},J=()=>{const ee={"The \
design":N.design,...L};return D.askForFindings({...ie("epic-architect"),answer:U.te,material:ee})},te=()=>D.ask({...ie("walkthrough"),tier:"standard",answer:U.Hy,material:L}),[q,re,ce]=await Promise.all(
[(0,w.XM)(A)?se(V()):void 0,N.design!==void 0&&(0,w.D6)(A,"epic-architect")?se(J()):void 0,j.length>0&&(0,w.D6)(A,"walkthrough")?se(te()):void 0]);return{acceptance:q,architect:re,walkthrough:ce}}async function he(D,A,N){
const j=(0,X.uK)(A),V=(await(0,k.M)(A,N)).findings.filter(ee=>(0,T.nT)(ee)&&ee.rule!==v.Pw),J=V.filter(ee=>(0,T.Us)(ee,A.failOn)),te=V.filter(ee=>!J.includes(ee)&&ee.carried&&l(j,ee));if(J.length===0&&
(A.oneReviewer||te.length===0))return;const q=[...J,...te].slice(0,Z),re=A.files.filter(ee=>q.some(ue=>l([ee],ue))),ce={Findings:m(q),...E(A),...$(re)};return se(D.ask({...ie("refuter"),answer:U.Gn,material:ce}))}
function me(D,A,N){const{config:j,brief:L}=D,V=(0,w.Kk)(D,A,N);V.specialists=V.specialists.filter(({role:te})=>(0,t.Pf)(j,te)!=="none");const J=2+ +(L.criteria.length>0)+ +(L.design!==void 0);return{...R(
A,V,j.review["max-calls"]-J),audited:V.audited}}async function ge(D,{key:A,audits:N,full:j}){const L=j?{...D,oneReviewer:D.isSmall}:D,{config:V,head:J,proof:te}=L,q={head:J,readings:[],audited:[],cutShort:[],
usage:(0,b.G)([]),proof:te},re=j?L.files.length>0:(0,X.YQ)(L),ce=re||(0,X.So)(L),ee=!!te?.changed.length,ue=re?L.oneReviewer||ee:(0,W.a)(L);if(!(ce||ue)||(0,t.Pf)(V,"reviewer")==="none")return q;const i=j?
L.files:y(L),{calls:a,cutShort:o,audited:f}=me(L,re?i:[],N),p=a.find(({layer:u})=>u.role==="reviewer");return(0,K.N)({...L,key:A,changed:L.all},async u=>{const[_,B,C]=await Promise.all([p||ue?de(u,L,p?.
files??[]):void 0,Promise.all(a.filter(Q=>Q!==p).map(Q=>oe(u,L,Q))),ce?pe(u,L):void 0]),I=_?[...B,_.reading]:B;C?.architect&&I.push({role:"epic-architect",paths:[],...C.architect});const Y={...q,readings:I,
acceptance:C?.acceptance??_?.acceptance,walkthrough:C?.walkthrough??_?.walkthrough,intended:_?.intended,audited:f,cutShort:o};return{...Y,refuter:await he(u,L,Y),usage:u.usage()}})}}),50057:((F,S,e)=>{
e.d(S,{Ab:()=>R,D6:()=>P,Kk:()=>h,XM:()=>w});var t=e(75997),v=e(64861),T=e(13250),G=e(69275),b=e(75035);function K(n){return r=>(0,G.r)(n,r.filter(({path:l})=>!(0,t.hl)(l)))!==void 0}const W=[{role:"b\
lind-reviewer",blind:!0},{role:"reviewer"}],k={role:"prompt-reviewer",reads:t.dY},X=[{role:"security-reviewer",audit:"security",suits:K(G.p.security)},{role:"domain-reviewer",audit:"domain",suits:K(G.
p["money-and-data"])},{role:"testing-reviewer",audit:"testing",suits:n=>n.some(({path:r})=>(0,t.hl)(r))},{role:"architecture-reviewer",audit:"architecture",suits:n=>new Set(n.flatMap(({path:r})=>(0,t.
gD)(r)?(0,t.cD)(r):[])).size>2},{role:"performance-reviewer",audit:"performance",suits:K(G.p.performance)}],U={small:2,medium:4,large:6};function M(n){return Math.min(U.large,U[(0,T.$d)(n)]+((0,T.HV)(
n)?2:0))}function P({oneReviewer:n,customised:r},l){return l==="reviewer"||!n||r.has(l)}function R(n){return W.filter(({role:r})=>P(n,r))}function w(n){if(n.brief.criteria.length===0)return!1;const r=!n.
history.record?.oneReviewer&&(0,b.DL)(n).some(l=>l.rule===v.bp&&(0,v.Us)(l,n.failOn));return P(n,"acceptance-auditor")||(0,b.So)(n)||r}function h(n,r,l){const{config:m,brief:y}=n,g=r.some(({path:x})=>(0,t.
dY)(x)),$=[...W,...g?[k]:[]],E=m.review.reviewers==="auto"?M(r):m.review.reviewers,s=$.length+ +(y.criteria.length>0)+ +(y.design!==void 0),d=X.filter(({audit:x})=>y.design===void 0||x!=="architecture"),
O=d.filter(({suits:x})=>x(r)),c=[...new Set([...O,...d])].slice(0,Math.max(0,E-s));return{required:$.filter(({role:x})=>P(n,x)),specialists:c.filter(({role:x,audit:z})=>P(n,x)&&!l.includes(z)),audited:c.
filter(({audit:x})=>l.includes(x)).map(({role:x})=>x)}}}),78532:((F,S,e)=>{F.exports=e.p+"d5b9b4fa5aa27d187106.md"}),95696:((F,S,e)=>{F.exports=e.p+"6674dc96b67601678e92.md"}),89880:((F,S,e)=>{F.exports=
e.p+"7392488558b847e3e742.md"}),35947:((F,S,e)=>{F.exports=e.p+"b849142b8c2220487ccc.md"}),96965:((F,S,e)=>{F.exports=e.p+"0a2556b19316150358ea.md"}),68810:((F,S,e)=>{F.exports=e.p+"80330dafa3f83bc764\
aa.md"}),35911:((F,S,e)=>{F.exports=e.p+"02e39d49470377bad7b4.md"}),49958:((F,S,e)=>{F.exports=e.p+"a428bc6b740f05076c91.md"}),15116:((F,S,e)=>{F.exports=e.p+"c647918352f5c9909288.md"}),8397:((F,S,e)=>{
F.exports=e.p+"9e62a445b5fcf7b53091.md"}),39787:((F,S,e)=>{F.exports=e.p+"f3e10aea2984a2b3f689.md"}),73676:((F,S,e)=>{F.exports=e.p+"37d0fe7bd531fb61140f.md"}),38420:((F,S,e)=>{F.exports=e.p+"db36d58d\
937d4d55eaa2.md"}),67064:((F,S,e)=>{F.exports=e.p+"342236e82b5bd9e683ba.md"})};
