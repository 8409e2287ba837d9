export const id=2047,ids=[2047],modules={42047:((yt,Be,ne)=>{ne.d(Be,{You:()=>Re,rSt:()=>c,NDH:()=>ye,YOg:()=>gn,zMY:()=>le,gMt:()=>er,k5n:()=>En,Whr:()=>A,euz:()=>ur,_H3:()=>Xn,aig:()=>i,Ikc:()=>Hn,jgl:()=>or,
g1P:()=>Ln,rej:()=>Yn,YjP:()=>Ce,PVZ:()=>Fn,KCZ:()=>xn,L5J:()=>Tt,OZ5:()=>ue});var P=ne(88532),b=ne(54723);class Z extends Error{constructor(){super("Cannot parse a reference cycle that closes through\
 a transform"),this.name="ZodCyclicError"}}const V="~memo",N=[];function Se(e){return e!==null&&typeof e=="object"}function te(e){return e.map(n=>n.path?{...n,path:n.path.slice()}:{...n})}const we=new WeakMap,
$e=0,ke=1,Oe=2;function se(e,n,d){const y=we.get(e);if(y!==void 0)return y?Oe:$e;if(n.has(e))return Oe;n.add(e);let $=$e;const C=Le=>{if($!==Oe&&Le?._zod){const Qe=se(Le,n,d);Qe>$&&($=Qe)}},Y=(Le,Qe)=>{
let qe=$e;for(const Pt of Reflect.ownKeys(Le)){const Xt=Object.getOwnPropertyDescriptor(Le,Pt);if(Qe&&!Xt.enumerable)continue;const Mt=Xt.get?ke:Xt.value?._zod?se(Xt.value,n,d):$e;Mt>qe&&(qe=Mt)}return qe},
Ie=Le=>{Le>$&&($=Le)},ze=e._zod.def,ut=ze.type;switch(ut){case"object":{const Le=b.MO(ze);Ie(Le?Y(Le,!0):ke),C(ze.catchall);break}case"array":C(ze.element);break;case"tuple":for(const Le of ze.items)C(
Le);C(ze.rest);break;case"record":case"map":C(ze.keyType),C(ze.valueType);break;case"set":C(ze.valueType);break;case"union":for(const Le of ze.options)C(Le);break;case"intersection":C(ze.left),C(ze.right);
break;case"optional":case"nullable":case"default":case"prefault":case"catch":case"readonly":case"nonoptional":case"promise":case"success":C(ze.innerType);break;case"pipe":C(ze.in),C(ze.out);break;case"\
function":C(ze.input),C(ze.output);break;case"lazy":{const Le=ze._cachedInner??(d?e._zod.innerType:void 0);Ie(Le?se(Le,n,!1):ke);break}case"template_literal":case"string":case"number":case"int":case"b\
oolean":case"bigint":case"symbol":case"undefined":case"null":case"void":case"never":case"any":case"unknown":case"date":case"nan":case"enum":case"literal":case"file":case"transform":case"custom":break;default:
for(const Le in ze){const Qe=Object.getOwnPropertyDescriptor(ze,Le);if(!Qe||Qe.get)continue;const qe=Qe.value;if(!(!qe||typeof qe!="object")){if(qe._zod)C(qe);else if(Array.isArray(qe))for(const Pt of qe)
C(Pt)}}}return n.delete(e),Pe(e,$)}function Pe(e,n){return n!==ke&&we.set(e,n===Oe),n}function Me(e){return se(e,new Set,!0)!==$e}function je(e,n){let d=e.buckets.get(n);return d||(d=new WeakMap,e.buckets.
set(n,d)),d}let ae;const ie=[],re={alloc(e,n,d){const y=ae;if(!y)return d;ae=void 0;const $={value:d,issues:null};return y.set(n.value,$),ie.push($),d},guard(e){var n;(n=e._zod).deferred??(n.deferred=
[]),e._zod.deferred.push(()=>{const d=e._zod.parse,y=($,C)=>{if(C.direction!=="backward"&&x(C,$.value))throw new Z;return d($,C)};e._zod.parse=y,e._zod.run===d&&(e._zod.run=y)})},attach(e){var n;let d,
y=!1,$,C;(n=e._zod).deferred??(n.deferred=[]),e._zod.deferred.push(()=>{const Y=e._zod.parse,Ie=(ze,ut)=>{if(d===void 0){const Qt=se(e,new Set,!1);if(Qt===$e)return e._zod.parse=Y,e._zod.run===Ie&&(e.
_zod.run=Y),Y(ze,ut);Qt===Oe||y?d=!0:y=!0}const Le=ze.value;if(!Se(Le))return Y(ze,ut);let Qe=ut[V];Qe||(Qe={buckets:new WeakMap,backEdges:void 0},ut[V]=Qe);let qe;$===ut?qe=C:(qe=je(Qe,e),$=ut,C=qe);
const Pt=qe.get(Le);if(Pt)return ze.value=Pt.value,Pt.issues?Pt.issues.length&&ze.issues.push(...te(Pt.issues)):(ze.memo=!0,Qe.backEdges??(Qe.backEdges=new WeakSet),Qe.backEdges.add(Pt.value)),ze;ae=qe;
const Xt=ie.length,Mt=Y(ze,ut);ae=void 0;const zn=ie.length>Xt?ie.pop():void 0;return Mt instanceof Promise?Mt.then(Qt=>(zn&&(zn.issues=Qt.issues.length?te(Qt.issues):N),Qt)):(zn&&(zn.issues=Mt.issues.
length?te(Mt.issues):N),Mt)};e._zod.parse=Ie,e._zod.run===Y&&(e._zod.run=Ie)})}};function _(){return re}function x(e,n){const d=e[V]?.backEdges;return d!==void 0&&Se(n)&&d.has(n)}var z=ne(56985),M=ne(
29396),v=ne(43759),k=ne(98439),T=ne(87509);const R=()=>{const e={string:{unit:"characters",verb:"to have"},file:{unit:"bytes",verb:"to have"},array:{unit:"items",verb:"to have"},set:{unit:"items",verb:"\
to have"},map:{unit:"entries",verb:"to have"}};function n(C){return e[C]??null}const d={regex:"input",email:"email address",url:"URL",emoji:"emoji",uuid:"UUID",uuidv4:"UUIDv4",uuidv6:"UUIDv6",nanoid:"\
nanoid",guid:"GUID",cuid:"cuid",cuid2:"cuid2",ulid:"ULID",xid:"XID",ksuid:"KSUID",datetime:"ISO datetime",date:"ISO date",time:"ISO time",duration:"ISO duration",ipv4:"IPv4 address",ipv6:"IPv6 address",
mac:"MAC address",cidrv4:"IPv4 range",cidrv6:"IPv6 range",base64:"base64-encoded string",base64url:"base64url-encoded string",json_string:"JSON string",e164:"E.164 number",currency_code:"currency code",
credit_card:"credit card number",iban:"IBAN",jwt:"JWT",template_literal:"input"},y={nan:"NaN"};function $(C,Y){return C==="number"&&typeof Y=="number"&&!Number.isFinite(Y)?String(Y):y[C]??C}return C=>{
switch(C.code){case"invalid_type":{const Y=$(C.expected),Ie=b.GW(C.input),ze=$(Ie,C.input);return`Invalid input: expected ${Y}, received ${ze}`}case"invalid_value":return C.values.length===1?`Invalid \
input: expected ${b.B7(C.values[0])}`:`Invalid option: expected one of ${b.jw(C.values,"|")}`;case"too_big":{const Y=C.exact?"exactly ":C.inclusive?"<=":"<",Ie=n(C.origin);return Ie?`Too big: expected\
 ${C.origin??"value"} to have ${Y}${C.maximum.toString()} ${Ie.unit??"elements"}`:`Too big: expected ${C.origin??"value"} to be ${Y}${C.maximum.toString()}`}case"too_small":{const Y=C.exact?"exactly ":
C.inclusive?">=":">",Ie=n(C.origin);return Ie?`Too small: expected ${C.origin} to have ${Y}${C.minimum.toString()} ${Ie.unit}`:`Too small: expected ${C.origin} to be ${Y}${C.minimum.toString()}`}case"\
invalid_format":{const Y=C;return Y.format==="starts_with"?`Invalid string: must start with "${Y.prefix}"`:Y.format==="ends_with"?`Invalid string: must end with "${Y.suffix}"`:Y.format==="includes"?`I\
nvalid string: must include "${Y.includes}"`:Y.format==="regex"?`Invalid string: must match pattern ${Y.pattern}`:`Invalid ${d[Y.format]??C.format}`}case"not_multiple_of":return`Invalid number: must b\
e a multiple of ${C.divisor}`;case"unrecognized_keys":return`Unrecognized key${C.keys.length>1?"s":""}: ${b.jw(C.keys,", ")}`;case"invalid_key":return`Invalid key in ${C.origin}`;case"invalid_union":return C.
options&&Array.isArray(C.options)&&C.options.length>0?`Invalid discriminator value. Expected ${C.options.map(Ie=>`'${Ie}'`).join(" | ")}`:C.inclusive===!1?"Invalid input: more than one option matched":
"Invalid input";case"invalid_element":return`Invalid value in ${C.origin}`;default:return"Invalid input"}}};function G(){return{localeError:R()}}var B=ne(37428);function ce(e,n){return{callee:n?.callee??
e,Err:n?.Err}}const me=e=>{const n=(d,y,$,C)=>{const Y=$?{...$,async:!1}:{async:!1},Ie=d._zod.run({value:y,issues:[]},Y);if(Ie instanceof Promise)throw new P.GT;if(Ie.issues.length){const ze=new(C?.Err??
e)(Ie.issues.map(ut=>b.iR(ut,Y,P.$W())));throw b.gx(ze,C?.callee??n),ze}return Ie.value};return n},j=me(B.Kd),g=e=>{const n=async(d,y,$,C)=>{const Y=$?{...$,async:!0}:{async:!0};let Ie=d._zod.run({value:y,
issues:[]},Y);if(Ie instanceof Promise&&(Ie=await Ie),Ie.issues.length){const ze=new(C?.Err??e)(Ie.issues.map(ut=>b.iR(ut,Y,P.$W())));throw b.gx(ze,C?.callee??n),ze}return Ie.value};return n},K=g(B.Kd),
H=e=>(n,d,y)=>{const $=y?{...y,async:!1}:{async:!1},C=n._zod.run({value:d,issues:[]},$);if(C instanceof Promise)throw new P.GT;return C.issues.length?he(e,C.issues,$):{success:!0,data:C.value}},Q=H(B.
Kd);function he(e,n,d){let y;return{success:!1,get error(){return y||(y=new e(n.map($=>b.iR($,d,P.$W()))),n=void 0,d=void 0),y},set error($){y=$,n=void 0,d=void 0}}}const Ze=e=>async(n,d,y)=>{const $=y?
{...y,async:!0}:{async:!0};let C=n._zod.run({value:d,issues:[]},$);return C instanceof Promise&&(C=await C),C.issues.length?he(e,C.issues,$):{success:!0,data:C.value}},Ae=Ze(B.Kd),He=Symbol.for("zod.c\
ompile.invalid"),et=Symbol.for("zod.compile.fallback"),Nt=((e,n,d)=>{const y=e._zod.bag.validator;if(y!==void 0){if(y(n)!==He)return!0;if(y.definite===!0&&d===void 0)return!1}return gt(e,n,d)});function gt(e,n,d){
const y=d?{...d,async:!1,abortEarly:!0}:{async:!1,abortEarly:!0},$=e._zod.bag.fallbackRun;let C;if($?(y[et]=!0,C=$({value:n,issues:[]},y)):C=e._zod.run({value:n,issues:[]},y),C instanceof Promise)throw new P.
GT;return C.issues.length===0}const Ve=async(e,n,d)=>{const y=d?{...d,async:!0,abortEarly:!0}:{async:!0,abortEarly:!0};let $=e._zod.run({value:n,issues:[]},y);return $ instanceof Promise&&($=await $),
$.issues.length===0},tt=e=>{const n=me(e),d=(y,$,C,Y)=>{const Ie=C?{...C,direction:"backward"}:{direction:"backward"};return n(y,$,Ie,ce(d,Y))};return d},vt=tt(B.Kd),rt=e=>{const n=me(e),d=(y,$,C,Y)=>n(
y,$,C,ce(d,Y));return d},bt=rt(B.Kd),ot=e=>{const n=g(e),d=async(y,$,C,Y)=>{const Ie=C?{...C,direction:"backward"}:{direction:"backward"};return await n(y,$,Ie,ce(d,Y))};return d},zt=ot(B.Kd),lt=e=>{const n=g(
e),d=async(y,$,C,Y)=>await n(y,$,C,ce(d,Y));return d},ft=lt(B.Kd),dt=e=>(n,d,y)=>{const $=y?{...y,direction:"backward"}:{direction:"backward"};return H(e)(n,d,$)},It=dt(B.Kd),pt=e=>(n,d,y)=>H(e)(n,d,y),
wt=pt(B.Kd),ht=e=>async(n,d,y)=>{const $=y?{...y,direction:"backward"}:{direction:"backward"};return Ze(e)(n,d,$)},Ct=ht(B.Kd),$t=e=>async(n,d,y)=>Ze(e)(n,d,y),Ot=$t(B.Kd),at=new WeakSet([Object.prototype,
Error.prototype]);function it(e,n,d){Object.defineProperty(e,n,{configurable:!0,enumerable:!1,get(){const y=d(this);return Object.defineProperty(this,n,{value:y,configurable:!0,writable:!0}),y},set(y){
Object.defineProperty(this,n,{value:y,configurable:!0,writable:!0})}})}const Xe=(e,n)=>{B.a$.init(e,n),e.name="ZodError";const d=Object.getPrototypeOf(e);at.has(d)||(at.add(d),it(d,"format",y=>$=>B.Wk(
y,$)),it(d,"flatten",y=>$=>B.JM(y,$)),it(d,"addIssue",y=>$=>{y.issues.push($),y.message=JSON.stringify(y.issues,b.k8,2)}),it(d,"addIssues",y=>$=>{y.issues.push(...$),y.message=JSON.stringify(y.issues,
b.k8,2)}),Object.defineProperty(d,"isEmpty",{configurable:!0,enumerable:!1,get(){return this.issues.length===0}}))},_t=null,We=P.xI("ZodError",Xe,void 0,{Parent:Error}),Zt=me(We),Ft=g(We),h=H(We),a=Ze(
We),I=tt(We),E=rt(We),p=ot(We),S=lt(We),L=dt(We),fe=pt(We),de=ht(We),be=$t(We);function _e(){P.cr.localeError||P.$W(G())}function Ee(){P.cr.memoizer||P.$W({memoizer:_()})}const pe=P.xI("ZodType",(e,n)=>(_e(),
z.W4.init(e,n),e.def=n,e.type=n.type,e),{check(...e){const n=this.def;return this.clone(b.zM(n,{checks:[...n.checks??[],...e.map(d=>typeof d=="function"?{_zod:{check:d,def:{check:"custom"},onattach:[]}}:
d)]}),{parent:!0})},with(...e){return this.check(...e)},clone(e,n){return b.o8(this,e,n)},brand(){return this},register(e,n){return e.add(this,n),this},refine(e,n){return this.check(xr(e,n))},superRefine(e,n){
return this.check(Er(e,n))},overwrite(e){return this.check(v.bS(e))},optional(){return Nn(this)},exactOptional(){return fr(this)},nullable(){return Cn(this)},nullish(){return Nn(Cn(this))},nonoptional(e){
return yr(this,e)},array(){return gn(this)},or(e){return xn([this,e])},and(e){return nr(this,e)},transform(e){return Jn(this,Un(e))},default(e){return mr(this,e)},prefault(e){return _r(this,e)},catch(e){
return br(this,e)},pipe(e){return Jn(this,e)},readonly(){return kr(this)},describe(e){const n=this.clone();return M.fd.add(n,{description:e}),n},meta(...e){if(e.length===0)return M.fd.get(this);const n=this.
clone();return M.fd.add(n,e[0]),n},isOptional(){return this.safeParse(void 0).success},isNullable(){return this.safeParse(null).success},apply(e,...n){return n.length===0?e(this):e(this,...n)},get"~st\
andard"(){return b.jD(this,"~standard",{...z.YK(this),jsonSchema:{input:(0,T.uE)(this,"input"),output:(0,T.uE)(this,"output")}})},set"~standard"(e){b.qh(this,"~standard",e)},parse:function e(n,d){return Zt(
this,n,d,{callee:e})},parseAsync:async function e(n,d){return await Ft(this,n,d,{callee:e})},safeParse(e,n){return h(this,e,n)},async safeParseAsync(e,n){return a(this,e,n)},get spa(){return this?.safeParseAsync},
set spa(e){b.qh(this,"spa",e)},validate(e,n){return Nt(this,e,n)},validateAsync(e,n){return Ve(this,e,n)},encode:function e(n,d){return I(this,n,d,{callee:e})},decode:function e(n,d){return E(this,n,d,
{callee:e})},encodeAsync:async function e(n,d){return await p(this,n,d,{callee:e})},decodeAsync:async function e(n,d){return await S(this,n,d,{callee:e})},safeEncode(e,n){return L(this,e,n)},safeDecode(e,n){
return fe(this,e,n)},async safeEncodeAsync(e,n){return de(this,e,n)},async safeDecodeAsync(e,n){return be(this,e,n)},toJSONSchema(e){return(0,T.OA)(this,{})(e)},get description(){return M.fd.get(this)?.
description},get _def(){return this._zod.def}}),Ne=P.xI("_ZodString",(e,n)=>{z.$v.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.SW(e,d,y,$)},b.un({format:e=>k.Fs(e).format??null,minLength:e=>k.
Fs(e).minimum??null,maxLength:e=>k.Fs(e).maximum??null},{regex(...e){return this.check(v.Fk(...e))},includes(...e){return this.check(v.dR(...e))},startsWith(...e){return this.check(v.$S(...e))},endsWith(...e){
return this.check(v.ER(...e))},min(...e){return this.check(v.m9(...e))},max(...e){return this.check(v.Eb(...e))},length(...e){return this.check(v.YA(...e))},nonempty(...e){return this.check(v.m9(1,...e))},
lowercase(e){return this.check(v.hH(e))},uppercase(e){return this.check(v.qF(e))},trim(){return this.check(v.WN())},normalize(...e){return this.check(v.lo(...e))},toLowerCase(){return this.check(v.Il())},
toUpperCase(){return this.check(v.xY())},slugify(){return this.check(v.TL())}})),ye=P.xI("ZodString",(e,n)=>{z.$v.init(e,n),Ne.init(e,n)},{email(e){return this.check(v.Mu(Et,e))},url(e){return this.check(
v.Fn(X,e))},jwt(e){return this.check(v.rk(on,e))},emoji(e){return this.check(v.aC(Ke,e))},guid(e){return this.check(v.tB(Lt,e))},uuid(e){return this.check(v.Be(st,e))},uuidv4(e){return this.check(v.nA(
st,e))},uuidv6(e){return this.check(v.pY(st,e))},uuidv7(e){return this.check(v.wA(st,e))},nanoid(e){return this.check(v.Dl(Ut,e))},cuid(e){return this.check(v.fs(ln,e))},cuid2(e){return this.check(v.Bj(
en,e))},ulid(e){return this.check(v.Ct(fn,e))},base64(e){return this.check(v.rt(l,e))},base64url(e){return this.check(v.cU(ve,e))},xid(e){return this.check(v.Pw(Vt,e))},ksuid(e){return this.check(v._z(
tn,e))},ipv4(e){return this.check(v.Ny(nn,e))},ipv6(e){return this.check(v.$O(Bt,e))},cidrv4(e){return this.check(v.Uy(Kt,e))},cidrv6(e){return this.check(v.gP(hn,e))},e164(e){return this.check(v.KB(Fe,
e))},datetime(e){return this.check(v.G1(Re,e))},date(e){return this.check(v.db(At,e))},time(e){return this.check(v.Kn(xt,e))},duration(e){return this.check(v.f2(nt,e))}});function Ce(e){return v.Rl(ye,
e)}const ge=P.xI("ZodStringFormat",(e,n)=>{z.EY.init(e,n),Ne.init(e,n)}),Re=P.xI("ZodISODateTime",(e,n)=>{z.Ko.init(e,n),ge.init(e,n)}),At=P.xI("ZodISODate",(e,n)=>{z.v1.init(e,n),ge.init(e,n)}),xt=P.
xI("ZodISOTime",(e,n)=>{z.Ax.init(e,n),ge.init(e,n)}),nt=P.xI("ZodISODuration",(e,n)=>{z.$N.init(e,n),ge.init(e,n)}),Et=P.xI("ZodEmail",(e,n)=>{z.qG.init(e,n),ge.init(e,n)});function qt(e){return core.
_email(Et,e)}const Lt=P.xI("ZodGUID",(e,n)=>{z.Zc.init(e,n),ge.init(e,n)});function un(e){return core._guid(Lt,e)}const st=P.xI("ZodUUID",(e,n)=>{z.Zn.init(e,n),ge.init(e,n)});function s(e){return core.
_uuid(st,e)}function f(e){return core._uuidv4(st,e)}function w(e){return core._uuidv6(st,e)}function O(e){return core._uuidv7(st,e)}const X=P.xI("ZodURL",(e,n)=>{z.VY.init(e,n),ge.init(e,n)});function ue(e){
return v.Fn(X,e)}function Ye(e){return core._url(X,{protocol:regexes.httpProtocol,hostname:regexes.domain,...util.normalizeParams(e)})}const Ke=P.xI("ZodEmoji",(e,n)=>{z.cG.init(e,n),ge.init(e,n)});function ct(e){
return core._emoji(Ke,e)}const Ut=P.xI("ZodNanoID",(e,n)=>{z.Py.init(e,n),ge.init(e,n)});function an(e){return core._nanoid(Ut,e)}const ln=P.xI("ZodCUID",(e,n)=>{z.bl.init(e,n),ge.init(e,n)});function Dn(e){
return core._cuid(ln,e)}const en=P.xI("ZodCUID2",(e,n)=>{z.Zu.init(e,n),ge.init(e,n)});function wn(e){return core._cuid2(en,e)}const fn=P.xI("ZodULID",(e,n)=>{z.g5.init(e,n),ge.init(e,n)});function $n(e){
return core._ulid(fn,e)}const Vt=P.xI("ZodXID",(e,n)=>{z.TF.init(e,n),ge.init(e,n)});function dn(e){return core._xid(Vt,e)}const tn=P.xI("ZodKSUID",(e,n)=>{z.GY.init(e,n),ge.init(e,n)});function Zn(e){
return core._ksuid(tn,e)}const nn=P.xI("ZodIPv4",(e,n)=>{z.Lc.init(e,n),ge.init(e,n)});function pn(e){return core._ipv4(nn,e)}const rn=null;function mn(e){return core._mac(rn,e)}const Bt=P.xI("ZodIPv6",
(e,n)=>{z.Zy.init(e,n),ge.init(e,n)});function kn(e){return core._ipv6(Bt,e)}const Kt=P.xI("ZodCIDRv4",(e,n)=>{z.CI.init(e,n),ge.init(e,n)});function Sn(e){return core._cidrv4(Kt,e)}const hn=P.xI("Zod\
CIDRv6",(e,n)=>{z.Cn.init(e,n),ge.init(e,n)});function u(e){return core._cidrv6(hn,e)}const l=P.xI("ZodBase64",(e,n)=>{z.Dq.init(e,n),ge.init(e,n)});function J(e){return core._base64(l,e)}const ve=P.xI(
"ZodBase64URL",(e,n)=>{z.CQ.init(e,n),ge.init(e,n)});function De(e){return core._base64url(ve,e)}const Fe=P.xI("ZodE164",(e,n)=>{z.Oy.init(e,n),ge.init(e,n)});function Rt(e){return core._e164(Fe,e)}const jt=null;
function _n(e){return core._creditCard(jt,e)}const Gt=null;function Pn(e){return core._iban(Gt,e)}const on=P.xI("ZodJWT",(e,n)=>{z.h8.init(e,n),ge.init(e,n)});function Jt(e){return core._jwt(on,e)}const Ge=null;
function Ht(e,n,d={}){return core._stringFormat(Ge,e,n,d)}function Dt(e){return core._stringFormat(Ge,"hostname",regexes.hostname,e)}function t(e){return core._stringFormat(Ge,"hex",regexes.hex,e)}function r(e){
return core._stringFormat(Ge,"currency_code",regexes.currencyCode,e)}function o(e,n){const d=n?.enc??"hex",y=`${e}_${d}`,$=core.regexes[y];if(!$)throw new Error(`Unrecognized hash format: ${y}`);return core.
_stringFormat(Ge,y,$,n)}const c=P.xI("ZodNumber",(e,n)=>{z.vz.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.Wg(e,d,y,$),e.isFinite=!0},b.un({minValue:e=>{const{minimum:n,exclusiveMinimum:d}=k.
Fs(e);return Math.max(n??Number.NEGATIVE_INFINITY,d??Number.NEGATIVE_INFINITY)},maxValue:e=>{const{maximum:n,exclusiveMaximum:d}=k.Fs(e);return Math.min(n??Number.POSITIVE_INFINITY,d??Number.POSITIVE_INFINITY)},
isInt:e=>{const{isInt:n,multipleOf:d}=k.Fs(e);return!!n||!!d?.some(Number.isSafeInteger)},format:e=>k.Fs(e).format??null},{gt(e,n){return this.check(v.Tx(e,n))},gte(e,n){return this.check(v.qm(e,n))},
min(e,n){return this.check(v.qm(e,n))},lt(e,n){return this.check(v.Au(e,n))},lte(e,n){return this.check(v.Zm(e,n))},max(e,n){return this.check(v.Zm(e,n))},int(e){return this.check(A(e))},safe(e){return this.
check(A(e))},positive(e){return this.check(v.Tx(0,e))},nonnegative(e){return this.check(v.qm(0,e))},negative(e){return this.check(v.Au(0,e))},nonpositive(e){return this.check(v.Zm(0,e))},multipleOf(e,n){
return this.check(v.Hi(e,n))},step(e,n){return this.check(v.Hi(e,n))},finite(){return this}}));function i(e){return v.F7(c,e)}const m=P.xI("ZodNumberFormat",(e,n)=>{z.I.init(e,n),c.init(e,n)});function A(e){
return v.LK(m,e)}function U(e){return core._float32(m,e)}function W(e){return core._float64(m,e)}function D(e){return core._int32(m,e)}function F(e){return core._uint32(m,e)}const oe=P.xI("ZodBoolean",
(e,n)=>{z.sF.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.dO(e,d,y,$)});function le(e){return v._L(oe,e)}const q=P.xI("ZodBigInt",(e,n)=>{z.BN.init(e,n),pe.init(e,n),e._zod.processJSONSchema=
(d,y,$)=>k.Y8(e,d,y,$)},b.un({minValue:e=>k.Fs(e).minimum??null,maxValue:e=>k.Fs(e).maximum??null,format:e=>k.Fs(e).format??null},{gte(e,n){return this.check(v.qm(e,n))},min(e,n){return this.check(v.qm(
e,n))},gt(e,n){return this.check(v.Tx(e,n))},lt(e,n){return this.check(v.Au(e,n))},lte(e,n){return this.check(v.Zm(e,n))},max(e,n){return this.check(v.Zm(e,n))},positive(e){return this.check(v.Tx(BigInt(
0),e))},negative(e){return this.check(v.Au(BigInt(0),e))},nonpositive(e){return this.check(v.Zm(BigInt(0),e))},nonnegative(e){return this.check(v.qm(BigInt(0),e))},multipleOf(e,n){return this.check(v.
Hi(e,n))}}));function ee(e){return core._bigint(q,e)}const Te=null;function Ue(e){return core._int64(Te,e)}function kt(e){return core._uint64(Te,e)}const St=null;function Yt(e){return core._symbol(St,
e)}const Wt=null;function Je(e){return core._undefined(Wt,e)}const xe=null;function mt(e){return core._null(xe,e)}const sn=null;function In(){return core._any(sn)}const cn=P.xI("ZodUnknown",(e,n)=>{z.
GP.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.NV(e,d,y,$)});function Tt(){return v.em(cn)}const On=P.xI("ZodNever",(e,n)=>{z.Um.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.
RH(e,d,y,$)});function yn(e){return v.G8(On,e)}const Wn=null;function Nr(e){return core._void(Wn,e)}const Vn=P.xI("ZodDate",(e,n)=>{z.o5.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.Fl(e,
d,y,$),e.min=(d,y)=>e.check(v.qm(d,y)),e.max=(d,y)=>e.check(v.Zm(d,y))},b.un({minDate:e=>{const{minimum:n}=k.Fs(e);return n?new Date(n):null},maxDate:e=>{const{maximum:n}=k.Fs(e);return n?new Date(n):
null}},{}));function Cr(e){return core._date(Vn,e)}const Gn=P.xI("ZodArray",(e,n)=>{Ee(),z.$p.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.cY(e,d,y,$),e.element=n.element},{min(e,n){return this.
check(v.m9(e,n))},nonempty(e){return this.check(v.m9(1,e))},max(e,n){return this.check(v.Eb(e,n))},length(e,n){return this.check(v.YA(e,n))},unwrap(){return this.element}});function gn(e,n){return v.dZ(
Gn,e,n)}function Rr(e){const n=e._zod.def.shape;return En(Object.keys(n))}const An=P.xI("ZodObject",(e,n)=>{Ee(),z.w.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.Ec(e,d,y,$),b.X(e,"shape",
d=>d._zod.def.shape,!1)},{keyof(){return En(Object.keys(this._zod.def.shape))},catchall(e){return this.clone(b.zM(this._zod.def,{catchall:e}))},passthrough(){return this.clone(b.zM(this._zod.def,{catchall:Tt()}))},
loose(){return this.clone(b.zM(this._zod.def,{catchall:Tt()}))},strict(){return this.clone(b.zM(this._zod.def,{catchall:yn()}))},strip(){return this.clone(b.zM(this._zod.def,{catchall:void 0}))},extend(e){
return b.X$(this,e)},safeExtend(e){return b.W0(this,e)},merge(e){return b.h1(this,e)},pick(e){return b.Up(this,e)},omit(e){return b.cJ(this,e)},partial(...e){return b.OH(Tn,this,e[0])},exactPartial(...e){
return b.OH(Bn,this,e[0],"exactPartial")},required(...e){return b.mw(Kn,this,e[0])}});function Hn(e,n){const d={type:"object",shape:e??{},...b.A2(n)};return new An(d)}function Yn(e,n){return new An({type:"\
object",shape:e,catchall:yn(),...b.A2(n)})}function Xn(e,n){return new An({type:"object",shape:e,catchall:Tt(),...b.A2(n)})}const Mn=P.xI("ZodUnion",(e,n)=>{z.cu.init(e,n),pe.init(e,n),e._zod.processJSONSchema=
(d,y,$)=>k.iC(e,d,y,$),e.options=n.options});function xn(e,n){return new Mn({type:"union",options:e,...b.A2(n)})}const Qn=null;function jr(e,n){return new Qn({type:"union",options:e,inclusive:!1,...util.
normalizeParams(n)})}const qn=P.xI("ZodDiscriminatedUnion",(e,n)=>{Mn.init(e,n),z.P0.init(e,n)});function er(e,n,d){return new qn({type:"union",options:n,discriminator:e,...b.A2(d)})}const tr=P.xI("Zo\
dIntersection",(e,n)=>{z.LJ.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.i_(e,d,y,$)});function nr(e,n){return new tr({type:"intersection",left:e,right:n})}const rr=P.xI("ZodTuple",(e,n)=>{
Ee(),z.G3.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.CN(e,d,y,$)},{rest(e){return this.clone({...this._zod.def,rest:e})},partial(){const e=this._zod.def;if(e.checks?.length)throw new Error(
".partial() cannot be used on tuple schemas containing refinements");return this.clone({...e,items:e.items.map(n=>new Tn({type:"optional",innerType:n}))})}});function Fn(e,n,d){const y=n instanceof z.
W4,$=y?d:n,C=y?n:null;return new rr({type:"tuple",items:e,rest:C,...b.A2($)})}const vn=P.xI("ZodRecord",(e,n)=>{Ee(),z.h.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.GC(e,d,y,$),e.keyType=
n.keyType,e.valueType=n.valueType});function Ln(e,n,d){return!n||!n._zod?new vn({type:"record",keyType:Ce(),valueType:e,...b.A2(n)}):new vn({type:"record",keyType:e,valueType:n,...b.A2(d)})}function or(e,n,d){
return new vn({type:"record",keyType:e,valueType:n,...b.A2(d),partial:!0})}function Dr(e,n,d){return new vn({type:"record",keyType:e,valueType:n,mode:"loose",...util.normalizeParams(d)})}const ir=null;
function Mr(e,n,d){return new ir({type:"map",keyType:e,valueType:n,...util.normalizeParams(d)})}const sr=null;function Fr(e,n){return new sr({type:"set",valueType:e,...util.normalizeParams(n)})}const bn=P.
xI("ZodEnum",(e,n)=>{z.VO.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(y,$,C)=>k.C0(e,y,$,C),e.enum=n.entries,e.options=[...e._zod.values];const d=new Set(Object.keys(n.entries));e.extract=(y,$)=>{
const C={};for(const Y of y)if(d.has(Y))C[Y]=n.entries[Y];else throw new Error(`Key ${Y} not found in enum`);return new bn({...n,checks:[],...b.A2($),entries:C})},e.exclude=(y,$)=>{const C={...n.entries};
for(const Y of y)if(d.has(Y))delete C[Y];else throw new Error(`Key ${Y} not found in enum`);return new bn({...n,checks:[],...b.A2($),entries:C})}});function En(e,n){const d=Array.isArray(e)?Object.fromEntries(
e.map(y=>[y,y])):e;return new bn({type:"enum",entries:d,...b.A2(n)})}function Lr(e,n){return new bn({type:"enum",entries:e,...util.normalizeParams(n)})}const cr=P.xI("ZodLiteral",(e,n)=>{z.nu.init(e,n),
pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.Yv(e,d,y,$),e.values=new Set(n.values),Object.defineProperty(e,"value",{get(){if(n.values.length>1)throw new Error("This schema contains multiple valid\
 literal values. Use `.values` instead.");return n.values[0]}})});function ur(e,n){return new cr({type:"literal",values:Array.isArray(e)?e:[e],...b.A2(n)})}const ar=null;function Ur(e){return core._file(
ar,e)}const lr=P.xI("ZodTransform",(e,n)=>{Ee(),z.Wc.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.xi(e,d,y,$),e._zod.parse=(d,y)=>{if(y.direction==="backward")throw new P.cV(e.constructor.
name);d.addIssue=C=>{if(typeof C=="string")d.issues.push(b.sn(C,d.value,n));else{const Y=C;Y.fatal&&(Y.continue=!1),Y.code??(Y.code="custom"),"input"in Y||(Y.input=d.value),Y.inst??(Y.inst=e),d.issues.
push(b.sn(Y))}};const $=n.transform(d.value,d);return $ instanceof Promise?$.then(C=>(d.value=C,d)):(d.value=$,d)}});function Un(e){return new lr({type:"transform",transform:e})}const Tn=P.xI("ZodOpti\
onal",(e,n)=>{z.ig.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.$k(e,d,y,$),e.unwrap=()=>e._zod.def.innerType});function Nn(e){return new Tn({type:"optional",innerType:e})}const Bn=P.xI(
"ZodExactOptional",(e,n)=>{z.RL.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.$k(e,d,y,$),e.unwrap=()=>e._zod.def.innerType});function fr(e){return new Bn({type:"optional",innerType:e})}const dr=P.
xI("ZodNullable",(e,n)=>{z.qc.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.yq(e,d,y,$),e.unwrap=()=>e._zod.def.innerType});function Cn(e){return new dr({type:"nullable",innerType:e})}function Br(e){
return Nn(Cn(e))}const pr=P.xI("ZodDefault",(e,n)=>{z.rv.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.mh(e,d,y,$),e.unwrap=()=>e._zod.def.innerType,e.removeDefault=e.unwrap});function mr(e,n){
return new pr({type:"default",innerType:e,get defaultValue(){return typeof n=="function"?n():b.yG(n)}})}const hr=P.xI("ZodPrefault",(e,n)=>{z.VF.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.
A(e,d,y,$),e.unwrap=()=>e._zod.def.innerType});function _r(e,n){return new hr({type:"prefault",innerType:e,get defaultValue(){return typeof n=="function"?n():b.yG(n)}})}const Kn=P.xI("ZodNonOptional",
(e,n)=>{z.N$.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.cR(e,d,y,$),e.unwrap=()=>e._zod.def.innerType});function yr(e,n){return new Kn({type:"nonoptional",innerType:e,...b.A2(n)})}const gr=null;
function Kr(e){return new gr({type:"success",innerType:e})}const vr=P.xI("ZodCatch",(e,n)=>{z.t$.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.Q9(e,d,y,$),e.unwrap=()=>e._zod.def.innerType,
e.removeCatch=e.unwrap});function br(e,n){return new vr({type:"catch",innerType:e,catchValue:typeof n=="function"?n:b.SS(n)})}const zr=null;function Jr(e){return core._nan(zr,e)}const wr=P.xI("ZodPipe",
(e,n)=>{z._m.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.fs(e,d,y,$),e.in=n.in,e.out=n.out});function Jn(e,n){return new wr({type:"pipe",in:e,out:n})}const Rn=null;function Wr(e,n,d){return new Rn(
{type:"pipe",in:e,out:n,transform:d.decode,reverseTransform:d.encode})}function Vr(e){const n=e._zod.def;return new Rn({type:"pipe",in:n.out,out:n.in,transform:n.reverseTransform,reverseTransform:n.transform})}
const $r=null,Zr=P.xI("ZodReadonly",(e,n)=>{z.Sb.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.$X(e,d,y,$),e.unwrap=()=>e._zod.def.innerType});function kr(e){return new Zr({type:"readonly",
innerType:e})}const Sr=null;function Gr(e,n){return new Sr({type:"template_literal",parts:e,...util.normalizeParams(n)})}const Pr=null;function Ir(e){return new Pr({type:"lazy",getter:e})}const Or=null;
function Hr(e){return new Or({type:"promise",innerType:e})}const Ar=null;function Yr(e){return new Ar({type:"function",input:Array.isArray(e?.input)?Fn(e?.input):e?.input??gn(Tt()),output:e?.output??Tt()})}
const jn=P.xI("ZodCustom",(e,n)=>{z.b0.init(e,n),pe.init(e,n),e._zod.processJSONSchema=(d,y,$)=>k.A6(e,d,y,$)});function Xr(e){const n=new core.$ZodCheck({check:"custom"});return n._zod.check=e,n}function Qr(e,n){
return core._custom(jn,e??(()=>!0),n)}function xr(e,n={}){return v.fU(jn,e,n)}function Er(e,n){return v.MB(e,n)}const qr=v.q0,eo=v.mI,Tr=P.xI("ZodInstanceOf",(e,n)=>{jn.init(e,n)},{properties(e,n){return this.
check(v.T2(e,n))}});function to(e,n={}){const d=new Tr({type:"custom",check:"custom",fn:y=>y instanceof e,abort:!0,...util.normalizeParams(n)});return d._zod.bag.Class=e,d._zod.check=y=>{y.value instanceof
e||y.issues.push({code:"invalid_type",expected:e.name,input:y.value,inst:d,path:[...d._zod.def.path??[]]})},d}const no=(...e)=>core._stringbool({Codec:Rn,Boolean:oe,String:ye},...e);function ro(e){const n=Ir(
()=>xn([Ce(e),i(),le(),mt(),gn(n),Ln(Ce(),n)]));return n}function oo(e,n){return new $r({type:"pipe",in:Un(e),out:n})}}),43759:((yt,Be,ne)=>{ne.d(Be,{$O:()=>M,$S:()=>pe,Au:()=>at,Be:()=>$e,Bj:()=>ie,Ct:()=>re,
Dl:()=>je,ER:()=>Ne,Eb:()=>S,F7:()=>Ze,Fk:()=>de,Fn:()=>Pe,G1:()=>K,G8:()=>wt,Hi:()=>a,Il:()=>nt,KB:()=>B,K_:()=>Se,Kn:()=>Q,LK:()=>He,MB:()=>mn,Mu:()=>te,Ny:()=>z,Pw:()=>_,Rl:()=>N,T2:()=>Ce,TL:()=>qt,
Tx:()=>Xe,Uy:()=>k,WN:()=>xt,YA:()=>fe,Zm:()=>it,_L:()=>tt,_z:()=>x,aC:()=>Me,bS:()=>Re,cU:()=>G,dR:()=>Ee,dZ:()=>Lt,db:()=>H,em:()=>pt,f2:()=>he,fU:()=>rn,fs:()=>ae,gP:()=>T,hH:()=>be,lo:()=>At,m9:()=>L,
mI:()=>Kt,nA:()=>ke,pY:()=>Oe,q0:()=>kn,qF:()=>_e,qG:()=>Ae,qm:()=>_t,rk:()=>j,rt:()=>R,tB:()=>we,wA:()=>se,xY:()=>Et});var P=ne(44890),b=ne(29396),Z=ne(54723);function V(u){return u.checks&&(u.checks=
[...u.checks]),u}function N(u,l){return new u(V({type:"string",...Z.A2(l)}))}function Se(u,l){return new u(V({type:"string",coerce:!0,...Z.A2(l)}))}function te(u,l){return new u({type:"string",format:"\
email",check:"string_format",abort:!1,...Z.A2(l)})}function we(u,l){return new u({type:"string",format:"guid",check:"string_format",abort:!1,...Z.A2(l)})}function $e(u,l){return new u({type:"string",format:"\
uuid",check:"string_format",abort:!1,...Z.A2(l)})}function ke(u,l){return new u({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v4",...Z.A2(l)})}function Oe(u,l){return new u({type:"\
string",format:"uuid",check:"string_format",abort:!1,version:"v6",...Z.A2(l)})}function se(u,l){return new u({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v7",...Z.A2(l)})}function Pe(u,l){
return new u({type:"string",format:"url",check:"string_format",abort:!1,...Z.A2(l)})}function Me(u,l){return new u({type:"string",format:"emoji",check:"string_format",abort:!1,...Z.A2(l)})}function je(u,l){
return new u({type:"string",format:"nanoid",check:"string_format",abort:!1,...Z.A2(l)})}function ae(u,l){return new u({type:"string",format:"cuid",check:"string_format",abort:!1,...Z.A2(l)})}function ie(u,l){
return new u({type:"string",format:"cuid2",check:"string_format",abort:!1,...Z.A2(l)})}function re(u,l){return new u({type:"string",format:"ulid",check:"string_format",abort:!1,...Z.A2(l)})}function _(u,l){
return new u({type:"string",format:"xid",check:"string_format",abort:!1,...Z.A2(l)})}function x(u,l){return new u({type:"string",format:"ksuid",check:"string_format",abort:!1,...Z.A2(l)})}function z(u,l){
return new u({type:"string",format:"ipv4",check:"string_format",abort:!1,...Z.A2(l)})}function M(u,l){return new u({type:"string",format:"ipv6",check:"string_format",abort:!1,...Z.A2(l)})}function v(u,l){
return new u({type:"string",format:"mac",check:"string_format",abort:!1,...util.normalizeParams(l)})}function k(u,l){return new u({type:"string",format:"cidrv4",check:"string_format",abort:!1,...Z.A2(
l)})}function T(u,l){return new u({type:"string",format:"cidrv6",check:"string_format",abort:!1,...Z.A2(l)})}function R(u,l){return new u({type:"string",format:"base64",check:"string_format",abort:!1,
...Z.A2(l)})}function G(u,l){return new u({type:"string",format:"base64url",check:"string_format",abort:!1,...Z.A2(l)})}function B(u,l){return new u({type:"string",format:"e164",check:"string_format",
abort:!1,...Z.A2(l)})}function ce(u,l){return new u({type:"string",format:"credit_card",check:"string_format",abort:!1,...util.normalizeParams(l)})}function me(u,l){return new u({type:"string",format:"\
iban",check:"string_format",abort:!1,...util.normalizeParams(l)})}function j(u,l){return new u({type:"string",format:"jwt",check:"string_format",abort:!1,...Z.A2(l)})}const g={Any:null,Minute:-1,Second:0,
Millisecond:3,Microsecond:6};function K(u,l){return new u({type:"string",format:"datetime",check:"string_format",offset:!1,local:!1,precision:null,...Z.A2(l)})}function H(u,l){return new u({type:"stri\
ng",format:"date",check:"string_format",...Z.A2(l)})}function Q(u,l){return new u({type:"string",format:"time",check:"string_format",precision:null,...Z.A2(l)})}function he(u,l){return new u({type:"st\
ring",format:"duration",check:"string_format",...Z.A2(l)})}function Ze(u,l){return new u(V({type:"number",checks:[],...Z.A2(l)}))}function Ae(u,l){return new u(V({type:"number",coerce:!0,checks:[],...Z.
A2(l)}))}function He(u,l){return new u({type:"number",check:"number_format",abort:!1,format:"safeint",...Z.A2(l)})}function et(u,l){return new u({type:"number",check:"number_format",abort:!1,format:"f\
loat32",...util.normalizeParams(l)})}function Nt(u,l){return new u({type:"number",check:"number_format",abort:!1,format:"float64",...util.normalizeParams(l)})}function gt(u,l){return new u({type:"numb\
er",check:"number_format",abort:!1,format:"int32",...util.normalizeParams(l)})}function Ve(u,l){return new u({type:"number",check:"number_format",abort:!1,format:"uint32",...util.normalizeParams(l)})}
function tt(u,l){return new u({type:"boolean",...Z.A2(l)})}function vt(u,l){return new u({type:"boolean",coerce:!0,...util.normalizeParams(l)})}function rt(u,l){return new u({type:"bigint",...util.normalizeParams(
l)})}function bt(u,l){return new u({type:"bigint",coerce:!0,...util.normalizeParams(l)})}function ot(u,l){return new u({type:"bigint",check:"bigint_format",abort:!1,format:"int64",...util.normalizeParams(
l)})}function zt(u,l){return new u({type:"bigint",check:"bigint_format",abort:!1,format:"uint64",...util.normalizeParams(l)})}function lt(u,l){return new u({type:"symbol",...util.normalizeParams(l)})}
function ft(u,l){return new u({type:"undefined",...util.normalizeParams(l)})}function dt(u,l){return new u({type:"null",...util.normalizeParams(l)})}function It(u){return new u({type:"any"})}function pt(u){
return new u({type:"unknown"})}function wt(u,l){return new u({type:"never",...Z.A2(l)})}function ht(u,l){return new u({type:"void",...util.normalizeParams(l)})}function Ct(u,l){return new u({type:"dat\
e",...util.normalizeParams(l)})}function $t(u,l){return new u({type:"date",coerce:!0,...util.normalizeParams(l)})}function Ot(u,l){return new u({type:"nan",...util.normalizeParams(l)})}function at(u,l){
return new P.sm({check:"less_than",...Z.A2(l),value:u,inclusive:!1})}function it(u,l){return new P.sm({check:"less_than",...Z.A2(l),value:u,inclusive:!0})}function Xe(u,l){return new P.J_({check:"grea\
ter_than",...Z.A2(l),value:u,inclusive:!1})}function _t(u,l){return new P.J_({check:"greater_than",...Z.A2(l),value:u,inclusive:!0})}function We(u){return Xe(0,u)}function Zt(u){return at(0,u)}function Ft(u){
return it(0,u)}function h(u){return _t(0,u)}function a(u,l){return new P.Jk({check:"multiple_of",...Z.A2(l),value:u})}function I(u,l){return new checks.$ZodCheckMaxSize({check:"max_size",...util.normalizeParams(
l),maximum:u})}function E(u,l){return new checks.$ZodCheckMinSize({check:"min_size",...util.normalizeParams(l),minimum:u})}function p(u,l){return new checks.$ZodCheckSizeEquals({check:"size_equals",...util.
normalizeParams(l),size:u})}function S(u,l){return new P.Yk({check:"max_length",...Z.A2(l),maximum:u})}function L(u,l){return new P.Kk({check:"min_length",...Z.A2(l),minimum:u})}function fe(u,l){return new P.
RM({check:"length_equals",...Z.A2(l),length:u})}function de(u,l){return new P.DG({check:"string_format",format:"regex",...Z.A2(l),pattern:u})}function be(u){return new P.NI({check:"string_format",format:"\
lowercase",...Z.A2(u)})}function _e(u){return new P.kH({check:"string_format",format:"uppercase",...Z.A2(u)})}function Ee(u,l){return new P.Tt({check:"string_format",format:"includes",...Z.A2(l),includes:u})}
function pe(u,l){return new P.J({check:"string_format",format:"starts_with",...Z.A2(l),prefix:u})}function Ne(u,l){return new P.E6({check:"string_format",format:"ends_with",...Z.A2(l),suffix:u})}function ye(u,l,J){
return new checks.$ZodCheckProperty({check:"property",property:u,schema:l,...util.normalizeParams(J)})}function Ce(u,l){return new P.nJ({check:"properties",shape:u,...Z.A2(l)})}function ge(u,l){return new checks.
$ZodCheckMimeType({check:"mime_type",mime:u,...util.normalizeParams(l)})}function Re(u){return new P.v$({check:"overwrite",tx:u})}function At(u){return Re(l=>l.normalize(u))}function xt(){return Re(u=>u.
trim())}function nt(){return Re(u=>u.toLowerCase())}function Et(){return Re(u=>u.toUpperCase())}function qt(){return Re(u=>Z.Yv(u))}function Lt(u,l,J){return new u({type:"array",element:l,...Z.A2(J)})}
function un(u,l,J){return new u({type:"union",options:l,...util.normalizeParams(J)})}function st(u,l,J){return new u({type:"union",options:l,inclusive:!1,...util.normalizeParams(J)})}function s(u,l,J,ve){
return new u({type:"union",options:J,discriminator:l,...util.normalizeParams(ve)})}function f(u,l,J){return new u({type:"intersection",left:l,right:J})}function w(u,l,J,ve){const De=J instanceof schemas.
$ZodType,Fe=De?ve:J,Rt=De?J:null;return new u({type:"tuple",items:l,rest:Rt,...util.normalizeParams(Fe)})}function O(u,l,J,ve){return new u({type:"record",keyType:l,valueType:J,...util.normalizeParams(
ve)})}function X(u,l,J,ve){return new u({type:"map",keyType:l,valueType:J,...util.normalizeParams(ve)})}function ue(u,l,J){return new u({type:"set",valueType:l,...util.normalizeParams(J)})}function Ye(u,l,J){
const ve=Array.isArray(l)?Object.fromEntries(l.map(De=>[De,De])):l;return new u({type:"enum",entries:ve,...util.normalizeParams(J)})}function Ke(u,l,J){return new u({type:"enum",entries:l,...util.normalizeParams(
J)})}function ct(u,l,J){return new u({type:"literal",values:Array.isArray(l)?l:[l],...util.normalizeParams(J)})}function Ut(u,l){return new u({type:"file",...util.normalizeParams(l)})}function an(u,l){
return new u({type:"transform",transform:l})}function ln(u,l){return new u({type:"optional",innerType:l})}function Dn(u,l){return new u({type:"nullable",innerType:l})}function en(u,l,J){return new u({
type:"default",innerType:l,get defaultValue(){return typeof J=="function"?J():util.shallowClone(J)}})}function wn(u,l,J){return new u({type:"nonoptional",innerType:l,...util.normalizeParams(J)})}function fn(u,l){
return new u({type:"success",innerType:l})}function $n(u,l,J){return new u({type:"catch",innerType:l,catchValue:typeof J=="function"?J:util.constantCatch(J)})}function Vt(u,l,J){return new u({type:"pi\
pe",in:l,out:J})}function dn(u,l){return new u({type:"readonly",innerType:l})}function tn(u,l,J){return new u({type:"template_literal",parts:l,...util.normalizeParams(J)})}function Zn(u,l){return new u(
{type:"lazy",getter:l})}function nn(u,l){return new u({type:"promise",innerType:l})}function pn(u,l,J){const ve=util.normalizeParams(J);return ve.abort??(ve.abort=!0),new u({type:"custom",check:"custo\
m",fn:l,...ve})}function rn(u,l,J){return new u({type:"custom",check:"custom",fn:l,...Z.A2(J)})}function mn(u,l){const J=Bt(ve=>(ve.addIssue=De=>{if(typeof De=="string")ve.issues.push(Z.sn(De,ve.value,
J._zod.def));else{const Fe=De;Fe.fatal&&(Fe.continue=!1),Fe.code??(Fe.code="custom"),"input"in Fe||(Fe.input=ve.value),Fe.inst??(Fe.inst=J),Fe.continue??(Fe.continue=!J._zod.def.abort),ve.issues.push(
Z.sn(Fe))}},u(ve.value,ve)),l);return J}function Bt(u,l){const J=new P.QP({check:"custom",...Z.A2(l)});return J._zod.check=u,J}function kn(u){const l=new P.QP({check:"describe"});return l._zod.onattach=
[J=>{const ve=b.fd.get(J)??{};b.fd.add(J,{...ve,description:u})}],l._zod.check=()=>{},l}function Kt(u){const l=new P.QP({check:"meta"});return l._zod.onattach=[J=>{const ve=b.fd.get(J)??{};b.fd.add(J,
{...ve,...u})}],l._zod.check=()=>{},l}function Sn(u,l){const J=util.normalizeParams(l);let ve=J.truthy??["true","1","yes","on","y","enabled"],De=J.falsy??["false","0","no","off","n","disabled"];J.case!==
"sensitive"&&(ve=ve.map(Ge=>typeof Ge=="string"?Ge.toLowerCase():Ge),De=De.map(Ge=>typeof Ge=="string"?Ge.toLowerCase():Ge));const Fe=new Set(ve),Rt=new Set(De),jt=u.Codec??schemas.$ZodCodec,_n=u.Boolean??
schemas.$ZodBoolean,Gt=u.String??schemas.$ZodString,Pn=new Gt({type:"string",error:J.error}),on=new _n({type:"boolean",error:J.error}),Jt=new jt({type:"pipe",in:Pn,out:on,transform:((Ge,Ht)=>{let Dt=Ge;
return J.case!=="sensitive"&&(Dt=Dt.toLowerCase()),Fe.has(Dt)?!0:Rt.has(Dt)?!1:(Ht.issues.push({code:"invalid_value",expected:"stringbool",values:[...Fe,...Rt],input:Ht.value,inst:Jt,continue:!1}),{})}),
reverseTransform:((Ge,Ht)=>Ge===!0?ve[0]||"true":De[0]||"false"),error:J.error});return Jt._zod.bag.truthy=ve,Jt._zod.bag.falsy=De,Jt._zod.bag.case=J.case??"insensitive",Jt}function hn(u,l,J,ve={}){const De=util.
normalizeParams(ve),Fe={check:"string_format",type:"string",format:l,fn:typeof J=="function"?J:jt=>J.test(jt),...De};return J instanceof RegExp&&(Fe.pattern=J),new u(Fe)}}),44890:((yt,Be,ne)=>{ne.d(Be,
{DG:()=>x,E6:()=>T,J:()=>k,J_:()=>$e,Jk:()=>ke,KH:()=>Oe,Kk:()=>ie,NI:()=>z,QP:()=>V,RM:()=>re,Tt:()=>v,Yk:()=>ae,kH:()=>M,nJ:()=>B,ql:()=>_,sm:()=>we,v$:()=>me});var P=ne(88532),b=ne(23908),Z=ne(54723);
const V=P.xI("$ZodCheck",(j,g)=>{var K;j._zod??(j._zod={}),j._zod.def=g,(K=j._zod).onattach??(K.onattach=[])}),N=j=>{const g=j.value;return!util.nullish(g)&&g.size!==void 0},Se=j=>{const g=j.value;return!Z.
cl(g)&&g.length!==void 0},te={number:"number",bigint:"bigint",object:"date"},we=P.xI("$ZodCheckLessThan",(j,g)=>{V.init(j,g);const K=te[typeof g.value];j._zod.check=H=>{(g.inclusive?H.value<=g.value:H.
value<g.value)||H.issues.push({origin:te[typeof H.value]??K,code:"too_big",maximum:typeof g.value=="object"?g.value.getTime():g.value,input:H.value,inclusive:g.inclusive,inst:j,continue:!g.abort})}}),
$e=P.xI("$ZodCheckGreaterThan",(j,g)=>{V.init(j,g);const K=te[typeof g.value];j._zod.check=H=>{(g.inclusive?H.value>=g.value:H.value>g.value)||H.issues.push({origin:te[typeof H.value]??K,code:"too_sma\
ll",minimum:typeof g.value=="object"?g.value.getTime():g.value,input:H.value,inclusive:g.inclusive,inst:j,continue:!g.abort})}}),ke=P.xI("$ZodCheckMultipleOf",(j,g)=>{V.init(j,g),j._zod.check=K=>{if(typeof K.
value!=typeof g.value)throw new Error("Cannot mix number and bigint in multiple_of check.");(typeof K.value=="bigint"?g.value!==BigInt(0)&&K.value%g.value===BigInt(0):Z.LG(K.value,g.value)===0)||K.issues.
push({origin:typeof K.value,code:"not_multiple_of",divisor:g.value,input:K.value,inst:j,continue:!g.abort})}}),Oe=P.xI("$ZodCheckNumberFormat",(j,g)=>{V.init(j,g),g.format=g.format||"float64";const K=g.
format?.includes("int"),H=K?"int":"number",[Q,he]=Z.zH[g.format];j._zod.check=Ze=>{const Ae=Ze.value;if(K){if(!Number.isInteger(Ae)){Ze.issues.push({expected:H,format:g.format,code:"invalid_type",continue:!1,
input:Ae,inst:j});return}if(!Number.isSafeInteger(Ae)){Ae>0?Ze.issues.push({input:Ae,code:"too_big",maximum:Number.MAX_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:j,origin:H,
inclusive:!0,continue:!g.abort}):Ze.issues.push({input:Ae,code:"too_small",minimum:Number.MIN_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:j,origin:H,inclusive:!0,continue:!g.
abort});return}}Ae<Q&&Ze.issues.push({origin:"number",input:Ae,code:"too_small",minimum:Q,inclusive:!0,inst:j,continue:!g.abort}),Ae>he&&Ze.issues.push({origin:"number",input:Ae,code:"too_big",maximum:he,
inclusive:!0,inst:j,continue:!g.abort})}}),se=null,Pe=null,Me=null,je=null,ae=P.xI("$ZodCheckMaxLength",(j,g)=>{var K;V.init(j,g),(K=j._zod.def).when??(K.when=Se),j._zod.check=H=>{const Q=H.value,he=Q.
length;if((typeof Q=="string"&&he>g.maximum?Z.O7(Q):he)<=g.maximum)return;const Ae=Z.Rc(Q);H.issues.push({origin:Ae,code:"too_big",maximum:g.maximum,inclusive:!0,input:Q,inst:j,continue:!g.abort})}}),
ie=P.xI("$ZodCheckMinLength",(j,g)=>{var K;V.init(j,g),(K=j._zod.def).when??(K.when=Se),j._zod.check=H=>{const Q=H.value,he=Q.length;if((typeof Q=="string"&&he>=g.minimum&&he<g.minimum*2?Z.O7(Q):he)>=
g.minimum)return;const Ae=Z.Rc(Q);H.issues.push({origin:Ae,code:"too_small",minimum:g.minimum,inclusive:!0,input:Q,inst:j,continue:!g.abort})}}),re=P.xI("$ZodCheckLengthEquals",(j,g)=>{var K;V.init(j,
g),(K=j._zod.def).when??(K.when=Se),j._zod.check=H=>{const Q=H.value,he=Q.length,Ze=typeof Q=="string"&&he>=g.length&&he<=g.length*2?Z.O7(Q):he;if(Ze===g.length)return;const Ae=Z.Rc(Q),He=Ze>g.length;
H.issues.push({origin:Ae,...He?{code:"too_big",maximum:g.length}:{code:"too_small",minimum:g.length},inclusive:!0,exact:!0,input:H.value,inst:j,continue:!g.abort})}}),_=P.xI("$ZodCheckStringFormat",(j,g)=>{
var K,H;V.init(j,g),g.pattern?(K=j._zod).check??(K.check=Q=>{g.pattern.lastIndex=0,!g.pattern.test(Q.value)&&Q.issues.push({origin:"string",code:"invalid_format",format:g.format,input:Q.value,...g.pattern?
{pattern:g.pattern.toString()}:{},inst:j,continue:!g.abort})}):(H=j._zod).check??(H.check=()=>{})}),x=P.xI("$ZodCheckRegex",(j,g)=>{_.init(j,g),j._zod.check=K=>{g.pattern.lastIndex=0,!g.pattern.test(K.
value)&&K.issues.push({origin:"string",code:"invalid_format",format:"regex",input:K.value,pattern:g.pattern.toString(),inst:j,continue:!g.abort})}}),z=P.xI("$ZodCheckLowerCase",(j,g)=>{g.pattern??(g.pattern=
b.AC),_.init(j,g)}),M=P.xI("$ZodCheckUpperCase",(j,g)=>{g.pattern??(g.pattern=b.Zv),_.init(j,g)}),v=P.xI("$ZodCheckIncludes",(j,g)=>{V.init(j,g);const K=Z.sD(g.includes),H=new RegExp(typeof g.position==
"number"?`^.{${g.position},}${K}`:K);g.pattern=H,j._zod.check=Q=>{Q.value.includes(g.includes,g.position)||Q.issues.push({origin:"string",code:"invalid_format",format:"includes",includes:g.includes,input:Q.
value,inst:j,continue:!g.abort})}}),k=P.xI("$ZodCheckStartsWith",(j,g)=>{V.init(j,g);const K=new RegExp(`^${Z.sD(g.prefix)}.*`);g.pattern??(g.pattern=K),j._zod.check=H=>{H.value.startsWith(g.prefix)||
H.issues.push({origin:"string",code:"invalid_format",format:"starts_with",prefix:g.prefix,input:H.value,inst:j,continue:!g.abort})}}),T=P.xI("$ZodCheckEndsWith",(j,g)=>{V.init(j,g);const K=new RegExp(
`.*${Z.sD(g.suffix)}$`);g.pattern??(g.pattern=K),j._zod.check=H=>{H.value.endsWith(g.suffix)||H.issues.push({origin:"string",code:"invalid_format",format:"ends_with",suffix:g.suffix,input:H.value,inst:j,
continue:!g.abort})}});function R(j,g,K){j.issues.length&&g.issues.push(...Z.lQ(K,j.issues))}const G=null,B=P.xI("$ZodCheckProperties",(j,g)=>{V.init(j,g),Z.jD(j,Symbol.iterator,function*(){yield j});
let K;j._zod.check=H=>{if(H.value==null){H.issues.push({expected:"object",code:"invalid_type",input:H.value,inst:j});return}K??(K=Reflect.ownKeys(g.shape).map(Ze=>[Ze,g.shape[Ze]]));const Q=H.value;let he;
for(const[Ze,Ae]of K){const He=Ae._zod.run({value:Q[Ze],issues:[]},{});He instanceof Promise?(he??(he=[]),he.push(He.then(et=>R(et,H,Ze)))):R(He,H,Ze)}if(he)return Promise.all(he).then(()=>{})}}),ce=null,
me=P.xI("$ZodCheckOverwrite",(j,g)=>{V.init(j,g),j._zod.check=K=>{K.value=g.tx(K.value)}})}),88532:((yt,Be,ne)=>{ne.d(Be,{$W:()=>se,GT:()=>$e,cV:()=>ke,cr:()=>Oe,xI:()=>te});var P=ne(54723),b;const Z=Object.
freeze({status:"aborted"}),V={value:void 0,enumerable:!1};let N="captureStackTrace"in Error?Error:null;function Se(Pe){const Me=N;if(Me){const je=Me.stackTraceLimit;if(typeof je=="number"){try{Me.stackTraceLimit=
0}catch{return N=null,new Pe}try{return new Pe}finally{Me.stackTraceLimit=je}}}return new Pe}function te(Pe,Me,je,ae){const ie={};function re(T){this.def=T,this.constr=k,this.traits=new Set}re.prototype=
ie;const _=je,x=_&&new WeakSet;function z(T,R){if(T._zod){if(T._zod.traits.has(Pe))return}else{V.value=new re(R);try{Object.defineProperty(T,"_zod",V)}finally{V.value=void 0}}if(T._zod.traits.add(Pe),
Me(T,R),x){const B=Object.getPrototypeOf(T),ce=T._zod.constr.prototype;let me=B;for(;me&&me!==ce;)me=Object.getPrototypeOf(me);const j=me??B;x.has(j)||(x.add(j),(0,P.ol)(j,_))}const G=k.prototype;for(const B in G)
Object.prototype.hasOwnProperty.call(G,B)&&(B in T||(T[B]=G[B].bind(T)))}const M=ae?.Parent??Object;class v extends M{}Object.defineProperty(v,"name",{value:Pe});function k(T){const R=ae?.Parent?Se(v):
this;z(R,T);const G=R._zod.deferred;if(G){for(const ce of G)ce();R._zod.deferred=void 0}const B=globalThis.__zod_globalConfig?.postProcessor;return B&&B(R),R}return Object.defineProperty(k,"init",{value:z}),
Object.defineProperty(k,Symbol.hasInstance,{value:T=>ae?.Parent&&T instanceof ae.Parent?!0:T?._zod?.traits?.has(Pe)}),Object.defineProperty(k,"name",{value:Pe}),k}const we=null;class $e extends Error{constructor(){
super("Encountered Promise during synchronous parse. Use .parseAsync() instead.")}}class ke extends Error{constructor(Me){super(`Encountered unidirectional transform during encode: ${Me}`),this.name="\
ZodEncodeError"}}(b=globalThis).__zod_globalConfig??(b.__zod_globalConfig={});const Oe=globalThis.__zod_globalConfig;function se(Pe){return Pe&&Object.assign(Oe,Pe),Oe}}),37428:((yt,Be,ne)=>{ne.d(Be,{
JM:()=>se,Kd:()=>ke,Wk:()=>Pe,a$:()=>$e,sR:()=>je});var P=ne(88532),b=ne(54723);function Z(){const ie=this._zod;return ie.message??(ie.message=JSON.stringify(ie.def,b.k8,2)),ie.message}function V(ie){
this._zod.message=ie}const N={get:Z,set:V,enumerable:!0,configurable:!0},Se={value:void 0,enumerable:!1},te=new WeakSet([Object.prototype,Error.prototype]),we=(ie,re)=>{ie.name="$ZodError",Se.value=re,
Object.defineProperty(ie,"issues",Se),Se.value=void 0,Object.defineProperty(ie,"message",N);const _=Object.getPrototypeOf(ie);te.has(_)||(te.add(_),Object.defineProperty(_,"toString",{configurable:!0,
enumerable:!1,get(){const x=()=>this.message;return Object.defineProperty(this,"toString",{value:x,configurable:!0,writable:!0}),x},set(x){Object.defineProperty(this,"toString",{value:x,configurable:!0,
writable:!0})}}))},$e=(0,P.xI)("$ZodError",we),ke=(0,P.xI)("$ZodError",we,void 0,{Parent:Error});function Oe(ie,re,_){return Object.prototype.hasOwnProperty.call(ie,re)||(re==="__proto__"?Object.defineProperty(
ie,re,{value:_(),writable:!0,enumerable:!0,configurable:!0}):ie[re]=_()),ie[re]}function se(ie,re=_=>_.message){const _={},x=[];for(const z of ie.issues)z.path.length>0?Oe(_,z.path[0],()=>[]).push(re(
z)):x.push(re(z));return{formErrors:x,fieldErrors:_}}function Pe(ie,re=_=>_.message){const _={_errors:[]},x=(z,M=[])=>{for(const v of z.issues)if(v.code==="invalid_union"&&v.errors.length)v.errors.map(
k=>x({issues:k},[...M,...v.path]));else if(v.code==="invalid_key")x({issues:v.issues},[...M,...v.path]);else if(v.code==="invalid_element")x({issues:v.issues},[...M,...v.path]);else{const k=[...M,...v.
path];if(k.length===0)_._errors.push(re(v));else{let T=_,R=0;for(;R<k.length;){const G=k[R],B=R===k.length-1;if(G==="_errors"){B&&T._errors.push(re(v)),R++;continue}Object.prototype.hasOwnProperty.call(
T,G)||Object.defineProperty(T,G,{value:{_errors:[]},enumerable:!0,writable:!0,configurable:!0});const ce=T[G];B&&ce._errors.push(re(v)),T=ce,R++}}}};return x(ie),_}function Me(ie,re=_=>_.message){const _={
errors:[]},x=(z,M=[])=>{var v;for(const k of z.issues)if(k.code==="invalid_union"&&k.errors.length)k.errors.map(T=>x({issues:T},[...M,...k.path]));else if(k.code==="invalid_key")x({issues:k.issues},[...M,
...k.path]);else if(k.code==="invalid_element")x({issues:k.issues},[...M,...k.path]);else{const T=[...M,...k.path];if(T.length===0){_.errors.push(re(k));continue}let R=_,G=0;for(;G<T.length;){const B=T[G],
ce=G===T.length-1;typeof B=="string"?(R.properties??(R.properties={}),Object.prototype.hasOwnProperty.call(R.properties,B)||Object.defineProperty(R.properties,B,{value:{errors:[]},enumerable:!0,writable:!0,
configurable:!0}),R=R.properties[B]):(R.items??(R.items=[]),(v=R.items)[B]??(v[B]={errors:[]}),R=R.items[B]),ce&&R.errors.push(re(k)),G++}}};return x(ie),_}function je(ie){const re=[],_=ie.map(x=>typeof x==
"object"?x.key:x);for(const x of _)typeof x=="number"?re.push(`[${x}]`):typeof x=="symbol"?re.push(`[${JSON.stringify(String(x))}]`):/[^\w$]/.test(x)?re.push(`[${JSON.stringify(x)}]`):(re.length&&re.push(
"."),re.push(x));return re.join("")}function ae(ie){const re=[],_=[...ie.issues].sort((x,z)=>(x.path??[]).length-(z.path??[]).length);for(const x of _)re.push(`\u2716 ${x.message}`),x.path?.length&&re.
push(`  \u2192 at ${je(x.path)}`);return re.join(`
`)}}),98439:((yt,Be,ne)=>{ne.d(Be,{$X:()=>it,$k:()=>_t,A:()=>$t,A6:()=>Ae,C0:()=>g,CN:()=>ot,Ec:()=>vt,Fl:()=>j,Fs:()=>ae,GC:()=>dt,NV:()=>me,Q9:()=>Ot,RH:()=>B,SW:()=>x,Wg:()=>z,Y8:()=>v,Yv:()=>K,bl:()=>Ft,
cR:()=>pt,cY:()=>Ve,dO:()=>M,fs:()=>at,iC:()=>rt,i_:()=>bt,mh:()=>Ct,xi:()=>et,yq:()=>It});var P=ne(23908),b=ne(56985),Z=ne(87509),V=ne(54723);const N=(h,a,I)=>{(h[a]===void 0||I>h[a])&&(h[a]=I)},Se=(h,a,I)=>{
(h[a]===void 0||I<h[a])&&(h[a]=I)},te=(h,a)=>{N(h,"minimum",a),Se(h,"maximum",a)},we=(h,a)=>{h.multipleOf??(h.multipleOf=[]),h.multipleOf.includes(a)||h.multipleOf.push(a)},$e=(h,a)=>{h.patterns??(h.patterns=
new Set),h.patterns.add(a)},ke=(h,a)=>{h.mime=h.mime?h.mime.filter(I=>a.includes(I)):[...a]},Oe=(h,a)=>{h.format=a,a.includes("int")&&(h.isInt=!0)},se=(h,a)=>N(h,"minimum",a.minimum),Pe=(h,a)=>Se(h,"m\
aximum",a.maximum),Me=h=>(a,I)=>{Oe(a,I.format);const[E,p]=h[I.format];N(a,"minimum",E),Se(a,"maximum",p)},je={greater_than:(h,a)=>N(h,a.inclusive?"minimum":"exclusiveMinimum",a.value),less_than:(h,a)=>Se(
h,a.inclusive?"maximum":"exclusiveMaximum",a.value),multiple_of:(h,a)=>we(h,a.value),number_format:Me(V.zH),bigint_format:Me(V.NR),min_length:se,max_length:Pe,length_equals:(h,a)=>te(h,a.length),min_size:se,
max_size:Pe,size_equals:(h,a)=>te(h,a.size),string_format:(h,a)=>{Oe(h,a.format),a.pattern&&$e(h,a.pattern),(a.format==="base64"||a.format==="base64url")&&(h.contentEncoding=a.format),(a.local||a.precision===
-1)&&(h.laxFormat=!0)},mime_type:(h,a)=>ke(h,a.mime)};function ae(h){const a={},I=h._zod.def,E=h._zod.traits.has("$ZodCheck")?[h,...I.checks??[]]:I.checks??[];for(const S of E)je[S._zod.def.check]?.(a,
S._zod.def);const p=h._zod.bag;p.minimum!==void 0&&N(a,"minimum",p.minimum),p.exclusiveMinimum!==void 0&&N(a,"exclusiveMinimum",p.exclusiveMinimum),p.maximum!==void 0&&Se(a,"maximum",p.maximum),p.exclusiveMaximum!==
void 0&&Se(a,"exclusiveMaximum",p.exclusiveMaximum),p.multipleOf!==void 0&&we(a,p.multipleOf),p.format!==void 0&&(a.format??(a.format=p.format),p.format.includes("int")&&(a.isInt=!0)),p.mime&&ke(a,p.mime);
for(const S of p.patterns??[])$e(a,S);return a}const ie={guid:"uuid",url:"uri",datetime:"date-time",json_string:"json-string",regex:""},re=new Map([[b.cq,P.K3],[b.xE,P.r0]]),_=h=>re.get(h)??h,x=(h,a,I,E)=>{
const p=I;p.type="string";const{minimum:S,maximum:L,format:fe,patterns:de,contentEncoding:be,laxFormat:_e}=ae(h);if(typeof S=="number"&&(p.minLength=S),typeof L=="number"&&(p.maxLength=L),fe&&(p.format=
ie[fe]??fe,p.format===""&&delete p.format,(fe==="time"||_e)&&delete p.format),be&&(p.contentEncoding=be),de&&de.size>0){const Ee=[...de].map(_);Ee.length===1?p.pattern=Ee[0].source:Ee.length>1&&(p.allOf=
[...Ee.map(pe=>({...a.target==="draft-07"||a.target==="draft-04"||a.target==="openapi-3.0"?{type:"string"}:{},pattern:pe.source}))])}},z=(h,a,I,E)=>{const p=I,{minimum:S,maximum:L,multipleOf:fe,exclusiveMaximum:de,
exclusiveMinimum:be,isInt:_e}=ae(h);p.type=_e?"integer":"number";const Ee=typeof be=="number"&&be>=(S??Number.NEGATIVE_INFINITY),pe=typeof de=="number"&&de<=(L??Number.POSITIVE_INFINITY),Ne=a.target===
"draft-04"||a.target==="openapi-3.0";if(Ee?Ne?(p.minimum=be,p.exclusiveMinimum=!0):p.exclusiveMinimum=be:typeof S=="number"&&(p.minimum=S),pe?Ne?(p.maximum=de,p.exclusiveMaximum=!0):p.exclusiveMaximum=
de:typeof L=="number"&&(p.maximum=L),fe){const ye=new Set;for(const Re of fe)Number.isFinite(Re)&&Re!==0?ye.add(Math.abs(Re)):(0,Z._S)(h,a,p,E,`A multipleOf divisor of ${Re} cannot be represented in J\
SON Schema`);const[Ce,...ge]=ye;Ce!==void 0&&(p.multipleOf=Ce),ge.length&&(p.allOf=[...p.allOf??[],...ge.map(Re=>({multipleOf:Re}))])}},M=(h,a,I,E)=>{I.type="boolean"},v=(h,a,I,E)=>{(0,Z._S)(h,a,I,E,"\
BigInt cannot be represented in JSON Schema")},k=(h,a,I,E)=>{(0,Z._S)(h,a,I,E,"Symbols cannot be represented in JSON Schema")},T=(h,a,I,E)=>{a.target==="openapi-3.0"?(I.type="string",I.nullable=!0,I.enum=
[null]):I.type="null"},R=(h,a,I,E)=>{(0,Z._S)(h,a,I,E,"Undefined cannot be represented in JSON Schema")},G=(h,a,I,E)=>{(0,Z._S)(h,a,I,E,"Void cannot be represented in JSON Schema")},B=(h,a,I,E)=>{I.not=
{}},ce=(h,a,I,E)=>{},me=(h,a,I,E)=>{},j=(h,a,I,E)=>{(0,Z._S)(h,a,I,E,"Date cannot be represented in JSON Schema")},g=(h,a,I,E)=>{const p=h._zod.def,S=(0,V.w5)(p.entries);if(S.length===0){I.not={};return}
S.every(L=>typeof L=="number")&&(I.type="number"),S.every(L=>typeof L=="string")&&(I.type="string"),I.enum=S},K=(h,a,I,E)=>{const p=h._zod.def;if(p.values.length===0){I.not={};return}const S=[];for(const L of p.
values)if(L===void 0){if((0,Z._S)(h,a,I,E,"Literal `undefined` cannot be represented in JSON Schema"))return}else if(typeof L=="bigint"){if((0,Z._S)(h,a,I,E,"BigInt literals cannot be represented in J\
SON Schema"))return;S.push(Number(L))}else S.push(L);if(S.length!==0)if(S.length===1){const L=S[0];I.type=L===null?"null":typeof L,a.target==="draft-04"||a.target==="openapi-3.0"?I.enum=[L]:I.const=L}else
S.every(L=>typeof L=="number")&&(I.type="number"),S.every(L=>typeof L=="string")&&(I.type="string"),S.every(L=>typeof L=="boolean")&&(I.type="boolean"),S.every(L=>L===null)&&(I.type="null"),I.enum=S},
H=(h,a,I,E)=>{(0,Z._S)(h,a,I,E,"NaN cannot be represented in JSON Schema")},Q=(h,a,I,E)=>{const p=I,S=h._zod.pattern;if(!S)throw new Error("Pattern not found in template literal");p.type="string",p.pattern=
S.source},he=(h,a,I,E)=>{const p=I;p.type="string",p.format="binary",p.contentEncoding="binary";const{minimum:S,maximum:L,mime:fe}=ae(h);S!==void 0&&(p.minLength=S),L!==void 0&&(p.maxLength=L),fe&&(fe.
length===0?p.not={}:fe.length===1?p.contentMediaType=fe[0]:p.anyOf=fe.map(de=>({contentMediaType:de})))},Ze=(h,a,I,E)=>{I.type="boolean"},Ae=(h,a,I,E)=>{(0,Z._S)(h,a,I,E,"Custom types cannot be repres\
ented in JSON Schema")},He=(h,a,I,E)=>{(0,Z._S)(h,a,I,E,"Function types cannot be represented in JSON Schema")},et=(h,a,I,E)=>{(0,Z._S)(h,a,I,E,"Transforms cannot be represented in JSON Schema")},Nt=(h,a,I,E)=>{
(0,Z._S)(h,a,I,E,"Map cannot be represented in JSON Schema")},gt=(h,a,I,E)=>{(0,Z._S)(h,a,I,E,"Set cannot be represented in JSON Schema")},Ve=(h,a,I,E)=>{const p=I,S=h._zod.def,{minimum:L,maximum:fe}=ae(
h);typeof L=="number"&&(p.minItems=L),typeof fe=="number"&&(p.maxItems=fe),p.type="array",p.items=(0,Z.Lp)(S.element,a,{...E,path:[...E.path,"items"]})};function tt(h){const a=h._zod.def;return a.type===
"pipe"&&a.in._zod.traits.has("$ZodTransform")?tt(a.out):a.type==="catch"?tt(a.innerType):h._zod.optin}const vt=(h,a,I,E)=>{const p=I,S=h._zod.def,L=S.shape;if(Object.getOwnPropertySymbols(L).length&&(0,Z.
_S)(h,a,p,E,"Symbol keys cannot be represented in JSON Schema"))return;p.type="object",p.properties={};for(const be in L)(0,V.Vy)(p.properties,be,(0,Z.Lp)(L[be],a,{...E,path:[...E.path,"properties",be]}));
const de=[];for(const be of Object.keys(L)){const _e=S.shape[be];(a.io==="input"?tt(_e)===void 0:_e._zod.optout===void 0)&&de.push(be)}de.length>0&&(p.required=de),S.catchall?._zod.def.type==="never"?
p.additionalProperties=!1:S.catchall?S.catchall&&(p.additionalProperties=(0,Z.Lp)(S.catchall,a,{...E,path:[...E.path,"additionalProperties"]})):a.io==="output"&&(p.additionalProperties=!1)},rt=(h,a,I,E)=>{
const p=h._zod.def,S=p.inclusive===!1,L=p.options.map((fe,de)=>(0,Z.Lp)(fe,a,{...E,path:[...E.path,S?"oneOf":"anyOf",de]}));S?I.oneOf=L:I.anyOf=L},bt=(h,a,I,E)=>{const p=h._zod.def,S=(0,Z.Lp)(p.left,a,
{...E,path:[...E.path,"allOf",0]}),L=(0,Z.Lp)(p.right,a,{...E,path:[...E.path,"allOf",1]}),fe=be=>"allOf"in be&&Object.keys(be).length===1,de=[...fe(S)?S.allOf:[S],...fe(L)?L.allOf:[L]];I.allOf=de,a.intersections.
push(de)},ot=(h,a,I,E)=>{const p=I,S=h._zod.def;p.type="array";const L=a.target==="draft-2020-12"?"prefixItems":"items",fe=a.target==="draft-2020-12"||a.target==="openapi-3.0"?"items":"additionalItems",
de=S.items.map((Ce,ge)=>(0,Z.Lp)(Ce,a,{...E,path:[...E.path,L,ge]})),be=S.rest?(0,Z.Lp)(S.rest,a,{...E,path:[...E.path,fe,...a.target==="openapi-3.0"?[S.items.length]:[]]}):null;let _e=S.items.length;
for(;_e>0;){const Ce=S.items[_e-1];if(!(a.io==="input"?tt(Ce)!==void 0:Ce._zod.optout==="optional"))break;_e--}const Ee=S.items.length,pe=!S.rest;a.target==="draft-2020-12"?(p.prefixItems=de,pe?p.items=
!1:be&&(p.items=be),_e>0&&(p.minItems=_e),pe&&(p.maxItems=Ee)):a.target==="openapi-3.0"?(p.items={anyOf:de},be&&p.items.anyOf.push(be),_e>0&&(p.minItems=_e),pe&&(p.maxItems=Ee)):(p.items=de,pe?p.additionalItems=
!1:be&&(p.additionalItems=be),_e>0&&(p.minItems=_e),pe&&(p.maxItems=Ee));const{minimum:Ne,maximum:ye}=ae(h);typeof Ne=="number"&&(p.minItems=Ne),typeof ye=="number"&&(p.maxItems=ye)};function zt(h,a,I){
if(a.$ref){if(I.has(a))return a;I.add(a);const ye=h.get(a)?.def;if(!ye)return a;const Ce=zt(h,ye,I);return Ce===ye?a:Ce}for(const ye of["anyOf","oneOf"]){const Ce=a[ye];if(!Array.isArray(Ce))continue;
const ge=Ce.map(Re=>zt(h,Re,I));ge.some((Re,At)=>Re!==Ce[At])&&(a={...a,[ye]:ge})}const E=Array.isArray(a.type)?a.type:[a.type],p=!E.includes("string")&&E.some(ye=>ye==="number"||ye==="integer"),S=a.enum??
(a.const!==void 0?[a.const]:void 0);if(!p&&!S?.some(ye=>typeof ye=="number"))return a;const{minimum:L,maximum:fe,exclusiveMinimum:de,exclusiveMaximum:be,multipleOf:_e,format:Ee,id:pe,...Ne}=a;return Ne.
enum?Ne.enum=Ne.enum.map(ye=>typeof ye=="number"?String(ye):ye):typeof Ne.const=="number"&&(Ne.const=String(Ne.const)),p&&(Ne.type="string",S||(Ne.pattern=(E.includes("number")?P.ai:P.nd).source)),Ne}
const lt=new WeakMap;function ft(h){const a=new Map;for(const E of h.seen.values())E.def&&!a.has(E.schema)&&a.set(E.schema,E);const I=new Map;for(const E of lt.get(h)??[]){const p=h.seen.get(E),S=(p?.
def??p?.schema)?.propertyNames;if(!S||S===!0||I.has(S))continue;const L=zt(a,S,new Set);L!==S&&I.set(S,L)}if(I.size)for(const E of h.seen.values())for(const p of[E.schema,E.def]){const S=p&&I.get(p.propertyNames);
S&&(p.propertyNames=S)}}const dt=(h,a,I,E)=>{const p=I,S=h._zod.def;p.type="object";const L=S.keyType,fe=ae(L).patterns;if(S.mode==="loose"&&fe&&fe.size>0){const _e=(0,Z.Lp)(S.valueType,a,{...E,path:[
...E.path,"patternProperties","*"]});p.patternProperties={};for(const Ee of fe)(0,V.Vy)(p.patternProperties,_(Ee).source,_e)}else{if(a.target==="draft-07"||a.target==="draft-2020-12"){p.propertyNames=
(0,Z.Lp)(S.keyType,a,{...E,path:[...E.path,"propertyNames"]});let _e=lt.get(a);_e||(_e=[],lt.set(a,_e),a.deferred.push(()=>ft(a))),_e.push(h)}p.additionalProperties=(0,Z.Lp)(S.valueType,a,{...E,path:[
...E.path,"additionalProperties"]})}const de=L._zod.values,be=a.io==="input"&&tt(S.valueType)!==void 0;if(de&&!S.partial&&!be){const _e=[...de].filter(Ee=>typeof Ee=="string"||typeof Ee=="number");_e.
length>0&&(p.required=_e.map(String))}},It=(h,a,I,E)=>{const p=h._zod.def,S=(0,Z.Lp)(p.innerType,a,E),L=a.seen.get(h);a.target==="openapi-3.0"?(L.ref=p.innerType,I.nullable=!0):I.anyOf=[S,{type:"null"}]},
pt=(h,a,I,E)=>{const p=h._zod.def;(0,Z.Lp)(p.innerType,a,E);const S=a.seen.get(h);S.ref=p.innerType},wt=Symbol();function ht(h,a,I,E,p){let S=!1;const L=JSON.stringify(h,(fe,de)=>typeof de!="bigint"?de:
(S=!0,null));return S?((0,Z._S)(a,I,E,p,"BigInt defaults cannot be represented in JSON Schema"),wt):JSON.parse(L)}const Ct=(h,a,I,E)=>{const p=h._zod.def;(0,Z.Lp)(p.innerType,a,E);const S=a.seen.get(h);
S.ref=p.innerType;const L=ht(p.defaultValue,h,a,I,E);L!==wt&&(I.default=L)},$t=(h,a,I,E)=>{const p=h._zod.def;(0,Z.Lp)(p.innerType,a,E);const S=a.seen.get(h);if(S.ref=p.innerType,a.io!=="input")return;
const L=ht(p.defaultValue,h,a,I,E);L!==wt&&(I._prefault=L)},Ot=(h,a,I,E)=>{const p=h._zod.def;(0,Z.Lp)(p.innerType,a,E);const S=a.seen.get(h);S.ref=p.innerType;let L;try{L=p.catchValue(void 0)}catch{(0,Z.
_S)(h,a,I,E,"Dynamic catch values are not supported in JSON Schema");return}I.default=L},at=(h,a,I,E)=>{const p=h._zod.def,S=p.in._zod.traits.has("$ZodTransform"),L=a.io==="input"?S?p.out:p.in:p.out;(0,Z.
Lp)(L,a,E);const fe=a.seen.get(h);fe.ref=L},it=(h,a,I,E)=>{const p=h._zod.def;(0,Z.Lp)(p.innerType,a,E);const S=a.seen.get(h);S.ref=p.innerType,I.readOnly=!0},Xe=(h,a,I,E)=>{const p=h._zod.def;(0,Z.Lp)(
p.innerType,a,E);const S=a.seen.get(h);S.ref=p.innerType},_t=(h,a,I,E)=>{const p=h._zod.def;(0,Z.Lp)(p.innerType,a,E);const S=a.seen.get(h);S.ref=p.innerType},Zt={string:x,number:z,boolean:M,bigint:v,
symbol:k,null:T,undefined:R,void:G,never:B,any:ce,unknown:me,date:j,enum:g,literal:K,nan:H,template_literal:Q,file:he,success:Ze,custom:Ae,function:He,transform:et,map:Nt,set:gt,array:Ve,object:vt,union:rt,
intersection:bt,tuple:ot,record:dt,nullable:It,nonoptional:pt,default:Ct,prefault:$t,catch:Ot,pipe:at,readonly:it,promise:Xe,optional:_t,lazy:(h,a,I,E)=>{const p=h._zod.innerType;(0,Z.Lp)(p,a,E);const S=a.
seen.get(h);S.ref=p}};function Ft(h,a){if("_idmap"in h){const E=h,p=(0,Z.az)({...a,processors:Zt}),S={};for(const de of E._idmap.entries()){const[be,_e]=de;(0,Z.Lp)(_e,p)}const L={},fe={registry:E,uri:a?.
uri,defs:S};p.external=fe;for(const de of E._idmap.entries()){const[be,_e]=de;(0,Z.Wb)(p,_e),(0,V.Vy)(L,be,(0,Z.jE)(p,_e))}if(Object.keys(S).length>0){const de=p.target==="draft-2020-12"?"$defs":"defi\
nitions";L.__shared={[de]:S}}return{schemas:L}}const I=(0,Z.az)({...a,processors:Zt});return(0,Z.Lp)(h,I),(0,Z.Wb)(I,h),(0,Z.jE)(I,h)}}),23908:((yt,Be,ne)=>{ne.d(Be,{AC:()=>ft,Ak:()=>Se,D2:()=>te,F:()=>g,
Gl:()=>b,K3:()=>B,Os:()=>ke,Rp:()=>je,Z0:()=>Z,Zg:()=>M,Zv:()=>dt,ai:()=>bt,fO:()=>N,gF:()=>P,gp:()=>Ve,hQ:()=>K,kB:()=>Nt,kM:()=>V,l7:()=>G,nd:()=>rt,o:()=>vt,p0:()=>we,p6:()=>He,r0:()=>ce,uR:()=>Oe,
uX:()=>v,ug:()=>k,w$:()=>gt,zM:()=>ot,zr:()=>R});const P=/^[cC][0-9a-z]{6,}$/,b=/^[0-9a-z]+$/,Z=/^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/,V=/^[0-9a-vA-V]{20}$/,N=/^[A-Za-z0-9]{27}$/,Se=/^[a-zA-Z0-9_-]{21}$/;
function te(p){return new RegExp(`^[a-zA-Z0-9_-]{${p}}$`)}const we=/^P(?:(\d+W)|(?!.*W)(?=\d|T\d)(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?)$/,$e=/^[-+]?P(?!$)(?:(?:[-+]?\d+Y)|(?:[-+]?\d+[.,]\d+Y$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:(?:[-+]?\d+W)|(?:[-+]?\d+[.,]\d+W$))?(?:(?:[-+]?\d+D)|(?:[-+]?\d+[.,]\d+D$))?(?:T(?=[\d+-])(?:(?:[-+]?\d+H)|(?:[-+]?\d+[.,]\d+H$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:[-+]?\d+(?:[.,]\d+)?S)?)??$/,
ke=/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$/,Oe=p=>p?new RegExp(`^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-${p}[0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12})$`):/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/,
se=null,Pe=null,Me=null,je=/^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$/,ae=/^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/,
ie=/^(([^<>()\[\]\\.,;:\s@"]+(\.[^<>()\[\]\\.,;:\s@"]+)*)|(".+"))@((\[[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}])|(([a-zA-Z\-0-9]+\.)+[a-zA-Z]{2,}))$/,re=/^[^\s@"]{1,64}@[^\s@]{1,255}$/u,_=null,x=/^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/,
z="^(?=[\\s\\S]*[\\p{Extended_Pictographic}\\p{Regional_Indicator}\\u20E3])[\\p{Extended_Pictographic}\\p{Emoji_Component}]+$";function M(){return new RegExp(z,"u")}const v=/^(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])$/,
k=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))$/,
T=p=>{const S=util.escapeRegex(p??":");return new RegExp(`^(?:[0-9A-F]{2}${S}){5}[0-9A-F]{2}$|^(?:[0-9a-f]{2}${S}){5}[0-9a-f]{2}$`)},R=/^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\/([0-9]|[1-2][0-9]|3[0-2])$/,
G=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))\/(12[0-8]|1[01][0-9]|[1-9]?[0-9])$/,
B=/^$|^(?:[0-9a-zA-Z+/]{4})*(?:(?:[0-9a-zA-Z+/]{2}==)|(?:[0-9a-zA-Z+/]{3}=))?$/,ce=/^(?:[A-Za-z0-9_-]{4})*(?:[A-Za-z0-9_-]{2,3})?$/,me=/^(?=.{1,253}\.?$)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\.?$/,
j=/^(?=.{1,253}$)([a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?\.)+[a-zA-Z]{2,63}$/,g=/^https?$/,K=/^\+[1-9]\d{6,14}$/,H=/^\d(?:[ -]?\d){11,18}$/,Q=/^(?:AED|AFN|ALL|AMD|AOA|ARS|AUD|AWG|AZN|BAM|BBD|BDT|BHD|BIF|BMD|BND|BOB|BOV|BRL|BSD|BTN|BWP|BYN|BZD|CAD|CDF|CHE|CHF|CHW|CLF|CLP|CNY|COP|COU|CRC|CUP|CVE|CZK|DJF|DKK|DOP|DZD|EGP|ERN|ETB|EUR|FJD|FKP|GBP|GEL|GHS|GIP|GMD|GNF|GTQ|GYD|HKD|HNL|HTG|HUF|IDR|ILS|INR|IQD|IRR|ISK|JMD|JOD|JPY|KES|KGS|KHR|KMF|KPW|KRW|KWD|KYD|KZT|LAK|LBP|LKR|LRD|LSL|LYD|MAD|MDL|MGA|MKD|MMK|MNT|MOP|MRU|MUR|MVR|MWK|MXN|MXV|MYR|MZN|NAD|NGN|NIO|NOK|NPR|NZD|OMR|PAB|PEN|PGK|PHP|PKR|PLN|PYG|QAR|RON|RSD|RUB|RWF|SAR|SBD|SCR|SDG|SEK|SGD|SHP|SLE|SOS|SRD|SSP|STN|SVC|SYP|SZL|THB|TJS|TMT|TND|TOP|TRY|TTD|TWD|TZS|UAH|UGX|USD|USN|UYI|UYU|UYW|UZS|VED|VES|VND|VUV|WST|XAD|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XOF|XPD|XPF|XPT|XSU|XTS|XUA|XXX|YER|ZAR|ZMW|ZWG)$/,
he=/^[A-Z]{2}(?!00|01|99)\d{2}[A-Z0-9]{11,30}$/,Ze="(?:(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11\
)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))";function Ae(p){return new RegExp(`^${p}$`)}const He=Ae(Ze);function et(p){const S="(?:[01]\\d|2[0-3]):[0-5]\\d";return typeof p.precision=="num\
ber"?p.precision===-1?`${S}`:p.precision===0?`${S}:[0-5]\\d`:`${S}:[0-5]\\d\\.\\d{${p.precision}}`:p.seconds?`${S}:[0-5]\\d(?:\\.\\d+)?`:`${S}(?::[0-5]\\d(?:\\.\\d+)?)?`}function Nt(p){return new RegExp(
`^${et(p)}$`)}function gt(p){const S=["Z"];p.offset&&S.push("([+-](?:[01]\\d|2[0-3]):[0-5]\\d)");const L=`${et({precision:p.precision,seconds:!0})}(?:${S.join("|")})`,fe=p.local?`${L}|${et({precision:p.
precision})}`:L;return new RegExp(`^${Ze}T(?:${fe})$`)}const Ve=/^[\s\S]{0,}$/,tt=p=>{const S=p?`[\\s\\S]{${p?.minimum??0},${p?.maximum??""}}`:"[\\s\\S]*";return new RegExp(`^${S}$`)},vt=/^-?\d+n?$/,rt=/^-?\d+$/,
bt=/^-?\d+(?:\.\d+)?$/,ot=/^(?:true|false)$/i,zt=/^null$/i,lt=/^undefined$/i,ft=/^[^A-Z]*$/,dt=/^[^a-z]*$/,It=/^[0-9a-fA-F]*$/;function pt(p,S){return new RegExp(`^[A-Za-z0-9+/]{${p}}${S}$`)}function wt(p){
return new RegExp(`^[A-Za-z0-9_-]{${p}}$`)}const ht=/^[0-9a-fA-F]{32}$/,Ct=null,$t=null,Ot=/^[0-9a-fA-F]{40}$/,at=null,it=null,Xe=/^[0-9a-fA-F]{64}$/,_t=null,We=null,Zt=/^[0-9a-fA-F]{96}$/,Ft=null,h=null,
a=/^[0-9a-fA-F]{128}$/,I=null,E=null}),29396:((yt,Be,ne)=>{ne.d(Be,{fd:()=>Se});var P;const b=null,Z=null;class V{constructor(){this._map=new WeakMap,this._idmap=new Map}add(we,...$e){const ke=$e[0];return this.
_map.set(we,ke),ke&&typeof ke=="object"&&"id"in ke&&this._idmap.set(ke.id,we),this}clear(){return this._map=new WeakMap,this._idmap=new Map,this}remove(we){const $e=this._map.get(we);return $e&&typeof $e==
"object"&&"id"in $e&&this._idmap.delete($e.id),this._map.delete(we),this}get(we){const $e=we._zod.parent;if($e){const ke={...this.get($e)??{}};delete ke.id;const Oe={...ke,...this._map.get(we)};return Object.
keys(Oe).length?Oe:void 0}return this._map.get(we)}has(we){return this._map.has(we)}}function N(){return new V}(P=globalThis).__zod_globalRegistry??(P.__zod_globalRegistry=N());const Se=globalThis.__zod_globalRegistry}),
56985:((yt,Be,ne)=>{ne.d(Be,{$p:()=>Ne,Dq:()=>bt,CQ:()=>lt,BN:()=>Zt,sF:()=>We,CI:()=>gt,Cn:()=>tt,bl:()=>B,Zu:()=>ce,t$:()=>Sn,b0:()=>Ht,o5:()=>fe,rv:()=>nn,P0:()=>s,Oy:()=>ft,qG:()=>je,cG:()=>R,VO:()=>en,
RL:()=>tn,Zc:()=>Pe,Lc:()=>Ze,Zy:()=>et,v1:()=>H,Ko:()=>K,$N:()=>he,Ax:()=>Q,LJ:()=>f,h8:()=>at,GY:()=>g,nu:()=>wn,Py:()=>G,Um:()=>S,N$:()=>mn,qc:()=>Zn,vz:()=>Xe,I:()=>_t,w:()=>xt,ig:()=>dn,_m:()=>u,
VF:()=>rn,Sb:()=>Rt,h:()=>ct,$v:()=>Oe,EY:()=>se,Wc:()=>$n,G3:()=>X,W4:()=>te,g5:()=>me,VY:()=>T,Zn:()=>Me,cu:()=>Et,GP:()=>p,TF:()=>j,cq:()=>rt,xE:()=>ot,YK:()=>ke});var P=ne(44890),b=ne(88532);class Z{constructor(r=[],o={}){
this.content=[],this.indent=0,this.args=r,this.closed=o}indented(r){this.indent+=1;try{r(this)}finally{this.indent-=1}}write(r){if(typeof r=="function"){r(this,{execution:"sync"}),r(this,{execution:"a\
sync"});return}const c=r.split(`
`).filter(A=>A),i=Math.min(...c.map(A=>A.length-A.trimStart().length)),m=c.map(A=>A.slice(i)).map(A=>" ".repeat(this.indent*2)+A);for(const A of m)this.content.push(A)}compile(){const r=Function,o=this?.
content??[""];return new r(...Object.keys(this.closed),`return function (${this.args.join(", ")}) {
${o.join(`
`)}
};`)(...Object.values(this.closed))}}var V=ne(23908),N=ne(54723);const Se={major:4,minor:6,patch:7},te=b.xI("$ZodType",(t,r)=>{var o;t??(t={}),t._zod.def=r,t._zod.bag=t._zod.bag||{},t._zod.version=Se;
const c=t._zod.def.checks,i=t._zod.traits.has("$ZodCheck")?[t,...c??[]]:c?.length?[...c]:[];for(const m of i)for(const A of m._zod.onattach)A(t);if(i.length===0)(o=t._zod).deferred??(o.deferred=[]),t.
_zod.deferred?.push(()=>{t._zod.run=t._zod.parse});else{const m=(U,W,D)=>{if(U.memo)return U;let F=N.QH(U),oe;for(const le of W){if(le._zod.def.when){if(N.rL(U)||!le._zod.def.when(U))continue}else if(F)
continue;const q=U.issues.length,ee=le._zod.check(U);if(ee instanceof Promise&&D?.async===!1)throw new b.GT;if(oe||ee instanceof Promise)oe=(oe??Promise.resolve()).then(async()=>{await ee,U.issues.length!==
q&&(N.d3(U.issues,q,t),F||(F=N.QH(U,q)))});else{if(U.issues.length===q)continue;N.d3(U.issues,q,t),F||(F=N.QH(U,q))}}return oe?oe.then(()=>U):U},A=(U,W,D)=>{if(N.QH(U))return U.aborted=!0,U;const F=m(
W,i,D);if(F instanceof Promise){if(D.async===!1)throw new b.GT;return F.then(oe=>t._zod.parse(oe,D))}return t._zod.parse(F,D)};t._zod.run=(U,W)=>{if(W.skipChecks)return t._zod.parse(U,W);if(W.direction===
"backward"){const F=t._zod.parse({value:U.value,issues:[]},{...W,skipChecks:!0});return F instanceof Promise?F.then(oe=>A(oe,U,W)):A(F,U,W)}const D=t._zod.parse(U,W);if(D instanceof Promise){if(W.async===
!1)throw new b.GT;return D.then(F=>m(F,i,W))}return m(D,i,W)}}},{get"~standard"(){return N.jD(this,"~standard",ke(this))},set"~standard"(t){N.qh(this,"~standard",t)}}),we=(t,r)=>t.issues.length?{issues:t.
issues.map(o=>N.iR(o,r,b.$W()))}:{value:t.value};async function $e(t,r){const o={async:!0};return we(await t._zod.run({value:r,issues:[]},o),o)}function ke(t){return{validate:r=>{const o={async:!1};try{
const c=t._zod.run({value:r,issues:[]},o);if(!(c instanceof Promise))return we(c,o)}catch{}return $e(t,r)},vendor:"zod",version:1}}const Oe=b.xI("$ZodString",(t,r)=>{te.init(t,r),t._zod.pattern=r.pattern??
V.gp,t._zod.parse=(o,c)=>{if(r.coerce)try{o.value=String(o.value)}catch{}return typeof o.value=="string"||o.issues.push({expected:"string",code:"invalid_type",input:o.value,inst:t}),o}}),se=b.xI("$Zod\
StringFormat",(t,r)=>{P.ql.init(t,r),Oe.init(t,r)}),Pe=b.xI("$ZodGUID",(t,r)=>{r.pattern??(r.pattern=V.Os),se.init(t,r)}),Me=b.xI("$ZodUUID",(t,r)=>{if(r.version){const c={v1:1,v2:2,v3:3,v4:4,v5:5,v6:6,
v7:7,v8:8}[r.version];if(c===void 0)throw new Error(`Invalid UUID version: "${r.version}"`);r.pattern??(r.pattern=V.uR(c))}else r.pattern??(r.pattern=V.uR());se.init(t,r)}),je=b.xI("$ZodEmail",(t,r)=>{
r.pattern??(r.pattern=V.Rp),se.init(t,r)}),ae=1,ie=2;function re(t){try{return typeof URL<"u"&&typeof URL.canParse=="function"?URL.canParse(t):(new URL(t),!0)}catch{return!1}}function _(t,r){return!("\
normalize"in r)&&!("hostname"in r)&&!("protocol"in r)?re(t)||ie:x(t,r)}function x(t,r){if(!r.normalize&&r.protocol?.source===V.F.source&&!/^https?:\/\//i.test(t))return ae;try{if(typeof URL<"u"){const o=URL;
if(typeof o.parse=="function")return o.parse(t)??ie}return new URL(t)}catch{return ie}}const z=/[\t\n\r]/g;function M(t){return t.replace(z,"")}function v(t,r){return r.lastIndex=0,r.test(t.hostname)}
function k(t,r){return r.lastIndex=0,r.test(t.protocol.endsWith(":")?t.protocol.slice(0,-1):t.protocol)}const T=b.xI("$ZodURL",(t,r)=>{se.init(t,r),t._zod.check=o=>{try{const c=o.value.trim(),i=_(c,r);
if(i===ae){o.issues.push({code:"invalid_format",format:"url",note:"Invalid URL format",input:o.value,inst:t,continue:!r.abort});return}if(i===ie){o.issues.push({code:"invalid_format",format:"url",input:o.
value,inst:t,continue:!r.abort});return}if(i===!0){o.value=M(c);return}r.hostname&&!v(i,r.hostname)&&o.issues.push({code:"invalid_format",format:"url",note:"Invalid hostname",pattern:r.hostname.source,
input:o.value,inst:t,continue:!r.abort}),r.protocol&&!k(i,r.protocol)&&o.issues.push({code:"invalid_format",format:"url",note:"Invalid protocol",pattern:r.protocol.source,input:o.value,inst:t,continue:!r.
abort}),o.value=r.normalize?i.href:M(c);return}catch{o.issues.push({code:"invalid_format",format:"url",input:o.value,inst:t,continue:!r.abort})}}}),R=b.xI("$ZodEmoji",(t,r)=>{r.pattern??(r.pattern=V.Zg()),
se.init(t,r)}),G=b.xI("$ZodNanoID",(t,r)=>{if(r.length!==void 0&&(!Number.isInteger(r.length)||r.length<1))throw new Error(`Invalid nanoid length: ${r.length}`);r.pattern??(r.pattern=r.length===void 0?
V.Ak:V.D2(r.length)),se.init(t,r)}),B=b.xI("$ZodCUID",(t,r)=>{r.pattern??(r.pattern=V.gF),se.init(t,r)}),ce=b.xI("$ZodCUID2",(t,r)=>{r.pattern??(r.pattern=V.Gl),se.init(t,r)}),me=b.xI("$ZodULID",(t,r)=>{
r.pattern??(r.pattern=V.Z0),se.init(t,r)}),j=b.xI("$ZodXID",(t,r)=>{r.pattern??(r.pattern=V.kM),se.init(t,r)}),g=b.xI("$ZodKSUID",(t,r)=>{r.pattern??(r.pattern=V.fO),se.init(t,r)}),K=b.xI("$ZodISODate\
Time",(t,r)=>{r.pattern??(r.pattern=V.w$(r)),se.init(t,r)}),H=b.xI("$ZodISODate",(t,r)=>{r.pattern??(r.pattern=V.p6),se.init(t,r)}),Q=b.xI("$ZodISOTime",(t,r)=>{r.pattern??(r.pattern=V.kB(r)),se.init(
t,r)}),he=b.xI("$ZodISODuration",(t,r)=>{r.pattern??(r.pattern=V.p0),se.init(t,r)}),Ze=b.xI("$ZodIPv4",(t,r)=>{r.pattern??(r.pattern=V.uX),se.init(t,r)}),Ae=/^[0-9a-fA-F:.]+$/;function He(t){return Ae.
test(t)?re(`http://[${t}]`):!1}const et=b.xI("$ZodIPv6",(t,r)=>{r.pattern??(r.pattern=V.ug),se.init(t,r),t._zod.check=o=>{He(o.value)||o.issues.push({code:"invalid_format",format:"ipv6",input:o.value,
inst:t,continue:!r.abort})}}),Nt=null,gt=b.xI("$ZodCIDRv4",(t,r)=>{r.pattern??(r.pattern=V.zr),se.init(t,r)});function Ve(t){const r=t.split("/");if(r.length!==2)return!1;const[o,c]=r;if(!c)return!1;const i=Number(
c);return`${i}`!==c||i<0||i>128?!1:He(o)}const tt=b.xI("$ZodCIDRv6",(t,r)=>{r.pattern??(r.pattern=V.l7),se.init(t,r),t._zod.check=o=>{Ve(o.value)||o.issues.push({code:"invalid_format",format:"cidrv6",
input:o.value,inst:t,continue:!r.abort})}});function vt(t){if(t==="")return!0;if(/\s/.test(t)||t.length%4!==0)return!1;try{return atob(t),!0}catch{return!1}}const rt=/^[0-9a-zA-Z+/]*={0,2}$/,bt=b.xI("\
$ZodBase64",(t,r)=>{r.pattern??(r.pattern=rt),se.init(t,r),t._zod.check=o=>{vt(o.value)||o.issues.push({code:"invalid_format",format:"base64",input:o.value,inst:t,continue:!r.abort})}}),ot=/^[A-Za-z0-9_-]*$/;
function zt(t){if(!ot.test(t))return!1;const r=t.replace(/[-_]/g,c=>c==="-"?"+":"/"),o=r.padEnd(Math.ceil(r.length/4)*4,"=");return vt(o)}const lt=b.xI("$ZodBase64URL",(t,r)=>{r.pattern??(r.pattern=ot),
se.init(t,r),t._zod.check=o=>{zt(o.value)||o.issues.push({code:"invalid_format",format:"base64url",input:o.value,inst:t,continue:!r.abort})}}),ft=b.xI("$ZodE164",(t,r)=>{r.pattern??(r.pattern=V.hQ),se.
init(t,r)}),dt=/[- ]/g;function It(t){let r=t.length,o=1,c=0;for(;r;){const i=t.charCodeAt(--r)-48;o^=1,c+=o?[0,2,4,6,8,1,3,5,7,9][i]:i}return c%10===0}function pt(t){return regexes.creditCard.test(t)?
It(t.replace(dt,"")):!1}const wt=null;function ht(t){let r=0;const o=t.length;for(let c=4;c<o;c++){const i=t.charCodeAt(c);r=(i>=65?r*100+(i-55):r*10+(i-48))%97}for(let c=0;c<4;c++){const i=t.charCodeAt(
c);r=(i>=65?r*100+(i-55):r*10+(i-48))%97}return r===1}function Ct(t){return regexes.iban.test(t)?ht(t):!1}const $t=null;function Ot(t,r=null){try{const o=t.split(".");if(o.length!==3)return!1;const[c]=o;
if(!c)return!1;const i=JSON.parse(atob(c));return!("typ"in i&&i?.typ!=="JWT"||!i.alg||r&&(!("alg"in i)||i.alg!==r))}catch{return!1}}const at=b.xI("$ZodJWT",(t,r)=>{se.init(t,r),t._zod.check=o=>{Ot(o.value,
r.alg)||o.issues.push({code:"invalid_format",format:"jwt",input:o.value,inst:t,continue:!r.abort})}}),it=null,Xe=b.xI("$ZodNumber",(t,r)=>{te.init(t,r),t._zod.pattern=V.ai,t._zod.parse=(o,c)=>{if(r.coerce)
try{o.value=Number(o.value)}catch{}const i=o.value;if(typeof i=="number"&&!Number.isNaN(i)&&Number.isFinite(i))return o;const m=typeof i=="number"?Number.isNaN(i)?"NaN":Number.isFinite(i)?void 0:String(
i):void 0;return o.issues.push({expected:"number",code:"invalid_type",input:i,inst:t,...m?{received:m}:{}}),o}}),_t=b.xI("$ZodNumberFormat",(t,r)=>{P.KH.init(t,r),Xe.init(t,r)}),We=b.xI("$ZodBoolean",
(t,r)=>{te.init(t,r),t._zod.pattern=V.zM,t._zod.parse=(o,c)=>{if(r.coerce)try{o.value=!!o.value}catch{}const i=o.value;return typeof i=="boolean"||o.issues.push({expected:"boolean",code:"invalid_type",
input:i,inst:t}),o}}),Zt=b.xI("$ZodBigInt",(t,r)=>{te.init(t,r),t._zod.pattern=V.o,t._zod.parse=(o,c)=>{if(r.coerce)try{o.value=BigInt(o.value)}catch{}return typeof o.value=="bigint"||o.issues.push({expected:"\
bigint",code:"invalid_type",input:o.value,inst:t}),o}}),Ft=null,h=null,a=null,I=null,E=null,p=b.xI("$ZodUnknown",(t,r)=>{te.init(t,r),t._zod.parse=o=>o}),S=b.xI("$ZodNever",(t,r)=>{te.init(t,r),t._zod.
parse=(o,c)=>(o.issues.push({expected:"never",code:"invalid_type",input:o.value,inst:t}),o)}),L=null,fe=b.xI("$ZodDate",(t,r)=>{te.init(t,r),t._zod.parse=(o,c)=>{if(r.coerce)try{o.value=new Date(o.value)}catch{}
const i=o.value,m=i instanceof Date;return m&&!Number.isNaN(i.getTime())||o.issues.push({expected:"date",code:"invalid_type",input:i,...m?{received:"Invalid Date"}:{},inst:t}),o}});function de(t,r){const o=N.
hi(t._zod.def.checks);if(!o.length)return;const c=Math.min(...o.map(m=>m[0])),i=t._zod.parse;t._zod.parse=(m,A)=>{const U=r(m.value);if(U>c&&!A?.skipChecks&&A?.direction!=="backward"){for(const[W,D]of N.
hi(t._zod.def.checks))if(U>W&&D._zod.def.when(m)){const F=m.issues.length;return D._zod.check(m),m.issues[F].continue=!1,N.d3(m.issues,F,t),m}}return i(m,A)}}const be=t=>Array.isArray(t)?t.length:-1,_e=t=>t instanceof
Map?t.size:-1,Ee=t=>t instanceof Set?t.size:-1;function pe(t,r,o){t.issues.length&&r.issues.push(...N.lQ(o,t.issues)),r.value[o]=t.value}const Ne=b.xI("$ZodArray",(t,r)=>{te.init(t,r);const o=b.cr.memoizer;
o?.attach(t),t._zod.parse=(c,i)=>{const m=c.value;if(!Array.isArray(m))return c.issues.push({expected:"array",code:"invalid_type",input:m,inst:t}),c;c.value=o?o.alloc(t,c,Array(m.length),i):Array(m.length);
const A=[],U=i?.abortEarly;for(let W=0;W<m.length;W++){const D=m[W],F=r.element._zod.run({value:D,issues:[]},i);if(F instanceof Promise)A.push(F.then(oe=>pe(oe,c,W)));else if(pe(F,c,W),U&&F.issues.length!==
0&&N.QH(F))break}return A.length?Promise.all(A).then(()=>c):c},de(t,be)});function ye(t,r,o,c,i,m){const A=o in c,U=m==="optional";if(!(!A&&U&&i==="optional")){if(t.issues.length){if(i!==void 0&&U&&!A)
return;r.issues.push(...N.lQ(o,t.issues))}if(!A&&i===void 0){t.issues.length||r.issues.push({code:"invalid_type",expected:"nonoptional",input:void 0,path:[o]});return}t.value===void 0?(A||i==="default\
ed"&&!U)&&(r.value[o]=void 0):r.value[o]=t.value}}const Ce=[];function ge(t){const r=Object.keys(t.shape),o=Object.getOwnPropertySymbols(t.shape),c=o.length?o:Ce,i=c.length?[...r,...c]:r;for(const A of i)
if(!t.shape?.[A]?._zod?.traits?.has("$ZodType"))throw new Error(`Invalid element at key "${String(A)}": expected a Zod schema`);const m=N.NM(t.shape);return{...t,allKeys:i,symbolKeys:c,keySet:new Set(
r),numKeys:r.length,optionalKeys:new Set(m)}}function Re(t,r,o,c,i,m,A){const U=[],W=i.keySet,D=i.catchall._zod,F=D.def.type,oe=D.optin,le=D.optout;let q=0;for(const ee in r){if(A&&o.issues.length!==q){
if(N.QH(o,q))break;q=o.issues.length}if(W.has(ee))continue;if(ee==="__proto__"){F==="never"&&U.push(ee);continue}if(F==="never"){U.push(ee);continue}const Te=D.run({value:r[ee],issues:[]},c);Te instanceof
Promise?t.push(Te.then(Ue=>ye(Ue,o,ee,r,oe,le))):ye(Te,o,ee,r,oe,le)}return U.length&&o.issues.push({code:"unrecognized_keys",keys:U,input:r,inst:m,continue:!0}),t.length?Promise.all(t).then(()=>o):o}
const At=b.xI("$ZodObject",(t,r)=>{te.init(t,r);const o=Object.getOwnPropertyDescriptor(r,"shape"),c=o?.get?o.get.raw:r.shape??{};if(c){const D=()=>{const F={...c};return Object.defineProperty(r,"shap\
e",{value:F}),D.raw=F,F};D.raw=c,Object.defineProperty(r,"shape",{get:D})}const i=N.PO(()=>ge(r));N.v5(t,"propValues",D=>{const F=D.def.shape,oe={};for(const le in F){const q=F[le]._zod;if(q.values){Object.
prototype.hasOwnProperty.call(oe,le)||N.Vy(oe,le,new Set);for(const ee of q.values)oe[le].add(ee);q.optin!==void 0&&oe[le].add(void 0)}}return oe});const m=N.Gv,A=r.catchall;let U;const W=b.cr.memoizer;
W?.attach(t),t._zod.parse=(D,F)=>{U??(U=i.value);const oe=D.value;if(!m(oe))return D.issues.push({expected:"object",code:"invalid_type",input:oe,inst:t}),D;D.value=W?W.alloc(t,D,{},F):{};const le=[],q=U.
shape,ee=F?.abortEarly;let Te=D.issues.length;for(const Ue of U.allKeys){if(ee&&D.issues.length!==Te){if(N.QH(D,Te))break;Te=D.issues.length}if(Ue==="__proto__")continue;const kt=q[Ue],St=kt._zod.optin,
Yt=kt._zod.optout,Wt=kt._zod.run({value:oe[Ue],issues:[]},F);Wt instanceof Promise?le.push(Wt.then(Je=>ye(Je,D,Ue,oe,St,Yt))):ye(Wt,D,Ue,oe,St,Yt)}return A?Re(le,oe,D,F,i.value,t,ee===!0):le.length?Promise.
all(le).then(()=>D):D}}),xt=b.xI("$ZodObjectJIT",(t,r)=>{At.init(t,r);const o=t._zod.parse,c=N.PO(()=>ge(r)),i=b.cr.memoizer,m=q=>{const ee=c.value,Te=ee.symbolKeys,Ue=new Z(["payload","ctx"],{shape:q,
inst:t,memo:i,syms:Te}),kt=Je=>`shape[${Je}]._zod.run({ value: input[${Je}], issues: [] }, ctx)`,St=(Je,xe)=>`
          let ${Je}_ab = false;
          for (let i = 0; i < ${Je}.issues.length; i++) {
            const iss = ${Je}.issues[i];
            iss.path = iss.path ? [${xe}, ...iss.path] : [${xe}];
            payload.issues.push(iss);
            if (iss.continue !== true) ${Je}_ab = true;
          }
          if (${Je}_ab && ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }`;Ue.write("const input = payload.value;");const Yt=Object.create(null);let Wt=0;for(const Je of ee.allKeys)Yt[Je]=`key_${Wt++}`;Ue.write(i?"const newResult = memo.alloc(inst, payload, {}, \
ctx);":"const newResult = {};");for(const Je of ee.allKeys){if(Je==="__proto__")continue;const xe=Yt[Je],mt=typeof Je=="symbol"?`syms[${Te.indexOf(Je)}]`:N.UQ(Je),sn=`${mt} in input`,In=q[Je],cn=In?._zod?.
optin,Tt=cn!==void 0,On=In?._zod?.optout==="optional";if(Ue.write(`const ${xe} = ${kt(mt)};`),Tt&&On){const yn=cn==="optional"?`${xe}_present`:`${xe}.value !== undefined || ${xe}_present`;Ue.write(`
        const ${xe}_present = ${sn};
        if (!${xe}.issues.length || ${xe}_present) {
          if (${xe}.issues.length) {${St(xe,mt)}
          }

          if (${yn}) {
            newResult[${mt}] = ${xe}.value;
          }
        }

      `)}else Tt?(Ue.write(`
        if (${xe}.issues.length) {${St(xe,mt)}
        }
      `),cn==="defaulted"?Ue.write(`newResult[${mt}] = ${xe}.value;`):Ue.write(`
        if (${xe}.value !== undefined || ${sn}) {
          newResult[${mt}] = ${xe}.value;
        }
      `)):Ue.write(`
        const ${xe}_present = ${sn};
        if (${xe}.issues.length) {${St(xe,mt)}
        }
        if (!${xe}_present && !${xe}.issues.length) {
          payload.issues.push({
            code: "invalid_type",
            expected: "nonoptional",
            input: undefined,
            path: [${mt}]
          });
          if (ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }
        }

        if (${xe}_present) {
          newResult[${mt}] = ${xe}.value;
        }

      `)}return Ue.write("payload.value = newResult;"),Ue.write("return payload;"),Ue.compile()};let A;const U=N.Gv,W=!b.cr.jitless,D=N.hI,F=W&&D.value,oe=r.catchall;let le;t._zod.parse=(q,ee)=>{le??(le=
c.value);const Te=q.value;return U(Te)?W&&F&&ee?.async===!1&&ee.jitless!==!0?(A||(A=m(r.shape)),q=A(q,ee),oe?Re([],Te,q,ee,le,t,ee?.abortEarly===!0):q):o(q,ee):(q.issues.push({expected:"object",code:"\
invalid_type",input:Te,inst:t}),q)}});function nt(t,r,o,c){for(const m of t)if(m.issues.length===0)return r.value=m.value,r;const i=t.filter(m=>!N.QH(m));return i.length===1?(r.value=i[0].value,i[0]):
(r.issues.push({code:"invalid_union",input:r.value,inst:o,errors:t.map(m=>m.issues.map(A=>N.iR(A,c,b.$W())))}),r)}const Et=b.xI("$ZodUnion",(t,r)=>{te.init(t,r),N.v5(t,"optin",c=>c.def.options.some(i=>i.
_zod.optin==="defaulted")?"defaulted":c.def.options.some(i=>i._zod.optin!==void 0)?"optional":void 0),N.v5(t,"optout",c=>c.def.options.some(i=>i._zod.optout==="optional")?"optional":void 0),N.v5(t,"va\
lues",c=>{if(c.def.options.every(i=>i._zod.values))return new Set(c.def.options.flatMap(i=>Array.from(i._zod.values)))}),N.v5(t,"pattern",c=>{if(c.def.options.every(i=>i._zod.pattern)){const i=c.def.options.
map(m=>m._zod.pattern);return new RegExp(`^(${i.map(m=>N.p6(m.source)).join("|")})$`)}});const o=r.options.length===1?r.options[0]._zod.run:null;t._zod.parse=(c,i)=>{if(o)return o(c,i);let m=!1;const A=[];
for(const U of r.options){const W=U._zod.run({value:c.value,issues:[]},i);if(W instanceof Promise)A.push(W),m=!0;else{if(W.issues.length===0)return W;A.push(W)}}return m?Promise.all(A).then(U=>nt(U,c,
t,i)):nt(A,c,t,i)}});function qt(t,r,o,c){const i=[];for(let m=0;m<t.length;m++)t[m].issues.length===0&&i.push(m);return i.length===1?(r.value=t[i[0]].value,r):(i.length===0?r.issues.push({code:"inval\
id_union",input:r.value,inst:o,errors:t.map(m=>m.issues.map(A=>util.finalizeIssue(A,c,core.config())))}):r.issues.push({code:"invalid_union",input:r.value,inst:o,errors:[],inclusive:!1,matches:i}),r)}
const Lt=null;function un(t,r){const o=t._zod;let c=o.bag.optionsMap;c||(c=st(o.def),o.bag.optionsMap=c);const i=c.get(r);if(i===null)throw new Error(`Ambiguous discriminator value "${String(r)}"`);return i}
function st(t){const r=new Map;for(const o of t.options){const c=o._zod.propValues?.[t.discriminator];if(!c||c.size===0)throw new Error(`Invalid discriminated union option at index "${t.options.indexOf(
o)}"`);for(const i of c)if(r.has(i)){if(i!==void 0)throw new Error(`Duplicate discriminator value "${String(i)}"`);r.set(i,null)}else r.set(i,o)}return r}const s=b.xI("$ZodDiscriminatedUnion",(t,r)=>{
r.inclusive=!1,Et.init(t,r);const o=t._zod.parse;N.v5(t,"propValues",i=>{const m={};let A=0;for(const U of i.def.options){const W=U._zod.propValues;if(!W||Object.keys(W).length===0)throw new Error(`In\
valid discriminated union option at index "${i.def.options.indexOf(U)}"`);W[i.def.discriminator]?.has(void 0)&&A++;for(const[D,F]of Object.entries(W)){Object.prototype.hasOwnProperty.call(m,D)||N.Vy(m,
D,new Set);for(const oe of F)m[D].add(oe)}}return!i.def.unionFallback&&A>1&&m[i.def.discriminator]?.delete(void 0),m}),r.options.forEach((i,m)=>{const A=N.MO(i._zod.def);if(A&&!Object.prototype.hasOwnProperty.
call(A,r.discriminator))throw new Error(`Invalid discriminated union option at index "${m}"`)});const c=N.PO(()=>st(r));t._zod.parse=(i,m)=>{const A=i.value;if(!N.Gv(A))return i.issues.push({code:"inv\
alid_type",expected:"object",input:A,inst:t}),i;const U=A?.[r.discriminator],W=c.value.get(U);return W&&(U!==void 0||m.direction!=="backward")?W._zod.run(i,m):r.unionFallback||m.direction==="backward"?
o(i,m):(i.issues.push({code:"invalid_union",errors:[],note:"No matching discriminator",discriminator:r.discriminator,options:Array.from(c.value.keys()).filter(D=>c.value.get(D)!==null),input:A,path:[r.
discriminator],inst:t}),i)}}),f=b.xI("$ZodIntersection",(t,r)=>{te.init(t,r),t._zod.parse=(o,c)=>{const i=o.value,m=r.left._zod.run({value:i,issues:[]},c),A=r.right._zod.run({value:i,issues:[]},c);return m instanceof
Promise||A instanceof Promise?Promise.all([m,A]).then(([W,D])=>O(o,W,D)):O(o,m,A)}});function w(t,r){if(t===r)return{valid:!0,data:t};if(t instanceof Date&&r instanceof Date&&+t==+r)return{valid:!0,data:t};
if(N.Qd(t)&&N.Qd(r)){const o=Object.keys(r),c=Object.keys(t).filter(m=>o.indexOf(m)!==-1),i={...t,...r};Object.prototype.hasOwnProperty.call(i,"__proto__")&&delete i.__proto__;for(const m of c){if(m===
"__proto__")continue;const A=w(t[m],r[m]);if(!A.valid)return{valid:!1,mergeErrorPath:[m,...A.mergeErrorPath]};i[m]=A.data}return{valid:!0,data:i}}if(Array.isArray(t)&&Array.isArray(r)){if(t.length!==r.
length)return{valid:!1,mergeErrorPath:[]};const o=[];for(let c=0;c<t.length;c++){const i=t[c],m=r[c],A=w(i,m);if(!A.valid)return{valid:!1,mergeErrorPath:[c,...A.mergeErrorPath]};o.push(A.data)}return{
valid:!0,data:o}}return{valid:!1,mergeErrorPath:[]}}function O(t,r,o){const c=new Map;let i;const m=new Map,A=(D,F)=>{let oe;if(D.code==="unrecognized_keys"&&!D.path?.length)i??(i=D),oe=D.keys;else if(D.
code==="invalid_key"&&D.origin==="record"&&D.path?.length===1){const le=String(D.path[0]);m.has(le)||m.set(le,D),oe=[le]}else return!1;for(const le of oe)c.has(le)||c.set(le,{}),c.get(le)[F]=!0;return!0};
for(const D of r.issues)A(D,"l")||t.issues.push(D);for(const D of o.issues)A(D,"r")||t.issues.push(D);const U=[...c].filter(([,D])=>D.l&&D.r).map(([D])=>D);if(U.length){const D=i?U.filter(F=>i.keys.includes(
F)):[];D.length&&t.issues.push({...i,keys:D});for(const F of U)!D.includes(F)&&m.has(F)&&t.issues.push(m.get(F))}const W=w(r.value,o.value);if(!W.valid){if(N.QH(t))return t;throw new Error(`Unmergable\
 intersection. Error path: ${JSON.stringify(W.mergeErrorPath)}`)}return t.value=W.data,t}const X=b.xI("$ZodTuple",(t,r)=>{te.init(t,r);const o=r.items,c=b.cr.memoizer;c?.attach(t),t._zod.parse=(i,m)=>{
const A=i.value;if(!Array.isArray(A))return i.issues.push({input:A,inst:t,expected:"tuple",code:"invalid_type"}),i;i.value=c?c.alloc(t,i,[],m):[];const U=[],W=ue(o,"optin"),D=ue(o,"optout");if(!r.rest){
if(A.length<W)return i.issues.push({code:"too_small",minimum:W,inclusive:!0,input:A,inst:t,origin:"array"}),i;A.length>o.length&&i.issues.push({code:"too_big",maximum:o.length,inclusive:!0,input:A,inst:t,
origin:"array"})}const F=new Array(o.length),oe=r.rest?m?.abortEarly:void 0;let le=!1;for(let q=0;q<o.length;q++){const ee=o[q]._zod.run({value:A[q],issues:[]},m);ee instanceof Promise?U.push(ee.then(
Te=>{F[q]=Te})):(F[q]=ee,oe&&!le&&ee.issues.length&&(le=N.QH(ee)))}if(r.rest&&!le){let q=o.length-1;const ee=A.slice(o.length);let Te=i.issues.length;for(const Ue of ee){if(oe&&i.issues.length!==Te){if(N.
QH(i,Te))break;Te=i.issues.length}q++;const kt=r.rest._zod.run({value:Ue,issues:[]},m);kt instanceof Promise?U.push(kt.then(St=>Ye(St,i,q))):Ye(kt,i,q)}}return U.length?Promise.all(U).then(()=>Ke(F,i,
o,A,D)):Ke(F,i,o,A,D)}});function ue(t,r){for(let o=t.length-1;o>=0;o--)if(!(r==="optin"?t[o]._zod.optin!==void 0:t[o]._zod.optout==="optional"))return o+1;return 0}function Ye(t,r,o){t.issues.length&&
r.issues.push(...N.lQ(o,t.issues)),r.value[o]=t.value}function Ke(t,r,o,c,i){for(let m=0;m<o.length;m++){const A=t[m],U=m<c.length;if(!U&&m>=i&&o[m]._zod.optin==="optional"){r.value.length=m;break}if(A.
issues.length){if(!U&&m>=i){r.value.length=m;break}r.issues.push(...N.lQ(m,A.issues))}r.value[m]=A.value}for(let m=r.value.length-1;m>=c.length&&(o[m]._zod.optout==="optional"&&r.value[m]===void 0);m--)
r.value.length=m;return r}const ct=b.xI("$ZodRecord",(t,r)=>{te.init(t,r);const o=b.cr.memoizer;o?.attach(t),t._zod.parse=(c,i)=>{const m=c.value;if(!N.Qd(m))return c.issues.push({expected:"record",code:"\
invalid_type",input:m,inst:t}),c;const A=[],U=r.keyType._zod.values;if(U&&!r.partial){c.value=o?o.alloc(t,c,{},i):{};const W=new Set;for(const F of U)if(typeof F=="string"||typeof F=="number"||typeof F==
"symbol"){if(W.add(typeof F=="number"?F.toString():F),F==="__proto__")continue;const oe=r.keyType._zod.run({value:F,issues:[]},i);if(oe instanceof Promise)throw new Error("Async schemas not supported \
in object keys currently");if(oe.issues.length){c.issues.push({code:"invalid_key",origin:"record",issues:oe.issues.map(ee=>N.iR(ee,i,b.$W())),input:F,path:[F],inst:t});continue}const le=oe.value;if(le===
"__proto__")continue;const q=r.valueType._zod.run({value:m[F],issues:[]},i);q instanceof Promise?A.push(q.then(ee=>{ee.issues.length&&c.issues.push(...N.lQ(F,ee.issues)),c.value[le]=ee.value})):(q.issues.
length&&c.issues.push(...N.lQ(F,q.issues)),c.value[le]=q.value)}let D;for(const F in m)if(!W.has(F))if(r.mode==="loose"){if(F==="__proto__")continue;c.value[F]=m[F]}else D=D??[],D.push(F);D&&D.length>
0&&c.issues.push({code:"unrecognized_keys",input:m,inst:t,keys:D,continue:!0})}else{c.value=o?o.alloc(t,c,{},i):{};let W;for(const D of Reflect.ownKeys(m)){if(D==="__proto__"||!Object.prototype.propertyIsEnumerable.
call(m,D))continue;let F=r.keyType._zod.run({value:D,issues:[]},i);if(F instanceof Promise)throw new Error("Async schemas not supported in object keys currently");if(typeof D=="string"&&V.ai.test(D)&&
F.issues.length){const ee=r.keyType._zod.run({value:Number(D),issues:[]},i);if(ee instanceof Promise)throw new Error("Async schemas not supported in object keys currently");ee.issues.length===0&&(F=ee)}
if(F.issues.length){r.mode==="loose"?c.value[D]=m[D]:U?(W=W??[],W.push(D)):c.issues.push({code:"invalid_key",origin:"record",issues:F.issues.map(ee=>N.iR(ee,i,b.$W())),input:D,path:[D],inst:t});continue}
const le=F.value;if(le==="__proto__")continue;const q=r.valueType._zod.run({value:m[D],issues:[]},i);q instanceof Promise?A.push(q.then(ee=>{ee.issues.length&&c.issues.push(...N.lQ(D,ee.issues)),c.value[le]=
ee.value})):(q.issues.length&&c.issues.push(...N.lQ(D,q.issues)),c.value[le]=q.value)}W&&W.length>0&&c.issues.push({code:"unrecognized_keys",input:m,inst:t,keys:W,continue:!0})}return A.length?Promise.
all(A).then(()=>c):c}}),Ut=null;function an(t,r,o,c,i,m,A){t.issues.length&&(util.propertyKeyTypes.has(typeof c)?o.issues.push(...util.prefixIssues(c,t.issues)):o.issues.push({code:"invalid_key",origin:"\
map",input:i,inst:m,issues:t.issues.map(U=>util.finalizeIssue(U,A,core.config()))})),r.issues.length&&(util.propertyKeyTypes.has(typeof c)?o.issues.push(...util.prefixIssues(c,r.issues)):o.issues.push(
{origin:"map",code:"invalid_element",input:i,inst:m,key:c,issues:r.issues.map(U=>util.finalizeIssue(U,A,core.config()))})),o.value.set(t.value,r.value)}const ln=null;function Dn(t,r){t.issues.length&&
r.issues.push(...t.issues),r.value.add(t.value)}const en=b.xI("$ZodEnum",(t,r)=>{te.init(t,r);const o=N.w5(r.entries),c=new Set(o);t._zod.values=c,N.v5(t,"pattern",i=>{const m=N.w5(i.def.entries).filter(
A=>N.qQ.has(typeof A));return new RegExp(m.length?`^(${m.map(A=>N.sD(A.toString())).join("|")})$`:"^[^\\s\\S]$")}),t._zod.parse=(i,m)=>{const A=i.value;return c.has(A)||i.issues.push({code:"invalid_va\
lue",values:o,input:A,inst:t}),i}}),wn=b.xI("$ZodLiteral",(t,r)=>{te.init(t,r);const o=new Set(r.values);t._zod.values=o,N.v5(t,"pattern",c=>{const i=c.def.values;return new RegExp(i.length?`^(${i.map(
m=>typeof m=="string"?N.sD(m):m?N.sD(m.toString()):String(m)).join("|")})$`:"^[^\\s\\S]$")}),t._zod.parse=(c,i)=>{const m=c.value;return o.has(m)||c.issues.push({code:"invalid_value",values:r.values,input:m,
inst:t}),c}}),fn=null,$n=b.xI("$ZodTransform",(t,r)=>{te.init(t,r),t._zod.optin="optional",b.cr.memoizer?.guard(t),t._zod.parse=(o,c)=>{if(c.direction==="backward")throw new b.cV(t.constructor.name);const i=r.
transform(o.value,o);if(c.async)return(i instanceof Promise?i:Promise.resolve(i)).then(A=>(o.value=A,o));if(i instanceof Promise)throw new b.GT;return o.value=i,o}});function Vt(t,r){return t.value=r.
issues.length?void 0:r.value,t}const dn=b.xI("$ZodOptional",(t,r)=>{te.init(t,r),N.v5(t,"optin",o=>o.def.innerType._zod.optin==="defaulted"?"defaulted":"optional"),t._zod.optout="optional",N.v5(t,"val\
ues",o=>{const c=o.def.innerType._zod.values;return c?new Set([...c,void 0]):void 0}),N.v5(t,"pattern",o=>{const c=o.def.innerType._zod.pattern;return c?new RegExp(`^(${N.p6(c.source)})?$`):void 0}),t.
_zod.parse=(o,c)=>{if(o.value===void 0){if(r.innerType._zod.optin!=="defaulted")return o;const i=r.innerType._zod.run({value:o.value,issues:[]},c);return i instanceof Promise?i.then(m=>Vt(o,m)):Vt(o,i)}
return r.innerType._zod.run(o,c)}}),tn=b.xI("$ZodExactOptional",(t,r)=>{dn.init(t,r),N.v5(t,"values",o=>o.def.innerType._zod.values),N.v5(t,"pattern",o=>o.def.innerType._zod.pattern),t._zod.parse=(o,c)=>r.
innerType._zod.run(o,c)}),Zn=b.xI("$ZodNullable",(t,r)=>{te.init(t,r),N.v5(t,"optin",o=>o.def.innerType._zod.optin),N.v5(t,"optout",o=>o.def.innerType._zod.optout),N.v5(t,"pattern",o=>{const c=o.def.innerType.
_zod.pattern;return c?new RegExp(`^(${N.p6(c.source)}|null)$`):void 0}),N.v5(t,"values",o=>o.def.innerType._zod.values?new Set([...o.def.innerType._zod.values,null]):void 0),t._zod.parse=(o,c)=>o.value===
null?o:r.innerType._zod.run(o,c)}),nn=b.xI("$ZodDefault",(t,r)=>{te.init(t,r),t._zod.optin="defaulted",N.v5(t,"values",o=>o.def.innerType._zod.values),t._zod.parse=(o,c)=>{if(c.direction==="backward")
return r.innerType._zod.run(o,c);if(o.value===void 0)return o.value=r.defaultValue,o;const i=r.innerType._zod.run(o,c);return i instanceof Promise?i.then(m=>pn(m,r)):pn(i,r)}});function pn(t,r){return t.
value===void 0&&(t.value=r.defaultValue),t}const rn=b.xI("$ZodPrefault",(t,r)=>{te.init(t,r),t._zod.optin="defaulted",N.v5(t,"values",o=>o.def.innerType._zod.values),t._zod.parse=(o,c)=>(c.direction===
"backward"||o.value===void 0&&(o.value=r.defaultValue),r.innerType._zod.run(o,c))}),mn=b.xI("$ZodNonOptional",(t,r)=>{te.init(t,r),N.v5(t,"values",o=>{const c=o.def.innerType._zod.values;return c?new Set(
[...c].filter(i=>i!==void 0)):void 0}),t._zod.parse=(o,c)=>{const i=r.innerType._zod.run(o,c);return i instanceof Promise?i.then(m=>Bt(m,t)):Bt(i,t)}});function Bt(t,r){return!t.issues.length&&t.value===
void 0&&t.issues.push({code:"invalid_type",expected:"nonoptional",input:t.value,inst:r}),t}const kn=null;function Kt(t,r,o,c){return r.issues.length?(t.value=o.catchValue({...r,value:t.value,error:{issues:r.
issues.map(i=>N.iR(i,c,b.$W()))},input:t.value}),t):(t.value=r.value,r.memo&&(t.memo=!0),t)}const Sn=b.xI("$ZodCatch",(t,r)=>{te.init(t,r),N.v5(t,"optin",o=>o.def.innerType._zod.optin==="defaulted"?"d\
efaulted":"optional"),N.v5(t,"optout",o=>o.def.innerType._zod.optout),N.v5(t,"values",o=>o.def.innerType._zod.values),t._zod.parse=(o,c)=>{if(c.direction==="backward")return r.innerType._zod.run(o,c);
const i=r.innerType._zod.run({value:o.value,issues:[]},c);return i instanceof Promise?i.then(m=>Kt(o,m,r,c)):Kt(o,i,r,c)}}),hn=null,u=b.xI("$ZodPipe",(t,r)=>{te.init(t,r),N.v5(t,"values",o=>o.def.in._zod.
values),N.v5(t,"optin",o=>o.def.in._zod.optin),N.v5(t,"optout",o=>o.def.out._zod.optout),N.v5(t,"propValues",o=>o.def.in._zod.propValues),t._zod.parse=(o,c)=>{if(c.direction==="backward"){const m=r.out.
_zod.run(o,c);return m instanceof Promise?m.then(A=>l(A,r.in,c)):l(m,r.in,c)}const i=r.in._zod.run(o,c);return i instanceof Promise?i.then(m=>l(m,r.out,c)):l(i,r.out,c)}});function l(t,r,o){return t.issues.
some(c=>c.code!=="unrecognized_keys")?(t.aborted=!0,t):r._zod.run({value:t.value,issues:t.issues},o)}const J=null;function ve(t,r,o){if(t.issues.length)return t.aborted=!0,t;if((o.direction||"forward")===
"forward"){const i=r.transform(t.value,t);return i instanceof Promise?i.then(m=>De(t,m,r.out,o)):De(t,i,r.out,o)}else{const i=r.reverseTransform(t.value,t);return i instanceof Promise?i.then(m=>De(t,m,
r.in,o)):De(t,i,r.in,o)}}function De(t,r,o,c){return t.issues.length?(t.aborted=!0,t):o._zod.run({value:r,issues:t.issues},c)}const Fe=null,Rt=b.xI("$ZodReadonly",(t,r)=>{te.init(t,r),N.v5(t,"propValu\
es",o=>o.def.innerType._zod.propValues),N.v5(t,"values",o=>o.def.innerType._zod.values),N.v5(t,"optin",o=>o.def.innerType?._zod?.optin),N.v5(t,"optout",o=>o.def.innerType?._zod?.optout),t._zod.parse=(o,c)=>{
if(c.direction==="backward")return r.innerType._zod.run(o,c);const i=r.innerType._zod.run(o,c);return i instanceof Promise?i.then(jt):jt(i)}});function jt(t){return t.memo||(t.value=Object.freeze(t.value)),
t}function _n(t){const r=t._zod.def;let o=r.pattern,c=!!r.format?.includes("int"),i,m;for(const U of r.checks??[]){const W=U._zod.def;W.pattern&&(o=W.pattern),c||(c=!!W.format?.includes("int"));const D=W.
minimum??W.length,F=W.maximum??W.length;D!==void 0&&(i===void 0||D>i)&&(i=D),F!==void 0&&(m===void 0||F<m)&&(m=F)}if(o)return o.source;if(i!==void 0&&m!==void 0&&i>m)return"(?!)";if(i!==void 0||m!==void 0)
return regexes.string({minimum:i,maximum:m}).source;const A=t._zod.pattern;return(c&&A===regexes.number?regexes.integer:A)?.source}function Gt(t){const r=t._zod.def,o=t._zod.pattern?.source,c=r.innerType??
t._zod.innerType;if(c){const i=c._zod.pattern?.source,m=Gt(c);return o&&i&&m&&m!==i?o.replace(util.cleanRegex(i),()=>util.cleanRegex(m)):o}if(r.options){const i=r.options.map(Gt);if(i.every(Boolean))return`\
^(${i.map(m=>util.cleanRegex(m)).join("|")})$`}return _n(t)}const Pn=null,on=null,Jt=null,Ge=null,Ht=b.xI("$ZodCustom",(t,r)=>{P.QP.init(t,r),te.init(t,r),t._zod.parse=(o,c)=>o,t._zod.check=o=>{const c=o.
value,i=r.fn(c);if(i instanceof Promise)return i.then(m=>Dt(m,o,c,t));Dt(i,o,c,t)}});function Dt(t,r,o,c){if(!t){const i={code:"custom",input:o,inst:c,path:[...c._zod.def.path??[]],continue:!c._zod.def.
abort};c._zod.def.params&&(i.params=c._zod.def.params),r.issues.push(N.sn(i))}}}),87509:((yt,Be,ne)=>{ne.d(Be,{Lp:()=>Se,OA:()=>ie,Wb:()=>we,_S:()=>N,az:()=>V,jE:()=>je,uE:()=>re});var P=ne(29396),b=ne(
54723);function Z(_,...x){for(const z of x)for(const M of Reflect.ownKeys(z))Object.prototype.propertyIsEnumerable.call(z,M)&&(0,b.Vy)(_,M,z[M]);return _}function V(_){let x=_?.target??"draft-2020-12";
return x==="draft-4"&&(x="draft-04"),x==="draft-7"&&(x="draft-07"),{processors:_.processors??{},metadataRegistry:_?.metadata??P.fd,target:x,unrepresentable:_?.unrepresentable??"throw",override:_?.override??
(()=>{}),io:_?.io??"output",counter:0,seen:new Map,sharedDefsExtractedFor:void 0,sharedEmitDoneFor:void 0,cycles:_?.cycles??"ref",reused:_?.reused??"inline",intersections:[],deferred:[],external:_?.external??
void 0}}function N(_,x,z,M,v){const k=typeof x.unrepresentable=="function"?x.unrepresentable({zodSchema:_,path:M.path,message:v}):x.unrepresentable;if(k==="any")return!1;if(k===void 0||k==="throw")throw new Error(
v);return Object.assign(z,k),!0}function Se(_,x,z={path:[],schemaPath:[]}){var M;const v=_._zod.def,k=x.seen.get(_);if(k)return k.count++,z.schemaPath.includes(_)&&(k.cycle=z.path),k.schema;const T={schema:{},
count:1,cycle:void 0,path:z.path};x.seen.set(_,T),x.sharedDefsExtractedFor=void 0,x.sharedEmitDoneFor=void 0;const R=_._zod.toJSONSchema?.();if(R)T.schema=R;else{const ce={...z,schemaPath:[...z.schemaPath,
_],path:z.path};if(_._zod.processJSONSchema)_._zod.processJSONSchema(x,T.schema,ce);else{const j=T.schema,g=x.processors[v.type];if(!g)throw new Error(`[toJSONSchema]: Non-representable type encounter\
ed: ${v.type}`);g(_,x,j,ce)}const me=_._zod.parent;me&&(T.ref||(T.ref=me),Se(me,x,ce),x.seen.get(me).isParent=!0)}const G=x.metadataRegistry.get(_);return G&&Z(T.schema,G),x.io==="input"&&ae(_)&&(delete T.
schema.examples,delete T.schema.default),x.io==="input"&&"_prefault"in T.schema&&((M=T.schema).default??(M.default=T.schema._prefault)),delete T.schema._prefault,x.seen.get(_).schema}function te(_){return _.
replace(/~/g,"~0").replace(/\//g,"~1")}function we(_,x){const z=_.seen.get(x);if(!z)throw new Error("Unprocessed schema. This is a bug in Zod.");if(_.external&&_.sharedDefsExtractedFor===_.external)return;
const M=new Map;for(const T of _.seen.entries()){const R=_.metadataRegistry.get(T[0])?.id;if(R){const G=M.get(R);if(G&&G!==T[0])throw new Error(`Duplicate schema id "${R}" detected during JSON Schema \
conversion. Two different schemas cannot share the same id when converted together.`);M.set(R,T[0])}}const v=T=>{const R=_.target==="draft-2020-12"?"$defs":"definitions";if(_.external){const me=_.external.
registry.get(T[0])?.id,j=_.external.uri??(K=>K);if(me)return{ref:j(me)};const g=T[1].defId??T[1].schema.id??`schema${_.counter++}`;return T[1].defId=g,{defId:g,ref:`${j("__shared")}#/${R}/${te(g)}`}}const G="\
#",B=`${G}/${R}/`;if(T[1]===z&&!T[1].schema.id)return{ref:G};const ce=T[1].schema.id??`__schema${_.counter++}`;return{defId:ce,ref:B+te(ce)}},k=T=>{if(T[1].schema.$ref)return;const R=T[1],{ref:G,defId:B}=v(
T);R.def={...R.schema},B&&(R.defId=B);const ce=R.schema;for(const me in ce)delete ce[me];ce.$ref=G};if(_.cycles==="throw")for(const T of _.seen.entries()){const R=T[1];if(R.cycle)throw new Error(`Cycl\
e detected: #/${R.cycle?.join("/")}/<root>

Set the \`cycles\` parameter to \`"ref"\` to resolve cyclical schemas with defs.`)}for(const T of _.seen.entries()){const R=T[1];if(x===T[0]){k(T);continue}if(_.external){const B=_.external.registry.get(
T[0])?.id;if(x!==T[0]&&B){k(T);continue}}if(_.metadataRegistry.get(T[0])?.id){k(T);continue}if(R.cycle){k(T);continue}R.count>1&&_.reused==="ref"&&k(T)}_.external&&(_.sharedDefsExtractedFor=_.external)}
function $e(_){const x=_.anyOf;if(!Array.isArray(x)||x.length===0||_.type!==void 0)return;const z=[];for(const M of x){if(!M||typeof M!="object")return;$e(M);const v=Object.keys(M);if(v.length!==1||v[0]!==
"type")return;const k=M.type;for(const T of Array.isArray(k)?k:[k]){if(typeof T!="string")return;z.includes(T)||z.push(T)}}delete _.anyOf,_.type=z.length===1?z[0]:z}const ke=new Set(["type","propertie\
s","required","additionalProperties"]),Oe=["oneOf","anyOf"];function se(_){const x=_.additionalProperties;return x===void 0||x===!1||typeof x!="object"||x===null?null:Object.keys(x).length?x:null}function Pe(_){
const x=[];for(const k of _){if(typeof k!="object"||k.type!=="object")return null;for(const T in k)if(!ke.has(T))return null;x.push(k)}const z={},M=new Set;for(const k of x){for(const T in k.properties){
if(Object.prototype.hasOwnProperty.call(z,T))continue;const R=[];for(const B of x){const ce=B.properties?.[T]??se(B);ce!=null&&(R.some(me=>JSON.stringify(me)===JSON.stringify(ce))||R.push(ce))}const G=R.
length===1?R[0]:Pe(R)??{allOf:R};(0,b.Vy)(z,T,G)}for(const T of k.required??[])M.add(T)}const v={type:"object",properties:z};if(M.size&&(v.required=[...M]),x.every(k=>k.additionalProperties===!1))v.additionalProperties=
!1;else{const k=[];for(const T of x){const R=se(T);R&&!k.some(G=>JSON.stringify(G)===JSON.stringify(R))&&k.push(R)}k.length===1?v.additionalProperties=k[0]:k.length>1&&(v.additionalProperties={allOf:k})}
return v}function Me(_){const x=_.allOf;if(!Array.isArray(x)||x.length<2)return;for(const v of ke)if(v in _)return;const z=x.filter(v=>Oe.some(k=>Array.isArray(v[k])));let M=null;if(!z.length)M=Pe(x);else{
const v=z[0],k=Oe.find(G=>Array.isArray(v[G]));if(Object.keys(v).length!==1)return;const T=x.filter(G=>G!==v),R=v[k].map(G=>Pe([...T,G]));if(R.some(G=>!G))return;M={[k]:R}}M&&(delete _.allOf,Z(_,M))}function je(_,x){
const z=_.seen.get(x);if(!z)throw new Error("Unprocessed schema. This is a bug in Zod.");const M=R=>{const G=_.seen.get(R);if(G.ref===null)return;const B=G.def??G.schema,ce={...B},me=G.ref;if(G.ref=null,
me){M(me);const g=_.seen.get(me),K=g.schema;if(K.$ref&&(_.target==="draft-07"||_.target==="draft-04"||_.target==="openapi-3.0")?(B.allOf=B.allOf??[],B.allOf.push(K)):Z(B,K),Z(B,ce),R._zod.parent===me)
for(const Q in B)Q==="$ref"||Q==="allOf"||Q in ce||delete B[Q];if(K.$ref&&g.def)for(const Q in B)Q==="$ref"||Q==="allOf"||Q in g.def&&JSON.stringify(B[Q])===JSON.stringify(g.def[Q])&&delete B[Q]}const j=R.
_zod.parent;if(j&&j!==me){M(j);const g=_.seen.get(j);if(g?.schema.$ref&&(B.$ref=g.schema.$ref,g.def))for(const K in B)K==="$ref"||K==="allOf"||K in g.def&&JSON.stringify(B[K])===JSON.stringify(g.def[K])&&
delete B[K]}_.override({zodSchema:R,jsonSchema:B,path:G.path??[]})};if(!_.external||_.sharedEmitDoneFor!==_.external){for(const R of[..._.seen.entries()].reverse())M(R[0]);if(_.target!=="openapi-3.0")
for(const R of _.seen.entries())$e(R[1].def??R[1].schema);for(const R of _.deferred)R();if(_.intersections.length){const R=new Map;for(const G of _.seen.values())for(const B of[G.schema,G.def]){const ce=B?.
allOf;if(!Array.isArray(ce))continue;const me=R.get(ce);me?me.push(B):R.set(ce,[B])}for(const G of _.intersections)for(const B of R.get(G)??[])Me(B)}}const v={};if(_.target==="draft-2020-12"?v.$schema=
"https://json-schema.org/draft/2020-12/schema":_.target==="draft-07"?v.$schema="http://json-schema.org/draft-07/schema#":_.target==="draft-04"?v.$schema="http://json-schema.org/draft-04/schema#":_.target,
_.external?.uri){const R=_.external.registry.get(x)?.id;if(!R)throw new Error("Schema is missing an `id` property");v.$id=_.external.uri(R)}Z(v,z.defId?z.schema:z.def??z.schema);const k=_.metadataRegistry.
get(x)?.id;k!==void 0&&v.id===k&&delete v.id;const T=_.external?.defs??{};if(!_.external||_.sharedEmitDoneFor!==_.external)for(const R of _.seen.entries()){const G=R[1];G.def&&G.defId&&(G.def.id===G.defId&&
delete G.def.id,(0,b.Vy)(T,G.defId,G.def))}_.external&&(_.sharedEmitDoneFor=_.external),_.external||Object.keys(T).length>0&&(_.target==="draft-2020-12"?v.$defs=T:v.definitions=T);try{const R=JSON.parse(
JSON.stringify(v));return Object.defineProperty(R,"~standard",{value:{...x["~standard"],jsonSchema:{input:re(x,"input",_.processors),output:re(x,"output",_.processors)}},enumerable:!1,writable:!1}),R}catch{
throw new Error("Error converting schema to JSON.")}}function ae(_,x){const z=x??{seen:new Set};if(z.seen.has(_))return!1;z.seen.add(_);const M=_._zod.def;if(M.type==="transform")return!0;if(M.type===
"array")return ae(M.element,z);if(M.type==="set")return ae(M.valueType,z);if(M.type==="lazy")return ae(M.getter(),z);if(M.type==="promise"||M.type==="optional"||M.type==="nonoptional"||M.type==="nulla\
ble"||M.type==="readonly"||M.type==="default"||M.type==="prefault"||M.type==="catch")return ae(M.innerType,z);if(M.type==="intersection")return ae(M.left,z)||ae(M.right,z);if(M.type==="record"||M.type===
"map")return ae(M.keyType,z)||ae(M.valueType,z);if(M.type==="pipe")return _._zod.traits.has("$ZodCodec")?!0:ae(M.in,z)||ae(M.out,z);if(M.type==="object"){for(const v in M.shape)if(ae(M.shape[v],z))return!0;
return!1}if(M.type==="union"){for(const v of M.options)if(ae(v,z))return!0;return!1}if(M.type==="tuple"){for(const v of M.items)if(ae(v,z))return!0;return!!(M.rest&&ae(M.rest,z))}return!1}const ie=(_,x={})=>z=>{
const M=V({...z,processors:x});return Se(_,M),we(M,_),je(M,_)},re=(_,x,z={})=>M=>{const{libraryOptions:v,target:k}=M??{},T=V({...v??{},target:k,io:x,processors:z});return Se(_,T),we(T,_),je(T,_)}}),54723:((yt,Be,ne)=>{
ne.d(Be,{A2:()=>tt,B7:()=>rt,GW:()=>E,Gv:()=>H,LG:()=>je,MO:()=>x,NM:()=>bt,NR:()=>zt,O7:()=>a,OH:()=>Ct,PO:()=>se,QH:()=>Ot,Qd:()=>he,Rc:()=>I,SS:()=>st,UQ:()=>j,Up:()=>lt,Vy:()=>_,W0:()=>wt,X:()=>Lt,
X$:()=>It,Yv:()=>g,cJ:()=>dt,cl:()=>Pe,d3:()=>We,gx:()=>K,h1:()=>ht,hI:()=>Q,hi:()=>_t,iR:()=>Zt,jD:()=>Ce,jw:()=>$e,k8:()=>ke,lQ:()=>it,mw:()=>$t,o8:()=>Ve,ol:()=>Ne,p6:()=>Me,qQ:()=>et,qh:()=>ye,rL:()=>at,
sD:()=>gt,sn:()=>p,un:()=>ge,v5:()=>qt,w5:()=>we,yG:()=>Ze,zH:()=>ot,zM:()=>R});var P=ne(88532);function b(s){return s}function Z(s){return s}function V(){return s=>s}function N(s){}function Se(s){throw new Error(
"Unexpected value in exhaustive check")}function te(s){}function we(s){const f=Object.values(s).filter(O=>typeof O=="number");return Object.entries(s).filter(([O,X])=>f.indexOf(+O)===-1).map(([O,X])=>X)}
function $e(s,f="|"){return s.map(w=>rt(w)).join(f)}function ke(s,f){return typeof f=="bigint"?f.toString():f}class Oe{constructor(f){this._getter=f,this._value=void 0}get value(){const f=this._getter;
return f!==void 0&&(this._value=f(),this._getter=void 0),this._value}}function se(s){return new Oe(s)}function Pe(s){return s==null}function Me(s){const f=s.startsWith("^")?1:0,w=s.endsWith("$")?s.length-
1:s.length;return s.slice(f,w)}function je(s,f){const w=s/f,O=Math.round(w),X=4*Number.EPSILON*Math.max(Math.abs(w),1);return Math.abs(w-O)<X?0:w-O}const ae=null;function ie(s,f,w){let O;Object.defineProperty(
s,f,{get(){if(O!==ae)return O===void 0&&(O=ae,O=w()),O},set(X){Object.defineProperty(s,f,{value:X})},configurable:!0})}function re(s){return Object.create(Object.getPrototypeOf(s),Object.getOwnPropertyDescriptors(
s))}function _(s,f,w){Object.defineProperty(s,f,{value:w,writable:!0,enumerable:!0,configurable:!0})}function x(s){const f=Object.getOwnPropertyDescriptor(s,"shape");return f?.get?f.get.raw:f?.value}function z(s){
return x(s._zod.def)??s._zod.def.shape}function M(s,f,w){Object.defineProperty(s,f,{get(){const O=w();return _(this,f,O),O},enumerable:!0,configurable:!0})}function v(s,f,w){f in s?_(s,f,w):s[f]=w}function k(s,f,w,O){
const X=z(f);for(const ue of w){const Ye=Object.getOwnPropertyDescriptor(X,ue);Ye.enumerable&&(Ye.get?M(s,ue,()=>{const Ke=f._zod.def.shape[ue];return O?O(Ke,ue):Ke}):v(s,ue,O?O(Ye.value,ue):Ye.value))}}
function T(s,f){for(const w of Reflect.ownKeys(f)){const O=Object.getOwnPropertyDescriptor(f,w);O.enumerable&&(O.get?M(s,w,()=>f[w]):v(s,w,O.value))}}function R(...s){const f={};for(const w of s){const O=Object.
getOwnPropertyDescriptors(w);Object.assign(f,O)}return Object.defineProperties({},f)}function G(s){return R(s._zod.def)}function B(s,f){return f?f.reduce((w,O)=>w?.[O],s):s}function ce(s){const f=Object.
keys(s),w=f.map(O=>s[O]);return Promise.all(w).then(O=>{const X={};for(let ue=0;ue<f.length;ue++)X[f[ue]]=O[ue];return X})}function me(s=10){const f="abcdefghijklmnopqrstuvwxyz";let w="";for(let O=0;O<
s;O++)w+=f[Math.floor(Math.random()*f.length)];return w}function j(s){return JSON.stringify(s)}function g(s){return s.toLowerCase().trim().replace(/[^\w\s-]/g,"").replace(/[\s_-]+/g,"-").replace(/^-+|-+$/g,
"")}const K="captureStackTrace"in Error?Error.captureStackTrace:(...s)=>{};function H(s){return typeof s=="object"&&s!==null&&!Array.isArray(s)}const Q=se(()=>{if(P.cr.jitless||typeof navigator<"u"&&navigator?.
userAgent?.includes("Cloudflare"))return!1;try{const s=Function;return new s(""),!0}catch{return!1}});function he(s){if(H(s)===!1)return!1;const f=s.constructor;if(f===void 0||typeof f!="function")return!0;
const w=f.prototype;return!(H(w)===!1||Object.prototype.hasOwnProperty.call(w,"isPrototypeOf")===!1)}function Ze(s){return he(s)?{...s}:Array.isArray(s)?[...s]:s instanceof Map?new Map(s):s instanceof
Set?new Set(s):s}function Ae(s){let f=0;for(const w in s)Object.prototype.hasOwnProperty.call(s,w)&&f++;return f}const He=s=>{const f=typeof s;switch(f){case"undefined":return"undefined";case"string":
return"string";case"number":return Number.isNaN(s)?"nan":"number";case"boolean":return"boolean";case"function":return"function";case"bigint":return"bigint";case"symbol":return"symbol";case"object":return Array.
isArray(s)?"array":s===null?"null":s.then&&typeof s.then=="function"&&s.catch&&typeof s.catch=="function"?"promise":typeof Map<"u"&&s instanceof Map?"map":typeof Set<"u"&&s instanceof Set?"set":typeof Date<
"u"&&s instanceof Date?"date":typeof File<"u"&&s instanceof File?"file":"object";default:throw new Error(`Unknown data type: ${f}`)}},et=new Set(["string","number","symbol"]),Nt=new Set(["string","num\
ber","bigint","boolean","symbol","undefined"]);function gt(s){return s.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function Ve(s,f,w){const O=new s._zod.constr(f??s._zod.def);return(!f||w?.parent)&&(O._zod.
parent=s),O}function tt(s){const f=s;if(!f)return{};if(typeof f=="string")return{error:()=>f};if(f?.message!==void 0){if(f?.error!==void 0)throw new Error("Cannot specify both `message` and `error` pa\
rams");f.error=f.message}return delete f.message,typeof f.error=="string"?{...f,error:()=>f.error}:f}function vt(s){let f;return new Proxy({},{get(w,O,X){return f??(f=s()),Reflect.get(f,O,X)},set(w,O,X,ue){
return f??(f=s()),Reflect.set(f,O,X,ue)},has(w,O){return f??(f=s()),Reflect.has(f,O)},deleteProperty(w,O){return f??(f=s()),Reflect.deleteProperty(f,O)},ownKeys(w){return f??(f=s()),Reflect.ownKeys(f)},
getOwnPropertyDescriptor(w,O){return f??(f=s()),Reflect.getOwnPropertyDescriptor(f,O)},defineProperty(w,O,X){return f??(f=s()),Reflect.defineProperty(f,O,X)}})}function rt(s){return typeof s=="bigint"?
s.toString()+"n":typeof s=="string"?`"${s}"`:`${s}`}function bt(s){return Object.keys(s).filter(f=>s[f]._zod.optin!==void 0&&s[f]._zod.optout==="optional")}const ot={safeint:[Number.MIN_SAFE_INTEGER,Number.
MAX_SAFE_INTEGER],int32:[-2147483648,2147483647],uint32:[0,4294967295],float32:[-34028234663852886e22,34028234663852886e22],float64:[-Number.MAX_VALUE,Number.MAX_VALUE]},zt={int64:[BigInt("-9223372036\
854775808"),BigInt("9223372036854775807")],uint64:[BigInt(0),BigInt("18446744073709551615")]};function lt(s,f){const w=s._zod.def,O=w.checks;if(O&&O.length>0)throw new Error(".pick() cannot be used on\
 object schemas containing refinements");const ue={};return k(ue,s,ft(s,f)),Ve(s,R(w,{shape:ue,checks:[]}))}function ft(s,f){const w=z(s),O=[];for(const X of Reflect.ownKeys(f)){if(!Object.getOwnPropertyDescriptor(
w,X)?.enumerable)throw new Error(`Unrecognized key: "${String(X)}"`);f[X]&&O.push(X)}return O}function dt(s,f){const w=s._zod.def,O=w.checks;if(O&&O.length>0)throw new Error(".omit() cannot be used on\
 object schemas containing refinements");const ue=new Set(ft(s,f)),Ye={};return k(Ye,s,Reflect.ownKeys(z(s)).filter(Ke=>!ue.has(Ke))),Ve(s,R(w,{shape:Ye,checks:[]}))}function It(s,f){if(!he(f))throw new Error(
"Invalid input to extend: expected a plain object");const w=s._zod.def.checks;if(w&&w.length>0){const X=z(s);for(const ue of Reflect.ownKeys(f))if(Object.getOwnPropertyDescriptor(X,ue)!==void 0)throw new Error(
"Cannot overwrite keys on object schemas containing refinements. Use `.safeExtend()` instead.")}return Ve(s,R(s._zod.def,{shape:pt(s,f)}))}function pt(s,f){const w={};return k(w,s,Reflect.ownKeys(z(s))),
T(w,f),w}function wt(s,f){if(!he(f))throw new Error("Invalid input to safeExtend: expected a plain object");return Ve(s,R(s._zod.def,{shape:pt(s,f)}))}function ht(s,f){if(!f?._zod?.def)throw new Error(
"Invalid input to merge: expected an object schema. To merge a plain shape, use `.extend()`.");if(s._zod.def.checks?.length)throw new Error(".merge() cannot be used on object schemas containing refine\
ments. Use .safeExtend() instead.");const w={};k(w,s,Reflect.ownKeys(z(s))),k(w,f,Reflect.ownKeys(z(f)));const O=R(s._zod.def,{shape:w,get catchall(){return f._zod.def.catchall},checks:f._zod.def.checks??
[]});return Ve(s,O)}function Ct(s,f,w,O="partial"){const ue=f._zod.def.checks;if(ue&&ue.length>0)throw new Error(`.${O}() cannot be used on object schemas containing refinements`);const Ke=w?new Set(ft(
f,w)):void 0,ct={};return k(ct,f,Reflect.ownKeys(z(f)),s&&((Ut,an)=>Ke&&!Ke.has(an)?Ut:new s({type:"optional",innerType:Ut}))),Ve(f,R(f._zod.def,{shape:ct,checks:[]}))}function $t(s,f,w){const O=w?new Set(
ft(f,w)):void 0,X={};return k(X,f,Reflect.ownKeys(z(f)),(ue,Ye)=>O&&!O.has(Ye)?ue:new s({type:"nonoptional",innerType:ue})),Ve(f,R(f._zod.def,{shape:X}))}function Ot(s,f=0){if(s.aborted===!0)return!0;
for(let w=f;w<s.issues.length;w++)if(s.issues[w]?.continue!==!0)return!0;return!1}function at(s,f=0){if(s.aborted===!0)return!0;for(let w=f;w<s.issues.length;w++)if(s.issues[w]?.continue===!1)return!0;
return!1}function it(s,f){return f.map(w=>{var O;return(O=w).path??(O.path=[]),w.path.unshift(s),w})}function Xe(s){return typeof s=="string"?s:s?.message}function _t(s){const f=[];for(const w of s??[]){
const O=w._zod.def;if(!/_(length|size)$|_equals$/.test(O.check))break;const X=O.maximum??O.length??O.size;X>=0&&f.push([X,w])}return f}function We(s,f,w){var O;for(let X=f;X<s.length;X++)(O=s[X]).schema??
(O.schema=w)}function Zt(s,f,w){var O;const X=s.inst?._zod?.traits;X?.has("$ZodType")&&(X.has("$ZodCheck")?(O=s).schema??(O.schema=s.inst):s.schema=s.inst);const ue=s.schema!==s.inst?s.schema?._zod.def?.
error:void 0,Ye=s.message?s.message:Xe(s.inst?._zod.def?.error?.(s))??Xe(ue?.(s))??Xe(f?.error?.(s))??Xe(w.customError?.(s))??Xe(w.localeError?.(s))??"Invalid input",Ke={};for(const ct of Object.keys(
s))ct==="inst"||ct==="schema"||ct==="continue"||ct==="input"||ct==="__proto__"||(Ke[ct]=s[ct]);return Ke.path??(Ke.path=[]),Ke.message=Ye,f?.reportInput&&(Ke.input=s.input),Ke}function Ft(s){return s instanceof
Set?"set":s instanceof Map?"map":s instanceof File?"file":"unknown"}const h=/[\uD800-\uDBFF]/;function a(s){const f=s.length;if(!h.test(s))return f;let w=f;for(let O=0;O<f-1;O++)(s.charCodeAt(O)&64512)===
55296&&(s.charCodeAt(O+1)&64512)===56320&&(w--,O++);return w}function I(s){return Array.isArray(s)?"array":typeof s=="string"?"string":"unknown"}function E(s){const f=typeof s;switch(f){case"number":return Number.
isNaN(s)?"nan":"number";case"object":{if(s===null)return"null";if(Array.isArray(s))return"array";const w=s;if(w&&Object.getPrototypeOf(w)!==Object.prototype&&"constructor"in w&&w.constructor)return w.
constructor.name}}return f}function p(...s){const[f,w,O]=s;return typeof f=="string"?{message:f,code:"custom",input:w,inst:O}:{...f}}function S(s){return Object.entries(s).filter(([f,w])=>Number.isNaN(
Number.parseInt(f,10))).map(f=>f[1])}function L(s){const f=atob(s),w=new Uint8Array(f.length);for(let O=0;O<f.length;O++)w[O]=f.charCodeAt(O);return w}function fe(s){let f="";for(let w=0;w<s.length;w++)
f+=String.fromCharCode(s[w]);return btoa(f)}function de(s){const f=s.replace(/-/g,"+").replace(/_/g,"/"),w="=".repeat((4-f.length%4)%4);return L(f+w)}function be(s){return fe(s).replace(/\+/g,"-").replace(
/\//g,"_").replace(/=/g,"")}function _e(s){const f=s.replace(/^0x/,"");if(f.length%2!==0)throw new Error("Invalid hex string length");const w=new Uint8Array(f.length/2);for(let O=0;O<f.length;O+=2)w[O/
2]=Number.parseInt(f.slice(O,O+2),16);return w}function Ee(s){return Array.from(s).map(f=>f.toString(16).padStart(2,"0")).join("")}class pe{constructor(...f){}}function Ne(s,f){for(const w in f){const O=Object.
getOwnPropertyDescriptor(f,w);O.get?Object.defineProperty(s,w,{...O,enumerable:!1}):Re(s,w,O.value)}}function ye(s,f,w,O=!0){return Object.defineProperty(s,f,{configurable:!0,writable:!0,enumerable:O,
value:w}),w}function Ce(s,f,w){return ye(s,f,w,!1)}function ge(s,f){for(const w in s){const O=s[w];Object.defineProperty(f,w,{configurable:!0,enumerable:!0,get(){return ye(this,w,O(this))},set(X){ye(this,
w,X)}})}return f}function Re(s,f,w){Object.defineProperty(s,f,{configurable:!0,get(){return this==null?w:ye(this,f,w.bind(this))},set(O){ye(this,f,O)}})}function At(s,f){const w=Object.getPrototypeOf(
s);return f in w?void 0:w}let xt,nt=!1;const Et={configurable:!0,get(){nt=!0}};function qt(s,f,w){const O=Object.getPrototypeOf(s._zod);if(f in O&&xt!==s._zod){xt=void 0;return}xt=s._zod,Object.defineProperty(
O,f,{configurable:!0,get(){Object.defineProperty(this,f,Et);const X=nt;nt=!1;try{const ue=w(this);return nt?delete this[f]:Object.defineProperty(this,f,{configurable:!0,writable:!0,value:ue}),nt=nt||X,
ue}catch(ue){throw delete this[f],nt=nt||X,ue}},set(X){Object.defineProperty(this,f,{configurable:!0,writable:!0,value:X})}})}function Lt(s,f,w,O){const X=At(s,f);X&&Object.defineProperty(X,f,{configurable:!0,
get(){const ue={configurable:!0,writable:!0,enumerable:O,value:void 0};return Object.defineProperty(this,f,ue),ue.value=w(this),Object.defineProperty(this,f,ue),ue.value},set(ue){Object.defineProperty(
this,f,{configurable:!0,writable:!0,enumerable:O,value:ue})}})}const un="~constantCatch";function st(s){const f=()=>s;return f[un]=!0,f}})};
