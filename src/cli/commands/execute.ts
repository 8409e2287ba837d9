import type { CliCommand } from '../command.js';

export const executeCommands: Record<string, CliCommand> = {
  run: {
    synopsis: '--epic N [--dry-run]',
    does: 'Build a planned Epic as far as it can go from this clone, with no Actions.',
    load: () => import('../run.js'),
  },
};
