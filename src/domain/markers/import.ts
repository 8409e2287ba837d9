import { z } from 'zod';

export const importMarkers = {
  /**
   * Starts the body of an imported Epic, where it names ticket 0, and its first comment. The comment is kept up to
   * date, and outlasts a body that people replace. All of it says what the files last said, not what GitHub shows.
   */
  import: z.object({
    ticket: z.int(),
    /** The digest of the path that it was first imported from. */
    source: z.string(),
    /** The epic's id in the files. */
    id: z.string(),
    /** Digests of the title without that id, of the title, and of its text. */
    name: z.string(),
    title: z.string(),
    text: z.string(),
    closed: z.boolean().optional(),
    /** Its links to other Epics and their Stories, as the database ids of an issue and its blocker. */
    links: z.array(z.tuple([z.int(), z.int()])).optional(),
    /** A rollback has begun, so no import uses this Epic again. */
    undone: z.boolean().optional(),
  }),
};
