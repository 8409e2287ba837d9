import { gunzipSync, gzipSync } from 'node:zlib';
import { digest } from '../../base/text/digest.js';
import { parseJson } from '../../base/text/json.js';
import { HaltError } from '../halt.js';
import type { Terms } from '../markers/plan.js';
import { splitText } from '../tickets/continuation.js';
import { entriesFor, ticketsOfKind, type Ticket } from '../tickets/ticket.js';
import { draftsOf, type Draft } from './drafts.js';
import { plannedStories, planSchema, type Plan } from './plan.js';
import { planHistory, type StoredPlan } from './stored-plans.js';
import type { TicketNumbers } from './ticket-numbers.js';

/** A comment holds this much data plus this much text. Without text, the data may use both amounts. */
const DATA_SIZE = 32_000;
const TEXT_SIZE = 30_000;

/**
 * Splits a plan into comments. A plan that waits for approval shows all its text, however many comments that
 * takes.
 */
export function planComments(plan: Plan, terms: Terms, text: string) {
  const packed = gzipSync(JSON.stringify(plan)).toString('base64');
  const pieces = splitText(text, TEXT_SIZE).map((piece) => piece.text);
  const shown =
    terms.waits || pieces.length === 1 ? pieces : [`${pieces[0]}\n\n_The rest is in the tickets._`];
  const parts: { data: string; text: string }[] = [];
  for (let rest = packed; rest || parts.length < shown.length;) {
    const piece = shown[parts.length];
    const size = DATA_SIZE + (piece === undefined ? TEXT_SIZE : 0);
    parts.push({
      data: rest.slice(0, size),
      text: piece ?? `This comment stores part ${parts.length + 1} of the plan.`,
    });
    rest = rest.slice(size);
  }
  const whole = { digest: digest(packed), parts: parts.length, ...terms };
  return parts.map(({ data, text: own }, part) => ({ note: { ...whole, part, data }, text: own }));
}

function tryUnpack({ packed }: StoredPlan): Plan | undefined {
  return planSchema.safeParse(parseJson(gunzipSync(Buffer.from(packed, 'base64')).toString())).data;
}

export function unpackPlan(stored: StoredPlan): Plan {
  const plan = tryUnpack(stored);
  if (plan) return plan;
  throw new HaltError(
    'newer-format',
    'The plan that is stored on the Epic has fields that this version does not know.',
    'Use the newer Epicline that wrote it.',
  );
}

export function storedDrafts(epic: Ticket, stored: StoredPlan): Draft[] {
  return draftsOf(unpackPlan(stored), epic.title, stored.checklist);
}

/** What was created from each plan, newest first. */
export function ticketNumbersOf(epic: Ticket): TicketNumbers[] {
  const { applied, cleared } = planHistory(epic);
  const entries = entriesFor(epic, 'plan');
  return [...applied.reverse(), ...(cleared ? [cleared] : [])].flatMap((stored) => {
    const plan = tryUnpack(stored);
    const issues = entries.find((entry) => entry.stored === stored.id)?.issues;
    return plan ? [{ drafts: draftsOf(plan, epic.title, stored.checklist), issues }] : [];
  });
}

/**
 * The closed Stories that the planning files give as done. They count as finished, though Epicline never
 * merged them.
 */
export function doneElsewhere(epic: Ticket): Ticket[] {
  const closed = ticketsOfKind(epic, 'story').filter(({ open }) => !open);
  const stored = closed.length > 0 ? planHistory(epic).applied.at(-1) : undefined;
  const plan = stored && tryUnpack(stored);
  const done = (plan ? plannedStories(plan) : []).filter(({ status }) => status === 'done');
  return closed.filter((story) => done.some(({ key }) => key === story.key));
}
