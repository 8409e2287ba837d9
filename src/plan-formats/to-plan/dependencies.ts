import { findLoop, waves } from '../../base/graph.js';
import { HaltError } from '../../domain/halt.js';
import { MAX_LINKS } from '../../domain/plan/plan.js';
import { idKey, isOver, type Epic, type Story } from '../index.js';

export type Item = Epic | Story;

/** For each epic or story, those that it waits for. */
export type Blockers<T> = Map<T, T[]>;

const ids = (items: Item[], gap = ', ') => items.map(({ id }) => id).join(gap);
const named = (noun: string, { id, place }: Item) => `${place.path}:${place.line}: ${noun} ${id}`;

/** The items with their blockers first. A finished item waits for nothing, so a loop is cut there. */
function inOrder<T extends Item>(noun: string, wanted: Blockers<T>): T[] {
  const items = [...wanted.keys()];
  const nodes = new Map(items.map((item, index) => [item, String(index)]));
  const nodeOf = (item: T) => nodes.get(item) ?? '';
  const itemsOf = (some: string[] = []) => some.flatMap((node) => items[Number(node)] ?? []);
  for (;;) {
    const graph = new Map([...wanted].map(([item, others]) => [nodeOf(item), others.map(nodeOf)]));
    const loop = itemsOf(findLoop(graph));
    const [first] = loop;
    if (!first) return itemsOf(waves(graph).flat());
    const settled = loop.find(isOver);
    if (!settled)
      throw new HaltError(
        'bad-plan',
        `${named(noun, first)} is in a loop of dependencies: ${ids(loop, ' → ')}.`,
        'Take one of them out. Nothing was changed.',
      );
    const next = loop[loop.indexOf(settled) + 1];
    wanted.set(settled, wanted.get(settled)?.filter((other) => other !== next) ?? []);
  }
}

/** Keeps within GitHub's limit, and gives up the links to finished items first. */
function withinLimit<T extends Item>(order: T[], wanted: Blockers<T>): Blockers<T> {
  const dependents = new Map(order.map((item): [T, T[]] => [item, []]));
  const hasRoom = (item: T) => (dependents.get(item)?.length ?? 0) < MAX_LINKS;
  /** What waits for an item finishes after it, and can hold others back in its place. */
  const holderFor = (item: T): T[] => {
    const later = new Set([item]);
    for (const each of later) {
      if (hasRoom(each)) return [each];
      if (isOver(each)) break;
      for (const next of dependents.get(each) ?? []) if (!isOver(next)) later.add(next);
    }
    return [];
  };
  const links: Blockers<T> = new Map();
  for (const item of order) {
    const all = [...new Set(wanted.get(item)?.flatMap(holderFor))];
    const own = all.length > MAX_LINKS ? all.filter((other) => !isOver(other)).slice(-MAX_LINKS) : all;
    for (const other of own) dependents.get(other)?.push(item);
    links.set(item, own);
  }
  return links;
}

/** The dependencies as links that GitHub takes. `warnings` gets each that could not be kept as it is. */
export function blockersOf<T extends Item>(noun: string, items: T[], warnings: string[]): Blockers<T> {
  const byId = new Map(items.toReversed().map((item) => [idKey(item.id), item]));
  const wanted: Blockers<T> = new Map(
    items.map((item) => [item, item.dependsOn.flatMap((id) => byId.get(idKey(id)) ?? [])]),
  );
  const links = withinLimit(inOrder(noun, wanted), wanted);
  for (const item of items) {
    const [all = [], own = []] = [wanted.get(item), links.get(item)];
    const unknown = item.dependsOn.filter((id) => !byId.has(idKey(id)));
    const missing = all.filter((other) => !own.includes(other) && !isOver(other));
    const instead = own.filter((other) => !all.includes(other));
    if (unknown.length > 0)
      warnings.push(`${named(noun, item)} depends on ${unknown.join(', ')}, which these files do not have`);
    if (missing.length > 0)
      warnings.push(
        `${named(noun, item)} is not linked to ${ids(missing)}, because GitHub allows ${MAX_LINKS} links each way${instead.length > 0 ? `; it waits for ${ids(instead)} instead` : ''}`,
      );
  }
  return links;
}
