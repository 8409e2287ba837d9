export const id=5275,ids=[5275],modules={11540:((U,I,t)=>{t.d(I,{Ec:()=>w,oh:()=>m,yR:()=>P});var g=t(88004),A=t(23980),T=t(31289);function w(){return new Date().toISOString().slice(0,10)}async function P(d,O){
const M=await d(O),c=M?(0,A.D4)(M):"";if(c!==void 0)return c;throw new T.gn("bad-input",`${(0,g.aY)(O)} cannot be edited: ${A.QL}.`,"Correct the file.")}async function m(d,O){const M=new Map;for(const[
c,_]of O){const i=await P(d,c),n=_(i);n!==i&&M.set(c,(0,A.sx)(await d(c)??new Uint8Array,n))}return M}}),17364:((U,I,t)=>{t.d(I,{Is:()=>_,oe:()=>l,p4:()=>o});var g=t(76760),A=t.n(g),T=t(88004),w=t(11540),
P=t(51648),m=t(74090);const d={decision:"[ ] [Review][Decision]",patch:"[ ] [Review][Patch]",defer:"[x] [Review][Defer]"};function O({triage:r}){return r==="decision-needed"?"decision":r==="defer"?"de\
fer":"patch"}function M({summary:r,suggested_fix:u,file_line:D}){return(0,m.em)([r,u&&`\u2014 ${u}`,D&&`[${D}]`].filter(Boolean).join(" "),1200)}function c(r,{summary:u,file_line:D}){const p=(0,T.PF)(
r);return!(/\[[^\]]*[./][^\]]*\]/.test(p)&&!p.includes(`[${D.replace(/:\d+$/,"")}`))&&(0,P.Ki)(p.split(" \u2014 ")[0]??"",u.split(" \u2014 ")[0]??"")}function _(r,u){return(0,P.Tl)(r).some(({kind:D,open:p,
text:f})=>!p&&D!=="patch"&&c(f,u))}function i(r,u){const D=(0,P.Tl)(r).filter(e=>e.open),p=u.filter(e=>!_(r,e)&&!D.some(E=>c(E.text,e))).map(e=>`${d[O(e)]} ${M(e)}`);if(p.length===0)return r;const f=(0,m.
rv)(r,/^review (findings|follow-?ups)/i);if(f)return(0,m.J5)(r,f,p);const s=(0,m.rv)(r,"tasks"),a=s?.lines.some(({ticked:e})=>e!==void 0);return(0,m.iG)(r,a?s:void 0,"Review Findings",p)}function n(r,u,D){
const p=r.split(`
`).filter(a=>a.startsWith("- ")),f=D.filter(a=>!p.some(e=>c(e,a))).map(M);if(f.length===0)return r;const s=`Deferred from: code review of ${(0,m.em)(u)} (${(0,w.Ec)()})`;return(0,m.iG)(r.trim()?r:"# D\
eferred Work",void 0,s,f)}const o=r=>g.posix.join(g.posix.dirname(r),"deferred-work.md");async function l(r,u,D){const p=D.filter(({triage:s})=>s!=="dismiss");if(!await(0,w.yR)(r,u))return new Map;const f=p.
filter(s=>O(s)==="defer");return(0,w.oh)(r,[[u,s=>i(s,p)],[o(u),s=>n(s,g.posix.parse(u).name,f)]])}}),51648:((U,I,t)=>{t.d(I,{AB:()=>c,Ki:()=>M,Tl:()=>d,j9:()=>P});var g=t(12684),A=t(74090);const T=/^\[(?:AI-)?Review\]\s*(?:\[([^\]]*)\])?[\s:]*/i,
w=.6;function P(_){return T.test(_)}function m(_,i){const[n,...o]=_.slice(i),l=o.findIndex(({depth:r,item:u,ticked:D})=>D!==void 0||r<(n?.depth??0)+(u?1:0));return[n,...o.slice(0,l<0?void 0:l)].map(r=>r?.
text).join(`
`).trim()}function d(_){const i=(0,A.Dx)(_);return i.flatMap(({ticked:n,number:o,text:l},r)=>{const[,u=""]=T.exec((0,g.e1)(l))??[];return n===void 0||!P((0,g.e1)(l))?[]:{kind:/^decision/i.test(u)?"dec\
ision":/^defer/i.test(u)?"defer":"patch",text:(0,g.e1)(m(i,r)).replace(T,""),open:!n,line:o}})}function O(_){return _.replace(/\[[^\]]*\]/g," ").toLowerCase().match(/[\p{L}\p{N}]+/gu)??[]}function M(_,i){
const[n,o]=[O(_),O(i)];if(n.length===0||o.length===0)return!1;const[l="",r=""]=[n,o].map(D=>` ${D.join(" ")} `).sort((D,p)=>D.length-p.length),u=new Set(n.filter(D=>o.includes(D)));return r.includes(l)||
u.size/new Set([...n,...o]).size>=w}function c(_,i){return(((0,A.rv)(_,/senior developer review/i)??(0,A.rv)(_,/action items/i))?.lines??[]).filter(o=>o.ticked===!1&&i.some(l=>M(l.text,o.text))).map(({
number:o})=>o)}}),28557:((U,I,t)=>{t.d(I,{I:()=>_,r:()=>M});var g=t(89118),A=t(48065),T=t(11540),w=t(51648),P=t(93431),m=t(74090),d=t(5304),O=t(39390);function M(i,{planning:n,story:o,path:l},r,u){const D=(0,A.
r3)(n,o)?.id??"",p=f=>(0,d.B)(f,{...o,epic:D},r,(0,T.Ec)());return(0,T.oh)(i,[[l,f=>(0,d.U)(u(f),r)],...n.sprintFiles.map(f=>[f,p])])}function c(i,{message:n,text:o}){if(g.yM in n.trailers){const r=(0,O.
uv)(i).find(u=>(0,O.DB)(u)===!1&&`${o}
`.startsWith(`${u.text}
`));return r?(0,O.fU)(r):[]}const l=(0,w.Tl)(i).filter(({open:r,kind:u})=>r&&u==="patch");return[...l.map(({line:r})=>r),...(0,w.AB)(i,l)]}function _(i,n){const{planning:o,path:l}=n;return{paths:[l,...o.
sprintFiles,...(0,A.z1)(o).flatMap(({file:r})=>r?.path??[])],entriesFor:(r,{tree:u,summary:D,changed:p})=>M(f=>i.readFile(u,f),n,"in-progress",f=>{const s=(0,O.Zm)(f,c(f,r));return(0,P.lj)((0,P.r8)(s,
(0,m.em)(`${r.message.subject}: ${D}`)),p)})}}}),93431:((U,I,t)=>{t.d(I,{lj:()=>O,pr:()=>M,r8:()=>d});var g=t(88004),A=t(12684),T=t(48065),w=t(74090);const P=/dev agent record/i;function m(c,_,i,n){if(n.
length===0)return c;const o=(0,w.rv)(c,_);if(o)return(0,w.J5)(c,o,n);const l=(0,w.rv)(c,P)?c:`${c.replace(/\n+$/,"")}

## Dev Agent Record
`;return(0,w.iG)(l,(0,w.rv)(l,P),i,n)}function d(c,_){return m(c,/^completion notes/i,"Completion Notes List",[_])}function O(c,_){const i=(0,T.rx)({path:"",text:c}).files.map(({path:l})=>l),n=(0,w.rv)(
c,/^file list/i)&&i,o=_.filter(l=>!n?.includes(l)).map(g.aY);return m(c,/^file list/i,"File List",o)}function M(c,_,i){const n=(0,w.rv)(c,/^change ?log/i);if(!n)return(0,w.iG)(c,void 0,"Change Log",[`${_}\
: ${i}`]);const o=(0,w.SH)(n),l=n.lines.findLast(({kind:p,opens:f})=>p==="row"&&f);if(!l||o.kind!=="row"&&o.kind!=="mark")return(0,w.J5)(c,n,[`${_}: ${i}`]);const r=(0,A.nc)(l).map(p=>/date/i.test(p)?
_:/author|^by$/i.test(p)?"Epicline":/version/i.test(p)?"":void 0),u=r.indexOf(void 0),D=r.map((p,f)=>f===u?i:p??"");return(0,w.Ct)(c,o.number,[`| ${D.join(" | ")} |`])}}),28842:((U,I,t)=>{t.d(I,{AW:()=>n,
D4:()=>l,E1:()=>o,Fj:()=>f,Lt:()=>D,kj:()=>p});var g=t(73024),A=t.n(g),T=t(76760),w=t.n(T),P=t(88004),m=t(31289),d=t(48065),O=t(65017),M=t(51648);const c="Give an issue number, the path of a committed\
 story file, `next`, or stories such as `1.1,1.3-1.5`.";function _(s,a){const e=(0,d.z1)(s).filter(({id:h,sprintKey:v})=>(0,d.T4)(h)===(0,d.T4)(a)||v===a);if(e.length<2)return e[0];const E=e.map(({place:h})=>(0,P.
aY)(`${h.path}:${h.line}`)).join(" and ");throw new m.gn("bad-input",`${(0,P.aY)(a)} names the stories at ${E}.`,"Give each its own number.")}function i(s,a){const e=_(s,a);if(e)return[e];const E=(0,d.
z1)(s);for(const{index:h,0:v}of a.matchAll(/\s*(?:[-–]|\.\.)\s*/g)){const[C,$]=[a.slice(0,h),a.slice(h+v.length)].map(R=>_(s,R));if(!C||!$)continue;const L=E.slice(E.indexOf(C),E.indexOf($)+1);if(L.
length>0)return L;throw new m.gn("bad-input",`The range ${(0,P.aY)(a)} runs backwards.`,"Give its first story first.")}throw new m.gn("bad-input",`${(0,P.aY)(a)} is no file, and no story of the planni\
ng files.`,c)}function n(s,{dependsOn:a}){return(0,d.z1)(s).filter(e=>a.includes(e.id)&&!(0,d.PU)(e)&&e.status!=="review")}function o(s){const a=({claims:e})=>e.find(({source:E})=>E==="sprint")?.line??
Number.MAX_SAFE_INTEGER;return(0,d.z1)(s).filter(e=>n(s,e).length===0).sort((e,E)=>a(e)-a(E))}function l({status:s,file:a},e){return["review","in-progress"].includes(s)&&(0,M.Tl)(a?.text??"").some(({open:E,
kind:h})=>E&&h===e)}function r(s){const a=o(s),e=a.find(h=>l(h,"patch"))??a.find(({status:h})=>h==="ready");if(e)return e;const E=a.find(({status:h})=>h==="backlog"||h==="draft");throw new m.gn("not-r\
eady","No story is `ready-for-dev` with its blockers built.",E?`Mark one as ready, or name it, such as ${(0,P.aY)(E.id)}.`:"Mark one as ready.")}function u(s,a,e){const E=e.split("/");for(const h of new Set(
[a,...E.map((v,C)=>E.slice(0,C+1).join("/"))])){const v=h===e?(0,d.i_)(h,s):(0,m.JG)(()=>(0,d.i_)(h,s));if(!v)continue;const C=(0,d.z1)(v).find(({file:L})=>L?.path===e);if(C)return{root:h,planning:v,stories:[
C]};const $=v.sprintFiles.includes(e)||h===e&&!e.endsWith(".md");if(($||h===e)&&(0,d.Iz)(v,"Building from files"),$)return{root:h,planning:v,stories:[r(v)]}}throw new m.gn("bad-input",`${(0,P.aY)(e)} \
is not a story file.`,'Start it with a heading such as "# Story 1.2: \u2026".')}function D(s,a,e){if(e===void 0){if((0,m.JG)(()=>(0,d.i_)(a,s))?.sprintFiles.length)return D(s,a,"next");const R="The in\
put `story` is empty, and the event names no ticket. There is no `sprint-status.yaml` to pick one from.";throw new m.gn("missing-ticket",R,c)}const E=T.posix.normalize(e.replaceAll("\\","/")).replace(
/\/$/,""),h=!T.posix.isAbsolute(E)&&E.split("/")[0]!=="..";if(e!=="next"&&h&&(0,g.existsSync)((0,T.join)(s,E)))return u(s,a,E);if(/\/|\.(md|ya?ml)$/i.test(E))throw new m.gn("bad-input",`The branch tha\
t the work starts from has no file ${(0,P.aY)(E)}.`,c);const v=(0,m.JG)(()=>(0,d.i_)(a,s));if(!v||(0,d.z1)(v).length===0){const R=`${(0,P.aY)(e)} is not a ticket number, and no planned story was found\
 in ${(0,P.aY)(a)}.`;throw new m.gn("bad-input",R,`${c} \`execute.planning\` says where the files are.`)}(0,d.Iz)(v,"Building from files");const C=e.split(",").map(R=>R.trim()).filter(Boolean),[$,...L]=new Set(
e==="next"?[r(v)]:C.flatMap(R=>i(v,R)));if(!$)throw new m.gn("bad-input",`${(0,P.aY)(e)} names no story.`,c);return{root:a,planning:v,stories:[$,...L]}}function p(s,{id:a,file:e}){const E=(0,d.z1)(s),
h=E.find(v=>e&&v.file?.path===e.path)??E.find(v=>v.id===a);if(h)return h;throw new m.gn("bad-input",`The story's branch no longer has story ${(0,P.aY)(a)}.`,"Restore it there, or delete the branch.")}
function f(s,a,{root:e,stories:[E,...h]}){return(0,O.BA)(s,a,({folder:v})=>{const C=(0,d.i_)(e,v),$=L=>p(C,L);return Promise.resolve({root:e,planning:C,stories:[$(E),...h.map($)]})})}}),5304:((U,I,t)=>{
t.d(I,{B:()=>m,U:()=>w});var g=t(48065),A=t(74090);function T(d,{line:O,written:M},c,_="status"){return(0,A.$2)(d,O,i=>{const n=i.toLowerCase().indexOf(_.toLowerCase()),o=M?i.indexOf(M,n<0?0:n+_.length):
-1;if(o>=0)return i.slice(0,o)+c+i.slice(o+M.length);const l=/^[^:：]*[:：](?:\*\*|__)?/.exec(i)?.[0];return l?`${l} ${c}${/\s+#.*$/.exec(i.slice(l.length))?.[0]??""}`:c})}function w(d,O,M=g.Nv){const{
claims:c}=(0,g.rx)({path:"",text:d});if(c.length>0)return c.reduce((o,l)=>l.status===O?o:T(o,l,M(O)),d);const _=(0,A.Dx)(d),i=_.find(({level:o})=>o===1),n=`Status: ${M(O)}`;return i?(0,A.Ct)(d,i.number,
["",n]):(0,A.Ct)(d,(_[0]?.number??1)-1,[n,""])}function P(d,O){const M=/^(last_updated:[ \t]*["']?)[^#"'\n]*?(["']?(?:[ \t]+#.*)?[ \t]*)$/m;if(M.test(d))return d.replace(M,(i,n,o)=>`${n.replace(/:$/,"\
: ")}${O}${o.replace(/^#/," #")}`);const c=d.split(`
`).findIndex(i=>i.startsWith("generated:")),_=`last_updated: ${O}`;return c<0?d.replace(/^(?=[A-Za-z_][\w-]*:)/m,`${_}
`):(0,A.Ct)(d,c+1,[_])}function m(d,{sprintKey:O,epic:M},c,_){const{entries:i}=(0,g.Lh)({path:"",text:d}),n=i.find(({kind:u,key:D})=>u==="story"&&D===O);if(!n||n.claim.status===c)return d;const o=T(d,
n.claim,(0,g.Nv)(c),n.key),l=i.find(({kind:u,key:D})=>u==="epic"&&(0,g.T4)(D.replace(/^epic[-_ ]?/i,""))===(0,g.T4)(M)),r=l?.claim.status==="backlog"?T(o,l.claim,"in-progress",l.key):o;return P(r,_)}}),
39390:((U,I,t)=>{t.d(I,{DB:()=>d,HG:()=>O,Zm:()=>M,fU:()=>c,uv:()=>m});var g=t(85173),A=t(48065),T=t(51648),w=t(74090);function P(_){return _.flatMap(i=>{const n=P(i.subtasks),o=i.subtasks.length>0&&n.
length===0&&/review/i.test(i.text);return(0,T.j9)(i.text)||o?[]:{...i,subtasks:n}})}function m(_){return P((0,A.rx)({path:"",text:_}).tasks)}function d(_){const i=(0,A.xk)(_).filter(({ticked:n})=>n!==
void 0);return i.length>0?i.every(({ticked:n})=>n):void 0}function O({text:_,subtasks:i}){const n=(0,g.p_)(i.map(o=>`[${o.ticked?"x":" "}] ${O(o)}`));return`${_}
${n}`.trim()}function M(_,i){return i.reduce((n,o)=>(0,w.$2)(n,o,l=>l.replace("[ ]","[x]")),_)}function c(_){return(0,A.xk)(_).flatMap(({ticked:i,line:n})=>i===!1?n:[])}}),75275:((U,I,t)=>{t.d(I,{Q:()=>r,
v:()=>p});var g=t(51455),A=t.n(g),T=t(76760),w=t.n(T),P=t(88004),m=t(31289),d=t(87878),O=t(11540),M=t(17364),c=t(51648),_=t(28557),i=t(28842);const n=(f,s,a)=>new m.gn("bad-input",`${(0,P.aY)(f)} ${s}`,
a);async function o(f,s){const a=await(0,g.lstat)((0,T.resolve)(f,s)).catch(()=>{});if(!a||a.isFile())return a!==void 0;throw n(s,"is a link or a folder.","Name a plain file.")}async function l(f,s,a){
await o(f,s),await(0,g.writeFile)((0,T.resolve)(f,s),a).catch(({message:e})=>{throw n(s,`cannot be written: ${e}`,"Check the path.")})}function r(f,s,a){return l(f,s,`${JSON.stringify(a,null,2)}
`)}async function u(f,s){const a=await(0,d.v0)(f),e=(0,m.JG)(()=>(0,i.Lt)(f,a,s)),E=e?.stories.find(({file:h})=>h?.path===T.posix.normalize(s));return e&&E&&{planning:e.planning,story:E,path:s}}function D({
verdict:f,coverage:s,blocking:a},e,E){const h=(0,c.Tl)(e).some(({open:v,kind:C})=>v&&C!=="defer");if(f!=="not-run")return h||a.some(v=>!(0,M.Is)(e,v))?"in-progress":s.halt||s.seen.length===0||E?void 0:
"done"}async function p(f,s,a,{isPartial:e=!1}={}){if(!await o(f,s))throw n(s,"is not in the working folder.","Check out the pull request's branch first.");const E=async B=>await o(f,B)?(0,g.readFile)(
(0,T.resolve)(f,B)):void 0,h=new Set,v=async B=>{for(const[W,K]of B)await l(f,W,K),h.add(`Wrote ${W}`)},C=a.findings.filter(({waiver:B})=>!B||B.decision==="defer").map(B=>B.waiver?{...B,triage:"defer"}:
B);await v(await(0,M.oe)(E,s,C));const $=await u(f,s);if(!$||$.story.status==="cancelled")return[...h];const{id:L,status:R}=$.story,y=D(a,await(0,O.yR)(E,s),e);if(!y)return[...h,`Story ${L} stays ${R}\
, since its whole change was not reviewed.`];await v(await(0,_.r)(E,$,y,B=>B));const j=y==="done"?"":", until its open review findings are mended and ticked";return[...h,`Story ${L} is ${y}${j}.`]}})};
