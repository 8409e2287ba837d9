import { withMarker } from '../../../src/domain/markers/marker.js';
import { openChange } from '../../../src/steps/gates/change.js';
import { claims } from '../../../src/steps/gates/rules/claims.js';
import { releaseReadiness } from '../../../src/steps/gates/rules/release-readiness.js';
import { brief, changeOf, commits, git, judgedBy } from './changes.js';

const judged = judgedBy(claims);
const ticket = (kind, number, more) => ({
  kind,
  number,
  key: `key-${number}`,
  open: true,
  body: '',
  labels: [],
  comments: [],
  children: [],
  ...more,
});
const commit = (files, ...trailers) => ({
  ...files,
  $message: `Do it\n\n${trailers.map((each) => `Epicline-${each}\n`).join('')}`,
});

function failedAt(head, ...findings) {
  const entry = {
    step: 'verdict',
    attempt: 'a',
    epoch: 1,
    cost: 0,
    check: 'gate-1',
    verdict: 'fail',
    base: head,
    head,
    findings,
  };
  return { comments: [{ id: 1, body: withMarker('report', { ticket: 2, entries: [entry] }, '') }] };
}

test('a Task counts only with a commit that names it, unless a person took it out', async () => {
  const children = [
    ticket('task', 3),
    ticket('task', 4),
    ticket('task', 5, { open: false, body: '### Subtasks\n- [x] Write it' }),
    ticket('task', 6, { open: false, labels: ['agent::done'] }),
    ticket('task', 7, { open: false }),
  ];
  const change = await changeOf({}, commit({ a: 'a' }, 'Task: key-3'), {
    story: ticket('story', 2, { children }),
  });
  expect(await claims.run(change)).toMatchObject(
    [4, 5, 6].map((number) => ({ severity: 'CRITICAL', summary: `Task #${number} has no commit.` })),
  );
});

test('a claimed file must have changed, and a changed one must be claimed or planned', async () => {
  const story = ticket('story', 2, { body: '### Files\n- `planned/`\n- `forecast.js`' });
  const files = { 'a.js': 'a', 'planned/b.js': 'b', 'stray.js': 'c', 'yarn.lock': 'd' };
  expect(
    await judged({ 'old.js': 'e' }, commit(files, 'Task: key-2', 'File: a.js', 'File: old.js'), { story }),
  ).toEqual(['HIGH file-not-changed old.js', 'MEDIUM file-not-declared stray.js']);
});

test('a file that a later Task takes back was truly claimed, and no claim at all is no fault', async () => {
  const story = ticket('story', 2);
  expect(await judged({}, [commit({ a: 'a' }, 'Task: key-2', 'File: a'), { a: null }], { story })).toEqual(
    [],
  );
  expect(await judged({}, commit({ a: 'a' }, 'Task: key-2'), { story })).toEqual([]);
});

test('a false claim stands until the Story has been reworked', async () => {
  const [base, lie, rework] = commits(
    {},
    commit({ a: 'a' }, 'Task: key-2', 'File: a', 'File: b'),
    commit({ a: 'b' }, 'File: a'),
  );
  const story = ticket('story', 2, failedAt(lie));
  const at = async (head) => (await claims.run({ ...(await openChange(git, base, head)), story })).map(brief);
  expect([await at(lie), await at(rework)]).toEqual([['HIGH file-not-changed b'], []]);
});

test('a release needs a free version', async () => {
  const known = { epic: ticket('epic', 1), release: { version: '1.0.0', tags: new Map([['v1.0.0', '']]) } };
  expect(await judgedBy(releaseReadiness)({}, { a: 'a' }, known)).toEqual(['HIGH version-taken']);
});

test('what blocked a Story that was merged anyway blocks the release, until its file changes', async () => {
  const [base, merged, head] = commits({}, { a: 'a', b: 'b' }, { b: 'mended' });
  const findings = ['a:1', 'b:1'].map((file_line) => ({
    rule: 'review',
    summary: 'Wrong',
    file_line,
    suggested_fix: '',
  }));
  const epic = ticket('epic', 1, { children: [ticket('story', 2, failedAt(merged, ...findings))] });
  expect((await releaseReadiness.run({ ...(await openChange(git, base, head)), epic })).map(brief)).toEqual([
    'HIGH open-finding a:1',
  ]);
});
