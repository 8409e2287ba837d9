import { z } from 'zod';

export const reviewKeys = {
  review: z
    .strictObject({
      depth: z
        .enum(['auto', 'full'])
        .default('auto')
        .describe(
          'With `auto`, a small, low-risk change gets one reviewer, and no model audit is repeated. `full` gives every change every layer.',
        ),
      reviewers: z
        .literal(['auto', 2, 4, 6])
        .default('auto')
        .describe("How many reviewers read a change. With `auto`, the change's size and risk decide."),
      'max-calls': z
        .int()
        .min(6)
        .max(500)
        .default(40)
        .describe('The most questions that one review puts to a model. What they do not cover is listed.'),
      skip: z
        .array(z.string().min(1))
        .default([])
        .describe(
          'Globs of files that no reviewer or model audit reads, beside binaries, lockfiles and generated files.',
        ),
    })
    .prefault({})
    .describe('How a change is reviewed.'),
};
