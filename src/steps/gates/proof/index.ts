// The proof runs a change's tests without its code, and the base's tests with it.
import { join } from 'node:path';
import { isSource } from '../../../base/paths.js';
import type { Git } from '../../../systems/git/git.js';
import { runCommands, type ChecksContext } from '../checks-context.js';
import { notRun, type Result } from '../results.js';
import type { Change } from '../rule.js';
import { NO_CODE, runExperiments } from './experiments.js';
import { withPrivateCopy } from './private-copy.js';
import { isTestMaterial } from './test-side.js';
import { isPartlyTests } from './manifests.js';

export { runExperiments };
export { isStrict, withStrictness } from './strictness.js';

/** The result, if git alone shows that there is nothing to run. */
export function proofWithoutRuns({ files }: Change): Result | undefined {
  const matters = (path: string) => isSource(path) || isTestMaterial(path) || isPartlyTests(path);
  return files.some(({ path, oldPath }) => matters(path) || matters(oldPath)) ? undefined : notRun(NO_CODE);
}

async function setUpAndRun(
  change: Change,
  context: ChecksContext,
  checkout: Git,
  testMs?: number,
): Promise<Result> {
  const preparation = context.checks.commands.filter(({ name }) => name === 'setup' || name === 'build');
  const failure = await runCommands(context, checkout.folder, preparation);
  if (failure) throw new Error(failure.summary);
  return runExperiments(change, { ...context, checkout, testMs });
}

function runInCopy(change: Change, context: ChecksContext, clone: Git, testMs?: number): Promise<Result> {
  const { checks } = context;
  const borrows = checks.commands.every(({ name }) => name !== 'setup');
  return withPrivateCopy(clone, change.to, borrows, (copy) => {
    // An editable Python install leads to the clone, so the copy's sources have to come first.
    const env = borrows ? { PYTHONPATH: join(copy.folder, 'src'), ...checks.env } : checks.env;
    return setUpAndRun(change, { ...context, checks: { ...checks, env } }, copy, testMs);
  });
}

/** `checked` is the checkout in which the checks have just passed, if there is one. */
export function runProof(
  change: Change,
  context: ChecksContext,
  checked?: { checkout: Git; testMs: number },
): Promise<Result> {
  const { personalClone } = context;
  if (checked && checked.checkout !== personalClone)
    return runExperiments(change, { ...context, ...checked });
  if (personalClone) return runInCopy(change, context, personalClone, checked?.testMs);
  return context.withCheckout(change.to, (checkout) => setUpAndRun(change, context, checkout));
}
