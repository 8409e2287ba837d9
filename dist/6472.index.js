export const id=6472,ids=[6472],modules={95874:((m,l,t)=>{t.d(l,{n:()=>o});var n=t(73024),u=t.n(n),e=t(76760),f=t.n(e),s=t(91888),c=t(84942),E=t(2647);function r(O){return(process.env.PATH??"").split(
e.delimiter).some(_=>{try{return(0,n.accessSync)((0,e.join)(_,O),n.constants.X_OK),!0}catch{return!1}})}function o(O,_,d){const a=(0,s.Pf)(O,d);if(a==="none")return"the config says `agent: none`";if(typeof a!=
"string"){const[D=""]=a.command;return D.includes("/")||r(D)?void 0:`\`${D}\` is not installed`}if(!r(a))return`\`${a}\` is not installed`;const{key:i,inherited:P,login:M}=(0,E.Og)(O,_,d,c.R[a]);return i??
Object.values(P)[0]??M?void 0:`\`${a}\` has no key`}}),71432:((m,l,t)=>{t.d(l,{R:()=>O});var n=t(51455),u=t.n(n),e=t(76760),f=t.n(e),s=t(58106),c=t(91888),E=t(68010);const r="120000";async function o(_){
const d=await(0,n.realpath)(_.folder);for(const a of await _.list(["ls-files","-z","--stage"])){if(!a.startsWith(r))continue;const i=(0,e.join)(d,a.slice(a.indexOf("	")+1));if((await(0,n.realpath)(i).
catch(()=>"")).startsWith(d+e.sep))continue;const P=await(0,n.readlink)(i);await(0,n.rm)(i),await(0,n.writeFile)(i,P)}}function O({git:_,config:d,key:a,trusted:i,head:P},M){const h=D=>(0,s.BA)(_,P,async R=>{
await o(R);const g=new E.g6(d,a,D?.folder),B=await M(g,R.folder);return g.fallBackOnReviewer()?M(g,R.folder):B});return(0,c.XY)(d).includes("command")?(0,s.e6)(_,i,h):h()}}),90651:((m,l,t)=>{t.d(l,{q:()=>s,
y:()=>e});var n=t(42047),u=t(28881);async function e(c){const E=`query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`,r=n.Ikc({defaultBranchRef:n.Ikc({name:n.YjP(),target:n.Ikc({oid:n.YjP()})})}),{defaultBranchRef:o}=await c.queryRepository(E,{},r,"contents: read");return{name:o.name,head:o.target.oid}}const f=n.
Ikc({type:n.YjP(),parameters:n.g1P(n.YjP(),n.L5J()).nullish()});function s(c,E){const r={route:"GET /rules/branches/{branch}",needs:"metadata: read",answer:n.YOg(f)};return c.readPages({...r,parameters:{
branch:E}}).catch(o=>{if((0,u.vu)(o,403,404))return[];throw o})}}),44050:((m,l,t)=>{t.d(l,{m:()=>n});function n(u,e){let f=1;for(let s=u.indexOf(`
`);s>=0&&s<e;s=u.indexOf(`
`,s+1))f++;return f}})};
