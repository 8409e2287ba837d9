export const id=542,ids=[542],modules={14165:((le,k,d)=>{d.d(k,{Lp:()=>l,vC:()=>A,w7:()=>z});function l(m){const S=new Map,j=new Map([...m.keys()].map(v=>[v,[]]));for(const[v,x]of m){const p=[...new Set(
x)].filter(T=>m.has(T));S.set(v,p.length);for(const T of p)j.get(T)?.push(v)}const u=v=>{const x=(S.get(v)??0)-1;return S.set(v,x),x===0},h=[];let b=[...m.keys()].filter(v=>S.get(v)===0);for(;b.length>
0;)h.push(b),b=b.flatMap(v=>j.get(v)??[]).filter(u);return h}function z(m){const S=new Set(l(m).flat()),j=v=>m.has(v)&&!S.has(v),u=new Set;let h=[...m.keys()].find(j);for(;h!==void 0&&!u.has(h);)u.add(
h),h=m.get(h)?.find(j);if(h===void 0)return;const b=[...u];return[...b.slice(b.indexOf(h)),h]}function A(m,S){const j=new Map,u=v=>v===void 0?0:j.get(v)?.weight??0,h=v=>[...v].reduce((x,p)=>u(p)>u(x)?
p:x,void 0);for(const v of l(m).flat()){const x=h(m.get(v)??[]);j.set(v,{weight:u(x)+S(v),previous:x})}const b=[];for(let v=h(j.keys());v!==void 0;v=j.get(v)?.previous)b.push(v);return b.reverse()}}),
85173:((le,k,d)=>{d.d(k,{Bv:()=>l,Tu:()=>j,U9:()=>S,p_:()=>A,tp:()=>m,uW:()=>z});function l(...u){return u.filter(Boolean).join(`

`)}function z(u,h){return h?`### ${u}

${h}`:""}function A(u){return u.map(h=>`- ${h.replaceAll(`
`,`
  `)}`).join(`
`)}function m(u,h){return h.length===0?"":[u,u.map(()=>"---"),...h].map(b=>`| ${b.join(" | ")} |`).join(`
`)}function S(u,h,b=`${h}s`){return`${u} ${u===1?h:b}`}function j(u,h){return h.length>u?[...h.slice(0,u),`and ${h.length-u} more`]:h}}),90666:((le,k,d)=>{d.d(k,{m:()=>l});function l(z,A){let m=1;for(let S=z.
indexOf(`
`);S>=0&&S<A;S=z.indexOf(`
`,S+1))m++;return m}}),93740:((le,k,d)=>{d.r(k),d.d(k,{run:()=>Kt});var l=d(76760),z=d(85173),A=d(88004),m=d(42047),S=d(84572),j=d(31289),u=d(88145),h=d(87878),b=d(33110),v=d(8213),x=d(95630),p=d(96196);
function T(e,t){throw new j.gn("bad-input",e,t)}function ie(e){const t=new Map,n=e.flatMap(s=>{const o=r=>({name:r.name,text:r.text??"",origin:{folder:s,page:r},dependsOn:[]}),i=s.stories.map(r=>({kind:"\
story",...o(r)}));for(const r of i)t.set((0,p.PZ)(s.name,r.name),r);return s.page?{kind:"epic",...o(s.page),stories:i,absorbed:[]}:[]});for(const s of n){s.dependsOn=(0,p.hk)(s.origin?.page).map(o=>n.
find(({name:i})=>(0,p.jA)((0,p.rl)(i))===(0,p.jA)(o))??o);for(const o of s.stories)o.dependsOn=(0,p.hk)(o.origin?.page).map(i=>t.get((0,p.PZ)(s.name,i))??i)}return{epics:n}}const M=({name:e})=>Number(
(0,p.rl)(e)),K=({name:e})=>e.replace(/^\d+-/,"");function Z(e,t){M(e)!==t&&(e.name=(0,x.Vb)(t,K(e)))}function F({stories:e}){for(const[t,n]of e.entries())Z(n,t+1)}function R(e,t,n,s){const[o,i]=e;i&&T(
`More than one ${t} fits "${n}".`,"Give its whole name.");const r=o?void 0:(0,u.pA)(n,s);return o??T(`There is no ${t} "${n}".`,r?`Did you mean "${r}"?`:"`epicline validate --tree` lists the names.")}
function _(e,t){return/^\d+$/.test(t)?M(e)===Number(t):[e.name,K(e)].some(n=>(0,p.PZ)("",n)===(0,p.PZ)("",t))}function V({epics:e},t){return R(e.filter(n=>_(n,t.replace(/\/$/,""))),"epic",t,e.map(({name:n})=>n))}
function oe(e,t,n){const[s="",o]=(/^\d+\.\d+$/.test(t)?t.split("."):t.split(/[\\/]/)).reverse(),i=c=>c.flatMap(f=>f.stories.filter(g=>_(g,s)).map(g=>[f,g])),r=n&&o===void 0?i([n]):[],a=r.length>0?r:i(
o===void 0?e.epics:[V(e,o)]);return R(a,"story",t,e.epics.flatMap(c=>c.stories.map(f=>o?`${c.name}/${f.name}`:f.name)))}function W(e,t){const n=new Set(e),s=[];for(const o of e){const i=n.delete(o)?[o]:
[];for(let r=i.at(-1);r!==void 0;r=i.at(-1)){const a=t(r).find(c=>n.delete(c));a===void 0?s.push(...i.splice(-1)):i.push(a)}}return s}const U=4e5,$=300,Y=m.YOg(m.Ikc({name:m.YjP(),depends_on:m.YOg(m.YjP()),
reason:m.YjP()})),L=m.Ikc({stories:Y,epics:Y}),Q={role:"sequencer",prompt:new URL(d(43618),d.b),tier:"high",answer:L};function E({epics:e}){const t=e.flatMap(s=>[s,...s.stories.map(o=>({...o,name:`${s.
name}/${o.name}`}))]),n=Math.floor(U/t.length);if(n<$)throw new j.gn("too-large",`The tree has ${t.length} epics and stories, more than an agent can weigh at once.`,"Set these dependencies by hand, or\
 split the store.");return(0,z.Bv)(...t.map(({kind:s,name:o,text:i})=>{const{yaml:r,body:a}=(0,S.Xz)(i);return`=== ${s} ${o}
${(0,A.xv)(`${r}
${a}`,n)}`}))}function H(e,{stories:t,epics:n}){for(const{name:s,depends_on:o}of n)V(e,s).dependsOn=o.map(i=>V(e,i));for(const{name:s,depends_on:o}of t){const[i,r]=oe(e,s);r.dependsOn=o.map(a=>oe(e,a,
i)[1])}}function J(e,t){const n=e.newDraft();try{H(n,t)}catch(s){if(s instanceof j.gn)return[s.message];throw s}return e.newErrors(n).map(u.YK)}async function ee(e,t){if(e.draft.epics.length===0)throw new j.
gn("bad-input","The store holds no v7 tree.","Give --initiative-store the folder that holds `epics`.");const n=await v.T.open(t),s=await n.commit("HEAD"),o=await(0,h.E)(n,s),i=await(0,b.D)({git:n,config:o,
key:void 0,trusted:s,head:s},Q,{"The plan":E(e.draft)},r=>J(e,r));return H(e.draft,i),i}var O=d(73024),P=d(43156),D=d(23980),I=d(14576),ne=d(72537),ce=d(95491);const C=String.raw`\d+-[\p{L}\p{N}\p{M}_-]*[\p{L}\p{N}\p{M}]`,
te=new RegExp([String.raw`(?<![\p{L}\p{N}_.-])(?<here>\./)?(?<first>${C})(?:/(?<second>${C}))?(?<end>\.md|/)?`,String.raw`(?<=\bStory )(?<id>\d+\.\d+)(?!\w|[.-]\d)`,String.raw`(?<=\bEpic )(?<number>\d+)(?!\w|[.-]\d)`,
String.raw`(?<=\]\()(?<link>(?!(?:\./)?(?:${C}|epic)\.md|\.\./|[#/<])[^\s():]+)(?=[\s)])`].join("|"),"gu"),fe=(e,t)=>String(parseInt(t)).padStart(e.startsWith("0")?e.length:1,"0");function Se(e,t,n,{stories:s,
folders:o}){const i=o.get((0,p.PZ)(t,""))??t,r=({here:f="",first:g="",second:B,end:G="",id:N,number:se,link:w},X)=>{if(w)return i===n?void 0:l.posix.join("..",i,w);if(se)return o.has(String(Number(se)))?
fe(se,o.get(String(Number(se)))??""):void 0;if(N){const[we="",Me=""]=N.split("."),je=s.get(`${Number(we)}.${Number(Me)}`);return je&&`${fe(we,je.folder)}.${fe(Me,je.name)}`}const y=e.slice(Math.max(0,
X-6),X),ae=y.endsWith("/");if(ae&&!/(?:\.\.|epics)\/$/i.test(y))return;const de=B&&s.get((0,p.PZ)(g,B));if(de)return`${f}${de.folder}/${de.name}${G}`;const re=!B&&G!=="/"&&!ae&&s.get((0,p.PZ)(t,g));if(re)
return re.folder===n?f+re.name+G:`${G&&"../"}${re.folder}/${re.name}${G}`;const q=G===".md"&&!B?void 0:o.get((0,p.PZ)(g,""));return q&&`${f}${q}${B?`/${B}`:""}${G}`};let a="",c=0;for(const{0:f,index:g,
groups:B={}}of e.matchAll(te))a+=e.slice(c,g)+(r(B,g)??f),c=g+f.length;return a+e.slice(c)}var it=d(34758);const ve=".epicline-edit";function rt(e){try{return process.kill(Number((0,O.readFileSync)((0,l.
join)(e,"pid"),"utf8"))||NaN,0),!0}catch(t){return t instanceof Error&&"code"in t&&t.code==="EPERM"}}function Ce(e,t){const n=(0,l.join)(e,ve,"old");(0,O.existsSync)(n)&&!(0,O.existsSync)(t)&&(0,O.renameSync)(
n,t),(0,O.rmSync)((0,l.join)(e,ve),{recursive:!0,force:!0})}function ze(e){(0,O.existsSync)((0,l.join)(e,ve))&&(rt((0,l.join)(e,ve))&&T(`Another edit is running in ${e}.`,"Wait for it to end, and try \
again."),Ce(e,(0,l.join)(e,"epics")))}function Ie(e,{content:t,from:n}){if((0,O.mkdirSync)((0,l.dirname)(e),{recursive:!0}),t===void 0)return(0,O.cpSync)(n??"",e,{recursive:!0,verbatimSymlinks:!0,preserveTimestamps:!0});
(0,O.writeFileSync)(e,t,{flag:"wx"}),n&&(0,O.chmodSync)(e,(0,O.statSync)(n).mode)}function Ae(e,t,n=new Map){const s=(0,l.dirname)(e),o=(0,l.join)(s,ve),i=[];let r=!1;try{(0,O.mkdirSync)(s,{recursive:!0}),
(0,O.mkdirSync)(o),r=!0,(0,O.writeFileSync)((0,l.join)(o,"pid"),String(process.pid)),(0,O.mkdirSync)((0,l.join)(o,"new"));for(const[a,c]of t)Ie((0,l.join)(o,"new",a),c);for(const[a,c]of n)Ie(a,{content:c}),
i.push(a);(0,O.existsSync)(e)&&(0,O.renameSync)(e,(0,l.join)(o,"old")),(0,O.renameSync)((0,l.join)(o,"new"),e)}catch(a){for(const c of i)(0,O.rmSync)(c);throw new j.gn("bad-input",`The tree cannot be \
written, and is as it was: ${(0,it.b)(a)}.`,"Remove the cause, and run the command again.")}finally{r&&Ce(s,e)}}var pe=d(64108),ge=d(38815),at=d(95673);function Ye(e,t,n){const{yaml:s,offset:o}=(0,S.Xz)(
e),{contents:i}=(0,at.r0)(s,{schema:"failsafe",logLevel:"error"}),r=(0,ge.jh)(i)?i.items.find(a=>(0,ge.jn)(a.key)&&String(a.key.value).trim().toLowerCase()===t):void 0;return(r?n(r,s):[]).toReversed().
reduce((a,[c,f,g])=>a.slice(0,o+c)+g+a.slice(o+f),e)}function be(e,t){const n=(0,ge.jn)(t)?t.type:void 0;if(n==="QUOTE_SINGLE")return`'${e.replaceAll("'","''")}'`;const s=/^\d+$/.test(String(t?.value)),
o=/^\d+$/.test(e)?s:/^(?:\p{L}|\d+-\p{L})[\p{L}\p{N}\p{M} ./-]*$/u.test(e)&&!/^(?:true|false|null|yes|no|on|off)$/i.test(e);return n==="PLAIN"&&o?e:(0,x.TL)(e)}function Fe(e,t,n){const[s,o]=e.range,i=s===
o&&n[s-1]===":"?" ":"";return[s,s+n.slice(s,o).trimEnd().length,i+be(t,e)]}function Oe(e,t,n){return Ye(e,t,({value:s},o)=>s?[Fe(s,n,o)]:[])}function ct(e,t,n,s){return Ye(e,t,({key:o,value:i},r)=>{if(!(0,ge.
oP)(i))return[];const{items:a,flow:c,range:f}=i,g=y=>r.lastIndexOf(`
`,y-1)+1,B=y=>`${r}
`.indexOf(`
`,y),G=n.findLastIndex(y=>y!==void 0),N=a.flatMap((y,ae)=>{const de=n[ae],[re,q]=y.range;if(de!==void 0){const Me=c&&ae===G?s.map(Xt=>`, ${be(Xt,y)}`).join(""):"",je=(0,ge.jn)(y)&&y.value===de?r.slice(
re,q):Fe(y,de,r)[2],Wt=c&&ae===G&&ae<a.length-1?/^ *,(?: +(?![ #]))?/.exec(r.slice(q))?.[0]??"":"";return[[re,q+Wt.length,je+Me]]}if(c)return[[re,q+(/^\s*, */.exec(r.slice(q))?.[0].length??0),""]];const we=r.
slice(q,B(q)).trim();return[we?[r.indexOf("-",g(re)),B(q),we]:[g(re)-1,B(q),""]]});if(c)return G>=0?N:[[f[0]+1,f[0]+1,s.map(y=>be(y,a[0])).join(", ")],...N];const se=r.indexOf(":",o.range[1])+1;if(G<0&&
s.length===0)return[[se,se," []"],...N];const w=`
${" ".repeat(f[0]-g(f[0]))}- `,X=B(a.at(-1)?.range[1]??0);return[...N,[X,X,s.map(y=>w+be(y,a[0])).join("")]]})}function dt(e,t,n){const{body:s}=(0,S.Xz)(e),o=s.replace(/^# .*/m,i=>t&&i.endsWith(t)?i.slice(
0,-t.length)+n:i);return Oe(e.slice(0,e.length-s.length),"title",n)+o}function Ze({epics:e}){const t={stories:new Map,folders:new Map};for(const n of e){for(const{origin:s}of[n,...n.absorbed])s&&t.folders.
set((0,p.PZ)(s.folder.name,""),n.name).set((0,p.jA)(s.folder.nn),n.name);for(const{origin:s,name:o}of n.stories){const i={folder:n.name,name:o};s&&t.stories.set((0,p.PZ)(s.folder.name,s.page.name),i).
set(`${Number(s.folder.nn)}.${Number(s.page.nn)}`,i)}}return t}function Re(e,t,n,s,o){const i=new Map(s.map(c=>[o(c),c])),r=t.map(c=>{const f=n(c);if(i.delete(o(f)))return o(f)===o(c)?c:f});return i.size===
0&&r.every((c,f)=>c===t[f])?e:ct(e,"depends_on",r,[...i.values()])}function De(e,t){const{body:n}=(0,S.Xz)(e);return e.slice(0,e.length-n.length)+t(n)}function lt(e,t,n,s){const o=(0,p.ZZ)(t.name,"",t.
text),i=t.origin?.folder.name??e.name,r=(c="",f)=>c===e.name?f:`${c}/${f}`,a=Re(t.origin?De(t.text,c=>Se(c,i,e.name,s)):t.text,(0,p.hk)(o),c=>{const f=s.stories.get((0,p.PZ)(i,c));return f?r(f.folder,
f.name):c},t.dependsOn.map(c=>typeof c=="string"?c:r(n.get(c),c.name)),c=>(0,p.PZ)(e.name,c));return i===e.name?a:Oe(a,"epic",e.name)}function ft(e,t){const n=({origin:r},a)=>r?Se(a,r.folder.name,e.name,
t):a,s=e.absorbed.map(r=>{const{yaml:a,body:c}=(0,S.Xz)(r.text),f=/#|^metadata/im.test(a)&&(0,A.EU)(a,"yaml");return(0,z.Bv)(`## Merged from "${(0,S.M8)((0,S.Xz)(r.text),"title")}"`,f,n(r,c).trim())}),
o=De(e.text,r=>n(e,r)),i=Re(s.length>0?`${(0,z.Bv)(o.trimEnd(),...s)}
`:o,(0,p.hk)((0,p.ZZ)(e.name,"",e.text)),r=>t.folders.has((0,p.jA)(r))?(0,pe.Bj)((0,p.rl)(t.folders.get((0,p.jA)(r))??"")??0):r,e.dependsOn.map(r=>typeof r=="string"?r:(0,pe.Bj)(M(r))),p.jA);return e.
origin?.folder.nn===(0,p.rl)(e.name)?i:Oe(i,"epic",(0,pe.Bj)(M(e)))}function Be(e,t){const n=Ze(e),s=new Map(e.epics.flatMap(({name:o,stories:i})=>i.map(r=>[r,o])));return e.epics.map(o=>{const i=(0,l.
join)(t,o.name);return{draft:o,name:o.name,path:i,nn:(0,p.rl)(o.name),page:(0,p.ZZ)(o.name,(0,l.join)(i,"epic.md"),ft(o,n)),stories:o.stories.map(r=>(0,p.ZZ)(r.name,(0,l.join)(i,`${r.name}.md`),lt(o,r,
s,n))),unnumbered:[]}})}class Ke{target;draft;store;epics;tree;constructor(t){this.target=t;const{folder:n,store:s=".",dryRun:o}=t;if(this.store=new ce.il(n,s),this.store.find(s)!=="folder"&&T(`${s} i\
s no folder.`,"Give --initiative-store the folder that holds `epics`."),!o)for(const f of(0,p.LM)(this.store))ze((0,l.resolve)(n,f));const i=(0,p.cy)(this.store);this.epics=i??(0,p.yn)(this.store,s)??
(0,l.join)(s,"epics");const r=this.store.find(this.epics)!==void 0;!i&&r&&this.store.list(this.epics).length>0&&T(`${this.epics} is no v7 tree.`,"Make one with `epicline initiative migrate`, in anothe\
r store."),this.tree=r?(0,p.Zc)(this.store,this.epics):[];const a=[this.epics,...this.tree.map(({path:f})=>f)].find(f=>(0,O.lstatSync)((0,l.resolve)(n,f),{throwIfNoEntry:!1})?.isSymbolicLink());a&&T(`${a}\
 is a link, which an edit cannot replace safely.`,"Put the folder itself there.");const c=[...this.store.problems,...this.tree.flatMap(ne.VR)].filter(({level:f})=>f==="error");c.length>0&&T(`The tree \
cannot be edited: ${(0,I.OC)(c.map(u.YK))}.`,"Correct these files first."),this.draft=this.newDraft()}newDraft(){return ie(this.tree)}newErrors(t=this.draft){const n=o=>(0,P.$z)((0,ne.P9)(o,o,!0).filter(
({level:i})=>i==="error"),({code:i})=>i),s=n(this.tree);return[...n(Be(t,this.epics))].flatMap(([o,i])=>i.length>(s.get(o)?.length??0)?i:[])}namesIn(t){return this.store.find(t)?(0,O.readdirSync)((0,l.
resolve)(this.store.base,t)):[]}files(){const t=Ze(this.draft),n=new Set(this.tree.flatMap(({path:o,page:i,stories:r})=>[o,i?.path,...r.map(a=>a.path)])),s=(o,i)=>this.namesIn(o).filter(r=>!n.has((0,l.
join)(o,r))).map(r=>{const a=(0,l.join)(o,r),c=/\.md$/i.test(r)&&this.store.find(a)==="file"?this.store.bytes(a):void 0,f=c&&(0,D.D4)(c),g=f&&Se(f,(0,l.basename)(o),(0,l.basename)(i),t);return{path:(0,l.
join)(i,r),from:a,text:g===f?void 0:g,old:f}});return[...s(this.epics,this.epics),...Be(this.draft,this.epics).flatMap(({draft:o,path:i,page:r,stories:a})=>[...[r,...a].flatMap((c,f)=>{const g=(f===0?
o:o.stories[f-1])?.origin?.page,B=g&&(f===0||g.name===c?.name)?(0,l.basename)(g.path):(0,l.basename)(c?.path??"");return c?[{path:(0,l.join)(i,B),from:g?.path,text:c.text===g?.text?void 0:c.text,old:g?.
text}]:[]}),...[o,...o.absorbed].flatMap(({origin:c})=>c?s(c.folder.path,i):[])])]}commit(){const t=this.newErrors();t.length>0&&T(`The edit would break the tree: ${(0,I.OC)(t.map(u.YK))}.`,"Choose an\
other place or other dependencies. Nothing was changed.");const n=this.files(),[,s]=[...(0,P.$z)(n,({path:r})=>r.toLowerCase()).values()].find(r=>r.length>1)??[];s&&T(`Two files would become ${s.path}\
.`,`Rename ${s.from??"one of them"} first.`);const o=[...n.flatMap(({path:r,from:a,text:c})=>a===r?c===void 0?[]:[{action:"change",path:r}]:[a===void 0?{action:"add",path:r}:{action:"move",path:r,from:a}]),
...this.draft.epics.flatMap(({absorbed:r})=>r.flatMap(({origin:a})=>a?[{action:"remove",path:a.page.path}]:[]))];if(this.target.dryRun||o.length===0)return o;const i=n.map(({path:r,from:a,text:c,old:f})=>{
const g=a!==void 0&&c!==void 0&&this.store.bytes(a);return g&&(0,D.D4)(g)!==f&&T(`${a} has changed since it was read.`,"Run the command again. Nothing was changed."),[(0,l.relative)(this.epics,r),{from:a&&
(0,l.resolve)(this.store.base,a),content:g?(0,D.sx)(g,c):c}]});return Ae((0,l.resolve)(this.store.base,this.epics),new Map(i)),o}}function We(e,{title:t,slug:n}){t!==void 0&&(e.text=dt(e.text,(0,S.M8)(
(0,S.Xz)(e.text),"title"),(0,A.TN)(t))),e.name=e.name.replace(/-.*/s,()=>`-${(0,x.tF)(n??t??"",K(e))}`)}function ut({epics:e},t,n){let s=t;for(const o of e.toSorted((i,r)=>M(i)-M(r)))o!==n&&M(o)===s&&
Z(o,++s)}function Xe(e,{title:t,slug:n,number:s,goal:o,dependsOn:i=[]}){const r=i.map(g=>V(e,g)),a=s??Math.max(0,...e.epics.map(M))+1;ut(e,a);const c=(0,x.xt)({title:t,number:a,status:"draft",dependsOn:[],
goal:o}),f={kind:"epic",name:(0,x.Vb)(a,(0,x.tF)(n??t,"epic")),text:c,origin:void 0,dependsOn:r,stories:[],absorbed:[]};return e.epics.push(f),f}function pt(e,t,n){const s=V(e,t),o=Math.sign(M(s)-n),i=e.
epics.filter(a=>a!==s),r=[];for(let a=n;a!==M(s);a+=o){const c=i.filter(f=>M(f)===a);if(c.length===0)break;r.push(...c)}for(const a of r)Z(a,M(a)+o);Z(s,n)}function Qe(e,t){return e.stories.some(({dependsOn:n})=>t.
stories.some(s=>n.includes(s)))}function mt(e,t,n,s){const o=V(e,t),i=n.map(c=>{const[f,g]=oe(e,c,o);return f===o?g:T(`The story "${c}" is not in ${o.name}.`,"Name stories of the epic that is split.")});
o.stories.every(c=>i.includes(c))&&T(`That would leave ${o.name} with no story.`,"Use `rename-epic`, or move fewer stories.");const r=e.epics.filter(({dependsOn:c})=>c.includes(o)),a=Xe(e,s);a.stories=
o.stories.filter(c=>i.includes(c)),o.stories=o.stories.filter(c=>!i.includes(c)),a.dependsOn=o.dependsOn.filter(c=>typeof c!="string"),Qe(a,o)?a.dependsOn.push(o):Qe(o,a)&&o.dependsOn.push(a);for(const c of r)
c.dependsOn.push(a);F(o),F(a)}function ht(e,t,n){const[s,o]=[V(e,t),V(e,n)];s===o&&T(`${s.name} cannot be merged into itself.`,"Name two epics."),e.epics=e.epics.filter(i=>i!==s),o.absorbed.push(s),o.
dependsOn.push(...s.dependsOn),o.stories=W([...o.stories,...s.stories],({dependsOn:i})=>i),F(o);for(const i of e.epics)i.dependsOn=i.dependsOn.map(r=>r===s?o:r).filter(r=>r!==i)}var xe=d(12684),vt=d(9653),
gt=d(80460),$t=d(60702),yt=d(5127),wt=d(56478),jt=d(66076),bt=d(35711);const Ue=(0,l.join)("unplaced","lines.md");function Ge(e){return e==="backlog"?"draft":e==="cancelled"?"blocked":e}function xt(e){
const t=({id:s})=>/^\d+$/.test(s);let n=Math.max(0,...e.filter(t).map(({id:s})=>Number(s)));return new Map(e.map(s=>[s,t(s)?Number(s.id):++n]))}function Mt(e){const t=e.file&&(0,S.Xz)(e.file.text),n=(0,xe.
Li)(t?.body??e.body),s=(0,vt.y)(n),o=({text:N})=>/^\P{L}*acceptance criteria\P{L}*$/iu.test(N),i=s.flatMap(({head:N,lines:se})=>[N,...se]),r=new Set(i),a=(0,gt.QA)(n).filter(N=>!r.has(N)),c=new Set([...i,
...a]),f=N=>N.kind==="heading"&&N.level<3?{...N,raw:`### ${N.text}`}:N,g=(N,se)=>!c.has(N)&&!(N.kind==="blank"&&c.has(n[se-1]??N)),B=(0,xe.vz)(n.filter(g).map(N=>N.level===1?{...N,raw:`## ${N.text}`}:
N)),G=t&&e.place.path!==e.file?.path&&e.body;return{userStory:(0,xe.vz)(a)||e.userStory,criteria:(0,xe.vz)(i.filter(N=>!o(N)).map(f))||e.criteria.map((N,se)=>`${se+1}. ${N.replaceAll(`
`,`
   `)}`).join(`
`),notes:t||B===e.userStory?"":B,rest:(0,z.Bv)(t&&B,t?.yaml&&(0,z.Bv)("## Front matter of the story file",(0,A.EU)(t.yaml,"yaml")),G&&(0,z.Bv)("## As the epics file had it",G))}}function St({coverage:e,
covers:t}){const n=new Set(Object.values(e).flat()),s=t.filter(o=>!n.has(o));return s.length>0?{...e,Story:s}:e}function Ot({requirements:e,unlistedRequirements:t,notes:n,unlistedStories:s}){const o=new Map,
i=a=>a.map(({code:c,text:f})=>({code:c,text:f})),r={requirements:{migrated:i(e),...t.length>0&&{prd:i(t)}}};e.length>0&&o.set(p.Xg,`${JSON.stringify(r,null,2)}
`),n.length>0&&o.set("initiative.md",`${(0,z.Bv)(...n.flatMap(({path:a,text:c})=>[`<!-- From ${(0,l.basename)(a)} -->`,c]))}
`);for(const{file:a}of s){const c=a&&(0,l.join)("unplaced",(0,l.basename)(a.path));c&&o.set(o.has(c)?(0,l.join)("unplaced",`${o.size}-${(0,l.basename)(c)}`):c,a.text)}return o}function Nt(e,{pages:t,beside:n}){
const s=[...t.values()].map(a=>(0,S.Xz)(a).body),o=[...e.epicsFiles,...(0,bt.z1)(e).flatMap(({file:a})=>a??[])],i=new Map(o.flatMap(a=>(0,yt.T)(a).lines.map(c=>[c,a.path]))),r=(0,jt.m)([...s,...n.values()],
[...i.keys()]).map(a=>({place:{path:i.get(a)??"",line:a.number},text:a.text}));return r.length>0&&n.set(Ue,`${(0,z.p_)(r.map(({place:a,text:c})=>`${(0,u._M)(a)}: ${c}`))}
`),r.map(({place:a})=>(0,u.$e)("text-unplaced",a,`this line is in no story, and is kept in ${Ue}`))}function Pt(e){(0,$t.requireEditable)(e,"`initiative migrate`"),e.format==="v7"&&T("These files alre\
ady are a v7 tree.","Give the path of flat planning files."),e.epics.length===0&&T("These files hold no epic.","Give the path of an epics file, or of a folder that has one.");const t=e.problems.filter(
({code:w})=>/^(?:file|link)-/.test(w));t[0]&&T(`Text would be lost: ${(0,u.YK)(t[0])}.`,"Correct the file first.");const n=[...e.problems,...(0,wt.X8)(e)],s=xt(e.epics),o=(0,P.$z)(e.epics.flatMap(({stories:w})=>w),
({id:w})=>w),i=({dependsOn:w})=>w.map(X=>o.get(X)?.[0]),r=w=>+(o.get(w.id)?.[0]!==w),a=({stories:w})=>w.toSorted((X,y)=>r(X)-r(y)||(0,pe.vh)(X.id,y.id)),c=new Map(W(e.epics.flatMap(a),i).map((w,X)=>[w,
X])),f=w=>(w&&c.get(w))??1/0,g=w=>i(w).filter(X=>f(X)<f(w)),B=new Map,G=w=>(0,x.Vb)(s.get(w)??0,(0,x.tF)(w.title,"epic"));for(const w of e.epics)for(const[X,y]of W(a(w),g).entries()){B.set(y,{folder:G(
w),name:(0,x.Vb)(X+1,(0,x.tF)(y.title,"story"))});const ae=`${s.get(w)}.${X+1}`;ae!==y.id&&n.push((0,u.$e)("story-renumbered",y.place,`story ${y.id} becomes ${ae}`))}const N=new Map;for(const w of e.epics){
const X=G(w);N.set((0,l.join)(X,"epic.md"),(0,x.xt)({title:w.title||`Epic ${w.id}`,number:s.get(w)??0,status:Ge(w.status),dependsOn:e.epics.filter(({id:y})=>w.dependsOn.includes(y)).map(y=>(0,pe.Bj)(s.
get(y)??0)),metadata:{source:(0,u._M)(w.place),source_id:w.id,source_heading:w.heading||void 0},goal:w.body,references:w.covers.length>0?`Requirements: ${w.covers.join(", ")}`:""}));for(const y of w.stories){
const ae=i(y).flatMap((de,re)=>{const q=f(de)<f(y)?B.get(de):void 0;return q?q.folder===X?q.name:`${q.folder}/${q.name}`:(n.push((0,u.$e)("dependency-dropped",y.place,`story ${y.id} no longer depends \
on ${y.dependsOn[re]}, which ${de?"would close a loop":"is in no epic"}`)),[])});N.set((0,l.join)(X,`${B.get(y)?.name}.md`),(0,x.H$)({title:y.title||`Story ${y.id}`,type:y.type,status:Ge(y.status),folder:X,
dependsOn:ae,metadata:{source:(0,u._M)(y.place),source_id:y.id,source_heading:y.heading||void 0,source_status:y.claims[0]?.written},coverage:St(y),...Mt(y)}))}}for(const{id:w,place:X,file:y}of e.unlistedStories)
n.push((0,u.$e)("story-not-in-epics",X,`story ${w} is in no epic, so it is not in the tree${y?"; its file is copied to unplaced/":""}`));const se=Ot(e);return n.push(...Nt(e,{pages:N,beside:se})),{pages:N,
beside:se,warnings:n.map(u.YK)}}var Ve=d(66614),Tt=d(96973);function He(e,{pages:t,beside:n}){const s=new Map([...t].map(([o,i])=>[o,{content:i}]));Ae((0,l.join)(e,"epics"),s,new Map([...n].map(([o,i])=>[
(0,l.join)(e,o),i])))}async function ke({folder:e,store:t=".",dryRun:n},s){const o=(0,l.resolve)(e,t),i=(0,l.join)(o,"epics");n||ze(o),(0,O.existsSync)(i)&&(!(0,O.statSync)(i).isDirectory()||(0,O.readdirSync)(
i).length>0)&&T(`${(0,l.join)(t,"epics")} already exists, and is never overwritten.`,"Give --initiative-store another folder.");const r=[...s.beside].filter(([g,B])=>{const G=(0,ce.io)((0,l.join)(o,g));
return Buffer.isBuffer(G)?G.toString()!==B&&T(`${(0,l.join)(t,g)} already exists, and is never overwritten.`,"Move it away, or give --initiative-store another folder."):!0});n||He(o,{...s,beside:new Map(
r)});const{report:a}=n?await(0,Tt.p)(g=>(He(g,s),(0,Ve.T)({folder:g}))):await(0,Ve.T)({folder:e,store:t,inventory:s.beside.has(p.Xg)?(0,l.join)(t,p.Xg):void 0}),c=[...s.pages.keys()],f=c.filter(g=>/[\\/]epic\.md$/.
test(g)).length;return{initiative_store:t,epics_created:f,stories_created:c.length-f,inventory_path:s.beside.has(p.Xg)?(0,l.join)(t,p.Xg):null,validation:a,exit_code:+(a.summary.errors>0),changes:[...c.
map(g=>(0,l.join)("epics",g)),...s.beside.keys()].map(g=>({action:"add",path:(0,l.join)(t,g)}))}}var Je=d(89118),Et=d(286);const Lt=m.YjP().refine(A.TN,"must not be empty"),Ct=m.YjP().trim().regex(/^\d{1,6}$/,
"must be a number").transform(Number),qe=m.KCZ([m.YOg(m.YjP()),m.YjP().transform(e=>[e])]).default([]),$e=m.KCZ([m.YjP(),m.YOg(m.YjP()).transform(z.p_)]).optional(),_e={nn:Ct,title:Lt,status:m.k5n(ne.
f).default("draft"),depends_on:m.YOg(m.YjP().trim()).default([])},zt=m.rej({..._e,type:m.k5n(Je.KC),user_story:m.YjP().optional(),acceptance_criteria:qe,technical_notes:$e,coverage:m.g1P(m.YjP(),qe).default(
{})}),It=m.rej({title:m.YjP().default(""),intent:m.YjP().default(""),inventory:Et.inventorySchema.optional(),epics:m.YOg(m.rej({..._e,intent:$e,shared_context:$e,story_sequence:$e,references:$e,stories:m.
YOg(zt).default([])})).min(1,"needs at least one epic")}),me=(e,t)=>(0,x.Vb)(e.nn,(0,x.tF)(e.title,t));function At(e,t,n){const[s,o]=n.split(/^\d+\.\d+$/.test(n)?".":"/").reverse().map(a=>Number((0,p.
rl)(`${a}-`))),i=o===void 0?t:e.epics.find(a=>a.nn===o),r=i?.stories.find(a=>a.nn===s);return!i||!r?n:i===t?me(r,"story"):`${me(i,"epic")}/${me(r,"story")}`}function Yt(e){return e.epics.map(t=>{const n=me(
t,"epic"),s=(0,x.xt)({...t,number:t.nn,dependsOn:t.depends_on.map(i=>(0,p.rl)(`${i}-`)?(0,pe.Bj)(parseInt(i)):i),goal:t.intent,context:t.shared_context,sequence:t.story_sequence}),o=t.stories.toSorted(
(i,r)=>i.nn-r.nn).map(i=>(0,p.ZZ)(me(i,"story"),(0,l.join)(n,`${me(i,"story")}.md`),(0,x.H$)({...i,folder:n,dependsOn:i.depends_on.map(r=>At(e,t,r)),userStory:i.user_story,criteria:(0,z.p_)(i.acceptance_criteria.
map((r,a)=>/^\W*AC\d/.test(r)?r:`AC${a+1}: ${r}`)),notes:i.technical_notes})));return{name:n,path:n,nn:(0,p.rl)(n),page:(0,p.ZZ)(n,(0,l.join)(n,"epic.md"),s),stories:o,unnumbered:[]}})}function Ft(e){
const t=(0,ce.io)(e),n=Buffer.isBuffer(t)?(0,I.hN)(t,It):{faults:[`${e}: ${t.cause}`]};if(n.faults)return n;const s=n.value,o=Yt(s),i=(0,ne.P9)(o,o,!0).map(c=>`${c.path}: ${c.message} (${c.code})`);if(i.
length>0)return{faults:i};const r=new Map;s.inventory&&r.set(p.Xg,`${JSON.stringify(s.inventory,null,2)}
`),(s.title||s.intent)&&r.set("initiative.md",`${(0,z.Bv)(`# ${(0,A.TN)(s.title)||"Initiative"}`,s.intent.trim())}
`);const a=o.flatMap(({page:c,stories:f})=>[...c?[c]:[],...f]);return{value:{pages:new Map(a.map(c=>[c.path,c.text??""])),beside:r}}}function et(e,t,n){const{stories:s}=e;n!==void 0&&(n<1||n>s.length+
1)&&T(`There is no place ${n} in ${e.name}.`,`Give a number from 1 to ${s.length+1}.`);const o=s.findIndex(({dependsOn:i})=>i.includes(t));s.splice(n===void 0?o<0?s.length:o:n-1,0,t),F(e)}function Zt(e,t,{
title:n,slug:s,type:o="feature",number:i,dependsOn:r=[]}){const a=V(e,t),c={kind:"story",name:(0,x.Vb)(0,(0,x.tF)(s??n,"story")),text:(0,x.H$)({title:n,type:o,status:"draft",folder:a.name,dependsOn:[]}),
origin:void 0,dependsOn:r.map(f=>oe(e,f,a)[1])};et(a,c,i)}function Rt(e,t,n){const[s,o]=oe(e,t),i=n.epic===void 0?s:V(e,n.epic);i===s&&n.number===void 0||(s.stories=s.stories.filter(r=>r!==o),F(s),et(
i,o,n.number))}var ye=d(48065),he=d(95377),Ne=d(96996);function Pe(e){const t=e.optional("nn");if(t!==void 0&&!/^\d{1,6}$/.test(t))throw new he.e(`--nn is "${t}", which is not a number.`);return t===void 0?
void 0:Number(t)}function tt(e=""){return e.split(",").map(t=>t.trim()).filter(Boolean)}function nt(e,...t){if(!t.some(n=>e.has(n)))throw new he.e(`Give ${t.map(n=>`--${n}`).join(" or ")}.`)}function Te(e){
nt(e,"title","slug");const[t,n]=[e.optional("title"),e.optional("slug")];if(t!==void 0&&!(0,A.TN)(t))throw new he.e("--title is empty.");return{title:t,slug:n}}function Ee(e){return{title:e.text("titl\
e"),slug:Te(e).slug,number:Pe(e),dependsOn:tt(e.optional("depends-on"))}}function Le(e,{dryRun:t}){return[...e.map(({action:n,path:s,from:o})=>`${n} ${o===void 0?"":`${o} \u2192 `}${s}`),`${(0,z.U9)(e.
length,"change")}${t?", none written in this dry run":""}.`]}function ue(e){return(t,n,s)=>{const o=new Ke(s);e(o.draft,n,t);const i=o.commit();return{json:{dry_run:s.dryRun,changes:i},text:Le(i,s).join(
`
`)}}}function st(e,t,n=[]){const s=[...n,...e.validation.findings.map(ye.YK),...Le(e.changes,t)];return{json:{...e,warnings:n,dry_run:t.dryRun},text:process.stdout.isTTY?s.join(`
`):void 0,failed:e.exit_code>0}}const Dt={async generate(e,t,n){const s=Ft((0,l.resolve)(t));return s.faults?{json:{error:"invalid spec",details:s.faults},text:void 0,failed:!0}:st(await ke(n,s.value),
n)},async migrate(e,t,n){const s=Pt((0,ye.i_)(t));return st(await ke(n,s),n,s.warnings)},"add-epic":ue((e,t,n)=>Xe(e,{...Ee(n),goal:n.optional("goal")})),"rename-epic":ue((e,t,n)=>We(V(e,t),Te(n))),"r\
enumber-epic":ue((e,t,n)=>pt(e,t,Pe(n)??Number(n.text("nn")))),"split-epic":ue((e,t,n)=>mt(e,t,tt(n.text("stories")),Ee(n))),"merge-epics":ue((e,t,n)=>ht(e,t,n.text("into"))),"add-story":ue((e,t,n)=>Zt(
e,t,{...Ee(n),type:n.optionalChoice("type",Je.KC)})),"rename-story":ue((e,t,n)=>We(oe(e,t)[1],Te(n))),"move-story":ue((e,t,n)=>{nt(n,"into","nn"),Rt(e,t,{epic:n.optional("into"),number:Pe(n)})}),async"\
derive-deps"(e,t,n){const s=new Ke(n),o=await ee(s,n.folder),i=s.commit(),r=[...o.epics,...o.stories].map(({name:a,depends_on:c,reason:f})=>`${a} depends on ${c.join(", ")||"nothing"}: ${(0,A.TN)(f)}`);
return{json:{dry_run:n.dryRun,changes:i,proposal:o},text:[...r,...Le(i,n)].join(`
`)}},coverage(e,t,{store:n="."}){const s=(0,ye.$Y)((0,ye.i_)(n));return{json:s,text:(0,ye._)(s)}}},ot=e=>e.match(/(?<=--)[a-z-]+/g)??[];function Bt(e){return Object.hasOwn(Ne.t,e)}async function Kt(e){
const[t="",...n]=e.words;if(!Bt(t))throw new he.e(t?`There is no command "initiative ${t}".`:"Name a command.");const s=Ne.t[t],o=Object.values(Ne.t).flatMap(ot).find(r=>e.has(r)&&!ot(s).includes(r));
if(o)throw new he.e(`${t} takes no --${o}.`);if(n.length!==Number(/^[A-Z]/.test(s)))throw new he.e(`Write it as: initiative ${t} ${s}`);const i={folder:process.cwd(),store:e.optional("initiative-store"),
dryRun:e.has("dry-run")};return Dt[t](e,n[0]??"",i)}}),491:((le,k,d)=>{d.d(k,{AU:()=>l,EB:()=>A,Lc:()=>S,Ve:()=>j,w1:()=>m});function l(u){return/^[ -~]*$/.test(u)?u.toLowerCase():u.normalize("NFKD").
replace(/\p{M}/gu,"").toLowerCase().replaceAll("\u2019","'")}const z=String.raw`(?<![a-zа-я](?=[a-zа-я]))`;function A(u){return`(?:${l(u).trim().split(/,\s+/).join("|")})`}function m(u){return new RegExp(
`^${A(u)}${z}`,"u")}const S="(?:(?:user[ -]?)?stor(?:y|ia)(?: utente)?|hist[o\xF3]ri(?:a|yjka)(?: d[eo] usu[a\xE1]rio| u[z\u017C]ytkownika)?|est[o\xF3]ria|histoire(?: utilisateur)?|r[e\xE9]cit(?: utilisateur)?|geschic\
hte|verhaal|ber\xE4ttelse|tarina|p[r\u0159][i\xED]b[e\u011B]h|t\xF6rt\xE9net|poveste|hik[a\xE2]ye|cerita|c\xE2u chuy\u1EC7n|(?:\u043F\u043E\u043B\u044C\u0437\u043E\u0432\u0430\u0442\u0435\u043B\u044C\u0441\u043A\u0430\u044F )?[\u0438\u0456]\u0441\u0442\u043E\u0440[\u0438\u0456]\u044F|\u0441\u0442\u043E\u0440[\u0438\u0456]|\u03B9\u03C3\u03C4\u03BF\u03C1\u03AF\u03B1|(?:\u7528\u6237|\u7528\u6236|\u4F7F\u7528\u8005)?\u6545\u4E8B|(?:\u30E6\u30FC\u30B6\u30FC)?\u30B9\u30C8\u30FC\u30EA\u30FC?|(?:\uC0AC\uC6A9\uC790 |\uC720\uC800 )?\uC2A4\uD1A0\uB9AC|(?:\u0627\u0644)\
?\u0642\u0635\u0629|\u05E1\u05D9\u05E4\u05D5\u05E8|\u062F\u0627\u0633\u062A\u0627\u0646|\u0E2A\u0E15\u0E2D\u0E23\u0E35\u0E48|\u0915\u0939\u093E\u0928\u0940)",j="(?:[e\xE9]pic[ao]?|[e\xE9]pique|[e\xE9]pop[e\xE9]e|\
epos|epik[ae]?|eepos|[\u044D\u0435]\u043F[\u0438\u0456][\u043A\u0447]|\u53F2[\u8BD7\u8A69]|\u30A8\u30D4\u30C3\u30AF|\uC5D0\uD53D|(?:\u0627\u0644)?\u0645\u0644\u062D\u0645\u0629|\u05D0\u05E4\u05D9\u05E7|s\u1EED thi)"}),
48065:((le,k,d)=>{d.d(k,{il:()=>T.il,z1:()=>l.z1,Gb:()=>ie.G,$Y:()=>z,_:()=>A,de:()=>x,r3:()=>l.r3,xt:()=>M.xt,sZ:()=>l.sZ,T4:()=>u.T4,PU:()=>l.PU,ar:()=>p.isPlanningFile,Ys:()=>M.Vb,YK:()=>b.YK,i_:()=>p.
readPlanning,Lh:()=>S.L,rx:()=>j.r,Iz:()=>p.requireEditable,tF:()=>M.tF,_$:()=>m._,Nv:()=>v.Nv,TQ:()=>l.TQ,H$:()=>M.H$,tx:()=>l.tx,_M:()=>b._M,xk:()=>l.xk});var l=d(35711);function z(K){const Z=(0,l.TQ)(
K),F=new Set(Z.flatMap(({covers:R})=>R));return{stories:Z.map(({id:R,title:_,place:V,criteria:oe,coverage:W,covers:U})=>{const $=new Set(Object.values(W).flat());return{id:R,title:_,path:V.path,criteria:{
...Object.fromEntries(oe.map((Y,L)=>[`AC${L+1}`,[]])),...W},other_codes:U.filter(Y=>!$.has(Y))}}),uncovered:K.requirements.map(({code:R})=>R).filter(R=>!F.has(R))}}function A({stories:K,uncovered:Z}){
const F=(R,_)=>`  ${R}: ${_.join(", ")||"none"}`;return[...K.flatMap(({id:R,title:_,criteria:V,other_codes:oe})=>[`${R} ${_}`,...Object.entries(V).map(([W,U])=>F(W,U)),...oe.length>0?[F("The story as \
a whole",oe)]:[]]),...Z.length>0?[`In no story: ${Z.join(", ")}`]:[]].join(`
`)}var m=d(38400),S=d(64752),j=d(66774),u=d(64108),h=d(56478),b=d(88145),v=d(11866);function x(K){const{format:Z,epics:F,requirements:R,problems:_}=K,V=Z==="v7"?String:v.Nv,oe=(0,h.ec)(K).filter(({code:W})=>W===
"story-not-in-epics");return{format:Z,epics:F.map(W=>({id:W.id,title:W.title,status:V(W.status),depends_on:W.dependsOn,covers:W.covers,...W.place,stories:W.stories.map(U=>({id:U.id,title:U.title,status:V(
U.status),acceptance_criteria:U.criteria,depends_on:U.dependsOn,covers:U.covers,type:U.type,user_story:U.userStory,tasks:U.tasks,files:U.files.map(({path:$})=>$),...U.place}))})),requirements:R.map(({
code:W,text:U,epic:$})=>({code:W,text:U,epic:$})),warnings:[..._,...(0,h.X8)(K),...oe].map(b.YK)}}var p=d(60702),T=d(95491),ie=d(32436),M=d(95630)}),66076:((le,k,d)=>{d.d(k,{m:()=>h});var l=d(12684),z=d(
16139),A=d(80460);const m=3;function S(b){return b.toLowerCase().match(/\p{L}[\p{L}\p{M}]*/gu)??[]}function j(b,v){return b.slice(v-1).map((x,p)=>b.slice(p,p+v).join(" "))}function u(b){const v=(0,z.W)(
b);if(v?.kind==="status")return[];const x=(0,l.e1)(v?.kind?v.rest:b.text);return S(x.replace(/^\W*(?:AC|Story|Epic)[- ]?[\d.]+[a-z]?/i,""))}function h(b,v){const x=b.flatMap(T=>T.split(`
`)).flatMap(T=>S((0,l.e1)(T))),p=new Set([...x,...j(x,m)]);return v.filter(A.az).filter(T=>{const ie=u(T),M=j(ie,ie.length<m?1:m);return M.filter(K=>!p.has(K)).length>M.length/2})}}),66614:((le,k,d)=>{
d.d(k,{T:()=>U});var l=d(76760),z=d(43156),A=d(35711),m=d(11866),S=d(56478);function j($,Y,L,Q){const E=L.epic,H=E===void 0?$.epics:(0,A.sZ)($,E),J=$.epics.filter(P=>!H.includes(P)),ee=(0,S.So)({...$,
epics:H,unlistedStories:[...$.unlistedStories,...(0,A.TQ)({epics:J})]}),O=new Set((0,A.TQ)({epics:H}).flatMap(({place:P,claims:D})=>[P,...D].map(I=>`${I.path}:${I.line}`)));return{format:$.format,path:Y,
findings:[...$.problems,...ee.filter(P=>E===void 0||O.has(`${P.path}:${P.line}`))],names:$.epics.map(({id:P})=>`epic-${P}`),epics:H.map(P=>({folder:`epic-${P.id}`,nn:P.id,title:P.title,status:(0,m.Nv)(
P.status),depends_on:P.dependsOn,stories:P.stories.map(D=>({basename:D.id,nn:D.id,title:D.title,type:D.type,status:(0,m.Nv)(D.status),depends_on:D.dependsOn,body_len:D.body.length}))})),requirements:Q??
[...$.requirements,...$.unlistedRequirements],citations:[...(0,A.TQ)($).filter(({status:P})=>P!=="cancelled").map(({id:P,covers:D})=>[P,D]),...$.epics.map(({id:P,covers:D})=>[`epic-${P}`,D])]}}var u=d(
84572),h=d(19416),b=d(64108),v=d(95491),x=d(72537),p=d(96196);function T({name:$,nn:Y,page:L,stories:Q}){return{folder:$,nn:(0,b.Bj)(Y??0),title:L?(0,u.M8)(L,"title"):"",status:L?(0,u.M8)(L,"status").
toLowerCase():"",depends_on:(0,p.hk)(L),stories:Q.map(E=>({basename:E.name,nn:(0,b.Bj)(E.nn??0),title:(0,u.M8)(E,"title"),type:(0,u.M8)(E,"type").toLowerCase(),status:(0,u.M8)(E,"status").toLowerCase(),
depends_on:(0,p.hk)(E),body_len:E.body.length}))}}async function ie($,Y,L,Q){const E=(0,p.Zc)($,Y),H=L.epic?.trim().replace(/[\\/]$/,"").normalize().toLowerCase(),J=E.filter(({name:I})=>H===void 0||I.
normalize().toLowerCase()===H),{requirements:ee,problems:O}=!Q&&L.store===void 0&&$.find((0,l.join)((0,l.dirname)(Y),p.Xg))?(await Promise.all([d.e(2047),d.e(286)]).then(d.bind(d,286))).usualInventory(
$,(0,l.dirname)(Y)):{requirements:Q??[],problems:[]},P=new h.NC(ee.map(({code:I})=>I)),D=({path:I})=>E.some(ne=>(0,v.FK)(ne.path,I)&&!J.includes(ne));return{format:"v7",path:Y,findings:[...$.problems.
filter(I=>!D(I)),...O,...(0,x.P9)(E,J,L.lax??!1)],names:E.map(({name:I})=>I),epics:J.map(T),requirements:ee,citations:E.flatMap(I=>I.stories.map(({name:ne,text:ce=""})=>[`${I.name}/${ne}`,P.mentionedIn(
ce)]))}}var M=d(88145);const K=3,Z=({code:$})=>/^(?:UX-?DR|\p{L}*)/iu.exec($.replace(/.*\//,""))?.[0].toUpperCase()??"",F=$=>`${$.place.path} ${Z($)}`;function R($,Y){const L=(0,z.$z)(Y,F);return[...(0,z.
$z)($,F)].flatMap(([Q,E])=>{if(E.length<=K)return E.map(({code:P,place:D})=>(0,M.$e)("coverage-missing",D,`no story mentions ${P}`));const H=L.get(Q)?.length??E.length,J=E.map(({code:P})=>P).join(", "),
ee=E.length===H?"if they hold for every story, cite them once in the epic":"cite each in the story or epic that meets it, or plan one",O=`no story mentions ${E.length} of these ${H} requirements: ${J}\
; ${ee}`;return(0,M.$e)("coverage-missing",E[0].place,O)})}const _=()=>Promise.all([d.e(2047),d.e(5783),d.e(2352),d.e(6962),d.e(551),d.e(702)]).then(d.bind(d,60702)),V=async($,Y)=>(await Promise.all([
d.e(2047),d.e(286)]).then(d.bind(d,286))).readInventory($,Y);async function oe($){const{folder:Y,store:L=".",inventory:Q}=$,E=Q===void 0?void 0:await V((0,l.resolve)(Y,Q),Q),H=new v.il(Y,L),J=H.find(L),
ee=J==="file"?new v.il(Y,(0,l.dirname)(L)):H,O=J==="folder"?(0,p.cy)(ee):void 0;if(O!==void 0)return ie(ee,O,$,E);const{planningIn:P,unreadFormatAt:D}=await _(),I=J&&P(ee,J==="file"?L:void 0);if(I&&I.
format!=="v7"&&I.epics.length+I.problems.length>0)return j(E?I:(0,h._4)(I),L,$,E);const ne=J==="folder"?(0,p.yn)(ee,L):void 0;if(ne!==void 0)return ie(ee,ne,$,E);const ce=(0,l.join)(L,"epics"),C=D(L,Y)??
"there is no such folder, and no epics file in the usual places; name the folder that holds `epics` or epics.md",te=[...ee.problems,(0,M.z3)("no-epics-dir",{path:ce},C,I?.format==="v7"?(0,l.join)(L,".\
."):void 0)];return{format:"v7",path:ce,findings:te,names:[],epics:[],requirements:[],citations:[]}}function W($,Y){return Object.fromEntries((0,z.mQ)($.map(L=>L[Y])))}async function U($){const{format:Y,
path:L,findings:Q,names:E,epics:H,requirements:J,citations:ee}=await oe($);if($.epic!==void 0&&H.length===0&&!Q.some(({code:C})=>C==="no-epics-dir")){const C=E.find(te=>te.includes($.epic??""))??(0,M.
pA)($.epic,E);Q.push((0,M.z3)("epic-filter-not-found",{path:L},`there is no epic "${$.epic}"`,C))}const O=new Map;for(const[C,te]of ee)for(const fe of te)O.has(fe)||O.set(fe,[]),O.get(fe)?.push(C);const P=new Map(
[...O].map(([C,te])=>[(0,h.DQ)(C),te])),D=J.map(({code:C,text:te})=>({code:C,text:te,covered_by:P.get((0,h.DQ)(C))??[]})),I=J.filter(({code:C})=>!P.has((0,h.DQ)(C)));if(Y==="v7"||$.coverageStrict){const C=$.
coverageStrict?M.z3:M.$e;for(const{code:te,place:fe}of I)Q.push(C("coverage-missing",Y==="v7"?{path:L}:fe,`no story mentions ${te}`))}else Q.push(...R(I,J));const ne=H.flatMap(C=>C.stories),ce=Q.filter(
({level:C})=>C==="error").length;return{report:{findings:Q,summary:{epics:H.map(({stories:C,...te})=>({...te,story_count:C.length,story_status_counts:W(C,"status"),stories:C})),story_count:ne.length,story_status_counts:W(
ne,"status"),story_type_counts:W(ne,"type"),errors:ce,warnings:Q.length-ce,mentioned_requirements:[...O.keys()].sort(),coverage_missing:I.map(({code:C})=>C).sort()}},format:Y,coverage:D.sort((C,te)=>(0,b.
vh)(C.code,te.code))}}}),43618:((le,k,d)=>{le.exports=d.p+"4c7671b74c68a7811c7d.md"}),70370:((le,k,d)=>{d.d(k,{A:()=>A});class l{value;next;constructor(u){this.value=u}}class z{#e;#t;#n;constructor(){
this.clear()}enqueue(u){const h=new l(u);this.#e?(this.#t.next=h,this.#t=h):(this.#e=h,this.#t=h),this.#n++}dequeue(){const u=this.#e;if(u)return this.#e=this.#e.next,this.#n--,this.#e||(this.#t=void 0),
u.value}peek(){if(this.#e)return this.#e.value}clear(){this.#e=void 0,this.#t=void 0,this.#n=0}get size(){return this.#n}*[Symbol.iterator](){let u=this.#e;for(;u;)yield u.value,u=u.next}*drain(){for(;this.#e;)
yield this.dequeue()}}function A(j){let u=!1;if(typeof j=="object"&&({concurrency:j,rejectOnClear:u=!1}=j),S(j),typeof u!="boolean")throw new TypeError("Expected `rejectOnClear` to be a boolean");const h=new z;
let b=0;const v=()=>{b<j&&h.size>0&&(b++,h.dequeue().run())},x=()=>{b--,v()},p=async(M,K,Z)=>{const F=(async()=>M(...Z))();K(F);try{await F}catch{}x()},T=(M,K,Z,F)=>{const R={reject:Z};new Promise(_=>{
R.run=_,h.enqueue(R)}).then(p.bind(void 0,M,K,F)),b<j&&v()},ie=(M,...K)=>new Promise((Z,F)=>{T(M,Z,F,K)});return Object.defineProperties(ie,{activeCount:{get:()=>b},pendingCount:{get:()=>h.size},clearQueue:{
value(){if(!u){h.clear();return}const M=AbortSignal.abort().reason;for(;h.size>0;)h.dequeue().reject(M)}},concurrency:{get:()=>j,set(M){S(M),j=M,queueMicrotask(()=>{for(;b<j&&h.size>0;)v()})}},map:{async value(M,K){
const Z=[];try{Array.from(M,(F,R)=>{const _=ie(K,F,R);return Z.push(_),_})}catch(F){for(const R of Z)R.catch(()=>{});throw F}return Promise.all(Z)}}}),ie}function m(j,u){const h=A(u),b=(...v)=>h(()=>j(
...v));return Object.defineProperty(b,"clearQueue",{value:h.clearQueue}),b}function S(j){if(!((Number.isInteger(j)||j===Number.POSITIVE_INFINITY)&&j>0))throw new TypeError("Expected `concurrency` to b\
e a number from 1 and up")}})};
