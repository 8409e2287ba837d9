export const id=4916,ids=[4916],modules={64916:((S,$,r)=>{r.r($),r.d($,{checkPlanning:()=>o});var h=r(44948),a=r(93543),E=r(32194),T=r(19531);function o(t,c,f,P){const y=f.epic&&(0,h.T4)(f.epic.trim().
replace(/^epic[- ]?/i,"")),i=t.epics.filter(({id:e})=>y===void 0||(0,h.T4)(e)===y),l=t.epics.filter(e=>!i.includes(e)),u=(0,T.S)({...t,epics:i,unlistedStories:[...t.unlistedStories,...(0,a.TQ)({epics:l})]}),
m=new Set((0,a.TQ)({epics:i}).flatMap(({place:e,claims:n})=>[e,...n].map(O=>`${O.path}:${O.line}`)));return{format:t.format,path:c,findings:[...t.problems,...u.filter(e=>y===void 0||m.has(`${e.path}:${e.
line}`))],names:t.epics.map(({id:e})=>`epic-${e}`),epics:i.map(e=>({folder:`epic-${e.id}`,nn:e.id,title:e.title,status:(0,E.Nv)(e.status),depends_on:e.dependsOn,stories:e.stories.map(n=>({basename:n.id,
nn:n.id,title:n.title,type:n.type,status:(0,E.Nv)(n.status),depends_on:n.dependsOn,body_len:n.body.length}))})),requirements:P??[...t.requirements,...t.unlistedRequirements],citations:[...(0,a.TQ)(t).
filter(({status:e})=>e!=="cancelled").map(({id:e,covers:n})=>[e,n]),...t.epics.map(({id:e,covers:n})=>[`epic-${e}`,n])]}}}),19531:((S,$,r)=>{r.d($,{S:()=>y,e:()=>P});var h=r(90081),a=r(44948),E=r(7469),
T=r(93543),o=r(28409);const t=["backlog","ready-for-dev","in-progress","review","done"],c=i=>i==="draft"?"backlog":i;function f({id:i,claims:l}){const[u,...m]=l.filter(({status:e})=>e);return[...l.filter(
({status:e,source:n})=>!e&&n!=="epics").map(e=>(0,o.$e)("story-bad-status",e,`the status "${e.written}" of story ${i} is not known`,(0,o.pA)(e.written,t))),...m.filter(({status:e})=>c(e)!==c(u?.status)).
map(e=>(0,o.$e)("story-status-mismatch",e,`story ${i} is "${e.written}" here, but "${u?.written}" at ${(0,o._M)(u??e)}`))]}function P(i){const{sprintFiles:l,unlistedStories:u}=i,m=(0,T.TQ)(i),e=new Set(
m.map(({id:d})=>(0,a.T4)(d))),n=new Set(m.map(({id:d})=>(0,a.T4)(d).replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),O=({id:d,sprintKey:s,status:p})=>s===void 0&&p!=="cancelled"&&!n.has(`${(0,a.T4)(d)}\
\u2026`);return[...u.filter(({id:d})=>!e.has((0,a.T4)(d))).map(({id:d,place:s})=>(0,o.$e)("story-not-in-epics",s,`story ${d} is in no epics file; add it there, or remove it here`)),...m.filter(d=>l.length>
0&&O(d)).map(({id:d,place:s})=>(0,o.$e)("story-not-in-sprint",s,`story ${d} is missing from ${l.join(" and ")}`))]}function y(i){const l=(0,T.TQ)(i),u=[...l,...i.unlistedStories],m=(0,h.$)(l,({id:s})=>(0,a.
T4)(s)),e=new Set(u.map(({id:s})=>s)),n=u.some(({file:s})=>s),O=s=>{const{id:p,place:M,status:g,criteria:R,file:D,claims:j}=s,b=m.get((0,a.T4)(p))?.[0]??s,w=s.heading===""&&!D,[v]=j.filter(_=>_.source===
"sprint"&&["ready","in-progress","review"].includes(_.status??""));return[b!==s&&(0,o.z3)("story-duplicate",M,`story ${p} is also defined at ${(0,o._M)(b.place)}; give one of them another number`),R.length===
0&&g!=="cancelled"&&!w&&(0,o.$e)("story-no-criteria",M,`story ${p} has no acceptance criteria`),n&&!D&&v&&(0,o.$e)("story-file-missing",v,`story ${p} is "${v.written}", but has no story file`),...s.dependsOn.
map(_=>!e.has(_)&&(0,o.$e)("story-dep-unresolved",M,`story ${p} depends on "${_}", which is no story`))].filter(_=>typeof _=="object")},d=(0,E.L)(new Map(l.map(({id:s,dependsOn:p})=>[s,p]))).flatMap(({
members:[s=""],text:p})=>(m.get((0,a.T4)(s))??[]).slice(0,1).map(({place:M})=>(0,o.z3)("story-dep-cycle",M,`these depend on each other: ${p}`)));return[...l.flatMap(O),...d,...u.flatMap(f),...P(i)]}}),
93543:((S,$,r)=>{r.d($,{TQ:()=>h,im:()=>T,r3:()=>a,sQ:()=>E,wL:()=>o});function h({epics:t}){return t.flatMap(({stories:c})=>c)}function a({epics:t},c){return t.find(({stories:f})=>f.includes(c))}function E(t,c,f){
return{id:t,title:c,type:"feature",status:"backlog",claims:[],userStory:"",criteria:[],dependsOn:[],covers:[],coverage:{},tasks:[],files:[],place:f,heading:"",body:"",file:void 0,sprintKey:void 0}}function T(t,c,f){
return{id:t,title:c,status:"backlog",dependsOn:[],covers:[],place:f,heading:"",body:"",stories:[]}}function o(t){return{format:t,epics:[],requirements:[],unlistedRequirements:[],unlistedStories:[],notes:[],
prd:[],sprintFiles:[],problems:[]}}})};
