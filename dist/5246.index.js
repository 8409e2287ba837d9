export const id=5246,ids=[5246],modules={16957:((L,f,s)=>{s.d(f,{runLocally:()=>R});var P=s(6498),l=s(28878),D=s(68306),r=s(81127),e=s(51711),A=s(22926),T=s(48522),j=s(89402),B=s(59174),E=s(73181),v=s(
92832),I=s(77419);const d={name:"all"};async function K(o,_){const u={target:{attempt:_},failOn:void 0},O=()=>(0,P.FD)(o,d,{...u,gate:_.gate??1});switch(_.step){case"plan":return(0,j.bu)(o,d,{attempt:_,
notionToken:process.env.NOTION_TOKEN});case"execute":return(0,D.Ld)(o,d,{attempt:_});case"gate":return O();case"verify":{const n=await O();return n.data?.verdict==="pass"?(0,B.rl)(o,d,{...u,audited:n.
data.audited}):n}case"close":return(0,l.closeEpic)(o,d,_)}}async function R(o,{epic:_,command:u,argument:O}){const n={...o,ownsWorkspace:!1},i=await(0,r.N)(n.github,_);if((0,v.B)(n,i),(0,A.o4)(i.configFile),
await(0,v.ok)(n,i.defaultBranch.head),n.dryRun)return{summary:`Dry run: nothing was started.

${(0,E.A9)(n.github,(0,E.c2)(i))}`,data:(0,E.c2)(i)};await(0,e.catchUp)(n,i),await(0,e.recordOrder)(n,_,{name:u,argument:O});const U=i.ledger.attempts.filter(({local:a})=>a).map(({id:a})=>a),h=[],c=new Map;
let M;const W=a=>{n.log(`Starting ${(0,E.FG)(a)} for #${a.ticket}`);const g=K(n,a).then(({halt:t})=>t&&n.log(`#${a.ticket}: ${t.message}`)).catch(t=>{t instanceof T.gn?n.log(`#${a.ticket}: ${t.message}`):
M=t instanceof Error?t:new Error(String(t))}).finally(()=>h.push(a.id));return c.set(a.id,g),Promise.resolve()};try{for(;;){const a=[...h];for(const x of a)c.delete(x);const{summary:g,data:t}=await(0,I.
n)(n,{epic:_,ended:a,abandoned:U,local:!0,launch:W});if(c.size===0)return t.project&&n.log(t.project),{summary:g,data:t.status};if(await Promise.race(c.values()),M)throw M}}finally{await Promise.all(c.
values())}}}),44050:((L,f,s)=>{s.d(f,{m:()=>P});function P(l,D){let r=1;for(let e=l.indexOf(`
`);e>=0&&e<D;e=l.indexOf(`
`,e+1))r++;return r}})};
