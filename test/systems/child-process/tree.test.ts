import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { runChild } from '../../../src/systems/child-process/child.js';

const onLinux = process.platform === 'linux' ? describe : describe.skip;

function isRunning(pid) {
  try {
    return !/\) [ZX] /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** Prints its id once it has left the group, then sleeps. */
const SLEEPER = `sh -c 'echo $$; exec sleep 60 >/dev/null 2>&1'`;
const DAEMON = `echo $( (setsid ${SLEEPER} &) )`;

async function run(script, options) {
  const env = { PATH: process.env.PATH };
  const { stdout } = await runChild('bash', ['--norc', '-c', script], {
    cwd: tmpdir(),
    env,
    timeoutMinutes: 1,
    ...options,
  });
  expect(stdout).toMatch(/^\d+\n$/);
  return Number(stdout);
}

async function expectEnded(pid) {
  for (let tries = 0; tries < 100 && isRunning(pid); tries++) await setTimeout(20);
  expect(isRunning(pid)).toBe(false);
}

onLinux('a process that left the group', () => {
  test.each([
    ['as a daemon', `${DAEMON}; sleep 60`],
    ['with an empty environment', `setsid env -i ${SLEEPER} & wait`],
    ['as an orphaned job with an empty environment', `(set -m; env -i ${SLEEPER} &); sleep 60`],
  ])('%s is ended at the time limit', async (_name, script) => {
    await expectEnded(await run(script, { timeoutMinutes: 0.015, spareDaemons: true }));
  });

  test("is ended with the child, unless it is spared, and never with another's", async () => {
    const service = await run(DAEMON, { spareDaemons: true });
    await expectEnded(await run(DAEMON, {}));
    expect(isRunning(service)).toBe(true);
    process.kill(service);
  });
});
