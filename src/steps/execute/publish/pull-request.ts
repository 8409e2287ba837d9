import { blocks } from '../../../base/markdown/blocks.js';
import { inline, oneLine, truncate } from '../../../base/markdown/escape.js';
import { unformatted } from '../../../base/markdown/parse.js';
import { blocksOf } from '../../../base/markdown/sections.js';
import { commitTypeOf, inStyle, storyTypeOf } from '../../../domain/commit-style.js';
import type { TaskUsage } from '../../../domain/markers/story.js';
import { mergeTarget, pullsFrom } from '../../../domain/state/snapshot.js';
import { criteriaOf } from '../../../domain/tickets/ticket-text.js';
import { entriesFor, referenceTo, tasksOf, type Ticket } from '../../../domain/tickets/ticket.js';
import { totalUsage } from '../../../domain/usage.js';
import { commitsBetween } from '../../../systems/git/commits.js';
import { changedPaths } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { repositoryUrl } from '../../../systems/github/client/connection.js';
import { openPull, updatePull } from '../../../systems/github/pulls/pulls.js';
import { openClone } from '../../runtime/context.js';
import { commitStyleAt } from '../../runtime/conventions/commit-style.js';
import type { Job } from '../../runtime/job.js';
import { rangeOf } from '../ticket-request.js';
import { readAccount } from './account.js';
import type { Described } from './changes.js';
import { describeAccount } from './pull-text.js';

const MAX_PURPOSE = 500;

/** A ticket's opening paragraph says what it is for. */
function purposeOf({ body }: Ticket): string {
  const paragraph = blocksOf(body).find(({ node }) => node.type === 'paragraph');
  const isCriterion = paragraph && criteriaOf({ body }).includes(paragraph.source);
  return paragraph && !isCriterion
    ? inline(truncate(unformatted(oneLine(paragraph.source)), MAX_PURPOSE))
    : '';
}

/** `attempt` is what this attempt has to tell. What earlier ones told comes from the Story's report. */
export async function describeStory(
  job: Job,
  git: Git,
  head: string,
  attempt: Described & { usage: TaskUsage[] },
): Promise<string> {
  const { context, ticket: story, stamp } = job;
  const { base } = rangeOf(job);
  const named = tasksOf(story).map((task) => ({
    key: task.key,
    name: `${referenceTo(task)} ${inline(task.title)}`,
  }));
  const builds = entriesFor(story, 'build').filter((entry) => entry.attempt !== stamp.attempt);
  const changes = [...builds, attempt].flatMap((each) => each.changes ?? []);
  const latestByTask = new Map(changes.map(({ task, summary }) => [task, summary]));
  const earlier = builds.flatMap(
    (entry) => entry.usage ?? (entry.cost > 0 ? [{ task: 'earlier runs', ...totalUsage([entry]) }] : []),
  );
  return describeAccount({
    ...(await readAccount(git, await commitsBetween(git, base, head), head, named)),
    paths: await changedPaths(git, await git.mergeBase(base, head), head),
    heading: `${story.single ? 'Issue' : 'Story'} #${story.number}: ${inline(story.title)}`,
    changes: [...new Set(latestByTask.values())],
    purpose: purposeOf(story),
    criteria: criteriaOf(story),
    usage: [...earlier, ...attempt.usage],
    blobs: `${repositoryUrl(context.github.connection)}/blob/${head}`,
  });
}

/** Opens the Story's pull request, or brings the text of the open one up to date. */
export async function openStoryPull(
  { context, snapshot, ticket: story }: Job,
  branch: string,
  work: string,
  head: string,
) {
  const base = mergeTarget(snapshot).name;
  const marker = { ticket: story.number, closes: story.single };
  const text = blocks(
    work,
    story.single
      ? 'Written by an agent. Epicline runs the gates and the review, and reports them as `epicline/gates`. A person merges it.'
      : `Written by an agent. Epicline merges it into \`${base}\` when gate 1, the review and gate 2 pass.`,
  );
  const open = pullsFrom(snapshot, branch).find(({ state }) => state === 'OPEN');
  if (!open) {
    const { git } = await openClone(context, snapshot.defaultBranch.head);
    const style = await commitStyleAt(git, snapshot.defaultBranch.head);
    const title = inStyle(style, commitTypeOf(storyTypeOf(story)), story.title);
    return openPull(context.github, { head: branch, base, title, marker, text });
  }
  const described = entriesFor(story, 'build').findLast(({ pull }) => pull === open.number)?.head;
  if (described !== head) await updatePull(context.github, open.number, marker, text);
  return open.number;
}
