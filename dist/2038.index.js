export const id=2038,ids=[2038],modules={16669:((Z,L,u)=>{u.d(L,{El:()=>T,i:()=>D,kK:()=>y});var k=u(58500),W=u.n(k),p=u(31289),b=u(99921);const A=15e3,$=45e3,C=5*6e4,x=15*6e4,T="Epicline is planning:\
 ";async function D({now:d,log:_},w,M){const N=Date.now();let O={text:"",since:N};for(let E=100;;E=Math.min(2*E,5e3)){const h=await M();if(!h||h.run===w||(0,b.t)(h.run)||Date.parse(d())-Date.parse(h.at)>
C||(O.text||_("Another run is planning. Waiting for it."),JSON.stringify(h)!==O.text&&(O={text:JSON.stringify(h),since:Date.now()}),Date.now()-O.since>$))return h;if(Date.now()-N>x)throw new p.gn("not\
-ready","Another run has been planning for a quarter of an hour.","Run this again when it has ended.");await(0,k.setTimeout)(E)}}async function P(d){const _=await d.read(),[,w="",M=""]=/run (\S+) at (\S+)$/.
exec(_?.text??"")??[];return _&&{id:_.id,run:w,at:M}}function y(d,_,w){return(0,b.Z)(async M=>{const N=()=>`${T}run ${M} at ${_.now()}`,O=()=>D(_,M,()=>P(d));let E=await O();for(;E?.run!==M;)await(E?d.
remove(E.id):d.create(N())),E=await O();const{id:h}=E,j=B=>_.log(`The lock could not be updated: ${String(B)}`),g=setInterval(()=>{d.rewrite(h,N()).catch(j)},A);try{return await w()}finally{clearInterval(
g),await d.remove(h).catch(j)}})}}),99921:((Z,L,u)=>{u.d(L,{Z:()=>D,t:()=>P});var k=u(77598),W=u.n(k),p=u(73024),b=u.n(p),A=u(48161),$=u.n(A),C=u(945);const x=new Set;function T(){const y=[(0,A.hostname)()];
if(process.platform==="linux")try{y.push((0,p.readFileSync)("/proc/sys/kernel/random/boot_id","utf8"),(0,p.readlinkSync)("/proc/self/ns/pid"))}catch{y.push(String(process.pid))}return(0,C.b)(y.join()).
slice(0,10)}async function D(y){const d=`${T()}-${process.pid}-${(0,k.randomBytes)(3).toString("hex")}`;x.add(d);try{return await y(d)}finally{x.delete(d)}}function P(y){const[d,_]=y.split("-");if(d!==
T())return!1;if(Number(_)===process.pid)return!x.has(y);try{return process.kill(Number(_),0),!1}catch(w){return w instanceof Error&&"code"in w&&w.code==="ESRCH"}}}),72038:((Z,L,u)=>{u.d(L,{keepDatabase:()=>wt});
var k=u(16669),W=u(58500),p=u(68342),b=u(31289);const A="2026-03-11",$=4,C=6e4;class x extends Error{}class T extends Error{}function D(t){return(0,p.K_)(t)?t.status>=500||t.status===409:t instanceof x||
p.DH.isRequestTimeoutError(t)}const P={401:"Give the integration's present secret as `notion-token` or NOTION_TOKEN.",403:"Let the integration read, update and insert content, and check the workspace'\
s limit on blocks.",404:"Check the page's link, and add the integration to the page under Connections."};function y(t){const a="Run the step again later. It goes on where it stopped.";return D(t)?new b.
gn("notion-unavailable",`Notion does not answer (${t.message}).`,a):(0,p.K_)(t)?t.status===429?new b.gn("rate-limited","Notion's rate limit is used up.",a):new b.gn("notion-refused",`Notion refused a \
request with ${t.status} (${t.message}).`,P[t.status]??"Mend what Notion names, and run the step again. It goes on where it stopped."):t}async function d({token:t,apiUrl:a,interval:s,readOnly:e},n){let o=0,
i=0;const c=new p.Kj({auth:t,baseUrl:a,notionVersion:A,timeoutMs:2*C,retry:{maxRetries:5,initialRetryDelayMs:3*s},logger:()=>{},fetch:async(l,{method:r,headers:f,body:m}={})=>{const S=r!=="GET"&&!l.includes(
"/query");if(S&&e)throw new T;await(0,W.setTimeout)(Math.max(0,o-Date.now())),o=Date.now()+s;try{const R=AbortSignal.timeout(C),v=await fetch(l,{method:r,headers:f,body:m,signal:R}),I=await v.text();return v.
ok&&S&&(i=0),{ok:v.ok,status:v.status,headers:v.headers,text:()=>Promise.resolve(I)}}catch(R){throw new x(String(R instanceof Error&&R.cause||R))}}});for(;;)try{return await n(c)}catch(l){if(!D(l)||++i===
$)throw y(l);await(0,W.setTimeout)(6*s*2**i)}}var _=u(92352);const w=2e3,M=100,N=4e5,O=1e5;function E(t,a){const s=[];let e=0;for(const n of t){const o=Buffer.byteLength(JSON.stringify(n)),i=s.at(-1),
c=i&&i.length<M&&e+o<=a;c?i.push(n):s.push([n]),e=c?e+o:o}return s}function h(t){return E(t,N)[0]??[]}const j=new RegExp(`[^]{1,${w/2}}`,"gu");function g(t,a,s){return(t.match(j)??[]).map(e=>({text:{content:e,
...s&&{link:{url:s}}},...a&&{annotations:a}}))}const B=({position:t},a)=>a.slice(t?.start.offset,t?.end.offset);function U(t,a,s,e){return t.flatMap(n=>{if(n.type==="text")return g(n.value,s,e);if(n.type===
"break")return g(`
`);if(n.type==="inlineCode")return g(n.value,{...s,code:!0},e);if(n.type==="strong")return U(n.children,a,{...s,bold:!0},e);if(n.type==="emphasis")return U(n.children,a,{...s,italic:!0},e);const o=n.type===
"link"&&URL.canParse(n.url)?new URL(n.url).href:"";return n.type==="link"&&/^https?:/.test(o)&&o.length<=w&&n.children.length>0?U(n.children,a,s,o):g(B(n,a),s,e)})}const it=["gherkin","json","yaml","s\
ql","mermaid","python","typescript","markdown"],z=/^\s*(Feature:|Scenario\b[^\n]*:|Given\b[^]*\bthen\b)/i;function X(t,a,s=0,e){const n=(i,c)=>E(i,O).map(c),o=(i,c)=>{const l=it.find(r=>r===c)??(z.test(
i)?"gherkin":"plain text");return n(g(i),r=>({code:{rich_text:r,language:l}}))};switch(t.type){case"root":case"blockquote":return t.children.flatMap(i=>X(i,a,s));case"list":return t.children.flatMap(i=>i.
children.flatMap((c,l)=>X(c,a,s+1,l>0?void 0:t.ordered?"number":"bullet")));case"code":return o(t.value,t.lang?.toLowerCase());case"thematicBreak":return[{divider:{}}];case"heading":return n(U(t.children,
a),i=>t.depth<3?{heading_2:{rich_text:i}}:{heading_3:{rich_text:i}});case"paragraph":{const i=B(t,a).replaceAll(`
${"  ".repeat(s)}`,`
`);if(e&&z.test(i))return o(i);if(i.startsWith("|"))return o(i,"markdown");const c=U(t.children,a),[l,r]=(e&&/^\[([ x])\] /i.exec(c[0]?.text.content??""))??[];return l&&c[0]&&(c[0].text.content=c[0].text.
content.slice(l.length)),n([...g("\u2003".repeat(Math.max(0,s-1))),...c],f=>l?{to_do:{rich_text:f,checked:r!==" "}}:e==="number"?{numbered_list_item:{rich_text:f}}:e?{bulleted_list_item:{rich_text:f}}:
{paragraph:{rich_text:f}})}default:return n(g(B(t,a)),i=>({paragraph:{rich_text:i}}))}}function rt(t){return X((0,_.Y)(t),t)}const q={Name:{title:{}},Status:{status:{options:["Not started","In progres\
s","Done","Cancelled"].map(t=>({name:t}))}},Type:{select:{options:[{name:"Story"}]}},Category:{select:{}},Labels:{multi_select:{}},Assignee:{select:{}},Milestone:{select:{}},Epic:{select:{}},Key:{rich_text:{}},
Revision:{rich_text:{}}},ot={"Blocked by":"Blocks",Parent:"Children"},G=t=>t.map(a=>a.plain_text).join(""),tt=({name:t})=>`The plan of ${t}. Epicline finds it by this line.`;async function ct(t,a){for await(const s of(0,p.
Ut)(t.blocks.children.list,{block_id:a.page})){if(!("child_database"in s))continue;const e=await t.databases.retrieve({database_id:s.id}).catch(n=>{if(!(n instanceof Error&&"status"in n&&[400,404].includes(
Number(n.status))))throw n});if(e&&(0,p.$1)(e)&&G(e.description).includes(tt(a)))return e}}async function lt(t,{source:a,url:s}){let{properties:e}=await t.dataSources.retrieve({data_source_id:a});for(const[
n,o]of Object.entries(q)){const[i]=Object.keys(o);if(e[n]?.type!==i)throw new b.gn("notion-refused",`The database ${s} no longer has the ${i} property \`${n}\`.`,"Restore its name and type in Notion. \
Nothing was changed.")}for(const[n,o]of Object.entries(ot)){const i={data_source_id:a,dual_property:{synced_property_name:o}};e[n]||({properties:e}=await t.dataSources.update({data_source_id:a,properties:{
[n]:{relation:i}}}));const c=Object.keys(e).find(l=>l.startsWith("Related to")&&l.endsWith(`(${n})`));c&&!e[o]&&await t.dataSources.update({data_source_id:a,properties:{[c]:{name:o}}})}return e.Status?.
id??""}async function ut(t,{id:a,source:s},e){for(const{id:n}of await(0,p.Ef)(t.views.list,{database_id:a}))if((await t.views.retrieve({view_id:n})).type==="board")return;await t.views.create({database_id:a,
data_source_id:s,name:"Board",type:"board",filter:{property:"Type",select:{equals:"Story"}},configuration:{type:"board",group_by:{type:"status",property_id:e,group_by:"option",sort:{type:"manual"}}}})}
async function dt(t,a){const s=await ct(t,a)??await t.databases.create({parent:{type:"page_id",page_id:a.page},title:g(a.title),description:g(tt(a)),initial_data_source:{properties:q}});if(!(0,p.$1)(s)||
!s.data_sources[0])throw new b.gn("notion-refused","Notion does not show the database to this token.","Let the integration read content.");const e={id:s.id,url:s.url,source:s.data_sources[0].id};return await ut(
t,e,await lt(t,e)),e}async function F(t,a){return(await(0,p.Ef)(t.blocks.children.list,{block_id:a})).map(e=>({id:e.id,text:"paragraph"in e?G(e.paragraph.rich_text):""})).filter(({text:e})=>e.startsWith(
k.El))}function ft(t,a){const s=e=>({paragraph:{rich_text:g(e)}});return{read:()=>d(t,async e=>(await F(e,a))[0]),create:e=>d(t,async n=>{(await F(n,a)).length>0||await n.blocks.children.append({block_id:a,
children:[s(e)]})}),rewrite:(e,n)=>d(t,async o=>{await o.blocks.update({block_id:e,...s(n)})}),remove:e=>d(t,async n=>{(await F(n,a)).some(o=>o.id===e)&&await n.blocks.update({block_id:e,in_trash:!0})})}}
var et=u(88004),pt=u(945);const H="Epicline replaces this box when the plan changes, so write below it. Revision ";function nt(t,a){return{callout:{rich_text:g(H+a,{italic:!0}),children:h(t)}}}async function ht(t,a,s,e){
const{list:n,append:o}=t.blocks.children,i=(await(0,p.Ef)(n,{block_id:a})).flatMap(r=>{const f="callout"in r?G(r.callout.rich_text):"";return f.startsWith(H)?{id:r.id,isCurrent:f===H+e}:[]}),[c]=i.some(
({isCurrent:r})=>r)?i.filter(({isCurrent:r})=>r):(await o({block_id:a,children:[nt(s,e)],position:{type:"start"}})).results,l=c?.id??"";for(let r=(await(0,p.Ef)(n,{block_id:l})).length;r<s.length;){const f=h(
s.slice(r));await o({block_id:l,children:f}),r+=f.length}for(const{id:r,isCurrent:f}of i)f||await t.blocks.update({block_id:r,in_trash:!0})}const J="v1",Y="unfinished";async function gt(t,{source:a,url:s}){
const e=await(0,p.Ef)(t.dataSources.query,{data_source_id:a,sorts:[{timestamp:"created_time",direction:"ascending"}]}),n=new Map;for(const{id:o,properties:i}of e.filter(p.dl)){const[c="",l=""]=[i.Key,
i.Revision].map(r=>r?.type==="rich_text"?G(r.rich_text):"");if(/^v(?!1 )\d+ /.test(l))throw new b.gn("newer-format",`A newer Epicline wrote the pages of ${s}.`,"Use that version.");c&&!n.has(c)&&n.set(
c,{id:o,revision:l.split(" ")})}return n}const Q=(t="")=>(0,et.xv)((0,et.TN)(String(t)).replaceAll(",","\uFF0C"),100),K=t=>({select:Q(t)?{name:Q(t)}:null});function _t({title:t,type:a,status:s,category:e,
hints:n,epic:o,parent:i,blockers:c},l){const r=m=>({relation:m.flatMap(S=>l.get(S)??[]).map(({id:S})=>({id:S}))}),f=new Map(n.labels?.map(Q).map(m=>[m.toLowerCase(),{name:m}]));return{Name:{title:g(t)},
Status:{status:{name:s}},Type:K(a),Category:K(e),Labels:{multi_select:[...f.values()].filter(({name:m})=>m).slice(0,100)},Assignee:K(n.assignee),Milestone:K(n.milestone),Epic:K(o),Parent:r(i?[i]:[]),"\
Blocked by":r(c)}}const at=t=>(0,pt.b)(JSON.stringify(t)).slice(0,8),V=t=>({Revision:{rich_text:g(t.join(" "))}});async function yt(t,{source:a},s,e){const n=_t(e,s),o=e.texts.flatMap(rt),i=at(e.texts),
c=Object.values(n).map(at),l=[J,i,...c];let r=s.get(e.key);const f=!r;if(!r){const v=h(o).length===o.length?l:[J,Y,...c],{id:I}=await t.pages.create({parent:{data_source_id:a},properties:{...n,Key:{rich_text:g(
e.key)},...V(v)},children:[nt(o,i)]});s.set(e.key,r={id:I,revision:v})}if(r.revision.join()===l.join())return f;const[,m,...S]=r.revision;m!==i&&(m!==Y&&await t.pages.update({page_id:r.id,properties:V(
[J,Y,...S])}),await ht(t,r.id,o,i));const R=Object.entries(n).filter((v,I)=>c[I]!==S[I]);return await t.pages.update({page_id:r.id,properties:{...Object.fromEntries(R),...V(l)}}),!0}function st(t,a,s){
let e;const n=new Set;return d(t,async o=>{const i=await dt(o,a),c=await gt(o,i),l=e??=[...c.keys()];for(const r of s)await yt(o,i,c,r)&&n.add(r.key);return{url:i.url,created:s.filter(({key:r})=>!l.includes(
r)).length,updated:l.filter(r=>n.has(r)).length,dropped:l.filter(r=>!s.some(f=>f.key===r))}})}function wt(t,a,s,e){return st({...t,readOnly:!0},a,s).catch(n=>{if(!(n instanceof T))throw n;const o={now:()=>new Date().
toISOString(),log:e};return(0,k.kK)(ft(t,a.page),o,()=>st(t,a,s))})}})};
