import { z } from 'zod';
import { FAIL_ON, findingSchema } from '../findings/finding.js';
import { triageCommandSchema } from '../findings/triage-command.js';
import { numberSchema, shaSchema } from '../state/attempt.js';
import { on } from './fields.js';

/** A finding as the review remembers it from one commit to the next. */
export const trackedSchema = findingSchema
  .pick({
    id: true,
    fingerprint: true,
    severity: true,
    rule: true,
    summary: true,
    detail: true,
    file_line: true,
    proof: true,
    suggested_fix: true,
    reviewer: true,
  })
  .extend({
    /** `defer`: it was there before the change. */
    triage: z.enum(['decision-needed', 'patch', 'defer']),
    /** The new text of its line, where that is the whole fix. */
    replacement: z.string().optional(),
    /** A short digest of its line, by which that is found again. */
    mark: z.string().optional(),
    /** Its line is one that the change deleted, and is counted on the old side. */
    deleted: z.boolean().optional(),
    /** The commit at which it no longer held. */
    fixed: shaSchema.optional(),
    /** It was closed because the refuter showed it to be wrong, with the code at this place. */
    refuted: z.object({ reason: z.string(), file_line: z.string() }).optional(),
    /** For a changed behaviour: the line of the ticket or plan that asks for it. */
    intended: z.string().optional(),
    decided: triageCommandSchema.omit({ ids: true }).extend({ by: z.string() }).optional(),
    /** The issue in which it was filed as deferred. */
    filed: numberSchema.optional(),
  });

/** What a summary is drawn from, and what the next review starts with. */
export const recordSchema = z.object({
  head: shaSchema,
  failOn: z.enum(FAIL_ON),
  complete: z.boolean(),
  /** A short digest of each file's change that has been reviewed. */
  seen: z.array(z.string()),
  /** The change was small, so no layers have read it. */
  oneReviewer: z.boolean().optional(),
  findings: z.array(trackedSchema),
  /** How many blocking findings did not fit in. */
  overflow: z.int(),
});

export const reviewMarkers = {
  /** Starts a review's body. Here `ticket` is the pull request. The one with a record is the summary. */
  review: z.object({ ...on, head: shaSchema, result: z.string(), record: recordSchema.optional() }),
  /** The summary of the review of a whole Epic. */
  'epic-review': z.object({ ...on, record: recordSchema }),
  /** Starts an inline comment. Here too `ticket` is the pull request. */
  finding: z.object({ ...on, id: z.string(), closed: z.boolean().optional() }),
  /** Starts the body of the issue in which deferred findings gather. It belongs to no ticket, and names 0. */
  backlog: z.object({ ticket: z.literal(0) }),
  /** Starts a comment there that files some. */
  deferred: z.object({ ...on, ids: z.array(z.string()) }),
};
