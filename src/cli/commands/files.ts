import type { CliCommand } from '../command.js';

export const fileCommands: Record<string, CliCommand> = {
  validate: {
    synopsis:
      '[--initiative-store DIR] [--inventory FILE] [--coverage-strict] [--lax] [--epic FOLDER] [--summary-only] [--tree]',
    does: 'Check a BMAD v7 planning tree.',
    load: () => import('../validate.js'),
  },
};
