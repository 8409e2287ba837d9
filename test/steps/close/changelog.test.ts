import { Changelog } from '../../../src/steps/close/changelog/edit.js';

const TODAY = new Date('2026-03-02T12:00:00Z');
const NOTES = 'New (#7)\n\n### Added\n\n- One \\* two';
const released = (path, text, notes = NOTES) => new Changelog(path, text).withRelease('1.1.0', notes, TODAY);

test.each([
  [
    '# Log\r\n\r\n## Unreleased\r\n\r\n',
    '## [1.1.0] - 2026-03-02\r\n\r\nNew (#7)\r\n\r\n',
    '## [1.0.0] - 2026-01-01\r\n',
  ],
  ['\ufeff', 'v1.1.0\n======\n\nNew (#7)\n\n', 'v1.0.0\n======\n'],
  ['# Log\n\n```\n## 9.0.0\n```\n', '\n## 1.1.0\n\nNew (#7)\n', ''],
  ['', '## 1.1.0\n\nNew (#7)\n\n', '## 1.1.0\n\nBy hand (#70)\n'],
  ['', '## 1.1.0 (2nd March, 2026)\n\nNew (#7)\n\n', '## 1.0.0 (6th December, 2024) "Otter"\n'],
  [
    '',
    '## [1.1.0](https://h/compare/v1.0.0...v1.1.0)\n\nNew (#7)\n\n',
    '## [1.0.0](https://h/compare/v0.9.0...v1.0.0)\n',
  ],
])(
  'an entry goes above the newest release, looks like it, and can be taken out again: %j',
  (above, entry, below) => {
    const text = released('CHANGELOG.md', above + below, 'New (#7)');
    expect(text).toBe(above + entry + below);
    expect(new Changelog('CHANGELOG.md', text).withoutRelease('1.1.0', 7)).toEqual({
      rest: above + below,
      notes: 'New (#7)',
    });
  },
);

test('unreleased entries move into the release, the links follow, and both can be undone', () => {
  const old = '## [1.0.0] - 2026-01-01\n\n- First\n\n';
  const oldLink = '[1.0.0]: https://h/compare/v0.9.0...v1.0.0\n';
  const before = `## [Unreleased]\n\n### Added\n\n- Waiting\n  on two lines\n\n### Fixed\n\n- Bug\n\n${old}[unreleased]: https://h/compare/v1.0.0...HEAD\n${oldLink}`;
  const after = released('CHANGELOG.md', before);
  expect(after).toBe(
    `## [Unreleased]\n\n## [1.1.0] - 2026-03-02\n\n${NOTES}\n- Waiting\n  on two lines\n\n### Fixed\n\n- Bug\n\n${old}` +
      `[unreleased]: https://h/compare/v1.1.0...HEAD\n[1.1.0]: https://h/compare/v1.0.0...v1.1.0\n${oldLink}`,
  );
  const { rest } = new Changelog('CHANGELOG.md', after).withoutRelease('1.1.0', 7);
  expect(
    new Changelog('CHANGELOG.md', rest).withWaiting([new Changelog('CHANGELOG.md', before).waiting]),
  ).toBe(before);
});

test('reStructuredText stays that, and a section for the coming version becomes the release', () => {
  const old = 'Version 1.0.0\n-------------\n\nReleased 2026-01-01\n\n-   First\n';
  expect(
    released('CHANGES.rst', `Version 1.0.1\n-------------\n\nUnreleased\n\n-   Waiting\n\n\n${old}`),
  ).toBe(
    `Version 1.1.0\n-------------\n\nReleased 2026-03-02\n\nNew (#7)\n\nAdded:\n\n-   One \\* two\n-   Waiting\n\n${old}`,
  );
});

test('a released section is never taken for unreleased because of a word in its name', () => {
  const old = '## 1.0.0: Show pending orders\n\n- First\n';
  expect(released('CHANGELOG.md', old, 'New (#7)')).toBe(`## 1.1.0\n\nNew (#7)\n\n${old}`);
});
