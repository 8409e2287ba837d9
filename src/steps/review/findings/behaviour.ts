// A test that passed at the base and fails now blocks a Story, unless the ticket or the plan asks for that.
import { oneLine, restore, unescaped } from '../../../base/markdown/escape.js';
import { BEHAVIOUR_CHANGED } from '../../../domain/findings/proof.js';
import { locateProof } from '../../../domain/findings/quote.js';
import { isWaived, type Tracked } from '../../../domain/findings/review-record.js';
import { trackedSchema } from '../../../domain/markers/review.js';
import type { Change } from '../input/change.js';
import type { Answers } from '../reviewers/answers.js';
import type { WorkingFinding } from './claims.js';

const MAX_QUOTE = 300;

function earlierOnes({ history }: Change): Tracked[] {
  return history.record?.findings.filter(({ rule }) => rule === BEHAVIOUR_CHANGED) ?? [];
}

export function hasUnjudgedBehaviour(change: Change): boolean {
  const judged = new Set(
    change.history.record?.complete
      ? earlierOnes(change)
          .filter(({ fixed }) => !fixed)
          .map(({ id }) => id)
      : [],
  );
  return change.proof?.changed.some(({ id }) => !judged.has(id)) ?? false;
}

/** A line may be quoted as it is written, or as it is shown. A heading asks for nothing. */
function isInPlan(plan: string, quote: string): boolean {
  const text = plan.replace(/^#{1,6}\s.*$/gm, '#');
  return [text, restore(text), unescaped(text)].some((form) => locateProof(form, quote) !== undefined);
}

/**
 * The proof's findings as the review's own, under the same ids. Where a reviewer was asked this time, its answer
 * alone counts. Where no proof came with the change, the earlier findings stay as they were.
 */
export function behaviourFindings(change: Change, { intended }: Answers): WorkingFinding[] {
  const { proof, brief, head } = change;
  const earlier = earlierOnes(change).map((finding) => ({ ...finding, carried: true }));
  if (!proof) return earlier;

  const present = proof.changed.map((finding): WorkingFinding => {
    const old = earlier.find(({ id, fixed }) => id === finding.id && !fixed);
    // A model may give the test's name in place of the id.
    const matches = intended?.filter(({ id }) => id === finding.id || id === finding.proof);
    const offered = matches ? matches.map(({ quote }) => quote) : [old?.intended ?? ''];
    const quote = offered.find((each) => isInPlan(brief.plan ?? '', each));
    return {
      ...trackedSchema.parse({ ...finding, triage: 'patch' }),
      decided: old?.decided,
      intended: quote && oneLine(quote).slice(0, MAX_QUOTE),
    };
  });
  // The gate passes on no finding that has been waived.
  const gone = earlier.filter((old) => !present.some(({ id }) => id === old.id));
  return [...present, ...gone.map((old) => (isWaived(old) ? old : { ...old, fixed: old.fixed ?? head }))];
}
