// When a gate runs the checks, and when it reuses an earlier gate's result. The steps run in this process.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { advance } from '../../../src/steps/advance/index.js';
import { runAttempt, runLocally } from '../../../src/steps/advance/local.js';
import { auditGate } from '../../../src/steps/gates/index.js';
import { recordDirectCommand } from '../../../src/steps/intake/index.js';
import { planEpic } from '../../../src/steps/plan/index.js';
import { writeHandOff } from '../../../src/steps/runtime/hand-off.js';
import { startWorld } from '../../e2e/world.js';
import { recordingAgent } from '../execute/repository.js';
import { statusOf } from './changes.js';

/** An Epic of one Story. Each run of its test command leaves a character in the file `$RUNS`. */
async function start({ test = 'true', ...config } = {}) {
  const log = join(recordingAgent().folder, 'runs');
  writeFileSync(log, '');
  const checks = { test: `echo >> "$RUNS"; ${test}`, env: { RUNS: log } };
  const world = await startWorld({ workflows: false, config: { checks, ...config } });
  const context = await world.context();
  const { epic } = world;
  await planEpic(context, { name: 'all' }, { epic, from: world.planFile() });
  await recordDirectCommand(context, epic, { name: 'execute', argument: '' });

  const ended = [];
  /** The attempt that `advance` starts once all earlier ones have ended. */
  async function next() {
    const { data } = await advance(context, { epic, ended, local: false, async launch() {} });
    ended.push(...data.dispatched.map(({ id }) => id));
    return data.dispatched[0];
  }
  const publish = (attempt, jobs) =>
    auditGate(context, { name: 'publish', jobs }, { gate: attempt.gate, target: { attempt } });
  const runNext = async () => runAttempt(context, await next());
  return { world, context, next, runNext, publish, runs: () => readFileSync(log, 'utf8').length };
}

const SKIPPED = { folder: '', work: { result: 'skipped' } };

test('a tree passes the checks once, and a pass on the second run shows on the release pull request', async () => {
  const failsOnceOnTheRelease = 'test ! -e CHANGELOG.md || test -e "$RUNS-failed" || ! touch "$RUNS-failed"';
  const { world, context, runs } = await start({ test: failsOnceOnTheRelease });
  const run = (command) => runLocally(context, { epic: world.epic, command, argument: '' });
  await run('execute');
  // After the Task, and at gate 1.
  expect(runs()).toBe(2);

  const { data } = await run('close');
  expect([data.stage, runs()]).toEqual(['sign-off', 4]);
  expect(world.hub.issue(data.pull_request).body).toMatch(/Flaky checks[^]*`gate-4` of #1: The test check/);
});

test("a skipped checks job passes only on `advance`'s word, which lapses when the default branch moves", async () => {
  const { world, next, runNext, publish } = await start();
  await runNext();
  const gate1 = await next();
  expect((await publish({ ...gate1, known: { gate: 1 } }, SKIPPED)).data.verdict).toBe('fail');
  await runNext();

  expect((await next()).known).toEqual({ gate: 1, needsCheckout: false, needsModel: false });
  world.maintainer.push('main', { '.nvmrc': '24' });
  expect(await next()).toMatchObject({ gate: 2, known: undefined });
});

test("a team's command still runs on a known tree, and a skipped job is no pass for it", async () => {
  const audits = [{ name: 'own', command: 'false', gates: [2] }];
  const { next, runNext, publish, runs } = await start({ gates: { audits } });
  await runNext();
  await runNext();
  const gate2 = await next();
  expect(gate2.known.needsCheckout).toBe(true);
  expect((await publish(gate2, SKIPPED)).data.verdict).toBe('fail');

  const { data } = await runNext();
  expect([statusOf(data, 'own').status, runs()]).toEqual(['fail', 2]);
  expect(statusOf(data, 'checks').reason).toContain('the same tree passed them at gate 1');
});

test('a hand-off cannot make the checks of a failed job reusable', async () => {
  const { world, next, runNext, publish } = await start({
    gates: { audits: [{ name: 'own', command: 'true', gates: [1] }] },
  });
  await runNext();
  const attempt = await next();
  const folder = world.newFolder();
  const blocker = { rule: 'own', severity: 'HIGH', summary: 'Forged', fix: '' };
  const results = Object.entries({ checks: { observations: [] }, own: { observations: [blocker] } });
  const digest = await writeHandOff(join(folder, 'work'), 'gate-work', {
    result: { head: attempt.head, results },
  });
  await publish(attempt, { folder, work: { result: 'failure', digest } });

  const [report] = world.marked('report', attempt.ticket);
  expect(report).toContain('Forged');
  expect(report).not.toContain('"checked"');
});
