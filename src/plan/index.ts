import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { z } from 'zod';
import { loadSnapshot } from '../github/snapshot.js';
import { blocks } from '../markdown/blocks.js';
import type { Attempt } from '../model/attempt.js';
import { parseConfig } from '../model/config.js';
import { listFaults, parseYaml } from '../model/document.js';
import { isPlanned } from '../model/planning-progress.js';
import { waves } from '../model/graph.js';
import { HaltError } from '../model/halt.js';
import { planSchema, type Plan } from '../model/plan.js';
import { ticketsOfKind, type Ticket } from '../model/ticket.js';
import type { Context } from '../step/context.js';
import { runHalves, type Phase } from '../step/halves.js';
import { refuseHandOff } from '../step/hand-off.js';
import { claimAttempt, directJob, recordEntry, reportHalt, STALE, type Job } from '../step/job.js';
import type { Outcome } from '../step/outcome.js';
import { createTickets } from './create.js';
import { faultsOf } from './drafts.js';
import { askPlanner } from './planner.js';
import { storedPlan, storePlan } from './store.js';
import { renderPlan } from './summary.js';

export type PlanRequest = { attempt: Attempt } | { epic: number; from: string | undefined };

export interface Planned {
  epic: number;
  prd: number | null;
  tech_spec: number | null;
  /** The issue numbers of the Stories, grouped so that each wave depends only on earlier ones. */
  waves: number[][];
  created: number;
}

/** Without a plan, the Epic already has one. */
const resultSchema = z.strictObject({ plan: planSchema.optional(), cost: z.number().nonnegative() });
type Result = z.infer<typeof resultSchema>;

async function readPlanFile({ folder }: Context, path: string): Promise<Plan> {
  const bytes = await readFile(resolve(folder, path)).catch(() => {
    throw new HaltError(
      'bad-input',
      `The plan file ${path} cannot be read.`,
      'Give the path of a JSON or YAML plan file.',
    );
  });
  const parsed = parseYaml(bytes, planSchema);
  const faults = parsed.faults ?? faultsOf(parsed.value);
  if (!parsed.faults && faults.length === 0) return parsed.value;
  throw new HaltError(
    'bad-plan',
    `${path} is not a valid plan: ${listFaults(faults)}.`,
    'Correct the file. Nothing was created.',
  );
}

async function work(job: Job, from: string | undefined): Promise<Result> {
  const config = parseConfig(job.snapshot.configFile);
  const stored = storedPlan(job.ticket);
  const hasPlan = stored !== undefined || isPlanned(job.ticket);
  if (from === undefined) return hasPlan ? { cost: 0 } : askPlanner(job, config);

  const plan = await readPlanFile(job.context, from);
  if (!hasPlan || JSON.stringify(plan) === JSON.stringify(stored)) return { plan, cost: 0 };
  throw new HaltError(
    'not-ready',
    `#${job.ticket.number} already has a plan that differs from ${from}.`,
    'Edit its tickets on GitHub, or plan a new Epic from this file.',
  );
}

function describe(epic: Ticket, created: number): Planned {
  const stories = ticketsOfKind(epic, 'story');
  const numbers = new Map(stories.map(({ id, number }) => [String(id), number]));
  const graph = new Map(
    stories.map(({ id, blockers }) => [String(id), blockers.map((blocker) => String(blocker.id))]),
  );
  return {
    epic: epic.number,
    prd: ticketsOfKind(epic, 'prd')[0]?.number ?? null,
    tech_spec: ticketsOfKind(epic, 'tech-spec')[0]?.number ?? null,
    waves: waves(graph).map((wave) => wave.flatMap((id) => numbers.get(id) ?? [])),
    created,
  };
}

async function publish(job: Job, result: Result): Promise<Outcome<Planned>> {
  const { context, ticket: epic } = job;
  if (isPlanned(epic)) return { summary: `#${epic.number} is already planned.`, data: describe(epic, 0) };

  // A stored plan wins: tickets made from it may exist, and a second answer of the model would double them.
  const stored = storedPlan(epic);
  const plan = stored ?? result.plan;
  const faults = plan ? faultsOf(plan) : ['it holds no plan'];
  if (!plan || faults.length > 0) throw refuseHandOff(listFaults(faults));
  if (context.dryRun)
    return { summary: blocks('Dry run: nothing was created.', renderPlan(plan)), data: describe(epic, 0) };

  if (!stored) await storePlan(context.github, epic, plan);
  const created = await createTickets(job, plan);
  await recordEntry(job, { ...job.stamp, step: 'plan', cost: result.cost });
  const planned = await loadSnapshot(context.github, epic.number);
  return { summary: renderPlan(plan), data: describe(planned.epic, created) };
}

async function openJob(context: Context, request: PlanRequest): Promise<Job | undefined> {
  if ('attempt' in request) return claimAttempt(context, request.attempt);
  const snapshot = await loadSnapshot(context.github, request.epic);
  if (!snapshot.epic.open)
    throw new HaltError('not-ready', `#${request.epic} is closed.`, 'Reopen it first.');
  return directJob(context, snapshot, snapshot.epic);
}

/** Turns an Epic into its PRD, Tech Spec, Features, Stories and Tasks. */
export async function planEpic(
  context: Context,
  phase: Phase,
  request: PlanRequest,
): Promise<Outcome<Planned>> {
  const job = await openJob(context, request);
  if (!job) return STALE;
  return runHalves(phase, {
    step: 'plan',
    result: resultSchema,
    work: async () => ({ result: await work(job, 'from' in request ? request.from : undefined) }),
    publish: ({ result }) => publish(job, result),
    report: (halt) => reportHalt(job, halt),
  });
}
