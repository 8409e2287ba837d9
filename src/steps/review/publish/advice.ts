import { blocks, list, section } from '../../../base/markdown/blocks.js';
import { code, inline } from '../../../base/markdown/escape.js';
import type { FailOn } from '../../../domain/findings/finding.js';
import { isBlocking, isDeferred, isOpen } from '../../../domain/findings/review-record.js';
import { entriesFor, type Ticket } from '../../../domain/tickets/ticket.js';
import type { Verdict } from '../../runtime/verdict.js';
import type { Review } from '../result.js';

/** What a verdict stores of the review's findings. A fault that was there before the change is filed elsewhere. */
export function findingsToStore(
  { tracked, blocking }: Review,
  failOn: FailOn,
): Pick<Verdict, 'blocking' | 'advice'> {
  const replacementOf = (id: string) => tracked.find((finding) => finding.id === id)?.replacement;
  const advice = tracked.filter((each) => isOpen(each) && !isBlocking(each, failOn) && !isDeferred(each));
  return {
    blocking: blocking.map((finding) => ({ ...finding, replacement: replacementOf(finding.id) })),
    advice: advice.map((finding) => ({
      ...finding,
      hasClearFix: Boolean(finding.file_line && (finding.suggested_fix || finding.replacement)),
    })),
  };
}

/** A gate posts no comment of its own, so the review that follows it passes its advice on. */
export function renderGateAdvice(ticket: Ticket | undefined, head: string): string {
  const gate = (ticket ? entriesFor(ticket, 'verdict') : []).findLast(
    (entry) => entry.head === head && (entry.check === 'gate-1' || entry.check === 'gate-3'),
  );
  const lines = (gate?.advice ?? []).map(({ id, severity, file_line, summary, suggested_fix }) =>
    [`**${severity}**`, file_line && code(file_line), inline(`${summary} ${suggested_fix}`), code(id)]
      .filter(Boolean)
      .join(' '),
  );
  const more = gate?.moreAdvice ? `The gate's job summary has ${gate.moreAdvice} more.` : '';
  return section("The gate's advice", blocks(list(lines), more));
}
