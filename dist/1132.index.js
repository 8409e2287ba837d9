export const id=1132,ids=[1132],modules={51132:((M,f,e)=>{e.d(f,{costOf:()=>D});var a=e(82294),_=e(88004),p=e(47239),l=e(18949);const d={input:15,output:75,"cached-input":1.5},O=[void 0,"aws","openrou\
ter"];function r(n,t){const{input_tokens:o=0,output_tokens:c=0}=t,u=Math.min(o,t.cache_read_tokens??0),s=n["cached-input"]??n.input;return((o-u)*n.input+u*s+c*n.output)/1e6}function E(n,t){try{for(const o of O){
const c=(0,a.jh)(t,n,{providerId:o});if(c)return c.total_price}}catch{}}function D(n,t,o){const[,c]=Object.entries(n).find(([s])=>t.includes(s))??[];if(c)return r(c,o);for(const s of t.flatMap(i=>[i,i.
slice(i.lastIndexOf("/")+1)])){const i=E(s,o);if(i!==void 0)return i}const u=t[0]?(0,_.aY)((0,_.xv)(t[0],100)):"the agent's default model";return(0,l.lm)(`No price is known for ${u}, so a million toke\
ns count as ${d.input} USD in and ${d.output} USD out. Set its own under \`prices\` in ${p.tF}.`),r(d,o)}})};
