import type { CliCommand } from '../command.js';

export const planCommands: Record<string, CliCommand> = {
  plan: {
    synopsis: '--epic N [--from FILE] [--dry-run]',
    does: 'Plan an Epic and create its tickets. With a plan file, no agent is needed.',
    load: () => import('../plan.js'),
  },
};
