// The `initiative` commands that ask an agent. The scripted agent gives its second answer once the first is refused.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTree, Edit, mendCoverage, refineStory, treeFromPrd } from '../../../src/bmad/edit/index.js';
import { criteriaIn, withCriteria } from '../../../src/bmad/edit/story-text.js';
import { coverageMap, readPlanning, storiesOf } from '../../../src/plan-formats/index.js';
import { epic, story } from '../../plan-formats/files.js';
import { repositoryWith } from '../../steps/execute/repository.js';

function project(role, files, first, second = first) {
  const turns = [
    { role, when: ['was refused'], answer: second },
    { role, answer: first },
  ];
  const repository = repositoryWith({ turns, files });
  const target = { folder: repository.folder, store: 'plan', dryRun: false };
  return { ...repository, target, read: (path) => readFileSync(join(repository.folder, path), 'utf8') };
}

const criterion = (text, ...covers) => ({ text, covers });

describe('a PRD', () => {
  const files = {
    'prd.md':
      '# Shop\n\n## Requirements\n\n- FR1: A basket is kept\n- FR2: It can be paid\n\nEvery page loads within a second.\n',
  };
  const answer = (stories, quote = 'Every page loads within a second.') => ({
    title: 'Shop',
    intent: 'Sell',
    more_requirements: [{ code: 'NFR1', quote }],
    epics: [{ title: 'Basket', intent: 'Keep things', stories }],
  });
  const keep = { title: 'Keep', acceptance_criteria: [criterion('It is kept\n## Coverage', 'FR1', 'NFR1')] };
  const pay = { title: 'Pay', depends_on: ['1.1'], acceptance_criteria: [criterion('It is paid', 'FR2')] };

  test('becomes a valid tree once every requirement is covered, and a full store costs no call', async () => {
    const faulty = answer(
      [
        { ...keep, depends_on: ['1.7'] },
        { ...pay, acceptance_criteria: [criterion('Paid', 'FR9')] },
      ],
      'It is blue.',
    );
    const { target, prompts, folder, read } = project('epic-writer', files, faulty, answer([keep, pay]));
    const { validation } = await createTree(target, await treeFromPrd(target, 'prd.md'));

    expect(validation.findings).toEqual([]);
    for (const fault of [
      'no criterion covers FR2',
      'no requirement FR9',
      'quote for NFR1',
      'story-dep-unresolved',
    ])
      expect(prompts()[1]).toContain(fault);
    const planning = readPlanning('plan', folder);
    expect(planning.requirements.map(({ code }) => code)).toEqual(['FR1', 'FR2', 'NFR1']);
    expect(storiesOf(planning)).toMatchObject([
      { criteria: ['It is kept ## Coverage'], coverage: { AC1: ['FR1', 'NFR1'] } },
      { dependsOn: ['1.1'], covers: ['FR2'] },
    ]);
    expect(read('prd.md')).toBe(files['prd.md']);
    await expect(treeFromPrd(target, 'prd.md')).rejects.toThrow('never overwritten');
    await expect(treeFromPrd(target, 'none.md')).rejects.toThrow('The PRD none.md cannot be used');
    expect(prompts()).toHaveLength(2);
  });

  test('gives no file while a requirement stays uncovered', async () => {
    const { target, git } = project('epic-writer', files, answer([keep]));
    await expect(treeFromPrd(target, 'prd.md')).rejects.toThrow('no criterion covers FR2');
    expect(git('status', '--porcelain')).toBe('');
  });
});

const SAVE = 'plan/epics/01-basket/01-save.md';
const SAVE_TEXT = story(
  { status: 'ready # agreed' },
  '# Save\n\n## Acceptance Criteria\n\n1. It saves quickly\n\n## Coverage\n\n- AC1: FR1\n\n## Our notes\n\nAsk support.\n',
).replaceAll('\n', '\r\n');
const TREE = {
  'plan/.bmad-cache/inventory.json': '{"codes": ["FR1", "FR2", "FR3"]}',
  'plan/epics/01-basket/epic.md': epic(),
  [SAVE]: SAVE_TEXT,
  'plan/epics/01-basket/02-load.md': story({ title: 'Load', status: 'done' }),
};

test('a refined story keeps its form and its codes, and only what was reworded changes', async () => {
  const dropsCode = { summary: 'Tidied', rewordings: [{ old: 'AC1: FR1', new: 'None' }] };
  const sharper = {
    summary: 'Sharper',
    rewordings: [{ old: 'quickly', new: 'within $& 1 s' }],
    new_criteria: [criterion('A full disk is reported', 'FR2')],
    new_notes: ['See `store.js`'],
  };
  const { target, prompts, read, git } = project('story-refiner', TREE, dropsCode, sharper);
  const edit = new Edit(target);
  await refineStory(edit, '1.1', 'Think of failures');
  edit.commit();

  expect(prompts()).toEqual([
    expect.stringContaining('Think of failures'),
    expect.stringContaining('may change only prose'),
  ]);
  expect(read(SAVE)).toBe(
    `${SAVE_TEXT}\r\n## Technical Notes\r\n\r\n- See \`store.js\`\r\n`
      .replace('quickly', () => 'within $& 1 s\r\n2. A full disk is reported')
      .replace('FR1', 'FR1\r\n- AC2: FR2'),
  );
  expect(git('status', '--porcelain')).toBe(`M ${SAVE}`);
});

test('missing coverage is mended by extending an unbuilt story and adding one, and then costs no call', async () => {
  const add = [
    {
      epic: '01-basket',
      title: 'Share',
      user_story: 'As a shopper, I want to share',
      depends_on: ['1.1'],
      acceptance_criteria: [criterion('It is shared', 'FR3')],
    },
  ];
  const extending = (name) => ({
    add,
    extend: [{ story: name, new_criteria: [criterion('It expires', 'FR2')] }],
  });
  const { target, prompts, folder } = project(
    'coverage-mender',
    TREE,
    extending('1.2'),
    extending('01-basket/01-save'),
  );
  const edit = new Edit(target);
  expect(await mendCoverage(edit, undefined)).toEqual(['FR2', 'FR3']);
  edit.commit();

  expect(prompts()[1]).toContain('1.2 is built already');
  const planning = readPlanning('plan', folder);
  expect(coverageMap(planning).uncovered).toEqual([]);
  expect(storiesOf(planning)).toMatchObject([
    { criteria: ['It saves quickly', 'It expires'], coverage: { AC1: ['FR1'], AC2: ['FR2'] } },
    { title: 'Load', criteria: [] },
    { id: '1.3', userStory: 'As a shopper, I want to share', criteria: ['It is shared'], dependsOn: ['1.1'] },
  ]);
  expect(await mendCoverage(new Edit(target), undefined)).toEqual([]);
  expect(prompts()).toHaveLength(2);
});

test.each([
  ['* [x] Old', '* [x] Old\n* [ ] Given a, when b, then c'],
  ['- AC4: Old', '- AC4: Old\n- AC5: Given a, when b, then c'],
  ['### AC1: Old\n\nIt works.', 'It works.\n\n### AC2: Given a'],
  ['**Given** x\n**When** y\n**Then** z', '**Then** z\n\n**AC2:** Given a'],
  ['```gherkin\nScenario: Old\n  Given x\n  Then z\n```', '```\n\n**AC2:** Given a'],
])('a criterion is added in the form of %j', (criteria, expected) => {
  const before = story({}, `## Acceptance Criteria\n\n${criteria}\n\n## Technical Notes\n`);
  const after = withCriteria(before, [criterion('Given a, when b, then c')]);
  expect(after).toContain(expected);
  expect(criteriaIn(after)).toEqual([...criteriaIn(before), 'Given a, when b, then c']);
});
