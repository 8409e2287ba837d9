var Q=Object.defineProperty;var b=(C,v)=>Q(C,"name",{value:v,configurable:!0});export const id=746,ids=[746],modules={1916:((C,v)=>{var u;u=!0,v.Io=v.kp=void 0;var p=new Uint32Array(65536),y=b(function(f,c){for(var l=f.length,a=c.length,i=1<<l-1,s=-1,n=0,e=l,t=l;t--;)p[f.charCodeAt(
t)]|=1<<t;for(t=0;t<a;t++){var r=p[c.charCodeAt(t)],o=r|n;r|=(r&s)+s^s,n|=~(r|s),s&=r,n&i&&e++,s&i&&e--,n=n<<1|1,s=s<<1|~(o|n),n&=o}for(t=l;t--;)p[f.charCodeAt(t)]=0;return e},"myers_32"),g=b(function(f,c){
for(var l=c.length,a=f.length,i=[],s=[],n=Math.ceil(l/32),e=Math.ceil(a/32),t=0;t<n;t++)s[t]=-1,i[t]=0;for(var r=0;r<e-1;r++){for(var o=0,d=-1,S=r*32,N=Math.min(32,a)+S,w=S;w<N;w++)p[f.charCodeAt(w)]|=
1<<w;for(var t=0;t<l;t++){var O=p[c.charCodeAt(t)],A=s[t/32|0]>>>t&1,k=i[t/32|0]>>>t&1,E=O|o,L=((O|k)&d)+d^d|O|k,T=o|~(L|d),I=d&L;T>>>31^A&&(s[t/32|0]^=1<<t),I>>>31^k&&(i[t/32|0]^=1<<t),T=T<<1|A,I=I<<
1|k,d=I|~(E|T),o=T&E}for(var w=S;w<N;w++)p[f.charCodeAt(w)]=0}for(var M=0,$=-1,B=r*32,D=Math.min(32,a-B)+B,w=B;w<D;w++)p[f.charCodeAt(w)]|=1<<w;for(var j=a,t=0;t<l;t++){var O=p[c.charCodeAt(t)],A=s[t/
32|0]>>>t&1,k=i[t/32|0]>>>t&1,E=O|M,L=((O|k)&$)+$^$|O|k,T=M|~(L|$),I=$&L;j+=T>>>a-1&1,j-=I>>>a-1&1,T>>>31^A&&(s[t/32|0]^=1<<t),I>>>31^k&&(i[t/32|0]^=1<<t),T=T<<1|A,I=I<<1|k,$=I|~(E|T),M=T&E}for(var w=B;w<
D;w++)p[f.charCodeAt(w)]=0;return j},"myers_x"),m=b(function(f,c){if(f.length<c.length){var l=c;c=f,f=l}return c.length===0?f.length:f.length<=32?y(f,c):g(f,c)},"distance");v.Io=m;var h=b(function(f,c){
for(var l=1/0,a=0,i=0;i<c.length;i++){var s=m(f,c[i]);s<l&&(l=s,a=i)}return c[a]},"closest");v.kp=h}),7349:((C,v,u)=>{var p=u(1127),y=u(3301),g=u(4454),m=u(2223),h=u(7103),f=u(334),c=u(3142);function l(i,s,n,e,t,r){
const o=n.type==="block-map"?h.resolveBlockMap(i,s,n,e,r):n.type==="block-seq"?f.resolveBlockSeq(i,s,n,e,r):c.resolveFlowCollection(i,s,n,e,r),d=o.constructor;return t==="!"||t===d.tagName?(o.tag=d.tagName,
o):(t&&(o.tag=t),o)}b(l,"resolveCollection");function a(i,s,n,e,t){const r=e.tag,o=r?s.directives.tagName(r.source,A=>t(r,"TAG_RESOLVE_FAILED",A)):null;if(n.type==="block-seq"){const{anchor:A,newlineAfterProp:k}=e,
E=A&&r?A.offset>r.offset?A:r:A??r;E&&(!k||k.offset<E.offset)&&t(E,"MISSING_CHAR","Missing newline after block sequence props")}const d=n.type==="block-map"?"map":n.type==="block-seq"?"seq":n.start.source===
"{"?"map":"seq";if(!r||!o||o==="!"||o===g.YAMLMap.tagName&&d==="map"||o===m.YAMLSeq.tagName&&d==="seq")return l(i,s,n,t,o);let S=s.schema.tags.find(A=>A.tag===o&&A.collection===d);if(!S){const A=s.schema.
knownTags[o];if(A?.collection===d)s.schema.tags.push(Object.assign({},A,{default:!1})),S=A;else return A?t(r,"BAD_COLLECTION_TYPE",`${A.tag} used for ${d} collection, but expects ${A.collection??"scal\
ar"}`,!0):t(r,"TAG_RESOLVE_FAILED",`Unresolved tag: ${o}`,!0),l(i,s,n,t,o)}const N=l(i,s,n,t,o,S),w=S.resolve?.(N,A=>t(r,"TAG_RESOLVE_FAILED",A),s.options)??N,O=p.isNode(w)?w:new y.Scalar(w);return O.
range=N.range,O.tag=o,S?.format&&(O.format=S.format),O}b(a,"composeCollection"),v.composeCollection=a}),3683:((C,v,u)=>{var p=u(3021),y=u(5937),g=u(7788),m=u(4631);function h(f,c,{offset:l,start:a,value:i,
end:s},n){const e=Object.assign({_directives:c},f),t=new p.Document(void 0,e),r={atKey:!1,atRoot:!0,directives:t.directives,options:t.options,schema:t.schema},o=m.resolveProps(a,{indicator:"doc-start",
next:i??s?.[0],offset:l,onError:n,parentIndent:0,startOnNewline:!0});o.found&&(t.directives.docStart=!0,i&&(i.type==="block-map"||i.type==="block-seq")&&!o.hasNewline&&n(o.end,"MISSING_CHAR","Block co\
llection cannot start on same line with directives-end marker")),t.contents=i?y.composeNode(r,i,o,n):y.composeEmptyNode(r,o.end,a,null,o,n);const d=t.contents.range[2],S=g.resolveEnd(s,d,!1,n);return S.
comment&&(t.comment=S.comment),t.range=[l,d,S.offset],t}b(h,"composeDoc"),v.composeDoc=h}),5937:((C,v,u)=>{var p=u(4065),y=u(1127),g=u(7349),m=u(5413),h=u(7788),f=u(2599);const c={composeNode:l,composeEmptyNode:a};
function l(s,n,e,t){const r=s.atKey,{spaceBefore:o,comment:d,anchor:S,tag:N}=e;let w,O=!0;switch(n.type){case"alias":w=i(s,n,t),(S||N)&&t(n,"ALIAS_PROPS","An alias node must not specify any properties");
break;case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"block-scalar":w=m.composeScalar(s,n,N,t),S&&(w.anchor=S.source.substring(1));break;case"block-map":case"block-seq":case"fl\
ow-collection":try{w=g.composeCollection(c,s,n,e,t),S&&(w.anchor=S.source.substring(1))}catch(A){const k=A instanceof Error?A.message:String(A);t(n,"RESOURCE_EXHAUSTION",k)}break;default:{const A=n.type===
"error"?n.message:`Unsupported token (type: ${n.type})`;t(n,"UNEXPECTED_TOKEN",A),O=!1}}return w??(w=a(s,n.offset,void 0,null,e,t)),S&&w.anchor===""&&t(S,"BAD_ALIAS","Anchor cannot be an empty string"),
r&&s.options.stringKeys&&(!y.isScalar(w)||typeof w.value!="string"||w.tag&&w.tag!=="tag:yaml.org,2002:str")&&t(N??n,"NON_STRING_KEY","With stringKeys, all keys must be strings"),o&&(w.spaceBefore=!0),
d&&(n.type==="scalar"&&n.source===""?w.comment=d:w.commentBefore=d),s.options.keepSourceTokens&&O&&(w.srcToken=n),w}b(l,"composeNode");function a(s,n,e,t,{spaceBefore:r,comment:o,anchor:d,tag:S,end:N},w){
const O={type:"scalar",offset:f.emptyScalarPosition(n,e,t),indent:-1,source:""},A=m.composeScalar(s,O,S,w);return d&&(A.anchor=d.source.substring(1),A.anchor===""&&w(d,"BAD_ALIAS","Anchor cannot be an\
 empty string")),r&&(A.spaceBefore=!0),o&&(A.comment=o,A.range[2]=N),A}b(a,"composeEmptyNode");function i({options:s},{offset:n,source:e,end:t},r){const o=new p.Alias(e.substring(1));o.source===""&&r(
n,"BAD_ALIAS","Alias cannot be an empty string"),o.source.endsWith(":")&&r(n+e.length-1,"BAD_ALIAS","Alias ending in : is ambiguous",!0);const d=n+e.length,S=h.resolveEnd(t,d,s.strict,r);return o.range=
[n,d,S.offset],S.comment&&(o.comment=S.comment),o}b(i,"composeAlias"),v.composeEmptyNode=a,v.composeNode=l}),5413:((C,v,u)=>{var p=u(1127),y=u(3301),g=u(8913),m=u(6842);function h(l,a,i,s){const{value:n,
type:e,comment:t,range:r}=a.type==="block-scalar"?g.resolveBlockScalar(l,a,s):m.resolveFlowScalar(a,l.options.strict,s),o=i?l.directives.tagName(i.source,N=>s(i,"TAG_RESOLVE_FAILED",N)):null;let d;l.options.
stringKeys&&l.atKey?d=l.schema[p.SCALAR]:o?d=f(l.schema,n,o,i,s):a.type==="scalar"?d=c(l,n,a,s):d=l.schema[p.SCALAR];let S;try{const N=d.resolve(n,w=>s(i??a,"TAG_RESOLVE_FAILED",w),l.options);S=p.isScalar(
N)?N:new y.Scalar(N)}catch(N){const w=N instanceof Error?N.message:String(N);s(i??a,"TAG_RESOLVE_FAILED",w),S=new y.Scalar(n)}return S.range=r,S.source=n,e&&(S.type=e),o&&(S.tag=o),d.format&&(S.format=
d.format),t&&(S.comment=t),S}b(h,"composeScalar");function f(l,a,i,s,n){if(i==="!")return l[p.SCALAR];const e=[];for(const r of l.tags)if(!r.collection&&r.tag===i)if(r.default&&r.test)e.push(r);else return r;
for(const r of e)if(r.test?.test(a))return r;const t=l.knownTags[i];return t&&!t.collection?(l.tags.push(Object.assign({},t,{default:!1,test:void 0})),t):(n(s,"TAG_RESOLVE_FAILED",`Unresolved tag: ${i}`,
i!=="tag:yaml.org,2002:str"),l[p.SCALAR])}b(f,"findScalarTagByName");function c({atKey:l,directives:a,schema:i},s,n,e){const t=i.tags.find(r=>(r.default===!0||l&&r.default==="key")&&r.test?.test(s))||
i[p.SCALAR];if(i.compat){const r=i.compat.find(o=>o.default&&o.test?.test(s))??i[p.SCALAR];if(t.tag!==r.tag){const o=a.tagString(t.tag),d=a.tagString(r.tag),S=`Value may be parsed as either ${o} or ${d}`;
e(n,"TAG_RESOLVE_FAILED",S,!0)}}return t}b(c,"findScalarTagByTest"),v.composeScalar=h}),9984:((C,v,u)=>{var p=u(932),y=u(1342),g=u(3021),m=u(1464),h=u(1127),f=u(3683),c=u(7788);function l(s){if(typeof s==
"number")return[s,s+1];if(Array.isArray(s))return s.length===2?s:[s[0],s[1]];const{offset:n,source:e}=s;return[n,n+(typeof e=="string"?e.length:1)]}b(l,"getErrorPos");function a(s){let n="",e=!1,t=!1;
for(let r=0;r<s.length;++r){const o=s[r];switch(o[0]){case"#":n+=(n===""?"":t?`

`:`
`)+(o.substring(1)||" "),e=!0,t=!1;break;case"%":s[r+1]?.[0]!=="#"&&(r+=1),e=!1;break;default:e||(t=!0),e=!1}}return{comment:n,afterEmptyLine:t}}b(a,"parsePrelude");class i{static{b(this,"Composer")}constructor(n={}){
this.doc=null,this.atDirectives=!1,this.prelude=[],this.errors=[],this.warnings=[],this.onError=(e,t,r,o)=>{const d=l(e);o?this.warnings.push(new m.YAMLWarning(d,t,r)):this.errors.push(new m.YAMLParseError(
d,t,r))},this.directives=new y.Directives({version:n.version||"1.2"}),this.options=n}decorate(n,e){const{comment:t,afterEmptyLine:r}=a(this.prelude);if(t){const o=n.contents;if(e)n.comment=n.comment?`${n.
comment}
${t}`:t;else if(r||n.directives.docStart||!o)n.commentBefore=t;else if(h.isCollection(o)&&!o.flow&&o.items.length>0){let d=o.items[0];h.isPair(d)&&(d=d.key);const S=d.commentBefore;d.commentBefore=S?`${t}\

${S}`:t}else{const d=o.commentBefore;o.commentBefore=d?`${t}
${d}`:t}}if(e){for(let o=0;o<this.errors.length;++o)n.errors.push(this.errors[o]);for(let o=0;o<this.warnings.length;++o)n.warnings.push(this.warnings[o])}else n.errors=this.errors,n.warnings=this.warnings;
this.prelude=[],this.errors=[],this.warnings=[]}streamInfo(){return{comment:a(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}*compose(n,e=!1,t=-1){for(const r of n)
yield*this.next(r);yield*this.end(e,t)}*next(n){switch(p.env.LOG_STREAM&&console.dir(n,{depth:null}),n.type){case"directive":this.directives.add(n.source,(e,t,r)=>{const o=l(n);o[0]+=e,this.onError(o,
"BAD_DIRECTIVE",t,r)}),this.prelude.push(n.source),this.atDirectives=!0;break;case"document":{const e=f.composeDoc(this.options,this.directives,n,this.onError);this.atDirectives&&!e.directives.docStart&&
this.onError(n,"MISSING_CHAR","Missing directives-end/doc-start indicator line"),this.decorate(e,!1),this.doc&&(yield this.doc),this.doc=e,this.atDirectives=!1;break}case"byte-order-mark":case"space":
break;case"comment":case"newline":this.prelude.push(n.source);break;case"error":{const e=n.source?`${n.message}: ${JSON.stringify(n.source)}`:n.message,t=new m.YAMLParseError(l(n),"UNEXPECTED_TOKEN",e);
this.atDirectives||!this.doc?this.errors.push(t):this.doc.errors.push(t);break}case"doc-end":{if(!this.doc){const t="Unexpected doc-end without preceding document";this.errors.push(new m.YAMLParseError(
l(n),"UNEXPECTED_TOKEN",t));break}this.doc.directives.docEnd=!0;const e=c.resolveEnd(n.end,n.offset+n.source.length,this.doc.options.strict,this.onError);if(this.decorate(this.doc,!0),e.comment){const t=this.
doc.comment;this.doc.comment=t?`${t}
${e.comment}`:e.comment}this.doc.range[2]=e.offset;break}default:this.errors.push(new m.YAMLParseError(l(n),"UNEXPECTED_TOKEN",`Unsupported token ${n.type}`))}}*end(n=!1,e=-1){if(this.doc)this.decorate(
this.doc,!0),yield this.doc,this.doc=null;else if(n){const t=Object.assign({_directives:this.directives},this.options),r=new g.Document(void 0,t);this.atDirectives&&this.onError(e,"MISSING_CHAR","Miss\
ing directives-end indicator line"),r.range=[0,e,e],this.decorate(r,!1),yield r}}}v.Composer=i}),7103:((C,v,u)=>{var p=u(7165),y=u(4454),g=u(4631),m=u(9499),h=u(4051),f=u(1187);const c="All mapping it\
ems must start at the same column";function l({composeNode:a,composeEmptyNode:i},s,n,e,t){const r=t?.nodeClass??y.YAMLMap,o=new r(s.schema);s.atRoot&&(s.atRoot=!1);let d=n.offset,S=null;for(const N of n.
items){const{start:w,key:O,sep:A,value:k}=N,E=g.resolveProps(w,{indicator:"explicit-key-ind",next:O??A?.[0],offset:d,onError:e,parentIndent:n.indent,startOnNewline:!0}),L=!E.found;if(L){if(O&&(O.type===
"block-seq"?e(d,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key"):"indent"in O&&O.indent!==n.indent&&e(d,"BAD_INDENT",c)),!E.anchor&&!E.tag&&!A){S=E.end,E.comment&&(o.
comment?o.comment+=`
`+E.comment:o.comment=E.comment);continue}(E.newlineAfterProp||m.containsNewline(O))&&e(O??w[w.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}else E.found?.indent!==n.
indent&&e(d,"BAD_INDENT",c);s.atKey=!0;const T=E.end,I=O?a(s,O,E,e):i(s,T,w,null,E,e);s.schema.compat&&h.flowIndentCheck(n.indent,O,e),s.atKey=!1,f.mapIncludes(s,o.items,I)&&e(T,"DUPLICATE_KEY","Map k\
eys must be unique");const M=g.resolveProps(A??[],{indicator:"map-value-ind",next:k,offset:I.range[2],onError:e,parentIndent:n.indent,startOnNewline:!O||O.type==="block-scalar"});if(d=M.end,M.found){L&&
(k?.type==="block-map"&&!M.hasNewline&&e(d,"BLOCK_AS_IMPLICIT_KEY","Nested mappings are not allowed in compact mappings"),s.options.strict&&E.start<M.found.offset-1024&&e(I.range,"KEY_OVER_1024_CHARS",
"The : indicator must be at most 1024 chars after the start of an implicit block mapping key"));const $=k?a(s,k,M,e):i(s,d,A,null,M,e);s.schema.compat&&h.flowIndentCheck(n.indent,k,e),d=$.range[2];const B=new p.
Pair(I,$);s.options.keepSourceTokens&&(B.srcToken=N),o.items.push(B)}else{L&&e(I.range,"MISSING_CHAR","Implicit map keys need to be followed by map values"),M.comment&&(I.comment?I.comment+=`
`+M.comment:I.comment=M.comment);const $=new p.Pair(I);s.options.keepSourceTokens&&($.srcToken=N),o.items.push($)}}return S&&S<d&&e(S,"IMPOSSIBLE","Map comment with trailing content"),o.range=[n.offset,
d,S??d],o}b(l,"resolveBlockMap"),v.resolveBlockMap=l}),8913:((C,v,u)=>{var p=u(3301);function y(h,f,c){const l=f.offset,a=g(f,h.options.strict,c);if(!a)return{value:"",type:null,comment:"",range:[l,l,
l]};const i=a.mode===">"?p.Scalar.BLOCK_FOLDED:p.Scalar.BLOCK_LITERAL,s=f.source?m(f.source):[];let n=s.length;for(let w=s.length-1;w>=0;--w){const O=s[w][1];if(O===""||O==="\r")n=w;else break}if(n===
0){const w=a.chomp==="+"&&s.length>0?`
`.repeat(Math.max(1,s.length-1)):"";let O=l+a.length;return f.source&&(O+=f.source.length),{value:w,type:i,comment:a.comment,range:[l,O,O]}}let e=f.indent+a.indent,t=f.offset+a.length,r=0;for(let w=0;w<
n;++w){const[O,A]=s[w];if(A===""||A==="\r")a.indent===0&&O.length>e&&(e=O.length);else{O.length<e&&c(t+O.length,"MISSING_CHAR","Block scalars with more-indented leading empty lines must use an explici\
t indentation indicator"),a.indent===0&&(e=O.length),r=w,e===0&&!h.atRoot&&c(t,"BAD_INDENT","Block scalar values in collections must be indented");break}t+=O.length+A.length+1}for(let w=s.length-1;w>=
n;--w)s[w][0].length>e&&(n=w+1);let o="",d="",S=!1;for(let w=0;w<r;++w)o+=s[w][0].slice(e)+`
`;for(let w=r;w<n;++w){let[O,A]=s[w];t+=O.length+A.length+1;const k=A[A.length-1]==="\r";if(k&&(A=A.slice(0,-1)),A&&O.length<e){const L=`Block scalar lines must not be less indented than their ${a.indent?
"explicit indentation indicator":"first line"}`;c(t-A.length-(k?2:1),"BAD_INDENT",L),O=""}i===p.Scalar.BLOCK_LITERAL?(o+=d+O.slice(e)+A,d=`
`):O.length>e||A[0]==="	"?(d===" "?d=`
`:!S&&d===`
`&&(d=`

`),o+=d+O.slice(e)+A,d=`
`,S=!0):A===""?d===`
`?o+=`
`:d=`
`:(o+=d+A,d=" ",S=!1)}switch(a.chomp){case"-":break;case"+":for(let w=n;w<s.length;++w)o+=`
`+s[w][0].slice(e);o[o.length-1]!==`
`&&(o+=`
`);break;default:o+=`
`}const N=l+a.length+f.source.length;return{value:o,type:i,comment:a.comment,range:[l,N,N]}}b(y,"resolveBlockScalar");function g({offset:h,props:f},c,l){if(f[0].type!=="block-scalar-header")return l(f[0],
"IMPOSSIBLE","Block scalar header not found"),null;const{source:a}=f[0],i=a[0];let s=0,n="",e=-1;for(let d=1;d<a.length;++d){const S=a[d];if(!n&&(S==="-"||S==="+"))n=S;else{const N=Number(S);!s&&N?s=N:
e===-1&&(e=h+d)}}e!==-1&&l(e,"UNEXPECTED_TOKEN",`Block scalar header includes extra characters: ${a}`);let t=!1,r="",o=a.length;for(let d=1;d<f.length;++d){const S=f[d];switch(S.type){case"space":t=!0;case"\
newline":o+=S.source.length;break;case"comment":c&&!t&&l(S,"MISSING_CHAR","Comments must be separated from other tokens by white space characters"),o+=S.source.length,r=S.source.substring(1);break;case"\
error":l(S,"UNEXPECTED_TOKEN",S.message),o+=S.source.length;break;default:{const N=`Unexpected token in block scalar header: ${S.type}`;l(S,"UNEXPECTED_TOKEN",N);const w=S.source;w&&typeof w=="string"&&
(o+=w.length)}}}return{mode:i,indent:s,chomp:n,comment:r,length:o}}b(g,"parseBlockScalarHeader");function m(h){const f=h.split(/\n( *)/),c=f[0],l=c.match(/^( *)/),i=[l?.[1]?[l[1],c.slice(l[1].length)]:
["",c]];for(let s=1;s<f.length;s+=2)i.push([f[s],f[s+1]]);return i}b(m,"splitLines"),v.resolveBlockScalar=y}),334:((C,v,u)=>{var p=u(2223),y=u(4631),g=u(4051);function m({composeNode:h,composeEmptyNode:f},c,l,a,i){
const s=i?.nodeClass??p.YAMLSeq,n=new s(c.schema);c.atRoot&&(c.atRoot=!1),c.atKey&&(c.atKey=!1);let e=l.offset,t=null;for(const{start:r,value:o}of l.items){const d=y.resolveProps(r,{indicator:"seq-ite\
m-ind",next:o,offset:e,onError:a,parentIndent:l.indent,startOnNewline:!0});if(!d.found)if(d.anchor||d.tag||o)o?.type==="block-seq"?a(d.end,"BAD_INDENT","All sequence items must start at the same colum\
n"):a(e,"MISSING_CHAR","Sequence item without - indicator");else{t=d.end,d.comment&&(n.comment=d.comment);continue}const S=o?h(c,o,d,a):f(c,d.end,r,null,d,a);c.schema.compat&&g.flowIndentCheck(l.indent,
o,a),e=S.range[2],n.items.push(S)}return n.range=[l.offset,e,t??e],n}b(m,"resolveBlockSeq"),v.resolveBlockSeq=m}),7788:((C,v)=>{function u(p,y,g,m){let h="";if(p){let f=!1,c="";for(const l of p){const{
source:a,type:i}=l;switch(i){case"space":f=!0;break;case"comment":{g&&!f&&m(l,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");const s=a.substring(1)||" ";h?h+=
c+s:h=s,c="";break}case"newline":h&&(c+=a),f=!0;break;default:m(l,"UNEXPECTED_TOKEN",`Unexpected ${i} at node end`)}y+=a.length}}return{comment:h,offset:y}}b(u,"resolveEnd"),v.resolveEnd=u}),3142:((C,v,u)=>{
var p=u(1127),y=u(7165),g=u(4454),m=u(2223),h=u(7788),f=u(4631),c=u(9499),l=u(1187);const a="Block collections are not allowed within flow collections",i=b(n=>n&&(n.type==="block-map"||n.type==="block\
-seq"),"isBlock");function s({composeNode:n,composeEmptyNode:e},t,r,o,d){const S=r.start.source==="{",N=S?"flow map":"flow sequence",w=d?.nodeClass??(S?g.YAMLMap:m.YAMLSeq),O=new w(t.schema);O.flow=!0;
const A=t.atRoot;A&&(t.atRoot=!1),t.atKey&&(t.atKey=!1);let k=r.offset+r.start.source.length;for(let M=0;M<r.items.length;++M){const $=r.items[M],{start:B,key:D,sep:j,value:F}=$,P=f.resolveProps(B,{flow:N,
indicator:"explicit-key-ind",next:D??j?.[0],offset:k,onError:o,parentIndent:r.indent,startOnNewline:!1});if(!P.found){if(!P.anchor&&!P.tag&&!j&&!F){M===0&&P.comma?o(P.comma,"UNEXPECTED_TOKEN",`Unexpec\
ted , in ${N}`):M<r.items.length-1&&o(P.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${N}`),P.comment&&(O.comment?O.comment+=`
`+P.comment:O.comment=P.comment),k=P.end;continue}!S&&t.options.strict&&c.containsNewline(D)&&o(D,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}if(M===0)
P.comma&&o(P.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${N}`);else if(P.comma||o(P.start,"MISSING_CHAR",`Missing , between ${N} items`),P.comment){let R="";e:for(const K of B)switch(K.type){case"comma":case"\
space":break;case"comment":R=K.source.substring(1);break e;default:break e}if(R){let K=O.items[O.items.length-1];p.isPair(K)&&(K=K.value??K.key),K.comment?K.comment+=`
`+R:K.comment=R,P.comment=P.comment.substring(R.length+1)}}if(!S&&!j&&!P.found){const R=F?n(t,F,P,o):e(t,P.end,j,null,P,o);O.items.push(R),k=R.range[2],i(F)&&o(R.range,"BLOCK_IN_FLOW",a)}else{t.atKey=
!0;const R=P.end,K=D?n(t,D,P,o):e(t,R,B,null,P,o);i(D)&&o(K.range,"BLOCK_IN_FLOW",a),t.atKey=!1;const Y=f.resolveProps(j??[],{flow:N,indicator:"map-value-ind",next:F,offset:K.range[2],onError:o,parentIndent:r.
indent,startOnNewline:!1});if(Y.found){if(!S&&!P.found&&t.options.strict){if(j)for(const U of j){if(U===Y.found)break;if(U.type==="newline"){o(U,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequenc\
e pairs need to be on a single line");break}}P.start<Y.found.offset-1024&&o(Y.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else
F&&("source"in F&&F.source?.[0]===":"?o(F,"MISSING_CHAR",`Missing space after : in ${N}`):o(Y.start,"MISSING_CHAR",`Missing , or : between ${N} items`));const V=F?n(t,F,Y,o):Y.found?e(t,Y.end,j,null,Y,
o):null;V?i(F)&&o(V.range,"BLOCK_IN_FLOW",a):Y.comment&&(K.comment?K.comment+=`
`+Y.comment:K.comment=Y.comment);const J=new y.Pair(K,V);if(t.options.keepSourceTokens&&(J.srcToken=$),S){const U=O;l.mapIncludes(t,U.items,K)&&o(R,"DUPLICATE_KEY","Map keys must be unique"),U.items.push(
J)}else{const U=new g.YAMLMap(t.schema);U.flow=!0,U.items.push(J);const W=(V??K).range;U.range=[K.range[0],W[1],W[2]],O.items.push(U)}k=V?V.range[2]:Y.end}}const E=S?"}":"]",[L,...T]=r.end;let I=k;if(L?.
source===E)I=L.offset+L.source.length;else{const M=N[0].toUpperCase()+N.substring(1),$=A?`${M} must end with a ${E}`:`${M} in block collection must be sufficiently indented and end with a ${E}`;o(k,A?
"MISSING_CHAR":"BAD_INDENT",$),L&&L.source.length!==1&&T.unshift(L)}if(T.length>0){const M=h.resolveEnd(T,I,t.options.strict,o);M.comment&&(O.comment?O.comment+=`
`+M.comment:O.comment=M.comment),O.range=[r.offset,I,M.offset]}else O.range=[r.offset,I,I];return O}b(s,"resolveFlowCollection"),v.resolveFlowCollection=s}),6842:((C,v,u)=>{var p=u(3301),y=u(7788);function g(s,n,e){
const{offset:t,type:r,source:o,end:d}=s;let S,N;const w=b((k,E,L)=>e(t+k,E,L),"_onError");switch(r){case"scalar":S=p.Scalar.PLAIN,N=m(o,w);break;case"single-quoted-scalar":S=p.Scalar.QUOTE_SINGLE,N=h(
o,w);break;case"double-quoted-scalar":S=p.Scalar.QUOTE_DOUBLE,N=c(o,w);break;default:return e(s,"UNEXPECTED_TOKEN",`Expected a flow scalar value, but found: ${r}`),{value:"",type:null,comment:"",range:[
t,t+o.length,t+o.length]}}const O=t+o.length,A=y.resolveEnd(d,O,n,e);return{value:N,type:S,comment:A.comment,range:[t,O,A.offset]}}b(g,"resolveFlowScalar");function m(s,n){let e="";switch(s[0]){case"	":
e="a tab character";break;case",":e="flow indicator character ,";break;case"%":e="directive indicator character %";break;case"|":case">":{e=`block scalar indicator ${s[0]}`;break}case"@":case"`":{e=`r\
eserved character ${s[0]}`;break}}return e&&n(0,"BAD_SCALAR_START",`Plain value cannot start with ${e}`),f(s)}b(m,"plainValue");function h(s,n){return(s[s.length-1]!=="'"||s.length===1)&&n(s.length,"M\
ISSING_CHAR","Missing closing 'quote"),f(s.slice(1,-1)).replace(/''/g,"'")}b(h,"singleQuotedValue");function f(s){const n=/(.*?)\r?\n/sy;let e=n.exec(s);if(!e)return s;let t,r;try{t=new RegExp("(?<![ \
	])[ 	]+$"),r=new RegExp("^[ 	]+|(?<![ 	])[ 	]+$","g")}catch{t=/[ \t]+$/,r=/^[ \t]+|[ \t]+$/g}let o=e[1].replace(t,""),d=" ",S=n.lastIndex;for(;e=n.exec(s);){const w=e[1].replace(r,"");w===""?d===`
`?o+=d:d=`
`:(o+=d+w,d=" "),S=n.lastIndex}const N=/[ \t]*(.*)/sy;return N.lastIndex=S,e=N.exec(s),o+d+(e?.[1]??"")}b(f,"unfoldLines");function c(s,n){let e="";for(let t=1;t<s.length-1;++t){const r=s[t];if(!(r===
"\r"&&s[t+1]===`
`))if(r===`
`){const{fold:o,offset:d}=l(s,t);e+=o,t=d}else if(r==="\\"){let o=s[++t];const d=a[o];if(d)e+=d;else if(o===`
`)for(o=s[t+1];o===" "||o==="	";)o=s[++t+1];else if(o==="\r"&&s[t+1]===`
`)for(o=s[++t+1];o===" "||o==="	";)o=s[++t+1];else if(o==="x"||o==="u"||o==="U"){const S=o==="x"?2:o==="u"?4:8;e+=i(s,t+1,S,n),t+=S}else{const S=s.substr(t-1,2);n(t-1,"BAD_DQ_ESCAPE",`Invalid escape s\
equence ${S}`),e+=S}}else if(r===" "||r==="	"){const o=t;let d=s[t+1];for(;d===" "||d==="	";)d=s[++t+1];d!==`
`&&!(d==="\r"&&s[t+2]===`
`)&&(e+=t>o?s.slice(o,t+1):r)}else e+=r}return(s[s.length-1]!=='"'||s.length===1)&&n(s.length,"MISSING_CHAR",'Missing closing "quote'),e}b(c,"doubleQuotedValue");function l(s,n){let e="",t=s[n+1];for(;(t===
" "||t==="	"||t===`
`||t==="\r")&&!(t==="\r"&&s[n+2]!==`
`);)t===`
`&&(e+=`
`),n+=1,t=s[n+1];return e||(e=" "),{fold:e,offset:n}}b(l,"foldNewline");const a={0:"\0",a:"\x07",b:"\b",e:"\x1B",f:"\f",n:`
`,r:"\r",t:"	",v:"\v",N:"\x85",_:"\xA0",L:"\u2028",P:"\u2029"," ":" ",'"':'"',"/":"/","\\":"\\","	":"	"};function i(s,n,e,t){const r=s.substr(n,e),d=r.length===e&&/^[0-9a-fA-F]+$/.test(r)?parseInt(r,16):
NaN;try{return String.fromCodePoint(d)}catch{const S=s.substr(n-2,e+2);return t(n-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${S}`),S}}b(i,"parseCharCode"),v.resolveFlowScalar=g}),4631:((C,v)=>{function u(p,{
flow:y,indicator:g,next:m,offset:h,onError:f,parentIndent:c,startOnNewline:l}){let a=!1,i=l,s=l,n="",e="",t=!1,r=!1,o=null,d=null,S=null,N=null,w=null,O=null,A=null;for(const L of p)switch(r&&(L.type!==
"space"&&L.type!=="newline"&&L.type!=="comma"&&f(L.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space"),r=!1),o&&(i&&L.type!=="comment"&&L.type!=="newline"&&f(
o,"TAB_AS_INDENT","Tabs are not allowed as indentation"),o=null),L.type){case"space":!y&&(g!=="doc-start"||m?.type!=="flow-collection")&&L.source.includes("	")&&(o=L),s=!0;break;case"comment":{s||f(L,
"MISSING_CHAR","Comments must be separated from other tokens by white space characters");const T=L.source.substring(1)||" ";n?n+=e+T:n=T,e="",i=!1;break}case"newline":i?n?n+=L.source:(!O||g!=="seq-ite\
m-ind")&&(a=!0):e+=L.source,i=!0,t=!0,(d||S)&&(N=L),s=!0;break;case"anchor":d&&f(L,"MULTIPLE_ANCHORS","A node can have at most one anchor"),L.source.endsWith(":")&&f(L.offset+L.source.length-1,"BAD_AL\
IAS","Anchor ending in : is ambiguous",!0),d=L,A??(A=L.offset),i=!1,s=!1,r=!0;break;case"tag":{S&&f(L,"MULTIPLE_TAGS","A node can have at most one tag"),S=L,A??(A=L.offset),i=!1,s=!1,r=!0;break}case g:
(d||S)&&f(L,"BAD_PROP_ORDER",`Anchors and tags must be after the ${L.source} indicator`),O&&f(L,"UNEXPECTED_TOKEN",`Unexpected ${L.source} in ${y??"collection"}`),O=L,i=g==="seq-item-ind"||g==="explic\
it-key-ind",s=!1;break;case"comma":if(y){w&&f(L,"UNEXPECTED_TOKEN",`Unexpected , in ${y}`),w=L,i=!1,s=!1;break}default:f(L,"UNEXPECTED_TOKEN",`Unexpected ${L.type} token`),i=!1,s=!1}const k=p[p.length-
1],E=k?k.offset+k.source.length:h;return r&&m&&m.type!=="space"&&m.type!=="newline"&&m.type!=="comma"&&(m.type!=="scalar"||m.source!=="")&&f(m.offset,"MISSING_CHAR","Tags and anchors must be separated\
 from the next token by white space"),o&&(i&&o.indent<=c||m?.type==="block-map"||m?.type==="block-seq")&&f(o,"TAB_AS_INDENT","Tabs are not allowed as indentation"),{comma:w,found:O,spaceBefore:a,comment:n,
hasNewline:t,anchor:d,tag:S,newlineAfterProp:N,end:E,start:A??E}}b(u,"resolveProps"),v.resolveProps=u}),9499:((C,v)=>{function u(p){if(!p)return null;switch(p.type){case"alias":case"scalar":case"doubl\
e-quoted-scalar":case"single-quoted-scalar":if(p.source.includes(`
`))return!0;if(p.end){for(const y of p.end)if(y.type==="newline")return!0}return!1;case"flow-collection":for(const y of p.items){for(const g of y.start)if(g.type==="newline")return!0;if(y.sep){for(const g of y.
sep)if(g.type==="newline")return!0}if(u(y.key)||u(y.value))return!0}return!1;default:return!0}}b(u,"containsNewline"),v.containsNewline=u}),2599:((C,v)=>{function u(p,y,g){if(y){g??(g=y.length);for(let m=g-
1;m>=0;--m){let h=y[m];switch(h.type){case"space":case"comment":case"newline":p-=h.source.length;continue}for(h=y[++m];h?.type==="space";)p+=h.source.length,h=y[++m];break}}return p}b(u,"emptyScalarPo\
sition"),v.emptyScalarPosition=u}),4051:((C,v,u)=>{var p=u(9499);function y(g,m,h){if(m?.type==="flow-collection"){const f=m.end[0];f.indent===g&&(f.source==="]"||f.source==="}")&&p.containsNewline(m)&&
h(f,"BAD_INDENT","Flow end indicator should be more indented than parent",!0)}}b(y,"flowIndentCheck"),v.flowIndentCheck=y}),1187:((C,v,u)=>{var p=u(1127);function y(g,m,h){const{uniqueKeys:f}=g.options;
if(f===!1)return!1;const c=typeof f=="function"?f:(l,a)=>l===a||p.isScalar(l)&&p.isScalar(a)&&l.value===a.value;return m.some(l=>c(l.key,h))}b(y,"mapIncludes"),v.mapIncludes=y}),3021:((C,v,u)=>{var p=u(
4065),y=u(101),g=u(1127),m=u(7165),h=u(6424),f=u(5840),c=u(6829),l=u(1596),a=u(3661),i=u(2404),s=u(1342);class n{static{b(this,"Document")}constructor(r,o,d){this.commentBefore=null,this.comment=null,
this.errors=[],this.warnings=[],Object.defineProperty(this,g.NODE_TYPE,{value:g.DOC});let S=null;typeof o=="function"||Array.isArray(o)?S=o:d===void 0&&o&&(d=o,o=void 0);const N=Object.assign({intAsBigInt:!1,
keepSourceTokens:!1,logLevel:"warn",prettyErrors:!0,strict:!0,stringKeys:!1,uniqueKeys:!0,version:"1.2"},d);this.options=N;let{version:w}=N;d?._directives?(this.directives=d._directives.atDocument(),this.
directives.yaml.explicit&&(w=this.directives.yaml.version)):this.directives=new s.Directives({version:w}),this.setSchema(w,d),this.contents=r===void 0?null:this.createNode(r,S,d)}clone(){const r=Object.
create(n.prototype,{[g.NODE_TYPE]:{value:g.DOC}});return r.commentBefore=this.commentBefore,r.comment=this.comment,r.errors=this.errors.slice(),r.warnings=this.warnings.slice(),r.options=Object.assign(
{},this.options),this.directives&&(r.directives=this.directives.clone()),r.schema=this.schema.clone(),r.contents=g.isNode(this.contents)?this.contents.clone(r.schema):this.contents,this.range&&(r.range=
this.range.slice()),r}add(r){e(this.contents)&&this.contents.add(r)}addIn(r,o){e(this.contents)&&this.contents.addIn(r,o)}createAlias(r,o){if(!r.anchor){const d=l.anchorNames(this);r.anchor=!o||d.has(
o)?l.findNewAnchor(o||"a",d):o}return new p.Alias(r.anchor)}createNode(r,o,d){let S;if(typeof o=="function")r=o.call({"":r},"",r),S=o;else if(Array.isArray(o)){const B=b(j=>typeof j=="number"||j instanceof
String||j instanceof Number,"keyToStr"),D=o.filter(B).map(String);D.length>0&&(o=o.concat(D)),S=o}else d===void 0&&o&&(d=o,o=void 0);const{aliasDuplicateObjects:N,anchorPrefix:w,flow:O,keepUndefined:A,
onTagObj:k,tag:E}=d??{},{onAnchor:L,setAnchors:T,sourceObjects:I}=l.createNodeAnchors(this,w||"a"),M={aliasDuplicateObjects:N??!0,keepUndefined:A??!1,onAnchor:L,onTagObj:k,replacer:S,schema:this.schema,
sourceObjects:I},$=i.createNode(r,E,M);return O&&g.isCollection($)&&($.flow=!0),T(),$}createPair(r,o,d={}){const S=this.createNode(r,null,d),N=this.createNode(o,null,d);return new m.Pair(S,N)}delete(r){
return e(this.contents)?this.contents.delete(r):!1}deleteIn(r){return y.isEmptyPath(r)?this.contents==null?!1:(this.contents=null,!0):e(this.contents)?this.contents.deleteIn(r):!1}get(r,o){return g.isCollection(
this.contents)?this.contents.get(r,o):void 0}getIn(r,o){return y.isEmptyPath(r)?!o&&g.isScalar(this.contents)?this.contents.value:this.contents:g.isCollection(this.contents)?this.contents.getIn(r,o):void 0}has(r){
return g.isCollection(this.contents)?this.contents.has(r):!1}hasIn(r){return y.isEmptyPath(r)?this.contents!==void 0:g.isCollection(this.contents)?this.contents.hasIn(r):!1}set(r,o){this.contents==null?
this.contents=y.collectionFromPath(this.schema,[r],o):e(this.contents)&&this.contents.set(r,o)}setIn(r,o){y.isEmptyPath(r)?this.contents=o:this.contents==null?this.contents=y.collectionFromPath(this.schema,
Array.from(r),o):e(this.contents)&&this.contents.setIn(r,o)}setSchema(r,o={}){typeof r=="number"&&(r=String(r));let d;switch(r){case"1.1":this.directives?this.directives.yaml.version="1.1":this.directives=
new s.Directives({version:"1.1"}),d={resolveKnownTags:!1,schema:"yaml-1.1"};break;case"1.2":case"next":this.directives?this.directives.yaml.version=r:this.directives=new s.Directives({version:r}),d={resolveKnownTags:!0,
schema:"core"};break;case null:this.directives&&delete this.directives,d=null;break;default:{const S=JSON.stringify(r);throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${S}`)}}
if(o.schema instanceof Object)this.schema=o.schema;else if(d)this.schema=new f.Schema(Object.assign(d,o));else throw new Error("With a null YAML version, the { schema: Schema } option is required")}toJS({
json:r,jsonArg:o,mapAsMap:d,maxAliasCount:S,onAnchor:N,reviver:w}={}){const O={anchors:new Map,doc:this,keep:!r,mapAsMap:d===!0,mapKeyWarned:!1,maxAliasCount:typeof S=="number"?S:100},A=h.toJS(this.contents,
o??"",O);if(typeof N=="function")for(const{count:k,res:E}of O.anchors.values())N(E,k);return typeof w=="function"?a.applyReviver(w,{"":A},"",A):A}toJSON(r,o){return this.toJS({json:!0,jsonArg:r,mapAsMap:!1,
onAnchor:o})}toString(r={}){if(this.errors.length>0)throw new Error("Document with errors cannot be stringified");if("indent"in r&&(!Number.isInteger(r.indent)||Number(r.indent)<=0)){const o=JSON.stringify(
r.indent);throw new Error(`"indent" option must be a positive integer, not ${o}`)}return c.stringifyDocument(this,r)}}function e(t){if(g.isCollection(t))return!0;throw new Error("Expected a YAML colle\
ction as document contents")}b(e,"assertCollection"),v.Document=n}),1596:((C,v,u)=>{var p=u(1127),y=u(204);function g(c){if(/[\x00-\x19\s,[\]{}]/.test(c)){const a=`Anchor must not contain whitespace o\
r control characters: ${JSON.stringify(c)}`;throw new Error(a)}return!0}b(g,"anchorIsValid");function m(c){const l=new Set;return y.visit(c,{Value(a,i){i.anchor&&l.add(i.anchor)}}),l}b(m,"anchorNames");
function h(c,l){for(let a=1;;++a){const i=`${c}${a}`;if(!l.has(i))return i}}b(h,"findNewAnchor");function f(c,l){const a=[],i=new Map;let s=null;return{onAnchor:b(n=>{a.push(n),s??(s=m(c));const e=h(l,
s);return s.add(e),e},"onAnchor"),setAnchors:b(()=>{for(const n of a){const e=i.get(n);if(typeof e=="object"&&e.anchor&&(p.isScalar(e.node)||p.isCollection(e.node)))e.node.anchor=e.anchor;else{const t=new Error(
"Failed to resolve repeated object (this should not happen)");throw t.source=n,t}}},"setAnchors"),sourceObjects:i}}b(f,"createNodeAnchors"),v.anchorIsValid=g,v.anchorNames=m,v.createNodeAnchors=f,v.findNewAnchor=
h}),3661:((C,v)=>{function u(p,y,g,m){if(m&&typeof m=="object")if(Array.isArray(m))for(let h=0,f=m.length;h<f;++h){const c=m[h],l=u(p,m,String(h),c);l===void 0?delete m[h]:l!==c&&(m[h]=l)}else if(m instanceof
Map)for(const h of Array.from(m.keys())){const f=m.get(h),c=u(p,m,h,f);c===void 0?m.delete(h):c!==f&&m.set(h,c)}else if(m instanceof Set)for(const h of Array.from(m)){const f=u(p,m,h,h);f===void 0?m.delete(
h):f!==h&&(m.delete(h),m.add(f))}else for(const[h,f]of Object.entries(m)){const c=u(p,m,h,f);c===void 0?delete m[h]:c!==f&&(m[h]=c)}return p.call(y,g,m)}b(u,"applyReviver"),v.applyReviver=u}),2404:((C,v,u)=>{
var p=u(4065),y=u(1127),g=u(3301);const m="tag:yaml.org,2002:";function h(c,l,a){if(l){const i=a.filter(n=>n.tag===l),s=i.find(n=>!n.format)??i[0];if(!s)throw new Error(`Tag ${l} not found`);return s}
return a.find(i=>i.identify?.(c)&&!i.format)}b(h,"findTagObject");function f(c,l,a){if(y.isDocument(c)&&(c=c.contents),y.isNode(c))return c;if(y.isPair(c)){const S=a.schema[y.MAP].createNode?.(a.schema,
null,a);return S.items.push(c),S}(c instanceof String||c instanceof Number||c instanceof Boolean||typeof BigInt<"u"&&c instanceof BigInt)&&(c=c.valueOf());const{aliasDuplicateObjects:i,onAnchor:s,onTagObj:n,
schema:e,sourceObjects:t}=a;let r;if(i&&c&&typeof c=="object"){if(r=t.get(c),r)return r.anchor??(r.anchor=s(c)),new p.Alias(r.anchor);r={anchor:null,node:null},t.set(c,r)}l?.startsWith("!!")&&(l=m+l.slice(
2));let o=h(c,l,e.tags);if(!o){if(c&&typeof c.toJSON=="function"&&(c=c.toJSON()),!c||typeof c!="object"){const S=new g.Scalar(c);return r&&(r.node=S),S}o=c instanceof Map?e[y.MAP]:Symbol.iterator in Object(
c)?e[y.SEQ]:e[y.MAP]}n&&(n(o),delete a.onTagObj);const d=o?.createNode?o.createNode(a.schema,c,a):typeof o?.nodeClass?.from=="function"?o.nodeClass.from(a.schema,c,a):new g.Scalar(c);return l?d.tag=l:
o.default||(d.tag=o.tag),r&&(r.node=d),d}b(f,"createNode"),v.createNode=f}),1342:((C,v,u)=>{var p=u(1127),y=u(204);const g={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"},m=b(f=>f.replace(
/[!,[\]{}]/g,c=>g[c]),"escapeTagName");class h{static{b(this,"Directives")}constructor(c,l){this.docStart=null,this.docEnd=!1,this.yaml=Object.assign({},h.defaultYaml,c),this.tags=Object.assign({},h.defaultTags,
l)}clone(){const c=new h(this.yaml,this.tags);return c.docStart=this.docStart,c}atDocument(){const c=new h(this.yaml,this.tags);switch(this.yaml.version){case"1.1":this.atNextDocument=!0;break;case"1.\
2":this.atNextDocument=!1,this.yaml={explicit:h.defaultYaml.explicit,version:"1.2"},this.tags=Object.assign({},h.defaultTags);break}return c}add(c,l){this.atNextDocument&&(this.yaml={explicit:h.defaultYaml.
explicit,version:"1.1"},this.tags=Object.assign({},h.defaultTags),this.atNextDocument=!1);const a=c.trim().split(/[ \t]+/),i=a.shift();switch(i){case"%TAG":{if(a.length!==2&&(l(0,"%TAG directive shoul\
d contain exactly two parts"),a.length<2))return!1;const[s,n]=a;return this.tags[s]=n,!0}case"%YAML":{if(this.yaml.explicit=!0,a.length!==1)return l(0,"%YAML directive should contain exactly one part"),
!1;const[s]=a;if(s==="1.1"||s==="1.2")return this.yaml.version=s,!0;{const n=/^\d+\.\d+$/.test(s);return l(6,`Unsupported YAML version ${s}`,n),!1}}default:return l(0,`Unknown directive ${i}`,!0),!1}}tagName(c,l){
if(c==="!")return"!";if(c[0]!=="!")return l(`Not a valid tag: ${c}`),null;if(c[1]==="<"){const n=c.slice(2,-1);return n==="!"||n==="!!"?(l(`Verbatim tags aren't resolved, so ${c} is invalid.`),null):(c[c.
length-1]!==">"&&l("Verbatim tags must end with a >"),n)}const[,a,i]=c.match(/^(.*!)([^!]*)$/s);i||l(`The ${c} tag has no suffix`);const s=this.tags[a];if(s)try{return s+decodeURIComponent(i)}catch(n){
return l(String(n)),null}return a==="!"?c:(l(`Could not resolve tag: ${c}`),null)}tagString(c){for(const[l,a]of Object.entries(this.tags))if(c.startsWith(a))return l+m(c.substring(a.length));return c[0]===
"!"?c:`!<${c}>`}toString(c){const l=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:[],a=Object.entries(this.tags);let i;if(c&&a.length>0&&p.isNode(c.contents)){const s={};y.visit(c.contents,
(n,e)=>{p.isNode(e)&&e.tag&&(s[e.tag]=!0)}),i=Object.keys(s)}else i=[];for(const[s,n]of a)s==="!!"&&n==="tag:yaml.org,2002:"||(!c||i.some(e=>e.startsWith(n)))&&l.push(`%TAG ${s} ${n}`);return l.join(`\

`)}}h.defaultYaml={explicit:!1,version:"1.2"},h.defaultTags={"!!":"tag:yaml.org,2002:"},v.Directives=h}),1464:((C,v)=>{class u extends Error{static{b(this,"YAMLError")}constructor(h,f,c,l){super(),this.
name=h,this.code=c,this.message=l,this.pos=f}}class p extends u{static{b(this,"YAMLParseError")}constructor(h,f,c){super("YAMLParseError",h,f,c)}}class y extends u{static{b(this,"YAMLWarning")}constructor(h,f,c){
super("YAMLWarning",h,f,c)}}const g=b((m,h)=>f=>{if(f.pos[0]===-1)return;f.linePos=f.pos.map(s=>h.linePos(s));const{line:c,col:l}=f.linePos[0];f.message+=` at line ${c}, column ${l}`;let a=l-1,i=m.substring(
h.lineStarts[c-1],h.lineStarts[c]).replace(/[\n\r]+$/,"");if(a>=60&&i.length>80){const s=Math.min(a-39,i.length-79);i="\u2026"+i.substring(s),a-=s-1}if(i.length>80&&(i=i.substring(0,79)+"\u2026"),c>1&&
/^ *$/.test(i.substring(0,a))){let s=m.substring(h.lineStarts[c-2],h.lineStarts[c-1]);s.length>80&&(s=s.substring(0,79)+`\u2026
`),i=s+i}if(/[^ ]/.test(i)){let s=1;const n=f.linePos[1];n?.line===c&&n.col>l&&(s=Math.max(1,Math.min(n.col-l,80-a)));const e=" ".repeat(a)+"^".repeat(s);f.message+=`:

${i}
${e}
`}},"prettifyError");v.YAMLError=u,v.YAMLParseError=p,v.YAMLWarning=y,v.prettifyError=g}),8815:((C,v,u)=>{var p,y=u(9984),g=u(3021),m=u(5840),h=u(1464),f=u(4065),c=u(1127),l=u(7165),a=u(3301),i=u(4454),
s=u(2223),n=u(3461),e=u(361),t=u(6628),r=u(3456),o=u(4047),d=u(204);p=y.Composer,p=g.Document,p=m.Schema,p=h.YAMLError,p=h.YAMLParseError,p=h.YAMLWarning,p=f.Alias,p=c.isAlias,p=c.isCollection,p=c.isDocument,
v.jh=c.isMap,v.Ll=c.isNode,p=c.isPair,v.jn=c.isScalar,p=c.isSeq,p=l.Pair,p=a.Scalar,p=i.YAMLMap,p=s.YAMLSeq,p=n,p=e.Lexer,v.HN=t.LineCounter,p=r.Parser,v.qg=o.parse,p=o.parseAllDocuments,v.Tp=o.parseDocument,
p=o.stringify,p=d.visit,p=d.visitAsync}),7249:((C,v,u)=>{var p=u(932);function y(m,...h){m==="debug"&&console.log(...h)}b(y,"debug");function g(m,h){(m==="debug"||m==="warn")&&(typeof p.emitWarning=="\
function"?p.emitWarning(h):console.warn(h))}b(g,"warn"),v.debug=y,v.warn=g}),4065:((C,v,u)=>{var p=u(1596),y=u(204),g=u(1127),m=u(6673),h=u(6424);class f extends m.NodeBase{static{b(this,"Alias")}constructor(a){
super(g.ALIAS),this.source=a,Object.defineProperty(this,"tag",{set(){throw new Error("Alias nodes cannot have tags")}})}resolve(a,i){if(i?.maxAliasCount===0)throw new ReferenceError("Alias resolution \
is disabled");let s;i?.aliasResolveCache?s=i.aliasResolveCache:(s=[],y.visit(a,{Node:b((e,t)=>{(g.isAlias(t)||g.hasAnchor(t))&&s.push(t)},"Node")}),i&&(i.aliasResolveCache=s));let n;for(const e of s){
if(e===this)break;e.anchor===this.source&&(n=e)}if(n&&i){const{anchors:e,doc:t,maxAliasCount:r}=i;let o=e.get(n);if(o||(h.toJS(n,null,i),o=e.get(n)),o?.res===void 0){const d="This should not happen: A\
lias anchor was not resolved?";throw new ReferenceError(d)}if(r>=0&&(o.count+=1,o.aliasCount===0&&(o.aliasCount=c(t,n,e)),o.count*o.aliasCount>r)){const d="Excessive alias count indicates a resource e\
xhaustion attack";throw new ReferenceError(d)}}return n}toJSON(a,i){if(!i)return{source:this.source};const s=this.resolve(i.doc,i);if(!s){const n=`Unresolved alias (the anchor must be set before the a\
lias): ${this.source}`;throw new ReferenceError(n)}return i.anchors.get(s).res}toString(a,i,s){const n=`*${this.source}`;if(a){if(p.anchorIsValid(this.source),a.options.verifyAliasOrder&&!a.anchors.has(
this.source)){const e=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new Error(e)}if(a.implicitKey)return`${n} `}return n}}function c(l,a,i){if(g.isAlias(a)){const s=a.
resolve(l),n=i&&s&&i.get(s);return n?n.count*n.aliasCount:0}else if(g.isCollection(a)){let s=0;for(const n of a.items){const e=c(l,n,i);e>s&&(s=e)}return s}else if(g.isPair(a)){const s=c(l,a.key,i),n=c(
l,a.value,i);return Math.max(s,n)}return 1}b(c,"getAliasCount"),v.Alias=f}),101:((C,v,u)=>{var p=u(2404),y=u(1127),g=u(6673);function m(c,l,a){let i=a;for(let s=l.length-1;s>=0;--s){const n=l[s];if(typeof n==
"number"&&Number.isInteger(n)&&n>=0){const e=[];e[n]=i,i=e}else i=new Map([[n,i]])}return p.createNode(i,void 0,{aliasDuplicateObjects:!1,keepUndefined:!1,onAnchor:b(()=>{throw new Error("This should \
not happen, please report a bug.")},"onAnchor"),schema:c,sourceObjects:new Map})}b(m,"collectionFromPath");const h=b(c=>c==null||typeof c=="object"&&!!c[Symbol.iterator]().next().done,"isEmptyPath");class f extends g.
NodeBase{static{b(this,"Collection")}constructor(l,a){super(l),Object.defineProperty(this,"schema",{value:a,configurable:!0,enumerable:!1,writable:!0})}clone(l){const a=Object.create(Object.getPrototypeOf(
this),Object.getOwnPropertyDescriptors(this));return l&&(a.schema=l),a.items=a.items.map(i=>y.isNode(i)||y.isPair(i)?i.clone(l):i),this.range&&(a.range=this.range.slice()),a}addIn(l,a){if(h(l))this.add(
a);else{const[i,...s]=l,n=this.get(i,!0);if(y.isCollection(n))n.addIn(s,a);else if(n===void 0&&this.schema)this.set(i,m(this.schema,s,a));else throw new Error(`Expected YAML collection at ${i}. Remain\
ing path: ${s}`)}}deleteIn(l){const[a,...i]=l;if(i.length===0)return this.delete(a);const s=this.get(a,!0);if(y.isCollection(s))return s.deleteIn(i);throw new Error(`Expected YAML collection at ${a}. \
Remaining path: ${i}`)}getIn(l,a){const[i,...s]=l,n=this.get(i,!0);return s.length===0?!a&&y.isScalar(n)?n.value:n:y.isCollection(n)?n.getIn(s,a):void 0}hasAllNullValues(l){return this.items.every(a=>{
if(!y.isPair(a))return!1;const i=a.value;return i==null||l&&y.isScalar(i)&&i.value==null&&!i.commentBefore&&!i.comment&&!i.tag})}hasIn(l){const[a,...i]=l;if(i.length===0)return this.has(a);const s=this.
get(a,!0);return y.isCollection(s)?s.hasIn(i):!1}setIn(l,a){const[i,...s]=l;if(s.length===0)this.set(i,a);else{const n=this.get(i,!0);if(y.isCollection(n))n.setIn(s,a);else if(n===void 0&&this.schema)
this.set(i,m(this.schema,s,a));else throw new Error(`Expected YAML collection at ${i}. Remaining path: ${s}`)}}}v.Collection=f,v.collectionFromPath=m,v.isEmptyPath=h}),6673:((C,v,u)=>{var p=u(3661),y=u(
1127),g=u(6424);class m{static{b(this,"NodeBase")}constructor(f){Object.defineProperty(this,y.NODE_TYPE,{value:f})}clone(){const f=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(
this));return this.range&&(f.range=this.range.slice()),f}toJS(f,{mapAsMap:c,maxAliasCount:l,onAnchor:a,reviver:i}={}){if(!y.isDocument(f))throw new TypeError("A document argument is required");const s={
anchors:new Map,doc:f,keep:!0,mapAsMap:c===!0,mapKeyWarned:!1,maxAliasCount:typeof l=="number"?l:100},n=g.toJS(this,"",s);if(typeof a=="function")for(const{count:e,res:t}of s.anchors.values())a(t,e);return typeof i==
"function"?p.applyReviver(i,{"":n},"",n):n}}v.NodeBase=m}),7165:((C,v,u)=>{var p=u(2404),y=u(9748),g=u(7104),m=u(1127);function h(c,l,a){const i=p.createNode(c,void 0,a),s=p.createNode(l,void 0,a);return new f(
i,s)}b(h,"createPair");class f{static{b(this,"Pair")}constructor(l,a=null){Object.defineProperty(this,m.NODE_TYPE,{value:m.PAIR}),this.key=l,this.value=a}clone(l){let{key:a,value:i}=this;return m.isNode(
a)&&(a=a.clone(l)),m.isNode(i)&&(i=i.clone(l)),new f(a,i)}toJSON(l,a){const i=a?.mapAsMap?new Map:{};return g.addPairToJSMap(a,i,this)}toString(l,a,i){return l?.doc?y.stringifyPair(this,l,a,i):JSON.stringify(
this)}}v.Pair=f,v.createPair=h}),3301:((C,v,u)=>{var p=u(1127),y=u(6673),g=u(6424);const m=b(f=>!f||typeof f!="function"&&typeof f!="object","isScalarValue");class h extends y.NodeBase{static{b(this,"\
Scalar")}constructor(c){super(p.SCALAR),this.value=c}toJSON(c,l){return l?.keep?this.value:g.toJS(this.value,c,l)}toString(){return String(this.value)}}h.BLOCK_FOLDED="BLOCK_FOLDED",h.BLOCK_LITERAL="B\
LOCK_LITERAL",h.PLAIN="PLAIN",h.QUOTE_DOUBLE="QUOTE_DOUBLE",h.QUOTE_SINGLE="QUOTE_SINGLE",v.Scalar=h,v.isScalarValue=m}),4454:((C,v,u)=>{var p=u(1212),y=u(7104),g=u(101),m=u(1127),h=u(7165),f=u(3301);
function c(a,i){const s=m.isScalar(i)?i.value:i;for(const n of a)if(m.isPair(n)&&(n.key===i||n.key===s||m.isScalar(n.key)&&n.key.value===s))return n}b(c,"findPair");class l extends g.Collection{static{
b(this,"YAMLMap")}static get tagName(){return"tag:yaml.org,2002:map"}constructor(i){super(m.MAP,i),this.items=[]}static from(i,s,n){const{keepUndefined:e,replacer:t}=n,r=new this(i),o=b((d,S)=>{if(typeof t==
"function")S=t.call(s,d,S);else if(Array.isArray(t)&&!t.includes(d))return;(S!==void 0||e)&&r.items.push(h.createPair(d,S,n))},"add");if(s instanceof Map)for(const[d,S]of s)o(d,S);else if(s&&typeof s==
"object")for(const d of Object.keys(s))o(d,s[d]);return typeof i.sortMapEntries=="function"&&r.items.sort(i.sortMapEntries),r}add(i,s){let n;m.isPair(i)?n=i:!i||typeof i!="object"||!("key"in i)?n=new h.
Pair(i,i?.value):n=new h.Pair(i.key,i.value);const e=c(this.items,n.key),t=this.schema?.sortMapEntries;if(e){if(!s)throw new Error(`Key ${n.key} already set`);m.isScalar(e.value)&&f.isScalarValue(n.value)?
e.value.value=n.value:e.value=n.value}else if(t){const r=this.items.findIndex(o=>t(n,o)<0);r===-1?this.items.push(n):this.items.splice(r,0,n)}else this.items.push(n)}delete(i){const s=c(this.items,i);
return s?this.items.splice(this.items.indexOf(s),1).length>0:!1}get(i,s){const e=c(this.items,i)?.value;return(!s&&m.isScalar(e)?e.value:e)??void 0}has(i){return!!c(this.items,i)}set(i,s){this.add(new h.
Pair(i,s),!0)}toJSON(i,s,n){const e=n?new n:s?.mapAsMap?new Map:{};s?.onCreate&&s.onCreate(e);for(const t of this.items)y.addPairToJSMap(s,e,t);return e}toString(i,s,n){if(!i)return JSON.stringify(this);
for(const e of this.items)if(!m.isPair(e))throw new Error(`Map items must all be pairs; found ${JSON.stringify(e)} instead`);return!i.allNullValues&&this.hasAllNullValues(!1)&&(i=Object.assign({},i,{allNullValues:!0})),
p.stringifyCollection(this,i,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:i.indent||"",onChompKeep:n,onComment:s})}}v.YAMLMap=l,v.findPair=c}),2223:((C,v,u)=>{var p=u(2404),y=u(1212),g=u(
101),m=u(1127),h=u(3301),f=u(6424);class c extends g.Collection{static{b(this,"YAMLSeq")}static get tagName(){return"tag:yaml.org,2002:seq"}constructor(i){super(m.SEQ,i),this.items=[]}add(i){this.items.
push(i)}delete(i){const s=l(i);return typeof s!="number"?!1:this.items.splice(s,1).length>0}get(i,s){const n=l(i);if(typeof n!="number")return;const e=this.items[n];return!s&&m.isScalar(e)?e.value:e}has(i){
const s=l(i);return typeof s=="number"&&s<this.items.length}set(i,s){const n=l(i);if(typeof n!="number")throw new Error(`Expected a valid index, not ${i}.`);const e=this.items[n];m.isScalar(e)&&h.isScalarValue(
s)?e.value=s:this.items[n]=s}toJSON(i,s){const n=[];s?.onCreate&&s.onCreate(n);let e=0;for(const t of this.items)n.push(f.toJS(t,String(e++),s));return n}toString(i,s,n){return i?y.stringifyCollection(
this,i,{blockItemPrefix:"- ",flowChars:{start:"[",end:"]"},itemIndent:(i.indent||"")+"  ",onChompKeep:n,onComment:s}):JSON.stringify(this)}static from(i,s,n){const{replacer:e}=n,t=new this(i);if(s&&Symbol.
iterator in Object(s)){let r=0;for(let o of s){if(typeof e=="function"){const d=s instanceof Set?o:String(r++);o=e.call(s,d,o)}t.items.push(p.createNode(o,void 0,n))}}return t}}function l(a){let i=m.isScalar(
a)?a.value:a;return i&&typeof i=="string"&&(i=Number(i)),typeof i=="number"&&Number.isInteger(i)&&i>=0?i:null}b(l,"asItemIndex"),v.YAMLSeq=c}),7104:((C,v,u)=>{var p=u(7249),y=u(452),g=u(2148),m=u(1127),
h=u(6424);function f(l,a,{key:i,value:s}){if(m.isNode(i)&&i.addToJSMap)i.addToJSMap(l,a,s);else if(y.isMergeKey(l,i))y.addMergeToJSMap(l,a,s);else{const n=h.toJS(i,"",l);if(a instanceof Map)a.set(n,h.
toJS(s,n,l));else if(a instanceof Set)a.add(n);else{const e=c(i,n,l),t=h.toJS(s,e,l);e in a?Object.defineProperty(a,e,{value:t,writable:!0,enumerable:!0,configurable:!0}):a[e]=t}}return a}b(f,"addPair\
ToJSMap");function c(l,a,i){if(a===null)return"";if(typeof a!="object")return String(a);if(m.isNode(l)&&i?.doc){const s=g.createStringifyContext(i.doc,{});s.anchors=new Set;for(const e of i.anchors.keys())
s.anchors.add(e.anchor);s.inFlow=!0,s.inStringifyKey=!0;const n=l.toString(s);if(!i.mapKeyWarned){let e=JSON.stringify(n);e.length>40&&(e=e.substring(0,36)+'..."'),p.warn(i.doc.options.logLevel,`Keys \
with collection values will be stringified due to JS Object restrictions: ${e}. Set mapAsMap: true to use object keys.`),i.mapKeyWarned=!0}return n}return JSON.stringify(a)}b(c,"stringifyKey"),v.addPairToJSMap=
f}),1127:((C,v)=>{const u=Symbol.for("yaml.alias"),p=Symbol.for("yaml.document"),y=Symbol.for("yaml.map"),g=Symbol.for("yaml.pair"),m=Symbol.for("yaml.scalar"),h=Symbol.for("yaml.seq"),f=Symbol.for("y\
aml.node.type"),c=b(o=>!!o&&typeof o=="object"&&o[f]===u,"isAlias"),l=b(o=>!!o&&typeof o=="object"&&o[f]===p,"isDocument"),a=b(o=>!!o&&typeof o=="object"&&o[f]===y,"isMap"),i=b(o=>!!o&&typeof o=="obje\
ct"&&o[f]===g,"isPair"),s=b(o=>!!o&&typeof o=="object"&&o[f]===m,"isScalar"),n=b(o=>!!o&&typeof o=="object"&&o[f]===h,"isSeq");function e(o){if(o&&typeof o=="object")switch(o[f]){case y:case h:return!0}
return!1}b(e,"isCollection");function t(o){if(o&&typeof o=="object")switch(o[f]){case u:case y:case m:case h:return!0}return!1}b(t,"isNode");const r=b(o=>(s(o)||e(o))&&!!o.anchor,"hasAnchor");v.ALIAS=
u,v.DOC=p,v.MAP=y,v.NODE_TYPE=f,v.PAIR=g,v.SCALAR=m,v.SEQ=h,v.hasAnchor=r,v.isAlias=c,v.isCollection=e,v.isDocument=l,v.isMap=a,v.isNode=t,v.isPair=i,v.isScalar=s,v.isSeq=n}),6424:((C,v,u)=>{var p=u(1127);
function y(g,m,h){if(Array.isArray(g))return g.map((f,c)=>y(f,String(c),h));if(g&&typeof g.toJSON=="function"){if(!h||!p.hasAnchor(g))return g.toJSON(m,h);const f={aliasCount:0,count:1,res:void 0};h.anchors.
set(g,f),h.onCreate=l=>{f.res=l,delete h.onCreate};const c=g.toJSON(m,h);return h.onCreate&&h.onCreate(c),c}return typeof g=="bigint"&&!h?.keep?Number(g):g}b(y,"toJS"),v.toJS=y}),110:((C,v,u)=>{var p=u(
8913),y=u(6842),g=u(1464),m=u(3069);function h(s,n=!0,e){if(s){const t=b((r,o,d)=>{const S=typeof r=="number"?r:Array.isArray(r)?r[0]:r.offset;if(e)e(S,o,d);else throw new g.YAMLParseError([S,S+1],o,d)},
"_onError");switch(s.type){case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return y.resolveFlowScalar(s,n,t);case"block-scalar":return p.resolveBlockScalar({options:{strict:n}},s,t)}}
return null}b(h,"resolveAsScalar");function f(s,n){const{implicitKey:e=!1,indent:t,inFlow:r=!1,offset:o=-1,type:d="PLAIN"}=n,S=m.stringifyString({type:d,value:s},{implicitKey:e,indent:t>0?" ".repeat(t):
"",inFlow:r,options:{blockQuote:!0,lineWidth:-1}}),N=n.end??[{type:"newline",offset:-1,indent:t,source:`
`}];switch(S[0]){case"|":case">":{const w=S.indexOf(`
`),O=S.substring(0,w),A=S.substring(w+1)+`
`,k=[{type:"block-scalar-header",offset:o,indent:t,source:O}];return a(k,N)||k.push({type:"newline",offset:-1,indent:t,source:`
`}),{type:"block-scalar",offset:o,indent:t,props:k,source:A}}case'"':return{type:"double-quoted-scalar",offset:o,indent:t,source:S,end:N};case"'":return{type:"single-quoted-scalar",offset:o,indent:t,source:S,
end:N};default:return{type:"scalar",offset:o,indent:t,source:S,end:N}}}b(f,"createScalarToken");function c(s,n,e={}){let{afterKey:t=!1,implicitKey:r=!1,inFlow:o=!1,type:d}=e,S="indent"in s?s.indent:null;
if(t&&typeof S=="number"&&(S+=2),!d)switch(s.type){case"single-quoted-scalar":d="QUOTE_SINGLE";break;case"double-quoted-scalar":d="QUOTE_DOUBLE";break;case"block-scalar":{const w=s.props[0];if(w.type!==
"block-scalar-header")throw new Error("Invalid block scalar header");d=w.source[0]===">"?"BLOCK_FOLDED":"BLOCK_LITERAL";break}default:d="PLAIN"}const N=m.stringifyString({type:d,value:n},{implicitKey:r||
S===null,indent:S!==null&&S>0?" ".repeat(S):"",inFlow:o,options:{blockQuote:!0,lineWidth:-1}});switch(N[0]){case"|":case">":l(s,N);break;case'"':i(s,N,"double-quoted-scalar");break;case"'":i(s,N,"sing\
le-quoted-scalar");break;default:i(s,N,"scalar")}}b(c,"setScalarValue");function l(s,n){const e=n.indexOf(`
`),t=n.substring(0,e),r=n.substring(e+1)+`
`;if(s.type==="block-scalar"){const o=s.props[0];if(o.type!=="block-scalar-header")throw new Error("Invalid block scalar header");o.source=t,s.source=r}else{const{offset:o}=s,d="indent"in s?s.indent:-1,
S=[{type:"block-scalar-header",offset:o,indent:d,source:t}];a(S,"end"in s?s.end:void 0)||S.push({type:"newline",offset:-1,indent:d,source:`
`});for(const N of Object.keys(s))N!=="type"&&N!=="offset"&&delete s[N];Object.assign(s,{type:"block-scalar",indent:d,props:S,source:r})}}b(l,"setBlockScalarValue");function a(s,n){if(n)for(const e of n)
switch(e.type){case"space":case"comment":s.push(e);break;case"newline":return s.push(e),!0}return!1}b(a,"addEndtoBlockProps");function i(s,n,e){switch(s.type){case"scalar":case"double-quoted-scalar":case"\
single-quoted-scalar":s.type=e,s.source=n;break;case"block-scalar":{const t=s.props.slice(1);let r=n.length;s.props[0].type==="block-scalar-header"&&(r-=s.props[0].source.length);for(const o of t)o.offset+=
r;delete s.props,Object.assign(s,{type:e,source:n,end:t});break}case"block-map":case"block-seq":{const r={type:"newline",offset:s.offset+n.length,indent:s.indent,source:`
`};delete s.items,Object.assign(s,{type:e,source:n,end:[r]});break}default:{const t="indent"in s?s.indent:-1,r="end"in s&&Array.isArray(s.end)?s.end.filter(o=>o.type==="space"||o.type==="comment"||o.type===
"newline"):[];for(const o of Object.keys(s))o!=="type"&&o!=="offset"&&delete s[o];Object.assign(s,{type:e,indent:t,source:n,end:r})}}}b(i,"setFlowScalarValue"),v.createScalarToken=f,v.resolveAsScalar=
h,v.setScalarValue=c}),1733:((C,v)=>{const u=b(g=>"type"in g?p(g):y(g),"stringify");function p(g){switch(g.type){case"block-scalar":{let m="";for(const h of g.props)m+=p(h);return m+g.source}case"bloc\
k-map":case"block-seq":{let m="";for(const h of g.items)m+=y(h);return m}case"flow-collection":{let m=g.start.source;for(const h of g.items)m+=y(h);for(const h of g.end)m+=h.source;return m}case"docum\
ent":{let m=y(g);if(g.end)for(const h of g.end)m+=h.source;return m}default:{let m=g.source;if("end"in g&&g.end)for(const h of g.end)m+=h.source;return m}}}b(p,"stringifyToken");function y({start:g,key:m,
sep:h,value:f}){let c="";for(const l of g)c+=l.source;if(m&&(c+=p(m)),h)for(const l of h)c+=l.source;return f&&(c+=p(f)),c}b(y,"stringifyItem"),v.stringify=u}),7715:((C,v)=>{const u=Symbol("break visi\
t"),p=Symbol("skip children"),y=Symbol("remove item");function g(h,f){"type"in h&&h.type==="document"&&(h={start:h.start,value:h.value}),m(Object.freeze([]),h,f)}b(g,"visit"),g.BREAK=u,g.SKIP=p,g.REMOVE=
y,g.itemAtPath=(h,f)=>{let c=h;for(const[l,a]of f){const i=c?.[l];if(i&&"items"in i)c=i.items[a];else return}return c},g.parentCollection=(h,f)=>{const c=g.itemAtPath(h,f.slice(0,-1)),l=f[f.length-1][0],
a=c?.[l];if(a&&"items"in a)return a;throw new Error("Parent collection not found")};function m(h,f,c){let l=c(f,h);if(typeof l=="symbol")return l;for(const a of["key","value"]){const i=f[a];if(i&&"ite\
ms"in i){for(let s=0;s<i.items.length;++s){const n=m(Object.freeze(h.concat([[a,s]])),i.items[s],c);if(typeof n=="number")s=n-1;else{if(n===u)return u;n===y&&(i.items.splice(s,1),s-=1)}}typeof l=="fun\
ction"&&a==="key"&&(l=l(f,h))}}return typeof l=="function"?l(f,h):l}b(m,"_visit"),v.visit=g}),3461:((C,v,u)=>{var p=u(110),y=u(1733),g=u(7715);const m="\uFEFF",h="",f="",c="",l=b(n=>!!n&&"items"in n,
"isCollection"),a=b(n=>!!n&&(n.type==="scalar"||n.type==="single-quoted-scalar"||n.type==="double-quoted-scalar"||n.type==="block-scalar"),"isScalar");function i(n){switch(n){case m:return"<BOM>";case h:
return"<DOC>";case f:return"<FLOW_END>";case c:return"<SCALAR>";default:return JSON.stringify(n)}}b(i,"prettyToken");function s(n){switch(n){case m:return"byte-order-mark";case h:return"doc-mode";case f:
return"flow-error-end";case c:return"scalar";case"---":return"doc-start";case"...":return"doc-end";case"":case`
`:case`\r
`:return"newline";case"-":return"seq-item-ind";case"?":return"explicit-key-ind";case":":return"map-value-ind";case"{":return"flow-map-start";case"}":return"flow-map-end";case"[":return"flow-seq-start";case"\
]":return"flow-seq-end";case",":return"comma"}switch(n[0]){case" ":case"	":return"space";case"#":return"comment";case"%":return"directive-line";case"*":return"alias";case"&":return"anchor";case"!":return"\
tag";case"'":return"single-quoted-scalar";case'"':return"double-quoted-scalar";case"|":case">":return"block-scalar-header"}return null}b(s,"tokenType"),v.createScalarToken=p.createScalarToken,v.resolveAsScalar=
p.resolveAsScalar,v.setScalarValue=p.setScalarValue,v.stringify=y.stringify,v.visit=g.visit,v.BOM=m,v.DOCUMENT=h,v.FLOW_END=f,v.SCALAR=c,v.isCollection=l,v.isScalar=a,v.prettyToken=i,v.tokenType=s}),361:((C,v,u)=>{
var p=u(3461);function y(a){switch(a){case void 0:case" ":case`
`:case"\r":case"	":return!0;default:return!1}}b(y,"isEmpty");const g=new Set("0123456789ABCDEFabcdef"),m=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"),h=new Set(
",[]{}"),f=new Set(` ,[]{}
\r	`),c=b(a=>!a||f.has(a),"isNotAnchorChar");class l{static{b(this,"Lexer")}constructor(){this.atEnd=!1,this.blockScalarIndent=-1,this.blockScalarKeep=!1,this.buffer="",this.flowKey=!1,this.flowLevel=
0,this.indentNext=0,this.indentValue=0,this.lineEndPos=null,this.next=null,this.pos=0}*lex(i,s=!1){if(i){if(typeof i!="string")throw TypeError("source is not a string");this.buffer=this.buffer?this.buffer+
i:i,this.lineEndPos=null}this.atEnd=!s;let n=this.next??"stream";for(;n&&(s||this.hasChars(1));)n=yield*this.parseNext(n)}atLineEnd(){let i=this.pos,s=this.buffer[i];for(;s===" "||s==="	";)s=this.buffer[++i];
return!s||s==="#"||s===`
`?!0:s==="\r"?this.buffer[i+1]===`
`:!1}charAt(i){return this.buffer[this.pos+i]}continueScalar(i){let s=this.buffer[i];if(this.indentNext>0){let n=0;for(;s===" ";)s=this.buffer[++n+i];if(s==="\r"){const e=this.buffer[n+i+1];if(e===`
`||!e&&!this.atEnd)return i+n+1}return s===`
`||n>=this.indentNext||!s&&!this.atEnd?i+n:-1}if(s==="-"||s==="."){const n=this.buffer.substr(i,3);if((n==="---"||n==="...")&&y(this.buffer[i+3]))return-1}return i}getLine(){let i=this.lineEndPos;return(typeof i!=
"number"||i!==-1&&i<this.pos)&&(i=this.buffer.indexOf(`
`,this.pos),this.lineEndPos=i),i===-1?this.atEnd?this.buffer.substring(this.pos):null:(this.buffer[i-1]==="\r"&&(i-=1),this.buffer.substring(this.pos,i))}hasChars(i){return this.pos+i<=this.buffer.length}setNext(i){
return this.buffer=this.buffer.substring(this.pos),this.pos=0,this.lineEndPos=null,this.next=i,null}peek(i){return this.buffer.substr(this.pos,i)}*parseNext(i){switch(i){case"stream":return yield*this.
parseStream();case"line-start":return yield*this.parseLineStart();case"block-start":return yield*this.parseBlockStart();case"doc":return yield*this.parseDocument();case"flow":return yield*this.parseFlowCollection();case"\
quoted-scalar":return yield*this.parseQuotedScalar();case"block-scalar":return yield*this.parseBlockScalar();case"plain-scalar":return yield*this.parsePlainScalar()}}*parseStream(){let i=this.getLine();
if(i===null)return this.setNext("stream");if(i[0]===p.BOM&&(yield*this.pushCount(1),i=i.substring(1)),i[0]==="%"){let s=i.length,n=i.indexOf("#");for(;n!==-1;){const t=i[n-1];if(t===" "||t==="	"){s=n-
1;break}else n=i.indexOf("#",n+1)}for(;;){const t=i[s-1];if(t===" "||t==="	")s-=1;else break}const e=(yield*this.pushCount(s))+(yield*this.pushSpaces(!0));return yield*this.pushCount(i.length-e),this.
pushNewline(),"stream"}if(this.atLineEnd()){const s=yield*this.pushSpaces(!0);return yield*this.pushCount(i.length-s),yield*this.pushNewline(),"stream"}return yield p.DOCUMENT,yield*this.parseLineStart()}*parseLineStart(){
const i=this.charAt(0);if(!i&&!this.atEnd)return this.setNext("line-start");if(i==="-"||i==="."){if(!this.atEnd&&!this.hasChars(4))return this.setNext("line-start");const s=this.peek(3);if((s==="---"||
s==="...")&&y(this.charAt(3)))return yield*this.pushCount(3),this.indentValue=0,this.indentNext=0,s==="---"?"doc":"stream"}return this.indentValue=yield*this.pushSpaces(!1),this.indentNext>this.indentValue&&
!y(this.charAt(1))&&(this.indentNext=this.indentValue),yield*this.parseBlockStart()}*parseBlockStart(){const[i,s]=this.peek(2);if(!s&&!this.atEnd)return this.setNext("block-start");if((i==="-"||i==="?"||
i===":")&&y(s)){const n=(yield*this.pushCount(1))+(yield*this.pushSpaces(!0));return this.indentNext=this.indentValue+1,this.indentValue+=n,"block-start"}return"doc"}*parseDocument(){yield*this.pushSpaces(
!0);const i=this.getLine();if(i===null)return this.setNext("doc");let s=yield*this.pushIndicators();switch(i[s]){case"#":yield*this.pushCount(i.length-s);case void 0:return yield*this.pushNewline(),yield*this.
parseLineStart();case"{":case"[":return yield*this.pushCount(1),this.flowKey=!1,this.flowLevel=1,"flow";case"}":case"]":return yield*this.pushCount(1),"doc";case"*":return yield*this.pushUntil(c),"doc";case'\
"':case"'":return yield*this.parseQuotedScalar();case"|":case">":return s+=yield*this.parseBlockScalarHeader(),s+=yield*this.pushSpaces(!0),yield*this.pushCount(i.length-s),yield*this.pushNewline(),yield*this.
parseBlockScalar();default:return yield*this.parsePlainScalar()}}*parseFlowCollection(){let i,s,n=-1;do i=yield*this.pushNewline(),i>0?(s=yield*this.pushSpaces(!1),this.indentValue=n=s):s=0,s+=yield*this.
pushSpaces(!0);while(i+s>0);const e=this.getLine();if(e===null)return this.setNext("flow");if((n!==-1&&n<this.indentNext&&e[0]!=="#"||n===0&&(e.startsWith("---")||e.startsWith("..."))&&y(e[3]))&&!(n===
this.indentNext-1&&this.flowLevel===1&&(e[0]==="]"||e[0]==="}")))return this.flowLevel=0,yield p.FLOW_END,yield*this.parseLineStart();let t=0;for(;e[t]===",";)t+=yield*this.pushCount(1),t+=yield*this.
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
`&&t>=this.pos&&t+1+s>o)i=t;else break}while(!0);return yield p.SCALAR,yield*this.pushToIndex(i+1,!0),yield*this.parseLineStart()}*parsePlainScalar(){const i=this.flowLevel>0;let s=this.pos-1,n=this.pos-
1,e;for(;e=this.buffer[++n];)if(e===":"){const t=this.buffer[n+1];if(y(t)||i&&h.has(t))break;s=n}else if(y(e)){let t=this.buffer[n+1];if(e==="\r"&&(t===`
`?(n+=1,e=`
`,t=this.buffer[n+1]):s=n),t==="#"||i&&h.has(t))break;if(e===`
`){const r=this.continueScalar(n+1);if(r===-1)break;n=Math.max(n,r-2)}}else{if(i&&h.has(e))break;s=n}return!e&&!this.atEnd?this.setNext("plain-scalar"):(yield p.SCALAR,yield*this.pushToIndex(s+1,!0),i?
"flow":"doc")}*pushCount(i){return i>0?(yield this.buffer.substr(this.pos,i),this.pos+=i,i):0}*pushToIndex(i,s){const n=this.buffer.slice(this.pos,i);return n?(yield n,this.pos+=n.length,n.length):(s&&
(yield""),0)}*pushIndicators(){let i=0;e:for(;;){switch(this.charAt(0)){case"!":i+=yield*this.pushTag(),i+=yield*this.pushSpaces(!0);continue e;case"&":i+=yield*this.pushUntil(c),i+=yield*this.pushSpaces(
!0);continue e;case"-":case"?":case":":{const s=this.flowLevel>0,n=this.charAt(1);if(y(n)||s&&h.has(n)){s?this.flowKey&&(this.flowKey=!1):this.indentNext=this.indentValue+1,i+=yield*this.pushCount(1),
i+=yield*this.pushSpaces(!0);continue e}}}break e}return i}*pushTag(){if(this.charAt(1)==="<"){let i=this.pos+2,s=this.buffer[i];for(;!y(s)&&s!==">";)s=this.buffer[++i];return yield*this.pushToIndex(s===
">"?i+1:i,!1)}else{let i=this.pos+1,s=this.buffer[i];for(;s;)if(m.has(s))s=this.buffer[++i];else if(s==="%"&&g.has(this.buffer[i+1])&&g.has(this.buffer[i+2]))s=this.buffer[i+=3];else break;return yield*this.
pushToIndex(i,!1)}}*pushNewline(){const i=this.buffer[this.pos];return i===`
`?yield*this.pushCount(1):i==="\r"&&this.charAt(1)===`
`?yield*this.pushCount(2):0}*pushSpaces(i){let s=this.pos-1,n;do n=this.buffer[++s];while(n===" "||i&&n==="	");const e=s-this.pos;return e>0&&(yield this.buffer.substr(this.pos,e),this.pos=s),e}*pushUntil(i){
let s=this.pos,n=this.buffer[s];for(;!i(n);)n=this.buffer[++s];return yield*this.pushToIndex(s,!1)}}v.Lexer=l}),6628:((C,v)=>{class u{static{b(this,"LineCounter")}constructor(){this.lineStarts=[],this.
addNewLine=y=>this.lineStarts.push(y),this.linePos=y=>{let g=0,m=this.lineStarts.length;for(;g<m;){const f=g+m>>1;this.lineStarts[f]<y?g=f+1:m=f}if(this.lineStarts[g]===y)return{line:g+1,col:1};if(g===
0)return{line:0,col:y};const h=this.lineStarts[g-1];return{line:g,col:y-h+1}}}}v.LineCounter=u}),3456:((C,v,u)=>{var p=u(932),y=u(3461),g=u(361);function m(n,e){for(let t=0;t<n.length;++t)if(n[t].type===
e)return!0;return!1}b(m,"includesToken");function h(n){for(let e=0;e<n.length;++e)switch(n[e].type){case"space":case"comment":case"newline":break;default:return e}return-1}b(h,"findNonEmptyIndex");function f(n){
switch(n?.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"flow-collection":return!0;default:return!1}}b(f,"isFlowToken");function c(n){switch(n.type){case"doc\
ument":return n.start;case"block-map":{const e=n.items[n.items.length-1];return e.sep??e.start}case"block-seq":return n.items[n.items.length-1].start;default:return[]}}b(c,"getPrevProps");function l(n){
if(n.length===0)return[];let e=n.length;e:for(;--e>=0;)switch(n[e].type){case"doc-start":case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":case"newline":break e}for(;n[++e]?.type==="space";)
;return n.splice(e,n.length)}b(l,"getFirstKeyStartProps");function a(n,e){if(e.length<1e5)Array.prototype.push.apply(n,e);else for(let t=0;t<e.length;++t)n.push(e[t])}b(a,"arrayPushArray");function i(n){
if(n.start.type==="flow-seq-start")for(const e of n.items)e.sep&&!e.value&&!m(e.start,"explicit-key-ind")&&!m(e.sep,"map-value-ind")&&(e.key&&(e.value=e.key),delete e.key,f(e.value)?e.value.end?a(e.value.
end,e.sep):e.value.end=e.sep:a(e.start,e.sep),delete e.sep)}b(i,"fixFlowSeqItems");class s{static{b(this,"Parser")}constructor(e){this.atNewLine=!0,this.atScalar=!1,this.indent=0,this.offset=0,this.onKeyLine=
!1,this.stack=[],this.source="",this.type="",this.lexer=new g.Lexer,this.onNewLine=e}*parse(e,t=!1){this.onNewLine&&this.offset===0&&this.onNewLine(0);for(const r of this.lexer.lex(e,t))yield*this.next(
r);t||(yield*this.end())}*next(e){if(this.source=e,p.env.LOG_TOKENS&&console.log("|",y.prettyToken(e)),this.atScalar){this.atScalar=!1,yield*this.step(),this.offset+=e.length;return}const t=y.tokenType(
e);if(t)if(t==="scalar")this.atNewLine=!1,this.atScalar=!0,this.type="scalar";else{switch(this.type=t,yield*this.step(),t){case"newline":this.atNewLine=!0,this.indent=0,this.onNewLine&&this.onNewLine(
this.offset+e.length);break;case"space":this.atNewLine&&e[0]===" "&&(this.indent+=e.length);break;case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":this.atNewLine&&(this.indent+=e.length);
break;case"doc-mode":case"flow-error-end":return;default:this.atNewLine=!1}this.offset+=e.length}else{const r=`Not a YAML token: ${e}`;yield*this.pop({type:"error",offset:this.offset,message:r,source:e}),
this.offset+=e.length}}*end(){for(;this.stack.length>0;)yield*this.pop()}get sourceToken(){return{type:this.type,offset:this.offset,indent:this.indent,source:this.source}}*step(){const e=this.peek(1);
if(this.type==="doc-end"&&e?.type!=="doc-end"){for(;this.stack.length>0;)yield*this.pop();this.stack.push({type:"doc-end",offset:this.offset,source:this.source});return}if(!e)return yield*this.stream();
switch(e.type){case"document":return yield*this.document(e);case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return yield*this.scalar(e);case"block-scalar":return yield*this.
blockScalar(e);case"block-map":return yield*this.blockMap(e);case"block-seq":return yield*this.blockSequence(e);case"flow-collection":return yield*this.flowCollection(e);case"doc-end":return yield*this.
documentEnd(e)}yield*this.pop()}peek(e){return this.stack[this.stack.length-e]}*pop(e){const t=e??this.stack.pop();if(!t)yield{type:"error",offset:this.offset,source:"",message:"Tried to pop an empty \
stack"};else if(this.stack.length===0)yield t;else{const r=this.peek(1);switch(t.type==="block-scalar"?t.indent="indent"in r?r.indent:0:t.type==="flow-collection"&&r.type==="document"&&(t.indent=0),t.
type==="flow-collection"&&i(t),r.type){case"document":r.value=t;break;case"block-scalar":r.props.push(t);break;case"block-map":{const o=r.items[r.items.length-1];if(o.value){r.items.push({start:[],key:t,
sep:[]}),this.onKeyLine=!0;return}else if(o.sep)o.value=t;else{Object.assign(o,{key:t,sep:[]}),this.onKeyLine=!o.explicitKey;return}break}case"block-seq":{const o=r.items[r.items.length-1];o.value?r.items.
push({start:[],value:t}):o.value=t;break}case"flow-collection":{const o=r.items[r.items.length-1];!o||o.value?r.items.push({start:[],key:t,sep:[]}):o.sep?o.value=t:Object.assign(o,{key:t,sep:[]});return}default:
yield*this.pop(),yield*this.pop(t)}if((r.type==="document"||r.type==="block-map"||r.type==="block-seq")&&(t.type==="block-map"||t.type==="block-seq")){const o=t.items[t.items.length-1];o&&!o.sep&&!o.value&&
o.start.length>0&&h(o.start)===-1&&(t.indent===0||o.start.every(d=>d.type!=="comment"||d.indent<t.indent))&&(r.type==="document"?r.end=o.start:r.items.push({start:o.start}),t.items.splice(-1,1))}}}*stream(){
switch(this.type){case"directive-line":yield{type:"directive",offset:this.offset,source:this.source};return;case"byte-order-mark":case"space":case"comment":case"newline":yield this.sourceToken;return;case"\
doc-mode":case"doc-start":{const e={type:"document",offset:this.offset,start:[]};this.type==="doc-start"&&e.start.push(this.sourceToken),this.stack.push(e);return}}yield{type:"error",offset:this.offset,
message:`Unexpected ${this.type} token in YAML stream`,source:this.source}}*document(e){if(e.value)return yield*this.lineEnd(e);switch(this.type){case"doc-start":{h(e.start)!==-1?(yield*this.pop(),yield*this.
step()):e.start.push(this.sourceToken);return}case"anchor":case"tag":case"space":case"comment":case"newline":e.start.push(this.sourceToken);return}const t=this.startBlockValue(e);t?this.stack.push(t):
yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token in YAML document`,source:this.source}}*scalar(e){if(this.type==="map-value-ind"){const t=c(this.peek(2)),r=l(t);let o;e.end?
(o=e.end,o.push(this.sourceToken),delete e.end):o=[this.sourceToken];const d={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:r,key:e,sep:o}]};this.onKeyLine=!0,this.stack[this.stack.length-
1]=d}else yield*this.lineEnd(e)}*blockScalar(e){switch(this.type){case"space":case"comment":case"newline":e.props.push(this.sourceToken);return;case"scalar":if(e.source=this.source,this.atNewLine=!0,this.
indent=0,this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}yield*this.pop();break;default:yield*this.pop(),yield*this.step()}}*blockMap(e){const t=e.items[e.items.length-1];switch(this.type){case"newline":if(this.onKeyLine=!1,t.value){const r="end"in t.
value?t.value.end:void 0;(Array.isArray(r)?r[r.length-1]:void 0)?.type==="comment"?r?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else t.sep?t.sep.push(this.sourceToken):t.start.push(
this.sourceToken);return;case"space":case"comment":if(t.value)e.items.push({start:[this.sourceToken]});else if(t.sep)t.sep.push(this.sourceToken);else{if(this.atIndentedComment(t.start,e.indent)){const o=e.
items[e.items.length-2]?.value?.end;if(Array.isArray(o)){a(o,t.start),o.push(this.sourceToken),e.items.pop();return}}t.start.push(this.sourceToken)}return}if(this.indent>=e.indent){const r=!this.onKeyLine&&
this.indent===e.indent,o=r&&(t.sep||t.explicitKey)&&this.type!=="seq-item-ind";let d=[];if(o&&t.sep&&!t.value){const S=[];for(let N=0;N<t.sep.length;++N){const w=t.sep[N];switch(w.type){case"newline":
S.push(N);break;case"space":break;case"comment":w.indent>e.indent&&(S.length=0);break;default:S.length=0}}S.length>=2&&(d=t.sep.splice(S[1]))}switch(this.type){case"anchor":case"tag":o||t.value?(d.push(
this.sourceToken),e.items.push({start:d}),this.onKeyLine=!0):t.sep?t.sep.push(this.sourceToken):t.start.push(this.sourceToken);return;case"explicit-key-ind":!t.sep&&!t.explicitKey?(t.start.push(this.sourceToken),
t.explicitKey=!0):o||t.value?(d.push(this.sourceToken),e.items.push({start:d,explicitKey:!0})):this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken],
explicitKey:!0}]}),this.onKeyLine=!0;return;case"map-value-ind":if(t.explicitKey)if(t.sep)if(t.value)e.items.push({start:[],key:null,sep:[this.sourceToken]});else if(m(t.sep,"map-value-ind"))this.stack.
push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:d,key:null,sep:[this.sourceToken]}]});else if(f(t.key)&&!m(t.sep,"newline")){const S=l(t.start),N=t.key,w=t.sep;w.push(this.sourceToken),
delete t.key,delete t.sep,this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:S,key:N,sep:w}]})}else d.length>0?t.sep=t.sep.concat(d,this.sourceToken):t.sep.push(this.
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
step();else if(this.type==="map-value-ind"&&r.type!=="flow-collection"){const o=c(r),d=l(o);i(e);const S=e.end.splice(1,e.end.length);S.push(this.sourceToken);const N={type:"block-map",offset:e.offset,
indent:e.indent,items:[{start:d,key:e,sep:S}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=N}else yield*this.lineEnd(e)}}flowScalar(e){if(this.onNewLine){let t=this.source.indexOf(`
`)+1;for(;t!==0;)this.onNewLine(this.offset+t),t=this.source.indexOf(`
`,t)+1}return{type:e,offset:this.offset,indent:this.indent,source:this.source}}startBlockValue(e){switch(this.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return this.
flowScalar(this.type);case"block-scalar-header":return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};case"flow-map-start":case"flow-seq-start":return{type:"\
flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};case"\
explicit-key-ind":{this.onKeyLine=!0;const t=c(e),r=l(t);return r.push(this.sourceToken),{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:r,explicitKey:!0}]}}case"map-value-ind":{
this.onKeyLine=!0;const t=c(e),r=l(t);return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:r,key:null,sep:[this.sourceToken]}]}}}return null}atIndentedComment(e,t){return this.type!==
"comment"||this.indent<=t?!1:e.every(r=>r.type==="newline"||r.type==="space")}*documentEnd(e){this.type!=="doc-mode"&&(e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&
(yield*this.pop()))}*lineEnd(e){switch(this.type){case"comma":case"doc-start":case"doc-end":case"flow-seq-end":case"flow-map-end":case"map-value-ind":yield*this.pop(),yield*this.step();break;case"newl\
ine":this.onKeyLine=!1;default:e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&(yield*this.pop())}}}v.Parser=s}),4047:((C,v,u)=>{var p=u(9984),y=u(3021),g=u(1464),m=u(
7249),h=u(1127),f=u(6628),c=u(3456);function l(e){const t=e.prettyErrors!==!1;return{lineCounter:e.lineCounter||t&&new f.LineCounter||null,prettyErrors:t}}b(l,"parseOptions");function a(e,t={}){const{
lineCounter:r,prettyErrors:o}=l(t),d=new c.Parser(r?.addNewLine),S=new p.Composer(t),N=Array.from(S.compose(d.parse(e)));if(o&&r)for(const w of N)w.errors.forEach(g.prettifyError(e,r)),w.warnings.forEach(
g.prettifyError(e,r));return N.length>0?N:Object.assign([],{empty:!0},S.streamInfo())}b(a,"parseAllDocuments");function i(e,t={}){const{lineCounter:r,prettyErrors:o}=l(t),d=new c.Parser(r?.addNewLine),
S=new p.Composer(t);let N=null;for(const w of S.compose(d.parse(e),!0,e.length))if(!N)N=w;else if(N.options.logLevel!=="silent"){N.errors.push(new g.YAMLParseError(w.range.slice(0,2),"MULTIPLE_DOCS","\
Source contains multiple documents; please use YAML.parseAllDocuments()"));break}return o&&r&&(N.errors.forEach(g.prettifyError(e,r)),N.warnings.forEach(g.prettifyError(e,r))),N}b(i,"parseDocument");function s(e,t,r){
let o;typeof t=="function"?o=t:r===void 0&&t&&typeof t=="object"&&(r=t);const d=i(e,r);if(!d)return null;if(d.warnings.forEach(S=>m.warn(d.options.logLevel,S)),d.errors.length>0){if(d.options.logLevel!==
"silent")throw d.errors[0];d.errors=[]}return d.toJS(Object.assign({reviver:o},r))}b(s,"parse");function n(e,t,r){let o=null;if(typeof t=="function"||Array.isArray(t)?o=t:r===void 0&&t&&(r=t),typeof r==
"string"&&(r=r.length),typeof r=="number"){const d=Math.round(r);r=d<1?void 0:d>8?{indent:8}:{indent:d}}if(e===void 0){const{keepUndefined:d}=r??t??{};if(!d)return}return h.isDocument(e)&&!o?e.toString(
r):new y.Document(e,o,r).toString(r)}b(n,"stringify"),v.parse=s,v.parseAllDocuments=a,v.parseDocument=i,v.stringify=n}),5840:((C,v,u)=>{var p=u(1127),y=u(7451),g=u(1706),m=u(6464),h=u(18);const f=b((l,a)=>l.
key<a.key?-1:l.key>a.key?1:0,"sortMapEntriesByKey");class c{static{b(this,"Schema")}constructor({compat:a,customTags:i,merge:s,resolveKnownTags:n,schema:e,sortMapEntries:t,toStringDefaults:r}){this.compat=
Array.isArray(a)?h.getTags(a,"compat"):a?h.getTags(null,a):null,this.name=typeof e=="string"&&e||"core",this.knownTags=n?h.coreKnownTags:{},this.tags=h.getTags(i,this.name,s),this.toStringOptions=r??null,
Object.defineProperty(this,p.MAP,{value:y.map}),Object.defineProperty(this,p.SCALAR,{value:m.string}),Object.defineProperty(this,p.SEQ,{value:g.seq}),this.sortMapEntries=typeof t=="function"?t:t===!0?
f:null}clone(){const a=Object.create(c.prototype,Object.getOwnPropertyDescriptors(this));return a.tags=this.tags.slice(),a}}v.Schema=c}),7451:((C,v,u)=>{var p=u(1127),y=u(4454);const g={collection:"ma\
p",default:!0,nodeClass:y.YAMLMap,tag:"tag:yaml.org,2002:map",resolve(m,h){return p.isMap(m)||h("Expected a mapping for this tag"),m},createNode:b((m,h,f)=>y.YAMLMap.from(m,h,f),"createNode")};v.map=g}),
3632:((C,v,u)=>{var p=u(3301);const y={identify:b(g=>g==null,"identify"),createNode:b(()=>new p.Scalar(null),"createNode"),default:!0,tag:"tag:yaml.org,2002:null",test:/^(?:~|[Nn]ull|NULL)?$/,resolve:b(
()=>new p.Scalar(null),"resolve"),stringify:b(({source:g},m)=>typeof g=="string"&&y.test.test(g)?g:m.options.nullStr,"stringify")};v.nullTag=y}),1706:((C,v,u)=>{var p=u(1127),y=u(2223);const g={collection:"\
seq",default:!0,nodeClass:y.YAMLSeq,tag:"tag:yaml.org,2002:seq",resolve(m,h){return p.isSeq(m)||h("Expected a sequence for this tag"),m},createNode:b((m,h,f)=>y.YAMLSeq.from(m,h,f),"createNode")};v.seq=
g}),6464:((C,v,u)=>{var p=u(3069);const y={identify:b(g=>typeof g=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:b(g=>g,"resolve"),stringify(g,m,h,f){return m=Object.assign({actualString:!0},
m),p.stringifyString(g,m,h,f)}};v.string=y}),3959:((C,v,u)=>{var p=u(3301);const y={identify:b(g=>typeof g=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
resolve:b(g=>new p.Scalar(g[0]==="t"||g[0]==="T"),"resolve"),stringify({source:g,value:m},h){if(g&&y.test.test(g)){const f=g[0]==="t"||g[0]==="T";if(m===f)return g}return m?h.options.trueStr:h.options.
falseStr}};v.boolTag=y}),8405:((C,v,u)=>{var p=u(3301),y=u(8689);const g={identify:b(f=>typeof f=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
resolve:b(f=>f.slice(-3).toLowerCase()==="nan"?NaN:f[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:y.stringifyNumber},m={identify:b(f=>typeof f=="number","identify"),
default:!0,tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,resolve:b(f=>parseFloat(f),"resolve"),stringify(f){const c=Number(f.value);return isFinite(
c)?c.toExponential():y.stringifyNumber(f)}},h={identify:b(f=>typeof f=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,resolve(f){const c=new p.
Scalar(parseFloat(f)),l=f.indexOf(".");return l!==-1&&f[f.length-1]==="0"&&(c.minFractionDigits=f.length-l-1),c},stringify:y.stringifyNumber};v.float=h,v.floatExp=m,v.floatNaN=g}),9874:((C,v,u)=>{var p=u(
8689);const y=b(l=>typeof l=="bigint"||Number.isInteger(l),"intIdentify"),g=b((l,a,i,{intAsBigInt:s})=>s?BigInt(l):parseInt(l.substring(a),i),"intResolve");function m(l,a,i){const{value:s}=l;return y(
s)&&s>=0?i+s.toString(a):p.stringifyNumber(l)}b(m,"intStringify");const h={identify:b(l=>y(l)&&l>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^0o[0-7]+$/,resolve:b((l,a,i)=>g(
l,2,8,i),"resolve"),stringify:b(l=>m(l,8,"0o"),"stringify")},f={identify:y,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9]+$/,resolve:b((l,a,i)=>g(l,0,10,i),"resolve"),stringify:p.stringifyNumber},
c={identify:b(l=>y(l)&&l>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^0x[0-9a-fA-F]+$/,resolve:b((l,a,i)=>g(l,2,16,i),"resolve"),stringify:b(l=>m(l,16,"0x"),"stringify")};
v.int=f,v.intHex=c,v.intOct=h}),896:((C,v,u)=>{var p=u(7451),y=u(3632),g=u(1706),m=u(6464),h=u(3959),f=u(8405),c=u(9874);const l=[p.map,g.seq,m.string,y.nullTag,h.boolTag,c.intOct,c.int,c.intHex,f.floatNaN,
f.floatExp,f.float];v.schema=l}),3559:((C,v,u)=>{var p=u(3301),y=u(7451),g=u(1706);function m(a){return typeof a=="bigint"||Number.isInteger(a)}b(m,"intIdentify");const h=b(({value:a})=>JSON.stringify(
a),"stringifyJSON"),f=[{identify:b(a=>typeof a=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:b(a=>a,"resolve"),stringify:h},{identify:b(a=>a==null,"identify"),createNode:b(()=>new p.
Scalar(null),"createNode"),default:!0,tag:"tag:yaml.org,2002:null",test:/^null$/,resolve:b(()=>null,"resolve"),stringify:h},{identify:b(a=>typeof a=="boolean","identify"),default:!0,tag:"tag:yaml.org,\
2002:bool",test:/^true$|^false$/,resolve:b(a=>a==="true","resolve"),stringify:h},{identify:m,default:!0,tag:"tag:yaml.org,2002:int",test:/^-?(?:0|[1-9][0-9]*)$/,resolve:b((a,i,{intAsBigInt:s})=>s?BigInt(
a):parseInt(a,10),"resolve"),stringify:b(({value:a})=>m(a)?a.toString():JSON.stringify(a),"stringify")},{identify:b(a=>typeof a=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
resolve:b(a=>parseFloat(a),"resolve"),stringify:h}],c={default:!0,tag:"",test:/^/,resolve(a,i){return i(`Unresolved plain scalar ${JSON.stringify(a)}`),a}},l=[y.map,g.seq].concat(f,c);v.schema=l}),18:((C,v,u)=>{
var p=u(7451),y=u(3632),g=u(1706),m=u(6464),h=u(3959),f=u(8405),c=u(9874),l=u(896),a=u(3559),i=u(6083),s=u(452),n=u(303),e=u(8385),t=u(5913),r=u(1528),o=u(4371);const d=new Map([["core",l.schema],["fa\
ilsafe",[p.map,g.seq,m.string]],["json",a.schema],["yaml11",t.schema],["yaml-1.1",t.schema]]),S={binary:i.binary,bool:h.boolTag,float:f.float,floatExp:f.floatExp,floatNaN:f.floatNaN,floatTime:o.floatTime,
int:c.int,intHex:c.intHex,intOct:c.intOct,intTime:o.intTime,map:p.map,merge:s.merge,null:y.nullTag,omap:n.omap,pairs:e.pairs,seq:g.seq,set:r.set,timestamp:o.timestamp},N={"tag:yaml.org,2002:binary":i.
binary,"tag:yaml.org,2002:merge":s.merge,"tag:yaml.org,2002:omap":n.omap,"tag:yaml.org,2002:pairs":e.pairs,"tag:yaml.org,2002:set":r.set,"tag:yaml.org,2002:timestamp":o.timestamp};function w(O,A,k){const E=d.
get(A);if(E&&!O)return k&&!E.includes(s.merge)?E.concat(s.merge):E.slice();let L=E;if(!L)if(Array.isArray(O))L=[];else{const T=Array.from(d.keys()).filter(I=>I!=="yaml11").map(I=>JSON.stringify(I)).join(
", ");throw new Error(`Unknown schema "${A}"; use one of ${T} or define customTags array`)}if(Array.isArray(O))for(const T of O)L=L.concat(T);else typeof O=="function"&&(L=O(L.slice()));return k&&(L=L.
concat(s.merge)),L.reduce((T,I)=>{const M=typeof I=="string"?S[I]:I;if(!M){const $=JSON.stringify(I),B=Object.keys(S).map(D=>JSON.stringify(D)).join(", ");throw new Error(`Unknown custom tag ${$}; use\
 one of ${B}`)}return T.includes(M)||T.push(M),T},[])}b(w,"getTags"),v.coreKnownTags=N,v.getTags=w}),6083:((C,v,u)=>{var p=u(181),y=u(3301),g=u(3069);const m={identify:b(h=>h instanceof Uint8Array,"id\
entify"),default:!1,tag:"tag:yaml.org,2002:binary",resolve(h,f){if(typeof p.Buffer=="function")return p.Buffer.from(h,"base64");if(typeof atob=="function"){const c=atob(h.replace(/[\n\r]/g,"")),l=new Uint8Array(
c.length);for(let a=0;a<c.length;++a)l[a]=c.charCodeAt(a);return l}else return f("This environment does not support reading binary tags; either Buffer or atob is required"),h},stringify({comment:h,type:f,
value:c},l,a,i){if(!c)return"";const s=c;let n;if(typeof p.Buffer=="function")n=s instanceof p.Buffer?s.toString("base64"):p.Buffer.from(s.buffer).toString("base64");else if(typeof btoa=="function"){let e="";
for(let t=0;t<s.length;++t)e+=String.fromCharCode(s[t]);n=btoa(e)}else throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");if(f??(f=y.Scalar.BLOCK_LITERAL),
f!==y.Scalar.QUOTE_DOUBLE){const e=Math.max(l.options.lineWidth-l.indent.length,l.options.minContentWidth),t=Math.ceil(n.length/e),r=new Array(t);for(let o=0,d=0;o<t;++o,d+=e)r[o]=n.substr(d,e);n=r.join(
f===y.Scalar.BLOCK_LITERAL?`
`:" ")}return g.stringifyString({comment:h,type:f,value:n},l,a,i)}};v.binary=m}),8398:((C,v,u)=>{var p=u(3301);function y({value:h,source:f},c){return f&&(h?g:m).test.test(f)?f:h?c.options.trueStr:c.options.
falseStr}b(y,"boolStringify");const g={identify:b(h=>h===!0,"identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,resolve:b(()=>new p.Scalar(!0),"resolv\
e"),stringify:y},m={identify:b(h=>h===!1,"identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,resolve:b(()=>new p.Scalar(!1),"resolve"),stringify:y};
v.falseTag=m,v.trueTag=g}),5782:((C,v,u)=>{var p=u(3301),y=u(8689);const g={identify:b(f=>typeof f=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
resolve:b(f=>f.slice(-3).toLowerCase()==="nan"?NaN:f[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:y.stringifyNumber},m={identify:b(f=>typeof f=="number","identify"),
default:!0,tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,resolve:b(f=>parseFloat(f.replace(/_/g,"")),"resolve"),stringify(f){const c=Number(f.
value);return isFinite(c)?c.toExponential():y.stringifyNumber(f)}},h={identify:b(f=>typeof f=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,resolve(f){
const c=new p.Scalar(parseFloat(f.replace(/_/g,""))),l=f.indexOf(".");if(l!==-1){const a=f.substring(l+1).replace(/_/g,"");a[a.length-1]==="0"&&(c.minFractionDigits=a.length)}return c},stringify:y.stringifyNumber};
v.float=h,v.floatExp=m,v.floatNaN=g}),873:((C,v,u)=>{var p=u(8689);const y=b(a=>typeof a=="bigint"||Number.isInteger(a),"intIdentify");function g(a,i,s,{intAsBigInt:n}){const e=a[0];if((e==="-"||e==="\
+")&&(i+=1),a=a.substring(i).replace(/_/g,""),n){switch(s){case 2:a=`0b${a}`;break;case 8:a=`0o${a}`;break;case 16:a=`0x${a}`;break}const r=BigInt(a);return e==="-"?BigInt(-1)*r:r}const t=parseInt(a,s);
return e==="-"?-1*t:t}b(g,"intResolve");function m(a,i,s){const{value:n}=a;if(y(n)){const e=n.toString(i);return n<0?"-"+s+e.substr(1):s+e}return p.stringifyNumber(a)}b(m,"intStringify");const h={identify:y,
default:!0,tag:"tag:yaml.org,2002:int",format:"BIN",test:/^[-+]?0b[0-1_]+$/,resolve:b((a,i,s)=>g(a,2,2,s),"resolve"),stringify:b(a=>m(a,2,"0b"),"stringify")},f={identify:y,default:!0,tag:"tag:yaml.org\
,2002:int",format:"OCT",test:/^[-+]?0[0-7_]+$/,resolve:b((a,i,s)=>g(a,1,8,s),"resolve"),stringify:b(a=>m(a,8,"0"),"stringify")},c={identify:y,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9][0-9_]*$/,
resolve:b((a,i,s)=>g(a,0,10,s),"resolve"),stringify:p.stringifyNumber},l={identify:y,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^[-+]?0x[0-9a-fA-F_]+$/,resolve:b((a,i,s)=>g(a,2,16,s),"r\
esolve"),stringify:b(a=>m(a,16,"0x"),"stringify")};v.int=c,v.intBin=h,v.intHex=l,v.intOct=f}),452:((C,v,u)=>{var p=u(1127),y=u(3301);const g="<<",m={identify:b(a=>a===g||typeof a=="symbol"&&a.description===
g,"identify"),default:"key",tag:"tag:yaml.org,2002:merge",test:/^<<$/,resolve:b(()=>Object.assign(new y.Scalar(Symbol(g)),{addToJSMap:f}),"resolve"),stringify:b(()=>g,"stringify")},h=b((a,i)=>(m.identify(
i)||p.isScalar(i)&&(!i.type||i.type===y.Scalar.PLAIN)&&m.identify(i.value))&&a?.doc.schema.tags.some(s=>s.tag===m.tag&&s.default),"isMergeKey");function f(a,i,s){const n=l(a,s);if(p.isSeq(n))for(const e of n.
items)c(a,i,e);else if(Array.isArray(n))for(const e of n)c(a,i,e);else c(a,i,n)}b(f,"addMergeToJSMap");function c(a,i,s){const n=l(a,s);if(!p.isMap(n))throw new Error("Merge sources must be maps or ma\
p aliases");const e=n.toJSON(null,a,Map);for(const[t,r]of e)i instanceof Map?i.has(t)||i.set(t,r):i instanceof Set?i.add(t):Object.prototype.hasOwnProperty.call(i,t)||Object.defineProperty(i,t,{value:r,
writable:!0,enumerable:!0,configurable:!0});return i}b(c,"mergeValue");function l(a,i){return a&&p.isAlias(i)?i.resolve(a.doc,a):i}b(l,"resolveAliasValue"),v.addMergeToJSMap=f,v.isMergeKey=h,v.merge=m}),
303:((C,v,u)=>{var p=u(1127),y=u(6424),g=u(4454),m=u(2223),h=u(8385);class f extends m.YAMLSeq{static{b(this,"YAMLOMap")}constructor(){super(),this.add=g.YAMLMap.prototype.add.bind(this),this.delete=g.
YAMLMap.prototype.delete.bind(this),this.get=g.YAMLMap.prototype.get.bind(this),this.has=g.YAMLMap.prototype.has.bind(this),this.set=g.YAMLMap.prototype.set.bind(this),this.tag=f.tag}toJSON(a,i){if(!i)
return super.toJSON(a);const s=new Map;i?.onCreate&&i.onCreate(s);for(const n of this.items){let e,t;if(p.isPair(n)?(e=y.toJS(n.key,"",i),t=y.toJS(n.value,e,i)):e=y.toJS(n,"",i),s.has(e))throw new Error(
"Ordered maps must not include duplicate keys");s.set(e,t)}return s}static from(a,i,s){const n=h.createPairs(a,i,s),e=new this;return e.items=n.items,e}}f.tag="tag:yaml.org,2002:omap";const c={collection:"\
seq",identify:b(l=>l instanceof Map,"identify"),nodeClass:f,default:!1,tag:"tag:yaml.org,2002:omap",resolve(l,a){const i=h.resolvePairs(l,a),s=[];for(const{key:n}of i.items)p.isScalar(n)&&(s.includes(
n.value)?a(`Ordered maps must not include duplicate keys: ${n.value}`):s.push(n.value));return Object.assign(new f,i)},createNode:b((l,a,i)=>f.from(l,a,i),"createNode")};v.YAMLOMap=f,v.omap=c}),8385:((C,v,u)=>{
var p=u(1127),y=u(7165),g=u(3301),m=u(2223);function h(l,a){if(p.isSeq(l))for(let i=0;i<l.items.length;++i){let s=l.items[i];if(!p.isPair(s)){if(p.isMap(s)){s.items.length>1&&a("Each pair must have it\
s own sequence indicator");const n=s.items[0]||new y.Pair(new g.Scalar(null));if(s.commentBefore&&(n.key.commentBefore=n.key.commentBefore?`${s.commentBefore}
${n.key.commentBefore}`:s.commentBefore),s.comment){const e=n.value??n.key;e.comment=e.comment?`${s.comment}
${e.comment}`:s.comment}s=n}l.items[i]=p.isPair(s)?s:new y.Pair(s)}}else a("Expected a sequence for this tag");return l}b(h,"resolvePairs");function f(l,a,i){const{replacer:s}=i,n=new m.YAMLSeq(l);n.tag=
"tag:yaml.org,2002:pairs";let e=0;if(a&&Symbol.iterator in Object(a))for(let t of a){typeof s=="function"&&(t=s.call(a,String(e++),t));let r,o;if(Array.isArray(t))if(t.length===2)r=t[0],o=t[1];else throw new TypeError(
`Expected [key, value] tuple: ${t}`);else if(t&&t instanceof Object){const d=Object.keys(t);if(d.length===1)r=d[0],o=t[r];else throw new TypeError(`Expected tuple with one key, not ${d.length} keys`)}else
r=t;n.items.push(y.createPair(r,o,i))}return n}b(f,"createPairs");const c={collection:"seq",default:!1,tag:"tag:yaml.org,2002:pairs",resolve:h,createNode:f};v.createPairs=f,v.pairs=c,v.resolvePairs=h}),
5913:((C,v,u)=>{var p=u(7451),y=u(3632),g=u(1706),m=u(6464),h=u(6083),f=u(8398),c=u(5782),l=u(873),a=u(452),i=u(303),s=u(8385),n=u(1528),e=u(4371);const t=[p.map,g.seq,m.string,y.nullTag,f.trueTag,f.falseTag,
l.intBin,l.intOct,l.int,l.intHex,c.floatNaN,c.floatExp,c.float,h.binary,a.merge,i.omap,s.pairs,n.set,e.intTime,e.floatTime,e.timestamp];v.schema=t}),1528:((C,v,u)=>{var p=u(1127),y=u(7165),g=u(4454);class m extends g.
YAMLMap{static{b(this,"YAMLSet")}constructor(c){super(c),this.tag=m.tag}add(c){let l;p.isPair(c)?l=c:c&&typeof c=="object"&&"key"in c&&"value"in c&&c.value===null?l=new y.Pair(c.key,null):l=new y.Pair(
c,null),g.findPair(this.items,l.key)||this.items.push(l)}get(c,l){const a=g.findPair(this.items,c);return!l&&p.isPair(a)?p.isScalar(a.key)?a.key.value:a.key:a}set(c,l){if(typeof l!="boolean")throw new Error(
`Expected boolean value for set(key, value) in a YAML set, not ${typeof l}`);const a=g.findPair(this.items,c);a&&!l?this.items.splice(this.items.indexOf(a),1):!a&&l&&this.items.push(new y.Pair(c))}toJSON(c,l){
return super.toJSON(c,l,Set)}toString(c,l,a){if(!c)return JSON.stringify(this);if(this.hasAllNullValues(!0))return super.toString(Object.assign({},c,{allNullValues:!0}),l,a);throw new Error("Set items\
 must all have null values")}static from(c,l,a){const{replacer:i}=a,s=new this(c);if(l&&Symbol.iterator in Object(l))for(let n of l)typeof i=="function"&&(n=i.call(l,n,n)),s.items.push(y.createPair(n,
null,a));return s}}m.tag="tag:yaml.org,2002:set";const h={collection:"map",identify:b(f=>f instanceof Set,"identify"),nodeClass:m,default:!1,tag:"tag:yaml.org,2002:set",createNode:b((f,c,l)=>m.from(f,
c,l),"createNode"),resolve(f,c){if(p.isMap(f)){if(f.hasAllNullValues(!0))return Object.assign(new m,f);c("Set items must all have null values")}else c("Expected a mapping for this tag");return f}};v.YAMLSet=
m,v.set=h}),4371:((C,v,u)=>{var p=u(8689);function y(c,l){const a=c[0],i=a==="-"||a==="+"?c.substring(1):c,s=b(e=>l?BigInt(e):Number(e),"num"),n=i.replace(/_/g,"").split(":").reduce((e,t)=>e*s(60)+s(t),
s(0));return a==="-"?s(-1)*n:n}b(y,"parseSexagesimal");function g(c){let{value:l}=c,a=b(e=>e,"num");if(typeof l=="bigint")a=b(e=>BigInt(e),"num");else if(isNaN(l)||!isFinite(l))return p.stringifyNumber(
c);let i="";l<0&&(i="-",l*=a(-1));const s=a(60),n=[l%s];return l<60?n.unshift(0):(l=(l-n[0])/s,n.unshift(l%s),l>=60&&(l=(l-n[0])/s,n.unshift(l))),i+n.map(e=>String(e).padStart(2,"0")).join(":").replace(
/000000\d*$/,"")}b(g,"stringifySexagesimal");const m={identify:b(c=>typeof c=="bigint"||Number.isInteger(c),"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
resolve:b((c,l,{intAsBigInt:a})=>y(c,a),"resolve"),stringify:g},h={identify:b(c=>typeof c=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
resolve:b(c=>y(c,!1),"resolve"),stringify:g},f={identify:b(c=>c instanceof Date,"identify"),default:!0,tag:"tag:yaml.org,2002:timestamp",test:RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\\
t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),resolve(c){const l=c.match(f.test);if(!l)throw new Error("!!timestamp expects a date, starting \
with yyyy-mm-dd");const[,a,i,s,n,e,t]=l.map(Number),r=l[7]?Number((l[7]+"00").substr(1,3)):0;let o=Date.UTC(a,i-1,s,n||0,e||0,t||0,r);const d=l[8];if(d&&d!=="Z"){let S=y(d,!1);Math.abs(S)<30&&(S*=60),
o-=6e4*S}return new Date(o)},stringify:b(({value:c})=>c?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??"","stringify")};v.floatTime=h,v.intTime=m,v.timestamp=f}),4475:((C,v)=>{const u="flow",p="blo\
ck",y="quoted";function g(h,f,c="flow",{indentAtStart:l,lineWidth:a=80,minContentWidth:i=20,onFold:s,onOverflow:n}={}){if(!a||a<0)return h;a<i&&(i=0);const e=Math.max(1+i,1+a-f.length);if(h.length<=e)
return h;const t=[],r={};let o=a-f.length;typeof l=="number"&&(l>a-Math.max(2,i)?t.push(0):o=a-l);let d,S,N=!1,w=-1,O=-1,A=-1;c===p&&(w=m(h,w,f.length),w!==-1&&(o=w+e));for(let E;E=h[w+=1];){if(c===y&&
E==="\\"){switch(O=w,h[w+1]){case"x":w+=3;break;case"u":w+=5;break;case"U":w+=9;break;default:w+=1}A=w}if(E===`
`)c===p&&(w=m(h,w,f.length)),o=w+f.length+e,d=void 0;else{if(E===" "&&S&&S!==" "&&S!==`
`&&S!=="	"){const L=h[w+1];L&&L!==" "&&L!==`
`&&L!=="	"&&(d=w)}if(w>=o)if(d)t.push(d),o=d+e,d=void 0;else if(c===y){for(;S===" "||S==="	";)S=E,E=h[w+=1],N=!0;const L=w>A+1?w-2:O-1;if(r[L])return h;t.push(L),r[L]=!0,o=L+e,d=void 0}else N=!0}S=E}if(N&&
n&&n(),t.length===0)return h;s&&s();let k=h.slice(0,t[0]);for(let E=0;E<t.length;++E){const L=t[E],T=t[E+1]||h.length;L===0?k=`
${f}${h.slice(0,T)}`:(c===y&&r[L]&&(k+=`${h[L]}\\`),k+=`
${f}${h.slice(L+1,T)}`)}return k}b(g,"foldFlowLines");function m(h,f,c){let l=f,a=f+1,i=h[a];for(;i===" "||i==="	";)if(f<a+c)i=h[++f];else{do i=h[++f];while(i&&i!==`
`);l=f,a=f+1,i=h[a]}return l}b(m,"consumeMoreIndentedLines"),v.FOLD_BLOCK=p,v.FOLD_FLOW=u,v.FOLD_QUOTED=y,v.foldFlowLines=g}),2148:((C,v,u)=>{var p=u(1596),y=u(1127),g=u(9799),m=u(3069);function h(a,i){
const s=Object.assign({blockQuote:!0,commentString:g.stringifyComment,defaultKeyType:null,defaultStringType:"PLAIN",directives:null,doubleQuotedAsJSON:!1,doubleQuotedMinMultiLineLength:40,falseStr:"fa\
lse",flowCollectionPadding:!0,indentSeq:!0,lineWidth:80,minContentWidth:20,nullStr:"null",simpleKeys:!1,singleQuote:null,trailingComma:!1,trueStr:"true",verifyAliasOrder:!0},a.schema.toStringOptions,i);
let n;switch(s.collectionStyle){case"block":n=!1;break;case"flow":n=!0;break;default:n=null}return{anchors:new Set,doc:a,flowCollectionPadding:s.flowCollectionPadding?" ":"",indent:"",indentStep:typeof s.
indent=="number"?" ".repeat(s.indent):"  ",inFlow:n,options:s}}b(h,"createStringifyContext");function f(a,i){if(i.tag){const e=a.filter(t=>t.tag===i.tag);if(e.length>0)return e.find(t=>t.format===i.format)??
e[0]}let s,n;if(y.isScalar(i)){n=i.value;let e=a.filter(t=>t.identify?.(n));if(e.length>1){const t=e.filter(r=>r.test);t.length>0&&(e=t)}s=e.find(t=>t.format===i.format)??e.find(t=>!t.format)}else n=i,
s=a.find(e=>e.nodeClass&&n instanceof e.nodeClass);if(!s){const e=n?.constructor?.name??(n===null?"null":typeof n);throw new Error(`Tag not resolved for ${e} value`)}return s}b(f,"getTagObject");function c(a,i,{
anchors:s,doc:n}){if(!n.directives)return"";const e=[],t=(y.isScalar(a)||y.isCollection(a))&&a.anchor;t&&p.anchorIsValid(t)&&(s.add(t),e.push(`&${t}`));const r=a.tag??(i.default?null:i.tag);return r&&
e.push(n.directives.tagString(r)),e.join(" ")}b(c,"stringifyProps");function l(a,i,s,n){if(y.isPair(a))return a.toString(i,s,n);if(y.isAlias(a)){if(i.doc.directives)return a.toString(i);if(i.resolvedAliases?.
has(a))throw new TypeError("Cannot stringify circular structure without alias nodes");i.resolvedAliases?i.resolvedAliases.add(a):i.resolvedAliases=new Set([a]),a=a.resolve(i.doc)}let e;const t=y.isNode(
a)?a:i.doc.createNode(a,{onTagObj:b(d=>e=d,"onTagObj")});e??(e=f(i.doc.schema.tags,t));const r=c(t,e,i);r.length>0&&(i.indentAtStart=(i.indentAtStart??0)+r.length+1);const o=typeof e.stringify=="funct\
ion"?e.stringify(t,i,s,n):y.isScalar(t)?m.stringifyString(t,i,s,n):t.toString(i,s,n);return r?y.isScalar(t)||o[0]==="{"||o[0]==="["?`${r} ${o}`:`${r}
${i.indent}${o}`:o}b(l,"stringify"),v.createStringifyContext=h,v.stringify=l}),1212:((C,v,u)=>{var p=u(1127),y=u(2148),g=u(9799);function m(l,a,i){return(a.inFlow??l.flow?f:h)(l,a,i)}b(m,"stringifyCol\
lection");function h({comment:l,items:a},i,{blockItemPrefix:s,flowChars:n,itemIndent:e,onChompKeep:t,onComment:r}){const{indent:o,options:{commentString:d}}=i,S=Object.assign({},i,{indent:e,type:null});
let N=!1;const w=[];for(let A=0;A<a.length;++A){const k=a[A];let E=null;if(p.isNode(k))!N&&k.spaceBefore&&w.push(""),c(i,w,k.commentBefore,N),k.comment&&(E=k.comment);else if(p.isPair(k)){const T=p.isNode(
k.key)?k.key:null;T&&(!N&&T.spaceBefore&&w.push(""),c(i,w,T.commentBefore,N))}N=!1;let L=y.stringify(k,S,()=>E=null,()=>N=!0);E&&(L+=g.lineComment(L,e,d(E))),N&&E&&(N=!1),w.push(s+L)}let O;if(w.length===
0)O=n.start+n.end;else{O=w[0];for(let A=1;A<w.length;++A){const k=w[A];O+=k?`
${o}${k}`:`
`}}return l?(O+=`
`+g.indentComment(d(l),o),r&&r()):N&&t&&t(),O}b(h,"stringifyBlockCollection");function f({items:l},a,{flowChars:i,itemIndent:s}){const{indent:n,indentStep:e,flowCollectionPadding:t,options:{commentString:r}}=a;
s+=e;const o=Object.assign({},a,{indent:s,inFlow:!0,type:null});let d=!1,S=0;const N=[];for(let A=0;A<l.length;++A){const k=l[A];let E=null;if(p.isNode(k))k.spaceBefore&&N.push(""),c(a,N,k.commentBefore,
!1),k.comment&&(E=k.comment);else if(p.isPair(k)){const T=p.isNode(k.key)?k.key:null;T&&(T.spaceBefore&&N.push(""),c(a,N,T.commentBefore,!1),T.comment&&(d=!0));const I=p.isNode(k.value)?k.value:null;I?
(I.comment&&(E=I.comment),I.commentBefore&&(d=!0)):k.value==null&&T?.comment&&(E=T.comment)}E&&(d=!0);let L=y.stringify(k,o,()=>E=null);d||(d=N.length>S||L.includes(`
`)),A<l.length-1?L+=",":a.options.trailingComma&&(a.options.lineWidth>0&&(d||(d=N.reduce((T,I)=>T+I.length+2,2)+(L.length+2)>a.options.lineWidth)),d&&(L+=",")),E&&(L+=g.lineComment(L,s,r(E))),N.push(L),
S=N.length}const{start:w,end:O}=i;if(N.length===0)return w+O;if(!d){const A=N.reduce((k,E)=>k+E.length+2,2);d=a.options.lineWidth>0&&A>a.options.lineWidth}if(d){let A=w;for(const k of N)A+=k?`
${e}${n}${k}`:`
`;return`${A}
${n}${O}`}else return`${w}${t}${N.join(" ")}${t}${O}`}b(f,"stringifyFlowCollection");function c({indent:l,options:{commentString:a}},i,s,n){if(s&&n&&(s=s.replace(/^\n+/,"")),s){const e=g.indentComment(
a(s),l);i.push(e.trimStart())}}b(c,"addCommentBefore"),v.stringifyCollection=m}),9799:((C,v)=>{const u=b(g=>g.replace(/^(?!$)(?: $)?/gm,"#"),"stringifyComment");function p(g,m){return/^\n+$/.test(g)?g.
substring(1):m?g.replace(/^(?! *$)/gm,m):g}b(p,"indentComment");const y=b((g,m,h)=>g.endsWith(`
`)?p(h,m):h.includes(`
`)?`
`+p(h,m):(g.endsWith(" ")?"":" ")+h,"lineComment");v.indentComment=p,v.lineComment=y,v.stringifyComment=u}),6829:((C,v,u)=>{var p=u(1127),y=u(2148),g=u(9799);function m(h,f){const c=[];let l=f.directives===
!0;if(f.directives!==!1&&h.directives){const e=h.directives.toString(h);e?(c.push(e),l=!0):h.directives.docStart&&(l=!0)}l&&c.push("---");const a=y.createStringifyContext(h,f),{commentString:i}=a.options;
if(h.commentBefore){c.length!==1&&c.unshift("");const e=i(h.commentBefore);c.unshift(g.indentComment(e,""))}let s=!1,n=null;if(h.contents){if(p.isNode(h.contents)){if(h.contents.spaceBefore&&l&&c.push(
""),h.contents.commentBefore){const r=i(h.contents.commentBefore);c.push(g.indentComment(r,""))}a.forceBlockIndent=!!h.comment,n=h.contents.comment}const e=n?void 0:()=>s=!0;let t=y.stringify(h.contents,
a,()=>n=null,e);n&&(t+=g.lineComment(t,"",i(n))),(t[0]==="|"||t[0]===">")&&c[c.length-1]==="---"?c[c.length-1]=`--- ${t}`:c.push(t)}else c.push(y.stringify(h.contents,a));if(h.directives?.docEnd)if(h.
comment){const e=i(h.comment);e.includes(`
`)?(c.push("..."),c.push(g.indentComment(e,""))):c.push(`... ${e}`)}else c.push("...");else{let e=h.comment;e&&s&&(e=e.replace(/^\n+/,"")),e&&((!s||n)&&c[c.length-1]!==""&&c.push(""),c.push(g.indentComment(
i(e),"")))}return c.join(`
`)+`
`}b(m,"stringifyDocument"),v.stringifyDocument=m}),8689:((C,v)=>{function u({format:p,minFractionDigits:y,tag:g,value:m}){if(typeof m=="bigint")return String(m);const h=typeof m=="number"?m:Number(m);
if(!isFinite(h))return isNaN(h)?".nan":h<0?"-.inf":".inf";let f=Object.is(m,-0)?"-0":JSON.stringify(m);if(!p&&y&&(!g||g==="tag:yaml.org,2002:float")&&/^-?\d/.test(f)&&!f.includes("e")){let c=f.indexOf(
".");c<0&&(c=f.length,f+=".");let l=y-(f.length-c-1);for(;l-- >0;)f+="0"}return f}b(u,"stringifyNumber"),v.stringifyNumber=u}),9748:((C,v,u)=>{var p=u(1127),y=u(3301),g=u(2148),m=u(9799);function h({key:f,
value:c},l,a,i){const{allNullValues:s,doc:n,indent:e,indentStep:t,options:{commentString:r,indentSeq:o,simpleKeys:d}}=l;let S=p.isNode(f)&&f.comment||null;if(d){if(S)throw new Error("With simple keys,\
 key nodes cannot have comments");if(p.isCollection(f)||!p.isNode(f)&&typeof f=="object"){const $="With simple keys, collection cannot be used as a key value";throw new Error($)}}let N=!d&&(!f||S&&c==
null&&!l.inFlow||p.isCollection(f)||(p.isScalar(f)?f.type===y.Scalar.BLOCK_FOLDED||f.type===y.Scalar.BLOCK_LITERAL:typeof f=="object"));l=Object.assign({},l,{allNullValues:!1,implicitKey:!N&&(d||!s),indent:e+
t});let w=!1,O=!1,A=g.stringify(f,l,()=>w=!0,()=>O=!0);if(!N&&!l.inFlow&&A.length>1024){if(d)throw new Error("With simple keys, single line scalar must not span more than 1024 characters");N=!0}if(l.inFlow){
if(s||c==null)return w&&a&&a(),A===""?"?":N?`? ${A}`:A}else if(s&&!d||c==null&&N)return A=`? ${A}`,S&&!w?A+=m.lineComment(A,l.indent,r(S)):O&&i&&i(),A;w&&(S=null),N?(S&&(A+=m.lineComment(A,l.indent,r(
S))),A=`? ${A}
${e}:`):(A=`${A}:`,S&&(A+=m.lineComment(A,l.indent,r(S))));let k,E,L;p.isNode(c)?(k=!!c.spaceBefore,E=c.commentBefore,L=c.comment):(k=!1,E=null,L=null,c&&typeof c=="object"&&(c=n.createNode(c))),l.implicitKey=
!1,!N&&!S&&p.isScalar(c)&&(l.indentAtStart=A.length+1),O=!1,!o&&t.length>=2&&!l.inFlow&&!N&&p.isSeq(c)&&!c.flow&&!c.tag&&!c.anchor&&(l.indent=l.indent.substring(2));let T=!1;const I=g.stringify(c,l,()=>T=
!0,()=>O=!0);let M=" ";if(S||k||E){if(M=k?`
`:"",E){const $=r(E);M+=`
${m.indentComment($,l.indent)}`}I===""&&!l.inFlow?M===`
`&&L&&(M=`

`):M+=`
${l.indent}`}else if(!N&&p.isCollection(c)){const $=I[0],B=I.indexOf(`
`),D=B!==-1,j=l.inFlow??c.flow??c.items.length===0;if(D||!j){let F=!1;if(D&&($==="&"||$==="!")){let P=I.indexOf(" ");$==="&"&&P!==-1&&P<B&&I[P+1]==="!"&&(P=I.indexOf(" ",P+1)),(P===-1||B<P)&&(F=!0)}F||
(M=`
${l.indent}`)}}else(I===""||I[0]===`
`)&&(M="");return A+=M+I,l.inFlow?T&&a&&a():L&&!T?A+=m.lineComment(A,l.indent,r(L)):O&&i&&i(),A}b(h,"stringifyPair"),v.stringifyPair=h}),3069:((C,v,u)=>{var p=u(3301),y=u(4475);const g=b((e,t)=>({indentAtStart:t?
e.indent.length:e.indentAtStart,lineWidth:e.options.lineWidth,minContentWidth:e.options.minContentWidth}),"getFoldOptions"),m=b(e=>/^(%|---|\.\.\.)/m.test(e),"containsDocumentMarker");function h(e,t,r){
if(!t||t<0)return!1;const o=t-r,d=e.length;if(d<=o)return!1;for(let S=0,N=0;S<d;++S)if(e[S]===`
`){if(S-N>o)return!0;if(N=S+1,d-N<=o)return!1}return!0}b(h,"lineLengthOverLimit");function f(e,t){const r=JSON.stringify(e);if(t.options.doubleQuotedAsJSON)return r;const{implicitKey:o}=t,d=t.options.
doubleQuotedMinMultiLineLength,S=t.indent||(m(e)?"  ":"");let N="",w=0;for(let O=0,A=r[O];A;A=r[++O])if(A===" "&&r[O+1]==="\\"&&r[O+2]==="n"&&(N+=r.slice(w,O)+"\\ ",O+=1,w=O,A="\\"),A==="\\")switch(r[O+
1]){case"u":{N+=r.slice(w,O);const k=r.substr(O+2,4);switch(k){case"0000":N+="\\0";break;case"0007":N+="\\a";break;case"000b":N+="\\v";break;case"001b":N+="\\e";break;case"0085":N+="\\N";break;case"00\
a0":N+="\\_";break;case"2028":N+="\\L";break;case"2029":N+="\\P";break;default:k.substr(0,2)==="00"?N+="\\x"+k.substr(2):N+=r.substr(O,6)}O+=5,w=O+1}break;case"n":if(o||r[O+2]==='"'||r.length<d)O+=1;else{
for(N+=r.slice(w,O)+`

`;r[O+2]==="\\"&&r[O+3]==="n"&&r[O+4]!=='"';)N+=`
`,O+=2;N+=S,r[O+2]===" "&&(N+="\\"),O+=1,w=O+1}break;default:O+=1}return N=w?N+r.slice(w):r,o?N:y.foldFlowLines(N,S,y.FOLD_QUOTED,g(t,!1))}b(f,"doubleQuotedString");function c(e,t){if(t.options.singleQuote===
!1||t.implicitKey&&e.includes(`
`)||/[ \t]\n|\n[ \t]/.test(e))return f(e,t);const r=t.indent||(m(e)?"  ":""),o="'"+e.replace(/'/g,"''").replace(/\n+/g,`$&
${r}`)+"'";return t.implicitKey?o:y.foldFlowLines(o,r,y.FOLD_FLOW,g(t,!1))}b(c,"singleQuotedString");function l(e,t){const{singleQuote:r}=t.options;let o;if(r===!1)o=f;else{const d=e.includes('"'),S=e.
includes("'");d&&!S?o=c:S&&!d?o=f:o=r?c:f}return o(e,t)}b(l,"quotedString");let a;try{a=new RegExp(`(^|(?<!
))
+(?!
|$)`,"g")}catch{a=/\n+(?!\n|$)/g}function i({comment:e,type:t,value:r},o,d,S){const{blockQuote:N,commentString:w,lineWidth:O}=o.options;if(!N||/\n[\t ]+$/.test(r))return l(r,o);const A=o.indent||(o.forceBlockIndent||
m(r)?"  ":""),k=N==="literal"?!0:N==="folded"||t===p.Scalar.BLOCK_FOLDED?!1:t===p.Scalar.BLOCK_LITERAL?!0:!h(r,O,A.length);if(!r)return k?`|
`:`>
`;let E,L;for(L=r.length;L>0;--L){const P=r[L-1];if(P!==`
`&&P!=="	"&&P!==" ")break}let T=r.substring(L);const I=T.indexOf(`
`);I===-1?E="-":r===T||I!==T.length-1?(E="+",S&&S()):E="",T&&(r=r.slice(0,-T.length),T[T.length-1]===`
`&&(T=T.slice(0,-1)),T=T.replace(a,`$&${A}`));let M=!1,$,B=-1;for($=0;$<r.length;++$){const P=r[$];if(P===" ")M=!0;else if(P===`
`)B=$;else break}let D=r.substring(0,B<$?B+1:$);D&&(r=r.substring(D.length),D=D.replace(/\n+/g,`$&${A}`));let F=(M?A?"2":"1":"")+E;if(e&&(F+=" "+w(e.replace(/ ?[\r\n]+/g," ")),d&&d()),!k){const P=r.replace(
/\n+/g,`
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${A}`);let R=!1;const K=g(o,!0);N!=="folded"&&t!==p.Scalar.BLOCK_FOLDED&&(K.onOverflow=()=>{R=!0});const Y=y.foldFlowLines(
`${D}${P}${T}`,A,y.FOLD_BLOCK,K);if(!R)return`>${F}
${A}${Y}`}return r=r.replace(/\n+/g,`$&${A}`),`|${F}
${A}${D}${r}${T}`}b(i,"blockString");function s(e,t,r,o){const{type:d,value:S}=e,{actualString:N,implicitKey:w,indent:O,indentStep:A,inFlow:k}=t;if(w&&S.includes(`
`)||k&&/[[\]{},]/.test(S))return l(S,t);if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(S))return w||k||!S.includes(`
`)?l(S,t):i(e,t,r,o);if(!w&&!k&&d!==p.Scalar.PLAIN&&S.includes(`
`))return i(e,t,r,o);if(m(S)){if(O==="")return t.forceBlockIndent=!0,i(e,t,r,o);if(w&&O===A)return l(S,t)}const E=S.replace(/\n+/g,`$&
${O}`);if(N){const L=b(M=>M.default&&M.tag!=="tag:yaml.org,2002:str"&&M.test?.test(E),"test"),{compat:T,tags:I}=t.doc.schema;if(I.some(L)||T?.some(L))return l(S,t)}return w?E:y.foldFlowLines(E,O,y.FOLD_FLOW,
g(t,!1))}b(s,"plainString");function n(e,t,r,o){const{implicitKey:d,inFlow:S}=t,N=typeof e.value=="string"?e:Object.assign({},e,{value:String(e.value)});let{type:w}=e;w!==p.Scalar.QUOTE_DOUBLE&&/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.
test(N.value)&&(w=p.Scalar.QUOTE_DOUBLE);const O=b(k=>{switch(k){case p.Scalar.BLOCK_FOLDED:case p.Scalar.BLOCK_LITERAL:return d||S?l(N.value,t):i(N,t,r,o);case p.Scalar.QUOTE_DOUBLE:return f(N.value,
t);case p.Scalar.QUOTE_SINGLE:return c(N.value,t);case p.Scalar.PLAIN:return s(N,t,r,o);default:return null}},"_stringify");let A=O(w);if(A===null){const{defaultKeyType:k,defaultStringType:E}=t.options,
L=d&&k||E;if(A=O(L),A===null)throw new Error(`Unsupported default string type ${L}`)}return A}b(n,"stringifyString"),v.stringifyString=n}),204:((C,v,u)=>{var p=u(1127);const y=Symbol("break visit"),g=Symbol(
"skip children"),m=Symbol("remove node");function h(n,e){const t=a(e);p.isDocument(n)?f(null,n.contents,t,Object.freeze([n]))===m&&(n.contents=null):f(null,n,t,Object.freeze([]))}b(h,"visit"),h.BREAK=
y,h.SKIP=g,h.REMOVE=m;function f(n,e,t,r){const o=i(n,e,t,r);if(p.isNode(o)||p.isPair(o))return s(n,r,o),f(n,o,t,r);if(typeof o!="symbol"){if(p.isCollection(e)){r=Object.freeze(r.concat(e));for(let d=0;d<
e.items.length;++d){const S=f(d,e.items[d],t,r);if(typeof S=="number")d=S-1;else{if(S===y)return y;S===m&&(e.items.splice(d,1),d-=1)}}}else if(p.isPair(e)){r=Object.freeze(r.concat(e));const d=f("key",
e.key,t,r);if(d===y)return y;d===m&&(e.key=null);const S=f("value",e.value,t,r);if(S===y)return y;S===m&&(e.value=null)}}return o}b(f,"visit_");async function c(n,e){const t=a(e);p.isDocument(n)?await l(
null,n.contents,t,Object.freeze([n]))===m&&(n.contents=null):await l(null,n,t,Object.freeze([]))}b(c,"visitAsync"),c.BREAK=y,c.SKIP=g,c.REMOVE=m;async function l(n,e,t,r){const o=await i(n,e,t,r);if(p.
isNode(o)||p.isPair(o))return s(n,r,o),l(n,o,t,r);if(typeof o!="symbol"){if(p.isCollection(e)){r=Object.freeze(r.concat(e));for(let d=0;d<e.items.length;++d){const S=await l(d,e.items[d],t,r);if(typeof S==
"number")d=S-1;else{if(S===y)return y;S===m&&(e.items.splice(d,1),d-=1)}}}else if(p.isPair(e)){r=Object.freeze(r.concat(e));const d=await l("key",e.key,t,r);if(d===y)return y;d===m&&(e.key=null);const S=await l(
"value",e.value,t,r);if(S===y)return y;S===m&&(e.value=null)}}return o}b(l,"visitAsync_");function a(n){return typeof n=="object"&&(n.Collection||n.Node||n.Value)?Object.assign({Alias:n.Node,Map:n.Node,
Scalar:n.Node,Seq:n.Node},n.Value&&{Map:n.Value,Scalar:n.Value,Seq:n.Value},n.Collection&&{Map:n.Collection,Seq:n.Collection},n):n}b(a,"initVisitor");function i(n,e,t,r){if(typeof t=="function")return t(
n,e,r);if(p.isMap(e))return t.Map?.(n,e,r);if(p.isSeq(e))return t.Seq?.(n,e,r);if(p.isPair(e))return t.Pair?.(n,e,r);if(p.isScalar(e))return t.Scalar?.(n,e,r);if(p.isAlias(e))return t.Alias?.(n,e,r)}b(
i,"callVisitor");function s(n,e,t){const r=e[e.length-1];if(p.isCollection(r))r.items[n]=t;else if(p.isPair(r))n==="key"?r.key=t:r.value=t;else if(p.isDocument(r))r.contents=t;else{const o=p.isAlias(r)?
"alias":"scalar";throw new Error(`Cannot replace node with ${o} parent`)}}b(s,"replaceNode"),v.visit=h,v.visitAsync=c})};
