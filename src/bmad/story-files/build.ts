import { code } from '../../base/markdown/escape.js';
import { HaltError } from '../../domain/halt.js';
import { MAX_REWORK_ROUNDS } from '../../domain/state/story-progress.js';
import { TASK_TRAILER } from '../../domain/tickets/names.js';
import { isOver, readPlanning, type Planning, type Story } from '../../plan-formats/index.js';
import { noteFriction, type Delivery } from '../../steps/execute/index.js';
import { Agent } from '../../systems/agent/agent.js';
import { valuesOf } from '../../systems/git/commits.js';
import { Failures } from './batch.js';
import { openWork } from './build-request.js';
import { draftStory } from './draft.js';
import { readText, today } from './editing.js';
import { reviewEdits } from './findings.js';
import { judgeStory } from './judging.js';
import { keyOf, newFileFor } from './names.js';
import { ownChange } from './own-change.js';
import { requireAnswers, requirePlainFiles, requireReady } from './readiness.js';
import { recordKeepingFor, movedTo, type StoryWithFile } from './record-keeping.js';
import { withChangeLogged } from './record.js';
import { sameStory, type Selection } from './selection.js';
import { StopEarly, StoryBranch, type BranchContext } from './story-branch.js';

/**
 * Merges the base into the branch. It may have new follow-ups or statuses, and the gates must judge what
 * would merge.
 */
async function catchUp(branch: StoryBranch, story: Story): Promise<void> {
  const { checkout, base } = branch.context;
  if (await checkout.isAncestor(base.head, branch.head)) return;
  const rework = { source: 'the merge', findings: [], requests: [], merge: base.name };
  const brief = { criteria: [], documents: [] };
  await branch.work(keyOf(story), { key: 'this branch', trailers: {}, brief, rework, tasks: [] });
}

/** Gives the path of the new file. */
async function draft(branch: StoryBranch, planning: Planning, story: Story): Promise<string> {
  const { checkout, engineerContext, jobSettings, trusted } = branch.context;
  const key = keyOf(story);
  const path = newFileFor(planning, story);
  if (await branch.read(path)) return path;
  branch.requireTimeAndBudget(key);
  jobSettings.log(`Drafting story ${story.id}`);
  const agent = new Agent(engineerContext.config, jobSettings.agentKey);
  const text = await draftStory({ checkout, trusted, agent }, planning, story).finally(() =>
    branch.addUsage(key, 'draft', agent.usage),
  );
  const edits = await movedTo(branch.read, { planning, story, path }, 'ready', () => text);
  await branch.commit(key, `Draft story ${story.id}`, edits);
  return path;
}

/**
 * Runs the gates and the review, and writes their findings into the story file. Returns what blocks the
 * story, if anything.
 */
async function objectionTo(branch: StoryBranch, filed: StoryWithFile): Promise<string | undefined> {
  const { story, path } = filed;
  const key = keyOf(story);
  branch.requireTimeAndBudget(key);
  const range = await ownChange(branch, filed);
  const text = await readText(branch.read, path);
  const { check, blocking, deferred, usage, halt } = await judgeStory(branch.context, range, filed, text);
  branch.addUsage(key, 'gates and review', usage);
  const edits = await reviewEdits(branch.read, path, [...blocking, ...deferred]);
  await branch.commit(key, `Note what ${check ?? 'review'} found in story ${story.id}`, edits);
  if (halt) throw new StopEarly(halt);
  return check && `${check}: ${blocking[0]?.summary}`;
}

/** Builds the open tasks and patches of the story file. Returns whether there were any. */
async function buildOpenWork(branch: StoryBranch, filed: StoryWithFile): Promise<boolean> {
  const text = await readText(branch.read, filed.path);
  requireAnswers(filed.path, text);
  const open = openWork(filed, text, valuesOf(await branch.commits(), TASK_TRAILER));
  if (!open.rework && open.tasks.length === 0) return false;
  await branch.work(keyOf(filed.story), {
    ...open,
    recordKeeping: recordKeepingFor(branch.context.checkout, filed),
  });
  return true;
}

async function buildStory(branch: StoryBranch, planning: Planning, story: Story): Promise<void> {
  if (isOver(story) || (story.status === 'review' && !story.file)) return;
  requireReady(planning, story);
  await requirePlainFiles(branch.read, planning, story);
  const filed = { planning, story, path: story.file?.path ?? (await draft(branch, planning, story)) };
  if (!(await buildOpenWork(branch, filed)) && story.status === 'review') return;

  for (let round = 0; ; round++) {
    const objection = await objectionTo(branch, filed);
    if (!objection) break;
    noteFriction(branch.journal, keyOf(story), 'retry', `Sent back by ${objection}`);
    if (round === MAX_REWORK_ROUNDS) {
      throw new HaltError(
        'rounds-exhausted',
        `After ${round} rounds of rework, story ${story.id} still fails ${objection}`,
        `Mend the open follow-ups in ${code(filed.path)} on the story's branch, or say there how, and run it again.`,
      );
    }
    await buildOpenWork(branch, filed);
  }
  const logged = (text: string) =>
    withChangeLogged(text, today(), 'Built, and passed the gates; moved to review');
  const edits = await movedTo(branch.read, filed, 'review', logged);
  await branch.commit(keyOf(story), `Move story ${story.id} to review`, edits);
}

/** The work half: takes the selected stories through the Task loop and the gates, one after another. */
export function buildStories(context: BranchContext, { root, stories }: Selection): Promise<Delivery> {
  const branch = new StoryBranch(context);
  return branch.deliver(async () => {
    await catchUp(branch, stories[0]);
    const failures = new Failures();
    for (const selected of stories) {
      const planning = readPlanning(root, context.checkout.folder);
      const story = sameStory(planning, selected);
      if (failures.holdBack(planning, story)) continue;
      try {
        await buildStory(branch, planning, story);
      } catch (error) {
        if (!failures.add(story, error)) break;
        await branch.dropUncommitted();
      }
    }
    failures.report(stories.length);
  });
}
