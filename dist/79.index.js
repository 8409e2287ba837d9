var j=Object.defineProperty;var t=(T,M)=>j(T,"name",{value:M,configurable:!0});export const id=79,ids=[79],modules={79:((T,M,n)=>{n.d(M,{runAction:t(()=>O,"runAction")});var s=n(8522),r=n(3823),u=n(5902);const m={advance:t(()=>Promise.all([n.e(746),n.e(883),n.e(258),n.e(230),n.e(
705),n.e(901),n.e(270),n.e(145),n.e(573)]).then(n.bind(n,6573)),"advance"),"audit-gate":t(()=>Promise.all([n.e(746),n.e(883),n.e(230),n.e(705),n.e(901),n.e(303)]).then(n.bind(n,2684)),"audit-gate"),"c\
lose-epic":t(()=>Promise.all([n.e(746),n.e(883),n.e(258),n.e(230),n.e(705),n.e(901),n.e(270),n.e(145),n.e(690),n.e(957),n.e(189)]).then(n.bind(n,7189)),"close-epic"),"execute-story":t(()=>Promise.all(
[n.e(746),n.e(883),n.e(230),n.e(705),n.e(901),n.e(270),n.e(690),n.e(652)]).then(n.bind(n,2488)),"execute-story"),intake:t(()=>Promise.all([n.e(746),n.e(883),n.e(230),n.e(705),n.e(901),n.e(495)]).then(
n.bind(n,9495)),"intake"),plan:t(()=>Promise.all([n.e(746),n.e(883),n.e(230),n.e(705),n.e(901),n.e(270),n.e(568)]).then(n.bind(n,7568)),"plan"),"review-pr":t(()=>Promise.all([n.e(746),n.e(883),n.e(230),
n.e(705),n.e(901),n.e(118)]).then(n.bind(n,3118)),"review-pr"),"setup-agent":t(()=>Promise.all([n.e(746),n.e(151)]).then(n.bind(n,151)),"setup-agent"),"validate-initiative":t(()=>Promise.all([n.e(746),
n.e(599),n.e(781),n.e(68)]).then(n.bind(n,3068)),"validate-initiative")};async function O(a){(0,r.Q)();try{const d=m[a];if(!d)throw new Error(`There is no action ${a}.`);await(0,u.WU)(await(await d()).
run())}catch(d){await(d instanceof s.gn?(0,u.WU)({summary:"",halt:d.at(a)}):(0,u.Li)(d))}}t(O,"runAction")}),5902:((T,M,n)=>{n.d(M,{Li:t(()=>f,"Li"),Rm:t(()=>E,"Rm"),WU:t(()=>c,"WU")});var s=n(7264),r=n(
8007),u=n(5330),m=n(8522),O=n(4466);const a=3e5,d=9;function E(l){for(const h of(0,u.RK)(l).split(`
`))s.info(`| ${h.replaceAll("##[","## [")}`)}t(E,"log");async function e(l){process.env.GITHUB_STEP_SUMMARY&&await s.summary.addRaw((0,u.xv)(l,a),!0).write()}t(e,"writeSummary");async function c({summary:l,
halt:h,story:R,handOff:A,outputs:v,annotations:I=[],failure:x}){const C={...v,"hand-off":A?.folder,"hand-off-digest":A?.digest};for(const[o,i]of Object.entries(C))i!=null&&s.setOutput(o,i);for(const o of[
"error","warning"])for(const{message:i,file:g,line:$}of I.filter(P=>P.level===o).slice(0,d))s[o](i,{file:g,startLine:$});await e((0,r.Bv)(h&&(0,O.kc)(h),l)),h?(s.info((0,m.o$)(h,R).replaceAll("##[","#\
# [")),s.setFailed(`${h.message} ${h.required_action}`)):x&&s.setFailed(x)}t(c,"show");async function f(l){const h=l instanceof Error&&l.stack||String(l);E(h),s.setFailed(`Epicline hit an internal err\
or: ${String(l)}`),await e((0,r.Bv)("### Epicline hit an internal error","It is safe to run this step again.",(0,u.EU)(h)))}t(f,"showCrash")}),8007:((T,M,n)=>{n.d(M,{Bv:t(()=>s,"Bv"),U9:t(()=>O,"U9"),
p_:t(()=>u,"p_"),tp:t(()=>m,"tp"),uW:t(()=>r,"uW")});function s(...a){return a.filter(Boolean).join(`

`)}t(s,"blocks");function r(a,d){return d?`### ${a}

${d}`:""}t(r,"section");function u(a){return a.map(d=>`- ${d.replaceAll(`
`,`
  `)}`).join(`
`)}t(u,"list");function m(a,d){return d.length===0?"":[a,a.map(()=>"---"),...d].map(E=>`| ${E.join(" | ")} |`).join(`
`)}t(m,"table");function O(a,d,E=`${d}s`){return`${a} ${a===1?d:E}`}t(O,"count")}),5330:((T,M,n)=>{n.d(M,{CS:t(()=>x,"CS"),EU:t(()=>v,"EU"),PF:t(()=>C,"PF"),RK:t(()=>E,"RK"),TN:t(()=>e,"TN"),aY:t(()=>A,
"aY"),mG:t(()=>h,"mG"),pj:t(()=>l,"pj"),xv:t(()=>c,"xv")});var s=n(3825),r=n(4115);const u="\u2060",m=/[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,O=/(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi,
a=/\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:[\w./\\-]{0,140}#\d|GH-\d|[<[]?https?:))/gi,d=/<(?=[a-z/!?])|!(?=\[)/gi;function E(o){return o.replace(/\r\n?/g,`
`).replace(m,"")}t(E,"visible");function e(o){return E(o).replace(/\s+/g," ").trim()}t(e,"oneLine");function c(o,i){return o.length<=i?o:`${o.slice(0,i-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}t(c,"t\
runcate");function f(o){return o.replace(O,`$1${u}`).replace(a,`$1${u}`)}t(f,"defuse");function l(o){return f(e(o))}t(l,"plain");function h(o){return l(o).replace(/[\\`*_[\]<>|~&$]/g,"\\$&").replace(/^[#+=-]/,
"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}t(h,"inline");function R(o,i){const g=(o.match(/`+/g)??[]).reduce(($,P)=>Math.max($,P.length),0);return"`".repeat(Math.max(i,g+1))}t(R,"backticksAround");
function A(o){const i=e(o),g=R(i,1);return g.length>1?`${g} ${i} ${g}`:`\`${i}\``}t(A,"code");function v(o,i="text"){const g=E(o).trimEnd(),$=R(g,3);return`${$}${i}
${g}
${$}`}t(v,"fence");function I(o){const i=t(P=>f(P).replace(d,`$&${u}`),"defuseAll");let g="",$=0;return(0,r.YR)((0,s.Y)(o),["code","inlineCode"],({position:P})=>{const{offset:D=$}=P?.start??{},{offset:L=D}=P?.
end??{};g+=i(o.slice($,D))+o.slice(D,L),$=L}),g+i(o.slice($))}t(I,"defuseOutsideCode");function x(o){let i=E(o).trim();for(let g=I(i);g!==i;g=I(i))i=g;return i}t(x,"prose");function C(o){return o.replaceAll(
u,"")}t(C,"restore")}),5305:((T,M,n)=>{n.d(M,{b:t(()=>u,"b")});var s=n(7598),r=n.n(s);function u(m){return(0,s.createHash)("sha256").update(m).digest("hex")}t(u,"digest")}),1300:((T,M,n)=>{n.d(M,{$f:t(
()=>a,"$f"),$t:t(()=>c,"$t"),Np:t(()=>e,"Np"),Sz:t(()=>d,"Sz"),d$:t(()=>O,"d$"),oC:t(()=>m,"oC"),ub:t(()=>E,"ub")});var s=n(2047),r=n(5330),u=n(5305);const m=["CRITICAL","HIGH","MEDIUM","LOW"],O=["cri\
tical","high","medium","low"],a=s.Ikc({id:s.YjP(),severity:s.k5n(m),type:s.YjP(),summary:s.YjP(),detail:s.YjP(),file_line:s.YjP(),proof:s.YjP(),suggested_fix:s.YjP(),reviewer:s.YjP(),timestamp:s.YjP(),
rule:s.YjP(),fingerprint:s.YjP()});function d(f,l,h){const R=new Date().toISOString(),A=new Map;return f.map(({rule:v,severity:I,summary:x,fix:C,detail:o="",path:i="",line:g=1,proof:$=""})=>{const P=JSON.
stringify([v,i,$.trim()||x]),D=A.get(P)??0;A.set(P,D+1);const L=(0,u.b)(`${P}${D}`).slice(0,16);return{id:`F-${L.slice(0,6)}`,severity:I,type:l,summary:(0,r.xv)(x,300),detail:(0,r.xv)(o,2e3),file_line:i&&
`${i}:${g}`,proof:(0,r.xv)($.trim(),300),suggested_fix:(0,r.xv)(C,600),reviewer:h,timestamp:R,rule:v,fingerprint:L}})}t(d,"toFindings");function E(f,l){return f.filter(({severity:h})=>m.indexOf(h)<=O.
indexOf(l))}t(E,"blocking");function e(f){return f.toSorted((l,h)=>m.indexOf(l.severity)-m.indexOf(h.severity))}t(e,"bySeverity");function c({file_line:f}){const l=f.lastIndexOf(":");return l>0?{path:f.
slice(0,l),line:Number(f.slice(l+1))}:void 0}t(c,"placeOf")}),8522:((T,M,n)=>{n.d(M,{PP:t(()=>m,"PP"),Ub:t(()=>a,"Ub"),gn:t(()=>O,"gn"),o$:t(()=>E,"o$"),y9:t(()=>d,"y9")});var s=n(2047),r=n(5330);const u={
"bad-input":"input","missing-token":"input","missing-permission":"input","missing-ticket":"input","missing-label":"input","missing-agent":"input","missing-checks":"input","missing-workflow":"input","b\
ad-config":"input","bad-plan":"input","not-ready":"input","newer-format":"input","too-large":"input","rate-limited":"passing","github-unavailable":"passing","github-refused":"work","agent-failed":"wor\
k","agent-blocked":"work","bad-answer":"work","bad-hand-off":"work","checks-failed":"work","no-change":"work","protected-path":"work","push-refused":"work","merge-conflict":"work","branch-missing":"wo\
rk","already-merged":"work","gate-failed":"work","rounds-exhausted":"work","attempts-exhausted":"work","pull-request-closed":"work","tag-exists":"work"},m=s.Ikc({reason_code:s.YjP().regex(/^[a-z-]{1,40}$/),
step_id:s.YjP().regex(/^[a-z0-9-]{1,40}$/),message:s.YjP().max(4e3),required_action:s.YjP().max(1e3)});class O extends Error{static{t(this,"HaltError")}code;mend;constructor(c,f,l){super(f),this.code=
c,this.mend=l}at(c){return{reason_code:this.code,step_id:c,message:(0,r.xv)(this.message,4e3),required_action:(0,r.xv)(this.mend,1e3)}}}function a(e){return Object.hasOwn(u,e)?u[e]:"work"}t(a,"haltKin\
d");function d(e,c){if(e instanceof O)return e.at(c);throw e}t(d,"asHalt");function E(e,c="unknown"){const f=JSON.stringify((0,r.TN)(e.message));return`HALT[${e.reason_code}] step=${e.step_id} story=${c}\
 detail=${f}`}t(E,"haltLine")}),3823:((T,M,n)=>{n.d(M,{Q:t(()=>a,"Q"),w:t(()=>E,"w")});var s=n(1421),r=n.n(s);const u=8*1024*1024,m=new Set;function O(e){m.delete(e);try{process.kill(-e,"SIGKILL")}catch{}}
t(O,"killGroup");function a(){for(const e of["SIGINT","SIGTERM"])process.once(e,()=>{m.forEach(O),process.kill(process.pid,e)});process.once("exit",()=>m.forEach(O))}t(a,"endChildrenWithThisProcess");
function d(e){const c=[];let f=0;return e.on("data",l=>{for(c.push(l),f+=l.length;f>u;)f-=c.shift()?.length??f}),()=>Buffer.concat(c).toString()}t(d,"collect");function E(e,c,f){const{cwd:l,env:h,input:R="",
timeoutMinutes:A}=f,v=(0,s.spawn)(e,c,{cwd:l,env:h,detached:!0}),{pid:I}=v;I!==void 0&&m.add(I);const x=d(v.stdout),C=d(v.stderr);return v.stdin.on("error",()=>{}).end(R),new Promise(o=>{let i=!1,g=setTimeout(
()=>{i=!0,I!==void 0&&O(I)},A*6e4);const $=t((P,D=!1)=>{clearTimeout(g),o({failure:P,missing:D,stdout:x(),stderr:C()})},"finish");v.on("error",P=>$(`could not be started (${P.message})`,!0)),v.on("exi\
t",()=>{clearTimeout(g),I!==void 0&&O(I),g=setTimeout(()=>[v.stdout,v.stderr].forEach(P=>P.destroy()),2e3)}),v.on("close",(P,D)=>{$(i?`ran for more than ${A} minutes`:D?`was ended by ${D}`:P===0?void 0:
`exited with ${P}`)})})}t(E,"runChild")}),4466:((T,M,n)=>{n.d(M,{bk:t(()=>m,"bk"),kc:t(()=>O,"kc"),vO:t(()=>d,"vO")});var s=n(8007),r=n(5330),u=n(1300);const m={pass:"\u2705 passed",fail:"\u274C failed",
"not-run":"\u26AA not run"};function O({reason_code:E,step_id:e,message:c,required_action:f}){return(0,s.Bv)(`### Stopped: \`${E}\` in \`${e}\``,(0,r.CS)(c),(0,r.CS)(`**What to do:** ${f}`))}t(O,"rend\
erHalt");const a=50;function d(E){const e=(0,u.Np)(E).slice(0,a).map(c=>[c.severity,c.file_line&&(0,r.aY)(c.file_line).replaceAll("|","\\|"),(0,r.mG)(`${c.summary} ${c.detail}`),(0,r.mG)(c.suggested_fix)]);
return(0,s.Bv)((0,s.tp)(["Severity","Where","Finding","Fix"],e),E.length>a&&`${E.length-a} more are in the findings file.`)}t(d,"renderFindings")})};
