import { commandAgent } from '../../../src/systems/agent/adapters/command.js';
import { limitIn } from '../../../src/systems/agent/limit.js';

const NOW = new Date(2030, 0, 31, 14, 0).getTime();
const after = (seconds) => NOW + seconds * 1000;
const local = (...parts) => new Date(...parts).getTime();

test.each([
  ['API Error: 529 {"type":"overloaded_error"}', undefined],
  ['exceeded retry limit, last status: 429 Too Many Requests', undefined],
  ['unexpected status 503 Service Unavailable', undefined],
  ['Selected model is at capacity. Please try a different model.', undefined],
  ['429 rate limited; retried 5 times (total retry wait time: 54.35 seconds)', undefined],
  ["You've hit a rate limit. Please try again in 15 hours 23 minutes.", after(15 * 3600 + 23 * 60)],
  ['You have exhausted your capacity. Your quota will reset after 1h2m3s.', after(3723)],
  ['RESOURCE_EXHAUSTED: check your plan and billing details. Please retry in 33.5s.', after(33.5)],
  ['Rate limit reached. Please try again in 120ms.', after(0.12)],
  ['You’ve hit your usage limit. Try again at 3:05 PM.', local(2030, 0, 31, 15, 6)],
  ['You’ve hit your usage limit. Try again at Feb 2nd, 2030 12:05 AM.', local(2030, 1, 2, 0, 6)],
  ["You've hit your session limit · resets 2am (UTC)", local(2030, 1, 1, 2, 1)],
  ["You've hit your weekly limit · resets Jan 3 at 9am", local(2031, 0, 3, 9, 1)],
  ['Claude AI usage limit reached|1896110000', 1_896_110_000_000],
  ['Usage limit reached. It resets at 2030-02-01T10:00:00+01:00.', Date.UTC(2030, 1, 1, 9)],
])('waits out %s', (message, resetsAt) => {
  expect(limitIn({ message }, NOW)).toEqual({ resetsAt });
});

test('takes the reset time from a header first', () => {
  const refusal = { message: 'Try again in 2s', status: 429, headers: { 'retry-after': '90' } };
  expect(limitIn(refusal, NOW)).toEqual({ resetsAt: after(90) });
});

test.each([
  [{ message: 'insufficient_quota', status: 429 }],
  [{ message: 'Your credit balance is too low', status: 400 }],
  [{ message: 'The key is not valid', status: 401 }],
  [{ message: 'TypeError: x is undefined\n    at agent.js:429:7' }],
])('does not wait for what needs a person: %j', (refusal) => {
  expect(limitIn(refusal, NOW)).toBeUndefined();
});

test('a command names a limit by its exit code or its last words, and never by an answer', () => {
  const limitOf = (output) =>
    commandAgent(['agent']).read({ stdout: '', stderr: '', report: '', ...output }).error?.limit;
  expect(limitOf({ code: 75 })).toEqual({ resetsAt: undefined });
  expect(limitOf({ code: 1, stderr: 'API Error: 529 Overloaded' })).toEqual({ resetsAt: undefined });
  expect(limitOf({ code: 1, stderr: 'rate limited\nretrying\nworking\nout of disk' })).toBeUndefined();
  expect(limitOf({ code: 0, stdout: '{"summary": "Added a rate limit"}' })).toBeUndefined();
});
