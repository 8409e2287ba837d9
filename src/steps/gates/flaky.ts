import type { Gate } from '../../domain/state/attempt.js';
import { CHECKS } from './due-audits.js';
import { passedChecks, type Results } from './results.js';

const failureIn = (results: Results) => results.get(CHECKS)?.observations[0]?.summary;

/**
 * At gates 2 to 4, checks that fail run once more, and a pass is then marked as flaky. At gate 1 a failure goes back
 * to the agent. `run` must restore the tracked files, or a linter that fixes what it reports would pass.
 */
export async function withSecondRun<Ran extends { results: Results }>(
  gate: Gate,
  run: () => Promise<Ran>,
): Promise<Ran> {
  const first = await run();
  const failure = failureIn(first.results);
  if (gate === 1 || failure === undefined) return first;
  const second = await run();
  if (failureIn(second.results) === undefined) second.results.set(CHECKS, passedChecks(failure));
  return second;
}
