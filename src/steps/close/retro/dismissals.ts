import { code, inline, truncate } from '../../../base/markdown/escape.js';
import { decisionOn, decisionsOn, findingsOn } from '../../../domain/findings/decisions.js';
import { placeOf } from '../../../domain/findings/finding.js';
import { isDismissed } from '../../../domain/findings/review-record.js';
import { withDescendants, type Ticket } from '../../../domain/tickets/ticket.js';

/** Later prompts hold only the newest refinements, and these must leave room for the others. */
const MAX_DISMISSALS = 5;
const MAX_PART = 140;

/**
 * A refinement for each finding that a maintainer dismissed with a reason, as Markdown. Later reviews read it only
 * once people have merged the retro.
 */
export function dismissalRefinements(epic: Ticket): string[] {
  const decisions = decisionsOn(epic);
  const lines = new Map<string, string>();
  for (const ticket of withDescendants(epic)) {
    for (const finding of findingsOn(ticket)) {
      const decided = decisionOn(finding, decisions);
      if (!decided?.reason || !isDismissed({ decided }) || lines.has(finding.id)) continue;
      const path = placeOf(finding)?.path;
      const what = `“${inline(truncate(finding.summary, MAX_PART))}”${path ? ` in ${code(path)}` : ''}`;
      const why = inline(truncate(decided.reason, MAX_PART));
      lines.set(
        finding.id,
        `For reviews: a maintainer dismissed ${what} (#${ticket.number}). The reason: ${why}`,
      );
    }
  }
  return [...lines.values()].slice(-MAX_DISMISSALS);
}
