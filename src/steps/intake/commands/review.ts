import { code, truncate } from '../../../base/markdown/escape.js';
import { storyProgress } from '../../../domain/state/story-progress.js';
import { reviewFocusIn } from '../../../domain/tickets/command.js';
import type { Answer, CommandContext } from '../command-context.js';
import { refuse } from './epic-command.js';

/** The pull request that a command is about: the one it was given on, or its Story's. */
export function pullNumberOf({ pull, within }: CommandContext): number | undefined {
  return (
    pull?.number ??
    (within?.ticket.kind === 'story' ? storyProgress(within.snapshot, within.ticket).pull : undefined)
  );
}

/** The part of a reply that repeats the area to dig into. */
export function describeFocus(argument: string): string {
  const focus = reviewFocusIn(argument);
  return focus ? `, with a close look at ${code(truncate(focus, 200))}` : '';
}

/** On a pull request or a Story. For a whole Epic, see `closeCommands`. */
export function codeReview(commandContext: CommandContext): Answer | undefined {
  const { pull, within, received } = commandContext;
  if (within && !pull && within.ticket.kind !== 'story') return undefined;
  const ticket = pullNumberOf(commandContext);
  if (ticket === undefined)
    throw refuse(
      `#${received.ticket} has no change to review.`,
      'Give the command on a pull request, or on an Epic.',
    );
  if (!(pull?.open ?? within?.ticket.open))
    throw refuse(`#${received.ticket} is closed.`, 'Reopen it first.');
  const { command, source } = received;
  // To dig into an area, the reviewers must read again what they have read before.
  const full = command.argument !== '';
  const what = full || !pull?.summary ? `#${ticket}` : `what is new in #${ticket}`;
  const hint = !full && pull?.summary ? ` ${code('/sprint-code-review full')} reads all of it again.` : '';
  const job = { job: 'review', ticket, full, ...(reviewFocusIn(command.argument) && { source }) } as const;
  return { reply: `Reviewing ${what}${describeFocus(command.argument)}.${hint}`, job };
}
