import { withMarker } from '../../src/domain/markers/marker.js';
import { textDigest } from '../../src/domain/tickets/ticket.js';
import { releaseNotes } from '../../src/steps/close/changelog/notes.js';
import { revisionBrief } from '../../src/steps/plan/planner/replanner.js';

const APPROVED = { title: 'Greet people', body: 'Say hello.' };

/** An Epic with one merged Story by a stranger, whose text is `now`. */
function snapshotWith(now) {
  const approves = [{ task: 2, digest: textDigest(APPROVED), title: APPROVED.title }];
  const receipt = {
    ticket: 2,
    command: 'approve',
    source: 's',
    by: 'm',
    accepted: true,
    argument: '',
    approves,
  };
  const ticket = {
    title: 'Epic',
    body: '',
    open: true,
    labels: [],
    blockers: [],
    comments: [],
    children: [],
  };
  const comments = [{ id: 1, body: withMarker('receipt', receipt, '') }];
  const story = { ...ticket, ...now, number: 2, kind: 'story', key: 'issue-2', fromOutsider: true, comments };
  return {
    epic: { ...ticket, number: 1, kind: 'epic', children: [story] },
    branches: new Map(),
    pulls: [{ number: 3, state: 'MERGED', headBranch: 'story/epic-1/issue-2' }],
    ledger: { attempts: [], landed: [] },
  };
}

test("a stranger's later edit reaches neither a replan nor the changelog", () => {
  const shown = (now) => {
    const snapshot = snapshotWith(now);
    const { start, material } = revisionBrief(snapshot, []);
    return [JSON.stringify([start, material]), releaseNotes(snapshot, [])];
  };
  expect(shown(APPROVED)).toEqual([
    expect.stringContaining('Say hello.'),
    expect.stringContaining('Greet people'),
  ]);
  for (const text of shown({ title: 'Planted', body: 'Planted\n\n## Acceptance criteria\n\n- Planted' })) {
    expect(text).toContain('Greet people');
    expect(text).not.toContain('Planted');
  }
});
