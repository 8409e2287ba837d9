import { parseCommand, remarkIn } from '../../src/domain/tickets/command.js';
import { nearestCommand, strayCommand } from '../../src/domain/tickets/stray-command.js';

test.each([
  '/sprint-plan',
  '  /sprint-plan',
  '\t/sprint-plan  ',
  '\r\n\r\n/sprint-plan\r\n',
  '\r/sprint-plan\r',
  '/SPRINT-Plan',
  '\u00a0/sprint-plan\u00a0',
  '\ufeff\u200b/sprint-plan\u200b',
  '/sprint\u2011plan',
  '/sprint-plan.',
  '/sprint-plan!!',
  '/sprint-plan, please 🙏',
  '/sprint-plan。',
  '**/sprint-plan**',
  '@epicline /sprint-plan',
  '@github-actions[bot]: /sprint-plan',
  'Please /sprint-plan',
  'Hi Zoë,\n\n/sprint-plan',
  'Hey team! 👍🏽\n/sprint-plan',
  'LGTM, thanks :+1: /sprint-plan',
  '> Comment `/sprint-execute`\n\n/sprint-plan',
])('%j is the command, with no words', (comment) => {
  expect(parseCommand(comment)).toMatchObject({ name: 'plan', argument: '' });
});

test.each([
  ['/sprint-close minor.', 'minor', ''],
  ['/sprint-execute\u00a0#42', '#42', ''],
  ['/sprint-execute#42', '#42', ''],
  ['/sprint-plan --force', '--force', ''],
  ['/sprint-fix: Say "thanks".', 'Say "thanks".', ''],
  ['/sprint-fix .env is read twice', '.env is read twice', ''],
  ['Hi,\r\n/sprint-fix these:\r\n- one\r\n- two\r\n', 'these:', '- one\n- two'],
])('%j keeps its words', (comment, argument, below) => {
  expect(parseCommand(comment)).toMatchObject({ argument, below });
});

test.each([
  '> /sprint-plan',
  ' > > /sprint-plan\n\nWhy?',
  '```\n/sprint-plan\n```',
  'Type:\n~~~~sh\n~~~\n/sprint-plan\n~~~~',
  '<!--\n/sprint-plan\n-->',
  'We could try `/sprint-plan` later',
  '"/sprint-plan"',
  'See https://example.com/sprint-plan and docs/sprint-plan',
  '/spend 2h',
  '/plan',
  'Sprint planning is on Monday',
  'sprint-12 starts today',
])('%j is inert, and needs no reply', (comment) => {
  expect([parseCommand(comment), strayCommand(comment)]).toEqual([undefined, undefined]);
});

test.each([
  ['Later, type\n/sprint-plan', 'only at the start'],
  ['Do not /sprint-plan yet', 'only at the start'],
  ['> Shall I?\n/sprint-plan', 'only at the start'],
  ['- /sprint-plan\n- /sprint-execute', 'only at the start'],
  ['`/sprint-plan`', 'without them'],
  ...['/sprint plan', '/sprint_plan', '/sprintplan', '/spirnt-plan', 'sprint-plan'].map((typed) => [
    typed,
    'Did you mean `/sprint-plan`?',
  ]),
])('%j is not run, and its author is told why', (comment, reason) => {
  expect(parseCommand(comment)).toBeUndefined();
  expect(strayCommand(comment)).toEqual({ name: 'plan', reason: expect.stringContaining(reason) });
});

test.each([
  ['Keep the old name', 'Keep the old name'],
  ['/sprint-execute\nKeep the old name', 'Keep the old name'],
  ['/sprint-approve #4, but keep the old name', 'but keep the old name'],
  ['/sprint-approve `1a2b3c4`', ''],
  ['/sprint-fix this\nand that', ''],
])('beside its command, %j tells the agents %j', (comment, remark) => {
  expect(remarkIn(comment)).toBe(remark);
});

test('a mistyped name suggests the command that is near, and only one that is', () => {
  const typed = ['plna', 'exec', 'review', 'approved', 'deploy', ''];
  expect(typed.map(nearestCommand)).toEqual([
    'plan',
    'execute',
    'code-review',
    'approve',
    undefined,
    undefined,
  ]);
});

test('a comment of the greatest length is read in one pass', () => {
  for (const unit of ['hi ', '! ', '`', '<!--', '@a', ':a', ' ', '\n'])
    expect(strayCommand(`${unit.repeat(65_000 / unit.length)}x`)).toBeUndefined();
});
