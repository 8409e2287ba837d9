export const id=1168,ids=[1168],modules={41168:((h,_,t)=>{t.r(_),t.d(_,{runDrift:()=>d});var o=t(27570),n=t(48522),c=t(62535),e=t(36982),r=t(65902);async function d(){const a=(0,c.j)().repository?.default_branch??
"HEAD";try{const s=await(0,o.o4)({folder:(0,e.Gl)(),store:(0,e._Z)("initiative-store"),epic:(0,e._Z)("epic"),agent:{key:(0,e._Z)("agent-key"),trusted:`refs/remotes/origin/${a}`,log:r.Rm}}),l=s.findings.
map(i=>({...i,message:(0,o.NK)(i)}));return{data:s,findings:l,summary:(0,o.iI)(s)}}catch(s){return{halt:(0,n.y9)(s,"drift"),findings:[],summary:""}}}}),62535:((h,_,t)=>{t.d(_,{W:()=>i,j:()=>l});var o=t(
80533),n=t(42047),c=t(49567),e=t(66645);const r=n.Ikc({full_name:n.YjP()}).nullish(),d=n.Ikc({sha:n.YjP(),ref:n.YjP(),repo:r}),a=u=>u.optional().catch(void 0),s=n.Ikc({issue:a(n.Ikc({number:n.aig(),pull_request:n.
L5J().optional()})),comment:a(e.X3),pull_request:a(n.Ikc({number:n.aig(),base:d,head:d})),merge_group:a(n.Ikc({base_sha:n.YjP(),head_sha:n.YjP()})),workflow_run:a(n.Ikc({id:n.aig(),head_sha:n.YjP(),head_branch:n.
YjP(),head_repository:r})),repository:a(n.Ikc({default_branch:n.YjP()})),before:a(n.YjP()),inputs:a(n.Ikc({command:n.YjP().nullish(),ticket:c.Yj().nullish()}))});function l(){return{...s.parse(o._.payload),
name:o._.eventName,actor:o._.actor,sha:o._.sha,run:o._.runId}}function i({name:u,pull_request:E,actor:P}){return u!=="pull_request"||!E?!1:P==="dependabot[bot]"||E.head.repo?.full_name!==E.base.repo?.
full_name}})};
