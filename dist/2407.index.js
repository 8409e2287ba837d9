export const id=2407,ids=[2407],modules={12407:((Sl,Ln,$n)=>{$n.r(Ln),$n.d(Ln,{__parsePrettierYamlConfig:()=>_s,default:()=>qn,languages:()=>pr,options:()=>hr,parsers:()=>en,printers:()=>qs});var Us=Object.
defineProperty,tt=(e,t)=>{for(var n in t)Us(e,n,{get:t[n],enumerable:!0})},qn={};tt(qn,{__parsePrettierYamlConfig:()=>_s,languages:()=>pr,options:()=>hr,parsers:()=>en,printers:()=>qs});var _n=(e,t)=>(n,r,...s)=>n|
1&&r==null?void 0:(t.call(r)??r[e]).apply(r,s);function Rs(e){return this[e<0?this.length+e:e]}var Fs=_n("at",function(){if(Array.isArray(this)||typeof this=="string")return Rs}),U=Fs,Vs=String.prototype.
replaceAll??function(e,t){return e.global?this.replace(e,t):this.split(e).join(t)},Ws=_n("replaceAll",function(){if(typeof this=="string")return Vs}),Pt=Ws,Ys=()=>{},nt=Ys,Mn="string",Bn="array",Kn="c\
ursor",jn="indent",Ut="align",Rt="trim",Ft="group",Vt="fill",Wt="if-break",Dn="indent-if-break",Yt="line-suffix",Pn="line-suffix-boundary",ge="line",Un="label",Jt="break-parent",Rn=new Set([Kn,jn,Ut,Rt,
Ft,Vt,Wt,Dn,Yt,Pn,ge,Un,Jt]);function Fn(e,t,n){if(!e.has(t)){let r=n(t);e.set(t,r)}return e.get(t)}function Js(e){if(typeof e=="string")return Mn;if(Array.isArray(e))return Bn;if(!e)return;let{type:t}=e;
if(Rn.has(t))return t}var Vn=Js,Gs=e=>new Intl.ListFormat("en-US",{type:"disjunction"}).format(e);function Hs(e){let t=e===null?"null":typeof e;if(t!=="string"&&t!=="object")return`Unexpected doc '${t}\
', 
Expected it to be 'string' or 'object'.`;if(Vn(e))throw new Error("doc is valid.");let n=Object.prototype.toString.call(e);if(n!=="[object Object]")return`Unexpected doc '${n}'.`;let r=Gs([...Rn].map(
s=>`'${s}'`));return`Unexpected doc.type '${e.type}'.
Expected it to be ${r}.`}var Qs=class extends Error{name="InvalidDocError";constructor(e){super(Hs(e)),this.doc=e}},Xs=Qs;function zs(e,t){if(typeof e=="string")return t(e);let n=new Map;return r(e);function r(i){
return Fn(n,i,s)}function s(i){switch(Vn(i)){case Bn:return t(i.map(r));case Vt:return t({...i,parts:i.parts.map(r)});case Wt:return t({...i,breakContents:r(i.breakContents),flatContents:r(i.flatContents)});case Ft:{
let{expandedStates:o,contents:a}=i;return o?(o=o.map(r),a=o[0]):a=r(a),t({...i,contents:a,expandedStates:o})}case Ut:case jn:case Dn:case Un:case Yt:return t({...i,contents:r(i.contents)});case Mn:case Kn:case Rt:case Pn:case ge:case Jt:
return t(i);default:throw new Xs(i)}}}function Zs(e,t=be){return zs(e,n=>typeof n=="string"?K(t,n.split(`
`)):n)}var ye=nt,Wn=nt,ei=nt,ti=nt;function rt(e,t){return ti(e),ye(t),{type:Ut,contents:t,n:e}}function Yn(e){return rt(Number.NEGATIVE_INFINITY,e)}function Gt(e){return rt({type:"root"},e)}function ni(e){
return rt(-1,e)}var Ht={type:Jt};function Jn(e){return ei(e),{type:Vt,parts:e}}function st(e,t={}){return ye(e),Wn(t.expandedStates,!0),{type:Ft,id:t.id,contents:e,break:!!t.shouldBreak,expandedStates:t.
expandedStates}}function Gn(e,t){return st(e[0],{...t,expandedStates:e})}function Qt(e,t="",n={}){return ye(e),t!==""&&ye(t),{type:Wt,breakContents:e,flatContents:t,groupId:n.groupId}}function K(e,t){
ye(e),Wn(t);let n=[];for(let r=0;r<t.length;r++)r!==0&&n.push(e),n.push(t[r]);return n}var _e={type:ge},Hn={type:ge,soft:!0},ri={type:ge,hard:!0},N=[ri,Ht],si={type:ge,hard:!0,literal:!0},be=[si,Ht];function ii(e){
return ye(e),{type:Yt,contents:e}}var oi={type:Rt};function it(e){return(t,n,r)=>{if(n===!1)return!1;let s=!!r?.backwards,{length:i}=t,o=n;for(;o>=0&&o<i;){let a=t.charAt(o);if(e instanceof RegExp){if(!e.
test(a))return o}else if(!e.includes(a))return o;s?o--:o++}return o===-1||o===i?o:!1}}var Cl=it(/\s/),Qn=it(" 	"),Nl=it(",; 	"),Ol=it(/[^\n\r]/),Xn=e=>e===`
`||e==="\r"||e==="\u2028"||e==="\u2029";function ai(e,t,n){if(t===!1)return!1;let r=!!n?.backwards,s=e.charAt(t);if(r){if(e.charAt(t-1)==="\r"&&s===`
`)return t-2;if(Xn(s))return t-1}else{if(s==="\r"&&e.charAt(t+1)===`
`)return t+2;if(Xn(s))return t+1}return t}var zn=ai;function li(e,t){let n=t-1;n=Qn(e,n,{backwards:!0}),n=zn(e,n,{backwards:!0}),n=Qn(e,n,{backwards:!0});let r=zn(e,n,{backwards:!0});return n!==r}var Zn=li,
ci=class extends Error{name="UnexpectedNodeError";constructor(e,t,n="type"){super(`Unexpected ${t} node ${n}: ${JSON.stringify(e[n])}.`),this.node=e}},ui=ci;function er(e,t){let{node:n}=e;if(n.type===
"root"&&t.filepath&&/(?:[/\\]|^)\.(?:prettier|stylelint|lintstaged)rc$/.test(t.filepath))return async r=>{let s=await r(t.originalText,{parser:"json"});return s?[s,N]:void 0}}er.getVisitorKeys=()=>[];
var fi=er,Me=null;function Be(e){if(Me!==null&&typeof Me.property){let t=Me;return Me=Be.prototype=null,t}return Me=Be.prototype=e??Object.create(null),new Be}var pi=10;for(let e=0;e<=pi;e++)Be();function hi(e){
return Be(e)}function di(e,t="type"){hi(e);function n(r){let s=r[t],i=e[s];if(!Array.isArray(i))throw Object.assign(new Error(`Missing visitor keys for '${s}'.`),{node:r});return i}return n}var mi=di,
T=[["children","anchor","tag","indicatorComment","leadingComments","middleComments","trailingComment","endComments"],["anchor","tag","indicatorComment","leadingComments","middleComments","trailingComm\
ent","endComments"],["key","value","children","anchor","tag","indicatorComment","leadingComments","middleComments","trailingComment","endComments"],["content","children","anchor","tag","indicatorComme\
nt","leadingComments","middleComments","trailingComment","endComments"],["indicatorComment","leadingComments","middleComments","trailingComment","endComments"]],gi={root:T[0],document:["head","body","\
children","anchor","tag","indicatorComment","leadingComments","middleComments","trailingComment","endComments"],documentHead:T[0],documentBody:T[0],directive:T[1],alias:T[1],blockLiteral:T[1],blockFolded:T[0],
plain:T[0],quoteSingle:T[1],quoteDouble:T[1],mapping:T[0],mappingItem:T[2],mappingKey:T[3],mappingValue:T[3],sequence:T[0],sequenceItem:T[3],flowMapping:T[0],flowMappingItem:T[2],flowSequence:T[0],flowSequenceItem:T[3],
comment:T[1],tag:T[4],anchor:T[4]},yi=mi(gi),bi=yi,Ke=e=>e.position.start.offset,wi=e=>e.position.end.offset,ki="format",vi=/^\s*#[^\S\n]*@(?:noformat|noprettier)\s*?(?:\n|$)/,Ei=/^\s*#[^\S\n]*@(?:format|prettier)\s*?(?:\n|$)/,
Si=/^\s*@(?:format|prettier)\s*$/,Ci=e=>Si.test(e),Ni=e=>Ei.test(e),Oi=e=>vi.test(e),Ai=e=>`# @${ki}

${e}`;function tr(e,t){switch(e.type){case"comment":if(Ci(e.value))return null;break;case"quoteDouble":case"quoteSingle":t.type="quote";break;case"document":t.directivesEndMarker||delete t.directivesEndMarker,
t.documentEndMarker||delete t.documentEndMarker;break}}tr.ignoredProperties=new Set(["position"]);function xi(e){return Array.isArray(e)&&e.length>0}var je=xi;function _(e,t){return typeof e?.type=="s\
tring"&&t.includes(e.type)}function nr(e,t,n){return t("children"in e?{...e,children:e.children.map(r=>nr(r,t,e))}:e,n)}function De(e,t,n){Object.defineProperty(e,t,{get:n,enumerable:!1})}function Ti(e,t){
let n=0,r=t.length;for(let s=e.position.end.offset-1;s<r;s++){let i=t[s];if(i===`
`&&n++,n===1&&/\S/.test(i))return!1;if(n===2)return!0}return!1}function rr(e){let{node:t}=e;switch(t.type){case"tag":case"anchor":case"comment":return!1}let n=e.stack.length;for(let r=1;r<n;r++){let s=e.
stack[r],i=e.stack[r-1];if(Array.isArray(i)&&typeof s=="number"&&s!==i.length-1)return!1}return!0}function Pe(e){return je(e.children)?Pe(U(0,e.children,-1)):e}function sr(e){return e.value.trim()==="\
prettier-ignore"}function Ii(e){let{node:t}=e;if(t.type==="documentBody"){let n=e.parent.head;return R(n)&&sr(U(0,n.endComments,-1))}return te(t)&&sr(U(0,t.leadingComments,-1))}function ot(e){return!je(
e.children)&&!Li(e)}function Li(e){return te(e)||we(e)||ir(e)||Y(e)||R(e)}function te(e){return je(e?.leadingComments)}function we(e){return je(e?.middleComments)}function ir(e){return e?.indicatorComment}
function Y(e){return e?.trailingComment}function R(e){return je(e?.endComments)}function or(e){return e?e.split(/(?<!^| ) (?! |$)/):[]}function $i(e,t,n){let r=t.split(`
`).map((i,o,a)=>o===0&&o===a.length-1?i:o!==0&&o!==a.length-1?i.trim():o===0?i.trimEnd():i.trimStart());if(n.proseWrap==="preserve")return r.map(i=>i?[i]:[]);let s=[];for(let[i,o]of r.entries()){let a=or(
o);i>0&&r[i-1].length>0&&a.length>0&&!(e==="quoteDouble"&&U(0,U(0,s,-1),-1).endsWith("\\"))?s[s.length-1]=[...U(0,s,-1),...a]:s.push(a)}return n.proseWrap==="never"?s.map(i=>[i.join(" ")]):s}function qi(e,{
parentIndent:t,isLastDescendant:n,options:r}){let s=e.position.start.line===e.position.end.line?"":r.originalText.slice(e.position.start.offset,e.position.end.offset).match(/^[^\n]*\n(.*)$/s)[1];if(s===
"")return[];let i;if(e.indent===null){let c=s.match(/^(?<leadingSpace> *)[^\n\r ]/m);i=c?c.groups.leadingSpace.length:Number.POSITIVE_INFINITY}else i=e.indent-1+t;let o=s.split(`
`).map(c=>c.slice(i));if(r.proseWrap==="preserve"||e.type==="blockLiteral")return l(o.map(c=>c?[c]:[]));let a=[];for(let[c,f]of o.entries()){let u=or(f);c>0&&u.length>0&&o[c-1].length>0&&!/^\s/.test(u[0])&&
!/^\s|\s$/.test(U(0,a,-1))?a[a.length-1]=[...U(0,a,-1),...u]:a.push(u)}return a=a.map(c=>{let f=[];for(let u of c)f.length>0&&/\s$/.test(U(0,f,-1))?f[f.length-1]+=" "+u:f.push(u);return f}),r.proseWrap===
"never"&&(a=a.map(c=>c.length===0?c:[c.join(" ")])),l(a);function l(c){if(e.chomping==="keep")return s.endsWith(`
`)&&U(0,c,-1).length===0?c.slice(0,-1):c;let f=0;for(let u=c.length-1;u>=0&&c[u].length===0;u--)f++;return f===0?c:f>=2&&!n?c.slice(0,-(f-1)):c.slice(0,-f)}}function Ue(e){return/[ \t]+\n*$/.test(e.value)}
function Xt(e){let t=Pe(e);return _(t,["blockLiteral","blockFolded"])&&Ue(t)}function zt(e){if(!e)return!0;switch(e.type){case"plain":case"quoteDouble":case"quoteSingle":case"alias":case"flowMapping":case"\
flowSequence":return!0;default:return!1}}var _i=new WeakMap,ar=e=>Fn(_i,e.root,()=>new Set),lr=(e,t=e.node)=>{ar(e).add(t.position.end.offset)},Mi=(e,t=e.node)=>ar(e).has(t.position.end.offset);function cr(e,t){
if(!Mi(e)){lr(e);let{node:n}=e;if(Ti(n,t)&&!ur(e.parent))return Hn}return""}function ur(e){return R(e)&&!_(e,["documentHead","documentBody","flowMapping","flowSequence"])}function F(e,t){return rt(" ".
repeat(e),t)}function Bi(e,t,n){let{node:r}=e,s=e.ancestors.filter(c=>c.type==="sequence"||c.type==="mapping").length,i=rr(e),o=[r.type==="blockFolded"?">":"|"];r.indent!==null&&o.push(r.indent.toString()),
r.chomping!=="clip"&&o.push(r.chomping==="keep"?"+":"-"),ir(r)&&o.push(" ",n("indicatorComment"));let a=qi(r,{parentIndent:s,isLastDescendant:i,options:t}),l=[];for(let[c,f]of a.entries())c===0&&l.push(
N),l.push(Jn(K(_e,f))),c!==a.length-1?l.push(f.length===0?N:Gt(be)):i&&(r.chomping==="keep"||Ue(r))?l.push(Yn(f.length===0?N:be)):f.length===0&&Ue(r)&&l.push(oi);return r.indent===null?o.push(ni(F(t.tabWidth,
l))):o.push(Yn(F(r.indent-1+s,l))),o}var Ki=Bi;function fr(e,t,n){let{node:r}=e,s=r.type==="flowMapping",i=s?"{":"[",o=s?"}":"]",a=Hn;s&&r.children.length>0&&t.bracketSpacing&&(a=_e);let l=U(0,r.children,
-1),c=l?.type==="flowMappingItem"&&ot(l.key)&&ot(l.value);return[i,F(t.tabWidth,[a,ji(e,t,n),t.trailingComma==="none"?"":Qt(","),R(r)?[N,K(N,e.map(n,"endComments"))]:""]),c?"":a,o]}function ji(e,t,n){
return e.map(({isLast:r,node:s,next:i})=>[n(),r?"":[",",_e,s.position.start.line!==i.position.start.line?cr(e,t.originalText):""]],"children")}function Di(e,t,n){let{node:r,parent:s}=e,{key:i,value:o}=r,
a=ot(i),l=ot(o);if(a&&l)return": ";let c=n("key"),f=Pi(r)?" ":"";if(l)return r.type==="flowMappingItem"&&s.type==="flowMapping"?c:r.type==="mappingItem"&&at(i.content,t)&&!Y(i.content)&&s.tag?.value!==
"tag:yaml.org,2002:set"?[c,f,":"]:["? ",F(2,c)];let u=n("value");if(a)return[": ",F(2,u)];if(te(o)||!zt(i.content))return["? ",F(2,c),N,...e.map(()=>[n(),N],"value","leadingComments"),": ",F(2,u)];if(Ui(
i.content)&&!te(i.content)&&!we(i.content)&&!Y(i.content)&&!R(i)&&!te(o.content)&&!we(o.content)&&!R(o)&&at(o.content,t)&&at(i.content,t))return[c,f,": ",u];let p=Symbol("mappingKey"),d=st([Qt("? "),st(
F(2,c),{id:p})]),g=[N,": ",F(2,u)],h=[f,":"];R(o)&&o.content&&_(o.content,["flowMapping","flowSequence"])&&o.content.children.length===0?h.push(" "):te(o.content)||R(o)&&o.content&&!_(o.content,["mapp\
ing","sequence"])||s.type==="mapping"&&Y(i.content)&&zt(o.content)||_(o.content,["mapping","sequence"])&&o.content.tag===null&&o.content.anchor===null?h.push(N):o.content?h.push(_e):Y(o)&&h.push(" "),
h.push(u);let m=F(t.tabWidth,h);return at(i.content,t)&&!te(i.content)&&!we(i.content)&&!Y(i.content)&&!R(i)?Gn([[c,m]]):Gn([[d,Qt(g,m,{groupId:p})]])}function at(e,t){if(!e)return!0;switch(e.type){case"\
plain":case"quoteSingle":case"quoteDouble":break;case"alias":return!0;default:return!1}if(t.proseWrap==="preserve")return e.position.start.line===e.position.end.line;if(/\\$/m.test(t.originalText.slice(
e.position.start.offset,e.position.end.offset)))return!1;switch(t.proseWrap){case"never":return!e.value.includes(`
`);case"always":return!/[\n ]/.test(e.value);default:return!1}}function Pi(e){return e.key.content?.type==="alias"}function Ui(e){if(!e)return!0;switch(e.type){case"plain":case"quoteDouble":case"quote\
Single":return e.position.start.line===e.position.end.line;case"alias":return!0;default:return!1}}var Ri=Di;function Fi(e){return nr(e,Vi)}function Vi(e){switch(e.type){case"document":De(e,"head",()=>e.
children[0]),De(e,"body",()=>e.children[1]);break;case"documentBody":case"sequenceItem":case"flowSequenceItem":case"mappingKey":case"mappingValue":De(e,"content",()=>e.children[0]);break;case"mappingI\
tem":case"flowMappingItem":De(e,"key",()=>e.children[0]),De(e,"value",()=>e.children[1]);break}return e}var Wi=Fi;function Yi(e,t,n){let{node:r}=e,s=[];r.type!=="mappingValue"&&te(r)&&s.push([K(N,e.map(
n,"leadingComments")),N]);let i=["tag","anchor"].filter(a=>r[a]);i.length>1&&i.sort((a,l)=>Ke(r[a])-Ke(r[l]));for(let[a,l]of i.entries())a>0&&s.push(" "),s.push(n(l));let o="";return _(r,["mapping","s\
equence","comment","directive","mappingItem","sequenceItem"])&&!rr(e)&&(o=cr(e,t.originalText)),i.length>0&&(_(r,["sequence","mapping"])&&!we(r)?s.push(N):s.push(" ")),we(r)&&s.push([r.middleComments.
length===1?"":N,K(N,e.map(n,"middleComments")),N]),Ii(e)?s.push(Zs(t.originalText.slice(r.position.start.offset,r.position.end.offset).trimEnd())):s.push(st(Ji(e,t,n))),Y(r)&&!_(r,["document","documen\
tHead"])&&s.push(ii([r.type==="mappingValue"&&!r.content?"":" ",e.parent.type==="mappingKey"&&e.getParentNode(2).type==="mapping"&&zt(r)?"":Ht,n("trailingComment")])),ur(r)&&s.push(F(r.type==="sequenc\
eItem"?2:0,[Xt(r)?Gt(be):N,K(N,e.map(({node:a})=>[Zn(t.originalText,Ke(a))?N:"",n()],"endComments"))])),_(r,["mappingItem","sequenceItem"])&&!e.isLast&&Xt(r)&&s.push(Gt(be)),s.push(o),s}function Ji(e,t,n){
let{node:r}=e;switch(r.type){case"root":{let s=Pe(r),i=_(s,["blockLiteral","blockFolded"])&&s.chomping==="keep",o=!(i||_(s,["blockLiteral","blockFolded"])&&Ue(s)),a=[],l=!1,c=!1;return e.each(({node:f,
isFirst:u,isLast:p})=>{!u&&!c&&a.push(N),a.push(n());let d=Pe(f),g=_(d,["blockLiteral","blockFolded"])&&(Ue(d)||p&&d.chomping==="keep");g&&!p&&a.push(be);let h=Hi(e);l=h,h&&(g||a.push(N),a.push("..."),
Y(f)&&a.push(" ",n("trailingComment"))),c=g&&!h},"children"),(o||l&&!i)&&a.push(N),a}case"document":{let s=[];return Qi(e)&&((r.head.children.length>0||r.head.endComments.length>0)&&s.push(n("head")),
Y(r.head)?s.push(["---"," ",n(["head","trailingComment"])]):s.push("---")),Gi(r)&&s.push(n("body")),K(N,s)}case"documentHead":return K(N,[...e.map(n,"children"),...e.map(n,"endComments")]);case"docume\
ntBody":{let{children:s,endComments:i}=r,o="";if(s.length>0&&i.length>0){let a=Pe(r);if(_(a,["blockFolded","blockLiteral"]))a.chomping!=="keep"&&(o=[N,N]);else{let l=U(0,s,-1),c=_(l,["mapping"])&&Zn(t.
originalText,Ke(i[0]));c&&lr(e,l),o=c?[N,N]:N}}return[K(N,e.map(n,"children")),o,K(N,e.map(n,"endComments"))]}case"directive":return["%",K(" ",[r.name,...r.parameters])];case"comment":return["#",r.value];case"\
alias":return["*",r.value];case"tag":return t.originalText.slice(r.position.start.offset,r.position.end.offset);case"anchor":return["&",r.value];case"plain":return Re(r.type,t.originalText.slice(r.position.
start.offset,r.position.end.offset),t);case"quoteDouble":case"quoteSingle":{let s=t.originalText.slice(r.position.start.offset+1,r.position.end.offset-1);if(r.type==="quoteSingle"&&s.includes("\\")||r.
type==="quoteDouble"&&/\\[^"]/.test(s)){let o=r.type==="quoteDouble"?'"':"'";return[o,Re(r.type,s,t),o]}if(s.includes('"'))return["'",Re(r.type,r.type==="quoteDouble"?Pt(0,Pt(0,s,'\\"','"'),"'","'".repeat(
2)):s,t),"'"];if(s.includes("'"))return['"',Re(r.type,r.type==="quoteSingle"?Pt(0,s,"''","'"):s,t),'"'];let i=t.singleQuote?"'":'"';return[i,Re(r.type,s,t),i]}case"blockFolded":case"blockLiteral":return Ki(
e,t,n);case"mapping":case"sequence":return e.map(({node:s,isLast:i})=>[n(),!i&&!Xt(s)?N:""],"children");case"sequenceItem":return["- ",F(2,r.content?n("content"):"")];case"mappingKey":case"mappingValu\
e":return r.content?n("content"):"";case"mappingItem":case"flowMappingItem":return Ri(e,t,n);case"flowMapping":return fr(e,t,n);case"flowSequence":return fr(e,t,n);case"flowSequenceItem":return n("con\
tent");default:throw new ui(r,"YAML")}}function Gi(e){return e.body.children.length>0||R(e.body)}function Hi(e){let t=e.node;if(t.documentEndMarker||Y(t))return!0;if(e.isLast)return!1;let n=e.next;return n.
head.children.length>0||R(n.head)}function Qi(e){let t=e.node;return t.directivesEndMarker||t.head.children.length>0||R(t.head)||Y(t.head)}function Re(e,t,n){let r=$i(e,t,n);return K(N,r.map(s=>Jn(K(_e,
s))))}var Xi={preprocess:Wi,embed:fi,print:Yi,massageAstNode:tr,insertPragma:Ai,getVisitorKeys:bi},zi=Xi,pr=[{name:"YAML",type:"data",aceMode:"yaml",extensions:[".yml",".mir",".reek",".rviz",".sublime\
-syntax",".syntax",".yaml",".yaml-tmlanguage",".yaml.sed",".yml.mysql"],filenames:[".clang-format",".clang-tidy",".clangd",".gemrc",".releaserc","CITATION.cff","glide.lock","pixi.lock",".prettierrc","\
.stylelintrc",".lintstagedrc"],tmScope:"source.yaml",aliases:["yml"],codemirrorMode:"yaml",codemirrorMimeType:"text/x-yaml",parsers:["yaml"],vscodeLanguageIds:["yaml","ansible","dockercompose","github\
-actions-workflow","home-assistant"],linguistLanguageId:407}],Zt={bracketSpacing:{category:"Common",type:"boolean",default:!0,description:"Print spaces between brackets.",oppositeDescription:"Do not p\
rint spaces between brackets."},objectWrap:{category:"Common",type:"choice",default:"preserve",description:"How to wrap object literals.",choices:[{value:"preserve",description:"Keep as multi-line, if\
 there is a newline between the opening brace and first property."},{value:"collapse",description:"Fit to a single line when possible."}]},singleQuote:{category:"Common",type:"boolean",default:!1,description:"\
Use single quotes instead of double quotes."},proseWrap:{category:"Common",type:"choice",default:"preserve",description:"How to wrap prose.",choices:[{value:"always",description:"Wrap prose if it exce\
eds the print width."},{value:"never",description:"Do not wrap prose."},{value:"preserve",description:"Wrap prose as-is."}]},bracketSameLine:{category:"Common",type:"boolean",default:!1,description:"P\
ut > of opening tags on the last line instead of on a new line."},singleAttributePerLine:{category:"Common",type:"boolean",default:!1,description:"Enforce single attribute per line in HTML, Vue and JS\
X."}},Zi={bracketSpacing:Zt.bracketSpacing,singleQuote:Zt.singleQuote,proseWrap:Zt.proseWrap},hr=Zi,en={};tt(en,{yaml:()=>El});var dr=class extends SyntaxError{name="YAMLSyntaxError";code;source;position;constructor(e,t){
super(t.message,{cause:t}),this.cause??(this.cause=t),this.code=t.code,this.source=e.text,this.position=e.transformRange(t.pos)}};function j(e,t=null){"children"in e&&e.children.forEach(n=>j(n,e)),"an\
chor"in e&&e.anchor&&j(e.anchor,e),"tag"in e&&e.tag&&j(e.tag,e),"leadingComments"in e&&e.leadingComments.forEach(n=>j(n,e)),"middleComments"in e&&e.middleComments.forEach(n=>j(n,e)),"indicatorComment"in
e&&e.indicatorComment&&j(e.indicatorComment,e),"trailingComment"in e&&e.trailingComment&&j(e.trailingComment,e),"endComments"in e&&e.endComments.forEach(n=>j(n,e)),Object.defineProperty(e,"_parent",{value:t,
enumerable:!1})}function Fe(e){return`${e.line}:${e.column}`}function eo(e){j(e);let t=to(e),n=e.children.slice();e.comments.filter(r=>!r._parent).forEach(r=>{for(;n.length>1&&r.position.start.line>n[0].
position.end.line;)n.shift();no(r,t,n[0])})}function to(e){let t=Array.from(new Array(e.position.end.line),()=>({}));for(let n of e.comments)t[n.position.start.line-1].comment=n;return mr(t,e),t}function mr(e,t){
if(t.position.start.offset!==t.position.end.offset){if("leadingComments"in t){let{start:n}=t.position,{leadingAttachableNode:r}=e[n.line-1];(!r||n.column<r.position.start.column)&&(e[n.line-1].leadingAttachableNode=
t)}if("trailingComment"in t&&t.position.end.column>1&&t.type!=="document"&&t.type!=="documentHead"){let{end:n}=t.position,{trailingAttachableNode:r}=e[n.line-1];(!r||n.column>=r.position.end.column)&&
(e[n.line-1].trailingAttachableNode=t)}if(t.type!=="root"&&t.type!=="document"&&t.type!=="documentHead"&&t.type!=="documentBody"){let{start:n,end:r}=t.position,s=[r.line].concat(n.line===r.line?[]:n.line);
for(let i of s){let o=e[i-1].trailingNode;(!o||r.column>=o.position.end.column)&&(e[i-1].trailingNode=t)}}"children"in t&&t.children.forEach(n=>{mr(e,n)})}}function no(e,t,n){let r=e.position.start.line,
{trailingAttachableNode:s}=t[r-1];if(s){if(s.trailingComment)throw new Error(`Unexpected multiple trailing comment at ${Fe(e.position.start)}`);j(e,s),s.trailingComment=e;return}for(let o=r;o>=n.position.
start.line;o--){let{trailingNode:a}=t[o-1],l;if(a)l=a;else if(o!==r&&t[o-1].comment)l=t[o-1].comment._parent;else continue;if((l.type==="sequence"||l.type==="mapping")&&(l=l.children[0]),l.type==="map\
pingItem"){let[c,f]=l.children;l=gr(c)?c:f}for(;;){if(ro(l,e)){j(e,l),l.endComments.push(e);return}if(!l._parent)break;l=l._parent}break}for(let o=r+1;o<=n.position.end.line;o++){let{leadingAttachableNode:a}=t[o-
1];if(a){j(e,a),a.leadingComments.push(e);return}}let i=n.children[1];j(e,i),i.endComments.push(e)}function ro(e,t){if(e.position.start.offset<t.position.start.offset&&e.position.end.offset>t.position.
end.offset)switch(e.type){case"flowMapping":case"flowSequence":return e.children.length===0||t.position.start.line>e.children[e.children.length-1].position.end.line}if(t.position.end.offset<e.position.
end.offset)return!1;switch(e.type){case"sequenceItem":return t.position.start.column>e.position.start.column;case"mappingKey":case"mappingValue":return t.position.start.column>e._parent.position.start.
column&&(e.children.length===0||e.children.length===1&&e.children[0].type!=="blockFolded"&&e.children[0].type!=="blockLiteral")&&(e.type==="mappingValue"||gr(e));default:return!1}}function gr(e){return e.
position.start!==e.position.end&&(e.children.length===0||e.position.start.offset!==e.children[0].position.start.offset)}function so(e,t,n){return{type:"root",position:e,children:t,comments:n}}function le(e,t){
return{start:e,end:t}}function io(e){return{start:e,end:e}}function oo(e,t){return{type:"comment",position:t.transformRange([e.offset,e.offset+e.source.length]),value:e.source.slice(1)}}function ao(e,t){
return{type:"anchor",position:e,value:t}}function lo(e,t,n){return{anchor:t,tag:e,middleComments:n}}function co(e,t){return{type:"tag",position:e,value:t}}function uo(e,t,n){let r=[],s=null,i=null,o=null;
for(let a of t){let l=[a.offset,a.offset+a.source.length];switch(a.type){case"tag":{s??(s=l);let c=e.tag??a.source.slice(a.source.startsWith("!!")?2:1);c==="!"&&(c="tag:yaml.org,2002:str"),i=co(n.transformRange(
l),c)}break;case"anchor":s??(s=l),o=ao(n.transformRange(l),e.anchor);break;case"comment":{let c=n.transformComment(a);s&&s[0]<=l[0]&&l[1]<=e.range[0]&&r.push(c);break}default:throw new Error(`Unexpect\
ed content property token type: ${a.type}`)}}return lo(i,o,r)}function fo(e,t,n){return{type:"alias",position:e,leadingComments:[],trailingComment:null,...t,value:n}}function*H(...e){for(let t of e)if(t)
for(let n of t)po(n)||(yield n)}function po(e){return e.type==="space"||e.type==="newline"}function Ve(e){return e.type==="comment"||e.type==="tag"||e.type==="anchor"}function D(e,t){let n=[];for(let r of H(
e))r.type==="comment"?t.transformComment(r):n.push(r);return n}function ho(e,t,n){let r=e.srcToken;for(let s of D(r.end,t))throw new Error(`Unexpected token type in alias end: ${s.type}`);return fo(t.
transformRange(e.range),t.transformContentProperties(e,n.tokens),e.source)}function mo(e){return{...e,type:"blockFolded"}}function go(e,t,n,r,s,i){return{type:"blockValue",position:e,leadingComments:[],
...t,chomping:n,indent:r,value:s,indicatorComment:i}}function yr(e,t,n,r){let s=null,i=null;for(let l of H(t.props))if(l.type==="comment")i=n.transformComment(l);else if(l.type==="block-scalar-header")
s=l;else throw new Error(`Unexpected token type in block value end: ${l.type}`);if(!s)throw new Error("Expected block scalar header token");let o=yo(s.source),a=n.transformRange(e.range);return go(a,n.
transformContentProperties(e,r.tokens),o.chomping,o.indent,e.source,i)}function yo(e){let t=/([+-]?)(\d*)([+-]?)$/u.exec(e),n=null,r="clip";if(t){n=t[2]?Number(t[2]):null;let s=t[3]||t[1];r=s==="+"?"k\
eep":s==="-"?"strip":"clip"}return{chomping:r,indent:n}}function bo(e,t,n){let r=e.srcToken;if(!r||r.type!=="block-scalar")throw new Error("Expected block scalar srcToken");return mo(yr(e,r,t,n))}function wo(e){
return{...e,type:"blockLiteral"}}function ko(e,t,n){let r=e.srcToken;if(!r||r.type!=="block-scalar")throw new Error("Expected block scalar srcToken");return wo(yr(e,r,t,n))}function br(e,t,n){return{type:"\
flowCollection",position:e,leadingComments:[],trailingComment:null,endComments:[],...t,children:n}}function vo(e,t,n){return{...br(e,t,n),type:"flowMapping"}}function tn(e,t,n){return{type:"flowMappin\
gItem",position:e,leadingComments:[],children:[t,n]}}function Eo(e,t){return{type:"mappingKey",position:e,trailingComment:null,endComments:[],children:t?[t]:[]}}function wr(e,t){return{type:"mappingVa\
lue",position:e,leadingComments:[],trailingComment:null,endComments:[],children:t?[t]:[]}}function We(e,t,n,r){var s;let i=[],o=null;for(let d of H(t.start)){if(Ve(d)){i.push(d);continue}if(d.type==="\
explicit-key-ind"){o=d;continue}if(d.type!=="comma")throw new Error(`Unexpected token type in collection item start: ${d.type}`)}let a=[],l=null;for(let d of H(t.sep)){if(Ve(d)){a.push(d);continue}if(d.
type==="map-value-ind"){l=d;continue}throw new Error(`Unexpected token type in collection item sep: ${d.type}`)}let c=o?.offset??((s=t.key)===null||s===void 0?void 0:s.offset)??l?.offset??t.value.offset,
f=[c,t.key?e.key.range[1]:o?o.offset+o.source.length:c],u=null;if(e.value){var p;let d=l?.offset??((p=t.value)===null||p===void 0?void 0:p.offset)??e.value.range[0];u=[d,t.value?e.value.range[1]:l?l.offset+
l.source.length:d]}return So(e,n,r,{range:f,props:{tokens:i}},{range:u,props:{tokens:a}})}function So(e,t,n,r,s){let i=null;In(e.key,r.props)?D(r.props.tokens,t):i=t.transformNode(e.key,r.props);let o=null;
In(e.value,s.props)?D(s.props.tokens,t):o=t.transformNode(e.value,s.props);let a=Eo(t.transformRange([r.range?r.range[0]:i.position.start.offset,i?i.position.end.offset:r.range[1]]),i),l=o||s.range?wr(
t.transformRange([s.range?s.range[0]:o.position.start.offset,o?o.position.end.offset:s.range[0]+1]),o):null;return n(le(a.position.start,l?l.position.end:a.position.end),a,l||wr(io(a.position.end),null))}
function Co(e,t,n){let r=e.srcToken;if(!r||r.type!=="flow-collection")throw new Error("Expected flow-collection CST node for flow map");let s=e.items.map((o,a)=>{let l=r.items[a];return We(o,l,t,tn)});
if(e.items.length<r.items.length)for(let o=e.items.length;o<r.items.length;o++){let a=r.items[o];for(let l of D(a.start,t))if(l.type!=="comma")throw new Error(`Unexpected token type in collection item\
 start: ${l.type}`)}let i=null;for(let o of D(r.end,t)){if(o.type==="flow-map-end"){i=o;continue}throw new Error(`Unexpected token type in flow map end: ${o.type}`)}if(!i)throw new Error("Expected flo\
w-map-end token");return vo(t.transformRange([r.start.offset,i.offset+i.source.length]),t.transformContentProperties(e,n.tokens),s)}function No(e,t,n){return{...br(e,t,n),type:"flowSequence"}}function Oo(e,t){
return{type:"flowSequenceItem",position:e,children:[t]}}function ke(e){return e[e.length-1]}var kr={};tt(kr,{Alias:()=>ct,CST:()=>ms,Composer:()=>It,Document:()=>xt,Lexer:()=>vs,LineCounter:()=>Tn,Pair:()=>B,
Parser:()=>Dt,Scalar:()=>E,Schema:()=>is,YAMLError:()=>kn,YAMLMap:()=>P,YAMLParseError:()=>de,YAMLSeq:()=>ie,YAMLWarning:()=>os,isAlias:()=>re,isCollection:()=>I,isDocument:()=>ce,isMap:()=>se,isNode:()=>L,
isPair:()=>A,isScalar:()=>O,isSeq:()=>ue,parse:()=>$a,parseAllDocuments:()=>La,parseDocument:()=>Os,stringify:()=>qa,visit:()=>fe,visitAsync:()=>lt});var nn=Symbol.for("yaml.alias"),rn=Symbol.for("yam\
l.document"),ne=Symbol.for("yaml.map"),vr=Symbol.for("yaml.pair"),Q=Symbol.for("yaml.scalar"),ve=Symbol.for("yaml.seq"),V=Symbol.for("yaml.node.type"),re=e=>!!e&&typeof e=="object"&&e[V]===nn,ce=e=>!!e&&
typeof e=="object"&&e[V]===rn,se=e=>!!e&&typeof e=="object"&&e[V]===ne,A=e=>!!e&&typeof e=="object"&&e[V]===vr,O=e=>!!e&&typeof e=="object"&&e[V]===Q,ue=e=>!!e&&typeof e=="object"&&e[V]===ve;function I(e){
if(e&&typeof e=="object")switch(e[V]){case ne:case ve:return!0}return!1}function L(e){if(e&&typeof e=="object")switch(e[V]){case nn:case ne:case Q:case ve:return!0}return!1}var Er=e=>(O(e)||I(e))&&!!e.
anchor,M=Symbol("break visit"),Sr=Symbol("skip children"),X=Symbol("remove node");function fe(e,t){let n=Cr(t);ce(e)?Ee(null,e.contents,n,Object.freeze([e]))===X&&(e.contents=null):Ee(null,e,n,Object.
freeze([]))}fe.BREAK=M,fe.SKIP=Sr,fe.REMOVE=X;function Ee(e,t,n,r){let s=Nr(e,t,n,r);if(L(s)||A(s))return Or(e,r,s),Ee(e,s,n,r);if(typeof s!="symbol"){if(I(t)){r=Object.freeze(r.concat(t));for(let i=0;i<
t.items.length;++i){let o=Ee(i,t.items[i],n,r);if(typeof o=="number")i=o-1;else{if(o===M)return M;o===X&&(t.items.splice(i,1),i-=1)}}}else if(A(t)){r=Object.freeze(r.concat(t));let i=Ee("key",t.key,n,
r);if(i===M)return M;i===X&&(t.key=null);let o=Ee("value",t.value,n,r);if(o===M)return M;o===X&&(t.value=null)}}return s}async function lt(e,t){let n=Cr(t);ce(e)?await Se(null,e.contents,n,Object.freeze(
[e]))===X&&(e.contents=null):await Se(null,e,n,Object.freeze([]))}lt.BREAK=M,lt.SKIP=Sr,lt.REMOVE=X;async function Se(e,t,n,r){let s=await Nr(e,t,n,r);if(L(s)||A(s))return Or(e,r,s),Se(e,s,n,r);if(typeof s!=
"symbol"){if(I(t)){r=Object.freeze(r.concat(t));for(let i=0;i<t.items.length;++i){let o=await Se(i,t.items[i],n,r);if(typeof o=="number")i=o-1;else{if(o===M)return M;o===X&&(t.items.splice(i,1),i-=1)}}}else if(A(
t)){r=Object.freeze(r.concat(t));let i=await Se("key",t.key,n,r);if(i===M)return M;i===X&&(t.key=null);let o=await Se("value",t.value,n,r);if(o===M)return M;o===X&&(t.value=null)}}return s}function Cr(e){
return typeof e=="object"&&(e.Collection||e.Node||e.Value)?Object.assign({Alias:e.Node,Map:e.Node,Scalar:e.Node,Seq:e.Node},e.Value&&{Map:e.Value,Scalar:e.Value,Seq:e.Value},e.Collection&&{Map:e.Collection,
Seq:e.Collection},e):e}function Nr(e,t,n,r){if(typeof n=="function")return n(e,t,r);if(se(t))return n.Map?.(e,t,r);if(ue(t))return n.Seq?.(e,t,r);if(A(t))return n.Pair?.(e,t,r);if(O(t))return n.Scalar?.(
e,t,r);if(re(t))return n.Alias?.(e,t,r)}function Or(e,t,n){let r=t[t.length-1];if(I(r))r.items[e]=n;else if(A(r))e==="key"?r.key=n:r.value=n;else if(ce(r))r.contents=n;else{let s=re(r)?"alias":"scalar";
throw new Error(`Cannot replace node with ${s} parent`)}}var Ao={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"},xo=e=>e.replace(/[!,[\]{}]/g,t=>Ao[t]),Ce=class ee{constructor(t,n){this.docStart=
null,this.docEnd=!1,this.yaml=Object.assign({},ee.defaultYaml,t),this.tags=Object.assign({},ee.defaultTags,n)}clone(){let t=new ee(this.yaml,this.tags);return t.docStart=this.docStart,t}atDocument(){let t=new ee(
this.yaml,this.tags);switch(this.yaml.version){case"1.1":this.atNextDocument=!0;break;case"1.2":this.atNextDocument=!1,this.yaml={explicit:ee.defaultYaml.explicit,version:"1.2"},this.tags=Object.assign(
{},ee.defaultTags);break}return t}add(t,n){this.atNextDocument&&(this.yaml={explicit:ee.defaultYaml.explicit,version:"1.1"},this.tags=Object.assign({},ee.defaultTags),this.atNextDocument=!1);let r=t.trim().
split(/[ \t]+/),s=r.shift();switch(s){case"%TAG":{if(r.length!==2&&(n(0,"%TAG directive should contain exactly two parts"),r.length<2))return!1;let[i,o]=r;return this.tags[i]=o,!0}case"%YAML":{if(this.
yaml.explicit=!0,r.length!==1)return n(0,"%YAML directive should contain exactly one part"),!1;let[i]=r;if(i==="1.1"||i==="1.2")return this.yaml.version=i,!0;{let o=/^\d+\.\d+$/.test(i);return n(6,`Un\
supported YAML version ${i}`,o),!1}}default:return n(0,`Unknown directive ${s}`,!0),!1}}tagName(t,n){if(t==="!")return"!";if(t[0]!=="!")return n(`Not a valid tag: ${t}`),null;if(t[1]==="<"){let o=t.slice(
2,-1);return o==="!"||o==="!!"?(n(`Verbatim tags aren't resolved, so ${t} is invalid.`),null):(t[t.length-1]!==">"&&n("Verbatim tags must end with a >"),o)}let[,r,s]=t.match(/^(.*!)([^!]*)$/s);s||n(`T\
he ${t} tag has no suffix`);let i=this.tags[r];if(i)try{return i+decodeURIComponent(s)}catch(o){return n(String(o)),null}return r==="!"?t:(n(`Could not resolve tag: ${t}`),null)}tagString(t){for(let[n,
r]of Object.entries(this.tags))if(t.startsWith(r))return n+xo(t.substring(r.length));return t[0]==="!"?t:`!<${t}>`}toString(t){let n=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:[],r=Object.
entries(this.tags),s;if(t&&r.length>0&&L(t.contents)){let i={};fe(t.contents,(o,a)=>{L(a)&&a.tag&&(i[a.tag]=!0)}),s=Object.keys(i)}else s=[];for(let[i,o]of r)i==="!!"&&o==="tag:yaml.org,2002:"||(!t||s.
some(a=>a.startsWith(o)))&&n.push(`%TAG ${i} ${o}`);return n.join(`
`)}};Ce.defaultYaml={explicit:!1,version:"1.2"},Ce.defaultTags={"!!":"tag:yaml.org,2002:"};function Ar(e){if(/[\x00-\x19\s,[\]{}]/.test(e)){let t=`Anchor must not contain whitespace or control charact\
ers: ${JSON.stringify(e)}`;throw new Error(t)}return!0}function xr(e){let t=new Set;return fe(e,{Value(n,r){r.anchor&&t.add(r.anchor)}}),t}function Tr(e,t){for(let n=1;;++n){let r=`${e}${n}`;if(!t.has(
r))return r}}function To(e,t){let n=[],r=new Map,s=null;return{onAnchor:i=>{n.push(i),s??(s=xr(e));let o=Tr(t,s);return s.add(o),o},setAnchors:()=>{for(let i of n){let o=r.get(i);if(typeof o=="object"&&
o.anchor&&(O(o.node)||I(o.node)))o.node.anchor=o.anchor;else{let a=new Error("Failed to resolve repeated object (this should not happen)");throw a.source=i,a}}},sourceObjects:r}}function Ne(e,t,n,r){if(r&&
typeof r=="object")if(Array.isArray(r))for(let s=0,i=r.length;s<i;++s){let o=r[s],a=Ne(e,r,String(s),o);a===void 0?delete r[s]:a!==o&&(r[s]=a)}else if(r instanceof Map)for(let s of Array.from(r.keys())){
let i=r.get(s),o=Ne(e,r,s,i);o===void 0?r.delete(s):o!==i&&r.set(s,o)}else if(r instanceof Set)for(let s of Array.from(r)){let i=Ne(e,r,s,s);i===void 0?r.delete(s):i!==s&&(r.delete(s),r.add(i))}else for(let[
s,i]of Object.entries(r)){let o=Ne(e,r,s,i);o===void 0?delete r[s]:o!==i&&(r[s]=o)}return e.call(t,n,r)}function W(e,t,n){if(Array.isArray(e))return e.map((r,s)=>W(r,String(s),n));if(e&&typeof e.toJSON==
"function"){if(!n||!Er(e))return e.toJSON(t,n);let r={aliasCount:0,count:1,res:void 0};n.anchors.set(e,r),n.onCreate=i=>{r.res=i,delete n.onCreate};let s=e.toJSON(t,n);return n.onCreate&&n.onCreate(s),
s}return typeof e=="bigint"&&!n?.keep?Number(e):e}var sn=class{constructor(e){Object.defineProperty(this,V,{value:e})}clone(){let e=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(
this));return this.range&&(e.range=this.range.slice()),e}toJS(e,{mapAsMap:t,maxAliasCount:n,onAnchor:r,reviver:s}={}){if(!ce(e))throw new TypeError("A document argument is required");let i={anchors:new Map,
doc:e,keep:!0,mapAsMap:t===!0,mapKeyWarned:!1,maxAliasCount:typeof n=="number"?n:100},o=W(this,"",i);if(typeof r=="function")for(let{count:a,res:l}of i.anchors.values())r(l,a);return typeof s=="functi\
on"?Ne(s,{"":o},"",o):o}},ct=class extends sn{constructor(e){super(nn),this.source=e,Object.defineProperty(this,"tag",{set(){throw new Error("Alias nodes cannot have tags")}})}resolve(e,t){if(t?.maxAliasCount===
0)throw new ReferenceError("Alias resolution is disabled");let n;t?.aliasResolveCache?n=t.aliasResolveCache:(n=[],fe(e,{Node:(s,i)=>{(re(i)||Er(i))&&n.push(i)}}),t&&(t.aliasResolveCache=n));let r;for(let s of n){
if(s===this)break;s.anchor===this.source&&(r=s)}if(r&&t){let{anchors:s,doc:i,maxAliasCount:o}=t,a=s.get(r);if(a||(W(r,null,t),a=s.get(r)),a?.res===void 0){let l="This should not happen: Alias anchor w\
as not resolved?";throw new ReferenceError(l)}if(o>=0&&(a.count+=1,a.aliasCount===0&&(a.aliasCount=ut(i,r,s)),a.count*a.aliasCount>o)){let l="Excessive alias count indicates a resource exhaustion atta\
ck";throw new ReferenceError(l)}}return r}toJSON(e,t){if(!t)return{source:this.source};let n=this.resolve(t.doc,t);if(!n){let r=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;
throw new ReferenceError(r)}return t.anchors.get(n).res}toString(e,t,n){let r=`*${this.source}`;if(e){if(Ar(this.source),e.options.verifyAliasOrder&&!e.anchors.has(this.source)){let s=`Unresolved alia\
s (the anchor must be set before the alias): ${this.source}`;throw new Error(s)}if(e.implicitKey)return`${r} `}return r}};function ut(e,t,n){if(re(t)){let r=t.resolve(e),s=n&&r&&n.get(r);return s?s.count*
s.aliasCount:0}else if(I(t)){let r=0;for(let s of t.items){let i=ut(e,s,n);i>r&&(r=i)}return r}else if(A(t)){let r=ut(e,t.key,n),s=ut(e,t.value,n);return Math.max(r,s)}return 1}var Ir=e=>!e||typeof e!=
"function"&&typeof e!="object",E=class extends sn{constructor(e){super(Q),this.value=e}toJSON(e,t){return t?.keep?this.value:W(this.value,e,t)}toString(){return String(this.value)}};E.BLOCK_FOLDED="BL\
OCK_FOLDED",E.BLOCK_LITERAL="BLOCK_LITERAL",E.PLAIN="PLAIN",E.QUOTE_DOUBLE="QUOTE_DOUBLE",E.QUOTE_SINGLE="QUOTE_SINGLE";var Io="tag:yaml.org,2002:";function Lo(e,t,n){if(t){let r=n.filter(i=>i.tag===t),
s=r.find(i=>!i.format)??r[0];if(!s)throw new Error(`Tag ${t} not found`);return s}return n.find(r=>r.identify?.(e)&&!r.format)}function Ye(e,t,n){if(ce(e)&&(e=e.contents),L(e))return e;if(A(e)){let u=n.
schema[ne].createNode?.(n.schema,null,n);return u.items.push(e),u}(e instanceof String||e instanceof Number||e instanceof Boolean||typeof BigInt<"u"&&e instanceof BigInt)&&(e=e.valueOf());let{aliasDuplicateObjects:r,
onAnchor:s,onTagObj:i,schema:o,sourceObjects:a}=n,l;if(r&&e&&typeof e=="object"){if(l=a.get(e),l)return l.anchor??(l.anchor=s(e)),new ct(l.anchor);l={anchor:null,node:null},a.set(e,l)}t?.startsWith("!\
!")&&(t=Io+t.slice(2));let c=Lo(e,t,o.tags);if(!c){if(e&&typeof e.toJSON=="function"&&(e=e.toJSON()),!e||typeof e!="object"){let u=new E(e);return l&&(l.node=u),u}c=e instanceof Map?o[ne]:Symbol.iterator in
Object(e)?o[ve]:o[ne]}i&&(i(c),delete n.onTagObj);let f=c?.createNode?c.createNode(n.schema,e,n):typeof c?.nodeClass?.from=="function"?c.nodeClass.from(n.schema,e,n):new E(e);return t?f.tag=t:c.default||
(f.tag=c.tag),l&&(l.node=f),f}function ft(e,t,n){let r=n;for(let s=t.length-1;s>=0;--s){let i=t[s];if(typeof i=="number"&&Number.isInteger(i)&&i>=0){let o=[];o[i]=r,r=o}else r=new Map([[i,r]])}return Ye(
r,void 0,{aliasDuplicateObjects:!1,keepUndefined:!1,onAnchor:()=>{throw new Error("This should not happen, please report a bug.")},schema:e,sourceObjects:new Map})}var Je=e=>e==null||typeof e=="object"&&
!!e[Symbol.iterator]().next().done,Lr=class extends sn{constructor(e,t){super(e),Object.defineProperty(this,"schema",{value:t,configurable:!0,enumerable:!1,writable:!0})}clone(e){let t=Object.create(Object.
getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));return e&&(t.schema=e),t.items=t.items.map(n=>L(n)||A(n)?n.clone(e):n),this.range&&(t.range=this.range.slice()),t}addIn(e,t){if(Je(e))this.
add(t);else{let[n,...r]=e,s=this.get(n,!0);if(I(s))s.addIn(r,t);else if(s===void 0&&this.schema)this.set(n,ft(this.schema,r,t));else throw new Error(`Expected YAML collection at ${n}. Remaining path: ${r}`)}}deleteIn(e){
let[t,...n]=e;if(n.length===0)return this.delete(t);let r=this.get(t,!0);if(I(r))return r.deleteIn(n);throw new Error(`Expected YAML collection at ${t}. Remaining path: ${n}`)}getIn(e,t){let[n,...r]=e,
s=this.get(n,!0);return r.length===0?!t&&O(s)?s.value:s:I(s)?s.getIn(r,t):void 0}hasAllNullValues(e){return this.items.every(t=>{if(!A(t))return!1;let n=t.value;return n==null||e&&O(n)&&n.value==null&&
!n.commentBefore&&!n.comment&&!n.tag})}hasIn(e){let[t,...n]=e;if(n.length===0)return this.has(t);let r=this.get(t,!0);return I(r)?r.hasIn(n):!1}setIn(e,t){let[n,...r]=e;if(r.length===0)this.set(n,t);else{
let s=this.get(n,!0);if(I(s))s.setIn(r,t);else if(s===void 0&&this.schema)this.set(n,ft(this.schema,r,t));else throw new Error(`Expected YAML collection at ${n}. Remaining path: ${r}`)}}},$o=e=>e.replace(
/^(?!$)(?: $)?/gm,"#");function z(e,t){return/^\n+$/.test(e)?e.substring(1):t?e.replace(/^(?! *$)/gm,t):e}var pe=(e,t,n)=>e.endsWith(`
`)?z(n,t):n.includes(`
`)?`
`+z(n,t):(e.endsWith(" ")?"":" ")+n,$r="flow",on="block",pt="quoted";function ht(e,t,n="flow",{indentAtStart:r,lineWidth:s=80,minContentWidth:i=20,onFold:o,onOverflow:a}={}){if(!s||s<0)return e;s<i&&(i=
0);let l=Math.max(1+i,1+s-t.length);if(e.length<=l)return e;let c=[],f={},u=s-t.length;typeof r=="number"&&(r>s-Math.max(2,i)?c.push(0):u=s-r);let p,d,g=!1,h=-1,m=-1,y=-1;n===on&&(h=qr(e,h,t.length),h!==
-1&&(u=h+l));for(let k;k=e[h+=1];){if(n===pt&&k==="\\"){switch(m=h,e[h+1]){case"x":h+=3;break;case"u":h+=5;break;case"U":h+=9;break;default:h+=1}y=h}if(k===`
`)n===on&&(h=qr(e,h,t.length)),u=h+t.length+l,p=void 0;else{if(k===" "&&d&&d!==" "&&d!==`
`&&d!=="	"){let v=e[h+1];v&&v!==" "&&v!==`
`&&v!=="	"&&(p=h)}if(h>=u)if(p)c.push(p),u=p+l,p=void 0;else if(n===pt){for(;d===" "||d==="	";)d=k,k=e[h+=1],g=!0;let v=h>y+1?h-2:m-1;if(f[v])return e;c.push(v),f[v]=!0,u=v+l,p=void 0}else g=!0}d=k}if(g&&
a&&a(),c.length===0)return e;o&&o();let w=e.slice(0,c[0]);for(let k=0;k<c.length;++k){let v=c[k],C=c[k+1]||e.length;v===0?w=`
${t}${e.slice(0,C)}`:(n===pt&&f[v]&&(w+=`${e[v]}\\`),w+=`
${t}${e.slice(v+1,C)}`)}return w}function qr(e,t,n){let r=t,s=t+1,i=e[s];for(;i===" "||i==="	";)if(t<s+n)i=e[++t];else{do i=e[++t];while(i&&i!==`
`);r=t,s=t+1,i=e[s]}return r}var dt=(e,t)=>({indentAtStart:t?e.indent.length:e.indentAtStart,lineWidth:e.options.lineWidth,minContentWidth:e.options.minContentWidth}),mt=e=>/^(%|---|\.\.\.)/m.test(e);
function qo(e,t,n){if(!t||t<0)return!1;let r=t-n,s=e.length;if(s<=r)return!1;for(let i=0,o=0;i<s;++i)if(e[i]===`
`){if(i-o>r)return!0;if(o=i+1,s-o<=r)return!1}return!0}function Ge(e,t){let n=JSON.stringify(e);if(t.options.doubleQuotedAsJSON)return n;let{implicitKey:r}=t,s=t.options.doubleQuotedMinMultiLineLength,
i=t.indent||(mt(e)?"  ":""),o="",a=0;for(let l=0,c=n[l];c;c=n[++l])if(c===" "&&n[l+1]==="\\"&&n[l+2]==="n"&&(o+=n.slice(a,l)+"\\ ",l+=1,a=l,c="\\"),c==="\\")switch(n[l+1]){case"u":{o+=n.slice(a,l);let f=n.
substr(l+2,4);switch(f){case"0000":o+="\\0";break;case"0007":o+="\\a";break;case"000b":o+="\\v";break;case"001b":o+="\\e";break;case"0085":o+="\\N";break;case"00a0":o+="\\_";break;case"2028":o+="\\L";
break;case"2029":o+="\\P";break;default:f.substr(0,2)==="00"?o+="\\x"+f.substr(2):o+=n.substr(l,6)}l+=5,a=l+1}break;case"n":if(r||n[l+2]==='"'||n.length<s)l+=1;else{for(o+=n.slice(a,l)+`

`;n[l+2]==="\\"&&n[l+3]==="n"&&n[l+4]!=='"';)o+=`
`,l+=2;o+=i,n[l+2]===" "&&(o+="\\"),l+=1,a=l+1}break;default:l+=1}return o=a?o+n.slice(a):n,r?o:ht(o,i,pt,dt(t,!1))}function an(e,t){if(t.options.singleQuote===!1||t.implicitKey&&e.includes(`
`)||/[ \t]\n|\n[ \t]/.test(e))return Ge(e,t);let n=t.indent||(mt(e)?"  ":""),r="'"+e.replace(/'/g,"''").replace(/\n+/g,`$&
${n}`)+"'";return t.implicitKey?r:ht(r,n,$r,dt(t,!1))}function Oe(e,t){let{singleQuote:n}=t.options,r;if(n===!1)r=Ge;else{let s=e.includes('"'),i=e.includes("'");s&&!i?r=an:i&&!s?r=Ge:r=n?an:Ge}return r(
e,t)}var ln;try{ln=new RegExp(`(^|(?<!
))
+(?!
|$)`,"g")}catch{ln=/\n+(?!\n|$)/g}function gt({comment:e,type:t,value:n},r,s,i){let{blockQuote:o,commentString:a,lineWidth:l}=r.options;if(!o||/\n[\t ]+$/.test(n))return Oe(n,r);let c=r.indent||(r.forceBlockIndent||
mt(n)?"  ":""),f=o==="literal"?!0:o==="folded"||t===E.BLOCK_FOLDED?!1:t===E.BLOCK_LITERAL?!0:!qo(n,l,c.length);if(!n)return f?`|
`:`>
`;let u,p;for(p=n.length;p>0;--p){let v=n[p-1];if(v!==`
`&&v!=="	"&&v!==" ")break}let d=n.substring(p),g=d.indexOf(`
`);g===-1?u="-":n===d||g!==d.length-1?(u="+",i&&i()):u="",d&&(n=n.slice(0,-d.length),d[d.length-1]===`
`&&(d=d.slice(0,-1)),d=d.replace(ln,`$&${c}`));let h=!1,m,y=-1;for(m=0;m<n.length;++m){let v=n[m];if(v===" ")h=!0;else if(v===`
`)y=m;else break}let w=n.substring(0,y<m?y+1:m);w&&(n=n.substring(w.length),w=w.replace(/\n+/g,`$&${c}`));let k=(h?c?"2":"1":"")+u;if(e&&(k+=" "+a(e.replace(/ ?[\r\n]+/g," ")),s&&s()),!f){let v=n.replace(
/\n+/g,`
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${c}`),C=!1,S=dt(r,!0);o!=="folded"&&t!==E.BLOCK_FOLDED&&(S.onOverflow=()=>{C=!0});let x=ht(`${w}${v}${d}`,c,on,
S);if(!C)return`>${k}
${c}${x}`}return n=n.replace(/\n+/g,`$&${c}`),`|${k}
${c}${w}${n}${d}`}function _o(e,t,n,r){let{type:s,value:i}=e,{actualString:o,implicitKey:a,indent:l,indentStep:c,inFlow:f}=t;if(a&&i.includes(`
`)||f&&/[[\]{},]/.test(i))return Oe(i,t);if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(i))return a||f||!i.includes(`
`)?Oe(i,t):gt(e,t,n,r);if(!a&&!f&&s!==E.PLAIN&&i.includes(`
`))return gt(e,t,n,r);if(mt(i)){if(l==="")return t.forceBlockIndent=!0,gt(e,t,n,r);if(a&&l===c)return Oe(i,t)}let u=i.replace(/\n+/g,`$&
${l}`);if(o){let p=h=>h.default&&h.tag!=="tag:yaml.org,2002:str"&&h.test?.test(u),{compat:d,tags:g}=t.doc.schema;if(g.some(p)||d?.some(p))return Oe(i,t)}return a?u:ht(u,l,$r,dt(t,!1))}function He(e,t,n,r){
let{implicitKey:s,inFlow:i}=t,o=typeof e.value=="string"?e:Object.assign({},e,{value:String(e.value)}),{type:a}=e;a!==E.QUOTE_DOUBLE&&/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(o.value)&&(a=
E.QUOTE_DOUBLE);let l=f=>{switch(f){case E.BLOCK_FOLDED:case E.BLOCK_LITERAL:return s||i?Oe(o.value,t):gt(o,t,n,r);case E.QUOTE_DOUBLE:return Ge(o.value,t);case E.QUOTE_SINGLE:return an(o.value,t);case E.
PLAIN:return _o(o,t,n,r);default:return null}},c=l(a);if(c===null){let{defaultKeyType:f,defaultStringType:u}=t.options,p=s&&f||u;if(c=l(p),c===null)throw new Error(`Unsupported default string type ${p}`)}
return c}function _r(e,t){let n=Object.assign({blockQuote:!0,commentString:$o,defaultKeyType:null,defaultStringType:"PLAIN",directives:null,doubleQuotedAsJSON:!1,doubleQuotedMinMultiLineLength:40,falseStr:"\
false",flowCollectionPadding:!0,indentSeq:!0,lineWidth:80,minContentWidth:20,nullStr:"null",simpleKeys:!1,singleQuote:null,trailingComma:!1,trueStr:"true",verifyAliasOrder:!0},e.schema.toStringOptions,
t),r;switch(n.collectionStyle){case"block":r=!1;break;case"flow":r=!0;break;default:r=null}return{anchors:new Set,doc:e,flowCollectionPadding:n.flowCollectionPadding?" ":"",indent:"",indentStep:typeof n.
indent=="number"?" ".repeat(n.indent):"  ",inFlow:r,options:n}}function Mo(e,t){if(t.tag){let s=e.filter(i=>i.tag===t.tag);if(s.length>0)return s.find(i=>i.format===t.format)??s[0]}let n,r;if(O(t)){r=
t.value;let s=e.filter(i=>i.identify?.(r));if(s.length>1){let i=s.filter(o=>o.test);i.length>0&&(s=i)}n=s.find(i=>i.format===t.format)??s.find(i=>!i.format)}else r=t,n=e.find(s=>s.nodeClass&&r instanceof
s.nodeClass);if(!n){let s=r?.constructor?.name??(r===null?"null":typeof r);throw new Error(`Tag not resolved for ${s} value`)}return n}function Bo(e,t,{anchors:n,doc:r}){if(!r.directives)return"";let s=[],
i=(O(e)||I(e))&&e.anchor;i&&Ar(i)&&(n.add(i),s.push(`&${i}`));let o=e.tag??(t.default?null:t.tag);return o&&s.push(r.directives.tagString(o)),s.join(" ")}function Ae(e,t,n,r){if(A(e))return e.toString(
t,n,r);if(re(e)){if(t.doc.directives)return e.toString(t);if(t.resolvedAliases?.has(e))throw new TypeError("Cannot stringify circular structure without alias nodes");t.resolvedAliases?t.resolvedAliases.
add(e):t.resolvedAliases=new Set([e]),e=e.resolve(t.doc)}let s,i=L(e)?e:t.doc.createNode(e,{onTagObj:l=>s=l});s??(s=Mo(t.doc.schema.tags,i));let o=Bo(i,s,t);o.length>0&&(t.indentAtStart=(t.indentAtStart??
0)+o.length+1);let a=typeof s.stringify=="function"?s.stringify(i,t,n,r):O(i)?He(i,t,n,r):i.toString(t,n,r);return o?O(i)||a[0]==="{"||a[0]==="["?`${o} ${a}`:`${o}
${t.indent}${a}`:a}function Ko({key:e,value:t},n,r,s){let{allNullValues:i,doc:o,indent:a,indentStep:l,options:{commentString:c,indentSeq:f,simpleKeys:u}}=n,p=L(e)&&e.comment||null;if(u){if(p)throw new Error(
"With simple keys, key nodes cannot have comments");if(I(e)||!L(e)&&typeof e=="object"){let x="With simple keys, collection cannot be used as a key value";throw new Error(x)}}let d=!u&&(!e||p&&t==null&&
!n.inFlow||I(e)||(O(e)?e.type===E.BLOCK_FOLDED||e.type===E.BLOCK_LITERAL:typeof e=="object"));n=Object.assign({},n,{allNullValues:!1,implicitKey:!d&&(u||!i),indent:a+l});let g=!1,h=!1,m=Ae(e,n,()=>g=!0,
()=>h=!0);if(!d&&!n.inFlow&&m.length>1024){if(u)throw new Error("With simple keys, single line scalar must not span more than 1024 characters");d=!0}if(n.inFlow){if(i||t==null)return g&&r&&r(),m===""?
"?":d?`? ${m}`:m}else if(i&&!u||t==null&&d)return m=`? ${m}`,p&&!g?m+=pe(m,n.indent,c(p)):h&&s&&s(),m;g&&(p=null),d?(p&&(m+=pe(m,n.indent,c(p))),m=`? ${m}
${a}:`):(m=`${m}:`,p&&(m+=pe(m,n.indent,c(p))));let y,w,k;L(t)?(y=!!t.spaceBefore,w=t.commentBefore,k=t.comment):(y=!1,w=null,k=null,t&&typeof t=="object"&&(t=o.createNode(t))),n.implicitKey=!1,!d&&!p&&
O(t)&&(n.indentAtStart=m.length+1),h=!1,!f&&l.length>=2&&!n.inFlow&&!d&&ue(t)&&!t.flow&&!t.tag&&!t.anchor&&(n.indent=n.indent.substring(2));let v=!1,C=Ae(t,n,()=>v=!0,()=>h=!0),S=" ";if(p||y||w){if(S=
y?`
`:"",w){let x=c(w);S+=`
${z(x,n.indent)}`}C===""&&!n.inFlow?S===`
`&&k&&(S=`

`):S+=`
${n.indent}`}else if(!d&&I(t)){let x=C[0],b=C.indexOf(`
`),$=b!==-1,ae=n.inFlow??t.flow??t.items.length===0;if($||!ae){let qe=!1;if($&&(x==="&"||x==="!")){let q=C.indexOf(" ");x==="&"&&q!==-1&&q<b&&C[q+1]==="!"&&(q=C.indexOf(" ",q+1)),(q===-1||b<q)&&(qe=!0)}
qe||(S=`
${n.indent}`)}}else(C===""||C[0]===`
`)&&(S="");return m+=S+C,n.inFlow?v&&r&&r():k&&!v?m+=pe(m,n.indent,c(k)):h&&s&&s(),m}function Mr(e,t){(e==="debug"||e==="warn")&&console.warn(t)}var yt="<<",Z={identify:e=>e===yt||typeof e=="symbol"&&
e.description===yt,default:"key",tag:"tag:yaml.org,2002:merge",test:/^<<$/,resolve:()=>Object.assign(new E(Symbol(yt)),{addToJSMap:Br}),stringify:()=>yt},jo=(e,t)=>(Z.identify(t)||O(t)&&(!t.type||t.type===
E.PLAIN)&&Z.identify(t.value))&&e?.doc.schema.tags.some(n=>n.tag===Z.tag&&n.default);function Br(e,t,n){let r=Kr(e,n);if(ue(r))for(let s of r.items)cn(e,t,s);else if(Array.isArray(r))for(let s of r)cn(
e,t,s);else cn(e,t,r)}function cn(e,t,n){let r=Kr(e,n);if(!se(r))throw new Error("Merge sources must be maps or map aliases");let s=r.toJSON(null,e,Map);for(let[i,o]of s)t instanceof Map?t.has(i)||t.set(
i,o):t instanceof Set?t.add(i):Object.prototype.hasOwnProperty.call(t,i)||Object.defineProperty(t,i,{value:o,writable:!0,enumerable:!0,configurable:!0});return t}function Kr(e,t){return e&&re(t)?t.resolve(
e.doc,e):t}function jr(e,t,{key:n,value:r}){if(L(n)&&n.addToJSMap)n.addToJSMap(e,t,r);else if(jo(e,n))Br(e,t,r);else{let s=W(n,"",e);if(t instanceof Map)t.set(s,W(r,s,e));else if(t instanceof Set)t.add(
s);else{let i=Do(n,s,e),o=W(r,i,e);i in t?Object.defineProperty(t,i,{value:o,writable:!0,enumerable:!0,configurable:!0}):t[i]=o}}return t}function Do(e,t,n){if(t===null)return"";if(typeof t!="object")
return String(t);if(L(e)&&n?.doc){let r=_r(n.doc,{});r.anchors=new Set;for(let i of n.anchors.keys())r.anchors.add(i.anchor);r.inFlow=!0,r.inStringifyKey=!0;let s=e.toString(r);if(!n.mapKeyWarned){let i=JSON.
stringify(s);i.length>40&&(i=i.substring(0,36)+'..."'),Mr(n.doc.options.logLevel,`Keys with collection values will be stringified due to JS Object restrictions: ${i}. Set mapAsMap: true to use object \
keys.`),n.mapKeyWarned=!0}return s}return JSON.stringify(t)}function un(e,t,n){let r=Ye(e,void 0,n),s=Ye(t,void 0,n);return new B(r,s)}var B=class Bs{constructor(t,n=null){Object.defineProperty(this,V,
{value:vr}),this.key=t,this.value=n}clone(t){let{key:n,value:r}=this;return L(n)&&(n=n.clone(t)),L(r)&&(r=r.clone(t)),new Bs(n,r)}toJSON(t,n){let r=n?.mapAsMap?new Map:{};return jr(n,r,this)}toString(t,n,r){
return t?.doc?Ko(this,t,n,r):JSON.stringify(this)}};function Dr(e,t,n){return(t.inFlow??e.flow?Uo:Po)(e,t,n)}function Po({comment:e,items:t},n,{blockItemPrefix:r,flowChars:s,itemIndent:i,onChompKeep:o,
onComment:a}){let{indent:l,options:{commentString:c}}=n,f=Object.assign({},n,{indent:i,type:null}),u=!1,p=[];for(let g=0;g<t.length;++g){let h=t[g],m=null;if(L(h))!u&&h.spaceBefore&&p.push(""),bt(n,p,
h.commentBefore,u),h.comment&&(m=h.comment);else if(A(h)){let w=L(h.key)?h.key:null;w&&(!u&&w.spaceBefore&&p.push(""),bt(n,p,w.commentBefore,u))}u=!1;let y=Ae(h,f,()=>m=null,()=>u=!0);m&&(y+=pe(y,i,c(
m))),u&&m&&(u=!1),p.push(r+y)}let d;if(p.length===0)d=s.start+s.end;else{d=p[0];for(let g=1;g<p.length;++g){let h=p[g];d+=h?`
${l}${h}`:`
`}}return e?(d+=`
`+z(c(e),l),a&&a()):u&&o&&o(),d}function Uo({items:e},t,{flowChars:n,itemIndent:r}){let{indent:s,indentStep:i,flowCollectionPadding:o,options:{commentString:a}}=t;r+=i;let l=Object.assign({},t,{indent:r,
inFlow:!0,type:null}),c=!1,f=0,u=[];for(let g=0;g<e.length;++g){let h=e[g],m=null;if(L(h))h.spaceBefore&&u.push(""),bt(t,u,h.commentBefore,!1),h.comment&&(m=h.comment);else if(A(h)){let w=L(h.key)?h.key:
null;w&&(w.spaceBefore&&u.push(""),bt(t,u,w.commentBefore,!1),w.comment&&(c=!0));let k=L(h.value)?h.value:null;k?(k.comment&&(m=k.comment),k.commentBefore&&(c=!0)):h.value==null&&w?.comment&&(m=w.comment)}
m&&(c=!0);let y=Ae(h,l,()=>m=null);c||(c=u.length>f||y.includes(`
`)),g<e.length-1?y+=",":t.options.trailingComma&&(t.options.lineWidth>0&&(c||(c=u.reduce((w,k)=>w+k.length+2,2)+(y.length+2)>t.options.lineWidth)),c&&(y+=",")),m&&(y+=pe(y,r,a(m))),u.push(y),f=u.length}
let{start:p,end:d}=n;if(u.length===0)return p+d;if(!c){let g=u.reduce((h,m)=>h+m.length+2,2);c=t.options.lineWidth>0&&g>t.options.lineWidth}if(c){let g=p;for(let h of u)g+=h?`
${i}${s}${h}`:`
`;return`${g}
${s}${d}`}else return`${p}${o}${u.join(" ")}${o}${d}`}function bt({indent:e,options:{commentString:t}},n,r,s){if(r&&s&&(r=r.replace(/^\n+/,"")),r){let i=z(t(r),e);n.push(i.trimStart())}}function he(e,t){
let n=O(t)?t.value:t;for(let r of e)if(A(r)&&(r.key===t||r.key===n||O(r.key)&&r.key.value===n))return r}var P=class extends Lr{static get tagName(){return"tag:yaml.org,2002:map"}constructor(e){super(ne,
e),this.items=[]}static from(e,t,n){let{keepUndefined:r,replacer:s}=n,i=new this(e),o=(a,l)=>{if(typeof s=="function")l=s.call(t,a,l);else if(Array.isArray(s)&&!s.includes(a))return;(l!==void 0||r)&&i.
items.push(un(a,l,n))};if(t instanceof Map)for(let[a,l]of t)o(a,l);else if(t&&typeof t=="object")for(let a of Object.keys(t))o(a,t[a]);return typeof e.sortMapEntries=="function"&&i.items.sort(e.sortMapEntries),
i}add(e,t){let n;A(e)?n=e:!e||typeof e!="object"||!("key"in e)?n=new B(e,e?.value):n=new B(e.key,e.value);let r=he(this.items,n.key),s=this.schema?.sortMapEntries;if(r){if(!t)throw new Error(`Key ${n.
key} already set`);O(r.value)&&Ir(n.value)?r.value.value=n.value:r.value=n.value}else if(s){let i=this.items.findIndex(o=>s(n,o)<0);i===-1?this.items.push(n):this.items.splice(i,0,n)}else this.items.push(
n)}delete(e){let t=he(this.items,e);return t?this.items.splice(this.items.indexOf(t),1).length>0:!1}get(e,t){let n=he(this.items,e)?.value;return(!t&&O(n)?n.value:n)??void 0}has(e){return!!he(this.items,
e)}set(e,t){this.add(new B(e,t),!0)}toJSON(e,t,n){let r=n?new n:t?.mapAsMap?new Map:{};t?.onCreate&&t.onCreate(r);for(let s of this.items)jr(t,r,s);return r}toString(e,t,n){if(!e)return JSON.stringify(
this);for(let r of this.items)if(!A(r))throw new Error(`Map items must all be pairs; found ${JSON.stringify(r)} instead`);return!e.allNullValues&&this.hasAllNullValues(!1)&&(e=Object.assign({},e,{allNullValues:!0})),
Dr(this,e,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:e.indent||"",onChompKeep:n,onComment:t})}},xe={collection:"map",default:!0,nodeClass:P,tag:"tag:yaml.org,2002:map",resolve(e,t){return se(
e)||t("Expected a mapping for this tag"),e},createNode:(e,t,n)=>P.from(e,t,n)},ie=class extends Lr{static get tagName(){return"tag:yaml.org,2002:seq"}constructor(e){super(ve,e),this.items=[]}add(e){this.
items.push(e)}delete(e){let t=wt(e);return typeof t!="number"?!1:this.items.splice(t,1).length>0}get(e,t){let n=wt(e);if(typeof n!="number")return;let r=this.items[n];return!t&&O(r)?r.value:r}has(e){let t=wt(
e);return typeof t=="number"&&t<this.items.length}set(e,t){let n=wt(e);if(typeof n!="number")throw new Error(`Expected a valid index, not ${e}.`);let r=this.items[n];O(r)&&Ir(t)?r.value=t:this.items[n]=
t}toJSON(e,t){let n=[];t?.onCreate&&t.onCreate(n);let r=0;for(let s of this.items)n.push(W(s,String(r++),t));return n}toString(e,t,n){return e?Dr(this,e,{blockItemPrefix:"- ",flowChars:{start:"[",end:"\
]"},itemIndent:(e.indent||"")+"  ",onChompKeep:n,onComment:t}):JSON.stringify(this)}static from(e,t,n){let{replacer:r}=n,s=new this(e);if(t&&Symbol.iterator in Object(t)){let i=0;for(let o of t){if(typeof r==
"function"){let a=t instanceof Set?o:String(i++);o=r.call(t,a,o)}s.items.push(Ye(o,void 0,n))}}return s}};function wt(e){let t=O(e)?e.value:e;return t&&typeof t=="string"&&(t=Number(t)),typeof t=="num\
ber"&&Number.isInteger(t)&&t>=0?t:null}var Te={collection:"seq",default:!0,nodeClass:ie,tag:"tag:yaml.org,2002:seq",resolve(e,t){return ue(e)||t("Expected a sequence for this tag"),e},createNode:(e,t,n)=>ie.
from(e,t,n)},kt={identify:e=>typeof e=="string",default:!0,tag:"tag:yaml.org,2002:str",resolve:e=>e,stringify(e,t,n,r){return t=Object.assign({actualString:!0},t),He(e,t,n,r)}},vt={identify:e=>e==null,
createNode:()=>new E(null),default:!0,tag:"tag:yaml.org,2002:null",test:/^(?:~|[Nn]ull|NULL)?$/,resolve:()=>new E(null),stringify:({source:e},t)=>typeof e=="string"&&vt.test.test(e)?e:t.options.nullStr},
fn={identify:e=>typeof e=="boolean",default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,resolve:e=>new E(e[0]==="t"||e[0]==="T"),stringify({source:e,value:t},n){if(e&&fn.test.
test(e)){let r=e[0]==="t"||e[0]==="T";if(t===r)return e}return t?n.options.trueStr:n.options.falseStr}};function J({format:e,minFractionDigits:t,tag:n,value:r}){if(typeof r=="bigint")return String(r);
let s=typeof r=="number"?r:Number(r);if(!isFinite(s))return isNaN(s)?".nan":s<0?"-.inf":".inf";let i=Object.is(r,-0)?"-0":JSON.stringify(r);if(!e&&t&&(!n||n==="tag:yaml.org,2002:float")&&/^-?\d/.test(
i)&&!i.includes("e")){let o=i.indexOf(".");o<0&&(o=i.length,i+=".");let a=t-(i.length-o-1);for(;a-- >0;)i+="0"}return i}var Pr={identify:e=>typeof e=="number",default:!0,tag:"tag:yaml.org,2002:float",
test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:e=>e.slice(-3).toLowerCase()==="nan"?NaN:e[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,stringify:J},Ur={identify:e=>typeof e==
"number",default:!0,tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,resolve:e=>parseFloat(e),stringify(e){let t=Number(e.value);return isFinite(
t)?t.toExponential():J(e)}},Rr={identify:e=>typeof e=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,resolve(e){let t=new E(parseFloat(e)),n=e.indexOf(".");
return n!==-1&&e[e.length-1]==="0"&&(t.minFractionDigits=e.length-n-1),t},stringify:J},Et=e=>typeof e=="bigint"||Number.isInteger(e),pn=(e,t,n,{intAsBigInt:r})=>r?BigInt(e):parseInt(e.substring(t),n);
function Fr(e,t,n){let{value:r}=e;return Et(r)&&r>=0?n+r.toString(t):J(e)}var Vr={identify:e=>Et(e)&&e>=0,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^0o[0-7]+$/,resolve:(e,t,n)=>pn(e,2,
8,n),stringify:e=>Fr(e,8,"0o")},Wr={identify:Et,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9]+$/,resolve:(e,t,n)=>pn(e,0,10,n),stringify:J},Yr={identify:e=>Et(e)&&e>=0,default:!0,tag:"tag:y\
aml.org,2002:int",format:"HEX",test:/^0x[0-9a-fA-F]+$/,resolve:(e,t,n)=>pn(e,2,16,n),stringify:e=>Fr(e,16,"0x")},Ro=[xe,Te,kt,vt,fn,Vr,Wr,Yr,Pr,Ur,Rr];function Jr(e){return typeof e=="bigint"||Number.
isInteger(e)}var St=({value:e})=>JSON.stringify(e),Fo=[{identify:e=>typeof e=="string",default:!0,tag:"tag:yaml.org,2002:str",resolve:e=>e,stringify:St},{identify:e=>e==null,createNode:()=>new E(null),
default:!0,tag:"tag:yaml.org,2002:null",test:/^null$/,resolve:()=>null,stringify:St},{identify:e=>typeof e=="boolean",default:!0,tag:"tag:yaml.org,2002:bool",test:/^true$|^false$/,resolve:e=>e==="true",
stringify:St},{identify:Jr,default:!0,tag:"tag:yaml.org,2002:int",test:/^-?(?:0|[1-9][0-9]*)$/,resolve:(e,t,{intAsBigInt:n})=>n?BigInt(e):parseInt(e,10),stringify:({value:e})=>Jr(e)?e.toString():JSON.
stringify(e)},{identify:e=>typeof e=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,resolve:e=>parseFloat(e),stringify:St}],Vo={default:!0,
tag:"",test:/^/,resolve(e,t){return t(`Unresolved plain scalar ${JSON.stringify(e)}`),e}},Wo=[xe,Te].concat(Fo,Vo),hn={identify:e=>e instanceof Uint8Array,default:!1,tag:"tag:yaml.org,2002:binary",resolve(e,t){
if(typeof atob=="function"){let n=atob(e.replace(/[\n\r]/g,"")),r=new Uint8Array(n.length);for(let s=0;s<n.length;++s)r[s]=n.charCodeAt(s);return r}else return e},stringify({comment:e,type:t,value:n},r,s,i){
if(!n)return"";let o=n,a;if(typeof btoa=="function"){let l="";for(let c=0;c<o.length;++c)l+=String.fromCharCode(o[c]);a=btoa(l)}else throw new Error("This environment does not support writing binary t\
ags; either Buffer or btoa is required");if(t??(t=E.BLOCK_LITERAL),t!==E.QUOTE_DOUBLE){let l=Math.max(r.options.lineWidth-r.indent.length,r.options.minContentWidth),c=Math.ceil(a.length/l),f=new Array(
c);for(let u=0,p=0;u<c;++u,p+=l)f[u]=a.substr(p,l);a=f.join(t===E.BLOCK_LITERAL?`
`:" ")}return He({comment:e,type:t,value:a},r,s,i)}};function Gr(e,t){if(ue(e))for(let n=0;n<e.items.length;++n){let r=e.items[n];if(!A(r)){if(se(r)){r.items.length>1&&t("Each pair must have its own s\
equence indicator");let s=r.items[0]||new B(new E(null));if(r.commentBefore&&(s.key.commentBefore=s.key.commentBefore?`${r.commentBefore}
${s.key.commentBefore}`:r.commentBefore),r.comment){let i=s.value??s.key;i.comment=i.comment?`${r.comment}
${i.comment}`:r.comment}r=s}e.items[n]=A(r)?r:new B(r)}}else t("Expected a sequence for this tag");return e}function Hr(e,t,n){let{replacer:r}=n,s=new ie(e);s.tag="tag:yaml.org,2002:pairs";let i=0;if(t&&
Symbol.iterator in Object(t))for(let o of t){typeof r=="function"&&(o=r.call(t,String(i++),o));let a,l;if(Array.isArray(o))if(o.length===2)a=o[0],l=o[1];else throw new TypeError(`Expected [key, value]\
 tuple: ${o}`);else if(o&&o instanceof Object){let c=Object.keys(o);if(c.length===1)a=c[0],l=o[a];else throw new TypeError(`Expected tuple with one key, not ${c.length} keys`)}else a=o;s.items.push(un(
a,l,n))}return s}var dn={collection:"seq",default:!1,tag:"tag:yaml.org,2002:pairs",resolve:Gr,createNode:Hr},Ct=class Ks extends ie{constructor(){super(),this.add=P.prototype.add.bind(this),this.delete=
P.prototype.delete.bind(this),this.get=P.prototype.get.bind(this),this.has=P.prototype.has.bind(this),this.set=P.prototype.set.bind(this),this.tag=Ks.tag}toJSON(t,n){if(!n)return super.toJSON(t);let r=new Map;
n?.onCreate&&n.onCreate(r);for(let s of this.items){let i,o;if(A(s)?(i=W(s.key,"",n),o=W(s.value,i,n)):i=W(s,"",n),r.has(i))throw new Error("Ordered maps must not include duplicate keys");r.set(i,o)}return r}static from(t,n,r){
let s=Hr(t,n,r),i=new this;return i.items=s.items,i}};Ct.tag="tag:yaml.org,2002:omap";var mn={collection:"seq",identify:e=>e instanceof Map,nodeClass:Ct,default:!1,tag:"tag:yaml.org,2002:omap",resolve(e,t){
let n=Gr(e,t),r=[];for(let{key:s}of n.items)O(s)&&(r.includes(s.value)?t(`Ordered maps must not include duplicate keys: ${s.value}`):r.push(s.value));return Object.assign(new Ct,n)},createNode:(e,t,n)=>Ct.
from(e,t,n)};function Qr({value:e,source:t},n){return t&&(e?Xr:zr).test.test(t)?t:e?n.options.trueStr:n.options.falseStr}var Xr={identify:e=>e===!0,default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
resolve:()=>new E(!0),stringify:Qr},zr={identify:e=>e===!1,default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,resolve:()=>new E(!1),stringify:Qr},Yo={identify:e=>typeof e==
"number",default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:e=>e.slice(-3).toLowerCase()==="nan"?NaN:e[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,
stringify:J},Jo={identify:e=>typeof e=="number",default:!0,tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,resolve:e=>parseFloat(e.replace(/_/g,
"")),stringify(e){let t=Number(e.value);return isFinite(t)?t.toExponential():J(e)}},Go={identify:e=>typeof e=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
resolve(e){let t=new E(parseFloat(e.replace(/_/g,""))),n=e.indexOf(".");if(n!==-1){let r=e.substring(n+1).replace(/_/g,"");r[r.length-1]==="0"&&(t.minFractionDigits=r.length)}return t},stringify:J},Qe=e=>typeof e==
"bigint"||Number.isInteger(e);function Nt(e,t,n,{intAsBigInt:r}){let s=e[0];if((s==="-"||s==="+")&&(t+=1),e=e.substring(t).replace(/_/g,""),r){switch(n){case 2:e=`0b${e}`;break;case 8:e=`0o${e}`;break;case 16:
e=`0x${e}`;break}let o=BigInt(e);return s==="-"?BigInt(-1)*o:o}let i=parseInt(e,n);return s==="-"?-1*i:i}function gn(e,t,n){let{value:r}=e;if(Qe(r)){let s=r.toString(t);return r<0?"-"+n+s.substr(1):n+
s}return J(e)}var Ho={identify:Qe,default:!0,tag:"tag:yaml.org,2002:int",format:"BIN",test:/^[-+]?0b[0-1_]+$/,resolve:(e,t,n)=>Nt(e,2,2,n),stringify:e=>gn(e,2,"0b")},Qo={identify:Qe,default:!0,tag:"ta\
g:yaml.org,2002:int",format:"OCT",test:/^[-+]?0[0-7_]+$/,resolve:(e,t,n)=>Nt(e,1,8,n),stringify:e=>gn(e,8,"0")},Xo={identify:Qe,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9][0-9_]*$/,resolve:(e,t,n)=>Nt(
e,0,10,n),stringify:J},zo={identify:Qe,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^[-+]?0x[0-9a-fA-F_]+$/,resolve:(e,t,n)=>Nt(e,2,16,n),stringify:e=>gn(e,16,"0x")},Ot=class js extends P{constructor(t){
super(t),this.tag=js.tag}add(t){let n;A(t)?n=t:t&&typeof t=="object"&&"key"in t&&"value"in t&&t.value===null?n=new B(t.key,null):n=new B(t,null),he(this.items,n.key)||this.items.push(n)}get(t,n){let r=he(
this.items,t);return!n&&A(r)?O(r.key)?r.key.value:r.key:r}set(t,n){if(typeof n!="boolean")throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof n}`);let r=he(this.items,
t);r&&!n?this.items.splice(this.items.indexOf(r),1):!r&&n&&this.items.push(new B(t))}toJSON(t,n){return super.toJSON(t,n,Set)}toString(t,n,r){if(!t)return JSON.stringify(this);if(this.hasAllNullValues(
!0))return super.toString(Object.assign({},t,{allNullValues:!0}),n,r);throw new Error("Set items must all have null values")}static from(t,n,r){let{replacer:s}=r,i=new this(t);if(n&&Symbol.iterator in
Object(n))for(let o of n)typeof s=="function"&&(o=s.call(n,o,o)),i.items.push(un(o,null,r));return i}};Ot.tag="tag:yaml.org,2002:set";var yn={collection:"map",identify:e=>e instanceof Set,nodeClass:Ot,
default:!1,tag:"tag:yaml.org,2002:set",createNode:(e,t,n)=>Ot.from(e,t,n),resolve(e,t){if(se(e)){if(e.hasAllNullValues(!0))return Object.assign(new Ot,e);t("Set items must all have null values")}else t(
"Expected a mapping for this tag");return e}};function bn(e,t){let n=e[0],r=n==="-"||n==="+"?e.substring(1):e,s=o=>t?BigInt(o):Number(o),i=r.replace(/_/g,"").split(":").reduce((o,a)=>o*s(60)+s(a),s(0));
return n==="-"?s(-1)*i:i}function Zr(e){let{value:t}=e,n=o=>o;if(typeof t=="bigint")n=o=>BigInt(o);else if(isNaN(t)||!isFinite(t))return J(e);let r="";t<0&&(r="-",t*=n(-1));let s=n(60),i=[t%s];return t<
60?i.unshift(0):(t=(t-i[0])/s,i.unshift(t%s),t>=60&&(t=(t-i[0])/s,i.unshift(t))),r+i.map(o=>String(o).padStart(2,"0")).join(":").replace(/000000\d*$/,"")}var es={identify:e=>typeof e=="bigint"||Number.
isInteger(e),default:!0,tag:"tag:yaml.org,2002:int",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,resolve:(e,t,{intAsBigInt:n})=>bn(e,n),stringify:Zr},ts={identify:e=>typeof e=="number",default:!0,
tag:"tag:yaml.org,2002:float",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,resolve:e=>bn(e,!1),stringify:Zr},At={identify:e=>e instanceof Date,default:!0,tag:"tag:yaml.org,2002:t\
imestamp",test:RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),resolve(e){let t=e.match(
At.test);if(!t)throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");let[,n,r,s,i,o,a]=t.map(Number),l=t[7]?Number((t[7]+"00").substr(1,3)):0,c=Date.UTC(n,r-1,s,i||0,o||0,a||0,l),f=t[8];
if(f&&f!=="Z"){let u=bn(f,!1);Math.abs(u)<30&&(u*=60),c-=6e4*u}return new Date(c)},stringify:({value:e})=>e?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??""},ns=[xe,Te,kt,vt,Xr,zr,Ho,Qo,Xo,zo,Yo,Jo,
Go,hn,Z,mn,dn,yn,es,ts,At],rs=new Map([["core",Ro],["failsafe",[xe,Te,kt]],["json",Wo],["yaml11",ns],["yaml-1.1",ns]]),ss={binary:hn,bool:fn,float:Rr,floatExp:Ur,floatNaN:Pr,floatTime:ts,int:Wr,intHex:Yr,
intOct:Vr,intTime:es,map:xe,merge:Z,null:vt,omap:mn,pairs:dn,seq:Te,set:yn,timestamp:At},Zo={"tag:yaml.org,2002:binary":hn,"tag:yaml.org,2002:merge":Z,"tag:yaml.org,2002:omap":mn,"tag:yaml.org,2002:pa\
irs":dn,"tag:yaml.org,2002:set":yn,"tag:yaml.org,2002:timestamp":At};function wn(e,t,n){let r=rs.get(t);if(r&&!e)return n&&!r.includes(Z)?r.concat(Z):r.slice();let s=r;if(!s)if(Array.isArray(e))s=[];else{
let i=Array.from(rs.keys()).filter(o=>o!=="yaml11").map(o=>JSON.stringify(o)).join(", ");throw new Error(`Unknown schema "${t}"; use one of ${i} or define customTags array`)}if(Array.isArray(e))for(let i of e)
s=s.concat(i);else typeof e=="function"&&(s=e(s.slice()));return n&&(s=s.concat(Z)),s.reduce((i,o)=>{let a=typeof o=="string"?ss[o]:o;if(!a){let l=JSON.stringify(o),c=Object.keys(ss).map(f=>JSON.stringify(
f)).join(", ");throw new Error(`Unknown custom tag ${l}; use one of ${c}`)}return i.includes(a)||i.push(a),i},[])}var ea=(e,t)=>e.key<t.key?-1:e.key>t.key?1:0,is=class Ds{constructor({compat:t,customTags:n,
merge:r,resolveKnownTags:s,schema:i,sortMapEntries:o,toStringDefaults:a}){this.compat=Array.isArray(t)?wn(t,"compat"):t?wn(null,t):null,this.name=typeof i=="string"&&i||"core",this.knownTags=s?Zo:{},this.
tags=wn(n,this.name,r),this.toStringOptions=a??null,Object.defineProperty(this,ne,{value:xe}),Object.defineProperty(this,Q,{value:kt}),Object.defineProperty(this,ve,{value:Te}),this.sortMapEntries=typeof o==
"function"?o:o===!0?ea:null}clone(){let t=Object.create(Ds.prototype,Object.getOwnPropertyDescriptors(this));return t.tags=this.tags.slice(),t}};function ta(e,t){let n=[],r=t.directives===!0;if(t.directives!==
!1&&e.directives){let l=e.directives.toString(e);l?(n.push(l),r=!0):e.directives.docStart&&(r=!0)}r&&n.push("---");let s=_r(e,t),{commentString:i}=s.options;if(e.commentBefore){n.length!==1&&n.unshift(
"");let l=i(e.commentBefore);n.unshift(z(l,""))}let o=!1,a=null;if(e.contents){if(L(e.contents)){if(e.contents.spaceBefore&&r&&n.push(""),e.contents.commentBefore){let f=i(e.contents.commentBefore);n.
push(z(f,""))}s.forceBlockIndent=!!e.comment,a=e.contents.comment}let l=a?void 0:()=>o=!0,c=Ae(e.contents,s,()=>a=null,l);a&&(c+=pe(c,"",i(a))),(c[0]==="|"||c[0]===">")&&n[n.length-1]==="---"?n[n.length-
1]=`--- ${c}`:n.push(c)}else n.push(Ae(e.contents,s));if(e.directives?.docEnd)if(e.comment){let l=i(e.comment);l.includes(`
`)?(n.push("..."),n.push(z(l,""))):n.push(`... ${l}`)}else n.push("...");else{let l=e.comment;l&&o&&(l=l.replace(/^\n+/,"")),l&&((!o||a)&&n[n.length-1]!==""&&n.push(""),n.push(z(i(l),"")))}return n.join(
`
`)+`
`}var xt=class Ps{constructor(t,n,r){this.commentBefore=null,this.comment=null,this.errors=[],this.warnings=[],Object.defineProperty(this,V,{value:rn});let s=null;typeof n=="function"||Array.isArray(n)?
s=n:r===void 0&&n&&(r=n,n=void 0);let i=Object.assign({intAsBigInt:!1,keepSourceTokens:!1,logLevel:"warn",prettyErrors:!0,strict:!0,stringKeys:!1,uniqueKeys:!0,version:"1.2"},r);this.options=i;let{version:o}=i;
r?._directives?(this.directives=r._directives.atDocument(),this.directives.yaml.explicit&&(o=this.directives.yaml.version)):this.directives=new Ce({version:o}),this.setSchema(o,r),this.contents=t===void 0?
null:this.createNode(t,s,r)}clone(){let t=Object.create(Ps.prototype,{[V]:{value:rn}});return t.commentBefore=this.commentBefore,t.comment=this.comment,t.errors=this.errors.slice(),t.warnings=this.warnings.
slice(),t.options=Object.assign({},this.options),this.directives&&(t.directives=this.directives.clone()),t.schema=this.schema.clone(),t.contents=L(this.contents)?this.contents.clone(t.schema):this.contents,
this.range&&(t.range=this.range.slice()),t}add(t){Ie(this.contents)&&this.contents.add(t)}addIn(t,n){Ie(this.contents)&&this.contents.addIn(t,n)}createAlias(t,n){if(!t.anchor){let r=xr(this);t.anchor=
!n||r.has(n)?Tr(n||"a",r):n}return new ct(t.anchor)}createNode(t,n,r){let s;if(typeof n=="function")t=n.call({"":t},"",t),s=n;else if(Array.isArray(n)){let m=w=>typeof w=="number"||w instanceof String||
w instanceof Number,y=n.filter(m).map(String);y.length>0&&(n=n.concat(y)),s=n}else r===void 0&&n&&(r=n,n=void 0);let{aliasDuplicateObjects:i,anchorPrefix:o,flow:a,keepUndefined:l,onTagObj:c,tag:f}=r??
{},{onAnchor:u,setAnchors:p,sourceObjects:d}=To(this,o||"a"),g={aliasDuplicateObjects:i??!0,keepUndefined:l??!1,onAnchor:u,onTagObj:c,replacer:s,schema:this.schema,sourceObjects:d},h=Ye(t,f,g);return a&&
I(h)&&(h.flow=!0),p(),h}createPair(t,n,r={}){let s=this.createNode(t,null,r),i=this.createNode(n,null,r);return new B(s,i)}delete(t){return Ie(this.contents)?this.contents.delete(t):!1}deleteIn(t){return Je(
t)?this.contents==null?!1:(this.contents=null,!0):Ie(this.contents)?this.contents.deleteIn(t):!1}get(t,n){return I(this.contents)?this.contents.get(t,n):void 0}getIn(t,n){return Je(t)?!n&&O(this.contents)?
this.contents.value:this.contents:I(this.contents)?this.contents.getIn(t,n):void 0}has(t){return I(this.contents)?this.contents.has(t):!1}hasIn(t){return Je(t)?this.contents!==void 0:I(this.contents)?
this.contents.hasIn(t):!1}set(t,n){this.contents==null?this.contents=ft(this.schema,[t],n):Ie(this.contents)&&this.contents.set(t,n)}setIn(t,n){Je(t)?this.contents=n:this.contents==null?this.contents=
ft(this.schema,Array.from(t),n):Ie(this.contents)&&this.contents.setIn(t,n)}setSchema(t,n={}){typeof t=="number"&&(t=String(t));let r;switch(t){case"1.1":this.directives?this.directives.yaml.version="\
1.1":this.directives=new Ce({version:"1.1"}),r={resolveKnownTags:!1,schema:"yaml-1.1"};break;case"1.2":case"next":this.directives?this.directives.yaml.version=t:this.directives=new Ce({version:t}),r={
resolveKnownTags:!0,schema:"core"};break;case null:this.directives&&delete this.directives,r=null;break;default:{let s=JSON.stringify(t);throw new Error(`Expected '1.1', '1.2' or null as first argumen\
t, but found: ${s}`)}}if(n.schema instanceof Object)this.schema=n.schema;else if(r)this.schema=new is(Object.assign(r,n));else throw new Error("With a null YAML version, the { schema: Schema } option \
is required")}toJS({json:t,jsonArg:n,mapAsMap:r,maxAliasCount:s,onAnchor:i,reviver:o}={}){let a={anchors:new Map,doc:this,keep:!t,mapAsMap:r===!0,mapKeyWarned:!1,maxAliasCount:typeof s=="number"?s:100},
l=W(this.contents,n??"",a);if(typeof i=="function")for(let{count:c,res:f}of a.anchors.values())i(f,c);return typeof o=="function"?Ne(o,{"":l},"",l):l}toJSON(t,n){return this.toJS({json:!0,jsonArg:t,mapAsMap:!1,
onAnchor:n})}toString(t={}){if(this.errors.length>0)throw new Error("Document with errors cannot be stringified");if("indent"in t&&(!Number.isInteger(t.indent)||Number(t.indent)<=0)){let n=JSON.stringify(
t.indent);throw new Error(`"indent" option must be a positive integer, not ${n}`)}return ta(this,t)}};function Ie(e){if(I(e))return!0;throw new Error("Expected a YAML collection as document contents")}
var kn=class extends Error{constructor(e,t,n,r){super(),this.name=e,this.code=n,this.message=r,this.pos=t}},de=class extends kn{constructor(e,t,n){super("YAMLParseError",e,t,n)}},os=class extends kn{constructor(e,t,n){
super("YAMLWarning",e,t,n)}},Tt=(e,t)=>n=>{if(n.pos[0]===-1)return;n.linePos=n.pos.map(a=>t.linePos(a));let{line:r,col:s}=n.linePos[0];n.message+=` at line ${r}, column ${s}`;let i=s-1,o=e.substring(t.
lineStarts[r-1],t.lineStarts[r]).replace(/[\n\r]+$/,"");if(i>=60&&o.length>80){let a=Math.min(i-39,o.length-79);o="\u2026"+o.substring(a),i-=a-1}if(o.length>80&&(o=o.substring(0,79)+"\u2026"),r>1&&/^ *$/.
test(o.substring(0,i))){let a=e.substring(t.lineStarts[r-2],t.lineStarts[r-1]);a.length>80&&(a=a.substring(0,79)+`\u2026
`),o=a+o}if(/[^ ]/.test(o)){let a=1,l=n.linePos[1];l?.line===r&&l.col>s&&(a=Math.max(1,Math.min(l.col-s,80-i)));let c=" ".repeat(i)+"^".repeat(a);n.message+=`:

${o}
${c}
`}};function Le(e,{flow:t,indicator:n,next:r,offset:s,onError:i,parentIndent:o,startOnNewline:a}){let l=!1,c=a,f=a,u="",p="",d=!1,g=!1,h=null,m=null,y=null,w=null,k=null,v=null,C=null;for(let b of e)switch(g&&
(b.type!=="space"&&b.type!=="newline"&&b.type!=="comma"&&i(b.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space"),g=!1),h&&(c&&b.type!=="comment"&&b.type!=="n\
ewline"&&i(h,"TAB_AS_INDENT","Tabs are not allowed as indentation"),h=null),b.type){case"space":!t&&(n!=="doc-start"||r?.type!=="flow-collection")&&b.source.includes("	")&&(h=b),f=!0;break;case"commen\
t":{f||i(b,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");let $=b.source.substring(1)||" ";u?u+=p+$:u=$,p="",c=!1;break}case"newline":c?u?u+=b.source:(!v||n!==
"seq-item-ind")&&(l=!0):p+=b.source,c=!0,d=!0,(m||y)&&(w=b),f=!0;break;case"anchor":m&&i(b,"MULTIPLE_ANCHORS","A node can have at most one anchor"),b.source.endsWith(":")&&i(b.offset+b.source.length-1,
"BAD_ALIAS","Anchor ending in : is ambiguous",!0),m=b,C??(C=b.offset),c=!1,f=!1,g=!0;break;case"tag":{y&&i(b,"MULTIPLE_TAGS","A node can have at most one tag"),y=b,C??(C=b.offset),c=!1,f=!1,g=!0;break}case n:
(m||y)&&i(b,"BAD_PROP_ORDER",`Anchors and tags must be after the ${b.source} indicator`),v&&i(b,"UNEXPECTED_TOKEN",`Unexpected ${b.source} in ${t??"collection"}`),v=b,c=n==="seq-item-ind"||n==="explic\
it-key-ind",f=!1;break;case"comma":if(t){k&&i(b,"UNEXPECTED_TOKEN",`Unexpected , in ${t}`),k=b,c=!1,f=!1;break}default:i(b,"UNEXPECTED_TOKEN",`Unexpected ${b.type} token`),c=!1,f=!1}let S=e[e.length-1],
x=S?S.offset+S.source.length:s;return g&&r&&r.type!=="space"&&r.type!=="newline"&&r.type!=="comma"&&(r.type!=="scalar"||r.source!=="")&&i(r.offset,"MISSING_CHAR","Tags and anchors must be separated fr\
om the next token by white space"),h&&(c&&h.indent<=o||r?.type==="block-map"||r?.type==="block-seq")&&i(h,"TAB_AS_INDENT","Tabs are not allowed as indentation"),{comma:k,found:v,spaceBefore:l,comment:u,
hasNewline:d,anchor:m,tag:y,newlineAfterProp:w,end:x,start:C??x}}function Xe(e){if(!e)return null;switch(e.type){case"alias":case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":if(e.source.
includes(`
`))return!0;if(e.end){for(let t of e.end)if(t.type==="newline")return!0}return!1;case"flow-collection":for(let t of e.items){for(let n of t.start)if(n.type==="newline")return!0;if(t.sep){for(let n of t.
sep)if(n.type==="newline")return!0}if(Xe(t.key)||Xe(t.value))return!0}return!1;default:return!0}}function vn(e,t,n){if(t?.type==="flow-collection"){let r=t.end[0];r.indent===e&&(r.source==="]"||r.source===
"}")&&Xe(t)&&n(r,"BAD_INDENT","Flow end indicator should be more indented than parent",!0)}}function as(e,t,n){let{uniqueKeys:r}=e.options;if(r===!1)return!1;let s=typeof r=="function"?r:(i,o)=>i===o||
O(i)&&O(o)&&i.value===o.value;return t.some(i=>s(i.key,n))}var ls="All mapping items must start at the same column";function na({composeNode:e,composeEmptyNode:t},n,r,s,i){let o=i?.nodeClass??P,a=new o(
n.schema);n.atRoot&&(n.atRoot=!1);let l=r.offset,c=null;for(let f of r.items){let{start:u,key:p,sep:d,value:g}=f,h=Le(u,{indicator:"explicit-key-ind",next:p??d?.[0],offset:l,onError:s,parentIndent:r.indent,
startOnNewline:!0}),m=!h.found;if(m){if(p&&(p.type==="block-seq"?s(l,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key"):"indent"in p&&p.indent!==r.indent&&s(l,"BAD_INDE\
NT",ls)),!h.anchor&&!h.tag&&!d){c=h.end,h.comment&&(a.comment?a.comment+=`
`+h.comment:a.comment=h.comment);continue}(h.newlineAfterProp||Xe(p))&&s(p??u[u.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}else h.found?.indent!==r.indent&&s(l,"BA\
D_INDENT",ls);n.atKey=!0;let y=h.end,w=p?e(n,p,h,s):t(n,y,u,null,h,s);n.schema.compat&&vn(r.indent,p,s),n.atKey=!1,as(n,a.items,w)&&s(y,"DUPLICATE_KEY","Map keys must be unique");let k=Le(d??[],{indicator:"\
map-value-ind",next:g,offset:w.range[2],onError:s,parentIndent:r.indent,startOnNewline:!p||p.type==="block-scalar"});if(l=k.end,k.found){m&&(g?.type==="block-map"&&!k.hasNewline&&s(l,"BLOCK_AS_IMPLICI\
T_KEY","Nested mappings are not allowed in compact mappings"),n.options.strict&&h.start<k.found.offset-1024&&s(w.range,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start\
 of an implicit block mapping key"));let v=g?e(n,g,k,s):t(n,l,d,null,k,s);n.schema.compat&&vn(r.indent,g,s),l=v.range[2];let C=new B(w,v);n.options.keepSourceTokens&&(C.srcToken=f),a.items.push(C)}else{
m&&s(w.range,"MISSING_CHAR","Implicit map keys need to be followed by map values"),k.comment&&(w.comment?w.comment+=`
`+k.comment:w.comment=k.comment);let v=new B(w);n.options.keepSourceTokens&&(v.srcToken=f),a.items.push(v)}}return c&&c<l&&s(c,"IMPOSSIBLE","Map comment with trailing content"),a.range=[r.offset,l,c??
l],a}function ra({composeNode:e,composeEmptyNode:t},n,r,s,i){let o=i?.nodeClass??ie,a=new o(n.schema);n.atRoot&&(n.atRoot=!1),n.atKey&&(n.atKey=!1);let l=r.offset,c=null;for(let{start:f,value:u}of r.items){
let p=Le(f,{indicator:"seq-item-ind",next:u,offset:l,onError:s,parentIndent:r.indent,startOnNewline:!0});if(!p.found)if(p.anchor||p.tag||u)u?.type==="block-seq"?s(p.end,"BAD_INDENT","All sequence item\
s must start at the same column"):s(l,"MISSING_CHAR","Sequence item without - indicator");else{c=p.end,p.comment&&(a.comment=p.comment);continue}let d=u?e(n,u,p,s):t(n,p.end,f,null,p,s);n.schema.compat&&
vn(r.indent,u,s),l=d.range[2],a.items.push(d)}return a.range=[r.offset,l,c??l],a}function ze(e,t,n,r){let s="";if(e){let i=!1,o="";for(let a of e){let{source:l,type:c}=a;switch(c){case"space":i=!0;break;case"\
comment":{n&&!i&&r(a,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");let f=l.substring(1)||" ";s?s+=o+f:s=f,o="";break}case"newline":s&&(o+=l),i=!0;break;default:
r(a,"UNEXPECTED_TOKEN",`Unexpected ${c} at node end`)}t+=l.length}}return{comment:s,offset:t}}var En="Block collections are not allowed within flow collections",Sn=e=>e&&(e.type==="block-map"||e.type===
"block-seq");function sa({composeNode:e,composeEmptyNode:t},n,r,s,i){let o=r.start.source==="{",a=o?"flow map":"flow sequence",l=i?.nodeClass??(o?P:ie),c=new l(n.schema);c.flow=!0;let f=n.atRoot;f&&(n.
atRoot=!1),n.atKey&&(n.atKey=!1);let u=r.offset+r.start.source.length;for(let m=0;m<r.items.length;++m){let y=r.items[m],{start:w,key:k,sep:v,value:C}=y,S=Le(w,{flow:a,indicator:"explicit-key-ind",next:k??
v?.[0],offset:u,onError:s,parentIndent:r.indent,startOnNewline:!1});if(!S.found){if(!S.anchor&&!S.tag&&!v&&!C){m===0&&S.comma?s(S.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${a}`):m<r.items.length-1&&s(
S.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${a}`),S.comment&&(c.comment?c.comment+=`
`+S.comment:c.comment=S.comment),u=S.end;continue}!o&&n.options.strict&&Xe(k)&&s(k,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}if(m===0)S.comma&&s(S.comma,
"UNEXPECTED_TOKEN",`Unexpected , in ${a}`);else if(S.comma||s(S.start,"MISSING_CHAR",`Missing , between ${a} items`),S.comment){let x="";e:for(let b of w)switch(b.type){case"comma":case"space":break;case"\
comment":x=b.source.substring(1);break e;default:break e}if(x){let b=c.items[c.items.length-1];A(b)&&(b=b.value??b.key),b.comment?b.comment+=`
`+x:b.comment=x,S.comment=S.comment.substring(x.length+1)}}if(!o&&!v&&!S.found){let x=C?e(n,C,S,s):t(n,S.end,v,null,S,s);c.items.push(x),u=x.range[2],Sn(C)&&s(x.range,"BLOCK_IN_FLOW",En)}else{n.atKey=
!0;let x=S.end,b=k?e(n,k,S,s):t(n,x,w,null,S,s);Sn(k)&&s(b.range,"BLOCK_IN_FLOW",En),n.atKey=!1;let $=Le(v??[],{flow:a,indicator:"map-value-ind",next:C,offset:b.range[2],onError:s,parentIndent:r.indent,
startOnNewline:!1});if($.found){if(!o&&!S.found&&n.options.strict){if(v)for(let q of v){if(q===$.found)break;if(q.type==="newline"){s(q,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs n\
eed to be on a single line");break}}S.start<$.found.offset-1024&&s($.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else C&&
("source"in C&&C.source?.[0]===":"?s(C,"MISSING_CHAR",`Missing space after : in ${a}`):s($.start,"MISSING_CHAR",`Missing , or : between ${a} items`));let ae=C?e(n,C,$,s):$.found?t(n,$.end,v,null,$,s):
null;ae?Sn(C)&&s(ae.range,"BLOCK_IN_FLOW",En):$.comment&&(b.comment?b.comment+=`
`+$.comment:b.comment=$.comment);let qe=new B(b,ae);if(n.options.keepSourceTokens&&(qe.srcToken=y),o){let q=c;as(n,q.items,b)&&s(x,"DUPLICATE_KEY","Map keys must be unique"),q.items.push(qe)}else{let q=new P(
n.schema);q.flow=!0,q.items.push(qe);let Ms=(ae??b).range;q.range=[b.range[0],Ms[1],Ms[2]],c.items.push(q)}u=ae?ae.range[2]:$.end}}let p=o?"}":"]",[d,...g]=r.end,h=u;if(d?.source===p)h=d.offset+d.source.
length;else{let m=a[0].toUpperCase()+a.substring(1),y=f?`${m} must end with a ${p}`:`${m} in block collection must be sufficiently indented and end with a ${p}`;s(u,f?"MISSING_CHAR":"BAD_INDENT",y),d&&
d.source.length!==1&&g.unshift(d)}if(g.length>0){let m=ze(g,h,n.options.strict,s);m.comment&&(c.comment?c.comment+=`
`+m.comment:c.comment=m.comment),c.range=[r.offset,h,m.offset]}else c.range=[r.offset,h,h];return c}function Cn(e,t,n,r,s,i){let o=n.type==="block-map"?na(e,t,n,r,i):n.type==="block-seq"?ra(e,t,n,r,i):
sa(e,t,n,r,i),a=o.constructor;return s==="!"||s===a.tagName?(o.tag=a.tagName,o):(s&&(o.tag=s),o)}function ia(e,t,n,r,s){let i=r.tag,o=i?t.directives.tagName(i.source,p=>s(i,"TAG_RESOLVE_FAILED",p)):null;
if(n.type==="block-seq"){let{anchor:p,newlineAfterProp:d}=r,g=p&&i?p.offset>i.offset?p:i:p??i;g&&(!d||d.offset<g.offset)&&s(g,"MISSING_CHAR","Missing newline after block sequence props")}let a=n.type===
"block-map"?"map":n.type==="block-seq"?"seq":n.start.source==="{"?"map":"seq";if(!i||!o||o==="!"||o===P.tagName&&a==="map"||o===ie.tagName&&a==="seq")return Cn(e,t,n,s,o);let l=t.schema.tags.find(p=>p.
tag===o&&p.collection===a);if(!l){let p=t.schema.knownTags[o];if(p?.collection===a)t.schema.tags.push(Object.assign({},p,{default:!1})),l=p;else return p?s(i,"BAD_COLLECTION_TYPE",`${p.tag} used for ${a}\
 collection, but expects ${p.collection??"scalar"}`,!0):s(i,"TAG_RESOLVE_FAILED",`Unresolved tag: ${o}`,!0),Cn(e,t,n,s,o)}let c=Cn(e,t,n,s,o,l),f=l.resolve?.(c,p=>s(i,"TAG_RESOLVE_FAILED",p),t.options)??
c,u=L(f)?f:new E(f);return u.range=c.range,u.tag=o,l?.format&&(u.format=l.format),u}function cs(e,t,n){let r=t.offset,s=oa(t,e.options.strict,n);if(!s)return{value:"",type:null,comment:"",range:[r,r,r]};
let i=s.mode===">"?E.BLOCK_FOLDED:E.BLOCK_LITERAL,o=t.source?aa(t.source):[],a=o.length;for(let h=o.length-1;h>=0;--h){let m=o[h][1];if(m===""||m==="\r")a=h;else break}if(a===0){let h=s.chomp==="+"&&o.
length>0?`
`.repeat(Math.max(1,o.length-1)):"",m=r+s.length;return t.source&&(m+=t.source.length),{value:h,type:i,comment:s.comment,range:[r,m,m]}}let l=t.indent+s.indent,c=t.offset+s.length,f=0;for(let h=0;h<a;++h){
let[m,y]=o[h];if(y===""||y==="\r")s.indent===0&&m.length>l&&(l=m.length);else{m.length<l&&n(c+m.length,"MISSING_CHAR","Block scalars with more-indented leading empty lines must use an explicit indenta\
tion indicator"),s.indent===0&&(l=m.length),f=h,l===0&&!e.atRoot&&n(c,"BAD_INDENT","Block scalar values in collections must be indented");break}c+=m.length+y.length+1}for(let h=o.length-1;h>=a;--h)o[h][0].
length>l&&(a=h+1);let u="",p="",d=!1;for(let h=0;h<f;++h)u+=o[h][0].slice(l)+`
`;for(let h=f;h<a;++h){let[m,y]=o[h];c+=m.length+y.length+1;let w=y[y.length-1]==="\r";if(w&&(y=y.slice(0,-1)),y&&m.length<l){let k=`Block scalar lines must not be less indented than their ${s.indent?
"explicit indentation indicator":"first line"}`;n(c-y.length-(w?2:1),"BAD_INDENT",k),m=""}i===E.BLOCK_LITERAL?(u+=p+m.slice(l)+y,p=`
`):m.length>l||y[0]==="	"?(p===" "?p=`
`:!d&&p===`
`&&(p=`

`),u+=p+m.slice(l)+y,p=`
`,d=!0):y===""?p===`
`?u+=`
`:p=`
`:(u+=p+y,p=" ",d=!1)}switch(s.chomp){case"-":break;case"+":for(let h=a;h<o.length;++h)u+=`
`+o[h][0].slice(l);u[u.length-1]!==`
`&&(u+=`
`);break;default:u+=`
`}let g=r+s.length+t.source.length;return{value:u,type:i,comment:s.comment,range:[r,g,g]}}function oa({offset:e,props:t},n,r){if(t[0].type!=="block-scalar-header")return r(t[0],"IMPOSSIBLE","Block sca\
lar header not found"),null;let{source:s}=t[0],i=s[0],o=0,a="",l=-1;for(let p=1;p<s.length;++p){let d=s[p];if(!a&&(d==="-"||d==="+"))a=d;else{let g=Number(d);!o&&g?o=g:l===-1&&(l=e+p)}}l!==-1&&r(l,"UN\
EXPECTED_TOKEN",`Block scalar header includes extra characters: ${s}`);let c=!1,f="",u=s.length;for(let p=1;p<t.length;++p){let d=t[p];switch(d.type){case"space":c=!0;case"newline":u+=d.source.length;
break;case"comment":n&&!c&&r(d,"MISSING_CHAR","Comments must be separated from other tokens by white space characters"),u+=d.source.length,f=d.source.substring(1);break;case"error":r(d,"UNEXPECTED_TOK\
EN",d.message),u+=d.source.length;break;default:{let g=`Unexpected token in block scalar header: ${d.type}`;r(d,"UNEXPECTED_TOKEN",g);let h=d.source;h&&typeof h=="string"&&(u+=h.length)}}}return{mode:i,
indent:o,chomp:a,comment:f,length:u}}function aa(e){let t=e.split(/\n( *)/),n=t[0],r=n.match(/^( *)/),s=[r?.[1]?[r[1],n.slice(r[1].length)]:["",n]];for(let i=1;i<t.length;i+=2)s.push([t[i],t[i+1]]);return s}
function us(e,t,n){let{offset:r,type:s,source:i,end:o}=e,a,l,c=(p,d,g)=>n(r+p,d,g);switch(s){case"scalar":a=E.PLAIN,l=la(i,c);break;case"single-quoted-scalar":a=E.QUOTE_SINGLE,l=ca(i,c);break;case"dou\
ble-quoted-scalar":a=E.QUOTE_DOUBLE,l=ua(i,c);break;default:return n(e,"UNEXPECTED_TOKEN",`Expected a flow scalar value, but found: ${s}`),{value:"",type:null,comment:"",range:[r,r+i.length,r+i.length]}}
let f=r+i.length,u=ze(o,f,t,n);return{value:l,type:a,comment:u.comment,range:[r,f,u.offset]}}function la(e,t){let n="";switch(e[0]){case"	":n="a tab character";break;case",":n="flow indicator characte\
r ,";break;case"%":n="directive indicator character %";break;case"|":case">":{n=`block scalar indicator ${e[0]}`;break}case"@":case"`":{n=`reserved character ${e[0]}`;break}}return n&&t(0,"BAD_SCALAR_\
START",`Plain value cannot start with ${n}`),fs(e)}function ca(e,t){return(e[e.length-1]!=="'"||e.length===1)&&t(e.length,"MISSING_CHAR","Missing closing 'quote"),fs(e.slice(1,-1)).replace(/''/g,"'")}
function fs(e){let t=/(.*?)\r?\n/sy,n=t.exec(e);if(!n)return e;let r,s;try{r=new RegExp("(?<![ 	])[ 	]+$"),s=new RegExp("^[ 	]+|(?<![ 	])[ 	]+$","g")}catch{r=/[ \t]+$/,s=/^[ \t]+|[ \t]+$/g}let i=n[1].
replace(r,""),o=" ",a=t.lastIndex;for(;n=t.exec(e);){let c=n[1].replace(s,"");c===""?o===`
`?i+=o:o=`
`:(i+=o+c,o=" "),a=t.lastIndex}let l=/[ \t]*(.*)/sy;return l.lastIndex=a,n=l.exec(e),i+o+(n?.[1]??"")}function ua(e,t){let n="";for(let r=1;r<e.length-1;++r){let s=e[r];if(!(s==="\r"&&e[r+1]===`
`))if(s===`
`){let{fold:i,offset:o}=fa(e,r);n+=i,r=o}else if(s==="\\"){let i=e[++r],o=pa[i];if(o)n+=o;else if(i===`
`)for(i=e[r+1];i===" "||i==="	";)i=e[++r+1];else if(i==="\r"&&e[r+1]===`
`)for(i=e[++r+1];i===" "||i==="	";)i=e[++r+1];else if(i==="x"||i==="u"||i==="U"){let a=i==="x"?2:i==="u"?4:8;n+=ha(e,r+1,a,t),r+=a}else{let a=e.substr(r-1,2);t(r-1,"BAD_DQ_ESCAPE",`Invalid escape sequ\
ence ${a}`),n+=a}}else if(s===" "||s==="	"){let i=r,o=e[r+1];for(;o===" "||o==="	";)o=e[++r+1];o!==`
`&&!(o==="\r"&&e[r+2]===`
`)&&(n+=r>i?e.slice(i,r+1):s)}else n+=s}return(e[e.length-1]!=='"'||e.length===1)&&t(e.length,"MISSING_CHAR",'Missing closing "quote'),n}function fa(e,t){let n="",r=e[t+1];for(;(r===" "||r==="	"||r===
`
`||r==="\r")&&!(r==="\r"&&e[t+2]!==`
`);)r===`
`&&(n+=`
`),t+=1,r=e[t+1];return n||(n=" "),{fold:n,offset:t}}var pa={0:"\0",a:"\x07",b:"\b",e:"\x1B",f:"\f",n:`
`,r:"\r",t:"	",v:"\v",N:"\x85",_:"\xA0",L:"\u2028",P:"\u2029"," ":" ",'"':'"',"/":"/","\\":"\\","	":"	"};function ha(e,t,n,r){let s=e.substr(t,n),i=s.length===n&&/^[0-9a-fA-F]+$/.test(s)?parseInt(s,16):
NaN;try{return String.fromCodePoint(i)}catch{let o=e.substr(t-2,n+2);return r(t-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${o}`),o}}function ps(e,t,n,r){let{value:s,type:i,comment:o,range:a}=t.type===
"block-scalar"?cs(e,t,r):us(t,e.options.strict,r),l=n?e.directives.tagName(n.source,u=>r(n,"TAG_RESOLVE_FAILED",u)):null,c;e.options.stringKeys&&e.atKey?c=e.schema[Q]:l?c=da(e.schema,s,l,n,r):t.type===
"scalar"?c=ma(e,s,t,r):c=e.schema[Q];let f;try{let u=c.resolve(s,p=>r(n??t,"TAG_RESOLVE_FAILED",p),e.options);f=O(u)?u:new E(u)}catch(u){let p=u instanceof Error?u.message:String(u);r(n??t,"TAG_RESOLV\
E_FAILED",p),f=new E(s)}return f.range=a,f.source=s,i&&(f.type=i),l&&(f.tag=l),c.format&&(f.format=c.format),o&&(f.comment=o),f}function da(e,t,n,r,s){if(n==="!")return e[Q];let i=[];for(let a of e.tags)
if(!a.collection&&a.tag===n)if(a.default&&a.test)i.push(a);else return a;for(let a of i)if(a.test?.test(t))return a;let o=e.knownTags[n];return o&&!o.collection?(e.tags.push(Object.assign({},o,{default:!1,
test:void 0})),o):(s(r,"TAG_RESOLVE_FAILED",`Unresolved tag: ${n}`,n!=="tag:yaml.org,2002:str"),e[Q])}function ma({atKey:e,directives:t,schema:n},r,s,i){let o=n.tags.find(a=>(a.default===!0||e&&a.default===
"key")&&a.test?.test(r))||n[Q];if(n.compat){let a=n.compat.find(l=>l.default&&l.test?.test(r))??n[Q];if(o.tag!==a.tag){let l=t.tagString(o.tag),c=t.tagString(a.tag),f=`Value may be parsed as either ${l}\
 or ${c}`;i(s,"TAG_RESOLVE_FAILED",f,!0)}}return o}function ga(e,t,n){if(t){n??(n=t.length);for(let r=n-1;r>=0;--r){let s=t[r];switch(s.type){case"space":case"comment":case"newline":e-=s.source.length;
continue}for(s=t[++r];s?.type==="space";)e+=s.source.length,s=t[++r];break}}return e}var ya={composeNode:hs,composeEmptyNode:Nn};function hs(e,t,n,r){let s=e.atKey,{spaceBefore:i,comment:o,anchor:a,tag:l}=n,
c,f=!0;switch(t.type){case"alias":c=ba(e,t,r),(a||l)&&r(t,"ALIAS_PROPS","An alias node must not specify any properties");break;case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"b\
lock-scalar":c=ps(e,t,l,r),a&&(c.anchor=a.source.substring(1));break;case"block-map":case"block-seq":case"flow-collection":try{c=ia(ya,e,t,n,r),a&&(c.anchor=a.source.substring(1))}catch(u){let p=u instanceof
Error?u.message:String(u);r(t,"RESOURCE_EXHAUSTION",p)}break;default:{let u=t.type==="error"?t.message:`Unsupported token (type: ${t.type})`;r(t,"UNEXPECTED_TOKEN",u),f=!1}}return c??(c=Nn(e,t.offset,
void 0,null,n,r)),a&&c.anchor===""&&r(a,"BAD_ALIAS","Anchor cannot be an empty string"),s&&e.options.stringKeys&&(!O(c)||typeof c.value!="string"||c.tag&&c.tag!=="tag:yaml.org,2002:str")&&r(l??t,"NON_\
STRING_KEY","With stringKeys, all keys must be strings"),i&&(c.spaceBefore=!0),o&&(t.type==="scalar"&&t.source===""?c.comment=o:c.commentBefore=o),e.options.keepSourceTokens&&f&&(c.srcToken=t),c}function Nn(e,t,n,r,{
spaceBefore:s,comment:i,anchor:o,tag:a,end:l},c){let f={type:"scalar",offset:ga(t,n,r),indent:-1,source:""},u=ps(e,f,a,c);return o&&(u.anchor=o.source.substring(1),u.anchor===""&&c(o,"BAD_ALIAS","Anch\
or cannot be an empty string")),s&&(u.spaceBefore=!0),i&&(u.comment=i,u.range[2]=l),u}function ba({options:e},{offset:t,source:n,end:r},s){let i=new ct(n.substring(1));i.source===""&&s(t,"BAD_ALIAS","\
Alias cannot be an empty string"),i.source.endsWith(":")&&s(t+n.length-1,"BAD_ALIAS","Alias ending in : is ambiguous",!0);let o=t+n.length,a=ze(r,o,e.strict,s);return i.range=[t,o,a.offset],a.comment&&
(i.comment=a.comment),i}function wa(e,t,{offset:n,start:r,value:s,end:i},o){let a=Object.assign({_directives:t},e),l=new xt(void 0,a),c={atKey:!1,atRoot:!0,directives:l.directives,options:l.options,schema:l.
schema},f=Le(r,{indicator:"doc-start",next:s??i?.[0],offset:n,onError:o,parentIndent:0,startOnNewline:!0});f.found&&(l.directives.docStart=!0,s&&(s.type==="block-map"||s.type==="block-seq")&&!f.hasNewline&&
o(f.end,"MISSING_CHAR","Block collection cannot start on same line with directives-end marker")),l.contents=s?hs(c,s,f,o):Nn(c,f.end,r,null,f,o);let u=l.contents.range[2],p=ze(i,u,!1,o);return p.comment&&
(l.comment=p.comment),l.range=[n,u,p.offset],l}function Ze(e){if(typeof e=="number")return[e,e+1];if(Array.isArray(e))return e.length===2?e:[e[0],e[1]];let{offset:t,source:n}=e;return[t,t+(typeof n=="\
string"?n.length:1)]}function ds(e){let t="",n=!1,r=!1;for(let s=0;s<e.length;++s){let i=e[s];switch(i[0]){case"#":t+=(t===""?"":r?`

`:`
`)+(i.substring(1)||" "),n=!0,r=!1;break;case"%":e[s+1]?.[0]!=="#"&&(s+=1),n=!1;break;default:n||(r=!0),n=!1}}return{comment:t,afterEmptyLine:r}}var It=class{constructor(e={}){this.doc=null,this.atDirectives=
!1,this.prelude=[],this.errors=[],this.warnings=[],this.onError=(t,n,r,s)=>{let i=Ze(t);s?this.warnings.push(new os(i,n,r)):this.errors.push(new de(i,n,r))},this.directives=new Ce({version:e.version||
"1.2"}),this.options=e}decorate(e,t){let{comment:n,afterEmptyLine:r}=ds(this.prelude);if(n){let s=e.contents;if(t)e.comment=e.comment?`${e.comment}
${n}`:n;else if(r||e.directives.docStart||!s)e.commentBefore=n;else if(I(s)&&!s.flow&&s.items.length>0){let i=s.items[0];A(i)&&(i=i.key);let o=i.commentBefore;i.commentBefore=o?`${n}
${o}`:n}else{let i=s.commentBefore;s.commentBefore=i?`${n}
${i}`:n}}if(t){for(let s=0;s<this.errors.length;++s)e.errors.push(this.errors[s]);for(let s=0;s<this.warnings.length;++s)e.warnings.push(this.warnings[s])}else e.errors=this.errors,e.warnings=this.warnings;
this.prelude=[],this.errors=[],this.warnings=[]}streamInfo(){return{comment:ds(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}*compose(e,t=!1,n=-1){for(let r of e)
yield*this.next(r);yield*this.end(t,n)}*next(e){switch(e.type){case"directive":this.directives.add(e.source,(t,n,r)=>{let s=Ze(e);s[0]+=t,this.onError(s,"BAD_DIRECTIVE",n,r)}),this.prelude.push(e.source),
this.atDirectives=!0;break;case"document":{let t=wa(this.options,this.directives,e,this.onError);this.atDirectives&&!t.directives.docStart&&this.onError(e,"MISSING_CHAR","Missing directives-end/doc-st\
art indicator line"),this.decorate(t,!1),this.doc&&(yield this.doc),this.doc=t,this.atDirectives=!1;break}case"byte-order-mark":case"space":break;case"comment":case"newline":this.prelude.push(e.source);
break;case"error":{let t=e.source?`${e.message}: ${JSON.stringify(e.source)}`:e.message,n=new de(Ze(e),"UNEXPECTED_TOKEN",t);this.atDirectives||!this.doc?this.errors.push(n):this.doc.errors.push(n);break}case"\
doc-end":{if(!this.doc){let n="Unexpected doc-end without preceding document";this.errors.push(new de(Ze(e),"UNEXPECTED_TOKEN",n));break}this.doc.directives.docEnd=!0;let t=ze(e.end,e.offset+e.source.
length,this.doc.options.strict,this.onError);if(this.decorate(this.doc,!0),t.comment){let n=this.doc.comment;this.doc.comment=n?`${n}
${t.comment}`:t.comment}this.doc.range[2]=t.offset;break}default:this.errors.push(new de(Ze(e),"UNEXPECTED_TOKEN",`Unsupported token ${e.type}`))}}*end(e=!1,t=-1){if(this.doc)this.decorate(this.doc,!0),
yield this.doc,this.doc=null;else if(e){let n=Object.assign({_directives:this.directives},this.options),r=new xt(void 0,n);this.atDirectives&&this.onError(t,"MISSING_CHAR","Missing directives-end indi\
cator line"),r.range=[0,t,t],this.decorate(r,!1),yield r}}},ms={};tt(ms,{BOM:()=>qt,DOCUMENT:()=>_t,FLOW_END:()=>Mt,SCALAR:()=>et,createScalarToken:()=>va,isCollection:()=>Oa,isScalar:()=>Aa,prettyToken:()=>xa,
resolveAsScalar:()=>ka,setScalarValue:()=>Ea,stringify:()=>Ca,tokenType:()=>ws,visit:()=>me});function ka(e,t=!0,n){if(e){let r=(s,i,o)=>{let a=typeof s=="number"?s:Array.isArray(s)?s[0]:s.offset;if(n)
n(a,i,o);else throw new de([a,a+1],i,o)};switch(e.type){case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return us(e,t,r);case"block-scalar":return cs({options:{strict:t}},e,r)}}return null}
function va(e,t){let{implicitKey:n=!1,indent:r,inFlow:s=!1,offset:i=-1,type:o="PLAIN"}=t,a=He({type:o,value:e},{implicitKey:n,indent:r>0?" ".repeat(r):"",inFlow:s,options:{blockQuote:!0,lineWidth:-1}}),
l=t.end??[{type:"newline",offset:-1,indent:r,source:`
`}];switch(a[0]){case"|":case">":{let c=a.indexOf(`
`),f=a.substring(0,c),u=a.substring(c+1)+`
`,p=[{type:"block-scalar-header",offset:i,indent:r,source:f}];return gs(p,l)||p.push({type:"newline",offset:-1,indent:r,source:`
`}),{type:"block-scalar",offset:i,indent:r,props:p,source:u}}case'"':return{type:"double-quoted-scalar",offset:i,indent:r,source:a,end:l};case"'":return{type:"single-quoted-scalar",offset:i,indent:r,source:a,
end:l};default:return{type:"scalar",offset:i,indent:r,source:a,end:l}}}function Ea(e,t,n={}){let{afterKey:r=!1,implicitKey:s=!1,inFlow:i=!1,type:o}=n,a="indent"in e?e.indent:null;if(r&&typeof a=="numb\
er"&&(a+=2),!o)switch(e.type){case"single-quoted-scalar":o="QUOTE_SINGLE";break;case"double-quoted-scalar":o="QUOTE_DOUBLE";break;case"block-scalar":{let c=e.props[0];if(c.type!=="block-scalar-header")
throw new Error("Invalid block scalar header");o=c.source[0]===">"?"BLOCK_FOLDED":"BLOCK_LITERAL";break}default:o="PLAIN"}let l=He({type:o,value:t},{implicitKey:s||a===null,indent:a!==null&&a>0?" ".repeat(
a):"",inFlow:i,options:{blockQuote:!0,lineWidth:-1}});switch(l[0]){case"|":case">":Sa(e,l);break;case'"':On(e,l,"double-quoted-scalar");break;case"'":On(e,l,"single-quoted-scalar");break;default:On(e,
l,"scalar")}}function Sa(e,t){let n=t.indexOf(`
`),r=t.substring(0,n),s=t.substring(n+1)+`
`;if(e.type==="block-scalar"){let i=e.props[0];if(i.type!=="block-scalar-header")throw new Error("Invalid block scalar header");i.source=r,e.source=s}else{let{offset:i}=e,o="indent"in e?e.indent:-1,a=[
{type:"block-scalar-header",offset:i,indent:o,source:r}];gs(a,"end"in e?e.end:void 0)||a.push({type:"newline",offset:-1,indent:o,source:`
`});for(let l of Object.keys(e))l!=="type"&&l!=="offset"&&delete e[l];Object.assign(e,{type:"block-scalar",indent:o,props:a,source:s})}}function gs(e,t){if(t)for(let n of t)switch(n.type){case"space":case"\
comment":e.push(n);break;case"newline":return e.push(n),!0}return!1}function On(e,t,n){switch(e.type){case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":e.type=n,e.source=t;break;case"\
block-scalar":{let r=e.props.slice(1),s=t.length;e.props[0].type==="block-scalar-header"&&(s-=e.props[0].source.length);for(let i of r)i.offset+=s;delete e.props,Object.assign(e,{type:n,source:t,end:r});
break}case"block-map":case"block-seq":{let r={type:"newline",offset:e.offset+t.length,indent:e.indent,source:`
`};delete e.items,Object.assign(e,{type:n,source:t,end:[r]});break}default:{let r="indent"in e?e.indent:-1,s="end"in e&&Array.isArray(e.end)?e.end.filter(i=>i.type==="space"||i.type==="comment"||i.type===
"newline"):[];for(let i of Object.keys(e))i!=="type"&&i!=="offset"&&delete e[i];Object.assign(e,{type:n,indent:r,source:t,end:s})}}}var Ca=e=>"type"in e?Lt(e):$t(e);function Lt(e){switch(e.type){case"\
block-scalar":{let t="";for(let n of e.props)t+=Lt(n);return t+e.source}case"block-map":case"block-seq":{let t="";for(let n of e.items)t+=$t(n);return t}case"flow-collection":{let t=e.start.source;for(let n of e.
items)t+=$t(n);for(let n of e.end)t+=n.source;return t}case"document":{let t=$t(e);if(e.end)for(let n of e.end)t+=n.source;return t}default:{let t=e.source;if("end"in e&&e.end)for(let n of e.end)t+=n.
source;return t}}}function $t({start:e,key:t,sep:n,value:r}){let s="";for(let i of e)s+=i.source;if(t&&(s+=Lt(t)),n)for(let i of n)s+=i.source;return r&&(s+=Lt(r)),s}var An=Symbol("break visit"),Na=Symbol(
"skip children"),ys=Symbol("remove item");function me(e,t){"type"in e&&e.type==="document"&&(e={start:e.start,value:e.value}),bs(Object.freeze([]),e,t)}me.BREAK=An,me.SKIP=Na,me.REMOVE=ys,me.itemAtPath=
(e,t)=>{let n=e;for(let[r,s]of t){let i=n?.[r];if(i&&"items"in i)n=i.items[s];else return}return n},me.parentCollection=(e,t)=>{let n=me.itemAtPath(e,t.slice(0,-1)),r=t[t.length-1][0],s=n?.[r];if(s&&"\
items"in s)return s;throw new Error("Parent collection not found")};function bs(e,t,n){let r=n(t,e);if(typeof r=="symbol")return r;for(let s of["key","value"]){let i=t[s];if(i&&"items"in i){for(let o=0;o<
i.items.length;++o){let a=bs(Object.freeze(e.concat([[s,o]])),i.items[o],n);if(typeof a=="number")o=a-1;else{if(a===An)return An;a===ys&&(i.items.splice(o,1),o-=1)}}typeof r=="function"&&s==="key"&&(r=
r(t,e))}}return typeof r=="function"?r(t,e):r}var qt="\uFEFF",_t="",Mt="",et="",Oa=e=>!!e&&"items"in e,Aa=e=>!!e&&(e.type==="scalar"||e.type==="single-quoted-scalar"||e.type==="double-quoted-scalar"||
e.type==="block-scalar");function xa(e){switch(e){case qt:return"<BOM>";case _t:return"<DOC>";case Mt:return"<FLOW_END>";case et:return"<SCALAR>";default:return JSON.stringify(e)}}function ws(e){switch(e){case qt:
return"byte-order-mark";case _t:return"doc-mode";case Mt:return"flow-error-end";case et:return"scalar";case"---":return"doc-start";case"...":return"doc-end";case"":case`
`:case`\r
`:return"newline";case"-":return"seq-item-ind";case"?":return"explicit-key-ind";case":":return"map-value-ind";case"{":return"flow-map-start";case"}":return"flow-map-end";case"[":return"flow-seq-start";case"\
]":return"flow-seq-end";case",":return"comma"}switch(e[0]){case" ":case"	":return"space";case"#":return"comment";case"%":return"directive-line";case"*":return"alias";case"&":return"anchor";case"!":return"\
tag";case"'":return"single-quoted-scalar";case'"':return"double-quoted-scalar";case"|":case">":return"block-scalar-header"}return null}function G(e){switch(e){case void 0:case" ":case`
`:case"\r":case"	":return!0;default:return!1}}var ks=new Set("0123456789ABCDEFabcdef"),Ta=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"),Bt=new Set(",[]{}"),
Ia=new Set(` ,[]{}
\r	`),xn=e=>!e||Ia.has(e),vs=class{constructor(){this.atEnd=!1,this.blockScalarIndent=-1,this.blockScalarKeep=!1,this.buffer="",this.flowKey=!1,this.flowLevel=0,this.indentNext=0,this.indentValue=0,this.
lineEndPos=null,this.next=null,this.pos=0}*lex(e,t=!1){if(e){if(typeof e!="string")throw TypeError("source is not a string");this.buffer=this.buffer?this.buffer+e:e,this.lineEndPos=null}this.atEnd=!t;
let n=this.next??"stream";for(;n&&(t||this.hasChars(1));)n=yield*this.parseNext(n)}atLineEnd(){let e=this.pos,t=this.buffer[e];for(;t===" "||t==="	";)t=this.buffer[++e];return!t||t==="#"||t===`
`?!0:t==="\r"?this.buffer[e+1]===`
`:!1}charAt(e){return this.buffer[this.pos+e]}continueScalar(e){let t=this.buffer[e];if(this.indentNext>0){let n=0;for(;t===" ";)t=this.buffer[++n+e];if(t==="\r"){let r=this.buffer[n+e+1];if(r===`
`||!r&&!this.atEnd)return e+n+1}return t===`
`||n>=this.indentNext||!t&&!this.atEnd?e+n:-1}if(t==="-"||t==="."){let n=this.buffer.substr(e,3);if((n==="---"||n==="...")&&G(this.buffer[e+3]))return-1}return e}getLine(){let e=this.lineEndPos;return(typeof e!=
"number"||e!==-1&&e<this.pos)&&(e=this.buffer.indexOf(`
`,this.pos),this.lineEndPos=e),e===-1?this.atEnd?this.buffer.substring(this.pos):null:(this.buffer[e-1]==="\r"&&(e-=1),this.buffer.substring(this.pos,e))}hasChars(e){return this.pos+e<=this.buffer.length}setNext(e){
return this.buffer=this.buffer.substring(this.pos),this.pos=0,this.lineEndPos=null,this.next=e,null}peek(e){return this.buffer.substr(this.pos,e)}*parseNext(e){switch(e){case"stream":return yield*this.
parseStream();case"line-start":return yield*this.parseLineStart();case"block-start":return yield*this.parseBlockStart();case"doc":return yield*this.parseDocument();case"flow":return yield*this.parseFlowCollection();case"\
quoted-scalar":return yield*this.parseQuotedScalar();case"block-scalar":return yield*this.parseBlockScalar();case"plain-scalar":return yield*this.parsePlainScalar()}}*parseStream(){let e=this.getLine();
if(e===null)return this.setNext("stream");if(e[0]===qt&&(yield*this.pushCount(1),e=e.substring(1)),e[0]==="%"){let t=e.length,n=e.indexOf("#");for(;n!==-1;){let s=e[n-1];if(s===" "||s==="	"){t=n-1;break}else
n=e.indexOf("#",n+1)}for(;;){let s=e[t-1];if(s===" "||s==="	")t-=1;else break}let r=(yield*this.pushCount(t))+(yield*this.pushSpaces(!0));return yield*this.pushCount(e.length-r),this.pushNewline(),"st\
ream"}if(this.atLineEnd()){let t=yield*this.pushSpaces(!0);return yield*this.pushCount(e.length-t),yield*this.pushNewline(),"stream"}return yield _t,yield*this.parseLineStart()}*parseLineStart(){let e=this.
charAt(0);if(!e&&!this.atEnd)return this.setNext("line-start");if(e==="-"||e==="."){if(!this.atEnd&&!this.hasChars(4))return this.setNext("line-start");let t=this.peek(3);if((t==="---"||t==="...")&&G(
this.charAt(3)))return yield*this.pushCount(3),this.indentValue=0,this.indentNext=0,t==="---"?"doc":"stream"}return this.indentValue=yield*this.pushSpaces(!1),this.indentNext>this.indentValue&&!G(this.
charAt(1))&&(this.indentNext=this.indentValue),yield*this.parseBlockStart()}*parseBlockStart(){let[e,t]=this.peek(2);if(!t&&!this.atEnd)return this.setNext("block-start");if((e==="-"||e==="?"||e===":")&&
G(t)){let n=(yield*this.pushCount(1))+(yield*this.pushSpaces(!0));return this.indentNext=this.indentValue+1,this.indentValue+=n,"block-start"}return"doc"}*parseDocument(){yield*this.pushSpaces(!0);let e=this.
getLine();if(e===null)return this.setNext("doc");let t=yield*this.pushIndicators();switch(e[t]){case"#":yield*this.pushCount(e.length-t);case void 0:return yield*this.pushNewline(),yield*this.parseLineStart();case"\
{":case"[":return yield*this.pushCount(1),this.flowKey=!1,this.flowLevel=1,"flow";case"}":case"]":return yield*this.pushCount(1),"doc";case"*":return yield*this.pushUntil(xn),"doc";case'"':case"'":return yield*this.
parseQuotedScalar();case"|":case">":return t+=yield*this.parseBlockScalarHeader(),t+=yield*this.pushSpaces(!0),yield*this.pushCount(e.length-t),yield*this.pushNewline(),yield*this.parseBlockScalar();default:
return yield*this.parsePlainScalar()}}*parseFlowCollection(){let e,t,n=-1;do e=yield*this.pushNewline(),e>0?(t=yield*this.pushSpaces(!1),this.indentValue=n=t):t=0,t+=yield*this.pushSpaces(!0);while(e+
t>0);let r=this.getLine();if(r===null)return this.setNext("flow");if((n!==-1&&n<this.indentNext&&r[0]!=="#"||n===0&&(r.startsWith("---")||r.startsWith("..."))&&G(r[3]))&&!(n===this.indentNext-1&&this.
flowLevel===1&&(r[0]==="]"||r[0]==="}")))return this.flowLevel=0,yield Mt,yield*this.parseLineStart();let s=0;for(;r[s]===",";)s+=yield*this.pushCount(1),s+=yield*this.pushSpaces(!0),this.flowKey=!1;switch(s+=
yield*this.pushIndicators(),r[s]){case void 0:return"flow";case"#":return yield*this.pushCount(r.length-s),"flow";case"{":case"[":return yield*this.pushCount(1),this.flowKey=!1,this.flowLevel+=1,"flow";case"\
}":case"]":return yield*this.pushCount(1),this.flowKey=!0,this.flowLevel-=1,this.flowLevel?"flow":"doc";case"*":return yield*this.pushUntil(xn),"flow";case'"':case"'":return this.flowKey=!0,yield*this.
parseQuotedScalar();case":":{let i=this.charAt(1);if(this.flowKey||G(i)||i===",")return this.flowKey=!1,yield*this.pushCount(1),yield*this.pushSpaces(!0),"flow"}default:return this.flowKey=!1,yield*this.
parsePlainScalar()}}*parseQuotedScalar(){let e=this.charAt(0),t=this.buffer.indexOf(e,this.pos+1);if(e==="'")for(;t!==-1&&this.buffer[t+1]==="'";)t=this.buffer.indexOf("'",t+2);else for(;t!==-1;){let s=0;
for(;this.buffer[t-1-s]==="\\";)s+=1;if(s%2===0)break;t=this.buffer.indexOf('"',t+1)}let n=this.buffer.substring(0,t),r=n.indexOf(`
`,this.pos);if(r!==-1){for(;r!==-1;){let s=this.continueScalar(r+1);if(s===-1)break;r=n.indexOf(`
`,s)}r!==-1&&(t=r-(n[r-1]==="\r"?2:1))}if(t===-1){if(!this.atEnd)return this.setNext("quoted-scalar");t=this.buffer.length}return yield*this.pushToIndex(t+1,!1),this.flowLevel?"flow":"doc"}*parseBlockScalarHeader(){
this.blockScalarIndent=-1,this.blockScalarKeep=!1;let e=this.pos;for(;;){let t=this.buffer[++e];if(t==="+")this.blockScalarKeep=!0;else if(t>"0"&&t<="9")this.blockScalarIndent=Number(t)-1;else if(t!==
"-")break}return yield*this.pushUntil(t=>G(t)||t==="#")}*parseBlockScalar(){let e=this.pos-1,t=0,n;e:for(let s=this.pos;n=this.buffer[s];++s)switch(n){case" ":t+=1;break;case`
`:e=s,t=0;break;case"\r":{let i=this.buffer[s+1];if(!i&&!this.atEnd)return this.setNext("block-scalar");if(i===`
`)break}default:break e}if(!n&&!this.atEnd)return this.setNext("block-scalar");if(t>=this.indentNext){this.blockScalarIndent===-1?this.indentNext=t:this.indentNext=this.blockScalarIndent+(this.indentNext===
0?1:this.indentNext);do{let s=this.continueScalar(e+1);if(s===-1)break;e=this.buffer.indexOf(`
`,s)}while(e!==-1);if(e===-1){if(!this.atEnd)return this.setNext("block-scalar");e=this.buffer.length}}let r=e+1;for(n=this.buffer[r];n===" ";)n=this.buffer[++r];if(n==="	"){for(;n==="	"||n===" "||n===
"\r"||n===`
`;)n=this.buffer[++r];e=r-1}else if(!this.blockScalarKeep)do{let s=e-1,i=this.buffer[s];i==="\r"&&(i=this.buffer[--s]);let o=s;for(;i===" ";)i=this.buffer[--s];if(i===`
`&&s>=this.pos&&s+1+t>o)e=s;else break}while(!0);return yield et,yield*this.pushToIndex(e+1,!0),yield*this.parseLineStart()}*parsePlainScalar(){let e=this.flowLevel>0,t=this.pos-1,n=this.pos-1,r;for(;r=
this.buffer[++n];)if(r===":"){let s=this.buffer[n+1];if(G(s)||e&&Bt.has(s))break;t=n}else if(G(r)){let s=this.buffer[n+1];if(r==="\r"&&(s===`
`?(n+=1,r=`
`,s=this.buffer[n+1]):t=n),s==="#"||e&&Bt.has(s))break;if(r===`
`){let i=this.continueScalar(n+1);if(i===-1)break;n=Math.max(n,i-2)}}else{if(e&&Bt.has(r))break;t=n}return!r&&!this.atEnd?this.setNext("plain-scalar"):(yield et,yield*this.pushToIndex(t+1,!0),e?"flow":
"doc")}*pushCount(e){return e>0?(yield this.buffer.substr(this.pos,e),this.pos+=e,e):0}*pushToIndex(e,t){let n=this.buffer.slice(this.pos,e);return n?(yield n,this.pos+=n.length,n.length):(t&&(yield""),
0)}*pushIndicators(){let e=0;e:for(;;){switch(this.charAt(0)){case"!":e+=yield*this.pushTag(),e+=yield*this.pushSpaces(!0);continue e;case"&":e+=yield*this.pushUntil(xn),e+=yield*this.pushSpaces(!0);continue e;case"\
-":case"?":case":":{let t=this.flowLevel>0,n=this.charAt(1);if(G(n)||t&&Bt.has(n)){t?this.flowKey&&(this.flowKey=!1):this.indentNext=this.indentValue+1,e+=yield*this.pushCount(1),e+=yield*this.pushSpaces(
!0);continue e}}}break e}return e}*pushTag(){if(this.charAt(1)==="<"){let e=this.pos+2,t=this.buffer[e];for(;!G(t)&&t!==">";)t=this.buffer[++e];return yield*this.pushToIndex(t===">"?e+1:e,!1)}else{let e=this.
pos+1,t=this.buffer[e];for(;t;)if(Ta.has(t))t=this.buffer[++e];else if(t==="%"&&ks.has(this.buffer[e+1])&&ks.has(this.buffer[e+2]))t=this.buffer[e+=3];else break;return yield*this.pushToIndex(e,!1)}}*pushNewline(){
let e=this.buffer[this.pos];return e===`
`?yield*this.pushCount(1):e==="\r"&&this.charAt(1)===`
`?yield*this.pushCount(2):0}*pushSpaces(e){let t=this.pos-1,n;do n=this.buffer[++t];while(n===" "||e&&n==="	");let r=t-this.pos;return r>0&&(yield this.buffer.substr(this.pos,r),this.pos=t),r}*pushUntil(e){
let t=this.pos,n=this.buffer[t];for(;!e(n);)n=this.buffer[++t];return yield*this.pushToIndex(t,!1)}},Tn=class{constructor(){this.lineStarts=[],this.addNewLine=e=>this.lineStarts.push(e),this.linePos=e=>{
let t=0,n=this.lineStarts.length;for(;t<n;){let s=t+n>>1;this.lineStarts[s]<e?t=s+1:n=s}if(this.lineStarts[t]===e)return{line:t+1,col:1};if(t===0)return{line:0,col:e};let r=this.lineStarts[t-1];return{
line:t,col:e-r+1}}}};function oe(e,t){for(let n=0;n<e.length;++n)if(e[n].type===t)return!0;return!1}function Es(e){for(let t=0;t<e.length;++t)switch(e[t].type){case"space":case"comment":case"newline":
break;default:return t}return-1}function Ss(e){switch(e?.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"flow-collection":return!0;default:return!1}}function Kt(e){
switch(e.type){case"document":return e.start;case"block-map":{let t=e.items[e.items.length-1];return t.sep??t.start}case"block-seq":return e.items[e.items.length-1].start;default:return[]}}function $e(e){
if(e.length===0)return[];let t=e.length;e:for(;--t>=0;)switch(e[t].type){case"doc-start":case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":case"newline":break e}for(;e[++t]?.type==="space";)
;return e.splice(t,e.length)}function jt(e,t){if(t.length<1e5)Array.prototype.push.apply(e,t);else for(let n=0;n<t.length;++n)e.push(t[n])}function Cs(e){if(e.start.type==="flow-seq-start")for(let t of e.
items)t.sep&&!t.value&&!oe(t.start,"explicit-key-ind")&&!oe(t.sep,"map-value-ind")&&(t.key&&(t.value=t.key),delete t.key,Ss(t.value)?t.value.end?jt(t.value.end,t.sep):t.value.end=t.sep:jt(t.start,t.sep),
delete t.sep)}var Dt=class{constructor(e){this.atNewLine=!0,this.atScalar=!1,this.indent=0,this.offset=0,this.onKeyLine=!1,this.stack=[],this.source="",this.type="",this.lexer=new vs,this.onNewLine=e}*parse(e,t=!1){
this.onNewLine&&this.offset===0&&this.onNewLine(0);for(let n of this.lexer.lex(e,t))yield*this.next(n);t||(yield*this.end())}*next(e){if(this.source=e,this.atScalar){this.atScalar=!1,yield*this.step(),
this.offset+=e.length;return}let t=ws(e);if(t)if(t==="scalar")this.atNewLine=!1,this.atScalar=!0,this.type="scalar";else{switch(this.type=t,yield*this.step(),t){case"newline":this.atNewLine=!0,this.indent=
0,this.onNewLine&&this.onNewLine(this.offset+e.length);break;case"space":this.atNewLine&&e[0]===" "&&(this.indent+=e.length);break;case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":this.atNewLine&&
(this.indent+=e.length);break;case"doc-mode":case"flow-error-end":return;default:this.atNewLine=!1}this.offset+=e.length}else{let n=`Not a YAML token: ${e}`;yield*this.pop({type:"error",offset:this.offset,
message:n,source:e}),this.offset+=e.length}}*end(){for(;this.stack.length>0;)yield*this.pop()}get sourceToken(){return{type:this.type,offset:this.offset,indent:this.indent,source:this.source}}*step(){
let e=this.peek(1);if(this.type==="doc-end"&&e?.type!=="doc-end"){for(;this.stack.length>0;)yield*this.pop();this.stack.push({type:"doc-end",offset:this.offset,source:this.source});return}if(!e)return yield*this.
stream();switch(e.type){case"document":return yield*this.document(e);case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return yield*this.scalar(e);case"block-scalar":return yield*this.
blockScalar(e);case"block-map":return yield*this.blockMap(e);case"block-seq":return yield*this.blockSequence(e);case"flow-collection":return yield*this.flowCollection(e);case"doc-end":return yield*this.
documentEnd(e)}yield*this.pop()}peek(e){return this.stack[this.stack.length-e]}*pop(e){let t=e??this.stack.pop();if(!t)yield{type:"error",offset:this.offset,source:"",message:"Tried to pop an empty st\
ack"};else if(this.stack.length===0)yield t;else{let n=this.peek(1);switch(t.type==="block-scalar"?t.indent="indent"in n?n.indent:0:t.type==="flow-collection"&&n.type==="document"&&(t.indent=0),t.type===
"flow-collection"&&Cs(t),n.type){case"document":n.value=t;break;case"block-scalar":n.props.push(t);break;case"block-map":{let r=n.items[n.items.length-1];if(r.value){n.items.push({start:[],key:t,sep:[]}),
this.onKeyLine=!0;return}else if(r.sep)r.value=t;else{Object.assign(r,{key:t,sep:[]}),this.onKeyLine=!r.explicitKey;return}break}case"block-seq":{let r=n.items[n.items.length-1];r.value?n.items.push({
start:[],value:t}):r.value=t;break}case"flow-collection":{let r=n.items[n.items.length-1];!r||r.value?n.items.push({start:[],key:t,sep:[]}):r.sep?r.value=t:Object.assign(r,{key:t,sep:[]});return}default:
yield*this.pop(),yield*this.pop(t)}if((n.type==="document"||n.type==="block-map"||n.type==="block-seq")&&(t.type==="block-map"||t.type==="block-seq")){let r=t.items[t.items.length-1];r&&!r.sep&&!r.value&&
r.start.length>0&&Es(r.start)===-1&&(t.indent===0||r.start.every(s=>s.type!=="comment"||s.indent<t.indent))&&(n.type==="document"?n.end=r.start:n.items.push({start:r.start}),t.items.splice(-1,1))}}}*stream(){
switch(this.type){case"directive-line":yield{type:"directive",offset:this.offset,source:this.source};return;case"byte-order-mark":case"space":case"comment":case"newline":yield this.sourceToken;return;case"\
doc-mode":case"doc-start":{let e={type:"document",offset:this.offset,start:[]};this.type==="doc-start"&&e.start.push(this.sourceToken),this.stack.push(e);return}}yield{type:"error",offset:this.offset,
message:`Unexpected ${this.type} token in YAML stream`,source:this.source}}*document(e){if(e.value)return yield*this.lineEnd(e);switch(this.type){case"doc-start":{Es(e.start)!==-1?(yield*this.pop(),yield*this.
step()):e.start.push(this.sourceToken);return}case"anchor":case"tag":case"space":case"comment":case"newline":e.start.push(this.sourceToken);return}let t=this.startBlockValue(e);t?this.stack.push(t):yield{
type:"error",offset:this.offset,message:`Unexpected ${this.type} token in YAML document`,source:this.source}}*scalar(e){if(this.type==="map-value-ind"){let t=Kt(this.peek(2)),n=$e(t),r;e.end?(r=e.end,
r.push(this.sourceToken),delete e.end):r=[this.sourceToken];let s={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:n,key:e,sep:r}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=s}else
yield*this.lineEnd(e)}*blockScalar(e){switch(this.type){case"space":case"comment":case"newline":e.props.push(this.sourceToken);return;case"scalar":if(e.source=this.source,this.atNewLine=!0,this.indent=
0,this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}yield*this.pop();break;default:yield*this.pop(),yield*this.step()}}*blockMap(e){let t=e.items[e.items.length-1];switch(this.type){case"newline":if(this.onKeyLine=!1,t.value){let n="end"in t.value?
t.value.end:void 0;(Array.isArray(n)?n[n.length-1]:void 0)?.type==="comment"?n?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else t.sep?t.sep.push(this.sourceToken):t.start.push(this.
sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else if(t.sep)t.sep.push(this.sourceToken);else{if(this.atIndentedComment(t.start,e.indent)){let n=e.items[e.
items.length-2]?.value?.end;if(Array.isArray(n)){jt(n,t.start),n.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return}if(this.indent>=e.indent){let n=!this.onKeyLine&&this.
indent===e.indent,r=n&&(t.sep||t.explicitKey)&&this.type!=="seq-item-ind",s=[];if(r&&t.sep&&!t.value){let i=[];for(let o=0;o<t.sep.length;++o){let a=t.sep[o];switch(a.type){case"newline":i.push(o);break;case"\
space":break;case"comment":a.indent>e.indent&&(i.length=0);break;default:i.length=0}}i.length>=2&&(s=t.sep.splice(i[1]))}switch(this.type){case"anchor":case"tag":r||t.value?(s.push(this.sourceToken),e.
items.push({start:s}),this.onKeyLine=!0):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"explicit-key-ind":!t.sep&&!t.explicitKey?(t.start.push(this.sourceToken),t.explicitKey=
!0):r||t.value?(s.push(this.sourceToken),e.items.push({start:s,explicitKey:!0})):this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken],explicitKey:!0}]}),
this.onKeyLine=!0;return;case"map-value-ind":if(t.explicitKey)if(t.sep)if(t.value)e.items.push({start:[],key:null,sep:[this.sourceToken]});else if(oe(t.sep,"map-value-ind"))this.stack.push({type:"bloc\
k-map",offset:this.offset,indent:this.indent,items:[{start:s,key:null,sep:[this.sourceToken]}]});else if(Ss(t.key)&&!oe(t.sep,"newline")){let i=$e(t.start),o=t.key,a=t.sep;a.push(this.sourceToken),delete t.
key,delete t.sep,this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:i,key:o,sep:a}]})}else s.length>0?t.sep=t.sep.concat(s,this.sourceToken):t.sep.push(this.sourceToken);else if(oe(
t.start,"newline"))Object.assign(t,{key:null,sep:[this.sourceToken]});else{let i=$e(t.start);this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:i,key:null,sep:[this.
sourceToken]}]})}else t.sep?t.value||r?e.items.push({start:s,key:null,sep:[this.sourceToken]}):oe(t.sep,"map-value-ind")?this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[
{start:[],key:null,sep:[this.sourceToken]}]}):t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});this.onKeyLine=!0;return;case"alias":case"scalar":case"single-quoted-scala\
r":case"double-quoted-scalar":{let i=this.flowScalar(this.type);r||t.value?(e.items.push({start:s,key:i,sep:[]}),this.onKeyLine=!0):t.sep?this.stack.push(i):(Object.assign(t,{key:i,sep:[]}),this.onKeyLine=
!0);return}default:{let i=this.startBlockValue(e);if(i){if(i.type==="block-seq"){if(!t.explicitKey&&t.sep&&!oe(t.sep,"newline")){yield*this.pop({type:"error",offset:this.offset,message:"Unexpected blo\
ck-seq-ind on same line with key",source:this.source});return}}else n&&e.items.push({start:s});this.stack.push(i);return}}}}yield*this.pop(),yield*this.step()}*blockSequence(e){let t=e.items[e.items.length-
1];switch(this.type){case"newline":if(t.value){let n="end"in t.value?t.value.end:void 0;(Array.isArray(n)?n[n.length-1]:void 0)?.type==="comment"?n?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else
t.start.push(this.sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else{if(this.atIndentedComment(t.start,e.indent)){let n=e.items[e.items.length-2]?.value?.
end;if(Array.isArray(n)){jt(n,t.start),n.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return;case"anchor":case"tag":if(t.value||this.indent<=e.indent)break;t.start.push(
this.sourceToken);return;case"seq-item-ind":if(this.indent!==e.indent)break;t.value||oe(t.start,"seq-item-ind")?e.items.push({start:[this.sourceToken]}):t.start.push(this.sourceToken);return}if(this.indent>
e.indent){let n=this.startBlockValue(e);if(n){this.stack.push(n);return}}yield*this.pop(),yield*this.step()}*flowCollection(e){let t=e.items[e.items.length-1];if(this.type==="flow-error-end"){let n;do
yield*this.pop(),n=this.peek(1);while(n?.type==="flow-collection")}else if(e.end.length===0){switch(this.type){case"comma":case"explicit-key-ind":!t||t.sep?e.items.push({start:[this.sourceToken]}):t.start.
push(this.sourceToken);return;case"map-value-ind":!t||t.value?e.items.push({start:[],key:null,sep:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});
return;case"space":case"comment":case"newline":case"anchor":case"tag":!t||t.value?e.items.push({start:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":{let r=this.flowScalar(this.type);!t||t.value?e.items.push({start:[],key:r,sep:[]}):t.sep?this.stack.push(r):Object.assign(t,{
key:r,sep:[]});return}case"flow-map-end":case"flow-seq-end":e.end.push(this.sourceToken);return}let n=this.startBlockValue(e);n?this.stack.push(n):(yield*this.pop(),yield*this.step())}else{let n=this.
peek(2);if(n.type==="block-map"&&(this.type==="map-value-ind"&&n.indent===e.indent||this.type==="newline"&&!n.items[n.items.length-1].sep))yield*this.pop(),yield*this.step();else if(this.type==="map-v\
alue-ind"&&n.type!=="flow-collection"){let r=Kt(n),s=$e(r);Cs(e);let i=e.end.splice(1,e.end.length);i.push(this.sourceToken);let o={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:s,key:e,
sep:i}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=o}else yield*this.lineEnd(e)}}flowScalar(e){if(this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}return{type:e,offset:this.offset,indent:this.indent,source:this.source}}startBlockValue(e){switch(this.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return this.
flowScalar(this.type);case"block-scalar-header":return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};case"flow-map-start":case"flow-seq-start":return{type:"\
flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};case"\
explicit-key-ind":{this.onKeyLine=!0;let t=Kt(e),n=$e(t);return n.push(this.sourceToken),{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:n,explicitKey:!0}]}}case"map-value-ind":{
this.onKeyLine=!0;let t=Kt(e),n=$e(t);return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:n,key:null,sep:[this.sourceToken]}]}}}return null}atIndentedComment(e,t){return this.type!==
"comment"||this.indent<=t?!1:e.every(n=>n.type==="newline"||n.type==="space")}*documentEnd(e){this.type!=="doc-mode"&&(e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&
(yield*this.pop()))}*lineEnd(e){switch(this.type){case"comma":case"doc-start":case"doc-end":case"flow-seq-end":case"flow-map-end":case"map-value-ind":yield*this.pop(),yield*this.step();break;case"newl\
ine":this.onKeyLine=!1;default:e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&(yield*this.pop())}}};function Ns(e){let t=e.prettyErrors!==!1;return{lineCounter:e.lineCounter||
t&&new Tn||null,prettyErrors:t}}function La(e,t={}){let{lineCounter:n,prettyErrors:r}=Ns(t),s=new Dt(n?.addNewLine),i=new It(t),o=Array.from(i.compose(s.parse(e)));if(r&&n)for(let a of o)a.errors.forEach(
Tt(e,n)),a.warnings.forEach(Tt(e,n));return o.length>0?o:Object.assign([],{empty:!0},i.streamInfo())}function Os(e,t={}){let{lineCounter:n,prettyErrors:r}=Ns(t),s=new Dt(n?.addNewLine),i=new It(t),o=null;
for(let a of i.compose(s.parse(e),!0,e.length))if(!o)o=a;else if(o.options.logLevel!=="silent"){o.errors.push(new de(a.range.slice(0,2),"MULTIPLE_DOCS","Source contains multiple documents; please use \
YAML.parseAllDocuments()"));break}return r&&n&&(o.errors.forEach(Tt(e,n)),o.warnings.forEach(Tt(e,n))),o}function $a(e,t,n){let r;typeof t=="function"?r=t:n===void 0&&t&&typeof t=="object"&&(n=t);let s=Os(
e,n);if(!s)return null;if(s.warnings.forEach(i=>Mr(s.options.logLevel,i)),s.errors.length>0){if(s.options.logLevel!=="silent")throw s.errors[0];s.errors=[]}return s.toJS(Object.assign({reviver:r},n))}
function qa(e,t,n){let r=null;if(typeof t=="function"||Array.isArray(t)?r=t:n===void 0&&t&&(n=t),typeof n=="string"&&(n=n.length),typeof n=="number"){let s=Math.round(n);n=s<1?void 0:s>8?{indent:8}:{indent:s}}
if(e===void 0){let{keepUndefined:s}=n??t??{};if(!s)return}return ce(e)&&!r?e.toString(n):new xt(e,r,n).toString(n)}var _a=kr;function Ma(e,t,n){let r=e.srcToken;if(!r||r.type!=="flow-collection")throw new Error(
"Expected flow-collection CST node for flow sequence");let s=e.items.map((o,a)=>{let l=r.items[a];if(Ba(o,l)){let c=ke(o.items);return We(c,l,t,tn)}if(A(o))return We(o,l,t,tn);{let c=[];for(let u of H(
l.start)){if(Ve(u)){c.push(u);continue}if(u.type!=="comma")throw new Error(`Unexpected token type in sequence item start: ${u.type}`)}let f=t.transformNode(o,{tokens:c});return Oo(le(f.position.start,
f.position.end),f)}});if(e.items.length<r.items.length)for(let o=e.items.length;o<r.items.length;o++){let a=r.items[o];for(let l of D(a.start,t))if(l.type!=="comma")throw new Error(`Unexpected token t\
ype in collection item start: ${l.type}`)}let i=null;for(let o of H(r.end)){if(o.type==="comment"){t.transformComment(o);continue}if(o.type==="flow-seq-end"){i=o;continue}throw new Error(`Unexpected t\
oken type in flow seq end: ${o.type}`)}if(!i)throw new Error("Expected flow-seq-end token");return No(t.transformRange([r.start.offset,i.offset+i.source.length]),t.transformContentProperties(e,n.tokens),
s)}function Ba(e,t){return e.srcToken||!se(e)||e.items.length!==1?!1:e.items[0].srcToken===t}function As(e,t,n){return{type:"mapping",position:e,leadingComments:[],...t,children:n}}function xs(e,t,n){
return{type:"mappingItem",position:e,leadingComments:[],children:[t,n]}}function Ka(e,t,n){let r=e.srcToken;if(!r||r.type!=="block-map")throw new Error("Expected block mapping srcToken");let s=e.items.
map((i,o)=>{let a=r.items[o];return We(i,a,t,xs)});if(e.items.length<r.items.length)for(let i=e.items.length;i<r.items.length;i++){let o=r.items[i];for(let a of D(o.start,t))throw new Error(`Unexpecte\
d token type in collection item start: ${a.type}`)}return As(le(s[0].position.start,ke(s).position.end),t.transformContentProperties(e,n.tokens),s)}function Ts(e,t,n){return{type:"plain",position:e,leadingComments:[],
trailingComment:null,...t,value:n}}function ja(e,t,n){for(let r=t;r>=0;r--)if(n.test(e[r]))return r;return-1}function Da(e,t,n){if(e.range[0]===e.range[1]){let s=ja(t.text,e.range[0]-1,/\S/u)+1;return Ts(
t.transformRange([s,s]),t.transformContentProperties(e,n.tokens),"")}let r=e.srcToken;if(!r||r.type!=="scalar")throw new Error("Expected plain scalar srcToken");for(let s of D(r.end,t))throw new Error(
`Unexpected token type in plain scalar end: ${s.type}`);return Ts(t.transformRange(e.range),t.transformContentProperties(e,n.tokens),e.source)}function Pa(e){return{...e,type:"quoteDouble"}}function Ua(e,t,n){
return{type:"quoteValue",position:e,...t,leadingComments:[],trailingComment:null,value:n}}function Is(e,t,n,r){for(let s of D(t.end,n))throw new Error(`Unexpected token type in quote value end: ${s.type}`);
return Ua(n.transformRange(e.range),n.transformContentProperties(e,r.tokens),e.source)}function Ra(e,t,n){let r=e.srcToken;if(!r||r.type!=="double-quoted-scalar")throw new Error("Expected double-quote\
d scalar srcToken");return Pa(Is(e,r,t,n))}function Fa(e){return{...e,type:"quoteSingle"}}function Va(e,t,n){let r=e.srcToken;if(!r||r.type!=="single-quoted-scalar")throw new Error("Expected single-qu\
oted scalar srcToken");return Fa(Is(e,r,t,n))}function Wa(e,t,n){return{type:"sequence",position:e,leadingComments:[],endComments:[],...t,children:n}}function Ya(e,t){return{type:"sequenceItem",position:e,
leadingComments:[],trailingComment:null,endComments:[],children:t?[t]:[]}}function Ja(e,t,n){let r=e.srcToken;if(!r||r.type!=="block-seq")throw new Error("Expected block sequence srcToken");let s=e.items.
map((i,o)=>{let a=r.items[o],l=[],c=null;for(let u of H(a.start)){if(Ve(u)){l.push(u);continue}if(u.type==="seq-item-ind"){c=u;continue}throw new Error(`Unexpected token type in sequence item start: ${u.
type}`)}let f=Ga(i,t,{tokens:l});return Ya(le(c?t.transformOffset(c.offset):f.position.start,f?.position.end??t.transformOffset(c.offset+c.source.length)),f)});if(e.items.length<r.items.length)for(let i=e.
items.length;i<r.items.length;i++){let o=r.items[i];for(let a of D(o.start,t))throw new Error(`Unexpected token type in collection item start: ${a.type}`)}return Wa(le(s[0].position.start,ke(s).position.
end),t.transformContentProperties(e,n.tokens),s)}function Ga(e,t,n){if(!A(e))return In(e,n)?(D(n.tokens,t),null):t.transformNode(e,n);let r=e.srcToken,s=We(e,r,t,xs);return As(s.position,t.transformContentProperties(
e.key,n.tokens),[s])}function Ha(e,t,n){if(e==null)return null;if(re(e))return ho(e,t,n);if(se(e))return e.flow?Co(e,t,n):Ka(e,t,n);if(ue(e))return e.flow?Ma(e,t,n):Ja(e,t,n);if(O(e)){switch(e.type){case"\
BLOCK_FOLDED":return bo(e,t,n);case"BLOCK_LITERAL":return ko(e,t,n);case"PLAIN":return Da(e,t,n);case"QUOTE_DOUBLE":return Ra(e,t,n);case"QUOTE_SINGLE":return Va(e,t,n)}throw new Error(`Unexpected sca\
lar type: ${e.type}`)}throw new Error("Unexpected unknown node type")}function In(e,t){return!e||e.range[0]===e.range[1]&&t.tokens.every(n=>n.type==="comment")}var Qa=class{text;comments=[];#e;constructor(e,t){
this.text=e,this.#e=t}transformOffset(e){let{line:t,col:n}=this.#e.linePos(e);return{line:t,column:n,offset:e}}transformRange(e){let[t,n]=e.map(r=>this.transformOffset(r));return le(t,n)}transformNode(e,t){
return Ha(e,this,t)}transformComment(e){let t=oo(e,this);return this.comments.push(t),t}transformContentProperties(e,t){return uo(e,t,this)}};function Xa(e,t,n,r,s,i){return{type:"document",position:e,
trailingComment:i,directivesEndMarker:t,documentEndMarker:n,children:[r,s]}}function za(e,t,n){return{type:"documentBody",position:e,endComments:n,children:t?[t]:[]}}function Za(e,t,n){for(let r=t;r<e.
length;r++)if(n.test(e[r]))return r;return null}function el(e,t,n,r,s,i,o){let{documentTrailingComment:a,endComments:l,propTokens:c}=tl(t,n,s,i,o),f=r.contents&&(r.contents.range[0]<r.contents.range[1]||
c.some(g=>g.type==="tag"||g.type==="anchor")),u=f?o.transformNode(r.contents,{tokens:c}):null;if(!f)for(let g of D(c,o))throw new Error(`Unexpected token type in empty document body: ${g.type}`);let{position:p,
documentEndPoint:d}=nl(e,r,u,i,o);return{documentBody:za(p,u,l),documentEndPoint:d,documentTrailingComment:a}}function tl(e,t,n,r,s){let i=[],o=[],a=[];for(let c of e){if(Ve(c)){a.push(c);continue}throw new Error(
`Unexpected token type: ${c.type}`)}for(let c of D(n,s))throw new Error(`Unexpected token type: ${c.type}`);let l=r?s.transformOffset(r.offset):null;if(t)for(let c of H(t.end,r?.end)){if(c.type==="com\
ment"){let f=s.transformComment(c);l?l.line===f.position.start.line?o.push(f):f.position.start.line<l.line&&i.push(f):i.push(f);continue}throw new Error(`Unexpected token type: ${c.type}`)}if(o.length>
1)throw new Error(`Unexpected multiple document trailing comments at ${Fe(o[1].position.start)}`);return{propTokens:a,endComments:i,documentTrailingComment:ke(o)||null}}function nl(e,t,n,r,s){let i=r?
Math.max(0,r.offset-1):Za(s.text,t.range[2],/\S/u)??s.text.length;s.text[i-1]==="\r"&&i--;let o=n!==null?n.position.start.offset:i;if(e){let l=e.offset+e.source.length+1;o<l&&l<=i&&(o=l)}let a=s.transformRange(
[o,i]);return{position:a,documentEndPoint:r?s.transformOffset(r.offset+r.source.length):a.end}}function rl(e,t,n,r){return{type:"documentHead",position:e,endComments:n,trailingComment:r,children:t}}function sl(e,t,n){
return{type:"directive",position:e,leadingComments:[],trailingComment:null,name:t,parameters:n}}function il(e,t){let n=e.source.trim().split(/[\t ]+/),r=n.shift().replace(/^%/,"");return sl(t.transformRange(
[e.offset,e.offset+e.source.length]),r,n)}function ol(e,t,n,r){let{directives:s,endCommentCandidates:i}=al(e,r),o=[],a=null;if(t){for(let f of H(t.start))if(o.push(f),!a&&f.type==="doc-start"){for(let u of o)
if(u.type==="comment"){let p=r.transformComment(u);i.push(p)}o=[],a=f}}let l=ll(s,n,a,r),c=null;if(a&&o.length>0){let f=o[0];f.type==="comment"&&r.transformOffset(f.offset).line===l.end.line&&(c=r.transformComment(
f),o.shift())}return{documentHead:rl(l,s,a?i:[],c),docStart:a,tokensBeforeBody:o}}function al(e,t){let n=[],r=[],s=null;for(let i of e)if(i.type==="comment"){let o=t.transformComment(i);s&&s.position.
end.line===o.position.start.line&&!s.trailingComment?(s.trailingComment=o,s.position.end=o.position.end):r.push(o)}else{let o=il(i,t);n.push(o),s=o,r=[]}return{directives:n,endCommentCandidates:r}}function ll(e,t,n,r){
let s=n?[n.offset,n.offset+n.source.length]:t.contents?[t.contents.range[0],t.contents.range[0]]:[t.range[0],t.range[0]];return e.length!==0&&(s[0]=e[0].position.start.offset),r.transformRange(s)}function cl(e,t){
let{documentHead:n,tokensBeforeBody:r,docStart:s}=ol(e.tokensBeforeBody,e.cstNode,e.node,t),{documentBody:i,documentEndPoint:o,documentTrailingComment:a}=el(s,r,e.cstNode,e.node,e.tokensAfterBody,e.documentEnd,
t);return Xa(le(n.position.start,o),!!s,!!e.documentEnd,n,i,a)}function ul(e,t,n){if(e.length===0)return[];let r=[],s=[],i=[],o=null,a=l=>{let c={tokensBeforeBody:[...i,...s],cstNode:l,node:e[r.length],
tokensAfterBody:[],documentEnd:null};return r.push(c),i.length=0,s.length=0,c};for(let l of H(t)){if(l.type==="document"){if(r.length>=e.length)throw new Error(`Unexpected 'document' token at ${Fe(n.transformOffset(
l.offset))}`);o=a(l);continue}if(l.type==="comment"){s.push(l);continue}if(l.type==="directive"){i.push(...s,l),s.length=0;continue}if(l.type==="doc-end"){if(!o||o.documentEnd)throw new Error(`Unexpec\
ted 'doc-end' token at ${Fe(n.transformOffset(l.offset))}`);o.tokensAfterBody=[...s],s.length=0,o.documentEnd=l;continue}}if(i.length>0){let[l]=i;throw new Error(`Unexpected '${l.type}' token at ${Fe(
n.transformOffset(l.offset))}`)}return s.length>0&&(o||(o=a(null)),s.length>0&&(o.tokensAfterBody.push(...s),s.length=0)),r.map(l=>cl(l,n))}function Ls(e,t,n,r){let s=t(e);return i=>{r(s,i)&&n(e,s=i)}}
function $s(e){if(e===null||!("children"in e))return;let t=e.children;if(t.forEach($s),e.type==="document"){let[i,o]=e.children;i.position.start.offset===i.position.end.offset?i.position.start=i.position.
end=o.position.start:o.position.start.offset===o.position.end.offset&&(o.position.start=o.position.end=i.position.end)}let n=Ls(e.position,fl,pl,ml),r=Ls(e.position,hl,dl,gl);"endComments"in e&&e.endComments.
length!==0&&(n(e.endComments[0].position.start),r(ke(e.endComments).position.end));let s=t.filter(i=>i!==null);if(s.length!==0){let i=s[0],o=ke(s);n(i.position.start),r(o.position.end),"leadingComment\
s"in i&&i.leadingComments.length!==0&&n(i.leadingComments[0].position.start),"tag"in i&&i.tag&&n(i.tag.position.start),"anchor"in i&&i.anchor&&n(i.anchor.position.start),"trailingComment"in o&&o.trailingComment&&
r(o.trailingComment.position.end)}}function fl(e){return e.start}function pl(e,t){e.start=t}function hl(e){return e.end}function dl(e,t){e.end=t}function ml(e,t){return t.offset<e.offset}function gl(e,t){
return t.offset>e.offset}function yl(e,t){let n=new Tn,r=new Qa(e,n),s=new Dt(n.addNewLine),i=new It({keepSourceTokens:!0,uniqueKeys:t?.uniqueKeys,lineCounter:n,merge:!0}),o=[],a=[...s.parse(e)];for(let u of i.
compose(a,!0,e.length)){let{errors:p}=u;if(p.length>0)throw new dr(r,p[0]);o.push(u)}let l=ul(o,a,r),c=r.comments.sort((u,p)=>u.position.start.offset-p.position.end.offset),f=so(r.transformRange([0,e.
length]),l,c);return eo(f),$s(f),f}function bl(e,t){let n=new SyntaxError(e+" ("+t.loc.start.line+":"+t.loc.start.column+")");return Object.assign(n,t)}var wl=bl,kl={uniqueKeys:!1};function vl(e){let t;
try{t=yl(e,kl)}catch(n){throw n instanceof dr?wl(n.message,{loc:n.position,cause:n}):n}return delete t.comments,t}var El={astFormat:"yaml",parse:vl,hasPragma:Ni,hasIgnorePragma:Oi,locStart:Ke,locEnd:wi},
qs={yaml:zi},_s=_a.parse})};
