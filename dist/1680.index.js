export const id=1680,ids=[1680],modules={24140:((H,W,t)=>{t.d(W,{a:()=>R});var a=t(88004);function R(D,I,g){const w=(0,a.aY)(`${D}:${I}`);if(!g)return w;const p=D.split("/").map(encodeURIComponent).join(
"/").replaceAll("(","%28").replaceAll(")","%29"),u=/\.(md|markdown)$/i.test(D)?"?plain=1":"";return`[${w}](${g}/${p}${u}#L${I})`}}),68675:((H,W,t)=>{t.d(W,{KC:()=>I,hY:()=>p,js:()=>w,sM:()=>g});var a=t(
88004),R=t(815),D=t(26484);function I(u){return(0,D.h$)(u,"case")[0]}function g(u){const r=I(u);return r&&(0,a.PF)((0,R.rR)(r.comment.body))}function w(u,r){return I(u)?.runs.some(y=>y.source===r)??!1}
function p(u,r){return w(u,r)||(0,D.h$)(u,"case-halt").some(y=>y.source===r)}}),24751:((H,W,t)=>{t.d(W,{as:()=>cn,dn:()=>on,KD:()=>un});var a=t(42047),R=t(31289),D=t(82011),I=t(68675),g=t(26484),w=t(18290),
p=t(16460),u=t(73157),r=t(56927),y=t(54427),$=t(40118);const m=n=>a.YjP().trim().min(1).max(n),h=8,M=a.Ikc({kind:a.k5n($.Hl),ref:m(300).describe("A path from the repository's root, a commit's id, or a\
n issue's number."),line:a.Whr().positive().optional().describe("For a file."),quote:m(2e3).describe("One line, copied exactly.")}),v={status:a.k5n($.f),refutation:m(500).describe("How you tried to pr\
ove it wrong, and what came of that.")},C=a.Ikc({brief:m(1e3),timeline:a.YOg(a.Ikc({when:m(60),what:m(200)})).max(12),findings:a.YOg(a.Ikc({grade:a.k5n($.F4),text:m(500),citations:a.YOg(M).max(3)})).max(
10),hypotheses:a.YOg(a.Ikc({claim:m(300),...v})).max(6),revisited:a.YOg(a.Ikc({id:m(10),...v})).max(100).default([]),missing_evidence:a.YOg(m(300)).max(h),conclusion:m(1e3),confidence:a.k5n($.ix),next_step:m(
500)});function E({revisited:n},s){return n.filter(({id:e})=>!s.some(o=>o.id===e)).map(({id:e})=>`the case has no hypothesis ${JSON.stringify(e)} to revisit, and a new one goes under \`hypotheses\``)}
var l=t(85173),P=t(51914),A=t(815),B=t(37296),j=t(5883),L=t(85535),x=t(28092),z=t(47264),b=t(89851),U=t(70833),K=t(29026);async function N(n,s){const e=await(0,K.Nh)(n.github,s),{defaultBranch:o,baseBranch:d}=e??
await(0,U.yI)(n.github),c=o.head,i=e&&(0,g.OZ)(e.epic,s).find(({kind:G})=>G==="story"),_=[...(e?.epic.open?[i&&(0,b.Ub)(e,i),(0,z.wS)(e)]:[]).filter(G=>G!==void 0),d.head],{git:S}=await(0,r.ok)(n,c,..._);
return{git:S,trusted:c,commit:_[0]??c,heads:_,story:i,epic:e?.epic}}var O=t(88004);const X=500,nt=160;function tt(n,{hypotheses:s,revisited:e}){const o=new Map(n.map(i=>[i.id,i])),d=new Map,c=i=>{o.set(
i.id,i),d.set(i.id,i.status)};for(const i of e){const f=o.get(i.id);f&&c({...f,...i})}for(const i of s){const f=(0,O.TN)(i.claim).toLowerCase(),_=[...o.values()].find(({claim:S})=>(0,O.TN)(S).toLowerCase()===
f);c({...i,id:_?.id??`H${o.size+1}`,claim:_?.claim??i.claim})}return{hypotheses:[...o.values()],tested:[...d].map(([i,f])=>({id:i,status:f}))}}function Z({runs:n},{confidence:s,findings:e}){const d=[...n.
flatMap(({account:c})=>c?.findings??[]),...e].some(({grade:c})=>c==="Confirmed")&&!e.some(({downgraded:c})=>c);return s==="high"&&!d?{confidence:"medium",lowered:!0}:{confidence:s}}function it(n){const s=n.
citations.map(e=>({...e,quote:(0,O.xv)((0,O.TN)(e.quote),nt)}));return{...n,citations:s}}function Y(n,s,e){const{brief:o,timeline:d,missing_evidence:c,conclusion:i,next_step:f}=e,{hypotheses:_,tested:S}=tt(
n.hypotheses,e),G={question:(0,O.xv)(e.question,X),brief:o,timeline:d,findings:e.findings.map(it),tested:S,missing_evidence:c,conclusion:i,...Z(n,e),next_step:f};return{runs:[...n.runs,{...s,account:G}],
hypotheses:_}}function dt(n,s){for(let e=0;e<n.runs.length;e++){const o=n.runs.map((d,c)=>c<e?{...d,account:void 0}:d);if(s({...n,runs:o}))return{...n,runs:o}}}var et=t(76760),ht=t(76023),mt=t(31117),
It=t(52922),wt=t(1983);const Dt=5;async function lt(n,s){const{number:e,createdAt:o,discussed:d}=s,c=f=>(0,g.h$)(s,f).map(({comment:_})=>`${_.at}
${(0,O.PF)((0,A.rR)(_.body))}`),i=(0,g.h$)(s,"receipt").filter(({accepted:f,command:_})=>f&&_==="investigate");return{[`Issue #${e}, opened ${o}`]:(0,wt.Ye)(s),[`Maintainers' comments on #${e}`]:d?(0,l.
Bv)(...await(0,j.kn)(n,e)):"",[`What maintainers have asked about #${e}`]:(0,l.Bv)(...await(0,u.B)(n,i)),[`The latest halts of #${e}, oldest first`]:(0,l.Bv)(...c("halt").slice(-Dt)),[`The results of \
#${e}`]:(0,l.Bv)(...c("report")),[`The friction notes of #${e}`]:(0,l.Bv)(...c("friction"))}}async function At(n,s,e){const o=/^[\da-f]{7,40}$/i.test(e)&&await n.findCommit(e);if(!o||!await n.isAncestor(
o,s))return;const d=["--no-show-signature","--no-ext-diff","--no-textconv","--no-color"],i=(await n.bytes(["show",...d,"--format=%h %aI %B",o,"--"])).toString();return{ref:o,text:`${i}
${i.replace(/^[+-]/gm,"")}`}}async function jt(n,s){const[,e]=/^#?([1-9]\d{0,8})$/.exec(s)??[],o=e&&await(0,w.G)(n,Number(e));if(!o)return;const d=Object.values(await lt(n,o)).join(`
`);return{ref:e,text:`${d}
${(0,O.tv)(d)}`}}function Ct(n,{ref:s,line:e,quote:o}){for(const{name:d,text:c,isWhole:i}of n.filter(f=>(0,et.basename)(f.name)===(0,et.basename)(s))){const f=(0,ht.BN)(c,o,e);if(f)return{kind:"file",
ref:d,line:i?f:void 0,quote:o,holds:!0}}}async function gt({github:n,git:s,commit:e,logs:o=[]},d){const c=d.flatMap(({citations:T})=>T),i=T=>[...new Set(c.flatMap(({kind:F,ref:Q})=>F===T?Q:[]))],f=c.filter(
({kind:T})=>T==="file").map(({ref:T,quote:F})=>({path:T,quote:F})),_=await(0,It.p)(mt.PH.of(s,e),f),S=new Map;for(const T of i("commit"))S.set(`commit ${T}`,await At(s,e,T));for(const T of i("ticket"))
S.set(`ticket ${T}`,n&&await jt(n,T));const G=({kind:T,ref:F,line:Q=1,quote:k})=>{const V=T==="file"&&_.proof({path:F,line:Q,quote:k});if(V)return{kind:T,ref:V.path,line:V.line,quote:k,holds:!0};const q=T===
"file"&&Ct(o,{kind:T,ref:F,line:Q,quote:k});if(q)return q;const st=S.get(`${T} ${F}`);return st&&(0,ht.BN)(st.text,k)?{kind:T,ref:st.ref,quote:k,holds:!0}:{kind:T,ref:F,quote:k,holds:!1}};return d.map(
({grade:T,text:F,citations:Q})=>{const k=Q.map(G),V=k.length>0&&k.every(({holds:q})=>q);return T==="Confirmed"&&!V?{grade:"Hypothesized",text:F,citations:k,downgraded:!0}:{grade:T,text:F,citations:k}})}
var Lt=t(24140),Rt=t(86496);const Bt="_Left out to keep this comment within GitHub's limit. Its edit history has the text._",rt=(n,s)=>s&&`**${n}**

${s}`;function St({kind:n,ref:s,line:e,quote:o,holds:d},c){if(!d)return`Not found in ${n} ${(0,O.aY)(s)}: ${(0,O.aY)(o)}`;const i=e?(0,Lt.a)(s,e,c):(0,O.aY)(s);return`${n==="file"?i:n==="ticket"?`#${s}`:
s}: ${(0,O.aY)(o)}`}function Wt({grade:n,text:s,citations:e,downgraded:o},d){const c=e.length>0?"a citation failed":"it cites nothing",i=o?` (downgraded from Confirmed: ${c})`:"";return`**${n}**${i}: ${(0,O.
mG)(s)}
${(0,l.p_)(e.map(f=>St(f,d)))}`.trim()}function bt({id:n,claim:s,status:e,refutation:o}){return`**${(0,O.mG)(n)}, ${e}**: ${(0,O.mG)(s)}
${(0,l.p_)([`Attempt to refute: ${(0,O.mG)(o)}`])}`}function pt({conclusion:n,confidence:s,lowered:e}){const o=e?" (lowered from high, which the checked citations do not bear out)":"";return(0,l.Bv)((0,O.
mG)(n),`Confidence: **${s}**${o}`)}function Ut({commit:n,account:s},e,o){if(!s)return Bt;const{question:d,timeline:c,findings:i,tested:f}=s;return(0,l.Bv)(`The code was read at ${n}.`,rt("Question",(0,O.
mG)(d)),rt("Timeline",(0,l.p_)(c.map(({when:_,what:S})=>(0,O.mG)(`${_}: ${S}`)))),rt("Findings",(0,l.p_)(i.map(_=>Wt(_,o&&`${o}/blob/${n}`)))),rt("Hypotheses tested",f.map(({id:_,status:S})=>`${(0,O.mG)(
_)} ${S}`).join(", ")),!e&&rt("Conclusion at the time",pt(s)))}function Et({runs:n,hypotheses:s},e){const o=n.at(-1)?.account;return(0,l.Bv)("## Case file","_An agent's diagnosis. Code has checked tha\
t each quote is where it is cited, not what is made of it._",(0,l.uW)("Hand-off brief",o&&(0,O.mG)(o.brief)),(0,l.uW)("Conclusion",o&&pt(o)),(0,l.uW)("Next step",o&&(0,O.mG)(o.next_step)),(0,l.uW)("Hy\
potheses",(0,l.p_)(s.map(bt))||"None."),(0,l.uW)("Missing evidence",(0,l.p_)(o?.missing_evidence.map(O.mG)??[])||"None."),...n.map((d,c)=>(0,l.uW)(`${c===0?"Investigation":"Follow-up"}, ${(0,Rt.qo)(d.
at)}`,Ut(d,c===n.length-1,e))))}const ft={summary:"Nothing to do: this request has been answered."};async function Kt(n,{issue:s,source:e,question:o=""},{commit:d,answer:c}){const{github:i}=n,{git:f,heads:_}=await N(
n,s);if(!(await Promise.all(_.map(J=>f.isAncestor(d,J)))).includes(!0))throw(0,L.hK)(`its commit is on no branch that #${s} is about`);const G=await gt({github:i,git:f,commit:d},c.findings),T=await(0,P.
Iv)({...c,findings:G,question:o}),F=await(0,w.$)(i,s);if((0,I.js)(F,e))return ft;const Q=(0,I.KC)(F)??{runs:[],hypotheses:[]},k={ticket:s,...Y(Q,{source:e,at:i.now(),commit:d},T)},V=J=>Et(J,(0,B.Ek)(i.
connection)),q=dt(k,J=>(0,A.Pe)("case",J,V(J)).length<=A._D),st=J=>{if(!(J instanceof R.gn))throw J;return{summary:V(k),data:k,halt:J.at("investigate")}};if(!q)return st(new R.gn("too-large",`The hypo\
theses of #${s} and this run's findings do not fit into one comment, so the case file was left as it is.`,"Read the findings in this run's summary or output. Investigate further on a new issue, with w\
hat still matters."));const at={summary:V(q),data:q};return n.dryRun?{...at,summary:(0,l.Bv)("Dry run: nothing was posted.",at.summary)}:(0,j.AJ)(i,F,"case",q,at.summary).then(()=>at,st)}async function vt({
github:n,dryRun:s,link:e},{issue:o,source:d},c){const i=await(0,w.$)(n,o);if((0,I.hY)(i,d))return!1;const f=(0,x.zA)(c,"The case file is unchanged. `/sprint-investigate` starts a new run.",e);return s||
await(0,j.X_)(n,i,"case-halt",{ticket:o,source:d,halt:c},f),!0}var Ot=t(27444),xt=t(18822),yt=t(33110),Pt=t(1597),$t=t(87878);const Yt=4e4,ct={role:"investigator",prompt:new URL(t(21216),t.b),tier:"hi\
gh",answer:C};async function Mt(n,s,{base:e,path:o}){const d=async(...i)=>(0,O.xv)((await n.bytes([...i,"--",...o?[o]:[]])).toString(),Yt);return{"The latest commits in this folder":await d("log","-30",
"--no-show-signature","--name-status","--format=%h %aI %s",s),"What the branch in this folder changes":e&&await d("diff","--no-ext-diff","--no-textconv","--no-color",`${e}...${s}`)}}async function Nt({
github:n},s,e,o){const{git:d,commit:c,heads:i,story:f,epic:_}=s,S=T=>_?(0,xt.v7)(_,_.single?_:T):T,G=f?(0,g.pc)(f,"task").map(S):[];return{"The question to answer now":o,...await lt(n,S(e)),...f&&f.number!==
e.number?await lt(n,S(f)):{},"The Story's Tasks":(0,l.Bv)(...G.map(T=>`#${T.number} ${(0,wt.Ye)(T)}`)),...await Mt(d,c,{base:i[1]}),"The case file so far":(0,I.sM)(e)}}async function Ft(n,s,e){const o=await N(
n,s.number),{git:d,trusted:c,commit:i}=o,f=await(0,$t.ES)(d,c);(0,Ot.lI)(f,ct.role);const _=await Nt(n,o,s,e),S=k=>E(k,(0,I.KC)(s)?.hypotheses??[]);n.log(`Asking the investigator about #${s.number}`);
const G=await(0,Pt.o$)(n,Object.values(_),[s.number]),T={git:d,config:f,key:n.agentKey,trusted:c,head:i,images:G},F=await(0,yt.D)(T,ct,_,S),Q=[...F.missing_evidence,...(0,Pt.yO)(G,f,ct.role)];return{commit:i,
answer:{...F,missing_evidence:Q.slice(0,h)}}}var Gt=t(26027),_t=t(51455),kt=t(57975),Ht=t(23980),zt=t(66488),Xt=t(45229),Jt=t(40115);const Qt=2e8,ot={end:4e4,faults:2e4,line:500,job:15e3},Vt=5,Zt=/error|exception|fatal|panic|fail|traceback/i;
function qt(n){if(n.length<=ot.end+ot.faults)return n;const s=n.slice(0,-ot.end).split(`
`),e=new Set;let o="";for(const[d,c]of s.entries()){const i=Zt.test(c)&&c.replace(/\d+/g,"");if(!i||e.has(i))continue;e.add(i);const f=s.slice(d,d+1+Vt).map(_=>(0,O.xv)(_,ot.line));if(o=(0,l.Bv)(o,`[F\
rom line ${d+1}]
${f.join(`
`)}`),o.length>ot.faults)break}return(0,l.Bv)("[The log is too long to show whole.]",o,`[From line ${s.length} to the end]
${n.slice(-ot.end)}`)}async function tn(n,s){const e=(S,G="Give the path of a text file.")=>new R.gn("bad-input",`The log ${(0,O.aY)(s)} ${S}.`,G),o=({message:S})=>{throw e(`cannot be read: ${S}`)},d=(0,et.
resolve)(n,s);if((await(0,_t.stat)(d).catch(o)).size>Qt)throw e("is over 200 MB","Cut it down to the time of the fault.");const c=await(0,_t.readFile)(d).catch(o),i=(0,Ht.D4)(c)??c.toString();if(i.slice(
0,1e3).includes("\0"))throw e("is not text","If it is compressed, unpack it first.");const f=(0,kt.stripVTControlCharacters)(i);if(!f.trim())throw e("is empty","Give the log that shows the fault.");const _=qt(
f);return{name:s,text:_,isWhole:_===f}}async function nn(n,s){const e=/^[1-9]\d{0,14}$/.test(s)?Number(s):(0,B.MB)(n.connection,"actions/runs",s),o=await(0,Xt.lA)(n,e).catch(zt.UT);if(!o?.[0])throw new R.
gn("bad-input",o?`No job of run ${e} has failed.`:`${n.connection.repository} has no workflow run ${e}.`,"Give the address of a failed run, from the Actions tab.");return{name:`run-${e}.log`,text:await(0,Jt.
H)(n,o,ot.job),isWhole:!1,commit:o[0].commit}}const en=200;async function sn({connect:n},s){const e=await n(),o=await nn(e.github,s);return await(0,r.ok)(e,o.commit),o}async function on(n,{log:s,run:e,
path:o,question:d=""}){const{git:c,trusted:i}=n,f=await(0,$t.ES)(c,i);(0,Ot.lI)(f,ct.role);const _=s===void 0?void 0:await tn(n.folder,s),S=e===void 0?void 0:await sn(n,e),G=await(0,P.Iv)([_,S].filter(
ut=>ut!==void 0)),T=S?.commit??await(0,Gt.S2)(c),F=o===void 0?[]:await(0,mt.mz)(c,[T],[o]),Q={"The question to answer now":d,"The area of code to investigate":(0,l.Tu)(en,F).join(`
`),...Object.fromEntries(G.map(({name:ut,text:dn})=>[`The log ${JSON.stringify(ut)}`,dn])),...await Mt(c,T,{path:o})};n.log("Asking the investigator");const k={git:c,config:f,key:n.agentKey,trusted:i,
head:T},V=await(0,yt.D)(k,ct,Q,ut=>E(ut,[])),q=await gt({git:c,commit:T,logs:G},V.findings),st=await(0,P.Iv)({...V,findings:q,question:d}),at={source:"direct",at:new Date().toISOString(),commit:T},J=Y(
{runs:[],hypotheses:[]},at,st);return{summary:Et(J,void 0),data:J}}const Tt="investigate",an=a.rej({commit:D.Ye,answer:C});async function rn({github:n},s,e){if(await(0,p.yY)(n,s,e))throw new R.gn("not\
-ready",`#${s} is by someone without write access, and was edited after the investigation was asked for.`,"Read it again.")}async function cn(n,s,e){const o=await(0,w.$)(n.github,e.issue);if((0,I.js)(
o,e.source))return ft;const d=(0,g.h$)(o,"receipt").filter(({source:f,accepted:_})=>_&&f===e.source),c=e.question??(await(0,u.B)(n.github,d))[0]??"",i={...e,question:c};return(0,y.L)(s,{step:Tt,result:an,
work:async()=>{for(const{comment:f}of d)await rn(n,o.number,f.at);return{result:await Ft(n,o,c)}},publish:({result:f})=>Kt(n,i,f),report:async f=>{d.length===0&&(0,R.Ub)(f.reason_code)!=="work"||await vt(
n,i,f).catch((0,r.H3)(n,o.number))}})}async function un(n,s){const e=new R.gn("bad-hand-off","The investigation ended without a result: its run was cancelled, timed out, crashed or never started.","Lo\
ok for the cause in the run's log, which the Actions tab lists if the run started.").at(Tt);return await vt(n,s,e)?{summary:"",halt:e}:ft}}),73157:((H,W,t)=>{t.d(W,{B:()=>D});var a=t(81251),R=t(5883);
async function D(I,g){const w=[...new Set(g.filter(({typed:u})=>u).map(({ticket:u})=>u))],p=(await Promise.all(w.map(u=>(0,R.Iw)(I,u)))).flat();return g.map(({argument:u,typed:r})=>{const y=p.find(({id:$,
created_at:m,updated_at:h})=>$===r&&m===h);return`${u}
${(0,a.RM)(y?.body??"")?.below??""}`.trim()})}}),54427:((H,W,t)=>{t.d(W,{$:()=>g,L:()=>u});var a=t(31289),R=t(65486),D=t(40879),I=t(85535);function g(r){return new D.K(r&&(0,R.qE)(r.ticket,r.snapshot.
epic))}async function w(r){const y=g(r.job),$=await y.during(r.work).catch(h=>({halt:(0,a.y9)(h,r.step)})),m=y.records.at(-1);return m?{...$,calls:{spent:y.usage,transcript:m.transcript}}:$}function p(r,{
calls:y},$){if(!r||!y)return r;const{spent:m,transcript:h}=y;return{...h&&{transcript:h},...!$&&{spent:m},...r}}async function u(r,y){const{step:$}=y,m=E=>({halt:(0,a.y9)(E,$)}),h=await(r.name==="publ\
ish"?(0,I.nd)(r,$,y.result).catch(m):w(y));if(r.name==="work"){const E=await(0,I._t)(r.folder,$,h);return{summary:h.result===void 0?"":`The work of \`${$}\` is handed to its publisher.`,halt:p(h.halt,
h,!0),handOff:{folder:r.folder,digest:E}}}const{result:M}=h,v=M===void 0?{summary:""}:await y.publish({...h,result:M}).catch(E=>({summary:"",...m(E)})),C=p(v.halt??h.halt,h,v.data!==void 0);return C&&
await y.report(C),{...v,halt:C}}}),85535:((H,W,t)=>{t.d(W,{_t:()=>M,hK:()=>v,nd:()=>E});var a=t(51455),R=t.n(a),D=t(76760),I=t.n(D),g=t(42047),w=t(945),p=t(92019),u=t(14576),r=t(46401),y=t(31289),$=t(
94227);const m={name:"hand-off.json",maxMegabytes:10},h={name:"commits.bundle",maxMegabytes:200};async function M(l,P,A){const{result:B,bundle:j,halt:L,calls:x}=A,z=JSON.stringify({v:1,step:P,result:B,
halt:L,calls:x,bundle:j&&(0,w.b)(j)});await(0,a.mkdir)(l,{recursive:!0});for(const[{name:b},U]of[[m,z],[h,j]])await(0,a.rm)((0,D.join)(l,b),{force:!0}),U&&await(0,a.writeFile)((0,D.join)(l,b),U);return(0,w.
b)(z)}function v(l){return new y.gn("bad-hand-off",`The hand-off was refused: ${l}.`,"Run the step again. If it is refused again, check that all its jobs use the same version of Epicline.")}async function C(l,{
name:P,maxMegabytes:A},B){const j=(0,D.join)(l,P),L=await(0,a.lstat)(j).catch(()=>{});if(!L?.isFile())throw v(`${P} is missing or is not a plain file`);if(L.size>A*2**20)throw v(`${P} is larger than ${A}\
 MB`);const x=await(0,a.readFile)(j);if((0,w.b)(x)!==B)throw v(`${P} is not the file that the work job wrote`);return x}async function E(l,P,A){const B=g.rej({v:g.euz(1),step:g.euz(P),result:A.optional(),
halt:r.P.optional(),calls:g.Ikc({spent:$.h,transcript:r.P.shape.transcript}).optional(),bundle:g.YjP().optional()}).refine(z=>z.result??z.halt,"it holds neither a result nor a halt"),{data:j,error:L}=B.
safeParse((0,p.q)((await C(l.folder,m,l.digest)).toString()));if(L)throw v((0,u.OC)(L.issues.map(u.n6)));const x=j.bundle===void 0?void 0:await C(l.folder,h,j.bundle);return{result:j.result,halt:j.halt,
calls:j.calls,bundle:x}}}),1597:((H,W,t)=>{t.d(W,{yO:()=>x,o$:()=>z});var a=t(53916),R=t(88004),D=t(27444),I=t(17471),g=t(42047),w=t(66488);const p=["https://user-images.githubusercontent.com","https:\
//private-user-images.githubusercontent.com","https://github-production-user-asset-6210df.s3.amazonaws.com"],u=/^\/(?:user-attachments\/assets|[\w.-]+\/[\w.-]+\/assets\/\d+)\/[\w.-]+$/,r=3,y=3e4;function $({
serverUrl:b},U){const K=URL.parse(U);return!K||K.username?!1:K.origin===new URL(b).origin?u.test(K.pathname):b==="https://github.com"&&p.includes(K.origin)}async function m(b,U){const K=[];let N=0;for await(const O of b){
if(N+=O.length,N>U)return;K.push(O)}return Buffer.concat(K)}async function h(b,U,K){const N=I.NT.request?.fetch,O=AbortSignal.timeout(y);let X=U;for(let nt=0;nt<=r&&$(b,X);nt++){const{ok:tt,body:Z,headers:it}=await N(
X,{redirect:"manual",signal:O});if(tt&&Z)return m(Z,K);await Z?.cancel();const Y=it.get("location");if(!Y)break;X=new URL(Y,X).href}}async function M(b,U){const K=`query ($owner: String!, $repo: Strin\
g!, $number: Int!) {
    repository(owner: $owner, name: $repo) {
      issue(number: $number) { bodyHTML comments(last: 100) { nodes { bodyHTML } } }
    }
  }`,N=g.Ikc({bodyHTML:g.YjP()}),O=g.Ikc({issue:N.extend({comments:g.Ikc({nodes:g.YOg(N)})})}),X=await b.queryRepository(K,{number:U},O).catch(w.UT).catch(w.of);return[...(X?[X.issue,...X.issue.comments.
nodes].map(({bodyHTML:tt})=>tt):[]).join().matchAll(/ src="([^"]+)"/g)].map(([,tt=""])=>tt.replaceAll("&amp;","&"))}const v=8,C=5,E=/(?:!\[[^\]\n]{0,300}\]\(\s*<?|<img\s[^>]{0,500}?\bsrc=["']?)(https?:\/\/[^\s"'<>)]+)/gi,
l=/https?:\/\/[^\s"'<>)\]]*[\w/]/g,P={png:/^\x89PNG/,jpg:/^\xff\xd8\xff/,gif:/^GIF8/,webp:/^RIFF.{4}WEBP/s};function A(b,U){const K=[...U.matchAll(E)].map(([,O=""])=>O),N=(U.match(l)??[]).filter(O=>$(
b,O));return[...new Set([...K,...N])]}function B(b,U){if(!U)return{url:b,unseen:`it could not be fetched, or is larger than ${C} MB`};const K=U.toString("latin1",0,12),[N]=Object.entries(P).find(([,O])=>O.
test(K))??[];return N?{url:b,format:N,bytes:U}:{url:b,unseen:"it is no PNG, JPEG, GIF or WebP image"}}const j=["command","opencode"],L=({url:b})=>`The image ${(0,R.aY)((0,R.xv)(b,150))}`;function x(b=[],U,K){
const N=(0,D.I)((0,D.Pf)(U,K));return b.flatMap(O=>"unseen"in O?`${L(O)} was not seen: ${O.unseen}.`:j.includes(N)?`${L(O)} was not seen, unless the model behind ${(0,R.aY)(N)} reads images.`:[])}async function z({
github:b,log:U},K,N){const{connection:O}=b,X=Y=>h(O,Y,C*2**20).catch(()=>{});let nt;const tt=async Y=>{nt??=(await Promise.all(N.map(et=>M(b,et)))).flat();const dt=nt.find(et=>et!==Y&&et.includes((0,a.
basename)(Y)));return dt?X(dt):void 0},Z=[];let it=0;for(const Y of A(O,K.join(`
`)))$(O,Y)?it++>=v?Z.push({url:Y,unseen:`an agent gets at most ${v}`}):Z.push(B(Y,await X(Y)??await tt(Y))):Z.push({url:Y,unseen:"only GitHub's own attachments are fetched"});for(const Y of Z)"unseen"in
Y&&U(`${L(Y)} was not seen: ${Y.unseen}.`);return Z}}),40115:((H,W,t)=>{t.d(W,{H:()=>r});var a=t(57975),R=t.n(a),D=t(85173),I=t(45229);const g=4,w=6e3,p=/^\ufeff?\d{4}-\d\d-\d\dT[\d:.]+Z /gm;function u(y,$=w){
const m=y.lastIndexOf("##[error]"),h=m<0?-1:y.indexOf(`
`,m),M=y.slice(0,h<0?void 0:h).slice(-4*$);return(0,a.stripVTControlCharacters)(M).replace(p,"").slice(-$).trim()}async function r(y,$,m=w){const h=[];for(const{id:v,name:C}of $.slice(0,g))h.push(`## ${C}`,
u(await(0,I.Wh)(y,v)??"GitHub no longer has its log.",m));const M=$.slice(g).map(({name:v})=>v);return(0,D.Bv)(...h,M.length>0&&`These fail too: ${(0,D.Tu)(20,M).join(", ")}`)}}),45229:((H,W,t)=>{t.d(
W,{Wh:()=>y,Z$:()=>u,lA:()=>r});var a=t(42047),R=t(66488),D=t(76503);const I=["failure","timed_out"],g=["push","pull_request","pull_request_target","workflow_dispatch"],w=/^\.github\/workflows\/epicline/,
p=a.Ikc({id:a.aig(),path:a.YjP(),event:a.YjP(),conclusion:a.YjP().nullable()});async function u($,m){const v=(await $.readPages({route:"GET /actions/runs",parameters:{head_sha:m},needs:"actions: read",
answer:a.Ikc({workflow_runs:a.YOg(p)}).transform(E=>E.workflow_runs)})).filter(({event:E,path:l})=>g.includes(E)&&!w.test(l)).filter(({conclusion:E})=>[...I,"success"].includes(E??""));return[...new Map(
v.sort((E,l)=>E.id-l.id).map(E=>[E.path,E])).values()].filter(({conclusion:E})=>E!=="success").map(({id:E})=>E)}async function r($,m){return(await(0,D.aG)($,m)).filter(({conclusion:h})=>I.includes(h??
"")).map(({id:h,name:M,workflow_name:v,head_sha:C})=>({id:h,name:[v,M].filter(Boolean).join(": "),commit:C}))}function y($,m){const h=a.KCZ([a.YjP(),a.Nlp(ArrayBuffer).transform(M=>Buffer.from(M).toString())]);
return $.read({route:"GET /actions/jobs/{job_id}/logs",parameters:{job_id:m},needs:"actions: read",answer:h}).catch(M=>{if(!(0,R.vu)(M,404,410))throw M})}}),76503:((H,W,t)=>{t.d(W,{$M:()=>$,Gm:()=>C,K4:()=>l,
K_:()=>p,Mf:()=>E,aG:()=>M,ky:()=>y,lY:()=>m,ox:()=>r});var a=t(42047),R=t(86496),D=t(31289),I=t(60007),g=t(66488);const w=a.Ikc({workflow_run_id:a.aig()}).optional().catch(void 0);async function p(P,A,B,j){
const L=x=>P.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:A,ref:B,inputs:j,...x},needs:"actions: write",answer:w,ifLost:"repeat"});try{return(await L({return_run_details:!0}).
catch(z=>{if((0,g.vu)(z,422)&&z.message.includes("return_run_details"))return L({});throw z}))?.workflow_run_id}catch(x){throw(0,g.vu)(x,404,422)?new D.gn("missing-workflow",`The workflow \`${A}\` cann\
ot be started on \`${B}\`. ${x.message}`,"Run `epicline init`, and merge the workflow that it writes into the default branch."):x}}const u=a.Ikc({id:a.aig(),path:a.YjP(),display_title:a.YjP(),status:a.
YjP().nullable()});function r(P,A){return P.readPages({route:"GET /actions/runs",parameters:{event:"workflow_dispatch",...A},needs:"actions: read",answer:a.Ikc({workflow_runs:a.YOg(u)}).transform(B=>B.
workflow_runs)})}async function y(P,A){const B=Math.min(...A.map(({started:L})=>Date.parse(L)))-6e4,j=await r(P,{created:`>=${(0,R.$P)(B)}`});return A.map(({id:L})=>({id:L,runs:j.filter(({display_title:x})=>x.
includes(L))})).filter(L=>L.runs.length>0)}async function $(P,A){const B=await y(P,A);return new Map(B.map(({id:j,runs:L})=>[j,L.every(({status:x})=>x==="completed")]))}async function m(P,A){const B=(await y(
P,A)).flatMap(j=>j.runs);for(const{id:j}of B.filter(({status:L})=>L!=="completed"))await P.write({route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:j},needs:"actions: write",answer:I.P,ifLost:"\
repeat"}).catch(L=>{if(!(0,g.vu)(L,409))throw L})}const h=a.Ikc({id:a.aig(),name:a.YjP(),workflow_name:a.YjP().nullish(),head_sha:a.YjP().optional(),conclusion:a.YjP().nullable()});function M(P,A){return P.
readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:A},needs:"actions: read",answer:a.Ikc({jobs:a.YOg(h)}).transform(B=>B.jobs)})}const v=({name:P})=>P.split(" / ").at(-1)??P;async function C(P,A,B){
return(await M(P,A)).filter(L=>v(L)===B).map(({conclusion:L})=>L)}async function E(P,A){return[...new Map((await M(P,A)).map(j=>[v(j),j.conclusion]))].filter(([,j])=>j==="failure").map(([j])=>j)}async function l(P,A){
try{return await P.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:A},needs:"actions: write",answer:I.P,ifLost:"repeat"}),!0}catch(B){if(B instanceof g.P_)return!1;throw B}}}),
29026:((H,W,t)=>{t.d(W,{E8:()=>$,Nh:()=>u,eV:()=>y,wg:()=>r});var a=t(42047),R=t(31289),D=t(23470),I=t(23656),g=t(18290),w=t(46181),p=t(16460);async function u(m,h,{starting:M=!1}={}){const{epic:v,isPlain:C}=await(0,p.
Pj)(m,h);return v!==void 0?(0,w.N2)(m,v):M&&C||(0,D.WF)(await(0,g.$)(m,h))?(0,w.TX)(m,h):void 0}async function r(m,h){const{epic:M}=await(0,p.Pj)(m,h);return M??((0,D.WF)(await(0,g.$)(m,h))?h:void 0)}
async function y(m,h){const{epic:M,isPlain:v}=await(0,p.Pj)(m,h);if(M!==void 0){const E=M===h?`#${h} is an Epic.`:`#${h} belongs to the Epic #${M}.`;throw new R.gn("bad-input",E,`Use \`--epic ${M}\`.`)}
const C=await(0,w.TX)(m,h);if(!v&&!(0,D.WF)(C.epic))throw(0,p.O7)(h);return C}async function $(m){const h=`query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, labels: ["agent::ready", "agent::executing", "agent::review", "agent::blocked"]) {
        ${I.KL} nodes { ${p.cf} }
      }
    }
  }`,M=a.Ikc({issues:(0,I.ZZ)(p.wJ)}),v=async E=>(await m.queryRepository(h,{after:E},M)).issues,C=[];for(const E of await(0,I.Bq)(await v(null),v)){const l=(0,p.$t)(E).epic===void 0&&await(0,g.G)(m,E.
number);l&&(0,D.WF)(l)&&C.push(E.number)}return C}}),18290:((H,W,t)=>{t.d(W,{$:()=>w,G:()=>p});var a=t(42047),R=t(66488),D=t(16460),I=t(73961);async function g(u,r){const y=`query ($owner: String!, $r\
epo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ...Ticket } }
  } ${I.ST}`,{issue:$}=await u.queryRepository(y,{number:r},a.Ikc({issue:I.jT}));return(0,I.sT)(u,$,r)}function w(u,r){return g(u,r).catch((0,D.DK)(u,r))}function p(u,r){return g(u,r).catch(R.UT)}}),21216:((H,W,t)=>{
H.exports=t.p+"27e8be1beac90e090c91.md"}),70370:((H,W,t)=>{t.d(W,{A:()=>D});class a{value;next;constructor(p){this.value=p}}class R{#t;#n;#e;constructor(){this.clear()}enqueue(p){const u=new a(p);this.#t?
(this.#n.next=u,this.#n=u):(this.#t=u,this.#n=u),this.#e++}dequeue(){const p=this.#t;if(p)return this.#t=this.#t.next,this.#e--,this.#t||(this.#n=void 0),p.value}peek(){if(this.#t)return this.#t.value}clear(){
this.#t=void 0,this.#n=void 0,this.#e=0}get size(){return this.#e}*[Symbol.iterator](){let p=this.#t;for(;p;)yield p.value,p=p.next}*drain(){for(;this.#t;)yield this.dequeue()}}function D(w){let p=!1;
if(typeof w=="object"&&({concurrency:w,rejectOnClear:p=!1}=w),g(w),typeof p!="boolean")throw new TypeError("Expected `rejectOnClear` to be a boolean");const u=new R;let r=0;const y=()=>{r<w&&u.size>0&&
(r++,u.dequeue().run())},$=()=>{r--,y()},m=async(v,C,E)=>{const l=(async()=>v(...E))();C(l);try{await l}catch{}$()},h=(v,C,E,l)=>{const P={reject:E};new Promise(A=>{P.run=A,u.enqueue(P)}).then(m.bind(
void 0,v,C,l)),r<w&&y()},M=(v,...C)=>new Promise((E,l)=>{h(v,E,l,C)});return Object.defineProperties(M,{activeCount:{get:()=>r},pendingCount:{get:()=>u.size},clearQueue:{value(){if(!p){u.clear();return}
const v=AbortSignal.abort().reason;for(;u.size>0;)u.dequeue().reject(v)}},concurrency:{get:()=>w,set(v){g(v),w=v,queueMicrotask(()=>{for(;r<w&&u.size>0;)y()})}},map:{async value(v,C){const E=[];try{Array.
from(v,(l,P)=>{const A=M(C,l,P);return E.push(A),A})}catch(l){for(const P of E)P.catch(()=>{});throw l}return Promise.all(E)}}}),M}function I(w,p){const u=D(p),r=(...y)=>u(()=>w(...y));return Object.defineProperty(
r,"clearQueue",{value:u.clearQueue}),r}function g(w){if(!((Number.isInteger(w)||w===Number.POSITIVE_INFINITY)&&w>0))throw new TypeError("Expected `concurrency` to be a number from 1 and up")}})};
