var Ne=Object.defineProperty;var o=(x,b)=>Ne(x,"name",{value:b,configurable:!0});import{createRequire as __WEBPACK_EXTERNAL_createRequire}from"module";export const id=599,ids=[599],modules={8905:((x,b,f)=>{var y=f(6403);x.exports=o(function(s){y(s)||(s={});for(var p=arguments.length,
m=1;m<p;m++){var A=arguments[m];y(A)&&C(s,A)}return s},"extend");function C(d,s){for(var p in s)w(s,p)&&(d[p]=s[p])}o(C,"assign");function w(d,s){return Object.prototype.hasOwnProperty.call(d,s)}o(w,"\
hasOwn")}),9599:((x,b,f)=>{const y=f(9896),C=f(1876),w=f(7545),d=f(4710),s=f(7894),p=f(4452),m=f(8073),A=f(8120),r=f(8698);function t(v,F){if(v==="")return{data:{},content:v,excerpt:"",orig:v};let N=m(
v);const T=t.cache[N.content];if(!F){if(T)return N=Object.assign({},T),N.orig=T.orig,N;t.cache[N.content]=N}return h(N,F)}o(t,"matter");function h(v,F){const N=w(F),T=N.delimiters[0],M=`
`+N.delimiters[1];let j=v.content;N.language&&(v.language=N.language);const P=T.length;if(!r.startsWith(j,T,P))return s(v,N),v;if(j.charAt(P)===T.slice(-1))return v;j=j.slice(P);const H=j.length,V=t.language(
j,N);V.name&&(v.language=V.name,j=j.slice(V.raw.length));let X=j.indexOf(M);return X===-1&&(X=H),v.matter=j.slice(0,X),v.matter.replace(/^\s*#[^\n]+/gm,"").trim()===""?(v.isEmpty=!0,v.empty=v.content,
v.data={}):v.data=A(v.language,v.matter,N),X===H?v.content="":(v.content=j.slice(X+M.length),v.content[0]==="\r"&&(v.content=v.content.slice(1)),v.content[0]===`
`&&(v.content=v.content.slice(1))),s(v,N),(N.sections===!0||typeof N.section=="function")&&C(v,N.section),v}o(h,"parseMatter"),t.engines=p,t.stringify=function(v,F,N){return typeof v=="string"&&(v=t(v,
N)),d(v,F,N)},t.read=function(v,F){const N=y.readFileSync(v,"utf8"),T=t(N,F);return T.path=v,T},t.test=function(v,F){return r.startsWith(v,w(F).delimiters[0])},t.language=function(v,F){const T=w(F).delimiters[0];
t.test(v)&&(v=v.slice(T.length));const M=v.slice(0,v.search(/\r?\n/));return{raw:M,name:M?M.trim():""}},t.cache={},t.clearCache=function(){t.cache={}},x.exports=t}),7545:((x,b,f)=>{const y=f(4452),C=f(
8698);x.exports=function(w){const d=Object.assign({},w);return d.delimiters=C.arrayify(d.delims||d.delimiters||"---"),d.delimiters.length===1&&d.delimiters.push(d.delimiters[0]),d.language=(d.language||
d.lang||"yaml").toLowerCase(),d.engines=Object.assign({},y,d.parsers,d.engines),d}}),5921:(x=>{x.exports=function(f,y){let C=y.engines[f]||y.engines[b(f)];if(typeof C>"u")throw new Error('gray-matter \
engine "'+f+'" is not registered');return typeof C=="function"&&(C={parse:C}),C};function b(f){switch(f.toLowerCase()){case"js":case"javascript":return"javascript";case"coffee":case"coffeescript":case"\
cson":return"coffee";case"yaml":case"yml":return"yaml";default:return f}}o(b,"aliase")}),4452:((module,exports,__webpack_require__)=>{const yaml=__webpack_require__(4281),engines=exports=module.exports;
engines.yaml={parse:yaml.safeLoad.bind(yaml),stringify:yaml.safeDump.bind(yaml)},engines.json={parse:JSON.parse.bind(JSON),stringify:o(function(x,b){const f=Object.assign({replacer:null,space:2},b);return JSON.
stringify(x,f.replacer,f.space)},"stringify")},engines.javascript={parse:o(function parse(str,options,wrap){try{return wrap!==!1&&(str=`(function() {
return `+str.trim()+`;
}());`),eval(str)||{}}catch(x){if(wrap!==!1&&/(unexpected|identifier)/i.test(x.message))return parse(str,options,!1);throw new SyntaxError(x)}},"parse"),stringify:o(function(){throw new Error("stringi\
fying JavaScript is not supported")},"stringify")}}),7894:((x,b,f)=>{const y=f(7545);x.exports=function(C,w){const d=y(w);if(C.data==null&&(C.data={}),typeof d.excerpt=="function")return d.excerpt(C,d);
const s=C.data.excerpt_separator||d.excerpt_separator;if(s==null&&(d.excerpt===!1||d.excerpt==null))return C;const p=typeof d.excerpt=="string"?d.excerpt:s||d.delimiters[0],m=C.content.indexOf(p);return m!==
-1&&(C.excerpt=C.content.slice(0,m)),C}}),8120:((x,b,f)=>{const y=f(5921),C=f(7545);x.exports=function(w,d,s){const p=C(s),m=y(w,p);if(typeof m.parse!="function")throw new TypeError('expected "'+w+'.p\
arse" to be a function');return m.parse(d,p)}}),4710:((x,b,f)=>{const y=f(5140),C=f(5921),w=f(7545);x.exports=function(s,p,m){if(p==null&&m==null)switch(y(s)){case"object":p=s.data,m={};break;case"str\
ing":return s;default:throw new TypeError("expected file to be a string or object")}const A=s.content,r=w(m);if(p==null){if(!r.data)return s;p=r.data}const t=s.language||r.language,h=C(t,r);if(typeof h.
stringify!="function")throw new TypeError('expected "'+t+'.stringify" to be a function');p=Object.assign({},s.data,p);const v=r.delimiters[0],F=r.delimiters[1],N=h.stringify(p,m).trim();let T="";return N!==
"{}"&&(T=d(v)+d(N)+d(F)),typeof s.excerpt=="string"&&s.excerpt!==""&&A.indexOf(s.excerpt.trim())===-1&&(T+=d(s.excerpt)+d(F)),T+d(A)};function d(s){return s.slice(-1)!==`
`?s+`
`:s}o(d,"newline")}),8073:((x,b,f)=>{const y=f(5140),C=f(4710),w=f(8698);x.exports=function(d){return y(d)!=="object"&&(d={content:d}),y(d.data)!=="object"&&(d.data={}),d.contents&&d.content==null&&(d.
content=d.contents),w.define(d,"orig",w.toBuffer(d.content)),w.define(d,"language",d.language||""),w.define(d,"matter",d.matter||""),w.define(d,"stringify",function(s,p){return p&&p.language&&(d.language=
p.language),C(d,s,p)}),d.content=w.toString(d.content),d.isEmpty=!1,d.excerpt="",d}}),8698:((x,b,f)=>{const y=f(1389),C=f(5140);b.define=function(w,d,s){Reflect.defineProperty(w,d,{enumerable:!1,configurable:!0,
writable:!0,value:s})},b.isBuffer=function(w){return C(w)==="buffer"},b.isObject=function(w){return C(w)==="object"},b.toBuffer=function(w){return typeof w=="string"?Buffer.from(w):w},b.toString=function(w){
if(b.isBuffer(w))return y(String(w));if(typeof w!="string")throw new TypeError("expected input to be a string or buffer");return y(w)},b.arrayify=function(w){return w?Array.isArray(w)?w:[w]:[]},b.startsWith=
function(w,d,s){return typeof s!="number"&&(s=d.length),w.slice(0,s)===d}}),6403:(x=>{x.exports=o(function(f){return typeof f<"u"&&f!==null&&(typeof f=="object"||typeof f=="function")},"isExtendable")}),
4281:((x,b,f)=>{var y=f(4040);x.exports=y}),4040:((x,b,f)=>{var y=f(5868),C=f(5078);function w(d){return function(){throw new Error("Function "+d+" is deprecated and cannot be used.")}}o(w,"deprecated"),
x.exports.Type=f(323),x.exports.Schema=f(3487),x.exports.FAILSAFE_SCHEMA=f(6810),x.exports.JSON_SCHEMA=f(6613),x.exports.CORE_SCHEMA=f(5116),x.exports.DEFAULT_SAFE_SCHEMA=f(6032),x.exports.DEFAULT_FULL_SCHEMA=
f(948),x.exports.load=y.load,x.exports.loadAll=y.loadAll,x.exports.safeLoad=y.safeLoad,x.exports.safeLoadAll=y.safeLoadAll,x.exports.dump=C.dump,x.exports.safeDump=C.safeDump,x.exports.YAMLException=f(
5622),x.exports.MINIMAL_SCHEMA=f(6810),x.exports.SAFE_SCHEMA=f(6032),x.exports.DEFAULT_SCHEMA=f(948),x.exports.scan=w("scan"),x.exports.parse=w("parse"),x.exports.compose=w("compose"),x.exports.addConstructor=
w("addConstructor")}),4206:(x=>{function b(s){return typeof s>"u"||s===null}o(b,"isNothing");function f(s){return typeof s=="object"&&s!==null}o(f,"isObject");function y(s){return Array.isArray(s)?s:b(
s)?[]:[s]}o(y,"toArray");function C(s,p){var m,A,r,t;if(p)for(t=Object.keys(p),m=0,A=t.length;m<A;m+=1)r=t[m],s[r]=p[r];return s}o(C,"extend");function w(s,p){var m="",A;for(A=0;A<p;A+=1)m+=s;return m}
o(w,"repeat");function d(s){return s===0&&Number.NEGATIVE_INFINITY===1/s}o(d,"isNegativeZero"),x.exports.isNothing=b,x.exports.isObject=f,x.exports.toArray=y,x.exports.repeat=w,x.exports.isNegativeZero=
d,x.exports.extend=C}),5078:((x,b,f)=>{var y=f(4206),C=f(5622),w=f(948),d=f(6032),s=Object.prototype.toString,p=Object.prototype.hasOwnProperty,m=9,A=10,r=13,t=32,h=33,v=34,F=35,N=37,T=38,M=39,j=42,P=44,
H=45,V=58,X=61,K=62,Q=63,Y=64,J=91,q=93,we=96,se=123,pe=124,he=125,U={};U[0]="\\0",U[7]="\\a",U[8]="\\b",U[9]="\\t",U[10]="\\n",U[11]="\\v",U[12]="\\f",U[13]="\\r",U[27]="\\e",U[34]='\\"',U[92]="\\\\",
U[133]="\\N",U[160]="\\_",U[8232]="\\L",U[8233]="\\P";var de=["y","Y","yes","Yes","YES","on","On","ON","n","N","no","No","NO","off","Off","OFF"];function xe(n,i){var a,u,l,c,g,E,S;if(i===null)return{};
for(a={},u=Object.keys(i),l=0,c=u.length;l<c;l+=1)g=u[l],E=String(i[g]),g.slice(0,2)==="!!"&&(g="tag:yaml.org,2002:"+g.slice(2)),S=n.compiledTypeMap.fallback[g],S&&p.call(S.styleAliases,E)&&(E=S.styleAliases[E]),
a[g]=E;return a}o(xe,"compileStyleMap");function z(n){var i,a,u;if(i=n.toString(16).toUpperCase(),n<=255)a="x",u=2;else if(n<=65535)a="u",u=4;else if(n<=4294967295)a="U",u=8;else throw new C("code poi\
nt within a string may not be greater than 0xFFFFFFFF");return"\\"+a+y.repeat("0",u-i.length)+i}o(z,"encodeHex");function Fe(n){this.schema=n.schema||w,this.indent=Math.max(1,n.indent||2),this.noArrayIndent=
n.noArrayIndent||!1,this.skipInvalid=n.skipInvalid||!1,this.flowLevel=y.isNothing(n.flowLevel)?-1:n.flowLevel,this.styleMap=xe(this.schema,n.styles||null),this.sortKeys=n.sortKeys||!1,this.lineWidth=n.
lineWidth||80,this.noRefs=n.noRefs||!1,this.noCompatMode=n.noCompatMode||!1,this.condenseFlow=n.condenseFlow||!1,this.implicitTypes=this.schema.compiledImplicit,this.explicitTypes=this.schema.compiledExplicit,
this.tag=null,this.result="",this.duplicates=[],this.usedDuplicates=null}o(Fe,"State");function le(n,i){for(var a=y.repeat(" ",i),u=0,l=-1,c="",g,E=n.length;u<E;)l=n.indexOf(`
`,u),l===-1?(g=n.slice(u),u=E):(g=n.slice(u,l+1),u=l+1),g.length&&g!==`
`&&(c+=a),c+=g;return c}o(le,"indentString");function L(n,i){return`
`+y.repeat(" ",n.indent*i)}o(L,"generateNextLine");function re(n,i){var a,u,l;for(a=0,u=n.implicitTypes.length;a<u;a+=1)if(l=n.implicitTypes[a],l.resolve(i))return!0;return!1}o(re,"testImplicitResolvi\
ng");function ie(n){return n===t||n===m}o(ie,"isWhitespace");function G(n){return 32<=n&&n<=126||161<=n&&n<=55295&&n!==8232&&n!==8233||57344<=n&&n<=65533&&n!==65279||65536<=n&&n<=1114111}o(G,"isPrinta\
ble");function ge(n){return G(n)&&!ie(n)&&n!==65279&&n!==r&&n!==A}o(ge,"isNsChar");function ce(n,i){return G(n)&&n!==65279&&n!==P&&n!==J&&n!==q&&n!==se&&n!==he&&n!==V&&(n!==F||i&&ge(i))}o(ce,"isPlainS\
afe");function Se(n){return G(n)&&n!==65279&&!ie(n)&&n!==H&&n!==Q&&n!==V&&n!==P&&n!==J&&n!==q&&n!==se&&n!==he&&n!==F&&n!==T&&n!==j&&n!==h&&n!==pe&&n!==X&&n!==K&&n!==M&&n!==v&&n!==N&&n!==Y&&n!==we}o(Se,
"isPlainSafeFirst");function Z(n){var i=/^\n* /;return i.test(n)}o(Z,"needIndentIndicator");var oe=1,B=2,ne=3,te=4,ue=5;function be(n,i,a,u,l){var c,g,E,S=!1,I=!1,O=u!==-1,R=-1,k=Se(n.charCodeAt(0))&&
!ie(n.charCodeAt(n.length-1));if(i)for(c=0;c<n.length;c++){if(g=n.charCodeAt(c),!G(g))return ue;E=c>0?n.charCodeAt(c-1):null,k=k&&ce(g,E)}else{for(c=0;c<n.length;c++){if(g=n.charCodeAt(c),g===A)S=!0,O&&
(I=I||c-R-1>u&&n[R+1]!==" ",R=c);else if(!G(g))return ue;E=c>0?n.charCodeAt(c-1):null,k=k&&ce(g,E)}I=I||O&&c-R-1>u&&n[R+1]!==" "}return!S&&!I?k&&!l(n)?oe:B:a>9&&Z(n)?ue:I?te:ne}o(be,"chooseScalarStyle");
function Te(n,i,a,u){n.dump=(function(){if(i.length===0)return"''";if(!n.noCompatMode&&de.indexOf(i)!==-1)return"'"+i+"'";var l=n.indent*Math.max(1,a),c=n.lineWidth===-1?-1:Math.max(Math.min(n.lineWidth,
40),n.lineWidth-l),g=u||n.flowLevel>-1&&a>=n.flowLevel;function E(S){return re(n,S)}switch(o(E,"testAmbiguity"),be(i,g,n.indent,c,E)){case oe:return i;case B:return"'"+i.replace(/'/g,"''")+"'";case ne:
return"|"+me(i,n.indent)+ye(le(i,l));case te:return">"+me(i,n.indent)+ye(le(Ae(i,c),l));case ue:return'"'+Oe(i,c)+'"';default:throw new C("impossible error: invalid scalar style")}})()}o(Te,"writeScal\
ar");function me(n,i){var a=Z(n)?String(i):"",u=n[n.length-1]===`
`,l=u&&(n[n.length-2]===`
`||n===`
`),c=l?"+":u?"":"-";return a+c+`
`}o(me,"blockHeader");function ye(n){return n[n.length-1]===`
`?n.slice(0,-1):n}o(ye,"dropEndingNewline");function Ae(n,i){for(var a=/(\n+)([^\n]*)/g,u=(function(){var I=n.indexOf(`
`);return I=I!==-1?I:n.length,a.lastIndex=I,ve(n.slice(0,I),i)})(),l=n[0]===`
`||n[0]===" ",c,g;g=a.exec(n);){var E=g[1],S=g[2];c=S[0]===" ",u+=E+(!l&&!c&&S!==""?`
`:"")+ve(S,i),l=c}return u}o(Ae,"foldString");function ve(n,i){if(n===""||n[0]===" ")return n;for(var a=/ [^ ]/g,u,l=0,c,g=0,E=0,S="";u=a.exec(n);)E=u.index,E-l>i&&(c=g>l?g:E,S+=`
`+n.slice(l,c),l=c+1),g=E;return S+=`
`,n.length-l>i&&g>l?S+=n.slice(l,g)+`
`+n.slice(g+1):S+=n.slice(l),S.slice(1)}o(ve,"foldLine");function Oe(n){for(var i="",a,u,l,c=0;c<n.length;c++){if(a=n.charCodeAt(c),a>=55296&&a<=56319&&(u=n.charCodeAt(c+1),u>=56320&&u<=57343)){i+=z((a-
55296)*1024+u-56320+65536),c++;continue}l=U[a],i+=!l&&G(a)?n[c]:l||z(a)}return i}o(Oe,"escapeString");function ke(n,i,a){var u="",l=n.tag,c,g;for(c=0,g=a.length;c<g;c+=1)$(n,i,a[c],!1,!1)&&(c!==0&&(u+=
","+(n.condenseFlow?"":" ")),u+=n.dump);n.tag=l,n.dump="["+u+"]"}o(ke,"writeFlowSequence");function Le(n,i,a,u){var l="",c=n.tag,g,E;for(g=0,E=a.length;g<E;g+=1)$(n,i+1,a[g],!0,!0)&&((!u||g!==0)&&(l+=
L(n,i)),n.dump&&A===n.dump.charCodeAt(0)?l+="-":l+="- ",l+=n.dump);n.tag=c,n.dump=l||"[]"}o(Le,"writeBlockSequence");function ee(n,i,a){var u="",l=n.tag,c=Object.keys(a),g,E,S,I,O;for(g=0,E=c.length;g<
E;g+=1)O="",g!==0&&(O+=", "),n.condenseFlow&&(O+='"'),S=c[g],I=a[S],$(n,i,S,!1,!1)&&(n.dump.length>1024&&(O+="? "),O+=n.dump+(n.condenseFlow?'"':"")+":"+(n.condenseFlow?"":" "),$(n,i,I,!1,!1)&&(O+=n.dump,
u+=O));n.tag=l,n.dump="{"+u+"}"}o(ee,"writeFlowMapping");function Ie(n,i,a,u){var l="",c=n.tag,g=Object.keys(a),E,S,I,O,R,k;if(n.sortKeys===!0)g.sort();else if(typeof n.sortKeys=="function")g.sort(n.sortKeys);else if(n.
sortKeys)throw new C("sortKeys must be a boolean or a function");for(E=0,S=g.length;E<S;E+=1)k="",(!u||E!==0)&&(k+=L(n,i)),I=g[E],O=a[I],$(n,i+1,I,!0,!0,!0)&&(R=n.tag!==null&&n.tag!=="?"||n.dump&&n.dump.
length>1024,R&&(n.dump&&A===n.dump.charCodeAt(0)?k+="?":k+="? "),k+=n.dump,R&&(k+=L(n,i)),$(n,i+1,O,!0,R)&&(n.dump&&A===n.dump.charCodeAt(0)?k+=":":k+=": ",k+=n.dump,l+=k));n.tag=c,n.dump=l||"{}"}o(Ie,
"writeBlockMapping");function fe(n,i,a){var u,l,c,g,E,S;for(l=a?n.explicitTypes:n.implicitTypes,c=0,g=l.length;c<g;c+=1)if(E=l[c],(E.instanceOf||E.predicate)&&(!E.instanceOf||typeof i=="object"&&i instanceof
E.instanceOf)&&(!E.predicate||E.predicate(i))){if(n.tag=a?E.tag:"?",E.represent){if(S=n.styleMap[E.tag]||E.defaultStyle,s.call(E.represent)==="[object Function]")u=E.represent(i,S);else if(p.call(E.represent,
S))u=E.represent[S](i,S);else throw new C("!<"+E.tag+'> tag resolver accepts not "'+S+'" style');n.dump=u}return!0}return!1}o(fe,"detectType");function $(n,i,a,u,l,c){n.tag=null,n.dump=a,fe(n,a,!1)||fe(
n,a,!0);var g=s.call(n.dump);u&&(u=n.flowLevel<0||n.flowLevel>i);var E=g==="[object Object]"||g==="[object Array]",S,I;if(E&&(S=n.duplicates.indexOf(a),I=S!==-1),(n.tag!==null&&n.tag!=="?"||I||n.indent!==
2&&i>0)&&(l=!1),I&&n.usedDuplicates[S])n.dump="*ref_"+S;else{if(E&&I&&!n.usedDuplicates[S]&&(n.usedDuplicates[S]=!0),g==="[object Object]")u&&Object.keys(n.dump).length!==0?(Ie(n,i,n.dump,l),I&&(n.dump=
"&ref_"+S+n.dump)):(ee(n,i,n.dump),I&&(n.dump="&ref_"+S+" "+n.dump));else if(g==="[object Array]"){var O=n.noArrayIndent&&i>0?i-1:i;u&&n.dump.length!==0?(Le(n,O,n.dump,l),I&&(n.dump="&ref_"+S+n.dump)):
(ke(n,O,n.dump),I&&(n.dump="&ref_"+S+" "+n.dump))}else if(g==="[object String]")n.tag!=="?"&&Te(n,n.dump,i,c);else{if(n.skipInvalid)return!1;throw new C("unacceptable kind of an object to dump "+g)}n.
tag!==null&&n.tag!=="?"&&(n.dump="!<"+n.tag+"> "+n.dump)}return!0}o($,"writeNode");function Ee(n,i){var a=[],u=[],l,c;for(ae(n,a,u),l=0,c=u.length;l<c;l+=1)i.duplicates.push(a[u[l]]);i.usedDuplicates=
new Array(c)}o(Ee,"getDuplicateReferences");function ae(n,i,a){var u,l,c;if(n!==null&&typeof n=="object")if(l=i.indexOf(n),l!==-1)a.indexOf(l)===-1&&a.push(l);else if(i.push(n),Array.isArray(n))for(l=
0,c=n.length;l<c;l+=1)ae(n[l],i,a);else for(u=Object.keys(n),l=0,c=u.length;l<c;l+=1)ae(n[u[l]],i,a)}o(ae,"inspectNode");function Ce(n,i){i=i||{};var a=new Fe(i);return a.noRefs||Ee(n,a),$(a,0,n,!0,!0)?
a.dump+`
`:""}o(Ce,"dump");function e(n,i){return Ce(n,y.extend({schema:d},i))}o(e,"safeDump"),x.exports.dump=Ce,x.exports.safeDump=e}),5622:(x=>{function b(f,y){Error.call(this),this.name="YAMLException",this.
reason=f,this.mark=y,this.message=(this.reason||"(unknown reason)")+(this.mark?" "+this.mark.toString():""),Error.captureStackTrace?Error.captureStackTrace(this,this.constructor):this.stack=new Error().
stack||""}o(b,"YAMLException"),b.prototype=Object.create(Error.prototype),b.prototype.constructor=b,b.prototype.toString=o(function(y){var C=this.name+": ";return C+=this.reason||"(unknown reason)",!y&&
this.mark&&(C+=" "+this.mark.toString()),C},"toString"),x.exports=b}),5868:((x,b,f)=>{var y=f(4206),C=f(5622),w=f(3241),d=f(6032),s=f(948),p=Object.prototype.hasOwnProperty,m=1,A=2,r=3,t=4,h=1,v=2,F=3,
N=20,T=256,M=/[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/,j=/[\x85\u2028\u2029]/,P=/[,\[\]\{\}]/,H=/^(?:!|!!|![a-z\-]+!)$/i,
V=/^(?:!|[^,\[\]\{\}])(?:%[0-9a-f]{2}|[0-9a-z\-#;\/\?:@&=\+\$,_\.!~\*'\(\)\[\]])*$/i;function X(e){return Object.prototype.toString.call(e)}o(X,"_class");function K(e){return e===10||e===13}o(K,"is_EO\
L");function Q(e){return e===9||e===32}o(Q,"is_WHITE_SPACE");function Y(e){return e===9||e===32||e===10||e===13}o(Y,"is_WS_OR_EOL");function J(e){return e===44||e===91||e===93||e===123||e===125}o(J,"i\
s_FLOW_INDICATOR");function q(e){var n;return 48<=e&&e<=57?e-48:(n=e|32,97<=n&&n<=102?n-97+10:-1)}o(q,"fromHexCode");function we(e){return e===120?2:e===117?4:e===85?8:0}o(we,"escapedHexLen");function se(e){
return 48<=e&&e<=57?e-48:-1}o(se,"fromDecimalCode");function pe(e){return e===48?"\0":e===97?"\x07":e===98?"\b":e===116||e===9?"	":e===110?`
`:e===118?"\v":e===102?"\f":e===114?"\r":e===101?"\x1B":e===32?" ":e===34?'"':e===47?"/":e===92?"\\":e===78?"\x85":e===95?"\xA0":e===76?"\u2028":e===80?"\u2029":""}o(pe,"simpleEscapeSequence");function he(e){
return e<=65535?String.fromCharCode(e):String.fromCharCode((e-65536>>10)+55296,(e-65536&1023)+56320)}o(he,"charFromCodepoint");function U(e,n,i){n==="__proto__"?Object.defineProperty(e,n,{configurable:!0,
enumerable:!0,writable:!0,value:i}):e[n]=i}o(U,"setProperty");for(var de=new Array(256),xe=new Array(256),z=0;z<256;z++)de[z]=pe(z)?1:0,xe[z]=pe(z);function Fe(e,n){this.input=e,this.filename=n.filename||
null,this.schema=n.schema||s,this.onWarning=n.onWarning||null,this.legacy=n.legacy||!1,this.json=n.json||!1,this.listener=n.listener||null,this.maxTotalMergeKeys=typeof n.maxTotalMergeKeys=="number"?n.
maxTotalMergeKeys:1e4,this.implicitTypes=this.schema.compiledImplicit,this.typeMap=this.schema.compiledTypeMap,this.length=e.length,this.position=0,this.line=0,this.lineStart=0,this.lineIndent=0,this.
totalMergeKeys=0,this.documents=[]}o(Fe,"State");function le(e,n){return new C(n,new w(e.filename,e.input,e.position,e.line,e.position-e.lineStart))}o(le,"generateError");function L(e,n){throw le(e,n)}
o(L,"throwError");function re(e,n){e.onWarning&&e.onWarning.call(null,le(e,n))}o(re,"throwWarning");var ie={YAML:o(function(n,i,a){var u,l,c;n.version!==null&&L(n,"duplication of %YAML directive"),a.length!==
1&&L(n,"YAML directive accepts exactly one argument"),u=/^([0-9]+)\.([0-9]+)$/.exec(a[0]),u===null&&L(n,"ill-formed argument of the YAML directive"),l=parseInt(u[1],10),c=parseInt(u[2],10),l!==1&&L(n,
"unacceptable YAML version of the document"),n.version=a[0],n.checkLineBreaks=c<2,c!==1&&c!==2&&re(n,"unsupported YAML version of the document")},"handleYamlDirective"),TAG:o(function(n,i,a){var u,l;a.
length!==2&&L(n,"TAG directive accepts exactly two arguments"),u=a[0],l=a[1],H.test(u)||L(n,"ill-formed tag handle (first argument) of the TAG directive"),p.call(n.tagMap,u)&&L(n,'there is a previousl\
y declared suffix for "'+u+'" tag handle'),V.test(l)||L(n,"ill-formed tag prefix (second argument) of the TAG directive"),n.tagMap[u]=l},"handleTagDirective")};function G(e,n,i,a){var u,l,c,g;if(n<i){
if(g=e.input.slice(n,i),a)for(u=0,l=g.length;u<l;u+=1)c=g.charCodeAt(u),c===9||32<=c&&c<=1114111||L(e,"expected valid JSON character");else M.test(g)&&L(e,"the stream contains non-printable characters");
e.result+=g}}o(G,"captureSegment");function ge(e){e.totalMergeKeys+=1,e.maxTotalMergeKeys!==-1&&e.totalMergeKeys>e.maxTotalMergeKeys&&L(e,"merge keys exceeded maxTotalMergeKeys ("+e.maxTotalMergeKeys+
")")}o(ge,"chargeMergeWork");function ce(e,n,i,a){var u,l,c,g;for(y.isObject(i)||L(e,"cannot merge mappings; the provided source object is unacceptable"),ge(e),u=Object.keys(i),c=0,g=u.length;c<g;c+=1)
l=u[c],ge(e),p.call(n,l)||(U(n,l,i[l]),a[l]=!0)}o(ce,"mergeMappings");function Se(e){var n,i,a,u,l,c;if(Array.isArray(e)){for(n="",i=0;i<e.length;i+=1){if(i===N||n.length===T)return n+"...";if(a=e[i],
Array.isArray(a))return null;if(i>0&&(n+=","),u=T-n.length,a===null||typeof a>"u"?a="":typeof a=="object"&&(l=X(a),l==="[object Object]"?a="[object Object]":l==="[object Uint8Array]"&&(a="[Binary]")),
c=String(a),c.length>u)return n+c.slice(0,u)+"...";n+=c}return n}if(typeof e=="object"&&e!==null){if(l=X(e),l==="[object Object]")return"[object Object]";if(l==="[object Uint8Array]")return null}return String(
e)}o(Se,"normalizeKey");function Z(e,n,i,a,u,l,c,g){var E,S,I;if(I=Se(u),I===null&&L(e,Array.isArray(u)?"nested arrays are not supported inside keys":"binary keys are not supported"),u=I,n===null&&(n=
{}),a==="tag:yaml.org,2002:merge")if(Array.isArray(l))for(l.length>100&&L(e,"abnormal merge sequence size"),E=0,S=l.length;E<S;E+=1)ce(e,n,l[E],i);else ce(e,n,l,i);else!e.json&&!p.call(i,u)&&p.call(n,
u)&&(e.line=c||e.line,e.position=g||e.position,L(e,"duplicated mapping key")),U(n,u,l),delete i[u];return n}o(Z,"storeMappingPair");function oe(e){var n;n=e.input.charCodeAt(e.position),n===10?e.position++:
n===13?(e.position++,e.input.charCodeAt(e.position)===10&&e.position++):L(e,"a line break is expected"),e.line+=1,e.lineStart=e.position}o(oe,"readLineBreak");function B(e,n,i){for(var a=0,u=e.input.charCodeAt(
e.position);u!==0;){for(;Q(u);)u=e.input.charCodeAt(++e.position);if(n&&u===35)do u=e.input.charCodeAt(++e.position);while(u!==10&&u!==13&&u!==0);if(K(u))for(oe(e),u=e.input.charCodeAt(e.position),a++,
e.lineIndent=0;u===32;)e.lineIndent++,u=e.input.charCodeAt(++e.position);else break}return i!==-1&&a!==0&&e.lineIndent<i&&re(e,"deficient indentation"),a}o(B,"skipSeparationSpace");function ne(e){var n=e.
position,i;return i=e.input.charCodeAt(n),!!((i===45||i===46)&&i===e.input.charCodeAt(n+1)&&i===e.input.charCodeAt(n+2)&&(n+=3,i=e.input.charCodeAt(n),i===0||Y(i)))}o(ne,"testDocumentSeparator");function te(e,n){
n===1?e.result+=" ":n>1&&(e.result+=y.repeat(`
`,n-1))}o(te,"writeFoldedLines");function ue(e,n,i){var a,u,l,c,g,E,S,I,O=e.kind,R=e.result,k;if(k=e.input.charCodeAt(e.position),Y(k)||J(k)||k===35||k===38||k===42||k===33||k===124||k===62||k===39||k===
34||k===37||k===64||k===96||(k===63||k===45)&&(u=e.input.charCodeAt(e.position+1),Y(u)||i&&J(u)))return!1;for(e.kind="scalar",e.result="",l=c=e.position,g=!1;k!==0;){if(k===58){if(u=e.input.charCodeAt(
e.position+1),Y(u)||i&&J(u))break}else if(k===35){if(a=e.input.charCodeAt(e.position-1),Y(a))break}else{if(e.position===e.lineStart&&ne(e)||i&&J(k))break;if(K(k))if(E=e.line,S=e.lineStart,I=e.lineIndent,
B(e,!1,-1),e.lineIndent>=n){g=!0,k=e.input.charCodeAt(e.position);continue}else{e.position=c,e.line=E,e.lineStart=S,e.lineIndent=I;break}}g&&(G(e,l,c,!1),te(e,e.line-E),l=c=e.position,g=!1),Q(k)||(c=e.
position+1),k=e.input.charCodeAt(++e.position)}return G(e,l,c,!1),e.result?!0:(e.kind=O,e.result=R,!1)}o(ue,"readPlainScalar");function be(e,n){var i,a,u;if(i=e.input.charCodeAt(e.position),i!==39)return!1;
for(e.kind="scalar",e.result="",e.position++,a=u=e.position;(i=e.input.charCodeAt(e.position))!==0;)if(i===39)if(G(e,a,e.position,!0),i=e.input.charCodeAt(++e.position),i===39)a=e.position,e.position++,
u=e.position;else return!0;else K(i)?(G(e,a,u,!0),te(e,B(e,!1,n)),a=u=e.position):e.position===e.lineStart&&ne(e)?L(e,"unexpected end of the document within a single quoted scalar"):(e.position++,u=e.
position);L(e,"unexpected end of the stream within a single quoted scalar")}o(be,"readSingleQuotedScalar");function Te(e,n){var i,a,u,l,c,g;if(g=e.input.charCodeAt(e.position),g!==34)return!1;for(e.kind=
"scalar",e.result="",e.position++,i=a=e.position;(g=e.input.charCodeAt(e.position))!==0;){if(g===34)return G(e,i,e.position,!0),e.position++,!0;if(g===92){if(G(e,i,e.position,!0),g=e.input.charCodeAt(
++e.position),K(g))B(e,!1,n);else if(g<256&&de[g])e.result+=xe[g],e.position++;else if((c=we(g))>0){for(u=c,l=0;u>0;u--)g=e.input.charCodeAt(++e.position),(c=q(g))>=0?l=(l<<4)+c:L(e,"expected hexadeci\
mal character");e.result+=he(l),e.position++}else L(e,"unknown escape sequence");i=a=e.position}else K(g)?(G(e,i,a,!0),te(e,B(e,!1,n)),i=a=e.position):e.position===e.lineStart&&ne(e)?L(e,"unexpected e\
nd of the document within a double quoted scalar"):(e.position++,a=e.position)}L(e,"unexpected end of the stream within a double quoted scalar")}o(Te,"readDoubleQuotedScalar");function me(e,n){var i=!0,
a,u=e.tag,l,c=e.anchor,g,E,S,I,O,R={},k,_,W,D;if(D=e.input.charCodeAt(e.position),D===91)E=93,O=!1,l=[];else if(D===123)E=125,O=!0,l={};else return!1;for(e.anchor!==null&&(e.anchorMap[e.anchor]=l),D=e.
input.charCodeAt(++e.position);D!==0;){if(B(e,!0,n),D=e.input.charCodeAt(e.position),D===E)return e.position++,e.tag=u,e.anchor=c,e.kind=O?"mapping":"sequence",e.result=l,!0;i||L(e,"missed comma betwe\
en flow collection entries"),_=k=W=null,S=I=!1,D===63&&(g=e.input.charCodeAt(e.position+1),Y(g)&&(S=I=!0,e.position++,B(e,!0,n))),a=e.line,ee(e,n,m,!1,!0),_=e.tag,k=e.result,B(e,!0,n),D=e.input.charCodeAt(
e.position),(I||e.line===a)&&D===58&&(S=!0,D=e.input.charCodeAt(++e.position),B(e,!0,n),ee(e,n,m,!1,!0),W=e.result),O?Z(e,l,R,_,k,W):S?l.push(Z(e,null,R,_,k,W)):l.push(k),B(e,!0,n),D=e.input.charCodeAt(
e.position),D===44?(i=!0,D=e.input.charCodeAt(++e.position)):i=!1}L(e,"unexpected end of the stream within a flow collection")}o(me,"readFlowCollection");function ye(e,n){var i,a,u=h,l=!1,c=!1,g=n,E=0,
S=!1,I,O;if(O=e.input.charCodeAt(e.position),O===124)a=!1;else if(O===62)a=!0;else return!1;for(e.kind="scalar",e.result="";O!==0;)if(O=e.input.charCodeAt(++e.position),O===43||O===45)h===u?u=O===43?F:
v:L(e,"repeat of a chomping mode identifier");else if((I=se(O))>=0)I===0?L(e,"bad explicit indentation width of a block scalar; it cannot be less than one"):c?L(e,"repeat of an indentation width ident\
ifier"):(g=n+I-1,c=!0);else break;if(Q(O)){do O=e.input.charCodeAt(++e.position);while(Q(O));if(O===35)do O=e.input.charCodeAt(++e.position);while(!K(O)&&O!==0)}for(;O!==0;){for(oe(e),e.lineIndent=0,O=
e.input.charCodeAt(e.position);(!c||e.lineIndent<g)&&O===32;)e.lineIndent++,O=e.input.charCodeAt(++e.position);if(!c&&e.lineIndent>g&&(g=e.lineIndent),K(O)){E++;continue}if(e.lineIndent<g){u===F?e.result+=
y.repeat(`
`,l?1+E:E):u===h&&l&&(e.result+=`
`);break}for(a?Q(O)?(S=!0,e.result+=y.repeat(`
`,l?1+E:E)):S?(S=!1,e.result+=y.repeat(`
`,E+1)):E===0?l&&(e.result+=" "):e.result+=y.repeat(`
`,E):e.result+=y.repeat(`
`,l?1+E:E),l=!0,c=!0,E=0,i=e.position;!K(O)&&O!==0;)O=e.input.charCodeAt(++e.position);G(e,i,e.position,!1)}return!0}o(ye,"readBlockScalar");function Ae(e,n){var i,a=e.tag,u=e.anchor,l=[],c,g=!1,E;for(e.
anchor!==null&&(e.anchorMap[e.anchor]=l),E=e.input.charCodeAt(e.position);E!==0&&!(E!==45||(c=e.input.charCodeAt(e.position+1),!Y(c)));){if(g=!0,e.position++,B(e,!0,-1)&&e.lineIndent<=n){l.push(null),
E=e.input.charCodeAt(e.position);continue}if(i=e.line,ee(e,n,r,!1,!0),l.push(e.result),B(e,!0,-1),E=e.input.charCodeAt(e.position),(e.line===i||e.lineIndent>n)&&E!==0)L(e,"bad indentation of a sequenc\
e entry");else if(e.lineIndent<n)break}return g?(e.tag=a,e.anchor=u,e.kind="sequence",e.result=l,!0):!1}o(Ae,"readBlockSequence");function ve(e,n,i){var a,u,l,c,g=e.tag,E=e.anchor,S={},I={},O=null,R=null,
k=null,_=!1,W=!1,D;for(e.anchor!==null&&(e.anchorMap[e.anchor]=S),D=e.input.charCodeAt(e.position);D!==0;){if(a=e.input.charCodeAt(e.position+1),l=e.line,c=e.position,(D===63||D===58)&&Y(a))D===63?(_&&
(Z(e,S,I,O,R,null),O=R=k=null),W=!0,_=!0,u=!0):_?(_=!1,u=!0):L(e,"incomplete explicit mapping pair; a key node is missed; or followed by a non-tabulated empty line"),e.position+=1,D=a;else if(ee(e,i,A,
!1,!0))if(e.line===l){for(D=e.input.charCodeAt(e.position);Q(D);)D=e.input.charCodeAt(++e.position);if(D===58)D=e.input.charCodeAt(++e.position),Y(D)||L(e,"a whitespace character is expected after the\
 key-value separator within a block mapping"),_&&(Z(e,S,I,O,R,null),O=R=k=null),W=!0,_=!1,u=!1,O=e.tag,R=e.result;else if(W)L(e,"can not read an implicit mapping pair; a colon is missed");else return e.
tag=g,e.anchor=E,!0}else if(W)L(e,"can not read a block mapping entry; a multiline key may not be an implicit key");else return e.tag=g,e.anchor=E,!0;else break;if((e.line===l||e.lineIndent>n)&&(ee(e,
n,t,!0,u)&&(_?R=e.result:k=e.result),_||(Z(e,S,I,O,R,k,l,c),O=R=k=null),B(e,!0,-1),D=e.input.charCodeAt(e.position)),e.lineIndent>n&&D!==0)L(e,"bad indentation of a mapping entry");else if(e.lineIndent<
n)break}return _&&Z(e,S,I,O,R,null),W&&(e.tag=g,e.anchor=E,e.kind="mapping",e.result=S),W}o(ve,"readBlockMapping");function Oe(e){var n,i=!1,a=!1,u,l,c;if(c=e.input.charCodeAt(e.position),c!==33)return!1;
if(e.tag!==null&&L(e,"duplication of a tag property"),c=e.input.charCodeAt(++e.position),c===60?(i=!0,c=e.input.charCodeAt(++e.position)):c===33?(a=!0,u="!!",c=e.input.charCodeAt(++e.position)):u="!",
n=e.position,i){do c=e.input.charCodeAt(++e.position);while(c!==0&&c!==62);e.position<e.length?(l=e.input.slice(n,e.position),c=e.input.charCodeAt(++e.position)):L(e,"unexpected end of the stream with\
in a verbatim tag")}else{for(;c!==0&&!Y(c);)c===33&&(a?L(e,"tag suffix cannot contain exclamation marks"):(u=e.input.slice(n-1,e.position+1),H.test(u)||L(e,"named tag handle cannot contain such charac\
ters"),a=!0,n=e.position+1)),c=e.input.charCodeAt(++e.position);l=e.input.slice(n,e.position),P.test(l)&&L(e,"tag suffix cannot contain flow indicator characters")}return l&&!V.test(l)&&L(e,"tag name \
cannot contain such characters: "+l),i?e.tag=l:p.call(e.tagMap,u)?e.tag=e.tagMap[u]+l:u==="!"?e.tag="!"+l:u==="!!"?e.tag="tag:yaml.org,2002:"+l:L(e,'undeclared tag handle "'+u+'"'),!0}o(Oe,"readTagPro\
perty");function ke(e){var n,i;if(i=e.input.charCodeAt(e.position),i!==38)return!1;for(e.anchor!==null&&L(e,"duplication of an anchor property"),i=e.input.charCodeAt(++e.position),n=e.position;i!==0&&
!Y(i)&&!J(i);)i=e.input.charCodeAt(++e.position);return e.position===n&&L(e,"name of an anchor node must contain at least one character"),e.anchor=e.input.slice(n,e.position),!0}o(ke,"readAnchorProper\
ty");function Le(e){var n,i,a;if(a=e.input.charCodeAt(e.position),a!==42)return!1;for(a=e.input.charCodeAt(++e.position),n=e.position;a!==0&&!Y(a)&&!J(a);)a=e.input.charCodeAt(++e.position);return e.position===
n&&L(e,"name of an alias node must contain at least one character"),i=e.input.slice(n,e.position),p.call(e.anchorMap,i)||L(e,'unidentified alias "'+i+'"'),e.result=e.anchorMap[i],B(e,!0,-1),!0}o(Le,"r\
eadAlias");function ee(e,n,i,a,u){var l,c,g,E=1,S=!1,I=!1,O,R,k,_,W;if(e.listener!==null&&e.listener("open",e),e.tag=null,e.anchor=null,e.kind=null,e.result=null,l=c=g=t===i||r===i,a&&B(e,!0,-1)&&(S=!0,
e.lineIndent>n?E=1:e.lineIndent===n?E=0:e.lineIndent<n&&(E=-1)),E===1)for(;Oe(e)||ke(e);)B(e,!0,-1)?(S=!0,g=l,e.lineIndent>n?E=1:e.lineIndent===n?E=0:e.lineIndent<n&&(E=-1)):g=!1;if(g&&(g=S||u),(E===1||
t===i)&&(m===i||A===i?_=n:_=n+1,W=e.position-e.lineStart,E===1?g&&(Ae(e,W)||ve(e,W,_))||me(e,_)?I=!0:(c&&ye(e,_)||be(e,_)||Te(e,_)?I=!0:Le(e)?(I=!0,(e.tag!==null||e.anchor!==null)&&L(e,"alias node sho\
uld not have any properties")):ue(e,_,m===i)&&(I=!0,e.tag===null&&(e.tag="?")),e.anchor!==null&&(e.anchorMap[e.anchor]=e.result)):E===0&&(I=g&&Ae(e,W))),e.tag!==null&&e.tag!=="!")if(e.tag==="?"){for(e.
result!==null&&e.kind!=="scalar"&&L(e,'unacceptable node kind for !<?> tag; it should be "scalar", not "'+e.kind+'"'),O=0,R=e.implicitTypes.length;O<R;O+=1)if(k=e.implicitTypes[O],k.resolve(e.result)){
e.result=k.construct(e.result),e.tag=k.tag,e.anchor!==null&&(e.anchorMap[e.anchor]=e.result);break}}else p.call(e.typeMap[e.kind||"fallback"],e.tag)?(k=e.typeMap[e.kind||"fallback"][e.tag],e.result!==
null&&k.kind!==e.kind&&L(e,"unacceptable node kind for !<"+e.tag+'> tag; it should be "'+k.kind+'", not "'+e.kind+'"'),k.resolve(e.result)?(e.result=k.construct(e.result),e.anchor!==null&&(e.anchorMap[e.
anchor]=e.result)):L(e,"cannot resolve a node with !<"+e.tag+"> explicit tag")):L(e,"unknown tag !<"+e.tag+">");return e.listener!==null&&e.listener("close",e),e.tag!==null||e.anchor!==null||I}o(ee,"c\
omposeNode");function Ie(e){var n=e.position,i,a,u,l=!1,c;for(e.version=null,e.checkLineBreaks=e.legacy,e.tagMap={},e.anchorMap={};(c=e.input.charCodeAt(e.position))!==0&&(B(e,!0,-1),c=e.input.charCodeAt(
e.position),!(e.lineIndent>0||c!==37));){for(l=!0,c=e.input.charCodeAt(++e.position),i=e.position;c!==0&&!Y(c);)c=e.input.charCodeAt(++e.position);for(a=e.input.slice(i,e.position),u=[],a.length<1&&L(
e,"directive name must not be less than one character in length");c!==0;){for(;Q(c);)c=e.input.charCodeAt(++e.position);if(c===35){do c=e.input.charCodeAt(++e.position);while(c!==0&&!K(c));break}if(K(
c))break;for(i=e.position;c!==0&&!Y(c);)c=e.input.charCodeAt(++e.position);u.push(e.input.slice(i,e.position))}c!==0&&oe(e),p.call(ie,a)?ie[a](e,a,u):re(e,'unknown document directive "'+a+'"')}if(B(e,
!0,-1),e.lineIndent===0&&e.input.charCodeAt(e.position)===45&&e.input.charCodeAt(e.position+1)===45&&e.input.charCodeAt(e.position+2)===45?(e.position+=3,B(e,!0,-1)):l&&L(e,"directives end mark is exp\
ected"),ee(e,e.lineIndent-1,t,!1,!0),B(e,!0,-1),e.checkLineBreaks&&j.test(e.input.slice(n,e.position))&&re(e,"non-ASCII line breaks are interpreted as content"),e.documents.push(e.result),e.position===
e.lineStart&&ne(e)){e.input.charCodeAt(e.position)===46&&(e.position+=3,B(e,!0,-1));return}if(e.position<e.length-1)L(e,"end of the stream or a document separator is expected");else return}o(Ie,"readD\
ocument");function fe(e,n){e=String(e),n=n||{},e.length!==0&&(e.charCodeAt(e.length-1)!==10&&e.charCodeAt(e.length-1)!==13&&(e+=`
`),e.charCodeAt(0)===65279&&(e=e.slice(1)));var i=new Fe(e,n),a=e.indexOf("\0");for(a!==-1&&(i.position=a,L(i,"null byte is not allowed in input")),i.input+="\0";i.input.charCodeAt(i.position)===32;)i.
lineIndent+=1,i.position+=1;for(;i.position<i.length-1;)Ie(i);return i.documents}o(fe,"loadDocuments");function $(e,n,i){n!==null&&typeof n=="object"&&typeof i>"u"&&(i=n,n=null);var a=fe(e,i);if(typeof n!=
"function")return a;for(var u=0,l=a.length;u<l;u+=1)n(a[u])}o($,"loadAll");function Ee(e,n){var i=fe(e,n);if(i.length!==0){if(i.length===1)return i[0];throw new C("expected a single document in the st\
ream, but found more")}}o(Ee,"load");function ae(e,n,i){return typeof n=="object"&&n!==null&&typeof i>"u"&&(i=n,n=null),$(e,n,y.extend({schema:d},i))}o(ae,"safeLoadAll");function Ce(e,n){return Ee(e,y.
extend({schema:d},n))}o(Ce,"safeLoad"),x.exports.loadAll=$,x.exports.load=Ee,x.exports.safeLoadAll=ae,x.exports.safeLoad=Ce}),3241:((x,b,f)=>{var y=f(4206);function C(w,d,s,p,m){this.name=w,this.buffer=
d,this.position=s,this.line=p,this.column=m}o(C,"Mark"),C.prototype.getSnippet=o(function(d,s){var p,m,A,r,t;if(!this.buffer)return null;for(d=d||4,s=s||75,p="",m=this.position;m>0&&`\0\r
\x85\u2028\u2029`.indexOf(this.buffer.charAt(m-1))===-1;)if(m-=1,this.position-m>s/2-1){p=" ... ",m+=5;break}for(A="",r=this.position;r<this.buffer.length&&`\0\r
\x85\u2028\u2029`.indexOf(this.buffer.charAt(r))===-1;)if(r+=1,r-this.position>s/2-1){A=" ... ",r-=5;break}return t=this.buffer.slice(m,r),y.repeat(" ",d)+p+t+A+`
`+y.repeat(" ",d+this.position-m+p.length)+"^"},"getSnippet"),C.prototype.toString=o(function(d){var s,p="";return this.name&&(p+='in "'+this.name+'" '),p+="at line "+(this.line+1)+", column "+(this.column+
1),d||(s=this.getSnippet(),s&&(p+=`:
`+s)),p},"toString"),x.exports=C}),3487:((x,b,f)=>{var y=f(4206),C=f(5622),w=f(323);function d(m,A,r){var t=[];return m.include.forEach(function(h){r=d(h,A,r)}),m[A].forEach(function(h){r.forEach(function(v,F){
v.tag===h.tag&&v.kind===h.kind&&t.push(F)}),r.push(h)}),r.filter(function(h,v){return t.indexOf(v)===-1})}o(d,"compileList");function s(){var m={scalar:{},sequence:{},mapping:{},fallback:{}},A,r;function t(h){
m[h.kind][h.tag]=m.fallback[h.tag]=h}for(o(t,"collectType"),A=0,r=arguments.length;A<r;A+=1)arguments[A].forEach(t);return m}o(s,"compileMap");function p(m){this.include=m.include||[],this.implicit=m.
implicit||[],this.explicit=m.explicit||[],this.implicit.forEach(function(A){if(A.loadKind&&A.loadKind!=="scalar")throw new C("There is a non-scalar type in the implicit list of a schema. Implicit reso\
lving of such types is not supported.")}),this.compiledImplicit=d(this,"implicit",[]),this.compiledExplicit=d(this,"explicit",[]),this.compiledTypeMap=s(this.compiledImplicit,this.compiledExplicit)}o(
p,"Schema"),p.DEFAULT=null,p.create=o(function(){var A,r;switch(arguments.length){case 1:A=p.DEFAULT,r=arguments[0];break;case 2:A=arguments[0],r=arguments[1];break;default:throw new C("Wrong number o\
f arguments for Schema.create function")}if(A=y.toArray(A),r=y.toArray(r),!A.every(function(t){return t instanceof p}))throw new C("Specified list of super schemas (or a single Schema object) contains\
 a non-Schema object.");if(!r.every(function(t){return t instanceof w}))throw new C("Specified list of YAML types (or a single Type object) contains a non-Type object.");return new p({include:A,explicit:r})},
"createSchema"),x.exports=p}),5116:((x,b,f)=>{var y=f(3487);x.exports=new y({include:[f(6613)]})}),948:((x,b,f)=>{var y=f(3487);x.exports=y.DEFAULT=new y({include:[f(6032)],explicit:[f(9178),f(8953),f(
1832)]})}),6032:((x,b,f)=>{var y=f(3487);x.exports=new y({include:[f(5116)],implicit:[f(7044),f(112)],explicit:[f(5295),f(7395),f(9117),f(7812)]})}),6810:((x,b,f)=>{var y=f(3487);x.exports=new y({explicit:[
f(4107),f(2863),f(4278)]})}),6613:((x,b,f)=>{var y=f(3487);x.exports=new y({include:[f(6810)],implicit:[f(7767),f(3066),f(53),f(3122)]})}),323:((x,b,f)=>{var y=f(5622),C=["kind","resolve","construct",
"instanceOf","predicate","represent","defaultStyle","styleAliases"],w=["scalar","sequence","mapping"];function d(p){var m={};return p!==null&&Object.keys(p).forEach(function(A){p[A].forEach(function(r){
m[String(r)]=A})}),m}o(d,"compileStyleAliases");function s(p,m){if(m=m||{},Object.keys(m).forEach(function(A){if(C.indexOf(A)===-1)throw new y('Unknown option "'+A+'" is met in definition of "'+p+'" Y\
AML type.')}),this.tag=p,this.kind=m.kind||null,this.resolve=m.resolve||function(){return!0},this.construct=m.construct||function(A){return A},this.instanceOf=m.instanceOf||null,this.predicate=m.predicate||
null,this.represent=m.represent||null,this.defaultStyle=m.defaultStyle||null,this.styleAliases=d(m.styleAliases||null),w.indexOf(this.kind)===-1)throw new y('Unknown kind "'+this.kind+'" is specified \
for "'+p+'" YAML type.')}o(s,"Type"),x.exports=s}),5295:((x,b,f)=>{var y;try{var C=__WEBPACK_EXTERNAL_createRequire(import.meta.url);y=C("buffer").Buffer}catch{}var w=f(323),d=`ABCDEFGHIJKLMNOPQRSTUVW\
XYZabcdefghijklmnopqrstuvwxyz0123456789+/=
\r`;function s(r){if(r===null)return!1;var t,h,v=0,F=r.length,N=d;for(h=0;h<F;h++)if(t=N.indexOf(r.charAt(h)),!(t>64)){if(t<0)return!1;v+=6}return v%8===0}o(s,"resolveYamlBinary");function p(r){var t,
h,v=r.replace(/[\r\n=]/g,""),F=v.length,N=d,T=0,M=[];for(t=0;t<F;t++)t%4===0&&t&&(M.push(T>>16&255),M.push(T>>8&255),M.push(T&255)),T=T<<6|N.indexOf(v.charAt(t));return h=F%4*6,h===0?(M.push(T>>16&255),
M.push(T>>8&255),M.push(T&255)):h===18?(M.push(T>>10&255),M.push(T>>2&255)):h===12&&M.push(T>>4&255),y?y.from?y.from(M):new y(M):M}o(p,"constructYamlBinary");function m(r){var t="",h=0,v,F,N=r.length,
T=d;for(v=0;v<N;v++)v%3===0&&v&&(t+=T[h>>18&63],t+=T[h>>12&63],t+=T[h>>6&63],t+=T[h&63]),h=(h<<8)+r[v];return F=N%3,F===0?(t+=T[h>>18&63],t+=T[h>>12&63],t+=T[h>>6&63],t+=T[h&63]):F===2?(t+=T[h>>10&63],
t+=T[h>>4&63],t+=T[h<<2&63],t+=T[64]):F===1&&(t+=T[h>>2&63],t+=T[h<<4&63],t+=T[64],t+=T[64]),t}o(m,"representYamlBinary");function A(r){return y&&y.isBuffer(r)}o(A,"isBinary"),x.exports=new w("tag:yam\
l.org,2002:binary",{kind:"scalar",resolve:s,construct:p,predicate:A,represent:m})}),3066:((x,b,f)=>{var y=f(323);function C(s){if(s===null)return!1;var p=s.length;return p===4&&(s==="true"||s==="True"||
s==="TRUE")||p===5&&(s==="false"||s==="False"||s==="FALSE")}o(C,"resolveYamlBoolean");function w(s){return s==="true"||s==="True"||s==="TRUE"}o(w,"constructYamlBoolean");function d(s){return Object.prototype.
toString.call(s)==="[object Boolean]"}o(d,"isBoolean"),x.exports=new y("tag:yaml.org,2002:bool",{kind:"scalar",resolve:C,construct:w,predicate:d,represent:{lowercase:o(function(s){return s?"true":"fal\
se"},"lowercase"),uppercase:o(function(s){return s?"TRUE":"FALSE"},"uppercase"),camelcase:o(function(s){return s?"True":"False"},"camelcase")},defaultStyle:"lowercase"})}),3122:((x,b,f)=>{var y=f(4206),
C=f(323),w=new RegExp("^(?:[-+]?(?:0|[1-9][0-9_]*)(?:\\.[0-9_]*)?(?:[eE][-+]?[0-9]+)?|\\.[0-9_]+(?:[eE][-+]?[0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))\
$");function d(r){return!(r===null||!w.test(r)||r[r.length-1]==="_")}o(d,"resolveYamlFloat");function s(r){var t,h,v,F;return t=r.replace(/_/g,"").toLowerCase(),h=t[0]==="-"?-1:1,F=[],"+-".indexOf(t[0])>=
0&&(t=t.slice(1)),t===".inf"?h===1?Number.POSITIVE_INFINITY:Number.NEGATIVE_INFINITY:t===".nan"?NaN:t.indexOf(":")>=0?(t.split(":").forEach(function(N){F.unshift(parseFloat(N,10))}),t=0,v=1,F.forEach(
function(N){t+=N*v,v*=60}),h*t):h*parseFloat(t,10)}o(s,"constructYamlFloat");var p=/^[-+]?[0-9]+e/;function m(r,t){var h;if(isNaN(r))switch(t){case"lowercase":return".nan";case"uppercase":return".NAN";case"\
camelcase":return".NaN"}else if(Number.POSITIVE_INFINITY===r)switch(t){case"lowercase":return".inf";case"uppercase":return".INF";case"camelcase":return".Inf"}else if(Number.NEGATIVE_INFINITY===r)switch(t){case"\
lowercase":return"-.inf";case"uppercase":return"-.INF";case"camelcase":return"-.Inf"}else if(y.isNegativeZero(r))return"-0.0";return h=r.toString(10),p.test(h)?h.replace("e",".e"):h}o(m,"representYaml\
Float");function A(r){return Object.prototype.toString.call(r)==="[object Number]"&&(r%1!==0||y.isNegativeZero(r))}o(A,"isFloat"),x.exports=new C("tag:yaml.org,2002:float",{kind:"scalar",resolve:d,construct:s,
predicate:A,represent:m,defaultStyle:"lowercase"})}),53:((x,b,f)=>{var y=f(4206),C=f(323);function w(r){return 48<=r&&r<=57||65<=r&&r<=70||97<=r&&r<=102}o(w,"isHexCode");function d(r){return 48<=r&&r<=
55}o(d,"isOctCode");function s(r){return 48<=r&&r<=57}o(s,"isDecCode");function p(r){if(r===null)return!1;var t=r.length,h=0,v=!1,F;if(!t)return!1;if(F=r[h],(F==="-"||F==="+")&&(F=r[++h]),F==="0"){if(h+
1===t)return!0;if(F=r[++h],F==="b"){for(h++;h<t;h++)if(F=r[h],F!=="_"){if(F!=="0"&&F!=="1")return!1;v=!0}return v&&F!=="_"}if(F==="x"){for(h++;h<t;h++)if(F=r[h],F!=="_"){if(!w(r.charCodeAt(h)))return!1;
v=!0}return v&&F!=="_"}for(;h<t;h++)if(F=r[h],F!=="_"){if(!d(r.charCodeAt(h)))return!1;v=!0}return v&&F!=="_"}if(F==="_")return!1;for(;h<t;h++)if(F=r[h],F!=="_"){if(F===":")break;if(!s(r.charCodeAt(h)))
return!1;v=!0}return!v||F==="_"?!1:F!==":"?!0:/^(:[0-5]?[0-9])+$/.test(r.slice(h))}o(p,"resolveYamlInteger");function m(r){var t=r,h=1,v,F,N=[];return t.indexOf("_")!==-1&&(t=t.replace(/_/g,"")),v=t[0],
(v==="-"||v==="+")&&(v==="-"&&(h=-1),t=t.slice(1),v=t[0]),t==="0"?0:v==="0"?t[1]==="b"?h*parseInt(t.slice(2),2):t[1]==="x"?h*parseInt(t,16):h*parseInt(t,8):t.indexOf(":")!==-1?(t.split(":").forEach(function(T){
N.unshift(parseInt(T,10))}),t=0,F=1,N.forEach(function(T){t+=T*F,F*=60}),h*t):h*parseInt(t,10)}o(m,"constructYamlInteger");function A(r){return Object.prototype.toString.call(r)==="[object Number]"&&r%
1===0&&!y.isNegativeZero(r)}o(A,"isInteger"),x.exports=new C("tag:yaml.org,2002:int",{kind:"scalar",resolve:p,construct:m,predicate:A,represent:{binary:o(function(r){return r>=0?"0b"+r.toString(2):"-0\
b"+r.toString(2).slice(1)},"binary"),octal:o(function(r){return r>=0?"0"+r.toString(8):"-0"+r.toString(8).slice(1)},"octal"),decimal:o(function(r){return r.toString(10)},"decimal"),hexadecimal:o(function(r){
return r>=0?"0x"+r.toString(16).toUpperCase():"-0x"+r.toString(16).toUpperCase().slice(1)},"hexadecimal")},defaultStyle:"decimal",styleAliases:{binary:[2,"bin"],octal:[8,"oct"],decimal:[10,"dec"],hexadecimal:[
16,"hex"]}})}),1832:((x,b,f)=>{var y;try{var C=__WEBPACK_EXTERNAL_createRequire(import.meta.url);y=C("esprima")}catch{typeof window<"u"&&(y=window.esprima)}var w=f(323);function d(A){if(A===null)return!1;
try{var r="("+A+")",t=y.parse(r,{range:!0});return!(t.type!=="Program"||t.body.length!==1||t.body[0].type!=="ExpressionStatement"||t.body[0].expression.type!=="ArrowFunctionExpression"&&t.body[0].expression.
type!=="FunctionExpression")}catch{return!1}}o(d,"resolveJavascriptFunction");function s(A){var r="("+A+")",t=y.parse(r,{range:!0}),h=[],v;if(t.type!=="Program"||t.body.length!==1||t.body[0].type!=="E\
xpressionStatement"||t.body[0].expression.type!=="ArrowFunctionExpression"&&t.body[0].expression.type!=="FunctionExpression")throw new Error("Failed to resolve function");return t.body[0].expression.params.
forEach(function(F){h.push(F.name)}),v=t.body[0].expression.body.range,t.body[0].expression.body.type==="BlockStatement"?new Function(h,r.slice(v[0]+1,v[1]-1)):new Function(h,"return "+r.slice(v[0],v[1]))}
o(s,"constructJavascriptFunction");function p(A){return A.toString()}o(p,"representJavascriptFunction");function m(A){return Object.prototype.toString.call(A)==="[object Function]"}o(m,"isFunction"),x.
exports=new w("tag:yaml.org,2002:js/function",{kind:"scalar",resolve:d,construct:s,predicate:m,represent:p})}),8953:((x,b,f)=>{var y=f(323);function C(p){if(p===null||p.length===0)return!1;var m=p,A=/\/([gim]*)$/.
exec(p),r="";return!(m[0]==="/"&&(A&&(r=A[1]),r.length>3||m[m.length-r.length-1]!=="/"))}o(C,"resolveJavascriptRegExp");function w(p){var m=p,A=/\/([gim]*)$/.exec(p),r="";return m[0]==="/"&&(A&&(r=A[1]),
m=m.slice(1,m.length-r.length-1)),new RegExp(m,r)}o(w,"constructJavascriptRegExp");function d(p){var m="/"+p.source+"/";return p.global&&(m+="g"),p.multiline&&(m+="m"),p.ignoreCase&&(m+="i"),m}o(d,"re\
presentJavascriptRegExp");function s(p){return Object.prototype.toString.call(p)==="[object RegExp]"}o(s,"isRegExp"),x.exports=new y("tag:yaml.org,2002:js/regexp",{kind:"scalar",resolve:C,construct:w,
predicate:s,represent:d})}),9178:((x,b,f)=>{var y=f(323);function C(){return!0}o(C,"resolveJavascriptUndefined");function w(){}o(w,"constructJavascriptUndefined");function d(){return""}o(d,"representJ\
avascriptUndefined");function s(p){return typeof p>"u"}o(s,"isUndefined"),x.exports=new y("tag:yaml.org,2002:js/undefined",{kind:"scalar",resolve:C,construct:w,predicate:s,represent:d})}),4278:((x,b,f)=>{
var y=f(323);x.exports=new y("tag:yaml.org,2002:map",{kind:"mapping",construct:o(function(C){return C!==null?C:{}},"construct")})}),112:((x,b,f)=>{var y=f(323);function C(w){return w==="<<"||w===null}
o(C,"resolveYamlMerge"),x.exports=new y("tag:yaml.org,2002:merge",{kind:"scalar",resolve:C})}),7767:((x,b,f)=>{var y=f(323);function C(s){if(s===null)return!0;var p=s.length;return p===1&&s==="~"||p===
4&&(s==="null"||s==="Null"||s==="NULL")}o(C,"resolveYamlNull");function w(){return null}o(w,"constructYamlNull");function d(s){return s===null}o(d,"isNull"),x.exports=new y("tag:yaml.org,2002:null",{kind:"\
scalar",resolve:C,construct:w,predicate:d,represent:{canonical:o(function(){return"~"},"canonical"),lowercase:o(function(){return"null"},"lowercase"),uppercase:o(function(){return"NULL"},"uppercase"),
camelcase:o(function(){return"Null"},"camelcase")},defaultStyle:"lowercase"})}),7395:((x,b,f)=>{var y=f(323),C=Object.prototype.hasOwnProperty,w=Object.prototype.toString;function d(p){if(p===null)return!0;
var m={},A,r,t,h,v,F=p;for(A=0,r=F.length;A<r;A+=1){if(t=F[A],v=!1,w.call(t)!=="[object Object]")return!1;for(h in t)if(C.call(t,h))if(!v)v=!0;else return!1;if(!v||C.call(m,h))return!1;Object.defineProperty(
m,h,{value:!0})}return!0}o(d,"resolveYamlOmap");function s(p){return p!==null?p:[]}o(s,"constructYamlOmap"),x.exports=new y("tag:yaml.org,2002:omap",{kind:"sequence",resolve:d,construct:s})}),9117:((x,b,f)=>{
var y=f(323),C=Object.prototype.toString;function w(s){if(s===null)return!0;var p,m,A,r,t,h=s;for(t=new Array(h.length),p=0,m=h.length;p<m;p+=1){if(A=h[p],C.call(A)!=="[object Object]"||(r=Object.keys(
A),r.length!==1))return!1;t[p]=[r[0],A[r[0]]]}return!0}o(w,"resolveYamlPairs");function d(s){if(s===null)return[];var p,m,A,r,t,h=s;for(t=new Array(h.length),p=0,m=h.length;p<m;p+=1)A=h[p],r=Object.keys(
A),t[p]=[r[0],A[r[0]]];return t}o(d,"constructYamlPairs"),x.exports=new y("tag:yaml.org,2002:pairs",{kind:"sequence",resolve:w,construct:d})}),2863:((x,b,f)=>{var y=f(323);x.exports=new y("tag:yaml.or\
g,2002:seq",{kind:"sequence",construct:o(function(C){return C!==null?C:[]},"construct")})}),7812:((x,b,f)=>{var y=f(323),C=Object.prototype.hasOwnProperty;function w(s){if(s===null)return!0;var p,m=s;
for(p in m)if(C.call(m,p)&&m[p]!==null)return!1;return!0}o(w,"resolveYamlSet");function d(s){return s!==null?s:{}}o(d,"constructYamlSet"),x.exports=new y("tag:yaml.org,2002:set",{kind:"mapping",resolve:w,
construct:d})}),4107:((x,b,f)=>{var y=f(323);x.exports=new y("tag:yaml.org,2002:str",{kind:"scalar",construct:o(function(C){return C!==null?C:""},"construct")})}),7044:((x,b,f)=>{var y=f(323),C=new RegExp(
"^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$"),w=new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|\
([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$");function d(m){return m===null?!1:C.exec(m)!==null||w.exec(m)!==null}o(d,"resolveYamlTimestamp");function s(m){var A,r,t,h,v,F,N,T=0,M=null,j,P,H;if(A=C.exec(
m),A===null&&(A=w.exec(m)),A===null)throw new Error("Date resolve error");if(r=+A[1],t=+A[2]-1,h=+A[3],!A[4])return new Date(Date.UTC(r,t,h));if(v=+A[4],F=+A[5],N=+A[6],A[7]){for(T=A[7].slice(0,3);T.length<
3;)T+="0";T=+T}return A[9]&&(j=+A[10],P=+(A[11]||0),M=(j*60+P)*6e4,A[9]==="-"&&(M=-M)),H=new Date(Date.UTC(r,t,h,v,F,N,T)),M&&H.setTime(H.getTime()-M),H}o(s,"constructYamlTimestamp");function p(m){return m.
toISOString()}o(p,"representYamlTimestamp"),x.exports=new y("tag:yaml.org,2002:timestamp",{kind:"scalar",resolve:d,construct:s,instanceOf:Date,represent:p})}),5140:(x=>{var b=Object.prototype.toString;
x.exports=o(function(t){if(t===void 0)return"undefined";if(t===null)return"null";var h=typeof t;if(h==="boolean")return"boolean";if(h==="string")return"string";if(h==="number")return"number";if(h==="s\
ymbol")return"symbol";if(h==="function")return s(t)?"generatorfunction":"function";if(y(t))return"array";if(A(t))return"buffer";if(m(t))return"arguments";if(w(t))return"date";if(C(t))return"error";if(d(
t))return"regexp";switch(f(t)){case"Symbol":return"symbol";case"Promise":return"promise";case"WeakMap":return"weakmap";case"WeakSet":return"weakset";case"Map":return"map";case"Set":return"set";case"In\
t8Array":return"int8array";case"Uint8Array":return"uint8array";case"Uint8ClampedArray":return"uint8clampedarray";case"Int16Array":return"int16array";case"Uint16Array":return"uint16array";case"Int32Arr\
ay":return"int32array";case"Uint32Array":return"uint32array";case"Float32Array":return"float32array";case"Float64Array":return"float64array"}if(p(t))return"generator";switch(h=b.call(t),h){case"[objec\
t Object]":return"object";case"[object Map Iterator]":return"mapiterator";case"[object Set Iterator]":return"setiterator";case"[object String Iterator]":return"stringiterator";case"[object Array Itera\
tor]":return"arrayiterator"}return h.slice(8,-1).toLowerCase().replace(/\s/g,"")},"kindOf");function f(r){return typeof r.constructor=="function"?r.constructor.name:null}o(f,"ctorName");function y(r){
return Array.isArray?Array.isArray(r):r instanceof Array}o(y,"isArray");function C(r){return r instanceof Error||typeof r.message=="string"&&r.constructor&&typeof r.constructor.stackTraceLimit=="numbe\
r"}o(C,"isError");function w(r){return r instanceof Date?!0:typeof r.toDateString=="function"&&typeof r.getDate=="function"&&typeof r.setDate=="function"}o(w,"isDate");function d(r){return r instanceof
RegExp?!0:typeof r.flags=="string"&&typeof r.ignoreCase=="boolean"&&typeof r.multiline=="boolean"&&typeof r.global=="boolean"}o(d,"isRegexp");function s(r,t){return f(r)==="GeneratorFunction"}o(s,"isG\
eneratorFn");function p(r){return typeof r.throw=="function"&&typeof r.return=="function"&&typeof r.next=="function"}o(p,"isGeneratorObj");function m(r){try{if(typeof r.length=="number"&&typeof r.callee==
"function")return!0}catch(t){if(t.message.indexOf("callee")!==-1)return!0}return!1}o(m,"isArguments");function A(r){return r.constructor&&typeof r.constructor.isBuffer=="function"?r.constructor.isBuffer(
r):!1}o(A,"isBuffer")}),1876:((x,b,f)=>{var y=f(5140),C=f(8905);x.exports=function(r,t){typeof t=="function"&&(t={parse:t});var h=d(r),v={section_delimiter:"---",parse:m},F=C({},v,t),N=F.section_delimiter,
T=h.content.split(/\r?\n/),M=null,j=p(),P=[],H=[];function V(q){h.content=q,M=[],P=[]}o(V,"initSections");function X(q){H.length&&(j.key=s(H[0],N),j.content=q,F.parse(j,M),M.push(j),j=p(),P=[],H=[])}o(
X,"closeSection");for(var K=0;K<T.length;K++){var Q=T[K],Y=H.length,J=Q.trim();if(w(J,N)){if(J.length===3&&K!==0){if(Y===0||Y===2){P.push(Q);continue}H.push(J),j.data=P.join(`
`),P=[];continue}M===null&&V(P.join(`
`)),Y===2&&X(P.join(`
`)),H.push(J);continue}P.push(Q)}return M===null?V(P.join(`
`)):X(P.join(`
`)),h.sections=M,h};function w(r,t){return!(r.slice(0,t.length)!==t||r.charAt(t.length+1)===t.slice(-1))}o(w,"isDelimiter");function d(r){if(y(r)!=="object"&&(r={content:r}),typeof r.content!="string"&&
!A(r.content))throw new TypeError("expected a buffer or string");return r.content=r.content.toString(),r.sections=[],r}o(d,"toObject");function s(r,t){return r?r.slice(t.length).trim():""}o(s,"getKey");
function p(){return{key:"",data:"",content:""}}o(p,"createSection");function m(r){return r}o(m,"identity");function A(r){return r&&r.constructor&&typeof r.constructor.isBuffer=="function"?r.constructor.
isBuffer(r):!1}o(A,"isBuffer")}),1389:(x=>{x.exports=function(b){return typeof b=="string"&&b.charAt(0)==="\uFEFF"?b.slice(1):b}})};
