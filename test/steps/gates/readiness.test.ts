import { docsFreshness } from '../../../src/steps/gates/rules/docs-freshness.js';
import { migrationSafety } from '../../../src/steps/gates/rules/migration-safety.js';
import { productionReadiness } from '../../../src/steps/gates/rules/production-readiness.js';
import { judgedBy } from './changes.js';

describe('reference docs', () => {
  const judged = judgedBy(docsFreshness);
  const DOC = 'docs/architecture.md';

  test('a link that the change breaks or adds broken is reported, and an old one is not', async () => {
    const text =
      '[a](../src/a.js)\n[old](gone.md)\n[site](https://example.com/x) [top](#a) [issues](../../issues)\n';
    const after = {
      'src/a.js': null,
      [DOC]: `${text}[new](new%20page.md#x) [typo](/src/c.js)\n\n\`\`\`\n[a](no.md)\n\`\`\`\n`,
      'docs/new page.md': 'b',
    };
    expect(await judged({ [DOC]: text, 'src/a.js': 'a' }, after)).toEqual([
      `MEDIUM broken-link ${DOC}:1`,
      `MEDIUM broken-link ${DOC}:4`,
    ]);
  });

  test('a path or a name that the change takes away is stale, except in a record of a decision', async () => {
    const text = '`src/old/`\n`oldName()`\n`keptName`\n';
    const before = {
      [DOC]: text,
      'docs/adr/1.md': text,
      'src/old/a.js': 'export function oldName() {}\nexport function keptName() {}\n',
    };
    const after = { 'src/old/a.js': null, 'src/b.js': 'const keptName = 1;\n' };
    expect(await judged(before, after)).toEqual([`MEDIUM stale-doc ${DOC}:1`, `MEDIUM stale-doc ${DOC}:2`]);
  });

  test('a map of the folders must gain a new one', async () => {
    const before = {
      [DOC]: '`src/a/` and `src/b/`',
      'README.md': 'Hello',
      'src/a/a.js': 'a',
      'src/b/b.js': 'b',
    };
    expect(await judged(before, { 'src/c/c.js': 'c' })).toEqual([`LOW stale-doc ${DOC}`]);
    expect(await judged(before, { 'src/c/c.js': 'c', [DOC]: '`src/a/`, `src/b/` and `src/c/`' })).toEqual([]);
  });
});

describe('environment variables', () => {
  const judged = judgedBy(productionReadiness);

  test('a new one is reported in each language', async () => {
    const files = {
      'a.cs': 'Environment.GetEnvironmentVariable("VAR_CS")',
      'a.go': 'os.Getenv("VAR_GO")',
      'a.java': 'System.getenv("VAR_JAVA")',
      'a.js': 'process.env.VAR_JS',
      'a.py': 'os.environ.get("VAR_PY", "")',
      'a.rb': "ENV.fetch('VAR_RB')",
      'a.rs': 'std::env::var("VAR_RS")',
      'a.ts': 'const { VAR_TS = "a" } = process.env;',
    };
    expect(await judged({}, files)).toEqual(
      Object.keys(files).map((path) => `MEDIUM undocumented-variable ${path}:1`),
    );
  });

  test("one that is documented, old, the system's or a test's passes, but a longer name documents nothing", async () => {
    const reads = ['IN_DOCS', 'IN_SAMPLE', 'OLD_ONE', 'NODE_ENV', 'SHORT']
      .map((name) => `process.env.${name};`)
      .join('\n');
    const after = {
      'a.js': reads,
      'README.md': 'IN_DOCS, SHORT_NAME',
      '.env.example': 'IN_SAMPLE=',
      'a.test.js': 'process.env.IN_TEST',
    };
    expect(await judged({ 'b.js': 'process.env.OLD_ONE' }, after)).toEqual([
      'MEDIUM undocumented-variable a.js:5',
    ]);
  });
});

describe('migrations', () => {
  const severities = async (files, before = {}) => {
    const inFolder = (given) =>
      Object.fromEntries(Object.entries(given).map(([name, text]) => [`db/migrations/${name}`, text]));
    return (await judgedBy(migrationSafety)(inFolder(before), inFolder(files))).map((line) =>
      line.replace(/ .*\//, ' '),
    );
  };

  test('one that destroys data with no way back blocks', async () => {
    const files = {
      '1.sql': 'ALTER TABLE users\n  DROP COLUMN email;\n',
      '2.up.sql': 'drop table orders;\n',
      '2.down.sql': '-- nothing to do\n',
      '3.py': "def upgrade():\n    op.drop_table('a')\n\ndef downgrade() -> None:\n    pass\n",
      '4.js': "exports.up = (knex) => knex.schema.dropTable('a');\nexports.down = async () => {};\n",
      '5.rb':
        'def up\n  remove_column :a, :b\nend\ndef down\n  raise ActiveRecord::IrreversibleMigration\nend\n',
      '6.sql': '-- +goose Up\nTRUNCATE TABLE a;\nDELETE FROM b;\n-- +goose Down\n',
      '7.rb': 'def change\n  drop_table :a\nend\n',
    };
    expect(await severities(files)).toEqual(
      ['1.sql:2', '2.up.sql:1', '3.py:2', '4.js:1', '5.rb:2', '6.sql:2', '6.sql:3', '7.rb:2'].map(
        (place) => `HIGH ${place}`,
      ),
    );
  });

  test('with a way back it is advice', async () => {
    const files = {
      '1.up.sql': 'DROP TABLE a;\n',
      '1.down.sql': 'CREATE TABLE a (id int);\n',
      '2.py': "def upgrade():\n    op.drop_table('a')\n\ndef downgrade():\n    op.create_table('a')\n",
      '3.js':
        "exports.up = (k) => k.schema.dropTable('a');\nexports.down = (k) => k.schema.createTable('a');\n",
      '4.rb': 'def change\n  remove_column :a, :b, :string\nend\n',
      '5.py': "operations = [migrations.RemoveField('a', 'b')]\n",
      '6.sql': '-- migrate:up\nDROP TABLE b;\n-- migrate:down\nCREATE TABLE b (id int);\n',
    };
    expect(await severities(files)).toEqual(
      ['1.up.sql:1', '2.py:2', '3.js:1', '4.rb:2', '5.py:1', '6.sql:2'].map((place) => `LOW ${place}`),
    );
  });

  test('a way back itself, a comment, an index, a rebuilt table and an old migration pass', async () => {
    const files = {
      '0.sql': 'DROP TABLE old;\n-- a remark\n',
      '1.down.sql': 'DROP TABLE a;\n',
      '2.ts':
        "export async function up(q) {\n  await q.createTable('a');\n}\nexport async function down(q) {\n  await q.dropTable('a');\n}\n",
      '3.sql':
        '-- DROP TABLE a;\nDROP INDEX i;\nALTER TABLE a DROP CONSTRAINT c;\nDELETE FROM a WHERE id = 1;\nALTER TABLE a ALTER b DROP NOT NULL;\n',
      '4.sql': 'CREATE TABLE "new_a" (id int);\nDROP TABLE "a";\nALTER TABLE "new_a" RENAME TO "a";\n',
    };
    expect(await severities(files, { '0.sql': 'DROP TABLE old;\n' })).toEqual([]);
  });
});
