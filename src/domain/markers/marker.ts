// All of Epicline's state is stored in markers: JSON in a hidden HTML comment that starts an issue or a comment.
import { z } from 'zod';
import { jsonEscape, parseJson } from '../../base/text/json.js';
import { haltSchema } from '../halt-schema.js';
import { HaltError } from '../halt.js';
import { attemptIdSchema, attemptSchema, shaSchema } from '../state/attempt.js';
import { caseMarkers } from './case.js';
import { closeEntries, closeMarkers, releaseLedger } from './close.js';
import { on, single } from './fields.js';
import { gateEntries } from './gates.js';
import { importMarkers } from './import.js';
import { planEntries, planMarkers } from './plan.js';
import { receipt } from './receipt.js';
import { reviewMarkers } from './review.js';
import { storyEntries, storyMarkers } from './story.js';

const FORMAT = 1;

/** GitHub's limit for the body of an issue, comment, pull request or review. */
export const MAX_BODY = 65_536;

/** One result of a step, such as a build or a verdict. A ticket's report comment lists them, oldest first. */
const entrySchema = z.discriminatedUnion('step', [
  ...planEntries,
  ...storyEntries,
  ...gateEntries,
  ...closeEntries,
]);

export type Entry = z.infer<typeof entrySchema>;
export type EntryOf<Step extends Entry['step']> = Extract<Entry, { step: Step }>;
export type Check = EntryOf<'verdict'>['check'];

/** What `advance` has started and landed. Only `advance` writes it, in the Epic's status comment. */
export const ledgerSchema = z.object({
  attempts: z.array(attemptSchema),
  landed: z.array(shaSchema),
  /** A commit of the base branch that `epic/N` is known to hold. */
  base: shaSchema.optional(),
  ...releaseLedger,
});
export type Ledger = z.infer<typeof ledgerSchema>;

const MARKERS = {
  ...planMarkers,
  ...importMarkers,
  ...storyMarkers,
  ...reviewMarkers,
  ...closeMarkers,
  ...caseMarkers,
  receipt,
  status: z.object({ ...on, ...ledgerSchema.shape }),
  report: z.object({ ...on, entries: z.array(entrySchema) }),
  halt: z.object({ ...on, ...single, attempt: attemptIdSchema.optional(), halt: haltSchema }),
  /** One comment on a ticket whose step met a limit of the model. `count` is how often in a row `work` did. */
  limit: z.object({
    ...on,
    attempt: attemptIdSchema,
    epoch: z.int(),
    work: z.string(),
    count: z.int(),
    until: z.iso.datetime(),
    /** What the steps that met a limit had spent, where no entry of the report records it. */
    spent: haltSchema.shape.spent,
  }),
};

export type MarkerKind = keyof typeof MARKERS;
export type Marker<Kind extends MarkerKind> = z.infer<(typeof MARKERS)[Kind]>;
export type CommentKind = Exclude<MarkerKind, 'ticket' | 'pull' | 'review'>;

// Anchored at the very start: other workflows post as the same bot, and some echo users' text further down.
const MARKER = /^<!-- epicline:v(\d+) ([a-z-]+) (\{[^\n>]*\}) -->/;

export function withMarker<Kind extends MarkerKind>(kind: Kind, data: Marker<Kind>, text: string): string {
  // Without these characters the data can neither end the HTML comment nor mention, close or reverse anything.
  const json = JSON.stringify(data).replace(
    /[<>@#\u007f-\u009f\u2028-\u202e\u2066-\u2069]|(?<=-)-/g,
    jsonEscape,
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
