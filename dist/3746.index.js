export const id=3746,ids=[3746],modules={21916:((E,b)=>{var u;u=!0,b.Io=b.kp=void 0;var g=new Uint32Array(65536),y=function(f,c){for(var l=f.length,a=c.length,i=1<<l-1,s=-1,n=0,e=l,t=l;t--;)g[f.charCodeAt(
t)]|=1<<t;for(t=0;t<a;t++){var r=g[c.charCodeAt(t)],o=r|n;r|=(r&s)+s^s,n|=~(r|s),s&=r,n&i&&e++,s&i&&e--,n=n<<1|1,s=s<<1|~(o|n),n&=o}for(t=l;t--;)g[f.charCodeAt(t)]=0;return e},p=function(f,c){for(var l=c.
length,a=f.length,i=[],s=[],n=Math.ceil(l/32),e=Math.ceil(a/32),t=0;t<n;t++)s[t]=-1,i[t]=0;for(var r=0;r<e-1;r++){for(var o=0,d=-1,S=r*32,w=Math.min(32,a)+S,v=S;v<w;v++)g[f.charCodeAt(v)]|=1<<v;for(var t=0;t<
l;t++){var A=g[c.charCodeAt(t)],N=s[t/32|0]>>>t&1,L=i[t/32|0]>>>t&1,k=A|o,O=((A|L)&d)+d^d|A|L,C=o|~(O|d),T=d&O;C>>>31^N&&(s[t/32|0]^=1<<t),T>>>31^L&&(i[t/32|0]^=1<<t),C=C<<1|N,T=T<<1|L,d=T|~(k|C),o=C&
k}for(var v=S;v<w;v++)g[f.charCodeAt(v)]=0}for(var I=0,P=-1,D=r*32,$=Math.min(32,a-D)+D,v=D;v<$;v++)g[f.charCodeAt(v)]|=1<<v;for(var K=a,t=0;t<l;t++){var A=g[c.charCodeAt(t)],N=s[t/32|0]>>>t&1,L=i[t/32|
0]>>>t&1,k=A|I,O=((A|L)&P)+P^P|A|L,C=I|~(O|P),T=P&O;K+=C>>>a-1&1,K-=T>>>a-1&1,C>>>31^N&&(s[t/32|0]^=1<<t),T>>>31^L&&(i[t/32|0]^=1<<t),C=C<<1|N,T=T<<1|L,P=T|~(k|C),I=C&k}for(var v=D;v<$;v++)g[f.charCodeAt(
v)]=0;return K},m=function(f,c){if(f.length<c.length){var l=c;c=f,f=l}return c.length===0?f.length:f.length<=32?y(f,c):p(f,c)};b.Io=m;var h=function(f,c){for(var l=1/0,a=0,i=0;i<c.length;i++){var s=m(
f,c[i]);s<l&&(l=s,a=i)}return c[a]};b.kp=h}),57349:((E,b,u)=>{var g=u(41127),y=u(63301),p=u(84454),m=u(92223),h=u(87103),f=u(90334),c=u(13142);function l(i,s,n,e,t,r){const o=n.type==="block-map"?h.resolveBlockMap(
i,s,n,e,r):n.type==="block-seq"?f.resolveBlockSeq(i,s,n,e,r):c.resolveFlowCollection(i,s,n,e,r),d=o.constructor;return t==="!"||t===d.tagName?(o.tag=d.tagName,o):(t&&(o.tag=t),o)}function a(i,s,n,e,t){
const r=e.tag,o=r?s.directives.tagName(r.source,N=>t(r,"TAG_RESOLVE_FAILED",N)):null;if(n.type==="block-seq"){const{anchor:N,newlineAfterProp:L}=e,k=N&&r?N.offset>r.offset?N:r:N??r;k&&(!L||L.offset<k.
offset)&&t(k,"MISSING_CHAR","Missing newline after block sequence props")}const d=n.type==="block-map"?"map":n.type==="block-seq"?"seq":n.start.source==="{"?"map":"seq";if(!r||!o||o==="!"||o===p.YAMLMap.
tagName&&d==="map"||o===m.YAMLSeq.tagName&&d==="seq")return l(i,s,n,t,o);let S=s.schema.tags.find(N=>N.tag===o&&N.collection===d);if(!S){const N=s.schema.knownTags[o];if(N?.collection===d)s.schema.tags.
push(Object.assign({},N,{default:!1})),S=N;else return N?t(r,"BAD_COLLECTION_TYPE",`${N.tag} used for ${d} collection, but expects ${N.collection??"scalar"}`,!0):t(r,"TAG_RESOLVE_FAILED",`Unresolved t\
ag: ${o}`,!0),l(i,s,n,t,o)}const w=l(i,s,n,t,o,S),v=S.resolve?.(w,N=>t(r,"TAG_RESOLVE_FAILED",N),s.options)??w,A=g.isNode(v)?v:new y.Scalar(v);return A.range=w.range,A.tag=o,S?.format&&(A.format=S.format),
A}b.composeCollection=a}),23683:((E,b,u)=>{var g=u(3021),y=u(45937),p=u(17788),m=u(34631);function h(f,c,{offset:l,start:a,value:i,end:s},n){const e=Object.assign({_directives:c},f),t=new g.Document(void 0,
e),r={atKey:!1,atRoot:!0,directives:t.directives,options:t.options,schema:t.schema},o=m.resolveProps(a,{indicator:"doc-start",next:i??s?.[0],offset:l,onError:n,parentIndent:0,startOnNewline:!0});o.found&&
(t.directives.docStart=!0,i&&(i.type==="block-map"||i.type==="block-seq")&&!o.hasNewline&&n(o.end,"MISSING_CHAR","Block collection cannot start on same line with directives-end marker")),t.contents=i?
y.composeNode(r,i,o,n):y.composeEmptyNode(r,o.end,a,null,o,n);const d=t.contents.range[2],S=p.resolveEnd(s,d,!1,n);return S.comment&&(t.comment=S.comment),t.range=[l,d,S.offset],t}b.composeDoc=h}),45937:((E,b,u)=>{
var g=u(4065),y=u(41127),p=u(57349),m=u(5413),h=u(17788),f=u(22599);const c={composeNode:l,composeEmptyNode:a};function l(s,n,e,t){const r=s.atKey,{spaceBefore:o,comment:d,anchor:S,tag:w}=e;let v,A=!0;
switch(n.type){case"alias":v=i(s,n,t),(S||w)&&t(n,"ALIAS_PROPS","An alias node must not specify any properties");break;case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"block-sca\
lar":v=m.composeScalar(s,n,w,t),S&&(v.anchor=S.source.substring(1));break;case"block-map":case"block-seq":case"flow-collection":try{v=p.composeCollection(c,s,n,e,t),S&&(v.anchor=S.source.substring(1))}catch(N){
const L=N instanceof Error?N.message:String(N);t(n,"RESOURCE_EXHAUSTION",L)}break;default:{const N=n.type==="error"?n.message:`Unsupported token (type: ${n.type})`;t(n,"UNEXPECTED_TOKEN",N),A=!1}}return v??
(v=a(s,n.offset,void 0,null,e,t)),S&&v.anchor===""&&t(S,"BAD_ALIAS","Anchor cannot be an empty string"),r&&s.options.stringKeys&&(!y.isScalar(v)||typeof v.value!="string"||v.tag&&v.tag!=="tag:yaml.org\
,2002:str")&&t(w??n,"NON_STRING_KEY","With stringKeys, all keys must be strings"),o&&(v.spaceBefore=!0),d&&(n.type==="scalar"&&n.source===""?v.comment=d:v.commentBefore=d),s.options.keepSourceTokens&&
A&&(v.srcToken=n),v}function a(s,n,e,t,{spaceBefore:r,comment:o,anchor:d,tag:S,end:w},v){const A={type:"scalar",offset:f.emptyScalarPosition(n,e,t),indent:-1,source:""},N=m.composeScalar(s,A,S,v);return d&&
(N.anchor=d.source.substring(1),N.anchor===""&&v(d,"BAD_ALIAS","Anchor cannot be an empty string")),r&&(N.spaceBefore=!0),o&&(N.comment=o,N.range[2]=w),N}function i({options:s},{offset:n,source:e,end:t},r){
const o=new g.Alias(e.substring(1));o.source===""&&r(n,"BAD_ALIAS","Alias cannot be an empty string"),o.source.endsWith(":")&&r(n+e.length-1,"BAD_ALIAS","Alias ending in : is ambiguous",!0);const d=n+
e.length,S=h.resolveEnd(t,d,s.strict,r);return o.range=[n,d,S.offset],S.comment&&(o.comment=S.comment),o}b.composeEmptyNode=a,b.composeNode=l}),5413:((E,b,u)=>{var g=u(41127),y=u(63301),p=u(48913),m=u(
76842);function h(l,a,i,s){const{value:n,type:e,comment:t,range:r}=a.type==="block-scalar"?p.resolveBlockScalar(l,a,s):m.resolveFlowScalar(a,l.options.strict,s),o=i?l.directives.tagName(i.source,w=>s(
i,"TAG_RESOLVE_FAILED",w)):null;let d;l.options.stringKeys&&l.atKey?d=l.schema[g.SCALAR]:o?d=f(l.schema,n,o,i,s):a.type==="scalar"?d=c(l,n,a,s):d=l.schema[g.SCALAR];let S;try{const w=d.resolve(n,v=>s(
i??a,"TAG_RESOLVE_FAILED",v),l.options);S=g.isScalar(w)?w:new y.Scalar(w)}catch(w){const v=w instanceof Error?w.message:String(w);s(i??a,"TAG_RESOLVE_FAILED",v),S=new y.Scalar(n)}return S.range=r,S.source=
n,e&&(S.type=e),o&&(S.tag=o),d.format&&(S.format=d.format),t&&(S.comment=t),S}function f(l,a,i,s,n){if(i==="!")return l[g.SCALAR];const e=[];for(const r of l.tags)if(!r.collection&&r.tag===i)if(r.default&&
r.test)e.push(r);else return r;for(const r of e)if(r.test?.test(a))return r;const t=l.knownTags[i];return t&&!t.collection?(l.tags.push(Object.assign({},t,{default:!1,test:void 0})),t):(n(s,"TAG_RESOL\
VE_FAILED",`Unresolved tag: ${i}`,i!=="tag:yaml.org,2002:str"),l[g.SCALAR])}function c({atKey:l,directives:a,schema:i},s,n,e){const t=i.tags.find(r=>(r.default===!0||l&&r.default==="key")&&r.test?.test(
s))||i[g.SCALAR];if(i.compat){const r=i.compat.find(o=>o.default&&o.test?.test(s))??i[g.SCALAR];if(t.tag!==r.tag){const o=a.tagString(t.tag),d=a.tagString(r.tag),S=`Value may be parsed as either ${o} \
or ${d}`;e(n,"TAG_RESOLVE_FAILED",S,!0)}}return t}b.composeScalar=h}),89984:((E,b,u)=>{var g=u(932),y=u(61342),p=u(3021),m=u(91464),h=u(41127),f=u(23683),c=u(17788);function l(s){if(typeof s=="number")
return[s,s+1];if(Array.isArray(s))return s.length===2?s:[s[0],s[1]];const{offset:n,source:e}=s;return[n,n+(typeof e=="string"?e.length:1)]}function a(s){let n="",e=!1,t=!1;for(let r=0;r<s.length;++r){
const o=s[r];switch(o[0]){case"#":n+=(n===""?"":t?`

`:`
`)+(o.substring(1)||" "),e=!0,t=!1;break;case"%":s[r+1]?.[0]!=="#"&&(r+=1),e=!1;break;default:e||(t=!0),e=!1}}return{comment:n,afterEmptyLine:t}}class i{constructor(n={}){this.doc=null,this.atDirectives=
!1,this.prelude=[],this.errors=[],this.warnings=[],this.onError=(e,t,r,o)=>{const d=l(e);o?this.warnings.push(new m.YAMLWarning(d,t,r)):this.errors.push(new m.YAMLParseError(d,t,r))},this.directives=new y.
Directives({version:n.version||"1.2"}),this.options=n}decorate(n,e){const{comment:t,afterEmptyLine:r}=a(this.prelude);if(t){const o=n.contents;if(e)n.comment=n.comment?`${n.comment}
${t}`:t;else if(r||n.directives.docStart||!o)n.commentBefore=t;else if(h.isCollection(o)&&!o.flow&&o.items.length>0){let d=o.items[0];h.isPair(d)&&(d=d.key);const S=d.commentBefore;d.commentBefore=S?`${t}\

${S}`:t}else{const d=o.commentBefore;o.commentBefore=d?`${t}
${d}`:t}}if(e){for(let o=0;o<this.errors.length;++o)n.errors.push(this.errors[o]);for(let o=0;o<this.warnings.length;++o)n.warnings.push(this.warnings[o])}else n.errors=this.errors,n.warnings=this.warnings;
this.prelude=[],this.errors=[],this.warnings=[]}streamInfo(){return{comment:a(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}*compose(n,e=!1,t=-1){for(const r of n)
yield*this.next(r);yield*this.end(e,t)}*next(n){switch(g.env.LOG_STREAM&&console.dir(n,{depth:null}),n.type){case"directive":this.directives.add(n.source,(e,t,r)=>{const o=l(n);o[0]+=e,this.onError(o,
"BAD_DIRECTIVE",t,r)}),this.prelude.push(n.source),this.atDirectives=!0;break;case"document":{const e=f.composeDoc(this.options,this.directives,n,this.onError);this.atDirectives&&!e.directives.docStart&&
this.onError(n,"MISSING_CHAR","Missing directives-end/doc-start indicator line"),this.decorate(e,!1),this.doc&&(yield this.doc),this.doc=e,this.atDirectives=!1;break}case"byte-order-mark":case"space":
break;case"comment":case"newline":this.prelude.push(n.source);break;case"error":{const e=n.source?`${n.message}: ${JSON.stringify(n.source)}`:n.message,t=new m.YAMLParseError(l(n),"UNEXPECTED_TOKEN",e);
this.atDirectives||!this.doc?this.errors.push(t):this.doc.errors.push(t);break}case"doc-end":{if(!this.doc){const t="Unexpected doc-end without preceding document";this.errors.push(new m.YAMLParseError(
l(n),"UNEXPECTED_TOKEN",t));break}this.doc.directives.docEnd=!0;const e=c.resolveEnd(n.end,n.offset+n.source.length,this.doc.options.strict,this.onError);if(this.decorate(this.doc,!0),e.comment){const t=this.
doc.comment;this.doc.comment=t?`${t}
${e.comment}`:e.comment}this.doc.range[2]=e.offset;break}default:this.errors.push(new m.YAMLParseError(l(n),"UNEXPECTED_TOKEN",`Unsupported token ${n.type}`))}}*end(n=!1,e=-1){if(this.doc)this.decorate(
this.doc,!0),yield this.doc,this.doc=null;else if(n){const t=Object.assign({_directives:this.directives},this.options),r=new p.Document(void 0,t);this.atDirectives&&this.onError(e,"MISSING_CHAR","Miss\
ing directives-end indicator line"),r.range=[0,e,e],this.decorate(r,!1),yield r}}}b.Composer=i}),87103:((E,b,u)=>{var g=u(57165),y=u(84454),p=u(34631),m=u(9499),h=u(74051),f=u(81187);const c="All mapp\
ing items must start at the same column";function l({composeNode:a,composeEmptyNode:i},s,n,e,t){const r=t?.nodeClass??y.YAMLMap,o=new r(s.schema);s.atRoot&&(s.atRoot=!1);let d=n.offset,S=null;for(const w of n.
items){const{start:v,key:A,sep:N,value:L}=w,k=p.resolveProps(v,{indicator:"explicit-key-ind",next:A??N?.[0],offset:d,onError:e,parentIndent:n.indent,startOnNewline:!0}),O=!k.found;if(O){if(A&&(A.type===
"block-seq"?e(d,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key"):"indent"in A&&A.indent!==n.indent&&e(d,"BAD_INDENT",c)),!k.anchor&&!k.tag&&!N){S=k.end,k.comment&&(o.
comment?o.comment+=`
`+k.comment:o.comment=k.comment);continue}(k.newlineAfterProp||m.containsNewline(A))&&e(A??v[v.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}else k.found?.indent!==n.
indent&&e(d,"BAD_INDENT",c);s.atKey=!0;const C=k.end,T=A?a(s,A,k,e):i(s,C,v,null,k,e);s.schema.compat&&h.flowIndentCheck(n.indent,A,e),s.atKey=!1,f.mapIncludes(s,o.items,T)&&e(C,"DUPLICATE_KEY","Map k\
eys must be unique");const I=p.resolveProps(N??[],{indicator:"map-value-ind",next:L,offset:T.range[2],onError:e,parentIndent:n.indent,startOnNewline:!A||A.type==="block-scalar"});if(d=I.end,I.found){O&&
(L?.type==="block-map"&&!I.hasNewline&&e(d,"BLOCK_AS_IMPLICIT_KEY","Nested mappings are not allowed in compact mappings"),s.options.strict&&k.start<I.found.offset-1024&&e(T.range,"KEY_OVER_1024_CHARS",
"The : indicator must be at most 1024 chars after the start of an implicit block mapping key"));const P=L?a(s,L,I,e):i(s,d,N,null,I,e);s.schema.compat&&h.flowIndentCheck(n.indent,L,e),d=P.range[2];const D=new g.
Pair(T,P);s.options.keepSourceTokens&&(D.srcToken=w),o.items.push(D)}else{O&&e(T.range,"MISSING_CHAR","Implicit map keys need to be followed by map values"),I.comment&&(T.comment?T.comment+=`
`+I.comment:T.comment=I.comment);const P=new g.Pair(T);s.options.keepSourceTokens&&(P.srcToken=w),o.items.push(P)}}return S&&S<d&&e(S,"IMPOSSIBLE","Map comment with trailing content"),o.range=[n.offset,
d,S??d],o}b.resolveBlockMap=l}),48913:((E,b,u)=>{var g=u(63301);function y(h,f,c){const l=f.offset,a=p(f,h.options.strict,c);if(!a)return{value:"",type:null,comment:"",range:[l,l,l]};const i=a.mode===
">"?g.Scalar.BLOCK_FOLDED:g.Scalar.BLOCK_LITERAL,s=f.source?m(f.source):[];let n=s.length;for(let v=s.length-1;v>=0;--v){const A=s[v][1];if(A===""||A==="\r")n=v;else break}if(n===0){const v=a.chomp===
"+"&&s.length>0?`
`.repeat(Math.max(1,s.length-1)):"";let A=l+a.length;return f.source&&(A+=f.source.length),{value:v,type:i,comment:a.comment,range:[l,A,A]}}let e=f.indent+a.indent,t=f.offset+a.length,r=0;for(let v=0;v<
n;++v){const[A,N]=s[v];if(N===""||N==="\r")a.indent===0&&A.length>e&&(e=A.length);else{A.length<e&&c(t+A.length,"MISSING_CHAR","Block scalars with more-indented leading empty lines must use an explici\
t indentation indicator"),a.indent===0&&(e=A.length),r=v,e===0&&!h.atRoot&&c(t,"BAD_INDENT","Block scalar values in collections must be indented");break}t+=A.length+N.length+1}for(let v=s.length-1;v>=
n;--v)s[v][0].length>e&&(n=v+1);let o="",d="",S=!1;for(let v=0;v<r;++v)o+=s[v][0].slice(e)+`
`;for(let v=r;v<n;++v){let[A,N]=s[v];t+=A.length+N.length+1;const L=N[N.length-1]==="\r";if(L&&(N=N.slice(0,-1)),N&&A.length<e){const O=`Block scalar lines must not be less indented than their ${a.indent?
"explicit indentation indicator":"first line"}`;c(t-N.length-(L?2:1),"BAD_INDENT",O),A=""}i===g.Scalar.BLOCK_LITERAL?(o+=d+A.slice(e)+N,d=`
`):A.length>e||N[0]==="	"?(d===" "?d=`
`:!S&&d===`
`&&(d=`

`),o+=d+A.slice(e)+N,d=`
`,S=!0):N===""?d===`
`?o+=`
`:d=`
`:(o+=d+N,d=" ",S=!1)}switch(a.chomp){case"-":break;case"+":for(let v=n;v<s.length;++v)o+=`
`+s[v][0].slice(e);o[o.length-1]!==`
`&&(o+=`
`);break;default:o+=`
`}const w=l+a.length+f.source.length;return{value:o,type:i,comment:a.comment,range:[l,w,w]}}function p({offset:h,props:f},c,l){if(f[0].type!=="block-scalar-header")return l(f[0],"IMPOSSIBLE","Block sc\
alar header not found"),null;const{source:a}=f[0],i=a[0];let s=0,n="",e=-1;for(let d=1;d<a.length;++d){const S=a[d];if(!n&&(S==="-"||S==="+"))n=S;else{const w=Number(S);!s&&w?s=w:e===-1&&(e=h+d)}}e!==
-1&&l(e,"UNEXPECTED_TOKEN",`Block scalar header includes extra characters: ${a}`);let t=!1,r="",o=a.length;for(let d=1;d<f.length;++d){const S=f[d];switch(S.type){case"space":t=!0;case"newline":o+=S.source.
length;break;case"comment":c&&!t&&l(S,"MISSING_CHAR","Comments must be separated from other tokens by white space characters"),o+=S.source.length,r=S.source.substring(1);break;case"error":l(S,"UNEXPEC\
TED_TOKEN",S.message),o+=S.source.length;break;default:{const w=`Unexpected token in block scalar header: ${S.type}`;l(S,"UNEXPECTED_TOKEN",w);const v=S.source;v&&typeof v=="string"&&(o+=v.length)}}}return{
mode:i,indent:s,chomp:n,comment:r,length:o}}function m(h){const f=h.split(/\n( *)/),c=f[0],l=c.match(/^( *)/),i=[l?.[1]?[l[1],c.slice(l[1].length)]:["",c]];for(let s=1;s<f.length;s+=2)i.push([f[s],f[s+
1]]);return i}b.resolveBlockScalar=y}),90334:((E,b,u)=>{var g=u(92223),y=u(34631),p=u(74051);function m({composeNode:h,composeEmptyNode:f},c,l,a,i){const s=i?.nodeClass??g.YAMLSeq,n=new s(c.schema);c.
atRoot&&(c.atRoot=!1),c.atKey&&(c.atKey=!1);let e=l.offset,t=null;for(const{start:r,value:o}of l.items){const d=y.resolveProps(r,{indicator:"seq-item-ind",next:o,offset:e,onError:a,parentIndent:l.indent,
startOnNewline:!0});if(!d.found)if(d.anchor||d.tag||o)o?.type==="block-seq"?a(d.end,"BAD_INDENT","All sequence items must start at the same column"):a(e,"MISSING_CHAR","Sequence item without - indicat\
or");else{t=d.end,d.comment&&(n.comment=d.comment);continue}const S=o?h(c,o,d,a):f(c,d.end,r,null,d,a);c.schema.compat&&p.flowIndentCheck(l.indent,o,a),e=S.range[2],n.items.push(S)}return n.range=[l.offset,
e,t??e],n}b.resolveBlockSeq=m}),17788:((E,b)=>{function u(g,y,p,m){let h="";if(g){let f=!1,c="";for(const l of g){const{source:a,type:i}=l;switch(i){case"space":f=!0;break;case"comment":{p&&!f&&m(l,"M\
ISSING_CHAR","Comments must be separated from other tokens by white space characters");const s=a.substring(1)||" ";h?h+=c+s:h=s,c="";break}case"newline":h&&(c+=a),f=!0;break;default:m(l,"UNEXPECTED_TO\
KEN",`Unexpected ${i} at node end`)}y+=a.length}}return{comment:h,offset:y}}b.resolveEnd=u}),13142:((E,b,u)=>{var g=u(41127),y=u(57165),p=u(84454),m=u(92223),h=u(17788),f=u(34631),c=u(9499),l=u(81187);
const a="Block collections are not allowed within flow collections",i=n=>n&&(n.type==="block-map"||n.type==="block-seq");function s({composeNode:n,composeEmptyNode:e},t,r,o,d){const S=r.start.source===
"{",w=S?"flow map":"flow sequence",v=d?.nodeClass??(S?p.YAMLMap:m.YAMLSeq),A=new v(t.schema);A.flow=!0;const N=t.atRoot;N&&(t.atRoot=!1),t.atKey&&(t.atKey=!1);let L=r.offset+r.start.source.length;for(let I=0;I<
r.items.length;++I){const P=r.items[I],{start:D,key:$,sep:K,value:j}=P,M=f.resolveProps(D,{flow:w,indicator:"explicit-key-ind",next:$??K?.[0],offset:L,onError:o,parentIndent:r.indent,startOnNewline:!1});
if(!M.found){if(!M.anchor&&!M.tag&&!K&&!j){I===0&&M.comma?o(M.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${w}`):I<r.items.length-1&&o(M.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${w}`),M.comment&&
(A.comment?A.comment+=`
`+M.comment:A.comment=M.comment),L=M.end;continue}!S&&t.options.strict&&c.containsNewline($)&&o($,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}if(I===0)
M.comma&&o(M.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${w}`);else if(M.comma||o(M.start,"MISSING_CHAR",`Missing , between ${w} items`),M.comment){let F="";e:for(const B of D)switch(B.type){case"comma":case"\
space":break;case"comment":F=B.source.substring(1);break e;default:break e}if(F){let B=A.items[A.items.length-1];g.isPair(B)&&(B=B.value??B.key),B.comment?B.comment+=`
`+F:B.comment=F,M.comment=M.comment.substring(F.length+1)}}if(!S&&!K&&!M.found){const F=j?n(t,j,M,o):e(t,M.end,K,null,M,o);A.items.push(F),L=F.range[2],i(j)&&o(F.range,"BLOCK_IN_FLOW",a)}else{t.atKey=
!0;const F=M.end,B=$?n(t,$,M,o):e(t,F,D,null,M,o);i($)&&o(B.range,"BLOCK_IN_FLOW",a),t.atKey=!1;const R=f.resolveProps(K??[],{flow:w,indicator:"map-value-ind",next:j,offset:B.range[2],onError:o,parentIndent:r.
indent,startOnNewline:!1});if(R.found){if(!S&&!M.found&&t.options.strict){if(K)for(const Y of K){if(Y===R.found)break;if(Y.type==="newline"){o(Y,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequenc\
e pairs need to be on a single line");break}}M.start<R.found.offset-1024&&o(R.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else
j&&("source"in j&&j.source?.[0]===":"?o(j,"MISSING_CHAR",`Missing space after : in ${w}`):o(R.start,"MISSING_CHAR",`Missing , or : between ${w} items`));const U=j?n(t,j,R,o):R.found?e(t,R.end,K,null,R,
o):null;U?i(j)&&o(U.range,"BLOCK_IN_FLOW",a):R.comment&&(B.comment?B.comment+=`
`+R.comment:B.comment=R.comment);const V=new y.Pair(B,U);if(t.options.keepSourceTokens&&(V.srcToken=P),S){const Y=A;l.mapIncludes(t,Y.items,B)&&o(F,"DUPLICATE_KEY","Map keys must be unique"),Y.items.push(
V)}else{const Y=new p.YAMLMap(t.schema);Y.flow=!0,Y.items.push(V);const J=(U??B).range;Y.range=[B.range[0],J[1],J[2]],A.items.push(Y)}L=U?U.range[2]:R.end}}const k=S?"}":"]",[O,...C]=r.end;let T=L;if(O?.
source===k)T=O.offset+O.source.length;else{const I=w[0].toUpperCase()+w.substring(1),P=N?`${I} must end with a ${k}`:`${I} in block collection must be sufficiently indented and end with a ${k}`;o(L,N?
"MISSING_CHAR":"BAD_INDENT",P),O&&O.source.length!==1&&C.unshift(O)}if(C.length>0){const I=h.resolveEnd(C,T,t.options.strict,o);I.comment&&(A.comment?A.comment+=`
`+I.comment:A.comment=I.comment),A.range=[r.offset,T,I.offset]}else A.range=[r.offset,T,T];return A}b.resolveFlowCollection=s}),76842:((E,b,u)=>{var g=u(63301),y=u(17788);function p(s,n,e){const{offset:t,
type:r,source:o,end:d}=s;let S,w;const v=(L,k,O)=>e(t+L,k,O);switch(r){case"scalar":S=g.Scalar.PLAIN,w=m(o,v);break;case"single-quoted-scalar":S=g.Scalar.QUOTE_SINGLE,w=h(o,v);break;case"double-quoted\
-scalar":S=g.Scalar.QUOTE_DOUBLE,w=c(o,v);break;default:return e(s,"UNEXPECTED_TOKEN",`Expected a flow scalar value, but found: ${r}`),{value:"",type:null,comment:"",range:[t,t+o.length,t+o.length]}}const A=t+
o.length,N=y.resolveEnd(d,A,n,e);return{value:w,type:S,comment:N.comment,range:[t,A,N.offset]}}function m(s,n){let e="";switch(s[0]){case"	":e="a tab character";break;case",":e="flow indicator charact\
er ,";break;case"%":e="directive indicator character %";break;case"|":case">":{e=`block scalar indicator ${s[0]}`;break}case"@":case"`":{e=`reserved character ${s[0]}`;break}}return e&&n(0,"BAD_SCALAR\
_START",`Plain value cannot start with ${e}`),f(s)}function h(s,n){return(s[s.length-1]!=="'"||s.length===1)&&n(s.length,"MISSING_CHAR","Missing closing 'quote"),f(s.slice(1,-1)).replace(/''/g,"'")}function f(s){
const n=/(.*?)\r?\n/sy;let e=n.exec(s);if(!e)return s;let t,r;try{t=new RegExp("(?<![ 	])[ 	]+$"),r=new RegExp("^[ 	]+|(?<![ 	])[ 	]+$","g")}catch{t=/[ \t]+$/,r=/^[ \t]+|[ \t]+$/g}let o=e[1].replace(t,
""),d=" ",S=n.lastIndex;for(;e=n.exec(s);){const v=e[1].replace(r,"");v===""?d===`
`?o+=d:d=`
`:(o+=d+v,d=" "),S=n.lastIndex}const w=/[ \t]*(.*)/sy;return w.lastIndex=S,e=w.exec(s),o+d+(e?.[1]??"")}function c(s,n){let e="";for(let t=1;t<s.length-1;++t){const r=s[t];if(!(r==="\r"&&s[t+1]===`
`))if(r===`
`){const{fold:o,offset:d}=l(s,t);e+=o,t=d}else if(r==="\\"){let o=s[++t];const d=a[o];if(d)e+=d;else if(o===`
`)for(o=s[t+1];o===" "||o==="	";)o=s[++t+1];else if(o==="\r"&&s[t+1]===`
`)for(o=s[++t+1];o===" "||o==="	";)o=s[++t+1];else if(o==="x"||o==="u"||o==="U"){const S=o==="x"?2:o==="u"?4:8;e+=i(s,t+1,S,n),t+=S}else{const S=s.substr(t-1,2);n(t-1,"BAD_DQ_ESCAPE",`Invalid escape s\
equence ${S}`),e+=S}}else if(r===" "||r==="	"){const o=t;let d=s[t+1];for(;d===" "||d==="	";)d=s[++t+1];d!==`
`&&!(d==="\r"&&s[t+2]===`
`)&&(e+=t>o?s.slice(o,t+1):r)}else e+=r}return(s[s.length-1]!=='"'||s.length===1)&&n(s.length,"MISSING_CHAR",'Missing closing "quote'),e}function l(s,n){let e="",t=s[n+1];for(;(t===" "||t==="	"||t===`\

`||t==="\r")&&!(t==="\r"&&s[n+2]!==`
`);)t===`
`&&(e+=`
`),n+=1,t=s[n+1];return e||(e=" "),{fold:e,offset:n}}const a={0:"\0",a:"\x07",b:"\b",e:"\x1B",f:"\f",n:`
`,r:"\r",t:"	",v:"\v",N:"\x85",_:"\xA0",L:"\u2028",P:"\u2029"," ":" ",'"':'"',"/":"/","\\":"\\","	":"	"};function i(s,n,e,t){const r=s.substr(n,e),d=r.length===e&&/^[0-9a-fA-F]+$/.test(r)?parseInt(r,16):
NaN;try{return String.fromCodePoint(d)}catch{const S=s.substr(n-2,e+2);return t(n-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${S}`),S}}b.resolveFlowScalar=p}),34631:((E,b)=>{function u(g,{flow:y,indicator:p,
next:m,offset:h,onError:f,parentIndent:c,startOnNewline:l}){let a=!1,i=l,s=l,n="",e="",t=!1,r=!1,o=null,d=null,S=null,w=null,v=null,A=null,N=null;for(const O of g)switch(r&&(O.type!=="space"&&O.type!==
"newline"&&O.type!=="comma"&&f(O.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space"),r=!1),o&&(i&&O.type!=="comment"&&O.type!=="newline"&&f(o,"TAB_AS_INDENT",
"Tabs are not allowed as indentation"),o=null),O.type){case"space":!y&&(p!=="doc-start"||m?.type!=="flow-collection")&&O.source.includes("	")&&(o=O),s=!0;break;case"comment":{s||f(O,"MISSING_CHAR","Co\
mments must be separated from other tokens by white space characters");const C=O.source.substring(1)||" ";n?n+=e+C:n=C,e="",i=!1;break}case"newline":i?n?n+=O.source:(!A||p!=="seq-item-ind")&&(a=!0):e+=
O.source,i=!0,t=!0,(d||S)&&(w=O),s=!0;break;case"anchor":d&&f(O,"MULTIPLE_ANCHORS","A node can have at most one anchor"),O.source.endsWith(":")&&f(O.offset+O.source.length-1,"BAD_ALIAS","Anchor ending\
 in : is ambiguous",!0),d=O,N??(N=O.offset),i=!1,s=!1,r=!0;break;case"tag":{S&&f(O,"MULTIPLE_TAGS","A node can have at most one tag"),S=O,N??(N=O.offset),i=!1,s=!1,r=!0;break}case p:(d||S)&&f(O,"BAD_P\
ROP_ORDER",`Anchors and tags must be after the ${O.source} indicator`),A&&f(O,"UNEXPECTED_TOKEN",`Unexpected ${O.source} in ${y??"collection"}`),A=O,i=p==="seq-item-ind"||p==="explicit-key-ind",s=!1;break;case"\
comma":if(y){v&&f(O,"UNEXPECTED_TOKEN",`Unexpected , in ${y}`),v=O,i=!1,s=!1;break}default:f(O,"UNEXPECTED_TOKEN",`Unexpected ${O.type} token`),i=!1,s=!1}const L=g[g.length-1],k=L?L.offset+L.source.length:
h;return r&&m&&m.type!=="space"&&m.type!=="newline"&&m.type!=="comma"&&(m.type!=="scalar"||m.source!=="")&&f(m.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white sp\
ace"),o&&(i&&o.indent<=c||m?.type==="block-map"||m?.type==="block-seq")&&f(o,"TAB_AS_INDENT","Tabs are not allowed as indentation"),{comma:v,found:A,spaceBefore:a,comment:n,hasNewline:t,anchor:d,tag:S,
newlineAfterProp:w,end:k,start:N??k}}b.resolveProps=u}),9499:((E,b)=>{function u(g){if(!g)return null;switch(g.type){case"alias":case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":if(g.
source.includes(`
`))return!0;if(g.end){for(const y of g.end)if(y.type==="newline")return!0}return!1;case"flow-collection":for(const y of g.items){for(const p of y.start)if(p.type==="newline")return!0;if(y.sep){for(const p of y.
sep)if(p.type==="newline")return!0}if(u(y.key)||u(y.value))return!0}return!1;default:return!0}}b.containsNewline=u}),22599:((E,b)=>{function u(g,y,p){if(y){p??(p=y.length);for(let m=p-1;m>=0;--m){let h=y[m];
switch(h.type){case"space":case"comment":case"newline":g-=h.source.length;continue}for(h=y[++m];h?.type==="space";)g+=h.source.length,h=y[++m];break}}return g}b.emptyScalarPosition=u}),74051:((E,b,u)=>{
var g=u(9499);function y(p,m,h){if(m?.type==="flow-collection"){const f=m.end[0];f.indent===p&&(f.source==="]"||f.source==="}")&&g.containsNewline(m)&&h(f,"BAD_INDENT","Flow end indicator should be mo\
re indented than parent",!0)}}b.flowIndentCheck=y}),81187:((E,b,u)=>{var g=u(41127);function y(p,m,h){const{uniqueKeys:f}=p.options;if(f===!1)return!1;const c=typeof f=="function"?f:(l,a)=>l===a||g.isScalar(
l)&&g.isScalar(a)&&l.value===a.value;return m.some(l=>c(l.key,h))}b.mapIncludes=y}),3021:((E,b,u)=>{var g=u(4065),y=u(40101),p=u(41127),m=u(57165),h=u(74043),f=u(45840),c=u(6829),l=u(71596),a=u(83661),
i=u(42404),s=u(61342);class n{constructor(r,o,d){this.commentBefore=null,this.comment=null,this.errors=[],this.warnings=[],Object.defineProperty(this,p.NODE_TYPE,{value:p.DOC});let S=null;typeof o=="f\
unction"||Array.isArray(o)?S=o:d===void 0&&o&&(d=o,o=void 0);const w=Object.assign({intAsBigInt:!1,keepSourceTokens:!1,logLevel:"warn",prettyErrors:!0,strict:!0,stringKeys:!1,uniqueKeys:!0,version:"1.\
2"},d);this.options=w;let{version:v}=w;d?._directives?(this.directives=d._directives.atDocument(),this.directives.yaml.explicit&&(v=this.directives.yaml.version)):this.directives=new s.Directives({version:v}),
this.setSchema(v,d),this.contents=r===void 0?null:this.createNode(r,S,d)}clone(){const r=Object.create(n.prototype,{[p.NODE_TYPE]:{value:p.DOC}});return r.commentBefore=this.commentBefore,r.comment=this.
comment,r.errors=this.errors.slice(),r.warnings=this.warnings.slice(),r.options=Object.assign({},this.options),this.directives&&(r.directives=this.directives.clone()),r.schema=this.schema.clone(),r.contents=
p.isNode(this.contents)?this.contents.clone(r.schema):this.contents,this.range&&(r.range=this.range.slice()),r}add(r){e(this.contents)&&this.contents.add(r)}addIn(r,o){e(this.contents)&&this.contents.
addIn(r,o)}createAlias(r,o){if(!r.anchor){const d=l.anchorNames(this);r.anchor=!o||d.has(o)?l.findNewAnchor(o||"a",d):o}return new g.Alias(r.anchor)}createNode(r,o,d){let S;if(typeof o=="function")r=o.
call({"":r},"",r),S=o;else if(Array.isArray(o)){const D=K=>typeof K=="number"||K instanceof String||K instanceof Number,$=o.filter(D).map(String);$.length>0&&(o=o.concat($)),S=o}else d===void 0&&o&&(d=
o,o=void 0);const{aliasDuplicateObjects:w,anchorPrefix:v,flow:A,keepUndefined:N,onTagObj:L,tag:k}=d??{},{onAnchor:O,setAnchors:C,sourceObjects:T}=l.createNodeAnchors(this,v||"a"),I={aliasDuplicateObjects:w??
!0,keepUndefined:N??!1,onAnchor:O,onTagObj:L,replacer:S,schema:this.schema,sourceObjects:T},P=i.createNode(r,k,I);return A&&p.isCollection(P)&&(P.flow=!0),C(),P}createPair(r,o,d={}){const S=this.createNode(
r,null,d),w=this.createNode(o,null,d);return new m.Pair(S,w)}delete(r){return e(this.contents)?this.contents.delete(r):!1}deleteIn(r){return y.isEmptyPath(r)?this.contents==null?!1:(this.contents=null,
!0):e(this.contents)?this.contents.deleteIn(r):!1}get(r,o){return p.isCollection(this.contents)?this.contents.get(r,o):void 0}getIn(r,o){return y.isEmptyPath(r)?!o&&p.isScalar(this.contents)?this.contents.
value:this.contents:p.isCollection(this.contents)?this.contents.getIn(r,o):void 0}has(r){return p.isCollection(this.contents)?this.contents.has(r):!1}hasIn(r){return y.isEmptyPath(r)?this.contents!==void 0:
p.isCollection(this.contents)?this.contents.hasIn(r):!1}set(r,o){this.contents==null?this.contents=y.collectionFromPath(this.schema,[r],o):e(this.contents)&&this.contents.set(r,o)}setIn(r,o){y.isEmptyPath(
r)?this.contents=o:this.contents==null?this.contents=y.collectionFromPath(this.schema,Array.from(r),o):e(this.contents)&&this.contents.setIn(r,o)}setSchema(r,o={}){typeof r=="number"&&(r=String(r));let d;
switch(r){case"1.1":this.directives?this.directives.yaml.version="1.1":this.directives=new s.Directives({version:"1.1"}),d={resolveKnownTags:!1,schema:"yaml-1.1"};break;case"1.2":case"next":this.directives?
this.directives.yaml.version=r:this.directives=new s.Directives({version:r}),d={resolveKnownTags:!0,schema:"core"};break;case null:this.directives&&delete this.directives,d=null;break;default:{const S=JSON.
stringify(r);throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${S}`)}}if(o.schema instanceof Object)this.schema=o.schema;else if(d)this.schema=new f.Schema(Object.assign(d,
o));else throw new Error("With a null YAML version, the { schema: Schema } option is required")}toJS({json:r,jsonArg:o,mapAsMap:d,maxAliasCount:S,onAnchor:w,reviver:v}={}){const A={anchors:new Map,doc:this,
keep:!r,mapAsMap:d===!0,mapKeyWarned:!1,maxAliasCount:typeof S=="number"?S:100},N=h.toJS(this.contents,o??"",A);if(typeof w=="function")for(const{count:L,res:k}of A.anchors.values())w(k,L);return typeof v==
"function"?a.applyReviver(v,{"":N},"",N):N}toJSON(r,o){return this.toJS({json:!0,jsonArg:r,mapAsMap:!1,onAnchor:o})}toString(r={}){if(this.errors.length>0)throw new Error("Document with errors cannot \
be stringified");if("indent"in r&&(!Number.isInteger(r.indent)||Number(r.indent)<=0)){const o=JSON.stringify(r.indent);throw new Error(`"indent" option must be a positive integer, not ${o}`)}return c.
stringifyDocument(this,r)}}function e(t){if(p.isCollection(t))return!0;throw new Error("Expected a YAML collection as document contents")}b.Document=n}),71596:((E,b,u)=>{var g=u(41127),y=u(10204);function p(c){
if(/[\x00-\x19\s,[\]{}]/.test(c)){const a=`Anchor must not contain whitespace or control characters: ${JSON.stringify(c)}`;throw new Error(a)}return!0}function m(c){const l=new Set;return y.visit(c,{Value(a,i){
i.anchor&&l.add(i.anchor)}}),l}function h(c,l){for(let a=1;;++a){const i=`${c}${a}`;if(!l.has(i))return i}}function f(c,l){const a=[],i=new Map;let s=null;return{onAnchor:n=>{a.push(n),s??(s=m(c));const e=h(
l,s);return s.add(e),e},setAnchors:()=>{for(const n of a){const e=i.get(n);if(typeof e=="object"&&e.anchor&&(g.isScalar(e.node)||g.isCollection(e.node)))e.node.anchor=e.anchor;else{const t=new Error("\
Failed to resolve repeated object (this should not happen)");throw t.source=n,t}}},sourceObjects:i}}b.anchorIsValid=p,b.anchorNames=m,b.createNodeAnchors=f,b.findNewAnchor=h}),83661:((E,b)=>{function u(g,y,p,m){
if(m&&typeof m=="object")if(Array.isArray(m))for(let h=0,f=m.length;h<f;++h){const c=m[h],l=u(g,m,String(h),c);l===void 0?delete m[h]:l!==c&&(m[h]=l)}else if(m instanceof Map)for(const h of Array.from(
m.keys())){const f=m.get(h),c=u(g,m,h,f);c===void 0?m.delete(h):c!==f&&m.set(h,c)}else if(m instanceof Set)for(const h of Array.from(m)){const f=u(g,m,h,h);f===void 0?m.delete(h):f!==h&&(m.delete(h),m.
add(f))}else for(const[h,f]of Object.entries(m)){const c=u(g,m,h,f);c===void 0?delete m[h]:c!==f&&(m[h]=c)}return g.call(y,p,m)}b.applyReviver=u}),42404:((E,b,u)=>{var g=u(4065),y=u(41127),p=u(63301);
const m="tag:yaml.org,2002:";function h(c,l,a){if(l){const i=a.filter(n=>n.tag===l),s=i.find(n=>!n.format)??i[0];if(!s)throw new Error(`Tag ${l} not found`);return s}return a.find(i=>i.identify?.(c)&&
!i.format)}function f(c,l,a){if(y.isDocument(c)&&(c=c.contents),y.isNode(c))return c;if(y.isPair(c)){const S=a.schema[y.MAP].createNode?.(a.schema,null,a);return S.items.push(c),S}(c instanceof String||
c instanceof Number||c instanceof Boolean||typeof BigInt<"u"&&c instanceof BigInt)&&(c=c.valueOf());const{aliasDuplicateObjects:i,onAnchor:s,onTagObj:n,schema:e,sourceObjects:t}=a;let r;if(i&&c&&typeof c==
"object"){if(r=t.get(c),r)return r.anchor??(r.anchor=s(c)),new g.Alias(r.anchor);r={anchor:null,node:null},t.set(c,r)}l?.startsWith("!!")&&(l=m+l.slice(2));let o=h(c,l,e.tags);if(!o){if(c&&typeof c.toJSON==
"function"&&(c=c.toJSON()),!c||typeof c!="object"){const S=new p.Scalar(c);return r&&(r.node=S),S}o=c instanceof Map?e[y.MAP]:Symbol.iterator in Object(c)?e[y.SEQ]:e[y.MAP]}n&&(n(o),delete a.onTagObj);
const d=o?.createNode?o.createNode(a.schema,c,a):typeof o?.nodeClass?.from=="function"?o.nodeClass.from(a.schema,c,a):new p.Scalar(c);return l?d.tag=l:o.default||(d.tag=o.tag),r&&(r.node=d),d}b.createNode=
f}),61342:((E,b,u)=>{var g=u(41127),y=u(10204);const p={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"},m=f=>f.replace(/[!,[\]{}]/g,c=>p[c]);class h{constructor(c,l){this.docStart=null,this.
docEnd=!1,this.yaml=Object.assign({},h.defaultYaml,c),this.tags=Object.assign({},h.defaultTags,l)}clone(){const c=new h(this.yaml,this.tags);return c.docStart=this.docStart,c}atDocument(){const c=new h(
this.yaml,this.tags);switch(this.yaml.version){case"1.1":this.atNextDocument=!0;break;case"1.2":this.atNextDocument=!1,this.yaml={explicit:h.defaultYaml.explicit,version:"1.2"},this.tags=Object.assign(
{},h.defaultTags);break}return c}add(c,l){this.atNextDocument&&(this.yaml={explicit:h.defaultYaml.explicit,version:"1.1"},this.tags=Object.assign({},h.defaultTags),this.atNextDocument=!1);const a=c.trim().
split(/[ \t]+/),i=a.shift();switch(i){case"%TAG":{if(a.length!==2&&(l(0,"%TAG directive should contain exactly two parts"),a.length<2))return!1;const[s,n]=a;return this.tags[s]=n,!0}case"%YAML":{if(this.
yaml.explicit=!0,a.length!==1)return l(0,"%YAML directive should contain exactly one part"),!1;const[s]=a;if(s==="1.1"||s==="1.2")return this.yaml.version=s,!0;{const n=/^\d+\.\d+$/.test(s);return l(6,
`Unsupported YAML version ${s}`,n),!1}}default:return l(0,`Unknown directive ${i}`,!0),!1}}tagName(c,l){if(c==="!")return"!";if(c[0]!=="!")return l(`Not a valid tag: ${c}`),null;if(c[1]==="<"){const n=c.
slice(2,-1);return n==="!"||n==="!!"?(l(`Verbatim tags aren't resolved, so ${c} is invalid.`),null):(c[c.length-1]!==">"&&l("Verbatim tags must end with a >"),n)}const[,a,i]=c.match(/^(.*!)([^!]*)$/s);
i||l(`The ${c} tag has no suffix`);const s=this.tags[a];if(s)try{return s+decodeURIComponent(i)}catch(n){return l(String(n)),null}return a==="!"?c:(l(`Could not resolve tag: ${c}`),null)}tagString(c){
for(const[l,a]of Object.entries(this.tags))if(c.startsWith(a))return l+m(c.substring(a.length));return c[0]==="!"?c:`!<${c}>`}toString(c){const l=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:
[],a=Object.entries(this.tags);let i;if(c&&a.length>0&&g.isNode(c.contents)){const s={};y.visit(c.contents,(n,e)=>{g.isNode(e)&&e.tag&&(s[e.tag]=!0)}),i=Object.keys(s)}else i=[];for(const[s,n]of a)s===
"!!"&&n==="tag:yaml.org,2002:"||(!c||i.some(e=>e.startsWith(n)))&&l.push(`%TAG ${s} ${n}`);return l.join(`
`)}}h.defaultYaml={explicit:!1,version:"1.2"},h.defaultTags={"!!":"tag:yaml.org,2002:"},b.Directives=h}),91464:((E,b)=>{class u extends Error{constructor(h,f,c,l){super(),this.name=h,this.code=c,this.
message=l,this.pos=f}}class g extends u{constructor(h,f,c){super("YAMLParseError",h,f,c)}}class y extends u{constructor(h,f,c){super("YAMLWarning",h,f,c)}}const p=(m,h)=>f=>{if(f.pos[0]===-1)return;f.
linePos=f.pos.map(s=>h.linePos(s));const{line:c,col:l}=f.linePos[0];f.message+=` at line ${c}, column ${l}`;let a=l-1,i=m.substring(h.lineStarts[c-1],h.lineStarts[c]).replace(/[\n\r]+$/,"");if(a>=60&&
i.length>80){const s=Math.min(a-39,i.length-79);i="\u2026"+i.substring(s),a-=s-1}if(i.length>80&&(i=i.substring(0,79)+"\u2026"),c>1&&/^ *$/.test(i.substring(0,a))){let s=m.substring(h.lineStarts[c-2],
h.lineStarts[c-1]);s.length>80&&(s=s.substring(0,79)+`\u2026
`),i=s+i}if(/[^ ]/.test(i)){let s=1;const n=f.linePos[1];n?.line===c&&n.col>l&&(s=Math.max(1,Math.min(n.col-l,80-a)));const e=" ".repeat(a)+"^".repeat(s);f.message+=`:

${i}
${e}
`}};b.YAMLError=u,b.YAMLParseError=g,b.YAMLWarning=y,b.prettifyError=p}),38815:((E,b,u)=>{var g,y=u(89984),p=u(3021),m=u(45840),h=u(91464),f=u(4065),c=u(41127),l=u(57165),a=u(63301),i=u(84454),s=u(92223),
n=u(3461),e=u(40361),t=u(66628),r=u(3456),o=u(84047),d=u(10204);g=y.Composer,g=p.Document,g=m.Schema,g=h.YAMLError,b.XT=h.YAMLParseError,g=h.YAMLWarning,g=f.Alias,b.Vj=c.isAlias,g=c.isCollection,g=c.isDocument,
b.jh=c.isMap,b.Ll=c.isNode,g=c.isPair,b.jn=c.isScalar,b.oP=c.isSeq,g=l.Pair,g=a.Scalar,g=i.YAMLMap,g=s.YAMLSeq,g=n,b.JG=e.Lexer,b.HN=t.LineCounter,b.iX=r.Parser,g=o.parse,b.hR=o.parseAllDocuments,b.Tp=
o.parseDocument,b.As=o.stringify,b.YR=d.visit,g=d.visitAsync}),57249:((E,b,u)=>{var g=u(932);function y(m,...h){m==="debug"&&console.log(...h)}function p(m,h){(m==="debug"||m==="warn")&&(typeof g.emitWarning==
"function"?g.emitWarning(h):console.warn(h))}b.debug=y,b.warn=p}),4065:((E,b,u)=>{var g=u(71596),y=u(10204),p=u(41127),m=u(66673),h=u(74043);class f extends m.NodeBase{constructor(a){super(p.ALIAS),this.
source=a,Object.defineProperty(this,"tag",{set(){throw new Error("Alias nodes cannot have tags")}})}resolve(a,i){if(i?.maxAliasCount===0)throw new ReferenceError("Alias resolution is disabled");let s;
i?.aliasResolveCache?s=i.aliasResolveCache:(s=[],y.visit(a,{Node:(e,t)=>{(p.isAlias(t)||p.hasAnchor(t))&&s.push(t)}}),i&&(i.aliasResolveCache=s));let n;for(const e of s){if(e===this)break;e.anchor===this.
source&&(n=e)}if(n&&i){const{anchors:e,doc:t,maxAliasCount:r}=i;let o=e.get(n);if(o||(h.toJS(n,null,i),o=e.get(n)),o?.res===void 0){const d="This should not happen: Alias anchor was not resolved?";throw new ReferenceError(
d)}if(r>=0&&(o.count+=1,o.aliasCount===0&&(o.aliasCount=c(t,n,e)),o.count*o.aliasCount>r)){const d="Excessive alias count indicates a resource exhaustion attack";throw new ReferenceError(d)}}return n}toJSON(a,i){
if(!i)return{source:this.source};const s=this.resolve(i.doc,i);if(!s){const n=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new ReferenceError(n)}return i.anchors.
get(s).res}toString(a,i,s){const n=`*${this.source}`;if(a){if(g.anchorIsValid(this.source),a.options.verifyAliasOrder&&!a.anchors.has(this.source)){const e=`Unresolved alias (the anchor must be set be\
fore the alias): ${this.source}`;throw new Error(e)}if(a.implicitKey)return`${n} `}return n}}function c(l,a,i){if(p.isAlias(a)){const s=a.resolve(l),n=i&&s&&i.get(s);return n?n.count*n.aliasCount:0}else if(p.
isCollection(a)){let s=0;for(const n of a.items){const e=c(l,n,i);e>s&&(s=e)}return s}else if(p.isPair(a)){const s=c(l,a.key,i),n=c(l,a.value,i);return Math.max(s,n)}return 1}b.Alias=f}),40101:((E,b,u)=>{
var g=u(42404),y=u(41127),p=u(66673);function m(c,l,a){let i=a;for(let s=l.length-1;s>=0;--s){const n=l[s];if(typeof n=="number"&&Number.isInteger(n)&&n>=0){const e=[];e[n]=i,i=e}else i=new Map([[n,i]])}
return g.createNode(i,void 0,{aliasDuplicateObjects:!1,keepUndefined:!1,onAnchor:()=>{throw new Error("This should not happen, please report a bug.")},schema:c,sourceObjects:new Map})}const h=c=>c==null||
typeof c=="object"&&!!c[Symbol.iterator]().next().done;class f extends p.NodeBase{constructor(l,a){super(l),Object.defineProperty(this,"schema",{value:a,configurable:!0,enumerable:!1,writable:!0})}clone(l){
const a=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));return l&&(a.schema=l),a.items=a.items.map(i=>y.isNode(i)||y.isPair(i)?i.clone(l):i),this.range&&(a.range=this.
range.slice()),a}addIn(l,a){if(h(l))this.add(a);else{const[i,...s]=l,n=this.get(i,!0);if(y.isCollection(n))n.addIn(s,a);else if(n===void 0&&this.schema)this.set(i,m(this.schema,s,a));else throw new Error(
`Expected YAML collection at ${i}. Remaining path: ${s}`)}}deleteIn(l){const[a,...i]=l;if(i.length===0)return this.delete(a);const s=this.get(a,!0);if(y.isCollection(s))return s.deleteIn(i);throw new Error(
`Expected YAML collection at ${a}. Remaining path: ${i}`)}getIn(l,a){const[i,...s]=l,n=this.get(i,!0);return s.length===0?!a&&y.isScalar(n)?n.value:n:y.isCollection(n)?n.getIn(s,a):void 0}hasAllNullValues(l){
return this.items.every(a=>{if(!y.isPair(a))return!1;const i=a.value;return i==null||l&&y.isScalar(i)&&i.value==null&&!i.commentBefore&&!i.comment&&!i.tag})}hasIn(l){const[a,...i]=l;if(i.length===0)return this.
has(a);const s=this.get(a,!0);return y.isCollection(s)?s.hasIn(i):!1}setIn(l,a){const[i,...s]=l;if(s.length===0)this.set(i,a);else{const n=this.get(i,!0);if(y.isCollection(n))n.setIn(s,a);else if(n===
void 0&&this.schema)this.set(i,m(this.schema,s,a));else throw new Error(`Expected YAML collection at ${i}. Remaining path: ${s}`)}}}b.Collection=f,b.collectionFromPath=m,b.isEmptyPath=h}),66673:((E,b,u)=>{
var g=u(83661),y=u(41127),p=u(74043);class m{constructor(f){Object.defineProperty(this,y.NODE_TYPE,{value:f})}clone(){const f=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(
this));return this.range&&(f.range=this.range.slice()),f}toJS(f,{mapAsMap:c,maxAliasCount:l,onAnchor:a,reviver:i}={}){if(!y.isDocument(f))throw new TypeError("A document argument is required");const s={
anchors:new Map,doc:f,keep:!0,mapAsMap:c===!0,mapKeyWarned:!1,maxAliasCount:typeof l=="number"?l:100},n=p.toJS(this,"",s);if(typeof a=="function")for(const{count:e,res:t}of s.anchors.values())a(t,e);return typeof i==
"function"?g.applyReviver(i,{"":n},"",n):n}}b.NodeBase=m}),57165:((E,b,u)=>{var g=u(42404),y=u(59748),p=u(97104),m=u(41127);function h(c,l,a){const i=g.createNode(c,void 0,a),s=g.createNode(l,void 0,a);
return new f(i,s)}class f{constructor(l,a=null){Object.defineProperty(this,m.NODE_TYPE,{value:m.PAIR}),this.key=l,this.value=a}clone(l){let{key:a,value:i}=this;return m.isNode(a)&&(a=a.clone(l)),m.isNode(
i)&&(i=i.clone(l)),new f(a,i)}toJSON(l,a){const i=a?.mapAsMap?new Map:{};return p.addPairToJSMap(a,i,this)}toString(l,a,i){return l?.doc?y.stringifyPair(this,l,a,i):JSON.stringify(this)}}b.Pair=f,b.createPair=
h}),63301:((E,b,u)=>{var g=u(41127),y=u(66673),p=u(74043);const m=f=>!f||typeof f!="function"&&typeof f!="object";class h extends y.NodeBase{constructor(c){super(g.SCALAR),this.value=c}toJSON(c,l){return l?.
keep?this.value:p.toJS(this.value,c,l)}toString(){return String(this.value)}}h.BLOCK_FOLDED="BLOCK_FOLDED",h.BLOCK_LITERAL="BLOCK_LITERAL",h.PLAIN="PLAIN",h.QUOTE_DOUBLE="QUOTE_DOUBLE",h.QUOTE_SINGLE=
"QUOTE_SINGLE",b.Scalar=h,b.isScalarValue=m}),84454:((E,b,u)=>{var g=u(61212),y=u(97104),p=u(40101),m=u(41127),h=u(57165),f=u(63301);function c(a,i){const s=m.isScalar(i)?i.value:i;for(const n of a)if(m.
isPair(n)&&(n.key===i||n.key===s||m.isScalar(n.key)&&n.key.value===s))return n}class l extends p.Collection{static get tagName(){return"tag:yaml.org,2002:map"}constructor(i){super(m.MAP,i),this.items=
[]}static from(i,s,n){const{keepUndefined:e,replacer:t}=n,r=new this(i),o=(d,S)=>{if(typeof t=="function")S=t.call(s,d,S);else if(Array.isArray(t)&&!t.includes(d))return;(S!==void 0||e)&&r.items.push(
h.createPair(d,S,n))};if(s instanceof Map)for(const[d,S]of s)o(d,S);else if(s&&typeof s=="object")for(const d of Object.keys(s))o(d,s[d]);return typeof i.sortMapEntries=="function"&&r.items.sort(i.sortMapEntries),
r}add(i,s){let n;m.isPair(i)?n=i:!i||typeof i!="object"||!("key"in i)?n=new h.Pair(i,i?.value):n=new h.Pair(i.key,i.value);const e=c(this.items,n.key),t=this.schema?.sortMapEntries;if(e){if(!s)throw new Error(
`Key ${n.key} already set`);m.isScalar(e.value)&&f.isScalarValue(n.value)?e.value.value=n.value:e.value=n.value}else if(t){const r=this.items.findIndex(o=>t(n,o)<0);r===-1?this.items.push(n):this.items.
splice(r,0,n)}else this.items.push(n)}delete(i){const s=c(this.items,i);return s?this.items.splice(this.items.indexOf(s),1).length>0:!1}get(i,s){const e=c(this.items,i)?.value;return(!s&&m.isScalar(e)?
e.value:e)??void 0}has(i){return!!c(this.items,i)}set(i,s){this.add(new h.Pair(i,s),!0)}toJSON(i,s,n){const e=n?new n:s?.mapAsMap?new Map:{};s?.onCreate&&s.onCreate(e);for(const t of this.items)y.addPairToJSMap(
s,e,t);return e}toString(i,s,n){if(!i)return JSON.stringify(this);for(const e of this.items)if(!m.isPair(e))throw new Error(`Map items must all be pairs; found ${JSON.stringify(e)} instead`);return!i.
allNullValues&&this.hasAllNullValues(!1)&&(i=Object.assign({},i,{allNullValues:!0})),g.stringifyCollection(this,i,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:i.indent||"",onChompKeep:n,
onComment:s})}}b.YAMLMap=l,b.findPair=c}),92223:((E,b,u)=>{var g=u(42404),y=u(61212),p=u(40101),m=u(41127),h=u(63301),f=u(74043);class c extends p.Collection{static get tagName(){return"tag:yaml.org,2\
002:seq"}constructor(i){super(m.SEQ,i),this.items=[]}add(i){this.items.push(i)}delete(i){const s=l(i);return typeof s!="number"?!1:this.items.splice(s,1).length>0}get(i,s){const n=l(i);if(typeof n!="n\
umber")return;const e=this.items[n];return!s&&m.isScalar(e)?e.value:e}has(i){const s=l(i);return typeof s=="number"&&s<this.items.length}set(i,s){const n=l(i);if(typeof n!="number")throw new Error(`Ex\
pected a valid index, not ${i}.`);const e=this.items[n];m.isScalar(e)&&h.isScalarValue(s)?e.value=s:this.items[n]=s}toJSON(i,s){const n=[];s?.onCreate&&s.onCreate(n);let e=0;for(const t of this.items)
n.push(f.toJS(t,String(e++),s));return n}toString(i,s,n){return i?y.stringifyCollection(this,i,{blockItemPrefix:"- ",flowChars:{start:"[",end:"]"},itemIndent:(i.indent||"")+"  ",onChompKeep:n,onComment:s}):
JSON.stringify(this)}static from(i,s,n){const{replacer:e}=n,t=new this(i);if(s&&Symbol.iterator in Object(s)){let r=0;for(let o of s){if(typeof e=="function"){const d=s instanceof Set?o:String(r++);o=
e.call(s,d,o)}t.items.push(g.createNode(o,void 0,n))}}return t}}function l(a){let i=m.isScalar(a)?a.value:a;return i&&typeof i=="string"&&(i=Number(i)),typeof i=="number"&&Number.isInteger(i)&&i>=0?i:
null}b.YAMLSeq=c}),97104:((E,b,u)=>{var g=u(57249),y=u(90452),p=u(2148),m=u(41127),h=u(74043);function f(l,a,{key:i,value:s}){if(m.isNode(i)&&i.addToJSMap)i.addToJSMap(l,a,s);else if(y.isMergeKey(l,i))
y.addMergeToJSMap(l,a,s);else{const n=h.toJS(i,"",l);if(a instanceof Map)a.set(n,h.toJS(s,n,l));else if(a instanceof Set)a.add(n);else{const e=c(i,n,l),t=h.toJS(s,e,l);e in a?Object.defineProperty(a,e,
{value:t,writable:!0,enumerable:!0,configurable:!0}):a[e]=t}}return a}function c(l,a,i){if(a===null)return"";if(typeof a!="object")return String(a);if(m.isNode(l)&&i?.doc){const s=p.createStringifyContext(
i.doc,{});s.anchors=new Set;for(const e of i.anchors.keys())s.anchors.add(e.anchor);s.inFlow=!0,s.inStringifyKey=!0;const n=l.toString(s);if(!i.mapKeyWarned){let e=JSON.stringify(n);e.length>40&&(e=e.
substring(0,36)+'..."'),g.warn(i.doc.options.logLevel,`Keys with collection values will be stringified due to JS Object restrictions: ${e}. Set mapAsMap: true to use object keys.`),i.mapKeyWarned=!0}return n}
return JSON.stringify(a)}b.addPairToJSMap=f}),41127:((E,b)=>{const u=Symbol.for("yaml.alias"),g=Symbol.for("yaml.document"),y=Symbol.for("yaml.map"),p=Symbol.for("yaml.pair"),m=Symbol.for("yaml.scalar"),
h=Symbol.for("yaml.seq"),f=Symbol.for("yaml.node.type"),c=o=>!!o&&typeof o=="object"&&o[f]===u,l=o=>!!o&&typeof o=="object"&&o[f]===g,a=o=>!!o&&typeof o=="object"&&o[f]===y,i=o=>!!o&&typeof o=="object"&&
o[f]===p,s=o=>!!o&&typeof o=="object"&&o[f]===m,n=o=>!!o&&typeof o=="object"&&o[f]===h;function e(o){if(o&&typeof o=="object")switch(o[f]){case y:case h:return!0}return!1}function t(o){if(o&&typeof o==
"object")switch(o[f]){case u:case y:case m:case h:return!0}return!1}const r=o=>(s(o)||e(o))&&!!o.anchor;b.ALIAS=u,b.DOC=g,b.MAP=y,b.NODE_TYPE=f,b.PAIR=p,b.SCALAR=m,b.SEQ=h,b.hasAnchor=r,b.isAlias=c,b.
isCollection=e,b.isDocument=l,b.isMap=a,b.isNode=t,b.isPair=i,b.isScalar=s,b.isSeq=n}),74043:((E,b,u)=>{var g=u(41127);function y(p,m,h){if(Array.isArray(p))return p.map((f,c)=>y(f,String(c),h));if(p&&
typeof p.toJSON=="function"){if(!h||!g.hasAnchor(p))return p.toJSON(m,h);const f={aliasCount:0,count:1,res:void 0};h.anchors.set(p,f),h.onCreate=l=>{f.res=l,delete h.onCreate};const c=p.toJSON(m,h);return h.
onCreate&&h.onCreate(c),c}return typeof p=="bigint"&&!h?.keep?Number(p):p}b.toJS=y}),60110:((E,b,u)=>{var g=u(48913),y=u(76842),p=u(91464),m=u(83069);function h(s,n=!0,e){if(s){const t=(r,o,d)=>{const S=typeof r==
"number"?r:Array.isArray(r)?r[0]:r.offset;if(e)e(S,o,d);else throw new p.YAMLParseError([S,S+1],o,d)};switch(s.type){case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return y.resolveFlowScalar(
s,n,t);case"block-scalar":return g.resolveBlockScalar({options:{strict:n}},s,t)}}return null}function f(s,n){const{implicitKey:e=!1,indent:t,inFlow:r=!1,offset:o=-1,type:d="PLAIN"}=n,S=m.stringifyString(
{type:d,value:s},{implicitKey:e,indent:t>0?" ".repeat(t):"",inFlow:r,options:{blockQuote:!0,lineWidth:-1}}),w=n.end??[{type:"newline",offset:-1,indent:t,source:`
`}];switch(S[0]){case"|":case">":{const v=S.indexOf(`
`),A=S.substring(0,v),N=S.substring(v+1)+`
`,L=[{type:"block-scalar-header",offset:o,indent:t,source:A}];return a(L,w)||L.push({type:"newline",offset:-1,indent:t,source:`
`}),{type:"block-scalar",offset:o,indent:t,props:L,source:N}}case'"':return{type:"double-quoted-scalar",offset:o,indent:t,source:S,end:w};case"'":return{type:"single-quoted-scalar",offset:o,indent:t,source:S,
end:w};default:return{type:"scalar",offset:o,indent:t,source:S,end:w}}}function c(s,n,e={}){let{afterKey:t=!1,implicitKey:r=!1,inFlow:o=!1,type:d}=e,S="indent"in s?s.indent:null;if(t&&typeof S=="numbe\
r"&&(S+=2),!d)switch(s.type){case"single-quoted-scalar":d="QUOTE_SINGLE";break;case"double-quoted-scalar":d="QUOTE_DOUBLE";break;case"block-scalar":{const v=s.props[0];if(v.type!=="block-scalar-header")
throw new Error("Invalid block scalar header");d=v.source[0]===">"?"BLOCK_FOLDED":"BLOCK_LITERAL";break}default:d="PLAIN"}const w=m.stringifyString({type:d,value:n},{implicitKey:r||S===null,indent:S!==
null&&S>0?" ".repeat(S):"",inFlow:o,options:{blockQuote:!0,lineWidth:-1}});switch(w[0]){case"|":case">":l(s,w);break;case'"':i(s,w,"double-quoted-scalar");break;case"'":i(s,w,"single-quoted-scalar");break;default:
i(s,w,"scalar")}}function l(s,n){const e=n.indexOf(`
`),t=n.substring(0,e),r=n.substring(e+1)+`
`;if(s.type==="block-scalar"){const o=s.props[0];if(o.type!=="block-scalar-header")throw new Error("Invalid block scalar header");o.source=t,s.source=r}else{const{offset:o}=s,d="indent"in s?s.indent:-1,
S=[{type:"block-scalar-header",offset:o,indent:d,source:t}];a(S,"end"in s?s.end:void 0)||S.push({type:"newline",offset:-1,indent:d,source:`
`});for(const w of Object.keys(s))w!=="type"&&w!=="offset"&&delete s[w];Object.assign(s,{type:"block-scalar",indent:d,props:S,source:r})}}function a(s,n){if(n)for(const e of n)switch(e.type){case"spac\
e":case"comment":s.push(e);break;case"newline":return s.push(e),!0}return!1}function i(s,n,e){switch(s.type){case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":s.type=e,s.source=n;break;case"\
block-scalar":{const t=s.props.slice(1);let r=n.length;s.props[0].type==="block-scalar-header"&&(r-=s.props[0].source.length);for(const o of t)o.offset+=r;delete s.props,Object.assign(s,{type:e,source:n,
end:t});break}case"block-map":case"block-seq":{const r={type:"newline",offset:s.offset+n.length,indent:s.indent,source:`
`};delete s.items,Object.assign(s,{type:e,source:n,end:[r]});break}default:{const t="indent"in s?s.indent:-1,r="end"in s&&Array.isArray(s.end)?s.end.filter(o=>o.type==="space"||o.type==="comment"||o.type===
"newline"):[];for(const o of Object.keys(s))o!=="type"&&o!=="offset"&&delete s[o];Object.assign(s,{type:e,indent:t,source:n,end:r})}}}b.createScalarToken=f,b.resolveAsScalar=h,b.setScalarValue=c}),91733:((E,b)=>{
const u=p=>"type"in p?g(p):y(p);function g(p){switch(p.type){case"block-scalar":{let m="";for(const h of p.props)m+=g(h);return m+p.source}case"block-map":case"block-seq":{let m="";for(const h of p.items)
m+=y(h);return m}case"flow-collection":{let m=p.start.source;for(const h of p.items)m+=y(h);for(const h of p.end)m+=h.source;return m}case"document":{let m=y(p);if(p.end)for(const h of p.end)m+=h.source;
return m}default:{let m=p.source;if("end"in p&&p.end)for(const h of p.end)m+=h.source;return m}}}function y({start:p,key:m,sep:h,value:f}){let c="";for(const l of p)c+=l.source;if(m&&(c+=g(m)),h)for(const l of h)
c+=l.source;return f&&(c+=g(f)),c}b.stringify=u}),97715:((E,b)=>{const u=Symbol("break visit"),g=Symbol("skip children"),y=Symbol("remove item");function p(h,f){"type"in h&&h.type==="document"&&(h={start:h.
start,value:h.value}),m(Object.freeze([]),h,f)}p.BREAK=u,p.SKIP=g,p.REMOVE=y,p.itemAtPath=(h,f)=>{let c=h;for(const[l,a]of f){const i=c?.[l];if(i&&"items"in i)c=i.items[a];else return}return c},p.parentCollection=
(h,f)=>{const c=p.itemAtPath(h,f.slice(0,-1)),l=f[f.length-1][0],a=c?.[l];if(a&&"items"in a)return a;throw new Error("Parent collection not found")};function m(h,f,c){let l=c(f,h);if(typeof l=="symbol")
return l;for(const a of["key","value"]){const i=f[a];if(i&&"items"in i){for(let s=0;s<i.items.length;++s){const n=m(Object.freeze(h.concat([[a,s]])),i.items[s],c);if(typeof n=="number")s=n-1;else{if(n===
u)return u;n===y&&(i.items.splice(s,1),s-=1)}}typeof l=="function"&&a==="key"&&(l=l(f,h))}}return typeof l=="function"?l(f,h):l}b.visit=p}),3461:((E,b,u)=>{var g=u(60110),y=u(91733),p=u(97715);const m="\
\uFEFF",h="",f="",c="",l=n=>!!n&&"items"in n,a=n=>!!n&&(n.type==="scalar"||n.type==="single-quoted-scalar"||n.type==="double-quoted-scalar"||n.type==="block-scalar");function i(n){switch(n){case m:
return"<BOM>";case h:return"<DOC>";case f:return"<FLOW_END>";case c:return"<SCALAR>";default:return JSON.stringify(n)}}function s(n){switch(n){case m:return"byte-order-mark";case h:return"doc-mode";case f:
return"flow-error-end";case c:return"scalar";case"---":return"doc-start";case"...":return"doc-end";case"":case`
`:case`\r
`:return"newline";case"-":return"seq-item-ind";case"?":return"explicit-key-ind";case":":return"map-value-ind";case"{":return"flow-map-start";case"}":return"flow-map-end";case"[":return"flow-seq-start";case"\
]":return"flow-seq-end";case",":return"comma"}switch(n[0]){case" ":case"	":return"space";case"#":return"comment";case"%":return"directive-line";case"*":return"alias";case"&":return"anchor";case"!":return"\
tag";case"'":return"single-quoted-scalar";case'"':return"double-quoted-scalar";case"|":case">":return"block-scalar-header"}return null}b.createScalarToken=g.createScalarToken,b.resolveAsScalar=g.resolveAsScalar,
b.setScalarValue=g.setScalarValue,b.stringify=y.stringify,b.visit=p.visit,b.BOM=m,b.DOCUMENT=h,b.FLOW_END=f,b.SCALAR=c,b.isCollection=l,b.isScalar=a,b.prettyToken=i,b.tokenType=s}),40361:((E,b,u)=>{var g=u(
3461);function y(a){switch(a){case void 0:case" ":case`
`:case"\r":case"	":return!0;default:return!1}}const p=new Set("0123456789ABCDEFabcdef"),m=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"),h=new Set(",[]{}"),
f=new Set(` ,[]{}
\r	`),c=a=>!a||f.has(a);class l{constructor(){this.atEnd=!1,this.blockScalarIndent=-1,this.blockScalarKeep=!1,this.buffer="",this.flowKey=!1,this.flowLevel=0,this.indentNext=0,this.indentValue=0,this.
lineEndPos=null,this.next=null,this.pos=0}*lex(i,s=!1){if(i){if(typeof i!="string")throw TypeError("source is not a string");this.buffer=this.buffer?this.buffer+i:i,this.lineEndPos=null}this.atEnd=!s;
let n=this.next??"stream";for(;n&&(s||this.hasChars(1));)n=yield*this.parseNext(n)}atLineEnd(){let i=this.pos,s=this.buffer[i];for(;s===" "||s==="	";)s=this.buffer[++i];return!s||s==="#"||s===`
`?!0:s==="\r"?this.buffer[i+1]===`
`:!1}charAt(i){return this.buffer[this.pos+i]}continueScalar(i){let s=this.buffer[i];if(this.indentNext>0){let n=0;for(;s===" ";)s=this.buffer[++n+i];if(s==="\r"){const e=this.buffer[n+i+1];if(e===`
`||!e&&!this.atEnd)return i+n+1}return s===`
`||n>=this.indentNext||!s&&!this.atEnd?i+n:-1}if(s==="-"||s==="."){const n=this.buffer.substr(i,3);if((n==="---"||n==="...")&&y(this.buffer[i+3]))return-1}return i}getLine(){let i=this.lineEndPos;return(typeof i!=
"number"||i!==-1&&i<this.pos)&&(i=this.buffer.indexOf(`
`,this.pos),this.lineEndPos=i),i===-1?this.atEnd?this.buffer.substring(this.pos):null:(this.buffer[i-1]==="\r"&&(i-=1),this.buffer.substring(this.pos,i))}hasChars(i){return this.pos+i<=this.buffer.length}setNext(i){
return this.buffer=this.buffer.substring(this.pos),this.pos=0,this.lineEndPos=null,this.next=i,null}peek(i){return this.buffer.substr(this.pos,i)}*parseNext(i){switch(i){case"stream":return yield*this.
parseStream();case"line-start":return yield*this.parseLineStart();case"block-start":return yield*this.parseBlockStart();case"doc":return yield*this.parseDocument();case"flow":return yield*this.parseFlowCollection();case"\
quoted-scalar":return yield*this.parseQuotedScalar();case"block-scalar":return yield*this.parseBlockScalar();case"plain-scalar":return yield*this.parsePlainScalar()}}*parseStream(){let i=this.getLine();
if(i===null)return this.setNext("stream");if(i[0]===g.BOM&&(yield*this.pushCount(1),i=i.substring(1)),i[0]==="%"){let s=i.length,n=i.indexOf("#");for(;n!==-1;){const t=i[n-1];if(t===" "||t==="	"){s=n-
1;break}else n=i.indexOf("#",n+1)}for(;;){const t=i[s-1];if(t===" "||t==="	")s-=1;else break}const e=(yield*this.pushCount(s))+(yield*this.pushSpaces(!0));return yield*this.pushCount(i.length-e),this.
pushNewline(),"stream"}if(this.atLineEnd()){const s=yield*this.pushSpaces(!0);return yield*this.pushCount(i.length-s),yield*this.pushNewline(),"stream"}return yield g.DOCUMENT,yield*this.parseLineStart()}*parseLineStart(){
const i=this.charAt(0);if(!i&&!this.atEnd)return this.setNext("line-start");if(i==="-"||i==="."){if(!this.atEnd&&!this.hasChars(4))return this.setNext("line-start");const s=this.peek(3);if((s==="---"||
s==="...")&&y(this.charAt(3)))return yield*this.pushCount(3),this.indentValue=0,this.indentNext=0,s==="---"?"doc":"stream"}return this.indentValue=yield*this.pushSpaces(!1),this.indentNext>this.indentValue&&
!y(this.charAt(1))&&(this.indentNext=this.indentValue),yield*this.parseBlockStart()}*parseBlockStart(){const[i,s]=this.peek(2);if(!s&&!this.atEnd)return this.setNext("block-start");if((i==="-"||i==="?"||
i===":")&&y(s)){const n=(yield*this.pushCount(1))+(yield*this.pushSpaces(!0));return this.indentNext=this.indentValue+1,this.indentValue+=n,"block-start"}return"doc"}*parseDocument(){yield*this.pushSpaces(
!0);const i=this.getLine();if(i===null)return this.setNext("doc");let s=yield*this.pushIndicators();switch(i[s]){case"#":yield*this.pushCount(i.length-s);case void 0:return yield*this.pushNewline(),yield*this.
parseLineStart();case"{":case"[":return yield*this.pushCount(1),this.flowKey=!1,this.flowLevel=1,"flow";case"}":case"]":return yield*this.pushCount(1),"doc";case"*":return yield*this.pushUntil(c),"doc";case'\
"':case"'":return yield*this.parseQuotedScalar();case"|":case">":return s+=yield*this.parseBlockScalarHeader(),s+=yield*this.pushSpaces(!0),yield*this.pushCount(i.length-s),yield*this.pushNewline(),yield*this.
parseBlockScalar();default:return yield*this.parsePlainScalar()}}*parseFlowCollection(){let i,s,n=-1;do i=yield*this.pushNewline(),i>0?(s=yield*this.pushSpaces(!1),this.indentValue=n=s):s=0,s+=yield*this.
pushSpaces(!0);while(i+s>0);const e=this.getLine();if(e===null)return this.setNext("flow");if((n!==-1&&n<this.indentNext&&e[0]!=="#"||n===0&&(e.startsWith("---")||e.startsWith("..."))&&y(e[3]))&&!(n===
this.indentNext-1&&this.flowLevel===1&&(e[0]==="]"||e[0]==="}")))return this.flowLevel=0,yield g.FLOW_END,yield*this.parseLineStart();let t=0;for(;e[t]===",";)t+=yield*this.pushCount(1),t+=yield*this.
pushSpaces(!0),this.flowKey=!1;switch(t+=yield*this.pushIndicators(),e[t]){case void 0:return"flow";case"#":return yield*this.pushCount(e.length-t),"flow";case"{":case"[":return yield*this.pushCount(1),
this.flowKey=!1,this.flowLevel+=1,"flow";case"}":case"]":return yield*this.pushCount(1),this.flowKey=!0,this.flowLevel-=1,this.flowLevel?"flow":"doc";case"*":return yield*this.pushUntil(c),"flow";case'\
"':case"'":return this.flowKey=!0,yield*this.parseQuotedScalar();case":":{const r=this.charAt(1);if(this.flowKey||y(r)||r===",")return this.flowKey=!1,yield*this.pushCount(1),yield*this.pushSpaces(!0),
"flow"}default:return this.flowKey=!1,yield*this.parsePlainScalar()}}*parseQuotedScalar(){const i=this.charAt(0);let s=this.buffer.indexOf(i,this.pos+1);if(i==="'")for(;s!==-1&&this.buffer[s+1]==="'";)
s=this.buffer.indexOf("'",s+2);else for(;s!==-1;){let t=0;for(;this.buffer[s-1-t]==="\\";)t+=1;if(t%2===0)break;s=this.buffer.indexOf('"',s+1)}const n=this.buffer.substring(0,s);let e=n.indexOf(`
`,this.pos);if(e!==-1){for(;e!==-1;){const t=this.continueScalar(e+1);if(t===-1)break;e=n.indexOf(`
`,t)}e!==-1&&(s=e-(n[e-1]==="\r"?2:1))}if(s===-1){if(!this.atEnd)return this.setNext("quoted-scalar");s=this.buffer.length}return yield*this.pushToIndex(s+1,!1),this.flowLevel?"flow":"doc"}*parseBlockScalarHeader(){
this.blockScalarIndent=-1,this.blockScalarKeep=!1;let i=this.pos;for(;;){const s=this.buffer[++i];if(s==="+")this.blockScalarKeep=!0;else if(s>"0"&&s<="9")this.blockScalarIndent=Number(s)-1;else if(s!==
"-")break}return yield*this.pushUntil(s=>y(s)||s==="#")}*parseBlockScalar(){let i=this.pos-1,s=0,n;e:for(let t=this.pos;n=this.buffer[t];++t)switch(n){case" ":s+=1;break;case`
`:i=t,s=0;break;case"\r":{const r=this.buffer[t+1];if(!r&&!this.atEnd)return this.setNext("block-scalar");if(r===`
`)break}default:break e}if(!n&&!this.atEnd)return this.setNext("block-scalar");if(s>=this.indentNext){this.blockScalarIndent===-1?this.indentNext=s:this.indentNext=this.blockScalarIndent+(this.indentNext===
0?1:this.indentNext);do{const t=this.continueScalar(i+1);if(t===-1)break;i=this.buffer.indexOf(`
`,t)}while(i!==-1);if(i===-1){if(!this.atEnd)return this.setNext("block-scalar");i=this.buffer.length}}let e=i+1;for(n=this.buffer[e];n===" ";)n=this.buffer[++e];if(n==="	"){for(;n==="	"||n===" "||n===
"\r"||n===`
`;)n=this.buffer[++e];i=e-1}else if(!this.blockScalarKeep)do{let t=i-1,r=this.buffer[t];r==="\r"&&(r=this.buffer[--t]);const o=t;for(;r===" ";)r=this.buffer[--t];if(r===`
`&&t>=this.pos&&t+1+s>o)i=t;else break}while(!0);return yield g.SCALAR,yield*this.pushToIndex(i+1,!0),yield*this.parseLineStart()}*parsePlainScalar(){const i=this.flowLevel>0;let s=this.pos-1,n=this.pos-
1,e;for(;e=this.buffer[++n];)if(e===":"){const t=this.buffer[n+1];if(y(t)||i&&h.has(t))break;s=n}else if(y(e)){let t=this.buffer[n+1];if(e==="\r"&&(t===`
`?(n+=1,e=`
`,t=this.buffer[n+1]):s=n),t==="#"||i&&h.has(t))break;if(e===`
`){const r=this.continueScalar(n+1);if(r===-1)break;n=Math.max(n,r-2)}}else{if(i&&h.has(e))break;s=n}return!e&&!this.atEnd?this.setNext("plain-scalar"):(yield g.SCALAR,yield*this.pushToIndex(s+1,!0),i?
"flow":"doc")}*pushCount(i){return i>0?(yield this.buffer.substr(this.pos,i),this.pos+=i,i):0}*pushToIndex(i,s){const n=this.buffer.slice(this.pos,i);return n?(yield n,this.pos+=n.length,n.length):(s&&
(yield""),0)}*pushIndicators(){let i=0;e:for(;;){switch(this.charAt(0)){case"!":i+=yield*this.pushTag(),i+=yield*this.pushSpaces(!0);continue e;case"&":i+=yield*this.pushUntil(c),i+=yield*this.pushSpaces(
!0);continue e;case"-":case"?":case":":{const s=this.flowLevel>0,n=this.charAt(1);if(y(n)||s&&h.has(n)){s?this.flowKey&&(this.flowKey=!1):this.indentNext=this.indentValue+1,i+=yield*this.pushCount(1),
i+=yield*this.pushSpaces(!0);continue e}}}break e}return i}*pushTag(){if(this.charAt(1)==="<"){let i=this.pos+2,s=this.buffer[i];for(;!y(s)&&s!==">";)s=this.buffer[++i];return yield*this.pushToIndex(s===
">"?i+1:i,!1)}else{let i=this.pos+1,s=this.buffer[i];for(;s;)if(m.has(s))s=this.buffer[++i];else if(s==="%"&&p.has(this.buffer[i+1])&&p.has(this.buffer[i+2]))s=this.buffer[i+=3];else break;return yield*this.
pushToIndex(i,!1)}}*pushNewline(){const i=this.buffer[this.pos];return i===`
`?yield*this.pushCount(1):i==="\r"&&this.charAt(1)===`
`?yield*this.pushCount(2):0}*pushSpaces(i){let s=this.pos-1,n;do n=this.buffer[++s];while(n===" "||i&&n==="	");const e=s-this.pos;return e>0&&(yield this.buffer.substr(this.pos,e),this.pos=s),e}*pushUntil(i){
let s=this.pos,n=this.buffer[s];for(;!i(n);)n=this.buffer[++s];return yield*this.pushToIndex(s,!1)}}b.Lexer=l}),66628:((E,b)=>{class u{constructor(){this.lineStarts=[],this.addNewLine=y=>this.lineStarts.
push(y),this.linePos=y=>{let p=0,m=this.lineStarts.length;for(;p<m;){const f=p+m>>1;this.lineStarts[f]<y?p=f+1:m=f}if(this.lineStarts[p]===y)return{line:p+1,col:1};if(p===0)return{line:0,col:y};const h=this.
lineStarts[p-1];return{line:p,col:y-h+1}}}}b.LineCounter=u}),3456:((E,b,u)=>{var g=u(932),y=u(3461),p=u(40361);function m(n,e){for(let t=0;t<n.length;++t)if(n[t].type===e)return!0;return!1}function h(n){
for(let e=0;e<n.length;++e)switch(n[e].type){case"space":case"comment":case"newline":break;default:return e}return-1}function f(n){switch(n?.type){case"alias":case"scalar":case"single-quoted-scalar":case"\
double-quoted-scalar":case"flow-collection":return!0;default:return!1}}function c(n){switch(n.type){case"document":return n.start;case"block-map":{const e=n.items[n.items.length-1];return e.sep??e.start}case"\
block-seq":return n.items[n.items.length-1].start;default:return[]}}function l(n){if(n.length===0)return[];let e=n.length;e:for(;--e>=0;)switch(n[e].type){case"doc-start":case"explicit-key-ind":case"m\
ap-value-ind":case"seq-item-ind":case"newline":break e}for(;n[++e]?.type==="space";);return n.splice(e,n.length)}function a(n,e){if(e.length<1e5)Array.prototype.push.apply(n,e);else for(let t=0;t<e.length;++t)
n.push(e[t])}function i(n){if(n.start.type==="flow-seq-start")for(const e of n.items)e.sep&&!e.value&&!m(e.start,"explicit-key-ind")&&!m(e.sep,"map-value-ind")&&(e.key&&(e.value=e.key),delete e.key,f(
e.value)?e.value.end?a(e.value.end,e.sep):e.value.end=e.sep:a(e.start,e.sep),delete e.sep)}class s{constructor(e){this.atNewLine=!0,this.atScalar=!1,this.indent=0,this.offset=0,this.onKeyLine=!1,this.
stack=[],this.source="",this.type="",this.lexer=new p.Lexer,this.onNewLine=e}*parse(e,t=!1){this.onNewLine&&this.offset===0&&this.onNewLine(0);for(const r of this.lexer.lex(e,t))yield*this.next(r);t||
(yield*this.end())}*next(e){if(this.source=e,g.env.LOG_TOKENS&&console.log("|",y.prettyToken(e)),this.atScalar){this.atScalar=!1,yield*this.step(),this.offset+=e.length;return}const t=y.tokenType(e);if(t)
if(t==="scalar")this.atNewLine=!1,this.atScalar=!0,this.type="scalar";else{switch(this.type=t,yield*this.step(),t){case"newline":this.atNewLine=!0,this.indent=0,this.onNewLine&&this.onNewLine(this.offset+
e.length);break;case"space":this.atNewLine&&e[0]===" "&&(this.indent+=e.length);break;case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":this.atNewLine&&(this.indent+=e.length);break;case"d\
oc-mode":case"flow-error-end":return;default:this.atNewLine=!1}this.offset+=e.length}else{const r=`Not a YAML token: ${e}`;yield*this.pop({type:"error",offset:this.offset,message:r,source:e}),this.offset+=
e.length}}*end(){for(;this.stack.length>0;)yield*this.pop()}get sourceToken(){return{type:this.type,offset:this.offset,indent:this.indent,source:this.source}}*step(){const e=this.peek(1);if(this.type===
"doc-end"&&e?.type!=="doc-end"){for(;this.stack.length>0;)yield*this.pop();this.stack.push({type:"doc-end",offset:this.offset,source:this.source});return}if(!e)return yield*this.stream();switch(e.type){case"\
document":return yield*this.document(e);case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return yield*this.scalar(e);case"block-scalar":return yield*this.blockScalar(e);case"\
block-map":return yield*this.blockMap(e);case"block-seq":return yield*this.blockSequence(e);case"flow-collection":return yield*this.flowCollection(e);case"doc-end":return yield*this.documentEnd(e)}yield*this.
pop()}peek(e){return this.stack[this.stack.length-e]}*pop(e){const t=e??this.stack.pop();if(!t)yield{type:"error",offset:this.offset,source:"",message:"Tried to pop an empty stack"};else if(this.stack.
length===0)yield t;else{const r=this.peek(1);switch(t.type==="block-scalar"?t.indent="indent"in r?r.indent:0:t.type==="flow-collection"&&r.type==="document"&&(t.indent=0),t.type==="flow-collection"&&i(
t),r.type){case"document":r.value=t;break;case"block-scalar":r.props.push(t);break;case"block-map":{const o=r.items[r.items.length-1];if(o.value){r.items.push({start:[],key:t,sep:[]}),this.onKeyLine=!0;
return}else if(o.sep)o.value=t;else{Object.assign(o,{key:t,sep:[]}),this.onKeyLine=!o.explicitKey;return}break}case"block-seq":{const o=r.items[r.items.length-1];o.value?r.items.push({start:[],value:t}):
o.value=t;break}case"flow-collection":{const o=r.items[r.items.length-1];!o||o.value?r.items.push({start:[],key:t,sep:[]}):o.sep?o.value=t:Object.assign(o,{key:t,sep:[]});return}default:yield*this.pop(),
yield*this.pop(t)}if((r.type==="document"||r.type==="block-map"||r.type==="block-seq")&&(t.type==="block-map"||t.type==="block-seq")){const o=t.items[t.items.length-1];o&&!o.sep&&!o.value&&o.start.length>
0&&h(o.start)===-1&&(t.indent===0||o.start.every(d=>d.type!=="comment"||d.indent<t.indent))&&(r.type==="document"?r.end=o.start:r.items.push({start:o.start}),t.items.splice(-1,1))}}}*stream(){switch(this.
type){case"directive-line":yield{type:"directive",offset:this.offset,source:this.source};return;case"byte-order-mark":case"space":case"comment":case"newline":yield this.sourceToken;return;case"doc-mod\
e":case"doc-start":{const e={type:"document",offset:this.offset,start:[]};this.type==="doc-start"&&e.start.push(this.sourceToken),this.stack.push(e);return}}yield{type:"error",offset:this.offset,message:`\
Unexpected ${this.type} token in YAML stream`,source:this.source}}*document(e){if(e.value)return yield*this.lineEnd(e);switch(this.type){case"doc-start":{h(e.start)!==-1?(yield*this.pop(),yield*this.step()):
e.start.push(this.sourceToken);return}case"anchor":case"tag":case"space":case"comment":case"newline":e.start.push(this.sourceToken);return}const t=this.startBlockValue(e);t?this.stack.push(t):yield{type:"\
error",offset:this.offset,message:`Unexpected ${this.type} token in YAML document`,source:this.source}}*scalar(e){if(this.type==="map-value-ind"){const t=c(this.peek(2)),r=l(t);let o;e.end?(o=e.end,o.
push(this.sourceToken),delete e.end):o=[this.sourceToken];const d={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:r,key:e,sep:o}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=d}else
yield*this.lineEnd(e)}*blockScalar(e){switch(this.type){case"space":case"comment":case"newline":e.props.push(this.sourceToken);return;case"scalar":if(e.source=this.source,this.atNewLine=!0,this.indent=
0,this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}yield*this.pop();break;default:yield*this.pop(),yield*this.step()}}*blockMap(e){const t=e.items[e.items.length-1];switch(this.type){case"newline":if(this.onKeyLine=!1,t.value){const r="end"in t.
value?t.value.end:void 0;(Array.isArray(r)?r[r.length-1]:void 0)?.type==="comment"?r?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else t.sep?t.sep.push(this.sourceToken):t.start.push(
this.sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else if(t.sep)t.sep.push(this.sourceToken);else{if(this.atIndentedComment(t.start,e.indent)){const o=e.
items[e.items.length-2]?.value?.end;if(Array.isArray(o)){a(o,t.start),o.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return}if(this.indent>=e.indent){const r=!this.onKeyLine&&
this.indent===e.indent,o=r&&(t.sep||t.explicitKey)&&this.type!=="seq-item-ind";let d=[];if(o&&t.sep&&!t.value){const S=[];for(let w=0;w<t.sep.length;++w){const v=t.sep[w];switch(v.type){case"newline":
S.push(w);break;case"space":break;case"comment":v.indent>e.indent&&(S.length=0);break;default:S.length=0}}S.length>=2&&(d=t.sep.splice(S[1]))}switch(this.type){case"anchor":case"tag":o||t.value?(d.push(
this.sourceToken),e.items.push({start:d}),this.onKeyLine=!0):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"explicit-key-ind":!t.sep&&!t.explicitKey?(t.start.push(this.sourceToken),
t.explicitKey=!0):o||t.value?(d.push(this.sourceToken),e.items.push({start:d,explicitKey:!0})):this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken],
explicitKey:!0}]}),this.onKeyLine=!0;return;case"map-value-ind":if(t.explicitKey)if(t.sep)if(t.value)e.items.push({start:[],key:null,sep:[this.sourceToken]});else if(m(t.sep,"map-value-ind"))this.stack.
push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:d,key:null,sep:[this.sourceToken]}]});else if(f(t.key)&&!m(t.sep,"newline")){const S=l(t.start),w=t.key,v=t.sep;v.push(this.sourceToken),
delete t.key,delete t.sep,this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:S,key:w,sep:v}]})}else d.length>0?t.sep=t.sep.concat(d,this.sourceToken):t.sep.push(this.
sourceToken);else if(m(t.start,"newline"))Object.assign(t,{key:null,sep:[this.sourceToken]});else{const S=l(t.start);this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:S,
key:null,sep:[this.sourceToken]}]})}else t.sep?t.value||o?e.items.push({start:d,key:null,sep:[this.sourceToken]}):m(t.sep,"map-value-ind")?this.stack.push({type:"block-map",offset:this.offset,indent:this.
indent,items:[{start:[],key:null,sep:[this.sourceToken]}]}):t.sep.push(this.sourceToken):Object.assign(t,{key:null,sep:[this.sourceToken]});this.onKeyLine=!0;return;case"alias":case"scalar":case"singl\
e-quoted-scalar":case"double-quoted-scalar":{const S=this.flowScalar(this.type);o||t.value?(e.items.push({start:d,key:S,sep:[]}),this.onKeyLine=!0):t.sep?this.stack.push(S):(Object.assign(t,{key:S,sep:[]}),
this.onKeyLine=!0);return}default:{const S=this.startBlockValue(e);if(S){if(S.type==="block-seq"){if(!t.explicitKey&&t.sep&&!m(t.sep,"newline")){yield*this.pop({type:"error",offset:this.offset,message:"\
Unexpected block-seq-ind on same line with key",source:this.source});return}}else r&&e.items.push({start:d});this.stack.push(S);return}}}}yield*this.pop(),yield*this.step()}*blockSequence(e){const t=e.
items[e.items.length-1];switch(this.type){case"newline":if(t.value){const r="end"in t.value?t.value.end:void 0;(Array.isArray(r)?r[r.length-1]:void 0)?.type==="comment"?r?.push(this.sourceToken):e.items.
push({start:[this.sourceToken]})}else t.start.push(this.sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else{if(this.atIndentedComment(t.start,e.indent)){
const o=e.items[e.items.length-2]?.value?.end;if(Array.isArray(o)){a(o,t.start),o.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return;case"anchor":case"tag":if(t.value||
this.indent<=e.indent)break;t.start.push(this.sourceToken);return;case"seq-item-ind":if(this.indent!==e.indent)break;t.value||m(t.start,"seq-item-ind")?e.items.push({start:[this.sourceToken]}):t.start.
push(this.sourceToken);return}if(this.indent>e.indent){const r=this.startBlockValue(e);if(r){this.stack.push(r);return}}yield*this.pop(),yield*this.step()}*flowCollection(e){const t=e.items[e.items.length-
1];if(this.type==="flow-error-end"){let r;do yield*this.pop(),r=this.peek(1);while(r?.type==="flow-collection")}else if(e.end.length===0){switch(this.type){case"comma":case"explicit-key-ind":!t||t.sep?
e.items.push({start:[this.sourceToken]}):t.start.push(this.sourceToken);return;case"map-value-ind":!t||t.value?e.items.push({start:[],key:null,sep:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):
Object.assign(t,{key:null,sep:[this.sourceToken]});return;case"space":case"comment":case"newline":case"anchor":case"tag":!t||t.value?e.items.push({start:[this.sourceToken]}):t.sep?t.sep.push(this.sourceToken):
t.start.push(this.sourceToken);return;case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":{const o=this.flowScalar(this.type);!t||t.value?e.items.push({start:[],key:o,sep:[]}):
t.sep?this.stack.push(o):Object.assign(t,{key:o,sep:[]});return}case"flow-map-end":case"flow-seq-end":e.end.push(this.sourceToken);return}const r=this.startBlockValue(e);r?this.stack.push(r):(yield*this.
pop(),yield*this.step())}else{const r=this.peek(2);if(r.type==="block-map"&&(this.type==="map-value-ind"&&r.indent===e.indent||this.type==="newline"&&!r.items[r.items.length-1].sep))yield*this.pop(),yield*this.
step();else if(this.type==="map-value-ind"&&r.type!=="flow-collection"){const o=c(r),d=l(o);i(e);const S=e.end.splice(1,e.end.length);S.push(this.sourceToken);const w={type:"block-map",offset:e.offset,
indent:e.indent,items:[{start:d,key:e,sep:S}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=w}else yield*this.lineEnd(e)}}flowScalar(e){if(this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}return{type:e,offset:this.offset,indent:this.indent,source:this.source}}startBlockValue(e){switch(this.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return this.
flowScalar(this.type);case"block-scalar-header":return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};case"flow-map-start":case"flow-seq-start":return{type:"\
flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};case"\
explicit-key-ind":{this.onKeyLine=!0;const t=c(e),r=l(t);return r.push(this.sourceToken),{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:r,explicitKey:!0}]}}case"map-value-ind":{
this.onKeyLine=!0;const t=c(e),r=l(t);return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:r,key:null,sep:[this.sourceToken]}]}}}return null}atIndentedComment(e,t){return this.type!==
"comment"||this.indent<=t?!1:e.every(r=>r.type==="newline"||r.type==="space")}*documentEnd(e){this.type!=="doc-mode"&&(e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&
(yield*this.pop()))}*lineEnd(e){switch(this.type){case"comma":case"doc-start":case"doc-end":case"flow-seq-end":case"flow-map-end":case"map-value-ind":yield*this.pop(),yield*this.step();break;case"newl\
ine":this.onKeyLine=!1;default:e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&(yield*this.pop())}}}b.Parser=s}),84047:((E,b,u)=>{var g=u(89984),y=u(3021),p=u(91464),
m=u(57249),h=u(41127),f=u(66628),c=u(3456);function l(e){const t=e.prettyErrors!==!1;return{lineCounter:e.lineCounter||t&&new f.LineCounter||null,prettyErrors:t}}function a(e,t={}){const{lineCounter:r,
prettyErrors:o}=l(t),d=new c.Parser(r?.addNewLine),S=new g.Composer(t),w=Array.from(S.compose(d.parse(e)));if(o&&r)for(const v of w)v.errors.forEach(p.prettifyError(e,r)),v.warnings.forEach(p.prettifyError(
e,r));return w.length>0?w:Object.assign([],{empty:!0},S.streamInfo())}function i(e,t={}){const{lineCounter:r,prettyErrors:o}=l(t),d=new c.Parser(r?.addNewLine),S=new g.Composer(t);let w=null;for(const v of S.
compose(d.parse(e),!0,e.length))if(!w)w=v;else if(w.options.logLevel!=="silent"){w.errors.push(new p.YAMLParseError(v.range.slice(0,2),"MULTIPLE_DOCS","Source contains multiple documents; please use Y\
AML.parseAllDocuments()"));break}return o&&r&&(w.errors.forEach(p.prettifyError(e,r)),w.warnings.forEach(p.prettifyError(e,r))),w}function s(e,t,r){let o;typeof t=="function"?o=t:r===void 0&&t&&typeof t==
"object"&&(r=t);const d=i(e,r);if(!d)return null;if(d.warnings.forEach(S=>m.warn(d.options.logLevel,S)),d.errors.length>0){if(d.options.logLevel!=="silent")throw d.errors[0];d.errors=[]}return d.toJS(
Object.assign({reviver:o},r))}function n(e,t,r){let o=null;if(typeof t=="function"||Array.isArray(t)?o=t:r===void 0&&t&&(r=t),typeof r=="string"&&(r=r.length),typeof r=="number"){const d=Math.round(r);
r=d<1?void 0:d>8?{indent:8}:{indent:d}}if(e===void 0){const{keepUndefined:d}=r??t??{};if(!d)return}return h.isDocument(e)&&!o?e.toString(r):new y.Document(e,o,r).toString(r)}b.parse=s,b.parseAllDocuments=
a,b.parseDocument=i,b.stringify=n}),45840:((E,b,u)=>{var g=u(41127),y=u(47451),p=u(1706),m=u(66464),h=u(90018);const f=(l,a)=>l.key<a.key?-1:l.key>a.key?1:0;class c{constructor({compat:a,customTags:i,
merge:s,resolveKnownTags:n,schema:e,sortMapEntries:t,toStringDefaults:r}){this.compat=Array.isArray(a)?h.getTags(a,"compat"):a?h.getTags(null,a):null,this.name=typeof e=="string"&&e||"core",this.knownTags=
n?h.coreKnownTags:{},this.tags=h.getTags(i,this.name,s),this.toStringOptions=r??null,Object.defineProperty(this,g.MAP,{value:y.map}),Object.defineProperty(this,g.SCALAR,{value:m.string}),Object.defineProperty(
this,g.SEQ,{value:p.seq}),this.sortMapEntries=typeof t=="function"?t:t===!0?f:null}clone(){const a=Object.create(c.prototype,Object.getOwnPropertyDescriptors(this));return a.tags=this.tags.slice(),a}}
b.Schema=c}),47451:((E,b,u)=>{var g=u(41127),y=u(84454);const p={collection:"map",default:!0,nodeClass:y.YAMLMap,tag:"tag:yaml.org,2002:map",resolve(m,h){return g.isMap(m)||h("Expected a mapping for t\
his tag"),m},createNode:(m,h,f)=>y.YAMLMap.from(m,h,f)};b.map=p}),73632:((E,b,u)=>{var g=u(63301);const y={identify:p=>p==null,createNode:()=>new g.Scalar(null),default:!0,tag:"tag:yaml.org,2002:null",
test:/^(?:~|[Nn]ull|NULL)?$/,resolve:()=>new g.Scalar(null),stringify:({source:p},m)=>typeof p=="string"&&y.test.test(p)?p:m.options.nullStr};b.nullTag=y}),1706:((E,b,u)=>{var g=u(41127),y=u(92223);const p={
collection:"seq",default:!0,nodeClass:y.YAMLSeq,tag:"tag:yaml.org,2002:seq",resolve(m,h){return g.isSeq(m)||h("Expected a sequence for this tag"),m},createNode:(m,h,f)=>y.YAMLSeq.from(m,h,f)};b.seq=p}),
66464:((E,b,u)=>{var g=u(83069);const y={identify:p=>typeof p=="string",default:!0,tag:"tag:yaml.org,2002:str",resolve:p=>p,stringify(p,m,h,f){return m=Object.assign({actualString:!0},m),g.stringifyString(
p,m,h,f)}};b.string=y}),73959:((E,b,u)=>{var g=u(63301);const y={identify:p=>typeof p=="boolean",default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,resolve:p=>new g.Scalar(
p[0]==="t"||p[0]==="T"),stringify({source:p,value:m},h){if(p&&y.test.test(p)){const f=p[0]==="t"||p[0]==="T";if(m===f)return p}return m?h.options.trueStr:h.options.falseStr}};b.boolTag=y}),38405:((E,b,u)=>{
var g=u(63301),y=u(28689);const p={identify:f=>typeof f=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:f=>f.slice(-3).toLowerCase()===
"nan"?NaN:f[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,stringify:y.stringifyNumber},m={identify:f=>typeof f=="number",default:!0,tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
resolve:f=>parseFloat(f),stringify(f){const c=Number(f.value);return isFinite(c)?c.toExponential():y.stringifyNumber(f)}},h={identify:f=>typeof f=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
resolve(f){const c=new g.Scalar(parseFloat(f)),l=f.indexOf(".");return l!==-1&&f[f.length-1]==="0"&&(c.minFractionDigits=f.length-l-1),c},stringify:y.stringifyNumber};b.float=h,b.floatExp=m,b.floatNaN=
p}),59874:((E,b,u)=>{var g=u(28689);const y=l=>typeof l=="bigint"||Number.isInteger(l),p=(l,a,i,{intAsBigInt:s})=>s?BigInt(l):parseInt(l.substring(a),i);function m(l,a,i){const{value:s}=l;return y(s)&&
s>=0?i+s.toString(a):g.stringifyNumber(l)}const h={identify:l=>y(l)&&l>=0,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^0o[0-7]+$/,resolve:(l,a,i)=>p(l,2,8,i),stringify:l=>m(l,8,"0o")},f={
identify:y,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9]+$/,resolve:(l,a,i)=>p(l,0,10,i),stringify:g.stringifyNumber},c={identify:l=>y(l)&&l>=0,default:!0,tag:"tag:yaml.org,2002:int",format:"\
HEX",test:/^0x[0-9a-fA-F]+$/,resolve:(l,a,i)=>p(l,2,16,i),stringify:l=>m(l,16,"0x")};b.int=f,b.intHex=c,b.intOct=h}),70896:((E,b,u)=>{var g=u(47451),y=u(73632),p=u(1706),m=u(66464),h=u(73959),f=u(38405),
c=u(59874);const l=[g.map,p.seq,m.string,y.nullTag,h.boolTag,c.intOct,c.int,c.intHex,f.floatNaN,f.floatExp,f.float];b.schema=l}),33559:((E,b,u)=>{var g=u(63301),y=u(47451),p=u(1706);function m(a){return typeof a==
"bigint"||Number.isInteger(a)}const h=({value:a})=>JSON.stringify(a),f=[{identify:a=>typeof a=="string",default:!0,tag:"tag:yaml.org,2002:str",resolve:a=>a,stringify:h},{identify:a=>a==null,createNode:()=>new g.
Scalar(null),default:!0,tag:"tag:yaml.org,2002:null",test:/^null$/,resolve:()=>null,stringify:h},{identify:a=>typeof a=="boolean",default:!0,tag:"tag:yaml.org,2002:bool",test:/^true$|^false$/,resolve:a=>a===
"true",stringify:h},{identify:m,default:!0,tag:"tag:yaml.org,2002:int",test:/^-?(?:0|[1-9][0-9]*)$/,resolve:(a,i,{intAsBigInt:s})=>s?BigInt(a):parseInt(a,10),stringify:({value:a})=>m(a)?a.toString():JSON.
stringify(a)},{identify:a=>typeof a=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,resolve:a=>parseFloat(a),stringify:h}],c={default:!0,
tag:"",test:/^/,resolve(a,i){return i(`Unresolved plain scalar ${JSON.stringify(a)}`),a}},l=[y.map,p.seq].concat(f,c);b.schema=l}),90018:((E,b,u)=>{var g=u(47451),y=u(73632),p=u(1706),m=u(66464),h=u(73959),
f=u(38405),c=u(59874),l=u(70896),a=u(33559),i=u(56083),s=u(90452),n=u(50303),e=u(18385),t=u(35913),r=u(81528),o=u(24371);const d=new Map([["core",l.schema],["failsafe",[g.map,p.seq,m.string]],["json",
a.schema],["yaml11",t.schema],["yaml-1.1",t.schema]]),S={binary:i.binary,bool:h.boolTag,float:f.float,floatExp:f.floatExp,floatNaN:f.floatNaN,floatTime:o.floatTime,int:c.int,intHex:c.intHex,intOct:c.intOct,
intTime:o.intTime,map:g.map,merge:s.merge,null:y.nullTag,omap:n.omap,pairs:e.pairs,seq:p.seq,set:r.set,timestamp:o.timestamp},w={"tag:yaml.org,2002:binary":i.binary,"tag:yaml.org,2002:merge":s.merge,"\
tag:yaml.org,2002:omap":n.omap,"tag:yaml.org,2002:pairs":e.pairs,"tag:yaml.org,2002:set":r.set,"tag:yaml.org,2002:timestamp":o.timestamp};function v(A,N,L){const k=d.get(N);if(k&&!A)return L&&!k.includes(
s.merge)?k.concat(s.merge):k.slice();let O=k;if(!O)if(Array.isArray(A))O=[];else{const C=Array.from(d.keys()).filter(T=>T!=="yaml11").map(T=>JSON.stringify(T)).join(", ");throw new Error(`Unknown sche\
ma "${N}"; use one of ${C} or define customTags array`)}if(Array.isArray(A))for(const C of A)O=O.concat(C);else typeof A=="function"&&(O=A(O.slice()));return L&&(O=O.concat(s.merge)),O.reduce((C,T)=>{
const I=typeof T=="string"?S[T]:T;if(!I){const P=JSON.stringify(T),D=Object.keys(S).map($=>JSON.stringify($)).join(", ");throw new Error(`Unknown custom tag ${P}; use one of ${D}`)}return C.includes(I)||
C.push(I),C},[])}b.coreKnownTags=w,b.getTags=v}),56083:((E,b,u)=>{var g=u(20181),y=u(63301),p=u(83069);const m={identify:h=>h instanceof Uint8Array,default:!1,tag:"tag:yaml.org,2002:binary",resolve(h,f){
if(typeof g.Buffer=="function")return g.Buffer.from(h,"base64");if(typeof atob=="function"){const c=atob(h.replace(/[\n\r]/g,"")),l=new Uint8Array(c.length);for(let a=0;a<c.length;++a)l[a]=c.charCodeAt(
a);return l}else return f("This environment does not support reading binary tags; either Buffer or atob is required"),h},stringify({comment:h,type:f,value:c},l,a,i){if(!c)return"";const s=c;let n;if(typeof g.
Buffer=="function")n=s instanceof g.Buffer?s.toString("base64"):g.Buffer.from(s.buffer).toString("base64");else if(typeof btoa=="function"){let e="";for(let t=0;t<s.length;++t)e+=String.fromCharCode(s[t]);
n=btoa(e)}else throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");if(f??(f=y.Scalar.BLOCK_LITERAL),f!==y.Scalar.QUOTE_DOUBLE){const e=Math.max(
l.options.lineWidth-l.indent.length,l.options.minContentWidth),t=Math.ceil(n.length/e),r=new Array(t);for(let o=0,d=0;o<t;++o,d+=e)r[o]=n.substr(d,e);n=r.join(f===y.Scalar.BLOCK_LITERAL?`
`:" ")}return p.stringifyString({comment:h,type:f,value:n},l,a,i)}};b.binary=m}),88398:((E,b,u)=>{var g=u(63301);function y({value:h,source:f},c){return f&&(h?p:m).test.test(f)?f:h?c.options.trueStr:c.
options.falseStr}const p={identify:h=>h===!0,default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,resolve:()=>new g.Scalar(!0),stringify:y},m={identify:h=>h===!1,default:!0,
tag:"tag:yaml.org,2002:bool",test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,resolve:()=>new g.Scalar(!1),stringify:y};b.falseTag=m,b.trueTag=p}),35782:((E,b,u)=>{var g=u(63301),y=u(28689);const p={
identify:f=>typeof f=="number",default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:f=>f.slice(-3).toLowerCase()==="nan"?NaN:f[0]==="-"?Number.NEGATIVE_INFINITY:
Number.POSITIVE_INFINITY,stringify:y.stringifyNumber},m={identify:f=>typeof f=="number",default:!0,tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
resolve:f=>parseFloat(f.replace(/_/g,"")),stringify(f){const c=Number(f.value);return isFinite(c)?c.toExponential():y.stringifyNumber(f)}},h={identify:f=>typeof f=="number",default:!0,tag:"tag:yaml.or\
g,2002:float",test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,resolve(f){const c=new g.Scalar(parseFloat(f.replace(/_/g,""))),l=f.indexOf(".");if(l!==-1){const a=f.substring(l+1).replace(/_/g,"");a[a.length-
1]==="0"&&(c.minFractionDigits=a.length)}return c},stringify:y.stringifyNumber};b.float=h,b.floatExp=m,b.floatNaN=p}),10873:((E,b,u)=>{var g=u(28689);const y=a=>typeof a=="bigint"||Number.isInteger(a);
function p(a,i,s,{intAsBigInt:n}){const e=a[0];if((e==="-"||e==="+")&&(i+=1),a=a.substring(i).replace(/_/g,""),n){switch(s){case 2:a=`0b${a}`;break;case 8:a=`0o${a}`;break;case 16:a=`0x${a}`;break}const r=BigInt(
a);return e==="-"?BigInt(-1)*r:r}const t=parseInt(a,s);return e==="-"?-1*t:t}function m(a,i,s){const{value:n}=a;if(y(n)){const e=n.toString(i);return n<0?"-"+s+e.substr(1):s+e}return g.stringifyNumber(
a)}const h={identify:y,default:!0,tag:"tag:yaml.org,2002:int",format:"BIN",test:/^[-+]?0b[0-1_]+$/,resolve:(a,i,s)=>p(a,2,2,s),stringify:a=>m(a,2,"0b")},f={identify:y,default:!0,tag:"tag:yaml.org,2002\
:int",format:"OCT",test:/^[-+]?0[0-7_]+$/,resolve:(a,i,s)=>p(a,1,8,s),stringify:a=>m(a,8,"0")},c={identify:y,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9][0-9_]*$/,resolve:(a,i,s)=>p(a,0,10,
s),stringify:g.stringifyNumber},l={identify:y,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^[-+]?0x[0-9a-fA-F_]+$/,resolve:(a,i,s)=>p(a,2,16,s),stringify:a=>m(a,16,"0x")};b.int=c,b.intBin=
h,b.intHex=l,b.intOct=f}),90452:((E,b,u)=>{var g=u(41127),y=u(63301);const p="<<",m={identify:a=>a===p||typeof a=="symbol"&&a.description===p,default:"key",tag:"tag:yaml.org,2002:merge",test:/^<<$/,resolve:()=>Object.
assign(new y.Scalar(Symbol(p)),{addToJSMap:f}),stringify:()=>p},h=(a,i)=>(m.identify(i)||g.isScalar(i)&&(!i.type||i.type===y.Scalar.PLAIN)&&m.identify(i.value))&&a?.doc.schema.tags.some(s=>s.tag===m.tag&&
s.default);function f(a,i,s){const n=l(a,s);if(g.isSeq(n))for(const e of n.items)c(a,i,e);else if(Array.isArray(n))for(const e of n)c(a,i,e);else c(a,i,n)}function c(a,i,s){const n=l(a,s);if(!g.isMap(
n))throw new Error("Merge sources must be maps or map aliases");const e=n.toJSON(null,a,Map);for(const[t,r]of e)i instanceof Map?i.has(t)||i.set(t,r):i instanceof Set?i.add(t):Object.prototype.hasOwnProperty.
call(i,t)||Object.defineProperty(i,t,{value:r,writable:!0,enumerable:!0,configurable:!0});return i}function l(a,i){return a&&g.isAlias(i)?i.resolve(a.doc,a):i}b.addMergeToJSMap=f,b.isMergeKey=h,b.merge=
m}),50303:((E,b,u)=>{var g=u(41127),y=u(74043),p=u(84454),m=u(92223),h=u(18385);class f extends m.YAMLSeq{constructor(){super(),this.add=p.YAMLMap.prototype.add.bind(this),this.delete=p.YAMLMap.prototype.
delete.bind(this),this.get=p.YAMLMap.prototype.get.bind(this),this.has=p.YAMLMap.prototype.has.bind(this),this.set=p.YAMLMap.prototype.set.bind(this),this.tag=f.tag}toJSON(a,i){if(!i)return super.toJSON(
a);const s=new Map;i?.onCreate&&i.onCreate(s);for(const n of this.items){let e,t;if(g.isPair(n)?(e=y.toJS(n.key,"",i),t=y.toJS(n.value,e,i)):e=y.toJS(n,"",i),s.has(e))throw new Error("Ordered maps mus\
t not include duplicate keys");s.set(e,t)}return s}static from(a,i,s){const n=h.createPairs(a,i,s),e=new this;return e.items=n.items,e}}f.tag="tag:yaml.org,2002:omap";const c={collection:"seq",identify:l=>l instanceof
Map,nodeClass:f,default:!1,tag:"tag:yaml.org,2002:omap",resolve(l,a){const i=h.resolvePairs(l,a),s=[];for(const{key:n}of i.items)g.isScalar(n)&&(s.includes(n.value)?a(`Ordered maps must not include du\
plicate keys: ${n.value}`):s.push(n.value));return Object.assign(new f,i)},createNode:(l,a,i)=>f.from(l,a,i)};b.YAMLOMap=f,b.omap=c}),18385:((E,b,u)=>{var g=u(41127),y=u(57165),p=u(63301),m=u(92223);function h(l,a){
if(g.isSeq(l))for(let i=0;i<l.items.length;++i){let s=l.items[i];if(!g.isPair(s)){if(g.isMap(s)){s.items.length>1&&a("Each pair must have its own sequence indicator");const n=s.items[0]||new y.Pair(new p.
Scalar(null));if(s.commentBefore&&(n.key.commentBefore=n.key.commentBefore?`${s.commentBefore}
${n.key.commentBefore}`:s.commentBefore),s.comment){const e=n.value??n.key;e.comment=e.comment?`${s.comment}
${e.comment}`:s.comment}s=n}l.items[i]=g.isPair(s)?s:new y.Pair(s)}}else a("Expected a sequence for this tag");return l}function f(l,a,i){const{replacer:s}=i,n=new m.YAMLSeq(l);n.tag="tag:yaml.org,200\
2:pairs";let e=0;if(a&&Symbol.iterator in Object(a))for(let t of a){typeof s=="function"&&(t=s.call(a,String(e++),t));let r,o;if(Array.isArray(t))if(t.length===2)r=t[0],o=t[1];else throw new TypeError(
`Expected [key, value] tuple: ${t}`);else if(t&&t instanceof Object){const d=Object.keys(t);if(d.length===1)r=d[0],o=t[r];else throw new TypeError(`Expected tuple with one key, not ${d.length} keys`)}else
r=t;n.items.push(y.createPair(r,o,i))}return n}const c={collection:"seq",default:!1,tag:"tag:yaml.org,2002:pairs",resolve:h,createNode:f};b.createPairs=f,b.pairs=c,b.resolvePairs=h}),35913:((E,b,u)=>{
var g=u(47451),y=u(73632),p=u(1706),m=u(66464),h=u(56083),f=u(88398),c=u(35782),l=u(10873),a=u(90452),i=u(50303),s=u(18385),n=u(81528),e=u(24371);const t=[g.map,p.seq,m.string,y.nullTag,f.trueTag,f.falseTag,
l.intBin,l.intOct,l.int,l.intHex,c.floatNaN,c.floatExp,c.float,h.binary,a.merge,i.omap,s.pairs,n.set,e.intTime,e.floatTime,e.timestamp];b.schema=t}),81528:((E,b,u)=>{var g=u(41127),y=u(57165),p=u(84454);
class m extends p.YAMLMap{constructor(c){super(c),this.tag=m.tag}add(c){let l;g.isPair(c)?l=c:c&&typeof c=="object"&&"key"in c&&"value"in c&&c.value===null?l=new y.Pair(c.key,null):l=new y.Pair(c,null),
p.findPair(this.items,l.key)||this.items.push(l)}get(c,l){const a=p.findPair(this.items,c);return!l&&g.isPair(a)?g.isScalar(a.key)?a.key.value:a.key:a}set(c,l){if(typeof l!="boolean")throw new Error(`\
Expected boolean value for set(key, value) in a YAML set, not ${typeof l}`);const a=p.findPair(this.items,c);a&&!l?this.items.splice(this.items.indexOf(a),1):!a&&l&&this.items.push(new y.Pair(c))}toJSON(c,l){
return super.toJSON(c,l,Set)}toString(c,l,a){if(!c)return JSON.stringify(this);if(this.hasAllNullValues(!0))return super.toString(Object.assign({},c,{allNullValues:!0}),l,a);throw new Error("Set items\
 must all have null values")}static from(c,l,a){const{replacer:i}=a,s=new this(c);if(l&&Symbol.iterator in Object(l))for(let n of l)typeof i=="function"&&(n=i.call(l,n,n)),s.items.push(y.createPair(n,
null,a));return s}}m.tag="tag:yaml.org,2002:set";const h={collection:"map",identify:f=>f instanceof Set,nodeClass:m,default:!1,tag:"tag:yaml.org,2002:set",createNode:(f,c,l)=>m.from(f,c,l),resolve(f,c){
if(g.isMap(f)){if(f.hasAllNullValues(!0))return Object.assign(new m,f);c("Set items must all have null values")}else c("Expected a mapping for this tag");return f}};b.YAMLSet=m,b.set=h}),24371:((E,b,u)=>{
var g=u(28689);function y(c,l){const a=c[0],i=a==="-"||a==="+"?c.substring(1):c,s=e=>l?BigInt(e):Number(e),n=i.replace(/_/g,"").split(":").reduce((e,t)=>e*s(60)+s(t),s(0));return a==="-"?s(-1)*n:n}function p(c){
let{value:l}=c,a=e=>e;if(typeof l=="bigint")a=e=>BigInt(e);else if(isNaN(l)||!isFinite(l))return g.stringifyNumber(c);let i="";l<0&&(i="-",l*=a(-1));const s=a(60),n=[l%s];return l<60?n.unshift(0):(l=(l-
n[0])/s,n.unshift(l%s),l>=60&&(l=(l-n[0])/s,n.unshift(l))),i+n.map(e=>String(e).padStart(2,"0")).join(":").replace(/000000\d*$/,"")}const m={identify:c=>typeof c=="bigint"||Number.isInteger(c),default:!0,
tag:"tag:yaml.org,2002:int",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,resolve:(c,l,{intAsBigInt:a})=>y(c,a),stringify:p},h={identify:c=>typeof c=="number",default:!0,tag:"tag:yaml.org,\
2002:float",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,resolve:c=>y(c,!1),stringify:p},f={identify:c=>c instanceof Date,default:!0,tag:"tag:yaml.org,2002:timestamp",test:RegExp(
"^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),resolve(c){const l=c.match(f.test);if(!l)throw new Error(
"!!timestamp expects a date, starting with yyyy-mm-dd");const[,a,i,s,n,e,t]=l.map(Number),r=l[7]?Number((l[7]+"00").substr(1,3)):0;let o=Date.UTC(a,i-1,s,n||0,e||0,t||0,r);const d=l[8];if(d&&d!=="Z"){
let S=y(d,!1);Math.abs(S)<30&&(S*=60),o-=6e4*S}return new Date(o)},stringify:({value:c})=>c?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??""};b.floatTime=h,b.intTime=m,b.timestamp=f}),34475:((E,b)=>{
const u="flow",g="block",y="quoted";function p(h,f,c="flow",{indentAtStart:l,lineWidth:a=80,minContentWidth:i=20,onFold:s,onOverflow:n}={}){if(!a||a<0)return h;a<i&&(i=0);const e=Math.max(1+i,1+a-f.length);
if(h.length<=e)return h;const t=[],r={};let o=a-f.length;typeof l=="number"&&(l>a-Math.max(2,i)?t.push(0):o=a-l);let d,S,w=!1,v=-1,A=-1,N=-1;c===g&&(v=m(h,v,f.length),v!==-1&&(o=v+e));for(let k;k=h[v+=
1];){if(c===y&&k==="\\"){switch(A=v,h[v+1]){case"x":v+=3;break;case"u":v+=5;break;case"U":v+=9;break;default:v+=1}N=v}if(k===`
`)c===g&&(v=m(h,v,f.length)),o=v+f.length+e,d=void 0;else{if(k===" "&&S&&S!==" "&&S!==`
`&&S!=="	"){const O=h[v+1];O&&O!==" "&&O!==`
`&&O!=="	"&&(d=v)}if(v>=o)if(d)t.push(d),o=d+e,d=void 0;else if(c===y){for(;S===" "||S==="	";)S=k,k=h[v+=1],w=!0;const O=v>N+1?v-2:A-1;if(r[O])return h;t.push(O),r[O]=!0,o=O+e,d=void 0}else w=!0}S=k}if(w&&
n&&n(),t.length===0)return h;s&&s();let L=h.slice(0,t[0]);for(let k=0;k<t.length;++k){const O=t[k],C=t[k+1]||h.length;O===0?L=`
${f}${h.slice(0,C)}`:(c===y&&r[O]&&(L+=`${h[O]}\\`),L+=`
${f}${h.slice(O+1,C)}`)}return L}function m(h,f,c){let l=f,a=f+1,i=h[a];for(;i===" "||i==="	";)if(f<a+c)i=h[++f];else{do i=h[++f];while(i&&i!==`
`);l=f,a=f+1,i=h[a]}return l}b.FOLD_BLOCK=g,b.FOLD_FLOW=u,b.FOLD_QUOTED=y,b.foldFlowLines=p}),2148:((E,b,u)=>{var g=u(71596),y=u(41127),p=u(59799),m=u(83069);function h(a,i){const s=Object.assign({blockQuote:!0,
commentString:p.stringifyComment,defaultKeyType:null,defaultStringType:"PLAIN",directives:null,doubleQuotedAsJSON:!1,doubleQuotedMinMultiLineLength:40,falseStr:"false",flowCollectionPadding:!0,indentSeq:!0,
lineWidth:80,minContentWidth:20,nullStr:"null",simpleKeys:!1,singleQuote:null,trailingComma:!1,trueStr:"true",verifyAliasOrder:!0},a.schema.toStringOptions,i);let n;switch(s.collectionStyle){case"bloc\
k":n=!1;break;case"flow":n=!0;break;default:n=null}return{anchors:new Set,doc:a,flowCollectionPadding:s.flowCollectionPadding?" ":"",indent:"",indentStep:typeof s.indent=="number"?" ".repeat(s.indent):
"  ",inFlow:n,options:s}}function f(a,i){if(i.tag){const e=a.filter(t=>t.tag===i.tag);if(e.length>0)return e.find(t=>t.format===i.format)??e[0]}let s,n;if(y.isScalar(i)){n=i.value;let e=a.filter(t=>t.
identify?.(n));if(e.length>1){const t=e.filter(r=>r.test);t.length>0&&(e=t)}s=e.find(t=>t.format===i.format)??e.find(t=>!t.format)}else n=i,s=a.find(e=>e.nodeClass&&n instanceof e.nodeClass);if(!s){const e=n?.
constructor?.name??(n===null?"null":typeof n);throw new Error(`Tag not resolved for ${e} value`)}return s}function c(a,i,{anchors:s,doc:n}){if(!n.directives)return"";const e=[],t=(y.isScalar(a)||y.isCollection(
a))&&a.anchor;t&&g.anchorIsValid(t)&&(s.add(t),e.push(`&${t}`));const r=a.tag??(i.default?null:i.tag);return r&&e.push(n.directives.tagString(r)),e.join(" ")}function l(a,i,s,n){if(y.isPair(a))return a.
toString(i,s,n);if(y.isAlias(a)){if(i.doc.directives)return a.toString(i);if(i.resolvedAliases?.has(a))throw new TypeError("Cannot stringify circular structure without alias nodes");i.resolvedAliases?
i.resolvedAliases.add(a):i.resolvedAliases=new Set([a]),a=a.resolve(i.doc)}let e;const t=y.isNode(a)?a:i.doc.createNode(a,{onTagObj:d=>e=d});e??(e=f(i.doc.schema.tags,t));const r=c(t,e,i);r.length>0&&
(i.indentAtStart=(i.indentAtStart??0)+r.length+1);const o=typeof e.stringify=="function"?e.stringify(t,i,s,n):y.isScalar(t)?m.stringifyString(t,i,s,n):t.toString(i,s,n);return r?y.isScalar(t)||o[0]===
"{"||o[0]==="["?`${r} ${o}`:`${r}
${i.indent}${o}`:o}b.createStringifyContext=h,b.stringify=l}),61212:((E,b,u)=>{var g=u(41127),y=u(2148),p=u(59799);function m(l,a,i){return(a.inFlow??l.flow?f:h)(l,a,i)}function h({comment:l,items:a},i,{
blockItemPrefix:s,flowChars:n,itemIndent:e,onChompKeep:t,onComment:r}){const{indent:o,options:{commentString:d}}=i,S=Object.assign({},i,{indent:e,type:null});let w=!1;const v=[];for(let N=0;N<a.length;++N){
const L=a[N];let k=null;if(g.isNode(L))!w&&L.spaceBefore&&v.push(""),c(i,v,L.commentBefore,w),L.comment&&(k=L.comment);else if(g.isPair(L)){const C=g.isNode(L.key)?L.key:null;C&&(!w&&C.spaceBefore&&v.
push(""),c(i,v,C.commentBefore,w))}w=!1;let O=y.stringify(L,S,()=>k=null,()=>w=!0);k&&(O+=p.lineComment(O,e,d(k))),w&&k&&(w=!1),v.push(s+O)}let A;if(v.length===0)A=n.start+n.end;else{A=v[0];for(let N=1;N<
v.length;++N){const L=v[N];A+=L?`
${o}${L}`:`
`}}return l?(A+=`
`+p.indentComment(d(l),o),r&&r()):w&&t&&t(),A}function f({items:l},a,{flowChars:i,itemIndent:s}){const{indent:n,indentStep:e,flowCollectionPadding:t,options:{commentString:r}}=a;s+=e;const o=Object.assign(
{},a,{indent:s,inFlow:!0,type:null});let d=!1,S=0;const w=[];for(let N=0;N<l.length;++N){const L=l[N];let k=null;if(g.isNode(L))L.spaceBefore&&w.push(""),c(a,w,L.commentBefore,!1),L.comment&&(k=L.comment);else if(g.
isPair(L)){const C=g.isNode(L.key)?L.key:null;C&&(C.spaceBefore&&w.push(""),c(a,w,C.commentBefore,!1),C.comment&&(d=!0));const T=g.isNode(L.value)?L.value:null;T?(T.comment&&(k=T.comment),T.commentBefore&&
(d=!0)):L.value==null&&C?.comment&&(k=C.comment)}k&&(d=!0);let O=y.stringify(L,o,()=>k=null);d||(d=w.length>S||O.includes(`
`)),N<l.length-1?O+=",":a.options.trailingComma&&(a.options.lineWidth>0&&(d||(d=w.reduce((C,T)=>C+T.length+2,2)+(O.length+2)>a.options.lineWidth)),d&&(O+=",")),k&&(O+=p.lineComment(O,s,r(k))),w.push(O),
S=w.length}const{start:v,end:A}=i;if(w.length===0)return v+A;if(!d){const N=w.reduce((L,k)=>L+k.length+2,2);d=a.options.lineWidth>0&&N>a.options.lineWidth}if(d){let N=v;for(const L of w)N+=L?`
${e}${n}${L}`:`
`;return`${N}
${n}${A}`}else return`${v}${t}${w.join(" ")}${t}${A}`}function c({indent:l,options:{commentString:a}},i,s,n){if(s&&n&&(s=s.replace(/^\n+/,"")),s){const e=p.indentComment(a(s),l);i.push(e.trimStart())}}
b.stringifyCollection=m}),59799:((E,b)=>{const u=p=>p.replace(/^(?!$)(?: $)?/gm,"#");function g(p,m){return/^\n+$/.test(p)?p.substring(1):m?p.replace(/^(?! *$)/gm,m):p}const y=(p,m,h)=>p.endsWith(`
`)?g(h,m):h.includes(`
`)?`
`+g(h,m):(p.endsWith(" ")?"":" ")+h;b.indentComment=g,b.lineComment=y,b.stringifyComment=u}),6829:((E,b,u)=>{var g=u(41127),y=u(2148),p=u(59799);function m(h,f){const c=[];let l=f.directives===!0;if(f.
directives!==!1&&h.directives){const e=h.directives.toString(h);e?(c.push(e),l=!0):h.directives.docStart&&(l=!0)}l&&c.push("---");const a=y.createStringifyContext(h,f),{commentString:i}=a.options;if(h.
commentBefore){c.length!==1&&c.unshift("");const e=i(h.commentBefore);c.unshift(p.indentComment(e,""))}let s=!1,n=null;if(h.contents){if(g.isNode(h.contents)){if(h.contents.spaceBefore&&l&&c.push(""),
h.contents.commentBefore){const r=i(h.contents.commentBefore);c.push(p.indentComment(r,""))}a.forceBlockIndent=!!h.comment,n=h.contents.comment}const e=n?void 0:()=>s=!0;let t=y.stringify(h.contents,a,
()=>n=null,e);n&&(t+=p.lineComment(t,"",i(n))),(t[0]==="|"||t[0]===">")&&c[c.length-1]==="---"?c[c.length-1]=`--- ${t}`:c.push(t)}else c.push(y.stringify(h.contents,a));if(h.directives?.docEnd)if(h.comment){
const e=i(h.comment);e.includes(`
`)?(c.push("..."),c.push(p.indentComment(e,""))):c.push(`... ${e}`)}else c.push("...");else{let e=h.comment;e&&s&&(e=e.replace(/^\n+/,"")),e&&((!s||n)&&c[c.length-1]!==""&&c.push(""),c.push(p.indentComment(
i(e),"")))}return c.join(`
`)+`
`}b.stringifyDocument=m}),28689:((E,b)=>{function u({format:g,minFractionDigits:y,tag:p,value:m}){if(typeof m=="bigint")return String(m);const h=typeof m=="number"?m:Number(m);if(!isFinite(h))return isNaN(
h)?".nan":h<0?"-.inf":".inf";let f=Object.is(m,-0)?"-0":JSON.stringify(m);if(!g&&y&&(!p||p==="tag:yaml.org,2002:float")&&/^-?\d/.test(f)&&!f.includes("e")){let c=f.indexOf(".");c<0&&(c=f.length,f+=".");
let l=y-(f.length-c-1);for(;l-- >0;)f+="0"}return f}b.stringifyNumber=u}),59748:((E,b,u)=>{var g=u(41127),y=u(63301),p=u(2148),m=u(59799);function h({key:f,value:c},l,a,i){const{allNullValues:s,doc:n,
indent:e,indentStep:t,options:{commentString:r,indentSeq:o,simpleKeys:d}}=l;let S=g.isNode(f)&&f.comment||null;if(d){if(S)throw new Error("With simple keys, key nodes cannot have comments");if(g.isCollection(
f)||!g.isNode(f)&&typeof f=="object"){const P="With simple keys, collection cannot be used as a key value";throw new Error(P)}}let w=!d&&(!f||S&&c==null&&!l.inFlow||g.isCollection(f)||(g.isScalar(f)?f.
type===y.Scalar.BLOCK_FOLDED||f.type===y.Scalar.BLOCK_LITERAL:typeof f=="object"));l=Object.assign({},l,{allNullValues:!1,implicitKey:!w&&(d||!s),indent:e+t});let v=!1,A=!1,N=p.stringify(f,l,()=>v=!0,
()=>A=!0);if(!w&&!l.inFlow&&N.length>1024){if(d)throw new Error("With simple keys, single line scalar must not span more than 1024 characters");w=!0}if(l.inFlow){if(s||c==null)return v&&a&&a(),N===""?
"?":w?`? ${N}`:N}else if(s&&!d||c==null&&w)return N=`? ${N}`,S&&!v?N+=m.lineComment(N,l.indent,r(S)):A&&i&&i(),N;v&&(S=null),w?(S&&(N+=m.lineComment(N,l.indent,r(S))),N=`? ${N}
${e}:`):(N=`${N}:`,S&&(N+=m.lineComment(N,l.indent,r(S))));let L,k,O;g.isNode(c)?(L=!!c.spaceBefore,k=c.commentBefore,O=c.comment):(L=!1,k=null,O=null,c&&typeof c=="object"&&(c=n.createNode(c))),l.implicitKey=
!1,!w&&!S&&g.isScalar(c)&&(l.indentAtStart=N.length+1),A=!1,!o&&t.length>=2&&!l.inFlow&&!w&&g.isSeq(c)&&!c.flow&&!c.tag&&!c.anchor&&(l.indent=l.indent.substring(2));let C=!1;const T=p.stringify(c,l,()=>C=
!0,()=>A=!0);let I=" ";if(S||L||k){if(I=L?`
`:"",k){const P=r(k);I+=`
${m.indentComment(P,l.indent)}`}T===""&&!l.inFlow?I===`
`&&O&&(I=`

`):I+=`
${l.indent}`}else if(!w&&g.isCollection(c)){const P=T[0],D=T.indexOf(`
`),$=D!==-1,K=l.inFlow??c.flow??c.items.length===0;if($||!K){let j=!1;if($&&(P==="&"||P==="!")){let M=T.indexOf(" ");P==="&"&&M!==-1&&M<D&&T[M+1]==="!"&&(M=T.indexOf(" ",M+1)),(M===-1||D<M)&&(j=!0)}j||
(I=`
${l.indent}`)}}else(T===""||T[0]===`
`)&&(I="");return N+=I+T,l.inFlow?C&&a&&a():O&&!C?N+=m.lineComment(N,l.indent,r(O)):A&&i&&i(),N}b.stringifyPair=h}),83069:((E,b,u)=>{var g=u(63301),y=u(34475);const p=(e,t)=>({indentAtStart:t?e.indent.
length:e.indentAtStart,lineWidth:e.options.lineWidth,minContentWidth:e.options.minContentWidth}),m=e=>/^(%|---|\.\.\.)/m.test(e);function h(e,t,r){if(!t||t<0)return!1;const o=t-r,d=e.length;if(d<=o)return!1;
for(let S=0,w=0;S<d;++S)if(e[S]===`
`){if(S-w>o)return!0;if(w=S+1,d-w<=o)return!1}return!0}function f(e,t){const r=JSON.stringify(e);if(t.options.doubleQuotedAsJSON)return r;const{implicitKey:o}=t,d=t.options.doubleQuotedMinMultiLineLength,
S=t.indent||(m(e)?"  ":"");let w="",v=0;for(let A=0,N=r[A];N;N=r[++A])if(N===" "&&r[A+1]==="\\"&&r[A+2]==="n"&&(w+=r.slice(v,A)+"\\ ",A+=1,v=A,N="\\"),N==="\\")switch(r[A+1]){case"u":{w+=r.slice(v,A);
const L=r.substr(A+2,4);switch(L){case"0000":w+="\\0";break;case"0007":w+="\\a";break;case"000b":w+="\\v";break;case"001b":w+="\\e";break;case"0085":w+="\\N";break;case"00a0":w+="\\_";break;case"2028":
w+="\\L";break;case"2029":w+="\\P";break;default:L.substr(0,2)==="00"?w+="\\x"+L.substr(2):w+=r.substr(A,6)}A+=5,v=A+1}break;case"n":if(o||r[A+2]==='"'||r.length<d)A+=1;else{for(w+=r.slice(v,A)+`

`;r[A+2]==="\\"&&r[A+3]==="n"&&r[A+4]!=='"';)w+=`
`,A+=2;w+=S,r[A+2]===" "&&(w+="\\"),A+=1,v=A+1}break;default:A+=1}return w=v?w+r.slice(v):r,o?w:y.foldFlowLines(w,S,y.FOLD_QUOTED,p(t,!1))}function c(e,t){if(t.options.singleQuote===!1||t.implicitKey&&
e.includes(`
`)||/[ \t]\n|\n[ \t]/.test(e))return f(e,t);const r=t.indent||(m(e)?"  ":""),o="'"+e.replace(/'/g,"''").replace(/\n+/g,`$&
${r}`)+"'";return t.implicitKey?o:y.foldFlowLines(o,r,y.FOLD_FLOW,p(t,!1))}function l(e,t){const{singleQuote:r}=t.options;let o;if(r===!1)o=f;else{const d=e.includes('"'),S=e.includes("'");d&&!S?o=c:S&&
!d?o=f:o=r?c:f}return o(e,t)}let a;try{a=new RegExp(`(^|(?<!
))
+(?!
|$)`,"g")}catch{a=/\n+(?!\n|$)/g}function i({comment:e,type:t,value:r},o,d,S){const{blockQuote:w,commentString:v,lineWidth:A}=o.options;if(!w||/\n[\t ]+$/.test(r))return l(r,o);const N=o.indent||(o.forceBlockIndent||
m(r)?"  ":""),L=w==="literal"?!0:w==="folded"||t===g.Scalar.BLOCK_FOLDED?!1:t===g.Scalar.BLOCK_LITERAL?!0:!h(r,A,N.length);if(!r)return L?`|
`:`>
`;let k,O;for(O=r.length;O>0;--O){const M=r[O-1];if(M!==`
`&&M!=="	"&&M!==" ")break}let C=r.substring(O);const T=C.indexOf(`
`);T===-1?k="-":r===C||T!==C.length-1?(k="+",S&&S()):k="",C&&(r=r.slice(0,-C.length),C[C.length-1]===`
`&&(C=C.slice(0,-1)),C=C.replace(a,`$&${N}`));let I=!1,P,D=-1;for(P=0;P<r.length;++P){const M=r[P];if(M===" ")I=!0;else if(M===`
`)D=P;else break}let $=r.substring(0,D<P?D+1:P);$&&(r=r.substring($.length),$=$.replace(/\n+/g,`$&${N}`));let j=(I?N?"2":"1":"")+k;if(e&&(j+=" "+v(e.replace(/ ?[\r\n]+/g," ")),d&&d()),!L){const M=r.replace(
/\n+/g,`
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${N}`);let F=!1;const B=p(o,!0);w!=="folded"&&t!==g.Scalar.BLOCK_FOLDED&&(B.onOverflow=()=>{F=!0});const R=y.foldFlowLines(
`${$}${M}${C}`,N,y.FOLD_BLOCK,B);if(!F)return`>${j}
${N}${R}`}return r=r.replace(/\n+/g,`$&${N}`),`|${j}
${N}${$}${r}${C}`}function s(e,t,r,o){const{type:d,value:S}=e,{actualString:w,implicitKey:v,indent:A,indentStep:N,inFlow:L}=t;if(v&&S.includes(`
`)||L&&/[[\]{},]/.test(S))return l(S,t);if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(S))return v||L||!S.includes(`
`)?l(S,t):i(e,t,r,o);if(!v&&!L&&d!==g.Scalar.PLAIN&&S.includes(`
`))return i(e,t,r,o);if(m(S)){if(A==="")return t.forceBlockIndent=!0,i(e,t,r,o);if(v&&A===N)return l(S,t)}const k=S.replace(/\n+/g,`$&
${A}`);if(w){const O=I=>I.default&&I.tag!=="tag:yaml.org,2002:str"&&I.test?.test(k),{compat:C,tags:T}=t.doc.schema;if(T.some(O)||C?.some(O))return l(S,t)}return v?k:y.foldFlowLines(k,A,y.FOLD_FLOW,p(t,
!1))}function n(e,t,r,o){const{implicitKey:d,inFlow:S}=t,w=typeof e.value=="string"?e:Object.assign({},e,{value:String(e.value)});let{type:v}=e;v!==g.Scalar.QUOTE_DOUBLE&&/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.
test(w.value)&&(v=g.Scalar.QUOTE_DOUBLE);const A=L=>{switch(L){case g.Scalar.BLOCK_FOLDED:case g.Scalar.BLOCK_LITERAL:return d||S?l(w.value,t):i(w,t,r,o);case g.Scalar.QUOTE_DOUBLE:return f(w.value,t);case g.
Scalar.QUOTE_SINGLE:return c(w.value,t);case g.Scalar.PLAIN:return s(w,t,r,o);default:return null}};let N=A(v);if(N===null){const{defaultKeyType:L,defaultStringType:k}=t.options,O=d&&L||k;if(N=A(O),N===
null)throw new Error(`Unsupported default string type ${O}`)}return N}b.stringifyString=n}),10204:((E,b,u)=>{var g=u(41127);const y=Symbol("break visit"),p=Symbol("skip children"),m=Symbol("remove nod\
e");function h(n,e){const t=a(e);g.isDocument(n)?f(null,n.contents,t,Object.freeze([n]))===m&&(n.contents=null):f(null,n,t,Object.freeze([]))}h.BREAK=y,h.SKIP=p,h.REMOVE=m;function f(n,e,t,r){const o=i(
n,e,t,r);if(g.isNode(o)||g.isPair(o))return s(n,r,o),f(n,o,t,r);if(typeof o!="symbol"){if(g.isCollection(e)){r=Object.freeze(r.concat(e));for(let d=0;d<e.items.length;++d){const S=f(d,e.items[d],t,r);
if(typeof S=="number")d=S-1;else{if(S===y)return y;S===m&&(e.items.splice(d,1),d-=1)}}}else if(g.isPair(e)){r=Object.freeze(r.concat(e));const d=f("key",e.key,t,r);if(d===y)return y;d===m&&(e.key=null);
const S=f("value",e.value,t,r);if(S===y)return y;S===m&&(e.value=null)}}return o}async function c(n,e){const t=a(e);g.isDocument(n)?await l(null,n.contents,t,Object.freeze([n]))===m&&(n.contents=null):
await l(null,n,t,Object.freeze([]))}c.BREAK=y,c.SKIP=p,c.REMOVE=m;async function l(n,e,t,r){const o=await i(n,e,t,r);if(g.isNode(o)||g.isPair(o))return s(n,r,o),l(n,o,t,r);if(typeof o!="symbol"){if(g.
isCollection(e)){r=Object.freeze(r.concat(e));for(let d=0;d<e.items.length;++d){const S=await l(d,e.items[d],t,r);if(typeof S=="number")d=S-1;else{if(S===y)return y;S===m&&(e.items.splice(d,1),d-=1)}}}else if(g.
isPair(e)){r=Object.freeze(r.concat(e));const d=await l("key",e.key,t,r);if(d===y)return y;d===m&&(e.key=null);const S=await l("value",e.value,t,r);if(S===y)return y;S===m&&(e.value=null)}}return o}function a(n){
return typeof n=="object"&&(n.Collection||n.Node||n.Value)?Object.assign({Alias:n.Node,Map:n.Node,Scalar:n.Node,Seq:n.Node},n.Value&&{Map:n.Value,Scalar:n.Value,Seq:n.Value},n.Collection&&{Map:n.Collection,
Seq:n.Collection},n):n}function i(n,e,t,r){if(typeof t=="function")return t(n,e,r);if(g.isMap(e))return t.Map?.(n,e,r);if(g.isSeq(e))return t.Seq?.(n,e,r);if(g.isPair(e))return t.Pair?.(n,e,r);if(g.isScalar(
e))return t.Scalar?.(n,e,r);if(g.isAlias(e))return t.Alias?.(n,e,r)}function s(n,e,t){const r=e[e.length-1];if(g.isCollection(r))r.items[n]=t;else if(g.isPair(r))n==="key"?r.key=t:r.value=t;else if(g.
isDocument(r))r.contents=t;else{const o=g.isAlias(r)?"alias":"scalar";throw new Error(`Cannot replace node with ${o} parent`)}}b.visit=h,b.visitAsync=c})};
