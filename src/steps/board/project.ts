import { blocks, count } from '../../base/markdown/blocks.js';
import { inline } from '../../base/markdown/escape.js';
import { prose } from '../../base/markdown/prose.js';
import { parseConfig, type Config } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { withDescendants } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { addCards, readCards, readProject, saveStatuses } from '../../systems/github/issues/projects.js';
import { optionFor, stateOf, statusFault } from './statuses.js';

async function bringInStep(github: GitHub, { epic }: Snapshot, url: string, board: Config['board']) {
  const project = await readProject(github, url);
  const tickets = withDescendants(epic).filter(({ kind }) => kind && board.tickets.includes(kind));
  const wanted = new Map(
    tickets.map((ticket) => [ticket.number, optionFor(project, board, stateOf(ticket))]),
  );
  // An archived item is one that people chose not to see.
  const cards = (await readCards(github, project, [...wanted.keys()])).filter(({ archived }) => !archived);
  const absent = cards.filter(({ item }) => !item);
  await addCards(github, project, absent);
  const moved = cards.flatMap((card) => {
    const option = wanted.get(card.number);
    return option && option !== card.option ? { ...card, option } : [];
  });
  await saveStatuses(github, project, moved);

  const fault = statusFault(project, board);
  return blocks(
    `**Project** ${inline(project.title)}: ${count(absent.length, 'ticket')} added, ${count(moved.length, 'status', 'statuses')} set.`,
    fault && `${fault.message} ${fault.mend}`,
  );
}

/**
 * Shows the Epic's tickets on the configured project, and gives what to say about it as Markdown. It never throws:
 * the project only mirrors the tickets, and the next pass makes up for whatever this one missed.
 */
export async function keepProject(github: GitHub, snapshot: Snapshot): Promise<string | undefined> {
  let url: string | undefined;
  try {
    const { board } = parseConfig(snapshot.configFile);
    url = board.project;
    return url ? await bringInStep(github, snapshot, url, board) : undefined;
  } catch (error) {
    // A config that cannot be read is reported by the steps that need it.
    if (!url) return undefined;
    const cause = error instanceof HaltError ? `${error.message} ${error.mend}` : String(error);
    return prose(`**The project was not updated.** ${cause} The work goes on without it.`);
  }
}
