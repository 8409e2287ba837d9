import { z } from 'zod';
import type { Halt } from './halt.js';
import { usageSchema } from './usage.js';

// Apart from `halt.ts`, which every command loads, and which must not bring zod with it.
export const haltSchema = z.object({
  // A string, not an enum: a halt stored by a later release must still open.
  reason_code: z.string().regex(/^[a-z-]{1,40}$/),
  step_id: z.string().regex(/^[a-z0-9-]{1,40}$/),
  message: z.string().max(4000),
  required_action: z.string().max(1000),
  about: z.string().max(100).optional(),
  transcript: z.string().max(1000).optional(),
  spent: usageSchema.optional(),
  until: z.iso.datetime().optional(),
  paths: z.array(z.string()).optional(),
}) satisfies z.ZodType<Halt>;
