export const id=5246,ids=[5246],modules={16957:((X,L,o)=>{o.d(L,{runLocally:()=>K});var $=o(30963),D=o(28878),j=o(49179),f=o(81127),P=o(88441),m=o(22926),p=o(48522),F=o(19828),k=o(59174),v=o(73181),Y=o(
92832),c=o(77419);const x={name:"all"};async function H(E,w){const A={target:{attempt:w},failOn:void 0},I=()=>(0,$.FD)(E,x,{...A,gate:w.gate??1});switch(w.step){case"plan":return(0,F.bu)(E,x,{attempt:w,
notionToken:process.env.NOTION_TOKEN});case"execute":return(0,j.Ld)(E,x,{attempt:w});case"gate":return I();case"verify":{const i=await I();return i.data?.verdict==="pass"?(0,k.rl)(E,x,{...A,audited:i.
data.audited}):i}case"close":return(0,D.closeEpic)(E,x,w)}}async function K(E,{epic:w,command:A,argument:I}){const i={...E,ownsWorkspace:!1},M=await(0,f.N)(i.github,w);if((0,Y.B)(i,M),(0,m.o4)(M.configFile),
await(0,Y.ok)(i,M.defaultBranch.head),i.dryRun)return{summary:`Dry run: nothing was started.

${(0,v.A9)(i.github,(0,v.c2)(M))}`,data:(0,v.c2)(M)};await(0,P.catchUp)(i,M),await(0,P.recordOrder)(i,w,{name:A,argument:I});const N=M.ledger.attempts.filter(({local:h})=>h).map(({id:h})=>h),B=[],T=new Map;
let W;const S=h=>{i.log(`Starting ${(0,v.FG)(h)} for #${h.ticket}`);const C=H(i,h).then(({halt:y})=>y&&i.log(`#${h.ticket}: ${y.message}`)).catch(y=>{y instanceof p.gn?i.log(`#${h.ticket}: ${y.message}`):
W=y instanceof Error?y:new Error(String(y))}).finally(()=>B.push(h.id));return T.set(h.id,C),Promise.resolve()};try{for(;;){const h=[...B];for(const G of h)T.delete(G);const{summary:C,data:y}=await(0,c.
n)(i,{epic:w,ended:h,abandoned:N,local:!0,launch:S});if(T.size===0)return y.project&&i.log(y.project),{summary:C,data:y.status};if(await Promise.race(T.values()),W)throw W}}finally{await Promise.all(T.
values())}}}),30963:((X,L,o)=>{o.d(L,{yA:()=>ya.yA,addedPackages:()=>fa.U,FD:()=>wa,fd:()=>la.y,hygiene:()=>ha.o,staleDocs:()=>ma.Z});var $=o(48522),D=o(72901),j=o(2295),f=o(60265),P=o(49710),m=o(86899),
p=o(95408),F=o(2802),k=o(43193),v=o(80117),Y=o(76760),c=o(42047),x=o(48007),H=o(15330),K=o(22509),E=o(68929),w=o(24914);async function A(a,e){const n=c.Ikc({number:c.aig(),head:c.Ikc({sha:c.YjP()}),merge_commit_sha:c.
YjP().nullish()});return(await a.read({route:"GET /commits/{commit_sha}/pulls",parameters:{commit_sha:e},needs:"pull-requests: read",answer:c.YOg(n)})).find(({head:r,merge_commit_sha:s})=>[r.sha,s].includes(
e))?.number}var I=o(28881);const i=c.Ikc({change_type:c.YjP(),manifest:c.YjP(),name:c.YjP(),version:c.YjP(),license:c.YjP().nullish(),scope:c.YjP().optional(),vulnerabilities:c.YOg(c.Ikc({severity:c.YjP(),
advisory_ghsa_id:c.YjP(),advisory_summary:c.YjP(),advisory_url:c.YjP()}))});function M(a,e,n){return a.read({route:"GET /dependency-graph/compare/{basehead}",parameters:{basehead:`${e}...${n}`},needs:"\
contents: read",answer:c.YOg(i)}).catch(t=>{if(!(0,I.vu)(t,403,404))throw t})}var N=o(92677),B=o(92832),T=o(80329),W=o(9936),S=o(47579);async function h(a,e){const{context:n,job:t,head:r}=a;try{return await(0,T.
q)(a,t?void 0:e??await A(n.github,r))}catch(s){if(!(s instanceof I.P_))throw s;return n.log(`Waivers could not be read. ${s.message}`),[]}}async function C(a,{gate:e,failOn:n,pull:t}){const{context:r,
job:s,base:d,head:u,trusted:l}=a,g=s?.attempt?.merge,{git:O,remote:R}=await(0,B.ok)(r,l,d,u,g),[U,{from:J,to:Pa}]=await Promise.all([(0,W.E)(O,l),(0,f.ee)(O,e,d,u,g)]),[Z,Q]=["story","epic"].map(Oa=>s?.
ticket.kind===Oa?s.ticket:void 0),_=e===4&&Q&&(0,N.aB)(Q,"release").at(-1)?.version,aa={...await(0,S.zJ)(O,J,Pa,U),story:Z,storyType:Z&&(Z.marker?.type??"feature"),epic:Q,release:_?{version:_,tags:await R.
tags()}:void 0,reviewDependencies:()=>M(r.github,d,u)};let Ea;return{trial:a,gate:e,change:aa,agenda:(0,m.Gi)(e,aa),failOn:n??U.gates["fail-on"],decisions:()=>Ea??=h(a,t)}}async function y({trial:{context:a,
trusted:e},change:{git:n,config:t,files:r}}){return{checks:await(0,w.D)(t,n,e),secrets:a.checksEnv,lend:(s,d)=>(0,B.xo)(a,n,s,d),log:a.log,files:r}}var G=o(9579);const ea=c.rej({head:c.YjP(),results:c.
YOg(c.PVZ([c.YjP(),v.FD])),usage:P.h.optional()});async function V({trial:a},e,n,t,r){const s=(0,Y.join)(e,n),d={head:a.head,results:[...t],usage:r};return{folder:s,digest:await(0,K._t)(s,`gate-${n}`,
{result:d})}}async function na({trial:a},e,n,t){const{result:r}=await(0,K.nd)({folder:(0,Y.join)(e,n),digest:t},`gate-${n}`,ea);if(r?.head!==a.head)throw(0,K.hK)("it is about another commit than the h\
ead");return{results:new Map(r.results),usage:r.usage}}async function b(a,e,n,t){const r=await(0,p.Vo)(a,t);return r.verdict==="pass"&&t.size===1&&t.has(m.ui)?{summary:`The checks passed on ${a.change.
to.slice(0,7)}.`}:{summary:(0,G.eG)(r,a.change.to),failure:r.blocking[0]?.summary,handOff:await V(a,e,n,t)}}async function ta(a,e){const n=await y(a),{experiment:t}=await(0,f.r$)(a),{results:r,output:s}=await(0,f.
tN)(a,n),d=(0,k.nG)(a.change),u=t&&!d&&s===void 0?await(0,f.p0)(a,t,n):[],l=await b(a,e,"work",new Map([...r,...u])),g=[];return t&&d&&g.push("red-green"),(0,m.IH)(a.agenda,"model").length>0&&g.push("\
audits"),{...l,summary:(0,x.Bv)(l.summary,s&&(0,H.EU)(s)),due:g}}async function sa(a,e){const{experiment:n,results:t}=await(0,f.r$)(a),r=n?await(0,f.p0)(a,n,await y(a)):t;return b(a,e,"red-green",r)}async function oa(a,e){
const{trial:n,change:t,agenda:r}=a,{agentKey:s}=n.context,d={...a,change:{...t,reviewDependencies:void 0}},u=await(0,p.Vo)(a,new Map([...await(0,f.xG)(d),...(await(0,f.r$)(a)).results]));if(u.verdict===
"fail"){const R=(0,E.y)(a,s),U="No model was asked, because the rules already fail the gate.",J=R.size<(0,m.IH)(r,"model").length?U:void 0;return{summary:U,failure:J,sofar:u,handOff:await V(a,e,"audit\
s",R)}}const{results:l,usage:g}=await(0,E.q)(a,{key:s,trusted:n.trusted}),O=await(0,p.Vo)(a,l);return{summary:(0,G.eG)(O,t.to),failure:O.blocking.find(({rule:R})=>R===v.RG)?.summary,sofar:O,handOff:await V(
a,e,"audits",l,g)}}const ra={work:ta,"red-green":sa,audits:oa};async function z(a,e,n,t){const r=e[n]?.digest,s=r?await na(a,e.folder,n,r):void 0;return{results:new Map([...s?.results??[]].filter(([u])=>t.
includes(u))),usage:s?.usage}}const q=async(a,e)=>(await(0,p.Vo)(a,e)).verdict==="fail";async function ca(a,e,n){const t=(0,m.IH)(a.agenda,"command").map(({name:u})=>u),{results:r}=await z(a,e,"work",
[m.ui,...t,...n]),{result:s}=e.work;if(s==="success"){const u=new Map(t.map(g=>[g,(0,v.F9)([])])),l=n.map(g=>[g,(0,v.nE)("no result came from the job that runs the checks")]);return new Map([...u,...l,
...r,[m.ui,(0,v.F9)([])]])}const d=r.get(m.ui)?.observations[0]?.summary;return s==="failure"&&!d&&await q(a,r)?r.set(m.ui,(0,v.F9)([])):r.set(m.ui,(0,v.HH)(`The job that runs the checks ended as "${s}\
". ${d??""}`.trim()))}async function da(a,e){const{results:n}=await z(a,e,"red-green",[m._w]);return e["red-green"]?.result==="success"?new Map([[m._w,(0,v.F9)([])],...n]):await q(a,n)?n:new Map}async function ua(a,e){
const n=(0,m.IH)(a.agenda,"model");if(!e.audits)return{results:(0,v.Wp)(n,"this run has no job with a model key")};const{results:t,usage:r}=await z(a,e,"audits",n.map(({name:s})=>s));for(const[s,d]of t)
t.set(s,await(0,F.A)(a.change,d,s));return{results:t,usage:r}}async function ia(a,e){const n=await(0,f.r$)(a),t=(0,k.nG)(a.change),r=await ua(a,e);return{results:new Map([...await(0,f.xG)(a),...n.results,
...await ca(a,e,n.experiment&&!t?[m._w]:[]),...n.experiment&&t?await da(a,e):[],...r.results]),usage:r.usage??(0,P.G)([])}}var la=o(12564),fa=o(25736),ma=o(51638),ha=o(35548),ya=o(5543);async function va(a,e,n){
const{trial:t,change:r}=a,s=await(0,p.S4)(a,e),d=(0,G.eh)(s,r.to),[u]=s.blocking;if(t.job&&u&&s.blocking.every(({rule:l})=>l===v.RG)){if(!e.has(u.type))return{summary:d,data:s};const l=e.get(u.type)?.
halt??new $.gn("gate-failed",u.summary,u.suggested_fix).at(t.check);return await(0,j.Dv)(t,l),{summary:d,data:s,halt:l}}return await(0,j.TP)(t,{...s,...n}),{summary:d,data:s}}async function ga(a,e){if(e.
name!=="all"&&e.name!=="publish")return ra[e.name](a,e.folder);const{context:n,trusted:t}=a.trial,r=await y(a),{results:s,usage:d}=e.name==="publish"?await ia(a,e.jobs):await(0,f.eL)(a,r,{key:n.agentKey,
trusted:t});return va(a,s,d)}async function wa(a,e,{gate:n,target:t,failOn:r}){const s=`gate-${n}`,d=e.name==="all"||e.name==="publish",[u,l]="attempt"in t?[await(0,j.dM)(a,s,t.attempt)]:[await(0,j.Cg)(
a,s,t),t.pull];if(!u)return d?D.yR:{...D.yR,failure:D.yR.summary};try{return await ga(await C(u,{gate:n,failOn:r,pull:l}),e)}catch(g){const O=(0,$.y9)(g,s);return d&&await(0,j.Dv)(u,O),{summary:"",halt:O}}}}),
44050:((X,L,o)=>{o.d(L,{m:()=>$});function $(D,j){let f=1;for(let P=D.indexOf(`
`);P>=0&&P<j;P=D.indexOf(`
`,P+1))f++;return f}})};
