export const id=2846,ids=[2846],modules={44341:((I,E,e)=>{e.r(E),e.d(E,{run:()=>q});var w=e(51455),$=e(10308),C=e(74487),b=e(48007),f=e(15330),v=e(41300),s=e(48522),u=e(79639),x=e(76760),G=e(39102),M=e(
1803),W=e(91955);const Y=[239,254,255],T=(t,a,n)=>(0,G.SC)(t,a,[n],{subject:"Change under review",trailers:{}});async function P(t){const a=await t.commit("HEAD"),n=await t.query(["write-tree"]);if(n)
return{base:a,head:await T(t,n,a)};throw new s.gn("bad-input","The index holds a merge with conflicts.","Resolve and stage them first.")}function F(t){const[a,n,...i]=t.split(/\.{2,3}/);if(n!==void 0&&
i.length===0)return{base:a||"HEAD",head:n||"HEAD"};throw new s.gn("bad-input",`${(0,f.aY)(t)} is no range.`,"Write it as `BASE..HEAD`.")}async function K(t,a){const n=await t.findCommit("refs/remotes/\
origin/HEAD");if(n)return{base:n,head:await t.findCommit(a)??await t.findCommit(`origin/${a}`)??a};throw new s.gn("bad-input","This clone does not know the default branch of `origin`.","Give `--base` \
and `--head`, or run `git remote set-head origin --auto`.")}function L(t,a,n){const{path:i,content:c}=a;return(0,W.p)(async h=>{const o=await t.commit(n),r=Y.includes(c[0]??0)?Buffer.from((0,M.g7)(c)):
c;if(!r.toString().trim())return{base:o,head:o};const d=[r,Buffer.from(r.toString("latin1").replaceAll(`\r
`,`
`),"latin1")],[y,p]=[(0,x.join)(h,"change.diff"),{GIT_INDEX_FILE:(0,x.join)(h,"index")}];await t.run(["read-tree",o],{env:p});let A="";for(const D of[[],["--reverse"]])for(const m of d){await(0,w.writeFile)(
y,m);const R=await t.attempt(["apply","--cached","--whitespace=nowarn",...D,y],{env:p});if(A||=R.stderr,R.code!==0)continue;const l=await T(t,await t.run(["write-tree"],{env:p}),o);return D.length===0?
{base:o,head:l}:{base:l,head:await T(t,`${o}^{tree}`,l)}}throw new s.gn("bad-input",`${(0,f.aY)(i)} does not apply to ${(0,f.aY)(n)}: ${A}`,"Give a unified diff, and name the commit that it was made f\
rom with `--base`.")})}var z=e(42761),U=e(70176),N=e(83227),Q=e(63763),V=e(92832),B=e(9882),X=e(85217),j=e(95377),S=e(79381);const H=["base","branch","range","staged","diff","pull-request"];function J(t){
const a=H.filter(n=>t.has(n)&&!(n==="base"&&t.has("diff")));if(a.length!==1)throw new j.e(`Give exactly one of ${H.map(n=>`--${n}`).join(", ")}.`);if(t.has("head")&&a[0]!=="base")throw new j.e("--head\
 goes with --base.")}function O(t){return(0,w.readFile)(t).catch(({message:a})=>{throw new s.gn("bad-input",`${(0,f.aY)(t)} cannot be read: ${a}`,"Check the path.")})}async function Z(t,a){if(t.has("s\
taged"))return P(a);if(t.has("branch"))return K(a,t.text("branch"));if(t.has("range"))return F(t.text("range"));if(t.has("diff")){const d=t.text("diff");return L(a,{path:d,content:await O(d)},t.optional(
"base")??"HEAD")}if(t.has("base"))return{base:t.text("base"),head:t.optional("head")??"HEAD"};const n=t.ticket("pull-request"),i=await(0,X.y)(t),{title:c,body:h,base:o,head:r}=await(0,C.Es)(i.github,n);
return await(0,V.ok)(i,o.sha,r.sha),{base:o.sha,head:r.sha,brief:(0,N.Gb)({title:c,body:h??""})}}function k(t){const{verdict:a,summary:n,findings:i,dropped:c,refuted:h,criteria:o,skipped:r,walkthrough:d,
coverage:y}=t,{reviewers:p,unreviewed:A,warnings:D,halt:m}=y,R={verdict:a,complete:!m,summary:n,findings:i,dropped:c,refuted:h,criteria:o,walkthrough:d,reviewers:p,skipped:r.map(({path:g})=>g),unreviewed:A,
warnings:D,halt:m},l=i.map(g=>({...g,summary:`${g.summary} [${g.triage}]`})),_=(0,b.Bv)(`Review: ${m?"incomplete":a}`,d&&(0,f.tv)((0,Q.j)(d)),(0,S.hq)(l).join(`
`),(0,f.tv)((0,U.z)(t,1/0)));return{json:R,text:_,failed:a==="fail",halts:m&&[m]}}async function q(t){if(J(t),t.has("write-spec")&&!t.has("spec"))throw new j.e("--write-spec goes with --spec.");const a=t.
optionalChoice("fail-on",v.d$),[n,i]=[t.optional("spec"),t.optional("findings-file")],c=n===void 0?void 0:(0,z.e)(n,await O(n)),h=await $.T.open(process.cwd()),o=await Z(t,h),r=await(0,u.v)(h,o,{failOn:a,
brief:c??o.brief});if(i&&await(0,B.Q)(process.cwd(),i,r.findings),n&&t.has("write-spec"))for(const d of await(0,B.v)(process.cwd(),n,r.findings))(0,S.Rm)(`Wrote ${d}`);return k(r)}}),54466:((I,E,e)=>{
e.d(E,{bk:()=>C,kc:()=>b,zA:()=>f});var w=e(48007),$=e(75878);const C={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function b({reason_code:v,step_id:s,message:u,required_action:x}){
return(0,w.Bv)(`### Stopped: \`${v}\` in \`${s}\``,(0,$.C)(u),(0,$.C)(`**What to do:** ${x}`))}function f(v,s,u){return(0,w.Bv)(b(v),u?`${s} ([log](${u}))`:s)}})};
