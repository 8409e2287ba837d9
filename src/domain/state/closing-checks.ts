// What the verdicts of gates 3 and 4, and of the Epic's review, mean for closing it.
import { decisionsOn, waiverOf } from '../findings/decisions.js';
import { findingsForHalt } from '../findings/halt-text.js';
import { HaltError } from '../halt.js';
import type { Check, EntryOf } from '../markers/marker.js';
import { epicBranch } from '../tickets/names.js';
import { entriesFor, type Ticket } from '../tickets/ticket.js';
import type { Work } from './attempt.js';
import { latestCommand } from './closing-commands.js';
import { latestGoAhead } from './commands.js';
import { newHalt, type Halted } from './halted.js';

type Verdict = EntryOf<'verdict'>;
export type CheckStage = Halted | { stage: 'closing'; work: Work };

export function verdictOn(epic: Ticket, check: Check, commit: string): Verdict | undefined {
  return entriesFor(epic, 'verdict').findLast((entry) => entry.check === check && entry.head === commit);
}

/** The findings that block the Epic, with the ids that `/sprint-triage` takes. */
export function listFindings(epic: Ticket, failure: Verdict): string {
  return findingsForHalt(unwaivedFindings(epic, failure));
}

function haltFor(epic: Ticket, failure: Verdict): Halted {
  return newHalt(
    new HaltError(
      'gate-failed',
      `The Epic failed ${failure.check}:\n\n${listFindings(epic, failure)}`,
      'For each finding, comment `/sprint-triage <id> fix` to have it fixed as a new Story, or ' +
        `\`/sprint-triage <id> wontfix <reason>\` to waive it. Or push a fix to \`${epicBranch(epic.number)}\`.`,
      'findings',
    ),
  );
}

/** The findings that nobody has waived since the verdict. The gate has seen any earlier waiver, and refused it. */
function unwaivedFindings(epic: Ticket, { findings, epoch }: Verdict): Verdict['findings'] {
  const decisions = decisionsOn(epic);
  return findings.filter(({ id = '' }) => (waiverOf({ id }, decisions)?.position ?? 0) <= epoch);
}

/** Whether a failed check is to run again: after a go-ahead, or once every finding is waived. */
export function shouldRunAgain(epic: Ticket, failure: Verdict): boolean {
  if (failure.epoch < latestGoAhead(epic, epic)) return true;
  return failure.epoch < latestCommand(epic, 'triage') && unwaivedFindings(epic, failure).length === 0;
}

/** What is left to do for one of the Epic's gates or its review: nothing if it passed, `work`, or a halt. */
export function stageForCheck(
  epic: Ticket,
  verdict: Verdict | undefined,
  work: Work,
): CheckStage | undefined {
  if (verdict && verdict.verdict !== 'fail') return undefined;
  return !verdict || shouldRunAgain(epic, verdict) ? { stage: 'closing', work } : haltFor(epic, verdict);
}
