import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { listField, readFrontMatter } from '../../../src/base/markdown/front-matter.js';
import { setList } from '../../../src/bmad/edit/fields.js';
import {
  addEpic,
  addStory,
  createTree,
  deriveDependencies,
  Edit,
  findEpic,
  findStory,
  mergeEpics,
  migrated,
  moveStory,
  rename,
  renumberEpic,
  splitEpic,
  treeFromSpec,
} from '../../../src/bmad/edit/index.js';
import { replaceTree } from '../../../src/bmad/edit/transaction.js';
import { treeProblems } from '../../../src/plan-formats/formats/bmad-v7/rules.js';
import { readTree } from '../../../src/plan-formats/formats/bmad-v7/tree.js';
import { readPlanning, Store, storiesOf } from '../../../src/plan-formats/index.js';
import { epic, filesIn, folderWith, story } from '../../plan-formats/files.js';
import { EPICS, EPICS_PATH, PROJECT, STORY, STORY_PATH } from '../../plan-formats/project.js';

const TREE = {
  'epics/01-basket/epic.md': epic({}, '# Basket\n\n1. [Save](01-save.md), then 02-load\n'),
  'epics/01-basket/01-save.md': story(
    { status: 'done # merged' },
    '# Save\n\n![flow](flow.png) See docs/01-save.md.\n',
  ),
  'epics/01-basket/02-load.md': story(
    { title: "'Load'", depends_on: '\n  # needs the table\n  - 01-save # why' },
    'After Story 1.1.\n',
  ),
  'epics/01-basket/flow.png': 'picture',
  'epics/02-pay/epic.md': epic(
    { title: 'Pay', epic: '02', depends_on: '["01"] # first' },
    'Follows Epic 1.\n',
  ),
  'epics/02-pay/01-card.md': story(
    { title: 'Card', epic: '02-pay', depends_on: '["01-basket/02-load"]' },
    '[Load](../01-basket/02-load.md)\n',
  ),
  'epics/README.md': 'Start in 01-basket/.\n',
};

function apply(folder, change, dryRun = false) {
  const edit = new Edit({ folder, store: undefined, dryRun });
  change(edit.draft);
  return edit.commit();
}

function faultsIn(folder) {
  const store = new Store(folder, '.');
  const tree = readTree(store, 'epics');
  return [...store.problems, ...treeProblems(tree, tree, false)];
}

function edited(change, files = TREE) {
  const folder = folderWith(files);
  apply(folder, change);
  expect(faultsIn(folder)).toEqual([]);
  return filesIn(join(folder, 'epics'));
}

/** What depends on what, by titles, which no move changes. */
function links(folder) {
  const stories = storiesOf(readPlanning(folder));
  const titleOf = (id) => stories.find((each) => each.id === id)?.title;
  return Object.fromEntries(stories.map(({ title, dependsOn }) => [title, dependsOn.map(titleOf)]));
}

test('renaming an epic rewrites every reference, and nothing else', () => {
  const expected = Object.entries(TREE).map(([path, text]) =>
    [path.slice(6), text].map((each) => each.replaceAll('01-basket', '01-cart').replaceAll('Basket', 'Cart')),
  );
  expect(edited((draft) => rename(findEpic(draft, '1'), { title: 'Cart' }))).toEqual(
    Object.fromEntries(expected),
  );
});

test('renaming a story keeps comments, quotes, line ends and the encoding', () => {
  const saved = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const path = 'epics/01-basket/02-load.md';
  const folder = folderWith({ ...TREE, [path]: saved(TREE[path]) });
  apply(folder, (draft) => rename(findStory(draft, '1.1')[1], { title: 'Сохранить: да' }));
  expect(readFileSync(join(folder, path))).toEqual(saved(TREE[path].replace('01-save', '01-сохранить-да')));
  expect(filesIn(folder)['epics/01-basket/01-сохранить-да.md']).toBe(
    TREE['epics/01-basket/01-save.md']
      .replace('title: Save', 'title: "Сохранить: да"')
      .replace('# Save', '# Сохранить: да'),
  );
});

test('renumbering an epic moves the one in its way', () => {
  expect(edited((draft) => renumberEpic(draft, 'basket', 2))).toMatchObject({
    '01-pay/epic.md': epic({ title: 'Pay', epic: '01', depends_on: '["02"] # first' }, 'Follows Epic 2.\n'),
    '02-basket/02-load.md': expect.stringContaining('After Story 2.1.'),
    '02-basket/flow.png': 'picture',
  });
});

test('a moved story goes before those that need it, and its links follow', () => {
  const files = edited((draft) => moveStory(draft, '01-basket/01-save', { epic: '02-pay' }));
  expect(files).toMatchObject({
    '01-basket/01-load.md': story(
      { title: "'Load'", depends_on: '\n  # needs the table\n  - 02-pay/02-save # why' },
      'After Story 2.2.\n',
    ),
    '01-basket/epic.md': expect.stringContaining('[Save](../02-pay/02-save.md), then 01-load'),
    '02-pay/02-save.md': expect.stringContaining('![flow](../01-basket/flow.png) See docs/01-save.md.'),
  });
  expect(Object.keys(edited((draft) => moveStory(draft, 'load', { epic: '2' })))).toEqual(
    expect.arrayContaining(['02-pay/01-load.md', '02-pay/02-card.md']),
  );
});

test('an added epic or story makes room for itself', () => {
  expect(edited((draft) => addEpic(draft, { title: 'Sign in', number: 2, dependsOn: ['1'] }))).toMatchObject({
    '02-sign-in/epic.md': expect.stringContaining('depends_on: ["01"]'),
    '03-pay/01-card.md': expect.stringContaining('epic: 03-pay'),
  });
  expect(
    edited((draft) => addStory(draft, '1', { title: 'Check', number: 2, dependsOn: ['01-save'] })),
  ).toMatchObject({
    '01-basket/02-check.md': expect.stringContaining('depends_on: ["01-save"]'),
    '02-pay/01-card.md': expect.stringContaining('["01-basket/03-load"]'),
  });
});

test('a split keeps what waited for the whole epic waiting for both parts', () => {
  expect(edited((draft) => splitEpic(draft, '1', ['2'], { title: 'Restore' }))).toMatchObject({
    '03-restore/epic.md': expect.stringContaining('depends_on: ["01"]'),
    '03-restore/01-load.md': expect.stringContaining('- 01-basket/01-save # why'),
    '02-pay/epic.md': expect.stringContaining('["01", "03"] # first'),
  });
});

test('a merge orders the stories by what they need, and keeps the text and files of both epics', () => {
  const files = edited((draft) => mergeEpics(draft, '1', '2'));
  expect(Object.keys(files).sort()).toEqual([
    ...['01-save.md', '02-load.md', '03-card.md', 'epic.md', 'flow.png'].map((name) => `02-pay/${name}`),
    'README.md',
  ]);
  expect(files['02-pay/epic.md']).toMatch(
    /depends_on: \[\] # first[^]*Follows[^]*Merged from "Basket"[^]*\[Save\]\(01-save.md\)/,
  );
});

test.each([
  [(draft) => moveStory(draft, '1.2', { number: 1 }), {}, 'story-dep-forward'],
  [(draft) => moveStory(draft, '01-svae', { number: 1 }), {}, 'There is no story "01-svae"'],
  [(draft) => mergeEpics(draft, '1', '2'), { 'epics/02-pay/flow.png': 'other' }, 'Two files would become'],
  [
    (draft) => renumberEpic(draft, '1', 5),
    { 'epics/02-pay/01-card.md': '---\ntitle: [' },
    'cannot be edited',
  ],
])('a refused edit changes nothing: %#', (change, more, message) => {
  const folder = folderWith({ ...TREE, ...more });
  expect(() => apply(folder, change)).toThrow(message);
  expect(filesIn(folder)).toEqual({ ...TREE, ...more });
});

test('a dry run lists the changes of the real one, and writes nothing', () => {
  const folder = folderWith(TREE);
  const change = (draft) => renumberEpic(draft, '2', 7);
  const planned = apply(folder, change, true);
  expect(filesIn(folder)).toEqual(TREE);
  expect(planned).toContainEqual({
    action: 'move',
    from: 'epics/02-pay/01-card.md',
    path: 'epics/07-pay/01-card.md',
  });
  expect(apply(folder, change)).toEqual(planned);
});

test('what someone saves during an edit is not overwritten', () => {
  const folder = folderWith(TREE);
  const change = (draft) => {
    renumberEpic(draft, '2', 7);
    writeFileSync(join(folder, 'epics/02-pay/01-card.md'), 'newer');
  };
  expect(() => apply(folder, change)).toThrow('has changed since it was read');
  expect(filesIn(folder)).toEqual({ ...TREE, 'epics/02-pay/01-card.md': 'newer' });
});

test('a write that fails half way leaves the tree as it was', () => {
  const folder = folderWith(TREE);
  const entries = new Map([
    ['a.md', { content: 'a' }],
    ['b.md', { from: join(folder, 'gone') }],
  ]);
  expect(() => replaceTree(join(folder, 'epics'), entries)).toThrow('is as it was');
  expect(filesIn(folder)).toEqual(TREE);
});

test('an edit that was killed between its two renames is undone by the next, and a running one is left alone', () => {
  const folder = folderWith(TREE);
  const work = join(folder, '.epicline-edit');
  mkdirSync(work);
  renameSync(join(folder, 'epics'), join(work, 'old'));
  writeFileSync(join(work, 'pid'), String(process.pid));
  expect(() => apply(folder, () => {})).toThrow('Another edit is running');
  writeFileSync(join(work, 'pid'), String(spawnSync('true').pid));
  apply(folder, () => {});
  expect(filesIn(folder)).toEqual(TREE);
});

test('no series of edits changes what depends on what, or leaves an error', () => {
  const pick = (list, index) => list[index % list.length];
  const anyStory = (draft, index) =>
    pick(
      draft.epics.flatMap(({ name, stories }) => stories.map((each) => `${name}/${each.name}`)),
      index,
    );
  const EDITS = [
    (draft, a, b) => moveStory(draft, anyStory(draft, a), { epic: pick(draft.epics, b).name }),
    (draft, a, b) => renumberEpic(draft, pick(draft.epics, a).name, b),
    (draft, a, b) => mergeEpics(draft, pick(draft.epics, a).name, pick(draft.epics, b).name),
    (draft, a) =>
      splitEpic(draft, anyStory(draft, a).split('/')[0], [anyStory(draft, a)], { title: 'Part', number: 1 }),
    (draft, a, b) => rename(findStory(draft, anyStory(draft, a))[1], { slug: `s${b}` }),
  ];
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(5), fc.nat(5)), { minLength: 2, maxLength: 5 }),
      (edits) => {
        const folder = folderWith(TREE);
        for (const [edit, a, b] of edits) {
          try {
            apply(folder, (draft) => edit(draft, a, b));
          } catch (error) {
            expect(error.message).toMatch(/into itself|with no story|dep-forward|epic-dep-cycle/);
          }
        }
        expect([links(folder), faultsIn(folder)]).toEqual([{ Save: [], Load: ['Save'], Card: ['Load'] }, []]);
      },
    ),
    { numRuns: 15 },
  );
});

test('any change to a list in any style keeps it YAML, and keeps its comments', () => {
  const styles = [
    '[a, "b", c] # 1',
    '[ a,b , c, ] # 1',
    '[\n  a, # 1\n  b,\n  c\n  ]',
    '# 1\n- a\n- b\n- c',
    "\n    - 'a'\n    - b # 1\n    - c",
  ];
  const values = fc.array(fc.option(fc.constantFrom('a', '01-x/02-y', '03'), { nil: undefined }), {
    minLength: 3,
    maxLength: 3,
  });
  fc.assert(
    fc.property(fc.constantFrom(...styles), values, fc.subarray(['04', 'z']), (style, kept, added) => {
      const text = setList(`---\ndepends_on: ${style}\n---\nBody`, 'depends_on', kept, added);
      const front = readFrontMatter(text);
      expect([front.fields.get('depends_on'), front.body]).toEqual([
        [...kept.filter(Boolean), ...added],
        'Body',
      ]);
      expect([text.includes('# 1'), listField(front, 'depends_on').length]).toEqual([
        true,
        kept.filter(Boolean).length + added.length,
      ]);
    }),
    { numRuns: 400 },
  );
});

describe('dependencies that an agent proposes', () => {
  /** The agent gives the first answer, and the second once it is told of a fault. */
  async function derive(...answers) {
    const script = `const prompt = require('fs').readFileSync(0, 'utf8'); console.log(JSON.stringify(${JSON.stringify(answers)}[Number(prompt.includes('was refused'))]))`;
    const folder = folderWith({
      ...TREE,
      'agent.cjs': script,
      '.github/epicline.yml': 'agent: { command: [node, agent.cjs] }',
    });
    execFileSync(
      'sh',
      ['-c', 'git init -q && git add . && git -c user.name=t -c user.email=t@example.com commit -qm start'],
      { cwd: folder },
    );
    const edit = new Edit({ folder, store: undefined, dryRun: false });
    await deriveDependencies(edit);
    edit.commit();
    return links(folder);
  }
  const answer = (name, ...depends_on) => ({
    epics: [],
    stories: [{ name, depends_on, reason: 'It reads the table.' }],
  });

  test('are written once they pass the checks', async () => {
    expect(
      await derive(answer('02-pay/01-card', '09-gone'), answer('02-pay/01-card', '01-basket/01-save')),
    ).toMatchObject({ Card: ['Save'] });
  });

  test('are refused if they form a loop', async () => {
    const loop = answer('01-basket/01-save', '02-pay/01-card');
    await expect(derive(loop, loop)).rejects.toThrow('story-dep-cycle');
  });
});

describe('a new tree', () => {
  const SPEC = {
    title: 'Shop',
    inventory: { requirements: { functional: [{ code: 'FR1', text: 'Keep' }] } },
    epics: [
      {
        nn: 1,
        title: 'Корзина: "v2"',
        stories: [
          {
            nn: 1,
            title: 'Save',
            type: 'task',
            acceptance_criteria: ['Given a\nThen b', 'c'],
            coverage: { AC1: ['FR1'] },
          },
        ],
      },
      {
        nn: '02',
        title: 'Pay',
        depends_on: [1],
        stories: [
          {
            nn: 1,
            title: 'Card',
            type: 'feature',
            user_story: 'As a buyer, I want to pay.',
            depends_on: ['1.1'],
          },
        ],
      },
    ],
  };
  const fromSpec = (spec) =>
    treeFromSpec(join(folderWith({ 'spec.json': JSON.stringify(spec, null, 1) }), 'spec.json'));

  test('reads back as its spec, and is not written in a dry run or over another', async () => {
    const target = { folder: folderWith({}), store: 'plan', dryRun: false };
    const tree = fromSpec(SPEC).value;
    const answer = {
      epics_created: 2,
      stories_created: 2,
      inventory_path: 'plan/.bmad-cache/inventory.json',
      validation: { findings: [] },
      exit_code: 0,
    };
    expect([await createTree({ ...target, dryRun: true }, tree), filesIn(target.folder)]).toEqual([
      expect.objectContaining({ stories_created: 2 }),
      {},
    ]);
    expect(await createTree(target, tree)).toMatchObject(answer);
    expect(readPlanning('plan', target.folder).epics).toMatchObject([
      {
        title: 'Корзина: "v2"',
        stories: [{ type: 'task', criteria: ['Given a\nThen b', 'c'], coverage: { AC1: ['FR1'] } }],
      },
      { dependsOn: ['1'], stories: [{ userStory: 'As a buyer, I want to pay.', dependsOn: ['1.1'] }] },
    ]);
    await expect(createTree(target, tree)).rejects.toThrow('never overwritten');
  });

  test.each([
    [{ nn: 1, title: 'A', type: 'chore' }, 'epics[0].stories[0].type'],
    [{ nn: 1, title: 'A', type: 'bug', acceptance: [] }, 'unknown key'],
    [{ nn: 2, title: 'A', type: 'bug' }, 'story-numbering-gaps'],
    [{ nn: 1, title: 'A', type: 'bug', depends_on: ['07-x'] }, 'story-dep-unresolved'],
  ])('is refused for the story %j', (faulty, fault) => {
    expect(fromSpec({ epics: [{ nn: 1, title: 'E', stories: [faulty] }] }).faults).toEqual([
      expect.stringContaining(fault),
    ]);
  });

  test('migrated from flat files has their stories and all their text, and leaves them alone', async () => {
    const stray = '# Story 7.1: Stray\n\nStatus: done\n';
    const epics = `${EPICS.replace('** 1.2', '** 1.2, Story 8.8')}\n## Epic 2.5: Later\n### ~~Story 2.5-3: Gone~~\n`;
    const source = {
      ...PROJECT,
      [EPICS_PATH]: epics,
      [STORY_PATH]: `---\nowner: Sam\n---\n${STORY}`,
      'docs/stories/7-1-stray.md': stray,
    };
    const folder = folderWith(source);
    const flat = readPlanning('.', folder);
    const tree = migrated(flat);
    expect((await createTree({ folder, store: 'plan', dryRun: false }, tree)).validation.findings).toEqual(
      [],
    );

    const brief = ({ title, criteria, userStory, covers, files }) => [
      title,
      criteria,
      userStory,
      covers,
      files.map(({ path }) => path),
    ];
    const stories = storiesOf(readPlanning('plan', folder));
    expect(stories.map(brief)).toEqual(storiesOf(flat).map(brief));
    expect(stories.map(({ id, status, dependsOn }) => `${id} ${status} ${dependsOn}`)).toEqual([
      '1.1 review ',
      '1.2 draft 1.1',
      '2.1 draft 1.2',
      '3.1 blocked ',
    ]);
    expect(tree.warnings.join()).toMatch(/no longer depends on 8\.8.*7\.1 is in no epic/);

    const written = Object.values(filesIn(join(folder, 'plan'))).join('\n');
    const lines = [epics, source[STORY_PATH], stray]
      .join('\n')
      .split('\n')
      .map((line) => line.replace(/^#+ /, ''));
    expect(lines.filter((line) => !written.includes(line))).toEqual([]);
    expect(filesIn(folder)).toMatchObject(source);
  });
});
