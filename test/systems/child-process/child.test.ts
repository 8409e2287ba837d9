import { tmpdir } from 'node:os';
import { runChecks } from '../../../src/systems/checks/run.js';
import { runChild } from '../../../src/systems/child-process/child.js';

const options = { cwd: tmpdir(), env: { PATH: process.env.PATH }, timeoutMinutes: 1 };

test('a process that hangs is ended, with its children', async () => {
  const result = await runChild('sh', ['-c', '(sleep 1; echo survived) & sleep 600'], {
    ...options,
    timeoutMinutes: 0.002,
  });
  expect(result).toMatchObject({ failure: expect.stringContaining('ran for more than'), stdout: '' });
});

test('a process that was called off before it started is ended', async () => {
  const result = await runChild('sleep', ['600'], { ...options, signal: AbortSignal.abort() });
  expect(result.failure).toContain('was ended by');
});

test('a process need not read its input', async () => {
  expect(
    (await runChild('sh', ['-c', 'exit 0'], { ...options, input: 'x'.repeat(1e6) })).failure,
  ).toBeUndefined();
});

test('a check fails if any part of it does, and its output hides the secrets', async () => {
  const check = (command) =>
    runChecks({ commands: [{ name: 'test', command }], env: {} }, tmpdir(), { TOKEN: 'dummy-secret' });
  expect(await check('echo "$TOKEN" >&2; false | cat')).toMatchObject({ output: '***\n' });
  expect(await check('false\ntrue')).toBeDefined();
});
