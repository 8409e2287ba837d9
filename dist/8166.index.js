export const id=8166,ids=[8166],modules={84446:((B,O,e)=>{e.r(O),e.d(O,{run:()=>f});var c=e(28409),g=e(96478),E=e(58204),i=e(48007);async function f(t){const s=await(0,E.T)({folder:process.cwd(),store:t.
optional("initiative-store"),inventory:t.optional("inventory"),coverageStrict:t.has("coverage-strict"),lax:t.has("lax"),epic:t.optional("epic")}),{findings:l,summary:v}=s.report;if(t.has("tree"))return{
json:{summary:v},text:(0,g.s)(s)};if(t.has("summary-only"))return{json:{summary:v},text:void 0};const n=[...l.map(r=>`${r.level} ${(0,c.YK)(r)}`),`${(0,i.U9)(v.errors,"error")}, ${(0,i.U9)(v.warnings,
"warning")}`];return{json:s.report,text:process.stdout.isTTY?n.join(`
`):void 0,failed:v.errors>0}}}),96478:((B,O,e)=>{e.d(O,{k:()=>$,s:()=>v});var c=e(48007),g=e(15330),E=e(44602),i=e(28409),f=e(63094);const t=300,s={done:"green","in-progress":"blue",review:"blue",blocked:"\
red"};function l({report:u,format:P}){const a=(p,d)=>P==="v7"?p:`${p} ${d}`.trim();return u.summary.epics.flatMap(({folder:p,title:d,status:m,stories:o})=>[`${a(p,d)} (epic, ${m})`,...o.map(M=>`  ${a(
M.basename,M.title)} (${M.type}, ${M.status})`)])}function v(u){return l(u).join(`
`)}function n(u,P){const a=u.length-t;return u.length===0?"":(0,c.Bv)(P(u.slice(0,t)),a>0&&`And ${a} more.`)}function r({report:u,format:P}){const{epics:a}=u.summary,p=(o,M)=>P==="v7"?(0,f.PZ)(o,M):M,
d=a.flatMap(({folder:o,nn:M,stories:x})=>x.map(y=>({id:p(o,y.basename),label:`${P==="v7"?`${M}.${y.nn}`:y.nn} ${y.title}`,after:y.depends_on.map(L=>p(o,L)),colour:s[y.status]}))),m=new Set(d.flatMap(({
after:o})=>o));return(0,c.Bv)((0,E.J)(a.map(({nn:o,title:M,status:x,depends_on:y})=>({id:(0,f.jA)(o),label:`Epic ${o} ${M}`,after:y.map(f.jA),colour:s[x]}))),(0,E.J)(d.filter(({id:o,after:M})=>M.length>
0||m.has(o))))}function $(u){const{findings:P,summary:a}=u.report,p=m=>(0,g.mG)((0,g.xv)(m,200)),d=u.coverage.toSorted((m,o)=>Math.sign(m.covered_by.length)-Math.sign(o.covered_by.length));return(0,c.
Bv)(`## Planning files: ${(0,c.U9)(a.errors,"error")}, ${(0,c.U9)(a.warnings,"warning")}`,`${(0,c.U9)(a.epics.length,"epic")} with ${(0,c.U9)(a.story_count,"story","stories")}.`,n(P.toSorted((m,o)=>m.
level.localeCompare(o.level)),m=>(0,c.tp)(["Level","Code","Where","Problem"],m.map(o=>[o.level,o.code,p((0,i._M)(o)),(0,g.mG)((0,g.xv)(o.message,300))]))),(0,c.uW)("Tree",n(l(u),m=>(0,g.EU)(m.map(o=>(0,g.
xv)(o,200)).join(`
`)))),(0,c.uW)("Dependencies",r(u)),(0,c.uW)("Coverage",n(d,m=>(0,c.tp)(["Code","Requirement","Covered by"],m.map(({code:o,text:M,covered_by:x})=>[p(o),(0,g.mG)((0,g.xv)(M,100)),p(x.join(", "))||"**no\
thing**"])))))}}),58204:((B,O,e)=>{e.d(O,{T:()=>P});var c=e(76760),g=e(90081),E=e(3488),i=e(44948),f=e(28409),t=e(54251),s=e(67195),l=e(22835),v=e(63094);function n({name:a,nn:p,page:d,stories:m}){return{
folder:a,nn:(0,i.Bj)(p??0),title:d?(0,s.M8)(d,"title"):"",status:d?(0,s.M8)(d,"status").toLowerCase():"",depends_on:(0,v.hk)(d),stories:m.map(o=>({basename:o.name,nn:(0,i.Bj)(o.nn??0),title:(0,s.M8)(o,
"title"),type:(0,s.M8)(o,"type").toLowerCase(),status:(0,s.M8)(o,"status").toLowerCase(),depends_on:(0,v.hk)(o),body_len:o.body.length}))}}async function r(a,p,d,m){const o=(0,v.Zc)(a,p),M=d.epic?.trim().
replace(/[\\/]$/,"").normalize().toLowerCase(),x=o.filter(({name:j})=>M===void 0||j.normalize().toLowerCase()===M),{requirements:y,problems:L}=!m&&d.store===void 0&&a.find((0,c.join)((0,c.dirname)(p),
v.Xg))?(await Promise.all([e.e(2047),e.e(4004)]).then(e.bind(e,54004))).usualInventory(a,(0,c.dirname)(p)):{requirements:m??[],problems:[]},C=new E.NC(y.map(({code:j})=>j)),D=({path:j})=>o.some(T=>(0,t.
FK)(T.path,j)&&!x.includes(T));return{format:"v7",path:p,findings:[...a.problems.filter(j=>!D(j)),...L,...(0,l.P9)(o,x,d.lax??!1)],names:o.map(({name:j})=>j),epics:x.map(n),requirements:y,citations:o.
flatMap(j=>j.stories.map(({name:T,text:A=""})=>[`${j.name}/${T}`,C.mentionedIn(A)]))}}async function $(a){const{folder:p,store:d=".",inventory:m}=a,o=m===void 0?void 0:(await Promise.all([e.e(2047),e.
e(4004)]).then(e.bind(e,54004))).readInventory((0,c.resolve)(p,m),m),M=new t.il(p,d),x=M.find(d),y=x==="file"?new t.il(p,(0,c.dirname)(d)):M,L=x==="folder"?(0,v.cy)(y):void 0;if(L!==void 0)return r(y,
L,a,o);const{planningIn:C}=await Promise.all([e.e(2047),e.e(2352),e.e(2926),e.e(9106),e.e(9426)]).then(e.bind(e,49106)),D=x&&C(y,x==="file"?d:void 0);if(D&&D.format!=="v7"&&D.epics.length+D.problems.length>
0)return(await e.e(4916).then(e.bind(e,64916))).checkPlanning(D,d,a,o);const j=x==="folder"?(0,v.yn)(y,d):void 0;if(j!==void 0)return r(y,j,a,o);const T=(0,c.join)(d,"epics"),h=[...y.problems,(0,f.z3)(
"no-epics-dir",{path:T},"there is no such folder, and no epics file in the usual places; name the folder that holds `epics` or epics.md",D?.format==="v7"?(0,c.join)(d,".."):void 0)];return{format:"v7",
path:T,findings:h,names:[],epics:[],requirements:[],citations:[]}}function u(a,p){return Object.fromEntries((0,g.m)(a.map(d=>d[p])))}async function P(a){const{format:p,path:d,findings:m,names:o,epics:M,
requirements:x,citations:y}=await $(a);if(a.epic!==void 0&&M.length===0&&!m.some(({code:h})=>h==="no-epics-dir")){const h=o.find(w=>w.includes(a.epic??""))??(0,f.pA)(a.epic,o);m.push((0,f.z3)("epic-fi\
lter-not-found",{path:d},`there is no epic "${a.epic}"`,h))}const L=new Map;for(const[h,w]of y)for(const S of w)L.has(S)||L.set(S,[]),L.get(S)?.push(h);const C=new Map([...L].map(([h,w])=>[(0,E.DQ)(h),
w])),D=x.map(({code:h,text:w})=>({code:h,text:w,covered_by:C.get((0,E.DQ)(h))??[]})),j=x.filter(({code:h})=>!C.has((0,E.DQ)(h)));for(const{code:h,place:w}of j)m.push((a.coverageStrict?f.z3:f.$e)("cove\
rage-missing",p==="v7"?{path:d}:w,`no story mentions ${h}`));const T=M.flatMap(h=>h.stories),A=m.filter(({level:h})=>h==="error").length;return{report:{findings:m,summary:{epics:M.map(({stories:h,...w})=>({
...w,story_count:h.length,story_status_counts:u(h,"status"),stories:h})),story_count:T.length,story_status_counts:u(T,"status"),story_type_counts:u(T,"type"),errors:A,warnings:m.length-A,mentioned_requirements:[
...L.keys()].sort(),coverage_missing:j.map(({code:h})=>h).sort()}},format:p,coverage:D.sort((h,w)=>(0,i.vh)(h.code,w.code))}}}),48007:((B,O,e)=>{e.d(O,{Bv:()=>c,U9:()=>f,p_:()=>E,tp:()=>i,uW:()=>g});function c(...t){
return t.filter(Boolean).join(`

`)}function g(t,s){return s?`### ${t}

${s}`:""}function E(t){return t.map(s=>`- ${s.replaceAll(`
`,`
  `)}`).join(`
`)}function i(t,s){return s.length===0?"":[t,t.map(()=>"---"),...s].map(l=>`| ${l.join(" | ")} |`).join(`
`)}function f(t,s,l=`${s}s`){return`${t} ${t===1?s:l}`}}),44602:((B,O,e)=>{e.d(O,{J:()=>f});var c=e(15330);const g={green:"fill:#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,\
color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},E=60;function i(t){return(0,c.xv)((0,c.TN)(t),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,
s=>`#${s.codePointAt(0)};`)}function f(t){if(t.length===0||t.length>E)return"";const s=new Map(t.map((n,r)=>[n.id,`n${r}`])),l=t.flatMap((n,r)=>[`n${r}["${i(n.label)}"]:::${n.colour??"grey"}`,...n.after.
filter($=>s.has($)).map($=>`${s.get($)} --> n${r}`)]),v=Object.entries(g).map(([n,r])=>`classDef ${n} ${r}`);return["```mermaid","flowchart LR",...l,...v,"```"].join(`
`)}}),81076:((B,O,e)=>{e.d(O,{D4:()=>l,PH:()=>g,QL:()=>E,gZ:()=>c,sx:()=>v});const c=1e7,g="the file is over 10 MB, which is too large to read; split it",E="the file is not UTF-8, UTF-16 or Windows-12\
52 text; save it as UTF-8",i="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
f=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function t({0:n,1:r,2:$,3:u}){if(n===255&&r===254||n&&r===0&&u===0)return"utf-16le";if(n===254&&
r===255||r&&n===0&&$===0)return"utf-16be"}function s(n){const r=t(n),$=!r&&Buffer.isBuffer(n)?n.toString():"\uFFFD";if(!$.startsWith("\uFEFF")&&!$.includes("\uFFFD"))return{text:$,encoding:"utf-8"};try{
return{text:new TextDecoder(r,{fatal:!0}).decode(n),encoding:r??"utf-8"}}catch{const u=Buffer.from(n).toString("latin1").replace(/[\x80-\x9f]/g,P=>i.charAt(P.charCodeAt(0)-128));return r||u.startsWith(
"\xEF\xBB\xBF")||f.test(u)?void 0:{text:u,encoding:"windows-1252"}}}function l(n){const r=s(n)?.text;if(!(r===void 0||r.includes("\0")))return r.includes("\r")?r.replace(/\r*\n|\r/g,`
`):r}function v(n,r){const{text:$="",encoding:u="utf-8"}=s(n)??{},a=([239,254,255].includes(n[0]??0)&&u!=="windows-1252"?"\uFEFF":"")+r.replaceAll(`
`,/\r\n?|\n/.exec($)?.[0]??`
`);if(u==="utf-16le")return Buffer.from(a,"utf16le");if(u==="utf-16be")return Buffer.from(a,"utf16le").swap16();if(u==="utf-8")return Buffer.from(a);const p=Buffer.from(a.replace(/[Œ-™]/g,d=>String.
fromCharCode(128+i.indexOf(d))),"latin1");return l(p)===r?p:Buffer.from(a)}}),13749:((B,O,e)=>{e.d(O,{Lp:()=>c,vC:()=>E,w7:()=>g});function c(i){const f=new Map,t=new Map([...i.keys()].map(n=>[n,[]]));
for(const[n,r]of i){const $=[...new Set(r)].filter(u=>i.has(u));f.set(n,$.length);for(const u of $)t.get(u)?.push(n)}const s=n=>{const r=(f.get(n)??0)-1;return f.set(n,r),r===0},l=[];let v=[...i.keys()].
filter(n=>f.get(n)===0);for(;v.length>0;)l.push(v),v=v.flatMap(n=>t.get(n)??[]).filter(s);return l}function g(i){const f=new Set(c(i).flat()),t=n=>i.has(n)&&!f.has(n),s=new Set;let l=[...i.keys()].find(
t);for(;l!==void 0&&!s.has(l);)s.add(l),l=i.get(l)?.find(t);if(l===void 0)return;const v=[...s];return[...v.slice(v.indexOf(l)),l]}function E(i,f){const t=new Map,s=n=>n===void 0?0:t.get(n)?.weight??0,
l=n=>[...n].reduce((r,$)=>s($)>s(r)?$:r,void 0);for(const n of c(i).flat()){const r=l(i.get(n)??[]);t.set(n,{weight:s(r)+f(n),previous:r})}const v=[];for(let n=l(t.keys());n!==void 0;n=t.get(n)?.previous)
v.push(n);return v.reverse()}}),90081:((B,O,e)=>{e.d(O,{$:()=>c,m:()=>g});function c(E,i){const f=new Map;for(const t of E){const s=i(t),l=f.get(s);l?l.push(t):f.set(s,[t])}return f}function g(E){const i=new Map;
for(const f of E)i.set(f,(i.get(f)??0)+1);return i}}),93024:((B,O,e)=>{e.d(O,{K:()=>c});const c=["feature","bug","task","spike"]}),54575:((B,O,e)=>{e.d(O,{L:()=>g,q:()=>E});var c=e(43931);function g(i){
return Array.isArray(i)?i.map(g):i===null||typeof i!="object"?i??void 0:Object.fromEntries(Object.entries(i).map(([f,t])=>[f,g(t)]))}function E(i){try{return{value:g(i.toJS())}}catch(f){const t=f instanceof
RangeError||String(f).includes("Excessive alias count"),s=(0,c.b)(f);return{faults:[t?"its YAML aliases expand too far; write the values out":s]}}}})};
