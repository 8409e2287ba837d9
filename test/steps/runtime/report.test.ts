import { MAX_BODY, withMarker } from '../../../src/domain/markers/marker.js';
import { totalUsage } from '../../../src/domain/usage.js';
import { briefFindings, renderReport, withEntry } from '../../../src/steps/runtime/report.js';

const stamp = {
  attempt: 'verify-1000-01234567',
  epoch: 5e9,
  cost: 0.25,
  base: 'a'.repeat(40),
  head: 'b'.repeat(40),
};

test('a long history still fits one comment, and keeps the entry that says what was built', () => {
  const long = {
    rule: 'review',
    summary: 's'.repeat(300),
    file_line: 'p'.repeat(900),
    suggested_fix: 'f'.repeat(600),
  };
  const failure = {
    ...stamp,
    step: 'verdict',
    check: 'review',
    verdict: 'fail',
    findings: briefFindings(Array(99).fill(long)),
  };
  const build = { ...stamp, attempt: 'execute', step: 'build', tasks: [1], pull: 2 };
  const entries = Array.from({ length: 100 }, () => ({ ...failure })).reduce(withEntry, [build]);
  expect(entries[0]).toMatchObject({ step: 'build', tasks: [1], pull: 2 });
  expect(entries.at(-1).findings).toHaveLength(12);
  expect(withMarker('report', { ticket: 1, entries }, renderReport(entries)).length).toBeLessThan(MAX_BODY);
});

test('what the dropped entries cost is still counted', () => {
  const failure = (head) => ({
    step: 'verdict',
    check: 'gate-1',
    verdict: 'fail',
    head,
    findings: [],
    cost: 1,
    tokens: 10,
  });
  const entries = Array.from({ length: 40 }, (_, head) => failure(head)).reduce(withEntry, []);
  expect([entries.length, totalUsage(entries)]).toEqual([30, { cost: 40, tokens: 400, seconds: 0 }]);
});
