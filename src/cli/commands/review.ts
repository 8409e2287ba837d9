import type { CliCommand } from '../command.js';

export const reviewCommands: Record<string, CliCommand> = {
  review: {
    synopsis:
      '(--base REF [--head REF] | --branch NAME | --range BASE..HEAD | --staged | --diff FILE | --pull-request N) [--spec FILE [--write-spec]] [--findings-file FILE] [--fail-on SEVERITY]',
    does: 'Review a change in this clone. Posts nothing.',
    onHalt: { verdict: 'fail', findings: [] },
    load: () => import('../review.js'),
  },
};
