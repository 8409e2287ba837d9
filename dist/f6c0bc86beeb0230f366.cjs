const{readFileSync}=require("node:fs"),{join}=require("node:path"),{selection}=JSON.parse(readFileSync(join(__dirname,"settings.json"),"utf8"));module.exports=t=>({filtered:t.filter(e=>!selection.otherFiles.
includes(e)).flatMap(e=>[e,{test:e}])});
