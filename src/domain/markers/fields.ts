import { z } from 'zod';
import { attemptIdSchema, numberSchema } from '../state/attempt.js';
import { usageSchema } from '../usage.js';

/** Every comment's marker names the ticket that it belongs to. */
export const on = { ticket: numberSchema };

/** For a command or halt of an issue that is built by itself. It does not carry over if the issue joins an Epic. */
export const single = { single: z.boolean().optional() };

/** Every entry of a report names its attempt, and what that spent. */
export const result = {
  attempt: attemptIdSchema,
  /** The `latestGoAhead` of the ticket when the attempt started. */
  epoch: z.int(),
  /** When the attempt was dispatched, and when its result was recorded. */
  started: z.iso.datetime().optional(),
  at: z.iso.datetime().optional(),
  ...usageSchema.partial({ tokens: true, seconds: true }).shape,
};
