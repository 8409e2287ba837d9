export const id=4794,ids=[4794,3497,6472],modules={80303:((W,D,t)=>{t.r(D),t.d(D,{run:()=>N});var s=t(77598),m=t(76760),E=t(6498),g=t(22926),u=t(41300);const p={CRITICAL:"error",HIGH:"error",MEDIUM:"w\
arning",LOW:"note"},a={path:g.tF,line:1};function o(T){const{id:I,rule:j,severity:R,summary:y,suggested_fix:L,fingerprint:U,waiver:x}=T,{path:Y,line:S}=(0,u.$t)(T)??a,z=Buffer.from(Y).toString().split(
"/").map(encodeURIComponent).join("/");return{ruleId:j,level:p[R],message:{text:`${y} ${L}`},locations:[{physicalLocation:{artifactLocation:{uri:z},region:{startLine:S}}}],partialFingerprints:{"epicli\
ne/v1":U},suppressions:x&&[{kind:"external",justification:`${x.by}: ${x.reason}`}],properties:{id:I,severity:R}}}function P(T){return{$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2\
.1.0",runs:[{tool:{driver:{name:"Epicline",rules:[...new Map(T.map(({rule:R,type:y})=>[R,y]))].map(([R,y])=>({id:R,shortDescription:{text:`${y}: ${R}`}}))}},results:T.map(o)}]}}var O=t(48007),f=t(35024),
h=t(9428),e=t(62535),r=t(99433),l=t(74487),n=t(90651),i=t(1281),d=t(48522),_=t(92832),c=t(36982);const M="checks";async function A(T,I){if(f.Ye.safeParse(I).success)return I;const{git:j,remote:R}=await(0,_.
ok)(T,(await(0,n.y)(T.github)).head),y=I.replace(/^(origin|refs\/heads|refs\/tags)\//,""),L=await R.refs(`refs/heads/${y}`,`refs/tags/${y}`,`refs/tags/${y}^{}`);return L.get(`refs/heads/${y}`)??L.get(
`refs/tags/${y}`)??j.commit(I)}async function v({github:T},I){const{base:j,head:R}=await(0,l.Es)(T,I);if((await(0,l.Zt)(T,`${T.owner}:${R.ref}`)).some(L=>L.number===I))return{base:j.sha,head:R.sha,pull:I};
throw new d.gn("bad-input",`#${I} is closed, or comes from a fork.`,"Name an open pull request of this repository. A fork gets its gate from the `pull_request` event.")}async function w({github:T},I){
const{name:j,head:R}=await(0,n.y)(T);return I&&/[^0]/.test(I)&&process.env.GITHUB_REF===`refs/heads/${j}`?I:R}async function B(T,I){const{pull_request:j,merge_group:R,before:y,sha:L}=I,U=(0,c._Z)("pul\
l-request")&&(0,c.fY)("pull-request",void 0);if(U&&(U!==j?.number||I.name!=="pull_request"))return v(T,U);const x=(0,c._Z)("base")??j?.base.sha??R?.base_sha??await w(T,y),Y=(0,c._Z)("head")??j?.head.sha??
R?.head_sha??(L||"HEAD"),[,S]=(R&&/\/pr-(\d+)-[0-9a-f]+$/.exec(process.env.GITHUB_REF??""))??[];return{base:await A(T,x),head:await A(T,Y),pull:S?Number(S):j?.number}}async function $({github:T},I){const[
j]=(I.head_repository?.full_name??"").split("/"),R=(await(0,l.Zt)(T,`${j}:${I.head_branch}`)).find(({head:U})=>U.sha===I.head_sha);if(!R)return;const y=(await(0,i.Gm)(T,I.id,M)).filter(U=>U!=="skipped"),
L=y.length===0?"skipped":y.every(U=>U==="success")?"success":"failure";return{target:{base:R.base.sha,head:I.head_sha,pull:R.number},checksConclusion:L}}const K=["all","work","red-green","audits","pub\
lish"];function C(T){const I=(0,c._Z)(`${T}-result`);return I===void 0?void 0:{result:I,digest:(0,c._Z)(`${T}-digest`)}}function b(T,I){const j=(0,m.resolve)((0,c.Gl)(),(0,c._Z)("hand-off")??(0,c.l5)(
"epicline-gate"));if(T)return{name:"publish",jobs:{folder:j,work:{result:T}}};const R=(0,c.ij)("phase",K)??"all";if(R!=="publish")return R==="all"?{name:R}:{name:R,folder:j};const y=C("checks")??{result:"\
not given"},L=C("audits"),U=!I&&L?.result==="skipped";return{name:R,jobs:{folder:j,work:y,"red-green":C("red-green"),audits:U?void 0:L}}}async function N(){const T=(0,h.y)(),I=(0,e.j)(),j=(0,c.gW)(),R=j?.
gate??(0,c.ij)("gate",f.JH)??3,y=(0,c.ij)("fail-on",u.d$),L=(0,e.W)(I);T.dryRun||=L;const U=I.workflow_run&&await $(T,I.workflow_run);if(I.workflow_run&&!U)return{summary:"Nothing to do: the pull requ\
est has closed or moved on."};const x=b(U?.checksConclusion,!L),Y=j?{attempt:j}:U?.target??await B(T,I),{data:S,due:z,sofar:G,...F}=await(0,E.FD)(T,x,{gate:R,target:Y,failOn:y});if(!S){const k=F.halt?
"fail":G?.verdict,Z=F.handOff&&`epicline-gate-${R}-${x.name}-${(0,s.randomUUID)()}`,J={verdict:k,due:z?.join(", "),audited:G?.audited.join(", "),"artifact-name":Z};return{...F,outputs:J}}const H=await(0,r.
A)(`Gate ${R}`,S);return{...H,halt:F.halt,summary:(0,O.Bv)(F.summary,L&&"This run's token cannot post a status. A `workflow_run` publisher does that."),outputs:{...H.outputs,"sarif-file":await(0,r.G)(
"findings.sarif",P(S.findings))}}}}),62535:((W,D,t)=>{t.d(D,{W:()=>O,j:()=>P});var s=t(80533),m=t(42047),E=t(49567),g=t(66645);const u=m.Ikc({full_name:m.YjP()}).nullish(),p=m.Ikc({sha:m.YjP(),ref:m.YjP(),
repo:u}),a=f=>f.optional().catch(void 0),o=m.Ikc({issue:a(m.Ikc({number:m.aig(),pull_request:m.L5J().optional()})),comment:a(g.X3),pull_request:a(m.Ikc({number:m.aig(),base:p,head:p})),merge_group:a(m.
Ikc({base_sha:m.YjP(),head_sha:m.YjP()})),workflow_run:a(m.Ikc({id:m.aig(),head_sha:m.YjP(),head_branch:m.YjP(),head_repository:u})),repository:a(m.Ikc({default_branch:m.YjP()})),before:a(m.YjP()),inputs:a(
m.Ikc({command:m.YjP().nullish(),ticket:E.Yj().nullish()}))});function P(){return{...o.parse(s._.payload),name:s._.eventName,actor:s._.actor,sha:s._.sha,run:s._.runId}}function O({name:f,pull_request:h,
actor:e}){return f!=="pull_request"||!h?!1:e==="dependabot[bot]"||h.head.repo?.full_name!==h.base.repo?.full_name}}),99433:((W,D,t)=>{t.d(D,{A:()=>P,G:()=>o});var s=t(51455),m=t.n(s),E=t(76760),g=t.n(
E),u=t(48007),p=t(41300),a=t(36982);async function o(O,f){const h=(0,E.join)(await(0,s.mkdtemp)((0,a.l5)("epicline-")),O);return await(0,s.writeFile)(h,`${JSON.stringify(f,null,2)}
`),h}async function P(O,{verdict:f,findings:h,blocking:e}){const r=new Set(e);return{outputs:{verdict:f,"findings-file":await o("findings.json",h)},annotations:h.filter(({waiver:l})=>!l).map(l=>({level:r.
has(l)?"error":"warning",message:`${l.summary} ${l.suggested_fix} (${l.id})`,file:(0,p.$t)(l)?.path,line:(0,p.$t)(l)?.line})),failure:e.length>0&&`${O} failed, with ${(0,u.U9)(e.length,"blocking findi\
ng")}.`}}}),95874:((W,D,t)=>{t.d(D,{n:()=>P});var s=t(73024),m=t.n(s),E=t(76760),g=t.n(E),u=t(91888),p=t(84942),a=t(2647);function o(O){return(process.env.PATH??"").split(E.delimiter).some(f=>{try{return(0,s.
accessSync)((0,E.join)(f,O),s.constants.X_OK),!0}catch{return!1}})}function P(O,f,h){const e=(0,u.Pf)(O,h);if(e==="none")return"the config says `agent: none`";if(typeof e!="string"){const[d=""]=e.command;
return d.includes("/")||o(d)?void 0:`\`${d}\` is not installed`}if(!o(e))return`\`${e}\` is not installed`;const{key:r,inherited:l,login:n}=(0,a.Og)(O,f,h,p.R[e]);return r??Object.values(l)[0]??n?void 0:
`\`${e}\` has no key`}}),71432:((W,D,t)=>{t.d(D,{R:()=>O});var s=t(51455),m=t.n(s),E=t(76760),g=t.n(E),u=t(58106),p=t(91888),a=t(68010);const o="120000";async function P(f){const h=await(0,s.realpath)(
f.folder);for(const e of await f.list(["ls-files","-z","--stage"])){if(!e.startsWith(o))continue;const r=(0,E.join)(h,e.slice(e.indexOf("	")+1));if((await(0,s.realpath)(r).catch(()=>"")).startsWith(h+
E.sep))continue;const l=await(0,s.readlink)(r);await(0,s.rm)(r),await(0,s.writeFile)(r,l)}}function O({git:f,config:h,key:e,trusted:r,head:l},n){const i=d=>(0,u.BA)(f,l,async _=>{await P(_);const c=new a.
g6(h,e,d?.folder),M=await n(c,_.folder);return c.fallBackOnReviewer()?n(c,_.folder):M});return(0,p.XY)(h).includes("command")?(0,u.e6)(f,r,i):i()}}),24914:((W,D,t)=>{t.d(D,{D:()=>u});var s=t(22926),m=t(
48522),E=t(39301);function g(p){return E.cj.flatMap(a=>p.flatMap(({folder:o,prelude:P,[a]:O})=>{if(!O)return[];if(!o)return[{name:a,command:O,prelude:P}];const f=`cd ${(0,E.hD)(`./${o.slice(0,-1)}`)}`;
return[{name:a,command:`(${f} && ${O})`,prelude:P}]}))}async function u(p,a,o){const{env:P,"timeout-minutes":O,...f}=p.checks,h={...f,folder:""};if((0,E.qP)(h))return{commands:g([h]),env:P,timeoutMinutes:O};
const{detectProjects:e}=await t.e(6978).then(t.bind(t,76978)),r=await e(a,o);if(r.length===0)throw new m.gn("missing-checks","No checks are configured and none were detected for Node, Python, Go or Ru\
st, so nothing could prove a change.",`Set \`checks.test\` in ${s.tF} on the default branch.`);const l=h.setup?[h,...r.map(n=>({...n,setup:void 0}))]:r;return{commands:g(l),env:P,timeoutMinutes:O}}}),
39301:((W,D,t)=>{t.d(D,{WI:()=>g,cj:()=>E,hD:()=>u,qP:()=>p});var s=t(22926),m=t(48522);const E=["setup","lint","typecheck","test"];async function g(a,o,P,O){const f=await a.read(o);try{return O.parse(
P(f))}catch{throw new m.gn("missing-checks",`The checks cannot be detected, because ${a.folder}${o} is not valid.`,`Correct that file, or set \`checks.test\` in ${s.tF}, on the default branch.`)}}function u(a){
return/^[\w./-]+$/.test(a)?a:`'${a.replaceAll("'","'\\''")}'`}function p({lint:a,typecheck:o,test:P}){return!!(a??o??P)}}),1803:((W,D,t)=>{t.d(D,{Pf:()=>p,g7:()=>u,q0:()=>E});var s=t(4573),m=t.n(s);function E(a){
return(0,s.isUtf8)(a)?a.toString():a.toString("latin1").replace(/[\x80-\xff%]/g,o=>`%${o.charCodeAt(0).toString(16)}`)}function g(a){return a[0]===255&&a[1]===254||a[0]===254&&a[1]===255}function u(a){
if(!g(a))return(0,s.isUtf8)(a)?a.toString().replace(/^\uFEFF/,""):a.toString("latin1");const o=Buffer.from(a.subarray(2,a.length-a.length%2));return(a[0]===254?o.swap16():o).toString("utf16le")}function*p(a){
for(let o=0,P;(P=a.indexOf(0,o))>=0;o=P+1)yield a.subarray(o,P)}}),63437:((W,D,t)=>{t.d(D,{U:()=>r,v:()=>l});var s=t(48522),m=t(91933),E=t(53058),g=t(1803),u=t(81586);const p=["-r","-M","-l1000","--te\
xt","--no-ext-diff","--no-textconv","--ignore-submodules=none"],a={12e4:"link",16e4:"submodule"},o=1e5,P=2**30;function O(n){return new s.gn("too-large",`The change has more than ${n}, which is more t\
han Epicline reads.`,"Split it, and keep dependencies, build output and data out of it.")}async function f(n,i,d){const _=(0,g.Pf)(await n.bytes(["diff-tree",...p,"--raw","--no-abbrev","-z",i,d])),c=()=>(0,g.
q0)(_.next().value??Buffer.alloc(0)),M=[];for(const A of _){const[v="",w="",B="",$="",K=""]=A.toString().slice(1).split(" "),C=c();M.push({oldMode:v,mode:w,oldId:B,id:$,letter:K,oldPath:C,path:K.startsWith(
"R")?c():C})}return M}async function h(n,i){if(i.length===0)return new Map;const d=await n.bytes(["cat-file","--batch-check=%(objectsize)"],{input:`${i.join(`
`)}
`});return new Map(d.toString().split(`
`,i.length).map((_,c)=>[i[c]??"",Number(_)||0]))}function e(n,i,d){if(!(0,m.__)(n)&&(0,u.Go)(d)){const c=`${d.toString("utf8",0,d.indexOf(`
@@ `))}
\0`;return{kind:"binary",added:[],removed:[],strings:(0,u.QQ)(d),patch:c}}const _=(0,u.oW)(d);return{kind:a[i]??"text",...(0,u.Dx)(_),patch:_}}async function r(n,i,d){const _=await f(n,i,d);if(_.length===
0)return[];if(_.length>o)throw O("100,000 files");const c=_.flatMap(({oldMode:B,oldId:$,mode:K,id:C})=>[B!=="160000"&&$,K!=="160000"&&C]).filter(B=>B!==!1).filter(B=>/[^0]/.test(B)),M=await h(n,c);if((0,E.
c)(c.map(B=>M.get(B)??0))>P)throw O("1 GB in its files");const A=(0,u.mv)(n.stream(["diff-tree",...p,"--patch",i,d])),v=async()=>{const B=await A.next();if(B.done)throw new Error("git printed fewer pa\
tches than it listed files.");return B.value},w=[];for(const{oldMode:B,mode:$,oldId:K,id:C,letter:b,oldPath:N,path:T}of _){let I=await v();b==="T"&&(I=Buffer.concat([I,Buffer.from(`
`),await v()]));const j=b==="A"?"added":b==="D"?"deleted":"changed";w.push({path:T,oldPath:N,status:j,id:j==="deleted"?K:C,size:M.get(C)??0,oldSize:M.get(K)??0,...e(T,j==="deleted"?B:$,I)})}return w}function l(n,i,d){
return n.list(["diff-tree","-r","--no-renames","--ignore-submodules=none","--name-only","-z",i,d])}}),81586:((W,D,t)=>{t.d(D,{Dx:()=>O,Go:()=>p,QQ:()=>a,b6:()=>P,mv:()=>u,oW:()=>o});var s=t(4573),m=t.
n(s);const E=Buffer.from(`
diff --git `),g=20;async function*u(f){let h=[],e=Buffer.alloc(0);for await(const r of f){e=Buffer.concat([e,r]);for(let n=e.indexOf(E);n>=0;n=e.indexOf(E))yield Buffer.concat([...h,e.subarray(0,n)]),
h=[],e=e.subarray(n+1);const l=Math.max(0,e.length-E.length);h.push(e.subarray(0,l)),e=e.subarray(l)}e.length>0&&(yield Buffer.concat([...h,e.subarray(0,-1)]))}function p(f){if(!f.includes(0))return!1;
const h=f.subarray(f.indexOf(`
@@ `)+1);let[e,r]=[0,0];for(let l=0;l<h.length;l++){const n=h[l]??0;n===0?e++:(n<9||n>13&&n<27)&&r++}return e>h.length*.6||r>(h.length-e)*.01}function a(f){const h={added:[],removed:[]};let e,r=f.indexOf(
`
@@ `);for(let l=r;l<=f.length;l++){const n=f[l]??0;if(!(n>=32&&n<127)){if(l-r>=g&&e?.push(f.toString("latin1",r,l)),n===10){const i=f[++l];e=i===43?h.added:i===45?h.removed:void 0}r=l+1}}return h}function o(f){
const h=(0,s.isUtf8)(f)?f.toString():f.toString("latin1");return h.includes("\0")?h.replaceAll("\0",""):h}function P(f){return f.map(({text:h})=>h).join(`
`)}function O(f){const h=[],e=[],r=(n,i)=>{const d=i.slice(1,i.endsWith("\r")?-1:void 0);return{number:n,text:n===1?d.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/,""):d}};let l;for(const n of f.split(`
`)){const i=n.startsWith("@@")&&/^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(n);i?l={old:Number(i[1]),new:Number(i[2])}:!l||n.startsWith("diff --git ")?l=void 0:n.startsWith("+")?h.push(r(l.new++,n)):n.startsWith(
"-")?e.push(r(l.old++,n)):n.startsWith("\\")||(l={old:l.old+1,new:l.new+1})}return{added:h,removed:e}}}),95090:((W,D,t)=>{t.d(D,{P:()=>E,u:()=>m});var s=t(1803);function m(g,u){return g.list(["ls-tree",
"-r","-z","--name-only","--full-tree",u])}class E{git;commit;listing;constructor(u,p){this.git=u,this.commit=p}async list(){const u=await this.git.bytes(["ls-tree","-r","-z","--full-tree",this.commit]),
p=new Map;for(const a of(0,s.Pf)(u)){const o=a.indexOf("	"),[,P,O=""]=a.toString("latin1",0,o).split(" ");P==="blob"&&p.set((0,s.q0)(a.subarray(o+1)),O)}return p}blobs(){return this.listing??=this.list()}async paths(){
return[...(await this.blobs()).keys()]}async has(u){return(await this.blobs()).has(u)}async read(u){const p=new Map,a=[...new Set(u)];if(a.length===0)return p;const o=await this.blobs(),P=a.filter(e=>o.
has(e));if(P.length===0)return p;const O=P.map(e=>`${o.get(e)}
`).join(""),f=await this.git.bytes(["cat-file","--batch=%(objectsize)"],{input:O});let h=0;for(const e of P){const r=f.indexOf(`
`,h)+1,l=r+Number(f.toString("latin1",h,r));if(Number.isNaN(l))throw new Error(`This clone lacks the contents of ${e}.`);p.set(e,(0,s.g7)(f.subarray(r,l))),h=l+1}return p}}}),74487:((W,D,t)=>{t.d(D,{Es:()=>P,
Q_:()=>e,Zt:()=>f,oM:()=>l,pZ:()=>r,s5:()=>O});var s=t(42047),m=t(15330),E=t(48522),g=t(35604),u=t(96584),p=t(28881);const a=s.Ikc({sha:s.YjP(),ref:s.YjP()}),o=s.Ikc({number:s.aig(),title:s.YjP(),body:s.
YjP().nullable(),base:a,head:a});async function P(n,i){const d={route:"GET /pulls/{pull_number}",needs:"pull-requests: read",answer:o},_=await n.read({...d,parameters:{pull_number:i}}).catch(p.UT);if(_)
return _;throw O(n,i)}function O({connection:n},i){return new E.gn("missing-ticket",`${n.repository} has no pull request #${i}.`,"Give the number of a pull request.")}function f(n,i){const d={head:i,state:"\
open"};return n.readPages({route:"GET /pulls",parameters:d,needs:"pull-requests: read",answer:s.YOg(o)})}function h(n,i){const d=(0,m.$D)(i);return(0,m.xv)(n?(0,g.Pe)("pull",n,d):d,g._D)}async function e(n,{
head:i,base:d,title:_,marker:c,text:M}){const A=h(c,M),{number:v}=await n.write({route:"POST /pulls",parameters:{head:i,base:d,title:(0,m.xv)((0,m.pj)(_),256),body:A},needs:"pull-requests: write",answer:o,
ifLost:async()=>(await f(n,`${n.owner}:${i}`)).find(w=>w.base.ref===d)});return v}async function r(n,i,d,_,c){await n.write({route:"PATCH /pulls/{pull_number}",parameters:{pull_number:i,title:c&&(0,m.
xv)((0,m.pj)(c),256),body:h(d,_)},needs:"pull-requests: write",answer:u.P,ifLost:"repeat"})}async function l(n,i){const d=s.Ikc({number:s.aig(),head:s.Ikc({sha:s.YjP()}),merge_commit_sha:s.YjP().nullish()});
return(await n.read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:i},needs:"pull-requests: read",answer:s.YOg(d)})).find(({head:c,merge_commit_sha:M})=>[c.sha,M].includes(i))?.number}}),
90651:((W,D,t)=>{t.d(D,{q:()=>u,y:()=>E});var s=t(42047),m=t(28881);async function E(p){const a=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,o=s.Ikc({defaultBranchRef:s.Ikc({name:s.YjP(),target:s.Ikc({oid:s.YjP()})})}),{defaultBranchRef:P}=await p.queryRepository(a,{},o,"contents: read");return{name:P.name,head:P.target.oid}}const g=s.
Ikc({type:s.YjP(),parameters:s.g1P(s.YjP(),s.L5J()).nullish()});function u(p,a){const o={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:s.YOg(g)};return p.readPages({...o,parameters:{
branch:a}}).catch(P=>{if((0,m.vu)(P,403,404))return[];throw P})}}),1281:((W,D,t)=>{t.d(D,{$M:()=>O,Gm:()=>h,K4:()=>e,lY:()=>f,ox:()=>o,wd:()=>p});var s=t(42047),m=t(48522),E=t(50816),g=t(96584),u=t(28881);
async function p(r,l,n,i){try{await r.write({route:"POST /actions/workflows/{workflow_id}/dispatches",parameters:{workflow_id:l,ref:n,inputs:{attempt:JSON.stringify(i)}},needs:"actions: write",answer:g.
P,ifLost:"repeat"})}catch(d){throw(0,u.vu)(d,404,422)?new m.gn("missing-workflow",`The workflow \`${l}\` cannot be started on \`${n}\`. ${d.message}`,"Run `epicline init`, and merge the workflow that \
it writes into the default branch."):d}}const a=s.Ikc({id:s.aig(),path:s.YjP(),display_title:s.YjP(),status:s.YjP().nullable()});function o(r,l){return r.readPages({route:"GET /actions/runs",parameters:{
event:"workflow_dispatch",...l},needs:"actions: read",answer:s.Ikc({workflow_runs:s.YOg(a)}).transform(n=>n.workflow_runs)})}async function P(r,l){const n=Math.min(...l.map(({started:d})=>Date.parse(d)))-
6e4,i=await o(r,{created:`>=${(0,E.$P)(n)}`});return l.map(({id:d})=>({id:d,runs:i.filter(({display_title:_})=>_.includes(d))})).filter(d=>d.runs.length>0)}async function O(r,l){const n=await P(r,l);return new Map(
n.map(({id:i,runs:d})=>[i,d.every(({status:_})=>_==="completed")]))}async function f(r,l){const n=(await P(r,l)).flatMap(i=>i.runs);for(const{id:i}of n.filter(({status:d})=>d!=="completed"))await r.write(
{route:"POST /actions/runs/{run_id}/cancel",parameters:{run_id:i},needs:"actions: write",answer:g.P,ifLost:"repeat"}).catch(d=>{if(!(0,u.vu)(d,409))throw d})}async function h(r,l,n){const i=s.Ikc({name:s.
YjP(),conclusion:s.YjP().nullable()});return(await r.readPages({route:"GET /actions/runs/{run_id}/jobs",parameters:{run_id:l},needs:"actions: read",answer:s.Ikc({jobs:s.YOg(i)}).transform(_=>_.jobs)})).
filter(_=>_.name.split(" / ").at(-1)===n).map(({conclusion:_})=>_)}async function e(r,l){try{return await r.write({route:"POST /actions/runs/{run_id}/rerun-failed-jobs",parameters:{run_id:l},needs:"ac\
tions: write",answer:g.P,ifLost:"repeat"}),!0}catch(n){if(n instanceof u.P_)return!1;throw n}}}),52634:((W,D,t)=>{t.d(D,{E:()=>p,O:()=>u});var s=t(14006),m=t.n(s);const E=a=>a.replace(/(?<!\/)\/+$/,"").
replace(/^\.?\/+/,""),g=/[*?{]/;function u(a){const o=a.map(E).map(f=>f==="."?"**":f),P=o.filter(f=>g.test(f)).flatMap(f=>[f,`${f}/**`]),O=m()(P,{dot:!0});return f=>o.some(h=>`${f}/`.startsWith(`${h}/`))||
O(f)}function p(a,o){return a.map(E).some(u(o))||o.map(E).some(u(a))}}),44050:((W,D,t)=>{t.d(D,{m:()=>s});function s(m,E){let g=1;for(let u=m.indexOf(`
`);u>=0&&u<E;u=m.indexOf(`
`,u+1))g++;return g}}),91666:((W,D,t)=>{t.d(D,{K:()=>s,p:()=>m});function s(E){return E.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function m(E){const g=o=>`(?:${E.map(o).join("|")})`,u=g(o=>o),p=g(o=>o.charAt(
0).toUpperCase()+o.slice(1)),a=g(o=>o.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${u}|${p})s?(?![a-z])|(?<![A-Z])${a}S?(?![a-z]|[A-Z](?![a-z]))`)}}),33477:((W,D,t)=>{t.d(D,{g4:()=>g,vw:()=>m,x5:()=>E});
var s=t(15330);function m(u){return(0,s.TN)(u.trim().split(`
`,1)[0]??"")}function E(u,p,a){const o=m(p);if(o)return u.split(`
`).flatMap((P,O)=>(0,s.TN)(P).includes(o)?[O+1]:[]).sort((P,O)=>Math.abs(P-a)-Math.abs(O-a))[0]}function g(u,p,a=1){const o=p.split(`
`).filter(O=>O.trim());return/[\p{L}\p{N}]/u.test(o[0]??"")&&o.every(O=>E(u,O,a))?E(u,p,a):void 0}}),15780:((W,D,t)=>{t.d(D,{JZ:()=>o,QU:()=>O,cm:()=>h,dL:()=>a});var s=t(91666);const m=1e6,E=`
\0 "
`,g={AWSAccessKeyID:"AWS access key id",AWSSecretAccessKey:"AWS secret access key",PrivateKey:"private key",BasicAuth:"password in a URL"},u={"stripe token":/\b[rs]k_live_[A-Za-z0-9]{24,200}\b/g,"npm \
token":/(?<=:_authToken=["']?)[\w+/=.-]{20,200}/g,"pypi token":/\bpypi-AgE[\w-]{50,400}/g};async function p(){const[{lintSource:e},r]=await Promise.all([t.e(198).then(t.bind(t,198)),t.e(1577).then(t.bind(
t,31577))]),l=r.rules.filter(({meta:n})=>!n.id.endsWith("filter-comments")).map(n=>({id:n.meta.id,rule:n,options:{enableIDScanRule:!0}}));return async n=>{const i={content:n,filePath:"text",contentType:"\
text"},{messages:d}=await e({source:i,options:{config:{rules:l},noPhysicFilePath:!0}}),_=d.flatMap(({ruleId:A,messageId:v,range:[w,B],data:$={}})=>{const K="KEY"in $&&typeof $.KEY=="string"?$.KEY:n.slice(
w,B);if(v==="AWSAccountID"||v==="AWSAccessKeyID"&&!/^A[KS]IA/.test(K))return[];const C=/basicauth|connection-string/.test(A),b=g[v]??(C?"database password":`${A.replace(/.*-rule-/,"")} token`);return[
{offset:w,value:K,name:b,kind:C?"url":v==="PrivateKey"?"private-key":"token"}]}),c=new Set(_.map(({value:A})=>A)),M=Object.entries(u).flatMap(([A,v])=>[...n.matchAll(v)].map(({0:w,index:B})=>({offset:B,
value:w,name:A,kind:"token"})));return[..._,...M.filter(({value:A})=>!c.has(A))].sort((A,v)=>A.offset-v.offset)}}async function a(e){if(!e.some(n=>/[\w+/=.-]{20}|:\/\//.test(n)))return[];const r=await p(),
l=[];for(let n=0;n<e.length;){const i=n,d=[];let _=E;for(;n<e.length&&_.length<m;)d.push(_.length),_+=`${e[n++]}${E}`;let c=0;for(const M of await r(_)){for(;(d[c+1]??1/0)<=M.offset;)c++;l.push({...M,
text:i+c,offset:Math.max(0,M.offset-(d[c]??0))})}}return l}function o(e){return/:\/\/[^:/]*:([^@]*)@/.exec(e)?.[1]??e}function P({kind:e,value:r}){return e==="private-key"?r.replaceAll("\\n",`
`).match(/[A-Za-z0-9+/=]{16,}/g)??[]:[e==="url"?`:${o(r)}@`:r]}async function O(e,r=[]){const l=new Set((await a([...e,...r])).flatMap(P));if(l.size===0)return e;const n=[...l].sort((d,_)=>_.length-d.
length).map(s.K),i=new RegExp(n.join("|"),"g");return e.map(d=>d.replace(i,_=>_.endsWith("@")?":***@":"***"))}const f=["summary","fix","detail","proof"];async function h(e,r){if(e.length===0)return[];
const l=await O(e.flatMap(n=>f.map(i=>n[i]??"")),r);return e.map((n,i)=>{const[d="",_="",c,M]=l.slice(i*f.length,(i+1)*f.length),A=M===(n.proof??"")?"":n.proof;return{...n,summary:d,fix:_,detail:c,proof:M,
context:`${n.context??""}${A}`}})}}),22509:((W,D,t)=>{t.d(D,{_t:()=>e,hK:()=>r,nd:()=>n});var s=t(51455),m=t.n(s),E=t(76760),g=t.n(E),u=t(42047),p=t(95305),a=t(23056),o=t(48522),P=t(61292),O=t(87979);
const f={name:"hand-off.json",maxMegabytes:10},h={name:"commits.bundle",maxMegabytes:200};async function e(i,d,_){const{result:c,bundle:M,halt:A}=_,v=JSON.stringify({v:1,step:d,result:c,halt:A,bundle:M&&
(0,p.b)(M)});await(0,s.mkdir)(i,{recursive:!0});for(const[{name:w},B]of[[f,v],[h,M]])await(0,s.rm)((0,E.join)(i,w),{force:!0}),B&&await(0,s.writeFile)((0,E.join)(i,w),B);return(0,p.b)(v)}function r(i){
return new o.gn("bad-hand-off",`The hand-off was refused: ${i}.`,"Run the step again.")}async function l(i,{name:d,maxMegabytes:_},c){const M=(0,E.join)(i,d),A=await(0,s.lstat)(M).catch(()=>{});if(!A?.
isFile())throw r(`${d} is missing or is not a plain file`);if(A.size>_*2**20)throw r(`${d} is larger than ${_} MB`);const v=await(0,s.readFile)(M);if((0,p.b)(v)!==c)throw r(`${d} is not the file that \
the work job wrote`);return v}async function n(i,d,_){const c=u.rej({v:u.euz(1),step:u.euz(d),result:_.optional(),halt:P.P.optional(),bundle:u.YjP().optional()}).refine(w=>w.result??w.halt,"it holds n\
either a result nor a halt"),{data:M,error:A}=c.safeParse((0,O.q)((await l(i.folder,f,i.digest)).toString()));if(A)throw r((0,a.OC)(A.issues.map(a.n6)));const v=M.bundle===void 0?void 0:await l(i.folder,
h,M.bundle);return{result:M.result,halt:M.halt,bundle:v}}}),72901:((W,D,t)=>{t.d(D,{G8:()=>d,UX:()=>r,Y3:()=>i,a4:()=>n,xD:()=>h,yR:()=>f,z_:()=>l});var s=t(77598),m=t.n(s),E=t(66645),g=t(81127),u=t(48522),
p=t(29320),a=t(92677),o=t(92832),P=t(54466),O=t(43578);const f={summary:"Nothing to do: this attempt has already run, or a newer one has replaced it."};function h(_,c){return`${_}-${c}-${(0,s.randomBytes)(
4).toString("hex")}`}function e(_,c,M){const A=v=>v.step==="verdict"&&v.verdict==="pass"&&v.check!==M;return(0,a.Mc)(_).some(v=>v.attempt===c&&!A(v))||(0,a.h$)(_,"halt").some(({attempt:v})=>v===c)}async function r(_,c,M){
const A=await(0,g.e)(_.github,c),v=A.ledger.attempts.find(({id:B})=>B===c.id),w=v&&(0,a.OZ)(A.epic,v.ticket).at(-1);if(!(!w||e(w,v.id,M)))return{context:_,snapshot:A,ticket:w,attempt:v,stamp:{attempt:v.
id,epoch:v.epoch}}}function l(_,c,M){(0,o.B)(_,c);const A={attempt:h("direct",M.number),epoch:(0,p.Fz)(c.epic,M)};return{context:_,snapshot:c,ticket:M,attempt:void 0,stamp:A}}function n({context:_,ticket:c,
attempt:M},A){const v=(0,O.rM)((0,a.Mc)(c),{...A,started:M?.started,at:_.github.now()});return(0,E.AJ)(_.github,c,"report",{ticket:c.number,entries:v},(0,O.B1)(v))}function i({github:_,link:c},M,A,v){
const w=(0,P.zA)(A,"Then comment `/sprint-resume` here.",c);return(0,E.X_)(_,M,"halt",{ticket:M.number,attempt:v,halt:A},w)}async function d({context:_,ticket:c,attempt:M},A){const v=(0,u.Ub)(A.reason_code);
_.dryRun||v==="passing"||v==="input"&&!M||await i(_,c,A,M?.id).catch((0,o.H3)(_,c.number))}}),10297:((W,D,t)=>{t.d(D,{A:()=>g,Y:()=>E});var s=t(29320),m=t(77133);function E({title:u,body:p}){return`${u}\


${p}`}function g({snapshot:u,ticket:p}){return(0,s.kZ)(u.epic,p).filter(({command:a,argument:o})=>a!=="close"&&a!=="replan"&&o).map(({argument:a})=>(0,m.iR)(a)).filter(Boolean).join(`
`)}}),72547:((W,D,t)=>{t.d(D,{Fr:()=>p,JQ:()=>a,qA:()=>u});var s=t(14006),m=t.n(s),E=t(95090),g=t(81076);function u({docs:o}){const P=m()(o.reference,{dot:!0,nocase:!0,ignore:"**/node_modules/**"});return O=>P(
O)}async function p(o,P,O){const f=[];for(const h of(await(0,E.u)(o,P)).filter(O)){const e=await o.readFile(P,h),r=e&&(0,g.D4)(e);r&&f.push({path:h,text:r})}return f}function a(o,P,O){return p(o,P,u(O))}}),
43578:((W,D,t)=>{t.d(D,{B1:()=>h,Td:()=>a,rM:()=>O});var s=t(48007),m=t(15330),E=t(49710),g=t(54466);const u=30,p=12;function a(e){return e.slice(0,p).map(({id:r,fingerprint:l,severity:n,rule:i,summary:d,
file_line:_,suggested_fix:c})=>({id:r,fingerprint:l,severity:n,rule:i,summary:d,file_line:(0,m.xv)(_,200),suggested_fix:c}))}function o(e,r){return r.step!=="verdict"||e.step!=="verdict"?r.step==="bui\
ld"&&r.attempt===e.attempt:r.verdict==="pass"&&r.check===e.check&&r.head===e.head&&r.merge===e.merge}function P(e){return e.step!=="verdict"?e:{...e,findings:e.findings.slice(0,1).map(r=>({...r,suggested_fix:""}))}}
function O(e,r){const l=e.filter(c=>!o(r,c)),n=[...r.step==="verdict"&&r.verdict==="fail"?l.map(P):l,r],i=new Map(n.map(c=>[c.step,c])),d=n.filter((c,M)=>i.get(c.step)===c||M>=n.length-u),_=[...n.filter(
c=>!d.includes(c)),...e.filter(c=>c.step==="verdict"&&o(r,c))];return d.map((c,M)=>M===0&&_.length>0?{...c,...(0,E.G)([c,..._])}:c)}function f(e){switch(e.step){case"plan":return"The planned tickets e\
xist.";case"build":return`${(0,s.U9)(e.tasks.length,"Task")} built, at ${e.head.slice(0,7)}${e.pull?`, in #${e.pull}`:""}`;case"release":return`Version ${(0,m.mG)(e.version)} prepared, at ${e.head.slice(
0,7)}`;case"verdict":{const r=e.findings.map(({summary:n,file_line:i})=>`${(0,m.mG)(n)} ${i&&(0,m.aY)(i)}`);return`${`\`${e.check}\` ${g.bk[e.verdict]} on ${(e.merge??e.head).slice(0,7)}`}
${(0,s.p_)(r)}`.trim()}}}function h(e){return(0,s.Bv)("### Results",(0,s.p_)(e.map(f)))}}),9936:((W,D,t)=>{t.d(D,{E:()=>p,k:()=>a});var s=t(51455),m=t.n(s),E=t(76760),g=t.n(E),u=t(22926);async function p(o,P){
return(0,u.o4)(await o.readFile(P,u.tF))}async function a(o){return(0,u.o4)(await(0,s.readFile)((0,E.join)(o,u.tF)).catch(()=>{}))}})};
