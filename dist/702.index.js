export const id=702,ids=[702],modules={64752:((ge,J,m)=>{m.d(J,{L:()=>I});var C=m(38815),S=m(95673),z=m(88145),_=m(11866),$=m(38400);const W=/^(?:development[-_ ]status|stories|epics|sprints)$/i,Y=/^(?:[a-z]+-)?epic[-_ ]?[\w.]/i,
Q=/(?:^|[-_])epic.*[-_]retro(?:spective)?$|^retro/i,v=/^\s+["']?([^\s#"':][^"':]*?)["']?\s*:\s*["']?([^#"']*)/,T=M=>Y.test(M)&&!(0,$._)(M);function B(M,y,P,x,g=T(P)){const O={source:"sprint",path:M,line:y,
written:x.trim(),status:(0,_.rk)(x)};return{key:P.trim(),kind:g?"epic":"story",claim:O,title:"",dependencies:[]}}function E({path:M,text:y}){let P=!1;return y.split(`
`).flatMap((x,g)=>{/^[^\s#]/.test(x)&&(P=/^development[-_ ]status\s*:/i.test(x));const[,O,L]=P&&v.exec(x)||[];return O&&L?.trim()?B(M,g+1,O,L):[]})}function K(M,...y){return y.map(P=>M.get(P)).find(P=>typeof P==
"string")}function I(M){const{path:y}=M,P=new C.HN,x=M.text.replace(/^([\w-]+: *)\{[\w-]+\}\S.*/gm,'$1""'),g=(0,S.r0)(x,{schema:"failsafe",uniqueKeys:!1,lineCounter:P,prettyErrors:!1}),O=(j=0)=>P.linePos(
j).line,L=[],k=(j,U,ae,ce)=>{if((0,C.oP)(j))for(const G of j.items)k(G,U,void 0,ce);if((0,C.jn)(j)&&U&&U!=="sprints"&&ae!==void 0&&L.push(B(y,ce,ae,String(j.value))),!(0,C.jh)(j))return;const ee=j.get(
"status",!0),le=K(j,"id","key")??ae,ye=U!==void 0&&(U==="sprints"?le!==void 0||j.has("stories"):(0,C.jn)(ee)||j.has("stories"));if(U&&U!=="sprints"&&(0,C.jn)(ee)&&le!==void 0){const G=j.get("dependenc\
ies",!0)??j.get("depends_on",!0);L.push({...B(y,O(ee.range?.[0]),le,String(ee.value),U==="epics"||T(le)),title:K(j,"title","name")??"",dependencies:(0,C.oP)(G)?G.items.filter(C.jn).map(({value:F})=>String(
F)):[]})}for(const G of j.items){if(!(0,C.jn)(G.key))continue;const F=String(G.key.value);W.test(F)?k(G.value,F.toLowerCase(),void 0,ce):ye||k(G.value,U,U&&F,O(G.key.range?.[0]))}},[D]=g.errors;D||k(g.
contents,void 0,void 0,1);const H=(D?E(M):L).filter(({key:j})=>(0,$._)(j)??!Q.test(j)),N=M.text.split(`
`).findIndex(j=>/^[\w-]+: *\{[\w-]+\}\S/.test(j)),A=[D&&(0,z.$e)("sprint-not-yaml",{path:y,line:O(D.pos[0])},`the file is not YAML (${D.message}), so it was read line by line`),N>=0&&(0,z.$e)("sprint-\
not-yaml",{path:y,line:N+1},"other tools cannot read this value; put quotes around it"),H.length===0&&(0,z.$e)("sprint-empty",{path:y},"the file lists no story under `development_status`")];return{entries:H,
problems:A.filter(j=>typeof j=="object")}}}),66774:((ge,J,m)=>{m.d(J,{K:()=>P,r:()=>y});var C=m(76760),S=m.n(C),z=m(84572),_=m(12684),$=m(16139),W=m(19416),Y=m(64108),Q=m(35711),v=m(11866),T=m(37934),
B=m(5127),E=m(38400),K=m(23083);function I(x){const g=x.findIndex(L=>L.kind==="heading"&&["criteria","tasks"].includes((0,$.W)(L)?.kind??"")),O=x.findIndex(L=>L.level===2&&(0,$.W)(L)?.kind==="status");
return g<0?x:[...x.slice(0,g),...O>g?x.slice(O):[]]}function M({path:x,front:g,lines:O}){return[(0,T.R)(I(O),"status"),g.fields.has("status")&&{written:(0,z.M8)(g,"status"),line:(0,z.cu)(g,"status")}].
flatMap(k=>k?{...k,source:"story",path:x,status:(0,v.rk)(k.written)}:[])}function y(x){const g=(0,B.T)(x);return{...(0,T.L)(g.lines,new W.NC([])),claims:M(g)}}function P(x,g){const{path:O,text:L,front:k,
lines:D}=x,H=(0,C.basename)(O).replace(/\.\w+$/,""),N=D.find(({kind:G})=>G==="heading"),A=N&&(0,K.Gg)(N),j=A?.kind==="story"&&A.prefix!=="other"?A:void 0,U=["story_id","story","id"].map(G=>(0,z.M8)(k,
G)).find(G=>/^[\w.-]*\d[\w.-]*$/.test(G)),ae=(/\d\D+\d/.test(j?.id??"")?j?.id:void 0)??(0,E._)(H)?.id??j?.id??(U&&(0,Y.fk)(U));if(!ae)return;const ce=N&&N===D.find(({kind:G})=>!["blank","comment"].includes(
G))?D.slice(D.indexOf(N)+1):D,ee=ce===D?"":N?.text??"",le=M(x),ye=j?.title||(0,z.M8)(k,"title")||(0,_.e1)(ee).replace(/^story\s*[:–—-]\s*/i,"")||((0,E._)(H)?.words??H);return{...(0,Q.sQ)(ae,ye,{path:O,
line:N?.number??1}),...(0,T.L)(ce,g,!ce.some(G=>(0,$.W)(G)?.kind)),claims:le,status:(0,v.zO)(le),dependsOn:[...(0,z.FZ)(k,"depends_on"),...(0,z.FZ)(k,"dependencies")],heading:ee,body:(0,_.vz)(ce),file:{
path:O,text:L}}}}),23083:((ge,J,m)=>{m.d(J,{Gg:()=>G,je:()=>Y,mB:()=>E,yY:()=>W});var C=m(12684),S=m(491),z=m(19416),_=m(64108),$=m(11866);const W=["row","item","bold","heading"],Y=1e3,Q=String.raw`\d{1,4}[A-Za-z]?(?![A-Za-z\d])`,
v=String.raw`(?:[-.](?:[a-z]|[A-Z]{1,4}\d{0,2})(?![\p{L}\d]))?`,T=String.raw`${Q}(?:[.-]${Q}){1,3}${v}`,B=String.raw`[Ee][Pp]?-?\d+[a-z]?[-._]?(?:US|ST?|s)-?\d+[a-z]?|(?:[A-Z][A-Z\d]{0,9}[-._]|[a-z]{1,8}[-.](?=\d)){0,2}[A-Z]{0,4}${Q}(?:[.-][A-Z]{0,3}${Q}){0,3}${v}`,
E=String.raw`${T}|${B}`,K=String.raw`(?:[A-Z]{1,10}[-_]?)?\d{1,4}[A-Za-z]?(?:\.\d+[a-z]?)?(?:-[A-Z]{1,4}(?=\s*:))?(?![A-Za-z\d])|[A-Z]$|[A-Z]{1,10}(?:-[A-Z]{1,10})?(?=\s*(?:[:：–—]|- ))`,I=String.
raw`[\s_#:№-]{0,3}`,M=new RegExp(String.raw`^(?!${S.Ve} )(?:\p{L}{2,12} )??${S.Lc}${I}(?=[A-Z\d])`,"iu"),y=new RegExp(String.raw`^${S.Ve}${I}(?=[A-Z\d])`,"iu"),P=new RegExp(String.raw`^.{1,60}?(?:\s[-–—|]|[:：])\s*(?=${S.
Ve}${I}\d)`,"iu"),x=String.raw`(?=[\w.-]{0,12}\d)\w[\w.-]{0,20}\w(?=\s*[:：])`,g={story:new RegExp(`^(?:${x}|${E})`,"u"),epic:new RegExp(String.raw`^(?:(?!\d+-\d)${x}|${K})`,"u")},O=new RegExp(String.
raw`^(?:(?:US|HU|S|ST)[- ]?(?=${T})|(?=(?:US|HU)-?\d|EP?-?\d+[a-z]?[-._]?(?:US|S)-?\d|E\d+\.\d))`,"u"),L=/^EP?-?(?=\d{1,3}[A-Za-z]?\s*(?:[:：–—]|- ))/,k=new RegExp(String.raw`^(?:\p{L}{1,14}(?: \p{L}{1,14})?[ -]?)?(?=${T})|^(?:\p{L}{2,14} )?(?=[A-Z]{2,10}-\d+\s*[:：–—-])`,
"u"),D=(0,S.w1)("step, phase, sprint, section, chapter, part, ac, scenario, test, tc, version, v, release, week, day, table, figure, risk, adr, decision, pattern, option, rule, question, journey, flow\
, wave, milestone, stories, epics, sub-?task, paso, passo, fase, \xE9tape, \u9636\u6BB5"),H=new RegExp(`^${z.Sq}`),N=/\p{Extended_Pictographic}|✓/gu,A=/^(?:\d\ufe0f?\u20e3|[^\p{L}\p{N}[(]|\[[^\]\d]{0,20}\]|\([^)\d]{0,20}\))*/u,
j=/^\d+(?:\.\d+)*[.)]?\s+/,U=/^\s*(?:[(（[][^()（）[\]]{1,40}[)）\]]\s*)?(?:[:：|·]|[–—]|--?(?!\d)|[.)\]](?=\s|$)|$)\s*/,ae=new RegExp(String.raw`^\s*(?:[,&+/~→]|->|and |to )\s*(?:(?:${S.Lc}|${S.
Ve}) )?\d|^[-–]\d|^'s`,"iu"),ce=/\s*(?:[[(（]([^()[\]（）]{1,60})[\])）]|(?:\s[-–—]|[✅✔✓☑🚧🔄❌🚫]\ufe0f?)\s*(\p{L}[\p{L} -]{1,24}))\s*$/u;function ee(F,q,X){const se=F.replace(
/[\s\p{Extended_Pictographic}\ufe0f✓]{1,12}$/u,""),[de="",ue,ve]=ce.exec(se)??[],re=ue??ve??"",ne=(0,$.l8)(re)&&(!/^\s*[-–—]/.test(de)||re===re.toUpperCase()),fe=ne&&se!==de?se.slice(0,-de.length):
F,me=`${q}${F}`.match(N)?.find($.Xs),pe=/^[^\p{L}]*~~|~~[^\p{L}]*$|~~.*~~ *[A-Z([]/u.test(X.text.slice(0,300));return{title:fe.replace(/^(?:[✅✔✓☑🚧🔄❌🚫\s]|\ufe0f)+|(?:[✅✔✓☑🚧🔄❌🚫\s:–—-]|\ufe0f){1,12}$/gu,
""),mark:ne?re.trim():(0,$.l8)(q)?q.replace(/[^\p{L} -]/gu,"").trim():me??(X.ticked?"done":pe?"removed":void 0)}}const le=new RegExp(`^(?:${S.Lc}|(?:US|HU|ST?|EP?)[- ]?\\d)`,"iu");function ye(F,q){const X=(fe,me=F)=>fe.
test(me)?me.replace(fe,""):void 0,se=F.replace(j,""),de=X(M,se)??X(O,se);if(de!==void 0&&g.story.test(de))return["story",le.test(se)?"known":"other",de];const ue=X(y,se)??(q>0?X(L):void 0);if(ue!==void 0)
return["epic","known",ue];const re=H.test(F.replace(/^\p{L}+ /u,""))||D.test((0,S.AU)(F))?void 0:X(k);if(re!==void 0)return["story",/^\d/.test(F)?"none":"other",re];const ne=q>0?X(y,X(P)??""):void 0;return ne===
void 0?void 0:["epic",q===1?"known":"other",ne]}function G(F){if(!["heading","text","row"].includes(F.kind)||!/\d|.\p{Lu}/u.test(F.text))return;const q=F.kind==="heading",[,X]=/^[^\p{L}\p{N}*]{0,8}\*\*(.{1,300}?)\*\*/u.
exec(F.text)??[],se=q?"heading":F.kind==="row"?"row":X&&!F.item?"bold":"item",[de="",ue=""]=se==="row"?(0,C.nc)(F):[F.text],ve=(0,C.e1)(de.slice(0,Y)).replace(/\s+/g," ").replace(/^`([^`]+)`/,"$1"),re=A.
exec(ve)?.[0]??"",[ne,fe,me=""]=ye(ve.slice(re.length).replace(/^[[(]/,""),F.level)??[],pe=ne&&g[ne].exec(me)?.[0];if(!ne||!fe||!pe)return;const Oe=me.slice(pe.length),$e=U.exec(Oe)?.[0],Qe=X!==void 0&&
(0,C.e1)(X).endsWith(pe),Pe=ae.test(Oe);if(Pe&&(ne==="epic"||!q)||se==="item"&&$e===void 0&&!X&&fe==="known"&&!/^ \p{Lu}/u.test(Oe))return;const Le=X&&!q?(0,C.e1)(X).split(pe).slice(1).join(pe).replace(
U,"").trim():"",je=Oe.slice($e?.length??0).trim()||(0,C.e1)(ue)||(/\p{L}.*[^\s)）\]:：]/u.exec($e??"")?.[0]??""),{title:He,mark:Ve}=ee(je,`${re}${$e?.replace(/[^\p{L} ]/gu,"")??""}`,F);return{kind:ne,
prefix:Pe?"other":fe,word:ve.slice(re.length,-me.length).replace(/[^\p{L}]+/gu,""),form:se,id:ne==="epic"?(0,_.fk)(pe.replace(/^EP?-?(?=\d)/,"")):(0,_.fk)(pe),title:Le?ee(Le,"",F).title:He,mark:Ve,separated:($e!==
void 0||Qe)&&(ne==="story"||fe==="known")}}}),286:((ge,J,m)=>{m.r(J),m.d(J,{inventorySchema:()=>I,readInventory:()=>y,usualInventory:()=>P});var C=m(76760),S=m.n(C),z=m(42047),_=m(43156),$=m(23980),W=m(
14576),Y=m(31289),Q=m(19416),v=m(88145),T=m(95491),B=m(96196);const E=z.YjP().trim(),K=z.YOg(z.KCZ([E,z._H3({code:E,text:z.YjP().optional()})])),I=z._H3({requirements:z.KCZ([z.g1P(z.YjP(),K.optional()),
K]).optional(),codes:K.optional(),additional_codes:K.optional()});function M(x,g){const O=(0,W.hN)(g,I);if(O.faults)return O;const{requirements:L=[],codes:k,additional_codes:D}=O.value;if(!O.value.requirements&&
!k&&!D&&(0,$.D4)(g)?.replace(/\s/g,"")!=="{}")return{faults:["it has none of the keys `requirements`, `codes` and `additional_codes`"]};const H=[...Array.isArray(L)?[L]:Object.values(L),k,D].flatMap(A=>A??
[]).map(A=>typeof A=="string"?{code:A}:A),N=new Map;for(const[A,j]of((0,$.D4)(g)??"").split(`
`).entries())for(const U of j.match(/[\w.-]+/g)??[])N.has(U)||N.set(U,A+1);return{value:[...(0,_.$z)(H,A=>(0,Q.DQ)(A.code)).values()].map(([A])=>({code:A.code,text:"text"in A&&A.text||"",place:{path:x,
line:N.get(A.code)??1}}))}}function y(x,g){const O=(0,T.io)(x);if(!Buffer.isBuffer(O))throw new Y.gn("bad-input",`The inventory ${g} cannot be read: ${O.cause}.`,"Give the path of an inventory file.");
const L=M(g,O);if(!L.faults)return L.value;throw new Y.gn("bad-input",`${g} is not an inventory: ${(0,W.OC)(L.faults)}.`,"Correct the file.")}function P(x,g){const O=(0,C.join)(g,B.Xg),L=x.find(O)==="\
file"?x.bytes(O):void 0,k=L?M(O,L):{value:[]};return k.faults?{requirements:[],problems:[(0,v.$e)("inventory-parse",{path:O},`coverage is not checked, because this is no inventory: ${(0,W.OC)(k.faults)}`)]}:
{requirements:k.value,problems:[]}}}),95630:((ge,J,m)=>{m.d(J,{H$:()=>K,TL:()=>v,Vb:()=>Q,tF:()=>Y,xt:()=>E});var C=m(38815),S=m(85173),z=m(88004),_=m(92019),$=m(64108);const W=40;function Y(I,M,y=W){
const x=[...(I.normalize("NFKD").replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu,"").normalize().toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)??[M]).join("-")];if(x.length<=y)return x.join("");
const g=x.lastIndexOf("-",y);return x.slice(0,g>y/2?g:y).join("").replace(/-$/,"")}function Q(I,M){return`${(0,$.Bj)(I)}-${M}`}function v(I){return JSON.stringify(I).replace(/[\x7f-\x9f\u2028\u2029\ufeff]/g,
_.e)}function T(I,{title:M,dependsOn:y,metadata:P},x){const g=[`title: ${v((0,z.TN)(M))}`,...I,`depends_on: [${y.map(v).join(", ")}]`],O=P?(0,C.As)({metadata:P},{lineWidth:0,blockQuote:!1}):"";return`\
---
${g.join(`
`)}
${O}---

${(0,S.Bv)(`# ${(0,z.TN)(M)}`,...x)}
`}const B=(I,M)=>(0,S.Bv)(`## ${I}`,M?.trimEnd());function E(I){return T([`epic: "${(0,$.Bj)(I.number)}"`,`status: ${I.status}`],I,[B("Goal",I.goal),B("Shared Context",I.context),B("Story Sequence",I.
sequence),B("References",I.references)])}function K(I){const{userStory:M="",coverage:y={}}=I;return T([`type: ${I.type}`,`status: ${I.status}`,`epic: ${v(I.folder)}`],I,[I.type==="task"?M:["<!-- USER_\
STORY_START -->",M,"<!-- USER_STORY_END -->"].filter(Boolean).join(`
`),B("Acceptance Criteria",I.criteria),B("Technical Notes",I.notes),B("Coverage",(0,S.p_)(Object.entries(y).map(([P,x])=>`${P}: ${x.join(", ")}`))),I.rest])}}),60702:((ge,J,m)=>{m.r(J),m.d(J,{isPlanningFile:()=>ii,
planningIn:()=>nn,readPlanning:()=>oi,requireEditable:()=>ri,unreadFormatAt:()=>sn});var C=m(73024),S=m(76760),z=m(31289),_=m(19416),$=m(35711),W=m(88145),Y=m(11866),Q=m(5127),v=m(12684),T=m(16139),B=m(
34637),E=m(64108),K=m(37934),I=m(21916),M=m(43156),y=m(491),P=m(38667),x=m(9653),g=m(80460),O=m(23083);const L=new RegExp(String.raw`(?:^|[-_ ])${y.Ve}[-_ ]?(\d+(?:\.\d+)?[a-z]?)(?![a-z\d])`,"iu"),k=new RegExp(
String.raw`^\P{L}*(?:(${y.Ve})|${y.Lc})\s*(?:[:：–—]|- )\s*(.+)`,"iu");function D({kind:e,text:t}){const[,n,s]=e==="heading"&&k.exec((0,v.e1)(t.slice(0,1e3)))||[];return s===void 0?void 0:{kind:n?
"epic":"story",title:s}}const H=(e,t,n)=>({kind:e,id:t,title:n,mark:void 0,form:"heading",prefix:"known",word:"",separated:!0});function N({path:e,lines:t},n){const s=a=>n.some(l=>l?.kind===a&&l.prefix===
"known"&&l.form==="heading"),i={epic:s("epic"),story:s("story")},o=L.exec((0,S.basename)(e))?.[1],r=t.findIndex(({kind:a})=>a==="heading"),c={epic:0,story:0};return t.map((a,l)=>{const d=n[l],f=d?void 0:
D(a);if((d??f)?.kind==="epic"&&(c.story=0),d)return d;if(l===r&&o&&f?.kind!=="story")return{...H("epic",(0,E.fk)(o),f?.title??(0,v.e1)(a.text)),separated:!1};if(!f||i[f.kind])return;const p=n.find((h,b)=>b>
l&&h?.prefix==="known"),u=f.kind==="epic"&&p?.kind==="story"?/^(\d+)\./.exec(p.id)?.[1]:void 0;return H(f.kind,u??String(++c[f.kind]),f.title)})}function A({form:e}){return O.yY.indexOf(e)}function j(e){
return["criteria","userStory","tasks"].includes((0,T.W)(e)?.kind??"")||["name","role"].includes((0,B.cg)(e)??"")}function U(e,t,n,s){const i=n!==void 0&&A(n)>=A(e)&&t.depth<=e.line.depth;if(e.kind==="\
epic")return i&&n.kind==="epic"&&(n.separated||t.level<=e.line.level)?!0:n?.kind==="story"||t.kind!=="heading"?e.form!=="heading"&&e.form!=="bold"&&(0,g.az)(t)&&t.depth<Math.max(e.line.depth,1)&&(t.opens||
e.form==="row"):e.form!=="heading"||t.level<=e.line.level;if(e.form==="row")return!0;if(n?.id===e.id&&e.form==="heading"&&t.level>e.line.level)return!1;if(i&&(n.kind==="epic"?n.separated:n.prefix==="k\
nown"||n.prefix===e.prefix)&&(n.prefix==="known"||t.level<=e.line.level))return!0;if(t.kind==="heading"){const r=e.line.level||(e.above.at(-1)?.level??0);return t.level>r?e.form!=="heading"&&!j(t)&&!(0,T.
W)(t)?.kind:t.level<r||!(j(t)||s&&(0,T.W)(t)?.kind)}return!!(e.line.item&&(0,g.az)(t)&&(t.depth<e.line.depth||t.item&&t.depth===e.line.depth))&&!s&&!j(t)}function ae(e,t,n){let s=!1,i=e.index+1;for(let o=t[i];o&&
!U(e,o,n[i],s);o=t[++i]){const r=e.line.item?o.depth<e.line.depth:o.level>0&&o.level===e.line.level;s||=r&&(0,g.az)(o)}return t.slice(e.index+1,i)}function ce(e){const{lines:t}=e,n=N(e,t.map(O.Gg)),s=[];
for(const[o,r,c]of(0,P.g6)(t)){const a=n[c];a&&s.push({...a,index:c,line:o,above:r})}let i=[];return s.map(o=>{const r=ae(o,t,n);i=i.filter(d=>d.line.number+d.body.length>=o.line.number);const c=r.findIndex(
(d,f)=>n[o.index+1+f]?.kind==="story"&&A(n[o.index+1+f]??o)>1),a=o.kind==="epic"?[]:c<0?r:r.slice(0,c),l={...o,document:e,body:r,epic:i.findLast(({kind:d})=>d==="epic"),within:i.findLast(({kind:d,prefix:f,
substantial:p})=>d==="story"&&(f==="known"||p)),substantial:(0,g.QA)(a).length>0||(0,x.o)(a).length>0};return i.push(l),l})}const ee=({document:e,line:t})=>({path:e.path,line:t.number}),le=new RegExp(
y.Ve,"iu"),ye=new RegExp(`stories|${y.Lc}`,"iu");function G({id:e,epic:t}){return t&&/^\d+[a-z]?$/.test(e)?`${t.id}.${e}`:e}const F=e=>(/^\d/.test(G(e))?(0,E.T4)(G(e)).split(".")[0]:void 0)??(0,E.T4)(
e.epic?.id??""),q=e=>e.epic!==void 0&&F(e)===(0,E.T4)(e.epic.id).split(".")[0];function X(e,t){const[n="",s=""]=[e,t].map(({title:i})=>(0,y.AU)(i).replace(/[^\p{L}\p{N}]/gu,"").slice(0,200));return n.
includes(s)||s.includes(n)||(0,I.Io)(n,s)<n.length/8}function se(e){return Number(e.substantial)*20+A(e)*4+Number(e.separated)*2+ +(e.prefix==="known")}function de(e,t){return e.reduce((n,s)=>t(s)>t(n)?
s:n)}function ue({above:e}){const t=e.at(-1);return t!==void 0&&!(0,O.Gg)(t)&&["dependencies","coverage"].includes((0,T.W)(t)?.kind??"")}function ve({epic:e,line:t,form:n,prefix:s}){if(s!=="none"||!e)
return!1;const i=e.body.slice(0,t.number-e.line.number-1);return[i.findLast(r=>(0,T.W)(r)&&!(0,O.Gg)(r)),n==="row"&&i.findLast(({opens:r})=>r)].some(r=>r&&ye.test(r.text))}function re(e,t){return e.form!==
t.form||e.prefix!==t.prefix||e.separated!==t.separated?!1:e.substantial?e.document===t.document||!X(e,t):e.form==="heading"&&e.line.level===t.line.level&&e.above.at(-1)===t.above.at(-1)&&!X(e,t)}function ne(e){
const t=e.filter(({kind:u,id:h,line:b,within:w,prefix:V,substantial:te,form:Z})=>u!=="story"||w&&(V!=="known"||w.id===h&&b.level>w.line.level)?!1:!w||te||Z==="heading"||A({form:Z})>=A(w)),n=t.some(({prefix:u,
form:h,separated:b})=>u==="known"&&h==="heading"&&b),s=({prefix:u,substantial:h,form:b,separated:w})=>u==="known"&&(h||b==="heading"&&(w||!n)),i=t.some(s),o=u=>s(u)||u.substantial&&(q(u)||A(u)>1&&(u.epic!==
void 0||!i)),r=(0,M.$z)(t.filter(o),F),c=(0,M.$z)(t.filter(u=>u.prefix==="known"&&q(u)),F),a=u=>{if(o(u))return!0;const h=r.get(F(u)),b=w=>w.form===u.form&&w.prefix===u.prefix&&w.line.level===u.line.level&&
w.line.depth===u.line.depth&&w.above.at(-1)===u.above.at(-1);return h?h.some(b):ue(u)?!1:u.prefix==="known"?q(u)||r.size===0&&(u.separated||u.form==="bold"):!q(u)||c.has(F(u))||(0,B.cg)({text:u.title})===
"given"?!1:u.form==="heading"?!(0,T.W)({...u.line,text:u.title})?.kind&&!/^(?:overview|summary|scope|background|objective)/i.test(u.title):ve(u)},l=(0,M.$z)(t.filter(a),u=>(0,E.T4)(G(u))),d=new Set([...l.
values()].flatMap(u=>{const h=de(u,se),b=u.filter(w=>w.word&&w.prefix==="other"&&w.word!==h.word&&w.substantial&&!X(w,h));for(const w of b)w.id=`${w.word}-${w.id}`;return u.filter(w=>w===h||b.includes(
w)||re(w,h))})),f=u=>u.prefix==="known"?u.separated||A(u)>1:u.form==="heading"?u.substantial||q(u):q(u)&&ve(u),p=t.filter(u=>!d.has(u)&&f(u)&&!ue(u)&&!l.has((0,E.T4)(G(u))));return{stories:t.filter(u=>d.
has(u)),doubtful:[...(0,M.$z)(p,u=>(0,E.T4)(G(u))).values()].map(([u])=>u)}}function fe(e,t){const n=new Set(t.map(({epic:d})=>d)),s=new Set(t.map(F)),i=e.filter(({kind:d,within:f,form:p})=>d==="epic"&&
(!f||p==="heading")),o=new Set(i.filter(({form:d,separated:f})=>d==="heading"&&f).map(({id:d})=>d)),r=new Set(i.filter(({id:d,form:f})=>f!=="heading"&&f!=="row"&&o.has(d)).map(({above:d})=>d.at(-1))),
c=d=>{const f=d.above.at(-1);return!ue(d)&&(o.size===0||r.has(f)&&le.test(f?.text??"")&&!d.epic)},a=d=>n.has(d)||(d.form==="heading"?d.separated||d.line.level===1:d.separated&&d.title!==""&&c(d)),l=d=>(d.
separated&&d.title?8:0)+(n.has(d)?10:0)+A(d)*3-(ue(d)?12:0);return[...(0,M.$z)(i,({id:d})=>(0,E.T4)(d))].flatMap(([d,f])=>{if(!f.some(a)&&!s.has(d))return[];const p=de(f,l),u=f.filter(h=>h!==p&&n.has(
h)&&h.separated&&!X(h,p));return{chosen:p,mentions:f,rivals:u}})}const me=new RegExp(String.raw`^(?:<[^>]*>|[^\p{L}\p{N}])*${y.Lc}\W{0,3}(\d+) ?[^\p{L}\d\s] ?(\d+[a-z]?)\W{0,3}[:–—-]\s*\S`,"iu");function pe({
kind:e,text:t}){if(!["code","comment"].includes(e)||!/^(?:<!--\s*)?#{1,6} /.test(t))return;const[n]=(0,v.Li)(t.replace(/^<!--\s*/,"")),s=n&&(0,O.Gg)(n);return s?.kind==="story"&&s.prefix==="known"?s.id:
void 0}function Oe(e){if(!["heading","text"].includes(e.kind)||e.item||!/\p{N}/u.test(e.text))return;const[,t,n]=me.exec((0,v.e1)(e.text.slice(0,200)).normalize("NFKC"))??[];return t&&`${t}.${n}`}function $e({
documents:e,stories:t,doubtful:n,inStories:s},i){const o=new Set([...t,...n].map(d=>(0,E.T4)(G(d)))),r=new Set(t.map(({line:d})=>d)),c=d=>`this looks like story ${d}, but is not read as one; give it a\
 heading such as "Story ${d}: \u2026" or acceptance criteria`,a=d=>{if(D(d)?.kind==="story"&&!s.has(d))return"this story has no id, so it is not read; number it like the others";const f=pe(d),p=f??(r.
has(d)?void 0:Oe(d));if(!(p===void 0||o.has((0,E.T4)(p)))){if(d.unclosed)return`story ${p} is not read, because a code fence above it is never closed`;if(!(t.length>0&&!i(p)))return f?`story ${p} is n\
ot read, because it stands in a ${d.kind==="code"?"code block":"comment"}`:c(p)}},l=n.map(d=>(0,W.$e)("story-unread",ee(d),c(G(d))));for(const d of e)for(const f of d.lines){const p=a(f);p&&l.push((0,W.
$e)("story-unread",ee({document:d,line:f}),p))}return l}function Qe({id:e,tasks:t,criteria:n},{path:s,lines:i}){if(t.length>0)return[];const o=[...(0,g.Ks)(i,"criteria"),...(0,g.Ks)(i,"done")],r=new Set(
o.flatMap(d=>d.lines)),c=({text:d})=>n.some(f=>f.includes((0,v.e1)(d))),a=i.find(d=>d.ticked!==void 0&&!r.has(d)&&!c(d));if(!a)return[];const l=`the checkboxes of story ${e} are not read as tasks; put\
 them under a heading "Tasks"`;return[(0,W.$e)("task-unread",{path:s,line:a.number},l)]}function Pe(e){const t=new Set;for(const{line:n,body:s}of e){t.add(n);for(const i of s)t.add(i)}return t}function Le(e){
const t=e.flatMap(ce),{stories:n,doubtful:s}=ne(t),i=new Set(n.map(({line:r})=>r));for(const r of n){const c=r.body.findIndex(a=>i.has(a));c>=0&&(r.body=r.body.slice(0,c))}const o=Pe(n);return{documents:e,
epics:fe(t,n),stories:n,doubtful:s,inStories:o}}function je({document:{path:e},line:t,mark:n},s){return[(0,K.R)(s,"status"),n!==void 0&&{written:n,line:t.number}].flatMap(o=>o?{...o,source:"epics",path:e,
status:(0,Y.rk)(o.written)}:[])}function He({line:e,title:t,form:n}){if(n==="row"){const r=c=>/\p{L}/u.test(c)&&!(0,v.e1)(c).includes(t);return(0,v.nc)(e).slice(1).filter(r).join("; ")}const s=/^[^*]{0,8}\*\*.+?\*\*[\s:：.–—-]*(.*)/.
exec(e.text)?.[1]??"",i=e.text.length>O.je?s||e.text:s,o=(0,v.e1)(i).replace(/[^\p{L}\p{N}]+$/u,"");return t.includes(o)||(0,Y.l8)(o)?"":i}function Ve({line:e,body:t}){if(!e.item)return"";const n=t.findIndex(
s=>s.kind!=="text"||s.opens||(0,T.W)(s)||(0,B.cg)(s));return t.slice(0,n<0?void 0:n).map(({text:s})=>s).join(`
`)}function on(e,t,n){const{title:s,line:i}=e,o=i.kind==="heading"?"":He(e),r={...i,raw:o,text:o,kind:"text",item:void 0,ticked:void 0},c=o?[r,...e.body]:e.body,a=(0,K.L)(c,t,n),l=c.find(({kind:d})=>d===
"text");return{...(0,$.sQ)(G(e),s||(0,v.e1)(l&&(0,T.W)(l)?.rest||(l?.text??"")),ee(e)),...a,userStory:a.userStory||((0,B.G9)(s)?s:(0,v.e1)(`${o}
${Ve(e)}`)),covers:[...new Set([...t.citedIn(i.text),...a.covers])],claims:je(e,c),heading:i.text,body:(0,v.vz)(c.slice(0,c.findLastIndex(({kind:d})=>d!=="blank"&&d!=="rule")+1))}}function Ce(e,t){const n=(0,E.
T4)(e).split(".");return[...n.slice(1).map((i,o)=>n.slice(0,-1-o).join(".")),(0,E.T4)(e).replace(/[.\d].*/,"")].map(i=>t.get(i)).find(Boolean)}function Xe(e,t,n){const s=/^(.+)[-_]\d+[a-z]?$/.exec(e)?.[1]??
/^([^.]+)\./.exec(e)?.[1]??"1",i=Ce(e,n)??n.get((0,E.T4)(s))??(0,$.im)(s,"",t);return n.set((0,E.T4)(i.id),i),i}function rn(e,t){const n=[...e];for(const s of t.filter(({stories:i})=>i.length===0))n.splice(
n.findLastIndex(({id:i})=>(0,E.vh)(i,s.id)<0)+1,0,s);return n}function an(e,t){const{documents:n,inStories:s}=e,i=new Map,o=[],r=new Map,c=new Set,a=f=>!s.has(f)&&!c.has(f);for(const{chosen:f,mentions:p,
rivals:u}of e.epics.toReversed()){const h=[f,...p.filter(Z=>Z!==f&&A(Z)>1)],w=h.flatMap(({line:Z,body:R})=>[Z,...R]).filter(Z=>a(Z)&&c.add(Z)).filter(Z=>Z!==f.line),V=h.flatMap(Z=>je(Z,Z===f?w:[])),te={
...(0,$.im)(f.id,f.title||(p.find(({title:Z,separated:R})=>Z&&R)?.title??""),ee(f)),status:V.find(({status:Z})=>Z)?.status??"backlog",heading:f.line.text,body:(0,v.vz)(w)};r.set((0,E.T4)(te.id),te),i.
set(te,w);for(const Z of u)o.push((0,W.z3)("epic-duplicate",ee(Z),`epic ${Z.id} is also defined at ${(0,W._M)(te.place)}; give one of them another number`))}const l=new Set,d=!e.stories.some(({body:f})=>f.
some(p=>(0,T.W)(p)?.kind==="criteria"));for(const f of e.stories){const p=on(f,t,d),u=f.epic&&(f.epic.line.level>1||!/^\d+\./.test(p.id))?r.get((0,E.T4)(f.epic.id)):void 0,b=(u&&(0,E.T4)(p.id).startsWith(
`${(0,E.T4)(u.id)}.`)?u:Ce(p.id,r)??u)??Xe(p.id,p.place,r);b.stories.push(p),l.add(b),i.set(p,f.body)}return{epics:rn([...l],[...r.values()]),lines:i,notes:n.map(({path:f,text:p,lines:u})=>({path:f,text:[
...p.split(`
`,(u[0]?.number??1)-1),(0,v.vz)(u.filter(a))].join(`
`).trim()})).filter(({text:f})=>f!==""),problems:[...o,...$e(e,f=>Ce(f,r)!==void 0)]}}var Je=m(38400);const cn=new RegExp(`^[^a-z0-9]*${(0,y.EB)("none, no(?![a-z]), n/a, ningun, nenhum, aucun, keine, \
nessun, \u043D\u0435\u0442, \u65E0, \u306A\u3057, \uC5C6\uC74C")}`,"u"),dn=new RegExp((0,y.EB)("(?<![a-z])(?:un)?block(?:s|ing)(?! (?:dep|prereq)), enables?(?![a-z]), unlocks, leads to, downstream, de\
pendents, dependent stor, depended (?:up)?on, (?:that|which) (?:depends?|builds?|rel(?:y|ies)) (?:up)?on, (?:required|needed|used|consumed|followed) (?:by|for), prerequisites? (?:for|of|to), follow(?:\
ing|-? ?(?:ups?|on)), success?ors?, subsequent, (?<![a-z])(?:next|later|future|forward|upcoming)(?![a-z]), not a block, non-?block, parallel, related, see also, siguiente, posterior, bloquea(?!d), hab\
ilita, seguinte, pr[o\xF3]xim, bloqueia, suivant, d[e\xE9]bloque, nachfolg, folge, ben[o\xF6]tigt von, voraussetzung f[u\xFC]r, successiv, \u0441\u043B\u0435\u0434\u0443\u044E\u0449, \u043F\u043E\u0441\u043B\u0435\u0434\u0443\u044E\u0449, \u0431\u043B\u043E\u043A\u0438\u0440\u0443\u0435\u0442, \u5F8C\u7D9A, \u540E\u7EED, \u5F8C\u7E8C, \u6B21\u306E, \u4E0B\u6E38, \u540E\u7F6E, \u88AB\u4F9D[\u8D56\u8CF4], \u95A2\u9023, \u76F8\u5173, \uD6C4\uC18D\
, \uB2E4\uC74C, ti\u1EBFp theo"),"u"),ln=/\b(?:blocks|enables|unblocks|blocking|required by|needed by|followed by|parallel|before|downstream|independent)\b.*/i,un=/\d.*\b(?:(?:depends?|builds?|rel(?:y|ies)) (?:up)?on|needs?|requires?|uses?|blocked by) (?:this|us|it)\b/i,
fn=/^(?:this story |it )?(?:depends (?:up)?on|(?:is )?blocked by|requires) (?=(?:stor(?:y|ies) )?\d)/i,pn=/(?:[;；|,，、。]|\. | \/ )\s*(?=\p{L}[^:：\d;|,]{0,30}[:：])/u;function We(e,t){return dn.
test((0,y.AU)(e))?"unrelated":(0,T.W)({...t,kind:"heading",text:e})?.kind==="dependencies"||/upstream|previous|earlier|must/i.test(e)?"blocks-this":"unknown"}function mn(e,t){const[n="",s]=/^([^:：\d]{1,80})[:：]\s*/.
exec(e)??[];return s?{name:s,rest:e.slice(n.length)}:(0,T.W)(t)?.rest===""&&!/\d/.test(e)?{name:e,rest:""}:void 0}function hn(e,t){const n=[];let s,i=[];for(const o of e.filter(r=>(0,g.az)(r)&&r.kind!==
"code")){s?.head.item&&o.depth<=s.head.depth&&(s=void 0);const r=s?.direction??t;if(o.kind==="row"){const a=(0,v.nc)(o).map(v.e1);o.opens&&(i=a.map(p=>We(p,o)));const l=p=>p.split(" ").length<4&&We(p,
o)==="unrelated",d=a.filter((p,u)=>i[u]!=="unrelated");(d.length<a.length||!a.some(l))&&n.push({text:d.join(" | "),line:o,direction:r});continue}const c=(0,v.e1)(o.text.slice(0,2e3)).split(pn);for(const a of c){
const l=mn(a,o),d=l&&We(l.name,o),f=d==="unknown"&&l?.rest&&r==="unrelated"?r:d??r;l&&(l.rest===""||o.item&&!s)&&(s={head:o,direction:f}),n.push({text:l?.rest??a,line:o,direction:f})}}return n}function gn({
text:e},t,n){const s=e.replace(ln,""),i=s.replace(/[(（][^()（）]*[)）]/g,"");return(cn.test((0,y.AU)(s))||un.test(i)?[]:[i.split(/ [–—-] (?!\d|Story)|\. /)[0]??"",i,s]).map(a=>t.namedIn(a,n)).
find(({stories:a,epics:l})=>a.length+l.length>0)??{stories:[],epics:[]}}function qe(e,t,n,s){const i=[...(0,g.C5)(e,"dependencies").flatMap(a=>hn((0,g.$E)(a),We(a.label.name,a.head))),...e.filter(({kind:a,
text:l})=>a==="text"&&fn.test((0,v.e1)(l.slice(0,60)))).map(a=>({text:(0,v.e1)(a.text),line:a,direction:"blocks-this"}))],o=new Set,r=new Set,c=[];for(const a of i.filter(({direction:l})=>l!=="unrelat\
ed")){const l=gn(a,t,n);for(const d of l.epics)r.add(d);for(const d of l.stories)!s||a.direction==="blocks-this"||(0,E.vh)(d,s.id)<=0?o.add(d):c.push(vn(s,d,a.line))}return{stories:[...o],epics:[...r],
problems:c}}function vn({id:e,file:t,place:n,body:s},i,{number:o,raw:r}){const c=t&&!s.includes(r)?t.path:n.path;return(0,W.$e)("dependency-unread",{path:c,line:o},`story ${e} is not taken to wait for\
 the later story ${i}; if it does, write "Depends on: ${i}"`)}const et=new RegExp(String.raw`^[^\p{L}\p{N}]*${_.Sq}`,"u"),bn=new RegExp(_.Sq),pt=/\b(?:not|out of scope|deferred|exclud\w+|later|future|depends|prerequisites?)\b/i;
function En({text:e}){const t=e.search(bn);return t>0&&!et.test(e)&&!pt.test(e.slice(0,t))}function xn(e){const t=i=>e.flatMap((o,r)=>{const c=(0,T.W)(o);return c&&i(c)&&(0,g.OS)(e,r)||[]}),n=new Set(
t(({name:i})=>pt.test(i)).flatMap(i=>i.lines));return[...t(({kind:i,name:o})=>i==="coverage"||/^(?:UX|\w+ (?:N?FR|UX-?DR)s)\b/.test(o)).flatMap(g.$E),...e.filter(i=>i.kind==="text"&&En(i)&&!n.has(i))]}
function Ie(e,t){const n=new Set(e);for(const s of new Set(t))n.has(s)||e.push(s)}function yn(e,t,n){const s=[],i=new Map(e.map(o=>[(0,E.T4)(o.id),o]));for(const o of e){const r=c=>Ie(o.dependsOn,c.flatMap(
a=>i.get((0,E.T4)(a))?.id??[]).filter(a=>(0,E.vh)(a,o.id)<0));r(qe(t.get(o)??[],n,o.id).epics);for(const c of o.stories){const a=qe(t.get(c)??[],n,o.id,c);s.push(...a.problems),Ie(c.dependsOn,a.stories.
filter(l=>l!==c.id)),r(a.epics)}}return s}function $n(e,t,n,s,i){const o=new Map(e.map(a=>[(0,E.T4)(a.id),a])),r=(0,M.$z)((0,$.TQ)({epics:e}),({id:a})=>a);for(const a of e){const l=xn(t.get(a)??[]).filter(
({text:d})=>s.namedIn((0,v.e1)(d)).epics.every(f=>(0,E.T4)(f)===(0,E.T4)(a.id)));Ie(a.covers,i.citedIn([a.heading,...l.map(({text:d})=>d)].join(`
`)))}let c=[];for(const a of n.documents.flatMap(l=>l.lines)){if(!(0,g.az)(a)||n.inStories.has(a))continue;const l=(a.kind==="row"?(0,v.nc)(a):[a.text]).map(h=>(0,v.e1)(h.slice(0,2e3)));a.kind==="row"&&
a.opens&&(c=l);const d=l.map((h,b)=>a.kind==="row"&&/^E?\d/.test(h)&&/epic|stor/i.test(c[b]??"")?`${/stor/i.test(c[b]??"")||/^\d+\.\d/.test(h)?"Story":"Epic"} ${h.replace(/\bE(?=\d)/g,"")}`:h).join(" \
| "),p=a.kind==="row"||et.test(d)||/^\S+ \d[\w.-]*\s*[:：→(–—-]/.test(d)?i.citedIn(et.test(d)?d.split(/[:：|→]| [–—-] /)[0]??"":d):[];if(p.length===0)continue;const u=s.namedIn(d.replace(
new RegExp(_.Sq,"g"),"code"));for(const h of u.epics)Ie(o.get((0,E.T4)(h))?.covers??[],p);for(const h of u.stories)Ie(r.get(h)?.[0].covers??[],p)}}var Be=m(93400);const On=new RegExp(String.raw`(?<![a-z])(?:(${y.
Ve}s?)|stories|${y.Lc}s?)[ #-]?$`,"iu"),kn=new RegExp(String.raw`(?<![\w.])(?:${O.mB})`,"gu"),mt=/^[\s,;&+/、，和与]*(?:(?:and|or|y|e|et|und|и)\s+)?$/,wn=new RegExp(String.raw`^\s*(?:[-–~～]|\.{2,3}|to|through|thru|a|à|bis)\s*(?:${y.
Lc} )?$`,"iu");class tt{ids;places;constructor(t){this.ids=t,this.places=new Map(t.map((n,s)=>[(0,E.T4)(n),s]))}find(t,n=""){return this.ids[this.places.get((0,E.T4)(t))??this.places.get((0,E.T4)(`${n}\
.${t}`))??-1]}between(t,n){return this.ids.slice((this.places.get((0,E.T4)(t))??1/0)+1,this.places.get((0,E.T4)(n))??0)}namedIn(t,n=""){const s={stories:[],epics:[]};let i,o=0;for(const{0:r,index:c}of t.
matchAll(kn)){const a=t.slice(o,c),[l,d]=On.exec(`${a}${/^(?:story|epic)[-.]/.exec(r)?.[0]??""}`.slice(-40))??[],f=o>0&&wn.test(a),p=!l&&!f&&!mt.test(a)&&/\p{L} ?$/u.test(a)&&!/\b(?:after|on|requires|needs) $/i.
test(a);i=l?d?"epic":"story":f||mt.test(a)?i:void 0,o=c+r.length;const u=r.replace(/^(?:story|epic)[-.]/,"");if(i==="epic"){const[V=0,te=0]=(f?[s.epics.at(-1),u]:u.split("-")).map(Number),Z=te>V&&te-V<
100?Array.from({length:te-V+1},(R,oe)=>String(V+oe)):[(0,E.fk)(u)];s.epics.push(...Z);continue}const[h="",b=""]=/^(\d+\.\d+[a-z]?)-(\d+\.\d+[a-z]?)$/.exec(u)?.slice(1)??[],w=p?void 0:this.find(u,i?n:"");
!w&&this.find(h)&&this.find(b)?s.stories.push(this.find(h)??h,...this.between(h,b),this.find(b)??b):(w??(i==="story"&&/\d[.-]\d/.test(u)))&&(f&&w&&s.stories.push(...this.between(s.stories.at(-1)??"",w)),
s.stories.push(w??(0,E.fk)(u)))}return s}}const Ae=new RegExp(String.raw`^[^\p{L}\p{N}]{0,8}(${_.Sq}|N?FR(?:-[A-Z]{2,16})+(?=:))(?:-(\d+[a-z]?)(?![\w.]))?[\]\x60)]?(.*)`,"su"),Sn=new RegExp(String.raw`^\s*(?:[-–—~～,/&+、]|\.{2,3}|to|through|and|a|à|y|e|et)\s*${_.
Sq}|^[–~～/][A-Z]?\d|^\.\.`),ht=/^\s*(?:[:：|=]|[-–—→]+>?|[.)](?=\s|$))\s*/,Ne=new RegExp(String.raw`^[^\p{L}\p{N}]*(?:(?:${y.Ve}|${y.Lc}|stories)s?[ -]?\d|E\d+(?![a-z\d]))`,"iu"),Mn=new RegExp(
(0,y.EB)("requirement, requisit, requerimiento, exigence, anforderung, vereisten, wymagani, gereksinim, \u0442\u0440\u0435\u0431\u043E\u0432\u0430\u043D, \u0432\u0438\u043C\u043E\u0433, \u9700\u6C42, \u8981\u4EF6, \u8981\u6C42, \uC694\uAD6C, y\xEAu c\u1EA7u"),
"u"),gt=(0,y.EB)("(?<![a-z])(?:n?fr|rn?f)s?(?![a-z]), requirements?, requisitos?, exigences?, anforderungs?, \u9700\u6C42, \u8981\u4EF6, \uC694\uAD6C(?:\uC0AC\uD56D)?, \u0442\u0440\u0435\u0431\u043E\u0432\u0430\u043D\u0438"),
nt=(0,y.EB)("cobert, cubiert, couvert, abdeck, copertura, \u043F\u043E\u043A\u0440\u044B\u0442, \u8986[\u76D6\u84CB], \u30AB\u30D0, \uCEE4\uBC84, \u6620\u5C04"),Tn=new RegExp(`^(?!.*inventor).*(?:${gt}\
.{0,9}(?:cover|traceab|map|${nt})|${nt}.{0,9}${gt}|coverage ma[pt]|de ${nt}ur[ae]$)|^traceability(?: matrix)?$`,"u");function Ln(e,t){if(!(0,g.az)(e))return;const n=(e.kind==="row"?(0,v.nc)(e):[e.text]).
map(v.e1),s=n.length>2&&!Ae.test(n[0]??"")&&!Ne.test(n[0]??"")&&Ae.exec(n[1]??"")?.[3]==="",[i="",...o]=s?n.slice(1):n,[,r,c,a=""]=Ae.exec(i.replace(/^\d+(?:\.\d+)*\.? (?=\p{Lu})/u,"").replace(/^(N?FR) (?=\d)/,
"$1"))??[];if(!r||Sn.test(a)||!(e.kind!=="text"||e.item!==void 0||/^[^\p{L}]*[*`[]/u.test(e.text)||ht.test(a)||/^\s*(?:[([（【].*[)\]）】]|\p{Lu}|\p{Lo})/u.test(a)))return;const d=t.findIndex(V=>V.
kind!=="text"||V.opens||Ae.test((0,v.e1)(V.text))||(0,T.W)(V)),f=e.kind==="text"?t.slice(0,d<0?void 0:d).map(({text:V})=>(0,v.e1)(V)):[],p=Math.max(...o.map(({length:V})=>V)),u=o.find(V=>Ne.test(o[0]??
"")||V.length*2>=p),h=[a.replace(ht,"")||u,...f].join(" ").trim(),b=t.find(g.az),w=b?.kind==="text"&&!Ae.test((0,v.e1)(b.text))?(0,v.e1)(b.text):"";return{code:r,tail:c,text:h||w}}function In(e,t){const n=[];
let s;for(const[o,r,c]of(0,P.g6)(e.lines)){const a=Ln(o,e.lines.slice(c+1,c+8));if(!a){(0,T.W)(o)&&!o.item&&(s=o.kind==="heading"?void 0:o);continue}const l=[...r.filter(({level:u})=>u>1||r.length===1),
...s?[s]:[]],d=u=>Tn.test((0,y.AU)((0,T.W)(u)?.name??"")),p=t.has(o)||Ne.test(a.text)||l.some(d)?0:r.some(({text:u})=>Mn.test((0,y.AU)(u)))&&o.kind!=="code"?2:1;n.push({...a,weight:p,place:{path:e.path,
line:o.number}})}const i=n.some(({code:o,tail:r})=>r&&parseInt(r)<=Number(/\d+$/.exec(o)?.[0]));return n.flatMap(o=>o.tail?i?{...o,code:`${o.code}-${o.tail}`}:[]:o)}function vt(e,t){const n={requirements:[],
cited:[],problems:[]},s=e.flatMap(o=>In(o,t)),i=s.filter(({weight:o})=>o>0);for(const o of(0,M.$z)(i,({code:r})=>(0,_.DQ)(r)).values()){const{code:r,text:c,place:a}=o.find(({weight:d})=>d===2)??o[0];n.
requirements.push({code:r,text:c,place:a});const l=o.find(d=>d.weight===2&&d.place.path===a.path&&d.text!==c&&d.place!==a);l&&n.problems.push((0,W.$e)("requirement-duplicate",l.place,`${l.code} is alr\
eady defined on line ${a.line}; give one of them another code`))}for(const[{code:o,text:r,place:c}]of(0,M.$z)(s.filter(({text:a})=>!Ne.test(a)),({code:a})=>(0,_.DQ)(a)).values())n.cited.push({code:o,text:r,
place:c});return n}var An=m(64752),Rn=m(66774);class _n{planning;epics;open;hasBreakdown;constructor(t){this.planning=t,this.epics=new Map(t.epics.map(n=>[(0,E.T4)(n.id),n])),this.open=new Set(t.epics.
filter(({stories:n})=>n.length===0)),this.hasBreakdown=(0,$.TQ)(t).length>0}get stories(){return(0,$.z1)(this.planning)}place(t){const n=Ce(t.id,this.epics);if(this.hasBreakdown&&!(n&&this.open.has(n)))
return void this.planning.unlistedStories.push(t);const s=n??Xe(t.id,t.place,this.epics);this.planning.epics.includes(s)||this.planning.epics.push(s),s.stories.push(t)}addFiles(t,n){const s=(0,M.$z)(this.
stories,({id:o})=>(0,E.T4)(o)),i=({criteria:o,tasks:r,userStory:c})=>[o,r,c].filter(({length:a})=>a>0).length;for(const[o,r]of(0,M.$z)(t,({id:c})=>(0,E.T4)(c))){const[c=r[0],...a]=r.toSorted((d,f)=>i(
f)-i(d));for(const d of a.filter(f=>i(f)===i(c)))this.planning.problems.push((0,W.z3)("story-duplicate",d.place,`story ${c.id} also has the file ${(0,S.basename)(c.place.path)}; give one of them anoth\
er number`)),this.planning.unlistedStories.push(d);const l=s.get(o)?.[0];if(!l){this.place(c);continue}n.set(l,[...n.get(l)??[],...n.get(l)?.some(({text:d})=>/depend|prereq/i.test(d.slice(0,20)))?[]:n.
get(c)??[]]),Object.assign(l,{...c.criteria.length>0&&{criteria:c.criteria,coverage:c.coverage},userStory:c.userStory||l.userStory,claims:[...c.claims,...l.claims],covers:[...new Set([...l.covers,...c.
covers])],dependsOn:c.dependsOn,tasks:c.tasks,files:c.files,file:c.file})}}addEpicEntry({key:t,claim:n,title:s}){const i=(0,E.fk)(/^(?:epic[-_ ]?)?(\d+[a-z]?(?:[-.]\d+(?![^-]))?|[a-z\d-]+$)/i.exec(t)?.[1]??
t);if(!this.hasBreakdown&&/^\d/.test(i)&&!this.epics.has((0,E.T4)(i))){const r=(0,$.im)(i,s,n);this.epics.set((0,E.T4)(i),r),this.planning.epics.push(r)}const o=this.epics.get((0,E.T4)(i));o&&n.status&&
(o.status=n.status)}addSprint(t){const{problems:n}=this.planning;for(const r of t)r.kind==="epic"&&this.addEpicEntry(r);const s=t.filter(({kind:r})=>r==="story"),i=(0,M.$z)(this.stories,({id:r})=>(0,E.
T4)(r)),o=(0,Je.q)(s.map(({key:r})=>r),new tt(this.stories.map(({id:r})=>r)));for(const[r,{key:c,claim:a,title:l,dependencies:d}]of s.entries()){const{id:f,words:p=""}={...(0,Je._)(c),...o[r]&&{id:o[r]}};
if(f===void 0){n.push((0,W.$e)("story-unread",a,`"${c}" is not read as a story: it starts with no id such as 1-2, and no story has its name`));continue}const u=i.get((0,E.T4)(f)),h=u?.every(({sprintKey:w})=>w!==
void 0)?u[0].claims[0]:void 0;if(h&&n.push((0,W.z3)("sprint-duplicate",a,`story ${f} is already listed at ${(0,W._M)(h)}; remove or renumber one entry`)),h&&(o[r]??u?.[0].sprintKey===c))continue;let b=u?.
find(({sprintKey:w})=>w===void 0);b||(b=(0,$.sQ)(f,l||p,{path:a.path,line:a.line}),u||i.set((0,E.T4)(f),[b]),this.place(b)),b.sprintKey=c,b.claims.unshift(a),b.dependsOn.push(...d)}}}function Dn(e,{lines:t}){
const n=t.filter(({kind:r})=>r==="heading").map(O.Gg),s=n.filter(r=>r?.kind==="story"&&r.prefix==="known"),i=n[0]!==void 0&&n[0]===s[0],o=t.find(({kind:r})=>r==="heading")?.level;return i&&e!=="prd"&&
(s.length===1||o===1&&t.filter(r=>r.level===1&&(0,O.Gg)(r)).length===1)?"story":e==="story"&&s.length>1&&(i||n[0]?.kind==="epic")?"epics":e}function Pn(e,t,n,s){return e.flatMap(i=>{const o=(0,Rn.K)(i,
t),r=o&&(o.criteria.length+o.tasks.length+o.claims.length>0||o.userStory!==""||/^\W*story/i.test(o.heading));return r?(n.set(o,i.lines),s.problems.push(...Qe(o,i))):s.problems.push((0,W.$e)("story-unr\
ead",i,o?"this file is named like a story, but has no status, criteria or tasks":'this file is not read as a story; start it with a heading such as "# Story 1.2: \u2026"')),r?o:[]})}function jn(e,t){for(const n of(0,$.
z1)(e))n.status=(0,Y.zO)(n.claims),n.dependsOn=[...new Set(n.dependsOn.map(s=>t.find(s)??t.find((0,Je._)(s)?.id??"")??s))];for(const n of e.epics)n.status==="backlog"&&(n.status=(0,Y.hE)(n.stories))}function Cn(e){
const t=e.filter(({role:R})=>R!=="sprint").map(({role:R,...oe})=>{const Te=(0,Q.T)(oe);return{...Te,role:Dn(R,Te)}}),n=R=>t.filter(oe=>oe.role===R);let s=Le(n("epics"));for(const R of["prd","other"]){
const Te=s.stories.length===0&&(R==="prd"||s.epics.length===0)&&n(R).length>0?Le([...n("epics"),...n(R)]):s;(Te.stories.length>0||Te.epics.length>s.epics.length)&&(s=Te)}const i=vt(s.documents,s.inStories),
o=n("prd").length>0?n("prd"):n("other"),r=vt(o.filter(R=>!s.documents.includes(R)),new Set),c=[i.requirements,r.requirements,i.cited].find(({length:R})=>R>0)??[],a=new Set(c.map(({code:R})=>(0,_.DQ)(R))),
l=r.requirements.filter(({code:R})=>!a.has((0,_.DQ)(R))),d=new _.NC([...c,...l].map(({code:R})=>R)),{epics:f,lines:p,notes:u,problems:h}=an(s,d),b=e.filter(({role:R})=>R==="sprint"),w={...(0,$.wL)("fl\
at"),epics:f,requirements:c,unlistedRequirements:l,notes:u,epicsFiles:s.documents.map(({path:R,text:oe})=>({path:R,text:oe})),prd:n("prd").map(({path:R,text:oe})=>({path:R,text:oe})),sprintFiles:b.map(
({path:R})=>R),problems:[...h,...i.problems]},V=new _n(w);V.addFiles(Pn(n("story"),d,p,w),p);const te=b.map(An.L);w.problems.push(...te.flatMap(R=>R.problems)),V.addSprint(te.flatMap(({entries:R})=>R));
const Z=new tt((0,$.z1)(w).map(({id:R})=>R));return w.problems.push(...yn(w.epics,p,Z)),$n(w.epics,p,s,Z,d),jn(w,Z),w}function Wn(e,t){const s=t===void 0||/^index\.md$/i.test((0,S.basename)(t))?(0,Be.
lY)(e):new Map([[t,/\.ya?ml$/i.test(t)?"sprint":(0,Be.kp)((0,S.basename)(t),[(0,S.basename)((0,S.dirname)(t))])??"other"]]),i=[...s.values()].some(a=>a==="epics"||a==="sprint"),o=[...s].flatMap(([a,l])=>{
const d=(l==="other"&&i?e.quietly:e).text(a);return d===void 0?[]:{path:a,text:d,role:l}}),r=Cn(o);if(r.epics.length+r.requirements.length+r.problems.length>0)return r;const c=o.find(({role:a})=>a==="\
epics");return c&&r.problems.push((0,W.z3)("no-stories",c,'the file holds no epic or story; give each a heading such as "## Epic 1: \u2026" or "### Story 1.1: \u2026"')),i?r:void 0}const st={title:"BM\
AD",recognises(e,t){const n=([s,i])=>["epics","sprint","story"].includes(i)&&!/(?:^|\/)specs\/\d{3,}-/.test(s);return t===void 0&&[...(0,Be.lY)(e)].some(n)},read:Wn};var ke=m(84572),Bn=m(89118),Re=m(95491),
Nn=m(286),zn=m(72537),he=m(96196);const bt=({nn:e})=>(0,he.jA)(e);function Et(e,t){return`${bt(e)}.${Number(t.nn)}`}function Un(e,t,n,s){const{path:i,text:o="",body:r,bodyLine:c}=t,a=(0,ke.M8)(t,"titl\
e"),l=(0,ke.M8)(t,"status"),d=t.fields.has("status")?(0,ke.cu)(t,"status"):void 0,f=d===void 0?[]:[{source:"story",path:i,line:d,written:l,status:(0,Y.rk)(l)}];return{...(0,$.sQ)(Et(e,t),a||t.name,{path:i,
line:1}),...(0,K.L)((0,v.Li)(r,c).filter(p=>p.level!==1||p.text!==a),s),type:Bn.KC.find(p=>p===(0,ke.M8)(t,"type").toLowerCase())??"feature",status:(0,Y.zO)(f),claims:f,dependsOn:(0,he.hk)(t).map(p=>n.
get((0,he.PZ)(e.name,p))??p),body:r.trim(),file:{path:i,text:o}}}function Kn(e,t){const n=r=>(0,S.basename)((0,S.resolve)(e.base,r)).toLowerCase()==="epics",i=(0,he.rl)((0,S.basename)((0,S.resolve)(e.
base,e.root)))!==void 0?(0,S.join)(e.root,".."):t===void 0?e.root:void 0;if(i===void 0||!n(i))return;const o=new Re.il(e.base,(0,S.join)(i,".."));return(0,he.fr)(o,i)?[o,i]:void 0}function xt(e,t){return Kn(
e,t)??[e,t===void 0?(0,he.cy)(e):void 0]}function Fn(e,t){const[n,s]=xt(e,t);if(s===void 0)return;const i=(0,he.Zc)(n,s),o=(0,Nn.usualInventory)(n,(0,S.dirname)(s)),r=new _.NC(o.requirements.map(({code:p})=>p)),
c=new Map(i.flatMap(p=>p.stories.map(u=>[(0,he.PZ)(p.name,u.name),Et(p,u)]))),a=(0,S.resolve)(n.base,t===void 0||/^epic\.md$/i.test((0,S.basename)(t))?e.root:t),l=({path:p})=>(0,Re.FK)(a,(0,S.resolve)(
n.base,p)),d=i.filter(p=>l(p)||(0,S.relative)((0,S.resolve)(n.base,p.path),(0,S.dirname)(a))===""),f=d.map(p=>({...(0,$.im)(bt(p),p.page&&(0,ke.M8)(p.page,"title")||p.name,{path:p.page?.path??p.path,line:1}),
status:(p.page&&(0,Y.rk)((0,ke.M8)(p.page,"status")))??"backlog",dependsOn:(0,he.hk)(p.page).map(u=>/^\d+$/.test(u)?(0,he.jA)(u):u),covers:r.citedIn(p.page?.body??""),body:p.page?.body.trim()??"",stories:p.
stories.filter(l).map(u=>Un(p,u,c,r))}));return{...(0,$.wL)("v7"),epics:f,requirements:o.requirements,problems:[...n===e?[]:n.problems,...d.flatMap(zn.VR),...o.problems]}}const Yn={title:"BMAD v7",recognises:(e,t)=>xt(
e,t)[1]!==void 0,read:Fn};var be=m(85173),it=m(34898);class we{store;path;name;location;constructor(t,n){this.store=t,this.path=n,this.location=(0,S.resolve)(t.base,n).replaceAll("\\","/"),this.name=(0,S.
basename)(this.location)}pathOf(t){return this.store.list(this.path,n=>n.toLowerCase()===`${t}.md`)[0]?.path}has(t){return this.pathOf(t)!==void 0}text(t){const n=this.pathOf(t);return(n&&this.store.text(
n))??""}document(t){const n=this.pathOf(t);return n===void 0?void 0:(0,Q.T)({path:n,text:this.text(t)})}subfolders(t="."){const n=(0,S.join)(this.path,t);return this.store.find(n)!=="folder"?[]:this.store.
list(n).filter(({isFolder:i})=>i).map(i=>new we(this.store,i.path))}}function Se(e,t,n){if(t!==void 0&&!n.files.includes((0,S.basename)(t).toLowerCase().replace(/\.md$/,"")))return[];const s=new we(e.
quietly,e.root),i=t===void 0?n.homes.flatMap(r=>s.subfolders(r)):[];return(n.isFeature(s)?[s]:i.filter(r=>n.isFeature(r))).map(({path:r})=>new we(e,r))}function _e(e,t){const n=e?.lines.find(({level:s})=>s>
0);return n?.level===1?(0,v.e1)(n.text).replace(t,"").trim():""}function ze(e){const t=e.replace(/[-_]+/g," ").trim();return t.charAt(0).toUpperCase()+t.slice(1)}function Ee(e){const t=e.filter(({kind:i})=>i!==
"blank"&&i!=="rule"),n=new Set;let s;for(const i of t.toReversed())i.level>0&&(!s||s.level>0&&s.level<=i.level)?n.add(i):s=i;return(0,v.vz)(e.filter(i=>i.kind!=="rule"&&!n.has(i))).replace(/\n{3,}/g,`\


`)}function yt({text:e}){return/^(?:task )?(\d+(?:\.\d+)*[a-z]?)(?=[.):]?(?:\s|$))/i.exec(e)?.[1]}function $t(e){const t=new Map;return e.filter(n=>{const s=yt(n);if(s===void 0)return!0;const i=s.includes(
".")?t.get(s.replace(/\.[^.]*$/,"")):void 0;return t.set(s,n),i?.subtasks.push(n),!i})}function Ot(e){return e.flatMap(({ticked:t,optional:n,subtasks:s})=>n&&!t?[]:[...t===void 0?[]:[t],...Ot(s)])}function ot(e,{
path:t,line:n}){const s=Ot(e),i=s.filter(Boolean).length,o=i===0?"backlog":i===s.length?"done":"in-progress";return{status:o,claims:[{source:"tasks",path:t,line:n,written:o,status:o}]}}function Ue(e,t,n,s){
return{...(0,$.im)(e,t,n),stories:s,status:(0,Y.hE)(s)}}function rt(e,t,n){const s=e.problems.some(({path:o})=>o===t?.path);if(!t||n.length>0||s)return;e.note((0,W.$e)("task-unread",t,'no task is read\
 from this file; write each as a checkbox, such as "- [ ] 1. \u2026"'))}const kt={homes:[".kiro/specs","specs","."],files:["requirements","bugfix","design","tasks"],isFeature(e){return/\/\.kiro\/specs\/[^/]+$/.
test(e.location)?["requirements","bugfix","tasks"].some(t=>e.has(t)):e.location.includes("/.kiro/settings")?!1:/^#+ \W*Requirement \d/m.test(e.text("requirements"))||/_Requirements: /.test(e.text("tas\
ks"))}},wt=/^(?:requirements?(?: document)?|implementation (?:plan|tasks)|tasks)\s*(?:[:–—-]|$)/i,Gn=/^[^\p{L}\p{N}]*(?:[\p{L} -]{1,24}?\s*)?(\d+(?:\.\d+)*[a-z]?)(?![\p{L}\d])[\s.:：–—-]*(.*)/u,
Zn=/(?:req[a-z]*|validates|satisf[a-z]*|exigences?|anforderungen|требования|需求|要件|요구 ?사항)\s*[:：](.*)/giu;function Qn(e,t,n){const s=(0,x.o)(e,!0),i=e.filter(({item:c,depth:a})=>c===
"number"&&a===1),o=i.map(({raw:c})=>/\d+/.exec(c)?.[0]),r=i.length===s.length&&new Set(o).size===s.length;return s.map((c,a)=>{const[l="",d]=/^(\d+\.\d+)\.? /.exec(c)??[];return{code:d??`${t}.${r?o[a]:
a+1}`,text:c.slice(l.length),place:{path:n,line:(i[a]??e[0])?.number??1}}})}function Hn({path:e,lines:t}){const n=s=>s.level>1?Gn.exec((0,v.e1)(s.text)):null;return t.flatMap((s,i)=>{const[,o,r=""]=n(
s)??[];if(o===void 0)return[];const c=p=>n(p)!==null||p.level>0&&p.level<=s.level&&(0,T.W)(p)?.kind!=="criteria",a=(0,P.nD)(t,i,c),l=Qn(a,o,e);if(l.length===0&&!/^\W*req/i.test(s.text))return[];const d=a.
find(({kind:p,item:u})=>p==="text"&&!u),f=d?(0,v.e1)((0,T.W)(d)?.rest??d.text):"";return{number:o,title:r,userStory:f,criteria:l,place:{path:e,line:s.number}}})}function Vn(e,t){const s=[...(0,$.xk)(e).
map(r=>r.text).join(`
`).matchAll(Zn)].map(([,r=""])=>r.replace(/\([^)]*\)/g,"")).join(", "),i=new Set,o=[];for(const[,r="",c]of s.matchAll(/(?<![\w.-])(\d+(?:\.\d+)*[a-z]?)(?: ?[-–~] ?(\d+(?:\.\d+)*))?/g)){const a=c&&!c.
includes(".")?r.replace(/\d+$/,c):c??r,l=t.filter(({code:d})=>(0,E.vh)(r,d)<=0&&((0,E.vh)(d,a)<=0||d.startsWith(`${a}.`)));l.length===0&&r.includes(".")&&o.push(r);for(const d of l)i.add(d)}return{cited:t.
filter(r=>i.has(r)),unknown:o}}function Xn(e,t,n,s){const i=s.flatMap(l=>l.criteria),o=[],r=[],c=new Set;let a;for(const[l,d]of t.entries()){const f={path:n,line:d.line},p=yt(d);let u=`${e}.${p??l+1}`;
c.has(u)&&(u+=`-${l+1}`),c.add(u);const{cited:h,unknown:b}=Vn(d,i),w=s.filter(R=>R.criteria.some(oe=>h.includes(oe))),V=(0,be.Bv)(...w.map(R=>R.userStory)),[te=""]=d.text.split(`
`),Z={...(0,$.sQ)(u,p?te.replace(/^(?:task )?\S+\s*/i,""):te,f),...ot([d],f),type:h.length>0?"feature":"task",userStory:V,brief:V,body:d.text,criteria:h.map(({text:R})=>R),covers:h.map(({code:R})=>R),
coverage:Object.fromEntries(h.map(({code:R},oe)=>[`AC${oe+1}`,[R]])),dependsOn:a?[a.id]:[],tasks:[d]};o.push(Z),d.optional||(a=Z),b.length>0&&i.length>0&&r.push((0,W.$e)("requirement-unknown",f,`the t\
ask cites ${[...new Set(b)].join(", ")}, which no requirement has`))}return{stories:o,problems:r}}function Jn(e,{number:t,title:n,userStory:s,criteria:i,place:o}){return{...(0,$.sQ)(`${e}.${t}`,n||`Re\
quirement ${t}`,o),userStory:s,brief:s,criteria:i.map(({text:r})=>r),covers:i.map(({code:r})=>r)}}function qn(e){const{name:t}=e,n=e.document("requirements")??e.document("bugfix"),s=e.document("tasks"),
i=n?Hn(n):[],{tasks:o,rest:r}=(0,it.u)(s?.lines??[]);rt(e.store,s,o);const{stories:c,problems:a}=s&&o.length>0?Xn(t,$t(o),s.path,i):{stories:i.map(d=>Jn(t,d)),problems:[]},l=_e(n,wt)||_e(s,wt)||ze(t);
return{epic:{...Ue(t,l,{path:(n??s??e).path,line:1},c),body:(0,be.Bv)(Ee(n?.lines??[]),Ee(r)),design:e.text("design"),covers:i.map(({number:d})=>d)},requirements:i.flatMap(({number:d,title:f,userStory:p,
criteria:u,place:h})=>[{code:d,text:[f,p].filter(Boolean).join(": "),place:h},...u]),problems:a}}const es={title:"Kiro",recognises:(e,t)=>Se(e,t,kt).length>0,read:(e,t)=>(0,$.jX)("kiro",Se(e,t,kt).map(
qn))};var St=m(88004),Mt=m(32436);const De=({raw:e})=>/^\s*>/.test(e);function Tt(e,t){const n=new Map,s=[];let i;const o=(r,c)=>n.set(r,[n.get(r),c].filter(Boolean).join(`
`));for(const r of e){const c=r.kind==="text"&&!De(r)?(0,T.W)(r):void 0;if(i&&(0,g.az)(r)&&r.depth>i.depth)o(i.name,`${r.ticked?"[x] ":""}${r.text}`);else if(c&&t.test(c.name)){const a=c.name.toLowerCase();
o(a,c.rest.replace(/\s*(?:\\|<br ?\/?>)$/,"")),i=c.rest?void 0:{name:a,depth:r.depth}}else r.kind!=="blank"&&(i=void 0),s.push(r)}return{values:n,rest:s}}const Ke=e=>/^(?:none|n\/a|[\s–—-]*)\.?$/i.
test(e);function Fe(e=""){return(e.match(/(?:`[^`]*`|[^,;\n])+/g)??[]).map(t=>/`([^`]+)`/.exec(t)?.[1]??(0,v.e1)(t)).filter(t=>!Ke(t))}const ts=/\b(parent|blocks|blocked[ -]by)\b\s*:?/i;function Lt({values:e},t){
const n=(0,v.e1)(e.get("relations")??"").split(ts),s=i=>n[i-1]?.toLowerCase().replace("-"," ")===t;return[e.get(t)??"",...n.filter((i,o)=>o%2===0&&s(o))].map(i=>i.replace(/^\s+|[\s;,|·]{1,9}$/g,"")).
filter(i=>!Ke(i)).join(", ")}var ns=m(96962),ss=m(93447);const is=/^(?:(✅) ?|\[([ x])\] )?Task(?: ?[\d.]*\d[a-z]?\b\s*[:.)–—-]?|\s*[:–—-])\s*(.*)/i,os=/^(?:files|persona|tier|risk|subtasks)$/i;
function It(e){return e.flatMap((t,n)=>{if(t.kind!=="mark"||!/^(?:`{3,}|~{3,}) *(?:gherkin|feature|cucumber)\b/i.test(t.text))return[];const s=e.findIndex(({kind:o},r)=>r>n&&o!=="code"),i=e.slice(n,s<
0?void 0:s+ +(e[s]?.kind==="mark"));return{lines:i,source:(0,v.vz)(i.filter(({kind:o})=>o==="code"))}})}function At(e){return(e.kind==="heading"||e.kind==="text"&&e.text.startsWith("**"))&&!De(e)?is.exec(
(0,v.e1)(e.text)):null}function Rt(e){const[t,n]=[/^\s*Scenario.*?: *(.+)/gm,/^\s*Feature: *(.+)/gm].map(s=>[...e.matchAll(s)].map(([,i=""])=>i));return(t?.length===1?t[0]:n?.[0])??t?.[0]??"Meet the s\
cenario"}function rs(e,t){const[,n,s,i]=At(e)??[],{values:o,rest:r}=Tt(t,os),c=(0,v.vz)(r.filter(({kind:f})=>f!=="rule")).replace(/\n{3,}/g,`

`),[a,l]=/^high\b\W*(.*)/i.exec(o.get("risk")??"")??[],d={ticked:void 0,line:e.number,subtasks:[]};return{...d,text:`${i||Rt(c)}
${c}`.trim(),ticked:n?!0:s?s!==" ":e.ticked,subtasks:(o.get("subtasks")?.split(`
`)??[]).map(f=>({...d,text:f})),traits:{files:o.has("files")?Fe(o.get("files")):void 0,persona:ss.xT.safeParse(o.get("persona")).data,tier:ns.iB.find(f=>f===o.get("tier")),...a&&{risk:"high",risk_reason:l}}}}
function as(e){const t=new Map,n=[];let s;for(const a of e)a.kind==="heading"&&!De(a)&&a.level<=(s?.level||6)&&(s=void 0),At(a)?t.set(s=a,[]):((s&&t.get(s))??n).push(a);const i=new Set((0,x.y)(n).flatMap(
a=>a.lines)),o=It(n.filter(a=>!i.has(a)&&!De(a))),r=new Set(o.flatMap(a=>a.lines));return{tasks:[...[...t].map(([a,l])=>rs(a,l)),...o.map(({lines:[a],source:l})=>({text:`${Rt(l)}
${(0,St.EU)(l,"gherkin")}`,ticked:void 0,line:a?.number??1,subtasks:[]}))].sort((a,l)=>a.line-l.line),rest:n.filter(a=>!r.has(a))}}const cs=/^(?:epic|category|files|relations|parent|blocks|blocked by|label intent|labels|type|covers)$/i,
ds=new _.NC([]);function ls(e=""){return/^#{1,4} \W*Story /im.test(e)?/^\W{0,4}\*\*(?:Relations|Label intent):?\*\*/im.test(e)?!0:/^## Story \S+ [–—] /m.test(e)&&/^\*\*Epic:/m.test(e)&&/^```gherkin/m.
test(e):!1}function us({path:e,lines:t}){const n=[],s=[];let i;for(const o of t){const r=o.kind==="heading"&&o.depth===0&&!De(o),c=r?(0,O.Gg)(o):void 0;r&&i&&o.level<=i.head.level&&(i=void 0),c?.prefix===
"known"&&(c.kind==="story"||c.separated)?n.push(i={named:c,head:o,place:{path:e,line:o.number},lines:[]}):(i?.lines??s).push(o)}return{parts:n,outside:s}}function fs({named:e,head:t,place:n,lines:s}){
const{tasks:i,rest:o}=as(s),r=Tt(o,cs),c=(0,K.L)(o,ds),a=Fe(r.values.get("files")),l=(0,x.y)(o).length>0?[]:It(s),d=(0,K.R)(o,"status")?.written??e.mark,f=d?[{...n,source:"epics",written:d,status:(0,Y.
rk)(d)}]:[],p=(0,v.e1)(r.values.get("category")??"").replaceAll("`",""),u=Lt(r,"parent");return{story:{...(0,$.sQ)(e.id,e.title,n),...c,...l.length>0&&{criteria:l.map(({source:b})=>(0,St.EU)(b,"gherki\
n"))},covers:[...new Set([...Fe(r.values.get("covers")),...c.covers])],tasks:(i.length>0?i:c.tasks).map(b=>({...b,traits:{...b.traits,files:b.traits?.files??a}})),files:a.map(b=>({path:b,change:void 0,
line:n.line})),status:(0,Y.zO)(f),claims:f,heading:t.text,body:(0,v.vz)(s),brief:(0,be.Bv)(/\d\.\d/.test(u)&&`**Parent:** ${u}`,(0,Mt.W)(r.rest,c)),category:Ke(p)?void 0:p,labels:Fe(r.values.get("labe\
l intent")??r.values.get("labels"))},fields:r,own:r.rest}}function ps({head:e,place:t,named:n},s,i){const o=(0,v.e1)(s.values.get("epic")??"").replaceAll("`",""),r=[o,`Epic ${o}`].map(a=>(0,O.Gg)({...e,
text:a})).find(a=>a?.kind==="epic"&&a.separated),c=r?i.get((0,E.T4)(r.id))??(0,$.im)(r.id,"",t):Xe(n.id,t,i);return c.title||=r?.title??(Ke(o)?"":o),i.set((0,E.T4)(c.id),c),c}function ms(e){const t=(0,$.
wL)("markdown"),n=new Map,s=e.flatMap(c=>{const{parts:a,outside:l}=us(c);for(const{named:f,head:p,place:u,lines:h}of a.filter(b=>b.named.kind==="epic"))n.set((0,E.T4)(f.id),{...(0,$.im)(f.id,f.title,u),
heading:p.text,body:(0,v.vz)(h)});const d=(0,v.vz)(l.filter(({kind:f})=>f!=="rule"));d&&t.notes.push({path:c.path,text:d});for(const{number:f,text:p}of l.filter(u=>u.level&&/^Story\b/.test(u.text)))t.
problems.push((0,W.$e)("story-unread",{path:c.path,line:f},`"${p}" has no id, so it is not read; write "## Story 1.2 \u2014 Title"`));return a.filter(({named:f})=>f.kind==="story").map(f=>({part:f,...fs(
f)}))}),i=new tt(s.map(({story:c})=>c.id)),o=new Map(s.map(({story:c})=>[c.id,c]));for(const{part:c,story:a,fields:l,own:d}of s){const f=ps(c,l,n),p=h=>i.namedIn(`Story ${Lt(l,h).replace(/\([^()]*\)|`/g,
"")}`,f.id);f.stories.push(a);const u=qe(d,i,f.id,a);t.problems.push(...u.problems);for(const h of[p("blocked by"),u])a.dependsOn.push(...h.stories),f.dependsOn=[...new Set([...f.dependsOn,...h.epics])].
filter(b=>b!==f.id);for(const h of p("blocks").stories)o.get(h)?.dependsOn.push(a.id)||t.problems.push((0,W.$e)("story-dep-unresolved",a.place,`story ${a.id} blocks ${h}, which does not exist`))}for(const{
story:c}of s)c.dependsOn=[...new Set(c.dependsOn)];const r=[...n.values()].map(c=>({...c,status:(0,Y.hE)(c.stories)}));return{...t,epics:r}}function _t(e,t){const{quietly:n}=e,i=(t?[t]:n.list(e.root,r=>/\.md$/i.
test(r)).map(({path:r})=>r)).map(r=>({path:r,text:n.text(r)??""})).filter(({text:r})=>ls(r));if(i.length===0)return[];const o=([r,c])=>!["prd","other"].includes(c)&&!i.some(a=>a.path===r);return!t&&[...(0,Be.
lY)(n)].some(o)?[]:i}const hs={title:"Markdown",recognises:(e,t)=>_t(e,t).length>0,read(e,t){const n=ms(_t(e,t).map(Q.T));return n.epics.length>0?n:st.read(e,t)}};var gs=m(95630);const Dt={homes:["ope\
nspec/changes","changes","."].flatMap(e=>[`${e}/archive`,e]),files:["proposal","design","tasks"],isFeature(e){const t=e.has("tasks")||e.subfolders("specs").length>0;return/\/openspec\/changes\/(?:archive\/)?[^/]+$/.
test(e.location)?t||e.has("proposal"):t&&e.has("proposal")}},vs=/^(?:(?:change )?proposal|change|提案|变更|變更)\s*(?:[:：–—-]|$)/i,bs=/^(?:Requirement|需求|要件)(?: [\w.-]+)?\s*[:：]\s*(.+)/i,
Pt=/^(?:Scenario|[场場]景|シナリオ)(?: [\w.-]+)?\s*[:：]\s*/i,jt=/\b(?:depends on|dependenc(?:y|ies)|requires|prerequisites?|blocked by|builds on)\b|依[赖賴]/i,Ct=e=>e.filter(g.az).map(({text:t})=>(0,v.
e1)(t));function Wt(e,{path:t,lines:n}){const s=({text:i,item:o})=>!o&&Pt.test((0,v.e1)(i));return[...(0,P.g6)(n)].flatMap(([i,o,r])=>{const c=i.level>0?bs.exec((0,v.e1)(i.text))?.[1]:void 0;if(!c)return[];
const a=(0,P.nD)(n,r,h=>h.level>0&&h.level<=i.level&&!s(h)),l=a.flatMap((h,b)=>s(h)?b:[]),d=l.map((h,b)=>Ct(a.slice(h,l[b+1])).join(`
`)),f=Ct(a.slice(0,l[0])).join(" "),p=o.some(({text:h})=>/^\W*REMOVED\b/i.test(h)),u=[p&&"Removed",c,f].filter(Boolean).join(": ");return{code:`${e}/${(0,gs.tF)(c,"requirement",1/0)}`,text:u,place:{path:t,
line:i.number},criteria:p||d.length===0?[u]:d.map(h=>h.replace(Pt,""))}})}function at(e,t="specs",n=3){return e.subfolders(t).flatMap(s=>{const i=s.document("spec"),o=n>1?at(s,".",n-1):[];return[...i?
[{capability:s.name,spec:i}]:[],...o.map(r=>({...r,capability:`${s.name}/${r.capability}`}))]})}const Ye=({name:e})=>e.replace(/^\d{4}-\d\d-\d\d-/,"");function Es(e,t){const n=[...(0,P.g6)(e?.lines??[])].
filter(([{text:s},i])=>jt.test(s)||jt.test(i.at(-1)?.text??"")).flatMap(([{text:s}])=>s.replace(/\b(?:no|not|independent|blocks|enables|required by)\b.*/i,"").match(/[\w-]+/g)??[]);return t.filter(s=>n.
includes(s))}function xs(e,t,n){const s=e.document("proposal"),i=e.document("tasks"),o=at(e),r=o.flatMap(({capability:h,spec:b})=>Wt(h,b)),{tasks:c,rest:a}=(0,it.u)(i?.lines??[]);rt(e.store,i,c);const l=_e(
s,vs)||ze(Ye(e)),d={path:(s??i??e).path,line:1},f=Es(s,n),p={...(0,$.sQ)(`${t}.1`,l,d),...ot(c,{path:i?.path??d.path,line:1}),.../\/archive\/[^/]+$/.test(e.location)&&{status:"done"},type:r.length>0?"\
feature":"task",brief:(0,be.Bv)(Ee(s?.lines??[]),Ee(a)),body:s?.text??"",criteria:r.flatMap(({criteria:h})=>h),covers:[...new Set(r.map(({code:h})=>h))],dependsOn:f.map(h=>`${h}.1`),tasks:$t(c),tasksPath:i?.
path};return{epic:{...Ue(t,l,d,[p]),body:(0,be.Bv)(p.brief,...o.map(({spec:h})=>Ee(h.lines))),design:e.text("design"),dependsOn:f},requirements:r.map(({code:h,text:b,place:w})=>({code:h,text:b,place:w}))}}
function Bt(e,t){return t!==void 0&&(0,S.basename)(t).toLowerCase()==="spec.md"?/\/specs\/[^/]+$/.test(new we(e,e.root).location)?Se(new Re.il(e.base,(0,S.join)(e.root,"..","..")),"proposal.md",Dt):[]:
Se(e,t,Dt)}function Nt(e,t){const n=new we(e,e.root),s=n.name==="openspec"?"specs":/\/openspec\/specs$/.test(n.location)?".":"openspec/specs",i=/\/openspec\/specs\/./.test(n.location)?n.document("spec"):
void 0;return(i?[{capability:n.name,spec:i}]:t===void 0?at(n,s):[]).flatMap(({capability:r,spec:c})=>Wt(r,c))}const ys={title:"OpenSpec",recognises:(e,t)=>Bt(e,t).length>0||Nt(e,t).length>0,read(e,t){
const n=Bt(e,t);if(n.length===0)return{...(0,$.jX)("openspec",[]),requirements:Nt(e,t)};const s=n.map((o,r)=>n.slice(r+1).some(c=>Ye(c)===Ye(o))?o.name:Ye(o)),i=n.map((o,r)=>xs(o,s[r]??"",s.toSpliced(
r,1)));return(0,$.jX)("openspec",i)}},ct=String.raw`(?<![a-z])(?:${y.Lc}|US)[ -]?(\d+[a-z]?)(?![a-z\d])`,$s=new RegExp(String.raw`^[^\p{L}]*${ct}[\s.:：–—-]*(.*)`,"iu"),zt=/\s*[(（][^()（）]*P\d[^()（）]*[)）].*/,
Os=/^[^\p{L}\p{N}]*((?:[A-Z]{1,5}-){1,2}\d+(?:\.\d+)*[a-z]?)(?![\w-])\]?\s*(?:[:：–—-]\s*)?(.*)/u;function dt(e){const[,t,n=""]=$s.exec((0,v.e1)(e))??[];return t===void 0?void 0:{number:t,title:n.
replace(zt,"")}}function Ut(e,t,n,s,i){const o=(0,x.o)(i,!0),r=i.findIndex(l=>l.kind==="text"&&!(0,T.W)(l)),c=r<0?[]:[i[r]??[],...(0,P.nD)(i,r,({kind:l})=>l!=="text")].flat(),a=zt.exec(s?.text??"")?.[0].
trim();return{...(0,$.sQ)(e,t,{path:n,line:s?.number??1}),userStory:c.map(({text:l})=>(0,v.e1)(l)).join(`
`),criteria:o,heading:s?.text??"",body:i.map(({raw:l})=>l).join(`
`).trim(),brief:[(0,Mt.W)(i,{criteria:o,tasks:[]}),a].filter(Boolean).join(`

`)}}function ks({path:e,lines:t},n,s){const i=d=>d.level>1||!d.item&&(0,T.W)(d)?.rest===""?dt(d.text):void 0,o=[],r=new Set;for(const[d,f]of t.entries()){const p=r.has(f)?void 0:i(f);if(!p)continue;const u=b=>(i(
b)?.number??p.number)!==p.number||b.level>0&&b.level<=(f.level||6)&&(0,T.W)(b)?.kind!=="criteria",h=(0,P.nD)(t,d,u);o.push(Ut(`${n}.${p.number}`,p.title,e,f,h));for(const b of[f,...h])r.add(b)}if(o.length>
0)return{stories:o,rest:t.filter(d=>!r.has(d))};const c=t.findIndex(({level:d,text:f})=>d>1&&/primary user stor|user scenarios/i.test(f)),a=c<0?t:(0,P.nD)(t,c,({level:d})=>d===2),l=Ut(`${n}.1`,s,e,t[c],
a);return{stories:[{...l,brief:l.userStory}],rest:t}}function ws({path:e,lines:t}){const n=({kind:i,text:o})=>i==="code"||i==="comment"?null:Os.exec((0,v.e1)(o).replaceAll("|"," ").trim()),s=new Map;for(const[
i,o]of t.entries()){const[,r,c=""]=n(o)??[],a=/^\W*(?:N?FR|SC)-/.test(o.text)||/^\*\*[^*]+(?::\*\*|\*\*:)/.test(o.text);if(!r||!a||s.has(r))continue;const l=f=>f.kind!=="text"||n(f)!==null||f.opens&&f.
depth<=o.depth,d=(0,P.nD)(t,i,l).map(f=>(0,v.e1)(f.text));s.set(r,{code:r,text:[c,...d].join(" ").trim(),place:{path:e,line:o.number}})}return[...s.values()]}const Ss=new RegExp(ct,"giu"),Ge=/\b(?:depend(?:s|ent|e|ency|encies)?|requires?|needs?|after|builds on|blocked by|extends)\b|依[赖賴存]|의존|завис/i,
Kt=/\b(?:blocks|before|enables)\b/i,Ft=/\b(?:no|not|none|independent|parallel|may|optional(?:ly)?|ideally|but)\b.*|(?:不|无|無)依[赖賴].*|可?[与與].*并行.*/i,Ms=/depend|order|依[赖賴存]|顺序|의존|завис/i;
function Me(e){return[...e.replace(/\bUS(\d{1,2}) ?[-–] ?(?:US)?(\d{1,2})\b/g,(n,s,i)=>Array.from({length:Number(i)-Number(s)+1},(o,r)=>`US${Number(s)+r}`).join(" ")).replace(/\bstories ((?:\d+(?:, and |, | and | & )?)+)/gi,
(n,s)=>s.replace(/\d+/g,"US$&")).matchAll(Ss)].map(([,n=""])=>n)}const Ze=(e,t)=>e.flatMap(n=>t.map(s=>[n,s]));function Ts(e){const[t="",n=""]=/^([^:：]*)[:：]/.exec(e)??[],s=Ge.test(n)?[]:Me(n);return e.
slice(s.length>0?t.length:0).split(/ [–—-] |[;；。，]|\. |, (?=but|can)/).flatMap(o=>{const r=o.replace(Ft,""),c=Ge.exec(r)??Kt.exec(r);if(!c)return[];const a=Me(r.slice(0,c.index)),l=a.length>
0?a:s,d=Me(r.slice(c.index));return Kt.test(c[0])?Ze(d,l):Ze(l,d)})}function Ls(e){const t=e.split(/→|-+>/).map(Me).filter(n=>n.length>0);return t.slice(1).flatMap((n,s)=>Ze(n,t[s]??[]))}function Is(e){
const t=[];let n=-1;for(const[s,i]of(0,P.g6)(e)){const o=(0,v.e1)(s.text);if(s.kind==="row"){const r=(0,v.nc)(s).map(v.e1);s.opens&&(n=r.findIndex(a=>Ge.test(a)));const c=(r[n]??"").replace(Ft,"");t.push(
...Ze(Me(r.slice(0,Math.max(n,0)).join(" ")),Me(c)))}else/→|->/.test(o)&&!Ge.test(o)?Ms.test(i.at(-1)?.text??"")&&t.push(...Ls(o)):(s.kind==="text"||s.kind==="code")&&t.push(...Ts(o))}return t.filter(
([s,i])=>s!==i)}function As(e){const[,t=""]=/\b(?:depends on|after|requires)\b:? ((?:T\d+[a-z]?[\s,&–-]*(?:and )?)+)/i.exec(e)??[];return t.match(/T\d+[a-z]?/g)??[]}const Yt=/^\W*(T-?\d+[a-z]?)\b/,Rs=/^.{0,40}?\[US-?(\d+[a-z]?)\b/,
_s=/^[^\p{L}]*\p{L}+ ?[\dN][\w.]*\s*[:：.–—-]\s*/u,Ds=new RegExp(ct,"iu"),Ps=({text:e})=>Yt.exec(e)?.[1];function js(e){const n=e.filter(({level:i,text:o})=>i>1&&/^\W*phase\b/i.test(o)).map(({level:i})=>i)[0]??
2,s=[[]];for(const i of e)i.level>0&&i.level<=n&&s.push([]),s.at(-1)?.push(i);return s}function Cs({lines:e}){const t=({ticked:r,text:c})=>r!==void 0&&Yt.test((0,v.e1)(c)),n=e.some(t),s=r=>r.some(t)||
r.some(({ticked:c})=>c!==void 0)&&(!n||/^\W*phase\b/i.test(r[0]?.text??"")),i=[],o=[];for(const r of js(e)){const[c]=r;if(!c||!s(r)){o.push(r);continue}const a=c.level>0?(0,v.e1)(c.text):"",l=a.replace(
_s,""),d=dt(l)?.number??Ds.exec(a)?.[1],{tasks:f,rest:p}=(0,it.u)(r.slice(a?1:0)),u=h=>(0,$.xk)(h).map(({text:b})=>Rs.exec(b)?.[1]).find(Boolean);i.push({title:l,line:c.number,tasks:f.map(h=>({task:h,
story:u(h)??d})),notes:p})}return{phases:i,rest:o.flat()}}const Gt={homes:["specs",".specify/specs","docs/specs","."],files:["spec","plan","tasks"],isFeature:e=>/\/specs\/\d{3,}-[^/]+$/.test(e.location)&&
e.has("spec")||!e.location.includes("/.specify/templates")&&(/^# \W*Feature Specification/m.test(e.text("spec"))||/\[.\] \W*T\d{3}/.test(e.text("tasks")))},Zt=/^[^:：]{1,30}[:：]/;function Ws(e,{notes:t}){
if(e.brief=(0,be.Bv)(e.brief,Ee(t)),e.type!=="task")return;const n=t.map(T.W).filter(s=>s&&/^checkpoint/i.test(s.name)&&s.rest);e.criteria.push(...n.map(s=>(0,v.e1)(s?.rest??"")))}function Bs(e,t,n,s){
const i=new Map(e.toReversed().map(p=>[p.id,p])),o=t.flatMap(({tasks:p})=>p.flatMap(({story:u})=>u??[])),[r]=o.length===0&&e.length===1?e:[];let c=Math.max(e.length,...[...o,...i.keys()].map(p=>parseInt(
p.replace(/.*\./,""))));const a=new Set;let l;const d=p=>{if(l&&[...a].at(-1)===l)return l;const u=`${n}.${a.size===0?0:++c}`,h=[...a].slice(l?[...a].indexOf(l)+1:0);return l={...(0,$.sQ)(u,"",{path:s,
line:p.line}),type:"task",dependsOn:h.map(b=>b.id)},l},f=(p,u)=>{const h=`${n}.${p}`,b=dt(u.title)?.title??u.title,w=i.get(h)??(0,$.sQ)(h,b,{path:s,line:u.line});return i.set(h,w),l&&!a.has(w)&&w.dependsOn.
push(l.id),w};for(const p of t){const u=new Set;for(const{task:h,story:b}of p.tasks){const w=r??(b===void 0?d(p):f(b,p));w.tasks.push(h),a.add(w),u.add(w)}for(const h of u)h.type==="task"&&(h.title=[h.
title,p.title].filter(Boolean).join(", ")),Ws(h,p)}return[...new Set([...a,...e])]}function Ns(e,t,n){const s=new Map(e.map(r=>[r.id,r])),i=[];for(const[r,c]of Is(n.lines.filter(({ticked:a})=>a===void 0)))
s.has(`${t}.${c}`)?s.get(`${t}.${r}`)?.dependsOn.push(`${t}.${c}`):i.push((0,W.$e)("story-dep-unresolved",n,`US${r} depends on US${c}, which does not exist`));const o=new Map;for(const r of e){const c=r.
tasks.flatMap($.xk),a=c.flatMap(({text:l})=>As(l)).flatMap(l=>o.get(l)??[]);r.dependsOn=[...new Set([...r.dependsOn,...a])];for(const l of c)o.set(Ps(l),r.id)}return i}function zs(e,t){const n=e.document(
"spec"),s=e.document("tasks"),i=_e(n,Zt)||_e(s,Zt)||ze(e.name.replace(/^\d+-/,"")),o=n?ws(n):[],r=n?ks(n,t,i):{stories:[],rest:[]},{phases:c,rest:a}=s?Cs(s):{phases:[],rest:[]},l=s?Bs(r.stories,c,t,s.
path):r.stories,d=s?Ns(l,t,s):[];rt(e.store,s,l.flatMap(({tasks:u})=>u));const f=new _.NC(o.map(({code:u})=>u));for(const u of l){const h=[u.body,...u.tasks.flatMap($.xk).map(b=>b.text)].join(`
`);Object.assign(u,s&&ot(u.tasks,{path:s.path,line:u.tasks[0]?.line??1})),u.title||=i,u.tasksPath=s?.path,u.covers=f.citedIn(h).filter(b=>f.has(b))}return{epic:{...Ue(t,i,{path:(n??s??e).path,line:1},
l),body:(0,be.Bv)(Ee(r.rest),Ee(a)),design:e.text("plan"),covers:o.map(({code:u})=>u)},requirements:o,problems:d}}function Us(e){const t=e.map(({name:n})=>/^0*(\d+)-/.exec(n)?.[1]);return e.map(({name:n},s)=>t.
indexOf(t[s])===s&&t[s]||n)}const Ks={title:"spec-kit",recognises:(e,t)=>Se(e,t,Gt).length>0,read(e,t){const n=Se(e,t,Gt),s=Us(n);return(0,$.jX)("spec-kit",n.map((i,o)=>zs(i,s[o]??"")))}};var ie=m(42047),
Qt=m(34758),Fs=m(92019),Ht=m(90666),Vt=m(14576);const Ys=[".taskmaster/tasks/tasks.json","tasks/tasks.json","tasks.json"],lt="master",Xt=ie.KCZ([ie.aig(),ie.YjP()]).transform(e=>String(e).trim()),xe=ie.
KCZ([ie.YjP(),ie.YOg(ie.YjP()).transform(e=>e.join(`
`))]).nullish().transform(e=>e?.trim()??""),Jt=ie.Ikc({id:Xt,title:xe,description:xe,details:xe,testStrategy:xe,acceptanceCriteria:xe,priority:xe,status:xe,dependencies:ie.YOg(Xt).nullish().transform(
e=>e??[])}),Gs=ie.vkY(e=>typeof e=="string"?{id:"",title:e}:e,Jt),Zs=Jt.extend({subtasks:ie.YOg(Gs).nullish().transform(e=>e??[])}),Qs=ie.Ikc({tasks:ie.YOg(Zs),metadata:ie.Ikc({description:xe}).nullish()}),
ut=e=>typeof e=="object"&&e!==null,Hs=e=>ut(e)&&"tasks"in e;function Vs(e){if(!ut(e)||Array.isArray(e))return[];const t=Object.entries({...ut(e.tags)&&e.tags,...e}).filter(([,s])=>Hs(s)),n=t.some(([s])=>s===
lt);return Array.isArray(e.tasks)?[[n?"untagged":lt,e],...t]:t}function qt(e,t){return(t===void 0?Ys.map(s=>(0,S.join)(e.root,s)):[t]).find(s=>{if(!/\.json$/i.test(s)||e.quietly.find(s)!=="file")return!1;
if(/\.taskmaster[\\/]/.test((0,S.join)(e.base,s))&&(0,S.basename)(s)==="tasks.json")return!0;const i=e.quietly.text(s)??"";return/"tasks"\s*:/.test(i)&&/"(?:testStrategy|dependencies|subtasks|status)"\s*:/.
test(i)&&/"id"\s*:/.test(i)&&!/"features"\s*:/.test(i.slice(0,i.search(/"tasks"\s*:/)))})}function Xs(e){let t=0,n=1;return s=>{const i=e.indexOf(JSON.stringify(s),t);return i<0||(n+=(0,Ht.m)(e.slice(
t),i-t)-1,t=i+1),n}}function en(e,t,n){const s=(0,Y.rk)(e.status),i=[e.title,e.description,e.details,e.acceptanceCriteria,e.testStrategy&&`Test strategy: ${e.testStrategy}`,n.length>0&&`Depends on: ${n.
join(", ")}`],o=s==="cancelled"&&{cancelled:!0};return{text:i.filter(Boolean).join(`
`),ticked:s==="done",line:t,subtasks:[],...o}}function Js({id:e,subtasks:t}){const n=new Map(t.flatMap(o=>[[o.id,o],[`${e}.${o.id}`,o]])),s=new Set,i=o=>!o||s.has(o)?[]:(s.add(o),[...o.dependencies.flatMap(
r=>i(n.get(r))),o]);return t.flatMap(i)}function qs({id:e,dependencies:t,subtasks:n},s){const i=c=>c.replace(/\..*/,""),o=n.flatMap(c=>c.dependencies).filter(c=>c.includes(".")),r=[...t.map(i),...o.map(
i).filter(c=>s.has(c))];return[...new Set(r)].filter(c=>c!==e)}function ei(e,t,n,s){const i=new Map(e.subtasks.map(a=>[a,s(a.title)])),o=({dependencies:a})=>a.map(l=>l.includes(".")?l:`${e.id}.${l}`),
r=(0,Y.rk)(e.status),c=(0,be.Bv)(e.description,e.details,e.priority&&`Priority: ${e.priority}`);return{...(0,$.sQ)(t,e.title,n),status:r??"backlog",claims:e.status?[{source:"tasks",...n,written:e.status,
status:r}]:[],userStory:e.description,heading:e.title,body:c,brief:c,criteria:[e.acceptanceCriteria,e.testStrategy].filter(Boolean),tasks:Js(e).map(a=>en(a,i.get(a)??n.line,o(a))),ownTask:en(e,n.line,
[])}}function ti(e,t,n,s){const i=Xs(s),o={path:n,line:i(e)},r=d=>e===lt?d:`${e}.${d}`,c=new Set,a=t.tasks.map(d=>{const f=ei(d,r(d.id),{path:n,line:i(d.title)},i);return f.dependsOn=qs(d,c).map(r),c.
add(d.id),f});return{epic:{...Ue(e,ze(e),o,a),body:t.metadata?.description??""},requirements:[]}}function ni(e){try{JSON.parse(e);return}catch(t){const n=/position (\d+)/.exec((0,Qt.b)(t))?.[1];return`${n?
`line ${(0,Ht.m)(e,Number(n))}: `:""}${(0,Qt.b)(t)}`}}const ft=[Yn,hs,st,es,ys,Ks,{title:"Task Master",recognises:(e,t)=>qt(e,t)!==void 0,read(e,t){const n=qt(e,t),s=n&&e.text(n);if(n===void 0||s===void 0)
return(0,$.wL)("task-master");const i=(0,Fs.q)(s),o=i===void 0?[ni(s)??""]:[],r=Vs(i).flatMap(([c,a])=>{const l=Qs.safeParse(a);return l.success?ti(c,l.data,n,s):(o.push(...l.error.issues.map(d=>`${c}\
.${(0,Vt.n6)(d)}`)),[])});return o.length>0&&e.note((0,W.z3)("file-parse",{path:n},`Task Master's file cannot be read: ${(0,Vt.OC)(o)}`)),(0,$.jX)("task-master",r)}}],tn=st,si=[{title:"GSD",path:".pla\
nning/ROADMAP.md"},{title:"Backlog.md",path:"backlog/tasks"},{title:"ccpm",path:".claude/epics"},{title:"Beads",path:".beads/issues.jsonl"}];function nn(e,t){const n=ft.filter(o=>o.recognises(e.quietly,
t)),s=[...new Set([...n,tn])];let i;for(const[o,r]of s.entries()){const c=r.read(e,t);if(!c)continue;const a={...c,problems:[...e.problems,...c.problems]};if((0,$.TQ)(a).length===0&&a.format!=="v7"){i??=
a;continue}for(const{title:l}of s.slice(o+1).filter(d=>d!==tn)){const d=`only the ${r.title} plan is read here; to read the ${l} plan, give its folder`;t===void 0&&a.problems.push((0,W.$e)("other-form\
at",{path:e.root},d))}return a}return i}function ii(e,t){const n=new Re.il(t,(0,S.dirname)(e));return n.find(e)==="file"&&ft.some(s=>s.recognises(n,e))}function sn(e,t){const n=(0,S.resolve)(t,e).replaceAll(
"\\","/"),s=si.find(({path:i})=>{const[o=""]=i.split("/"),r=`${n}/`.lastIndexOf(`/${o}/`);return(0,C.existsSync)((0,S.resolve)(n,i))||r>=0&&(0,C.existsSync)(`${n.slice(0,r)}/${i}`)});return s&&`${e} h\
olds a ${s.title} plan, which Epicline does not read`}function oi(e,t=process.cwd()){const n=(0,C.statSync)((0,S.resolve)(t,e),{throwIfNoEntry:!1});if(!n)throw new z.gn("bad-input",`${e} does not exis\
t.`,"Give the path of a planning file or folder.");const s=n.isDirectory()?void 0:e,i=new Re.il(t,s===void 0?e:(0,S.dirname)(e)),o=s===void 0||i.find(s)?nn(i,s):void 0;if(o&&(0,$.TQ)(o).length>0)return o;
const r=sn(e,t),[c]=i.problems;if(o&&!r&&(o.epics.length+o.requirements.length>0||!c))return o;throw c?new z.gn("bad-input",`${(0,W.YK)(c)}.`,"Correct the file."):new z.gn("bad-input",`${r??`${e} hold\
s no epic, story or requirement`}.`,`Give a file or folder in one of these formats: ${ft.map(({title:a})=>a).join(", ")}.`)}function ri({format:e,readOnly:t},n){if(t)throw new z.gn("bad-input",`${n} i\
s for BMAD's files, and this plan is in the format ${e}.`,"Edit it with its own tool. `inspect`, `validate`, `drift`, `import` and `plan --from` read it. Nothing was changed.")}}),32436:((ge,J,m)=>{m.
d(J,{G:()=>Q,W:()=>W});var C=m(12684),S=m(9653),z=m(16139),_=m(80460),$=m(5127);function W(v,{criteria:T,tasks:B}){const E=[...T.length>0?(0,S.y)(v):[],...B.length>0?(0,_.Ks)(v,"tasks"):[],...(0,_.Ks)(
v,"status").map(x=>({...x,lines:x.label.rest?[]:x.lines.filter(_.az).slice(0,1)}))],K=new Set(E.flatMap(x=>[x.head,...x.lines])),I=(x,g)=>x.level>0&&(0,z.W)(x)?.rest===""&&(!g||g.level>0&&g.level<=x.level),
M=v.filter(x=>!K.has(x)&&x.kind!=="rule"&&!(x.kind==="comment"&&/^<!--.*-->$/.test(x.text))),y=M.filter(({kind:x})=>x!=="blank"),P=new Set(y.filter((x,g)=>I(x,y[g+1])));return(0,C.vz)(M.filter(x=>!P.has(
x))).replace(/\n{3,}/g,`

`)}function Y(v,T){const B=v.find(_.az);return B?.level&&B.level<=T?v.filter(E=>E!==B):v}function Q(v){const{brief:T,body:B,file:E}=v;if(T!==void 0)return T;const K=E&&!E.text.includes(B.trim()||"\0")?
(0,$.T)(E).lines:[];return[Y((0,C.Li)(B),1),Y(K,2)].map(I=>W(I,v)).filter(Boolean).join(`

`)}}),37934:((ge,J,m)=>{m.d(J,{L:()=>x,R:()=>M});var C=m(12684),S=m(89118),z=m(9653),_=m(16139),$=m(80460),W=m(38667);const Y=[["deleted",/^(?:deleted?|removed?|eliminad[oa]s?|removid[oa]s?|supprimés?|删除|削除|삭제|D)$/i],
["added",/^(?:new|created?|added|add|nuev[oa]s?|nov[oa]s?|cr[ei]ad[oa]s?|créés?|新增|新建|新規|신규|A)$/i],["changed",/^(?:modified|modify|updated?|changed|edited|modificad[oa]s?|modifiés?|修改|更新|変更|수정|M)$/i]];
function Q(g){return g.flatMap(O=>Y.find(([,L])=>L.test(O))?.[0]??[]).at(0)}const v=g=>g.match(/\p{L}+/gu)??[];function T(g){return/^(?!https?:|n\/a$|e\.g)[^\s*<>|]*(?:\/[^\s*<>|]*|\.[A-Za-z][\w-]*)$|^(?:\w+file|LICENSE)$/i.
test(g)}function B(g){const[O="",L=""]=/^[^\p{L}\p{N}`.~/_]*(?:(\p{L}+)[\]):：]*\s+)?/u.exec(g)??[],k=Q([L])?g.slice(O.length):g.replace(/^[^\p{L}\p{N}`.~/_]+/u,""),[D=""]=/^`[^`]+`(?:(?:,| and|, and) `[^`]+`)*|^[^\s（：]+/.
exec(k)??[];return{paths:(D.includes("`")?D.split("`").filter((N,A)=>A%2===1):[D.replace(/[,:;]$/,"")]).map(N=>N.replace(/:\d[\d,-]*$/,"")).filter(N=>T(N.replaceAll(" ","_"))),note:`${Q([L])?L:""} ${k.
slice(D.length)}`}}function E(g){let O;const L=({kind:k,item:D,depth:H,opens:N})=>k==="text"&&H>0&&!D&&!N;return g.filter(k=>(0,$.az)(k)&&!L(k)).flatMap(k=>{const D=(k.kind==="row"?(0,C.nc)(k):[k.text]).
map(U=>/`|\*\*|\]\(|\\[_[]/.test(U)?(0,C.e1)(U):U),H=D.map(B),N=H.find(({paths:U})=>U.length>0);if(!N||(0,_.W)(k)?.rest===""&&!k.item){const U=Q(v(k.text).slice(0,4));return(k.kind==="heading"||(0,_.W)(
k))&&(O=U??O),[]}const A=[N.note,...D.filter((U,ae)=>H[ae]!==N)].map(U=>v(U.split(/(?<=\p{L}\s*)[—–,;)\]]|(?<=\p{L}) - /u)[0]??"")),j=Q(A.flatMap(U=>U.length===1?U:[]))??O;return N.paths.map(U=>({
path:U,change:j,line:k.number}))})}function K(g){const O=g.flatMap((k,D)=>/^file list$/i.test((0,_.W)(k)?.name??"")&&(0,$.OS)(g,D)||[]),L=(O.length>0?O:(0,$.Ks)(g,"files")).flatMap(k=>E(k.head.kind===
"heading"?(0,W.nD)(g,g.indexOf(k.head)):(0,$.$E)(k)));return[...new Map(L.map(k=>[k.path,k])).values()]}var I=m(34898);function M(g,O){for(const[L,k]of g.entries()){const D=k.kind==="row"&&!k.opens?[(0,C.
nc)(k).slice(0,2).join(": ")]:k.text.split(/ [|·•] /),H=D[0]===k.text?[(0,_.W)(k)]:D.map(j=>(0,_.W)({...k,kind:"text",text:j})),N=k.kind==="code"?void 0:H.find(j=>j?.kind===O),A=g.slice(L+1,L+6).find(
$.az);if(N?.rest)return{written:(0,C.e1)(N.rest).replaceAll("`",""),line:k.number};if(N&&A?.kind==="text")return{written:(0,C.e1)((0,_.W)(A)?.kind===O?(0,_.W)(A)?.rest??"":A.text),line:A.number}}}function y(g){
return(0,$.QA)(g).map(O=>(0,C.e1)((0,_.W)(O)?.kind&&(0,_.W)(O)?.rest||O.text)).filter(Boolean).join(`
`)}function P(g,O){const L={};for(const{text:k}of(0,$.Ks)(g,"coverage").flatMap(D=>D.lines))for(const[,D="",H=""]of(0,C.e1)(k).matchAll(/((?:AC[- #]?\d+[\s,&/–-]*)+)((?:(?!AC[- #]?\d).)*)/gi))for(const N of D.
match(/\d+/g)??[])L[`AC${Number(N)}`]=[...new Set([...L[`AC${Number(N)}`]??[],...O.mentionedIn(H)])];return L}function x(g,O,L=!1){const k=(0,z.o)(g,L),D=k.map((A,j)=>[`AC${j+1}`,O.citedIn(A)]),H={...Object.
fromEntries(D.filter(([,A])=>A.length>0)),...P(g,O)},N=M(g,"type")?.written.toLowerCase();return{type:S.KC.find(A=>N?.startsWith(A))??"feature",userStory:y(g),criteria:k,covers:[...new Set([...Object.
values(H).flat(),...O.citedIn(g.map(({text:A})=>A).join(`
`))])],coverage:H,tasks:(0,I.j)(g),files:K(g)}}}),5127:((ge,J,m)=>{m.d(J,{T:()=>z});var C=m(84572),S=m(12684);function z(_){const $=(0,C.Xz)(_.text),W=$.fields.size===0&&/^#{1,6} /m.test($.yaml);return{
..._,front:$,lines:W?(0,S.Li)(_.text):(0,S.Li)($.body,$.bodyLine)}}}),34898:((ge,J,m)=>{m.d(J,{j:()=>v,u:()=>Q});var C=m(12684),S=m(16139),z=m(80460);const _=/^(?:\[([ xX])\]\s*)?(?:task|tarea|tarefa|tâche|aufgabe|задача|任[务務]|タスク|T)\s?\d/iu,
$=/^[^[]*\[.\]\\?\*\s/,W=/^~~[^~]+~~\s*(?:\([^()]*\))?$/;function Y(T){const B=[[]];for(const K of T)K.item?B.at(-1)?.push(K):K.depth===0&&K.kind!=="blank"&&B.push([]);const E=B.filter(K=>K.some(({ticked:I})=>I!==
void 0));return new Set((E.length>0?E:B).flat())}function Q(T){const B=T.some(({ticked:y})=>y!==void 0),E=Y(T),K=[],I=[],M=[];for(const y of T){const P=(0,C.e1)(y.text),x=!y.item&&(0,S.W)(y)?_.exec(P):
null,g=M.at(-1)?.task,O=B&&y.ticked===void 0&&y.depth>(M[0]?.depth??1/0);if(x??(E.has(y)&&!O)){const L=x?0:y.depth;for(;(M.at(-1)?.depth??-1)>=L;)M.pop();const k=x?.[1]?x[1]!==" ":y.ticked,D={text:P.replace(
/^\[[ xX]\]\s*/,""),ticked:k,line:y.number,subtasks:[]};$.test(y.raw)&&(D.optional=!0),W.test(y.text)&&(D.cancelled=!0),(M.at(-1)?.task.subtasks??K).push(D),M.push({task:D,depth:L})}else g&&y.depth>0&&
y.kind==="text"?g.text+=`
${y.item?"- ":""}${P}`:(y.kind==="heading"&&(M.length=0),I.push(y))}return{tasks:K,rest:I}}function v(T){return(0,z.Ks)(T,"tasks").flatMap(B=>Q(B.lines).tasks)}})};
