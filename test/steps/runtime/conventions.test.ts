import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { inStyle } from '../../../src/domain/commit-style.js';
import { commitStyleAt } from '../../../src/steps/runtime/conventions/commit-style.js';
import { formatterAt, formatterIn } from '../../../src/steps/runtime/conventions/formatter.js';
import { Git } from '../../../src/systems/git/git.js';
import { recordingAgent, repositoryWith } from '../execute/repository.js';

const YAML = 'a:\n   b: {c: "d"}\n';
const ASKED = "a:\n    b: { c: 'd' }\n";

test.each([
  [{ '.prettierrc': 'singleQuote: true\ntabWidth: 4' }],
  [{ '.prettierrc.json5': "// Ours\n{ singleQuote: true, 'tabWidth': 4, }" }],
  [{ '.prettierrc.toml': 'singleQuote = true\ntabWidth = 4' }],
  [
    {
      'package.json': '{"prettier": {"singleQuote": true}}',
      '.editorconfig': '[*]\nindent_size = 8\n[*.{yml,md}]\nindent_size = 4',
    },
  ],
  [{ '.prettierrc': '{"tabWidth": 4, "overrides": [{"files": "*.yml", "options": {"singleQuote": true}}]}' }],
])('a file is formatted as Prettier itself would by %j', async (files) => {
  const { folder } = recordingAgent();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const filepath = join(folder, '.github/a.yml');
  const theirs = await format(YAML, { ...(await resolveConfig(filepath, { editorconfig: true })), filepath });
  expect([await formatterIn(folder)('.github/a.yml', YAML), theirs]).toEqual([ASKED, ASKED]);
});

test('a config that is code is read, not run, and a file that was never formatted is left as it is', async () => {
  const config = `import type { Config } from 'prettier';\nthrow new Error('run');\nconst shared = { tabWidth: 4 };\nexport default { ...shared, singleQuote: true, plugins: ['missing'] } satisfies Config;`;
  const { folder, base } = repositoryWith({ files: { 'prettier.config.ts': config } });
  const formatFile = formatterAt(new Git(folder), base);
  expect(await formatFile('a.yml', YAML, 'a: 1\n')).toBe(ASKED);
  expect(await formatFile('a.yml', YAML, 'a:    1\n')).toBe(YAML);
});

const USUAL = { types: [], startsWithCapital: false, maxLength: 40 };

test.each([
  ['chore', 'Release v1.2.0', 'chore: release v1.2.0'],
  ['feat', 'API tokens expire.', 'feat: `API` tokens expire'],
  ['feat', 'fix(ui): Keep the focus', 'fix(ui): keep the focus'],
  ['feat!', 'Drop the old and rather long names of options', 'feat!: drop the old and rather long nam…'],
])('a %s with the title "%s" passes commitlint', (type, title, subject) => {
  expect(inStyle(USUAL, type, title)).toBe(subject);
});

test("the style comes from the linter's rules or from the history, and a repository without either has none", async () => {
  const { folder, base, commit } = repositoryWith();
  const subjectAt = async (id) => inStyle(await commitStyleAt(new Git(folder), id), 'feat', 'Add a basket');
  expect(await subjectAt(base)).toBe('Add a basket');
  expect(
    await subjectAt(['fix(ui): a', 'feat: b', 'docs: c'].map((subject) => commit({}, subject)).at(-1)),
  ).toBe('feat: add a basket');
  const rules =
    'rules:\n  type-enum:\n    - 2\n    - always\n    - [feature, chore]\n  scope-empty: [2, never]\n  subject-case: [2, always, sentence-case]';
  expect(await subjectAt(commit({ '.commitlintrc.yml': rules }))).toBe('feature(ui): Add a basket');
});
