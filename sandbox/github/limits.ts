import type { Caller } from './accounts.js';
import type { Call } from './call.js';
import { HttpError } from './errors.js';
import type { Hub } from './hub.js';

const HOUR = 3_600_000;

/** GitHub does not say how it counts a request with several mutations, so here each counts as a write. */
export function writesIn(call: Call) {
  if (!call.write) return 0;
  return (call.kind === 'graphql' && call.body?.query?.match(/\(\s*input:/g)?.length) || 1;
}

/** GitHub's two kinds of rate limit, on the sandbox's clock. */
export class Limits {
  #spent = new Map<string, { at: number; amount: number }[]>();

  constructor(readonly hub: Hub) {}

  /** Gives the seconds until the budget has room, or 0 after taking from it. */
  #take(key: string, amount: number, budget: number, window: number) {
    const { time } = this.hub;
    const recent = (this.#spent.get(key) ?? []).filter(({ at }) => at > time - window);
    this.#spent.set(key, recent);
    const used = recent.reduce((sum, each) => sum + each.amount, 0);
    if (this.hub.settings.rateLimits && used + amount > budget)
      return Math.ceil(((recent[0]?.at ?? time) + window - time) / 1000);
    recent.push({ at: time, amount });
    return 0;
  }

  /** The hourly budget: requests for REST, points for GraphQL. Gives the headers of a refusal, if it is used up. */
  primary(caller: Caller, resource: string, amount: number) {
    const wait = this.#take(
      `${caller.user.login} ${resource}`,
      amount,
      caller.isDefaultToken ? 1000 : 5000,
      HOUR,
    );
    return (
      wait > 0 && {
        'x-ratelimit-remaining': '0',
        'x-ratelimit-reset': String(Math.ceil(this.hub.time / 1000) + wait),
        'x-ratelimit-resource': resource,
      }
    );
  }

  contentCreation({ user: { login } }: Caller) {
    const wait = this.#take(`${login} minute`, 1, 80, 60_000) || this.#take(`${login} hour`, 1, 500, HOUR);
    if (wait > 0) throw secondaryLimit(wait);
  }
}

export function secondaryLimit(seconds: number) {
  return new HttpError(
    403,
    'You have exceeded a secondary rate limit. Please wait a few minutes before you try again.',
    { headers: { 'retry-after': String(seconds) } },
  );
}
