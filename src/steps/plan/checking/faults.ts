import { repeated } from '../../../base/collections.js';
import type { Granularity } from '../../../domain/config/plan.js';
import { holdsQuote } from '../../../domain/findings/quote.js';
import { plannedStories, type Plan, type PlannedStory } from '../../../domain/plan/plan.js';
import { wording } from '../../../domain/tickets/ticket-text.js';
import { gherkinIn, type loadGherkin } from './gherkin.js';

/** The most that one Story may have. */
export const STORY_SIZES: Record<Granularity, { Tasks: number; criteria: number; files: number }> = {
  small: { Tasks: 4, criteria: 6, files: 12 },
  medium: { Tasks: 8, criteria: 12, files: 30 },
  large: { Tasks: 16, criteria: 24, files: 60 },
};

export function sizeFaults(stories: PlannedStory[], granularity: Granularity): string[] {
  const most = STORY_SIZES[granularity];
  return stories.flatMap(({ key, tasks, acceptance }) => {
    const size = {
      Tasks: tasks.length,
      criteria: acceptance.length,
      files: new Set(tasks.flatMap(({ files }) => files)).size,
    };
    return (['Tasks', 'criteria', 'files'] as const)
      .filter((what) => size[what] > most[what])
      .map(
        (what) =>
          `Story \`${key}\` has ${size[what]} ${what}, and a ${granularity} Story at most ${most[what]}`,
      );
  });
}

export function coverageFaults(plan: Plan): string[] {
  const covered = new Set(plannedStories(plan).flatMap(({ covers }) => covers));
  return plan.requirements
    .filter(({ code, evidence }) => !covered.has(code) && !evidence?.length)
    .map(
      ({ code }) => `the requirement \`${code}\` is covered by no Story, and has no evidence of being built`,
    );
}

export function codeFaults({ requirements }: Pick<Plan, 'requirements'>): string[] {
  return repeated(requirements.map(({ code }) => code)).map(
    (code) => `the code \`${code}\` names more than one requirement`,
  );
}

export function gherkinFaults(plan: Plan, faultIn: Awaited<ReturnType<typeof loadGherkin>>): string[] {
  const tickets = plannedStories(plan).flatMap((story) => [
    { kind: 'Story', ...story },
    ...story.tasks.map((task) => ({ kind: 'Task', ...task })),
  ]);
  return tickets.flatMap(({ kind, key, acceptance = [] }) =>
    acceptance.flatMap((criterion, index) =>
      gherkinIn(criterion)
        .flatMap((source) => faultIn(source) ?? [])
        .map((fault) => `criterion ${index + 1} of ${kind} \`${key}\` is not valid Gherkin (${fault})`),
    ),
  );
}

/** A Task's `files` are to be touched, and need not exist. Evidence must. It may end in a line number. */
export function evidenceFaults({ requirements }: Plan, paths: string[]): string[] {
  const files = new Set(paths);
  return requirements.flatMap(({ code, evidence = [] }) =>
    evidence
      .filter((path) => !files.has(path) && !files.has(path.replace(/^\.\/|(:|#L)\d+(-L?\d+)?$/g, '')))
      .map(
        (path) => `\`${code}\` is said to be built in \`${path}\`, which is not a file of the base branch`,
      ),
  );
}

export function conflictFaults(conflicts: { decision: string }[], prd: string): string[] {
  return conflicts
    .filter(({ decision }) => !holdsQuote(wording(prd), wording(decision)))
    .map(
      ({ decision }) =>
        `the present PRD does not hold the decision ${JSON.stringify(decision)}; quote it exactly`,
    );
}
