// Once an Epic's Stories have merged, the engineer changes its branch only through a fix Story: a Story that
// Epicline adds, and that is then built, proved and gated like any other. It needs no new release commit.
import type { FindingToMend } from '../findings/advice.js';
import { fixRequestsOn } from '../findings/decisions.js';
import { HaltError } from '../halt.js';
import { ADVICE_STORY, findingStoryKey, requestStoryKey } from '../tickets/names.js';
import { entriesFor, notesOf, ticketsOfKind, type Note, type Ticket } from '../tickets/ticket.js';
import { adviceToMend } from './advice.js';
import { closeSettings } from './closing-commands.js';
import { commandsOn, position } from './commands.js';
import { signedOff } from './release.js';
import { fixRequestId } from './rework.js';
import type { Snapshot } from './snapshot.js';
import { storyProgress } from './story-progress.js';

export interface Fix {
  /** The key of its Story. It follows from the cause, so no cause gets two open Stories. */
  key: string;
  /** Where the findings were made, or the command was given. */
  tickets: number[];
  findings: FindingToMend[];
  /** The maintainer's words. */
  words: string;
  /** The position of the command that asks for it. */
  asked: number;
}

/** What the Story's own branch has answered needs no Story of its own. */
function wasAnswered(ticket: Ticket, request: string): boolean {
  return entriesFor(ticket, 'build').some(({ answers = [] }) => answers.includes(request));
}

/** From `/sprint-triage … fix`. */
function triagedFixes(ticket: Ticket, stories: Ticket[]): Fix[] {
  const requests = fixRequestsOn(ticket).filter(({ id }) => !wasAnswered(ticket, `triage-${id}`));
  return requests.flatMap(({ id, findings, reason, at }) => {
    const closedBefore = stories.filter(({ closedAt }) => closedAt && Date.parse(closedAt) < Date.parse(at));
    return findings.map((finding) => {
      const name = findingStoryKey(finding.id);
      // A finding that has outlived its Story gets another when a maintainer asks again.
      const tries = closedBefore.filter(({ key }) => `${key}-`.startsWith(`${name}-`)).length;
      const key = tries > 0 ? `${name}-${tries + 1}` : name;
      return { key, tickets: [ticket.number], findings: [finding], words: reason, asked: id };
    });
  });
}

/** Each `/sprint-fix` that the ticket's own branch has not answered. */
function fixCommandsOn(ticket: Ticket): Note<'receipt'>[] {
  return commandsOn([ticket], 'fix').filter((command) => !wasAnswered(ticket, fixRequestId(command)));
}

function commandedFixes(ticket: Ticket): Fix[] {
  return fixCommandsOn(ticket).map((receipt) => ({
    key: requestStoryKey(position(receipt)),
    tickets: [ticket.number],
    findings: [],
    words: receipt.argument,
    asked: position(receipt),
  }));
}

/** The `/sprint-fix` that a Story was made for, if there was one. */
export function fixCommandBehind(epic: Ticket, story: Ticket): Note<'receipt'> | undefined {
  return [epic, ...ticketsOfKind(epic, 'story')]
    .flatMap(fixCommandsOn)
    .find((receipt) => requestStoryKey(position(receipt)) === story.key);
}

/** What maintainers want fixed in the Epic or in its merged Stories, and has no Story yet. */
export function requestedFixes(epic: Ticket, merged: Ticket[]): Fix[] {
  const stories = ticketsOfKind(epic, 'story');
  const all = [...merged, epic].flatMap((ticket) => [
    ...triagedFixes(ticket, stories),
    ...commandedFixes(ticket),
  ]);
  const fixes = new Map(all.map((fix) => [fix.key, fix]));
  for (const { key } of stories) fixes.delete(key);
  return [...fixes.values()];
}

export function dueFixes(snapshot: Snapshot): Fix[] {
  const { epic } = snapshot;
  const merged = ticketsOfKind(epic, 'story')
    .filter((story) => notesOf(story, 'receipt').length > 0)
    .filter((story) => storyProgress(snapshot, story).stage === 'done');
  const fixes = requestedFixes(epic, merged);
  return fixes.length > 0 && signedOff(snapshot) ? [] : fixes;
}

/** The one pass over the advice, which comes before the first release commit. */
export function dueAdvice(snapshot: Snapshot): Fix | undefined {
  const { epic } = snapshot;
  const isOver =
    entriesFor(epic, 'release').length > 0 ||
    ticketsOfKind(epic, 'story').some(({ key }) => key === ADVICE_STORY);
  const findings = isOver ? [] : adviceToMend(snapshot);
  if (findings.length === 0 || !closeSettings(snapshot)?.['mend-advice']) return undefined;
  const tickets = [...new Set(findings.map(({ ticket }) => ticket))];
  return { key: ADVICE_STORY, tickets, findings, words: '', asked: 0 };
}

/** Throws unless a fix Story could still reach the release. */
export function requireFixable(snapshot: Snapshot): void {
  const { epic } = snapshot;
  if (epic.open && !epic.single && !signedOff(snapshot)) return;
  throw new HaltError(
    'not-ready',
    `#${epic.number} is finished, so it has no branch left for a fix.`,
    'Open an issue for the fault, and comment `/sprint-execute` there. `/sprint-triage <id> defer` files a finding for later.',
  );
}
