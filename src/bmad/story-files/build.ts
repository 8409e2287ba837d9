import { code } from '../../base/markdown/escape.js';
import { HaltError } from '../../domain/halt.js';
import { MAX_REWORK_ROUNDS } from '../../domain/state/story-progress.js';
import { STORY_TRAILER, TASK_TRAILER } from '../../domain/tickets/names.js';
import { isOver, readPlanning, type Planning, type Story } from '../../plan-formats/index.js';
import { noteFriction, type Delivery } from '../../steps/execute/index.js';
import { Agent } from '../../systems/agent/agent.js';
import { valuesOf } from '../../systems/git/commits.js';
import { openWork } from './build-request.js';
import { draftStory } from './draft.js';
import { readText, today } from './editing.js';
import { reviewEdits } from './findings.js';
import { judgeStory } from './judging.js';
import { keyOf, newFileFor } from './names.js';
import { requireAnswers, requirePlainFiles, requireReady } from './readiness.js';
import { recordKeepingFor, movedTo, type Filed } from './record-keeping.js';
import { withChangeLogged } from './record.js';
import { sameStory, type Selection } from './selection.js';
import { HandOver, Trail, type Route } from './trail.js';

/** The base may have new follow-ups or statuses, and the gates are to judge what would be merged. */
async function catchUp(trail: Trail, story: Story): Promise<void> {
  const { checkout, base } = trail.route;
  if (await checkout.isAncestor(base.head, trail.head)) return;
  const rework = { source: 'the merge', findings: [], requests: [], merge: base.name };
  const brief = { criteria: [], documents: [] };
  await trail.work(keyOf(story), { key: 'this branch', trailers: {}, brief, rework, tasks: [] });
}

/** Gives the path of the new file. */
async function draft(trail: Trail, planning: Planning, story: Story): Promise<string> {
  const { checkout, engineerContext, jobSettings, trusted } = trail.route;
  const key = keyOf(story);
  const path = newFileFor(planning, story);
  if (await trail.read(path)) return path;
  trail.requireLeeway(key);
  jobSettings.log(`Drafting story ${story.id}`);
  const agent = new Agent(engineerContext.config, jobSettings.agentKey);
  const text = await draftStory({ checkout, trusted, agent }, planning, story).finally(() =>
    trail.charge(key, 'draft', agent.usage),
  );
  const edits = await movedTo(checkout, trail.head, { planning, story, path }, 'ready', () => text);
  await trail.commit(key, `Draft story ${story.id}`, edits);
  return path;
}

/** What the gates look at: the story's own commits, unless a merge has mixed the base in among them. */
async function startOf(trail: Trail, key: string): Promise<string> {
  const commits = await trail.commits();
  const first = commits.findIndex((commit) => valuesOf([commit], STORY_TRAILER).includes(key));
  const own = commits.slice(Math.max(first, 0));
  return (own.every(({ parents }) => parents.length === 1) && own[0]?.parents[0]) || trail.route.base.head;
}

/** Gives what keeps the story from its hand-in, after writing that into its file. */
async function objectionTo(trail: Trail, filed: Filed): Promise<string | undefined> {
  const { story, path } = filed;
  const key = keyOf(story);
  trail.requireLeeway(key);
  const range = { base: await startOf(trail, key), head: trail.head };
  const text = await readText(trail.read, path);
  const { check, blocking, deferred, usage, halt } = await judgeStory(trail.route, range, filed, text);
  trail.charge(key, 'gates and review', usage);
  const edits = await reviewEdits(trail.read, path, [...blocking, ...deferred]);
  await trail.commit(key, `Note what ${check ?? 'review'} found in story ${story.id}`, edits);
  if (halt) throw new HandOver(halt);
  return check && `${check}: ${blocking[0]?.summary}`;
}

/** Does what the story file has open. Says whether there was anything. */
async function workOff(trail: Trail, filed: Filed): Promise<boolean> {
  const text = await readText(trail.read, filed.path);
  requireAnswers(filed.path, text);
  const open = openWork(filed, text, valuesOf(await trail.commits(), TASK_TRAILER));
  if (!open.rework && open.tasks.length === 0) return false;
  await trail.work(keyOf(filed.story), {
    ...open,
    recordKeeping: recordKeepingFor(trail.route.checkout, filed),
  });
  return true;
}

async function buildStory(trail: Trail, planning: Planning, story: Story): Promise<void> {
  if (isOver(story) || (story.status === 'review' && !story.file)) return;
  requireReady(planning, story);
  await requirePlainFiles(trail.read, planning, story);
  const filed = { planning, story, path: story.file?.path ?? (await draft(trail, planning, story)) };
  if (!(await workOff(trail, filed)) && story.status === 'review') return;

  for (let round = 0; ; round++) {
    const objection = await objectionTo(trail, filed);
    if (!objection) break;
    noteFriction(trail.journal, keyOf(story), 'retry', `Sent back by ${objection}`);
    if (round === MAX_REWORK_ROUNDS) {
      throw new HaltError(
        'rounds-exhausted',
        `After ${round} rounds of rework, story ${story.id} still fails ${objection}`,
        `Mend the open follow-ups in ${code(filed.path)} on the story's branch, or say there how, and run it again.`,
      );
    }
    await workOff(trail, filed);
  }
  const logged = (text: string) =>
    withChangeLogged(text, today(), 'Built, and passed the gates; moved to review');
  const edits = await movedTo(trail.route.checkout, trail.head, filed, 'review', logged);
  await trail.commit(keyOf(story), `Move story ${story.id} to review`, edits);
}

/** The work half: takes the selected stories through the Task loop and the gates, one after another. */
export function buildStories(route: Route, { root, stories }: Selection): Promise<Delivery> {
  const trail = new Trail(route);
  return trail.deliver(async () => {
    await catchUp(trail, stories[0]);
    for (const selected of stories) {
      const planning = readPlanning(root, route.checkout.folder);
      await buildStory(trail, planning, sameStory(planning, selected));
    }
  });
}
