import { draftsOf, splitTechSpec, standInKey, type Draft } from '../../domain/plan/drafts.js';
import { unpackPlan } from '../../domain/plan/packed-plans.js';
import {
  plannedStories,
  type Plan,
  type PlannedFeature,
  type PlannedStory,
  type PlannedTask,
} from '../../domain/plan/plan.js';
import { planHistory } from '../../domain/plan/stored-plans.js';
import { approvedTitle, withApprovedText } from '../../domain/state/commands.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { progressOfStories } from '../../domain/state/story-progress.js';
import { priorityOf } from '../../domain/tickets/priority.js';
import {
  coversOf,
  criteriaOf,
  filesOf,
  HEADINGS,
  itemsUnder,
  requirementsOf,
  subtasksOf,
  textUnder,
  withoutSections,
} from '../../domain/tickets/ticket-text.js';
import { identityOf, ownText, tasksOf, ticketsOfKind, type Ticket } from '../../domain/tickets/ticket.js';
import { gistOf } from './tickets/edits.js';

/** The plan that the tickets last followed. */
export function lastApplied(epic: Ticket): { plan: Plan | undefined; checklist: boolean } {
  const stored = planHistory(epic).applied.at(-1);
  return { plan: stored && unpackPlan(stored), checklist: stored?.checklist ?? false };
}

const byKey = <T extends { key: string }>(items: T[]) => new Map(items.map((item) => [item.key, item]));

function readTask(task: Ticket, planned: PlannedTask | undefined): PlannedTask {
  const { key, title, body, marker } = task;
  // Criteria that no plan gave stay in the instructions, as people wrote them.
  const acceptance = planned?.acceptance && itemsUnder(body, HEADINGS.criteria).map(({ text }) => text);
  const sections = [
    HEADINGS.risk,
    HEADINGS.files,
    HEADINGS.subtasks,
    ...(acceptance?.length ? [HEADINGS.criteria] : []),
  ];
  return {
    ...planned,
    key,
    title,
    instructions: withoutSections(body, ...sections) || title,
    acceptance,
    subtasks: subtasksOf(task)
      .map(({ text }) => text)
      .filter(Boolean),
    persona: marker?.persona ?? 'engineer',
    tier: marker?.tier ?? 'standard',
    files: filesOf(task).filter(Boolean),
    risk: marker?.risk ?? 'normal',
    risk_reason: textUnder(body, HEADINGS.risk) || undefined,
  };
}

function readStory(story: Ticket): Pick<PlannedStory, 'user_story' | 'acceptance' | 'covers' | 'priority'> {
  const criteria = criteriaOf(story);
  const priority = priorityOf(story);
  const sections = [HEADINGS.covers, HEADINGS.criteria, ...(priority ? [HEADINGS.priority] : [])];
  return {
    user_story: withoutSections(ownText(story), ...sections),
    priority,
    acceptance: criteria.length > 0 ? criteria : [story.title],
    covers: coversOf(story),
  };
}

function readPrd(prd: Ticket | undefined, planned: Plan | undefined): Pick<Plan, 'prd' | 'requirements'> {
  const requirements = requirementsOf({ body: prd?.body ?? '' }).map((each) => ({
    ...planned?.requirements.find(({ code }) => code === each.code),
    ...each,
  }));
  const generated = requirements.length > 0 ? [HEADINGS.built, HEADINGS.requirements] : [];
  return { prd: withoutSections(prd?.body ?? '', ...generated), requirements };
}

/** The plan as GitHub has it now, with what people edited, added, linked and closed. It may have no Feature. */
export function currentPlan(snapshot: Snapshot): Plan {
  const { epic } = snapshot;
  const { plan, checklist } = lastApplied(epic);
  const drafts = new Map<string, Draft>(
    plan && draftsOf(plan, epic.title, checklist).map((each) => [each.identity, each]),
  );
  // Parsing a ticket's body loses some detail, so the stored plan is used for each ticket that nobody has edited.
  const isUntouched = (ticket: Ticket | undefined) =>
    ticket !== undefined && gistOf(ticket.body) === gistOf(drafts.get(identityOf(ticket))?.text ?? '');
  const knownStories = byKey(plan ? plannedStories(plan) : []);
  const knownTasks = byKey([...knownStories.values()].flatMap(({ tasks }) => tasks));
  const knownFeatures = byKey(plan?.features ?? []);

  const alive = progressOfStories(snapshot).filter(({ stage }) => stage !== 'dropped');
  const keys = new Map(alive.map(({ story }) => [story.id, story.key]));
  const stories = new Map(
    alive.map(({ story, built }): [Ticket, PlannedStory] => {
      const shown = withApprovedText(epic, story);
      const { key, title, number, blockers, marker } = shown;
      const known = knownStories.get(key);
      const tasks = tasksOf(story)
        .filter(
          (task) =>
            task !== story &&
            Boolean(task.within) === checklist &&
            (task.open || built.includes(task.number)),
        )
        .map((task) => {
          const planned = knownTasks.get(task.key);
          return planned && isUntouched(task.within ?? task)
            ? { ...planned, title: approvedTitle(epic, task) }
            : readTask(withApprovedText(epic, task), planned);
        });
      const itself = readTask(
        { ...shown, key: standInKey(number), body: 'Build the Story as it is written.' },
        undefined,
      );
      return [
        story,
        {
          ...(known && isUntouched(story) ? known : { ...known, ...readStory(shown) }),
          key,
          title,
          type: marker?.type ?? 'feature',
          depends_on: blockers.flatMap(({ id }) => keys.get(id) ?? []),
          tasks: tasks.length > 0 ? tasks : [itself],
        },
      ];
    }),
  );
  const featureOf = ({ children }: Ticket, key: string, title: string): PlannedFeature => ({
    ...knownFeatures.get(key),
    key,
    title,
    stories: children.flatMap((child) => stories.get(child) ?? []),
  });
  const features = [
    ...ticketsOfKind(epic, 'feature').map((feature) => featureOf(feature, feature.key, feature.title)),
    featureOf(epic, standInKey(epic.number), 'Stories without a Feature'),
  ];

  const [prd] = ticketsOfKind(epic, 'prd');
  return {
    ...(plan && isUntouched(prd) ? plan : { ...plan, ...readPrd(prd, plan) }),
    version: 1,
    ...splitTechSpec(ticketsOfKind(epic, 'tech-spec')[0]?.body ?? ''),
    features: features.filter((feature) => feature.stories.length > 0),
  };
}
