export const id=5541,ids=[5541],modules={43156:((v,T,n)=>{n.d(T,{$z:()=>e,F0:()=>_,FF:()=>m,Xy:()=>O,ZD:()=>u,cz:()=>g,mQ:()=>p});function e(c,r){const s=new Map;for(const o of c){const a=r(o),l=s.get(
a);l?l.push(o):s.set(a,[o])}return s}function p(c){const r=new Map;for(const s of c)r.set(s,(r.get(s)??0)+1);return r}function u(c){return[...p(c)].filter(([,r])=>r>1).map(([r])=>r)}function O(c,r){return Array.
from({length:Math.ceil(c.length/r)},(s,o)=>c.slice(o*r,(o+1)*r))}class _{counts=new Map;constructor(r=[]){for(const s of r)this.add(s)}add(r,s=1){this.counts.set(r,this.count(r)+s)}count(r){return this.
counts.get(r)??0}take(r){return this.count(r)===0?!1:(this.add(r,-1),!0)}}function m(c,r,s){const o=new _(r.map(s));return c.filter(a=>!o.take(s(a)))}function g(c){return c.reduce((r,s)=>r+s,0)}}),23980:((v,T,n)=>{
n.d(T,{D4:()=>c,PH:()=>p,QL:()=>u,gZ:()=>e,sx:()=>r});const e=1e7,p="the file is over 10 MB, which is too large to read; split it",u="the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF\
-8",O="\u20AC\0\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\0\u017D\0\0\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\0\u017E\u0178",_=/[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;
function m({0:s,1:o,2:a,3:l}){if(s===255&&o===254||s&&o===0&&l===0)return"utf-16le";if(s===254&&o===255||o&&s===0&&a===0)return"utf-16be"}function g(s){const o=m(s),a=!o&&Buffer.isBuffer(s)?s.toString():
"\uFFFD";if(!a.startsWith("\uFEFF")&&!a.includes("\uFFFD"))return{text:a,encoding:"utf-8"};try{return{text:new TextDecoder(o,{fatal:!0}).decode(s),encoding:o??"utf-8"}}catch{const l=Buffer.from(s).toString(
"latin1").replace(/[\x80-\x9f]/g,d=>O.charAt(d.charCodeAt(0)-128));return o||l.startsWith("\xEF\xBB\xBF")||_.test(l)?void 0:{text:l,encoding:"windows-1252"}}}function c(s){const o=g(s)?.text;if(!(o===
void 0||o.includes("\0")))return o.includes("\r")?o.replace(/\r*\n|\r/g,`
`):o}function r(s,o){const{text:a="",encoding:l="utf-8"}=g(s)??{},E=([239,254,255].includes(s[0]??0)&&l!=="windows-1252"?"\uFEFF":"")+o.replaceAll(`
`,/\r\n?|\n/.exec(a)?.[0]??`
`);if(l==="utf-16le")return Buffer.from(E,"utf16le");if(l==="utf-16be")return Buffer.from(E,"utf16le").swap16();if(l==="utf-8")return Buffer.from(E);const f=Buffer.from(E.replace(/[Œ-™]/g,A=>String.
fromCharCode(128+O.indexOf(A))),"latin1");return c(f)===o?f:Buffer.from(E)}}),15241:((v,T,n)=>{n.d(T,{L:()=>p,q:()=>u});var e=n(34758);function p(O){return Array.isArray(O)?O.map(p):O===null||typeof O!=
"object"?O??void 0:Object.fromEntries(Object.entries(O).map(([_,m])=>[_,p(m)]))}function u(O){try{return{value:p(O.toJS())}}catch(_){const m=_ instanceof RangeError||String(_).includes("Excessive alia\
s count"),g=(0,e.b)(_);return{faults:[m?"its YAML aliases expand too far; write the values out":g]}}}}),95673:((v,T,n)=>{n.d(T,{Ot:()=>g,Ou:()=>m,r0:()=>_});var e=n(38815);const p=200;function u(c){if(c.
split(/[[{?:-]/,p/2).length<p/2)return;const r=new e.iX;for(const s of new e.JG().lex(c)){const{offset:o}=r;if(Array.from(r.next(s)),r.stack.length>p)return o}}function O(c){const r=`it nests more tha\
n ${p} levels deep; flatten it`;return new e.XT([c,c+1],"RESOURCE_EXHAUSTION",r)}function _(c,r){const s=u(c),o=(0,e.Tp)(c.slice(0,s),r);return s!==void 0&&o.errors.unshift(O(s)),o}function m(c,r){const s=u(
c),o=(0,e.hR)(c.slice(0,s),r);return s!==void 0&&o.at(-1)?.errors.unshift(O(s)),o}function g(c){const r=_(c),[s]=r.errors;if(s)throw s;return r.toJS()??{}}}),27444:((v,T,n)=>{n.d(T,{Fy:()=>c,I:()=>O,Pf:()=>m,
T1:()=>g,XY:()=>r,lI:()=>s});var e=n(31289),p=n(96962),u=n(21386);function O(o){return typeof o=="string"?o:"command"}function _(o,a){const l={agent:o.agent,model:o.models};return[...(0,u.e)(a).flatMap(
d=>o.roles[d]??[]),l]}function m(o,a){return _(o,a).find(({agent:l})=>l)?.agent??o.agent}function g(o,a,l){const d=_(o,a),E=f=>JSON.stringify(d.slice(f).find(({agent:A})=>A)?.agent);return d.filter((f,A)=>E(
A)===E(0)).map(({model:f})=>typeof f=="string"?f:f?.[l]).find(Boolean)}function c(o,a){return _(o,a).find(d=>d["timeout-minutes"])?.["timeout-minutes"]??o["agent-limits"]["timeout-minutes"]}function r(o){
const a=[o.agent,...Object.values(o.roles).flatMap(l=>l?.agent??[])];return[...new Set(a.map(O))].filter(l=>l!=="none")}function s(o,a){const l=(a?[a]:u.g).map(d=>m(o,d)).find(d=>d!=="none");if(l)return l;
throw new e.gn("missing-agent",`This step needs an agent, and ${p.tF} says \`agent: none\`${a?` for the ${a}`:""}.`,`Name an agent in ${p.tF} on the default branch.`)}}),89118:((v,T,n)=>{n.d(T,{Ax:()=>R,
C8:()=>m,IR:()=>A,Jz:()=>f,K7:()=>o,KC:()=>p,QL:()=>g,Q_:()=>c,RX:()=>_,Wl:()=>l,XV:()=>e,Yv:()=>d,bu:()=>O,kg:()=>u,nO:()=>E,sL:()=>r,xs:()=>s,yM:()=>a});const e=["epic","prd","tech-spec","feature","\
story","task"],p=["feature","bug","task","spike"],u={"type::epic":{color:"5319e7",description:"A goal that Epicline plans, builds and releases"},"type::feature":{color:"8250df",description:"A group of\
 Stories"},"type::story":{color:"0969da",description:"Work that merges as one pull request"},"type::task":{color:"54aeff",description:"Work that lands as one commit"},"context::prd":{color:"bfd4f2",description:"\
The product requirements of an Epic"},"context::tech-spec":{color:"bfd4f2",description:"The technical design of an Epic"},"agent::ready":{color:"c2e0c6",description:"Can start"},"agent::executing":{color:"\
fbca04",description:"Being built"},"agent::review":{color:"d4c5f9",description:"Built, and being checked"},"agent::done":{color:"0e8a16",description:"Checked and merged"},"agent::blocked":{color:"d93f\
0b",description:"Waits for a person"},"risk::high":{color:"b60205",description:"Needs /sprint-approve before it is built"}},O={epic:"type::epic",prd:"context::prd","tech-spec":"context::tech-spec",feature:"\
type::feature",story:"type::story",task:"type::task"};function _(C,L){return C.some(M=>M.toLowerCase()===L)}function m(C){return C.toLowerCase().startsWith("agent::")&&Object.hasOwn(u,C.toLowerCase())}
function g(C){return`epic/${C}`}function c(C,L){return`story/epic-${C}/${L}`}function r(C){return`story/issue-${C}`}function s(C){const[,L]=/^(?:epic\/|story\/epic-|story\/issue-)(\d+)(?:\/|$)/.exec(C)??
[];return L?Number(L):void 0}function o(C,L){return`epicline/epic-${C}/${L.slice(0,12)}`}const a="Epicline-Task",l="Epicline-Story",d="Epicline-Epic",E="Epicline-File",f="Epicline-Left-Out",A="Epiclin\
e-Evidence",R="Epicline-Answers"}),94227:((v,T,n)=>{n.d(T,{G:()=>_,h:()=>O});var e=n(42047),p=n(43156);const u=e.aig().nonnegative(),O=e.rej({cost:u,tokens:u,seconds:u});function _(m){const g=c=>(0,p.
cz)(m.map(r=>r[c]??0));return{cost:g("cost"),tokens:g("tokens"),seconds:g("seconds")}}}),87878:((v,T,n)=>{n.d(T,{E:()=>m,k:()=>g});var e=n(51455),p=n.n(e),u=n(76760),O=n.n(u),_=n(96962);async function m(c,r){
return(0,_.o4)(await c.readFile(r,_.tF))}async function g(c){return(0,_.o4)(await(0,e.readFile)((0,u.join)(c,_.tF)).catch(()=>{}))}}),27783:((v,T,n)=>{n.d(T,{R:()=>he});var e=n(42047),p=n(43156),u=n(78543);
const O={fast:"haiku",standard:"sonnet",high:"opus"},_={read:["--permission-mode","dontAsk","--tools","Read,Grep,Glob"],edit:["--permission-mode","acceptEdits","--tools","Read,Grep,Glob,Edit,Write,Bas\
h","--allowedTools","Bash"]},m=["--setting-sources","","--strict-mcp-config","--disable-slash-commands"],g="100",c=e.aig().catch(0),r=e.Ikc({input_tokens:c,output_tokens:c,cache_creation_input_tokens:c,
cache_read_input_tokens:c}).transform(t=>(0,p.cz)(Object.values(t))),s=e.Ikc({message:e.Ikc({id:e.YjP(),usage:r})}),o=e.Ikc({is_error:e.zMY(),subtype:e.YjP(),result:e.YjP().optional(),errors:e.YOg(e.YjP()).
default([]),api_error_status:e.aig().nullish(),structured_output:e.L5J().optional(),total_cost_usd:c,usage:r.optional()});function a({key:t,baseUrl:i}){if(!t)return{};if(t.startsWith("sk-ant-oat"))return{
CLAUDE_CODE_OAUTH_TOKEN:t};const I=i!==void 0&&!t.startsWith("sk-ant-");return{ANTHROPIC_API_KEY:t,...I&&{ANTHROPIC_AUTH_TOKEN:t}}}const l={title:"Claude Code",package:{name:"@anthropic-ai/claude-code",
version:"2.1.353"},keyVariables:["ANTHROPIC_API_KEY","CLAUDE_CODE_OAUTH_TOKEN","ANTHROPIC_AUTH_TOKEN"],baseUrlVariable:"ANTHROPIC_BASE_URL",login:process.platform==="darwin"?".claude.json":".claude/.c\
redentials.json",launch:t=>({program:"claude",args:["-p","--output-format","stream-json","--verbose","--no-session-persistence","--model",t.model??O[t.tier],"--max-turns",g,...t.schema.type==="object"?
["--json-schema",JSON.stringify(t.schema)]:[],...m,..._[t.mode]],env:{CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC:"1",DISABLE_AUTOUPDATER:"1",DISABLE_TELEMETRY:"1",CLAUDE_CODE_DISABLE_ATTACHMENTS:"1",CLAUDE_CODE_MAX_RETRIES:"\
4",...t.baseUrl&&{ANTHROPIC_BASE_URL:t.baseUrl},...a(t)}}),read({stdout:t}){const i=(0,u.p)(t,o).at(-1);if(!i){const P=new Map((0,u.p)(t,s).map(({message:D})=>[D.id,D.usage]));return{answer:void 0,spent:{
tokens:(0,p.cz)([...P.values()])}}}const I=i.result??(i.errors.join(" ")||i.subtype),h=i.api_error_status===401||/not logged in|invalid api key/i.test(I);return{answer:i.structured_output??(0,u.m)(I),
spent:{cost:i.total_cost_usd,tokens:i.usage},error:i.is_error?{message:I,unauthorised:h}:void 0}}};var d=n(76760),E=n(3292),f=n(88890);const A=["string","number","integer","boolean"];function R(t){const i=t.
map(L);return i.every(I=>I!==void 0)?i:void 0}function C({properties:t={},required:i=[],additionalProperties:I}){const h=Object.keys(t),P=R(Object.values(t));if(!P||h.length===0||I)return;const D=h.map(
(S,b)=>{const x=P[b]??{};return[S,i.includes(S)?x:{anyOf:[x,{type:"null"}]}]});return{properties:Object.fromEntries(D),required:h,additionalProperties:!1}}function L(t){if(typeof t!="object")return;const{
type:i,description:I,items:h}=t,P=t.anyOf??t.oneOf;if(P){const D=R(P);return D&&{anyOf:D,description:I}}if(i==="object"){const D=C(t);return D&&{type:i,description:I,...D}}if(i==="array"){const D=Array.
isArray(h)||t.prefixItems?void 0:L(h);return D&&{type:i,description:I,items:D}}if(A.some(D=>D===i))return{type:i,description:I,enum:t.const===void 0?t.enum:[t.const]}}function M(t){return t.type==="ob\
ject"?L(t):void 0}const y={read:"read-only",edit:"danger-full-access"},w={approval_policy:"never",check_for_update_on_startup:!1,cli_auth_credentials_store:"file",web_search:"disabled",project_doc_max_bytes:0,
analytics:{enabled:!1},feedback:{enabled:!1},features:{plugins:!1,remote_plugin:!1,apps:!1,daemon_auto_start:!1,daemon_updates:!1},shell_environment_policy:{ignore_default_excludes:!1}},H=e.Ikc({item:e.
Ikc({type:e.euz("agent_message"),text:e.YjP()})}),G=e.Ikc({type:e.euz("token_usage_record"),payload:e.Ikc({usage:e.Ikc({input_tokens:e.aig(),output_tokens:e.aig()})})}),k=e.Ikc({type:e.euz("turn.faile\
d"),error:e.Ikc({message:e.YjP()})}),W=e.Ikc({item:e.Ikc({type:e.euz("command_execution"),exit_code:e.euz(0)})}),K=e.KCZ([e.Ikc({item:e.Ikc({aggregated_output:e.YjP()})}).transform(({item:t})=>t.aggregated_output),
e.Ikc({payload:e.Ikc({output:e.YjP()})}).transform(({payload:t})=>t.output)]);function Y(t){const[i]=/^bwrap: .*/m.exec((0,u.p)(t,K).join(`
`))??[];if(!(!i||(0,u.p)(t,W).length>0))return`its read-only sandbox cannot start here (${i}). Allow user namespaces; on a GitHub runner, run \`sudo sysctl -w kernel.apparmor_restrict_unprivileged_user\
ns=0\` in .github/actions/epicline-setup.`}function N({baseUrl:t}){return t&&{model_provider:"gateway",model_providers:{gateway:{name:"gateway",base_url:t,wire_api:"responses",requires_openai_auth:!0}}}}
function j({key:t}){if(!(!t||(0,f.eu)(t)))return{[t.startsWith("at-")?"CODEX_ACCESS_TOKEN":"CODEX_API_KEY"]:t}}const U={title:"Codex",package:{name:"@openai/codex",version:"0.177.3"},keyVariables:["CO\
DEX_API_KEY","CODEX_ACCESS_TOKEN"],baseUrlVariable:"OPENAI_BASE_URL",login:".codex/auth.json",hazards:[".codex",".agents"],launch(t){const{mode:i,model:I,scratch:h}=t,P=M(t.schema);return{program:"cod\
ex",args:["exec","--json","--skip-git-repo-check","--ignore-rules","--disable","hooks","--sandbox",y[i],...I?["--model",I]:[],...P?["--output-schema",(0,d.join)(h,"schema.json")]:[],"-"],env:{CODEX_HOME:h,
...j(t)},report:(0,d.join)(h,"sessions"),files:{"config.toml":(0,E.As)({...w,...N(t)}),"schema.json":P&&JSON.stringify(P),"auth.json":(0,f.Cy)(t)}}},read({stdout:t,report:i}){const I=(0,u.p)(t,k).at(-1)?.
error.message??Y(`${t}
${i}`),h=(0,u.p)(i,G).map(({payload:{usage:P}})=>P.input_tokens+P.output_tokens);return{answer:(0,u.m)((0,u.p)(t,H).at(-1)?.item.text??""),spent:{tokens:(0,p.cz)(h)},error:I===void 0?void 0:{message:I,
unauthorised:/\b401\b|sign in again/.test(I)}}}};var B=n(92019);const F=["COPILOT_GITHUB_TOKEN","COPILOT_PROVIDER_API_KEY"],z={read:["--available-tools=view,grep,rg,glob"],edit:["--allow-all-tools","-\
-allow-all-paths","--excluded-tools=skill"]},J=e.Ikc({type:e.euz("assistant.message"),data:e.Ikc({content:e.YjP()})}),Z=e.Ikc({type:e.euz("session.error"),data:e.Ikc({errorType:e.YjP().optional(),message:e.
YjP()})}),Q=e.Ikc({modelMetrics:e.g1P(e.YjP(),e.Ikc({usage:e.Ikc({inputTokens:e.aig(),outputTokens:e.aig()})}))});function q({key:t,baseUrl:i}){return{...i&&{COPILOT_PROVIDER_BASE_URL:i,COPILOT_OFFLINE:"\
true"},...t&&{[i?"COPILOT_PROVIDER_API_KEY":"COPILOT_GITHUB_TOKEN"]:t}}}const ee={title:"Copilot CLI",package:{name:"@github/copilot",version:"1.0.102"},keyVariables:F,baseUrlVariable:"COPILOT_PROVIDE\
R_BASE_URL",launch(t){const i=(0,d.join)(t.scratch,"usage.json");return{program:"copilot",args:["--output-format","json","--usage-output-file",i,"--no-ask-user","--disable-builtin-mcps","--no-custom-i\
nstructions","--disable-client-telemetry",...t.model?["--model",t.model]:[],`--secret-env-vars=${F.join(",")}`,...z[t.mode]],env:{COPILOT_HOME:t.scratch,COPILOT_AUTO_UPDATE:"false",...q(t)},report:i}},
read({stdout:t,stderr:i,report:I}){const h=(0,u.p)(t,Z).at(-1)?.data,P=/No authentication information/.test(i)?{message:i,unauthorised:!0}:void 0,D=Object.values(Q.safeParse((0,B.q)(I)).data?.modelMetrics??
{});return{answer:(0,u.m)((0,u.p)(t,J).at(-1)?.data.content??""),spent:{tokens:(0,p.cz)(D.map(({usage:S})=>S.inputTokens+S.outputTokens))},error:h?{message:h.message,unauthorised:h.errorType==="authen\
tication"}:P}}};var te=n(73024);const ne={fast:"flash",standard:"pro",high:"pro"},V=["read_file","list_directory","glob","grep_search"],oe={read:V,edit:[...V,"write_file","replace","run_shell_command"]},
se=[41,401%256],re=e.Ikc({role:e.euz("assistant"),content:e.YjP()}),ae=e.Ikc({id:e.YjP(),tokens:e.Ikc({total:e.aig()})}),ie=e.Ikc({type:e.euz("result"),status:e.YjP(),error:e.Ikc({message:e.YjP()}).optional(),
stats:e.Ikc({total_tokens:e.aig()}).optional()});function ce(t){return{security:{auth:{selectedType:(0,f.Cy)(t)?"oauth-personal":"gemini-api-key"},environmentVariableRedaction:{enabled:!0}},tools:{core:oe[t.
mode]},model:{maxSessionTurns:100},general:{enableAutoUpdate:!1,enableAutoUpdateNotification:!1,maxAttempts:5},privacy:{usageStatisticsEnabled:!1},telemetry:{enabled:!1},context:{fileFiltering:{enableRecursiveFileSearch:!1}},
hooksConfig:{enabled:!1},advanced:{ignoreLocalEnv:!0},skills:{enabled:!1},experimental:{enableAgents:!1}}}function ue({prompt:t,folder:i}){return t.replace(/(?<!\\)@(?="?([^\s,;!?()[\]{}"'`]+))/g,(I,h)=>(0,te.
existsSync)((0,d.join)(i,h.replace(/(?<=\w)\.$/,"")))?`\\${I}`:I)}const de={title:"Gemini CLI",package:{name:"@google/gemini-cli",version:"0.72.0"},keyVariables:["GEMINI_API_KEY"],baseUrlVariable:"GOO\
GLE_GEMINI_BASE_URL",login:".gemini/oauth_creds.json",hazards:[".gemini"],instructionFiles:["GEMINI.md"],launch:t=>({program:"gemini",args:["--output-format","stream-json","--model",t.model??ne[t.tier],
"--skip-trust","--approval-mode",t.mode==="edit"?"yolo":"default","--extensions","none","--allowed-mcp-server-names","none"],env:{GEMINI_CLI_HOME:t.scratch,GEMINI_CLI_NO_RELAUNCH:"true",...t.key&&!(0,f.
eu)(t.key)&&{GEMINI_API_KEY:t.key},...t.baseUrl&&{GOOGLE_GEMINI_BASE_URL:t.baseUrl}},input:ue(t),report:(0,d.join)(t.scratch,".gemini/tmp"),files:{".gemini/settings.json":JSON.stringify(ce(t)),".gemin\
i/oauth_creds.json":(0,f.Cy)(t)}}),read({code:t,stdout:i,stderr:I,report:h}){const P=(0,u.p)(i,ie).at(-1),D=i.slice(Math.max(0,i.lastIndexOf(`
{"type":"tool_result"`))),S=(0,u.p)(D,re).map(({content:$})=>$),b=P?.error?.message??I,x=se.includes(t??0)||b.includes("API key not valid"),Ae=new Map((0,u.p)(h,ae).map(({id:$,tokens:Te})=>[$,Te.total]));
return{answer:(0,u.m)(S.join("")),spent:{tokens:P?.stats?.total_tokens??(0,p.cz)([...Ae.values()])},error:P?.status==="success"?void 0:{message:b,unauthorised:x}}}};var le=n(96962),_e=n(31289),fe=n(94227);
const X={"*":"deny",read:"allow",grep:"allow",glob:"allow"},pe={read:X,edit:{...X,edit:"allow",bash:"allow",external_directory:"allow"}},Ee=["AUTOUPDATE","MODELS_FETCH","LSP_DOWNLOAD","PROJECT_CONFIG",
"CLAUDE_CODE","EXTERNAL_SKILLS"],me=e.Ikc({type:e.euz("text"),part:e.Ikc({text:e.YjP()})}),Oe=e.Ikc({type:e.euz("step_finish"),part:e.Ikc({cost:e.aig(),tokens:e.Ikc({total:e.aig().optional()})})}),ge=e.
Ikc({type:e.euz("error"),error:e.Ikc({name:e.YjP(),data:e.Ikc({message:e.YjP().optional(),statusCode:e.aig().optional()}).optional()})});function Ie({model:t="",role:i,tier:I,key:h,baseUrl:P}){const[,
D,S]=/^([^/]+)\/(.+)$/.exec(P?`gateway/${t}`:t)??[];if(!D||!S)throw new _e.gn("bad-config",`opencode has no model for the ${i} on the tier \`${I}\`${P?"":", in the form provider/model"}.`,`Name one un\
der \`models\` or \`roles\` in ${le.tF}.`);const b=h&&!(0,f.eu)(h)?h:void 0,x={npm:P&&"@ai-sdk/openai-compatible",options:{baseURL:P,apiKey:b},models:{[S]:{}}};return{model:`${D}/${S}`,enabled_providers:[
D],provider:{[D]:x}}}const he={claude:l,codex:U,gemini:de,copilot:ee,opencode:{title:"opencode",package:{name:"opencode-ai",version:"1.19.5"},keyVariables:["OPENCODE_API_KEY","ANTHROPIC_API_KEY","OPEN\
AI_API_KEY","OPENROUTER_API_KEY"],login:".local/share/opencode/auth.json",hazards:[".opencode","opencode.json","opencode.jsonc"],instructionFiles:["AGENTS.md","CONTEXT.md"],launch(t){const{key:i,mode:I,
scratch:h}=t,P={share:"disabled",snapshot:!1,formatter:!1,lsp:!1};return{program:"opencode",args:["run","--format","json","--title",t.role,"--pure"],env:{...Object.fromEntries(Ee.map(D=>[`OPENCODE_DIS\
ABLE_${D}`,"1"])),OPENCODE_CONFIG:(0,d.join)(h,"opencode.json"),OPENCODE_DB:(0,d.join)(h,"opencode.db"),...i&&(0,f.eu)(i)&&{OPENCODE_AUTH_CONTENT:i}},files:{"opencode.json":JSON.stringify({...P,...Ie(
t),permission:pe[I]})}}},read({stdout:t}){const i=(0,u.p)(t,ge).at(-1)?.error,I=(0,u.p)(t,Oe).map(({part:h})=>({cost:h.cost,tokens:h.tokens.total}));return{answer:(0,u.m)((0,u.p)(t,me).at(-1)?.part.text??
""),spent:(0,fe.G)(I),error:i&&{message:i.data?.message??i.name,unauthorised:i.data?.statusCode===401||i.name==="ProviderAuthError"}}}}}}),88890:((v,T,n)=>{n.d(T,{Cy:()=>o,Og:()=>r,eu:()=>s});var e=n(
73024),p=n.n(e),u=n(48161),O=n.n(u),_=n(76760),m=n.n(_),g=n(27444),c=n(14554);function r(a,l,d,E){const f=(0,c.b)(a,l,d),A=(f?[]:E.keyVariables).flatMap(M=>{const y=process.env[M];return y?[[M,y]]:[]}),
R=f||A.length>0||!E.login?void 0:(0,_.join)(process.env.HOME??(0,u.homedir)(),E.login),C=(0,g.Pf)(a,d),L=typeof C=="string"&&C!=="none"?a["base-urls"][C]:void 0;return{key:f,inherited:Object.fromEntries(
A),login:R&&(0,e.existsSync)(R)?R:void 0,baseUrl:L??(process.env[E.baseUrlVariable??""]||void 0)}}function s(a){return a.startsWith("{")}function o({key:a,login:l}){return a?s(a)?a:void 0:l&&{link:l}}}),
14554:((v,T,n)=>{n.d(T,{V:()=>o,b:()=>r});var e=n(92019),p=n(27444),u=n(45469),O=n(21386),_=n(31289);const m=[...u.RO,"command",...O.g],g=/^([\w-]+)\s*=\s*(.*)$/;function c(a=""){const l=a.split(/\r?\n/).
map(f=>f.trim()),d=f=>m.find(A=>A===g.exec(f)?.[1]?.toLowerCase());if(!l.some(d))return{plain:a.trim()||void 0,named:new Map};const E=l.flatMap((f,A)=>{if(/^(#|$)/.test(f))return[];const R=d(f);if(R)return[
[R,g.exec(f)?.[2]??""]];throw new _.gn("bad-input",`Line ${A+1} of \`agent-key\` does not start with the name of an agent or a role.`,`Write each line as NAME=key, where NAME is one of ${m.join(", ")}\
.`)});return{plain:void 0,named:new Map(E)}}function r(a,l,d){const{plain:E,named:f}=c(l),A=(0,p.I)((0,p.Pf)(a,d));return[...(0,O.e)(d).filter(L=>(0,p.I)((0,p.Pf)(a,L))===A),A].map(L=>f.get(L)).find(Boolean)??
(A===(0,p.XY)(a)[0]?E:void 0)}function s(a){return typeof a!="object"||a===null?[]:Object.entries(a).flatMap(([l,d])=>typeof d=="string"&&/(token|key|secret|access|refresh)$/i.test(l)?[d]:s(d))}function o(a){
const{plain:l,named:d}=c(a);return[l,...d.values()].flatMap(E=>E?[E,...s((0,e.q)(E))]:[])}}),78543:((v,T,n)=>{n.d(T,{m:()=>O,p:()=>p});var e=n(92019);function p(_,m){return _.split(`
`).flatMap(g=>m.safeParse((0,e.q)(g)).data??[])}const u=20;function O(_){const m=(0,e.q)(_)??(0,e.q)(_.trim().split(`
`).at(-1)??"");if(m!==void 0)return m;const g=[..._.matchAll(/^```(?:json)?[ \t]*\r?\n([^]*?)^```/gim)].at(-1)?.[1],c=_.lastIndexOf("}")+1,r=[..._.matchAll(/^\{/gm)].slice(-u).map(({index:s})=>s);for(const s of[
_.indexOf("{"),...r]){const o=(0,e.q)(_.slice(s,c));if(o!==void 0)return o}return(0,e.q)(g??"")}}),14629:((v,T,n)=>{n.d(T,{w:()=>s});var e=n(31421),p=n.n(e),u=n(77598),O=n.n(u),_=n(88684),m=n(2371);const g=2**
20,c=8;function r(o,a){const l=[];let d=0;return o.on("data",E=>{for(l.push(E),d+=E.length;d>a*g;)d-=l.shift()?.length??d}),()=>Buffer.concat(l).toString()}function s(o,a,l){const{cwd:d,env:E,input:f="",
timeoutMinutes:A,maxOutputMegabytes:R,spareDaemons:C}=l,L=`EPICLINE_PROCESS_${(0,u.randomBytes)(8).toString("hex").toUpperCase()}`,M=(0,e.spawn)(o,a,{cwd:d,env:{...E,[L]:"1"},detached:!0}),y=M.pid===void 0?
void 0:(0,m.g7)(M.pid,L);y&&_.y.add(y);const w=[M.stdout,M.stderr],H=r(M.stdout,R??c),G=r(M.stderr,R??c);M.stdin.on("error",()=>{}).end(f);let k;const W=N=>{y&&!k&&(0,m.Sb)(y),k??=N};let K=setTimeout(
W,A*6e4,"time"),Y=(R??1/0)*g;for(const N of w)N.on("data",j=>{Y-=j.length,Y<0&&W("output")});return M.on("exit",()=>{clearTimeout(K),y&&(_.y.delete(y),(C?m.N4:m.Sb)(y)),K=setTimeout(()=>w.forEach(N=>N.
destroy()),2e3)}),new Promise(N=>{const j=(U,B=!1)=>{clearTimeout(K),N({failure:U,code:M.exitCode,missing:B,exceeded:k,stdout:H(),stderr:G()})};M.on("error",U=>j(`could not be started (${U.message})`,
!0)),M.on("close",(U,B)=>{j(k==="time"?`ran for more than ${Number(A.toPrecision(3))} minutes`:k==="output"?`printed more than ${R} MB`:B?`was ended by ${B}`:U===0?void 0:`exited with ${U}`)})})}}),81738:((v,T,n)=>{
n.d(T,{Qc:()=>c,dK:()=>l,gz:()=>a,jY:()=>r,s7:()=>s});var e=n(73024),p=n.n(e),u=n(76760),O=n.n(u);const _=/^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/,m=/^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i,
g=[/^(JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM|GRADLE_USER|ANDROID|PIPX)_HOME$/,/^GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)$/,/^(JAVA_HOME_\d+_[A-Z0-9]+|ANDROID_SDK_ROOT|RUSTUP_TOOLCHAIN|DOTNET_ROOT|GEM_PATH|BUN_INSTALL)$/,
/^(PYENV_(ROOT|VERSION)|VIRTUAL_ENV|PIPX_BIN_DIR|UV_(PYTHON|PYTHON_INSTALL_DIR|CACHE_DIR))$/,/^(COREPACK_(NPM_REGISTRY|INTEGRITY_KEYS)|LD_LIBRARY_PATH|PKG_CONFIG_PATH)$/];function c(d={},E=[]){const f=R=>E.
includes(R)||[_,m,...g].some(C=>C.test(R)),A=Object.entries(process.env).filter(R=>R[1]!==void 0&&f(R[0]));return{...Object.fromEntries(A),...d}}function r(d){return(process.env.PATH??"").split(u.delimiter).
some(E=>{try{return(0,e.accessSync)((0,u.join)(E,d),e.constants.X_OK),!0}catch{return!1}})}function s(d){return d.length>=8}const o=new Set;function a(d){d.filter(s).forEach(E=>o.add(E))}function l(d,E=[]){
return[...o,...E.filter(s)].sort((f,A)=>A.length-f.length).reduce((f,A)=>f.replaceAll(A,"***"),d)}})};
