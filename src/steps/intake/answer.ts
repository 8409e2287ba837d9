import { code } from '../../base/markdown/escape.js';
import { HaltError } from '../../domain/halt.js';
import { isCommandName, type CommandName } from '../../domain/tickets/command.js';
import { nearestCommand } from '../../domain/tickets/stray-command.js';
import { issueOf, referenceTo } from '../../domain/tickets/ticket.js';
import { editedSince, outsideEpics } from '../../systems/github/snapshot/tickets.js';
import { answerStatus } from '../status/index.js';
import { EPIC_COMMANDS, acceptEpicCommand } from './accept.js';
import type { Answer, CommandContext } from './command-context.js';
import { refuse } from './commands/epic-command.js';
import { fix } from './commands/fix.js';
import { investigate } from './commands/investigate.js';
import { codeReview } from './commands/review.js';
import { triage } from './commands/triage.js';

/** The commands that need no Epic. If one gives no answer, `acceptEpicCommand` is asked. */
const ANYWHERE: Partial<
  Record<CommandName, (commandContext: CommandContext) => Promise<Answer | undefined> | Answer | undefined>
> = {
  'code-review': codeReview,
  triage,
  fix,
  investigate,
  status: async ({ context, within, received }) => ({
    reply: 'Here is how things stand.',
    shows: await answerStatus(context.github, within?.snapshot, received.command.argument),
  }),
};

async function answerInEpic({
  context: { github },
  received,
  pull,
  within,
}: CommandContext): Promise<Answer> {
  const { command, ticket, comment } = received;
  if (!within) {
    if (!pull) throw outsideEpics(ticket);
    throw refuse('This pull request belongs to no Epic.', 'Give the command on the Epic, Story or Task.');
  }
  const acceptance = acceptEpicCommand(within.snapshot, within.ticket, command, comment?.at);
  for (const task of acceptance.approves ?? []) {
    if (comment && (await editedSince(github, issueOf(task).number, comment.at))) {
      throw refuse(
        `${referenceTo(task)} was edited after this approval was given.`,
        'Read it again, and approve it again.',
      );
    }
  }
  return acceptance;
}

/** Accepts a maintainer's command wherever it was given, or throws the reason why not. */
export async function answerCommand(commandContext: CommandContext): Promise<Answer> {
  const { name } = commandContext.received.command;
  const known = [...new Set([...EPIC_COMMANDS, ...Object.keys(ANYWHERE)])];
  if (!isCommandName(name) || !known.includes(name)) {
    const meant = nearestCommand(name || commandContext.received.command.argument.toLowerCase());
    throw new HaltError(
      'bad-input',
      `This version has no command ${code(`/sprint-${name}`)}.`,
      meant
        ? `Did you mean \`/sprint-${meant}\`? Write it in a new comment.`
        : `Use one of ${known.map((each) => `\`/sprint-${each}\``).join(', ')}.`,
    );
  }
  return (await ANYWHERE[name]?.(commandContext)) ?? answerInEpic(commandContext);
}
