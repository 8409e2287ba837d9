var S=Object.defineProperty;var n=(f,c)=>S(f,"name",{value:c,configurable:!0});export const id=876,ids=[876],modules={4446:((f,c,o)=>{o.r(c),o.d(c,{run:n(()=>_,"run")});var t=o(1781),u=o(8007);async function _(i){const a=await(0,t.T$)({folder:process.cwd(),store:i.optional("init\
iative-store"),inventory:i.optional("inventory"),coverageStrict:i.has("coverage-strict"),lax:i.has("lax"),epic:i.optional("epic")}),{findings:r,summary:e}=a;if(i.has("tree"))return{json:{summary:e},text:(0,t.
sS)(a)};if(i.has("summary-only"))return{json:{summary:e},text:void 0};const l=[...r.map(({level:E,code:P,path:s,message:d})=>`${E} ${s}: ${d} (${P})`),`${(0,u.U9)(e.errors,"error")}, ${(0,u.U9)(e.warnings,
"warning")}`];return{json:a,text:process.stdout.isTTY?l.join(`
`):void 0,failed:e.errors>0}}n(_,"run")}),8007:((f,c,o)=>{o.d(c,{Bv:n(()=>t,"Bv"),U9:n(()=>a,"U9"),p_:n(()=>_,"p_"),tp:n(()=>i,"tp"),uW:n(()=>u,"uW")});function t(...r){return r.filter(Boolean).join(`\


`)}n(t,"blocks");function u(r,e){return e?`### ${r}

${e}`:""}n(u,"section");function _(r){return r.map(e=>`- ${e.replaceAll(`
`,`
  `)}`).join(`
`)}n(_,"list");function i(r,e){return e.length===0?"":[r,r.map(()=>"---"),...e].map(l=>`| ${l.join(" | ")} |`).join(`
`)}n(i,"table");function a(r,e,l=`${e}s`){return`${r} ${r===1?e:l}`}n(a,"count")}),5305:((f,c,o)=>{o.d(c,{b:n(()=>_,"b")});var t=o(7598),u=o.n(t);function _(i){return(0,t.createHash)("sha256").update(
i).digest("hex")}n(_,"digest")}),1300:((f,c,o)=>{o.d(c,{$f:n(()=>r,"$f"),$t:n(()=>P,"$t"),Np:n(()=>E,"Np"),Sz:n(()=>e,"Sz"),d$:n(()=>a,"d$"),oC:n(()=>i,"oC"),ub:n(()=>l,"ub")});var t=o(2047),u=o(5330),
_=o(5305);const i=["CRITICAL","HIGH","MEDIUM","LOW"],a=["critical","high","medium","low"],r=t.Ikc({id:t.YjP(),severity:t.k5n(i),type:t.YjP(),summary:t.YjP(),detail:t.YjP(),file_line:t.YjP(),proof:t.YjP(),
suggested_fix:t.YjP(),reviewer:t.YjP(),timestamp:t.YjP(),rule:t.YjP(),fingerprint:t.YjP()});function e(s,d,m){const M=new Date().toISOString(),O=new Map;return s.map(({rule:j,severity:D,summary:$,fix:g,
detail:T="",path:p="",line:Y=1,proof:x=""})=>{const v=JSON.stringify([j,p,x.trim()||$]),y=O.get(v)??0;O.set(v,y+1);const I=(0,_.b)(`${v}${y}`).slice(0,16);return{id:`F-${I.slice(0,6)}`,severity:D,type:d,
summary:(0,u.xv)($,300),detail:(0,u.xv)(T,2e3),file_line:p&&`${p}:${Y}`,proof:(0,u.xv)(x.trim(),300),suggested_fix:(0,u.xv)(g,600),reviewer:m,timestamp:M,rule:j,fingerprint:I}})}n(e,"toFindings");function l(s,d){
return s.filter(({severity:m})=>i.indexOf(m)<=a.indexOf(d))}n(l,"blocking");function E(s){return s.toSorted((d,m)=>i.indexOf(d.severity)-i.indexOf(m.severity))}n(E,"bySeverity");function P({file_line:s}){
const d=s.lastIndexOf(":");return d>0?{path:s.slice(0,d),line:Number(s.slice(d+1))}:void 0}n(P,"placeOf")})};
