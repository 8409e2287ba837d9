import { decide } from '../../src/advance/decide.js';
import { epicProgress } from '../../src/model/epic-progress.js';
import { withMarker } from '../../src/model/marker.js';

const [BASE, HEAD, MERGE, OTHER] = ['a', 'b', 'c', 'd'].map((digit) => digit.repeat(40));
let lastId = 0;

const note = (kind, data) => ({ id: ++lastId, body: withMarker(kind, data, '') });
const order = (ticket, command) =>
  note('receipt', {
    ticket,
    command,
    source: 's',
    by: 'maintainer',
    accepted: true,
    argument: '',
    approves: [],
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

function moves(stories, { attempts = [], ended = [], parallel = 4, heads = {}, pulls = [] } = {}) {
  const started = stories
    .filter(({ comments }) => comments.length > 0)
    .map(({ key }) => [`story/epic-1/${key}`, HEAD]);
  const snapshot = {
    epic: ticket(1, 'epic', { comments: [{ ...order(1, 'execute'), id: 0 }], children: stories }),
    ledger: { attempts, landed: [] },
    branches: new Map([['epic/1', BASE], ...started, ...Object.entries(heads)]),
    pulls,
  };
  return decide({ snapshot, progress: epicProgress(snapshot), ended: new Set(ended), parallel }).map(
    ({ move, work, tries, commit, halt }) =>
      move === 'start'
        ? `${work.step} #${work.ticket} try ${tries}`
        : `${move} ${commit ?? halt.reason_code}`,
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
