import { blocks } from '../base/markdown/blocks.js';
import { oneLine } from '../base/markdown/escape.js';
import { progressOf, type Progress } from '../bmad/story-files/progress.js';
import { HaltError, unlessHalted } from '../domain/halt.js';
import { allStories, isOver, readPlanning } from '../plan-formats/index.js';
import { planningFolderIn } from '../steps/runtime/trusted-config.js';
import {
  describeSpend,
  progressBar,
  statusOfOpenEpics,
  statusWithRuns,
  type Status,
} from '../steps/status/index.js';
import { Git } from '../systems/git/git.js';
import { loadPlainIssue } from '../systems/github/snapshot/single-issues.js';
import { loadActiveSnapshot } from '../systems/github/snapshot/snapshot.js';
import { readContext } from './context.js';
import { UsageError, type Flags } from './flags.js';
import { log, type Printed } from './print.js';

export function statusText(status: Status): string {
  const { epic, title, stage, stories, running, halts, advice = [], spend, next } = status;
  return [
    `#${epic} ${oneLine(title)}: ${stage}`,
    `${progressBar(status)}  Spent: ${describeSpend(spend)}`,
    ...stories.map(
      (story) =>
        `  ${story.stage.padEnd(9)} ${story.tasks_built}/${story.tasks}  #${story.number} ${oneLine(story.title)}`,
    ),
    ...running.map(
      ({ ticket, work, attempt, run }) => `Running: #${ticket} ${work} (${run ? `run ${run}` : attempt})`,
    ),
    ...advice.map(({ ticket, id, severity, file_line, summary }) =>
      oneLine(`Advice: #${ticket} ${severity} ${file_line} ${summary} (${id})`),
    ),
    ...halts.map(
      ({ ticket, reason_code, message }) => `Stuck: #${ticket} ${reason_code}: ${oneLine(message)}`,
    ),
    `Next: ${next}`,
  ].join('\n');
}

/** What `--epic` or `--issue` names. */
export function targetOf(flags: Flags): { number: number; single: boolean } {
  const single = flags.has('issue');
  if (single && flags.has('epic')) throw new UsageError('Give --epic or --issue, not both.');
  return { number: flags.ticket(single ? 'issue' : 'epic'), single };
}

function storyFilesText({ stories, next }: Progress): string {
  const open = stories.filter((story) => !isOver(story));
  return [
    `Story files: ${open.length} of ${stories.length} open`,
    ...open.map(({ id, title, status }) => `  ${status.padEnd(11)} ${id} ${oneLine(title)}`),
    `Next: ${next}`,
  ].join('\n');
}

/** Those that `epicline execute` would build from, if this clone has any. */
async function usualStoryFiles(): Promise<Progress | undefined> {
  const root = (await Git.topOf(process.cwd())) ?? process.cwd();
  const usual = await planningFolderIn(root);
  const planning = unlessHalted(() => readPlanning(usual, root));
  return planning && !planning.readOnly && allStories(planning).length > 0 ? progressOf(planning) : undefined;
}

async function statusOfEverything(flags: Flags): Promise<Printed> {
  const files = await usualStoryFiles();
  const context = await readContext(flags).catch((error: unknown) => {
    if (!files || !(error instanceof HaltError)) throw error;
    return error;
  });
  const filesText = files && storyFilesText(files);
  if (context instanceof HaltError) {
    const warning = `Epics on GitHub are left out. ${context.message}`;
    log(warning);
    return { json: { epics: [], story_files: files, warnings: [warning] }, text: filesText };
  }
  const epics = await statusOfOpenEpics(context.github);
  return {
    json: { epics, story_files: files },
    text: blocks(blocks(...epics.map(statusText)) || 'There is no open Epic.', filesText),
  };
}

export async function run(flags: Flags): Promise<Printed> {
  const [path, ...more] = flags.words;
  const namesTicket = flags.has('epic') || flags.has('issue');
  if (path !== undefined) {
    if (namesTicket || more.length > 0) throw new UsageError('Give one path, or --epic, or --issue.');
    const files = progressOf(readPlanning(path));
    return { json: { epics: [], story_files: files }, text: storyFilesText(files) };
  }
  if (!namesTicket) return statusOfEverything(flags);
  const { number, single } = targetOf(flags);
  const { github } = await readContext(flags);
  const status = await statusWithRuns(
    github,
    await (single ? loadPlainIssue : loadActiveSnapshot)(github, number),
  );
  return { json: status, text: statusText(status) };
}
