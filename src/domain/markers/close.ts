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
    /** Empty with `bump: none`, and where another tool releases. */
    version: z.string(),
    /** The form of its tag. Absent in older entries, whose form is `v{version}`. */
    tagForm: z.string().optional(),
    /** Tags from this version up are of a numbering that was given up, and do not overtake it. */
    abandonedFrom: z.string().optional(),
    /** The file that got its entry. Absent in older entries, and where there is none. */
    changelog: z.string().optional(),
    /** The tool that releases in Epicline's place. */
    tool: z.string().optional(),
    /** The type that a conventional commit gives the whole Epic, such as `feat` or `feat!`. */
    commitType: z.string().optional(),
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
  'release-notice': z.object(on),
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
  described: z
    .object({
      head: shaSchema,
      at: z.iso.datetime(),
      /** It says that more work is on its way, and its statuses are pending. */
      isHeld: z.boolean().optional(),
    })
    .optional(),
  /** The position of the sign-off that put it into the merge queue. */
  queued: z.int().optional(),
  /** The address of the release. With `bump: none`, that of the merged pull request. */
  released: z.string().optional(),
};
