import { z } from 'zod';
import { shaSchema } from '../state/attempt.js';
import { usageSchema } from '../usage.js';
import { on, result } from './fields.js';

export const closeEntries = [
  z.object({
    ...result,
    step: z.literal('release'),
    base: shaSchema,
    head: shaSchema,
    /** Empty with `bump: none`. */
    version: z.string(),
    /** The version that it counts on from. */
    previous: z.string().optional(),
    /** Why the version is this one, as a sentence. */
    reason: z.string().optional(),
    /** What became of the reference docs, as a sentence. */
    docs: z.string().optional(),
    /** Identifies the merged Stories that the changelog and the retro describe. */
    stories: z.string().optional(),
  }),
] as const;

export const closeMarkers = {
  retro: z.object({
    ...on,
    /** The latest command that this retro answers. */
    epoch: z.int().optional(),
    /** What `/sprint-retro` has spent. The retro of a release is in that release's entry. */
    spent: usageSchema.optional(),
  }),
};

/** The release's part of the ledger. */
export const releaseLedger = {
  /** The release pull request. */
  proposed: on.ticket.optional(),
  /** The head that its title and text describe, and since when. */
  described: z.object({ head: shaSchema, at: z.iso.datetime() }).optional(),
  /** The position of the sign-off that put it into the merge queue. */
  queued: z.int().optional(),
  /** The address of the release. With `bump: none`, that of the merged pull request. */
  released: z.string().optional(),
};
