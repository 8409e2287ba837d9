export const id=6978,ids=[6978],modules={76978:((et,Y,f)=>{f.d(Y,{detectProjects:()=>_});var L=f(95090),W=f(81076),x=f(91933),h=f(39301);const N={manifests:["go.mod"],separateProjects:!0,detect({folder:t,
files:n}){return t&&![...n].some(e=>e.endsWith(".go"))?{}:{setup:"go mod download",lint:"go vet ./...",test:"go test ./..."}}};var A=f(14006),C=f.n(A),i=f(42047),b=f(11027);const P=i.YOg(i.YjP()),w=i.
Ikc({packages:P.default([])}).transform(t=>t.packages),D=i.Ikc({scripts:i.g1P(i.YjP(),i.L5J()).default({}),packageManager:i.YjP().catch(""),workspaces:i.KCZ([P,w]).catch([]),dependencies:i.L5J().optional(),
devDependencies:i.L5J().optional()}),k={lint:["lint"],typecheck:["typecheck","type-check","check-types"],test:["test"]},J={npm:["package-lock.json","npm-shrinkwrap.json"],pnpm:["pnpm-lock.yaml"],yarn:[
"yarn.lock"]},j=["npm","pnpm","yarn"];function S(t,n){return(0,h.WI)(t,n,JSON.parse,D)}function v({scripts:t},n){return n.find(e=>{const s=t[e];return typeof s=="string"&&s.trim()&&!s.includes("no tes\
t specified")})}async function z(t,n){const s=(t.files.has("pnpm-workspace.yaml")?await(0,h.WI)(t,"pnpm-workspace.yaml",b.Ot,w):n.workspaces).map(o=>`${o.replace(/\/$/,"")}/package.json`),c=s.filter(o=>o.
startsWith("!")).map(o=>o.slice(1)),r=C()(s.filter(o=>!o.startsWith("!")),{ignore:c}),p=[];for(const o of t.files)r(o)&&p.push(await S(t,o));return p}async function F({files:t,read:n},e){const s=a=>J[a].
some(l=>t.has(l)),c=j.find(a=>e.packageManager.startsWith(`${a}@`))??j.find(s)??(t.has("pnpm-workspace.yaml")?"pnpm":"npm"),r=c==="yarn"&&(/^yarn@(?!1\.)/.test(e.packageManager)||/^__metadata:/m.test(
await n("yarn.lock"))),p=c==="npm"?"npm ci":`${c} install --${r?"immutable":"frozen-lockfile"}`,o={npm:"npm install --no-package-lock",pnpm:"pnpm install --no-lockfile",yarn:r?"yarn install --no-immut\
able":"yarn install --no-lockfile"};return{name:c,modernYarn:r,locked:s(c),install:s(c)?p:o[c]}}const H={manifests:["package.json"],async detect(t){const n=await S(t,"package.json"),{name:e,modernYarn:s,
locked:c,install:r}=await F(t,n),p=v(n,k.test)?[]:await z(t,n),o=u=>e==="pnpm"?`pnpm --recursive run ${u}`:s?`yarn workspaces foreach --all run ${u}`:`npm run ${u} --workspaces --if-present`,a=u=>{const d=v(
n,u);return d?`${e} run ${d}`:u.filter(y=>p.some(m=>v(m,[y]))).map(o).join(" && ")||void 0},l=c||p.length>0||(n.dependencies??n.devDependencies);return{prelude:e==="npm"?void 0:`${e} --version >/dev/n\
ull 2>&1 || ${e}() { COREPACK_ENABLE_AUTO_PIN=0 corepack ${e} "$@"; }`,setup:l?r:void 0,lint:a(k.lint),typecheck:a(k.typecheck),test:a(k.test)}}};var R=f(3292);const E=["pyproject.toml","setup.py","se\
tup.cfg","requirements.txt","Pipfile","pytest.ini","tox.ini"],K=/(^|\/)(test_[^/]*|[^/]+_test|tests|conftest)\.py$/,O=["dev","test","tests","testing","lint"],I=/^((dev|test)[-_])?requirements([-_/](base|dev|tests?))?\.txt$/,
$=".venv-checks",M=i.g1P(i.YjP(),i.YOg(i.L5J())).default({}),V=i.Ikc({project:i.Ikc({dependencies:i.YOg(i.YjP()).default([]),dynamic:i.YOg(i.YjP()).default([]),"optional-dependencies":M}).prefault({}),
"dependency-groups":M,tool:i.g1P(i.YjP(),i.L5J()).default({})});async function U({files:t,read:n},e,s,c){const r=(p,o)=>o.map(a=>` ${p} ${a}`).join("");if(t.has("uv.lock")){const p=await n("uv.lock"),
o=c.filter(l=>!p.includes(`
name = "${l}"`));return{setup:`uv sync --locked --all-groups${r("--extra",s)}`,python:`uv run --no-sync${r("--with",o)} python`}}if(t.has("poetry.lock")||e.tool.poetry)return{setup:`poetry install${r(
"--extras",s)}`,python:"poetry run python"};if(t.has("pdm.lock"))return{setup:"pdm install --frozen-lockfile",python:"pdm run python"};if(t.has("Pipfile"))return{setup:"pipenv install --dev",python:"p\
ipenv run python"}}function B({files:t},n,e,s,c){const{dependencies:r,dynamic:p}=n.project,o=r.length+p.length+s.length>0||e.includes("install_requires"),a=[...[...t].filter(d=>I.test(d)).flatMap(d=>[
"-r",d]),...o?["-e",s.length>0?`.[${s.join(",")}]`:"."]:[],...O.flatMap(d=>n["dependency-groups"][d]??[]).filter(d=>typeof d=="string")],l=[`python3 -m venv --system-site-packages ${$}`,`echo '*' > ${$}\
/.gitignore`,`${$}/bin/python -m pip install --quiet ${[...a,...c].map(h.hD).join(" ")}`].join(" && "),u=!o&&[...t].some(d=>/^src\/.*\.py$/.test(d))?" PYTHONPATH=src":"";return{setup:a.length>0?l:`if \
! python3 -c 'import ${c.join(", ")}' 2>/dev/null; then ${l}; fi`,python:`PATH="$PWD/${$}/bin:$PATH"${u} python3`}}function Q({files:t}){const n=[...t].flatMap(e=>/^(.+\/)(pyproject\.toml|setup\.py)$/.
exec(e)?.[1]??[]);return[...t].some(e=>K.test(e)&&!n.some(s=>e.startsWith(s)))}const X=[H,{manifests:E,async detect(t){const{files:n}=t,e=await(0,h.WI)(t,"pyproject.toml",R.parse,V),s=[...n].filter(m=>E.
includes(m)||I.test(m)),c=(await Promise.all(s.map(t.read))).join(`
`),r=(m,...g)=>m in e.tool||c.includes(`[${m}]
`)||g.some(tt=>n.has(tt)),p=/\bpytest\b/.test(c)||n.has("pytest.ini"),o=n.has("manage.py")&&!p,a={ruff:r("ruff","ruff.toml",".ruff.toml"),flake8:r("flake8",".flake8"),mypy:r("mypy","mypy.ini",".mypy.i\
ni"),pytest:!o&&(p||Q(t))},l=Object.entries(a).flatMap(([m,g])=>g?[m]:[]),u=O.filter(m=>m in e.project["optional-dependencies"]),{setup:d,python:T}=await U(t,e,u,l)??B(t,e,c,u,l),y=(m,g)=>m?`${T} ${g}`:
void 0;return{setup:d,lint:y(a.ruff,"-m ruff check .")??y(a.flake8,"-m flake8 --extend-exclude '.venv*'"),typecheck:y(a.mypy,"-m mypy ."),test:y(a.pytest,"-m pytest")??y(o,"manage.py test")}}},N,{manifests:[
"Cargo.toml"],async detect({files:t,read:n}){const e=t.has("Cargo.lock")?" --locked":"",s=t.has("clippy.toml")||t.has(".clippy.toml")||/^\[(workspace\.)?lints\.clippy\]/m.test(await n("Cargo.toml"));return{
setup:`cargo fetch${e}`,lint:s?`cargo clippy --workspace --all-targets${e}`:void 0,test:`cargo test --workspace${e}`}}}],Z=2,G=/(^|\/)([._][^/]*|node_modules|vendor|third[-_]party|dist|build|docs?|examples?|samples?|templates?|fixtures?|testdata|tests?|e2e|benchmarks?|fuzz)\//i;
function q({manifests:t},n){const e=n.flatMap(s=>{const c=(0,x.yS)(s);return t.includes(s.slice(c.length))?[c]:[]});return[...new Set(e)].filter(s=>s.split("/").length<=Z+1&&!G.test(s)).sort()}async function _(t,n){
const e=await(0,L.u)(t,n),s=r=>{const p=new Set(e.filter(a=>a.startsWith(r)).map(a=>a.slice(r.length)));return{folder:r,files:p,read:async a=>{const l=p.has(a)?await t.readFile(n,r+a):void 0;return l?
(0,W.D4)(l)??l.toString():""}}},c=[];for(const r of X){const p=[];for(const o of q(r,e)){if(p.some(l=>o.startsWith(l)))continue;const a=await r.detect(s(o));(0,h.qP)(a)&&c.push({...a,folder:o}),a.test&&
!r.separateProjects&&p.push(o)}}return c}})};
