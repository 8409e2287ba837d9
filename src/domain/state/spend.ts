import { CONFIG_PATH, type Config } from '../config/config.js';
import { HaltError } from '../halt.js';
import { entriesOf, notesOf, withDescendants, type Ticket } from '../tickets/ticket.js';
import { totalUsage, type Usage } from '../usage.js';

/** What earlier runs spent. */
export type Spent = Record<keyof Config['execute']['caps'], Usage>;

/** What every step spent on a ticket and on those below it. */
export function spentOn(ticket: Ticket): Usage {
  const retros = notesOf(ticket, 'retro').flatMap(({ spent }) => spent ?? []);
  return totalUsage([...withDescendants(ticket).flatMap(entriesOf), ...retros]);
}

export function usageSince(before: Usage, now: Usage): Usage {
  // Rounded, or a difference of two sums would be stored with seventeen digits.
  const gain = (name: keyof Usage) => Number((now[name] - before[name]).toFixed(4));
  return { cost: gain('cost'), tokens: gain('tokens'), seconds: gain('seconds') };
}

const UNITS = { cost: 'USD', tokens: 'tokens', minutes: 'minutes' } as const;

/** The halt for the first cap that is used up, with what this run has spent so far. */
export function capReached({ execute }: Config, earlier: Spent, now: Usage): HaltError | undefined {
  for (const [scope, name] of [
    ['story', 'Story'],
    ['epic', 'Epic'],
  ] as const) {
    const total = totalUsage([earlier[scope], now]);
    const spent = { ...total, minutes: total.seconds / 60 };
    for (const measure of ['cost', 'tokens', 'minutes'] as const) {
      const cap = execute.caps[scope][measure];
      if (cap === undefined || spent[measure] < cap) continue;
      return new HaltError(
        'spend-cap',
        `Agents have spent ${Number(spent[measure].toFixed(2))} ${UNITS[measure]} on this ${name}, and its cap is ${cap}. The finished Tasks are kept.`,
        `Raise \`execute.caps.${scope}.${measure}\` in ${CONFIG_PATH} on the default branch.`,
      );
    }
  }
  return undefined;
}
