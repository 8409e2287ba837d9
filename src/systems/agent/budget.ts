import { AsyncLocalStorage } from 'node:async_hooks';
import type { Config } from '../../domain/config/config.js';
import type { HaltError } from '../../domain/halt.js';
import { capReached, minutesToCap, type Spent } from '../../domain/state/spend.js';
import { totalUsage, type Usage } from '../../domain/usage.js';

/** One call of an agent, which may still be running. */
export interface CallRecord {
  spent: () => Partial<Usage>;
  transcript?: string;
}

function usageOf(calls: CallRecord[]): Usage {
  const total = totalUsage(calls.map(({ spent }) => spent()));
  // Rounded, or a sum of prices would be stored with seventeen digits.
  return { ...total, cost: Number(total.cost.toFixed(6)) };
}

const currentStep = new AsyncLocalStorage<StepCalls>();

/** Every call that one step makes, whichever role or `Agent` makes it. */
export class StepCalls {
  readonly records: CallRecord[] = [];

  /** `earlier` is what the step's ticket has cost so far. A step without a ticket gives none. */
  constructor(private readonly earlier?: Spent) {}

  during<T>(work: () => Promise<T>): Promise<T> {
    return currentStep.run(this, work);
  }

  get usage(): Usage {
    return usageOf(this.records);
  }

  get spentOnTicket(): Spent | undefined {
    if (!this.earlier) return undefined;
    const { story, epic } = this.earlier;
    return { story: story && totalUsage([story, this.usage]), epic: totalUsage([epic, this.usage]) };
  }
}

/** What one `Agent` has spent, and whether that passes a cap. */
export class Budget {
  private readonly records: CallRecord[] = [];

  constructor(
    private readonly config: Config,
    private readonly earlier = currentStep.getStore()?.spentOnTicket,
  ) {}

  add(record: CallRecord): void {
    this.records.push(record);
    currentStep.getStore()?.records.push(record);
  }

  get usage(): Usage {
    return usageOf(this.records);
  }

  get minutesLeft(): number {
    return minutesToCap(this.config, this.earlier, this.usage);
  }

  /** The halt for a cap that is used up. */
  exhausted(): HaltError | undefined {
    return capReached(this.config, this.earlier, this.usage);
  }
}
