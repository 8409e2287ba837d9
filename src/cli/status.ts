import { oneLine } from '../base/markdown/escape.js';
import {
  describeSpend,
  progressBar,
  statusOfOpenEpics,
  statusWithRuns,
  type Status,
} from '../steps/status/index.js';
import { loadPlainIssue } from '../systems/github/snapshot/single-issues.js';
import { loadActiveSnapshot } from '../systems/github/snapshot/snapshot.js';
import { readContext } from './context.js';
import { UsageError, type Flags } from './flags.js';
import type { Printed } from './print.js';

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

export async function run(flags: Flags): Promise<Printed> {
  const only = flags.has('epic') || flags.has('issue') ? targetOf(flags) : undefined;
  const { github } = await readContext(flags);
  const load = only?.single ? loadPlainIssue : loadActiveSnapshot;
  const epics = only
    ? [await statusWithRuns(github, await load(github, only.number))]
    : await statusOfOpenEpics(github);
  return {
    json: (only && epics[0]) || { epics },
    text: epics.map(statusText).join('\n\n') || 'There is no open Epic.',
  };
}
