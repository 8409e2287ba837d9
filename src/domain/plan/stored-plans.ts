import { digest } from '../../base/text/digest.js';
import { termsSchema, type Terms } from '../markers/plan.js';
import { commandsOn, position } from '../state/commands.js';
import { entriesFor, notesOf, type Note, type Ticket } from '../tickets/ticket.js';

/** A plan whose parts are all on the Epic. */
export interface StoredPlan extends Terms {
  /** The id of the comment that completed it. */
  id: number;
  at: string;
  digest: string;
  /** Gzipped JSON, in base64. */
  packed: string;
  run?: string;
}

/**
 * Groups the comments of one stored plan. The terms count too, since one plan can be stored twice with
 * different ones.
 */
export function groupOf(note: Terms & { digest: string; parts: number }): string {
  return JSON.stringify([note.digest, note.parts, termsSchema.parse(note)]);
}

/** The parts of the plans that are not whole yet, by group, and the whole plans, oldest first. */
export function readStore(epic: Ticket): { unfinished: Map<string, Note<'plan'>[]>; plans: StoredPlan[] } {
  const unfinished = new Map<string, Note<'plan'>[]>();
  const plans: StoredPlan[] = [];
  for (const note of notesOf(epic, 'plan')) {
    const own = [...(unfinished.get(groupOf(note)) ?? []).filter(({ part }) => part !== note.part), note];
    unfinished.set(
      groupOf(note),
      own.sort((a, b) => a.part - b.part),
    );
    const packed = own.map(({ data }) => data).join('');
    if (own.length < note.parts || digest(packed) !== note.digest) continue;
    unfinished.delete(groupOf(note));
    plans.push({
      ...termsSchema.parse(note),
      id: note.comment.id,
      at: note.comment.at,
      digest: note.digest,
      packed,
      run: note.run,
    });
  }
  return { unfinished, plans };
}

/** Names a plan in the receipt that approves it. */
export function approvalName({ id, digest }: StoredPlan): string {
  return `${id}-${digest.slice(0, 32)}`;
}

/** Whether the plan needs no approval or has one. An approval typed before the plan was posted does not count. */
function isCleared(epic: Ticket, plan: StoredPlan): boolean {
  return (
    !plan.waits ||
    commandsOn([epic], 'approve').some(
      (command) => command.plan === approvalName(plan) && position(command) > plan.id,
    )
  );
}

export interface PlanHistory {
  /** The plans that the tickets have followed, oldest first. */
  applied: StoredPlan[];
  /** The plan that is being made into tickets. It wins over any other, because tickets made from it may exist. */
  cleared: StoredPlan | undefined;
  /** The plans stored since the last applied one, oldest first. */
  open: StoredPlan[];
  /** The unapplied plan that was sent to Notion. No tickets are due for it or for earlier plans. */
  exported: StoredPlan | undefined;
}

export function planHistory(epic: Ticket): PlanHistory {
  const { plans } = readStore(epic);
  const sent = notesOf(epic, 'exported')[0]?.plan ?? 0;
  const cleared = plans.filter((plan) => plan.id > sent && isCleared(epic, plan));
  const first = cleared.find(({ revises }) => !revises);
  const entry = entriesFor(epic, 'plan').at(-1);
  // The first release named no plan in its entry, and followed the first that was stored.
  const last = entry ? (entry.stored ?? first?.id ?? 0) : 0;
  const counts = (plan: StoredPlan) => plan.revises ?? (!entry || plan === first);
  const open = plans.filter((plan) => plan.id > last && counts(plan));
  return {
    applied: cleared.filter((plan) => plan.id <= last && counts(plan)),
    cleared: open.find((plan) => cleared.includes(plan)),
    open,
    exported: open.find(({ id }) => id === sent),
  };
}
