import { z } from 'zod';
import { numberSchema, shaSchema } from '../attempt.js';
import { on, result } from './fields.js';

export const storyEntries = [
  z.object({
    ...result,
    step: z.literal('build'),
    head: shaSchema,
    /** The Tasks that have a commit on the Story's branch. */
    tasks: z.array(numberSchema),
    /** Absent until every Task is built and the findings that sent the Story back are answered. */
    pull: numberSchema.optional(),
  }),
] as const;

export const storyMarkers = {
  /** Starts a pull request's body. */
  pull: z.object(on),
  'approval-request': z.object({ ...on, digest: z.string() }),
  /** One comment on a Story: what got in the way of building it, for the retro. */
  friction: z.object({
    ...on,
    notes: z.array(
      z.object({
        attempt: z.string(),
        /** The Task's key. */
        task: z.string(),
        kind: z.enum(['error', 'retry', 'ambiguity']),
        text: z.string(),
      }),
    ),
  }),
};
