// Keeps runs on any machines from creating the same tickets or pages at the same time.
import { setTimeout as sleep } from 'node:timers/promises';
import { HaltError } from '../../domain/halt.js';
import { hasSurelyEnded, withRunName } from './run-name.js';

const RENEW_MS = 15_000;
/** A run that shows no sign of life for this long, while another watches it, is taken for dead. */
const SILENCE_MS = 45_000;
/** One whose last sign is this old need not be watched. */
const LONG_AGO_MS = 5 * 60_000;
const MAX_WAIT_MS = 15 * 60_000;

/** What can be seen of a run: its name, and when it last showed that it works. */
export interface SignOfLife {
  run: string;
  at: string;
}

interface Lock extends SignOfLife {
  /** Each taking has its own, so a run can never renew or remove a later lock by mistake. */
  id: string;
}

/** Where a lock is kept. If several runs create it at once, all must then read the same one. */
export interface LockStore {
  read: () => Promise<{ id: string; text: string } | undefined>;
  create: (text: string) => Promise<void>;
  rewrite: (id: string, text: string) => Promise<void>;
  remove: (id: string) => Promise<void>;
}

export interface Watcher {
  /** A clock that all machines share. */
  now: () => string;
  log: (text: string) => void;
}

export const LOCK_TEXT = 'Epicline is planning: ';

/** Waits until `look` finds no run, the run named `self`, or a dead one. Gives what it found last. */
export async function waitForOthers<Sign extends SignOfLife>(
  { now, log }: Watcher,
  self: string,
  look: () => Promise<Sign | undefined>,
): Promise<Sign | undefined> {
  const start = Date.now();
  let seen = { text: '', since: start };
  for (let pause = 100; ; pause = Math.min(2 * pause, 5000)) {
    const sign = await look();
    if (!sign || sign.run === self || hasSurelyEnded(sign.run)) return sign;
    if (Date.parse(now()) - Date.parse(sign.at) > LONG_AGO_MS) return sign;
    if (!seen.text) log('Another run is planning. Waiting for it.');
    if (JSON.stringify(sign) !== seen.text) seen = { text: JSON.stringify(sign), since: Date.now() };
    if (Date.now() - seen.since > SILENCE_MS) return sign;
    if (Date.now() - start > MAX_WAIT_MS)
      throw new HaltError(
        'not-ready',
        'Another run has been planning for a quarter of an hour.',
        'Run this again when it has ended.',
      );
    await sleep(pause);
  }
}

async function readLock(store: LockStore): Promise<Lock | undefined> {
  const found = await store.read();
  const [, run = '', at = ''] = /run (\S+) at (\S+)$/.exec(found?.text ?? '') ?? [];
  return found && { id: found.id, run, at };
}

/** Calls `use` while no other run has the lock. What was read before the call may be out of date. */
export function withLock<T>(store: LockStore, watcher: Watcher, use: () => Promise<T>): Promise<T> {
  return withRunName(async (run) => {
    const text = () => `${LOCK_TEXT}run ${run} at ${watcher.now()}`;
    const look = () => waitForOthers(watcher, run, () => readLock(store));
    let lock = await look();
    while (lock?.run !== run) {
      await (lock ? store.remove(lock.id) : store.create(text()));
      lock = await look();
    }

    const { id } = lock;
    const logFailure = (error: unknown) => watcher.log(`The lock could not be updated: ${String(error)}`);
    const renewal = setInterval(() => void store.rewrite(id, text()).catch(logFailure), RENEW_MS);
    try {
      return await use();
    } finally {
      clearInterval(renewal);
      await store.remove(id).catch(logFailure);
    }
  });
}
