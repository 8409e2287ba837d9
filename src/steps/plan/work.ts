import { digest } from '../../base/text/digest.js';
import { parseConfig } from '../../domain/config/config.js';
import type { Granularity } from '../../domain/config/plan.js';
import { HaltError } from '../../domain/halt.js';
import { unpackPlan } from '../../domain/plan/packed-plans.js';
import type { Plan } from '../../domain/plan/plan.js';
import { planHistory, type StoredPlan } from '../../domain/plan/stored-plans.js';
import type { Attempt } from '../../domain/state/attempt.js';
import { parseChange } from '../../domain/state/plan-requests.js';
import { isPlanned, planningNeed } from '../../domain/state/planning-progress.js';
import type { Job } from '../runtime/job.js';
import { checkPlanFile, readPlanFrom } from './plan-file.js';
import { openChanges } from './planner/material.js';
import { askPlanner, firstBrief, haltOnBlocking } from './planner/planner.js';
import { revisionBrief } from './planner/replanner.js';
import type { Proposal } from './proposal.js';

/** What someone who runs the step directly may ask for. */
export interface DirectRequest {
  epic: number;
  /** The path of a plan file, or of planning files as `epicline import` takes them. */
  from?: string;
  /** Where to write the plan in its Markdown form. */
  markdown?: string;
  mode?: 'create' | 'update';
  /** For `update`: what changed, as after `/sprint-replan`. */
  change?: string;
  /** Plans an Epic however little it says, or takes a plan file with faults that do not stop its creation. */
  force?: boolean;
  granularity?: Granularity;
}

export type PlanRequest = { attempt: Attempt } | DirectRequest;
export type Options = Omit<DirectRequest, 'epic'>;

export function sourceOf(plan: Plan): string {
  return digest(JSON.stringify(plan)).slice(0, 32);
}

/** Whether a stored plan was made from this one. The oldest stored plans have no `source`, and are compared whole. */
export function cameFrom(stored: StoredPlan | undefined, plan: Plan): boolean {
  return stored !== undefined && (stored.source ?? sourceOf(unpackPlan(stored))) === sourceOf(plan);
}

const notReady = (cause: string, mend: string) => new HaltError('not-ready', cause, mend);

/** Gives nothing if the Epic has this very plan, or is being given it. */
export function proposeGiven(
  { ticket: epic }: Job,
  plan: Plan,
  { from = 'the given one', mode }: Options,
): Proposal {
  const { applied, cleared } = planHistory(epic);
  const same = cleared ? [cleared] : mode === 'update' ? applied.slice(-1) : applied;
  if (same.some((stored) => cameFrom(stored, plan))) return {};
  const revises = isPlanned(epic);
  if (!cleared && (!revises || mode === 'update')) return { plan, revises };
  throw notReady(
    `#${epic.number} already has a plan that differs from ${from}.`,
    `${cleared ? 'Run the step without `from` to finish its tickets. Then use' : 'Edit its tickets on GitHub, or use'} the mode \`update\` to bring them in line with this file.`,
  );
}

/** The work half: reads the plan file or asks the planner, if a plan is wanted at all. */
export async function propose(job: Job, options: Options, toNotion: boolean): Promise<Proposal> {
  const { snapshot, ticket: epic, attempt } = job;
  const config = parseConfig(snapshot.configFile);
  const { from, mode, change, force = false, granularity = config.plan.granularity } = options;
  if (change && (mode !== 'update' || from !== undefined))
    throw new HaltError(
      'bad-input',
      'A `change` is only for the mode `update`, without a plan file.',
      'Set that mode, or leave the change out.',
    );
  if (from !== undefined) {
    const { applied, cleared } = planHistory(epic);
    const last = cleared ?? applied.at(-1);
    const { plan, warnings } = await readPlanFrom(job.context, from, {
      before: last && unpackPlan(last),
      force,
    });
    const proposal = toNotion ? { plan } : proposeGiven(job, plan, options);
    if (!proposal.plan) return proposal;
    if (!force) haltOnBlocking(plan);
    return {
      ...proposal,
      warnings: warnings ?? (await checkPlanFile(job, plan, { from, force, granularity })),
    };
  }

  const next = planningNeed(epic);
  const revises = isPlanned(epic);
  const { exported } = planHistory(epic);
  if (exported && !next && !attempt && !change) return toNotion ? {} : { plan: unpackPlan(exported) };
  if (change && revises && toNotion)
    throw notReady(
      `The plan of #${epic.number} is in its tickets, and Notion only gets a copy.`,
      'Work the change into them with the destination `github` first.',
    );
  if (change && next?.need === 'tickets')
    throw notReady(
      `The tickets of #${epic.number} are still being made.`,
      'Run the step without a change to finish them first.',
    );
  if (mode === 'update' && !revises && !exported)
    throw notReady(`#${epic.number} has no plan to update.`, 'Plan it first.');
  if (mode === 'update' && !change && !next)
    throw new HaltError(
      'bad-input',
      'The mode `update` has nothing to work from.',
      'Say what changed with `change`, or give a plan file as `from`.',
    );
  const isWanted =
    next?.need === 'draft' ? !attempt || attempt.subject === next.subject : !attempt && !next && !revises;
  if (!isWanted && !change) return {};

  const changes = await openChanges(job);
  if (revises) {
    const brief = revisionBrief(snapshot, [
      ...changes,
      ...(change ? [parseChange(change, epic.number)] : []),
    ]);
    const { answer, proposal } = await askPlanner(job, config, brief, { force, granularity });
    return { ...proposal, revises, conflicts: answer.conflicts, alternatives: answer.alternatives };
  }
  const earlier = planHistory(epic).open.at(-1);
  const brief = firstBrief(earlier && unpackPlan(earlier), [
    ...changes.map(({ text }) => text),
    ...(change ? [change] : []),
  ]);
  return (await askPlanner(job, config, brief, { force, granularity })).proposal;
}
