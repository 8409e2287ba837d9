export const id=3497,ids=[3497],modules={24914:((E,l,n)=>{n.d(l,{D:()=>o});var i=n(22926),r=n(48522),s=n(39301);function u(_){return s.cj.flatMap(t=>_.flatMap(({folder:e,prelude:c,[t]:a})=>{if(!a)return[];
if(!e)return[{name:t,command:a,prelude:c}];const d=`cd ${(0,s.hD)(`./${e.slice(0,-1)}`)}`;return[{name:t,command:`(${d} && ${a})`,prelude:c}]}))}async function o(_,t,e){const{env:c,"timeout-minutes":a,
...d}=_.checks,f={...d,folder:""};if((0,s.qP)(f))return{commands:u([f]),env:c,timeoutMinutes:a};const{detectProjects:m}=await n.e(6978).then(n.bind(n,76978)),h=await m(t,e);if(h.length===0)throw new r.
gn("missing-checks","No checks are configured and none were detected for Node, Python, Go or Rust, so nothing could prove a change.",`Set \`checks.test\` in ${i.tF} on the default branch.`);const M=f.
setup?[f,...h.map(O=>({...O,setup:void 0}))]:h;return{commands:u(M),env:c,timeoutMinutes:a}}}),39301:((E,l,n)=>{n.d(l,{WI:()=>u,cj:()=>s,hD:()=>o,qP:()=>_});var i=n(22926),r=n(48522);const s=["setup",
"lint","typecheck","test"];async function u(t,e,c,a){const d=await t.read(e);try{return a.parse(c(d))}catch{throw new r.gn("missing-checks",`The checks cannot be detected, because ${t.folder}${e} is n\
ot valid.`,`Correct that file, or set \`checks.test\` in ${i.tF}, on the default branch.`)}}function o(t){return/^[\w./-]+$/.test(t)?t:`'${t.replaceAll("'","'\\''")}'`}function _({lint:t,typecheck:e,test:c}){
return!!(t??e??c)}}),52634:((E,l,n)=>{n.d(l,{E:()=>_,O:()=>o});var i=n(14006),r=n.n(i);const s=t=>t.replace(/(?<!\/)\/+$/,"").replace(/^\.?\/+/,""),u=/[*?{]/;function o(t){const e=t.map(s).map(d=>d===
"."?"**":d),c=e.filter(d=>u.test(d)).flatMap(d=>[d,`${d}/**`]),a=r()(c,{dot:!0});return d=>e.some(f=>`${d}/`.startsWith(`${f}/`))||a(d)}function _(t,e){return t.map(s).some(o(e))||e.map(s).some(o(t))}}),
44050:((E,l,n)=>{n.d(l,{m:()=>i});function i(r,s){let u=1;for(let o=r.indexOf(`
`);o>=0&&o<s;o=r.indexOf(`
`,o+1))u++;return u}}),33477:((E,l,n)=>{n.d(l,{g4:()=>u,vw:()=>r,x5:()=>s});var i=n(15330);function r(o){return(0,i.TN)(o.trim().split(`
`,1)[0]??"")}function s(o,_,t){const e=r(_);if(e)return o.split(`
`).flatMap((c,a)=>(0,i.TN)(c).includes(e)?[a+1]:[]).sort((c,a)=>Math.abs(c-t)-Math.abs(a-t))[0]}function u(o,_,t=1){const e=_.split(`
`).filter(a=>a.trim());return/[\p{L}\p{N}]/u.test(e[0]??"")&&e.every(a=>s(o,a,t))?s(o,_,t):void 0}}),9936:((E,l,n)=>{n.d(l,{E:()=>_,k:()=>t});var i=n(51455),r=n.n(i),s=n(76760),u=n.n(s),o=n(22926);async function _(e,c){
return(0,o.o4)(await e.readFile(c,o.tF))}async function t(e){return(0,o.o4)(await(0,i.readFile)((0,s.join)(e,o.tF)).catch(()=>{}))}})};
