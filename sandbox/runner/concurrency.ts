/** Lets `size` holders in at once, and the others in turn. */
export class Turnstile {
  waiting = [];

  constructor(size) {
    this.free = size;
  }

  /** Gives what `work` gives, or nothing if the wait was cancelled. */
  async pass(work) {
    if (this.free > 0) this.free--;
    else if (!(await new Promise((admit) => this.waiting.push(admit)))) return undefined;
    try {
      return await work();
    } finally {
      if (this.waiting.length > 0) this.waiting.shift()(true);
      else this.free++;
    }
  }
}

export class ConcurrencyGroups {
  #groups = new Map();

  /** By default a newcomer cancels the job that is waiting. With `queue: max`, 100 may wait. */
  async run({ group, queue = 'single' }, work) {
    const name = group.toLowerCase();
    if (!this.#groups.has(name)) this.#groups.set(name, new Turnstile(1));
    const turnstile = this.#groups.get(name);
    if (queue === 'single') turnstile.waiting.pop()?.(false);
    return turnstile.waiting.length >= 100 ? undefined : turnstile.pass(work);
  }
}
