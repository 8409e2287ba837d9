import type { CliCommand } from '../command.js';

export const studyCommands: Record<string, CliCommand> = {
  investigate: {
    synopsis: '--issue N [--question TEXT] [--dry-run]',
    does: 'Have a read-only agent diagnose a bug or a halted Story, and keep the case file on its issue.',
    load: () => import('../investigate.js'),
  },
  document: {
    synopsis: '[--dry-run]',
    does: 'Draft docs/architecture.md and docs/project-context.md from the code, for review. Overwrites nothing.',
    onHalt: { written: [] },
    load: () => import('../document.js'),
  },
};
