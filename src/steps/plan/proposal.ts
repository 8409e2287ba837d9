import { z } from 'zod';
import { planSchema } from '../../domain/plan/plan.js';
import { usageSchema } from '../../domain/usage.js';
import { critiqueSchema } from './checking/rubric.js';

export const conflictsSchema = z
  .array(z.object({ decision: z.string().trim().min(1), conflict: z.string().trim().min(1) }))
  .default([]);

const difference = z.int().min(-5000).max(5000);

/** Other ways to meet a request for a change. Their sizes are against the present plan. */
export const alternativesSchema = z
  .array(
    z.object({
      request: z.string().trim().min(1).max(500),
      effect: z.string().trim().min(1).max(500),
      more_stories: difference,
      more_tasks: difference,
    }),
  )
  .max(3)
  .default([]);

/** What the work half hands to the publisher. Without a plan, there was nothing to draft. */
export const proposalSchema = z.strictObject({
  plan: planSchema.optional(),
  /** The Epic had a plan when this one was drafted. */
  revises: z.boolean().optional(),
  review: critiqueSchema.optional(),
  conflicts: conflictsSchema.optional(),
  alternatives: alternativesSchema.optional(),
  warnings: z.array(z.string()).optional(),
  usage: usageSchema.optional(),
});

export type Proposal = z.infer<typeof proposalSchema>;
