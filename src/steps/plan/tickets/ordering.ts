import { groupBy } from '../../../base/collections.js';
import { storyIdentity, type Draft } from '../../../domain/plan/drafts.js';
import { loopFaults } from '../../../domain/plan/plan.js';
import { identityOf } from '../../../domain/tickets/ticket.js';
import type { ExistingTickets } from './existing.js';

/** A Story and its blocker, or a Task and the one that it goes before, by identity. */
export type Pair = [string, string];

/** Only the links that the plan itself gains or loses, so that people's own stay. */
export function linkChanges(
  existing: ExistingTickets,
  drafts: Draft[],
): { link: Pair[]; unlink: Pair[]; faults: string[] } {
  const identities = new Map([...existing.tickets].map(([identity, { id }]) => [id, identity]));
  const graph = new Map(
    [...existing.tickets].map(([identity, { blockers }]) => [
      identity,
      blockers.flatMap(({ id }) => identities.get(id) ?? []),
    ]),
  );
  const link: Pair[] = [];
  const unlink: Pair[] = [];
  for (const { identity, after, marker } of drafts) {
    if (marker.kind !== 'story' || existing.whyLocked(existing.tickets.get(identity))) continue;
    const linked = graph.get(identity) ?? [];
    const before = existing.last.get(identity)?.after ?? [];
    const gained = after.filter((other) => !before.includes(other) && !linked.includes(other));
    const lost = linked.filter((other) => before.includes(other) && !after.includes(other));
    link.push(...gained.map((other): Pair => [identity, other]));
    unlink.push(...lost.map((other): Pair => [identity, other]));
    graph.set(identity, [...linked.filter((other) => !lost.includes(other)), ...gained]);
  }
  const faults = loopFaults(graph).map(
    (fault) => `with the links on GitHub, ${fault.replaceAll(storyIdentity(''), '')}`,
  );
  return { link, unlink, faults };
}

function childrenByParent(drafts: Iterable<Draft>): Map<string | undefined, string[]> {
  const families = [...groupBy(drafts, ({ parent }) => parent)];
  return new Map(families.map(([parent, children]) => [parent, children.map(({ identity }) => identity)]));
}

const MAX_CHILDREN = 100;

/** Tasks run in the order of the sub-issues, where the `arrivals` come last. People's order stays unless the plan's changes. */
export function orderingChanges(
  existing: ExistingTickets,
  drafts: Draft[],
  arrivals: Draft[],
): { reorder: Pair[]; faults: string[] } {
  const reorder: Pair[] = [];
  const faults: string[] = [];
  const [before, arriving] = [childrenByParent(existing.last.values()), childrenByParent(arrivals)];
  for (const [parent, planned] of childrenByParent(drafts)) {
    const ticket = parent ? existing.tickets.get(parent) : existing.epic;
    const all = [...(ticket?.children.map(identityOf) ?? []), ...(arriving.get(parent) ?? [])];
    if (all.length > MAX_CHILDREN)
      faults.push(
        `#${ticket?.number} would have ${all.length} sub-issues, closed ones included, and GitHub allows ${MAX_CHILDREN}`,
      );
    if (
      ticket?.kind !== 'story' ||
      existing.whyLocked(ticket) ||
      before.get(parent)?.join() === planned.join()
    )
      continue;

    let actual = all.filter((identity) => planned.includes(identity));
    for (const identity of planned.filter((each) => all.includes(each))) {
      const [next = identity] = actual;
      if (next !== identity) reorder.push([identity, next]);
      actual = actual.filter((other) => other !== identity);
    }
  }
  return { reorder, faults };
}
