import{createRequire as n}from"node:module";const r=()=>n(import.meta.url)("./undici.cjs");export function ProxyAgent(t){return new(r()).ProxyAgent(t)}export function fetch(t,e){return(e?.dispatcher?r():
globalThis).fetch(t,e)}export const restEndpointMethods=()=>({});
