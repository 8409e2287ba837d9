import { migrated } from '../../src/bmad/edit/migration.js';
import { describePlanning, readPlanning } from '../../src/plan-formats/index.js';
import { planFromSources } from '../../src/plan-formats/to-plan/index.js';
import { validateInitiative } from '../../src/plan-formats/validate/validate.js';
import { readPlanFrom } from '../../src/steps/plan/plan-file.js';
import { folderWith } from './files.js';
import { KIRO, OPENSPEC, SPEC_KIT, TASK_MASTER } from './other-tools.js';

const inspect = (files, path = '.') => describePlanning(readPlanning(path, folderWith(files)));
const box = ({ text, ticked, subtasks }) => [`${ticked ? '[x]' : '[ ]'} ${text}`, ...subtasks.map(box)];
const outline = ({ stories }) =>
  stories.map(
    ({ id, title, status, depends_on }) => `${id} ${title}, ${status}, after ${depends_on.join(' ')}`,
  );
const withTasks = (text) => ({ ...SPEC_KIT, 'specs/001-baskets/tasks.md': text });

describe('spec-kit', () => {
  test.each(['.', 'specs', 'specs/001-baskets', 'specs/001-baskets/tasks.md', 'specs/001-baskets/spec.md'])(
    'is read whole from %s',
    (path) => {
      const { format, epics, requirements, warnings } = inspect(SPEC_KIT, path);
      expect([format, epics[0].title, warnings]).toEqual(['spec-kit', 'Baskets', []]);
      expect(outline(epics[0])).toEqual([
        '1.0 Setup, done, after ',
        '1.1 Keep the basket, done, after 1.0',
        '1.2 Show the total, backlog, after 1.0 1.1',
        '1.3 Polish, backlog, after 1.1 1.2',
      ]);
      expect(epics[0].stories.flatMap(({ tasks }) => tasks.flatMap(box))).toEqual([
        '[x] T001 Create src/basket.js',
        '[x] T002 [P] [US1] Store the lines in src/store.js',
        '[ ] T003 [US2] Sum the lines in src/total.js',
        '[ ] T004 Write the guide',
      ]);
      expect(epics[0].stories[1].acceptance_criteria).toEqual([
        'Given a basket, When I return, Then I see it',
      ]);
      expect(requirements.map(({ code }) => code)).toEqual(['FR-001', 'SC-001']);
    },
  );

  test.each([
    ['- **User Story 2 (P2)**: Can start after User Story 1 - independently testable', ['1.1']],
    ['US1 → US2', ['1.1']],
    ['- US1 blocks US2', ['1.1']],
    ['| Story | Depends on |\n|---|---|\n| US2 | US1 |', ['1.1']],
    ['- **US2**: Depends on Setup - can run in parallel with US1', []],
    ['- **US2**: Can start after Setup (independent of US1)', []],
  ])('the order in %j is read', (order, before) => {
    const tasks = `## Work\n\n- [ ] T001 [US1] Keep\n- [ ] T002 [US2] Sum\n\n## Dependencies\n\n${order}\n`;
    expect(inspect(withTasks(tasks)).epics[0].stories.map(({ depends_on }) => depends_on)).toEqual([
      [],
      before,
    ]);
  });

  test('the template with one primary story gives it every task', () => {
    const { epics } = inspect({
      'specs/002-pay/spec.md':
        '# Feature Specification: Pay\n\n## User Scenarios\n\n### Primary User Story\n\nA shopper pays.\n\n### Acceptance Scenarios\n\n1. **Given** a card, **Then** it is paid\n\n## Review Checklist\n\n- [x] Clear\n',
      'specs/002-pay/tasks.md':
        '## Phase 3.1: 准备\n\n- [x] T001 Set up\n\n## Phase 3.2: 实现\n\n- [ ] T002 Pay\n',
    });
    expect(epics[0].stories).toMatchObject([
      {
        id: '2.1',
        title: 'Pay',
        status: 'in-progress',
        user_story: 'A shopper pays.',
        acceptance_criteria: ['Given a card, Then it is paid'],
        tasks: [{ ticked: true }, { ticked: false }],
      },
    ]);
  });

  test('codes that start again in each feature stay apart in one plan', () => {
    const second = Object.entries(SPEC_KIT).map(([path, text]) => [
      path.replace('001-baskets', '002-lists'),
      text.replace('keep baskets', 'keep lists'),
    ]);
    const { plan } = planFromSources(folderWith({ ...SPEC_KIT, ...Object.fromEntries(second) }), '.', {});
    expect(plan.prd).toMatch(
      /1\/FR-001\*\* The shop MUST keep baskets[^]*2\/FR-001\*\* The shop MUST keep lists/,
    );
  });

  test('a tasks.md without a task is warned about', () => {
    expect(inspect(withTasks('# Tasks\n\nT001 Keep\n')).warnings).toEqual([
      expect.stringContaining('task-unread'),
    ]);
  });
});

test('Kiro nests tasks by number, and gives each the criteria that it cites', () => {
  const { format, epics, requirements } = inspect(KIRO);
  expect([format, epics.length]).toEqual(['kiro', 1]);
  expect(outline(epics[0])).toEqual([
    'baskets.17 Keep the basket, done, after ',
    'baskets.18 Show the total, backlog, after baskets.17',
  ]);
  expect(epics[0].stories[0].tasks.map(box)).toEqual([
    [
      '[x] 17. Keep the basket',
      ['[x] 17.1 Create `src/store.js`\n- Use one table\n- Requirements: 1.1-1.2'],
      ['[ ] 17.2 Write property tests'],
    ],
  ]);
  expect(epics[0].stories).toMatchObject([
    { covers: ['1.1', '1.2'], user_story: 'As a shopper, I want my basket kept.' },
    { covers: ['2.3'], acceptance_criteria: ['THE shop SHALL add tax'] },
  ]);
  expect(requirements.map(({ code }) => code)).toEqual(['1', '1.1', '1.2', '2', '2.1', '2.3']);
});

test('OpenSpec gives an epic with one story for each change, archived or not', () => {
  const { format, epics, requirements } = inspect(OPENSPEC);
  expect([format, ...epics.flatMap(outline)]).toEqual([
    'openspec',
    'add-baskets.1 Add baskets, done, after ',
    'add-totals.1 Show totals, in-progress, after add-baskets.1',
  ]);
  const [story] = epics[1].stories;
  expect(story.tasks.flatMap(box)).toEqual([
    '[x] 1.1 Sum the lines\n- Use cents',
    '[ ] 1.2 Add tax',
    '[ ] 2.1 Write the guide',
  ]);
  expect(story.acceptance_criteria).toEqual([
    'Two lines\nWHEN a basket has two lines\nTHEN it shows their sum',
    'Removed: Estimates: Totals replace them.',
  ]);
  expect(requirements[0]).toMatchObject({
    code: 'basket/total-with-tax',
    text: 'Total, with tax: The shop SHALL show a total.',
  });
  expect(inspect(OPENSPEC, 'openspec/changes/add-totals/specs/basket/spec.md').epics).toMatchObject([
    { id: 'add-totals' },
  ]);
});

describe('Task Master', () => {
  const PATH = '.taskmaster/tasks/tasks.json';

  test('a tag is an epic, and subtasks come after those that they depend on', () => {
    const { format, epics } = inspect(TASK_MASTER);
    expect([format, ...epics.flatMap(outline)]).toEqual([
      'task-master',
      '1 Keep the basket, done, after ',
      '2 Show the total, in-progress, after 1',
      'search.1 Index, backlog, after ',
      'search.2 Query, backlog, after search.1',
    ]);
    expect(epics[0].stories[1].tasks.flatMap(box)).toEqual([
      '[x] Sum the lines\nDepends on: 1.1',
      '[ ] Add tax\nDepends on: 2.2',
      '[ ] Round',
    ]);
  });

  test('its file is taken for `plan --from`, and a plan file of that name stays a plan file', async () => {
    const { plan } = await readPlanFrom({ folder: folderWith(TASK_MASTER) }, PATH);
    expect(plan.features[1].stories.map(({ priority }) => priority)).toEqual([undefined, 'high']);
    expect(plan.features[0].stories[1].tasks.map(({ status }) => status)).toEqual([
      'done',
      undefined,
      'cancelled',
    ]);
    const own = await readPlanFrom(
      { folder: folderWith({ 'tasks.json': JSON.stringify(plan) }) },
      'tasks.json',
    );
    expect(own).toEqual({ plan });
  });

  test.each([
    ['{\n"master": {"tasks": []},\n}', /line 3/],
    ['{"master": {"tasks": [{"title": "No id"}]}}', /master\.tasks\[0\]\.id/],
  ])('the faulty file %j is refused with the place', (text, place) => {
    expect(() => inspect({ [PATH]: text })).toThrow(place);
  });
});

describe.each([
  ['spec-kit', SPEC_KIT, [], 'An empty basket costs nothing'],
  ['kiro', KIRO, ['no story mentions 2.1'], 'THE shop SHALL sum the lines'],
  ['openspec', OPENSPEC, [], 'Nobody knows the price'],
  [
    'task-master',
    TASK_MASTER,
    ['story search.1 has no acceptance criteria', 'story search.2 has no acceptance criteria'],
    'A shopper sees the price',
  ],
])('%s', (format, files, messages, text) => {
  test('is validated', async () => {
    const { report } = await validateInitiative({ folder: folderWith(files) });
    expect(report.findings.map(({ message }) => message)).toEqual(messages);
  });

  test('becomes a plan that keeps its text and its design', () => {
    const { plan } = planFromSources(folderWith(files), '.', {});
    expect(JSON.stringify(plan)).toContain(text);
    expect(plan.tech_spec.includes('one table')).toBe(format !== 'task-master');
  });

  test('is not edited', () => {
    expect(() => migrated(readPlanning('.', folderWith(files)))).toThrow(`in the format ${format}`);
  });
});

test('beside BMAD files, another plan is named and not read', () => {
  const { format, warnings } = inspect({ ...KIRO, 'docs/epics.md': '## Epic 1: A\n\n### Story 1.1: B\n' });
  expect([format, warnings]).toEqual(['flat', [expect.stringMatching(/Kiro plan.*other-format/)]]);
});

test.each([
  ['.planning/ROADMAP.md', '.', 'GSD'],
  ['backlog/tasks/task-1.md', 'backlog', 'Backlog.md'],
  ['.claude/epics/pay/epic.md', '.', 'ccpm'],
  ['.beads/issues.jsonl', '.beads/issues.jsonl', 'Beads'],
])('%s is refused by name', (file, path, name) => {
  expect(() => inspect({ [file]: 'Text' }, path)).toThrow(`holds a ${name} plan`);
});
