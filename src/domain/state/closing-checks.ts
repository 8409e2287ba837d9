import { atMost, list } from '../../base/markdown/blocks.js';
import { code, oneLine, truncate } from '../../base/markdown/escape.js';
import { decisionsOn, waiverOf } from '../findings/decisions.js';
import { HaltError } from '../halt.js';
import type { Check, EntryOf } from '../markers/marker.js';
import { epicBranch } from '../tickets/names.js';
import { entriesFor, type Ticket } from '../tickets/ticket.js';
import type { Work } from './attempt.js';
import { latestCommand } from './closing-commands.js';
import { latestGoAhead } from './commands.js';
import { newHalt, type Halted } from './halted.js';

type Verdict = EntryOf<'verdict'>;
export type Unmet = Halted | { stage: 'closing'; work: Work };

const MAX_LISTED = 5;

export function verdictOn(epic: Ticket, check: Check, commit: string): Verdict | undefined {
  return entriesFor(epic, 'verdict').findLast((entry) => entry.check === check && entry.head === commit);
}

/** The findings that hold the Epic, with the ids that `/sprint-triage` takes. */
export function listFindings(epic: Ticket, failure: Verdict): string {
  const findings = standingFindings(epic, failure);
  const lines = findings.map(({ id, file_line, summary, suggested_fix }) => {
    const parts = [id && code(id), file_line && code(file_line), summary, truncate(suggested_fix, 200)];
    return oneLine(parts.filter(Boolean).join(' '));
  });
  return list(atMost(MAX_LISTED, lines));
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

/** The findings that no waiver has answered since the verdict. One that the gate knew of, it has refused. */
function standingFindings(epic: Ticket, { findings, epoch }: Verdict): Verdict['findings'] {
  const decisions = decisionsOn(epic);
  return findings.filter(({ id = '' }) => (waiverOf({ id }, decisions)?.position ?? 0) <= epoch);
}

/** A go-ahead earns a fresh verdict, and so does waiving every finding. A waiver passes nothing by itself. */
export function hasLapsed(epic: Ticket, failure: Verdict): boolean {
  if (failure.epoch < latestGoAhead(epic, epic)) return true;
  return failure.epoch < latestCommand(epic, 'triage') && standingFindings(epic, failure).length === 0;
}

/** What is left to do for one of the Epic's gates or its review: nothing if it passed, `work`, or a halt. */
export function unmet(epic: Ticket, verdict: Verdict | undefined, work: Work): Unmet | undefined {
  if (verdict && verdict.verdict !== 'fail') return undefined;
  return !verdict || hasLapsed(epic, verdict) ? { stage: 'closing', work } : haltFor(epic, verdict);
}
