import { blocks, count } from '../markdown/blocks.js';
import { code, prose, truncate } from '../markdown/escape.js';
import { renderFindings, VERDICTS } from '../step/outcome.js';
import type { Review } from './triage.js';

export function renderReview(
  { verdict, summary, findings, dropped, skipped }: Review,
  commit: string,
): string {
  return blocks(
    `## Review ${VERDICTS[verdict]}`,
    verdict !== 'not-run' &&
      `A model wrote this review of ${commit.slice(0, 7)}. Code checked that each finding quotes a real line.`,
    renderFindings(findings),
    dropped > 0 && `Dropped for quoting code that is not there: ${count(dropped, 'finding')}.`,
    skipped.length > 0 && `Not reviewed (binary, or a lockfile): ${skipped.map(code).join(', ')}`,
    // Last, because the model's Markdown could leave a block open.
    prose(truncate(summary, 4000)),
  );
}
