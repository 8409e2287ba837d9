import { z } from 'zod';
import { adviceSchema, findingToMendSchema } from '../findings/advice.js';
import { findingSchema } from '../findings/finding.js';
import { verdictEvidenceSchema } from '../findings/proof.js';
import { shaSchema } from '../state/attempt.js';
import { result } from './fields.js';

export const gateEntries = [
  z.object({
    ...result,
    step: z.literal('verdict'),
    check: z.enum(['gate-1', 'gate-2', 'gate-3', 'gate-4', 'review']),
    verdict: z.enum(['pass', 'fail', 'not-run']),
    base: shaSchema,
    head: shaSchema,
    merge: shaSchema.optional(),
    /** For a Story's review: the `criteriaDigest` that it judged by. */
    criteria: z.string().optional(),
    /** Set if the checks passed. It identifies the tree, the commands and the set-up, so that later gates can reuse it. */
    checked: z.string().optional(),
    /** Set if the checks passed only on their second run: how the first failed. */
    flaky: z.string().optional(),
    ...verdictEvidenceSchema.shape,
    /** Those that block. */
    findings: z.array(
      findingToMendSchema.extend(
        findingSchema.pick({ id: true, fingerprint: true, severity: true }).partial().shape,
      ),
    ),
    advice: z.array(adviceSchema).optional(),
    /** How much advice did not fit in. */
    moreAdvice: z.int().optional(),
  }),
] as const;
