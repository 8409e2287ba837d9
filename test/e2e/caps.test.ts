// The spend caps outside building, with the steps called in this process.
import { readFileSync } from 'node:fs';
import { spentOn } from '../../src/domain/state/spend.js';
import { taskTurn } from '../../sandbox/sample/turns.js';
import { command, snapshotOf, start } from '../steps/plan/steps.js';

const spending = (cost) => `echo '{"cost": ${cost}}' > "$EPICLINE_USAGE"`;
const spent = async (world) => spentOn((await snapshotOf(world)).epic).cost;

test("what a planner that failed has spent is recorded, and counts against the Epic's cap", async () => {
  const world = await start({
    turns: [{ role: 'planner', run: `${spending(2)}; exit 1`, answer: {} }],
    config: { execute: { caps: { story: { cost: 1 }, epic: { cost: 2 } } } },
  });
  await command(world, '/sprint-plan');
  await command(world, '/sprint-resume');
  expect(world.halts()).toEqual(['agent-failed', 'spend-cap']);
  expect(await spent(world)).toBe(2);
});

test("a reviewer is stopped in mid-call at its Story's cap, and the halt names its transcript", async () => {
  const world = await start({
    turns: [
      { ...taskTurn('a-1', { 'a-1.txt': 'a' }), run: spending(2) },
      { role: 'reviewer', run: `echo reading on >&2; ${spending(1)}; sleep 600`, answer: {} },
    ],
    config: { execute: { caps: { story: { cost: 3 } } } },
  });
  await world.planned();
  const { stdout, stderr } = await world.epicline('run');
  const [halt] = JSON.parse(stdout).halts;
  expect(halt).toMatchObject({ reason_code: 'spend-cap', step_id: 'review-pr' });
  expect(await spent(world)).toBe(3);
  expect(stderr).toContain('reviewer: reading on');
  expect(readFileSync(halt.transcript, 'utf8')).toMatch(/## Prompt[^]*reading on[^]*## Failure[^]*cap is 3/);
  expect(world.marked('halt', halt.ticket)[0]).toContain(`transcript is \`${halt.transcript}\``);
});
