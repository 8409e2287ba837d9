var g=Object.defineProperty;var t=(P,a)=>g(P,"name",{value:a,configurable:!0});export const id=68,ids=[68],modules={9433:((P,a,n)=>{n.d(a,{A:t(()=>c,"A"),G:t(()=>E,"G")});var e=n(1455),f=n.n(e),u=n(6760),d=n.n(u),i=n(8007),_=n(1300),o=n(4601);async function E(l,p){const m=(0,u.join)(
await(0,e.mkdtemp)((0,o.l5)("epicline-")),l);return await(0,e.writeFile)(m,`${JSON.stringify(p,null,2)}
`),m}t(E,"writeJson");async function c(l,{verdict:p,findings:m,blocking:h}){return{outputs:{verdict:p,"findings-file":await E("findings.json",m)},annotations:m.map(r=>({level:h.includes(r)?"error":"wa\
rning",message:`${r.summary} ${r.suggested_fix}`,file:(0,_.$t)(r)?.path,line:(0,_.$t)(r)?.line})),failure:h.length>0&&`${l} failed, with ${(0,i.U9)(h.length,"blocking finding")}.`}}t(c,"showFindings")}),
4601:((P,a,n)=>{n.d(a,{Gl:t(()=>r,"Gl"),_Z:t(()=>c,"_Z"),fY:t(()=>m,"fY"),gW:t(()=>h,"gW"),ij:t(()=>l,"ij"),l5:t(()=>M,"l5"),sZ:t(()=>T,"sZ"),tc:t(()=>p,"tc"),zu:t(()=>v,"zu")});var e=n(8161),f=n.n(e),
u=n(6760),d=n.n(u),i=n(7264),_=n(5024),o=n(8522),E=n(6405);function c(s){return i.getInput(s)||void 0}t(c,"textInput");function l(s,D){const O=c(s);return O===void 0?void 0:(0,E.S)(`The input \`${s}\``,
O,D)}t(l,"choiceInput");function p(s){return l(s,["true","false"])==="true"}t(p,"flagInput");function m(s,D){const O=c(s),I=O===void 0?D:(0,E.b)(`The input \`${s}\``,O);if(I!==void 0)return I;throw new o.
gn("missing-ticket",`The input \`${s}\` is empty, and the event names no ticket.`,`Set \`${s}\` to a number.`)}t(m,"ticketInput");function h(){const s=c("attempt");return s===void 0?void 0:(0,_.FG)(s)}
t(h,"attemptInput");function r(){return process.env.GITHUB_WORKSPACE||process.cwd()}t(r,"workspace");function M(s){return(0,u.join)(process.env.RUNNER_TEMP||(0,e.tmpdir)(),s)}t(M,"temporaryPath");function v(){
return l("phase",["all","work","publish"])??"all"}t(v,"phaseName");function T(){const s=v();if(s==="all")return{name:s};const D=(0,u.resolve)(r(),c("hand-off")??M("epicline-hand-off"));if(s==="work")return{
name:s,folder:D};const O=c("hand-off-digest");if(O)return{name:s,folder:D,digest:O};throw new o.gn("bad-input","The publish phase has no `hand-off-digest`.","Pass the work step's output of that name.")}
t(T,"phaseInput")}),3068:((P,a,n)=>{n.r(a),n.d(a,{run:t(()=>i,"run")});var e=n(1781),f=n(8007),u=n(9433),d=n(4601);async function i(){const _=await(0,e.T$)({folder:(0,d.Gl)(),store:(0,d._Z)("initiativ\
e-store"),inventory:(0,d._Z)("inventory"),coverageStrict:(0,d.tc)("coverage-strict"),lax:(0,d.tc)("lax"),epic:(0,d._Z)("epic")}),{errors:o,warnings:E}=_.summary;return{summary:(0,e.kQ)(_),outputs:{errors:o,
warnings:E,"report-file":await(0,u.G)("initiative.json",_)},annotations:_.findings.map(({level:c,code:l,message:p,path:m})=>({level:c,message:`${p} (${l})`,file:m})),failure:o>0&&`The planning files h\
ave ${(0,f.U9)(o,"error")}.`}}t(i,"run")}),5024:((P,a,n)=>{n.d(a,{FG:t(()=>m,"FG"),JH:t(()=>E,"JH"),Ye:t(()=>i,"Ye"),ZS:t(()=>l,"ZS"),c4:t(()=>p,"c4"),kl:t(()=>o,"kl"),ng:t(()=>_,"ng")});var e=n(2047),
f=n(4377),u=n(8522),d=n(7979);const i=e.YjP().regex(/^[0-9a-f]{40}$/),_=e.Whr().positive(),o=e.YjP().regex(/^[a-z0-9-]{1,60}$/),E=[1,2,3,4],l=e.Ikc({step:e.k5n(["plan","execute","verify","gate","close"]),
ticket:_,subject:e.YjP(),epoch:e.Whr(),gate:e.euz(E).optional(),base:i.optional(),head:i.optional()}).extend({v:e.euz(1),id:o,epic:_,merge:i.optional(),tries:e.Whr(),started:f.w$(),local:e.zMY()});function p(h,r){
return h.step===r.step&&h.ticket===r.ticket&&h.subject===r.subject}t(p,"sameWork");function m(h){const r=l.safeParse((0,d.q)(h)).data;if(r)return r;throw new u.gn("bad-input","The `attempt` input is n\
ot an attempt that this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}t(m,"parseAttempt")}),6405:((P,a,n)=>{n.d(a,{S:t(()=>u,"S"),b:t(()=>d,"b")});var e=n(5330),
f=n(8522);function u(i,_,o){const E=o.find(c=>String(c)===_.toLowerCase());if(E!==void 0)return E;throw new f.gn("bad-input",`${i} is ${(0,e.aY)(_)}.`,`Give one of: ${o.join(", ")}.`)}t(u,"choose");function d(i,_){
const[,o]=/^#?([1-9]\d{0,8})$/.exec(_.trim())??[];if(o)return Number(o);throw new f.gn("bad-input",`${i} is ${(0,e.aY)(_)}, which is not a ticket number.`,"Give a number, such as 12.")}t(d,"parseTicke\
tNumber")}),7979:((P,a,n)=>{n.d(a,{q:t(()=>e,"q")});function e(f){try{return JSON.parse(f)}catch{return}}t(e,"parseJson")}),4377:((P,a,n)=>{n.d(a,{w$:t(()=>u,"w$")});var e=n(3759),f=n(2047);function u(o){
return e.G1(f.You,o)}t(u,"datetime");function d(o){return core._isoDate(ZodISODate,o)}t(d,"date");function i(o){return core._isoTime(ZodISOTime,o)}t(i,"time");function _(o){return core._isoDuration(ZodISODuration,
o)}t(_,"duration")})};
