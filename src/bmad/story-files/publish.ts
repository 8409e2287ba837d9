import { blocks } from '../../base/markdown/blocks.js';
import { code, inline } from '../../base/markdown/escape.js';
import type { Config } from '../../domain/config/config.js';
import { STORY_TRAILER } from '../../domain/tickets/names.js';
import { isOver, type Story } from '../../plan-formats/index.js';
import {
  describeAccount,
  describeJournal,
  readAccount,
  vetCommits,
  type Delivery,
  type Executed,
  type Journal,
} from '../../steps/execute/index.js';
import type { Outcome } from '../../steps/runtime/outcome.js';
import { unpackBundle } from '../../systems/git/bundle.js';
import { commitsBetween, pathsOf, valuesOf } from '../../systems/git/commits.js';
import { fileTasks } from './build-request.js';
import type { Destination } from './destination.js';
import { keyOf } from './names.js';
import { storiesAt, type Selection } from './selection.js';
import { usageOf } from './story-branch.js';

/** The state of one run on story files. `pushed` is updated with each push. */
export interface Run {
  destination: Destination;
  config: Config;
  selection: Selection;
  branch: string;
  pushed: string | undefined;
  dryRun: boolean;
}

/** Checks the commits, and pushes those that pass. */
export async function pushVetted(run: Run, { result, bundle }: Delivery) {
  const { destination, config, branch, pushed } = run;
  const { git, base } = destination;
  if (bundle) await unpackBundle(git, bundle);
  const vetted = await vetCommits(git, config, { base: base.head, pushed, head: result.head });
  const hasCommits = !(await git.isAncestor(vetted.head, base.head));
  if (hasCommits && vetted.head !== pushed && !run.dryRun) {
    await destination.push(branch, vetted.head);
    run.pushed = vetted.head;
  }
  return { ...vetted, hasCommits };
}

async function describeStory(
  { git, base, blobs }: Destination,
  head: string,
  story: Story,
  { usage }: Journal,
) {
  const commits = (await commitsBetween(git, base.head, head)).filter((commit) =>
    valuesOf([commit], STORY_TRAILER).includes(keyOf(story)),
  );
  const heading = `## Story ${inline(`${story.id}: ${story.title}`)}`;
  if (!story.file || commits.length === 0)
    return blocks(heading, `Nothing was built. It is \`${story.status}\`.`);
  const listed = fileTasks(story, story.file.text);
  const named = listed.map(({ assignment: { key, message } }) => ({ key, name: inline(message.subject) }));
  const { tasks, proofs, leftOut } = await readAccount(git, commits, head, named);
  return describeAccount({
    heading: blocks(heading, `From ${code(story.file.path)}.`),
    tasks: tasks.map((task, index) => ({ ...task, built: listed[index]?.ticked ?? task.built })),
    criteria: story.criteria,
    proofs,
    leftOut,
    paths: await pathsOf(git, commits),
    usage: usageOf(keyOf(story), usage),
    blobs: blobs && `${blobs}/${head}`,
  });
}

/** The publish half. Opens a pull request once the branch's files show every selected story as built. */
export async function publishStories(run: Run, delivery: Delivery, before: string | undefined) {
  const { destination, selection, branch } = run;
  const { head, refusal, hasCommits } = await pushVetted(run, delivery);
  const { finished, journal } = delivery.result;
  const { stories } = await storiesAt(destination.git, head, selection);
  const parts: string[] = [];
  for (const story of stories) parts.push(await describeStory(destination, head, story, journal));
  const work = blocks(...parts);

  const isBuilt =
    finished && !refusal && stories.every((story) => isOver(story) || story.status === 'review');
  const status = !isBuilt ? 'unfinished' : stories.every(isOver) ? 'done' : 'review';
  const [first] = selection.stories;
  const title =
    stories.length === 1
      ? `Story ${first.id}: ${first.title}`
      : `Stories ${stories.map(({ id }) => id).join(', ')}`;
  const text = blocks(work, 'Written by an agent. The cost is that of the last run.');
  const pull =
    isBuilt && hasCommits && !run.dryRun
      ? await destination.openStoryPull?.(branch, { title, text, isNews: head !== before })
      : undefined;
  const ending = run.dryRun
    ? 'Dry run: no branch was moved.'
    : hasCommits &&
      `The work is on ${code(branch)}${pull ? `, handed in as #${pull}` : ''}.${isBuilt ? '' : ' The next run goes on from there.'}`;
  return {
    summary: blocks(ending, work, describeJournal(journal)),
    data: { status, branch, pull: pull ?? null },
    halt: refusal?.at('execute-story'),
  } satisfies Outcome<Executed>;
}
