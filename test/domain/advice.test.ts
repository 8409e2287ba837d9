import { storedAdvice } from '../../src/domain/findings/advice.js';
import { findingsForHalt } from '../../src/domain/findings/halt-text.js';
import { withMarker } from '../../src/domain/markers/marker.js';
import { adviceToMend } from '../../src/domain/state/advice.js';
import { dueAdvice } from '../../src/domain/state/fixes.js';
import { headlineOf } from '../../src/steps/close/fixes.js';
import { failedChecks } from '../../src/steps/gates/results.js';
import { renderGateAdvice } from '../../src/steps/review/publish/advice.js';
import { HaltError } from '../../src/domain/halt.js';
import { renderHalt } from '../../src/steps/runtime/outcome.js';
import { briefFindings, withEntry } from '../../src/steps/runtime/report.js';
import { toFindings } from '../../src/domain/findings/finding.js';

const HEAD = 'a'.repeat(40);
const advice = (id, more = {}) => ({
  ...{ id, rule: 'review', severity: 'MEDIUM', hasClearFix: true },
  ...{ summary: 'It crashes.', file_line: 'a.js:1', suggested_fix: 'Call `guard()`.', ...more },
});
const verdict = (check, more) => ({
  ...{ step: 'verdict', check, verdict: 'pass', attempt: 'a', epoch: 0, cost: 0 },
  ...{ base: HEAD, head: HEAD, findings: [], ...more },
});

function epicWith(entries, config) {
  const comments = [{ id: 1, body: withMarker('report', { ticket: 1, entries }, '') }];
  const epic = { number: 1, kind: 'epic', comments, children: [] };
  return { epic, configFile: config && Buffer.from(config) };
}

test('the pass at closing takes only MEDIUM advice with a clear fix, and is not due without any', () => {
  const others = [advice('F-low', { severity: 'LOW' }), advice('F-vague', { hasClearFix: false })];
  expect(dueAdvice(epicWith([verdict('review', { advice: others })]))).toBeUndefined();

  const entries = ['gate-3', 'review'].map((check) => verdict(check, { advice: [...others, advice('F-1')] }));
  expect(adviceToMend(epicWith(entries)).map(({ id }) => id)).toEqual(['F-1']);
  expect(dueAdvice(epicWith(entries))).toBeDefined();
  expect(dueAdvice(epicWith(entries, 'close: { mend-advice: false }'))).toBeUndefined();
});

test('a verdict stores the gravest advice and counts the rest, and the next verdict replaces it', () => {
  const many = Array.from({ length: 100 }, (_, index) => advice(`F-${index}`, { severity: 'LOW' }));
  const stored = storedAdvice([...many, advice('F-grave')]);
  expect(stored.advice[0].id).toBe('F-grave');
  expect(stored.advice.length + stored.moreAdvice).toBe(101);

  const earlier = [verdict('gate-1', stored), verdict('review', stored)];
  const entries = withEntry(earlier, verdict('review', { head: 'b'.repeat(40) }));
  expect(entries.map((entry) => entry.advice !== undefined)).toEqual([true, false, false]);
});

test("the review's summary passes on the gate's advice", () => {
  const { epic } = epicWith([verdict('gate-3', { advice: [advice('F-1')] })]);
  expect(renderGateAdvice(epic, HEAD)).toContain('**MEDIUM** `a.js:1` It crashes. Call `guard()`. `F-1`');
  expect(renderGateAdvice(epic, 'b'.repeat(40))).toBe('');
});

test('a halt for failed checks shows the end of what they printed', () => {
  const { observations } = failedChecks(
    'The test check failed.',
    `${'noise\n'.repeat(500)}expected 2, got 3\n`,
  );
  const findings = briefFindings(toFindings(observations, 'checks', 'gate-3'));
  const text = renderHalt(new HaltError('gate-failed', findingsForHalt(findings), 'Mend it.').at('advance'));
  expect(text).toMatch(/```text\nnoise\n[^`]*expected 2, got 3\n```\n\n\*\*What to do/);
});

test.each([
  ['Rename `a.b`. It misleads.', 'Rename `a.b`'],
  ['Refuse signs, e.g. a minus!\nAnd say so.', 'Refuse signs, e.g. a minus'],
  [
    'an empty list should give zero and not throw, as it does for `sum([], { strict: true })` today',
    'an empty list should give zero and not throw, as it does for…',
  ],
  ['', ''],
])('a fix for %j is titled %j', (words, headline) => {
  expect(headlineOf(words)).toBe(headline);
});
