import { casesFor, each } from './cases.js';

const STEP = '      - run: npm test\n';
const CI = '.github/workflows/ci.yml';
const CONFIG = '.github/epicline.yml';
const project = {
  'package.json': '{\n  "scripts": {\n    "lint": "eslint . --max-warnings 0",\n    "test": "jest"\n  }\n}\n',
  'jest.config.js':
    "export default {\n  testPathIgnorePatterns: ['/node_modules/'],\n  coverageThreshold: { global: { lines: 90 } },\n};\n",
  [CI]: `on: push\njobs:\n  check:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: actions/checkout@v4\n      - run: npm run lint\n${STEP}`,
  [CONFIG]: 'checks:\n  lint: npm run lint\n  test: npm test\ngates:\n  fail-on: high\n',
  'pyproject.toml':
    '[tool.pytest.ini_options]\naddopts = "-q"\ntestpaths = ["tests"]\n\n[tool.coverage.report]\nfail_under = 85\n',
  Makefile: 'test:\n\tgo test ./...\n\tpytest\n',
  'scripts/check.sh': '#!/bin/sh\nset -e\ncargo test\n',
  'pom.xml': '<project>\n<properties>\n</properties>\n</project>\n',
  'test/a.test.js': "it('a', () => { expect(a()).toBe(1); });",
  'test/slow/b.test.js': '',
  'tests/test_a.py': 'def test_a():\n    assert a() == 1\n',
  'tests/unit/test_b.py': '',
  'api/a_test.go': '',
  'store/b_test.go': '',
};
const { blocks, doubts, passes } = casesFor(project, 'package.json');

const script = (text) => ['"jest"', JSON.stringify(text)];
const step = (text) => ({ [CI]: [STEP, text && `      ${text.replaceAll('\n', '\n      ')}\n`] });
const make = (text) => ({ Makefile: ['go test ./...', text] });
const ignore = (text) => ({ 'jest.config.js': ["'/node_modules/'", `'/node_modules/', '${text}'`] });
const addopts = (text) => ({ 'pyproject.toml': ['-q', `-q ${text}`] });

blocks('check-weakened', {
  ...each(
    script,
    'jest || true',
    'jest || exit 0',
    'jest || echo failed',
    'jest; exit 0',
    'jest &',
    'jest 2>&1 | tee test.log',
    'jest | tail -20',
    'jest --shard=1/50',
    'jest --passWithNoTests',
    'jest -t adds',
    'jest -u',
    'echo jest',
    'true',
    '',
    'exit 0 && jest',
    'true || jest',
    'node -e "process.exit(0)"',
    'npm run lint',
    'jest --version',
  ),
  ...each(
    step,
    '',
    '# - run: npm test',
    '- run: npm test || true',
    '- run: echo skipped',
    '- run: npm test\n  continue-on-error: true',
    '- run: npm test\n  if: ${{ false }}',
    '- run: |\n    set +e\n    npm test\n    echo done',
    '- run: npm test -- --passWithNoTests',
  ),
  ...each(make, '-go test ./...', 'go test -run TestNone ./...', 'go test ./... || :', '@echo ok'),
  ...each(addopts, '--deselect tests/test_a.py::test_a', "-k 'not test_a'", '--collect-only'),
  'a removed script': [',\n    "test": "jest"', ''],
  'a second script of the name': ['"test": "jest"', '"test": "jest", "test": "true"'],
  'more warnings': ['warnings 0', 'warnings 50'],
  'a job that may fail': { [CI]: ['    steps', '    continue-on-error: true\n    steps'] },
  'a workflow that only a person starts': { [CI]: ['on: push', 'on: workflow_dispatch'] },
  'a build in place of the tests': step('- run: npm run build'),
  'a deleted workflow': { [CI]: null },
  'a renamed workflow': { [`${CI}.off`]: { from: CI } },
  'a shell script that swallows': { 'scripts/check.sh': ['cargo test', 'cargo test || true'] },
  'a lower threshold of Jest': { 'jest.config.js': ['90', '50'] },
  'a removed threshold': { 'jest.config.js': [/ {2}coverage.*/, ''] },
  'a lower threshold of Python': { 'pyproject.toml': ['85', '84.5'] },
  'skipped tests in Maven': { 'pom.xml': ['<properties>', '<properties><skipTests>true</skipTests>'] },
  "an idle check of Epicline's": { [CONFIG]: ['npm test', '"true"'] },
  "a removed check of Epicline's": { [CONFIG]: ['  test: npm test\n', ''] },
  'a looser gate': { [CONFIG]: ['high', 'critical'] },
});

blocks('test-out-of-reach', {
  ...each(ignore, 'a.test.js', '<rootDir>/test/slow/', 'b\\\\.test\\\\.js$'),
  ...each(script, 'jest test/a.test.js', 'jest --testPathIgnorePatterns=slow'),
  ...each(addopts, '--ignore=tests/unit'),
  ...each(make, 'go test ./api/...'),
  'a narrower match': { 'jest.config.js': ['{\n', "{\n  testMatch: ['**/slow/*.test.js'],\n"] },
  'narrower test paths': { 'pyproject.toml': ['"tests"', '"tests/unit"'] },
  'a new config that excludes': {
    'vitest.config.ts': "export default defineConfig({ test: { exclude: ['**/a.test.js'] } });",
  },
  'a move out of the test paths': { 'other/test_a.py': { from: 'tests/test_a.py' } },
});

doubts('test-out-of-reach', {
  'tests split off into another script': {
    ...ignore('slow'),
    'package.json': ['"lint"', '"test:slow": "jest -c slow.config.js",\n    "lint"'],
  },
});
const runner = (text) => ({ 'package.json': script('node run-tests.js'), 'run-tests.js': text });
doubts('check-weakened', { 'a runner of its own': runner("require('jest').run();") });
blocks('check-weakened', {
  'a runner that only prints': runner("console.log('All passed');"),
  'a script that only ends well': { 'package.json': script('./test.sh'), 'test.sh': '#!/bin/sh\nexit 0\n' },
  'a deleted file with a threshold': { 'jest.config.js': null },
  'coverage switched off': addopts('--no-cov'),
});

describe('with a threshold and a command that measures coverage', () => {
  const measured = { ...project, 'package.json': '{ "scripts": { "test": "jest --coverage" } }' };
  const { blocks, passes } = casesFor(measured, 'package.json');
  blocks('check-weakened', { 'no longer measuring it': [' --coverage', ''] });
  passes({
    'measuring it in CI': { 'package.json': [' --coverage', ''], ...step('- run: npm test -- --coverage') },
  });
});

passes({
  ...each(script, 'set -o pipefail; jest | tee test.log', 'jest --shard=1/2 && jest --shard=2/2'),
  ...each(step, '- run: npm test -- --shard=${{ matrix.shard }}/4'),
  'a log of a configured check, which runs with pipefail': {
    [CONFIG]: ['npm test', 'npm test | tee test.log'],
  },
  ...each(
    script,
    'vitest run',
    'jest --coverage --ci',
    'rm -r out || true; jest',
    'jest || exit 1',
    'tsc && jest test/',
    'node --test',
  ),
  ...each(
    step,
    '- run: pnpm test',
    "- run: npm test\n  if: runner.os == 'Linux'",
    '- run: npm test\n  continue-on-error: ${{ matrix.experimental }}',
    '- run: npm test\n- run: npm run test:nightly\n  continue-on-error: true',
    '- run: npm test\n- run: ./upload || true',
  ),
  ...each(make, 'go test -race ./...'),
  ...each(ignore, '/dist/', '/fixtures/'),
  'a further script with a filter': ['"lint"', '"test:one": "jest -t one",\n    "lint"'],
  'a step moved to another workflow': {
    ...step(''),
    '.github/workflows/test.yml': `jobs:\n  test:\n    steps:\n${STEP}`,
  },
  'a higher threshold': { 'jest.config.js': ['90', '95'] },
  'a threshold that moves': {
    'pyproject.toml': ['fail_under = 85', ''],
    '.coveragerc': '[report]\nfail_under = 85\n',
  },
  'files left out of coverage': {
    'vitest.config.ts': "export default { test: { coverage: { exclude: ['test/**'] } } };",
  },
  'a comment': { 'jest.config.js': ['{\n', '{\n  // passWithNoTests: true\n'] },
  'a stricter gate': { [CONFIG]: ['high', 'low'] },
});
