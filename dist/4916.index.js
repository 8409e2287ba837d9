export const id=4916,ids=[4916],modules={64916:((S,O,r)=>{r.r(O),r.d(O,{checkPlanning:()=>o});var _=r(44948),c=r(93543),T=r(32194),$=r(19531);function o(d,M,h,t){const l=h.epic&&(0,_.T4)(h.epic.trim().
replace(/^epic[- ]?/i,"")),s=d.epics.filter(({id:e})=>l===void 0||(0,_.T4)(e)===l),u=d.epics.filter(e=>!s.includes(e)),f=(0,$.S)({...d,epics:s,unlistedStories:[...d.unlistedStories,...(0,c.TQ)({epics:u})]}),
m=new Set((0,c.TQ)({epics:s}).flatMap(({place:e,claims:i})=>[e,...i].map(y=>`${y.path}:${y.line}`)));return{format:d.format,path:M,findings:[...d.problems,...f.filter(e=>l===void 0||m.has(`${e.path}:${e.
line}`))],names:d.epics.map(({id:e})=>`epic-${e}`),epics:s.map(e=>({folder:`epic-${e.id}`,nn:e.id,title:e.title,status:(0,T.Nv)(e.status),depends_on:e.dependsOn,stories:e.stories.map(i=>({basename:i.id,
nn:i.id,title:i.title,type:i.type,status:(0,T.Nv)(i.status),depends_on:i.dependsOn,body_len:i.body.length}))})),requirements:t??[...d.requirements,...d.unlistedRequirements],citations:[...(0,c.TQ)(d).
filter(({status:e})=>e!=="cancelled").map(({id:e,covers:i})=>[e,i]),...d.epics.map(({id:e,covers:i})=>[`epic-${e}`,i])]}}}),19531:((S,O,r)=>{r.d(O,{S:()=>l,e:()=>t});var _=r(90081),c=r(44948),T=r(7469),
$=r(93543),o=r(28409);const d=["backlog","ready-for-dev","in-progress","review","done"],M=s=>s==="draft"?"backlog":s;function h({id:s,claims:u}){const[f,...m]=u.filter(({status:e})=>e);return[...u.filter(
({status:e,source:i})=>!e&&i!=="epics").map(e=>(0,o.$e)("story-bad-status",e,`the status "${e.written}" of story ${s} is not known`,(0,o.pA)(e.written,d))),...m.filter(({status:e})=>M(e)!==M(f?.status)).
map(e=>(0,o.$e)("story-status-mismatch",e,`story ${s} is "${e.written}" here, but "${f?.written}" at ${(0,o._M)(f??e)}`))]}function t(s){const{sprintFiles:u,unlistedStories:f}=s,m=(0,$.TQ)(s),e=new Set(
m.map(({id:a})=>(0,c.T4)(a))),i=new Set(m.map(({id:a})=>(0,c.T4)(a).replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),y=({id:a,sprintKey:n,status:p})=>n===void 0&&p!=="cancelled"&&!i.has(`${(0,c.T4)(a)}\
\u2026`);return[...f.filter(({id:a})=>!e.has((0,c.T4)(a))).map(({id:a,place:n})=>(0,o.$e)("story-not-in-epics",n,`story ${a} is in no epics file; add it there, or remove it here`)),...m.filter(a=>u.length>
0&&y(a)).map(({id:a,place:n})=>(0,o.$e)("story-not-in-sprint",n,`story ${a} is missing from ${u.join(" and ")}`))]}function l(s){const u=(0,$.TQ)(s),f=(0,$.z1)(s),m=(0,_.$z)(u,({id:n})=>(0,c.T4)(n)),e=new Set(
f.map(({id:n})=>n)),i=f.some(({file:n})=>n),y=n=>{const{id:p,place:P,status:g,criteria:w,file:b,claims:R}=n,D=m.get((0,c.T4)(p))?.[0]??n,U=n.heading===""&&!b,[v]=R.filter(E=>E.source==="sprint"&&["rea\
dy","in-progress","review"].includes(E.status??""));return[D!==n&&(0,o.z3)("story-duplicate",P,`story ${p} is also defined at ${(0,o._M)(D.place)}; give one of them another number`),w.length===0&&g!==
"cancelled"&&!U&&(0,o.$e)("story-no-criteria",P,`story ${p} has no acceptance criteria`),i&&!b&&v&&(0,o.$e)("story-file-missing",v,`story ${p} is "${v.written}", but has no story file`),...n.dependsOn.
map(E=>!e.has(E)&&(0,o.$e)("story-dep-unresolved",P,`story ${p} depends on "${E}", which is no story`))].filter(E=>typeof E=="object")},a=(0,T.L)(new Map(u.map(({id:n,dependsOn:p})=>[n,p]))).flatMap(({
members:[n=""],text:p})=>(m.get((0,c.T4)(n))??[]).slice(0,1).map(({place:P})=>(0,o.z3)("story-dep-cycle",P,`these depend on each other: ${p}`)));return[...u.flatMap(y),...a,...f.flatMap(h),...t(s)]}}),
93543:((S,O,r)=>{r.d(O,{PU:()=>M,TQ:()=>_,im:()=>$,r3:()=>c,sQ:()=>T,wL:()=>o,xk:()=>h,z1:()=>d});function _({epics:t}){return t.flatMap(({stories:l})=>l)}function c({epics:t},l){return t.find(({stories:s})=>s.
includes(l))}function T(t,l,s){return{id:t,title:l,type:"feature",status:"backlog",claims:[],userStory:"",criteria:[],dependsOn:[],covers:[],coverage:{},tasks:[],files:[],place:s,heading:"",body:"",file:void 0,
sprintKey:void 0}}function $(t,l,s){return{id:t,title:l,status:"backlog",dependsOn:[],covers:[],place:s,heading:"",body:"",stories:[]}}function o(t){return{format:t,epics:[],requirements:[],unlistedRequirements:[],
unlistedStories:[],notes:[],prd:[],sprintFiles:[],problems:[]}}function d(t){return[..._(t),...t.unlistedStories]}function M({status:t}){return t==="done"||t==="cancelled"}function h(t){return[t,...t.
subtasks.flatMap(h)]}})};
