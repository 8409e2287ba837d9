import { HaltError } from '../halt.js';
import { lineage, type Ticket } from '../tickets/ticket.js';
import { commandsOn } from './commands.js';

const FORCE = /(^|[ \t])--force\b|^(force|(--)?override)$/gim;

export function withoutForce(guidance: string): string {
  return guidance.replace(FORCE, '').trim();
}

/** Whether a maintainer has said to plan an Epic, or build a single issue, just as it is written. */
export function isForced(ticket: Ticket): boolean {
  return commandsOn([ticket], ticket.single ? 'execute' : 'plan', 'resume').some(
    ({ argument }) => argument.search(FORCE) >= 0,
  );
}

export function isCancel(argument: string): boolean {
  return /^(--)?cancel\.?$/i.test(argument);
}

export interface Change {
  ticket: number;
  text: string;
}

/** What follows `/sprint-replan`. Without a leading `#ticket`, it is about the ticket that it was given on. */
export function parseChange(argument: string, givenOn: number): Change {
  const [, named, text = ''] = /^(?:#(\d+)\b[\s:,]*)?([^]*)$/.exec(argument.trim()) ?? [];
  return { ticket: named ? Number(named) : givenOn, text };
}

/** The Story, Feature or Epic that a change to a ticket is planned in. */
export function scopeOf(epic: Ticket, number: number): Ticket {
  const path = lineage(epic, number);
  if (path.length > 0) return path.findLast(({ kind }) => kind === 'story' || kind === 'feature') ?? epic;
  throw new HaltError(
    'missing-ticket',
    `#${number} is not a ticket of #${epic.number}.`,
    'Name one of its Features, Stories or Tasks, or none. `/sprint-replan cancel` withdraws a request.',
  );
}

export const PLAN_MODES = ['create', 'update', 'validate'] as const;
