var ni=Object.defineProperty;var e=(sn,gt)=>ni(sn,"name",{value:gt,configurable:!0});export const id=9,ids=[9],modules={3825:((sn,gt,Se)=>{Se.d(gt,{Y:e(()=>pr,"Y")});var U={};Se.r(U),Se.d(U,{attentionMarkers:e(()=>oe,"attentionMarkers"),contentInitial:e(()=>p,"contentInitial"),disable:e(
()=>ae,"disable"),document:e(()=>c,"document"),flow:e(()=>E,"flow"),flowInitial:e(()=>f,"flowInitial"),insideSpan:e(()=>ge,"insideSpan"),string:e(()=>Y,"string"),text:e(()=>le,"text")});const C={};function B(t,a){
const s=a||C,u=typeof s.includeImageAlt=="boolean"?s.includeImageAlt:!0,l=typeof s.includeHtml=="boolean"?s.includeHtml:!0;return he(t,u,l)}e(B,"lib_toString");function he(t,a,s){if(Je(t)){if("value"in
t)return t.type==="html"&&!s?"":t.value;if(a&&"alt"in t&&t.alt)return t.alt;if("children"in t)return te(t.children,a,s)}return Array.isArray(t)?te(t,a,s):""}e(he,"one");function te(t,a,s){const u=[];let l=-1;
for(;++l<t.length;)u[l]=he(t[l],a,s);return u.join("")}e(te,"lib_all");function Je(t){return!!(t&&typeof t=="object")}e(Je,"node");function be(t,a,s,u){const l=t.length;let m=0,h;if(a<0?a=-a>l?0:l+a:a=
a>l?l:a,s=s>0?s:0,u.length<1e4)h=Array.from(u),h.unshift(a,s),t.splice(...h);else for(s&&t.splice(a,s);m<u.length;)h=u.slice(m,m+1e4),h.unshift(a,0),t.splice(...h),m+=1e4,a+=1e4}e(be,"splice");function $e(t,a){
return t.length>0?(be(t,t.length,0,a),t):a}e($e,"push");class Qe{static{e(this,"SpliceBuffer")}constructor(a){this.left=a?[...a]:[],this.right=[]}get(a){if(a<0||a>=this.left.length+this.right.length)throw new RangeError(
"Cannot access index `"+a+"` in a splice buffer of size `"+(this.left.length+this.right.length)+"`");return a<this.left.length?this.left[a]:this.right[this.right.length-a+this.left.length-1]}get length(){
return this.left.length+this.right.length}shift(){return this.setCursor(0),this.right.pop()}slice(a,s){const u=s??Number.POSITIVE_INFINITY;return u<this.left.length?this.left.slice(a,u):a>this.left.length?
this.right.slice(this.right.length-u+this.left.length,this.right.length-a+this.left.length).reverse():this.left.slice(a).concat(this.right.slice(this.right.length-u+this.left.length).reverse())}splice(a,s,u){
const l=s||0;this.setCursor(Math.trunc(a));const m=this.right.splice(this.right.length-l,Number.POSITIVE_INFINITY);return u&&Ue(this.left,u),m.reverse()}pop(){return this.setCursor(Number.POSITIVE_INFINITY),
this.left.pop()}push(a){this.setCursor(Number.POSITIVE_INFINITY),this.left.push(a)}pushMany(a){this.setCursor(Number.POSITIVE_INFINITY),Ue(this.left,a)}unshift(a){this.setCursor(0),this.right.push(a)}unshiftMany(a){
this.setCursor(0),Ue(this.right,a.reverse())}setCursor(a){if(!(a===this.left.length||a>this.left.length&&this.right.length===0||a<0&&this.left.length===0))if(a<this.left.length){const s=this.left.splice(
a,Number.POSITIVE_INFINITY);Ue(this.right,s.reverse())}else{const s=this.right.splice(this.left.length+this.right.length-a,Number.POSITIVE_INFINITY);Ue(this.left,s.reverse())}}}function Ue(t,a){let s=0;
if(a.length<1e4)t.push(...a);else for(;s<a.length;)t.push(...a.slice(s,s+1e4)),s+=1e4}e(Ue,"chunkedPush");function tt(t){const a={};let s=-1,u,l,m,h,v,M,L;const S=new Qe(t);for(;++s<S.length;){for(;s in
a;)s=a[s];if(u=S.get(s),s&&u[1].type==="chunkFlow"&&S.get(s-1)[1].type==="listItemPrefix"&&(M=u[1]._tokenizer.events,m=0,m<M.length&&M[m][1].type==="lineEndingBlank"&&(m+=2),m<M.length&&M[m][1].type===
"content"))for(;++m<M.length&&M[m][1].type!=="content";)M[m][1].type==="chunkText"&&(M[m][1]._isInFirstContentOfListItem=!0,m++);if(u[0]==="enter")u[1].contentType&&(Object.assign(a,Ae(S,s)),s=a[s],L=
!0);else if(u[1]._container){for(m=s,l=void 0;m--;)if(h=S.get(m),h[1].type==="lineEnding"||h[1].type==="lineEndingBlank")h[0]==="enter"&&(l&&(S.get(l)[1].type="lineEndingBlank"),h[1].type="lineEnding",
l=m);else if(!(h[1].type==="linePrefix"||h[1].type==="listItemIndent"))break;l&&(u[1].end={...S.get(l)[1].start},v=S.slice(l,s),v.unshift(u),S.splice(l,s-l+1,v))}}return be(t,0,Number.POSITIVE_INFINITY,
S.slice(0)),!L}e(tt,"subtokenize");function Ae(t,a){const s=t.get(a)[1],u=t.get(a)[2];let l=a-1;const m=[];let h=s._tokenizer;h||(h=u.parser[s.contentType](s.start),s._contentTypeTextTrailing&&(h._contentTypeTextTrailing=
!0));const v=h.events,M=[],L={};let S,ee,j=-1,P=s,ot=0,st=0;const kt=[st];for(;P;){for(;t.get(++l)[1]!==P;);m.push(l),P._tokenizer||(S=u.sliceStream(P),P.next||S.push(null),ee&&h.defineSkip(P.start),P.
_isInFirstContentOfListItem&&(h._gfmTasklistFirstContentOfListItem=!0),h.write(S),P._isInFirstContentOfListItem&&(h._gfmTasklistFirstContentOfListItem=void 0)),ee=P,P=P.next}for(P=s;++j<v.length;)v[j][0]===
"exit"&&v[j-1][0]==="enter"&&v[j][1].type===v[j-1][1].type&&v[j][1].start.line!==v[j][1].end.line&&(st=j+1,kt.push(st),P._tokenizer=void 0,P.previous=void 0,P=P.next);for(h.events=[],P?(P._tokenizer=void 0,
P.previous=void 0):kt.pop(),j=kt.length;j--;){const ye=v.slice(kt[j],kt[j+1]),Pt=m.pop();M.push([Pt,Pt+ye.length-1]),t.splice(Pt,2,ye)}for(M.reverse(),j=-1;++j<M.length;)L[ot+M[j][0]]=ot+M[j][1],ot+=M[j][1]-
M[j][0]-1;return L}e(Ae,"subcontent");function Xe(t){for(;!tt(t););return t}e(Xe,"postprocess");const ut={}.hasOwnProperty;function lt(t){const a={};let s=-1;for(;++s<t.length;)Ze(a,t[s]);return a}e(lt,
"combineExtensions");function Ze(t,a){let s;for(s in a){const l=(ut.call(t,s)?t[s]:void 0)||(t[s]={}),m=a[s];let h;if(m)for(h in m){ut.call(l,h)||(l[h]=[]);const v=m[h];Pe(l[h],Array.isArray(v)?v:v?[v]:
[])}}}e(Ze,"syntaxExtension");function Pe(t,a){let s=-1;const u=[];for(;++s<a.length;)(a[s].add==="after"?t:u).push(a[s]);be(t,0,0,u)}e(Pe,"constructs");function Ee(t){const a={};let s=-1;for(;++s<t.length;)
y(a,t[s]);return a}e(Ee,"combineHtmlExtensions");function y(t,a){let s;for(s in a){const l=(ut.call(t,s)?t[s]:void 0)||(t[s]={}),m=a[s];let h;if(m)for(h in m)l[h]=m[h]}}e(y,"htmlExtension");const D=T(
/[A-Za-z]/),A=T(/[\dA-Za-z]/),J=T(/[#-'*+\--9=?A-Z^-~]/);function $(t){return t!==null&&(t<32||t===127)}e($,"asciiControl");const N=T(/\d/),q=T(/[\dA-Fa-f]/),ne=T(/[!-/:-@[-`{-~]/);function Q(t){return t!==
null&&t<-2}e(Q,"markdownLineEnding");function se(t){return t!==null&&(t<0||t===32)}e(se,"markdownLineEndingOrSpace");function de(t){return t===-2||t===-1||t===32}e(de,"markdownSpace");const Re=T(/\p{P}|\p{S}/u),
G=T(/\s/);function T(t){return a;function a(s){return s!==null&&s>-1&&t.test(String.fromCharCode(s))}}e(T,"regexCheck");function ie(t,a,s,u){const l=u?u-1:1/0;let m=0;return h;function h(M){return de(
M)?(t.enter(s),v(M)):a(M)}function v(M){return de(M)&&m++<l?(t.consume(M),v):(t.exit(s),a(M))}}e(ie,"factorySpace");function me(t,a,s,u,l,m){let h=0;return v;function v(S){return m>0&&de(S)?(t.enter(u),
M(S)):L(S)}function M(S){return de(S)&&h<m?(t.consume(S),h++,M):(t.exit(u),L(S))}function L(S){return h>=l?a(S):s(S)}}e(me,"factorySpaceMinMax");const ke={tokenize:Le};function Le(t){const a=t.attempt(
this.parser.constructs.contentInitial,u,l);let s;return a;function u(v){if(v===null){t.consume(v);return}return t.enter("lineEnding"),t.consume(v),t.exit("lineEnding"),ie(t,a,"linePrefix")}function l(v){
return t.enter("paragraph"),m(v)}function m(v){const M=t.enter("chunkText",{contentType:"text",previous:s});return s&&(s.next=M),s=M,h(v)}function h(v){if(v===null){t.exit("chunkText"),t.exit("paragra\
ph"),t.consume(v);return}return Q(v)?(t.consume(v),t.exit("chunkText"),m):(t.consume(v),h)}}e(Le,"initializeContent");class Fe{static{e(this,"EditMap")}constructor(){this.index=new Map,this.map=[]}add(a,s,u){
Be(this,a,s,u,!1)}addBefore(a,s,u){Be(this,a,s,u,!0)}consume(a){if(this.map.sort(function(m,h){return m[0]-h[0]}),this.map.length===0)return;let s=this.map.length;const u=[];for(;s>0;)s-=1,u.push(a.slice(
this.map[s][0]+this.map[s][1]),this.map[s][2]),a.length=this.map[s][0];u.push(a.slice()),a.length=0;let l=u.pop();for(;l;){for(const m of l)a.push(m);l=u.pop()}this.map.length=0,this.index.clear()}}function Be(t,a,s,u,l){
if(s===0&&u.length===0)return;const m=t.index.get(a);if(m){m[1]+=s,l?(u.push(...m[2]),m[2]=u):m[2].push(...u);return}const h=[a,s,u];t.map.push(h),t.index.set(a,h)}e(Be,"addImplementation");const wt={
tokenize:bn},Rt={tokenize:qt};function bn(t){const a=this,s=[];let u=0,l,m,h;return v;function v(we){if(u<s.length){const dt=s[u];return a.containerState=dt[1],t.attempt(dt[0].continuation,M,L)(we)}return L(
we)}function M(we){if(u++,a.containerState._closeFlow){a.containerState._closeFlow=void 0,l&&Pt();const dt=a.events.length;let Tt=dt,ue;for(;Tt--;)if(a.events[Tt][0]==="exit"&&a.events[Tt][1].type==="\
chunkFlow"){ue=a.events[Tt][1].end;break}ye(u);let at=dt;for(;at<a.events.length;)a.events[at][1].end={...ue},at++;const Et=new Fe;return Et.add(Tt+1,0,a.events.slice(dt)),Et.add(dt,at-dt,[]),Et.consume(
a.events),L(we)}return v(we)}function L(we){if(u===s.length){if(!l)return j(we);if(l.currentConstruct&&l.currentConstruct.concrete)return ot(we);a.interrupt=!!(l.currentConstruct&&!l._gfmTableDynamicInterruptHack)}
return a.containerState={},t.check(Rt,S,ee)(we)}function S(we){return l&&Pt(),ye(u),j(we)}function ee(we){return a.parser.lazy[a.now().line]=u!==s.length,h=a.now().offset,ot(we)}function j(we){return a.
containerState={},t.attempt(Rt,P,ot)(we)}function P(we){return u++,s.push([a.currentConstruct,a.containerState]),j(we)}function ot(we){if(we===null){l&&Pt(),ye(0),t.consume(we);return}return l=l||a.parser.
flow(a.now()),t.enter("chunkFlow",{_tokenizer:l,contentType:"flow",previous:m}),st(we)}function st(we){if(we===null){kt(t.exit("chunkFlow"),!0),ye(0),t.consume(we);return}return Q(we)?(t.consume(we),kt(
t.exit("chunkFlow")),u=0,a.interrupt=void 0,v):(t.consume(we),st)}function kt(we,dt){const Tt=a.sliceStream(we);if(dt&&Tt.push(null),we.previous=m,m&&(m.next=we),m=we,l.defineSkip(we.start),l.write(Tt),
a.parser.lazy[we.start.line]){let ue=l.events.length;for(;ue--;)if(l.events[ue][1].start.offset<h&&(!l.events[ue][1].end||l.events[ue][1].end.offset>h))return;const at=a.events.length;let Et=at,Nt,zt;
for(;Et--;)if(a.events[Et][0]==="exit"&&a.events[Et][1].type==="chunkFlow"){if(Nt){zt=a.events[Et][1].end;break}Nt=!0}for(ye(u),ue=at;ue<a.events.length;)a.events[ue][1].end={...zt},ue++;const pt=new Fe;
pt.add(Et+1,0,a.events.slice(at)),pt.add(at,ue-at,[]),pt.consume(a.events)}}function ye(we){let dt=s.length;for(;dt-- >we;){const Tt=s[dt];a.containerState=Tt[1],Tt[0].exit.call(a,t)}s.length=we}function Pt(){
l.write([null]),m=void 0,l=void 0,a.containerState._closeFlow=void 0}}e(bn,"initializeDocument");function qt(t,a,s){return ie(t,t.attempt(this.parser.constructs.document,a,s),"linePrefix",this.parser.
constructs.disable.null.includes("codeIndented")?void 0:4)}e(qt,"tokenizeContainer");const Ot={partial:!0,tokenize:Ut};function Ut(t,a,s){return u;function u(m){return de(m)?ie(t,l,"linePrefix")(m):l(
m)}function l(m){return m===null||Q(m)?a(m):s(m)}}e(Ut,"tokenizeBlankLine");const kn={resolve:wn,tokenize:Jt},Kt={partial:!0,tokenize:vn};function wn(t){return tt(t),t}e(wn,"resolveContent");function Jt(t,a){
let s;return u;function u(v){return t.enter("content"),s=t.enter("chunkContent",{contentType:"content"}),l(v)}function l(v){return v===null?m(v):Q(v)?t.check(Kt,h,m)(v):(t.consume(v),l)}function m(v){
return t.exit("chunkContent"),t.exit("content"),a(v)}function h(v){return t.consume(v),t.exit("chunkContent"),s.next=t.enter("chunkContent",{contentType:"content",previous:s}),s=s.next,l}}e(Jt,"tokeni\
zeContent");function vn(t,a,s){const u=this;return l;function l(h){return t.exit("chunkContent"),t.enter("lineEnding"),t.consume(h),t.exit("lineEnding"),ie(t,m,"linePrefix")}function m(h){if(h===null||
Q(h))return s(h);const v=u.events[u.events.length-1];return!u.parser.constructs.disable.null.includes("codeIndented")&&v&&v[1].type==="linePrefix"&&v[2].sliceSerialize(v[1],!0).length>=4?a(h):t.interrupt(
u.parser.constructs.flow,s,a)(h)}}e(vn,"tokenizeContinuation");const un={tokenize:an};function an(t){const a=this,s=t.attempt(Ot,u,t.attempt(this.parser.constructs.flowInitial,l,ie(t,t.attempt(this.parser.
constructs.flow,l,t.attempt(kn,l)),"linePrefix")));return s;function u(m){if(m===null){t.consume(m);return}return t.enter("lineEndingBlank"),t.consume(m),t.exit("lineEndingBlank"),a.currentConstruct=void 0,
s}function l(m){if(m===null){t.consume(m);return}return t.enter("lineEnding"),t.consume(m),t.exit("lineEnding"),a.currentConstruct=void 0,s}}e(an,"initializeFlow");const cn={resolveAll:fn()},An=hn("st\
ring"),ln=hn("text");function hn(t){return{resolveAll:fn(t==="text"?Dn:void 0),tokenize:a};function a(s){const u=this,l=this.parser.constructs[t],m=s.attempt(l,h,v);return h;function h(S){return L(S)?
m(S):v(S)}function v(S){if(S===null){s.consume(S);return}return s.enter("data"),s.consume(S),M}function M(S){return L(S)?(s.exit("data"),m(S)):(s.consume(S),M)}function L(S){if(S===null)return!0;const ee=l[S];
let j=-1;if(ee)for(;++j<ee.length;){const P=ee[j];if(!P.previous||P.previous.call(u,u.previous))return!0}return!1}}}e(hn,"initializeFactory");function fn(t){return a;function a(s,u){let l=-1,m;for(;++l<=
s.length;)m===void 0?s[l]&&s[l][1].type==="data"&&(m=l,l++):(!s[l]||s[l][1].type!=="data")&&(l!==m+2&&(s[m][1].end=s[l-1][1].end,s.splice(m+2,l-m-2),l=m+2),m=void 0);return t?t(s,u):s}}e(fn,"createRes\
olver");function Dn(t,a){const s=new Fe;let u=0;for(;++u<=t.length;)if((u===t.length||t[u][1].type==="lineEnding")&&t[u-1][1].type==="data"){const l=t[u-1][1],m=a.sliceStream(l);let h=m.length,v=-1,M=0,
L;for(;h--;){const S=m[h];if(typeof S=="string"){for(v=S.length;S.charCodeAt(v-1)===32;)M++,v--;if(v)break;v=-1}else if(S===-2)L=!0,M++;else if(S!==-1){h++;break}}if(a._contentTypeTextTrailing&&u===t.
length&&(M=0),M){const S={type:u===t.length||L||M<2?"lineSuffix":"hardBreakTrailing",start:{_bufferIndex:h?v:l.start._bufferIndex+v,_index:l.start._index+h,line:l.end.line,column:l.end.column-M,offset:l.
end.offset-M},end:{...l.end}};l.end={...S.start},l.start.offset===l.end.offset?Object.assign(l,S):s.add(u,0,[["enter",S,a],["exit",S,a]])}u++}return s.consume(t),t}e(Dn,"resolveAllLineSuffixes");const nn={
name:"thematicBreak",tokenize:$n};function $n(t,a,s){let u=0,l;return m;function m(L){return t.enter("thematicBreak"),h(L)}function h(L){return l=L,v(L)}function v(L){return L===l?(t.enter("thematicBr\
eakSequence"),M(L)):u>=3&&(L===null||Q(L))?(t.exit("thematicBreak"),a(L)):s(L)}function M(L){return L===l?(t.consume(L),u++,M):(t.exit("thematicBreakSequence"),de(L)?ie(t,v,"whitespace")(L):v(L))}}e($n,
"tokenizeThematicBreak");const ht={continuation:{tokenize:Dt},exit:qn,name:"list",tokenize:mn},Gt={partial:!0,tokenize:Z},Bt={partial:!0,tokenize:xn};function mn(t,a,s){const u=this,l=u.events[u.events.
length-1];let m=l&&l[1].type==="linePrefix"?l[2].sliceSerialize(l[1],!0).length:0,h=0;return v;function v(P){const ot=u.containerState.type||(P===42||P===43||P===45?"listUnordered":"listOrdered");if(ot===
"listUnordered"?!u.containerState.marker||P===u.containerState.marker:N(P)){if(u.containerState.type||(u.containerState.type=ot,t.enter(ot,{_container:!0})),ot==="listUnordered")return t.enter("listIt\
emPrefix"),P===42||P===45?t.check(nn,s,L)(P):L(P);if(!u.interrupt||P===49)return t.enter("listItemPrefix"),t.enter("listItemValue"),M(P)}return s(P)}function M(P){return N(P)&&++h<10?(t.consume(P),M):
(!u.interrupt||h<2)&&(u.containerState.marker?P===u.containerState.marker:P===41||P===46)?(t.exit("listItemValue"),L(P)):s(P)}function L(P){return t.enter("listItemMarker"),t.consume(P),t.exit("listIt\
emMarker"),u.containerState.marker=u.containerState.marker||P,t.check(Ot,u.interrupt?s:S,t.attempt(Gt,j,ee))}function S(P){return u.containerState.initialBlankLine=!0,m++,j(P)}function ee(P){return de(
P)?(t.enter("listItemPrefixWhitespace"),t.consume(P),t.exit("listItemPrefixWhitespace"),j):s(P)}function j(P){return u.containerState.size=m+u.sliceSerialize(t.exit("listItemPrefix"),!0).length,a(P)}}
e(mn,"tokenizeListStart");function Dt(t,a,s){const u=this;return u.containerState._closeFlow=void 0,t.check(Ot,l,m);function l(v){return u.containerState.furtherBlankLines=u.containerState.furtherBlankLines||
u.containerState.initialBlankLine,ie(t,a,"listItemIndent",u.containerState.size+1)(v)}e(l,"onBlank");function m(v){return u.containerState.furtherBlankLines||!de(v)?(u.containerState.furtherBlankLines=
void 0,u.containerState.initialBlankLine=void 0,h(v)):(u.containerState.furtherBlankLines=void 0,u.containerState.initialBlankLine=void 0,t.attempt(Bt,a,h)(v))}e(m,"notBlank");function h(v){return u.containerState.
_closeFlow=!0,u.interrupt=void 0,ie(t,t.attempt(ht,a,s),"linePrefix",u.parser.constructs.disable.null.includes("codeIndented")?void 0:4)(v)}e(h,"notInCurrentItem")}e(Dt,"tokenizeListContinuation");function xn(t,a,s){
const u=this;return ie(t,l,"listItemIndent",u.containerState.size+1);function l(m){const h=u.events[u.events.length-1];return h&&h[1].type==="listItemIndent"&&h[2].sliceSerialize(h[1],!0).length===u.containerState.
size?a(m):s(m)}}e(xn,"tokenizeIndent");function qn(t){t.exit(this.containerState.type)}e(qn,"tokenizeListEnd");function Z(t,a,s){const u=this;return ie(t,l,"listItemPrefixWhitespace",u.parser.constructs.
disable.null.includes("codeIndented")?void 0:5);function l(m){const h=u.events[u.events.length-1];return!de(m)&&h&&h[1].type==="listItemPrefixWhitespace"?a(m):s(m)}}e(Z,"tokenizeListItemPrefixWhitespa\
ce");const _={continuation:{tokenize:X},exit:I,name:"blockQuote",tokenize:K};function K(t,a,s){const u=this;return l;function l(h){if(h===62){const v=u.containerState;return v.open||(t.enter("blockQuo\
te",{_container:!0}),v.open=!0),t.enter("blockQuotePrefix"),t.enter("blockQuoteMarker"),t.consume(h),t.exit("blockQuoteMarker"),m}return s(h)}function m(h){return de(h)?(t.enter("blockQuotePrefixWhite\
space"),t.consume(h),t.exit("blockQuotePrefixWhitespace"),t.exit("blockQuotePrefix"),a):(t.exit("blockQuotePrefix"),a(h))}}e(K,"tokenizeBlockQuoteStart");function X(t,a,s){const u=this;return l;function l(h){
return de(h)?ie(t,m,"linePrefix",u.parser.constructs.disable.null.includes("codeIndented")?void 0:4)(h):m(h)}function m(h){return t.attempt(_,a,s)(h)}}e(X,"tokenizeBlockQuoteContinuation");function I(t){
t.exit("blockQuote")}e(I,"exit");function V(t,a,s,u,l,m,h,v,M){const L=M||Number.POSITIVE_INFINITY;let S=0;return ee;function ee(ye){return ye===60?(t.enter(u),t.enter(l),t.enter(m),t.consume(ye),t.exit(
m),j):ye===null||ye===32||ye===41||$(ye)?s(ye):(t.enter(u),t.enter(h),t.enter(v),t.enter("chunkString",{contentType:"string"}),st(ye))}function j(ye){return ye===62?(t.enter(m),t.consume(ye),t.exit(m),
t.exit(l),t.exit(u),a):(t.enter(v),t.enter("chunkString",{contentType:"string"}),P(ye))}function P(ye){return ye===62?(t.exit("chunkString"),t.exit(v),j(ye)):ye===null||ye===60||Q(ye)?s(ye):(t.consume(
ye),ye===92?ot:P)}function ot(ye){return ye===60||ye===62||ye===92?(t.consume(ye),P):P(ye)}function st(ye){return!S&&(ye===null||ye===41||se(ye))?(t.exit("chunkString"),t.exit(v),t.exit(h),t.exit(u),a(
ye)):S<L&&ye===40?(t.consume(ye),S++,st):ye===41?(t.consume(ye),S--,st):ye===null||ye===32||ye===40||$(ye)?s(ye):(t.consume(ye),ye===92?kt:st)}function kt(ye){return ye===40||ye===41||ye===92?(t.consume(
ye),st):st(ye)}}e(V,"factoryDestination");function ce(t,a,s,u,l,m){const h=this;let v=0,M;return L;function L(P){return t.enter(u),t.enter(l),t.consume(P),t.exit(l),t.enter(m),S}function S(P){return v>
999||P===null||P===91||P===93&&!M||P===94&&!v&&"_hiddenFootnoteSupport"in h.parser.constructs?s(P):P===93?(t.exit(m),t.enter(l),t.consume(P),t.exit(l),t.exit(u),a):Q(P)?(t.enter("lineEnding"),t.consume(
P),t.exit("lineEnding"),S):(t.enter("chunkString",{contentType:"string"}),ee(P))}function ee(P){return P===null||P===91||P===93||Q(P)||v++>999?(t.exit("chunkString"),S(P)):(t.consume(P),M||(M=!de(P)),
P===92?j:ee)}function j(P){return P===91||P===92||P===93?(t.consume(P),v++,ee):ee(P)}}e(ce,"factoryLabel");function Ce(t,a,s,u,l,m){let h;return v;function v(j){return j===34||j===39||j===40?(t.enter(
u),t.enter(l),t.consume(j),t.exit(l),h=j===40?41:j,M):s(j)}function M(j){return j===h?(t.enter(l),t.consume(j),t.exit(l),t.exit(u),a):(t.enter(m),L(j))}function L(j){return j===h?(t.exit(m),M(h)):j===
null?s(j):Q(j)?(t.enter("lineEnding"),t.consume(j),t.exit("lineEnding"),ie(t,L,"linePrefix")):(t.enter("chunkString",{contentType:"string"}),S(j))}function S(j){return j===h||j===null||Q(j)?(t.exit("c\
hunkString"),L(j)):(t.consume(j),j===92?ee:S)}function ee(j){return j===h||j===92?(t.consume(j),S):S(j)}}e(Ce,"factoryTitle");function Oe(t,a){let s;return u;function u(l){return Q(l)?(t.enter("lineEn\
ding"),t.consume(l),t.exit("lineEnding"),s=!0,u):de(l)?ie(t,u,s?"linePrefix":"lineSuffix")(l):a(l)}}e(Oe,"factoryWhitespace");function qe(t){return t.replace(/[\t\n\r ]+/g," ").replace(/^ | $/g,"").toLowerCase().
toUpperCase()}e(qe,"normalizeIdentifier");const Ge={name:"definition",tokenize:Me},mt={partial:!0,tokenize:yt};function Me(t,a,s){const u=this;let l;return m;function m(P){return t.enter("definition"),
h(P)}function h(P){return ce.call(u,t,v,s,"definitionLabel","definitionLabelMarker","definitionLabelString")(P)}function v(P){return l=qe(u.sliceSerialize(u.events[u.events.length-1][1]).slice(1,-1)),
P===58?(t.enter("definitionMarker"),t.consume(P),t.exit("definitionMarker"),M):s(P)}function M(P){return se(P)?Oe(t,L)(P):L(P)}function L(P){return V(t,S,s,"definitionDestination","definitionDestinati\
onLiteral","definitionDestinationLiteralMarker","definitionDestinationRaw","definitionDestinationString")(P)}function S(P){return t.attempt(mt,ee,ee)(P)}function ee(P){return de(P)?ie(t,j,"whitespace")(
P):j(P)}function j(P){return P===null||Q(P)?(t.exit("definition"),u.parser.defined.push(l),a(P)):s(P)}}e(Me,"tokenizeDefinition");function yt(t,a,s){return u;function u(v){return se(v)?Oe(t,l)(v):s(v)}
function l(v){return Ce(t,m,s,"definitionTitle","definitionTitleMarker","definitionTitleString")(v)}function m(v){return de(v)?ie(t,h,"whitespace")(v):h(v)}function h(v){return v===null||Q(v)?a(v):s(v)}}
e(yt,"tokenizeTitleBefore");const Ve={name:"codeIndented",tokenize:We},_t={partial:!0,tokenize:bt};function We(t,a,s){return u;function u(v){return t.enter("codeIndented"),me(t,l,s,"linePrefix",4,4)(v)}
function l(v){return v===null?h(v):Q(v)?t.attempt(_t,l,h)(v):(t.enter("codeFlowValue"),m(v))}function m(v){return v===null||Q(v)?(t.exit("codeFlowValue"),l(v)):(t.consume(v),m)}function h(v){return t.
exit("codeIndented"),a(v)}}e(We,"tokenizeCodeIndented");function bt(t,a,s){const u=this;return l;function l(h){return u.parser.lazy[u.now().line]?s(h):Q(h)?(t.enter("lineEnding"),t.consume(h),t.exit("\
lineEnding"),l):me(t,a,m,"linePrefix",4,4)(h)}function m(h){return Q(h)?l(h):s(h)}}e(bt,"tokenizeFurtherStart");const Pn={name:"headingAtx",resolve:Tn,tokenize:Vt};function Tn(t,a){let s=t.length-2,u=3;
if(t[u][1].type==="whitespace"&&(u+=2),s-2>u&&t[s][1].type==="whitespace"&&(s-=2),t[s][1].type==="atxHeadingSequence"&&(u===s-1||s-4>u&&t[s-2][1].type==="whitespace")&&(s-=u+1===s?2:4),s>u){const l={type:"\
atxHeadingText",start:t[u][1].start,end:t[s][1].end},m={type:"chunkText",start:t[u][1].start,end:t[s][1].end,contentType:"text"};be(t,u,s-u+1,[["enter",l,a],["enter",m,a],["exit",m,a],["exit",l,a]])}return t}
e(Tn,"resolveHeadingAtx");function Vt(t,a,s){let u=0;return l;function l(S){return t.enter("atxHeading"),m(S)}function m(S){return t.enter("atxHeadingSequence"),h(S)}function h(S){return S===35&&u++<6?
(t.consume(S),h):S===null||se(S)?(t.exit("atxHeadingSequence"),v(S)):s(S)}function v(S){return S===35?(t.enter("atxHeadingSequence"),M(S)):S===null||Q(S)?(t.exit("atxHeading"),a(S)):de(S)?ie(t,v,"whit\
espace")(S):(t.enter("atxHeadingText"),L(S))}function M(S){return S===35?(t.consume(S),M):(t.exit("atxHeadingSequence"),v(S))}function L(S){return S===null||S===35||se(S)?(t.exit("atxHeadingText"),v(S)):
(t.consume(S),L)}}e(Vt,"tokenizeHeadingAtx");const zn={name:"setextUnderline",resolveTo:ur,tokenize:Un};function ur(t,a){const s=new Fe;let u=t.length,l,m,h;for(;u--;)if(t[u][0]==="enter"){if(t[u][1].
type==="content"){l=u;break}t[u][1].type==="paragraph"&&(m=u)}else t[u][1].type==="content"&&s.add(u,1,[]),!h&&t[u][1].type==="definition"&&(h=u);const v={type:"setextHeading",start:{...t[l][1].start},
end:{...t[t.length-1][1].end}};return t[m][1].type="setextHeadingText",h?(s.add(m,0,[["enter",v,a]]),s.add(h+1,0,[["exit",t[l][1],a]]),t[l][1].end={...t[h][1].end}):t[l][1]=v,s.add(t.length,0,[["exit",
v,a]]),s.consume(t),t}e(ur,"resolveToSetextUnderline");function Un(t,a,s){const u=this;let l;return m;function m(L){let S=u.events.length,ee;for(;S--;)if(u.events[S][1].type!=="lineEnding"&&u.events[S][1].
type!=="linePrefix"&&u.events[S][1].type!=="content"){ee=u.events[S][1].type==="paragraph";break}return!u.parser.lazy[u.now().line]&&(u.interrupt||ee)?(t.enter("setextHeadingLine"),l=L,h(L)):s(L)}function h(L){
return t.enter("setextHeadingLineSequence"),v(L)}function v(L){return L===l?(t.consume(L),v):(t.exit("setextHeadingLineSequence"),de(L)?ie(t,M,"lineSuffix")(L):M(L))}function M(L){return L===null||Q(L)?
(t.exit("setextHeadingLine"),a(L)):s(L)}}e(Un,"tokenizeSetextUnderline");const yr=["address","article","aside","base","basefont","blockquote","body","caption","center","col","colgroup","dd","details",
"dialog","dir","div","dl","dt","fieldset","figcaption","figure","footer","form","frame","frameset","h1","h2","h3","h4","h5","h6","head","header","hr","html","iframe","legend","li","link","main","menu",
"menuitem","nav","noframes","ol","optgroup","option","p","param","search","section","summary","table","tbody","td","tfoot","th","thead","title","tr","track","ul"],Ht=["pre","script","style","textarea"],
d={partial:!0,tokenize:k};function k(t,a,s){const u=this;return l;function l(h){return h===null?s(h):(t.enter("lineEnding"),t.consume(h),t.exit("lineEnding"),m)}function m(h){return u.parser.lazy[u.now().
line]?s(h):a(h)}}e(k,"tokenizeNonLazyContinuation");const R={concrete:!0,name:"htmlFlow",resolveTo:ve,tokenize:Ne},W={partial:!0,tokenize:jt};function ve(t){let a=t.length;for(;a--&&!(t[a][0]==="enter"&&
t[a][1].type==="htmlFlow"););return a>1&&t[a-2][1].type==="linePrefix"&&(t[a][1].start=t[a-2][1].start,t[a+1][1].start=t[a-2][1].start,t.splice(a-2,2)),t}e(ve,"resolveToHtmlFlow");function Ne(t,a,s){const u=this;
let l,m,h,v,M;return L;function L(z){return S(z)}function S(z){return t.enter("htmlFlow"),t.enter("htmlFlowData"),t.consume(z),ee}function ee(z){return z===33?(t.consume(z),j):z===47?(t.consume(z),m=!0,
st):z===63?(t.consume(z),l=3,u.interrupt?a:x):D(z)?(t.consume(z),h=String.fromCharCode(z),kt):s(z)}function j(z){return z===45?(t.consume(z),l=2,P):z===91?(t.consume(z),l=5,v=0,ot):D(z)?(t.consume(z),
l=4,u.interrupt?a:x):s(z)}function P(z){return z===45?(t.consume(z),u.interrupt?a:x):s(z)}function ot(z){const on="CDATA[";return z===on.charCodeAt(v++)?(t.consume(z),v===on.length?u.interrupt?a:ct:ot):
s(z)}function st(z){return D(z)?(t.consume(z),h=String.fromCharCode(z),kt):s(z)}function kt(z){if(z===null||z===47||z===62||se(z)){const on=z===47,Mn=h.toLowerCase();return!on&&!m&&Ht.includes(Mn)?(l=
1,u.interrupt?a(z):ct(z)):yr.includes(h.toLowerCase())?(l=6,on?(t.consume(z),ye):u.interrupt?a(z):ct(z)):(l=7,u.interrupt&&!u.parser.lazy[u.now().line]?s(z):m?Pt(z):we(z))}return z===45||A(z)?(t.consume(
z),h+=String.fromCharCode(z),kt):s(z)}function ye(z){return z===62?(t.consume(z),u.interrupt?a:ct):s(z)}function Pt(z){return de(z)?(t.consume(z),Pt):zt(z)}function we(z){return z===47?(t.consume(z),zt):
z===58||z===95||D(z)?(t.consume(z),dt):de(z)?(t.consume(z),we):zt(z)}function dt(z){return z===45||z===46||z===58||z===95||A(z)?(t.consume(z),dt):Tt(z)}function Tt(z){return z===61?(t.consume(z),ue):de(
z)?(t.consume(z),Tt):we(z)}function ue(z){return z===null||z===60||z===61||z===62||z===96?s(z):z===34||z===39?(t.consume(z),M=z,at):de(z)?(t.consume(z),ue):Et(z)}function at(z){return z===M?(t.consume(
z),M=null,Nt):z===null||Q(z)?s(z):(t.consume(z),at)}function Et(z){return z===null||z===34||z===39||z===47||z===60||z===61||z===62||z===96||se(z)?Tt(z):(t.consume(z),Et)}function Nt(z){return z===47||
z===62||de(z)?we(z):s(z)}function zt(z){return z===62?(t.consume(z),pt):s(z)}function pt(z){return z===null||Q(z)?ct(z):de(z)?(t.consume(z),pt):s(z)}function ct(z){return z===45&&l===2?(t.consume(z),Zt):
z===60&&l===1?(t.consume(z),Ft):z===62&&l===4?(t.consume(z),Yt):z===63&&l===3?(t.consume(z),x):z===93&&l===5?(t.consume(z),_n):Q(z)&&(l===6||l===7)?(t.exit("htmlFlowData"),t.check(W,En,ze)(z)):z===null||
Q(z)?(t.exit("htmlFlowData"),ze(z)):(t.consume(z),ct)}function ze(z){return t.check(d,nt,En)(z)}function nt(z){return t.enter("lineEnding"),t.consume(z),t.exit("lineEnding"),Ke}function Ke(z){return z===
null||Q(z)?ze(z):(t.enter("htmlFlowData"),ct(z))}function Zt(z){return z===45?(t.consume(z),x):ct(z)}function Ft(z){return z===47?(t.consume(z),h="",yn):ct(z)}function yn(z){if(z===62){const on=h.toLowerCase();
return Ht.includes(on)?(t.consume(z),Yt):ct(z)}return D(z)&&h.length<8?(t.consume(z),h+=String.fromCharCode(z),yn):ct(z)}function _n(z){return z===93?(t.consume(z),x):ct(z)}function x(z){return z===62?
(t.consume(z),Yt):z===45&&l===2?(t.consume(z),x):ct(z)}function Yt(z){return z===null||Q(z)?(t.exit("htmlFlowData"),En(z)):(t.consume(z),Yt)}function En(z){return t.exit("htmlFlow"),a(z)}}e(Ne,"tokeni\
zeHtmlFlow");function jt(t,a,s){return u;function u(l){return t.enter("lineEnding"),t.consume(l),t.exit("lineEnding"),t.attempt(Ot,a,s)}}e(jt,"tokenizeBlankLineBefore");const At={concrete:!0,name:"cod\
eFenced",tokenize:Wt};function Wt(t,a,s){const u=this,l={partial:!0,tokenize:Tt};let m=0,h=0,v;return M;function M(ue){return L(ue)}function L(ue){const at=u.events[u.events.length-1];return m=at&&at[1].
type==="linePrefix"?at[2].sliceSerialize(at[1],!0).length:0,v=ue,t.enter("codeFenced"),t.enter("codeFencedFence"),t.enter("codeFencedFenceSequence"),S(ue)}function S(ue){return ue===v?(h++,t.consume(ue),
S):h<3?s(ue):(t.exit("codeFencedFenceSequence"),de(ue)?ie(t,ee,"whitespace")(ue):ee(ue))}function ee(ue){return ue===null||Q(ue)?(t.exit("codeFencedFence"),u.interrupt?a(ue):t.check(d,st,dt)(ue)):(t.enter(
"codeFencedFenceInfo"),t.enter("chunkString",{contentType:"string"}),j(ue))}function j(ue){return ue===null||Q(ue)?(t.exit("chunkString"),t.exit("codeFencedFenceInfo"),ee(ue)):de(ue)?(t.exit("chunkStr\
ing"),t.exit("codeFencedFenceInfo"),ie(t,P,"whitespace")(ue)):ue===96&&ue===v?s(ue):(t.consume(ue),j)}function P(ue){return ue===null||Q(ue)?ee(ue):(t.enter("codeFencedFenceMeta"),t.enter("chunkString",
{contentType:"string"}),ot(ue))}function ot(ue){return ue===null||Q(ue)?(t.exit("chunkString"),t.exit("codeFencedFenceMeta"),ee(ue)):ue===96&&ue===v?s(ue):(t.consume(ue),ot)}function st(ue){return t.attempt(
l,dt,kt)(ue)}function kt(ue){return t.enter("lineEnding"),t.consume(ue),t.exit("lineEnding"),ye}function ye(ue){return m>0&&de(ue)?ie(t,Pt,"linePrefix",m+1)(ue):Pt(ue)}function Pt(ue){return ue===null||
Q(ue)?t.check(d,st,dt)(ue):(t.enter("codeFlowValue"),we(ue))}function we(ue){return ue===null||Q(ue)?(t.exit("codeFlowValue"),Pt(ue)):(t.consume(ue),we)}function dt(ue){return t.exit("codeFenced"),a(ue)}
function Tt(ue,at,Et){let Nt=0;return zt;function zt(Ke){return ue.enter("lineEnding"),ue.consume(Ke),ue.exit("lineEnding"),pt}function pt(Ke){return ue.enter("codeFencedFence"),de(Ke)?ie(ue,ct,"lineP\
refix",u.parser.constructs.disable.null.includes("codeIndented")?void 0:4)(Ke):ct(Ke)}function ct(Ke){return Ke===v?(ue.enter("codeFencedFenceSequence"),ze(Ke)):Et(Ke)}function ze(Ke){return Ke===v?(Nt++,
ue.consume(Ke),ze):Nt>=h?(ue.exit("codeFencedFenceSequence"),de(Ke)?ie(ue,nt,"whitespace")(Ke):nt(Ke)):Et(Ke)}function nt(Ke){return Ke===null||Q(Ke)?(ue.exit("codeFencedFence"),at(Ke)):Et(Ke)}}}e(Wt,
"tokenizeCodeFenced");const Rn={AElig:"\xC6",AMP:"&",Aacute:"\xC1",Abreve:"\u0102",Acirc:"\xC2",Acy:"\u0410",Afr:"\u{1D504}",Agrave:"\xC0",Alpha:"\u0391",Amacr:"\u0100",And:"\u2A53",Aogon:"\u0104",Aopf:"\
\u{1D538}",ApplyFunction:"\u2061",Aring:"\xC5",Ascr:"\u{1D49C}",Assign:"\u2254",Atilde:"\xC3",Auml:"\xC4",Backslash:"\u2216",Barv:"\u2AE7",Barwed:"\u2306",Bcy:"\u0411",Because:"\u2235",Bernoullis:"\u212C",
Beta:"\u0392",Bfr:"\u{1D505}",Bopf:"\u{1D539}",Breve:"\u02D8",Bscr:"\u212C",Bumpeq:"\u224E",CHcy:"\u0427",COPY:"\xA9",Cacute:"\u0106",Cap:"\u22D2",CapitalDifferentialD:"\u2145",Cayleys:"\u212D",Ccaron:"\
\u010C",Ccedil:"\xC7",Ccirc:"\u0108",Cconint:"\u2230",Cdot:"\u010A",Cedilla:"\xB8",CenterDot:"\xB7",Cfr:"\u212D",Chi:"\u03A7",CircleDot:"\u2299",CircleMinus:"\u2296",CirclePlus:"\u2295",CircleTimes:"\u2297",
ClockwiseContourIntegral:"\u2232",CloseCurlyDoubleQuote:"\u201D",CloseCurlyQuote:"\u2019",Colon:"\u2237",Colone:"\u2A74",Congruent:"\u2261",Conint:"\u222F",ContourIntegral:"\u222E",Copf:"\u2102",Coproduct:"\
\u2210",CounterClockwiseContourIntegral:"\u2233",Cross:"\u2A2F",Cscr:"\u{1D49E}",Cup:"\u22D3",CupCap:"\u224D",DD:"\u2145",DDotrahd:"\u2911",DJcy:"\u0402",DScy:"\u0405",DZcy:"\u040F",Dagger:"\u2021",Darr:"\
\u21A1",Dashv:"\u2AE4",Dcaron:"\u010E",Dcy:"\u0414",Del:"\u2207",Delta:"\u0394",Dfr:"\u{1D507}",DiacriticalAcute:"\xB4",DiacriticalDot:"\u02D9",DiacriticalDoubleAcute:"\u02DD",DiacriticalGrave:"`",DiacriticalTilde:"\
\u02DC",Diamond:"\u22C4",DifferentialD:"\u2146",Dopf:"\u{1D53B}",Dot:"\xA8",DotDot:"\u20DC",DotEqual:"\u2250",DoubleContourIntegral:"\u222F",DoubleDot:"\xA8",DoubleDownArrow:"\u21D3",DoubleLeftArrow:"\
\u21D0",DoubleLeftRightArrow:"\u21D4",DoubleLeftTee:"\u2AE4",DoubleLongLeftArrow:"\u27F8",DoubleLongLeftRightArrow:"\u27FA",DoubleLongRightArrow:"\u27F9",DoubleRightArrow:"\u21D2",DoubleRightTee:"\u22A8",
DoubleUpArrow:"\u21D1",DoubleUpDownArrow:"\u21D5",DoubleVerticalBar:"\u2225",DownArrow:"\u2193",DownArrowBar:"\u2913",DownArrowUpArrow:"\u21F5",DownBreve:"\u0311",DownLeftRightVector:"\u2950",DownLeftTeeVector:"\
\u295E",DownLeftVector:"\u21BD",DownLeftVectorBar:"\u2956",DownRightTeeVector:"\u295F",DownRightVector:"\u21C1",DownRightVectorBar:"\u2957",DownTee:"\u22A4",DownTeeArrow:"\u21A7",Downarrow:"\u21D3",Dscr:"\
\u{1D49F}",Dstrok:"\u0110",ENG:"\u014A",ETH:"\xD0",Eacute:"\xC9",Ecaron:"\u011A",Ecirc:"\xCA",Ecy:"\u042D",Edot:"\u0116",Efr:"\u{1D508}",Egrave:"\xC8",Element:"\u2208",Emacr:"\u0112",EmptySmallSquare:"\
\u25FB",EmptyVerySmallSquare:"\u25AB",Eogon:"\u0118",Eopf:"\u{1D53C}",Epsilon:"\u0395",Equal:"\u2A75",EqualTilde:"\u2242",Equilibrium:"\u21CC",Escr:"\u2130",Esim:"\u2A73",Eta:"\u0397",Euml:"\xCB",Exists:"\
\u2203",ExponentialE:"\u2147",Fcy:"\u0424",Ffr:"\u{1D509}",FilledSmallSquare:"\u25FC",FilledVerySmallSquare:"\u25AA",Fopf:"\u{1D53D}",ForAll:"\u2200",Fouriertrf:"\u2131",Fscr:"\u2131",GJcy:"\u0403",GT:"\
>",Gamma:"\u0393",Gammad:"\u03DC",Gbreve:"\u011E",Gcedil:"\u0122",Gcirc:"\u011C",Gcy:"\u0413",Gdot:"\u0120",Gfr:"\u{1D50A}",Gg:"\u22D9",Gopf:"\u{1D53E}",GreaterEqual:"\u2265",GreaterEqualLess:"\u22DB",
GreaterFullEqual:"\u2267",GreaterGreater:"\u2AA2",GreaterLess:"\u2277",GreaterSlantEqual:"\u2A7E",GreaterTilde:"\u2273",Gscr:"\u{1D4A2}",Gt:"\u226B",HARDcy:"\u042A",Hacek:"\u02C7",Hat:"^",Hcirc:"\u0124",
Hfr:"\u210C",HilbertSpace:"\u210B",Hopf:"\u210D",HorizontalLine:"\u2500",Hscr:"\u210B",Hstrok:"\u0126",HumpDownHump:"\u224E",HumpEqual:"\u224F",IEcy:"\u0415",IJlig:"\u0132",IOcy:"\u0401",Iacute:"\xCD",
Icirc:"\xCE",Icy:"\u0418",Idot:"\u0130",Ifr:"\u2111",Igrave:"\xCC",Im:"\u2111",Imacr:"\u012A",ImaginaryI:"\u2148",Implies:"\u21D2",Int:"\u222C",Integral:"\u222B",Intersection:"\u22C2",InvisibleComma:"\
\u2063",InvisibleTimes:"\u2062",Iogon:"\u012E",Iopf:"\u{1D540}",Iota:"\u0399",Iscr:"\u2110",Itilde:"\u0128",Iukcy:"\u0406",Iuml:"\xCF",Jcirc:"\u0134",Jcy:"\u0419",Jfr:"\u{1D50D}",Jopf:"\u{1D541}",Jscr:"\
\u{1D4A5}",Jsercy:"\u0408",Jukcy:"\u0404",KHcy:"\u0425",KJcy:"\u040C",Kappa:"\u039A",Kcedil:"\u0136",Kcy:"\u041A",Kfr:"\u{1D50E}",Kopf:"\u{1D542}",Kscr:"\u{1D4A6}",LJcy:"\u0409",LT:"<",Lacute:"\u0139",
Lambda:"\u039B",Lang:"\u27EA",Laplacetrf:"\u2112",Larr:"\u219E",Lcaron:"\u013D",Lcedil:"\u013B",Lcy:"\u041B",LeftAngleBracket:"\u27E8",LeftArrow:"\u2190",LeftArrowBar:"\u21E4",LeftArrowRightArrow:"\u21C6",
LeftCeiling:"\u2308",LeftDoubleBracket:"\u27E6",LeftDownTeeVector:"\u2961",LeftDownVector:"\u21C3",LeftDownVectorBar:"\u2959",LeftFloor:"\u230A",LeftRightArrow:"\u2194",LeftRightVector:"\u294E",LeftTee:"\
\u22A3",LeftTeeArrow:"\u21A4",LeftTeeVector:"\u295A",LeftTriangle:"\u22B2",LeftTriangleBar:"\u29CF",LeftTriangleEqual:"\u22B4",LeftUpDownVector:"\u2951",LeftUpTeeVector:"\u2960",LeftUpVector:"\u21BF",
LeftUpVectorBar:"\u2958",LeftVector:"\u21BC",LeftVectorBar:"\u2952",Leftarrow:"\u21D0",Leftrightarrow:"\u21D4",LessEqualGreater:"\u22DA",LessFullEqual:"\u2266",LessGreater:"\u2276",LessLess:"\u2AA1",LessSlantEqual:"\
\u2A7D",LessTilde:"\u2272",Lfr:"\u{1D50F}",Ll:"\u22D8",Lleftarrow:"\u21DA",Lmidot:"\u013F",LongLeftArrow:"\u27F5",LongLeftRightArrow:"\u27F7",LongRightArrow:"\u27F6",Longleftarrow:"\u27F8",Longleftrightarrow:"\
\u27FA",Longrightarrow:"\u27F9",Lopf:"\u{1D543}",LowerLeftArrow:"\u2199",LowerRightArrow:"\u2198",Lscr:"\u2112",Lsh:"\u21B0",Lstrok:"\u0141",Lt:"\u226A",Map:"\u2905",Mcy:"\u041C",MediumSpace:"\u205F",
Mellintrf:"\u2133",Mfr:"\u{1D510}",MinusPlus:"\u2213",Mopf:"\u{1D544}",Mscr:"\u2133",Mu:"\u039C",NJcy:"\u040A",Nacute:"\u0143",Ncaron:"\u0147",Ncedil:"\u0145",Ncy:"\u041D",NegativeMediumSpace:"\u200B",
NegativeThickSpace:"\u200B",NegativeThinSpace:"\u200B",NegativeVeryThinSpace:"\u200B",NestedGreaterGreater:"\u226B",NestedLessLess:"\u226A",NewLine:`
`,Nfr:"\u{1D511}",NoBreak:"\u2060",NonBreakingSpace:"\xA0",Nopf:"\u2115",Not:"\u2AEC",NotCongruent:"\u2262",NotCupCap:"\u226D",NotDoubleVerticalBar:"\u2226",NotElement:"\u2209",NotEqual:"\u2260",NotEqualTilde:"\
\u2242\u0338",NotExists:"\u2204",NotGreater:"\u226F",NotGreaterEqual:"\u2271",NotGreaterFullEqual:"\u2267\u0338",NotGreaterGreater:"\u226B\u0338",NotGreaterLess:"\u2279",NotGreaterSlantEqual:"\u2A7E\u0338",
NotGreaterTilde:"\u2275",NotHumpDownHump:"\u224E\u0338",NotHumpEqual:"\u224F\u0338",NotLeftTriangle:"\u22EA",NotLeftTriangleBar:"\u29CF\u0338",NotLeftTriangleEqual:"\u22EC",NotLess:"\u226E",NotLessEqual:"\
\u2270",NotLessGreater:"\u2278",NotLessLess:"\u226A\u0338",NotLessSlantEqual:"\u2A7D\u0338",NotLessTilde:"\u2274",NotNestedGreaterGreater:"\u2AA2\u0338",NotNestedLessLess:"\u2AA1\u0338",NotPrecedes:"\u2280",
NotPrecedesEqual:"\u2AAF\u0338",NotPrecedesSlantEqual:"\u22E0",NotReverseElement:"\u220C",NotRightTriangle:"\u22EB",NotRightTriangleBar:"\u29D0\u0338",NotRightTriangleEqual:"\u22ED",NotSquareSubset:"\u228F\
\u0338",NotSquareSubsetEqual:"\u22E2",NotSquareSuperset:"\u2290\u0338",NotSquareSupersetEqual:"\u22E3",NotSubset:"\u2282\u20D2",NotSubsetEqual:"\u2288",NotSucceeds:"\u2281",NotSucceedsEqual:"\u2AB0\u0338",
NotSucceedsSlantEqual:"\u22E1",NotSucceedsTilde:"\u227F\u0338",NotSuperset:"\u2283\u20D2",NotSupersetEqual:"\u2289",NotTilde:"\u2241",NotTildeEqual:"\u2244",NotTildeFullEqual:"\u2247",NotTildeTilde:"\u2249",
NotVerticalBar:"\u2224",Nscr:"\u{1D4A9}",Ntilde:"\xD1",Nu:"\u039D",OElig:"\u0152",Oacute:"\xD3",Ocirc:"\xD4",Ocy:"\u041E",Odblac:"\u0150",Ofr:"\u{1D512}",Ograve:"\xD2",Omacr:"\u014C",Omega:"\u03A9",Omicron:"\
\u039F",Oopf:"\u{1D546}",OpenCurlyDoubleQuote:"\u201C",OpenCurlyQuote:"\u2018",Or:"\u2A54",Oscr:"\u{1D4AA}",Oslash:"\xD8",Otilde:"\xD5",Otimes:"\u2A37",Ouml:"\xD6",OverBar:"\u203E",OverBrace:"\u23DE",
OverBracket:"\u23B4",OverParenthesis:"\u23DC",PartialD:"\u2202",Pcy:"\u041F",Pfr:"\u{1D513}",Phi:"\u03A6",Pi:"\u03A0",PlusMinus:"\xB1",Poincareplane:"\u210C",Popf:"\u2119",Pr:"\u2ABB",Precedes:"\u227A",
PrecedesEqual:"\u2AAF",PrecedesSlantEqual:"\u227C",PrecedesTilde:"\u227E",Prime:"\u2033",Product:"\u220F",Proportion:"\u2237",Proportional:"\u221D",Pscr:"\u{1D4AB}",Psi:"\u03A8",QUOT:'"',Qfr:"\u{1D514}",
Qopf:"\u211A",Qscr:"\u{1D4AC}",RBarr:"\u2910",REG:"\xAE",Racute:"\u0154",Rang:"\u27EB",Rarr:"\u21A0",Rarrtl:"\u2916",Rcaron:"\u0158",Rcedil:"\u0156",Rcy:"\u0420",Re:"\u211C",ReverseElement:"\u220B",ReverseEquilibrium:"\
\u21CB",ReverseUpEquilibrium:"\u296F",Rfr:"\u211C",Rho:"\u03A1",RightAngleBracket:"\u27E9",RightArrow:"\u2192",RightArrowBar:"\u21E5",RightArrowLeftArrow:"\u21C4",RightCeiling:"\u2309",RightDoubleBracket:"\
\u27E7",RightDownTeeVector:"\u295D",RightDownVector:"\u21C2",RightDownVectorBar:"\u2955",RightFloor:"\u230B",RightTee:"\u22A2",RightTeeArrow:"\u21A6",RightTeeVector:"\u295B",RightTriangle:"\u22B3",RightTriangleBar:"\
\u29D0",RightTriangleEqual:"\u22B5",RightUpDownVector:"\u294F",RightUpTeeVector:"\u295C",RightUpVector:"\u21BE",RightUpVectorBar:"\u2954",RightVector:"\u21C0",RightVectorBar:"\u2953",Rightarrow:"\u21D2",
Ropf:"\u211D",RoundImplies:"\u2970",Rrightarrow:"\u21DB",Rscr:"\u211B",Rsh:"\u21B1",RuleDelayed:"\u29F4",SHCHcy:"\u0429",SHcy:"\u0428",SOFTcy:"\u042C",Sacute:"\u015A",Sc:"\u2ABC",Scaron:"\u0160",Scedil:"\
\u015E",Scirc:"\u015C",Scy:"\u0421",Sfr:"\u{1D516}",ShortDownArrow:"\u2193",ShortLeftArrow:"\u2190",ShortRightArrow:"\u2192",ShortUpArrow:"\u2191",Sigma:"\u03A3",SmallCircle:"\u2218",Sopf:"\u{1D54A}",
Sqrt:"\u221A",Square:"\u25A1",SquareIntersection:"\u2293",SquareSubset:"\u228F",SquareSubsetEqual:"\u2291",SquareSuperset:"\u2290",SquareSupersetEqual:"\u2292",SquareUnion:"\u2294",Sscr:"\u{1D4AE}",Star:"\
\u22C6",Sub:"\u22D0",Subset:"\u22D0",SubsetEqual:"\u2286",Succeeds:"\u227B",SucceedsEqual:"\u2AB0",SucceedsSlantEqual:"\u227D",SucceedsTilde:"\u227F",SuchThat:"\u220B",Sum:"\u2211",Sup:"\u22D1",Superset:"\
\u2283",SupersetEqual:"\u2287",Supset:"\u22D1",THORN:"\xDE",TRADE:"\u2122",TSHcy:"\u040B",TScy:"\u0426",Tab:"	",Tau:"\u03A4",Tcaron:"\u0164",Tcedil:"\u0162",Tcy:"\u0422",Tfr:"\u{1D517}",Therefore:"\u2234",
Theta:"\u0398",ThickSpace:"\u205F\u200A",ThinSpace:"\u2009",Tilde:"\u223C",TildeEqual:"\u2243",TildeFullEqual:"\u2245",TildeTilde:"\u2248",Topf:"\u{1D54B}",TripleDot:"\u20DB",Tscr:"\u{1D4AF}",Tstrok:"\
\u0166",Uacute:"\xDA",Uarr:"\u219F",Uarrocir:"\u2949",Ubrcy:"\u040E",Ubreve:"\u016C",Ucirc:"\xDB",Ucy:"\u0423",Udblac:"\u0170",Ufr:"\u{1D518}",Ugrave:"\xD9",Umacr:"\u016A",UnderBar:"_",UnderBrace:"\u23DF",
UnderBracket:"\u23B5",UnderParenthesis:"\u23DD",Union:"\u22C3",UnionPlus:"\u228E",Uogon:"\u0172",Uopf:"\u{1D54C}",UpArrow:"\u2191",UpArrowBar:"\u2912",UpArrowDownArrow:"\u21C5",UpDownArrow:"\u2195",UpEquilibrium:"\
\u296E",UpTee:"\u22A5",UpTeeArrow:"\u21A5",Uparrow:"\u21D1",Updownarrow:"\u21D5",UpperLeftArrow:"\u2196",UpperRightArrow:"\u2197",Upsi:"\u03D2",Upsilon:"\u03A5",Uring:"\u016E",Uscr:"\u{1D4B0}",Utilde:"\
\u0168",Uuml:"\xDC",VDash:"\u22AB",Vbar:"\u2AEB",Vcy:"\u0412",Vdash:"\u22A9",Vdashl:"\u2AE6",Vee:"\u22C1",Verbar:"\u2016",Vert:"\u2016",VerticalBar:"\u2223",VerticalLine:"|",VerticalSeparator:"\u2758",
VerticalTilde:"\u2240",VeryThinSpace:"\u200A",Vfr:"\u{1D519}",Vopf:"\u{1D54D}",Vscr:"\u{1D4B1}",Vvdash:"\u22AA",Wcirc:"\u0174",Wedge:"\u22C0",Wfr:"\u{1D51A}",Wopf:"\u{1D54E}",Wscr:"\u{1D4B2}",Xfr:"\u{1D51B}",
Xi:"\u039E",Xopf:"\u{1D54F}",Xscr:"\u{1D4B3}",YAcy:"\u042F",YIcy:"\u0407",YUcy:"\u042E",Yacute:"\xDD",Ycirc:"\u0176",Ycy:"\u042B",Yfr:"\u{1D51C}",Yopf:"\u{1D550}",Yscr:"\u{1D4B4}",Yuml:"\u0178",ZHcy:"\
\u0416",Zacute:"\u0179",Zcaron:"\u017D",Zcy:"\u0417",Zdot:"\u017B",ZeroWidthSpace:"\u200B",Zeta:"\u0396",Zfr:"\u2128",Zopf:"\u2124",Zscr:"\u{1D4B5}",aacute:"\xE1",abreve:"\u0103",ac:"\u223E",acE:"\u223E\u0333",
acd:"\u223F",acirc:"\xE2",acute:"\xB4",acy:"\u0430",aelig:"\xE6",af:"\u2061",afr:"\u{1D51E}",agrave:"\xE0",alefsym:"\u2135",aleph:"\u2135",alpha:"\u03B1",amacr:"\u0101",amalg:"\u2A3F",amp:"&",and:"\u2227",
andand:"\u2A55",andd:"\u2A5C",andslope:"\u2A58",andv:"\u2A5A",ang:"\u2220",ange:"\u29A4",angle:"\u2220",angmsd:"\u2221",angmsdaa:"\u29A8",angmsdab:"\u29A9",angmsdac:"\u29AA",angmsdad:"\u29AB",angmsdae:"\
\u29AC",angmsdaf:"\u29AD",angmsdag:"\u29AE",angmsdah:"\u29AF",angrt:"\u221F",angrtvb:"\u22BE",angrtvbd:"\u299D",angsph:"\u2222",angst:"\xC5",angzarr:"\u237C",aogon:"\u0105",aopf:"\u{1D552}",ap:"\u2248",
apE:"\u2A70",apacir:"\u2A6F",ape:"\u224A",apid:"\u224B",apos:"'",approx:"\u2248",approxeq:"\u224A",aring:"\xE5",ascr:"\u{1D4B6}",ast:"*",asymp:"\u2248",asympeq:"\u224D",atilde:"\xE3",auml:"\xE4",awconint:"\
\u2233",awint:"\u2A11",bNot:"\u2AED",backcong:"\u224C",backepsilon:"\u03F6",backprime:"\u2035",backsim:"\u223D",backsimeq:"\u22CD",barvee:"\u22BD",barwed:"\u2305",barwedge:"\u2305",bbrk:"\u23B5",bbrktbrk:"\
\u23B6",bcong:"\u224C",bcy:"\u0431",bdquo:"\u201E",becaus:"\u2235",because:"\u2235",bemptyv:"\u29B0",bepsi:"\u03F6",bernou:"\u212C",beta:"\u03B2",beth:"\u2136",between:"\u226C",bfr:"\u{1D51F}",bigcap:"\
\u22C2",bigcirc:"\u25EF",bigcup:"\u22C3",bigodot:"\u2A00",bigoplus:"\u2A01",bigotimes:"\u2A02",bigsqcup:"\u2A06",bigstar:"\u2605",bigtriangledown:"\u25BD",bigtriangleup:"\u25B3",biguplus:"\u2A04",bigvee:"\
\u22C1",bigwedge:"\u22C0",bkarow:"\u290D",blacklozenge:"\u29EB",blacksquare:"\u25AA",blacktriangle:"\u25B4",blacktriangledown:"\u25BE",blacktriangleleft:"\u25C2",blacktriangleright:"\u25B8",blank:"\u2423",
blk12:"\u2592",blk14:"\u2591",blk34:"\u2593",block:"\u2588",bne:"=\u20E5",bnequiv:"\u2261\u20E5",bnot:"\u2310",bopf:"\u{1D553}",bot:"\u22A5",bottom:"\u22A5",bowtie:"\u22C8",boxDL:"\u2557",boxDR:"\u2554",
boxDl:"\u2556",boxDr:"\u2553",boxH:"\u2550",boxHD:"\u2566",boxHU:"\u2569",boxHd:"\u2564",boxHu:"\u2567",boxUL:"\u255D",boxUR:"\u255A",boxUl:"\u255C",boxUr:"\u2559",boxV:"\u2551",boxVH:"\u256C",boxVL:"\
\u2563",boxVR:"\u2560",boxVh:"\u256B",boxVl:"\u2562",boxVr:"\u255F",boxbox:"\u29C9",boxdL:"\u2555",boxdR:"\u2552",boxdl:"\u2510",boxdr:"\u250C",boxh:"\u2500",boxhD:"\u2565",boxhU:"\u2568",boxhd:"\u252C",
boxhu:"\u2534",boxminus:"\u229F",boxplus:"\u229E",boxtimes:"\u22A0",boxuL:"\u255B",boxuR:"\u2558",boxul:"\u2518",boxur:"\u2514",boxv:"\u2502",boxvH:"\u256A",boxvL:"\u2561",boxvR:"\u255E",boxvh:"\u253C",
boxvl:"\u2524",boxvr:"\u251C",bprime:"\u2035",breve:"\u02D8",brvbar:"\xA6",bscr:"\u{1D4B7}",bsemi:"\u204F",bsim:"\u223D",bsime:"\u22CD",bsol:"\\",bsolb:"\u29C5",bsolhsub:"\u27C8",bull:"\u2022",bullet:"\
\u2022",bump:"\u224E",bumpE:"\u2AAE",bumpe:"\u224F",bumpeq:"\u224F",cacute:"\u0107",cap:"\u2229",capand:"\u2A44",capbrcup:"\u2A49",capcap:"\u2A4B",capcup:"\u2A47",capdot:"\u2A40",caps:"\u2229\uFE00",caret:"\
\u2041",caron:"\u02C7",ccaps:"\u2A4D",ccaron:"\u010D",ccedil:"\xE7",ccirc:"\u0109",ccups:"\u2A4C",ccupssm:"\u2A50",cdot:"\u010B",cedil:"\xB8",cemptyv:"\u29B2",cent:"\xA2",centerdot:"\xB7",cfr:"\u{1D520}",
chcy:"\u0447",check:"\u2713",checkmark:"\u2713",chi:"\u03C7",cir:"\u25CB",cirE:"\u29C3",circ:"\u02C6",circeq:"\u2257",circlearrowleft:"\u21BA",circlearrowright:"\u21BB",circledR:"\xAE",circledS:"\u24C8",
circledast:"\u229B",circledcirc:"\u229A",circleddash:"\u229D",cire:"\u2257",cirfnint:"\u2A10",cirmid:"\u2AEF",cirscir:"\u29C2",clubs:"\u2663",clubsuit:"\u2663",colon:":",colone:"\u2254",coloneq:"\u2254",
comma:",",commat:"@",comp:"\u2201",compfn:"\u2218",complement:"\u2201",complexes:"\u2102",cong:"\u2245",congdot:"\u2A6D",conint:"\u222E",copf:"\u{1D554}",coprod:"\u2210",copy:"\xA9",copysr:"\u2117",crarr:"\
\u21B5",cross:"\u2717",cscr:"\u{1D4B8}",csub:"\u2ACF",csube:"\u2AD1",csup:"\u2AD0",csupe:"\u2AD2",ctdot:"\u22EF",cudarrl:"\u2938",cudarrr:"\u2935",cuepr:"\u22DE",cuesc:"\u22DF",cularr:"\u21B6",cularrp:"\
\u293D",cup:"\u222A",cupbrcap:"\u2A48",cupcap:"\u2A46",cupcup:"\u2A4A",cupdot:"\u228D",cupor:"\u2A45",cups:"\u222A\uFE00",curarr:"\u21B7",curarrm:"\u293C",curlyeqprec:"\u22DE",curlyeqsucc:"\u22DF",curlyvee:"\
\u22CE",curlywedge:"\u22CF",curren:"\xA4",curvearrowleft:"\u21B6",curvearrowright:"\u21B7",cuvee:"\u22CE",cuwed:"\u22CF",cwconint:"\u2232",cwint:"\u2231",cylcty:"\u232D",dArr:"\u21D3",dHar:"\u2965",dagger:"\
\u2020",daleth:"\u2138",darr:"\u2193",dash:"\u2010",dashv:"\u22A3",dbkarow:"\u290F",dblac:"\u02DD",dcaron:"\u010F",dcy:"\u0434",dd:"\u2146",ddagger:"\u2021",ddarr:"\u21CA",ddotseq:"\u2A77",deg:"\xB0",
delta:"\u03B4",demptyv:"\u29B1",dfisht:"\u297F",dfr:"\u{1D521}",dharl:"\u21C3",dharr:"\u21C2",diam:"\u22C4",diamond:"\u22C4",diamondsuit:"\u2666",diams:"\u2666",die:"\xA8",digamma:"\u03DD",disin:"\u22F2",
div:"\xF7",divide:"\xF7",divideontimes:"\u22C7",divonx:"\u22C7",djcy:"\u0452",dlcorn:"\u231E",dlcrop:"\u230D",dollar:"$",dopf:"\u{1D555}",dot:"\u02D9",doteq:"\u2250",doteqdot:"\u2251",dotminus:"\u2238",
dotplus:"\u2214",dotsquare:"\u22A1",doublebarwedge:"\u2306",downarrow:"\u2193",downdownarrows:"\u21CA",downharpoonleft:"\u21C3",downharpoonright:"\u21C2",drbkarow:"\u2910",drcorn:"\u231F",drcrop:"\u230C",
dscr:"\u{1D4B9}",dscy:"\u0455",dsol:"\u29F6",dstrok:"\u0111",dtdot:"\u22F1",dtri:"\u25BF",dtrif:"\u25BE",duarr:"\u21F5",duhar:"\u296F",dwangle:"\u29A6",dzcy:"\u045F",dzigrarr:"\u27FF",eDDot:"\u2A77",eDot:"\
\u2251",eacute:"\xE9",easter:"\u2A6E",ecaron:"\u011B",ecir:"\u2256",ecirc:"\xEA",ecolon:"\u2255",ecy:"\u044D",edot:"\u0117",ee:"\u2147",efDot:"\u2252",efr:"\u{1D522}",eg:"\u2A9A",egrave:"\xE8",egs:"\u2A96",
egsdot:"\u2A98",el:"\u2A99",elinters:"\u23E7",ell:"\u2113",els:"\u2A95",elsdot:"\u2A97",emacr:"\u0113",empty:"\u2205",emptyset:"\u2205",emptyv:"\u2205",emsp13:"\u2004",emsp14:"\u2005",emsp:"\u2003",eng:"\
\u014B",ensp:"\u2002",eogon:"\u0119",eopf:"\u{1D556}",epar:"\u22D5",eparsl:"\u29E3",eplus:"\u2A71",epsi:"\u03B5",epsilon:"\u03B5",epsiv:"\u03F5",eqcirc:"\u2256",eqcolon:"\u2255",eqsim:"\u2242",eqslantgtr:"\
\u2A96",eqslantless:"\u2A95",equals:"=",equest:"\u225F",equiv:"\u2261",equivDD:"\u2A78",eqvparsl:"\u29E5",erDot:"\u2253",erarr:"\u2971",escr:"\u212F",esdot:"\u2250",esim:"\u2242",eta:"\u03B7",eth:"\xF0",
euml:"\xEB",euro:"\u20AC",excl:"!",exist:"\u2203",expectation:"\u2130",exponentiale:"\u2147",fallingdotseq:"\u2252",fcy:"\u0444",female:"\u2640",ffilig:"\uFB03",fflig:"\uFB00",ffllig:"\uFB04",ffr:"\u{1D523}",
filig:"\uFB01",fjlig:"fj",flat:"\u266D",fllig:"\uFB02",fltns:"\u25B1",fnof:"\u0192",fopf:"\u{1D557}",forall:"\u2200",fork:"\u22D4",forkv:"\u2AD9",fpartint:"\u2A0D",frac12:"\xBD",frac13:"\u2153",frac14:"\
\xBC",frac15:"\u2155",frac16:"\u2159",frac18:"\u215B",frac23:"\u2154",frac25:"\u2156",frac34:"\xBE",frac35:"\u2157",frac38:"\u215C",frac45:"\u2158",frac56:"\u215A",frac58:"\u215D",frac78:"\u215E",frasl:"\
\u2044",frown:"\u2322",fscr:"\u{1D4BB}",gE:"\u2267",gEl:"\u2A8C",gacute:"\u01F5",gamma:"\u03B3",gammad:"\u03DD",gap:"\u2A86",gbreve:"\u011F",gcirc:"\u011D",gcy:"\u0433",gdot:"\u0121",ge:"\u2265",gel:"\
\u22DB",geq:"\u2265",geqq:"\u2267",geqslant:"\u2A7E",ges:"\u2A7E",gescc:"\u2AA9",gesdot:"\u2A80",gesdoto:"\u2A82",gesdotol:"\u2A84",gesl:"\u22DB\uFE00",gesles:"\u2A94",gfr:"\u{1D524}",gg:"\u226B",ggg:"\
\u22D9",gimel:"\u2137",gjcy:"\u0453",gl:"\u2277",glE:"\u2A92",gla:"\u2AA5",glj:"\u2AA4",gnE:"\u2269",gnap:"\u2A8A",gnapprox:"\u2A8A",gne:"\u2A88",gneq:"\u2A88",gneqq:"\u2269",gnsim:"\u22E7",gopf:"\u{1D558}",
grave:"`",gscr:"\u210A",gsim:"\u2273",gsime:"\u2A8E",gsiml:"\u2A90",gt:">",gtcc:"\u2AA7",gtcir:"\u2A7A",gtdot:"\u22D7",gtlPar:"\u2995",gtquest:"\u2A7C",gtrapprox:"\u2A86",gtrarr:"\u2978",gtrdot:"\u22D7",
gtreqless:"\u22DB",gtreqqless:"\u2A8C",gtrless:"\u2277",gtrsim:"\u2273",gvertneqq:"\u2269\uFE00",gvnE:"\u2269\uFE00",hArr:"\u21D4",hairsp:"\u200A",half:"\xBD",hamilt:"\u210B",hardcy:"\u044A",harr:"\u2194",
harrcir:"\u2948",harrw:"\u21AD",hbar:"\u210F",hcirc:"\u0125",hearts:"\u2665",heartsuit:"\u2665",hellip:"\u2026",hercon:"\u22B9",hfr:"\u{1D525}",hksearow:"\u2925",hkswarow:"\u2926",hoarr:"\u21FF",homtht:"\
\u223B",hookleftarrow:"\u21A9",hookrightarrow:"\u21AA",hopf:"\u{1D559}",horbar:"\u2015",hscr:"\u{1D4BD}",hslash:"\u210F",hstrok:"\u0127",hybull:"\u2043",hyphen:"\u2010",iacute:"\xED",ic:"\u2063",icirc:"\
\xEE",icy:"\u0438",iecy:"\u0435",iexcl:"\xA1",iff:"\u21D4",ifr:"\u{1D526}",igrave:"\xEC",ii:"\u2148",iiiint:"\u2A0C",iiint:"\u222D",iinfin:"\u29DC",iiota:"\u2129",ijlig:"\u0133",imacr:"\u012B",image:"\
\u2111",imagline:"\u2110",imagpart:"\u2111",imath:"\u0131",imof:"\u22B7",imped:"\u01B5",in:"\u2208",incare:"\u2105",infin:"\u221E",infintie:"\u29DD",inodot:"\u0131",int:"\u222B",intcal:"\u22BA",integers:"\
\u2124",intercal:"\u22BA",intlarhk:"\u2A17",intprod:"\u2A3C",iocy:"\u0451",iogon:"\u012F",iopf:"\u{1D55A}",iota:"\u03B9",iprod:"\u2A3C",iquest:"\xBF",iscr:"\u{1D4BE}",isin:"\u2208",isinE:"\u22F9",isindot:"\
\u22F5",isins:"\u22F4",isinsv:"\u22F3",isinv:"\u2208",it:"\u2062",itilde:"\u0129",iukcy:"\u0456",iuml:"\xEF",jcirc:"\u0135",jcy:"\u0439",jfr:"\u{1D527}",jmath:"\u0237",jopf:"\u{1D55B}",jscr:"\u{1D4BF}",
jsercy:"\u0458",jukcy:"\u0454",kappa:"\u03BA",kappav:"\u03F0",kcedil:"\u0137",kcy:"\u043A",kfr:"\u{1D528}",kgreen:"\u0138",khcy:"\u0445",kjcy:"\u045C",kopf:"\u{1D55C}",kscr:"\u{1D4C0}",lAarr:"\u21DA",
lArr:"\u21D0",lAtail:"\u291B",lBarr:"\u290E",lE:"\u2266",lEg:"\u2A8B",lHar:"\u2962",lacute:"\u013A",laemptyv:"\u29B4",lagran:"\u2112",lambda:"\u03BB",lang:"\u27E8",langd:"\u2991",langle:"\u27E8",lap:"\
\u2A85",laquo:"\xAB",larr:"\u2190",larrb:"\u21E4",larrbfs:"\u291F",larrfs:"\u291D",larrhk:"\u21A9",larrlp:"\u21AB",larrpl:"\u2939",larrsim:"\u2973",larrtl:"\u21A2",lat:"\u2AAB",latail:"\u2919",late:"\u2AAD",
lates:"\u2AAD\uFE00",lbarr:"\u290C",lbbrk:"\u2772",lbrace:"{",lbrack:"[",lbrke:"\u298B",lbrksld:"\u298F",lbrkslu:"\u298D",lcaron:"\u013E",lcedil:"\u013C",lceil:"\u2308",lcub:"{",lcy:"\u043B",ldca:"\u2936",
ldquo:"\u201C",ldquor:"\u201E",ldrdhar:"\u2967",ldrushar:"\u294B",ldsh:"\u21B2",le:"\u2264",leftarrow:"\u2190",leftarrowtail:"\u21A2",leftharpoondown:"\u21BD",leftharpoonup:"\u21BC",leftleftarrows:"\u21C7",
leftrightarrow:"\u2194",leftrightarrows:"\u21C6",leftrightharpoons:"\u21CB",leftrightsquigarrow:"\u21AD",leftthreetimes:"\u22CB",leg:"\u22DA",leq:"\u2264",leqq:"\u2266",leqslant:"\u2A7D",les:"\u2A7D",
lescc:"\u2AA8",lesdot:"\u2A7F",lesdoto:"\u2A81",lesdotor:"\u2A83",lesg:"\u22DA\uFE00",lesges:"\u2A93",lessapprox:"\u2A85",lessdot:"\u22D6",lesseqgtr:"\u22DA",lesseqqgtr:"\u2A8B",lessgtr:"\u2276",lesssim:"\
\u2272",lfisht:"\u297C",lfloor:"\u230A",lfr:"\u{1D529}",lg:"\u2276",lgE:"\u2A91",lhard:"\u21BD",lharu:"\u21BC",lharul:"\u296A",lhblk:"\u2584",ljcy:"\u0459",ll:"\u226A",llarr:"\u21C7",llcorner:"\u231E",
llhard:"\u296B",lltri:"\u25FA",lmidot:"\u0140",lmoust:"\u23B0",lmoustache:"\u23B0",lnE:"\u2268",lnap:"\u2A89",lnapprox:"\u2A89",lne:"\u2A87",lneq:"\u2A87",lneqq:"\u2268",lnsim:"\u22E6",loang:"\u27EC",
loarr:"\u21FD",lobrk:"\u27E6",longleftarrow:"\u27F5",longleftrightarrow:"\u27F7",longmapsto:"\u27FC",longrightarrow:"\u27F6",looparrowleft:"\u21AB",looparrowright:"\u21AC",lopar:"\u2985",lopf:"\u{1D55D}",
loplus:"\u2A2D",lotimes:"\u2A34",lowast:"\u2217",lowbar:"_",loz:"\u25CA",lozenge:"\u25CA",lozf:"\u29EB",lpar:"(",lparlt:"\u2993",lrarr:"\u21C6",lrcorner:"\u231F",lrhar:"\u21CB",lrhard:"\u296D",lrm:"\u200E",
lrtri:"\u22BF",lsaquo:"\u2039",lscr:"\u{1D4C1}",lsh:"\u21B0",lsim:"\u2272",lsime:"\u2A8D",lsimg:"\u2A8F",lsqb:"[",lsquo:"\u2018",lsquor:"\u201A",lstrok:"\u0142",lt:"<",ltcc:"\u2AA6",ltcir:"\u2A79",ltdot:"\
\u22D6",lthree:"\u22CB",ltimes:"\u22C9",ltlarr:"\u2976",ltquest:"\u2A7B",ltrPar:"\u2996",ltri:"\u25C3",ltrie:"\u22B4",ltrif:"\u25C2",lurdshar:"\u294A",luruhar:"\u2966",lvertneqq:"\u2268\uFE00",lvnE:"\u2268\
\uFE00",mDDot:"\u223A",macr:"\xAF",male:"\u2642",malt:"\u2720",maltese:"\u2720",map:"\u21A6",mapsto:"\u21A6",mapstodown:"\u21A7",mapstoleft:"\u21A4",mapstoup:"\u21A5",marker:"\u25AE",mcomma:"\u2A29",mcy:"\
\u043C",mdash:"\u2014",measuredangle:"\u2221",mfr:"\u{1D52A}",mho:"\u2127",micro:"\xB5",mid:"\u2223",midast:"*",midcir:"\u2AF0",middot:"\xB7",minus:"\u2212",minusb:"\u229F",minusd:"\u2238",minusdu:"\u2A2A",
mlcp:"\u2ADB",mldr:"\u2026",mnplus:"\u2213",models:"\u22A7",mopf:"\u{1D55E}",mp:"\u2213",mscr:"\u{1D4C2}",mstpos:"\u223E",mu:"\u03BC",multimap:"\u22B8",mumap:"\u22B8",nGg:"\u22D9\u0338",nGt:"\u226B\u20D2",
nGtv:"\u226B\u0338",nLeftarrow:"\u21CD",nLeftrightarrow:"\u21CE",nLl:"\u22D8\u0338",nLt:"\u226A\u20D2",nLtv:"\u226A\u0338",nRightarrow:"\u21CF",nVDash:"\u22AF",nVdash:"\u22AE",nabla:"\u2207",nacute:"\u0144",
nang:"\u2220\u20D2",nap:"\u2249",napE:"\u2A70\u0338",napid:"\u224B\u0338",napos:"\u0149",napprox:"\u2249",natur:"\u266E",natural:"\u266E",naturals:"\u2115",nbsp:"\xA0",nbump:"\u224E\u0338",nbumpe:"\u224F\u0338",
ncap:"\u2A43",ncaron:"\u0148",ncedil:"\u0146",ncong:"\u2247",ncongdot:"\u2A6D\u0338",ncup:"\u2A42",ncy:"\u043D",ndash:"\u2013",ne:"\u2260",neArr:"\u21D7",nearhk:"\u2924",nearr:"\u2197",nearrow:"\u2197",
nedot:"\u2250\u0338",nequiv:"\u2262",nesear:"\u2928",nesim:"\u2242\u0338",nexist:"\u2204",nexists:"\u2204",nfr:"\u{1D52B}",ngE:"\u2267\u0338",nge:"\u2271",ngeq:"\u2271",ngeqq:"\u2267\u0338",ngeqslant:"\
\u2A7E\u0338",nges:"\u2A7E\u0338",ngsim:"\u2275",ngt:"\u226F",ngtr:"\u226F",nhArr:"\u21CE",nharr:"\u21AE",nhpar:"\u2AF2",ni:"\u220B",nis:"\u22FC",nisd:"\u22FA",niv:"\u220B",njcy:"\u045A",nlArr:"\u21CD",
nlE:"\u2266\u0338",nlarr:"\u219A",nldr:"\u2025",nle:"\u2270",nleftarrow:"\u219A",nleftrightarrow:"\u21AE",nleq:"\u2270",nleqq:"\u2266\u0338",nleqslant:"\u2A7D\u0338",nles:"\u2A7D\u0338",nless:"\u226E",
nlsim:"\u2274",nlt:"\u226E",nltri:"\u22EA",nltrie:"\u22EC",nmid:"\u2224",nopf:"\u{1D55F}",not:"\xAC",notin:"\u2209",notinE:"\u22F9\u0338",notindot:"\u22F5\u0338",notinva:"\u2209",notinvb:"\u22F7",notinvc:"\
\u22F6",notni:"\u220C",notniva:"\u220C",notnivb:"\u22FE",notnivc:"\u22FD",npar:"\u2226",nparallel:"\u2226",nparsl:"\u2AFD\u20E5",npart:"\u2202\u0338",npolint:"\u2A14",npr:"\u2280",nprcue:"\u22E0",npre:"\
\u2AAF\u0338",nprec:"\u2280",npreceq:"\u2AAF\u0338",nrArr:"\u21CF",nrarr:"\u219B",nrarrc:"\u2933\u0338",nrarrw:"\u219D\u0338",nrightarrow:"\u219B",nrtri:"\u22EB",nrtrie:"\u22ED",nsc:"\u2281",nsccue:"\u22E1",
nsce:"\u2AB0\u0338",nscr:"\u{1D4C3}",nshortmid:"\u2224",nshortparallel:"\u2226",nsim:"\u2241",nsime:"\u2244",nsimeq:"\u2244",nsmid:"\u2224",nspar:"\u2226",nsqsube:"\u22E2",nsqsupe:"\u22E3",nsub:"\u2284",
nsubE:"\u2AC5\u0338",nsube:"\u2288",nsubset:"\u2282\u20D2",nsubseteq:"\u2288",nsubseteqq:"\u2AC5\u0338",nsucc:"\u2281",nsucceq:"\u2AB0\u0338",nsup:"\u2285",nsupE:"\u2AC6\u0338",nsupe:"\u2289",nsupset:"\
\u2283\u20D2",nsupseteq:"\u2289",nsupseteqq:"\u2AC6\u0338",ntgl:"\u2279",ntilde:"\xF1",ntlg:"\u2278",ntriangleleft:"\u22EA",ntrianglelefteq:"\u22EC",ntriangleright:"\u22EB",ntrianglerighteq:"\u22ED",nu:"\
\u03BD",num:"#",numero:"\u2116",numsp:"\u2007",nvDash:"\u22AD",nvHarr:"\u2904",nvap:"\u224D\u20D2",nvdash:"\u22AC",nvge:"\u2265\u20D2",nvgt:">\u20D2",nvinfin:"\u29DE",nvlArr:"\u2902",nvle:"\u2264\u20D2",
nvlt:"<\u20D2",nvltrie:"\u22B4\u20D2",nvrArr:"\u2903",nvrtrie:"\u22B5\u20D2",nvsim:"\u223C\u20D2",nwArr:"\u21D6",nwarhk:"\u2923",nwarr:"\u2196",nwarrow:"\u2196",nwnear:"\u2927",oS:"\u24C8",oacute:"\xF3",
oast:"\u229B",ocir:"\u229A",ocirc:"\xF4",ocy:"\u043E",odash:"\u229D",odblac:"\u0151",odiv:"\u2A38",odot:"\u2299",odsold:"\u29BC",oelig:"\u0153",ofcir:"\u29BF",ofr:"\u{1D52C}",ogon:"\u02DB",ograve:"\xF2",
ogt:"\u29C1",ohbar:"\u29B5",ohm:"\u03A9",oint:"\u222E",olarr:"\u21BA",olcir:"\u29BE",olcross:"\u29BB",oline:"\u203E",olt:"\u29C0",omacr:"\u014D",omega:"\u03C9",omicron:"\u03BF",omid:"\u29B6",ominus:"\u2296",
oopf:"\u{1D560}",opar:"\u29B7",operp:"\u29B9",oplus:"\u2295",or:"\u2228",orarr:"\u21BB",ord:"\u2A5D",order:"\u2134",orderof:"\u2134",ordf:"\xAA",ordm:"\xBA",origof:"\u22B6",oror:"\u2A56",orslope:"\u2A57",
orv:"\u2A5B",oscr:"\u2134",oslash:"\xF8",osol:"\u2298",otilde:"\xF5",otimes:"\u2297",otimesas:"\u2A36",ouml:"\xF6",ovbar:"\u233D",par:"\u2225",para:"\xB6",parallel:"\u2225",parsim:"\u2AF3",parsl:"\u2AFD",
part:"\u2202",pcy:"\u043F",percnt:"%",period:".",permil:"\u2030",perp:"\u22A5",pertenk:"\u2031",pfr:"\u{1D52D}",phi:"\u03C6",phiv:"\u03D5",phmmat:"\u2133",phone:"\u260E",pi:"\u03C0",pitchfork:"\u22D4",
piv:"\u03D6",planck:"\u210F",planckh:"\u210E",plankv:"\u210F",plus:"+",plusacir:"\u2A23",plusb:"\u229E",pluscir:"\u2A22",plusdo:"\u2214",plusdu:"\u2A25",pluse:"\u2A72",plusmn:"\xB1",plussim:"\u2A26",plustwo:"\
\u2A27",pm:"\xB1",pointint:"\u2A15",popf:"\u{1D561}",pound:"\xA3",pr:"\u227A",prE:"\u2AB3",prap:"\u2AB7",prcue:"\u227C",pre:"\u2AAF",prec:"\u227A",precapprox:"\u2AB7",preccurlyeq:"\u227C",preceq:"\u2AAF",
precnapprox:"\u2AB9",precneqq:"\u2AB5",precnsim:"\u22E8",precsim:"\u227E",prime:"\u2032",primes:"\u2119",prnE:"\u2AB5",prnap:"\u2AB9",prnsim:"\u22E8",prod:"\u220F",profalar:"\u232E",profline:"\u2312",
profsurf:"\u2313",prop:"\u221D",propto:"\u221D",prsim:"\u227E",prurel:"\u22B0",pscr:"\u{1D4C5}",psi:"\u03C8",puncsp:"\u2008",qfr:"\u{1D52E}",qint:"\u2A0C",qopf:"\u{1D562}",qprime:"\u2057",qscr:"\u{1D4C6}",
quaternions:"\u210D",quatint:"\u2A16",quest:"?",questeq:"\u225F",quot:'"',rAarr:"\u21DB",rArr:"\u21D2",rAtail:"\u291C",rBarr:"\u290F",rHar:"\u2964",race:"\u223D\u0331",racute:"\u0155",radic:"\u221A",raemptyv:"\
\u29B3",rang:"\u27E9",rangd:"\u2992",range:"\u29A5",rangle:"\u27E9",raquo:"\xBB",rarr:"\u2192",rarrap:"\u2975",rarrb:"\u21E5",rarrbfs:"\u2920",rarrc:"\u2933",rarrfs:"\u291E",rarrhk:"\u21AA",rarrlp:"\u21AC",
rarrpl:"\u2945",rarrsim:"\u2974",rarrtl:"\u21A3",rarrw:"\u219D",ratail:"\u291A",ratio:"\u2236",rationals:"\u211A",rbarr:"\u290D",rbbrk:"\u2773",rbrace:"}",rbrack:"]",rbrke:"\u298C",rbrksld:"\u298E",rbrkslu:"\
\u2990",rcaron:"\u0159",rcedil:"\u0157",rceil:"\u2309",rcub:"}",rcy:"\u0440",rdca:"\u2937",rdldhar:"\u2969",rdquo:"\u201D",rdquor:"\u201D",rdsh:"\u21B3",real:"\u211C",realine:"\u211B",realpart:"\u211C",
reals:"\u211D",rect:"\u25AD",reg:"\xAE",rfisht:"\u297D",rfloor:"\u230B",rfr:"\u{1D52F}",rhard:"\u21C1",rharu:"\u21C0",rharul:"\u296C",rho:"\u03C1",rhov:"\u03F1",rightarrow:"\u2192",rightarrowtail:"\u21A3",
rightharpoondown:"\u21C1",rightharpoonup:"\u21C0",rightleftarrows:"\u21C4",rightleftharpoons:"\u21CC",rightrightarrows:"\u21C9",rightsquigarrow:"\u219D",rightthreetimes:"\u22CC",ring:"\u02DA",risingdotseq:"\
\u2253",rlarr:"\u21C4",rlhar:"\u21CC",rlm:"\u200F",rmoust:"\u23B1",rmoustache:"\u23B1",rnmid:"\u2AEE",roang:"\u27ED",roarr:"\u21FE",robrk:"\u27E7",ropar:"\u2986",ropf:"\u{1D563}",roplus:"\u2A2E",rotimes:"\
\u2A35",rpar:")",rpargt:"\u2994",rppolint:"\u2A12",rrarr:"\u21C9",rsaquo:"\u203A",rscr:"\u{1D4C7}",rsh:"\u21B1",rsqb:"]",rsquo:"\u2019",rsquor:"\u2019",rthree:"\u22CC",rtimes:"\u22CA",rtri:"\u25B9",rtrie:"\
\u22B5",rtrif:"\u25B8",rtriltri:"\u29CE",ruluhar:"\u2968",rx:"\u211E",sacute:"\u015B",sbquo:"\u201A",sc:"\u227B",scE:"\u2AB4",scap:"\u2AB8",scaron:"\u0161",sccue:"\u227D",sce:"\u2AB0",scedil:"\u015F",
scirc:"\u015D",scnE:"\u2AB6",scnap:"\u2ABA",scnsim:"\u22E9",scpolint:"\u2A13",scsim:"\u227F",scy:"\u0441",sdot:"\u22C5",sdotb:"\u22A1",sdote:"\u2A66",seArr:"\u21D8",searhk:"\u2925",searr:"\u2198",searrow:"\
\u2198",sect:"\xA7",semi:";",seswar:"\u2929",setminus:"\u2216",setmn:"\u2216",sext:"\u2736",sfr:"\u{1D530}",sfrown:"\u2322",sharp:"\u266F",shchcy:"\u0449",shcy:"\u0448",shortmid:"\u2223",shortparallel:"\
\u2225",shy:"\xAD",sigma:"\u03C3",sigmaf:"\u03C2",sigmav:"\u03C2",sim:"\u223C",simdot:"\u2A6A",sime:"\u2243",simeq:"\u2243",simg:"\u2A9E",simgE:"\u2AA0",siml:"\u2A9D",simlE:"\u2A9F",simne:"\u2246",simplus:"\
\u2A24",simrarr:"\u2972",slarr:"\u2190",smallsetminus:"\u2216",smashp:"\u2A33",smeparsl:"\u29E4",smid:"\u2223",smile:"\u2323",smt:"\u2AAA",smte:"\u2AAC",smtes:"\u2AAC\uFE00",softcy:"\u044C",sol:"/",solb:"\
\u29C4",solbar:"\u233F",sopf:"\u{1D564}",spades:"\u2660",spadesuit:"\u2660",spar:"\u2225",sqcap:"\u2293",sqcaps:"\u2293\uFE00",sqcup:"\u2294",sqcups:"\u2294\uFE00",sqsub:"\u228F",sqsube:"\u2291",sqsubset:"\
\u228F",sqsubseteq:"\u2291",sqsup:"\u2290",sqsupe:"\u2292",sqsupset:"\u2290",sqsupseteq:"\u2292",squ:"\u25A1",square:"\u25A1",squarf:"\u25AA",squf:"\u25AA",srarr:"\u2192",sscr:"\u{1D4C8}",ssetmn:"\u2216",
ssmile:"\u2323",sstarf:"\u22C6",star:"\u2606",starf:"\u2605",straightepsilon:"\u03F5",straightphi:"\u03D5",strns:"\xAF",sub:"\u2282",subE:"\u2AC5",subdot:"\u2ABD",sube:"\u2286",subedot:"\u2AC3",submult:"\
\u2AC1",subnE:"\u2ACB",subne:"\u228A",subplus:"\u2ABF",subrarr:"\u2979",subset:"\u2282",subseteq:"\u2286",subseteqq:"\u2AC5",subsetneq:"\u228A",subsetneqq:"\u2ACB",subsim:"\u2AC7",subsub:"\u2AD5",subsup:"\
\u2AD3",succ:"\u227B",succapprox:"\u2AB8",succcurlyeq:"\u227D",succeq:"\u2AB0",succnapprox:"\u2ABA",succneqq:"\u2AB6",succnsim:"\u22E9",succsim:"\u227F",sum:"\u2211",sung:"\u266A",sup1:"\xB9",sup2:"\xB2",
sup3:"\xB3",sup:"\u2283",supE:"\u2AC6",supdot:"\u2ABE",supdsub:"\u2AD8",supe:"\u2287",supedot:"\u2AC4",suphsol:"\u27C9",suphsub:"\u2AD7",suplarr:"\u297B",supmult:"\u2AC2",supnE:"\u2ACC",supne:"\u228B",
supplus:"\u2AC0",supset:"\u2283",supseteq:"\u2287",supseteqq:"\u2AC6",supsetneq:"\u228B",supsetneqq:"\u2ACC",supsim:"\u2AC8",supsub:"\u2AD4",supsup:"\u2AD6",swArr:"\u21D9",swarhk:"\u2926",swarr:"\u2199",
swarrow:"\u2199",swnwar:"\u292A",szlig:"\xDF",target:"\u2316",tau:"\u03C4",tbrk:"\u23B4",tcaron:"\u0165",tcedil:"\u0163",tcy:"\u0442",tdot:"\u20DB",telrec:"\u2315",tfr:"\u{1D531}",there4:"\u2234",therefore:"\
\u2234",theta:"\u03B8",thetasym:"\u03D1",thetav:"\u03D1",thickapprox:"\u2248",thicksim:"\u223C",thinsp:"\u2009",thkap:"\u2248",thksim:"\u223C",thorn:"\xFE",tilde:"\u02DC",times:"\xD7",timesb:"\u22A0",
timesbar:"\u2A31",timesd:"\u2A30",tint:"\u222D",toea:"\u2928",top:"\u22A4",topbot:"\u2336",topcir:"\u2AF1",topf:"\u{1D565}",topfork:"\u2ADA",tosa:"\u2929",tprime:"\u2034",trade:"\u2122",triangle:"\u25B5",
triangledown:"\u25BF",triangleleft:"\u25C3",trianglelefteq:"\u22B4",triangleq:"\u225C",triangleright:"\u25B9",trianglerighteq:"\u22B5",tridot:"\u25EC",trie:"\u225C",triminus:"\u2A3A",triplus:"\u2A39",
trisb:"\u29CD",tritime:"\u2A3B",trpezium:"\u23E2",tscr:"\u{1D4C9}",tscy:"\u0446",tshcy:"\u045B",tstrok:"\u0167",twixt:"\u226C",twoheadleftarrow:"\u219E",twoheadrightarrow:"\u21A0",uArr:"\u21D1",uHar:"\
\u2963",uacute:"\xFA",uarr:"\u2191",ubrcy:"\u045E",ubreve:"\u016D",ucirc:"\xFB",ucy:"\u0443",udarr:"\u21C5",udblac:"\u0171",udhar:"\u296E",ufisht:"\u297E",ufr:"\u{1D532}",ugrave:"\xF9",uharl:"\u21BF",
uharr:"\u21BE",uhblk:"\u2580",ulcorn:"\u231C",ulcorner:"\u231C",ulcrop:"\u230F",ultri:"\u25F8",umacr:"\u016B",uml:"\xA8",uogon:"\u0173",uopf:"\u{1D566}",uparrow:"\u2191",updownarrow:"\u2195",upharpoonleft:"\
\u21BF",upharpoonright:"\u21BE",uplus:"\u228E",upsi:"\u03C5",upsih:"\u03D2",upsilon:"\u03C5",upuparrows:"\u21C8",urcorn:"\u231D",urcorner:"\u231D",urcrop:"\u230E",uring:"\u016F",urtri:"\u25F9",uscr:"\u{1D4CA}",
utdot:"\u22F0",utilde:"\u0169",utri:"\u25B5",utrif:"\u25B4",uuarr:"\u21C8",uuml:"\xFC",uwangle:"\u29A7",vArr:"\u21D5",vBar:"\u2AE8",vBarv:"\u2AE9",vDash:"\u22A8",vangrt:"\u299C",varepsilon:"\u03F5",varkappa:"\
\u03F0",varnothing:"\u2205",varphi:"\u03D5",varpi:"\u03D6",varpropto:"\u221D",varr:"\u2195",varrho:"\u03F1",varsigma:"\u03C2",varsubsetneq:"\u228A\uFE00",varsubsetneqq:"\u2ACB\uFE00",varsupsetneq:"\u228B\uFE00",
varsupsetneqq:"\u2ACC\uFE00",vartheta:"\u03D1",vartriangleleft:"\u22B2",vartriangleright:"\u22B3",vcy:"\u0432",vdash:"\u22A2",vee:"\u2228",veebar:"\u22BB",veeeq:"\u225A",vellip:"\u22EE",verbar:"|",vert:"\
|",vfr:"\u{1D533}",vltri:"\u22B2",vnsub:"\u2282\u20D2",vnsup:"\u2283\u20D2",vopf:"\u{1D567}",vprop:"\u221D",vrtri:"\u22B3",vscr:"\u{1D4CB}",vsubnE:"\u2ACB\uFE00",vsubne:"\u228A\uFE00",vsupnE:"\u2ACC\uFE00",
vsupne:"\u228B\uFE00",vzigzag:"\u299A",wcirc:"\u0175",wedbar:"\u2A5F",wedge:"\u2227",wedgeq:"\u2259",weierp:"\u2118",wfr:"\u{1D534}",wopf:"\u{1D568}",wp:"\u2118",wr:"\u2240",wreath:"\u2240",wscr:"\u{1D4CC}",
xcap:"\u22C2",xcirc:"\u25EF",xcup:"\u22C3",xdtri:"\u25BD",xfr:"\u{1D535}",xhArr:"\u27FA",xharr:"\u27F7",xi:"\u03BE",xlArr:"\u27F8",xlarr:"\u27F5",xmap:"\u27FC",xnis:"\u22FB",xodot:"\u2A00",xopf:"\u{1D569}",
xoplus:"\u2A01",xotime:"\u2A02",xrArr:"\u27F9",xrarr:"\u27F6",xscr:"\u{1D4CD}",xsqcup:"\u2A06",xuplus:"\u2A04",xutri:"\u25B3",xvee:"\u22C1",xwedge:"\u22C0",yacute:"\xFD",yacy:"\u044F",ycirc:"\u0177",ycy:"\
\u044B",yen:"\xA5",yfr:"\u{1D536}",yicy:"\u0457",yopf:"\u{1D56A}",yscr:"\u{1D4CE}",yucy:"\u044E",yuml:"\xFF",zacute:"\u017A",zcaron:"\u017E",zcy:"\u0437",zdot:"\u017C",zeetrf:"\u2128",zeta:"\u03B6",zfr:"\
\u{1D537}",zhcy:"\u0436",zigrarr:"\u21DD",zopf:"\u{1D56B}",zscr:"\u{1D4CF}",zwj:"\u200D",zwnj:"\u200C"},_r={}.hasOwnProperty;function Xn(t){return _r.call(Rn,t)?Rn[t]:!1}e(Xn,"decodeNamedCharacterRefe\
rence");const Zr={name:"characterReference",tokenize:ar};function ar(t,a,s){const u=this;let l=0,m,h;return v;function v(ee){return t.enter("characterReference"),t.enter("characterReferenceMarker"),t.
consume(ee),t.exit("characterReferenceMarker"),M}function M(ee){return ee===35?(t.enter("characterReferenceMarkerNumeric"),t.consume(ee),t.exit("characterReferenceMarkerNumeric"),L):(t.enter("characte\
rReferenceValue"),m=31,h=A,S(ee))}function L(ee){return ee===88||ee===120?(t.enter("characterReferenceMarkerHexadecimal"),t.consume(ee),t.exit("characterReferenceMarkerHexadecimal"),t.enter("character\
ReferenceValue"),m=6,h=q,S):(t.enter("characterReferenceValue"),m=7,h=N,S(ee))}function S(ee){if(ee===59&&l){const j=t.exit("characterReferenceValue");return h===A&&!Xn(u.sliceSerialize(j))?s(ee):(t.enter(
"characterReferenceMarker"),t.consume(ee),t.exit("characterReferenceMarker"),t.exit("characterReference"),a)}return h(ee)&&l++<m?(t.consume(ee),S):s(ee)}}e(ar,"tokenizeCharacterReference");const br={name:"\
characterEscape",tokenize:kr};function kr(t,a,s){return u;function u(m){return t.enter("characterEscape"),t.enter("escapeMarker"),t.consume(m),t.exit("escapeMarker"),l}function l(m){return ne(m)?(t.enter(
"characterEscapeValue"),t.consume(m),t.exit("characterEscapeValue"),t.exit("characterEscape"),a):s(m)}}e(kr,"tokenizeCharacterEscape");const cr={name:"lineEnding",tokenize:er};function er(t,a){return s;
function s(u){return t.enter("lineEnding"),t.consume(u),t.exit("lineEnding"),ie(t,a,"linePrefix")}}e(er,"tokenizeLineEnding");function tr(t,a,s){const u=[];let l=-1;for(;++l<t.length;){const m=t[l].resolveAll;
m&&!u.includes(m)&&(a=m(a,s),u.push(m))}return a}e(tr,"resolveAll");const Vn={name:"labelEnd",resolveAll:fr,resolveTo:vr,tokenize:Hn},Or={tokenize:Cr},lr={tokenize:Kn},wr={tokenize:Nr};function fr(t){
let a=-1;const s=[];for(;++a<t.length;){const u=t[a][1];if(s.push(t[a]),u.type==="labelImage"||u.type==="labelLink"||u.type==="labelEnd"){const l=u.type==="labelImage"?4:2;u.type="data",a+=l}}return t.
length!==s.length&&be(t,0,t.length,s),t}e(fr,"resolveAllLabelEnd");function vr(t,a){let s=t.length,u=0,l,m,h;for(;s--;){const S=t[s][1];if(l){if(S.type==="link"||S.type==="labelLink"&&S._inactive)break;
t[s][0]==="enter"&&S.type==="labelLink"&&(S._inactive=!0)}else if(m){if(t[s][0]==="enter"&&(S.type==="labelImage"||S.type==="labelLink")&&!S._balanced&&(l=s,S.type!=="labelLink")){u=2;break}}else S.type===
"labelEnd"&&(m=s)}const v={type:t[l][1].type==="labelLink"?"link":"image",start:{...t[l][1].start},end:{...t[t.length-1][1].end}},M={type:"label",start:{...t[l][1].start},end:{...t[m][1].end}},L={type:"\
labelText",start:{...t[l+u+2][1].end},end:{...t[m-2][1].start}};return h=[["enter",v,a],["enter",M,a]],h=$e(h,t.slice(l+1,l+u+3)),h=$e(h,[["enter",L,a]]),h=$e(h,tr(a.parser.constructs.insideSpan.null,
t.slice(l+u+4,m-3),a)),h=$e(h,[["exit",L,a],t[m-2],t[m-1],["exit",M,a]]),h=$e(h,t.slice(m+1)),h=$e(h,[["exit",v,a]]),be(t,l,t.length,h),t}e(vr,"resolveToLabelEnd");function Hn(t,a,s){const u=this,l=u.
_labelStarts;let m,h;if(l){for(;l.length>0&&l[l.length-1]._balanced;)l.pop();m=l[l.length-1]}return v;function v(j){return m?m._inactive?ee(j):(h=u.parser.defined.includes(qe(u.sliceSerialize({start:m.
end,end:u.now()}))),t.enter("labelEnd"),t.enter("labelMarker"),t.consume(j),t.exit("labelMarker"),t.exit("labelEnd"),M):s(j)}function M(j){return j===40?t.attempt(Or,S,h?S:ee)(j):j===91?t.attempt(lr,S,
h?L:ee)(j):h?S(j):ee(j)}function L(j){return t.attempt(wr,S,ee)(j)}function S(j){return l.pop(),a(j)}function ee(j){return m._balanced=!0,s(j)}}e(Hn,"tokenizeLabelEnd");function Cr(t,a,s){return u;function u(ee){
return t.enter("resource"),t.enter("resourceMarker"),t.consume(ee),t.exit("resourceMarker"),l}function l(ee){return se(ee)?Oe(t,m)(ee):m(ee)}function m(ee){return ee===41?S(ee):V(t,h,v,"resourceDestin\
ation","resourceDestinationLiteral","resourceDestinationLiteralMarker","resourceDestinationRaw","resourceDestinationString",32)(ee)}function h(ee){return se(ee)?Oe(t,M)(ee):S(ee)}function v(ee){return s(
ee)}function M(ee){return ee===34||ee===39||ee===40?Ce(t,L,s,"resourceTitle","resourceTitleMarker","resourceTitleString")(ee):S(ee)}function L(ee){return se(ee)?Oe(t,S)(ee):S(ee)}function S(ee){return ee===
41?(t.enter("resourceMarker"),t.consume(ee),t.exit("resourceMarker"),t.exit("resource"),a):s(ee)}}e(Cr,"tokenizeResource");function Kn(t,a,s){const u=this;return l;function l(v){return ce.call(u,t,m,h,
"reference","referenceMarker","referenceString")(v)}function m(v){return u.parser.defined.includes(qe(u.sliceSerialize(u.events[u.events.length-1][1]).slice(1,-1)))?a(v):s(v)}function h(v){return s(v)}}
e(Kn,"tokenizeReferenceFull");function Nr(t,a,s){return u;function u(m){return t.enter("reference"),t.enter("referenceMarker"),t.consume(m),t.exit("referenceMarker"),l}function l(m){return m===93?(t.enter(
"referenceMarker"),t.consume(m),t.exit("referenceMarker"),t.exit("reference"),a):s(m)}}e(Nr,"tokenizeReferenceCollapsed");const xr={name:"labelStartImage",resolveAll:Vn.resolveAll,tokenize:g};function g(t,a,s){
const u=this;let l;return m;function m(M){return t.enter("labelImage"),t.enter("labelImageMarker"),t.consume(M),t.exit("labelImageMarker"),h}function h(M){return M===91?(t.enter("labelMarker"),t.consume(
M),t.exit("labelMarker"),l=t.exit("labelImage"),v):s(M)}function v(M){return M===94&&"_hiddenFootnoteSupport"in u.parser.constructs?s(M):(u._labelStarts=u._labelStarts||[],u._labelStarts.push(l),a(M))}}
e(g,"tokenizeLabelStartImage");function b(t){if(t===null||se(t)||G(t))return 1;if(Re(t))return 2}e(b,"classifyCharacter");const pe={name:"attention",resolveAll:Ye,tokenize:vt};function Ye(t,a){let s=-1,
u;for(;++s<t.length;)if(t[s][0]==="enter"&&t[s][1].type==="attentionSequence"&&t[s][1]._close){let l=s;for(;l--;)if(t[l][0]==="exit"&&t[l][1].type==="attentionSequence"&&t[l][1]._open&&a.sliceSerialize(
t[l][1]).charCodeAt(0)===a.sliceSerialize(t[s][1]).charCodeAt(0)){if((t[l][1]._close||t[s][1]._open)&&(t[s][1].end.offset-t[s][1].start.offset)%3&&!((t[l][1].end.offset-t[l][1].start.offset+t[s][1].end.
offset-t[s][1].start.offset)%3))continue;const m=t[l][1].end.offset-t[l][1].start.offset>1&&t[s][1].end.offset-t[s][1].start.offset>1?2:1,h={...t[l][1].end},v={...t[s][1].start};xt(h,-m),xt(v,m);const M={
type:m>1?"strongSequence":"emphasisSequence",start:h,end:{...t[l][1].end}},L={type:m>1?"strongSequence":"emphasisSequence",start:{...t[s][1].start},end:v},S={type:m>1?"strongText":"emphasisText",start:{
...t[l][1].end},end:{...t[s][1].start}},ee={type:m>1?"strong":"emphasis",start:{...M.start},end:{...L.end}};t[l][1].end={...M.start},t[s][1].start={...L.end},u=[],t[l][1].end.offset-t[l][1].start.offset&&
(u=$e(u,[["enter",t[l][1],a],["exit",t[l][1],a]])),u=$e(u,[["enter",ee,a],["enter",M,a],["exit",M,a],["enter",S,a]]),u=$e(u,tr(a.parser.constructs.insideSpan.null,t.slice(l+1,s),a)),u=$e(u,[["exit",S,
a],["enter",L,a],["exit",L,a],["exit",ee,a]]);let j=0;t[s][1].end.offset-t[s][1].start.offset&&(j=2,u=$e(u,[["enter",t[s][1],a],["exit",t[s][1],a]])),be(t,l-1,s-l+3,u),s=l+u.length-j-2;break}}for(s=-1;++s<
t.length;)t[s][1].type==="attentionSequence"&&(t[s][1].type="data");return t}e(Ye,"resolveAllAttention");function vt(t,a){const s=this.parser.constructs.attentionMarkers.null,u=this.previous,l=b(u);let m;
return h;function h(M){return m=M,t.enter("attentionSequence"),v(M)}function v(M){if(M===m)return t.consume(M),v;const L=t.exit("attentionSequence"),S=b(M),ee=!S||S===2&&l||s.includes(M)&&M!==42&&M!==
95,j=!l||l===2&&S||s.includes(u)&&u!==42&&u!==95;return L._open=!!(m===42?ee:ee&&(l||!j)),L._close=!!(m===42?j:j&&(S||!ee)),a(M)}}e(vt,"tokenizeAttention");function xt(t,a){t.column+=a,t.offset+=a,t._bufferIndex+=
a}e(xt,"movePoint");const Ln={name:"autolink",tokenize:Fn};function Fn(t,a,s){let u=0;return l;function l(P){return t.enter("autolink"),t.enter("autolinkMarker"),t.consume(P),t.exit("autolinkMarker"),
t.enter("autolinkProtocol"),m}function m(P){return D(P)?(t.consume(P),h):P===64?s(P):L(P)}function h(P){return P===43||P===45||P===46||A(P)?(u=1,v(P)):L(P)}function v(P){return P===58?(t.consume(P),u=
0,M):(P===43||P===45||P===46||A(P))&&u++<32?(t.consume(P),v):(u=0,L(P))}function M(P){return P===62?(t.exit("autolinkProtocol"),t.enter("autolinkMarker"),t.consume(P),t.exit("autolinkMarker"),t.exit("\
autolink"),a):P===null||P===32||P===60||$(P)?s(P):(t.consume(P),M)}function L(P){return P===64?(t.consume(P),S):J(P)?(t.consume(P),L):s(P)}function S(P){return A(P)?ee(P):s(P)}function ee(P){return P===
46?(t.consume(P),u=0,S):P===62?(t.exit("autolinkProtocol").type="autolinkEmail",t.enter("autolinkMarker"),t.consume(P),t.exit("autolinkMarker"),t.exit("autolink"),a):j(P)}function j(P){if((P===45||A(P))&&
u++<63){const ot=P===45?j:ee;return t.consume(P),ot}return s(P)}}e(Fn,"tokenizeAutolink");const zr={name:"htmlText",tokenize:nr};function nr(t,a,s){const u=this;let l,m,h;return v;function v(x){return t.
enter("htmlText"),t.enter("htmlTextData"),t.consume(x),M}function M(x){return x===33?(t.consume(x),L):x===47?(t.consume(x),Tt):x===63?(t.consume(x),we):D(x)?(t.consume(x),Et):s(x)}function L(x){return x===
45?(t.consume(x),S):x===91?(t.consume(x),m=0,ot):D(x)?(t.consume(x),Pt):s(x)}function S(x){return x===45?(t.consume(x),P):s(x)}function ee(x){return x===null?s(x):x===45?(t.consume(x),j):Q(x)?(h=ee,Ft(
x)):(t.consume(x),ee)}function j(x){return x===45?(t.consume(x),P):ee(x)}function P(x){return x===62?Zt(x):x===45?j(x):ee(x)}function ot(x){const Yt="CDATA[";return x===Yt.charCodeAt(m++)?(t.consume(x),
m===Yt.length?st:ot):s(x)}function st(x){return x===null?s(x):x===93?(t.consume(x),kt):Q(x)?(h=st,Ft(x)):(t.consume(x),st)}function kt(x){return x===93?(t.consume(x),ye):st(x)}function ye(x){return x===
62?Zt(x):x===93?(t.consume(x),ye):st(x)}function Pt(x){return x===null||x===62?Zt(x):Q(x)?(h=Pt,Ft(x)):(t.consume(x),Pt)}function we(x){return x===null?s(x):x===63?(t.consume(x),dt):Q(x)?(h=we,Ft(x)):
(t.consume(x),we)}function dt(x){return x===62?Zt(x):we(x)}function Tt(x){return D(x)?(t.consume(x),ue):s(x)}function ue(x){return x===45||A(x)?(t.consume(x),ue):at(x)}function at(x){return Q(x)?(h=at,
Ft(x)):de(x)?(t.consume(x),at):Zt(x)}function Et(x){return x===45||A(x)?(t.consume(x),Et):x===47||x===62||se(x)?Nt(x):s(x)}function Nt(x){return x===47?(t.consume(x),Zt):x===58||x===95||D(x)?(t.consume(
x),zt):Q(x)?(h=Nt,Ft(x)):de(x)?(t.consume(x),Nt):Zt(x)}function zt(x){return x===45||x===46||x===58||x===95||A(x)?(t.consume(x),zt):pt(x)}function pt(x){return x===61?(t.consume(x),ct):Q(x)?(h=pt,Ft(x)):
de(x)?(t.consume(x),pt):Nt(x)}function ct(x){return x===null||x===60||x===61||x===62||x===96?s(x):x===34||x===39?(t.consume(x),l=x,ze):Q(x)?(h=ct,Ft(x)):de(x)?(t.consume(x),ct):(t.consume(x),nt)}function ze(x){
return x===l?(t.consume(x),l=void 0,Ke):x===null?s(x):Q(x)?(h=ze,Ft(x)):(t.consume(x),ze)}function nt(x){return x===null||x===34||x===39||x===60||x===61||x===96?s(x):x===47||x===62||se(x)?Nt(x):(t.consume(
x),nt)}function Ke(x){return x===47||x===62||se(x)?Nt(x):s(x)}function Zt(x){return x===62?(t.consume(x),t.exit("htmlTextData"),t.exit("htmlText"),a):s(x)}function Ft(x){return t.exit("htmlTextData"),
t.enter("lineEnding"),t.consume(x),t.exit("lineEnding"),yn}function yn(x){return de(x)?ie(t,_n,"linePrefix",u.parser.constructs.disable.null.includes("codeIndented")?void 0:4)(x):_n(x)}function _n(x){
return t.enter("htmlTextData"),h(x)}}e(nr,"tokenizeHtmlText");const Dr={name:"labelStartLink",resolveAll:Vn.resolveAll,tokenize:dr};function dr(t,a,s){const u=this;let l;return m;function m(v){return t.
enter("labelLink"),t.enter("labelMarker"),t.consume(v),t.exit("labelMarker"),l=t.exit("labelLink"),h}function h(v){return v===94&&"_hiddenFootnoteSupport"in u.parser.constructs?s(v):(u._labelStarts=u.
_labelStarts||[],u._labelStarts.push(l),a(v))}}e(dr,"tokenizeLabelStartLink");const Jn={name:"hardBreakEscape",tokenize:Lt};function Lt(t,a,s){return u;function u(m){return t.enter("hardBreakEscape"),
t.consume(m),l}function l(m){return Q(m)?(t.exit("hardBreakEscape"),a(m)):s(m)}}e(Lt,"tokenizeHardBreakEscape");const rr={name:"codeText",previous:r,resolve:jn,tokenize:o};function jn(t){let a=t.length-
4,s=3,u,l;if((t[s][1].type==="lineEnding"||t[s][1].type==="space")&&(t[a][1].type==="lineEnding"||t[a][1].type==="space")){for(u=s;++u<a;)if(t[u][1].type==="codeTextData"){t[s][1].type="codeTextPaddin\
g",t[a][1].type="codeTextPadding",s+=2,a-=2;break}}for(u=s-1,a++;++u<=a;)l===void 0?u!==a&&t[u][1].type!=="lineEnding"&&(l=u):(u===a||t[u][1].type==="lineEnding")&&(t[l][1].type="codeTextData",u!==l+2&&
(t[l][1].end=t[u-1][1].end,t.splice(l+2,u-l-2),a-=u-l-2,u=l+2),l=void 0);return t}e(jn,"resolveCodeText");function r(t){return t!==96||this.events[this.events.length-1][1].type==="characterEscape"}e(r,
"previous");function o(t,a,s){const u=this;let l=0,m,h;return v;function v(j){return t.enter("codeText"),t.enter("codeTextSequence"),M(j)}function M(j){return j===96?(t.consume(j),l++,M):(t.exit("code\
TextSequence"),L(j))}function L(j){return j===null?s(j):j===32?(t.enter("space"),t.consume(j),t.exit("space"),L):j===96?(h=t.enter("codeTextSequence"),m=0,ee(j)):Q(j)?(t.enter("lineEnding"),t.consume(
j),t.exit("lineEnding"),L):(t.enter("codeTextData"),S(j))}function S(j){return j===null||j===32||j===96||Q(j)?(t.exit("codeTextData"),L(j)):(t.consume(j),S)}function ee(j){return j===96?(t.consume(j),
m++,ee):m===l?(t.exit("codeTextSequence"),t.exit("codeText"),a(j)):(h.type="codeTextData",S(j))}}e(o,"tokenizeCodeText");const c={42:ht,43:ht,45:ht,48:ht,49:ht,50:ht,51:ht,52:ht,53:ht,54:ht,55:ht,56:ht,
57:ht,62:_},p={91:Ge},f={[-2]:Ve,[-1]:Ve,32:Ve},E={35:Pn,42:nn,45:[zn,nn],60:R,61:zn,95:nn,96:At,126:At},Y={38:Zr,92:br},le={[-5]:cr,[-4]:cr,[-3]:cr,33:xr,38:Zr,42:pe,60:[Ln,zr],91:Dr,92:[Jn,br],93:Vn,
95:pe,96:rr},ge={null:[pe,cn]},oe={null:[42,95]},ae={null:[]};function Te(t,a,s){let u={_bufferIndex:-1,_index:0,line:s&&s.line||1,column:s&&s.column||1,offset:s&&s.offset||0};const l={},m=[];let h=[],
v=[],M=!0;const L={attempt:Nt(at),check:Nt(Et),consume:dt,enter:Tt,exit:ue,interrupt:Nt(Et,{interrupt:!0})},S={code:null,containerState:{},defineSkip:ye,events:[],now:kt,parser:t,previous:null,sliceSerialize:ot,
sliceStream:st,write:P};let ee=a.tokenize.call(S,L),j;return a.resolveAll&&m.push(a),S;function P(ze){return h=$e(h,ze),Pt(),h[h.length-1]!==null?[]:(zt(a,0),S.events=tr(m,S.events,S),S.events)}e(P,"w\
rite");function ot(ze,nt){return xe(st(ze),nt)}e(ot,"sliceSerialize");function st(ze){return De(h,ze)}e(st,"sliceStream");function kt(){const{_bufferIndex:ze,_index:nt,line:Ke,column:Zt,offset:Ft}=u;return{
_bufferIndex:ze,_index:nt,line:Ke,column:Zt,offset:Ft}}e(kt,"now");function ye(ze){l[ze.line]=ze.column,ct()}e(ye,"defineSkip");function Pt(){for(;u._index<h.length;){const ze=h[u._index];if(typeof ze==
"string"){const nt=u._index;for(u._bufferIndex<0&&(u._bufferIndex=0);u._index===nt&&u._bufferIndex<ze.length;)we(ze.charCodeAt(u._bufferIndex))}else we(ze)}}e(Pt,"main");function we(ze){M=void 0,j=ze,
ee=ee(ze)}e(we,"go");function dt(ze){Q(ze)?(u.line++,u.column=1,u.offset+=ze===-3?2:1,ct()):ze!==-1&&(u.column++,u.offset++),u._bufferIndex<0?u._index++:(u._bufferIndex++,u._bufferIndex===h[u._index].
length&&(u._bufferIndex=-1,u._index++)),S.previous=ze,M=!0}e(dt,"consume");function Tt(ze,nt){const Ke=nt||{};return Ke.type=ze,Ke.start=kt(),S.events.push(["enter",Ke,S]),v.push(Ke),Ke}e(Tt,"enter");
function ue(ze){const nt=v.pop();return nt.end=kt(),S.events.push(["exit",nt,S]),nt}e(ue,"exit");function at(ze,nt){zt(ze,nt.from)}e(at,"onsuccessfulconstruct");function Et(ze,nt){nt.restore()}e(Et,"o\
nsuccessfulcheck");function Nt(ze,nt){return Ke;function Ke(Zt,Ft,yn){let _n,x,Yt,En;return Array.isArray(Zt)?on(Zt):"tokenize"in Zt?on([Zt]):z(Zt);function z(Mt){return mr;function mr(On){const Wn=On!==
null&&Mt[On],Yn=On!==null&&Mt.null,Lr=[...Array.isArray(Wn)?Wn:Wn?[Wn]:[],...Array.isArray(Yn)?Yn:Yn?[Yn]:[]];return on(Lr)(On)}}function on(Mt){return _n=Mt,x=0,Mt.length===0?yn:Mn(Mt[x])}function Mn(Mt){
return mr;function mr(On){return En=pt(),Yt=Mt,Mt.partial||(S.currentConstruct=Mt),Mt.name&&S.parser.constructs.disable.null.includes(Mt.name)?Ir(On):Mt.tokenize.call(nt?Object.assign(Object.create(S),
nt):S,L,Rr,Ir)(On)}}function Rr(Mt){return M=!0,ze(Yt,En),Ft}function Ir(Mt){return M=!0,En.restore(),++x<_n.length?Mn(_n[x]):yn}}}e(Nt,"constructFactory");function zt(ze,nt){ze.resolveAll&&!m.includes(
ze)&&m.push(ze),ze.resolve&&be(S.events,nt,S.events.length-nt,ze.resolve(S.events.slice(nt),S)),ze.resolveTo&&(S.events=ze.resolveTo(S.events,S))}e(zt,"addResult");function pt(){const ze=kt(),nt=S.previous,
Ke=S.currentConstruct,Zt=S.events.length,Ft=Array.from(v);return{from:Zt,restore:yn};function yn(){u=ze,S.previous=nt,S.currentConstruct=Ke,S.events.length=Zt,v=Ft,ct()}}e(pt,"store");function ct(){u.
line in l&&u.column<2&&(u.column=l[u.line],u.offset+=l[u.line]-1)}e(ct,"accountForPotentialSkip")}e(Te,"createTokenizer");function De(t,a){const s=a.start._index,u=a.start._bufferIndex,l=a.end._index,
m=a.end._bufferIndex;let h;if(s===l)h=[t[s].slice(u,m)];else{if(h=t.slice(s,l),u>-1){const v=h[0];typeof v=="string"?h[0]=v.slice(u):h.shift()}m>0&&h.push(t[l].slice(0,m))}return h}e(De,"sliceChunks");
function xe(t,a){let s=-1;const u=[];let l;for(;++s<t.length;){const m=t[s];let h;if(typeof m=="string")h=m;else switch(m){case-5:{h="\r";break}case-4:{h=`
`;break}case-3:{h=`\r
`;break}case-2:{h=a?" ":"	";break}case-1:{if(!a&&l)continue;h=" ";break}default:h=String.fromCharCode(m)}l=m===-2,u.push(h)}return u.join("")}e(xe,"serializeChunks");function Ie(t){const u={constructs:lt(
[U,...(t||{}).extensions||[]]),content:l(ke),defined:[],document:l(wt),flow:l(un),lazy:{},string:l(An),text:l(ln)};return u;function l(m){return h;function h(v){return Te(u,m,v)}}}e(Ie,"parse");const ft=/[\0\t\n\r]/g;
function $t(){let t=1,a="",s=!0,u;return l;function l(m,h,v){m=a+(typeof m=="string"?m.toString():new TextDecoder(h||void 0).decode(m));const M=[];let L=0;for(a="",s&&(m.charCodeAt(0)===65279&&L++,s=void 0);L<
m.length;){ft.lastIndex=L;const S=ft.exec(m),ee=S&&S.index!==void 0?S.index:m.length,j=m.charCodeAt(ee);if(!S){a=m.slice(L);break}if(j===10&&L===ee&&u)M.push(-3),u=void 0;else switch(u&&(M.push(-5),u=
void 0),L<ee&&(M.push(m.slice(L,ee)),t+=ee-L),j){case 0:{M.push(65533),t++;break}case 9:{const P=Math.ceil(t/4)*4;for(M.push(-2);t++<P;)M.push(-1);break}case 10:{M.push(-4),t=1;break}default:u=!0,t=1}
L=ee+1}return v&&(u&&M.push(-5),a&&M.push(a),M.push(null)),M}}e($t,"preprocess");function gn(t,a){const s=Number.parseInt(t,a);return s<9||s===11||s>13&&s<32||s>126&&s<160||s>55295&&s<57344||s>64975&&
s<65008||(s&65535)===65535||(s&65535)===65534||s>1114111?"\uFFFD":String.fromCodePoint(s)}e(gn,"decodeNumericCharacterReference");const Sn=/\\([!-/:-@[-`{-~])|&(#(?:\d{1,7}|x[\da-f]{1,6})|[\da-z]{1,31});/gi;
function ir(t){return t.replace(Sn,Gn)}e(ir,"decodeString");function Gn(t,a,s){if(a)return a;if(s.charCodeAt(0)===35){const l=s.charCodeAt(1),m=l===120||l===88;return gn(s.slice(m?2:1),m?16:10)}return Xn(
s)||t}e(Gn,"decode");function It(t){return!t||typeof t!="object"?"":"position"in t||"type"in t?rn(t.position):"start"in t||"end"in t?rn(t):"line"in t||"column"in t?it(t):""}e(It,"stringifyPosition");function it(t){
return or(t&&t.line)+":"+or(t&&t.column)}e(it,"point");function rn(t){return it(t&&t.start)+"-"+it(t&&t.end)}e(rn,"position");function or(t){return t&&typeof t=="number"?t:1}e(or,"index");const Sr={}.
hasOwnProperty;function pr(t,a,s){return a&&typeof a=="object"&&(s=a,a=void 0),Zn(s)(Xe(Ie(s).document().write($t()(t,a,!0))))}e(pr,"fromMarkdown");function Zn(t){const a={afterExit:[],beforeEnter:[],
transforms:[],canContainEols:["emphasis","fragment","heading","paragraph","strong"],enter:{autolink:h(Fr),autolinkProtocol:zt,autolinkEmail:zt,atxHeading:h(Mr),blockQuote:h(Wn),characterEscape:zt,characterReference:zt,
codeFenced:h(Yn),codeFencedFenceInfo:v,codeFencedFenceMeta:v,codeIndented:h(Yn,v),codeText:h(Lr,v),codeTextData:zt,data:zt,codeFlowValue:zt,definition:h(Xr),definitionDestinationString:v,definitionLabelString:v,
definitionTitleString:v,emphasis:h(Kr),hardBreakEscape:h(Br),hardBreakTrailing:h(Br),htmlFlow:h(Jr,v),htmlFlowData:zt,htmlText:h(Jr,v),htmlTextData:zt,image:h(Gr),label:v,link:h(Fr),listItem:h(ei),listItemValue:P,
listOrdered:h(Er,j),listUnordered:h(Er),paragraph:h(ti),reference:on,referenceString:v,resourceDestinationString:v,resourceTitleString:v,setextHeading:h(Mr),strong:h(Wr),thematicBreak:h(Qr)},exit:{atxHeading:L(),
atxHeadingSequence:ue,autolink:L(),autolinkEmail:On,autolinkProtocol:mr,blockQuote:L(),characterEscapeValue:pt,characterReferenceMarkerHexadecimal:Rr,characterReferenceMarkerNumeric:Rr,characterReferenceValue:Ir,
characterReference:Mt,codeFenced:L(ye),codeFencedFence:kt,codeFencedFenceInfo:ot,codeFencedFenceMeta:st,codeFlowValue:pt,codeIndented:L(Pt),codeText:L(Zt),codeTextData:pt,data:pt,definition:L(),definitionDestinationString:Tt,
definitionLabelString:we,definitionTitleString:dt,emphasis:L(),hardBreakEscape:L(ze),hardBreakTrailing:L(ze),htmlFlow:L(nt),htmlFlowData:pt,htmlText:L(Ke),htmlTextData:pt,image:L(yn),label:x,labelText:_n,
lineEnding:ct,link:L(Ft),listItem:L(),listOrdered:L(),listUnordered:L(),paragraph:L(),referenceString:Mn,resourceDestinationString:Yt,resourceTitleString:En,resource:z,setextHeading:L(Nt),setextHeadingLineSequence:Et,
setextHeadingText:at,strong:L(),thematicBreak:L()}};hr(a,(t||{}).mdastExtensions||[]);const s={};return u;function u(H){let fe={type:"root",children:[],position:void 0};const je={stack:[fe],tokenStack:[],
config:a,enter:M,exit:S,buffer:v,resume:ee,data:s},He=[],Qt=[];let St=-1;for(;++St<H.length;)if(Qt.push(H[St]),H[St][1].type==="listOrdered"||H[St][1].type==="listUnordered")if(H[St][0]==="enter")He.push(
Qt.length-1);else{const Xt=He.pop();m(Qt,Xt)}for(H=Qt,St=-1;++St<H.length;){const Xt=a[H[St][0]];H[St][0]==="enter"&&a.beforeEnter.length>0&&l(a.beforeEnter,{...je,sliceSerialize:H[St][2].sliceSerialize},
H[St][1]),Sr.call(Xt,H[St][1].type)&&Xt[H[St][1].type].call({...je,sliceSerialize:H[St][2].sliceSerialize},H[St][1]),H[St][0]==="exit"&&a.afterExit.length>0&&l(a.afterExit,{...je,sliceSerialize:H[St][2].
sliceSerialize},H[St][1])}if(je.tokenStack.length>0){const Xt=je.tokenStack[je.tokenStack.length-1];(Xt[1]||Hr).call(je,void 0,Xt[0])}for(fe.position={start:In(H.length>0?H[0][1].start:{line:1,column:1,
offset:0}),end:In(H.length>0?H[H.length-2][1].end:{line:1,column:1,offset:0})},St=-1;++St<a.transforms.length;)fe=a.transforms[St](fe)||fe;return fe}function l(H,fe,je){let He=-1;for(;++He<H.length;)H[He].
call(fe,je)}function m(H,fe){const je=H.length-1;let He=fe-1,Qt=-1,St=!1,Xt,Cn,Qn,Ar;const $r=[];for(;++He<=je;){const dn=H[He];switch(dn[1].type){case"listUnordered":case"listOrdered":case"blockQuote":{
dn[0]==="enter"?Qt++:Qt--,Ar=void 0;break}case"lineEndingBlank":{dn[0]==="enter"&&(Xt&&!Ar&&!Qt&&!Qn&&(Qn=He),Ar=void 0);break}case"linePrefix":case"listItemValue":case"listItemMarker":case"listItemPr\
efix":case"listItemPrefixWhitespace":break;default:Ar=void 0}if(!Qt&&dn[0]==="enter"&&dn[1].type==="listItemPrefix"||Qt===-1&&dn[0]==="exit"&&(dn[1].type==="listUnordered"||dn[1].type==="listOrdered")){
if(Xt){let gr=He;for(Cn=void 0;gr--;){const Nn=H[gr];if(Nn[1].type==="lineEnding"||Nn[1].type==="lineEndingBlank"){if(Nn[0]==="exit")continue;Cn&&(H[Cn][1].type="lineEndingBlank",St=!0),Nn[1].type="li\
neEnding",Cn=gr}else if(!(Nn[1].type==="linePrefix"||Nn[1].type==="blockQuotePrefix"||Nn[1].type==="blockQuotePrefixWhitespace"||Nn[1].type==="blockQuoteMarker"||Nn[1].type==="listItemIndent"))break}Qn&&
(!Cn||Qn<Cn)&&(Xt._spread=!0),Xt.end=Object.assign({},Cn?H[Cn][1].start:dn[1].end),$r.push({at:Cn||He,event:["exit",Xt,dn[2]]})}if(dn[1].type==="listItemPrefix"){const gr={type:"listItem",_spread:!1,start:Object.
assign({},dn[1].start),end:void 0};Xt=gr,$r.push({at:He,event:["enter",gr,dn[2]]}),Qn=void 0,Ar=!0}}}const qr=H.splice(fe);let jr=0;for(He=-1;++He<qr.length;){for(;jr<$r.length&&$r[jr].at===fe+He;)H.push(
$r[jr++].event);H.push(qr[He])}H[fe][1]._spread=St}function h(H,fe){return je;function je(He){M.call(this,H(He),He),fe&&fe.call(this,He)}}function v(){this.stack.push({type:"fragment",children:[]})}function M(H,fe,je){
this.stack[this.stack.length-1].children.push(H),this.stack.push(H),this.tokenStack.push([fe,je||void 0]),H.position={start:In(fe.start),end:void 0}}function L(H){return fe;function fe(je){H&&H.call(this,
je),S.call(this,je)}}function S(H,fe){const je=this.stack.pop(),He=this.tokenStack.pop();if(!He)throw new Error("Cannot close `"+H.type+"` ("+It({start:H.start,end:H.end})+"): it\u2019s not open");He[0].
type!==H.type&&(fe?fe.call(this,H,He[0]):(He[1]||Hr).call(this,H,He[0])),je.position.end=In(H.end)}function ee(){return B(this.stack.pop())}function j(){this.data.expectingFirstListItemValue=!0}function P(H){
if(this.data.expectingFirstListItemValue){const fe=this.stack[this.stack.length-2];fe.start=Number.parseInt(this.sliceSerialize(H),10),this.data.expectingFirstListItemValue=void 0}}function ot(){const H=this.
resume(),fe=this.stack[this.stack.length-1];fe.lang=H}function st(){const H=this.resume(),fe=this.stack[this.stack.length-1];fe.meta=H}function kt(){this.data.flowCodeInside||(this.buffer(),this.data.
flowCodeInside=!0)}function ye(){const H=this.resume(),fe=this.stack[this.stack.length-1];fe.value=H.replace(/^(\r?\n|\r)|(\r?\n|\r)$/g,""),this.data.flowCodeInside=void 0}function Pt(){const H=this.resume(),
fe=this.stack[this.stack.length-1];fe.value=H.replace(/(\r?\n|\r)$/g,"")}function we(H){const fe=this.resume(),je=this.stack[this.stack.length-1];je.label=fe,je.identifier=qe(this.sliceSerialize(H)).toLowerCase()}
function dt(){const H=this.resume(),fe=this.stack[this.stack.length-1];fe.title=H}function Tt(){const H=this.resume(),fe=this.stack[this.stack.length-1];fe.url=H}function ue(H){const fe=this.stack[this.
stack.length-1];if(!fe.depth){const je=this.sliceSerialize(H).length;fe.depth=je}}function at(){this.data.setextHeadingSlurpLineEnding=!0}function Et(H){const fe=this.stack[this.stack.length-1];fe.depth=
this.sliceSerialize(H).codePointAt(0)===61?1:2}function Nt(){this.data.setextHeadingSlurpLineEnding=void 0}function zt(H){const je=this.stack[this.stack.length-1].children;let He=je[je.length-1];(!He||
He.type!=="text")&&(He=Yr(),He.position={start:In(H.start),end:void 0},je.push(He)),this.stack.push(He)}function pt(H){const fe=this.stack.pop();fe.value+=this.sliceSerialize(H),fe.position.end=In(H.end)}
function ct(H){const fe=this.stack[this.stack.length-1];if(this.data.atHardBreak){const je=fe.children[fe.children.length-1];je.position.end=In(H.end),this.data.atHardBreak=void 0;return}!this.data.setextHeadingSlurpLineEnding&&
a.canContainEols.includes(fe.type)&&(zt.call(this,H),pt.call(this,H))}function ze(){this.data.atHardBreak=!0}function nt(){const H=this.resume(),fe=this.stack[this.stack.length-1];fe.value=H}function Ke(){
const H=this.resume(),fe=this.stack[this.stack.length-1];fe.value=H}function Zt(){const H=this.resume(),fe=this.stack[this.stack.length-1];fe.value=H}function Ft(){const H=this.stack[this.stack.length-
1];if(this.data.inReference){const fe=this.data.referenceType||"shortcut";H.type+="Reference",H.referenceType=fe,delete H.url,delete H.title}else delete H.identifier,delete H.label;this.data.referenceType=
void 0}function yn(){const H=this.stack[this.stack.length-1];if(this.data.inReference){const fe=this.data.referenceType||"shortcut";H.type+="Reference",H.referenceType=fe,delete H.url,delete H.title}else
delete H.identifier,delete H.label;this.data.referenceType=void 0}function _n(H){const fe=this.sliceSerialize(H),je=this.stack[this.stack.length-2];je.label=ir(fe),je.identifier=qe(fe).toLowerCase()}function x(){
const H=this.stack[this.stack.length-1],fe=this.resume(),je=this.stack[this.stack.length-1];if(this.data.inReference=!0,je.type==="link"){const He=H.children;je.children=He}else je.alt=fe}function Yt(){
const H=this.resume(),fe=this.stack[this.stack.length-1];fe.url=H}function En(){const H=this.resume(),fe=this.stack[this.stack.length-1];fe.title=H}function z(){this.data.inReference=void 0}function on(){
this.data.referenceType="collapsed"}function Mn(H){const fe=this.resume(),je=this.stack[this.stack.length-1];je.label=fe,je.identifier=qe(this.sliceSerialize(H)).toLowerCase(),this.data.referenceType=
"full"}function Rr(H){this.data.characterReferenceType=H.type}function Ir(H){const fe=this.sliceSerialize(H),je=this.data.characterReferenceType;let He;je?(He=gn(fe,je==="characterReferenceMarkerNumer\
ic"?10:16),this.data.characterReferenceType=void 0):He=Xn(fe);const Qt=this.stack[this.stack.length-1];Qt.value+=He}function Mt(H){const fe=this.stack.pop();fe.position.end=In(H.end)}function mr(H){pt.
call(this,H);const fe=this.stack[this.stack.length-1];fe.url=this.sliceSerialize(H)}function On(H){pt.call(this,H);const fe=this.stack[this.stack.length-1];fe.url="mailto:"+this.sliceSerialize(H)}function Wn(){
return{type:"blockquote",children:[],position:void 0}}function Yn(){return{type:"code",lang:null,meta:null,value:"",position:void 0}}function Lr(){return{type:"inlineCode",value:"",position:void 0}}function Xr(){
return{type:"definition",identifier:"",label:null,title:null,url:"",position:void 0}}function Kr(){return{type:"emphasis",children:[],position:void 0}}function Mr(){return{type:"heading",depth:0,children:[],
position:void 0}}function Br(){return{type:"break",position:void 0}}function Jr(){return{type:"html",value:"",position:void 0}}function Gr(){return{type:"image",title:null,url:"",alt:null,position:void 0}}
function Fr(){return{type:"link",title:null,url:"",children:[],position:void 0}}function Er(H){return{type:"list",ordered:H.type==="listOrdered",start:null,spread:H._spread,children:[],position:void 0}}
function ei(H){return{type:"listItem",spread:H._spread,checked:null,children:[],position:void 0}}function ti(){return{type:"paragraph",children:[],position:void 0}}function Wr(){return{type:"strong",children:[],
position:void 0}}function Yr(){return{type:"text",value:"",position:void 0}}function Qr(){return{type:"thematicBreak",position:void 0}}}e(Zn,"compiler");function In(t){return{line:t.line,column:t.column,
offset:t.offset}}e(In,"lib_point");function hr(t,a){let s=-1;for(;++s<a.length;){const u=a[s];Array.isArray(u)?hr(t,u):Vr(t,u)}}e(hr,"configure");function Vr(t,a){let s;for(s in a)if(Sr.call(a,s))switch(s){case"\
canContainEols":{const u=a[s];u&&t[s].push(...u);break}case"transforms":{const u=a[s];u&&t[s].push(...u);break}case"afterExit":case"beforeEnter":{const u=a[s];u&&t[s].push(u);break}case"enter":case"ex\
it":{const u=a[s];u&&Object.assign(t[s],u);break}}}e(Vr,"extension");function Hr(t,a){throw t?new Error("Cannot close `"+t.type+"` ("+It({start:t.start,end:t.end})+"): a different token (`"+a.type+"`,\
 "+It({start:a.start,end:a.end})+") is open"):new Error("Cannot close document, a token (`"+a.type+"`, "+It({start:a.start,end:a.end})+") is still open")}e(Hr,"defaultOnError")}),4115:((sn,gt,Se)=>{Se.
d(gt,{YR:e(()=>Ze,"YR")});const U=e((function(y,D,A,J,$){const N=C(D);if(A!=null&&(typeof A!="number"||A<0||A===Number.POSITIVE_INFINITY))throw new Error("Expected positive finite index");if(J!=null&&
(!U(J)||!J.children))throw new Error("Expected parent node");if(J==null!=(A==null))throw new Error("Expected both parent and index");return $e(y)?N.call($,y,A,J):!1}),"is"),C=e((function(y){if(y==null)
return be;if(typeof y=="function")return Je(y);if(typeof y=="object")return Array.isArray(y)?B(y):he(y);if(typeof y=="string")return te(y);throw new Error("Expected function, string, or object as test")}),
"convert");function B(y){const D=[];let A=-1;for(;++A<y.length;)D[A]=C(y[A]);return Je(J);function J(...$){let N=-1;for(;++N<D.length;)if(D[N].apply(this,$))return!0;return!1}}e(B,"anyFactory");function he(y){
const D=y;return Je(A);function A(J){const $=J;let N;for(N in y)if($[N]!==D[N])return!1;return!0}}e(he,"propertiesFactory");function te(y){return Je(D);function D(A){return A&&A.type===y}}e(te,"typeFa\
ctory");function Je(y){return D;function D(A,J,$){return!!($e(A)&&y.call(this,A,typeof J=="number"?J:void 0,$||void 0))}}e(Je,"castFactory");function be(){return!0}e(be,"ok");function $e(y){return y!==
null&&typeof y=="object"&&"type"in y}e($e,"looksLikeANode");function Qe(y){return"\x1B[33m"+y+"\x1B[39m"}e(Qe,"color");const Ue=[],tt=!0,Ae=!1,Xe="skip";function ut(y,D,A,J){if(!y||typeof y!="object")
throw new Error("Unexpected value `"+y+"` for `tree`, expected node");let $=!0,N,q,ne,Q;if(typeof A=="function"||A&&typeof A=="object"?(N=D,q=A,J&&($=!1)):(q=D,A&&($=!1)),typeof q=="function")ne=q;else if(q&&
typeof q=="object"){if(!(q.enter===null||q.enter===void 0))if(typeof q.enter=="function")ne=q.enter;else throw new Error("Unexpected value `"+q.enter+"` for `visitors.enter`, expected optional visitor");
if(typeof q.exit=="function")Q=q.exit;else throw new Error("Unexpected value `"+q.exit+"` for `visitors.exit`, expected visitor (pass a visitor directly if you only want an enter visitor)")}else throw new Error(
"Unexpected value `"+q+"` for `enter` or `visitors`, expected visitor or object with visitors");const se=C(N),de=$?1:-1;Re(y,void 0,[])();function Re(G,T,ie){const me=G&&typeof G=="object"?G:{};if(typeof me.
type=="string"){const Le=typeof me.tagName=="string"?me.tagName:typeof me.name=="string"?me.name:void 0;Object.defineProperty(ke,"name",{value:"node ("+Qe(G.type+(Le?"<"+Le+">":""))+")"})}return ke;function ke(){
const Le=!N||se(G,T,ie[ie.length-1]||void 0);let Fe=Ue;if(ne&&Le&&(Fe=lt(ne(G,ie,T)),Fe[0]===Ae))return Fe;if("children"in G&&G.children){const Be=G;if(Be.children&&Fe[0]!==Xe){let wt=($?-1:Be.children.
length)+de;const Rt=[...ie,Be];for(;wt>-1&&wt<Be.children.length;){const bn=Be.children[wt],qt=Re(bn,wt,Rt)();if(qt[0]===Ae)return qt;wt=typeof qt[1]=="number"?qt[1]:wt+de}}}if(Q&&Le){const Be=lt(Q(G,
ie,T));if(Be[0]===Xe)throw new Error("Unexpected value `"+Be[0]+"` from `exit`, expected `CONTINUE`, `EXIT`, index, or nothing");if(Be[0]===Ae||typeof Be[1]=="number")return Be}return Fe}}e(Re,"factor\
y")}e(ut,"visitParents");function lt(y){return Array.isArray(y)?y:typeof y=="number"?[tt,y]:y==null?Ue:[y]}e(lt,"toResult");function Ze(y,D,A,J){let $,N,q;typeof A=="function"||A&&typeof A=="object"?($=
D,N=A,q=J):(N=D,q=A),typeof N=="function"?ut(y,$,Ee(N),q):ut(y,$,Pe(N),q)}e(Ze,"visit");function Pe(y){return!y||typeof y!="object"?y:{enter:typeof y.enter=="function"?Ee(y.enter):y.enter,exit:typeof y.
exit=="function"?Ee(y.exit):y.exit}}e(Pe,"wrapVisitors");function Ee(y){return D;function D(A,J,$){return y(A,$,J[J.length-1])}}e(Ee,"wrap")}),2047:((sn,gt,Se)=>{Se.d(gt,{You:e(()=>bt,"You"),rSt:e(()=>p,
"rSt"),NDH:e(()=>Ve,"NDH"),YOg:e(()=>u,"YOg"),zMY:e(()=>De,"zMY"),gMt:e(()=>ot,"gMt"),k5n:e(()=>ct,"k5n"),Whr:e(()=>Y,"Whr"),euz:e(()=>Ke,"euz"),_H3:e(()=>M,"_H3"),aig:e(()=>f,"aig"),Ikc:e(()=>h,"Ikc"),
g1P:e(()=>dt,"g1P"),rej:e(()=>v,"rej"),YjP:e(()=>_t,"YjP"),KCZ:e(()=>S,"KCZ"),L5J:e(()=>Zn,"L5J")});var U=Se(8532),C=Se(4723);class B extends Error{static{e(this,"$ZodCyclicError")}constructor(){super(
"Cannot parse a reference cycle that closes through a transform"),this.name="ZodCyclicError"}}const he="~memo",te=[];function Je(n){return n!==null&&typeof n=="object"}e(Je,"isRef");function be(n){return n.
map(i=>i.path?{...i,path:i.path.slice()}:{...i})}e(be,"cloneIssues");const $e=new WeakMap,Qe=0,Ue=1,tt=2;function Ae(n,i,w){const O=$e.get(n);if(O!==void 0)return O?tt:Qe;if(i.has(n))return tt;i.add(n);
let F=Qe;const re=e(Ct=>{if(F!==tt&&Ct?._zod){const en=Ae(Ct,i,w);en>F&&(F=en)}},"check"),_e=e((Ct,en)=>{let tn=Qe;for(const Bn of Reflect.ownKeys(Ct)){const Pr=Object.getOwnPropertyDescriptor(Ct,Bn);
if(en&&!Pr.enumerable)continue;const sr=Pr.get?Ue:Pr.value?._zod?Ae(Pr.value,i,w):Qe;sr>tn&&(tn=sr)}return tn},"shape"),rt=e(Ct=>{Ct>F&&(F=Ct)},"merge"),et=n._zod.def,pn=et.type;switch(pn){case"object":{
const Ct=C.MO(et);rt(Ct?_e(Ct,!0):Ue),re(et.catchall);break}case"array":re(et.element);break;case"tuple":for(const Ct of et.items)re(Ct);re(et.rest);break;case"record":case"map":re(et.keyType),re(et.valueType);
break;case"set":re(et.valueType);break;case"union":for(const Ct of et.options)re(Ct);break;case"intersection":re(et.left),re(et.right);break;case"optional":case"nullable":case"default":case"prefault":case"\
catch":case"readonly":case"nonoptional":case"promise":case"success":re(et.innerType);break;case"pipe":re(et.in),re(et.out);break;case"function":re(et.input),re(et.output);break;case"lazy":{const Ct=et.
_cachedInner??(w?n._zod.innerType:void 0);rt(Ct?Ae(Ct,i,!1):Ue);break}case"template_literal":case"string":case"number":case"int":case"boolean":case"bigint":case"symbol":case"undefined":case"null":case"\
void":case"never":case"any":case"unknown":case"date":case"nan":case"enum":case"literal":case"file":case"transform":case"custom":break;default:for(const Ct in et){const en=Object.getOwnPropertyDescriptor(
et,Ct);if(!en||en.get)continue;const tn=en.value;if(!(!tn||typeof tn!="object")){if(tn._zod)re(tn);else if(Array.isArray(tn))for(const Bn of tn)re(Bn)}}}return i.delete(n),Xe(n,F)}e(Ae,"isRecursive");
function Xe(n,i){return i!==Ue&&$e.set(n,i===tt),i}e(Xe,"settle");function ut(n){return Ae(n,new Set,!0)!==Qe}e(ut,"isRecursiveSchema");function lt(n,i){let w=n.buckets.get(i);return w||(w=new WeakMap,
n.buckets.set(i,w)),w}e(lt,"bucketFor");let Ze;const Pe=[],Ee={alloc(n,i,w){const O=Ze;if(!O)return w;Ze=void 0;const F={value:w,issues:null};return O.set(i.value,F),Pe.push(F),w},guard(n){var i;(i=n.
_zod).deferred??(i.deferred=[]),n._zod.deferred.push(()=>{const w=n._zod.parse,O=e((F,re)=>{if(re.direction!=="backward"&&D(re,F.value))throw new B;return w(F,re)},"wrapped");n._zod.parse=O,n._zod.run===
w&&(n._zod.run=O)})},attach(n){var i;let w,O=!1,F,re;(i=n._zod).deferred??(i.deferred=[]),n._zod.deferred.push(()=>{const _e=n._zod.parse,rt=e((et,pn)=>{if(w===void 0){const Tr=Ae(n,new Set,!1);if(Tr===
Qe)return n._zod.parse=_e,n._zod.run===rt&&(n._zod.run=_e),_e(et,pn);Tr===tt||O?w=!0:O=!0}const Ct=et.value;if(!Je(Ct))return _e(et,pn);let en=pn[he];en||(en={buckets:new WeakMap,backEdges:void 0},pn[he]=
en);let tn;F===pn?tn=re:(tn=lt(en,n),F=pn,re=tn);const Bn=tn.get(Ct);if(Bn)return et.value=Bn.value,Bn.issues?Bn.issues.length&&et.issues.push(...be(Bn.issues)):(et.memo=!0,en.backEdges??(en.backEdges=
new WeakSet),en.backEdges.add(Bn.value)),et;Ze=tn;const Pr=Pe.length,sr=_e(et,pn);Ze=void 0;const Ur=Pe.length>Pr?Pe.pop():void 0;return sr instanceof Promise?sr.then(Tr=>(Ur&&(Ur.issues=Tr.issues.length?
be(Tr.issues):te),Tr)):(Ur&&(Ur.issues=sr.issues.length?be(sr.issues):te),sr)},"wrapped");n._zod.parse=rt,n._zod.run===_e&&(n._zod.run=rt)})}};function y(){return Ee}e(y,"memoizer");function D(n,i){const w=n[he]?.
backEdges;return w!==void 0&&Je(i)&&w.has(i)}e(D,"isBackEdge");var A=Se(6985),J=Se(9396),$=Se(3759),N=Se(8439),q=Se(7509);const ne=e(()=>{const n={string:{unit:"characters",verb:"to have"},file:{unit:"\
bytes",verb:"to have"},array:{unit:"items",verb:"to have"},set:{unit:"items",verb:"to have"},map:{unit:"entries",verb:"to have"}};function i(re){return n[re]??null}e(i,"getSizing");const w={regex:"inp\
ut",email:"email address",url:"URL",emoji:"emoji",uuid:"UUID",uuidv4:"UUIDv4",uuidv6:"UUIDv6",nanoid:"nanoid",guid:"GUID",cuid:"cuid",cuid2:"cuid2",ulid:"ULID",xid:"XID",ksuid:"KSUID",datetime:"ISO da\
tetime",date:"ISO date",time:"ISO time",duration:"ISO duration",ipv4:"IPv4 address",ipv6:"IPv6 address",mac:"MAC address",cidrv4:"IPv4 range",cidrv6:"IPv6 range",base64:"base64-encoded string",base64url:"\
base64url-encoded string",json_string:"JSON string",e164:"E.164 number",currency_code:"currency code",credit_card:"credit card number",iban:"IBAN",jwt:"JWT",template_literal:"input"},O={nan:"NaN"};function F(re,_e){
return re==="number"&&typeof _e=="number"&&!Number.isFinite(_e)?String(_e):O[re]??re}return e(F,"getTypeName"),re=>{switch(re.code){case"invalid_type":{const _e=F(re.expected),rt=C.GW(re.input),et=F(rt,
re.input);return`Invalid input: expected ${_e}, received ${et}`}case"invalid_value":return re.values.length===1?`Invalid input: expected ${C.B7(re.values[0])}`:`Invalid option: expected one of ${C.jw(
re.values,"|")}`;case"too_big":{const _e=re.exact?"exactly ":re.inclusive?"<=":"<",rt=i(re.origin);return rt?`Too big: expected ${re.origin??"value"} to have ${_e}${re.maximum.toString()} ${rt.unit??"\
elements"}`:`Too big: expected ${re.origin??"value"} to be ${_e}${re.maximum.toString()}`}case"too_small":{const _e=re.exact?"exactly ":re.inclusive?">=":">",rt=i(re.origin);return rt?`Too small: expe\
cted ${re.origin} to have ${_e}${re.minimum.toString()} ${rt.unit}`:`Too small: expected ${re.origin} to be ${_e}${re.minimum.toString()}`}case"invalid_format":{const _e=re;return _e.format==="starts_\
with"?`Invalid string: must start with "${_e.prefix}"`:_e.format==="ends_with"?`Invalid string: must end with "${_e.suffix}"`:_e.format==="includes"?`Invalid string: must include "${_e.includes}"`:_e.
format==="regex"?`Invalid string: must match pattern ${_e.pattern}`:`Invalid ${w[_e.format]??re.format}`}case"not_multiple_of":return`Invalid number: must be a multiple of ${re.divisor}`;case"unrecogn\
ized_keys":return`Unrecognized key${re.keys.length>1?"s":""}: ${C.jw(re.keys,", ")}`;case"invalid_key":return`Invalid key in ${re.origin}`;case"invalid_union":return re.options&&Array.isArray(re.options)&&
re.options.length>0?`Invalid discriminator value. Expected ${re.options.map(rt=>`'${rt}'`).join(" | ")}`:re.inclusive===!1?"Invalid input: more than one option matched":"Invalid input";case"invalid_el\
ement":return`Invalid value in ${re.origin}`;default:return"Invalid input"}}},"error");function Q(){return{localeError:ne()}}e(Q,"en");var se=Se(7428);function de(n,i){return{callee:i?.callee??n,Err:i?.
Err}}e(de,"finalizeParams");const Re=e(n=>{const i=e((w,O,F,re)=>{const _e=F?{...F,async:!1}:{async:!1},rt=w._zod.run({value:O,issues:[]},_e);if(rt instanceof Promise)throw new U.GT;if(rt.issues.length){
const et=new(re?.Err??n)(rt.issues.map(pn=>C.iR(pn,_e,U.$W())));throw C.gx(et,re?.callee??i),et}return rt.value},"fn");return i},"_parse"),G=Re(se.Kd),T=e(n=>{const i=e(async(w,O,F,re)=>{const _e=F?{...F,
async:!0}:{async:!0};let rt=w._zod.run({value:O,issues:[]},_e);if(rt instanceof Promise&&(rt=await rt),rt.issues.length){const et=new(re?.Err??n)(rt.issues.map(pn=>C.iR(pn,_e,U.$W())));throw C.gx(et,re?.
callee??i),et}return rt.value},"fn");return i},"_parseAsync"),ie=T(se.Kd),me=e(n=>(i,w,O)=>{const F=O?{...O,async:!1}:{async:!1},re=i._zod.run({value:w,issues:[]},F);if(re instanceof Promise)throw new U.
GT;return re.issues.length?Le(n,re.issues,F):{success:!0,data:re.value}},"_safeParse"),ke=me(se.Kd);function Le(n,i,w){let O;return{success:!1,get error(){return O||(O=new n(i.map(F=>C.iR(F,w,U.$W()))),
i=void 0,w=void 0),O},set error(F){O=F,i=void 0,w=void 0}}}e(Le,"failure");const Fe=e(n=>async(i,w,O)=>{const F=O?{...O,async:!0}:{async:!0};let re=i._zod.run({value:w,issues:[]},F);return re instanceof
Promise&&(re=await re),re.issues.length?Le(n,re.issues,F):{success:!0,data:re.value}},"_safeParseAsync"),Be=Fe(se.Kd),wt=Symbol.for("zod.compile.invalid"),Rt=Symbol.for("zod.compile.fallback"),bn=e(((n,i,w)=>{
const O=n._zod.bag.validator;if(O!==void 0){if(O(i)!==wt)return!0;if(O.definite===!0&&w===void 0)return!1}return qt(n,i,w)}),"validate");function qt(n,i,w){const O=w?{...w,async:!1,abortEarly:!0}:{async:!1,
abortEarly:!0},F=n._zod.bag.fallbackRun;let re;if(F?(O[Rt]=!0,re=F({value:i,issues:[]},O)):re=n._zod.run({value:i,issues:[]},O),re instanceof Promise)throw new U.GT;return re.issues.length===0}e(qt,"v\
alidateFallback");const Ot=e(async(n,i,w)=>{const O=w?{...w,async:!0,abortEarly:!0}:{async:!0,abortEarly:!0};let F=n._zod.run({value:i,issues:[]},O);return F instanceof Promise&&(F=await F),F.issues.length===
0},"validateAsync"),Ut=e(n=>{const i=Re(n),w=e((O,F,re,_e)=>{const rt=re?{...re,direction:"backward"}:{direction:"backward"};return i(O,F,rt,de(w,_e))},"fn");return w},"_encode"),kn=Ut(se.Kd),Kt=e(n=>{
const i=Re(n),w=e((O,F,re,_e)=>i(O,F,re,de(w,_e)),"fn");return w},"_decode"),wn=Kt(se.Kd),Jt=e(n=>{const i=T(n),w=e(async(O,F,re,_e)=>{const rt=re?{...re,direction:"backward"}:{direction:"backward"};return await i(
O,F,rt,de(w,_e))},"fn");return w},"_encodeAsync"),vn=Jt(se.Kd),un=e(n=>{const i=T(n),w=e(async(O,F,re,_e)=>await i(O,F,re,de(w,_e)),"fn");return w},"_decodeAsync"),an=un(se.Kd),cn=e(n=>(i,w,O)=>{const F=O?
{...O,direction:"backward"}:{direction:"backward"};return me(n)(i,w,F)},"_safeEncode"),An=cn(se.Kd),ln=e(n=>(i,w,O)=>me(n)(i,w,O),"_safeDecode"),hn=ln(se.Kd),fn=e(n=>async(i,w,O)=>{const F=O?{...O,direction:"\
backward"}:{direction:"backward"};return Fe(n)(i,w,F)},"_safeEncodeAsync"),Dn=fn(se.Kd),nn=e(n=>async(i,w,O)=>Fe(n)(i,w,O),"_safeDecodeAsync"),$n=nn(se.Kd),ht=new WeakSet([Object.prototype,Error.prototype]);
function Gt(n,i,w){Object.defineProperty(n,i,{configurable:!0,enumerable:!1,get(){const O=w(this);return Object.defineProperty(this,i,{value:O,configurable:!0,writable:!0}),O},set(O){Object.defineProperty(
this,i,{value:O,configurable:!0,writable:!0})}})}e(Gt,"_lazyMethod");const Bt=e((n,i)=>{se.a$.init(n,i),n.name="ZodError";const w=Object.getPrototypeOf(n);ht.has(w)||(ht.add(w),Gt(w,"format",O=>F=>se.
Wk(O,F)),Gt(w,"flatten",O=>F=>se.JM(O,F)),Gt(w,"addIssue",O=>F=>{O.issues.push(F),O.message=JSON.stringify(O.issues,C.k8,2)}),Gt(w,"addIssues",O=>F=>{O.issues.push(...F),O.message=JSON.stringify(O.issues,
C.k8,2)}),Object.defineProperty(w,"isEmpty",{configurable:!0,enumerable:!1,get(){return this.issues.length===0}}))},"initializer"),mn=null,Dt=U.xI("ZodError",Bt,void 0,{Parent:Error}),xn=Re(Dt),qn=T(Dt),
Z=me(Dt),_=Fe(Dt),K=Ut(Dt),X=Kt(Dt),I=Jt(Dt),V=un(Dt),ce=cn(Dt),Ce=ln(Dt),Oe=fn(Dt),qe=nn(Dt);function Ge(){U.cr.localeError||U.$W(Q())}e(Ge,"_ensureDefaultLocale");function mt(){U.cr.memoizer||U.$W({
memoizer:y()})}e(mt,"_ensureDefaultMemoizer");const Me=U.xI("ZodType",(n,i)=>(Ge(),A.W4.init(n,i),n.def=i,n.type=i.type,n),{check(...n){const i=this.def;return this.clone(C.zM(i,{checks:[...i.checks??
[],...n.map(w=>typeof w=="function"?{_zod:{check:w,def:{check:"custom"},onattach:[]}}:w)]}),{parent:!0})},with(...n){return this.check(...n)},clone(n,i){return C.o8(this,n,i)},brand(){return this},register(n,i){
return n.add(this,i),this},refine(n,i){return this.check(qr(n,i))},superRefine(n,i){return this.check(jr(n,i))},overwrite(n){return this.check($.bS(n))},optional(){return Yt(this)},exactOptional(){return z(
this)},nullable(){return Mn(this)},nullish(){return Yt(Mn(this))},nonoptional(n){return Yn(this,n)},array(){return u(this)},or(n){return S([this,n])},and(n){return kt(this,n)},transform(n){return Fr(this,
_n(n))},default(n){return Mt(this,n)},prefault(n){return On(this,n)},catch(n){return Mr(this,n)},pipe(n){return Fr(this,n)},readonly(){return Qr(this)},describe(n){const i=this.clone();return J.fd.add(
i,{description:n}),i},meta(...n){if(n.length===0)return J.fd.get(this);const i=this.clone();return J.fd.add(i,n[0]),i},isOptional(){return this.safeParse(void 0).success},isNullable(){return this.safeParse(
null).success},apply(n,...i){return i.length===0?n(this):n(this,...i)},get"~standard"(){return C.jD(this,"~standard",{...A.YK(this),jsonSchema:{input:(0,q.uE)(this,"input"),output:(0,q.uE)(this,"outpu\
t")}})},set"~standard"(n){C.qh(this,"~standard",n)},parse:e(function n(i,w){return xn(this,i,w,{callee:n})},"_parse"),parseAsync:e(async function n(i,w){return await qn(this,i,w,{callee:n})},"_parseAs\
ync"),safeParse(n,i){return Z(this,n,i)},async safeParseAsync(n,i){return _(this,n,i)},get spa(){return this?.safeParseAsync},set spa(n){C.qh(this,"spa",n)},validate(n,i){return bn(this,n,i)},validateAsync(n,i){
return Ot(this,n,i)},encode:e(function n(i,w){return K(this,i,w,{callee:n})},"_encode"),decode:e(function n(i,w){return X(this,i,w,{callee:n})},"_decode"),encodeAsync:e(async function n(i,w){return await I(
this,i,w,{callee:n})},"_encodeAsync"),decodeAsync:e(async function n(i,w){return await V(this,i,w,{callee:n})},"_decodeAsync"),safeEncode(n,i){return ce(this,n,i)},safeDecode(n,i){return Ce(this,n,i)},
async safeEncodeAsync(n,i){return Oe(this,n,i)},async safeDecodeAsync(n,i){return qe(this,n,i)},toJSONSchema(n){return(0,q.OA)(this,{})(n)},get description(){return J.fd.get(this)?.description},get _def(){
return this._zod.def}}),yt=U.xI("_ZodString",(n,i)=>{A.$v.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.SW(n,w,O,F)},C.un({format:e(n=>N.Fs(n).format??null,"format"),minLength:e(n=>N.Fs(n).
minimum??null,"minLength"),maxLength:e(n=>N.Fs(n).maximum??null,"maxLength")},{regex(...n){return this.check($.Fk(...n))},includes(...n){return this.check($.dR(...n))},startsWith(...n){return this.check(
$.$S(...n))},endsWith(...n){return this.check($.ER(...n))},min(...n){return this.check($.m9(...n))},max(...n){return this.check($.Eb(...n))},length(...n){return this.check($.YA(...n))},nonempty(...n){
return this.check($.m9(1,...n))},lowercase(n){return this.check($.hH(n))},uppercase(n){return this.check($.qF(n))},trim(){return this.check($.WN())},normalize(...n){return this.check($.lo(...n))},toLowerCase(){
return this.check($.Il())},toUpperCase(){return this.check($.xY())},slugify(){return this.check($.TL())}})),Ve=U.xI("ZodString",(n,i)=>{A.$v.init(n,i),yt.init(n,i)},{email(n){return this.check($.Mu(zn,
n))},url(n){return this.check($.Fn(ve,n))},jwt(n){return this.check($.rk(dr,n))},emoji(n){return this.check($.aC(At,n))},guid(n){return this.check($.tB(Un,n))},uuid(n){return this.check($.Be(Ht,n))},uuidv4(n){
return this.check($.nA(Ht,n))},uuidv6(n){return this.check($.pY(Ht,n))},uuidv7(n){return this.check($.wA(Ht,n))},nanoid(n){return this.check($.Dl(Rn,n))},cuid(n){return this.check($.fs(Xn,n))},cuid2(n){
return this.check($.Bj(ar,n))},ulid(n){return this.check($.Ct(kr,n))},base64(n){return this.check($.rt(b,n))},base64url(n){return this.check($.cU(Ye,n))},xid(n){return this.check($.Pw(er,n))},ksuid(n){
return this.check($._z(Vn,n))},ipv4(n){return this.check($.Ny(lr,n))},ipv6(n){return this.check($.$O(Hn,n))},cidrv4(n){return this.check($.Uy(Kn,n))},cidrv6(n){return this.check($.gP(xr,n))},e164(n){return this.
check($.KB(xt,n))},datetime(n){return this.check($.G1(bt,n))},date(n){return this.check($.db(Pn,n))},time(n){return this.check($.Kn(Tn,n))},duration(n){return this.check($.f2(Vt,n))}});function _t(n){
return $.Rl(Ve,n)}e(_t,"string");const We=U.xI("ZodStringFormat",(n,i)=>{A.EY.init(n,i),yt.init(n,i)}),bt=U.xI("ZodISODateTime",(n,i)=>{A.Ko.init(n,i),We.init(n,i)}),Pn=U.xI("ZodISODate",(n,i)=>{A.v1.
init(n,i),We.init(n,i)}),Tn=U.xI("ZodISOTime",(n,i)=>{A.Ax.init(n,i),We.init(n,i)}),Vt=U.xI("ZodISODuration",(n,i)=>{A.$N.init(n,i),We.init(n,i)}),zn=U.xI("ZodEmail",(n,i)=>{A.qG.init(n,i),We.init(n,i)});
function ur(n){return core._email(zn,n)}e(ur,"email");const Un=U.xI("ZodGUID",(n,i)=>{A.Zc.init(n,i),We.init(n,i)});function yr(n){return core._guid(Un,n)}e(yr,"guid");const Ht=U.xI("ZodUUID",(n,i)=>{
A.Zn.init(n,i),We.init(n,i)});function d(n){return core._uuid(Ht,n)}e(d,"uuid");function k(n){return core._uuidv4(Ht,n)}e(k,"uuidv4");function R(n){return core._uuidv6(Ht,n)}e(R,"uuidv6");function W(n){
return core._uuidv7(Ht,n)}e(W,"uuidv7");const ve=U.xI("ZodURL",(n,i)=>{A.VY.init(n,i),We.init(n,i)});function Ne(n){return core._url(ve,n)}e(Ne,"url");function jt(n){return core._url(ve,{protocol:regexes.
httpProtocol,hostname:regexes.domain,...util.normalizeParams(n)})}e(jt,"httpUrl");const At=U.xI("ZodEmoji",(n,i)=>{A.cG.init(n,i),We.init(n,i)});function Wt(n){return core._emoji(At,n)}e(Wt,"emoji");const Rn=U.
xI("ZodNanoID",(n,i)=>{A.Py.init(n,i),We.init(n,i)});function _r(n){return core._nanoid(Rn,n)}e(_r,"nanoid");const Xn=U.xI("ZodCUID",(n,i)=>{A.bl.init(n,i),We.init(n,i)});function Zr(n){return core._cuid(
Xn,n)}e(Zr,"cuid");const ar=U.xI("ZodCUID2",(n,i)=>{A.Zu.init(n,i),We.init(n,i)});function br(n){return core._cuid2(ar,n)}e(br,"cuid2");const kr=U.xI("ZodULID",(n,i)=>{A.g5.init(n,i),We.init(n,i)});function cr(n){
return core._ulid(kr,n)}e(cr,"ulid");const er=U.xI("ZodXID",(n,i)=>{A.TF.init(n,i),We.init(n,i)});function tr(n){return core._xid(er,n)}e(tr,"xid");const Vn=U.xI("ZodKSUID",(n,i)=>{A.GY.init(n,i),We.init(
n,i)});function Or(n){return core._ksuid(Vn,n)}e(Or,"ksuid");const lr=U.xI("ZodIPv4",(n,i)=>{A.Lc.init(n,i),We.init(n,i)});function wr(n){return core._ipv4(lr,n)}e(wr,"ipv4");const fr=null;function vr(n){
return core._mac(fr,n)}e(vr,"mac");const Hn=U.xI("ZodIPv6",(n,i)=>{A.Zy.init(n,i),We.init(n,i)});function Cr(n){return core._ipv6(Hn,n)}e(Cr,"ipv6");const Kn=U.xI("ZodCIDRv4",(n,i)=>{A.CI.init(n,i),We.
init(n,i)});function Nr(n){return core._cidrv4(Kn,n)}e(Nr,"cidrv4");const xr=U.xI("ZodCIDRv6",(n,i)=>{A.Cn.init(n,i),We.init(n,i)});function g(n){return core._cidrv6(xr,n)}e(g,"cidrv6");const b=U.xI("\
ZodBase64",(n,i)=>{A.Dq.init(n,i),We.init(n,i)});function pe(n){return core._base64(b,n)}e(pe,"base64");const Ye=U.xI("ZodBase64URL",(n,i)=>{A.CQ.init(n,i),We.init(n,i)});function vt(n){return core._base64url(
Ye,n)}e(vt,"base64url");const xt=U.xI("ZodE164",(n,i)=>{A.Oy.init(n,i),We.init(n,i)});function Ln(n){return core._e164(xt,n)}e(Ln,"e164");const Fn=null;function zr(n){return core._creditCard(Fn,n)}e(zr,
"creditCard");const nr=null;function Dr(n){return core._iban(nr,n)}e(Dr,"iban");const dr=U.xI("ZodJWT",(n,i)=>{A.h8.init(n,i),We.init(n,i)});function Jn(n){return core._jwt(dr,n)}e(Jn,"jwt");const Lt=null;
function rr(n,i,w={}){return core._stringFormat(Lt,n,i,w)}e(rr,"stringFormat");function jn(n){return core._stringFormat(Lt,"hostname",regexes.hostname,n)}e(jn,"hostname");function r(n){return core._stringFormat(
Lt,"hex",regexes.hex,n)}e(r,"hex");function o(n){return core._stringFormat(Lt,"currency_code",regexes.currencyCode,n)}e(o,"currencyCode");function c(n,i){const w=i?.enc??"hex",O=`${n}_${w}`,F=core.regexes[O];
if(!F)throw new Error(`Unrecognized hash format: ${O}`);return core._stringFormat(Lt,O,F,i)}e(c,"hash");const p=U.xI("ZodNumber",(n,i)=>{A.vz.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.
Wg(n,w,O,F),n.isFinite=!0},C.un({minValue:e(n=>{const{minimum:i,exclusiveMinimum:w}=N.Fs(n);return Math.max(i??Number.NEGATIVE_INFINITY,w??Number.NEGATIVE_INFINITY)},"minValue"),maxValue:e(n=>{const{maximum:i,
exclusiveMaximum:w}=N.Fs(n);return Math.min(i??Number.POSITIVE_INFINITY,w??Number.POSITIVE_INFINITY)},"maxValue"),isInt:e(n=>{const{isInt:i,multipleOf:w}=N.Fs(n);return!!i||!!w?.some(Number.isSafeInteger)},
"isInt"),format:e(n=>N.Fs(n).format??null,"format")},{gt(n,i){return this.check($.Tx(n,i))},gte(n,i){return this.check($.qm(n,i))},min(n,i){return this.check($.qm(n,i))},lt(n,i){return this.check($.Au(
n,i))},lte(n,i){return this.check($.Zm(n,i))},max(n,i){return this.check($.Zm(n,i))},int(n){return this.check(Y(n))},safe(n){return this.check(Y(n))},positive(n){return this.check($.Tx(0,n))},nonnegative(n){
return this.check($.qm(0,n))},negative(n){return this.check($.Au(0,n))},nonpositive(n){return this.check($.Zm(0,n))},multipleOf(n,i){return this.check($.Hi(n,i))},step(n,i){return this.check($.Hi(n,i))},
finite(){return this}}));function f(n){return $.F7(p,n)}e(f,"number");const E=U.xI("ZodNumberFormat",(n,i)=>{A.I.init(n,i),p.init(n,i)});function Y(n){return $.LK(E,n)}e(Y,"schemas_int");function le(n){
return core._float32(E,n)}e(le,"float32");function ge(n){return core._float64(E,n)}e(ge,"float64");function oe(n){return core._int32(E,n)}e(oe,"int32");function ae(n){return core._uint32(E,n)}e(ae,"ui\
nt32");const Te=U.xI("ZodBoolean",(n,i)=>{A.sF.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.dO(n,w,O,F)});function De(n){return $._L(Te,n)}e(De,"schemas_boolean");const xe=U.xI("ZodBigIn\
t",(n,i)=>{A.BN.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.Y8(n,w,O,F)},C.un({minValue:e(n=>N.Fs(n).minimum??null,"minValue"),maxValue:e(n=>N.Fs(n).maximum??null,"maxValue"),format:e(n=>N.
Fs(n).format??null,"format")},{gte(n,i){return this.check($.qm(n,i))},min(n,i){return this.check($.qm(n,i))},gt(n,i){return this.check($.Tx(n,i))},lt(n,i){return this.check($.Au(n,i))},lte(n,i){return this.
check($.Zm(n,i))},max(n,i){return this.check($.Zm(n,i))},positive(n){return this.check($.Tx(BigInt(0),n))},negative(n){return this.check($.Au(BigInt(0),n))},nonpositive(n){return this.check($.Zm(BigInt(
0),n))},nonnegative(n){return this.check($.qm(BigInt(0),n))},multipleOf(n,i){return this.check($.Hi(n,i))}}));function Ie(n){return core._bigint(xe,n)}e(Ie,"bigint");const ft=null;function $t(n){return core.
_int64(ft,n)}e($t,"int64");function gn(n){return core._uint64(ft,n)}e(gn,"uint64");const Sn=null;function ir(n){return core._symbol(Sn,n)}e(ir,"symbol");const Gn=null;function It(n){return core._undefined(
Gn,n)}e(It,"_undefined");const it=null;function rn(n){return core._null(it,n)}e(rn,"_null");const or=null;function Sr(){return core._any(or)}e(Sr,"any");const pr=U.xI("ZodUnknown",(n,i)=>{A.GP.init(n,
i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.NV(n,w,O,F)});function Zn(){return $.em(pr)}e(Zn,"unknown");const In=U.xI("ZodNever",(n,i)=>{A.Um.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.
RH(n,w,O,F)});function hr(n){return $.G8(In,n)}e(hr,"never");const Vr=null;function Hr(n){return core._void(Vr,n)}e(Hr,"_void");const t=U.xI("ZodDate",(n,i)=>{A.o5.init(n,i),Me.init(n,i),n._zod.processJSONSchema=
(w,O,F)=>N.Fl(n,w,O,F),n.min=(w,O)=>n.check($.qm(w,O)),n.max=(w,O)=>n.check($.Zm(w,O))},C.un({minDate:e(n=>{const{minimum:i}=N.Fs(n);return i?new Date(i):null},"minDate"),maxDate:e(n=>{const{maximum:i}=N.
Fs(n);return i?new Date(i):null},"maxDate")},{}));function a(n){return core._date(t,n)}e(a,"date");const s=U.xI("ZodArray",(n,i)=>{mt(),A.$p.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.
cY(n,w,O,F),n.element=i.element},{min(n,i){return this.check($.m9(n,i))},nonempty(n){return this.check($.m9(1,n))},max(n,i){return this.check($.Eb(n,i))},length(n,i){return this.check($.YA(n,i))},unwrap(){
return this.element}});function u(n,i){return $.dZ(s,n,i)}e(u,"array");function l(n){const i=n._zod.def.shape;return ct(Object.keys(i))}e(l,"keyof");const m=U.xI("ZodObject",(n,i)=>{mt(),A.w.init(n,i),
Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.Ec(n,w,O,F),C.X(n,"shape",w=>w._zod.def.shape,!1)},{keyof(){return ct(Object.keys(this._zod.def.shape))},catchall(n){return this.clone(C.zM(this._zod.def,
{catchall:n}))},passthrough(){return this.clone(C.zM(this._zod.def,{catchall:Zn()}))},loose(){return this.clone(C.zM(this._zod.def,{catchall:Zn()}))},strict(){return this.clone(C.zM(this._zod.def,{catchall:hr()}))},
strip(){return this.clone(C.zM(this._zod.def,{catchall:void 0}))},extend(n){return C.X$(this,n)},safeExtend(n){return C.W0(this,n)},merge(n){return C.h1(this,n)},pick(n){return C.Up(this,n)},omit(n){return C.
cJ(this,n)},partial(...n){return C.OH(x,this,n[0])},exactPartial(...n){return C.OH(En,this,n[0],"exactPartial")},required(...n){return C.mw(Wn,this,n[0])}});function h(n,i){const w={type:"object",shape:n??
{},...C.A2(i)};return new m(w)}e(h,"object");function v(n,i){return new m({type:"object",shape:n,catchall:hr(),...C.A2(i)})}e(v,"strictObject");function M(n,i){return new m({type:"object",shape:n,catchall:Zn(),
...C.A2(i)})}e(M,"looseObject");const L=U.xI("ZodUnion",(n,i)=>{A.cu.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.iC(n,w,O,F),n.options=i.options});function S(n,i){return new L({type:"un\
ion",options:n,...C.A2(i)})}e(S,"union");const ee=null;function j(n,i){return new ee({type:"union",options:n,inclusive:!1,...util.normalizeParams(i)})}e(j,"xor");const P=U.xI("ZodDiscriminatedUnion",(n,i)=>{
L.init(n,i),A.P0.init(n,i)});function ot(n,i,w){return new P({type:"union",options:i,discriminator:n,...C.A2(w)})}e(ot,"discriminatedUnion");const st=U.xI("ZodIntersection",(n,i)=>{A.LJ.init(n,i),Me.init(
n,i),n._zod.processJSONSchema=(w,O,F)=>N.i_(n,w,O,F)});function kt(n,i){return new st({type:"intersection",left:n,right:i})}e(kt,"intersection");const ye=U.xI("ZodTuple",(n,i)=>{mt(),A.G3.init(n,i),Me.
init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.CN(n,w,O,F)},{rest(n){return this.clone({...this._zod.def,rest:n})},partial(){const n=this._zod.def;if(n.checks?.length)throw new Error(".partial() cannot\
 be used on tuple schemas containing refinements");return this.clone({...n,items:n.items.map(i=>new x({type:"optional",innerType:i}))})}});function Pt(n,i,w){const O=i instanceof core.$ZodType,F=O?w:i,
re=O?i:null;return new ye({type:"tuple",items:n,rest:re,...util.normalizeParams(F)})}e(Pt,"tuple");const we=U.xI("ZodRecord",(n,i)=>{mt(),A.h.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.
GC(n,w,O,F),n.keyType=i.keyType,n.valueType=i.valueType});function dt(n,i,w){return!i||!i._zod?new we({type:"record",keyType:_t(),valueType:n,...C.A2(i)}):new we({type:"record",keyType:n,valueType:i,...C.
A2(w)})}e(dt,"record");function Tt(n,i,w){return new we({type:"record",keyType:n,valueType:i,...util.normalizeParams(w),partial:!0})}e(Tt,"partialRecord");function ue(n,i,w){return new we({type:"recor\
d",keyType:n,valueType:i,mode:"loose",...util.normalizeParams(w)})}e(ue,"looseRecord");const at=null;function Et(n,i,w){return new at({type:"map",keyType:n,valueType:i,...util.normalizeParams(w)})}e(Et,
"map");const Nt=null;function zt(n,i){return new Nt({type:"set",valueType:n,...util.normalizeParams(i)})}e(zt,"set");const pt=U.xI("ZodEnum",(n,i)=>{A.VO.init(n,i),Me.init(n,i),n._zod.processJSONSchema=
(O,F,re)=>N.C0(n,O,F,re),n.enum=i.entries,n.options=[...n._zod.values];const w=new Set(Object.keys(i.entries));n.extract=(O,F)=>{const re={};for(const _e of O)if(w.has(_e))re[_e]=i.entries[_e];else throw new Error(
`Key ${_e} not found in enum`);return new pt({...i,checks:[],...C.A2(F),entries:re})},n.exclude=(O,F)=>{const re={...i.entries};for(const _e of O)if(w.has(_e))delete re[_e];else throw new Error(`Key ${_e}\
 not found in enum`);return new pt({...i,checks:[],...C.A2(F),entries:re})}});function ct(n,i){const w=Array.isArray(n)?Object.fromEntries(n.map(O=>[O,O])):n;return new pt({type:"enum",entries:w,...C.
A2(i)})}e(ct,"_enum");function ze(n,i){return new pt({type:"enum",entries:n,...util.normalizeParams(i)})}e(ze,"nativeEnum");const nt=U.xI("ZodLiteral",(n,i)=>{A.nu.init(n,i),Me.init(n,i),n._zod.processJSONSchema=
(w,O,F)=>N.Yv(n,w,O,F),n.values=new Set(i.values),Object.defineProperty(n,"value",{get(){if(i.values.length>1)throw new Error("This schema contains multiple valid literal values. Use `.values` instead\
.");return i.values[0]}})});function Ke(n,i){return new nt({type:"literal",values:Array.isArray(n)?n:[n],...C.A2(i)})}e(Ke,"literal");const Zt=null;function Ft(n){return core._file(Zt,n)}e(Ft,"file");
const yn=U.xI("ZodTransform",(n,i)=>{mt(),A.Wc.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.xi(n,w,O,F),n._zod.parse=(w,O)=>{if(O.direction==="backward")throw new U.cV(n.constructor.name);
w.addIssue=re=>{if(typeof re=="string")w.issues.push(C.sn(re,w.value,i));else{const _e=re;_e.fatal&&(_e.continue=!1),_e.code??(_e.code="custom"),"input"in _e||(_e.input=w.value),_e.inst??(_e.inst=n),w.
issues.push(C.sn(_e))}};const F=i.transform(w.value,w);return F instanceof Promise?F.then(re=>(w.value=re,w)):(w.value=F,w)}});function _n(n){return new yn({type:"transform",transform:n})}e(_n,"transf\
orm");const x=U.xI("ZodOptional",(n,i)=>{A.ig.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.$k(n,w,O,F),n.unwrap=()=>n._zod.def.innerType});function Yt(n){return new x({type:"optional",innerType:n})}
e(Yt,"optional");const En=U.xI("ZodExactOptional",(n,i)=>{A.RL.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.$k(n,w,O,F),n.unwrap=()=>n._zod.def.innerType});function z(n){return new En({type:"\
optional",innerType:n})}e(z,"exactOptional");const on=U.xI("ZodNullable",(n,i)=>{A.qc.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.yq(n,w,O,F),n.unwrap=()=>n._zod.def.innerType});function Mn(n){
return new on({type:"nullable",innerType:n})}e(Mn,"nullable");function Rr(n){return Yt(Mn(n))}e(Rr,"nullish");const Ir=U.xI("ZodDefault",(n,i)=>{A.rv.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.
mh(n,w,O,F),n.unwrap=()=>n._zod.def.innerType,n.removeDefault=n.unwrap});function Mt(n,i){return new Ir({type:"default",innerType:n,get defaultValue(){return typeof i=="function"?i():C.yG(i)}})}e(Mt,"\
_default");const mr=U.xI("ZodPrefault",(n,i)=>{A.VF.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.A(n,w,O,F),n.unwrap=()=>n._zod.def.innerType});function On(n,i){return new mr({type:"pref\
ault",innerType:n,get defaultValue(){return typeof i=="function"?i():C.yG(i)}})}e(On,"prefault");const Wn=U.xI("ZodNonOptional",(n,i)=>{A.N$.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.
cR(n,w,O,F),n.unwrap=()=>n._zod.def.innerType});function Yn(n,i){return new Wn({type:"nonoptional",innerType:n,...C.A2(i)})}e(Yn,"nonoptional");const Lr=null;function Xr(n){return new Lr({type:"succes\
s",innerType:n})}e(Xr,"success");const Kr=U.xI("ZodCatch",(n,i)=>{A.t$.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.Q9(n,w,O,F),n.unwrap=()=>n._zod.def.innerType,n.removeCatch=n.unwrap});
function Mr(n,i){return new Kr({type:"catch",innerType:n,catchValue:typeof i=="function"?i:C.SS(i)})}e(Mr,"_catch");const Br=null;function Jr(n){return core._nan(Br,n)}e(Jr,"nan");const Gr=U.xI("ZodPi\
pe",(n,i)=>{A._m.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.fs(n,w,O,F),n.in=i.in,n.out=i.out});function Fr(n,i){return new Gr({type:"pipe",in:n,out:i})}e(Fr,"pipe");const Er=null;function ei(n,i,w){
return new Er({type:"pipe",in:n,out:i,transform:w.decode,reverseTransform:w.encode})}e(ei,"codec");function ti(n){const i=n._zod.def;return new Er({type:"pipe",in:i.out,out:i.in,transform:i.reverseTransform,
reverseTransform:i.transform})}e(ti,"invertCodec");const Wr=null,Yr=U.xI("ZodReadonly",(n,i)=>{A.Sb.init(n,i),Me.init(n,i),n._zod.processJSONSchema=(w,O,F)=>N.$X(n,w,O,F),n.unwrap=()=>n._zod.def.innerType});
function Qr(n){return new Yr({type:"readonly",innerType:n})}e(Qr,"readonly");const H=null;function fe(n,i){return new H({type:"template_literal",parts:n,...util.normalizeParams(i)})}e(fe,"templateLite\
ral");const je=null;function He(n){return new je({type:"lazy",getter:n})}e(He,"lazy");const Qt=null;function St(n){return new Qt({type:"promise",innerType:n})}e(St,"promise");const Xt=null;function Cn(n){
return new Xt({type:"function",input:Array.isArray(n?.input)?Pt(n?.input):n?.input??u(Zn()),output:n?.output??Zn()})}e(Cn,"_function");const Qn=U.xI("ZodCustom",(n,i)=>{A.b0.init(n,i),Me.init(n,i),n._zod.
processJSONSchema=(w,O,F)=>N.A6(n,w,O,F)});function Ar(n){const i=new core.$ZodCheck({check:"custom"});return i._zod.check=n,i}e(Ar,"check");function $r(n,i){return core._custom(Qn,n??(()=>!0),i)}e($r,
"custom");function qr(n,i={}){return $.fU(Qn,n,i)}e(qr,"refine");function jr(n,i){return $.MB(n,i)}e(jr,"superRefine");const dn=$.q0,gr=$.mI,Nn=U.xI("ZodInstanceOf",(n,i)=>{Qn.init(n,i)},{properties(n,i){
return this.check($.T2(n,i))}});function ri(n,i={}){const w=new Nn({type:"custom",check:"custom",fn:e(O=>O instanceof n,"fn"),abort:!0,...util.normalizeParams(i)});return w._zod.bag.Class=n,w._zod.check=
O=>{O.value instanceof n||O.issues.push({code:"invalid_type",expected:n.name,input:O.value,inst:w,path:[...w._zod.def.path??[]]})},w}e(ri,"_instanceof");const ii=e((...n)=>core._stringbool({Codec:Er,Boolean:Te,
String:Ve},...n),"stringbool");function oi(n){const i=He(()=>S([_t(n),f(),De(),rn(),u(i),dt(_t(),i)]));return i}e(oi,"json");function si(n,i){return new Wr({type:"pipe",in:_n(n),out:i})}e(si,"preproce\
ss")}),3759:((sn,gt,Se)=>{Se.d(gt,{$O:e(()=>J,"$O"),$S:e(()=>Me,"$S"),Au:e(()=>ht,"Au"),Be:e(()=>Qe,"Be"),Bj:e(()=>Pe,"Bj"),Ct:e(()=>Ee,"Ct"),Dl:e(()=>lt,"Dl"),ER:e(()=>yt,"ER"),Eb:e(()=>V,"Eb"),F7:e(
()=>Fe,"F7"),Fk:e(()=>Oe,"Fk"),Fn:e(()=>Xe,"Fn"),G1:e(()=>ie,"G1"),G8:e(()=>hn,"G8"),Hi:e(()=>_,"Hi"),Il:e(()=>Vt,"Il"),KB:e(()=>se,"KB"),K_:e(()=>Je,"K_"),Kn:e(()=>ke,"Kn"),LK:e(()=>wt,"LK"),MB:e(()=>vr,
"MB"),Mu:e(()=>be,"Mu"),Ny:e(()=>A,"Ny"),Pw:e(()=>y,"Pw"),Rl:e(()=>te,"Rl"),T2:e(()=>_t,"T2"),TL:e(()=>ur,"TL"),Tx:e(()=>Bt,"Tx"),Uy:e(()=>N,"Uy"),WN:e(()=>Tn,"WN"),YA:e(()=>Ce,"YA"),Zm:e(()=>Gt,"Zm"),
_L:e(()=>Ut,"_L"),_z:e(()=>D,"_z"),aC:e(()=>ut,"aC"),bS:e(()=>bt,"bS"),cU:e(()=>Q,"cU"),dR:e(()=>mt,"dR"),dZ:e(()=>Un,"dZ"),db:e(()=>me,"db"),em:e(()=>ln,"em"),f2:e(()=>Le,"f2"),fU:e(()=>fr,"fU"),fs:e(
()=>Ze,"fs"),gP:e(()=>q,"gP"),hH:e(()=>qe,"hH"),lo:e(()=>Pn,"lo"),m9:e(()=>ce,"m9"),mI:e(()=>Kn,"mI"),nA:e(()=>Ue,"nA"),pY:e(()=>tt,"pY"),q0:e(()=>Cr,"q0"),qF:e(()=>Ge,"qF"),qG:e(()=>Be,"qG"),qm:e(()=>mn,
"qm"),rk:e(()=>G,"rk"),rt:e(()=>ne,"rt"),tB:e(()=>$e,"tB"),wA:e(()=>Ae,"wA"),xY:e(()=>zn,"xY")});var U=Se(4890),C=Se(9396),B=Se(4723);function he(g){return g.checks&&(g.checks=[...g.checks]),g}e(he,"s\
napshotChecks");function te(g,b){return new g(he({type:"string",...B.A2(b)}))}e(te,"_string");function Je(g,b){return new g(he({type:"string",coerce:!0,...B.A2(b)}))}e(Je,"_coercedString");function be(g,b){
return new g({type:"string",format:"email",check:"string_format",abort:!1,...B.A2(b)})}e(be,"_email");function $e(g,b){return new g({type:"string",format:"guid",check:"string_format",abort:!1,...B.A2(
b)})}e($e,"_guid");function Qe(g,b){return new g({type:"string",format:"uuid",check:"string_format",abort:!1,...B.A2(b)})}e(Qe,"_uuid");function Ue(g,b){return new g({type:"string",format:"uuid",check:"\
string_format",abort:!1,version:"v4",...B.A2(b)})}e(Ue,"_uuidv4");function tt(g,b){return new g({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v6",...B.A2(b)})}e(tt,"_uuidv6");function Ae(g,b){
return new g({type:"string",format:"uuid",check:"string_format",abort:!1,version:"v7",...B.A2(b)})}e(Ae,"_uuidv7");function Xe(g,b){return new g({type:"string",format:"url",check:"string_format",abort:!1,
...B.A2(b)})}e(Xe,"_url");function ut(g,b){return new g({type:"string",format:"emoji",check:"string_format",abort:!1,...B.A2(b)})}e(ut,"_emoji");function lt(g,b){return new g({type:"string",format:"na\
noid",check:"string_format",abort:!1,...B.A2(b)})}e(lt,"_nanoid");function Ze(g,b){return new g({type:"string",format:"cuid",check:"string_format",abort:!1,...B.A2(b)})}e(Ze,"_cuid");function Pe(g,b){
return new g({type:"string",format:"cuid2",check:"string_format",abort:!1,...B.A2(b)})}e(Pe,"_cuid2");function Ee(g,b){return new g({type:"string",format:"ulid",check:"string_format",abort:!1,...B.A2(
b)})}e(Ee,"_ulid");function y(g,b){return new g({type:"string",format:"xid",check:"string_format",abort:!1,...B.A2(b)})}e(y,"_xid");function D(g,b){return new g({type:"string",format:"ksuid",check:"st\
ring_format",abort:!1,...B.A2(b)})}e(D,"_ksuid");function A(g,b){return new g({type:"string",format:"ipv4",check:"string_format",abort:!1,...B.A2(b)})}e(A,"_ipv4");function J(g,b){return new g({type:"\
string",format:"ipv6",check:"string_format",abort:!1,...B.A2(b)})}e(J,"_ipv6");function $(g,b){return new g({type:"string",format:"mac",check:"string_format",abort:!1,...util.normalizeParams(b)})}e($,
"_mac");function N(g,b){return new g({type:"string",format:"cidrv4",check:"string_format",abort:!1,...B.A2(b)})}e(N,"_cidrv4");function q(g,b){return new g({type:"string",format:"cidrv6",check:"string\
_format",abort:!1,...B.A2(b)})}e(q,"_cidrv6");function ne(g,b){return new g({type:"string",format:"base64",check:"string_format",abort:!1,...B.A2(b)})}e(ne,"_base64");function Q(g,b){return new g({type:"\
string",format:"base64url",check:"string_format",abort:!1,...B.A2(b)})}e(Q,"_base64url");function se(g,b){return new g({type:"string",format:"e164",check:"string_format",abort:!1,...B.A2(b)})}e(se,"_e\
164");function de(g,b){return new g({type:"string",format:"credit_card",check:"string_format",abort:!1,...util.normalizeParams(b)})}e(de,"_creditCard");function Re(g,b){return new g({type:"string",format:"\
iban",check:"string_format",abort:!1,...util.normalizeParams(b)})}e(Re,"_iban");function G(g,b){return new g({type:"string",format:"jwt",check:"string_format",abort:!1,...B.A2(b)})}e(G,"_jwt");const T={
Any:null,Minute:-1,Second:0,Millisecond:3,Microsecond:6};function ie(g,b){return new g({type:"string",format:"datetime",check:"string_format",offset:!1,local:!1,precision:null,...B.A2(b)})}e(ie,"_isoD\
ateTime");function me(g,b){return new g({type:"string",format:"date",check:"string_format",...B.A2(b)})}e(me,"_isoDate");function ke(g,b){return new g({type:"string",format:"time",check:"string_format",
precision:null,...B.A2(b)})}e(ke,"_isoTime");function Le(g,b){return new g({type:"string",format:"duration",check:"string_format",...B.A2(b)})}e(Le,"_isoDuration");function Fe(g,b){return new g(he({type:"\
number",checks:[],...B.A2(b)}))}e(Fe,"_number");function Be(g,b){return new g(he({type:"number",coerce:!0,checks:[],...B.A2(b)}))}e(Be,"_coercedNumber");function wt(g,b){return new g({type:"number",check:"\
number_format",abort:!1,format:"safeint",...B.A2(b)})}e(wt,"_int");function Rt(g,b){return new g({type:"number",check:"number_format",abort:!1,format:"float32",...util.normalizeParams(b)})}e(Rt,"_floa\
t32");function bn(g,b){return new g({type:"number",check:"number_format",abort:!1,format:"float64",...util.normalizeParams(b)})}e(bn,"_float64");function qt(g,b){return new g({type:"number",check:"num\
ber_format",abort:!1,format:"int32",...util.normalizeParams(b)})}e(qt,"_int32");function Ot(g,b){return new g({type:"number",check:"number_format",abort:!1,format:"uint32",...util.normalizeParams(b)})}
e(Ot,"_uint32");function Ut(g,b){return new g({type:"boolean",...B.A2(b)})}e(Ut,"_boolean");function kn(g,b){return new g({type:"boolean",coerce:!0,...util.normalizeParams(b)})}e(kn,"_coercedBoolean");
function Kt(g,b){return new g({type:"bigint",...util.normalizeParams(b)})}e(Kt,"_bigint");function wn(g,b){return new g({type:"bigint",coerce:!0,...util.normalizeParams(b)})}e(wn,"_coercedBigint");function Jt(g,b){
return new g({type:"bigint",check:"bigint_format",abort:!1,format:"int64",...util.normalizeParams(b)})}e(Jt,"_int64");function vn(g,b){return new g({type:"bigint",check:"bigint_format",abort:!1,format:"\
uint64",...util.normalizeParams(b)})}e(vn,"_uint64");function un(g,b){return new g({type:"symbol",...util.normalizeParams(b)})}e(un,"_symbol");function an(g,b){return new g({type:"undefined",...util.normalizeParams(
b)})}e(an,"_undefined");function cn(g,b){return new g({type:"null",...util.normalizeParams(b)})}e(cn,"_null");function An(g){return new g({type:"any"})}e(An,"_any");function ln(g){return new g({type:"\
unknown"})}e(ln,"_unknown");function hn(g,b){return new g({type:"never",...B.A2(b)})}e(hn,"_never");function fn(g,b){return new g({type:"void",...util.normalizeParams(b)})}e(fn,"_void");function Dn(g,b){
return new g({type:"date",...util.normalizeParams(b)})}e(Dn,"_date");function nn(g,b){return new g({type:"date",coerce:!0,...util.normalizeParams(b)})}e(nn,"_coercedDate");function $n(g,b){return new g(
{type:"nan",...util.normalizeParams(b)})}e($n,"_nan");function ht(g,b){return new U.sm({check:"less_than",...B.A2(b),value:g,inclusive:!1})}e(ht,"_lt");function Gt(g,b){return new U.sm({check:"less_th\
an",...B.A2(b),value:g,inclusive:!0})}e(Gt,"_lte");function Bt(g,b){return new U.J_({check:"greater_than",...B.A2(b),value:g,inclusive:!1})}e(Bt,"_gt");function mn(g,b){return new U.J_({check:"greater\
_than",...B.A2(b),value:g,inclusive:!0})}e(mn,"_gte");function Dt(g){return Bt(0,g)}e(Dt,"_positive");function xn(g){return ht(0,g)}e(xn,"_negative");function qn(g){return Gt(0,g)}e(qn,"_nonpositive");
function Z(g){return mn(0,g)}e(Z,"_nonnegative");function _(g,b){return new U.Jk({check:"multiple_of",...B.A2(b),value:g})}e(_,"_multipleOf");function K(g,b){return new checks.$ZodCheckMaxSize({check:"\
max_size",...util.normalizeParams(b),maximum:g})}e(K,"_maxSize");function X(g,b){return new checks.$ZodCheckMinSize({check:"min_size",...util.normalizeParams(b),minimum:g})}e(X,"_minSize");function I(g,b){
return new checks.$ZodCheckSizeEquals({check:"size_equals",...util.normalizeParams(b),size:g})}e(I,"_size");function V(g,b){return new U.Yk({check:"max_length",...B.A2(b),maximum:g})}e(V,"_maxLength");
function ce(g,b){return new U.Kk({check:"min_length",...B.A2(b),minimum:g})}e(ce,"_minLength");function Ce(g,b){return new U.RM({check:"length_equals",...B.A2(b),length:g})}e(Ce,"_length");function Oe(g,b){
return new U.DG({check:"string_format",format:"regex",...B.A2(b),pattern:g})}e(Oe,"_regex");function qe(g){return new U.NI({check:"string_format",format:"lowercase",...B.A2(g)})}e(qe,"_lowercase");function Ge(g){
return new U.kH({check:"string_format",format:"uppercase",...B.A2(g)})}e(Ge,"_uppercase");function mt(g,b){return new U.Tt({check:"string_format",format:"includes",...B.A2(b),includes:g})}e(mt,"_inclu\
des");function Me(g,b){return new U.J({check:"string_format",format:"starts_with",...B.A2(b),prefix:g})}e(Me,"_startsWith");function yt(g,b){return new U.E6({check:"string_format",format:"ends_with",...B.
A2(b),suffix:g})}e(yt,"_endsWith");function Ve(g,b,pe){return new checks.$ZodCheckProperty({check:"property",property:g,schema:b,...util.normalizeParams(pe)})}e(Ve,"_property");function _t(g,b){return new U.
nJ({check:"properties",shape:g,...B.A2(b)})}e(_t,"_properties");function We(g,b){return new checks.$ZodCheckMimeType({check:"mime_type",mime:g,...util.normalizeParams(b)})}e(We,"_mime");function bt(g){
return new U.v$({check:"overwrite",tx:g})}e(bt,"_overwrite");function Pn(g){return bt(b=>b.normalize(g))}e(Pn,"_normalize");function Tn(){return bt(g=>g.trim())}e(Tn,"_trim");function Vt(){return bt(g=>g.
toLowerCase())}e(Vt,"_toLowerCase");function zn(){return bt(g=>g.toUpperCase())}e(zn,"_toUpperCase");function ur(){return bt(g=>B.Yv(g))}e(ur,"_slugify");function Un(g,b,pe){return new g({type:"array",
element:b,...B.A2(pe)})}e(Un,"_array");function yr(g,b,pe){return new g({type:"union",options:b,...util.normalizeParams(pe)})}e(yr,"_union");function Ht(g,b,pe){return new g({type:"union",options:b,inclusive:!1,
...util.normalizeParams(pe)})}e(Ht,"_xor");function d(g,b,pe,Ye){return new g({type:"union",options:pe,discriminator:b,...util.normalizeParams(Ye)})}e(d,"_discriminatedUnion");function k(g,b,pe){return new g(
{type:"intersection",left:b,right:pe})}e(k,"_intersection");function R(g,b,pe,Ye){const vt=pe instanceof schemas.$ZodType,xt=vt?Ye:pe,Ln=vt?pe:null;return new g({type:"tuple",items:b,rest:Ln,...util.normalizeParams(
xt)})}e(R,"_tuple");function W(g,b,pe,Ye){return new g({type:"record",keyType:b,valueType:pe,...util.normalizeParams(Ye)})}e(W,"_record");function ve(g,b,pe,Ye){return new g({type:"map",keyType:b,valueType:pe,
...util.normalizeParams(Ye)})}e(ve,"_map");function Ne(g,b,pe){return new g({type:"set",valueType:b,...util.normalizeParams(pe)})}e(Ne,"_set");function jt(g,b,pe){const Ye=Array.isArray(b)?Object.fromEntries(
b.map(vt=>[vt,vt])):b;return new g({type:"enum",entries:Ye,...util.normalizeParams(pe)})}e(jt,"_enum");function At(g,b,pe){return new g({type:"enum",entries:b,...util.normalizeParams(pe)})}e(At,"_nati\
veEnum");function Wt(g,b,pe){return new g({type:"literal",values:Array.isArray(b)?b:[b],...util.normalizeParams(pe)})}e(Wt,"_literal");function Rn(g,b){return new g({type:"file",...util.normalizeParams(
b)})}e(Rn,"_file");function _r(g,b){return new g({type:"transform",transform:b})}e(_r,"_transform");function Xn(g,b){return new g({type:"optional",innerType:b})}e(Xn,"_optional");function Zr(g,b){return new g(
{type:"nullable",innerType:b})}e(Zr,"_nullable");function ar(g,b,pe){return new g({type:"default",innerType:b,get defaultValue(){return typeof pe=="function"?pe():util.shallowClone(pe)}})}e(ar,"_defau\
lt");function br(g,b,pe){return new g({type:"nonoptional",innerType:b,...util.normalizeParams(pe)})}e(br,"_nonoptional");function kr(g,b){return new g({type:"success",innerType:b})}e(kr,"_success");function cr(g,b,pe){
return new g({type:"catch",innerType:b,catchValue:typeof pe=="function"?pe:util.constantCatch(pe)})}e(cr,"_catch");function er(g,b,pe){return new g({type:"pipe",in:b,out:pe})}e(er,"_pipe");function tr(g,b){
return new g({type:"readonly",innerType:b})}e(tr,"_readonly");function Vn(g,b,pe){return new g({type:"template_literal",parts:b,...util.normalizeParams(pe)})}e(Vn,"_templateLiteral");function Or(g,b){
return new g({type:"lazy",getter:b})}e(Or,"_lazy");function lr(g,b){return new g({type:"promise",innerType:b})}e(lr,"_promise");function wr(g,b,pe){const Ye=util.normalizeParams(pe);return Ye.abort??(Ye.
abort=!0),new g({type:"custom",check:"custom",fn:b,...Ye})}e(wr,"_custom");function fr(g,b,pe){return new g({type:"custom",check:"custom",fn:b,...B.A2(pe)})}e(fr,"_refine");function vr(g,b){const pe=Hn(
Ye=>(Ye.addIssue=vt=>{if(typeof vt=="string")Ye.issues.push(B.sn(vt,Ye.value,pe._zod.def));else{const xt=vt;xt.fatal&&(xt.continue=!1),xt.code??(xt.code="custom"),"input"in xt||(xt.input=Ye.value),xt.
inst??(xt.inst=pe),xt.continue??(xt.continue=!pe._zod.def.abort),Ye.issues.push(B.sn(xt))}},g(Ye.value,Ye)),b);return pe}e(vr,"_superRefine");function Hn(g,b){const pe=new U.QP({check:"custom",...B.A2(
b)});return pe._zod.check=g,pe}e(Hn,"_check");function Cr(g){const b=new U.QP({check:"describe"});return b._zod.onattach=[pe=>{const Ye=C.fd.get(pe)??{};C.fd.add(pe,{...Ye,description:g})}],b._zod.check=
()=>{},b}e(Cr,"describe");function Kn(g){const b=new U.QP({check:"meta"});return b._zod.onattach=[pe=>{const Ye=C.fd.get(pe)??{};C.fd.add(pe,{...Ye,...g})}],b._zod.check=()=>{},b}e(Kn,"meta");function Nr(g,b){
const pe=util.normalizeParams(b);let Ye=pe.truthy??["true","1","yes","on","y","enabled"],vt=pe.falsy??["false","0","no","off","n","disabled"];pe.case!=="sensitive"&&(Ye=Ye.map(Lt=>typeof Lt=="string"?
Lt.toLowerCase():Lt),vt=vt.map(Lt=>typeof Lt=="string"?Lt.toLowerCase():Lt));const xt=new Set(Ye),Ln=new Set(vt),Fn=g.Codec??schemas.$ZodCodec,zr=g.Boolean??schemas.$ZodBoolean,nr=g.String??schemas.$ZodString,
Dr=new nr({type:"string",error:pe.error}),dr=new zr({type:"boolean",error:pe.error}),Jn=new Fn({type:"pipe",in:Dr,out:dr,transform:e(((Lt,rr)=>{let jn=Lt;return pe.case!=="sensitive"&&(jn=jn.toLowerCase()),
xt.has(jn)?!0:Ln.has(jn)?!1:(rr.issues.push({code:"invalid_value",expected:"stringbool",values:[...xt,...Ln],input:rr.value,inst:Jn,continue:!1}),{})}),"transform"),reverseTransform:e(((Lt,rr)=>Lt===!0?
Ye[0]||"true":vt[0]||"false"),"reverseTransform"),error:pe.error});return Jn._zod.bag.truthy=Ye,Jn._zod.bag.falsy=vt,Jn._zod.bag.case=pe.case??"insensitive",Jn}e(Nr,"_stringbool");function xr(g,b,pe,Ye={}){
const vt=util.normalizeParams(Ye),xt={check:"string_format",type:"string",format:b,fn:typeof pe=="function"?pe:Fn=>pe.test(Fn),...vt};return pe instanceof RegExp&&(xt.pattern=pe),new g(xt)}e(xr,"_stri\
ngFormat")}),4890:((sn,gt,Se)=>{Se.d(gt,{DG:e(()=>D,"DG"),E6:e(()=>q,"E6"),J:e(()=>N,"J"),J_:e(()=>Qe,"J_"),Jk:e(()=>Ue,"Jk"),KH:e(()=>tt,"KH"),Kk:e(()=>Pe,"Kk"),NI:e(()=>A,"NI"),QP:e(()=>he,"QP"),RM:e(
()=>Ee,"RM"),Tt:e(()=>$,"Tt"),Yk:e(()=>Ze,"Yk"),kH:e(()=>J,"kH"),nJ:e(()=>se,"nJ"),ql:e(()=>y,"ql"),sm:e(()=>$e,"sm"),v$:e(()=>Re,"v$")});var U=Se(8532),C=Se(3908),B=Se(4723);const he=U.xI("$ZodCheck",
(G,T)=>{var ie;G._zod??(G._zod={}),G._zod.def=T,(ie=G._zod).onattach??(ie.onattach=[])}),te=e(G=>{const T=G.value;return!util.nullish(T)&&T.size!==void 0},"_whenHasSize"),Je=e(G=>{const T=G.value;return!B.
cl(T)&&T.length!==void 0},"_whenHasLength"),be={number:"number",bigint:"bigint",object:"date"},$e=U.xI("$ZodCheckLessThan",(G,T)=>{he.init(G,T);const ie=be[typeof T.value];G._zod.check=me=>{(T.inclusive?
me.value<=T.value:me.value<T.value)||me.issues.push({origin:be[typeof me.value]??ie,code:"too_big",maximum:typeof T.value=="object"?T.value.getTime():T.value,input:me.value,inclusive:T.inclusive,inst:G,
continue:!T.abort})}}),Qe=U.xI("$ZodCheckGreaterThan",(G,T)=>{he.init(G,T);const ie=be[typeof T.value];G._zod.check=me=>{(T.inclusive?me.value>=T.value:me.value>T.value)||me.issues.push({origin:be[typeof me.
value]??ie,code:"too_small",minimum:typeof T.value=="object"?T.value.getTime():T.value,input:me.value,inclusive:T.inclusive,inst:G,continue:!T.abort})}}),Ue=U.xI("$ZodCheckMultipleOf",(G,T)=>{he.init(
G,T),G._zod.check=ie=>{if(typeof ie.value!=typeof T.value)throw new Error("Cannot mix number and bigint in multiple_of check.");(typeof ie.value=="bigint"?T.value!==BigInt(0)&&ie.value%T.value===BigInt(
0):B.LG(ie.value,T.value)===0)||ie.issues.push({origin:typeof ie.value,code:"not_multiple_of",divisor:T.value,input:ie.value,inst:G,continue:!T.abort})}}),tt=U.xI("$ZodCheckNumberFormat",(G,T)=>{he.init(
G,T),T.format=T.format||"float64";const ie=T.format?.includes("int"),me=ie?"int":"number",[ke,Le]=B.zH[T.format];G._zod.check=Fe=>{const Be=Fe.value;if(ie){if(!Number.isInteger(Be)){Fe.issues.push({expected:me,
format:T.format,code:"invalid_type",continue:!1,input:Be,inst:G});return}if(!Number.isSafeInteger(Be)){Be>0?Fe.issues.push({input:Be,code:"too_big",maximum:Number.MAX_SAFE_INTEGER,note:"Integers must \
be within the safe integer range.",inst:G,origin:me,inclusive:!0,continue:!T.abort}):Fe.issues.push({input:Be,code:"too_small",minimum:Number.MIN_SAFE_INTEGER,note:"Integers must be within the safe in\
teger range.",inst:G,origin:me,inclusive:!0,continue:!T.abort});return}}Be<ke&&Fe.issues.push({origin:"number",input:Be,code:"too_small",minimum:ke,inclusive:!0,inst:G,continue:!T.abort}),Be>Le&&Fe.issues.
push({origin:"number",input:Be,code:"too_big",maximum:Le,inclusive:!0,inst:G,continue:!T.abort})}}),Ae=null,Xe=null,ut=null,lt=null,Ze=U.xI("$ZodCheckMaxLength",(G,T)=>{var ie;he.init(G,T),(ie=G._zod.
def).when??(ie.when=Je),G._zod.check=me=>{const ke=me.value,Le=ke.length;if((typeof ke=="string"&&Le>T.maximum?B.O7(ke):Le)<=T.maximum)return;const Be=B.Rc(ke);me.issues.push({origin:Be,code:"too_big",
maximum:T.maximum,inclusive:!0,input:ke,inst:G,continue:!T.abort})}}),Pe=U.xI("$ZodCheckMinLength",(G,T)=>{var ie;he.init(G,T),(ie=G._zod.def).when??(ie.when=Je),G._zod.check=me=>{const ke=me.value,Le=ke.
length;if((typeof ke=="string"&&Le>=T.minimum&&Le<T.minimum*2?B.O7(ke):Le)>=T.minimum)return;const Be=B.Rc(ke);me.issues.push({origin:Be,code:"too_small",minimum:T.minimum,inclusive:!0,input:ke,inst:G,
continue:!T.abort})}}),Ee=U.xI("$ZodCheckLengthEquals",(G,T)=>{var ie;he.init(G,T),(ie=G._zod.def).when??(ie.when=Je),G._zod.check=me=>{const ke=me.value,Le=ke.length,Fe=typeof ke=="string"&&Le>=T.length&&
Le<=T.length*2?B.O7(ke):Le;if(Fe===T.length)return;const Be=B.Rc(ke),wt=Fe>T.length;me.issues.push({origin:Be,...wt?{code:"too_big",maximum:T.length}:{code:"too_small",minimum:T.length},inclusive:!0,exact:!0,
input:me.value,inst:G,continue:!T.abort})}}),y=U.xI("$ZodCheckStringFormat",(G,T)=>{var ie,me;he.init(G,T),T.pattern?(ie=G._zod).check??(ie.check=ke=>{T.pattern.lastIndex=0,!T.pattern.test(ke.value)&&
ke.issues.push({origin:"string",code:"invalid_format",format:T.format,input:ke.value,...T.pattern?{pattern:T.pattern.toString()}:{},inst:G,continue:!T.abort})}):(me=G._zod).check??(me.check=()=>{})}),
D=U.xI("$ZodCheckRegex",(G,T)=>{y.init(G,T),G._zod.check=ie=>{T.pattern.lastIndex=0,!T.pattern.test(ie.value)&&ie.issues.push({origin:"string",code:"invalid_format",format:"regex",input:ie.value,pattern:T.
pattern.toString(),inst:G,continue:!T.abort})}}),A=U.xI("$ZodCheckLowerCase",(G,T)=>{T.pattern??(T.pattern=C.AC),y.init(G,T)}),J=U.xI("$ZodCheckUpperCase",(G,T)=>{T.pattern??(T.pattern=C.Zv),y.init(G,
T)}),$=U.xI("$ZodCheckIncludes",(G,T)=>{he.init(G,T);const ie=B.sD(T.includes),me=new RegExp(typeof T.position=="number"?`^.{${T.position},}${ie}`:ie);T.pattern=me,G._zod.check=ke=>{ke.value.includes(
T.includes,T.position)||ke.issues.push({origin:"string",code:"invalid_format",format:"includes",includes:T.includes,input:ke.value,inst:G,continue:!T.abort})}}),N=U.xI("$ZodCheckStartsWith",(G,T)=>{he.
init(G,T);const ie=new RegExp(`^${B.sD(T.prefix)}.*`);T.pattern??(T.pattern=ie),G._zod.check=me=>{me.value.startsWith(T.prefix)||me.issues.push({origin:"string",code:"invalid_format",format:"starts_wi\
th",prefix:T.prefix,input:me.value,inst:G,continue:!T.abort})}}),q=U.xI("$ZodCheckEndsWith",(G,T)=>{he.init(G,T);const ie=new RegExp(`.*${B.sD(T.suffix)}$`);T.pattern??(T.pattern=ie),G._zod.check=me=>{
me.value.endsWith(T.suffix)||me.issues.push({origin:"string",code:"invalid_format",format:"ends_with",suffix:T.suffix,input:me.value,inst:G,continue:!T.abort})}});function ne(G,T,ie){G.issues.length&&
T.issues.push(...B.lQ(ie,G.issues))}e(ne,"handleCheckPropertyResult");const Q=null,se=U.xI("$ZodCheckProperties",(G,T)=>{he.init(G,T),B.jD(G,Symbol.iterator,function*(){yield G});let ie;G._zod.check=me=>{
if(me.value==null){me.issues.push({expected:"object",code:"invalid_type",input:me.value,inst:G});return}ie??(ie=Reflect.ownKeys(T.shape).map(Fe=>[Fe,T.shape[Fe]]));const ke=me.value;let Le;for(const[Fe,
Be]of ie){const wt=Be._zod.run({value:ke[Fe],issues:[]},{});wt instanceof Promise?(Le??(Le=[]),Le.push(wt.then(Rt=>ne(Rt,me,Fe)))):ne(wt,me,Fe)}if(Le)return Promise.all(Le).then(()=>{})}}),de=null,Re=U.
xI("$ZodCheckOverwrite",(G,T)=>{he.init(G,T),G._zod.check=ie=>{ie.value=T.tx(ie.value)}})}),8532:((sn,gt,Se)=>{Se.d(gt,{$W:e(()=>Ae,"$W"),GT:e(()=>Qe,"GT"),cV:e(()=>Ue,"cV"),cr:e(()=>tt,"cr"),xI:e(()=>be,
"xI")});var U=Se(4723),C;const B=Object.freeze({status:"aborted"}),he={value:void 0,enumerable:!1};let te="captureStackTrace"in Error?Error:null;function Je(Xe){const ut=te;if(ut){const lt=ut.stackTraceLimit;
if(typeof lt=="number"){try{ut.stackTraceLimit=0}catch{return te=null,new Xe}try{return new Xe}finally{ut.stackTraceLimit=lt}}}return new Xe}e(Je,"newError");function be(Xe,ut,lt,Ze){const Pe={};function Ee(q){
this.def=q,this.constr=N,this.traits=new Set}e(Ee,"Internals"),Ee.prototype=Pe;const y=lt,D=y&&new WeakSet;function A(q,ne){if(q._zod){if(q._zod.traits.has(Xe))return}else{he.value=new Ee(ne);try{Object.
defineProperty(q,"_zod",he)}finally{he.value=void 0}}if(q._zod.traits.add(Xe),ut(q,ne),D){const se=Object.getPrototypeOf(q),de=q._zod.constr.prototype;let Re=se;for(;Re&&Re!==de;)Re=Object.getPrototypeOf(
Re);const G=Re??se;D.has(G)||(D.add(G),(0,U.ol)(G,y))}const Q=N.prototype;for(const se in Q)Object.prototype.hasOwnProperty.call(Q,se)&&(se in q||(q[se]=Q[se].bind(q)))}e(A,"init");const J=Ze?.Parent??
Object;class $ extends J{static{e(this,"Definition")}}Object.defineProperty($,"name",{value:Xe});function N(q){const ne=Ze?.Parent?Je($):this;A(ne,q);const Q=ne._zod.deferred;if(Q){for(const de of Q)de();
ne._zod.deferred=void 0}const se=globalThis.__zod_globalConfig?.postProcessor;return se&&se(ne),ne}return e(N,"_"),Object.defineProperty(N,"init",{value:A}),Object.defineProperty(N,Symbol.hasInstance,
{value:e(q=>Ze?.Parent&&q instanceof Ze.Parent?!0:q?._zod?.traits?.has(Xe),"value")}),Object.defineProperty(N,"name",{value:Xe}),N}e(be,"$constructor");const $e=null;class Qe extends Error{static{e(this,
"$ZodAsyncError")}constructor(){super("Encountered Promise during synchronous parse. Use .parseAsync() instead.")}}class Ue extends Error{static{e(this,"$ZodEncodeError")}constructor(ut){super(`Encoun\
tered unidirectional transform during encode: ${ut}`),this.name="ZodEncodeError"}}(C=globalThis).__zod_globalConfig??(C.__zod_globalConfig={});const tt=globalThis.__zod_globalConfig;function Ae(Xe){return Xe&&
Object.assign(tt,Xe),tt}e(Ae,"config")}),7428:((sn,gt,Se)=>{Se.d(gt,{JM:e(()=>Ae,"JM"),Kd:e(()=>Ue,"Kd"),Wk:e(()=>Xe,"Wk"),a$:e(()=>Qe,"a$"),sR:e(()=>lt,"sR")});var U=Se(8532),C=Se(4723);function B(){
const Pe=this._zod;return Pe.message??(Pe.message=JSON.stringify(Pe.def,C.k8,2)),Pe.message}e(B,"_getMessage");function he(Pe){this._zod.message=Pe}e(he,"_setMessage");const te={get:B,set:he,enumerable:!0,
configurable:!0},Je={value:void 0,enumerable:!1},be=new WeakSet([Object.prototype,Error.prototype]),$e=e((Pe,Ee)=>{Pe.name="$ZodError",Je.value=Ee,Object.defineProperty(Pe,"issues",Je),Je.value=void 0,
Object.defineProperty(Pe,"message",te);const y=Object.getPrototypeOf(Pe);be.has(y)||(be.add(y),Object.defineProperty(y,"toString",{configurable:!0,enumerable:!1,get(){const D=e(()=>this.message,"value");
return Object.defineProperty(this,"toString",{value:D,configurable:!0,writable:!0}),D},set(D){Object.defineProperty(this,"toString",{value:D,configurable:!0,writable:!0})}}))},"initializer"),Qe=(0,U.xI)(
"$ZodError",$e),Ue=(0,U.xI)("$ZodError",$e,void 0,{Parent:Error});function tt(Pe,Ee,y){return Object.prototype.hasOwnProperty.call(Pe,Ee)||(Ee==="__proto__"?Object.defineProperty(Pe,Ee,{value:y(),writable:!0,
enumerable:!0,configurable:!0}):Pe[Ee]=y()),Pe[Ee]}e(tt,"node");function Ae(Pe,Ee=y=>y.message){const y={},D=[];for(const A of Pe.issues)A.path.length>0?tt(y,A.path[0],()=>[]).push(Ee(A)):D.push(Ee(A));
return{formErrors:D,fieldErrors:y}}e(Ae,"flattenError");function Xe(Pe,Ee=y=>y.message){const y={_errors:[]},D=e((A,J=[])=>{for(const $ of A.issues)if($.code==="invalid_union"&&$.errors.length)$.errors.
map(N=>D({issues:N},[...J,...$.path]));else if($.code==="invalid_key")D({issues:$.issues},[...J,...$.path]);else if($.code==="invalid_element")D({issues:$.issues},[...J,...$.path]);else{const N=[...J,
...$.path];if(N.length===0)y._errors.push(Ee($));else{let q=y,ne=0;for(;ne<N.length;){const Q=N[ne],se=ne===N.length-1;if(Q==="_errors"){se&&q._errors.push(Ee($)),ne++;continue}Object.prototype.hasOwnProperty.
call(q,Q)||Object.defineProperty(q,Q,{value:{_errors:[]},enumerable:!0,writable:!0,configurable:!0});const de=q[Q];se&&de._errors.push(Ee($)),q=de,ne++}}}},"processError");return D(Pe),y}e(Xe,"formatE\
rror");function ut(Pe,Ee=y=>y.message){const y={errors:[]},D=e((A,J=[])=>{var $;for(const N of A.issues)if(N.code==="invalid_union"&&N.errors.length)N.errors.map(q=>D({issues:q},[...J,...N.path]));else if(N.
code==="invalid_key")D({issues:N.issues},[...J,...N.path]);else if(N.code==="invalid_element")D({issues:N.issues},[...J,...N.path]);else{const q=[...J,...N.path];if(q.length===0){y.errors.push(Ee(N));
continue}let ne=y,Q=0;for(;Q<q.length;){const se=q[Q],de=Q===q.length-1;typeof se=="string"?(ne.properties??(ne.properties={}),Object.prototype.hasOwnProperty.call(ne.properties,se)||Object.defineProperty(
ne.properties,se,{value:{errors:[]},enumerable:!0,writable:!0,configurable:!0}),ne=ne.properties[se]):(ne.items??(ne.items=[]),($=ne.items)[se]??($[se]={errors:[]}),ne=ne.items[se]),de&&ne.errors.push(
Ee(N)),Q++}}},"processError");return D(Pe),y}e(ut,"treeifyError");function lt(Pe){const Ee=[],y=Pe.map(D=>typeof D=="object"?D.key:D);for(const D of y)typeof D=="number"?Ee.push(`[${D}]`):typeof D=="s\
ymbol"?Ee.push(`[${JSON.stringify(String(D))}]`):/[^\w$]/.test(D)?Ee.push(`[${JSON.stringify(D)}]`):(Ee.length&&Ee.push("."),Ee.push(D));return Ee.join("")}e(lt,"toDotPath");function Ze(Pe){const Ee=[],
y=[...Pe.issues].sort((D,A)=>(D.path??[]).length-(A.path??[]).length);for(const D of y)Ee.push(`\u2716 ${D.message}`),D.path?.length&&Ee.push(`  \u2192 at ${lt(D.path)}`);return Ee.join(`
`)}e(Ze,"prettifyError")}),8439:((sn,gt,Se)=>{Se.d(gt,{$X:e(()=>Gt,"$X"),$k:e(()=>mn,"$k"),A:e(()=>nn,"A"),A6:e(()=>Be,"A6"),C0:e(()=>T,"C0"),CN:e(()=>Jt,"CN"),Ec:e(()=>kn,"Ec"),Fl:e(()=>G,"Fl"),Fs:e(
()=>Ze,"Fs"),GC:e(()=>cn,"GC"),NV:e(()=>Re,"NV"),Q9:e(()=>$n,"Q9"),RH:e(()=>se,"RH"),SW:e(()=>D,"SW"),Wg:e(()=>A,"Wg"),Y8:e(()=>$,"Y8"),Yv:e(()=>ie,"Yv"),bl:e(()=>qn,"bl"),cR:e(()=>ln,"cR"),cY:e(()=>Ot,
"cY"),dO:e(()=>J,"dO"),fs:e(()=>ht,"fs"),iC:e(()=>Kt,"iC"),i_:e(()=>wn,"i_"),mh:e(()=>Dn,"mh"),xi:e(()=>Rt,"xi"),yq:e(()=>An,"yq")});var U=Se(3908),C=Se(6985),B=Se(7509),he=Se(4723);const te=e((Z,_,K)=>{
(Z[_]===void 0||K>Z[_])&&(Z[_]=K)},"narrowMin"),Je=e((Z,_,K)=>{(Z[_]===void 0||K<Z[_])&&(Z[_]=K)},"narrowMax"),be=e((Z,_)=>{te(Z,"minimum",_),Je(Z,"maximum",_)},"narrowBoth"),$e=e((Z,_)=>{Z.multipleOf??
(Z.multipleOf=[]),Z.multipleOf.includes(_)||Z.multipleOf.push(_)},"addDivisor"),Qe=e((Z,_)=>{Z.patterns??(Z.patterns=new Set),Z.patterns.add(_)},"addPattern"),Ue=e((Z,_)=>{Z.mime=Z.mime?Z.mime.filter(
K=>_.includes(K)):[..._]},"intersectMime"),tt=e((Z,_)=>{Z.format=_,_.includes("int")&&(Z.isInt=!0)},"setFormat"),Ae=e((Z,_)=>te(Z,"minimum",_.minimum),"minContributor"),Xe=e((Z,_)=>Je(Z,"maximum",_.maximum),
"maxContributor"),ut=e(Z=>(_,K)=>{tt(_,K.format);const[X,I]=Z[K.format];te(_,"minimum",X),Je(_,"maximum",I)},"formatContributor"),lt={greater_than:e((Z,_)=>te(Z,_.inclusive?"minimum":"exclusiveMinimum",
_.value),"greater_than"),less_than:e((Z,_)=>Je(Z,_.inclusive?"maximum":"exclusiveMaximum",_.value),"less_than"),multiple_of:e((Z,_)=>$e(Z,_.value),"multiple_of"),number_format:ut(he.zH),bigint_format:ut(
he.NR),min_length:Ae,max_length:Xe,length_equals:e((Z,_)=>be(Z,_.length),"length_equals"),min_size:Ae,max_size:Xe,size_equals:e((Z,_)=>be(Z,_.size),"size_equals"),string_format:e((Z,_)=>{tt(Z,_.format),
_.pattern&&Qe(Z,_.pattern),(_.format==="base64"||_.format==="base64url")&&(Z.contentEncoding=_.format),(_.local||_.precision===-1)&&(Z.laxFormat=!0)},"string_format"),mime_type:e((Z,_)=>Ue(Z,_.mime),"\
mime_type")};function Ze(Z){const _={},K=Z._zod.def,X=Z._zod.traits.has("$ZodCheck")?[Z,...K.checks??[]]:K.checks??[];for(const V of X)lt[V._zod.def.check]?.(_,V._zod.def);const I=Z._zod.bag;I.minimum!==
void 0&&te(_,"minimum",I.minimum),I.exclusiveMinimum!==void 0&&te(_,"exclusiveMinimum",I.exclusiveMinimum),I.maximum!==void 0&&Je(_,"maximum",I.maximum),I.exclusiveMaximum!==void 0&&Je(_,"exclusiveMax\
imum",I.exclusiveMaximum),I.multipleOf!==void 0&&$e(_,I.multipleOf),I.format!==void 0&&(_.format??(_.format=I.format),I.format.includes("int")&&(_.isInt=!0)),I.mime&&Ue(_,I.mime);for(const V of I.patterns??
[])Qe(_,V);return _}e(Ze,"aggregateChecks");const Pe={guid:"uuid",url:"uri",datetime:"date-time",json_string:"json-string",regex:""},Ee=new Map([[C.cq,U.K3],[C.xE,U.r0]]),y=e(Z=>Ee.get(Z)??Z,"exactPat\
tern"),D=e((Z,_,K,X)=>{const I=K;I.type="string";const{minimum:V,maximum:ce,format:Ce,patterns:Oe,contentEncoding:qe,laxFormat:Ge}=Ze(Z);if(typeof V=="number"&&(I.minLength=V),typeof ce=="number"&&(I.
maxLength=ce),Ce&&(I.format=Pe[Ce]??Ce,I.format===""&&delete I.format,(Ce==="time"||Ge)&&delete I.format),qe&&(I.contentEncoding=qe),Oe&&Oe.size>0){const mt=[...Oe].map(y);mt.length===1?I.pattern=mt[0].
source:mt.length>1&&(I.allOf=[...mt.map(Me=>({..._.target==="draft-07"||_.target==="draft-04"||_.target==="openapi-3.0"?{type:"string"}:{},pattern:Me.source}))])}},"stringProcessor"),A=e((Z,_,K,X)=>{const I=K,
{minimum:V,maximum:ce,multipleOf:Ce,exclusiveMaximum:Oe,exclusiveMinimum:qe,isInt:Ge}=Ze(Z);I.type=Ge?"integer":"number";const mt=typeof qe=="number"&&qe>=(V??Number.NEGATIVE_INFINITY),Me=typeof Oe=="\
number"&&Oe<=(ce??Number.POSITIVE_INFINITY),yt=_.target==="draft-04"||_.target==="openapi-3.0";if(mt?yt?(I.minimum=qe,I.exclusiveMinimum=!0):I.exclusiveMinimum=qe:typeof V=="number"&&(I.minimum=V),Me?
yt?(I.maximum=Oe,I.exclusiveMaximum=!0):I.exclusiveMaximum=Oe:typeof ce=="number"&&(I.maximum=ce),Ce){const Ve=new Set;for(const bt of Ce)Number.isFinite(bt)&&bt!==0?Ve.add(Math.abs(bt)):(0,B._S)(Z,_,
I,X,`A multipleOf divisor of ${bt} cannot be represented in JSON Schema`);const[_t,...We]=Ve;_t!==void 0&&(I.multipleOf=_t),We.length&&(I.allOf=[...I.allOf??[],...We.map(bt=>({multipleOf:bt}))])}},"nu\
mberProcessor"),J=e((Z,_,K,X)=>{K.type="boolean"},"booleanProcessor"),$=e((Z,_,K,X)=>{(0,B._S)(Z,_,K,X,"BigInt cannot be represented in JSON Schema")},"bigintProcessor"),N=e((Z,_,K,X)=>{(0,B._S)(Z,_,K,
X,"Symbols cannot be represented in JSON Schema")},"symbolProcessor"),q=e((Z,_,K,X)=>{_.target==="openapi-3.0"?(K.type="string",K.nullable=!0,K.enum=[null]):K.type="null"},"nullProcessor"),ne=e((Z,_,K,X)=>{
(0,B._S)(Z,_,K,X,"Undefined cannot be represented in JSON Schema")},"undefinedProcessor"),Q=e((Z,_,K,X)=>{(0,B._S)(Z,_,K,X,"Void cannot be represented in JSON Schema")},"voidProcessor"),se=e((Z,_,K,X)=>{
K.not={}},"neverProcessor"),de=e((Z,_,K,X)=>{},"anyProcessor"),Re=e((Z,_,K,X)=>{},"unknownProcessor"),G=e((Z,_,K,X)=>{(0,B._S)(Z,_,K,X,"Date cannot be represented in JSON Schema")},"dateProcessor"),T=e(
(Z,_,K,X)=>{const I=Z._zod.def,V=(0,he.w5)(I.entries);if(V.length===0){K.not={};return}V.every(ce=>typeof ce=="number")&&(K.type="number"),V.every(ce=>typeof ce=="string")&&(K.type="string"),K.enum=V},
"enumProcessor"),ie=e((Z,_,K,X)=>{const I=Z._zod.def;if(I.values.length===0){K.not={};return}const V=[];for(const ce of I.values)if(ce===void 0){if((0,B._S)(Z,_,K,X,"Literal `undefined` cannot be repr\
esented in JSON Schema"))return}else if(typeof ce=="bigint"){if((0,B._S)(Z,_,K,X,"BigInt literals cannot be represented in JSON Schema"))return;V.push(Number(ce))}else V.push(ce);if(V.length!==0)if(V.
length===1){const ce=V[0];K.type=ce===null?"null":typeof ce,_.target==="draft-04"||_.target==="openapi-3.0"?K.enum=[ce]:K.const=ce}else V.every(ce=>typeof ce=="number")&&(K.type="number"),V.every(ce=>typeof ce==
"string")&&(K.type="string"),V.every(ce=>typeof ce=="boolean")&&(K.type="boolean"),V.every(ce=>ce===null)&&(K.type="null"),K.enum=V},"literalProcessor"),me=e((Z,_,K,X)=>{(0,B._S)(Z,_,K,X,"NaN cannot b\
e represented in JSON Schema")},"nanProcessor"),ke=e((Z,_,K,X)=>{const I=K,V=Z._zod.pattern;if(!V)throw new Error("Pattern not found in template literal");I.type="string",I.pattern=V.source},"template\
LiteralProcessor"),Le=e((Z,_,K,X)=>{const I=K;I.type="string",I.format="binary",I.contentEncoding="binary";const{minimum:V,maximum:ce,mime:Ce}=Ze(Z);V!==void 0&&(I.minLength=V),ce!==void 0&&(I.maxLength=
ce),Ce&&(Ce.length===0?I.not={}:Ce.length===1?I.contentMediaType=Ce[0]:I.anyOf=Ce.map(Oe=>({contentMediaType:Oe})))},"fileProcessor"),Fe=e((Z,_,K,X)=>{K.type="boolean"},"successProcessor"),Be=e((Z,_,K,X)=>{
(0,B._S)(Z,_,K,X,"Custom types cannot be represented in JSON Schema")},"customProcessor"),wt=e((Z,_,K,X)=>{(0,B._S)(Z,_,K,X,"Function types cannot be represented in JSON Schema")},"functionProcessor"),
Rt=e((Z,_,K,X)=>{(0,B._S)(Z,_,K,X,"Transforms cannot be represented in JSON Schema")},"transformProcessor"),bn=e((Z,_,K,X)=>{(0,B._S)(Z,_,K,X,"Map cannot be represented in JSON Schema")},"mapProcessor"),
qt=e((Z,_,K,X)=>{(0,B._S)(Z,_,K,X,"Set cannot be represented in JSON Schema")},"setProcessor"),Ot=e((Z,_,K,X)=>{const I=K,V=Z._zod.def,{minimum:ce,maximum:Ce}=Ze(Z);typeof ce=="number"&&(I.minItems=ce),
typeof Ce=="number"&&(I.maxItems=Ce),I.type="array",I.items=(0,B.Lp)(V.element,_,{...X,path:[...X.path,"items"]})},"arrayProcessor");function Ut(Z){const _=Z._zod.def;return _.type==="pipe"&&_.in._zod.
traits.has("$ZodTransform")?Ut(_.out):_.type==="catch"?Ut(_.innerType):Z._zod.optin}e(Ut,"inputOptin");const kn=e((Z,_,K,X)=>{const I=K,V=Z._zod.def,ce=V.shape;if(Object.getOwnPropertySymbols(ce).length&&
(0,B._S)(Z,_,I,X,"Symbol keys cannot be represented in JSON Schema"))return;I.type="object",I.properties={};for(const qe in ce)(0,he.Vy)(I.properties,qe,(0,B.Lp)(ce[qe],_,{...X,path:[...X.path,"proper\
ties",qe]}));const Oe=[];for(const qe of Object.keys(ce)){const Ge=V.shape[qe];(_.io==="input"?Ut(Ge)===void 0:Ge._zod.optout===void 0)&&Oe.push(qe)}Oe.length>0&&(I.required=Oe),V.catchall?._zod.def.type===
"never"?I.additionalProperties=!1:V.catchall?V.catchall&&(I.additionalProperties=(0,B.Lp)(V.catchall,_,{...X,path:[...X.path,"additionalProperties"]})):_.io==="output"&&(I.additionalProperties=!1)},"o\
bjectProcessor"),Kt=e((Z,_,K,X)=>{const I=Z._zod.def,V=I.inclusive===!1,ce=I.options.map((Ce,Oe)=>(0,B.Lp)(Ce,_,{...X,path:[...X.path,V?"oneOf":"anyOf",Oe]}));V?K.oneOf=ce:K.anyOf=ce},"unionProcessor"),
wn=e((Z,_,K,X)=>{const I=Z._zod.def,V=(0,B.Lp)(I.left,_,{...X,path:[...X.path,"allOf",0]}),ce=(0,B.Lp)(I.right,_,{...X,path:[...X.path,"allOf",1]}),Ce=e(qe=>"allOf"in qe&&Object.keys(qe).length===1,"i\
sSimpleIntersection"),Oe=[...Ce(V)?V.allOf:[V],...Ce(ce)?ce.allOf:[ce]];K.allOf=Oe,_.intersections.push(Oe)},"intersectionProcessor"),Jt=e((Z,_,K,X)=>{const I=K,V=Z._zod.def;I.type="array";const ce=_.
target==="draft-2020-12"?"prefixItems":"items",Ce=_.target==="draft-2020-12"||_.target==="openapi-3.0"?"items":"additionalItems",Oe=V.items.map((_t,We)=>(0,B.Lp)(_t,_,{...X,path:[...X.path,ce,We]})),qe=V.
rest?(0,B.Lp)(V.rest,_,{...X,path:[...X.path,Ce,..._.target==="openapi-3.0"?[V.items.length]:[]]}):null;let Ge=V.items.length;for(;Ge>0;){const _t=V.items[Ge-1];if(!(_.io==="input"?Ut(_t)!==void 0:_t.
_zod.optout==="optional"))break;Ge--}const mt=V.items.length,Me=!V.rest;_.target==="draft-2020-12"?(I.prefixItems=Oe,Me?I.items=!1:qe&&(I.items=qe),Ge>0&&(I.minItems=Ge),Me&&(I.maxItems=mt)):_.target===
"openapi-3.0"?(I.items={anyOf:Oe},qe&&I.items.anyOf.push(qe),Ge>0&&(I.minItems=Ge),Me&&(I.maxItems=mt)):(I.items=Oe,Me?I.additionalItems=!1:qe&&(I.additionalItems=qe),Ge>0&&(I.minItems=Ge),Me&&(I.maxItems=
mt));const{minimum:yt,maximum:Ve}=Ze(Z);typeof yt=="number"&&(I.minItems=yt),typeof Ve=="number"&&(I.maxItems=Ve)},"tupleProcessor");function vn(Z,_,K){if(_.$ref){if(K.has(_))return _;K.add(_);const Ve=Z.
get(_)?.def;if(!Ve)return _;const _t=vn(Z,Ve,K);return _t===Ve?_:_t}for(const Ve of["anyOf","oneOf"]){const _t=_[Ve];if(!Array.isArray(_t))continue;const We=_t.map(bt=>vn(Z,bt,K));We.some((bt,Pn)=>bt!==
_t[Pn])&&(_={..._,[Ve]:We})}const X=Array.isArray(_.type)?_.type:[_.type],I=!X.includes("string")&&X.some(Ve=>Ve==="number"||Ve==="integer"),V=_.enum??(_.const!==void 0?[_.const]:void 0);if(!I&&!V?.some(
Ve=>typeof Ve=="number"))return _;const{minimum:ce,maximum:Ce,exclusiveMinimum:Oe,exclusiveMaximum:qe,multipleOf:Ge,format:mt,id:Me,...yt}=_;return yt.enum?yt.enum=yt.enum.map(Ve=>typeof Ve=="number"?
String(Ve):Ve):typeof yt.const=="number"&&(yt.const=String(yt.const)),I&&(yt.type="string",V||(yt.pattern=(X.includes("number")?U.ai:U.nd).source)),yt}e(vn,"stringifyKeyNames");const un=new WeakMap;function an(Z){
const _=new Map;for(const X of Z.seen.values())X.def&&!_.has(X.schema)&&_.set(X.schema,X);const K=new Map;for(const X of un.get(Z)??[]){const I=Z.seen.get(X),V=(I?.def??I?.schema)?.propertyNames;if(!V||
V===!0||K.has(V))continue;const ce=vn(_,V,new Set);ce!==V&&K.set(V,ce)}if(K.size)for(const X of Z.seen.values())for(const I of[X.schema,X.def]){const V=I&&K.get(I.propertyNames);V&&(I.propertyNames=V)}}
e(an,"rewriteKeyNames");const cn=e((Z,_,K,X)=>{const I=K,V=Z._zod.def;I.type="object";const ce=V.keyType,Ce=Ze(ce).patterns;if(V.mode==="loose"&&Ce&&Ce.size>0){const Ge=(0,B.Lp)(V.valueType,_,{...X,path:[
...X.path,"patternProperties","*"]});I.patternProperties={};for(const mt of Ce)(0,he.Vy)(I.patternProperties,y(mt).source,Ge)}else{if(_.target==="draft-07"||_.target==="draft-2020-12"){I.propertyNames=
(0,B.Lp)(V.keyType,_,{...X,path:[...X.path,"propertyNames"]});let Ge=un.get(_);Ge||(Ge=[],un.set(_,Ge),_.deferred.push(()=>an(_))),Ge.push(Z)}I.additionalProperties=(0,B.Lp)(V.valueType,_,{...X,path:[
...X.path,"additionalProperties"]})}const Oe=ce._zod.values,qe=_.io==="input"&&Ut(V.valueType)!==void 0;if(Oe&&!V.partial&&!qe){const Ge=[...Oe].filter(mt=>typeof mt=="string"||typeof mt=="number");Ge.
length>0&&(I.required=Ge.map(String))}},"recordProcessor"),An=e((Z,_,K,X)=>{const I=Z._zod.def,V=(0,B.Lp)(I.innerType,_,X),ce=_.seen.get(Z);_.target==="openapi-3.0"?(ce.ref=I.innerType,K.nullable=!0):
K.anyOf=[V,{type:"null"}]},"nullableProcessor"),ln=e((Z,_,K,X)=>{const I=Z._zod.def;(0,B.Lp)(I.innerType,_,X);const V=_.seen.get(Z);V.ref=I.innerType},"nonoptionalProcessor"),hn=Symbol();function fn(Z,_,K,X,I){
let V=!1;const ce=JSON.stringify(Z,(Ce,Oe)=>typeof Oe!="bigint"?Oe:(V=!0,null));return V?((0,B._S)(_,K,X,I,"BigInt defaults cannot be represented in JSON Schema"),hn):JSON.parse(ce)}e(fn,"serializeDef\
aultValue");const Dn=e((Z,_,K,X)=>{const I=Z._zod.def;(0,B.Lp)(I.innerType,_,X);const V=_.seen.get(Z);V.ref=I.innerType;const ce=fn(I.defaultValue,Z,_,K,X);ce!==hn&&(K.default=ce)},"defaultProcessor"),
nn=e((Z,_,K,X)=>{const I=Z._zod.def;(0,B.Lp)(I.innerType,_,X);const V=_.seen.get(Z);if(V.ref=I.innerType,_.io!=="input")return;const ce=fn(I.defaultValue,Z,_,K,X);ce!==hn&&(K._prefault=ce)},"prefaultP\
rocessor"),$n=e((Z,_,K,X)=>{const I=Z._zod.def;(0,B.Lp)(I.innerType,_,X);const V=_.seen.get(Z);V.ref=I.innerType;let ce;try{ce=I.catchValue(void 0)}catch{(0,B._S)(Z,_,K,X,"Dynamic catch values are not\
 supported in JSON Schema");return}K.default=ce},"catchProcessor"),ht=e((Z,_,K,X)=>{const I=Z._zod.def,V=I.in._zod.traits.has("$ZodTransform"),ce=_.io==="input"?V?I.out:I.in:I.out;(0,B.Lp)(ce,_,X);const Ce=_.
seen.get(Z);Ce.ref=ce},"pipeProcessor"),Gt=e((Z,_,K,X)=>{const I=Z._zod.def;(0,B.Lp)(I.innerType,_,X);const V=_.seen.get(Z);V.ref=I.innerType,K.readOnly=!0},"readonlyProcessor"),Bt=e((Z,_,K,X)=>{const I=Z.
_zod.def;(0,B.Lp)(I.innerType,_,X);const V=_.seen.get(Z);V.ref=I.innerType},"promiseProcessor"),mn=e((Z,_,K,X)=>{const I=Z._zod.def;(0,B.Lp)(I.innerType,_,X);const V=_.seen.get(Z);V.ref=I.innerType},"\
optionalProcessor"),xn={string:D,number:A,boolean:J,bigint:$,symbol:N,null:q,undefined:ne,void:Q,never:se,any:de,unknown:Re,date:G,enum:T,literal:ie,nan:me,template_literal:ke,file:Le,success:Fe,custom:Be,
function:wt,transform:Rt,map:bn,set:qt,array:Ot,object:kn,union:Kt,intersection:wn,tuple:Jt,record:cn,nullable:An,nonoptional:ln,default:Dn,prefault:nn,catch:$n,pipe:ht,readonly:Gt,promise:Bt,optional:mn,
lazy:e((Z,_,K,X)=>{const I=Z._zod.innerType;(0,B.Lp)(I,_,X);const V=_.seen.get(Z);V.ref=I},"lazyProcessor")};function qn(Z,_){if("_idmap"in Z){const X=Z,I=(0,B.az)({..._,processors:xn}),V={};for(const Oe of X.
_idmap.entries()){const[qe,Ge]=Oe;(0,B.Lp)(Ge,I)}const ce={},Ce={registry:X,uri:_?.uri,defs:V};I.external=Ce;for(const Oe of X._idmap.entries()){const[qe,Ge]=Oe;(0,B.Wb)(I,Ge),(0,he.Vy)(ce,qe,(0,B.jE)(
I,Ge))}if(Object.keys(V).length>0){const Oe=I.target==="draft-2020-12"?"$defs":"definitions";ce.__shared={[Oe]:V}}return{schemas:ce}}const K=(0,B.az)({..._,processors:xn});return(0,B.Lp)(Z,K),(0,B.Wb)(
K,Z),(0,B.jE)(K,Z)}e(qn,"toJSONSchema")}),3908:((sn,gt,Se)=>{Se.d(gt,{AC:e(()=>an,"AC"),Ak:e(()=>Je,"Ak"),D2:e(()=>be,"D2"),F:e(()=>T,"F"),Gl:e(()=>C,"Gl"),K3:e(()=>se,"K3"),Os:e(()=>Ue,"Os"),Rp:e(()=>lt,
"Rp"),Z0:e(()=>B,"Z0"),Zg:e(()=>J,"Zg"),Zv:e(()=>cn,"Zv"),ai:e(()=>wn,"ai"),fO:e(()=>te,"fO"),gF:e(()=>U,"gF"),gp:e(()=>Ot,"gp"),hQ:e(()=>ie,"hQ"),kB:e(()=>bn,"kB"),kM:e(()=>he,"kM"),l7:e(()=>Q,"l7"),
nd:e(()=>Kt,"nd"),o:e(()=>kn,"o"),p0:e(()=>$e,"p0"),p6:e(()=>wt,"p6"),r0:e(()=>de,"r0"),uR:e(()=>tt,"uR"),uX:e(()=>$,"uX"),ug:e(()=>N,"ug"),w$:e(()=>qt,"w$"),zM:e(()=>Jt,"zM"),zr:e(()=>ne,"zr")});const U=/^[cC][0-9a-z]{6,}$/,
C=/^[0-9a-z]+$/,B=/^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/,he=/^[0-9a-vA-V]{20}$/,te=/^[A-Za-z0-9]{27}$/,Je=/^[a-zA-Z0-9_-]{21}$/;function be(I){return new RegExp(`^[a-zA-Z0-9_-]{${I}}$`)}e(be,"na\
noidOfLength");const $e=/^P(?:(\d+W)|(?!.*W)(?=\d|T\d)(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?)$/,Qe=/^[-+]?P(?!$)(?:(?:[-+]?\d+Y)|(?:[-+]?\d+[.,]\d+Y$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:(?:[-+]?\d+W)|(?:[-+]?\d+[.,]\d+W$))?(?:(?:[-+]?\d+D)|(?:[-+]?\d+[.,]\d+D$))?(?:T(?=[\d+-])(?:(?:[-+]?\d+H)|(?:[-+]?\d+[.,]\d+H$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:[-+]?\d+(?:[.,]\d+)?S)?)??$/,
Ue=/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$/,tt=e(I=>I?new RegExp(`^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-${I}[0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12})$`):
/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/,"uuid"),Ae=null,Xe=null,ut=null,
lt=/^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$/,Ze=/^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/,
Pe=/^(([^<>()\[\]\\.,;:\s@"]+(\.[^<>()\[\]\\.,;:\s@"]+)*)|(".+"))@((\[[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}])|(([a-zA-Z\-0-9]+\.)+[a-zA-Z]{2,}))$/,Ee=/^[^\s@"]{1,64}@[^\s@]{1,255}$/u,y=null,D=/^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/,
A="^(?=[\\s\\S]*[\\p{Extended_Pictographic}\\p{Regional_Indicator}\\u20E3])[\\p{Extended_Pictographic}\\p{Emoji_Component}]+$";function J(){return new RegExp(A,"u")}e(J,"emoji");const $=/^(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])$/,
N=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))$/,
q=e(I=>{const V=util.escapeRegex(I??":");return new RegExp(`^(?:[0-9A-F]{2}${V}){5}[0-9A-F]{2}$|^(?:[0-9a-f]{2}${V}){5}[0-9a-f]{2}$`)},"mac"),ne=/^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\/([0-9]|[1-2][0-9]|3[0-2])$/,
Q=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))\/(12[0-8]|1[01][0-9]|[1-9]?[0-9])$/,
se=/^$|^(?:[0-9a-zA-Z+/]{4})*(?:(?:[0-9a-zA-Z+/]{2}==)|(?:[0-9a-zA-Z+/]{3}=))?$/,de=/^(?:[A-Za-z0-9_-]{4})*(?:[A-Za-z0-9_-]{2,3})?$/,Re=/^(?=.{1,253}\.?$)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\.?$/,
G=/^(?=.{1,253}$)([a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?\.)+[a-zA-Z]{2,63}$/,T=/^https?$/,ie=/^\+[1-9]\d{6,14}$/,me=/^\d(?:[ -]?\d){11,18}$/,ke=/^(?:AED|AFN|ALL|AMD|AOA|ARS|AUD|AWG|AZN|BAM|BBD|BDT|BHD|BIF|BMD|BND|BOB|BOV|BRL|BSD|BTN|BWP|BYN|BZD|CAD|CDF|CHE|CHF|CHW|CLF|CLP|CNY|COP|COU|CRC|CUP|CVE|CZK|DJF|DKK|DOP|DZD|EGP|ERN|ETB|EUR|FJD|FKP|GBP|GEL|GHS|GIP|GMD|GNF|GTQ|GYD|HKD|HNL|HTG|HUF|IDR|ILS|INR|IQD|IRR|ISK|JMD|JOD|JPY|KES|KGS|KHR|KMF|KPW|KRW|KWD|KYD|KZT|LAK|LBP|LKR|LRD|LSL|LYD|MAD|MDL|MGA|MKD|MMK|MNT|MOP|MRU|MUR|MVR|MWK|MXN|MXV|MYR|MZN|NAD|NGN|NIO|NOK|NPR|NZD|OMR|PAB|PEN|PGK|PHP|PKR|PLN|PYG|QAR|RON|RSD|RUB|RWF|SAR|SBD|SCR|SDG|SEK|SGD|SHP|SLE|SOS|SRD|SSP|STN|SVC|SYP|SZL|THB|TJS|TMT|TND|TOP|TRY|TTD|TWD|TZS|UAH|UGX|USD|USN|UYI|UYU|UYW|UZS|VED|VES|VND|VUV|WST|XAD|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XOF|XPD|XPF|XPT|XSU|XTS|XUA|XXX|YER|ZAR|ZMW|ZWG)$/,
Le=/^[A-Z]{2}(?!00|01|99)\d{2}[A-Z0-9]{11,30}$/,Fe="(?:(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11\
)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))";function Be(I){return new RegExp(`^${I}$`)}e(Be,"anchor");const wt=Be(Fe);function Rt(I){const V="(?:[01]\\d|2[0-3]):[0-5]\\d";return typeof I.
precision=="number"?I.precision===-1?`${V}`:I.precision===0?`${V}:[0-5]\\d`:`${V}:[0-5]\\d\\.\\d{${I.precision}}`:I.seconds?`${V}:[0-5]\\d(?:\\.\\d+)?`:`${V}(?::[0-5]\\d(?:\\.\\d+)?)?`}e(Rt,"timeSourc\
e");function bn(I){return new RegExp(`^${Rt(I)}$`)}e(bn,"time");function qt(I){const V=["Z"];I.offset&&V.push("([+-](?:[01]\\d|2[0-3]):[0-5]\\d)");const ce=`${Rt({precision:I.precision,seconds:!0})}(?\
:${V.join("|")})`,Ce=I.local?`${ce}|${Rt({precision:I.precision})}`:ce;return new RegExp(`^${Fe}T(?:${Ce})$`)}e(qt,"datetime");const Ot=/^[\s\S]{0,}$/,Ut=e(I=>{const V=I?`[\\s\\S]{${I?.minimum??0},${I?.
maximum??""}}`:"[\\s\\S]*";return new RegExp(`^${V}$`)},"string"),kn=/^-?\d+n?$/,Kt=/^-?\d+$/,wn=/^-?\d+(?:\.\d+)?$/,Jt=/^(?:true|false)$/i,vn=/^null$/i,un=/^undefined$/i,an=/^[^A-Z]*$/,cn=/^[^a-z]*$/,
An=/^[0-9a-fA-F]*$/;function ln(I,V){return new RegExp(`^[A-Za-z0-9+/]{${I}}${V}$`)}e(ln,"fixedBase64");function hn(I){return new RegExp(`^[A-Za-z0-9_-]{${I}}$`)}e(hn,"fixedBase64url");const fn=/^[0-9a-fA-F]{32}$/,
Dn=null,nn=null,$n=/^[0-9a-fA-F]{40}$/,ht=null,Gt=null,Bt=/^[0-9a-fA-F]{64}$/,mn=null,Dt=null,xn=/^[0-9a-fA-F]{96}$/,qn=null,Z=null,_=/^[0-9a-fA-F]{128}$/,K=null,X=null}),9396:((sn,gt,Se)=>{Se.d(gt,{fd:e(
()=>Je,"fd")});var U;const C=null,B=null;class he{static{e(this,"$ZodRegistry")}constructor(){this._map=new WeakMap,this._idmap=new Map}add($e,...Qe){const Ue=Qe[0];return this._map.set($e,Ue),Ue&&typeof Ue==
"object"&&"id"in Ue&&this._idmap.set(Ue.id,$e),this}clear(){return this._map=new WeakMap,this._idmap=new Map,this}remove($e){const Qe=this._map.get($e);return Qe&&typeof Qe=="object"&&"id"in Qe&&this.
_idmap.delete(Qe.id),this._map.delete($e),this}get($e){const Qe=$e._zod.parent;if(Qe){const Ue={...this.get(Qe)??{}};delete Ue.id;const tt={...Ue,...this._map.get($e)};return Object.keys(tt).length?tt:
void 0}return this._map.get($e)}has($e){return this._map.has($e)}}function te(){return new he}e(te,"registry"),(U=globalThis).__zod_globalRegistry??(U.__zod_globalRegistry=te());const Je=globalThis.__zod_globalRegistry}),
6985:((sn,gt,Se)=>{Se.d(gt,{$p:e(()=>yt,"$p"),Dq:e(()=>wn,"Dq"),CQ:e(()=>un,"CQ"),BN:e(()=>xn,"BN"),sF:e(()=>Dt,"sF"),CI:e(()=>qt,"CI"),Cn:e(()=>Ut,"Cn"),bl:e(()=>se,"bl"),Zu:e(()=>de,"Zu"),t$:e(()=>Nr,
"t$"),b0:e(()=>rr,"b0"),o5:e(()=>Ce,"o5"),rv:e(()=>lr,"rv"),P0:e(()=>d,"P0"),Oy:e(()=>an,"Oy"),qG:e(()=>lt,"qG"),cG:e(()=>ne,"cG"),VO:e(()=>ar,"VO"),RL:e(()=>Vn,"RL"),Zc:e(()=>Xe,"Zc"),Lc:e(()=>Fe,"Lc"),
Zy:e(()=>Rt,"Zy"),v1:e(()=>me,"v1"),Ko:e(()=>ie,"Ko"),$N:e(()=>Le,"$N"),Ax:e(()=>ke,"Ax"),LJ:e(()=>k,"LJ"),h8:e(()=>ht,"h8"),GY:e(()=>T,"GY"),nu:e(()=>br,"nu"),Py:e(()=>Q,"Py"),Um:e(()=>V,"Um"),N$:e(()=>vr,
"N$"),qc:e(()=>Or,"qc"),vz:e(()=>Bt,"vz"),I:e(()=>mn,"I"),w:e(()=>Tn,"w"),ig:e(()=>tr,"ig"),_m:e(()=>g,"_m"),VF:e(()=>fr,"VF"),Sb:e(()=>Ln,"Sb"),h:e(()=>Wt,"h"),$v:e(()=>tt,"$v"),EY:e(()=>Ae,"EY"),Wc:e(
()=>cr,"Wc"),G3:e(()=>ve,"G3"),W4:e(()=>be,"W4"),g5:e(()=>Re,"g5"),VY:e(()=>q,"VY"),Zn:e(()=>ut,"Zn"),cu:e(()=>zn,"cu"),GP:e(()=>I,"GP"),TF:e(()=>G,"TF"),cq:e(()=>Kt,"cq"),xE:e(()=>Jt,"xE"),YK:e(()=>Ue,
"YK")});var U=Se(4890),C=Se(8532);class B{static{e(this,"Doc")}constructor(o=[],c={}){this.content=[],this.indent=0,this.args=o,this.closed=c}indented(o){this.indent+=1;try{o(this)}finally{this.indent-=
1}}write(o){if(typeof o=="function"){o(this,{execution:"sync"}),o(this,{execution:"async"});return}const p=o.split(`
`).filter(Y=>Y),f=Math.min(...p.map(Y=>Y.length-Y.trimStart().length)),E=p.map(Y=>Y.slice(f)).map(Y=>" ".repeat(this.indent*2)+Y);for(const Y of E)this.content.push(Y)}compile(){const o=Function,c=this?.
content??[""];return new o(...Object.keys(this.closed),`return function (${this.args.join(", ")}) {
${c.join(`
`)}
};`)(...Object.values(this.closed))}}var he=Se(3908),te=Se(4723);const Je={major:4,minor:6,patch:7},be=C.xI("$ZodType",(r,o)=>{var c;r??(r={}),r._zod.def=o,r._zod.bag=r._zod.bag||{},r._zod.version=Je;
const p=r._zod.def.checks,f=r._zod.traits.has("$ZodCheck")?[r,...p??[]]:p?.length?[...p]:[];for(const E of f)for(const Y of E._zod.onattach)Y(r);if(f.length===0)(c=r._zod).deferred??(c.deferred=[]),r.
_zod.deferred?.push(()=>{r._zod.run=r._zod.parse});else{const E=e((le,ge,oe)=>{if(le.memo)return le;let ae=te.QH(le),Te;for(const De of ge){if(De._zod.def.when){if(te.rL(le)||!De._zod.def.when(le))continue}else if(ae)
continue;const xe=le.issues.length,Ie=De._zod.check(le);if(Ie instanceof Promise&&oe?.async===!1)throw new C.GT;if(Te||Ie instanceof Promise)Te=(Te??Promise.resolve()).then(async()=>{await Ie,le.issues.
length!==xe&&(te.d3(le.issues,xe,r),ae||(ae=te.QH(le,xe)))});else{if(le.issues.length===xe)continue;te.d3(le.issues,xe,r),ae||(ae=te.QH(le,xe))}}return Te?Te.then(()=>le):le},"runChecks"),Y=e((le,ge,oe)=>{
if(te.QH(le))return le.aborted=!0,le;const ae=E(ge,f,oe);if(ae instanceof Promise){if(oe.async===!1)throw new C.GT;return ae.then(Te=>r._zod.parse(Te,oe))}return r._zod.parse(ae,oe)},"handleCanaryResu\
lt");r._zod.run=(le,ge)=>{if(ge.skipChecks)return r._zod.parse(le,ge);if(ge.direction==="backward"){const ae=r._zod.parse({value:le.value,issues:[]},{...ge,skipChecks:!0});return ae instanceof Promise?
ae.then(Te=>Y(Te,le,ge)):Y(ae,le,ge)}const oe=r._zod.parse(le,ge);if(oe instanceof Promise){if(ge.async===!1)throw new C.GT;return oe.then(ae=>E(ae,f,ge))}return E(oe,f,ge)}}},{get"~standard"(){return te.
jD(this,"~standard",Ue(this))},set"~standard"(r){te.qh(this,"~standard",r)}}),$e=e((r,o)=>r.issues.length?{issues:r.issues.map(c=>te.iR(c,o,C.$W()))}:{value:r.value},"toStandardResult");async function Qe(r,o){
const c={async:!0};return $e(await r._zod.run({value:o,issues:[]},c),c)}e(Qe,"validateAsync");function Ue(r){return{validate:e(o=>{const c={async:!1};try{const p=r._zod.run({value:o,issues:[]},c);if(!(p instanceof
Promise))return $e(p,c)}catch{}return Qe(r,o)},"validate"),vendor:"zod",version:1}}e(Ue,"standardProps");const tt=C.xI("$ZodString",(r,o)=>{be.init(r,o),r._zod.pattern=o.pattern??he.gp,r._zod.parse=(c,p)=>{
if(o.coerce)try{c.value=String(c.value)}catch{}return typeof c.value=="string"||c.issues.push({expected:"string",code:"invalid_type",input:c.value,inst:r}),c}}),Ae=C.xI("$ZodStringFormat",(r,o)=>{U.ql.
init(r,o),tt.init(r,o)}),Xe=C.xI("$ZodGUID",(r,o)=>{o.pattern??(o.pattern=he.Os),Ae.init(r,o)}),ut=C.xI("$ZodUUID",(r,o)=>{if(o.version){const p={v1:1,v2:2,v3:3,v4:4,v5:5,v6:6,v7:7,v8:8}[o.version];if(p===
void 0)throw new Error(`Invalid UUID version: "${o.version}"`);o.pattern??(o.pattern=he.uR(p))}else o.pattern??(o.pattern=he.uR());Ae.init(r,o)}),lt=C.xI("$ZodEmail",(r,o)=>{o.pattern??(o.pattern=he.Rp),
Ae.init(r,o)}),Ze=1,Pe=2;function Ee(r){try{return typeof URL<"u"&&typeof URL.canParse=="function"?URL.canParse(r):(new URL(r),!0)}catch{return!1}}e(Ee,"canParseURL");function y(r,o){return!("normaliz\
e"in o)&&!("hostname"in o)&&!("protocol"in o)?Ee(r)||Pe:D(r,o)}e(y,"validateURL");function D(r,o){if(!o.normalize&&o.protocol?.source===he.F.source&&!/^https?:\/\//i.test(r))return Ze;try{if(typeof URL<
"u"){const c=URL;if(typeof c.parse=="function")return c.parse(r)??Pe}return new URL(r)}catch{return Pe}}e(D,"parseURLObject");const A=/[\t\n\r]/g;function J(r){return r.replace(A,"")}e(J,"stripTabAndN\
ewline");function $(r,o){return o.lastIndex=0,o.test(r.hostname)}e($,"urlHostnameOk");function N(r,o){return o.lastIndex=0,o.test(r.protocol.endsWith(":")?r.protocol.slice(0,-1):r.protocol)}e(N,"urlPr\
otocolOk");const q=C.xI("$ZodURL",(r,o)=>{Ae.init(r,o),r._zod.check=c=>{try{const p=c.value.trim(),f=y(p,o);if(f===Ze){c.issues.push({code:"invalid_format",format:"url",note:"Invalid URL format",input:c.
value,inst:r,continue:!o.abort});return}if(f===Pe){c.issues.push({code:"invalid_format",format:"url",input:c.value,inst:r,continue:!o.abort});return}if(f===!0){c.value=J(p);return}o.hostname&&!$(f,o.hostname)&&
c.issues.push({code:"invalid_format",format:"url",note:"Invalid hostname",pattern:o.hostname.source,input:c.value,inst:r,continue:!o.abort}),o.protocol&&!N(f,o.protocol)&&c.issues.push({code:"invalid_\
format",format:"url",note:"Invalid protocol",pattern:o.protocol.source,input:c.value,inst:r,continue:!o.abort}),c.value=o.normalize?f.href:J(p);return}catch{c.issues.push({code:"invalid_format",format:"\
url",input:c.value,inst:r,continue:!o.abort})}}}),ne=C.xI("$ZodEmoji",(r,o)=>{o.pattern??(o.pattern=he.Zg()),Ae.init(r,o)}),Q=C.xI("$ZodNanoID",(r,o)=>{if(o.length!==void 0&&(!Number.isInteger(o.length)||
o.length<1))throw new Error(`Invalid nanoid length: ${o.length}`);o.pattern??(o.pattern=o.length===void 0?he.Ak:he.D2(o.length)),Ae.init(r,o)}),se=C.xI("$ZodCUID",(r,o)=>{o.pattern??(o.pattern=he.gF),
Ae.init(r,o)}),de=C.xI("$ZodCUID2",(r,o)=>{o.pattern??(o.pattern=he.Gl),Ae.init(r,o)}),Re=C.xI("$ZodULID",(r,o)=>{o.pattern??(o.pattern=he.Z0),Ae.init(r,o)}),G=C.xI("$ZodXID",(r,o)=>{o.pattern??(o.pattern=
he.kM),Ae.init(r,o)}),T=C.xI("$ZodKSUID",(r,o)=>{o.pattern??(o.pattern=he.fO),Ae.init(r,o)}),ie=C.xI("$ZodISODateTime",(r,o)=>{o.pattern??(o.pattern=he.w$(o)),Ae.init(r,o)}),me=C.xI("$ZodISODate",(r,o)=>{
o.pattern??(o.pattern=he.p6),Ae.init(r,o)}),ke=C.xI("$ZodISOTime",(r,o)=>{o.pattern??(o.pattern=he.kB(o)),Ae.init(r,o)}),Le=C.xI("$ZodISODuration",(r,o)=>{o.pattern??(o.pattern=he.p0),Ae.init(r,o)}),Fe=C.
xI("$ZodIPv4",(r,o)=>{o.pattern??(o.pattern=he.uX),Ae.init(r,o)}),Be=/^[0-9a-fA-F:.]+$/;function wt(r){return Be.test(r)?Ee(`http://[${r}]`):!1}e(wt,"isValidIPv6");const Rt=C.xI("$ZodIPv6",(r,o)=>{o.pattern??
(o.pattern=he.ug),Ae.init(r,o),r._zod.check=c=>{wt(c.value)||c.issues.push({code:"invalid_format",format:"ipv6",input:c.value,inst:r,continue:!o.abort})}}),bn=null,qt=C.xI("$ZodCIDRv4",(r,o)=>{o.pattern??
(o.pattern=he.zr),Ae.init(r,o)});function Ot(r){const o=r.split("/");if(o.length!==2)return!1;const[c,p]=o;if(!p)return!1;const f=Number(p);return`${f}`!==p||f<0||f>128?!1:wt(c)}e(Ot,"isValidCIDRv6");
const Ut=C.xI("$ZodCIDRv6",(r,o)=>{o.pattern??(o.pattern=he.l7),Ae.init(r,o),r._zod.check=c=>{Ot(c.value)||c.issues.push({code:"invalid_format",format:"cidrv6",input:c.value,inst:r,continue:!o.abort})}});
function kn(r){if(r==="")return!0;if(/\s/.test(r)||r.length%4!==0)return!1;try{return atob(r),!0}catch{return!1}}e(kn,"isValidBase64");const Kt=/^[0-9a-zA-Z+/]*={0,2}$/,wn=C.xI("$ZodBase64",(r,o)=>{o.
pattern??(o.pattern=Kt),Ae.init(r,o),r._zod.check=c=>{kn(c.value)||c.issues.push({code:"invalid_format",format:"base64",input:c.value,inst:r,continue:!o.abort})}}),Jt=/^[A-Za-z0-9_-]*$/;function vn(r){
if(!Jt.test(r))return!1;const o=r.replace(/[-_]/g,p=>p==="-"?"+":"/"),c=o.padEnd(Math.ceil(o.length/4)*4,"=");return kn(c)}e(vn,"isValidBase64URL");const un=C.xI("$ZodBase64URL",(r,o)=>{o.pattern??(o.
pattern=Jt),Ae.init(r,o),r._zod.check=c=>{vn(c.value)||c.issues.push({code:"invalid_format",format:"base64url",input:c.value,inst:r,continue:!o.abort})}}),an=C.xI("$ZodE164",(r,o)=>{o.pattern??(o.pattern=
he.hQ),Ae.init(r,o)}),cn=/[- ]/g;function An(r){let o=r.length,c=1,p=0;for(;o;){const f=r.charCodeAt(--o)-48;c^=1,p+=c?[0,2,4,6,8,1,3,5,7,9][f]:f}return p%10===0}e(An,"isLuhnAlgo");function ln(r){return regexes.
creditCard.test(r)?An(r.replace(cn,"")):!1}e(ln,"isValidCreditCard");const hn=null;function fn(r){let o=0;const c=r.length;for(let p=4;p<c;p++){const f=r.charCodeAt(p);o=(f>=65?o*100+(f-55):o*10+(f-48))%
97}for(let p=0;p<4;p++){const f=r.charCodeAt(p);o=(f>=65?o*100+(f-55):o*10+(f-48))%97}return o===1}e(fn,"isIso7064Mod97");function Dn(r){return regexes.iban.test(r)?fn(r):!1}e(Dn,"isValidIBAN");const nn=null;
function $n(r,o=null){try{const c=r.split(".");if(c.length!==3)return!1;const[p]=c;if(!p)return!1;const f=JSON.parse(atob(p));return!("typ"in f&&f?.typ!=="JWT"||!f.alg||o&&(!("alg"in f)||f.alg!==o))}catch{
return!1}}e($n,"isValidJWT");const ht=C.xI("$ZodJWT",(r,o)=>{Ae.init(r,o),r._zod.check=c=>{$n(c.value,o.alg)||c.issues.push({code:"invalid_format",format:"jwt",input:c.value,inst:r,continue:!o.abort})}}),
Gt=null,Bt=C.xI("$ZodNumber",(r,o)=>{be.init(r,o),r._zod.pattern=he.ai,r._zod.parse=(c,p)=>{if(o.coerce)try{c.value=Number(c.value)}catch{}const f=c.value;if(typeof f=="number"&&!Number.isNaN(f)&&Number.
isFinite(f))return c;const E=typeof f=="number"?Number.isNaN(f)?"NaN":Number.isFinite(f)?void 0:String(f):void 0;return c.issues.push({expected:"number",code:"invalid_type",input:f,inst:r,...E?{received:E}:
{}}),c}}),mn=C.xI("$ZodNumberFormat",(r,o)=>{U.KH.init(r,o),Bt.init(r,o)}),Dt=C.xI("$ZodBoolean",(r,o)=>{be.init(r,o),r._zod.pattern=he.zM,r._zod.parse=(c,p)=>{if(o.coerce)try{c.value=!!c.value}catch{}
const f=c.value;return typeof f=="boolean"||c.issues.push({expected:"boolean",code:"invalid_type",input:f,inst:r}),c}}),xn=C.xI("$ZodBigInt",(r,o)=>{be.init(r,o),r._zod.pattern=he.o,r._zod.parse=(c,p)=>{
if(o.coerce)try{c.value=BigInt(c.value)}catch{}return typeof c.value=="bigint"||c.issues.push({expected:"bigint",code:"invalid_type",input:c.value,inst:r}),c}}),qn=null,Z=null,_=null,K=null,X=null,I=C.
xI("$ZodUnknown",(r,o)=>{be.init(r,o),r._zod.parse=c=>c}),V=C.xI("$ZodNever",(r,o)=>{be.init(r,o),r._zod.parse=(c,p)=>(c.issues.push({expected:"never",code:"invalid_type",input:c.value,inst:r}),c)}),ce=null,
Ce=C.xI("$ZodDate",(r,o)=>{be.init(r,o),r._zod.parse=(c,p)=>{if(o.coerce)try{c.value=new Date(c.value)}catch{}const f=c.value,E=f instanceof Date;return E&&!Number.isNaN(f.getTime())||c.issues.push({expected:"\
date",code:"invalid_type",input:f,...E?{received:"Invalid Date"}:{},inst:r}),c}});function Oe(r,o){const c=te.hi(r._zod.def.checks);if(!c.length)return;const p=Math.min(...c.map(E=>E[0])),f=r._zod.parse;
r._zod.parse=(E,Y)=>{const le=o(E.value);if(le>p&&!Y?.skipChecks&&Y?.direction!=="backward"){for(const[ge,oe]of te.hi(r._zod.def.checks))if(le>ge&&oe._zod.def.when(E)){const ae=E.issues.length;return oe.
_zod.check(E),E.issues[ae].continue=!1,te.d3(E.issues,ae,r),E}}return f(E,Y)}}e(Oe,"capSize");const qe=e(r=>Array.isArray(r)?r.length:-1,"arraySize"),Ge=e(r=>r instanceof Map?r.size:-1,"mapSize"),mt=e(
r=>r instanceof Set?r.size:-1,"setSize");function Me(r,o,c){r.issues.length&&o.issues.push(...te.lQ(c,r.issues)),o.value[c]=r.value}e(Me,"handleArrayResult");const yt=C.xI("$ZodArray",(r,o)=>{be.init(
r,o);const c=C.cr.memoizer;c?.attach(r),r._zod.parse=(p,f)=>{const E=p.value;if(!Array.isArray(E))return p.issues.push({expected:"array",code:"invalid_type",input:E,inst:r}),p;p.value=c?c.alloc(r,p,Array(
E.length),f):Array(E.length);const Y=[],le=f?.abortEarly;for(let ge=0;ge<E.length;ge++){const oe=E[ge],ae=o.element._zod.run({value:oe,issues:[]},f);if(ae instanceof Promise)Y.push(ae.then(Te=>Me(Te,p,
ge)));else if(Me(ae,p,ge),le&&ae.issues.length!==0&&te.QH(ae))break}return Y.length?Promise.all(Y).then(()=>p):p},Oe(r,qe)});function Ve(r,o,c,p,f,E){const Y=c in p,le=E==="optional";if(!(!Y&&le&&f===
"optional")){if(r.issues.length){if(f!==void 0&&le&&!Y)return;o.issues.push(...te.lQ(c,r.issues))}if(!Y&&f===void 0){r.issues.length||o.issues.push({code:"invalid_type",expected:"nonoptional",input:void 0,
path:[c]});return}r.value===void 0?(Y||f==="defaulted"&&!le)&&(o.value[c]=void 0):o.value[c]=r.value}}e(Ve,"handlePropertyResult");const _t=[];function We(r){const o=Object.keys(r.shape),c=Object.getOwnPropertySymbols(
r.shape),p=c.length?c:_t,f=p.length?[...o,...p]:o;for(const Y of f)if(!r.shape?.[Y]?._zod?.traits?.has("$ZodType"))throw new Error(`Invalid element at key "${String(Y)}": expected a Zod schema`);const E=te.
NM(r.shape);return{...r,allKeys:f,symbolKeys:p,keySet:new Set(o),numKeys:o.length,optionalKeys:new Set(E)}}e(We,"normalizeDef");function bt(r,o,c,p,f,E,Y){const le=[],ge=f.keySet,oe=f.catchall._zod,ae=oe.
def.type,Te=oe.optin,De=oe.optout;let xe=0;for(const Ie in o){if(Y&&c.issues.length!==xe){if(te.QH(c,xe))break;xe=c.issues.length}if(ge.has(Ie))continue;if(Ie==="__proto__"){ae==="never"&&le.push(Ie);
continue}if(ae==="never"){le.push(Ie);continue}const ft=oe.run({value:o[Ie],issues:[]},p);ft instanceof Promise?r.push(ft.then($t=>Ve($t,c,Ie,o,Te,De))):Ve(ft,c,Ie,o,Te,De)}return le.length&&c.issues.
push({code:"unrecognized_keys",keys:le,input:o,inst:E,continue:!0}),r.length?Promise.all(r).then(()=>c):c}e(bt,"handleCatchall");const Pn=C.xI("$ZodObject",(r,o)=>{be.init(r,o);const c=Object.getOwnPropertyDescriptor(
o,"shape"),p=c?.get?c.get.raw:o.shape??{};if(p){const oe=e(()=>{const ae={...p};return Object.defineProperty(o,"shape",{value:ae}),oe.raw=ae,ae},"get");oe.raw=p,Object.defineProperty(o,"shape",{get:oe})}
const f=te.PO(()=>We(o));te.v5(r,"propValues",oe=>{const ae=oe.def.shape,Te={};for(const De in ae){const xe=ae[De]._zod;if(xe.values){Object.prototype.hasOwnProperty.call(Te,De)||te.Vy(Te,De,new Set);
for(const Ie of xe.values)Te[De].add(Ie);xe.optin!==void 0&&Te[De].add(void 0)}}return Te});const E=te.Gv,Y=o.catchall;let le;const ge=C.cr.memoizer;ge?.attach(r),r._zod.parse=(oe,ae)=>{le??(le=f.value);
const Te=oe.value;if(!E(Te))return oe.issues.push({expected:"object",code:"invalid_type",input:Te,inst:r}),oe;oe.value=ge?ge.alloc(r,oe,{},ae):{};const De=[],xe=le.shape,Ie=ae?.abortEarly;let ft=oe.issues.
length;for(const $t of le.allKeys){if(Ie&&oe.issues.length!==ft){if(te.QH(oe,ft))break;ft=oe.issues.length}if($t==="__proto__")continue;const gn=xe[$t],Sn=gn._zod.optin,ir=gn._zod.optout,Gn=gn._zod.run(
{value:Te[$t],issues:[]},ae);Gn instanceof Promise?De.push(Gn.then(It=>Ve(It,oe,$t,Te,Sn,ir))):Ve(Gn,oe,$t,Te,Sn,ir)}return Y?bt(De,Te,oe,ae,f.value,r,Ie===!0):De.length?Promise.all(De).then(()=>oe):oe}}),
Tn=C.xI("$ZodObjectJIT",(r,o)=>{Pn.init(r,o);const c=r._zod.parse,p=te.PO(()=>We(o)),f=C.cr.memoizer,E=e(xe=>{const Ie=p.value,ft=Ie.symbolKeys,$t=new B(["payload","ctx"],{shape:xe,inst:r,memo:f,syms:ft}),
gn=e(It=>`shape[${It}]._zod.run({ value: input[${It}], issues: [] }, ctx)`,"parseStr"),Sn=e((It,it)=>`
          let ${It}_ab = false;
          for (let i = 0; i < ${It}.issues.length; i++) {
            const iss = ${It}.issues[i];
            iss.path = iss.path ? [${it}, ...iss.path] : [${it}];
            payload.issues.push(iss);
            if (iss.continue !== true) ${It}_ab = true;
          }
          if (${It}_ab && ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }`,"prefixStr");$t.write("const input = payload.value;");const ir=Object.create(null);let Gn=0;for(const It of Ie.allKeys)ir[It]=`key_${Gn++}`;$t.write(f?"const newResult = memo.alloc(inst, \
payload, {}, ctx);":"const newResult = {};");for(const It of Ie.allKeys){if(It==="__proto__")continue;const it=ir[It],rn=typeof It=="symbol"?`syms[${ft.indexOf(It)}]`:te.UQ(It),or=`${rn} in input`,Sr=xe[It],
pr=Sr?._zod?.optin,Zn=pr!==void 0,In=Sr?._zod?.optout==="optional";if($t.write(`const ${it} = ${gn(rn)};`),Zn&&In){const hr=pr==="optional"?`${it}_present`:`${it}.value !== undefined || ${it}_present`;
$t.write(`
        const ${it}_present = ${or};
        if (!${it}.issues.length || ${it}_present) {
          if (${it}.issues.length) {${Sn(it,rn)}
          }

          if (${hr}) {
            newResult[${rn}] = ${it}.value;
          }
        }

      `)}else Zn?($t.write(`
        if (${it}.issues.length) {${Sn(it,rn)}
        }
      `),pr==="defaulted"?$t.write(`newResult[${rn}] = ${it}.value;`):$t.write(`
        if (${it}.value !== undefined || ${or}) {
          newResult[${rn}] = ${it}.value;
        }
      `)):$t.write(`
        const ${it}_present = ${or};
        if (${it}.issues.length) {${Sn(it,rn)}
        }
        if (!${it}_present && !${it}.issues.length) {
          payload.issues.push({
            code: "invalid_type",
            expected: "nonoptional",
            input: undefined,
            path: [${rn}]
          });
          if (ctx && ctx.abortEarly) {
            payload.value = newResult;
            return payload;
          }
        }

        if (${it}_present) {
          newResult[${rn}] = ${it}.value;
        }

      `)}return $t.write("payload.value = newResult;"),$t.write("return payload;"),$t.compile()},"generateFastpass");let Y;const le=te.Gv,ge=!C.cr.jitless,oe=te.hI,ae=ge&&oe.value,Te=o.catchall;let De;
r._zod.parse=(xe,Ie)=>{De??(De=p.value);const ft=xe.value;return le(ft)?ge&&ae&&Ie?.async===!1&&Ie.jitless!==!0?(Y||(Y=E(o.shape)),xe=Y(xe,Ie),Te?bt([],ft,xe,Ie,De,r,Ie?.abortEarly===!0):xe):c(xe,Ie):
(xe.issues.push({expected:"object",code:"invalid_type",input:ft,inst:r}),xe)}});function Vt(r,o,c,p){for(const E of r)if(E.issues.length===0)return o.value=E.value,o;const f=r.filter(E=>!te.QH(E));return f.
length===1?(o.value=f[0].value,f[0]):(o.issues.push({code:"invalid_union",input:o.value,inst:c,errors:r.map(E=>E.issues.map(Y=>te.iR(Y,p,C.$W())))}),o)}e(Vt,"handleUnionResults");const zn=C.xI("$ZodUn\
ion",(r,o)=>{be.init(r,o),te.v5(r,"optin",p=>p.def.options.some(f=>f._zod.optin==="defaulted")?"defaulted":p.def.options.some(f=>f._zod.optin!==void 0)?"optional":void 0),te.v5(r,"optout",p=>p.def.options.
some(f=>f._zod.optout==="optional")?"optional":void 0),te.v5(r,"values",p=>{if(p.def.options.every(f=>f._zod.values))return new Set(p.def.options.flatMap(f=>Array.from(f._zod.values)))}),te.v5(r,"patt\
ern",p=>{if(p.def.options.every(f=>f._zod.pattern)){const f=p.def.options.map(E=>E._zod.pattern);return new RegExp(`^(${f.map(E=>te.p6(E.source)).join("|")})$`)}});const c=o.options.length===1?o.options[0].
_zod.run:null;r._zod.parse=(p,f)=>{if(c)return c(p,f);let E=!1;const Y=[];for(const le of o.options){const ge=le._zod.run({value:p.value,issues:[]},f);if(ge instanceof Promise)Y.push(ge),E=!0;else{if(ge.
issues.length===0)return ge;Y.push(ge)}}return E?Promise.all(Y).then(le=>Vt(le,p,r,f)):Vt(Y,p,r,f)}});function ur(r,o,c,p){const f=[];for(let E=0;E<r.length;E++)r[E].issues.length===0&&f.push(E);return f.
length===1?(o.value=r[f[0]].value,o):(f.length===0?o.issues.push({code:"invalid_union",input:o.value,inst:c,errors:r.map(E=>E.issues.map(Y=>util.finalizeIssue(Y,p,core.config())))}):o.issues.push({code:"\
invalid_union",input:o.value,inst:c,errors:[],inclusive:!1,matches:f}),o)}e(ur,"handleExclusiveUnionResults");const Un=null;function yr(r,o){const c=r._zod;let p=c.bag.optionsMap;p||(p=Ht(c.def),c.bag.
optionsMap=p);const f=p.get(o);if(f===null)throw new Error(`Ambiguous discriminator value "${String(o)}"`);return f}e(yr,"getDiscriminatedOption");function Ht(r){const o=new Map;for(const c of r.options){
const p=c._zod.propValues?.[r.discriminator];if(!p||p.size===0)throw new Error(`Invalid discriminated union option at index "${r.options.indexOf(c)}"`);for(const f of p)if(o.has(f)){if(f!==void 0)throw new Error(
`Duplicate discriminator value "${String(f)}"`);o.set(f,null)}else o.set(f,c)}return o}e(Ht,"discriminatorMap");const d=C.xI("$ZodDiscriminatedUnion",(r,o)=>{o.inclusive=!1,zn.init(r,o);const c=r._zod.
parse;te.v5(r,"propValues",f=>{const E={};let Y=0;for(const le of f.def.options){const ge=le._zod.propValues;if(!ge||Object.keys(ge).length===0)throw new Error(`Invalid discriminated union option at i\
ndex "${f.def.options.indexOf(le)}"`);ge[f.def.discriminator]?.has(void 0)&&Y++;for(const[oe,ae]of Object.entries(ge)){Object.prototype.hasOwnProperty.call(E,oe)||te.Vy(E,oe,new Set);for(const Te of ae)
E[oe].add(Te)}}return!f.def.unionFallback&&Y>1&&E[f.def.discriminator]?.delete(void 0),E}),o.options.forEach((f,E)=>{const Y=te.MO(f._zod.def);if(Y&&!Object.prototype.hasOwnProperty.call(Y,o.discriminator))
throw new Error(`Invalid discriminated union option at index "${E}"`)});const p=te.PO(()=>Ht(o));r._zod.parse=(f,E)=>{const Y=f.value;if(!te.Gv(Y))return f.issues.push({code:"invalid_type",expected:"o\
bject",input:Y,inst:r}),f;const le=Y?.[o.discriminator],ge=p.value.get(le);return ge&&(le!==void 0||E.direction!=="backward")?ge._zod.run(f,E):o.unionFallback||E.direction==="backward"?c(f,E):(f.issues.
push({code:"invalid_union",errors:[],note:"No matching discriminator",discriminator:o.discriminator,options:Array.from(p.value.keys()).filter(oe=>p.value.get(oe)!==null),input:Y,path:[o.discriminator],
inst:r}),f)}}),k=C.xI("$ZodIntersection",(r,o)=>{be.init(r,o),r._zod.parse=(c,p)=>{const f=c.value,E=o.left._zod.run({value:f,issues:[]},p),Y=o.right._zod.run({value:f,issues:[]},p);return E instanceof
Promise||Y instanceof Promise?Promise.all([E,Y]).then(([ge,oe])=>W(c,ge,oe)):W(c,E,Y)}});function R(r,o){if(r===o)return{valid:!0,data:r};if(r instanceof Date&&o instanceof Date&&+r==+o)return{valid:!0,
data:r};if(te.Qd(r)&&te.Qd(o)){const c=Object.keys(o),p=Object.keys(r).filter(E=>c.indexOf(E)!==-1),f={...r,...o};Object.prototype.hasOwnProperty.call(f,"__proto__")&&delete f.__proto__;for(const E of p){
if(E==="__proto__")continue;const Y=R(r[E],o[E]);if(!Y.valid)return{valid:!1,mergeErrorPath:[E,...Y.mergeErrorPath]};f[E]=Y.data}return{valid:!0,data:f}}if(Array.isArray(r)&&Array.isArray(o)){if(r.length!==
o.length)return{valid:!1,mergeErrorPath:[]};const c=[];for(let p=0;p<r.length;p++){const f=r[p],E=o[p],Y=R(f,E);if(!Y.valid)return{valid:!1,mergeErrorPath:[p,...Y.mergeErrorPath]};c.push(Y.data)}return{
valid:!0,data:c}}return{valid:!1,mergeErrorPath:[]}}e(R,"mergeValues");function W(r,o,c){const p=new Map;let f;const E=new Map,Y=e((oe,ae)=>{let Te;if(oe.code==="unrecognized_keys"&&!oe.path?.length)f??
(f=oe),Te=oe.keys;else if(oe.code==="invalid_key"&&oe.origin==="record"&&oe.path?.length===1){const De=String(oe.path[0]);E.has(De)||E.set(De,oe),Te=[De]}else return!1;for(const De of Te)p.has(De)||p.
set(De,{}),p.get(De)[ae]=!0;return!0},"collect");for(const oe of o.issues)Y(oe,"l")||r.issues.push(oe);for(const oe of c.issues)Y(oe,"r")||r.issues.push(oe);const le=[...p].filter(([,oe])=>oe.l&&oe.r).
map(([oe])=>oe);if(le.length){const oe=f?le.filter(ae=>f.keys.includes(ae)):[];oe.length&&r.issues.push({...f,keys:oe});for(const ae of le)!oe.includes(ae)&&E.has(ae)&&r.issues.push(E.get(ae))}const ge=R(
o.value,c.value);if(!ge.valid){if(te.QH(r))return r;throw new Error(`Unmergable intersection. Error path: ${JSON.stringify(ge.mergeErrorPath)}`)}return r.value=ge.data,r}e(W,"handleIntersectionResults");
const ve=C.xI("$ZodTuple",(r,o)=>{be.init(r,o);const c=o.items,p=C.cr.memoizer;p?.attach(r),r._zod.parse=(f,E)=>{const Y=f.value;if(!Array.isArray(Y))return f.issues.push({input:Y,inst:r,expected:"tup\
le",code:"invalid_type"}),f;f.value=p?p.alloc(r,f,[],E):[];const le=[],ge=Ne(c,"optin"),oe=Ne(c,"optout");if(!o.rest){if(Y.length<ge)return f.issues.push({code:"too_small",minimum:ge,inclusive:!0,input:Y,
inst:r,origin:"array"}),f;Y.length>c.length&&f.issues.push({code:"too_big",maximum:c.length,inclusive:!0,input:Y,inst:r,origin:"array"})}const ae=new Array(c.length),Te=o.rest?E?.abortEarly:void 0;let De=!1;
for(let xe=0;xe<c.length;xe++){const Ie=c[xe]._zod.run({value:Y[xe],issues:[]},E);Ie instanceof Promise?le.push(Ie.then(ft=>{ae[xe]=ft})):(ae[xe]=Ie,Te&&!De&&Ie.issues.length&&(De=te.QH(Ie)))}if(o.rest&&
!De){let xe=c.length-1;const Ie=Y.slice(c.length);let ft=f.issues.length;for(const $t of Ie){if(Te&&f.issues.length!==ft){if(te.QH(f,ft))break;ft=f.issues.length}xe++;const gn=o.rest._zod.run({value:$t,
issues:[]},E);gn instanceof Promise?le.push(gn.then(Sn=>jt(Sn,f,xe))):jt(gn,f,xe)}}return le.length?Promise.all(le).then(()=>At(ae,f,c,Y,oe)):At(ae,f,c,Y,oe)}});function Ne(r,o){for(let c=r.length-1;c>=
0;c--)if(!(o==="optin"?r[c]._zod.optin!==void 0:r[c]._zod.optout==="optional"))return c+1;return 0}e(Ne,"getTupleOptStart");function jt(r,o,c){r.issues.length&&o.issues.push(...te.lQ(c,r.issues)),o.value[c]=
r.value}e(jt,"handleTupleResult");function At(r,o,c,p,f){for(let E=0;E<c.length;E++){const Y=r[E],le=E<p.length;if(!le&&E>=f&&c[E]._zod.optin==="optional"){o.value.length=E;break}if(Y.issues.length){if(!le&&
E>=f){o.value.length=E;break}o.issues.push(...te.lQ(E,Y.issues))}o.value[E]=Y.value}for(let E=o.value.length-1;E>=p.length&&(c[E]._zod.optout==="optional"&&o.value[E]===void 0);E--)o.value.length=E;return o}
e(At,"handleTupleResults");const Wt=C.xI("$ZodRecord",(r,o)=>{be.init(r,o);const c=C.cr.memoizer;c?.attach(r),r._zod.parse=(p,f)=>{const E=p.value;if(!te.Qd(E))return p.issues.push({expected:"record",
code:"invalid_type",input:E,inst:r}),p;const Y=[],le=o.keyType._zod.values;if(le&&!o.partial){p.value=c?c.alloc(r,p,{},f):{};const ge=new Set;for(const ae of le)if(typeof ae=="string"||typeof ae=="num\
ber"||typeof ae=="symbol"){if(ge.add(typeof ae=="number"?ae.toString():ae),ae==="__proto__")continue;const Te=o.keyType._zod.run({value:ae,issues:[]},f);if(Te instanceof Promise)throw new Error("Async\
 schemas not supported in object keys currently");if(Te.issues.length){p.issues.push({code:"invalid_key",origin:"record",issues:Te.issues.map(Ie=>te.iR(Ie,f,C.$W())),input:ae,path:[ae],inst:r});continue}
const De=Te.value;if(De==="__proto__")continue;const xe=o.valueType._zod.run({value:E[ae],issues:[]},f);xe instanceof Promise?Y.push(xe.then(Ie=>{Ie.issues.length&&p.issues.push(...te.lQ(ae,Ie.issues)),
p.value[De]=Ie.value})):(xe.issues.length&&p.issues.push(...te.lQ(ae,xe.issues)),p.value[De]=xe.value)}let oe;for(const ae in E)if(!ge.has(ae))if(o.mode==="loose"){if(ae==="__proto__")continue;p.value[ae]=
E[ae]}else oe=oe??[],oe.push(ae);oe&&oe.length>0&&p.issues.push({code:"unrecognized_keys",input:E,inst:r,keys:oe,continue:!0})}else{p.value=c?c.alloc(r,p,{},f):{};let ge;for(const oe of Reflect.ownKeys(
E)){if(oe==="__proto__"||!Object.prototype.propertyIsEnumerable.call(E,oe))continue;let ae=o.keyType._zod.run({value:oe,issues:[]},f);if(ae instanceof Promise)throw new Error("Async schemas not suppor\
ted in object keys currently");if(typeof oe=="string"&&he.ai.test(oe)&&ae.issues.length){const Ie=o.keyType._zod.run({value:Number(oe),issues:[]},f);if(Ie instanceof Promise)throw new Error("Async sch\
emas not supported in object keys currently");Ie.issues.length===0&&(ae=Ie)}if(ae.issues.length){o.mode==="loose"?p.value[oe]=E[oe]:le?(ge=ge??[],ge.push(oe)):p.issues.push({code:"invalid_key",origin:"\
record",issues:ae.issues.map(Ie=>te.iR(Ie,f,C.$W())),input:oe,path:[oe],inst:r});continue}const De=ae.value;if(De==="__proto__")continue;const xe=o.valueType._zod.run({value:E[oe],issues:[]},f);xe instanceof
Promise?Y.push(xe.then(Ie=>{Ie.issues.length&&p.issues.push(...te.lQ(oe,Ie.issues)),p.value[De]=Ie.value})):(xe.issues.length&&p.issues.push(...te.lQ(oe,xe.issues)),p.value[De]=xe.value)}ge&&ge.length>
0&&p.issues.push({code:"unrecognized_keys",input:E,inst:r,keys:ge,continue:!0})}return Y.length?Promise.all(Y).then(()=>p):p}}),Rn=null;function _r(r,o,c,p,f,E,Y){r.issues.length&&(util.propertyKeyTypes.
has(typeof p)?c.issues.push(...util.prefixIssues(p,r.issues)):c.issues.push({code:"invalid_key",origin:"map",input:f,inst:E,issues:r.issues.map(le=>util.finalizeIssue(le,Y,core.config()))})),o.issues.
length&&(util.propertyKeyTypes.has(typeof p)?c.issues.push(...util.prefixIssues(p,o.issues)):c.issues.push({origin:"map",code:"invalid_element",input:f,inst:E,key:p,issues:o.issues.map(le=>util.finalizeIssue(
le,Y,core.config()))})),c.value.set(r.value,o.value)}e(_r,"handleMapResult");const Xn=null;function Zr(r,o){r.issues.length&&o.issues.push(...r.issues),o.value.add(r.value)}e(Zr,"handleSetResult");const ar=C.
xI("$ZodEnum",(r,o)=>{be.init(r,o);const c=te.w5(o.entries),p=new Set(c);r._zod.values=p,te.v5(r,"pattern",f=>{const E=te.w5(f.def.entries).filter(Y=>te.qQ.has(typeof Y));return new RegExp(E.length?`^\
(${E.map(Y=>te.sD(Y.toString())).join("|")})$`:"^[^\\s\\S]$")}),r._zod.parse=(f,E)=>{const Y=f.value;return p.has(Y)||f.issues.push({code:"invalid_value",values:c,input:Y,inst:r}),f}}),br=C.xI("$ZodLi\
teral",(r,o)=>{be.init(r,o);const c=new Set(o.values);r._zod.values=c,te.v5(r,"pattern",p=>{const f=p.def.values;return new RegExp(f.length?`^(${f.map(E=>typeof E=="string"?te.sD(E):E?te.sD(E.toString()):
String(E)).join("|")})$`:"^[^\\s\\S]$")}),r._zod.parse=(p,f)=>{const E=p.value;return c.has(E)||p.issues.push({code:"invalid_value",values:o.values,input:E,inst:r}),p}}),kr=null,cr=C.xI("$ZodTransform",
(r,o)=>{be.init(r,o),r._zod.optin="optional",C.cr.memoizer?.guard(r),r._zod.parse=(c,p)=>{if(p.direction==="backward")throw new C.cV(r.constructor.name);const f=o.transform(c.value,c);if(p.async)return(f instanceof
Promise?f:Promise.resolve(f)).then(Y=>(c.value=Y,c));if(f instanceof Promise)throw new C.GT;return c.value=f,c}});function er(r,o){return r.value=o.issues.length?void 0:o.value,r}e(er,"handleOptionalR\
esult");const tr=C.xI("$ZodOptional",(r,o)=>{be.init(r,o),te.v5(r,"optin",c=>c.def.innerType._zod.optin==="defaulted"?"defaulted":"optional"),r._zod.optout="optional",te.v5(r,"values",c=>{const p=c.def.
innerType._zod.values;return p?new Set([...p,void 0]):void 0}),te.v5(r,"pattern",c=>{const p=c.def.innerType._zod.pattern;return p?new RegExp(`^(${te.p6(p.source)})?$`):void 0}),r._zod.parse=(c,p)=>{if(c.
value===void 0){if(o.innerType._zod.optin!=="defaulted")return c;const f=o.innerType._zod.run({value:c.value,issues:[]},p);return f instanceof Promise?f.then(E=>er(c,E)):er(c,f)}return o.innerType._zod.
run(c,p)}}),Vn=C.xI("$ZodExactOptional",(r,o)=>{tr.init(r,o),te.v5(r,"values",c=>c.def.innerType._zod.values),te.v5(r,"pattern",c=>c.def.innerType._zod.pattern),r._zod.parse=(c,p)=>o.innerType._zod.run(
c,p)}),Or=C.xI("$ZodNullable",(r,o)=>{be.init(r,o),te.v5(r,"optin",c=>c.def.innerType._zod.optin),te.v5(r,"optout",c=>c.def.innerType._zod.optout),te.v5(r,"pattern",c=>{const p=c.def.innerType._zod.pattern;
return p?new RegExp(`^(${te.p6(p.source)}|null)$`):void 0}),te.v5(r,"values",c=>c.def.innerType._zod.values?new Set([...c.def.innerType._zod.values,null]):void 0),r._zod.parse=(c,p)=>c.value===null?c:
o.innerType._zod.run(c,p)}),lr=C.xI("$ZodDefault",(r,o)=>{be.init(r,o),r._zod.optin="defaulted",te.v5(r,"values",c=>c.def.innerType._zod.values),r._zod.parse=(c,p)=>{if(p.direction==="backward")return o.
innerType._zod.run(c,p);if(c.value===void 0)return c.value=o.defaultValue,c;const f=o.innerType._zod.run(c,p);return f instanceof Promise?f.then(E=>wr(E,o)):wr(f,o)}});function wr(r,o){return r.value===
void 0&&(r.value=o.defaultValue),r}e(wr,"handleDefaultResult");const fr=C.xI("$ZodPrefault",(r,o)=>{be.init(r,o),r._zod.optin="defaulted",te.v5(r,"values",c=>c.def.innerType._zod.values),r._zod.parse=
(c,p)=>(p.direction==="backward"||c.value===void 0&&(c.value=o.defaultValue),o.innerType._zod.run(c,p))}),vr=C.xI("$ZodNonOptional",(r,o)=>{be.init(r,o),te.v5(r,"values",c=>{const p=c.def.innerType._zod.
values;return p?new Set([...p].filter(f=>f!==void 0)):void 0}),r._zod.parse=(c,p)=>{const f=o.innerType._zod.run(c,p);return f instanceof Promise?f.then(E=>Hn(E,r)):Hn(f,r)}});function Hn(r,o){return!r.
issues.length&&r.value===void 0&&r.issues.push({code:"invalid_type",expected:"nonoptional",input:r.value,inst:o}),r}e(Hn,"handleNonOptionalResult");const Cr=null;function Kn(r,o,c,p){return o.issues.length?
(r.value=c.catchValue({...o,value:r.value,error:{issues:o.issues.map(f=>te.iR(f,p,C.$W()))},input:r.value}),r):(r.value=o.value,o.memo&&(r.memo=!0),r)}e(Kn,"handleCatchResult");const Nr=C.xI("$ZodCatc\
h",(r,o)=>{be.init(r,o),te.v5(r,"optin",c=>c.def.innerType._zod.optin==="defaulted"?"defaulted":"optional"),te.v5(r,"optout",c=>c.def.innerType._zod.optout),te.v5(r,"values",c=>c.def.innerType._zod.values),
r._zod.parse=(c,p)=>{if(p.direction==="backward")return o.innerType._zod.run(c,p);const f=o.innerType._zod.run({value:c.value,issues:[]},p);return f instanceof Promise?f.then(E=>Kn(c,E,o,p)):Kn(c,f,o,
p)}}),xr=null,g=C.xI("$ZodPipe",(r,o)=>{be.init(r,o),te.v5(r,"values",c=>c.def.in._zod.values),te.v5(r,"optin",c=>c.def.in._zod.optin),te.v5(r,"optout",c=>c.def.out._zod.optout),te.v5(r,"propValues",c=>c.
def.in._zod.propValues),r._zod.parse=(c,p)=>{if(p.direction==="backward"){const E=o.out._zod.run(c,p);return E instanceof Promise?E.then(Y=>b(Y,o.in,p)):b(E,o.in,p)}const f=o.in._zod.run(c,p);return f instanceof
Promise?f.then(E=>b(E,o.out,p)):b(f,o.out,p)}});function b(r,o,c){return r.issues.some(p=>p.code!=="unrecognized_keys")?(r.aborted=!0,r):o._zod.run({value:r.value,issues:r.issues},c)}e(b,"handlePipeRe\
sult");const pe=null;function Ye(r,o,c){if(r.issues.length)return r.aborted=!0,r;if((c.direction||"forward")==="forward"){const f=o.transform(r.value,r);return f instanceof Promise?f.then(E=>vt(r,E,o.
out,c)):vt(r,f,o.out,c)}else{const f=o.reverseTransform(r.value,r);return f instanceof Promise?f.then(E=>vt(r,E,o.in,c)):vt(r,f,o.in,c)}}e(Ye,"handleCodecAResult");function vt(r,o,c,p){return r.issues.
length?(r.aborted=!0,r):c._zod.run({value:o,issues:r.issues},p)}e(vt,"handleCodecTxResult");const xt=null,Ln=C.xI("$ZodReadonly",(r,o)=>{be.init(r,o),te.v5(r,"propValues",c=>c.def.innerType._zod.propValues),
te.v5(r,"values",c=>c.def.innerType._zod.values),te.v5(r,"optin",c=>c.def.innerType?._zod?.optin),te.v5(r,"optout",c=>c.def.innerType?._zod?.optout),r._zod.parse=(c,p)=>{if(p.direction==="backward")return o.
innerType._zod.run(c,p);const f=o.innerType._zod.run(c,p);return f instanceof Promise?f.then(Fn):Fn(f)}});function Fn(r){return r.memo||(r.value=Object.freeze(r.value)),r}e(Fn,"handleReadonlyResult");
function zr(r){const o=r._zod.def;let c=o.pattern,p=!!o.format?.includes("int"),f,E;for(const le of o.checks??[]){const ge=le._zod.def;ge.pattern&&(c=ge.pattern),p||(p=!!ge.format?.includes("int"));const oe=ge.
minimum??ge.length,ae=ge.maximum??ge.length;oe!==void 0&&(f===void 0||oe>f)&&(f=oe),ae!==void 0&&(E===void 0||ae<E)&&(E=ae)}if(c)return c.source;if(f!==void 0&&E!==void 0&&f>E)return"(?!)";if(f!==void 0||
E!==void 0)return regexes.string({minimum:f,maximum:E}).source;const Y=r._zod.pattern;return(p&&Y===regexes.number?regexes.integer:Y)?.source}e(zr,"leafPattern");function nr(r){const o=r._zod.def,c=r.
_zod.pattern?.source,p=o.innerType??r._zod.innerType;if(p){const f=p._zod.pattern?.source,E=nr(p);return c&&f&&E&&E!==f?c.replace(util.cleanRegex(f),()=>util.cleanRegex(E)):c}if(o.options){const f=o.options.
map(nr);if(f.every(Boolean))return`^(${f.map(E=>util.cleanRegex(E)).join("|")})$`}return zr(r)}e(nr,"partPattern");const Dr=null,dr=null,Jn=null,Lt=null,rr=C.xI("$ZodCustom",(r,o)=>{U.QP.init(r,o),be.
init(r,o),r._zod.parse=(c,p)=>c,r._zod.check=c=>{const p=c.value,f=o.fn(p);if(f instanceof Promise)return f.then(E=>jn(E,c,p,r));jn(f,c,p,r)}});function jn(r,o,c,p){if(!r){const f={code:"custom",input:c,
inst:p,path:[...p._zod.def.path??[]],continue:!p._zod.def.abort};p._zod.def.params&&(f.params=p._zod.def.params),o.issues.push(te.sn(f))}}e(jn,"handleRefineResult")}),7509:((sn,gt,Se)=>{Se.d(gt,{Lp:e(
()=>Je,"Lp"),OA:e(()=>Pe,"OA"),Wb:e(()=>$e,"Wb"),_S:e(()=>te,"_S"),az:e(()=>he,"az"),jE:e(()=>lt,"jE"),uE:e(()=>Ee,"uE")});var U=Se(9396),C=Se(4723);function B(y,...D){for(const A of D)for(const J of Reflect.
ownKeys(A))Object.prototype.propertyIsEnumerable.call(A,J)&&(0,C.Vy)(y,J,A[J]);return y}e(B,"assignProps");function he(y){let D=y?.target??"draft-2020-12";return D==="draft-4"&&(D="draft-04"),D==="dra\
ft-7"&&(D="draft-07"),{processors:y.processors??{},metadataRegistry:y?.metadata??U.fd,target:D,unrepresentable:y?.unrepresentable??"throw",override:y?.override??(()=>{}),io:y?.io??"output",counter:0,seen:new Map,
sharedDefsExtractedFor:void 0,sharedEmitDoneFor:void 0,cycles:y?.cycles??"ref",reused:y?.reused??"inline",intersections:[],deferred:[],external:y?.external??void 0}}e(he,"initializeContext");function te(y,D,A,J,$){
const N=typeof D.unrepresentable=="function"?D.unrepresentable({zodSchema:y,path:J.path,message:$}):D.unrepresentable;if(N==="any")return!1;if(N===void 0||N==="throw")throw new Error($);return Object.
assign(A,N),!0}e(te,"handleUnrepresentable");function Je(y,D,A={path:[],schemaPath:[]}){var J;const $=y._zod.def,N=D.seen.get(y);if(N)return N.count++,A.schemaPath.includes(y)&&(N.cycle=A.path),N.schema;
const q={schema:{},count:1,cycle:void 0,path:A.path};D.seen.set(y,q),D.sharedDefsExtractedFor=void 0,D.sharedEmitDoneFor=void 0;const ne=y._zod.toJSONSchema?.();if(ne)q.schema=ne;else{const de={...A,schemaPath:[
...A.schemaPath,y],path:A.path};if(y._zod.processJSONSchema)y._zod.processJSONSchema(D,q.schema,de);else{const G=q.schema,T=D.processors[$.type];if(!T)throw new Error(`[toJSONSchema]: Non-representabl\
e type encountered: ${$.type}`);T(y,D,G,de)}const Re=y._zod.parent;Re&&(q.ref||(q.ref=Re),Je(Re,D,de),D.seen.get(Re).isParent=!0)}const Q=D.metadataRegistry.get(y);return Q&&B(q.schema,Q),D.io==="inpu\
t"&&Ze(y)&&(delete q.schema.examples,delete q.schema.default),D.io==="input"&&"_prefault"in q.schema&&((J=q.schema).default??(J.default=q.schema._prefault)),delete q.schema._prefault,D.seen.get(y).schema}
e(Je,"processSchema");function be(y){return y.replace(/~/g,"~0").replace(/\//g,"~1")}e(be,"encodeJSONPointerSegment");function $e(y,D){const A=y.seen.get(D);if(!A)throw new Error("Unprocessed schema. \
This is a bug in Zod.");if(y.external&&y.sharedDefsExtractedFor===y.external)return;const J=new Map;for(const q of y.seen.entries()){const ne=y.metadataRegistry.get(q[0])?.id;if(ne){const Q=J.get(ne);
if(Q&&Q!==q[0])throw new Error(`Duplicate schema id "${ne}" detected during JSON Schema conversion. Two different schemas cannot share the same id when converted together.`);J.set(ne,q[0])}}const $=e(
q=>{const ne=y.target==="draft-2020-12"?"$defs":"definitions";if(y.external){const Re=y.external.registry.get(q[0])?.id,G=y.external.uri??(ie=>ie);if(Re)return{ref:G(Re)};const T=q[1].defId??q[1].schema.
id??`schema${y.counter++}`;return q[1].defId=T,{defId:T,ref:`${G("__shared")}#/${ne}/${be(T)}`}}const Q="#",se=`${Q}/${ne}/`;if(q[1]===A&&!q[1].schema.id)return{ref:Q};const de=q[1].schema.id??`__sche\
ma${y.counter++}`;return{defId:de,ref:se+be(de)}},"makeURI"),N=e(q=>{if(q[1].schema.$ref)return;const ne=q[1],{ref:Q,defId:se}=$(q);ne.def={...ne.schema},se&&(ne.defId=se);const de=ne.schema;for(const Re in de)
delete de[Re];de.$ref=Q},"extractToDef");if(y.cycles==="throw")for(const q of y.seen.entries()){const ne=q[1];if(ne.cycle)throw new Error(`Cycle detected: #/${ne.cycle?.join("/")}/<root>

Set the \`cycles\` parameter to \`"ref"\` to resolve cyclical schemas with defs.`)}for(const q of y.seen.entries()){const ne=q[1];if(D===q[0]){N(q);continue}if(y.external){const se=y.external.registry.
get(q[0])?.id;if(D!==q[0]&&se){N(q);continue}}if(y.metadataRegistry.get(q[0])?.id){N(q);continue}if(ne.cycle){N(q);continue}ne.count>1&&y.reused==="ref"&&N(q)}y.external&&(y.sharedDefsExtractedFor=y.external)}
e($e,"extractDefs");function Qe(y){const D=y.anyOf;if(!Array.isArray(D)||D.length===0||y.type!==void 0)return;const A=[];for(const J of D){if(!J||typeof J!="object")return;Qe(J);const $=Object.keys(J);
if($.length!==1||$[0]!=="type")return;const N=J.type;for(const q of Array.isArray(N)?N:[N]){if(typeof q!="string")return;A.includes(q)||A.push(q)}}delete y.anyOf,y.type=A.length===1?A[0]:A}e(Qe,"compa\
ctTypeUnion");const Ue=new Set(["type","properties","required","additionalProperties"]),tt=["oneOf","anyOf"];function Ae(y){const D=y.additionalProperties;return D===void 0||D===!1||typeof D!="object"||
D===null?null:Object.keys(D).length?D:null}e(Ae,"undeclaredConstraint");function Xe(y){const D=[];for(const N of y){if(typeof N!="object"||N.type!=="object")return null;for(const q in N)if(!Ue.has(q))
return null;D.push(N)}const A={},J=new Set;for(const N of D){for(const q in N.properties){if(Object.prototype.hasOwnProperty.call(A,q))continue;const ne=[];for(const se of D){const de=se.properties?.[q]??
Ae(se);de!=null&&(ne.some(Re=>JSON.stringify(Re)===JSON.stringify(de))||ne.push(de))}const Q=ne.length===1?ne[0]:Xe(ne)??{allOf:ne};(0,C.Vy)(A,q,Q)}for(const q of N.required??[])J.add(q)}const $={type:"\
object",properties:A};if(J.size&&($.required=[...J]),D.every(N=>N.additionalProperties===!1))$.additionalProperties=!1;else{const N=[];for(const q of D){const ne=Ae(q);ne&&!N.some(Q=>JSON.stringify(Q)===
JSON.stringify(ne))&&N.push(ne)}N.length===1?$.additionalProperties=N[0]:N.length>1&&($.additionalProperties={allOf:N})}return $}e(Xe,"foldObjects");function ut(y){const D=y.allOf;if(!Array.isArray(D)||
D.length<2)return;for(const $ of Ue)if($ in y)return;const A=D.filter($=>tt.some(N=>Array.isArray($[N])));let J=null;if(!A.length)J=Xe(D);else{const $=A[0],N=tt.find(Q=>Array.isArray($[Q]));if(Object.
keys($).length!==1)return;const q=D.filter(Q=>Q!==$),ne=$[N].map(Q=>Xe([...q,Q]));if(ne.some(Q=>!Q))return;J={[N]:ne}}J&&(delete y.allOf,B(y,J))}e(ut,"foldIntersection");function lt(y,D){const A=y.seen.
get(D);if(!A)throw new Error("Unprocessed schema. This is a bug in Zod.");const J=e(ne=>{const Q=y.seen.get(ne);if(Q.ref===null)return;const se=Q.def??Q.schema,de={...se},Re=Q.ref;if(Q.ref=null,Re){J(
Re);const T=y.seen.get(Re),ie=T.schema;if(ie.$ref&&(y.target==="draft-07"||y.target==="draft-04"||y.target==="openapi-3.0")?(se.allOf=se.allOf??[],se.allOf.push(ie)):B(se,ie),B(se,de),ne._zod.parent===
Re)for(const ke in se)ke==="$ref"||ke==="allOf"||ke in de||delete se[ke];if(ie.$ref&&T.def)for(const ke in se)ke==="$ref"||ke==="allOf"||ke in T.def&&JSON.stringify(se[ke])===JSON.stringify(T.def[ke])&&
delete se[ke]}const G=ne._zod.parent;if(G&&G!==Re){J(G);const T=y.seen.get(G);if(T?.schema.$ref&&(se.$ref=T.schema.$ref,T.def))for(const ie in se)ie==="$ref"||ie==="allOf"||ie in T.def&&JSON.stringify(
se[ie])===JSON.stringify(T.def[ie])&&delete se[ie]}y.override({zodSchema:ne,jsonSchema:se,path:Q.path??[]})},"flattenRef");if(!y.external||y.sharedEmitDoneFor!==y.external){for(const ne of[...y.seen.entries()].
reverse())J(ne[0]);if(y.target!=="openapi-3.0")for(const ne of y.seen.entries())Qe(ne[1].def??ne[1].schema);for(const ne of y.deferred)ne();if(y.intersections.length){const ne=new Map;for(const Q of y.
seen.values())for(const se of[Q.schema,Q.def]){const de=se?.allOf;if(!Array.isArray(de))continue;const Re=ne.get(de);Re?Re.push(se):ne.set(de,[se])}for(const Q of y.intersections)for(const se of ne.get(
Q)??[])ut(se)}}const $={};if(y.target==="draft-2020-12"?$.$schema="https://json-schema.org/draft/2020-12/schema":y.target==="draft-07"?$.$schema="http://json-schema.org/draft-07/schema#":y.target==="d\
raft-04"?$.$schema="http://json-schema.org/draft-04/schema#":y.target,y.external?.uri){const ne=y.external.registry.get(D)?.id;if(!ne)throw new Error("Schema is missing an `id` property");$.$id=y.external.
uri(ne)}B($,A.defId?A.schema:A.def??A.schema);const N=y.metadataRegistry.get(D)?.id;N!==void 0&&$.id===N&&delete $.id;const q=y.external?.defs??{};if(!y.external||y.sharedEmitDoneFor!==y.external)for(const ne of y.
seen.entries()){const Q=ne[1];Q.def&&Q.defId&&(Q.def.id===Q.defId&&delete Q.def.id,(0,C.Vy)(q,Q.defId,Q.def))}y.external&&(y.sharedEmitDoneFor=y.external),y.external||Object.keys(q).length>0&&(y.target===
"draft-2020-12"?$.$defs=q:$.definitions=q);try{const ne=JSON.parse(JSON.stringify($));return Object.defineProperty(ne,"~standard",{value:{...D["~standard"],jsonSchema:{input:Ee(D,"input",y.processors),
output:Ee(D,"output",y.processors)}},enumerable:!1,writable:!1}),ne}catch{throw new Error("Error converting schema to JSON.")}}e(lt,"finalize");function Ze(y,D){const A=D??{seen:new Set};if(A.seen.has(
y))return!1;A.seen.add(y);const J=y._zod.def;if(J.type==="transform")return!0;if(J.type==="array")return Ze(J.element,A);if(J.type==="set")return Ze(J.valueType,A);if(J.type==="lazy")return Ze(J.getter(),
A);if(J.type==="promise"||J.type==="optional"||J.type==="nonoptional"||J.type==="nullable"||J.type==="readonly"||J.type==="default"||J.type==="prefault"||J.type==="catch")return Ze(J.innerType,A);if(J.
type==="intersection")return Ze(J.left,A)||Ze(J.right,A);if(J.type==="record"||J.type==="map")return Ze(J.keyType,A)||Ze(J.valueType,A);if(J.type==="pipe")return y._zod.traits.has("$ZodCodec")?!0:Ze(J.
in,A)||Ze(J.out,A);if(J.type==="object"){for(const $ in J.shape)if(Ze(J.shape[$],A))return!0;return!1}if(J.type==="union"){for(const $ of J.options)if(Ze($,A))return!0;return!1}if(J.type==="tuple"){for(const $ of J.
items)if(Ze($,A))return!0;return!!(J.rest&&Ze(J.rest,A))}return!1}e(Ze,"isTransforming");const Pe=e((y,D={})=>A=>{const J=he({...A,processors:D});return Je(y,J),$e(J,y),lt(J,y)},"createToJSONSchemaMet\
hod"),Ee=e((y,D,A={})=>J=>{const{libraryOptions:$,target:N}=J??{},q=he({...$??{},target:N,io:D,processors:A});return Je(y,q),$e(q,y),lt(q,y)},"createStandardJSONSchemaMethod")}),4723:((sn,gt,Se)=>{Se.
d(gt,{A2:e(()=>Ut,"A2"),B7:e(()=>Kt,"B7"),GW:e(()=>X,"GW"),Gv:e(()=>me,"Gv"),LG:e(()=>lt,"LG"),MO:e(()=>D,"MO"),NM:e(()=>wn,"NM"),NR:e(()=>vn,"NR"),O7:e(()=>_,"O7"),OH:e(()=>Dn,"OH"),PO:e(()=>Ae,"PO"),
QH:e(()=>$n,"QH"),Qd:e(()=>Le,"Qd"),Rc:e(()=>K,"Rc"),SS:e(()=>Ht,"SS"),UQ:e(()=>G,"UQ"),Up:e(()=>un,"Up"),Vy:e(()=>y,"Vy"),W0:e(()=>hn,"W0"),X:e(()=>Un,"X"),X$:e(()=>An,"X$"),Yv:e(()=>T,"Yv"),cJ:e(()=>cn,
"cJ"),cl:e(()=>Xe,"cl"),d3:e(()=>Dt,"d3"),gx:e(()=>ie,"gx"),h1:e(()=>fn,"h1"),hI:e(()=>ke,"hI"),hi:e(()=>mn,"hi"),iR:e(()=>xn,"iR"),jD:e(()=>_t,"jD"),jw:e(()=>Qe,"jw"),k8:e(()=>Ue,"k8"),lQ:e(()=>Gt,"l\
Q"),mw:e(()=>nn,"mw"),o8:e(()=>Ot,"o8"),ol:e(()=>yt,"ol"),p6:e(()=>ut,"p6"),qQ:e(()=>Rt,"qQ"),qh:e(()=>Ve,"qh"),rL:e(()=>ht,"rL"),sD:e(()=>qt,"sD"),sn:e(()=>I,"sn"),un:e(()=>We,"un"),v5:e(()=>ur,"v5"),
w5:e(()=>$e,"w5"),yG:e(()=>Fe,"yG"),zH:e(()=>Jt,"zH"),zM:e(()=>ne,"zM")});var U=Se(8532);function C(d){return d}e(C,"assertEqual");function B(d){return d}e(B,"assertNotEqual");function he(){return d=>d}
e(he,"toZod");function te(d){}e(te,"assertIs");function Je(d){throw new Error("Unexpected value in exhaustive check")}e(Je,"assertNever");function be(d){}e(be,"assert");function $e(d){const k=Object.values(
d).filter(W=>typeof W=="number");return Object.entries(d).filter(([W,ve])=>k.indexOf(+W)===-1).map(([W,ve])=>ve)}e($e,"getEnumValues");function Qe(d,k="|"){return d.map(R=>Kt(R)).join(k)}e(Qe,"joinVal\
ues");function Ue(d,k){return typeof k=="bigint"?k.toString():k}e(Ue,"jsonStringifyReplacer");class tt{static{e(this,"Cached")}constructor(k){this._getter=k,this._value=void 0}get value(){const k=this.
_getter;return k!==void 0&&(this._value=k(),this._getter=void 0),this._value}}function Ae(d){return new tt(d)}e(Ae,"cached");function Xe(d){return d==null}e(Xe,"nullish");function ut(d){const k=d.startsWith(
"^")?1:0,R=d.endsWith("$")?d.length-1:d.length;return d.slice(k,R)}e(ut,"cleanRegex");function lt(d,k){const R=d/k,W=Math.round(R),ve=4*Number.EPSILON*Math.max(Math.abs(R),1);return Math.abs(R-W)<ve?0:
R-W}e(lt,"floatSafeRemainder");const Ze=null;function Pe(d,k,R){let W;Object.defineProperty(d,k,{get(){if(W!==Ze)return W===void 0&&(W=Ze,W=R()),W},set(ve){Object.defineProperty(d,k,{value:ve})},configurable:!0})}
e(Pe,"defineLazy");function Ee(d){return Object.create(Object.getPrototypeOf(d),Object.getOwnPropertyDescriptors(d))}e(Ee,"objectClone");function y(d,k,R){Object.defineProperty(d,k,{value:R,writable:!0,
enumerable:!0,configurable:!0})}e(y,"assignProp");function D(d){const k=Object.getOwnPropertyDescriptor(d,"shape");return k?.get?k.get.raw:k?.value}e(D,"rawShape");function A(d){return D(d._zod.def)??
d._zod.def.shape}e(A,"sourceShape");function J(d,k,R){Object.defineProperty(d,k,{get(){const W=R();return y(this,k,W),W},enumerable:!0,configurable:!0})}e(J,"deferProp");function $(d,k,R){k in d?y(d,k,
R):d[k]=R}e($,"putProp");function N(d,k,R,W){const ve=A(k);for(const Ne of R){const jt=Object.getOwnPropertyDescriptor(ve,Ne);jt.enumerable&&(jt.get?J(d,Ne,()=>{const At=k._zod.def.shape[Ne];return W?
W(At,Ne):At}):$(d,Ne,W?W(jt.value,Ne):jt.value))}}e(N,"mirrorShape");function q(d,k){for(const R of Reflect.ownKeys(k)){const W=Object.getOwnPropertyDescriptor(k,R);W.enumerable&&(W.get?J(d,R,()=>k[R]):
$(d,R,W.value))}}e(q,"mirrorProps");function ne(...d){const k={};for(const R of d){const W=Object.getOwnPropertyDescriptors(R);Object.assign(k,W)}return Object.defineProperties({},k)}e(ne,"mergeDefs");
function Q(d){return ne(d._zod.def)}e(Q,"cloneDef");function se(d,k){return k?k.reduce((R,W)=>R?.[W],d):d}e(se,"getElementAtPath");function de(d){const k=Object.keys(d),R=k.map(W=>d[W]);return Promise.
all(R).then(W=>{const ve={};for(let Ne=0;Ne<k.length;Ne++)ve[k[Ne]]=W[Ne];return ve})}e(de,"promiseAllObject");function Re(d=10){const k="abcdefghijklmnopqrstuvwxyz";let R="";for(let W=0;W<d;W++)R+=k[Math.
floor(Math.random()*k.length)];return R}e(Re,"randomString");function G(d){return JSON.stringify(d)}e(G,"esc");function T(d){return d.toLowerCase().trim().replace(/[^\w\s-]/g,"").replace(/[\s_-]+/g,"-").
replace(/^-+|-+$/g,"")}e(T,"slugify");const ie="captureStackTrace"in Error?Error.captureStackTrace:(...d)=>{};function me(d){return typeof d=="object"&&d!==null&&!Array.isArray(d)}e(me,"isObject");const ke=Ae(
()=>{if(U.cr.jitless||typeof navigator<"u"&&navigator?.userAgent?.includes("Cloudflare"))return!1;try{const d=Function;return new d(""),!0}catch{return!1}});function Le(d){if(me(d)===!1)return!1;const k=d.
constructor;if(k===void 0||typeof k!="function")return!0;const R=k.prototype;return!(me(R)===!1||Object.prototype.hasOwnProperty.call(R,"isPrototypeOf")===!1)}e(Le,"isPlainObject");function Fe(d){return Le(
d)?{...d}:Array.isArray(d)?[...d]:d instanceof Map?new Map(d):d instanceof Set?new Set(d):d}e(Fe,"shallowClone");function Be(d){let k=0;for(const R in d)Object.prototype.hasOwnProperty.call(d,R)&&k++;
return k}e(Be,"numKeys");const wt=e(d=>{const k=typeof d;switch(k){case"undefined":return"undefined";case"string":return"string";case"number":return Number.isNaN(d)?"nan":"number";case"boolean":return"\
boolean";case"function":return"function";case"bigint":return"bigint";case"symbol":return"symbol";case"object":return Array.isArray(d)?"array":d===null?"null":d.then&&typeof d.then=="function"&&d.catch&&
typeof d.catch=="function"?"promise":typeof Map<"u"&&d instanceof Map?"map":typeof Set<"u"&&d instanceof Set?"set":typeof Date<"u"&&d instanceof Date?"date":typeof File<"u"&&d instanceof File?"file":"\
object";default:throw new Error(`Unknown data type: ${k}`)}},"getParsedType"),Rt=new Set(["string","number","symbol"]),bn=new Set(["string","number","bigint","boolean","symbol","undefined"]);function qt(d){
return d.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}e(qt,"escapeRegex");function Ot(d,k,R){const W=new d._zod.constr(k??d._zod.def);return(!k||R?.parent)&&(W._zod.parent=d),W}e(Ot,"clone");function Ut(d){const k=d;
if(!k)return{};if(typeof k=="string")return{error:e(()=>k,"error")};if(k?.message!==void 0){if(k?.error!==void 0)throw new Error("Cannot specify both `message` and `error` params");k.error=k.message}return delete k.
message,typeof k.error=="string"?{...k,error:e(()=>k.error,"error")}:k}e(Ut,"normalizeParams");function kn(d){let k;return new Proxy({},{get(R,W,ve){return k??(k=d()),Reflect.get(k,W,ve)},set(R,W,ve,Ne){
return k??(k=d()),Reflect.set(k,W,ve,Ne)},has(R,W){return k??(k=d()),Reflect.has(k,W)},deleteProperty(R,W){return k??(k=d()),Reflect.deleteProperty(k,W)},ownKeys(R){return k??(k=d()),Reflect.ownKeys(k)},
getOwnPropertyDescriptor(R,W){return k??(k=d()),Reflect.getOwnPropertyDescriptor(k,W)},defineProperty(R,W,ve){return k??(k=d()),Reflect.defineProperty(k,W,ve)}})}e(kn,"createTransparentProxy");function Kt(d){
return typeof d=="bigint"?d.toString()+"n":typeof d=="string"?`"${d}"`:`${d}`}e(Kt,"stringifyPrimitive");function wn(d){return Object.keys(d).filter(k=>d[k]._zod.optin!==void 0&&d[k]._zod.optout==="op\
tional")}e(wn,"optionalKeys");const Jt={safeint:[Number.MIN_SAFE_INTEGER,Number.MAX_SAFE_INTEGER],int32:[-2147483648,2147483647],uint32:[0,4294967295],float32:[-34028234663852886e22,34028234663852886e22],
float64:[-Number.MAX_VALUE,Number.MAX_VALUE]},vn={int64:[BigInt("-9223372036854775808"),BigInt("9223372036854775807")],uint64:[BigInt(0),BigInt("18446744073709551615")]};function un(d,k){const R=d._zod.
def,W=R.checks;if(W&&W.length>0)throw new Error(".pick() cannot be used on object schemas containing refinements");const Ne={};return N(Ne,d,an(d,k)),Ot(d,ne(R,{shape:Ne,checks:[]}))}e(un,"pick");function an(d,k){
const R=A(d),W=[];for(const ve of Reflect.ownKeys(k)){if(!Object.getOwnPropertyDescriptor(R,ve)?.enumerable)throw new Error(`Unrecognized key: "${String(ve)}"`);k[ve]&&W.push(ve)}return W}e(an,"masked\
Keys");function cn(d,k){const R=d._zod.def,W=R.checks;if(W&&W.length>0)throw new Error(".omit() cannot be used on object schemas containing refinements");const Ne=new Set(an(d,k)),jt={};return N(jt,d,
Reflect.ownKeys(A(d)).filter(At=>!Ne.has(At))),Ot(d,ne(R,{shape:jt,checks:[]}))}e(cn,"omit");function An(d,k){if(!Le(k))throw new Error("Invalid input to extend: expected a plain object");const R=d._zod.
def.checks;if(R&&R.length>0){const ve=A(d);for(const Ne of Reflect.ownKeys(k))if(Object.getOwnPropertyDescriptor(ve,Ne)!==void 0)throw new Error("Cannot overwrite keys on object schemas containing ref\
inements. Use `.safeExtend()` instead.")}return Ot(d,ne(d._zod.def,{shape:ln(d,k)}))}e(An,"extend");function ln(d,k){const R={};return N(R,d,Reflect.ownKeys(A(d))),q(R,k),R}e(ln,"extended");function hn(d,k){
if(!Le(k))throw new Error("Invalid input to safeExtend: expected a plain object");return Ot(d,ne(d._zod.def,{shape:ln(d,k)}))}e(hn,"safeExtend");function fn(d,k){if(!k?._zod?.def)throw new Error("Inva\
lid input to merge: expected an object schema. To merge a plain shape, use `.extend()`.");if(d._zod.def.checks?.length)throw new Error(".merge() cannot be used on object schemas containing refinements\
. Use .safeExtend() instead.");const R={};N(R,d,Reflect.ownKeys(A(d))),N(R,k,Reflect.ownKeys(A(k)));const W=ne(d._zod.def,{shape:R,get catchall(){return k._zod.def.catchall},checks:k._zod.def.checks??
[]});return Ot(d,W)}e(fn,"merge");function Dn(d,k,R,W="partial"){const Ne=k._zod.def.checks;if(Ne&&Ne.length>0)throw new Error(`.${W}() cannot be used on object schemas containing refinements`);const At=R?
new Set(an(k,R)):void 0,Wt={};return N(Wt,k,Reflect.ownKeys(A(k)),d&&((Rn,_r)=>At&&!At.has(_r)?Rn:new d({type:"optional",innerType:Rn}))),Ot(k,ne(k._zod.def,{shape:Wt,checks:[]}))}e(Dn,"partial");function nn(d,k,R){
const W=R?new Set(an(k,R)):void 0,ve={};return N(ve,k,Reflect.ownKeys(A(k)),(Ne,jt)=>W&&!W.has(jt)?Ne:new d({type:"nonoptional",innerType:Ne})),Ot(k,ne(k._zod.def,{shape:ve}))}e(nn,"required");function $n(d,k=0){
if(d.aborted===!0)return!0;for(let R=k;R<d.issues.length;R++)if(d.issues[R]?.continue!==!0)return!0;return!1}e($n,"aborted");function ht(d,k=0){if(d.aborted===!0)return!0;for(let R=k;R<d.issues.length;R++)
if(d.issues[R]?.continue===!1)return!0;return!1}e(ht,"explicitlyAborted");function Gt(d,k){return k.map(R=>{var W;return(W=R).path??(W.path=[]),R.path.unshift(d),R})}e(Gt,"prefixIssues");function Bt(d){
return typeof d=="string"?d:d?.message}e(Bt,"unwrapMessage");function mn(d){const k=[];for(const R of d??[]){const W=R._zod.def;if(!/_(length|size)$|_equals$/.test(W.check))break;const ve=W.maximum??W.
length??W.size;ve>=0&&k.push([ve,R])}return k}e(mn,"sizeCaps");function Dt(d,k,R){var W;for(let ve=k;ve<d.length;ve++)(W=d[ve]).schema??(W.schema=R)}e(Dt,"attachSchema");function xn(d,k,R){var W;const ve=d.
inst?._zod?.traits;ve?.has("$ZodType")&&(ve.has("$ZodCheck")?(W=d).schema??(W.schema=d.inst):d.schema=d.inst);const Ne=d.schema!==d.inst?d.schema?._zod.def?.error:void 0,jt=d.message?d.message:Bt(d.inst?.
_zod.def?.error?.(d))??Bt(Ne?.(d))??Bt(k?.error?.(d))??Bt(R.customError?.(d))??Bt(R.localeError?.(d))??"Invalid input",At={};for(const Wt of Object.keys(d))Wt==="inst"||Wt==="schema"||Wt==="continue"||
Wt==="input"||Wt==="__proto__"||(At[Wt]=d[Wt]);return At.path??(At.path=[]),At.message=jt,k?.reportInput&&(At.input=d.input),At}e(xn,"finalizeIssue");function qn(d){return d instanceof Set?"set":d instanceof
Map?"map":d instanceof File?"file":"unknown"}e(qn,"getSizableOrigin");const Z=/[\uD800-\uDBFF]/;function _(d){const k=d.length;if(!Z.test(d))return k;let R=k;for(let W=0;W<k-1;W++)(d.charCodeAt(W)&64512)===
55296&&(d.charCodeAt(W+1)&64512)===56320&&(R--,W++);return R}e(_,"codePointLength");function K(d){return Array.isArray(d)?"array":typeof d=="string"?"string":"unknown"}e(K,"getLengthableOrigin");function X(d){
const k=typeof d;switch(k){case"number":return Number.isNaN(d)?"nan":"number";case"object":{if(d===null)return"null";if(Array.isArray(d))return"array";const R=d;if(R&&Object.getPrototypeOf(R)!==Object.
prototype&&"constructor"in R&&R.constructor)return R.constructor.name}}return k}e(X,"parsedType");function I(...d){const[k,R,W]=d;return typeof k=="string"?{message:k,code:"custom",input:R,inst:W}:{...k}}
e(I,"issue");function V(d){return Object.entries(d).filter(([k,R])=>Number.isNaN(Number.parseInt(k,10))).map(k=>k[1])}e(V,"cleanEnum");function ce(d){const k=atob(d),R=new Uint8Array(k.length);for(let W=0;W<
k.length;W++)R[W]=k.charCodeAt(W);return R}e(ce,"base64ToUint8Array");function Ce(d){let k="";for(let R=0;R<d.length;R++)k+=String.fromCharCode(d[R]);return btoa(k)}e(Ce,"uint8ArrayToBase64");function Oe(d){
const k=d.replace(/-/g,"+").replace(/_/g,"/"),R="=".repeat((4-k.length%4)%4);return ce(k+R)}e(Oe,"base64urlToUint8Array");function qe(d){return Ce(d).replace(/\+/g,"-").replace(/\//g,"_").replace(/=/g,
"")}e(qe,"uint8ArrayToBase64url");function Ge(d){const k=d.replace(/^0x/,"");if(k.length%2!==0)throw new Error("Invalid hex string length");const R=new Uint8Array(k.length/2);for(let W=0;W<k.length;W+=
2)R[W/2]=Number.parseInt(k.slice(W,W+2),16);return R}e(Ge,"hexToUint8Array");function mt(d){return Array.from(d).map(k=>k.toString(16).padStart(2,"0")).join("")}e(mt,"uint8ArrayToHex");class Me{static{
e(this,"Class")}constructor(...k){}}function yt(d,k){for(const R in k){const W=Object.getOwnPropertyDescriptor(k,R);W.get?Object.defineProperty(d,R,{...W,enumerable:!1}):bt(d,R,W.value)}}e(yt,"members");
function Ve(d,k,R,W=!0){return Object.defineProperty(d,k,{configurable:!0,writable:!0,enumerable:W,value:R}),R}e(Ve,"own");function _t(d,k,R){return Ve(d,k,R,!1)}e(_t,"hide");function We(d,k){for(const R in d){
const W=d[R];Object.defineProperty(k,R,{configurable:!0,enumerable:!0,get(){return Ve(this,R,W(this))},set(ve){Ve(this,R,ve)}})}return k}e(We,"derived");function bt(d,k,R){Object.defineProperty(d,k,{configurable:!0,
get(){return this==null?R:Ve(this,k,R.bind(this))},set(W){Ve(this,k,W)}})}e(bt,"defineBound");function Pn(d,k){const R=Object.getPrototypeOf(d);return k in R?void 0:R}e(Pn,"claim");let Tn,Vt=!1;const zn={
configurable:!0,get(){Vt=!0}};function ur(d,k,R){const W=Object.getPrototypeOf(d._zod);if(k in W&&Tn!==d._zod){Tn=void 0;return}Tn=d._zod,Object.defineProperty(W,k,{configurable:!0,get(){Object.defineProperty(
this,k,zn);const ve=Vt;Vt=!1;try{const Ne=R(this);return Vt?delete this[k]:Object.defineProperty(this,k,{configurable:!0,writable:!0,value:Ne}),Vt=Vt||ve,Ne}catch(Ne){throw delete this[k],Vt=Vt||ve,Ne}},
set(ve){Object.defineProperty(this,k,{configurable:!0,writable:!0,value:ve})}})}e(ur,"defineLazyInternal");function Un(d,k,R,W){const ve=Pn(d,k);ve&&Object.defineProperty(ve,k,{configurable:!0,get(){const Ne={
configurable:!0,writable:!0,enumerable:W,value:void 0};return Object.defineProperty(this,k,Ne),Ne.value=R(this),Object.defineProperty(this,k,Ne),Ne.value},set(Ne){Object.defineProperty(this,k,{configurable:!0,
writable:!0,enumerable:W,value:Ne})}})}e(Un,"installLazyProp");const yr="~constantCatch";function Ht(d){const k=e(()=>d,"fn");return k[yr]=!0,k}e(Ht,"constantCatch")})};
