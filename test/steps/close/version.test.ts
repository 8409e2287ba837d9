import { breakingChanges, chooseBump } from '../../../src/steps/close/version/bump.js';
import { bumped, nextPrerelease } from '../../../src/domain/version.js';
import { kindOf, withVersion } from '../../../src/steps/close/version/files/index.js';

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
  'a package of an npm workspace': (version) => ({
    'web/package.json': `{"version":"${version}"}`,
    'package-lock.json': `{"version": "1.2.3", "packages": {"": {"version": "1.2.3"}, "web": {"version": "${version}"}}}`,
  }),
  'a Maven project with modules': (version) => ({
    'pom.xml': `<project>\r\n<!-- <version>1.2.3</version> -->\r\n<parent><artifactId>boot</artifactId><version>1.2.3</version></parent>\r\n<artifactId>own</artifactId>\r\n<version>${version}</version></project>`,
    'core/pom.xml': `<project><parent><artifactId>own</artifactId><version>${version}</version></parent><dependencies><dependency><version>1.2.3</version></dependency></dependencies></project>`,
  }),
  "Maven's revision property": (version) => ({
    'pom.xml': `<project><version>\${revision}</version><properties><revision>${version}</revision></properties></project>`,
  }),
  'Gradle and .NET': (version) => ({
    'build.gradle.kts': `plugins {\n  id("a") version "1.2.3"\n}\nversion = "${version}"\n`,
    'App/App.csproj': `<PackageReference Include="a" Version="1.2.3" />\n<Version>${version}</Version>`,
  }),
  'constants in source code': (version) => ({
    'own/__init__.py': `MIN_VERSION = "1.2.3"\n__version__: str = "${version}"\n`,
    'lib/own/version.rb': `module Own\n  VERSION = '${version}'.freeze\nend\n`,
    'src/version.js': `export const version = 'v${version}';\n`,
    'version.go': `package own\n\nconst Version = "${version}"\n`,
  }),
  'numbers in constants of their own': (version) => ({
    'version.rb': `MAJOR = 1\nMINOR = ${version.split('.')[1]}\nTINY  = ${version.split('.')[2]}\nOTHER = 3\n`,
  }),
  'packages that ask for each other by number': (version) => ({
    'a/package.json': `{"name": "a", "version": "${version}"}`,
    'b/package.json': `{"name": "b", "version": "${version}", "dependencies": {"c": "^1.2.3", "a": "^${version}"}}`,
    'package-lock.json': `{"packages": {"node_modules/c": {"dependencies": {"a": "^1.2.3"}}, "a": {"version": "${version}"}, "b": {"version": "${version}", "dependencies": {"a": "^${version}"}}}}`,
  }),
  'several kinds at once': (version) => ({ VERSION: version, 'package.json': `{"version":"${version}"}` }),
};

test.each(Object.entries(PROJECTS))('only the version changes in %s', async (_name, project) => {
  const before = project('1.2.3');
  const stating = Object.keys(before).filter(
    (path) => kindOf(path)?.read(before[path], path) === '1.2.3' && !path.includes('alone'),
  );
  expect(Object.fromEntries(await withVersion(filesOf(before), stating, '1.10.0'))).toEqual(
    project('1.10.0'),
  );
});

test.each([
  ['1.2', 'patch', '1.2.1'],
  ['1.2.0rc1', 'minor', '1.2.0'],
  ['1.2.0.dev3', 'patch', '1.2.0'],
  ['1.2.0.post1', 'patch', '1.2.1'],
  ['2.0.0-beta.1', 'major', '2.0.0'],
  ['1.2.3+build.5', 'minor', '1.3.0'],
  ['1.3.0-SNAPSHOT', 'minor', '1.3.0'],
])('%s with a %s bump gives %s', (stated, bump, next) => {
  expect(bumped(stated, bump)).toBe(next);
});

test.each([
  ['1.0.0-beta.9', '1.0.0-beta.10'],
  ['1.2.0rc1', '1.2.0rc2'],
  ['1.0.0-alpha', '1.0.0-alpha.1'],
  ['1.2.3', '1.3.0-rc.1'],
  ['1.3.0-SNAPSHOT', '1.3.0-rc.1'],
])('the prerelease after %s is %s', (stated, next) => {
  expect(nextPrerelease(stated, 'minor')).toBe(next);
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
