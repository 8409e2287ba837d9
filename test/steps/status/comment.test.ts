import { MAX_BODY, withMarker } from '../../../src/domain/markers/marker.js';
import { renderOverview, renderStatus } from '../../../src/steps/status/comment.js';
import { runName, statusWithRuns } from '../../../src/steps/status/index.js';

const story = (number, stage, more = {}) => ({
  number,
  key: `k${number}`,
  title: `Story ${number}`,
  stage,
  tasks: 2,
  tasks_built: stage === 'done' ? 2 : 0,
  pull_request: null,
  awaits_approval: null,
  blocked_by: [],
  ...more,
});
const halt = (ticket, message = 'Nothing changed.') => ({
  ticket,
  reason_code: 'no-change',
  message,
  required_action: 'Make it clearer.',
});
const status = (more) => ({
  epic: 1,
  title: 'Baskets',
  next: 'Mend #4.',
  stories: [],
  running: [],
  halts: [],
  spend: { cost: 1.5, tokens: 12_000, seconds: 600 },
  ...more,
});

test('the comment shows the progress, the spend, what is stuck and why, what runs, and the graph', () => {
  const stories = [
    story(2, 'done', { pull_request: 9 }),
    story(3, 'building', { blocked_by: [2] }),
    story(4, 'halted'),
    story(5, 'approval', { awaits_approval: 8 }),
    story(6, 'dropped'),
  ];
  const running = [{ ticket: 3, work: 'building', attempt: 'execute-3-ab', local: false }];
  expect(
    renderStatus(status({ stories, running, halts: [halt(4)] }), 'https://github.com/o/r'),
  ).toMatchSnapshot();
});

test('with 300 Stories it fits beside a full ledger, and leads with those that need attention', () => {
  const title = '[_*]'.repeat(64);
  const stories = Array.from({ length: 300 }, (_, index) =>
    story(index + 2, index < 200 ? 'done' : index < 280 ? 'halted' : 'building', {
      title,
      blocked_by: [index + 1, index],
    }),
  );
  const running = stories
    .slice(280)
    .map(({ number }) => ({ ticket: number, work: 'building', attempt: `execute-${number}-12345678` }));
  const text = renderStatus(
    status({
      stories,
      running,
      halts: stories.slice(200, 280).map(({ number }) => halt(number, title.repeat(15))),
    }),
    'https://github.com/o/r',
  );
  const commit = 'a'.repeat(40);
  const attempts = running.map((each) => ({
    ...each,
    v: 1,
    subject: commit + commit,
    base: commit,
    head: commit,
    merge: commit,
  }));
  expect(
    withMarker('status', { ticket: 1, attempts, landed: stories.map(() => commit) }, text).length,
  ).toBeLessThan(MAX_BODY);
  expect(text).toContain('**200 of 300 Stories merged**');
  expect(text.match(/:::red/g)).toHaveLength(30);
  expect(text).toContain('lists the other 240');
});

test('a run is named for its step and ticket, and is linked once it is listed', async () => {
  const attempt = {
    id: 'verify-1-ab',
    step: 'verify',
    gate: 3,
    ticket: 1,
    subject: '',
    started: '2026-01-01',
  };
  const epic = {
    number: 1,
    kind: 'epic',
    title: 'Ask @ada',
    open: true,
    labels: [],
    comments: [],
    children: [],
  };
  const snapshot = { epic, ledger: { attempts: [attempt], landed: [] }, branches: new Map(), pulls: [] };
  const name = runName(snapshot, attempt);
  expect(name).toBe('Gate 3 and the review: #1 Ask @\u2060ada (verify-1-ab)');

  const github = {
    readPages: async () => [
      { id: 7, display_title: 'other' },
      { id: 8, display_title: name },
    ],
  };
  const text = renderStatus(await statusWithRuns(github, snapshot), 'https://github.com/o/r');
  expect(text).toContain('(https://github.com/o/r/actions/runs/8)');
});

test('the overview has a row for each Epic', () => {
  expect(
    renderOverview([status({ stories: [story(2, 'done'), story(3, 'ready')] })])
      .split('\n')
      .at(-1),
  ).toBe(
    '| #1 Baskets | `██████████░░░░░░░░░░` 1/2 | 1.50 USD, 12,000 tokens, 10 min of agent time | Mend #4. |',
  );
});
