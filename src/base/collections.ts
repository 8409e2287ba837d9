/** As `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function countsOf<K>(keys: Iterable<K>): Map<K, number> {
  const counts = new Map<K, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

export function repeated(words: string[]): string[] {
  return [...countsOf(words)].filter(([, times]) => times > 1).map(([word]) => word);
}

export function batches<T>(items: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}

/** A multiset of strings. */
export class Tally {
  private readonly counts = new Map<string, number>();

  constructor(keys: Iterable<string> = []) {
    for (const key of keys) this.add(key);
  }

  add(key: string, times = 1): void {
    this.counts.set(key, this.count(key) + times);
  }

  count(key: string): number {
    return this.counts.get(key) ?? 0;
  }

  /** Removes one, and says whether there was one. */
  take(key: string): boolean {
    if (this.count(key) === 0) return false;
    this.add(key, -1);
    return true;
  }
}

/** Takes one item away for each of `others` that has its key. */
export function without<T>(items: T[], others: T[], keyOf: (item: T) => string): T[] {
  const left = new Tally(others.map(keyOf));
  return items.filter((item) => !left.take(keyOf(item)));
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
