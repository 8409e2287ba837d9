// What building and releasing a plan will cost if nothing is sent back. `npm run bench cost` compares it with a run.
import { sum } from '../../base/collections.js';
import { count, table } from '../../base/markdown/blocks.js';
import type { Config } from '../../domain/config/config.js';
import { plannedStories, type Plan } from '../../domain/plan/plan.js';

interface Range {
  least: number;
  most: number;
}

/** The calls that judge a Story: one for a small change, and the audits and review layers for a large or risky one. */
const STORY_CALLS = { small: 1, layered: 5, large: 10 };
/** The review of the whole Epic, the retro and the docs. */
const CLOSING_CALLS: Range = { least: 6, most: 12 };

/** A Story needs one job less if its merge is a tree that has passed the checks already. */
const STORY_JOBS = 10;
/** The commands, gates 3 and 4, and the release. */
const EPIC_JOBS = 16;

/** Gates 1 and 2. The checks also run after each Task, and at gate 4. */
const STORY_CHECK_RUNS = 2;

/** Assumed, since neither is known before the first run. */
const MINUTES_PER_CALL = 2;
const MINUTES_PER_CHECK_RUN = 1;

/** Labels, reports, statuses and dispatches. */
const WRITES = { epic: 26, feature: 2, story: 22, task: 2 };

export interface Estimate {
  calls: Range;
  jobs: number;
  minutes: Range;
  writes: number;
}

export interface Size {
  features: number;
  stories: number;
  tasks: number;
}

export function sizeOf(plan: Plan): Size {
  const stories = plannedStories(plan);
  return {
    features: plan.features.length,
    stories: stories.length,
    tasks: sum(stories.map(({ tasks }) => tasks.length)),
  };
}

export function estimateCost({ features, stories, tasks }: Size, config: Config): Estimate {
  const leastForStory = config.review.depth === 'full' ? STORY_CALLS.layered : STORY_CALLS.small;
  const calls = {
    least: tasks + stories * leastForStory + CLOSING_CALLS.least,
    most: tasks + stories * STORY_CALLS.large + CLOSING_CALLS.most,
  };
  // With a checkpoint after each Task, each further one takes a job to work, one to publish and one to advance.
  const checkpointJobs = config.execute.checkpoint === 'task' ? 3 * (tasks - stories) : 0;
  const jobs = EPIC_JOBS + stories * STORY_JOBS + checkpointJobs;
  const checkRuns = tasks + stories * STORY_CHECK_RUNS + 1;
  const minutesWith = (amount: number) =>
    jobs + amount * MINUTES_PER_CALL + checkRuns * MINUTES_PER_CHECK_RUN;
  const taskIssues = config.plan.tasks === 'issues' ? tasks : 0;
  return {
    calls,
    jobs,
    minutes: { least: minutesWith(calls.least), most: minutesWith(calls.most) },
    writes: WRITES.epic + features * WRITES.feature + stories * WRITES.story + taskIssues * WRITES.task,
  };
}

/** `planningWrites` is what creating the tickets takes. */
export function renderEstimate({ calls, jobs, minutes, writes }: Estimate, planningWrites: number): string {
  const rows = [
    [
      'Model calls',
      `${calls.least} to ${calls.most}`,
      `${calls.least} if every Story is small and low-risk. Each rework adds at least 2.`,
    ],
    [
      'Runner minutes',
      `${minutes.least} to ${minutes.most}`,
      `${jobs} jobs, each billed as at least a minute. This assumes ${count(MINUTES_PER_CALL, 'minute')} a call and ${MINUTES_PER_CHECK_RUN} a run of the checks.`,
    ],
    [
      'Writes to GitHub',
      `about ${Math.round(writes / 10) * 10}`,
      `Planning takes ${count(planningWrites, 'write')} more. GitHub allows 500 an hour.`,
    ],
  ];
  return table(['To build and release', 'Estimate', 'Notes'], rows);
}
