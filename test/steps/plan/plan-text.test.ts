import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { draftsOf } from '../../../src/domain/plan/drafts.js';
import { planSchema } from '../../../src/domain/plan/plan.js';
import { checklistOf } from '../../../src/domain/tickets/checklist.js';
import { readPlanning } from '../../../src/plan-formats/index.js';
import { renderMarkdownPlan } from '../../../src/steps/plan/destinations/markdown.js';
import { writePrdFile } from '../../../src/steps/plan/index.js';
import { readPlanFrom } from '../../../src/steps/plan/plan-file.js';
import { linkedDocuments } from '../../../src/steps/plan/planner/linked-documents.js';
import { gistOf } from '../../../src/steps/plan/tickets/edits.js';
import { Git } from '../../../src/systems/git/git.js';
import { planOf, story, task } from '../../e2e/world.js';
import { repositoryWith } from '../execute/repository.js';
import { start } from './steps.js';

test("the export has a Task's own Gherkin and no other, and it reads back with the priority", async () => {
  const gherkin = '```gherkin\nGiven a disk\nThen it is full\n```';
  const acceptance = ['Given a comma, then it is quoted', gherkin, 'It is sorted:\n\n- by name'];
  const tasks = [task('own', { acceptance, subtasks: ['Look'] }), task('none', { subtasks: ['Think'] })];
  const plan = planSchema.parse(planOf(story('a', tasks, { priority: 'low' })));
  const markdown = renderMarkdownPlan(plan, { number: 1, title: 'Epic' });
  expect(markdown.match(/```gherkin[^]*?```/g)).toEqual([gherkin]);

  const { folder } = repositoryWith({ files: { 'plan.md': markdown } });
  const [read] = (await readPlanFrom({ folder }, 'plan.md')).plan.features[0].stories;
  expect(read).toMatchObject({ priority: 'low', user_story: '', acceptance: ['It works'] });
  expect(read.tasks).toMatchObject([
    { instructions: 'Write own.txt', acceptance, subtasks: ['Look'] },
    { instructions: 'Write none.txt' },
  ]);
});

test("code in a checklist's title shows as code, and its escaped form of old is no edit", () => {
  const title = 'Match `\\.js` in *all* files';
  const { text } = draftsOf(planSchema.parse(planOf(story('a', [task('one', { title })]))), '', true).at(-1);
  expect(text).toContain('**Match `\\.js` in \\*all\\* files**');
  expect(checklistOf(text)[0].title).toBe(title);
  expect(gistOf('**Add \\`a\\_b\\`**')).toBe(gistOf('**Add `a_b`**'));
});

test('a document is found by any kind of link into this repository, and by no other', async () => {
  const names = [
    'a.md',
    'docs/b.md',
    'api.yaml',
    'research/c.txt',
    'research/d.png',
    'e f.md',
    'other.md',
    'g.js',
  ];
  const { folder, base } = repositoryWith({ files: Object.fromEntries(names.map((name) => [name, name])) });
  const url = 'https://github.com/us/shop';
  const text = `Read ./a.md, ${url}/blob/feature/x/docs/b.md#L3 and [the API](../blob/main/api.yaml).
    All of <${url}/tree/main/research>, and \`e f.md\`. Change g.js and write new.md.
    [Theirs](https://github.com/them/shop/blob/main/other.md), [lost](lost.md)`;
  const { documents, warnings } = await linkedDocuments(new Git(folder), [base], text, url);
  expect(documents.map(({ path }) => path).sort()).toEqual([
    'a.md',
    'api.yaml',
    'docs/b.md',
    'e f.md',
    'research/c.txt',
  ]);
  expect(warnings).toEqual([expect.stringContaining('`lost.md`')]);
});

test("a PRD file is created, then changed by edits that keep people's text and add to its decision log", async () => {
  const writer = (answer, ...when) => ({ role: 'prd-writer', when, answer });
  const decision = (choice) => ({ choice, reason: 'It is asked for.', by: 'request' });
  const update = {
    edits: [{ old: 'A basket is kept', new: 'A basket is kept for $& days' }],
    decisions: [decision('Baskets expire.')],
    conflicts: [{ decision: 'Keep for ever.', conflict: 'They now expire.' }],
  };
  const prd = '# Shop\n\n## Requirements\n\n- **FR1** A basket is kept';
  const turns = [
    writer(update, 'changes the decision log'),
    writer({ edits: [{ old: 'Keep for ever.', new: '' }] }, 'Expire them'),
    writer({ prd, decisions: [decision('Keep for ever.')], addendum: 'Rivals do.' }, 'From the brief'),
  ];
  const cwd = await (await start({ turns, files: { 'brief.md': 'From the brief' } })).clone();
  const path = 'plans/prd.md';
  const read = (name = path) => readFileSync(join(cwd, name), 'utf8');
  await expect(writePrdFile(cwd, { path })).rejects.toThrow('Nothing says what');

  expect((await writePrdFile(cwd, { path, from: 'brief.md' })).data.files).toEqual([
    path,
    'plans/addendum.md',
  ]);
  expect(read('plans/addendum.md')).toBe('# Addendum\n\nRivals do.\n');
  await expect(writePrdFile(cwd, { path, change: 'x', mode: 'create' })).rejects.toThrow('exists already');

  writeFileSync(join(cwd, path), `${read()}\n## Mine\n\n*  As I typed it\n`.replaceAll('\n', '\r\n'));
  const { summary } = await writePrdFile(cwd, { path, change: 'Expire them' });
  expect(summary).toContain('They now expire.');
  expect(read()).toMatch(
    /for \$& days\r\n\r\n## Decision log\r\n\r\n- \*\*D1\*\* .*Keep for ever.*\r\n- \*\*D2\*\* .*Baskets expire.*\r\n\r\n## Mine\r\n\r\n\* {2}As I typed it\r\n$/,
  );
  writeFileSync(join(cwd, 'plans/.decision-log.md'), '- D7: Keep for ever.\n');
  expect((await writePrdFile(cwd, { path, change: 'Expire them' })).data.files).toEqual([
    path,
    'plans/.decision-log.md',
  ]);
  expect(read('plans/.decision-log.md')).toMatch(/^- D7.*\n\n- \*\*D8\*\* .*Baskets expire/);

  writeFileSync(join(cwd, 'plans/epics.md'), '## Epic 1: Shop\n\n### Story 1.1: Keep\n\nCovers FR1\n');
  expect(readPlanning('plans', cwd).requirements).toMatchObject([{ code: 'FR1' }]);
});
