import { withMarker } from '../../src/domain/markers/marker.js';
import { isShown, subjectOf } from '../../src/domain/state/halted.js';

const halt = (reason_code, more) => ({
  reason_code,
  step_id: 'advance',
  message: '',
  required_action: '',
  ...more,
});

test('a halt of the first release, which stored no subject, is still told from others with its code', () => {
  const message = 'Pull request #12 was closed without being merged.';
  const triage = 'For each finding, comment `/sprint-triage <id> fix` to have it fixed as a new Story, or';
  const question = 'Answer with `/sprint-triage <id> fix <how>`, or with `wontfix`, `dismiss` or `defer`.';
  const sync = 'Mend the default branch, or merge it into `epic/1` yourself with a fix.';
  expect(subjectOf(halt('pull-request-closed', { message }))).toBe('pull-12');
  expect(
    [triage, question, sync].map((required_action) => subjectOf(halt('gate-failed', { required_action }))),
  ).toEqual(['findings', 'findings', undefined]);
});

test('a halt is not posted again because its wording has changed', () => {
  const shows = (shown, next) => {
    const comments = [{ id: 1, body: withMarker('halt', { ticket: 1, halt: shown }, '') }];
    const epic = { number: 1, comments, children: [] };
    return isShown(epic, epic, next);
  };
  const refused = halt('github-refused', { about: 'release', message: 'Request 81 failed.' });
  expect(shows(refused, { ...refused, message: 'Request 82 failed.' })).toBe(true);
  expect(shows({ ...refused, about: undefined }, refused)).toBe(true);
  expect(shows(refused, { ...refused, about: 'launch' })).toBe(false);
  expect(shows(refused, { ...refused, reason_code: 'tag-exists' })).toBe(false);
});
