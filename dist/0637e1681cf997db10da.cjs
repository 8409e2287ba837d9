const{appendFileSync,readFileSync}=require("node:fs"),{delimiter,join}=require("node:path"),{isMainThread}=require("node:worker_threads"),{options,selection}=JSON.parse(readFileSync(join(__dirname,"se\
ttings.json"),"utf8")),script=process.argv[1]??"",report=join(__dirname,`report-jest-${process.pid}.json`);function hideFromChildren(){const{NODE_OPTIONS:e="",PATH:s=""}=process.env;process.env.NODE_OPTIONS=
e.replace(options,""),process.env.PATH=s.replace(join(__dirname,"bin")+delimiter,"")}function addArguments(e){const s=process.argv.slice(2),i=(n,r)=>/^--outputFile/.test(n)||/^--outputFile[.\w]*$/.test(
s[r-1]),t=s.filter((n,r)=>!i(n,r));t.splice(t.includes("--")?t.indexOf("--"):t.length,0,...e),process.argv.splice(2,1/0,...t),hideFromChildren()}function watchTestFile(){selection?.otherFiles.includes(
script)&&process.exit(0),hideFromChildren();const e=process.exit;process.exit=(...s)=>{const i=new Error().stack?.split(`
`)[2]??"",t=Number(s[0]??process.exitCode??0),n=process.moduleLoadList.includes("NativeModule internal/test_runner/harness");return t===0&&n&&!i.includes("node:internal")&&appendFileSync(join(__dirname,
"exits"),`${script}
`),e.apply(process,s)}}if(isMainThread){if(process.env.NODE_TEST_CONTEXT)watchTestFile();else if(/\/(?:\.bin\/jest|jest(?:-cli)?\/bin\/jest(?:\.js)?|react-scripts\/scripts\/test(?:\.js)?)$/.test(script)){
const e=selection?[`--filter=${join(__dirname,"jest-filter.cjs")}`]:[];addArguments(["--json",`--outputFile=${report}`,...e])}else if(/\/(?:\.bin\/vitest|vitest\/vitest\.mjs)$/.test(script)){const e=[
"--reporter=default","--reporter=json"];addArguments([...selection?.files??[],...e,`--outputFile.json=${report}`])}}
