export const id=5690,ids=[5690],modules={7796:((he,J,m)=>{m.d(J,{F:()=>g});var B=m(43156),S=m(12684),z=m(38667),W=m(16139),O=m(80460),j=m(491),F=m(19416),V=m(88145);const E=new RegExp(String.raw`^[^\p{L}\p{N}]{0,8}(${F.
Sq}|N?FR(?:-[A-Z]{2,16})+(?=:))(?:-(\d+[a-z]?)(?![\w.]))?[\]\x60)]?(.*)`,"su"),R=new RegExp(String.raw`^\s*(?:[-–—~～,/&+、]|\.{2,3}|to|through|and|a|à|y|e|et)\s*${F.Sq}|^[–~～/][A-Z]?\d|^\.\.`),
U=/^\s*(?:[:：|=]|[-–—→]+>?|[.)](?=\s|$))\s*/,x=new RegExp(String.raw`^[^\p{L}\p{N}]*(?:(?:${j.Ve}|${j.Lc}|stories)s?[ -]?\d|E\d+(?![a-z\d]))`,"iu"),Y=new RegExp((0,j.EB)("requirement, requisit\
, requerimiento, exigence, anforderung, vereisten, wymagani, gereksinim, \u0442\u0440\u0435\u0431\u043E\u0432\u0430\u043D, \u0432\u0438\u043C\u043E\u0433, \u9700\u6C42, \u8981\u4EF6, \u8981\u6C42, \uC694\uAD6C, y\xEAu c\u1EA7u"),
"u"),D=(0,j.EB)("(?<![a-z])(?:n?fr|rn?f)s?(?![a-z]), requirements?, requisitos?, exigences?, anforderungs?, \u9700\u6C42, \u8981\u4EF6, \uC694\uAD6C(?:\uC0AC\uD56D)?, \u0442\u0440\u0435\u0431\u043E\u0432\u0430\u043D\u0438"),
_=(0,j.EB)("cobert, cubiert, couvert, abdeck, copertura, \u043F\u043E\u043A\u0440\u044B\u0442, \u8986[\u76D6\u84CB], \u30AB\u30D0, \uCEE4\uBC84, \u6620\u5C04"),w=new RegExp(`^(?!.*inventor).*(?:${D}.{\
0,9}(?:cover|traceab|map|${_})|${_}.{0,9}${D}|coverage ma[pt]|de ${_}ur[ae]$)|^traceability(?: matrix)?$`,"u");function N(v,L){if(!(0,O.az)(v))return;const b=(v.kind==="row"?(0,S.nc)(v):[v.text]).map(
S.e1),I=b.length>2&&!E.test(b[0]??"")&&!x.test(b[0]??"")&&E.exec(b[1]??"")?.[3]==="",[Q="",...k]=I?b.slice(1):b,[,M,P,A=""]=E.exec(Q.replace(/^\d+(?:\.\d+)*\.? (?=\p{Lu})/u,"").replace(/^(N?FR) (?=\d)/,
"$1"))??[];if(!M||R.test(A)||!(v.kind!=="text"||v.item!==void 0||/^[^\p{L}]*[*`[]/u.test(v.text)||U.test(A)||/^\s*(?:[([（【].*[)\]）】]|\p{Lu}|\p{Lo})/u.test(A)))return;const X=L.findIndex(Z=>Z.kind!==
"text"||Z.opens||E.test((0,S.e1)(Z.text))||(0,W.W)(Z)),ne=v.kind==="text"?L.slice(0,X<0?void 0:X).map(({text:Z})=>(0,S.e1)(Z)):[],ie=Math.max(...k.map(({length:Z})=>Z)),oe=k.find(Z=>x.test(k[0]??"")||
Z.length*2>=ie),G=[A.replace(U,"")||oe,...ne].join(" ").trim(),K=L.find(O.az),ee=K?.kind==="text"&&!E.test((0,S.e1)(K.text))?(0,S.e1)(K.text):"";return{code:M,tail:P,text:G||ee}}function y(v,L){const b=[];
let I;for(const[k,M,P]of(0,z.g6)(v.lines)){const A=N(k,v.lines.slice(P+1,P+8));if(!A){(0,W.W)(k)&&!k.item&&(I=k.kind==="heading"?void 0:k);continue}const te=[...M.filter(({level:oe})=>oe>1||M.length===
1),...I?[I]:[]],X=oe=>w.test((0,j.AU)((0,W.W)(oe)?.name??"")),ie=L.has(k)||x.test(A.text)||te.some(X)?0:M.some(({text:oe})=>Y.test((0,j.AU)(oe)))&&k.kind!=="code"?2:1;b.push({...A,weight:ie,place:{path:v.
path,line:k.number}})}const Q=b.some(({code:k,tail:M})=>M&&parseInt(M)<=Number(/\d+$/.exec(k)?.[0]));return b.flatMap(k=>k.tail?Q?{...k,code:`${k.code}-${k.tail}`}:[]:k)}function g(v,L){const b={requirements:[],
cited:[],problems:[]},I=v.flatMap(k=>y(k,L)),Q=I.filter(({weight:k})=>k>0);for(const k of(0,B.$z)(Q,({code:M})=>(0,F.DQ)(M)).values()){const{code:M,text:P,place:A}=k.find(({weight:X})=>X===2)??k[0];b.
requirements.push({code:M,text:P,place:A});const te=k.find(X=>X.weight===2&&X.place.path===A.path&&X.text!==P&&X.place!==A);te&&b.problems.push((0,V.$e)("requirement-duplicate",te.place,`${te.code} is\
 already defined on line ${A.line}; give one of them another code`))}for(const[{code:k,text:M,place:P}]of(0,B.$z)(I.filter(({text:A})=>!x.test(A)),({code:A})=>(0,F.DQ)(A)).values())b.cited.push({code:k,
text:M,place:P});return b}}),64752:((he,J,m)=>{m.d(J,{L:()=>D});var B=m(38815),S=m(95673),z=m(88145),W=m(11866),O=m(38400);const j=/^(?:development[-_ ]status|stories|epics|sprints)$/i,F=/^(?:[a-z]+-)?epic[-_ ]?[\w.]/i,
V=/(?:^|[-_])epic.*[-_]retro(?:spective)?$|^retro/i,E=/^\s+["']?([^\s#"':][^"':]*?)["']?\s*:\s*["']?([^#"']*)/,R=_=>F.test(_)&&!(0,O._)(_);function U(_,w,N,y,g=R(N)){const v={source:"sprint",path:_,line:w,
written:y.trim(),status:(0,W.rk)(y)};return{key:N.trim(),kind:g?"epic":"story",claim:v,title:"",dependencies:[]}}function x({path:_,text:w}){let N=!1;return w.split(`
`).flatMap((y,g)=>{/^[^\s#]/.test(y)&&(N=/^development[-_ ]status\s*:/i.test(y));const[,v,L]=N&&E.exec(y)||[];return v&&L?.trim()?U(_,g+1,v,L):[]})}function Y(_,...w){return w.map(N=>_.get(N)).find(N=>typeof N==
"string")}function D(_){const{path:w}=_,N=new B.HN,y=_.text.replace(/^([\w-]+: *)\{[\w-]+\}\S.*/gm,'$1""'),g=(0,S.r0)(y,{schema:"failsafe",uniqueKeys:!1,lineCounter:N,prettyErrors:!1}),v=(P=0)=>N.linePos(
P).line,L=[],b=(P,A,te,X)=>{if((0,B.oP)(P))for(const G of P.items)b(G,A,void 0,X);if((0,B.jn)(P)&&A&&A!=="sprints"&&te!==void 0&&L.push(U(w,X,te,String(P.value))),!(0,B.jh)(P))return;const ne=P.get("s\
tatus",!0),ie=Y(P,"id","key")??te,oe=A!==void 0&&(A==="sprints"?ie!==void 0||P.has("stories"):(0,B.jn)(ne)||P.has("stories"));if(A&&A!=="sprints"&&(0,B.jn)(ne)&&ie!==void 0){const G=P.get("dependencie\
s",!0)??P.get("depends_on",!0);L.push({...U(w,v(ne.range?.[0]),ie,String(ne.value),A==="epics"||R(ie)),title:Y(P,"title","name")??"",dependencies:(0,B.oP)(G)?G.items.filter(B.jn).map(({value:K})=>String(
K)):[]})}for(const G of P.items){if(!(0,B.jn)(G.key))continue;const K=String(G.key.value);j.test(K)?b(G.value,K.toLowerCase(),void 0,X):oe||b(G.value,A,A&&K,v(G.key.range?.[0]))}},[I]=g.errors;I||b(g.
contents,void 0,void 0,1);const Q=(I?x(_):L).filter(({key:P})=>(0,O._)(P)??!V.test(P)),k=_.text.split(`
`).findIndex(P=>/^[\w-]+: *\{[\w-]+\}\S/.test(P)),M=[I&&(0,z.$e)("sprint-not-yaml",{path:w,line:v(I.pos[0])},`the file is not YAML (${I.message}), so it was read line by line`),k>=0&&(0,z.$e)("sprint-\
not-yaml",{path:w,line:k+1},"other tools cannot read this value; put quotes around it"),Q.length===0&&(0,z.$e)("sprint-empty",{path:w},"the file lists no story under `development_status`")];return{entries:Q,
problems:M.filter(P=>typeof P=="object")}}}),66774:((he,J,m)=>{m.d(J,{K:()=>N,r:()=>w});var B=m(76760),S=m.n(B),z=m(84572),W=m(12684),O=m(16139),j=m(19416),F=m(64108),V=m(35711),E=m(11866),R=m(37934),
U=m(5127),x=m(38400),Y=m(23083);function D(y){const g=y.findIndex(L=>L.kind==="heading"&&["criteria","tasks"].includes((0,O.W)(L)?.kind??"")),v=y.findIndex(L=>L.level===2&&(0,O.W)(L)?.kind==="status");
return g<0?y:[...y.slice(0,g),...v>g?y.slice(v):[]]}function _({path:y,front:g,lines:v}){return[(0,R.R)(D(v),"status"),g.fields.has("status")&&{written:(0,z.M8)(g,"status"),line:(0,z.cu)(g,"status")}].
flatMap(b=>b?{...b,source:"story",path:y,status:(0,E.rk)(b.written)}:[])}function w(y){const g=(0,U.T)(y);return{...(0,R.L)(g.lines,new j.NC([])),claims:_(g)}}function N(y,g){const{path:v,text:L,front:b,
lines:I}=y,Q=(0,B.basename)(v).replace(/\.\w+$/,""),k=I.find(({kind:G})=>G==="heading"),M=k&&(0,Y.Gg)(k),P=M?.kind==="story"&&M.prefix!=="other"?M:void 0,A=["story_id","story","id"].map(G=>(0,z.M8)(b,
G)).find(G=>/^[\w.-]*\d[\w.-]*$/.test(G)),te=(/\d\D+\d/.test(P?.id??"")?P?.id:void 0)??(0,x._)(Q)?.id??P?.id??(A&&(0,F.fk)(A));if(!te)return;const X=k&&k===I.find(({kind:G})=>!["blank","comment"].includes(
G))?I.slice(I.indexOf(k)+1):I,ne=X===I?"":k?.text??"",ie=_(y),oe=P?.title||(0,z.M8)(b,"title")||(0,W.e1)(ne).replace(/^story\s*[:–—-]\s*/i,"")||((0,x._)(Q)?.words??Q);return{...(0,V.sQ)(te,oe,{path:v,
line:k?.number??1}),...(0,R.L)(X,g,!X.some(G=>(0,O.W)(G)?.kind)),claims:ie,status:(0,E.zO)(ie),dependsOn:[...(0,z.FZ)(b,"depends_on"),...(0,z.FZ)(b,"dependencies")],heading:ne,body:(0,W.vz)(X),file:{path:v,
text:L}}}}),23083:((he,J,m)=>{m.d(J,{Gg:()=>G,je:()=>F,mB:()=>x,yY:()=>j});var B=m(12684),S=m(491),z=m(19416),W=m(64108),O=m(11866);const j=["row","item","bold","heading"],F=1e3,V=String.raw`\d{1,4}[A-Za-z]?(?![A-Za-z\d])`,
E=String.raw`(?:[-.](?:[a-z]|[A-Z]{1,4}\d{0,2})(?![\p{L}\d]))?`,R=String.raw`${V}(?:[.-]${V}){1,3}${E}`,U=String.raw`[Ee][Pp]?-?\d+[a-z]?[-._]?(?:US|ST?|s)-?\d+[a-z]?|(?:[A-Z][A-Z\d]{0,9}[-._]|[a-z]{1,8}[-.](?=\d)){0,2}[A-Z]{0,4}${V}(?:[.-][A-Z]{0,3}${V}){0,3}${E}`,
x=String.raw`${R}|${U}`,Y=String.raw`(?:[A-Z]{1,10}[-_]?)?\d{1,4}[A-Za-z]?(?:\.\d+[a-z]?)?(?:-[A-Z]{1,4}(?=\s*:))?(?![A-Za-z\d])|[A-Z]$|[A-Z]{1,10}(?:-[A-Z]{1,10})?(?=\s*(?:[:：–—]|- ))`,D=String.
raw`[\s_#:№-]{0,3}`,_=new RegExp(String.raw`^(?!${S.Ve} )(?:\p{L}{2,12} )??${S.Lc}${D}(?=[A-Z\d])`,"iu"),w=new RegExp(String.raw`^${S.Ve}${D}(?=[A-Z\d])`,"iu"),N=new RegExp(String.raw`^.{1,60}?(?:\s[-–—|]|[:：])\s*(?=${S.
Ve}${D}\d)`,"iu"),y=String.raw`(?=[\w.-]{0,12}\d)\w[\w.-]{0,20}\w(?=\s*[:：])`,g={story:new RegExp(`^(?:${y}|${x})`,"u"),epic:new RegExp(String.raw`^(?:(?!\d+-\d)${y}|${Y})`,"u")},v=new RegExp(String.
raw`^(?:(?:US|HU|S|ST)[- ]?(?=${R})|(?=(?:US|HU)-?\d|EP?-?\d+[a-z]?[-._]?(?:US|S)-?\d|E\d+\.\d))`,"u"),L=/^EP?-?(?=\d{1,3}[A-Za-z]?\s*(?:[:：–—]|- ))/,b=new RegExp(String.raw`^(?:\p{L}{1,14}(?: \p{L}{1,14})?[ -]?)?(?=${R})|^(?:\p{L}{2,14} )?(?=[A-Z]{2,10}-\d+\s*[:：–—-])`,
"u"),I=(0,S.w1)("step, phase, sprint, section, chapter, part, ac, scenario, test, tc, version, v, release, week, day, table, figure, risk, adr, decision, pattern, option, rule, question, journey, flow\
, wave, milestone, stories, epics, sub-?task, paso, passo, fase, \xE9tape, \u9636\u6BB5"),Q=new RegExp(`^${z.Sq}`),k=/\p{Extended_Pictographic}|✓/gu,M=/^(?:\d\ufe0f?\u20e3|[^\p{L}\p{N}[(]|\[[^\]\d]{0,20}\]|\([^)\d]{0,20}\))*/u,
P=/^\d+(?:\.\d+)*[.)]?\s+/,A=/^\s*(?:[(（[][^()（）[\]]{1,40}[)）\]]\s*)?(?:[:：|·]|[–—]|--?(?!\d)|[.)\]](?=\s|$)|$)\s*/,te=new RegExp(String.raw`^\s*(?:[,&+/~→]|->|and |to )\s*(?:(?:${S.Lc}|${S.
Ve}) )?\d|^[-–]\d|^'s`,"iu"),X=/\s*(?:[[(（]([^()[\]（）]{1,60})[\])）]|(?:\s[-–—]|[✅✔✓☑🚧🔄❌🚫]\ufe0f?)\s*(\p{L}[\p{L} -]{1,24}))\s*$/u;function ne(K,ee,Z){const ae=K.replace(
/[\s\p{Extended_Pictographic}\ufe0f✓]{1,12}$/u,""),[ue="",fe,Ee]=X.exec(ae)??[],le=fe??Ee??"",re=(0,O.l8)(le)&&(!/^\s*[-–—]/.test(ue)||le===le.toUpperCase()),pe=re&&ae!==ue?ae.slice(0,-ue.length):
K,ge=`${ee}${K}`.match(k)?.find(O.Xs),me=/^[^\p{L}]*~~|~~[^\p{L}]*$|~~.*~~ *[A-Z([]/u.test(Z.text.slice(0,300));return{title:pe.replace(/^(?:[✅✔✓☑🚧🔄❌🚫\s]|\ufe0f)+|(?:[✅✔✓☑🚧🔄❌🚫\s:–—-]|\ufe0f){1,12}$/gu,
""),mark:re?le.trim():(0,O.l8)(ee)?ee.replace(/[^\p{L} -]/gu,"").trim():ge??(Z.ticked?"done":me?"removed":void 0)}}const ie=new RegExp(`^(?:${S.Lc}|(?:US|HU|ST?|EP?)[- ]?\\d)`,"iu");function oe(K,ee){
const Z=(pe,ge=K)=>pe.test(ge)?ge.replace(pe,""):void 0,ae=K.replace(P,""),ue=Z(_,ae)??Z(v,ae);if(ue!==void 0&&g.story.test(ue))return["story",ie.test(ae)?"known":"other",ue];const fe=Z(w,ae)??(ee>0?Z(
L):void 0);if(fe!==void 0)return["epic","known",fe];const le=Q.test(K.replace(/^\p{L}+ /u,""))||I.test((0,S.AU)(K))?void 0:Z(b);if(le!==void 0)return["story",/^\d/.test(K)?"none":"other",le];const re=ee>
0?Z(w,Z(N)??""):void 0;return re===void 0?void 0:["epic",ee===1?"known":"other",re]}function G(K){if(!["heading","text","row"].includes(K.kind)||!/\d|.\p{Lu}/u.test(K.text))return;const ee=K.kind==="h\
eading",[,Z]=/^[^\p{L}\p{N}*]{0,8}\*\*(.{1,300}?)\*\*/u.exec(K.text)??[],ae=ee?"heading":K.kind==="row"?"row":Z&&!K.item?"bold":"item",[ue="",fe=""]=ae==="row"?(0,B.nc)(K):[K.text],Ee=(0,B.e1)(ue.slice(
0,F)).replace(/\s+/g," ").replace(/^`([^`]+)`/,"$1"),le=M.exec(Ee)?.[0]??"",[re,pe,ge=""]=oe(Ee.slice(le.length).replace(/^[[(]/,""),K.level)??[],me=re&&g[re].exec(ge)?.[0];if(!re||!pe||!me)return;const $e=ge.
slice(me.length),Oe=A.exec($e)?.[0],Ge=Z!==void 0&&(0,B.e1)(Z).endsWith(me),De=te.test($e);if(De&&(re==="epic"||!ee)||ae==="item"&&Oe===void 0&&!Z&&pe==="known"&&!/^ \p{Lu}/u.test($e))return;const _e=Z&&
!ee?(0,B.e1)(Z).split(me).slice(1).join(me).replace(A,"").trim():"",Pe=$e.slice(Oe?.length??0).trim()||(0,B.e1)(fe)||(/\p{L}.*[^\s)）\]:：]/u.exec(Oe??"")?.[0]??""),{title:Ze,mark:Qe}=ne(Pe,`${le}${Oe?.
replace(/[^\p{L} ]/gu,"")??""}`,K);return{kind:re,prefix:De?"other":pe,word:Ee.slice(le.length,-ge.length).replace(/[^\p{L}]+/gu,""),form:ae,id:re==="epic"?(0,W.fk)(me.replace(/^EP?-?(?=\d)/,"")):(0,W.
fk)(me),title:_e?ne(_e,"",K).title:Ze,mark:Qe,separated:(Oe!==void 0||Ge)&&(re==="story"||pe==="known")}}}),286:((he,J,m)=>{m.r(J),m.d(J,{inventorySchema:()=>D,readInventory:()=>w,usualInventory:()=>N});
var B=m(76760),S=m.n(B),z=m(42047),W=m(43156),O=m(23980),j=m(14576),F=m(31289),V=m(19416),E=m(88145),R=m(95491),U=m(96196);const x=z.YjP().trim(),Y=z.YOg(z.KCZ([x,z._H3({code:x,text:z.YjP().optional()})])),
D=z._H3({requirements:z.KCZ([z.g1P(z.YjP(),Y.optional()),Y]).optional(),codes:Y.optional(),additional_codes:Y.optional()});function _(y,g){const v=(0,j.hN)(g,D);if(v.faults)return v;const{requirements:L=[],
codes:b,additional_codes:I}=v.value;if(!v.value.requirements&&!b&&!I&&(0,O.D4)(g)?.replace(/\s/g,"")!=="{}")return{faults:["it has none of the keys `requirements`, `codes` and `additional_codes`"]};const Q=[
...Array.isArray(L)?[L]:Object.values(L),b,I].flatMap(M=>M??[]).map(M=>typeof M=="string"?{code:M}:M),k=new Map;for(const[M,P]of((0,O.D4)(g)??"").split(`
`).entries())for(const A of P.match(/[\w.-]+/g)??[])k.has(A)||k.set(A,M+1);return{value:[...(0,W.$z)(Q,M=>(0,V.DQ)(M.code)).values()].map(([M])=>({code:M.code,text:"text"in M&&M.text||"",place:{path:y,
line:k.get(M.code)??1}}))}}function w(y,g){const v=(0,R.io)(y);if(!Buffer.isBuffer(v))throw new F.gn("bad-input",`The inventory ${g} cannot be read: ${v.cause}.`,"Give the path of an inventory file.");
const L=_(g,v);if(!L.faults)return L.value;throw new F.gn("bad-input",`${g} is not an inventory: ${(0,j.OC)(L.faults)}.`,"Correct the file.")}function N(y,g){const v=(0,B.join)(g,U.Xg),L=y.find(v)==="\
file"?y.bytes(v):void 0,b=L?_(v,L):{value:[]};return b.faults?{requirements:[],problems:[(0,E.$e)("inventory-parse",{path:v},`coverage is not checked, because this is no inventory: ${(0,j.OC)(b.faults)}`)]}:
{requirements:b.value,problems:[]}}}),95630:((he,J,m)=>{m.d(J,{H$:()=>Y,TL:()=>E,Vb:()=>V,tF:()=>F,xt:()=>x});var B=m(38815),S=m(85173),z=m(88004),W=m(92019),O=m(64108);const j=40;function F(D,_,w=j){
const y=[...(D.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??[_]).join("-")];if(y.length<=w)return y.join("");
const g=y.lastIndexOf("-",w);return y.slice(0,g>w/2?g:w).join("").replace(/-$/,"")}function V(D,_){return`${(0,O.Bj)(D)}-${_}`}function E(D){return JSON.stringify(D).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,
W.e)}function R(D,{title:_,dependsOn:w,metadata:N},y){const g=[`title: ${E((0,z.TN)(_))}`,...D,`depends_on: [${w.map(E).join(", ")}]`],v=N?(0,B.As)({metadata:N},{lineWidth:0,blockQuote:!1}):"";return`\
---
${g.join(`
`)}
${v}---

${(0,S.Bv)(`# ${(0,z.TN)(_)}`,...y)}
`}const U=(D,_)=>(0,S.Bv)(`## ${D}`,_?.trimEnd());function x(D){return R([`epic: "${(0,O.Bj)(D.number)}"`,`status: ${D.status}`],D,[U("Goal",D.goal),U("Shared Context",D.context),U("Story Sequence",D.
sequence),U("References",D.references)])}function Y(D){const{userStory:_="",coverage:w={}}=D;return R([`type: ${D.type}`,`status: ${D.status}`,`epic: ${E(D.folder)}`],D,[D.type==="task"?_:["<!-- USER_\
STORY_START -->",_,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),U("Acceptance Criteria",D.criteria),U("Technical Notes",D.notes),U("Coverage",(0,S.p_)(Object.entries(w).map(([N,y])=>`${N}: ${y.join(", ")}`))),D.rest])}}),35690:((he,J,m)=>{m.r(J),m.d(J,{isPlanningFile:()=>Hs,
planningIn:()=>Jt,readPlanning:()=>Vs,requireEditable:()=>Xs,unreadFormatAt:()=>qt});var B=m(73024),S=m(76760),z=m(31289),W=m(19416),O=m(35711),j=m(88145),F=m(11866),V=m(5127),E=m(12684),R=m(16139),U=m(
34637),x=m(64108),Y=m(37934),D=m(21916),_=m(43156),w=m(491),N=m(38667),y=m(9653),g=m(80460),v=m(23083);const L=new RegExp(String.raw`(?:^|[-_ ])${w.Ve}[-_ ]?(\d+(?:\.\d+)?[a-z]?)(?![a-z\d])`,"iu"),b=new RegExp(
String.raw`^\P{L}*(?:(${w.Ve})|${w.Lc})\s*(?:[:：–—]|- )\s*(.+)`,"iu");function I({kind:e,text:t}){const[,n,s]=e==="heading"&&b.exec((0,E.e1)(t.slice(0,1e3)))||[];return s===void 0?void 0:{kind:n?
"epic":"story",title:s}}const Q=(e,t,n)=>({kind:e,id:t,title:n,mark:void 0,form:"heading",prefix:"known",word:"",separated:!0});function k({path:e,lines:t},n){const s=a=>n.some(l=>l?.kind===a&&l.prefix===
"known"&&l.form==="heading"),i={epic:s("epic"),story:s("story")},o=L.exec((0,S.basename)(e))?.[1],r=t.findIndex(({kind:a})=>a==="heading"),c={epic:0,story:0};return t.map((a,l)=>{const d=n[l],u=d?void 0:
I(a);if((d??u)?.kind==="epic"&&(c.story=0),d)return d;if(l===r&&o&&u?.kind!=="story")return{...Q("epic",(0,x.fk)(o),u?.title??(0,E.e1)(a.text)),separated:!1};if(!u||i[u.kind])return;const p=n.find((h,$)=>$>
l&&h?.prefix==="known"),f=u.kind==="epic"&&p?.kind==="story"?/^(\d+)\./.exec(p.id)?.[1]:void 0;return Q(u.kind,f??String(++c[u.kind]),u.title)})}function M({form:e}){return v.yY.indexOf(e)}function P(e){
return["criteria","userStory","tasks"].includes((0,R.W)(e)?.kind??"")||["name","role"].includes((0,U.cg)(e)??"")}function A(e,t,n,s){const i=n!==void 0&&M(n)>=M(e)&&t.depth<=e.line.depth;if(e.kind==="\
epic")return i&&n.kind==="epic"&&(n.separated||t.level<=e.line.level)?!0:n?.kind==="story"||t.kind!=="heading"?e.form!=="heading"&&e.form!=="bold"&&(0,g.az)(t)&&t.depth<Math.max(e.line.depth,1)&&(t.opens||
e.form==="row"):e.form!=="heading"||t.level<=e.line.level;if(e.form==="row")return!0;if(n?.id===e.id&&e.form==="heading"&&t.level>e.line.level)return!1;if(i&&(n.kind==="epic"?n.separated:n.prefix==="k\
nown"||n.prefix===e.prefix)&&(n.prefix==="known"||t.level<=e.line.level))return!0;if(t.kind==="heading"){const r=e.line.level||(e.above.at(-1)?.level??0);return t.level>r?e.form!=="heading"&&!P(t)&&!(0,R.
W)(t)?.kind:t.level<r||!(P(t)||s&&(0,R.W)(t)?.kind)}return!!(e.line.item&&(0,g.az)(t)&&(t.depth<e.line.depth||t.item&&t.depth===e.line.depth))&&!s&&!P(t)}function te(e,t,n){let s=!1,i=e.index+1;for(let o=t[i];o&&
!A(e,o,n[i],s);o=t[++i]){const r=e.line.item?o.depth<e.line.depth:o.level>0&&o.level===e.line.level;s||=r&&(0,g.az)(o)}return t.slice(e.index+1,i)}function X(e){const{lines:t}=e,n=k(e,t.map(v.Gg)),s=[];
for(const[o,r,c]of(0,N.g6)(t)){const a=n[c];a&&s.push({...a,index:c,line:o,above:r})}let i=[];return s.map(o=>{const r=te(o,t,n);i=i.filter(d=>d.line.number+d.body.length>=o.line.number);const c=r.findIndex(
(d,u)=>n[o.index+1+u]?.kind==="story"&&M(n[o.index+1+u]??o)>1),a=o.kind==="epic"?[]:c<0?r:r.slice(0,c),l={...o,document:e,body:r,epic:i.findLast(({kind:d})=>d==="epic"),within:i.findLast(({kind:d,prefix:u,
substantial:p})=>d==="story"&&(u==="known"||p)),substantial:(0,g.QA)(a).length>0||(0,y.o)(a).length>0};return i.push(l),l})}const ne=({document:e,line:t})=>({path:e.path,line:t.number}),ie=new RegExp(
w.Ve,"iu"),oe=new RegExp(`stories|${w.Lc}`,"iu");function G({id:e,epic:t}){return t&&/^\d+[a-z]?$/.test(e)?`${t.id}.${e}`:e}const K=e=>(/^\d/.test(G(e))?(0,x.T4)(G(e)).split(".")[0]:void 0)??(0,x.T4)(
e.epic?.id??""),ee=e=>e.epic!==void 0&&K(e)===(0,x.T4)(e.epic.id).split(".")[0];function Z(e,t){const[n="",s=""]=[e,t].map(({title:i})=>(0,w.AU)(i).replace(/[^\p{L}\p{N}]/gu,"").slice(0,200));return n.
includes(s)||s.includes(n)||(0,D.Io)(n,s)<n.length/8}function ae(e){return Number(e.substantial)*20+M(e)*4+Number(e.separated)*2+ +(e.prefix==="known")}function ue(e,t){return e.reduce((n,s)=>t(s)>t(n)?
s:n)}function fe({above:e}){const t=e.at(-1);return t!==void 0&&!(0,v.Gg)(t)&&["dependencies","coverage"].includes((0,R.W)(t)?.kind??"")}function Ee({epic:e,line:t,form:n,prefix:s}){if(s!=="none"||!e)
return!1;const i=e.body.slice(0,t.number-e.line.number-1);return[i.findLast(r=>(0,R.W)(r)&&!(0,v.Gg)(r)),n==="row"&&i.findLast(({opens:r})=>r)].some(r=>r&&oe.test(r.text))}function le(e,t){return e.form!==
t.form||e.prefix!==t.prefix||e.separated!==t.separated?!1:e.substantial?e.document===t.document||!Z(e,t):e.form==="heading"&&e.line.level===t.line.level&&e.above.at(-1)===t.above.at(-1)&&!Z(e,t)}function re(e){
const t=e.filter(({kind:f,id:h,line:$,within:T,prefix:q,substantial:se,form:H})=>f!=="story"||T&&(q!=="known"||T.id===h&&$.level>T.line.level)?!1:!T||se||H==="heading"||M({form:H})>=M(T)),n=t.some(({prefix:f,
form:h,separated:$})=>f==="known"&&h==="heading"&&$),s=({prefix:f,substantial:h,form:$,separated:T})=>f==="known"&&(h||$==="heading"&&(T||!n)),i=t.some(s),o=f=>s(f)||f.substantial&&(ee(f)||M(f)>1&&(f.
epic!==void 0||!i)),r=(0,_.$z)(t.filter(o),K),c=(0,_.$z)(t.filter(f=>f.prefix==="known"&&ee(f)),K),a=f=>{if(o(f))return!0;const h=r.get(K(f)),$=T=>T.form===f.form&&T.prefix===f.prefix&&T.line.level===
f.line.level&&T.line.depth===f.line.depth&&T.above.at(-1)===f.above.at(-1);return h?h.some($):fe(f)?!1:f.prefix==="known"?ee(f)||r.size===0&&(f.separated||f.form==="bold"):!ee(f)||c.has(K(f))||(0,U.cg)(
{text:f.title})==="given"?!1:f.form==="heading"?!(0,R.W)({...f.line,text:f.title})?.kind&&!/^(?:overview|summary|scope|background|objective)/i.test(f.title):Ee(f)},l=(0,_.$z)(t.filter(a),f=>(0,x.T4)(G(
f))),d=new Set([...l.values()].flatMap(f=>{const h=ue(f,ae),$=f.filter(T=>T.word&&T.prefix==="other"&&T.word!==h.word&&T.substantial&&!Z(T,h));for(const T of $)T.id=`${T.word}-${T.id}`;return f.filter(
T=>T===h||$.includes(T)||le(T,h))})),u=f=>f.prefix==="known"?f.separated||M(f)>1:f.form==="heading"?f.substantial||ee(f):ee(f)&&Ee(f),p=t.filter(f=>!d.has(f)&&u(f)&&!fe(f)&&!l.has((0,x.T4)(G(f))));return{
stories:t.filter(f=>d.has(f)),doubtful:[...(0,_.$z)(p,f=>(0,x.T4)(G(f))).values()].map(([f])=>f)}}function pe(e,t){const n=new Set(t.map(({epic:d})=>d)),s=new Set(t.map(K)),i=e.filter(({kind:d,within:u,
form:p})=>d==="epic"&&(!u||p==="heading")),o=new Set(i.filter(({form:d,separated:u})=>d==="heading"&&u).map(({id:d})=>d)),r=new Set(i.filter(({id:d,form:u})=>u!=="heading"&&u!=="row"&&o.has(d)).map(({
above:d})=>d.at(-1))),c=d=>{const u=d.above.at(-1);return!fe(d)&&(o.size===0||r.has(u)&&ie.test(u?.text??"")&&!d.epic)},a=d=>n.has(d)||(d.form==="heading"?d.separated||d.line.level===1:d.separated&&d.
title!==""&&c(d)),l=d=>(d.separated&&d.title?8:0)+(n.has(d)?10:0)+M(d)*3-(fe(d)?12:0);return[...(0,_.$z)(i,({id:d})=>(0,x.T4)(d))].flatMap(([d,u])=>{if(!u.some(a)&&!s.has(d))return[];const p=ue(u,l),f=u.
filter(h=>h!==p&&n.has(h)&&h.separated&&!Z(h,p));return{chosen:p,mentions:u,rivals:f}})}const ge=new RegExp(String.raw`^(?:<[^>]*>|[^\p{L}\p{N}])*${w.Lc}\W{0,3}(\d+) ?[^\p{L}\d\s] ?(\d+[a-z]?)\W{0,3}[:–—-]\s*\S`,
"iu");function me({kind:e,text:t}){if(!["code","comment"].includes(e)||!/^(?:<!--\s*)?#{1,6} /.test(t))return;const[n]=(0,E.Li)(t.replace(/^<!--\s*/,"")),s=n&&(0,v.Gg)(n);return s?.kind==="story"&&s.prefix===
"known"?s.id:void 0}function $e(e){if(!["heading","text"].includes(e.kind)||e.item||!/\p{N}/u.test(e.text))return;const[,t,n]=ge.exec((0,E.e1)(e.text.slice(0,200)).normalize("NFKC"))??[];return t&&`${t}\
.${n}`}function Oe({documents:e,stories:t,doubtful:n,inStories:s},i){const o=new Set([...t,...n].map(d=>(0,x.T4)(G(d)))),r=new Set(t.map(({line:d})=>d)),c=d=>`this looks like story ${d}, but is not re\
ad as one; give it a heading such as "Story ${d}: \u2026" or acceptance criteria`,a=d=>{if(I(d)?.kind==="story"&&!s.has(d))return"this story has no id, so it is not read; number it like the others";const u=me(
d),p=u??(r.has(d)?void 0:$e(d));if(!(p===void 0||o.has((0,x.T4)(p)))){if(d.unclosed)return`story ${p} is not read, because a code fence above it is never closed`;if(!(t.length>0&&!i(p)))return u?`stor\
y ${p} is not read, because it stands in a ${d.kind==="code"?"code block":"comment"}`:c(p)}},l=n.map(d=>(0,j.$e)("story-unread",ne(d),c(G(d))));for(const d of e)for(const u of d.lines){const p=a(u);p&&
l.push((0,j.$e)("story-unread",ne({document:d,line:u}),p))}return l}function Ge({id:e,tasks:t,criteria:n},{path:s,lines:i}){if(t.length>0)return[];const o=[...(0,g.Ks)(i,"criteria"),...(0,g.Ks)(i,"don\
e")],r=new Set(o.flatMap(d=>d.lines)),c=({text:d})=>n.some(u=>u.includes((0,E.e1)(d))),a=i.find(d=>d.ticked!==void 0&&!r.has(d)&&!c(d));if(!a)return[];const l=`the checkboxes of story ${e} are not rea\
d as tasks; put them under a heading "Tasks"`;return[(0,j.$e)("task-unread",{path:s,line:a.number},l)]}function De(e){const t=new Set;for(const{line:n,body:s}of e){t.add(n);for(const i of s)t.add(i)}return t}
function _e(e){const t=e.flatMap(X),{stories:n,doubtful:s}=re(t),i=new Set(n.map(({line:r})=>r));for(const r of n){const c=r.body.findIndex(a=>i.has(a));c>=0&&(r.body=r.body.slice(0,c))}const o=De(n);
return{documents:e,epics:pe(t,n),stories:n,doubtful:s,inStories:o}}function Pe({document:{path:e},line:t,mark:n},s){return[(0,Y.R)(s,"status"),n!==void 0&&{written:n,line:t.number}].flatMap(o=>o?{...o,
source:"epics",path:e,status:(0,F.rk)(o.written)}:[])}function Ze({line:e,title:t,form:n}){if(n==="row"){const r=c=>/\p{L}/u.test(c)&&!(0,E.e1)(c).includes(t);return(0,E.nc)(e).slice(1).filter(r).join(
"; ")}const s=/^[^*]{0,8}\*\*.+?\*\*[\s:：.–—-]*(.*)/.exec(e.text)?.[1]??"",i=e.text.length>v.je?s||e.text:s,o=(0,E.e1)(i).replace(/[^\p{L}\p{N}]+$/u,"");return t.includes(o)||(0,F.l8)(o)?"":i}function Qe({
line:e,body:t}){if(!e.item)return"";const n=t.findIndex(s=>s.kind!=="text"||s.opens||(0,R.W)(s)||(0,U.cg)(s));return t.slice(0,n<0?void 0:n).map(({text:s})=>s).join(`
`)}function en(e,t,n){const{title:s,line:i}=e,o=i.kind==="heading"?"":Ze(e),r={...i,raw:o,text:o,kind:"text",item:void 0,ticked:void 0},c=o?[r,...e.body]:e.body,a=(0,Y.L)(c,t,n),l=c.find(({kind:d})=>d===
"text");return{...(0,O.sQ)(G(e),s||(0,E.e1)(l&&(0,R.W)(l)?.rest||(l?.text??"")),ne(e)),...a,userStory:a.userStory||((0,U.G9)(s)?s:(0,E.e1)(`${o}
${Qe(e)}`)),covers:[...new Set([...t.citedIn(i.text),...a.covers])],claims:Pe(e,c),heading:i.text,body:(0,E.vz)(c.slice(0,c.findLastIndex(({kind:d})=>d!=="blank"&&d!=="rule")+1))}}function je(e,t){const n=(0,x.
T4)(e).split(".");return[...n.slice(1).map((i,o)=>n.slice(0,-1-o).join(".")),(0,x.T4)(e).replace(/[.\d].*/,"")].map(i=>t.get(i)).find(Boolean)}function He(e,t,n){const s=/^(.+)[-_]\d+[a-z]?$/.exec(e)?.[1]??
/^([^.]+)\./.exec(e)?.[1]??"1",i=je(e,n)??n.get((0,x.T4)(s))??(0,O.im)(s,"",t);return n.set((0,x.T4)(i.id),i),i}function tn(e,t){const n=[...e];for(const s of t.filter(({stories:i})=>i.length===0))n.splice(
n.findLastIndex(({id:i})=>(0,x.vh)(i,s.id)<0)+1,0,s);return n}function nn(e,t){const{documents:n,inStories:s}=e,i=new Map,o=[],r=new Map,c=new Set,a=u=>!s.has(u)&&!c.has(u);for(const{chosen:u,mentions:p,
rivals:f}of e.epics.toReversed()){const h=[u,...p.filter(H=>H!==u&&M(H)>1)],T=h.flatMap(({line:H,body:C})=>[H,...C]).filter(H=>a(H)&&c.add(H)).filter(H=>H!==u.line),q=h.flatMap(H=>Pe(H,H===u?T:[])),se={
...(0,O.im)(u.id,u.title||(p.find(({title:H,separated:C})=>H&&C)?.title??""),ne(u)),status:q.find(({status:H})=>H)?.status??"backlog",heading:u.line.text,body:(0,E.vz)(T)};r.set((0,x.T4)(se.id),se),i.
set(se,T);for(const H of f)o.push((0,j.z3)("epic-duplicate",ne(H),`epic ${H.id} is also defined at ${(0,j._M)(se.place)}; give one of them another number`))}const l=new Set,d=!e.stories.some(({body:u})=>u.
some(p=>(0,R.W)(p)?.kind==="criteria"));for(const u of e.stories){const p=en(u,t,d),f=u.epic&&(u.epic.line.level>1||!/^\d+\./.test(p.id))?r.get((0,x.T4)(u.epic.id)):void 0,$=(f&&(0,x.T4)(p.id).startsWith(
`${(0,x.T4)(f.id)}.`)?f:je(p.id,r)??f)??He(p.id,p.place,r);$.stories.push(p),l.add($),i.set(p,u.body)}return{epics:tn([...l],[...r.values()]),lines:i,notes:n.map(({path:u,text:p,lines:f})=>({path:u,text:[
...p.split(`
`,(f[0]?.number??1)-1),(0,E.vz)(f.filter(a))].join(`
`).trim()})).filter(({text:u})=>u!==""),problems:[...o,...Oe(e,u=>je(u,r)!==void 0)]}}var Ve=m(38400);const sn=new RegExp(`^[^a-z0-9]*${(0,w.EB)("none, no(?![a-z]), n/a, ningun, nenhum, aucun, keine, \
nessun, \u043D\u0435\u0442, \u65E0, \u306A\u3057, \uC5C6\uC74C")}`,"u"),on=new RegExp((0,w.EB)("(?<![a-z])(?:un)?block(?:s|ing)(?! (?:dep|prereq)), enables?(?![a-z]), unlocks, leads to, downstream, de\
pendents, dependent stor, depended (?:up)?on, (?:that|which) (?:depends?|builds?|rel(?:y|ies)) (?:up)?on, (?:required|needed|used|consumed|followed) (?:by|for), prerequisites? (?:for|of|to), follow(?:\
ing|-? ?(?:ups?|on)), success?ors?, subsequent, (?<![a-z])(?:next|later|future|forward|upcoming)(?![a-z]), not a block, non-?block, parallel, related, see also, siguiente, posterior, bloquea(?!d), hab\
ilita, seguinte, pr[o\xF3]xim, bloqueia, suivant, d[e\xE9]bloque, nachfolg, folge, ben[o\xF6]tigt von, voraussetzung f[u\xFC]r, successiv, \u0441\u043B\u0435\u0434\u0443\u044E\u0449, \u043F\u043E\u0441\u043B\u0435\u0434\u0443\u044E\u0449, \u0431\u043B\u043E\u043A\u0438\u0440\u0443\u0435\u0442, \u5F8C\u7D9A, \u540E\u7EED, \u5F8C\u7E8C, \u6B21\u306E, \u4E0B\u6E38, \u540E\u7F6E, \u88AB\u4F9D[\u8D56\u8CF4], \u95A2\u9023, \u76F8\u5173, \uD6C4\uC18D\
, \uB2E4\uC74C, ti\u1EBFp theo"),"u"),rn=/\b(?:blocks|enables|unblocks|blocking|required by|needed by|followed by|parallel|before|downstream|independent)\b.*/i,an=/\d.*\b(?:(?:depends?|builds?|rel(?:y|ies)) (?:up)?on|needs?|requires?|uses?|blocked by) (?:this|us|it)\b/i,
cn=/^(?:this story |it )?(?:depends (?:up)?on|(?:is )?blocked by|requires) (?=(?:stor(?:y|ies) )?\d)/i,dn=/(?:[;；|,，、。]|\. | \/ )\s*(?=\p{L}[^:：\d;|,]{0,30}[:：])/u;function Ce(e,t){return on.
test((0,w.AU)(e))?"unrelated":(0,R.W)({...t,kind:"heading",text:e})?.kind==="dependencies"||/upstream|previous|earlier|must/i.test(e)?"blocks-this":"unknown"}function ln(e,t){const[n="",s]=/^([^:：\d]{1,80})[:：]\s*/.
exec(e)??[];return s?{name:s,rest:e.slice(n.length)}:(0,R.W)(t)?.rest===""&&!/\d/.test(e)?{name:e,rest:""}:void 0}function un(e,t){const n=[];let s,i=[];for(const o of e.filter(r=>(0,g.az)(r)&&r.kind!==
"code")){s?.head.item&&o.depth<=s.head.depth&&(s=void 0);const r=s?.direction??t;if(o.kind==="row"){const a=(0,E.nc)(o).map(E.e1);o.opens&&(i=a.map(p=>Ce(p,o)));const l=p=>p.split(" ").length<4&&Ce(p,
o)==="unrelated",d=a.filter((p,f)=>i[f]!=="unrelated");(d.length<a.length||!a.some(l))&&n.push({text:d.join(" | "),line:o,direction:r});continue}const c=(0,E.e1)(o.text.slice(0,2e3)).split(dn);for(const a of c){
const l=ln(a,o),d=l&&Ce(l.name,o),u=d==="unknown"&&l?.rest&&r==="unrelated"?r:d??r;l&&(l.rest===""||o.item&&!s)&&(s={head:o,direction:u}),n.push({text:l?.rest??a,line:o,direction:u})}}return n}function fn({
text:e},t,n){const s=e.replace(rn,""),i=s.replace(/[(（][^()（）]*[)）]/g,"");return(sn.test((0,w.AU)(s))||an.test(i)?[]:[i.split(/ [–—-] (?!\d|Story)|\. /)[0]??"",i,s]).map(a=>t.namedIn(a,n)).
find(({stories:a,epics:l})=>a.length+l.length>0)??{stories:[],epics:[]}}function Xe(e,t,n,s){const i=[...(0,g.C5)(e,"dependencies").flatMap(a=>un((0,g.$E)(a),Ce(a.label.name,a.head))),...e.filter(({kind:a,
text:l})=>a==="text"&&cn.test((0,E.e1)(l.slice(0,60)))).map(a=>({text:(0,E.e1)(a.text),line:a,direction:"blocks-this"}))],o=new Set,r=new Set,c=[];for(const a of i.filter(({direction:l})=>l!=="unrelat\
ed")){const l=fn(a,t,n);for(const d of l.epics)r.add(d);for(const d of l.stories)!s||a.direction==="blocks-this"||(0,x.vh)(d,s.id)<=0?o.add(d):c.push(pn(s,d,a.line))}return{stories:[...o],epics:[...r],
problems:c}}function pn({id:e,file:t,place:n,body:s},i,{number:o,raw:r}){const c=t&&!s.includes(r)?t.path:n.path;return(0,j.$e)("dependency-unread",{path:c,line:o},`story ${e} is not taken to wait for\
 the later story ${i}; if it does, write "Depends on: ${i}"`)}const Je=new RegExp(String.raw`^[^\p{L}\p{N}]*${W.Sq}`,"u"),mn=new RegExp(W.Sq),ut=/\b(?:not|out of scope|deferred|exclud\w+|later|future|depends|prerequisites?)\b/i;
function hn({text:e}){const t=e.search(mn);return t>0&&!Je.test(e)&&!ut.test(e.slice(0,t))}function gn(e){const t=i=>e.flatMap((o,r)=>{const c=(0,R.W)(o);return c&&i(c)&&(0,g.OS)(e,r)||[]}),n=new Set(
t(({name:i})=>ut.test(i)).flatMap(i=>i.lines));return[...t(({kind:i,name:o})=>i==="coverage"||/^(?:UX|\w+ (?:N?FR|UX-?DR)s)\b/.test(o)).flatMap(g.$E),...e.filter(i=>i.kind==="text"&&hn(i)&&!n.has(i))]}
function Le(e,t){const n=new Set(e);for(const s of new Set(t))n.has(s)||e.push(s)}function vn(e,t,n){const s=[],i=new Map(e.map(o=>[(0,x.T4)(o.id),o]));for(const o of e){const r=c=>Le(o.dependsOn,c.flatMap(
a=>i.get((0,x.T4)(a))?.id??[]).filter(a=>(0,x.vh)(a,o.id)<0));r(Xe(t.get(o)??[],n,o.id).epics);for(const c of o.stories){const a=Xe(t.get(c)??[],n,o.id,c);s.push(...a.problems),Le(c.dependsOn,a.stories.
filter(l=>l!==c.id)),r(a.epics)}}return s}function En(e,t,n,s,i){const o=new Map(e.map(a=>[(0,x.T4)(a.id),a])),r=(0,_.$z)((0,O.TQ)({epics:e}),({id:a})=>a);for(const a of e){const l=gn(t.get(a)??[]).filter(
({text:d})=>s.namedIn((0,E.e1)(d)).epics.every(u=>(0,x.T4)(u)===(0,x.T4)(a.id)));Le(a.covers,i.citedIn([a.heading,...l.map(({text:d})=>d)].join(`
`)))}let c=[];for(const a of n.documents.flatMap(l=>l.lines)){if(!(0,g.az)(a)||n.inStories.has(a))continue;const l=(a.kind==="row"?(0,E.nc)(a):[a.text]).map(h=>(0,E.e1)(h.slice(0,2e3)));a.kind==="row"&&
a.opens&&(c=l);const d=l.map((h,$)=>a.kind==="row"&&/^E?\d/.test(h)&&/epic|stor/i.test(c[$]??"")?`${/stor/i.test(c[$]??"")||/^\d+\.\d/.test(h)?"Story":"Epic"} ${h.replace(/\bE(?=\d)/g,"")}`:h).join(" \
| "),p=a.kind==="row"||Je.test(d)||/^\S+ \d[\w.-]*\s*[:：→(–—-]/.test(d)?i.citedIn(Je.test(d)?d.split(/[:：|→]| [–—-] /)[0]??"":d):[];if(p.length===0)continue;const f=s.namedIn(d.replace(
new RegExp(W.Sq,"g"),"code"));for(const h of f.epics)Le(o.get((0,x.T4)(h))?.covers??[],p);for(const h of f.stories)Le(r.get(h)?.[0].covers??[],p)}}var We=m(93400);const bn=new RegExp(String.raw`(?<![a-z])(?:(${w.
Ve}s?)|stories|${w.Lc}s?)[ #-]?$`,"iu"),xn=new RegExp(String.raw`(?<![\w.])(?:${v.mB})`,"gu"),ft=/^[\s,;&+/、，和与]*(?:(?:and|or|y|e|et|und|и)\s+)?$/,yn=new RegExp(String.raw`^\s*(?:[-–~～]|\.{2,3}|to|through|thru|a|à|bis)\s*(?:${w.
Lc} )?$`,"iu");class qe{ids;places;constructor(t){this.ids=t,this.places=new Map(t.map((n,s)=>[(0,x.T4)(n),s]))}find(t,n=""){return this.ids[this.places.get((0,x.T4)(t))??this.places.get((0,x.T4)(`${n}\
.${t}`))??-1]}between(t,n){return this.ids.slice((this.places.get((0,x.T4)(t))??1/0)+1,this.places.get((0,x.T4)(n))??0)}namedIn(t,n=""){const s={stories:[],epics:[]};let i,o=0;for(const{0:r,index:c}of t.
matchAll(xn)){const a=t.slice(o,c),[l,d]=bn.exec(`${a}${/^(?:story|epic)[-.]/.exec(r)?.[0]??""}`.slice(-40))??[],u=o>0&&yn.test(a),p=!l&&!u&&!ft.test(a)&&/\p{L} ?$/u.test(a)&&!/\b(?:after|on|requires|needs) $/i.
test(a);i=l?d?"epic":"story":u||ft.test(a)?i:void 0,o=c+r.length;const f=r.replace(/^(?:story|epic)[-.]/,"");if(i==="epic"){const[q=0,se=0]=(u?[s.epics.at(-1),f]:f.split("-")).map(Number),H=se>q&&se-q<
100?Array.from({length:se-q+1},(C,de)=>String(q+de)):[(0,x.fk)(f)];s.epics.push(...H);continue}const[h="",$=""]=/^(\d+\.\d+[a-z]?)-(\d+\.\d+[a-z]?)$/.exec(f)?.slice(1)??[],T=p?void 0:this.find(f,i?n:"");
!T&&this.find(h)&&this.find($)?s.stories.push(this.find(h)??h,...this.between(h,$),this.find($)??$):(T??(i==="story"&&/\d[.-]\d/.test(f)))&&(u&&T&&s.stories.push(...this.between(s.stories.at(-1)??"",T)),
s.stories.push(T??(0,x.fk)(f)))}return s}}var pt=m(7796),On=m(64752),$n=m(66774);class kn{planning;epics;open;hasBreakdown;constructor(t){this.planning=t,this.epics=new Map(t.epics.map(n=>[(0,x.T4)(n.
id),n])),this.open=new Set(t.epics.filter(({stories:n})=>n.length===0)),this.hasBreakdown=(0,O.TQ)(t).length>0}get stories(){return(0,O.z1)(this.planning)}place(t){const n=je(t.id,this.epics);if(this.
hasBreakdown&&!(n&&this.open.has(n)))return void this.planning.unlistedStories.push(t);const s=n??He(t.id,t.place,this.epics);this.planning.epics.includes(s)||this.planning.epics.push(s),s.stories.push(
t)}addFiles(t,n){const s=(0,_.$z)(this.stories,({id:o})=>(0,x.T4)(o)),i=({criteria:o,tasks:r,userStory:c})=>[o,r,c].filter(({length:a})=>a>0).length;for(const[o,r]of(0,_.$z)(t,({id:c})=>(0,x.T4)(c))){
const[c=r[0],...a]=r.toSorted((d,u)=>i(u)-i(d));for(const d of a.filter(u=>i(u)===i(c)))this.planning.problems.push((0,j.z3)("story-duplicate",d.place,`story ${c.id} also has the file ${(0,S.basename)(
c.place.path)}; give one of them another number`)),this.planning.unlistedStories.push(d);const l=s.get(o)?.[0];if(!l){this.place(c);continue}n.set(l,[...n.get(l)??[],...n.get(l)?.some(({text:d})=>/depend|prereq/i.
test(d.slice(0,20)))?[]:n.get(c)??[]]),Object.assign(l,{...c.criteria.length>0&&{criteria:c.criteria,coverage:c.coverage},userStory:c.userStory||l.userStory,claims:[...c.claims,...l.claims],covers:[...new Set(
[...l.covers,...c.covers])],dependsOn:c.dependsOn,tasks:c.tasks,files:c.files,file:c.file})}}addEpicEntry({key:t,claim:n,title:s}){const i=(0,x.fk)(/^(?:epic[-_ ]?)?(\d+[a-z]?(?:[-.]\d+(?![^-]))?|[a-z\d-]+$)/i.
exec(t)?.[1]??t);if(!this.hasBreakdown&&/^\d/.test(i)&&!this.epics.has((0,x.T4)(i))){const r=(0,O.im)(i,s,n);this.epics.set((0,x.T4)(i),r),this.planning.epics.push(r)}const o=this.epics.get((0,x.T4)(i));
o&&n.status&&(o.status=n.status)}addSprint(t){const{problems:n}=this.planning;for(const r of t)r.kind==="epic"&&this.addEpicEntry(r);const s=t.filter(({kind:r})=>r==="story"),i=(0,_.$z)(this.stories,({
id:r})=>(0,x.T4)(r)),o=(0,Ve.q)(s.map(({key:r})=>r),new qe(this.stories.map(({id:r})=>r)));for(const[r,{key:c,claim:a,title:l,dependencies:d}]of s.entries()){const{id:u,words:p=""}={...(0,Ve._)(c),...o[r]&&
{id:o[r]}};if(u===void 0){n.push((0,j.$e)("story-unread",a,`"${c}" is not read as a story: it starts with no id such as 1-2, and no story has its name`));continue}const f=i.get((0,x.T4)(u)),h=f?.every(
({sprintKey:T})=>T!==void 0)?f[0].claims[0]:void 0;if(h&&n.push((0,j.z3)("sprint-duplicate",a,`story ${u} is already listed at ${(0,j._M)(h)}; remove or renumber one entry`)),h&&(o[r]??f?.[0].sprintKey===
c))continue;let $=f?.find(({sprintKey:T})=>T===void 0);$||($=(0,O.sQ)(u,l||p,{path:a.path,line:a.line}),f||i.set((0,x.T4)(u),[$]),this.place($)),$.sprintKey=c,$.claims.unshift(a),$.dependsOn.push(...d)}}}
function wn(e,{lines:t}){const n=t.filter(({kind:r})=>r==="heading").map(v.Gg),s=n.filter(r=>r?.kind==="story"&&r.prefix==="known"),i=n[0]!==void 0&&n[0]===s[0],o=t.find(({kind:r})=>r==="heading")?.level;
return i&&e!=="prd"&&(s.length===1||o===1&&t.filter(r=>r.level===1&&(0,v.Gg)(r)).length===1)?"story":e==="story"&&s.length>1&&(i||n[0]?.kind==="epic")?"epics":e}function Sn(e,t,n,s){return e.flatMap(i=>{
const o=(0,$n.K)(i,t),r=o&&(o.criteria.length+o.tasks.length+o.claims.length>0||o.userStory!==""||/^\W*story/i.test(o.heading));return r?(n.set(o,i.lines),s.problems.push(...Ge(o,i))):s.problems.push(
(0,j.$e)("story-unread",i,o?"this file is named like a story, but has no status, criteria or tasks":'this file is not read as a story; start it with a heading such as "# Story 1.2: \u2026"')),r?o:[]})}
function Mn(e,t){for(const n of(0,O.z1)(e))n.status=(0,F.zO)(n.claims),n.dependsOn=[...new Set(n.dependsOn.map(s=>t.find(s)??t.find((0,Ve._)(s)?.id??"")??s))];for(const n of e.epics)n.status==="backlo\
g"&&(n.status=(0,F.hE)(n.stories))}function Tn(e){const t=e.filter(({role:C})=>C!=="sprint").map(({role:C,...de})=>{const Te=(0,V.T)(de);return{...Te,role:wn(C,Te)}}),n=C=>t.filter(de=>de.role===C);let s=_e(
n("epics"));for(const C of["prd","other"]){const Te=s.stories.length===0&&(C==="prd"||s.epics.length===0)&&n(C).length>0?_e([...n("epics"),...n(C)]):s;(Te.stories.length>0||Te.epics.length>s.epics.length)&&
(s=Te)}const i=(0,pt.F)(s.documents,s.inStories),o=n("prd").length>0?n("prd"):n("other"),r=(0,pt.F)(o.filter(C=>!s.documents.includes(C)),new Set),c=[i.requirements,r.requirements,i.cited].find(({length:C})=>C>
0)??[],a=new Set(c.map(({code:C})=>(0,W.DQ)(C))),l=r.requirements.filter(({code:C})=>!a.has((0,W.DQ)(C))),d=new W.NC([...c,...l].map(({code:C})=>C)),{epics:u,lines:p,notes:f,problems:h}=nn(s,d),$=e.filter(
({role:C})=>C==="sprint"),T={...(0,O.wL)("flat"),epics:u,requirements:c,unlistedRequirements:l,notes:f,epicsFiles:s.documents.map(({path:C,text:de})=>({path:C,text:de})),prd:n("prd").map(({path:C,text:de})=>({
path:C,text:de})),sprintFiles:$.map(({path:C})=>C),problems:[...h,...i.problems]},q=new kn(T);q.addFiles(Sn(n("story"),d,p,T),p);const se=$.map(On.L);T.problems.push(...se.flatMap(C=>C.problems)),q.addSprint(
se.flatMap(({entries:C})=>C));const H=new qe((0,O.z1)(T).map(({id:C})=>C));return T.problems.push(...vn(T.epics,p,H)),En(T.epics,p,s,H,d),Mn(T,H),T}function _n(e,t){const s=t===void 0||/^index\.md$/i.
test((0,S.basename)(t))?(0,We.lY)(e):new Map([[t,/\.ya?ml$/i.test(t)?"sprint":(0,We.kp)((0,S.basename)(t),[(0,S.basename)((0,S.dirname)(t))])??"other"]]),i=[...s.values()].some(a=>a==="epics"||a==="sp\
rint"),o=[...s].flatMap(([a,l])=>{const d=(l==="other"&&i?e.quietly:e).text(a);return d===void 0?[]:{path:a,text:d,role:l}}),r=Tn(o);if(r.epics.length+r.requirements.length+r.problems.length>0)return r;
const c=o.find(({role:a})=>a==="epics");return c&&r.problems.push((0,j.z3)("no-stories",c,'the file holds no epic or story; give each a heading such as "## Epic 1: \u2026" or "### Story 1.1: \u2026"')),
i?r:void 0}const et={title:"BMAD",recognises(e,t){const n=([s,i])=>["epics","sprint","story"].includes(i)&&!/(?:^|\/)specs\/\d{3,}-/.test(s);return t===void 0&&[...(0,We.lY)(e)].some(n)},read:_n};var ke=m(
84572),Ln=m(89118),Ie=m(95491),In=m(286),An=m(72537),ve=m(96196);const mt=({nn:e})=>(0,ve.jA)(e);function ht(e,t){return`${mt(e)}.${Number(t.nn)}`}function Rn(e,t,n,s){const{path:i,text:o="",body:r,bodyLine:c}=t,
a=(0,ke.M8)(t,"title"),l=(0,ke.M8)(t,"status"),d=t.fields.has("status")?(0,ke.cu)(t,"status"):void 0,u=d===void 0?[]:[{source:"story",path:i,line:d,written:l,status:(0,F.rk)(l)}];return{...(0,O.sQ)(ht(
e,t),a||t.name,{path:i,line:1}),...(0,Y.L)((0,E.Li)(r,c).filter(p=>p.level!==1||p.text!==a),s),type:Ln.KC.find(p=>p===(0,ke.M8)(t,"type").toLowerCase())??"feature",status:(0,F.zO)(u),claims:u,dependsOn:(0,ve.
hk)(t).map(p=>n.get((0,ve.PZ)(e.name,p))??p),body:r.trim(),file:{path:i,text:o}}}function Dn(e,t){const n=r=>(0,S.basename)((0,S.resolve)(e.base,r)).toLowerCase()==="epics",i=(0,ve.rl)((0,S.basename)(
(0,S.resolve)(e.base,e.root)))!==void 0?(0,S.join)(e.root,".."):t===void 0?e.root:void 0;if(i===void 0||!n(i))return;const o=new Ie.il(e.base,(0,S.join)(i,".."));return(0,ve.fr)(o,i)?[o,i]:void 0}function gt(e,t){
return Dn(e,t)??[e,t===void 0?(0,ve.cy)(e):void 0]}function Pn(e,t){const[n,s]=gt(e,t);if(s===void 0)return;const i=(0,ve.Zc)(n,s),o=(0,In.usualInventory)(n,(0,S.dirname)(s)),r=new W.NC(o.requirements.
map(({code:p})=>p)),c=new Map(i.flatMap(p=>p.stories.map(f=>[(0,ve.PZ)(p.name,f.name),ht(p,f)]))),a=(0,S.resolve)(n.base,t===void 0||/^epic\.md$/i.test((0,S.basename)(t))?e.root:t),l=({path:p})=>(0,Ie.
FK)(a,(0,S.resolve)(n.base,p)),d=i.filter(p=>l(p)||(0,S.relative)((0,S.resolve)(n.base,p.path),(0,S.dirname)(a))===""),u=d.map(p=>({...(0,O.im)(mt(p),p.page&&(0,ke.M8)(p.page,"title")||p.name,{path:p.
page?.path??p.path,line:1}),status:(p.page&&(0,F.rk)((0,ke.M8)(p.page,"status")))??"backlog",dependsOn:(0,ve.hk)(p.page).map(f=>/^\d+$/.test(f)?(0,ve.jA)(f):f),covers:r.citedIn(p.page?.body??""),body:p.
page?.body.trim()??"",stories:p.stories.filter(l).map(f=>Rn(p,f,c,r))}));return{...(0,O.wL)("v7"),epics:u,requirements:o.requirements,problems:[...n===e?[]:n.problems,...d.flatMap(An.VR),...o.problems]}}
const jn={title:"BMAD v7",recognises:(e,t)=>gt(e,t)[1]!==void 0,read:Pn};var be=m(85173),tt=m(34898);class we{store;path;name;location;constructor(t,n){this.store=t,this.path=n,this.location=(0,S.resolve)(
t.base,n).replaceAll("\\","/"),this.name=(0,S.basename)(this.location)}pathOf(t){return this.store.list(this.path,n=>n.toLowerCase()===`${t}.md`)[0]?.path}has(t){return this.pathOf(t)!==void 0}text(t){
const n=this.pathOf(t);return(n&&this.store.text(n))??""}document(t){const n=this.pathOf(t);return n===void 0?void 0:(0,V.T)({path:n,text:this.text(t)})}subfolders(t="."){const n=(0,S.join)(this.path,
t);return this.store.find(n)!=="folder"?[]:this.store.list(n).filter(({isFolder:i})=>i).map(i=>new we(this.store,i.path))}}function Se(e,t,n){if(t!==void 0&&!n.files.includes((0,S.basename)(t).toLowerCase().
replace(/\.md$/,"")))return[];const s=new we(e.quietly,e.root),i=t===void 0?n.homes.flatMap(r=>s.subfolders(r)):[];return(n.isFeature(s)?[s]:i.filter(r=>n.isFeature(r))).map(({path:r})=>new we(e,r))}function Ae(e,t){
const n=e?.lines.find(({level:s})=>s>0);return n?.level===1?(0,E.e1)(n.text).replace(t,"").trim():""}function Be(e){const t=e.replace(/[-_]+/g," ").trim();return t.charAt(0).toUpperCase()+t.slice(1)}function xe(e){
const t=e.filter(({kind:i})=>i!=="blank"&&i!=="rule"),n=new Set;let s;for(const i of t.toReversed())i.level>0&&(!s||s.level>0&&s.level<=i.level)?n.add(i):s=i;return(0,E.vz)(e.filter(i=>i.kind!=="rule"&&
!n.has(i))).replace(/\n{3,}/g,`

`)}function vt({text:e}){return/^(?:task )?(\d+(?:\.\d+)*[a-z]?)(?=[.):]?(?:\s|$))/i.exec(e)?.[1]}function Et(e){const t=new Map;return e.filter(n=>{const s=vt(n);if(s===void 0)return!0;const i=s.includes(
".")?t.get(s.replace(/\.[^.]*$/,"")):void 0;return t.set(s,n),i?.subtasks.push(n),!i})}function bt(e){return e.flatMap(({ticked:t,optional:n,subtasks:s})=>n&&!t?[]:[...t===void 0?[]:[t],...bt(s)])}function nt(e,{
path:t,line:n}){const s=bt(e),i=s.filter(Boolean).length,o=i===0?"backlog":i===s.length?"done":"in-progress";return{status:o,claims:[{source:"tasks",path:t,line:n,written:o,status:o}]}}function Ue(e,t,n,s){
return{...(0,O.im)(e,t,n),stories:s,status:(0,F.hE)(s)}}function st(e,t,n){const s=e.problems.some(({path:o})=>o===t?.path);if(!t||n.length>0||s)return;e.note((0,j.$e)("task-unread",t,'no task is read\
 from this file; write each as a checkbox, such as "- [ ] 1. \u2026"'))}const xt={homes:[".kiro/specs","specs","."],files:["requirements","bugfix","design","tasks"],isFeature(e){return/\/\.kiro\/specs\/[^/]+$/.
test(e.location)?["requirements","bugfix","tasks"].some(t=>e.has(t)):e.location.includes("/.kiro/settings")?!1:/^#+ \W*Requirement \d/m.test(e.text("requirements"))||/_Requirements: /.test(e.text("tas\
ks"))}},yt=/^(?:requirements?(?: document)?|implementation (?:plan|tasks)|tasks)\s*(?:[:–—-]|$)/i,Cn=/^[^\p{L}\p{N}]*(?:[\p{L} -]{1,24}?\s*)?(\d+(?:\.\d+)*[a-z]?)(?![\p{L}\d])[\s.:：–—-]*(.*)/u,
Wn=/(?:req[a-z]*|validates|satisf[a-z]*|exigences?|anforderungen|требования|需求|要件|요구 ?사항)\s*[:：](.*)/giu;function Bn(e,t,n){const s=(0,y.o)(e,!0),i=e.filter(({item:c,depth:a})=>c===
"number"&&a===1),o=i.map(({raw:c})=>/\d+/.exec(c)?.[0]),r=i.length===s.length&&new Set(o).size===s.length;return s.map((c,a)=>{const[l="",d]=/^(\d+\.\d+)\.? /.exec(c)??[];return{code:d??`${t}.${r?o[a]:
a+1}`,text:c.slice(l.length),place:{path:n,line:(i[a]??e[0])?.number??1}}})}function Un({path:e,lines:t}){const n=s=>s.level>1?Cn.exec((0,E.e1)(s.text)):null;return t.flatMap((s,i)=>{const[,o,r=""]=n(
s)??[];if(o===void 0)return[];const c=p=>n(p)!==null||p.level>0&&p.level<=s.level&&(0,R.W)(p)?.kind!=="criteria",a=(0,N.nD)(t,i,c),l=Bn(a,o,e);if(l.length===0&&!/^\W*req/i.test(s.text))return[];const d=a.
find(({kind:p,item:f})=>p==="text"&&!f),u=d?(0,E.e1)((0,R.W)(d)?.rest??d.text):"";return{number:o,title:r,userStory:u,criteria:l,place:{path:e,line:s.number}}})}function Nn(e,t){const s=[...(0,O.xk)(e).
map(r=>r.text).join(`
`).matchAll(Wn)].map(([,r=""])=>r.replace(/\([^)]*\)/g,"")).join(", "),i=new Set,o=[];for(const[,r="",c]of s.matchAll(/(?<![\w.-])(\d+(?:\.\d+)*[a-z]?)(?: ?[-–~] ?(\d+(?:\.\d+)*))?/g)){const a=c&&!c.
includes(".")?r.replace(/\d+$/,c):c??r,l=t.filter(({code:d})=>(0,x.vh)(r,d)<=0&&((0,x.vh)(d,a)<=0||d.startsWith(`${a}.`)));l.length===0&&r.includes(".")&&o.push(r);for(const d of l)i.add(d)}return{cited:t.
filter(r=>i.has(r)),unknown:o}}function zn(e,t,n,s){const i=s.flatMap(l=>l.criteria),o=[],r=[],c=new Set;let a;for(const[l,d]of t.entries()){const u={path:n,line:d.line},p=vt(d);let f=`${e}.${p??l+1}`;
c.has(f)&&(f+=`-${l+1}`),c.add(f);const{cited:h,unknown:$}=Nn(d,i),T=s.filter(C=>C.criteria.some(de=>h.includes(de))),q=(0,be.Bv)(...T.map(C=>C.userStory)),[se=""]=d.text.split(`
`),H={...(0,O.sQ)(f,p?se.replace(/^(?:task )?\S+\s*/i,""):se,u),...nt([d],u),type:h.length>0?"feature":"task",userStory:q,brief:q,body:d.text,criteria:h.map(({text:C})=>C),covers:h.map(({code:C})=>C),
coverage:Object.fromEntries(h.map(({code:C},de)=>[`AC${de+1}`,[C]])),dependsOn:a?[a.id]:[],tasks:[d]};o.push(H),d.optional||(a=H),$.length>0&&i.length>0&&r.push((0,j.$e)("requirement-unknown",u,`the t\
ask cites ${[...new Set($)].join(", ")}, which no requirement has`))}return{stories:o,problems:r}}function Kn(e,{number:t,title:n,userStory:s,criteria:i,place:o}){return{...(0,O.sQ)(`${e}.${t}`,n||`Re\
quirement ${t}`,o),userStory:s,brief:s,criteria:i.map(({text:r})=>r),covers:i.map(({code:r})=>r)}}function Fn(e){const{name:t}=e,n=e.document("requirements")??e.document("bugfix"),s=e.document("tasks"),
i=n?Un(n):[],{tasks:o,rest:r}=(0,tt.u)(s?.lines??[]);st(e.store,s,o);const{stories:c,problems:a}=s&&o.length>0?zn(t,Et(o),s.path,i):{stories:i.map(d=>Kn(t,d)),problems:[]},l=Ae(n,yt)||Ae(s,yt)||Be(t);
return{epic:{...Ue(t,l,{path:(n??s??e).path,line:1},c),body:(0,be.Bv)(xe(n?.lines??[]),xe(r)),design:e.text("design"),covers:i.map(({number:d})=>d)},requirements:i.flatMap(({number:d,title:u,userStory:p,
criteria:f,place:h})=>[{code:d,text:[u,p].filter(Boolean).join(": "),place:h},...f]),problems:a}}const Yn={title:"Kiro",recognises:(e,t)=>Se(e,t,xt).length>0,read:(e,t)=>(0,O.jX)("kiro",Se(e,t,xt).map(
Fn))};var Ot=m(88004),$t=m(68984),kt=m(32436);const Re=({raw:e})=>/^\s*>/.test(e);function it(e,t){const n=new Map,s=[];let i;const o=(r,c)=>n.set(r,[n.get(r),c].filter(Boolean).join(`
`));for(const r of e){const c=r.kind==="text"&&!Re(r)?(0,R.W)(r):void 0;if(i&&(0,g.az)(r)&&r.depth>i.depth)o(i.name,`${r.ticked?"[x] ":""}${r.text}`);else if(c&&t.test(c.name)){const a=c.name.toLowerCase();
o(a,c.rest.replace(/\s*(?:\\|<br ?\/?>)$/,"")),i=c.rest?void 0:{name:a,depth:r.depth}}else r.kind!=="blank"&&(i=void 0),s.push(r)}return{values:n,rest:s}}const Ne=e=>/^(?:none|n\/a|[\s–—-]*)\.?$/i.
test(e);function ze(e=""){return(e.match(/(?:`[^`]*`|[^,;\n])+/g)??[]).map(t=>/`([^`]+)`/.exec(t)?.[1]??(0,E.e1)(t)).filter(t=>!Ne(t))}const Gn=/\b(parent|blocks|blocked[ -]by)\b\s*:?/i;function wt({values:e},t){
const n=(0,E.e1)(e.get("relations")??"").split(Gn),s=i=>n[i-1]?.toLowerCase().replace("-"," ")===t;return[e.get(t)??"",...n.filter((i,o)=>o%2===0&&s(o))].map(i=>i.replace(/^\s+|[\s;,|·]{1,9}$/g,"")).
filter(i=>!Ne(i)).join(", ")}var Zn=m(47239),Qn=m(93447);const Hn=/^(?:(✅) ?|\[([ x])\] )?Task(?: ?[\d.]*\d[a-z]?\b\s*[:.)–—-]?|\s*[:–—-])\s*(.*)/i,Vn=/^(?:files|persona|tier|risk|subtasks)$/i;
function St(e){return e.flatMap((t,n)=>{if(t.kind!=="mark"||!/^(?:`{3,}|~{3,}) *(?:gherkin|feature|cucumber)\b/i.test(t.text))return[];const s=e.findIndex(({kind:o},r)=>r>n&&o!=="code"),i=e.slice(n,s<
0?void 0:s+ +(e[s]?.kind==="mark"));return{lines:i,source:(0,E.vz)(i.filter(({kind:o})=>o==="code"))}})}function Mt(e){return(e.kind==="heading"||e.kind==="text"&&e.text.startsWith("**"))&&!Re(e)?Hn.exec(
(0,E.e1)(e.text)):null}function Tt(e){const[t,n]=[/^\s*Scenario.*?: *(.+)/gm,/^\s*Feature: *(.+)/gm].map(s=>[...e.matchAll(s)].map(([,i=""])=>i));return(t?.length===1?t[0]:n?.[0])??t?.[0]??"Meet the s\
cenario"}function Xn(e,t){const[,n,s,i]=Mt(e)??[],{values:o,rest:r}=it(t,Vn),c=(0,E.vz)(r.filter(({kind:u})=>u!=="rule")).replace(/\n{3,}/g,`

`),[a,l]=/^high\b\W*(.*)/i.exec(o.get("risk")??"")??[],d={ticked:void 0,line:e.number,subtasks:[]};return{...d,text:`${i||Tt(c)}
${c}`.trim(),ticked:n?!0:s?s!==" ":e.ticked,subtasks:(o.get("subtasks")?.split(`
`)??[]).map(u=>({...d,text:u})),traits:{files:o.has("files")?ze(o.get("files")):void 0,persona:Qn.xT.safeParse(o.get("persona")).data,tier:Zn.iB.find(u=>u===o.get("tier")),...a&&{risk:"high",risk_reason:l}}}}
function Jn(e){const t=new Map,n=[];let s;for(const a of e)a.kind==="heading"&&!Re(a)&&a.level<=(s?.level||6)&&(s=void 0),Mt(a)?t.set(s=a,[]):((s&&t.get(s))??n).push(a);const i=new Set((0,y.y)(n).flatMap(
a=>a.lines)),o=St(n.filter(a=>!i.has(a)&&!Re(a))),r=new Set(o.flatMap(a=>a.lines));return{tasks:[...[...t].map(([a,l])=>Xn(a,l)),...o.map(({lines:[a],source:l})=>({text:`${Tt(l)}
${(0,Ot.EU)(l,"gherkin")}`,ticked:void 0,line:a?.number??1,subtasks:[]}))].sort((a,l)=>a.line-l.line),rest:n.filter(a=>!r.has(a))}}const qn=/^(?:epic|category|files|relations|parent|blocks|blocked by|label intent|labels|type|covers)$/i,
es=new W.NC([]);function ts(e=""){return/^#{1,4} \W*Story /im.test(e)?/^\W{0,4}\*\*(?:Relations|Label intent):?\*\*/im.test(e)?!0:/^## Story \S+ [–—] /m.test(e)&&/^\*\*Epic:/m.test(e)&&/^```gherkin/m.
test(e):!1}function ns({path:e,lines:t}){const n=[],s=[];let i;for(const o of t){const r=o.kind==="heading"&&o.depth===0&&!Re(o),c=r?(0,v.Gg)(o):void 0;r&&i&&o.level<=i.head.level&&(i=void 0),c?.prefix===
"known"&&(c.kind==="story"||c.separated)?n.push(i={named:c,head:o,place:{path:e,line:o.number},lines:[]}):(i?.lines??s).push(o)}return{parts:n,outside:s}}function ss({named:e,head:t,place:n,lines:s}){
const{tasks:i,rest:o}=Jn(s),r=it(o,/^priority$/i),c=(0,$t.cF)(r.values.get("priority")),a=it(c?r.rest:o,qn),l=(0,Y.L)(o,es),d=ze(a.values.get("files")),u=(0,y.y)(o).length>0?[]:St(s),p=(0,Y.R)(o,"stat\
us")?.written??e.mark,f=p?[{...n,source:"epics",written:p,status:(0,F.rk)(p)}]:[],h=(0,E.e1)(a.values.get("category")??"").replaceAll("`",""),$=wt(a,"parent");return{story:{...(0,O.sQ)(e.id,e.title,n),
...l,...u.length>0&&{criteria:u.map(({source:q})=>(0,Ot.EU)(q,"gherkin"))},covers:[...new Set([...ze(a.values.get("covers")),...l.covers])],tasks:(i.length>0?i:l.tasks).map(q=>({...q,traits:{...q.traits,
files:q.traits?.files??d}})),files:d.map(q=>({path:q,change:void 0,line:n.line})),status:(0,F.zO)(f),claims:f,heading:t.text,body:(0,E.vz)(s),brief:(0,be.Bv)(/\d\.\d/.test($)&&`**Parent:** ${$}`,(0,kt.
W)(a.rest,l)),priority:c,category:Ne(h)?void 0:h,labels:ze(a.values.get("label intent")??a.values.get("labels"))},fields:a,own:a.rest}}function is({head:e,place:t,named:n},s,i){const o=(0,E.e1)(s.values.
get("epic")??"").replaceAll("`",""),r=[o,`Epic ${o}`].map(a=>(0,v.Gg)({...e,text:a})).find(a=>a?.kind==="epic"&&a.separated),c=r?i.get((0,x.T4)(r.id))??(0,O.im)(r.id,"",t):He(n.id,t,i);return c.title||=
r?.title??(Ne(o)?"":o),i.set((0,x.T4)(c.id),c),c}function os(e){const t=(0,O.wL)("markdown"),n=new Map,s=e.flatMap(c=>{const{parts:a,outside:l}=ns(c);for(const{named:u,head:p,place:f,lines:h}of a.filter(
$=>$.named.kind==="epic"))n.set((0,x.T4)(u.id),{...(0,O.im)(u.id,u.title,f),heading:p.text,body:(0,E.vz)(h)});const d=(0,E.vz)(l.filter(({kind:u})=>u!=="rule"));d&&t.notes.push({path:c.path,text:d});for(const{
number:u,text:p}of l.filter(f=>f.level&&/^Story\b/.test(f.text)))t.problems.push((0,j.$e)("story-unread",{path:c.path,line:u},`"${p}" has no id, so it is not read; write "## Story 1.2 \u2014 Title"`));
return a.filter(({named:u})=>u.kind==="story").map(u=>({part:u,...ss(u)}))}),i=new qe(s.map(({story:c})=>c.id)),o=new Map(s.map(({story:c})=>[c.id,c]));for(const{part:c,story:a,fields:l,own:d}of s){const u=is(
c,l,n),p=h=>i.namedIn(`Story ${wt(l,h).replace(/\([^()]*\)|`/g,"")}`,u.id);u.stories.push(a);const f=Xe(d,i,u.id,a);t.problems.push(...f.problems);for(const h of[p("blocked by"),f])a.dependsOn.push(...h.
stories),u.dependsOn=[...new Set([...u.dependsOn,...h.epics])].filter($=>$!==u.id);for(const h of p("blocks").stories)o.get(h)?.dependsOn.push(a.id)||t.problems.push((0,j.$e)("story-dep-unresolved",a.
place,`story ${a.id} blocks ${h}, which does not exist`))}for(const{story:c}of s)c.dependsOn=[...new Set(c.dependsOn)];const r=[...n.values()].map(c=>({...c,status:(0,F.hE)(c.stories)}));return{...t,epics:r}}
function _t(e,t){const{quietly:n}=e,i=(t?[t]:n.list(e.root,r=>/\.md$/i.test(r)).map(({path:r})=>r)).map(r=>({path:r,text:n.text(r)??""})).filter(({text:r})=>ts(r));if(i.length===0)return[];const o=([r,
c])=>!["prd","other"].includes(c)&&!i.some(a=>a.path===r);return!t&&[...(0,We.lY)(n)].some(o)?[]:i}const rs={title:"Markdown",recognises:(e,t)=>_t(e,t).length>0,read(e,t){const n=os(_t(e,t).map(V.T));
return n.epics.length>0?n:et.read(e,t)}};var as=m(95630);const Lt={homes:["openspec/changes","changes","."].flatMap(e=>[`${e}/archive`,e]),files:["proposal","design","tasks"],isFeature(e){const t=e.has(
"tasks")||e.subfolders("specs").length>0;return/\/openspec\/changes\/(?:archive\/)?[^/]+$/.test(e.location)?t||e.has("proposal"):t&&e.has("proposal")}},cs=/^(?:(?:change )?proposal|change|提案|变更|變更)\s*(?:[:：–—-]|$)/i,
ds=/^(?:Requirement|需求|要件)(?: [\w.-]+)?\s*[:：]\s*(.+)/i,It=/^(?:Scenario|[场場]景|シナリオ)(?: [\w.-]+)?\s*[:：]\s*/i,At=/\b(?:depends on|dependenc(?:y|ies)|requires|prerequisites?|blocked by|builds on)\b|依[赖賴]/i,
Rt=e=>e.filter(g.az).map(({text:t})=>(0,E.e1)(t));function Dt(e,{path:t,lines:n}){const s=({text:i,item:o})=>!o&&It.test((0,E.e1)(i));return[...(0,N.g6)(n)].flatMap(([i,o,r])=>{const c=i.level>0?ds.exec(
(0,E.e1)(i.text))?.[1]:void 0;if(!c)return[];const a=(0,N.nD)(n,r,h=>h.level>0&&h.level<=i.level&&!s(h)),l=a.flatMap((h,$)=>s(h)?$:[]),d=l.map((h,$)=>Rt(a.slice(h,l[$+1])).join(`
`)),u=Rt(a.slice(0,l[0])).join(" "),p=o.some(({text:h})=>/^\W*REMOVED\b/i.test(h)),f=[p&&"Removed",c,u].filter(Boolean).join(": ");return{code:`${e}/${(0,as.tF)(c,"requirement",1/0)}`,text:f,place:{path:t,
line:i.number},criteria:p||d.length===0?[f]:d.map(h=>h.replace(It,""))}})}function ot(e,t="specs",n=3){return e.subfolders(t).flatMap(s=>{const i=s.document("spec"),o=n>1?ot(s,".",n-1):[];return[...i?
[{capability:s.name,spec:i}]:[],...o.map(r=>({...r,capability:`${s.name}/${r.capability}`}))]})}const Ke=({name:e})=>e.replace(/^\d{4}-\d\d-\d\d-/,"");function ls(e,t){const n=[...(0,N.g6)(e?.lines??[])].
filter(([{text:s},i])=>At.test(s)||At.test(i.at(-1)?.text??"")).flatMap(([{text:s}])=>s.replace(/\b(?:no|not|independent|blocks|enables|required by)\b.*/i,"").match(/[\w-]+/g)??[]);return t.filter(s=>n.
includes(s))}function us(e,t,n){const s=e.document("proposal"),i=e.document("tasks"),o=ot(e),r=o.flatMap(({capability:h,spec:$})=>Dt(h,$)),{tasks:c,rest:a}=(0,tt.u)(i?.lines??[]);st(e.store,i,c);const l=Ae(
s,cs)||Be(Ke(e)),d={path:(s??i??e).path,line:1},u=ls(s,n),p={...(0,O.sQ)(`${t}.1`,l,d),...nt(c,{path:i?.path??d.path,line:1}),.../\/archive\/[^/]+$/.test(e.location)&&{status:"done"},type:r.length>0?"\
feature":"task",brief:(0,be.Bv)(xe(s?.lines??[]),xe(a)),body:s?.text??"",criteria:r.flatMap(({criteria:h})=>h),covers:[...new Set(r.map(({code:h})=>h))],dependsOn:u.map(h=>`${h}.1`),tasks:Et(c),tasksPath:i?.
path};return{epic:{...Ue(t,l,d,[p]),body:(0,be.Bv)(p.brief,...o.map(({spec:h})=>xe(h.lines))),design:e.text("design"),dependsOn:u},requirements:r.map(({code:h,text:$,place:T})=>({code:h,text:$,place:T}))}}
function Pt(e,t){return t!==void 0&&(0,S.basename)(t).toLowerCase()==="spec.md"?/\/specs\/[^/]+$/.test(new we(e,e.root).location)?Se(new Ie.il(e.base,(0,S.join)(e.root,"..","..")),"proposal.md",Lt):[]:
Se(e,t,Lt)}function jt(e,t){const n=new we(e,e.root),s=n.name==="openspec"?"specs":/\/openspec\/specs$/.test(n.location)?".":"openspec/specs",i=/\/openspec\/specs\/./.test(n.location)?n.document("spec"):
void 0;return(i?[{capability:n.name,spec:i}]:t===void 0?ot(n,s):[]).flatMap(({capability:r,spec:c})=>Dt(r,c))}const fs={title:"OpenSpec",recognises:(e,t)=>Pt(e,t).length>0||jt(e,t).length>0,read(e,t){
const n=Pt(e,t);if(n.length===0)return{...(0,O.jX)("openspec",[]),requirements:jt(e,t)};const s=n.map((o,r)=>n.slice(r+1).some(c=>Ke(c)===Ke(o))?o.name:Ke(o)),i=n.map((o,r)=>us(o,s[r]??"",s.toSpliced(
r,1)));return(0,O.jX)("openspec",i)}},rt=String.raw`(?<![a-z])(?:${w.Lc}|US)[ -]?(\d+[a-z]?)(?![a-z\d])`,ps=new RegExp(String.raw`^[^\p{L}]*${rt}[\s.:：–—-]*(.*)`,"iu"),Ct=/\s*[(（][^()（）]*P\d[^()（）]*[)）].*/,
ms=/^[^\p{L}\p{N}]*((?:[A-Z]{1,5}-){1,2}\d+(?:\.\d+)*[a-z]?)(?![\w-])\]?\s*(?:[:：–—-]\s*)?(.*)/u;function at(e){const[,t,n=""]=ps.exec((0,E.e1)(e))??[];return t===void 0?void 0:{number:t,title:n.
replace(Ct,"")}}function Wt(e,t,n,s,i){const o=(0,y.o)(i,!0),r=i.findIndex(l=>l.kind==="text"&&!(0,R.W)(l)),c=r<0?[]:[i[r]??[],...(0,N.nD)(i,r,({kind:l})=>l!=="text")].flat(),a=Ct.exec(s?.text??"")?.[0].
trim();return{...(0,O.sQ)(e,t,{path:n,line:s?.number??1}),userStory:c.map(({text:l})=>(0,E.e1)(l)).join(`
`),criteria:o,heading:s?.text??"",body:i.map(({raw:l})=>l).join(`
`).trim(),brief:[(0,kt.W)(i,{criteria:o,tasks:[]}),a].filter(Boolean).join(`

`)}}function hs({path:e,lines:t},n,s){const i=d=>d.level>1||!d.item&&(0,R.W)(d)?.rest===""?at(d.text):void 0,o=[],r=new Set;for(const[d,u]of t.entries()){const p=r.has(u)?void 0:i(u);if(!p)continue;const f=$=>(i(
$)?.number??p.number)!==p.number||$.level>0&&$.level<=(u.level||6)&&(0,R.W)($)?.kind!=="criteria",h=(0,N.nD)(t,d,f);o.push(Wt(`${n}.${p.number}`,p.title,e,u,h));for(const $ of[u,...h])r.add($)}if(o.length>
0)return{stories:o,rest:t.filter(d=>!r.has(d))};const c=t.findIndex(({level:d,text:u})=>d>1&&/primary user stor|user scenarios/i.test(u)),a=c<0?t:(0,N.nD)(t,c,({level:d})=>d===2),l=Wt(`${n}.1`,s,e,t[c],
a);return{stories:[{...l,brief:l.userStory}],rest:t}}function gs({path:e,lines:t}){const n=({kind:i,text:o})=>i==="code"||i==="comment"?null:ms.exec((0,E.e1)(o).replaceAll("|"," ").trim()),s=new Map;for(const[
i,o]of t.entries()){const[,r,c=""]=n(o)??[],a=/^\W*(?:N?FR|SC)-/.test(o.text)||/^\*\*[^*]+(?::\*\*|\*\*:)/.test(o.text);if(!r||!a||s.has(r))continue;const l=u=>u.kind!=="text"||n(u)!==null||u.opens&&u.
depth<=o.depth,d=(0,N.nD)(t,i,l).map(u=>(0,E.e1)(u.text));s.set(r,{code:r,text:[c,...d].join(" ").trim(),place:{path:e,line:o.number}})}return[...s.values()]}const vs=new RegExp(rt,"giu"),Fe=/\b(?:depend(?:s|ent|e|ency|encies)?|requires?|needs?|after|builds on|blocked by|extends)\b|依[赖賴存]|의존|завис/i,
Bt=/\b(?:blocks|before|enables)\b/i,Ut=/\b(?:no|not|none|independent|parallel|may|optional(?:ly)?|ideally|but)\b.*|(?:不|无|無)依[赖賴].*|可?[与與].*并行.*/i,Es=/depend|order|依[赖賴存]|顺序|의존|завис/i;
function Me(e){return[...e.replace(/\bUS(\d{1,2}) ?[-–] ?(?:US)?(\d{1,2})\b/g,(n,s,i)=>Array.from({length:Number(i)-Number(s)+1},(o,r)=>`US${Number(s)+r}`).join(" ")).replace(/\bstories ((?:\d+(?:, and |, | and | & )?)+)/gi,
(n,s)=>s.replace(/\d+/g,"US$&")).matchAll(vs)].map(([,n=""])=>n)}const Ye=(e,t)=>e.flatMap(n=>t.map(s=>[n,s]));function bs(e){const[t="",n=""]=/^([^:：]*)[:：]/.exec(e)??[],s=Fe.test(n)?[]:Me(n);return e.
slice(s.length>0?t.length:0).split(/ [–—-] |[;；。，]|\. |, (?=but|can)/).flatMap(o=>{const r=o.replace(Ut,""),c=Fe.exec(r)??Bt.exec(r);if(!c)return[];const a=Me(r.slice(0,c.index)),l=a.length>
0?a:s,d=Me(r.slice(c.index));return Bt.test(c[0])?Ye(d,l):Ye(l,d)})}function xs(e){const t=e.split(/→|-+>/).map(Me).filter(n=>n.length>0);return t.slice(1).flatMap((n,s)=>Ye(n,t[s]??[]))}function ys(e){
const t=[];let n=-1;for(const[s,i]of(0,N.g6)(e)){const o=(0,E.e1)(s.text);if(s.kind==="row"){const r=(0,E.nc)(s).map(E.e1);s.opens&&(n=r.findIndex(a=>Fe.test(a)));const c=(r[n]??"").replace(Ut,"");t.push(
...Ye(Me(r.slice(0,Math.max(n,0)).join(" ")),Me(c)))}else/→|->/.test(o)&&!Fe.test(o)?Es.test(i.at(-1)?.text??"")&&t.push(...xs(o)):(s.kind==="text"||s.kind==="code")&&t.push(...bs(o))}return t.filter(
([s,i])=>s!==i)}function Os(e){const[,t=""]=/\b(?:depends on|after|requires)\b:? ((?:T\d+[a-z]?[\s,&–-]*(?:and )?)+)/i.exec(e)??[];return t.match(/T\d+[a-z]?/g)??[]}const Nt=/^\W*(T-?\d+[a-z]?)\b/,$s=/^.{0,40}?\[US-?(\d+[a-z]?)\b/,
ks=/^[^\p{L}]*\p{L}+ ?[\dN][\w.]*\s*[:：.–—-]\s*/u,ws=new RegExp(rt,"iu"),Ss=({text:e})=>Nt.exec(e)?.[1];function Ms(e){const n=e.filter(({level:i,text:o})=>i>1&&/^\W*phase\b/i.test(o)).map(({level:i})=>i)[0]??
2,s=[[]];for(const i of e)i.level>0&&i.level<=n&&s.push([]),s.at(-1)?.push(i);return s}function Ts({lines:e}){const t=({ticked:r,text:c})=>r!==void 0&&Nt.test((0,E.e1)(c)),n=e.some(t),s=r=>r.some(t)||
r.some(({ticked:c})=>c!==void 0)&&(!n||/^\W*phase\b/i.test(r[0]?.text??"")),i=[],o=[];for(const r of Ms(e)){const[c]=r;if(!c||!s(r)){o.push(r);continue}const a=c.level>0?(0,E.e1)(c.text):"",l=a.replace(
ks,""),d=at(l)?.number??ws.exec(a)?.[1],{tasks:u,rest:p}=(0,tt.u)(r.slice(a?1:0)),f=h=>(0,O.xk)(h).map(({text:$})=>$s.exec($)?.[1]).find(Boolean);i.push({title:l,line:c.number,tasks:u.map(h=>({task:h,
story:f(h)??d})),notes:p})}return{phases:i,rest:o.flat()}}const zt={homes:["specs",".specify/specs","docs/specs","."],files:["spec","plan","tasks"],isFeature:e=>/\/specs\/\d{3,}-[^/]+$/.test(e.location)&&
e.has("spec")||!e.location.includes("/.specify/templates")&&(/^# \W*Feature Specification/m.test(e.text("spec"))||/\[.\] \W*T\d{3}/.test(e.text("tasks")))},Kt=/^[^:：]{1,30}[:：]/;function _s(e,{notes:t}){
if(e.brief=(0,be.Bv)(e.brief,xe(t)),e.type!=="task")return;const n=t.map(R.W).filter(s=>s&&/^checkpoint/i.test(s.name)&&s.rest);e.criteria.push(...n.map(s=>(0,E.e1)(s?.rest??"")))}function Ls(e,t,n,s){
const i=new Map(e.toReversed().map(p=>[p.id,p])),o=t.flatMap(({tasks:p})=>p.flatMap(({story:f})=>f??[])),[r]=o.length===0&&e.length===1?e:[];let c=Math.max(e.length,...[...o,...i.keys()].map(p=>parseInt(
p.replace(/.*\./,""))));const a=new Set;let l;const d=p=>{if(l&&[...a].at(-1)===l)return l;const f=`${n}.${a.size===0?0:++c}`,h=[...a].slice(l?[...a].indexOf(l)+1:0);return l={...(0,O.sQ)(f,"",{path:s,
line:p.line}),type:"task",dependsOn:h.map($=>$.id)},l},u=(p,f)=>{const h=`${n}.${p}`,$=at(f.title)?.title??f.title,T=i.get(h)??(0,O.sQ)(h,$,{path:s,line:f.line});return i.set(h,T),l&&!a.has(T)&&T.dependsOn.
push(l.id),T};for(const p of t){const f=new Set;for(const{task:h,story:$}of p.tasks){const T=r??($===void 0?d(p):u($,p));T.tasks.push(h),a.add(T),f.add(T)}for(const h of f)h.type==="task"&&(h.title=[h.
title,p.title].filter(Boolean).join(", ")),_s(h,p)}return[...new Set([...a,...e])]}function Is(e,t,n){const s=new Map(e.map(r=>[r.id,r])),i=[];for(const[r,c]of ys(n.lines.filter(({ticked:a})=>a===void 0)))
s.has(`${t}.${c}`)?s.get(`${t}.${r}`)?.dependsOn.push(`${t}.${c}`):i.push((0,j.$e)("story-dep-unresolved",n,`US${r} depends on US${c}, which does not exist`));const o=new Map;for(const r of e){const c=r.
tasks.flatMap(O.xk),a=c.flatMap(({text:l})=>Os(l)).flatMap(l=>o.get(l)??[]);r.dependsOn=[...new Set([...r.dependsOn,...a])];for(const l of c)o.set(Ss(l),r.id)}return i}function As(e,t){const n=e.document(
"spec"),s=e.document("tasks"),i=Ae(n,Kt)||Ae(s,Kt)||Be(e.name.replace(/^\d+-/,"")),o=n?gs(n):[],r=n?hs(n,t,i):{stories:[],rest:[]},{phases:c,rest:a}=s?Ts(s):{phases:[],rest:[]},l=s?Ls(r.stories,c,t,s.
path):r.stories,d=s?Is(l,t,s):[];st(e.store,s,l.flatMap(({tasks:f})=>f));const u=new W.NC(o.map(({code:f})=>f));for(const f of l){const h=[f.body,...f.tasks.flatMap(O.xk).map($=>$.text)].join(`
`);Object.assign(f,s&&nt(f.tasks,{path:s.path,line:f.tasks[0]?.line??1})),f.title||=i,f.tasksPath=s?.path,f.covers=u.citedIn(h).filter($=>u.has($))}return{epic:{...Ue(t,i,{path:(n??s??e).path,line:1},
l),body:(0,be.Bv)(xe(r.rest),xe(a)),design:e.text("plan"),covers:o.map(({code:f})=>f)},requirements:o,problems:d}}function Rs(e){const t=e.map(({name:n})=>/^0*(\d+)-/.exec(n)?.[1]);return e.map(({name:n},s)=>t.
indexOf(t[s])===s&&t[s]||n)}const Ds={title:"spec-kit",recognises:(e,t)=>Se(e,t,zt).length>0,read(e,t){const n=Se(e,t,zt),s=Rs(n);return(0,O.jX)("spec-kit",n.map((i,o)=>As(i,s[o]??"")))}};var ce=m(42047),
Ft=m(34758),Ps=m(92019),Yt=m(90666),Gt=m(14576);const js=[".taskmaster/tasks/tasks.json","tasks/tasks.json","tasks.json"],ct="master",Zt=ce.KCZ([ce.aig(),ce.YjP()]).transform(e=>String(e).trim()),ye=ce.
KCZ([ce.YjP(),ce.YOg(ce.YjP()).transform(e=>e.join(`
`))]).nullish().transform(e=>e?.trim()??""),Qt=ce.Ikc({id:Zt,title:ye,description:ye,details:ye,testStrategy:ye,acceptanceCriteria:ye,priority:ye,status:ye,dependencies:ce.YOg(Zt).nullish().transform(
e=>e??[])}),Cs=ce.vkY(e=>typeof e=="string"?{id:"",title:e}:e,Qt),Ws=Qt.extend({subtasks:ce.YOg(Cs).nullish().transform(e=>e??[])}),Bs=ce.Ikc({tasks:ce.YOg(Ws),metadata:ce.Ikc({description:ye}).nullish()}),
dt=e=>typeof e=="object"&&e!==null,Us=e=>dt(e)&&"tasks"in e;function Ns(e){if(!dt(e)||Array.isArray(e))return[];const t=Object.entries({...dt(e.tags)&&e.tags,...e}).filter(([,s])=>Us(s)),n=t.some(([s])=>s===
ct);return Array.isArray(e.tasks)?[[n?"untagged":ct,e],...t]:t}function Ht(e,t){return(t===void 0?js.map(s=>(0,S.join)(e.root,s)):[t]).find(s=>{if(!/\.json$/i.test(s)||e.quietly.find(s)!=="file")return!1;
if(/\.taskmaster[\\/]/.test((0,S.join)(e.base,s))&&(0,S.basename)(s)==="tasks.json")return!0;const i=e.quietly.text(s)??"";return/"tasks"\s*:/.test(i)&&/"(?:testStrategy|dependencies|subtasks|status)"\s*:/.
test(i)&&/"id"\s*:/.test(i)&&!/"features"\s*:/.test(i.slice(0,i.search(/"tasks"\s*:/)))})}function zs(e){let t=0,n=1;return s=>{const i=e.indexOf(JSON.stringify(s),t);return i<0||(n+=(0,Yt.m)(e.slice(
t),i-t)-1,t=i+1),n}}function Vt(e,t,n){const s=(0,F.rk)(e.status),i=[e.title,e.description,e.details,e.acceptanceCriteria,e.testStrategy&&`Test strategy: ${e.testStrategy}`,n.length>0&&`Depends on: ${n.
join(", ")}`],o=s==="cancelled"&&{cancelled:!0};return{text:i.filter(Boolean).join(`
`),ticked:s==="done",line:t,subtasks:[],...o}}function Ks({id:e,subtasks:t}){const n=new Map(t.flatMap(o=>[[o.id,o],[`${e}.${o.id}`,o]])),s=new Set,i=o=>!o||s.has(o)?[]:(s.add(o),[...o.dependencies.flatMap(
r=>i(n.get(r))),o]);return t.flatMap(i)}function Fs({id:e,dependencies:t,subtasks:n},s){const i=c=>c.replace(/\..*/,""),o=n.flatMap(c=>c.dependencies).filter(c=>c.includes(".")),r=[...t.map(i),...o.map(
i).filter(c=>s.has(c))];return[...new Set(r)].filter(c=>c!==e)}function Ys(e,t,n,s){const i=new Map(e.subtasks.map(d=>[d,s(d.title)])),o=({dependencies:d})=>d.map(u=>u.includes(".")?u:`${e.id}.${u}`),
r=(0,F.rk)(e.status),c=(0,$t.cF)(e.priority),a=!c&&e.priority&&`Priority: ${e.priority}`,l=(0,be.Bv)(e.description,e.details,a);return{...(0,O.sQ)(t,e.title,n),status:r??"backlog",claims:e.status?[{source:"\
tasks",...n,written:e.status,status:r}]:[],userStory:e.description,heading:e.title,body:l,brief:l,priority:c,criteria:[e.acceptanceCriteria,e.testStrategy].filter(Boolean),tasks:Ks(e).map(d=>Vt(d,i.get(
d)??n.line,o(d))),ownTask:Vt(e,n.line,[])}}function Gs(e,t,n,s){const i=zs(s),o={path:n,line:i(e)},r=d=>e===ct?d:`${e}.${d}`,c=new Set,a=t.tasks.map(d=>{const u=Ys(d,r(d.id),{path:n,line:i(d.title)},i);
return u.dependsOn=Fs(d,c).map(r),c.add(d.id),u});return{epic:{...Ue(e,Be(e),o,a),body:t.metadata?.description??""},requirements:[]}}function Zs(e){try{JSON.parse(e);return}catch(t){const n=/position (\d+)/.
exec((0,Ft.b)(t))?.[1];return`${n?`line ${(0,Yt.m)(e,Number(n))}: `:""}${(0,Ft.b)(t)}`}}const lt=[jn,rs,et,Yn,fs,Ds,{title:"Task Master",recognises:(e,t)=>Ht(e,t)!==void 0,read(e,t){const n=Ht(e,t),s=n&&
e.text(n);if(n===void 0||s===void 0)return(0,O.wL)("task-master");const i=(0,Ps.q)(s),o=i===void 0?[Zs(s)??""]:[],r=Ns(i).flatMap(([c,a])=>{const l=Bs.safeParse(a);return l.success?Gs(c,l.data,n,s):(o.
push(...l.error.issues.map(d=>`${c}.${(0,Gt.n6)(d)}`)),[])});return o.length>0&&e.note((0,j.z3)("file-parse",{path:n},`Task Master's file cannot be read: ${(0,Gt.OC)(o)}`)),(0,O.jX)("task-master",r)}}],
Xt=et,Qs=[{title:"GSD",path:".planning/ROADMAP.md"},{title:"Backlog.md",path:"backlog/tasks"},{title:"ccpm",path:".claude/epics"},{title:"Beads",path:".beads/issues.jsonl"}];function Jt(e,t){const n=lt.
filter(o=>o.recognises(e.quietly,t)),s=[...new Set([...n,Xt])];let i;for(const[o,r]of s.entries()){const c=r.read(e,t);if(!c)continue;const a={...c,problems:[...e.problems,...c.problems]};if((0,O.TQ)(
a).length===0&&a.format!=="v7"){i??=a;continue}for(const{title:l}of s.slice(o+1).filter(d=>d!==Xt)){const d=`only the ${r.title} plan is read here; to read the ${l} plan, give its folder`;t===void 0&&
a.problems.push((0,j.$e)("other-format",{path:e.root},d))}return a}return i}function Hs(e,t){const n=new Ie.il(t,(0,S.dirname)(e));return n.find(e)==="file"&&lt.some(s=>s.recognises(n,e))}function qt(e,t){
const n=(0,S.resolve)(t,e).replaceAll("\\","/"),s=Qs.find(({path:i})=>{const[o=""]=i.split("/"),r=`${n}/`.lastIndexOf(`/${o}/`);return(0,B.existsSync)((0,S.resolve)(n,i))||r>=0&&(0,B.existsSync)(`${n.
slice(0,r)}/${i}`)});return s&&`${e} holds a ${s.title} plan, which Epicline does not read`}function Vs(e,t=process.cwd()){const n=(0,B.statSync)((0,S.resolve)(t,e),{throwIfNoEntry:!1});if(!n)throw new z.
gn("bad-input",`${e} does not exist.`,"Give the path of a planning file or folder.");const s=n.isDirectory()?void 0:e,i=new Ie.il(t,s===void 0?e:(0,S.dirname)(e)),o=s===void 0||i.find(s)?Jt(i,s):void 0;
if(o&&(0,O.TQ)(o).length>0)return o;const r=qt(e,t),[c]=i.problems;if(o&&!r&&(o.epics.length+o.requirements.length>0||!c))return o;throw c?new z.gn("bad-input",`${(0,j.YK)(c)}.`,"Correct the file."):new z.
gn("bad-input",`${r??`${e} holds no epic, story or requirement`}.`,`Give a file or folder in one of these formats: ${lt.map(({title:a})=>a).join(", ")}.`)}function Xs({format:e,readOnly:t},n){if(t)throw new z.
gn("bad-input",`${n} is for BMAD's files, and this plan is in the format ${e}.`,"Edit it with its own tool. `inspect`, `validate`, `drift`, `import` and `plan --from` read it. Nothing was changed.")}}),
32436:((he,J,m)=>{m.d(J,{G:()=>V,W:()=>j});var B=m(12684),S=m(9653),z=m(16139),W=m(80460),O=m(5127);function j(E,{criteria:R,tasks:U}){const x=[...R.length>0?(0,S.y)(E):[],...U.length>0?(0,W.Ks)(E,"ta\
sks"):[],...(0,W.Ks)(E,"status").map(y=>({...y,lines:y.label.rest?[]:y.lines.filter(W.az).slice(0,1)}))],Y=new Set(x.flatMap(y=>[y.head,...y.lines])),D=(y,g)=>y.level>0&&(0,z.W)(y)?.rest===""&&(!g||g.
level>0&&g.level<=y.level),_=E.filter(y=>!Y.has(y)&&y.kind!=="rule"&&!(y.kind==="comment"&&/^<!--.*-->$/.test(y.text))),w=_.filter(({kind:y})=>y!=="blank"),N=new Set(w.filter((y,g)=>D(y,w[g+1])));return(0,B.
vz)(_.filter(y=>!N.has(y))).replace(/\n{3,}/g,`

`)}function F(E,R){const U=E.find(W.az);return U?.level&&U.level<=R?E.filter(x=>x!==U):E}function V(E){const{brief:R,body:U,file:x}=E;if(R!==void 0)return R;const Y=x&&!x.text.includes(U.trim()||"\0")?
(0,O.T)(x).lines:[];return[F((0,B.Li)(U),1),F(Y,2)].map(D=>j(D,E)).filter(Boolean).join(`

`)}}),37934:((he,J,m)=>{m.d(J,{L:()=>y,R:()=>_});var B=m(12684),S=m(89118),z=m(9653),W=m(16139),O=m(80460),j=m(38667);const F=[["deleted",/^(?:deleted?|removed?|eliminad[oa]s?|removid[oa]s?|supprimés?|删除|削除|삭제|D)$/i],
["added",/^(?:new|created?|added|add|nuev[oa]s?|nov[oa]s?|cr[ei]ad[oa]s?|créés?|新增|新建|新規|신규|A)$/i],["changed",/^(?:modified|modify|updated?|changed|edited|modificad[oa]s?|modifiés?|修改|更新|変更|수정|M)$/i]];
function V(g){return g.flatMap(v=>F.find(([,L])=>L.test(v))?.[0]??[]).at(0)}const E=g=>g.match(/\p{L}+/gu)??[];function R(g){return/^(?!https?:|n\/a$|e\.g)[^\s*<>|]*(?:\/[^\s*<>|]*|\.[A-Za-z][\w-]*)$|^(?:\w+file|LICENSE)$/i.
test(g)}function U(g){const[v="",L=""]=/^[^\p{L}\p{N}`.~/_]*(?:(\p{L}+)[\]):：]*\s+)?/u.exec(g)??[],b=V([L])?g.slice(v.length):g.replace(/^[^\p{L}\p{N}`.~/_]+/u,""),[I=""]=/^`[^`]+`(?:(?:,| and|, and) `[^`]+`)*|^[^\s（：]+/.
exec(b)??[];return{paths:(I.includes("`")?I.split("`").filter((k,M)=>M%2===1):[I.replace(/[,:;]$/,"")]).map(k=>k.replace(/:\d[\d,-]*$/,"")).filter(k=>R(k.replaceAll(" ","_"))),note:`${V([L])?L:""} ${b.
slice(I.length)}`}}function x(g){let v;const L=({kind:b,item:I,depth:Q,opens:k})=>b==="text"&&Q>0&&!I&&!k;return g.filter(b=>(0,O.az)(b)&&!L(b)).flatMap(b=>{const I=(b.kind==="row"?(0,B.nc)(b):[b.text]).
map(A=>/`|\*\*|\]\(|\\[_[]/.test(A)?(0,B.e1)(A):A),Q=I.map(U),k=Q.find(({paths:A})=>A.length>0);if(!k||(0,W.W)(b)?.rest===""&&!b.item){const A=V(E(b.text).slice(0,4));return(b.kind==="heading"||(0,W.W)(
b))&&(v=A??v),[]}const M=[k.note,...I.filter((A,te)=>Q[te]!==k)].map(A=>E(A.split(/(?<=\p{L}\s*)[—–,;)\]]|(?<=\p{L}) - /u)[0]??"")),P=V(M.flatMap(A=>A.length===1?A:[]))??v;return k.paths.map(A=>({
path:A,change:P,line:b.number}))})}function Y(g){const v=g.flatMap((b,I)=>/^file list$/i.test((0,W.W)(b)?.name??"")&&(0,O.OS)(g,I)||[]),L=(v.length>0?v:(0,O.Ks)(g,"files")).flatMap(b=>x(b.head.kind===
"heading"?(0,j.nD)(g,g.indexOf(b.head)):(0,O.$E)(b)));return[...new Map(L.map(b=>[b.path,b])).values()]}var D=m(34898);function _(g,v){for(const[L,b]of g.entries()){const I=b.kind==="row"&&!b.opens?[(0,B.
nc)(b).slice(0,2).join(": ")]:b.text.split(/ [|·•] /),Q=I[0]===b.text?[(0,W.W)(b)]:I.map(P=>(0,W.W)({...b,kind:"text",text:P})),k=b.kind==="code"?void 0:Q.find(P=>P?.kind===v),M=g.slice(L+1,L+6).find(
O.az);if(k?.rest)return{written:(0,B.e1)(k.rest).replaceAll("`",""),line:b.number};if(k&&M?.kind==="text")return{written:(0,B.e1)((0,W.W)(M)?.kind===v?(0,W.W)(M)?.rest??"":M.text),line:M.number}}}function w(g){
return(0,O.QA)(g).map(v=>(0,B.e1)((0,W.W)(v)?.kind&&(0,W.W)(v)?.rest||v.text)).filter(Boolean).join(`
`)}function N(g,v){const L={};for(const{text:b}of(0,O.Ks)(g,"coverage").flatMap(I=>I.lines))for(const[,I="",Q=""]of(0,B.e1)(b).matchAll(/((?:AC[- #]?\d+[\s,&/–-]*)+)((?:(?!AC[- #]?\d).)*)/gi))for(const k of I.
match(/\d+/g)??[])L[`AC${Number(k)}`]=[...new Set([...L[`AC${Number(k)}`]??[],...v.mentionedIn(Q)])];return L}function y(g,v,L=!1){const b=(0,z.o)(g,L),I=b.map((M,P)=>[`AC${P+1}`,v.citedIn(M)]),Q={...Object.
fromEntries(I.filter(([,M])=>M.length>0)),...N(g,v)},k=_(g,"type")?.written.toLowerCase();return{type:S.KC.find(M=>k?.startsWith(M))??"feature",userStory:w(g),criteria:b,covers:[...new Set([...Object.
values(Q).flat(),...v.citedIn(g.map(({text:M})=>M).join(`
`))])],coverage:Q,tasks:(0,D.j)(g),files:Y(g)}}}),5127:((he,J,m)=>{m.d(J,{T:()=>z});var B=m(84572),S=m(12684);function z(W){const O=(0,B.Xz)(W.text),j=O.fields.size===0&&/^#{1,6} /m.test(O.yaml);return{
...W,front:O,lines:j?(0,S.Li)(W.text):(0,S.Li)(O.body,O.bodyLine)}}}),34898:((he,J,m)=>{m.d(J,{j:()=>E,u:()=>V});var B=m(12684),S=m(16139),z=m(80460);const W=/^(?:\[([ xX])\]\s*)?(?:task|tarea|tarefa|tâche|aufgabe|задача|任[务務]|タスク|T)\s?\d/iu,
O=/^[^[]*\[.\]\\?\*\s/,j=/^~~[^~]+~~\s*(?:\([^()]*\))?$/;function F(R){const U=[[]];for(const Y of R)Y.item?U.at(-1)?.push(Y):Y.depth===0&&Y.kind!=="blank"&&U.push([]);const x=U.filter(Y=>Y.some(({ticked:D})=>D!==
void 0));return new Set((x.length>0?x:U).flat())}function V(R){const U=R.some(({ticked:w})=>w!==void 0),x=F(R),Y=[],D=[],_=[];for(const w of R){const N=(0,B.e1)(w.text),y=!w.item&&(0,S.W)(w)?W.exec(N):
null,g=_.at(-1)?.task,v=U&&w.ticked===void 0&&w.depth>(_[0]?.depth??1/0);if(y??(x.has(w)&&!v)){const L=y?0:w.depth;for(;(_.at(-1)?.depth??-1)>=L;)_.pop();const b=y?.[1]?y[1]!==" ":w.ticked,I={text:N.replace(
/^\[[ xX]\]\s*/,""),ticked:b,line:w.number,subtasks:[]};O.test(w.raw)&&(I.optional=!0),j.test(w.text)&&(I.cancelled=!0),(_.at(-1)?.task.subtasks??Y).push(I),_.push({task:I,depth:L})}else g&&w.depth>0&&
w.kind==="text"?g.text+=`
${w.item?"- ":""}${N}`:(w.kind==="heading"&&(_.length=0),D.push(w))}return{tasks:Y,rest:D}}function E(R){return(0,z.Ks)(R,"tasks").flatMap(U=>V(U.lines).tasks)}})};
