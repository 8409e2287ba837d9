import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { validateInitiative } from '../../src/initiative/index.js';

const root = mkdtempSync(join(tmpdir(), 'epicline-test-'));
afterAll(() => rmSync(root, { recursive: true }));

const page = (fields, body = '') =>
  `---\n${Object.entries(fields)
    .filter(([, value]) => value)
    .map((pair) => pair.join(': '))
    .join('\n')}\n---\n${body}`;
const epic = (more) => page({ title: 'Basket', epic: '"01"', status: 'ready', depends_on: '[]', ...more });
const story = (more, body?) =>
  page(
    { title: 'Save', type: 'feature', status: 'draft', epic: '01-basket', depends_on: '[]', ...more },
    body,
  );

const [EPIC, FIRST, SECOND] = ['epic.md', '01-save.md', '02-load.md'].map(
  (name) => `epics/01-basket/${name}`,
);

function validate(changes, request = {}) {
  const folder = mkdtempSync(join(root, 'store-'));
  const files = {
    [EPIC]: epic(),
    [FIRST]: story({}, '- AC1: FR1, NFR3.2'),
    [SECOND]: story({ depends_on: '[01-save]' }),
    ...changes,
  };
  for (const [path, content] of Object.entries(files).filter(([, content]) => content)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return validateInitiative({ folder, ...request }).report;
}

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
  const trace = join(root, 'ran');
  expect(
    await codes({
      [FIRST]: `---${language}\n{ title: require('fs').writeFileSync(${JSON.stringify(trace)}, '') }\n---\n`,
    }),
  ).toEqual(['story-frontmatter-parse']);
  expect(existsSync(trace)).toBe(false);
});
