export const id=4004,ids=[4004],modules={54004:((A,D,o)=>{o.r(D),o.d(D,{inventorySchema:()=>I,readInventory:()=>h,usualInventory:()=>T});var P=o(76760),_=o.n(P),i=o(42047),d=o(23056),m=o(81076),j=o(90081),
M=o(48522),p=o(3488),K=o(28409),C=o(54251),B=o(63094);const g=i.YjP().trim(),E=i.YOg(i.KCZ([g,i._H3({code:g,text:i.YjP().optional()})])),I=i._H3({requirements:i.KCZ([i.g1P(i.YjP(),E.optional()),E]).optional(),
codes:E.optional(),additional_codes:E.optional()});function L(v,u){const n=(0,d.hN)(u,I);if(n.faults)return n;const{requirements:t=[],codes:e,additional_codes:a}=n.value;if(!n.value.requirements&&!e&&
!a&&(0,m.D4)(u)?.replace(/\s/g,"")!=="{}")return{faults:["it has none of the keys `requirements`, `codes` and `additional_codes`"]};const s=[...Array.isArray(t)?[t]:Object.values(t),e,a].flatMap(r=>r??
[]).map(r=>typeof r=="string"?{code:r}:r),l=new Map;for(const[r,c]of((0,m.D4)(u)??"").split(`
`).entries())for(const f of c.match(/[\w.-]+/g)??[])l.has(f)||l.set(f,r+1);return{value:[...(0,j.$z)(s,r=>(0,p.DQ)(r.code)).values()].map(([r])=>({code:r.code,text:"text"in r&&r.text||"",place:{path:v,
line:l.get(r.code)??1}}))}}function h(v,u){const n=(0,C.io)(v);if(!Buffer.isBuffer(n))throw new M.gn("bad-input",`The inventory ${u} cannot be read: ${n.cause}.`,"Give the path of an inventory file.");
const t=L(u,n);if(!t.faults)return t.value;throw new M.gn("bad-input",`${u} is not an inventory: ${(0,d.OC)(t.faults)}.`,"Correct the file.")}function T(v,u){const n=(0,P.join)(u,B.Xg),t=v.find(n)==="\
file"?v.bytes(n):void 0,e=t?L(n,t):{value:[]};return e.faults?{requirements:[],problems:[(0,K.$e)("inventory-parse",{path:n},`coverage is not checked, because this is no inventory: ${(0,d.OC)(e.faults)}`)]}:
{requirements:e.value,problems:[]}}}),82390:((A,D,o)=>{o.d(D,{T:()=>P});function P(_,i){return i.length>_?[...i.slice(0,_),`and ${i.length-_} more`]:i}}),23056:((A,D,o)=>{o.d(D,{OC:()=>u,hN:()=>v,n6:()=>C});
var P=o(21916),_=o(38815),i=o(37428),d=o(42047),m=o(98439),j=o(82390),M=o(81076),p=o(54575),K=o(11027);function C({path:n,message:t}){return n.length>0?`${i.sR(n)}: ${t}`:t}const B=d._H3({properties:d.
g1P(d.YjP(),d.L5J()).optional(),items:d.L5J().optional(),anyOf:d.YOg(d.L5J()).optional()});function g(n,t){const e=B.safeParse(n).data;if(e?.anyOf)return e.anyOf.flatMap(l=>g(l,t));const[a,...s]=t;return a===
void 0?Object.keys(e?.properties??{}):g(typeof a=="number"?e?.items:e?.properties?.[String(a)],s)}function E(n,t){if(t.length===0)return 0;const e=n.getIn(t.slice(0,-1),!0),a=(0,_.jh)(e)?e.items.find(
({key:s})=>(0,_.jn)(s)&&String(s.value)===t.at(-1))?.key:n.getIn(t,!0);return(0,_.Ll)(a)&&a.range?a.range[0]:E(n,t.slice(0,-1))}function I(n,t,e){const a=g(m.bl(n,{io:"input"}),t),s=(0,P.kp)(e.toLowerCase(),
a),l=(0,P.Io)(e.toLowerCase(),s)>3?` (all: ${a.join(", ")})`:"";return`unknown key \`${i.sR([...t,e])}\`; the nearest known key is \`${s}\`${l}`}function L(n,{source:t="",value:e}){if(n.code==="invali\
d_value")return n.values.find(a=>String(a).toLowerCase()===t.trim().toLowerCase());if(n.code==="invalid_type")return n.expected==="number"&&/^\d+$/.test(t)?Number(t):n.expected==="string"&&typeof e=="\
number"?t:void 0}function h(n,t,e=[]){return t.filter(s=>{const l=[...e,...s.path];if(s.code==="invalid_union")return s.errors.some(f=>h(n,f,l));const r=n.getIn(l,!0);if(!(0,_.jn)(r)||r.value===null)return!1;
const c=L(s,r);return c!==void 0&&(r.value=c),c!==void 0}).length>0}function T(n){return/^\s*```/.test(n)?"; remove the ``` lines around the content":/^\u00a0|:\u00a0/m.test(n)?"; replace the no-break\
 spaces with plain ones":""}function v(n,t){if(n.length>M.gZ)return{faults:[M.PH]};const e=(0,M.D4)(n);if(e===void 0)return{faults:[M.QL]};const a=new _.HN,s=(0,K.r0)(e,{lineCounter:a,prettyErrors:!1}),
l=(O,y)=>`line ${a.linePos(O).line}: ${y}`,[r]=s.errors;if(r)return{faults:[l(r.pos[0],r.message+T(e))]};const c=(0,p.q)(s);if(c.faults)return c;let f=t.safeParse(c.value??{});return!f.success&&h(s,f.
error.issues)&&(f=t.safeParse((0,p.L)(s.toJS()))),f.success?{value:f.data}:{faults:f.error.issues.flatMap(O=>O.code==="unrecognized_keys"?O.keys.map(y=>l(E(s,[...O.path,y]),I(t,O.path,y))):l(E(s,O.path),
C(O)))}}function u(n){return(0,j.T)(10,n).join("; ")}})};
