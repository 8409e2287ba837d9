import { fixRequestsOn, type FixRequest } from '../findings/decisions.js';
import type { CommandName } from '../tickets/command.js';
import { entriesFor, notesOf, ticketsOfKind, type Ticket } from '../tickets/ticket.js';
import type { Work } from './attempt.js';
import { closingEpoch, latestClosingCommand } from './closing-commands.js';
import { epochOf } from './commands.js';
import { epicHead, type Snapshot } from './snapshot.js';

/** Besides making the release commit, the `close` step runs these errands. Its subject starts with the name. */
const CLOSE_ERRANDS = ['fix', 'retro'] as const;
type CloseErrand = (typeof CLOSE_ERRANDS)[number];

export function errandOf({ subject }: Work): CloseErrand | undefined {
  return CLOSE_ERRANDS.find((name) => subject.startsWith(`${name}+`));
}

function closeWork(epic: Ticket, errand: CloseErrand, order: number): Work {
  return { step: 'close', ticket: epic.number, epoch: closingEpoch(epic), subject: `${errand}+${order}` };
}

export interface Fix {
  /** The key of its Story, which is what keeps a finding from getting two at once. */
  key: string;
  finding: FixRequest['findings'][number];
  reason: string;
}

/** The Epic's findings that a maintainer wants fixed, and that have no Story yet. */
export function dueFixes(epic: Ticket): Fix[] {
  const fixes = new Map<string, Fix>();
  const stories = ticketsOfKind(epic, 'story');
  for (const { findings, reason, at } of fixRequestsOn(epic)) {
    const over = stories.filter(({ closedAt }) => closedAt && Date.parse(closedAt) < Date.parse(at));
    for (const finding of findings) {
      const name = `fix-${finding.id.toLowerCase()}`;
      // A finding that has outlived its Story gets another when a maintainer asks again.
      const tries = over.filter(({ key }) => `${key}-`.startsWith(`${name}-`)).length;
      const key = tries > 0 ? `${name}-${tries + 1}` : name;
      fixes.set(key, { key, finding, reason });
    }
  }
  for (const { key } of stories) fixes.delete(key);
  return [...fixes.values()];
}

export function fixWork(epic: Ticket): Work | undefined {
  return dueFixes(epic).length > 0 ? closeWork(epic, 'fix', latestClosingCommand(epic, 'triage')) : undefined;
}

function reviewWork(snapshot: Snapshot): Work | undefined {
  const { epic, defaultBranch } = snapshot;
  const order = latestClosingCommand(epic, 'code-review');
  const head = epicHead(snapshot);
  const isAnswered = entriesFor(epic, 'verdict').some(
    ({ epoch, check, verdict }) =>
      epoch >= order && (check === 'review' || (check === 'gate-3' && verdict === 'fail')),
  );
  if (order === 0 || isAnswered || !head) return undefined;
  // The subject leaves the head out, or each Story that lands would start the review anew.
  const on = { ticket: epic.number, epoch: closingEpoch(epic), subject: `code-review+${order}` };
  return { ...on, step: 'verify', gate: 3, base: defaultBranch.head, head };
}

export function retroWork(epic: Ticket): Work | undefined {
  const order = latestClosingCommand(epic, 'retro');
  return order > (notesOf(epic, 'retro')[0]?.epoch ?? 0) ? closeWork(epic, 'retro', order) : undefined;
}

/** What `/sprint-triage`, `/sprint-code-review` or `/sprint-retro` asked for on the Epic, and is not done yet. */
export function epicErrand(snapshot: Snapshot): Work | undefined {
  const { epic } = snapshot;
  const halted = notesOf(epic, 'halt').at(-1)?.comment.id ?? 0;
  // A halt that follows the command may be this errand's own, so the errand waits for a person like other work.
  const unlessHalted = (command: CommandName, work: Work | undefined) =>
    Math.max(latestClosingCommand(epic, command), epochOf(epic, epic)) > halted ? work : undefined;
  return (
    unlessHalted('triage', fixWork(epic)) ??
    unlessHalted('code-review', reviewWork(snapshot)) ??
    unlessHalted('retro', retroWork(epic))
  );
}
