import { z } from 'zod';

export const reviewKeys = {
  review: z
    .strictObject({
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
          'Globs of files that are listed and not read, beside binaries, lockfiles and generated files.',
        ),
    })
    .prefault({})
    .describe('How a change is reviewed.'),
};
