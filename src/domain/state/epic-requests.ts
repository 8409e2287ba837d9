// Work that a command on the Epic asks for beside its usual course: Stories for findings, a review or a retro.
import { fixRequestsOn, type FixRequest } from '../findings/decisions.js';
import type { CommandName } from '../tickets/command.js';
import { entriesFor, notesOf, ticketsOfKind, type Ticket } from '../tickets/ticket.js';
import type { Work } from './attempt.js';
import { latestClosingTrigger, latestCommand } from './closing-commands.js';
import { latestGoAhead } from './commands.js';
import { epicHead, type Snapshot } from './snapshot.js';

/** What the `close` step can do instead of making the release commit. The work's subject starts with the name. */
const CLOSE_PURPOSES = ['fix', 'retro'] as const;
type ClosePurpose = (typeof CLOSE_PURPOSES)[number];

export function closePurposeOf({ subject }: Work): ClosePurpose | undefined {
  return CLOSE_PURPOSES.find((name) => subject.startsWith(`${name}+`));
}

function closeWork(epic: Ticket, purpose: ClosePurpose, asked: number): Work {
  return {
    step: 'close',
    ticket: epic.number,
    epoch: latestClosingTrigger(epic),
    subject: `${purpose}+${asked}`,
  };
}

export interface Fix {
  /** The key of the Story that will fix it. It follows from the finding, so no finding gets two open Stories. */
  key: string;
  finding: FixRequest['findings'][number];
  reason: string;
}

/** The Epic's findings that a maintainer wants fixed, and that have no Story yet. */
export function dueFixes(epic: Ticket): Fix[] {
  const fixes = new Map<string, Fix>();
  const stories = ticketsOfKind(epic, 'story');
  for (const { findings, reason, at } of fixRequestsOn(epic)) {
    const closedBefore = stories.filter(({ closedAt }) => closedAt && Date.parse(closedAt) < Date.parse(at));
    for (const finding of findings) {
      const name = `fix-${finding.id.toLowerCase()}`;
      // A finding that has outlived its Story gets another when a maintainer asks again.
      const tries = closedBefore.filter(({ key }) => `${key}-`.startsWith(`${name}-`)).length;
      const key = tries > 0 ? `${name}-${tries + 1}` : name;
      fixes.set(key, { key, finding, reason });
    }
  }
  for (const { key } of stories) fixes.delete(key);
  return [...fixes.values()];
}

export function fixWork(epic: Ticket): Work | undefined {
  return dueFixes(epic).length > 0 ? closeWork(epic, 'fix', latestCommand(epic, 'triage')) : undefined;
}

function reviewWork(snapshot: Snapshot): Work | undefined {
  const { epic, baseBranch } = snapshot;
  const asked = latestCommand(epic, 'code-review');
  const head = epicHead(snapshot);
  const isAnswered = entriesFor(epic, 'verdict').some(
    ({ epoch, check, verdict }) =>
      epoch >= asked && (check === 'review' || (check === 'gate-3' && verdict === 'fail')),
  );
  if (asked === 0 || isAnswered || !head) return undefined;
  // The subject leaves the head out, or each Story that lands would start the review anew.
  const on = { ticket: epic.number, epoch: latestClosingTrigger(epic), subject: `code-review+${asked}` };
  return { ...on, step: 'verify', gate: 3, base: baseBranch.head, head };
}

export function retroWork(epic: Ticket): Work | undefined {
  const asked = latestCommand(epic, 'retro');
  return asked > (notesOf(epic, 'retro')[0]?.epoch ?? 0) ? closeWork(epic, 'retro', asked) : undefined;
}

/** What `/sprint-triage`, `/sprint-code-review` or `/sprint-retro` asked for on the Epic, and is not done yet. */
export function requestedWork(snapshot: Snapshot): Work | undefined {
  const { epic } = snapshot;
  if (epic.single) return undefined;
  const halted = notesOf(epic, 'halt').at(-1)?.comment.id ?? 0;
  // A halt that follows the command may come from this very work, so the work waits until a person resumes.
  const unlessHalted = (command: CommandName, work: Work | undefined) =>
    Math.max(latestCommand(epic, command), latestGoAhead(epic, epic)) > halted ? work : undefined;
  return (
    unlessHalted('triage', fixWork(epic)) ??
    unlessHalted('code-review', reviewWork(snapshot)) ??
    unlessHalted('retro', retroWork(epic))
  );
}
