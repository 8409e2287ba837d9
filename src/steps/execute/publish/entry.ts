import type { EntryOf } from '../../../domain/markers/marker.js';
import type { TaskUsage } from '../../../domain/markers/story.js';
import { openRequests } from '../../../domain/state/rework.js';
import { failedVerdict } from '../../../domain/state/story-progress.js';
import { ANSWERS_TRAILER } from '../../../domain/tickets/names.js';
import { entriesFor } from '../../../domain/tickets/ticket.js';
import { totalUsage } from '../../../domain/usage.js';
import { trailerValues } from '../../../systems/git/commits.js';
import type { Git } from '../../../systems/git/git.js';
import { recordEntry, type Job } from '../../runtime/job.js';
import { rangeOf } from '../ticket-request.js';
import type { Described } from './changes.js';

type Build = Pick<EntryOf<'build'>, 'head' | 'tasks' | 'pull'> & Described & { usage: TaskUsage[] };

/** The maintainers' requests that the commits answer, and that no other attempt has recorded. */
async function answersIn(job: Job, git: Git, head: string): Promise<string[] | undefined> {
  const { snapshot, ticket: story, stamp } = job;
  const own = entriesFor(story, 'build').find(({ attempt }) => attempt === stamp.attempt)?.answers ?? [];
  const open = openRequests(snapshot, story);
  const named = open.length > 0 ? await trailerValues(git, ANSWERS_TRAILER, rangeOf(job).base, head) : [];
  const answers = [...own, ...open.map(({ id }) => id).filter((id) => named.includes(id))];
  return answers.length > 0 ? answers : undefined;
}

function isNews({ snapshot, ticket: story }: Job, { head, tasks, pull }: Build): boolean {
  const last = entriesFor(story, 'build').at(-1);
  if (!last) return tasks.length > 0;
  const isSentBack = failedVerdict(snapshot, story) !== undefined || openRequests(snapshot, story).length > 0;
  return (
    last.head !== head ||
    last.tasks.length !== tasks.length ||
    (pull !== undefined && (pull !== last.pull || isSentBack))
  );
}

/**
 * Adds an entry to the report only after progress, because `advance` then gives the Story fresh tries.
 * Before a halt it adds one anyway, to record what was spent.
 */
export async function recordBuild(job: Job, git: Git, build: Build, halts: boolean): Promise<void> {
  const isProgress = isNews(job, build) && !(await git.isAncestor(build.head, rangeOf(job).base));
  if (!isProgress && !(halts && build.usage.length > 0)) return;
  const answers = await answersIn(job, git, build.head);
  const { base } = rangeOf(job);
  const contained = job.ticket.single && (await git.isAncestor(base, build.head)) ? base : undefined;
  await recordEntry(job, {
    ...job.stamp,
    step: 'build',
    ...build,
    base: contained,
    answers,
    ...totalUsage(build.usage),
  });
}
