import { oneLine } from '../base/markdown/escape.js';
import {
  describeSpend,
  progressBar,
  statusOf,
  statusOfOpenEpics,
  type Status,
} from '../steps/status/index.js';
import { loadSnapshot } from '../systems/github/snapshot/snapshot.js';
import { readContext } from './context.js';
import type { Flags } from './flags.js';
import type { Printed } from './print.js';

export function statusText(status: Status): string {
  const { epic, title, stage, stories, running, halts, spend, next } = status;
  return [
    `#${epic} ${oneLine(title)}: ${stage}`,
    `${progressBar(status)}  Spent: ${describeSpend(spend)}`,
    ...stories.map(
      (story) =>
        `  ${story.stage.padEnd(10)}${story.tasks_built}/${story.tasks}  #${story.number} ${oneLine(story.title)}`,
    ),
    ...running.map(({ ticket, work, attempt }) => `Running: #${ticket} ${work} (${attempt})`),
    ...halts.map(
      ({ ticket, reason_code, message }) => `Stuck: #${ticket} ${reason_code}: ${oneLine(message)}`,
    ),
    `Next: ${next}`,
  ].join('\n');
}

export async function run(flags: Flags): Promise<Printed> {
  const only = flags.has('epic') ? flags.ticket('epic') : undefined;
  const { github } = await readContext(flags);
  const epics = only ? [statusOf(await loadSnapshot(github, only))] : await statusOfOpenEpics(github);
  return {
    json: (only && epics[0]) || { epics },
    text: epics.map(statusText).join('\n\n') || 'There is no open Epic.',
  };
}
