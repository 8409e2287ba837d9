export const id=156,ids=[156],modules={94002:(c=>{function o(n){return Promise.resolve().then(()=>{var d=new Error("Cannot find module '"+n+"'");throw d.code="MODULE_NOT_FOUND",d})}o.keys=()=>[],o.resolve=
o,o.id=94002,c.exports=o}),63759:((c,o,n)=>{n.d(o,{withSandbox:()=>y});var d=n(77598),A=n.n(d),i=n(76760),w=n.n(i),E=n(73136),v=n.n(E),a=n(32989),h=n(70370),u=n(94674);const O=new URL(n(60411),n.b),P={
network:{allowedDomains:[],deniedDomains:[],allowAllUnixSockets:!0,allowLocalBinding:!0},filesystem:{denyRead:[],allowWrite:[],denyWrite:[]},seccomp:{argv0:"unused"},javaAgentJarPath:(0,E.fileURLToPath)(
O),mandatoryDenySearchDepth:1},_=(0,h.A)(1);let m=0;async function f({script:s,filesystem:e},t){const r=process.cwd(),D=e.allowWrite.some(l=>(r+i.sep).startsWith(l+i.sep));D&&process.chdir("/usr");try{
const l=`bash --norc ${(0,u.hD)(s)}`;return await a.NF.wrapWithSandbox(l,"bash",{filesystem:e},void 0,{commandId:t})}finally{D&&process.chdir(r)}}function M(s){const e=a.NF.getSandboxViolationStore().
getViolationsForCommand(s);return[...new Set(e.flatMap(({line:t})=>/^deny network-outbound (\S+)/.exec(t)?.[1]??[]))]}async function y(s,e){const t=(0,d.randomBytes)(18).toString("hex");m++;try{const r=await _(
async()=>(await a.NF.initialize(P),a.NF.registerCommandNetworkLists(t,{allowedDomains:s.hosts}),f(s,t)));return{result:await e(r),refused:M(t)}}finally{await _(async()=>{a.NF.unregisterCommandNetworkLists(
t),a.NF.cleanupAfterCommand(),--m===0&&await a.NF.reset()})}}})};
