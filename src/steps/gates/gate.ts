import type { Gate } from '../../domain/state/attempt.js';
import { totalUsage, type Usage } from '../../domain/usage.js';
import { mergeCommits } from '../../systems/git/commits.js';
import type { Git } from '../../systems/git/git.js';
import { runCommands, type Workshop } from './checks-context.js';
import { runOwnAudit } from './commands.js';
import { CHECKS, dueOf, RED_GREEN } from './due-audits.js';
import { judgePart, type Examination } from './judge.js';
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

export async function runRules({ agenda, change }: Examination): Promise<Results> {
  const results: Results = new Map();
  // In turn, so that only one rule's files are in memory.
  for (const { name, rule } of dueOf(agenda, 'rule')) {
    const entry = await guarded(name, async () => {
      const answer = await rule.run(change);
      return 'notRun' in answer ? notRun(answer.notRun) : found(answer);
    });
    results.set(...entry);
  }
  return results;
}

/** What git alone says of the red-green proof: its result, or the experiment that is still to be run. */
export async function readProof({
  agenda,
  change,
}: Examination): Promise<{ results: Results; experiment?: Experiment }> {
  if (dueOf(agenda, 'proof').length === 0) return { results: new Map() };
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
  { change }: Examination,
  experiment: Experiment,
  workshop: Workshop,
): Promise<Results> {
  return new Map([await guarded(RED_GREEN, () => runProof(change, experiment, workshop))]);
}

/** The checks, and if they pass the team's commands, in one checkout. `output` is what a failing check printed. */
export function runOwnCode(
  { agenda, change }: Examination,
  workshop: Workshop,
): Promise<{ results: Results; output?: string }> {
  return workshop.lend(change.to, async ({ folder }) => {
    const failure = await runCommands(workshop, folder, workshop.checks.commands);
    if (failure) {
      workshop.log(`${failure.summary}\n${failure.output}`);
      return { results: new Map([[CHECKS, failedChecks(failure.summary)]]), output: failure.output };
    }
    const results: Results = new Map([[CHECKS, found([])]]);
    for (const { name, own } of dueOf(agenda, 'command'))
      results.set(...(await guarded(name, () => runOwnAudit(own, change, workshop, folder))));
    return { results };
  });
}

/** The whole gate in this process, the cheap parts first. What costs time or money is spared once the gate fails. */
export async function runWholeGate(
  examination: Examination,
  workshop: Workshop,
  reader: Reader,
): Promise<{ results: Results; usage: Usage }> {
  const proof = await readProof(examination);
  const results: Results = new Map([
    ...(await runRules(examination)),
    ...proof.results,
    ...(await runOwnCode(examination, workshop)).results,
    ...withoutAgent(examination, reader.key),
  ]);
  const add = (more: Results) => more.forEach((result, name) => results.set(name, result));
  const stillPasses = async () => (await judgePart(examination, results)).verdict === 'pass';

  if (proof.experiment && (await stillPasses()))
    add(await runExperiment(examination, proof.experiment, workshop));
  const asked = (await stillPasses()) ? await askModels(examination, reader) : undefined;
  if (asked) add(asked.results);
  return { results, usage: asked?.usage ?? totalUsage([]) };
}
