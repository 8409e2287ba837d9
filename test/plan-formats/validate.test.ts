import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { treeProblems } from '../../src/plan-formats/formats/bmad-v7/rules.js';
import { pageOf } from '../../src/plan-formats/formats/bmad-v7/tree.js';
import { readPlanning } from '../../src/plan-formats/index.js';
import { validateInitiative } from '../../src/plan-formats/validate/validate.js';
import { epic, folderWith, story } from './files.js';

const [EPIC, FIRST, SECOND] = ['epic.md', '01-save.md', '02-load.md'].map(
  (name) => `epics/01-basket/${name}`,
);

const TREE = {
  [EPIC]: epic(),
  [FIRST]: story({}, '- AC1: FR1, NFR3.2'),
  [SECOND]: story({ depends_on: '[01-save]' }),
};

const validate = async (changes, request = {}) =>
  (await validateInitiative({ folder: folderWith({ ...TREE, ...changes }), ...request })).report;
const codes = async (...args) => (await validate(...args)).findings.map(({ code }) => code);

test('a sound tree has no findings, however its files were saved', async () => {
  const saved = Buffer.from(
    `\ufeff\n${story({ status: 'done # merged', depends_on: '\n  - 01-basket/01-save' })}`.replaceAll(
      '\n',
      '\r\n',
    ),
    'utf16le',
  );
  expect(await validate({ [EPIC]: epic({ epic: '01' }), [SECOND]: saved })).toMatchObject({
    findings: [],
    summary: {
      story_count: 2,
      story_status_counts: { draft: 1, done: 1 },
      mentioned_requirements: ['FR1', 'NFR3.2'],
    },
  });
});

test.each([
  [{ [EPIC]: '' }, ['missing-epic-md']],
  [{ [EPIC]: '---\ntitle: open' }, ['epic-frontmatter-parse']],
  [{ [EPIC]: epic({ epic: '"02"', owner: 'x' }) }, ['epic-extra-keys', 'epic-nn-mismatch']],
  [{ [EPIC]: epic({ depends_on: '["01", "07"]' }) }, ['epic-dep-unresolved', 'epic-dep-cycle']],
  [
    { [FIRST]: story({ title: '', status: 'soon', depends_on: 'none', type: 'chore' }) },
    ['story-missing-keys', 'story-bad-status', 'story-deps-not-list', 'story-bad-type'],
  ],
  [
    { [FIRST]: story({ epic: '02-other', depends_on: '[09-gone]' }) },
    ['story-epic-mismatch', 'story-dep-unresolved'],
  ],
  [{ [FIRST]: story({ depends_on: '[02-load]' }) }, ['story-dep-forward', 'story-dep-cycle']],
  [
    { 'epics/01-basket/02-twin.md': story(), 'epics/01-basket/04-far.md': story({}, 'x'.repeat(900)) },
    ['story-numbering-duplicates', 'story-numbering-gaps', 'story-oversized'],
  ],
  [{ 'epics/later/epic.md': 'x', 'epics/assets/a.png': 'x' }, ['epic-bad-prefix']],
  [{ 'epics/01-basket/notes.md': 'x' }, ['story-bad-prefix']],
])('case %#: %j', async (changes, expected) => {
  expect(await codes(changes)).toEqual(expected);
});

test('an uncovered requirement is a warning, or an error when asked', async () => {
  const files = { 'inventory.json': '{"requirements": {"functional": [{"code": "FR1"}, {"code": "FR10"}]}}' };
  expect((await validate(files, { inventory: 'inventory.json' })).summary).toMatchObject({
    warnings: 1,
    errors: 0,
    coverage_missing: ['FR10'],
  });
  expect((await validate(files, { inventory: 'inventory.json', coverageStrict: true })).summary.errors).toBe(
    1,
  );
});

test('a wrong store or epic is named', async () => {
  expect([await codes({}, { store: 'elsewhere' }), await codes({}, { epic: '09-x' })]).toEqual([
    ['no-epics-dir'],
    ['epic-filter-not-found'],
  ]);
});

test.each(['js', 'javascript', 'JS'])('front matter marked %s is never run', async (language) => {
  const trace = join(folderWith({}), 'ran');
  expect(
    await codes({
      [FIRST]: `---${language}\n{ title: require('fs').writeFileSync(${JSON.stringify(trace)}, '') }\n---\n`,
    }),
  ).toEqual(['story-frontmatter-parse']);
  expect(existsSync(trace)).toBe(false);
});

test('letter case, stray spaces and other scripts are no faults', async () => {
  expect(
    await codes(
      {
        [EPIC]: '',
        'epics/01-basket/Epic.MD': epic({ status: 'Ready  ', epic: '1' })
          .replace('title', 'Title')
          .replaceAll('---', '---  '),
        'epics/01-basket/03-保存.md': story({ title: '保存', type: 'BUG', depends_on: '[ 02-Load ]' }),
        'epics/01-basket/04-last.md': story({ depends_on: '[03-保存]' }),
      },
      { lax: true },
    ),
  ).toEqual([]);
});

test.each([
  [{ depends_on: '\n  - 01-save\n  - 01-svae' }, 'story-dep-unresolved', 8, '01-save'],
  [{ depends_on: '[07-save]' }, 'story-dep-unresolved', 6, '01-save'],
  [{ status: 'In Progress' }, 'story-bad-status', 4, 'in-progress'],
  [{ type: 'featrue' }, 'story-bad-type', 3, 'feature'],
  [{ metdata: 'x' }, 'story-extra-keys', 7, 'metadata'],
  [{ status: 'a: b' }, 'story-frontmatter-parse', 4, undefined],
])('%j is found on its line, with what was meant', async (fields, code, line, suggestion) => {
  const findings = (await validate({ [SECOND]: `\n\n${story(fields)}` })).findings;
  expect(findings.map((each) => [each.code, each.path, each.line, each.suggestion])).toEqual([
    [code, SECOND, line + 2, suggestion],
  ]);
});

test('a tree and its inventory are found in their usual places', async () => {
  const files = Object.entries({ ...TREE, '.bmad-cache/inventory.json': '{"codes": ["FR-001", "SEC-1"]}' });
  const folder = folderWith(
    Object.fromEntries(files.map(([path, text]) => [`_bmad-output/planning-artifacts/${path}`, text])),
  );
  expect((await validateInitiative({ folder })).report.summary).toMatchObject({
    story_count: 2,
    coverage_missing: ['SEC-1'],
  });
  const named = await validateInitiative({
    folder,
    store: '_bmad-output/planning-artifacts',
    coverageStrict: true,
  });
  expect(named.report.summary.errors).toBe(0);
});

test('--epic leaves out the faults of other epics, loops included', async () => {
  const other = {
    'epics/02-pay/epic.md': epic({ epic: '02' }),
    'epics/02-pay/01-card.md': story({ epic: '02-pay', depends_on: '[01-basket/01-save]' }),
  };
  expect(await codes({ ...other, [FIRST]: story({ depends_on: '[02-load]' }) }, { epic: '02-pay' })).toEqual(
    [],
  );
});

test('a large file, an alias bomb and a link out of the store are each refused, and hide nothing else', async () => {
  const bomb = [...'abcdefghij']
    .map(
      (name, index, names) =>
        `\n  ${name}: &${name} [${Array(9).fill(index ? `*${names[index - 1]}` : 'x')}]`,
    )
    .join('');
  const folder = folderWith({
    ...TREE,
    [EPIC]: epic({ status: 'soon' }),
    [SECOND]: story({ metadata: bomb }),
  });
  truncateSync(join(folder, FIRST), 11_000_000);
  symlinkSync(
    join(folderWith({ 'secret.md': story({ status: 'secret' }) }), 'secret.md'),
    join(folder, 'epics/01-basket/03-link.md'),
  );
  expect(
    (await validateInitiative({ folder })).report.findings.map(({ code, message }) => `${code}: ${message}`),
  ).toEqual([
    expect.stringMatching(/^link-outside-store/),
    expect.stringMatching(/^file-too-large.*10 MB/),
    expect.stringMatching(/^story-frontmatter-parse.*aliases/),
    expect.stringMatching(/^epic-bad-status/),
  ]);
});

test('a chain of 10,000 stories is sound, and closed to a loop it is one short finding', () => {
  const problems = (first) => {
    const stories = Array.from({ length: 10_000 }, (_, index) =>
      pageOf(`${index + 1}-a`, '', story({ depends_on: index ? `[${index}-a]` : first })),
    );
    const tree = [
      { name: '01-basket', nn: '01', page: pageOf('01-basket', '', epic()), stories, unnumbered: [] },
    ];
    return treeProblems(tree, tree, true);
  };
  expect(problems('[]')).toEqual([]);
  expect(problems('[10000-a]')).toMatchObject([
    { code: 'story-dep-forward' },
    { code: 'story-dep-cycle', message: expect.stringMatching(/^.{1,400}$/) },
  ]);
});

test('an empty inventory or epics file does not pass for a complete one', async () => {
  await expect(validate({ 'list.json': '\n' }, { inventory: 'list.json' })).rejects.toThrow(
    'none of the keys',
  );
  expect(
    (await validateInitiative({ folder: folderWith({ 'epics.md': '\n' }) })).report.findings,
  ).toMatchObject([{ level: 'error', code: 'no-stories' }]);
});

test('a tree, an epic or one story of it reads as the shared model', () => {
  const body =
    '<!-- USER_STORY_START -->\nAs a buyer, I want it.\n<!-- USER_STORY_END -->\n## Acceptance Criteria\n- AC1: a\n- AC2: b\n## Coverage\n- **AC1** → FR1; D2\n- AC2: R1';
  const folder = folderWith({ ...TREE, [SECOND]: story({ depends_on: '[01-save]' }, body) });
  const second = {
    id: '1.2',
    status: 'draft',
    dependsOn: ['1.1'],
    userStory: 'As a buyer, I want it.',
    criteria: ['a', 'b'],
    coverage: { AC1: ['FR1', 'D2'], AC2: ['R1'] },
  };
  for (const path of ['.', 'epics', 'epics/01-basket', EPIC])
    expect(readPlanning(path, folder)).toMatchObject({
      format: 'v7',
      epics: [{ id: '1', stories: [{ id: '1.1' }, second] }],
    });
  expect(readPlanning(SECOND, folder).epics).toMatchObject([{ stories: [second] }]);
});

describe('the fronts', () => {
  const run = (folder, args, env = {}) =>
    spawnSync(process.execPath, [resolve(args[0]), ...args.slice(1)], { cwd: folder, env, encoding: 'utf8' });

  test('the action annotates the line, and sums up the tree, the graph and the coverage', () => {
    const folder = folderWith({
      ...TREE,
      [FIRST]: story({ type: 'chore' }, 'FR1'),
      'list.json': '{"codes": ["FR1", "FR2"]}',
      summary: '\n',
      output: '\n',
    });
    const env = {
      INPUT_INVENTORY: 'list.json',
      GITHUB_STEP_SUMMARY: join(folder, 'summary'),
      GITHUB_OUTPUT: join(folder, 'output'),
      RUNNER_TEMP: folder,
    };
    const { status, stdout } = run(folder, ['actions/validate-initiative/index.js'], env);
    expect([status, stdout]).toEqual([1, expect.stringContaining(`::error file=${FIRST},line=3::`)]);
    expect(readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8')).toMatch(
      /01-save \(chore, draft\)[^]*n0 --> n1[^]*FR2 .*nothing[^]*FR1 .*01-basket\/01-save/,
    );
  });

  test('the commands edit, inspect and refuse with the exit codes of the contract', () => {
    const folder = folderWith({ ...TREE, 'spec.json': '{}' });
    const cli = (line) => run(folder, ['dist/cli.js', ...line.split(' ')]);
    expect(cli('initiative add-story basket --title Share --depends-on 1.2').stdout).toContain(
      'add epics/01-basket/03-share.md',
    );
    expect(JSON.parse(cli('inspect .').stdout).epics[0].stories[2]).toMatchObject({
      id: '1.3',
      depends_on: ['1.2'],
      acceptance_criteria: [],
    });
    expect(cli('initiative coverage').stdout).toContain('1.1 Save\n  AC1: FR1, NFR3.2');
    expect(cli('initiative generate spec.json')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('"invalid spec"'),
    });
    expect(cli('initiative rename-epic 1 --nn 2')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('takes no --nn'),
    });
    expect(cli('validate --inventory gone.json')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('gone.json'),
    });
  });
});
