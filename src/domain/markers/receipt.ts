import { z } from 'zod';
import { findingToMendSchema } from '../findings/advice.js';
import { triageCommandSchema } from '../findings/triage-command.js';
import { numberSchema, shaSchema } from '../state/attempt.js';
import { on, single } from './fields.js';

/** A job that a command starts by itself, with no Epic to advance. `full` asks the review to read everything again. */
const standaloneJob = z.object({
  job: z.enum(['review', 'fix', 'investigate']),
  ticket: numberSchema,
  full: z.boolean().optional(),
  /** The command whose words the job needs, and for an investigation whether the sweep has found it unanswered. */
  source: z.string().optional(),
  overdue: z.boolean().optional(),
});
export type StandaloneJob = z.infer<typeof standaloneJob>;

/** A marker may take six characters for one, and must fit into a comment. */
export const MAX_ARGUMENT = 8000;

/** A receipt is the reply to a command. Its marker is the only record of that command. */
export const receipt = z.object({
  ...on,
  /** The comment or workflow run that the command came in. */
  source: z.string(),
  /** The id of the comment that holds the command. */
  typed: z.int().optional(),
  command: z.string(),
  by: z.string(),
  accepted: z.boolean(),
  argument: z.string(),
  /** `title` is kept of a stranger's ticket, who can change it afterwards. */
  approves: z.array(z.object({ task: numberSchema, digest: z.string(), title: z.string().optional() })),
  /** For `/sprint-execute 42`: the Stories and Features that it is limited to. */
  only: z.array(numberSchema).optional(),
  /** The digest of the plan, or of the change to it, that the command approves. */
  plan: z.string().optional(),
  /** The head of the release that the command signs off, or of the pull request that it wants fixed. */
  head: shaSchema.optional(),
  ...single,
  /** The job that the command starts, if it starts one. */
  errand: standaloneJob.optional(),
  /** What `/sprint-triage` decided. The field keeps the name under which it is stored. */
  ruling: triageCommandSchema.optional(),
  /** The findings that the agent is to fix, or that were dismissed. */
  findings: z.array(findingToMendSchema).optional(),
});
