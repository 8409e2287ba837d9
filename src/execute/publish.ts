import { unpackBundle } from '../git/bundle.js';
import { changedPaths } from '../git/diff.js';
import type { Git } from '../git/git.js';
import { repositoryUrl } from '../github/connection.js';
import { applyMarks } from '../github/issues.js';
import { openPull } from '../github/pulls.js';
import { blocks, count, list, section } from '../markdown/blocks.js';
import { code, inline } from '../markdown/escape.js';
import { storyMarks } from '../model/cascade.js';
import { HaltError } from '../model/halt.js';
import { epicBranch, storyBranch } from '../model/names.js';
import { awaitsApproval } from '../model/orders.js';
import { epicHead, pullsFrom } from '../model/snapshot.js';
import { setbackOf, storyHead, storyProgress, tasksToBuild } from '../model/story-progress.js';
import { entriesFor, tasksOf, type Ticket } from '../model/ticket.js';
import { builtTasks } from '../step/built-tasks.js';
import { openClone } from '../step/context.js';
import { refuseHandOff } from '../step/hand-off.js';
import { recordEntry, type Job } from '../step/job.js';
import type { Outcome } from '../step/outcome.js';
import type { Delivery } from './build.js';

export interface Executed {
  status: 'review' | 'needs-approval' | 'unfinished' | 'done' | 'dropped';
  branch: string;
  pull: number | null;
}

/** What decides how agents and gates behave. An agent that could change these could set itself free. */
const PROTECTED =
  /^(\.github\/(workflows(\/|$)|epicline[./]|actions\/epicline-setup(\/|$))|(\.github\/|docs\/)?CODEOWNERS$)/i;

const MAX_FILES_LISTED = 100;

/** Believes only what the commits show. Gives the Tasks that they build, and the paths that the Story changes. */
async function inspect({ snapshot, ticket: story }: Job, git: Git, base: string, head: string) {
  const pushed = storyHead(snapshot, story);
  if ((await git.findCommit(head)) !== head) throw refuseHandOff(`it lacks the commit ${head}`);
  const fork = await git.query(['merge-base', base, head]);
  if (!fork || (pushed && !(await git.isAncestor(pushed, head)))) {
    throw refuseHandOff("its commits do not continue the Story's branch");
  }

  const paths = await changedPaths(git, fork, head);
  // A person may have changed such a file on the branch. Only what is new in this hand-off is refused.
  const fresh = pushed ? await changedPaths(git, pushed, head) : paths;
  const forbidden = fresh.filter((path) => PROTECTED.test(path) && paths.includes(path));
  if (forbidden.length > 0) {
    throw new HaltError(
      'protected-path',
      `The agent changed ${forbidden.map(code).join(', ')}, which only people may change. Nothing of this was pushed.`,
      'Make that change yourself on the default branch, and take it out of the Task.',
    );
  }

  const built = await builtTasks(git, story, base, head);
  const before = pushed ? await builtTasks(git, story, base, pushed) : [];
  const unapproved = tasksToBuild(story, before).find(
    (task) => built.includes(task.number) && awaitsApproval(snapshot.epic, task),
  );
  if (unapproved)
    throw refuseHandOff(`it builds #${unapproved.number}, whose present text nobody has approved`);
  return { built, paths };
}

function describeWork(story: Ticket, built: number[], paths: string[]): string {
  const tasks = tasksOf(story).map(
    ({ number, title }) => `[${built.includes(number) ? 'x' : ' '}] #${number} ${inline(title)}`,
  );
  const more = paths.length > MAX_FILES_LISTED ? [`and ${paths.length - MAX_FILES_LISTED} more`] : [];
  return blocks(
    `Story #${story.number}: ${inline(story.title)}`,
    section('Tasks', list(tasks)),
    section(
      `${count(paths.length, 'file')} changed`,
      list([...paths.slice(0, MAX_FILES_LISTED).map(code), ...more]),
    ),
  );
}

async function ensurePull(
  { context, snapshot, ticket: story }: Job,
  branch: string,
  work: string,
): Promise<number> {
  const open = pullsFrom(snapshot, branch).find(({ state }) => state === 'OPEN');
  if (open) return open.number;
  const base = epicBranch(snapshot.epic.number);
  const text = blocks(
    work,
    `Written by an agent. Epicline merges it into \`${base}\` when gate 1, the review and gate 2 pass.`,
  );
  return openPull(context.github, {
    head: branch,
    base,
    title: story.title,
    marker: { ticket: story.number },
    text,
  });
}

export function markStory({ context, snapshot, ticket }: Job, running: boolean): Promise<void> {
  return applyMarks(context.github, snapshot, storyMarks(storyProgress(snapshot, ticket), running));
}

/** The publish half: checks the commits, pushes them, and hands the Story in once all its Tasks are built. */
export async function publishStory(job: Job, { result, bundle }: Delivery): Promise<Outcome<Executed>> {
  const { context, snapshot, ticket: story } = job;
  const { head, finished, cost } = result;
  const branch = storyBranch(snapshot.epic.number, story.key);
  const base = epicHead(snapshot) ?? snapshot.defaultBranch.head;
  const pushed = storyHead(snapshot, story);
  const { git, remote } = await openClone(context, base, pushed);
  if (bundle) await unpackBundle(git, bundle);
  const { built, paths } = await inspect(job, git, base, head);

  const [nextTask] = tasksToBuild(story, built);
  const status = !finished
    ? 'unfinished'
    : nextTask
      ? awaitsApproval(snapshot.epic, nextTask)
        ? 'needs-approval'
        : 'unfinished'
      : 'review';
  const work = describeWork(story, built, paths);
  if (context.dryRun)
    return { summary: blocks('Dry run: nothing was pushed.', work), data: { status, branch, pull: null } };
  const hasCommits = !(await git.isAncestor(head, base));
  if (!hasCommits && status === 'review') {
    throw new HaltError(
      'no-change',
      `#${story.number} has no open Task and no commit.`,
      'Add a Task to it, or close it.',
    );
  }

  const setback = setbackOf(snapshot, story);
  if (hasCommits && head !== pushed) {
    const updates = {
      ...(!epicHead(snapshot) && { [epicBranch(snapshot.epic.number)]: base }),
      [branch]: head,
    };
    await remote.push(updates);
    for (const [name, commit] of Object.entries(updates)) snapshot.branches.set(name, commit);
  }
  const pull = status === 'review' ? await ensurePull(job, branch, work) : undefined;

  // An entry tells `advance` that there was progress, so none is written without.
  const last = entriesFor(story, 'build').at(-1);
  const unchanged =
    last?.head === head &&
    last.tasks.length === built.length &&
    (pull === undefined || (pull === last.pull && !setback));
  if (hasCommits && !unchanged)
    await recordEntry(job, { ...job.stamp, step: 'build', head, tasks: built, pull, cost });

  const ending = pull
    ? `Handed in as [#${pull}](${repositoryUrl(context.github.connection)}/pull/${pull}).`
    : status === 'needs-approval' && `#${nextTask?.number} is high-risk and waits for \`/sprint-approve\`.`;
  return { summary: blocks(work, ending), data: { status, branch, pull: pull ?? null } };
}
