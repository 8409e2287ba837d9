import { z } from 'zod';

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
        .describe('When finished work is handed to the publisher.'),
    })
    .prefault({}),
};
