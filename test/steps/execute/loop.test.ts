// The Task loop on plain data, with real git, real checks and the scripted agent.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKS_FAIL, taskTurn } from '../../../sandbox/sample/turns.js';
import { configSchema } from '../../../src/domain/config/config.js';
import { capReached } from '../../../src/domain/state/spend.js';
import { mendBranch } from '../../../src/steps/execute/index.js';
import { faultsAsProof } from '../../../src/steps/execute/task-loop/evidence.js';
import { engineerContextAt, runBuild } from '../../../src/steps/execute/task-loop/loop.js';
import { configAt } from '../../../src/steps/runtime/trusted-config.js';
import { unpackBundle } from '../../../src/systems/git/bundle.js';
import { Git } from '../../../src/systems/git/git.js';
import { useCleanMachine } from '../../systems/agent/machine.js';
import { recordingAgent, repositoryWith } from './repository.js';

const JOB_SETTINGS = { checksEnv: {}, ownsWorkspace: false, log() {} };
const NOTHING = { cost: 0, tokens: 0, seconds: 0 };

const assignment = (key) => ({
  key,
  name: key,
  heading: `Do now: Task \`${key}\``,
  text: `Write ${key}`,
  files: [],
  tier: 'standard',
  persona: 'engineer',
  message: { subject: key, trailers: { 'Epicline-Task': key } },
});
const answering = (key, write, answer, when) => ({
  ...taskTurn(key, write, when),
  answer: { status: 'done', summary: 'Said', ...answer },
});
const mending = (write, more) => ({ ...taskTurn('', write), when: ['Do now: mend'], ...more });

async function run(repository, { keys = ['a'], pace, jobSettings, ...more } = {}) {
  const { folder, base } = repository;
  const git = new Git(folder);
  const request = {
    key: 'story',
    base,
    start: base,
    trailers: {},
    brief: { criteria: [], documents: [] },
    tasks: keys.map(assignment),
    spent: { story: NOTHING, epic: NOTHING },
    ...more,
  };
  const progress = await runBuild(
    { ...JOB_SETTINGS, ...jobSettings },
    git,
    await engineerContextAt(git, base, await configAt(git, base)),
    request,
    pace,
  );
  if (progress.bundle) await unpackBundle(git, progress.bundle);
  const subjects = repository.git(
    'log',
    '--reverse',
    '--first-parent',
    '--format=%s',
    `${request.start}..${progress.head}`,
  );
  return {
    ...progress,
    subjects: subjects.split('\n').filter(Boolean),
    message: repository.git('log', '-1', '--format=%B', progress.head),
    code: progress.halt?.reason_code,
    kinds: progress.journal.friction.map(({ kind }) => kind),
    prompts: repository.prompts(),
  };
}

describe('failing checks', () => {
  const checks = { test: 'if test -e broken; then cat broken; exit 1; fi' };

  test('go back to the agent with their output, and the retry is noted', async () => {
    const turns = [
      { ...taskTurn('a', { a: '' }, [CHECKS_FAIL, 'off by one']), run: 'rm broken' },
      taskTurn('a', { broken: 'off by one' }),
    ];
    const { subjects, journal } = await run(repositoryWith({ turns, config: { checks } }));
    expect(subjects).toEqual(['a']);
    expect(journal.friction).toEqual([
      { task: 'a', kind: 'retry', text: expect.stringContaining('off by one') },
    ]);
  });

  test('halt the Task the third time', async () => {
    const result = await run(repositoryWith({ turns: [taskTurn('a', { broken: '' })] }));
    expect(result).toMatchObject({
      code: 'checks-failed',
      kinds: ['retry', 'retry', 'error'],
      bundle: undefined,
    });
    expect(result.prompts).toHaveLength(3);
  });

  test('are not blamed on an agent that found them failing, and it is not asked again', async () => {
    const result = await run(
      repositoryWith({ turns: [taskTurn('a', { a: '' })], files: { broken: 'old' }, config: { checks } }),
    );
    expect(result).toMatchObject({
      code: 'base-failing',
      halt: { message: expect.stringContaining('already fails') },
    });
    expect(result.prompts).toHaveLength(1);
  });

  test('on the base may be mended by the Task', async () => {
    const turns = [{ ...taskTurn('a', {}), run: 'rm broken' }];
    expect(
      (await run(repositoryWith({ turns, files: { broken: 'old' }, config: { checks } }))).subjects,
    ).toEqual(['a']);
  });

  test('on the base cost one call even if the work changes their output, and the halt shows it', async () => {
    const turns = [taskTurn('a', { broken: 'nearly' })];
    const files = { broken: 'expected 2, got 3' };
    const result = await run(repositoryWith({ turns, files, config: { checks } }));
    expect(result.code).toBe('base-failing');
    expect(result.halt.message).toContain('expected 2, got 3');
    expect(result.prompts).toHaveLength(1);
  });

  test.each([
    ['echo the lockfile is stale; false', 'base-failing', 'the lockfile is stale\n'],
    ['no-such-installer', 'missing-config', 'command not found'],
  ])('in the set-up `%s` cost no call', async (setup, code, output) => {
    const config = { checks: { ...checks, setup } };
    const result = await run(repositoryWith({ turns: [taskTurn('a', { a: '' })], config }));
    expect(result).toMatchObject({ code, prompts: [], halt: { message: expect.stringContaining(output) } });
  });

  test('that lack a program are missing configuration', async () => {
    const config = { checks: { test: 'no-such-program-here' } };
    expect((await run(repositoryWith({ turns: [taskTurn('a', { a: '' })], config }))).code).toBe(
      'missing-config',
    );
  });
});

test.each([
  ['blocked', 'agent-blocked', 'ambiguity'],
  ['needs-dependency', 'unplanned-dependency', 'error'],
  ['needs-config', 'missing-config', 'error'],
])('an agent that answers %s halts the work as %s', async (status, code, kind) => {
  const result = await run(repositoryWith({ turns: [answering('a', { half: '' }, { status })] }));
  expect(result).toMatchObject({
    code,
    kinds: [kind],
    subjects: [],
    halt: { message: expect.stringContaining('Said') },
  });
});

test('a new package halts the work unless the plan or a maintainer names it', async () => {
  const manifest = (dependencies) => ({ 'package.json': JSON.stringify({ dependencies }, null, 2) });
  const turns = [taskTurn('a', manifest({ old: '2', 'left-pad': '1', '@types/left-pad': '1' }))];
  const repository = repositoryWith({ turns, files: manifest({ old: '1' }) });
  const told = (brief) => run(repository, { brief: { criteria: [], documents: [], ...brief } });
  const { halt } = await told({ guidance: 'Not left-padding', lastHalt: 'It added left-pad' });
  expect(halt).toMatchObject({
    reason_code: 'unplanned-dependency',
    message: expect.stringContaining('`left-pad`'),
  });
  expect((await told({ guidance: 'Use left-pad.' })).subjects).toEqual(['a']);
  expect(
    (await told({ documents: [{ name: 'Tech Spec', kind: 'plan', text: 'With `Left-Pad`' }] })).subjects,
  ).toEqual(['a']);
});

describe('work that already exists', () => {
  const files = { 'sum.js': '// Sums\nexport const sum = (a, b) => a + b;\n' };
  const TRUE = { path: './sum.js', quote: 'export const sum = (a, b) => a + b;', criterion: 1 };

  test('gets an empty commit that says where it is', async () => {
    const turns = [answering('a', {}, { status: 'exists', evidence: [TRUE] })];
    expect((await run(repositoryWith({ files, turns }))).message).toBe(
      'a\n\nEpicline-Task: a\nEpicline-Evidence: AC1 sum.js:2',
    );
  });

  test('must be shown in a file that the Task names, if it names any', () => {
    const checked = { found: [{ path: 'src/sum.js', line: 2 }], faults: [] };
    for (const named of ['src/sum.js', 'src/', 'src/*.js'])
      expect(faultsAsProof(checked, ['a.js', named])).toEqual([]);
    expect(faultsAsProof(checked, ['src/product.js'])).toEqual([expect.stringContaining('`src/product.js`')]);
  });

  test('does not count without evidence, with an invented line beside a true one, or with a line that is found anywhere', async () => {
    const trying = (evidence, when) => answering('a', {}, { status: 'exists', evidence }, when);
    const turns = [
      trying([{ path: 'sum.js', quote: ';' }], ['does not hold `export const product`']),
      trying([TRUE, { path: 'sum.js', quote: 'export const product' }], ['There is no evidence']),
      trying([]),
    ];
    expect(await run(repositoryWith({ files, turns }))).toMatchObject({
      subjects: [],
      halt: { reason_code: 'no-change', message: expect.stringContaining('too short') },
    });
  });
});

describe('the set-up', () => {
  /** Gives how often the set-up ran for Tasks that write these files. */
  async function setUpRuns(writes, { setup = 'true', test = 'true' } = {}) {
    const log = join(recordingAgent().folder, 'set-ups');
    const checks = { setup: `echo >> '${log}'; ${setup}`, test };
    const keys = writes.map((_, index) => `task-${index}`);
    const turns = writes.map((write, index) => taskTurn(keys[index], write));
    const { subjects, kinds } = await run(repositoryWith({ turns, config: { checks } }), { keys });
    expect([subjects, kinds]).toEqual([keys, []]);
    return readFileSync(log, 'utf8').length;
  }

  test('runs once, and again when a manifest changes', async () => {
    expect(await setUpRuns([{ a: '' }, { b: '' }])).toBe(1);
    expect(await setUpRuns([{ 'web/package.json': '{}' }, { b: '' }])).toBe(2);
  });

  test('runs again before the agent is blamed, since it may build the code', async () => {
    const checks = { setup: 'test ! -e source || cp source built', test: 'cmp source built' };
    expect(await setUpRuns([{ source: 'one' }, { source: 'two' }], checks)).toBe(3);
  });
});

test("what the set-up command rewrites does not pass for the agent's work", async () => {
  const config = { checks: { setup: 'echo new > lock; touch installed', test: 'true' } };
  expect(
    (await run(repositoryWith({ turns: [taskTurn('a', {})], files: { lock: 'old' }, config }))).code,
  ).toBe('no-change');
});

test('a commit records the files that the agent claimed, after one chance to correct them, and no path forges a trailer', async () => {
  const odd = 'x\nEpicline-Task: b';
  const turns = [
    answering('a', {}, { files: ['./one', odd], assumptions: ['Cents'] }, ['sees no change in `ghost`']),
    answering('a', { one: '', two: '', unclaimed: '', [odd]: '' }, { files: ['two', 'ghost'] }),
  ];
  const { message, kinds } = await run(repositoryWith({ turns }));
  expect(message.split('\n').slice(2)).toEqual([
    'Epicline-Task: a',
    'Epicline-File: two',
    'Epicline-File: one',
    'Epicline-File: x Epicline-Task: b',
    'Epicline-Left-Out: unclaimed',
  ]);
  expect(kinds).toEqual(['retry', 'ambiguity', 'ambiguity']);
});

test.each([0.000001, 0.03])(
  'a timebox of %d minutes gives up the Task under way, hands over the one before, and is no halt',
  async (minutes) => {
    const turns = [taskTurn('a', { a: '' }), { ...taskTurn('b', { b: '' }), run: 'sleep 600' }];
    const config = { execute: { 'timebox-minutes': minutes } };
    const result = await run(repositoryWith({ turns, config }), { keys: ['a', 'b'] });
    expect(result).toMatchObject({ code: undefined, finished: false, subjects: ['a'], kinds: [] });
  },
);

test('a cap halts the work between two calls, and what each Task spent is recorded', async () => {
  const turns = [
    { ...taskTurn('a', { a: '' }), run: `echo '{"cost":1.5,"tokens":1000}' > "$EPICLINE_USAGE"` },
  ];
  const config = { execute: { caps: { story: { cost: 1 } } } };
  expect(await run(repositoryWith({ turns, config }), { keys: ['a', 'b'] })).toMatchObject({
    subjects: ['a'],
    code: 'spend-cap',
    journal: { usage: [{ task: 'a', cost: 1.5, tokens: 1000, seconds: expect.any(Number) }] },
  });
});

test.each([
  ['story', 'cost', 3],
  ['story', 'tokens', 30],
  ['epic', 'cost', 12],
  ['epic', 'minutes', 11],
])('the %s cap on %s counts earlier runs and this one', (scope, measure, reached) => {
  const earlier = {
    story: { cost: 1, tokens: 10, seconds: 60 },
    epic: { cost: 10, tokens: 100, seconds: 600 },
  };
  const at = (cap) =>
    capReached(configSchema.parse({ execute: { caps: { [scope]: { [measure]: cap } } } }), earlier, {
      cost: 2,
      tokens: 20,
      seconds: 60,
    });
  expect(at(reached).mend).toContain(`execute.caps.${scope}.${measure}`);
  expect(at(reached + 0.01)).toBeUndefined();
});

test('each Task runs on the model of its tier', async () => {
  const turns = ['a', 'b'].map((key) => ({ ...taskTurn(key, {}), run: 'echo "$EPICLINE_MODEL" >> models' }));
  const repository = repositoryWith({ turns, config: { models: { fast: 'small', high: 'large' } } });
  const { head } = await run(repository, {
    tasks: [
      { ...assignment('a'), tier: 'high' },
      { ...assignment('b'), tier: 'fast' },
    ],
  });
  expect(repository.git('show', `${head}:models`)).toBe('large\nsmall');
});

test('a further try goes up a tier, and is told what the last one did', async () => {
  const noting = (run, when) => ({
    ...taskTurn('a', {}, when),
    run: `echo "$EPICLINE_MODEL" >> models; ${run}`,
  });
  const turns = [
    noting('rm broken', ['It changed `broken`, `models`, and said: Done']),
    noting(': > broken'),
  ];
  const repository = repositoryWith({ turns, config: { models: { standard: 'medium', high: 'large' } } });
  const { head } = await run(repository, { tasks: [assignment('a')] });
  expect(repository.git('show', `${head}:models`)).toBe('medium\nlarge');
});

test('rework runs on the tier that its request names', async () => {
  const turns = [mending({ model: '' }, { run: 'echo "$EPICLINE_MODEL" > model' })];
  const repository = repositoryWith({ turns, config: { models: { standard: 'medium', high: 'large' } } });
  const findings = [{ rule: 'review', file_line: 'model:1', summary: 'Missing.', suggested_fix: 'Add it.' }];
  const rework = { source: 'review', findings, requests: [] };
  const { head, halt } = await run(repository, { keys: [], rework, reworkTier: 'high' });
  expect(halt).toBeUndefined();
  expect(repository.git('show', `${head}:model`)).toBe('large');
});

describe('an agent that runs out of turns', () => {
  const install = useCleanMachine();

  test('keeps its files off the branch, and the halt names the setting', async () => {
    const result = { is_error: true, subtype: 'error_max_turns' };
    install('claude', `echo half > begun; echo '${JSON.stringify(result)}'; exit 1`);
    const repository = repositoryWith({
      files: { '.github/epicline.yml': 'agent: claude\nchecks: { test: "true" }' },
    });
    const { halt, subjects, unfinished } = await run(repository, { unfinished: { commit: undefined } });
    expect(halt.required_action).toContain('agent-limits.turns');
    expect([subjects, repository.git('show', `${unfinished}:begun`)]).toEqual([[], 'half']);
  });
});

test('the model key does not reach a commit', async () => {
  const agentKey = 'dummy-key-for-this-test';
  const repository = repositoryWith({
    turns: [{ ...taskTurn('a', {}), run: 'echo "key=$EPICLINE_AGENT_KEY" > a' }],
  });
  const { head } = await run(repository, { jobSettings: { agentKey } });
  expect(repository.git('show', `${head}:a`)).toBe('key=***');
});

describe('a merge conflict', () => {
  async function resolving(turns) {
    const repository = repositoryWith({ turns, files: { same: 'old\n' } });
    const base = repository.commit({ same: 'theirs\n' });
    repository.git('checkout', '--quiet', '--detach', repository.base);
    const start = repository.commit({ same: 'ours\n' });
    const findings = [{ rule: 'merge-conflict', summary: 'Conflict', file_line: '', suggested_fix: '' }];
    const result = await run(repository, {
      keys: [],
      base,
      start,
      rework: { source: 'gate-2', findings, requests: [], merge: 'epic/1' },
    });
    return {
      ...result,
      isMerge: repository.git('log', '-1', '--format=%P', result.head) === `${start} ${base}`,
      text: repository.git('show', `${result.head}:same`),
    };
  }

  test('is committed as a merge only when no marker is left', async () => {
    const turns = [
      mending({ same: 'both\n' }, { when: ['Conflict markers are left in `same`'] }),
      mending({ same: 'ours\n=======\ntheirs\n>>>>>>> epic\n' }),
    ];
    expect(await resolving(turns)).toMatchObject({
      subjects: ['Merge epic/1 into story'],
      isMerge: true,
      text: 'both',
      kinds: ['retry'],
    });
  });

  test('that the agent leaves alone halts', async () => {
    expect(await resolving([mending({})])).toMatchObject({ code: 'merge-conflict', subjects: [] });
  });
});

test('findings are mended on any branch, with its checks and one commit', async () => {
  const repository = repositoryWith({
    turns: [mending({ a: 'right' }, { when: ['a:1 Wrong. Mend it.', 'Gently'] })],
  });
  const { folder, base } = repository;
  const git = new Git(folder);
  const head = repository.commit({ a: 'wrong' });
  const findings = [{ rule: 'review', file_line: 'a:1', summary: 'Wrong.', suggested_fix: 'Mend it.' }];
  const mended = await mendBranch(JOB_SETTINGS, {
    git,
    trusted: base,
    base,
    head,
    findings,
    requests: [],
    steering: { guidance: 'Gently' },
  });
  await unpackBundle(git, mended.bundle);
  expect([
    repository.git('show', `${mended.head}:a`),
    repository.git('rev-parse', `${mended.head}^`),
  ]).toEqual(['right', head]);
});

describe('the proof in the loop', () => {
  const TOLD = 'running the tests with and without it';
  const config = { checks: { test: 'node check.js' } };
  const files = { 'check.js': '' };
  const code = { 'fee.js': 'exports.fee = (amount) => amount / 50;\n' };
  const checking = (claim) => ({
    'check.js': `const { fee } = require('./fee.js');\nrequire('assert')(${claim});\n`,
  });
  const hollow = taskTurn('a', { ...code, ...checking("typeof fee === 'function'") });

  test('sends a hollow test back at once, and commits the mended one', async () => {
    const turns = [taskTurn('a', checking('fee(100) === 2'), [TOLD]), hollow];
    const repository = repositoryWith({ turns, config, files });
    const { prompts, subjects, head, journal } = await run(repository, { storyType: 'feature' });
    expect([prompts.length, subjects]).toEqual([2, ['a']]);
    expect(prompts[1]).toContain('No test notices the new code in `fee`');
    expect(journal.friction).toMatchObject([{ text: 'The new tests also pass without the new code.' }]);
    expect(repository.git('show', `${head}:check.js`)).toContain('fee(100) === 2');
    expect(repository.git('show', `${head}:fee.js`)).toBe(code['fee.js'].trim());
  });

  test('objects once, and then leaves the matter to the gate', async () => {
    const result = await run(repositoryWith({ turns: [hollow], config, files }), { storyType: 'feature' });
    expect([result.prompts.length, result.subjects, result.code]).toEqual([2, ['a'], undefined]);
  });

  test('lets a Task leave its tests to a later one', async () => {
    const turns = [taskTurn('a', code), taskTurn('b', checking('fee(100) === 2'))];
    const result = await run(repositoryWith({ turns, config, files }), {
      keys: ['a', 'b'],
      storyType: 'feature',
    });
    expect([result.prompts.length, result.subjects]).toEqual([2, ['a', 'b']]);
  });
});
