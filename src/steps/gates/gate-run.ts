import type { Decision } from '../../domain/findings/decisions.js';
import type { FailOn } from '../../domain/findings/finding.js';
import type { Gate } from '../../domain/state/attempt.js';
import { entriesFor } from '../../domain/tickets/ticket.js';
import { checkCommands, type CheckCommands } from '../../systems/checks/detect.js';
import { Refusal } from '../../systems/github/client/failure.js';
import { reviewDependencies } from '../../systems/github/pulls/dependencies.js';
import { pullOfCommit } from '../../systems/github/pulls/pulls.js';
import { openClone, withWorkingCopy } from '../runtime/context.js';
import { loadDecisions } from '../runtime/decisions.js';
import { configAt } from '../runtime/trusted-config.js';
import type { CheckTarget } from '../runtime/verdict.js';
import { openChange } from './change.js';
import type { ChecksContext } from './checks-context.js';
import { dueAudits, planAudits } from './due-audits.js';
import { spanOf } from './gate.js';
import type { GateInput } from './judge.js';
import { withModelScopes } from './model-scope.js';
import { withStrictness } from './proof/index.js';

/** One gate on one change on GitHub. Each job of the gate opens the same one. */
export interface GateRun extends GateInput {
  checkTarget: CheckTarget;
}

interface GateSettings {
  gate: Gate;
  failOn?: FailOn;
  /** Whose comments may hold waivers. Without it, GitHub is asked which pull request the head belongs to. */
  pull?: number;
}

/** A token that may not read pull requests finds no waivers, which errs on the strict side. */
async function decisionsFor(checkTarget: CheckTarget, known: number | undefined): Promise<Decision[]> {
  const { context, job, head } = checkTarget;
  try {
    return await loadDecisions(
      checkTarget,
      job ? undefined : (known ?? (await pullOfCommit(context.github, head))),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    context.log(`Waivers could not be read. ${error.message}`);
    return [];
  }
}

export async function openGateRun(
  checkTarget: CheckTarget,
  { gate, failOn, pull }: GateSettings,
): Promise<GateRun> {
  const { context, job, base, head, trusted } = checkTarget;
  const merge = job?.attempt?.merge;
  const released = gate === 1 ? job?.snapshot.baseBranch.head : undefined;
  const { git, remote } = await openClone(context, trusted, base, head, merge, released);
  const [config, { from, to }] = await Promise.all([
    configAt(git, trusted),
    spanOf(git, gate, base, head, merge),
  ]);

  const [story, epic] = (['story', 'epic'] as const).map((kind) =>
    job?.ticket.kind === kind ? job.ticket : undefined,
  );
  const version = gate === 4 && epic && entriesFor(epic, 'release').at(-1)?.version;
  const change = await withStrictness({
    ...(await openChange(git, from, to, config)),
    story,
    storyType: story && (story.marker?.type ?? 'feature'),
    epic,
    release: version ? { version, tags: await remote.tags() } : undefined,
    // GitHub compares from the merge base, and does not have a merge that was made here.
    reviewDependencies: () => reviewDependencies(context.github, base, head),
  });
  const reviewFollows = gate === 1 && story !== undefined;
  const auditPlan = await withModelScopes(planAudits(gate, change), { change, trusted, reviewFollows });
  let decisions: Promise<Decision[]> | undefined;
  return {
    checkTarget,
    gate,
    change,
    auditPlan,
    released,
    failOn: failOn ?? config.gates['fail-on'],
    decisions: () => (decisions ??= decisionsFor(checkTarget, pull)),
  };
}

/** Whether a gate whose checks are known still runs the repository's code. The proof is never due at such a gate. */
export function needsCheckout({ auditPlan }: GateRun): boolean {
  return dueAudits(auditPlan, 'command').length > 0;
}

/** Of checks that are known to pass, only those run that the team's own commands depend on. */
async function checksToRun(gateRun: GateRun): Promise<CheckCommands> {
  const { checkTarget, change } = gateRun;
  const checks = await checkCommands(change.config, change.git, checkTarget.trusted);
  if (!checkTarget.job?.attempt?.known) return checks;
  const needed = needsCheckout(gateRun) ? ['setup', 'build'] : [];
  return { ...checks, commands: checks.commands.filter(({ name }) => needed.includes(name)) };
}

export async function checksContextOf(gateRun: GateRun): Promise<ChecksContext> {
  const { context } = gateRun.checkTarget;
  const { git, files } = gateRun.change;
  return {
    checks: await checksToRun(gateRun),
    secrets: context.checksEnv,
    withCheckout: (commit, use) => withWorkingCopy(context, git, commit, use),
    log: context.log,
    files,
  };
}
