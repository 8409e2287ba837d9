import { z } from 'zod';

function caps(what: string, dollars: number) {
  const amount = z.number().positive();
  return z
    .strictObject({
      cost: amount.default(dollars).describe('In US dollars, at list prices or those of `prices`.'),
      tokens: amount.optional().describe('Tokens in and out.'),
      minutes: amount.optional().describe('The time that agents ran.'),
    })
    .prefault({})
    .describe(`What agents may spend on one ${what}, over all its runs.`);
}

export const executeKeys = {
  execute: z
    .strictObject({
      parallel: z.int().min(1).max(100).default(4).describe('How many Stories are in flight at once.'),
      schedule: z
        .enum(['ready', 'waves'])
        .default('ready')
        .describe(
          '`ready` starts a Story once its blockers have merged. `waves` waits for the whole wave before it.',
        ),
      checkpoint: z
        .enum(['story', 'task'])
        .default('story')
        .describe('When finished work is handed to the publisher: after the Story, or after each Task.'),
      'timebox-minutes': z
        .number()
        .positive()
        .default(240)
        .describe('After this long, a run hands over its finished Tasks, and the next run goes on.'),
      'context-tokens': z
        .int()
        .min(1000)
        .default(30_000)
        .describe(
          "The budget of a Task's prompt. Background is cut to fit; the Story and the Task never are.",
        ),
      caps: z
        .strictObject({ story: caps('Story', 50), epic: caps('Epic', 500) })
        .prefault({})
        .describe('Once one is reached, the agent is stopped in any role, and its step halts.'),
      'max-file-megabytes': z
        .number()
        .positive()
        .default(5)
        .describe("The largest file that an agent's commit may bring."),
      planning: z
        .string()
        .min(1)
        .default('.')
        .describe(
          'The folder of the BMAD files whose stories are run without issues. The usual places below it are searched.',
        ),
      protected: z
        .array(z.string().min(1))
        .default([])
        .describe('Globs of further paths that only people may change. Letter case is ignored.'),
    })
    .prefault({})
    .describe('How Stories are built.'),
};
