// Work that a command on the Epic asks for beside its usual course: fix Stories, a review or a retro.
import { entriesFor, notesOf, type Ticket } from '../tickets/ticket.js';
import type { Work } from './attempt.js';
import { latestClosingTrigger, latestCommand } from './closing-commands.js';
import { latestGoAhead } from './commands.js';
import { dueAdvice, dueFixes, type Fix } from './fixes.js';
import { epicHead, type Snapshot } from './snapshot.js';

/** What the `close` step can do instead of making the release commit. The work's subject starts with the name. */
const CLOSE_PURPOSES = ['fix', 'advice', 'retro'] as const;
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

function lastAskedFor(fixes: Fix[]): number {
  return Math.max(0, ...fixes.map(({ asked }) => asked));
}

export function fixWork(snapshot: Snapshot): Work | undefined {
  const fixes = dueFixes(snapshot);
  return fixes.length > 0 ? closeWork(snapshot.epic, 'fix', lastAskedFor(fixes)) : undefined;
}

export function adviceWork(snapshot: Snapshot): Work | undefined {
  return dueAdvice(snapshot) && closeWork(snapshot.epic, 'advice', 0);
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

/** What `/sprint-triage`, `/sprint-fix`, `/sprint-code-review` or `/sprint-retro` asked for on the Epic, and is not done yet. */
export function requestedWork(snapshot: Snapshot): Work | undefined {
  const { epic } = snapshot;
  if (epic.single) return undefined;
  const halted = notesOf(epic, 'halt').at(-1)?.comment.id ?? 0;
  // A halt that follows the command may come from this very work, so the work waits until a person resumes.
  const unlessHalted = (asked: number, work: Work | undefined) =>
    Math.max(asked, latestGoAhead(epic, epic)) > halted ? work : undefined;
  return (
    unlessHalted(lastAskedFor(dueFixes(snapshot)), fixWork(snapshot)) ??
    unlessHalted(latestCommand(epic, 'code-review'), reviewWork(snapshot)) ??
    unlessHalted(latestCommand(epic, 'retro'), retroWork(epic))
  );
}
