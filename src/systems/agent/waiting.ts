import { setTimeout as sleep } from 'node:timers/promises';
import { MINUTE } from '../../base/time.js';
import { ModelLimit } from '../../domain/halt.js';

/** A longer wait is left to the sweep, so that no job sits idle. */
export const MAX_WAIT = 2 * MINUTE;
const FIRST_WAIT = 3000;

/** How long to wait before asking again, or nothing if the limit lasts too long. `waits` are those so far. */
export function nextWait({ resetsAt = 0 }: ModelLimit, waits: number, timeLeft: number): number | undefined {
  const wait = Math.max(resetsAt - Date.now(), FIRST_WAIT * 2 ** waits);
  return wait <= timeLeft ? wait : undefined;
}

/** Calls `ask` again after a limit that passes soon. Everything else that the step has done stays as it is. */
export async function outlastingShortLimits<T>(ask: (isRepeat: boolean) => Promise<T>): Promise<T> {
  let giveUpAt: number | undefined;
  for (let waits = 0; ; waits++) {
    try {
      return await ask(waits > 0);
    } catch (error) {
      if (!(error instanceof ModelLimit)) throw error;
      giveUpAt ??= Date.now() + MAX_WAIT;
      const wait = nextWait(error, waits, giveUpAt - Date.now());
      if (wait === undefined) throw error;
      await sleep(wait);
    }
  }
}
