export const id=4160,ids=[4160,7715],modules={71432:((A,R,n)=>{n.d(R,{R:()=>T});var e=n(51455),I=n.n(e),r=n(76760),D=n.n(r),i=n(58106),d=n(91888),O=n(68010);const f="120000";async function _(c){const l=await(0,e.
realpath)(c.folder);for(const g of await c.list(["ls-files","-z","--stage"])){if(!g.startsWith(f))continue;const h=(0,r.join)(l,g.slice(g.indexOf("	")+1));if((await(0,e.realpath)(h).catch(()=>"")).startsWith(
l+r.sep))continue;const w=await(0,e.readlink)(h);await(0,e.rm)(h),await(0,e.writeFile)(h,w)}}function T({git:c,config:l,key:g,trusted:h,head:w},y){const u=P=>(0,i.BA)(c,w,async m=>{await _(m);const M=new O.
g(l,g,P?.folder),E=await y(M,m.folder);return M.fallBackOnReviewer()?y(M,m.folder):E});return(0,d.XY)(l).includes("command")?(0,i.e6)(c,h,u):u()}}),90651:((A,R,n)=>{n.d(R,{q:()=>i,y:()=>r});var e=n(42047),
I=n(28881);async function r(d){const O=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,f=e.Ikc({defaultBranchRef:e.Ikc({name:e.YjP(),target:e.Ikc({oid:e.YjP()})})}),{defaultBranchRef:_}=await d.queryRepository(O,{},f,"contents: read");return{name:_.name,head:_.target.oid}}const D=e.
Ikc({type:e.YjP(),parameters:e.g1P(e.YjP(),e.L5J()).nullish()});function i(d,O){const f={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:e.YOg(D)};return d.readPages({...f,parameters:{
branch:O}}).catch(_=>{if((0,I.vu)(_,403,404))return[];throw _})}}),67715:((A,R,n)=>{n.d(R,{$5:()=>u,$y:()=>O,FP:()=>M,Tc:()=>B,Us:()=>c,gO:()=>f,nT:()=>_,nn:()=>m,oH:()=>l,td:()=>g,uF:()=>T,wT:()=>E});
var e=n(15330),I=n(91446),r=n(41300),D=n(35604),i=n(83056),d=n(92677);function O({decided:t}){return t!==void 0&&(0,i.kW)(t)}function f({decided:t}){return t?.decision==="dismiss"||t?.decision==="reje\
ct"}function _(t){return!t.fixed&&!O(t)}function T({fixed:t,triage:s,decided:o}){return!t&&(o?o.decision==="defer":s==="defer")}function c(t,s){return!_(t)||t.triage==="defer"?!1:t.triage==="decision-\
needed"||r.oC.indexOf(t.severity)<=r.d$.indexOf(s)}function l(t,s){return t.map(o=>{const a=(0,I.g2)(o,s);return a?{...o,decided:{decision:a.decision,reason:a.reason,by:a.by}}:o})}function g(t,s){const o=a=>c(
a,s)?0:_(a)?1:a.fixed?3:2;return t.toSorted((a,v)=>o(a)-o(v)||r.oC.indexOf(a.severity)-r.oC.indexOf(v.severity))}const h=32e3,w=1e3;function y(t,s){const{detail:o,suggested_fix:a,decided:v}=t;return{...t,
detail:(0,e.xv)(o,s),suggested_fix:(0,e.xv)(a,s),decided:v&&{...v,reason:(0,e.xv)(v.reason,s)}}}function u(t){const{failOn:s}=t,o=j=>(0,D.Pe)("epic-review",{ticket:1,record:j},"").length<=h,a=j=>({...t,
seen:t.seen.slice(0,w),findings:g(t.findings,s).map(C=>y(C,j))}),v=a(600);if(o(v))return v;const L=a(100);for(;!o(L);){const j=L.findings.pop();(!j||_(j))&&(L.seen=[]),j&&c(j,s)&&L.overflow++}return L}
const P="<!-- epicline:part -->";function m({walkthrough:t,scorecard:s,coverage:o}){return[t,s,o].join(`

${P}

`).trim()}function M(t){const s=(0,D.rR)(t).split(new RegExp(`^${P}\r?$`,"m")),[o="",a="",v=""]=s.map(L=>L.trim());return{walkthrough:o,scorecard:a,coverage:v}}function E(t){const[s]=(0,d.h$)(t,"epic-\
review");return s&&M(s.comment.body).walkthrough||void 0}function B(t){return(0,d.h$)(t,"epic-review")[0]?.record.findings??[]}}),8985:((A,R,n)=>{n.d(R,{L:()=>r});var e=n(48522),I=n(22509);async function r(D,i){
const{step:d}=i,O=l=>({halt:(0,e.y9)(l,d)}),f=await(D.name==="publish"?(0,I.nd)(D,d,i.result):i.work()).catch(O);if(D.name==="work"){const l=await(0,I._t)(D.folder,d,f);return{summary:f.result===void 0?
"":`The work of \`${d}\` is handed to its publisher.`,halt:f.halt,handOff:{folder:D.folder,digest:l}}}const{result:_}=f,T=_===void 0?{summary:""}:await i.publish({...f,result:_}).catch(l=>({summary:"",
...O(l)})),c=T.halt??f.halt;return c&&await i.report(c),{...T,halt:c}}}),22509:((A,R,n)=>{n.d(R,{_t:()=>g,hK:()=>h,nd:()=>y});var e=n(51455),I=n.n(e),r=n(76760),D=n.n(r),i=n(42047),d=n(95305),O=n(23056),
f=n(48522),_=n(61292),T=n(87979);const c={name:"hand-off.json",maxMegabytes:10},l={name:"commits.bundle",maxMegabytes:200};async function g(u,P,m){const{result:M,bundle:E,halt:B}=m,t=JSON.stringify({v:1,
step:P,result:M,halt:B,bundle:E&&(0,d.b)(E)});await(0,e.mkdir)(u,{recursive:!0});for(const[{name:s},o]of[[c,t],[l,E]])await(0,e.rm)((0,r.join)(u,s),{force:!0}),o&&await(0,e.writeFile)((0,r.join)(u,s),
o);return(0,d.b)(t)}function h(u){return new f.gn("bad-hand-off",`The hand-off was refused: ${u}.`,"Run the step again.")}async function w(u,{name:P,maxMegabytes:m},M){const E=(0,r.join)(u,P),B=await(0,e.
lstat)(E).catch(()=>{});if(!B?.isFile())throw h(`${P} is missing or is not a plain file`);if(B.size>m*2**20)throw h(`${P} is larger than ${m} MB`);const t=await(0,e.readFile)(E);if((0,d.b)(t)!==M)throw h(
`${P} is not the file that the work job wrote`);return t}async function y(u,P,m){const M=i.rej({v:i.euz(1),step:i.euz(P),result:m.optional(),halt:_.P.optional(),bundle:i.YjP().optional()}).refine(s=>s.
result??s.halt,"it holds neither a result nor a halt"),{data:E,error:B}=M.safeParse((0,T.q)((await w(u.folder,c,u.digest)).toString()));if(B)throw h((0,O.OC)(B.issues.map(O.n6)));const t=E.bundle===void 0?
void 0:await w(u.folder,l,E.bundle);return{result:E.result,halt:E.halt,bundle:t}}})};
