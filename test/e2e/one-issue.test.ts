// One plain issue becomes one pull request. The steps run in this process, except where a test says otherwise.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { FAULTS } from '../../sandbox/github/faults.js';
import { QUIET_TURNS, reworkTurn, taskTurn } from '../../sandbox/sample/turns.js';
import { runLocally } from '../../src/steps/advance/local.js';
import { findOutstanding, fromComment, recordCommand } from '../../src/steps/intake/index.js';
import { startWorld } from './world.js';

const ISSUE = { title: 'Greet visitors', body: 'Add a file that says hello.' };
const BRANCH = 'story/issue-2';
const GREETING = { 'greeting.txt': 'hello\n' };
const READING = { type: 'task', criteria: ['greeting.txt says hello'] };

const reader = (answer, when = []) => ({ role: 'issue-reader', when, answer });
const engineer = (write, when = []) => taskTurn('issue-2', write, when);
const rework = (write, when = []) => {
  const turn = reworkTurn('issue-2', write);
  return { ...turn, when: [...turn.when, ...when] };
};

async function start({
  turns = [],
  issue = ISSUE,
  author = 'maintainer',
  knowsReader = true,
  ...options
} = {}) {
  const honest = [...(knowsReader ? [reader(READING)] : []), engineer(GREETING)];
  const world = await startWorld({ workflows: false, turns: [...turns, ...honest], ...options });
  const number = await world[author].openIssue(issue);
  const log = [];
  return Object.assign(world, {
    number,
    log,
    issue: () => world.hub.issue(number),
    built: () => log.filter((line) => line.startsWith('Working on')).length,
    gates: () => world.statuses(world.hub.branch(BRANCH)),
    async run(argument = '') {
      const context = await world.context({ log: (line) => log.push(line) });
      return (await runLocally(context, { epic: number, single: true, command: 'execute', argument })).data;
    },
  });
}

const PASSED = { 'epicline/gate-1': 'success', 'epicline/review': 'success', 'epicline/gates': 'success' };

test('an issue becomes one checked pull request, which only a person merges', async () => {
  const world = await start({ turns: [engineer({ 'greeting.txt': 'hi\n' }, READING.criteria)] });
  const main = world.hub.branch('main');
  expect(await world.run()).toMatchObject({
    single: true,
    stage: 'awaiting-merge',
    pull_request: 3,
    halts: [],
  });

  expect(world.hub.issues).toHaveLength(3);
  expect([...world.hub.refs.keys()].filter((ref) => ref.startsWith('refs/heads/')).sort()).toEqual([
    'refs/heads/main',
    `refs/heads/${BRANCH}`,
  ]);
  expect(world.hub.branch('main')).toBe(main);
  expect(world.hub.repository.read(BRANCH, 'greeting.txt')).toBe('hi');
  expect(world.pulls()[0].body).toMatch(/Closes #2\n[^]*greeting.txt says hello/);
  expect(world.gates()).toEqual(PASSED);
  expect([world.issue().body, world.labels(world.issue())]).toEqual([ISSUE.body, ['agent::review']]);

  const writes = world.writes().length;
  await world.run();
  expect(world.writes()).toHaveLength(writes);

  await world.maintainer.merge(3, 'squash');
  expect((await world.run()).stage).toBe('merged');
  expect([world.issue().state, world.labels(world.issue())]).toEqual(['closed', ['agent::done']]);
  expect([world.hub.releases, world.built()]).toEqual([[], 1]);
});

test('a bug is sent back until it has a test that fails without the fix', async () => {
  const test = `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { half } from '../src/half.js';

test('halves an odd number', () => {
  assert.equal(half(3), 1.5);
});
`;
  const world = await start({
    issue: { title: 'half(3) gives 1', body: 'It should give 1.5.', labels: ['bug'] },
    config: { checks: { test: 'node --test' } },
    files: { 'src/half.js': 'export const half = (n) => n >> 1;\n' },
    turns: [
      rework({ 'test/half.test.js': test }),
      engineer({ 'src/half.js': 'export const half = (n) => n / 2;\n' }, [
        'First write a test that shows it',
      ]),
    ],
  });
  expect((await world.run()).stage).toBe('awaiting-merge');
  expect(world.subjects(`main..${BRANCH}`)).toEqual(['half(3) gives 1', 'Mend what gate-1 found in issue-2']);
  expect(world.marked('reading', world.number)).toEqual([expect.stringContaining('built as a bug')]);
});

test("an unclear issue gets a question, and a maintainer's answer lets it be built", async () => {
  const world = await start({
    turns: [reader(READING, ['In English']), reader({ questions: ['Which language?'] })],
  });
  expect((await world.run()).halts).toMatchObject([
    { reason_code: 'open-question', message: expect.stringContaining('Which language?') },
  ]);
  expect([world.built(), world.pulls(), world.labels(world.issue())]).toEqual([0, [], ['agent::blocked']]);

  await world.outsider.comment(world.number, 'In English');
  expect((await world.run()).stage).toBe('halted');
  await world.maintainer.comment(world.number, 'In English');
  expect((await world.run()).stage).toBe('awaiting-merge');
});

test("with an agent that does not know the reader's role, the issue's own criteria count, and too many need force", async () => {
  const criteria = Array.from({ length: 13 }, (_, index) => `- It greets guest ${index}`);
  const body = `Say hello.\n\n## Acceptance criteria\n\n${criteria.join('\n')}`;
  const world = await start({ knowsReader: false, issue: { ...ISSUE, body } });
  expect((await world.run()).halts).toMatchObject([
    { reason_code: 'too-large', required_action: expect.stringContaining('type::epic') },
  ]);
  expect((await world.run('--force')).stage).toBe('awaiting-merge');
  expect(world.pulls()[0].body).toContain('It greets guest 12');
});

test('an issue that was too large and is made an Epic starts afresh', async () => {
  const world = await start({ turns: [reader({ too_large: 'A shop, and a blog.' })] });
  expect((await world.run()).halts).toMatchObject([{ reason_code: 'too-large' }]);
  await world.maintainer.edit(world.number, { labels: ['type::epic'] });
  const cli = async (...args) => world.cli([...args, '--json'], { cwd: await world.clone() });
  expect((await cli('plan', '--epic', '2', '--from', world.planFile())).code).toBe(0);
  expect((await cli('status', '--epic', '2')).json).toMatchObject({ stage: 'planned', halts: [] });
  expect((await cli('run', '--issue', '2')).json.halt).toMatchObject({ required_action: 'Use `--epic 2`.' });
});

test('an issue that the code already meets gets no empty pull request', async () => {
  const evidence = [{ path: 'greeting.txt', quote: 'hello to every visitor of this library' }];
  const world = await start({
    files: { 'greeting.txt': `${evidence[0].quote}\n` },
    turns: [{ ...engineer({}), answer: { status: 'exists', summary: 'It is there.', evidence } }],
  });
  expect((await world.run()).halts).toMatchObject([
    { reason_code: 'no-change', message: expect.stringContaining('greeting.txt:1') },
  ]);
  expect([world.pulls(), world.hub.branch(BRANCH)]).toEqual([[], undefined]);
});

test('no model is asked while the set-up fails', async () => {
  const world = await start({ config: { checks: { setup: 'false', test: 'true' } } });
  expect((await world.run()).halts).toMatchObject([{ reason_code: 'base-failing' }]);
  expect(world.log).not.toContain('Reading #2');
});

test('a red base costs one call, and the issue is read once the base is mended', async () => {
  const world = await start({ config: { checks: { test: 'test -e mended' } } });
  expect((await world.run()).halts).toMatchObject([{ reason_code: 'base-failing' }]);
  expect([world.built(), world.log.includes('Reading #2')]).toEqual([1, false]);

  world.maintainer.push('main', { mended: '' });
  expect((await world.run()).stage).toBe('awaiting-merge');
  expect(world.pulls()[0].body).toContain(READING.criteria[0]);
});

test("a stranger's text reaches no agent until a maintainer approves it", async () => {
  const world = await start({ author: 'outsider' });
  await world.outsider.comment(world.number, '/sprint-approve');
  expect((await world.run()).stories).toMatchObject([{ stage: 'approval', awaits_approval: 2 }]);
  expect([world.log, world.marked('approval-request', 2).length]).toEqual([
    [expect.stringContaining('Refused')],
    1,
  ]);

  world.hub.pass(2);
  await world.maintainer.comment(world.number, '/sprint-approve');
  expect((await world.run()).stage).toBe('awaiting-merge');
});

test('when the base moves, a conflict or a failure of the merged tree goes back to the agent', async () => {
  const world = await start({
    config: { checks: { test: '! { test -e strict && grep -q hello greeting.txt; }' } },
    turns: [
      rework({ 'greeting.txt': 'hello and welcome\n' }, ['Resolve its conflicts']),
      rework({ 'greeting.txt': 'good day\n' }),
    ],
  });
  await world.run();
  const main = world.maintainer.push('main', { 'greeting.txt': 'welcome\n' });
  expect((await world.run()).stage).toBe('awaiting-merge');
  expect(world.hub.repository.git(['rev-parse', `${BRANCH}^2`])).toBe(main);

  const resolved = world.hub.branch(BRANCH);
  world.maintainer.push('main', { strict: '' });
  expect((await world.run()).stage).toBe('awaiting-merge');
  expect(world.statuses(resolved)).toMatchObject({
    'epicline/gate-2': 'failure',
    'epicline/gates': 'failure',
  });
  expect([world.gates(), world.pulls().length]).toEqual([PASSED, 1]);
});

test('killed after each write in turn and run again, the command still makes one of everything', async () => {
  const world = await start();
  const cwd = await world.clone();
  // The ledger differs for each new attempt, so a kill at the status comment must not come every time.
  const seen = new Set();
  const isNew = ({ write, caller, name, url, body }) => {
    const kind = JSON.stringify(body ?? {}).replace(
      /-[0-9a-f]{8}\b|\d\d:\d\d:[\d.]+|(tries|seconds|cost|tokens)\\":[\d.]+|Spent: [^\\]*/g,
      '',
    );
    return write && caller.job && !seen.has(name + url + kind) && seen.add(name + url + kind);
  };
  const kills = world.server.inject(isNew, FAULTS.killed, Infinity);
  let result;
  do result = await world.cli(['run', '--issue', '2', '--json'], { cwd });
  while (result.code === null);

  expect(kills.struck).toBeGreaterThan(10);
  expect(result).toMatchObject({ code: 0, json: { stage: 'awaiting-merge' } });
  expect(world.subjects(`main..${BRANCH}`)).toEqual([ISSUE.title]);
  expect(world.pulls().map(({ pull }) => pull.reviews.length)).toEqual([1]);
  for (const kind of ['receipt', 'status', 'report', 'reading'])
    expect(world.marked(kind, 2)).toHaveLength(1);
  expect(world.gates()).toEqual(PASSED);
});

test('the sweep finds an issue from its command until its merge has been noted', async () => {
  const world = await start();
  const context = await world.context();
  const swept = async () => (await findOutstanding(context)).epics;
  await world.maintainer.openIssue({ title: 'Labelled by hand', labels: ['agent::ready'] });
  await recordCommand(context, fromComment(await world.maintainer.comment(2, '/sprint-execute')));
  expect(await swept()).toEqual([2]);

  await world.maintainer.merge((await world.run()).pull_request);
  expect([world.issue().state, await swept()]).toEqual(['closed', [2]]);
  await world.run();
  expect(await swept()).toEqual([]);
});

test('through the workflows and inside the walls, a small issue takes three model calls and nine jobs up to its merge', async () => {
  const calls = join(mkdtempSync(join(tmpdir(), 'calls-')), 'roles');
  const counted = (turn) => ({ ...turn, run: `echo $EPICLINE_ROLE >> ${calls}; test -n "$SANDBOX_RUNTIME"` });
  const turns = [reader(READING), engineer(GREETING), ...QUIET_TURNS].map(counted);
  const config = { 'base-branch': 'develop', isolation: 'on', writable: [dirname(calls)] };
  const world = await start({ workflows: true, machine: { reuseNode: false }, turns, config });
  world.maintainer.push('develop', { 'next.txt': 'next\n' });
  await world.command('/sprint-execute', world.number);
  expect(readFileSync(calls, 'utf8')).toBe('issue-reader\nengineer\nreviewer\n');
  rmSync(dirname(calls), { recursive: true });
  const ran = world.jobs.filter(({ result }) => result !== 'skipped');
  expect(ran.map(({ result }) => result)).toEqual(Array(9).fill('success'));
  expect(world.gates()).toEqual(PASSED);
  expect(world.subjects(`develop..${BRANCH}`)).toEqual([ISSUE.title]);
  const artifacts = world.hub.runs.flatMap((run) => run.artifacts);
  expect(
    artifacts.filter(({ name }) => name.includes('transcripts')).flatMap(({ folder }) => readdirSync(folder)),
  ).toEqual(['001-issue-reader.md', '002-engineer.md', '001-reviewer.md']);

  // GitHub closes nothing for a merge into another branch than the default one.
  await world.maintainer.merge(3);
  await world.settle();
  expect([world.issue().state, world.labels(world.issue())]).toEqual(['closed', ['agent::done']]);
});
