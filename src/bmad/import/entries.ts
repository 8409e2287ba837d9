import { isReal, storyIdentity } from '../../domain/plan/drafts.js';
import { identityOf, withDescendants, type Ticket } from '../../domain/tickets/ticket.js';
import type { Epic } from '../../plan-formats/index.js';
import type { Blockers, Converted, Item } from '../../plan-formats/to-plan/index.js';
import type { EpicDraft } from './epic.js';
import type { Link } from './links.js';
import type { Mirror } from './mirrors.js';
import type { ImportedEpic } from './report.js';

/** An epic that is being imported to GitHub. It has no plan if it has no stories. */
export interface Entry extends Partial<Converted> {
  epic: Epic;
  draft: EpicDraft;
  mirror: Mirror | undefined;
}

/** The tickets of the epics and stories that have one. */
function ticketsOf(entries: Entry[]): Map<Item, Ticket> {
  const tickets = new Map<Item, Ticket>();
  for (const { epic, mirror, stories = [] } of entries) {
    if (!mirror) continue;
    const own = new Map(withDescendants(mirror.snapshot.epic).map((ticket) => [identityOf(ticket), ticket]));
    tickets.set(epic, mirror.snapshot.epic);
    for (const [story, { key }] of stories) {
      const ticket = own.get(storyIdentity(key));
      if (ticket) tickets.set(story, ticket);
    }
  }
  return tickets;
}

/** The links from an epic and its stories to other epics, as far as both ends exist by now. */
export function linksOutOf({ epic }: Entry, entries: Entry[], blockers: Blockers<Item>): Link[] {
  const tickets = ticketsOf(entries);
  const own = new Set<Item>([epic, ...epic.stories]);
  return [...own].flatMap((item) =>
    (blockers.get(item) ?? []).flatMap((other): Link[] => {
      const [ticket, blocker] = [tickets.get(item), tickets.get(other)];
      return ticket && blocker && !own.has(other) ? [[ticket, blocker]] : [];
    }),
  );
}

export function describeEntries(entries: Entry[], blockers: Blockers<Item>): ImportedEpic[] {
  const tickets = ticketsOf(entries);
  const named = (item: Item, status: string) => ({
    id: item.id,
    title: item.title,
    number: tickets.get(item)?.number ?? null,
    status,
    depends_on: blockers.get(item)?.map(({ id }) => id) ?? [],
  });
  return entries.map(({ epic, draft, stories = [] }) => ({
    ...named(epic, draft.status ?? 'open'),
    stories: [...stories].map(([story, { status, tasks }]) => ({
      ...named(story, status ?? story.status),
      tasks: tasks.filter(isReal).map(({ title }) => title),
    })),
  }));
}
