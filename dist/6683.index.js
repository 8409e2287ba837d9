export const id=6683,ids=[6683,9426],modules={77469:((H,b,i)=>{i.d(b,{V:()=>v,b:()=>I});var o=i(91888),$=i(92400),x=i(48522),w=i(87979),y=i(51584);const _=[...$.RO,"command",...y.g],E=/^([\w-]+)\s*=\s*(.*)$/;
function j(p=""){const c=p.split(/\r?\n/).map(g=>g.trim()),f=g=>_.find(M=>M===E.exec(g)?.[1]?.toLowerCase());if(!c.some(f))return{plain:p.trim()||void 0,named:new Map};const m=c.flatMap((g,M)=>{if(/^(#|$)/.
test(g))return[];const P=f(g);if(P)return[[P,E.exec(g)?.[2]??""]];throw new x.gn("bad-input",`Line ${M+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME\
=key, where NAME is one of ${_.join(", ")}.`)});return{plain:void 0,named:new Map(m)}}function I(p,c,f){const{plain:m,named:g}=j(c),M=(0,o.I)((0,o.Pf)(p,f));return[...(0,y.e)(f).filter(D=>(0,o.I)((0,o.
Pf)(p,D))===M),M].map(D=>g.get(D)).find(Boolean)??(M===(0,o.XY)(p)[0]?m:void 0)}function O(p){return typeof p!="object"||p===null?[]:Object.entries(p).flatMap(([c,f])=>typeof f=="string"&&/(token|key|secret|access|refresh)$/i.
test(c)?[f]:O(f))}function v(p){const{plain:c,named:f}=j(p);return[c,...f.values()].flatMap(m=>m?[m,...O((0,w.q)(m))]:[])}}),7692:((H,b,i)=>{i.r(b),i.d(b,{run:()=>be});var o=i(76760),$=i(42047),x=i(68010),
w=i(24007),y=i(58106),_=i(10308),E=i(48007),j=i(15330),I=i(48522),O=i(9936),v=i(67195),p=i(28409),c=i(18952),f=i(63094);function m(t,e){throw new I.gn("bad-input",t,e)}function g(t){const e=new Map,n=t.
flatMap(s=>{const r=d=>({name:d.name,text:d.text??"",origin:{folder:s,page:d},dependsOn:[]}),a=s.stories.map(d=>({kind:"story",...r(d)}));for(const d of a)e.set((0,f.PZ)(s.name,d.name),d);return s.page?
{kind:"epic",...r(s.page),stories:a,absorbed:[]}:[]});for(const s of n){s.dependsOn=(0,f.hk)(s.origin?.page).map(r=>n.find(({name:a})=>(0,f.jA)((0,f.rl)(a))===(0,f.jA)(r))??r);for(const r of s.stories)
r.dependsOn=(0,f.hk)(r.origin?.page).map(a=>e.get((0,f.PZ)(s.name,a))??a)}return{epics:n}}const M=({name:t})=>Number((0,f.rl)(t)),P=({name:t})=>t.replace(/^\d+-/,"");function h(t,e){M(t)!==e&&(t.name=
(0,c.Vb)(e,P(t)))}function D({stories:t}){for(const[e,n]of t.entries())h(n,e+1)}function T(t,e,n,s){const[r,a]=t;a&&m(`More than one ${e} fits "${n}".`,"Give its whole name.");const d=r?void 0:(0,p.pA)(
n,s);return r??m(`There is no ${e} "${n}".`,d?`Did you mean "${d}"?`:"`epicline validate --tree` lists the names.")}function L(t,e){return/^\d+$/.test(e)?M(t)===Number(e):[t.name,P(t)].some(n=>(0,f.PZ)(
"",n)===(0,f.PZ)("",e))}function C({epics:t},e){return T(t.filter(n=>L(n,e.replace(/\/$/,""))),"epic",e,t.map(({name:n})=>n))}function U(t,e,n){const[s="",r]=(/^\d+\.\d+$/.test(e)?e.split("."):e.split(
/[\\/]/)).reverse(),a=u=>u.flatMap(S=>S.stories.filter(B=>L(B,s)).map(B=>[S,B])),d=n&&r===void 0?a([n]):[],l=d.length>0?d:a(r===void 0?t.epics:[C(t,r)]);return T(l,"story",e,t.epics.flatMap(u=>u.stories.
map(S=>r?`${u.name}/${S.name}`:S.name)))}function K(t,e){const n=new Set(t),s=[];for(const r of t){const a=n.delete(r)?[r]:[];for(let d=a.at(-1);d!==void 0;d=a.at(-1)){const l=e(d).find(u=>n.delete(u));
l===void 0?s.push(...a.splice(-1)):a.push(l)}}return s}const R=new URL(i(6889),i.b),z=4e5,Z=300,N=$.YOg($.Ikc({name:$.YjP(),depends_on:$.YOg($.YjP()),reason:$.YjP()})),Y=$.Ikc({stories:N,epics:N});function F({
epics:t}){const e=t.flatMap(s=>[s,...s.stories.map(r=>({...r,name:`${s.name}/${r.name}`}))]),n=Math.floor(z/e.length);if(n<Z)throw new I.gn("too-large",`The tree has ${e.length} epics and stories, mor\
e than an agent can weigh at once.`,"Set these dependencies by hand, or split the store.");return(0,E.Bv)(...e.map(({kind:s,name:r,text:a})=>{const{yaml:d,body:l}=(0,v.Xz)(a);return`=== ${s} ${r}
${(0,j.xv)(`${d}
${l}`,n)}`}))}function J(t,{stories:e,epics:n}){for(const{name:s,depends_on:r}of n)C(t,s).dependsOn=r.map(a=>C(t,a));for(const{name:s,depends_on:r}of e){const[a,d]=U(t,s);d.dependsOn=r.map(l=>U(t,l,a)[1])}}
function st(t,e){const n=t.newDraft();try{J(n,e)}catch(s){if(s instanceof I.gn)return[s.message];throw s}return t.newErrors(n).map(p.YK)}async function Et(t,e){if(t.draft.epics.length===0)throw new I.
gn("bad-input","The store holds no v7 tree.","Give --initiative-store the folder that holds `epics`.");const n=await _.T.open(e),s=await n.commit("HEAD"),r=await(0,O.E)(n,s),a=(0,w.f)(await(0,w.t)("se\
quencer",R,n,s),Y,{"The plan":F(t.draft)}),d=await(0,y.BA)(n,s,l=>new x.g(r,void 0).ask({role:"sequencer",mode:"read",tier:"high",folder:l.folder,prompt:a,answer:Y,check:u=>st(t,u)}));return J(t.draft,
d),d}var W=i(73024),ut=i(23056),lt=i(81076),et=i(90081),Pt=i(54251),Ot=i(22835);const wt=String.raw`\d+-[\p{L}\p{N}\p{M}_-]*[\p{L}\p{N}\p{M}]`,ie=new RegExp([String.raw`(?<![\p{L}\p{N}_.-])(?<here>\./)?(?<first>${wt})(?:/(?<second>${wt}))?(?<end>\.md|/)?`,
String.raw`(?<=\bStory )(?<id>\d+\.\d+)(?!\w|[.-]\d)`,String.raw`(?<=\bEpic )(?<number>\d+)(?!\w|[.-]\d)`,String.raw`(?<=\]\()(?<link>(?!(?:\./)?(?:${wt}|epic)\.md|\.\./|[#/<])[^\s():]+)(?=[\s)])`].join(
"|"),"gu"),Tt=(t,e)=>String(parseInt(e)).padStart(t.startsWith("0")?t.length:1,"0");function jt(t,e,n,{stories:s,folders:r}){const a=r.get((0,f.PZ)(e,""))??e,d=({here:S="",first:B="",second:X,end:V="",
id:A,number:k,link:G},rt)=>{if(G)return a===n?void 0:o.posix.join("..",a,G);if(k)return r.has(String(Number(k)))?Tt(k,r.get(String(Number(k)))??""):void 0;if(A){const[gt="",$t=""]=A.split("."),vt=s.get(
`${Number(gt)}.${Number($t)}`);return vt&&`${Tt(gt,vt.folder)}.${Tt($t,vt.name)}`}const Q=t.slice(Math.max(0,rt-6),rt),ot=Q.endsWith("/");if(ot&&!/(?:\.\.|epics)\/$/i.test(Q))return;const q=X&&s.get((0,f.
PZ)(B,X));if(q)return`${S}${q.folder}/${q.name}${V}`;const nt=!X&&V!=="/"&&!ot&&s.get((0,f.PZ)(e,B));if(nt)return nt.folder===n?S+nt.name+V:`${V&&"../"}${nt.folder}/${nt.name}${V}`;const tt=V===".md"&&
!X?void 0:r.get((0,f.PZ)(B,""));return tt&&`${S}${tt}${X?`/${X}`:""}${V}`};let l="",u=0;for(const{0:S,index:B,groups:X={}}of t.matchAll(ie))l+=t.slice(u,B)+(d(X,B)??S),u=B+S.length;return l+t.slice(u)}
var re=i(43931);const mt=".epicline-edit";function ae(t){try{return process.kill(Number((0,W.readFileSync)((0,o.join)(t,"pid"),"utf8"))||NaN,0),!0}catch(e){return e instanceof Error&&"code"in e&&e.code===
"EPERM"}}function Lt(t,e){const n=(0,o.join)(t,mt,"old");(0,W.existsSync)(n)&&!(0,W.existsSync)(e)&&(0,W.renameSync)(n,e),(0,W.rmSync)((0,o.join)(t,mt),{recursive:!0,force:!0})}function Ct(t){(0,W.existsSync)(
(0,o.join)(t,mt))&&(ae((0,o.join)(t,mt))&&m(`Another edit is running in ${t}.`,"Wait for it to end, and try again."),Lt(t,(0,o.join)(t,"epics")))}function Rt(t,{content:e,from:n}){if((0,W.mkdirSync)((0,o.
dirname)(t),{recursive:!0}),e===void 0)return(0,W.cpSync)(n??"",t,{recursive:!0,verbatimSymlinks:!0,preserveTimestamps:!0});(0,W.writeFileSync)(t,e,{flag:"wx"}),n&&(0,W.chmodSync)(t,(0,W.statSync)(n).
mode)}function bt(t,e,n=new Map){const s=(0,o.dirname)(t),r=(0,o.join)(s,mt),a=[];let d=!1;try{(0,W.mkdirSync)(s,{recursive:!0}),(0,W.mkdirSync)(r),d=!0,(0,W.writeFileSync)((0,o.join)(r,"pid"),String(
process.pid)),(0,W.mkdirSync)((0,o.join)(r,"new"));for(const[l,u]of e)Rt((0,o.join)(r,"new",l),u);for(const[l,u]of n)Rt(l,{content:u}),a.push(l);(0,W.existsSync)(t)&&(0,W.renameSync)(t,(0,o.join)(r,"o\
ld")),(0,W.renameSync)((0,o.join)(r,"new"),t)}catch(l){for(const u of a)(0,W.rmSync)(u);throw new I.gn("bad-input",`The tree cannot be written, and is as it was: ${(0,re.b)(l)}.`,"Remove the cause, an\
d run the command again.")}finally{d&&Lt(s,t)}}var at=i(44948),ct=i(38815);function Bt(t,e,n){const{yaml:s,offset:r}=(0,v.Xz)(t),{contents:a}=(0,ct.Tp)(s,{schema:"failsafe",logLevel:"error"}),d=(0,ct.
jh)(a)?a.items.find(l=>(0,ct.jn)(l.key)&&String(l.key.value).trim().toLowerCase()===e):void 0;return(d?n(d,s):[]).toReversed().reduce((l,[u,S,B])=>l.slice(0,r+u)+B+l.slice(r+S),t)}function Mt(t,e){const n=(0,ct.
jn)(e)?e.type:void 0;if(n==="QUOTE_SINGLE")return`'${t.replaceAll("'","''")}'`;const s=/^\d+$/.test(String(e?.value)),r=/^\d+$/.test(t)?s:/^(?:\p{L}|\d+-\p{L})[\p{L}\p{N}\p{M} ./-]*$/u.test(t)&&!/^(?:true|false|null|yes|no|on|off)$/i.
test(t);return n==="PLAIN"&&r?t:(0,c.TL)(t)}function Nt(t,e,n){const[s,r]=t.range,a=s===r&&n[s-1]===":"?" ":"";return[s,s+n.slice(s,r).trimEnd().length,a+Mt(e,t)]}function St(t,e,n){return Bt(t,e,({value:s},r)=>s?
[Nt(s,n,r)]:[])}function ce(t,e,n,s){return Bt(t,e,({key:r,value:a},d)=>{if(!(0,ct.oP)(a))return[];const{items:l,flow:u,range:S}=a,B=Q=>d.lastIndexOf(`
`,Q-1)+1,X=Q=>`${d}
`.indexOf(`
`,Q),V=n.findLastIndex(Q=>Q!==void 0),A=l.flatMap((Q,ot)=>{const q=n[ot],[nt,tt]=Q.range;if(q!==void 0){const $t=u&&ot===V?s.map(Ne=>`, ${Mt(Ne,Q)}`).join(""):"",vt=(0,ct.jn)(Q)&&Q.value===q?d.slice(nt,
tt):Nt(Q,q,d)[2],Be=u&&ot===V&&ot<l.length-1?/^ *,(?: +(?![ #]))?/.exec(d.slice(tt))?.[0]??"":"";return[[nt,tt+Be.length,vt+$t]]}if(u)return[[nt,tt+(/^\s*, */.exec(d.slice(tt))?.[0].length??0),""]];const gt=d.
slice(tt,X(tt)).trim();return[gt?[d.indexOf("-",B(nt)),X(tt),gt]:[B(nt)-1,X(tt),""]]});if(u)return V>=0?A:[[S[0]+1,S[0]+1,s.map(Q=>Mt(Q,l[0])).join(", ")],...A];const k=d.indexOf(":",r.range[1])+1;if(V<
0&&s.length===0)return[[k,k," []"],...A];const G=`
${" ".repeat(S[0]-B(S[0]))}- `,rt=X(l.at(-1)?.range[1]??0);return[...A,[rt,rt,s.map(Q=>G+Mt(Q,l[0])).join("")]]})}function de(t,e,n){const{body:s}=(0,v.Xz)(t),r=s.replace(/^# .*/m,a=>e&&a.endsWith(e)?
a.slice(0,-e.length)+n:a);return St(t.slice(0,t.length-s.length),"title",n)+r}function Ut({epics:t}){const e={stories:new Map,folders:new Map};for(const n of t){for(const{origin:s}of[n,...n.absorbed])
s&&e.folders.set((0,f.PZ)(s.folder.name,""),n.name).set((0,f.jA)(s.folder.nn),n.name);for(const{origin:s,name:r}of n.stories){const a={folder:n.name,name:r};s&&e.stories.set((0,f.PZ)(s.folder.name,s.page.
name),a).set(`${Number(s.folder.nn)}.${Number(s.page.nn)}`,a)}}return e}function Yt(t,e,n,s,r){const a=new Map(s.map(u=>[r(u),u])),d=e.map(u=>{const S=n(u);if(a.delete(r(S)))return r(S)===r(u)?u:S});return a.
size===0&&d.every((u,S)=>u===e[S])?t:ce(t,"depends_on",d,[...a.values()])}function Kt(t,e){const{body:n}=(0,v.Xz)(t);return t.slice(0,t.length-n.length)+e(n)}function fe(t,e,n,s){const r=(0,f.ZZ)(e.name,
"",e.text),a=e.origin?.folder.name??t.name,d=(u="",S)=>u===t.name?S:`${u}/${S}`,l=Yt(e.origin?Kt(e.text,u=>jt(u,a,t.name,s)):e.text,(0,f.hk)(r),u=>{const S=s.stories.get((0,f.PZ)(a,u));return S?d(S.folder,
S.name):u},e.dependsOn.map(u=>typeof u=="string"?u:d(n.get(u),u.name)),u=>(0,f.PZ)(t.name,u));return a===t.name?l:St(l,"epic",t.name)}function ue(t,e){const n=({origin:d},l)=>d?jt(l,d.folder.name,t.name,
e):l,s=t.absorbed.map(d=>{const{yaml:l,body:u}=(0,v.Xz)(d.text),S=/#|^metadata/im.test(l)&&(0,j.EU)(l,"yaml");return(0,E.Bv)(`## Merged from "${(0,v.M8)((0,v.Xz)(d.text),"title")}"`,S,n(d,u).trim())}),
r=Kt(t.text,d=>n(t,d)),a=Yt(s.length>0?`${(0,E.Bv)(r.trimEnd(),...s)}
`:r,(0,f.hk)((0,f.ZZ)(t.name,"",t.text)),d=>e.folders.has((0,f.jA)(d))?(0,at.Bj)((0,f.rl)(e.folders.get((0,f.jA)(d))??"")??0):d,t.dependsOn.map(d=>typeof d=="string"?d:(0,at.Bj)(M(d))),f.jA);return t.
origin?.folder.nn===(0,f.rl)(t.name)?a:St(a,"epic",(0,at.Bj)(M(t)))}function Wt(t,e){const n=Ut(t),s=new Map(t.epics.flatMap(({name:r,stories:a})=>a.map(d=>[d,r])));return t.epics.map(r=>{const a=(0,o.
join)(e,r.name);return{draft:r,name:r.name,path:a,nn:(0,f.rl)(r.name),page:(0,f.ZZ)(r.name,(0,o.join)(a,"epic.md"),ue(r,n)),stories:r.stories.map(d=>(0,f.ZZ)(d.name,(0,o.join)(a,`${d.name}.md`),fe(r,d,
s,n))),unnumbered:[]}})}class Ft{target;draft;store;epics;tree;constructor(e){this.target=e;const{folder:n,store:s=".",dryRun:r}=e;if(this.store=new Pt.il(n,s),this.store.find(s)!=="folder"&&m(`${s} i\
s no folder.`,"Give --initiative-store the folder that holds `epics`."),!r)for(const S of(0,f.LM)(this.store))Ct((0,o.resolve)(n,S));const a=(0,f.cy)(this.store);this.epics=a??(0,f.yn)(this.store,s)??
(0,o.join)(s,"epics");const d=this.store.find(this.epics)!==void 0;!a&&d&&this.store.list(this.epics).length>0&&m(`${this.epics} is no v7 tree.`,"Make one with `epicline initiative migrate`, in anothe\
r store."),this.tree=d?(0,f.Zc)(this.store,this.epics):[];const l=[this.epics,...this.tree.map(({path:S})=>S)].find(S=>(0,W.lstatSync)((0,o.resolve)(n,S),{throwIfNoEntry:!1})?.isSymbolicLink());l&&m(`${l}\
 is a link, which an edit cannot replace safely.`,"Put the folder itself there.");const u=[...this.store.problems,...this.tree.flatMap(Ot.VR)].filter(({level:S})=>S==="error");u.length>0&&m(`The tree \
cannot be edited: ${(0,ut.OC)(u.map(p.YK))}.`,"Correct these files first."),this.draft=this.newDraft()}newDraft(){return g(this.tree)}newErrors(e=this.draft){const n=r=>(0,et.$)((0,Ot.P9)(r,r,!0).filter(
({level:a})=>a==="error"),({code:a})=>a),s=n(this.tree);return[...n(Wt(e,this.epics))].flatMap(([r,a])=>a.length>(s.get(r)?.length??0)?a:[])}namesIn(e){return this.store.find(e)?(0,W.readdirSync)((0,o.
resolve)(this.store.base,e)):[]}files(){const e=Ut(this.draft),n=new Set(this.tree.flatMap(({path:r,page:a,stories:d})=>[r,a?.path,...d.map(l=>l.path)])),s=(r,a)=>this.namesIn(r).filter(d=>!n.has((0,o.
join)(r,d))).map(d=>{const l=(0,o.join)(r,d),u=/\.md$/i.test(d)&&this.store.find(l)==="file"?this.store.bytes(l):void 0,S=u&&(0,lt.D4)(u),B=S&&jt(S,(0,o.basename)(r),(0,o.basename)(a),e);return{path:(0,o.
join)(a,d),from:l,text:B===S?void 0:B,old:S}});return[...s(this.epics,this.epics),...Wt(this.draft,this.epics).flatMap(({draft:r,path:a,page:d,stories:l})=>[...[d,...l].flatMap((u,S)=>{const B=(S===0?
r:r.stories[S-1])?.origin?.page,X=B&&(S===0||B.name===u?.name)?(0,o.basename)(B.path):(0,o.basename)(u?.path??"");return u?[{path:(0,o.join)(a,X),from:B?.path,text:u.text===B?.text?void 0:u.text,old:B?.
text}]:[]}),...[r,...r.absorbed].flatMap(({origin:u})=>u?s(u.folder.path,a):[])])]}commit(){const e=this.newErrors();e.length>0&&m(`The edit would break the tree: ${(0,ut.OC)(e.map(p.YK))}.`,"Choose a\
nother place or other dependencies. Nothing was changed.");const n=this.files(),[,s]=[...(0,et.$)(n,({path:d})=>d.toLowerCase()).values()].find(d=>d.length>1)??[];s&&m(`Two files would become ${s.path}\
.`,`Rename ${s.from??"one of them"} first.`);const r=[...n.flatMap(({path:d,from:l,text:u})=>l===d?u===void 0?[]:[{action:"change",path:d}]:[l===void 0?{action:"add",path:d}:{action:"move",path:d,from:l}]),
...this.draft.epics.flatMap(({absorbed:d})=>d.flatMap(({origin:l})=>l?[{action:"remove",path:l.page.path}]:[]))];if(this.target.dryRun||r.length===0)return r;const a=n.map(({path:d,from:l,text:u,old:S})=>{
const B=l!==void 0&&u!==void 0&&this.store.bytes(l);return B&&(0,lt.D4)(B)!==S&&m(`${l} has changed since it was read.`,"Run the command again. Nothing was changed."),[(0,o.relative)(this.epics,d),{from:l&&
(0,o.resolve)(this.store.base,l),content:B?(0,lt.sx)(B,u):u}]});return bt((0,o.resolve)(this.store.base,this.epics),new Map(a)),r}}function Gt(t,{title:e,slug:n}){e!==void 0&&(t.text=de(t.text,(0,v.M8)(
(0,v.Xz)(t.text),"title"),(0,j.TN)(e))),t.name=t.name.replace(/-.*/s,()=>`-${(0,c.tF)(n??e??"",P(t))}`)}function le({epics:t},e,n){let s=e;for(const r of t.toSorted((a,d)=>M(a)-M(d)))r!==n&&M(r)===s&&
h(r,++s)}function zt(t,{title:e,slug:n,number:s,goal:r,dependsOn:a=[]}){const d=a.map(B=>C(t,B)),l=s??Math.max(0,...t.epics.map(M))+1;le(t,l);const u=(0,c.xt)({title:e,number:l,status:"draft",dependsOn:[],
goal:r}),S={kind:"epic",name:(0,c.Vb)(l,(0,c.tF)(n??e,"epic")),text:u,origin:void 0,dependsOn:d,stories:[],absorbed:[]};return t.epics.push(S),S}function me(t,e,n){const s=C(t,e),r=Math.sign(M(s)-n),a=t.
epics.filter(l=>l!==s),d=[];for(let l=n;l!==M(s);l+=r){const u=a.filter(S=>M(S)===l);if(u.length===0)break;d.push(...u)}for(const l of d)h(l,M(l)+r);h(s,n)}function kt(t,e){return t.stories.some(({dependsOn:n})=>e.
stories.some(s=>n.includes(s)))}function pe(t,e,n,s){const r=C(t,e),a=n.map(u=>{const[S,B]=U(t,u,r);return S===r?B:m(`The story "${u}" is not in ${r.name}.`,"Name stories of the epic that is split.")});
r.stories.every(u=>a.includes(u))&&m(`That would leave ${r.name} with no story.`,"Use `rename-epic`, or move fewer stories.");const d=t.epics.filter(({dependsOn:u})=>u.includes(r)),l=zt(t,s);l.stories=
r.stories.filter(u=>a.includes(u)),r.stories=r.stories.filter(u=>!a.includes(u)),l.dependsOn=r.dependsOn.filter(u=>typeof u!="string"),kt(l,r)?l.dependsOn.push(r):kt(r,l)&&r.dependsOn.push(l);for(const u of d)
u.dependsOn.push(l);D(r),D(l)}function he(t,e,n){const[s,r]=[C(t,e),C(t,n)];s===r&&m(`${s.name} cannot be merged into itself.`,"Name two epics."),t.epics=t.epics.filter(a=>a!==s),r.absorbed.push(s),r.
dependsOn.push(...s.dependsOn),r.stories=K([...r.stories,...s.stories],({dependsOn:a})=>a),D(r);for(const a of t.epics)a.dependsOn=a.dependsOn.map(d=>d===s?r:d).filter(d=>d!==a)}var yt=i(77398),ge=i(13663),
ve=i(35462);function Ht(t){return t==="backlog"?"draft":t==="cancelled"?"blocked":t}function Ee(t){const e=({id:s})=>/^\d+$/.test(s);let n=Math.max(0,...t.filter(e).map(({id:s})=>Number(s)));return new Map(
t.map(s=>[s,e(s)?Number(s.id):++n]))}function Oe(t){const e=t.file&&(0,v.Xz)(t.file.text),n=(0,yt.Li)(e?.body??t.body),s=(0,ge.y)(n),r=({text:A})=>/^\P{L}*acceptance criteria\P{L}*$/iu.test(A),a=s.flatMap(
({head:A,lines:k})=>[A,...k]),d=new Set(a),l=(0,ve.QA)(n).filter(A=>!d.has(A)),u=new Set([...a,...l]),S=A=>A.kind==="heading"&&A.level<3?{...A,raw:`### ${A.text}`}:A,B=(A,k)=>!u.has(A)&&!(A.kind==="bl\
ank"&&u.has(n[k-1]??A)),X=(0,yt.vz)(n.filter(B).map(A=>A.level===1?{...A,raw:`## ${A.text}`}:A)),V=e&&t.place.path!==t.file?.path&&t.body;return{userStory:(0,yt.vz)(l)||t.userStory,criteria:(0,yt.vz)(
a.filter(A=>!r(A)).map(S))||t.criteria.map((A,k)=>`${k+1}. ${A.replaceAll(`
`,`
   `)}`).join(`
`),notes:e?"":X,rest:(0,E.Bv)(e&&X,e?.yaml&&(0,E.Bv)("## Front matter of the story file",(0,j.EU)(e.yaml,"yaml")),V&&(0,E.Bv)("## As the epics file had it",V))}}function Me({coverage:t,covers:e}){const n=new Set(
Object.values(t).flat()),s=e.filter(r=>!n.has(r));return s.length>0?{...t,Story:s}:t}function ye({requirements:t,unlistedRequirements:e,notes:n,unlistedStories:s}){const r=new Map,a=l=>l.map(({code:u,
text:S})=>({code:u,text:S})),d={requirements:{migrated:a(t),...e.length>0&&{prd:a(e)}}};t.length>0&&r.set(f.Xg,`${JSON.stringify(d,null,2)}
`),n.length>0&&r.set("initiative.md",`${(0,E.Bv)(...n.flatMap(({path:l,text:u})=>[`<!-- From ${(0,o.basename)(l)} -->`,u]))}
`);for(const{file:l}of s){const u=l&&(0,o.join)("unplaced",(0,o.basename)(l.path));u&&r.set(r.has(u)?(0,o.join)("unplaced",`${r.size}-${(0,o.basename)(u)}`):u,l.text)}return r}function $e(t){t.format===
"v7"&&m("These files already are a v7 tree.","Give the path of flat planning files."),t.epics.length===0&&m("These files hold no epic.","Give the path of an epics file, or of a folder that has one.");
const e=t.problems.filter(({code:A})=>/^(?:file|link)-/.test(A));e[0]&&m(`Text would be lost: ${(0,p.YK)(e[0])}.`,"Correct the file first.");const n=[...t.problems],s=Ee(t.epics),r=(0,et.$)(t.epics.flatMap(
({stories:A})=>A),({id:A})=>A),a=({dependsOn:A})=>A.map(k=>r.get(k)?.[0]),d=({stories:A})=>A.toSorted((k,G)=>(0,at.vh)(k.id,G.id)),l=new Map(K(t.epics.flatMap(d),a).map((A,k)=>[A,k])),u=A=>(A&&l.get(A))??
1/0,S=A=>a(A).filter(k=>u(k)<u(A)),B=new Map,X=A=>(0,c.Vb)(s.get(A)??0,(0,c.tF)(A.title,"epic"));for(const A of t.epics)for(const[k,G]of K(d(A),S).entries())B.set(G,{folder:X(A),name:(0,c.Vb)(k+1,(0,c.
tF)(G.title,"story"))});const V=new Map;for(const A of t.epics){const k=X(A);V.set((0,o.join)(k,"epic.md"),(0,c.xt)({title:A.title||`Epic ${A.id}`,number:s.get(A)??0,status:Ht(A.status),dependsOn:t.epics.
filter(({id:G})=>A.dependsOn.includes(G)).map(G=>(0,at.Bj)(s.get(G)??0)),metadata:{source:(0,p._M)(A.place),source_id:A.id,source_heading:A.heading||void 0},goal:A.body,references:A.covers.length>0?`R\
equirements: ${A.covers.join(", ")}`:""}));for(const G of A.stories){const rt=a(G).flatMap((Q,ot)=>{const q=u(Q)<u(G)?B.get(Q):void 0;return q?q.folder===k?q.name:`${q.folder}/${q.name}`:(n.push((0,p.
$e)("dependency-dropped",G.place,`story ${G.id} no longer depends on ${G.dependsOn[ot]}, which ${Q?"would close a loop":"is in no epic"}`)),[])});V.set((0,o.join)(k,`${B.get(G)?.name}.md`),(0,c.H$)({title:G.
title||`Story ${G.id}`,type:G.type,status:Ht(G.status),folder:k,dependsOn:rt,metadata:{source:(0,p._M)(G.place),source_id:G.id,source_heading:G.heading||void 0,source_status:G.claims[0]?.written},coverage:Me(
G),...Oe(G)}))}}for(const{id:A,place:k,file:G}of t.unlistedStories)n.push((0,p.$e)("story-not-in-epics",k,`story ${A} is in no epic, so it is not in the tree${G?"; its file is copied to unplaced/":""}`));
return{pages:V,beside:ye(t),warnings:n.map(p.YK)}}var Pe=i(91955),Zt=i(58204);function Xt(t,{pages:e,beside:n}){const s=new Map([...e].map(([r,a])=>[r,{content:a}]));bt((0,o.join)(t,"epics"),s,new Map(
[...n].map(([r,a])=>[(0,o.join)(t,r),a])))}async function Vt({folder:t,store:e=".",dryRun:n},s){const r=(0,o.resolve)(t,e),a=(0,o.join)(r,"epics");n||Ct(r),(0,W.existsSync)(a)&&(!(0,W.statSync)(a).isDirectory()||
(0,W.readdirSync)(a).length>0)&&m(`${(0,o.join)(e,"epics")} already exists, and is never overwritten.`,"Give --initiative-store another folder.");const d=[...s.beside].filter(([B,X])=>{const V=(0,Pt.io)(
(0,o.join)(r,B));return Buffer.isBuffer(V)?V.toString()!==X&&m(`${(0,o.join)(e,B)} already exists, and is never overwritten.`,"Move it away, or give --initiative-store another folder."):!0});n||Xt(r,{
...s,beside:new Map(d)});const{report:l}=n?await(0,Pe.p)(B=>(Xt(B,s),(0,Zt.T)({folder:B}))):await(0,Zt.T)({folder:t,store:e,inventory:s.beside.has(f.Xg)?(0,o.join)(e,f.Xg):void 0}),u=[...s.pages.keys()],
S=u.filter(B=>/[\\/]epic\.md$/.test(B)).length;return{initiative_store:e,epics_created:S,stories_created:u.length-S,inventory_path:s.beside.has(f.Xg)?(0,o.join)(e,f.Xg):null,validation:l,exit_code:+(l.
summary.errors>0),changes:[...u.map(B=>(0,o.join)("epics",B)),...s.beside.keys()].map(B=>({action:"add",path:(0,o.join)(e,B)}))}}var Qt=i(93024),we=i(54004);const Te=$.YjP().refine(j.TN,"must not be e\
mpty"),je=$.YjP().trim().regex(/^\d{1,6}$/,"must be a number").transform(Number),Jt=$.KCZ([$.YOg($.YjP()),$.YjP().transform(t=>[t])]).default([]),pt=$.KCZ([$.YjP(),$.YOg($.YjP()).transform(E.p_)]).optional(),
qt={nn:je,title:Te,status:$.k5n(Ot.f).default("draft"),depends_on:$.YOg($.YjP().trim()).default([])},Se=$.rej({...qt,type:$.k5n(Qt.K),user_story:$.YjP().optional(),acceptance_criteria:Jt,technical_notes:pt,
coverage:$.g1P($.YjP(),Jt).default({})}),_e=$.rej({title:$.YjP().default(""),intent:$.YjP().default(""),inventory:we.inventorySchema.optional(),epics:$.YOg($.rej({...qt,intent:pt,shared_context:pt,story_sequence:pt,
references:pt,stories:$.YOg(Se).default([])})).min(1,"needs at least one epic")}),dt=(t,e)=>(0,c.Vb)(t.nn,(0,c.tF)(t.title,e));function De(t,e,n){const[s,r]=n.split(/^\d+\.\d+$/.test(n)?".":"/").reverse().
map(l=>Number((0,f.rl)(`${l}-`))),a=r===void 0?e:t.epics.find(l=>l.nn===r),d=a?.stories.find(l=>l.nn===s);return!a||!d?n:a===e?dt(d,"story"):`${dt(a,"epic")}/${dt(d,"story")}`}function Ae(t){return t.
epics.map(e=>{const n=dt(e,"epic"),s=(0,c.xt)({...e,number:e.nn,dependsOn:e.depends_on.map(a=>(0,f.rl)(`${a}-`)?(0,at.Bj)(parseInt(a)):a),goal:e.intent,context:e.shared_context,sequence:e.story_sequence}),
r=e.stories.toSorted((a,d)=>a.nn-d.nn).map(a=>(0,f.ZZ)(dt(a,"story"),(0,o.join)(n,`${dt(a,"story")}.md`),(0,c.H$)({...a,folder:n,dependsOn:a.depends_on.map(d=>De(t,e,d)),userStory:a.user_story,criteria:(0,E.
p_)(a.acceptance_criteria.map((d,l)=>/^\W*AC\d/.test(d)?d:`AC${l+1}: ${d}`)),notes:a.technical_notes})));return{name:n,path:n,nn:(0,f.rl)(n),page:(0,f.ZZ)(n,(0,o.join)(n,"epic.md"),s),stories:r,unnumbered:[]}})}
function Ie(t){const e=(0,Pt.io)(t),n=Buffer.isBuffer(e)?(0,ut.hN)(e,_e):{faults:[`${t}: ${e.cause}`]};if(n.faults)return n;const s=n.value,r=Ae(s),a=(0,Ot.P9)(r,r,!0).map(u=>`${u.path}: ${u.message} \
(${u.code})`);if(a.length>0)return{faults:a};const d=new Map;s.inventory&&d.set(f.Xg,`${JSON.stringify(s.inventory,null,2)}
`),(s.title||s.intent)&&d.set("initiative.md",`${(0,E.Bv)(`# ${(0,j.TN)(s.title)||"Initiative"}`,s.intent.trim())}
`);const l=r.flatMap(({page:u,stories:S})=>[...u?[u]:[],...S]);return{value:{pages:new Map(l.map(u=>[u.path,u.text??""])),beside:d}}}function te(t,e,n){const{stories:s}=t;n!==void 0&&(n<1||n>s.length+
1)&&m(`There is no place ${n} in ${t.name}.`,`Give a number from 1 to ${s.length+1}.`);const r=s.findIndex(({dependsOn:a})=>a.includes(e));s.splice(n===void 0?r<0?s.length:r:n-1,0,e),D(t)}function xe(t,e,{
title:n,slug:s,type:r="feature",number:a,dependsOn:d=[]}){const l=C(t,e),u={kind:"story",name:(0,c.Vb)(0,(0,c.tF)(s??n,"story")),text:(0,c.H$)({title:n,type:r,status:"draft",folder:l.name,dependsOn:[]}),
origin:void 0,dependsOn:d.map(S=>U(t,S,l)[1])};te(l,u,a)}function Le(t,e,n){const[s,r]=U(t,e),a=n.epic===void 0?s:C(t,n.epic);a===s&&n.number===void 0||(s.stories=s.stories.filter(d=>d!==r),D(s),te(a,
r,n.number))}var ht=i(51817),_t=i(90390),ft=i(95377);function Dt(t){const e=t.optional("nn");if(e!==void 0&&!/^\d{1,6}$/.test(e))throw new ft.e(`--nn is "${e}", which is not a number.`);return e===void 0?
void 0:Number(e)}function ee(t=""){return t.split(",").map(e=>e.trim()).filter(Boolean)}function ne(t,...e){if(!e.some(n=>t.has(n)))throw new ft.e(`Give ${e.map(n=>`--${n}`).join(" or ")}.`)}function At(t){
ne(t,"title","slug");const[e,n]=[t.optional("title"),t.optional("slug")];if(e!==void 0&&!(0,j.TN)(e))throw new ft.e("--title is empty.");return{title:e,slug:n}}function It(t){return{title:t.text("titl\
e"),slug:At(t).slug,number:Dt(t),dependsOn:ee(t.optional("depends-on"))}}function xt(t,{dryRun:e}){return[...t.map(({action:n,path:s,from:r})=>`${n} ${r===void 0?"":`${r} \u2192 `}${s}`),`${(0,E.U9)(t.
length,"change")}${e?", none written in this dry run":""}.`]}function it(t){return(e,n,s)=>{const r=new Ft(s);t(r.draft,n,e);const a=r.commit();return{json:{dry_run:s.dryRun,changes:a},text:xt(a,s).join(
`
`)}}}function se(t,e,n=[]){const s=[...n,...t.validation.findings.map(ht.YK),...xt(t.changes,e)];return{json:{...t,warnings:n,dry_run:e.dryRun},text:process.stdout.isTTY?s.join(`
`):void 0,failed:t.exit_code>0}}const Ce={async generate(t,e,n){const s=Ie((0,o.resolve)(e));return s.faults?{json:{error:"invalid spec",details:s.faults},text:void 0,failed:!0}:se(await Vt(n,s.value),
n)},async migrate(t,e,n){const s=$e((0,ht.i_)(e));return se(await Vt(n,s),n,s.warnings)},"add-epic":it((t,e,n)=>zt(t,{...It(n),goal:n.optional("goal")})),"rename-epic":it((t,e,n)=>Gt(C(t,e),At(n))),"r\
enumber-epic":it((t,e,n)=>me(t,e,Dt(n)??Number(n.text("nn")))),"split-epic":it((t,e,n)=>pe(t,e,ee(n.text("stories")),It(n))),"merge-epics":it((t,e,n)=>he(t,e,n.text("into"))),"add-story":it((t,e,n)=>xe(
t,e,{...It(n),type:n.optionalChoice("type",Qt.K)})),"rename-story":it((t,e,n)=>Gt(U(t,e)[1],At(n))),"move-story":it((t,e,n)=>{ne(n,"into","nn"),Le(t,e,{epic:n.optional("into"),number:Dt(n)})}),async"d\
erive-deps"(t,e,n){const s=new Ft(n),r=await Et(s,n.folder),a=s.commit(),d=[...r.epics,...r.stories].map(({name:l,depends_on:u,reason:S})=>`${l} depends on ${u.join(", ")||"nothing"}: ${(0,j.TN)(S)}`);
return{json:{dry_run:n.dryRun,changes:a,proposal:r},text:[...d,...xt(a,n)].join(`
`)}},coverage(t,e,{store:n="."}){const s=(0,ht.$Y)((0,ht.i_)(n));return{json:s,text:(0,ht._)(s)}}},oe=t=>t.match(/(?<=--)[a-z-]+/g)??[];function Re(t){return Object.hasOwn(_t.t,t)}async function be(t){
const[e="",...n]=t.words;if(!Re(e))throw new ft.e(e?`There is no command "initiative ${e}".`:"Name a command.");const s=_t.t[e],r=Object.values(_t.t).flatMap(oe).find(d=>t.has(d)&&!oe(s).includes(d));
if(r)throw new ft.e(`${e} takes no --${r}.`);if(n.length!==Number(/^[A-Z]/.test(s)))throw new ft.e(`Write it as: initiative ${e} ${s}`);const a={folder:process.cwd(),store:t.optional("initiative-store"),
dryRun:t.has("dry-run")};return Ce[e](t,n[0]??"",a)}}),58106:((H,b,i)=>{i.d(b,{BA:()=>E,Bb:()=>f,NU:()=>c,cn:()=>p,d8:()=>O,e6:()=>I,gu:()=>v,tw:()=>m});var o=i(51455),$=i.n(o),x=i(76760),w=i.n(x),y=i(
91955),_=i(10308);function E(g,M,P){return(0,y.p)(async h=>{const D=new _.T(h);return await g.run(["clone","--quiet","--shared","--no-checkout","--template=",".",h]),await D.run(["remote","remove","or\
igin"]),await D.run(["checkout","--quiet","--detach",M]),P(D)})}async function j(g){return await g.run(["status","--porcelain","--untracked-files=no"])===""}async function I(g,M,P){return await g.findCommit(
"HEAD")===M&&await j(g)?P(g):E(g,M,P)}async function O(g,M,P){if(!await j(g))return E(g,M,P);const h=await g.query(["symbolic-ref","--quiet","--short","HEAD"])??await g.commit("HEAD");await m(g,M);try{
return await P(g)}finally{await g.attempt(["checkout","--quiet","--force",h,"--"])}}async function v(g){const M=await g.list(["ls-files","-z","--others","--exclude-standard","--directory","--no-empty-\
directory"]);if(M.length===0)return;const P=(0,x.resolve)(g.folder,await g.run(["rev-parse","--git-path","info/exclude"]));await(0,o.mkdir)((0,x.dirname)(P),{recursive:!0}),await(0,o.appendFile)(P,M.map(
h=>`
/${h.replace(/[\\*?[ ]/g,"\\$&")}`).join(""))}async function p(g){return await g.run(["add","--all"]),g.run(["write-tree"])}async function c(g,M){await g.run(["read-tree","--reset","-u",M]),await g.run(
["clean","--quiet","--force","-d"])}async function f(g,M,P){P.length>0&&await g.run(["restore",`--source=${M}`,"--staged","--worktree","--",...P])}async function m(g,M){await g.run(["checkout","--quie\
t","--force","--detach",M])}}),39102:((H,b,i)=>{i.d(b,{$q:()=>m,Md:()=>v,P6:()=>p,SC:()=>I,g7:()=>P,p6:()=>c,sm:()=>g,uv:()=>M,zu:()=>f});var o=i(51455),$=i.n(o),x=i(76760),w=i.n(x),y=i(15330),_=i(48522),
E=i(91955);function j({subject:h,trailers:D}){const T=Object.entries(D).flatMap(([L,C])=>[C].flat().map(U=>`${L}: ${(0,y.pj)(String(U))}`));return`${(0,y.pj)(h)}

${T.join(`
`)}
`}function I(h,D,T,L,C){return h.run(["commit-tree",D,...T.flatMap(U=>["-p",U])],{input:j(L),env:C?{GIT_AUTHOR_DATE:C,GIT_COMMITTER_DATE:C}:{}})}async function O(h,D,T,L){const C=await h.run(["log","-\
-no-walk","--no-show-signature","--format=%ct",...T,"--"]);return I(h,D,T,L,`@${Math.max(...C.split(`
`).map(Number))} +0000`)}async function v(h,D,T){const L=await h.attempt(["merge-tree","--write-tree","--name-only","--no-messages","-z",D,T]),[C,...U]=L.stdout.toString().split("\0").filter(Boolean);
if(C===void 0)throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${L.stderr}`);return{tree:C,conflicts:U,clean:L.code===0}}async function p(h,D,T,L){const{tree:C,conflicts:U,clean:K}=await v(
h,D,T);if(K)return O(h,C,[D,T],L);throw new _.gn("merge-conflict",`"${L.subject}" has conflicts in ${U.map(y.aY).join(", ")}.`,"Merge the base branch into this ticket's branch, resolve the conflicts a\
nd push.")}function c(h,D,T){return(0,E.p)(async L=>{const C={GIT_INDEX_FILE:(0,x.join)(L,"index")},U=(0,x.join)(L,"content");await h.run(["read-tree",D],{env:C});for(const[K,R]of T){await(0,o.writeFile)(
U,R);const z=await h.run(["hash-object","-w","--no-filters",U]);await h.run(["update-index","--add","--cacheinfo","100644",z,K],{env:C})}return h.run(["write-tree"],{env:C})})}async function f(h,D,T,L){
return O(h,await c(h,D,T),[D],L)}async function m(h,D,T){return(await h.list(["log","-z","--no-show-signature","--reverse","--topo-order","--format=%H %P%n%s%n%(trailers:only,unfold)",T,"--not",...[D].
flat(),"--"])).map(C=>{const[U="",K="",...R]=(0,y.PF)(C).split(`
`),[z="",...Z]=U.trim().split(" "),N=R.flatMap(Y=>{const[,F,J]=/^([^:]+): (.+)$/.exec(Y)??[];return F&&J?[[F,J]]:[]});return{id:z,parents:Z,subject:K,trailers:N}})}function g(h,D){return h.flatMap(({trailers:T})=>T).
flatMap(([T,L])=>T.toLowerCase()===D.toLowerCase()?[L]:[])}async function M(h,D,T,L){return g((await m(h,T,L)).reverse(),D)}function P(h,D){return h.run(["rev-parse",`${D}^{tree}`])}}),10308:((H,b,i)=>{
i.d(b,{T:()=>O});var o=i(31421),$=i.n(o),x=i(81260),w=i(48522),y=i(69304);const _=["core.hooksPath=/dev/null","core.fsmonitor=false","commit.gpgSign=false","gc.auto=0","maintenance.auto=false"].flatMap(
v=>["-c",v]),E="github-actions[bot]",j="41898282+github-actions[bot]@users.noreply.github.com",I={GIT_AUTHOR_NAME:E,GIT_AUTHOR_EMAIL:j,GIT_COMMITTER_NAME:E,GIT_COMMITTER_EMAIL:j,GIT_TERMINAL_PROMPT:"0",
GIT_LFS_SKIP_SMUDGE:"1",GIT_LITERAL_PATHSPECS:"1",GIT_NO_REPLACE_OBJECTS:"1",LC_ALL:"C"};class O{folder;constructor(p){this.folder=p}static topOf(p){return new O(p).query(["rev-parse","--show-toplevel"])}static async open(p){
const c=await O.topOf(p);if(c!==void 0)return new O(c);throw new w.gn("bad-input",`${p} is not inside a git clone.`,"Run this in a clone of the repository. In a workflow, add `actions/checkout` before\
 this step.")}async attempt(p,{input:c,env:f}={}){const m=[],g=[];return{code:await(0,x.m)("git",[..._,...p],{cwd:this.folder,env:(0,y.Qc)({...I,...f}),input:c===void 0?void 0:Buffer.from(c),silent:!0,
ignoreReturnCode:!0,listeners:{stdout:P=>m.push(P),stderr:P=>g.push(P)}}),stdout:Buffer.concat(m),stderr:Buffer.concat(g).toString().trim()}}async*stream(p,{input:c,env:f}={}){const m=(0,o.spawn)("git",
[..._,...p],{cwd:this.folder,env:(0,y.Qc)({...I,...f})});let g="";m.stderr.on("data",P=>g+=P.toString()),m.on("error",P=>g+=P.message);const M=new Promise(P=>m.on("close",P));if(m.stdin.on("error",()=>{}).
end(c),yield*m.stdout,await M!==0)throw new Error(`git ${p[0]} failed: ${g.trim()}`)}async bytes(p,c){const f=[];for await(const m of this.stream(p,c))f.push(m);return Buffer.concat(f)}async run(p,c){
const{code:f,stdout:m,stderr:g}=await this.attempt(p,c);if(f!==0)throw new Error(`git ${p[0]} failed: ${g}`);return m.toString().replace(/\n$/,"")}async list(p){return(await this.bytes(p)).toString().
split("\0").filter(Boolean)}async query(p){const{code:c,stdout:f}=await this.attempt(p);return c===0?f.toString().trim():void 0}findCommit(p){return this.query(["rev-parse","--verify","--quiet","--end\
-of-options",`${p}^{commit}`])}async commit(p){const c=await this.findCommit(p);if(c)return c;throw new w.gn("bad-input",`This clone has no commit \`${p}\`.`,"Check the name, or fetch it first.")}async isAncestor(p,c){
return await this.query(["merge-base","--is-ancestor",p,c])!==void 0}async cutOffParents(p){const c=await this.query(["rev-list","--max-parents=0",p,"--"]);return((await this.run(["cat-file","--batch"],
{input:`${c}
`})).match(/^\w+ commit \d+\ntree \w+\n(?:parent \w+\n)*/gm)??[]).flatMap(g=>g.match(/(?<=^parent )\w+/gm)??[])}async mergeBase(p,c){const f=await this.query(["merge-base",p,c]);if(f)return f;if((await this.
cutOffParents(c)).includes(p))return p;throw new w.gn("bad-input",`The commits ${p.slice(0,7)} and ${c.slice(0,7)} share no history in this clone.`,"Check the base and the head. In a shallow clone, ru\
n `git fetch --unshallow`.")}async readFile(p,c){const{code:f,stdout:m}=await this.attempt(["cat-file","blob",`${p}:${c}`]);return f===0?m:void 0}}}),19531:((H,b,i)=>{i.d(b,{S:()=>O,e:()=>I});var o=i(
90081),$=i(44948),x=i(7469),w=i(93543),y=i(28409);const _=["backlog","ready-for-dev","in-progress","review","done"],E=v=>v==="draft"?"backlog":v;function j({id:v,claims:p}){const[c,...f]=p.filter(({status:m})=>m);
return[...p.filter(({status:m,source:g})=>!m&&g!=="epics").map(m=>(0,y.$e)("story-bad-status",m,`the status "${m.written}" of story ${v} is not known`,(0,y.pA)(m.written,_))),...f.filter(({status:m})=>E(
m)!==E(c?.status)).map(m=>(0,y.$e)("story-status-mismatch",m,`story ${v} is "${m.written}" here, but "${c?.written}" at ${(0,y._M)(c??m)}`))]}function I(v){const{sprintFiles:p,unlistedStories:c}=v,f=(0,w.
TQ)(v),m=new Set(f.map(({id:P})=>(0,$.T4)(P))),g=new Set(f.map(({id:P})=>(0,$.T4)(P).replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),M=({id:P,sprintKey:h,status:D})=>h===void 0&&D!=="cancelled"&&!g.has(
`${(0,$.T4)(P)}\u2026`);return[...c.filter(({id:P})=>!m.has((0,$.T4)(P))).map(({id:P,place:h})=>(0,y.$e)("story-not-in-epics",h,`story ${P} is in no epics file; add it there, or remove it here`)),...f.
filter(P=>p.length>0&&M(P)).map(({id:P,place:h})=>(0,y.$e)("story-not-in-sprint",h,`story ${P} is missing from ${p.join(" and ")}`))]}function O(v){const p=(0,w.TQ)(v),c=[...p,...v.unlistedStories],f=(0,o.
$)(p,({id:h})=>(0,$.T4)(h)),m=new Set(c.map(({id:h})=>h)),g=c.some(({file:h})=>h),M=h=>{const{id:D,place:T,status:L,criteria:C,file:U,claims:K}=h,R=f.get((0,$.T4)(D))?.[0]??h,z=h.heading===""&&!U,[Z]=K.
filter(N=>N.source==="sprint"&&["ready","in-progress","review"].includes(N.status??""));return[R!==h&&(0,y.z3)("story-duplicate",T,`story ${D} is also defined at ${(0,y._M)(R.place)}; give one of them\
 another number`),C.length===0&&L!=="cancelled"&&!z&&(0,y.$e)("story-no-criteria",T,`story ${D} has no acceptance criteria`),g&&!U&&Z&&(0,y.$e)("story-file-missing",Z,`story ${D} is "${Z.written}", bu\
t has no story file`),...h.dependsOn.map(N=>!m.has(N)&&(0,y.$e)("story-dep-unresolved",T,`story ${D} depends on "${N}", which is no story`))].filter(N=>typeof N=="object")},P=(0,x.L)(new Map(p.map(({id:h,
dependsOn:D})=>[h,D]))).flatMap(({members:[h=""],text:D})=>(f.get((0,$.T4)(h))??[]).slice(0,1).map(({place:T})=>(0,y.z3)("story-dep-cycle",T,`these depend on each other: ${D}`)));return[...p.flatMap(M),
...P,...c.flatMap(j),...I(v)]}}),51817:((H,b,i)=>{i.d(b,{il:()=>f.il,Gb:()=>m.G,$Y:()=>$,_:()=>x,de:()=>p,r3:()=>o.r3,xt:()=>M.xt,T4:()=>j.T4,Wy:()=>g.W,Ys:()=>M.Vb,YK:()=>O.YK,Xz:()=>E.Xz,i_:()=>c.i,
Lh:()=>y.L,rx:()=>_.r,tF:()=>M.tF,_$:()=>w._,Nv:()=>v.Nv,TQ:()=>o.TQ,H$:()=>M.H$});var o=i(93543);function $(P){const h=(0,o.TQ)(P),D=new Set(h.flatMap(({covers:T})=>T));return{stories:h.map(({id:T,title:L,
place:C,criteria:U,coverage:K,covers:R})=>{const z=new Set(Object.values(K).flat());return{id:T,title:L,path:C.path,criteria:{...Object.fromEntries(U.map((Z,N)=>[`AC${N+1}`,[]])),...K},other_codes:R.filter(
Z=>!z.has(Z))}}),uncovered:P.requirements.map(({code:T})=>T).filter(T=>!D.has(T))}}function x({stories:P,uncovered:h}){const D=(T,L)=>`  ${T}: ${L.join(", ")||"none"}`;return[...P.flatMap(({id:T,title:L,
criteria:C,other_codes:U})=>[`${T} ${L}`,...Object.entries(C).map(([K,R])=>D(K,R)),...U.length>0?[D("The story as a whole",U)]:[]]),...h.length>0?[`In no story: ${h.join(", ")}`]:[]].join(`
`)}var w=i(70538),y=i(51350),_=i(54496),E=i(67195),j=i(44948),I=i(19531),O=i(28409),v=i(32194);function p(P){const{format:h,epics:D,requirements:T,problems:L}=P,C=h==="v7"?String:v.Nv,U=(0,I.e)(P).filter(
({code:K})=>K==="story-not-in-epics");return{format:h,epics:D.map(K=>({id:K.id,title:K.title,status:C(K.status),depends_on:K.dependsOn,covers:K.covers,...K.place,stories:K.stories.map(R=>({id:R.id,title:R.
title,status:C(R.status),acceptance_criteria:R.criteria,depends_on:R.dependsOn,covers:R.covers,type:R.type,user_story:R.userStory,tasks:R.tasks,files:R.files.map(({path:z})=>z),...R.place}))})),requirements:T.
map(({code:K,text:R})=>({code:K,text:R})),warnings:[...L,...U].map(O.YK)}}var c=i(49106),f=i(54251),m=i(66732),g=i(9593),M=i(18952)}),18952:((H,b,i)=>{i.d(b,{H$:()=>p,TL:()=>j,Vb:()=>E,tF:()=>_,xt:()=>v});
var o=i(38815),$=i(48007),x=i(15330),w=i(44948);const y=40;function _(c,f){const g=[...(c.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??
[f]).join("-")];if(g.length<=y)return g.join("");const M=g.lastIndexOf("-",y);return g.slice(0,M>y/2?M:y).join("").replace(/-$/,"")}function E(c,f){return`${(0,w.Bj)(c)}-${f}`}function j(c){return JSON.
stringify(c).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,f=>`\\u${f.charCodeAt(0).toString(16).padStart(4,"0")}`)}function I(c,{title:f,dependsOn:m,metadata:g},M){const P=[`title: ${j((0,x.TN)(f))}`,...c,
`depends_on: [${m.map(j).join(", ")}]`],h=g?(0,o.As)({metadata:g},{lineWidth:0,blockQuote:!1}):"";return`---
${P.join(`
`)}
${h}---

${(0,$.Bv)(`# ${(0,x.TN)(f)}`,...M)}
`}const O=(c,f)=>(0,$.Bv)(`## ${c}`,f?.trimEnd());function v(c){return I([`epic: "${(0,w.Bj)(c.number)}"`,`status: ${c.status}`],c,[O("Goal",c.goal),O("Shared Context",c.context),O("Story Sequence",c.
sequence),O("References",c.references)])}function p(c){const{userStory:f="",coverage:m={}}=c;return I([`type: ${c.type}`,`status: ${c.status}`,`epic: ${j(c.folder)}`],c,[c.type==="task"?f:["<!-- USER_\
STORY_START -->",f,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),O("Acceptance Criteria",c.criteria),O("Technical Notes",c.notes),O("Coverage",(0,$.p_)(Object.entries(m).map(([g,M])=>`${g}: ${M.join(", ")}`))),c.rest])}}),58204:((H,b,i)=>{i.d(b,{T:()=>f});var o=i(
76760),$=i(90081),x=i(3488),w=i(44948),y=i(28409),_=i(54251),E=i(67195),j=i(22835),I=i(63094);function O({name:m,nn:g,page:M,stories:P}){return{folder:m,nn:(0,w.Bj)(g??0),title:M?(0,E.M8)(M,"title"):"",
status:M?(0,E.M8)(M,"status").toLowerCase():"",depends_on:(0,I.hk)(M),stories:P.map(h=>({basename:h.name,nn:(0,w.Bj)(h.nn??0),title:(0,E.M8)(h,"title"),type:(0,E.M8)(h,"type").toLowerCase(),status:(0,E.
M8)(h,"status").toLowerCase(),depends_on:(0,I.hk)(h),body_len:h.body.length}))}}async function v(m,g,M,P){const h=(0,I.Zc)(m,g),D=M.epic?.trim().replace(/[\\/]$/,"").normalize().toLowerCase(),T=h.filter(
({name:R})=>D===void 0||R.normalize().toLowerCase()===D),{requirements:L,problems:C}=!P&&M.store===void 0&&m.find((0,o.join)((0,o.dirname)(g),I.Xg))?(await Promise.all([i.e(2047),i.e(4004)]).then(i.bind(
i,54004))).usualInventory(m,(0,o.dirname)(g)):{requirements:P??[],problems:[]},U=new x.NC(L.map(({code:R})=>R)),K=({path:R})=>h.some(z=>(0,_.FK)(z.path,R)&&!T.includes(z));return{format:"v7",path:g,findings:[
...m.problems.filter(R=>!K(R)),...C,...(0,j.P9)(h,T,M.lax??!1)],names:h.map(({name:R})=>R),epics:T.map(O),requirements:L,citations:h.flatMap(R=>R.stories.map(({name:z,text:Z=""})=>[`${R.name}/${z}`,U.
mentionedIn(Z)]))}}async function p(m){const{folder:g,store:M=".",inventory:P}=m,h=P===void 0?void 0:(await Promise.all([i.e(2047),i.e(4004)]).then(i.bind(i,54004))).readInventory((0,o.resolve)(g,P),P),
D=new _.il(g,M),T=D.find(M),L=T==="file"?new _.il(g,(0,o.dirname)(M)):D,C=T==="folder"?(0,I.cy)(L):void 0;if(C!==void 0)return v(L,C,m,h);const{planningIn:U}=await Promise.all([i.e(2047),i.e(2352),i.e(
2926),i.e(9106),i.e(9426)]).then(i.bind(i,49106)),K=T&&U(L,T==="file"?M:void 0);if(K&&K.format!=="v7"&&K.epics.length+K.problems.length>0)return(await i.e(4916).then(i.bind(i,64916))).checkPlanning(K,
M,m,h);const R=T==="folder"?(0,I.yn)(L,M):void 0;if(R!==void 0)return v(L,R,m,h);const z=(0,o.join)(M,"epics"),N=[...L.problems,(0,y.z3)("no-epics-dir",{path:z},"there is no such folder, and no epics \
file in the usual places; name the folder that holds `epics` or epics.md",K?.format==="v7"?(0,o.join)(M,".."):void 0)];return{format:"v7",path:z,findings:N,names:[],epics:[],requirements:[],citations:[]}}
function c(m,g){return Object.fromEntries((0,$.m)(m.map(M=>M[g])))}async function f(m){const{format:g,path:M,findings:P,names:h,epics:D,requirements:T,citations:L}=await p(m);if(m.epic!==void 0&&D.length===
0&&!P.some(({code:N})=>N==="no-epics-dir")){const N=h.find(Y=>Y.includes(m.epic??""))??(0,y.pA)(m.epic,h);P.push((0,y.z3)("epic-filter-not-found",{path:M},`there is no epic "${m.epic}"`,N))}const C=new Map;
for(const[N,Y]of L)for(const F of Y)C.has(F)||C.set(F,[]),C.get(F)?.push(N);const U=new Map([...C].map(([N,Y])=>[(0,x.DQ)(N),Y])),K=T.map(({code:N,text:Y})=>({code:N,text:Y,covered_by:U.get((0,x.DQ)(N))??
[]})),R=T.filter(({code:N})=>!U.has((0,x.DQ)(N)));for(const{code:N,place:Y}of R)P.push((m.coverageStrict?y.z3:y.$e)("coverage-missing",g==="v7"?{path:M}:Y,`no story mentions ${N}`));const z=D.flatMap(
N=>N.stories),Z=P.filter(({level:N})=>N==="error").length;return{report:{findings:P,summary:{epics:D.map(({stories:N,...Y})=>({...Y,story_count:N.length,story_status_counts:c(N,"status"),stories:N})),
story_count:z.length,story_status_counts:c(z,"status"),story_type_counts:c(z,"type"),errors:Z,warnings:P.length-Z,mentioned_requirements:[...C.keys()].sort(),coverage_missing:R.map(({code:N})=>N).sort()}},
format:g,coverage:K.sort((N,Y)=>(0,w.vh)(N.code,Y.code))}}}),48007:((H,b,i)=>{i.d(b,{Bv:()=>o,U9:()=>y,p_:()=>x,tp:()=>w,uW:()=>$});function o(..._){return _.filter(Boolean).join(`

`)}function $(_,E){return E?`### ${_}

${E}`:""}function x(_){return _.map(E=>`- ${E.replaceAll(`
`,`
  `)}`).join(`
`)}function w(_,E){return E.length===0?"":[_,_.map(()=>"---"),...E].map(j=>`| ${j.join(" | ")} |`).join(`
`)}function y(_,E,j=`${E}s`){return`${_} ${_===1?E:j}`}}),35024:((H,b,i)=>{i.d(b,{FG:()=>p,JH:()=>j,Ye:()=>y,ZS:()=>O,c4:()=>v,kl:()=>E,ng:()=>_});var o=i(42047),$=i(64377),x=i(48522),w=i(87979);const y=o.
YjP().regex(/^[0-9a-f]{40}$/),_=o.Whr().positive(),E=o.YjP().regex(/^[a-z0-9-]{1,60}$/),j=[1,2,3,4],O=o.Ikc({step:o.k5n(["plan","execute","verify","gate","close"]),ticket:_,subject:o.YjP(),epoch:o.Whr(),
gate:o.euz(j).optional(),base:y.optional(),head:y.optional()}).extend({v:o.euz(1),id:E,epic:_,merge:y.optional(),keys:o.YjP().optional(),tries:o.Whr(),started:$.w$(),local:o.zMY()});function v(c,f){return c.
step===f.step&&c.ticket===f.ticket&&c.subject===f.subject}function p(c){const f=O.safeParse((0,w.q)(c)).data;if(f)return f;throw new x.gn("bad-input","The `attempt` input is not an attempt that this v\
ersion of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),95305:((H,b,i)=>{i.d(b,{b:()=>x});var o=i(77598),$=i.n(o);function x(w){return(0,o.createHash)("sha256").update(
w).digest("hex")}}),81076:((H,b,i)=>{i.d(b,{D4:()=>j,PH:()=>$,QL:()=>x,gZ:()=>o,sx:()=>I});const o=1e7,$="the file is over 10 MB, which is too large to read; split it",x="the file is not UTF-8, UTF-16\
 or Windows-1252 text; save it as UTF-8",w="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
y=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function _({0:O,1:v,2:p,3:c}){if(O===255&&v===254||O&&v===0&&c===0)return"utf-16le";if(O===254&&
v===255||v&&O===0&&p===0)return"utf-16be"}function E(O){const v=_(O),p=!v&&Buffer.isBuffer(O)?O.toString():"\uFFFD";if(!p.startsWith("\uFEFF")&&!p.includes("\uFFFD"))return{text:p,encoding:"utf-8"};try{
return{text:new TextDecoder(v,{fatal:!0}).decode(O),encoding:v??"utf-8"}}catch{const c=Buffer.from(O).toString("latin1").replace(/[\x80-\x9f]/g,f=>w.charAt(f.charCodeAt(0)-128));return v||c.startsWith(
"\xEF\xBB\xBF")||y.test(c)?void 0:{text:c,encoding:"windows-1252"}}}function j(O){const v=E(O)?.text;if(!(v===void 0||v.includes("\0")))return v.includes("\r")?v.replace(/\r*\n|\r/g,`
`):v}function I(O,v){const{text:p="",encoding:c="utf-8"}=E(O)??{},m=([239,254,255].includes(O[0]??0)&&c!=="windows-1252"?"\uFEFF":"")+v.replaceAll(`
`,/\r\n?|\n/.exec(p)?.[0]??`
`);if(c==="utf-16le")return Buffer.from(m,"utf16le");if(c==="utf-16be")return Buffer.from(m,"utf16le").swap16();if(c==="utf-8")return Buffer.from(m);const g=Buffer.from(m.replace(/[Œ-™]/g,M=>String.
fromCharCode(128+w.indexOf(M))),"latin1");return j(g)===v?g:Buffer.from(m)}}),41300:((H,b,i)=>{i.d(b,{$f:()=>_,$t:()=>p,Np:()=>v,Sz:()=>I,d$:()=>y,oC:()=>w,ub:()=>O,yB:()=>E});var o=i(42047),$=i(15330),
x=i(95305);const w=["CRITICAL","HIGH","MEDIUM","LOW"],y=["critical","high","medium","low"],_=o.Ikc({id:o.YjP(),severity:o.k5n(w),type:o.YjP(),summary:o.YjP(),detail:o.YjP(),file_line:o.YjP(),proof:o.YjP(),
suggested_fix:o.YjP(),reviewer:o.YjP(),timestamp:o.YjP(),rule:o.YjP(),fingerprint:o.YjP(),waiver:o.Ikc({by:o.YjP(),decision:o.YjP(),reason:o.YjP()}).optional()}),E=o.Ikc({rule:o.YjP(),severity:o.k5n(w),
summary:o.YjP(),fix:o.YjP(),detail:o.YjP().optional(),path:o.YjP().optional(),line:o.Whr().min(1).optional(),proof:o.YjP().optional(),context:o.YjP().optional()});function j(){const c=new Map;return f=>{
const m=c.get(f)??0;return c.set(f,m+1),(0,x.b)(`${f}${m}`)}}function I(c,f,m){const g=new Date().toISOString(),[M,P]=[j(),j()];return c.map(({rule:h,severity:D,summary:T,fix:L,detail:C="",path:U="",line:K=1,
proof:R="",context:z=""})=>{const Z=JSON.stringify([h,U,R.trim()||T]);return{id:`F-${P(Z+z).slice(0,12)}`,severity:D,type:f,summary:(0,$.xv)(T,300),detail:(0,$.xv)(C,2e3),file_line:U&&`${U}:${K}`,proof:(0,$.
xv)(R.trim(),300),suggested_fix:(0,$.xv)(L,600),reviewer:m,timestamp:g,rule:h,fingerprint:M(Z).slice(0,16)}})}function O(c,f){return c.filter(({severity:m,waiver:g})=>!g&&w.indexOf(m)<=y.indexOf(f))}function v(c){
return c.toSorted((f,m)=>w.indexOf(f.severity)-w.indexOf(m.severity))}function p({file_line:c}){const f=c.lastIndexOf(":");return f>0?{path:c.slice(0,f),line:Number(c.slice(f+1))}:void 0}}),13749:((H,b,i)=>{
i.d(b,{Lp:()=>o,vC:()=>x,w7:()=>$});function o(w){const y=new Map,_=new Map([...w.keys()].map(O=>[O,[]]));for(const[O,v]of w){const p=[...new Set(v)].filter(c=>w.has(c));y.set(O,p.length);for(const c of p)
_.get(c)?.push(O)}const E=O=>{const v=(y.get(O)??0)-1;return y.set(O,v),v===0},j=[];let I=[...w.keys()].filter(O=>y.get(O)===0);for(;I.length>0;)j.push(I),I=I.flatMap(O=>_.get(O)??[]).filter(E);return j}
function $(w){const y=new Set(o(w).flat()),_=O=>w.has(O)&&!y.has(O),E=new Set;let j=[...w.keys()].find(_);for(;j!==void 0&&!E.has(j);)E.add(j),j=w.get(j)?.find(_);if(j===void 0)return;const I=[...E];return[
...I.slice(I.indexOf(j)),j]}function x(w,y){const _=new Map,E=O=>O===void 0?0:_.get(O)?.weight??0,j=O=>[...O].reduce((v,p)=>E(p)>E(v)?p:v,void 0);for(const O of o(w).flat()){const v=j(w.get(O)??[]);_.
set(O,{weight:E(v)+y(O),previous:v})}const I=[];for(let O=j(_.keys());O!==void 0;O=_.get(O)?.previous)I.push(O);return I.reverse()}}),90081:((H,b,i)=>{i.d(b,{$:()=>o,m:()=>$});function o(x,w){const y=new Map;
for(const _ of x){const E=w(_),j=y.get(E);j?j.push(_):y.set(E,[_])}return y}function $(x){const w=new Map;for(const y of x)w.set(y,(w.get(y)??0)+1);return w}}),87979:((H,b,i)=>{i.d(b,{q:()=>o});function o($){
try{return JSON.parse($)}catch{return}}}),67978:((H,b,i)=>{i.d(b,{DG:()=>L,EO:()=>R,Fu:()=>D,MA:()=>K,Of:()=>U,Og:()=>I,ZD:()=>z,cW:()=>C,hf:()=>N,vk:()=>j,wK:()=>Z,xT:()=>E});var o=i(42047),$=i(15330),
x=i(22926),w=i(13749),y=i(90081),_=i(93024);const E=o.YjP().max(60).regex(/^[a-z0-9]+(-[a-z0-9]+)*$/,"must be kebab-case, such as `store-basket`"),j=50,I=256,O=5e3,v=o.YjP().trim().min(1,"must not be \
empty"),p=v.max(I,`GitHub allows ${I} characters in a title`).refine($.TN,"must not be empty"),c={labels:o.YOg(v).max(50).optional(),assignee:v.optional(),milestone:o.KCZ([v,o.aig()]).optional()},f={key:E,
title:p,...c},m=o.k5n(["done","cancelled"]).optional().describe("Closes the ticket. A planner leaves it out."),g=o.rej({...f,instructions:v,subtasks:o.YOg(v).default([]),persona:E.default("engineer"),
tier:o.k5n(x.iB).default("standard"),files:o.YOg(v).default([]),risk:o.k5n(["normal","high"]).default("normal"),risk_reason:o.YjP().optional(),status:m}),M=o.rej({...f,type:o.k5n(_.K).default("feature"),
user_story:o.YjP().default(""),acceptance:o.YOg(v).min(1,"needs at least one criterion"),covers:o.YOg(v).default([]),depends_on:o.YOg(E).max(j,`GitHub allows ${j} blockers for an issue`).default([]),tasks:o.
YOg(g).min(1).max(100,"GitHub allows 100 sub-issues for an issue"),status:m}),P=o.rej({...f,stories:o.YOg(M).min(1).max(100,"GitHub allows 100 sub-issues for an issue")}),h=o.rej({code:v,text:o.YjP().
default(""),evidence:o.YOg(v).optional()}),D=o.rej({version:o.euz(1).default(1),prd:o.YjP().default(""),tech_spec:o.YjP().default(""),requirements:o.YOg(h).default([]),open_questions:o.YOg(o.rej({question:v,
blocking:o.zMY().default(!1)})).optional(),...c,features:o.YOg(P).min(1).max(98,"GitHub allows 100 sub-issues, and two are the documents")}),T=/^(?:Epic|Story|Task) (\S+): /,L=Y=>T.exec(Y)?.[1],C=Y=>Y.
replace(T,"");function U(Y){return Y.features.flatMap(F=>F.stories)}function K(Y,F){return{...Y,features:Y.features.map(J=>({...J,stories:J.stories.map(F)}))}}function R(Y){return new Map(U(Y).map(F=>[
F.key,F.depends_on]))}function z(Y){return[...(0,y.m)(Y)].filter(([,F])=>F>1).map(([F])=>F)}function Z(Y){const F=(0,w.w7)(Y);return F?[`these Stories wait for each other: ${F.join(" \u2192 ")}`]:[]}function N(Y){
const F=U(Y),J=[...Y.features,...F,...F.flatMap(W=>W.tasks)].map(({key:W})=>W);if(J.length>O)return[`the plan has ${J.length} tickets, and the limit is ${O}; split it into several Epics`];const st=R(Y),
Et=new Set(Y.requirements.map(({code:W})=>W));return[...z(J).map(W=>`the key \`${W}\` is used more than once`),...F.flatMap(({key:W,depends_on:ut,covers:lt})=>[...ut.filter(et=>!st.has(et)).map(et=>`S\
tory \`${W}\` depends on \`${et}\`, which is not a Story of this plan`),...lt.filter(et=>Et.size>0&&!Et.has(et)).map(et=>`Story \`${W}\` covers \`${et}\`, which is not among the requirements`)]),...[...(0,y.
m)(F.flatMap(({depends_on:W})=>[...new Set(W)]))].filter(([,W])=>W>j).map(([W])=>`Story \`${W}\` blocks more than the ${j} issues that GitHub allows`),...Z(st)]}}),93024:((H,b,i)=>{i.d(b,{K:()=>o});const o=[
"feature","bug","task","spike"]}),53058:((H,b,i)=>{i.d(b,{c:()=>o});function o($){return $.reduce((x,w)=>x+w,0)}}),49710:((H,b,i)=>{i.d(b,{G:()=>y,h:()=>w});var o=i(42047),$=i(53058);const x=o.aig().nonnegative(),
w=o.rej({cost:x,tokens:x,seconds:x});function y(_){const E=j=>(0,$.c)(_.map(I=>I[j]??0));return{cost:E("cost"),tokens:E("tokens"),seconds:E("seconds")}}}),54575:((H,b,i)=>{i.d(b,{L:()=>$,q:()=>x});var o=i(
43931);function $(w){return Array.isArray(w)?w.map($):w===null||typeof w!="object"?w??void 0:Object.fromEntries(Object.entries(w).map(([y,_])=>[y,$(_)]))}function x(w){try{return{value:$(w.toJS())}}catch(y){
const _=y instanceof RangeError||String(y).includes("Excessive alias count"),E=(0,o.b)(y);return{faults:[_?"its YAML aliases expand too far; write the values out":E]}}}}),83823:((H,b,i)=>{i.d(b,{w:()=>O});
var o=i(31421),$=i.n(o),x=i(77598),w=i.n(x),y=i(51430),_=i(30361);const E=2**20,j=8;function I(v,p){const c=[];let f=0;return v.on("data",m=>{for(c.push(m),f+=m.length;f>p*E;)f-=c.shift()?.length??f}),
()=>Buffer.concat(c).toString()}function O(v,p,c){const{cwd:f,env:m,input:g="",timeoutMinutes:M,maxOutputMegabytes:P,spareDaemons:h}=c,D=`EPICLINE_PROCESS_${(0,x.randomBytes)(8).toString("hex").toUpperCase()}`,
T=(0,o.spawn)(v,p,{cwd:f,env:{...m,[D]:"1"},detached:!0}),L=T.pid===void 0?void 0:(0,_.g7)(T.pid,D);L&&y.y.add(L);const C=[T.stdout,T.stderr],U=I(T.stdout,P??j),K=I(T.stderr,P??j);T.stdin.on("error",()=>{}).
end(g);let R;const z=Y=>{L&&!R&&(0,_.Sb)(L),R??=Y};let Z=setTimeout(z,M*6e4,"time"),N=(P??1/0)*E;for(const Y of C)Y.on("data",F=>{N-=F.length,N<0&&z("output")});return T.on("exit",()=>{clearTimeout(Z),
L&&(y.y.delete(L),(h?_.N4:_.Sb)(L)),Z=setTimeout(()=>C.forEach(Y=>Y.destroy()),2e3)}),new Promise(Y=>{const F=(J,st=!1)=>{clearTimeout(Z),Y({failure:J,code:T.exitCode,missing:st,exceeded:R,stdout:U(),
stderr:K()})};T.on("error",J=>F(`could not be started (${J.message})`,!0)),T.on("close",(J,st)=>{F(R==="time"?`ran for more than ${Number(M.toPrecision(3))} minutes`:R==="output"?`printed more than ${P}\
 MB`:st?`was ended by ${st}`:J===0?void 0:`exited with ${J}`)})})}}),69304:((H,b,i)=>{i.d(b,{Qc:()=>w,dK:()=>j,gz:()=>E,s7:()=>y});const o=/^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/,
$=/^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i,x=/^((JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM)_HOME|GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)|RUSTUP_TOOLCHAIN|PYENV_(ROOT|VERSION)|DOTNET_ROOT|VIRTUAL_ENV|LD_LIBRARY_PATH)$/;
function w(I={},O=[]){const v=c=>O.includes(c)||[o,$,x].some(f=>f.test(c)),p=Object.entries(process.env).filter(c=>c[1]!==void 0&&v(c[0]));return{...Object.fromEntries(p),...I}}function y(I){return I.
length>=8}const _=new Set;function E(I){I.filter(y).forEach(O=>_.add(O))}function j(I,O=[]){return[..._,...O.filter(y)].sort((v,p)=>p.length-v.length).reduce((v,p)=>v.replaceAll(p,"***"),I)}}),91955:((H,b,i)=>{
i.d(b,{p:()=>E});var o=i(51455),$=i.n(o),x=i(48161),w=i.n(x),y=i(76760),_=i.n(y);async function E(j){const I=await(0,o.mkdtemp)((0,y.join)((0,x.tmpdir)(),"epicline-"));try{return await j(I)}finally{await(0,o.
rm)(I,{recursive:!0,force:!0,maxRetries:3})}}}),9936:((H,b,i)=>{i.d(b,{E:()=>$});var o=i(22926);async function $(x,w){return(0,o.o4)(await x.readFile(w,o.tF))}}),6889:((H,b,i)=>{H.exports=i.p+"4c7671b\
74c68a7811c7d.md"}),64377:((H,b,i)=>{i.d(b,{w$:()=>x});var o=i(43759),$=i(42047);function x(E){return o.G1($.You,E)}function w(E){return core._isoDate(ZodISODate,E)}function y(E){return core._isoTime(
ZodISOTime,E)}function _(E){return core._isoDuration(ZodISODuration,E)}})};
