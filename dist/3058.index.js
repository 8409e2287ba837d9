export const id=3058,ids=[3058],modules={83058:((P,E,t)=>{t.r(E),t.d(E,{run:()=>T,statusText:()=>_});var d=t(81127),$=t(15330),e=t(73181),p=t(85217);function _(s){const{epic:i,title:o,stage:a,stories:m,
running:x,halts:D,spend:M,next:O}=s;return[`#${i} ${(0,$.TN)(o)}: ${a}`,`${(0,e.hr)(s)}  Spent: ${(0,e.EJ)(M)}`,...m.map(n=>`  ${n.stage.padEnd(10)}${n.tasks_built}/${n.tasks}  #${n.number} ${(0,$.TN)(
n.title)}`),...x.map(({ticket:n,work:c,attempt:u})=>`Running: #${n} ${c} (${u})`),...D.map(({ticket:n,reason_code:c,message:u})=>`Stuck: #${n} ${c}: ${(0,$.TN)(u)}`),`Next: ${O}`].join(`
`)}async function T(s){const i=s.has("epic")?s.ticket("epic"):void 0,{github:o}=await(0,p.y)(s),a=i?[(0,e.c2)(await(0,d.N)(o,i))]:await(0,e.mQ)(o);return{json:i&&a[0]||{epics:a},text:a.map(_).join(`

`)||"There is no open Epic."}}})};
