import type { Terms } from '../model/markers/plan.js';
import { planComments } from '../model/packed-plans.js';
import type { Plan } from '../model/plan.js';
import { groupOf, readStore } from '../model/stored-plans.js';
import type { Ticket } from '../model/ticket.js';
import type { GitHub } from './client.js';
import { postNote } from './comments.js';

/** Puts the plan on the Epic before any ticket exists, so that a resumed run continues the same plan. */
export async function storePlan(
  github: GitHub,
  epic: Ticket,
  plan: Plan,
  terms: Terms,
  text: string,
): Promise<void> {
  const { unfinished } = readStore(epic);
  for (const { note, text: shown } of planComments(plan, terms, text)) {
    if (unfinished.get(groupOf(note))?.some(({ part }) => part === note.part)) continue;
    await postNote(github, epic, 'plan', { ticket: epic.number, ...note }, shown);
  }
}
