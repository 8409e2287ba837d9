import { HaltError } from '../../domain/halt.js';
import { planFaults, type Plan } from '../../domain/plan/plan.js';
import { planHistory } from '../../domain/plan/stored-plans.js';
import { planningNeed } from '../../domain/state/planning-progress.js';
import { loadSnapshot } from '../../systems/github/snapshot/snapshot.js';
import { requireNotionToken } from '../board/index.js';
import { catchUp } from '../intake/index.js';
import type { Context } from '../runtime/context.js';
import { runHalves, type Phase } from '../runtime/halves.js';
import { claimAttempt, directJob, reportHalt, STALE, type Job } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import { requireOutput, writeMarkdownPlan } from './destinations/markdown.js';
import { notionTarget, type DestinationRequest } from './destinations/notion.js';
import type { Planned } from './finish.js';
import { proposalSchema } from './proposal.js';
import { publish } from './publish.js';
import { requireNoFaults } from './tickets/tickets.js';
import { requireNoAttempt } from './tickets/turns.js';
import { cameFrom, propose, proposeGiven, type Options, type PlanRequest } from './work.js';

export { validatePrd, validatePrdLocally } from './checking/validate.js';
export { writePrdFile } from './prd-file.js';
export { isPlanning } from './plan-file.js';
export { cameFrom };

async function openDirectly(context: Context, number: number, readsCommands: boolean): Promise<Job> {
  const snapshot = await loadSnapshot(context.github, number);
  if (!snapshot.epic.open) throw new HaltError('not-ready', `#${number} is closed.`, 'Reopen it first.');
  const job = directJob(context, snapshot, snapshot.epic);
  if (readsCommands && planningNeed(snapshot.epic)?.need === 'approval') {
    // The approval may have been given with no workflow listening.
    await catchUp(context, snapshot);
    return openDirectly(context, number, false);
  }
  await requireNoAttempt(context, snapshot);
  return job;
}

/** Turns an Epic into its PRD, Tech Spec, Features, Stories and Tasks, or works a change into them. */
export async function planEpic(
  context: Context,
  phase: Phase,
  request: PlanRequest & DestinationRequest,
): Promise<Outcome<Planned>> {
  const options: Options = 'attempt' in request ? {} : request;
  const isFromPerson = options.from !== undefined;
  if (options.markdown) requireOutput(context, options.markdown, options.from);
  const open = (readsCommands: boolean) =>
    'attempt' in request
      ? claimAttempt(context, request.attempt)
      : openDirectly(context, request.epic, readsCommands);
  const job = await open(phase.name !== 'work' && !isFromPerson && !context.dryRun);
  if (!job) return STALE;
  return runHalves(phase, {
    step: 'plan',
    job,
    result: proposalSchema,
    work: async () => {
      const target = notionTarget(job, request);
      // Checked before an agent is paid. A separate work job never gets the token, so it skips this.
      if (target && phase.name === 'all' && !context.dryRun) requireNotionToken(target.token);
      return { result: await propose(job, options, target !== undefined) };
    },
    publish: async ({ result }) => {
      // An agent takes minutes, in which people edit tickets and other runs store plans.
      const fresh = phase.name === 'all' && result.usage ? await open(false) : job;
      if (!fresh) return STALE;
      const outcome = await publish(fresh, result, isFromPerson, { target: notionTarget(fresh, request) });
      if (options.markdown) await writeMarkdownPlan(fresh, options.markdown, result.plan);
      return outcome;
    },
    report: (halt) => reportHalt(job, halt),
  });
}

/**
 * Makes an Epic's tickets match a plan, with no agent and no approval. It creates them, finishes an interrupted
 * run, or writes only what differs from the plan before. People's edits and work that has begun are kept.
 */
export async function applyPlan(
  context: Context,
  epic: number,
  plan: Plan,
  writesBefore = context.github.writes,
): Promise<Outcome<Planned>> {
  requireNoFaults(planFaults(plan));
  const snapshot = await loadSnapshot(context.github, epic);
  await requireNoAttempt(context, snapshot);
  const job = directJob(context, snapshot, snapshot.epic);
  const { cleared } = planHistory(snapshot.epic);
  if (!cleared || cameFrom(cleared, plan))
    return publish(job, proposeGiven(job, plan, { mode: 'update' }), true, { writesBefore });
  // Another plan was interrupted. Only its finished tickets can be compared with this one.
  const finished = await publish(job, {}, true, { writesBefore });
  return finished.halt || context.dryRun ? finished : applyPlan(context, epic, plan, writesBefore);
}
