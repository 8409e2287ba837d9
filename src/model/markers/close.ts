import { z } from 'zod';
import { shaSchema } from '../attempt.js';
import { on, result } from './fields.js';

export const closeEntries = [
  z.object({ ...result, step: z.literal('release'), base: shaSchema, head: shaSchema, version: z.string() }),
] as const;

export const closeMarkers = { retro: z.object(on) };

/** The release's part of the ledger. */
export const releaseLedger = {
  /** The release pull request. */
  proposed: on.ticket.optional(),
  /** The address of the release. */
  released: z.string().optional(),
};
