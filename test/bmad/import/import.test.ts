import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FAULTS } from '../../../sandbox/github/faults.js';
import { taskTurn } from '../../../sandbox/sample/turns.js';
import { importPlanning, rollBack } from '../../../src/bmad/import/index.js';
import { criteriaOf } from '../../../src/domain/tickets/ticket-text.js';
import { runLocally } from '../../../src/steps/advance/local.js';
import { planOf, story as plannedStory, task, uses } from '../../e2e/world.js';
import { epic, folderWith, story } from '../../plan-formats/files.js';
import { KIRO, OPENSPEC, SPEC_KIT, TASK_MASTER } from '../../plan-formats/other-tools.js';
import { planIn } from '../../steps/plan/steps.js';
import { change, EPICS, FLAT, importIn, MARKDOWN, outline, sprint, start } from './projects.js';

const TREE = [
  'Epic 1: Lending',
  'PRD: Epic 1: Lending | in Epic 1',
  'Story 1.1: List the shelves | in Epic 1 | completed',
  'Story 1.2: Borrow a book | in Epic 1 | after Story 1.1',
  'Add the table | in Story 1.2 | completed',
  'Write the loan | in Story 1.2',
  'Story 1.3: 本を返す | in Epic 1',
  'Complete Story 1.3 | in Story 1.3',
  'Epic 2: Reminders',
  'PRD: Epic 2: Reminders | in Epic 2',
  'Story 2.1: Send a reminder | in Epic 2 | after Story 1.2',
  'Complete Story 2.1 | in Story 2.1',
];

async function imported(options = {}) {
  const [world, folder] = [await start(options), folderWith(FLAT)];
  await importIn(world, folder);
  return { world, folder };
}

/** The titles of the issues that an import edits. */
async function edited(world, folder) {
  const before = world.writes().length;
  const { data } = await importIn(world, folder);
  const numbers = world
    .writes()
    .slice(before)
    .flatMap(({ name, url }) => (name.startsWith('PATCH') && /issues\/(\d+)$/.exec(url.pathname)?.[1]) || []);
  return { ...data, titles: [...new Set(numbers)].map((number) => world.hub.issue(Number(number)).title) };
}

test('BMAD files become Epics that can be run, after a dry run that writes nothing', async () => {
  const turns = [taskTurn('story-1-2-task-2', { 'loan.txt': 'loan' })];
  const [world, folder] = [await start({ turns }), folderWith(FLAT)];
  const before = world.writes().length;
  const dry = await world.cli(['import', folder, '--dry-run']);
  expect(dry.stdout).toContain('  - Story 1.2 Borrow a book (in-progress; after 1.1)\n    - Add the table');
  expect(world.writes()).toHaveLength(before);

  const { code, json } = await world.cli(['import', folder, '--json']);
  expect({ code, warnings: json.warnings }).toEqual({ code: 0, warnings: [] });
  expect(outline(world)).toEqual(TREE);
  const [lending, borrow] = [world.titled('Epic 1: Lending'), world.titled('Story 1.2: Borrow a book')];
  expect(world.labels(lending)).toEqual(['type::epic']);
  expect(lending.body).toContain('Ask @\u2060librarian');
  expect(criteriaOf(borrow)).toEqual(['The book leaves its shelf', 'The loan has a date']);
  expect(borrow.body).toMatch(/status as in-progress[^]*Loans are rows/);
  expect(world.titled('Write the loan').body).toContain('- [x] Name it\n- [ ] Date it');

  // Only the open Task has a scripted turn, so building the ticked one or the done Story would halt.
  await world.maintainer.edit(world.titled('Story 1.3: 本を返す').number, { state: 'closed' });
  const ran = await runLocally(await world.context(), {
    epic: lending.number,
    command: 'execute',
    argument: '',
  });
  expect({ stage: ran.data.stage, halts: world.halts() }).toEqual({ stage: 'built', halts: [] });
  expect(ran.data.stories.map(({ stage }) => stage)).toEqual(['done', 'done', 'dropped']);
  expect((await importIn(world, folder)).data.writes).toBe(0);

  const { halt } = await rollBack(await world.context(), folder);
  expect(halt.message).toContain(`Work has begun in #${lending.number}`);
  expect([lending.state, world.titled('Epic 2: Reminders').state]).toEqual(['open', 'closed']);
});

test("a second import writes only what changed, wherever the files now are, and keeps people's edits", async () => {
  const { world } = await imported();
  const [list, reminder] = ['Story 1.1: List the shelves', 'Story 2.1: Send a reminder'].map(world.titled);
  await world.maintainer.edit(list.number, { state: 'open' });
  await world.maintainer.edit(reminder.number, { body: `${reminder.body}\n\nBy post only.` });
  await world.maintainer.edit(world.titled('Epic 2: Reminders').number, { title: 'Letters', body: 'Mine' });
  await world.maintainer.request(
    `DELETE /issues/${reminder.number}/dependencies/blocked_by/${reminder.blockers[0].id}`,
  );
  world.hub.pass(3600);
  const moved = folderWith(FLAT);
  expect((await importIn(world, moved)).data).toMatchObject({ writes: 0, changes: [] });

  change(moved, {
    'epics.md': EPICS.replace('has a date', 'has an end')
      .replace('gets a letter', 'gets a call')
      .replace('Epic 2: Reminders', 'Epic 2: Reminders\n\nBe kind.')
      .replace('take books home', 'take books away')
      .replace('### Story 1.3: 本を返す', '### Story 1.3: Renew a loan\n\n### Story 1.4: 本を返す'),
  });
  const { titles, warnings } = await edited(world, moved);
  expect(titles).toEqual([
    'Epic 1: Lending',
    'Story 1.2: Borrow a book',
    'Story 1.4: 本を返す',
    'Complete Story 1.4',
  ]);
  expect(warnings).toEqual([
    expect.stringContaining('keeps its text'),
    expect.stringContaining('people have edited it'),
  ]);
  expect(outline(world).slice(TREE.length)).toEqual([
    'Story 1.3: Renew a loan | in Epic 1',
    'Complete Story 1.3 | in Story 1.3',
  ]);
  expect([list.state, reminder.blockers, reminder.body]).toEqual([
    'open',
    [],
    expect.stringContaining('By post only.'),
  ]);
  expect((await importIn(world, moved)).data.writes).toBe(0);
});

test('statuses and links between Epics follow the files both ways, but not for work that has begun', async () => {
  const { world, folder } = await imported();
  const closed = () =>
    outline(world)
      .filter((line) => line.endsWith('completed'))
      .map((line) => line.split(/:| \|/)[0]);
  world.maintainer.push(`story/epic-${world.titled('Epic 1: Lending').number}/story-1-2`, { 'a.txt': 'a' });
  change(folder, { 'sprint-status.yaml': sprint({ '1-2-borrow': 'done', '2-1-send': 'done' }) });
  expect((await importIn(world, folder)).data.warnings).toEqual([expect.stringContaining('it has commits')]);
  expect(closed()).toEqual([
    'Story 1.1',
    'Add the table',
    'Epic 2',
    'PRD',
    'Story 2.1',
    'Complete Story 2.1',
  ]);
  // The epics file alone says nothing of statuses.
  await importIn(world, join(folder, 'epics.md'));
  expect(closed()).toContain('Story 2.1');

  change(folder, {
    'sprint-status.yaml': sprint({ '2-1-send': 'backlog' }),
    'epics.md': EPICS.replace('** Story 1.2', '** Story 1.3'),
  });
  await importIn(world, folder);
  expect(outline(world).slice(8, 12)).toEqual(
    TREE.slice(8).map((line) => line.replace('Story 1.2', 'Story 1.3')),
  );
});

test('a lost answer at every write makes the same tree in one run', async () => {
  const world = await start();
  const seen = new Set();
  const isFirstTry = ({ write, url, body }) => {
    const key = url.pathname + JSON.stringify(body);
    return write && !seen.has(key) && seen.add(key);
  };
  const injected = world.server.inject(isFirstTry, FAULTS.lostAnswer, Infinity);
  const { data } = await importIn(world, folderWith(FLAT));
  // Taking the lock and giving it back are the two more.
  expect([injected.struck, outline(world)]).toEqual([data.writes + 2, TREE]);
});

test('runs that each die after their first write make the same tree', async () => {
  const [world, folder] = [await start(), folderWith(FLAT)];
  const before = world.writes().length;
  let deaths = 0;
  for (let outcome; !outcome;) {
    const context = await world.context();
    const write = context.github.write.bind(context.github);
    context.github.write = (call) => write(call).then(() => Promise.reject(new Error('killed')));
    outcome = await importPlanning(context, folder).catch(({ message }) => {
      expect(message).toBe('killed');
      deaths++;
    });
    // Only what this run wrote is still missing from the lists.
    if (deaths % 2 === 0) world.hub.pass(3600);
  }
  const own = world
    .writes()
    .filter(({ body }) => !/epicline-lock|deleteLabel|updateLabel/.test(JSON.stringify(body)));
  expect([deaths, outline(world)]).toEqual([own.length - before, TREE]);
});

test("the hour's budget pauses an import, which goes on even if the files change meanwhile", async () => {
  const [world, folder] = [await start({ config: { plan: { 'writes-per-hour': 10 } } }), folderWith(FLAT)];
  change(folder, { 'epics.md': EPICS.replace('本を返す', 'Return') });
  const { halt, data } = await importIn(world, folder);
  expect(halt).toMatchObject({
    reason_code: 'rate-limited',
    required_action: expect.stringContaining('Run the same again'),
  });
  expect(data.writes).toBeLessThanOrEqual(11);
  change(folder, FLAT);
  for (let runs = 0; runs < 5 && (await importIn(world, folder)).halt; runs++);
  expect(outline(world)).toEqual(TREE);
});

test('a rollback closes only what came from its path, and the files can then be imported afresh', async () => {
  const { world, folder } = await imported();
  const other = folderWith({
    'epics/01-basket/epic.md': epic(),
    'epics/01-basket/01-save.md': story({ status: 'blocked' }),
  });
  await importIn(world, other);
  expect(world.labels(world.titled('Complete Story 1.1'))).toContain('risk::high');
  await world.maintainer.openIssue({ title: 'Ours', parent_issue_id: world.titled('Epic 1: Lending').id });
  const open = () => world.hub.issues.slice(1).flatMap(({ state, title }) => (state === 'open' ? title : []));

  expect((await rollBack(await world.context({ dryRun: true }), folder)).data.closed).toHaveLength(10);
  expect((await world.cli(['import', folder, '--rollback', '--json'])).json.closed).toHaveLength(10);
  expect(open()).toEqual(['Epic 1: Basket', 'Story 1.1: Save', 'Complete Story 1.1', 'Ours']);
  expect((await rollBack(await world.context(), folder)).data.closed).toEqual([]);
  await importIn(world, folder);
  expect(outline(world).slice(-TREE.length)).toEqual(TREE);
});

test('`plan` takes a Markdown plan for its Epic, and writes one that reads back as the same tickets', async () => {
  const world = await start();
  await world.maintainer.request('POST /labels', { name: 'area: outdoors' });
  const folder = folderWith({ 'plan.md': MARKDOWN });
  const { json } = await world.cli(['plan', '--from', 'plan.md', '--json'], { cwd: folder });
  expect(json.epics.map(({ title }) => title)).toEqual(['Vegetables', 'Autumn']);
  expect(world.labels(world.titled('Story 1.1: Dig the beds'))).toEqual(['type::story', 'area: outdoors']);
  expect(outline(world)).toContain('Story 2.1: Harvest | in Epic 2 | after Story 1.1 | after Story 1.2');

  const markdown = join(folder, 'out.md');
  const plan = planOf(
    plannedStory('a'),
    plannedStory('b', [task('b-1', { subtasks: ['Think'] })], { depends_on: ['a'] }),
  );
  await planIn(world, { from: world.planFile(plan), markdown });
  expect(readFileSync(markdown, 'utf8')).toContain('## Story 1.2 — Story b\n\n**Epic:** 1 - ');
  const { length } = world.hub.issues;
  expect((await planIn(world, { from: markdown, mode: 'update' })).data.waves).toHaveLength(2);
  expect(world.hub.issues).toHaveLength(length);
  await expect(planIn(world, { from: markdown, markdown })).rejects.toThrow('would overwrite');
});

test('the action imports with the default token when no Epic is named', async () => {
  const world = await start({ workflows: true, files: { 'plans/garden.md': MARKDOWN } });
  const job = await world.runJob(
    { contents: 'read', issues: 'write', 'pull-requests': 'read' },
    { uses: 'actions/checkout@v7' },
    { id: 'import', uses: uses('actions/plan'), with: { from: 'plans' } },
    { run: 'echo "Epics: $EPICS"', env: { EPICS: '${{ steps.import.outputs.epics }}' } },
  );
  const numbers = ['Epic 1: Vegetables', 'Epic 2: Autumn'].map((title) => world.titled(title).number);
  expect([job.result, job.log]).toEqual(['success', expect.stringContaining(`Epics: [${numbers}]`)]);
});

test('bad input is refused with its place and its mend, before anything is written', async () => {
  const world = await start();
  const before = world.writes().length;
  const loop = {
    'epics.md': EPICS.replace('1. Each shelf is listed', '1. Listed\n\n**Prerequisites:** Story 2.1'),
  };
  const tree = { 'epics/01-basket/epic.md': epic(), 'epics/01-basket/01-save.md': story() };
  for (const [path, message, more] of [
    ['nowhere', 'nowhere does not exist'],
    [folderWith({ 'prd.md': 'FR1: A reader can borrow a book' }), 'holds no epic or story'],
    [folderWith(loop), /epics.md:10: story 1.1 is in a loop of dependencies: 1.1 → 2.1 → 1.2 → 1.1/],
    [folderWith({ ...tree, 'epics/01-basket/02-load.md': '---\ntitle: [\n---\n' }), /02-load.md:\d/],
    [join(folderWith(tree), 'epics/01-basket/01-save.md'), 'only one story of its epic'],
    [folderWith(FLAT), 'without write access', { as: world.outsider }],
  ])
    await expect(importIn(world, path, more)).rejects.toThrow(message);
  await expect(rollBack(await world.context(), 'nowhere')).rejects.toThrow('Nothing was imported');
  expect(world.writes()).toHaveLength(before);
});

test.each([
  ['spec-kit', SPEC_KIT, 'T003 [US2] Sum the lines in src/total.js'],
  ['kiro', KIRO, '18. Show the total'],
  ['openspec', OPENSPEC, '1.2 Add tax'],
  ['task-master', TASK_MASTER, 'Add tax'],
])('a plan of %s is imported with its open task, and once only', async (format, files, task) => {
  const [world, folder] = [await start(), folderWith(files)];
  expect(await importIn(world, folder)).toMatchObject({ halt: undefined, data: { format, warnings: [] } });
  expect(world.labels(world.titled(task))).toContain('type::task');
  expect((await importIn(world, folder)).data.changes).toEqual([]);
});
