export const id=4942,ids=[4942],modules={84942:((S,k,i)=>{i.d(k,{R:()=>he});var t=i(42047),E=i(53058),c=i(96412);const D={fast:"haiku",standard:"sonnet",high:"opus"},d={read:["--permission-mode","dont\
Ask","--tools","Read,Grep,Glob"],edit:["--permission-mode","acceptEdits","--tools","Read,Grep,Glob,Edit,Write,Bash","--allowedTools","Bash"]},g=["--setting-sources","","--strict-mcp-config","--disable\
-slash-commands"],O="100",_=t.aig().catch(0),I=t.Ikc({input_tokens:_,output_tokens:_,cache_creation_input_tokens:_,cache_read_input_tokens:_}).transform(e=>(0,E.c)(Object.values(e))),f=t.Ikc({message:t.
Ikc({id:t.YjP(),usage:I})}),h=t.Ikc({is_error:t.zMY(),subtype:t.YjP(),result:t.YjP().optional(),errors:t.YOg(t.YjP()).default([]),api_error_status:t.aig().nullish(),structured_output:t.L5J().optional(),
total_cost_usd:_,usage:I.optional()});function u({key:e,baseUrl:n}){if(!e)return{};if(e.startsWith("sk-ant-oat"))return{CLAUDE_CODE_OAUTH_TOKEN:e};const s=n!==void 0&&!e.startsWith("sk-ant-");return{ANTHROPIC_API_KEY:e,
...s&&{ANTHROPIC_AUTH_TOKEN:e}}}const A={title:"Claude Code",package:{name:"@anthropic-ai/claude-code",version:"2.1.353"},keyVariables:["ANTHROPIC_API_KEY","CLAUDE_CODE_OAUTH_TOKEN","ANTHROPIC_AUTH_TO\
KEN"],baseUrlVariable:"ANTHROPIC_BASE_URL",login:process.platform==="darwin"?".claude.json":".claude/.credentials.json",launch:e=>({program:"claude",args:["-p","--output-format","stream-json","--verbo\
se","--no-session-persistence","--model",e.model??D[e.tier],"--max-turns",O,...e.schema.type==="object"?["--json-schema",JSON.stringify(e.schema)]:[],...g,...d[e.mode]],env:{CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC:"\
1",DISABLE_AUTOUPDATER:"1",DISABLE_TELEMETRY:"1",CLAUDE_CODE_DISABLE_ATTACHMENTS:"1",CLAUDE_CODE_MAX_RETRIES:"4",...e.baseUrl&&{ANTHROPIC_BASE_URL:e.baseUrl},...u(e)}}),read({stdout:e}){const n=(0,c.p)(
e,h).at(-1);if(!n){const a=new Map((0,c.p)(e,f).map(({message:r})=>[r.id,r.usage]));return{answer:void 0,spent:{tokens:(0,E.c)([...a.values()])}}}const s=n.result??(n.errors.join(" ")||n.subtype),o=n.
api_error_status===401||/not logged in|invalid api key/i.test(s);return{answer:n.structured_output??(0,c.m)(s),spent:{cost:n.total_cost_usd,tokens:n.usage},error:n.is_error?{message:s,unauthorised:o}:
void 0}}};var m=i(76760),P=i(3292),l=i(2647);const b=["string","number","integer","boolean"];function v(e){const n=e.map(y);return n.every(s=>s!==void 0)?n:void 0}function j({properties:e={},required:n=[],
additionalProperties:s}){const o=Object.keys(e),a=v(Object.values(e));if(!a||o.length===0||s)return;const r=o.map((p,T)=>{const C=a[T]??{};return[p,n.includes(p)?C:{anyOf:[C,{type:"null"}]}]});return{
properties:Object.fromEntries(r),required:o,additionalProperties:!1}}function y(e){if(typeof e!="object")return;const{type:n,description:s,items:o}=e,a=e.anyOf??e.oneOf;if(a){const r=v(a);return r&&{anyOf:r,
description:s}}if(n==="object"){const r=j(e);return r&&{type:n,description:s,...r}}if(n==="array"){const r=Array.isArray(o)||e.prefixItems?void 0:y(o);return r&&{type:n,description:s,items:r}}if(b.some(
r=>r===n))return{type:n,description:s,enum:e.const===void 0?e.enum:[e.const]}}function L(e){return e.type==="object"?y(e):void 0}const N={read:"read-only",edit:"danger-full-access"},Y={approval_policy:"\
never",check_for_update_on_startup:!1,cli_auth_credentials_store:"file",web_search:"disabled",project_doc_max_bytes:0,analytics:{enabled:!1},feedback:{enabled:!1},features:{plugins:!1,remote_plugin:!1,
apps:!1,daemon_auto_start:!1,daemon_updates:!1},shell_environment_policy:{ignore_default_excludes:!1}},K=t.Ikc({item:t.Ikc({type:t.euz("agent_message"),text:t.YjP()})}),B=t.Ikc({type:t.euz("token_usag\
e_record"),payload:t.Ikc({usage:t.Ikc({input_tokens:t.aig(),output_tokens:t.aig()})})}),G=t.Ikc({type:t.euz("turn.failed"),error:t.Ikc({message:t.YjP()})}),H=t.Ikc({item:t.Ikc({type:t.euz("command_exe\
cution"),exit_code:t.euz(0)})}),w=t.KCZ([t.Ikc({item:t.Ikc({aggregated_output:t.YjP()})}).transform(({item:e})=>e.aggregated_output),t.Ikc({payload:t.Ikc({output:t.YjP()})}).transform(({payload:e})=>e.
output)]);function F(e){const[n]=/^bwrap: .*/m.exec((0,c.p)(e,w).join(`
`))??[];if(!(!n||(0,c.p)(e,H).length>0))return`its read-only sandbox cannot start here (${n}). Allow user namespaces; on a GitHub runner, run \`sudo sysctl -w kernel.apparmor_restrict_unprivileged_user\
ns=0\` in .github/actions/epicline-setup.`}function V({baseUrl:e}){return e&&{model_provider:"gateway",model_providers:{gateway:{name:"gateway",base_url:e,wire_api:"responses",requires_openai_auth:!0}}}}
function z({key:e}){if(!(!e||(0,l.eu)(e)))return{[e.startsWith("at-")?"CODEX_ACCESS_TOKEN":"CODEX_API_KEY"]:e}}const W={title:"Codex",package:{name:"@openai/codex",version:"0.177.3"},keyVariables:["CO\
DEX_API_KEY","CODEX_ACCESS_TOKEN"],baseUrlVariable:"OPENAI_BASE_URL",login:".codex/auth.json",hazards:[".codex",".agents"],launch(e){const{mode:n,model:s,scratch:o}=e,a=L(e.schema);return{program:"cod\
ex",args:["exec","--json","--skip-git-repo-check","--ignore-rules","--disable","hooks","--sandbox",N[n],...s?["--model",s]:[],...a?["--output-schema",(0,m.join)(o,"schema.json")]:[],"-"],env:{CODEX_HOME:o,
...z(e)},report:(0,m.join)(o,"sessions"),files:{"config.toml":(0,P.As)({...Y,...V(e)}),"schema.json":a&&JSON.stringify(a),"auth.json":(0,l.Cy)(e)}}},read({stdout:e,report:n}){const s=(0,c.p)(e,G).at(-1)?.
error.message??F(`${e}
${n}`),o=(0,c.p)(n,B).map(({payload:{usage:a}})=>a.input_tokens+a.output_tokens);return{answer:(0,c.m)((0,c.p)(e,K).at(-1)?.item.text??""),spent:{tokens:(0,E.c)(o)},error:s===void 0?void 0:{message:s,
unauthorised:/\b401\b|sign in again/.test(s)}}}};var $=i(87979);const U=["COPILOT_GITHUB_TOKEN","COPILOT_PROVIDER_API_KEY"],X={read:["--available-tools=view,grep,rg,glob"],edit:["--allow-all-tools","-\
-allow-all-paths","--excluded-tools=skill"]},J=t.Ikc({type:t.euz("assistant.message"),data:t.Ikc({content:t.YjP()})}),Z=t.Ikc({type:t.euz("session.error"),data:t.Ikc({errorType:t.YjP().optional(),message:t.
YjP()})}),Q=t.Ikc({modelMetrics:t.g1P(t.YjP(),t.Ikc({usage:t.Ikc({inputTokens:t.aig(),outputTokens:t.aig()})}))});function q({key:e,baseUrl:n}){return{...n&&{COPILOT_PROVIDER_BASE_URL:n,COPILOT_OFFLINE:"\
true"},...e&&{[n?"COPILOT_PROVIDER_API_KEY":"COPILOT_GITHUB_TOKEN"]:e}}}const ee={title:"Copilot CLI",package:{name:"@github/copilot",version:"1.0.102"},keyVariables:U,baseUrlVariable:"COPILOT_PROVIDE\
R_BASE_URL",launch(e){const n=(0,m.join)(e.scratch,"usage.json");return{program:"copilot",args:["--output-format","json","--usage-output-file",n,"--no-ask-user","--disable-builtin-mcps","--no-custom-i\
nstructions","--disable-client-telemetry",...e.model?["--model",e.model]:[],`--secret-env-vars=${U.join(",")}`,...X[e.mode]],env:{COPILOT_HOME:e.scratch,COPILOT_AUTO_UPDATE:"false",...q(e)},report:n}},
read({stdout:e,stderr:n,report:s}){const o=(0,c.p)(e,Z).at(-1)?.data,a=/No authentication information/.test(n)?{message:n,unauthorised:!0}:void 0,r=Object.values(Q.safeParse((0,$.q)(s)).data?.modelMetrics??
{});return{answer:(0,c.m)((0,c.p)(e,J).at(-1)?.data.content??""),spent:{tokens:(0,E.c)(r.map(({usage:p})=>p.inputTokens+p.outputTokens))},error:o?{message:o.message,unauthorised:o.errorType==="authent\
ication"}:a}}};var te=i(73024);const ne={fast:"flash",standard:"pro",high:"pro"},M=["read_file","list_directory","glob","grep_search"],se={read:M,edit:[...M,"write_file","replace","run_shell_command"]},
oe=[41,401%256],ae=t.Ikc({role:t.euz("assistant"),content:t.YjP()}),re=t.Ikc({id:t.YjP(),tokens:t.Ikc({total:t.aig()})}),ie=t.Ikc({type:t.euz("result"),status:t.YjP(),error:t.Ikc({message:t.YjP()}).optional(),
stats:t.Ikc({total_tokens:t.aig()}).optional()});function ce(e){return{security:{auth:{selectedType:(0,l.Cy)(e)?"oauth-personal":"gemini-api-key"},environmentVariableRedaction:{enabled:!0}},tools:{core:se[e.
mode]},model:{maxSessionTurns:100},general:{enableAutoUpdate:!1,enableAutoUpdateNotification:!1,maxAttempts:5},privacy:{usageStatisticsEnabled:!1},telemetry:{enabled:!1},context:{fileFiltering:{enableRecursiveFileSearch:!1}},
hooksConfig:{enabled:!1},advanced:{ignoreLocalEnv:!0},skills:{enabled:!1},experimental:{enableAgents:!1}}}function de({prompt:e,folder:n}){return e.replace(/(?<!\\)@(?="?([^\s,;!?()[\]{}"'`]+))/g,(s,o)=>(0,te.
existsSync)((0,m.join)(n,o.replace(/(?<=\w)\.$/,"")))?`\\${s}`:s)}const ue={title:"Gemini CLI",package:{name:"@google/gemini-cli",version:"0.72.0"},keyVariables:["GEMINI_API_KEY"],baseUrlVariable:"GOO\
GLE_GEMINI_BASE_URL",login:".gemini/oauth_creds.json",hazards:[".gemini"],instructionFiles:["GEMINI.md"],launch:e=>({program:"gemini",args:["--output-format","stream-json","--model",e.model??ne[e.tier],
"--skip-trust","--approval-mode",e.mode==="edit"?"yolo":"default","--extensions","none","--allowed-mcp-server-names","none"],env:{GEMINI_CLI_HOME:e.scratch,GEMINI_CLI_NO_RELAUNCH:"true",...e.key&&!(0,l.
eu)(e.key)&&{GEMINI_API_KEY:e.key},...e.baseUrl&&{GOOGLE_GEMINI_BASE_URL:e.baseUrl}},input:de(e),report:(0,m.join)(e.scratch,".gemini/tmp"),files:{".gemini/settings.json":JSON.stringify(ce(e)),".gemin\
i/oauth_creds.json":(0,l.Cy)(e)}}),read({code:e,stdout:n,stderr:s,report:o}){const a=(0,c.p)(n,ie).at(-1),r=n.slice(Math.max(0,n.lastIndexOf(`
{"type":"tool_result"`))),p=(0,c.p)(r,ae).map(({content:R})=>R),T=a?.error?.message??s,C=oe.includes(e??0)||T.includes("API key not valid"),Ae=new Map((0,c.p)(o,re).map(({id:R,tokens:Pe})=>[R,Pe.total]));
return{answer:(0,c.m)(p.join("")),spent:{tokens:a?.stats?.total_tokens??(0,E.c)([...Ae.values()])},error:a?.status==="success"?void 0:{message:T,unauthorised:C}}}};var le=i(22926),pe=i(48522),me=i(49710);
const x={"*":"deny",read:"allow",grep:"allow",glob:"allow"},_e={read:x,edit:{...x,edit:"allow",bash:"allow",external_directory:"allow"}},Ee=["AUTOUPDATE","MODELS_FETCH","LSP_DOWNLOAD","PROJECT_CONFIG",
"CLAUDE_CODE","EXTERNAL_SKILLS"],fe=t.Ikc({type:t.euz("text"),part:t.Ikc({text:t.YjP()})}),ge=t.Ikc({type:t.euz("step_finish"),part:t.Ikc({cost:t.aig(),tokens:t.Ikc({total:t.aig().optional()})})}),Oe=t.
Ikc({type:t.euz("error"),error:t.Ikc({name:t.YjP(),data:t.Ikc({message:t.YjP().optional(),statusCode:t.aig().optional()}).optional()})});function Ie({model:e="",role:n,tier:s,key:o,baseUrl:a}){const[,
r,p]=/^([^/]+)\/(.+)$/.exec(a?`gateway/${e}`:e)??[];if(!r||!p)throw new pe.gn("bad-config",`opencode has no model for the ${n} on the tier \`${s}\`${a?"":", in the form provider/model"}.`,`Name one un\
der \`models\` or \`roles\` in ${le.tF}.`);const T=o&&!(0,l.eu)(o)?o:void 0,C={npm:a&&"@ai-sdk/openai-compatible",options:{baseURL:a,apiKey:T},models:{[p]:{}}};return{model:`${r}/${p}`,enabled_providers:[
r],provider:{[r]:C}}}const he={claude:A,codex:W,gemini:ue,copilot:ee,opencode:{title:"opencode",package:{name:"opencode-ai",version:"1.19.5"},keyVariables:["OPENCODE_API_KEY","ANTHROPIC_API_KEY","OPEN\
AI_API_KEY","OPENROUTER_API_KEY"],login:".local/share/opencode/auth.json",hazards:[".opencode","opencode.json","opencode.jsonc"],instructionFiles:["AGENTS.md","CONTEXT.md"],launch(e){const{key:n,mode:s,
scratch:o}=e,a={share:"disabled",snapshot:!1,formatter:!1,lsp:!1};return{program:"opencode",args:["run","--format","json","--title",e.role,"--pure"],env:{...Object.fromEntries(Ee.map(r=>[`OPENCODE_DIS\
ABLE_${r}`,"1"])),OPENCODE_CONFIG:(0,m.join)(o,"opencode.json"),OPENCODE_DB:(0,m.join)(o,"opencode.db"),...n&&(0,l.eu)(n)&&{OPENCODE_AUTH_CONTENT:n}},files:{"opencode.json":JSON.stringify({...a,...Ie(
e),permission:_e[s]})}}},read({stdout:e}){const n=(0,c.p)(e,Oe).at(-1)?.error,s=(0,c.p)(e,ge).map(({part:o})=>({cost:o.cost,tokens:o.tokens.total}));return{answer:(0,c.m)((0,c.p)(e,fe).at(-1)?.part.text??
""),spent:(0,me.G)(s),error:n&&{message:n.data?.message??n.name,unauthorised:n.data?.statusCode===401||n.name==="ProviderAuthError"}}}}}}),2647:((S,k,i)=>{i.d(k,{Cy:()=>h,Og:()=>I,eu:()=>f});var t=i(73024),
E=i.n(t),c=i(48161),D=i.n(c),d=i(76760),g=i.n(d),O=i(91888),_=i(77469);function I(u,A,m,P){const l=(0,_.b)(u,A,m),b=(l?[]:P.keyVariables).flatMap(L=>{const N=process.env[L];return N?[[L,N]]:[]}),v=l||
b.length>0||!P.login?void 0:(0,d.join)(process.env.HOME??(0,c.homedir)(),P.login),j=(0,O.Pf)(u,m),y=typeof j=="string"&&j!=="none"?u["base-urls"][j]:void 0;return{key:l,inherited:Object.fromEntries(b),
login:v&&(0,t.existsSync)(v)?v:void 0,baseUrl:y??(process.env[P.baseUrlVariable??""]||void 0)}}function f(u){return u.startsWith("{")}function h({key:u,login:A}){return u?f(u)?u:void 0:A&&{link:A}}}),
96412:((S,k,i)=>{i.d(k,{m:()=>D,p:()=>E});var t=i(87979);function E(d,g){return d.split(`
`).flatMap(O=>g.safeParse((0,t.q)(O)).data??[])}const c=20;function D(d){const g=(0,t.q)(d)??(0,t.q)(d.trim().split(`
`).at(-1)??"");if(g!==void 0)return g;const O=[...d.matchAll(/^```(?:json)?[ \t]*\r?\n([^]*?)^```/gim)].at(-1)?.[1],_=d.lastIndexOf("}")+1,I=[...d.matchAll(/^\{/gm)].slice(-c).map(({index:f})=>f);for(const f of[
d.indexOf("{"),...I]){const h=(0,t.q)(d.slice(f,_));if(h!==void 0)return h}return(0,t.q)(O??"")}})};
