import { statusOf, type Status } from '../advance/status.js';
import { loadSnapshot } from '../github/snapshot.js';
import { openEpics } from '../github/tickets.js';
import { oneLine } from '../markdown/escape.js';
import { readContext } from './context.js';
import type { Flags } from './flags.js';
import type { Printed } from './print.js';

export function statusText({ epic, title, stage, stories, next }: Status): string {
  return [
    `#${epic} ${oneLine(title)}: ${stage}`,
    ...stories.map(
      (story) =>
        `  ${story.stage.padEnd(10)}${story.tasks_built}/${story.tasks}  #${story.number} ${oneLine(story.title)}`,
    ),
    `Next: ${next}`,
  ].join('\n');
}

export async function run(flags: Flags): Promise<Printed> {
  const only = flags.has('epic') ? flags.ticket('epic') : undefined;
  const { github } = await readContext(flags);
  const epics: Status[] = [];
  for (const { number } of only ? [{ number: only }] : await openEpics(github)) {
    epics.push(statusOf(await loadSnapshot(github, number)));
  }
  return {
    json: (only && epics[0]) || { epics },
    text: epics.map(statusText).join('\n\n') || 'There is no open Epic.',
  };
}
