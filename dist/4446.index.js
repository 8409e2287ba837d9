export const id=4446,ids=[4446],modules={43156:((j,w,o)=>{o.d(w,{$z:()=>l,F0:()=>u,FF:()=>O,Xy:()=>$,ZD:()=>A,cz:()=>r,mQ:()=>b});function l(t,i){const s=new Map;for(const f of t){const E=i(f),p=s.get(
E);p?p.push(f):s.set(E,[f])}return s}function b(t){const i=new Map;for(const s of t)i.set(s,(i.get(s)??0)+1);return i}function A(t){return[...b(t)].filter(([,i])=>i>1).map(([i])=>i)}function $(t,i){return Array.
from({length:Math.ceil(t.length/i)},(s,f)=>t.slice(f*i,(f+1)*i))}class u{counts=new Map;constructor(i=[]){for(const s of i)this.add(s)}add(i,s=1){this.counts.set(i,this.count(i)+s)}count(i){return this.
counts.get(i)??0}take(i){return this.count(i)===0?!1:(this.add(i,-1),!0)}}function O(t,i,s){const f=new u(i.map(s));return t.filter(E=>!f.take(s(E)))}function r(t){return t.reduce((i,s)=>i+s,0)}}),14165:((j,w,o)=>{
o.d(w,{Lp:()=>l,vC:()=>A,w7:()=>b});function l($){const u=new Map,O=new Map([...$.keys()].map(s=>[s,[]]));for(const[s,f]of $){const E=[...new Set(f)].filter(p=>$.has(p));u.set(s,E.length);for(const p of E)
O.get(p)?.push(s)}const r=s=>{const f=(u.get(s)??0)-1;return u.set(s,f),f===0},t=[];let i=[...$.keys()].filter(s=>u.get(s)===0);for(;i.length>0;)t.push(i),i=i.flatMap(s=>O.get(s)??[]).filter(r);return t}
function b($){const u=new Set(l($).flat()),O=s=>$.has(s)&&!u.has(s),r=new Set;let t=[...$.keys()].find(O);for(;t!==void 0&&!r.has(t);)r.add(t),t=$.get(t)?.find(O);if(t===void 0)return;const i=[...r];return[
...i.slice(i.indexOf(t)),t]}function A($,u){const O=new Map,r=s=>s===void 0?0:O.get(s)?.weight??0,t=s=>[...s].reduce((f,E)=>r(E)>r(f)?E:f,void 0);for(const s of l($).flat()){const f=t($.get(s)??[]);O.
set(s,{weight:r(f)+u(s),previous:f})}const i=[];for(let s=t(O.keys());s!==void 0;s=O.get(s)?.previous)i.push(s);return i.reverse()}}),85173:((j,w,o)=>{o.d(w,{Bv:()=>l,Tu:()=>O,U9:()=>u,p_:()=>A,tp:()=>$,
uW:()=>b});function l(...r){return r.filter(Boolean).join(`

`)}function b(r,t){return t?`### ${r}

${t}`:""}function A(r){return r.map(t=>`- ${t.replaceAll(`
`,`
  `)}`).join(`
`)}function $(r,t){if(t.length===0)return"";const i=s=>`| ${s.map(f=>f.replace(/(?<!\\)\|/g,"\\|")).join(" | ")} |`;return[r,r.map(()=>"---"),...t].map(i).join(`
`)}function u(r,t,i=`${t}s`){return`${r} ${r===1?t:i}`}function O(r,t){return t.length>r?[...t.slice(0,r),`and ${t.length-r} more`]:t}}),84572:((j,w,o)=>{o.d(w,{FZ:()=>m,M8:()=>P,Xz:()=>E,cu:()=>p,qU:()=>f});
var l=o(19599),b=o.n(l),A=o(74281),$=o.n(A),u=o(90666),O=o(15241),r=o(95673);const t={engines:{yaml:()=>({}),javascript(){throw new Error("Front matter is never run.")}}};function i(_){if(!(_.includes(
"&")&&_.includes("*")))try{return{data:$().safeLoad(_,{schema:$().FAILSAFE_SCHEMA})}}catch{return}}function s(_,D){const L=(0,r.r0)(_,{schema:"failsafe",prettyErrors:!1,logLevel:"error"}),[a]=L.errors;
if(a){const g=a.code==="BLOCK_AS_IMPLICIT_KEY"?"; put quotes around a value that holds a colon":"",c=D-1+(0,u.m)(_,a.pos[0]);return{fault:{message:`the front matter is not YAML: ${a.message}${g}`,line:c}}}
const e=(0,O.q)(L);return e.faults?{fault:{message:`the front matter cannot be read: ${e.faults.join()}`,line:D}}:{data:e.value}}function f(_,D){const L=(c,d=D)=>({fields:new Map,fault:{message:c,line:d}}),
a=i(_)??s(_,D);if(a.fault)return{fields:new Map,fault:a.fault};const e=a.data??{};if(typeof e!="object"||Array.isArray(e))return L("the front matter is not a map of keys");const g=new Map;for(const[c,
d]of Object.entries(e)){const h=c.trim().toLowerCase();if(g.has(h))return L(`the front matter has the key "${h}" twice`,p({yaml:_,firstLine:D},h));g.set(h,d??"")}return{fields:g}}function E(_){const D=Math.
max(_.search(/\S/),0),L=(0,u.m)(_,D),a=v=>({fields:new Map,fault:{message:v,line:L},yaml:"",offset:0,firstLine:1,body:_,bodyLine:1}),[e,g=""]=/^---[ \t]*(\S*)[ \t]*\n/.exec(_.slice(D,D+80))??[];if(!e)
return a("the file has no front matter; start it with a line of `---`");if(!/^(?:ya?ml)?$/.test(g))return a(`the front matter is marked "${g}", but must be YAML`);const c=D+e.length,d=b()(c===4?_:`---\

${_.slice(c)}`,t),h=d.matter.slice(1);if(c+h.length>=_.length)return a("the front matter is not closed with `---`");const n=d.content.replace(/^[ \t]+\n/,""),y=L+1,{fields:M,fault:T}=f(h,y);return{fields:M,
fault:T,yaml:h,offset:c,firstLine:y,body:n,bodyLine:(0,u.m)(_,_.length-n.length)}}function p({yaml:_,firstLine:D},L,a){const e=_.split(`
`),g=e.find(n=>/^\s*[^\s#]/.test(n))?.search(/\S/),c=n=>n.search(/\S/)===g?/^\s*["']?([^"':#-][^"':]*?)["']?\s*:/.exec(n)?.[1]?.toLowerCase():void 0,d=e.findIndex(n=>c(n)===L);if(d<0)return 1;let h=0;
for(let n=d+1;a!==void 0&&n<e.length&&!c(e[n]??"");n++)if(/^\s*-(?: |$)/.test(e[n]??"")&&h++===a)return D+n;return D+d}function P({fields:_},D){const L=_.get(D);return typeof L=="string"?L.trim():""}function m({
fields:_},D){const L=_.get(D);return Array.isArray(L)?L.map(a=>a??"").map(a=>typeof a=="string"?a.trim():JSON.stringify(a)):[]}}),44388:((j,w,o)=>{o.d(w,{J:()=>u});var l=o(88004);const b={green:"fill:\
#dafbe1,stroke:#1a7f37,color:#1f2328",blue:"fill:#ddf4ff,stroke:#0969da,color:#1f2328",red:"fill:#ffebe9,stroke:#cf222e,color:#1f2328",grey:"fill:#f6f8fa,stroke:#8c959f,color:#1f2328"},A=60;function $(O){
return(0,l.xv)((0,l.TN)(O).replace(/`([^`]+)`/g,"$1"),60).replace(/[^\p{L}\p{M}\p{N} ,.…]/gu,r=>`#${r.codePointAt(0)};`)}function u(O){if(O.length===0||O.length>A)return"";const r=new Map(O.map((s,f)=>[
s.id,`n${f}`])),t=O.flatMap((s,f)=>[`n${f}["${$(s.label)}"]:::${s.colour??"grey"}`,...s.after.filter(E=>r.has(E)).map(E=>`${r.get(E)} --> n${f}`)]),i=Object.entries(b).map(([s,f])=>`classDef ${s} ${f}`);
return["```mermaid","flowchart LR",...t,...i,"```"].join(`
`)}}),23980:((j,w,o)=>{o.d(w,{D4:()=>t,PH:()=>b,QL:()=>A,gZ:()=>l,sx:()=>i});const l=1e7,b="the file is over 10 MB, which is too large to read; split it",A="the file is not UTF-8, UTF-16 or Windows-12\
52 text; save it as UTF-8",$="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",
u=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;function O({0:s,1:f,2:E,3:p}){if(s===255&&f===254||s&&f===0&&p===0)return"utf-16le";if(s===254&&
f===255||f&&s===0&&E===0)return"utf-16be"}function r(s){const f=O(s),E=!f&&Buffer.isBuffer(s)?s.toString():"\uFFFD";if(!E.startsWith("\uFEFF")&&!E.includes("\uFFFD"))return{text:E,encoding:"utf-8"};try{
return{text:new TextDecoder(f,{fatal:!0}).decode(s),encoding:f??"utf-8"}}catch{const p=Buffer.from(s).toString("latin1").replace(/[\x80-\x9f]/g,P=>$.charAt(P.charCodeAt(0)-128));return f||p.startsWith(
"\xEF\xBB\xBF")||u.test(p)?void 0:{text:p,encoding:"windows-1252"}}}function t(s){const f=r(s)?.text;if(!(f===void 0||f.includes("\0")))return f.includes("\r")?f.replace(/\r*\n|\r/g,`
`):f}function i(s,f){const{text:E="",encoding:p="utf-8"}=r(s)??{},m=([239,254,255].includes(s[0]??0)&&p!=="windows-1252"?"\uFEFF":"")+f.replaceAll(`
`,/\r\n?|\n/.exec(E)?.[0]??`
`);if(p==="utf-16le")return Buffer.from(m,"utf16le");if(p==="utf-16be")return Buffer.from(m,"utf16le").swap16();if(p==="utf-8")return Buffer.from(m);const _=Buffer.from(m.replace(/[Œ-™]/g,D=>String.
fromCharCode(128+$.indexOf(D))),"latin1");return t(_)===f?_:Buffer.from(m)}}),90666:((j,w,o)=>{o.d(w,{m:()=>l,w:()=>b});function l(A,$){let u=1;for(let O=A.indexOf(`
`);O>=0&&O<$;O=A.indexOf(`
`,O+1))u++;return u}function b(A,$){const u=A.trimEnd();return u.length<=$?u:u.slice(-$).replace(/^.*\n/,"")}}),44410:((j,w,o)=>{o.d(w,{EB:()=>A,Kf:()=>l,pC:()=>b});function l($){return $.replace(/[\\^$.*+?()[\]{}|/]/g,
"\\$&")}function b($){const u=i=>`(?:${$.map(i).join("|")})`,O=u(i=>i),r=u(i=>i.charAt(0).toUpperCase()+i.slice(1)),t=u(i=>i.toUpperCase());return new RegExp(`(?:(?<![A-Za-z])${O}|${r})s?(?![a-z])|(?<\
![A-Z])${t}S?(?![a-z]|[A-Z](?![a-z]))`)}function A($,u=""){return new RegExp($.map(({source:O})=>O).join("|"),u)}}),15241:((j,w,o)=>{o.d(w,{L:()=>b,q:()=>A});var l=o(34758);function b($){return Array.
isArray($)?$.map(b):$===null||typeof $!="object"?$??void 0:Object.fromEntries(Object.entries($).map(([u,O])=>[u,b(O)]))}function A($){try{return{value:b($.toJS())}}catch(u){const O=u instanceof RangeError||
String(u).includes("Excessive alias count"),r=(0,l.b)(u);return{faults:[O?"its YAML aliases expand too far; write the values out":r]}}}}),95673:((j,w,o)=>{o.d(w,{Ot:()=>r,Ou:()=>O,r0:()=>u});var l=o(38815);
const b=200;function A(t){if(t.split(/[[{?:-]/,b/2).length<b/2)return;const i=new l.iX;for(const s of new l.JG().lex(t)){const{offset:f}=i;if(Array.from(i.next(s)),i.stack.length>b)return f}}function $(t){
const i=`it nests more than ${b} levels deep; flatten it`;return new l.XT([t,t+1],"RESOURCE_EXHAUSTION",i)}function u(t,i){const s=A(t),f=(0,l.Tp)(t.slice(0,s),i);return s!==void 0&&f.errors.unshift($(
s)),f}function O(t,i){const s=A(t),f=(0,l.hR)(t.slice(0,s),i);return s!==void 0&&f.at(-1)?.errors.unshift($(s)),f}function r(t){const i=u(t),[s]=i.errors;if(s)throw s;return i.toJS()??{}}}),84446:((j,w,o)=>{
o.r(w),o.d(w,{run:()=>u});var l=o(85173),b=o(88145),A=o(71481),$=o(66614);async function u(O){const r=await(0,$.T)({folder:process.cwd(),store:O.optional("initiative-store"),inventory:O.optional("inve\
ntory"),coverageStrict:O.has("coverage-strict"),lax:O.has("lax"),epic:O.optional("epic")}),{findings:t,summary:i}=r.report;if(O.has("tree"))return{json:{summary:i},text:(0,A.s)(r)};if(O.has("summary-o\
nly"))return{json:{summary:i},text:void 0};const s=[...t.map(f=>`${f.level} ${(0,b.YK)(f)}`),`${(0,l.U9)(i.errors,"error")}, ${(0,l.U9)(i.warnings,"warning")}`];return{json:r.report,text:process.stdout.
isTTY?s.join(`
`):void 0,failed:i.errors>0}}}),491:((j,w,o)=>{o.d(w,{AU:()=>l,EB:()=>A,Lc:()=>u,Ve:()=>O,w1:()=>$});function l(r){return/^[ -~]*$/.test(r)?r.toLowerCase():r.normalize("NFKD").replace(/\p{M}/gu,"").toLowerCase().
replaceAll("\u2019","'")}const b=String.raw`(?<![a-zа-я](?=[a-zа-я]))`;function A(r){return`(?:${l(r).trim().split(/,\s+/).join("|")})`}function $(r){return new RegExp(`^${A(r)}${b}`,"u")}const u="\
(?:(?:user[ -]?)?stor(?:y|ia)(?: utente)?|hist[o\xF3]ri(?:a|yjka)(?: d[eo] usu[a\xE1]rio| u[z\u017C]ytkownika)?|est[o\xF3]ria|histoire(?: utilisateur)?|r[e\xE9]cit(?: utilisateur)?|geschichte|verhaal|ber\xE4ttelse|tarina\
|p[r\u0159][i\xED]b[e\u011B]h|t\xF6rt\xE9net|poveste|hik[a\xE2]ye|cerita|c\xE2u chuy\u1EC7n|(?:\u043F\u043E\u043B\u044C\u0437\u043E\u0432\u0430\u0442\u0435\u043B\u044C\u0441\u043A\u0430\u044F )?[\u0438\u0456]\u0441\u0442\u043E\u0440[\u0438\u0456]\u044F|\u0441\u0442\u043E\u0440[\u0438\u0456]|\u03B9\u03C3\u03C4\u03BF\u03C1\u03AF\u03B1|(?:\u7528\u6237|\u7528\u6236|\u4F7F\u7528\u8005)?\u6545\u4E8B|(?:\u30E6\u30FC\u30B6\u30FC)?\u30B9\u30C8\u30FC\u30EA\u30FC?|(?:\uC0AC\uC6A9\uC790 |\uC720\uC800 )?\uC2A4\uD1A0\uB9AC|(?:\u0627\u0644)?\u0642\u0635\u0629|\u05E1\u05D9\u05E4\u05D5\u05E8|\u062F\u0627\u0633\u062A\u0627\u0646|\u0E2A\u0E15\u0E2D\u0E23\u0E35\u0E48|\u0915\u0939\u093E\u0928\
\u0940)",O="(?:[e\xE9]pic[ao]?|[e\xE9]pique|[e\xE9]pop[e\xE9]e|epos|epik[ae]?|eepos|[\u044D\u0435]\u043F[\u0438\u0456][\u043A\u0447]|\u53F2[\u8BD7\u8A69]|\u30A8\u30D4\u30C3\u30AF|\uC5D0\uD53D|(?:\u0627\u0644)?\u0645\u0644\u062D\u0645\u0629|\u05D0\u05E4\u05D9\u05E7|s\u1EED thi)"}),
89118:((j,w,o)=>{o.d(w,{A1:()=>_,Ax:()=>d,C8:()=>O,IR:()=>c,Jz:()=>g,K7:()=>m,KC:()=>b,QL:()=>f,Q_:()=>E,RX:()=>u,TG:()=>r,Wl:()=>L,XV:()=>l,Yv:()=>a,bu:()=>$,gX:()=>h,kg:()=>A,mD:()=>i,nO:()=>e,q1:()=>t,
sL:()=>p,xW:()=>s,xs:()=>P,yM:()=>D});const l=["epic","prd","tech-spec","feature","story","task"],b=["feature","bug","task","spike"],A={"type::epic":{color:"5319e7",description:"A goal that Epicline p\
lans, builds and releases"},"type::feature":{color:"8250df",description:"A group of Stories"},"type::story":{color:"0969da",description:"Work that merges as one pull request"},"type::task":{color:"54a\
eff",description:"Work that lands as one commit"},"context::prd":{color:"bfd4f2",description:"The product requirements of an Epic"},"context::tech-spec":{color:"bfd4f2",description:"The technical desi\
gn of an Epic"},"agent::ready":{color:"c2e0c6",description:"Can start"},"agent::executing":{color:"fbca04",description:"Being built"},"agent::review":{color:"d4c5f9",description:"Built, and being chec\
ked"},"agent::done":{color:"0e8a16",description:"Checked and merged"},"agent::blocked":{color:"d93f0b",description:"Waits for a person"},"risk::high":{color:"b60205",description:"Needs /sprint-approve\
 before it is built"}},$={epic:"type::epic",prd:"context::prd","tech-spec":"context::tech-spec",feature:"type::feature",story:"type::story",task:"type::task"};function u(n,y){return n.some(M=>M.toLowerCase()===
y)}function O(n){return n.toLowerCase().startsWith("agent::")&&Object.hasOwn(A,n.toLowerCase())}const r="fix-review-advice";function t(n){return`fix-${n.toLowerCase()}`}function i(n){return`fix-reques\
t-${n}`}function s({key:n}){return n===r||/^fix-(f-[0-9a-f]+(-\d+)?|request-\d+)$/.test(n)}function f(n){return`epic/${n}`}function E(n,y){return`story/epic-${n}/${y}`}function p(n){return`story/issue\
-${n}`}function P(n){const[,y]=/^(?:epic\/|story\/epic-|story\/issue-)(\d+)(?:\/|$)/.exec(n)??[];return y?Number(y):void 0}function m(n,y){return`epicline/epic-${n}/${y.slice(0,12)}`}function _(n,y){return`\
epicline/epic-${n}/unfinished-${y}-`}const D="Epicline-Task",L="Epicline-Story",a="Epicline-Epic",e="Epicline-File",g="Epicline-Left-Out",c="Epicline-Evidence",d="Epicline-Answers",h="Epicline-Unfinis\
hed"}),19416:((j,w,o)=>{o.d(w,{DQ:()=>P,NC:()=>_,Sq:()=>r,_4:()=>D});var l=o(44410),b=o(64108);const A="(?:N?FR|UX-?DR|RN?F|EN?F|\u041D?\u0424\u0422)",$=String.raw`\d+(?:\.\d+)*[A-Za-z]?`,u=String.raw`(?:[-_](?!${A}[-\d])[A-Za-z]{1,16}(?:\d+[A-Z]+(?=-))?){0,3}`,
O=String.raw`(?![A-Za-z\d])`,r=String.raw`${A}${u}[-_.‑]?${$}${O}`,t=String.raw`${r}|[DR]-?${$}${O}`,i=String.raw`(?: ?(?:[-–—~～〜…]|\.{2,3}) ?| (?:to|through|thru|a|à|até|al|bis) )(?=${t})|[-–~～〜]|\.{2,3}`,
s=new RegExp(String.raw`(?<![\w-])(${t})(?:(?:${i})(${t}|[A-Z]{0,4}${$}${O})|((?:/\d+${O})+))?`,"g"),f=new RegExp(s.source),E=new RegExp(`^(?:${t})$`),p=500;function P(L){return L.toUpperCase().replace(
/(?<!\d)[-_.‑ ]|(?<!\d)0+(?=\d)/g,"").replace(/[-_]/g,".")}function m(L){return L.replace(/\d+[A-Za-z]?$/,"")}class _{defined;foreign;meanings=new Map;constructor(a){this.defined=new Map(a.map(g=>[P(
g),g]));const e=a.filter(g=>g&&!E.test(g)).map(l.Kf);this.foreign=e.length>0?new RegExp(String.raw`(?<![\w-])(?:${e.join("|")})(?!\w|\.\d)`,"gi"):void 0}has(a){return this.defined.has(P(a))}spelled(a){
return this.defined.get(P(a))??a}range(a,e){const g=E.test(e)&&e[0]===a[0]?e:a.replace(e.includes(".")?/\d.*/:/\d+[A-Za-z]?$/,e.replace(/^[A-Z]+/,"")),[c,d]=[P(a),P(g)],h=v=>v.replace(/\d.*/,"");if(h(
c)!==h(d)||(0,b.vh)(c,d)>=0)return g===e?[a,g]:[a];const n=[...this.defined].filter(([v])=>(0,b.vh)(c,v)<=0&&((0,b.vh)(v,d)<=0||v.startsWith(`${d}.`)));if(n.length>0)return n.map(([,v])=>v);const[y="",
M=""]=[a,g].map(v=>v.slice(m(v).length)),T=Number(M)-Number(y)+1;return m(c)!==m(d)||!(T<=p)?[a,g]:Array.from({length:T},(v,S)=>m(a)+String(Number(y)+S).padStart(y.length,"0"))}meaning(a){const[,e="",
g,c]=f.exec(a)??[];if(this.has(a))return[a];if(g)return this.range(e,g);if(c)return[e,...c.slice(1).split("/").map(h=>m(e)+h)];const d=[...this.defined].filter(([h])=>h.startsWith(`${P(e)}.`));return d.
length>0?d.map(([,h])=>h):[e]}mentionedIn(a){const e=new Set;for(const g of a.match(s)??[]){const c=this.meanings.get(g)??this.meaning(g).map(d=>this.spelled(d));this.meanings.set(g,c);for(const d of c)
e.add(d)}for(const g of(this.foreign&&a.match(this.foreign))??[])e.add(this.spelled(g));return[...e]}citedIn(a){return this.mentionedIn(a).filter(e=>this.has(e)||/^(?:N?FR|UX)/.test(e))}}function D(L){
const{epics:a,requirements:e}=L;return a.length<2||e.every(({epic:g})=>g===void 0)?L:{...L,requirements:e.map(g=>({...g,code:`${g.epic}/${g.code}`})),epics:a.map(g=>{const c=h=>h.map(n=>`${g.id}/${n}`),
d=g.stories.map(h=>({...h,covers:c(h.covers)}));return{...g,covers:c(g.covers),stories:d}})}}}),38400:((j,w,o)=>{o.d(w,{_:()=>$,q:()=>u});var l=o(64108);const b=/^story[-_. ]?/i,A=/^(?:ep?-?\d+[a-z]?[-._]?(?:us|s)-?\d+[a-z]?|(?:e|s|us-?)?\d{1,3}[a-z]?[-._]\d{1,3}[a-z]?(?:[-._]\d{1,2}[a-z]?(?![^-._ ]))?)(?![^-._ ])/i;
function $(O){const r=O.replace(b,"").replace(/^epic[-_]?(\d+)[-_.]story[-_]?(?=\d)/i,"$1-"),t=A.exec(r)?.[0];if(t!==void 0)return{id:(0,l.fk)(t),words:r.slice(t.length).replace(/^\.story/,"").replace(
/[-_.]+/g," ").trim()}}function u(O,r){const t=O.map(s=>r.find($(s)?.id??s)),i=new Set(t);return O.map((s,f)=>{if(t[f])return t[f];const E=s.replace(b,"").split(/[-_. ]/).slice(0,4),p=E.map((P,m)=>r.find(
E.slice(0,E.length-m).join("-"))).find(Boolean);if(!i.has(p))return i.add(p),p})}}),93400:((j,w,o)=>{o.d(w,{gW:()=>L,kp:()=>D,lY:()=>a});var l=o(76760),b=o.n(l),A=o(84572),$=o(491),u=o(95491),O=o(38400);
const r=/\.(?:md|markdown)$/i,t=new RegExp(`(?<![a-z])${$.Ve}(?!line|[a-z]{3})`,"iu"),i=/(?<![a-z])(?:prd|requirements)(?![a-z])/i,s=/^(?:user[-_ ])?stor(?:y|ies)$|^hist[oó]rias$/i,f=/^(?!epic[-_ ]?\d).*(?<![a-z])(?:retro(?:spective)?s?|tech-spec|validation-report|readiness|change-proposal|test-design|traceability|atdd|template|tmpl)(?![a-z])|^epic-?[\d.]+-(?:retro(?:spective)?|tech-spec|context|progress|validation-report)[\d_-]*\.|\.(?:context|bak|backup|old)\./i,
E=/^(?:_?bmad[-_]output|docs?|output|planning|plans?|specs?|(?:planning|implementation|sprint)[-_]artifacts|(?:user[-_])?stories|prds?|epics?(?![a-z]).*)$/i,p=/^(?:node_modules|_?bmad|_?archived?s?|backups?|old|qa|reviews?|code-reviews?|validations?|retrospectives?|test-artifacts|templates?|research|architecture)$/i,
P=["_bmad/bmm/config.yaml",".bmad/bmm/config.yaml","bmad/bmm/config.yaml"],m=["planning_artifacts","implementation_artifacts","sprint_artifacts","dev_story_location","output_folder"],_=5;function D(e,g){
if(/^sprint[-_ ]?status.*\.ya?ml$/i.test(e))return"sprint";if(!r.test(e))return;if((0,O._)(e)??/^story[-_. ]/i.test(e))return"story";if(f.test(e))return;if(t.test(e))return"epics";const c=g.findLast(d=>t.
test(d)||i.test(d)||s.test(d))??"";return s.test(c)?/^(?:index|readme)\./i.test(e)?void 0:"story":t.test(c)||/coverage-map|inventory\./i.test(e)?"epics":i.test(e)||i.test(c)?"prd":"other"}function L({
quietly:e}){return P.map(g=>(0,l.join)(e.root,g)).filter(g=>e.find(g)==="file").flatMap(g=>{const c=(0,A.qU)((e.text(g)??"").replace(/: *(\{project-root\}\S*)/g,': "$1"'),1),d=(0,A.M8)(c,"output_folde\
r");return m.map(h=>(0,A.M8)(c,h).replace("{output_folder}",d).replace(/^\{project-root\}[\\/]?/,""))}).filter(Boolean).map(g=>(0,l.join)(e.root,g)).filter(g=>(0,u.FK)((0,l.resolve)(e.base,e.root),(0,l.
resolve)(e.base,g))&&e.find(g)==="folder")}function a(e){const g=new Map,c=(0,l.basename)((0,l.resolve)(e.base,e.root)),d=(h,n)=>{const y=[c,...(0,l.relative)(e.root,h).split(/[\\/]/)],M=T=>n===0?E.test(
T)||s.test(c)||t.test(c)||/\.(?:md|markdown|ya?ml)$/i.test(T):!p.test(T);for(const{name:T,path:v,isFolder:S}of e.list(h,M)){const B=S?void 0:D(T,y);S&&n<_&&!p.test(T)?d(v,n+1):B&&(B!=="other"||(0,l.dirname)(
v)===(0,l.join)(e.root,".").replace(/[\\/]$/,""))&&g.set(v,B)}};d(e.root,0);for(const h of L(e))(0,l.relative)(e.root,h)&&d(h,1);return g}}),72537:((j,w,o)=>{o.d(w,{P9:()=>g,VR:()=>P,f:()=>t});var l=o(
43156),b=o(84572),A=o(89118),$=o(48062),u=o(88145),O=o(11866),r=o(96196);const t=["draft","ready","in-progress","review","done","blocked"],i={epic:["title","epic","status","depends_on"],story:["title",
"type","status","epic","depends_on"]},s=200,f=c=>c.filter(d=>typeof d=="object");function E(c,d,h){return{path:c.path,line:(0,b.cu)(c,d,h)}}function p(c,d){return d?.text!==void 0&&d.fault&&(0,u.z3)(`${c}\
-frontmatter-parse`,{path:d.path,line:d.fault.line},d.fault.message)}function P(c){return f([!c.page&&(0,u.z3)("missing-epic-md",c,"the folder has no epic.md"),p("epic",c.page),...c.stories.map(d=>p("\
story",d)),...c.unnumbered.map(d=>(0,u.$e)("story-bad-prefix",{path:d},"the name starts with no number, so the file is not read as a story; rename it to NN-slug.md"))])}function m(c,d,h,n){const y=(0,b.
M8)(d,h);if(!d.fields.has(h)||n.includes(y.toLowerCase()))return;const M=n.find(T=>T===(0,O.rk)(y))??(0,u.pA)(y,n);return(0,u.z3)(c,E(d,h),`${h} is "${y}", not one of ${n.join(", ")}`,M)}function _(c,d){
if(d.fault)return[];const{fields:h}=d,n=i[c].filter(v=>!h.has(v)),M=[...h.size>i[c].length-n.length?h.keys():[]].filter(v=>v!=="metadata"&&!i[c].includes(v)),T=()=>M.map(v=>/^dep/.test(v)?"depends_on":
(0,u.pA)(v,[...i[c],"metadata"])).find(Boolean);return[M[0]!==void 0&&(0,u.z3)(`${c}-extra-keys`,E(d,M[0]),`keys that are not allowed outside metadata: ${M.join(", ")}`,T()),n.length>0&&(0,u.z3)(`${c}\
-missing-keys`,E(d,""),`missing keys: ${n.join(", ")}`),m(`${c}-bad-status`,d,"status",t),h.has("depends_on")&&!Array.isArray(h.get("depends_on"))&&(0,u.z3)(`${c}-deps-not-list`,E(d,"depends_on"),"dep\
ends_on must be a list, such as []"),c==="story"&&m("story-bad-type",d,"type",A.KC)]}function D(c){if(c.stories.every(({nn:y},M)=>Number(y)===M+1))return[];const d=[...(0,l.$z)(c.stories,({nn:y})=>String(
Number(y)))],h=d.flatMap(([,y])=>y.length>1?y.map(({name:M})=>M):[]),n=d.findIndex(([y],M)=>Number(y)!==M+1);return[h.length>0&&(0,u.z3)("story-numbering-duplicates",c,`story numbers repeat: ${h.join(
", ")}`),n>=0&&(0,u.z3)("story-numbering-gaps",c,`story numbers must run from 1 to ${d.length}, but ${d[n]?.[1][0].name} stands where ${n+1} should`)]}function L({stories:c}){const d=c.reduce((h,{body:n})=>h+
n.length,0)/c.length;return c.filter(({body:h})=>c.length>=3&&h.length>3*d).map(({path:h,bodyLine:n,body:y})=>(0,u.$e)("story-oversized",{path:h,line:n},`the story has ${y.length} characters, over 3 t\
imes its epic's mean of ${Math.round(d)}; split it`))}class a{stories=new Map;looksAhead=!1;epics;suggestions=0;constructor(d){for(const h of d)for(const n of h.stories)this.looksAhead||=n.dependsOn.some(
y=>!this.stories.has((0,r.PZ)(h.name,y))),this.stories.set((0,r.PZ)(h.name,n.name),{epic:h,page:n});this.epics=(0,l.$z)(d,({nn:h})=>(0,r.jA)(h))}storyMeant(d,h){if(++this.suggestions>s)return;const n=[
...this.stories.values()].map(({epic:v,page:S})=>v===d&&!h.includes("/")?S.name:`${v.name}/${S.name}`),y=v=>v.replace(/^(?:.*\/)?(?:\d+-)?/,""),M=n.filter(v=>y(v)===y(h)),T=d.stories.find(({nn:v})=>Number(
v)===Number(h))?.name;return(0,u.pA)(h,M)??M[0]??T??(0,u.pA)(h,n)}story(d,h){const n=(0,b.M8)(h,"epic"),y=h.fields.has("epic")&&n!==d.name&&(0,r.PZ)(n,"")!==(0,r.PZ)(d.name,"");return _("story",h).concat(
y&&(0,u.z3)("story-epic-mismatch",E(h,"epic"),`epic is "${n}", which is not this folder`,d.name),h.dependsOn.map((M,T)=>{const v=this.stories.get((0,r.PZ)(d.name,M));return v?v.epic===d&&Number(v.page.
nn)>=Number(h.nn)&&(0,u.z3)("story-dep-forward",E(h,"depends_on",T),`depends on "${M}", which does not come before it`):(0,u.z3)("story-dep-unresolved",E(h,"depends_on",T),`depends on "${M}", which is\
 no story`,this.storyMeant(d,M))}))}epic(d){const{page:h,name:n,nn:y}=d,M=this.epics.get((0,r.jA)(y))?.[0],T=M!==d&&(0,u.$e)("epic-duplicate",d,`${M?.name} has the same number; renumber one of them`);
if(!h)return[T];const v=(0,b.M8)(h,"epic");return[T,..._("epic",h),h.fields.has("epic")&&(0,r.jA)(v)!==(0,r.jA)(y)&&(0,u.z3)("epic-nn-mismatch",E(h,"epic"),`epic is "${v}", but the folder is "${n}"`,y),
...(0,r.hk)(h).map((S,B)=>{const W=(0,r.rl)(S)??/\d+/.exec(S)?.[0];return!this.epics.has((0,r.jA)(S))&&(0,u.z3)("epic-dep-unresolved",E(h,"depends_on",B),`depends on epic "${S}", which does not exist`,
this.epics.get((0,r.jA)(W))?.[0].nn)})]}}function e(c,d,h){const n=new Map(d.map(([y,M])=>[y,M]));return(0,$.L)(new Map(d.map(([y,,M])=>[y,M]))).map(({members:y,text:M})=>{const T=y.map(v=>n.get(v)).find(
v=>h.has(v));return T&&(0,u.z3)(c,E(T,"depends_on"),`these depend on each other: ${M}`)})}function g(c,d,h){const n=new a(c),y=new Set(d.flatMap(({page:M,stories:T})=>[M,...T]));return f([...d.flatMap(
M=>[...P(M),...D(M),...n.epic(M),...f(M.stories.map(T=>n.story(M,T)).filter(T=>T.some(Boolean)).flat()),...h?[]:L(M)]),...e("epic-dep-cycle",[...n.epics].map(([M,[{page:T}]])=>[M,T,(0,r.hk)(T).map(r.jA)]),
y),...e("story-dep-cycle",[...n.looksAhead?n.stories:[]].map(([M,{epic:T,page:v}])=>[M,v,(0,r.hk)(v).map(S=>(0,r.PZ)(T.name,S))]),y)])}}),96196:((j,w,o)=>{o.d(w,{LM:()=>D,PZ:()=>p,Xg:()=>O,ZZ:()=>f,Zc:()=>a,
cy:()=>L,fr:()=>_,hk:()=>E,jA:()=>P,rl:()=>s,yn:()=>m});var l=o(76760),b=o.n(l),A=o(84572),$=o(93400),u=o(88145);const O=(0,l.join)(".bmad-cache","inventory.json"),r=/^[a-z\d-]+$/,t=[".","_bmad-output\
/planning-artifacts","_bmad-output","_bmad-output/implementation-artifacts","docs"],i=e=>/\.md$/i.test(e);function s(e){return/^(\d+)-/.exec(e)?.[1]}function f(e,g,c){const d=(0,A.Xz)(c??""),{fields:h,
yaml:n,offset:y,firstLine:M,body:T,bodyLine:v,fault:S}=d;return{name:e,path:g,nn:s(e),text:c,dependsOn:(0,A.FZ)(d,"depends_on"),fields:h,yaml:n,offset:y,firstLine:M,body:T,bodyLine:v,fault:S}}function E(e){
return e?.dependsOn??[]}function p(e,g){if(r.test(g)&&r.test(e))return`${e}/${g}`;const c=g.replaceAll("\\","/").replace(/\.md$/i,"");return(c.includes("/")?c:`${e}/${c}`).normalize().toLowerCase()}function P(e){
return/^\d+$/.test(e??"")?String(Number(e)):`"${e}"`}function m(e,g){return e.list(g,c=>c.toLowerCase()==="epics").find(({isFolder:c})=>c)?.path}function _(e,g){const c=e.list(g),d=c.filter(({name:n,isFolder:y})=>y&&
s(n)),h=c.some(({name:n})=>/^epic.*\.md$/i.test(n));return d.some(({path:n})=>!h||e.list(n,y=>/^epic\.md$/i.test(y)).length>0)}function D(e){return[...t.map(g=>(0,l.join)(e.root,g)),...(0,$.gW)(e)]}function L(e){
for(const g of D(e)){const c=e.find(g)==="folder"?m(e,g):void 0;if(c!==void 0&&_(e,c))return c}}function a(e,g){const c=e.list(g).filter(({isFolder:d})=>d);for(const d of c.filter(({name:h,path:n})=>!s(
h)&&e.list(n,i).length>0))e.note((0,u.$e)("epic-bad-prefix",d,"the name starts with no number, so the folder is not read as an epic; rename it to NN-slug"));return c.filter(({name:d})=>s(d)).map(({name:d,
path:h})=>{const n={name:d,path:h,nn:s(d),page:void 0,stories:[],unnumbered:[]};for(const y of e.list(h,i)){const M=y.name.slice(0,-3).trim();y.isFolder||(M.toLowerCase()==="epic"?n.page=f(d,y.path,e.
text(y.path)):s(M)?n.stories.push(f(M,y.path,e.text(y.path))):n.unnumbered.push(y.path))}return n})}}),64108:((j,w,o)=>{o.d(w,{Bj:()=>O,T4:()=>u,fk:()=>$,vh:()=>A});const l=r=>r.toLowerCase().replace(
/\d+/g,t=>t.padStart(9,"0")),b=(r,t)=>r<t?-1:+(r>t);function A(r,t){return b(l(r),l(t))}function $(r){const t=r.replace(/^EP?[-_]?(\d+[a-z]?)[-._]?(?:US|ST?)[-_]?(?=\d)/i,"$1.").replace(/^(?:EP?|US|S)[-_]?(?=\d+[a-z]?[-._]\d)/i,
"");return/^\d/.test(t)?(t.includes(".")?t:t.replace(/[-_](?=\d)/g,".")).replace(/(?<!\d)0+(?=\d)/g,""):t}function u(r){return $(r).toLowerCase().replace(/[-_]/g,".").replace(/(?<=\d)\.(?=[a-z]$)|(?<=[a-z])\.(?=\d)(?<!\d[a-z]\.)|(?<!\d)0+(?=\d)/g,
"")}function O(r){return String(Number(r)).padStart(2,"0")}}),35711:((j,w,o)=>{o.d(w,{PU:()=>f,TQ:()=>b,im:()=>O,jX:()=>t,r3:()=>$,sQ:()=>u,sZ:()=>A,tx:()=>s,wL:()=>r,xk:()=>E,z1:()=>i});var l=o(64108);
function b({epics:p}){return p.flatMap(({stories:P})=>P)}function A({epics:p},P){const m=P.trim().replace(/^epic[- ]?/i,"");return[P,m,m.replace(/^(\d+)-\D.*/,"$1")].map(D=>p.filter(({id:L})=>(0,l.T4)(
L)===(0,l.T4)(D))).find(({length:D})=>D>0)??[]}function $({epics:p},P){return p.find(({stories:m})=>m.includes(P))}function u(p,P,m){return{id:p,title:P,type:"feature",status:"backlog",claims:[],userStory:"",
criteria:[],dependsOn:[],covers:[],coverage:{},tasks:[],files:[],place:m,heading:"",body:"",file:void 0,sprintKey:void 0}}function O(p,P,m){return{id:p,title:P,status:"backlog",dependsOn:[],covers:[],
place:m,heading:"",body:"",stories:[]}}function r(p){return{format:p,epics:[],requirements:[],unlistedRequirements:[],unlistedStories:[],epicsFiles:[],notes:[],prd:[],sprintFiles:[],problems:[]}}function t(p,P){
return{...r(p),readOnly:!0,epics:P.map(({epic:m})=>m),requirements:P.flatMap(({epic:m,requirements:_})=>_.map(D=>({...D,epic:m.id}))),problems:P.flatMap(({problems:m})=>m??[])}}function i(p){return[...b(
p),...p.unlistedStories]}function s({tasksPath:p,file:P,place:m}){return p??(P??m).path}function f({status:p}){return p==="done"||p==="cancelled"}function E(p){return[p,...p.subtasks.flatMap(E)]}}),88145:((j,w,o)=>{
o.d(w,{$e:()=>$,YK:()=>O,_M:()=>u,pA:()=>r,z3:()=>A});var l=o(21916);function b(t){return(i,{path:s,line:f},E,p)=>({level:t,code:i,message:p===void 0?E:`${E}; did you mean "${p}"?`,path:s,...f!==void 0&&
{line:f},...p!==void 0&&{suggestion:p}})}const A=b("error"),$=b("warning");function u({path:t,line:i}){return i===void 0?t:`${t}:${i}`}function O(t){return`${u(t)}: ${t.message} (${t.code})`}function r(t,i){
if(i.length===0||t==="")return;const s=t.toLowerCase().slice(0,200),f=(0,l.kp)(s,i);return(0,l.Io)(s,f)<=Math.max(2,s.length/3)?f:void 0}}),11866:((j,w,o)=>{o.d(w,{Nv:()=>s,Xs:()=>u,hE:()=>i,l8:()=>r,
rk:()=>O,zO:()=>t});var l=o(491);const b=[["review",(0,l.w1)("(?:ready (?:for|to) |in |under |needs |awaiting |pending )?(?:code |qa )?review(?:ing)?, (?:ready for|in) (?:qa|test(?:ing)?), ready for d\
one, (?:dev|code|implementation) (?:complete|done), testing, qa, e[mn] revis(?:\xE3o|i\xF3n), revis(?:\xE3o|i\xF3n), en revue, \u043D\u0430 (?:\u0440\u0435\u0432\u044C\u044E|\u043F\u0440\u043E\u0432\u0435\u0440\u043A\u0435), \u5F85?[\u5BA1\u8BC4][\u67E5\u5BA1\u6838]\u4E2D?, \u30EC\u30D3\u30E5\u30FC, \uB9AC\uBDF0, \uAC80\uD1A0")],
["done",(0,l.w1)("done, complete?d?, finished, closed, merged, implemented, shipped, released, delivered, resolved, accepted, conclu[\xEDi]d[oa], complet(?:ad)?[oa], terminad[oa], finalizad[oa], hech[oa]\
, feit[oa], termin\xE9e?, fait, fertig, erledigt, abgeschlossen, completat[oa], voltooid, klaar, \u0433\u043E\u0442\u043E\u0432\u043E, \u0432\u044B\u043F\u043E\u043B\u043D\u0435\u043D[\u043E\u0430]?, \u0437\u0430\u0432\u0435\u0440\u0448\u0435\u043D[\u043E\u0430]?, \u5DF2?\u5B8C\u6210, \u5B8C\u4E86, \uC644\uB8CC, ho\xE0n th\xE0nh, selesai, tamamland\u0131")],
["in-progress",(0,l.w1)("in ?progress, wip, doing, started, active, ongoing, in dev(?:elopment)?, implementing, partial(?:ly)?, changes requested, e[mn] (?:progres+o|andamento|curso|desarrollo), en co\
urs, in (?:arbeit|bearbeitung|corso), \u0432 (?:\u0440\u0430\u0431\u043E\u0442\u0435|\u043F\u0440\u043E\u0446\u0435\u0441\u0441\u0435), [\u8FDB\u9032]\u884C\u4E2D, \u5F00\u53D1\u4E2D, \uC9C4\uD589, \u0111ang")],
["ready",(0,l.w1)("ready, approved, contexted, list[oa], pront[oa], apro[bv]ad[oa], pr\xEAte?, bereit, \u0433\u043E\u0442\u043E\u0432\u0430? \u043A, \u5C31\u7EEA, \u5F85\u5F00\u53D1, \u6E96\u5099\u5B8C\u4E86, \uC900\uBE44")],
["draft",(0,l.w1)("draft(?:ed)?, borrador, rascunho, brouillon, entwurf, bozza, \u0447\u0435\u0440\u043D\u043E\u0432\u0438\u043A, \u8349\u7A3F, \u4E0B\u66F8\u304D, \uCD08\uC548")],["blocked",(0,l.w1)(
"blocked, on hold, paused, bloquead[oa], bloqu\xE9e?, blockiert, \u0437\u0430\u0431\u043B\u043E\u043A\u0438\u0440\u043E\u0432\u0430\u043D[\u043E\u0430]?, \u963B\u585E, \uCC28\uB2E8")],["cancelled",(0,l.
w1)("cancell?ed, removed, deleted, dropped, descoped, obsolete, superseded, deprecated, abandoned, archived, skipped, rejected, won'?t ?(?:do|fix), cancelad[oa], eliminad[oa], removid[oa], annul\xE9e?, \u043E\
\u0442\u043C\u0435\u043D\u0435\u043D[\u043E\u0430]?, \u5DF2?(?:\u53D6\u6D88|\u5E9F\u5F03|\u5220\u9664), \u4E2D\u6B62, \uCDE8\uC18C")],["backlog",(0,l.w1)("backlog, to ?do, planned, pending, not starte\
d, open, deferred, postponed, optional, pend[i]?ente, \xE0 faire, offen, geplant, \u5F85\u529E, \u672A\u5F00\u59CB, \u672A\u7740\u624B, \uB300\uAE30")]],A=[["done",/[✅✔✓☑]/u],["in-progress",/[🚧🔄]/u],
["cancelled",/[❌🚫]/u]];function $(f){return(0,l.AU)(f.slice(0,100)).replace(/[-_\s]+/g," ").replace(/^[^\p{L}]+/u,"")}function u(f){return A.find(([,E])=>E.test(f))?.[0]}function O(f){const E=$(f);
return b.find(([,p])=>p.test(E))?.[0]??u(f)}function r(f){const E=$(f).replace(/ for dev(?:elopment)?/,"");return b.some(([,p])=>p.test(E)&&!/\p{L}/u.test(E.replace(p,"")))}function t(f){return f.find(
({status:E})=>E)?.status??"backlog"}function i(f){const E=f.map(({status:p})=>p).filter(p=>p!=="cancelled");return E.length>0&&E.every(p=>p==="done")?"done":E.some(p=>["in-progress","review","done"].includes(
p))?"in-progress":"backlog"}function s(f){return f==="ready"?"ready-for-dev":f}}),95491:((j,w,o)=>{o.d(w,{FK:()=>t,il:()=>p,io:()=>E});var l=o(73024),b=o.n(l),A=o(76760),$=o.n(A),u=o(23980),O=o(64108),
r=o(88145);function t(P,m){const _=(0,A.relative)(P,m);return _!==".."&&!_.startsWith(`..${A.sep}`)&&!(0,A.isAbsolute)(_)}function i(P){return P instanceof Error&&"code"in P?String(P.code):String(P)}const s=Buffer.
allocUnsafe(65536);function f(P){let m;try{m=(0,l.openSync)(P,l.constants.O_RDONLY|l.constants.O_NONBLOCK);const _=(0,l.readSync)(m,s,0,s.length,0);if(_<s.length)return s.subarray(0,_);const D=(0,l.fstatSync)(
m);if(!D.isFile())return{code:"file-unreadable",cause:"it is not a regular file"};if(D.size>u.gZ)return{code:"file-too-large",cause:u.PH};const L=Buffer.allocUnsafe(D.size);return L.subarray(0,(0,l.readSync)(
m,L,0,D.size,0))}catch(_){const D=i(_);return{code:"file-unreadable",cause:D==="ENOENT"?"the file was not found":`the file cannot be read (${D})`}}finally{m!==void 0&&(0,l.closeSync)(m)}}function E(P){
const m=f(P);return Buffer.isBuffer(m)?Buffer.from(m):m}class p{base;root;refusals=new Map;constructor(m,_){this.base=m,this.root=_}get problems(){return[...this.refusals.values()]}get quietly(){return new p(
this.base,this.root)}note(m){this.refusals.set(m.path,m)}refuse(m,_,D){this.note((0,r.z3)(m,{path:_},D))}find(m){let _;try{_=l.realpathSync.native((0,A.resolve)(this.base,m))}catch{return}return t(l.realpathSync.
native((0,A.resolve)(this.base,this.root)),_)?(0,l.statSync)(_).isDirectory()?"folder":"file":this.refuse("link-outside-store",m,"this link leaves the store, so it is not followed; put the file itself\
 here")}list(m,_=()=>!0){try{const D=(0,A.join)(m,"x").slice(0,-1);return(0,l.readdirSync)((0,A.resolve)(this.base,m),{withFileTypes:!0}).filter(({name:a})=>!a.startsWith(".")&&_(a)).map(a=>{const e=D+
a.name;if(!a.isSymbolicLink())return{name:a.name,path:e,isFolder:a.isDirectory()};const g=this.find(e);return!g&&!this.refusals.has(e)&&this.refuse("file-unreadable",e,"this link leads nowhere"),g?{name:a.
name,path:e,isFolder:g==="folder"}:void 0}).filter(a=>a!==void 0).sort((a,e)=>parseInt(a.name,10)-parseInt(e.name,10)||(0,O.vh)(a.name,e.name))}catch(D){return this.refuse("file-unreadable",m,`the fol\
der cannot be read (${i(D)})`),[]}}bytes(m,_=E){const D=_((0,A.isAbsolute)(m)?m:`${this.base}${A.sep}${m}`);return Buffer.isBuffer(D)?D:this.refuse(D.code,m,D.cause)}text(m){const _=this.bytes(m,f);return _&&
((0,u.D4)(_)??this.refuse("file-encoding",m,u.QL))}}}),48062:((j,w,o)=>{o.d(w,{L:()=>$});var l=o(14165);const b=50,A=12;function $(u){const O=new Map(u);for(const[t,i]of u)i.some(s=>O.has(s))||O.delete(
t);const r=[];for(let t=(0,l.w7)(O);t&&r.length<b;t=(0,l.w7)(O)){const i=t.length>A?[...t.slice(0,A-2),`${t.length-A+1} more`,...t.slice(-1)]:t;r.push({members:t.slice(0,-1),text:i.join(" \u2192 ")});
for(const s of t)O.delete(s)}return r}}),56478:((j,w,o)=>{o.d(w,{So:()=>f,X8:()=>s,ec:()=>i});var l=o(43156),b=o(64108),A=o(48062),$=o(35711),u=o(88145);const O=["backlog","ready-for-dev","in-progress",
"review","done"],r=E=>E==="draft"?"backlog":E;function t({id:E,claims:p}){const[P,...m]=p.filter(({status:_})=>_);return[...p.filter(({status:_,source:D})=>!_&&D!=="epics").map(_=>(0,u.$e)("story-bad-\
status",_,`the status "${_.written}" of story ${E} is not known`,(0,u.pA)(_.written,O))),...m.filter(({status:_})=>r(_)!==r(P?.status)).map(_=>(0,u.$e)("story-status-mismatch",_,`story ${E} is "${_.written}\
" here, but "${P?.written}" at ${(0,u._M)(P??_)}`))]}function i(E){const{sprintFiles:p,unlistedStories:P}=E,m=(0,$.TQ)(E),_=new Set(m.map(({id:a})=>(0,b.T4)(a))),D=new Set(m.map(({id:a})=>(0,b.T4)(a).
replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/,"\u2026"))),L=({id:a,sprintKey:e,status:g})=>e===void 0&&g!=="cancelled"&&!D.has(`${(0,b.T4)(a)}\u2026`);return[...P.filter(({id:a})=>!_.has((0,b.T4)(a))).map(({id:a,
place:e})=>(0,u.$e)("story-not-in-epics",e,`story ${a} is in no epics file; add it there, or remove it here`)),...m.filter(a=>p.length>0&&L(a)).map(({id:a,place:e})=>(0,u.$e)("story-not-in-sprint",e,`\
story ${a} is missing from ${p.join(" and ")}`))]}function s(E){return[...(0,l.$z)((0,$.TQ)(E),({id:P})=>(0,b.T4)(P)).values()].flatMap(([P,...m])=>m.map(({id:_,place:D})=>(0,u.z3)("story-duplicate",D,
`story ${_} is also defined at ${(0,u._M)(P.place)}; give one of them another number`)))}function f(E){const p=(0,$.TQ)(E),P=(0,$.z1)(E),m=(0,l.$z)(p,({id:e})=>(0,b.T4)(e)),_=new Set(P.map(({id:e})=>e)),
D=P.some(({file:e})=>e),L=e=>{const{id:g,place:c,status:d,criteria:h,file:n,claims:y}=e,M=e.heading===""&&!n&&!E.readOnly,[T]=y.filter(v=>v.source==="sprint"&&["ready","in-progress","review"].includes(
v.status??""));return[h.length===0&&d!=="cancelled"&&!M&&!(E.readOnly&&e.type==="task")&&(0,u.$e)("story-no-criteria",c,`story ${g} has no acceptance criteria`),D&&!n&&T&&(0,u.$e)("story-file-missing",
T,`story ${g} is "${T.written}", but has no story file`),...e.dependsOn.map(v=>!_.has(v)&&(0,u.$e)("story-dep-unresolved",c,`story ${g} depends on "${v}", which is no story`))].filter(v=>typeof v=="ob\
ject")},a=(0,A.L)(new Map(p.map(({id:e,dependsOn:g})=>[e,g]))).flatMap(({members:[e=""],text:g})=>(m.get((0,b.T4)(e))??[]).slice(0,1).map(({place:c})=>(0,u.z3)("story-dep-cycle",c,`these depend on eac\
h other: ${g}`)));return[...s(E),...p.flatMap(L),...a,...P.flatMap(t),...i(E)]}}),71481:((j,w,o)=>{o.d(w,{k:()=>E,s:()=>i});var l=o(85173),b=o(88004),A=o(44388),$=o(96196),u=o(88145);const O=300,r={done:"\
green","in-progress":"blue",review:"blue",blocked:"red"};function t({report:p,format:P}){const m=(_,D)=>P==="v7"?_:`${_} ${D}`.trim();return p.summary.epics.flatMap(({folder:_,title:D,status:L,stories:a})=>[
`${m(_,D)} (epic, ${L})`,...a.map(e=>`  ${m(e.basename,e.title)} (${e.type}, ${e.status})`)])}function i(p){return t(p).join(`
`)}function s(p,P){const m=p.length-O;return p.length===0?"":(0,l.Bv)(P(p.slice(0,O)),m>0&&`And ${m} more.`)}function f({report:p,format:P}){const{epics:m}=p.summary,_=(a,e)=>P==="v7"?(0,$.PZ)(a,e):e,
D=m.flatMap(({folder:a,nn:e,stories:g})=>g.map(c=>({id:_(a,c.basename),label:`${P==="v7"?`${e}.${c.nn}`:c.nn} ${c.title}`,after:c.depends_on.map(d=>_(a,d)),colour:r[c.status]}))),L=new Set(D.flatMap(({
after:a})=>a));return(0,l.Bv)((0,A.J)(m.map(({nn:a,title:e,status:g,depends_on:c})=>({id:(0,$.jA)(a),label:`Epic ${a} ${e}`,after:c.map($.jA),colour:r[g]}))),(0,A.J)(D.filter(({id:a,after:e})=>e.length>
0||L.has(a))))}function E(p){const{findings:P,summary:m}=p.report,_=L=>(0,b.mG)((0,b.xv)(L,200)),D=p.coverage.toSorted((L,a)=>Math.sign(L.covered_by.length)-Math.sign(a.covered_by.length));return(0,l.
Bv)(`## Planning files: ${(0,l.U9)(m.errors,"error")}, ${(0,l.U9)(m.warnings,"warning")}`,`${(0,l.U9)(m.epics.length,"epic")} with ${(0,l.U9)(m.story_count,"story","stories")}.`,s(P.toSorted((L,a)=>L.
level.localeCompare(a.level)),L=>(0,l.tp)(["Level","Code","Where","Problem"],L.map(a=>[a.level,a.code,_((0,u._M)(a)),(0,b.mG)((0,b.xv)(a.message,300))]))),(0,l.uW)("Tree",s(t(p),L=>(0,b.EU)(L.map(a=>(0,b.
xv)(a,200)).join(`
`)))),(0,l.uW)("Dependencies",f(p)),(0,l.uW)("Coverage",s(D,L=>(0,l.tp)(["Code","Requirement","Covered by"],L.map(({code:a,text:e,covered_by:g})=>[_(a),(0,b.mG)((0,b.xv)(e,100)),_(g.join(", "))||"**no\
thing**"])))))}}),66614:((j,w,o)=>{o.d(w,{T:()=>h});var l=o(76760),b=o(43156),A=o(35711),$=o(11866),u=o(56478);function O(n,y,M,T){const v=M.epic,S=v===void 0?n.epics:(0,A.sZ)(n,v),B=n.epics.filter(R=>!S.
includes(R)),W=(0,u.So)({...n,epics:S,unlistedStories:[...n.unlistedStories,...(0,A.TQ)({epics:B})]}),K=new Set((0,A.TQ)({epics:S}).flatMap(({place:R,claims:U})=>[R,...U].map(I=>`${I.path}:${I.line}`)));
return{format:n.format,path:y,findings:[...n.problems,...W.filter(R=>v===void 0||K.has(`${R.path}:${R.line}`))],names:n.epics.map(({id:R})=>`epic-${R}`),epics:S.map(R=>({folder:`epic-${R.id}`,nn:R.id,
title:R.title,status:(0,$.Nv)(R.status),depends_on:R.dependsOn,stories:R.stories.map(U=>({basename:U.id,nn:U.id,title:U.title,type:U.type,status:(0,$.Nv)(U.status),depends_on:U.dependsOn,body_len:U.body.
length}))})),requirements:T??[...n.requirements,...n.unlistedRequirements],citations:[...(0,A.TQ)(n).filter(({status:R})=>R!=="cancelled").map(({id:R,covers:U})=>[R,U]),...n.epics.map(({id:R,covers:U})=>[
`epic-${R}`,U])]}}var r=o(84572),t=o(19416),i=o(64108),s=o(95491),f=o(72537),E=o(96196);function p({name:n,nn:y,page:M,stories:T}){return{folder:n,nn:(0,i.Bj)(y??0),title:M?(0,r.M8)(M,"title"):"",status:M?
(0,r.M8)(M,"status").toLowerCase():"",depends_on:(0,E.hk)(M),stories:T.map(v=>({basename:v.name,nn:(0,i.Bj)(v.nn??0),title:(0,r.M8)(v,"title"),type:(0,r.M8)(v,"type").toLowerCase(),status:(0,r.M8)(v,"\
status").toLowerCase(),depends_on:(0,E.hk)(v),body_len:v.body.length}))}}async function P(n,y,M,T){const v=(0,E.Zc)(n,y),S=M.epic?.trim().replace(/[\\/]$/,"").normalize().toLowerCase(),B=v.filter(({name:I})=>S===
void 0||I.normalize().toLowerCase()===S),{requirements:W,problems:K}=!T&&M.store===void 0&&n.find((0,l.join)((0,l.dirname)(y),E.Xg))?(await Promise.all([o.e(2047),o.e(286)]).then(o.bind(o,286))).usualInventory(
n,(0,l.dirname)(y)):{requirements:T??[],problems:[]},R=new t.NC(W.map(({code:I})=>I)),U=({path:I})=>v.some(z=>(0,s.FK)(z.path,I)&&!B.includes(z));return{format:"v7",path:y,findings:[...n.problems.filter(
I=>!U(I)),...K,...(0,f.P9)(v,B,M.lax??!1)],names:v.map(({name:I})=>I),epics:B.map(p),requirements:W,citations:v.flatMap(I=>I.stories.map(({name:z,text:N=""})=>[`${I.name}/${z}`,R.mentionedIn(N)]))}}var m=o(
88145);const _=3,D=({code:n})=>/^(?:UX-?DR|\p{L}*)/iu.exec(n.replace(/.*\//,""))?.[0].toUpperCase()??"",L=n=>`${n.place.path} ${D(n)}`;function a(n,y){const M=(0,b.$z)(y,L);return[...(0,b.$z)(n,L)].flatMap(
([T,v])=>{if(v.length<=_)return v.map(({code:R,place:U})=>(0,m.$e)("coverage-missing",U,`no story mentions ${R}`));const S=M.get(T)?.length??v.length,B=v.map(({code:R})=>R).join(", "),W=v.length===S?"\
if they hold for every story, cite them once in the epic":"cite each in the story or epic that meets it, or plan one",K=`no story mentions ${v.length} of these ${S} requirements: ${B}; ${W}`;return(0,m.
$e)("coverage-missing",v[0].place,K)})}const e=()=>Promise.all([o.e(7470),o.e(2047),o.e(3858),o.e(7239),o.e(3447),o.e(5690),o.e(2011)]).then(o.bind(o,35690)),g=async(n,y)=>(await Promise.all([o.e(2047),
o.e(286)]).then(o.bind(o,286))).readInventory(n,y);async function c(n){const{folder:y,store:M=".",inventory:T}=n,v=T===void 0?void 0:await g((0,l.resolve)(y,T),T),S=new s.il(y,M),B=S.find(M),W=B==="fi\
le"?new s.il(y,(0,l.dirname)(M)):S,K=B==="folder"?(0,E.cy)(W):void 0;if(K!==void 0)return P(W,K,n,v);const{planningIn:R,unreadFormatAt:U}=await e(),I=B&&R(W,B==="file"?M:void 0);if(I&&I.format!=="v7"&&
I.epics.length+I.problems.length>0)return O(v?I:(0,t._4)(I),M,n,v);const z=B==="folder"?(0,E.yn)(W,M):void 0;if(z!==void 0)return P(W,z,n,v);const N=(0,l.join)(M,"epics"),C=U(M,y)??"there is no such f\
older, and no epics file in the usual places; name the folder that holds `epics` or epics.md",x=[...W.problems,(0,m.z3)("no-epics-dir",{path:N},C,I?.format==="v7"?(0,l.join)(M,".."):void 0)];return{format:"\
v7",path:N,findings:x,names:[],epics:[],requirements:[],citations:[]}}function d(n,y){return Object.fromEntries((0,b.mQ)(n.map(M=>M[y])))}async function h(n){const{format:y,path:M,findings:T,names:v,epics:S,
requirements:B,citations:W}=await c(n);if(n.epic!==void 0&&S.length===0&&!T.some(({code:C})=>C==="no-epics-dir")){const C=v.find(x=>x.includes(n.epic??""))??(0,m.pA)(n.epic,v);T.push((0,m.z3)("epic-fi\
lter-not-found",{path:M},`there is no epic "${n.epic}"`,C))}const K=new Map;for(const[C,x]of W)for(const F of x)K.has(F)||K.set(F,[]),K.get(F)?.push(C);const R=new Map([...K].map(([C,x])=>[(0,t.DQ)(C),
x])),U=B.map(({code:C,text:x})=>({code:C,text:x,covered_by:R.get((0,t.DQ)(C))??[]})),I=B.filter(({code:C})=>!R.has((0,t.DQ)(C)));if(y==="v7"||n.coverageStrict){const C=n.coverageStrict?m.z3:m.$e;for(const{
code:x,place:F}of I)T.push(C("coverage-missing",y==="v7"?{path:M}:F,`no story mentions ${x}`))}else T.push(...a(I,B));const z=S.flatMap(C=>C.stories),N=T.filter(({level:C})=>C==="error").length;return{
report:{findings:T,summary:{epics:S.map(({stories:C,...x})=>({...x,story_count:C.length,story_status_counts:d(C,"status"),stories:C})),story_count:z.length,story_status_counts:d(z,"status"),story_type_counts:d(
z,"type"),errors:N,warnings:T.length-N,mentioned_requirements:[...K.keys()].sort(),coverage_missing:I.map(({code:C})=>C).sort()}},format:y,coverage:U.sort((C,x)=>(0,i.vh)(C.code,x.code))}}})};
