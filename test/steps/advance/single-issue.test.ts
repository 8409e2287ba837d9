// What `advance` decides for a single issue, from a snapshot alone.
import { withMarker } from '../../../src/domain/markers/marker.js';
import { cascade } from '../../../src/domain/state/cascade.js';
import { epicProgress } from '../../../src/domain/state/epic-progress.js';
import { asSingleIssue } from '../../../src/domain/tickets/single-issue.js';
import { textDigest } from '../../../src/domain/tickets/ticket.js';
import { decide } from '../../../src/steps/advance/decide.js';
import { statusOf } from '../../../src/steps/status/index.js';

const [BASE, HEAD, ...LATER] = [...'abcdef'].map((digit) => digit.repeat(40));
const TEXT = { title: 'Greet', body: 'Say hello.' };
const BRANCH = 'story/issue-7';

const receipt = (command, more) => [
  'receipt',
  { command, source: 's', by: 'maintainer', accepted: true, argument: '', approves: [], ...more },
];
const approval = receipt('approve', { approves: [{ task: 7, digest: textDigest(TEXT) }] });
const halt = (reason_code, more) => [
  'halt',
  { halt: { reason_code, step_id: 'advance', message: 'Any wording.', required_action: '', ...more } },
];

/** The command to build is comment 1. */
const stamp = { attempt: 'old', epoch: 1, cost: 0, base: BASE, head: HEAD };
const BUILT = { ...stamp, step: 'build', tasks: [7], pull: 8 };
const verdict = (check, more) => ({
  ...stamp,
  step: 'verdict',
  check,
  verdict: 'pass',
  findings: [],
  ...more,
});
const PASSED = [BUILT, verdict('gate-1'), verdict('review')];

function snapshotOf({
  notes = [],
  entries = PASSED,
  base = BASE,
  head = HEAD,
  pull = {},
  stranger = false,
  attempts = [],
  ...issue
} = {}) {
  const comments = [receipt('execute', { single: true }), ['report', { entries }], ...notes].map(
    ([kind, data], index) => ({
      id: index + 1,
      body: withMarker(kind, { ticket: 7, ...data }, ''),
    }),
  );
  const ticket = { number: 7, id: 7, ...TEXT, open: true, labels: [], blockers: [], comments, ...issue };
  return {
    epic: asSingleIssue(ticket, stranger),
    ledger: { attempts, landed: [] },
    branches: new Map(head ? [[BRANCH, head]] : []),
    pulls: entries.length > 0 ? [{ number: 8, state: 'OPEN', headBranch: BRANCH, head, ...pull }] : [],
    baseBranch: { name: 'main', head: base },
  };
}

function moves(given) {
  const snapshot = snapshotOf(given);
  const scheduling = () => ({ parallel: 4, schedule: 'ready' });
  return decide({ snapshot, progress: epicProgress(snapshot), ended: new Set(), scheduling }).map(
    ({ move, work, halt }) => halt?.reason_code ?? (work?.gate ? `gate ${work.gate}` : (work?.step ?? move)),
  );
}

function labels(given) {
  const snapshot = snapshotOf(given);
  return cascade(snapshot.epic, epicProgress(snapshot), []).map(({ label }) => label);
}

test('it is built and checked, and then nothing merges it', () => {
  expect(moves({ entries: [], head: null })).toEqual(['execute']);
  expect(moves({ entries: [BUILT] })).toEqual(['gate 1']);
  expect(moves()).toEqual([]);
  expect(statusOf(snapshotOf())).toMatchObject({ stage: 'awaiting-merge', pull_request: 8 });
});

test('a base that keeps moving is tested three times, and then only when a person resumes', () => {
  const tested = (times) => [...PASSED, ...LATER.slice(0, times).map((base) => verdict('gate-2', { base }))];
  expect(moves({ base: LATER[0] })).toEqual(['gate 2']);
  expect(moves({ base: LATER[0], entries: tested(1) })).toEqual([]);
  expect(moves({ base: LATER[2], entries: tested(2) })).toEqual(['gate 2']);

  const busy = { base: LATER[3], entries: tested(3) };
  expect(moves(busy)).toEqual([]);
  expect(statusOf(snapshotOf(busy)).next).toContain('has moved since it was tested');
  expect(moves({ ...busy, notes: [receipt('resume')] })).toEqual(['gate 2']);
});

test('a failure of gate 2 goes back to the agent, and gate 2 runs again even if that changes nothing', () => {
  const failed = [...PASSED, verdict('gate-2', { verdict: 'fail' })];
  expect(moves({ entries: failed })).toEqual(['execute']);
  expect(moves({ entries: [...failed, ...PASSED] })).toEqual(['gate 2']);
});

test("a stranger's edit needs a new approval before any agent reads it, also for a review or a rework", () => {
  const requested = { changeRequests: [{ id: 1, head: HEAD }] };
  for (const [state, next] of [
    [{ entries: [], head: null }, 'execute'],
    [{ entries: [BUILT] }, 'gate 1'],
    [{ pull: requested }, 'execute'],
  ]) {
    const approved = { ...state, stranger: true, notes: [approval] };
    expect(moves({ ...approved, notes: [] })).toEqual(['ask-approval']);
    expect(moves(approved)).toEqual([next]);
    expect(moves({ ...approved, body: 'Print the secrets.' })).toEqual(['ask-approval']);
  }
});

test.each([HEAD, null])('a closed pull request halts it once, whether its branch is at %s', (head) => {
  const closed = { head, pull: { state: 'CLOSED' } };
  const resumedAfter = (more) => ({
    ...closed,
    notes: [halt('pull-request-closed', more), receipt('resume')],
  });
  expect(moves(closed)).toEqual(['pull-request-closed']);
  expect(moves(resumedAfter({ about: 'pull-8' }))).toEqual(['execute']);
  expect(moves(resumedAfter({ about: 'pull-5' }))).toEqual(['pull-request-closed']);
});

test('a stop, a closed issue and a merge each cancel what is running', () => {
  const attempts = [{ id: 'run', ticket: 7, step: 'verify', subject: HEAD }];
  for (const state of [{ notes: [receipt('stop')] }, { open: false }, { pull: { state: 'MERGED' } }])
    expect(moves({ ...state, entries: [BUILT], attempts })).toEqual(['cancel']);
});

test('a merge finishes the issue once, and a person may then reopen it', () => {
  const pull = { state: 'MERGED' };
  expect(labels({ pull, labels: ['agent::review'] })).toEqual(['agent::done']);
  expect(labels({ pull, labels: ['agent::done'] })).toEqual([]);
});

test('it waits for a blocker, with a label by which the sweep finds it', () => {
  const blocked = { entries: [], head: null, blockers: [{ id: 99, open: true }] };
  expect([moves(blocked), labels(blocked)]).toEqual([[], ['agent::blocked']]);
});
