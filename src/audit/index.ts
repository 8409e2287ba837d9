import { checkCommands } from '../checks/detect.js';
import { runChecks } from '../checks/run.js';
import { blocks } from '../markdown/blocks.js';
import { fence, prose } from '../markdown/escape.js';
import type { Attempt, Gate } from '../model/attempt.js';
import type { FailOn } from '../model/finding.js';
import { asHalt } from '../model/halt.js';
import { entriesFor } from '../model/ticket.js';
import { openClone, withWorkingCopy, type Context } from '../step/context.js';
import { STALE } from '../step/job.js';
import type { Outcome } from '../step/outcome.js';
import { configAt } from '../step/trusted-config.js';
import {
  claimTrial,
  directTrial,
  publishVerdict,
  reportNoVerdict,
  type Range,
  type Trial,
} from '../step/verdict.js';
import { judge, spanOf, type ChecksResult, type GateResult } from './gate.js';
import { renderGate } from './summary.js';

export type { GateResult };
export { addedPackages } from './rules/dependencies.js';
export { staleDocs } from './rules/docs-freshness.js';
export { hygiene } from './rules/hygiene.js';
export { isTestFile } from '../model/paths.js';

/** No file passes between the halves of a gate, since tested code could write it. Only the job's conclusion does. */
export type GatePhase = { name: 'all' | 'work' } | { name: 'publish'; checksConclusion: string };

export interface GateRequest {
  gate: Gate;
  target: { attempt: Attempt } | Range;
  failOn: FailOn | undefined;
}

export type GateOutcome = Outcome<GateResult> & { checksFailure?: string };

function fromConclusion(conclusion: string): ChecksResult {
  if (conclusion === 'success') return 'passed';
  return { summary: `The job that runs the checks ended as "${conclusion}".`, output: '' };
}

async function runGate(trial: Trial, phase: GatePhase, { gate, failOn }: GateRequest): Promise<GateOutcome> {
  const { context, job, base, head, trusted } = trial;
  const merge = job?.attempt?.merge;
  const { git, remote } = await openClone(context, trusted, base, head, merge);
  const config = await configAt(git, trusted);
  const commands = await checkCommands(config, git, trusted);
  const span = await spanOf(git, gate, base, head, merge);

  const run = async () => {
    const failure = await withWorkingCopy(context, git, span.to, ({ folder }) =>
      runChecks(commands, folder, context.checksEnv),
    );
    if (failure) context.log(`${failure.summary}\n${failure.output}`);
    return failure;
  };
  if (phase.name === 'work') {
    const failure = await run();
    if (!failure) return { summary: `The checks passed on ${span.to.slice(0, 7)}.` };
    return { summary: blocks(prose(failure.summary), fence(failure.output)), checksFailure: failure.summary };
  }
  const checks =
    phase.name === 'publish' ? fromConclusion(phase.checksConclusion) : ((await run()) ?? 'passed');

  const story = job?.ticket.kind === 'story' ? job.ticket : undefined;
  const version = gate === 4 && job && entriesFor(job.ticket, 'release').at(-1)?.version;
  const release = version ? { version, tags: await remote.tags() } : undefined;
  const result = await judge(
    gate,
    { git, ...span, story, release },
    checks,
    failOn ?? config.gates['fail-on'],
  );
  await publishVerdict(trial, { ...result, cost: 0 });
  return { summary: renderGate(result, span.to), data: result };
}

/** Runs one gate on a change, and reports it as a commit status. */
export async function auditGate(
  context: Context,
  phase: GatePhase,
  request: GateRequest,
): Promise<GateOutcome> {
  const { gate, target } = request;
  const check = `gate-${gate}` as const;
  const trial =
    'attempt' in target
      ? await claimTrial(context, check, target.attempt)
      : await directTrial(context, check, target);
  // A job that ran no checks must not succeed, since the publisher takes its success as their result.
  if (!trial) return phase.name === 'work' ? { ...STALE, checksFailure: STALE.summary } : STALE;
  try {
    return await runGate(trial, phase, request);
  } catch (error) {
    const halt = asHalt(error, check);
    if (phase.name !== 'work') await reportNoVerdict(trial, halt);
    return { summary: '', halt };
  }
}
