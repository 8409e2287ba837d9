export const id=4115,ids=[4115],modules={4115:((H,F,P)=>{P.d(F,{YR:()=>q});const B=(function(e,r,n,t,f){const i=x(r);if(n!=null&&(typeof n!="number"||n<0||n===Number.POSITIVE_INFINITY))throw new Error(
"Expected positive finite index");if(t!=null&&(!B(t)||!t.children))throw new Error("Expected parent node");if(t==null!=(n==null))throw new Error("Expected both parent and index");return k(e)?i.call(f,
e,n,t):!1}),x=(function(e){if(e==null)return Y;if(typeof e=="function")return h(e);if(typeof e=="object")return Array.isArray(e)?C(e):S(e);if(typeof e=="string")return X(e);throw new Error("Expected f\
unction, string, or object as test")});function C(e){const r=[];let n=-1;for(;++n<e.length;)r[n]=x(e[n]);return h(t);function t(...f){let i=-1;for(;++i<r.length;)if(r[i].apply(this,f))return!0;return!1}}
function S(e){const r=e;return h(n);function n(t){const f=t;let i;for(i in e)if(f[i]!==r[i])return!1;return!0}}function X(e){return h(r);function r(n){return n&&n.type===e}}function h(e){return r;function r(n,t,f){
return!!(k(n)&&e.call(this,n,typeof t=="number"?t:void 0,f||void 0))}}function Y(){return!0}function k(e){return e!==null&&typeof e=="object"&&"type"in e}function K(e){return"\x1B[33m"+e+"\x1B[39m"}const j=[],
L=!0,b=!1,I="skip";function N(e,r,n,t){if(!e||typeof e!="object")throw new Error("Unexpected value `"+e+"` for `tree`, expected node");let f=!0,i,o,s,E;if(typeof n=="function"||n&&typeof n=="object"?(i=
r,o=n,t&&(f=!1)):(o=r,n&&(f=!1)),typeof o=="function")s=o;else if(o&&typeof o=="object"){if(!(o.enter===null||o.enter===void 0))if(typeof o.enter=="function")s=o.enter;else throw new Error("Unexpected\
 value `"+o.enter+"` for `visitors.enter`, expected optional visitor");if(typeof o.exit=="function")E=o.exit;else throw new Error("Unexpected value `"+o.exit+"` for `visitors.exit`, expected visitor (\
pass a visitor directly if you only want an enter visitor)")}else throw new Error("Unexpected value `"+o+"` for `enter` or `visitors`, expected visitor or object with visitors");const z=x(i),A=f?1:-1;
U(e,void 0,[])();function U(u,g,p){const d=u&&typeof u=="object"?u:{};if(typeof d.type=="string"){const y=typeof d.tagName=="string"?d.tagName:typeof d.name=="string"?d.name:void 0;Object.defineProperty(
T,"name",{value:"node ("+K(u.type+(y?"<"+y+">":""))+")"})}return T;function T(){const y=!i||z(u,g,p[p.length-1]||void 0);let a=j;if(s&&y&&(a=_(s(u,p,g)),a[0]===b))return a;if("children"in u&&u.children){
const c=u;if(c.children&&a[0]!==I){let l=(f?-1:c.children.length)+A;const D=[...p,c];for(;l>-1&&l<c.children.length;){const G=c.children[l],w=U(G,l,D)();if(w[0]===b)return w;l=typeof w[1]=="number"?w[1]:
l+A}}}if(E&&y){const c=_(E(u,p,g));if(c[0]===I)throw new Error("Unexpected value `"+c[0]+"` from `exit`, expected `CONTINUE`, `EXIT`, index, or nothing");if(c[0]===b||typeof c[1]=="number")return c}return a}}}
function _(e){return Array.isArray(e)?e:typeof e=="number"?[L,e]:e==null?j:[e]}function q(e,r,n,t){let f,i,o;typeof n=="function"||n&&typeof n=="object"?(f=r,i=n,o=t):(i=r,o=n),typeof i=="function"?N(
e,f,m(i),o):N(e,f,v(i),o)}function v(e){return!e||typeof e!="object"?e:{enter:typeof e.enter=="function"?m(e.enter):e.enter,exit:typeof e.exit=="function"?m(e.exit):e.exit}}function m(e){return r;function r(n,t,f){
return e(n,f,t[t.length-1])}}})};
