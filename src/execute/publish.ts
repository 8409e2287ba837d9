import { unpackBundle } from '../git/bundle.js';
import { trailerValues } from '../git/commits.js';
import type { Git } from '../git/git.js';
import { repositoryUrl } from '../github/connection.js';
import { applyMarks } from '../github/issues.js';
import { openPull, updatePull } from '../github/pulls.js';
import { blocks } from '../markdown/blocks.js';
import { inline } from '../markdown/escape.js';
import { storyMarks } from '../model/cascade.js';
import { parseConfig } from '../model/config.js';
import { asHalt, HaltError, type Halt } from '../model/halt.js';
import type { EntryOf } from '../model/marker.js';
import type { TaskUsage } from '../model/markers/story.js';
import { epicBranch, storyBranch } from '../model/names.js';
import { awaitsApproval } from '../model/orders.js';
import { openRequests } from '../model/rework.js';
import { epicHead, pullsFrom } from '../model/snapshot.js';
import { setbackOf, storyHead, storyProgress, tasksToBuild } from '../model/story-progress.js';
import { criteriaOf } from '../model/ticket-text.js';
import { entriesFor, referenceTo, tasksOf } from '../model/ticket.js';
import { totalUsage } from '../model/usage.js';
import { builtTasks } from '../step/built-tasks.js';
import { openClone, type Clone } from '../step/context.js';
import { refuseHandOff } from '../step/hand-off.js';
import { recordEntry, type Job } from '../step/job.js';
import type { Outcome } from '../step/outcome.js';
import { readAccount } from './account.js';
import type { Delivery } from './build.js';
import { recordFriction } from './friction.js';
import { describeJournal, noteFriction } from './journal.js';
import { describeWork } from './pull-text.js';
import { rangeOf } from './ticket-order.js';
import { ANSWERS_TRAILER } from './trailers.js';
import { vetCommits } from './vetting.js';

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

async function describeStory(job: Job, git: Git, head: string, usage: TaskUsage[]): Promise<string> {
  const { context, ticket: story, stamp } = job;
  const named = tasksOf(story).map((task) => ({
    key: task.key,
    name: `${referenceTo(task)} ${inline(task.title)}`,
  }));
  const earlier = entriesFor(story, 'build')
    .filter(({ attempt }) => attempt !== stamp.attempt)
    .flatMap(
      (entry) => entry.usage ?? (entry.cost > 0 ? [{ task: 'earlier runs', ...totalUsage([entry]) }] : []),
    );
  return describeWork({
    ...(await readAccount(git, { base: rangeOf(job).base, head }, named)),
    heading: `Story #${story.number}: ${inline(story.title)}`,
    criteria: criteriaOf(story),
    usage: [...earlier, ...usage],
    blobs: `${repositoryUrl(context.github.connection)}/blob/${head}`,
  });
}

async function pushStory(job: Job, { remote }: Clone, branch: string, head: string): Promise<void> {
  const { snapshot } = job;
  const { base, start } = rangeOf(job);
  if (head === start) return;
  const updates = {
    ...(!epicHead(snapshot) && { [epicBranch(snapshot.epic.number)]: base }),
    [branch]: head,
  };
  await remote.push(updates);
  for (const [name, commit] of Object.entries(updates)) snapshot.branches.set(name, commit);
}

async function handIn({ context, snapshot, ticket: story }: Job, branch: string, work: string, head: string) {
  const base = epicBranch(snapshot.epic.number);
  const marker = { ticket: story.number };
  const text = blocks(
    work,
    `Written by an agent. Epicline merges it into \`${base}\` when gate 1, the review and gate 2 pass.`,
  );
  const open = pullsFrom(snapshot, branch).find(({ state }) => state === 'OPEN');
  if (!open) return openPull(context.github, { head: branch, base, title: story.title, marker, text });
  const described = entriesFor(story, 'build').findLast(({ pull }) => pull === open.number)?.head;
  if (described !== head) await updatePull(context.github, open.number, marker, text);
  return open.number;
}

/** The maintainers' requests that the commits answer, and that no other attempt has recorded. */
async function answersIn(job: Job, git: Git, head: string): Promise<string[] | undefined> {
  const { snapshot, ticket: story, stamp } = job;
  const own = entriesFor(story, 'build').find(({ attempt }) => attempt === stamp.attempt)?.answers ?? [];
  const open = openRequests(snapshot, story);
  const named = open.length > 0 ? await trailerValues(git, ANSWERS_TRAILER, rangeOf(job).base, head) : [];
  const answers = [...own, ...open.map(({ id }) => id).filter((id) => named.includes(id))];
  return answers.length > 0 ? answers : undefined;
}

/** An entry tells `advance` that there was progress, so none is written without, unless a halt follows it. */
function isNews({ ticket }: Job, entry: EntryOf<'build'>, wasSentBack: boolean): boolean {
  const last = entriesFor(ticket, 'build').at(-1);
  if (!last) return entry.tasks.length > 0;
  return (
    last.head !== entry.head ||
    last.tasks.length !== entry.tasks.length ||
    (entry.pull !== undefined && (entry.pull !== last.pull || wasSentBack))
  );
}

export function markStory({ context, snapshot, ticket }: Job, running: boolean): Promise<void> {
  return applyMarks(context.github, snapshot, storyMarks(storyProgress(snapshot, ticket), running));
}

/** The publish half: checks the commits, pushes those that pass, and hands the Story in once all its Tasks are built. */
export async function publishStory(
  job: Job,
  delivery: Delivery,
): Promise<Outcome<Executed> & { refused?: boolean }> {
  const { context, snapshot, ticket: story } = job;
  const { journal, finished } = delivery.result;
  const branch = storyBranch(snapshot.epic.number, story.key);
  const { base } = rangeOf(job);
  const pushed = storyHead(snapshot, story);
  const clone = await openClone(context, base, pushed);
  const { git } = clone;
  if (delivery.bundle) await unpackBundle(git, delivery.bundle);
  const offer = { base, pushed, head: delivery.result.head };
  const { head, refusal } = await vetCommits(git, parseConfig(snapshot.configFile), offer);
  if (refusal) noteFriction(journal, story.key, 'error', refusal.message);
  const built = await approvedTasks(job, git, head);

  const [next] = tasksToBuild(story, built);
  const isHeld = next && awaitsApproval(snapshot.epic, next);
  const status =
    !finished || refusal ? 'unfinished' : !next ? 'review' : isHeld ? 'needs-approval' : 'unfinished';
  const work = await describeStory(job, git, head, journal.usage);
  let halt: Halt | undefined = refusal?.at('execute-story');
  const outcome = (ending: string | false, pull: number | null = null) => ({
    summary: blocks(ending, work, describeJournal(journal)),
    data: { status, branch, pull } satisfies Executed,
    halt,
    refused: refusal !== undefined,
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

  const wasSentBack = setbackOf(snapshot, story) !== undefined || openRequests(snapshot, story).length > 0;
  if (hasCommits) await pushStory(job, clone, branch, head);
  let pull: number | undefined;
  try {
    if (status === 'review') pull = await handIn(job, branch, work, head);
  } catch (error) {
    // The Tasks are pushed and paid for, so they are recorded all the same.
    halt = asHalt(error, 'execute-story');
  }
  await recordFriction(job, journal.friction);
  const { usage } = journal;
  const answers = await answersIn(job, git, head);
  const entry = {
    ...job.stamp,
    step: 'build' as const,
    head,
    tasks: built,
    pull,
    answers,
    usage,
    ...totalUsage(usage),
  };
  const spentInVain = usage.length > 0 && (halt ?? delivery.halt) !== undefined;
  if (spentInVain || (hasCommits && isNews(job, entry, wasSentBack))) await recordEntry(job, entry);

  if (pull)
    return outcome(
      `Handed in as [#${pull}](${repositoryUrl(context.github.connection)}/pull/${pull}).`,
      pull,
    );
  if (next && status === 'needs-approval')
    return outcome(`${referenceTo(next)} is high-risk and waits for \`/sprint-approve\`.`);
  return outcome(
    !halt && !delivery.halt && 'The finished Tasks are pushed. The next run goes on from there.',
  );
}
