// What passes from the proof to the review, and from both to the sign-off.
import { z } from 'zod';
import { findingSchema } from './finding.js';

/** The rule for a test that passed at the base and fails on the new code. */
export const BEHAVIOUR_CHANGED = 'behaviour-changed';

export const MAX_PASSED_TESTS = 300;

const ABOUT_DOCUMENTS =
  /\b(?:readme|changelog|docs?|documented|documentation|docstrings?|(?:js|java|rust)doc|guides?|tutorials?|release notes)\b|\.(?:mdx?|rst|adoc)\b/i;

/** Whether a criterion or a title asks for documentation, which no test can show. */
export const isAboutDocuments = (text: string): boolean => ABOUT_DOCUMENTS.test(text);

/** A test that passed on the new code. */
export const passedTestSchema = z.object({
  /** As its runner gives it. The names of the groups around it come first, joined by " > ". */
  name: z.string(),
  /** Empty if the runner does not say. */
  path: z.string(),
  /** Whether it was seen to fail once new code was emptied or taken back. */
  failsWithoutCode: z.boolean(),
});
export type PassedTest = z.infer<typeof passedTestSchema>;

/** What the review is told of the proof. */
export const proofEvidenceSchema = z.object({
  /**
   * The `behaviour-changed` findings that the gate left to the review. Each one's `proof` is the test's name,
   * and its `detail` the failure. The review must accept each, or block on it under the same id.
   */
  changed: z.array(findingSchema),
  /** The tests that noticed the new code, then the others of the test files that the change touches. */
  tests: z.array(passedTestSchema).max(MAX_PASSED_TESTS),
});
export type ProofEvidence = z.infer<typeof proofEvidenceSchema>;

/** A `behaviour-changed` finding, as a gate's verdict stores it. */
export const changedBehaviourSchema = z.object({ id: z.string(), test: z.string() });
export type ChangedBehaviour = z.infer<typeof changedBehaviourSchema>;

/** One that a reviewer matched to a line of the ticket or plan, and code found that line there. */
export const acceptedChangeSchema = changedBehaviourSchema.extend({ quote: z.string() });
export type AcceptedChange = z.infer<typeof acceptedChangeSchema>;

/** What shows that an acceptance criterion is met. */
export const criterionEvidenceSchema = z.object({
  /** The criterion's place in its Story, from 1. */
  number: z.int().min(1),
  /**
   * - `tests`: tests that passed with the code and failed without it
   * - `document`: a quote that code found in a document
   * - `model`: only a model's word
   */
  basis: z.enum(['tests', 'document', 'model', 'unproven']),
  /** The names of those tests, or the `path:line` of the quote. */
  evidence: z.array(z.string()),
});
export type CriterionEvidence = z.infer<typeof criterionEvidenceSchema>;

/** The optional fields that a verdict stores on its ticket for the sign-off. */
export const verdictEvidenceSchema = z
  .object({
    /** From a gate: every change to released behaviour, waived or not. */
    changed: z.array(changedBehaviourSchema),
    /** From the review. */
    accepted: z.array(acceptedChangeSchema),
    evidence: z.array(criterionEvidenceSchema),
  })
  .partial();
export type VerdictEvidence = z.infer<typeof verdictEvidenceSchema>;
