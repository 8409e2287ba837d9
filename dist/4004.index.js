export const id=4004,ids=[4004],modules={54004:((B,P,o)=>{o.r(P),o.d(P,{inventorySchema:()=>I,readInventory:()=>K,usualInventory:()=>T});var v=o(76760),u=o.n(v),i=o(42047),f=o(23056),m=o(81076),y=o(90081),
O=o(48522),C=o(3488),h=o(28409),j=o(54251),p=o(63094);const M=i.YjP().trim(),D=i.YOg(i.KCZ([M,i._H3({code:M,text:i.YjP().optional()})])),I=i._H3({requirements:i.KCZ([i.g1P(i.YjP(),D.optional()),D]).optional(),
codes:D.optional(),additional_codes:D.optional()});function g(E,t){const n=(0,f.hN)(t,I);if(n.faults)return n;const{requirements:e=[],codes:r,additional_codes:s}=n.value;if(!n.value.requirements&&!r&&
!s&&(0,m.D4)(t)?.replace(/\s/g,"")!=="{}")return{faults:["it has none of the keys `requirements`, `codes` and `additional_codes`"]};const l=[...Array.isArray(e)?[e]:Object.values(e),r,s].flatMap(a=>a??
[]).map(a=>typeof a=="string"?{code:a}:a),d=new Map;for(const[a,c]of((0,m.D4)(t)??"").split(`
`).entries())for(const _ of c.match(/[\w.-]+/g)??[])d.has(_)||d.set(_,a+1);return{value:[...(0,y.$)(l,a=>(0,C.DQ)(a.code)).values()].map(([a])=>({code:a.code,text:"text"in a&&a.text||"",place:{path:E,
line:d.get(a.code)??1}}))}}function K(E,t){const n=(0,j.io)(E);if(!Buffer.isBuffer(n))throw new O.gn("bad-input",`The inventory ${t} cannot be read: ${n.cause}.`,"Give the path of an inventory file.");
const e=g(t,n);if(!e.faults)return e.value;throw new O.gn("bad-input",`${t} is not an inventory: ${(0,f.OC)(e.faults)}.`,"Correct the file.")}function T(E,t){const n=(0,v.join)(t,p.Xg),e=E.find(n)==="\
file"?E.bytes(n):void 0,r=e?g(n,e):{value:[]};return r.faults?{requirements:[],problems:[(0,h.$e)("inventory-parse",{path:n},`coverage is not checked, because this is no inventory: ${(0,f.OC)(r.faults)}`)]}:
{requirements:r.value,problems:[]}}}),82390:((B,P,o)=>{o.d(P,{T:()=>v});function v(u,i){return i.length>u?[...i.slice(0,u),`and ${i.length-u} more`]:i}}),23056:((B,P,o)=>{o.d(P,{OC:()=>E,hN:()=>T,n6:()=>h});
var v=o(21916),u=o(38815),i=o(37428),f=o(42047),m=o(98439),y=o(82390),O=o(81076),C=o(54575);function h({path:t,message:n}){return t.length>0?`${i.sR(t)}: ${n}`:n}const j=f._H3({properties:f.g1P(f.YjP(),
f.L5J()).optional(),items:f.L5J().optional(),anyOf:f.YOg(f.L5J()).optional()});function p(t,n){const e=j.safeParse(t).data;if(e?.anyOf)return e.anyOf.flatMap(l=>p(l,n));const[r,...s]=n;return r===void 0?
Object.keys(e?.properties??{}):p(typeof r=="number"?e?.items:e?.properties?.[String(r)],s)}function M(t,n){if(n.length===0)return 0;const e=t.getIn(n.slice(0,-1),!0),r=(0,u.jh)(e)?e.items.find(({key:s})=>(0,u.
jn)(s)&&String(s.value)===n.at(-1))?.key:t.getIn(n,!0);return(0,u.Ll)(r)&&r.range?r.range[0]:M(t,n.slice(0,-1))}function D(t,n,e){const r=p(m.bl(t,{io:"input"}),n),s=(0,v.kp)(e.toLowerCase(),r),l=(0,v.
Io)(e.toLowerCase(),s)>3?` (all: ${r.join(", ")})`:"";return`unknown key \`${i.sR([...n,e])}\`; the nearest known key is \`${s}\`${l}`}function I(t,{source:n="",value:e}){if(t.code==="invalid_value")return t.
values.find(r=>String(r).toLowerCase()===n.trim().toLowerCase());if(t.code==="invalid_type")return t.expected==="number"&&/^\d+$/.test(n)?Number(n):t.expected==="string"&&typeof e=="number"?n:void 0}function g(t,n,e=[]){
return n.filter(s=>{const l=[...e,...s.path];if(s.code==="invalid_union")return s.errors.some(c=>g(t,c,l));const d=t.getIn(l,!0);if(!(0,u.jn)(d)||d.value===null)return!1;const a=I(s,d);return a!==void 0&&
(d.value=a),a!==void 0}).length>0}function K(t){return/^\s*```/.test(t)?"; remove the ``` lines around the content":/^\u00a0|:\u00a0/m.test(t)?"; replace the no-break spaces with plain ones":""}function T(t,n){
if(t.length>O.gZ)return{faults:[O.PH]};const e=(0,O.D4)(t);if(e===void 0)return{faults:[O.QL]};const r=new u.HN,s=(0,u.Tp)(e,{lineCounter:r,prettyErrors:!1}),l=(_,L)=>`line ${r.linePos(_).line}: ${L}`,
[d]=s.errors;if(d)return{faults:[l(d.pos[0],d.message+K(e))]};const a=(0,C.q)(s);if(a.faults)return a;let c=n.safeParse(a.value??{});return!c.success&&g(s,c.error.issues)&&(c=n.safeParse((0,C.L)(s.toJS()))),
c.success?{value:c.data}:{faults:c.error.issues.flatMap(_=>_.code==="unrecognized_keys"?_.keys.map(L=>l(M(s,[..._.path,L]),D(n,_.path,L))):l(M(s,_.path),h(_)))}}function E(t){return(0,y.T)(10,t).join(
"; ")}})};
