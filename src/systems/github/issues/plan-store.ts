import type { Terms } from '../../../domain/markers/plan.js';
import { planComments } from '../../../domain/plan/packed-plans.js';
import type { Plan } from '../../../domain/plan/plan.js';
import { groupOf, readStore } from '../../../domain/plan/stored-plans.js';
import type { Ticket } from '../../../domain/tickets/ticket.js';
import type { GitHub } from '../client/client.js';
import { postNote } from './comments.js';

/** Puts the plan on the Epic before any ticket exists, so that a resumed run continues the same plan. */
export async function storePlan(
  github: GitHub,
  epic: Ticket,
  plan: Plan,
  terms: Terms,
  text: string,
  run?: string,
): Promise<void> {
  const { unfinished } = readStore(epic);
  for (const { note, text: shown } of planComments(plan, terms, text)) {
    if (unfinished.get(groupOf(note))?.some(({ part }) => part === note.part)) continue;
    await postNote(github, epic, 'plan', { ticket: epic.number, ...note, run }, shown);
  }
}
