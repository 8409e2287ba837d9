export const id=2846,ids=[2846],modules={44341:((I,p,e)=>{e.r(p),e.d(p,{run:()=>q});var l=e(51455),E=e(10308),y=e(74487),D=e(48007),h=e(15330),R=e(41300),f=e(48522),A=e(79639),j=e(76760),G=e(39102),M=e(
1803),W=e(91955);const Y=[239,254,255],C=(t,a,n)=>(0,G.SC)(t,a,[n],{subject:"Change under review",trailers:{}});async function P(t){const a=await t.commit("HEAD"),n=await t.query(["write-tree"]);if(n)
return{base:a,head:await C(t,n,a)};throw new f.gn("bad-input","The index holds a merge with conflicts.","Resolve and stage them first.")}function F(t){const[a,n,...i]=t.split(/\.{2,3}/);if(n!==void 0&&
i.length===0)return{base:a||"HEAD",head:n||"HEAD"};throw new f.gn("bad-input",`${(0,h.aY)(t)} is no range.`,"Write it as `BASE..HEAD`.")}async function K(t,a){const n=await t.findCommit("refs/remotes/\
origin/HEAD");if(n)return{base:n,head:await t.findCommit(a)??await t.findCommit(`origin/${a}`)??a};throw new f.gn("bad-input","This clone does not know the default branch of `origin`.","Give `--base` \
and `--head`, or run `git remote set-head origin --auto`.")}function L(t,a,n){const{path:i,content:d}=a;return(0,W.p)(async c=>{const o=await t.commit(n),r=Y.includes(d[0]??0)?Buffer.from((0,M.g7)(d)):
d;if(!r.toString().trim())return{base:o,head:o};const s=[r,Buffer.from(r.toString("latin1").replaceAll(`\r
`,`
`),"latin1")],[g,m]=[(0,j.join)(c,"change.diff"),{GIT_INDEX_FILE:(0,j.join)(c,"index")}];await t.run(["read-tree",o],{env:m});let b="";for(const $ of[[],["--reverse"]])for(const u of s){await(0,l.writeFile)(
g,u);const x=await t.attempt(["apply","--cached","--whitespace=nowarn",...$,g],{env:m});if(b||=x.stderr,x.code!==0)continue;const w=await C(t,await t.run(["write-tree"],{env:m}),o);return $.length===0?
{base:o,head:w}:{base:w,head:await C(t,`${o}^{tree}`,w)}}throw new f.gn("bad-input",`${(0,h.aY)(i)} does not apply to ${(0,h.aY)(n)}: ${b}`,"Give a unified diff, and name the commit that it was made f\
rom with `--base`.")})}var U=e(42761),z=e(70176),N=e(83227),Q=e(63763),S=e(84563),V=e(92832),X=e(85217),T=e(95377),B=e(79381);const H=["base","branch","range","staged","diff","pull-request"];function J(t){
const a=H.filter(n=>t.has(n)&&!(n==="base"&&t.has("diff")));if(a.length!==1)throw new T.e(`Give exactly one of ${H.map(n=>`--${n}`).join(", ")}.`);if(t.has("head")&&a[0]!=="base")throw new T.e("--head\
 goes with --base.")}function O(t){return(0,l.readFile)(t).catch(({message:a})=>{throw new f.gn("bad-input",`${(0,h.aY)(t)} cannot be read: ${a}`,"Check the path.")})}async function Z(t,a){if(t.has("s\
taged"))return P(a);if(t.has("branch"))return K(a,t.text("branch"));if(t.has("range"))return F(t.text("range"));if(t.has("diff")){const s=t.text("diff");return L(a,{path:s,content:await O(s)},t.optional(
"base")??"HEAD")}if(t.has("base"))return{base:t.text("base"),head:t.optional("head")??"HEAD"};const n=t.ticket("pull-request"),i=await(0,X.y)(t),{title:d,body:c,base:o,head:r}=await(0,y.Es)(i.github,n);
return await(0,V.ok)(i,o.sha,r.sha),{base:o.sha,head:r.sha,brief:(0,N.Gb)({title:d,body:c??""})}}function k(t){const{verdict:a,summary:n,findings:i,dropped:d,refuted:c,criteria:o,skipped:r,walkthrough:s,
coverage:g}=t,{reviewers:m,unreviewed:b,warnings:$,halt:u}=g,x={verdict:a,complete:!u,summary:n,findings:i,dropped:d,refuted:c,criteria:o,walkthrough:s,reviewers:m,skipped:r.map(({path:v})=>v),unreviewed:b,
warnings:$,halt:u},w=i.map(v=>({...v,summary:`${v.summary} [${v.triage}]`})),_=(0,D.Bv)(`Review: ${u?"incomplete":a}`,s&&(0,h.tv)((0,Q.j)(s)),(0,B.hq)(w).join(`
`),(0,h.tv)((0,z.z)(t,1/0)));return{json:x,text:_,failed:a==="fail",halts:u&&[u]}}async function q(t){if(J(t),t.has("write-spec")&&!t.has("spec"))throw new T.e("--write-spec goes with --spec.");const a=t.
optionalChoice("fail-on",R.d$),[n,i]=[t.optional("spec"),t.optional("findings-file")],d=n===void 0?void 0:(0,U.e)(n,await O(n)),c=await E.T.open(process.cwd()),o=await Z(t,c),r=await(0,A.v)(c,o,{failOn:a,
brief:d??o.brief});if(i&&await(0,S.Q)(process.cwd(),i,r.findings),n&&t.has("write-spec"))for(const s of await(0,S.v)(process.cwd(),n,r.findings))(0,B.Rm)(`Wrote ${s}`);return k(r)}}),54466:((I,p,e)=>{
e.d(p,{b:()=>y,k:()=>D});var l=e(48007),E=e(75878);const y={pass:"\u2705 passed",fail:"\u274C failed","not-run":"\u26AA not run"};function D({reason_code:h,step_id:R,message:f,required_action:A}){return(0,l.
Bv)(`### Stopped: \`${h}\` in \`${R}\``,(0,E.C)(f),(0,E.C)(`**What to do:** ${A}`))}})};
