import { z } from 'zod';
import { attemptIdSchema, attemptSchema, numberSchema, shaSchema } from './attempt.js';
import { TIERS } from './config.js';
import { findingSchema } from './finding.js';
import { HaltError, haltSchema } from './halt.js';
import { parseJson } from './json.js';
import { TICKET_KINDS } from './names.js';
import { keySchema, STORY_TYPES } from './plan.js';

const FORMAT = 1;

/** GitHub's limit for the body of an issue, comment, pull request or review. */
export const MAX_BODY = 65_536;

const result = { attempt: attemptIdSchema, epoch: z.int(), cost: z.number().nonnegative() };

/** What a publisher established. A ticket's report lists these, oldest first. */
const entrySchema = z.discriminatedUnion('step', [
  z.object({ ...result, step: z.literal('plan') }),
  z.object({
    ...result,
    step: z.literal('build'),
    head: shaSchema,
    /** The Tasks that have a commit on the Story's branch. */
    tasks: z.array(numberSchema),
    /** Absent until every Task is built and the findings that sent the Story back are answered. */
    pull: numberSchema.optional(),
  }),
  z.object({
    ...result,
    step: z.literal('verdict'),
    check: z.enum(['gate-1', 'gate-2', 'gate-3', 'gate-4', 'review']),
    verdict: z.enum(['pass', 'fail', 'not-run']),
    base: shaSchema,
    head: shaSchema,
    merge: shaSchema.optional(),
    findings: z.array(
      findingSchema.pick({ rule: true, summary: true, file_line: true, suggested_fix: true }),
    ),
  }),
  z.object({ ...result, step: z.literal('release'), base: shaSchema, head: shaSchema, version: z.string() }),
]);

export type Entry = z.infer<typeof entrySchema>;
export type EntryOf<Step extends Entry['step']> = Extract<Entry, { step: Step }>;
export type Check = EntryOf<'verdict'>['check'];

const on = { ticket: numberSchema };

const MARKERS = {
  /** Starts an issue's body. */
  ticket: z.object({
    epic: numberSchema,
    kind: z.enum(TICKET_KINDS),
    key: keySchema,
    type: z.enum(STORY_TYPES).optional(),
    persona: keySchema.optional(),
    tier: z.enum(TIERS).optional(),
    risk: z.enum(['normal', 'high']).optional(),
  }),
  /** Starts a pull request's body. */
  pull: z.object(on),
  /** Starts a review's body. Here `ticket` is the pull request. */
  review: z.object({ ...on, head: shaSchema, result: z.string() }),
  /** The rest start comments. */
  receipt: z.object({
    ...on,
    source: z.string(),
    /** The id of the comment that holds the command. */
    typed: z.int().optional(),
    command: z.string(),
    by: z.string(),
    accepted: z.boolean(),
    argument: z.string(),
    approves: z.array(z.object({ task: numberSchema, digest: z.string() })),
  }),
  status: z.object({
    ...on,
    attempts: z.array(attemptSchema),
    landed: z.array(shaSchema),
    /** The release pull request. */
    proposed: numberSchema.optional(),
    /** The address of the release. */
    released: z.string().optional(),
  }),
  report: z.object({ ...on, entries: z.array(entrySchema) }),
  plan: z.object({ ...on, digest: z.string(), part: z.int(), parts: z.int(), data: z.string() }),
  halt: z.object({ ...on, attempt: attemptIdSchema.optional(), halt: haltSchema }),
  'approval-request': z.object({ ...on, digest: z.string() }),
  retro: z.object(on),
};

export type MarkerKind = keyof typeof MARKERS;
export type Marker<Kind extends MarkerKind> = z.infer<(typeof MARKERS)[Kind]>;
export type CommentKind = Exclude<MarkerKind, 'ticket' | 'pull' | 'review'>;

// Anchored at the very start: other workflows post as the same bot, and some echo users' text further down.
const MARKER = /^<!-- epicline:v(\d+) ([a-z-]+) (\{[^\n>]*\}) -->/;

export function withMarker<Kind extends MarkerKind>(kind: Kind, data: Marker<Kind>, text: string): string {
  // Without these characters the data can neither end the HTML comment nor mention or close anything.
  const json = JSON.stringify(data).replace(
    /[<>@#]|(?<=-)-/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `<!-- epicline:v${FORMAT} ${kind} ${json} -->\n\n${text}`;
}

export function hasMarker(body: string): boolean {
  return MARKER.test(body);
}

export function withoutMarker(body: string): string {
  return body.replace(MARKER, '').trim();
}

/** Only for bodies whose author is trusted. */
export function readMarker<Kind extends MarkerKind>(kind: Kind, body: string): Marker<Kind> | undefined {
  const [, format, found, json = ''] = MARKER.exec(body) ?? [];
  if (found !== kind) return undefined;
  if (Number(format) > FORMAT) {
    throw new HaltError(
      'newer-format',
      `A ticket holds a \`${kind}\` marker of format ${format}, and this version reads format ${FORMAT}.`,
      'Use the newer Epicline that wrote it.',
    );
  }
  return MARKERS[kind].safeParse(parseJson(json)).data as Marker<Kind> | undefined;
}
