import type { Answer, Call } from './call.js';
import { graphqlRateLimit } from './graphql.js';
import { secondaryLimit } from './limits.js';

export type Fault = (
  carryOut: () => Promise<Answer>,
  call: Call,
) => Answer | undefined | Promise<Answer | void>;

/** What can go wrong with one call. `carryOut` does what was asked; giving no answer resets the connection. */
export const FAULTS = {
  async lostAnswer(carryOut) {
    await carryOut();
    return { status: 502, body: { message: 'Server Error' } };
  },
  async keptButRefused(carryOut) {
    await carryOut();
    return { status: 422, body: { message: 'Unprocessable Entity' } };
  },
  async reset(carryOut) {
    await carryOut();
  },
  async killed(carryOut, call) {
    await carryOut();
    call.caller.job?.kill();
  },
  throttled(_carryOut, call) {
    if (call.name === 'POST /graphql') return graphqlRateLimit({ 'retry-after': '0' });
    throw secondaryLimit(0);
  },
} satisfies Record<string, Fault>;
