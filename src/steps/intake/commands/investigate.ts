import type { Answer, CommandContext } from '../command-context.js';
import { refuse } from './epic-command.js';

export function investigate({ received, scope, pull, within }: CommandContext): Answer {
  if (scope === 'review')
    throw refuse('Only the workflow `sdlc.yml` investigates.', 'Run `epicline investigate` in a clone.');
  if (pull) {
    throw refuse(
      'A case file is kept on an issue, not on a pull request.',
      `Give the command on ${within ? `#${within.ticket.number}` : 'the issue that describes the fault'}.`,
    );
  }
  return {
    reply:
      'Investigating. The result goes into the case file, one comment on this issue that is edited in place.',
    job: { job: 'investigate', ticket: received.ticket, source: received.source },
  };
}
