export const id=8913,ids=[8913],modules={98913:((P,e,n)=>{n.r(e),n.d(e,{importFrom:()=>m,run:()=>_});var c=n(58028),h=n(48007),l=n(85217),E=n(95377);async function m(o,a){const r=await(0,l.y)(a),{data:s,
halt:t,summary:i}=await(0,c.importPlanning)(r,o,a.has("force")),d=s.epics.find(({status:u,stories:x})=>u==="open"&&x.length>0)?.number;return{json:{...s,halt:t},text:(0,h.Bv)(i,!t&&!r.dryRun&&!!d&&`Ne\
xt: epicline run --epic ${d}`),halts:t&&[t]}}async function _(o){const[a,...r]=o.words;if(!a||r.length>0)throw new E.e("Give the path of one planning file or folder.");if(!o.has("rollback"))return m(a,
o);const{data:s,halt:t,summary:i}=await(0,c.rollBack)(await(0,l.y)(o),a);return{json:{...s,halt:t},text:i,halts:t&&[t]}}})};
