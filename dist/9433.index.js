export const id=9433,ids=[9433],modules={43156:((O,p,c)=>{c.d(p,{$z:()=>u,F0:()=>i,FF:()=>a,Xy:()=>o,ZD:()=>l,cz:()=>s,mQ:()=>f});function u(n,t){const e=new Map;for(const r of n){const h=t(r),m=e.get(
h);m?m.push(r):e.set(h,[r])}return e}function f(n){const t=new Map;for(const e of n)t.set(e,(t.get(e)??0)+1);return t}function l(n){return[...f(n)].filter(([,t])=>t>1).map(([t])=>t)}function o(n,t){return Array.
from({length:Math.ceil(n.length/t)},(e,r)=>n.slice(r*t,(r+1)*t))}class i{counts=new Map;constructor(t=[]){for(const e of t)this.add(e)}add(t,e=1){this.counts.set(t,this.count(t)+e)}count(t){return this.
counts.get(t)??0}take(t){return this.count(t)===0?!1:(this.add(t,-1),!0)}}function a(n,t,e){const r=new i(t.map(e));return n.filter(h=>!r.take(e(h)))}function s(n){return n.reduce((t,e)=>t+e,0)}}),14165:((O,p,c)=>{
c.d(p,{Lp:()=>u,vC:()=>l,w7:()=>f});function u(o){const i=new Map,a=new Map([...o.keys()].map(e=>[e,[]]));for(const[e,r]of o){const h=[...new Set(r)].filter(m=>o.has(m));i.set(e,h.length);for(const m of h)
a.get(m)?.push(e)}const s=e=>{const r=(i.get(e)??0)-1;return i.set(e,r),r===0},n=[];let t=[...o.keys()].filter(e=>i.get(e)===0);for(;t.length>0;)n.push(t),t=t.flatMap(e=>a.get(e)??[]).filter(s);return n}
function f(o){const i=new Set(u(o).flat()),a=e=>o.has(e)&&!i.has(e),s=new Set;let n=[...o.keys()].find(a);for(;n!==void 0&&!s.has(n);)s.add(n),n=o.get(n)?.find(a);if(n===void 0)return;const t=[...s];return[
...t.slice(t.indexOf(n)),n]}function l(o,i){const a=new Map,s=e=>e===void 0?0:a.get(e)?.weight??0,n=e=>[...e].reduce((r,h)=>s(h)>s(r)?h:r,void 0);for(const e of u(o).flat()){const r=n(o.get(e)??[]);a.
set(e,{weight:s(r)+i(e),previous:r})}const t=[];for(let e=n(a.keys());e!==void 0;e=a.get(e)?.previous)t.push(e);return t.reverse()}}),85173:((O,p,c)=>{c.d(p,{Bv:()=>u,Tu:()=>a,U9:()=>i,p_:()=>l,tp:()=>o,
uW:()=>f});function u(...s){return s.filter(Boolean).join(`

`)}function f(s,n){return n?`### ${s}

${n}`:""}function l(s){return s.map(n=>`- ${n.replaceAll(`
`,`
  `)}`).join(`
`)}function o(s,n){return n.length===0?"":[s,s.map(()=>"---"),...n].map(t=>`| ${t.join(" | ")} |`).join(`
`)}function i(s,n,t=`${n}s`){return`${s} ${s===1?n:t}`}function a(s,n){return n.length>s?[...n.slice(0,s),`and ${n.length-s} more`]:n}}),23980:((O,p,c)=>{c.d(p,{D4:()=>n,PH:()=>f,QL:()=>l,gZ:()=>u,sx:()=>t});
const u=1e7,f="the file is over 10 MB, which is too large to read; split it",l="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",o="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
i=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function a({0:e,1:r,2:h,3:m}){if(e===255&&r===254||e&&r===0&&m===0)return"utf-16le";if(e===254&&
r===255||r&&e===0&&h===0)return"utf-16be"}function s(e){const r=a(e),h=!r&&Buffer.isBuffer(e)?e.toString():"\uFFFD";if(!h.startsWith("\uFEFF")&&!h.includes("\uFFFD"))return{text:h,encoding:"utf-8"};try{
return{text:new TextDecoder(r,{fatal:!0}).decode(e),encoding:r??"utf-8"}}catch{const m=Buffer.from(e).toString("latin1").replace(/[\x80-\x9f]/g,L=>o.charAt(L.charCodeAt(0)-128));return r||m.startsWith(
"\xEF\xBB\xBF")||i.test(m)?void 0:{text:m,encoding:"windows-1252"}}}function n(e){const r=s(e)?.text;if(!(r===void 0||r.includes("\0")))return r.includes("\r")?r.replace(/\r*\n|\r/g,`
`):r}function t(e,r){const{text:h="",encoding:m="utf-8"}=s(e)??{},x=([239,254,255].includes(e[0]??0)&&m!=="windows-1252"?"\uFEFF":"")+r.replaceAll(`
`,/\r\n?|\n/.exec(h)?.[0]??`
`);if(m==="utf-16le")return Buffer.from(x,"utf16le");if(m==="utf-16be")return Buffer.from(x,"utf16le").swap16();if(m==="utf-8")return Buffer.from(x);const T=Buffer.from(x.replace(/[Œ-™]/g,v=>String.
fromCharCode(128+o.indexOf(v))),"latin1");return n(T)===r?T:Buffer.from(x)}}),90666:((O,p,c)=>{c.d(p,{m:()=>u});function u(f,l){let o=1;for(let i=f.indexOf(`
`);i>=0&&i<l;i=f.indexOf(`
`,i+1))o++;return o}}),44410:((O,p,c)=>{c.d(p,{EB:()=>l,Kf:()=>u,pC:()=>f});function u(o){return o.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function f(o){const i=t=>`(?:${o.map(t).join("|")})`,a=i(t=>t),
s=i(t=>t.charAt(0).toUpperCase()+t.slice(1)),n=i(t=>t.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${a}|${s})s?(?![a-z])|(?<![A-Z])${n}S?(?![a-z]|[A-Z](?![a-z]))`)}function l(o,i=""){return new RegExp(
o.map(({source:a})=>a).join("|"),i)}}),15241:((O,p,c)=>{c.d(p,{L:()=>f,q:()=>l});var u=c(34758);function f(o){return Array.isArray(o)?o.map(f):o===null||typeof o!="object"?o??void 0:Object.fromEntries(
Object.entries(o).map(([i,a])=>[i,f(a)]))}function l(o){try{return{value:f(o.toJS())}}catch(i){const a=i instanceof RangeError||String(i).includes("Excessive alias count"),s=(0,u.b)(i);return{faults:[
a?"its YAML aliases expand too far; write the values out":s]}}}}),95673:((O,p,c)=>{c.d(p,{Ot:()=>s,Ou:()=>a,r0:()=>i});var u=c(38815);const f=200;function l(n){if(n.split(/[[{?:-]/,f/2).length<f/2)return;
const t=new u.iX;for(const e of new u.JG().lex(n)){const{offset:r}=t;if(Array.from(t.next(e)),t.stack.length>f)return r}}function o(n){const t=`it nests more than ${f} levels deep; flatten it`;return new u.
XT([n,n+1],"RESOURCE_EXHAUSTION",t)}function i(n,t){const e=l(n),r=(0,u.Tp)(n.slice(0,e),t);return e!==void 0&&r.errors.unshift(o(e)),r}function a(n,t){const e=l(n),r=(0,u.hR)(n.slice(0,e),t);return e!==
void 0&&r.at(-1)?.errors.unshift(o(e)),r}function s(n){const t=i(n),[e]=t.errors;if(e)throw e;return t.toJS()??{}}}),86850:((O,p,c)=>{c.r(p),c.d(p,{run:()=>l});var u=c(48065),f=c(95377);function l({words:[
o,...i]}){if(o===void 0||i.length>0)throw new f.e("Give the path of one planning file or folder.");return Promise.resolve({json:(0,u.de)((0,u.i_)(o)),text:void 0})}}),491:((O,p,c)=>{c.d(p,{AU:()=>u,EB:()=>l,
Lc:()=>i,Ve:()=>a,w1:()=>o});function u(s){return/^[ -~]*$/.test(s)?s.toLowerCase():s.normalize("NFKD").replace(/\p{M}/gu,"").toLowerCase().replaceAll("\u2019","'")}const f=String.raw`(?<![a-zа-я](?=[a-zа-я]))`;
function l(s){return`(?:${u(s).trim().split(/,\s+/).join("|")})`}function o(s){return new RegExp(`^${l(s)}${f}`,"u")}const i="(?:(?:user[ -]?)?stor(?:y|ia)(?: utente)?|hist[o\xF3]ri(?:a|yjka)(?: d[eo] us\
u[a\xE1]rio| u[z\u017C]ytkownika)?|est[o\xF3]ria|histoire(?: utilisateur)?|r[e\xE9]cit(?: utilisateur)?|geschichte|verhaal|ber\xE4ttelse|tarina|p[r\u0159][i\xED]b[e\u011B]h|t\xF6rt\xE9net|poveste|hik[a\xE2]ye|cerita|c\xE2u chuy\u1EC7n|(?:\u043F\u043E\u043B\u044C\u0437\u043E\u0432\u0430\u0442\
\u0435\u043B\u044C\u0441\u043A\u0430\u044F )?[\u0438\u0456]\u0441\u0442\u043E\u0440[\u0438\u0456]\u044F|\u0441\u0442\u043E\u0440[\u0438\u0456]|\u03B9\u03C3\u03C4\u03BF\u03C1\u03AF\u03B1|(?:\u7528\u6237|\u7528\u6236|\u4F7F\u7528\u8005)?\u6545\u4E8B|(?:\u30E6\u30FC\u30B6\u30FC)?\u30B9\u30C8\u30FC\u30EA\u30FC?|(?:\uC0AC\uC6A9\uC790 |\uC720\uC800 )?\uC2A4\uD1A0\uB9AC|(?:\u0627\u0644)?\u0642\u0635\u0629|\u05E1\u05D9\u05E4\u05D5\u05E8|\u062F\u0627\u0633\u062A\u0627\u0646|\u0E2A\u0E15\u0E2D\u0E23\u0E35\u0E48|\u0915\u0939\u093E\u0928\u0940)",
a="(?:[e\xE9]pic[ao]?|[e\xE9]pique|[e\xE9]pop[e\xE9]e|epos|epik[ae]?|eepos|[\u044D\u0435]\u043F[\u0438\u0456][\u043A\u0447]|\u53F2[\u8BD7\u8A69]|\u30A8\u30D4\u30C3\u30AF|\uC5D0\uD53D|(?:\u0627\u0644)?\u0645\u0644\u062D\u0645\u0629|\u05D0\u05E4\u05D9\u05E7|s\u1EED thi)"}),
89118:((O,p,c)=>{c.d(p,{Ax:()=>A,C8:()=>a,IR:()=>v,Jz:()=>T,K7:()=>r,KC:()=>f,QL:()=>s,Q_:()=>n,RX:()=>i,Wl:()=>m,XV:()=>u,Yv:()=>L,bu:()=>o,kg:()=>l,nO:()=>x,sL:()=>t,xs:()=>e,yM:()=>h});const u=["ep\
ic","prd","tech-spec","feature","story","task"],f=["feature","bug","task","spike"],l={"type::epic":{color:"5319e7",description:"A goal that Epicline plans, builds and releases"},"type::feature":{color:"\
8250df",description:"A group of Stories"},"type::story":{color:"0969da",description:"Work that merges as one pull request"},"type::task":{color:"54aeff",description:"Work that lands as one commit"},"c\
ontext::prd":{color:"bfd4f2",description:"The product requirements of an Epic"},"context::tech-spec":{color:"bfd4f2",description:"The technical design of an Epic"},"agent::ready":{color:"c2e0c6",description:"\
Can start"},"agent::executing":{color:"fbca04",description:"Being built"},"agent::review":{color:"d4c5f9",description:"Built, and being checked"},"agent::done":{color:"0e8a16",description:"Checked and\
 merged"},"agent::blocked":{color:"d93f0b",description:"Waits for a person"},"risk::high":{color:"b60205",description:"Needs /sprint-approve before it is built"}},o={epic:"type::epic",prd:"context::pr\
d","tech-spec":"context::tech-spec",feature:"type::feature",story:"type::story",task:"type::task"};function i(d,E){return d.some(y=>y.toLowerCase()===E)}function a(d){return d.toLowerCase().startsWith(
"agent::")&&Object.hasOwn(l,d.toLowerCase())}function s(d){return`epic/${d}`}function n(d,E){return`story/epic-${d}/${E}`}function t(d){return`story/issue-${d}`}function e(d){const[,E]=/^(?:epic\/|story\/epic-|story\/issue-)(\d+)(?:\/|$)/.
exec(d)??[];return E?Number(E):void 0}function r(d,E){return`epicline/epic-${d}/${E.slice(0,12)}`}const h="Epicline-Task",m="Epicline-Story",L="Epicline-Epic",x="Epicline-File",T="Epicline-Left-Out",v="\
Epicline-Evidence",A="Epicline-Answers"}),48065:((O,p,c)=>{c.d(p,{il:()=>m.il,z1:()=>u.z1,Gb:()=>L.G,$Y:()=>f,_:()=>l,de:()=>r,r3:()=>u.r3,xt:()=>x.xt,sZ:()=>u.sZ,T4:()=>s.T4,PU:()=>u.PU,ar:()=>h.isPlanningFile,
Ys:()=>x.Vb,YK:()=>t.YK,i_:()=>h.readPlanning,Lh:()=>i.L,rx:()=>a.r,Iz:()=>h.requireEditable,tF:()=>x.tF,_$:()=>o._,Nv:()=>e.Nv,TQ:()=>u.TQ,H$:()=>x.H$,tx:()=>u.tx,_M:()=>t._M,xk:()=>u.xk});var u=c(35711);
function f(T){const v=(0,u.TQ)(T),A=new Set(v.flatMap(({covers:d})=>d));return{stories:v.map(({id:d,title:E,place:y,criteria:$,coverage:w,covers:g})=>{const R=new Set(Object.values(w).flat());return{id:d,
title:E,path:y.path,criteria:{...Object.fromEntries($.map((_,S)=>[`AC${S+1}`,[]])),...w},other_codes:g.filter(_=>!R.has(_))}}),uncovered:T.requirements.map(({code:d})=>d).filter(d=>!A.has(d))}}function l({
stories:T,uncovered:v}){const A=(d,E)=>`  ${d}: ${E.join(", ")||"none"}`;return[...T.flatMap(({id:d,title:E,criteria:y,other_codes:$})=>[`${d} ${E}`,...Object.entries(y).map(([w,g])=>A(w,g)),...$.length>
0?[A("The story as a whole",$)]:[]]),...v.length>0?[`In no story: ${v.join(", ")}`]:[]].join(`
`)}var o=c(38400),i=c(64752),a=c(66774),s=c(64108),n=c(56478),t=c(88145),e=c(11866);function r(T){const{format:v,epics:A,requirements:d,problems:E}=T,y=v==="v7"?String:e.Nv,$=(0,n.ec)(T).filter(({code:w})=>w===
"story-not-in-epics");return{format:v,epics:A.map(w=>({id:w.id,title:w.title,status:y(w.status),depends_on:w.dependsOn,covers:w.covers,...w.place,stories:w.stories.map(g=>({id:g.id,title:g.title,status:y(
g.status),acceptance_criteria:g.criteria,depends_on:g.dependsOn,covers:g.covers,type:g.type,user_story:g.userStory,tasks:g.tasks,files:g.files.map(({path:R})=>R),...g.place}))})),requirements:d.map(({
code:w,text:g,epic:R})=>({code:w,text:g,epic:R})),warnings:[...E,...(0,n.X8)(T),...$].map(t.YK)}}var h=c(60702),m=c(95491),L=c(32436),x=c(95630)})};
