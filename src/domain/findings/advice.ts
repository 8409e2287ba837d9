// Advice is an open finding that does not block. A verdict stores it, so that a rework and the release can use it.
import { z } from 'zod';
import { truncate } from '../../base/markdown/escape.js';
import { bySeverity, findingSchema } from './finding.js';

/** What is stored of a finding for the engineer who is to mend it. */
export const findingToMendSchema = findingSchema
  .pick({ id: true, rule: true, summary: true, file_line: true, suggested_fix: true })
  .extend({
    /** What triggers the fault, and what follows from it. */
    detail: z.string().optional(),
    /** The new text of its line, where that is the whole fix. */
    replacement: z.string().optional(),
  });
export type FindingToMend = z.infer<typeof findingToMendSchema>;

export const adviceSchema = findingToMendSchema.extend({
  severity: findingSchema.shape.severity,
  /** A model has read the faulty line and said how to mend it, and no person needs to decide. */
  hasClearFix: z.boolean().optional(),
});
export type Advice = z.infer<typeof adviceSchema>;

const MAX_PLACE = 200;
export const MAX_DETAIL = 500;
/** A ticket's one report comment holds the advice of each of its checks. */
const MAX_STORED = 6000;

export function toMend(finding: FindingToMend): FindingToMend {
  const { id, rule, summary, file_line, suggested_fix, detail, replacement } = finding;
  return {
    id,
    rule,
    summary,
    file_line: truncate(file_line, MAX_PLACE),
    suggested_fix,
    detail: detail ? truncate(detail, MAX_DETAIL) : undefined,
    // Half a line of code would mislead.
    replacement: replacement && replacement.length <= MAX_DETAIL ? replacement : undefined,
  };
}

/** The gravest advice that fits into a verdict, and a count of the rest. */
export function storedAdvice(all: Advice[]): { advice?: Advice[]; moreAdvice?: number } {
  let room = MAX_STORED;
  const advice = bySeverity(all)
    .map((each) => ({ ...toMend(each), severity: each.severity, hasClearFix: each.hasClearFix }))
    .filter((each) => (room -= JSON.stringify(each).length) >= 0);
  return {
    advice: advice.length > 0 ? advice : undefined,
    moreAdvice: all.length - advice.length || undefined,
  };
}
