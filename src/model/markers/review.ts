import { z } from 'zod';
import { shaSchema } from '../attempt.js';
import { on } from './fields.js';

export const reviewMarkers = {
  /** Starts a review's body. Here `ticket` is the pull request. */
  review: z.object({ ...on, head: shaSchema, result: z.string() }),
};
