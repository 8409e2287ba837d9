/** Lets `free` holders in at once, and the others in turn. */
export class Turnstile {
  waiting: ((admitted: boolean) => void)[] = [];

  constructor(private free: number) {}

  /** Gives what `work` gives, or nothing if the wait was cancelled. */
  async pass<T>(work: () => T | Promise<T>) {
    if (this.free > 0) this.free--;
    else if (!(await new Promise<boolean>((admit) => this.waiting.push(admit)))) return undefined;
    try {
      return await work();
    } finally {
      if (this.waiting.length > 0) this.waiting.shift()?.(true);
      else this.free++;
    }
  }
}

export interface Concurrency {
  group: string;
  queue?: string;
}

export class ConcurrencyGroups {
  #groups = new Map<string, Turnstile>();

  /** By default a newcomer cancels the job that is waiting. With `queue: max`, 100 may wait. */
  async run<T>({ group, queue = 'single' }: Concurrency, work: () => Promise<T>) {
    const name = group.toLowerCase();
    const turnstile = this.#groups.get(name) ?? new Turnstile(1);
    this.#groups.set(name, turnstile);
    if (queue === 'single') turnstile.waiting.pop()?.(false);
    return turnstile.waiting.length >= 100 ? undefined : turnstile.pass(work);
  }
}
