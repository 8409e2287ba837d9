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

/** How a single issue was understood before it was built. */
export const issueReadingSchema = z.object({
  /** The `textDigest` of the text that was read. */
  digest: z.string().max(64),
  /** Absent if no model has said. */
  type: z.enum(['feature', 'bug', 'task']).optional(),
  /** They count only while the issue states none of its own. */
  criteria: z.array(z.string().max(500)).max(20),
});
export type IssueReading = z.infer<typeof issueReadingSchema>;

export const storyEntries = [
  z.object({
    ...result,
    step: z.literal('build'),
    head: shaSchema,
    /** For a single issue: the head of the base branch, if `head` contains it. */
    base: shaSchema.optional(),
    /** The Tasks that have a commit on the Story's branch. */
    tasks: z.array(numberSchema),
    /** Absent until every Task is built and the findings that sent the Story back are answered. */
    pull: numberSchema.optional(),
    /** The maintainers' requests that a commit of this attempt answers. See `requestsOn`. */
    answers: z.array(z.string()).optional(),
    usage: z.array(taskUsageSchema).optional(),
    /** What each Task or rework of this attempt changed, in the engineer's words. */
    changes: z.array(z.object({ task: z.string(), summary: z.string() })).optional(),
    /** The engineer's sentence on what users get from the Story. */
    releaseNote: z.string().optional(),
    /** It fixes code that its own Epic added, which no user has had. */
    mendsUnreleased: z.boolean().optional(),
  }),
] as const;

export const storyMarkers = {
  /** Starts a pull request's body. `closes` says that merging it closes the ticket. */
  pull: z.object({ ...on, closes: z.boolean().optional() }),
  'approval-request': z.object({ ...on, digest: z.string() }),
  /** One comment on a single issue. */
  reading: z.object({ ...on, ...issueReadingSchema.shape }),
  /** One comment on a Story: what got in the way of building it, for the retro. */
  friction: z.object({ ...on, notes: z.array(frictionSchema.extend({ attempt: z.string() })) }),
};
