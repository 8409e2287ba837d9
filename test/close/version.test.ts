import { withRelease } from '../../src/close/notes.js';
import { bumpVersion } from '../../src/close/version.js';

const bump = (files, tags, kind) => bumpVersion(async (path) => files[path], tags, kind);

test('only the version changes in package.json and its lockfile', async () => {
  const files = (version) => ({
    'package.json': `\ufeff{\r\n\t"config": {"version": "1.2.3"}, "files": ["a"],\r\n\t"version" : "${version}"\r\n}`,
    'package-lock.json': `{"version": "${version}", "packages": {"": {"version": "${version}"}, "node_modules/a": {"version": "1.2.3"}}}`,
  });
  expect(await bump(files('1.2.3'), [], 'minor')).toEqual({
    version: '1.3.0',
    files: new Map(Object.entries(files('1.3.0'))),
  });
});

test('the highest release tag counts, and is enough alone', async () => {
  expect(
    (
      await bump(
        { 'package.json': '{"version": "1.0.0"}' },
        ['v1.9.0', 'v1.10.0', 'v2', 'v3.0.0-rc.1'],
        'patch',
      )
    ).version,
  ).toBe('1.10.1');
  expect(await bump({ 'package.json': '{}' }, [], 'minor')).toEqual({ version: '0.1.0', files: new Map() });
});

test('a release goes above the newest one in the changelog, with its line ends', () => {
  const before = '# Changes\r\n\r\n## Unreleased\r\n\r\n## [1.0.0] - 2026-01-01\r\n';
  expect(withRelease(before, '1.1.0', '- New')).toBe(
    '# Changes\r\n\r\n## Unreleased\r\n\r\n## 1.1.0\r\n\r\n- New\r\n\r\n## [1.0.0] - 2026-01-01\r\n',
  );
});
