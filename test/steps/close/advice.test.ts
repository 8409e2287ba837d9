// What becomes of findings that do not block, from a Story's review to the sign-off.
import { reworkTurn, taskTurn } from '../../../sandbox/sample/turns.js';
import { fromComment, recordCommand } from '../../../src/steps/intake/index.js';
import { claim, says } from '../review/pull-request.js';
import { builtEpic } from './closing.js';

const FIRST = { 'a.txt': 'crash\nclumsy\n' };
const crash = claim('a.txt', 'crash', {
  severity: 'MEDIUM',
  trigger: 'An empty list',
  replacement: 'guarded',
});
const clumsy = claim('a.txt', 'clumsy', { severity: 'LOW' });
const reviewOfStory = (...claims) => ({ ...says('reviewer', ...claims), when: ['Story a', '+crash'] });
const engineerWhen = (when, more) => ({ ...taskTurn('', {}), when, ...more });
const criterionMet = (quote) => ({
  role: 'reviewer',
  when: ['no longer holds'],
  answer: {
    summary: '',
    findings: [],
    criteria: [
      {
        number: 1,
        concerns: 'other',
        clauses: [{ clause: 'all', code: [{ path: 'a.js', line: 1, quote }] }],
      },
    ],
  },
});
const idOf = (text, summary) => new RegExp(`${summary}.*(F-\\w+)`).exec(text)[1];

test('closing mends the MEDIUM advice and lists the rest, and `fix` after the merge holds the release and adds no release commit', async () => {
  const { world, epic } = await builtEpic({
    agent: true,
    changes: {},
    turns: [
      engineerWhen(['Task `fix-review-advice`', 'Trigger: An empty list', '```text\nguarded'], {
        write: { 'a.txt': 'guarded\nclumsy\n', 'a.js': 'guard();\n' },
      }),
      engineerWhen(['Task `fix-f-', 'say it plainly'], {
        write: { 'a.txt': 'guarded\nplain\n', 'a.js': 'guard(1);\n' },
      }),
      taskTurn('a-1', FIRST),
      { ...criterionMet('guard(1);'), when: ['no longer holds', '+plain'] },
      criterionMet('guard();'),
      { ...says('reviewer'), when: ['Readable durations'] },
      reviewOfStory(crash, clumsy),
    ],
    config: { gates: { skip: ['red-green'] } },
  });
  await epic.run();
  expect(await epic.close()).toMatchObject({ stage: 'sign-off', halts: [] });
  expect(world.halts()).toEqual([]);
  expect(epic.file('a.txt')).toMatch(/^guarded\nclumsy/);
  expect(epic.pull().body).toMatch(/### Open advice[^#]*\*\*LOW\*\* `a.txt:2` Trouble with clumsy/);
  expect(epic.pull().body).not.toContain('**MEDIUM**');

  const before = world.hub.branch('epic/1');
  const command = `/sprint-triage ${idOf(epic.pull().body, 'Trouble with clumsy')} fix say it plainly`;
  const comment = await world.maintainer.comment(world.pulls()[0].number, command);
  expect((await recordCommand(await world.context(), fromComment(comment))).summary).toContain('A new Story');
  await epic.advance();
  expect(world.statuses(before)).toEqual({ 'epicline/gate-4': 'pending', 'epicline/gates': 'pending' });
  expect(epic.pull().body).toContain('Do not merge this yet');
  expect(epic.pull().body).not.toContain('✅');

  expect(await epic.run()).toMatchObject({ stage: 'sign-off', halts: [] });
  expect(world.statuses(world.hub.branch('epic/1'))['epicline/gates']).toBe('success');
  expect(world.subjects('main..epic/1')).toEqual([
    'Task a-1',
    'Mend 1 finding before the release',
    'Release v0.4.0',
    'Fix: Trouble with clumsy',
  ]);
  expect(epic.pull().body).not.toContain('Open advice');
  expect(epic.file('CHANGELOG.md')).not.toMatch(/Mend|Fix:/);
}, 240_000);

test('a rework is given the open advice, and advice that cannot be mended holds up no release', async () => {
  const { world, epic } = await builtEpic({
    agent: true,
    changes: {},
    turns: [
      engineerWhen(['Task `fix-review-advice`'], { answer: { status: 'blocked', summary: 'No idea.' } }),
      {
        ...reworkTurn('a', { 'b.txt': 'mended\n' }),
        when: ['Trouble with broken', 'This advice does not block', 'Trigger: An empty list', 'guarded'],
      },
      taskTurn('a-1', { ...FIRST, 'b.txt': 'broken\n' }),
      { ...says('reviewer', crash, claim('b.txt', 'broken')), when: ['+broken'] },
    ],
  });
  await epic.run();
  expect(await epic.close()).toMatchObject({ stage: 'sign-off', halts: [] });
  expect(world.titled('Mend 1 finding before the release').state).toBe('closed');
  expect(epic.pull().body).toContain('**MEDIUM** `a.txt:1` Trouble with crash');
  expect(epic.pull().body).toMatch(/It works \| ⚠️ unproven/);
}, 240_000);
