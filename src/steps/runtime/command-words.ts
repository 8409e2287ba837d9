import { parseCommand } from '../../domain/tickets/command.js';
import type { Note } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { commentsOn } from '../../systems/github/issues/comments.js';

/** A receipt keeps a command's first line. People go on below it, and an edited comment may no longer be theirs. */
export async function commandWords(github: GitHub, commands: Note<'receipt'>[]): Promise<string[]> {
  const tickets = [...new Set(commands.filter(({ typed }) => typed).map(({ ticket }) => ticket))];
  const comments = (await Promise.all(tickets.map((ticket) => commentsOn(github, ticket)))).flat();
  return commands.map(({ argument, typed }) => {
    const comment = comments.find(
      ({ id, created_at, updated_at }) => id === typed && created_at === updated_at,
    );
    return `${argument}\n${parseCommand(comment?.body ?? '')?.below ?? ''}`.trim();
  });
}
