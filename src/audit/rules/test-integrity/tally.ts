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
