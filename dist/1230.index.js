export const id=1230,ids=[1230],modules={10308:((A,M,n)=>{n.d(M,{T:()=>I});var t=n(31421),r=n.n(t),P=n(81260),d=n(48522),u=n(69304);const E=["core.hooksPath=/dev/null","core.fsmonitor=false","commit.g\
pgSign=false","gc.auto=0","maintenance.auto=false"].flatMap(f=>["-c",f]),O="github-actions[bot]",p="41898282+github-actions[bot]@users.noreply.github.com",l={GIT_AUTHOR_NAME:O,GIT_AUTHOR_EMAIL:p,GIT_COMMITTER_NAME:O,
GIT_COMMITTER_EMAIL:p,GIT_TERMINAL_PROMPT:"0",GIT_LFS_SKIP_SMUDGE:"1",GIT_LITERAL_PATHSPECS:"1",GIT_NO_REPLACE_OBJECTS:"1",LC_ALL:"C"};class I{folder;constructor(o){this.folder=o}static topOf(o){return new I(
o).query(["rev-parse","--show-toplevel"])}static async open(o){const a=await I.topOf(o);if(a!==void 0)return new I(a);throw new d.gn("bad-input",`${o} is not inside a git clone.`,"Run this in a clone \
of the repository. In a workflow, add `actions/checkout` before this step.")}async attempt(o,{input:a,env:g}={}){const m=[],k=[];return{code:await(0,P.m)("git",[...E,...o],{cwd:this.folder,env:(0,u.Qc)(
{...l,...g}),input:a===void 0?void 0:Buffer.from(a),silent:!0,ignoreReturnCode:!0,listeners:{stdout:v=>m.push(v),stderr:v=>k.push(v)}}),stdout:Buffer.concat(m),stderr:Buffer.concat(k).toString().trim()}}async*stream(o,{
input:a,env:g}={}){const m=(0,t.spawn)("git",[...E,...o],{cwd:this.folder,env:(0,u.Qc)({...l,...g})});let k="";m.stderr.on("data",v=>k+=v.toString()),m.on("error",v=>k+=v.message);const j=new Promise(
v=>m.on("close",v));if(m.stdin.on("error",()=>{}).end(a),yield*m.stdout,await j!==0)throw new Error(`git ${o[0]} failed: ${k.trim()}`)}async bytes(o,a){const g=[];for await(const m of this.stream(o,a))
g.push(m);return Buffer.concat(g)}async run(o,a){const{code:g,stdout:m,stderr:k}=await this.attempt(o,a);if(g!==0)throw new Error(`git ${o[0]} failed: ${k}`);return m.toString().replace(/\n$/,"")}async list(o){
return(await this.bytes(o)).toString().split("\0").filter(Boolean)}async query(o){const{code:a,stdout:g}=await this.attempt(o);return a===0?g.toString().trim():void 0}findCommit(o){return this.query([
"rev-parse","--verify","--quiet","--end-of-options",`${o}^{commit}`])}async commit(o){const a=await this.findCommit(o);if(a)return a;throw new d.gn("bad-input",`This clone has no commit \`${o}\`.`,"Ch\
eck the name, or fetch it first.")}async isAncestor(o,a){return await this.query(["merge-base","--is-ancestor",o,a])!==void 0}async cutOffParents(o){const a=await this.query(["rev-list","--max-parents\
=0",o,"--"]);return((await this.run(["cat-file","--batch"],{input:`${a}
`})).match(/^\w+ commit \d+\ntree \w+\n(?:parent \w+\n)*/gm)??[]).flatMap(k=>k.match(/(?<=^parent )\w+/gm)??[])}async mergeBase(o,a){const g=await this.query(["merge-base",o,a]);if(g)return g;if((await this.
cutOffParents(a)).includes(o))return o;throw new d.gn("bad-input",`The commits ${o.slice(0,7)} and ${a.slice(0,7)} share no history in this clone.`,"Check the base and the head. In a shallow clone, ru\
n `git fetch --unshallow`.")}async readFile(o,a){const{code:g,stdout:m}=await this.attempt(["cat-file","blob",`${o}:${a}`]);return g===0?m:void 0}}}),60305:((A,M,n)=>{n.d(M,{R:()=>E,W:()=>u});var t=n(
15330),r=n(95305),P=n(91245);const d=/^(.*?)\s*(?:\(`([a-z0-9]+(?:-[a-z0-9]+)*)`\))?$/;function u(O){const p=new Set;return(0,P.DE)(O,P.Ac.tasks).map((l,I)=>{const[f="",...o]=(0,t.PF)(l.text).split(/(?=\n\n|\n[ \t]*[-*+] )/),
[,a="",g]=d.exec((0,t.TN)(f))??[],m=(0,t.tv)(a.replace(/^\*\*(.*)\*\*$/,"$1")),k=[g,`item-${(0,r.b)(m).slice(0,8)}`].find(j=>j&&!p.has(j))??`item-${I}`;return p.add(k),{...l,key:k,title:m,body:o.join(
"").trim()}})}function E(O,p){return 2**40+parseInt((0,r.b)(`${O}/${p}`).slice(0,10),16)}}),61292:((A,M,n)=>{n.d(M,{P:()=>r});var t=n(42047);const r=t.Ikc({reason_code:t.YjP().regex(/^[a-z-]{1,40}$/),
step_id:t.YjP().regex(/^[a-z0-9-]{1,40}$/),message:t.YjP().max(4e3),required_action:t.YjP().max(1e3)})}),35604:((A,M,n)=>{n.d(M,{_D:()=>w,xY:()=>s,Bx:()=>S,t7:()=>h,Pe:()=>i,rR:()=>c});var t=n(42047),
r=n(35024),P=n(61292),d=n(48522),u=n(87979),E=n(96049),O=n(64377),p=n(49710),l=n(7040);const I=[t.Ikc({...l.K,step:t.euz("release"),base:r.Ye,head:r.Ye,version:t.YjP(),previous:t.YjP().optional(),reason:t.
YjP().optional(),docs:t.YjP().optional(),stories:t.YjP().optional()})],f={retro:t.Ikc({...l.on,epoch:t.Whr().optional(),spent:p.h.optional()})},o={proposed:l.on.ticket.optional(),described:t.Ikc({head:r.
Ye,at:O.w$()}).optional(),queued:t.Whr().optional(),released:t.YjP().optional()};var a=n(41300);const g=[t.Ikc({...l.K,step:t.euz("verdict"),check:t.k5n(["gate-1","gate-2","gate-3","gate-4","review"]),
verdict:t.k5n(["pass","fail","not-run"]),base:r.Ye,head:r.Ye,merge:r.Ye.optional(),findings:t.YOg(a.$f.pick({rule:!0,summary:!0,file_line:!0,suggested_fix:!0}).extend(a.$f.pick({id:!0,fingerprint:!0,severity:!0}).
partial().shape))})];var m=n(77688),k=n(66390),j=n(83056);const v=t.Ikc({job:t.k5n(["review","fix","investigate"]),ticket:r.ng,full:t.zMY().optional(),source:t.YjP().optional(),overdue:t.zMY().optional()}),
$=t.Ikc({...l.on,source:t.YjP(),typed:t.Whr().optional(),command:t.YjP(),by:t.YjP(),accepted:t.zMY(),argument:t.YjP(),approves:t.YOg(t.Ikc({task:r.ng,digest:t.YjP()})),plan:t.YjP().optional(),head:r.Ye.
optional(),errand:v.optional(),ruling:j.Vn.optional(),findings:t.YOg(a.$f.pick({id:!0,rule:!0,summary:!0,file_line:!0,suggested_fix:!0})).optional()});var L=n(87073),_=n(75056);const Y=1,w=65536,C=t.gMt(
"step",[...k.W9,..._.cc,...g,...I]),S=t.Ikc({attempts:t.YOg(r.ZS),landed:t.YOg(r.Ye),base:r.Ye.optional(),...o}),x={...k.XR,...m.h,..._.lK,...L.oR,...f,...E.m2,receipt:$,status:t.Ikc({...l.on,...S.shape}),
report:t.Ikc({...l.on,entries:t.YOg(C)}),halt:t.Ikc({...l.on,attempt:r.kl.optional(),halt:P.P})},e=/^<!-- epicline:v(\d+) ([a-z-]+) (\{[^\n>]*\}) -->/;function i(D,R,T){const W=JSON.stringify(R).replace(
/[<>@#\u007f-\u009f\u2028-\u202e\u2066-\u2069]|(?<=-)-/g,u.e);return`<!-- epicline:v${Y} ${D} ${W} -->

${T}`}function s(D){return e.test(D)}function c(D){return D.replace(e,"").trim()}function h(D,R){const[,T,W,y=""]=e.exec(R)??[];if(W===D){if(Number(T)>Y)throw new d.gn("newer-format",`A ticket holds a\
 \`${D}\` marker of format ${T}, and this version reads format ${Y}.`,"Use the newer Epicline that wrote it.");return x[D].safeParse((0,u.q)(y)).data}}}),96049:((A,M,n)=>{n.d(M,{F4:()=>E,Hl:()=>l,f:()=>O,
ix:()=>p,m2:()=>k});var t=n(42047),r=n(64377),P=n(35024),d=n(61292),u=n(7040);const E=["Hypothesized","Deduced","Confirmed"],O=["open","confirmed","refuted"],p=["low","medium","high"],l=["file","commi\
t","ticket"],I=t.Ikc({kind:t.k5n(l),ref:t.YjP(),line:t.Whr().optional(),quote:t.YjP(),holds:t.zMY()}),f=t.Ikc({grade:t.k5n(E),text:t.YjP(),citations:t.YOg(I),downgraded:t.zMY().optional()}),o=t.Ikc({id:t.
YjP(),claim:t.YjP(),status:t.k5n(O),refutation:t.YjP()}),a=t.Ikc({question:t.YjP(),brief:t.YjP(),timeline:t.YOg(t.Ikc({when:t.YjP(),what:t.YjP()})),findings:t.YOg(f),tested:t.YOg(o.pick({id:!0,status:!0})),
missing_evidence:t.YOg(t.YjP()),conclusion:t.YjP(),confidence:t.k5n(p),lowered:t.zMY().optional(),next_step:t.YjP()}),g=t.Ikc({source:t.YjP(),at:r.w$(),commit:P.Ye,account:a.optional()}),k={case:t.Ikc(
{...u.on,runs:t.YOg(g),hypotheses:t.YOg(o)}),"case-halt":t.Ikc({...u.on,source:t.YjP(),halt:d.P})}}),7040:((A,M,n)=>{n.d(M,{K:()=>E,on:()=>u});var t=n(42047),r=n(64377),P=n(35024),d=n(49710);const u={
ticket:P.ng},E={attempt:P.kl,epoch:t.Whr(),started:r.w$().optional(),at:r.w$().optional(),...d.h.partial({tokens:!0,seconds:!0}).shape}}),77688:((A,M,n)=>{n.d(M,{h:()=>r});var t=n(42047);const r={import:t.
Ikc({ticket:t.Whr(),source:t.YjP(),id:t.YjP(),name:t.YjP(),title:t.YjP(),text:t.YjP(),closed:t.zMY().optional(),links:t.YOg(t.PVZ([t.Whr(),t.Whr()])).optional(),undone:t.zMY().optional()})}}),66390:((A,M,n)=>{
n.d(M,{Rp:()=>f,W9:()=>I,XR:()=>a});var t=n(42047),r=n(64377),P=n(35024),d=n(22926),u=n(81601),E=n(67978),O=n(93024),p=n(49710),l=n(7040);const I=[t.Ikc({...l.K,step:t.euz("plan"),stored:t.Whr().optional(),
issues:t.YOg(t.PVZ([t.Whr(),t.Whr().min(1).max(1e4)])).optional()})],f=t.Ikc({source:t.YjP().optional(),checklist:t.zMY().optional(),waits:t.zMY().optional(),revises:t.zMY().optional(),answers:t.Whr().
optional(),running:t.YOg(E.xT).optional(),usage:p.h.optional(),notion:t.YjP().optional()}),o={persona:E.xT.optional(),tier:t.k5n(d.iB).optional(),risk:t.k5n(["normal","high"]).optional()},a={ticket:t.
Ikc({epic:P.ng,kind:t.k5n(u.XV),key:E.xT,type:t.k5n(O.K).optional(),...o,tasks:t.YOg(t.Ikc({key:E.xT,...o})).optional(),plan:t.Whr().optional()}),plan:t.Ikc({...l.on,digest:t.YjP(),part:t.Whr(),parts:t.
Whr(),data:t.YjP(),...f.shape}),continued:t.Ikc({...l.on,part:t.Whr(),gap:t.YjP()}),pause:t.Ikc({...l.on,until:r.w$(),round:t.Whr()}),exported:t.Ikc({...l.on,plan:t.Whr()}),suggestion:t.Ikc({...l.on,plan:t.
Whr()})}}),87073:((A,M,n)=>{n.d(M,{oR:()=>p,wU:()=>E});var t=n(42047),r=n(35024),P=n(41300),d=n(83056),u=n(7040);const E=P.$f.pick({id:!0,fingerprint:!0,severity:!0,rule:!0,summary:!0,detail:!0,file_line:!0,
proof:!0,suggested_fix:!0,reviewer:!0}).extend({triage:t.k5n(["decision-needed","patch","defer"]),mark:t.YjP().optional(),deleted:t.zMY().optional(),fixed:r.Ye.optional(),decided:d.Vn.omit({ids:!0}).extend(
{by:t.YjP()}).optional(),filed:r.ng.optional()}),O=t.Ikc({head:r.Ye,failOn:t.k5n(P.d$),complete:t.zMY(),seen:t.YOg(t.YjP()),findings:t.YOg(E),overflow:t.Whr()}),p={review:t.Ikc({...u.on,head:r.Ye,result:t.
YjP(),record:O.optional()}),"epic-review":t.Ikc({...u.on,record:O}),finding:t.Ikc({...u.on,id:t.YjP(),closed:t.zMY().optional()}),backlog:t.Ikc({ticket:t.euz(0)}),deferred:t.Ikc({...u.on,ids:t.YOg(t.YjP())})}}),
75056:((A,M,n)=>{n.d(M,{Mj:()=>u,W2:()=>E,cc:()=>O,lK:()=>p});var t=n(42047),r=n(35024),P=n(49710),d=n(7040);const u=t.Ikc({task:t.YjP().max(100),...P.h.shape}),E=t.Ikc({task:t.YjP(),kind:t.k5n(["erro\
r","retry","ambiguity"]),text:t.YjP()}),O=[t.Ikc({...d.K,step:t.euz("build"),head:r.Ye,tasks:t.YOg(r.ng),pull:r.ng.optional(),answers:t.YOg(t.YjP()).optional(),usage:t.YOg(u).optional()})],p={pull:t.Ikc(
d.on),"approval-request":t.Ikc({...d.on,digest:t.YjP()}),friction:t.Ikc({...d.on,notes:t.YOg(E.extend({attempt:t.YjP()}))})}}),91933:((A,M,n)=>{n.d(M,{AQ:()=>o,RS:()=>a,Vb:()=>g,Zv:()=>j,__:()=>l,em:()=>p,
hl:()=>$,s1:()=>m,tG:()=>f,te:()=>L,y6:()=>I,yS:()=>k});const t=/(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go(?:\.work)?\.sum|packages\.lock\.json|gradle\.lockfile|[^/]+\.lock)$/,
r=/\.(?:[cm]?[jt]sx?|vue|svelte|astro|pyi?|go|rs|java|kts?|scala|groovy|cs|fs|rb|php|swift|dart|exs?|erl|hs|clj|lua|pl|c|cc|cpp|cxx|h|hpp|mm?|zig|sh|bash|ps1)$/i,P=/\.(?:mdx?|markdown|rst|adoc|asciidoc|org)$|(?:^|\/)(?:readme|changelog|changes|news|contributing)(?:\.txt)?$/i,
d=/(?:^|\/)(?:docs?|documentation|examples?|_examples|samples?|demos?)\/|[._-](?:example|sample|template)(?:\.\w+)?$/i,u=/(?:^|\/)(?:_*(?:test[-_]?)?(?:fixtures?|snapshots?|mocks?|cassettes)_*|test[-_]?data|goldens?)\/|\.(?:snap|golden|patch|diff|txtar)$/i,
E=/(?:^|\/)(?:node_modules|bower_components|site-packages|_?vendor(?:ed)?|third[-_]?party|\.yarn)\//,O=/(?:^|\/)dist\/|\.min\.(?:js|css)$|\.(?:js|css)\.map$|\.pb(?:\.gw)?\.go$|_pb2(?:_grpc)?\.pyi?$|[._](?:generated|gen)\.\w+$/,
p=_=>t.test(_),l=_=>r.test(_),I=_=>P.test(_),f=_=>d.test(_),o=_=>u.test(_),a=_=>E.test(_)||O.test(_);function g(_){return _.slice(_.lastIndexOf("/")+1)}function m(_){return _.replace(/^\.\//,"")}function k(_){
return _.slice(0,_.lastIndexOf("/")+1)}function j(_){const Y=k(_);return Y?[Y,...j(Y.slice(0,-1))]:[""]}const v=[/(?:^|\/)(?:tests?|specs?|e2e|cypress|testdata|test[-_]?(?:utils?|helpers?)|__(?:tests|mocks|snapshots|fixtures)__|[^/]*\.(?:\w*Tests?|Specs))\//,
/(?:^|\/)(?:conftest\.py|(?:jest|vitest)\.setup\.\w+|setupTests\.\w+|tests\.rs)$|\.snap$/,/(?:(?:^|[/._-])(?:test|spec|cy|e2e|test-d|tst)|(?:^|\/)test-[^/]*)\.[cm]?[jt]sx?$/,/(?:^|\/)test[^/]*\.py$|_(?:tests?|spec)\.(?:py|go|rb|exs|dart)$|^(?:test|spec)_[^/]*\.rb$/,
/^(?!(?:.*\/)?src\/main\/)(?:.*\/)?(?:Test[^/]*|[^/]*(?:Tests?|TestCase|IT|Spec))\.(?:java|kt|scala|php|swift)$/s,/(?:Tests?|Specs?)(?:[/.].*)?\.cs$/s],$=_=>v.some(Y=>Y.test(_));function L(_){return l(
_)&&![$,o,f,a].some(Y=>Y(_))}}),67978:((A,M,n)=>{n.d(M,{DG:()=>Y,EO:()=>x,Fu:()=>L,MA:()=>S,Of:()=>C,Og:()=>l,cW:()=>w,hf:()=>i,vk:()=>p,wK:()=>e,xT:()=>O});var t=n(42047),r=n(15330),P=n(22926),d=n(13749),
u=n(90081),E=n(93024);const O=t.YjP().max(60).regex(/^[a-z0-9]+(-[a-z0-9]+)*$/,"must be kebab-case, such as `store-basket`"),p=50,l=256,I=5e3,f=t.YjP().trim().min(1,"must not be empty"),o=f.max(l,`Git\
Hub allows ${l} characters in a title`).refine(r.TN,"must not be empty"),a={labels:t.YOg(f).max(50).optional(),assignee:f.optional(),milestone:t.KCZ([f,t.aig()]).optional()},g={key:O,title:o,...a},m=t.
k5n(["done","cancelled"]).optional().describe("Closes the ticket. A planner leaves it out."),k=t.rej({...g,instructions:f,subtasks:t.YOg(f).default([]),persona:O.default("engineer"),tier:t.k5n(P.iB).default(
"standard"),files:t.YOg(f).default([]),risk:t.k5n(["normal","high"]).default("normal"),risk_reason:t.YjP().optional(),status:m}),j=t.rej({...g,type:t.k5n(E.K).default("feature"),user_story:t.YjP().default(
""),acceptance:t.YOg(f).min(1,"needs at least one criterion"),covers:t.YOg(f).default([]),depends_on:t.YOg(O).max(p,`GitHub allows ${p} blockers for an issue`).default([]),tasks:t.YOg(k).min(1).max(100,
"GitHub allows 100 sub-issues for an issue"),status:m}),v=t.rej({...g,stories:t.YOg(j).min(1).max(100,"GitHub allows 100 sub-issues for an issue")}),$=t.rej({code:f,text:t.YjP().default(""),evidence:t.
YOg(f).optional()}),L=t.rej({version:t.euz(1).default(1),prd:t.YjP().default(""),tech_spec:t.YjP().default(""),requirements:t.YOg($).default([]),open_questions:t.YOg(t.rej({question:f,blocking:t.zMY().
default(!1)})).optional(),...a,features:t.YOg(v).min(1).max(98,"GitHub allows 100 sub-issues, and two are the documents")}),_=/^(?:Epic|Story|Task) (\S+): /,Y=s=>_.exec(s)?.[1],w=s=>s.replace(_,"");function C(s){
return s.features.flatMap(c=>c.stories)}function S(s,c){return{...s,features:s.features.map(h=>({...h,stories:h.stories.map(c)}))}}function x(s){return new Map(C(s).map(c=>[c.key,c.depends_on]))}function e(s){
const c=(0,d.w7)(s);return c?[`these Stories wait for each other: ${c.join(" \u2192 ")}`]:[]}function i(s){const c=C(s),h=[...s.features,...c,...c.flatMap(T=>T.tasks)].map(({key:T})=>T);if(h.length>I)
return[`the plan has ${h.length} tickets, and the limit is ${I}; split it into several Epics`];const D=x(s),R=new Set(s.requirements.map(({code:T})=>T));return[...(0,u.ZD)(h).map(T=>`the key \`${T}\` i\
s used more than once`),...c.flatMap(({key:T,depends_on:W,covers:y})=>[...W.filter(B=>!D.has(B)).map(B=>`Story \`${T}\` depends on \`${B}\`, which is not a Story of this plan`),...y.filter(B=>R.size>0&&
!R.has(B)).map(B=>`Story \`${T}\` covers \`${B}\`, which is not among the requirements`)]),...[...(0,u.mQ)(c.flatMap(({depends_on:T})=>[...new Set(T)]))].filter(([,T])=>T>p).map(([T])=>`Story \`${T}\` \
blocks more than the ${p} issues that GitHub allows`),...e(D)]}}),83056:((A,M,n)=>{n.d(M,{Vn:()=>u,Yv:()=>d,dA:()=>f,kW:()=>o});var t=n(42047),r=n(15330),P=n(48522);const d=["fix","wontfix","dismiss",
"reject","skip","defer"],u=t.Ikc({ids:t.YOg(t.YjP()),decision:t.k5n(d),reason:t.YjP()}),E=30,O=500,p=`Write \`/sprint-triage <id> ${d.join("|")} [reason]\`. Several ids may come first, and a reply in a\
 finding's thread needs none.`,l=/^[\s,]*`?(F-[0-9a-f]{6,16})`?(?![\w-])/i,I=/^[\s,:]*([^\s,:.]*)[\s,:.]*(?:[-–—]\s+)?(.*)$/s;function f(a,g){const m=new Set;let k=a;for(let Y=l.exec(k);Y?.[1];Y=l.
exec(k))m.add(`F-${Y[1].slice(2).toLowerCase()}`),k=k.slice(Y[0].length);const[,j="",v=""]=I.exec(k)??[],$=d.find(Y=>Y===j.toLowerCase().replace(/['’-]/g,"")),L=m.size>0||!g?[...m]:[g],_=Y=>new P.gn(
"bad-input",Y,p);if(!$)throw _(j?`${(0,r.aY)((0,r.xv)(j,40))} is neither a finding's id nor a decision.`:"The command gives no decision.");if(L.length===0)throw _("The command names no finding.");if(L.
length>E)throw _(`One command decides at most ${E} findings.`);return{ids:L,decision:$,reason:(0,r.xv)(v.trim(),O)}}function o({decision:a}){return a!=="fix"&&a!=="skip"}}),53058:((A,M,n)=>{n.d(M,{c:()=>t});
function t(r){return r.reduce((P,d)=>P+d,0)}}),91245:((A,M,n)=>{n.d(M,{Ac:()=>m,CG:()=>w,CM:()=>_,DE:()=>j,I5:()=>v,NX:()=>g,R8:()=>L,Zf:()=>S,Zm:()=>x,pC:()=>$,ys:()=>Y,z4:()=>C});var t=n(92352),r=n(
15330),P=n(91933);const d=/^(?:[-*+]|\d+[.)])[ \t]*/,u=/^\[([ xX])\][ \t]*/,E=/^([ \t>]*(?:[-*+]|\d+[.)])[ \t]+\[)[ xX](?=\])/gm,O=7;function p({position:e}){return[e?.start.offset??0,e?.end.offset??0]}
function l({children:e}){const[i,s]=e;return i?.type==="strong"&&(!s||e.length===2&&s.type==="text"&&s.value===":")}function I(e){return e.type==="heading"?e.depth:e.type==="paragraph"&&l(e)?O:void 0}
const f=/^(acceptance criteria|covers|subtasks|tasks|files|requirements|risk|already built)$/i;function o(e,i){const s=(0,t.Y)(e).children,c=T=>e.slice(...p(T)).replace(/^[^\p{L}]+|[^\p{L}]+$/gu,""),h=s.
findLastIndex(T=>I(T)&&i.test(c(T))),D=s[h];if(!D)return[];const R=s.findIndex((T,W)=>{const y=W>h&&I(T);return y&&(y<=(I(D)??0)||f.test(c(T)))});return s.slice(h,R<0?void 0:R)}function a(e,i){return o(
e,i).slice(1)}function g(e,...i){return i.reduce((s,c)=>{const h=o(s,c).flatMap(p);return h.length>0?`${s.slice(0,h[0])}${s.slice(h.at(-1)).trimStart()}`.trim():s},e)}const m={criteria:/^(acceptance( criteria| tests)?|done when|definition of done)$/i,
covers:/^covers$/i,tasks:/^tasks$/i,subtasks:/^sub-?tasks$/i,files:/^files( to (touch|change))?$/i,risk:/^risk$/i,requirements:/^requirements$/i,built:/^already built$/i,decisions:/^decision(s| log)$/i};
function k(e,i){const[s,c]=p(i),h=e.slice(s,c).replace(/\r\n?/g,`
`),D=(i.position?.start.column??1)-1+(d.exec(h)?.[0].length??0),R=h.replace(d,"").replace(new RegExp(`\\n(?: {1,${D}}|\\t)`,"g"),`
`);return{text:R.replace(u,"").trim(),done:/^\[x\]/i.test(R),start:s,end:c}}function j(e,i){return a(e,i).flatMap(s=>s.type==="list"?s.children:[]).map(s=>k(e,s))}function v(e,i){return a(e,i).map(s=>e.
slice(...p(s))).join(`
`)}function $({body:e}){const i=a(e,m.criteria),s=i.some(({type:c})=>c==="list");return i.flatMap(c=>c.type==="list"?c.children.map(D=>k(e,D).text):c.type==="code"||c.type==="paragraph"&&!s&&!I(c)?e.slice(
...p(c)).replace(/\r\n?/g,`
`):[]).filter(Boolean)}function L({body:e}){const i=v(e,m.files).split(/\r?\n/).flatMap(s=>{const c=[...s.matchAll(/(`+)(.+?)\1(?!`)/g)].map(([,,h=""])=>h);return c.length>0||s.trim().startsWith("```")?
c:s.trim().replace(d,"").split(/,\s*/).filter(h=>/^\S+$/.test(h))});return[...new Set(i.map(s=>(0,P.s1)(s.trim())))]}function _({body:e}){return j(e,m.subtasks).map(({text:i,done:s})=>({text:i,done:s}))}
function Y({body:e}){const i=v(e,m.covers).split(/[,;\r\n]/).map(s=>s.trim().replace(d,"").replace(/[`*]|\.$/g,"").trim()).flatMap(s=>/^(\S*\d\S*\s*)+$/.test(s)?s.split(/\s+/):s);return[...new Set(i.filter(
Boolean))]}function w({body:e}){return j(e,m.requirements).flatMap(({text:i})=>{const[,s,c,h=""]=/^(?:\*\*(.+?):?\*\*|([A-Z]+-?\d[\w.-]*\b))[\s:.–—-]*([^]*)$/.exec(i)??[],D=s??c;return D?[{code:D,
text:h}]:[]})}function C(e){return(0,r.TN)(S((0,r.PF)(e)))}function S(e){return e.replace(E,"$1 ")}function x(e,i){const s=c=>c.replace(/(```|~~~)[^]*?\1|^([ \t]*(?:[-*+]|\d+[.)])[ \t]+\[) (?=\])/gm,(h,D,R)=>R?
`${R}x`:h);return i.reduce((c,{start:h,end:D})=>c.slice(0,h)+s(c.slice(h,D))+c.slice(D),e)}}),92677:((A,M,n)=>{n.d(M,{Be:()=>o,Gt:()=>I,I3:()=>x,Mc:()=>O,OZ:()=>m,Po:()=>j,U3:()=>Y,_B:()=>w,a4:()=>_,aB:()=>p,
cu:()=>f,dz:()=>l,h$:()=>E,oA:()=>S,pc:()=>g,v1:()=>k,z5:()=>a});var t=n(60305),r=n(95305),P=n(35604),d=n(81601),u=n(91245);function E(e,i){return e.comments.flatMap(s=>{const c=(0,P.t7)(i,s.body);return c?.
ticket===e.number?[{...c,comment:s}]:[]})}function O(e){return E(e,"report")[0]?.entries??[]}function p(e,i){return O(e).filter(s=>s.step===i)}function l(e){return[e,...e.children.flatMap(l)]}function I(e){
return`issue-${e}`}function f({kind:e,key:i}){return`${e}/${i}`}function o(e){const i=new Set;for(const s of l(e).sort((c,h)=>c.number-h.number))i.has(f(s))&&(s.key=I(s.number)),i.add(f(s));return e}function a(e){
return(0,r.b)(l(e).map(f).join()).slice(0,12)}function g(e,i){return l(e).filter(s=>s.kind===i)}function m(e,i){if(e.number===i)return[e];for(const s of e.children){const c=m(s,i);if(c.length>0)return[
e,...c]}return[]}function k(e){return e.within??e}function j({number:e,key:i,within:s}){return s?`\`${i}\` in #${s.number}`:`#${e}`}function v(e,{epic:i,tasks:s=[]}){const c=s.some(({risk:h})=>h==="hi\
gh");return(0,t.W)(e.body).map(({key:h,title:D,body:R})=>{const T=s.find(y=>y.key===h),W=(0,t.R)(e.number,h);return{...e,number:W,id:W,title:D,body:R,kind:"task",key:h,labels:T&&c?[]:e.labels,marker:{
...T,epic:i,kind:"task",key:h},blockers:[],comments:[],discussed:!1,children:[],within:e}})}const $=new WeakMap;function L(e){if(!e.marker?.tasks)return[];const i=$.get(e);if(i?.body===e.body)return i.
tasks;const s=v(e,e.marker);return $.set(e,{body:e.body,tasks:s}),s}function _(e){const i=[...L(e),...g(e,"task")];return i.length>0?i:[e]}function Y({body:e,marker:i}){return i?.tasks?(0,u.NX)(e,u.Ac.
tasks):e}function w(e){return e.fromOutsider||e.marker?.risk==="high"||(0,d.RX)(e.labels,"risk::high")}function C(e,i){return(0,r.b)(JSON.stringify([e,i])).slice(0,32)}function S({title:e,body:i}){return C(
e,(0,u.Zf)(i))}function x(e,i){return i===S(e)||i===C(e.title,e.body)}}),49710:((A,M,n)=>{n.d(M,{G:()=>u,h:()=>d});var t=n(42047),r=n(53058);const P=t.aig().nonnegative(),d=t.rej({cost:P,tokens:P,seconds:P});
function u(E){const O=p=>(0,r.c)(E.map(l=>l[p]??0));return{cost:O("cost"),tokens:O("tokens"),seconds:O("seconds")}}}),69304:((A,M,n)=>{n.d(M,{Qc:()=>d,dK:()=>p,gz:()=>O,s7:()=>u});const t=/^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/,
r=/^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i,P=/^((JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM)_HOME|GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)|RUSTUP_TOOLCHAIN|PYENV_(ROOT|VERSION)|DOTNET_ROOT|VIRTUAL_ENV|LD_LIBRARY_PATH)$/;
function d(l={},I=[]){const f=a=>I.includes(a)||[t,r,P].some(g=>g.test(a)),o=Object.entries(process.env).filter(a=>a[1]!==void 0&&f(a[0]));return{...Object.fromEntries(o),...l}}function u(l){return l.
length>=8}const E=new Set;function O(l){l.filter(u).forEach(I=>E.add(I))}function p(l,I=[]){return[...E,...I.filter(u)].sort((f,o)=>o.length-f.length).reduce((f,o)=>f.replaceAll(o,"***"),l)}})};
