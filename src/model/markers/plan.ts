import { z } from 'zod';
import { numberSchema } from '../attempt.js';
import { TIERS } from '../config.js';
import { TICKET_KINDS } from '../names.js';
import { keySchema, STORY_TYPES } from '../plan.js';
import { on, result } from './fields.js';

export const planEntries = [z.object({ ...result, step: z.literal('plan') })] as const;

const task = {
  persona: keySchema.optional(),
  tier: z.enum(TIERS).optional(),
  risk: z.enum(['normal', 'high']).optional(),
};

export const planMarkers = {
  /** Starts an issue's body. */
  ticket: z.object({
    epic: numberSchema,
    kind: z.enum(TICKET_KINDS),
    key: keySchema,
    type: z.enum(STORY_TYPES).optional(),
    ...task,
    /** On a Story that keeps its Tasks as a checklist. Their text and order are in its body. */
    tasks: z.array(z.object({ key: keySchema, ...task })).optional(),
  }),
  plan: z.object({ ...on, digest: z.string(), part: z.int(), parts: z.int(), data: z.string() }),
};
