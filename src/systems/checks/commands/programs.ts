import type { Role } from './roles.js';

/** A pattern for commands that start with one of these. Each is itself a pattern. */
function commands(...starts: string[]): RegExp {
  return new RegExp(`^(${starts.join('|')})( |$)`);
}

const NODE = '(npm|pnpm|yarn|bun)( -\\S+( [^-\\s]\\S*)??)*';
const PIP = '(uv )?pip install';
const OPTIONS = '( -\\S+)*';
const JVM = '(mvnw?|gradlew?)';
const COMPOSE = 'docker[ -]compose';

/** What well-known commands are for. The first match decides, so an exception stands above its rule. */
const PROGRAMS: [Role, RegExp][] = [
  ['machine', /^(echo|printf) .*GITHUB_PATH/],
  [
    'noise',
    commands(
      'echo|printf|cat|ls|pwd|tree|du|df|free|date|which|type|command|printenv|env|uname|set|unset|shopt|trap',
      'true|false|exit|return|local|export|read|wait|kill|pkill|break|continue|:|\\[|test|eval',
      'grep|awk|head|tail|wc|sort|uniq|tr|cut|find|xargs|tee|jq|bc|seq|nproc|dirname|basename|sed(?!.* -i)',
      '\\S+( \\S+)? (--version|-version|-V|--help|--info|--list)|\\S+ (-v|version)$',
      `${NODE} (config|cache|store|ls|list|why|info|pack)|pip (list|freeze|show|cache|config|check)`,
      `${PIP}${OPTIONS}( (pip|setuptools|wheel))+${OPTIONS}$|uv (cache|tree|pip (list|freeze)|python (list|find))`,
      'poetry (show|env info)|go (env|list|clean|cover)|cover|cargo (clean|metadata|tree)|rustup (show|toolchain list|default$)|deno coverage',
      'coverage (xml|html|json|lcov|combine|erase|report)|cargo llvm-cov (clean|report)|reportgenerator',
      `composer (show|diagnose|config cache\\S*)|(${COMPOSE}|docker)( .*)? (down|logs|ps|stop|rm|info|images)`,
      'git (config --local|submodule|lfs|fetch|--version)|playwright (merge-reports|show-report)',
    ),
  ],
  ['noise', / --exit-zero\b/],
  ['prepares', /^sed .* \S*\.env\S*$|^svelte-kit sync/],
  [
    'publishes',
    commands(
      `(${NODE}|cargo|poetry|uv|pdm|hatch|flit|jsr|deno|changeset|lerna|vsce|pkg-pr-new) publish`,
      `(git|docker|gem|dotnet nuget|nuget|supabase db) push|docker login|twine upload|${JVM} .*(deploy|publish|sonar|release:|jib|coveralls)\\S*`,
      'gh|aws|az|gcloud|kubectl|helm (upgrade|install)|ssh|scp|rsync|vercel|netlify|fly|flyctl|railway|heroku|eas|kamal',
      '(firebase|wrangler( pages)?|serverless|sls|cdk|sam) deploy|terraform apply|semantic-release|goreleaser|gh-pages',
      'codecov|coveralls|goveralls|php-coveralls|sonar-scanner|dotnet[ -]sonarscanner|chromatic',
    ),
  ],
  [
    'scans',
    commands(
      `(${NODE}|yarn npm|cargo|composer|bundle|uv) (audit|outdated|deny|semver-checks)|dotnet list`,
      'pip-audit|safety|uv-secure|bundler?-audit|govulncheck|snyk|trivy|grype|osv-scanner|audit-ci|semgrep',
      'gitleaks|trufflehog|zizmor|lychee|markdown-link-check|importmap audit',
    ),
  ],
  [
    'slow',
    commands(
      'cargo (bench|fuzz|miri|mutants|hack)|go test .*-fuzz\\S*|go test(?=.* -run) .*-bench\\S*|asv|lhci|k6|size-limit|stryker|infection',
    ),
  ],
  [
    'documents',
    commands(
      'mkdocs|sphinx-build|mdbook|typedoc|cargo docs?(-rs)?|rdoc|yard|jekyll|hugo|vitepress|docusaurus|mvnw?( -\\S+)* (site|javadoc:\\S+|\\S+report\\S*)',
    ),
  ],
  ['history', commands('commitlint|changeset|(pre-commit|prek) .*--from-ref|diff-cover|git(?! config)')],
  [
    'machine',
    commands(
      'apt|apt-get|add-apt-repository|dpkg|snap|brew|systemctl|service|sysctl|locale-gen|git config --global',
      `${NODE} (install|i|add)( .*)? (-f?g|--global)|npm -g|yarn global|corepack (enable|prepare|install)`,
      `${PIP}${OPTIONS}( pip)?( (poetry|pipenv|uv|pdm|hatch)([=<>~]\\S*)?)+${OPTIONS}$|pipx (install|inject)`,
      'uv (tool|python) install|poetry (config|self)|go install \\S+@\\S+|cargo b?install(?!.* --path)|rustup',
      'gem (install|update)|dotnet (workload|tool (install|update))|composer (global|self-update)',
      'docker run( .*)? (-d|--detach)|docker (pull|network)|createdb|createuser|psql|mysql|Xvfb|redis-server',
    ),
  ],
  ['images', commands(`docker (build|buildx|tag|save)|${COMPOSE}( .*)? (build|config)`)],
  [
    'alters',
    commands(
      `${NODE} (add|update|upgrade|up|remove|link)|npm (install|i)${OPTIONS} [a-z@]\\S*|sed .*-i\\S*|patch`,
      'composer (require|remove)|cargo (update|generate-lockfile|add)|(poetry|uv) (add|remove)|go get .*-u|(uv )?pip uninstall',
      'uv .*--resolution[= ]lowest\\S*|composer .*--prefer-lowest',
    ),
  ],
  [
    'setup',
    commands(
      `${NODE} (ci|install|i|clean-install|rebuild)|yarn${OPTIONS}$|yarn workspaces focus|lerna bootstrap`,
      `${PIP}|uv (pip )?sync|(uv )?venv|virtualenv|(poetry|pdm|pipenv|rye|pixi) (install|sync)|poetry env use|setup.py develop`,
      'go (mod (download|vendor)|get|work)|cargo fetch|bundle (install|config)|bundle$|composer (install|update|i|config|dump-autoload)',
      'dotnet (tool )?restore|mvnw? .*dependency:\\S+|(flutter|dart) pub|mix (deps.get|local.\\w+)|deno install',
      `playwright install\\S*|spacy download|cypress install|${COMPOSE}( .*)? up|supabase start`,
    ),
  ],
  [
    'rewrites',
    commands(
      '(prettier|biome format|oxfmt|dprint) .*(--write|-w)|(gofmt|goimports|gofumpt) .*-w|go fmt|go mod tidy(?! -diff)',
      '(black|isort|ruff format|cargo fmt|rustfmt|pint|php-cs-fixer fix|dotnet format|rector)(?!.* --(check|diff|test|dry-run|verify-no-changes))',
    ),
  ],
  [
    'browser-test',
    commands('playwright test|cypress run|wdio|ng e2e|artisan dusk|rails( db:\\S+)* test:system$'),
  ],
  [
    'serves',
    commands(
      'gradlew? .*connected\\w+|uvicorn|gunicorn|wait-on|start-server-and-test|next start|vite preview',
    ),
  ],
  [
    'build',
    commands(
      'mvnw? .*-D ?(skipTests|maven.test.skip)(=true)?(?!.*(checkstyle|spotless|pmd|spotbugs):)|gradlew? .*(-x|--exclude-task) test',
      'cargo (test|nextest) .*--no-run',
    ),
  ],
  [
    'test',
    commands(
      'jest|vitest|mocha|ava|tap|tape|uvu|borp|jasmine|karma|bats|(node|tsx) (.* )?--test|(bun|deno|ng|react-scripts|craco|vp) test',
      'pytest|py.test|unittest|nose2|(manage.py|django|django-admin|setup.py|hatch) test',
      '(go|richgo) test|gotestsum|ginkgo|(cargo|cross) (test|nextest|llvm-cov|tarpaulin|insta test)',
      'mvnw?( -\\S+)*$|mvnw?( .*)? (test|verify|package|install|integration-test)|gradlew?( .*)? (\\S*:)?(build|check|test\\w*|\\w+Tests?)',
      'rspec|cucumber|rake$|rails( .*)? (test|spec)\\S*|dotnet test|phpunit|simple-phpunit|pest|paratest|behat|codecept|artisan test',
      '(flutter|dart|mix|swift|zig build|sbt|bazel|stack|cabal|meson|forge) test|ctest',
    ),
  ],
  [
    'typecheck',
    commands(
      '(tsc|tsgo|vue-tsc)( .*)? --noEmit|tsd|tstyche|svelte-check|(astro|deno|ty|pyrefly|cargo|flow|steep) check|nuxi typecheck',
      'mypy|pyright|basedpyright|phpstan|psalm|srb tc|(flutter|dart) analyze',
    ),
  ],
  [
    'lint',
    commands(
      'eslint|prettier|biome|oxlint|oxfmt|dprint|stylelint|standard|xo|knip|publint|attw|cspell|markdownlint\\S*|(next|ng|expo|deno|buf) lint|deno fmt',
      'ruff|flake8|black|isort|pylint|pycodestyle|pydocstyle|bandit|codespell|(pre-commit|prek) run|(poetry|twine|manage.py) check|(uv|poetry) lock .*--(check|locked)|manage.py makemigrations .*--check',
      'golangci-lint|staticcheck|revive|gofmt|goimports|gofumpt|go (vet|mod (verify|tidy))|cargo (clippy|fmt|machete)|rustfmt',
      `${JVM} .*(checkstyle|spotless|pmd|spotbugs|[lL]int|detekt)\\S*|rubocop|standardrb|brakeman|erb_?lint|dotnet (format|csharpier)`,
      'phpcs|php-cs-fixer|pint|parallel-lint|rector|php -l|composer (validate|normalize)|(dart|mix) format|mix credo',
      'shellcheck|shfmt|yamllint|actionlint|hadolint|typos|editorconfig-checker',
    ),
  ],
  [
    'build',
    commands(
      'tsc|tsgo|vue-tsc|tsup|tsdown|rollup|webpack|esbuild|(vite|next|nuxt|astro|ng|nest|react-scripts|bun) build',
      `(go|cargo|dotnet|uv|poetry|hatch|swift|zig) build|go (generate|install)|maturin|cmake|ninja|meson|mix compile|${JVM} .*(compile|assemble)\\w*`,
    ),
  ],
  [
    'prepares',
    commands(
      'cp|mv|mkdir|touch|chmod|ln|sleep|pg_isready|git config',
      'prisma|drizzle-kit|alembic|manage.py (migrate|collectstatic|compilemessages)|artisan|(rails|rake) (db|assets):\\S+',
    ),
  ],
];

/** `command` is a program's plain name and its arguments. */
export function roleOfProgram(command: string): Role | undefined {
  const withoutToolchain = command.replace(/^cargo( [+-]\S+)+ /, 'cargo ');
  return PROGRAMS.find(([, pattern]) => pattern.test(withoutToolchain))?.[0];
}
