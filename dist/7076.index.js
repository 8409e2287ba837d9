export const id=7076,ids=[7076],modules={27076:((ft,X,g)=>{g.d(X,{keepDatabase:()=>pt});var A=g(58500),f=g(68342),y=g(31289);const W="2026-03-11",F=4,C=6e4;class I extends Error{}function U(t){return(0,f.
K_)(t)?t.status>=500||t.status===409:t instanceof I||f.DH.isRequestTimeoutError(t)}const H={401:"Give the integration's present secret as `notion-token` or NOTION_TOKEN.",403:"Let the integration read\
, update and insert content, and check the workspace's limit on blocks.",404:"Check the page's link, and add the integration to the page under Connections."};function Y(t){const n="Run the step again \
later. It goes on where it stopped.";return U(t)?new y.gn("notion-unavailable",`Notion does not answer (${t.message}).`,n):(0,f.K_)(t)?t.status===429?new y.gn("rate-limited","Notion's rate limit is us\
ed up.",n):new y.gn("notion-refused",`Notion refused a request with ${t.status} (${t.message}).`,H[t.status]??"Mend what Notion names, and run the step again. It goes on where it stopped."):t}async function q({
token:t,apiUrl:n,interval:a},s){let e=0,c=0;const i=new f.Kj({auth:t,baseUrl:n,notionVersion:W,timeoutMs:2*C,retry:{maxRetries:5,initialRetryDelayMs:3*a},logger:()=>{},fetch:async(o,{method:u,headers:r,
body:l}={})=>{await(0,A.setTimeout)(Math.max(0,e-Date.now())),e=Date.now()+a;try{const d=AbortSignal.timeout(C),h=await fetch(o,{method:u,headers:r,body:l,signal:d}),R=await h.text();return h.ok&&u!==
"GET"&&!o.includes("/query")&&(c=0),{ok:h.ok,status:h.status,headers:h.headers,text:()=>Promise.resolve(R)}}catch(d){throw new I(String(d instanceof Error&&d.cause||d))}}});for(;;)try{return await s(i)}catch(o){
if(!U(o)||++c===F)throw Y(o);await(0,A.setTimeout)(6*a*2**c)}}var J=g(92352);const j=2e3,Q=100,V=4e5,z=1e5;function L(t,n){const a=[];let s=0;for(const e of t){const c=Buffer.byteLength(JSON.stringify(
e)),i=a.at(-1),o=i&&i.length<Q&&s+c<=n;o?i.push(e):a.push([e]),s=o?s+c:c}return a}function E(t){return L(t,V)[0]??[]}const Z=new RegExp(`[^]{1,${j/2}}`,"gu");function p(t,n,a){return(t.match(Z)??[]).map(
s=>({text:{content:s,...a&&{link:{url:a}}},...n&&{annotations:n}}))}const k=({position:t},n)=>n.slice(t?.start.offset,t?.end.offset);function b(t,n,a,s){return t.flatMap(e=>{if(e.type==="text")return p(
e.value,a,s);if(e.type==="break")return p(`
`);if(e.type==="inlineCode")return p(e.value,{...a,code:!0},s);if(e.type==="strong")return b(e.children,n,{...a,bold:!0},s);if(e.type==="emphasis")return b(e.children,n,{...a,italic:!0},s);const c=e.type===
"link"&&URL.canParse(e.url)?new URL(e.url).href:"";return e.type==="link"&&/^https?:/.test(c)&&c.length<=j&&e.children.length>0?b(e.children,n,a,c):p(k(e,n),a,s)})}const tt=["gherkin","json","yaml","s\
ql","mermaid","python","typescript","markdown"],$=/^\s*(Feature:|Scenario\b[^\n]*:|Given\b[^]*\bthen\b)/i;function v(t,n,a=0,s){const e=(i,o)=>L(i,z).map(o),c=(i,o)=>{const u=tt.find(r=>r===o)??($.test(
i)?"gherkin":"plain text");return e(p(i),r=>({code:{rich_text:r,language:u}}))};switch(t.type){case"root":case"blockquote":return t.children.flatMap(i=>v(i,n,a));case"list":return t.children.flatMap(i=>i.
children.flatMap((o,u)=>v(o,n,a+1,u>0?void 0:t.ordered?"number":"bullet")));case"code":return c(t.value,t.lang?.toLowerCase());case"thematicBreak":return[{divider:{}}];case"heading":return e(b(t.children,
n),i=>t.depth<3?{heading_2:{rich_text:i}}:{heading_3:{rich_text:i}});case"paragraph":{const i=k(t,n).replaceAll(`
${"  ".repeat(a)}`,`
`);if(s&&$.test(i))return c(i);if(i.startsWith("|"))return c(i,"markdown");const o=b(t.children,n),[u,r]=(s&&/^\[([ x])\] /i.exec(o[0]?.text.content??""))??[];return u&&o[0]&&(o[0].text.content=o[0].text.
content.slice(u.length)),e([...p("\u2003".repeat(Math.max(0,a-1))),...o],l=>u?{to_do:{rich_text:l,checked:r!==" "}}:s==="number"?{numbered_list_item:{rich_text:l}}:s?{bulleted_list_item:{rich_text:l}}:
{paragraph:{rich_text:l}})}default:return e(p(k(t,n)),i=>({paragraph:{rich_text:i}}))}}function et(t){return v((0,J.Y)(t),t)}const B={Name:{title:{}},Status:{status:{options:["Not started","In progres\
s","Done","Cancelled"].map(t=>({name:t}))}},Type:{select:{options:[{name:"Story"}]}},Category:{select:{}},Labels:{multi_select:{}},Assignee:{select:{}},Milestone:{select:{}},Epic:{select:{}},Key:{rich_text:{}},
Revision:{rich_text:{}}},nt={"Blocked by":"Blocks",Parent:"Children"},S=t=>t.map(n=>n.plain_text).join(""),D=({name:t})=>`The plan of ${t}. Epicline finds it by this line.`;async function st(t,n){for await(const a of(0,f.
Ut)(t.blocks.children.list,{block_id:n.page})){if(!("child_database"in a))continue;const s=await t.databases.retrieve({database_id:a.id}).catch(e=>{if(!(e instanceof Error&&"status"in e&&[400,404].includes(
Number(e.status))))throw e});if(s&&(0,f.$1)(s)&&S(s.description).includes(D(n)))return s}}async function at(t,{source:n,url:a}){let{properties:s}=await t.dataSources.retrieve({data_source_id:n});for(const[
e,c]of Object.entries(B)){const[i]=Object.keys(c);if(s[e]?.type!==i)throw new y.gn("notion-refused",`The database ${a} no longer has the ${i} property \`${e}\`.`,"Restore its name and type in Notion. \
Nothing was changed.")}for(const[e,c]of Object.entries(nt)){const i={data_source_id:n,dual_property:{synced_property_name:c}};s[e]||({properties:s}=await t.dataSources.update({data_source_id:n,properties:{
[e]:{relation:i}}}));const o=Object.keys(s).find(u=>u.startsWith("Related to")&&u.endsWith(`(${e})`));o&&!s[c]&&await t.dataSources.update({data_source_id:n,properties:{[o]:{name:c}}})}return s.Status?.
id??""}async function it(t,{id:n,source:a},s){for(const{id:e}of await(0,f.Ef)(t.views.list,{database_id:n}))if((await t.views.retrieve({view_id:e})).type==="board")return;await t.views.create({database_id:n,
data_source_id:a,name:"Board",type:"board",filter:{property:"Type",select:{equals:"Story"}},configuration:{type:"board",group_by:{type:"status",property_id:s,group_by:"option",sort:{type:"manual"}}}})}
async function rt(t,n){const a=await st(t,n)??await t.databases.create({parent:{type:"page_id",page_id:n.page},title:p(n.title),description:p(D(n)),initial_data_source:{properties:B}});if(!(0,f.$1)(a)||
!a.data_sources[0])throw new y.gn("notion-refused","Notion does not show the database to this token.","Let the integration read content.");const s={id:a.id,url:a.url,source:a.data_sources[0].id};return await it(
t,s,await at(t,s)),s}var K=g(88004),ot=g(945);const x="Epicline replaces this box when the plan changes, so write below it. Revision ";function G(t,n){return{callout:{rich_text:p(x+n,{italic:!0}),children:E(
t)}}}async function ct(t,n,a,s){const{list:e,append:c}=t.blocks.children,i=(await(0,f.Ef)(e,{block_id:n})).flatMap(r=>{const l="callout"in r?S(r.callout.rich_text):"";return l.startsWith(x)?{id:r.id,isCurrent:l===
x+s}:[]}),[o]=i.some(({isCurrent:r})=>r)?i.filter(({isCurrent:r})=>r):(await c({block_id:n,children:[G(a,s)],position:{type:"start"}})).results,u=o?.id??"";for(let r=(await(0,f.Ef)(e,{block_id:u})).length;r<
a.length;){const l=E(a.slice(r));await c({block_id:u,children:l}),r+=l.length}for(const{id:r,isCurrent:l}of i)l||await t.blocks.update({block_id:r,in_trash:!0})}const _="v1",N="unfinished";async function ut(t,{
source:n,url:a}){const s=await(0,f.Ef)(t.dataSources.query,{data_source_id:n,sorts:[{timestamp:"created_time",direction:"ascending"}]}),e=new Map;for(const{id:c,properties:i}of s.filter(f.dl)){const[o="",
u=""]=[i.Key,i.Revision].map(r=>r?.type==="rich_text"?S(r.rich_text):"");if(/^v(?!1 )\d+ /.test(u))throw new y.gn("newer-format",`A newer Epicline wrote the pages of ${a}.`,"Use that version.");o&&!e.
has(o)&&e.set(o,{id:c,revision:u.split(" ")})}return e}const T=(t="")=>(0,K.xv)((0,K.TN)(String(t)).replaceAll(",","\uFF0C"),100),w=t=>({select:T(t)?{name:T(t)}:null});function lt({title:t,type:n,status:a,
category:s,hints:e,epic:c,parent:i,blockers:o},u){const r=d=>({relation:d.flatMap(h=>u.get(h)??[]).map(({id:h})=>({id:h}))}),l=new Map(e.labels?.map(T).map(d=>[d.toLowerCase(),{name:d}]));return{Name:{
title:p(t)},Status:{status:{name:a}},Type:w(n),Category:w(s),Labels:{multi_select:[...l.values()].filter(({name:d})=>d).slice(0,100)},Assignee:w(e.assignee),Milestone:w(e.milestone),Epic:w(c),Parent:r(
i?[i]:[]),"Blocked by":r(o)}}const P=t=>(0,ot.b)(JSON.stringify(t)).slice(0,8),M=t=>({Revision:{rich_text:p(t.join(" "))}});async function dt(t,{source:n},a,s){const e=lt(s,a),c=s.texts.flatMap(et),i=P(
s.texts),o=Object.values(e).map(P),u=[_,i,...o];let r=a.get(s.key);const l=!r;if(!r){const O=E(c).length===c.length?u:[_,N,...o],{id:m}=await t.pages.create({parent:{data_source_id:n},properties:{...e,
Key:{rich_text:p(s.key)},...M(O)},children:[G(c,i)]});a.set(s.key,r={id:m,revision:O})}if(r.revision.join()===u.join())return l;const[,d,...h]=r.revision;d!==i&&(d!==N&&await t.pages.update({page_id:r.
id,properties:M([_,N,...h])}),await ct(t,r.id,c,i));const R=Object.entries(e).filter((O,m)=>o[m]!==h[m]);return await t.pages.update({page_id:r.id,properties:{...Object.fromEntries(R),...M(u)}}),!0}function pt(t,n,a){
let s;const e=new Set;return q(t,async c=>{const i=await rt(c,n),o=await ut(c,i),u=s??=[...o.keys()];for(const r of a)await dt(c,i,o,r)&&e.add(r.key);return{url:i.url,created:a.filter(({key:r})=>!u.includes(
r)).length,updated:u.filter(r=>e.has(r)).length,dropped:u.filter(r=>!a.some(l=>l.key===r))}})}})};
