import type { CliCommand } from '../command.js';

export const setupCommands: Record<string, CliCommand> = {
  init: {
    synopsis: '--from OWNER/REPO@REF [--dry-run]',
    does: 'Write the caller workflows, the config and the Epic form. Overwrites nothing.',
    load: () => import('../init.js'),
  },
  doctor: {
    synopsis: '',
    does: "Check the repository's settings, token, agent and checks, and say how to mend each fault.",
    onHalt: { ok: false, checks: [] },
    load: () => import('../doctor.js'),
  },
  status: {
    synopsis: '[--epic N]',
    does: 'Show progress, and what to do next.',
    load: () => import('../status.js'),
  },
};
