import type { Gate } from '../../domain/state/attempt.js';
import { totalUsage, type Usage } from '../../domain/usage.js';
import { mergeCommits } from '../../systems/git/commits.js';
import type { Git } from '../../systems/git/git.js';
import { runCommands, type ChecksContext } from './checks-context.js';
import { runOwnAudit } from './commands.js';
import { CHECKS, dueAudits, RED_GREEN } from './due-audits.js';
import { withSecondRun } from './flaky.js';
import { judgePart, type GateInput } from './judge.js';
import { askModels, withoutAgent, type Reader } from './models.js';
import { proofWithoutRuns, runProof } from './proof/index.js';
import { failedChecks, found, guarded, type Results } from './results.js';

/** What a gate looks at. Gate 2 tests the merge of head into base. The others test the head. */
export async function spanOf(git: Git, gate: Gate, base: string, head: string, merge?: string) {
  if (gate === 2 && merge) return { from: base, to: merge };
  const from = await git.mergeBase(base, head);
  if (gate !== 2 || from === base) return { from, to: head };
  return {
    from: base,
    to: await mergeCommits(git, base, head, { subject: 'Merge for gate 2', trailers: {} }),
  };
}

export async function runRules({ auditPlan, change }: GateInput): Promise<Results> {
  const results: Results = new Map();
  // In turn, so that only one rule's files are in memory.
  for (const { name, rule } of dueAudits(auditPlan, 'rule')) {
    const entry = await guarded(name, async () => {
      const answer = await rule.run(change);
      return 'notRun' in answer ? { observations: [], ...answer } : found(answer);
    });
    results.set(...entry);
  }
  return results;
}

/** What git alone says of the proof: its result, or that the tests have to be run for it. */
export function readProof({ auditPlan, change }: GateInput): { results: Results; needsRuns: boolean } {
  if (dueAudits(auditPlan, 'proof').length === 0) return { results: new Map(), needsRuns: false };
  const result = proofWithoutRuns(change);
  return { results: new Map(result ? [[RED_GREEN, result]] : []), needsRuns: !result };
}

/** The proof alone, for a workflow that gives it a job of its own. */
export async function runProofAlone(gateInput: GateInput, checksContext: ChecksContext): Promise<Results> {
  const { results, needsRuns } = readProof(gateInput);
  if (!needsRuns) return results;
  return new Map([await guarded(RED_GREEN, () => runProof(gateInput.change, checksContext))]);
}

/** Runs the checks, and says how long the tests among them took. */
async function runTimedChecks(checksContext: ChecksContext, folder: string) {
  let testMs = 0;
  for (const command of checksContext.checks.commands) {
    const started = Date.now();
    const failure = await runCommands(checksContext, folder, [command]);
    if (failure) return { failure, testMs };
    if (command.name === 'test') testMs += Date.now() - started;
  }
  return { testMs };
}

/**
 * The checks and, if they pass, the team's commands and the proof, all in one checkout. `output` is what a failing
 * check printed.
 */
export function runOwnCode(
  gateInput: GateInput,
  checksContext: ChecksContext,
): Promise<{ results: Results; output?: string }> {
  const { auditPlan, change } = gateInput;
  return checksContext.withCheckout(change.to, async (checkout) => {
    const { failure, testMs } = await runTimedChecks(checksContext, checkout.folder);
    if (failure) {
      checksContext.log(`${failure.summary}\n${failure.output}`);
      return {
        results: new Map([[CHECKS, failedChecks(failure.summary, failure.output)]]),
        output: failure.output,
      };
    }
    const results: Results = new Map([[CHECKS, found([])]]);
    for (const { name, own } of dueAudits(auditPlan, 'command'))
      results.set(...(await guarded(name, () => runOwnAudit(own, change, checksContext, checkout.folder))));
    if (readProof(gateInput).needsRuns)
      results.set(...(await guarded(RED_GREEN, () => runProof(change, checksContext, { checkout, testMs }))));
    return { results };
  });
}

/** The whole gate in this process, the cheap parts first. No model is asked once the gate fails. */
export async function runWholeGate(
  gateInput: GateInput,
  checksContext: ChecksContext,
  reader: Reader,
): Promise<{ results: Results; usage: Usage }> {
  const results: Results = new Map([
    ...(await runRules(gateInput)),
    ...readProof(gateInput).results,
    ...(await withSecondRun(gateInput.gate, () => runOwnCode(gateInput, checksContext))).results,
    ...withoutAgent(gateInput, reader.key),
  ]);
  const passesSoFar = (await judgePart(gateInput, results)).verdict === 'pass';
  const asked = passesSoFar ? await askModels(gateInput, reader) : undefined;
  for (const [name, result] of asked?.results ?? []) results.set(name, result);
  return { results, usage: asked?.usage ?? totalUsage([]) };
}
