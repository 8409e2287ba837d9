import { groupBy } from '../../base/collections.js';
import { oneLine, truncate } from '../../base/markdown/escape.js';
import { MAX_TITLE } from '../../domain/plan/plan.js';

/** Such as `Story 1.2: Title`. The id gives way to a title that needs the room. */
export function numbered(noun: string, { id, title }: { id: string; title: string }): string {
  const own = oneLine(title);
  const whole = own ? `${noun} ${id}: ${own}` : `${noun} ${id}`;
  return truncate(whole.length > MAX_TITLE ? own : whole, MAX_TITLE);
}

/**
 * Pairs each item with the one that it was in the plan before, so that it keeps its key and with that its ticket.
 * Each trait pairs what those before it have left over. Gives the partners in the order of the items.
 */
export function partnersOf<Item, Before extends Item>(
  items: Item[],
  before: Before[],
  traits: ((item: Item, index: number) => string)[],
): (Before | undefined)[] {
  const partners = items.map((): Before | undefined => undefined);
  for (const trait of traits) {
    const taken = new Set(partners);
    const left = [...before.entries()].filter(([, item]) => !taken.has(item));
    const alike = groupBy(left, ([index, item]) => trait(item, index));
    for (const [index, item] of items.entries())
      partners[index] ??= alike.get(trait(item, index))?.shift()?.[1];
  }
  return partners;
}

export function keyFrom(words: string): string {
  return words
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 50)
    .replace(/^-|-$/g, '');
}

export type NewKey = (words: string) => string;

/** Its keys differ from these, and from each other. */
export function keyMaker(used: string[]): NewKey {
  const taken = new Set(used);
  return (words) => {
    let key = keyFrom(words);
    for (let count = 2; taken.has(key); count++) key = `${keyFrom(words)}-v${count}`;
    taken.add(key);
    return key;
  };
}
