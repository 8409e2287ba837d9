// `advance` turns a stage into work, and each try at that work is an attempt: one workflow run, with an id of its own.
import { z } from 'zod';
import { parseJson } from '../../base/text/json.js';
import { HaltError } from '../halt.js';

export const shaSchema = z.string().regex(/^[0-9a-f]{40}$/);
export const numberSchema = z.int().positive();
export const attemptIdSchema = z.string().regex(/^[a-z0-9-]{1,60}$/);

/** How often the same work is tried, if it keeps ending without a result. */
export const MAX_TRIES = 3;

export const GATES = [1, 2, 3, 4] as const;
export type Gate = (typeof GATES)[number];

/** One piece of work that `advance` wants done. `verify` is a gate followed by the review. */
const workSchema = z.object({
  step: z.enum(['plan', 'execute', 'verify', 'gate', 'close']),
  ticket: numberSchema,
  /** Tells this work from earlier and later work of the same step on the same ticket. */
  subject: z.string(),
  /**
   * The `latestGoAhead` of the ticket when the work was decided on. Results store it too, which shows whether they
   * came before or after a person's command.
   */
  epoch: z.int(),
  gate: z.literal(GATES).optional(),
  base: shaSchema.optional(),
  head: shaSchema.optional(),
});

const size = z.int().min(0);
/** The most sub-issues that one ticket has: for an Epic, for its Features, and for their Stories. */
const shapeSchema = z.tuple([size, size, size]);
export type Shape = z.infer<typeof shapeSchema>;

export const attemptSchema = workSchema.extend({
  v: z.literal(1),
  id: attemptIdSchema,
  epic: numberSchema,
  /** For gate 2: the merge of `base` and `head`, which is the commit under test. */
  merge: shaSchema.optional(),
  /** The `keysDigest` of a Story. While it matches, the Story's gates need not load the rest of the Epic. */
  keys: z.string().optional(),
  /** For a Story's review: its `criteriaDigest`. If that changes meanwhile, the attempt is given up. */
  criteria: z.string().optional(),
  /** For a gate: the head of the default branch when the attempt started. */
  trusted: shaSchema.optional(),
  /** For a gate whose tree has passed the checks already: at which gate, and which jobs it needs all the same. */
  known: z.object({ gate: z.literal(GATES), needsCheckout: z.boolean(), needsModel: z.boolean() }).optional(),
  /** Lets the attempt's jobs read a small Epic in one query. */
  shape: shapeSchema.optional(),
  /** 1 for the first attempt at this work. */
  tries: z.int(),
  started: z.iso.datetime(),
  /** Run by `epicline run` on someone's machine, so no workflow run belongs to it. */
  local: z.boolean(),
  /** The id of its workflow run, for people to follow. */
  run: z.number().optional(),
});

export type Work = z.infer<typeof workSchema>;
export type Attempt = z.infer<typeof attemptSchema>;

export function sameWork(a: Work, b: Work): boolean {
  return a.step === b.step && a.ticket === b.ticket && a.subject === b.subject;
}

export function parseAttempt(json: string): Attempt {
  const attempt = attemptSchema.safeParse(parseJson(json)).data;
  if (attempt) return attempt;
  throw new HaltError(
    'bad-input',
    'The `attempt` input is not an attempt that this version of Epicline wrote.',
    'Leave `attempt` empty when you start the workflow by hand.',
  );
}
