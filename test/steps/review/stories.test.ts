// The review inside an Epic, through `epicline run` and `epicline close`.
import { threadsOf } from '../../../sandbox/github/reviews.js';
import { reworkTurn, taskTurn } from '../../../sandbox/sample/turns.js';
import { ROLES } from '../../../src/domain/config/roles.js';
import { fromComment, recordCommand } from '../../../src/steps/intake/index.js';
import { planOf, startWorld, story } from '../../e2e/world.js';
import { claim, says } from './pull-request.js';

const start = async (turns, more) => (await startWorld({ workflows: false, turns, ...more })).planned();
const idIn = (text) => /F-[0-9a-f]+/.exec(text)[0];

test("a question on Epicline's own pull request holds the Story, and the architect's finding the release, until each is triaged", async () => {
  const asks = says(
    'reviewer',
    ...['Which name?', 'What for?'].map((summary) =>
      claim('a-1.txt', 'a-1', { severity: 'LOW', needs_decision: true, summary }),
    ),
  );
  const architect = {
    ...says('epic-architect', claim('b.txt', 'seam')),
    when: ['Story: Story a', 'Take commas too.'],
  };
  const world = await start([asks, architect, taskTurn('a-1', { 'a-1.txt': 'a-1', 'b.txt': 'seam' })]);
  expect((await world.epicline('run')).json.halts).toMatchObject([
    { message: expect.stringContaining('needs a decision') },
  ]);
  const [issue] = world.pulls();
  expect(issue.pull.reviews).toMatchObject([{ state: 'COMMENTED', user: issue.user }]);

  const dismiss = async ({ first }) => {
    const comment = await world.maintainer.comment(
      issue.number,
      `/sprint-triage ${idIn(first.body)} dismiss`,
    );
    await recordCommand(await world.context(), fromComment(comment));
    return (await world.epicline('status')).json.halts.map(({ message }) => message);
  };
  expect(await dismiss(threadsOf(issue)[0])).toEqual([
    expect.stringMatching(/decision:\n\n- `F-\w+` `a-1.txt:1` What for\? Guard it$/),
  ]);
  expect(await dismiss(threadsOf(issue)[1])).toEqual([]);
  await world.epicline('run');
  expect(world.subjects('main..epic/1')).toEqual(['Task a-1']);
  expect(world.marked('receipt', world.titled('Story a').number)).toHaveLength(2);
  expect(issue.pull.reviews).toMatchObject([{ body: expect.stringContaining('Review ✅ passed') }]);

  // The review of the Epic reads what was said on its Tasks.
  await world.maintainer.comment(world.titled('Task a-1').number, 'Take commas too.');
  // What was dismissed on the Story stays so in the review of the Epic, where only the architect's finding blocks.
  expect((await world.epicline('close')).json.halts).toMatchObject([{ reason_code: 'gate-failed' }]);
  const [note] = world.marked('epic-review');
  expect(note).toMatch(/### Walkthrough[^]*Trouble with seam.*epic-architect/);

  await world.maintainer.comment(world.epic, `/sprint-triage ${idIn(note)} defer next quarter`);
  expect((await world.epicline('close')).json.stage).toBe('sign-off');
  expect(world.marked('epic-review')).toEqual([
    expect.stringContaining('defer by `maintainer`: next quarter'),
  ]);
  expect(world.pulls().at(-1).body).toContain('### Walkthrough');
});

test('a reviewer knows the plan, and rework may mend a finding and leave its line, whose thread is then resolved', async () => {
  const plan = {
    ...planOf(story('a', undefined, { covers: ['FR1'] })),
    prd: '## Decision log\n\n- D1: No database',
    requirements: [{ code: 'FR1', text: 'Files are kept' }],
  };
  const fromPlan = ['FR1: Files are kept', 'D1: No database', 'Write a-1.txt'];
  const world = await start(
    [
      { ...says('reviewer'), when: ['+guarded', '+a-1', 'Trouble with a-1'] },
      { ...says('reviewer', claim('a-1.txt', 'a-1')), when: fromPlan },
      reworkTurn('a', { 'guard.txt': 'guarded' }),
    ],
    { plan },
  );
  expect((await world.epicline('run')).json.halts).toEqual([]);
  expect(world.subjects('main..epic/1')).toEqual(['Task a-1', 'Mend what review found in a']);
  expect(threadsOf(world.pulls()[0])).toMatchObject([{ first: { resolved: true } }]);
});

test('a Story that claims to exist already has its criteria audited', async () => {
  const evidence = [{ path: 'a-1.txt', quote: 'here all along' }];
  const gap = { number: 1, concerns: 'core-flow', clauses: [], tests: [] };
  const turns = [
    { role: 'acceptance-auditor', answer: { criteria: [gap] } },
    { ...reworkTurn('a', {}), answer: { status: 'blocked', summary: 'It is not there after all.' } },
    { ...taskTurn('a-1', {}), answer: { status: 'exists', summary: '', evidence } },
  ];
  const files = { 'a-1.txt': 'here all along\n' };
  const world = await (await startWorld({ workflows: false, turns, files })).planned();
  expect((await world.epicline('run')).json.halts).toMatchObject([{ reason_code: 'agent-blocked' }]);
  expect(world.pulls()[0].pull.reviews).toMatchObject([{ body: expect.stringContaining('is MISSING') }]);
});

test('a command that knows only the leading roles takes an Epic to its sign-off', async () => {
  const unknown = ROLES.filter((role) => !['planner', 'engineer', 'reviewer', 'retro'].includes(role));
  const failing = unknown.map((role) => ({ role, run: 'exit 1' }));
  const world = await start([...failing, taskTurn('a-1', { 'a-1.txt': 'a-1' })]);
  expect((await world.epicline('run')).json).toMatchObject({ stage: 'built', halts: [] });
  expect((await world.epicline('close')).json).toMatchObject({ stage: 'sign-off', halts: [] });
});
