import type { CliCommand } from '../command.js';

export const planCommands: Record<string, CliCommand> = {
  plan: {
    synopsis:
      '--epic N [--from PATH] [--markdown FILE] [--mode MODE] [--change TEXT] [--granularity SIZE] [--destination PLACE] [--notion-page URL] [--force] [--out DIR] [--dry-run]',
    does: 'Plan an Epic and create its tickets. With a plan file or planning files, no agent is needed. MODE is create, update or validate. PLACE is github or notion.',
    load: () => import('../plan.js'),
  },
};
