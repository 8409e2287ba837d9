import { waves } from '../../base/graph.js';
import { blocks } from '../../base/markdown/blocks.js';
import { prose } from '../../base/markdown/prose.js';
import { parseConfig } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import { planHistory, type StoredPlan } from '../../domain/plan/stored-plans.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { storyProgress } from '../../domain/state/story-progress.js';
import { ticketsOfKind } from '../../domain/tickets/ticket.js';
import { loadSnapshot } from '../../systems/github/snapshot/snapshot.js';
import type { Exported } from '../board/index.js';
import { warnOfUnknownScheme } from '../close/index.js';
import type { Job } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import { renderWarnings } from './summary.js';
import { describeKept } from './tickets/impact.js';
import { makeTickets } from './tickets/tickets.js';

export interface Planned {
  epic: number;
  prd: number | null;
  tech_spec: number | null;
  /** The issue numbers of the Stories, grouped so that each wave depends only on earlier ones. */
  waves: number[][];
  created: number;
  /** Present while the plan waits for a person or for the clock. It says which. */
  pending?: string;
  warnings?: string[];
  /** Present if the plan went to Notion. */
  notion?: Exported;
  /** The tickets that the plan would have changed, and why it did not. Present if there are any. */
  kept?: string[];
}

export function describe(snapshot: Snapshot, created: number, warnings: string[] = []): Planned {
  const { epic } = snapshot;
  const stories = ticketsOfKind(epic, 'story').filter(
    (story) => story.open || storyProgress(snapshot, story).stage !== 'dropped',
  );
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
    ...(warnings.length > 0 && { warnings }),
  };
}

interface Finishing {
  /** What people read about the plan. */
  text: string | undefined;
  warnings?: string[];
  writesBefore: number;
}

/** Makes the tickets of the plan that is due, and says how that went. */
export async function finishPlan(
  job: Job,
  stored: StoredPlan,
  given: Finishing & { isResumed: boolean },
): Promise<Outcome<Planned>> {
  const { context, snapshot, ticket: epic, attempt } = job;
  const { github } = context;
  const budget =
    parseConfig(snapshot.configFile).plan['writes-per-hour'] - (github.writes - given.writesBefore);
  const { created, changes, warnings, pause } = await makeTickets(job, stored, {
    budget,
    isResumed: given.isResumed,
  });
  const releaseWarning = snapshot.releases?.tags.length
    ? await warnOfUnknownScheme(context, snapshot)
    : undefined;
  if (releaseWarning) warnings.push(releaseWarning);
  const summary = prose(blocks(pause && `**Paused.** ${pause}`, renderWarnings(warnings), given.text));
  const after = describe(await loadSnapshot(github, epic.number), created, [
    ...(given.warnings ?? []),
    ...warnings,
  ]);
  if (changes.kept.length > 0) after.kept = changes.kept.map(describeKept);
  if (!pause) return { summary, data: after };
  // A script must not take a paused plan for a finished one. For an attempt, the pause is no failure.
  const halt = new HaltError(
    'rate-limited',
    `The plan is paused after ${created} tickets, to stay within GitHub's hourly limit on writes.`,
    pause,
  );
  return { summary, data: { ...after, pending: pause }, halt: attempt ? undefined : halt.at('plan') };
}

/** For a run that has had to wait. Others may have finished its plan meanwhile, or stored theirs first. */
export async function finishInTurn(
  job: Job,
  wanted: StoredPlan,
  finishing: Finishing,
): Promise<Outcome<Planned>> {
  const { snapshot, ticket: epic, attempt } = job;
  const { cleared, applied } = planHistory(epic);
  const isWanted = ({ source }: StoredPlan) => source === wanted.source;
  if (cleared && isWanted(cleared)) return finishPlan(job, cleared, { ...finishing, isResumed: true });
  if (attempt || applied.some(isWanted))
    return {
      summary: `#${epic.number} is already planned.`,
      data: describe(snapshot, 0, finishing.warnings),
    };
  throw new HaltError(
    'not-ready',
    `Another run gave #${epic.number} a different plan at the same time.`,
    'Run the step without `from`, in case that plan is unfinished. The mode `update` can then change it.',
  );
}
