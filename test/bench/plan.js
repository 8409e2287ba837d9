// Runs the built `epicline plan --from` against the sandbox, and counts what it asks of GitHub.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { FAULTS } from '../../sandbox/github/faults.js';
import { Sandbox } from '../../sandbox/index.js';
import { EPIC, seedSample } from '../../sandbox/sample/index.js';
import { sizedPlan, treeOf } from '../steps/plan/sized-plan.js';

const LABELS = ['context::prd', 'context::tech-spec', 'type::feature', 'type::story', 'type::task'];

async function withEpic(scale, use) {
  const sandbox = await Sandbox.start({ workflows: false });
  try {
    await seedSample(sandbox);
    for (const name of LABELS) await sandbox.maintainer.request('POST /labels', { name });
    const epic = await sandbox.maintainer.openIssue(EPIC);
    const file = join(sandbox.newFolder(), 'plan.json');
    writeFileSync(file, JSON.stringify(sizedPlan(scale)));
    const run = async () => {
      const before = sandbox.server.calls.length;
      const { code } = await sandbox.cli(['plan', '--epic', String(epic), '--from', file]);
      const calls = sandbox.server.calls.slice(before);
      return { code, calls: calls.length, writes: calls.filter(({ write }) => write).length };
    };
    return await use(run, sandbox);
  } finally {
    await sandbox.close();
  }
}

const atMost = (measure, value, most, { code }) => ({
  measure,
  value,
  target: `≤ ${most}`,
  ok: value <= most && code === 0,
});
const exactly = (measure, value, target) => ({ measure, value, target, ok: value === target });

/** A run that finishes another's plan first takes the lock. */
const isLocking = (body) => /epicline-lock|(delete|update)Label/.test(JSON.stringify(body));

export default async function plan() {
  const { first, again, tree } = await withEpic(1, async (run, { hub }) => ({
    first: await run(),
    again: await run(),
    tree: treeOf(hub),
  }));
  const tenfold = await withEpic(10, (run) => run());
  const killed = await withEpic(1, async (run, { server, hub }) => {
    const fault = server.inject(({ write, body }) => write && !isLocking(body), FAULTS.killed, first.writes);
    for (let runs = 0; runs <= first.writes; runs++) await run();
    return { kills: fault.struck, same: isDeepStrictEqual(treeOf(hub), tree) };
  });
  const paused = await withEpic(20, async (run, { hub }) => {
    let hours = 1;
    for (; (await run()).code !== 0 && hours < 5; hours++) hub.pass(3600);
    return { hours, issues: hub.issues.length - 1 };
  });
  return [
    atMost('writes for 41 issues and 7 links', first.writes, 51, first),
    atMost('calls for 41 issues and 7 links', first.calls, 60, first),
    atMost('writes of an unchanged re-run', again.writes, 0, again),
    atMost('calls of an unchanged re-run', again.calls, 5, again),
    atMost('writes for 392 issues and 70 links', tenfold.writes, 392 + 70 + 3, tenfold),
    atMost('other calls for 392 issues and 70 links', tenfold.calls - tenfold.writes, 9, tenfold),
    exactly(`same tree after a SIGKILL at each of ${killed.kills} writes`, killed.same, true),
    exactly(
      `issues of a plan of 782, made in ${paused.hours} runs an hour apart under rate limits`,
      paused.issues,
      782,
    ),
  ];
}
