import*as _ from"./tree-sitter.cjs";import{createRequire as e}from"module";var f={29599:((t,p,o)=>{var a=m=>{var i={};return o.d(i,m),i},s=m=>(()=>m);t.exports=a({default:()=>_.default})}),42613:(t=>{
t.exports=e(import.meta.url)("assert")}),20181:(t=>{t.exports=e(import.meta.url)("buffer")}),35317:(t=>{t.exports=e(import.meta.url)("child_process")}),76982:(t=>{t.exports=e(import.meta.url)("crypto")}),
24434:(t=>{t.exports=e(import.meta.url)("events")}),79896:(t=>{t.exports=e(import.meta.url)("fs")}),58611:(t=>{t.exports=e(import.meta.url)("http")}),65692:(t=>{t.exports=e(import.meta.url)("https")}),
69278:(t=>{t.exports=e(import.meta.url)("net")}),34589:(t=>{t.exports=e(import.meta.url)("node:assert")}),16698:(t=>{t.exports=e(import.meta.url)("node:async_hooks")}),4573:(t=>{t.exports=e(import.meta.
url)("node:buffer")}),31421:(t=>{t.exports=e(import.meta.url)("node:child_process")}),37540:(t=>{t.exports=e(import.meta.url)("node:console")}),77598:(t=>{t.exports=e(import.meta.url)("node:crypto")}),
53053:(t=>{t.exports=e(import.meta.url)("node:diagnostics_channel")}),40610:(t=>{t.exports=e(import.meta.url)("node:dns")}),78474:(t=>{t.exports=e(import.meta.url)("node:events")}),73024:(t=>{t.exports=
e(import.meta.url)("node:fs")}),51455:(t=>{t.exports=e(import.meta.url)("node:fs/promises")}),37067:(t=>{t.exports=e(import.meta.url)("node:http")}),32467:(t=>{t.exports=e(import.meta.url)("node:http2")}),
44708:(t=>{t.exports=e(import.meta.url)("node:https")}),98995:(t=>{t.exports=e(import.meta.url)("node:module")}),77030:(t=>{t.exports=e(import.meta.url)("node:net")}),48161:(t=>{t.exports=e(import.meta.
url)("node:os")}),76760:(t=>{t.exports=e(import.meta.url)("node:path")}),53916:(t=>{t.exports=e(import.meta.url)("node:path/posix")}),643:(t=>{t.exports=e(import.meta.url)("node:perf_hooks")}),41792:(t=>{
t.exports=e(import.meta.url)("node:querystring")}),80481:(t=>{t.exports=e(import.meta.url)("node:readline")}),57075:(t=>{t.exports=e(import.meta.url)("node:stream")}),38321:(t=>{t.exports=e(import.meta.
url)("node:stream/consumers")}),46193:(t=>{t.exports=e(import.meta.url)("node:string_decoder")}),58500:(t=>{t.exports=e(import.meta.url)("node:timers/promises")}),41692:(t=>{t.exports=e(import.meta.url)(
"node:tls")}),73136:(t=>{t.exports=e(import.meta.url)("node:url")}),57975:(t=>{t.exports=e(import.meta.url)("node:util")}),73429:(t=>{t.exports=e(import.meta.url)("node:util/types")}),75919:(t=>{t.exports=
e(import.meta.url)("node:worker_threads")}),38522:(t=>{t.exports=e(import.meta.url)("node:zlib")}),70857:(t=>{t.exports=e(import.meta.url)("os")}),16928:(t=>{t.exports=e(import.meta.url)("path")}),932:(t=>{
t.exports=e(import.meta.url)("process")}),13193:(t=>{t.exports=e(import.meta.url)("string_decoder")}),53557:(t=>{t.exports=e(import.meta.url)("timers")}),64756:(t=>{t.exports=e(import.meta.url)("tls")}),
52018:(t=>{t.exports=e(import.meta.url)("tty")}),39023:(t=>{t.exports=e(import.meta.url)("util")})},u={};function r(t){var p=u[t];if(p!==void 0)return p.exports;var o=u[t]={exports:{}},a=!0;try{f[t].call(
o.exports,o,o.exports,r),a=!1}finally{a&&delete u[t]}return o.exports}r.m=f,typeof r<"u"&&(r.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?
1:0,-1)+"/"),r.n=t=>{var p=t&&t.__esModule?()=>t.default:()=>t;return r.d(p,{a:p}),p},(()=>{var t=Object.getPrototypeOf?o=>Object.getPrototypeOf(o):o=>o.__proto__,p;r.t=function(o,a){if(a&1&&(o=this(o)),
a&8||typeof o=="object"&&o&&(a&4&&o.__esModule||a&16&&typeof o.then=="function"))return o;var s=Object.create(null);r.r(s);var m={};p=p||[null,t({}),t([]),t(t)];for(var i=a&2&&o;typeof i=="object"&&!~p.
indexOf(i);i=t(i))Object.getOwnPropertyNames(i).forEach(n=>m[n]=()=>o[n]);return m.default=()=>o,r.d(s,m),s}})(),r.d=(t,p)=>{for(var o in p)r.o(p,o)&&!r.o(t,o)&&Object.defineProperty(t,o,{enumerable:!0,
get:p[o]})},r.f={},r.e=t=>Promise.all(Object.keys(r.f).reduce((p,o)=>(r.f[o](t,p),p),[])),r.u=t=>""+t+".index.js",r.o=(t,p)=>Object.prototype.hasOwnProperty.call(t,p),r.r=t=>{typeof Symbol<"u"&&Symbol.
toStringTag&&Object.defineProperty(t,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(t,"__esModule",{value:!0})},(()=>{var t;if(typeof import.meta.url=="string"&&(t=import.meta.url),!t)throw new Error(
"Automatic publicPath is not supported in this browser");t=t.replace(/#.*$/,"").replace(/\?.*$/,"").replace(/\/[^\/]+$/,"/"),r.p=t})(),(()=>{r.b=new URL("./",import.meta.url);var t={8792:0},p=o=>{var{
ids:a,modules:s,runtime:m}=o,i,n,l=0;for(i in s)r.o(s,i)&&(r.m[i]=s[i]);for(m&&m(r);l<a.length;l++)n=a[l],r.o(t,n)&&t[n]&&t[n][0](),t[a[l]]=0};r.f.j=(o,a)=>{var s=r.o(t,o)?t[o]:void 0;if(s!==0)if(s)a.
push(s[1]);else{var m=import("./"+r.u(o)).then(p,i=>{throw t[o]!==0&&(t[o]=void 0),i}),m=Promise.race([m,new Promise(i=>s=t[o]=[i])]);a.push(s[1]=m)}}})();var d={};r.d(d,{X:()=>c,x:()=>x});async function c(t){
const{runAction:p}=await Promise.all([r.e(2047),r.e(3858),r.e(1260),r.e(9363),r.e(6752),r.e(7264),r.e(79)]).then(r.bind(r,60079));await p(t)}async function x(t){const{runCli:p}=await r.e(8699).then(r.
bind(r,8699));await p(t)}var h=d.X,b=d.x;export{h as action,b as cli};
