import { parseArgs } from 'node:util';
import { messageOf } from '../base/errors.js';
import { HaltError } from '../domain/halt.js';
import { choose, parseTicketNumber } from '../domain/tickets/input.js';

export class UsageError extends Error {}

/** A command's flags. Any fault in them is wrong usage, not bad input. */
export class Flags {
  private readonly values: Record<string, unknown>;
  /** The arguments that are no flags. */
  readonly words: string[];

  /**
   * The synopsis is the one definition: `--name VALUE` takes a value, and a bare `--name` is a switch. A command
   * takes other words only if its synopsis starts with one.
   */
  constructor(synopsis: string, args: string[]) {
    const options = Object.fromEntries(
      [...`${synopsis} --json --no-isolation`.matchAll(/--([a-z-]+)( [A-Z])?/g)].map(
        ([, name = '', value]) => [name, { type: value ? 'string' : 'boolean' } as const],
      ),
    );
    try {
      const allowPositionals = /^[[(]?[A-Za-z]/.test(synopsis);
      ({ values: this.values, positionals: this.words } = parseArgs({ args, options, allowPositionals }));
    } catch (error) {
      throw new UsageError(messageOf(error));
    }
  }

  has(name: string): boolean {
    return name in this.values;
  }

  optional(name: string): string | undefined {
    const value = this.values[name];
    return typeof value === 'string' ? value : undefined;
  }

  text(name: string): string {
    const value = this.optional(name);
    if (value) return value;
    throw new UsageError(`--${name} is required.`);
  }

  ticket(name: string): number {
    return this.parsed(() => parseTicketNumber(`--${name}`, this.text(name)));
  }

  choice<const T extends string | number>(name: string, choices: readonly T[]): T {
    return this.parsed(() => choose(`--${name}`, this.text(name), choices));
  }

  optionalChoice<const T extends string>(name: string, choices: readonly T[]): T | undefined {
    return this.has(name) ? this.choice(name, choices) : undefined;
  }

  private parsed<T>(parse: () => T): T {
    try {
      return parse();
    } catch (error) {
      throw error instanceof HaltError ? new UsageError(`${error.message} ${error.mend}`) : error;
    }
  }
}
