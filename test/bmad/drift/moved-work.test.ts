import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkDrift } from '../../../src/bmad/drift/index.js';
import { filesIn } from '../../plan-formats/files.js';
import { KIRO, OPENSPEC, SPEC_KIT, TASK_MASTER } from '../../plan-formats/other-tools.js';
import { cloneWith, CODE, commit, git, SPRINT, storyFile } from './project.js';

const levels = ({ findings }) => findings.map(({ level, code }) => `${level} ${code}`);

function write(folder, path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

describe('a ticked task', () => {
  const CASES = [
    ['Create shop/__init__.py and web/__tests__/sum.test.js', 'verified'],
    ['Create web/**tests**/sum.test.js', 'verified'],
    ['Create `web/staff/parts/StaffTable.tsx`', 'verified'],
    ['Create `src/prices.ts`', 'verified'],
    ['Create `src/line-reader.js`', 'verified'],
    ['Create `src/split.js`', 'verified'],
    ['Add `fileReplacements` for production in `angular.json`', 'verified'],
    ['Extend `src/total.js` rather than adding a new `adapter.js`', 'verified'],
    ['Implement `parseLine()`', 'verified'],
    ['Add `get_line_total()` to `src/total.js`', 'verified'],
    ['Call getLineTotal for each line', 'verified'],
    ['Remove the rows for `src/old.js` from the guide', 'unchecked'],
    ['Create `src/cache.js` - N/A, the browser has one', 'unchecked'],
    ['Add `decimal.js` as a dependency', 'unchecked'],
    ['Install `highlight.js`', 'unchecked'],
    ['~~Create `src/cache.js`~~', 'unchecked'],
    ['Create `src/types/providers.ts`', 'missing', 'warning'],
    ['Add `sumLineTotals()` to `src/total.js`', 'partial', 'warning'],
    ['Create `src/cache.js` (already done by the proxy)', 'missing', 'warning'],
    ['Update the limit in `src/limits.js`', 'missing', 'warning'],
    ['Add `getLineTax()` to `src/total.js`', 'partial', 'error'],
    ['Tạo `src/discount.js`', 'missing', 'error'],
    ['Lisää alennus tiedostoon src/discount.js', 'missing', 'error'],
  ];
  let drift;
  beforeAll(async () => {
    const fileList =
      '### File List\n\n- `src/total.js` (serves\n  `POST /api/totals`)\n- `@axe-core/playwright`';
    const folder = cloneWith({
      ...storyFile(
        1,
        'review',
        CASES.map(([task]) => `[x] ${task}`),
        fileList,
      ),
      'shop/__init__.py': 'x = 1\n',
      'web/__tests__/sum.test.js': CODE,
      'web/staff/staff-table.js': CODE,
      'src/prices/index.ts': CODE,
      'src/split.js': 'export function splitOrder(order) {\n  return order.lines;\n}\n',
      'package.json': '{ "dependencies": { "decimal.js": "10" } }',
      'angular.json': '{ "fileReplacements": [] }',
      'src/total.js':
        'export class LineReader {\n  _parseLine(line) {\n    return line;\n  }\n}\nexport const getLineTotal = (line, sum) => sum;\n',
    });
    rmSync(join(folder, 'src/split.js'));
    write(folder, 'src/orders.js', `export const splitOrder = ({ parts }) => parts;\n${CODE}`);
    commit(folder, 'Merge two files');
    drift = await checkDrift({ folder });
  });

  test.each(CASES.map(([task, result, level], index) => [task, result, level, index]))(
    '%s is %s',
    (_, result, level, index) => {
      const finding = drift.findings.find(({ line }) => line === 12 + index);
      expect([drift.stories[0].tasks[index].result, finding?.level]).toEqual([result, level]);
    },
  );

  test('a note or a package in the File List is no missing file', () => {
    expect(levels(drift).filter((finding) => finding.includes('file-'))).toEqual([]);
  });
});

test('removed code is an error, also beside a file of the same name, until work goes on without it', async () => {
  const folder = cloneWith({
    ...storyFile(1, 'done', ['[x] Create `models/user.py`']),
    'models/user.py': 'class User:\n    table = "users"\n',
    'schemas/user.py': 'class User:\n    name: str = ""\n',
  });
  const level = async () =>
    (await checkDrift({ folder })).findings.find(({ code }) => code === 'task-missing').level;
  rmSync(join(folder, 'models/user.py'));
  const seen = [await level()];
  commit(folder, 'Remove the model');
  seen.push(await level());
  write(folder, 'main.py', 'print(1)\n');
  commit(folder, 'Start the app');
  expect([...seen, await level()]).toEqual(['error', 'error', 'warning']);
});

test('in a story that is otherwise built, a name that was never there is doubtful, and a missing test is not', async () => {
  const built = Array.from({ length: 8 }, (_, number) => `src/part${number}.js`);
  const tasks = [...built, 'src/guess.js', 'src/cart.test.js'].map((path) => `[x] Create \`${path}\``);
  const folder = cloneWith({
    ...storyFile(1, 'in-progress', tasks),
    ...Object.fromEntries(built.map((path) => [path, CODE])),
  });
  const { findings } = await checkDrift({ folder });
  expect(findings.map(({ level, evidence }) => `${level} ${evidence[0].path}`)).toEqual([
    'error src/cart.test.js',
    'warning src/guess.js',
  ]);
});

test('--fix ticks what is shown, opens what is missing, and leaves what is doubtful', async () => {
  const tasks = (made, lacking) => [
    `[${made}] Create \`src/cart.ts\``,
    `[${lacking}] Create \`src/tax.ts\``,
    '[x] Update `src/limits.ts`',
    '[ ] Speed up `src/cart.ts`',
  ];
  const folder = cloneWith({ ...storyFile(1, 'in-progress', tasks(' ', 'X')), 'src/cart.ts': CODE });
  expect((await checkDrift({ folder, fix: true })).boxes).toMatchObject([
    { line: 12, ticked: true },
    { line: 13, ticked: false },
  ]);
  expect(filesIn(folder)).toMatchObject(storyFile(1, 'in-progress', tasks('x', ' ')));
  expect(await checkDrift({ folder, fix: true })).toMatchObject({ boxes: [], fixed: [] });
});

test('--fix keeps a story done whose files are there, in any language and a folder higher', async () => {
  const folder = cloneWith(
    {
      ...storyFile(1, 'done', ['[ ] Luo `api/routes.js`', '[ ] Luo `web/parts/table.js`']),
      ...storyFile(2, 'review', []),
      [SPRINT]: 'development_status:\n  1-1-part: done\n  1-2-part: review\n',
      'api/routes.js': CODE,
      'web/table.js': CODE,
    },
    'feat(1.2): prices',
  );
  expect(await checkDrift({ folder, fix: true })).toMatchObject({ findings: [], fixed: [] });
});

test('a history that git cannot read is noted, and the findings stay', async () => {
  const numbers = (length) => Array.from({ length }, (_, number) => number).join('\n');
  const folder = cloneWith({
    ...storyFile(1, 'done', ['[x] Create `src/gone.js`']),
    'old.bin': numbers(900),
  });
  const blob = git(folder, 'rev-parse', 'HEAD:old.bin').trim();
  rmSync(join(folder, 'old.bin'));
  write(folder, 'new.bin', numbers(901));
  commit(folder, 'Rename');
  rmSync(join(folder, '.git/objects', blob.slice(0, 2), blob.slice(2)));
  const drift = await checkDrift({ folder });
  expect([levels(drift)[0], drift.notes]).toEqual([
    'error task-missing',
    [expect.stringContaining('cannot be read')],
  ]);
});

test.each([
  ['specs/001-baskets/tasks.md', SPEC_KIT],
  ['.kiro/specs/baskets/tasks.md', KIRO],
  ['openspec/changes/archive/2030-01-31-add-baskets/tasks.md', OPENSPEC],
  ['.taskmaster/tasks/tasks.json', TASK_MASTER],
])('the claims of %s are checked, and its files are not edited', async (path, files) => {
  const folder = cloneWith({ ...files, 'src/basket.js': CODE });
  expect((await checkDrift({ folder })).findings).toMatchObject([
    { level: 'error', path, evidence: [{ path: 'src/store.js' }] },
  ]);
  write(folder, 'src/store.js', CODE);
  expect((await checkDrift({ folder })).findings).toEqual([]);
  await expect(checkDrift({ folder, fix: true })).rejects.toThrow("is for BMAD's files");
});
