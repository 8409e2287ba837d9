export const id=2047,ids=[2047],modules={42047:((gt,Be,ne)=>{ne.d(Be,{You:()=>Re,rSt:()=>c,NDH:()=>ye,YOg:()=>gn,zMY:()=>fe,gMt:()=>tr,k5n:()=>En,Nlp:()=>Nr,Whr:()=>A,Pq9:()=>Cr,euz:()=>ar,_H3:()=>Qn,
chJ:()=>ft,aig:()=>i,Ikc:()=>Yn,jgl:()=>ir,vkY:()=>Rr,g1P:()=>Ln,rej:()=>Xn,YjP:()=>Ce,PVZ:()=>Fn,KCZ:()=>xn,L5J:()=>Tt,OZ5:()=>ue});var S=ne(88532),b=ne(54723);class k extends Error{constructor(){super(
"Cannot parse a reference cycle that closes through a transform"),this.name="ZodCyclicError"}}const V="~memo",T=[];function Se(e){return e!==null&&typeof e=="object"}function q(e){return e.map(n=>n.path?
{...n,path:n.path.slice()}:{...n})}const we=new WeakMap,$e=0,Ze=1,Oe=2;function se(e,n,l){const _=we.get(e);if(_!==void 0)return _?Oe:$e;if(n.has(e))return Oe;n.add(e);let $=$e;const C=Le=>{if($!==Oe&&
Le?._zod){const Qe=se(Le,n,l);Qe>$&&($=Qe)}},Y=(Le,Qe)=>{let qe=$e;for(const Pt of Reflect.ownKeys(Le)){const Xt=Object.getOwnPropertyDescriptor(Le,Pt);if(Qe&&!Xt.enumerable)continue;const Mt=Xt.get?Ze:
Xt.value?._zod?se(Xt.value,n,l):$e;Mt>qe&&(qe=Mt)}return qe},Ie=Le=>{Le>$&&($=Le)},ze=e._zod.def,ut=ze.type;switch(ut){case"object":{const Le=b.MO(ze);Ie(Le?Y(Le,!0):Ze),C(ze.catchall);break}case"arra\
y":C(ze.element);break;case"tuple":for(const Le of ze.items)C(Le);C(ze.rest);break;case"record":case"map":C(ze.keyType),C(ze.valueType);break;case"set":C(ze.valueType);break;case"union":for(const Le of ze.
options)C(Le);break;case"intersection":C(ze.left),C(ze.right);break;case"optional":case"nullable":case"default":case"prefault":case"catch":case"readonly":case"nonoptional":case"promise":case"success":
C(ze.innerType);break;case"pipe":C(ze.in),C(ze.out);break;case"function":C(ze.input),C(ze.output);break;case"lazy":{const Le=ze._cachedInner??(l?e._zod.innerType:void 0);Ie(Le?se(Le,n,!1):Ze);break}case"\
template_literal":case"string":case"number":case"int":case"boolean":case"bigint":case"symbol":case"undefined":case"null":case"void":case"never":case"any":case"unknown":case"date":case"nan":case"enum":case"\
literal":case"file":case"transform":case"custom":break;default:for(const Le in ze){const Qe=Object.getOwnPropertyDescriptor(ze,Le);if(!Qe||Qe.get)continue;const qe=Qe.value;if(!(!qe||typeof qe!="objec\
t")){if(qe._zod)C(qe);else if(Array.isArray(qe))for(const Pt of qe)C(Pt)}}}return n.delete(e),Pe(e,$)}function Pe(e,n){return n!==Ze&&we.set(e,n===Oe),n}function Fe(e){return se(e,new Set,!0)!==$e}function je(e,n){
let l=e.buckets.get(n);return l||(l=new WeakMap,e.buckets.set(n,l)),l}let ae;const re=[],oe={alloc(e,n,l){const _=ae;if(!_)return l;ae=void 0;const $={value:l,issues:null};return _.set(n.value,$),re.push(
$),l},guard(e){var n;(n=e._zod).deferred??(n.deferred=[]),e._zod.deferred.push(()=>{const l=e._zod.parse,_=($,C)=>{if(C.direction!=="backward"&&x(C,$.value))throw new k;return l($,C)};e._zod.parse=_,e.
_zod.run===l&&(e._zod.run=_)})},attach(e){var n;let l,_=!1,$,C;(n=e._zod).deferred??(n.deferred=[]),e._zod.deferred.push(()=>{const Y=e._zod.parse,Ie=(ze,ut)=>{if(l===void 0){const Qt=se(e,new Set,!1);
if(Qt===$e)return e._zod.parse=Y,e._zod.run===Ie&&(e._zod.run=Y),Y(ze,ut);Qt===Oe||_?l=!0:_=!0}const Le=ze.value;if(!Se(Le))return Y(ze,ut);let Qe=ut[V];Qe||(Qe={buckets:new WeakMap,backEdges:void 0},
ut[V]=Qe);let qe;$===ut?qe=C:(qe=je(Qe,e),$=ut,C=qe);const Pt=qe.get(Le);if(Pt)return ze.value=Pt.value,Pt.issues?Pt.issues.length&&ze.issues.push(...q(Pt.issues)):(ze.memo=!0,Qe.backEdges??(Qe.backEdges=
new WeakSet),Qe.backEdges.add(Pt.value)),ze;ae=qe;const Xt=re.length,Mt=Y(ze,ut);ae=void 0;const zn=re.length>Xt?re.pop():void 0;return Mt instanceof Promise?Mt.then(Qt=>(zn&&(zn.issues=Qt.issues.length?
q(Qt.issues):T),Qt)):(zn&&(zn.issues=Mt.issues.length?q(Mt.issues):T),Mt)};e._zod.parse=Ie,e._zod.run===Y&&(e._zod.run=Ie)})}};function y(){return oe}function x(e,n){const l=e[V]?.backEdges;return l!==
void 0&&Se(n)&&l.has(n)}var z=ne(56985),M=ne(29396),v=ne(43759),Z=ne(98439),N=ne(87509);const R=()=>{const e={string:{unit:"characters",verb:"to have"},file:{unit:"bytes",verb:"to have"},array:{unit:"\
items",verb:"to have"},set:{unit:"items",verb:"to have"},map:{unit:"entries",verb:"to have"}};function n(C){return e[C]??null}const l={regex:"input",email:"email address",url:"URL",emoji:"emoji",uuid:"\
UUID",uuidv4:"UUIDv4",uuidv6:"UUIDv6",nanoid:"nanoid",guid:"GUID",cuid:"cuid",cuid2:"cuid2",ulid:"ULID",xid:"XID",ksuid:"KSUID",datetime:"ISO datetime",date:"ISO date",time:"ISO time",duration:"ISO du\
ration",ipv4:"IPv4 address",ipv6:"IPv6 address",mac:"MAC address",cidrv4:"IPv4 range",cidrv6:"IPv6 range",base64:"base64-encoded string",base64url:"base64url-encoded string",json_string:"JSON string",
e164:"E.164 number",currency_code:"currency code",credit_card:"credit card number",iban:"IBAN",jwt:"JWT",template_literal:"input"},_={nan:"NaN"};function $(C,Y){return C==="number"&&typeof Y=="number"&&
!Number.isFinite(Y)?String(Y):_[C]??C}return C=>{switch(C.code){case"invalid_type":{const Y=$(C.expected),Ie=b.GW(C.input),ze=$(Ie,C.input);return`Invalid input: expected ${Y}, received ${ze}`}case"in\
valid_value":return C.values.length===1?`Invalid input: expected ${b.B7(C.values[0])}`:`Invalid option: expected one of ${b.jw(C.values,"|")}`;case"too_big":{const Y=C.exact?"exactly ":C.inclusive?"<=":
"<",Ie=n(C.origin);return Ie?`Too big: expected ${C.origin??"value"} to have ${Y}${C.maximum.toString()} ${Ie.unit??"elements"}`:`Too big: expected ${C.origin??"value"} to be ${Y}${C.maximum.toString()}`}case"\
too_small":{const Y=C.exact?"exactly ":C.inclusive?">=":">",Ie=n(C.origin);return Ie?`Too small: expected ${C.origin} to have ${Y}${C.minimum.toString()} ${Ie.unit}`:`Too small: expected ${C.origin} t\
o be ${Y}${C.minimum.toString()}`}case"invalid_format":{const Y=C;return Y.format==="starts_with"?`Invalid string: must start with "${Y.prefix}"`:Y.format==="ends_with"?`Invalid string: must end with \
"${Y.suffix}"`:Y.format==="includes"?`Invalid string: must include "${Y.includes}"`:Y.format==="regex"?`Invalid string: must match pattern ${Y.pattern}`:`Invalid ${l[Y.format]??C.format}`}case"not_mul\
tiple_of":return`Invalid number: must be a multiple of ${C.divisor}`;case"unrecognized_keys":return`Unrecognized key${C.keys.length>1?"s":""}: ${b.jw(C.keys,", ")}`;case"invalid_key":return`Invalid ke\
y in ${C.origin}`;case"invalid_union":return C.options&&Array.isArray(C.options)&&C.options.length>0?`Invalid discriminator value. Expected ${C.options.map(Ie=>`'${Ie}'`).join(" | ")}`:C.inclusive===!1?
"Invalid input: more than one option matched":"Invalid input";case"invalid_element":return`Invalid value in ${C.origin}`;default:return"Invalid input"}}};function G(){return{localeError:R()}}var B=ne(
37428);function ce(e,n){return{callee:n?.callee??e,Err:n?.Err}}const me=e=>{const n=(l,_,$,C)=>{const Y=$?{...$,async:!1}:{async:!1},Ie=l._zod.run({value:_,issues:[]},Y);if(Ie instanceof Promise)throw new S.
GT;if(Ie.issues.length){const ze=new(C?.Err??e)(Ie.issues.map(ut=>b.iR(ut,Y,S.$W())));throw b.gx(ze,C?.callee??n),ze}return Ie.value};return n},j=me(B.Kd),g=e=>{const n=async(l,_,$,C)=>{const Y=$?{...$,
async:!0}:{async:!0};let Ie=l._zod.run({value:_,issues:[]},Y);if(Ie instanceof Promise&&(Ie=await Ie),Ie.issues.length){const ze=new(C?.Err??e)(Ie.issues.map(ut=>b.iR(ut,Y,S.$W())));throw b.gx(ze,C?.callee??
n),ze}return Ie.value};return n},K=g(B.Kd),H=e=>(n,l,_)=>{const $=_?{..._,async:!1}:{async:!1},C=n._zod.run({value:l,issues:[]},$);if(C instanceof Promise)throw new S.GT;return C.issues.length?he(e,C.
issues,$):{success:!0,data:C.value}},Q=H(B.Kd);function he(e,n,l){let _;return{success:!1,get error(){return _||(_=new e(n.map($=>b.iR($,l,S.$W()))),n=void 0,l=void 0),_},set error($){_=$,n=void 0,l=void 0}}}
const ke=e=>async(n,l,_)=>{const $=_?{..._,async:!0}:{async:!0};let C=n._zod.run({value:l,issues:[]},$);return C instanceof Promise&&(C=await C),C.issues.length?he(e,C.issues,$):{success:!0,data:C.value}},
Ae=ke(B.Kd),He=Symbol.for("zod.compile.invalid"),et=Symbol.for("zod.compile.fallback"),Nt=((e,n,l)=>{const _=e._zod.bag.validator;if(_!==void 0){if(_(n)!==He)return!0;if(_.definite===!0&&l===void 0)return!1}
return vt(e,n,l)});function vt(e,n,l){const _=l?{...l,async:!1,abortEarly:!0}:{async:!1,abortEarly:!0},$=e._zod.bag.fallbackRun;let C;if($?(_[et]=!0,C=$({value:n,issues:[]},_)):C=e._zod.run({value:n,issues:[]},
_),C instanceof Promise)throw new S.GT;return C.issues.length===0}const Ge=async(e,n,l)=>{const _=l?{...l,async:!0,abortEarly:!0}:{async:!0,abortEarly:!0};let $=e._zod.run({value:n,issues:[]},_);return $ instanceof
Promise&&($=await $),$.issues.length===0},tt=e=>{const n=me(e),l=(_,$,C,Y)=>{const Ie=C?{...C,direction:"backward"}:{direction:"backward"};return n(_,$,Ie,ce(l,Y))};return l},bt=tt(B.Kd),rt=e=>{const n=me(
e),l=(_,$,C,Y)=>n(_,$,C,ce(l,Y));return l},zt=rt(B.Kd),ot=e=>{const n=g(e),l=async(_,$,C,Y)=>{const Ie=C?{...C,direction:"backward"}:{direction:"backward"};return await n(_,$,Ie,ce(l,Y))};return l},ht=ot(
B.Kd),dt=e=>{const n=g(e),l=async(_,$,C,Y)=>await n(_,$,C,ce(l,Y));return l},pt=dt(B.Kd),at=e=>(n,l,_)=>{const $=_?{..._,direction:"backward"}:{direction:"backward"};return H(e)(n,l,$)},It=at(B.Kd),mt=e=>(n,l,_)=>H(
e)(n,l,_),wt=mt(B.Kd),_t=e=>async(n,l,_)=>{const $=_?{..._,direction:"backward"}:{direction:"backward"};return ke(e)(n,l,$)},Ct=_t(B.Kd),$t=e=>async(n,l,_)=>ke(e)(n,l,_),Ot=$t(B.Kd),lt=new WeakSet([Object.
prototype,Error.prototype]);function it(e,n,l){Object.defineProperty(e,n,{configurable:!0,enumerable:!1,get(){const _=l(this);return Object.defineProperty(this,n,{value:_,configurable:!0,writable:!0}),
_},set(_){Object.defineProperty(this,n,{value:_,configurable:!0,writable:!0})}})}const Xe=(e,n)=>{B.a$.init(e,n),e.name="ZodError";const l=Object.getPrototypeOf(e);lt.has(l)||(lt.add(l),it(l,"format",
_=>$=>B.Wk(_,$)),it(l,"flatten",_=>$=>B.JM(_,$)),it(l,"addIssue",_=>$=>{_.issues.push($),_.message=JSON.stringify(_.issues,b.k8,2)}),it(l,"addIssues",_=>$=>{_.issues.push(...$),_.message=JSON.stringify(
_.issues,b.k8,2)}),Object.defineProperty(l,"isEmpty",{configurable:!0,enumerable:!1,get(){return this.issues.length===0}}))},yt=null,Ke=S.xI("ZodError",Xe,void 0,{Parent:Error}),kt=me(Ke),Ft=g(Ke),h=H(
Ke),a=ke(Ke),P=tt(Ke),E=rt(Ke),p=ot(Ke),I=dt(Ke),L=at(Ke),de=mt(Ke),pe=_t(Ke),be=$t(Ke);function _e(){S.cr.localeError||S.$W(G())}function Ee(){S.cr.memoizer||S.$W({memoizer:y()})}const le=S.xI("ZodTy\
pe",(e,n)=>(_e(),z.W4.init(e,n),e.def=n,e.type=n.type,e),{check(...e){const n=this.def;return this.clone(b.zM(n,{checks:[...n.checks??[],...e.map(l=>typeof l=="function"?{_zod:{check:l,def:{check:"cus\
tom"},onattach:[]}}:l)]}),{parent:!0})},with(...e){return this.check(...e)},clone(e,n){return b.o8(this,e,n)},brand(){return this},register(e,n){return e.add(this,n),this},refine(e,n){return this.check(
xr(e,n))},superRefine(e,n){return this.check(Er(e,n))},overwrite(e){return this.check(v.bS(e))},optional(){return Nn(this)},exactOptional(){return dr(this)},nullable(){return Cn(this)},nullish(){return Nn(
Cn(this))},nonoptional(e){return gr(this,e)},array(){return gn(this)},or(e){return xn([this,e])},and(e){return rr(this,e)},transform(e){return Wn(this,Un(e))},default(e){return hr(this,e)},prefault(e){
return yr(this,e)},catch(e){return zr(this,e)},pipe(e){return Wn(this,e)},readonly(){return Zr(this)},describe(e){const n=this.clone();return M.fd.add(n,{description:e}),n},meta(...e){if(e.length===0)
return M.fd.get(this);const n=this.clone();return M.fd.add(n,e[0]),n},isOptional(){return this.safeParse(void 0).success},isNullable(){return this.safeParse(null).success},apply(e,...n){return n.length===
0?e(this):e(this,...n)},get"~standard"(){return b.jD(this,"~standard",{...z.YK(this),jsonSchema:{input:(0,N.uE)(this,"input"),output:(0,N.uE)(this,"output")}})},set"~standard"(e){b.qh(this,"~standard",
e)},parse:function e(n,l){return kt(this,n,l,{callee:e})},parseAsync:async function e(n,l){return await Ft(this,n,l,{callee:e})},safeParse(e,n){return h(this,e,n)},async safeParseAsync(e,n){return a(this,
e,n)},get spa(){return this?.safeParseAsync},set spa(e){b.qh(this,"spa",e)},validate(e,n){return Nt(this,e,n)},validateAsync(e,n){return Ge(this,e,n)},encode:function e(n,l){return P(this,n,l,{callee:e})},
decode:function e(n,l){return E(this,n,l,{callee:e})},encodeAsync:async function e(n,l){return await p(this,n,l,{callee:e})},decodeAsync:async function e(n,l){return await I(this,n,l,{callee:e})},safeEncode(e,n){
return L(this,e,n)},safeDecode(e,n){return de(this,e,n)},async safeEncodeAsync(e,n){return pe(this,e,n)},async safeDecodeAsync(e,n){return be(this,e,n)},toJSONSchema(e){return(0,N.OA)(this,{})(e)},get description(){
return M.fd.get(this)?.description},get _def(){return this._zod.def}}),Ne=S.xI("_ZodString",(e,n)=>{z.$v.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.SW(e,l,_,$)},b.un({format:e=>Z.Fs(e).
format??null,minLength:e=>Z.Fs(e).minimum??null,maxLength:e=>Z.Fs(e).maximum??null},{regex(...e){return this.check(v.Fk(...e))},includes(...e){return this.check(v.dR(...e))},startsWith(...e){return this.
check(v.$S(...e))},endsWith(...e){return this.check(v.ER(...e))},min(...e){return this.check(v.m9(...e))},max(...e){return this.check(v.Eb(...e))},length(...e){return this.check(v.YA(...e))},nonempty(...e){
return this.check(v.m9(1,...e))},lowercase(e){return this.check(v.hH(e))},uppercase(e){return this.check(v.qF(e))},trim(){return this.check(v.WN())},normalize(...e){return this.check(v.lo(...e))},toLowerCase(){
return this.check(v.Il())},toUpperCase(){return this.check(v.xY())},slugify(){return this.check(v.TL())}})),ye=S.xI("ZodString",(e,n)=>{z.$v.init(e,n),Ne.init(e,n)},{email(e){return this.check(v.Mu(Et,
e))},url(e){return this.check(v.Fn(X,e))},jwt(e){return this.check(v.rk(on,e))},emoji(e){return this.check(v.aC(Je,e))},guid(e){return this.check(v.tB(Lt,e))},uuid(e){return this.check(v.Be(st,e))},uuidv4(e){
return this.check(v.nA(st,e))},uuidv6(e){return this.check(v.pY(st,e))},uuidv7(e){return this.check(v.wA(st,e))},nanoid(e){return this.check(v.Dl(Ut,e))},cuid(e){return this.check(v.fs(ln,e))},cuid2(e){
return this.check(v.Bj(en,e))},ulid(e){return this.check(v.Ct(fn,e))},base64(e){return this.check(v.rt(f,e))},base64url(e){return this.check(v.cU(ve,e))},xid(e){return this.check(v.Pw(Vt,e))},ksuid(e){
return this.check(v._z(tn,e))},ipv4(e){return this.check(v.Ny(nn,e))},ipv6(e){return this.check(v.$O(Bt,e))},cidrv4(e){return this.check(v.Uy(Kt,e))},cidrv6(e){return this.check(v.gP(hn,e))},e164(e){return this.
check(v.KB(Me,e))},datetime(e){return this.check(v.G1(Re,e))},date(e){return this.check(v.db(At,e))},time(e){return this.check(v.Kn(xt,e))},duration(e){return this.check(v.f2(nt,e))}});function Ce(e){
return v.Rl(ye,e)}const ge=S.xI("ZodStringFormat",(e,n)=>{z.EY.init(e,n),Ne.init(e,n)}),Re=S.xI("ZodISODateTime",(e,n)=>{z.Ko.init(e,n),ge.init(e,n)}),At=S.xI("ZodISODate",(e,n)=>{z.v1.init(e,n),ge.init(
e,n)}),xt=S.xI("ZodISOTime",(e,n)=>{z.Ax.init(e,n),ge.init(e,n)}),nt=S.xI("ZodISODuration",(e,n)=>{z.$N.init(e,n),ge.init(e,n)}),Et=S.xI("ZodEmail",(e,n)=>{z.qG.init(e,n),ge.init(e,n)});function qt(e){
return core._email(Et,e)}const Lt=S.xI("ZodGUID",(e,n)=>{z.Zc.init(e,n),ge.init(e,n)});function un(e){return core._guid(Lt,e)}const st=S.xI("ZodUUID",(e,n)=>{z.Zn.init(e,n),ge.init(e,n)});function s(e){
return core._uuid(st,e)}function d(e){return core._uuidv4(st,e)}function w(e){return core._uuidv6(st,e)}function O(e){return core._uuidv7(st,e)}const X=S.xI("ZodURL",(e,n)=>{z.VY.init(e,n),ge.init(e,n)});
function ue(e){return v.Fn(X,e)}function Ye(e){return core._url(X,{protocol:regexes.httpProtocol,hostname:regexes.domain,...util.normalizeParams(e)})}const Je=S.xI("ZodEmoji",(e,n)=>{z.cG.init(e,n),ge.
init(e,n)});function ct(e){return core._emoji(Je,e)}const Ut=S.xI("ZodNanoID",(e,n)=>{z.Py.init(e,n),ge.init(e,n)});function an(e){return core._nanoid(Ut,e)}const ln=S.xI("ZodCUID",(e,n)=>{z.bl.init(e,
n),ge.init(e,n)});function Dn(e){return core._cuid(ln,e)}const en=S.xI("ZodCUID2",(e,n)=>{z.Zu.init(e,n),ge.init(e,n)});function wn(e){return core._cuid2(en,e)}const fn=S.xI("ZodULID",(e,n)=>{z.g5.init(
e,n),ge.init(e,n)});function $n(e){return core._ulid(fn,e)}const Vt=S.xI("ZodXID",(e,n)=>{z.TF.init(e,n),ge.init(e,n)});function dn(e){return core._xid(Vt,e)}const tn=S.xI("ZodKSUID",(e,n)=>{z.GY.init(
e,n),ge.init(e,n)});function kn(e){return core._ksuid(tn,e)}const nn=S.xI("ZodIPv4",(e,n)=>{z.Lc.init(e,n),ge.init(e,n)});function pn(e){return core._ipv4(nn,e)}const rn=null;function mn(e){return core.
_mac(rn,e)}const Bt=S.xI("ZodIPv6",(e,n)=>{z.Zy.init(e,n),ge.init(e,n)});function Zn(e){return core._ipv6(Bt,e)}const Kt=S.xI("ZodCIDRv4",(e,n)=>{z.CI.init(e,n),ge.init(e,n)});function Sn(e){return core.
_cidrv4(Kt,e)}const hn=S.xI("ZodCIDRv6",(e,n)=>{z.Cn.init(e,n),ge.init(e,n)});function u(e){return core._cidrv6(hn,e)}const f=S.xI("ZodBase64",(e,n)=>{z.Dq.init(e,n),ge.init(e,n)});function J(e){return core.
_base64(f,e)}const ve=S.xI("ZodBase64URL",(e,n)=>{z.CQ.init(e,n),ge.init(e,n)});function De(e){return core._base64url(ve,e)}const Me=S.xI("ZodE164",(e,n)=>{z.Oy.init(e,n),ge.init(e,n)});function Rt(e){
return core._e164(Me,e)}const jt=null;function _n(e){return core._creditCard(jt,e)}const Gt=null;function Pn(e){return core._iban(Gt,e)}const on=S.xI("ZodJWT",(e,n)=>{z.h8.init(e,n),ge.init(e,n)});function Jt(e){
return core._jwt(on,e)}const Ve=null;function Ht(e,n,l={}){return core._stringFormat(Ve,e,n,l)}function Dt(e){return core._stringFormat(Ve,"hostname",regexes.hostname,e)}function t(e){return core._stringFormat(
Ve,"hex",regexes.hex,e)}function r(e){return core._stringFormat(Ve,"currency_code",regexes.currencyCode,e)}function o(e,n){const l=n?.enc??"hex",_=`${e}_${l}`,$=core.regexes[_];if(!$)throw new Error(`\
Unrecognized hash format: ${_}`);return core._stringFormat(Ve,_,$,n)}const c=S.xI("ZodNumber",(e,n)=>{z.vz.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.Wg(e,l,_,$),e.isFinite=!0},b.un({minValue:e=>{
const{minimum:n,exclusiveMinimum:l}=Z.Fs(e);return Math.max(n??Number.NEGATIVE_INFINITY,l??Number.NEGATIVE_INFINITY)},maxValue:e=>{const{maximum:n,exclusiveMaximum:l}=Z.Fs(e);return Math.min(n??Number.
POSITIVE_INFINITY,l??Number.POSITIVE_INFINITY)},isInt:e=>{const{isInt:n,multipleOf:l}=Z.Fs(e);return!!n||!!l?.some(Number.isSafeInteger)},format:e=>Z.Fs(e).format??null},{gt(e,n){return this.check(v.Tx(
e,n))},gte(e,n){return this.check(v.qm(e,n))},min(e,n){return this.check(v.qm(e,n))},lt(e,n){return this.check(v.Au(e,n))},lte(e,n){return this.check(v.Zm(e,n))},max(e,n){return this.check(v.Zm(e,n))},
int(e){return this.check(A(e))},safe(e){return this.check(A(e))},positive(e){return this.check(v.Tx(0,e))},nonnegative(e){return this.check(v.qm(0,e))},negative(e){return this.check(v.Au(0,e))},nonpositive(e){
return this.check(v.Zm(0,e))},multipleOf(e,n){return this.check(v.Hi(e,n))},step(e,n){return this.check(v.Hi(e,n))},finite(){return this}}));function i(e){return v.F7(c,e)}const m=S.xI("ZodNumberForma\
t",(e,n)=>{z.I.init(e,n),c.init(e,n)});function A(e){return v.LK(m,e)}function U(e){return core._float32(m,e)}function W(e){return core._float64(m,e)}function D(e){return core._int32(m,e)}function F(e){
return core._uint32(m,e)}const ie=S.xI("ZodBoolean",(e,n)=>{z.sF.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.dO(e,l,_,$)});function fe(e){return v._L(ie,e)}const ee=S.xI("ZodBigInt",(e,n)=>{
z.BN.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.Y8(e,l,_,$)},b.un({minValue:e=>Z.Fs(e).minimum??null,maxValue:e=>Z.Fs(e).maximum??null,format:e=>Z.Fs(e).format??null},{gte(e,n){return this.
check(v.qm(e,n))},min(e,n){return this.check(v.qm(e,n))},gt(e,n){return this.check(v.Tx(e,n))},lt(e,n){return this.check(v.Au(e,n))},lte(e,n){return this.check(v.Zm(e,n))},max(e,n){return this.check(v.
Zm(e,n))},positive(e){return this.check(v.Tx(BigInt(0),e))},negative(e){return this.check(v.Au(BigInt(0),e))},nonpositive(e){return this.check(v.Zm(BigInt(0),e))},nonnegative(e){return this.check(v.qm(
BigInt(0),e))},multipleOf(e,n){return this.check(v.Hi(e,n))}}));function te(e){return core._bigint(ee,e)}const Te=null;function Ue(e){return core._int64(Te,e)}function Zt(e){return core._uint64(Te,e)}
const St=null;function Yt(e){return core._symbol(St,e)}const Wt=null;function We(e){return core._undefined(Wt,e)}const xe=S.xI("ZodNull",(e,n)=>{z.x8.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.
In(e,l,_,$)});function ft(e){return v.jw(xe,e)}const sn=null;function In(){return core._any(sn)}const cn=S.xI("ZodUnknown",(e,n)=>{z.GP.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.NV(e,
l,_,$)});function Tt(){return v.em(cn)}const On=S.xI("ZodNever",(e,n)=>{z.Um.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.RH(e,l,_,$)});function yn(e){return v.G8(On,e)}const Vn=null;function jr(e){
return core._void(Vn,e)}const Gn=S.xI("ZodDate",(e,n)=>{z.o5.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.Fl(e,l,_,$),e.min=(l,_)=>e.check(v.qm(l,_)),e.max=(l,_)=>e.check(v.Zm(l,_))},b.un(
{minDate:e=>{const{minimum:n}=Z.Fs(e);return n?new Date(n):null},maxDate:e=>{const{maximum:n}=Z.Fs(e);return n?new Date(n):null}},{}));function Dr(e){return core._date(Gn,e)}const Hn=S.xI("ZodArray",(e,n)=>{
Ee(),z.$p.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.cY(e,l,_,$),e.element=n.element},{min(e,n){return this.check(v.m9(e,n))},nonempty(e){return this.check(v.m9(1,e))},max(e,n){return this.
check(v.Eb(e,n))},length(e,n){return this.check(v.YA(e,n))},unwrap(){return this.element}});function gn(e,n){return v.dZ(Hn,e,n)}function Mr(e){const n=e._zod.def.shape;return En(Object.keys(n))}const An=S.
xI("ZodObject",(e,n)=>{Ee(),z.w.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.Ec(e,l,_,$),b.X(e,"shape",l=>l._zod.def.shape,!1)},{keyof(){return En(Object.keys(this._zod.def.shape))},catchall(e){
return this.clone(b.zM(this._zod.def,{catchall:e}))},passthrough(){return this.clone(b.zM(this._zod.def,{catchall:Tt()}))},loose(){return this.clone(b.zM(this._zod.def,{catchall:Tt()}))},strict(){return this.
clone(b.zM(this._zod.def,{catchall:yn()}))},strip(){return this.clone(b.zM(this._zod.def,{catchall:void 0}))},extend(e){return b.X$(this,e)},safeExtend(e){return b.W0(this,e)},merge(e){return b.h1(this,
e)},pick(e){return b.Up(this,e)},omit(e){return b.cJ(this,e)},partial(...e){return b.OH(Tn,this,e[0])},exactPartial(...e){return b.OH(Bn,this,e[0],"exactPartial")},required(...e){return b.mw(Kn,this,e[0])}});
function Yn(e,n){const l={type:"object",shape:e??{},...b.A2(n)};return new An(l)}function Xn(e,n){return new An({type:"object",shape:e,catchall:yn(),...b.A2(n)})}function Qn(e,n){return new An({type:"\
object",shape:e,catchall:Tt(),...b.A2(n)})}const Mn=S.xI("ZodUnion",(e,n)=>{z.cu.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.iC(e,l,_,$),e.options=n.options});function xn(e,n){return new Mn(
{type:"union",options:e,...b.A2(n)})}const qn=null;function Fr(e,n){return new qn({type:"union",options:e,inclusive:!1,...util.normalizeParams(n)})}const er=S.xI("ZodDiscriminatedUnion",(e,n)=>{Mn.init(
e,n),z.P0.init(e,n)});function tr(e,n,l){return new er({type:"union",options:n,discriminator:e,...b.A2(l)})}const nr=S.xI("ZodIntersection",(e,n)=>{z.LJ.init(e,n),le.init(e,n),e._zod.processJSONSchema=
(l,_,$)=>Z.i_(e,l,_,$)});function rr(e,n){return new nr({type:"intersection",left:e,right:n})}const or=S.xI("ZodTuple",(e,n)=>{Ee(),z.G3.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.CN(e,
l,_,$)},{rest(e){return this.clone({...this._zod.def,rest:e})},partial(){const e=this._zod.def;if(e.checks?.length)throw new Error(".partial() cannot be used on tuple schemas containing refinements");
return this.clone({...e,items:e.items.map(n=>new Tn({type:"optional",innerType:n}))})}});function Fn(e,n,l){const _=n instanceof z.W4,$=_?l:n,C=_?n:null;return new or({type:"tuple",items:e,rest:C,...b.
A2($)})}const vn=S.xI("ZodRecord",(e,n)=>{Ee(),z.h.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.GC(e,l,_,$),e.keyType=n.keyType,e.valueType=n.valueType});function Ln(e,n,l){return!n||!n.
_zod?new vn({type:"record",keyType:Ce(),valueType:e,...b.A2(n)}):new vn({type:"record",keyType:e,valueType:n,...b.A2(l)})}function ir(e,n,l){return new vn({type:"record",keyType:e,valueType:n,...b.A2(
l),partial:!0})}function Lr(e,n,l){return new vn({type:"record",keyType:e,valueType:n,mode:"loose",...util.normalizeParams(l)})}const sr=null;function Ur(e,n,l){return new sr({type:"map",keyType:e,valueType:n,
...util.normalizeParams(l)})}const cr=null;function Br(e,n){return new cr({type:"set",valueType:e,...util.normalizeParams(n)})}const bn=S.xI("ZodEnum",(e,n)=>{z.VO.init(e,n),le.init(e,n),e._zod.processJSONSchema=
(_,$,C)=>Z.C0(e,_,$,C),e.enum=n.entries,e.options=[...e._zod.values];const l=new Set(Object.keys(n.entries));e.extract=(_,$)=>{const C={};for(const Y of _)if(l.has(Y))C[Y]=n.entries[Y];else throw new Error(
`Key ${Y} not found in enum`);return new bn({...n,checks:[],...b.A2($),entries:C})},e.exclude=(_,$)=>{const C={...n.entries};for(const Y of _)if(l.has(Y))delete C[Y];else throw new Error(`Key ${Y} not\
 found in enum`);return new bn({...n,checks:[],...b.A2($),entries:C})}});function En(e,n){const l=Array.isArray(e)?Object.fromEntries(e.map(_=>[_,_])):e;return new bn({type:"enum",entries:l,...b.A2(n)})}
function Kr(e,n){return new bn({type:"enum",entries:e,...util.normalizeParams(n)})}const ur=S.xI("ZodLiteral",(e,n)=>{z.nu.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.Yv(e,l,_,$),e.values=
new Set(n.values),Object.defineProperty(e,"value",{get(){if(n.values.length>1)throw new Error("This schema contains multiple valid literal values. Use `.values` instead.");return n.values[0]}})});function ar(e,n){
return new ur({type:"literal",values:Array.isArray(e)?e:[e],...b.A2(n)})}const lr=null;function Jr(e){return core._file(lr,e)}const fr=S.xI("ZodTransform",(e,n)=>{Ee(),z.Wc.init(e,n),le.init(e,n),e._zod.
processJSONSchema=(l,_,$)=>Z.xi(e,l,_,$),e._zod.parse=(l,_)=>{if(_.direction==="backward")throw new S.cV(e.constructor.name);l.addIssue=C=>{if(typeof C=="string")l.issues.push(b.sn(C,l.value,n));else{
const Y=C;Y.fatal&&(Y.continue=!1),Y.code??(Y.code="custom"),"input"in Y||(Y.input=l.value),Y.inst??(Y.inst=e),l.issues.push(b.sn(Y))}};const $=n.transform(l.value,l);return $ instanceof Promise?$.then(
C=>(l.value=C,l)):(l.value=$,l)}});function Un(e){return new fr({type:"transform",transform:e})}const Tn=S.xI("ZodOptional",(e,n)=>{z.ig.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.$k(e,
l,_,$),e.unwrap=()=>e._zod.def.innerType});function Nn(e){return new Tn({type:"optional",innerType:e})}const Bn=S.xI("ZodExactOptional",(e,n)=>{z.RL.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.
$k(e,l,_,$),e.unwrap=()=>e._zod.def.innerType});function dr(e){return new Bn({type:"optional",innerType:e})}const pr=S.xI("ZodNullable",(e,n)=>{z.qc.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.
yq(e,l,_,$),e.unwrap=()=>e._zod.def.innerType});function Cn(e){return new pr({type:"nullable",innerType:e})}function Wr(e){return Nn(Cn(e))}const mr=S.xI("ZodDefault",(e,n)=>{z.rv.init(e,n),le.init(e,
n),e._zod.processJSONSchema=(l,_,$)=>Z.mh(e,l,_,$),e.unwrap=()=>e._zod.def.innerType,e.removeDefault=e.unwrap});function hr(e,n){return new mr({type:"default",innerType:e,get defaultValue(){return typeof n==
"function"?n():b.yG(n)}})}const _r=S.xI("ZodPrefault",(e,n)=>{z.VF.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.A(e,l,_,$),e.unwrap=()=>e._zod.def.innerType});function yr(e,n){return new _r(
{type:"prefault",innerType:e,get defaultValue(){return typeof n=="function"?n():b.yG(n)}})}const Kn=S.xI("ZodNonOptional",(e,n)=>{z.N$.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.cR(e,l,
_,$),e.unwrap=()=>e._zod.def.innerType});function gr(e,n){return new Kn({type:"nonoptional",innerType:e,...b.A2(n)})}const vr=null;function Vr(e){return new vr({type:"success",innerType:e})}const br=S.
xI("ZodCatch",(e,n)=>{z.t$.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.Q9(e,l,_,$),e.unwrap=()=>e._zod.def.innerType,e.removeCatch=e.unwrap});function zr(e,n){return new br({type:"catch",
innerType:e,catchValue:typeof n=="function"?n:b.SS(n)})}const wr=null;function Gr(e){return core._nan(wr,e)}const Jn=S.xI("ZodPipe",(e,n)=>{z._m.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.
fs(e,l,_,$),e.in=n.in,e.out=n.out});function Wn(e,n){return new Jn({type:"pipe",in:e,out:n})}const Rn=null;function Hr(e,n,l){return new Rn({type:"pipe",in:e,out:n,transform:l.decode,reverseTransform:l.
encode})}function Yr(e){const n=e._zod.def;return new Rn({type:"pipe",in:n.out,out:n.in,transform:n.reverseTransform,reverseTransform:n.transform})}const $r=S.xI("ZodPreprocess",(e,n)=>{Jn.init(e,n),z.
KX.init(e,n)}),kr=S.xI("ZodReadonly",(e,n)=>{z.Sb.init(e,n),le.init(e,n),e._zod.processJSONSchema=(l,_,$)=>Z.$X(e,l,_,$),e.unwrap=()=>e._zod.def.innerType});function Zr(e){return new kr({type:"readonl\
y",innerType:e})}const Sr=null;function Xr(e,n){return new Sr({type:"template_literal",parts:e,...util.normalizeParams(n)})}const Pr=S.xI("ZodLazy",(e,n)=>{z.kU.init(e,n),le.init(e,n),e._zod.processJSONSchema=
(l,_,$)=>Z.Tr(e,l,_,$),e.unwrap=()=>e._zod.def.getter()});function Ir(e){return new Pr({type:"lazy",getter:e})}const Or=null;function Qr(e){return new Or({type:"promise",innerType:e})}const Ar=null;function qr(e){
return new Ar({type:"function",input:Array.isArray(e?.input)?Fn(e?.input):e?.input??gn(Tt()),output:e?.output??Tt()})}const jn=S.xI("ZodCustom",(e,n)=>{z.b0.init(e,n),le.init(e,n),e._zod.processJSONSchema=
(l,_,$)=>Z.A6(e,l,_,$)});function eo(e){const n=new core.$ZodCheck({check:"custom"});return n._zod.check=e,n}function to(e,n){return core._custom(jn,e??(()=>!0),n)}function xr(e,n={}){return v.fU(jn,e,
n)}function Er(e,n){return v.MB(e,n)}const no=v.q0,ro=v.mI,Tr=S.xI("ZodInstanceOf",(e,n)=>{jn.init(e,n)},{properties(e,n){return this.check(v.T2(e,n))}});function Nr(e,n={}){const l=new Tr({type:"cust\
om",check:"custom",fn:_=>_ instanceof e,abort:!0,...b.A2(n)});return l._zod.bag.Class=e,l._zod.check=_=>{_.value instanceof e||_.issues.push({code:"invalid_type",expected:e.name,input:_.value,inst:l,path:[
...l._zod.def.path??[]]})},l}const oo=(...e)=>core._stringbool({Codec:Rn,Boolean:ie,String:ye},...e);function Cr(e){const n=Ir(()=>xn([Ce(e),i(),fe(),ft(),gn(n),Ln(Ce(),n)]));return n}function Rr(e,n){
return new $r({type:"pipe",in:Un(e),out:n})}}),43759:((gt,Be,ne)=>{ne.d(Be,{$O:()=>M,$S:()=>le,Au:()=>lt,Be:()=>$e,Bj:()=>re,Ct:()=>oe,Dl:()=>je,ER:()=>Ne,Eb:()=>I,F7:()=>ke,Fk:()=>pe,Fn:()=>Pe,G1:()=>K,
G8:()=>wt,Hi:()=>a,Il:()=>nt,KB:()=>B,K_:()=>Se,Kn:()=>Q,LK:()=>He,MB:()=>mn,Mu:()=>q,Ny:()=>z,Pw:()=>y,Rl:()=>T,T2:()=>Ce,TL:()=>qt,Tx:()=>Xe,Uy:()=>Z,WN:()=>xt,YA:()=>de,Zm:()=>it,_L:()=>tt,_z:()=>x,
aC:()=>Fe,bS:()=>Re,cU:()=>G,dR:()=>Ee,dZ:()=>Lt,db:()=>H,em:()=>mt,f2:()=>he,fU:()=>rn,fs:()=>ae,gP:()=>N,hH:()=>be,jw:()=>at,lo:()=>At,m9:()=>L,mI:()=>Kt,nA:()=>Ze,pY:()=>Oe,q0:()=>Zn,qF:()=>_e,qG:()=>Ae,
qm:()=>yt,rk:()=>j,rt:()=>R,tB:()=>we,wA:()=>se,xY:()=>Et});var S=ne(44890),b=ne(29396),k=ne(54723);function V(u){return u.checks&&(u.checks=[...u.checks]),u}function T(u,f){return new u(V({type:"stri\
ng",...k.A2(f)}))}function Se(u,f){return new u(V({type:"string",coerce:!0,...k.A2(f)}))}function q(u,f){return new u({type:"string",format:"email",check:"string_format",abort:!1,...k.A2(f)})}function we(u,f){
return new u({type:"string",format:"guid",check:"string_format",abort:!1,...k.A2(f)})}function $e(u,f){return new u({type:"string",format:"uuid",check:"string_format",abort:!1,...k.A2(f)})}function Ze(u,f){
return new u({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v4",...k.A2(f)})}function Oe(u,f){return new u({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v6",
...k.A2(f)})}function se(u,f){return new u({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v7",...k.A2(f)})}function Pe(u,f){return new u({type:"string",format:"url",check:"string\
_format",abort:!1,...k.A2(f)})}function Fe(u,f){return new u({type:"string",format:"emoji",check:"string_format",abort:!1,...k.A2(f)})}function je(u,f){return new u({type:"string",format:"nanoid",check:"\
string_format",abort:!1,...k.A2(f)})}function ae(u,f){return new u({type:"string",format:"cuid",check:"string_format",abort:!1,...k.A2(f)})}function re(u,f){return new u({type:"string",format:"cuid2",
check:"string_format",abort:!1,...k.A2(f)})}function oe(u,f){return new u({type:"string",format:"ulid",check:"string_format",abort:!1,...k.A2(f)})}function y(u,f){return new u({type:"string",format:"x\
id",check:"string_format",abort:!1,...k.A2(f)})}function x(u,f){return new u({type:"string",format:"ksuid",check:"string_format",abort:!1,...k.A2(f)})}function z(u,f){return new u({type:"string",format:"\
ipv4",check:"string_format",abort:!1,...k.A2(f)})}function M(u,f){return new u({type:"string",format:"ipv6",check:"string_format",abort:!1,...k.A2(f)})}function v(u,f){return new u({type:"string",format:"\
mac",check:"string_format",abort:!1,...util.normalizeParams(f)})}function Z(u,f){return new u({type:"string",format:"cidrv4",check:"string_format",abort:!1,...k.A2(f)})}function N(u,f){return new u({type:"\
string",format:"cidrv6",check:"string_format",abort:!1,...k.A2(f)})}function R(u,f){return new u({type:"string",format:"base64",check:"string_format",abort:!1,...k.A2(f)})}function G(u,f){return new u(
{type:"string",format:"base64url",check:"string_format",abort:!1,...k.A2(f)})}function B(u,f){return new u({type:"string",format:"e164",check:"string_format",abort:!1,...k.A2(f)})}function ce(u,f){return new u(
{type:"string",format:"credit_card",check:"string_format",abort:!1,...util.normalizeParams(f)})}function me(u,f){return new u({type:"string",format:"iban",check:"string_format",abort:!1,...util.normalizeParams(
f)})}function j(u,f){return new u({type:"string",format:"jwt",check:"string_format",abort:!1,...k.A2(f)})}const g={Any:null,Minute:-1,Second:0,Millisecond:3,Microsecond:6};function K(u,f){return new u(
{type:"string",format:"datetime",check:"string_format",offset:!1,local:!1,precision:null,...k.A2(f)})}function H(u,f){return new u({type:"string",format:"date",check:"string_format",...k.A2(f)})}function Q(u,f){
return new u({type:"string",format:"time",check:"string_format",precision:null,...k.A2(f)})}function he(u,f){return new u({type:"string",format:"duration",check:"string_format",...k.A2(f)})}function ke(u,f){
return new u(V({type:"number",checks:[],...k.A2(f)}))}function Ae(u,f){return new u(V({type:"number",coerce:!0,checks:[],...k.A2(f)}))}function He(u,f){return new u({type:"number",check:"number_format",
abort:!1,format:"safeint",...k.A2(f)})}function et(u,f){return new u({type:"number",check:"number_format",abort:!1,format:"float32",...util.normalizeParams(f)})}function Nt(u,f){return new u({type:"nu\
mber",check:"number_format",abort:!1,format:"float64",...util.normalizeParams(f)})}function vt(u,f){return new u({type:"number",check:"number_format",abort:!1,format:"int32",...util.normalizeParams(f)})}
function Ge(u,f){return new u({type:"number",check:"number_format",abort:!1,format:"uint32",...util.normalizeParams(f)})}function tt(u,f){return new u({type:"boolean",...k.A2(f)})}function bt(u,f){return new u(
{type:"boolean",coerce:!0,...util.normalizeParams(f)})}function rt(u,f){return new u({type:"bigint",...util.normalizeParams(f)})}function zt(u,f){return new u({type:"bigint",coerce:!0,...util.normalizeParams(
f)})}function ot(u,f){return new u({type:"bigint",check:"bigint_format",abort:!1,format:"int64",...util.normalizeParams(f)})}function ht(u,f){return new u({type:"bigint",check:"bigint_format",abort:!1,
format:"uint64",...util.normalizeParams(f)})}function dt(u,f){return new u({type:"symbol",...util.normalizeParams(f)})}function pt(u,f){return new u({type:"undefined",...util.normalizeParams(f)})}function at(u,f){
return new u({type:"null",...k.A2(f)})}function It(u){return new u({type:"any"})}function mt(u){return new u({type:"unknown"})}function wt(u,f){return new u({type:"never",...k.A2(f)})}function _t(u,f){
return new u({type:"void",...util.normalizeParams(f)})}function Ct(u,f){return new u({type:"date",...util.normalizeParams(f)})}function $t(u,f){return new u({type:"date",coerce:!0,...util.normalizeParams(
f)})}function Ot(u,f){return new u({type:"nan",...util.normalizeParams(f)})}function lt(u,f){return new S.sm({check:"less_than",...k.A2(f),value:u,inclusive:!1})}function it(u,f){return new S.sm({check:"\
less_than",...k.A2(f),value:u,inclusive:!0})}function Xe(u,f){return new S.J_({check:"greater_than",...k.A2(f),value:u,inclusive:!1})}function yt(u,f){return new S.J_({check:"greater_than",...k.A2(f),
value:u,inclusive:!0})}function Ke(u){return Xe(0,u)}function kt(u){return lt(0,u)}function Ft(u){return it(0,u)}function h(u){return yt(0,u)}function a(u,f){return new S.Jk({check:"multiple_of",...k.
A2(f),value:u})}function P(u,f){return new checks.$ZodCheckMaxSize({check:"max_size",...util.normalizeParams(f),maximum:u})}function E(u,f){return new checks.$ZodCheckMinSize({check:"min_size",...util.
normalizeParams(f),minimum:u})}function p(u,f){return new checks.$ZodCheckSizeEquals({check:"size_equals",...util.normalizeParams(f),size:u})}function I(u,f){return new S.Yk({check:"max_length",...k.A2(
f),maximum:u})}function L(u,f){return new S.Kk({check:"min_length",...k.A2(f),minimum:u})}function de(u,f){return new S.RM({check:"length_equals",...k.A2(f),length:u})}function pe(u,f){return new S.DG(
{check:"string_format",format:"regex",...k.A2(f),pattern:u})}function be(u){return new S.NI({check:"string_format",format:"lowercase",...k.A2(u)})}function _e(u){return new S.kH({check:"string_format",
format:"uppercase",...k.A2(u)})}function Ee(u,f){return new S.Tt({check:"string_format",format:"includes",...k.A2(f),includes:u})}function le(u,f){return new S.J({check:"string_format",format:"starts_\
with",...k.A2(f),prefix:u})}function Ne(u,f){return new S.E6({check:"string_format",format:"ends_with",...k.A2(f),suffix:u})}function ye(u,f,J){return new checks.$ZodCheckProperty({check:"property",property:u,
schema:f,...util.normalizeParams(J)})}function Ce(u,f){return new S.nJ({check:"properties",shape:u,...k.A2(f)})}function ge(u,f){return new checks.$ZodCheckMimeType({check:"mime_type",mime:u,...util.normalizeParams(
f)})}function Re(u){return new S.v$({check:"overwrite",tx:u})}function At(u){return Re(f=>f.normalize(u))}function xt(){return Re(u=>u.trim())}function nt(){return Re(u=>u.toLowerCase())}function Et(){
return Re(u=>u.toUpperCase())}function qt(){return Re(u=>k.Yv(u))}function Lt(u,f,J){return new u({type:"array",element:f,...k.A2(J)})}function un(u,f,J){return new u({type:"union",options:f,...util.normalizeParams(
J)})}function st(u,f,J){return new u({type:"union",options:f,inclusive:!1,...util.normalizeParams(J)})}function s(u,f,J,ve){return new u({type:"union",options:J,discriminator:f,...util.normalizeParams(
ve)})}function d(u,f,J){return new u({type:"intersection",left:f,right:J})}function w(u,f,J,ve){const De=J instanceof schemas.$ZodType,Me=De?ve:J,Rt=De?J:null;return new u({type:"tuple",items:f,rest:Rt,
...util.normalizeParams(Me)})}function O(u,f,J,ve){return new u({type:"record",keyType:f,valueType:J,...util.normalizeParams(ve)})}function X(u,f,J,ve){return new u({type:"map",keyType:f,valueType:J,...util.
normalizeParams(ve)})}function ue(u,f,J){return new u({type:"set",valueType:f,...util.normalizeParams(J)})}function Ye(u,f,J){const ve=Array.isArray(f)?Object.fromEntries(f.map(De=>[De,De])):f;return new u(
{type:"enum",entries:ve,...util.normalizeParams(J)})}function Je(u,f,J){return new u({type:"enum",entries:f,...util.normalizeParams(J)})}function ct(u,f,J){return new u({type:"literal",values:Array.isArray(
f)?f:[f],...util.normalizeParams(J)})}function Ut(u,f){return new u({type:"file",...util.normalizeParams(f)})}function an(u,f){return new u({type:"transform",transform:f})}function ln(u,f){return new u(
{type:"optional",innerType:f})}function Dn(u,f){return new u({type:"nullable",innerType:f})}function en(u,f,J){return new u({type:"default",innerType:f,get defaultValue(){return typeof J=="function"?J():
util.shallowClone(J)}})}function wn(u,f,J){return new u({type:"nonoptional",innerType:f,...util.normalizeParams(J)})}function fn(u,f){return new u({type:"success",innerType:f})}function $n(u,f,J){return new u(
{type:"catch",innerType:f,catchValue:typeof J=="function"?J:util.constantCatch(J)})}function Vt(u,f,J){return new u({type:"pipe",in:f,out:J})}function dn(u,f){return new u({type:"readonly",innerType:f})}
function tn(u,f,J){return new u({type:"template_literal",parts:f,...util.normalizeParams(J)})}function kn(u,f){return new u({type:"lazy",getter:f})}function nn(u,f){return new u({type:"promise",innerType:f})}
function pn(u,f,J){const ve=util.normalizeParams(J);return ve.abort??(ve.abort=!0),new u({type:"custom",check:"custom",fn:f,...ve})}function rn(u,f,J){return new u({type:"custom",check:"custom",fn:f,...k.
A2(J)})}function mn(u,f){const J=Bt(ve=>(ve.addIssue=De=>{if(typeof De=="string")ve.issues.push(k.sn(De,ve.value,J._zod.def));else{const Me=De;Me.fatal&&(Me.continue=!1),Me.code??(Me.code="custom"),"i\
nput"in Me||(Me.input=ve.value),Me.inst??(Me.inst=J),Me.continue??(Me.continue=!J._zod.def.abort),ve.issues.push(k.sn(Me))}},u(ve.value,ve)),f);return J}function Bt(u,f){const J=new S.QP({check:"custo\
m",...k.A2(f)});return J._zod.check=u,J}function Zn(u){const f=new S.QP({check:"describe"});return f._zod.onattach=[J=>{const ve=b.fd.get(J)??{};b.fd.add(J,{...ve,description:u})}],f._zod.check=()=>{},
f}function Kt(u){const f=new S.QP({check:"meta"});return f._zod.onattach=[J=>{const ve=b.fd.get(J)??{};b.fd.add(J,{...ve,...u})}],f._zod.check=()=>{},f}function Sn(u,f){const J=util.normalizeParams(f);
let ve=J.truthy??["true","1","yes","on","y","enabled"],De=J.falsy??["false","0","no","off","n","disabled"];J.case!=="sensitive"&&(ve=ve.map(Ve=>typeof Ve=="string"?Ve.toLowerCase():Ve),De=De.map(Ve=>typeof Ve==
"string"?Ve.toLowerCase():Ve));const Me=new Set(ve),Rt=new Set(De),jt=u.Codec??schemas.$ZodCodec,_n=u.Boolean??schemas.$ZodBoolean,Gt=u.String??schemas.$ZodString,Pn=new Gt({type:"string",error:J.error}),
on=new _n({type:"boolean",error:J.error}),Jt=new jt({type:"pipe",in:Pn,out:on,transform:((Ve,Ht)=>{let Dt=Ve;return J.case!=="sensitive"&&(Dt=Dt.toLowerCase()),Me.has(Dt)?!0:Rt.has(Dt)?!1:(Ht.issues.push(
{code:"invalid_value",expected:"stringbool",values:[...Me,...Rt],input:Ht.value,inst:Jt,continue:!1}),{})}),reverseTransform:((Ve,Ht)=>Ve===!0?ve[0]||"true":De[0]||"false"),error:J.error});return Jt._zod.
bag.truthy=ve,Jt._zod.bag.falsy=De,Jt._zod.bag.case=J.case??"insensitive",Jt}function hn(u,f,J,ve={}){const De=util.normalizeParams(ve),Me={check:"string_format",type:"string",format:f,fn:typeof J=="f\
unction"?J:jt=>J.test(jt),...De};return J instanceof RegExp&&(Me.pattern=J),new u(Me)}}),44890:((gt,Be,ne)=>{ne.d(Be,{DG:()=>x,E6:()=>N,J:()=>Z,J_:()=>$e,Jk:()=>Ze,KH:()=>Oe,Kk:()=>re,NI:()=>z,QP:()=>V,
RM:()=>oe,Tt:()=>v,Yk:()=>ae,kH:()=>M,nJ:()=>B,ql:()=>y,sm:()=>we,v$:()=>me});var S=ne(88532),b=ne(23908),k=ne(54723);const V=S.xI("$ZodCheck",(j,g)=>{var K;j._zod??(j._zod={}),j._zod.def=g,(K=j._zod).
onattach??(K.onattach=[])}),T=j=>{const g=j.value;return!util.nullish(g)&&g.size!==void 0},Se=j=>{const g=j.value;return!k.cl(g)&&g.length!==void 0},q={number:"number",bigint:"bigint",object:"date"},we=S.
xI("$ZodCheckLessThan",(j,g)=>{V.init(j,g);const K=q[typeof g.value];j._zod.check=H=>{(g.inclusive?H.value<=g.value:H.value<g.value)||H.issues.push({origin:q[typeof H.value]??K,code:"too_big",maximum:typeof g.
value=="object"?g.value.getTime():g.value,input:H.value,inclusive:g.inclusive,inst:j,continue:!g.abort})}}),$e=S.xI("$ZodCheckGreaterThan",(j,g)=>{V.init(j,g);const K=q[typeof g.value];j._zod.check=H=>{
(g.inclusive?H.value>=g.value:H.value>g.value)||H.issues.push({origin:q[typeof H.value]??K,code:"too_small",minimum:typeof g.value=="object"?g.value.getTime():g.value,input:H.value,inclusive:g.inclusive,
inst:j,continue:!g.abort})}}),Ze=S.xI("$ZodCheckMultipleOf",(j,g)=>{V.init(j,g),j._zod.check=K=>{if(typeof K.value!=typeof g.value)throw new Error("Cannot mix number and bigint in multiple_of check.");
(typeof K.value=="bigint"?g.value!==BigInt(0)&&K.value%g.value===BigInt(0):k.LG(K.value,g.value)===0)||K.issues.push({origin:typeof K.value,code:"not_multiple_of",divisor:g.value,input:K.value,inst:j,
continue:!g.abort})}}),Oe=S.xI("$ZodCheckNumberFormat",(j,g)=>{V.init(j,g),g.format=g.format||"float64";const K=g.format?.includes("int"),H=K?"int":"number",[Q,he]=k.zH[g.format];j._zod.check=ke=>{const Ae=ke.
value;if(K){if(!Number.isInteger(Ae)){ke.issues.push({expected:H,format:g.format,code:"invalid_type",continue:!1,input:Ae,inst:j});return}if(!Number.isSafeInteger(Ae)){Ae>0?ke.issues.push({input:Ae,code:"\
too_big",maximum:Number.MAX_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:j,origin:H,inclusive:!0,continue:!g.abort}):ke.issues.push({input:Ae,code:"too_small",minimum:Number.
MIN_SAFE_INTEGER,note:"Integers must be within the safe integer range.",inst:j,origin:H,inclusive:!0,continue:!g.abort});return}}Ae<Q&&ke.issues.push({origin:"number",input:Ae,code:"too_small",minimum:Q,
inclusive:!0,inst:j,continue:!g.abort}),Ae>he&&ke.issues.push({origin:"number",input:Ae,code:"too_big",maximum:he,inclusive:!0,inst:j,continue:!g.abort})}}),se=null,Pe=null,Fe=null,je=null,ae=S.xI("$Z\
odCheckMaxLength",(j,g)=>{var K;V.init(j,g),(K=j._zod.def).when??(K.when=Se),j._zod.check=H=>{const Q=H.value,he=Q.length;if((typeof Q=="string"&&he>g.maximum?k.O7(Q):he)<=g.maximum)return;const Ae=k.
Rc(Q);H.issues.push({origin:Ae,code:"too_big",maximum:g.maximum,inclusive:!0,input:Q,inst:j,continue:!g.abort})}}),re=S.xI("$ZodCheckMinLength",(j,g)=>{var K;V.init(j,g),(K=j._zod.def).when??(K.when=Se),
j._zod.check=H=>{const Q=H.value,he=Q.length;if((typeof Q=="string"&&he>=g.minimum&&he<g.minimum*2?k.O7(Q):he)>=g.minimum)return;const Ae=k.Rc(Q);H.issues.push({origin:Ae,code:"too_small",minimum:g.minimum,
inclusive:!0,input:Q,inst:j,continue:!g.abort})}}),oe=S.xI("$ZodCheckLengthEquals",(j,g)=>{var K;V.init(j,g),(K=j._zod.def).when??(K.when=Se),j._zod.check=H=>{const Q=H.value,he=Q.length,ke=typeof Q==
"string"&&he>=g.length&&he<=g.length*2?k.O7(Q):he;if(ke===g.length)return;const Ae=k.Rc(Q),He=ke>g.length;H.issues.push({origin:Ae,...He?{code:"too_big",maximum:g.length}:{code:"too_small",minimum:g.length},
inclusive:!0,exact:!0,input:H.value,inst:j,continue:!g.abort})}}),y=S.xI("$ZodCheckStringFormat",(j,g)=>{var K,H;V.init(j,g),g.pattern?(K=j._zod).check??(K.check=Q=>{g.pattern.lastIndex=0,!g.pattern.test(
Q.value)&&Q.issues.push({origin:"string",code:"invalid_format",format:g.format,input:Q.value,...g.pattern?{pattern:g.pattern.toString()}:{},inst:j,continue:!g.abort})}):(H=j._zod).check??(H.check=()=>{})}),
x=S.xI("$ZodCheckRegex",(j,g)=>{y.init(j,g),j._zod.check=K=>{g.pattern.lastIndex=0,!g.pattern.test(K.value)&&K.issues.push({origin:"string",code:"invalid_format",format:"regex",input:K.value,pattern:g.
pattern.toString(),inst:j,continue:!g.abort})}}),z=S.xI("$ZodCheckLowerCase",(j,g)=>{g.pattern??(g.pattern=b.AC),y.init(j,g)}),M=S.xI("$ZodCheckUpperCase",(j,g)=>{g.pattern??(g.pattern=b.Zv),y.init(j,
g)}),v=S.xI("$ZodCheckIncludes",(j,g)=>{V.init(j,g);const K=k.sD(g.includes),H=new RegExp(typeof g.position=="number"?`^.{${g.position},}${K}`:K);g.pattern=H,j._zod.check=Q=>{Q.value.includes(g.includes,
g.position)||Q.issues.push({origin:"string",code:"invalid_format",format:"includes",includes:g.includes,input:Q.value,inst:j,continue:!g.abort})}}),Z=S.xI("$ZodCheckStartsWith",(j,g)=>{V.init(j,g);const K=new RegExp(
`^${k.sD(g.prefix)}.*`);g.pattern??(g.pattern=K),j._zod.check=H=>{H.value.startsWith(g.prefix)||H.issues.push({origin:"string",code:"invalid_format",format:"starts_with",prefix:g.prefix,input:H.value,
inst:j,continue:!g.abort})}}),N=S.xI("$ZodCheckEndsWith",(j,g)=>{V.init(j,g);const K=new RegExp(`.*${k.sD(g.suffix)}$`);g.pattern??(g.pattern=K),j._zod.check=H=>{H.value.endsWith(g.suffix)||H.issues.push(
{origin:"string",code:"invalid_format",format:"ends_with",suffix:g.suffix,input:H.value,inst:j,continue:!g.abort})}});function R(j,g,K){j.issues.length&&g.issues.push(...k.lQ(K,j.issues))}const G=null,
B=S.xI("$ZodCheckProperties",(j,g)=>{V.init(j,g),k.jD(j,Symbol.iterator,function*(){yield j});let K;j._zod.check=H=>{if(H.value==null){H.issues.push({expected:"object",code:"invalid_type",input:H.value,
inst:j});return}K??(K=Reflect.ownKeys(g.shape).map(ke=>[ke,g.shape[ke]]));const Q=H.value;let he;for(const[ke,Ae]of K){const He=Ae._zod.run({value:Q[ke],issues:[]},{});He instanceof Promise?(he??(he=[]),
he.push(He.then(et=>R(et,H,ke)))):R(He,H,ke)}if(he)return Promise.all(he).then(()=>{})}}),ce=null,me=S.xI("$ZodCheckOverwrite",(j,g)=>{V.init(j,g),j._zod.check=K=>{K.value=g.tx(K.value)}})}),88532:((gt,Be,ne)=>{
ne.d(Be,{$W:()=>se,GT:()=>$e,cV:()=>Ze,cr:()=>Oe,xI:()=>q});var S=ne(54723),b;const k=Object.freeze({status:"aborted"}),V={value:void 0,enumerable:!1};let T="captureStackTrace"in Error?Error:null;function Se(Pe){
const Fe=T;if(Fe){const je=Fe.stackTraceLimit;if(typeof je=="number"){try{Fe.stackTraceLimit=0}catch{return T=null,new Pe}try{return new Pe}finally{Fe.stackTraceLimit=je}}}return new Pe}function q(Pe,Fe,je,ae){
const re={};function oe(N){this.def=N,this.constr=Z,this.traits=new Set}oe.prototype=re;const y=je,x=y&&new WeakSet;function z(N,R){if(N._zod){if(N._zod.traits.has(Pe))return}else{V.value=new oe(R);try{
Object.defineProperty(N,"_zod",V)}finally{V.value=void 0}}if(N._zod.traits.add(Pe),Fe(N,R),x){const B=Object.getPrototypeOf(N),ce=N._zod.constr.prototype;let me=B;for(;me&&me!==ce;)me=Object.getPrototypeOf(
me);const j=me??B;x.has(j)||(x.add(j),(0,S.ol)(j,y))}const G=Z.prototype;for(const B in G)Object.prototype.hasOwnProperty.call(G,B)&&(B in N||(N[B]=G[B].bind(N)))}const M=ae?.Parent??Object;class v extends M{}
Object.defineProperty(v,"name",{value:Pe});function Z(N){const R=ae?.Parent?Se(v):this;z(R,N);const G=R._zod.deferred;if(G){for(const ce of G)ce();R._zod.deferred=void 0}const B=globalThis.__zod_globalConfig?.
postProcessor;return B&&B(R),R}return Object.defineProperty(Z,"init",{value:z}),Object.defineProperty(Z,Symbol.hasInstance,{value:N=>ae?.Parent&&N instanceof ae.Parent?!0:N?._zod?.traits?.has(Pe)}),Object.
defineProperty(Z,"name",{value:Pe}),Z}const we=null;class $e extends Error{constructor(){super("Encountered Promise during synchronous parse. Use .parseAsync() instead.")}}class Ze extends Error{constructor(Fe){
super(`Encountered unidirectional transform during encode: ${Fe}`),this.name="ZodEncodeError"}}(b=globalThis).__zod_globalConfig??(b.__zod_globalConfig={});const Oe=globalThis.__zod_globalConfig;function se(Pe){
return Pe&&Object.assign(Oe,Pe),Oe}}),37428:((gt,Be,ne)=>{ne.d(Be,{JM:()=>se,Kd:()=>Ze,Wk:()=>Pe,a$:()=>$e,sR:()=>je});var S=ne(88532),b=ne(54723);function k(){const re=this._zod;return re.message??(re.
message=JSON.stringify(re.def,b.k8,2)),re.message}function V(re){this._zod.message=re}const T={get:k,set:V,enumerable:!0,configurable:!0},Se={value:void 0,enumerable:!1},q=new WeakSet([Object.prototype,
Error.prototype]),we=(re,oe)=>{re.name="$ZodError",Se.value=oe,Object.defineProperty(re,"issues",Se),Se.value=void 0,Object.defineProperty(re,"message",T);const y=Object.getPrototypeOf(re);q.has(y)||(q.
add(y),Object.defineProperty(y,"toString",{configurable:!0,enumerable:!1,get(){const x=()=>this.message;return Object.defineProperty(this,"toString",{value:x,configurable:!0,writable:!0}),x},set(x){Object.
defineProperty(this,"toString",{value:x,configurable:!0,writable:!0})}}))},$e=(0,S.xI)("$ZodError",we),Ze=(0,S.xI)("$ZodError",we,void 0,{Parent:Error});function Oe(re,oe,y){return Object.prototype.hasOwnProperty.
call(re,oe)||(oe==="__proto__"?Object.defineProperty(re,oe,{value:y(),writable:!0,enumerable:!0,configurable:!0}):re[oe]=y()),re[oe]}function se(re,oe=y=>y.message){const y={},x=[];for(const z of re.issues)
z.path.length>0?Oe(y,z.path[0],()=>[]).push(oe(z)):x.push(oe(z));return{formErrors:x,fieldErrors:y}}function Pe(re,oe=y=>y.message){const y={_errors:[]},x=(z,M=[])=>{for(const v of z.issues)if(v.code===
"invalid_union"&&v.errors.length)v.errors.map(Z=>x({issues:Z},[...M,...v.path]));else if(v.code==="invalid_key")x({issues:v.issues},[...M,...v.path]);else if(v.code==="invalid_element")x({issues:v.issues},
[...M,...v.path]);else{const Z=[...M,...v.path];if(Z.length===0)y._errors.push(oe(v));else{let N=y,R=0;for(;R<Z.length;){const G=Z[R],B=R===Z.length-1;if(G==="_errors"){B&&N._errors.push(oe(v)),R++;continue}
Object.prototype.hasOwnProperty.call(N,G)||Object.defineProperty(N,G,{value:{_errors:[]},enumerable:!0,writable:!0,configurable:!0});const ce=N[G];B&&ce._errors.push(oe(v)),N=ce,R++}}}};return x(re),y}
function Fe(re,oe=y=>y.message){const y={errors:[]},x=(z,M=[])=>{var v;for(const Z of z.issues)if(Z.code==="invalid_union"&&Z.errors.length)Z.errors.map(N=>x({issues:N},[...M,...Z.path]));else if(Z.code===
"invalid_key")x({issues:Z.issues},[...M,...Z.path]);else if(Z.code==="invalid_element")x({issues:Z.issues},[...M,...Z.path]);else{const N=[...M,...Z.path];if(N.length===0){y.errors.push(oe(Z));continue}
let R=y,G=0;for(;G<N.length;){const B=N[G],ce=G===N.length-1;typeof B=="string"?(R.properties??(R.properties={}),Object.prototype.hasOwnProperty.call(R.properties,B)||Object.defineProperty(R.properties,
B,{value:{errors:[]},enumerable:!0,writable:!0,configurable:!0}),R=R.properties[B]):(R.items??(R.items=[]),(v=R.items)[B]??(v[B]={errors:[]}),R=R.items[B]),ce&&R.errors.push(oe(Z)),G++}}};return x(re),
y}function je(re){const oe=[],y=re.map(x=>typeof x=="object"?x.key:x);for(const x of y)typeof x=="number"?oe.push(`[${x}]`):typeof x=="symbol"?oe.push(`[${JSON.stringify(String(x))}]`):/[^\w$]/.test(x)?
oe.push(`[${JSON.stringify(x)}]`):(oe.length&&oe.push("."),oe.push(x));return oe.join("")}function ae(re){const oe=[],y=[...re.issues].sort((x,z)=>(x.path??[]).length-(z.path??[]).length);for(const x of y)
oe.push(`\u2716 ${x.message}`),x.path?.length&&oe.push(`  \u2192 at ${je(x.path)}`);return oe.join(`
`)}}),98439:((gt,Be,ne)=>{ne.d(Be,{$X:()=>it,$k:()=>yt,A:()=>$t,A6:()=>Ae,C0:()=>g,CN:()=>ot,Ec:()=>bt,Fl:()=>j,Fs:()=>ae,GC:()=>at,In:()=>N,NV:()=>me,Q9:()=>Ot,RH:()=>B,SW:()=>x,Tr:()=>Ke,Wg:()=>z,Y8:()=>v,
Yv:()=>K,bl:()=>Ft,cR:()=>mt,cY:()=>Ge,dO:()=>M,fs:()=>lt,iC:()=>rt,i_:()=>zt,mh:()=>Ct,xi:()=>et,yq:()=>It});var S=ne(23908),b=ne(56985),k=ne(87509),V=ne(54723);const T=(h,a,P)=>{(h[a]===void 0||P>h[a])&&
(h[a]=P)},Se=(h,a,P)=>{(h[a]===void 0||P<h[a])&&(h[a]=P)},q=(h,a)=>{T(h,"minimum",a),Se(h,"maximum",a)},we=(h,a)=>{h.multipleOf??(h.multipleOf=[]),h.multipleOf.includes(a)||h.multipleOf.push(a)},$e=(h,a)=>{
h.patterns??(h.patterns=new Set),h.patterns.add(a)},Ze=(h,a)=>{h.mime=h.mime?h.mime.filter(P=>a.includes(P)):[...a]},Oe=(h,a)=>{h.format=a,a.includes("int")&&(h.isInt=!0)},se=(h,a)=>T(h,"minimum",a.minimum),
Pe=(h,a)=>Se(h,"maximum",a.maximum),Fe=h=>(a,P)=>{Oe(a,P.format);const[E,p]=h[P.format];T(a,"minimum",E),Se(a,"maximum",p)},je={greater_than:(h,a)=>T(h,a.inclusive?"minimum":"exclusiveMinimum",a.value),
less_than:(h,a)=>Se(h,a.inclusive?"maximum":"exclusiveMaximum",a.value),multiple_of:(h,a)=>we(h,a.value),number_format:Fe(V.zH),bigint_format:Fe(V.NR),min_length:se,max_length:Pe,length_equals:(h,a)=>q(
h,a.length),min_size:se,max_size:Pe,size_equals:(h,a)=>q(h,a.size),string_format:(h,a)=>{Oe(h,a.format),a.pattern&&$e(h,a.pattern),(a.format==="base64"||a.format==="base64url")&&(h.contentEncoding=a.format),
(a.local||a.precision===-1)&&(h.laxFormat=!0)},mime_type:(h,a)=>Ze(h,a.mime)};function ae(h){const a={},P=h._zod.def,E=h._zod.traits.has("$ZodCheck")?[h,...P.checks??[]]:P.checks??[];for(const I of E)
je[I._zod.def.check]?.(a,I._zod.def);const p=h._zod.bag;p.minimum!==void 0&&T(a,"minimum",p.minimum),p.exclusiveMinimum!==void 0&&T(a,"exclusiveMinimum",p.exclusiveMinimum),p.maximum!==void 0&&Se(a,"m\
aximum",p.maximum),p.exclusiveMaximum!==void 0&&Se(a,"exclusiveMaximum",p.exclusiveMaximum),p.multipleOf!==void 0&&we(a,p.multipleOf),p.format!==void 0&&(a.format??(a.format=p.format),p.format.includes(
"int")&&(a.isInt=!0)),p.mime&&Ze(a,p.mime);for(const I of p.patterns??[])$e(a,I);return a}const re={guid:"uuid",url:"uri",datetime:"date-time",json_string:"json-string",regex:""},oe=new Map([[b.cq,S.K3],
[b.xE,S.r0]]),y=h=>oe.get(h)??h,x=(h,a,P,E)=>{const p=P;p.type="string";const{minimum:I,maximum:L,format:de,patterns:pe,contentEncoding:be,laxFormat:_e}=ae(h);if(typeof I=="number"&&(p.minLength=I),typeof L==
"number"&&(p.maxLength=L),de&&(p.format=re[de]??de,p.format===""&&delete p.format,(de==="time"||_e)&&delete p.format),be&&(p.contentEncoding=be),pe&&pe.size>0){const Ee=[...pe].map(y);Ee.length===1?p.
pattern=Ee[0].source:Ee.length>1&&(p.allOf=[...Ee.map(le=>({...a.target==="draft-07"||a.target==="draft-04"||a.target==="openapi-3.0"?{type:"string"}:{},pattern:le.source}))])}},z=(h,a,P,E)=>{const p=P,
{minimum:I,maximum:L,multipleOf:de,exclusiveMaximum:pe,exclusiveMinimum:be,isInt:_e}=ae(h);p.type=_e?"integer":"number";const Ee=typeof be=="number"&&be>=(I??Number.NEGATIVE_INFINITY),le=typeof pe=="n\
umber"&&pe<=(L??Number.POSITIVE_INFINITY),Ne=a.target==="draft-04"||a.target==="openapi-3.0";if(Ee?Ne?(p.minimum=be,p.exclusiveMinimum=!0):p.exclusiveMinimum=be:typeof I=="number"&&(p.minimum=I),le?Ne?
(p.maximum=pe,p.exclusiveMaximum=!0):p.exclusiveMaximum=pe:typeof L=="number"&&(p.maximum=L),de){const ye=new Set;for(const Re of de)Number.isFinite(Re)&&Re!==0?ye.add(Math.abs(Re)):(0,k._S)(h,a,p,E,`\
A multipleOf divisor of ${Re} cannot be represented in JSON Schema`);const[Ce,...ge]=ye;Ce!==void 0&&(p.multipleOf=Ce),ge.length&&(p.allOf=[...p.allOf??[],...ge.map(Re=>({multipleOf:Re}))])}},M=(h,a,P,E)=>{
P.type="boolean"},v=(h,a,P,E)=>{(0,k._S)(h,a,P,E,"BigInt cannot be represented in JSON Schema")},Z=(h,a,P,E)=>{(0,k._S)(h,a,P,E,"Symbols cannot be represented in JSON Schema")},N=(h,a,P,E)=>{a.target===
"openapi-3.0"?(P.type="string",P.nullable=!0,P.enum=[null]):P.type="null"},R=(h,a,P,E)=>{(0,k._S)(h,a,P,E,"Undefined cannot be represented in JSON Schema")},G=(h,a,P,E)=>{(0,k._S)(h,a,P,E,"Void cannot\
 be represented in JSON Schema")},B=(h,a,P,E)=>{P.not={}},ce=(h,a,P,E)=>{},me=(h,a,P,E)=>{},j=(h,a,P,E)=>{(0,k._S)(h,a,P,E,"Date cannot be represented in JSON Schema")},g=(h,a,P,E)=>{const p=h._zod.def,
I=(0,V.w5)(p.entries);if(I.length===0){P.not={};return}I.every(L=>typeof L=="number")&&(P.type="number"),I.every(L=>typeof L=="string")&&(P.type="string"),P.enum=I},K=(h,a,P,E)=>{const p=h._zod.def;if(p.
values.length===0){P.not={};return}const I=[];for(const L of p.values)if(L===void 0){if((0,k._S)(h,a,P,E,"Literal `undefined` cannot be represented in JSON Schema"))return}else if(typeof L=="bigint"){
if((0,k._S)(h,a,P,E,"BigInt literals cannot be represented in JSON Schema"))return;I.push(Number(L))}else I.push(L);if(I.length!==0)if(I.length===1){const L=I[0];P.type=L===null?"null":typeof L,a.target===
"draft-04"||a.target==="openapi-3.0"?P.enum=[L]:P.const=L}else I.every(L=>typeof L=="number")&&(P.type="number"),I.every(L=>typeof L=="string")&&(P.type="string"),I.every(L=>typeof L=="boolean")&&(P.type=
"boolean"),I.every(L=>L===null)&&(P.type="null"),P.enum=I},H=(h,a,P,E)=>{(0,k._S)(h,a,P,E,"NaN cannot be represented in JSON Schema")},Q=(h,a,P,E)=>{const p=P,I=h._zod.pattern;if(!I)throw new Error("P\
attern not found in template literal");p.type="string",p.pattern=I.source},he=(h,a,P,E)=>{const p=P;p.type="string",p.format="binary",p.contentEncoding="binary";const{minimum:I,maximum:L,mime:de}=ae(h);
I!==void 0&&(p.minLength=I),L!==void 0&&(p.maxLength=L),de&&(de.length===0?p.not={}:de.length===1?p.contentMediaType=de[0]:p.anyOf=de.map(pe=>({contentMediaType:pe})))},ke=(h,a,P,E)=>{P.type="boolean"},
Ae=(h,a,P,E)=>{(0,k._S)(h,a,P,E,"Custom types cannot be represented in JSON Schema")},He=(h,a,P,E)=>{(0,k._S)(h,a,P,E,"Function types cannot be represented in JSON Schema")},et=(h,a,P,E)=>{(0,k._S)(h,
a,P,E,"Transforms cannot be represented in JSON Schema")},Nt=(h,a,P,E)=>{(0,k._S)(h,a,P,E,"Map cannot be represented in JSON Schema")},vt=(h,a,P,E)=>{(0,k._S)(h,a,P,E,"Set cannot be represented in JSO\
N Schema")},Ge=(h,a,P,E)=>{const p=P,I=h._zod.def,{minimum:L,maximum:de}=ae(h);typeof L=="number"&&(p.minItems=L),typeof de=="number"&&(p.maxItems=de),p.type="array",p.items=(0,k.Lp)(I.element,a,{...E,
path:[...E.path,"items"]})};function tt(h){const a=h._zod.def;return a.type==="pipe"&&a.in._zod.traits.has("$ZodTransform")?tt(a.out):a.type==="catch"?tt(a.innerType):h._zod.optin}const bt=(h,a,P,E)=>{
const p=P,I=h._zod.def,L=I.shape;if(Object.getOwnPropertySymbols(L).length&&(0,k._S)(h,a,p,E,"Symbol keys cannot be represented in JSON Schema"))return;p.type="object",p.properties={};for(const be in L)
(0,V.Vy)(p.properties,be,(0,k.Lp)(L[be],a,{...E,path:[...E.path,"properties",be]}));const pe=[];for(const be of Object.keys(L)){const _e=I.shape[be];(a.io==="input"?tt(_e)===void 0:_e._zod.optout===void 0)&&
pe.push(be)}pe.length>0&&(p.required=pe),I.catchall?._zod.def.type==="never"?p.additionalProperties=!1:I.catchall?I.catchall&&(p.additionalProperties=(0,k.Lp)(I.catchall,a,{...E,path:[...E.path,"addit\
ionalProperties"]})):a.io==="output"&&(p.additionalProperties=!1)},rt=(h,a,P,E)=>{const p=h._zod.def,I=p.inclusive===!1,L=p.options.map((de,pe)=>(0,k.Lp)(de,a,{...E,path:[...E.path,I?"oneOf":"anyOf",pe]}));
I?P.oneOf=L:P.anyOf=L},zt=(h,a,P,E)=>{const p=h._zod.def,I=(0,k.Lp)(p.left,a,{...E,path:[...E.path,"allOf",0]}),L=(0,k.Lp)(p.right,a,{...E,path:[...E.path,"allOf",1]}),de=be=>"allOf"in be&&Object.keys(
be).length===1,pe=[...de(I)?I.allOf:[I],...de(L)?L.allOf:[L]];P.allOf=pe,a.intersections.push(pe)},ot=(h,a,P,E)=>{const p=P,I=h._zod.def;p.type="array";const L=a.target==="draft-2020-12"?"prefixItems":
"items",de=a.target==="draft-2020-12"||a.target==="openapi-3.0"?"items":"additionalItems",pe=I.items.map((Ce,ge)=>(0,k.Lp)(Ce,a,{...E,path:[...E.path,L,ge]})),be=I.rest?(0,k.Lp)(I.rest,a,{...E,path:[...E.
path,de,...a.target==="openapi-3.0"?[I.items.length]:[]]}):null;let _e=I.items.length;for(;_e>0;){const Ce=I.items[_e-1];if(!(a.io==="input"?tt(Ce)!==void 0:Ce._zod.optout==="optional"))break;_e--}const Ee=I.
items.length,le=!I.rest;a.target==="draft-2020-12"?(p.prefixItems=pe,le?p.items=!1:be&&(p.items=be),_e>0&&(p.minItems=_e),le&&(p.maxItems=Ee)):a.target==="openapi-3.0"?(p.items={anyOf:pe},be&&p.items.
anyOf.push(be),_e>0&&(p.minItems=_e),le&&(p.maxItems=Ee)):(p.items=pe,le?p.additionalItems=!1:be&&(p.additionalItems=be),_e>0&&(p.minItems=_e),le&&(p.maxItems=Ee));const{minimum:Ne,maximum:ye}=ae(h);typeof Ne==
"number"&&(p.minItems=Ne),typeof ye=="number"&&(p.maxItems=ye)};function ht(h,a,P){if(a.$ref){if(P.has(a))return a;P.add(a);const ye=h.get(a)?.def;if(!ye)return a;const Ce=ht(h,ye,P);return Ce===ye?a:
Ce}for(const ye of["anyOf","oneOf"]){const Ce=a[ye];if(!Array.isArray(Ce))continue;const ge=Ce.map(Re=>ht(h,Re,P));ge.some((Re,At)=>Re!==Ce[At])&&(a={...a,[ye]:ge})}const E=Array.isArray(a.type)?a.type:
[a.type],p=!E.includes("string")&&E.some(ye=>ye==="number"||ye==="integer"),I=a.enum??(a.const!==void 0?[a.const]:void 0);if(!p&&!I?.some(ye=>typeof ye=="number"))return a;const{minimum:L,maximum:de,exclusiveMinimum:pe,
exclusiveMaximum:be,multipleOf:_e,format:Ee,id:le,...Ne}=a;return Ne.enum?Ne.enum=Ne.enum.map(ye=>typeof ye=="number"?String(ye):ye):typeof Ne.const=="number"&&(Ne.const=String(Ne.const)),p&&(Ne.type=
"string",I||(Ne.pattern=(E.includes("number")?S.ai:S.nd).source)),Ne}const dt=new WeakMap;function pt(h){const a=new Map;for(const E of h.seen.values())E.def&&!a.has(E.schema)&&a.set(E.schema,E);const P=new Map;
for(const E of dt.get(h)??[]){const p=h.seen.get(E),I=(p?.def??p?.schema)?.propertyNames;if(!I||I===!0||P.has(I))continue;const L=ht(a,I,new Set);L!==I&&P.set(I,L)}if(P.size)for(const E of h.seen.values())
for(const p of[E.schema,E.def]){const I=p&&P.get(p.propertyNames);I&&(p.propertyNames=I)}}const at=(h,a,P,E)=>{const p=P,I=h._zod.def;p.type="object";const L=I.keyType,de=ae(L).patterns;if(I.mode==="l\
oose"&&de&&de.size>0){const _e=(0,k.Lp)(I.valueType,a,{...E,path:[...E.path,"patternProperties","*"]});p.patternProperties={};for(const Ee of de)(0,V.Vy)(p.patternProperties,y(Ee).source,_e)}else{if(a.
target==="draft-07"||a.target==="draft-2020-12"){p.propertyNames=(0,k.Lp)(I.keyType,a,{...E,path:[...E.path,"propertyNames"]});let _e=dt.get(a);_e||(_e=[],dt.set(a,_e),a.deferred.push(()=>pt(a))),_e.push(
h)}p.additionalProperties=(0,k.Lp)(I.valueType,a,{...E,path:[...E.path,"additionalProperties"]})}const pe=L._zod.values,be=a.io==="input"&&tt(I.valueType)!==void 0;if(pe&&!I.partial&&!be){const _e=[...pe].
filter(Ee=>typeof Ee=="string"||typeof Ee=="number");_e.length>0&&(p.required=_e.map(String))}},It=(h,a,P,E)=>{const p=h._zod.def,I=(0,k.Lp)(p.innerType,a,E),L=a.seen.get(h);a.target==="openapi-3.0"?(L.
ref=p.innerType,P.nullable=!0):P.anyOf=[I,{type:"null"}]},mt=(h,a,P,E)=>{const p=h._zod.def;(0,k.Lp)(p.innerType,a,E);const I=a.seen.get(h);I.ref=p.innerType},wt=Symbol();function _t(h,a,P,E,p){let I=!1;
const L=JSON.stringify(h,(de,pe)=>typeof pe!="bigint"?pe:(I=!0,null));return I?((0,k._S)(a,P,E,p,"BigInt defaults cannot be represented in JSON Schema"),wt):JSON.parse(L)}const Ct=(h,a,P,E)=>{const p=h.
_zod.def;(0,k.Lp)(p.innerType,a,E);const I=a.seen.get(h);I.ref=p.innerType;const L=_t(p.defaultValue,h,a,P,E);L!==wt&&(P.default=L)},$t=(h,a,P,E)=>{const p=h._zod.def;(0,k.Lp)(p.innerType,a,E);const I=a.
seen.get(h);if(I.ref=p.innerType,a.io!=="input")return;const L=_t(p.defaultValue,h,a,P,E);L!==wt&&(P._prefault=L)},Ot=(h,a,P,E)=>{const p=h._zod.def;(0,k.Lp)(p.innerType,a,E);const I=a.seen.get(h);I.ref=
p.innerType;let L;try{L=p.catchValue(void 0)}catch{(0,k._S)(h,a,P,E,"Dynamic catch values are not supported in JSON Schema");return}P.default=L},lt=(h,a,P,E)=>{const p=h._zod.def,I=p.in._zod.traits.has(
"$ZodTransform"),L=a.io==="input"?I?p.out:p.in:p.out;(0,k.Lp)(L,a,E);const de=a.seen.get(h);de.ref=L},it=(h,a,P,E)=>{const p=h._zod.def;(0,k.Lp)(p.innerType,a,E);const I=a.seen.get(h);I.ref=p.innerType,
P.readOnly=!0},Xe=(h,a,P,E)=>{const p=h._zod.def;(0,k.Lp)(p.innerType,a,E);const I=a.seen.get(h);I.ref=p.innerType},yt=(h,a,P,E)=>{const p=h._zod.def;(0,k.Lp)(p.innerType,a,E);const I=a.seen.get(h);I.
ref=p.innerType},Ke=(h,a,P,E)=>{const p=h._zod.innerType;(0,k.Lp)(p,a,E);const I=a.seen.get(h);I.ref=p},kt={string:x,number:z,boolean:M,bigint:v,symbol:Z,null:N,undefined:R,void:G,never:B,any:ce,unknown:me,
date:j,enum:g,literal:K,nan:H,template_literal:Q,file:he,success:ke,custom:Ae,function:He,transform:et,map:Nt,set:vt,array:Ge,object:bt,union:rt,intersection:zt,tuple:ot,record:at,nullable:It,nonoptional:mt,
default:Ct,prefault:$t,catch:Ot,pipe:lt,readonly:it,promise:Xe,optional:yt,lazy:Ke};function Ft(h,a){if("_idmap"in h){const E=h,p=(0,k.az)({...a,processors:kt}),I={};for(const pe of E._idmap.entries()){
const[be,_e]=pe;(0,k.Lp)(_e,p)}const L={},de={registry:E,uri:a?.uri,defs:I};p.external=de;for(const pe of E._idmap.entries()){const[be,_e]=pe;(0,k.Wb)(p,_e),(0,V.Vy)(L,be,(0,k.jE)(p,_e))}if(Object.keys(
I).length>0){const pe=p.target==="draft-2020-12"?"$defs":"definitions";L.__shared={[pe]:I}}return{schemas:L}}const P=(0,k.az)({...a,processors:kt});return(0,k.Lp)(h,P),(0,k.Wb)(P,h),(0,k.jE)(P,h)}}),23908:((gt,Be,ne)=>{
ne.d(Be,{AC:()=>pt,Ak:()=>Se,D2:()=>q,F:()=>g,Gl:()=>b,K3:()=>B,Os:()=>Ze,Rp:()=>je,Z0:()=>k,Zg:()=>M,Zv:()=>at,ai:()=>zt,ch:()=>ht,fO:()=>T,gF:()=>S,gp:()=>Ge,hQ:()=>K,kB:()=>Nt,kM:()=>V,l7:()=>G,nd:()=>rt,
o:()=>bt,p0:()=>we,p6:()=>He,r0:()=>ce,uR:()=>Oe,uX:()=>v,ug:()=>Z,w$:()=>vt,zM:()=>ot,zr:()=>R});const S=/^[cC][0-9a-z]{6,}$/,b=/^[0-9a-z]+$/,k=/^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/,V=/^[0-9a-vA-V]{20}$/,
T=/^[A-Za-z0-9]{27}$/,Se=/^[a-zA-Z0-9_-]{21}$/;function q(p){return new RegExp(`^[a-zA-Z0-9_-]{${p}}$`)}const we=/^P(?:(\d+W)|(?!.*W)(?=\d|T\d)(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?)$/,
$e=/^[-+]?P(?!$)(?:(?:[-+]?\d+Y)|(?:[-+]?\d+[.,]\d+Y$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:(?:[-+]?\d+W)|(?:[-+]?\d+[.,]\d+W$))?(?:(?:[-+]?\d+D)|(?:[-+]?\d+[.,]\d+D$))?(?:T(?=[\d+-])(?:(?:[-+]?\d+H)|(?:[-+]?\d+[.,]\d+H$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:[-+]?\d+(?:[.,]\d+)?S)?)??$/,
Ze=/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$/,Oe=p=>p?new RegExp(`^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-${p}[0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12})$`):/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/,
se=null,Pe=null,Fe=null,je=/^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$/,ae=/^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/,
re=/^(([^<>()\[\]\\.,;:\s@"]+(\.[^<>()\[\]\\.,;:\s@"]+)*)|(".+"))@((\[[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}])|(([a-zA-Z\-0-9]+\.)+[a-zA-Z]{2,}))$/,oe=/^[^\s@"]{1,64}@[^\s@]{1,255}$/u,y=null,x=/^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/,
z="^(?=[\\s\\S]*[\\p{Extended_Pictographic}\\p{Regional_Indicator}\\u20E3])[\\p{Extended_Pictographic}\\p{Emoji_Component}]+$";function M(){return new RegExp(z,"u")}const v=/^(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])$/,
Z=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))$/,
N=p=>{const I=util.escapeRegex(p??":");return new RegExp(`^(?:[0-9A-F]{2}${I}){5}[0-9A-F]{2}$|^(?:[0-9a-f]{2}${I}){5}[0-9a-f]{2}$`)},R=/^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\/([0-9]|[1-2][0-9]|3[0-2])$/,
G=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))\/(12[0-8]|1[01][0-9]|[1-9]?[0-9])$/,
B=/^$|^(?:[0-9a-zA-Z+/]{4})*(?:(?:[0-9a-zA-Z+/]{2}==)|(?:[0-9a-zA-Z+/]{3}=))?$/,ce=/^(?:[A-Za-z0-9_-]{4})*(?:[A-Za-z0-9_-]{2,3})?$/,me=/^(?=.{1,253}\.?$)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\.?$/,
j=/^(?=.{1,253}$)([a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?\.)+[a-zA-Z]{2,63}$/,g=/^https?$/,K=/^\+[1-9]\d{6,14}$/,H=/^\d(?:[ -]?\d){11,18}$/,Q=/^(?:AED|AFN|ALL|AMD|AOA|ARS|AUD|AWG|AZN|BAM|BBD|BDT|BHD|BIF|BMD|BND|BOB|BOV|BRL|BSD|BTN|BWP|BYN|BZD|CAD|CDF|CHE|CHF|CHW|CLF|CLP|CNY|COP|COU|CRC|CUP|CVE|CZK|DJF|DKK|DOP|DZD|EGP|ERN|ETB|EUR|FJD|FKP|GBP|GEL|GHS|GIP|GMD|GNF|GTQ|GYD|HKD|HNL|HTG|HUF|IDR|ILS|INR|IQD|IRR|ISK|JMD|JOD|JPY|KES|KGS|KHR|KMF|KPW|KRW|KWD|KYD|KZT|LAK|LBP|LKR|LRD|LSL|LYD|MAD|MDL|MGA|MKD|MMK|MNT|MOP|MRU|MUR|MVR|MWK|MXN|MXV|MYR|MZN|NAD|NGN|NIO|NOK|NPR|NZD|OMR|PAB|PEN|PGK|PHP|PKR|PLN|PYG|QAR|RON|RSD|RUB|RWF|SAR|SBD|SCR|SDG|SEK|SGD|SHP|SLE|SOS|SRD|SSP|STN|SVC|SYP|SZL|THB|TJS|TMT|TND|TOP|TRY|TTD|TWD|TZS|UAH|UGX|USD|USN|UYI|UYU|UYW|UZS|VED|VES|VND|VUV|WST|XAD|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XOF|XPD|XPF|XPT|XSU|XTS|XUA|XXX|YER|ZAR|ZMW|ZWG)$/,
he=/^[A-Z]{2}(?!00|01|99)\d{2}[A-Z0-9]{11,30}$/,ke="(?:(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11\
)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))";function Ae(p){return new RegExp(`^${p}$`)}const He=Ae(ke);function et(p){const I="(?:[01]\\d|2[0-3]):[0-5]\\d";return typeof p.precision=="num\
ber"?p.precision===-1?`${I}`:p.precision===0?`${I}:[0-5]\\d`:`${I}:[0-5]\\d\\.\\d{${p.precision}}`:p.seconds?`${I}:[0-5]\\d(?:\\.\\d+)?`:`${I}(?::[0-5]\\d(?:\\.\\d+)?)?`}function Nt(p){return new RegExp(
`^${et(p)}$`)}function vt(p){const I=["Z"];p.offset&&I.push("([+-](?:[01]\\d|2[0-3]):[0-5]\\d)");const L=`${et({precision:p.precision,seconds:!0})}(?:${I.join("|")})`,de=p.local?`${L}|${et({precision:p.
precision})}`:L;return new RegExp(`^${ke}T(?:${de})$`)}const Ge=/^[\s\S]{0,}$/,tt=p=>{const I=p?`[\\s\\S]{${p?.minimum??0},${p?.maximum??""}}`:"[\\s\\S]*";return new RegExp(`^${I}$`)},bt=/^-?\d+n?$/,rt=/^-?\d+$/,
zt=/^-?\d+(?:\.\d+)?$/,ot=/^(?:true|false)$/i,ht=/^null$/i,dt=/^undefined$/i,pt=/^[^A-Z]*$/,at=/^[^a-z]*$/,It=/^[0-9a-fA-F]*$/;function mt(p,I){return new RegExp(`^[A-Za-z0-9+/]{${p}}${I}$`)}function wt(p){
return new RegExp(`^[A-Za-z0-9_-]{${p}}$`)}const _t=/^[0-9a-fA-F]{32}$/,Ct=null,$t=null,Ot=/^[0-9a-fA-F]{40}$/,lt=null,it=null,Xe=/^[0-9a-fA-F]{64}$/,yt=null,Ke=null,kt=/^[0-9a-fA-F]{96}$/,Ft=null,h=null,
a=/^[0-9a-fA-F]{128}$/,P=null,E=null}),29396:((gt,Be,ne)=>{ne.d(Be,{fd:()=>Se});var S;const b=null,k=null;class V{constructor(){this._map=new WeakMap,this._idmap=new Map}add(we,...$e){const Ze=$e[0];return this.
_map.set(we,Ze),Ze&&typeof Ze=="object"&&"id"in Ze&&this._idmap.set(Ze.id,we),this}clear(){return this._map=new WeakMap,this._idmap=new Map,this}remove(we){const $e=this._map.get(we);return $e&&typeof $e==
"object"&&"id"in $e&&this._idmap.delete($e.id),this._map.delete(we),this}get(we){const $e=we._zod.parent;if($e){const Ze={...this.get($e)??{}};delete Ze.id;const Oe={...Ze,...this._map.get(we)};return Object.
keys(Oe).length?Oe:void 0}return this._map.get(we)}has(we){return this._map.has(we)}}function T(){return new V}(S=globalThis).__zod_globalRegistry??(S.__zod_globalRegistry=T());const Se=globalThis.__zod_globalRegistry}),
56985:((gt,Be,ne)=>{ne.d(Be,{$p:()=>Ne,Dq:()=>zt,CQ:()=>dt,BN:()=>kt,sF:()=>Ke,CI:()=>vt,Cn:()=>tt,bl:()=>B,Zu:()=>ce,t$:()=>Sn,b0:()=>Ht,o5:()=>de,rv:()=>nn,P0:()=>s,Oy:()=>pt,qG:()=>je,cG:()=>R,VO:()=>en,
RL:()=>tn,Zc:()=>Pe,Lc:()=>ke,Zy:()=>et,v1:()=>H,Ko:()=>K,$N:()=>he,Ax:()=>Q,LJ:()=>d,h8:()=>lt,GY:()=>g,kU:()=>Ve,nu:()=>wn,Py:()=>G,Um:()=>I,N$:()=>mn,x8:()=>P,qc:()=>kn,vz:()=>Xe,I:()=>yt,w:()=>xt,
ig:()=>dn,_m:()=>u,VF:()=>rn,KX:()=>Me,Sb:()=>Rt,h:()=>ct,$v:()=>Oe,EY:()=>se,Wc:()=>$n,G3:()=>X,W4:()=>q,g5:()=>me,VY:()=>N,Zn:()=>Fe,cu:()=>Et,GP:()=>p,TF:()=>j,cq:()=>rt,xE:()=>ot,YK:()=>Ze});var S=ne(
44890),b=ne(88532);class k{constructor(r=[],o={}){this.content=[],this.indent=0,this.args=r,this.closed=o}indented(r){this.indent+=1;try{r(this)}finally{this.indent-=1}}write(r){if(typeof r=="function"){
r(this,{execution:"sync"}),r(this,{execution:"async"});return}const c=r.split(`
`).filter(A=>A),i=Math.min(...c.map(A=>A.length-A.trimStart().length)),m=c.map(A=>A.slice(i)).map(A=>" ".repeat(this.indent*2)+A);for(const A of m)this.content.push(A)}compile(){const r=Function,o=this?.
content??[""];return new r(...Object.keys(this.closed),`return function (${this.args.join(", ")}) {
${o.join(`
`)}
};`)(...Object.values(this.closed))}}var V=ne(23908),T=ne(54723);const Se={major:4,minor:6,patch:7},q=b.xI("$ZodType",(t,r)=>{var o;t??(t={}),t._zod.def=r,t._zod.bag=t._zod.bag||{},t._zod.version=Se;const c=t.
_zod.def.checks,i=t._zod.traits.has("$ZodCheck")?[t,...c??[]]:c?.length?[...c]:[];for(const m of i)for(const A of m._zod.onattach)A(t);if(i.length===0)(o=t._zod).deferred??(o.deferred=[]),t._zod.deferred?.
push(()=>{t._zod.run=t._zod.parse});else{const m=(U,W,D)=>{if(U.memo)return U;let F=T.QH(U),ie;for(const fe of W){if(fe._zod.def.when){if(T.rL(U)||!fe._zod.def.when(U))continue}else if(F)continue;const ee=U.
issues.length,te=fe._zod.check(U);if(te instanceof Promise&&D?.async===!1)throw new b.GT;if(ie||te instanceof Promise)ie=(ie??Promise.resolve()).then(async()=>{await te,U.issues.length!==ee&&(T.d3(U.issues,
ee,t),F||(F=T.QH(U,ee)))});else{if(U.issues.length===ee)continue;T.d3(U.issues,ee,t),F||(F=T.QH(U,ee))}}return ie?ie.then(()=>U):U},A=(U,W,D)=>{if(T.QH(U))return U.aborted=!0,U;const F=m(W,i,D);if(F instanceof
Promise){if(D.async===!1)throw new b.GT;return F.then(ie=>t._zod.parse(ie,D))}return t._zod.parse(F,D)};t._zod.run=(U,W)=>{if(W.skipChecks)return t._zod.parse(U,W);if(W.direction==="backward"){const F=t.
_zod.parse({value:U.value,issues:[]},{...W,skipChecks:!0});return F instanceof Promise?F.then(ie=>A(ie,U,W)):A(F,U,W)}const D=t._zod.parse(U,W);if(D instanceof Promise){if(W.async===!1)throw new b.GT;
return D.then(F=>m(F,i,W))}return m(D,i,W)}}},{get"~standard"(){return T.jD(this,"~standard",Ze(this))},set"~standard"(t){T.qh(this,"~standard",t)}}),we=(t,r)=>t.issues.length?{issues:t.issues.map(o=>T.
iR(o,r,b.$W()))}:{value:t.value};async function $e(t,r){const o={async:!0};return we(await t._zod.run({value:r,issues:[]},o),o)}function Ze(t){return{validate:r=>{const o={async:!1};try{const c=t._zod.
run({value:r,issues:[]},o);if(!(c instanceof Promise))return we(c,o)}catch{}return $e(t,r)},vendor:"zod",version:1}}const Oe=b.xI("$ZodString",(t,r)=>{q.init(t,r),t._zod.pattern=r.pattern??V.gp,t._zod.
parse=(o,c)=>{if(r.coerce)try{o.value=String(o.value)}catch{}return typeof o.value=="string"||o.issues.push({expected:"string",code:"invalid_type",input:o.value,inst:t}),o}}),se=b.xI("$ZodStringFormat",
(t,r)=>{S.ql.init(t,r),Oe.init(t,r)}),Pe=b.xI("$ZodGUID",(t,r)=>{r.pattern??(r.pattern=V.Os),se.init(t,r)}),Fe=b.xI("$ZodUUID",(t,r)=>{if(r.version){const c={v1:1,v2:2,v3:3,v4:4,v5:5,v6:6,v7:7,v8:8}[r.
version];if(c===void 0)throw new Error(`Invalid UUID version: "${r.version}"`);r.pattern??(r.pattern=V.uR(c))}else r.pattern??(r.pattern=V.uR());se.init(t,r)}),je=b.xI("$ZodEmail",(t,r)=>{r.pattern??(r.
pattern=V.Rp),se.init(t,r)}),ae=1,re=2;function oe(t){try{return typeof URL<"u"&&typeof URL.canParse=="function"?URL.canParse(t):(new URL(t),!0)}catch{return!1}}function y(t,r){return!("normalize"in r)&&
!("hostname"in r)&&!("protocol"in r)?oe(t)||re:x(t,r)}function x(t,r){if(!r.normalize&&r.protocol?.source===V.F.source&&!/^https?:\/\//i.test(t))return ae;try{if(typeof URL<"u"){const o=URL;if(typeof o.
parse=="function")return o.parse(t)??re}return new URL(t)}catch{return re}}const z=/[\t\n\r]/g;function M(t){return t.replace(z,"")}function v(t,r){return r.lastIndex=0,r.test(t.hostname)}function Z(t,r){
return r.lastIndex=0,r.test(t.protocol.endsWith(":")?t.protocol.slice(0,-1):t.protocol)}const N=b.xI("$ZodURL",(t,r)=>{se.init(t,r),t._zod.check=o=>{try{const c=o.value.trim(),i=y(c,r);if(i===ae){o.issues.
push({code:"invalid_format",format:"url",note:"Invalid URL format",input:o.value,inst:t,continue:!r.abort});return}if(i===re){o.issues.push({code:"invalid_format",format:"url",input:o.value,inst:t,continue:!r.
abort});return}if(i===!0){o.value=M(c);return}r.hostname&&!v(i,r.hostname)&&o.issues.push({code:"invalid_format",format:"url",note:"Invalid hostname",pattern:r.hostname.source,input:o.value,inst:t,continue:!r.
abort}),r.protocol&&!Z(i,r.protocol)&&o.issues.push({code:"invalid_format",format:"url",note:"Invalid protocol",pattern:r.protocol.source,input:o.value,inst:t,continue:!r.abort}),o.value=r.normalize?i.
href:M(c);return}catch{o.issues.push({code:"invalid_format",format:"url",input:o.value,inst:t,continue:!r.abort})}}}),R=b.xI("$ZodEmoji",(t,r)=>{r.pattern??(r.pattern=V.Zg()),se.init(t,r)}),G=b.xI("$Z\
odNanoID",(t,r)=>{if(r.length!==void 0&&(!Number.isInteger(r.length)||r.length<1))throw new Error(`Invalid nanoid length: ${r.length}`);r.pattern??(r.pattern=r.length===void 0?V.Ak:V.D2(r.length)),se.
init(t,r)}),B=b.xI("$ZodCUID",(t,r)=>{r.pattern??(r.pattern=V.gF),se.init(t,r)}),ce=b.xI("$ZodCUID2",(t,r)=>{r.pattern??(r.pattern=V.Gl),se.init(t,r)}),me=b.xI("$ZodULID",(t,r)=>{r.pattern??(r.pattern=
V.Z0),se.init(t,r)}),j=b.xI("$ZodXID",(t,r)=>{r.pattern??(r.pattern=V.kM),se.init(t,r)}),g=b.xI("$ZodKSUID",(t,r)=>{r.pattern??(r.pattern=V.fO),se.init(t,r)}),K=b.xI("$ZodISODateTime",(t,r)=>{r.pattern??
(r.pattern=V.w$(r)),se.init(t,r)}),H=b.xI("$ZodISODate",(t,r)=>{r.pattern??(r.pattern=V.p6),se.init(t,r)}),Q=b.xI("$ZodISOTime",(t,r)=>{r.pattern??(r.pattern=V.kB(r)),se.init(t,r)}),he=b.xI("$ZodISODu\
ration",(t,r)=>{r.pattern??(r.pattern=V.p0),se.init(t,r)}),ke=b.xI("$ZodIPv4",(t,r)=>{r.pattern??(r.pattern=V.uX),se.init(t,r)}),Ae=/^[0-9a-fA-F:.]+$/;function He(t){return Ae.test(t)?oe(`http://[${t}\
]`):!1}const et=b.xI("$ZodIPv6",(t,r)=>{r.pattern??(r.pattern=V.ug),se.init(t,r),t._zod.check=o=>{He(o.value)||o.issues.push({code:"invalid_format",format:"ipv6",input:o.value,inst:t,continue:!r.abort})}}),
Nt=null,vt=b.xI("$ZodCIDRv4",(t,r)=>{r.pattern??(r.pattern=V.zr),se.init(t,r)});function Ge(t){const r=t.split("/");if(r.length!==2)return!1;const[o,c]=r;if(!c)return!1;const i=Number(c);return`${i}`!==
c||i<0||i>128?!1:He(o)}const tt=b.xI("$ZodCIDRv6",(t,r)=>{r.pattern??(r.pattern=V.l7),se.init(t,r),t._zod.check=o=>{Ge(o.value)||o.issues.push({code:"invalid_format",format:"cidrv6",input:o.value,inst:t,
continue:!r.abort})}});function bt(t){if(t==="")return!0;if(/\s/.test(t)||t.length%4!==0)return!1;try{return atob(t),!0}catch{return!1}}const rt=/^[0-9a-zA-Z+/]*={0,2}$/,zt=b.xI("$ZodBase64",(t,r)=>{r.
pattern??(r.pattern=rt),se.init(t,r),t._zod.check=o=>{bt(o.value)||o.issues.push({code:"invalid_format",format:"base64",input:o.value,inst:t,continue:!r.abort})}}),ot=/^[A-Za-z0-9_-]*$/;function ht(t){
if(!ot.test(t))return!1;const r=t.replace(/[-_]/g,c=>c==="-"?"+":"/"),o=r.padEnd(Math.ceil(r.length/4)*4,"=");return bt(o)}const dt=b.xI("$ZodBase64URL",(t,r)=>{r.pattern??(r.pattern=ot),se.init(t,r),
t._zod.check=o=>{ht(o.value)||o.issues.push({code:"invalid_format",format:"base64url",input:o.value,inst:t,continue:!r.abort})}}),pt=b.xI("$ZodE164",(t,r)=>{r.pattern??(r.pattern=V.hQ),se.init(t,r)}),
at=/[- ]/g;function It(t){let r=t.length,o=1,c=0;for(;r;){const i=t.charCodeAt(--r)-48;o^=1,c+=o?[0,2,4,6,8,1,3,5,7,9][i]:i}return c%10===0}function mt(t){return regexes.creditCard.test(t)?It(t.replace(
at,"")):!1}const wt=null;function _t(t){let r=0;const o=t.length;for(let c=4;c<o;c++){const i=t.charCodeAt(c);r=(i>=65?r*100+(i-55):r*10+(i-48))%97}for(let c=0;c<4;c++){const i=t.charCodeAt(c);r=(i>=65?
r*100+(i-55):r*10+(i-48))%97}return r===1}function Ct(t){return regexes.iban.test(t)?_t(t):!1}const $t=null;function Ot(t,r=null){try{const o=t.split(".");if(o.length!==3)return!1;const[c]=o;if(!c)return!1;
const i=JSON.parse(atob(c));return!("typ"in i&&i?.typ!=="JWT"||!i.alg||r&&(!("alg"in i)||i.alg!==r))}catch{return!1}}const lt=b.xI("$ZodJWT",(t,r)=>{se.init(t,r),t._zod.check=o=>{Ot(o.value,r.alg)||o.
issues.push({code:"invalid_format",format:"jwt",input:o.value,inst:t,continue:!r.abort})}}),it=null,Xe=b.xI("$ZodNumber",(t,r)=>{q.init(t,r),t._zod.pattern=V.ai,t._zod.parse=(o,c)=>{if(r.coerce)try{o.
value=Number(o.value)}catch{}const i=o.value;if(typeof i=="number"&&!Number.isNaN(i)&&Number.isFinite(i))return o;const m=typeof i=="number"?Number.isNaN(i)?"NaN":Number.isFinite(i)?void 0:String(i):void 0;
return o.issues.push({expected:"number",code:"invalid_type",input:i,inst:t,...m?{received:m}:{}}),o}}),yt=b.xI("$ZodNumberFormat",(t,r)=>{S.KH.init(t,r),Xe.init(t,r)}),Ke=b.xI("$ZodBoolean",(t,r)=>{q.
init(t,r),t._zod.pattern=V.zM,t._zod.parse=(o,c)=>{if(r.coerce)try{o.value=!!o.value}catch{}const i=o.value;return typeof i=="boolean"||o.issues.push({expected:"boolean",code:"invalid_type",input:i,inst:t}),
o}}),kt=b.xI("$ZodBigInt",(t,r)=>{q.init(t,r),t._zod.pattern=V.o,t._zod.parse=(o,c)=>{if(r.coerce)try{o.value=BigInt(o.value)}catch{}return typeof o.value=="bigint"||o.issues.push({expected:"bigint",code:"\
invalid_type",input:o.value,inst:t}),o}}),Ft=null,h=null,a=null,P=b.xI("$ZodNull",(t,r)=>{q.init(t,r),t._zod.pattern=V.ch,t._zod.values=new Set([null]),t._zod.parse=(o,c)=>{const i=o.value;return i===
null||o.issues.push({expected:"null",code:"invalid_type",input:i,inst:t}),o}}),E=null,p=b.xI("$ZodUnknown",(t,r)=>{q.init(t,r),t._zod.parse=o=>o}),I=b.xI("$ZodNever",(t,r)=>{q.init(t,r),t._zod.parse=(o,c)=>(o.
issues.push({expected:"never",code:"invalid_type",input:o.value,inst:t}),o)}),L=null,de=b.xI("$ZodDate",(t,r)=>{q.init(t,r),t._zod.parse=(o,c)=>{if(r.coerce)try{o.value=new Date(o.value)}catch{}const i=o.
value,m=i instanceof Date;return m&&!Number.isNaN(i.getTime())||o.issues.push({expected:"date",code:"invalid_type",input:i,...m?{received:"Invalid Date"}:{},inst:t}),o}});function pe(t,r){const o=T.hi(
t._zod.def.checks);if(!o.length)return;const c=Math.min(...o.map(m=>m[0])),i=t._zod.parse;t._zod.parse=(m,A)=>{const U=r(m.value);if(U>c&&!A?.skipChecks&&A?.direction!=="backward"){for(const[W,D]of T.
hi(t._zod.def.checks))if(U>W&&D._zod.def.when(m)){const F=m.issues.length;return D._zod.check(m),m.issues[F].continue=!1,T.d3(m.issues,F,t),m}}return i(m,A)}}const be=t=>Array.isArray(t)?t.length:-1,_e=t=>t instanceof
Map?t.size:-1,Ee=t=>t instanceof Set?t.size:-1;function le(t,r,o){t.issues.length&&r.issues.push(...T.lQ(o,t.issues)),r.value[o]=t.value}const Ne=b.xI("$ZodArray",(t,r)=>{q.init(t,r);const o=b.cr.memoizer;
o?.attach(t),t._zod.parse=(c,i)=>{const m=c.value;if(!Array.isArray(m))return c.issues.push({expected:"array",code:"invalid_type",input:m,inst:t}),c;c.value=o?o.alloc(t,c,Array(m.length),i):Array(m.length);
const A=[],U=i?.abortEarly;for(let W=0;W<m.length;W++){const D=m[W],F=r.element._zod.run({value:D,issues:[]},i);if(F instanceof Promise)A.push(F.then(ie=>le(ie,c,W)));else if(le(F,c,W),U&&F.issues.length!==
0&&T.QH(F))break}return A.length?Promise.all(A).then(()=>c):c},pe(t,be)});function ye(t,r,o,c,i,m){const A=o in c,U=m==="optional";if(!(!A&&U&&i==="optional")){if(t.issues.length){if(i!==void 0&&U&&!A)
return;r.issues.push(...T.lQ(o,t.issues))}if(!A&&i===void 0){t.issues.length||r.issues.push({code:"invalid_type",expected:"nonoptional",input:void 0,path:[o]});return}t.value===void 0?(A||i==="default\
ed"&&!U)&&(r.value[o]=void 0):r.value[o]=t.value}}const Ce=[];function ge(t){const r=Object.keys(t.shape),o=Object.getOwnPropertySymbols(t.shape),c=o.length?o:Ce,i=c.length?[...r,...c]:r;for(const A of i)
if(!t.shape?.[A]?._zod?.traits?.has("$ZodType"))throw new Error(`Invalid element at key "${String(A)}": expected a Zod schema`);const m=T.NM(t.shape);return{...t,allKeys:i,symbolKeys:c,keySet:new Set(
r),numKeys:r.length,optionalKeys:new Set(m)}}function Re(t,r,o,c,i,m,A){const U=[],W=i.keySet,D=i.catchall._zod,F=D.def.type,ie=D.optin,fe=D.optout;let ee=0;for(const te in r){if(A&&o.issues.length!==
ee){if(T.QH(o,ee))break;ee=o.issues.length}if(W.has(te))continue;if(te==="__proto__"){F==="never"&&U.push(te);continue}if(F==="never"){U.push(te);continue}const Te=D.run({value:r[te],issues:[]},c);Te instanceof
Promise?t.push(Te.then(Ue=>ye(Ue,o,te,r,ie,fe))):ye(Te,o,te,r,ie,fe)}return U.length&&o.issues.push({code:"unrecognized_keys",keys:U,input:r,inst:m,continue:!0}),t.length?Promise.all(t).then(()=>o):o}
const At=b.xI("$ZodObject",(t,r)=>{q.init(t,r);const o=Object.getOwnPropertyDescriptor(r,"shape"),c=o?.get?o.get.raw:r.shape??{};if(c){const D=()=>{const F={...c};return Object.defineProperty(r,"shape",
{value:F}),D.raw=F,F};D.raw=c,Object.defineProperty(r,"shape",{get:D})}const i=T.PO(()=>ge(r));T.v5(t,"propValues",D=>{const F=D.def.shape,ie={};for(const fe in F){const ee=F[fe]._zod;if(ee.values){Object.
prototype.hasOwnProperty.call(ie,fe)||T.Vy(ie,fe,new Set);for(const te of ee.values)ie[fe].add(te);ee.optin!==void 0&&ie[fe].add(void 0)}}return ie});const m=T.Gv,A=r.catchall;let U;const W=b.cr.memoizer;
W?.attach(t),t._zod.parse=(D,F)=>{U??(U=i.value);const ie=D.value;if(!m(ie))return D.issues.push({expected:"object",code:"invalid_type",input:ie,inst:t}),D;D.value=W?W.alloc(t,D,{},F):{};const fe=[],ee=U.
shape,te=F?.abortEarly;let Te=D.issues.length;for(const Ue of U.allKeys){if(te&&D.issues.length!==Te){if(T.QH(D,Te))break;Te=D.issues.length}if(Ue==="__proto__")continue;const Zt=ee[Ue],St=Zt._zod.optin,
Yt=Zt._zod.optout,Wt=Zt._zod.run({value:ie[Ue],issues:[]},F);Wt instanceof Promise?fe.push(Wt.then(We=>ye(We,D,Ue,ie,St,Yt))):ye(Wt,D,Ue,ie,St,Yt)}return A?Re(fe,ie,D,F,i.value,t,te===!0):fe.length?Promise.
all(fe).then(()=>D):D}}),xt=b.xI("$ZodObjectJIT",(t,r)=>{At.init(t,r);const o=t._zod.parse,c=T.PO(()=>ge(r)),i=b.cr.memoizer,m=ee=>{const te=c.value,Te=te.symbolKeys,Ue=new k(["payload","ctx"],{shape:ee,
inst:t,memo:i,syms:Te}),Zt=We=>`shape[${We}]._zod.run({ value: input[${We}], issues: [] }, ctx)`,St=(We,xe)=>`
          let ${We}_ab = false;
          for (let i = 0; i < ${We}.issues.length; i++) {
            const iss = ${We}.issues[i];
            iss.path = iss.path ? [${xe}, ...iss.path] : [${xe}];
            payload.issues.push(iss);
            if (iss.continue !== true) ${We}_ab = true;
          }
          if (${We}_ab && ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }`;Ue.write("const input = payload.value;");const Yt=Object.create(null);let Wt=0;for(const We of te.allKeys)Yt[We]=`key_${Wt++}`;Ue.write(i?"const newResult = memo.alloc(inst, payload, {}, \
ctx);":"const newResult = {};");for(const We of te.allKeys){if(We==="__proto__")continue;const xe=Yt[We],ft=typeof We=="symbol"?`syms[${Te.indexOf(We)}]`:T.UQ(We),sn=`${ft} in input`,In=ee[We],cn=In?.
_zod?.optin,Tt=cn!==void 0,On=In?._zod?.optout==="optional";if(Ue.write(`const ${xe} = ${Zt(ft)};`),Tt&&On){const yn=cn==="optional"?`${xe}_present`:`${xe}.value !== undefined || ${xe}_present`;Ue.write(
`
        const ${xe}_present = ${sn};
        if (!${xe}.issues.length || ${xe}_present) {
          if (${xe}.issues.length) {${St(xe,ft)}
          }

          if (${yn}) {
            newResult[${ft}] = ${xe}.value;
          }
        }

      `)}else Tt?(Ue.write(`
        if (${xe}.issues.length) {${St(xe,ft)}
        }
      `),cn==="defaulted"?Ue.write(`newResult[${ft}] = ${xe}.value;`):Ue.write(`
        if (${xe}.value !== undefined || ${sn}) {
          newResult[${ft}] = ${xe}.value;
        }
      `)):Ue.write(`
        const ${xe}_present = ${sn};
        if (${xe}.issues.length) {${St(xe,ft)}
        }
        if (!${xe}_present && !${xe}.issues.length) {
          payload.issues.push({
            code: "invalid_type",
            expected: "nonoptional",
            input: undefined,
            path: [${ft}]
          });
          if (ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }
        }

        if (${xe}_present) {
          newResult[${ft}] = ${xe}.value;
        }

      `)}return Ue.write("payload.value = newResult;"),Ue.write("return payload;"),Ue.compile()};let A;const U=T.Gv,W=!b.cr.jitless,D=T.hI,F=W&&D.value,ie=r.catchall;let fe;t._zod.parse=(ee,te)=>{fe??
(fe=c.value);const Te=ee.value;return U(Te)?W&&F&&te?.async===!1&&te.jitless!==!0?(A||(A=m(r.shape)),ee=A(ee,te),ie?Re([],Te,ee,te,fe,t,te?.abortEarly===!0):ee):o(ee,te):(ee.issues.push({expected:"obj\
ect",code:"invalid_type",input:Te,inst:t}),ee)}});function nt(t,r,o,c){for(const m of t)if(m.issues.length===0)return r.value=m.value,r;const i=t.filter(m=>!T.QH(m));return i.length===1?(r.value=i[0].
value,i[0]):(r.issues.push({code:"invalid_union",input:r.value,inst:o,errors:t.map(m=>m.issues.map(A=>T.iR(A,c,b.$W())))}),r)}const Et=b.xI("$ZodUnion",(t,r)=>{q.init(t,r),T.v5(t,"optin",c=>c.def.options.
some(i=>i._zod.optin==="defaulted")?"defaulted":c.def.options.some(i=>i._zod.optin!==void 0)?"optional":void 0),T.v5(t,"optout",c=>c.def.options.some(i=>i._zod.optout==="optional")?"optional":void 0),
T.v5(t,"values",c=>{if(c.def.options.every(i=>i._zod.values))return new Set(c.def.options.flatMap(i=>Array.from(i._zod.values)))}),T.v5(t,"pattern",c=>{if(c.def.options.every(i=>i._zod.pattern)){const i=c.
def.options.map(m=>m._zod.pattern);return new RegExp(`^(${i.map(m=>T.p6(m.source)).join("|")})$`)}});const o=r.options.length===1?r.options[0]._zod.run:null;t._zod.parse=(c,i)=>{if(o)return o(c,i);let m=!1;
const A=[];for(const U of r.options){const W=U._zod.run({value:c.value,issues:[]},i);if(W instanceof Promise)A.push(W),m=!0;else{if(W.issues.length===0)return W;A.push(W)}}return m?Promise.all(A).then(
U=>nt(U,c,t,i)):nt(A,c,t,i)}});function qt(t,r,o,c){const i=[];for(let m=0;m<t.length;m++)t[m].issues.length===0&&i.push(m);return i.length===1?(r.value=t[i[0]].value,r):(i.length===0?r.issues.push({code:"\
invalid_union",input:r.value,inst:o,errors:t.map(m=>m.issues.map(A=>util.finalizeIssue(A,c,core.config())))}):r.issues.push({code:"invalid_union",input:r.value,inst:o,errors:[],inclusive:!1,matches:i}),
r)}const Lt=null;function un(t,r){const o=t._zod;let c=o.bag.optionsMap;c||(c=st(o.def),o.bag.optionsMap=c);const i=c.get(r);if(i===null)throw new Error(`Ambiguous discriminator value "${String(r)}"`);
return i}function st(t){const r=new Map;for(const o of t.options){const c=o._zod.propValues?.[t.discriminator];if(!c||c.size===0)throw new Error(`Invalid discriminated union option at index "${t.options.
indexOf(o)}"`);for(const i of c)if(r.has(i)){if(i!==void 0)throw new Error(`Duplicate discriminator value "${String(i)}"`);r.set(i,null)}else r.set(i,o)}return r}const s=b.xI("$ZodDiscriminatedUnion",
(t,r)=>{r.inclusive=!1,Et.init(t,r);const o=t._zod.parse;T.v5(t,"propValues",i=>{const m={};let A=0;for(const U of i.def.options){const W=U._zod.propValues;if(!W||Object.keys(W).length===0)throw new Error(
`Invalid discriminated union option at index "${i.def.options.indexOf(U)}"`);W[i.def.discriminator]?.has(void 0)&&A++;for(const[D,F]of Object.entries(W)){Object.prototype.hasOwnProperty.call(m,D)||T.Vy(
m,D,new Set);for(const ie of F)m[D].add(ie)}}return!i.def.unionFallback&&A>1&&m[i.def.discriminator]?.delete(void 0),m}),r.options.forEach((i,m)=>{const A=T.MO(i._zod.def);if(A&&!Object.prototype.hasOwnProperty.
call(A,r.discriminator))throw new Error(`Invalid discriminated union option at index "${m}"`)});const c=T.PO(()=>st(r));t._zod.parse=(i,m)=>{const A=i.value;if(!T.Gv(A))return i.issues.push({code:"inv\
alid_type",expected:"object",input:A,inst:t}),i;const U=A?.[r.discriminator],W=c.value.get(U);return W&&(U!==void 0||m.direction!=="backward")?W._zod.run(i,m):r.unionFallback||m.direction==="backward"?
o(i,m):(i.issues.push({code:"invalid_union",errors:[],note:"No matching discriminator",discriminator:r.discriminator,options:Array.from(c.value.keys()).filter(D=>c.value.get(D)!==null),input:A,path:[r.
discriminator],inst:t}),i)}}),d=b.xI("$ZodIntersection",(t,r)=>{q.init(t,r),t._zod.parse=(o,c)=>{const i=o.value,m=r.left._zod.run({value:i,issues:[]},c),A=r.right._zod.run({value:i,issues:[]},c);return m instanceof
Promise||A instanceof Promise?Promise.all([m,A]).then(([W,D])=>O(o,W,D)):O(o,m,A)}});function w(t,r){if(t===r)return{valid:!0,data:t};if(t instanceof Date&&r instanceof Date&&+t==+r)return{valid:!0,data:t};
if(T.Qd(t)&&T.Qd(r)){const o=Object.keys(r),c=Object.keys(t).filter(m=>o.indexOf(m)!==-1),i={...t,...r};Object.prototype.hasOwnProperty.call(i,"__proto__")&&delete i.__proto__;for(const m of c){if(m===
"__proto__")continue;const A=w(t[m],r[m]);if(!A.valid)return{valid:!1,mergeErrorPath:[m,...A.mergeErrorPath]};i[m]=A.data}return{valid:!0,data:i}}if(Array.isArray(t)&&Array.isArray(r)){if(t.length!==r.
length)return{valid:!1,mergeErrorPath:[]};const o=[];for(let c=0;c<t.length;c++){const i=t[c],m=r[c],A=w(i,m);if(!A.valid)return{valid:!1,mergeErrorPath:[c,...A.mergeErrorPath]};o.push(A.data)}return{
valid:!0,data:o}}return{valid:!1,mergeErrorPath:[]}}function O(t,r,o){const c=new Map;let i;const m=new Map,A=(D,F)=>{let ie;if(D.code==="unrecognized_keys"&&!D.path?.length)i??(i=D),ie=D.keys;else if(D.
code==="invalid_key"&&D.origin==="record"&&D.path?.length===1){const fe=String(D.path[0]);m.has(fe)||m.set(fe,D),ie=[fe]}else return!1;for(const fe of ie)c.has(fe)||c.set(fe,{}),c.get(fe)[F]=!0;return!0};
for(const D of r.issues)A(D,"l")||t.issues.push(D);for(const D of o.issues)A(D,"r")||t.issues.push(D);const U=[...c].filter(([,D])=>D.l&&D.r).map(([D])=>D);if(U.length){const D=i?U.filter(F=>i.keys.includes(
F)):[];D.length&&t.issues.push({...i,keys:D});for(const F of U)!D.includes(F)&&m.has(F)&&t.issues.push(m.get(F))}const W=w(r.value,o.value);if(!W.valid){if(T.QH(t))return t;throw new Error(`Unmergable\
 intersection. Error path: ${JSON.stringify(W.mergeErrorPath)}`)}return t.value=W.data,t}const X=b.xI("$ZodTuple",(t,r)=>{q.init(t,r);const o=r.items,c=b.cr.memoizer;c?.attach(t),t._zod.parse=(i,m)=>{
const A=i.value;if(!Array.isArray(A))return i.issues.push({input:A,inst:t,expected:"tuple",code:"invalid_type"}),i;i.value=c?c.alloc(t,i,[],m):[];const U=[],W=ue(o,"optin"),D=ue(o,"optout");if(!r.rest){
if(A.length<W)return i.issues.push({code:"too_small",minimum:W,inclusive:!0,input:A,inst:t,origin:"array"}),i;A.length>o.length&&i.issues.push({code:"too_big",maximum:o.length,inclusive:!0,input:A,inst:t,
origin:"array"})}const F=new Array(o.length),ie=r.rest?m?.abortEarly:void 0;let fe=!1;for(let ee=0;ee<o.length;ee++){const te=o[ee]._zod.run({value:A[ee],issues:[]},m);te instanceof Promise?U.push(te.
then(Te=>{F[ee]=Te})):(F[ee]=te,ie&&!fe&&te.issues.length&&(fe=T.QH(te)))}if(r.rest&&!fe){let ee=o.length-1;const te=A.slice(o.length);let Te=i.issues.length;for(const Ue of te){if(ie&&i.issues.length!==
Te){if(T.QH(i,Te))break;Te=i.issues.length}ee++;const Zt=r.rest._zod.run({value:Ue,issues:[]},m);Zt instanceof Promise?U.push(Zt.then(St=>Ye(St,i,ee))):Ye(Zt,i,ee)}}return U.length?Promise.all(U).then(
()=>Je(F,i,o,A,D)):Je(F,i,o,A,D)}});function ue(t,r){for(let o=t.length-1;o>=0;o--)if(!(r==="optin"?t[o]._zod.optin!==void 0:t[o]._zod.optout==="optional"))return o+1;return 0}function Ye(t,r,o){t.issues.
length&&r.issues.push(...T.lQ(o,t.issues)),r.value[o]=t.value}function Je(t,r,o,c,i){for(let m=0;m<o.length;m++){const A=t[m],U=m<c.length;if(!U&&m>=i&&o[m]._zod.optin==="optional"){r.value.length=m;break}
if(A.issues.length){if(!U&&m>=i){r.value.length=m;break}r.issues.push(...T.lQ(m,A.issues))}r.value[m]=A.value}for(let m=r.value.length-1;m>=c.length&&(o[m]._zod.optout==="optional"&&r.value[m]===void 0);m--)
r.value.length=m;return r}const ct=b.xI("$ZodRecord",(t,r)=>{q.init(t,r);const o=b.cr.memoizer;o?.attach(t),t._zod.parse=(c,i)=>{const m=c.value;if(!T.Qd(m))return c.issues.push({expected:"record",code:"\
invalid_type",input:m,inst:t}),c;const A=[],U=r.keyType._zod.values;if(U&&!r.partial){c.value=o?o.alloc(t,c,{},i):{};const W=new Set;for(const F of U)if(typeof F=="string"||typeof F=="number"||typeof F==
"symbol"){if(W.add(typeof F=="number"?F.toString():F),F==="__proto__")continue;const ie=r.keyType._zod.run({value:F,issues:[]},i);if(ie instanceof Promise)throw new Error("Async schemas not supported \
in object keys currently");if(ie.issues.length){c.issues.push({code:"invalid_key",origin:"record",issues:ie.issues.map(te=>T.iR(te,i,b.$W())),input:F,path:[F],inst:t});continue}const fe=ie.value;if(fe===
"__proto__")continue;const ee=r.valueType._zod.run({value:m[F],issues:[]},i);ee instanceof Promise?A.push(ee.then(te=>{te.issues.length&&c.issues.push(...T.lQ(F,te.issues)),c.value[fe]=te.value})):(ee.
issues.length&&c.issues.push(...T.lQ(F,ee.issues)),c.value[fe]=ee.value)}let D;for(const F in m)if(!W.has(F))if(r.mode==="loose"){if(F==="__proto__")continue;c.value[F]=m[F]}else D=D??[],D.push(F);D&&
D.length>0&&c.issues.push({code:"unrecognized_keys",input:m,inst:t,keys:D,continue:!0})}else{c.value=o?o.alloc(t,c,{},i):{};let W;for(const D of Reflect.ownKeys(m)){if(D==="__proto__"||!Object.prototype.
propertyIsEnumerable.call(m,D))continue;let F=r.keyType._zod.run({value:D,issues:[]},i);if(F instanceof Promise)throw new Error("Async schemas not supported in object keys currently");if(typeof D=="st\
ring"&&V.ai.test(D)&&F.issues.length){const te=r.keyType._zod.run({value:Number(D),issues:[]},i);if(te instanceof Promise)throw new Error("Async schemas not supported in object keys currently");te.issues.
length===0&&(F=te)}if(F.issues.length){r.mode==="loose"?c.value[D]=m[D]:U?(W=W??[],W.push(D)):c.issues.push({code:"invalid_key",origin:"record",issues:F.issues.map(te=>T.iR(te,i,b.$W())),input:D,path:[
D],inst:t});continue}const fe=F.value;if(fe==="__proto__")continue;const ee=r.valueType._zod.run({value:m[D],issues:[]},i);ee instanceof Promise?A.push(ee.then(te=>{te.issues.length&&c.issues.push(...T.
lQ(D,te.issues)),c.value[fe]=te.value})):(ee.issues.length&&c.issues.push(...T.lQ(D,ee.issues)),c.value[fe]=ee.value)}W&&W.length>0&&c.issues.push({code:"unrecognized_keys",input:m,inst:t,keys:W,continue:!0})}
return A.length?Promise.all(A).then(()=>c):c}}),Ut=null;function an(t,r,o,c,i,m,A){t.issues.length&&(util.propertyKeyTypes.has(typeof c)?o.issues.push(...util.prefixIssues(c,t.issues)):o.issues.push({
code:"invalid_key",origin:"map",input:i,inst:m,issues:t.issues.map(U=>util.finalizeIssue(U,A,core.config()))})),r.issues.length&&(util.propertyKeyTypes.has(typeof c)?o.issues.push(...util.prefixIssues(
c,r.issues)):o.issues.push({origin:"map",code:"invalid_element",input:i,inst:m,key:c,issues:r.issues.map(U=>util.finalizeIssue(U,A,core.config()))})),o.value.set(t.value,r.value)}const ln=null;function Dn(t,r){
t.issues.length&&r.issues.push(...t.issues),r.value.add(t.value)}const en=b.xI("$ZodEnum",(t,r)=>{q.init(t,r);const o=T.w5(r.entries),c=new Set(o);t._zod.values=c,T.v5(t,"pattern",i=>{const m=T.w5(i.def.
entries).filter(A=>T.qQ.has(typeof A));return new RegExp(m.length?`^(${m.map(A=>T.sD(A.toString())).join("|")})$`:"^[^\\s\\S]$")}),t._zod.parse=(i,m)=>{const A=i.value;return c.has(A)||i.issues.push({
code:"invalid_value",values:o,input:A,inst:t}),i}}),wn=b.xI("$ZodLiteral",(t,r)=>{q.init(t,r);const o=new Set(r.values);t._zod.values=o,T.v5(t,"pattern",c=>{const i=c.def.values;return new RegExp(i.length?
`^(${i.map(m=>typeof m=="string"?T.sD(m):m?T.sD(m.toString()):String(m)).join("|")})$`:"^[^\\s\\S]$")}),t._zod.parse=(c,i)=>{const m=c.value;return o.has(m)||c.issues.push({code:"invalid_value",values:r.
values,input:m,inst:t}),c}}),fn=null,$n=b.xI("$ZodTransform",(t,r)=>{q.init(t,r),t._zod.optin="optional",b.cr.memoizer?.guard(t),t._zod.parse=(o,c)=>{if(c.direction==="backward")throw new b.cV(t.constructor.
name);const i=r.transform(o.value,o);if(c.async)return(i instanceof Promise?i:Promise.resolve(i)).then(A=>(o.value=A,o));if(i instanceof Promise)throw new b.GT;return o.value=i,o}});function Vt(t,r){return t.
value=r.issues.length?void 0:r.value,t}const dn=b.xI("$ZodOptional",(t,r)=>{q.init(t,r),T.v5(t,"optin",o=>o.def.innerType._zod.optin==="defaulted"?"defaulted":"optional"),t._zod.optout="optional",T.v5(
t,"values",o=>{const c=o.def.innerType._zod.values;return c?new Set([...c,void 0]):void 0}),T.v5(t,"pattern",o=>{const c=o.def.innerType._zod.pattern;return c?new RegExp(`^(${T.p6(c.source)})?$`):void 0}),
t._zod.parse=(o,c)=>{if(o.value===void 0){if(r.innerType._zod.optin!=="defaulted")return o;const i=r.innerType._zod.run({value:o.value,issues:[]},c);return i instanceof Promise?i.then(m=>Vt(o,m)):Vt(o,
i)}return r.innerType._zod.run(o,c)}}),tn=b.xI("$ZodExactOptional",(t,r)=>{dn.init(t,r),T.v5(t,"values",o=>o.def.innerType._zod.values),T.v5(t,"pattern",o=>o.def.innerType._zod.pattern),t._zod.parse=(o,c)=>r.
innerType._zod.run(o,c)}),kn=b.xI("$ZodNullable",(t,r)=>{q.init(t,r),T.v5(t,"optin",o=>o.def.innerType._zod.optin),T.v5(t,"optout",o=>o.def.innerType._zod.optout),T.v5(t,"pattern",o=>{const c=o.def.innerType.
_zod.pattern;return c?new RegExp(`^(${T.p6(c.source)}|null)$`):void 0}),T.v5(t,"values",o=>o.def.innerType._zod.values?new Set([...o.def.innerType._zod.values,null]):void 0),t._zod.parse=(o,c)=>o.value===
null?o:r.innerType._zod.run(o,c)}),nn=b.xI("$ZodDefault",(t,r)=>{q.init(t,r),t._zod.optin="defaulted",T.v5(t,"values",o=>o.def.innerType._zod.values),t._zod.parse=(o,c)=>{if(c.direction==="backward")return r.
innerType._zod.run(o,c);if(o.value===void 0)return o.value=r.defaultValue,o;const i=r.innerType._zod.run(o,c);return i instanceof Promise?i.then(m=>pn(m,r)):pn(i,r)}});function pn(t,r){return t.value===
void 0&&(t.value=r.defaultValue),t}const rn=b.xI("$ZodPrefault",(t,r)=>{q.init(t,r),t._zod.optin="defaulted",T.v5(t,"values",o=>o.def.innerType._zod.values),t._zod.parse=(o,c)=>(c.direction==="backwar\
d"||o.value===void 0&&(o.value=r.defaultValue),r.innerType._zod.run(o,c))}),mn=b.xI("$ZodNonOptional",(t,r)=>{q.init(t,r),T.v5(t,"values",o=>{const c=o.def.innerType._zod.values;return c?new Set([...c].
filter(i=>i!==void 0)):void 0}),t._zod.parse=(o,c)=>{const i=r.innerType._zod.run(o,c);return i instanceof Promise?i.then(m=>Bt(m,t)):Bt(i,t)}});function Bt(t,r){return!t.issues.length&&t.value===void 0&&
t.issues.push({code:"invalid_type",expected:"nonoptional",input:t.value,inst:r}),t}const Zn=null;function Kt(t,r,o,c){return r.issues.length?(t.value=o.catchValue({...r,value:t.value,error:{issues:r.issues.
map(i=>T.iR(i,c,b.$W()))},input:t.value}),t):(t.value=r.value,r.memo&&(t.memo=!0),t)}const Sn=b.xI("$ZodCatch",(t,r)=>{q.init(t,r),T.v5(t,"optin",o=>o.def.innerType._zod.optin==="defaulted"?"defaulted":
"optional"),T.v5(t,"optout",o=>o.def.innerType._zod.optout),T.v5(t,"values",o=>o.def.innerType._zod.values),t._zod.parse=(o,c)=>{if(c.direction==="backward")return r.innerType._zod.run(o,c);const i=r.
innerType._zod.run({value:o.value,issues:[]},c);return i instanceof Promise?i.then(m=>Kt(o,m,r,c)):Kt(o,i,r,c)}}),hn=null,u=b.xI("$ZodPipe",(t,r)=>{q.init(t,r),T.v5(t,"values",o=>o.def.in._zod.values),
T.v5(t,"optin",o=>o.def.in._zod.optin),T.v5(t,"optout",o=>o.def.out._zod.optout),T.v5(t,"propValues",o=>o.def.in._zod.propValues),t._zod.parse=(o,c)=>{if(c.direction==="backward"){const m=r.out._zod.run(
o,c);return m instanceof Promise?m.then(A=>f(A,r.in,c)):f(m,r.in,c)}const i=r.in._zod.run(o,c);return i instanceof Promise?i.then(m=>f(m,r.out,c)):f(i,r.out,c)}});function f(t,r,o){return t.issues.some(
c=>c.code!=="unrecognized_keys")?(t.aborted=!0,t):r._zod.run({value:t.value,issues:t.issues},o)}const J=null;function ve(t,r,o){if(t.issues.length)return t.aborted=!0,t;if((o.direction||"forward")==="\
forward"){const i=r.transform(t.value,t);return i instanceof Promise?i.then(m=>De(t,m,r.out,o)):De(t,i,r.out,o)}else{const i=r.reverseTransform(t.value,t);return i instanceof Promise?i.then(m=>De(t,m,
r.in,o)):De(t,i,r.in,o)}}function De(t,r,o,c){return t.issues.length?(t.aborted=!0,t):o._zod.run({value:r,issues:t.issues},c)}const Me=b.xI("$ZodPreprocess",(t,r)=>{u.init(t,r)}),Rt=b.xI("$ZodReadonly",
(t,r)=>{q.init(t,r),T.v5(t,"propValues",o=>o.def.innerType._zod.propValues),T.v5(t,"values",o=>o.def.innerType._zod.values),T.v5(t,"optin",o=>o.def.innerType?._zod?.optin),T.v5(t,"optout",o=>o.def.innerType?.
_zod?.optout),t._zod.parse=(o,c)=>{if(c.direction==="backward")return r.innerType._zod.run(o,c);const i=r.innerType._zod.run(o,c);return i instanceof Promise?i.then(jt):jt(i)}});function jt(t){return t.
memo||(t.value=Object.freeze(t.value)),t}function _n(t){const r=t._zod.def;let o=r.pattern,c=!!r.format?.includes("int"),i,m;for(const U of r.checks??[]){const W=U._zod.def;W.pattern&&(o=W.pattern),c||
(c=!!W.format?.includes("int"));const D=W.minimum??W.length,F=W.maximum??W.length;D!==void 0&&(i===void 0||D>i)&&(i=D),F!==void 0&&(m===void 0||F<m)&&(m=F)}if(o)return o.source;if(i!==void 0&&m!==void 0&&
i>m)return"(?!)";if(i!==void 0||m!==void 0)return regexes.string({minimum:i,maximum:m}).source;const A=t._zod.pattern;return(c&&A===regexes.number?regexes.integer:A)?.source}function Gt(t){const r=t._zod.
def,o=t._zod.pattern?.source,c=r.innerType??t._zod.innerType;if(c){const i=c._zod.pattern?.source,m=Gt(c);return o&&i&&m&&m!==i?o.replace(util.cleanRegex(i),()=>util.cleanRegex(m)):o}if(r.options){const i=r.
options.map(Gt);if(i.every(Boolean))return`^(${i.map(m=>util.cleanRegex(m)).join("|")})$`}return _n(t)}const Pn=null,on=null,Jt=null,Ve=b.xI("$ZodLazy",(t,r)=>{q.init(t,r),T.gJ(t._zod,"innerType",()=>{
const o=r;return o._cachedInner||(o._cachedInner=r.getter()),o._cachedInner}),T.v5(t,"pattern",o=>o.innerType?._zod?.pattern),T.v5(t,"propValues",o=>o.innerType?._zod?.propValues),T.v5(t,"optin",o=>o.
innerType?._zod?.optin??void 0),T.v5(t,"optout",o=>o.innerType?._zod?.optout??void 0),t._zod.parse=(o,c)=>t._zod.innerType._zod.run(o,c)}),Ht=b.xI("$ZodCustom",(t,r)=>{S.QP.init(t,r),q.init(t,r),t._zod.
parse=(o,c)=>o,t._zod.check=o=>{const c=o.value,i=r.fn(c);if(i instanceof Promise)return i.then(m=>Dt(m,o,c,t));Dt(i,o,c,t)}});function Dt(t,r,o,c){if(!t){const i={code:"custom",input:o,inst:c,path:[...c.
_zod.def.path??[]],continue:!c._zod.def.abort};c._zod.def.params&&(i.params=c._zod.def.params),r.issues.push(T.sn(i))}}}),87509:((gt,Be,ne)=>{ne.d(Be,{Lp:()=>Se,OA:()=>re,Wb:()=>we,_S:()=>T,az:()=>V,jE:()=>je,
uE:()=>oe});var S=ne(29396),b=ne(54723);function k(y,...x){for(const z of x)for(const M of Reflect.ownKeys(z))Object.prototype.propertyIsEnumerable.call(z,M)&&(0,b.Vy)(y,M,z[M]);return y}function V(y){
let x=y?.target??"draft-2020-12";return x==="draft-4"&&(x="draft-04"),x==="draft-7"&&(x="draft-07"),{processors:y.processors??{},metadataRegistry:y?.metadata??S.fd,target:x,unrepresentable:y?.unrepresentable??
"throw",override:y?.override??(()=>{}),io:y?.io??"output",counter:0,seen:new Map,sharedDefsExtractedFor:void 0,sharedEmitDoneFor:void 0,cycles:y?.cycles??"ref",reused:y?.reused??"inline",intersections:[],
deferred:[],external:y?.external??void 0}}function T(y,x,z,M,v){const Z=typeof x.unrepresentable=="function"?x.unrepresentable({zodSchema:y,path:M.path,message:v}):x.unrepresentable;if(Z==="any")return!1;
if(Z===void 0||Z==="throw")throw new Error(v);return Object.assign(z,Z),!0}function Se(y,x,z={path:[],schemaPath:[]}){var M;const v=y._zod.def,Z=x.seen.get(y);if(Z)return Z.count++,z.schemaPath.includes(
y)&&(Z.cycle=z.path),Z.schema;const N={schema:{},count:1,cycle:void 0,path:z.path};x.seen.set(y,N),x.sharedDefsExtractedFor=void 0,x.sharedEmitDoneFor=void 0;const R=y._zod.toJSONSchema?.();if(R)N.schema=
R;else{const ce={...z,schemaPath:[...z.schemaPath,y],path:z.path};if(y._zod.processJSONSchema)y._zod.processJSONSchema(x,N.schema,ce);else{const j=N.schema,g=x.processors[v.type];if(!g)throw new Error(
`[toJSONSchema]: Non-representable type encountered: ${v.type}`);g(y,x,j,ce)}const me=y._zod.parent;me&&(N.ref||(N.ref=me),Se(me,x,ce),x.seen.get(me).isParent=!0)}const G=x.metadataRegistry.get(y);return G&&
k(N.schema,G),x.io==="input"&&ae(y)&&(delete N.schema.examples,delete N.schema.default),x.io==="input"&&"_prefault"in N.schema&&((M=N.schema).default??(M.default=N.schema._prefault)),delete N.schema._prefault,
x.seen.get(y).schema}function q(y){return y.replace(/~/g,"~0").replace(/\//g,"~1")}function we(y,x){const z=y.seen.get(x);if(!z)throw new Error("Unprocessed schema. This is a bug in Zod.");if(y.external&&
y.sharedDefsExtractedFor===y.external)return;const M=new Map;for(const N of y.seen.entries()){const R=y.metadataRegistry.get(N[0])?.id;if(R){const G=M.get(R);if(G&&G!==N[0])throw new Error(`Duplicate \
schema id "${R}" detected during JSON Schema conversion. Two different schemas cannot share the same id when converted together.`);M.set(R,N[0])}}const v=N=>{const R=y.target==="draft-2020-12"?"$defs":
"definitions";if(y.external){const me=y.external.registry.get(N[0])?.id,j=y.external.uri??(K=>K);if(me)return{ref:j(me)};const g=N[1].defId??N[1].schema.id??`schema${y.counter++}`;return N[1].defId=g,
{defId:g,ref:`${j("__shared")}#/${R}/${q(g)}`}}const G="#",B=`${G}/${R}/`;if(N[1]===z&&!N[1].schema.id)return{ref:G};const ce=N[1].schema.id??`__schema${y.counter++}`;return{defId:ce,ref:B+q(ce)}},Z=N=>{
if(N[1].schema.$ref)return;const R=N[1],{ref:G,defId:B}=v(N);R.def={...R.schema},B&&(R.defId=B);const ce=R.schema;for(const me in ce)delete ce[me];ce.$ref=G};if(y.cycles==="throw")for(const N of y.seen.
entries()){const R=N[1];if(R.cycle)throw new Error(`Cycle detected: #/${R.cycle?.join("/")}/<root>

Set the \`cycles\` parameter to \`"ref"\` to resolve cyclical schemas with defs.`)}for(const N of y.seen.entries()){const R=N[1];if(x===N[0]){Z(N);continue}if(y.external){const B=y.external.registry.get(
N[0])?.id;if(x!==N[0]&&B){Z(N);continue}}if(y.metadataRegistry.get(N[0])?.id){Z(N);continue}if(R.cycle){Z(N);continue}R.count>1&&y.reused==="ref"&&Z(N)}y.external&&(y.sharedDefsExtractedFor=y.external)}
function $e(y){const x=y.anyOf;if(!Array.isArray(x)||x.length===0||y.type!==void 0)return;const z=[];for(const M of x){if(!M||typeof M!="object")return;$e(M);const v=Object.keys(M);if(v.length!==1||v[0]!==
"type")return;const Z=M.type;for(const N of Array.isArray(Z)?Z:[Z]){if(typeof N!="string")return;z.includes(N)||z.push(N)}}delete y.anyOf,y.type=z.length===1?z[0]:z}const Ze=new Set(["type","propertie\
s","required","additionalProperties"]),Oe=["oneOf","anyOf"];function se(y){const x=y.additionalProperties;return x===void 0||x===!1||typeof x!="object"||x===null?null:Object.keys(x).length?x:null}function Pe(y){
const x=[];for(const Z of y){if(typeof Z!="object"||Z.type!=="object")return null;for(const N in Z)if(!Ze.has(N))return null;x.push(Z)}const z={},M=new Set;for(const Z of x){for(const N in Z.properties){
if(Object.prototype.hasOwnProperty.call(z,N))continue;const R=[];for(const B of x){const ce=B.properties?.[N]??se(B);ce!=null&&(R.some(me=>JSON.stringify(me)===JSON.stringify(ce))||R.push(ce))}const G=R.
length===1?R[0]:Pe(R)??{allOf:R};(0,b.Vy)(z,N,G)}for(const N of Z.required??[])M.add(N)}const v={type:"object",properties:z};if(M.size&&(v.required=[...M]),x.every(Z=>Z.additionalProperties===!1))v.additionalProperties=
!1;else{const Z=[];for(const N of x){const R=se(N);R&&!Z.some(G=>JSON.stringify(G)===JSON.stringify(R))&&Z.push(R)}Z.length===1?v.additionalProperties=Z[0]:Z.length>1&&(v.additionalProperties={allOf:Z})}
return v}function Fe(y){const x=y.allOf;if(!Array.isArray(x)||x.length<2)return;for(const v of Ze)if(v in y)return;const z=x.filter(v=>Oe.some(Z=>Array.isArray(v[Z])));let M=null;if(!z.length)M=Pe(x);else{
const v=z[0],Z=Oe.find(G=>Array.isArray(v[G]));if(Object.keys(v).length!==1)return;const N=x.filter(G=>G!==v),R=v[Z].map(G=>Pe([...N,G]));if(R.some(G=>!G))return;M={[Z]:R}}M&&(delete y.allOf,k(y,M))}function je(y,x){
const z=y.seen.get(x);if(!z)throw new Error("Unprocessed schema. This is a bug in Zod.");const M=R=>{const G=y.seen.get(R);if(G.ref===null)return;const B=G.def??G.schema,ce={...B},me=G.ref;if(G.ref=null,
me){M(me);const g=y.seen.get(me),K=g.schema;if(K.$ref&&(y.target==="draft-07"||y.target==="draft-04"||y.target==="openapi-3.0")?(B.allOf=B.allOf??[],B.allOf.push(K)):k(B,K),k(B,ce),R._zod.parent===me)
for(const Q in B)Q==="$ref"||Q==="allOf"||Q in ce||delete B[Q];if(K.$ref&&g.def)for(const Q in B)Q==="$ref"||Q==="allOf"||Q in g.def&&JSON.stringify(B[Q])===JSON.stringify(g.def[Q])&&delete B[Q]}const j=R.
_zod.parent;if(j&&j!==me){M(j);const g=y.seen.get(j);if(g?.schema.$ref&&(B.$ref=g.schema.$ref,g.def))for(const K in B)K==="$ref"||K==="allOf"||K in g.def&&JSON.stringify(B[K])===JSON.stringify(g.def[K])&&
delete B[K]}y.override({zodSchema:R,jsonSchema:B,path:G.path??[]})};if(!y.external||y.sharedEmitDoneFor!==y.external){for(const R of[...y.seen.entries()].reverse())M(R[0]);if(y.target!=="openapi-3.0")
for(const R of y.seen.entries())$e(R[1].def??R[1].schema);for(const R of y.deferred)R();if(y.intersections.length){const R=new Map;for(const G of y.seen.values())for(const B of[G.schema,G.def]){const ce=B?.
allOf;if(!Array.isArray(ce))continue;const me=R.get(ce);me?me.push(B):R.set(ce,[B])}for(const G of y.intersections)for(const B of R.get(G)??[])Fe(B)}}const v={};if(y.target==="draft-2020-12"?v.$schema=
"https://json-schema.org/draft/2020-12/schema":y.target==="draft-07"?v.$schema="http://json-schema.org/draft-07/schema#":y.target==="draft-04"?v.$schema="http://json-schema.org/draft-04/schema#":y.target,
y.external?.uri){const R=y.external.registry.get(x)?.id;if(!R)throw new Error("Schema is missing an `id` property");v.$id=y.external.uri(R)}k(v,z.defId?z.schema:z.def??z.schema);const Z=y.metadataRegistry.
get(x)?.id;Z!==void 0&&v.id===Z&&delete v.id;const N=y.external?.defs??{};if(!y.external||y.sharedEmitDoneFor!==y.external)for(const R of y.seen.entries()){const G=R[1];G.def&&G.defId&&(G.def.id===G.defId&&
delete G.def.id,(0,b.Vy)(N,G.defId,G.def))}y.external&&(y.sharedEmitDoneFor=y.external),y.external||Object.keys(N).length>0&&(y.target==="draft-2020-12"?v.$defs=N:v.definitions=N);try{const R=JSON.parse(
JSON.stringify(v));return Object.defineProperty(R,"~standard",{value:{...x["~standard"],jsonSchema:{input:oe(x,"input",y.processors),output:oe(x,"output",y.processors)}},enumerable:!1,writable:!1}),R}catch{
throw new Error("Error converting schema to JSON.")}}function ae(y,x){const z=x??{seen:new Set};if(z.seen.has(y))return!1;z.seen.add(y);const M=y._zod.def;if(M.type==="transform")return!0;if(M.type===
"array")return ae(M.element,z);if(M.type==="set")return ae(M.valueType,z);if(M.type==="lazy")return ae(M.getter(),z);if(M.type==="promise"||M.type==="optional"||M.type==="nonoptional"||M.type==="nulla\
ble"||M.type==="readonly"||M.type==="default"||M.type==="prefault"||M.type==="catch")return ae(M.innerType,z);if(M.type==="intersection")return ae(M.left,z)||ae(M.right,z);if(M.type==="record"||M.type===
"map")return ae(M.keyType,z)||ae(M.valueType,z);if(M.type==="pipe")return y._zod.traits.has("$ZodCodec")?!0:ae(M.in,z)||ae(M.out,z);if(M.type==="object"){for(const v in M.shape)if(ae(M.shape[v],z))return!0;
return!1}if(M.type==="union"){for(const v of M.options)if(ae(v,z))return!0;return!1}if(M.type==="tuple"){for(const v of M.items)if(ae(v,z))return!0;return!!(M.rest&&ae(M.rest,z))}return!1}const re=(y,x={})=>z=>{
const M=V({...z,processors:x});return Se(y,M),we(M,y),je(M,y)},oe=(y,x,z={})=>M=>{const{libraryOptions:v,target:Z}=M??{},N=V({...v??{},target:Z,io:x,processors:z});return Se(y,N),we(N,y),je(N,y)}}),54723:((gt,Be,ne)=>{
ne.d(Be,{A2:()=>tt,B7:()=>rt,GW:()=>E,Gv:()=>H,LG:()=>je,MO:()=>x,NM:()=>zt,NR:()=>ht,O7:()=>a,OH:()=>Ct,PO:()=>se,QH:()=>Ot,Qd:()=>he,Rc:()=>P,SS:()=>st,UQ:()=>j,Up:()=>dt,Vy:()=>y,W0:()=>wt,X:()=>Lt,
X$:()=>It,Yv:()=>g,cJ:()=>at,cl:()=>Pe,d3:()=>Ke,gJ:()=>re,gx:()=>K,h1:()=>_t,hI:()=>Q,hi:()=>yt,iR:()=>kt,jD:()=>Ce,jw:()=>$e,k8:()=>Ze,lQ:()=>it,mw:()=>$t,o8:()=>Ge,ol:()=>Ne,p6:()=>Fe,qQ:()=>et,qh:()=>ye,
rL:()=>lt,sD:()=>vt,sn:()=>p,un:()=>ge,v5:()=>qt,w5:()=>we,yG:()=>ke,zH:()=>ot,zM:()=>R});var S=ne(88532);function b(s){return s}function k(s){return s}function V(){return s=>s}function T(s){}function Se(s){
throw new Error("Unexpected value in exhaustive check")}function q(s){}function we(s){const d=Object.values(s).filter(O=>typeof O=="number");return Object.entries(s).filter(([O,X])=>d.indexOf(+O)===-1).
map(([O,X])=>X)}function $e(s,d="|"){return s.map(w=>rt(w)).join(d)}function Ze(s,d){return typeof d=="bigint"?d.toString():d}class Oe{constructor(d){this._getter=d,this._value=void 0}get value(){const d=this.
_getter;return d!==void 0&&(this._value=d(),this._getter=void 0),this._value}}function se(s){return new Oe(s)}function Pe(s){return s==null}function Fe(s){const d=s.startsWith("^")?1:0,w=s.endsWith("$")?
s.length-1:s.length;return s.slice(d,w)}function je(s,d){const w=s/d,O=Math.round(w),X=4*Number.EPSILON*Math.max(Math.abs(w),1);return Math.abs(w-O)<X?0:w-O}const ae=Symbol("evaluating");function re(s,d,w){
let O;Object.defineProperty(s,d,{get(){if(O!==ae)return O===void 0&&(O=ae,O=w()),O},set(X){Object.defineProperty(s,d,{value:X})},configurable:!0})}function oe(s){return Object.create(Object.getPrototypeOf(
s),Object.getOwnPropertyDescriptors(s))}function y(s,d,w){Object.defineProperty(s,d,{value:w,writable:!0,enumerable:!0,configurable:!0})}function x(s){const d=Object.getOwnPropertyDescriptor(s,"shape");
return d?.get?d.get.raw:d?.value}function z(s){return x(s._zod.def)??s._zod.def.shape}function M(s,d,w){Object.defineProperty(s,d,{get(){const O=w();return y(this,d,O),O},enumerable:!0,configurable:!0})}
function v(s,d,w){d in s?y(s,d,w):s[d]=w}function Z(s,d,w,O){const X=z(d);for(const ue of w){const Ye=Object.getOwnPropertyDescriptor(X,ue);Ye.enumerable&&(Ye.get?M(s,ue,()=>{const Je=d._zod.def.shape[ue];
return O?O(Je,ue):Je}):v(s,ue,O?O(Ye.value,ue):Ye.value))}}function N(s,d){for(const w of Reflect.ownKeys(d)){const O=Object.getOwnPropertyDescriptor(d,w);O.enumerable&&(O.get?M(s,w,()=>d[w]):v(s,w,O.
value))}}function R(...s){const d={};for(const w of s){const O=Object.getOwnPropertyDescriptors(w);Object.assign(d,O)}return Object.defineProperties({},d)}function G(s){return R(s._zod.def)}function B(s,d){
return d?d.reduce((w,O)=>w?.[O],s):s}function ce(s){const d=Object.keys(s),w=d.map(O=>s[O]);return Promise.all(w).then(O=>{const X={};for(let ue=0;ue<d.length;ue++)X[d[ue]]=O[ue];return X})}function me(s=10){
const d="abcdefghijklmnopqrstuvwxyz";let w="";for(let O=0;O<s;O++)w+=d[Math.floor(Math.random()*d.length)];return w}function j(s){return JSON.stringify(s)}function g(s){return s.toLowerCase().trim().replace(
/[^\w\s-]/g,"").replace(/[\s_-]+/g,"-").replace(/^-+|-+$/g,"")}const K="captureStackTrace"in Error?Error.captureStackTrace:(...s)=>{};function H(s){return typeof s=="object"&&s!==null&&!Array.isArray(
s)}const Q=se(()=>{if(S.cr.jitless||typeof navigator<"u"&&navigator?.userAgent?.includes("Cloudflare"))return!1;try{const s=Function;return new s(""),!0}catch{return!1}});function he(s){if(H(s)===!1)return!1;
const d=s.constructor;if(d===void 0||typeof d!="function")return!0;const w=d.prototype;return!(H(w)===!1||Object.prototype.hasOwnProperty.call(w,"isPrototypeOf")===!1)}function ke(s){return he(s)?{...s}:
Array.isArray(s)?[...s]:s instanceof Map?new Map(s):s instanceof Set?new Set(s):s}function Ae(s){let d=0;for(const w in s)Object.prototype.hasOwnProperty.call(s,w)&&d++;return d}const He=s=>{const d=typeof s;
switch(d){case"undefined":return"undefined";case"string":return"string";case"number":return Number.isNaN(s)?"nan":"number";case"boolean":return"boolean";case"function":return"function";case"bigint":return"\
bigint";case"symbol":return"symbol";case"object":return Array.isArray(s)?"array":s===null?"null":s.then&&typeof s.then=="function"&&s.catch&&typeof s.catch=="function"?"promise":typeof Map<"u"&&s instanceof
Map?"map":typeof Set<"u"&&s instanceof Set?"set":typeof Date<"u"&&s instanceof Date?"date":typeof File<"u"&&s instanceof File?"file":"object";default:throw new Error(`Unknown data type: ${d}`)}},et=new Set(
["string","number","symbol"]),Nt=new Set(["string","number","bigint","boolean","symbol","undefined"]);function vt(s){return s.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function Ge(s,d,w){const O=new s._zod.
constr(d??s._zod.def);return(!d||w?.parent)&&(O._zod.parent=s),O}function tt(s){const d=s;if(!d)return{};if(typeof d=="string")return{error:()=>d};if(d?.message!==void 0){if(d?.error!==void 0)throw new Error(
"Cannot specify both `message` and `error` params");d.error=d.message}return delete d.message,typeof d.error=="string"?{...d,error:()=>d.error}:d}function bt(s){let d;return new Proxy({},{get(w,O,X){return d??
(d=s()),Reflect.get(d,O,X)},set(w,O,X,ue){return d??(d=s()),Reflect.set(d,O,X,ue)},has(w,O){return d??(d=s()),Reflect.has(d,O)},deleteProperty(w,O){return d??(d=s()),Reflect.deleteProperty(d,O)},ownKeys(w){
return d??(d=s()),Reflect.ownKeys(d)},getOwnPropertyDescriptor(w,O){return d??(d=s()),Reflect.getOwnPropertyDescriptor(d,O)},defineProperty(w,O,X){return d??(d=s()),Reflect.defineProperty(d,O,X)}})}function rt(s){
return typeof s=="bigint"?s.toString()+"n":typeof s=="string"?`"${s}"`:`${s}`}function zt(s){return Object.keys(s).filter(d=>s[d]._zod.optin!==void 0&&s[d]._zod.optout==="optional")}const ot={safeint:[
Number.MIN_SAFE_INTEGER,Number.MAX_SAFE_INTEGER],int32:[-2147483648,2147483647],uint32:[0,4294967295],float32:[-34028234663852886e22,34028234663852886e22],float64:[-Number.MAX_VALUE,Number.MAX_VALUE]},
ht={int64:[BigInt("-9223372036854775808"),BigInt("9223372036854775807")],uint64:[BigInt(0),BigInt("18446744073709551615")]};function dt(s,d){const w=s._zod.def,O=w.checks;if(O&&O.length>0)throw new Error(
".pick() cannot be used on object schemas containing refinements");const ue={};return Z(ue,s,pt(s,d)),Ge(s,R(w,{shape:ue,checks:[]}))}function pt(s,d){const w=z(s),O=[];for(const X of Reflect.ownKeys(
d)){if(!Object.getOwnPropertyDescriptor(w,X)?.enumerable)throw new Error(`Unrecognized key: "${String(X)}"`);d[X]&&O.push(X)}return O}function at(s,d){const w=s._zod.def,O=w.checks;if(O&&O.length>0)throw new Error(
".omit() cannot be used on object schemas containing refinements");const ue=new Set(pt(s,d)),Ye={};return Z(Ye,s,Reflect.ownKeys(z(s)).filter(Je=>!ue.has(Je))),Ge(s,R(w,{shape:Ye,checks:[]}))}function It(s,d){
if(!he(d))throw new Error("Invalid input to extend: expected a plain object");const w=s._zod.def.checks;if(w&&w.length>0){const X=z(s);for(const ue of Reflect.ownKeys(d))if(Object.getOwnPropertyDescriptor(
X,ue)!==void 0)throw new Error("Cannot overwrite keys on object schemas containing refinements. Use `.safeExtend()` instead.")}return Ge(s,R(s._zod.def,{shape:mt(s,d)}))}function mt(s,d){const w={};return Z(
w,s,Reflect.ownKeys(z(s))),N(w,d),w}function wt(s,d){if(!he(d))throw new Error("Invalid input to safeExtend: expected a plain object");return Ge(s,R(s._zod.def,{shape:mt(s,d)}))}function _t(s,d){if(!d?.
_zod?.def)throw new Error("Invalid input to merge: expected an object schema. To merge a plain shape, use `.extend()`.");if(s._zod.def.checks?.length)throw new Error(".merge() cannot be used on object\
 schemas containing refinements. Use .safeExtend() instead.");const w={};Z(w,s,Reflect.ownKeys(z(s))),Z(w,d,Reflect.ownKeys(z(d)));const O=R(s._zod.def,{shape:w,get catchall(){return d._zod.def.catchall},
checks:d._zod.def.checks??[]});return Ge(s,O)}function Ct(s,d,w,O="partial"){const ue=d._zod.def.checks;if(ue&&ue.length>0)throw new Error(`.${O}() cannot be used on object schemas containing refineme\
nts`);const Je=w?new Set(pt(d,w)):void 0,ct={};return Z(ct,d,Reflect.ownKeys(z(d)),s&&((Ut,an)=>Je&&!Je.has(an)?Ut:new s({type:"optional",innerType:Ut}))),Ge(d,R(d._zod.def,{shape:ct,checks:[]}))}function $t(s,d,w){
const O=w?new Set(pt(d,w)):void 0,X={};return Z(X,d,Reflect.ownKeys(z(d)),(ue,Ye)=>O&&!O.has(Ye)?ue:new s({type:"nonoptional",innerType:ue})),Ge(d,R(d._zod.def,{shape:X}))}function Ot(s,d=0){if(s.aborted===
!0)return!0;for(let w=d;w<s.issues.length;w++)if(s.issues[w]?.continue!==!0)return!0;return!1}function lt(s,d=0){if(s.aborted===!0)return!0;for(let w=d;w<s.issues.length;w++)if(s.issues[w]?.continue===
!1)return!0;return!1}function it(s,d){return d.map(w=>{var O;return(O=w).path??(O.path=[]),w.path.unshift(s),w})}function Xe(s){return typeof s=="string"?s:s?.message}function yt(s){const d=[];for(const w of s??
[]){const O=w._zod.def;if(!/_(length|size)$|_equals$/.test(O.check))break;const X=O.maximum??O.length??O.size;X>=0&&d.push([X,w])}return d}function Ke(s,d,w){var O;for(let X=d;X<s.length;X++)(O=s[X]).
schema??(O.schema=w)}function kt(s,d,w){var O;const X=s.inst?._zod?.traits;X?.has("$ZodType")&&(X.has("$ZodCheck")?(O=s).schema??(O.schema=s.inst):s.schema=s.inst);const ue=s.schema!==s.inst?s.schema?.
_zod.def?.error:void 0,Ye=s.message?s.message:Xe(s.inst?._zod.def?.error?.(s))??Xe(ue?.(s))??Xe(d?.error?.(s))??Xe(w.customError?.(s))??Xe(w.localeError?.(s))??"Invalid input",Je={};for(const ct of Object.
keys(s))ct==="inst"||ct==="schema"||ct==="continue"||ct==="input"||ct==="__proto__"||(Je[ct]=s[ct]);return Je.path??(Je.path=[]),Je.message=Ye,d?.reportInput&&(Je.input=s.input),Je}function Ft(s){return s instanceof
Set?"set":s instanceof Map?"map":s instanceof File?"file":"unknown"}const h=/[\uD800-\uDBFF]/;function a(s){const d=s.length;if(!h.test(s))return d;let w=d;for(let O=0;O<d-1;O++)(s.charCodeAt(O)&64512)===
55296&&(s.charCodeAt(O+1)&64512)===56320&&(w--,O++);return w}function P(s){return Array.isArray(s)?"array":typeof s=="string"?"string":"unknown"}function E(s){const d=typeof s;switch(d){case"number":return Number.
isNaN(s)?"nan":"number";case"object":{if(s===null)return"null";if(Array.isArray(s))return"array";const w=s;if(w&&Object.getPrototypeOf(w)!==Object.prototype&&"constructor"in w&&w.constructor)return w.
constructor.name}}return d}function p(...s){const[d,w,O]=s;return typeof d=="string"?{message:d,code:"custom",input:w,inst:O}:{...d}}function I(s){return Object.entries(s).filter(([d,w])=>Number.isNaN(
Number.parseInt(d,10))).map(d=>d[1])}function L(s){const d=atob(s),w=new Uint8Array(d.length);for(let O=0;O<d.length;O++)w[O]=d.charCodeAt(O);return w}function de(s){let d="";for(let w=0;w<s.length;w++)
d+=String.fromCharCode(s[w]);return btoa(d)}function pe(s){const d=s.replace(/-/g,"+").replace(/_/g,"/"),w="=".repeat((4-d.length%4)%4);return L(d+w)}function be(s){return de(s).replace(/\+/g,"-").replace(
/\//g,"_").replace(/=/g,"")}function _e(s){const d=s.replace(/^0x/,"");if(d.length%2!==0)throw new Error("Invalid hex string length");const w=new Uint8Array(d.length/2);for(let O=0;O<d.length;O+=2)w[O/
2]=Number.parseInt(d.slice(O,O+2),16);return w}function Ee(s){return Array.from(s).map(d=>d.toString(16).padStart(2,"0")).join("")}class le{constructor(...d){}}function Ne(s,d){for(const w in d){const O=Object.
getOwnPropertyDescriptor(d,w);O.get?Object.defineProperty(s,w,{...O,enumerable:!1}):Re(s,w,O.value)}}function ye(s,d,w,O=!0){return Object.defineProperty(s,d,{configurable:!0,writable:!0,enumerable:O,
value:w}),w}function Ce(s,d,w){return ye(s,d,w,!1)}function ge(s,d){for(const w in s){const O=s[w];Object.defineProperty(d,w,{configurable:!0,enumerable:!0,get(){return ye(this,w,O(this))},set(X){ye(this,
w,X)}})}return d}function Re(s,d,w){Object.defineProperty(s,d,{configurable:!0,get(){return this==null?w:ye(this,d,w.bind(this))},set(O){ye(this,d,O)}})}function At(s,d){const w=Object.getPrototypeOf(
s);return d in w?void 0:w}let xt,nt=!1;const Et={configurable:!0,get(){nt=!0}};function qt(s,d,w){const O=Object.getPrototypeOf(s._zod);if(d in O&&xt!==s._zod){xt=void 0;return}xt=s._zod,Object.defineProperty(
O,d,{configurable:!0,get(){Object.defineProperty(this,d,Et);const X=nt;nt=!1;try{const ue=w(this);return nt?delete this[d]:Object.defineProperty(this,d,{configurable:!0,writable:!0,value:ue}),nt=nt||X,
ue}catch(ue){throw delete this[d],nt=nt||X,ue}},set(X){Object.defineProperty(this,d,{configurable:!0,writable:!0,value:X})}})}function Lt(s,d,w,O){const X=At(s,d);X&&Object.defineProperty(X,d,{configurable:!0,
get(){const ue={configurable:!0,writable:!0,enumerable:O,value:void 0};return Object.defineProperty(this,d,ue),ue.value=w(this),Object.defineProperty(this,d,ue),ue.value},set(ue){Object.defineProperty(
this,d,{configurable:!0,writable:!0,enumerable:O,value:ue})}})}const un="~constantCatch";function st(s){const d=()=>s;return d[un]=!0,d}})};
