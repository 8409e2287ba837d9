import { z } from 'zod';
import { CONFIDENCES, GRADES, SOURCES, STATUSES, type Hypothesis } from '../../domain/markers/case.js';

// All runs of a case share one comment, so an answer must be brief.
const text = (most: number) => z.string().trim().min(1).max(most);

export const MAX_MISSING = 8;

const citation = z.object({
  kind: z.enum(SOURCES),
  ref: text(300).describe("A path from the repository's root, a commit's id, or an issue's number."),
  line: z.int().positive().optional().describe('For a file.'),
  quote: text(2000).describe('One line, copied exactly.'),
});
export type Citation = z.infer<typeof citation>;

const testFields = {
  status: z.enum(STATUSES),
  refutation: text(500).describe('How you tried to prove it wrong, and what came of that.'),
};

export const answerSchema = z.object({
  brief: text(1000),
  timeline: z.array(z.object({ when: text(60), what: text(200) })).max(12),
  findings: z
    .array(z.object({ grade: z.enum(GRADES), text: text(500), citations: z.array(citation).max(3) }))
    .max(10),
  hypotheses: z.array(z.object({ claim: text(300), ...testFields })).max(6),
  revisited: z
    .array(z.object({ id: text(10), ...testFields }))
    .max(100)
    .default([]),
  missing_evidence: z.array(text(300)).max(MAX_MISSING),
  conclusion: text(1000),
  confidence: z.enum(CONFIDENCES),
  next_step: text(500),
});
export type Answer = z.infer<typeof answerSchema>;

export function unknownHypotheses({ revisited }: Answer, known: Hypothesis[]): string[] {
  return revisited
    .filter(({ id }) => !known.some((hypothesis) => hypothesis.id === id))
    .map(
      ({ id }) =>
        `the case has no hypothesis ${JSON.stringify(id)} to revisit, and a new one goes under \`hypotheses\``,
    );
}
