import { join } from 'node:path';
import { describePlanning, readPlanning, storiesOf } from '../../src/plan-formats/index.js';
import { validateInitiative } from '../../src/plan-formats/validate/validate.js';
import { folderWith } from './files.js';
import { EPICS, EPICS_PATH, PROJECT, SPRINT, SPRINT_PATH, STORY, STORY_PATH } from './project.js';

const read = (changes = {}, path = '.') => readPlanning(path, folderWith({ ...PROJECT, ...changes }));
const validate = async (changes = {}, request = {}) =>
  (await validateInitiative({ folder: folderWith({ ...PROJECT, ...changes }), ...request })).report;
const found = async (...args) =>
  (await validate(...args)).findings.map(
    ({ level, code, path, line }) => `${level} ${code} ${path.split('/').at(-1)}:${line}`,
  );

test('epics, sprint file and story files in their usual places make one model', async () => {
  const planning = read();
  expect(planning).toMatchObject({
    format: 'flat',
    problems: [],
    requirements: [{ code: 'FR1' }, { code: 'FR2' }],
  });
  expect(storiesOf(planning)).toMatchObject([
    {
      id: '1.1',
      title: 'Café stock',
      status: 'review',
      sprintKey: '1-1-cafe-stock',
      place: { path: EPICS_PATH, line: 12 },
      file: { path: STORY_PATH },
      userStory: 'As a cook,\nI want to see the stock,\nso that I can plan.',
      criteria: ['The stock is listed (FR1)', 'An empty pantry says so'],
      coverage: { AC1: ['FR1'] },
      tasks: [
        {
          text: 'Add the table (AC: 1)',
          ticked: true,
          line: 18,
          subtasks: [{ text: 'Write the migration', ticked: true }],
        },
        { text: 'Add the page\n- Keep it plain', ticked: false, subtasks: [] },
        { text: '[AI-Review] Name the column', ticked: false },
      ],
      files: [
        { path: 'src/stock.ts', change: 'added' },
        { path: 'src/__init__.py', change: 'added' },
        { path: 'src/app.ts', change: 'changed' },
        { path: 'old/list.ts', change: 'deleted' },
        { path: 'Makefile', change: 'changed' },
      ],
    },
    { id: '1.2', status: 'backlog', dependsOn: ['1.1'], covers: ['FR2'] },
    { id: '2.1', status: 'backlog', dependsOn: ['1.2'] },
  ]);
  expect(await found()).toEqual([]);
});

test.each([
  ['a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['spaces at the ends of lines', (text) => text.replaceAll('\n', '  \n')],
])('files saved with %s give the same result', (_, save) => {
  const saved = Object.fromEntries(Object.entries(PROJECT).map(([path, text]) => [path, save(text)]));
  expect(describePlanning(read(saved))).toEqual(describePlanning(read()));
});

test('shards give what the whole file gives, though an index repeats them', () => {
  const [top, first, second] = EPICS.split(/^(?=## Epic)/m);
  const index = '# Index\n- [Epic 1: Pantry](epic-1.md)\n  - [Story 1.1: Café stock](epic-1.md#a)\n';
  const shards = {
    'epics/index.md': index,
    'epics/inventory.md': top,
    'epics/epic-1.md': first,
    'epics/epic-2-menu-template.md': second,
  };
  const brief = (planning) => [
    planning.problems,
    planning.requirements.length,
    storiesOf(planning).map(({ id, criteria }) => [id, criteria]),
  ];
  for (const path of ['.', 'epics', 'epics/index.md'])
    expect(brief(readPlanning(path, folderWith(shards)))).toEqual(brief(read({}, EPICS_PATH)));
});

test("the folders that BMAD's config names are searched, and a PRD may hold the epics", () => {
  const folder = folderWith({
    '_bmad/bmm/config.yaml': 'planning_artifacts: {project-root}/work/plan',
    'work/plan/PRD.md': EPICS,
  });
  expect(storiesOf(readPlanning(folder)).map(({ id }) => id)).toEqual(['1.1', '1.2', '2.1']);
});

test('each kind of file can be read alone', () => {
  const brief = (path) =>
    describePlanning(read({}, path)).epics.flatMap(({ stories }) =>
      stories.map(({ id, status }) => `${id} ${status}`),
    );
  expect([brief(STORY_PATH), brief(SPRINT_PATH)]).toEqual([
    ['1.1 review'],
    ['1.1 review', '1.2 backlog', '2.1 backlog'],
  ]);
  expect(read({ 'prd.md': '# Needs\n- FR7: Share' }, 'prd.md').requirements).toMatchObject([
    { code: 'FR7', text: 'Share' },
  ]);
  expect(() => read({ 'notes.md': 'Hello' }, 'notes.md')).toThrow('holds no epic, story or requirement');
  expect(() => read({}, 'gone.md')).toThrow('does not exist');
});

test.each([
  ['Status: in_progress', 'in-progress'],
  ['**Status**: ✅ Completed (2026-01-02)', 'done'],
  ['## Status\n\nReady for Review', 'review'],
  ['## Status: drafted', 'draft'],
  ['> **Estado:** cancelado', 'cancelled'],
  ['| Field | Value |\n|---|---|\n| Status | contexted |', 'ready'],
  ['## Tasks\n\n## QA Results\n\nStatus: done', 'backlog'],
])('the status of a story file with %j is %s', (text, status) => {
  expect(
    storiesOf(
      readPlanning(join(folderWith({ '1.2.story.md': `# Story 1.2: x\n\n${text}\n` }), '1.2.story.md')),
    ),
  ).toMatchObject([{ status }]);
});

test.each([
  [
    'development_status:\n  "1-1-仓库": Done # early\n  1-2-2-factor: ready-for-dev\n  2-1-3d-view:\n    status: review',
    ['done', 'ready', 'review'],
  ],
  [
    'location: {project-root}/x\ndevelopment_status:\n\t1-1-a: done\n\t1-2-b: review # x: y\n',
    ['done', 'review', 'backlog'],
  ],
  [
    'sprints:\n  one:\n    status: active\n    stories:\n      - { id: 1.1, status: done }\n      - id: story-1.2\n        status: in_progress',
    ['done', 'in-progress', 'backlog'],
  ],
  ['epics:\n  - id: 1\n    status: done\n    stories:\n      1.2: done', ['backlog', 'done', 'backlog']],
])('statuses come from the sprint file %j', (sprint, statuses) => {
  const planning = read({ [SPRINT_PATH]: sprint, [STORY_PATH]: '' });
  expect([storiesOf(planning).map(({ status }) => status), planning.unlistedStories]).toEqual([statuses, []]);
});

test.each([
  [
    { [EPICS_PATH]: `${EPICS}\n### Story 1.2: Again\nAC1: x` },
    ['error story-duplicate epics.md:36', 'warning story-not-in-sprint epics.md:36'],
  ],
  [{ [EPICS_PATH]: EPICS.replace('Epic 2: Menu', 'Epic 1: Menu') }, ['error epic-duplicate epics.md:28']],
  [
    { [EPICS_PATH]: EPICS.replace('FR2: Restock', 'FR2: Restock\nFR2: Other') },
    ['warning requirement-duplicate epics.md:7'],
  ],
  [{ [EPICS_PATH]: EPICS.replace('- A menu is made', '') }, ['warning story-no-criteria epics.md:30']],
  [{ [EPICS_PATH]: EPICS.replace(' (FR2)', '') }, ['warning coverage-missing epics.md:6']],
  [{ 'docs/prd.md': '# PRD\n\nFR9: Only here' }, ['warning coverage-missing prd.md:3']],
  [
    { [EPICS_PATH]: EPICS.replace('** Story 1.1', '** Story 2.1, Story 5.5') },
    ['warning story-dep-unresolved epics.md:19', 'error story-dep-cycle epics.md:19'],
  ],
  [
    { [SPRINT_PATH]: SPRINT.replace('2-1-', '2-7-') },
    ['warning story-not-in-epics sprint-status.yaml:8', 'warning story-not-in-sprint epics.md:30'],
  ],
  [
    { [SPRINT_PATH]: `${SPRINT}  1-2-twice: done\n  tidy-up: done\n` },
    ['error sprint-duplicate sprint-status.yaml:9', 'warning story-unread sprint-status.yaml:10'],
  ],
  [
    { [SPRINT_PATH]: SPRINT.replace('restock: backlog', 'restock: review') },
    ['warning story-file-missing sprint-status.yaml:5'],
  ],
  [
    { [SPRINT_PATH]: SPRINT.replace('restock: backlog', 'restock: bakclog') },
    ['warning story-bad-status sprint-status.yaml:5'],
  ],
  [
    { [STORY_PATH]: STORY.replace('Ready for Review', 'done') },
    ['warning story-status-mismatch 1-1-cafe-stock.md:3'],
  ],
  [{ 'docs/stories/1.1.story.md': STORY }, ['error story-duplicate 1.1.story.md:1']],
  [
    {
      'docs/stories/1-1-code-review.md': '# Review of 1.1\n\nStatus: done',
      'docs/epic-1-retro.md': '## Story 1.9: x',
    },
    [],
  ],
  [
    {
      [STORY_PATH]: Buffer.from([0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]),
      [EPICS_PATH]: EPICS.replace(' (FR2)', ''),
    },
    ['error file-encoding 1-1-cafe-stock.md:undefined', 'warning coverage-missing epics.md:6'],
  ],
])('finding %#', async (changes, expected) => {
  expect(await found(changes)).toEqual(expected);
});

test('--epic reports on one epic, and resolves against all', async () => {
  const changes = {
    [EPICS_PATH]: EPICS.replace('- Low items are ordered (FR2)', '').replace('is made', 'is made (FR2)'),
  };
  expect([await found(changes, { epic: '2' }), await found(changes, { epic: 'epic-1' })]).toEqual([
    [],
    ['warning story-no-criteria epics.md:19'],
  ]);
});
