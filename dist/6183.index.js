export const id=6183,ids=[6183,2011],modules={85173:((ie,H,d)=>{d.d(H,{Bv:()=>l,Tu:()=>x,U9:()=>S,p_:()=>T,tp:()=>p,uW:()=>R});function l(...$){return $.filter(Boolean).join(`

`)}function R($,f){return f?`### ${$}

${f}`:""}function T($){return $.map(f=>`- ${f.replaceAll(`
`,`
  `)}`).join(`
`)}function p($,f){if(f.length===0)return"";const P=E=>`| ${E.map(D=>D.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[$,$.map(()=>"---"),...f].map(P).join(`
`)}function S($,f,P=`${f}s`){return`${$} ${$===1?f:P}`}function x($,f){return f.length>$?[...f.slice(0,$),`and ${f.length-$} more`]:f}}),84572:((ie,H,d)=>{d.d(H,{FZ:()=>g,M8:()=>j,Xz:()=>Z,cu:()=>z,qU:()=>D});
var l=d(19599),R=d.n(l),T=d(74281),p=d.n(T),S=d(90666),x=d(15241),$=d(95673);const f={engines:{yaml:()=>({}),javascript(){throw new Error("Front matter is never run.")}}};function P(u){if(!(u.includes(
"&")&&u.includes("*")))try{return{data:p().safeLoad(u,{schema:p().FAILSAFE_SCHEMA})}}catch{return}}function E(u,v){const M=(0,$.r0)(u,{schema:"failsafe",prettyErrors:!1,logLevel:"error"}),[I]=M.errors;
if(I){const ne=I.code==="BLOCK_AS_IMPLICIT_KEY"?"; put quotes around a value that holds a colon":"",se=v-1+(0,S.m)(u,I.pos[0]);return{fault:{message:`the front matter is not YAML: ${I.message}${ne}`,line:se}}}
const W=(0,x.q)(M);return W.faults?{fault:{message:`the front matter cannot be read: ${W.faults.join()}`,line:v}}:{data:W.value}}function D(u,v){const M=(se,oe=v)=>({fields:new Map,fault:{message:se,line:oe}}),
I=P(u)??E(u,v);if(I.fault)return{fields:new Map,fault:I.fault};const W=I.data??{};if(typeof W!="object"||Array.isArray(W))return M("the front matter is not a map of keys");const ne=new Map;for(const[se,
oe]of Object.entries(W)){const V=se.trim().toLowerCase();if(ne.has(V))return M(`the front matter has the key "${V}" twice`,z({yaml:u,firstLine:v},V));ne.set(V,oe??"")}return{fields:ne}}function Z(u){const v=Math.
max(u.search(/\S/),0),M=(0,S.m)(u,v),I=B=>({fields:new Map,fault:{message:B,line:M},yaml:"",offset:0,firstLine:1,body:u,bodyLine:1}),[W,ne=""]=/^---[ \t]*(\S*)[ \t]*\n/.exec(u.slice(v,v+80))??[];if(!W)
return I("the file has no front matter; start it with a line of `---`");if(!/^(?:ya?ml)?$/.test(ne))return I(`the front matter is marked "${ne}", but must be YAML`);const se=v+W.length,oe=R()(se===4?u:
`---
${u.slice(se)}`,f),V=oe.matter.slice(1);if(se+V.length>=u.length)return I("the front matter is not closed with `---`");const y=oe.content.replace(/^[ \t]+\n/,""),G=M+1,{fields:F,fault:J}=D(V,G);return{
fields:F,fault:J,yaml:V,offset:se,firstLine:G,body:y,bodyLine:(0,S.m)(u,u.length-y.length)}}function z({yaml:u,firstLine:v},M,I){const W=u.split(`
`),ne=W.find(y=>/^\s*[^\s#]/.test(y))?.search(/\S/),se=y=>y.search(/\S/)===ne?/^\s*["']?([^"':#-][^"':]*?)["']?\s*:/.exec(y)?.[1]?.toLowerCase():void 0,oe=W.findIndex(y=>se(y)===M);if(oe<0)return 1;let V=0;
for(let y=oe+1;I!==void 0&&y<W.length&&!se(W[y]??"");y++)if(/^\s*-(?: |$)/.test(W[y]??"")&&V++===I)return v+y;return v+oe}function j({fields:u},v){const M=u.get(v);return typeof M=="string"?M.trim():""}
function g({fields:u},v){const M=u.get(v);return Array.isArray(M)?M.map(I=>I??"").map(I=>typeof I=="string"?I.trim():JSON.stringify(I)):[]}}),19904:((ie,H,d)=>{d.d(H,{C:()=>z});var l=d(82192),R=d(45387),
T=d(19627),p=d(89363),S=d(88004);const x=/<(?=[a-z/!?])|!(?=\[)/gi,$=["codeText","codeFenced","codeIndented"],f=/`|~~~|\t| {4}/;function P(j){if(!f.test(j))return[];const g=(0,l.v)()(j,void 0,!0);return(0,R.
_)((0,T.q)({extensions:[(0,p.gfm)()]}).document().write(g)).filter(([v,{type:M}])=>v==="enter"&&$.includes(M)).map(([,{start:v,end:M}])=>({start:v.offset,end:M.offset}))}function E(j){return(0,S.VP)(j).
replace(x,`$&${S.Qk}`)}function D(j){if(E(j)===j)return j;let g="",u=0;for(const{start:v,end:M}of P(j))g+=E(j.slice(u,v))+j.slice(v,M),u=M;return g+E(j.slice(u))}function Z(j){if(!/```|~~~/.test(j))return j;
const g=P(`${j}

more`).find(({end:v})=>v>j.length+2),u=g&&/`+|~+/.exec(j.slice(g.start))?.[0];return u?`${j}
${u}
${S.Qk}`:j}function z(j){let g=(0,S.RK)(j).trim();for(let u=D(g);u!==g;u=D(g))g=u;return Z(g)}}),90666:((ie,H,d)=>{d.d(H,{m:()=>l,w:()=>R});function l(T,p){let S=1;for(let x=T.indexOf(`
`);x>=0&&x<p;x=T.indexOf(`
`,x+1))S++;return S}function R(T,p){const S=T.trimEnd();return S.length<=p?S:S.slice(-p).replace(/^.*\n/,"")}}),86639:((ie,H,d)=>{d.r(H),d.d(H,{run:()=>zn});var l=d(76760),R=d(85173),T=d(88004),p=d(42047),
S=d(84572),x=d(14576),$=d(19416),f=d(96196),P=d(31289),E=d(88145),D=d(15873),Z=d(87878),z=d(33110),j=d(8213),g=d(95630);function u(e,t){throw new P.gn("bad-input",e,t)}function v(e){const t=new Map,n=e.
flatMap(s=>{const o=r=>({name:r.name,text:r.text??"",origin:{folder:s,page:r},dependsOn:[]}),i=s.stories.map(r=>({kind:"story",...o(r)}));for(const r of i)t.set((0,f.PZ)(s.name,r.name),r);return s.page?
{kind:"epic",...o(s.page),stories:i,absorbed:[]}:[]});for(const s of n){s.dependsOn=(0,f.hk)(s.origin?.page).map(o=>n.find(({name:i})=>(0,f.jA)((0,f.rl)(i))===(0,f.jA)(o))??o);for(const o of s.stories)
o.dependsOn=(0,f.hk)(o.origin?.page).map(i=>t.get((0,f.PZ)(s.name,i))??i)}return{epics:n}}const M=({name:e})=>Number((0,f.rl)(e)),I=({name:e})=>e.replace(/^\d+-/,"");function W(e,t){M(e)!==t&&(e.name=
(0,g.Vb)(t,I(e)))}function ne({stories:e}){for(const[t,n]of e.entries())W(n,t+1)}function se(e,t,n,s){const[o,i]=e;i&&u(`More than one ${t} fits "${n}".`,"Give its whole name.");const r=o?void 0:(0,E.
pA)(n,s);return o??u(`There is no ${t} "${n}".`,r?`Did you mean "${r}"?`:"`epicline validate --tree` lists the names.")}function oe(e,t){return/^\d+$/.test(t)?M(e)===Number(t):[e.name,I(e)].some(n=>(0,f.
PZ)("",n)===(0,f.PZ)("",t))}function V({epics:e},t){return se(e.filter(n=>oe(n,t.replace(/\/$/,""))),"epic",t,e.map(({name:n})=>n))}function y(e,t,n){const[s="",o]=(/^\d+\.\d+$/.test(t)?t.split("."):t.
split(/[\\/]/)).reverse(),i=c=>c.flatMap(m=>m.stories.filter(h=>oe(h,s)).map(h=>[m,h])),r=n&&o===void 0?i([n]):[],a=r.length>0?r:i(o===void 0?e.epics:[V(e,o)]);return se(a,"story",t,e.epics.flatMap(c=>c.
stories.map(m=>o?`${c.name}/${m.name}`:m.name)))}function G(e,t){const n=new Set(e),s=[];for(const o of e){const i=n.delete(o)?[o]:[];for(let r=i.at(-1);r!==void 0;r=i.at(-1)){const a=t(r).find(c=>n.delete(
c));a===void 0?s.push(...i.splice(-1)):i.push(a)}}return s}const F=4e5,J=300;async function B(e,t,n,s){const o=await j.TU.open(e),i=await o.commit("HEAD"),r={git:o,config:await(0,Z.k$)(o.folder),key:void 0,
trusted:i,head:i};return(0,z.D)(r,t,{...(0,D.Z0)(await(0,D.E0)(o,i)),...n},s)}async function ee(e,t,n,s){const o=r=>{const a=e.newDraft();try{s(a,r)}catch(c){if(c instanceof P.gn)return[c.message];throw c}
return e.newErrors(a).map(E.YK)},i=await B(e.target.folder,t,n,o);return s(e.draft,i),i}function Y({epics:e}){e.length===0&&u("The store holds no v7 tree.","Give --initiative-store the folder that hol\
ds `epics`. `initiative migrate` makes one from flat files.")}function N({epics:e}){const t=e.flatMap(s=>[s,...s.stories.map(o=>({...o,name:`${s.name}/${o.name}`}))]),n=Math.floor(F/t.length);if(n<J)throw new P.
gn("too-large",`The tree has ${t.length} epics and stories, more than an agent can weigh at once.`,"Make this edit by hand, or split the store.");return(0,R.Bv)(...t.map(({kind:s,name:o,text:i})=>{const{
yaml:r,body:a}=(0,S.Xz)(i);return`=== ${s} ${o}
${(0,T.xv)(`${r}
${a}`,n)}`}))}var K=d(89118),O=d(74090);const A=2e3,w=p.YjP().trim().min(1).max(A),Q=e=>(0,O.em)(e,A),ae=p.Ikc({text:w.describe("One outcome that a test can check."),covers:p.YOg(p.YjP()).default([]).
describe("The codes of the requirements that it meets.")}),C=p.Ikc({title:w.max(200),type:p.k5n(K.KC).default("feature"),user_story:p.YjP().trim().max(A).default("").describe("Empty for a `task`."),acceptance_criteria:p.
YOg(ae).min(1).max(30),technical_notes:p.YOg(w).default([]),depends_on:p.YOg(p.YjP()).default([]).describe('Stories, such as "1.2" for the second of the first epic.')});function X(e){return e.map(({code:t,
text:n})=>`${t}: ${n}`).join(`
`)}function ue(e,t,n){const s=[...new Set(e.flatMap(({covers:c})=>c))],[o,i]=[new $.NC(t),new $.NC(s)],r=s.filter(c=>!o.has(c)),a=n.filter(c=>!i.has(c));return[...r.length>0?[`there is no requirement ${r.
join(", ")}`]:[],...a.length>0?[`no criterion covers ${a.join(", ")}`]:[]]}function Ve(e,t,n){const{stories:s}=e;n!==void 0&&(n<1||n>s.length+1)&&u(`There is no place ${n} in ${e.name}.`,`Give a numbe\
r from 1 to ${s.length+1}.`);const o=s.findIndex(({dependsOn:i})=>i.includes(t));s.splice(n===void 0?o<0?s.length:o:n-1,0,t),ne(e)}function Je(e,t,{title:n,slug:s,type:o="feature",number:i,dependsOn:r=[]}){
const a=V(e,t),c={kind:"story",name:(0,g.Vb)(0,(0,g.tF)(s??n,"story")),text:(0,g.H$)({title:n,type:o,status:"draft",folder:a.name,dependsOn:[]}),origin:void 0,dependsOn:r.map(m=>y(e,m,a)[1])};return Ve(
a,c,i),c}function Ct(e,t,n){const[s,o]=y(e,t),i=n.epic===void 0?s:V(e,n.epic);i===s&&n.number===void 0||(s.stories=s.stories.filter(r=>r!==o),ne(s),Ve(i,o,n.number))}var Se=d(9653);const Nt=/^(\s*)(?:(\d+)([.)])|([-*+]))\s+(\[.\]\s+)?/,
_e=/\bAC[- #]?(\d+)/g,Rt="<!-- USER_STORY_START -->";function ve(e){const t=(0,S.M8)((0,S.Xz)(e),"title");return(0,O.Dx)(e).filter(({level:n,text:s})=>n!==1||s!==t)}function Ce(e){return(0,Se.o)(ve(e))}
function Dt({raw:e}){const[,t="",n,s,o="-",i]=Nt.exec(e)??[];return`${t}${n?`${Number(n)+1}${s}`:o} ${i?"[ ] ":""}`}function Yt(e,t,n){const s=`${t}: ${n}`,o=(0,Se.y)(ve(e)).at(-1);if(!o)return[(0,O.iG)(
e,void 0,"Acceptance Criteria",[s])];const i=(0,O.SH)(o),r=o.lines.findLast(({item:h,depth:k})=>h&&k===1),a=o.lines.findLast(({level:h})=>h>0),c=r?.text.search(_e)!==-1;return[r&&[...i.depth>0?[]:[""],
Dt(r)+(c?s:n)],a&&["",`${"#".repeat(a.level)} ${s}`],Ce(e).length===0&&["",(0,R.p_)([s])],["",`**${t}:** ${n}`],["",(0,R.p_)([n])]].flatMap(h=>h?(0,O.Ct)(e,i.number,h):[])}function qe(e,t,n,s){if(s.length===
0)return e;const o=(0,O.rv)(e,t);return o?(0,O.J5)(e,o,s):(0,O.iG)(e,void 0,n,s)}function Bt(e,{text:t,covers:n}){const s=Ce(e),i=(0,Se.y)(ve(e)).flatMap(({lines:m})=>m).flatMap(({raw:m})=>[...m.matchAll(
_e)].map(([,h])=>Number(h))),r=`AC${Math.max(s.length,...i)+1}`,a=m=>{const h=Ce(m);return h.length===s.length+1&&s.every((k,te)=>k===h[te])},c=Yt(e,r,Q(t)).find(a)??u(`${JSON.stringify(t)} would not \
be read as one more criterion of this story.`,"Add it by hand.");return qe(c,"coverage","Coverage",n.length>0?[`${r}: ${n.join(", ")}`]:[])}function Ne(e,t){return t.reduce(Bt,e)}function et(e,t){return qe(
e,/^(?:technical|dev) notes/i,"Technical Notes",t.map(Q))}function tt(e,t){if(!t)return e;const n=(0,O.Dx)(e),s=n.find(({raw:i})=>i.trim()===Rt);if(s)return(0,O.Ct)(e,s.number,[Q(t)]);const o=n.find(({
level:i})=>i>1)?.number??e.split(`
`).length;return(0,O.Ct)(e,o-1,[Q(t),""])}const Wt=p.Ikc({extend:p.YOg(p.Ikc({story:p.YjP().describe("As `folder/basename`."),new_criteria:p.YOg(ae).min(1).max(30)})).default([]),add:p.YOg(C.extend({epic:p.
YjP().describe("Its folder.")})).default([])}),Kt={role:"coverage-mender",prompt:new URL(d(90385),d.b),tier:"high",answer:Wt},Ut=["review","done"];function zt({epics:e},t){const n=new $.NC(t.map(({code:o})=>o)),
s=new Set(e.flatMap(({stories:o})=>o).flatMap(({text:o})=>n.mentionedIn(o)));return t.filter(({code:o})=>!s.has(o))}function Ft(e,{extend:t,add:n}){for(const{story:s,new_criteria:o}of t){const[,i]=y(e,
s);Ut.includes((0,S.M8)((0,S.Xz)(i.text),"status").toLowerCase())&&u(`${s} is built already, so add a story instead`,"Run the command again."),i.text=Ne(i.text,o)}for(const{epic:s,title:o,type:i,depends_on:r,
user_story:a,acceptance_criteria:c,technical_notes:m}of n){const h=Je(e,s,{title:o,type:i,dependsOn:r});h.text=et(Ne(tt(h.text,a),c),m)}}async function Zt(e,t){Y(e.draft);const n=t??e.requirements();n.
length===0&&u("No requirement is known, so none can be covered.",`List them in the store's ${f.Xg}, or give --inventory.`);const s=zt(e.draft,n);if(s.length===0)return[];const[o,i]=[n.map(({code:a})=>a),
s.map(({code:a})=>a)],r={"The requirements that no story covers":X(s),"The other requirements":X(n.filter(a=>!s.includes(a))),"The plan":N(e.draft)};return await ee(e,Kt,r,(a,c)=>{const m=[...c.extend.
flatMap(({new_criteria:k})=>k),...c.add.flatMap(({acceptance_criteria:k})=>k)],h=ue(m,o,i);h.length>0&&u((0,x.OC)(h),"Run the command again."),Ft(a,c)}),i}const nt=p.YOg(p.Ikc({name:p.YjP(),depends_on:p.
YOg(p.YjP()),reason:p.YjP()})),Xt=p.Ikc({stories:nt,epics:nt}),kt={role:"sequencer",prompt:new URL(d(43618),d.b),tier:"high",answer:Xt};function Gt(e,{stories:t,epics:n}){for(const{name:s,depends_on:o}of n)
V(e,s).dependsOn=o.map(i=>V(e,i));for(const{name:s,depends_on:o}of t){const[i,r]=y(e,s);r.dependsOn=o.map(a=>y(e,a,i)[1])}}async function Qt(e){return Y(e.draft),ee(e,kt,{"The plan":N(e.draft)},Gt)}var _=d(
73024),Re=d(43156),ye=d(23980),De=d(286),je=d(72537),be=d(95491);const Ye=String.raw`\d+-[\p{L}\p{N}\p{M}_-]*[\p{L}\p{N}\p{M}]`,Ht=new RegExp([String.raw`(?<![\p{L}\p{N}_.-])(?<here>\./)?(?<first>${Ye})(?:/(?<second>${Ye}))?(?<end>\.md|/)?`,
String.raw`(?<=\bStory )(?<id>\d+\.\d+)(?!\w|[.-]\d)`,String.raw`(?<=\bEpic )(?<number>\d+)(?!\w|[.-]\d)`,String.raw`(?<=\]\()(?<link>(?!(?:\./)?(?:${Ye}|epic)\.md|\.\./|[#/<])[^\s():]+)(?=[\s)])`].join(
"|"),"gu"),Be=(e,t)=>String(parseInt(t)).padStart(e.startsWith("0")?e.length:1,"0");function We(e,t,n,{stories:s,folders:o}){const i=o.get((0,f.PZ)(t,""))??t,r=({here:m="",first:h="",second:k,end:te="",
id:U,number:ce,link:L},q)=>{if(L)return i===n?void 0:l.posix.join("..",i,L);if(ce)return o.has(String(Number(ce)))?Be(ce,o.get(String(Number(ce)))??""):void 0;if(U){const[xe="",Le=""]=U.split("."),we=s.
get(`${Number(xe)}.${Number(Le)}`);return we&&`${Be(xe,we.folder)}.${Be(Le,we.name)}`}const b=e.slice(Math.max(0,q-6),q),le=b.endsWith("/");if(le&&!/(?:\.\.|epics)\/$/i.test(b))return;const fe=k&&s.get(
(0,f.PZ)(h,k));if(fe)return`${m}${fe.folder}/${fe.name}${te}`;const de=!k&&te!=="/"&&!le&&s.get((0,f.PZ)(t,h));if(de)return de.folder===n?m+de.name+te:`${te&&"../"}${de.folder}/${de.name}${te}`;const re=te===
".md"&&!k?void 0:o.get((0,f.PZ)(h,""));return re&&`${m}${re}${k?`/${k}`:""}${te}`};let a="",c=0;for(const{0:m,index:h,groups:k={}}of e.matchAll(Ht))a+=e.slice(c,h)+(r(k,h)??m),c=h+m.length;return a+e.
slice(c)}var Vt=d(34758);const $e=".epicline-edit";function Jt(e){try{return process.kill(Number((0,_.readFileSync)((0,l.join)(e,"pid"),"utf8"))||NaN,0),!0}catch(t){return t instanceof Error&&"code"in
t&&t.code==="EPERM"}}function st(e,t){const n=(0,l.join)(e,$e,"old");(0,_.existsSync)(n)&&!(0,_.existsSync)(t)&&(0,_.renameSync)(n,t),(0,_.rmSync)((0,l.join)(e,$e),{recursive:!0,force:!0})}function ot(e){
(0,_.existsSync)((0,l.join)(e,$e))&&(Jt((0,l.join)(e,$e))&&u(`Another edit is running in ${e}.`,"Wait for it to end, and try again."),st(e,(0,l.join)(e,"epics")))}function it(e,{content:t,from:n}){if((0,_.
mkdirSync)((0,l.dirname)(e),{recursive:!0}),t===void 0)return(0,_.cpSync)(n??"",e,{recursive:!0,verbatimSymlinks:!0,preserveTimestamps:!0});(0,_.writeFileSync)(e,t,{flag:"wx"}),n&&(0,_.chmodSync)(e,(0,_.
statSync)(n).mode)}function rt(e,t,n=new Map){const s=(0,l.dirname)(e),o=(0,l.join)(s,$e),i=[];let r=!1;try{(0,_.mkdirSync)(s,{recursive:!0}),(0,_.mkdirSync)(o),r=!0,(0,_.writeFileSync)((0,l.join)(o,"\
pid"),String(process.pid)),(0,_.mkdirSync)((0,l.join)(o,"new"));for(const[a,c]of t)it((0,l.join)(o,"new",a),c);for(const[a,c]of n)it(a,{content:c}),i.push(a);(0,_.existsSync)(e)&&(0,_.renameSync)(e,(0,l.
join)(o,"old")),(0,_.renameSync)((0,l.join)(o,"new"),e)}catch(a){for(const c of i)(0,_.rmSync)(c);throw new P.gn("bad-input",`The tree cannot be written, and is as it was: ${(0,Vt.b)(a)}.`,"Remove the\
 cause, and run the command again.")}finally{r&&st(s,e)}}var pe=d(64108),Oe=d(38815),_t=d(95673);function at(e,t,n){const{yaml:s,offset:o}=(0,S.Xz)(e),{contents:i}=(0,_t.r0)(s,{schema:"failsafe",logLevel:"\
error"}),r=(0,Oe.jh)(i)?i.items.find(a=>(0,Oe.jn)(a.key)&&String(a.key.value).trim().toLowerCase()===t):void 0;return(r?n(r,s):[]).toReversed().reduce((a,[c,m,h])=>a.slice(0,o+c)+h+a.slice(o+m),e)}function Pe(e,t){
const n=(0,Oe.jn)(t)?t.type:void 0;if(n==="QUOTE_SINGLE")return`'${e.replaceAll("'","''")}'`;const s=/^\d+$/.test(String(t?.value)),o=/^\d+$/.test(e)?s:/^(?:\p{L}|\d+-\p{L})[\p{L}\p{N}\p{M} ./-]*$/u.test(
e)&&!/^(?:true|false|null|yes|no|on|off)$/i.test(e);return n==="PLAIN"&&o?e:(0,g.TL)(e)}function ct(e,t,n){const[s,o]=e.range,i=s===o&&n[s-1]===":"?" ":"";return[s,s+n.slice(s,o).trimEnd().length,i+Pe(
t,e)]}function Ke(e,t,n){return at(e,t,({value:s},o)=>s?[ct(s,n,o)]:[])}function qt(e,t,n,s){return at(e,t,({key:o,value:i},r)=>{if(!(0,Oe.oP)(i))return[];const{items:a,flow:c,range:m}=i,h=b=>r.lastIndexOf(
`
`,b-1)+1,k=b=>`${r}
`.indexOf(`
`,b),te=n.findLastIndex(b=>b!==void 0),U=a.flatMap((b,le)=>{const fe=n[le],[de,re]=b.range;if(fe!==void 0){const Le=c&&le===te?s.map(Zn=>`, ${Pe(Zn,b)}`).join(""):"",we=(0,Oe.jn)(b)&&b.value===fe?r.slice(
de,re):ct(b,fe,r)[2],Fn=c&&le===te&&le<a.length-1?/^ *,(?: +(?![ #]))?/.exec(r.slice(re))?.[0]??"":"";return[[de,re+Fn.length,we+Le]]}if(c)return[[de,re+(/^\s*, */.exec(r.slice(re))?.[0].length??0),""]];
const xe=r.slice(re,k(re)).trim();return[xe?[r.indexOf("-",h(de)),k(re),xe]:[h(de)-1,k(re),""]]});if(c)return te>=0?U:[[m[0]+1,m[0]+1,s.map(b=>Pe(b,a[0])).join(", ")],...U];const ce=r.indexOf(":",o.range[1])+
1;if(te<0&&s.length===0)return[[ce,ce," []"],...U];const L=`
${" ".repeat(m[0]-h(m[0]))}- `,q=k(a.at(-1)?.range[1]??0);return[...U,[q,q,s.map(b=>L+Pe(b,a[0])).join("")]]})}function en(e,t,n){const{body:s}=(0,S.Xz)(e),o=s.replace(/^# .*/m,i=>t&&i.endsWith(t)?i.slice(
0,-t.length)+n:i);return Ke(e.slice(0,e.length-s.length),"title",n)+o}function dt({epics:e}){const t={stories:new Map,folders:new Map};for(const n of e){for(const{origin:s}of[n,...n.absorbed])s&&t.folders.
set((0,f.PZ)(s.folder.name,""),n.name).set((0,f.jA)(s.folder.nn),n.name);for(const{origin:s,name:o}of n.stories){const i={folder:n.name,name:o};s&&t.stories.set((0,f.PZ)(s.folder.name,s.page.name),i).
set(`${Number(s.folder.nn)}.${Number(s.page.nn)}`,i)}}return t}function lt(e,t,n,s,o){const i=new Map(s.map(c=>[o(c),c])),r=t.map(c=>{const m=n(c);if(i.delete(o(m)))return o(m)===o(c)?c:m});return i.size===
0&&r.every((c,m)=>c===t[m])?e:qt(e,"depends_on",r,[...i.values()])}function ft(e,t){const{body:n}=(0,S.Xz)(e);return e.slice(0,e.length-n.length)+t(n)}function tn(e,t,n,s){const o=(0,f.ZZ)(t.name,"",t.
text),i=t.origin?.folder.name??e.name,r=(c="",m)=>c===e.name?m:`${c}/${m}`,a=lt(t.origin?ft(t.text,c=>We(c,i,e.name,s)):t.text,(0,f.hk)(o),c=>{const m=s.stories.get((0,f.PZ)(i,c));return m?r(m.folder,
m.name):c},t.dependsOn.map(c=>typeof c=="string"?c:r(n.get(c),c.name)),c=>(0,f.PZ)(e.name,c));return i===e.name?a:Ke(a,"epic",e.name)}function nn(e,t){const n=({origin:r},a)=>r?We(a,r.folder.name,e.name,
t):a,s=e.absorbed.map(r=>{const{yaml:a,body:c}=(0,S.Xz)(r.text),m=/#|^metadata/im.test(a)&&(0,T.EU)(a,"yaml");return(0,R.Bv)(`## Merged from "${(0,S.M8)((0,S.Xz)(r.text),"title")}"`,m,n(r,c).trim())}),
o=ft(e.text,r=>n(e,r)),i=lt(s.length>0?`${(0,R.Bv)(o.trimEnd(),...s)}
`:o,(0,f.hk)((0,f.ZZ)(e.name,"",e.text)),r=>t.folders.has((0,f.jA)(r))?(0,pe.Bj)((0,f.rl)(t.folders.get((0,f.jA)(r))??"")??0):r,e.dependsOn.map(r=>typeof r=="string"?r:(0,pe.Bj)(M(r))),f.jA);return e.
origin?.folder.nn===(0,f.rl)(e.name)?i:Ke(i,"epic",(0,pe.Bj)(M(e)))}function ut(e,t){const n=dt(e),s=new Map(e.epics.flatMap(({name:o,stories:i})=>i.map(r=>[r,o])));return e.epics.map(o=>{const i=(0,l.
join)(t,o.name);return{draft:o,name:o.name,path:i,nn:(0,f.rl)(o.name),page:(0,f.ZZ)(o.name,(0,l.join)(i,"epic.md"),nn(o,n)),stories:o.stories.map(r=>(0,f.ZZ)(r.name,(0,l.join)(i,`${r.name}.md`),tn(o,r,
s,n))),unnumbered:[]}})}class Te{target;draft;store;epics;tree;constructor(t){this.target=t;const{folder:n,store:s=".",dryRun:o}=t;if(this.store=new be.il(n,s),this.store.find(s)!=="folder"&&u(`${s} i\
s no folder.`,"Give --initiative-store the folder that holds `epics`."),!o)for(const m of(0,f.LM)(this.store))ot((0,l.resolve)(n,m));const i=(0,f.cy)(this.store);this.epics=i??(0,f.yn)(this.store,s)??
(0,l.join)(s,"epics");const r=this.store.find(this.epics)!==void 0;!i&&r&&this.store.list(this.epics).length>0&&u(`${this.epics} is no v7 tree.`,"Make one with `epicline initiative migrate`, in anothe\
r store."),this.tree=r?(0,f.Zc)(this.store,this.epics):[];const a=[this.epics,...this.tree.map(({path:m})=>m)].find(m=>(0,_.lstatSync)((0,l.resolve)(n,m),{throwIfNoEntry:!1})?.isSymbolicLink());a&&u(`${a}\
 is a link, which an edit cannot replace safely.`,"Put the folder itself there.");const c=[...this.store.problems,...this.tree.flatMap(je.VR)].filter(({level:m})=>m==="error");c.length>0&&u(`The tree \
cannot be edited: ${(0,x.OC)(c.map(E.YK))}.`,"Correct these files first."),this.draft=this.newDraft()}requirements(){const{requirements:t,problems:n}=(0,De.usualInventory)(this.store,(0,l.dirname)(this.
epics));return n[0]&&u(`${(0,E.YK)(n[0])}.`,"Correct the file."),t}newDraft(){return v(this.tree)}newErrors(t=this.draft){const n=o=>(0,Re.$z)((0,je.P9)(o,o,!0).filter(({level:i})=>i==="error"),({code:i})=>i),
s=n(this.tree);return[...n(ut(t,this.epics))].flatMap(([o,i])=>i.length>(s.get(o)?.length??0)?i:[])}namesIn(t){return this.store.find(t)?(0,_.readdirSync)((0,l.resolve)(this.store.base,t)):[]}files(){
const t=dt(this.draft),n=new Set(this.tree.flatMap(({path:o,page:i,stories:r})=>[o,i?.path,...r.map(a=>a.path)])),s=(o,i)=>this.namesIn(o).filter(r=>!n.has((0,l.join)(o,r))).map(r=>{const a=(0,l.join)(
o,r),c=/\.md$/i.test(r)&&this.store.find(a)==="file"?this.store.bytes(a):void 0,m=c&&(0,ye.D4)(c),h=m&&We(m,(0,l.basename)(o),(0,l.basename)(i),t);return{path:(0,l.join)(i,r),from:a,text:h===m?void 0:
h,old:m}});return[...s(this.epics,this.epics),...ut(this.draft,this.epics).flatMap(({draft:o,path:i,page:r,stories:a})=>[...[r,...a].flatMap((c,m)=>{const h=(m===0?o:o.stories[m-1])?.origin?.page,k=h&&
(m===0||h.name===c?.name)?(0,l.basename)(h.path):(0,l.basename)(c?.path??"");return c?[{path:(0,l.join)(i,k),from:h?.path,text:c.text===h?.text?void 0:c.text,old:h?.text}]:[]}),...[o,...o.absorbed].flatMap(
({origin:c})=>c?s(c.folder.path,i):[])])]}commit(){const t=this.newErrors();t.length>0&&u(`The edit would break the tree: ${(0,x.OC)(t.map(E.YK))}.`,"Choose another place or other dependencies. Nothin\
g was changed.");const n=this.files(),[,s]=[...(0,Re.$z)(n,({path:r})=>r.toLowerCase()).values()].find(r=>r.length>1)??[];s&&u(`Two files would become ${s.path}.`,`Rename ${s.from??"one of them"} firs\
t.`);const o=[...n.flatMap(({path:r,from:a,text:c})=>a===r?c===void 0?[]:[{action:"change",path:r}]:[a===void 0?{action:"add",path:r}:{action:"move",path:r,from:a}]),...this.draft.epics.flatMap(({absorbed:r})=>r.
flatMap(({origin:a})=>a?[{action:"remove",path:a.page.path}]:[]))];if(this.target.dryRun||o.length===0)return o;const i=n.map(({path:r,from:a,text:c,old:m})=>{const h=a!==void 0&&c!==void 0&&this.store.
bytes(a);return h&&(0,ye.D4)(h)!==m&&u(`${a} has changed since it was read.`,"Run the command again. Nothing was changed."),[(0,l.relative)(this.epics,r),{from:a&&(0,l.resolve)(this.store.base,a),content:h?
(0,ye.sx)(h,c):c}]});return rt((0,l.resolve)(this.store.base,this.epics),new Map(i)),o}}function mt(e,{title:t,slug:n}){t!==void 0&&(e.text=en(e.text,(0,S.M8)((0,S.Xz)(e.text),"title"),(0,T.TN)(t))),e.
name=e.name.replace(/-.*/s,()=>`-${(0,g.tF)(n??t??"",I(e))}`)}function sn({epics:e},t,n){let s=t;for(const o of e.toSorted((i,r)=>M(i)-M(r)))o!==n&&M(o)===s&&W(o,++s)}function pt(e,{title:t,slug:n,number:s,
goal:o,dependsOn:i=[]}){const r=i.map(h=>V(e,h)),a=s??Math.max(0,...e.epics.map(M))+1;sn(e,a);const c=(0,g.xt)({title:t,number:a,status:"draft",dependsOn:[],goal:o}),m={kind:"epic",name:(0,g.Vb)(a,(0,g.
tF)(n??t,"epic")),text:c,origin:void 0,dependsOn:r,stories:[],absorbed:[]};return e.epics.push(m),m}function on(e,t,n){const s=V(e,t),o=Math.sign(M(s)-n),i=e.epics.filter(a=>a!==s),r=[];for(let a=n;a!==
M(s);a+=o){const c=i.filter(m=>M(m)===a);if(c.length===0)break;r.push(...c)}for(const a of r)W(a,M(a)+o);W(s,n)}function ht(e,t){return e.stories.some(({dependsOn:n})=>t.stories.some(s=>n.includes(s)))}
function rn(e,t,n,s){const o=V(e,t),i=n.map(c=>{const[m,h]=y(e,c,o);return m===o?h:u(`The story "${c}" is not in ${o.name}.`,"Name stories of the epic that is split.")});o.stories.every(c=>i.includes(
c))&&u(`That would leave ${o.name} with no story.`,"Use `rename-epic`, or move fewer stories.");const r=e.epics.filter(({dependsOn:c})=>c.includes(o)),a=pt(e,s);a.stories=o.stories.filter(c=>i.includes(
c)),o.stories=o.stories.filter(c=>!i.includes(c)),a.dependsOn=o.dependsOn.filter(c=>typeof c!="string"),ht(a,o)?a.dependsOn.push(o):ht(o,a)&&o.dependsOn.push(a);for(const c of r)c.dependsOn.push(a);ne(
o),ne(a)}function an(e,t,n){const[s,o]=[V(e,t),V(e,n)];s===o&&u(`${s.name} cannot be merged into itself.`,"Name two epics."),e.epics=e.epics.filter(i=>i!==s),o.absorbed.push(s),o.dependsOn.push(...s.dependsOn),
o.stories=G([...o.stories,...s.stories],({dependsOn:i})=>i),ne(o);for(const i of e.epics)i.dependsOn=i.dependsOn.map(r=>r===s?o:r).filter(r=>r!==i)}var cn=d(76023),dn=d(7796),gt=d(5127),vt=d(66614),ln=d(
96973);function yt(e,{pages:t,beside:n}){const s=new Map([...t].map(([o,i])=>[o,{content:i}]));rt((0,l.join)(e,"epics"),s,new Map([...n].map(([o,i])=>[(0,l.join)(e,o),i])))}const $t="initiative.md";function Ue(e){
u(`${e} already exists, and is never overwritten.`,"Move it away, or give --initiative-store another folder.")}function Ot({folder:e,store:t=".",dryRun:n},s=[]){const o=(0,l.resolve)(e,t,"epics");n||ot(
(0,l.resolve)(e,t)),(0,_.existsSync)(o)&&(!(0,_.statSync)(o).isDirectory()||(0,_.readdirSync)(o).length>0)&&Ue((0,l.join)(t,"epics"));for(const i of s)(0,_.existsSync)((0,l.resolve)(e,t,i))&&Ue((0,l.join)(
t,i))}async function ze(e,t){const{folder:n,store:s=".",dryRun:o}=e,i=(0,l.resolve)(n,s);Ot(e);const r=[...t.beside].filter(([h,k])=>{const te=(0,be.io)((0,l.join)(i,h));return Buffer.isBuffer(te)?te.
toString()!==k&&Ue((0,l.join)(s,h)):!0});o||yt(i,{...t,beside:new Map(r)});const{report:a}=o?await(0,ln.p)(h=>(yt(h,t),(0,vt.T)({folder:h}))):await(0,vt.T)({folder:n,store:s,inventory:t.beside.has(f.Xg)?
(0,l.join)(s,f.Xg):void 0}),c=[...t.pages.keys()],m=c.filter(h=>/[\\/]epic\.md$/.test(h)).length;return{initiative_store:s,epics_created:m,stories_created:c.length-m,inventory_path:t.beside.has(f.Xg)?
(0,l.join)(s,f.Xg):null,validation:a,exit_code:+(a.summary.errors>0),changes:[...c.map(h=>(0,l.join)("epics",h)),...t.beside.keys()].map(h=>({action:"add",path:(0,l.join)(s,h)}))}}const fn=p.YjP().refine(
T.TN,"must not be empty"),un=p.YjP().trim().regex(/^\d{1,6}$/,"must be a number").transform(Number),Mt=p.KCZ([p.YOg(p.YjP()),p.YjP().transform(e=>[e])]).default([]),Me=p.KCZ([p.YjP(),p.YOg(p.YjP()).transform(
R.p_)]).optional(),Et={nn:un,title:fn,status:p.k5n(je.f).default("draft"),depends_on:p.YOg(p.YjP().trim()).default([])},mn=p.rej({...Et,type:p.k5n(K.KC),user_story:p.YjP().optional(),acceptance_criteria:Mt,
technical_notes:Me,coverage:p.g1P(p.YjP(),Mt).default({})}),pn=p.rej({title:p.YjP().default(""),intent:p.YjP().default(""),inventory:De.inventorySchema.optional(),epics:p.YOg(p.rej({...Et,intent:Me,shared_context:Me,
story_sequence:Me,references:Me,stories:p.YOg(mn).default([])})).min(1,"needs at least one epic")}),he=(e,t)=>(0,g.Vb)(e.nn,(0,g.tF)(e.title,t));function hn(e,t,n){const[s,o]=n.split(/^\d+\.\d+$/.test(
n)?".":"/").reverse().map(a=>Number((0,f.rl)(`${a}-`))),i=o===void 0?t:e.epics.find(a=>a.nn===o),r=i?.stories.find(a=>a.nn===s);return!i||!r?n:i===t?he(r,"story"):`${he(i,"epic")}/${he(r,"story")}`}function gn(e){
return e.epics.map(t=>{const n=he(t,"epic"),s=(0,g.xt)({...t,number:t.nn,dependsOn:t.depends_on.map(i=>(0,f.rl)(`${i}-`)?(0,pe.Bj)(parseInt(i)):i),goal:t.intent,context:t.shared_context,sequence:t.story_sequence}),
o=t.stories.toSorted((i,r)=>i.nn-r.nn).map(i=>(0,f.ZZ)(he(i,"story"),(0,l.join)(n,`${he(i,"story")}.md`),(0,g.H$)({...i,folder:n,dependsOn:i.depends_on.map(r=>hn(e,t,r)),userStory:i.user_story,criteria:(0,R.
p_)(i.acceptance_criteria.map((r,a)=>/^\W*AC\d/.test(r)?r:`AC${a+1}: ${r}`)),notes:i.technical_notes})));return{name:n,path:n,nn:(0,f.rl)(n),page:(0,f.ZZ)(n,(0,l.join)(n,"epic.md"),s),stories:o,unnumbered:[]}})}
function vn(e){const t=(0,be.io)(e),n=Buffer.isBuffer(t)?(0,x.hN)(t,pn):{faults:[`${e}: ${t.cause}`]};return n.faults?n:Fe(n.value)}function Fe(e){const t=gn(e),n=(0,je.P9)(t,t,!0).map(i=>`${i.path}: ${i.
message} (${i.code})`);if(n.length>0)return{faults:n};const s=new Map;e.inventory&&s.set(f.Xg,`${JSON.stringify(e.inventory,null,2)}
`),(e.title||e.intent)&&s.set($t,`${(0,R.Bv)(`# ${(0,T.TN)(e.title)||"Initiative"}`,e.intent.trim())}
`);const o=t.flatMap(({page:i,stories:r})=>[...i?[i]:[],...r]);return{value:{pages:new Map(o.map(i=>[i.path,i.text??""])),beside:s}}}const yn=p.Ikc({title:w,intent:w,more_requirements:p.YOg(p.Ikc({code:p.
YjP().regex(/^[A-Z][A-Z-]{0,15}\d[\d.]{0,8}$/),quote:w})).default([]),epics:p.YOg(p.Ikc({title:w.max(200),intent:w,shared_context:p.YOg(w).default([]),depends_on:p.YOg(p.Whr().positive()).default([]).
describe("Epics, counted from 1."),stories:p.YOg(C).min(1).max(99)})).min(1).max(99)}),$n={role:"epic-writer",prompt:new URL(d(77024),d.b),tier:"high",answer:yn};function On(e,t){const n=a=>u(`The PRD\
 ${t} cannot be used: ${a}.`,"Give the path of a Markdown file that says what is required."),s=(0,be.io)((0,l.resolve)(e,t)),o=Buffer.isBuffer(s)?(0,ye.D4)(s)??n(ye.QL):n(s.cause);if(o.trim()||n("it i\
s empty"),o.length>F)throw new P.gn("too-large",`${t} is longer than an agent can plan at once.`,"Split it, and give each part a store of its own.");const{requirements:i,problems:r}=(0,dn.F)([(0,gt.T)(
{path:t,text:o})],new Set);return r[0]&&u(`${(0,E.YK)(r[0])}.`,"Correct the PRD."),{path:t,text:o,requirements:i}}function xt({requirements:e},{more_requirements:t}){return[...e.map(n=>({code:n.code,text:n.
text})),...t.map(n=>({code:n.code,text:(0,T.TN)(n.quote)}))]}function Mn(e,t){const n=e.acceptance_criteria.map((o,i)=>({...o,name:`AC${i+1}`})),s=n.filter(({covers:o})=>o.length>0);return{...e,nn:t+1,
status:"draft",user_story:Q(e.user_story),acceptance_criteria:n.map(({name:o,text:i})=>`${o}: ${Q(i)}`),technical_notes:(0,R.p_)(e.technical_notes.map(Q)),coverage:Object.fromEntries(s.map(({name:o,covers:i})=>[
o,i]))}}function wt(e,t){return{title:t.title,intent:Q(t.intent),inventory:{requirements:{prd:xt(e,t)}},epics:t.epics.map((n,s)=>({nn:s+1,title:n.title,status:"draft",depends_on:n.depends_on.map(String),
intent:Q(n.intent),shared_context:(0,R.p_)(n.shared_context.map(Q)),references:(0,R.p_)([(0,T.aY)(e.path)]),stories:n.stories.map(Mn)}))}}function En(e,t){const n=xt(e,t).map(a=>a.code),s=n.map($.DQ),
o=n.filter((a,c)=>s.indexOf((0,$.DQ)(a))!==c),i=t.more_requirements.filter(({quote:a})=>!(0,cn.BN)(e.text,a)),r=t.epics.flatMap(({stories:a})=>a).flatMap(a=>a.acceptance_criteria);return[...n.length===
0?["the PRD gives its requirements no codes, so list them under `more_requirements`"]:[],...o.map(a=>`the code ${a} is taken`),...i.map(a=>`the quote for ${a.code} is not in the PRD`),...ue(r,n,n),...Fe(
wt(e,t)).faults??[]]}async function xn(e,t){const n=On(e.folder,t);Ot(e,[f.Xg,$t]);const s={"The PRD":n.text,"Its requirements that have a code":X(n.requirements)},o=await B(e.folder,$n,s,r=>En(n,r)),
i=Fe(wt(n,o));if(i.faults)throw new Error(`A checked answer gave a faulty tree: ${(0,x.OC)(i.faults)}`);return i.value}var Ie=d(12684),wn=d(80460),Sn=d(35690),jn=d(56478),bn=d(66076),Pn=d(35711);const St=(0,l.
join)("unplaced","lines.md");function jt(e){return e==="backlog"?"draft":e==="cancelled"?"blocked":e}function Tn(e){const t=({id:s})=>/^\d+$/.test(s);let n=Math.max(0,...e.filter(t).map(({id:s})=>Number(
s)));return new Map(e.map(s=>[s,t(s)?Number(s.id):++n]))}function In(e){const t=e.file&&(0,S.Xz)(e.file.text),n=(0,Ie.Li)(t?.body??e.body),s=(0,Se.y)(n),o=({text:U})=>/^\P{L}*acceptance criteria\P{L}*$/iu.
test(U),i=s.flatMap(({head:U,lines:ce})=>[U,...ce]),r=new Set(i),a=(0,wn.QA)(n).filter(U=>!r.has(U)),c=new Set([...i,...a]),m=U=>U.kind==="heading"&&U.level<3?{...U,raw:`### ${U.text}`}:U,h=(U,ce)=>!c.
has(U)&&!(U.kind==="blank"&&c.has(n[ce-1]??U)),k=(0,Ie.vz)(n.filter(h).map(U=>U.level===1?{...U,raw:`## ${U.text}`}:U)),te=t&&e.place.path!==e.file?.path&&e.body;return{userStory:(0,Ie.vz)(a)||e.userStory,
criteria:(0,Ie.vz)(i.filter(U=>!o(U)).map(m))||e.criteria.map((U,ce)=>`${ce+1}. ${U.replaceAll(`
`,`
   `)}`).join(`
`),notes:t||k===e.userStory?"":k,rest:(0,R.Bv)(t&&k,t?.yaml&&(0,R.Bv)("## Front matter of the story file",(0,T.EU)(t.yaml,"yaml")),te&&(0,R.Bv)("## As the epics file had it",te))}}function An({coverage:e,
covers:t}){const n=new Set(Object.values(e).flat()),s=t.filter(o=>!n.has(o));return s.length>0?{...e,Story:s}:e}function Ln({requirements:e,unlistedRequirements:t,notes:n,unlistedStories:s}){const o=new Map,
i=a=>a.map(({code:c,text:m})=>({code:c,text:m})),r={requirements:{migrated:i(e),...t.length>0&&{prd:i(t)}}};e.length>0&&o.set(f.Xg,`${JSON.stringify(r,null,2)}
`),n.length>0&&o.set("initiative.md",`${(0,R.Bv)(...n.flatMap(({path:a,text:c})=>[`<!-- From ${(0,l.basename)(a)} -->`,c]))}
`);for(const{file:a}of s){const c=a&&(0,l.join)("unplaced",(0,l.basename)(a.path));c&&o.set(o.has(c)?(0,l.join)("unplaced",`${o.size}-${(0,l.basename)(c)}`):c,a.text)}return o}function Cn(e,{pages:t,beside:n}){
const s=[...t.values()].map(a=>(0,S.Xz)(a).body),o=[...e.epicsFiles,...(0,Pn.z1)(e).flatMap(({file:a})=>a??[])],i=new Map(o.flatMap(a=>(0,gt.T)(a).lines.map(c=>[c,a.path]))),r=(0,bn.m)([...s,...n.values()],
[...i.keys()]).map(a=>({place:{path:i.get(a)??"",line:a.number},text:a.text}));return r.length>0&&n.set(St,`${(0,R.p_)(r.map(({place:a,text:c})=>`${(0,E._M)(a)}: ${c}`))}
`),r.map(({place:a})=>(0,E.$e)("text-unplaced",a,`this line is in no story, and is kept in ${St}`))}function Nn(e){(0,Sn.requireEditable)(e,"`initiative migrate`"),e.format==="v7"&&u("These files alre\
ady are a v7 tree.","Give the path of flat planning files."),e.epics.length===0&&u("These files hold no epic.","Give the path of an epics file, or of a folder that has one.");const t=e.problems.filter(
({code:L})=>/^(?:file|link)-/.test(L));t[0]&&u(`Text would be lost: ${(0,E.YK)(t[0])}.`,"Correct the file first.");const n=[...e.problems,...(0,jn.X8)(e)],s=Tn(e.epics),o=(0,Re.$z)(e.epics.flatMap(({stories:L})=>L),
({id:L})=>L),i=({dependsOn:L})=>L.map(q=>o.get(q)?.[0]),r=L=>+(o.get(L.id)?.[0]!==L),a=({stories:L})=>L.toSorted((q,b)=>r(q)-r(b)||(0,pe.vh)(q.id,b.id)),c=new Map(G(e.epics.flatMap(a),i).map((L,q)=>[L,
q])),m=L=>(L&&c.get(L))??1/0,h=L=>i(L).filter(q=>m(q)<m(L)),k=new Map,te=L=>(0,g.Vb)(s.get(L)??0,(0,g.tF)(L.title,"epic"));for(const L of e.epics)for(const[q,b]of G(a(L),h).entries()){k.set(b,{folder:te(
L),name:(0,g.Vb)(q+1,(0,g.tF)(b.title,"story"))});const le=`${s.get(L)}.${q+1}`;le!==b.id&&n.push((0,E.$e)("story-renumbered",b.place,`story ${b.id} becomes ${le}`))}const U=new Map;for(const L of e.epics){
const q=te(L);U.set((0,l.join)(q,"epic.md"),(0,g.xt)({title:L.title||`Epic ${L.id}`,number:s.get(L)??0,status:jt(L.status),dependsOn:e.epics.filter(({id:b})=>L.dependsOn.includes(b)).map(b=>(0,pe.Bj)(
s.get(b)??0)),metadata:{source:(0,E._M)(L.place),source_id:L.id,source_heading:L.heading||void 0},goal:L.body,references:L.covers.length>0?`Requirements: ${L.covers.join(", ")}`:""}));for(const b of L.
stories){const le=i(b).flatMap((fe,de)=>{const re=m(fe)<m(b)?k.get(fe):void 0;return re?re.folder===q?re.name:`${re.folder}/${re.name}`:(n.push((0,E.$e)("dependency-dropped",b.place,`story ${b.id} no \
longer depends on ${b.dependsOn[de]}, which ${fe?"would close a loop":"is in no epic"}`)),[])});U.set((0,l.join)(q,`${k.get(b)?.name}.md`),(0,g.H$)({title:b.title||`Story ${b.id}`,type:b.type,status:jt(
b.status),folder:q,dependsOn:le,metadata:{source:(0,E._M)(b.place),source_id:b.id,source_heading:b.heading||void 0,source_status:b.claims[0]?.written},coverage:An(b),...In(b)}))}}for(const{id:L,place:q,
file:b}of e.unlistedStories)n.push((0,E.$e)("story-not-in-epics",q,`story ${L} is in no epic, so it is not in the tree${b?"; its file is copied to unplaced/":""}`));const ce=Ln(e);return n.push(...Cn(
e,{pages:U,beside:ce})),{pages:U,beside:ce,warnings:n.map(E.YK)}}var bt=d(37934);const Rn=p.Ikc({summary:w.describe("What you changed and why, or why nothing needs to change."),rewordings:p.YOg(p.Ikc(
{old:w.describe("Words from one line, copied exactly."),new:w})).default([]),user_story:p.YjP().trim().max(2e3).default("").describe("Only if the story has none."),new_criteria:p.YOg(ae).max(30).default(
[]),new_notes:p.YOg(w).default([])}),Dn={role:"story-refiner",prompt:new URL(d(73626),d.b),tier:"high",answer:Rn},Ze=e=>u(e,"Run the command again.");function Yn(e,{old:t,new:n}){const{body:s}=(0,S.Xz)(
e);return(s.split(t).length-1!==1||t.includes(`
`))&&Ze(`${JSON.stringify(t)} must stand once in the story, within one line and below the front matter`),e.slice(0,-s.length)+s.replace(t,()=>Q(n))}function Pt(e,t){const n=ve(e),{criteria:s,coverage:o,
covers:i}=(0,bt.L)(n,t),r=n.map(({kind:a,raw:c,item:m,ticked:h})=>a==="text"?[m,h]:c);return JSON.stringify([r,s.length,o,i.toSorted()])}function Bn(e,t,n){const s=new $.NC(n),o=t.rewordings.reduce(Yn,
e);Pt(o,s)!==Pt(e,s)&&Ze("a rewording may change only prose, and no heading, table, code, checkbox, requirement code or number of criteria");const{userStory:i,covers:r,criteria:a}=(0,bt.L)(ve(e),s),c=ue(
t.new_criteria,[...n,...r],[]);return i&&t.user_story&&c.push("the story has a user story already, so reword that"),a.length+t.new_criteria.length===0&&c.push("the story needs acceptance criteria"),c.
length>0&&Ze((0,x.OC)(c)),et(Ne(tt(o,t.user_story),t.new_criteria),t.new_notes)}async function Wn(e,t,n){Y(e.draft);const[s,o]=y(e.draft,t),i=e.requirements(),r={"The request":n,[`The story to refine,\
 ${s.name}/${o.name}`]:o.text,"Its epic, with the other stories":N({epics:[{...s,stories:s.stories.filter(c=>c!==o)}]}),Requirements:X(i)},a=i.map(({code:c})=>c);return ee(e,Dn,r,(c,m)=>{const[,h]=y(c,
t);h.text=Bn(h.text,m,a)})}var Ee=d(48065),ge=d(95377),Xe=d(96996);function ke(e){const t=e.optional("nn");if(t!==void 0&&!/^\d{1,6}$/.test(t))throw new ge.e(`--nn is "${t}", which is not a number.`);
return t===void 0?void 0:Number(t)}function Tt(e=""){return e.split(",").map(t=>t.trim()).filter(Boolean)}function It(e,...t){if(!t.some(n=>e.has(n)))throw new ge.e(`Give ${t.map(n=>`--${n}`).join(" o\
r ")}.`)}function Ge(e){It(e,"title","slug");const[t,n]=[e.optional("title"),e.optional("slug")];if(t!==void 0&&!(0,T.TN)(t))throw new ge.e("--title is empty.");return{title:t,slug:n}}function Qe(e){return{
title:e.text("title"),slug:Ge(e).slug,number:ke(e),dependsOn:Tt(e.optional("depends-on"))}}function At(e,{dryRun:t}){return[...e.map(({action:n,path:s,from:o})=>`${n} ${o===void 0?"":`${o} \u2192 `}${s}`),
`${(0,R.U9)(e.length,"change")}${t?", none written in this dry run":""}.`]}function Ae(e,t=[],n={}){const s=e.commit();return{json:{dry_run:e.target.dryRun,changes:s,...n},text:[...t,...At(s,e.target)].
join(`
`)}}function me(e){return(t,n,s)=>{const o=new Te(s);return e(o.draft,n,t),Ae(o)}}function He(e,t,n=[]){const s=[...n,...e.validation.findings.map(Ee.YK),...At(e.changes,t)];return{json:{...e,warnings:n,
dry_run:t.dryRun},text:process.stdout.isTTY?s.join(`
`):void 0,failed:e.exit_code>0}}const Kn={async generate(e,t,n){if(/\.(?:md|markdown|txt)$/i.test(t))return He(await ze(n,await xn(n,t)),n);const s=vn((0,l.resolve)(t));return s.faults?{json:{error:"i\
nvalid spec",details:s.faults},text:void 0,failed:!0}:He(await ze(n,s.value),n)},async migrate(e,t,n){const s=Nn((0,Ee.i_)(t));return He(await ze(n,s),n,s.warnings)},"add-epic":me((e,t,n)=>pt(e,{...Qe(
n),goal:n.optional("goal")})),"rename-epic":me((e,t,n)=>mt(V(e,t),Ge(n))),"renumber-epic":me((e,t,n)=>on(e,t,ke(n)??Number(n.text("nn")))),"split-epic":me((e,t,n)=>rn(e,t,Tt(n.text("stories")),Qe(n))),
"merge-epics":me((e,t,n)=>an(e,t,n.text("into"))),"add-story":me((e,t,n)=>Je(e,t,{...Qe(n),type:n.optionalChoice("type",K.KC)})),"rename-story":me((e,t,n)=>mt(y(e,t)[1],Ge(n))),"move-story":me((e,t,n)=>{
It(n,"into","nn"),Ct(e,t,{epic:n.optional("into"),number:ke(n)})}),async"refine-story"(e,t,n){const s=new Te(n),o=await Wn(s,t,e.optional("change")),{summary:i,rewordings:r,new_criteria:a}=o,c=[i,...r.
map(m=>`Reworded "${m.old}" to "${m.new}"`),...a.map(({text:m})=>`New criterion: ${m}`)];return Ae(s,c.map(T.TN),{proposal:o})},async"derive-deps"(e,t,n){const s=new Te(n),o=await Qt(s),i=[...o.epics,
...o.stories].map(({name:r,depends_on:a,reason:c})=>`${r} depends on ${a.join(", ")||"nothing"}: ${(0,T.TN)(c)}`);return Ae(s,i,{proposal:o})},async coverage(e,t,n){const s=e.optional("inventory"),o=s===
void 0?void 0:(0,De.readInventory)((0,l.resolve)(s),s);if(e.has("fix")){const a=new Te(n),c=await Zt(a,o),m=c.length>0?`Covered ${c.join(", ")}.`:"Every requirement is covered already.";return Ae(a,[m],
{covered:c})}const i=(0,Ee.i_)(n.store??"."),r=(0,Ee.$Y)({...i,requirements:o??i.requirements});return{json:r,text:(0,Ee._)(r)}}},Lt=e=>e.match(/(?<=--)[a-z-]+/g)??[];function Un(e){return Object.hasOwn(
Xe.t,e)}async function zn(e){const[t="",...n]=e.words;if(!Un(t))throw new ge.e(t?`There is no command "initiative ${t}".`:"Name a command.");const s=Xe.t[t],o=Object.values(Xe.t).flatMap(Lt).find(r=>e.
has(r)&&!Lt(s).includes(r));if(o)throw new ge.e(`${t} takes no --${o}.`);if(n.length!==Number(/^[A-Z]/.test(s)))throw new ge.e(`Write it as: initiative ${t} ${s}`);const i={folder:process.cwd(),store:e.
optional("initiative-store"),dryRun:e.has("dry-run")};return Kn[t](e,n[0]??"",i)}}),49499:((ie,H,d)=>{d.d(H,{E:()=>S,O:()=>p});var l=d(40514);const R=x=>x.replace(/(?<!\/)\/+$/,"").replace(/^\.?\/+/,""),
T=/[*?{]/;function p(x){const $=x.map(R).map(E=>E==="."?"**":E),f=$.filter(E=>T.test(E)).flatMap(E=>[E,`${E}/**`]),P=(0,l.f)(f);return E=>$.some(D=>`${E}/`.startsWith(`${D}/`))||P(E)}function S(x,$){return x.
map(R).some(p($))||$.map(R).some(p(x))}}),82011:((ie,H,d)=>{d.d(H,{FG:()=>g,JH:()=>P,N$:()=>f,Ye:()=>S,ZS:()=>z,c4:()=>j,kl:()=>$,ng:()=>x});var l=d(42047),R=d(64377),T=d(92019),p=d(31289);const S=l.YjP().
regex(/^[0-9a-f]{40}$/),x=l.Whr().positive(),$=l.YjP().regex(/^[a-z0-9-]{1,60}$/),f=3,P=[1,2,3,4],E=l.Ikc({step:l.k5n(["plan","execute","verify","gate","close"]),ticket:x,subject:l.YjP(),epoch:l.Whr(),
gate:l.euz(P).optional(),base:S.optional(),head:S.optional()}),D=l.Whr().min(0),Z=l.PVZ([D,D,D]),z=E.extend({v:l.euz(1),id:$,epic:x,merge:S.optional(),keys:l.YjP().optional(),criteria:l.YjP().optional(),
trusted:S.optional(),known:l.Ikc({gate:l.euz(P),needsCheckout:l.zMY(),needsModel:l.zMY()}).optional(),shape:Z.optional(),tries:l.Whr(),started:R.w$(),local:l.zMY(),run:l.aig().optional()});function j(u,v){
return u.step===v.step&&u.ticket===v.ticket&&u.subject===v.subject}function g(u){const v=z.safeParse((0,T.q)(u)).data;if(v)return v;throw new p.gn("bad-input","The `attempt` input is not an attempt th\
at this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),66076:((ie,H,d)=>{d.d(H,{m:()=>f});var l=d(12684),R=d(16139),T=d(80460);const p=3;function S(P){return P.
toLowerCase().match(/\p{L}[\p{L}\p{M}]*/gu)??[]}function x(P,E){return P.slice(E-1).map((D,Z)=>P.slice(Z,Z+E).join(" "))}function $(P){const E=(0,R.W)(P);if(E?.kind==="status")return[];const D=(0,l.e1)(
E?.kind?E.rest:P.text);return S(D.replace(/^\W*(?:AC|Story|Epic)[- ]?[\d.]+[a-z]?/i,""))}function f(P,E){const D=P.flatMap(z=>z.split(`
`)).flatMap(z=>S((0,l.e1)(z))),Z=new Set([...D,...x(D,p)]);return E.filter(T.az).filter(z=>{const j=$(z),g=x(j,j.length<p?1:p);return g.filter(u=>!Z.has(u)).length>g.length/2})}}),66614:((ie,H,d)=>{d.
d(H,{T:()=>V});var l=d(76760),R=d(43156),T=d(35711),p=d(11866),S=d(56478);function x(y,G,F,J){const B=F.epic,ee=B===void 0?y.epics:(0,T.sZ)(y,B),Y=y.epics.filter(O=>!ee.includes(O)),N=(0,S.So)({...y,epics:ee,
unlistedStories:[...y.unlistedStories,...(0,T.TQ)({epics:Y})]}),K=new Set((0,T.TQ)({epics:ee}).flatMap(({place:O,claims:A})=>[O,...A].map(w=>`${w.path}:${w.line}`)));return{format:y.format,path:G,findings:[
...y.problems,...N.filter(O=>B===void 0||K.has(`${O.path}:${O.line}`))],names:y.epics.map(({id:O})=>`epic-${O}`),epics:ee.map(O=>({folder:`epic-${O.id}`,nn:O.id,title:O.title,status:(0,p.Nv)(O.status),
depends_on:O.dependsOn,stories:O.stories.map(A=>({basename:A.id,nn:A.id,title:A.title,type:A.type,status:(0,p.Nv)(A.status),depends_on:A.dependsOn,body_len:A.body.length}))})),requirements:J??[...y.requirements,
...y.unlistedRequirements],citations:[...(0,T.TQ)(y).filter(({status:O})=>O!=="cancelled").map(({id:O,covers:A})=>[O,A]),...y.epics.map(({id:O,covers:A})=>[`epic-${O}`,A])]}}var $=d(84572),f=d(19416),
P=d(64108),E=d(95491),D=d(72537),Z=d(96196);function z({name:y,nn:G,page:F,stories:J}){return{folder:y,nn:(0,P.Bj)(G??0),title:F?(0,$.M8)(F,"title"):"",status:F?(0,$.M8)(F,"status").toLowerCase():"",depends_on:(0,Z.
hk)(F),stories:J.map(B=>({basename:B.name,nn:(0,P.Bj)(B.nn??0),title:(0,$.M8)(B,"title"),type:(0,$.M8)(B,"type").toLowerCase(),status:(0,$.M8)(B,"status").toLowerCase(),depends_on:(0,Z.hk)(B),body_len:B.
body.length}))}}async function j(y,G,F,J){const B=(0,Z.Zc)(y,G),ee=F.epic?.trim().replace(/[\\/]$/,"").normalize().toLowerCase(),Y=B.filter(({name:w})=>ee===void 0||w.normalize().toLowerCase()===ee),{
requirements:N,problems:K}=!J&&F.store===void 0&&y.find((0,l.join)((0,l.dirname)(G),Z.Xg))?(await Promise.all([d.e(2047),d.e(286)]).then(d.bind(d,286))).usualInventory(y,(0,l.dirname)(G)):{requirements:J??
[],problems:[]},O=new f.NC(N.map(({code:w})=>w)),A=({path:w})=>B.some(Q=>(0,E.FK)(Q.path,w)&&!Y.includes(Q));return{format:"v7",path:G,findings:[...y.problems.filter(w=>!A(w)),...K,...(0,D.P9)(B,Y,F.lax??
!1)],names:B.map(({name:w})=>w),epics:Y.map(z),requirements:N,citations:B.flatMap(w=>w.stories.map(({name:Q,text:ae=""})=>[`${w.name}/${Q}`,O.mentionedIn(ae)]))}}var g=d(88145);const u=3,v=({code:y})=>/^(?:UX-?DR|\p{L}*)/iu.
exec(y.replace(/.*\//,""))?.[0].toUpperCase()??"",M=y=>`${y.place.path} ${v(y)}`;function I(y,G){const F=(0,R.$z)(G,M);return[...(0,R.$z)(y,M)].flatMap(([J,B])=>{if(B.length<=u)return B.map(({code:O,place:A})=>(0,g.
$e)("coverage-missing",A,`no story mentions ${O}`));const ee=F.get(J)?.length??B.length,Y=B.map(({code:O})=>O).join(", "),N=B.length===ee?"if they hold for every story, cite them once in the epic":"ci\
te each in the story or epic that meets it, or plan one",K=`no story mentions ${B.length} of these ${ee} requirements: ${Y}; ${N}`;return(0,g.$e)("coverage-missing",B[0].place,K)})}const W=()=>Promise.
all([d.e(7470),d.e(2047),d.e(3858),d.e(7239),d.e(3447),d.e(5690),d.e(2011)]).then(d.bind(d,35690)),ne=async(y,G)=>(await Promise.all([d.e(2047),d.e(286)]).then(d.bind(d,286))).readInventory(y,G);async function se(y){
const{folder:G,store:F=".",inventory:J}=y,B=J===void 0?void 0:await ne((0,l.resolve)(G,J),J),ee=new E.il(G,F),Y=ee.find(F),N=Y==="file"?new E.il(G,(0,l.dirname)(F)):ee,K=Y==="folder"?(0,Z.cy)(N):void 0;
if(K!==void 0)return j(N,K,y,B);const{planningIn:O,unreadFormatAt:A}=await W(),w=Y&&O(N,Y==="file"?F:void 0);if(w&&w.format!=="v7"&&w.epics.length+w.problems.length>0)return x(B?w:(0,f._4)(w),F,y,B);const Q=Y===
"folder"?(0,Z.yn)(N,F):void 0;if(Q!==void 0)return j(N,Q,y,B);const ae=(0,l.join)(F,"epics"),C=A(F,G)??"there is no such folder, and no epics file in the usual places; name the folder that holds `epic\
s` or epics.md",X=[...N.problems,(0,g.z3)("no-epics-dir",{path:ae},C,w?.format==="v7"?(0,l.join)(F,".."):void 0)];return{format:"v7",path:ae,findings:X,names:[],epics:[],requirements:[],citations:[]}}
function oe(y,G){return Object.fromEntries((0,R.mQ)(y.map(F=>F[G])))}async function V(y){const{format:G,path:F,findings:J,names:B,epics:ee,requirements:Y,citations:N}=await se(y);if(y.epic!==void 0&&ee.
length===0&&!J.some(({code:C})=>C==="no-epics-dir")){const C=B.find(X=>X.includes(y.epic??""))??(0,g.pA)(y.epic,B);J.push((0,g.z3)("epic-filter-not-found",{path:F},`there is no epic "${y.epic}"`,C))}const K=new Map;
for(const[C,X]of N)for(const ue of X)K.has(ue)||K.set(ue,[]),K.get(ue)?.push(C);const O=new Map([...K].map(([C,X])=>[(0,f.DQ)(C),X])),A=Y.map(({code:C,text:X})=>({code:C,text:X,covered_by:O.get((0,f.DQ)(
C))??[]})),w=Y.filter(({code:C})=>!O.has((0,f.DQ)(C)));if(G==="v7"||y.coverageStrict){const C=y.coverageStrict?g.z3:g.$e;for(const{code:X,place:ue}of w)J.push(C("coverage-missing",G==="v7"?{path:F}:ue,
`no story mentions ${X}`))}else J.push(...I(w,Y));const Q=ee.flatMap(C=>C.stories),ae=J.filter(({level:C})=>C==="error").length;return{report:{findings:J,summary:{epics:ee.map(({stories:C,...X})=>({...X,
story_count:C.length,story_status_counts:oe(C,"status"),stories:C})),story_count:Q.length,story_status_counts:oe(Q,"status"),story_type_counts:oe(Q,"type"),errors:ae,warnings:J.length-ae,mentioned_requirements:[
...K.keys()].sort(),coverage_missing:w.map(({code:C})=>C).sort()}},format:G,coverage:A.sort((C,X)=>(0,P.vh)(C.code,X.code))}}}),15873:((ie,H,d)=>{d.d(H,{E0:()=>F,M$:()=>ee,NP:()=>J,PX:()=>oe,Ud:()=>Z,
Z0:()=>B});var l=d(76760),R=d.n(l),T=d(42047),p=d(40514),S=d(43156),x=d(85173),$=d(88004),f=d(84572),P=d(14576),E=d(49499),D=d(85351);const Z=".github/epicline/personas/",z=/^(.*?\/)??(?:\.(?:claude|gemini|github)\/)?(?:AGENTS|CLAUDE|GEMINI|copilot-instructions)\.md$/,
j=/^(?:agents|claude|gemini)\.md$/i,g=/^\.github\/instructions\/.+\.instructions\.md$/,u=/^\.github\/epicline\/skills\/.+\.md$/,v=/^\.(?:agents|claude|codex|gemini|github|opencode)\/skills\/.+\/SKILL\.md$/,
M=12e3,I=60,W=4e4,ne=T.KCZ([T.YjP().transform(Y=>[Y]),T.YOg(T.YjP())]).optional(),se=T.Ikc({paths:ne,personas:ne});function oe(Y){const N=[z,j,g,u,v];return!/(^|\/)node_modules\//.test(Y)&&N.some(K=>K.
test(Y))}function V({path:Y,text:N}){const K=(0,f.Xz)(N),{fields:O,yaml:A,body:w,fault:Q}=K,ae=se.safeParse(Object.fromEntries([...O].filter(([,X])=>X!==""))),C=(ae.error?.issues??[]).map(X=>`line ${(0,f.
cu)(K,String(X.path[0]))}: ${(0,P.n6)(X)}`);return Q&&A&&C.push(`line ${Q.line}: ${Q.message}`),{name:Y,kind:"skill",text:w,...ae.data,...u.test(Y)&&{faults:C}}}function y(Y){const{path:N,text:K}=Y;if(u.
test(N)||v.test(N))return V(Y);if(!g.test(N))return{name:N,kind:"rules",text:K,folder:z.exec(N)?.[1]};const{fields:O,body:A}=(0,f.Xz)(K),w=T.YjP().safeParse(O.get("applyto")).data?.trim().split(/\s*,\s*(?![^{]*\})/);
return{name:N,kind:"rules",text:A,paths:w}}function G(Y){const N=Y.map(({path:K,text:O})=>{const A=T.YjP().catch("").parse((0,f.Xz)(O).fields.get("description"));return`${K}: ${(0,$.xv)((0,$.TN)(A),160)}`});
return{name:"Skills, to open if they bear on the work",kind:"skill",text:(0,x.p_)((0,x.Tu)(I,N))}}async function F(Y,N){const K=await(0,D.Fr)(Y,N,oe),O=K.filter(({path:C})=>v.test(C)),A=(0,S.cz)(O.map(
({text:C})=>C.length))>M?O:[],w=new Map;for(const C of K.filter(X=>!A.includes(X)).map(y)){const X=JSON.stringify({...C,name:void 0});w.has(X)||w.set(X,C)}const Q=({kind:C,folder:X=""})=>C==="skill"?Number.
MAX_SAFE_INTEGER:X.length,ae=[...w.values()].sort((C,X)=>Q(C)-Q(X));return A.length>0?[...ae,G(A)]:ae}function J(Y,N,K){const O=({folder:A,paths:w})=>(!A||(0,E.E)([A],N))&&(!w||N.some((0,p.f)(w)));return Y.
filter(({personas:A})=>!A||!K||A.includes(K)).filter(A=>N.length===0||O(A))}function B(Y){const N={},K=[];let O=W;for(const{name:A,text:w}of Y)O>0&&(N[`House rules, which the work must follow: ${(0,$.
TN)(A)}`]=(0,$.xv)(w,O)),w.length>O&&K.push(A),O-=w.length;return{...N,"House rules that are cut or left out here":(0,x.p_)((0,x.Tu)(I,K))}}async function ee(Y,N){const K=await(0,D.Fr)(Y,N,O=>O.startsWith(
Z)&&O.endsWith(".md"));return new Map(K.map(({path:O,text:A})=>[l.posix.basename(O,".md"),A]))}}),85351:((ie,H,d)=>{d.d(H,{Fr:()=>P,qA:()=>f,JQ:()=>E});var l=d(40514),R=d(23980),T=d(76760);const p=20;
function S(D,Z){let z=D;for(let j=0;j<p;j++){const g=z.split("/"),v=g.map((I,W)=>g.slice(0,W+1).join("/")).find(I=>Z.has(I));if(v===void 0)return z;const M=Z.get(v)??"";if(T.posix.isAbsolute(M))return;
z=T.posix.join(T.posix.dirname(v),M,z.slice(v.length)).replace(/\/$/,"")}}async function x(D){const Z=await D.paths(),z=await D.read(await D.links()),j=new Set(Z.filter(u=>!z.has(u))),g=new Map([...j].
map(u=>[u,u]));for(const u of z.keys()){const v=S(u,z);if(v===void 0)continue;const M=j.has(v)?[]:Z.filter(I=>I.startsWith(`${v}/`));for(const I of[v,...M]){const W=S(I,z);W!==void 0&&j.has(W)&&g.set(
u+I.slice(v.length),W)}}return g}var $=d(31117);function f({docs:D}){return D.reference.length===0?()=>!1:(0,l.f)([...D.reference,"!**/node_modules/**"],{ignoreCase:!0})}async function P(D,Z,z){const j=$.
PH.of(D,Z),g=[...await x(j)].filter(([v])=>z(v)).sort(([v],[M])=>v<M?-1:1),u=await j.contents(g.map(([,v])=>v));return g.flatMap(([v,M])=>{const I=u.get(M),W=I&&(0,R.D4)(I);return W?[{path:v,text:W}]:
[]})}function E(D,Z,z){return P(D,Z,f(z))}}),90385:((ie,H,d)=>{ie.exports=d.p+"f0a4120e6e93bd9dcfc5.md"}),77024:((ie,H,d)=>{ie.exports=d.p+"843fb7729c91664d846f.md"}),43618:((ie,H,d)=>{ie.exports=d.p+
"4c7671b74c68a7811c7d.md"}),73626:((ie,H,d)=>{ie.exports=d.p+"47ba41a2444db6d110b6.md"}),70370:((ie,H,d)=>{d.d(H,{A:()=>T});class l{value;next;constructor($){this.value=$}}class R{#e;#t;#n;constructor(){
this.clear()}enqueue($){const f=new l($);this.#e?(this.#t.next=f,this.#t=f):(this.#e=f,this.#t=f),this.#n++}dequeue(){const $=this.#e;if($)return this.#e=this.#e.next,this.#n--,this.#e||(this.#t=void 0),
$.value}peek(){if(this.#e)return this.#e.value}clear(){this.#e=void 0,this.#t=void 0,this.#n=0}get size(){return this.#n}*[Symbol.iterator](){let $=this.#e;for(;$;)yield $.value,$=$.next}*drain(){for(;this.#e;)
yield this.dequeue()}}function T(x){let $=!1;if(typeof x=="object"&&({concurrency:x,rejectOnClear:$=!1}=x),S(x),typeof $!="boolean")throw new TypeError("Expected `rejectOnClear` to be a boolean");const f=new R;
let P=0;const E=()=>{P<x&&f.size>0&&(P++,f.dequeue().run())},D=()=>{P--,E()},Z=async(g,u,v)=>{const M=(async()=>g(...v))();u(M);try{await M}catch{}D()},z=(g,u,v,M)=>{const I={reject:v};new Promise(W=>{
I.run=W,f.enqueue(I)}).then(Z.bind(void 0,g,u,M)),P<x&&E()},j=(g,...u)=>new Promise((v,M)=>{z(g,v,M,u)});return Object.defineProperties(j,{activeCount:{get:()=>P},pendingCount:{get:()=>f.size},clearQueue:{
value(){if(!$){f.clear();return}const g=AbortSignal.abort().reason;for(;f.size>0;)f.dequeue().reject(g)}},concurrency:{get:()=>x,set(g){S(g),x=g,queueMicrotask(()=>{for(;P<x&&f.size>0;)E()})}},map:{async value(g,u){
const v=[];try{Array.from(g,(M,I)=>{const W=j(u,M,I);return v.push(W),W})}catch(M){for(const I of v)I.catch(()=>{});throw M}return Promise.all(v)}}}),j}function p(x,$){const f=T($),P=(...E)=>f(()=>x(...E));
return Object.defineProperty(P,"clearQueue",{value:f.clearQueue}),P}function S(x){if(!((Number.isInteger(x)||x===Number.POSITIVE_INFINITY)&&x>0))throw new TypeError("Expected `concurrency` to be a num\
ber from 1 and up")}})};
