export const id=9906,ids=[9906],modules={27444:((Q,K,n)=>{n.d(K,{Fy:()=>I,I:()=>h,Pf:()=>N,T1:()=>y,XY:()=>P,ah:()=>R,eh:()=>U,lI:()=>g});var t=n(31289),b=n(47239),i=n(21386);function h(o){return typeof o==
"string"?o:"command"}function v(o,d){const a={agent:o.agent,model:o.models,effort:o.effort};return[...(0,i.e)(d).flatMap(u=>o.roles[u]??[]),a]}function N(o,d){return v(o,d).find(({agent:a})=>a)?.agent??
o.agent}function y(o,d,a){const u=v(o,d),l=s=>JSON.stringify(u.slice(s).find(({agent:_})=>_)?.agent);return u.filter((s,_)=>l(_)===l(0)).map(({model:s})=>typeof s=="string"?s:s?.[a]).find(Boolean)}function I(o,d){
return v(o,d).find(u=>u["timeout-minutes"])?.["timeout-minutes"]??o["agent-limits"]["timeout-minutes"]}function R(o,d){return v(o,d).find(({turns:a})=>a)?.turns??o["agent-limits"].turns}function U(o,d){
return v(o,d).find(({effort:a})=>a)?.effort}function P(o){const d=[o.agent,...Object.values(o.roles).flatMap(a=>a?.agent??[])];return[...new Set(d.map(h))].filter(a=>a!=="none")}function g(o,d){const a=(d?
[d]:i.g).map(u=>N(o,u)).find(u=>u!=="none");if(a)return a;throw new t.gn("missing-agent",`This step needs an agent, and ${b.tF} says \`agent: none\`${d?` for the ${d}`:""}.`,`Name an agent in ${b.tF} \
on the default branch.`)}}),62533:((Q,K,n)=>{n.d(K,{R:()=>Le,n:()=>ke});var t=n(42047),b=n(86496),i=n(74415),h=n(78543);const v={fast:"haiku",standard:"sonnet",high:"opus"},N={read:["--permission-mode",
"dontAsk","--tools","Read,Grep,Glob"],edit:["--permission-mode","acceptEdits","--tools","Read,Grep,Glob,Edit,Write,Bash","--allowedTools","Bash"]},y=["--setting-sources","","--strict-mcp-config","--di\
sable-slash-commands"],I=t.aig().catch(0),R=t.Ikc({input_tokens:I,output_tokens:I,cache_creation_input_tokens:I,cache_read_input_tokens:I}).transform(e=>({input_tokens:e.input_tokens+e.cache_creation_input_tokens+
e.cache_read_input_tokens,output_tokens:e.output_tokens,cache_write_tokens:e.cache_creation_input_tokens,cache_read_tokens:e.cache_read_input_tokens})),U=t.Ikc({message:t.Ikc({id:t.YjP(),model:t.YjP().
optional(),usage:R})}),P=t.Ikc({is_error:t.zMY(),subtype:t.YjP(),result:t.YjP().optional(),errors:t.YOg(t.YjP()).default([]),api_error_status:t.aig().nullish(),structured_output:t.L5J().optional(),total_cost_usd:I,
usage:R.optional()}),g=t.Ikc({rate_limit_info:t.Ikc({status:t.euz("rejected"),resetsAt:t.aig()})});function o(e,r){const m=(0,h.pd)(e,g).at(-1)?.rate_limit_info.resetsAt;return m&&r.status===429?{resetsAt:m*
1e3}:(0,i.d)(r)}function d({key:e,hasGateway:r}){if(!e)return{};if(e.startsWith("sk-ant-oat"))return{CLAUDE_CODE_OAUTH_TOKEN:e};const m=r&&!e.startsWith("sk-ant-");return{ANTHROPIC_API_KEY:e,...m&&{ANTHROPIC_AUTH_TOKEN:e}}}
const a={title:"Claude Code",package:{name:"@anthropic-ai/claude-code",version:"2.1.353"},keyVariables:["ANTHROPIC_API_KEY","CLAUDE_CODE_OAUTH_TOKEN","ANTHROPIC_AUTH_TOKEN"],baseUrlVariable:"ANTHROPIC\
_BASE_URL",login:process.platform==="darwin"?".claude.json":".claude/.credentials.json",loginHosts:["api.anthropic.com","platform.claude.com"],api:({baseUrl:e})=>e??"https://api.anthropic.com",launch:e=>({
program:"claude",args:["-p","--output-format","stream-json","--verbose","--no-session-persistence","--model",e.model??v[e.tier],"--max-turns",String(e.turns),...e.effort?["--effort",e.effort]:[],...e.
schema.type==="object"?["--json-schema",JSON.stringify(e.schema)]:[],...e.images?["--add-dir",e.images.folder]:[],...y,...N[e.mode]],env:{CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC:"1",DISABLE_AUTOUPDATER:"\
1",DISABLE_TELEMETRY:"1",CLAUDE_CODE_DISABLE_ATTACHMENTS:"1",CLAUDE_CODE_MAX_RETRIES:"4",BASH_DEFAULT_TIMEOUT_MS:String(Math.ceil(e.shellMinutes*b.pY)),BASH_MAX_TIMEOUT_MS:String(Math.ceil(e.shellMinutes*
b.pY)),...e.baseUrl&&{ANTHROPIC_BASE_URL:e.baseUrl},...d(e)}}),read({stdout:e}){const r=(0,h.pd)(e,P).at(-1);if(!r){const x=[...new Map((0,h.pd)(e,U).map(({message:H})=>[H.id,H])).values()].map(({model:H,
usage:de})=>({model:H,...de}));return{answer:void 0,spent:{tokens:(0,h.gF)(x)},unpriced:x}}const m=r.result??(r.errors.join(" ")||r.subtype),A=r.api_error_status===401||/not logged in|invalid api key/i.
test(m),S=o(e,{message:m,status:r.api_error_status}),M=r.subtype==="error_max_turns";return{answer:r.structured_output??(0,h.mm)(m),spent:{cost:r.total_cost_usd,tokens:r.usage&&(0,h.gF)([r.usage])},error:r.
is_error?{message:m,unauthorised:A,limit:S,outOfTurns:M}:void 0}}};function u(e){return"bedrock"in e?{keyVariable:"AWS_BEARER_TOKEN_BEDROCK",baseUrlVariable:"ANTHROPIC_BEDROCK_BASE_URL",api:`https://b\
edrock-runtime.${e.bedrock}.amazonaws.com`,env:{CLAUDE_CODE_USE_BEDROCK:"1",AWS_REGION:e.bedrock,AWS_EC2_METADATA_DISABLED:"true"}}:{keyVariable:"ANTHROPIC_FOUNDRY_API_KEY",baseUrlVariable:"ANTHROPIC_\
FOUNDRY_BASE_URL",api:`https://${e.foundry}.services.ai.azure.com/anthropic`,env:{CLAUDE_CODE_USE_FOUNDRY:"1"}}}function l(e){const{keyVariable:r,baseUrlVariable:m,api:A,env:S}=u(e);return{...a,keyVariables:[
r],baseUrlVariable:m,login:void 0,api:({baseUrl:M})=>M??A,launch(M){const B=a.launch({...M,key:void 0,baseUrl:void 0}),x={[m]:M.baseUrl??A,...M.key&&{[r]:M.key}};return{...B,env:{...B.env,...S,...x}}}}}
var s=n(76760),_=n(3292),E=n(88890);const O=["string","number","integer","boolean"];function j(e){const r=e.map(T);return r.every(m=>m!==void 0)?r:void 0}function L({properties:e={},required:r=[],additionalProperties:m}){
const A=Object.keys(e),S=j(Object.values(e));if(!S||A.length===0||m)return;const M=A.map((B,x)=>{const H=S[x]??{};return[B,r.includes(B)?H:{anyOf:[H,{type:"null"}]}]});return{properties:Object.fromEntries(
M),required:A,additionalProperties:!1}}function T(e){if(typeof e!="object")return;const{type:r,description:m,items:A}=e,S=e.anyOf??e.oneOf;if(S){const M=j(S);return M&&{anyOf:M,description:m}}if(r==="\
object"){const M=L(e);return M&&{type:r,description:m,...M}}if(r==="array"){const M=Array.isArray(A)||e.prefixItems?void 0:T(A);return M&&{type:r,description:m,items:M}}if(O.some(M=>M===r))return{type:r,
description:m,enum:e.const===void 0?e.enum:[e.const]}}function w(e){return e.type==="object"?T(e):void 0}function X({mode:e,isWalled:r}){return e==="read"&&!r?"read-only":"danger-full-access"}const ee={
approval_policy:"never",check_for_update_on_startup:!1,cli_auth_credentials_store:"file",web_search:"disabled",project_doc_max_bytes:0,analytics:{enabled:!1},feedback:{enabled:!1},features:{plugins:!1,
remote_plugin:!1,apps:!1,daemon_auto_start:!1,daemon_updates:!1},shell_environment_policy:{ignore_default_excludes:!1}},oe=t.Ikc({item:t.Ikc({type:t.euz("agent_message"),text:t.YjP()})}),q=t.Ikc({type:t.
euz("token_usage_record"),payload:t.Ikc({usage:t.Ikc({input_tokens:t.aig(),cached_input_tokens:t.aig().optional(),output_tokens:t.aig()})})}),F=t.Ikc({type:t.euz("turn.failed"),error:t.Ikc({message:t.
YjP()})}),ue=t.Ikc({item:t.Ikc({type:t.euz("command_execution"),exit_code:t.euz(0)})}),te=t.KCZ([t.Ikc({item:t.Ikc({aggregated_output:t.YjP()})}).transform(({item:e})=>e.aggregated_output),t.Ikc({payload:t.
Ikc({output:t.YjP()})}).transform(({payload:e})=>e.output)]),le=/^bwrap: .*|^.*(error building bubblewrap command|bubblewrap is unavailable|LandlockRestrict|sandbox_apply: ).*/m;function J(e){const[r]=le.
exec((0,h.pd)(e,te).join(`
`))??[];if(!(!r||(0,h.pd)(e,ue).length>0))return`its read-only sandbox cannot start here (${r}). Allow user namespaces, as \`setup-agent\` does on GitHub's runners: \`sudo sysctl -w kernel.apparmor_restr\
ict_unprivileged_userns=0\`.`}function Z({baseUrl:e}){return e&&{model_provider:"gateway",model_providers:{gateway:{name:"gateway",base_url:e,wire_api:"responses",requires_openai_auth:!0}}}}function k({
key:e}){if(!(!e||(0,E.eu)(e)))return{[e.startsWith("at-")?"CODEX_ACCESS_TOKEN":"CODEX_API_KEY"]:e}}const se={title:"Codex",package:{name:"@openai/codex",version:"0.177.3"},keyVariables:["CODEX_API_KEY",
"CODEX_ACCESS_TOKEN"],baseUrlVariable:"OPENAI_BASE_URL",login:".codex/auth.json",loginHosts:["chatgpt.com","auth.openai.com","api.openai.com"],hazards:[".codex",".agents"],api({key:e,inherited:r,baseUrl:m}){
return e?.startsWith("at-")||"CODEX_ACCESS_TOKEN"in r?void 0:m??"https://api.openai.com/v1"},launch(e){const{model:r,scratch:m}=e,A=e.effort==="max"?"xhigh":e.effort,S=w(e.schema);return{program:"code\
x",args:["exec",...(e.images?.paths??[]).flatMap(M=>["--image",M]),"--json","--skip-git-repo-check","--ignore-rules","--disable","hooks","--sandbox",X(e),...r?["--model",r]:[],...S?["--output-schema",
(0,s.join)(m,"schema.json")]:[],"-"],env:{CODEX_HOME:m,TMPDIR:(0,s.join)(m,"temporary"),...k(e)},report:(0,s.join)(m,"sessions"),files:{"config.toml":(0,_.As)({...ee,model_reasoning_effort:A,...Z(e)}),
"schema.json":S&&JSON.stringify(S),"auth.json":(0,E.Cy)(e),"temporary/.keep":""}}},read({stdout:e,report:r}){const m=(0,h.pd)(e,F).at(-1)?.error.message??J(`${e}
${r}`),A=(0,h.pd)(r,q).map(({payload:{usage:S}})=>({input_tokens:S.input_tokens,cache_read_tokens:S.cached_input_tokens,output_tokens:S.output_tokens}));return{answer:(0,h.mm)((0,h.pd)(e,oe).at(-1)?.item.
text??""),spent:{tokens:(0,h.gF)(A)},unpriced:A,error:m===void 0?void 0:{message:m,unauthorised:/\b401\b|sign in again/.test(m),limit:(0,i.d)({message:m})}}}};var Me=n(92019);const Ie=["COPILOT_GITHUB\
_TOKEN","COPILOT_PROVIDER_API_KEY"],Ce={read:["--available-tools=view,grep,rg,glob"],edit:["--allow-all-tools","--allow-all-paths","--excluded-tools=skill"]},Pe=t.Ikc({type:t.euz("assistant.message"),
data:t.Ikc({content:t.YjP()})}),Ae=t.Ikc({type:t.euz("session.error"),data:t.Ikc({errorType:t.YjP().optional(),message:t.YjP(),statusCode:t.aig().nullish()})}),Se=t.Ikc({modelMetrics:t.g1P(t.YjP(),t.Ikc(
{usage:t.Ikc({inputTokens:t.aig(),outputTokens:t.aig(),cacheReadTokens:t.aig().optional()})}))});function Te({key:e,baseUrl:r}){return{...r&&{COPILOT_PROVIDER_BASE_URL:r,COPILOT_OFFLINE:"true"},...e&&
{[r?"COPILOT_PROVIDER_API_KEY":"COPILOT_GITHUB_TOKEN"]:e}}}const be={title:"Copilot CLI",package:{name:"@github/copilot",version:"1.0.102"},keyVariables:Ie,baseUrlVariable:"COPILOT_PROVIDER_BASE_URL",
loginHosts:["api.github.com","*.githubcopilot.com"],api:({key:e,inherited:r,baseUrl:m})=>e||r.COPILOT_PROVIDER_API_KEY?m:void 0,launch(e){const r=(0,s.join)(e.scratch,"usage.json");return{program:"cop\
ilot",args:["--output-format","json","--usage-output-file",r,"--no-ask-user","--disable-builtin-mcps","--no-custom-instructions","--disable-client-telemetry",...e.model?["--model",e.model]:[],...e.effort?
["--reasoning-effort",e.effort]:[],`--secret-env-vars=${Ie.join(",")}`,...(e.images?.paths??[]).flatMap(m=>["--attachment",m]),...Ce[e.mode]],env:{COPILOT_HOME:e.scratch,COPILOT_AUTO_UPDATE:"false",...Te(
e)},report:r}},read({stdout:e,stderr:r,report:m}){const A=(0,h.pd)(e,Ae).at(-1)?.data,S=/No authentication information/.test(r)?{message:r,unauthorised:!0}:void 0,B=Object.entries(Se.safeParse((0,Me.q)(
m)).data?.modelMetrics??{}).map(([x,{usage:H}])=>({model:x,input_tokens:H.inputTokens,cache_read_tokens:H.cacheReadTokens,output_tokens:H.outputTokens}));return{answer:(0,h.mm)((0,h.pd)(e,Pe).at(-1)?.
data.content??""),spent:{tokens:(0,h.gF)(B)},unpriced:B,error:A?{message:A.message,unauthorised:A.errorType==="authentication",limit:(0,i.d)({message:A.message,status:A.statusCode})}:S}}};var me=n(73024);
const _e={fast:"flash",standard:"pro",high:"pro"},ve=["read_file","list_directory","glob","grep_search"],ye={read:ve,edit:[...ve,"write_file","replace","run_shell_command"]},Re=[41,401%256],c=53,p=t.Ikc(
{role:t.euz("assistant"),content:t.YjP()}),f=t.Ikc({id:t.YjP(),model:t.YjP().optional(),tokens:t.Ikc({total:t.aig(),input:t.aig().default(0),cached:t.aig().optional()})}),D=t.Ikc({type:t.euz("result"),
status:t.YjP(),error:t.Ikc({message:t.YjP()}).optional(),stats:t.Ikc({total_tokens:t.aig()}).optional()});function C(e){return{security:{auth:{selectedType:(0,E.Cy)(e)?"oauth-personal":"gemini-api-key"},
environmentVariableRedaction:{enabled:!e.isWalled}},tools:{core:ye[e.mode]},model:{maxSessionTurns:e.turns},general:{enableAutoUpdate:!1,enableAutoUpdateNotification:!1,maxAttempts:5},privacy:{usageStatisticsEnabled:!1},
telemetry:{enabled:!1},context:{fileFiltering:{enableRecursiveFileSearch:!1}},hooksConfig:{enabled:!1},advanced:{ignoreLocalEnv:!0},skills:{enabled:!1},experimental:{enableAgents:!1}}}function $({prompt:e,
folder:r}){return e.replace(/(?<!\\)@(?="?([^\s,;!?()[\]{}"'`]+))/g,(m,A)=>(0,me.existsSync)((0,s.join)(r,A.replace(/(?<=\w)\.$/,"")))?`\\${m}`:m)}const Y={title:"Gemini CLI",package:{name:"@google/ge\
mini-cli",version:"0.72.0"},keyVariables:["GEMINI_API_KEY"],baseUrlVariable:"GOOGLE_GEMINI_BASE_URL",login:".gemini/oauth_creds.json",loginHosts:["cloudcode-pa.googleapis.com","oauth2.googleapis.com",
"www.googleapis.com"],api:({baseUrl:e})=>e??"https://generativelanguage.googleapis.com",hazards:[".gemini"],instructionFiles:["GEMINI.md"],launch:e=>({program:"gemini",args:["--output-format","stream-\
json","--model",e.model??_e[e.tier],"--skip-trust","--approval-mode",e.mode==="edit"?"yolo":"default",...e.images?["--include-directories",e.images.folder]:[],"--extensions","none","--allowed-mcp-serv\
er-names","none"],env:{GEMINI_CLI_HOME:e.scratch,GEMINI_CLI_NO_RELAUNCH:"true",...e.key&&!(0,E.eu)(e.key)&&{GEMINI_API_KEY:e.key},...e.baseUrl&&{GOOGLE_GEMINI_BASE_URL:e.baseUrl}},input:$(e),report:(0,s.
join)(e.scratch,".gemini/tmp"),files:{".gemini/settings.json":JSON.stringify(C(e)),".gemini/oauth_creds.json":(0,E.Cy)(e)}}),read({code:e,stdout:r,stderr:m,report:A}){const S=(0,h.pd)(r,D).at(-1),M=r.
slice(Math.max(0,r.lastIndexOf(`
{"type":"tool_result"`))),B=(0,h.pd)(M,p).map(({content:re})=>re),x=S?.error?.message??m,H=Re.includes(e??0)||x.includes("API key not valid"),de=[429,500,503,529].find(re=>re%256===e),Oe=(0,i.d)({message:x,
status:de}),xe=e===c,we=[...new Map((0,h.pd)(A,f).map(re=>[re.id,re])).values()].map(({model:re,tokens:De})=>({model:re,input_tokens:De.input,cache_read_tokens:De.cached,output_tokens:De.total-De.input}));
return{answer:(0,h.mm)(B.join("")),spent:{tokens:S?.stats?.total_tokens??(0,h.gF)(we)},unpriced:we,error:S?.status==="success"?void 0:{message:x,unauthorised:H,limit:Oe,outOfTurns:xe}}}};var G=n(47239),
ne=n(31289),V=n(94227);const pe={"*":"deny",read:"allow",grep:"allow",glob:"allow"},fe={read:pe,edit:{...pe,edit:"allow",bash:"allow",external_directory:"allow"}},ae=["AUTOUPDATE","MODELS_FETCH","LSP_\
DOWNLOAD","PROJECT_CONFIG","CLAUDE_CODE","EXTERNAL_SKILLS"],ie=new Map([["opencode",{variable:"OPENCODE_API_KEY",api:"https://opencode.ai/zen/v1"}],["anthropic",{variable:"ANTHROPIC_API_KEY",api:"http\
s://api.anthropic.com/v1"}],["openai",{variable:"OPENAI_API_KEY",api:"https://api.openai.com/v1"}],["openrouter",{variable:"OPENROUTER_API_KEY",api:"https://openrouter.ai/api/v1"}],["google",{variable:"\
GOOGLE_GENERATIVE_AI_API_KEY",api:"https://generativelanguage.googleapis.com/v1beta"}]]),z=t.aig().default(0),Ee=t.Ikc({total:t.aig().optional(),input:z,output:z,reasoning:z,cache:t.Ikc({read:z,write:z}).
prefault({})}),he=t.Ikc({type:t.euz("text"),part:t.Ikc({text:t.YjP()})}),W=t.Ikc({type:t.euz("step_finish"),part:t.Ikc({cost:t.aig(),tokens:Ee})}),ce=t.Ikc({type:t.euz("error"),error:t.Ikc({name:t.YjP(),
data:t.Ikc({message:t.YjP().optional(),statusCode:t.aig().optional(),responseHeaders:t.g1P(t.YjP(),t.YjP()).optional()}).optional()})});function je({model:e="",role:r,tier:m,key:A,baseUrl:S,hasGateway:M}){
const[,B,x]=/^([^/]+)\/(.+)$/.exec(M?`gateway/${e}`:e)??[];if(!B||!x)throw new ne.gn("bad-config",`opencode has no model for the ${r} on the tier \`${m}\`${M?"":", in the form provider/model"}.`,`Name\
 one under \`models\` or \`roles\` in ${G.tF}.`);const H=A&&!(0,E.eu)(A)?A:void 0,de={npm:M?"@ai-sdk/openai-compatible":void 0,options:{baseURL:S,apiKey:H},models:{[x]:{}}};return{model:`${B}/${x}`,enabled_providers:[
B],provider:{[B]:de}}}const ge={title:"opencode",package:{name:"opencode-ai",version:"1.19.5"},keyVariables:[...ie.values()].map(({variable:e})=>e),login:".local/share/opencode/auth.json",loginHosts:[
"opencode.ai","chatgpt.com","auth.openai.com","*.githubcopilot.com"],hazards:[".opencode","opencode.json","opencode.jsonc"],instructionFiles:["AGENTS.md","CONTEXT.md"],api({key:e,inherited:r,baseUrl:m,
model:A=""}){if(m)return e&&m;const S=ie.get(A.split("/")[0]??"");return S&&(e||S.variable in r)?S.api:void 0},launch(e){const{key:r,mode:m,effort:A,scratch:S}=e,M={share:"disabled",snapshot:!1,formatter:!1,
lsp:!1};return{program:"opencode",args:["run","--format","json","--title",e.role,...(e.images?.paths??[]).flatMap(B=>["--file",B]),"--pure",...A?["--variant",A]:[]],env:{...Object.fromEntries(ae.map(B=>[
`OPENCODE_DISABLE_${B}`,"1"])),OPENCODE_CONFIG:(0,s.join)(S,"opencode.json"),OPENCODE_DB:(0,s.join)(S,"opencode.db"),...r&&(0,E.eu)(r)&&{OPENCODE_AUTH_CONTENT:r}},files:{"opencode.json":JSON.stringify(
{...M,...je(e),permission:fe[m]})}}},read({stdout:e}){const r=(0,h.pd)(e,ce).at(-1)?.error,{message:m=r?.name??"",statusCode:A,responseHeaders:S}=r?.data??{},M=(0,h.pd)(e,W).map(({part:x})=>x),B=M.filter(
({cost:x})=>x===0).map(({tokens:{input:x,output:H,reasoning:de,cache:Oe}})=>({input_tokens:x+Oe.read+Oe.write,cache_read_tokens:Oe.read,output_tokens:H+de}));return{answer:(0,h.mm)((0,h.pd)(e,he).at(-1)?.
part.text??""),spent:(0,V.G)(M.map(x=>({cost:x.cost,tokens:x.tokens.total}))),unpriced:B,error:r&&{message:m,unauthorised:A===401||r.name==="ProviderAuthError",limit:(0,i.d)({message:m,status:A,headers:S})}}}},
Le={claude:a,codex:se,gemini:Y,copilot:be,opencode:ge};function ke(e,{"claude-provider":r}){return e==="claude"&&r?l(r):Le[e]}}),88890:((Q,K,n)=>{n.d(K,{Cy:()=>P,Og:()=>R,eu:()=>U});var t=n(73024),b=n.
n(t),i=n(48161),h=n.n(i),v=n(76760),N=n.n(v),y=n(27444),I=n(14554);function R(g,o,d,a){const u=(0,I.bm)(g,o,d),l=(u?[]:a.keyVariables).flatMap(L=>{const T=process.env[L];return T?[[L,T]]:[]}),s=u||l.length>
0||!a.login?void 0:(0,v.join)(process.env.HOME??(0,i.homedir)(),a.login),_=(0,y.Pf)(g,d),E=typeof _=="string"&&_!=="none"?_:void 0,O=(E&&g["base-urls"][E])??(process.env[a.baseUrlVariable??""]||void 0),
j=E?{...g["gateway-headers"][E],...(0,I.Wy)(o,E)}:{};return{key:u,inherited:Object.fromEntries(l),login:s&&(0,t.existsSync)(s)?s:void 0,baseUrl:O,hasGateway:O!==void 0,headers:Object.fromEntries(Object.
entries(j).map(([L,T])=>[L.toLowerCase(),String(T)]))}}function U(g){return g.startsWith("{")}function P({key:g,login:o}){return g?U(g)?g:void 0:o&&{link:o}}}),14554:((Q,K,n)=>{n.d(K,{VY:()=>g,Wy:()=>U,
bm:()=>R});var t=n(92019),b=n(27444),i=n(45469),h=n(21386),v=n(31289);const N=[...i.RO,"command",...h.g],y=/^([\w-]+)(:[\w-]+)?\s*=\s*(.*)$/;function I(o=""){const d=o.split(/\r?\n/).map(l=>l.trim()),
a=l=>N.find(s=>s===y.exec(l)?.[1]?.toLowerCase());if(!d.some(a))return{plain:o.trim()||void 0,named:new Map};const u=d.flatMap((l,s)=>{if(/^(#|$)/.test(l))return[];const _=a(l),[,,E="",O=""]=y.exec(l)??
[];if(_&&(!E||i.RO.some(j=>j===_)))return[[_+E,O]];throw new v.gn("bad-input",`Line ${s+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME=key, where NAM\
E is one of ${N.join(", ")}. For a header, write AGENT:Header-Name=value.`)});return{plain:void 0,named:new Map(u)}}function R(o,d,a){const{plain:u,named:l}=I(d),s=(0,b.I)((0,b.Pf)(o,a));return[...(0,h.
e)(a).filter(O=>(0,b.I)((0,b.Pf)(o,O))===s),s].map(O=>l.get(O)).find(Boolean)??(s===(0,b.XY)(o)[0]?u:void 0)}function U(o,d){const a=`${d}:`,u=[...I(o).named].filter(([l])=>l.startsWith(a));return Object.
fromEntries(u.map(([l,s])=>[l.slice(a.length),s]))}function P(o){return typeof o!="object"||o===null?[]:Object.entries(o).flatMap(([d,a])=>typeof a=="string"&&/(token|key|secret|access|refresh)$/i.test(
d)?[a]:P(a))}function g(o){const{plain:d,named:a}=I(o);return[d,...a.values()].flatMap(l=>l?.replace(/^Bearer /,"")||[]).flatMap(l=>[l,...P((0,t.q)(l))])}}),74415:((Q,K,n)=>{n.d(K,{d:()=>a});var t=n(43156),
b=n(86496);const i=[429,500,502,503,504,529],h=/\b(?:status|code|error|HTTP)\W{1,4}(\d{3})\b/i,v=/\b(?:usage|rate|session|weekly|\d-hour)[ _-]limit|hit your (?:\w+ )?limit|too many requests|overloaded|high demand|at capacity|resource_exhausted|exhausted your/i,
N=/insufficient_quota|credit balance|billing details|spend limit/i,y={ms:1,s:1e3,m:b.pY,h:b.dp,d:24*b.dp},I=String.raw`(\d+(?:\.\d+)?) ?(ms|[smhd])[a-z]*`,R=new RegExp(String.raw`(?:again|retry|resets?|wait)(?: in| after)? ((?:${I}(?:,? and |,? )?)+)`,
"i"),U=/(?:again at|resets?(?: at)?) (?:([a-z]{3}) (\d\d?)(?:st|nd|rd|th)?,? (?:(\d{4}) |at )?)?(\d\d?)(?::(\d\d))? ?([ap])m/i;function P(u,l){const s=[...(R.exec(u)?.[1]??"").toLowerCase().matchAll(new RegExp(
I,"g"))];if(s.length!==0)return l+(0,t.cz)(s.map(([,_,E=""])=>Number(_)*(y[E]??0)))}function g(u,l){const[s,_,E,O,j,L=0,T]=U.exec(u)??[];if(!s)return;const w=new Date(_?`${_} ${E} ${O??new Date(l).getFullYear()}`:
l);return w.setHours(Number(j)%12+(T?.toLowerCase()==="p"?12:0),Number(L)+1,0,0),w.getTime()<l&&!_?w.setDate(w.getDate()+1):w.getTime()<l&&!O&&w.setFullYear(w.getFullYear()+1),w.getTime()||void 0}function o(u){
const[,l]=/(?:resets?_?at\W{1,4}|limit reached\|)(\d{10})\b/i.exec(u)??[],[,s=""]=/(?:reset|again|until)\D{1,20}(\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d))/i.exec(u)??[];return Number(l)*1e3||Date.parse(
s)||void 0}function d(u={},l){const{"retry-after":s,"anthropic-ratelimit-unified-status":_}=u;return _==="rejected"?Number(u["anthropic-ratelimit-unified-reset"])*1e3||void 0:s&&(l+Number(s)*1e3||Date.
parse(s))||void 0}function a({message:u,status:l,headers:s},_=Date.now()){const E=l??Number(h.exec(u)?.[1]);if(!i.includes(E)&&!v.test(u))return;const O=d(s,_)??o(u)??P(u,_)??g(u,_);return O===void 0&&
N.test(u)?void 0:{resetsAt:O}}}),78543:((Q,K,n)=>{n.d(K,{gF:()=>h,mm:()=>N,pd:()=>i});var t=n(43156),b=n(92019);function i(y,I){return y.split(`
`).flatMap(R=>I.safeParse((0,b.q)(R)).data??[])}function h(y){return(0,t.cz)(y.map(({input_tokens:I=0,output_tokens:R=0})=>I+R))}const v=20;function N(y){const I=(0,b.q)(y)??(0,b.q)(y.trim().split(`
`).at(-1)??"");if(I!==void 0)return I;const R=[...y.matchAll(/^```(?:json)?[ \t]*\r?\n([^]*?)^```/gim)].at(-1)?.[1],U=y.lastIndexOf("}")+1,P=[...y.matchAll(/^\{/gm)].slice(-v).map(({index:g})=>g);for(const g of[
y.indexOf("{"),...P]){const o=(0,b.q)(y.slice(g,U));if(o!==void 0)return o}return(0,b.q)(R??"")}}),94674:((Q,K,n)=>{n.d(K,{L8:()=>R,Nl:()=>I,QB:()=>y,hD:()=>v,qP:()=>U,w3:()=>N});var t=n(76760),b=n.n(
t),i=n(10666);const h=/^cd\s+([\w@.+/-]+|'[^']+')\s*&&\s*/;function v(P){return/^[\w@%+=:,./-]+$/.test(P)?P:`'${P.replaceAll("'","'\\''")}'`}function N(P,g){const o=t.posix.join(P,g,"/");return o===".\
/"||o==="/"?"":o}function y(P,g){const[o,d]=h.exec(g)??[];return!o||!d||d.startsWith("/")?{name:P,folder:"",run:g}:{name:P,folder:N("",d.replaceAll("'","")),run:g.slice(o.length)}}function I({folder:P,
run:g,env:o={}}){const d=P.slice(0,-1).replace(/^-/,"./-"),a=Object.entries(o).map(([l,s])=>`${l}=${v(s)}`);return[P&&`cd ${v(d)}`,a.length>0&&`export ${a.join(" ")}`,g].filter(Boolean).join(" && ")}function R(P){
return i.cj.flatMap(g=>P.filter(o=>o.name===g))}function U(P){return P.some(({name:g})=>g!=="setup"&&g!=="build")}}),14629:((Q,K,n)=>{n.d(K,{w:()=>o});var t=n(31421),b=n.n(t),i=n(77598),h=n.n(i),v=n(46193),
N=n.n(v),y=n(88684),I=n(2371);const R=2**20,U=8;function P(d,a){const u=[];let l=0;return d.on("data",s=>{for(u.push(s),l+=s.length;l>a*R;)l-=u.shift()?.length??l}),()=>Buffer.concat(u).toString()}function g(d,a){
const u=new v.StringDecoder;let l="";d.on("data",s=>{const[_="",...E]=u.write(s).split(`
`),O=[l+_,...E];l=O.pop()??"",O.forEach(j=>a(j))}),d.on("end",()=>l&&a(l))}function o(d,a,u){const{cwd:l,env:s,input:_="",timeoutMinutes:E,maxOutputMegabytes:O,spareDaemons:j}=u,L=`EPICLINE_PROCESS_${(0,i.
randomBytes)(8).toString("hex").toUpperCase()}`,T=(0,t.spawn)(d,a,{cwd:l,env:{...s,[L]:"1"},detached:!0}),w=T.pid===void 0?void 0:(0,I.g7)(T.pid,L);w&&y.y.add(w);const X=[T.stdout,T.stderr],ee=P(T.stdout,
O??U),oe=P(T.stderr,O??U);u.onLine?.stdout&&g(T.stdout,u.onLine.stdout),u.onLine?.stderr&&g(T.stderr,u.onLine.stderr);const q=()=>w&&y.y.has(w)&&(0,I.Sb)(w);u.signal?.aborted&&q(),u.signal?.addEventListener(
"abort",q),T.stdin.on("error",()=>{}).end(_);let F;const ue=J=>{w&&!F&&(0,I.Sb)(w),F??=J};let te=setTimeout(ue,E*6e4,"time"),le=(O??1/0)*R;for(const J of X)J.on("data",Z=>{le-=Z.length,le<0&&ue("outpu\
t")});return T.on("exit",()=>{clearTimeout(te),w&&(y.y.delete(w),(j?I.N4:I.Sb)(w)),te=setTimeout(()=>X.forEach(J=>J.destroy()),2e3)}),new Promise(J=>{const Z=(k,se=!1)=>{clearTimeout(te),J({failure:k,
code:T.exitCode,missing:se,exceeded:F,stdout:ee(),stderr:oe()})};T.on("error",k=>Z(`could not be started (${k.message})`,!0)),T.on("close",(k,se)=>{Z(F==="time"?`ran for more than ${Number(E.toPrecision(
3))} minutes`:F==="output"?`printed more than ${O} MB`:se?`was ended by ${se}`:k===0?void 0:`exited with ${k}`)})})}}),71572:((Q,K,n)=>{n.d(K,{Iz:()=>u,OC:()=>g,T1:()=>P,rO:()=>l});var t=n(73024),b=n.
n(t),i=n(51455),h=n.n(i),v=n(76760),N=n.n(v),y=n(88004),I=n(31289),R=n(8213);const U="160000";function P(s,_="Tell the agent what to do instead: `/sprint-resume <guidance>`."){return new I.gn("uncommi\
ttable-work",s,_)}async function g(s){return(await s.query(["config","-z","--file",".gitmodules","--get-regexp","\\.path$"])??"").split("\0").flatMap(E=>E.split(`
`)[1]??[])}async function o(s){const E=(await s.list(["ls-files","-z","--others","--exclude-standard"])).filter(L=>L.endsWith("/")).map(L=>L.slice(0,-1));if(E.length===0)return;const O=await g(s),j=E.
filter(L=>!O.includes(L)&&(0,t.existsSync)((0,v.join)(s.folder,L,".git")));for(const L of j)await(0,i.rm)((0,v.join)(s.folder,L,".git"),{recursive:!0,force:!0});j.length>0&&await o(s)}async function d(s,_){
if((0,t.existsSync)((0,v.join)(s.folder,".gitmodules")))for(const E of await s.list(["ls-files","-z","--stage"])){if(!E.startsWith(U))continue;const O=E.slice(E.indexOf("	")+1),j=new R.TU((0,v.join)(s.
folder,O)),L=await(0,i.readdir)(j.folder).catch(()=>[]);if(L.length===0)continue;const T=await s.query(["rev-parse","--verify","--quiet",`${_}:${O}`]),w=["rev-list","-1","HEAD","--not","--remotes","--\
tags",...T?[T]:[]];if(!(L.includes(".git")&&!await j.query(["status","--porcelain"])&&!await j.query(w)))throw P(`The agent changed files inside the submodule ${(0,y.aY)(O)}, and Epicline cannot push \
to that repository.`,"Make that change in the submodule's own repository, and take it out of the Task.")}}async function a(s,_){const E=j=>/(?:^|\/)\.gitattributes$/.test(j),O=await s.list(["diff-inde\
x","--cached","--raw","--no-renames","-z",_]);if(!(O.some(E)||!(await s.list(["ls-files","-z"])).some(E)))for(let j=0;j<O.length;j+=2){const[,L="",T="",w,X]=(O[j]??"").split(" "),ee=O[j+1]??"";if(X!==
"M"||!L.startsWith("100"))continue;const oe=await s.bytes(["cat-file","blob",T]);oe.length>0&&w===await s.run(["hash-object","--stdin",`--path=${ee}`],{input:oe})&&await s.run(["update-index","--cache\
info",L,T,ee])}}async function u(s,_,E=[]){await o(s);const O=await s.attempt(["add","--all"]);if(O.code!==0||O.stderr.includes("could not open directory"))throw P(`Git cannot take the files that the \
agent left: ${(0,y.aY)(O.stderr.slice(0,1e3))}`);return E.length>0&&await s.attempt(["update-index","--add","--remove","-z","--stdin"],{input:E.join("\0")}),await d(s,_),await a(s,_),s.run(["write-tre\
e"])}async function l(s,_){const E=new Map,O=_.filter(T=>!T.startsWith("..")&&(0,t.existsSync)((0,v.join)(s.folder,T)));if(O.length===0)return E;const j={input:O.join("\0"),env:{GIT_LITERAL_PATHSPECS:"\
0"}},{stdout:L}=await s.attempt(["check-ignore","--verbose","-z","--stdin"],j);for(const[,T="",w="",X=""]of L.toString().matchAll(/([^\0]*)\0\d+\0([^\0]*)\0([^\0]*)\0/g))w.startsWith("!")||E.set(X,T);
return E}}),47799:((Q,K,n)=>{n.d(K,{El:()=>y,Rr:()=>R,W_:()=>v,Wq:()=>g});var t=n(73024),b=n.n(t),i=n(76087);const h={node:["registry.npmjs.org","registry.yarnpkg.com","repo.yarnpkg.com","jsr.io","npm\
.jsr.io"],python:["pypi.org","files.pythonhosted.org"],go:["proxy.golang.org","sum.golang.org"],rust:["index.crates.io","static.crates.io"],ruby:["rubygems.org","index.rubygems.org"],php:["repo.packag\
ist.org","packagist.org"],java:["repo.maven.apache.org","repo1.maven.org","*.gradle.org"],dotnet:["api.nuget.org"]},v="EPICLINE_EARLIER_PORTS";function N(o){try{return o()}catch{return""}}function y(o){
return N(()=>(0,t.readFileSync)(`/proc/net/${o}`,"utf8")).split(`
`).slice(1).map(a=>a.trim().split(/\s+/))}const I="0A";function R(){if(process.platform!=="linux")return[];const o=(0,t.readdirSync)("/proc/self/fd").map(a=>N(()=>(0,t.readlinkSync)(`/proc/self/fd/${a}`))),
d=[...y("tcp"),...y("tcp6")].filter(a=>a[3]===I&&!o.includes(`socket:[${a[9]}]`)).map(([,a=""])=>Number.parseInt(a.slice(-4),16));return[...new Set(d)]}function U(){const o=process.env[v]?.split(",").
map(Number);return(o?R().filter(a=>!o.includes(a)):[]).map(a=>`localhost:${a}`)}function P(o){const[d="",a]=o.toLowerCase().split(":");return(a?[Number(a)]:R()).map(u=>({host:d,port:u}))}function g(o){
const d=[...new Set([...o,...U(),...Object.values(h).flat()])],a=process.platform==="linux"?d.filter(i.U9):[];return{hosts:d,forwarded:a.flatMap(P)}}}),11870:((Q,K,n)=>{n.d(K,{Do:()=>Ae,m9:()=>ve,kP:()=>_e,
K$:()=>Te,_z:()=>Re,Zi:()=>be});var t=n(73024),b=n(51455),i=n(76760),h=n(34758),v=n(88004),N=n(47239),y=n(31289),I=n(14629),R=n(81738),U=n(18949),P=n(96973),g=n(8213),o=n(71572),d=n(48161);const a=[".\
ssh",".gnupg",".netrc",".git-credentials",".config/git/credentials",".config/gh",".env",".aws",".azure",".config/gcloud",".kube",".docker",".vault-token",".password-store",".pypirc",".cargo/credential\
s",".cargo/credentials.toml",".gem/credentials",".cache/huggingface/token",".bashrc",".bash_profile",".profile",".zshrc",".zshenv",".zprofile",".config/fish",".bash_history",".zsh_history",".local/sha\
re/keyrings",".local/state/epicline",".claude",".claude.json",".codex",".gemini",".copilot",".config/github-copilot",".config/opencode",".local/share/opencode",".local/state/opencode"],u=[".config",".\
local",".local/bin",".local/share",".local/state",".m2",".dotnet"],l=()=>process.env.HOME??(0,d.homedir)();function s(c,p){(0,t.mkdirSync)((0,i.join)(c,p),{recursive:!0});const f=(0,i.join)(l(),p);for(const D of(0,t.
existsSync)(f)?(0,t.readdirSync)(f):[]){const C=(0,i.join)(p,D);!a.includes(C)&&!u.includes(C)&&(0,t.symlinkSync)((0,i.join)(f,D),(0,i.join)(c,C))}}const _=new Map;function E(c,{root:p}){_.delete(c);try{
(0,t.rmSync)(p,{recursive:!0,force:!0})}catch{}}const O=()=>_.forEach((c,p)=>E(p,c));function j(c){const p=(0,t.realpathSync)((0,t.mkdtempSync)((0,i.join)((0,d.tmpdir)(),"epicline-walls-"))),f={root:p,
home:(0,i.join)(p,"home"),tmp:(0,i.join)(p,"tmp")};(0,t.mkdirSync)(f.tmp),(0,t.existsSync)(l())&&(0,t.mkdirSync)((0,i.join)(l(),".cache"),{recursive:!0});for(const D of["",...u])s(f.home,D);return _.size===
0&&process.off("exit",O).once("exit",O),_.set(c,f),f}function L(c){for(const[p,f]of _)(!(0,t.existsSync)(p)||!(0,t.existsSync)(f.root))&&E(p,f);return _.get(c)??j(c)}var T=n(47799);const w=[".cache","\
Library/Caches",".npm",".yarn/berry",".bun/install",".local/share/pnpm/store",".cargo/registry",".cargo/git","go/pkg",".m2/repository",".m2/wrapper",".gradle",".nuget/packages"],X={XDG_CACHE_HOME:[""],
COREPACK_HOME:[""],PNPM_HOME:["store"],UV_CACHE_DIR:[""],CARGO_HOME:["registry","git"],GOPATH:["pkg"],GOCACHE:[""],GOMODCACHE:[""],GRADLE_USER_HOME:[""]},ee=["/run/postgresql","/run/mysqld","/run/redi\
s"],oe=/^(claude-http|srt-)/,q=(c,p)=>(c+i.sep).startsWith(p+i.sep);function F(c){return[...new Set(c.filter(p=>(0,t.existsSync)(p)).map(p=>(0,t.realpathSync)(p)))]}function ue(){const c=l(),p=Object.
entries(X).flatMap(([C,$])=>{const Y=process.env[C]??"";return(0,i.isAbsolute)(Y)?$.map(G=>(0,i.join)(Y,G)):[]}),f=w.map(C=>(0,i.join)(c,C)),D=f.filter(C=>(0,i.dirname)(C)!==c&&(0,t.existsSync)((0,i.dirname)(
C)));for(const C of[...p,...D])try{(0,t.mkdirSync)(C,{recursive:!0})}catch{}return[...f,...p]}async function te(c){const D=["",...(0,t.existsSync)((0,i.join)(c,".gitmodules"))?await(0,o.OC)(new g.TU(c)):
[]].map($=>(0,i.join)(c,$,".git")),C=(0,t.realpathSync)(c);return D.filter($=>(0,t.existsSync)($)&&q((0,t.realpathSync)((0,i.dirname)($)),C))}function le(){const c=process.env.RUNNER_TEMP;if(!c||!(0,t.
existsSync)(c))return{hidden:[],shown:[]};const p=(0,i.join)(process.execPath,"../../../.."),f=(0,t.readdirSync)(c,{withFileTypes:!0}).filter(D=>D.isDirectory()&&!D.name.startsWith("_"));return{hidden:[
c,(0,i.join)(p,".credentials"),(0,i.join)(p,".credentials_rsaparams")],shown:f.map(({name:D})=>(0,i.join)(c,D))}}function J(){const c=(0,T.El)("unix").map(f=>f.slice(7).join(" ")),p=f=>oe.test((0,i.basename)(
f))||ee.some(D=>q(f,D));return F(c.filter(i.isAbsolute)).filter(f=>!p(f))}async function Z(c,{writable:p,isReadOnly:f,login:D}){const C=(0,t.realpathSync)(c),$=l(),Y=F((process.env.PATH??"").split(i.delimiter).
filter(i.isAbsolute)),G=Y.map(i.dirname).filter(W=>(0,i.basename)(W).startsWith("epicline-tools-")),ne=p.map(W=>W.replace(/^~/,()=>$)),V=D?[D]:[],pe=a.map(W=>(0,i.join)($,W)).filter(W=>W!==D),fe=le(),
ae=F([...f?[]:[C],...ne,...ue(),...G,...V]),ie=F(["/run",...pe,...fe.hidden,...J()]),z=[C,...Y,...fe.shown,...ee],Ee=Y.filter(W=>!q(W,C)),he=f?[C]:await te(C);return{allowWrite:ae,denyWrite:F([...he,...Ee]).
filter(W=>ae.some(ce=>q(W,ce))),denyRead:ie,allowRead:F(z).filter(W=>ie.some(ce=>q(W,ce)))}}var k=n(94674);function se({host:c,port:p}){const f=`TCP4-LISTEN:${p},bind=${c==="localhost"?"127.0.0.1":c},\
fork,reuseaddr`,D=`PROXY:127.0.0.1:${c}:${p},proxyport=\${HTTP_PROXY##*:},proxyauth=\${proxy%@*}`,C=`:${p.toString(16).toUpperCase().padStart(4,"0")} 00000000:0000 0A`;return[`socat ${f} "${D}" </dev/\
null >/dev/null 2>&1 &`,`while [[ $(</proc/net/tcp) != *'${C}'* ]] && kill -0 $! 2>/dev/null; do sleep 0.01; done`]}function Me({home:c,tmp:p},f){const D=(0,i.join)(c,".local"),C=(0,i.join)(D,"bin"),$=`\
"-Duser.home=${c}" "-Djava.io.tmpdir=${p}" ${f.JAVA_TOOL_OPTIONS??""}`;return["unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME",`export HOME=${(0,k.hD)(c)} TMPDIR=${(0,k.hD)(p)} CLAUDE_CODE_TMPDIR=${(0,k.
hD)(p)}`,`export PATH=${(0,k.hD)(C)}:"$PATH" GOBIN=${(0,k.hD)(C)} CARGO_INSTALL_ROOT=${(0,k.hD)(D)}`,`export NPM_CONFIG_PREFIX=${(0,k.hD)(D)}`,`export GEM_PATH="\${GEM_PATH:-$GEM_HOME:}" GEM_HOME=${(0,k.
hD)(D)}`,`export JAVA_TOOL_OPTIONS="$JAVA_TOOL_OPTIONS "${(0,k.hD)($)}`,'export NODE_USE_ENV_PROXY=1 YARN_HTTPS_PROXY="$HTTPS_PROXY"']}function Ie(c,{home:p}){const f=(0,i.join)(p,(0,i.relative)(l(),c));
return`mkdir -p ${(0,k.hD)((0,i.dirname)(f))} && ln -sf ${(0,k.hD)(c)} ${(0,k.hD)(f)}`}function Ce({command:c,env:p,own:f,forwarded:D,login:C,files:$}){const[Y=""]=c;return[`{ true >${(0,k.hD)($.forbidden)}\
; } 2>/dev/null && { echo 'any file can be written' >&2; exit 1; }`,...Me(f,p),...C?[Ie(C,f)]:[],"proxy=${HTTP_PROXY#http://}",...D.flatMap(se),`type -P -- ${(0,k.hD)(Y)} >/dev/null || { printf missin\
g >${(0,k.hD)($.state)}; exit 127; }`,`printf started >${(0,k.hD)($.state)}`,`exec -- ${c.map(k.hD).join(" ")}`].join(`
`)}const Pe={bwrap:"bubblewrap",socat:"socat",rg:"ripgrep"},Ae="kernel.apparmor_restrict_unprivileged_userns",Se=10;function Te(){return(process.platform==="linux"?Object.entries(Pe):[]).filter(([p])=>!(0,R.
jY)(p)).map(([,p])=>p)}function be(c,p){const{unwalled:f}=(0,U.He)();if(!(c.isolation!=="on"||f==="everything"||f===p))return{allow:c.network.allow,writable:c.writable}}function me(c){return new y.gn(
"missing-isolation",`${N.tF} says \`isolation: on\`, but the walls do not stand here: ${c}`,`In a workflow, run the \`setup-agent\` action first. On Linux, install ${Object.values(Pe).join(", ")}, and\
 allow user namespaces (on Ubuntu 24.04: \`sudo sysctl -w ${Ae}=0\`). To run without walls, pass \`--no-isolation\` on the command line, or set \`isolation: off\`.`)}function _e(c){return`The walls re\
fused ${(0,v.aY)(c)}. If the work needs it, add it to \`network.allow\` in ${N.tF}.`}function ve({refused:c,stdout:p}){const f=`Inside the walls, a folder beside the checkout can be written only if \`w\
ritable\` in ${N.tF} names it.`;return[...c.map(_e),.../Read-only file system|EROFS/i.test(p)?[f]:[]]}function ye(c,p,f){return(0,P.p)(async D=>{const{withSandbox:C}=await Promise.all([n.e(960),n.e(156)]).
then(n.bind(n,63759)),$=L(f.cwd),Y=(0,i.join)(D,"outbox"),G=(0,i.join)(D,"sealed"),ne={state:(0,i.join)(Y,"state"),forbidden:(0,i.join)(G,"forbidden")},V=(0,i.join)(G,"enter.sh"),{hosts:pe,forwarded:fe}=(0,T.
Wq)(c.allow);await Promise.all([(0,b.mkdir)(Y),(0,b.mkdir)(G)]),await(0,b.writeFile)(V,Ce({command:p,env:f.env,own:$,forwarded:fe,files:ne,login:c.login}));const ae=await Z(f.cwd,{...c,writable:[...c.
writable,$.root,Y]});ae.denyWrite.push(G);const ie={...f.env,SHLVL:"2"},{result:z,refused:Ee}=await C({script:V,hosts:pe,filesystem:ae},ge=>(0,I.w)("bash",["--norc","-c",ge],{...f,env:ie})),he=z.exceeded!==
void 0||f.signal?.aborted;if(!(0,t.existsSync)(ne.state)&&!he)throw new Error(z.stderr.trim()||"the sandbox ended before the command began");const W=z.code===127&&await(0,b.readFile)(ne.state,"utf8")===
"missing",ce=W?`could not be started (${p[0]} was not found)`:z.failure,je=Ee.slice(0,Se).map(ge=>(0,v.xv)((0,R.dK)(ge),200));return{...z,missing:W,failure:ce,refused:je}})}async function Re(c,p,f){const[
D,...C]=p;if(!c)return{...await(0,I.w)(D,C,f),refused:[]};if(process.platform==="win32")throw me("they need Linux or macOS.");const $=Te();if($.length>0)throw me(`these are not installed: ${$.join(", ")}\
.`);const Y=await te(f.cwd),G=await ye(c,p,f).catch(()=>ye(c,p,f)).catch(V=>{throw me((0,v.xv)((0,h.b)(V),1e3))}),ne=(await te(f.cwd)).filter(V=>!Y.includes(V));for(const V of ne)await(0,b.rm)(V,{recursive:!0,
force:!0});return G.refused.map(_e).forEach(U.lm),G}})};
