import { clockTime, HOUR } from '../../base/time.js';
import { parseConfig } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import { importMarkers } from '../../domain/markers/import.js';
import type { Marker } from '../../domain/markers/marker.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import type { Context } from '../../steps/runtime/context.js';
import { keepNote } from '../../systems/github/issues/comments.js';
import type { Mirror } from './mirrors.js';

/** Makes one run's writes within the hour's budget, or only lists them in a dry run. */
export class Writer {
  /** What was done, or would be. */
  readonly changes: string[] = [];
  readonly writesBefore: number;
  private budget = Infinity;

  constructor(
    readonly context: Context,
    readonly warnings: string[] = [],
  ) {
    this.writesBefore = context.github.writes;
  }

  get writes(): number {
    return this.context.github.writes - this.writesBefore;
  }

  takeBudget({ configFile }: Snapshot): void {
    this.budget = parseConfig(configFile).plan['writes-per-hour'];
  }

  pause(): HaltError {
    const time = clockTime(Date.parse(this.context.github.now()) + HOUR);
    return new HaltError(
      'rate-limited',
      `Paused after ${this.writes} writes, to stay within GitHub's hourly limit.`,
      `Run the same again after ${time}. It goes on where it stopped.`,
    );
  }

  /**
   * Pauses the import if these writes exceed the budget. A run's first writes always pass, so every run makes
   * progress.
   */
  requireRoom(writes: number): void {
    if (this.writes > 0 && this.writes + writes > this.budget) throw this.pause();
  }

  async write<T>(change: string, write: () => Promise<T>): Promise<T | undefined> {
    this.requireRoom(1);
    const result = this.context.dryRun ? undefined : await write();
    this.changes.push(change);
    return result;
  }

  /**
   * Updates the import's record on the Epic. Call it after the writes: if the run dies in between, the next
   * one catches up.
   */
  async record(mirror: Mirror, change: Partial<Marker<'import'>>): Promise<void> {
    const { epic } = mirror.snapshot;
    // The schema puts the fields in one order, so that the same record is the same comment.
    mirror.record = importMarkers.import.parse({ ...mirror.record, ...change, ticket: epic.number });
    const text = mirror.record.undone
      ? 'The import of this Epic was rolled back.'
      : 'This Epic mirrors planning files. Change them and run `epicline import` again, or edit its tickets here.';
    if (!this.context.dryRun) await keepNote(this.context.github, epic, 'import', mirror.record, text);
  }
}
