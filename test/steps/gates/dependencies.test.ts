import { addedPackages, dependencies } from '../../../src/steps/gates/rules/dependencies.js';
import { dependencyReview } from '../../../src/steps/gates/rules/dependency-review.js';
import { changeOf, judgedBy } from './changes.js';

const judged = judgedBy(dependencies);
const npm = (dependencies, more) => JSON.stringify({ dependencies, ...more }, null, 2);
const npmLock = (versions) =>
  JSON.stringify({
    packages: Object.fromEntries(
      Object.entries(versions).map(([name, version]) => [`node_modules/${name}`, { version }]),
    ),
  });
const tomlLock = (name, version) => `[[package]]\nname = "${name}"\nversion = "${version}"\n`;

async function added(before, after) {
  const { git, from, to, files } = await changeOf(before, after);
  return (await addedPackages(git, from, to, files)).map(({ name }) => name);
}

test('a new package is found in each kind of manifest', async () => {
  const files = {
    'App.csproj': '<PackageReference Include="Serilog" Version="4.0.0" />',
    'Cargo.toml': '[dependencies]\nserde = { version = "1" }\nown = { path = "../own" }\n',
    Gemfile: "gem 'rack', '~> 3.0'\n",
    'build.gradle': "implementation 'com.acme:kit:1.0'\n",
    'go.mod': 'module a\n\nrequire (\n\tgithub.com/a/b v1.0.0\n\tgithub.com/c/d v1.0.0 // indirect\n)\n',
    'package.json': npm({ zod: '^4.0.0' }, { devDependencies: { jest: '30' } }),
    'pom.xml': '<dependency><groupId>org.a</groupId><artifactId>b</artifactId></dependency>',
    'pyproject.toml': '[project]\ndependencies = ["Flask_Login[extra]>=1 ; python_version>\'3\'"]\n',
    'requirements-dev.txt': '# tools\n-r requirements.txt\nruff==0.5.0\n',
  };
  expect(await added({}, files)).toEqual(
    'Serilog serde rack com.acme:kit github.com/a/b zod jest org.a:b flask-login ruff'.split(' '),
  );
});

test("a package that moves, the repository's own, a fixture's and a new version number are not new", async () => {
  const before = {
    'package.json': npm({ a: '1' }, { version: '1.0.0' }),
    'packages/own/package.json': '{"name":"own"}',
  };
  const after = {
    'package.json': npm({ own: '*', near: 'workspace:*' }, { version: '1.1.0' }),
    'packages/b/package.json': npm({ a: '1' }),
    'test/fixtures/package.json': npm({ c: '1' }),
    'docs/requirements.txt': 'The basket must survive signing out\nSecurity\n',
  };
  expect(await added(before, after)).toEqual([]);
});

test('added and upgraded packages are one note that does not block', async () => {
  const after = { 'package.json': npm({ a: '^2.0.0', b: '1', c: 'github:x/c' }) };
  expect(await judged({ 'package.json': npm({ a: '^1.0.0' }) }, after)).toEqual([
    'MEDIUM dependency-added package.json:5',
    'LOW dependency-added package.json:4',
  ]);
});

test('the one note lists every package', async () => {
  const all = (version) => npm(Object.fromEntries(Array.from({ length: 58 }, (_, n) => [`p${n}`, version])));
  const notes = await dependencies.run(
    await changeOf({ 'package.json': all('1') }, { 'package.json': all('2') }),
  );
  expect(notes.map(({ summary }) => summary)).toEqual([
    'p0 goes from 1 to 2, and there are 57 more such changes.',
  ]);
  expect(notes[0].detail.split('\n')).toHaveLength(58);
});

test('XML is read whatever the order of its attributes, and without its comments', async () => {
  const files = {
    'App.csproj': `<Project><ItemGroup>
      <PackageReference Version="3.1.0" Include="Serilog" />
      <PackageReference Include='Polly'><Version>8.0.0</Version></PackageReference>
      <!-- <PackageReference Include="Old" Version="1.0.0" /> -->
    </ItemGroup></Project>`,
    'pom.xml': `<project><dependencies>
      <!-- <dependency><groupId>org.old</groupId><artifactId>a</artifactId></dependency> -->
      <dependency>
        <exclusions><exclusion><groupId>org.not</groupId><artifactId>b</artifactId></exclusion></exclusions>
        <groupId>org.real</groupId><artifactId>c</artifactId>
      </dependency>
    </dependencies></project>`,
  };
  expect(await added({}, files)).toEqual(['Serilog', 'Polly', 'org.real:c']);
});

const outOfStep = async (...args) => (await judged(...args)).filter((line) => line.includes('out-of-step'));

test.each([
  ['package.json', (v) => npm({ '@a/b': `^${v}` }), 'package-lock.json', (v) => npmLock({ '@a/b': v })],
  ['web/package.json', (v) => npm({ '@a/b': v }), 'yarn.lock', (v) => `"@a/b@${v}":\n  version "${v}"\n`],
  [
    'package.json',
    (v) => npm({ '@a/b': v }),
    'pnpm-lock.yaml',
    (v) => `packages:\n  '@a/b@${v}':\n    a: b\n`,
  ],
  ['go.mod', (v) => `require x.io/b v${v}\n`, 'go.sum', (v) => `x.io/b v${v}/go.mod h1:a=\n`],
  ['Cargo.toml', (v) => `[dependencies]\nb = "${v}"\n`, 'Cargo.lock', (v) => tomlLock('b', v)],
  [
    'pyproject.toml',
    (v) => `[project]\ndependencies = ["A_b>=${v},<9"]\n`,
    'uv.lock',
    (v) => tomlLock('a-b', v),
  ],
  ['Gemfile', (v) => `gem "b", "~> ${v}"\n`, 'Gemfile.lock', (v) => `  specs:\n    b (${v})\n`],
])('%s is held against its lockfile (%#)', async (manifest, asking, lockfile, locking) => {
  const before = { [manifest]: asking('1.0.0'), [lockfile]: locking('1.0.0') };
  const upgrade = { [manifest]: asking('2.0.0') };
  expect(await outOfStep(before, upgrade)).toEqual([
    expect.stringContaining(`MEDIUM lockfile-out-of-step ${manifest}:`),
  ]);
  expect(await outOfStep(before, { ...upgrade, [lockfile]: locking('2.0.0') })).toEqual([]);
});

test('a lockfile may change alone or give way to another, but not miss a package, keep one or vanish', async () => {
  const before = { 'package.json': npm({ a: '^1.0.0' }), 'package-lock.json': npmLock({ a: '1.0.0' }) };
  const counts = [];
  for (const after of [
    { 'package-lock.json': npmLock({ a: '1.1.0' }) },
    { 'package-lock.json': null, 'yarn.lock': 'a' },
    { 'package.json': npm({ a: '^1.0.0', b: '1' }), 'package-lock.json': npmLock({ a: '1.1.0' }) },
    { 'package.json': npm({}) },
    { 'package-lock.json': null },
  ])
    counts.push((await outOfStep(before, after)).length);
  expect(counts).toEqual([0, 0, 1, 1, 1]);
});

describe("GitHub's dependency review", () => {
  const reviewed = (packages, licenses, after = { 'package.json': npm({ a: '1' }) }) => {
    const plain = {
      change_type: 'added',
      manifest: 'package.json',
      name: 'a',
      version: '1',
      license: 'MIT',
      vulnerabilities: [],
    };
    const reviewDependencies = async () => packages?.map((each) => ({ ...plain, ...each }));
    return judgedBy(dependencyReview)({}, after, { reviewDependencies, config: { gates: { licenses } } });
  };
  const vulnerabilities = [
    { severity: 'high', advisory_ghsa_id: 'GHSA-1', advisory_summary: 'Bad', advisory_url: '' },
  ];

  test('blocks a grave vulnerability, unless the package is leaving or is not shipped', async () => {
    const packages = [{}, { change_type: 'removed' }, { scope: 'development' }].map((each) => ({
      ...each,
      vulnerabilities,
    }));
    expect(await reviewed(packages)).toEqual([
      'HIGH dependency-vulnerable package.json:3',
      'MEDIUM dependency-vulnerable package.json:3',
    ]);
  });

  test.each([
    ['GPL-3.0-only', {}, 'MEDIUM'],
    ['MIT OR GPL-3.0', {}, undefined],
    ['LGPL-2.1', {}, undefined],
    ['GPL-3.0-or-later', { deny: ['GPL-3.0'] }, 'HIGH'],
    ['(MIT OR ISC) AND BUSL-1.1', { allow: ['MIT'] }, 'HIGH'],
    ['(BUSL-1.1 AND ISC) OR MIT', { allow: ['MIT'] }, undefined],
    [null, { allow: ['MIT'] }, 'MEDIUM'],
  ])('holds %s against %j', async (license, policy, severity) => {
    expect((await reviewed([{ license }], policy))[0]?.split(' ')[0]).toBe(severity);
  });

  test('says why it did not run', async () => {
    expect(await reviewed(undefined)).toContain('offers no dependency review');
    expect(await reviewed([{ vulnerabilities }], {}, { 'a.js': '' })).toBe('no manifest or lockfile changed');
  });
});
