import { breakingChanges, chooseBump } from '../../../src/steps/close/version/bump.js';
import { withoutRelease, withRelease } from '../../../src/steps/close/version/changelog.js';
import {
  currentVersion,
  nextVersion,
  statedVersions,
  withVersion,
} from '../../../src/steps/close/version/version.js';

const filesOf = (files) => ({ paths: Object.keys(files), read: async (path) => files[path] });

/** Each gives a project at one version. Every literal 1.2.3 is a look-alike that must stay. */
const PROJECTS = {
  'package.json and its lockfile': (version) => ({
    'package.json': `\ufeff{\r\n\t"config": {"version": "1.2.3"}, "files": ["a"],\r\n\t"version" : "${version}"\r\n}`,
    'package-lock.json': `{"version": "${version}", "packages": {"node_modules/a": {"version": "1.2.3"}, "": {"version": "${version}"}}}`,
  }),
  'pyproject.toml and uv.lock': (version) => ({
    'pyproject.toml': `# version = "1.2.3"\r\n[tool.other]\r\nversion = "1.2.3"\r\n[project]\r\nreadme = """\r\nversion = "1.2.3"\r\n"""\r\nversion   = '${version}'  # keep\r\n`,
    'uv.lock': `version = 1\n[[package]]\nname = "a"\nversion = "1.2.3"\nsource = { registry = "r" }\n[[package]]\nname = "own"\nversion = "${version}"\nsource = { editable = "." }\n`,
  }),
  "Poetry's table": (version) => ({ 'pyproject.toml': `[tool]\npoetry."version" = "${version}"` }),
  'Cargo.toml and its lockfile': (version) => ({
    'Cargo.toml': `[dependencies]\nother = { version = "1.2.3" }\n\n[package]\nname = "own"\nrust-version = "1.2.3"\nversion = "${version}"\n`,
    'Cargo.lock': `version = 4\n\n[[package]]\nname = "own"\nversion = "1.2.3"\nsource = "registry+r"\n\n[[package]]\nname = "own"\nversion = "${version}"\n`,
  }),
  'a Cargo workspace': (version) => ({
    'Cargo.toml': `[workspace]\nmembers = ["crates/*"]\n[workspace.package]\nversion = "${version}"\n[workspace.dependencies]\ncore = { path = "crates/core", version = "=${version}" }\nalone = { path = "crates/alone", version = "1.2.3" }\n`,
    'crates/core/Cargo.toml': '[package]\nname = "core"\nversion.workspace = true\n',
    'crates/alone/Cargo.toml': `[package]\nname = "alone"\nversion = "1.2.3"\n[dependencies.renamed]\npackage = "core"\npath = "../core"\nversion = "${version}"\n`,
    'Cargo.lock': `[[package]]\nname = "alone"\nversion = "1.2.3"\n[[package]]\nname = "core"\nversion = "${version}"\n`,
  }),
  'a VERSION file': (version) => ({ VERSION: `\ufeff# 1.2.3 was first\r\nv${version} \r\n` }),
  'several kinds at once': (version) => ({ VERSION: version, 'package.json': `{"version":"${version}"}` }),
};

test.each(Object.entries(PROJECTS))('only the version changes in %s', async (_name, project) => {
  const files = filesOf(project('1.2.3'));
  expect(currentVersion(await statedVersions(files), [])).toBe('1.2.3');
  expect(Object.fromEntries(await withVersion(files, '1.10.0'))).toEqual(project('1.10.0'));
});

test('a file that leaves its version to a tool is left alone', async () => {
  const files = filesOf({ 'package.json': '{}', 'pyproject.toml': '[project]\ndynamic = ["version"]' });
  expect(await statedVersions(files)).toEqual([]);
  expect(await withVersion(files, '1.0.0')).toEqual(new Map());
});

test.each([
  ['1.2', 'patch', '1.2.1'],
  ['1.2.0rc1', 'minor', '1.2.0'],
  ['1.2.0.dev3', 'patch', '1.2.0'],
  ['1.2.0.post1', 'patch', '1.2.1'],
  ['2.0.0-beta.1', 'major', '2.0.0'],
  ['1.2.3+build.5', 'minor', '1.3.0'],
])('%s with a %s bump gives %s', async (stated, bump, next) => {
  expect(nextVersion((await statedVersions(filesOf({ VERSION: stated })))[0], bump, [])).toBe(next);
});

test.each([
  [{ VERSION: '2024.01.15' }, /VERSION states the version `2024.01.15`/],
  [{ 'package.json': '{"version": "1.0.0",}' }, /package.json cannot be read/],
  [{ 'Cargo.toml': '[package\n' }, /Cargo.toml cannot be read/],
])('a version that cannot be read is never overwritten: %j', async (files, message) => {
  await expect(statedVersions(filesOf(files))).rejects.toThrow(message);
});

test('the highest release tag counts, and is enough alone', () => {
  expect(currentVersion(['1.0.0'], ['v1.9.0', 'v1.10.0', 'v2', 'v3.0.0-rc.1', '2024.10.1'])).toBe('1.10.0');
  expect(currentVersion([], ['1.4.0', 'latest'])).toBe('1.4.0');
  expect(currentVersion([], [])).toBe('0.0.0');
});

test('a reserved version is skipped, and one of another size is not in the way', () => {
  expect(nextVersion('0.3.0', 'minor', ['0.4.0', '0.5.0', '1.0.0'])).toBe('0.6.0');
  expect(nextVersion('0.3.0', 'patch', ['0.4.0'])).toBe('0.3.1');
});

const story = (more) => ({
  number: 5,
  title: 'A',
  body: '',
  labels: [],
  children: [],
  marker: { type: 'bug' },
  ...more,
});

test.each([
  ['patch', {}],
  ['minor', { marker: { type: 'feature' } }],
  ['minor', { marker: undefined }],
  ['patch', { marker: undefined, labels: ['Bug'] }],
  ['major', { labels: ['Breaking'] }],
  ['major', { title: 'feat(api)!: drop v1' }],
  ['major', { title: 'BREAKING: drop v1' }],
  ['major', { body: 'Text\r\n\r\n**BREAKING CHANGE:** `a` is gone' }],
  ['major', { children: [story({ body: 'BREAKING-CHANGE: gone' })] }],
  ['patch', { body: 'This is no breaking change: all stays.\nBreaking changes: none' }],
  ['patch', { title: 'Stop breaking long lines' }],
])('the bump is %s for %j', (bump, more) => {
  const stories = [story(more)];
  expect(chooseBump({ configured: 'auto' }, stories, breakingChanges(stories, [])).bump).toBe(bump);
});

test("a commit's footer is breaking too, and the command overrules the config, which overrules the Stories", () => {
  const breaking = breakingChanges([], [{ id: 'abcdef012', message: 'Tidy\n\nBREAKING CHANGE: gone\n' }]);
  expect(breaking).toEqual([{ text: 'gone', source: 'abcdef0' }]);
  const bump = (asked, configured) => chooseBump({ asked, configured }, [], breaking).bump;
  expect([bump(undefined, 'none'), bump('patch', 'none'), bump('auto', 'none')]).toEqual([
    'none',
    'patch',
    'major',
  ]);
});

test.each([
  [
    '# Changes\r\n\r\n## Unreleased\r\n\r\n',
    '## 1.1.0\r\n\r\nNew (#7)\r\n\r\n',
    '## [1.0.0] - 2026-01-01\r\n',
  ],
  ['\ufeff', '# 1.1.0\n\nNew (#7)\n\n', 'v1.0.0\n======\n'],
  ['# Log\n\n```\n## 9.0.0\n```\n', '\n## 1.1.0\n\nNew (#7)\n', ''],
  ['', '## 1.1.0\n\nNew (#7)\n\n', '## 1.1.0\n\nBy hand (#70)\n'],
])('an entry goes above the newest release, and can be taken out again: %j', (above, entry, below) => {
  const changelog = withRelease(above + below, '1.1.0', 'New (#7)');
  expect(changelog).toBe(above + entry + below);
  expect(withoutRelease(changelog, '1.1.0', 7)).toEqual({ rest: above + below, notes: 'New (#7)' });
});
