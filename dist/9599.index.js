import{createRequire as __WEBPACK_EXTERNAL_createRequire}from"module";export const id=9599,ids=[9599],modules={48905:((x,S,c)=>{var m=c(36403);x.exports=function(a){m(a)||(a={});for(var s=arguments.length,
g=1;g<s;g++){var y=arguments[g];m(y)&&E(a,y)}return a};function E(h,a){for(var s in a)C(a,s)&&(h[s]=a[s])}function C(h,a){return Object.prototype.hasOwnProperty.call(h,a)}}),19599:((x,S,c)=>{const m=c(
79896),E=c(89495),C=c(27545),h=c(34710),a=c(77894),s=c(74452),g=c(48073),y=c(88120),r=c(58698);function o(A,w){if(A==="")return{data:{},content:A,excerpt:"",orig:A};let I=g(A);const b=o.cache[I.content];
if(!w){if(b)return I=Object.assign({},b),I.orig=b.orig,I;o.cache[I.content]=I}return p(I,w)}function p(A,w){const I=C(w),b=I.delimiters[0],N=`
`+I.delimiters[1];let R=A.content;I.language&&(A.language=I.language);const _=b.length;if(!r.startsWith(R,b,_))return a(A,I),A;if(R.charAt(_)===b.slice(-1))return A;R=R.slice(_);const Y=R.length,Q=o.language(
R,I);Q.name&&(A.language=Q.name,R=R.slice(Q.raw.length));let J=R.indexOf(N);return J===-1&&(J=Y),A.matter=R.slice(0,J),A.matter.replace(/^\s*#[^\n]+/gm,"").trim()===""?(A.isEmpty=!0,A.empty=A.content,
A.data={}):A.data=y(A.language,A.matter,I),J===Y?A.content="":(A.content=R.slice(J+N.length),A.content[0]==="\r"&&(A.content=A.content.slice(1)),A.content[0]===`
`&&(A.content=A.content.slice(1))),a(A,I),(I.sections===!0||typeof I.section=="function")&&E(A,I.section),A}o.engines=s,o.stringify=function(A,w,I){return typeof A=="string"&&(A=o(A,I)),h(A,w,I)},o.read=
function(A,w){const I=m.readFileSync(A,"utf8"),b=o(I,w);return b.path=A,b},o.test=function(A,w){return r.startsWith(A,C(w).delimiters[0])},o.language=function(A,w){const b=C(w).delimiters[0];o.test(A)&&
(A=A.slice(b.length));const N=A.slice(0,A.search(/\r?\n/));return{raw:N,name:N?N.trim():""}},o.cache={},o.clearCache=function(){o.cache={}},x.exports=o}),27545:((x,S,c)=>{const m=c(74452),E=c(58698);x.
exports=function(C){const h=Object.assign({},C);return h.delimiters=E.arrayify(h.delims||h.delimiters||"---"),h.delimiters.length===1&&h.delimiters.push(h.delimiters[0]),h.language=(h.language||h.lang||
"yaml").toLowerCase(),h.engines=Object.assign({},m,h.parsers,h.engines),h}}),5921:(x=>{x.exports=function(c,m){let E=m.engines[c]||m.engines[S(c)];if(typeof E>"u")throw new Error('gray-matter engine "'+
c+'" is not registered');return typeof E=="function"&&(E={parse:E}),E};function S(c){switch(c.toLowerCase()){case"js":case"javascript":return"javascript";case"coffee":case"coffeescript":case"cson":return"\
coffee";case"yaml":case"yml":return"yaml";default:return c}}}),74452:((module,exports,__webpack_require__)=>{const yaml=__webpack_require__(74281),engines=exports=module.exports;engines.yaml={parse:yaml.
safeLoad.bind(yaml),stringify:yaml.safeDump.bind(yaml)},engines.json={parse:JSON.parse.bind(JSON),stringify:function(x,S){const c=Object.assign({replacer:null,space:2},S);return JSON.stringify(x,c.replacer,
c.space)}},engines.javascript={parse:function parse(str,options,wrap){try{return wrap!==!1&&(str=`(function() {
return `+str.trim()+`;
}());`),eval(str)||{}}catch(x){if(wrap!==!1&&/(unexpected|identifier)/i.test(x.message))return parse(str,options,!1);throw new SyntaxError(x)}},stringify:function(){throw new Error("stringifying JavaS\
cript is not supported")}}}),77894:((x,S,c)=>{const m=c(27545);x.exports=function(E,C){const h=m(C);if(E.data==null&&(E.data={}),typeof h.excerpt=="function")return h.excerpt(E,h);const a=E.data.excerpt_separator||
h.excerpt_separator;if(a==null&&(h.excerpt===!1||h.excerpt==null))return E;const s=typeof h.excerpt=="string"?h.excerpt:a||h.delimiters[0],g=E.content.indexOf(s);return g!==-1&&(E.excerpt=E.content.slice(
0,g)),E}}),88120:((x,S,c)=>{const m=c(5921),E=c(27545);x.exports=function(C,h,a){const s=E(a),g=m(C,s);if(typeof g.parse!="function")throw new TypeError('expected "'+C+'.parse" to be a function');return g.
parse(h,s)}}),34710:((x,S,c)=>{const m=c(5140),E=c(5921),C=c(27545);x.exports=function(a,s,g){if(s==null&&g==null)switch(m(a)){case"object":s=a.data,g={};break;case"string":return a;default:throw new TypeError(
"expected file to be a string or object")}const y=a.content,r=C(g);if(s==null){if(!r.data)return a;s=r.data}const o=a.language||r.language,p=E(o,r);if(typeof p.stringify!="function")throw new TypeError(
'expected "'+o+'.stringify" to be a function');s=Object.assign({},a.data,s);const A=r.delimiters[0],w=r.delimiters[1],I=p.stringify(s,g).trim();let b="";return I!=="{}"&&(b=h(A)+h(I)+h(w)),typeof a.excerpt==
"string"&&a.excerpt!==""&&y.indexOf(a.excerpt.trim())===-1&&(b+=h(a.excerpt)+h(w)),b+h(y)};function h(a){return a.slice(-1)!==`
`?a+`
`:a}}),48073:((x,S,c)=>{const m=c(5140),E=c(34710),C=c(58698);x.exports=function(h){return m(h)!=="object"&&(h={content:h}),m(h.data)!=="object"&&(h.data={}),h.contents&&h.content==null&&(h.content=h.
contents),C.define(h,"orig",C.toBuffer(h.content)),C.define(h,"language",h.language||""),C.define(h,"matter",h.matter||""),C.define(h,"stringify",function(a,s){return s&&s.language&&(h.language=s.language),
E(h,a,s)}),h.content=C.toString(h.content),h.isEmpty=!1,h.excerpt="",h}}),58698:((x,S,c)=>{const m=c(91389),E=c(5140);S.define=function(C,h,a){Reflect.defineProperty(C,h,{enumerable:!1,configurable:!0,
writable:!0,value:a})},S.isBuffer=function(C){return E(C)==="buffer"},S.isObject=function(C){return E(C)==="object"},S.toBuffer=function(C){return typeof C=="string"?Buffer.from(C):C},S.toString=function(C){
if(S.isBuffer(C))return m(String(C));if(typeof C!="string")throw new TypeError("expected input to be a string or buffer");return m(C)},S.arrayify=function(C){return C?Array.isArray(C)?C:[C]:[]},S.startsWith=
function(C,h,a){return typeof a!="number"&&(a=h.length),C.slice(0,a)===h}}),36403:(x=>{x.exports=function(c){return typeof c<"u"&&c!==null&&(typeof c=="object"||typeof c=="function")}}),74281:((x,S,c)=>{
var m=c(24040);x.exports=m}),24040:((x,S,c)=>{var m=c(75868),E=c(45078);function C(h){return function(){throw new Error("Function "+h+" is deprecated and cannot be used.")}}x.exports.Type=c(50323),x.exports.
Schema=c(45868),x.exports.FAILSAFE_SCHEMA=c(86810),x.exports.JSON_SCHEMA=c(96613),x.exports.CORE_SCHEMA=c(55116),x.exports.DEFAULT_SAFE_SCHEMA=c(76032),x.exports.DEFAULT_FULL_SCHEMA=c(60948),x.exports.
load=m.load,x.exports.loadAll=m.loadAll,x.exports.safeLoad=m.safeLoad,x.exports.safeLoadAll=m.safeLoadAll,x.exports.dump=E.dump,x.exports.safeDump=E.safeDump,x.exports.YAMLException=c(15622),x.exports.
MINIMAL_SCHEMA=c(86810),x.exports.SAFE_SCHEMA=c(76032),x.exports.DEFAULT_SCHEMA=c(60948),x.exports.scan=C("scan"),x.exports.parse=C("parse"),x.exports.compose=C("compose"),x.exports.addConstructor=C("\
addConstructor")}),24206:(x=>{function S(a){return typeof a>"u"||a===null}function c(a){return typeof a=="object"&&a!==null}function m(a){return Array.isArray(a)?a:S(a)?[]:[a]}function E(a,s){var g,y,
r,o;if(s)for(o=Object.keys(s),g=0,y=o.length;g<y;g+=1)r=o[g],a[r]=s[r];return a}function C(a,s){var g="",y;for(y=0;y<s;y+=1)g+=a;return g}function h(a){return a===0&&Number.NEGATIVE_INFINITY===1/a}x.exports.
isNothing=S,x.exports.isObject=c,x.exports.toArray=m,x.exports.repeat=C,x.exports.isNegativeZero=h,x.exports.extend=E}),45078:((x,S,c)=>{var m=c(24206),E=c(15622),C=c(60948),h=c(76032),a=Object.prototype.
toString,s=Object.prototype.hasOwnProperty,g=9,y=10,r=13,o=32,p=33,A=34,w=35,I=37,b=38,N=39,R=42,_=44,Y=45,Q=58,J=61,U=62,X=63,P=64,G=91,Z=93,Ce=96,ae=123,se=124,pe=125,H={};H[0]="\\0",H[7]="\\a",H[8]=
"\\b",H[9]="\\t",H[10]="\\n",H[11]="\\v",H[12]="\\f",H[13]="\\r",H[27]="\\e",H[34]='\\"',H[92]="\\\\",H[133]="\\N",H[160]="\\_",H[8232]="\\L",H[8233]="\\P";var he=["y","Y","yes","Yes","YES","on","On",
"ON","n","N","no","No","NO","off","Off","OFF"];function de(n,i){var f,t,u,l,d,v,F;if(i===null)return{};for(f={},t=Object.keys(i),u=0,l=t.length;u<l;u+=1)d=t[u],v=String(i[d]),d.slice(0,2)==="!!"&&(d="\
tag:yaml.org,2002:"+d.slice(2)),F=n.compiledTypeMap.fallback[d],F&&s.call(F.styleAliases,v)&&(v=F.styleAliases[v]),f[d]=v;return f}function $(n){var i,f,t;if(i=n.toString(16).toUpperCase(),n<=255)f="x",
t=2;else if(n<=65535)f="u",t=4;else if(n<=4294967295)f="U",t=8;else throw new E("code point within a string may not be greater than 0xFFFFFFFF");return"\\"+f+m.repeat("0",t-i.length)+i}function we(n){
this.schema=n.schema||C,this.indent=Math.max(1,n.indent||2),this.noArrayIndent=n.noArrayIndent||!1,this.skipInvalid=n.skipInvalid||!1,this.flowLevel=m.isNothing(n.flowLevel)?-1:n.flowLevel,this.styleMap=
de(this.schema,n.styles||null),this.sortKeys=n.sortKeys||!1,this.lineWidth=n.lineWidth||80,this.noRefs=n.noRefs||!1,this.noCompatMode=n.noCompatMode||!1,this.condenseFlow=n.condenseFlow||!1,this.implicitTypes=
this.schema.compiledImplicit,this.explicitTypes=this.schema.compiledExplicit,this.tag=null,this.result="",this.duplicates=[],this.usedDuplicates=null}function ue(n,i){for(var f=m.repeat(" ",i),t=0,u=-1,
l="",d,v=n.length;t<v;)u=n.indexOf(`
`,t),u===-1?(d=n.slice(t),t=v):(d=n.slice(t,u+1),t=u+1),d.length&&d!==`
`&&(l+=f),l+=d;return l}function k(n,i){return`
`+m.repeat(" ",n.indent*i)}function ne(n,i){var f,t,u;for(f=0,t=n.implicitTypes.length;f<t;f+=1)if(u=n.implicitTypes[f],u.resolve(i))return!0;return!1}function re(n){return n===o||n===g}function W(n){
return 32<=n&&n<=126||161<=n&&n<=55295&&n!==8232&&n!==8233||57344<=n&&n<=65533&&n!==65279||65536<=n&&n<=1114111}function xe(n){return W(n)&&!re(n)&&n!==65279&&n!==r&&n!==y}function le(n,i){return W(n)&&
n!==65279&&n!==_&&n!==G&&n!==Z&&n!==ae&&n!==pe&&n!==Q&&(n!==w||i&&xe(i))}function Fe(n){return W(n)&&n!==65279&&!re(n)&&n!==Y&&n!==X&&n!==Q&&n!==_&&n!==G&&n!==Z&&n!==ae&&n!==pe&&n!==w&&n!==b&&n!==R&&n!==
p&&n!==se&&n!==J&&n!==U&&n!==N&&n!==A&&n!==I&&n!==P&&n!==Ce}function z(n){var i=/^\n* /;return i.test(n)}var ie=1,j=2,ee=3,oe=4,te=5;function Se(n,i,f,t,u){var l,d,v,F=!1,L=!1,T=t!==-1,D=-1,O=Fe(n.charCodeAt(
0))&&!re(n.charCodeAt(n.length-1));if(i)for(l=0;l<n.length;l++){if(d=n.charCodeAt(l),!W(d))return te;v=l>0?n.charCodeAt(l-1):null,O=O&&le(d,v)}else{for(l=0;l<n.length;l++){if(d=n.charCodeAt(l),d===y)F=
!0,T&&(L=L||l-D-1>t&&n[D+1]!==" ",D=l);else if(!W(d))return te;v=l>0?n.charCodeAt(l-1):null,O=O&&le(d,v)}L=L||T&&l-D-1>t&&n[D+1]!==" "}return!F&&!L?O&&!u(n)?ie:j:f>9&&z(n)?te:L?oe:ee}function be(n,i,f,t){
n.dump=(function(){if(i.length===0)return"''";if(!n.noCompatMode&&he.indexOf(i)!==-1)return"'"+i+"'";var u=n.indent*Math.max(1,f),l=n.lineWidth===-1?-1:Math.max(Math.min(n.lineWidth,40),n.lineWidth-u),
d=t||n.flowLevel>-1&&f>=n.flowLevel;function v(F){return ne(n,F)}switch(Se(i,d,n.indent,l,v)){case ie:return i;case j:return"'"+i.replace(/'/g,"''")+"'";case ee:return"|"+ge(i,n.indent)+me(ue(i,u));case oe:
return">"+ge(i,n.indent)+me(ue(ye(i,l),u));case te:return'"'+Te(i,l)+'"';default:throw new E("impossible error: invalid scalar style")}})()}function ge(n,i){var f=z(n)?String(i):"",t=n[n.length-1]===`\

`,u=t&&(n[n.length-2]===`
`||n===`
`),l=u?"+":t?"":"-";return f+l+`
`}function me(n){return n[n.length-1]===`
`?n.slice(0,-1):n}function ye(n,i){for(var f=/(\n+)([^\n]*)/g,t=(function(){var L=n.indexOf(`
`);return L=L!==-1?L:n.length,f.lastIndex=L,Ae(n.slice(0,L),i)})(),u=n[0]===`
`||n[0]===" ",l,d;d=f.exec(n);){var v=d[1],F=d[2];l=F[0]===" ",t+=v+(!u&&!l&&F!==""?`
`:"")+Ae(F,i),u=l}return t}function Ae(n,i){if(n===""||n[0]===" ")return n;for(var f=/ [^ ]/g,t,u=0,l,d=0,v=0,F="";t=f.exec(n);)v=t.index,v-u>i&&(l=d>u?d:v,F+=`
`+n.slice(u,l),u=l+1),d=v;return F+=`
`,n.length-u>i&&d>u?F+=n.slice(u,d)+`
`+n.slice(d+1):F+=n.slice(u),F.slice(1)}function Te(n){for(var i="",f,t,u,l=0;l<n.length;l++){if(f=n.charCodeAt(l),f>=55296&&f<=56319&&(t=n.charCodeAt(l+1),t>=56320&&t<=57343)){i+=$((f-55296)*1024+t-56320+
65536),l++;continue}u=H[f],i+=!u&&W(f)?n[l]:u||$(f)}return i}function Oe(n,i,f){var t="",u=n.tag,l,d;for(l=0,d=f.length;l<d;l+=1)V(n,i,f[l],!1,!1)&&(l!==0&&(t+=","+(n.condenseFlow?"":" ")),t+=n.dump);
n.tag=u,n.dump="["+t+"]"}function ke(n,i,f,t){var u="",l=n.tag,d,v;for(d=0,v=f.length;d<v;d+=1)V(n,i+1,f[d],!0,!0)&&((!t||d!==0)&&(u+=k(n,i)),n.dump&&y===n.dump.charCodeAt(0)?u+="-":u+="- ",u+=n.dump);
n.tag=l,n.dump=u||"[]"}function q(n,i,f){var t="",u=n.tag,l=Object.keys(f),d,v,F,L,T;for(d=0,v=l.length;d<v;d+=1)T="",d!==0&&(T+=", "),n.condenseFlow&&(T+='"'),F=l[d],L=f[F],V(n,i,F,!1,!1)&&(n.dump.length>
1024&&(T+="? "),T+=n.dump+(n.condenseFlow?'"':"")+":"+(n.condenseFlow?"":" "),V(n,i,L,!1,!1)&&(T+=n.dump,t+=T));n.tag=u,n.dump="{"+t+"}"}function Le(n,i,f,t){var u="",l=n.tag,d=Object.keys(f),v,F,L,T,
D,O;if(n.sortKeys===!0)d.sort();else if(typeof n.sortKeys=="function")d.sort(n.sortKeys);else if(n.sortKeys)throw new E("sortKeys must be a boolean or a function");for(v=0,F=d.length;v<F;v+=1)O="",(!t||
v!==0)&&(O+=k(n,i)),L=d[v],T=f[L],V(n,i+1,L,!0,!0,!0)&&(D=n.tag!==null&&n.tag!=="?"||n.dump&&n.dump.length>1024,D&&(n.dump&&y===n.dump.charCodeAt(0)?O+="?":O+="? "),O+=n.dump,D&&(O+=k(n,i)),V(n,i+1,T,
!0,D)&&(n.dump&&y===n.dump.charCodeAt(0)?O+=":":O+=": ",O+=n.dump,u+=O));n.tag=l,n.dump=u||"{}"}function ce(n,i,f){var t,u,l,d,v,F;for(u=f?n.explicitTypes:n.implicitTypes,l=0,d=u.length;l<d;l+=1)if(v=
u[l],(v.instanceOf||v.predicate)&&(!v.instanceOf||typeof i=="object"&&i instanceof v.instanceOf)&&(!v.predicate||v.predicate(i))){if(n.tag=f?v.tag:"?",v.represent){if(F=n.styleMap[v.tag]||v.defaultStyle,
a.call(v.represent)==="[object Function]")t=v.represent(i,F);else if(s.call(v.represent,F))t=v.represent[F](i,F);else throw new E("!<"+v.tag+'> tag resolver accepts not "'+F+'" style');n.dump=t}return!0}
return!1}function V(n,i,f,t,u,l){n.tag=null,n.dump=f,ce(n,f,!1)||ce(n,f,!0);var d=a.call(n.dump);t&&(t=n.flowLevel<0||n.flowLevel>i);var v=d==="[object Object]"||d==="[object Array]",F,L;if(v&&(F=n.duplicates.
indexOf(f),L=F!==-1),(n.tag!==null&&n.tag!=="?"||L||n.indent!==2&&i>0)&&(u=!1),L&&n.usedDuplicates[F])n.dump="*ref_"+F;else{if(v&&L&&!n.usedDuplicates[F]&&(n.usedDuplicates[F]=!0),d==="[object Object]")
t&&Object.keys(n.dump).length!==0?(Le(n,i,n.dump,u),L&&(n.dump="&ref_"+F+n.dump)):(q(n,i,n.dump),L&&(n.dump="&ref_"+F+" "+n.dump));else if(d==="[object Array]"){var T=n.noArrayIndent&&i>0?i-1:i;t&&n.dump.
length!==0?(ke(n,T,n.dump,u),L&&(n.dump="&ref_"+F+n.dump)):(Oe(n,T,n.dump),L&&(n.dump="&ref_"+F+" "+n.dump))}else if(d==="[object String]")n.tag!=="?"&&be(n,n.dump,i,l);else{if(n.skipInvalid)return!1;
throw new E("unacceptable kind of an object to dump "+d)}n.tag!==null&&n.tag!=="?"&&(n.dump="!<"+n.tag+"> "+n.dump)}return!0}function ve(n,i){var f=[],t=[],u,l;for(fe(n,f,t),u=0,l=t.length;u<l;u+=1)i.
duplicates.push(f[t[u]]);i.usedDuplicates=new Array(l)}function fe(n,i,f){var t,u,l;if(n!==null&&typeof n=="object")if(u=i.indexOf(n),u!==-1)f.indexOf(u)===-1&&f.push(u);else if(i.push(n),Array.isArray(
n))for(u=0,l=n.length;u<l;u+=1)fe(n[u],i,f);else for(t=Object.keys(n),u=0,l=t.length;u<l;u+=1)fe(n[t[u]],i,f)}function Ee(n,i){i=i||{};var f=new we(i);return f.noRefs||ve(n,f),V(f,0,n,!0,!0)?f.dump+`
`:""}function e(n,i){return Ee(n,m.extend({schema:h},i))}x.exports.dump=Ee,x.exports.safeDump=e}),15622:(x=>{function S(c,m){Error.call(this),this.name="YAMLException",this.reason=c,this.mark=m,this.message=
(this.reason||"(unknown reason)")+(this.mark?" "+this.mark.toString():""),Error.captureStackTrace?Error.captureStackTrace(this,this.constructor):this.stack=new Error().stack||""}S.prototype=Object.create(
Error.prototype),S.prototype.constructor=S,S.prototype.toString=function(m){var E=this.name+": ";return E+=this.reason||"(unknown reason)",!m&&this.mark&&(E+=" "+this.mark.toString()),E},x.exports=S}),
75868:((x,S,c)=>{var m=c(24206),E=c(15622),C=c(45622),h=c(76032),a=c(60948),s=Object.prototype.hasOwnProperty,g=1,y=2,r=3,o=4,p=1,A=2,w=3,I=20,b=256,N=/[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/,
R=/[\x85\u2028\u2029]/,_=/[,\[\]\{\}]/,Y=/^(?:!|!!|![a-z\-]+!)$/i,Q=/^(?:!|[^,\[\]\{\}])(?:%[0-9a-f]{2}|[0-9a-z\-#;\/\?:@&=\+\$,_\.!~\*'\(\)\[\]])*$/i;function J(e){return Object.prototype.toString.call(
e)}function U(e){return e===10||e===13}function X(e){return e===9||e===32}function P(e){return e===9||e===32||e===10||e===13}function G(e){return e===44||e===91||e===93||e===123||e===125}function Z(e){
var n;return 48<=e&&e<=57?e-48:(n=e|32,97<=n&&n<=102?n-97+10:-1)}function Ce(e){return e===120?2:e===117?4:e===85?8:0}function ae(e){return 48<=e&&e<=57?e-48:-1}function se(e){return e===48?"\0":e===97?
"\x07":e===98?"\b":e===116||e===9?"	":e===110?`
`:e===118?"\v":e===102?"\f":e===114?"\r":e===101?"\x1B":e===32?" ":e===34?'"':e===47?"/":e===92?"\\":e===78?"\x85":e===95?"\xA0":e===76?"\u2028":e===80?"\u2029":""}function pe(e){return e<=65535?String.
fromCharCode(e):String.fromCharCode((e-65536>>10)+55296,(e-65536&1023)+56320)}function H(e,n,i){n==="__proto__"?Object.defineProperty(e,n,{configurable:!0,enumerable:!0,writable:!0,value:i}):e[n]=i}for(var he=new Array(
256),de=new Array(256),$=0;$<256;$++)he[$]=se($)?1:0,de[$]=se($);function we(e,n){this.input=e,this.filename=n.filename||null,this.schema=n.schema||a,this.onWarning=n.onWarning||null,this.legacy=n.legacy||
!1,this.json=n.json||!1,this.listener=n.listener||null,this.maxTotalMergeKeys=typeof n.maxTotalMergeKeys=="number"?n.maxTotalMergeKeys:1e4,this.implicitTypes=this.schema.compiledImplicit,this.typeMap=
this.schema.compiledTypeMap,this.length=e.length,this.position=0,this.line=0,this.lineStart=0,this.lineIndent=0,this.totalMergeKeys=0,this.documents=[]}function ue(e,n){return new E(n,new C(e.filename,
e.input,e.position,e.line,e.position-e.lineStart))}function k(e,n){throw ue(e,n)}function ne(e,n){e.onWarning&&e.onWarning.call(null,ue(e,n))}var re={YAML:function(n,i,f){var t,u,l;n.version!==null&&k(
n,"duplication of %YAML directive"),f.length!==1&&k(n,"YAML directive accepts exactly one argument"),t=/^([0-9]+)\.([0-9]+)$/.exec(f[0]),t===null&&k(n,"ill-formed argument of the YAML directive"),u=parseInt(
t[1],10),l=parseInt(t[2],10),u!==1&&k(n,"unacceptable YAML version of the document"),n.version=f[0],n.checkLineBreaks=l<2,l!==1&&l!==2&&ne(n,"unsupported YAML version of the document")},TAG:function(n,i,f){
var t,u;f.length!==2&&k(n,"TAG directive accepts exactly two arguments"),t=f[0],u=f[1],Y.test(t)||k(n,"ill-formed tag handle (first argument) of the TAG directive"),s.call(n.tagMap,t)&&k(n,'there is a\
 previously declared suffix for "'+t+'" tag handle'),Q.test(u)||k(n,"ill-formed tag prefix (second argument) of the TAG directive"),n.tagMap[t]=u}};function W(e,n,i,f){var t,u,l,d;if(n<i){if(d=e.input.
slice(n,i),f)for(t=0,u=d.length;t<u;t+=1)l=d.charCodeAt(t),l===9||32<=l&&l<=1114111||k(e,"expected valid JSON character");else N.test(d)&&k(e,"the stream contains non-printable characters");e.result+=
d}}function xe(e){e.totalMergeKeys+=1,e.maxTotalMergeKeys!==-1&&e.totalMergeKeys>e.maxTotalMergeKeys&&k(e,"merge keys exceeded maxTotalMergeKeys ("+e.maxTotalMergeKeys+")")}function le(e,n,i,f){var t,
u,l,d;for(m.isObject(i)||k(e,"cannot merge mappings; the provided source object is unacceptable"),xe(e),t=Object.keys(i),l=0,d=t.length;l<d;l+=1)u=t[l],xe(e),s.call(n,u)||(H(n,u,i[u]),f[u]=!0)}function Fe(e){
var n,i,f,t,u,l;if(Array.isArray(e)){for(n="",i=0;i<e.length;i+=1){if(i===I||n.length===b)return n+"...";if(f=e[i],Array.isArray(f))return null;if(i>0&&(n+=","),t=b-n.length,f===null||typeof f>"u"?f="":
typeof f=="object"&&(u=J(f),u==="[object Object]"?f="[object Object]":u==="[object Uint8Array]"&&(f="[Binary]")),l=String(f),l.length>t)return n+l.slice(0,t)+"...";n+=l}return n}if(typeof e=="object"&&
e!==null){if(u=J(e),u==="[object Object]")return"[object Object]";if(u==="[object Uint8Array]")return null}return String(e)}function z(e,n,i,f,t,u,l,d){var v,F,L;if(L=Fe(t),L===null&&k(e,Array.isArray(
t)?"nested arrays are not supported inside keys":"binary keys are not supported"),t=L,n===null&&(n={}),f==="tag:yaml.org,2002:merge")if(Array.isArray(u))for(u.length>100&&k(e,"abnormal merge sequence \
size"),v=0,F=u.length;v<F;v+=1)le(e,n,u[v],i);else le(e,n,u,i);else!e.json&&!s.call(i,t)&&s.call(n,t)&&(e.line=l||e.line,e.position=d||e.position,k(e,"duplicated mapping key")),H(n,t,u),delete i[t];return n}
function ie(e){var n;n=e.input.charCodeAt(e.position),n===10?e.position++:n===13?(e.position++,e.input.charCodeAt(e.position)===10&&e.position++):k(e,"a line break is expected"),e.line+=1,e.lineStart=
e.position}function j(e,n,i){for(var f=0,t=e.input.charCodeAt(e.position);t!==0;){for(;X(t);)t=e.input.charCodeAt(++e.position);if(n&&t===35)do t=e.input.charCodeAt(++e.position);while(t!==10&&t!==13&&
t!==0);if(U(t))for(ie(e),t=e.input.charCodeAt(e.position),f++,e.lineIndent=0;t===32;)e.lineIndent++,t=e.input.charCodeAt(++e.position);else break}return i!==-1&&f!==0&&e.lineIndent<i&&ne(e,"deficient \
indentation"),f}function ee(e){var n=e.position,i;return i=e.input.charCodeAt(n),!!((i===45||i===46)&&i===e.input.charCodeAt(n+1)&&i===e.input.charCodeAt(n+2)&&(n+=3,i=e.input.charCodeAt(n),i===0||P(i)))}
function oe(e,n){n===1?e.result+=" ":n>1&&(e.result+=m.repeat(`
`,n-1))}function te(e,n,i){var f,t,u,l,d,v,F,L,T=e.kind,D=e.result,O;if(O=e.input.charCodeAt(e.position),P(O)||G(O)||O===35||O===38||O===42||O===33||O===124||O===62||O===39||O===34||O===37||O===64||O===
96||(O===63||O===45)&&(t=e.input.charCodeAt(e.position+1),P(t)||i&&G(t)))return!1;for(e.kind="scalar",e.result="",u=l=e.position,d=!1;O!==0;){if(O===58){if(t=e.input.charCodeAt(e.position+1),P(t)||i&&
G(t))break}else if(O===35){if(f=e.input.charCodeAt(e.position-1),P(f))break}else{if(e.position===e.lineStart&&ee(e)||i&&G(O))break;if(U(O))if(v=e.line,F=e.lineStart,L=e.lineIndent,j(e,!1,-1),e.lineIndent>=
n){d=!0,O=e.input.charCodeAt(e.position);continue}else{e.position=l,e.line=v,e.lineStart=F,e.lineIndent=L;break}}d&&(W(e,u,l,!1),oe(e,e.line-v),u=l=e.position,d=!1),X(O)||(l=e.position+1),O=e.input.charCodeAt(
++e.position)}return W(e,u,l,!1),e.result?!0:(e.kind=T,e.result=D,!1)}function Se(e,n){var i,f,t;if(i=e.input.charCodeAt(e.position),i!==39)return!1;for(e.kind="scalar",e.result="",e.position++,f=t=e.
position;(i=e.input.charCodeAt(e.position))!==0;)if(i===39)if(W(e,f,e.position,!0),i=e.input.charCodeAt(++e.position),i===39)f=e.position,e.position++,t=e.position;else return!0;else U(i)?(W(e,f,t,!0),
oe(e,j(e,!1,n)),f=t=e.position):e.position===e.lineStart&&ee(e)?k(e,"unexpected end of the document within a single quoted scalar"):(e.position++,t=e.position);k(e,"unexpected end of the stream within\
 a single quoted scalar")}function be(e,n){var i,f,t,u,l,d;if(d=e.input.charCodeAt(e.position),d!==34)return!1;for(e.kind="scalar",e.result="",e.position++,i=f=e.position;(d=e.input.charCodeAt(e.position))!==
0;){if(d===34)return W(e,i,e.position,!0),e.position++,!0;if(d===92){if(W(e,i,e.position,!0),d=e.input.charCodeAt(++e.position),U(d))j(e,!1,n);else if(d<256&&he[d])e.result+=de[d],e.position++;else if((l=
Ce(d))>0){for(t=l,u=0;t>0;t--)d=e.input.charCodeAt(++e.position),(l=Z(d))>=0?u=(u<<4)+l:k(e,"expected hexadecimal character");e.result+=pe(u),e.position++}else k(e,"unknown escape sequence");i=f=e.position}else
U(d)?(W(e,i,f,!0),oe(e,j(e,!1,n)),i=f=e.position):e.position===e.lineStart&&ee(e)?k(e,"unexpected end of the document within a double quoted scalar"):(e.position++,f=e.position)}k(e,"unexpected end of\
 the stream within a double quoted scalar")}function ge(e,n){var i=!0,f,t=e.tag,u,l=e.anchor,d,v,F,L,T,D={},O,B,K,M;if(M=e.input.charCodeAt(e.position),M===91)v=93,T=!1,u=[];else if(M===123)v=125,T=!0,
u={};else return!1;for(e.anchor!==null&&(e.anchorMap[e.anchor]=u),M=e.input.charCodeAt(++e.position);M!==0;){if(j(e,!0,n),M=e.input.charCodeAt(e.position),M===v)return e.position++,e.tag=t,e.anchor=l,
e.kind=T?"mapping":"sequence",e.result=u,!0;i||k(e,"missed comma between flow collection entries"),B=O=K=null,F=L=!1,M===63&&(d=e.input.charCodeAt(e.position+1),P(d)&&(F=L=!0,e.position++,j(e,!0,n))),
f=e.line,q(e,n,g,!1,!0),B=e.tag,O=e.result,j(e,!0,n),M=e.input.charCodeAt(e.position),(L||e.line===f)&&M===58&&(F=!0,M=e.input.charCodeAt(++e.position),j(e,!0,n),q(e,n,g,!1,!0),K=e.result),T?z(e,u,D,B,
O,K):F?u.push(z(e,null,D,B,O,K)):u.push(O),j(e,!0,n),M=e.input.charCodeAt(e.position),M===44?(i=!0,M=e.input.charCodeAt(++e.position)):i=!1}k(e,"unexpected end of the stream within a flow collection")}
function me(e,n){var i,f,t=p,u=!1,l=!1,d=n,v=0,F=!1,L,T;if(T=e.input.charCodeAt(e.position),T===124)f=!1;else if(T===62)f=!0;else return!1;for(e.kind="scalar",e.result="";T!==0;)if(T=e.input.charCodeAt(
++e.position),T===43||T===45)p===t?t=T===43?w:A:k(e,"repeat of a chomping mode identifier");else if((L=ae(T))>=0)L===0?k(e,"bad explicit indentation width of a block scalar; it cannot be less than one"):
l?k(e,"repeat of an indentation width identifier"):(d=n+L-1,l=!0);else break;if(X(T)){do T=e.input.charCodeAt(++e.position);while(X(T));if(T===35)do T=e.input.charCodeAt(++e.position);while(!U(T)&&T!==
0)}for(;T!==0;){for(ie(e),e.lineIndent=0,T=e.input.charCodeAt(e.position);(!l||e.lineIndent<d)&&T===32;)e.lineIndent++,T=e.input.charCodeAt(++e.position);if(!l&&e.lineIndent>d&&(d=e.lineIndent),U(T)){
v++;continue}if(e.lineIndent<d){t===w?e.result+=m.repeat(`
`,u?1+v:v):t===p&&u&&(e.result+=`
`);break}for(f?X(T)?(F=!0,e.result+=m.repeat(`
`,u?1+v:v)):F?(F=!1,e.result+=m.repeat(`
`,v+1)):v===0?u&&(e.result+=" "):e.result+=m.repeat(`
`,v):e.result+=m.repeat(`
`,u?1+v:v),u=!0,l=!0,v=0,i=e.position;!U(T)&&T!==0;)T=e.input.charCodeAt(++e.position);W(e,i,e.position,!1)}return!0}function ye(e,n){var i,f=e.tag,t=e.anchor,u=[],l,d=!1,v;for(e.anchor!==null&&(e.anchorMap[e.
anchor]=u),v=e.input.charCodeAt(e.position);v!==0&&!(v!==45||(l=e.input.charCodeAt(e.position+1),!P(l)));){if(d=!0,e.position++,j(e,!0,-1)&&e.lineIndent<=n){u.push(null),v=e.input.charCodeAt(e.position);
continue}if(i=e.line,q(e,n,r,!1,!0),u.push(e.result),j(e,!0,-1),v=e.input.charCodeAt(e.position),(e.line===i||e.lineIndent>n)&&v!==0)k(e,"bad indentation of a sequence entry");else if(e.lineIndent<n)break}
return d?(e.tag=f,e.anchor=t,e.kind="sequence",e.result=u,!0):!1}function Ae(e,n,i){var f,t,u,l,d=e.tag,v=e.anchor,F={},L={},T=null,D=null,O=null,B=!1,K=!1,M;for(e.anchor!==null&&(e.anchorMap[e.anchor]=
F),M=e.input.charCodeAt(e.position);M!==0;){if(f=e.input.charCodeAt(e.position+1),u=e.line,l=e.position,(M===63||M===58)&&P(f))M===63?(B&&(z(e,F,L,T,D,null),T=D=O=null),K=!0,B=!0,t=!0):B?(B=!1,t=!0):k(
e,"incomplete explicit mapping pair; a key node is missed; or followed by a non-tabulated empty line"),e.position+=1,M=f;else if(q(e,i,y,!1,!0))if(e.line===u){for(M=e.input.charCodeAt(e.position);X(M);)
M=e.input.charCodeAt(++e.position);if(M===58)M=e.input.charCodeAt(++e.position),P(M)||k(e,"a whitespace character is expected after the key-value separator within a block mapping"),B&&(z(e,F,L,T,D,null),
T=D=O=null),K=!0,B=!1,t=!1,T=e.tag,D=e.result;else if(K)k(e,"can not read an implicit mapping pair; a colon is missed");else return e.tag=d,e.anchor=v,!0}else if(K)k(e,"can not read a block mapping en\
try; a multiline key may not be an implicit key");else return e.tag=d,e.anchor=v,!0;else break;if((e.line===u||e.lineIndent>n)&&(q(e,n,o,!0,t)&&(B?D=e.result:O=e.result),B||(z(e,F,L,T,D,O,u,l),T=D=O=null),
j(e,!0,-1),M=e.input.charCodeAt(e.position)),e.lineIndent>n&&M!==0)k(e,"bad indentation of a mapping entry");else if(e.lineIndent<n)break}return B&&z(e,F,L,T,D,null),K&&(e.tag=d,e.anchor=v,e.kind="map\
ping",e.result=F),K}function Te(e){var n,i=!1,f=!1,t,u,l;if(l=e.input.charCodeAt(e.position),l!==33)return!1;if(e.tag!==null&&k(e,"duplication of a tag property"),l=e.input.charCodeAt(++e.position),l===
60?(i=!0,l=e.input.charCodeAt(++e.position)):l===33?(f=!0,t="!!",l=e.input.charCodeAt(++e.position)):t="!",n=e.position,i){do l=e.input.charCodeAt(++e.position);while(l!==0&&l!==62);e.position<e.length?
(u=e.input.slice(n,e.position),l=e.input.charCodeAt(++e.position)):k(e,"unexpected end of the stream within a verbatim tag")}else{for(;l!==0&&!P(l);)l===33&&(f?k(e,"tag suffix cannot contain exclamati\
on marks"):(t=e.input.slice(n-1,e.position+1),Y.test(t)||k(e,"named tag handle cannot contain such characters"),f=!0,n=e.position+1)),l=e.input.charCodeAt(++e.position);u=e.input.slice(n,e.position),_.
test(u)&&k(e,"tag suffix cannot contain flow indicator characters")}return u&&!Q.test(u)&&k(e,"tag name cannot contain such characters: "+u),i?e.tag=u:s.call(e.tagMap,t)?e.tag=e.tagMap[t]+u:t==="!"?e.
tag="!"+u:t==="!!"?e.tag="tag:yaml.org,2002:"+u:k(e,'undeclared tag handle "'+t+'"'),!0}function Oe(e){var n,i;if(i=e.input.charCodeAt(e.position),i!==38)return!1;for(e.anchor!==null&&k(e,"duplication\
 of an anchor property"),i=e.input.charCodeAt(++e.position),n=e.position;i!==0&&!P(i)&&!G(i);)i=e.input.charCodeAt(++e.position);return e.position===n&&k(e,"name of an anchor node must contain at leas\
t one character"),e.anchor=e.input.slice(n,e.position),!0}function ke(e){var n,i,f;if(f=e.input.charCodeAt(e.position),f!==42)return!1;for(f=e.input.charCodeAt(++e.position),n=e.position;f!==0&&!P(f)&&
!G(f);)f=e.input.charCodeAt(++e.position);return e.position===n&&k(e,"name of an alias node must contain at least one character"),i=e.input.slice(n,e.position),s.call(e.anchorMap,i)||k(e,'unidentified\
 alias "'+i+'"'),e.result=e.anchorMap[i],j(e,!0,-1),!0}function q(e,n,i,f,t){var u,l,d,v=1,F=!1,L=!1,T,D,O,B,K;if(e.listener!==null&&e.listener("open",e),e.tag=null,e.anchor=null,e.kind=null,e.result=
null,u=l=d=o===i||r===i,f&&j(e,!0,-1)&&(F=!0,e.lineIndent>n?v=1:e.lineIndent===n?v=0:e.lineIndent<n&&(v=-1)),v===1)for(;Te(e)||Oe(e);)j(e,!0,-1)?(F=!0,d=u,e.lineIndent>n?v=1:e.lineIndent===n?v=0:e.lineIndent<
n&&(v=-1)):d=!1;if(d&&(d=F||t),(v===1||o===i)&&(g===i||y===i?B=n:B=n+1,K=e.position-e.lineStart,v===1?d&&(ye(e,K)||Ae(e,K,B))||ge(e,B)?L=!0:(l&&me(e,B)||Se(e,B)||be(e,B)?L=!0:ke(e)?(L=!0,(e.tag!==null||
e.anchor!==null)&&k(e,"alias node should not have any properties")):te(e,B,g===i)&&(L=!0,e.tag===null&&(e.tag="?")),e.anchor!==null&&(e.anchorMap[e.anchor]=e.result)):v===0&&(L=d&&ye(e,K))),e.tag!==null&&
e.tag!=="!")if(e.tag==="?"){for(e.result!==null&&e.kind!=="scalar"&&k(e,'unacceptable node kind for !<?> tag; it should be "scalar", not "'+e.kind+'"'),T=0,D=e.implicitTypes.length;T<D;T+=1)if(O=e.implicitTypes[T],
O.resolve(e.result)){e.result=O.construct(e.result),e.tag=O.tag,e.anchor!==null&&(e.anchorMap[e.anchor]=e.result);break}}else s.call(e.typeMap[e.kind||"fallback"],e.tag)?(O=e.typeMap[e.kind||"fallback"][e.
tag],e.result!==null&&O.kind!==e.kind&&k(e,"unacceptable node kind for !<"+e.tag+'> tag; it should be "'+O.kind+'", not "'+e.kind+'"'),O.resolve(e.result)?(e.result=O.construct(e.result),e.anchor!==null&&
(e.anchorMap[e.anchor]=e.result)):k(e,"cannot resolve a node with !<"+e.tag+"> explicit tag")):k(e,"unknown tag !<"+e.tag+">");return e.listener!==null&&e.listener("close",e),e.tag!==null||e.anchor!==
null||L}function Le(e){var n=e.position,i,f,t,u=!1,l;for(e.version=null,e.checkLineBreaks=e.legacy,e.tagMap={},e.anchorMap={};(l=e.input.charCodeAt(e.position))!==0&&(j(e,!0,-1),l=e.input.charCodeAt(e.
position),!(e.lineIndent>0||l!==37));){for(u=!0,l=e.input.charCodeAt(++e.position),i=e.position;l!==0&&!P(l);)l=e.input.charCodeAt(++e.position);for(f=e.input.slice(i,e.position),t=[],f.length<1&&k(e,
"directive name must not be less than one character in length");l!==0;){for(;X(l);)l=e.input.charCodeAt(++e.position);if(l===35){do l=e.input.charCodeAt(++e.position);while(l!==0&&!U(l));break}if(U(l))
break;for(i=e.position;l!==0&&!P(l);)l=e.input.charCodeAt(++e.position);t.push(e.input.slice(i,e.position))}l!==0&&ie(e),s.call(re,f)?re[f](e,f,t):ne(e,'unknown document directive "'+f+'"')}if(j(e,!0,
-1),e.lineIndent===0&&e.input.charCodeAt(e.position)===45&&e.input.charCodeAt(e.position+1)===45&&e.input.charCodeAt(e.position+2)===45?(e.position+=3,j(e,!0,-1)):u&&k(e,"directives end mark is expect\
ed"),q(e,e.lineIndent-1,o,!1,!0),j(e,!0,-1),e.checkLineBreaks&&R.test(e.input.slice(n,e.position))&&ne(e,"non-ASCII line breaks are interpreted as content"),e.documents.push(e.result),e.position===e.lineStart&&
ee(e)){e.input.charCodeAt(e.position)===46&&(e.position+=3,j(e,!0,-1));return}if(e.position<e.length-1)k(e,"end of the stream or a document separator is expected");else return}function ce(e,n){e=String(
e),n=n||{},e.length!==0&&(e.charCodeAt(e.length-1)!==10&&e.charCodeAt(e.length-1)!==13&&(e+=`
`),e.charCodeAt(0)===65279&&(e=e.slice(1)));var i=new we(e,n),f=e.indexOf("\0");for(f!==-1&&(i.position=f,k(i,"null byte is not allowed in input")),i.input+="\0";i.input.charCodeAt(i.position)===32;)i.
lineIndent+=1,i.position+=1;for(;i.position<i.length-1;)Le(i);return i.documents}function V(e,n,i){n!==null&&typeof n=="object"&&typeof i>"u"&&(i=n,n=null);var f=ce(e,i);if(typeof n!="function")return f;
for(var t=0,u=f.length;t<u;t+=1)n(f[t])}function ve(e,n){var i=ce(e,n);if(i.length!==0){if(i.length===1)return i[0];throw new E("expected a single document in the stream, but found more")}}function fe(e,n,i){
return typeof n=="object"&&n!==null&&typeof i>"u"&&(i=n,n=null),V(e,n,m.extend({schema:h},i))}function Ee(e,n){return ve(e,m.extend({schema:h},n))}x.exports.loadAll=V,x.exports.load=ve,x.exports.safeLoadAll=
fe,x.exports.safeLoad=Ee}),45622:((x,S,c)=>{var m=c(24206);function E(C,h,a,s,g){this.name=C,this.buffer=h,this.position=a,this.line=s,this.column=g}E.prototype.getSnippet=function(h,a){var s,g,y,r,o;
if(!this.buffer)return null;for(h=h||4,a=a||75,s="",g=this.position;g>0&&`\0\r
\x85\u2028\u2029`.indexOf(this.buffer.charAt(g-1))===-1;)if(g-=1,this.position-g>a/2-1){s=" ... ",g+=5;break}for(y="",r=this.position;r<this.buffer.length&&`\0\r
\x85\u2028\u2029`.indexOf(this.buffer.charAt(r))===-1;)if(r+=1,r-this.position>a/2-1){y=" ... ",r-=5;break}return o=this.buffer.slice(g,r),m.repeat(" ",h)+s+o+y+`
`+m.repeat(" ",h+this.position-g+s.length)+"^"},E.prototype.toString=function(h){var a,s="";return this.name&&(s+='in "'+this.name+'" '),s+="at line "+(this.line+1)+", column "+(this.column+1),h||(a=this.
getSnippet(),a&&(s+=`:
`+a)),s},x.exports=E}),45868:((x,S,c)=>{var m=c(24206),E=c(15622),C=c(50323);function h(g,y,r){var o=[];return g.include.forEach(function(p){r=h(p,y,r)}),g[y].forEach(function(p){r.forEach(function(A,w){
A.tag===p.tag&&A.kind===p.kind&&o.push(w)}),r.push(p)}),r.filter(function(p,A){return o.indexOf(A)===-1})}function a(){var g={scalar:{},sequence:{},mapping:{},fallback:{}},y,r;function o(p){g[p.kind][p.
tag]=g.fallback[p.tag]=p}for(y=0,r=arguments.length;y<r;y+=1)arguments[y].forEach(o);return g}function s(g){this.include=g.include||[],this.implicit=g.implicit||[],this.explicit=g.explicit||[],this.implicit.
forEach(function(y){if(y.loadKind&&y.loadKind!=="scalar")throw new E("There is a non-scalar type in the implicit list of a schema. Implicit resolving of such types is not supported.")}),this.compiledImplicit=
h(this,"implicit",[]),this.compiledExplicit=h(this,"explicit",[]),this.compiledTypeMap=a(this.compiledImplicit,this.compiledExplicit)}s.DEFAULT=null,s.create=function(){var y,r;switch(arguments.length){case 1:
y=s.DEFAULT,r=arguments[0];break;case 2:y=arguments[0],r=arguments[1];break;default:throw new E("Wrong number of arguments for Schema.create function")}if(y=m.toArray(y),r=m.toArray(r),!y.every(function(o){
return o instanceof s}))throw new E("Specified list of super schemas (or a single Schema object) contains a non-Schema object.");if(!r.every(function(o){return o instanceof C}))throw new E("Specified \
list of YAML types (or a single Type object) contains a non-Type object.");return new s({include:y,explicit:r})},x.exports=s}),55116:((x,S,c)=>{var m=c(45868);x.exports=new m({include:[c(96613)]})}),60948:((x,S,c)=>{
var m=c(45868);x.exports=m.DEFAULT=new m({include:[c(76032)],explicit:[c(49178),c(98953),c(31832)]})}),76032:((x,S,c)=>{var m=c(45868);x.exports=new m({include:[c(55116)],implicit:[c(37044),c(70112)],
explicit:[c(95295),c(47395),c(59117),c(17812)]})}),86810:((x,S,c)=>{var m=c(45868);x.exports=new m({explicit:[c(94107),c(12863),c(54278)]})}),96613:((x,S,c)=>{var m=c(45868);x.exports=new m({include:[
c(86810)],implicit:[c(37767),c(23066),c(90053),c(13122)]})}),50323:((x,S,c)=>{var m=c(15622),E=["kind","resolve","construct","instanceOf","predicate","represent","defaultStyle","styleAliases"],C=["sca\
lar","sequence","mapping"];function h(s){var g={};return s!==null&&Object.keys(s).forEach(function(y){s[y].forEach(function(r){g[String(r)]=y})}),g}function a(s,g){if(g=g||{},Object.keys(g).forEach(function(y){
if(E.indexOf(y)===-1)throw new m('Unknown option "'+y+'" is met in definition of "'+s+'" YAML type.')}),this.tag=s,this.kind=g.kind||null,this.resolve=g.resolve||function(){return!0},this.construct=g.
construct||function(y){return y},this.instanceOf=g.instanceOf||null,this.predicate=g.predicate||null,this.represent=g.represent||null,this.defaultStyle=g.defaultStyle||null,this.styleAliases=h(g.styleAliases||
null),C.indexOf(this.kind)===-1)throw new m('Unknown kind "'+this.kind+'" is specified for "'+s+'" YAML type.')}x.exports=a}),95295:((x,S,c)=>{var m;try{var E=__WEBPACK_EXTERNAL_createRequire(import.meta.
url);m=E("buffer").Buffer}catch{}var C=c(50323),h=`ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=
\r`;function a(r){if(r===null)return!1;var o,p,A=0,w=r.length,I=h;for(p=0;p<w;p++)if(o=I.indexOf(r.charAt(p)),!(o>64)){if(o<0)return!1;A+=6}return A%8===0}function s(r){var o,p,A=r.replace(/[\r\n=]/g,
""),w=A.length,I=h,b=0,N=[];for(o=0;o<w;o++)o%4===0&&o&&(N.push(b>>16&255),N.push(b>>8&255),N.push(b&255)),b=b<<6|I.indexOf(A.charAt(o));return p=w%4*6,p===0?(N.push(b>>16&255),N.push(b>>8&255),N.push(
b&255)):p===18?(N.push(b>>10&255),N.push(b>>2&255)):p===12&&N.push(b>>4&255),m?m.from?m.from(N):new m(N):N}function g(r){var o="",p=0,A,w,I=r.length,b=h;for(A=0;A<I;A++)A%3===0&&A&&(o+=b[p>>18&63],o+=
b[p>>12&63],o+=b[p>>6&63],o+=b[p&63]),p=(p<<8)+r[A];return w=I%3,w===0?(o+=b[p>>18&63],o+=b[p>>12&63],o+=b[p>>6&63],o+=b[p&63]):w===2?(o+=b[p>>10&63],o+=b[p>>4&63],o+=b[p<<2&63],o+=b[64]):w===1&&(o+=b[p>>
2&63],o+=b[p<<4&63],o+=b[64],o+=b[64]),o}function y(r){return m&&m.isBuffer(r)}x.exports=new C("tag:yaml.org,2002:binary",{kind:"scalar",resolve:a,construct:s,predicate:y,represent:g})}),23066:((x,S,c)=>{
var m=c(50323);function E(a){if(a===null)return!1;var s=a.length;return s===4&&(a==="true"||a==="True"||a==="TRUE")||s===5&&(a==="false"||a==="False"||a==="FALSE")}function C(a){return a==="true"||a===
"True"||a==="TRUE"}function h(a){return Object.prototype.toString.call(a)==="[object Boolean]"}x.exports=new m("tag:yaml.org,2002:bool",{kind:"scalar",resolve:E,construct:C,predicate:h,represent:{lowercase:function(a){
return a?"true":"false"},uppercase:function(a){return a?"TRUE":"FALSE"},camelcase:function(a){return a?"True":"False"}},defaultStyle:"lowercase"})}),13122:((x,S,c)=>{var m=c(24206),E=c(50323),C=new RegExp(
"^(?:[-+]?(?:0|[1-9][0-9_]*)(?:\\.[0-9_]*)?(?:[eE][-+]?[0-9]+)?|\\.[0-9_]+(?:[eE][-+]?[0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");function h(r){
return!(r===null||!C.test(r)||r[r.length-1]==="_")}function a(r){var o,p,A,w;return o=r.replace(/_/g,"").toLowerCase(),p=o[0]==="-"?-1:1,w=[],"+-".indexOf(o[0])>=0&&(o=o.slice(1)),o===".inf"?p===1?Number.
POSITIVE_INFINITY:Number.NEGATIVE_INFINITY:o===".nan"?NaN:o.indexOf(":")>=0?(o.split(":").forEach(function(I){w.unshift(parseFloat(I,10))}),o=0,A=1,w.forEach(function(I){o+=I*A,A*=60}),p*o):p*parseFloat(
o,10)}var s=/^[-+]?[0-9]+e/;function g(r,o){var p;if(isNaN(r))switch(o){case"lowercase":return".nan";case"uppercase":return".NAN";case"camelcase":return".NaN"}else if(Number.POSITIVE_INFINITY===r)switch(o){case"\
lowercase":return".inf";case"uppercase":return".INF";case"camelcase":return".Inf"}else if(Number.NEGATIVE_INFINITY===r)switch(o){case"lowercase":return"-.inf";case"uppercase":return"-.INF";case"camelc\
ase":return"-.Inf"}else if(m.isNegativeZero(r))return"-0.0";return p=r.toString(10),s.test(p)?p.replace("e",".e"):p}function y(r){return Object.prototype.toString.call(r)==="[object Number]"&&(r%1!==0||
m.isNegativeZero(r))}x.exports=new E("tag:yaml.org,2002:float",{kind:"scalar",resolve:h,construct:a,predicate:y,represent:g,defaultStyle:"lowercase"})}),90053:((x,S,c)=>{var m=c(24206),E=c(50323);function C(r){
return 48<=r&&r<=57||65<=r&&r<=70||97<=r&&r<=102}function h(r){return 48<=r&&r<=55}function a(r){return 48<=r&&r<=57}function s(r){if(r===null)return!1;var o=r.length,p=0,A=!1,w;if(!o)return!1;if(w=r[p],
(w==="-"||w==="+")&&(w=r[++p]),w==="0"){if(p+1===o)return!0;if(w=r[++p],w==="b"){for(p++;p<o;p++)if(w=r[p],w!=="_"){if(w!=="0"&&w!=="1")return!1;A=!0}return A&&w!=="_"}if(w==="x"){for(p++;p<o;p++)if(w=
r[p],w!=="_"){if(!C(r.charCodeAt(p)))return!1;A=!0}return A&&w!=="_"}for(;p<o;p++)if(w=r[p],w!=="_"){if(!h(r.charCodeAt(p)))return!1;A=!0}return A&&w!=="_"}if(w==="_")return!1;for(;p<o;p++)if(w=r[p],w!==
"_"){if(w===":")break;if(!a(r.charCodeAt(p)))return!1;A=!0}return!A||w==="_"?!1:w!==":"?!0:/^(:[0-5]?[0-9])+$/.test(r.slice(p))}function g(r){var o=r,p=1,A,w,I=[];return o.indexOf("_")!==-1&&(o=o.replace(
/_/g,"")),A=o[0],(A==="-"||A==="+")&&(A==="-"&&(p=-1),o=o.slice(1),A=o[0]),o==="0"?0:A==="0"?o[1]==="b"?p*parseInt(o.slice(2),2):o[1]==="x"?p*parseInt(o,16):p*parseInt(o,8):o.indexOf(":")!==-1?(o.split(
":").forEach(function(b){I.unshift(parseInt(b,10))}),o=0,w=1,I.forEach(function(b){o+=b*w,w*=60}),p*o):p*parseInt(o,10)}function y(r){return Object.prototype.toString.call(r)==="[object Number]"&&r%1===
0&&!m.isNegativeZero(r)}x.exports=new E("tag:yaml.org,2002:int",{kind:"scalar",resolve:s,construct:g,predicate:y,represent:{binary:function(r){return r>=0?"0b"+r.toString(2):"-0b"+r.toString(2).slice(
1)},octal:function(r){return r>=0?"0"+r.toString(8):"-0"+r.toString(8).slice(1)},decimal:function(r){return r.toString(10)},hexadecimal:function(r){return r>=0?"0x"+r.toString(16).toUpperCase():"-0x"+
r.toString(16).toUpperCase().slice(1)}},defaultStyle:"decimal",styleAliases:{binary:[2,"bin"],octal:[8,"oct"],decimal:[10,"dec"],hexadecimal:[16,"hex"]}})}),31832:((x,S,c)=>{var m;try{var E=__WEBPACK_EXTERNAL_createRequire(
import.meta.url);m=E("esprima")}catch{typeof window<"u"&&(m=window.esprima)}var C=c(50323);function h(y){if(y===null)return!1;try{var r="("+y+")",o=m.parse(r,{range:!0});return!(o.type!=="Program"||o.
body.length!==1||o.body[0].type!=="ExpressionStatement"||o.body[0].expression.type!=="ArrowFunctionExpression"&&o.body[0].expression.type!=="FunctionExpression")}catch{return!1}}function a(y){var r="("+
y+")",o=m.parse(r,{range:!0}),p=[],A;if(o.type!=="Program"||o.body.length!==1||o.body[0].type!=="ExpressionStatement"||o.body[0].expression.type!=="ArrowFunctionExpression"&&o.body[0].expression.type!==
"FunctionExpression")throw new Error("Failed to resolve function");return o.body[0].expression.params.forEach(function(w){p.push(w.name)}),A=o.body[0].expression.body.range,o.body[0].expression.body.type===
"BlockStatement"?new Function(p,r.slice(A[0]+1,A[1]-1)):new Function(p,"return "+r.slice(A[0],A[1]))}function s(y){return y.toString()}function g(y){return Object.prototype.toString.call(y)==="[object\
 Function]"}x.exports=new C("tag:yaml.org,2002:js/function",{kind:"scalar",resolve:h,construct:a,predicate:g,represent:s})}),98953:((x,S,c)=>{var m=c(50323);function E(s){if(s===null||s.length===0)return!1;
var g=s,y=/\/([gim]*)$/.exec(s),r="";return!(g[0]==="/"&&(y&&(r=y[1]),r.length>3||g[g.length-r.length-1]!=="/"))}function C(s){var g=s,y=/\/([gim]*)$/.exec(s),r="";return g[0]==="/"&&(y&&(r=y[1]),g=g.
slice(1,g.length-r.length-1)),new RegExp(g,r)}function h(s){var g="/"+s.source+"/";return s.global&&(g+="g"),s.multiline&&(g+="m"),s.ignoreCase&&(g+="i"),g}function a(s){return Object.prototype.toString.
call(s)==="[object RegExp]"}x.exports=new m("tag:yaml.org,2002:js/regexp",{kind:"scalar",resolve:E,construct:C,predicate:a,represent:h})}),49178:((x,S,c)=>{var m=c(50323);function E(){return!0}function C(){}
function h(){return""}function a(s){return typeof s>"u"}x.exports=new m("tag:yaml.org,2002:js/undefined",{kind:"scalar",resolve:E,construct:C,predicate:a,represent:h})}),54278:((x,S,c)=>{var m=c(50323);
x.exports=new m("tag:yaml.org,2002:map",{kind:"mapping",construct:function(E){return E!==null?E:{}}})}),70112:((x,S,c)=>{var m=c(50323);function E(C){return C==="<<"||C===null}x.exports=new m("tag:yam\
l.org,2002:merge",{kind:"scalar",resolve:E})}),37767:((x,S,c)=>{var m=c(50323);function E(a){if(a===null)return!0;var s=a.length;return s===1&&a==="~"||s===4&&(a==="null"||a==="Null"||a==="NULL")}function C(){
return null}function h(a){return a===null}x.exports=new m("tag:yaml.org,2002:null",{kind:"scalar",resolve:E,construct:C,predicate:h,represent:{canonical:function(){return"~"},lowercase:function(){return"\
null"},uppercase:function(){return"NULL"},camelcase:function(){return"Null"}},defaultStyle:"lowercase"})}),47395:((x,S,c)=>{var m=c(50323),E=Object.prototype.hasOwnProperty,C=Object.prototype.toString;
function h(s){if(s===null)return!0;var g={},y,r,o,p,A,w=s;for(y=0,r=w.length;y<r;y+=1){if(o=w[y],A=!1,C.call(o)!=="[object Object]")return!1;for(p in o)if(E.call(o,p))if(!A)A=!0;else return!1;if(!A||E.
call(g,p))return!1;Object.defineProperty(g,p,{value:!0})}return!0}function a(s){return s!==null?s:[]}x.exports=new m("tag:yaml.org,2002:omap",{kind:"sequence",resolve:h,construct:a})}),59117:((x,S,c)=>{
var m=c(50323),E=Object.prototype.toString;function C(a){if(a===null)return!0;var s,g,y,r,o,p=a;for(o=new Array(p.length),s=0,g=p.length;s<g;s+=1){if(y=p[s],E.call(y)!=="[object Object]"||(r=Object.keys(
y),r.length!==1))return!1;o[s]=[r[0],y[r[0]]]}return!0}function h(a){if(a===null)return[];var s,g,y,r,o,p=a;for(o=new Array(p.length),s=0,g=p.length;s<g;s+=1)y=p[s],r=Object.keys(y),o[s]=[r[0],y[r[0]]];
return o}x.exports=new m("tag:yaml.org,2002:pairs",{kind:"sequence",resolve:C,construct:h})}),12863:((x,S,c)=>{var m=c(50323);x.exports=new m("tag:yaml.org,2002:seq",{kind:"sequence",construct:function(E){
return E!==null?E:[]}})}),17812:((x,S,c)=>{var m=c(50323),E=Object.prototype.hasOwnProperty;function C(a){if(a===null)return!0;var s,g=a;for(s in g)if(E.call(g,s)&&g[s]!==null)return!1;return!0}function h(a){
return a!==null?a:{}}x.exports=new m("tag:yaml.org,2002:set",{kind:"mapping",resolve:C,construct:h})}),94107:((x,S,c)=>{var m=c(50323);x.exports=new m("tag:yaml.org,2002:str",{kind:"scalar",construct:function(E){
return E!==null?E:""}})}),37044:((x,S,c)=>{var m=c(50323),E=new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$"),C=new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \
\\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$");function h(g){return g===null?!1:E.exec(g)!==null||C.exec(g)!==null}function a(g){
var y,r,o,p,A,w,I,b=0,N=null,R,_,Y;if(y=E.exec(g),y===null&&(y=C.exec(g)),y===null)throw new Error("Date resolve error");if(r=+y[1],o=+y[2]-1,p=+y[3],!y[4])return new Date(Date.UTC(r,o,p));if(A=+y[4],
w=+y[5],I=+y[6],y[7]){for(b=y[7].slice(0,3);b.length<3;)b+="0";b=+b}return y[9]&&(R=+y[10],_=+(y[11]||0),N=(R*60+_)*6e4,y[9]==="-"&&(N=-N)),Y=new Date(Date.UTC(r,o,p,A,w,I,b)),N&&Y.setTime(Y.getTime()-
N),Y}function s(g){return g.toISOString()}x.exports=new m("tag:yaml.org,2002:timestamp",{kind:"scalar",resolve:h,construct:a,instanceOf:Date,represent:s})}),5140:(x=>{var S=Object.prototype.toString;x.
exports=function(o){if(o===void 0)return"undefined";if(o===null)return"null";var p=typeof o;if(p==="boolean")return"boolean";if(p==="string")return"string";if(p==="number")return"number";if(p==="symbo\
l")return"symbol";if(p==="function")return a(o)?"generatorfunction":"function";if(m(o))return"array";if(y(o))return"buffer";if(g(o))return"arguments";if(C(o))return"date";if(E(o))return"error";if(h(o))
return"regexp";switch(c(o)){case"Symbol":return"symbol";case"Promise":return"promise";case"WeakMap":return"weakmap";case"WeakSet":return"weakset";case"Map":return"map";case"Set":return"set";case"Int8A\
rray":return"int8array";case"Uint8Array":return"uint8array";case"Uint8ClampedArray":return"uint8clampedarray";case"Int16Array":return"int16array";case"Uint16Array":return"uint16array";case"Int32Array":
return"int32array";case"Uint32Array":return"uint32array";case"Float32Array":return"float32array";case"Float64Array":return"float64array"}if(s(o))return"generator";switch(p=S.call(o),p){case"[object Ob\
ject]":return"object";case"[object Map Iterator]":return"mapiterator";case"[object Set Iterator]":return"setiterator";case"[object String Iterator]":return"stringiterator";case"[object Array Iterator]":
return"arrayiterator"}return p.slice(8,-1).toLowerCase().replace(/\s/g,"")};function c(r){return typeof r.constructor=="function"?r.constructor.name:null}function m(r){return Array.isArray?Array.isArray(
r):r instanceof Array}function E(r){return r instanceof Error||typeof r.message=="string"&&r.constructor&&typeof r.constructor.stackTraceLimit=="number"}function C(r){return r instanceof Date?!0:typeof r.
toDateString=="function"&&typeof r.getDate=="function"&&typeof r.setDate=="function"}function h(r){return r instanceof RegExp?!0:typeof r.flags=="string"&&typeof r.ignoreCase=="boolean"&&typeof r.multiline==
"boolean"&&typeof r.global=="boolean"}function a(r,o){return c(r)==="GeneratorFunction"}function s(r){return typeof r.throw=="function"&&typeof r.return=="function"&&typeof r.next=="function"}function g(r){
try{if(typeof r.length=="number"&&typeof r.callee=="function")return!0}catch(o){if(o.message.indexOf("callee")!==-1)return!0}return!1}function y(r){return r.constructor&&typeof r.constructor.isBuffer==
"function"?r.constructor.isBuffer(r):!1}}),89495:((x,S,c)=>{var m=c(5140),E=c(48905);x.exports=function(r,o){typeof o=="function"&&(o={parse:o});var p=h(r),A={section_delimiter:"---",parse:g},w=E({},A,
o),I=w.section_delimiter,b=p.content.split(/\r?\n/),N=null,R=s(),_=[],Y=[];function Q(Z){p.content=Z,N=[],_=[]}function J(Z){Y.length&&(R.key=a(Y[0],I),R.content=Z,w.parse(R,N),N.push(R),R=s(),_=[],Y=
[])}for(var U=0;U<b.length;U++){var X=b[U],P=Y.length,G=X.trim();if(C(G,I)){if(G.length===3&&U!==0){if(P===0||P===2){_.push(X);continue}Y.push(G),R.data=_.join(`
`),_=[];continue}N===null&&Q(_.join(`
`)),P===2&&J(_.join(`
`)),Y.push(G);continue}_.push(X)}return N===null?Q(_.join(`
`)):J(_.join(`
`)),p.sections=N,p};function C(r,o){return!(r.slice(0,o.length)!==o||r.charAt(o.length+1)===o.slice(-1))}function h(r){if(m(r)!=="object"&&(r={content:r}),typeof r.content!="string"&&!y(r.content))throw new TypeError(
"expected a buffer or string");return r.content=r.content.toString(),r.sections=[],r}function a(r,o){return r?r.slice(o.length).trim():""}function s(){return{key:"",data:"",content:""}}function g(r){return r}
function y(r){return r&&r.constructor&&typeof r.constructor.isBuffer=="function"?r.constructor.isBuffer(r):!1}}),91389:(x=>{x.exports=function(S){return typeof S=="string"&&S.charAt(0)==="\uFEFF"?S.slice(
1):S}})};
