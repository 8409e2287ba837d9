export const id=5325,ids=[5325,2011],modules={43156:((L,D,a)=>{a.d(D,{$z:()=>o,F0:()=>c,FF:()=>v,Xy:()=>y,ZD:()=>$,cz:()=>d,mQ:()=>b});function o(t,i){const n=new Map;for(const f of t){const g=i(f),h=n.
get(g);h?h.push(f):n.set(g,[f])}return n}function b(t){const i=new Map;for(const n of t)i.set(n,(i.get(n)??0)+1);return i}function $(t){return[...b(t)].filter(([,i])=>i>1).map(([i])=>i)}function y(t,i){
return Array.from({length:Math.ceil(t.length/i)},(n,f)=>t.slice(f*i,(f+1)*i))}class c{counts=new Map;constructor(i=[]){for(const n of i)this.add(n)}add(i,n=1){this.counts.set(i,this.count(i)+n)}count(i){
return this.counts.get(i)??0}take(i){return this.count(i)===0?!1:(this.add(i,-1),!0)}}function v(t,i,n){const f=new c(i.map(n));return t.filter(g=>!f.take(n(g)))}function d(t){return t.reduce((i,n)=>i+
n,0)}}),14165:((L,D,a)=>{a.d(D,{Lp:()=>o,vC:()=>$,w7:()=>b});function o(y){const c=new Map,v=new Map([...y.keys()].map(n=>[n,[]]));for(const[n,f]of y){const g=[...new Set(f)].filter(h=>y.has(h));c.set(
n,g.length);for(const h of g)v.get(h)?.push(n)}const d=n=>{const f=(c.get(n)??0)-1;return c.set(n,f),f===0},t=[];let i=[...y.keys()].filter(n=>c.get(n)===0);for(;i.length>0;)t.push(i),i=i.flatMap(n=>v.
get(n)??[]).filter(d);return t}function b(y){const c=new Set(o(y).flat()),v=n=>y.has(n)&&!c.has(n),d=new Set;let t=[...y.keys()].find(v);for(;t!==void 0&&!d.has(t);)d.add(t),t=y.get(t)?.find(v);if(t===
void 0)return;const i=[...d];return[...i.slice(i.indexOf(t)),t]}function $(y,c){const v=new Map,d=n=>n===void 0?0:v.get(n)?.weight??0,t=n=>[...n].reduce((f,g)=>d(g)>d(f)?g:f,void 0);for(const n of o(y).
flat()){const f=t(y.get(n)??[]);v.set(n,{weight:d(f)+c(n),previous:f})}const i=[];for(let n=t(v.keys());n!==void 0;n=v.get(n)?.previous)i.push(n);return i.reverse()}}),85173:((L,D,a)=>{a.d(D,{Bv:()=>o,
Tu:()=>v,U9:()=>c,p_:()=>$,tp:()=>y,uW:()=>b});function o(...d){return d.filter(Boolean).join(`

`)}function b(d,t){return t?`### ${d}

${t}`:""}function $(d){return d.map(t=>`- ${t.replaceAll(`
`,`
  `)}`).join(`
`)}function y(d,t){if(t.length===0)return"";const i=n=>`| ${n.map(f=>f.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[d,d.map(()=>"---"),...t].map(i).join(`
`)}function c(d,t,i=`${t}s`){return`${d} ${d===1?t:i}`}function v(d,t){return t.length>d?[...t.slice(0,d),`and ${t.length-d} more`]:t}}),84572:((L,D,a)=>{a.d(D,{FZ:()=>E,M8:()=>A,Xz:()=>g,cu:()=>h,qU:()=>f});
var o=a(19599),b=a.n(o),$=a(74281),y=a.n($),c=a(90666),v=a(15241),d=a(95673);const t={engines:{yaml:()=>({}),javascript(){throw new Error("Front matter is never run.")}}};function i(p){if(!(p.includes(
"&")&&p.includes("*")))try{return{data:y().safeLoad(p,{schema:y().FAILSAFE_SCHEMA})}}catch{return}}function n(p,O){const S=(0,d.r0)(p,{schema:"failsafe",prettyErrors:!1,logLevel:"error"}),[m]=S.errors;
if(m){const _=m.code==="BLOCK_AS_IMPLICIT_KEY"?"; put quotes around a value that holds a colon":"",u=O-1+(0,c.m)(p,m.pos[0]);return{fault:{message:`the front matter is not YAML: ${m.message}${_}`,line:u}}}
const e=(0,v.q)(S);return e.faults?{fault:{message:`the front matter cannot be read: ${e.faults.join()}`,line:O}}:{data:e.value}}function f(p,O){const S=(u,s=O)=>({fields:new Map,fault:{message:u,line:s}}),
m=i(p)??n(p,O);if(m.fault)return{fields:new Map,fault:m.fault};const e=m.data??{};if(typeof e!="object"||Array.isArray(e))return S("the front matter is not a map of keys");const _=new Map;for(const[u,
s]of Object.entries(e)){const r=u.trim().toLowerCase();if(_.has(r))return S(`the front matter has the key "${r}" twice`,h({yaml:p,firstLine:O},r));_.set(r,s??"")}return{fields:_}}function g(p){const O=Math.
max(p.search(/\S/),0),S=(0,c.m)(p,O),m=w=>({fields:new Map,fault:{message:w,line:S},yaml:"",offset:0,firstLine:1,body:p,bodyLine:1}),[e,_=""]=/^---[ \t]*(\S*)[ \t]*\n/.exec(p.slice(O,O+80))??[];if(!e)
return m("the file has no front matter; start it with a line of `---`");if(!/^(?:ya?ml)?$/.test(_))return m(`the front matter is marked "${_}", but must be YAML`);const u=O+e.length,s=b()(u===4?p:`---\

${p.slice(u)}`,t),r=s.matter.slice(1);if(u+r.length>=p.length)return m("the front matter is not closed with `---`");const l=s.content.replace(/^[ \t]+\n/,""),M=S+1,{fields:P,fault:T}=f(r,M);return{fields:P,
fault:T,yaml:r,offset:u,firstLine:M,body:l,bodyLine:(0,c.m)(p,p.length-l.length)}}function h({yaml:p,firstLine:O},S,m){const e=p.split(`
`),_=e.find(l=>/^\s*[^\s#]/.test(l))?.search(/\S/),u=l=>l.search(/\S/)===_?/^\s*["']?([^"':#-][^"':]*?)["']?\s*:/.exec(l)?.[1]?.toLowerCase():void 0,s=e.findIndex(l=>u(l)===S);if(s<0)return 1;let r=0;
for(let l=s+1;m!==void 0&&l<e.length&&!u(e[l]??"");l++)if(/^\s*-(?: |$)/.test(e[l]??"")&&r++===m)return O+l;return O+s}function A({fields:p},O){const S=p.get(O);return typeof S=="string"?S.trim():""}function E({
fields:p},O){const S=p.get(O);return Array.isArray(S)?S.map(m=>m??"").map(m=>typeof m=="string"?m.trim():JSON.stringify(m)):[]}}),23980:((L,D,a)=>{a.d(D,{D4:()=>t,PH:()=>b,QL:()=>$,gZ:()=>o,sx:()=>i});
const o=1e7,b="the file is over 10 MB, which is too large to read; split it",$="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8",y="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
c=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function v({0:n,1:f,2:g,3:h}){if(n===255&&f===254||n&&f===0&&h===0)return"utf-16le";if(n===254&&
f===255||f&&n===0&&g===0)return"utf-16be"}function d(n){const f=v(n),g=!f&&Buffer.isBuffer(n)?n.toString():"\uFFFD";if(!g.startsWith("\uFEFF")&&!g.includes("\uFFFD"))return{text:g,encoding:"utf-8"};try{
return{text:new TextDecoder(f,{fatal:!0}).decode(n),encoding:f??"utf-8"}}catch{const h=Buffer.from(n).toString("latin1").replace(/[\x80-\x9f]/g,A=>y.charAt(A.charCodeAt(0)-128));return f||h.startsWith(
"\xEF\xBB\xBF")||c.test(h)?void 0:{text:h,encoding:"windows-1252"}}}function t(n){const f=d(n)?.text;if(!(f===void 0||f.includes("\0")))return f.includes("\r")?f.replace(/\r*\n|\r/g,`
`):f}function i(n,f){const{text:g="",encoding:h="utf-8"}=d(n)??{},E=([239,254,255].includes(n[0]??0)&&h!=="windows-1252"?"\uFEFF":"")+f.replaceAll(`
`,/\r\n?|\n/.exec(g)?.[0]??`
`);if(h==="utf-16le")return Buffer.from(E,"utf16le");if(h==="utf-16be")return Buffer.from(E,"utf16le").swap16();if(h==="utf-8")return Buffer.from(E);const p=Buffer.from(E.replace(/[Œ-™]/g,O=>String.
fromCharCode(128+y.indexOf(O))),"latin1");return t(p)===f?p:Buffer.from(E)}}),90666:((L,D,a)=>{a.d(D,{m:()=>o,w:()=>b});function o($,y){let c=1;for(let v=$.indexOf(`
`);v>=0&&v<y;v=$.indexOf(`
`,v+1))c++;return c}function b($,y){const c=$.trimEnd();return c.length<=y?c:c.slice(-y).replace(/^.*\n/,"")}}),44410:((L,D,a)=>{a.d(D,{EB:()=>$,Kf:()=>o,pC:()=>b});function o(y){return y.replace(/[\\^$.*+?()[\]{}|/]/g,
"\\$&")}function b(y){const c=i=>`(?:${y.map(i).join("|")})`,v=c(i=>i),d=c(i=>i.charAt(0).toUpperCase()+i.slice(1)),t=c(i=>i.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${v}|${d})s?(?![a-z])|(?<\
![A-Z])${t}S?(?![a-z]|[A-Z](?![a-z]))`)}function $(y,c=""){return new RegExp(y.map(({source:v})=>v).join("|"),c)}}),15241:((L,D,a)=>{a.d(D,{L:()=>b,q:()=>$});var o=a(34758);function b(y){return Array.
isArray(y)?y.map(b):y===null||typeof y!="object"?y??void 0:Object.fromEntries(Object.entries(y).map(([c,v])=>[c,b(v)]))}function $(y){try{return{value:b(y.toJS())}}catch(c){const v=c instanceof RangeError||
String(c).includes("Excessive alias count"),d=(0,o.b)(c);return{faults:[v?"its YAML aliases expand too far; write the values out":d]}}}}),95673:((L,D,a)=>{a.d(D,{Ot:()=>d,Ou:()=>v,r0:()=>c});var o=a(38815);
const b=200;function $(t){if(t.split(/[[{?:-]/,b/2).length<b/2)return;const i=new o.iX;for(const n of new o.JG().lex(t)){const{offset:f}=i;if(Array.from(i.next(n)),i.stack.length>b)return f}}function y(t){
const i=`it nests more than ${b} levels deep; flatten it`;return new o.XT([t,t+1],"RESOURCE_EXHAUSTION",i)}function c(t,i){const n=$(t),f=(0,o.Tp)(t.slice(0,n),i);return n!==void 0&&f.errors.unshift(y(
n)),f}function v(t,i){const n=$(t),f=(0,o.hR)(t.slice(0,n),i);return n!==void 0&&f.at(-1)?.errors.unshift(y(n)),f}function d(t){const i=c(t),[n]=i.errors;if(n)throw n;return i.toJS()??{}}}),86850:((L,D,a)=>{
a.r(D),a.d(D,{run:()=>$});var o=a(48065),b=a(95377);function $({words:[y,...c]}){if(y===void 0||c.length>0)throw new b.e("Give the path of one planning file or folder.");return Promise.resolve({json:(0,o.
de)((0,o.i_)(y)),text:void 0})}}),82011:((L,D,a)=>{a.d(D,{FG:()=>E,JH:()=>i,N$:()=>t,Ye:()=>c,ZS:()=>h,c4:()=>A,kl:()=>d,ng:()=>v});var o=a(42047),b=a(64377),$=a(92019),y=a(31289);const c=o.YjP().regex(
/^[0-9a-f]{40}$/),v=o.Whr().positive(),d=o.YjP().regex(/^[a-z0-9-]{1,60}$/),t=3,i=[1,2,3,4],n=o.Ikc({step:o.k5n(["plan","execute","verify","gate","close"]),ticket:v,subject:o.YjP(),epoch:o.Whr(),gate:o.
euz(i).optional(),base:c.optional(),head:c.optional()}),f=o.Whr().min(0),g=o.PVZ([f,f,f]),h=n.extend({v:o.euz(1),id:d,epic:v,merge:c.optional(),keys:o.YjP().optional(),criteria:o.YjP().optional(),trusted:c.
optional(),known:o.Ikc({gate:o.euz(i),needsCheckout:o.zMY(),needsModel:o.zMY()}).optional(),shape:g.optional(),tries:o.Whr(),started:b.w$(),local:o.zMY(),run:o.aig().optional()});function A(p,O){return p.
step===O.step&&p.ticket===O.ticket&&p.subject===O.subject}function E(p){const O=h.safeParse((0,$.q)(p)).data;if(O)return O;throw new y.gn("bad-input","The `attempt` input is not an attempt that this v\
ersion of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}}),491:((L,D,a)=>{a.d(D,{AU:()=>o,EB:()=>$,Lc:()=>c,Ve:()=>v,w1:()=>y});function o(d){return/^[ -~]*$/.test(d)?
d.toLowerCase():d.normalize("NFKD").replace(/\p{M}/gu,"").toLowerCase().replaceAll("\u2019","'")}const b=String.raw`(?<![a-zа-я](?=[a-zа-я]))`;function $(d){return`(?:${o(d).trim().split(/,\s+/).join(
"|")})`}function y(d){return new RegExp(`^${$(d)}${b}`,"u")}const c="(?:(?:user[ -]?)?stor(?:y|ia)(?: utente)?|hist[o\xF3]ri(?:a|yjka)(?: d[eo] usu[a\xE1]rio| u[z\u017C]ytkownika)?|est[o\xF3]ria|histoire(?: utilisa\
teur)?|r[e\xE9]cit(?: utilisateur)?|geschichte|verhaal|ber\xE4ttelse|tarina|p[r\u0159][i\xED]b[e\u011B]h|t\xF6rt\xE9net|poveste|hik[a\xE2]ye|cerita|c\xE2u chuy\u1EC7n|(?:\u043F\u043E\u043B\u044C\u0437\u043E\u0432\u0430\u0442\u0435\u043B\u044C\u0441\u043A\u0430\u044F )?[\u0438\u0456]\u0441\u0442\u043E\u0440[\u0438\u0456]\u044F|\u0441\u0442\u043E\u0440[\u0438\u0456]|\u03B9\u03C3\u03C4\u03BF\u03C1\u03AF\u03B1|(?:\u7528\u6237|\u7528\u6236|\u4F7F\u7528\u8005)?\u6545\u4E8B\
|(?:\u30E6\u30FC\u30B6\u30FC)?\u30B9\u30C8\u30FC\u30EA\u30FC?|(?:\uC0AC\uC6A9\uC790 |\uC720\uC800 )?\uC2A4\uD1A0\uB9AC|(?:\u0627\u0644)?\u0642\u0635\u0629|\u05E1\u05D9\u05E4\u05D5\u05E8|\u062F\u0627\u0633\u062A\u0627\u0646|\u0E2A\u0E15\u0E2D\u0E23\u0E35\u0E48|\u0915\u0939\u093E\u0928\u0940)",
v="(?:[e\xE9]pic[ao]?|[e\xE9]pique|[e\xE9]pop[e\xE9]e|epos|epik[ae]?|eepos|[\u044D\u0435]\u043F[\u0438\u0456][\u043A\u0447]|\u53F2[\u8BD7\u8A69]|\u30A8\u30D4\u30C3\u30AF|\uC5D0\uD53D|(?:\u0627\u0644)?\u0645\u0644\u062D\u0645\u0629|\u05D0\u05E4\u05D9\u05E7|s\u1EED thi)"}),
89118:((L,D,a)=>{a.d(D,{A1:()=>p,Ax:()=>s,C8:()=>v,IR:()=>u,Jz:()=>_,K7:()=>E,KC:()=>b,QL:()=>f,Q_:()=>g,RX:()=>c,TG:()=>d,Wl:()=>S,XV:()=>o,Yv:()=>m,bu:()=>y,gX:()=>r,kg:()=>$,mD:()=>i,nO:()=>e,q1:()=>t,
sL:()=>h,xW:()=>n,xs:()=>A,yM:()=>O});const o=["epic","prd","tech-spec","feature","story","task"],b=["feature","bug","task","spike"],$={"type::epic":{color:"5319e7",description:"A goal that Epicline p\
lans, builds and releases"},"type::feature":{color:"8250df",description:"A group of Stories"},"type::story":{color:"0969da",description:"Work that merges as one pull request"},"type::task":{color:"54a\
eff",description:"Work that lands as one commit"},"context::prd":{color:"bfd4f2",description:"The product requirements of an Epic"},"context::tech-spec":{color:"bfd4f2",description:"The technical desi\
gn of an Epic"},"agent::ready":{color:"c2e0c6",description:"Can start"},"agent::executing":{color:"fbca04",description:"Being built"},"agent::review":{color:"d4c5f9",description:"Built, and being chec\
ked"},"agent::done":{color:"0e8a16",description:"Checked and merged"},"agent::blocked":{color:"d93f0b",description:"Waits for a person"},"risk::high":{color:"b60205",description:"Needs /sprint-approve\
 before it is built"}},y={epic:"type::epic",prd:"context::prd","tech-spec":"context::tech-spec",feature:"type::feature",story:"type::story",task:"type::task"};function c(l,M){return l.some(P=>P.toLowerCase()===
M)}function v(l){return l.toLowerCase().startsWith("agent::")&&Object.hasOwn($,l.toLowerCase())}const d="fix-review-advice";function t(l){return`fix-${l.toLowerCase()}`}function i(l){return`fix-reques\
t-${l}`}function n({key:l}){return l===d||/^fix-(f-[0-9a-f]+(-\d+)?|request-\d+)$/.test(l)}function f(l){return`epic/${l}`}function g(l,M){return`story/epic-${l}/${M}`}function h(l){return`story/issue\
-${l}`}function A(l){const[,M]=/^(?:epic\/|story\/epic-|story\/issue-)(\d+)(?:\/|$)/.exec(l)??[];return M?Number(M):void 0}function E(l,M){return`epicline/epic-${l}/${M.slice(0,12)}`}function p(l,M){return`\
epicline/epic-${l}/unfinished-${M}-`}const O="Epicline-Task",S="Epicline-Story",m="Epicline-Epic",e="Epicline-File",_="Epicline-Left-Out",u="Epicline-Evidence",s="Epicline-Answers",r="Epicline-Unfinis\
hed"}),19416:((L,D,a)=>{a.d(D,{DQ:()=>A,NC:()=>p,Sq:()=>d,_4:()=>O});var o=a(44410),b=a(64108);const $="(?:N?FR|UX-?DR|RN?F|EN?F|\u041D?\u0424\u0422)",y=String.raw`\d+(?:\.\d+)*[A-Za-z]?`,c=String.raw`(?:[-_](?!${$}[-\d])[A-Za-z]{1,16}(?:\d+[A-Z]+(?=-))?){0,3}`,
v=String.raw`(?![A-Za-z\d])`,d=String.raw`${$}${c}[-_.‑]?${y}${v}`,t=String.raw`${d}|[DR]-?${y}${v}`,i=String.raw`(?: ?(?:[-–—~～〜…]|\.{2,3}) ?| (?:to|through|thru|a|à|até|al|bis) )(?=${t})|[-–~～〜]|\.{2,3}`,
n=new RegExp(String.raw`(?<![\w-])(${t})(?:(?:${i})(${t}|[A-Z]{0,4}${y}${v})|((?:/\d+${v})+))?`,"g"),f=new RegExp(n.source),g=new RegExp(`^(?:${t})$`),h=500;function A(S){return S.toUpperCase().replace(
/(?<!\d)[-_.‑ ]|(?<!\d)0+(?=\d)/g,"").replace(/[-_]/g,".")}function E(S){return S.replace(/\d+[A-Za-z]?$/,"")}class p{defined;foreign;meanings=new Map;constructor(m){this.defined=new Map(m.map(_=>[A(
_),_]));const e=m.filter(_=>_&&!g.test(_)).map(o.Kf);this.foreign=e.length>0?new RegExp(String.raw`(?<![\w-])(?:${e.join("|")})(?!\w|\.\d)`,"gi"):void 0}has(m){return this.defined.has(A(m))}spelled(m){
return this.defined.get(A(m))??m}range(m,e){const _=g.test(e)&&e[0]===m[0]?e:m.replace(e.includes(".")?/\d.*/:/\d+[A-Za-z]?$/,e.replace(/^[A-Z]+/,"")),[u,s]=[A(m),A(_)],r=w=>w.replace(/\d.*/,"");if(r(
u)!==r(s)||(0,b.vh)(u,s)>=0)return _===e?[m,_]:[m];const l=[...this.defined].filter(([w])=>(0,b.vh)(u,w)<=0&&((0,b.vh)(w,s)<=0||w.startsWith(`${s}.`)));if(l.length>0)return l.map(([,w])=>w);const[M="",
P=""]=[m,_].map(w=>w.slice(E(w).length)),T=Number(P)-Number(M)+1;return E(u)!==E(s)||!(T<=h)?[m,_]:Array.from({length:T},(w,I)=>E(m)+String(Number(M)+I).padStart(M.length,"0"))}meaning(m){const[,e="",
_,u]=f.exec(m)??[];if(this.has(m))return[m];if(_)return this.range(e,_);if(u)return[e,...u.slice(1).split("/").map(r=>E(e)+r)];const s=[...this.defined].filter(([r])=>r.startsWith(`${A(e)}.`));return s.
length>0?s.map(([,r])=>r):[e]}mentionedIn(m){const e=new Set;for(const _ of m.match(n)??[]){const u=this.meanings.get(_)??this.meaning(_).map(s=>this.spelled(s));this.meanings.set(_,u);for(const s of u)
e.add(s)}for(const _ of(this.foreign&&m.match(this.foreign))??[])e.add(this.spelled(_));return[...e]}citedIn(m){return this.mentionedIn(m).filter(e=>this.has(e)||/^(?:N?FR|UX)/.test(e))}}function O(S){
const{epics:m,requirements:e}=S;return m.length<2||e.every(({epic:_})=>_===void 0)?S:{...S,requirements:e.map(_=>({..._,code:`${_.epic}/${_.code}`})),epics:m.map(_=>{const u=r=>r.map(l=>`${_.id}/${l}`),
s=_.stories.map(r=>({...r,covers:u(r.covers)}));return{..._,covers:u(_.covers),stories:s}})}}}),38400:((L,D,a)=>{a.d(D,{_:()=>y,q:()=>c});var o=a(64108);const b=/^story[-_. ]?/i,$=/^(?:ep?-?\d+[a-z]?[-._]?(?:us|s)-?\d+[a-z]?|(?:e|s|us-?)?\d{1,3}[a-z]?[-._]\d{1,3}[a-z]?(?:[-._]\d{1,2}[a-z]?(?![^-._ ]))?)(?![^-._ ])/i;
function y(v){const d=v.replace(b,"").replace(/^epic[-_]?(\d+)[-_.]story[-_]?(?=\d)/i,"$1-"),t=$.exec(d)?.[0];if(t!==void 0)return{id:(0,o.fk)(t),words:d.slice(t.length).replace(/^\.story/,"").replace(
/[-_.]+/g," ").trim()}}function c(v,d){const t=v.map(n=>d.find(y(n)?.id??n)),i=new Set(t);return v.map((n,f)=>{if(t[f])return t[f];const g=n.replace(b,"").split(/[-_. ]/).slice(0,4),h=g.map((A,E)=>d.find(
g.slice(0,g.length-E).join("-"))).find(Boolean);if(!i.has(h))return i.add(h),h})}}),93400:((L,D,a)=>{a.d(D,{gW:()=>S,kp:()=>O,lY:()=>m});var o=a(76760),b=a.n(o),$=a(84572),y=a(491),c=a(95491),v=a(38400);
const d=/\.(?:md|markdown)$/i,t=new RegExp(`(?<![a-z])${y.Ve}(?!line|[a-z]{3})`,"iu"),i=/(?<![a-z])(?:prd|requirements)(?![a-z])/i,n=/^(?:user[-_ ])?stor(?:y|ies)$|^hist[oó]rias$/i,f=/^(?!epic[-_ ]?\d).*(?<![a-z])(?:retro(?:spective)?s?|tech-spec|validation-report|readiness|change-proposal|test-design|traceability|atdd|template|tmpl)(?![a-z])|^epic-?[\d.]+-(?:retro(?:spective)?|tech-spec|context|progress|validation-report)[\d_-]*\.|\.(?:context|bak|backup|old)\./i,
g=/^(?:_?bmad[-_]output|docs?|output|planning|plans?|specs?|(?:planning|implementation|sprint)[-_]artifacts|(?:user[-_])?stories|prds?|epics?(?![a-z]).*)$/i,h=/^(?:node_modules|_?bmad|_?archived?s?|backups?|old|qa|reviews?|code-reviews?|validations?|retrospectives?|test-artifacts|templates?|research|architecture)$/i,
A=["_bmad/bmm/config.yaml",".bmad/bmm/config.yaml","bmad/bmm/config.yaml"],E=["planning_artifacts","implementation_artifacts","sprint_artifacts","dev_story_location","output_folder"],p=5;function O(e,_){
if(/^sprint[-_ ]?status.*\.ya?ml$/i.test(e))return"sprint";if(!d.test(e))return;if((0,v._)(e)??/^story[-_. ]/i.test(e))return"story";if(f.test(e))return;if(t.test(e))return"epics";const u=_.findLast(s=>t.
test(s)||i.test(s)||n.test(s))??"";return n.test(u)?/^(?:index|readme)\./i.test(e)?void 0:"story":t.test(u)||/coverage-map|inventory\./i.test(e)?"epics":i.test(e)||i.test(u)?"prd":"other"}function S({
quietly:e}){return A.map(_=>(0,o.join)(e.root,_)).filter(_=>e.find(_)==="file").flatMap(_=>{const u=(0,$.qU)((e.text(_)??"").replace(/: *(\{project-root\}\S*)/g,': "$1"'),1),s=(0,$.M8)(u,"output_folde\
r");return E.map(r=>(0,$.M8)(u,r).replace("{output_folder}",s).replace(/^\{project-root\}[\\/]?/,""))}).filter(Boolean).map(_=>(0,o.join)(e.root,_)).filter(_=>(0,c.FK)((0,o.resolve)(e.base,e.root),(0,o.
resolve)(e.base,_))&&e.find(_)==="folder")}function m(e){const _=new Map,u=(0,o.basename)((0,o.resolve)(e.base,e.root)),s=(r,l)=>{const M=[u,...(0,o.relative)(e.root,r).split(/[\\/]/)],P=T=>l===0?g.test(
T)||n.test(u)||t.test(u)||/\.(?:md|markdown|ya?ml)$/i.test(T):!h.test(T);for(const{name:T,path:w,isFolder:I}of e.list(r,P)){const R=I?void 0:O(T,M);I&&l<p&&!h.test(T)?s(w,l+1):R&&(R!=="other"||(0,o.dirname)(
w)===(0,o.join)(e.root,".").replace(/[\\/]$/,""))&&_.set(w,R)}};s(e.root,0);for(const r of S(e))(0,o.relative)(e.root,r)&&s(r,1);return _}}),72537:((L,D,a)=>{a.d(D,{P9:()=>_,VR:()=>A,f:()=>t});var o=a(
43156),b=a(84572),$=a(89118),y=a(48062),c=a(88145),v=a(11866),d=a(96196);const t=["draft","ready","in-progress","review","done","blocked"],i={epic:["title","epic","status","depends_on"],story:["title",
"type","status","epic","depends_on"]},n=200,f=u=>u.filter(s=>typeof s=="object");function g(u,s,r){return{path:u.path,line:(0,b.cu)(u,s,r)}}function h(u,s){return s?.text!==void 0&&s.fault&&(0,c.z3)(`${u}\
-frontmatter-parse`,{path:s.path,line:s.fault.line},s.fault.message)}function A(u){return f([!u.page&&(0,c.z3)("missing-epic-md",u,"the folder has no epic.md"),h("epic",u.page),...u.stories.map(s=>h("\
story",s)),...u.unnumbered.map(s=>(0,c.$e)("story-bad-prefix",{path:s},"the name starts with no number, so the file is not read as a story; rename it to NN-slug.md"))])}function E(u,s,r,l){const M=(0,b.
M8)(s,r);if(!s.fields.has(r)||l.includes(M.toLowerCase()))return;const P=l.find(T=>T===(0,v.rk)(M))??(0,c.pA)(M,l);return(0,c.z3)(u,g(s,r),`${r} is "${M}", not one of ${l.join(", ")}`,P)}function p(u,s){
if(s.fault)return[];const{fields:r}=s,l=i[u].filter(w=>!r.has(w)),P=[...r.size>i[u].length-l.length?r.keys():[]].filter(w=>w!=="metadata"&&!i[u].includes(w)),T=()=>P.map(w=>/^dep/.test(w)?"depends_on":
(0,c.pA)(w,[...i[u],"metadata"])).find(Boolean);return[P[0]!==void 0&&(0,c.z3)(`${u}-extra-keys`,g(s,P[0]),`keys that are not allowed outside metadata: ${P.join(", ")}`,T()),l.length>0&&(0,c.z3)(`${u}\
-missing-keys`,g(s,""),`missing keys: ${l.join(", ")}`),E(`${u}-bad-status`,s,"status",t),r.has("depends_on")&&!Array.isArray(r.get("depends_on"))&&(0,c.z3)(`${u}-deps-not-list`,g(s,"depends_on"),"dep\
ends_on must be a list, such as []"),u==="story"&&E("story-bad-type",s,"type",$.KC)]}function O(u){if(u.stories.every(({nn:M},P)=>Number(M)===P+1))return[];const s=[...(0,o.$z)(u.stories,({nn:M})=>String(
Number(M)))],r=s.flatMap(([,M])=>M.length>1?M.map(({name:P})=>P):[]),l=s.findIndex(([M],P)=>Number(M)!==P+1);return[r.length>0&&(0,c.z3)("story-numbering-duplicates",u,`story numbers repeat: ${r.join(
", ")}`),l>=0&&(0,c.z3)("story-numbering-gaps",u,`story numbers must run from 1 to ${s.length}, but ${s[l]?.[1][0].name} stands where ${l+1} should`)]}function S({stories:u}){const s=u.reduce((r,{body:l})=>r+
l.length,0)/u.length;return u.filter(({body:r})=>u.length>=3&&r.length>3*s).map(({path:r,bodyLine:l,body:M})=>(0,c.$e)("story-oversized",{path:r,line:l},`the story has ${M.length} characters, over 3 t\
imes its epic's mean of ${Math.round(s)}; split it`))}class m{stories=new Map;looksAhead=!1;epics;suggestions=0;constructor(s){for(const r of s)for(const l of r.stories)this.looksAhead||=l.dependsOn.some(
M=>!this.stories.has((0,d.PZ)(r.name,M))),this.stories.set((0,d.PZ)(r.name,l.name),{epic:r,page:l});this.epics=(0,o.$z)(s,({nn:r})=>(0,d.jA)(r))}storyMeant(s,r){if(++this.suggestions>n)return;const l=[
...this.stories.values()].map(({epic:w,page:I})=>w===s&&!r.includes("/")?I.name:`${w.name}/${I.name}`),M=w=>w.replace(/^(?:.*\/)?(?:\d+-)?/,""),P=l.filter(w=>M(w)===M(r)),T=s.stories.find(({nn:w})=>Number(
w)===Number(r))?.name;return(0,c.pA)(r,P)??P[0]??T??(0,c.pA)(r,l)}story(s,r){const l=(0,b.M8)(r,"epic"),M=r.fields.has("epic")&&l!==s.name&&(0,d.PZ)(l,"")!==(0,d.PZ)(s.name,"");return p("story",r).concat(
M&&(0,c.z3)("story-epic-mismatch",g(r,"epic"),`epic is "${l}", which is not this folder`,s.name),r.dependsOn.map((P,T)=>{const w=this.stories.get((0,d.PZ)(s.name,P));return w?w.epic===s&&Number(w.page.
nn)>=Number(r.nn)&&(0,c.z3)("story-dep-forward",g(r,"depends_on",T),`depends on "${P}", which does not come before it`):(0,c.z3)("story-dep-unresolved",g(r,"depends_on",T),`depends on "${P}", which is\
 no story`,this.storyMeant(s,P))}))}epic(s){const{page:r,name:l,nn:M}=s,P=this.epics.get((0,d.jA)(M))?.[0],T=P!==s&&(0,c.$e)("epic-duplicate",s,`${P?.name} has the same number; renumber one of them`);
if(!r)return[T];const w=(0,b.M8)(r,"epic");return[T,...p("epic",r),r.fields.has("epic")&&(0,d.jA)(w)!==(0,d.jA)(M)&&(0,c.z3)("epic-nn-mismatch",g(r,"epic"),`epic is "${w}", but the folder is "${l}"`,M),
...(0,d.hk)(r).map((I,R)=>{const C=(0,d.rl)(I)??/\d+/.exec(I)?.[0];return!this.epics.has((0,d.jA)(I))&&(0,c.z3)("epic-dep-unresolved",g(r,"depends_on",R),`depends on epic "${I}", which does not exist`,
this.epics.get((0,d.jA)(C))?.[0].nn)})]}}function e(u,s,r){const l=new Map(s.map(([M,P])=>[M,P]));return(0,y.L)(new Map(s.map(([M,,P])=>[M,P]))).map(({members:M,text:P})=>{const T=M.map(w=>l.get(w)).find(
w=>r.has(w));return T&&(0,c.z3)(u,g(T,"depends_on"),`these depend on each other: ${P}`)})}function _(u,s,r){const l=new m(u),M=new Set(s.flatMap(({page:P,stories:T})=>[P,...T]));return f([...s.flatMap(
P=>[...A(P),...O(P),...l.epic(P),...f(P.stories.map(T=>l.story(P,T)).filter(T=>T.some(Boolean)).flat()),...r?[]:S(P)]),...e("epic-dep-cycle",[...l.epics].map(([P,[{page:T}]])=>[P,T,(0,d.hk)(T).map(d.jA)]),
M),...e("story-dep-cycle",[...l.looksAhead?l.stories:[]].map(([P,{epic:T,page:w}])=>[P,w,(0,d.hk)(w).map(I=>(0,d.PZ)(T.name,I))]),M)])}}),96196:((L,D,a)=>{a.d(D,{LM:()=>O,PZ:()=>h,Xg:()=>v,ZZ:()=>f,Zc:()=>m,
cy:()=>S,fr:()=>p,hk:()=>g,jA:()=>A,rl:()=>n,yn:()=>E});var o=a(76760),b=a.n(o),$=a(84572),y=a(93400),c=a(88145);const v=(0,o.join)(".bmad-cache","inventory.json"),d=/^[a-z\d-]+$/,t=[".","_bmad-output\
/planning-artifacts","_bmad-output","_bmad-output/implementation-artifacts","docs"],i=e=>/\.md$/i.test(e);function n(e){return/^(\d+)-/.exec(e)?.[1]}function f(e,_,u){const s=(0,$.Xz)(u??""),{fields:r,
yaml:l,offset:M,firstLine:P,body:T,bodyLine:w,fault:I}=s;return{name:e,path:_,nn:n(e),text:u,dependsOn:(0,$.FZ)(s,"depends_on"),fields:r,yaml:l,offset:M,firstLine:P,body:T,bodyLine:w,fault:I}}function g(e){
return e?.dependsOn??[]}function h(e,_){if(d.test(_)&&d.test(e))return`${e}/${_}`;const u=_.replaceAll("\\","/").replace(/\.md$/i,"");return(u.includes("/")?u:`${e}/${u}`).normalize().toLowerCase()}function A(e){
return/^\d+$/.test(e??"")?String(Number(e)):`"${e}"`}function E(e,_){return e.list(_,u=>u.toLowerCase()==="epics").find(({isFolder:u})=>u)?.path}function p(e,_){const u=e.list(_),s=u.filter(({name:l,isFolder:M})=>M&&
n(l)),r=u.some(({name:l})=>/^epic.*\.md$/i.test(l));return s.some(({path:l})=>!r||e.list(l,M=>/^epic\.md$/i.test(M)).length>0)}function O(e){return[...t.map(_=>(0,o.join)(e.root,_)),...(0,y.gW)(e)]}function S(e){
for(const _ of O(e)){const u=e.find(_)==="folder"?E(e,_):void 0;if(u!==void 0&&p(e,u))return u}}function m(e,_){const u=e.list(_).filter(({isFolder:s})=>s);for(const s of u.filter(({name:r,path:l})=>!n(
r)&&e.list(l,i).length>0))e.note((0,c.$e)("epic-bad-prefix",s,"the name starts with no number, so the folder is not read as an epic; rename it to NN-slug"));return u.filter(({name:s})=>n(s)).map(({name:s,
path:r})=>{const l={name:s,path:r,nn:n(s),page:void 0,stories:[],unnumbered:[]};for(const M of e.list(r,i)){const P=M.name.slice(0,-3).trim();M.isFolder||(P.toLowerCase()==="epic"?l.page=f(s,M.path,e.
text(M.path)):n(P)?l.stories.push(f(P,M.path,e.text(M.path))):l.unnumbered.push(M.path))}return l})}}),64108:((L,D,a)=>{a.d(D,{Bj:()=>v,T4:()=>c,fk:()=>y,vh:()=>$});const o=d=>d.toLowerCase().replace(
/\d+/g,t=>t.padStart(9,"0")),b=(d,t)=>d<t?-1:+(d>t);function $(d,t){return b(o(d),o(t))}function y(d){const t=d.replace(/^EP?[-_]?(\d+[a-z]?)[-._]?(?:US|ST?)[-_]?(?=\d)/i,"$1.").replace(/^(?:EP?|US|S)[-_]?(?=\d+[a-z]?[-._]\d)/i,
"");return/^\d/.test(t)?(t.includes(".")?t:t.replace(/[-_](?=\d)/g,".")).replace(/(?<!\d)0+(?=\d)/g,""):t}function c(d){return y(d).toLowerCase().replace(/[-_]/g,".").replace(/(?<=\d)\.(?=[a-z]$)|(?<=[a-z])\.(?=\d)(?<!\d[a-z]\.)|(?<!\d)0+(?=\d)/g,
"")}function v(d){return String(Number(d)).padStart(2,"0")}}),48065:((L,D,a)=>{a.d(D,{il:()=>h.il,z1:()=>o.z1,Gb:()=>A.G,$Y:()=>b,_:()=>$,de:()=>f,r3:()=>o.r3,xt:()=>E.xt,sZ:()=>o.sZ,T4:()=>d.T4,PU:()=>o.
PU,ar:()=>g.isPlanningFile,Ys:()=>E.Vb,YK:()=>i.YK,i_:()=>g.readPlanning,Lh:()=>c.L,rx:()=>v.r,Iz:()=>g.requireEditable,tF:()=>E.tF,_$:()=>y._,Nv:()=>n.Nv,TQ:()=>o.TQ,H$:()=>E.H$,tx:()=>o.tx,_M:()=>i.
_M,xk:()=>o.xk});var o=a(35711);function b(p){const O=(0,o.TQ)(p),S=new Set(O.flatMap(({covers:m})=>m));return{stories:O.map(({id:m,title:e,place:_,criteria:u,coverage:s,covers:r})=>{const l=new Set(Object.
values(s).flat());return{id:m,title:e,path:_.path,criteria:{...Object.fromEntries(u.map((M,P)=>[`AC${P+1}`,[]])),...s},other_codes:r.filter(M=>!l.has(M))}}),uncovered:p.requirements.map(({code:m})=>m).
filter(m=>!S.has(m))}}function $({stories:p,uncovered:O}){const S=(m,e)=>`  ${m}: ${e.join(", ")||"none"}`;return[...p.flatMap(({id:m,title:e,criteria:_,other_codes:u})=>[`${m} ${e}`,...Object.entries(
_).map(([s,r])=>S(s,r)),...u.length>0?[S("The story as a whole",u)]:[]]),...O.length>0?[`In no story: ${O.join(", ")}`]:[]].join(`
`)}var y=a(38400),c=a(64752),v=a(66774),d=a(64108),t=a(56478),i=a(88145),n=a(11866);function f(p){const{format:O,epics:S,requirements:m,problems:e}=p,_=O==="v7"?String:n.Nv,u=(0,t.ec)(p).filter(({code:s})=>s===
"story-not-in-epics");return{format:O,epics:S.map(s=>({id:s.id,title:s.title,status:_(s.status),depends_on:s.dependsOn,covers:s.covers,...s.place,stories:s.stories.map(r=>({id:r.id,title:r.title,status:_(
r.status),acceptance_criteria:r.criteria,depends_on:r.dependsOn,covers:r.covers,type:r.type,user_story:r.userStory,tasks:r.tasks,files:r.files.map(({path:l})=>l),...r.place}))})),requirements:m.map(({
code:s,text:r,epic:l})=>({code:s,text:r,epic:l})),warnings:[...e,...(0,t.X8)(p),...u].map(i.YK)}}var g=a(35690),h=a(95491),A=a(32436),E=a(95630)}),35711:((L,D,a)=>{a.d(D,{PU:()=>f,TQ:()=>b,im:()=>v,jX:()=>t,
r3:()=>y,sQ:()=>c,sZ:()=>$,tx:()=>n,wL:()=>d,xk:()=>g,z1:()=>i});var o=a(64108);function b({epics:h}){return h.flatMap(({stories:A})=>A)}function $({epics:h},A){const E=A.trim().replace(/^epic[- ]?/i,
"");return[A,E,E.replace(/^(\d+)-\D.*/,"$1")].map(O=>h.filter(({id:S})=>(0,o.T4)(S)===(0,o.T4)(O))).find(({length:O})=>O>0)??[]}function y({epics:h},A){return h.find(({stories:E})=>E.includes(A))}function c(h,A,E){
return{id:h,title:A,type:"feature",status:"backlog",claims:[],userStory:"",criteria:[],dependsOn:[],covers:[],coverage:{},tasks:[],files:[],place:E,heading:"",body:"",file:void 0,sprintKey:void 0}}function v(h,A,E){
return{id:h,title:A,status:"backlog",dependsOn:[],covers:[],place:E,heading:"",body:"",stories:[]}}function d(h){return{format:h,epics:[],requirements:[],unlistedRequirements:[],unlistedStories:[],epicsFiles:[],
notes:[],prd:[],sprintFiles:[],problems:[]}}function t(h,A){return{...d(h),readOnly:!0,epics:A.map(({epic:E})=>E),requirements:A.flatMap(({epic:E,requirements:p})=>p.map(O=>({...O,epic:E.id}))),problems:A.
flatMap(({problems:E})=>E??[])}}function i(h){return[...b(h),...h.unlistedStories]}function n({tasksPath:h,file:A,place:E}){return h??(A??E).path}function f({status:h}){return h==="done"||h==="cancell\
ed"}function g(h){return[h,...h.subtasks.flatMap(g)]}}),88145:((L,D,a)=>{a.d(D,{$e:()=>y,YK:()=>v,_M:()=>c,pA:()=>d,z3:()=>$});var o=a(21916);function b(t){return(i,{path:n,line:f},g,h)=>({level:t,code:i,
message:h===void 0?g:`${g}; did you mean "${h}"?`,path:n,...f!==void 0&&{line:f},...h!==void 0&&{suggestion:h}})}const $=b("error"),y=b("warning");function c({path:t,line:i}){return i===void 0?t:`${t}\
:${i}`}function v(t){return`${c(t)}: ${t.message} (${t.code})`}function d(t,i){if(i.length===0||t==="")return;const n=t.toLowerCase().slice(0,200),f=(0,o.kp)(n,i);return(0,o.Io)(n,f)<=Math.max(2,n.length/
3)?f:void 0}}),11866:((L,D,a)=>{a.d(D,{Nv:()=>n,Xs:()=>c,hE:()=>i,l8:()=>d,rk:()=>v,zO:()=>t});var o=a(491);const b=[["review",(0,o.w1)("(?:ready (?:for|to) |in |under |needs |awaiting |pending )?(?:c\
ode |qa )?review(?:ing)?, (?:ready for|in) (?:qa|test(?:ing)?), ready for done, (?:dev|code|implementation) (?:complete|done), testing, qa, e[mn] revis(?:\xE3o|i\xF3n), revis(?:\xE3o|i\xF3n), en revue, \u043D\u0430 (?:\u0440\u0435\u0432\u044C\
\u044E|\u043F\u0440\u043E\u0432\u0435\u0440\u043A\u0435), \u5F85?[\u5BA1\u8BC4][\u67E5\u5BA1\u6838]\u4E2D?, \u30EC\u30D3\u30E5\u30FC, \uB9AC\uBDF0, \uAC80\uD1A0")],["done",(0,o.w1)("done, complete?d?,\
 finished, closed, merged, implemented, shipped, released, delivered, resolved, accepted, conclu[\xEDi]d[oa], complet(?:ad)?[oa], terminad[oa], finalizad[oa], hech[oa], feit[oa], termin\xE9e?, fait, fertig,\
 erledigt, abgeschlossen, completat[oa], voltooid, klaar, \u0433\u043E\u0442\u043E\u0432\u043E, \u0432\u044B\u043F\u043E\u043B\u043D\u0435\u043D[\u043E\u0430]?, \u0437\u0430\u0432\u0435\u0440\u0448\u0435\u043D[\u043E\u0430]?, \u5DF2?\u5B8C\u6210, \u5B8C\u4E86, \uC644\uB8CC, ho\xE0n th\xE0nh, selesai, tamamland\u0131")],
["in-progress",(0,o.w1)("in ?progress, wip, doing, started, active, ongoing, in dev(?:elopment)?, implementing, partial(?:ly)?, changes requested, e[mn] (?:progres+o|andamento|curso|desarrollo), en co\
urs, in (?:arbeit|bearbeitung|corso), \u0432 (?:\u0440\u0430\u0431\u043E\u0442\u0435|\u043F\u0440\u043E\u0446\u0435\u0441\u0441\u0435), [\u8FDB\u9032]\u884C\u4E2D, \u5F00\u53D1\u4E2D, \uC9C4\uD589, \u0111ang")],
["ready",(0,o.w1)("ready, approved, contexted, list[oa], pront[oa], apro[bv]ad[oa], pr\xEAte?, bereit, \u0433\u043E\u0442\u043E\u0432\u0430? \u043A, \u5C31\u7EEA, \u5F85\u5F00\u53D1, \u6E96\u5099\u5B8C\u4E86, \uC900\uBE44")],
["draft",(0,o.w1)("draft(?:ed)?, borrador, rascunho, brouillon, entwurf, bozza, \u0447\u0435\u0440\u043D\u043E\u0432\u0438\u043A, \u8349\u7A3F, \u4E0B\u66F8\u304D, \uCD08\uC548")],["blocked",(0,o.w1)(
"blocked, on hold, paused, bloquead[oa], bloqu\xE9e?, blockiert, \u0437\u0430\u0431\u043B\u043E\u043A\u0438\u0440\u043E\u0432\u0430\u043D[\u043E\u0430]?, \u963B\u585E, \uCC28\uB2E8")],["cancelled",(0,o.
w1)("cancell?ed, removed, deleted, dropped, descoped, obsolete, superseded, deprecated, abandoned, archived, skipped, rejected, won'?t ?(?:do|fix), cancelad[oa], eliminad[oa], removid[oa], annul\xE9e?, \u043E\
\u0442\u043C\u0435\u043D\u0435\u043D[\u043E\u0430]?, \u5DF2?(?:\u53D6\u6D88|\u5E9F\u5F03|\u5220\u9664), \u4E2D\u6B62, \uCDE8\uC18C")],["backlog",(0,o.w1)("backlog, to ?do, planned, pending, not starte\
d, open, deferred, postponed, optional, pend[i]?ente, \xE0 faire, offen, geplant, \u5F85\u529E, \u672A\u5F00\u59CB, \u672A\u7740\u624B, \uB300\uAE30")]],$=[["done",/[✅✔✓☑]/u],["in-progress",/[🚧🔄]/u],
["cancelled",/[❌🚫]/u]];function y(f){return(0,o.AU)(f.slice(0,100)).replace(/[-_\s]+/g," ").replace(/^[^\p{L}]+/u,"")}function c(f){return $.find(([,g])=>g.test(f))?.[0]}function v(f){const g=y(f);
return b.find(([,h])=>h.test(g))?.[0]??c(f)}function d(f){const g=y(f).replace(/ for dev(?:elopment)?/,"");return b.some(([,h])=>h.test(g)&&!/\p{L}/u.test(g.replace(h,"")))}function t(f){return f.find(
({status:g})=>g)?.status??"backlog"}function i(f){const g=f.map(({status:h})=>h).filter(h=>h!=="cancelled");return g.length>0&&g.every(h=>h==="done")?"done":g.some(h=>["in-progress","review","done"].includes(
h))?"in-progress":"backlog"}function n(f){return f==="ready"?"ready-for-dev":f}}),95491:((L,D,a)=>{a.d(D,{FK:()=>t,il:()=>h,io:()=>g});var o=a(73024),b=a.n(o),$=a(76760),y=a.n($),c=a(23980),v=a(64108),
d=a(88145);function t(A,E){const p=(0,$.relative)(A,E);return p!==".."&&!p.startsWith(`..${$.sep}`)&&!(0,$.isAbsolute)(p)}function i(A){return A instanceof Error&&"code"in A?String(A.code):String(A)}const n=Buffer.
allocUnsafe(65536);function f(A){let E;try{E=(0,o.openSync)(A,o.constants.O_RDONLY|o.constants.O_NONBLOCK);const p=(0,o.readSync)(E,n,0,n.length,0);if(p<n.length)return n.subarray(0,p);const O=(0,o.fstatSync)(
E);if(!O.isFile())return{code:"file-unreadable",cause:"it is not a regular file"};if(O.size>c.gZ)return{code:"file-too-large",cause:c.PH};const S=Buffer.allocUnsafe(O.size);return S.subarray(0,(0,o.readSync)(
E,S,0,O.size,0))}catch(p){const O=i(p);return{code:"file-unreadable",cause:O==="ENOENT"?"the file was not found":`the file cannot be read (${O})`}}finally{E!==void 0&&(0,o.closeSync)(E)}}function g(A){
const E=f(A);return Buffer.isBuffer(E)?Buffer.from(E):E}class h{base;root;refusals=new Map;constructor(E,p){this.base=E,this.root=p}get problems(){return[...this.refusals.values()]}get quietly(){return new h(
this.base,this.root)}note(E){this.refusals.set(E.path,E)}refuse(E,p,O){this.note((0,d.z3)(E,{path:p},O))}find(E){let p;try{p=o.realpathSync.native((0,$.resolve)(this.base,E))}catch{return}return t(o.realpathSync.
native((0,$.resolve)(this.base,this.root)),p)?(0,o.statSync)(p).isDirectory()?"folder":"file":this.refuse("link-outside-store",E,"this link leaves the store, so it is not followed; put the file itself\
 here")}list(E,p=()=>!0){try{const O=(0,$.join)(E,"x").slice(0,-1);return(0,o.readdirSync)((0,$.resolve)(this.base,E),{withFileTypes:!0}).filter(({name:m})=>!m.startsWith(".")&&p(m)).map(m=>{const e=O+
m.name;if(!m.isSymbolicLink())return{name:m.name,path:e,isFolder:m.isDirectory()};const _=this.find(e);return!_&&!this.refusals.has(e)&&this.refuse("file-unreadable",e,"this link leads nowhere"),_?{name:m.
name,path:e,isFolder:_==="folder"}:void 0}).filter(m=>m!==void 0).sort((m,e)=>parseInt(m.name,10)-parseInt(e.name,10)||(0,v.vh)(m.name,e.name))}catch(O){return this.refuse("file-unreadable",E,`the fol\
der cannot be read (${i(O)})`),[]}}bytes(E,p=g){const O=p((0,$.isAbsolute)(E)?E:`${this.base}${$.sep}${E}`);return Buffer.isBuffer(O)?O:this.refuse(O.code,E,O.cause)}text(E){const p=this.bytes(E,f);return p&&
((0,c.D4)(p)??this.refuse("file-encoding",E,c.QL))}}}),48062:((L,D,a)=>{a.d(D,{L:()=>y});var o=a(14165);const b=50,$=12;function y(c){const v=new Map(c);for(const[t,i]of c)i.some(n=>v.has(n))||v.delete(
t);const d=[];for(let t=(0,o.w7)(v);t&&d.length<b;t=(0,o.w7)(v)){const i=t.length>$?[...t.slice(0,$-2),`${t.length-$+1} more`,...t.slice(-1)]:t;d.push({members:t.slice(0,-1),text:i.join(" \u2192 ")});
for(const n of t)v.delete(n)}return d}}),56478:((L,D,a)=>{a.d(D,{So:()=>f,X8:()=>n,ec:()=>i});var o=a(43156),b=a(64108),$=a(48062),y=a(35711),c=a(88145);const v=["backlog","ready-for-dev","in-progress",
"review","done"],d=g=>g==="draft"?"backlog":g;function t({id:g,claims:h}){const[A,...E]=h.filter(({status:p})=>p);return[...h.filter(({status:p,source:O})=>!p&&O!=="epics").map(p=>(0,c.$e)("story-bad-\
status",p,`the status "${p.written}" of story ${g} is not known`,(0,c.pA)(p.written,v))),...E.filter(({status:p})=>d(p)!==d(A?.status)).map(p=>(0,c.$e)("story-status-mismatch",p,`story ${g} is "${p.written}\
" here, but "${A?.written}" at ${(0,c._M)(A??p)}`))]}function i(g){const{sprintFiles:h,unlistedStories:A}=g,E=(0,y.TQ)(g),p=new Set(E.map(({id:m})=>(0,b.T4)(m))),O=new Set(E.map(({id:m})=>(0,b.T4)(m).
replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),S=({id:m,sprintKey:e,status:_})=>e===void 0&&_!=="cancelled"&&!O.has(`${(0,b.T4)(m)}\u2026`);return[...A.filter(({id:m})=>!p.has((0,b.T4)(m))).map(({id:m,
place:e})=>(0,c.$e)("story-not-in-epics",e,`story ${m} is in no epics file; add it there, or remove it here`)),...E.filter(m=>h.length>0&&S(m)).map(({id:m,place:e})=>(0,c.$e)("story-not-in-sprint",e,`\
story ${m} is missing from ${h.join(" and ")}`))]}function n(g){return[...(0,o.$z)((0,y.TQ)(g),({id:A})=>(0,b.T4)(A)).values()].flatMap(([A,...E])=>E.map(({id:p,place:O})=>(0,c.z3)("story-duplicate",O,
`story ${p} is also defined at ${(0,c._M)(A.place)}; give one of them another number`)))}function f(g){const h=(0,y.TQ)(g),A=(0,y.z1)(g),E=(0,o.$z)(h,({id:e})=>(0,b.T4)(e)),p=new Set(A.map(({id:e})=>e)),
O=A.some(({file:e})=>e),S=e=>{const{id:_,place:u,status:s,criteria:r,file:l,claims:M}=e,P=e.heading===""&&!l&&!g.readOnly,[T]=M.filter(w=>w.source==="sprint"&&["ready","in-progress","review"].includes(
w.status??""));return[r.length===0&&s!=="cancelled"&&!P&&!(g.readOnly&&e.type==="task")&&(0,c.$e)("story-no-criteria",u,`story ${_} has no acceptance criteria`),O&&!l&&T&&(0,c.$e)("story-file-missing",
T,`story ${_} is "${T.written}", but has no story file`),...e.dependsOn.map(w=>!p.has(w)&&(0,c.$e)("story-dep-unresolved",u,`story ${_} depends on "${w}", which is no story`))].filter(w=>typeof w=="ob\
ject")},m=(0,$.L)(new Map(h.map(({id:e,dependsOn:_})=>[e,_]))).flatMap(({members:[e=""],text:_})=>(E.get((0,b.T4)(e))??[]).slice(0,1).map(({place:u})=>(0,c.z3)("story-dep-cycle",u,`these depend on eac\
h other: ${_}`)));return[...n(g),...h.flatMap(S),...m,...A.flatMap(t),...i(g)]}})};
