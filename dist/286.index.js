export const id=286,ids=[286],modules={14576:((R,g,o)=>{o.d(g,{OC:()=>f,hN:()=>E,n6:()=>I});var M=o(21916),P=o(38815),l=o(37428),u=o(42047),p=o(98439),m=o(85173),O=o(23980),C=o(15241),K=o(95673);function I({
path:n,message:t}){return n.length>0?`${l.sR(n)}: ${t}`:t}const B=u._H3({properties:u.g1P(u.YjP(),u.L5J()).optional(),items:u.L5J().optional(),anyOf:u.YOg(u.L5J()).optional()});function D(n,t){const e=B.
safeParse(n).data;if(e?.anyOf)return e.anyOf.flatMap(i=>D(i,t));const[a,...s]=t;return a===void 0?Object.keys(e?.properties??{}):D(typeof a=="number"?e?.items:e?.properties?.[String(a)],s)}function c(n,t){
if(t.length===0)return 0;const e=n.getIn(t.slice(0,-1),!0),a=(0,P.jh)(e)?e.items.find(({key:s})=>(0,P.jn)(s)&&String(s.value)===t.at(-1))?.key:n.getIn(t,!0);return(0,P.Ll)(a)&&a.range?a.range[0]:c(n,t.
slice(0,-1))}function L(n,t,e){const a=D(p.bl(n,{io:"input"}),t),s=(0,M.kp)(e.toLowerCase(),a),i=(0,M.Io)(e.toLowerCase(),s)>3?` (all: ${a.join(", ")})`:"";return`unknown key \`${l.sR([...t,e])}\`; the\
 nearest known key is \`${s}\`${i}`}function h(n,{source:t="",value:e}){if(n.code==="invalid_value")return n.values.find(a=>String(a).toLowerCase()===t.trim().toLowerCase());if(n.code==="invalid_type")
return n.expected==="number"&&/^\d+$/.test(t)?Number(t):n.expected==="string"&&typeof e=="number"?t:void 0}function y(n,t,e=[]){return t.filter(s=>{const i=[...e,...s.path];if(s.code==="invalid_union")
return s.errors.some(d=>y(n,d,i));const r=n.getIn(i,!0);if(!(0,P.jn)(r)||r.value===null)return!1;const _=h(s,r);return _!==void 0&&(r.value=_),_!==void 0}).length>0}function A(n){return/^\s*```/.test(
n)?"; remove the ``` lines around the content":/^\u00a0|:\u00a0/m.test(n)?"; replace the no-break spaces with plain ones":""}function E(n,t){if(n.length>O.gZ)return{faults:[O.PH]};const e=(0,O.D4)(n);
if(e===void 0)return{faults:[O.QL]};const a=new P.HN,s=(0,K.r0)(e,{lineCounter:a,prettyErrors:!1}),i=(v,j)=>`line ${a.linePos(v).line}: ${j}`,[r]=s.errors;if(r)return{faults:[i(r.pos[0],r.message+A(e))]};
const _=(0,C.q)(s);if(_.faults)return _;let d=t.safeParse(_.value??{});return!d.success&&y(s,d.error.issues)&&(d=t.safeParse((0,C.L)(s.toJS()))),d.success?{value:d.data}:{faults:d.error.issues.flatMap(
v=>v.code==="unrecognized_keys"?v.keys.map(j=>i(c(s,[...v.path,j]),L(t,v.path,j))):i(c(s,v.path),I(v)))}}function f(n){return(0,m.Tu)(10,n).join("; ")}}),286:((R,g,o)=>{o.r(g),o.d(g,{inventorySchema:()=>L,
readInventory:()=>y,usualInventory:()=>A});var M=o(76760),P=o.n(M),l=o(42047),u=o(43156),p=o(23980),m=o(14576),O=o(31289),C=o(19416),K=o(88145),I=o(95491),B=o(96196);const D=l.YjP().trim(),c=l.YOg(l.KCZ(
[D,l._H3({code:D,text:l.YjP().optional()})])),L=l._H3({requirements:l.KCZ([l.g1P(l.YjP(),c.optional()),c]).optional(),codes:c.optional(),additional_codes:c.optional()});function h(E,f){const n=(0,m.hN)(
f,L);if(n.faults)return n;const{requirements:t=[],codes:e,additional_codes:a}=n.value;if(!n.value.requirements&&!e&&!a&&(0,p.D4)(f)?.replace(/\s/g,"")!=="{}")return{faults:["it has none of the keys `r\
equirements`, `codes` and `additional_codes`"]};const s=[...Array.isArray(t)?[t]:Object.values(t),e,a].flatMap(r=>r??[]).map(r=>typeof r=="string"?{code:r}:r),i=new Map;for(const[r,_]of((0,p.D4)(f)??"").
split(`
`).entries())for(const d of _.match(/[\w.-]+/g)??[])i.has(d)||i.set(d,r+1);return{value:[...(0,u.$z)(s,r=>(0,C.DQ)(r.code)).values()].map(([r])=>({code:r.code,text:"text"in r&&r.text||"",place:{path:E,
line:i.get(r.code)??1}}))}}function y(E,f){const n=(0,I.io)(E);if(!Buffer.isBuffer(n))throw new O.gn("bad-input",`The inventory ${f} cannot be read: ${n.cause}.`,"Give the path of an inventory file.");
const t=h(f,n);if(!t.faults)return t.value;throw new O.gn("bad-input",`${f} is not an inventory: ${(0,m.OC)(t.faults)}.`,"Correct the file.")}function A(E,f){const n=(0,M.join)(f,B.Xg),t=E.find(n)==="\
file"?E.bytes(n):void 0,e=t?h(n,t):{value:[]};return e.faults?{requirements:[],problems:[(0,K.$e)("inventory-parse",{path:n},`coverage is not checked, because this is no inventory: ${(0,m.OC)(e.faults)}`)]}:
{requirements:e.value,problems:[]}}})};
