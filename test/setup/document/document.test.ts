import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseConfig } from '../../../src/domain/config/config.js';
import { documentProject } from '../../../src/setup/document/index.js';
import { referenceDocs } from '../../../src/steps/runtime/reference-docs.js';
import { Git } from '../../../src/systems/git/git.js';
import { repositoryWith } from '../../steps/execute/repository.js';

const said = (text, quote, path = 'src/app (1).js') => ({ text, citations: [{ path, line: 7, quote }] });
const TRUE = said('It serves `/health`.', "route('/health')");
const ANSWER = {
  architecture: [
    {
      heading: 'Parts',
      statements: [TRUE, said('It uses Redis.', 'redis'), { text: 'It is fast.', citations: [] }],
    },
    { heading: 'Drafts', statements: [said('It has notes.', 'unsaved', 'notes.txt')] },
  ],
  project_context: [{ heading: 'Routes', statements: [TRUE] }],
  questions: ['Why no framework?'],
};

function project({ turn = {}, files = {}, config = {} } = {}) {
  const repository = repositoryWith({
    turns: [{ role: 'documenter', answer: ANSWER, ...turn }],
    files: { 'src/app (1).js': "start();\nroute('/health');\n", ...files },
    config,
  });
  const at = (path) => join(repository.folder, path);
  return {
    ...repository,
    at,
    read: (path) => readFileSync(at(path), 'utf8'),
    document: (dryRun = false) => documentProject(new Git(repository.folder), dryRun, () => {}),
  };
}

test('the command drafts both pages with checked citations, from a copy of HEAD, where agents will find them', async () => {
  const { folder, at, read, git, commit, base } = project({
    turn: { run: 'test ! -e notes.txt && rm -r src' },
  });
  writeFileSync(at('notes.txt'), 'unsaved');
  const env = { PATH: process.env.PATH, HOME: join(folder, '..') };
  const { status, stdout } = spawnSync(process.execPath, [resolve('dist/cli.js'), 'document'], {
    cwd: at('src'),
    env,
    encoding: 'utf8',
  });

  expect([status, git('status', '--porcelain')]).toEqual([0, '?? docs/\n?? notes.txt']);
  const [title, banner, ...rest] = read('docs/architecture.md').split('\n\n');
  expect([title, rest]).toEqual([
    '# Architecture',
    ['## Parts', '- It serves `/health`. ([`src/app (1).js:2`](../src/app%20%281%29.js#L2))\n'],
  ]);
  expect(banner).toMatch(new RegExp(`A model's draft, for review.*${base.slice(0, 7)}`));
  expect(stdout).toMatch(
    /not in src\/app \(1\).js: It uses Redis[^]*cites nothing: It is fast[^]*It has notes[^]*Why no framework/,
  );
  const found = await referenceDocs(new Git(folder), commit({}), parseConfig(undefined));
  expect(found.map(({ path }) => path)).toEqual(['docs/architecture.md', 'docs/project-context.md']);
});

test('a dry run writes nothing, a page that exists under another path is kept, and with both no agent is asked', async () => {
  const { at, document, prompts } = project({ files: { 'ARCHITECTURE.md': 'Ours' } });
  const expected = { written: ['docs/project-context.md'], kept: ['ARCHITECTURE.md'] };
  expect([await document(true), existsSync(at('docs'))]).toMatchObject([expected, false]);
  expect(await document()).toMatchObject(expected);
  expect(await document()).toMatchObject({
    written: [],
    kept: ['ARCHITECTURE.md', 'docs/project-context.md'],
  });
  expect(prompts()).toHaveLength(2);
});

test('a page that appears while the agent reads is not overwritten, and its draft is not lost', async () => {
  const { folder, at, read } = project();
  const meanwhile = () => {
    mkdirSync(at('docs'));
    writeFileSync(at('docs/architecture.md'), 'Mine');
  };
  const { written, drafts, halt } = await documentProject(new Git(folder), false, meanwhile);
  expect([read('docs/architecture.md'), written, halt.reason_code]).toEqual([
    'Mine',
    ['docs/project-context.md'],
    'bad-input',
  ]);
  expect(drafts[0].text).toContain('It serves');
});

test('a page with no statement that holds is not written, and the other is', async () => {
  const architecture = [{ heading: 'Parts', statements: [said('It uses Redis.', 'redis')] }];
  const { at, document } = project({ turn: { answer: { ...ANSWER, architecture } } });
  expect(await document()).toMatchObject({
    written: ['docs/project-context.md'],
    halt: { reason_code: 'bad-answer' },
  });
  expect(existsSync(at('docs/architecture.md'))).toBe(false);
});

test.each([
  ['`docs.reference` does not match', { config: { docs: { reference: ['handbook/*.md'] } } }],
  ['git ignores docs/architecture.md', { files: { '.gitignore': 'docs/' } }],
  ['`agent: none`', { config: { agent: 'none' } }],
  ['not a folder', {}, ({ at }) => symlinkSync('src', at('docs'))],
  ['no commits', {}, ({ git }) => git('checkout', '--quiet', '--orphan', 'new')],
])('it stops before the agent is asked, saying: %s', async (...[cause, options, prepare]) => {
  const repository = project(options);
  prepare?.(repository);
  await expect(repository.document()).rejects.toThrow(cause);
  expect(repository.prompts()).toEqual([]);
});

test('a committed link that leads out of the repository shows the agent nothing', async () => {
  const { at, commit, document } = project({ turn: { run: 'test -f outside && ! grep -q hunter outside' } });
  writeFileSync(at('../key'), 'hunter');
  symlinkSync(at('../key'), at('outside'));
  commit({});
  expect((await document()).written).toHaveLength(2);
});
