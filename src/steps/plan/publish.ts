import { blocks } from '../../base/markdown/blocks.js';
import { prose } from '../../base/markdown/prose.js';
import { listFaults } from '../../base/yaml/document.js';
import { parseConfig, type Config } from '../../domain/config/config.js';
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
import { ticketsOfKind } from '../../domain/tickets/ticket.js';
import { storePlan } from '../../systems/github/issues/plan-store.js';
import { withRunName } from '../../systems/locking/run-name.js';
import { refuseHandOff } from '../runtime/hand-off.js';
import type { Job } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import { withGherkinFenced } from './checking/gherkin.js';
import { withRisks } from './checking/risk.js';
import { sendToNotion, type NotionTarget } from './destinations/notion.js';
import { estimateCost, renderEstimate, sizeOf } from './estimate.js';
import { describe, finishInTurn, finishPlan, type Planned } from './finish.js';
import { lastApplied, currentPlan } from './current-plan.js';
import { renderOptions } from './options.js';
import type { Proposal } from './proposal.js';
import { renderDrafts, renderPlan } from './summary.js';
import { writesFor } from './tickets/apply.js';
import { changesFor } from './tickets/changes.js';
import { isEmpty, renderImpact } from './tickets/impact.js';
import { buildStateOf } from './tickets/existing.js';
import { requireNoFaults } from './tickets/tickets.js';
import { inTurn, isFirstStored } from './tickets/turns.js';
import { sourceOf } from './work.js';

/** What people read about a plan before it is applied. */
function render(snapshot: Snapshot, plan: Plan, terms: Terms, proposal: Proposal): string {
  const changes = changesFor(snapshot, plan, terms);
  const config = parseConfig(snapshot.configFile);
  if (terms.revises) {
    const plans = { before: currentPlan(snapshot), after: plan };
    return renderImpact(changes, plans, proposal, terms.waits ? renderOptions(plans, proposal, config) : '');
  }
  const writes = planComments(plan, {}, '').length + (terms.notion ? 0 : writesFor(snapshot, changes)) + 1;
  const cost = renderEstimate(estimateCost(sizeOf(plan), config), writes);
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

  const fenced = withGherkinFenced(isFromPerson ? given : withoutStatuses(given), before);
  const plan = withRisks(fenced, config, before);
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

interface PublishOptions {
  target?: NotionTarget;
  /** The client's writes since then count against the hour's budget. */
  writesBefore?: number;
}

/** The publish half: stores a new plan, then makes its tickets unless it waits. `isFromPerson`: no agent wrote it. */
export function publish(
  job: Job,
  proposal: Proposal,
  isFromPerson: boolean,
  options: PublishOptions,
): Promise<Outcome<Planned>> {
  return withRunName((run) => publishAs(run, job, proposal, isFromPerson, options));
}

async function publishAs(
  run: string,
  job: Job,
  proposal: Proposal,
  isFromPerson: boolean,
  { target, writesBefore = job.context.github.writes }: PublishOptions,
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
    // An attempt needs no name here, since the ledger shows whether it still runs.
    const goesOn = !attempt && !terms.waits;
    if (!context.dryRun) await storePlan(github, epic, plan, terms, text, goesOn ? run : undefined);
  }
  const isStoredHere = text !== undefined;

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

  const { stored } = next;
  const finishing = { text, warnings: proposal.warnings, writesBefore };
  if (isStoredHere && (await isFirstStored(job, stored.id)))
    return finishPlan(job, stored, { ...finishing, isResumed: false });
  return inTurn(job, run, (fresh) => finishInTurn(fresh, stored, finishing));
}
