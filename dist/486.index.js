var L=Object.defineProperty;var t=(R,$)=>L(R,"name",{value:$,configurable:!0});export const id=486,ids=[486],modules={5377:((R,$,n)=>{n.d($,{e:t(()=>l,"e"),i:t(()=>g,"i")});var f=n(7975),O=n.n(f),h=n(8522),a=n(6405);class l extends Error{static{t(this,"UsageError")}}class g{static{
t(this,"Flags")}values;constructor(o,s){const d=Object.fromEntries([...`${o} --json`.matchAll(/--([a-z-]+)( [A-Z])?/g)].map(([,e="",r])=>[e,{type:r?"string":"boolean"}]));try{this.values=(0,f.parseArgs)(
{args:s,options:d}).values}catch(e){throw new l(e instanceof Error?e.message:String(e))}}has(o){return o in this.values}optional(o){const s=this.values[o];return typeof s=="string"?s:void 0}text(o){const s=this.
optional(o);if(s)return s;throw new l(`--${o} is required.`)}ticket(o){return this.parsed(()=>(0,a.b)(`--${o}`,this.text(o)))}choice(o,s){return this.parsed(()=>(0,a.S)(`--${o}`,this.text(o),s))}optionalChoice(o,s){
return this.has(o)?this.choice(o,s):void 0}parsed(o){try{return o()}catch(s){throw s instanceof h.gn?new l(`${s.message} ${s.mend}`):s}}}}),486:((R,$,n)=>{n.d($,{runCli:t(()=>E,"runCli")});var f=n(8522),
O=n(3823),h=n(5377),a=n(9381);const l={init:{synopsis:"--from OWNER/REPO@REF [--dry-run]",does:"Write the caller workflows, the config and the Epic form. Overwrites nothing.",load:t(()=>Promise.all([n.
e(746),n.e(260),n.e(239)]).then(n.bind(n,3239)),"load")},plan:{synopsis:"--epic N [--from FILE] [--dry-run]",does:"Plan an Epic and create its tickets. With a plan file, no agent is needed.",load:t(()=>Promise.
all([n.e(746),n.e(883),n.e(260),n.e(119),n.e(230),n.e(705),n.e(901),n.e(270),n.e(90)]).then(n.bind(n,8943)),"load")},run:{synopsis:"--epic N [--dry-run]",does:"Build a planned Epic as far as it can go\
 from this clone, with no Actions.",load:t(()=>Promise.all([n.e(746),n.e(883),n.e(260),n.e(119),n.e(258),n.e(230),n.e(705),n.e(901),n.e(270),n.e(145),n.e(690),n.e(957),n.e(416)]).then(n.bind(n,4175)),
"load")},close:{synopsis:"--epic N [--bump BUMP] [--dry-run]",does:"Check a built Epic and open its release pull request. After the merge, release it.",load:t(()=>Promise.all([n.e(746),n.e(883),n.e(260),
n.e(119),n.e(258),n.e(230),n.e(705),n.e(901),n.e(270),n.e(145),n.e(690),n.e(957),n.e(887)]).then(n.bind(n,4417)),"load")},status:{synopsis:"[--epic N]",does:"Show progress, and what to do next.",load:t(
()=>Promise.all([n.e(746),n.e(883),n.e(260),n.e(119),n.e(230),n.e(705),n.e(337)]).then(n.bind(n,3058)),"load")},audit:{synopsis:"--gate N --base REF [--head REF] [--rules-only] [--fail-on SEVERITY]",does:"\
Run a gate in this clone, with no GitHub.",onHalt:{verdict:"fail",findings:[],audits:[]},load:t(()=>Promise.all([n.e(746),n.e(260),n.e(230),n.e(898)]).then(n.bind(n,5552)),"load")},review:{synopsis:"(\
--base REF [--head REF] | --staged | --pull-request N) [--fail-on SEVERITY]",does:"Review a change in this clone. Posts nothing.",onHalt:{verdict:"fail",findings:[]},load:t(()=>Promise.all([n.e(746),n.
e(883),n.e(260),n.e(119),n.e(230),n.e(414)]).then(n.bind(n,3414)),"load")},validate:{synopsis:"[--initiative-store DIR] [--inventory FILE] [--coverage-strict] [--lax] [--epic FOLDER] [--summary-only] \
[--tree]",does:"Check a BMAD v7 planning tree.",load:t(()=>Promise.all([n.e(746),n.e(599),n.e(781),n.e(876)]).then(n.bind(n,4446)),"load")}};function g(o){return["Usage:",...Object.entries(l).filter(([
e])=>o===void 0||e===o).map(([e,{synopsis:r,does:c}])=>`  epicline ${e} ${r}
      ${c}`),"","With --json, standard output is one JSON document."].join(`
`)}t(g,"usage");async function E([o="",...s]){(0,O.Q)();const d=Object.hasOwn(l,o)?l[o]:void 0,e=g(d&&o),r=s.includes("--json");if(o==="help"||[o,...s].some(c=>c==="--help"||c==="-h"))return(0,a.yy)({
json:{usage:e},text:e},r);try{if(!d)throw new h.e(o?`There is no command "${o}".`:"Name a command.");const c=new h.i(d.synopsis,s);(0,a.yy)(await(await d.load()).run(c),r)}catch(c){if(c instanceof f.gn)
return(0,a.yy)((0,a.TU)(c.at(o),d?.onHalt),r);const v=c instanceof Error?c.message:String(c);(0,a.Rm)(c instanceof h.e?`${v}

${e}`:`Internal error: ${c instanceof Error&&c.stack||v}`),(0,a.yy)({json:{error:v},text:""},r),process.exitCode=2}}t(E,"runCli")}),9381:((R,$,n)=>{n.d($,{Rm:t(()=>a,"Rm"),TU:t(()=>g,"TU"),hq:t(()=>E,
"hq"),yy:t(()=>l,"yy")});var f=n(5330),O=n(8522);function h(o){return(0,f.PF)((0,f.RK)(o)).replace(/^(\s*):(?=:)/gm,"$1: ").replaceAll("##[","## [")}t(h,"safe");function a(o){process.stderr.write(`${h(
o)}
`)}t(a,"log");function l({json:o,text:s,failed:d,halts:e=[]},r){for(const v of e)a(`${(0,O.o$)(v,v.story??void 0)}
${v.required_action}`);const c=r||s===void 0?JSON.stringify(o,null,2):h(s);c&&process.stdout.write(`${c}
`),process.exitCode=d||e.length>0?1:0}t(l,"print");function g(o,s={}){return{json:{...s,halt:o},text:"",halts:[o]}}t(g,"halted");function E(o){return o.map(({severity:s,file_line:d,summary:e,suggested_fix:r})=>`${s}\
 ${d} ${e}
  ${r}`)}t(E,"findingLines")}),5330:((R,$,n)=>{n.d($,{CS:t(()=>p,"CS"),EU:t(()=>y,"EU"),PF:t(()=>A,"PF"),RK:t(()=>o,"RK"),TN:t(()=>s,"TN"),aY:t(()=>I,"aY"),mG:t(()=>c,"mG"),pj:t(()=>r,"pj"),xv:t(()=>d,
"xv")});var f=n(3825),O=n(4115);const h="\u2060",a=/[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,l=/(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi,g=/\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:[\w./\\-]{0,140}#\d|GH-\d|[<[]?https?:))/gi,
E=/<(?=[a-z/!?])|!(?=\[)/gi;function o(i){return i.replace(/\r\n?/g,`
`).replace(a,"")}t(o,"visible");function s(i){return o(i).replace(/\s+/g," ").trim()}t(s,"oneLine");function d(i,u){return i.length<=u?i:`${i.slice(0,u-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}t(d,"t\
runcate");function e(i){return i.replace(l,`$1${h}`).replace(g,`$1${h}`)}t(e,"defuse");function r(i){return e(s(i))}t(r,"plain");function c(i){return r(i).replace(/[\\`*_[\]<>|~&$]/g,"\\$&").replace(/^[#+=-]/,
"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}t(c,"inline");function v(i,u){const m=(i.match(/`+/g)??[]).reduce((M,P)=>Math.max(M,P.length),0);return"`".repeat(Math.max(u,m+1))}t(v,"backticksAround");
function I(i){const u=s(i),m=v(u,1);return m.length>1?`${m} ${u} ${m}`:`\`${u}\``}t(I,"code");function y(i,u="text"){const m=o(i).trimEnd(),M=v(m,3);return`${M}${u}
${m}
${M}`}t(y,"fence");function D(i){const u=t(P=>e(P).replace(E,`$&${h}`),"defuseAll");let m="",M=0;return(0,O.YR)((0,f.Y)(i),["code","inlineCode"],({position:P})=>{const{offset:T=M}=P?.start??{},{offset:C=T}=P?.
end??{};m+=u(i.slice(M,T))+i.slice(T,C),M=C}),m+u(i.slice(M))}t(D,"defuseOutsideCode");function p(i){let u=o(i).trim();for(let m=D(u);m!==u;m=D(u))u=m;return u}t(p,"prose");function A(i){return i.replaceAll(
h,"")}t(A,"restore")}),8522:((R,$,n)=>{n.d($,{PP:t(()=>a,"PP"),Ub:t(()=>g,"Ub"),gn:t(()=>l,"gn"),o$:t(()=>o,"o$"),y9:t(()=>E,"y9")});var f=n(2047),O=n(5330);const h={"bad-input":"input","missing-token":"\
input","missing-permission":"input","missing-ticket":"input","missing-label":"input","missing-agent":"input","missing-checks":"input","missing-workflow":"input","bad-config":"input","bad-plan":"input",
"not-ready":"input","newer-format":"input","too-large":"input","rate-limited":"passing","github-unavailable":"passing","github-refused":"work","agent-failed":"work","agent-blocked":"work","bad-answer":"\
work","bad-hand-off":"work","checks-failed":"work","no-change":"work","protected-path":"work","push-refused":"work","merge-conflict":"work","branch-missing":"work","already-merged":"work","gate-failed":"\
work","rounds-exhausted":"work","attempts-exhausted":"work","pull-request-closed":"work","tag-exists":"work"},a=f.Ikc({reason_code:f.YjP().regex(/^[a-z-]{1,40}$/),step_id:f.YjP().regex(/^[a-z0-9-]{1,40}$/),
message:f.YjP().max(4e3),required_action:f.YjP().max(1e3)});class l extends Error{static{t(this,"HaltError")}code;mend;constructor(d,e,r){super(e),this.code=d,this.mend=r}at(d){return{reason_code:this.
code,step_id:d,message:(0,O.xv)(this.message,4e3),required_action:(0,O.xv)(this.mend,1e3)}}}function g(s){return Object.hasOwn(h,s)?h[s]:"work"}t(g,"haltKind");function E(s,d){if(s instanceof l)return s.
at(d);throw s}t(E,"asHalt");function o(s,d="unknown"){const e=JSON.stringify((0,O.TN)(s.message));return`HALT[${s.reason_code}] step=${s.step_id} story=${d} detail=${e}`}t(o,"haltLine")}),6405:((R,$,n)=>{
n.d($,{S:t(()=>h,"S"),b:t(()=>a,"b")});var f=n(5330),O=n(8522);function h(l,g,E){const o=E.find(s=>String(s)===g.toLowerCase());if(o!==void 0)return o;throw new O.gn("bad-input",`${l} is ${(0,f.aY)(g)}\
.`,`Give one of: ${E.join(", ")}.`)}t(h,"choose");function a(l,g){const[,E]=/^#?([1-9]\d{0,8})$/.exec(g.trim())??[];if(E)return Number(E);throw new O.gn("bad-input",`${l} is ${(0,f.aY)(g)}, which is n\
ot a ticket number.`,"Give a number, such as 12.")}t(a,"parseTicketNumber")}),3823:((R,$,n)=>{n.d($,{Q:t(()=>g,"Q"),w:t(()=>o,"w")});var f=n(1421),O=n.n(f);const h=8*1024*1024,a=new Set;function l(s){
a.delete(s);try{process.kill(-s,"SIGKILL")}catch{}}t(l,"killGroup");function g(){for(const s of["SIGINT","SIGTERM"])process.once(s,()=>{a.forEach(l),process.kill(process.pid,s)});process.once("exit",()=>a.
forEach(l))}t(g,"endChildrenWithThisProcess");function E(s){const d=[];let e=0;return s.on("data",r=>{for(d.push(r),e+=r.length;e>h;)e-=d.shift()?.length??e}),()=>Buffer.concat(d).toString()}t(E,"coll\
ect");function o(s,d,e){const{cwd:r,env:c,input:v="",timeoutMinutes:I}=e,y=(0,f.spawn)(s,d,{cwd:r,env:c,detached:!0}),{pid:D}=y;D!==void 0&&a.add(D);const p=E(y.stdout),A=E(y.stderr);return y.stdin.on(
"error",()=>{}).end(v),new Promise(i=>{let u=!1,m=setTimeout(()=>{u=!0,D!==void 0&&l(D)},I*6e4);const M=t((P,T=!1)=>{clearTimeout(m),i({failure:P,missing:T,stdout:p(),stderr:A()})},"finish");y.on("err\
or",P=>M(`could not be started (${P.message})`,!0)),y.on("exit",()=>{clearTimeout(m),D!==void 0&&l(D),m=setTimeout(()=>[y.stdout,y.stderr].forEach(P=>P.destroy()),2e3)}),y.on("close",(P,T)=>{M(u?`ran \
for more than ${I} minutes`:T?`was ended by ${T}`:P===0?void 0:`exited with ${P}`)})})}t(o,"runChild")})};
