import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'prettier';
import { parse } from 'yaml';
import { parseConfig } from '../../src/domain/config/config.js';
import { HaltError } from '../../src/domain/halt.js';
import { detect, tryChecks } from '../../src/setup/detect/index.js';
import { diagnose } from '../../src/setup/doctor/index.js';
import { initRepository } from '../../src/setup/init/index.js';
import { withPinnedActions } from '../../src/setup/init/pins.js';
import { asCommands, checkCommands } from '../../src/systems/checks/detect.js';
import { Git } from '../../src/systems/git/git.js';
import { useCleanMachine } from '../systems/agent/machine.js';
import { folderWith, repositoryWith } from '../systems/agent/repository.js';

useCleanMachine();

const PRETTIER = { singleQuote: false, tabWidth: 4, printWidth: 60 };
const PROJECT = {
  '.prettierrc': JSON.stringify(PRETTIER),
  'api/pyproject.toml': '',
  'api/uv.lock': '',
  'api/test_a.py': '',
  'App.sln': '',
  '.github/workflows/ci.yml': `
    on: pull_request
    env: { TZ: UTC }
    jobs:
      api:
        defaults: { run: { working-directory: api } }
        steps:
          - run: sudo apt-get install -y libpq-dev
          - run: uv sync
          - run: uv run ruff check
          - run: uv run pytest -k "not $&"
            env: { DEBUG: 'true' }`,
};

async function doctorSays(folder) {
  const offline = () => Promise.reject(new HaltError('missing-token', 'No token.', 'Set one.'));
  const found = await diagnose(folder, offline);
  return found
    .filter(({ name }) => /checks|commits/.test(name))
    .map(({ status, message }) => `${status}: ${message}`);
}

test('`init` writes what `detect` found, in the style of the repository, and `doctor` then lacks no tool', async () => {
  const { folder, head, commit } = repositoryWith(PROJECT);
  const git = new Git(folder);
  expect(await doctorSays(folder)).toEqual([
    expect.stringMatching(/^pass: The checks are `cd api && uv sync --locked/),
    expect.stringMatching(/^fail: The checks need `uv`/),
    'warn: No check covers `App.sln`.',
    expect.stringMatching(/^warn: `epicline detect` would add .*uv run ruff check/),
  ]);

  const { written, warnings } = await initRepository(folder, 'a/b@v1', false);
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  expect(warnings).toContain('No check covers `App.sln`.');
  for (const path of written)
    expect([path, await check(read(path), { ...PRETTIER, filepath: path })]).toEqual([path, true]);
  expect(parse(read('.github/epicline.yml')).checks).toEqual({
    setup: 'cd api && uv sync',
    lint: 'cd api && uv run ruff check',
    test: [{ run: 'cd api && uv run pytest -k "not $&"', env: { DEBUG: 'true' } }],
    env: { TZ: 'UTC' },
  });
  expect(parse(read('.github/actions/epicline-setup/action.yml')).runs).toEqual({
    using: 'composite',
    steps: [
      { uses: expect.stringMatching(/^astral-sh\/setup-uv@[0-9a-f]{40}$/) },
      { run: 'sudo apt-get install -y libpq-dev', 'working-directory': 'api', shell: 'bash' },
    ],
  });

  const { commands } = await checkCommands(
    parseConfig(Buffer.from(read('.github/epicline.yml'))),
    git,
    commit(),
  );
  const detected = asCommands((await detect(git, head)).checks);
  expect(commands.map(({ name, folder }) => [name, folder])).toEqual(
    detected.map(({ name, folder }) => [name, folder]),
  );
  expect(await doctorSays(folder)).toEqual([
    expect.stringMatching(/^pass/),
    'warn: No check covers `App.sln`.',
  ]);
});

test('`init` knows a commit for every action that installs a toolchain', async () => {
  const actions = readFileSync('src/systems/checks/toolchains.ts', 'utf8').match(/[\w-]+\/[\w-]+@v\d+/g);
  const pinned = await Promise.all(actions.map((action) => withPinnedActions(`uses: ${action}`)));
  expect(pinned.filter((line) => !/@[0-9a-f]{40} # /.test(line))).toEqual([]);
});

test("beside a config that it keeps, `init` installs the tools of that config's checks", async () => {
  const { folder } = repositoryWith({ '.github/epicline.yml': 'checks: { test: bun test }' });
  expect((await initRepository(folder, 'a/b@v1', false)).kept).toEqual(['.github/epicline.yml']);
  expect(readFileSync(join(folder, '.github/actions/epicline-setup/action.yml'), 'utf8')).toContain(
    'setup-bun',
  );
});

test('the detected checks are tried on the commit alone, past a failing linter but not past a failing build', async () => {
  const steps = ['Build', 'Lint', 'Test'].map((name) => ({ name, run: `./${name.toLowerCase()}.sh` }));
  const { folder, head, commit } = repositoryWith({
    '.github/workflows/ci.yml': JSON.stringify({ on: 'push', jobs: { ci: { steps } } }),
    'build.sh': '#!/bin/sh\ntest ! -f broken',
    'lint.sh': '#!/bin/sh\necho untidy; exit 1',
    'test.sh': '#!/bin/sh',
  });
  const git = new Git(folder);
  const statuses = async (at) => {
    const runs = await tryChecks(git, at, await detect(git, at), () => undefined);
    return runs.map(({ status, failure }) => `${status} ${failure?.output ?? ''}`.trim());
  };
  writeFileSync(join(folder, 'broken'), '');
  expect(await statuses(head)).toEqual(['pass', 'fail untidy', 'pass']);
  expect(await statuses(commit())).toEqual(['fail', 'not-run', 'not-run']);
});

test.each([
  ['on', { test: 'node --test', image: 'docker build .' }, {}, undefined],
  ['off', { test: 'docker compose run tests' }, {}, 'the checks call `docker`'],
  ['off', { test: 'node --test' }, { testcontainers: '1' }, '`package.json` names testcontainers'],
])('`init` writes `isolation: %s` for %j with %j', async (isolation, scripts, devDependencies, reason) => {
  const { folder } = repositoryWith({ 'package.json': JSON.stringify({ scripts, devDependencies }) });
  const { warnings } = await initRepository(folder, 'a/b@v1', false);
  const text = readFileSync(join(folder, '.github/epicline.yml'));
  expect(parseConfig(text).isolation).toBe(isolation);
  expect(warnings.filter((each) => each.includes('Docker'))).toEqual(
    reason ? [expect.stringContaining(reason)] : [],
  );
  expect(text.toString()).toContain(reason ?? 'network.allow');
});

test('a repository without commits gets a plain message', async () => {
  const folder = folderWith();
  await new Git(folder).run(['init', '--quiet']);
  expect(await doctorSays(folder)).toEqual(['fail: The repository has no commits.']);
  expect((await initRepository(folder, 'a/b@v1', true)).warnings).toEqual([
    expect.stringContaining('no commit'),
  ]);
});
