// What Epicline learns about a repository's releases from git objects alone.
import { parseConfig } from '../../../src/domain/config/config.js';
import { detectRelease } from '../../../src/steps/close/index.js';
import { publishingWorkflows } from '../../../src/steps/close/scheme/publishing.js';
import { lowestAbandoned, tagFormOf } from '../../../src/steps/close/scheme/tags.js';
import { Git } from '../../../src/systems/git/git.js';
import { repositoryWith } from '../execute/repository.js';

const manifest = (version, more) => JSON.stringify({ version, ...more });

/** Each step of the history is a commit's files, and then its tag if it has one. */
async function detected(history, config = '') {
  const { folder, commit, git } = repositoryWith();
  for (const [files, tag] of history) {
    commit(files);
    if (tag) git('tag', '--annotate', '--message=Release', tag);
  }
  const report = await detectRelease(
    new Git(folder),
    git('rev-parse', 'HEAD'),
    parseConfig(Buffer.from(config)),
  );
  return { ...report.release, warnings: report.warnings.map(({ message }) => message).join('\n') };
}

test.each([
  ['1.3.0 v1.2.0', '{version}'],
  ['nightly v1 v1.4.2 story-1.2', 'v{version}'],
  ['story-2.1 story-1.2', 'v{version}'],
  ['release/2.0.0', 'release/{version}'],
  ['soup-1.2.0 soup-1.1.0', 'soup-{version}'],
  ['ignore-0.4.2 14.1.0 ignore-0.4.1', '{version}'],
  ['20260719 v1.0.0', undefined],
  ['v2026.7.1', undefined],
  ['v12 v11', undefined],
  ['soup-8_5_0', undefined],
  ['soup-2.1 soup-2.0 v1.0.0', undefined],
  ['before-node-18.2 v1.0.0', 'v{version}'],
  ['pkg@3.0.1 pkg@3.0.0 v2.0.0', undefined],
  ['cli-v1.1.0 core-v2.0.0 cli-v1.0.0', undefined],
])('the tags %s, newest first, have the form %s', (names, expected) => {
  const { form, doubt } = tagFormOf(
    names.split(' ').map((name) => ({ name, commit: name, inHistory: true })),
  );
  expect(doubt ? undefined : form).toBe(expected);
});

test.each([
  [
    'never released',
    [[{ 'package.json': manifest('0.3.0') }]],
    { next_tag: 'v0.4.0', files: ['package.json'], changelog: 'CHANGELOG.md' },
  ],
  [
    'a placeholder',
    [[{ 'package.json': manifest('0.0.0') }, '1.3.0']],
    { current: '1.3.0', next_tag: '1.4.0', files: [], changelog: null },
  ],
  [
    'a version that releases leave alone',
    [
      [{ 'package.json': manifest('7.0.0') }, 'v0.1.0'],
      [{}, 'v0.2.0'],
    ],
    { next_tag: 'v0.3.0', files: [] },
  ],
  [
    'a beta',
    [
      [
        { 'web/package.json': manifest('1.0.0-beta.3'), 'CHANGES.rst': 'Changes\n=======\n' },
        'v1.0.0-beta.3',
      ],
    ],
    { current: '1.0.0-beta.3', next_tag: 'v1.0.0', files: ['web/package.json'], changelog: 'CHANGES.rst' },
  ],
  [
    'a prerelease ahead of the newest stable tag',
    [
      [{ 'package.json': manifest('2.0.0-alpha.3') }, 'v2.0.0-alpha.3'],
      [{}, 'v1.5.1'],
    ],
    { current: '2.0.0-alpha.3', next_tag: 'v2.0.0', files: ['package.json'] },
  ],
  [
    'tags of an unknown form',
    [[{ 'package.json': manifest('4.16.0') }, 'soup-parent-4.16']],
    { next_tag: null, warnings: expect.stringContaining('`soup-parent-4.16` is of an unknown form') },
  ],
  [
    'two numbers',
    [[{ 'own/__init__.py': '__version__ = "0.6"' }, '0.6']],
    { next_tag: '0.7', files: ['own/__init__.py'] },
  ],
  [
    'changesets',
    [[{ '.changeset/config.json': '{}', 'package.json': manifest('1.0.0') }]],
    { tool: 'changesets', next_tag: null, files: [], warnings: '' },
  ],
  [
    'release-please',
    [[{ '.github/workflows/r.yml': '- uses: googleapis/release-please-action@v4' }]],
    { tool: 'release-please', next_tag: null },
  ],
  [
    'a calendar version',
    [[{ VERSION: '2024.01.15' }]],
    { next_tag: null, warnings: expect.stringContaining('VERSION states the version `2024.01.15`') },
  ],
  [
    'a broken manifest',
    [[{ 'package.json': '{,}' }]],
    { next_tag: null, warnings: expect.stringContaining('package.json cannot be read') },
  ],
])('a repository with %s', async (_name, history, expected) => {
  expect(await detected(history)).toMatchObject(expected);
});

test('a line that the last release moved on is moved on again, and a list of releases is not', async () => {
  const at = (version, notes) => ({
    'README.md': `pip install own==${version}\n`,
    'docs/old.md': notes,
    'a/package.json': manifest('0.9.0'),
  });
  const history = [
    [at('1.1.0', '- 1.1.0\n'), 'v1.1.0'],
    [at('1.2.0', '- 1.2.0\n- 1.1.0\n'), 'v1.2.0'],
  ];
  expect((await detected(history)).files).toEqual(['README.md']);
});

test("the config settles a package's tags and names further files, which must hold the version", async () => {
  const history = [
    [{ 'package.json': manifest('1.0.0', { private: true }), 'meta.txt': 'Version: 3.0.1' }, 'pkg@3.0.1'],
  ];
  const config = (file) => `close: { tag: "pkg@{version}", version-files: [${file}] }`;
  expect(await detected(history, config('meta.txt'))).toMatchObject({
    next_tag: 'pkg@3.1.0',
    files: ['meta.txt'],
  });
  expect((await detected(history, config('gone.txt'))).warnings).toMatch(
    /`gone.txt` is listed .* does not exist/,
  );
});

test.each([
  ['{ push: { tags: ["[0-9]+.[0-9]+.[0-9]+"] }, workflow_dispatch: }', '', [undefined]],
  ['{ push: { tags: ["v*"] } }', '', []],
  ['{ push: { branches: [main] } }', '', []],
  ['release', '', ['has no `workflow_dispatch` trigger']],
  ['{ release: , workflow_dispatch: { inputs: { to: { required: true } } } }', '', ['needs the input `to`']],
  [
    '[release, workflow_dispatch]',
    `, if: "github.event_name == 'release'"`,
    ['skips steps when it is started by hand'],
  ],
])('whether a workflow on %s%s can be started for the tag 1.10.0', async (on, more, obstacles) => {
  const files = new Map([
    ['.github/workflows/a.yml', `on: ${on}\njobs: { a: { steps: [run: npm publish]${more} } }`],
  ]);
  const tree = { paths: async () => [...files.keys()], read: async () => files };
  expect((await publishingWorkflows(tree, '1.10.0')).map(({ obstacle }) => obstacle)).toEqual(obstacles);
});

test('higher old tags stop counting after a long run of lower releases, and not after a backport', () => {
  const abandoned = (...versions) =>
    lowestAbandoned(versions.map((version) => ({ version, inHistory: true })));
  const restarted = [8, 7, 6, 5, 4, 3, 2, 1].map((minor) => `0.${minor}.0`);
  expect(abandoned(...restarted, '1.3.0', '1.0.8')).toBe('1.0.8');
  expect(abandoned(...restarted, '0.0.1')).toBeUndefined();
  expect(abandoned('1.9.1', '2.0.0', '1.9.0')).toBeUndefined();
});
