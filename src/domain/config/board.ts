import { z } from 'zod';
import { TICKET_KINDS } from '../tickets/names.js';

export const TICKET_STATES = ['waiting', 'ready', 'executing', 'review', 'blocked', 'done'] as const;
export type TicketState = (typeof TICKET_STATES)[number];

export const boardKeys = {
  board: z
    .strictObject({
      // Any text passes here, since a faulty config stops the work and a faulty board must not.
      project: z
        .string()
        .optional()
        .describe('The URL of a GitHub project that shows the tickets. It needs an App or a personal token.'),
      tickets: z
        .array(z.enum(TICKET_KINDS))
        .default([...TICKET_KINDS])
        .describe('The kinds of ticket that are added to the project.'),
      statuses: z
        .partialRecord(z.enum(TICKET_STATES), z.string())
        .default({})
        .describe(
          "The option of the project's Status field for a state: `waiting`, `ready`, `executing`, `review`, `blocked` or `done`. Those of GitHub's templates are found without this.",
        ),
    })
    .prefault({})
    .describe('The GitHub project that is kept in step with the tickets.'),
};
