import { z } from 'zod';
import { proofEvidenceSchema } from '../../../domain/findings/proof.js';
import { haltSchema } from '../../../domain/halt-schema.js';
import type { Halt } from '../../../domain/halt.js';
import { shaSchema } from '../../../domain/state/attempt.js';
import { usageSchema } from '../../../domain/usage.js';
import { citationSchema as citation, claimSchema } from '../../runtime/diff-reading/claims.js';

const claim = claimSchema.extend({
  trigger: z.string().optional().describe('The input or state that leads there.'),
  guard: z.string().optional().describe('The check that is missing.'),
  consequence: z.string().optional().describe('What happens then.'),
  replacement: z
    .string()
    .optional()
    .describe('Only if replacing the quoted line is the whole fix: its new text, with its indentation.'),
  needs_decision: z
    .boolean()
    .optional()
    .describe('The right fix depends on an intent that only a person knows.'),
  pre_existing: z.boolean().optional().describe('The fault was there before this change.'),
  caused_by: citation
    .optional()
    .describe('For a fault in an unchanged file: the changed line that causes it.'),
});
export type Claim = z.infer<typeof claim>;

/** What every layer answers but the acceptance auditor. */
export const findingsAnswer = z.object({ summary: z.string(), findings: z.array(claim).max(200) });

export const acceptanceAnswer = z.object({
  criteria: z
    .array(
      z.object({
        number: z.int().min(1).describe("The criterion's number in the material."),
        concerns: z.enum(['other', 'security', 'data', 'core-flow']).describe('What a gap in it would hurt.'),
        clauses: z.array(z.object({ clause: z.string(), code: z.array(citation).max(5) })).max(20),
        tests: z.array(citation).max(10).default([]),
        test_names: z
          .array(z.string())
          .max(50)
          .default([])
          .describe('From the list in the material, exactly.'),
      }),
    )
    .max(200)
    .default([]),
});
export type AcceptanceAnswer = z.infer<typeof acceptanceAnswer>;

export const refuterAnswer = z.object({
  refuted: z
    .array(z.object({ id: z.string(), reason: z.string(), evidence: citation }))
    .max(200)
    .default([]),
});

const RISK_TAGS = ['security', 'auth', 'data', 'public-api', 'infrastructure', 'config', 'other'] as const;
/** Widest first. */
export const REACHES = ['everyone', 'one-feature', 'local'] as const;

const stop = citation.extend({ note: z.string().describe('What to see there, in at most 15 words.') });

export const walkthroughAnswer = z.object({
  intent: z.string().default(''),
  concerns: z
    .array(z.object({ title: z.string(), why: z.string(), stops: z.array(stop).max(20) }))
    .max(20)
    .default([]),
  risks: z
    .array(
      stop.extend({ tag: z.enum(RISK_TAGS), reach: z.enum(REACHES).describe('Whom a mistake here hits.') }),
    )
    .max(20)
    .default([]),
  try_it: z.array(z.string()).max(20).default([]),
});
export type WalkthroughAnswer = z.infer<typeof walkthroughAnswer>;

const intended = z
  .array(z.object({ id: z.string(), quote: z.string().describe('The line of the ticket or plan, exactly.') }))
  .max(200);

/** What the first call to `reviewer` may answer. Findings alone are always a valid answer. */
export const leadAnswer = findingsAnswer.extend({
  criteria: acceptanceAnswer.shape.criteria.unwrap().optional(),
  walkthrough: walkthroughAnswer.optional(),
  intended: intended.optional().describe('The old tests that fail because the ticket or plan asks for it.'),
});
export type LeadAnswer = z.infer<typeof leadAnswer>;

const replyOf = <T>(answer: z.ZodType<T>) =>
  z.strictObject({ answer: answer.optional(), failure: haltSchema.optional() });

const role = z.string().regex(/^[a-z-]{1,40}$/);

/** What the models said, not yet checked. */
export const answersSchema = z.strictObject({
  head: shaSchema,
  /** One for each question to a layer, with the files that it was about. */
  readings: z.array(replyOf(findingsAnswer).extend({ role, paths: z.array(z.string()) })),
  acceptance: replyOf(acceptanceAnswer).optional(),
  refuter: replyOf(refuterAnswer).optional(),
  walkthrough: replyOf(walkthroughAnswer).optional(),
  /** Present if a reviewer has judged the changed behaviours. */
  intended: intended.optional(),
  /** What gate 1 passed on, so that the publish half has it too. */
  proof: proofEvidenceSchema.optional(),
  /** The specialists whose question a gate has just asked, and those that the cap on calls cut short. */
  audited: z.array(role),
  cutShort: z.array(role),
  /** A sentence for each image that the reviewers did not see. */
  unseen: z.array(z.string()).optional(),
  usage: usageSchema,
});
export type Answers = z.infer<typeof answersSchema>;

/** The failure of a call that met a limit of its model, if one did. */
export function limitAmong({ readings, acceptance, walkthrough, refuter }: Answers): Halt | undefined {
  return [...readings, acceptance, walkthrough, refuter]
    .map((reply) => reply?.failure)
    .find((failure) => failure?.reason_code === 'model-limit');
}
