import { z } from 'zod';
import { TIERS } from '../config/config.js';
import { keySchema } from '../plan/plan.js';
import { numberSchema } from '../state/attempt.js';
import { STORY_TYPES, TICKET_KINDS } from '../tickets/names.js';
import { usageSchema } from '../usage.js';
import { on, result } from './fields.js';

export const planEntries = [
  z.object({
    ...result,
    step: z.literal('plan'),
    /** The id of the stored plan that the tickets now follow. */
    stored: z.int().optional(),
    /** The issue numbers of that plan's drafts, as runs of a first number and a length. 0 stands for none. */
    issues: z.array(z.tuple([z.int(), z.int().min(1).max(10_000)])).optional(),
  }),
] as const;

/** How a stored plan came about, and how it is to be made into tickets. */
export const termsSchema = z.object({
  /** The digest of the plan file that it came from. */
  source: z.string().optional(),
  checklist: z.boolean().optional(),
  /** It is applied only after `/sprint-approve`. */
  waits: z.boolean().optional(),
  /** It changes the plan of an Epic that had one. */
  revises: z.boolean().optional(),
  /** The position of the latest command that it answers. */
  answers: z.int().optional(),
  /** The keys of the Stories that were running, and that its impact promised to leave alone. */
  running: z.array(keySchema).optional(),
  usage: usageSchema.optional(),
  /** The id of the Notion page that it goes to, instead of becoming tickets. */
  notion: z.string().optional(),
});

export type Terms = z.infer<typeof termsSchema>;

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
    /** The id of the stored plan that its text came from, if that is not the first. */
    plan: z.int().optional(),
  }),
  plan: z.object({
    ...on,
    digest: z.string(),
    part: z.int(),
    parts: z.int(),
    data: z.string(),
    /** The hand-started run that stored it, and goes on to make its tickets. */
    run: z.string().optional(),
    ...termsSchema.shape,
  }),
  /** More of a body that one issue cannot hold. `gap` is the white space between it and the part before. */
  continued: z.object({ ...on, part: z.int(), gap: z.string() }),
  /** One comment on the Epic. Creating tickets goes on at `until`. */
  pause: z.object({ ...on, until: z.iso.datetime(), round: z.int() }),
  /** One comment on the Epic. `plan` is the id of the latest stored plan that is whole in Notion. */
  exported: z.object({ ...on, plan: z.int() }),
  /** The text that a replan would have given a ticket, had people not edited it. */
  suggestion: z.object({ ...on, plan: z.int() }),
};
