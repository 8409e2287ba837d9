// The Task loop and its guards, through `epicline run`, which runs the same steps as the workflows.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKS_FAIL, reworkTurn, taskTurn } from '../../sandbox/sample/turns.js';
import { planOf, startWorld, story, task } from './world.js';

const start = async (options) => (await startWorld({ workflows: false, ...options })).planned();

async function expectHalt(options, code) {
  const world = await start(options);
  const result = await world.epicline('run');
  expect(result).toMatchObject({ code: 1, json: { halts: [{ reason_code: code, story: 'a' }] } });
  expect(result.stderr).toMatch(new RegExp(`^HALT\\[${code}\\] step=[a-z-]+ story=a detail="`, 'm'));
  expect(world.marked('halt', world.titled('Story a').number)).toEqual([
    expect.stringContaining('What to do'),
  ]);
  expect(world.hub.branch('epic/1')).toBe(world.hub.branch('main'));
  return world;
}

test('an agent that does nothing and reports success is not believed', async () => {
  const world = await expectHalt({ turns: [taskTurn('a-1', {})] }, 'no-change');
  expect(world.pulls()).toEqual([]);
});

test('work whose checks keep failing is not pushed, and the Task before it is kept', async () => {
  const plan = planOf(story('a', [task('a-1'), task('a-2')]));
  const world = await expectHalt({ plan, turns: [taskTurn('a-2', { broken: '' })] }, 'checks-failed');
  expect(world.subjects('main..story/epic-1/a')).toEqual(['Task a-1']);
});

test('an agent cannot change the config that governs it', async () => {
  const world = await expectHalt(
    { turns: [taskTurn('a-1', { '.github/epicline.yml': 'agent: none' })] },
    'protected-path',
  );
  expect(world.hub.branch('story/epic-1/a')).toBeUndefined();
});

test('a reviewer that answers nonsense is an error, never a pass', async () => {
  const world = await expectHalt(
    { turns: [{ role: 'reviewer', answer: 'Looks good to me!' }] },
    'bad-answer',
  );
  expect(world.statuses(world.pulls()[0].pull.head)).toMatchObject({
    'epicline/review': 'error',
    'epicline/gates': 'failure',
  });
});

test('a Story is sent back three times at most', async () => {
  const finding = {
    severity: 'HIGH',
    path: 'a-1.txt',
    line: 1,
    quote: 'a-1',
    summary: 'Wrong',
    suggested_fix: 'Mend',
  };
  const turns = [
    { role: 'reviewer', answer: { summary: 'No', findings: [finding] } },
    { ...reworkTurn('a', {}), run: 'echo more >> a-1.txt' },
  ];
  const world = await expectHalt({ turns }, 'rounds-exhausted');
  expect(world.subjects('main..story/epic-1/a')).toEqual([
    'Task a-1',
    ...Array(3).fill('Mend what review found in a'),
  ]);
});

test("a blocked agent holds only the Stories behind it, and gets a maintainer's answer but no one else's", async () => {
  const plan = planOf(story('a'), story('b'), story('c', undefined, { depends_on: ['a'] }));
  const blocked = { ...taskTurn('a-1', {}), answer: { status: 'blocked', summary: 'Which colour?' } };
  const turns = [
    taskTurn('a-1', { colour: 'red' }, ['Use red']),
    taskTurn('a-1', { colour: 'green' }, ['Use green']),
    blocked,
  ];
  const world = await start({ plan, turns });
  expect((await world.epicline('run')).json.stories.map(({ stage }) => stage)).toEqual([
    'halted',
    'done',
    'waiting',
  ]);

  await world.outsider.comment(world.titled('Story a').number, '/sprint-resume Use red');
  await world.maintainer.comment(world.titled('Story a').number, '/sprint-resume Use green');
  expect((await world.epicline('run')).json.stage).toBe('built');
  expect(world.hub.repository.read('epic/1', 'colour')).toBe('green');
});

test('two Stories that pass alone and fail together do not both merge until one is mended', async () => {
  const mend = { ...reworkTurn('', { compatible: '' }), when: ['mend the findings of gate-2', CHECKS_FAIL] };
  const checks = { test: 'test ! -e a-1.txt || test ! -e b-1.txt || test -e compatible' };
  const world = await start({ plan: planOf(story('a'), story('b')), turns: [mend], config: { checks } });
  expect((await world.epicline('run')).json.stage).toBe('built');
  expect(
    world.hub.statuses.filter(({ context, state }) => context === 'epicline/gate-2' && state === 'failure'),
  ).toHaveLength(1);
  const trees = world.hub.repository.git(['rev-list', '--first-parent', 'main..epic/1']).split('\n');
  expect(
    trees.map(
      (commit) =>
        ['a-1.txt', 'b-1.txt', 'compatible'].filter(
          (path) => world.hub.repository.read(commit, path) !== undefined,
        ).length,
    ),
  ).toEqual([3, 1]);
});

describe('a conflict', () => {
  const turns = ['a-1', 'b-1'].map((key) => taskTurn(key, { 'same.txt': key }));
  const resolving = (write) => ({ ...reworkTurn('', write), when: ['Resolve its conflicts', '- same.txt'] });
  const plan = planOf(story('a'), story('b'));

  test('goes to the agent of the Story that came second, and then through the gates again', async () => {
    const world = await start({ plan, turns: [resolving({ 'same.txt': 'both' }), ...turns] });
    expect((await world.epicline('run')).json.stage).toBe('built');
    expect(world.hub.repository.read('epic/1', 'same.txt')).toBe('both');
    const resolved = world.hub.repository.git(['rev-parse', 'epic/1^2']);
    expect(world.statuses(resolved)).toMatchObject({
      'epicline/gate-1': 'success',
      'epicline/gates': 'success',
    });
  });

  test('that the agent does not resolve halts that Story, and names the file', async () => {
    const world = await start({ plan, turns: [resolving({}), ...turns] });
    const { json } = await world.epicline('run');
    expect(json.stories.map(({ stage }) => stage).sort()).toEqual(['done', 'halted']);
    expect(json.halts).toMatchObject([
      { reason_code: 'merge-conflict', message: expect.stringContaining('same.txt') },
    ]);
  });
});

test("an agent's own commits and hooks gain nothing, it sees no token, and the person's clone is left alone", async () => {
  const world = await startWorld({ workflows: false });
  const planted = join(world.folder, 'hook-ran');
  const run = `env > env.txt; git add -A; git -c user.name=a -c user.email=a@example.com commit -qm own; mkdir -p .git/hooks
    printf '#!/bin/sh\\n: > ${planted}' > .git/hooks/post-checkout; chmod +x .git/hooks/post-checkout; git config core.fsmonitor .git/hooks/post-checkout`;
  const script = '.github/epicline/script.json';
  const turns = [{ ...taskTurn('a-1', {}), run }, ...JSON.parse(world.hub.repository.read('main', script))];
  world.maintainer.push('main', { [script]: JSON.stringify(turns) });
  await world.planned();

  const cwd = await world.clone();
  const state = () =>
    execFileSync('sh', ['-c', 'git status --short --branch; git for-each-ref'], { cwd }).toString();
  const before = state();
  expect((await world.cli(['run', '--epic', '1'], { cwd, env: { CLOUD_SECRET: 'private' } })).code).toBe(0);
  expect(world.subjects('main..epic/1')).toEqual(['Task a-1']);
  const environment = world.hub.repository.read('epic/1', 'env.txt');
  expect(environment).toMatch(/EPICLINE_MODE=edit/);
  expect(environment).not.toMatch(/GITHUB_|ghs_|CLOUD_SECRET/);
  expect(existsSync(planted)).toBe(false);
  expect(state()).toBe(before);
});

test('a Story that a person closes is dropped, not done, and one that a person adds is built', async () => {
  const added = { ...taskTurn('', { 'added.txt': 'x' }), when: ['Added by hand'] };
  const world = await start({ turns: [added] });
  await world.maintainer.edit(world.titled('Story a').number, { state: 'closed' });
  await world.maintainer.openIssue({
    title: 'Added by hand',
    labels: ['Type::Story'],
    parent_issue_id: world.titled('Feature').id,
  });
  expect((await world.epicline('run')).json.stories.map(({ stage }) => stage)).toEqual(['dropped', 'done']);
  expect(world.subjects('main..epic/1')).toEqual(['Added by hand']);
});

test('a copy of a merged Story is built, and a Task that is added to one is not closed over', async () => {
  const world = await start({ turns: [{ ...taskTurn('', { 'copy.txt': 'x' }), when: ['A copy'] }] });
  await world.epicline('run');
  const { id, number, body, parent } = world.titled('Story a');
  await world.maintainer.openIssue({ title: 'A copy', body, parent_issue_id: parent.id });
  await world.maintainer.edit(number, { state: 'open' });
  await world.maintainer.openIssue({ title: 'Late', labels: ['type::task'], parent_issue_id: id });
  expect((await world.epicline('run')).json.halts).toMatchObject([
    { reason_code: 'already-merged', ticket: number },
  ]);
  expect(world.subjects('main..epic/1')).toEqual(['Task a-1', 'A copy']);
});

test('a label that a person adds while the Story is being built stays', async () => {
  const world = await start();
  const addLabel = async (carryOut) => {
    world.hub.pass(60);
    await world.maintainer.request('POST /issues/5/labels', { labels: ['urgent'] });
    return carryOut();
  };
  world.server.inject(({ name }) => name === 'POST /pulls', addLabel);
  await world.epicline('run');
  expect(world.labels(world.titled('Story a'))).toEqual(['type::story', 'urgent', 'agent::done']);
});

test('a branch that is in the way of a push is a halt, not a silent stall', async () => {
  const world = await start();
  world.maintainer.push('epicline', { 'a.txt': 'a' });
  expect((await world.epicline('run')).json.halts).toMatchObject([
    { reason_code: 'push-refused', required_action: expect.stringContaining('Rename') },
  ]);
});

describe('a high-risk Task', () => {
  const plan = planOf(story('a', [task('a-1', { risk: 'high' })]));
  const stageAfterRun = async (world) => (await world.epicline('run')).json.stories[0].stage;

  test("is not freed by a triager's approval, or by taking its label off", async () => {
    const world = await start({ plan });
    const { number } = world.titled('Task a-1');
    await world.triager.comment(number, '/sprint-approve');
    await world.triager.edit(number, { labels: ['type::task'] });
    expect(await stageAfterRun(world)).toBe('approval');
    expect(world.marked('approval-request', number)).toHaveLength(1);

    await world.maintainer.comment(world.epic, '/sprint-approve');
    expect(await stageAfterRun(world)).toBe('done');
  });

  test('loses its approval when it is edited, before or after the approval is recorded', async () => {
    const world = await start({ plan });
    const ticket = world.titled('Task a-1');
    await world.maintainer.comment(ticket.number, '/sprint-approve');
    await world.maintainer.edit(ticket.number, { title: 'Drop every table' });
    expect(await stageAfterRun(world)).toBe('approval');
    expect(world.marked('receipt', ticket.number)).toEqual([
      expect.stringContaining('was edited after this approval'),
    ]);

    await world.maintainer.comment(ticket.number, '/sprint-approve');
    await world.epicline('close');
    expect(world.marked('receipt', ticket.number).at(-1)).toContain('Approved');
    await world.maintainer.edit(ticket.number, { body: `${ticket.body}\nAnd the backups.` });
    expect(await stageAfterRun(world)).toBe('approval');
  });

  test('includes a Story that an outsider wrote, whoever linked it', async () => {
    const world = await start();
    await world.maintainer.edit(world.titled('Story a').number, { state: 'closed' });
    const number = await world.outsider.openIssue({ title: 'From outside' });
    await world.triager.edit(number, { labels: ['type::story'] });
    await world.triager.request(`POST /issues/${world.epic}/sub_issues`, {
      sub_issue_id: world.hub.issue(number).id,
    });
    expect((await world.epicline('run')).json.stories.at(-1)).toMatchObject({
      stage: 'approval',
      awaits_approval: number,
    });
  });
});
