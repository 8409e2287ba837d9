export const id=2011,ids=[2011],modules={82011:((j,h,o)=>{o.d(h,{FG:()=>M,JH:()=>c,N$:()=>_,Ye:()=>n,ZS:()=>r,c4:()=>P,kl:()=>p,ng:()=>s});var t=o(42047),l=o(64377),d=o(92019),m=o(31289);const n=t.YjP().
regex(/^[0-9a-f]{40}$/),s=t.Whr().positive(),p=t.YjP().regex(/^[a-z0-9-]{1,60}$/),_=3,c=[1,2,3,4],u=t.Ikc({step:t.k5n(["plan","execute","verify","gate","close"]),ticket:s,subject:t.YjP(),epoch:t.Whr(),
gate:t.euz(c).optional(),base:n.optional(),head:n.optional()}),i=t.Whr().min(0),E=t.PVZ([i,i,i]),r=u.extend({v:t.euz(1),id:p,epic:s,merge:n.optional(),keys:t.YjP().optional(),criteria:t.YjP().optional(),
trusted:n.optional(),known:t.Ikc({gate:t.euz(c),needsCheckout:t.zMY(),needsModel:t.zMY()}).optional(),shape:E.optional(),tries:t.Whr(),started:l.w$(),local:t.zMY(),run:t.aig().optional()});function P(a,e){
return a.step===e.step&&a.ticket===e.ticket&&a.subject===e.subject}function M(a){const e=r.safeParse((0,d.q)(a)).data;if(e)return e;throw new m.gn("bad-input","The `attempt` input is not an attempt th\
at this version of Epicline wrote.","Leave `attempt` empty when you start the workflow by hand.")}})};
