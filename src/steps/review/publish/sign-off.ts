import { truncate } from '../../../base/markdown/escape.js';
import type { CriterionEvidence, VerdictEvidence } from '../../../domain/findings/proof.js';
import { entriesFor, type Ticket } from '../../../domain/tickets/ticket.js';
import type { Criterion } from '../findings/acceptance.js';
import type { Review } from '../result.js';

// A ticket's comment holds every verdict, so each must stay short.
const MAX_EVIDENCE = 3;
const MAX_NAME = 120;

function evidenceOf({ basis, tests, evidence }: Criterion, index: number): CriterionEvidence {
  const shown = { tests, document: evidence, model: [], unproven: [] }[basis];
  const short = shown.slice(0, MAX_EVIDENCE).map((each) => truncate(each, MAX_NAME));
  return { number: index + 1, basis, evidence: short };
}

/** What a Story's review stores with its verdict. A review that had nothing new to read repeats the last one's. */
export function forSignOff({ criteria, tracked }: Review, ticket: Ticket | undefined): VerdictEvidence {
  if (ticket?.kind !== 'story') return {};
  const earlier = entriesFor(ticket, 'verdict').findLast(
    (entry) => entry.check === 'review' && entry.evidence,
  );
  const accepted = tracked.flatMap(({ id, proof, intended, fixed }) =>
    intended && !fixed ? { id, test: truncate(proof, MAX_NAME), quote: intended } : [],
  );
  return {
    accepted: accepted.length > 0 ? accepted : undefined,
    evidence: criteria.length > 0 ? criteria.map(evidenceOf) : earlier?.evidence,
  };
}
