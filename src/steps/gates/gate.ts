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
import { planProof, runProof, type Experiment } from './red-green.js';
import { failedChecks, found, guarded, notRun, type Results } from './results.js';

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

/** What git alone says of the red-green proof: its result, or the experiment that is still to be run. */
export async function readProof({
  auditPlan,
  change,
}: GateInput): Promise<{ results: Results; experiment?: Experiment }> {
  if (dueAudits(auditPlan, 'proof').length === 0) return { results: new Map() };
  let experiment: Experiment | undefined;
  const entry = await guarded(RED_GREEN, async () => {
    const plan = await planProof(change);
    if ('observations' in plan) return plan;
    experiment = plan;
    return found([]);
  });
  return { results: new Map(experiment ? [] : [entry]), experiment };
}

export async function runExperiment(
  { change }: GateInput,
  experiment: Experiment,
  checksContext: ChecksContext,
): Promise<Results> {
  return new Map([await guarded(RED_GREEN, () => runProof(change, experiment, checksContext))]);
}

/** The checks, and if they pass the team's commands, in one checkout. `output` is what a failing check printed. */
export function runOwnCode(
  { auditPlan, change }: GateInput,
  checksContext: ChecksContext,
): Promise<{ results: Results; output?: string }> {
  return checksContext.lend(change.to, async ({ folder }) => {
    const failure = await runCommands(checksContext, folder, checksContext.checks.commands);
    if (failure) {
      checksContext.log(`${failure.summary}\n${failure.output}`);
      return { results: new Map([[CHECKS, failedChecks(failure.summary)]]), output: failure.output };
    }
    const results: Results = new Map([[CHECKS, found([])]]);
    for (const { name, own } of dueAudits(auditPlan, 'command'))
      results.set(...(await guarded(name, () => runOwnAudit(own, change, checksContext, folder))));
    return { results };
  });
}

/** The whole gate in this process, the cheap parts first. What costs time or money is spared once the gate fails. */
export async function runWholeGate(
  gateInput: GateInput,
  checksContext: ChecksContext,
  reader: Reader,
): Promise<{ results: Results; usage: Usage }> {
  const proof = await readProof(gateInput);
  const results: Results = new Map([
    ...(await runRules(gateInput)),
    ...proof.results,
    ...(await withSecondRun(gateInput.gate, () => runOwnCode(gateInput, checksContext))).results,
    ...withoutAgent(gateInput, reader.key),
  ]);
  const add = (more: Results) => more.forEach((result, name) => results.set(name, result));
  const stillPasses = async () => (await judgePart(gateInput, results)).verdict === 'pass';

  if (proof.experiment && (await stillPasses()))
    add(await runExperiment(gateInput, proof.experiment, checksContext));
  const asked = (await stillPasses()) ? await askModels(gateInput, reader) : undefined;
  if (asked) add(asked.results);
  return { results, usage: asked?.usage ?? totalUsage([]) };
}
