import type { CliCommand } from '../command.js';

export const reviewCommands: Record<string, CliCommand> = {
  review: {
    synopsis: '(--base REF [--head REF] | --staged | --pull-request N) [--fail-on SEVERITY]',
    does: 'Review a change in this clone. Posts nothing.',
    onHalt: { verdict: 'fail', findings: [] },
    load: () => import('../review.js'),
  },
};
