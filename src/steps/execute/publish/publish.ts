import { blocks } from '../../../base/markdown/blocks.js';
import { code } from '../../../base/markdown/escape.js';
import { parseConfig } from '../../../domain/config/config.js';
import { asHalt, HaltError } from '../../../domain/halt.js';
import { storyLabels } from '../../../domain/state/cascade.js';
import { awaitsApproval } from '../../../domain/state/commands.js';
import { branchOf } from '../../../domain/state/snapshot.js';
import { storyHead, storyProgress, tasksToBuild } from '../../../domain/state/story-progress.js';
import { EVIDENCE_TRAILER } from '../../../domain/tickets/names.js';
import { needsReading } from '../../../domain/tickets/single-issue.js';
import { referenceTo } from '../../../domain/tickets/ticket.js';
import { unpackBundle } from '../../../systems/git/bundle.js';
import { commitsBetween, pathsOf, valuesOf } from '../../../systems/git/commits.js';
import type { Git } from '../../../systems/git/git.js';
import { repositoryUrl } from '../../../systems/github/client/connection.js';
import { applyLabels } from '../../../systems/github/issues/progress-labels.js';
import { openClone } from '../../runtime/context.js';
import { refuseHandOff } from '../../runtime/hand-off.js';
import type { Job } from '../../runtime/job.js';
import type { Outcome } from '../../runtime/outcome.js';
import type { Delivery } from '../build.js';
import { builtTasks } from '../task-loop/built-tasks.js';
import { describeJournal, noteFriction } from '../task-loop/journal.js';
import { rangeOf } from '../ticket-request.js';
import { describeChanges } from './changes.js';
import { recordBuild } from './entry.js';
import { recordFriction } from './friction.js';
import { describeStory, openStoryPull } from './pull-request.js';
import { pushStory } from './push.js';
import { recordReading } from './reading.js';
import { keepUnfinished } from './unfinished.js';
import { vetCommits, type Vetted } from './vetting.js';

export interface Executed {
  status: 'review' | 'needs-approval' | 'unfinished' | 'done' | 'dropped';
  branch: string;
  pull: number | null;
}

/** Believes only what the commits show. Gives the Tasks that they build. */
async function approvedTasks(job: Job, git: Git, head: string): Promise<number[]> {
  const { snapshot, ticket: story } = job;
  const { base, start } = rangeOf(job);
  const built = await builtTasks(git, story, base, head);
  const unapproved = tasksToBuild(story, await builtTasks(git, story, base, start)).find(
    (task) => built.includes(task.number) && awaitsApproval(snapshot.epic, task),
  );
  if (!unapproved) return built;
  throw refuseHandOff(`it builds ${referenceTo(unapproved)}, whose present text nobody has approved`);
}

/** A Task that needs no change gets an empty commit with its evidence. For a single issue, that leaves nothing to merge. */
async function refuseIfEmpty(git: Git, base: string, vetted: Vetted): Promise<Vetted> {
  const commits = await commitsBetween(git, base, vetted.head);
  if (commits.length === 0 || (await pathsOf(git, commits)).length > 0) return vetted;
  const places = valuesOf(commits, EVIDENCE_TRAILER).map(code).join(', ');
  const refusal = new HaltError(
    'no-change',
    `The agent found that the code already does what this issue asks, and points to ${places}.`,
    'Close the issue, or say what is still missing.',
  );
  return { head: base, refusal };
}

export function labelStory({ context, snapshot, ticket }: Job, running: boolean): Promise<void> {
  return applyLabels(
    context.github,
    snapshot,
    storyLabels(snapshot.epic, storyProgress(snapshot, ticket), running),
  );
}

/** The publish half: checks the commits, pushes those that pass, and opens the pull request once all its Tasks are built. */
export async function publishStory(
  job: Job,
  delivery: Delivery,
): Promise<Outcome<Executed> & { refused?: boolean }> {
  const { context, snapshot, ticket: story } = job;
  const { journal, finished, reading } = delivery.result;
  // A rework runs the agent's code, and must not replace what the issue is judged by.
  if (reading && needsReading(story)) await recordReading(job, reading);
  const branch = branchOf(snapshot, story);
  const { base } = rangeOf(job);
  const pushed = storyHead(snapshot, story);
  const clone = await openClone(context, base, pushed);
  const { git } = clone;
  if (delivery.bundle) await unpackBundle(git, delivery.bundle);
  const offer = { base, pushed, head: delivery.result.head };
  const vetted = await vetCommits(git, parseConfig(snapshot.configFile), offer);
  const { head, refusal } = story.single && !pushed ? await refuseIfEmpty(git, base, vetted) : vetted;
  if (refusal) noteFriction(journal, story.key, 'error', refusal.message);
  const built = await approvedTasks(job, git, head);

  const [next] = tasksToBuild(story, built);
  const held = finished && !refusal && next && awaitsApproval(snapshot.epic, next) ? next : undefined;
  const status = held ? 'needs-approval' : finished && !refusal && !next ? 'review' : 'unfinished';
  const described = await describeChanges(job, head, journal);
  const work = await describeStory(job, git, head, { ...described, usage: journal.usage });
  let halt = refusal?.at('execute-story');
  const outcome = (ending: string | false, pull: number | null = null) => ({
    summary: blocks(ending, work, describeJournal(journal)),
    data: { status, branch, pull } satisfies Executed,
    halt,
    refused: vetted.refusal !== undefined,
  });
  if (context.dryRun) return outcome('Dry run: nothing was pushed.');
  const hasCommits = !(await git.isAncestor(head, base));
  if (!hasCommits && status === 'review') {
    throw new HaltError(
      'no-change',
      `#${story.number} has no open Task and no commit.`,
      'Add a Task to it, or close it.',
    );
  }

  const hasMoved = hasCommits && head !== pushed;
  const published = hasCommits ? await pushStory(job, clone, head) : head;
  // A run that could not even begin leaves the unfinished work of the run before as it is.
  const unfinished = refusal ? undefined : delivery.result.unfinished;
  if (unfinished || hasMoved) await keepUnfinished(job, clone, { head, commit: unfinished, journal });
  let pull: number | undefined;
  try {
    if (status === 'review') pull = await openStoryPull(job, branch, work, published);
  } catch (error) {
    // The Tasks are pushed and paid for, so they are recorded all the same.
    halt = asHalt(error, 'execute-story');
  }
  await recordFriction(job, journal.friction);
  const halts = (halt ?? delivery.halt) !== undefined;
  await recordBuild(
    job,
    git,
    { head: published, tasks: built, pull, usage: journal.usage, ...described },
    halts,
  );

  if (pull)
    return outcome(
      `The pull request is [#${pull}](${repositoryUrl(context.github.connection)}/pull/${pull}).`,
      pull,
    );
  if (held) return outcome(`${referenceTo(held)} is high-risk and waits for \`/sprint-approve\`.`);
  return outcome(!halts && 'The finished Tasks are pushed. The next run goes on from there.');
}
