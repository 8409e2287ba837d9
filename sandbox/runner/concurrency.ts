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
  'cancel-in-progress'?: boolean;
}

export class ConcurrencyGroups {
  #groups = new Map<string, { turnstile: Turnstile; cancelHolder?: () => void }>();

  /**
   * By default a newcomer cancels the job that is waiting. With `queue: max`, 100 may wait. With
   * `cancel-in-progress` it also cancels the one that is running, through the `cancel` which that one gave.
   */
  async run<T>(concurrency: Concurrency, work: () => Promise<T>, cancel: () => void) {
    const name = concurrency.group.toLowerCase();
    const group = this.#groups.get(name) ?? { turnstile: new Turnstile(1) };
    this.#groups.set(name, group);
    const { turnstile } = group;
    if ((concurrency.queue ?? 'single') === 'single') turnstile.waiting.pop()?.(false);
    if (concurrency['cancel-in-progress']) group.cancelHolder?.();
    if (turnstile.waiting.length >= 100) return undefined;
    return turnstile.pass(() => {
      group.cancelHolder = cancel;
      return work().finally(() => (group.cancelHolder = undefined));
    });
  }
}
