import { commandOf } from '../../../src/systems/checks/check.js';
import { proposeChecks } from '../../../src/systems/checks/proposal.js';
import { filesOf } from './files.js';

const CI = '.github/workflows/ci.yml';
const scripts = (...names) => ({ scripts: Object.fromEntries(names.map((name) => [name, 'own-tool'])) });
const NODE = { 'package.json': scripts('test', 'lint', 'build'), 'package-lock.json': '', 'a.js': '' };
const job = (steps, more = {}) => ({
  'runs-on': 'ubuntu-latest',
  steps: steps.map((step) => (typeof step === 'string' ? { run: step } : step)),
  ...more,
});
const ci = (jobs, more = {}) => ({ [CI]: { on: 'pull_request', jobs, ...more } });
const oneJob = (...steps) => ci({ test: job(steps) });
const python = (version) => ({ uses: 'actions/setup-python@v5', with: { 'python-version': version } });

async function propose(files) {
  const proposal = await proposeChecks(filesOf(files));
  return { ...proposal, lines: proposal.checks.map((check) => `${check.name}: ${commandOf(check)}`) };
}

test("an unknown action and another repository's workflow are named, where they may be checks", async () => {
  const actions = (...names) => names.map((name) => ({ uses: `${name}@v1` }));
  const assisting = actions(
    'actions/checkout',
    'actions/setup-node',
    'actions/cache',
    'actions/upload-artifact',
    'codecov/codecov-action',
    'org/sticky-comment',
  );
  const foreign = { uses: 'org/shared/.github/workflows/style.yml@v1' };
  const { warnings } = await propose({
    ...NODE,
    ...ci({
      test: job([...assisting, 'npm ci', 'npm test']),
      lint: job(['npm ci', { uses: 'nick-fields/retry@v3', with: { command: 'npm run lint' } }]),
      spelling: job(actions('crate-ci/typos', 'org/spell')),
      style: foreign,
    }),
    '.github/workflows/release.yml': { on: 'push', jobs: { ship: job(actions('org/ship')), foreign } },
  });
  expect(warnings).toEqual(
    [foreign.uses, 'crate-ci/typos@v1', 'org/spell@v1'].map((name) => expect.stringContaining(name)),
  );
});

describe('the checks of a CI', () => {
  test.each([
    [
      'run under their own names, with the build first',
      {
        'package.json': scripts('build', 'check', 'types:check', 'test:unit'),
        ...oneJob('npm ci', 'npm run check && npm run types:check', 'npm run build\nnpm run test:unit'),
      },
      [
        'setup: npm ci',
        'build: npm run build',
        'lint: npm run check',
        'typecheck: npm run types:check',
        'test: npm run test:unit',
      ],
    ],
    [
      'are named by what their scripts do',
      {
        'package.json': {
          scripts: { 'test:format': 'prettier --check .', format: 'prettier -w .', all: 'tsc && vitest' },
        },
        ...oneJob('yarn', 'yarn format', 'yarn test:format', 'yarn all'),
      },
      ['setup: yarn', 'lint: yarn test:format', 'test: yarn all'],
    ],
    [
      'install once, however many jobs there are',
      {
        ...NODE,
        ...ci({ lint: job(['npm ci --ignore-scripts', 'npm run lint']), test: job(['npm ci', 'npm test']) }),
      },
      ['setup: npm ci', 'lint: npm run lint', 'test: npm test'],
    ],
    [
      'install by convention where an action did it',
      { ...NODE, ...oneJob({ uses: 'bahmutov/npm-install@v1' }, 'npm test') },
      ['setup: npm ci', 'test: npm test'],
    ],
    [
      'keep their folders and variables',
      {
        'api/go.mod': '',
        'web/package.json': scripts('test'),
        ...ci({
          api: job([{ run: 'go test ./...', env: { TZ: 'UTC', FORCE_COLOR: 1 } }], {
            defaults: { run: { 'working-directory': './api' } },
          }),
          web: job(['cd web\nnpm install\nnpm test -- --shard=1/4 | tee log']),
        }),
      },
      [
        'setup: cd web && npm install',
        'test: cd api && export TZ=UTC && go test ./...',
        'test: cd web && npm test --',
      ],
    ],
    [
      'carry no variables that they cannot use',
      { 'go.mod': '', ...ci({ test: job(['mkdir out', 'go test ./...'], { env: { TZ: 'UTC' } }) }) },
      ['setup: mkdir -p out', 'test: export TZ=UTC && go test ./...'],
    ],
    [
      'come from every project that a matrix lists',
      {
        'a/go.mod': '',
        'b/go.mod': '',
        ...ci({
          test: job([{ run: 'go test ./...', 'working-directory': '${{ matrix.module }}' }], {
            strategy: { matrix: { module: ['a', 'b'], go: ['1.24', '1.25'] } },
          }),
        }),
      },
      ['test: cd a && go test ./...', 'test: cd b && go test ./...'],
    ],
    [
      'are read through reusable workflows and composite actions',
      {
        ...NODE,
        ...ci({ call: { uses: './.github/workflows/shared.yml', with: { script: 'lint' } } }),
        '.github/workflows/shared.yml': {
          on: { workflow_call: { inputs: { script: null, more: { default: true } } } },
          jobs: {
            check: job([
              { uses: './.github/actions/install' },
              'npm run ${{ inputs.script }}',
              { if: 'inputs.more', run: 'npm test' },
            ]),
          },
        },
        '.github/actions/install/action.yml': {
          inputs: { flags: { default: '--no-fund' } },
          runs: { using: 'composite', steps: [{ run: 'npm ci ${{ inputs.flags }}' }] },
        },
      },
      ['setup: npm ci --no-fund', 'lint: npm run lint', 'test: npm test'],
    ],
    [
      'follow the conditions of an ordinary change',
      {
        ...NODE,
        ...ci({
          test: job(
            [
              { if: "steps.cache.outputs.cache-hit != 'true'", run: 'npm ci' },
              { if: "startsWith(github.ref, 'refs/tags/')", run: 'npm run build' },
              { if: 'failure()', run: 'npm run lint' },
              { if: "${{ runner.os == 'Linux' }}", run: 'npm test' },
            ],
            { if: "needs.changes.outputs.code == 'true' && github.repository == 'a/b'" },
          ),
        }),
      },
      ['setup: npm ci', 'test: npm test'],
    ],
    [
      'include a step that may fail only until a later one judges it',
      {
        ...NODE,
        ...oneJob('npm ci', { id: 'lint', run: 'npm run lint', 'continue-on-error': true }, 'npm test', {
          if: "steps.lint.outcome == 'failure'",
          run: 'exit 1',
        }),
      },
      ['setup: npm ci', 'lint: npm run lint', 'test: npm test'],
    ],
    [
      'are read through make, just, tox and shell scripts',
      {
        'go.mod': '',
        Makefile:
          'GO := go\nall: first\n\t@$(GO) test ./...\nfirst:\n\tgo vet ./...\nship:\n\tdocker push a\n',
        justfile: 'tidy:\n  gofmt -w .\n',
        'scripts/test': '#!/bin/sh\npytest',
        ...oneJob('make', 'make ship', 'just tidy', 'tox -e mypy', 'tox -e docs', 'scripts/test'),
      },
      ['typecheck: tox -e mypy', 'test: make', 'test: scripts/test'],
    ],
    [
      'keep a step whole whose lines share a variable',
      { 'go.mod': '', ...oneJob('bad=$(gofmt -l .)\ntest -z "$bad"', 'go test ./...') },
      ['lint: bad=$(gofmt -l .)\ntest -z "$bad"', 'test: go test ./...'],
    ],
    [
      "install with pip beside the project, never into the machine's Python",
      {
        'requirements.txt': '',
        ...oneJob('python -m pip install --upgrade pip\npip install -r requirements.txt', 'pytest'),
      },
      [
        "setup: python3 -m venv --system-site-packages .tox/checks && echo '*' > .tox/.gitignore",
        'setup: source .tox/checks/bin/activate && pip install -r requirements.txt',
        'test: source .tox/checks/bin/activate && pytest',
      ],
    ],
    [
      "do not let one job's `uv sync` undo another's",
      {
        'pyproject.toml': '',
        ...ci({
          lint: job(['uv sync --group lint', 'uv run ruff check']),
          test: job(['uv sync --extra test', 'uv run pytest']),
        }),
      },
      [
        'setup: uv sync --extra test',
        'setup: uv sync --group lint --inexact',
        'lint: uv run ruff check',
        'test: uv run pytest',
      ],
    ],
    [
      "call a bare tool in uv's environment",
      { 'pyproject.toml': '', ...oneJob('uv sync', 'uv run mypy', 'pytest') },
      ['setup: uv sync', 'typecheck: uv run mypy', 'test: source .venv/bin/activate && pytest'],
    ],
    [
      "run in Poetry's environment where the CI activates it",
      { 'pyproject.toml': '', ...oneJob('poetry install', 'source $VENV\npytest') },
      ['setup: poetry install', 'test: source "$(poetry env info --path)"/bin/activate && pytest'],
    ],
    [
      'migrate the database first, and stop where the CI swaps dependencies',
      {
        'package.json': scripts('db:migrate:deploy', 'test'),
        ...oneJob(
          'npm ci',
          'npm run db:migrate:deploy',
          'psql -f grants.sql',
          'npm test',
          'npm install react@17',
          'npx jest',
        ),
      },
      ['setup: npm ci', 'setup: npm run db:migrate:deploy', 'setup: psql -f grants.sql', 'test: npm test'],
    ],
    [
      'run all the tests, and no benchmark',
      {
        'go.mod': '',
        ...oneJob('go test -race -bench . -benchmem ./...', 'npx nx affected -t test --base=main'),
      },
      ['test: go test -race ./...', 'test: npx nx run-many -t test'],
    ],
    [
      'include those that an action runs',
      {
        Gemfile: '',
        ...oneJob(
          { uses: 'ruby/setup-ruby@v1', with: { 'bundler-cache': true } },
          { uses: 'pre-commit/action@v3' },
          'bundle exec rake',
        ),
      },
      ['setup: bundle install', 'lint: pipx run pre-commit run --all-files', 'test: bundle exec rake'],
    ],
    [
      'come from a deploy job only where no other has them',
      {
        ...NODE,
        ...ci({
          test: job(['npm ci', 'npm test']),
          deploy: job(['npm ci', 'npm run lint', 'npm test -- --bail', 'npm publish']),
        }),
      },
      ['setup: npm ci', 'lint: npm run lint', 'test: npm test'],
    ],
    [
      'build what their job would download from another',
      {
        ...NODE,
        ...ci({
          'release-build': job(['npm ci', 'npm run build', { uses: 'actions/upload-artifact@v4' }]),
          test: job(['npm ci', { uses: 'actions/download-artifact@v4' }, 'npm test']),
        }),
      },
      ['setup: npm ci', 'build: npm run build', 'test: npm test'],
    ],
    [
      'include the linters of a side job that no other job runs, unless its toolchain is unstable',
      {
        'Cargo.toml': '',
        ...ci({
          test: job(['cargo fmt --check', 'cargo test']),
          msrv: job(['cargo fmt --all --check', 'cargo clippy', 'cargo test --locked']),
          unused: job([{ uses: 'dtolnay/rust-toolchain@nightly' }, 'cargo machete']),
        }),
      },
      ['lint: cargo fmt --check', 'lint: cargo clippy', 'test: cargo test'],
    ],
    [
      'include other tests on another version, but not the same ones',
      {
        'pyproject.toml': '',
        'tests/unit/test_a.py': '',
        'tests/api/test_b.py': '',
        ...ci({
          unit: job([python('3.11'), 'pytest tests/unit']),
          again: job([python('3.12'), 'pytest -x tests/unit']),
          api: job([python('3.12'), 'pytest tests/api']),
        }),
      },
      ['test: pytest tests/unit', 'test: pytest tests/api'],
    ],
    [
      'include the tests of a job with a second purpose',
      { ...NODE, ...ci({ api: job(['npm ci', 'npx jest api']), 'test-and-coverage': job(['npm test']) }) },
      ['setup: npm ci', 'test: npx jest api', 'test: npm test'],
    ],
    [
      'keep the linter of a job that adds a package for its tests',
      { ...NODE, ...oneJob('npm ci', 'npm install -D jest-junit', 'npm run lint', 'npm test') },
      ['setup: npm ci', 'setup: npm install -D jest-junit', 'lint: npm run lint', 'test: npm test'],
    ],
    [
      'include a task that is named after a linter, and a linter that uv fetches',
      { Gemfile: '', ...oneJob('bundle install', 'rake standard', 'uv tool run codespell', 'rspec') },
      ['setup: bundle install', 'lint: rake standard', 'lint: uv tool run codespell', 'test: rspec'],
    ],
    [
      'keep a step whole that collects its failures in a variable',
      { 'go.mod': '', ...oneJob('bad=0\ngo vet ./... || bad=1\nexit $bad', 'go test ./...') },
      [expect.stringMatching(/^lint: .*go vet.*\nexit \$bad/s), 'test: go test ./...'],
    ],
    [
      'follow a condition on which files exist',
      {
        ...NODE,
        ...oneJob(
          { if: "hashFiles('yarn.lock') != ''", run: 'yarn' },
          { if: "hashFiles('**/package-lock.json', 'other') != ''", run: 'npm ci --force' },
          'npm test',
        ),
      },
      ['setup: npm ci --force', 'test: npm test'],
    ],
    [
      'come from no workflow that waits for one of many files',
      {
        'go.mod': '',
        ...Object.fromEntries(['version', 'a', 'b', 'c', 'd'].map((name) => [`${name}.go`, ''])),
        ...oneJob('go test ./...'),
        '.github/workflows/news.yml': {
          on: { pull_request: { paths: ['version.go'] } },
          jobs: { news: job(['npx markdownlint NEWS.md']) },
        },
      },
      ['test: go test ./...'],
    ],
    [
      'get conventional tests where the CI only lints',
      { 'go.mod': '', ...oneJob('staticcheck ./...') },
      ['setup: go mod download', 'lint: staticcheck ./...', 'test: go test ./...'],
    ],
    [
      'come from no workflow for tags, for a schedule or for other files',
      {
        'Cargo.toml': '',
        'src/lib.rs': '',
        ...ci(
          { a: job(['cargo test --release']) },
          { on: { push: { tags: ['v*'] }, schedule: [], pull_request: { paths: ['docs/**'] } } },
        ),
      },
      ['setup: cargo fetch', 'test: cargo test --workspace'],
    ],
  ])('%s', async (_name, files, expected) => {
    expect((await propose(files)).lines).toEqual(expected);
  });

  test.each([
    ['npm publish', 'publishes'],
    ['npm audit', 'outside service'],
    ['npm run lint || true', 'ignores its result'],
    [{ run: 'npm run lint', 'continue-on-error': true }, 'ignores its result'],
    [{ run: 'npx jest live', env: { KEY: '${{ secrets.KEY }}' } }, 'needs a secret'],
    ['npx eslint ${{ steps.changed.outputs.files }}', 'only a run of the CI'],
    ['npm run typecheck', 'does not exist'],
    ['cd gone && npx jest', 'folder is not in the repository'],
    ['npx playwright test', 'browser'],
    ['sudo npx jest', 'needs root'],
    ['npx attw ./package.tgz', 'packs first'],
    ['npx eslint --since origin/main', 'commits or branches'],
    ['npx eslint --since ${{ github.event.pull_request.base.sha }}', 'only a run of the CI'],
    [{ name: 'Test the package', run: 'node -e "require(\'./dist\')"' }, 'tries out the built product'],
  ])('leave out %j, and say why', async (step, reason) => {
    const { lines, leftOut } = await propose({ ...NODE, ...oneJob('npm ci', 'npm test', step) });
    expect(lines).toEqual(['setup: npm ci', 'test: npm test']);
    expect(leftOut).toEqual([expect.objectContaining({ reason: expect.stringContaining(reason) })]);
  });

  test('cover a manifest that only names an entry point', async () => {
    const inner = { 'zod/package.json': { main: 'dist/zod.js' }, 'site/package.json': scripts('build') };
    const { unchecked } = await propose({ ...NODE, ...inner, ...oneJob('npm ci', 'npm test') });
    expect(unchecked).toEqual(['site/package.json']);
  });

  test('never free disk space as the CI does', async () => {
    const { lines, steps } = await propose({
      ...NODE,
      ...oneJob('sudo rm -rf unused-tools', 'npm ci', 'npm test'),
    });
    expect([lines, steps]).toEqual([['setup: npm ci', 'test: npm test'], []]);
  });

  test('do not get back, by convention, tests that need a secret', async () => {
    const tests = { run: 'npm test', env: { KEY: '${{ secrets.KEY }}' } };
    const { lines, warnings } = await propose({ ...NODE, ...oneJob('npm ci', 'npm run lint', tests) });
    expect(lines).toEqual(['setup: npm ci', 'lint: npm run lint']);
    expect(warnings).toEqual([expect.stringContaining('runs tests and needs no secret')]);
  });

  test('name the manifests that they leave unchecked, and the workflows that could not be read', async () => {
    const client = {
      'client/package.json': scripts('test'),
      'App.sln': '',
      'App/App.csproj': '',
      'examples/a/go.mod': '',
    };
    const onlyClient = oneJob({ run: 'npm test', 'working-directory': 'client' });
    expect((await propose({ ...client, ...onlyClient })).unchecked).toEqual(['App.sln', 'App/App.csproj']);

    const { unchecked, warnings } = await propose({
      ...client,
      ...ci({ test: { uses: 'org/shared/.github/workflows/test.yml@v1' } }),
      '.github/workflows/broken.yml': 'jobs: [',
    });
    expect(unchecked).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('org/shared'), expect.stringContaining('broken.yml')]);
  });
});

describe('the set-up steps', () => {
  test('pin the toolchain of one Linux leg, with the system packages and services', async () => {
    const { steps } = await propose({
      'go.mod': '',
      [CI]: `
        on: [push]
        jobs:
          test:
            runs-on: \${{ matrix.os }}
            strategy:
              matrix:
                os: [windows-latest, ubuntu-latest]
                go: [1.19, 1.20]
                include: [{ os: ubuntu-latest, go: 1.21, experimental: true }]
            services:
              db: { image: 'postgres:17', env: { POSTGRES_PASSWORD: it's }, ports: [5432] }
            steps:
              - uses: actions/setup-go@v5
                with: { go-version: '\${{ matrix.go }}', cache: true }
              - run: sudo apt-get install -y libvips-dev
              - run: go test ./...
              - run: docker run -d image-under-test`,
    });
    expect(steps).toEqual([
      { uses: 'actions/setup-go@v5', with: { 'go-version': '1.20' } },
      {
        name: 'Start db',
        run: expect.stringMatching(/--env 'POSTGRES_PASSWORD=it'\\''s'.*--publish 5432:5432.*postgres:17/s),
      },
      { run: 'sudo apt-get install -y libvips-dev' },
    ]);
  });

  test.each(['dotnet test', './Build.ps1'])(
    'keep the versions that a job has side by side for %s',
    async (run) => {
      const sdk = (version) => ({ uses: 'actions/setup-dotnet@v4', with: { 'dotnet-version': version } });
      const { steps } = await propose({
        'App.sln': '',
        'A.Tests/A.Tests.csproj': '<TargetFramework>net8.0<',
        ...oneJob(sdk('6.0.x'), sdk('8.0.x'), run),
      });
      expect(steps).toEqual([sdk('6.0.x'), sdk('8.0.x')]);
    },
  );

  test("come from Copilot's set-up before the version files", async () => {
    const { steps, lines } = await propose({
      ...NODE,
      '.nvmrc': '20',
      '.github/workflows/copilot-setup-steps.yml': {
        on: 'workflow_dispatch',
        jobs: {
          'copilot-setup-steps': job([
            { uses: 'actions/setup-node@v4', with: { 'node-version': 22 } },
            'npm ci --force',
          ]),
        },
      },
    });
    expect(steps).toEqual([{ uses: 'actions/setup-node@v4', with: { 'node-version': '22' } }]);
    expect(lines).toEqual(['setup: npm ci --force', 'lint: npm run lint', 'test: npm run test']);
  });
});

test.each([
  [
    'npm with .nvmrc',
    { 'package.json': scripts('test:unit', 'check'), '.nvmrc': '' },
    ['lint: npm run check', 'test: npm run test:unit'],
    [{ uses: 'actions/setup-node@v6', with: { 'node-version-file': '.nvmrc' } }],
  ],
  [
    'a pnpm workspace whose packages export what they build',
    {
      'package.json': scripts('test', 'build'),
      'pnpm-workspace.yaml': { packages: ['a'] },
      'pnpm-lock.yaml': "lockfileVersion: '6.0'",
      'a/package.json': { exports: './dist/index.js' },
    },
    ['setup: pnpm install --frozen-lockfile', 'build: pnpm run build', 'test: pnpm run test'],
    [{ uses: 'pnpm/action-setup@v4', with: { version: '8' } }],
  ],
  [
    'bun',
    { 'package.json': {}, 'bun.lock': '', 'a.test.ts': '' },
    ['setup: bun install --frozen-lockfile', 'test: bun test'],
    [{ uses: 'oven-sh/setup-bun@v2' }],
  ],
  ['an app that only builds', { 'package.json': scripts('build') }, ['typecheck: npm run build'], []],
  [
    'uv',
    { 'pyproject.toml': '', 'uv.lock': '\nname = "pytest"', 'test_a.py': '' },
    ['setup: uv sync --locked --all-groups', 'test: uv run --no-sync python -m pytest'],
    [{ uses: 'astral-sh/setup-uv@v7' }],
  ],
  [
    'Poetry',
    { 'pyproject.toml': '[tool.poetry]', 'test_a.py': '' },
    ['setup: poetry install', 'test: poetry run python -m pytest'],
    [{ run: 'pipx install poetry' }],
  ],
  [
    'Maven with modules',
    {
      'pom.xml': '<module>a</module><java.version>21</java.version>',
      'a/pom.xml': '',
      mvnw: '',
      '.mvn/wrapper/maven-wrapper.properties': '',
    },
    ['test: bash ./mvnw --batch-mode verify'],
    [{ uses: 'actions/setup-java@v5', with: { distribution: 'temurin', 'java-version': '21' } }],
  ],
  [
    'Gradle',
    { 'app/build.gradle.kts': '', 'app/gradlew': '#!', 'app/gradle/wrapper/gradle-wrapper.jar': '' },
    ['test: cd app && ./gradlew check'],
    [{ uses: 'actions/setup-java@v5', with: { distribution: 'temurin', 'java-version': '17' } }],
  ],
  [
    'Bundler',
    { Gemfile: "gem 'rubocop'", '.rubocop.yml': '', '.ruby-version': '3.3.5', 'spec/a_spec.rb': '' },
    ['setup: bundle install', 'lint: bundle exec rubocop', 'test: bundle exec rspec'],
    [{ uses: 'ruby/setup-ruby@v1', with: { 'ruby-version': '3.3.5' } }],
  ],
  [
    'Composer',
    { 'composer.json': { 'require-dev': { 'phpunit/phpunit': '*' }, scripts: [] }, 'phpunit.xml.dist': '' },
    ['setup: composer install --no-interaction', 'test: vendor/bin/phpunit'],
    [],
  ],
  [
    '.NET beside a client',
    {
      'App.sln': '',
      'tests/A.Tests/A.Tests.csproj': '<TargetFramework>net9.0<',
      'client/package.json': scripts('test'),
    },
    [
      'setup: dotnet restore App.sln',
      'build: dotnet build App.sln --no-restore',
      'test: cd client && npm run test',
      'test: dotnet test App.sln --no-restore',
    ],
    [{ uses: 'actions/setup-dotnet@v5', with: { 'dotnet-version': '9.0.x' } }],
  ],
])('without a CI, %s gets its conventional checks and toolchain', async (_name, files, lines, steps) => {
  expect(await propose(files)).toMatchObject({ lines, steps, unchecked: [] });
});
