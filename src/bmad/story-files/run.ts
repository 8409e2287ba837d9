import { code } from '../../base/markdown/escape.js';
import { requireAgent } from '../../domain/config/agent-choice.js';
import { HaltError } from '../../domain/halt.js';
import { TASK_TRAILER } from '../../domain/tickets/names.js';
import { totalUsage } from '../../domain/usage.js';
import { isOver } from '../../plan-formats/index.js';
import {
  engineerContextAt,
  keepRefused,
  resultSchema,
  type Delivery,
  type Executed,
  type Preview,
  type JobSettings,
} from '../../steps/execute/index.js';
import { withWorkingCopy } from '../../steps/runtime/context.js';
import { runHalves, type Phase } from '../../steps/runtime/halves.js';
import type { Outcome } from '../../steps/runtime/outcome.js';
import { configAt } from '../../steps/runtime/trusted-config.js';
import { withScratchCheckout } from '../../systems/git/checkout.js';
import { trailerValues } from '../../systems/git/commits.js';
import { fileTasks, openWork } from './build-request.js';
import { buildStories } from './build.js';
import type { Destination } from './destination.js';
import { branchFor, keyOf } from './names.js';
import { publishStories, pushVetted, type Run } from './publish.js';
import { select, storiesAt } from './selection.js';

/** Both halves read the selection from the base, so the hand-off has no say in which branch is moved. */
async function openRun(
  destination: Destination,
  wanted: string | undefined,
  dryRun: boolean,
  toWrite: boolean,
): Promise<Run> {
  const { git, trusted, base } = destination;
  const config = await configAt(git, trusted);
  const selection = await withScratchCheckout(git, base.head, ({ folder }) =>
    Promise.resolve(select(folder, config.execute.planning, wanted)),
  );
  const branch = branchFor(selection.stories);
  return { destination, config, selection, branch, pushed: await destination.open(branch, toWrite), dryRun };
}

/** A branch that has been merged starts again from its base. */
async function startOf({ destination: { git, base }, pushed }: Run): Promise<string> {
  return pushed && !(await git.isAncestor(pushed, base.head)) ? pushed : base.head;
}

async function work(jobSettings: JobSettings, run: Run, isLive: boolean): Promise<Delivery> {
  const { destination, config, selection } = run;
  const { git, trusted, base } = destination;
  requireAgent(config, 'engineer');
  const engineerContext = await engineerContextAt(git, trusted, config);
  const start = await startOf(run);
  const committed = isLive ? (delivery: Delivery) => pushVetted(run, delivery) : undefined;
  return withWorkingCopy(jobSettings, git, start, (checkout) =>
    buildStories({ jobSettings, checkout, engineerContext, trusted, base, start, committed }, selection),
  );
}

/** Builds the stories that `wanted` names, from BMAD files and with no issues: a path, `next`, or `1.1,1.3-1.5`. */
export async function executeStoryFiles(
  jobSettings: JobSettings & { dryRun: boolean },
  phase: Phase,
  destination: Destination,
  wanted: string | undefined,
): Promise<Outcome<Executed>> {
  const isLive = phase.name === 'all' && !jobSettings.dryRun;
  const run = await openRun(destination, wanted, jobSettings.dryRun, isLive);
  const { selection, branch, pushed: before } = run;
  const story = selection.stories.map(keyOf).join();
  if (selection.stories.every(isOver)) {
    const states = selection.stories.map(({ id, status }) => `${code(id)} is ${status}`).join(', ');
    return { summary: `There is nothing to build: ${states}.`, data: { status: 'done', branch, pull: null } };
  }
  const outcome = await runHalves(phase, {
    step: 'execute-story',
    result: resultSchema,
    work: () => work(jobSettings, run, isLive),
    publish: async (delivery) => {
      const published = await publishStories(run, delivery, before);
      const { halt } = published;
      if (!halt || run.dryRun) return published;
      return {
        ...published,
        ...(await keepRefused(destination.git, phase, keyOf(selection.stories[0]), { halt, delivery })),
      };
    },
    // A halt is not posted, because story files have no ticket.
    report: () => Promise.resolve(),
  });
  return { ...outcome, story };
}

/** Loads what is needed to preview the prompts of the first selected story. */
export async function storyFilePreview(destination: Destination, wanted: string): Promise<Preview> {
  const run = await openRun(destination, wanted, true, false);
  const { git, trusted, base } = destination;
  const start = await startOf(run);
  const {
    planning,
    stories: [story],
  } = await storiesAt(git, start, run.selection);
  if (!story.file) {
    throw new HaltError(
      'not-ready',
      `Story ${code(story.id)} has no file yet, and so no task.`,
      'Run it: it is then drafted first.',
    );
  }
  const { path, text } = story.file;
  const built = await trailerValues(git, TASK_TRAILER, base.head, start);
  const spent = { story: totalUsage([]), epic: totalUsage([]) };
  return {
    git,
    engineerContext: await engineerContextAt(git, trusted, run.config),
    request: { ...openWork({ planning, story, path }, text, built), base: base.head, start, spent },
    tasks: fileTasks(story, text).map(({ assignment }, index) => ({
      names: [assignment.key, String(index + 1)],
      assignment,
    })),
  };
}
