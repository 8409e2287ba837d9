import { sum } from '../../../base/collections.js';
import type { Terms } from '../../../domain/markers/plan.js';
import { draftsOf, type Draft } from '../../../domain/plan/drafts.js';
import type { Plan } from '../../../domain/plan/plan.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { checklistOf } from '../../../domain/tickets/checklist.js';
import { identityOf, withDescendants, type Ticket } from '../../../domain/tickets/ticket.js';
import { lastApplied, currentPlan } from '../current-plan.js';
import { gistOf, isSameDraft, keepsEdits } from './edits.js';
import { linkChanges, orderingChanges, type Pair } from './ordering.js';
import { byIdentity, existingTickets, type BuildState, type ExistingTickets } from './existing.js';

/** A ticket that a plan would change or drop, and that stays as it is. */
export interface Kept {
  ticket: Ticket;
  why: BuildState | 'edited' | 'added';
  /** Absent if the plan would drop it. */
  draft?: Draft;
}

/** What makes GitHub match a plan. Nothing is ever deleted. */
export interface Changes {
  drafts: Draft[];
  add: Draft[];
  /** Tickets that this plan has written already. The comments that continue a long body may be missing. */
  written: { ticket: Ticket; draft: Draft }[];
  rewrite: { ticket: Ticket; draft: Draft }[];
  move: Draft[];
  reopen: Ticket[];
  /** What the plan newly calls done or cancelled. Children first. */
  close: Draft[];
  /** Children first. */
  drop: Ticket[];
  reorder: Pair[];
  link: Pair[];
  unlink: Pair[];
  kept: Kept[];
  /** Why the changes cannot be made. */
  faults: string[];
}

/** The changes that leave the tickets' text alone. Each takes one write. */
export function countRearrangements({ move, reopen, close, drop, reorder, link, unlink }: Changes): number {
  return sum([move, reopen, close, drop, reorder, link, unlink].map(({ length }) => length));
}

function changesBuiltBoxes(story: Ticket, draft: Draft, built: string[]): boolean {
  const boxes = (text: string) =>
    checklistOf(text)
      .filter(({ key }) => built.includes(key))
      .map(({ text: item }) => gistOf(item))
      .join();
  return story.marker?.tasks !== undefined && boxes(story.body) !== boxes(draft.text);
}

/** For a revised plan: decides whether each existing ticket is rewritten, moved or kept. */
function revise(
  changes: Changes,
  existing: ExistingTickets,
  present: Map<string, Draft>,
  ticket: Ticket,
  draft: Draft,
): void {
  const { id } = existing;
  const written = existing.writtenIn(ticket);
  const before = existing.last.get(draft.identity);
  const whyLocked = existing.whyLocked(ticket);
  const wasOut = before ? before.status !== undefined : written !== undefined;
  if (!ticket.open && !whyLocked && !wasOut) return;
  if (!ticket.open && !whyLocked && !draft.status) changes.reopen.push(ticket);

  const isMoved = draft.parent !== existing.parentOf(ticket) && (!before || draft.parent !== before.parent);
  if (isMoved && !whyLocked) changes.move.push(draft);
  if (id !== undefined && ticket.marker?.plan === id) return void changes.written.push({ ticket, draft });
  if (isSameDraft(draft, written) || isSameDraft(draft, present.get(draft.identity))) return;
  const why =
    whyLocked ??
    (changesBuiltBoxes(ticket, draft, existing.buildState(ticket)?.built ?? []) ? 'started' : undefined) ??
    (keepsEdits(ticket, written, draft) ? undefined : 'edited');
  if (why) changes.kept.push({ ticket, why, draft });
  else changes.rewrite.push({ ticket, draft });
}

/** Only a status that is new counts, so a ticket that people have reopened stays open. So does work that has begun. */
function closeFinished(changes: Changes, existing: ExistingTickets, draft: Draft): void {
  const ticket = existing.tickets.get(draft.identity);
  if (!draft.status || (ticket && (!ticket.open || existing.last.get(draft.identity)?.status))) return;
  const why = (ticket ? withDescendants(ticket) : [])
    .map((each) => existing.buildState(each)?.state)
    .find((state) => state === 'running' || state === 'started');
  if (!ticket || !why) changes.close.unshift(draft);
  else if (ticket.kind === 'story' && !changes.kept.some((each) => each.ticket === ticket))
    changes.kept.push({ ticket, why, draft });
}

/** Gives whether anything in or below the ticket stays. Work that has begun keeps all its Tasks. */
function dropUnwanted(
  changes: Changes,
  existing: ExistingTickets,
  wanted: Map<string, Draft>,
  ticket: Ticket,
): boolean {
  const isUnwanted = !wanted.has(identityOf(ticket)) && ticket.kind !== 'epic';
  const begun = ticket.kind === 'story' ? existing.buildState(ticket)?.state : existing.whyLocked(ticket);
  const why = begun ?? (ticket.open && !existing.writtenIn(ticket) ? 'added' : undefined);
  if (isUnwanted && why) {
    if (existing.last.has(identityOf(ticket)) || (why === 'added' && ticket.kind))
      changes.kept.push({ ticket, why });
    return true;
  }
  const staying = ticket.children.filter(
    (child) =>
      dropUnwanted(changes, existing, wanted, child) &&
      !changes.move.some(({ identity }) => identity === identityOf(child)),
  );
  if (!isUnwanted || staying.length > 0) return true;
  if (ticket.open) changes.drop.push(ticket);
  return false;
}

/**
 * Compares a plan with the tickets, and with the plans that they came from. What people did since then stays, and
 * so does work that is finished or running. A first plan only adds. `id` is the plan's, once it is stored.
 */
export function changesFor(snapshot: Snapshot, plan: Plan, terms: Terms & { id?: number }): Changes {
  const { epic } = snapshot;
  const { revises = false } = terms;
  const checklist = terms.checklist ?? (revises && lastApplied(epic).checklist);
  const drafts = draftsOf(plan, epic.title, checklist);
  const existing = existingTickets(snapshot, terms);
  const present = byIdentity(revises ? draftsOf(currentPlan(snapshot), epic.title, checklist) : []);
  const changes: Changes = {
    drafts,
    add: [],
    written: [],
    rewrite: [],
    move: [],
    reopen: [],
    close: [],
    drop: [],
    reorder: [],
    kept: [],
    ...linkChanges(existing, drafts),
  };

  for (const draft of drafts) {
    const ticket = existing.tickets.get(draft.identity);
    const parent = existing.tickets.get(draft.parent ?? '');
    if (!ticket && existing.whyLocked(parent) === 'finished')
      changes.faults.push(
        `Story \`${parent?.key}\` has merged, so the new Task \`${draft.marker.key}\` needs a new Story`,
      );
    if (!ticket) changes.add.push(draft);
    else if (revises) revise(changes, existing, present, ticket, draft);
    else changes.written.push({ ticket, draft });
    closeFinished(changes, existing, draft);
  }
  const arriving = new Set([...changes.add, ...changes.move]);
  const { reorder, faults } = orderingChanges(
    existing,
    drafts,
    drafts.filter((draft) => arriving.has(draft)),
  );
  changes.faults.push(...faults);
  if (!revises) return changes;

  dropUnwanted(changes, existing, byIdentity(drafts), epic);
  // A Feature that was done has work in it again.
  const hosts = [
    ...[...arriving].filter(({ status }) => !status).map(({ parent }) => parent),
    ...changes.reopen.map(existing.parentOf),
  ]
    .flatMap((identity) => existing.tickets.get(identity ?? '') ?? [])
    .filter(({ kind, open }) => kind === 'feature' && !open);
  return { ...changes, reorder, reopen: [...new Set([...hosts, ...changes.reopen])] };
}
