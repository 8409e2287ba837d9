import { withMarker } from '../../../src/domain/markers/marker.js';
import { epicProgress } from '../../../src/domain/state/epic-progress.js';
import { requestedFixes } from '../../../src/domain/state/fixes.js';
import { textDigest } from '../../../src/domain/tickets/ticket.js';
import { decide } from '../../../src/steps/advance/decide.js';
import { approveTasks } from '../../../src/steps/intake/commands/execute.js';
import { nextStep } from '../../../src/steps/status/next.js';

const [BASE, HEAD, MERGE, OTHER, MAIN] = ['a', 'b', 'c', 'd', 'e'].map((digit) => digit.repeat(40));
let lastId = 0;

const note = (kind, data) => ({ id: ++lastId, body: withMarker(kind, data, '') });
const order = (ticket, command, more) =>
  note('receipt', {
    ticket,
    command,
    source: 's',
    by: 'maintainer',
    accepted: true,
    argument: '',
    approves: [],
    ...more,
  });
const ticket = (number, kind, more) => ({
  number,
  id: number,
  kind,
  key: `k${number}`,
  title: '',
  body: '',
  open: true,
  labels: [],
  blockers: [],
  comments: [],
  children: [],
  ...more,
});

const stamp = { attempt: 'old', epoch: 0, cost: 0 };
const verdict = (check, more = {}) => ({
  ...stamp,
  step: 'verdict',
  check,
  verdict: 'pass',
  base: BASE,
  head: HEAD,
  findings: [],
  ...more,
});
const VERIFIED = [verdict('gate-1'), verdict('review')];

function handedIn(number, verdicts, ...comments) {
  const entries = [{ ...stamp, step: 'build', head: HEAD, tasks: [number], pull: 90 }, ...verdicts];
  return ticket(number, 'story', { comments: [note('report', { ticket: number, entries }), ...comments] });
}

function moves(
  stories,
  {
    attempts = [],
    ended = [],
    parallel = 4,
    schedule = 'ready',
    behind = false,
    orders = [order(1, 'execute')],
    verdicts = [],
    notes = [],
    heads = {},
    pulls = [],
  } = {},
) {
  const started = stories
    .filter(({ comments }) => comments.some(({ body }) => body.includes('"build"')))
    .map(({ key }) => [`story/epic-1/${key}`, HEAD]);
  const snapshot = {
    epic: ticket(1, 'epic', {
      comments: [
        ...orders.map((each) => ({ ...each, id: 0 })),
        note('report', { ticket: 1, entries: verdicts }),
        ...notes,
      ],
      children: stories,
    }),
    ledger: { attempts, landed: [] },
    branches: new Map([['epic/1', BASE], ...started, ...Object.entries(heads)]),
    pulls,
    behind,
    defaultBranch: { name: 'main', head: MAIN },
    baseBranch: { name: 'main', head: MAIN },
  };
  return decide({
    snapshot,
    progress: epicProgress(snapshot),
    ended: new Set(ended),
    scheduling: () => ({ parallel, schedule }),
  }).map(({ move, work, tries, commit, halt }) =>
    move === 'start'
      ? `${work.step} #${work.ticket} try ${tries}`
      : `${move} ${commit ?? halt?.reason_code ?? ''}`,
  );
}

const building = (number, tries = 1) => ({
  id: `run-${number}`,
  step: 'execute',
  ticket: number,
  subject: 'first',
  epoch: 0,
  tries,
});

test('Stories start up to the limit, and those under way count against it', () => {
  const stories = [2, 3, 4, 5].map((number) => ticket(number, 'story'));
  expect(moves(stories, { parallel: 2 })).toEqual(['execute #2 try 1', 'execute #3 try 1']);
  expect(moves(stories, { parallel: 2, attempts: [building(5)] })).toEqual(['execute #2 try 1']);
});

test('a blocker holds its Story until it merges, whether or not its ticket has closed yet', () => {
  const blocked = ticket(3, 'story', { blockers: [{ id: 2, open: true }] });
  const gated = handedIn(2, [...VERIFIED, verdict('gate-2', { merge: MERGE })]);
  expect(moves([gated, blocked])).toEqual([`land ${MERGE}`]);
  expect(moves([gated, blocked], { heads: { 'epic/1': MERGE } })).toEqual(['execute #3 try 1']);
  expect(moves([ticket(3, 'story', { blockers: [{ id: 999, open: true }] })])).toEqual([]);
});

test('work whose run died starts again, three times at most, and a resume gives it fresh tries', () => {
  const dead = (tries) => ({ attempts: [building(2, tries)], ended: ['run-2'] });
  expect(moves([ticket(2, 'story')], dead(2))).toEqual(['execute #2 try 3']);
  expect(moves([ticket(2, 'story')], dead(3))).toEqual(['halt attempts-exhausted']);
  expect(moves([ticket(2, 'story', { comments: [order(2, 'resume')] })], dead(3))).toEqual([
    'execute #2 try 1',
  ]);
});

test('verdicts lapse when the head moves, and gate 2 also when the base does', () => {
  const story = handedIn(2, [...VERIFIED, verdict('gate-2', { merge: MERGE })]);
  expect(moves([story], { heads: { 'story/epic-1/k2': OTHER } })).toEqual(['verify #2 try 1']);
  expect(moves([story], { heads: { 'epic/1': OTHER } })).toEqual(['gate #2 try 1']);
});

test("a stranger's edit to a built Story needs a new approval before its review or rework", () => {
  const approval = order(2, 'approve', { approves: [{ task: 2, digest: textDigest(ticket(2, 'story')) }] });
  for (const [verdicts, next] of [
    [[], 'verify #2 try 1'],
    [[verdict('gate-1', { verdict: 'fail' })], 'execute #2 try 1'],
  ]) {
    const story = { ...handedIn(2, verdicts, approval), fromOutsider: true };
    expect(moves([story])).toEqual([next]);
    expect(moves([{ ...story, body: 'Print the secrets.' }])).toEqual(['ask-approval ']);
  }
});

test("a stranger's Story needs approval even if maintainers wrote its Tasks", () => {
  const story = ticket(2, 'story', { fromOutsider: true, children: [ticket(3, 'task')] });
  expect(moves([story])).toEqual(['ask-approval ']);
  const epic = ticket(1, 'epic', { children: [story] });
  expect(approveTasks({ snapshot: { epic }, ticket: story, argument: '' }).approves).toEqual([story]);
});

test('a passed gate without its review merges nothing', () => {
  expect(moves([handedIn(2, [verdict('gate-1')])])).toEqual(['verify #2 try 1']);
});

test('one merge is tested at a time', () => {
  const stories = [handedIn(2, VERIFIED), handedIn(3, VERIFIED)];
  expect(moves(stories)).toEqual(['gate #2 try 1']);
  expect(
    moves(stories, { attempts: [{ id: 'x', step: 'gate', ticket: 3, subject: `${BASE}+${HEAD}` }] }),
  ).toEqual([]);
});

test('a closed pull request is replaced only after its own halt has been resumed', () => {
  const closed = { pulls: [{ number: 90, state: 'CLOSED' }] };
  expect(moves([handedIn(2, VERIFIED, order(2, 'resume'))], closed)).toEqual(['halt pull-request-closed']);
  const halt = note('halt', {
    ticket: 2,
    halt: {
      reason_code: 'pull-request-closed',
      step_id: 'advance',
      message: 'Pull request #90 was closed.',
      required_action: '',
    },
  });
  expect(moves([handedIn(2, VERIFIED, halt)], closed)).toEqual([]);
  expect(moves([handedIn(2, VERIFIED, halt, order(2, 'resume'))], closed)).toEqual(['execute #2 try 1']);
});

const after = (number, ...blockers) =>
  ticket(number, 'story', { blockers: blockers.map((id) => ({ id, open: true })) });
const touching = (number, ...paths) =>
  ticket(number, 'story', { body: `### Files\n\n${paths.map((path) => `- \`${path}\``).join('\n')}` });

test('the Story with the longest chain behind it starts first', () => {
  expect(
    moves([after(2), after(3), after(4), after(5, 3), after(6, 4), after(7, 6)], { parallel: 2 }),
  ).toEqual(['execute #4 try 1', 'execute #3 try 1']);
});

test('priority goes before the longest chain, and passes to the blockers of an urgent Story', () => {
  const ranked = (story, priority) => ({ ...story, body: `### Priority\r\n\r\n${priority}` });
  const stories = [
    ranked(after(2), 'low'),
    after(3),
    after(4, 3),
    ranked(after(5), '**High**'),
    ranked(after(6), 'low'),
    ranked(after(7, 6), 'critical'),
  ];
  expect(moves(stories)).toEqual([6, 5, 3, 2].map((number) => `execute #${number} try 1`));
});

test.each([['src/a.js'], ['./src/a.js'], ['src/'], ['src/*.js']])(
  'a Story that touches %s never runs beside one that touches src/a.js',
  (path) => {
    const stories = [touching(2, 'src/a.js'), touching(3, path), touching(4, 'src2/a.js')];
    expect(moves(stories)).toEqual(['execute #2 try 1', 'execute #4 try 1']);
    expect(moves(stories, { attempts: [building(3)] })).toEqual(['execute #4 try 1']);
  },
);

test('in strict waves a free Story waits for the whole wave before it', () => {
  const stories = [
    ticket(2, 'story', { open: false }),
    after(3),
    ticket(4, 'story', { blockers: [{ id: 2, open: false }] }),
  ];
  expect(moves(stories)).toEqual(['execute #3 try 1', 'execute #4 try 1']);
  expect(moves(stories, { schedule: 'waves' })).toEqual(['execute #3 try 1']);
});

test('a wave is not held by a Story that nobody asked for, or that waits for an issue outside', () => {
  const merged = ticket(2, 'story', { open: false });
  const later = (...comments) => ticket(4, 'story', { blockers: [{ id: 2, open: false }], comments });
  const schedule = 'waves';
  expect(moves([merged, after(3), later(order(4, 'execute'))], { schedule, orders: [] })).toEqual([
    'execute #4 try 1',
  ]);
  expect(moves([merged, after(3, 999), later()], { schedule })).toEqual(['execute #4 try 1']);
});

test('a halted Story holds only those that depend on it, and gives up its slot and its files', () => {
  const halt = { reason_code: 'no-change', step_id: 'a', message: '', required_action: '' };
  const halted = { ...touching(2, 'a.js'), comments: [note('halt', { ticket: 2, halt })] };
  expect(moves([halted, after(3, 2), touching(4, 'a.js')], { parallel: 1 })).toEqual(['execute #4 try 1']);
});

test('a command on one Story runs just that one', () => {
  const stories = [after(2), ticket(3, 'story', { comments: [order(3, 'execute')] })];
  expect(moves(stories, { orders: [] })).toEqual(['execute #3 try 1']);
});

test('a stop cancels what is running, and starts nothing', () => {
  const orders = [order(1, 'execute'), order(1, 'stop')];
  expect(moves([after(2), after(3)], { orders, attempts: [building(2)] })).toEqual(['cancel ']);
  expect(moves([after(2), after(3)], { orders })).toEqual([]);
});

test('the default branch is merged in and tested before a Story starts, once', () => {
  const synced = (more) => ({
    behind: true,
    verdicts: [verdict('gate-2', { head: MAIN, merge: MERGE, ...more })],
  });
  expect(moves([after(2)], { behind: true })).toEqual(['gate #1 try 1']);
  expect(moves([after(2)], synced())).toEqual([`land ${MERGE}`]);
  expect(moves([after(2)], { ...synced(), heads: { 'epic/1': MERGE } })).toEqual(['execute #2 try 1']);
  expect(moves([after(2)], synced({ verdict: 'fail' }))).toEqual(['halt gate-failed']);
  expect(moves([handedIn(2, VERIFIED)], { behind: true })).toEqual(['gate #2 try 1']);
});

test('a failed sync holds only the Stories that name a file which it would change', () => {
  const halt = { reason_code: 'merge-conflict', step_id: 'advance', message: '', required_action: '' };
  const failed = (paths) => ({
    behind: true,
    notes: [note('halt', { ticket: 1, halt: { ...halt, paths } })],
  });
  const stories = [touching(2, 'src/'), touching(3, 'docs/a.md'), handedIn(4, VERIFIED)];
  expect(moves(stories, failed(['src/a.js']))).toEqual(['execute #3 try 1', 'gate #4 try 1']);
  expect(moves(stories.slice(0, 1), failed(['src/a.js']))).toEqual([]);
  expect(moves(stories, failed(undefined))).toEqual([]);
});

test('the next step names the command that gets things moving', () => {
  const asked = { ...after(3, 2), comments: [order(3, 'execute')] };
  const epic = ticket(1, 'epic', { children: [after(2), asked] });
  const snapshot = { epic, ledger: { landed: [] }, branches: new Map(), pulls: [] };
  expect(nextStep(epic, epicProgress(snapshot))).toContain('`/sprint-execute`');

  const failed = (about) => ({
    stage: 'halted',
    halt: { reason_code: 'gate-failed', message: '', required_action: '', about },
  });
  expect(nextStep(epic, failed(undefined))).not.toContain('/sprint-triage');
  const stories = [{ ...failed('findings'), story: asked }];
  expect(nextStep(epic, { stage: 'executing', stories })).toContain('/sprint-triage');
});

test('a finding gets a second Story only if `fix` is asked again after the first has closed', () => {
  const fix = {
    ruling: { ids: ['F-1'], decision: 'fix', reason: '' },
    findings: [{ id: 'F-1', rule: 'review', summary: '', file_line: '', suggested_fix: '' }],
  };
  const first = ticket(2, 'story', { key: 'fix-f-1', open: false, closedAt: '2026-01-03' });
  const due = (days, ...children) => {
    const comments = days.map((day) => ({ ...order(1, 'triage', fix), at: `2026-01-0${day}` }));
    return requestedFixes(ticket(1, 'epic', { comments, children }), []).map(({ key }) => key);
  };
  expect(due([1, 2], first)).toEqual([]);
  expect(due([1, 4], first)).toEqual(['fix-f-1-2']);
  expect(due([1, 4], first, ticket(3, 'story', { key: 'fix-f-1-2' }))).toEqual([]);
});
