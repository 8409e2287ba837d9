import { withMarker } from '../../../src/domain/markers/marker.js';
import { storyProgress } from '../../../src/domain/state/story-progress.js';
import { criteriaDigest } from '../../../src/domain/tickets/ticket.js';
import { reworkTierOf } from '../../../src/steps/execute/tiers.js';

const [BASE, HEAD] = ['a', 'b'].map((digit) => digit.repeat(40));
const CRITERIA = '## Acceptance criteria\n\n- [x] It works';
const stamp = { attempt: 'old', epoch: 0, cost: 0 };
const finding = (id, rule = 'review') => ({ id, rule, summary: id, file_line: '', suggested_fix: '' });
const build = (more) => ({ ...stamp, step: 'build', head: HEAD, tasks: [2], pull: 9, ...more });
const verdict = (check, ...findings) => ({
  ...stamp,
  step: 'verdict',
  check,
  base: BASE,
  head: HEAD,
  findings,
  verdict: findings.length > 0 ? 'fail' : 'pass',
});
const triage = (decision, ...ids) => ({
  ruling: { ids, decision, reason: 'Because' },
  findings: ids.map((id) => finding(id)),
});

function stageAfter(entries, receipt, changeRequests, halts = []) {
  const receipts = receipt ? [receipt] : [];
  const given = {
    ticket: 2,
    command: 'triage',
    source: 's',
    by: 'maintainer',
    accepted: true,
    argument: '',
    approves: [],
  };
  const bodies = [
    withMarker('report', { ticket: 2, entries }, ''),
    ...halts.map((halt) => withMarker('halt', { ticket: 2, halt }, '')),
    ...receipts.map((each) => withMarker('receipt', { ...given, ...each }, '')),
  ];
  const ticket = { body: CRITERIA, open: true, labels: [], blockers: [], comments: [], children: [] };
  const story = {
    ...ticket,
    number: 2,
    kind: 'story',
    key: 'a',
    comments: bodies.map((body, id) => ({ id, body })),
  };
  const snapshot = {
    epic: { ...ticket, number: 1, kind: 'epic', children: [story] },
    branches: new Map([
      ['epic/1', BASE],
      ['story/epic-1/a', HEAD],
    ]),
    pulls: [{ number: 9, state: 'OPEN', headBranch: 'story/epic-1/a', changeRequests }],
    ledger: { landed: [] },
  };
  const { stage, halt } = storyProgress(snapshot, story);
  return halt?.reason_code ?? stage;
}

const failed = verdict('review', finding('F-1'), finding('F-2'));
const REJECTED = [build(), verdict('gate-1'), failed];

test('a verdict whose findings are all waived is verified again, once, and then goes on or back', () => {
  const waived = triage('wontfix', 'F-1', 'F-2');
  expect(stageAfter(REJECTED, triage('wontfix', 'F-1'))).toBe('building');
  expect(stageAfter(REJECTED, waived)).toBe('verifying');
  expect(stageAfter([...REJECTED, verdict('review')], waived)).toBe('merging');
  expect(stageAfter([...REJECTED, failed], waived)).toBe('building');
});

test('`fix` sends a Story back until a commit answers it, even one that has passed or used up its rounds', () => {
  const passed = [build(), verdict('gate-1'), verdict('review')];
  const exhausted = Array(4).fill(REJECTED).flat();
  expect(stageAfter(passed, triage('fix', 'F-1'))).toBe('building');
  expect(stageAfter([...passed, build({ answers: ['triage-1'] })], triage('fix', 'F-1'))).toBe('verifying');
  expect(stageAfter(exhausted)).toBe('rounds-exhausted');
  expect(stageAfter(exhausted, triage('fix', 'F-1'))).toBe('building');
});

test('a conflict needs no round, and uses none', () => {
  const conflict = [build(), verdict('gate-2', finding('F-3', 'merge-conflict'))];
  expect(stageAfter([...REJECTED, ...REJECTED, ...REJECTED, ...conflict])).toBe('building');
  expect(stageAfter([...conflict, ...REJECTED, ...REJECTED, ...REJECTED])).toBe('building');
});

test('a request for changes uses the same three rounds as findings do', () => {
  const requests = [{ id: 7, head: HEAD }];
  expect(stageAfter([...REJECTED, ...REJECTED, build()], undefined, requests)).toBe('building');
  expect(stageAfter([...REJECTED, ...REJECTED, ...REJECTED, build()], undefined, requests)).toBe(
    'rounds-exhausted',
  );
});

test('a request for changes that has been answered holds the merge until it is lifted', () => {
  const answered = [build({ answers: ['review-7'] }), verdict('gate-1'), verdict('review')];
  expect(stageAfter(answered, undefined, [{ id: 7, head: BASE }])).toBe('changes-requested');
  expect(stageAfter(answered, undefined, [{ id: 8, head: HEAD }])).toBe('building');
  expect(stageAfter(answered, undefined, [])).toBe('merging');
});

test('an approval ends the halt for a request for changes, also one that an older version posted', () => {
  const answered = [build({ answers: ['review-7'] }), verdict('gate-1'), verdict('review')];
  const halt = { reason_code: 'changes-requested', step_id: 'advance', message: '', required_action: '' };
  expect(stageAfter(answered, undefined, [{ id: 7, head: BASE }], [halt])).toBe('changes-requested');
  expect(stageAfter(answered, undefined, [], [halt])).toBe('merging');
  expect(stageAfter(answered, undefined, [{ id: 8, head: HEAD }], [halt])).toBe('building');
});

test('`/sprint-fix` ends a halt, and sends the Story back until a commit answers it', () => {
  const fix = { command: 'fix', source: 'comment-5' };
  const halt = { reason_code: 'agent-blocked', step_id: 'execute-story', message: '', required_action: '' };
  expect(stageAfter(Array(4).fill(REJECTED).flat(), fix, [], [halt])).toBe('building');
  expect(stageAfter([...REJECTED, build({ answers: ['fix-comment-5'] })], fix)).toBe('verifying');
});

test('a review lapses when the criteria are edited, but not when one is ticked', () => {
  const reviewedAgainst = (criterion, review) => {
    const criteria = criteriaDigest({ body: `## Acceptance criteria\n\n- [ ] ${criterion}` });
    return stageAfter([build(), verdict('gate-1'), { ...review, criteria }]);
  };
  expect(reviewedAgainst('It works', verdict('review'))).toBe('merging');
  expect(reviewedAgainst('It runs', verdict('review'))).toBe('verifying');
  expect(reviewedAgainst('It runs', failed)).toBe('verifying');
});

test.each([
  [['fast'], 1, 'standard'],
  [['fast', 'high'], 1, 'high'],
  [['standard'], 2, 'high'],
])('rework on Tasks of the tiers %j, after %d builds, is on the tier %s', (tiers, builds, expected) => {
  const ticket = { body: '', open: true, labels: [], blockers: [], comments: [], children: [] };
  const tasks = tiers.map((tier, index) => ({
    ...ticket,
    number: 3 + index,
    kind: 'task',
    marker: { tier },
  }));
  const entries = Array.from({ length: builds }, () => build());
  const comments = [{ id: 1, body: withMarker('report', { ticket: 2, entries }, '') }];
  const story = { ...ticket, number: 2, kind: 'story', comments, children: tasks };
  expect(reworkTierOf({ ...ticket, number: 1, kind: 'epic', children: [story] }, story)).toBe(expected);
});
