import { CONFIG_PATH, type Config } from '../config/config.js';
import { HaltError } from '../halt.js';
import { entriesOf, notesOf, withDescendants, type Ticket } from '../tickets/ticket.js';
import { totalUsage, type Usage } from '../usage.js';

/** What earlier runs spent. A step of the Epic itself has no Story. */
export interface Spent {
  story?: Usage;
  epic: Usage;
}

/** What every step spent on a ticket and on those below it. */
export function spentOn(ticket: Ticket): Usage {
  const tickets = withDescendants(ticket);
  const halts = tickets.flatMap((each) => notesOf(each, 'halt')).map(({ halt }) => halt);
  const pauses = tickets.flatMap((each) => notesOf(each, 'limit'));
  const notes = [...notesOf(ticket, 'retro'), ...halts, ...pauses];
  return totalUsage([...tickets.flatMap(entriesOf), ...notes.flatMap(({ spent }) => spent ?? [])]);
}

/** What counts against the caps of a step on this ticket. */
export function spentBefore(ticket: Ticket, epic: Ticket): Spent {
  return { story: ticket.kind === 'story' ? spentOn(ticket) : undefined, epic: spentOn(epic) };
}

export function usageSince(before: Usage, now: Usage): Usage {
  // Rounded, or a difference of two sums would be stored with seventeen digits.
  const gain = (name: keyof Usage) => Number((now[name] - before[name]).toFixed(4));
  return { cost: gain('cost'), tokens: gain('tokens'), seconds: gain('seconds') };
}

const UNITS = { cost: 'USD', tokens: 'tokens', minutes: 'minutes' } as const;

const MEASURES = ['cost', 'tokens', 'minutes'] as const;

/** Each cap that is set, and how much of it is used. Work that has no ticket gets a Story's caps for each run. */
function capsInUse({ execute }: Config, earlier: Spent | undefined, now: Usage) {
  const scopes = [
    { scope: 'story', name: earlier ? 'Story' : 'run', before: earlier ? earlier.story : {} },
    { scope: 'epic', name: 'Epic', before: earlier?.epic },
  ] as const;
  return scopes.flatMap(({ scope, name, before }) => {
    if (!before) return [];
    const total = totalUsage([before, now]);
    const spent = { ...total, minutes: total.seconds / 60 };
    return MEASURES.map((measure) => {
      const cap = execute.caps[scope][measure] ?? Infinity;
      return { scope, name, measure, cap, used: spent[measure] };
    });
  });
}

export function minutesToCap(config: Config, earlier: Spent | undefined, now: Usage): number {
  const caps = capsInUse(config, earlier, now).filter(({ measure }) => measure === 'minutes');
  return Math.min(...caps.map(({ cap, used }) => cap - used));
}

/** The halt for the first cap that is used up, with what this run has spent so far. */
export function capReached(config: Config, earlier: Spent | undefined, now: Usage): HaltError | undefined {
  const reached = capsInUse(config, earlier, now).find(({ cap, used }) => used >= cap);
  if (!reached) return undefined;
  const { scope, name, measure, cap, used } = reached;
  const kept = earlier?.story ? ' The finished Tasks are kept.' : '';
  return new HaltError(
    'spend-cap',
    `Agents have spent ${Number(used.toFixed(2))} ${UNITS[measure]} on this ${name}, and its cap is ${cap}.${kept}`,
    `Raise \`execute.caps.${scope}.${measure}\` in ${CONFIG_PATH} on the default branch.`,
  );
}
