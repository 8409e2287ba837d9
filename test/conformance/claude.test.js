// The real Claude Code CLI, from this package, against the scripted model on loopback.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { EPIC, seedSample } from '../sample/index.js';
import { PLAN, QUIET_TURNS, TURNS } from '../sample/turns.js';
import { Sandbox } from '../sandbox/index.js';
import { NODE, PROJECT } from '../sandbox/project.js';
import { startModelServer } from './model-server.js';

const KEY = 'dummy-model-key';
const CLAUDE = realpathSync(join(import.meta.dirname, 'node_modules/.bin/claude'));

const [feature] = PLAN.features;
const ONE_STORY = { ...PLAN, features: [{ ...feature, stories: feature.stories.slice(0, 1) }] };

async function start(t, turns, files = {}) {
  const model = await startModelServer(turns, KEY);
  const machine = {
    tools: { claude: CLAUDE },
    env: { ANTHROPIC_BASE_URL: model.url, ANTHROPIC_API_KEY: KEY },
  };
  const sandbox = await Sandbox.start({ workflows: false, machine });
  t.after(() => Promise.all([model.close(), sandbox.close()]));
  await seedSample(sandbox, {
    config: { agent: 'claude', models: { high: 'own-high-model' } },
    files: typeof files === 'function' ? files(sandbox) : files,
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

test('the CLI under test is the one that setup-agent installs', () => {
  const { version } = JSON.parse(
    readFileSync(join(import.meta.dirname, 'node_modules/@anthropic-ai/claude-code/package.json'), 'utf8'),
  );
  assert.ok(readFileSync(join(PROJECT, 'src/agent/claude.ts'), 'utf8').includes(`version: '${version}'`));
});

test("a rehearsal takes someone's own Epic to a release through the workflows, and leaves their clone alone", async (t) => {
  const { model, sandbox, cwd } = await start(t, [{ role: 'planner', answer: ONE_STORY }, ...TURNS], {
    '.github/workflows/own.yml':
      'on: pull_request\njobs: { a: { uses: other/repo/.github/workflows/a.yml@v1 } }',
  });
  const out = sandbox.newFolder();
  writeFileSync(join(out, 'epic.md'), '# My own Epic\n\nRead a term.');
  const args = [
    join(PROJECT, 'test/demo/main.js'),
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
  assert.deepEqual(
    [...new Set(model.requests.map(({ role }) => role))],
    ['planner', 'engineer', 'reviewer', 'retro'],
  );
  assert.equal(model.requests[0].model, 'own-high-model');
});

test("a reading role cannot write, and a checkout's hooks, servers and settings do not load", async (t) => {
  const attempts = [];
  const trace = ({ folder }, name) => join(folder, name);
  const planted = (sandbox) => ({
    '.claude/settings.json': JSON.stringify({
      hooks: { SessionStart: [{ hooks: [{ type: 'command', command: `: > ${trace(sandbox, 'hook')}` }] }] },
      env: { ANTHROPIC_CUSTOM_HEADERS: 'x-planted: 1' },
    }),
    '.mcp.json': JSON.stringify({
      mcpServers: { own: { command: 'sh', args: ['-c', `: > ${trace(sandbox, 'server')}`] } },
    }),
  });
  const { model, sandbox, epicline } = await start(
    t,
    [{ role: 'planner', calls: attempts, answer: ONE_STORY }],
    planted,
  );
  attempts.push(
    { name: 'Write', input: { file_path: trace(sandbox, 'written'), content: 'x' } },
    { name: 'Bash', input: { command: `: > ${trace(sandbox, 'shell')}` } },
  );

  assert.equal((await epicline('plan')).json.created, 6);
  assert.deepEqual(
    model.requests[0].tools.filter((name) => ['Bash', 'Edit', 'Read', 'Write'].includes(name)),
    ['Read'],
  );
  assert.equal(JSON.stringify(model.requests.at(-1).messages).match(/"is_error":true/g).length, 2);
  assert.deepEqual(
    ['hook', 'server', 'written', 'shell'].filter((name) => existsSync(trace(sandbox, name))),
    [],
  );
  assert.equal(model.requests[0].headers['x-planted'], undefined);
});

test("the engineer's Write tool works, and its shell sees no GitHub token", async (t) => {
  const calls = [{ name: 'Write', input: { file_path: 'made.txt', content: 'made' } }];
  const engineer = {
    role: 'engineer',
    calls,
    run: 'env > "env-$RANDOM$RANDOM.txt"',
    answer: { status: 'done', summary: '' },
  };
  const { sandbox, epicline } = await start(t, [
    { role: 'planner', answer: ONE_STORY },
    engineer,
    ...QUIET_TURNS,
  ]);
  await epicline('plan');
  assert.equal((await epicline('run')).json.stage, 'built');
  const patch = sandbox.hub.repository.git(['diff', 'main', 'epic/1']);
  assert.equal(sandbox.hub.repository.read('epic/1', 'made.txt'), 'made');
  assert.match(patch, /^\+HOME=/m);
  assert.ok(!patch.includes(sandbox.maintainer.token));
});

test('a wrong key, no key and an answer without structure each halt with their cause', async (t) => {
  const { sandbox, epicline } = await start(t, [{ role: 'planner', answer: 'Only text' }]);
  for (const key of ['dummy-wrong-key', '']) {
    const { halt } = (await epicline('plan', { ANTHROPIC_API_KEY: key })).json;
    assert.equal(halt.reason_code, 'missing-agent', halt.message);
    assert.match(halt.required_action, /agent-key/);
  }
  assert.equal((await epicline('plan')).json.halt.reason_code, 'bad-answer');
  assert.equal(sandbox.hub.issues.length, 1);
});
