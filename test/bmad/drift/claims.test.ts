import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { checkDrift } from '../../../src/bmad/drift/index.js';
import { mentionsIn } from '../../../src/bmad/drift/mentions.js';
import { Git } from '../../../src/systems/git/git.js';
import { folderWith } from '../../plan-formats/files.js';
import { cloneWith, CODE, commit, git, storyFile } from './project.js';

test.each([
  ['Create `src/a.ts`, `src/b.ts` and `c.json`', 'make src/a.ts, make src/b.ts, make c.json'],
  ['Update src/app/(shop)/[id]/page.tsx.', 'change src/app/(shop)/[id]/page.tsx'],
  ['Delete the old `a.py` (AC: 1.2)', 'remove a.py'],
  ['Remove the flag from `a.py:12`', 'mention a.py'],
  ['Rename `a.go` to `b.go`', 'touch b.go'],
  ['Add `total()` to `./cart.ts`', 'touch cart.ts, make total'],
  ['Create CartService class', 'make CartService'],
  ['创建 `src/购物车.ts`', 'make src/购物车.ts'],
  ['Use Node.js, `res.json`, `*.test.ts`, `~/.app/a.json`, `/api/a.js` and https://example.com/a.js', ''],
  ['Add a hook (e.g. `useCart.ts`); do not create `b.ts`', ''],
  ['Edit `lib.rs` or `main.rs`', ''],
  ['Add `lint` script', ''],
  ['[Review][Patch] Guard it [src/a.ts:3]', 'mention src/a.ts'],
])('the task "%s" names: %s', (text, expected) => {
  const { files, symbols } = mentionsIn(text);
  expect([...files, ...symbols].map(({ intent, name }) => `${intent} ${name}`).join(', ')).toBe(expected);
});

describe('tasks against the code', () => {
  const CASES = [
    ['[x] Create `src/cart.ts`', 'verified', 'src/cart.ts'],
    ['[x] Create `cart.js`', 'verified', 'src/cart.ts'],
    ['[x] Create `src/old.ts`', 'verified', 'src/new.ts'],
    ['[x] Create `src/absent.ts`', 'missing', 'src/absent.ts', 'error task-missing'],
    ['[x] Create `src/deleted.ts`', 'missing', 'src/deleted.ts', 'warning task-missing'],
    ['[x] Create `src/cart.ts` and `src/tax.ts`', 'partial', 'src/cart.ts src/tax.ts', 'error task-partial'],
    ['[x] Create `src/pay.ts`', 'partial', 'src/pay.ts:1', 'error task-partial'],
    ['[x] Create `src/later.py`', 'partial', 'src/later.py:2', 'error task-partial'],
    ['[x] Create `src/blank.ts`', 'partial', 'src/blank.ts', 'error task-partial'],
    ['[x] Create `src/noted.ts`', 'verified', 'src/noted.ts'],
    ['[x] Implement `refund()`', 'partial', 'src/pay.ts:1', 'error task-partial'],
    ['[x] Implement `discount()`', 'missing', 'docs/stories/1-1-part.md:23', 'error task-missing'],
    ['[x] Delete `src/deleted.ts`', 'verified', 'src/deleted.ts'],
    ['[x] Delete `src/cart.ts`', 'missing', 'src/cart.ts', 'error task-missing'],
    ['[x] Create `out/bundle.js`', 'unchecked', ''],
    ['[x] Add `coverage/` to the ignored', 'unchecked', ''],
    ['[x] Create `src/absent.ts` (not needed)', 'unchecked', ''],
    ['[x] Save results in `report.json`', 'unchecked', ''],
    ['[x] Create `src/link.ts`', 'verified', 'src/link.ts'],
    ['[ ] Create `src/cart.ts`', 'verified', 'src/cart.ts', 'warning task-unticked'],
    ['[ ] Add `total()` to `src/cart.ts`', 'verified', 'src/cart.ts src/cart.ts:1', 'warning task-unticked'],
    ['[ ] Speed up `src/cart.ts`', 'unchecked', 'src/cart.ts'],
    ['[ ] Create `src/absent.ts`', 'missing', 'src/absent.ts'],
  ];
  let drift;
  beforeAll(async () => {
    const folder = cloneWith({
      ...storyFile(
        1,
        'review',
        CASES.map(([task]) => task),
        '### File List\n\n- src/absent.ts\n- src/listed.ts\n- src/cart.ts',
      ),
      '.gitignore': 'out/\n',
      'src/cart.ts': CODE,
      'src/old.ts': 'export const rate = 2;\n',
      'src/deleted.ts': 'export const unit = "kg";\n',
      'src/pay.ts': "export function refund() { throw new Error('Not implemented'); }\n",
      'src/later.py': 'def later():\n    # TODO\n    pass\n',
      'src/blank.ts': '// discount\nexport {};\n',
      'src/noted.ts': `// TODO: tidy\n${'count += 1;\n'.repeat(9)}`,
    });
    git(folder, 'mv', 'src/old.ts', 'src/new.ts');
    git(folder, 'rm', '--quiet', 'src/deleted.ts');
    commit(folder, 'Tidy');
    symlinkSync(join(folderWith({ 'a.ts': '// TODO: outside' }), 'a.ts'), join(folder, 'src/link.ts'));
    drift = await checkDrift({ folder: join(folder, 'docs') });
  });

  test.each(CASES.map(([task, result, places, finding], index) => [task, result, places, finding, index]))(
    '%s is %s',
    (_, result, places, finding, index) => {
      const task = drift.stories[0].tasks[index];
      expect({
        result: task.result,
        places: task.evidence.map(({ path, line }) => (line ? `${path}:${line}` : path)).join(' '),
        finding: drift.findings
          .filter(({ line }) => line === 12 + index)
          .map(({ level, code }) => `${level} ${code}`)[0],
      }).toEqual({ result, places, finding });
    },
  );

  test('a listed file that is missing is reported, unless a task already has it', () => {
    expect(drift.findings.filter(({ code }) => code === 'file-missing')).toMatchObject([
      { evidence: [{ path: 'src/listed.ts' }] },
    ]);
  });
});

test('routes, tables, components and services are reported unless a story speaks of them', async () => {
  const folder = cloneWith(
    {
      ...storyFile(
        1,
        'ready-for-dev',
        ['[ ] Serve `GET /api/orders/{id}` in `src/routes.js`'],
        'As a user I see order items in a price tag.\n\n### File List\n\n- src/Listed.tsx',
      ),
      'src/routes.js':
        "app.get('/api/orders/:id', show);\n// app.get('/old', old);\nrouter.post(\n'/refunds', add);\napi.get('/client');",
      'src/routes.test.js': "app.get('/in-a-test', show);",
      'api/main.py': '@app.delete("/coupons/{id}")\ndef drop(): ...',
      'app/(shop)/wishlist/route.ts': CODE,
      'db/1.sql': 'CREATE TABLE order_items (id int);\ncreate table if not exists public.users (id int);',
      'db/schema.prisma': 'model User {}\nmodel AuditLog {}',
      'src/PriceTag.tsx': 'export function PriceTag() {}',
      'src/Listed.tsx': 'export function Hidden() {}',
      'src/Banner.tsx': 'export const Banner = () => null;\nexport const Theme = createContext();',
      'src/Menu.vue': '<template />',
      'src/Mail.java': 'public class MailService {}',
      'src/services/search.ts': CODE,
    },
    '',
  );
  const { unaccounted } = await checkDrift({ folder });
  expect(unaccounted.map(({ kind, name, path, line }) => `${kind} ${name} ${path}:${line}`)).toEqual([
    'route DELETE /coupons/{id} api/main.py:1',
    'route /wishlist app/(shop)/wishlist/route.ts:1',
    'route POST /refunds src/routes.js:3',
    'table users db/1.sql:2',
    'table AuditLog db/schema.prisma:2',
    'component Banner src/Banner.tsx:1',
    'component Menu src/Menu.vue:1',
    'service MailService src/Mail.java:1',
    'service search src/services/search.ts:1',
  ]);
});

test('more stories start no more git processes', async () => {
  const spies = [jest.spyOn(Git.prototype, 'attempt'), jest.spyOn(Git.prototype, 'stream')];
  const counts = [];
  for (const length of [1, 30]) {
    const stories = Array.from({ length }, (_, n) => storyFile(n + 1, 'done', [`[x] Create \`${n}.ts\``]));
    await checkDrift({ folder: cloneWith(Object.assign({}, ...stories)) });
    counts.push(spies.flatMap((spy) => spy.mock.calls.splice(0)).length);
  }
  jest.restoreAllMocks();
  expect(counts).toEqual([7, 7]);
});

test('bad input is refused with its cause', async () => {
  const files = storyFile(1, 'done', []);
  await expect(checkDrift({ folder: folderWith(files) })).rejects.toThrow('not inside a git clone');
  await expect(checkDrift({ folder: cloneWith(files, ''), epic: '7' })).rejects.toThrow('no epic "7"');
});
