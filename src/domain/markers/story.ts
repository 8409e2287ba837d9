import { z } from 'zod';
import { numberSchema, shaSchema } from '../state/attempt.js';
import { usageSchema } from '../usage.js';
import { on, result } from './fields.js';

/** What the agent spent on one Task, or on one round of rework. */
export const taskUsageSchema = z.object({ task: z.string().max(100), ...usageSchema.shape });
export type TaskUsage = z.infer<typeof taskUsageSchema>;

export const frictionSchema = z.object({
  /** The Task's key. */
  task: z.string(),
  kind: z.enum(['error', 'retry', 'ambiguity']),
  text: z.string(),
});
export type Friction = z.infer<typeof frictionSchema>;

export const storyEntries = [
  z.object({
    ...result,
    step: z.literal('build'),
    head: shaSchema,
    /** The Tasks that have a commit on the Story's branch. */
    tasks: z.array(numberSchema),
    /** Absent until every Task is built and the findings that sent the Story back are answered. */
    pull: numberSchema.optional(),
    /** The maintainers' requests that a commit of this attempt answers. See `requestsOn`. */
    answers: z.array(z.string()).optional(),
    usage: z.array(taskUsageSchema).optional(),
  }),
] as const;

export const storyMarkers = {
  /** Starts a pull request's body. */
  pull: z.object(on),
  'approval-request': z.object({ ...on, digest: z.string() }),
  /** One comment on a Story: what got in the way of building it, for the retro. */
  friction: z.object({ ...on, notes: z.array(frictionSchema.extend({ attempt: z.string() })) }),
};
