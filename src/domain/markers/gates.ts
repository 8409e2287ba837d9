import { z } from 'zod';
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
    ...verdictEvidenceSchema.shape,
    findings: z.array(
      findingSchema
        .pick({ rule: true, summary: true, file_line: true, suggested_fix: true })
        .extend(findingSchema.pick({ id: true, fingerprint: true, severity: true }).partial().shape),
    ),
  }),
] as const;
