import type { CliCommand } from '../command.js';

export const fileCommands: Record<string, CliCommand> = {
  validate: {
    synopsis:
      '[--initiative-store DIR] [--inventory FILE] [--coverage-strict] [--lax] [--epic FOLDER] [--summary-only] [--tree]',
    does: 'Check BMAD planning files: a v7 tree, or the flat files.',
    load: () => import('../validate.js'),
  },
  inspect: {
    synopsis: 'PATH',
    does: 'Print what Epicline reads in a planning file or folder, as JSON.',
    load: () => import('../inspect.js'),
  },
};
