import { parseBump, type Bump } from '../bump.js';
import { parseConfig, type Config } from '../config/config.js';
import { unlessHalted } from '../halt.js';
import type { CommandName } from '../tickets/command.js';
import { entriesFor, type Ticket } from '../tickets/ticket.js';
import { latestGoAhead, commandsOn, position, withApprovedText } from './commands.js';
import { branchOf, pullsFrom, type Snapshot } from './snapshot.js';
import { progressOfStories, type StoryProgress } from './story-progress.js';

/** The position of the Epic's latest command among these, or 0. */
export function latestCommand(epic: Ticket, ...commands: CommandName[]): number {
  return (
    commandsOn([epic], ...commands)
      .map(position)
      .at(-1) ?? 0
  );
}

/** The position of the latest command that closing work must follow: a go-ahead, or one that asks for more work. */
export function latestClosingTrigger(epic: Ticket): number {
  return Math.max(latestGoAhead(epic, epic), latestCommand(epic, 'triage', 'code-review', 'retro'));
}

export function askedBump(epic: Ticket): Bump | undefined {
  return commandsOn([epic], 'close')
    .flatMap(({ argument }) => parseBump(argument) ?? [])
    .at(-1);
}

/** The step that needs the config reports its fault. An Epic's status must stay readable meanwhile. */
export function closeSettings({ configFile }: Snapshot): Config['close'] | undefined {
  return unlessHalted(() => parseConfig(configFile).close);
}

function closesByItself(snapshot: Snapshot): boolean {
  return closeSettings(snapshot)?.auto ?? false;
}

export function setsVersion(snapshot: Snapshot): boolean {
  if (entriesFor(snapshot.epic, 'release').at(-1)?.tool) return false;
  return (askedBump(snapshot.epic) ?? closeSettings(snapshot)?.bump) !== 'none';
}

/** `pull` is also known for a Story that a person built and merged by hand. */
export function mergedStories(snapshot: Snapshot): StoryProgress[] {
  const mergedFrom = (story: Ticket) =>
    pullsFrom(snapshot, branchOf(snapshot, story)).findLast(({ state }) => state === 'MERGED');
  return progressOfStories(snapshot)
    .filter(({ stage }) => stage === 'done')
    .map((each) => ({
      ...each,
      story: withApprovedText(snapshot.epic, each.story),
      pull: mergedFrom(each.story)?.number ?? each.pull,
    }));
}

/** Whether the Epic is to be closed once no Story is open. */
export function isClosing(snapshot: Snapshot): boolean {
  if (latestCommand(snapshot.epic, 'close') > 0) return true;
  return closesByItself(snapshot) && mergedStories(snapshot).length > 0;
}

/** Whether closing is under way, or starts as soon as `advance` lands the last Story. */
export function isAboutToClose(snapshot: Snapshot): boolean {
  if (latestCommand(snapshot.epic, 'close') === 0 && !closesByItself(snapshot)) return false;
  return progressOfStories(snapshot).every(({ stage }) => ['done', 'dropped', 'landing'].includes(stage));
}
