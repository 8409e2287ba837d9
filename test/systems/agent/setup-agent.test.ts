import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { NODE, PROJECT } from '../../../sandbox/project.js';
import { ADAPTERS } from '../../../src/systems/agent/adapters.js';
import { useCleanMachine } from './machine.js';
import { folderWith } from './repository.js';

const install = useCleanMachine();

const CONFIG =
  'agent: codex\nroles: { reviewer: { agent: gemini }, retro: { agent: none }, planner: { agent: codex } }';

/** Runs the action with an npm that only records what it is asked to install. */
function setUp(inputs, npm = '', config = CONFIG) {
  const folder = folderWith({ '.github/epicline.yml': config, path: '', summary: '', asked: '' });
  rmSync(join(process.env.PATH, 'npm'));
  install('npm', `[ "$1" = install ] || exit 0\necho "$5" >> ${folder}/asked\n${npm}`);
  const env = {
    ...process.env,
    ...inputs,
    GITHUB_WORKSPACE: folder,
    GITHUB_PATH: join(folder, 'path'),
    GITHUB_STEP_SUMMARY: join(folder, 'summary'),
  };
  const { status } = spawnSync(NODE, [join(PROJECT, 'actions/setup-agent/index.js')], { env });
  const lines = (name) => readFileSync(join(folder, name), 'utf8').split('\n').filter(Boolean).sort();
  return {
    status,
    asked: lines('asked'),
    onPath: lines('path').map((bin) => basename(dirname(dirname(bin)))),
  };
}

test('every agent of the config is installed, and a version applies to the main one', () => {
  expect(setUp({ INPUT_VERSION: '1.2.3' })).toEqual({
    status: 0,
    asked: [`@google/gemini-cli@${ADAPTERS.gemini.package.version}`, '@openai/codex@1.2.3'],
    onPath: ['epicline-agent-codex', 'epicline-agent-gemini'],
  });
});

test('an agent that cannot be installed fails the step, and leaves the others usable', () => {
  expect(setUp({}, 'case "$5" in *codex*) exit 1; esac')).toMatchObject({
    status: 1,
    onPath: ['epicline-agent-gemini'],
  });
});

test("`installed` uses the runner's own", () => {
  expect(setUp({ INPUT_VERSION: 'installed' })).toEqual({ status: 0, asked: [], onPath: [] });
});

test.each([
  ['github-hosted', 'isolation: on', ['apt-get install socat', 'sysctl']],
  ['self-hosted', 'isolation: on', ['apt-get install socat']],
  ['github-hosted', 'agent: codex', ['sysctl']],
  ['github-hosted', 'agent: claude', []],
])('on a %s runner with `%s`, it runs %j', (RUNNER_ENVIRONMENT, config, expected) => {
  rmSync(join(process.env.PATH, 'socat'));
  install('sudo', 'shift; exec "$@"');
  const asked = join(folderWith({ asked: '' }), 'asked');
  install('apt-get', `echo apt-get "$1" "$4" >> ${asked}`);
  install('sysctl', `[ "$3" = kernel.apparmor_restrict_unprivileged_userns=0 ] && echo sysctl >> ${asked}`);
  expect(
    setUp({ INPUT_VERSION: 'installed', RUNNER_ENVIRONMENT, RUNNER_OS: 'Linux' }, '', config).status,
  ).toBe(0);
  expect(readFileSync(asked, 'utf8').split('\n').filter(Boolean)).toEqual(expected);
});

test.each([
  ['agent: codex', 0],
  ['isolation: on', 1],
])('where the sysctl cannot be set, as in a container, `%s` exits with %d', (config, status) => {
  for (const program of ['sudo', 'sysctl']) install(program, 'exit 1');
  install('apt-get', 'exit 0');
  const runner = { INPUT_VERSION: 'installed', RUNNER_ENVIRONMENT: 'github-hosted', RUNNER_OS: 'Linux' };
  expect(setUp(runner, '', config).status).toBe(status);
});
