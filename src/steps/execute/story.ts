import { blocks } from '../../base/markdown/blocks.js';
import { HaltError } from '../../domain/halt.js';
import type { Attempt } from '../../domain/state/attempt.js';
import { hasUnapprovedText } from '../../domain/state/commands.js';
import { epicProgress, lostBranch } from '../../domain/state/epic-progress.js';
import { branchOf } from '../../domain/state/snapshot.js';
import { storyHead, storyProgress } from '../../domain/state/story-progress.js';
import { epicBranch } from '../../domain/tickets/names.js';
import { lineage } from '../../domain/tickets/ticket.js';
import { loadSnapshot } from '../../systems/github/snapshot/snapshot.js';
import { epicAbove } from '../../systems/github/snapshot/tickets.js';
import type { Context } from '../runtime/context.js';
import { runHalves, type Phase } from '../runtime/halves.js';
import { claimAttempt, directJob, reportHalt, STALE, type Job } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import { buildStory, resultSchema, type Delivery } from './build.js';
import { labelStory, publishStory, type Executed } from './publish/publish.js';
import { keepRefused } from './publish/refused-work.js';
import { syncEpic } from './sync.js';
import { notAStory } from './ticket-request.js';

export type ExecuteRequest = { attempt: Attempt } | { story: number };

/** Any other name of a Story is that of a story file. */
export function isTicketNumber(story: string): boolean {
  return /^#?\d+$/.test(story.trim());
}

async function openJob(context: Context, request: ExecuteRequest): Promise<Job | undefined> {
  if ('attempt' in request) return claimAttempt(context, request.attempt);
  const snapshot = await loadSnapshot(context.github, await epicAbove(context.github, request.story));
  const story = lineage(snapshot.epic, request.story).at(-1);
  if (story?.kind === 'story') return directJob(context, snapshot, story);
  throw notAStory(request.story);
}

/** Builds a Story's Tasks, a commit each, and opens its pull request into `epic/N`, or for a single issue into the base branch. */
export async function executeStory(
  context: Context,
  phase: Phase,
  request: ExecuteRequest,
): Promise<Outcome<Executed>> {
  const job = await openJob(context, request);
  if (!job) return STALE;
  const { snapshot, ticket: story } = job;
  const { stage, pull = null } = storyProgress(snapshot, story);
  if (stage === 'done' || stage === 'dropped') {
    const branch = branchOf(snapshot, story);
    return {
      summary: `#${story.number} is ${stage}: there is nothing to build.`,
      data: { status: stage, branch, pull },
    };
  }
  const lost = lostBranch(snapshot, epicProgress(snapshot).stories);
  if (lost) throw lost;
  if (stage === 'waiting' && !job.attempt) {
    throw new HaltError(
      'not-ready',
      `#${story.number} is blocked by work that has not merged.`,
      'Build the issues that it lists under "Blocked by" first, or take those links away.',
    );
  }
  if (hasUnapprovedText(snapshot.epic, story)) {
    return {
      summary: `#${story.number} was written by someone without write access, and waits for \`/sprint-approve\`.`,
      data: { status: 'needs-approval', branch: branchOf(snapshot, story), pull },
      story: story.key,
    };
  }

  const startsAlone = !job.attempt && !storyHead(snapshot, story);
  // With both halves in one process, each Task is published as soon as it is committed.
  let labelled = false;
  const live = phase.name === 'all' &&
    !context.dryRun && {
      starting: async () => {
        await labelStory(job, true);
        labelled = true;
      },
      committed: (delivery: Delivery) => publishStory(job, delivery).then(() => labelStory(job, true)),
    };
  const outcome = await runHalves(phase, {
    step: 'execute-story',
    result: resultSchema,
    work: async () => {
      if (live && startsAlone) await syncEpic(job);
      return buildStory(job, live || undefined);
    },
    publish: async (delivery) => {
      const { refused, ...published } = await publishStory(job, delivery);
      const { halt } = published;
      if (!refused || !halt || context.dryRun) return published;
      return { ...published, ...(await keepRefused(context, phase, story.key, { halt, delivery })) };
    },
    report: (halt) => reportHalt(job, halt),
  });
  // For an attempt, `advance` comes next and sets the labels.
  const changed = labelled || (outcome.data !== undefined && !context.dryRun);
  if (changed && !job.attempt) await labelStory(job, false);
  const behind =
    !live &&
    startsAlone &&
    snapshot.behind &&
    `\`${epicBranch(snapshot.epic.number)}\` may be behind the base branch: only \`advance\` and \`phase: all\` merge that in.`;
  return { ...outcome, summary: blocks(outcome.summary, behind), story: story.key };
}
