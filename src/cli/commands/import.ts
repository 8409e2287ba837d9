import type { CliCommand } from '../command.js';

export const importCommands: Record<string, CliCommand> = {
  import: {
    synopsis: 'PATH [--rollback] [--force] [--dry-run]',
    does: 'Mirror a v7 tree, BMAD files or a Markdown plan as Epics with their tickets. It needs no agent.',
    load: () => import('../import.js'),
  },
};
