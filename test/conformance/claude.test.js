// The whole product with a real CLI: Claude Code, from this package, against the scripted model on loopback.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { Sandbox } from '../../sandbox/index.js';
import { NODE, PROJECT } from '../../sandbox/project.js';
import { EPIC, seedSample } from '../../sandbox/sample/index.js';
import { PLAN, TURNS } from '../../sandbox/sample/turns.js';
import { startModelServer } from './model-server.js';

const KEY = 'dummy-model-key';
const CLAUDE = realpathSync(join(import.meta.dirname, 'node_modules/.bin/claude'));

const [feature] = PLAN.features;
const [story] = feature.stories;
const ONE_STORY = {
  ...PLAN,
  requirements: PLAN.requirements.filter(({ code }) => story.covers.includes(code)),
  features: [{ ...feature, stories: [story] }],
};

async function start(t, turns, files = {}, isolation = 'off') {
  const model = await startModelServer(turns, KEY);
  const machine = {
    tools: { claude: CLAUDE },
    env: { ANTHROPIC_BASE_URL: model.url, ANTHROPIC_API_KEY: KEY },
  };
  const sandbox = await Sandbox.start({ workflows: false, machine });
  t.after(() => Promise.all([model.close(), sandbox.close()]));
  await seedSample(sandbox, {
    config: { agent: 'claude', models: { high: 'own-high-model' }, isolation },
    files,
  });
  await sandbox.maintainer.openIssue(EPIC);
  const cwd = await sandbox.clone();
  return {
    model,
    sandbox,
    cwd,
    epicline: (name, env) => sandbox.cli([name, '--epic', '1', '--json'], { cwd, env }),
  };
}

test("a rehearsal takes someone's own Epic to a release through the workflows, and leaves their clone alone", async (t) => {
  const { model, sandbox, cwd } = await start(t, [{ role: 'planner', answer: ONE_STORY }, ...TURNS], {
    '.github/workflows/own.yml':
      'on: pull_request\njobs: { a: { uses: other/repo/.github/workflows/a.yml@v1 } }',
  });
  const out = sandbox.newFolder();
  writeFileSync(join(out, 'epic.md'), `# My own Epic\n\n${EPIC.body}`);
  const args = [
    '--import',
    import.meta.resolve('tsx'),
    join(PROJECT, 'sandbox/demo/main.ts'),
    '--agent',
    'claude',
    '--repo',
    cwd,
    '--epic',
    join(out, 'epic.md'),
    '--out',
    out,
  ];
  const { stdout } = await promisify(execFile)(NODE, args, {
    env: sandbox.machine.environment(sandbox.newFolder()),
  });

  assert.match(stdout, /The agent is real[^]*Gate 1 ❌ failed[^]*Released v0\.4\.0/);
  assert.match(readFileSync(join(out, 'repo/src/term.js'), 'utf8'), /Math\.round/);
  assert.match(readFileSync(join(out, 'repo/docs/epics/1/retro.md'), 'utf8'), /\d\.\d\d USD/);
  assert.ok(!readFileSync(join(out, 'index.html'), 'utf8').includes(KEY));
  assert.ok(!existsSync(join(cwd, 'src/term.js')));
  const roles = new Set(model.requests.map(({ role }) => role));
  assert.deepEqual(
    ['planner', 'engineer', 'reviewer', 'retro'].filter((role) => !roles.has(role)),
    [],
  );
  assert.equal(model.requests.find(({ role }) => role === 'planner').model, 'own-high-model');
});

test('inside the walls, a wrong key, no key and an answer without structure each halt with their cause', async (t) => {
  const { sandbox, epicline } = await start(
    t,
    [{ role: 'planner', answer: 'Only text' }, ...TURNS],
    {},
    'on',
  );
  for (const key of ['dummy-wrong-key', '']) {
    const { halt } = (await epicline('plan', { ANTHROPIC_API_KEY: key })).json;
    assert.equal(halt.reason_code, 'missing-agent', halt.message);
    assert.match(halt.required_action, /agent-key/);
  }
  assert.equal((await epicline('plan')).json.halt.reason_code, 'bad-answer');
  assert.equal(sandbox.hub.issues.length, 1);
});
