export const id=1922,ids=[1922,9426],modules={77469:((G,B,n)=>{n.d(B,{V:()=>f,b:()=>O});var s=n(91888),$=n(92400),S=n(48522),T=n(87979),v=n(51584);const P=[...$.RO,"command",...v.g],M=/^([\w-]+)\s*=\s*(.*)$/;
function h(a=""){const p=a.split(/\r?\n/).map(y=>y.trim()),g=y=>P.find(_=>_===M.exec(y)?.[1]?.toLowerCase());if(!p.some(g))return{plain:a.trim()||void 0,named:new Map};const u=p.flatMap((y,_)=>{if(/^(#|$)/.
test(y))return[];const w=g(y);if(w)return[[w,M.exec(y)?.[2]??""]];throw new S.gn("bad-input",`Line ${_+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME\
=key, where NAME is one of ${P.join(", ")}.`)});return{plain:void 0,named:new Map(u)}}function O(a,p,g){const{plain:u,named:y}=h(p),_=(0,s.I)((0,s.Pf)(a,g));return[...(0,v.e)(g).filter(U=>(0,s.I)((0,s.
Pf)(a,U))===_),_].map(U=>y.get(U)).find(Boolean)??(_===(0,s.XY)(a)[0]?u:void 0)}function l(a){return typeof a!="object"||a===null?[]:Object.entries(a).flatMap(([p,g])=>typeof g=="string"&&/(token|key|secret|access|refresh)$/i.
test(p)?[g]:l(g))}function f(a){const{plain:p,named:g}=h(a);return[p,...g.values()].flatMap(u=>u?[u,...l((0,T.q)(u))]:[])}}),71432:((G,B,n)=>{n.d(B,{R:()=>l});var s=n(51455),$=n.n(s),S=n(76760),T=n.n(
S),v=n(58106),P=n(91888),M=n(68010);const h="120000";async function O(f){const a=await(0,s.realpath)(f.folder);for(const p of await f.list(["ls-files","-z","--stage"])){if(!p.startsWith(h))continue;const g=(0,S.
join)(a,p.slice(p.indexOf("	")+1));if((await(0,s.realpath)(g).catch(()=>"")).startsWith(a+S.sep))continue;const u=await(0,s.readlink)(g);await(0,s.rm)(g),await(0,s.writeFile)(g,u)}}function l({git:f,config:a,
key:p,trusted:g,head:u},y){const _=w=>(0,v.BA)(f,u,async j=>{await O(j);const U=new M.g6(a,p,w?.folder),x=await y(U,j.folder);return U.fallBackOnReviewer()?y(U,j.folder):x});return(0,P.XY)(a).includes(
"command")?(0,v.e6)(f,g,_):_()}}),99209:((G,B,n)=>{n.d(B,{A:()=>S,D:()=>T});var s=n(71432),$=n(24007);async function S({agent:v,git:P,trusted:M,folder:h},{role:O,prompt:l,tier:f,answer:a,mode:p="read"},g,u){
const y=(0,$.f)(await(0,$.t)(O,l,P,M),a,g);return v.ask({role:O,mode:p,tier:f,folder:h,prompt:y,answer:a,check:u})}function T(v,P,M,h){return(0,s.R)(v,(O,l)=>S({...v,agent:O,folder:l},P,M,h))}}),7692:((G,B,n)=>{
n.r(B),n.d(B,{run:()=>Re});var s=n(76760),$=n(42047),S=n(99209),T=n(10308),v=n(48007),P=n(15330),M=n(48522),h=n(9936),O=n(67195),l=n(28409),f=n(18952),a=n(63094);function p(t,e){throw new M.gn("bad-in\
put",t,e)}function g(t){const e=new Map,o=t.flatMap(i=>{const r=d=>({name:d.name,text:d.text??"",origin:{folder:i,page:d},dependsOn:[]}),c=i.stories.map(d=>({kind:"story",...r(d)}));for(const d of c)e.
set((0,a.PZ)(i.name,d.name),d);return i.page?{kind:"epic",...r(i.page),stories:c,absorbed:[]}:[]});for(const i of o){i.dependsOn=(0,a.hk)(i.origin?.page).map(r=>o.find(({name:c})=>(0,a.jA)((0,a.rl)(c))===
(0,a.jA)(r))??r);for(const r of i.stories)r.dependsOn=(0,a.hk)(r.origin?.page).map(c=>e.get((0,a.PZ)(i.name,c))??c)}return{epics:o}}const u=({name:t})=>Number((0,a.rl)(t)),y=({name:t})=>t.replace(/^\d+-/,
"");function _(t,e){u(t)!==e&&(t.name=(0,f.Vb)(e,y(t)))}function w({stories:t}){for(const[e,o]of t.entries())_(o,e+1)}function j(t,e,o,i){const[r,c]=t;c&&p(`More than one ${e} fits "${o}".`,"Give its \
whole name.");const d=r?void 0:(0,l.pA)(o,i);return r??p(`There is no ${e} "${o}".`,d?`Did you mean "${d}"?`:"`epicline validate --tree` lists the names.")}function U(t,e){return/^\d+$/.test(e)?u(t)===
Number(e):[t.name,y(t)].some(o=>(0,a.PZ)("",o)===(0,a.PZ)("",e))}function x({epics:t},e){return j(t.filter(o=>U(o,e.replace(/\/$/,""))),"epic",e,t.map(({name:o})=>o))}function A(t,e,o){const[i="",r]=(/^\d+\.\d+$/.
test(e)?e.split("."):e.split(/[\\/]/)).reverse(),c=m=>m.flatMap(I=>I.stories.filter(K=>U(K,i)).map(K=>[I,K])),d=o&&r===void 0?c([o]):[],E=d.length>0?d:c(r===void 0?t.epics:[x(t,r)]);return j(E,"story",
e,t.epics.flatMap(m=>m.stories.map(I=>r?`${m.name}/${I.name}`:I.name)))}function b(t,e){const o=new Set(t),i=[];for(const r of t){const c=o.delete(r)?[r]:[];for(let d=c.at(-1);d!==void 0;d=c.at(-1)){const E=e(
d).find(m=>o.delete(m));E===void 0?i.push(...c.splice(-1)):c.push(E)}}return i}const W=4e5,R=300,D=$.YOg($.Ikc({name:$.YjP(),depends_on:$.YOg($.YjP()),reason:$.YjP()})),Y=$.Ikc({stories:D,epics:D}),Z={
role:"sequencer",prompt:new URL(n(6889),n.b),tier:"high",answer:Y};function C({epics:t}){const e=t.flatMap(i=>[i,...i.stories.map(r=>({...r,name:`${i.name}/${r.name}`}))]),o=Math.floor(W/e.length);if(o<
R)throw new M.gn("too-large",`The tree has ${e.length} epics and stories, more than an agent can weigh at once.`,"Set these dependencies by hand, or split the store.");return(0,v.Bv)(...e.map(({kind:i,
name:r,text:c})=>{const{yaml:d,body:E}=(0,O.Xz)(c);return`=== ${i} ${r}
${(0,P.xv)(`${d}
${E}`,o)}`}))}function N(t,{stories:e,epics:o}){for(const{name:i,depends_on:r}of o)x(t,i).dependsOn=r.map(c=>x(t,c));for(const{name:i,depends_on:r}of e){const[c,d]=A(t,i);d.dependsOn=r.map(E=>A(t,E,c)[1])}}
function V(t,e){const o=t.newDraft();try{N(o,e)}catch(i){if(i instanceof M.gn)return[i.message];throw i}return t.newErrors(o).map(l.YK)}async function q(t,e){if(t.draft.epics.length===0)throw new M.gn(
"bad-input","The store holds no v7 tree.","Give --initiative-store the folder that holds `epics`.");const o=await T.T.open(e),i=await o.commit("HEAD"),r=await(0,h.E)(o,i),c=await(0,S.D)({git:o,config:r,
key:void 0,trusted:i,head:i},Z,{"The plan":C(t.draft)},d=>V(t,d));return N(t.draft,c),c}var z=n(73024),k=n(23056),it=n(81076),ut=n(90081),nt=n(54251),vt=n(22835);const $t=String.raw`\d+-[\p{L}\p{N}\p{M}_-]*[\p{L}\p{N}\p{M}]`,
se=new RegExp([String.raw`(?<![\p{L}\p{N}_.-])(?<here>\./)?(?<first>${$t})(?:/(?<second>${$t}))?(?<end>\.md|/)?`,String.raw`(?<=\bStory )(?<id>\d+\.\d+)(?!\w|[.-]\d)`,String.raw`(?<=\bEpic )(?<number>\d+)(?!\w|[.-]\d)`,
String.raw`(?<=\]\()(?<link>(?!(?:\./)?(?:${$t}|epic)\.md|\.\./|[#/<])[^\s():]+)(?=[\s)])`].join("|"),"gu"),Pt=(t,e)=>String(parseInt(e)).padStart(t.startsWith("0")?t.length:1,"0");function wt(t,e,o,{
stories:i,folders:r}){const c=r.get((0,a.PZ)(e,""))??e,d=({here:I="",first:K="",second:X,end:Q="",id:L,number:H,link:F},at)=>{if(F)return c===o?void 0:s.posix.join("..",c,F);if(H)return r.has(String(Number(
H)))?Pt(H,r.get(String(Number(H)))??""):void 0;if(L){const[gt="",yt=""]=L.split("."),Et=i.get(`${Number(gt)}.${Number(yt)}`);return Et&&`${Pt(gt,Et.folder)}.${Pt(yt,Et.name)}`}const J=t.slice(Math.max(
0,at-6),at),ot=J.endsWith("/");if(ot&&!/(?:\.\.|epics)\/$/i.test(J))return;const tt=X&&i.get((0,a.PZ)(K,X));if(tt)return`${I}${tt.folder}/${tt.name}${Q}`;const st=!X&&Q!=="/"&&!ot&&i.get((0,a.PZ)(e,K));
if(st)return st.folder===o?I+st.name+Q:`${Q&&"../"}${st.folder}/${st.name}${Q}`;const et=Q===".md"&&!X?void 0:r.get((0,a.PZ)(K,""));return et&&`${I}${et}${X?`/${X}`:""}${Q}`};let E="",m=0;for(const{0:I,
index:K,groups:X={}}of t.matchAll(se))E+=t.slice(m,K)+(d(X,K)??I),m=K+I.length;return E+t.slice(m)}var oe=n(43931);const lt=".epicline-edit";function ie(t){try{return process.kill(Number((0,z.readFileSync)(
(0,s.join)(t,"pid"),"utf8"))||NaN,0),!0}catch(e){return e instanceof Error&&"code"in e&&e.code==="EPERM"}}function It(t,e){const o=(0,s.join)(t,lt,"old");(0,z.existsSync)(o)&&!(0,z.existsSync)(e)&&(0,z.
renameSync)(o,e),(0,z.rmSync)((0,s.join)(t,lt),{recursive:!0,force:!0})}function Lt(t){(0,z.existsSync)((0,s.join)(t,lt))&&(ie((0,s.join)(t,lt))&&p(`Another edit is running in ${t}.`,"Wait for it to e\
nd, and try again."),It(t,(0,s.join)(t,"epics")))}function Ct(t,{content:e,from:o}){if((0,z.mkdirSync)((0,s.dirname)(t),{recursive:!0}),e===void 0)return(0,z.cpSync)(o??"",t,{recursive:!0,verbatimSymlinks:!0,
preserveTimestamps:!0});(0,z.writeFileSync)(t,e,{flag:"wx"}),o&&(0,z.chmodSync)(t,(0,z.statSync)(o).mode)}function xt(t,e,o=new Map){const i=(0,s.dirname)(t),r=(0,s.join)(i,lt),c=[];let d=!1;try{(0,z.
mkdirSync)(i,{recursive:!0}),(0,z.mkdirSync)(r),d=!0,(0,z.writeFileSync)((0,s.join)(r,"pid"),String(process.pid)),(0,z.mkdirSync)((0,s.join)(r,"new"));for(const[E,m]of e)Ct((0,s.join)(r,"new",E),m);for(const[
E,m]of o)Ct(E,{content:m}),c.push(E);(0,z.existsSync)(t)&&(0,z.renameSync)(t,(0,s.join)(r,"old")),(0,z.renameSync)((0,s.join)(r,"new"),t)}catch(E){for(const m of c)(0,z.rmSync)(m);throw new M.gn("bad-\
input",`The tree cannot be written, and is as it was: ${(0,oe.b)(E)}.`,"Remove the cause, and run the command again.")}finally{d&&It(i,t)}}var ct=n(44948),mt=n(38815),re=n(11027);function Rt(t,e,o){const{
yaml:i,offset:r}=(0,O.Xz)(t),{contents:c}=(0,re.r0)(i,{schema:"failsafe",logLevel:"error"}),d=(0,mt.jh)(c)?c.items.find(E=>(0,mt.jn)(E.key)&&String(E.key.value).trim().toLowerCase()===e):void 0;return(d?
o(d,i):[]).toReversed().reduce((E,[m,I,K])=>E.slice(0,r+m)+K+E.slice(r+I),t)}function Ot(t,e){const o=(0,mt.jn)(e)?e.type:void 0;if(o==="QUOTE_SINGLE")return`'${t.replaceAll("'","''")}'`;const i=/^\d+$/.
test(String(e?.value)),r=/^\d+$/.test(t)?i:/^(?:\p{L}|\d+-\p{L})[\p{L}\p{N}\p{M} ./-]*$/u.test(t)&&!/^(?:true|false|null|yes|no|on|off)$/i.test(t);return o==="PLAIN"&&r?t:(0,f.TL)(t)}function Bt(t,e,o){
const[i,r]=t.range,c=i===r&&o[i-1]===":"?" ":"";return[i,i+o.slice(i,r).trimEnd().length,c+Ot(e,t)]}function _t(t,e,o){return Rt(t,e,({value:i},r)=>i?[Bt(i,o,r)]:[])}function ae(t,e,o,i){return Rt(t,e,
({key:r,value:c},d)=>{if(!(0,mt.oP)(c))return[];const{items:E,flow:m,range:I}=c,K=J=>d.lastIndexOf(`
`,J-1)+1,X=J=>`${d}
`.indexOf(`
`,J),Q=o.findLastIndex(J=>J!==void 0),L=E.flatMap((J,ot)=>{const tt=o[ot],[st,et]=J.range;if(tt!==void 0){const yt=m&&ot===Q?i.map(be=>`, ${Ot(be,J)}`).join(""):"",Et=(0,mt.jn)(J)&&J.value===tt?d.slice(
st,et):Bt(J,tt,d)[2],Be=m&&ot===Q&&ot<E.length-1?/^ *,(?: +(?![ #]))?/.exec(d.slice(et))?.[0]??"":"";return[[st,et+Be.length,Et+yt]]}if(m)return[[st,et+(/^\s*, */.exec(d.slice(et))?.[0].length??0),""]];
const gt=d.slice(et,X(et)).trim();return[gt?[d.indexOf("-",K(st)),X(et),gt]:[K(st)-1,X(et),""]]});if(m)return Q>=0?L:[[I[0]+1,I[0]+1,i.map(J=>Ot(J,E[0])).join(", ")],...L];const H=d.indexOf(":",r.range[1])+
1;if(Q<0&&i.length===0)return[[H,H," []"],...L];const F=`
${" ".repeat(I[0]-K(I[0]))}- `,at=X(E.at(-1)?.range[1]??0);return[...L,[at,at,i.map(J=>F+Ot(J,E[0])).join("")]]})}function ce(t,e,o){const{body:i}=(0,O.Xz)(t),r=i.replace(/^# .*/m,c=>e&&c.endsWith(e)?
c.slice(0,-e.length)+o:c);return _t(t.slice(0,t.length-i.length),"title",o)+r}function bt({epics:t}){const e={stories:new Map,folders:new Map};for(const o of t){for(const{origin:i}of[o,...o.absorbed])
i&&e.folders.set((0,a.PZ)(i.folder.name,""),o.name).set((0,a.jA)(i.folder.nn),o.name);for(const{origin:i,name:r}of o.stories){const c={folder:o.name,name:r};i&&e.stories.set((0,a.PZ)(i.folder.name,i.page.
name),c).set(`${Number(i.folder.nn)}.${Number(i.page.nn)}`,c)}}return e}function Ut(t,e,o,i,r){const c=new Map(i.map(m=>[r(m),m])),d=e.map(m=>{const I=o(m);if(c.delete(r(I)))return r(I)===r(m)?m:I});return c.
size===0&&d.every((m,I)=>m===e[I])?t:ae(t,"depends_on",d,[...c.values()])}function Wt(t,e){const{body:o}=(0,O.Xz)(t);return t.slice(0,t.length-o.length)+e(o)}function de(t,e,o,i){const r=(0,a.ZZ)(e.name,
"",e.text),c=e.origin?.folder.name??t.name,d=(m="",I)=>m===t.name?I:`${m}/${I}`,E=Ut(e.origin?Wt(e.text,m=>wt(m,c,t.name,i)):e.text,(0,a.hk)(r),m=>{const I=i.stories.get((0,a.PZ)(c,m));return I?d(I.folder,
I.name):m},e.dependsOn.map(m=>typeof m=="string"?m:d(o.get(m),m.name)),m=>(0,a.PZ)(t.name,m));return c===t.name?E:_t(E,"epic",t.name)}function fe(t,e){const o=({origin:d},E)=>d?wt(E,d.folder.name,t.name,
e):E,i=t.absorbed.map(d=>{const{yaml:E,body:m}=(0,O.Xz)(d.text),I=/#|^metadata/im.test(E)&&(0,P.EU)(E,"yaml");return(0,v.Bv)(`## Merged from "${(0,O.M8)((0,O.Xz)(d.text),"title")}"`,I,o(d,m).trim())}),
r=Wt(t.text,d=>o(t,d)),c=Ut(i.length>0?`${(0,v.Bv)(r.trimEnd(),...i)}
`:r,(0,a.hk)((0,a.ZZ)(t.name,"",t.text)),d=>e.folders.has((0,a.jA)(d))?(0,ct.Bj)((0,a.rl)(e.folders.get((0,a.jA)(d))??"")??0):d,t.dependsOn.map(d=>typeof d=="string"?d:(0,ct.Bj)(u(d))),a.jA);return t.
origin?.folder.nn===(0,a.rl)(t.name)?c:_t(c,"epic",(0,ct.Bj)(u(t)))}function Kt(t,e){const o=bt(t),i=new Map(t.epics.flatMap(({name:r,stories:c})=>c.map(d=>[d,r])));return t.epics.map(r=>{const c=(0,s.
join)(e,r.name);return{draft:r,name:r.name,path:c,nn:(0,a.rl)(r.name),page:(0,a.ZZ)(r.name,(0,s.join)(c,"epic.md"),fe(r,o)),stories:r.stories.map(d=>(0,a.ZZ)(d.name,(0,s.join)(c,`${d.name}.md`),de(r,d,
i,o))),unnumbered:[]}})}class Nt{target;draft;store;epics;tree;constructor(e){this.target=e;const{folder:o,store:i=".",dryRun:r}=e;if(this.store=new nt.il(o,i),this.store.find(i)!=="folder"&&p(`${i} i\
s no folder.`,"Give --initiative-store the folder that holds `epics`."),!r)for(const I of(0,a.LM)(this.store))Lt((0,s.resolve)(o,I));const c=(0,a.cy)(this.store);this.epics=c??(0,a.yn)(this.store,i)??
(0,s.join)(i,"epics");const d=this.store.find(this.epics)!==void 0;!c&&d&&this.store.list(this.epics).length>0&&p(`${this.epics} is no v7 tree.`,"Make one with `epicline initiative migrate`, in anothe\
r store."),this.tree=d?(0,a.Zc)(this.store,this.epics):[];const E=[this.epics,...this.tree.map(({path:I})=>I)].find(I=>(0,z.lstatSync)((0,s.resolve)(o,I),{throwIfNoEntry:!1})?.isSymbolicLink());E&&p(`${E}\
 is a link, which an edit cannot replace safely.`,"Put the folder itself there.");const m=[...this.store.problems,...this.tree.flatMap(vt.VR)].filter(({level:I})=>I==="error");m.length>0&&p(`The tree \
cannot be edited: ${(0,k.OC)(m.map(l.YK))}.`,"Correct these files first."),this.draft=this.newDraft()}newDraft(){return g(this.tree)}newErrors(e=this.draft){const o=r=>(0,ut.$z)((0,vt.P9)(r,r,!0).filter(
({level:c})=>c==="error"),({code:c})=>c),i=o(this.tree);return[...o(Kt(e,this.epics))].flatMap(([r,c])=>c.length>(i.get(r)?.length??0)?c:[])}namesIn(e){return this.store.find(e)?(0,z.readdirSync)((0,s.
resolve)(this.store.base,e)):[]}files(){const e=bt(this.draft),o=new Set(this.tree.flatMap(({path:r,page:c,stories:d})=>[r,c?.path,...d.map(E=>E.path)])),i=(r,c)=>this.namesIn(r).filter(d=>!o.has((0,s.
join)(r,d))).map(d=>{const E=(0,s.join)(r,d),m=/\.md$/i.test(d)&&this.store.find(E)==="file"?this.store.bytes(E):void 0,I=m&&(0,it.D4)(m),K=I&&wt(I,(0,s.basename)(r),(0,s.basename)(c),e);return{path:(0,s.
join)(c,d),from:E,text:K===I?void 0:K,old:I}});return[...i(this.epics,this.epics),...Kt(this.draft,this.epics).flatMap(({draft:r,path:c,page:d,stories:E})=>[...[d,...E].flatMap((m,I)=>{const K=(I===0?
r:r.stories[I-1])?.origin?.page,X=K&&(I===0||K.name===m?.name)?(0,s.basename)(K.path):(0,s.basename)(m?.path??"");return m?[{path:(0,s.join)(c,X),from:K?.path,text:m.text===K?.text?void 0:m.text,old:K?.
text}]:[]}),...[r,...r.absorbed].flatMap(({origin:m})=>m?i(m.folder.path,c):[])])]}commit(){const e=this.newErrors();e.length>0&&p(`The edit would break the tree: ${(0,k.OC)(e.map(l.YK))}.`,"Choose an\
other place or other dependencies. Nothing was changed.");const o=this.files(),[,i]=[...(0,ut.$z)(o,({path:d})=>d.toLowerCase()).values()].find(d=>d.length>1)??[];i&&p(`Two files would become ${i.path}\
.`,`Rename ${i.from??"one of them"} first.`);const r=[...o.flatMap(({path:d,from:E,text:m})=>E===d?m===void 0?[]:[{action:"change",path:d}]:[E===void 0?{action:"add",path:d}:{action:"move",path:d,from:E}]),
...this.draft.epics.flatMap(({absorbed:d})=>d.flatMap(({origin:E})=>E?[{action:"remove",path:E.page.path}]:[]))];if(this.target.dryRun||r.length===0)return r;const c=o.map(({path:d,from:E,text:m,old:I})=>{
const K=E!==void 0&&m!==void 0&&this.store.bytes(E);return K&&(0,it.D4)(K)!==I&&p(`${E} has changed since it was read.`,"Run the command again. Nothing was changed."),[(0,s.relative)(this.epics,d),{from:E&&
(0,s.resolve)(this.store.base,E),content:K?(0,it.sx)(K,m):m}]});return xt((0,s.resolve)(this.store.base,this.epics),new Map(c)),r}}function Yt(t,{title:e,slug:o}){e!==void 0&&(t.text=ce(t.text,(0,O.M8)(
(0,O.Xz)(t.text),"title"),(0,P.TN)(e))),t.name=t.name.replace(/-.*/s,()=>`-${(0,f.tF)(o??e??"",y(t))}`)}function ue({epics:t},e,o){let i=e;for(const r of t.toSorted((c,d)=>u(c)-u(d)))r!==o&&u(r)===i&&
_(r,++i)}function zt(t,{title:e,slug:o,number:i,goal:r,dependsOn:c=[]}){const d=c.map(K=>x(t,K)),E=i??Math.max(0,...t.epics.map(u))+1;ue(t,E);const m=(0,f.xt)({title:e,number:E,status:"draft",dependsOn:[],
goal:r}),I={kind:"epic",name:(0,f.Vb)(E,(0,f.tF)(o??e,"epic")),text:m,origin:void 0,dependsOn:d,stories:[],absorbed:[]};return t.epics.push(I),I}function le(t,e,o){const i=x(t,e),r=Math.sign(u(i)-o),c=t.
epics.filter(E=>E!==i),d=[];for(let E=o;E!==u(i);E+=r){const m=c.filter(I=>u(I)===E);if(m.length===0)break;d.push(...m)}for(const E of d)_(E,u(E)+r);_(i,o)}function Ft(t,e){return t.stories.some(({dependsOn:o})=>e.
stories.some(i=>o.includes(i)))}function me(t,e,o,i){const r=x(t,e),c=o.map(m=>{const[I,K]=A(t,m,r);return I===r?K:p(`The story "${m}" is not in ${r.name}.`,"Name stories of the epic that is split.")});
r.stories.every(m=>c.includes(m))&&p(`That would leave ${r.name} with no story.`,"Use `rename-epic`, or move fewer stories.");const d=t.epics.filter(({dependsOn:m})=>m.includes(r)),E=zt(t,i);E.stories=
r.stories.filter(m=>c.includes(m)),r.stories=r.stories.filter(m=>!c.includes(m)),E.dependsOn=r.dependsOn.filter(m=>typeof m!="string"),Ft(E,r)?E.dependsOn.push(r):Ft(r,E)&&r.dependsOn.push(E);for(const m of d)
m.dependsOn.push(E);w(r),w(E)}function pe(t,e,o){const[i,r]=[x(t,e),x(t,o)];i===r&&p(`${i.name} cannot be merged into itself.`,"Name two epics."),t.epics=t.epics.filter(c=>c!==i),r.absorbed.push(i),r.
dependsOn.push(...i.dependsOn),r.stories=b([...r.stories,...i.stories],({dependsOn:c})=>c),w(r);for(const c of t.epics)c.dependsOn=c.dependsOn.map(d=>d===i?r:d).filter(d=>d!==c)}var Mt=n(77398),he=n(13663),
ge=n(35462);function Gt(t){return t==="backlog"?"draft":t==="cancelled"?"blocked":t}function Ee(t){const e=({id:i})=>/^\d+$/.test(i);let o=Math.max(0,...t.filter(e).map(({id:i})=>Number(i)));return new Map(
t.map(i=>[i,e(i)?Number(i.id):++o]))}function ve(t){const e=t.file&&(0,O.Xz)(t.file.text),o=(0,Mt.Li)(e?.body??t.body),i=(0,he.y)(o),r=({text:L})=>/^\P{L}*acceptance criteria\P{L}*$/iu.test(L),c=i.flatMap(
({head:L,lines:H})=>[L,...H]),d=new Set(c),E=(0,ge.QA)(o).filter(L=>!d.has(L)),m=new Set([...c,...E]),I=L=>L.kind==="heading"&&L.level<3?{...L,raw:`### ${L.text}`}:L,K=(L,H)=>!m.has(L)&&!(L.kind==="bl\
ank"&&m.has(o[H-1]??L)),X=(0,Mt.vz)(o.filter(K).map(L=>L.level===1?{...L,raw:`## ${L.text}`}:L)),Q=e&&t.place.path!==t.file?.path&&t.body;return{userStory:(0,Mt.vz)(E)||t.userStory,criteria:(0,Mt.vz)(
c.filter(L=>!r(L)).map(I))||t.criteria.map((L,H)=>`${H+1}. ${L.replaceAll(`
`,`
   `)}`).join(`
`),notes:e?"":X,rest:(0,v.Bv)(e&&X,e?.yaml&&(0,v.Bv)("## Front matter of the story file",(0,P.EU)(e.yaml,"yaml")),Q&&(0,v.Bv)("## As the epics file had it",Q))}}function Oe({coverage:t,covers:e}){const o=new Set(
Object.values(t).flat()),i=e.filter(r=>!o.has(r));return i.length>0?{...t,Story:i}:t}function Me({requirements:t,unlistedRequirements:e,notes:o,unlistedStories:i}){const r=new Map,c=E=>E.map(({code:m,
text:I})=>({code:m,text:I})),d={requirements:{migrated:c(t),...e.length>0&&{prd:c(e)}}};t.length>0&&r.set(a.Xg,`${JSON.stringify(d,null,2)}
`),o.length>0&&r.set("initiative.md",`${(0,v.Bv)(...o.flatMap(({path:E,text:m})=>[`<!-- From ${(0,s.basename)(E)} -->`,m]))}
`);for(const{file:E}of i){const m=E&&(0,s.join)("unplaced",(0,s.basename)(E.path));m&&r.set(r.has(m)?(0,s.join)("unplaced",`${r.size}-${(0,s.basename)(m)}`):m,E.text)}return r}function ye(t){t.format===
"v7"&&p("These files already are a v7 tree.","Give the path of flat planning files."),t.epics.length===0&&p("These files hold no epic.","Give the path of an epics file, or of a folder that has one.");
const e=t.problems.filter(({code:L})=>/^(?:file|link)-/.test(L));e[0]&&p(`Text would be lost: ${(0,l.YK)(e[0])}.`,"Correct the file first.");const o=[...t.problems],i=Ee(t.epics),r=(0,ut.$z)(t.epics.flatMap(
({stories:L})=>L),({id:L})=>L),c=({dependsOn:L})=>L.map(H=>r.get(H)?.[0]),d=({stories:L})=>L.toSorted((H,F)=>(0,ct.vh)(H.id,F.id)),E=new Map(b(t.epics.flatMap(d),c).map((L,H)=>[L,H])),m=L=>(L&&E.get(L))??
1/0,I=L=>c(L).filter(H=>m(H)<m(L)),K=new Map,X=L=>(0,f.Vb)(i.get(L)??0,(0,f.tF)(L.title,"epic"));for(const L of t.epics)for(const[H,F]of b(d(L),I).entries())K.set(F,{folder:X(L),name:(0,f.Vb)(H+1,(0,f.
tF)(F.title,"story"))});const Q=new Map;for(const L of t.epics){const H=X(L);Q.set((0,s.join)(H,"epic.md"),(0,f.xt)({title:L.title||`Epic ${L.id}`,number:i.get(L)??0,status:Gt(L.status),dependsOn:t.epics.
filter(({id:F})=>L.dependsOn.includes(F)).map(F=>(0,ct.Bj)(i.get(F)??0)),metadata:{source:(0,l._M)(L.place),source_id:L.id,source_heading:L.heading||void 0},goal:L.body,references:L.covers.length>0?`R\
equirements: ${L.covers.join(", ")}`:""}));for(const F of L.stories){const at=c(F).flatMap((J,ot)=>{const tt=m(J)<m(F)?K.get(J):void 0;return tt?tt.folder===H?tt.name:`${tt.folder}/${tt.name}`:(o.push(
(0,l.$e)("dependency-dropped",F.place,`story ${F.id} no longer depends on ${F.dependsOn[ot]}, which ${J?"would close a loop":"is in no epic"}`)),[])});Q.set((0,s.join)(H,`${K.get(F)?.name}.md`),(0,f.H$)(
{title:F.title||`Story ${F.id}`,type:F.type,status:Gt(F.status),folder:H,dependsOn:at,metadata:{source:(0,l._M)(F.place),source_id:F.id,source_heading:F.heading||void 0,source_status:F.claims[0]?.written},
coverage:Oe(F),...ve(F)}))}}for(const{id:L,place:H,file:F}of t.unlistedStories)o.push((0,l.$e)("story-not-in-epics",H,`story ${L} is in no epic, so it is not in the tree${F?"; its file is copied to un\
placed/":""}`));return{pages:Q,beside:Me(t),warnings:o.map(l.YK)}}var $e=n(91955),Ht=n(58204);function Zt(t,{pages:e,beside:o}){const i=new Map([...e].map(([r,c])=>[r,{content:c}]));xt((0,s.join)(t,"e\
pics"),i,new Map([...o].map(([r,c])=>[(0,s.join)(t,r),c])))}async function kt({folder:t,store:e=".",dryRun:o},i){const r=(0,s.resolve)(t,e),c=(0,s.join)(r,"epics");o||Lt(r),(0,z.existsSync)(c)&&(!(0,z.
statSync)(c).isDirectory()||(0,z.readdirSync)(c).length>0)&&p(`${(0,s.join)(e,"epics")} already exists, and is never overwritten.`,"Give --initiative-store another folder.");const d=[...i.beside].filter(
([K,X])=>{const Q=(0,nt.io)((0,s.join)(r,K));return Buffer.isBuffer(Q)?Q.toString()!==X&&p(`${(0,s.join)(e,K)} already exists, and is never overwritten.`,"Move it away, or give --initiative-store anot\
her folder."):!0});o||Zt(r,{...i,beside:new Map(d)});const{report:E}=o?await(0,$e.p)(K=>(Zt(K,i),(0,Ht.T)({folder:K}))):await(0,Ht.T)({folder:t,store:e,inventory:i.beside.has(a.Xg)?(0,s.join)(e,a.Xg):
void 0}),m=[...i.pages.keys()],I=m.filter(K=>/[\\/]epic\.md$/.test(K)).length;return{initiative_store:e,epics_created:I,stories_created:m.length-I,inventory_path:i.beside.has(a.Xg)?(0,s.join)(e,a.Xg):
null,validation:E,exit_code:+(E.summary.errors>0),changes:[...m.map(K=>(0,s.join)("epics",K)),...i.beside.keys()].map(K=>({action:"add",path:(0,s.join)(e,K)}))}}var Xt=n(93024),Pe=n(54004);const we=$.
YjP().refine(P.TN,"must not be empty"),_e=$.YjP().trim().regex(/^\d{1,6}$/,"must be a number").transform(Number),Vt=$.KCZ([$.YOg($.YjP()),$.YjP().transform(t=>[t])]).default([]),pt=$.KCZ([$.YjP(),$.YOg(
$.YjP()).transform(v.p_)]).optional(),Qt={nn:_e,title:we,status:$.k5n(vt.f).default("draft"),depends_on:$.YOg($.YjP().trim()).default([])},Te=$.rej({...Qt,type:$.k5n(Xt.K),user_story:$.YjP().optional(),
acceptance_criteria:Vt,technical_notes:pt,coverage:$.g1P($.YjP(),Vt).default({})}),je=$.rej({title:$.YjP().default(""),intent:$.YjP().default(""),inventory:Pe.inventorySchema.optional(),epics:$.YOg($.
rej({...Qt,intent:pt,shared_context:pt,story_sequence:pt,references:pt,stories:$.YOg(Te).default([])})).min(1,"needs at least one epic")}),dt=(t,e)=>(0,f.Vb)(t.nn,(0,f.tF)(t.title,e));function De(t,e,o){
const[i,r]=o.split(/^\d+\.\d+$/.test(o)?".":"/").reverse().map(E=>Number((0,a.rl)(`${E}-`))),c=r===void 0?e:t.epics.find(E=>E.nn===r),d=c?.stories.find(E=>E.nn===i);return!c||!d?o:c===e?dt(d,"story"):
`${dt(c,"epic")}/${dt(d,"story")}`}function Se(t){return t.epics.map(e=>{const o=dt(e,"epic"),i=(0,f.xt)({...e,number:e.nn,dependsOn:e.depends_on.map(c=>(0,a.rl)(`${c}-`)?(0,ct.Bj)(parseInt(c)):c),goal:e.
intent,context:e.shared_context,sequence:e.story_sequence}),r=e.stories.toSorted((c,d)=>c.nn-d.nn).map(c=>(0,a.ZZ)(dt(c,"story"),(0,s.join)(o,`${dt(c,"story")}.md`),(0,f.H$)({...c,folder:o,dependsOn:c.
depends_on.map(d=>De(t,e,d)),userStory:c.user_story,criteria:(0,v.p_)(c.acceptance_criteria.map((d,E)=>/^\W*AC\d/.test(d)?d:`AC${E+1}: ${d}`)),notes:c.technical_notes})));return{name:o,path:o,nn:(0,a.
rl)(o),page:(0,a.ZZ)(o,(0,s.join)(o,"epic.md"),i),stories:r,unnumbered:[]}})}function Ae(t){const e=(0,nt.io)(t),o=Buffer.isBuffer(e)?(0,k.hN)(e,je):{faults:[`${t}: ${e.cause}`]};if(o.faults)return o;
const i=o.value,r=Se(i),c=(0,vt.P9)(r,r,!0).map(m=>`${m.path}: ${m.message} (${m.code})`);if(c.length>0)return{faults:c};const d=new Map;i.inventory&&d.set(a.Xg,`${JSON.stringify(i.inventory,null,2)}
`),(i.title||i.intent)&&d.set("initiative.md",`${(0,v.Bv)(`# ${(0,P.TN)(i.title)||"Initiative"}`,i.intent.trim())}
`);const E=r.flatMap(({page:m,stories:I})=>[...m?[m]:[],...I]);return{value:{pages:new Map(E.map(m=>[m.path,m.text??""])),beside:d}}}function Jt(t,e,o){const{stories:i}=t;o!==void 0&&(o<1||o>i.length+
1)&&p(`There is no place ${o} in ${t.name}.`,`Give a number from 1 to ${i.length+1}.`);const r=i.findIndex(({dependsOn:c})=>c.includes(e));i.splice(o===void 0?r<0?i.length:r:o-1,0,e),w(t)}function Ie(t,e,{
title:o,slug:i,type:r="feature",number:c,dependsOn:d=[]}){const E=x(t,e),m={kind:"story",name:(0,f.Vb)(0,(0,f.tF)(i??o,"story")),text:(0,f.H$)({title:o,type:r,status:"draft",folder:E.name,dependsOn:[]}),
origin:void 0,dependsOn:d.map(I=>A(t,I,E)[1])};Jt(E,m,c)}function Le(t,e,o){const[i,r]=A(t,e),c=o.epic===void 0?i:x(t,o.epic);c===i&&o.number===void 0||(i.stories=i.stories.filter(d=>d!==r),w(i),Jt(c,
r,o.number))}var ht=n(51817),Tt=n(31654),ft=n(95377);function jt(t){const e=t.optional("nn");if(e!==void 0&&!/^\d{1,6}$/.test(e))throw new ft.e(`--nn is "${e}", which is not a number.`);return e===void 0?
void 0:Number(e)}function qt(t=""){return t.split(",").map(e=>e.trim()).filter(Boolean)}function te(t,...e){if(!e.some(o=>t.has(o)))throw new ft.e(`Give ${e.map(o=>`--${o}`).join(" or ")}.`)}function Dt(t){
te(t,"title","slug");const[e,o]=[t.optional("title"),t.optional("slug")];if(e!==void 0&&!(0,P.TN)(e))throw new ft.e("--title is empty.");return{title:e,slug:o}}function St(t){return{title:t.text("titl\
e"),slug:Dt(t).slug,number:jt(t),dependsOn:qt(t.optional("depends-on"))}}function At(t,{dryRun:e}){return[...t.map(({action:o,path:i,from:r})=>`${o} ${r===void 0?"":`${r} \u2192 `}${i}`),`${(0,v.U9)(t.
length,"change")}${e?", none written in this dry run":""}.`]}function rt(t){return(e,o,i)=>{const r=new Nt(i);t(r.draft,o,e);const c=r.commit();return{json:{dry_run:i.dryRun,changes:c},text:At(c,i).join(
`
`)}}}function ee(t,e,o=[]){const i=[...o,...t.validation.findings.map(ht.YK),...At(t.changes,e)];return{json:{...t,warnings:o,dry_run:e.dryRun},text:process.stdout.isTTY?i.join(`
`):void 0,failed:t.exit_code>0}}const Ce={async generate(t,e,o){const i=Ae((0,s.resolve)(e));return i.faults?{json:{error:"invalid spec",details:i.faults},text:void 0,failed:!0}:ee(await kt(o,i.value),
o)},async migrate(t,e,o){const i=ye((0,ht.i_)(e));return ee(await kt(o,i),o,i.warnings)},"add-epic":rt((t,e,o)=>zt(t,{...St(o),goal:o.optional("goal")})),"rename-epic":rt((t,e,o)=>Yt(x(t,e),Dt(o))),"r\
enumber-epic":rt((t,e,o)=>le(t,e,jt(o)??Number(o.text("nn")))),"split-epic":rt((t,e,o)=>me(t,e,qt(o.text("stories")),St(o))),"merge-epics":rt((t,e,o)=>pe(t,e,o.text("into"))),"add-story":rt((t,e,o)=>Ie(
t,e,{...St(o),type:o.optionalChoice("type",Xt.K)})),"rename-story":rt((t,e,o)=>Yt(A(t,e)[1],Dt(o))),"move-story":rt((t,e,o)=>{te(o,"into","nn"),Le(t,e,{epic:o.optional("into"),number:jt(o)})}),async"d\
erive-deps"(t,e,o){const i=new Nt(o),r=await q(i,o.folder),c=i.commit(),d=[...r.epics,...r.stories].map(({name:E,depends_on:m,reason:I})=>`${E} depends on ${m.join(", ")||"nothing"}: ${(0,P.TN)(I)}`);
return{json:{dry_run:o.dryRun,changes:c,proposal:r},text:[...d,...At(c,o)].join(`
`)}},coverage(t,e,{store:o="."}){const i=(0,ht.$Y)((0,ht.i_)(o));return{json:i,text:(0,ht._)(i)}}},ne=t=>t.match(/(?<=--)[a-z-]+/g)??[];function xe(t){return Object.hasOwn(Tt.t,t)}async function Re(t){
const[e="",...o]=t.words;if(!xe(e))throw new ft.e(e?`There is no command "initiative ${e}".`:"Name a command.");const i=Tt.t[e],r=Object.values(Tt.t).flatMap(ne).find(d=>t.has(d)&&!ne(i).includes(d));
if(r)throw new ft.e(`${e} takes no --${r}.`);if(o.length!==Number(/^[A-Z]/.test(i)))throw new ft.e(`Write it as: initiative ${e} ${i}`);const c={folder:process.cwd(),store:t.optional("initiative-store"),
dryRun:t.has("dry-run")};return Ce[e](t,o[0]??"",c)}}),58106:((G,B,n)=>{n.d(B,{BA:()=>M,Bb:()=>g,NU:()=>p,cn:()=>a,d8:()=>l,e6:()=>O,gu:()=>f,tw:()=>u});var s=n(51455),$=n.n(s),S=n(76760),T=n.n(S),v=n(
91955),P=n(10308);function M(y,_,w){return(0,v.p)(async j=>{const U=new P.T(j);return await y.run(["clone","--quiet","--shared","--no-checkout","--template=",".",j]),await U.run(["remote","remove","or\
igin"]),await U.run(["checkout","--quiet","--detach",_]),w(U)})}async function h(y){return await y.run(["status","--porcelain","--untracked-files=no"])===""}async function O(y,_,w){return await y.findCommit(
"HEAD")===_&&await h(y)?w(y):M(y,_,w)}async function l(y,_,w){if(!await h(y))return M(y,_,w);const j=await y.query(["symbolic-ref","--quiet","--short","HEAD"])??await y.commit("HEAD");await u(y,_);try{
return await w(y)}finally{await y.attempt(["checkout","--quiet","--force",j,"--"])}}async function f(y){const _=await y.list(["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-\
directory"]);if(_.length===0)return;const w=(0,S.resolve)(y.folder,await y.run(["rev-parse","--git-path","info/exclude"]));await(0,s.mkdir)((0,S.dirname)(w),{recursive:!0}),await(0,s.appendFile)(w,_.map(
j=>`
/${j.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}async function a(y){return await y.run(["add","--all"]),y.run(["write-tree"])}async function p(y,_){await y.run(["read-tree","--reset","-u",_]),await y.run(
["clean","--quiet","--force","-d"])}async function g(y,_,w){w.length>0&&await y.run(["restore",`--source=${_}`,"--staged","--worktree","--",...w])}async function u(y,_){await y.run(["checkout","--quie\
t","--force","--detach",_])}}),39102:((G,B,n)=>{n.d(B,{$q:()=>u,BJ:()=>j,Md:()=>f,P6:()=>a,SC:()=>O,Tt:()=>x,g7:()=>w,p6:()=>p,sm:()=>y,uv:()=>_,wG:()=>U,zu:()=>g});var s=n(51455),$=n.n(s),S=n(76760),
T=n.n(S),v=n(15330),P=n(48522),M=n(91955);function h({subject:A,trailers:b}){const W=Object.entries(b).flatMap(([R,D])=>[D].flat().map(Y=>`${R}: ${(0,v.pj)(String(Y))}`));return`${(0,v.pj)(A)}

${W.join(`
`)}
`}function O(A,b,W,R,D){return A.run(["commit-tree",b,...W.flatMap(Y=>["-p",Y])],{input:h(R),env:D?{GIT_AUTHOR_DATE:D,GIT_COMMITTER_DATE:D}:{}})}async function l(A,b,W,R){const D=await A.run(["log","-\
-no-walk","--no-show-signature","--format=%ct",...W,"--"]);return O(A,b,W,R,`@${Math.max(...D.split(`
`).map(Number))} +0000`)}async function f(A,b,W){const R=await A.attempt(["merge-tree","--write-tree","--name-only","--no-messages","-z",b,W]),[D,...Y]=R.stdout.toString().split("\0").filter(Boolean);
if(D===void 0)throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${R.stderr}`);return{tree:D,conflicts:Y,clean:R.code===0}}async function a(A,b,W,R){const{tree:D,conflicts:Y,clean:Z}=await f(
A,b,W);if(Z)return l(A,D,[b,W],R);throw x(`"${R.subject}" has conflicts in ${Y.map(v.aY).join(", ")}.`)}function p(A,b,W){return(0,M.p)(async R=>{const D={GIT_INDEX_FILE:(0,S.join)(R,"index")},Y=(0,S.
join)(R,"content");await A.run(["read-tree",b],{env:D});for(const[Z,C]of W){await(0,s.writeFile)(Y,C);const N=await A.run(["hash-object","-w","--no-filters",Y]);await A.run(["update-index","--add","--\
cacheinfo","100644",N,Z],{env:D})}return A.run(["write-tree"],{env:D})})}async function g(A,b,W,R){return l(A,await p(A,b,W),[b],R)}async function u(A,b,W){return(await A.list(["log","-z","--no-show-s\
ignature","--reverse","--topo-order","--format=%H %P%n%s%n%(trailers:only,unfold)",W,"--not",...[b].flat(),"--"])).map(D=>{const[Y="",Z="",...C]=(0,v.PF)(D).split(`
`),[N="",...V]=Y.trim().split(" "),q=C.flatMap(z=>{const[,k,it]=/^([^:]+): (.+)$/.exec(z)??[];return k&&it?[[k,it]]:[]});return{id:N,parents:V,subject:Z,trailers:q}})}function y(A,b){return A.flatMap(
({trailers:W})=>W).flatMap(([W,R])=>W.toLowerCase()===b.toLowerCase()?[R]:[])}async function _(A,b,W,R){return y((await u(A,W,R)).reverse(),b)}function w(A,b){return A.run(["rev-parse",`${b}^{tree}`])}
async function j(A,b,W){return(await A.list(["log","-z","--no-show-signature","--format=%H%B",`${b}..${W}`,"--"])).map(D=>({id:D.slice(0,40),message:D.slice(40)}))}async function U(A,b){const W=b.map(
({id:D})=>`${D}
`).join("");if(!W)return[];const R=await A.run(["diff-tree","--stdin","-r","-z","--name-only","--no-commit-id"],{input:W});return[...new Set(R.split("\0").filter(Boolean))].sort()}function x(A){return new P.
gn("merge-conflict",A,"Merge the base branch into this ticket's branch, resolve the conflicts and push.")}}),10308:((G,B,n)=>{n.d(B,{T:()=>l});var s=n(31421),$=n.n(s),S=n(81260),T=n(48522),v=n(69304);
const P=["core.hooksPath=/dev/null","core.fsmonitor=false","commit.gpgSign=false","gc.auto=0","maintenance.auto=false"].flatMap(f=>["-c",f]),M="github-actions[bot]",h="41898282+github-actions[bot]@use\
rs.noreply.github.com",O={GIT_AUTHOR_NAME:M,GIT_AUTHOR_EMAIL:h,GIT_COMMITTER_NAME:M,GIT_COMMITTER_EMAIL:h,GIT_TERMINAL_PROMPT:"0",GIT_LFS_SKIP_SMUDGE:"1",GIT_LITERAL_PATHSPECS:"1",GIT_NO_REPLACE_OBJECTS:"\
1",LC_ALL:"C"};class l{folder;constructor(a){this.folder=a}static topOf(a){return new l(a).query(["rev-parse","--show-toplevel"])}static async open(a){const p=await l.topOf(a);if(p!==void 0)return new l(
p);throw new T.gn("bad-input",`${a} is not inside a git clone.`,"Run this in a clone of the repository. In a workflow, add `actions/checkout` before this step.")}async attempt(a,{input:p,env:g}={}){const u=[],
y=[];return{code:await(0,S.m)("git",[...P,...a],{cwd:this.folder,env:(0,v.Qc)({...O,...g}),input:p===void 0?void 0:Buffer.from(p),silent:!0,ignoreReturnCode:!0,listeners:{stdout:w=>u.push(w),stderr:w=>y.
push(w)}}),stdout:Buffer.concat(u),stderr:Buffer.concat(y).toString().trim()}}async*stream(a,{input:p,env:g}={}){const u=(0,s.spawn)("git",[...P,...a],{cwd:this.folder,env:(0,v.Qc)({...O,...g})});let y="";
u.stderr.on("data",w=>y+=w.toString()),u.on("error",w=>y+=w.message);const _=new Promise(w=>u.on("close",w));if(u.stdin.on("error",()=>{}).end(p),yield*u.stdout,await _!==0)throw new Error(`git ${a[0]}\
 failed: ${y.trim()}`)}async bytes(a,p){const g=[];for await(const u of this.stream(a,p))g.push(u);return Buffer.concat(g)}async run(a,p){const{code:g,stdout:u,stderr:y}=await this.attempt(a,p);if(g!==
0)throw new Error(`git ${a[0]} failed: ${y}`);return u.toString().replace(/\n$/,"")}async list(a){return(await this.bytes(a)).toString().split("\0").filter(Boolean)}async query(a){const{code:p,stdout:g}=await this.
attempt(a);return p===0?g.toString().trim():void 0}findCommit(a){return this.query(["rev-parse","--verify","--quiet","--end-of-options",`${a}^{commit}`])}async commit(a){const p=await this.findCommit(
a);if(p)return p;throw new T.gn("bad-input",`This clone has no commit \`${a}\`.`,"Check the name, or fetch it first.")}async isAncestor(a,p){return await this.query(["merge-base","--is-ancestor",a,p])!==
void 0}async cutOffParents(a){const p=await this.query(["rev-list","--max-parents=0",a,"--"]);return((await this.run(["cat-file","--batch"],{input:`${p}
`})).match(/^\w+ commit \d+\ntree \w+\n(?:parent \w+\n)*/gm)??[]).flatMap(y=>y.match(/(?<=^parent )\w+/gm)??[])}async mergeBase(a,p){const g=await this.query(["merge-base",a,p]);if(g)return g;if((await this.
cutOffParents(p)).includes(a))return a;throw new T.gn("bad-input",`The commits ${a.slice(0,7)} and ${p.slice(0,7)} share no history in this clone.`,"Check the base and the head. In a shallow clone, ru\
n `git fetch --unshallow`.")}async readFile(a,p){const{code:g,stdout:u}=await this.attempt(["cat-file","blob",`${a}:${p}`]);return g===0?u:void 0}}}),19531:((G,B,n)=>{n.d(B,{S:()=>l,e:()=>O});var s=n(
90081),$=n(44948),S=n(7469),T=n(93543),v=n(28409);const P=["backlog","ready-for-dev","in-progress","review","done"],M=f=>f==="draft"?"backlog":f;function h({id:f,claims:a}){const[p,...g]=a.filter(({status:u})=>u);
return[...a.filter(({status:u,source:y})=>!u&&y!=="epics").map(u=>(0,v.$e)("story-bad-status",u,`the status "${u.written}" of story ${f} is not known`,(0,v.pA)(u.written,P))),...g.filter(({status:u})=>M(
u)!==M(p?.status)).map(u=>(0,v.$e)("story-status-mismatch",u,`story ${f} is "${u.written}" here, but "${p?.written}" at ${(0,v._M)(p??u)}`))]}function O(f){const{sprintFiles:a,unlistedStories:p}=f,g=(0,T.
TQ)(f),u=new Set(g.map(({id:w})=>(0,$.T4)(w))),y=new Set(g.map(({id:w})=>(0,$.T4)(w).replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),_=({id:w,sprintKey:j,status:U})=>j===void 0&&U!=="cancelled"&&!y.has(
`${(0,$.T4)(w)}\u2026`);return[...p.filter(({id:w})=>!u.has((0,$.T4)(w))).map(({id:w,place:j})=>(0,v.$e)("story-not-in-epics",j,`story ${w} is in no epics file; add it there, or remove it here`)),...g.
filter(w=>a.length>0&&_(w)).map(({id:w,place:j})=>(0,v.$e)("story-not-in-sprint",j,`story ${w} is missing from ${a.join(" and ")}`))]}function l(f){const a=(0,T.TQ)(f),p=(0,T.z1)(f),g=(0,s.$z)(a,({id:j})=>(0,$.
T4)(j)),u=new Set(p.map(({id:j})=>j)),y=p.some(({file:j})=>j),_=j=>{const{id:U,place:x,status:A,criteria:b,file:W,claims:R}=j,D=g.get((0,$.T4)(U))?.[0]??j,Y=j.heading===""&&!W,[Z]=R.filter(C=>C.source===
"sprint"&&["ready","in-progress","review"].includes(C.status??""));return[D!==j&&(0,v.z3)("story-duplicate",x,`story ${U} is also defined at ${(0,v._M)(D.place)}; give one of them another number`),b.length===
0&&A!=="cancelled"&&!Y&&(0,v.$e)("story-no-criteria",x,`story ${U} has no acceptance criteria`),y&&!W&&Z&&(0,v.$e)("story-file-missing",Z,`story ${U} is "${Z.written}", but has no story file`),...j.dependsOn.
map(C=>!u.has(C)&&(0,v.$e)("story-dep-unresolved",x,`story ${U} depends on "${C}", which is no story`))].filter(C=>typeof C=="object")},w=(0,S.L)(new Map(a.map(({id:j,dependsOn:U})=>[j,U]))).flatMap(({
members:[j=""],text:U})=>(g.get((0,$.T4)(j))??[]).slice(0,1).map(({place:x})=>(0,v.z3)("story-dep-cycle",x,`these depend on each other: ${U}`)));return[...a.flatMap(_),...w,...p.flatMap(h),...O(f)]}}),
51817:((G,B,n)=>{n.d(B,{il:()=>g.il,z1:()=>s.z1,Gb:()=>u.G,$Y:()=>$,_:()=>S,de:()=>a,r3:()=>s.r3,xt:()=>_.xt,T4:()=>h.T4,PU:()=>s.PU,Wy:()=>y.W,Ys:()=>_.Vb,YK:()=>l.YK,Xz:()=>M.Xz,i_:()=>p.i,Lh:()=>v.
L,rx:()=>P.r,tF:()=>_.tF,_$:()=>T._,Nv:()=>f.Nv,TQ:()=>s.TQ,H$:()=>_.H$,_M:()=>l._M,xk:()=>s.xk});var s=n(93543);function $(w){const j=(0,s.TQ)(w),U=new Set(j.flatMap(({covers:x})=>x));return{stories:j.
map(({id:x,title:A,place:b,criteria:W,coverage:R,covers:D})=>{const Y=new Set(Object.values(R).flat());return{id:x,title:A,path:b.path,criteria:{...Object.fromEntries(W.map((Z,C)=>[`AC${C+1}`,[]])),...R},
other_codes:D.filter(Z=>!Y.has(Z))}}),uncovered:w.requirements.map(({code:x})=>x).filter(x=>!U.has(x))}}function S({stories:w,uncovered:j}){const U=(x,A)=>`  ${x}: ${A.join(", ")||"none"}`;return[...w.
flatMap(({id:x,title:A,criteria:b,other_codes:W})=>[`${x} ${A}`,...Object.entries(b).map(([R,D])=>U(R,D)),...W.length>0?[U("The story as a whole",W)]:[]]),...j.length>0?[`In no story: ${j.join(", ")}`]:
[]].join(`
`)}var T=n(70538),v=n(51350),P=n(54496),M=n(67195),h=n(44948),O=n(19531),l=n(28409),f=n(32194);function a(w){const{format:j,epics:U,requirements:x,problems:A}=w,b=j==="v7"?String:f.Nv,W=(0,O.e)(w).filter(
({code:R})=>R==="story-not-in-epics");return{format:j,epics:U.map(R=>({id:R.id,title:R.title,status:b(R.status),depends_on:R.dependsOn,covers:R.covers,...R.place,stories:R.stories.map(D=>({id:D.id,title:D.
title,status:b(D.status),acceptance_criteria:D.criteria,depends_on:D.dependsOn,covers:D.covers,type:D.type,user_story:D.userStory,tasks:D.tasks,files:D.files.map(({path:Y})=>Y),...D.place}))})),requirements:x.
map(({code:R,text:D})=>({code:R,text:D})),warnings:[...A,...W].map(l.YK)}}var p=n(49106),g=n(54251),u=n(66732),y=n(9593),_=n(18952)}),18952:((G,B,n)=>{n.d(B,{H$:()=>p,TL:()=>O,Vb:()=>h,tF:()=>M,xt:()=>a});
var s=n(38815),$=n(48007),S=n(15330),T=n(87979),v=n(44948);const P=40;function M(g,u){const _=[...(g.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(
/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??[u]).join("-")];if(_.length<=P)return _.join("");const w=_.lastIndexOf("-",P);return _.slice(0,w>P/2?w:P).join("").replace(/-$/,"")}function h(g,u){return`${(0,v.Bj)(
g)}-${u}`}function O(g){return JSON.stringify(g).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,T.e)}function l(g,{title:u,dependsOn:y,metadata:_},w){const j=[`title: ${O((0,S.TN)(u))}`,...g,`depends_on: [${y.
map(O).join(", ")}]`],U=_?(0,s.As)({metadata:_},{lineWidth:0,blockQuote:!1}):"";return`---
${j.join(`
`)}
${U}---

${(0,$.Bv)(`# ${(0,S.TN)(u)}`,...w)}
`}const f=(g,u)=>(0,$.Bv)(`## ${g}`,u?.trimEnd());function a(g){return l([`epic: "${(0,v.Bj)(g.number)}"`,`status: ${g.status}`],g,[f("Goal",g.goal),f("Shared Context",g.context),f("Story Sequence",g.
sequence),f("References",g.references)])}function p(g){const{userStory:u="",coverage:y={}}=g;return l([`type: ${g.type}`,`status: ${g.status}`,`epic: ${O(g.folder)}`],g,[g.type==="task"?u:["<!-- USER_\
STORY_START -->",u,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),f("Acceptance Criteria",g.criteria),f("Technical Notes",g.notes),f("Coverage",(0,$.p_)(Object.entries(y).map(([_,w])=>`${_}: ${w.join(", ")}`))),g.rest])}}),58204:((G,B,n)=>{n.d(B,{T:()=>g});var s=n(
76760),$=n(90081),S=n(3488),T=n(44948),v=n(28409),P=n(54251),M=n(67195),h=n(22835),O=n(63094);function l({name:u,nn:y,page:_,stories:w}){return{folder:u,nn:(0,T.Bj)(y??0),title:_?(0,M.M8)(_,"title"):"",
status:_?(0,M.M8)(_,"status").toLowerCase():"",depends_on:(0,O.hk)(_),stories:w.map(j=>({basename:j.name,nn:(0,T.Bj)(j.nn??0),title:(0,M.M8)(j,"title"),type:(0,M.M8)(j,"type").toLowerCase(),status:(0,M.
M8)(j,"status").toLowerCase(),depends_on:(0,O.hk)(j),body_len:j.body.length}))}}async function f(u,y,_,w){const j=(0,O.Zc)(u,y),U=_.epic?.trim().replace(/[\\/]$/,"").normalize().toLowerCase(),x=j.filter(
({name:D})=>U===void 0||D.normalize().toLowerCase()===U),{requirements:A,problems:b}=!w&&_.store===void 0&&u.find((0,s.join)((0,s.dirname)(y),O.Xg))?(await Promise.all([n.e(2047),n.e(4004)]).then(n.bind(
n,54004))).usualInventory(u,(0,s.dirname)(y)):{requirements:w??[],problems:[]},W=new S.NC(A.map(({code:D})=>D)),R=({path:D})=>j.some(Y=>(0,P.FK)(Y.path,D)&&!x.includes(Y));return{format:"v7",path:y,findings:[
...u.problems.filter(D=>!R(D)),...b,...(0,h.P9)(j,x,_.lax??!1)],names:j.map(({name:D})=>D),epics:x.map(l),requirements:A,citations:j.flatMap(D=>D.stories.map(({name:Y,text:Z=""})=>[`${D.name}/${Y}`,W.
mentionedIn(Z)]))}}async function a(u){const{folder:y,store:_=".",inventory:w}=u,j=w===void 0?void 0:(await Promise.all([n.e(2047),n.e(4004)]).then(n.bind(n,54004))).readInventory((0,s.resolve)(y,w),w),
U=new P.il(y,_),x=U.find(_),A=x==="file"?new P.il(y,(0,s.dirname)(_)):U,b=x==="folder"?(0,O.cy)(A):void 0;if(b!==void 0)return f(A,b,u,j);const{planningIn:W}=await Promise.all([n.e(2047),n.e(2352),n.e(
2926),n.e(9106),n.e(9426)]).then(n.bind(n,49106)),R=x&&W(A,x==="file"?_:void 0);if(R&&R.format!=="v7"&&R.epics.length+R.problems.length>0)return(await n.e(4916).then(n.bind(n,64916))).checkPlanning(R,
_,u,j);const D=x==="folder"?(0,O.yn)(A,_):void 0;if(D!==void 0)return f(A,D,u,j);const Y=(0,s.join)(_,"epics"),C=[...A.problems,(0,v.z3)("no-epics-dir",{path:Y},"there is no such folder, and no epics \
file in the usual places; name the folder that holds `epics` or epics.md",R?.format==="v7"?(0,s.join)(_,".."):void 0)];return{format:"v7",path:Y,findings:C,names:[],epics:[],requirements:[],citations:[]}}
function p(u,y){return Object.fromEntries((0,$.mQ)(u.map(_=>_[y])))}async function g(u){const{format:y,path:_,findings:w,names:j,epics:U,requirements:x,citations:A}=await a(u);if(u.epic!==void 0&&U.length===
0&&!w.some(({code:C})=>C==="no-epics-dir")){const C=j.find(N=>N.includes(u.epic??""))??(0,v.pA)(u.epic,j);w.push((0,v.z3)("epic-filter-not-found",{path:_},`there is no epic "${u.epic}"`,C))}const b=new Map;
for(const[C,N]of A)for(const V of N)b.has(V)||b.set(V,[]),b.get(V)?.push(C);const W=new Map([...b].map(([C,N])=>[(0,S.DQ)(C),N])),R=x.map(({code:C,text:N})=>({code:C,text:N,covered_by:W.get((0,S.DQ)(C))??
[]})),D=x.filter(({code:C})=>!W.has((0,S.DQ)(C)));for(const{code:C,place:N}of D)w.push((u.coverageStrict?v.z3:v.$e)("coverage-missing",y==="v7"?{path:_}:N,`no story mentions ${C}`));const Y=U.flatMap(
C=>C.stories),Z=w.filter(({level:C})=>C==="error").length;return{report:{findings:w,summary:{epics:U.map(({stories:C,...N})=>({...N,story_count:C.length,story_status_counts:p(C,"status"),stories:C})),
story_count:Y.length,story_status_counts:p(Y,"status"),story_type_counts:p(Y,"type"),errors:Z,warnings:w.length-Z,mentioned_requirements:[...b.keys()].sort(),coverage_missing:D.map(({code:C})=>C).sort()}},
format:y,coverage:R.sort((C,N)=>(0,T.vh)(C.code,N.code))}}}),48007:((G,B,n)=>{n.d(B,{Bv:()=>s,U9:()=>v,p_:()=>S,tp:()=>T,uW:()=>$});function s(...P){return P.filter(Boolean).join(`

`)}function $(P,M){return M?`### ${P}

${M}`:""}function S(P){return P.map(M=>`- ${M.replaceAll(`
`,`
  `)}`).join(`
`)}function T(P,M){return M.length===0?"":[P,P.map(()=>"---"),...M].map(h=>`| ${h.join(" | ")} |`).join(`
`)}function v(P,M,h=`${M}s`){return`${P} ${P===1?M:h}`}}),35024:((G,B,n)=>{n.d(B,{FG:()=>a,JH:()=>h,Ye:()=>v,ZS:()=>l,c4:()=>f,kl:()=>M,ng:()=>P});var s=n(42047),$=n(64377),S=n(48522),T=n(87979);const v=s.
YjP().regex(/^[0-9a-f]{40}$/),P=s.Whr().positive(),M=s.YjP().regex(/^[a-z0-9-]{1,60}$/),h=[1,2,3,4],l=s.Ikc({step:s.k5n(["plan","execute","verify","gate","close"]),ticket:P,subject:s.YjP(),epoch:s.Whr(),
gate:s.euz(h).optional(),base:v.optional(),head:v.optional()}).extend({v:s.euz(1),id:M,epic:P,merge:v.optional(),keys:s.YjP().optional(),tries:s.Whr(),started:$.w$(),local:s.zMY()});function f(p,g){return p.
step===g.step&&p.ticket===g.ticket&&p.subject===g.subject}function a(p){const g=l.safeParse((0,T.q)(p)).data;if(g)return g;throw new S.gn("bad-input","The `attempt` input is not an attempt that this v\
ersion of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((G,B,n)=>{n.d(B,{b:()=>S});var s=n(77598),$=n.n(s);function S(T){return(0,s.createHash)("sha256").update(
T).digest("hex")}}),81076:((G,B,n)=>{n.d(B,{D4:()=>h,PH:()=>$,QL:()=>S,gZ:()=>s,sx:()=>O});const s=1e7,$="the file is over 10 MB, which is too large to read; split it",S="the file is not UTF-8, UTF-16\
 or Windows-1252 text; save it as UTF-8",T="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
v=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function P({0:l,1:f,2:a,3:p}){if(l===255&&f===254||l&&f===0&&p===0)return"utf-16le";if(l===254&&
f===255||f&&l===0&&a===0)return"utf-16be"}function M(l){const f=P(l),a=!f&&Buffer.isBuffer(l)?l.toString():"\uFFFD";if(!a.startsWith("\uFEFF")&&!a.includes("\uFFFD"))return{text:a,encoding:"utf-8"};try{
return{text:new TextDecoder(f,{fatal:!0}).decode(l),encoding:f??"utf-8"}}catch{const p=Buffer.from(l).toString("latin1").replace(/[\x80-\x9f]/g,g=>T.charAt(g.charCodeAt(0)-128));return f||p.startsWith(
"\xEF\xBB\xBF")||v.test(p)?void 0:{text:p,encoding:"windows-1252"}}}function h(l){const f=M(l)?.text;if(!(f===void 0||f.includes("\0")))return f.includes("\r")?f.replace(/\r*\n|\r/g,`
`):f}function O(l,f){const{text:a="",encoding:p="utf-8"}=M(l)??{},u=([239,254,255].includes(l[0]??0)&&p!=="windows-1252"?"\uFEFF":"")+f.replaceAll(`
`,/\r\n?|\n/.exec(a)?.[0]??`
`);if(p==="utf-16le")return Buffer.from(u,"utf16le");if(p==="utf-16be")return Buffer.from(u,"utf16le").swap16();if(p==="utf-8")return Buffer.from(u);const y=Buffer.from(u.replace(/[Œ-™]/g,_=>String.
fromCharCode(128+T.indexOf(_))),"latin1");return h(y)===f?y:Buffer.from(u)}}),41300:((G,B,n)=>{n.d(B,{$f:()=>P,$t:()=>p,Np:()=>a,O6:()=>l,Sz:()=>O,d$:()=>v,oC:()=>T,ub:()=>f,yB:()=>M});var s=n(42047),
$=n(15330),S=n(95305);const T=["CRITICAL","HIGH","MEDIUM","LOW"],v=["critical","high","medium","low"],P=s.Ikc({id:s.YjP(),severity:s.k5n(T),type:s.YjP(),summary:s.YjP(),detail:s.YjP(),file_line:s.YjP(),
proof:s.YjP(),suggested_fix:s.YjP(),reviewer:s.YjP(),timestamp:s.YjP(),rule:s.YjP(),fingerprint:s.YjP(),waiver:s.Ikc({by:s.YjP(),decision:s.YjP(),reason:s.YjP()}).optional()}),M=s.Ikc({rule:s.YjP(),severity:s.
k5n(T),summary:s.YjP(),fix:s.YjP(),detail:s.YjP().optional(),path:s.YjP().optional(),line:s.Whr().min(1).optional(),proof:s.YjP().optional(),context:s.YjP().optional()});function h(){const g=new Map;return u=>{
const y=g.get(u)??0;return g.set(u,y+1),(0,S.b)(`${u}${y}`)}}function O(g,u,y){const _=new Date().toISOString(),[w,j]=[h(),h()];return g.map(({rule:U,severity:x,summary:A,fix:b,detail:W="",path:R="",line:D=1,
proof:Y="",context:Z=""})=>{const C=JSON.stringify([U,R,Y.trim()||A]);return{id:`F-${j(C+Z).slice(0,12)}`,severity:x,type:u,summary:(0,$.xv)(A,300),detail:(0,$.xv)(W,2e3),file_line:R&&`${R}:${D}`,proof:(0,$.
xv)(Y.trim(),300),suggested_fix:(0,$.xv)(b,600),reviewer:y,timestamp:_,rule:U,fingerprint:w(C).slice(0,16)}})}function l(g,u){return T.indexOf(g)<=v.indexOf(u)}function f(g,u){return g.filter(({severity:y,
waiver:_})=>!_&&l(y,u))}function a(g){return g.toSorted((u,y)=>T.indexOf(u.severity)-T.indexOf(y.severity))}function p({file_line:g}){const u=g.lastIndexOf(":");return u>0?{path:g.slice(0,u),line:Number(
g.slice(u+1))}:void 0}}),13749:((G,B,n)=>{n.d(B,{Lp:()=>s,vC:()=>S,w7:()=>$});function s(T){const v=new Map,P=new Map([...T.keys()].map(l=>[l,[]]));for(const[l,f]of T){const a=[...new Set(f)].filter(p=>T.
has(p));v.set(l,a.length);for(const p of a)P.get(p)?.push(l)}const M=l=>{const f=(v.get(l)??0)-1;return v.set(l,f),f===0},h=[];let O=[...T.keys()].filter(l=>v.get(l)===0);for(;O.length>0;)h.push(O),O=
O.flatMap(l=>P.get(l)??[]).filter(M);return h}function $(T){const v=new Set(s(T).flat()),P=l=>T.has(l)&&!v.has(l),M=new Set;let h=[...T.keys()].find(P);for(;h!==void 0&&!M.has(h);)M.add(h),h=T.get(h)?.
find(P);if(h===void 0)return;const O=[...M];return[...O.slice(O.indexOf(h)),h]}function S(T,v){const P=new Map,M=l=>l===void 0?0:P.get(l)?.weight??0,h=l=>[...l].reduce((f,a)=>M(a)>M(f)?a:f,void 0);for(const l of s(
T).flat()){const f=h(T.get(l)??[]);P.set(l,{weight:M(f)+v(l),previous:f})}const O=[];for(let l=h(P.keys());l!==void 0;l=P.get(l)?.previous)O.push(l);return O.reverse()}}),90081:((G,B,n)=>{n.d(B,{$z:()=>s,
F0:()=>v,FF:()=>P,Xy:()=>T,ZD:()=>S,mQ:()=>$});function s(M,h){const O=new Map;for(const l of M){const f=h(l),a=O.get(f);a?a.push(l):O.set(f,[l])}return O}function $(M){const h=new Map;for(const O of M)
h.set(O,(h.get(O)??0)+1);return h}function S(M){return[...$(M)].filter(([,h])=>h>1).map(([h])=>h)}function T(M,h){return Array.from({length:Math.ceil(M.length/h)},(O,l)=>M.slice(l*h,(l+1)*h))}class v{counts=new Map;constructor(h=[]){
for(const O of h)this.add(O)}add(h,O=1){this.counts.set(h,this.count(h)+O)}count(h){return this.counts.get(h)??0}take(h){return this.count(h)===0?!1:(this.add(h,-1),!0)}}function P(M,h,O){const l=new v(
h.map(O));return M.filter(f=>!l.take(O(f)))}}),91666:((G,B,n)=>{n.d(B,{K:()=>s,p:()=>$});function s(S){return S.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function $(S){const T=h=>`(?:${S.map(h).join("|")}\
)`,v=T(h=>h),P=T(h=>h.charAt(0).toUpperCase()+h.slice(1)),M=T(h=>h.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${v}|${P})s?(?![a-z])|(?<![A-Z])${M}S?(?![a-z]|[A-Z](?![a-z]))`)}}),67978:((G,B,n)=>{
n.d(B,{DG:()=>A,EO:()=>D,Fu:()=>U,MA:()=>R,Of:()=>W,Og:()=>O,cW:()=>b,hf:()=>Z,vk:()=>h,wK:()=>Y,xT:()=>M});var s=n(42047),$=n(15330),S=n(22926),T=n(13749),v=n(90081),P=n(93024);const M=s.YjP().max(60).
regex(/^[a-z0-9]+(-[a-z0-9]+)*$/,"must be kebab-case, such as `store-basket`"),h=50,O=256,l=5e3,f=s.YjP().trim().min(1,"must not be empty"),a=f.max(O,`GitHub allows ${O} characters in a title`).refine(
$.TN,"must not be empty"),p={labels:s.YOg(f).max(50).optional(),assignee:f.optional(),milestone:s.KCZ([f,s.aig()]).optional()},g={key:M,title:a,...p},u=s.k5n(["done","cancelled"]).optional().describe(
"Closes the ticket. A planner leaves it out."),y=s.rej({...g,instructions:f,subtasks:s.YOg(f).default([]),persona:M.default("engineer"),tier:s.k5n(S.iB).default("standard"),files:s.YOg(f).default([]),
risk:s.k5n(["normal","high"]).default("normal"),risk_reason:s.YjP().optional(),status:u}),_=s.rej({...g,type:s.k5n(P.K).default("feature"),user_story:s.YjP().default(""),acceptance:s.YOg(f).min(1,"nee\
ds at least one criterion"),covers:s.YOg(f).default([]),depends_on:s.YOg(M).max(h,`GitHub allows ${h} blockers for an issue`).default([]),tasks:s.YOg(y).min(1).max(100,"GitHub allows 100 sub-issues fo\
r an issue"),status:u}),w=s.rej({...g,stories:s.YOg(_).min(1).max(100,"GitHub allows 100 sub-issues for an issue")}),j=s.rej({code:f,text:s.YjP().default(""),evidence:s.YOg(f).optional()}),U=s.rej({version:s.
euz(1).default(1),prd:s.YjP().default(""),tech_spec:s.YjP().default(""),requirements:s.YOg(j).default([]),open_questions:s.YOg(s.rej({question:f,blocking:s.zMY().default(!1)})).optional(),...p,features:s.
YOg(w).min(1).max(98,"GitHub allows 100 sub-issues, and two are the documents")}),x=/^(?:Epic|Story|Task) (\S+): /,A=C=>x.exec(C)?.[1],b=C=>C.replace(x,"");function W(C){return C.features.flatMap(N=>N.
stories)}function R(C,N){return{...C,features:C.features.map(V=>({...V,stories:V.stories.map(N)}))}}function D(C){return new Map(W(C).map(N=>[N.key,N.depends_on]))}function Y(C){const N=(0,T.w7)(C);return N?
[`these Stories wait for each other: ${N.join(" \u2192 ")}`]:[]}function Z(C){const N=W(C),V=[...C.features,...N,...N.flatMap(k=>k.tasks)].map(({key:k})=>k);if(V.length>l)return[`the plan has ${V.length}\
 tickets, and the limit is ${l}; split it into several Epics`];const q=D(C),z=new Set(C.requirements.map(({code:k})=>k));return[...(0,v.ZD)(V).map(k=>`the key \`${k}\` is used more than once`),...N.flatMap(
({key:k,depends_on:it,covers:ut})=>[...it.filter(nt=>!q.has(nt)).map(nt=>`Story \`${k}\` depends on \`${nt}\`, which is not a Story of this plan`),...ut.filter(nt=>z.size>0&&!z.has(nt)).map(nt=>`Story\
 \`${k}\` covers \`${nt}\`, which is not among the requirements`)]),...[...(0,v.mQ)(N.flatMap(({depends_on:k})=>[...new Set(k)]))].filter(([,k])=>k>h).map(([k])=>`Story \`${k}\` blocks more than the ${h}\
 issues that GitHub allows`),...Y(q)]}}),93024:((G,B,n)=>{n.d(B,{K:()=>s});const s=["feature","bug","task","spike"]}),53058:((G,B,n)=>{n.d(B,{c:()=>s});function s($){return $.reduce((S,T)=>S+T,0)}}),49710:((G,B,n)=>{
n.d(B,{G:()=>v,h:()=>T});var s=n(42047),$=n(53058);const S=s.aig().nonnegative(),T=s.rej({cost:S,tokens:S,seconds:S});function v(P){const M=h=>(0,$.c)(P.map(O=>O[h]??0));return{cost:M("cost"),tokens:M(
"tokens"),seconds:M("seconds")}}}),54575:((G,B,n)=>{n.d(B,{L:()=>$,q:()=>S});var s=n(43931);function $(T){return Array.isArray(T)?T.map($):T===null||typeof T!="object"?T??void 0:Object.fromEntries(Object.
entries(T).map(([v,P])=>[v,$(P)]))}function S(T){try{return{value:$(T.toJS())}}catch(v){const P=v instanceof RangeError||String(v).includes("Excessive alias count"),M=(0,s.b)(v);return{faults:[P?"its \
YAML aliases expand too far; write the values out":M]}}}}),11027:((G,B,n)=>{n.d(B,{Ot:()=>M,Ou:()=>P,r0:()=>v});var s=n(38815);const $=200;function S(h){if(h.split(/[[{?:-]/,$/2).length<$/2)return;const O=new s.
iX;for(const l of new s.JG().lex(h)){const{offset:f}=O;if(Array.from(O.next(l)),O.stack.length>$)return f}}function T(h){const O=`it nests more than ${$} levels deep; flatten it`;return new s.XT([h,h+
1],"RESOURCE_EXHAUSTION",O)}function v(h,O){const l=S(h),f=(0,s.Tp)(h.slice(0,l),O);return l!==void 0&&f.errors.unshift(T(l)),f}function P(h,O){const l=S(h),f=(0,s.hR)(h.slice(0,l),O);return l!==void 0&&
f.at(-1)?.errors.unshift(T(l)),f}function M(h){const O=v(h),[l]=O.errors;if(l)throw l;return O.toJS()??{}}}),83823:((G,B,n)=>{n.d(B,{w:()=>l});var s=n(31421),$=n.n(s),S=n(77598),T=n.n(S),v=n(51430),P=n(
30361);const M=2**20,h=8;function O(f,a){const p=[];let g=0;return f.on("data",u=>{for(p.push(u),g+=u.length;g>a*M;)g-=p.shift()?.length??g}),()=>Buffer.concat(p).toString()}function l(f,a,p){const{cwd:g,
env:u,input:y="",timeoutMinutes:_,maxOutputMegabytes:w,spareDaemons:j}=p,U=`EPICLINE_PROCESS_${(0,S.randomBytes)(8).toString("hex").toUpperCase()}`,x=(0,s.spawn)(f,a,{cwd:g,env:{...u,[U]:"1"},detached:!0}),
A=x.pid===void 0?void 0:(0,P.g7)(x.pid,U);A&&v.y.add(A);const b=[x.stdout,x.stderr],W=O(x.stdout,w??h),R=O(x.stderr,w??h);x.stdin.on("error",()=>{}).end(y);let D;const Y=N=>{A&&!D&&(0,P.Sb)(A),D??=N};
let Z=setTimeout(Y,_*6e4,"time"),C=(w??1/0)*M;for(const N of b)N.on("data",V=>{C-=V.length,C<0&&Y("output")});return x.on("exit",()=>{clearTimeout(Z),A&&(v.y.delete(A),(j?P.N4:P.Sb)(A)),Z=setTimeout(()=>b.
forEach(N=>N.destroy()),2e3)}),new Promise(N=>{const V=(q,z=!1)=>{clearTimeout(Z),N({failure:q,code:x.exitCode,missing:z,exceeded:D,stdout:W(),stderr:R()})};x.on("error",q=>V(`could not be started (${q.
message})`,!0)),x.on("close",(q,z)=>{V(D==="time"?`ran for more than ${Number(_.toPrecision(3))} minutes`:D==="output"?`printed more than ${w} MB`:z?`was ended by ${z}`:q===0?void 0:`exited with ${q}`)})})}}),
69304:((G,B,n)=>{n.d(B,{Qc:()=>T,dK:()=>h,gz:()=>M,s7:()=>v});const s=/^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/,$=/^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i,
S=/^((JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM)_HOME|GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)|RUSTUP_TOOLCHAIN|PYENV_(ROOT|VERSION)|DOTNET_ROOT|VIRTUAL_ENV|LD_LIBRARY_PATH)$/;function T(O={},l=[]){
const f=p=>l.includes(p)||[s,$,S].some(g=>g.test(p)),a=Object.entries(process.env).filter(p=>p[1]!==void 0&&f(p[0]));return{...Object.fromEntries(a),...O}}function v(O){return O.length>=8}const P=new Set;
function M(O){O.filter(v).forEach(l=>P.add(l))}function h(O,l=[]){return[...P,...l.filter(v)].sort((f,a)=>a.length-f.length).reduce((f,a)=>f.replaceAll(a,"***"),O)}}),91955:((G,B,n)=>{n.d(B,{p:()=>M});
var s=n(51455),$=n.n(s),S=n(48161),T=n.n(S),v=n(76760),P=n.n(v);async function M(h){const O=await(0,s.mkdtemp)((0,v.join)((0,S.tmpdir)(),"epicline-"));try{return await h(O)}finally{await(0,s.rm)(O,{recursive:!0,
force:!0,maxRetries:3})}}}),9936:((G,B,n)=>{n.d(B,{E:()=>P,k:()=>M});var s=n(51455),$=n.n(s),S=n(76760),T=n.n(S),v=n(22926);async function P(h,O){return(0,v.o4)(await h.readFile(O,v.tF))}async function M(h){
return(0,v.o4)(await(0,s.readFile)((0,S.join)(h,v.tF)).catch(()=>{}))}}),6889:((G,B,n)=>{G.exports=n.p+"4c7671b74c68a7811c7d.md"}),64377:((G,B,n)=>{n.d(B,{w$:()=>S});var s=n(43759),$=n(42047);function S(M){
return s.G1($.You,M)}function T(M){return core._isoDate(ZodISODate,M)}function v(M){return core._isoTime(ZodISOTime,M)}function P(M){return core._isoDuration(ZodISODuration,M)}})};
