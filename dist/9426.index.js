export const id=9426,ids=[9426],modules={35024:((I,p,e)=>{e.d(p,{FG:()=>M,JH:()=>_,Ye:()=>d,ZS:()=>O,c4:()=>i,kl:()=>a,ng:()=>P});var t=e(42047),l=e(64377),h=e(48522),u=e(87979);const d=t.YjP().regex(
/^[0-9a-f]{40}$/),P=t.Whr().positive(),a=t.YjP().regex(/^[a-z0-9-]{1,60}$/),_=[1,2,3,4],O=t.Ikc({step:t.k5n(["plan","execute","verify","gate","close"]),ticket:P,subject:t.YjP(),epoch:t.Whr(),gate:t.euz(
_).optional(),base:d.optional(),head:d.optional()}).extend({v:t.euz(1),id:a,epic:P,merge:d.optional(),keys:t.YjP().optional(),tries:t.Whr(),started:l.w$(),local:t.zMY()});function i(m,n){return m.step===
n.step&&m.ticket===n.ticket&&m.subject===n.subject}function M(m){const n=O.safeParse((0,u.q)(m)).data;if(n)return n;throw new h.gn("bad-input","The `attempt` input is not an attempt that this version \
of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((I,p,e)=>{e.d(p,{b:()=>h});var t=e(77598),l=e.n(t);function h(u){return(0,t.createHash)("sha256").update(u).
digest("hex")}}),41300:((I,p,e)=>{e.d(p,{$f:()=>P,$t:()=>m,Np:()=>M,O6:()=>O,Sz:()=>j,d$:()=>d,oC:()=>u,ub:()=>i,yB:()=>a});var t=e(42047),l=e(15330),h=e(95305);const u=["CRITICAL","HIGH","MEDIUM","LO\
W"],d=["critical","high","medium","low"],P=t.Ikc({id:t.YjP(),severity:t.k5n(u),type:t.YjP(),summary:t.YjP(),detail:t.YjP(),file_line:t.YjP(),proof:t.YjP(),suggested_fix:t.YjP(),reviewer:t.YjP(),timestamp:t.
YjP(),rule:t.YjP(),fingerprint:t.YjP(),waiver:t.Ikc({by:t.YjP(),decision:t.YjP(),reason:t.YjP()}).optional()}),a=t.Ikc({rule:t.YjP(),severity:t.k5n(u),summary:t.YjP(),fix:t.YjP(),detail:t.YjP().optional(),
path:t.YjP().optional(),line:t.Whr().min(1).optional(),proof:t.YjP().optional(),context:t.YjP().optional()});function _(){const n=new Map;return o=>{const f=n.get(o)??0;return n.set(o,f+1),(0,h.b)(`${o}${f}`)}}
function j(n,o,f){const Y=new Date().toISOString(),[A,$]=[_(),_()];return n.map(({rule:y,severity:x,summary:k,fix:b,detail:D="",path:v="",line:T=1,proof:S="",context:W=""})=>{const s=JSON.stringify([y,
v,S.trim()||k]);return{id:`F-${$(s+W).slice(0,12)}`,severity:x,type:o,summary:(0,l.xv)(k,300),detail:(0,l.xv)(D,2e3),file_line:v&&`${v}:${T}`,proof:(0,l.xv)(S.trim(),300),suggested_fix:(0,l.xv)(b,600),
reviewer:f,timestamp:Y,rule:y,fingerprint:A(s).slice(0,16)}})}function O(n,o){return u.indexOf(n)<=d.indexOf(o)}function i(n,o){return n.filter(({severity:f,waiver:Y})=>!Y&&O(f,o))}function M(n){return n.
toSorted((o,f)=>u.indexOf(o.severity)-u.indexOf(f.severity))}function m({file_line:n}){const o=n.lastIndexOf(":");return o>0?{path:n.slice(0,o),line:Number(n.slice(o+1))}:void 0}}),67978:((I,p,e)=>{e.
d(p,{DG:()=>k,EO:()=>T,Fu:()=>y,MA:()=>v,Of:()=>D,Og:()=>j,cW:()=>b,hf:()=>W,vk:()=>_,wK:()=>S,xT:()=>a});var t=e(42047),l=e(15330),h=e(22926),u=e(13749),d=e(90081),P=e(93024);const a=t.YjP().max(60).
regex(/^[a-z0-9]+(-[a-z0-9]+)*$/,"must be kebab-case, such as `store-basket`"),_=50,j=256,O=5e3,i=t.YjP().trim().min(1,"must not be empty"),M=i.max(j,`GitHub allows ${j} characters in a title`).refine(
l.TN,"must not be empty"),m={labels:t.YOg(i).max(50).optional(),assignee:i.optional(),milestone:t.KCZ([i,t.aig()]).optional()},n={key:a,title:M,...m},o=t.k5n(["done","cancelled"]).optional().describe(
"Closes the ticket. A planner leaves it out."),f=t.rej({...n,instructions:i,subtasks:t.YOg(i).default([]),persona:a.default("engineer"),tier:t.k5n(h.iB).default("standard"),files:t.YOg(i).default([]),
risk:t.k5n(["normal","high"]).default("normal"),risk_reason:t.YjP().optional(),status:o}),Y=t.rej({...n,type:t.k5n(P.K).default("feature"),user_story:t.YjP().default(""),acceptance:t.YOg(i).min(1,"nee\
ds at least one criterion"),covers:t.YOg(i).default([]),depends_on:t.YOg(a).max(_,`GitHub allows ${_} blockers for an issue`).default([]),tasks:t.YOg(f).min(1).max(100,"GitHub allows 100 sub-issues fo\
r an issue"),status:o}),A=t.rej({...n,stories:t.YOg(Y).min(1).max(100,"GitHub allows 100 sub-issues for an issue")}),$=t.rej({code:i,text:t.YjP().default(""),evidence:t.YOg(i).optional()}),y=t.rej({version:t.
euz(1).default(1),prd:t.YjP().default(""),tech_spec:t.YjP().default(""),requirements:t.YOg($).default([]),open_questions:t.YOg(t.rej({question:i,blocking:t.zMY().default(!1)})).optional(),...m,features:t.
YOg(A).min(1).max(98,"GitHub allows 100 sub-issues, and two are the documents")}),x=/^(?:Epic|Story|Task) (\S+): /,k=s=>x.exec(s)?.[1],b=s=>s.replace(x,"");function D(s){return s.features.flatMap(c=>c.
stories)}function v(s,c){return{...s,features:s.features.map(g=>({...g,stories:g.stories.map(c)}))}}function T(s){return new Map(D(s).map(c=>[c.key,c.depends_on]))}function S(s){const c=(0,u.w7)(s);return c?
[`these Stories wait for each other: ${c.join(" \u2192 ")}`]:[]}function W(s){const c=D(s),g=[...s.features,...c,...c.flatMap(r=>r.tasks)].map(({key:r})=>r);if(g.length>O)return[`the plan has ${g.length}\
 tickets, and the limit is ${O}; split it into several Epics`];const C=T(s),L=new Set(s.requirements.map(({code:r})=>r));return[...(0,d.ZD)(g).map(r=>`the key \`${r}\` is used more than once`),...c.flatMap(
({key:r,depends_on:w,covers:K})=>[...w.filter(E=>!C.has(E)).map(E=>`Story \`${r}\` depends on \`${E}\`, which is not a Story of this plan`),...K.filter(E=>L.size>0&&!L.has(E)).map(E=>`Story \`${r}\` co\
vers \`${E}\`, which is not among the requirements`)]),...[...(0,d.mQ)(c.flatMap(({depends_on:r})=>[...new Set(r)]))].filter(([,r])=>r>_).map(([r])=>`Story \`${r}\` blocks more than the ${_} issues th\
at GitHub allows`),...S(C)]}}),64377:((I,p,e)=>{e.d(p,{w$:()=>h});var t=e(43759),l=e(42047);function h(a){return t.G1(l.You,a)}function u(a){return core._isoDate(ZodISODate,a)}function d(a){return core.
_isoTime(ZodISOTime,a)}function P(a){return core._isoDuration(ZodISODuration,a)}})};
