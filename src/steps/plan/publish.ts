import { waves } from '../../base/graph.js';
import { blocks } from '../../base/markdown/blocks.js';
import { prose } from '../../base/markdown/prose.js';
import { listFaults } from '../../base/yaml/document.js';
import { parseConfig, type Config } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import type { Terms } from '../../domain/markers/plan.js';
import { planComments, unpackPlan } from '../../domain/plan/packed-plans.js';
import { planFaults, withStories, type Plan } from '../../domain/plan/plan.js';
import {
  approvalHint,
  isPlanned,
  openPlanRequests,
  planningNeed,
} from '../../domain/state/planning-progress.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { storyProgress } from '../../domain/state/story-progress.js';
import { ticketsOfKind } from '../../domain/tickets/ticket.js';
import { storePlan } from '../../systems/github/issues/plan-store.js';
import { loadSnapshot } from '../../systems/github/snapshot/snapshot.js';
import type { Exported } from '../board/index.js';
import { warnOfUnknownScheme } from '../close/index.js';
import { refuseHandOff } from '../runtime/hand-off.js';
import type { Job } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import { withRisks } from './checking/risk.js';
import { sendToNotion, type NotionTarget } from './destinations/notion.js';
import { estimateCost, renderEstimate } from './estimate.js';
import { lastApplied, currentPlan } from './current-plan.js';
import type { Proposal } from './proposal.js';
import { renderDrafts, renderPlan, renderWarnings } from './summary.js';
import { writesFor } from './tickets/apply.js';
import { changesFor } from './tickets/changes.js';
import { describeKept, isEmpty, OPTIONS, renderImpact } from './tickets/impact.js';
import { buildStateOf } from './tickets/existing.js';
import { makeTickets, requireNoFaults } from './tickets/tickets.js';
import { sourceOf } from './work.js';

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

function describe(snapshot: Snapshot, created: number, warnings: string[] = []): Planned {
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

/** What people read about a plan before it is applied. */
function render(snapshot: Snapshot, plan: Plan, terms: Terms, proposal: Proposal): string {
  const changes = changesFor(snapshot, plan, terms);
  if (terms.revises)
    return renderImpact(
      changes,
      { before: currentPlan(snapshot), after: plan },
      proposal,
      terms.waits ? OPTIONS : '',
    );
  const writes = planComments(plan, {}, '').length + (terms.notion ? 0 : writesFor(snapshot, changes)) + 1;
  const cost = renderEstimate(estimateCost(plan, parseConfig(snapshot.configFile)), writes);
  const summary = renderPlan(plan, cost, proposal);
  return terms.waits
    ? blocks(`**No ticket exists yet.** ${approvalHint(terms)}`, summary, renderDrafts(changes.drafts))
    : summary;
}

/** An agent may not mark a Story or Task as done, so its statuses are dropped. */
function withoutStatuses(plan: Plan): Plan {
  const open = <T>(item: T) => ({ ...item, status: undefined });
  return withStories(plan, (story) => ({ ...open(story), tasks: story.tasks.map(open) }));
}

/** The rules on risk and approval are applied here, since a hand-off could have left them out. */
function prepare({ snapshot }: Job, config: Config, given: Plan, proposal: Proposal, isFromPerson: boolean) {
  const { epic } = snapshot;
  const before = proposal.revises ? currentPlan(snapshot) : undefined;
  const old = before && !isFromPerson ? planFaults(before) : [];
  const faults = planFaults(given).filter((fault) => !old.includes(fault));
  if (faults.length > 0) throw refuseHandOff(listFaults(faults));

  const plan = withRisks(isFromPerson ? given : withoutStatuses(given), config, before);
  const running = ticketsOfKind(epic, 'story').filter(
    (story) => buildStateOf(snapshot, story, []).state === 'running',
  );
  const terms: Terms = {
    source: sourceOf(given),
    checklist: before ? lastApplied(epic).checklist : config.plan.tasks === 'checklist',
    answers: openPlanRequests(epic).asked,
    usage: proposal.usage,
    ...(before && { revises: true, running: running.map(({ key }) => key) }),
  };
  const changes = changesFor(snapshot, plan, terms);
  requireNoFaults(changes.faults);
  return {
    plan,
    terms: { ...terms, waits: !isFromPerson && (before ? !isEmpty(changes) : config.plan.preview) },
  };
}

/**
 * The publish half: stores a new plan, then makes its tickets unless it waits. `isFromPerson`: no agent wrote it.
 * The client's writes since `writesBefore` count against the hour's budget.
 */
export async function publish(
  job: Job,
  proposal: Proposal,
  isFromPerson: boolean,
  { target, writesBefore = job.context.github.writes }: { target?: NotionTarget; writesBefore?: number },
): Promise<Outcome<Planned>> {
  const { context, snapshot, ticket: epic, attempt } = job;
  const { github } = context;
  const config = parseConfig(snapshot.configFile);
  const wanted = planningNeed(epic);
  // While the plan was drafted, another may have been stored, or a person may have asked for something else.
  const isCurrent = attempt
    ? wanted?.need === 'draft' && wanted.subject === attempt.subject
    : wanted?.need !== 'tickets';

  // A plan file that goes to Notion is not stored on the Epic, since the person already has it.
  const given =
    target && isFromPerson && proposal.plan ? withRisks(proposal.plan, config, undefined) : undefined;
  if (given) requireNoFaults(planFaults(given));

  let text: string | undefined;
  if (!given && proposal.plan && isCurrent && Boolean(proposal.revises) === isPlanned(epic)) {
    const { plan, terms } = prepare(job, config, proposal.plan, proposal, isFromPerson);
    terms.notion = target?.page;
    text = render(snapshot, plan, terms, proposal);
    if (!context.dryRun) await storePlan(github, epic, plan, terms, text);
  }

  const next = planningNeed(epic);
  const data = describe(snapshot, 0, proposal.warnings);
  const isHeld = !given && (next?.need === 'approval' || (context.dryRun && text));
  const sent = target && !isHeld && (await sendToNotion(job, target, given, proposal.warnings));
  if (sent) return { summary: sent.summary, data: { ...data, notion: sent.notion } };
  if (next?.need === 'tickets')
    text ??= render(snapshot, unpackPlan(next.stored), { ...next.stored, waits: false }, {});
  if (context.dryRun && text) return { summary: blocks('Dry run: nothing was created.', prose(text)), data };
  if (next?.need === 'approval') {
    const pending = approvalHint(next.stored);
    return { summary: text ? prose(text) : pending, data: { ...data, pending } };
  }
  if (next?.need !== 'tickets')
    return {
      summary:
        !next && isPlanned(epic)
          ? `#${epic.number} is already planned.`
          : 'Nothing to do: the request has changed.',
      data,
    };

  const { created, changes, warnings, pause } = await makeTickets(
    job,
    next.stored,
    config.plan['writes-per-hour'] - (github.writes - writesBefore),
  );
  const releaseWarning = snapshot.releases?.tags.length
    ? await warnOfUnknownScheme(context, snapshot)
    : undefined;
  if (releaseWarning) warnings.push(releaseWarning);
  const summary = prose(blocks(pause && `**Paused.** ${pause}`, renderWarnings(warnings), text));
  const after = describe(await loadSnapshot(github, epic.number), created, [
    ...(proposal.warnings ?? []),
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
