// Whatever state an agent leaves its checkout in, the commit holds its work and nothing else.
import { taskTurn } from '../../../sandbox/sample/turns.js';
import { engineerContextAt, runBuild } from '../../../src/steps/execute/task-loop/loop.js';
import { configAt } from '../../../src/steps/runtime/trusted-config.js';
import { unpackBundle } from '../../../src/systems/git/bundle.js';
import { Git } from '../../../src/systems/git/git.js';
import { repositoryWith } from './repository.js';

const NOTHING = { cost: 0, tokens: 0, seconds: 0 };
const GIT = 'git -c user.name=Agent -c user.email=agent@example.com';
const ASKED = 'Settle this before it is committed';

const task = (key) => ({
  key,
  name: key,
  heading: `Do now: Task \`${key}\``,
  text: `Write ${key}`,
  files: [],
  tier: 'standard',
  persona: 'engineer',
  message: { subject: key, trailers: { 'Epicline-Task': key } },
});

const running = (run, files, when) => ({
  ...taskTurn('a', {}, when),
  run: run.replaceAll('git ', `${GIT} `),
  answer: { status: 'done', summary: 'Done', files },
});

async function build(repository, more = {}) {
  const git = new Git(repository.folder);
  const start = repository.git('rev-parse', 'HEAD');
  const request = {
    key: 'story',
    base: start,
    start,
    trailers: {},
    brief: { criteria: [], documents: [] },
    tasks: [task('a')],
    spent: { story: NOTHING, epic: NOTHING },
    ...more,
  };
  const context = await engineerContextAt(git, start, await configAt(git, start));
  const { head, bundle, halt } = await runBuild({ checksEnv: {}, log() {} }, git, context, request);
  if (bundle) await unpackBundle(git, bundle);
  return {
    halt,
    changed: repository.git('diff', '--name-status', '--no-renames', start, head).split('\n').filter(Boolean),
    message: repository.git('log', '-1', '--format=%B', head),
    calls: repository.prompts().length,
  };
}

const after = (run, { files, list, config } = {}) =>
  build(repositoryWith({ turns: [running(run, list)], files, config }));

test.each([
  [
    'a scaffold with a commit, and one without',
    'git init -q web; git init -q web/api; touch web/a web/api/b; cd web; git add a; git commit -qm a; cd ..; git add web',
    ['A\tweb/a', 'A\tweb/api/b'],
  ],
  [
    'its own commit on a new branch, and a lock',
    'git checkout -qb own; touch a; git add a; git commit -qm a; touch b .git/index.lock',
    ['A\ta', 'A\tb'],
  ],
  [
    'settings that hide a change',
    'git update-index --assume-unchanged old/file; echo new > old/file; touch a; mkdir -p .git/info; echo a >> .git/info/exclude',
    ['A\ta', 'M\told/file'],
  ],
  ['a sparse checkout', 'touch a; git sparse-checkout set .github', ['A\ta']],
  ['a second working tree', 'touch a; git worktree add -q --detach copy', ['A\ta']],
  ['no `.git` at all', 'rm -rf .git; touch a', ['A\ta']],
  ["a shell's and a merge's litter, with no list", 'touch a nohup.out a.orig', ['A\ta']],
])('the files are committed after %s', async (_name, run, changed) => {
  expect(await after(run, { files: { 'old/file': 'old' } })).toMatchObject({
    halt: undefined,
    changed,
    calls: 1,
  });
});

test('line ends that were stored against `.gitattributes` are no work', async () => {
  const repository = repositoryWith({
    turns: [running('touch run.bat')],
    files: { 'run.bat': 'a\r\nb\r\n' },
  });
  const attributes = repository.commit({ attributes: '*.bat text eol=crlf\n' });
  repository.git(
    'update-index',
    '--add',
    '--cacheinfo',
    `100644,${repository.git('rev-parse', `${attributes}:attributes`)},.gitattributes`,
  );
  repository.git('commit', '--quiet', '--message=Attributes');
  expect((await build(repository)).halt).toMatchObject({ reason_code: 'no-change' });
});

test('unlisted new files are asked about once, and then left out and named', async () => {
  const turns = [
    running('true', ['forgotten'], [ASKED, '`forgotten`, `nohup.out`, `pr_body.txt`']),
    running('mkdir web; touch web/a forgotten nohup.out pr_body.txt; mv old moved', ['web/', 'old']),
  ];
  const { changed, message, calls } = await build(repositoryWith({ turns, files: { old: 'A moved file' } }));
  expect([changed, calls]).toEqual([['A\tforgotten', 'A\tmoved', 'D\told', 'A\tweb/a'], 2]);
  expect(message).toContain('Epicline-Left-Out: nohup.out\nEpicline-Left-Out: pr_body.txt');
});

test.each([[['a']], [undefined]])(
  'what the checks write is left out without a question, given the list %j',
  async (list) => {
    // The checks also rewrite the agent's own file, as a formatter does.
    const config = { checks: { test: 'echo passed > junit.xml; test ! -e a || echo tidy > a' } };
    const result = await after('echo passed > junit.xml; echo tidy > a', { list, config });
    expect(result).toMatchObject({ halt: undefined, changed: ['A\ta'], calls: 1 });
  },
);

test.each([
  ['a listed file that git ignores', 'mkdir -p lib; touch a lib/b', ['a', 'lib/b'], '`lib/b`'],
  ['a stash', 'touch a; git stash -qu', undefined, '`stash`'],
  ['a path that git refuses', 'touch a git~1', undefined, 'git~1'],
])('%s is a halt that names it', async (_name, run, list, name) => {
  const { halt, changed } = await after(run, { list, files: { '.gitignore': 'lib/' } });
  expect(halt).toMatchObject({ reason_code: 'uncommittable-work', message: expect.stringContaining(name) });
  expect(changed).toEqual([]);
});

test('a change inside a submodule is a halt, not a lost file', async () => {
  const repository = repositoryWith({ turns: [running('touch a vendor/patch')] });
  repository.commit({ '.gitmodules': '[submodule "vendor"]\npath = vendor\nurl = /nowhere\n' });
  repository.git('update-index', '--add', '--cacheinfo', `160000,${repository.base},vendor`);
  repository.git('commit', '--quiet', '--message=Submodule');
  expect((await build(repository)).halt).toMatchObject({
    message: expect.stringContaining('inside the submodule `vendor`'),
  });
});

test('resolving a conflict in `package.json` adds only what neither side has', async () => {
  const manifest = (...names) =>
    JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '1.0.0'])) });
  const resolvedAs = async (...names) => {
    const turns = [{ ...taskTurn('', { 'package.json': manifest(...names) }), when: ['Do now: mend'] }];
    const repository = repositoryWith({ turns, files: { 'package.json': manifest('always') } });
    const base = repository.commit({ 'package.json': manifest('always', 'theirs') });
    repository.git('checkout', '--quiet', '--detach', repository.base);
    repository.commit({ 'package.json': manifest('always', 'ours') });
    const rework = { source: 'gate-2', findings: [], requests: [], merge: 'epic/1' };
    return (await build(repository, { base, rework, tasks: [] })).halt;
  };
  expect(await resolvedAs('always', 'ours', 'theirs')).toBeUndefined();
  expect((await resolvedAs('always', 'ours', 'theirs', 'sneaked')).message).toMatch(
    /added `sneaked` to `package.json`, which/,
  );
});
