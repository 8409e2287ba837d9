import { execFileSync } from 'node:child_process';
import { configSchema } from '../../../src/domain/config/config.js';
import { checkCommands } from '../../../src/systems/checks/detect.js';
import { runChecks } from '../../../src/systems/checks/run.js';
import { childEnvironment } from '../../../src/systems/child-process/environment.js';
import { Git } from '../../../src/systems/git/git.js';
import { useCleanMachine } from '../agent/machine.js';
import { repositoryWith } from '../agent/repository.js';

const install = useCleanMachine();

const json = JSON.stringify;
const TESTED = json({ scripts: { test: 'a' } });
const PIP = (wanted) =>
  `python3 -m venv --system-site-packages .venv-checks && echo '*' > .venv-checks/.gitignore && .venv-checks/bin/python -m pip install --quiet ${wanted}`;
const PYTHON = 'PATH="$PWD/.venv-checks/bin:$PATH"';

async function detect(files, checks = {}) {
  const { folder, head } = repositoryWith(files);
  const found = await checkCommands(configSchema.parse({ checks }), new Git(folder), head);
  return { folder, found, lines: found.commands.map(({ name, command }) => `${name}: ${command}`) };
}

test.each([
  ['npm without dependencies', { 'package.json': `\ufeff${TESTED}` }, ['test: npm run test']],
  [
    'npm',
    {
      'package.json': json({ scripts: { test: 'a', lint: 'a', 'type-check': 'a' } }),
      'package-lock.json': '',
    },
    ['setup: npm ci', 'lint: npm run lint', 'typecheck: npm run type-check', 'test: npm run test'],
  ],
  [
    'pnpm',
    { 'package.json': TESTED, 'pnpm-lock.yaml': '' },
    ['setup: pnpm install --frozen-lockfile', 'test: pnpm run test'],
  ],
  [
    'Yarn 1',
    { 'package.json': TESTED, 'yarn.lock': '' },
    ['setup: yarn install --frozen-lockfile', 'test: yarn run test'],
  ],
  [
    'a later Yarn, beside a stale lockfile of npm',
    {
      'package.json': json({ packageManager: 'yarn@4.1.0', scripts: { test: 'a' } }),
      'yarn.lock': '',
      'package-lock.json': '',
    },
    ['setup: yarn install --immutable', 'test: yarn run test'],
  ],
  [
    'a pnpm workspace whose root has no tests',
    {
      'package.json': '{}',
      'pnpm-lock.yaml': '',
      'pnpm-workspace.yaml': 'packages: [packages/*]',
      'packages/a/package.json': TESTED,
    },
    ['setup: pnpm install --frozen-lockfile', 'test: pnpm --recursive run test'],
  ],
  [
    'an npm workspace whose root only lints',
    { 'package.json': json({ workspaces: ['./a/'], scripts: { lint: 'a' } }), 'a/package.json': TESTED },
    [
      'setup: npm install --no-package-lock',
      'lint: npm run lint',
      'test: npm run test --workspaces --if-present',
    ],
  ],
  [
    'bun, where npm would refuse the workspace',
    {
      'package.json': json({ workspaces: ['a'], scripts: { test: 'a' } }),
      'a/package.json': json({ dependencies: { b: 'workspace:*' } }),
      'bun.lock': '',
    },
    ['setup: bun install --frozen-lockfile', 'test: bun run test'],
  ],
  [
    'npm with a lockfile that `npm ci` would refuse',
    {
      'package.json': json({ scripts: { test: 'a' }, dependencies: { added: '1' } }),
      'package-lock.json': json({ packages: {} }),
    },
    ['setup: npm install --no-save', 'test: npm run test'],
  ],
  [
    'a repository whose CI runs more, which must not begin to fail',
    {
      'package.json': json({ scripts: { test: 'a', check: 'a', build: 'a' } }),
      '.github/workflows/ci.yml': 'on: push\njobs: { a: { steps: [run: npm run build && npm run check] } }',
      'App.sln': '',
    },
    ['test: npm run test'],
  ],
  ['Maven', { 'pom.xml': '' }, ['test: mvn --batch-mode verify']],
  [
    "Poetry, with mypy's own list of files and a Ruff that only pre-commit installs",
    {
      'pyproject.toml':
        '[tool.poetry.group.dev.dependencies]\nmypy = "1"\n[tool.ruff]\n[tool.mypy]\nstrict = true\nfiles = ["src"]',
    },
    ['setup: poetry install', 'typecheck: poetry run python -m mypy'],
  ],
  [
    'Python with requirements',
    { 'requirements.txt': '', 'requirements-dev.txt': '', 'setup.cfg': '[flake8]\n', 'tests/test_a.py': '' },
    [
      `setup: ${PIP('-r requirements-dev.txt -r requirements.txt flake8 pytest')}`,
      `lint: ${PYTHON} python3 -m flake8 --extend-exclude '.venv*'`,
      `test: ${PYTHON} python3 -m pytest`,
    ],
  ],
  [
    'a Python package',
    {
      'pyproject.toml':
        '[project.optional-dependencies]\ntest = ["pytest"]\n[dependency-groups]\ndev = ["a>=1"]',
    },
    [`setup: ${PIP("-e '.[test]' 'a>=1' pytest")}`, `test: ${PYTHON} python3 -m pytest`],
  ],
  [
    'Python without dependencies',
    { 'pyproject.toml': '[project]\nname = "a"', 'src/a.py': '', 'test_a.py': '' },
    [
      `setup: if ! python3 -c 'import pytest' 2>/dev/null; then ${PIP('pytest')}; fi`,
      `test: ${PYTHON} PYTHONPATH=src python3 -m pytest`,
    ],
  ],
  [
    'uv',
    {
      'pyproject.toml': '[dependency-groups]\ndev = ["ruff", "pytest>=8"]\n[tool.ruff]\n[tool.mypy]',
      'uv.lock': '[[package]]\nname = "ruff"\n[[package]]\nname = "pytest"',
    },
    [
      'setup: uv sync --locked --all-groups',
      'lint: uv run --no-sync --with mypy python -m ruff check .',
      'typecheck: uv run --no-sync --with mypy python -m mypy .',
      'test: uv run --no-sync --with mypy python -m pytest',
    ],
  ],
  [
    'a Python package beneath a root without tests',
    { 'pyproject.toml': '', 'api/pyproject.toml': '[tool.poetry]', 'api/test_a.py': '' },
    ['setup: cd api && poetry install', 'test: cd api && poetry run python -m pytest'],
  ],
  [
    'Django with Poetry',
    { 'pyproject.toml': '[tool.poetry]', 'manage.py': '', 'a/tests.py': '' },
    ['setup: poetry install', 'test: poetry run python manage.py test'],
  ],
  [
    'Go, with a module inside and one that only pins tools',
    { 'go.mod': '', 'api/go.mod': '', 'api/a.go': '', 'tools/go.mod': '' },
    [
      'setup: go mod download',
      'setup: cd api && go mod download',
      'lint: go vet ./...',
      'lint: cd api && go vet ./...',
      'test: go test ./...',
      'test: cd api && go test ./...',
    ],
  ],
  [
    'a Rust workspace',
    { 'Cargo.toml': '[workspace.lints.clippy]', 'Cargo.lock': '', 'crates/a/Cargo.toml': '' },
    [
      'setup: cargo fetch --locked',
      'lint: cargo clippy --workspace --all-targets --locked',
      'test: cargo test --workspace --locked',
    ],
  ],
  [
    'several ecosystems, less samples and vendored code',
    {
      'Cargo.toml': '',
      'package.json': json({ scripts: { lint: 'a' } }),
      'apps/web/package.json': TESTED,
      'examples/a/go.mod': '',
      'examples/a/a.go': '',
      'vendor/a/package.json': TESTED,
      'docs/requirements.txt': 'pytest',
    },
    [
      'setup: cargo fetch',
      'lint: npm run lint',
      'test: cd apps/web && npm run test',
      'test: cargo test --workspace',
    ],
  ],
])('checks are detected for %s', async (_name, files, expected) => {
  expect((await detect(files)).lines).toEqual(expected);
});

test.each([
  ['no manifest', { 'a.txt': '' }, 'none were detected'],
  [
    "npm's placeholder",
    { 'package.json': json({ scripts: { test: 'echo "Error: no test specified"' } }) },
    'none were detected',
  ],
  [
    'a workspace without tests',
    { 'package.json': json({ workspaces: ['*'] }), 'a/package.json': '{}' },
    'none were detected',
  ],
  ['Python without tests', { 'requirements.txt': 'flask', 'a.py': '' }, 'none were detected'],
  [
    'a broken manifest beside a sound one',
    { 'web/package.json': '{', 'go.mod': '' },
    'web/package.json is not valid',
  ],
])('%s is a halt, not a pass', async (_name, files, message) => {
  await expect(detect(files)).rejects.toMatchObject({
    code: 'missing-checks',
    message: expect.stringContaining(message),
  });
});

test('configured checks replace the detected ones, and a configured set-up alone replaces only theirs', async () => {
  const files = { 'Cargo.toml': '' };
  expect((await detect(files, { lint: 'own' })).lines).toEqual(['lint: own']);
  expect((await detect(files, { setup: 'own' })).lines).toEqual([
    'setup: own',
    'test: cargo test --workspace',
  ]);
});

test("a project's checks run in its folder, whatever that is called, and through Corepack where pnpm is missing", async () => {
  const name = "-it's $(a) b";
  const { folder, found } = await detect({
    [`${name}/package.json`]: TESTED,
    [`${name}/pnpm-lock.yaml`]: '',
  });
  expect(await runChecks(found, folder, {})).toMatchObject({ check: 'setup', missing: true });
  install('corepack', 'echo "$* in ${PWD##*/}"; test "$2" = install');
  expect(await runChecks(found, folder, {})).toMatchObject({
    check: 'test',
    missing: false,
    output: `pnpm run test in ${name}\n`,
  });
});

test('a script that calls the package manager finds it too, as does any later child', async () => {
  install('corepack', 'test "$3" = test && exec sh -c "pnpm run inner"; echo "ran $*"; test "$2" = install');
  const { folder, found } = await detect({ 'package.json': TESTED, 'pnpm-lock.yaml': '' });
  expect((await runChecks(found, folder, {})).output).toBe('ran pnpm run inner\n');
  expect(execFileSync('pnpm', ['install'], { env: childEnvironment(), encoding: 'utf8' })).toBe(
    'ran pnpm install\n',
  );
});

test('lists run in the order of their kinds, each command in its own folder and with its own variables', async () => {
  const checks = {
    test: [
      'echo "$PWD $MODE"',
      { run: 'cd web && cat built && echo "${PWD##*/} $MODE" && false', env: { MODE: "it's" } },
    ],
    build: 'echo made > web/built',
  };
  const { folder, found } = await detect({ 'web/a': '' }, checks);
  expect(found.commands.map(({ name, folder }) => [name, folder])).toEqual([
    ['build', undefined],
    ['test', undefined],
    ['test', 'web'],
  ]);
  expect((await runChecks(found, folder, {})).output).toBe("made\nweb it's\n");
});

test('a check that hangs is ended at the configured limit', async () => {
  const { folder, found } = await detect({}, { test: 'sleep 600', 'timeout-minutes': 0.002 });
  expect((await runChecks(found, folder, {})).summary).toMatch('ran for more than 0.002 minutes');
});
