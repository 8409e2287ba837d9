import type { CliCommand } from '../command.js';

export const closeCommands: Record<string, CliCommand> = {
  close: {
    synopsis: '--epic N [--bump BUMP] [--dry-run]',
    does: 'Check a built Epic and open its release pull request. After the merge, release it.',
    load: () => import('../close.js'),
  },
};
