import type { CliCommand } from '../command.js';

export const driftCommands: Record<string, CliCommand> = {
  drift: {
    synopsis: '[--initiative-store DIR] [--epic EPIC] [--no-agent] [--fix] [--backfill DIR] [--dry-run]',
    does: 'Check the ticks and statuses of the planning files against the code, and find code without a story.',
    load: () => import('../drift.js'),
  },
};
