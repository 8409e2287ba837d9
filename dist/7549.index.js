export const id=7549,ids=[7549],modules={77549:((en,H,s)=>{s.r(H),s.d(H,{compile:()=>V,micromark:()=>ne,parse:()=>v.q,postprocess:()=>M._,preprocess:()=>Q.v});var Y=s(37126),F=s(5254),Z=s(96792),q=s(33988),
_=s(32060),O=s(20031),I=s(26402);const B={}.hasOwnProperty,P=/^(https?|ircs?|mailto|xmpp)$/i,ee=/^https?$/i;function V(z){const d=z||{};let S=!0;const L={},m=[[]],o=[],f=[],te={enter:{blockQuote:ue,codeFenced:pe,
codeFencedFenceInfo:a,codeFencedFenceMeta:a,codeIndented:ke,codeText:Ge,content:Oe,definition:Re,definitionDestinationString:Ce,definitionLabelString:a,definitionTitleString:a,emphasis:je,htmlFlow:Ue,
htmlText:$,image:Se,label:a,link:Ee,listItemMarker:ae,listItemValue:ce,listOrdered:re,listUnordered:le,paragraph:ge,reference:a,resource:Ie,resourceDestinationString:Le,resourceTitleString:a,setextHeading:Pe,
strong:$e},exit:{atxHeading:ve,atxHeadingSequence:Be,autolinkEmail:_e,autolinkProtocol:qe,blockQuote:fe,characterEscapeValue:T,characterReferenceMarkerHexadecimal:G,characterReferenceMarkerNumeric:G,characterReferenceValue:Ze,
codeFenced:W,codeFencedFence:me,codeFencedFenceInfo:xe,codeFencedFenceMeta:w,codeFlowValue:Ne,codeIndented:W,codeText:Je,codeTextData:T,data:T,definition:He,definitionDestinationString:we,definitionLabelString:De,
definitionTitleString:Ae,emphasis:Ke,hardBreakEscape:U,hardBreakTrailing:U,htmlFlow:j,htmlFlowData:T,htmlText:j,htmlTextData:T,image:N,label:Te,labelText:be,lineEnding:We,link:N,listOrdered:se,listUnordered:de,
paragraph:he,reference:w,referenceString:Fe,resource:w,resourceDestinationString:ye,resourceTitleString:ze,setextHeading:Qe,setextHeadingLineSequence:Me,setextHeadingText:Ve,strong:Xe,thematicBreak:Ye}},
b=(0,Z.v)([te,...d.htmlExtensions||[]]),R={definitions:L,tightStack:f},D={buffer:a,encode:E,getData:r,lineEndingIfNeeded:l,options:d,raw:u,resume:g,setData:i,tag:t};let C=d.defaultLineEnding;return ie;
function ie(e){let n=-1,c=0;const h=[];let p=[],k=[];for(;++n<e.length;)!C&&(e[n][1].type==="lineEnding"||e[n][1].type==="lineEndingBlank")&&(C=e[n][2].sliceSerialize(e[n][1])),(e[n][1].type==="listOr\
dered"||e[n][1].type==="listUnordered")&&(e[n][0]==="enter"?h.push(n):oe(e.slice(h.pop(),n))),e[n][1].type==="definition"&&(e[n][0]==="enter"?(k=(0,F.V)(k,e.slice(c,n)),c=n):(p=(0,F.V)(p,e.slice(c,n+1)),
c=n+1));p=(0,F.V)(p,k),p=(0,F.V)(p,e.slice(c)),n=-1;const x=p;for(b.enter.null&&b.enter.null.call(D);++n<e.length;){const J=b[x[n][0]],K=x[n][1].type,X=J[K];B.call(J,K)&&X&&X.call({sliceSerialize:x[n][2].
sliceSerialize,...D},x[n][1])}return b.exit.null&&b.exit.null.call(D),m[0].join("")}function oe(e){const n=e.length;let c=0,h=0,p=!1,k;for(;++c<n;){const x=e[c];if(x[1]._container)k=void 0,x[0]==="ent\
er"?h++:h--;else switch(x[1].type){case"listItemPrefix":{x[0]==="exit"&&(k=!0);break}case"linePrefix":break;case"lineEndingBlank":{x[0]==="enter"&&!h&&(k?k=void 0:p=!0);break}default:k=void 0}}e[0][1].
_loose=p}function i(e,n){R[e]=n}function r(e){return R[e]}function a(){m.push([])}function g(){return m.pop().join("")}function t(e){S&&(i("lastWasTag",!0),m[m.length-1].push(e))}function u(e){i("last\
WasTag"),m[m.length-1].push(e)}function y(){u(C||`
`)}function l(){const e=m[m.length-1],n=e[e.length-1],c=n?n.charCodeAt(n.length-1):null;c===10||c===13||c===null||y()}function E(e){return r("ignoreEncode")?e:(0,_.l)(e)}function w(){g()}function re(e){
f.push(!e._loose),l(),t("<ol"),i("expectFirstItem",!0)}function le(e){f.push(!e._loose),l(),t("<ul"),i("expectFirstItem",!0)}function ce(e){if(r("expectFirstItem")){const n=Number.parseInt(this.sliceSerialize(
e),10);n!==1&&t(' start="'+E(String(n))+'"')}}function ae(){r("expectFirstItem")?t(">"):A(),l(),t("<li>"),i("expectFirstItem"),i("lastWasTag")}function se(){A(),f.pop(),y(),t("</ol>")}function de(){A(),
f.pop(),y(),t("</ul>")}function A(){r("lastWasTag")&&!r("slurpAllLineEndings")&&l(),t("</li>"),i("slurpAllLineEndings")}function ue(){f.push(!1),l(),t("<blockquote>")}function fe(){f.pop(),l(),t("</bl\
ockquote>"),i("slurpAllLineEndings")}function ge(){f[f.length-1]||(l(),t("<p>")),i("slurpAllLineEndings")}function he(){f[f.length-1]?i("slurpAllLineEndings",!0):t("</p>")}function pe(){l(),t("<pre><c\
ode"),i("fencesCount",0)}function xe(){const e=g();t(' class="language-'+e+'"')}function me(){const e=r("fencesCount")||0;e||(t(">"),i("slurpOneLineEnding",!0)),i("fencesCount",e+1)}function ke(){l(),
t("<pre><code>")}function W(){const e=r("fencesCount");e!==void 0&&e<2&&R.tightStack.length>0&&!r("lastWasTag")&&y(),r("flowCodeSeenData")&&l(),t("</code></pre>"),e!==void 0&&e<2&&l(),i("flowCodeSeenD\
ata"),i("fencesCount"),i("slurpOneLineEnding")}function Se(){o.push({image:!0}),S=void 0}function Ee(){o.push({})}function be(e){o[o.length-1].labelId=this.sliceSerialize(e)}function Te(){o[o.length-1].
label=g()}function Fe(e){o[o.length-1].referenceId=this.sliceSerialize(e)}function Ie(){a(),o[o.length-1].destination=""}function Le(){a(),i("ignoreEncode",!0)}function ye(){o[o.length-1].destination=
g(),i("ignoreEncode")}function ze(){o[o.length-1].title=g()}function N(){let e=o.length-1;const n=o[e],c=n.referenceId||n.labelId,h=n.destination===void 0?L[(0,O.B)(c)]:n;for(S=!0;e--;)if(o[e].image){
S=void 0;break}n.image?(t('<img src="'+(0,I.Q)(h.destination,d.allowDangerousProtocol?void 0:ee)+'" alt="'),u(n.label),t('"')):t('<a href="'+(0,I.Q)(h.destination,d.allowDangerousProtocol?void 0:P)+'"'),
t(h.title?' title="'+h.title+'"':""),n.image?t(" />"):(t(">"),u(n.label),t("</a>")),o.pop()}function Re(){a(),o.push({})}function De(e){g(),o[o.length-1].labelId=this.sliceSerialize(e)}function Ce(){a(),
i("ignoreEncode",!0)}function we(){o[o.length-1].destination=g(),i("ignoreEncode")}function Ae(){o[o.length-1].title=g()}function He(){const e=o[o.length-1],n=(0,O.B)(e.labelId);g(),B.call(L,n)||(L[n]=
o[o.length-1]),o.pop()}function Oe(){i("slurpAllLineEndings",!0)}function Be(e){r("headingRank")||(i("headingRank",this.sliceSerialize(e).length),l(),t("<h"+r("headingRank")+">"))}function Pe(){a(),i(
"slurpAllLineEndings")}function Ve(){i("slurpAllLineEndings",!0)}function ve(){t("</h"+r("headingRank")+">"),i("headingRank")}function Me(e){i("headingRank",this.sliceSerialize(e).charCodeAt(0)===61?1:
2)}function Qe(){const e=g();l(),t("<h"+r("headingRank")+">"),u(e),t("</h"+r("headingRank")+">"),i("slurpAllLineEndings"),i("headingRank")}function T(e){u(E(this.sliceSerialize(e)))}function We(e){if(!r(
"slurpAllLineEndings")){if(r("slurpOneLineEnding")){i("slurpOneLineEnding");return}if(r("inCodeText")){u(" ");return}u(E(this.sliceSerialize(e)))}}function Ne(e){u(E(this.sliceSerialize(e))),i("flowCo\
deSeenData",!0)}function U(){t("<br />")}function Ue(){l(),$()}function j(){i("ignoreEncode")}function $(){d.allowDangerousHtml&&i("ignoreEncode",!0)}function je(){t("<em>")}function $e(){t("<strong>")}
function Ge(){i("inCodeText",!0),t("<code>")}function Je(){i("inCodeText"),t("</code>")}function Ke(){t("</em>")}function Xe(){t("</strong>")}function Ye(){l(),t("<hr />")}function G(e){i("characterRe\
ferenceType",e.type)}function Ze(e){const n=this.sliceSerialize(e),c=r("characterReferenceType")?(0,q.C)(n,r("characterReferenceType")==="characterReferenceMarkerNumeric"?10:16):(0,Y.s)(n);u(E(c)),i("\
characterReferenceType")}function qe(e){const n=this.sliceSerialize(e);t('<a href="'+(0,I.Q)(n,d.allowDangerousProtocol?void 0:P)+'">'),u(E(n)),t("</a>")}function _e(e){const n=this.sliceSerialize(e);
t('<a href="'+(0,I.Q)("mailto:"+n)+'">'),u(E(n)),t("</a>")}}var v=s(19627),M=s(45387),Q=s(82192);function ne(z,d,S){return typeof d!="string"&&(S=d,d=void 0),V(S)((0,M._)((0,v.q)(S).document().write((0,Q.
v)()(z,d,!0))))}})};
