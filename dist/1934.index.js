export const id=1934,ids=[1934],modules={51934:((R,E,t)=>{t.r(E),t.d(E,{run:()=>M});var a=t(68306),O=t(10308),e=t(85217),m=t(42477),D=t(95377),d=t(79381);async function P(o){const s=o.optional("story");
if(s&&!(0,a.aW)(s)){const{inClone:i,storyFileProspect:r}=await Promise.all([t.e(9106),t.e(3130),t.e(3538),t.e(6498),t.e(7926)]).then(t.bind(t,10331)),c=await i(process.cwd(),o.optional("base"));return r(
c,(0,m.fromRoot)(c.git,s))}const n=o.ticket(o.has("story")?"story":"task");return(0,a.dI)(await(0,e.y)(o),n)}async function M(o){const s=o.has("story")||o.has("task");if(o.has("index"))return{json:s?(0,a.
ku)(await P(o)):await(0,a.lP)(await O.T.open(process.cwd())),text:void 0};if(!s)throw new D.e("Give --story, --task or --index.");const n=await(0,a.vR)(await P(o),o.optional("task"));(0,d.Rm)(`About ${n.
tokens} of ${n.budget} tokens.`);for(const i of n.included)(0,d.Rm)(`Went in: ${i}`);for(const i of n.left_out)(0,d.Rm)(`Left out: ${i}`);return{json:n,text:n.prompt}}})};
