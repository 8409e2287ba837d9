import type { CliCommand } from '../command.js';

export const gateCommands: Record<string, CliCommand> = {
  audit: {
    synopsis: '--gate N --base REF [--head REF] [--rules-only] [--fail-on SEVERITY]',
    does: 'Run a gate in this clone, with no GitHub.',
    onHalt: { verdict: 'fail', findings: [], audits: [] },
    load: () => import('../audit.js'),
  },
};
