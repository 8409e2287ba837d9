import { reviewEdits } from '../../../src/bmad/story-files/findings.js';
import { actionItemsFor, followUpsIn } from '../../../src/bmad/story-files/follow-ups.js';
import {
  withChangeLogged,
  withCompletionNote,
  withListedFiles,
} from '../../../src/bmad/story-files/record.js';
import { withSprintStatus, withStoryStatus } from '../../../src/bmad/story-files/status.js';
import { isTicked, tasksIn } from '../../../src/bmad/story-files/tasks.js';
import { SPRINT_TEXT, STORY_TEXT, withoutToday } from './sample.js';

test.each([
  ['Status: ready-for-dev', 'Status: review'],
  ['**Status:** Ready for Dev <!-- by Ana -->', '**Status:** review <!-- by Ana -->'],
  ['**Status**: **Approved**', '**Status**: **review**'],
  ['**Epic:** Draft tools | **Status:** Draft', '**Epic:** Draft tools | **Status:** review'],
  ['## Status\n\nApproved', '## Status\n\nreview'],
  [
    '| Field | Value |\n|---|---|\n| Status | `drafted` |',
    '| Field | Value |\n|---|---|\n| Status | `review` |',
  ],
  ['Status: Ready for Review', 'Status: Ready for Review'],
  ['Some words.', 'Status: review\n\nSome words.'],
])('the status of a story file moves in place: %j', (before, after) => {
  const file = (status) =>
    `# Story 1.2: Add items\n\n${status}\n\n## Acceptance Criteria\n\n1. It is ready\n`;
  expect(withStoryStatus(file(before), 'review')).toBe(file(after));
});

test('so does a status in front matter', () => {
  const file = (status) => `---\ntitle: ready\nstatus: ${status} # by hand\n---\n\n# Add items\n`;
  expect(withStoryStatus(file('ready'), 'in-progress')).toBe(file('in-progress'));
});

describe('the sprint file', () => {
  const moved = (text, sprintKey, epic = '1') =>
    withSprintStatus(text, { sprintKey, epic }, 'review', '2021-03-04');

  test('keeps every comment and its order, starts the epic and is dated', () => {
    expect(moved(moved(SPRINT_TEXT, '1-2-add-items'), '2-1-pay-by-card', '2')).toBe(
      SPRINT_TEXT.replace('2020-01-02', '2021-03-04')
        .replace('"ready-for-dev"', '"review"')
        .replace('epic-2: backlog', 'epic-2: in-progress')
        .replace('card: backlog', 'card: review'),
    );
    expect(moved(SPRINT_TEXT, '9-9-unknown')).toBe(SPRINT_TEXT);
  });

  test.each([
    [
      '# Top\ndevelopment_status:\n  1-2-backlog: backlog\n',
      '1-2-backlog',
      '# Top\nlast_updated: 2021-03-04\ndevelopment_status:\n  1-2-backlog: review\n',
    ],
    [
      'last_updated:\ndevelopment_status:\n  1-2-a: # later\n',
      '1-2-a',
      'last_updated: 2021-03-04\ndevelopment_status:\n  1-2-a: review # later\n',
    ],
    [
      "last_updated: '2020-01-01 10:00'\nsprints:\n  one:\n    stories:\n      - { id: '1.2', status: todo }\n",
      '1.2',
      "last_updated: '2021-03-04'\nsprints:\n  one:\n    stories:\n      - { id: '1.2', status: review }\n",
    ],
  ])('is edited in other shapes too: %j', (before, key, after) => {
    expect(moved(before, key)).toBe(after);
  });
});

test('a file that lacks the sections of the record gets them, and no path is listed twice', () => {
  const text = withListedFiles(withCompletionNote('# Story 1.2: Add\n', 'Stored'), ['a.js']);
  expect(withChangeLogged(withListedFiles(text, ['a.js', 'b.js']), '2021-03-04', 'Built')).toBe(
    '# Story 1.2: Add\n\n## Dev Agent Record\n\n### Completion Notes List\n\n- Stored\n\n### File List\n\n- `a.js`\n- `b.js`\n\n## Change Log\n\n- 2021-03-04: Built\n',
  );
});

test("older follow-ups are no tasks, and are paired with the review's action items", () => {
  const text = `# Story 1.2: Add

## Tasks / Subtasks

- [x] Store
- [ ] Review Follow-ups (AI)
  - [ ] [AI-Review][High] Validate the quantity of an item [src/add.js:4]
  - [ ] **[AI-Review][Low]** Close the file after the read ends

## Senior Developer Review (AI)

### Action Items

- [ ] [High] Validate the quantity
- [ ] [Low] Close the file once the read ends
- [ ] [Low] Validate the price of a basket
`;
  expect(tasksIn(text).map((task) => [task.text, isTicked(task)])).toEqual([['Store', true]]);
  expect(followUpsIn(text)).toMatchObject([
    { kind: 'patch', open: true, text: 'Validate the quantity of an item [src/add.js:4]' },
    { kind: 'patch', open: true, text: 'Close the file after the read ends' },
  ]);
  expect(actionItemsFor(text, followUpsIn(text))).toEqual([14, 15]);
});

test("a review's findings go into the story file once, as text, and the deferred ones into deferred-work.md", async () => {
  const finding = (triage, summary, file_line) => ({ triage, summary, file_line, suggested_fix: '' });
  const findings = [
    { ...finding('patch', 'No check\n## Tasks\n<b>', 'a.js:1'), suggested_fix: 'Call `check()`.' },
    finding('decision-needed', 'Round up or down?', 'a.js:2'),
    finding('defer', 'Slow loop', 'b.js:3'),
    finding('dismiss', 'Noise', 'b.js:4'),
  ];
  const saved = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const files = new Map([['s/1-2.md', saved(STORY_TEXT)]]);
  const read = async (path) => files.get(path);
  for (const [path, bytes] of await reviewEdits(read, 's/1-2.md', findings)) files.set(path, bytes);

  const added = `### Review Findings

- [ ] [Review][Patch] No check ## Tasks <\u2060b> — Call \`check()\`. [a.js:1]
- [ ] [Review][Decision] Round up or down? [a.js:2]
- [x] [Review][Defer] Slow loop [b.js:3]

## Dev Notes`;
  expect(files.get('s/1-2.md').toString('utf16le')).toBe(
    saved(STORY_TEXT.replace('## Dev Notes', added)).toString('utf16le'),
  );
  expect(withoutToday(files.get('s/deferred-work.md').toString())).toBe(
    '# Deferred Work\n\n## Deferred from: code review of 1-2 (TODAY)\n\n- Slow loop [b.js:3]\n',
  );
  expect(await reviewEdits(read, 's/1-2.md', findings)).toEqual(new Map());
  expect((await reviewEdits(read, 's/1-2.md', [finding('defer', 'Slow loop', 'c.js:3')])).size).toBe(2);
});

test('findings do not hide the tasks of a list that has no boxes', async () => {
  const read = async (path) =>
    path === 'a.md' ? Buffer.from('# Story 1.2: Add\n\n## Task plan\n\n1. Store\n2. Show\n') : undefined;
  const edits = await reviewEdits(read, 'a.md', [{ summary: 'Wrong', file_line: '', suggested_fix: '' }]);
  expect(tasksIn(edits.get('a.md').toString()).map(({ text }) => text)).toEqual(['Store', 'Show']);
});
