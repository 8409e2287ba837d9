export const id=7549,ids=[7549],modules={32060:((N,z,l)=>{l.d(z,{l:()=>I});const A={'"':"quot","&":"amp","<":"lt",">":"gt"};function I(O){return O.replace(/["&<>]/g,w);function w(u){return"&"+A[u]+";"}}}),
26402:((N,z,l)=>{l.d(z,{Q:()=>O});var A=l(10401),I=l(32060);function O(u,D){const r=(0,I.l)(w(u||""));if(!D)return r;const h=r.indexOf(":"),p=r.indexOf("?"),d=r.indexOf("#"),f=r.indexOf("/");return h<
0||f>-1&&h>f||p>-1&&h>p||d>-1&&h>d||D.test(r.slice(0,h))?r:""}function w(u){const D=[];let r=-1,h=0,p=0;for(;++r<u.length;){const d=u.charCodeAt(r);let f="";if(d===37&&(0,A.lV)(u.charCodeAt(r+1))&&(0,A.
lV)(u.charCodeAt(r+2)))p=2;else if(d<128)/[!#$&-;=?-Z_a-z~]/.test(String.fromCharCode(d))||(f=String.fromCharCode(d));else if(d>55295&&d<57344){const y=u.charCodeAt(r+1);d<56320&&y>56319&&y<57344?(f=String.
fromCharCode(d,y),p=1):f="\uFFFD"}else f=String.fromCharCode(d);f&&(D.push(u.slice(h,r),encodeURIComponent(f)),h=r+p+1,f=""),p&&(r+=p,p=0)}return D.join("")+u.slice(h)}}),77549:((N,z,l)=>{l.r(z),l.d(z,
{compile:()=>f,micromark:()=>te,parse:()=>y.q,postprocess:()=>j._,preprocess:()=>$.v});var A=l(37126),I=l(5254),O=l(96792),w=l(33988),u=l(32060),D=l(20031),r=l(26402);const h={}.hasOwnProperty,p=/^(https?|ircs?|mailto|xmpp)$/i,
d=/^https?$/i;function f(V){const m=V||{};let L=!0;const B={},T=[[]],o=[],k=[],ie={enter:{blockQuote:fe,codeFenced:me,codeFencedFenceInfo:g,codeFencedFenceMeta:g,codeIndented:Se,codeText:Ke,content:Pe,
definition:ze,definitionDestinationString:ye,definitionLabelString:g,definitionTitleString:g,emphasis:je,htmlFlow:Ne,htmlText:X,image:Ee,label:g,link:be,listItemMarker:se,listItemValue:ae,listOrdered:ce,
listUnordered:le,paragraph:he,reference:g,resource:Ie,resourceDestinationString:De,resourceTitleString:g,setextHeading:He,strong:$e},exit:{atxHeading:_e,atxHeadingSequence:Be,autolinkEmail:en,autolinkProtocol:qe,
blockQuote:ge,characterEscapeValue:P,characterReferenceMarkerHexadecimal:Y,characterReferenceMarkerNumeric:Y,characterReferenceValue:Ye,codeFenced:K,codeFencedFence:ke,codeFencedFenceInfo:xe,codeFencedFenceMeta:W,
codeFlowValue:ve,codeIndented:K,codeText:Ze,codeTextData:P,data:P,definition:Me,definitionDestinationString:Oe,definitionLabelString:Ae,definitionTitleString:we,emphasis:Ge,hardBreakEscape:G,hardBreakTrailing:G,
htmlFlow:J,htmlFlowData:P,htmlText:J,htmlTextData:P,image:Z,label:Te,labelText:Ce,lineEnding:We,link:Z,listOrdered:de,listUnordered:ue,paragraph:pe,reference:W,referenceString:Fe,resource:W,resourceDestinationString:Le,
resourceTitleString:Re,setextHeading:Qe,setextHeadingLineSequence:Ue,setextHeadingText:Ve,strong:Je,thematicBreak:Xe}},M=(0,O.v)([ie,...m.htmlExtensions||[]]),_={definitions:B,tightStack:k},U={buffer:g,
encode:R,getData:c,lineEndingIfNeeded:a,options:m,raw:x,resume:S,setData:i,tag:t};let Q=m.defaultLineEnding;return oe;function oe(e){let n=-1,s=0;const E=[];let b=[],F=[];for(;++n<e.length;)!Q&&(e[n][1].
type==="lineEnding"||e[n][1].type==="lineEndingBlank")&&(Q=e[n][2].sliceSerialize(e[n][1])),(e[n][1].type==="listOrdered"||e[n][1].type==="listUnordered")&&(e[n][0]==="enter"?E.push(n):re(e.slice(E.pop(),
n))),e[n][1].type==="definition"&&(e[n][0]==="enter"?(F=(0,I.V)(F,e.slice(s,n)),s=n):(b=(0,I.V)(b,e.slice(s,n+1)),s=n+1));b=(0,I.V)(b,F),b=(0,I.V)(b,e.slice(s)),n=-1;const C=b;for(M.enter.null&&M.enter.
null.call(U);++n<e.length;){const q=M[C[n][0]],ee=C[n][1].type,ne=q[ee];h.call(q,ee)&&ne&&ne.call({sliceSerialize:C[n][2].sliceSerialize,...U},C[n][1])}return M.exit.null&&M.exit.null.call(U),T[0].join(
"")}function re(e){const n=e.length;let s=0,E=0,b=!1,F;for(;++s<n;){const C=e[s];if(C[1]._container)F=void 0,C[0]==="enter"?E++:E--;else switch(C[1].type){case"listItemPrefix":{C[0]==="exit"&&(F=!0);break}case"\
linePrefix":break;case"lineEndingBlank":{C[0]==="enter"&&!E&&(F?F=void 0:b=!0);break}default:F=void 0}}e[0][1]._loose=b}function i(e,n){_[e]=n}function c(e){return _[e]}function g(){T.push([])}function S(){
return T.pop().join("")}function t(e){L&&(i("lastWasTag",!0),T[T.length-1].push(e))}function x(e){i("lastWasTag"),T[T.length-1].push(e)}function H(){x(Q||`
`)}function a(){const e=T[T.length-1],n=e[e.length-1],s=n?n.charCodeAt(n.length-1):null;s===10||s===13||s===null||H()}function R(e){return c("ignoreEncode")?e:(0,u.l)(e)}function W(){S()}function ce(e){
k.push(!e._loose),a(),t("<ol"),i("expectFirstItem",!0)}function le(e){k.push(!e._loose),a(),t("<ul"),i("expectFirstItem",!0)}function ae(e){if(c("expectFirstItem")){const n=Number.parseInt(this.sliceSerialize(
e),10);n!==1&&t(' start="'+R(String(n))+'"')}}function se(){c("expectFirstItem")?t(">"):v(),a(),t("<li>"),i("expectFirstItem"),i("lastWasTag")}function de(){v(),k.pop(),H(),t("</ol>")}function ue(){v(),
k.pop(),H(),t("</ul>")}function v(){c("lastWasTag")&&!c("slurpAllLineEndings")&&a(),t("</li>"),i("slurpAllLineEndings")}function fe(){k.push(!1),a(),t("<blockquote>")}function ge(){k.pop(),a(),t("</bl\
ockquote>"),i("slurpAllLineEndings")}function he(){k[k.length-1]||(a(),t("<p>")),i("slurpAllLineEndings")}function pe(){k[k.length-1]?i("slurpAllLineEndings",!0):t("</p>")}function me(){a(),t("<pre><c\
ode"),i("fencesCount",0)}function xe(){const e=S();t(' class="language-'+e+'"')}function ke(){const e=c("fencesCount")||0;e||(t(">"),i("slurpOneLineEnding",!0)),i("fencesCount",e+1)}function Se(){a(),
t("<pre><code>")}function K(){const e=c("fencesCount");e!==void 0&&e<2&&_.tightStack.length>0&&!c("lastWasTag")&&H(),c("flowCodeSeenData")&&a(),t("</code></pre>"),e!==void 0&&e<2&&a(),i("flowCodeSeenD\
ata"),i("fencesCount"),i("slurpOneLineEnding")}function Ee(){o.push({image:!0}),L=void 0}function be(){o.push({})}function Ce(e){o[o.length-1].labelId=this.sliceSerialize(e)}function Te(){o[o.length-1].
label=S()}function Fe(e){o[o.length-1].referenceId=this.sliceSerialize(e)}function Ie(){g(),o[o.length-1].destination=""}function De(){g(),i("ignoreEncode",!0)}function Le(){o[o.length-1].destination=
S(),i("ignoreEncode")}function Re(){o[o.length-1].title=S()}function Z(){let e=o.length-1;const n=o[e],s=n.referenceId||n.labelId,E=n.destination===void 0?B[(0,D.B)(s)]:n;for(L=!0;e--;)if(o[e].image){
L=void 0;break}n.image?(t('<img src="'+(0,r.Q)(E.destination,m.allowDangerousProtocol?void 0:d)+'" alt="'),x(n.label),t('"')):t('<a href="'+(0,r.Q)(E.destination,m.allowDangerousProtocol?void 0:p)+'"'),
t(E.title?' title="'+E.title+'"':""),n.image?t(" />"):(t(">"),x(n.label),t("</a>")),o.pop()}function ze(){g(),o.push({})}function Ae(e){S(),o[o.length-1].labelId=this.sliceSerialize(e)}function ye(){g(),
i("ignoreEncode",!0)}function Oe(){o[o.length-1].destination=S(),i("ignoreEncode")}function we(){o[o.length-1].title=S()}function Me(){const e=o[o.length-1],n=(0,D.B)(e.labelId);S(),h.call(B,n)||(B[n]=
o[o.length-1]),o.pop()}function Pe(){i("slurpAllLineEndings",!0)}function Be(e){c("headingRank")||(i("headingRank",this.sliceSerialize(e).length),a(),t("<h"+c("headingRank")+">"))}function He(){g(),i(
"slurpAllLineEndings")}function Ve(){i("slurpAllLineEndings",!0)}function _e(){t("</h"+c("headingRank")+">"),i("headingRank")}function Ue(e){i("headingRank",this.sliceSerialize(e).charCodeAt(0)===61?1:
2)}function Qe(){const e=S();a(),t("<h"+c("headingRank")+">"),x(e),t("</h"+c("headingRank")+">"),i("slurpAllLineEndings"),i("headingRank")}function P(e){x(R(this.sliceSerialize(e)))}function We(e){if(!c(
"slurpAllLineEndings")){if(c("slurpOneLineEnding")){i("slurpOneLineEnding");return}if(c("inCodeText")){x(" ");return}x(R(this.sliceSerialize(e)))}}function ve(e){x(R(this.sliceSerialize(e))),i("flowCo\
deSeenData",!0)}function G(){t("<br />")}function Ne(){a(),X()}function J(){i("ignoreEncode")}function X(){m.allowDangerousHtml&&i("ignoreEncode",!0)}function je(){t("<em>")}function $e(){t("<strong>")}
function Ke(){i("inCodeText",!0),t("<code>")}function Ze(){i("inCodeText"),t("</code>")}function Ge(){t("</em>")}function Je(){t("</strong>")}function Xe(){a(),t("<hr />")}function Y(e){i("characterRe\
ferenceType",e.type)}function Ye(e){const n=this.sliceSerialize(e),s=c("characterReferenceType")?(0,w.C)(n,c("characterReferenceType")==="characterReferenceMarkerNumeric"?10:16):(0,A.s)(n);x(R(s)),i("\
characterReferenceType")}function qe(e){const n=this.sliceSerialize(e);t('<a href="'+(0,r.Q)(n,m.allowDangerousProtocol?void 0:p)+'">'),x(R(n)),t("</a>")}function en(e){const n=this.sliceSerialize(e);
t('<a href="'+(0,r.Q)("mailto:"+n)+'">'),x(R(n)),t("</a>")}}var y=l(19627),j=l(45387),$=l(82192);function te(V,m,L){return typeof m!="string"&&(L=m,m=void 0),f(L)((0,j._)((0,y.q)(L).document().write((0,$.
v)()(V,m,!0))))}})};
