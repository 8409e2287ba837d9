export const id=9224,ids=[9224,1132],modules={39224:((Y,C,i)=>{i.d(C,{Broker:()=>D});var M=i(78474),x=i(37067),T=i(38321),w=i(70370),y=i(46752),R=i(34758),O=i(92019),U=i(76087),$=i(94227),d=i(81738),h=i(
57075),u=i(38522);const f=["authorization","x-api-key","api-key","x-goog-api-key"],P=/^(host|connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|expect|content-length)$/;function m(n){
return Object.entries(n).filter(([e])=>!P.test(e)).map(([e,t])=>[e,String(t)])}function v(n,e){const t=m(n),s=t.flatMap(([r,l])=>{const[,p="",E=""]=/^(Bearer )?(.*)$/i.exec(l)??[],c=f.includes(r)?e.get(
E):void 0;return c?[[r,p+c]]:[]});if(s.length===0)return;const o=t.filter(([r])=>!f.includes(r));return Object.fromEntries([...o,...s,["accept-encoding","identity"]])}function I(n){return Object.fromEntries(
m(n).map(([e,t])=>[e,(0,d.dK)(t)]))}const W={gzip:u.createUnzip,deflate:u.createUnzip,br:u.createBrotliDecompress};function _({statusCode:n,headers:e,body:t}){const{"content-encoding":s,...o}=e,r=W[String(
s).toLowerCase()];return r?{status:n,headers:I(o),body:(0,h.pipeline)(t,r(),()=>{})}:{status:n,headers:I(e),body:t}}async function F({body:n}){const e=await(0,T.text)(n),t=(0,O.q)(e);return(0,d.dK)(t===
void 0?e:JSON.stringify(t))}var B=i(82294),a=i(42047),z=i(51132);const J=(n,e)=>{const t=e?n.length:n.lastIndexOf(`
`)+1;return{events:n.toString("utf8",0,t).split(`
`).filter(r=>r.startsWith("data:")).map(r=>r.slice(5)),rest:n.subarray(t)}},j=12,G=4,Q=a.Ikc({bytes:a.YjP()}),V=n=>{const e=[];let t=n;for(;t.length>=j&&t.length>=t.readUInt32BE(0);){const s=Math.max(
t.readUInt32BE(0),j),o=t.toString("utf8",j+t.readUInt32BE(4),s-G),r=Q.safeParse((0,O.q)(o)).data;r&&e.push(Buffer.from(r.bytes,"base64").toString()),t=t.subarray(s)}return{events:e,rest:t}},X=(n,e)=>({
events:e?[n.toString()]:[],rest:n}),Z=(n,e)=>n[0]===0?V(n,e):(/^\s*[[{]/.test(n.toString("utf8",0,100))?X:J)(n,e),N=4,q=/"(?:text|delta|partial_json|thinking|content|arguments)":\s*"([^"\\]*(?:\\.[^"\\]*)*)/g,
b=a.g1P(a.YjP(),a.L5J()).nullish(),A=a.Ikc({model:a.YjP().nullish(),usage:b,usageMetadata:b}),tt=A.extend({message:A.optional(),response:A.optional()});class et{request;prices;written=0;reported={};answeringModel;priced;unread=Buffer.
alloc(0);constructor(e,t){this.request=e,this.prices=t}read(e){const{events:t,rest:s}=Z(e?Buffer.concat([this.unread,e]):this.unread,!e);this.unread=s,this.priced=void 0;for(const o of t){for(const[,r=""]of o.
matchAll(q))this.written+=r.length;o.includes('"usage')&&[(0,O.q)(o)].flat().forEach(r=>this.note(r))}}get isFinal(){return!!(this.reported.output_tokens??this.reported.completion_tokens)}get usage(){
return this.priced??=this.price()}price(){const e=this.reportedCounts(),t=e.input_tokens||Math.ceil(this.request.bytes/N),s=e.output_tokens||Math.ceil(this.written/N),o=[this.request.model,this.answeringModel].
flatMap(l=>l||[]),r={...e,input_tokens:t,output_tokens:s};return{cost:(0,z.costOf)(this.prices,o,r),tokens:t+s}}note(e){const t=tt.safeParse(e).data;if(!t)return;const{model:s,usage:o,usageMetadata:r}=t.
message??t.response??t,l=Object.entries(o??r??{}).filter(([,p])=>p!==null);this.reported={...this.reported,...Object.fromEntries(l)},t.message&&(this.reported.output_tokens=0),this.answeringModel??=s??
void 0}reportedCounts(){const{provider:e,flavour:t}=this.request.form,s=(0,B.lh)({providerId:e}),o={usage:this.reported,usageMetadata:this.reported};try{return s?(0,B.f5)(s,o,t).usage:{}}catch{return{}}}}
const H={provider:"anthropic",flavour:"default"},nt=[{path:/^(\/v1)?\/messages$/,usage:H},{path:/^\/model\/(?<model>[^/]+)\/invoke(-with-response-stream)?$/,usage:H},{path:/^\/responses(\/compact)?$/,
usage:{provider:"openai",flavour:"responses"}},{path:/^\/chat\/completions$/,usage:{provider:"openai",flavour:"chat"}},{path:/^(\/v1(beta)?)?\/models\/(?<model>[^:]+):(streamG|g)enerateContent$/,usage:{
provider:"google",flavour:"default"}},{path:/^(\/v1)?\/messages\/count_tokens$/},{path:/^\/model\/[^/]+\/count-tokens$/},{path:/^(\/v1(beta)?)?\/models\/[^:]+:countTokens$/}];function st(n,e){return n===
"POST"?nt.find(t=>t.path.test(e)):void 0}const K=a.g1P(a.YjP(),a.L5J()),ot=a._H3({model:a.YjP().optional(),tools:a.YOg(K).nullish()}),rt=[/web_?(search|fetch)|^google_?(search|maps)|^url_?context|^x_search/i,
/^(file_?search|retrieval|code_?(execution|interpreter)|image_generation|container|mcp)/i,/^(background|plugins)$/];function it(n){const e=(n.tools??[]).flatMap(s=>[String(s.type),String(K.safeParse(s.
environment).data?.type),...Object.keys(s)]),t=Object.keys(n).filter(s=>n[s]);return[...e,...t].find(s=>rt.some(o=>o.test(s)))}const at=4,ct=16e3,dt=64*2**20;function S(n,e,t){const s={code:e,type:"ep\
icline_broker",message:`Epicline's broker: ${(0,d.dK)(t)}`};n.writeHead(e,{"content-type":"application/json"}),n.end(JSON.stringify({type:"error",error:s}))}function ut(n,e){const t=new URL(n);return t.
pathname=t.pathname.replace(/\/$/,"")+e.pathname,t.search=[t.search.slice(1),e.search.slice(1)].filter(Boolean).join("&"),t}function lt(n){const e={headersTimeout:0,bodyTimeout:0};return Object.entries(
process.env).some(([s,o])=>o&&/^https?_proxy$/i.test(s))&&!(0,U.U9)(new URL(n).host)?new y.EnvHttpProxyAgent(e):new y.Agent(e)}class D{settings;failure;meters=new Set;inTurn=(0,w.A)(at);dispatcher;server=(0,x.
createServer)((e,t)=>{this.serve(e,t).catch(()=>t.destroy())});constructor(e){this.settings=e,this.dispatcher=lt(e.upstream)}static async start(e){const t=new D(e);return await(0,M.once)(t.server.listen(
0,"127.0.0.1"),"listening"),t}get url(){return`http://127.0.0.1:${this.server.address().port}`}get spent(){return(0,$.G)([...this.meters].map(({usage:e})=>e))}async close(){this.server.close(),this.server.
closeAllConnections(),await this.dispatcher.destroy()}async serve(e,t){const{upstream:s,keys:o,prices:r}=this.settings,l=v(e.headers,o);if(!l)return S(t,401,"the request does not carry the token of th\
is call.");const p=new URL(e.url??"","http://broker"),E=st(e.method,p.pathname);if(!E)return S(t,404,`${e.method} ${p.pathname} is no request to a model.`);if(Number(e.headers["content-length"])>dt)return S(
t,413,"the request is too large.");const c=await(0,T.buffer)(e),g=ot.safeParse((0,O.q)(c.toString())).data;if(!g)return S(t,400,"the body is not the JSON of a request to a model.");const k=it(g);if(k)
return S(t,400,`\`${k}\` runs on the vendor's side, and is not allowed.`);const L=E.path.exec(p.pathname)?.groups?.model,ht=L?decodeURIComponent(L):g.model,ft=E.usage&&new et({form:E.usage,model:ht,bytes:c.
length},r),pt=ut(s,p);await this.inTurn(()=>this.forward({url:pt,headers:l,body:c,meter:ft,response:t}))}async forward(e){const{url:t,body:s,meter:o,response:r}=e;if(r.closed)return;if(!this.settings.
mayGoOn())return S(r,400,"the spend cap is reached.");const l=new AbortController;r.once("close",()=>l.abort());const E={method:"POST",headers:{...e.headers,...this.settings.headers},body:s,signal:l.signal};
o&&this.meters.add(o);let c;try{c=_(await(0,y.request)(t,{...E,dispatcher:this.dispatcher}))}catch(k){return l.signal.aborted||!this.server.listening?void 0:(o&&this.meters.delete(o),this.failure={message:`${t.
origin} could not be reached (${(0,R.b)(k)}).`},S(r,502,this.failure.message))}if(c.status<300)return this.relay(c,e).finally(()=>o?.read());o&&this.meters.delete(o);const g={message:await F(c),status:c.
status,headers:c.headers};this.failure=g,r.writeHead(g.status,g.headers).end(g.message),this.settings.onRefusal(g)}async relay(e,{meter:t,response:s}){this.failure=void 0,s.writeHead(e.status,e.headers).
flushHeaders();let o=0;for await(const r of e.body)if(t?.read(r),s.write(r),!(!t||t.written<o+ct||t.isFinal)&&(o=t.written,!this.settings.mayGoOn()))return void s.destroy();s.end()}}}),51132:((Y,C,i)=>{
i.d(C,{costOf:()=>$});var M=i(82294),x=i(88004),T=i(47239),w=i(18949);const y={input:15,output:75,"cached-input":1.5},R=[void 0,"aws","openrouter"];function O(d,h){const{input_tokens:u=0,output_tokens:f=0}=h,
P=Math.min(u,h.cache_read_tokens??0),m=d["cached-input"]??d.input;return((u-P)*d.input+P*m+f*d.output)/1e6}function U(d,h){try{for(const u of R){const f=(0,M.jh)(h,d,{providerId:u});if(f)return f.total_price}}catch{}}
function $(d,h,u){const[,f]=Object.entries(d).find(([m])=>h.includes(m))??[];if(f)return O(f,u);for(const m of h.flatMap(v=>[v,v.slice(v.lastIndexOf("/")+1)])){const v=U(m,u);if(v!==void 0)return v}const P=h[0]?
(0,x.aY)((0,x.xv)(h[0],100)):"the agent's default model";return(0,w.lm)(`No price is known for ${P}, so a million tokens count as ${y.input} USD in and ${y.output} USD out. Set its own under \`prices\` \
in ${T.tF}.`),O(y,u)}})};
