import { unformatted } from '../../src/base/markdown/parse.js';
import { migrated } from '../../src/bmad/edit/migration.js';
import { describePlanning, readPlanning, Store, storiesOf } from '../../src/plan-formats/index.js';
import { planFromSources } from '../../src/plan-formats/to-plan/index.js';
import { validateInitiative } from '../../src/plan-formats/validate/validate.js';
import { folderWith } from './files.js';

const story = (id, text = '') =>
  `### Story ${id}: Part ${id}\n\n${text}\n\n**Acceptance Criteria:**\n\n1. It works\n\n`;
const epics = (...parts) => ({ 'epics.md': `## Epic 1: Baskets\n\n${parts.join('')}` });
const read = (files) => readPlanning('.', folderWith(files));
const storyFile = (text) => ({ '1-1-total.md': `# Story 1.1: Total\n\nStatus: done\n\n${text}\n` });
const codesIn = ({ problems }) => problems.map(({ code }) => code);
const findings = async (files) => (await validateInitiative({ folder: folderWith(files) })).report.findings;

test.each([
  '#### 依存関係\n\n- **前提条件:** Story 1.1\n- **後続Story:**\n  - Story 1.3',
  '#### Dependencies\n\n**Blocks:**\n- Story 1.3\n\n**Depends on:**\n- Story 1.1',
  '#### Dependencies\n\n##### Upstream\n\n- Story 1.1\n\n##### Following stories\n\n- Story 1.3: Pay',
  '**Prerequisites:** Story 1.1; Next: Story 1.3',
  '#### Dependencias\n\n- Requiere: Story 1.1\n- Historias siguientes: Story 1.3',
  '#### Dependencies\n\n- Story 1.1 gives the table\n- Story 1.3 depends on this story',
  '#### Dependencies\n\n| Depends on | Blocks |\n| --- | --- |\n| Story 1.1 | Story 1.3 |',
  '**Depends on:** Story 1.1\n\n#### Dependencies\n\n- zod',
  '#### Dependencies\n\n- Needs: Story 1.1\n- Stories that depend on this one: Story 1.3',
  '#### Abhängigkeiten\n\n- Voraussetzungen: Story 1.1\n- Wird benötigt von: Story 1.3',
  'This story depends on Story 1.1.',
])('only the prerequisite of %j is a blocker', (text) => {
  const planning = read(epics(story('1.1'), story('1.2', text), story('1.3')));
  expect([storiesOf(planning)[1].dependsOn, codesIn(planning)]).toEqual([['1.1'], []]);
});

test('a later story under an unknown label is warned about, and one that is plainly needed is read', () => {
  const unknown = story('1.2', '#### Dependencies\n\n- **Eerst:** Story 1.1\n- **Daarna:** Story 1.3');
  const planning = read(epics(story('1.1', '**Depends on:** Story 1.3'), unknown, story('1.3')));
  expect(storiesOf(planning).map(({ dependsOn }) => dependsOn)).toEqual([['1.3'], ['1.1'], []]);
  expect(codesIn(planning)).toEqual(['dependency-unread']);
});

test.each([
  '1. **Story 1.1: Keep**: Store the lines in a table.',
  '- **Story 1.1 - Keep** — Store the lines in a table.',
  '**Story 1.1: Keep** Store the lines in a table.',
  '| Id | Title | What |\n|---|---|---|\n| Story 1.1 | Keep | Store the lines in a table. |',
])('the text beside the title in %j is kept everywhere', (line) => {
  const folder = folderWith(epics(`### Stories\n\n${line}\n`));
  const planning = readPlanning('.', folder);
  const text = 'Store the lines in a table.';
  expect(describePlanning(planning).epics[0].stories).toMatchObject([{ title: 'Keep', user_story: text }]);
  expect([...migrated(planning).pages.values()][1].split('\n---\n')[1]).toContain(text);
  expect(planFromSources(folder, '.', {}).plan.features[0].stories[0].user_story).toBe(text);
});

test('the lines below the title of a list item are its text', () => {
  const item = '### Stories\n\n* **Story 1.1: Keep**\n  Store the lines.\n  **Status:** done\n';
  expect(storiesOf(read(epics(item)))).toMatchObject([{ title: 'Keep', userStory: 'Store the lines.' }]);
});

test.each([
  '2. Gherkin tests cover the path: add and pay.',
  '2. BDD: all scenarios pass.',
  '2. Acceptance criteria are shown: in bold.',
  '2. Status: is shown.',
  '(2) Tax is included.',
  '2.Tax is included.',
])('%j is one whole criterion', (line) => {
  const [{ criteria }] = storiesOf(read(storyFile(`## Acceptance Criteria\n\n1. First\n${line}\n3. Last`)));
  expect(criteria).toEqual(['First', line.replace(/^\(?2[.)] ?/, ''), 'Last']);
});

test.each(['Gherkin test set-up', 'Acceptance criteria editor', 'Tasks can be sorted'])(
  'the title %j is no label after a migration',
  (title) => {
    const { pages } = migrated(read(epics(story('1.1').replace('Part 1.1', title))));
    const tree = Object.fromEntries([...pages].map(([path, text]) => [`epics/${path}`, text]));
    expect(storiesOf(read(tree))).toMatchObject([{ criteria: ['It works'], tasks: [] }]);
  },
);

test.each([
  ['\x1b[32m### Story 1.1: Keep\x1b[0m', ['1.1', '1.2'], []],
  ['[32m### Story 1.1: Keep[0m', ['1.1', '1.2'], []],
  ['\u200b### Story 1.1: Keep', ['1.1', '1.2'], []],
  ['<h3>Story 1.1: Keep</h3>', ['1.2'], ['story-unread']],
  ['### Story １.１: Keep', ['1.2'], ['story-unread']],
])('the heading %j is read or warned about', (heading, ids, codes) => {
  const planning = read(epics(`${heading}\n\n**Acceptance Criteria:**\n\n1. Kept\n\n`, story('1.2')));
  expect([storiesOf(planning).map(({ id }) => id), codesIn(planning)]).toEqual([ids, codes]);
});

test('a task is read however its box is typed, and boxes under an unknown heading are warned about', () => {
  const typed = '## Tasks\n\n- [X]One\n- [ x ] Two\n\n-[ ] Three\n\n[x] Four\n\n1. Five\n   - [✓] Six';
  const [{ tasks }] = storiesOf(read(storyFile(typed)));
  expect(tasks.map(({ text, ticked }) => `${text} ${ticked}`)).toEqual([
    'One true',
    'Two true',
    'Three false',
    'Four true',
    'Five undefined',
  ]);
  expect(tasks[4].subtasks).toMatchObject([{ text: 'Six', ticked: true }]);
  const unknown = storyFile('## Acceptance Criteria\n\n1. It works\n\n## Chores\n\n- [ ] Sweep');
  expect(codesIn(read(unknown))).toEqual(['task-unread']);
});

test.each([
  ['shop/__init__.py and web/__tests__/a.js', 'shop/__init__.py and web/__tests__/a.js'],
  ['__init__.py, **init**.py, web/**tests**/a.js', '__init__.py, __init__.py, web/__tests__/a.js'],
  ['src/**/*.ts and \\_\\_main\\_\\_.py', 'src/**/*.ts and __main__.py'],
  ['**Given**/**When** __bold__ _it_ **src/a.ts**', 'Given/When bold it src/a.ts'],
])('the paths in %j are no emphasis', (text, plain) => {
  expect(unformatted(text)).toBe(plain);
});

describe('coverage', () => {
  const inventory = (codes) =>
    `## Requirements Inventory\n\n${codes.map((code) => `- ${code}: Text\n`).join('')}\n`;
  const plan = (codes, lines) => ({
    'epics.md': inventory(codes) + epics(`${lines}\n\n`, story('1.1'))['epics.md'],
  });

  test.each(['**UX-DRs:** UX-DR1', '**Design rules:** UX-DR1', 'Delivers UX-DR1.', '**UX:**\n- UX-DR1'])(
    '%j gives a code to its epic',
    async (line) => expect(await findings(plan(['UX-DR1'], line))).toEqual([]),
  );

  test('a few gaps are named each, and many of one family once', async () => {
    const codes = ['FR1', 'FR2', 'NFR1', 'NFR2', 'NFR3', 'NFR4'];
    expect(
      (await findings(plan(codes, '**FRs:** FR1\n**Out of scope:** FR2'))).map(({ message }) => message),
    ).toEqual([
      'no story mentions FR2',
      expect.stringContaining('4 of these 4 requirements: NFR1, NFR2, NFR3, NFR4'),
    ]);
  });
});

test('a migration names a duplicate id, and the other stories keep their numbers', () => {
  const twin = story('1.1').replace('Part 1.1', 'Twin');
  const { pages, warnings } = migrated(read(epics(story('1.1'), twin, story('1.2'))));
  expect([...pages.keys()]).toEqual(
    expect.arrayContaining(['01-baskets/02-part-1-2.md', '01-baskets/03-twin.md']),
  );
  expect(warnings).toEqual([
    expect.stringMatching(/1\.1 is also defined/),
    expect.stringMatching(/1\.1 becomes 1\.3/),
  ]);
});

test('a file is not refused for its number of lines', () => {
  const text = 'a\n'.repeat(2_000_000);
  expect(new Store(folderWith({ 'epics.md': text }), '.').text('epics.md')).toHaveLength(text.length);
});

test('a line that a conversion has no place for is kept', () => {
  const remark = 'Prices are in cents throughout the shop.';
  const folder = folderWith(epics(story('1.1'), `${remark}\n`));
  expect(planFromSources(folder, '.', {}).plan.features[0].stories[0].user_story).toContain(remark);

  const planning = readPlanning('.', folder);
  planning.epics[0].stories[0].body = '';
  const { beside, warnings } = migrated(planning);
  expect([beside.get('unplaced/lines.md'), warnings]).toEqual([
    `- epics.md:11: ${remark}\n`,
    [expect.stringContaining('text-unplaced')],
  ]);
});
