import { withLock } from '../locking/lock.js';
import { withNotion, WouldWrite, type NotionConnection } from './client.js';
import { ensureDatabase, type Place } from './database.js';
import { lockBlock } from './lock-block.js';
import { keepRow, readPages, type Row } from './rows.js';

export type { Row };

export interface Exported {
  url: string;
  created: number;
  updated: number;
  /** The keys of pages that the plan no longer has. They are left as they are. */
  dropped: string[];
}

function reconcile(connection: NotionConnection, place: Place, rows: Row[]): Promise<Exported> {
  // Kept outside the callback, which starts over after a lost answer.
  let before: string[] | undefined;
  const written = new Set<string>();
  return withNotion(connection, async (notion) => {
    const database = await ensureDatabase(notion, place);
    const pages = await readPages(notion, database);
    const known = (before ??= [...pages.keys()]);
    for (const row of rows) {
      if (await keepRow(notion, database, pages, row)) written.add(row.key);
    }
    return {
      url: database.url,
      created: rows.filter(({ key }) => !known.includes(key)).length,
      updated: known.filter((key) => written.has(key)).length,
      dropped: known.filter((key) => !rows.some((row) => row.key === key)),
    };
  });
}

/**
 * Makes a database hold one page for each row. A row must come after those that it refers to. The lock is taken
 * only once something proves to be due, so an unchanged plan costs no write.
 */
export function keepDatabase(
  connection: NotionConnection,
  place: Place,
  rows: Row[],
  log: (text: string) => void,
): Promise<Exported> {
  return reconcile({ ...connection, readOnly: true }, place, rows).catch((error: unknown) => {
    if (!(error instanceof WouldWrite)) throw error;
    const watcher = { now: () => new Date().toISOString(), log };
    return withLock(lockBlock(connection, place.page), watcher, () => reconcile(connection, place, rows));
  });
}
