import { withDescendants, type Ticket } from '../../domain/tickets/ticket.js';
import { addBlocker, removeBlocker } from '../../systems/github/issues/links.js';
import type { Mirror } from './mirrors.js';
import type { Writer } from './writer.js';

/** A ticket and its blocker in another Epic. */
export type Link = [Ticket, Ticket];
type Ids = [number, number];

const isIn = (pairs: Ids[], [one, other]: Link) => pairs.some(([a, b]) => a === one.id && b === other.id);
const exists = ([ticket, blocker]: Link) => ticket.blockers.some(({ id }) => id === blocker.id);

/**
 * Adds and removes only those links to other Epics that changed in the files, so links that people made stay.
 * Links to an Epic outside `mirrors` are left alone, since its files are not part of this import.
 */
export async function keepLinks(
  writer: Writer,
  mirror: Mirror,
  wanted: Link[],
  mirrors: Mirror[],
): Promise<void> {
  const { github } = writer.context;
  const all = mirrors.flatMap(({ snapshot }) => withDescendants(snapshot.epic));
  const tickets = new Map(all.map((ticket) => [ticket.id, ticket]));
  const before = mirror.record.links ?? [];
  const now = wanted.map(([ticket, blocker]): Ids => [ticket.id, blocker.id]);

  const apart: Ids[] = [];
  for (const pair of before) {
    const [ticket, blocker] = pair.map((id) => tickets.get(id));
    if (!ticket || !blocker) apart.push(pair);
    else if (!isIn(now, [ticket, blocker]) && exists([ticket, blocker]))
      await writer.write(`Unlink #${ticket.number} from #${blocker.number}`, () =>
        removeBlocker(github, ticket, blocker),
      );
  }
  for (const [ticket, blocker] of wanted.filter((link) => !isIn(before, link) && !exists(link)))
    await writer.write(`Have #${ticket.number} wait for #${blocker.number}`, () =>
      addBlocker(github, ticket, blocker),
    );
  const links = [...apart, ...now].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  await writer.record(mirror, { links: links.length > 0 ? links : undefined });
}
