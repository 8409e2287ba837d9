export const id=9049,ids=[9049],modules={7163:((l,R,o)=>{const a=o(1159),{MAX_LENGTH:i,MAX_SAFE_INTEGER:I}=o(45101),{safeRe:N,t:c}=o(95471),O=o(70356),{compareIdentifiers:s}=o(73348),A=(u,r)=>{const E=r.
split(".");if(E.length>u.length)return!1;for(let n=0;n<E.length;n++)if(s(u[n],E[n])!==0)return!1;return!0};class e{constructor(r,E){if(E=O(E),r instanceof e){if(r.loose===!!E.loose&&r.includePrerelease===
!!E.includePrerelease)return r;r=r.version}else if(typeof r!="string")throw new TypeError(`Invalid version. Must be a string. Got type "${typeof r}".`);if(r.length>i)throw new TypeError(`version is lo\
nger than ${i} characters`);a("SemVer",r,E),this.options=E,this.loose=!!E.loose,this.includePrerelease=!!E.includePrerelease;const n=r.trim().match(E.loose?N[c.LOOSE]:N[c.FULL]);if(!n)throw new TypeError(
`Invalid Version: ${r}`);if(this.raw=r,this.major=+n[1],this.minor=+n[2],this.patch=+n[3],this.major>I||this.major<0)throw new TypeError("Invalid major version");if(this.minor>I||this.minor<0)throw new TypeError(
"Invalid minor version");if(this.patch>I||this.patch<0)throw new TypeError("Invalid patch version");n[4]?this.prerelease=n[4].split(".").map(t=>{if(/^[0-9]+$/.test(t)){const h=+t;if(h>=0&&h<I)return h}
return t}):this.prerelease=[],this.build=n[5]?n[5].split("."):[],this.format()}format(){return this.version=`${this.major}.${this.minor}.${this.patch}`,this.prerelease.length&&(this.version+=`-${this.
prerelease.join(".")}`),this.version}toString(){return this.version}compare(r){if(a("SemVer.compare",this.version,this.options,r),!(r instanceof e)){if(typeof r=="string"&&r===this.version)return 0;r=
new e(r,this.options)}return r.version===this.version?0:this.compareMain(r)||this.comparePre(r)}compareMain(r){return r instanceof e||(r=new e(r,this.options)),this.major<r.major?-1:this.major>r.major?
1:this.minor<r.minor?-1:this.minor>r.minor?1:this.patch<r.patch?-1:this.patch>r.patch?1:0}comparePre(r){if(r instanceof e||(r=new e(r,this.options)),this.prerelease.length&&!r.prerelease.length)return-1;
if(!this.prerelease.length&&r.prerelease.length)return 1;if(!this.prerelease.length&&!r.prerelease.length)return 0;let E=0;do{const n=this.prerelease[E],t=r.prerelease[E];if(a("prerelease compare",E,n,
t),n===void 0&&t===void 0)return 0;if(t===void 0)return 1;if(n===void 0)return-1;if(n===t)continue;return s(n,t)}while(++E)}compareBuild(r){r instanceof e||(r=new e(r,this.options));let E=0;do{const n=this.
build[E],t=r.build[E];if(a("build compare",E,n,t),n===void 0&&t===void 0)return 0;if(t===void 0)return 1;if(n===void 0)return-1;if(n===t)continue;return s(n,t)}while(++E)}inc(r,E,n){if(r.startsWith("p\
re")){if(!E&&n===!1)throw new Error("invalid increment argument: identifier is empty");if(E){const t=`-${E}`.match(this.options.loose?N[c.PRERELEASELOOSE]:N[c.PRERELEASE]);if(!t||t[1]!==E)throw new Error(
`invalid identifier: ${E}`)}}switch(r){case"premajor":this.prerelease.length=0,this.patch=0,this.minor=0,this.major++,this.inc("pre",E,n);break;case"preminor":this.prerelease.length=0,this.patch=0,this.
minor++,this.inc("pre",E,n);break;case"prepatch":this.prerelease.length=0,this.inc("patch",E,n),this.inc("pre",E,n);break;case"prerelease":this.prerelease.length===0&&this.inc("patch",E,n),this.inc("p\
re",E,n);break;case"release":if(this.prerelease.length===0)throw new Error(`version ${this.raw} is not a prerelease`);this.prerelease.length=0;break;case"major":(this.minor!==0||this.patch!==0||this.prerelease.
length===0)&&this.major++,this.minor=0,this.patch=0,this.prerelease=[];break;case"minor":(this.patch!==0||this.prerelease.length===0)&&this.minor++,this.patch=0,this.prerelease=[];break;case"patch":this.
prerelease.length===0&&this.patch++,this.prerelease=[];break;case"pre":{const t=Number(n)?1:0;if(this.prerelease.length===0)this.prerelease=[t];else{let h=this.prerelease.length;for(;--h>=0;)typeof this.
prerelease[h]=="number"&&(this.prerelease[h]++,h=-2);if(h===-1){if(E===this.prerelease.join(".")&&n===!1)throw new Error("invalid increment argument: identifier already exists");this.prerelease.push(t)}}
if(E){let h=[E,t];if(n===!1&&(h=[E]),A(this.prerelease,E)){const p=this.prerelease[E.split(".").length];isNaN(p)&&(this.prerelease=h)}else this.prerelease=h}break}default:throw new Error(`invalid incr\
ement argument: ${r}`)}return this.raw=this.format(),this.build.length&&(this.raw+=`+${this.build.join(".")}`),this}}l.exports=e}),78469:((l,R,o)=>{const a=o(7163),i=(I,N,c)=>new a(I,c).compare(new a(
N,c));l.exports=i}),41236:((l,R,o)=>{const a=o(78469),i=(I,N,c)=>a(I,N,c)>=0;l.exports=i}),16353:((l,R,o)=>{const a=o(7163),i=(I,N,c=!1)=>{if(I instanceof a)return I;try{return new a(I,N)}catch(O){if(!c)
return null;throw O}};l.exports=i}),58780:((l,R,o)=>{const a=o(16353),i=(I,N)=>{const c=a(I,N);return c?c.version:null};l.exports=i}),45101:(l=>{const R="2.0.0",a=Number.MAX_SAFE_INTEGER||9007199254740991,
i=16,I=250,N=["	",`
`,"\v","\f","\r"," ","\xA0","\u1680","\u2000","\u2001","\u2002","\u2003","\u2004","\u2005","\u2006","\u2007","\u2008","\u2009","\u200A","\u2028","\u2029","\u202F","\u205F","\u3000","\uFEFF"],c=["major",
"premajor","minor","preminor","patch","prepatch","prerelease"];l.exports={MAX_LENGTH:256,MAX_SAFE_COMPONENT_LENGTH:i,MAX_SAFE_BUILD_LENGTH:I,MAX_SAFE_INTEGER:a,WHITESPACE_CHARACTERS:N,RELEASE_TYPES:c,
SEMVER_SPEC_VERSION:R,FLAG_INCLUDE_PRERELEASE:1,FLAG_LOOSE:2}}),1159:(l=>{const R=typeof process=="object"&&process.env&&process.env.NODE_DEBUG&&/\bsemver\b/i.test(process.env.NODE_DEBUG)?(...o)=>console.
error("SEMVER",...o):()=>{};l.exports=R}),73348:(l=>{const R=/^[0-9]+$/,o=(i,I)=>{if(typeof i=="number"&&typeof I=="number")return i===I?0:i<I?-1:1;const N=R.test(i),c=R.test(I);return N&&c&&(i=+i,I=+I),
i===I?0:N&&!c?-1:c&&!N?1:i<I?-1:1},a=(i,I)=>o(I,i);l.exports={compareIdentifiers:o,rcompareIdentifiers:a}}),70356:(l=>{const R=Object.freeze({loose:!0}),o=Object.freeze({}),a=i=>i?typeof i!="object"?R:
i:o;l.exports=a}),95471:((l,R,o)=>{const{MAX_SAFE_COMPONENT_LENGTH:a,MAX_SAFE_BUILD_LENGTH:i,MAX_LENGTH:I}=o(45101),N=o(1159);R=l.exports={};const c=R.re=[],O=R.safeRe=[],s=R.src=[],A=R.safeSrc=[],e=R.
t={};let u=0;const r="[a-zA-Z0-9-]",E=[["\\s",1],["\\d",I],[r,i]],n=h=>{for(const[p,$]of E)h=h.split(`${p}*`).join(`${p}{0,${$}}`).split(`${p}+`).join(`${p}{1,${$}}`);return h},t=(h,p,$)=>{const T=n(p),
L=u++;N(h,L,p),e[h]=L,s[L]=p,A[L]=T,c[L]=new RegExp(p,$?"g":void 0),O[L]=new RegExp(T,$?"g":void 0)};t("NUMERICIDENTIFIER","0|[1-9]\\d*"),t("NUMERICIDENTIFIERLOOSE","\\d+"),t("NONNUMERICIDENTIFIER",`\\\
d*[a-zA-Z-]${r}*`),t("MAINVERSION",`(${s[e.NUMERICIDENTIFIER]})\\.(${s[e.NUMERICIDENTIFIER]})\\.(${s[e.NUMERICIDENTIFIER]})`),t("MAINVERSIONLOOSE",`(${s[e.NUMERICIDENTIFIERLOOSE]})\\.(${s[e.NUMERICIDENTIFIERLOOSE]}\
)\\.(${s[e.NUMERICIDENTIFIERLOOSE]})`),t("PRERELEASEIDENTIFIER",`(?:${s[e.NONNUMERICIDENTIFIER]}|${s[e.NUMERICIDENTIFIER]})`),t("PRERELEASEIDENTIFIERLOOSE",`(?:${s[e.NONNUMERICIDENTIFIER]}|${s[e.NUMERICIDENTIFIERLOOSE]}\
)`),t("PRERELEASE",`(?:-(${s[e.PRERELEASEIDENTIFIER]}(?:\\.${s[e.PRERELEASEIDENTIFIER]})*))`),t("PRERELEASELOOSE",`(?:-?(${s[e.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${s[e.PRERELEASEIDENTIFIERLOOSE]})*))`),
t("BUILDIDENTIFIER",`${r}+`),t("BUILD",`(?:\\+(${s[e.BUILDIDENTIFIER]}(?:\\.${s[e.BUILDIDENTIFIER]})*))`),t("FULLPLAIN",`v?${s[e.MAINVERSION]}${s[e.PRERELEASE]}?${s[e.BUILD]}?`),t("FULL",`^${s[e.FULLPLAIN]}\
$`),t("LOOSEPLAIN",`[v=\\s]*${s[e.MAINVERSIONLOOSE]}${s[e.PRERELEASELOOSE]}?${s[e.BUILD]}?`),t("LOOSE",`^${s[e.LOOSEPLAIN]}$`),t("GTLT","((?:<|>)?=?)"),t("XRANGEIDENTIFIERLOOSE",`${s[e.NUMERICIDENTIFIERLOOSE]}\
|x|X|\\*`),t("XRANGEIDENTIFIER",`${s[e.NUMERICIDENTIFIER]}|x|X|\\*`),t("XRANGEPLAIN",`[v=\\s]*(${s[e.XRANGEIDENTIFIER]})(?:\\.(${s[e.XRANGEIDENTIFIER]})(?:\\.(${s[e.XRANGEIDENTIFIER]})(?:${s[e.PRERELEASE]}\
)?${s[e.BUILD]}?)?)?`),t("XRANGEPLAINLOOSE",`[v=\\s]*(${s[e.XRANGEIDENTIFIERLOOSE]})(?:\\.(${s[e.XRANGEIDENTIFIERLOOSE]})(?:\\.(${s[e.XRANGEIDENTIFIERLOOSE]})(?:${s[e.PRERELEASELOOSE]})?${s[e.BUILD]}?\
)?)?`),t("XRANGE",`^${s[e.GTLT]}\\s*${s[e.XRANGEPLAIN]}$`),t("XRANGELOOSE",`^${s[e.GTLT]}\\s*${s[e.XRANGEPLAINLOOSE]}$`),t("COERCEPLAIN",`(^|[^\\d])(\\d{1,${a}})(?:\\.(\\d{1,${a}}))?(?:\\.(\\d{1,${a}}\
))?`),t("COERCE",`${s[e.COERCEPLAIN]}(?:$|[^\\d])`),t("COERCEFULL",s[e.COERCEPLAIN]+`(?:${s[e.PRERELEASE]})?(?:${s[e.BUILD]})?(?:$|[^\\d])`),t("COERCERTL",s[e.COERCE],!0),t("COERCERTLFULL",s[e.COERCEFULL],
!0),t("LONETILDE","(?:~>?)"),t("TILDETRIM",`(\\s*)${s[e.LONETILDE]}\\s+`,!0),R.tildeTrimReplace="$1~",t("TILDE",`^${s[e.LONETILDE]}${s[e.XRANGEPLAIN]}$`),t("TILDELOOSE",`^${s[e.LONETILDE]}${s[e.XRANGEPLAINLOOSE]}\
$`),t("LONECARET","(?:\\^)"),t("CARETTRIM",`(\\s*)${s[e.LONECARET]}\\s+`,!0),R.caretTrimReplace="$1^",t("CARET",`^${s[e.LONECARET]}${s[e.XRANGEPLAIN]}$`),t("CARETLOOSE",`^${s[e.LONECARET]}${s[e.XRANGEPLAINLOOSE]}\
$`),t("COMPARATORLOOSE",`^${s[e.GTLT]}\\s*(${s[e.LOOSEPLAIN]})$|^$`),t("COMPARATOR",`^${s[e.GTLT]}\\s*(${s[e.FULLPLAIN]})$|^$`),t("COMPARATORTRIM",`(\\s*)${s[e.GTLT]}\\s*(${s[e.LOOSEPLAIN]}|${s[e.XRANGEPLAIN]}\
)`,!0),R.comparatorTrimReplace="$1$2$3",t("HYPHENRANGE",`^\\s*(${s[e.XRANGEPLAIN]})\\s+-\\s+(${s[e.XRANGEPLAIN]})\\s*$`),t("HYPHENRANGELOOSE",`^\\s*(${s[e.XRANGEPLAINLOOSE]})\\s+-\\s+(${s[e.XRANGEPLAINLOOSE]}\
)\\s*$`),t("STAR","(<|>)?=?\\s*\\*"),t("GTE0","^\\s*>=\\s*0\\.0\\.0\\s*$"),t("GTE0PRE","^\\s*>=\\s*0\\.0\\.0-0\\s*$")})};
