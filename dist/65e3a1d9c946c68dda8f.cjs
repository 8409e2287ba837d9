const{appendFileSync}=require("node:fs"),{join}=require("node:path"),report=join(__dirname,`report-node-${process.pid}.jsonl`);module.exports=async function*(l){const a=[],n=new Map;for await(const{type:s,
data:e}of l){if(s==="test:start"&&a.splice(e.nesting,1/0,e.name),(s==="test:stderr"||s==="test:stdout")&&(n.set(e.file,((n.get(e.file)??"")+e.message).slice(-4e3)),yield e.message),s!=="test:pass"&&s!==
"test:fail")continue;const{name:t,file:i="",nesting:r,skip:f,todo:u,details:o}=e,c=r===0&&(i===t||i.endsWith(`/${t}`)),d=o.error?.cause??o.error,g=d&&(c?n.get(i)??n.get(t)??"":"")+String(d),p={names:[
...a.slice(0,r),t],file:i,kind:c?"file":o.type??"test",status:f||u?"skipped":s==="test:pass"?"passed":"failed",failure:g};appendFileSync(report,`${JSON.stringify(p)}
`),yield`${p.status}: ${t}
`}};
