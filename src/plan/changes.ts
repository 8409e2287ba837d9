import { storedDrafts } from '../github/plan-store.js';
import { checklistOf } from '../model/checklist.js';
import { draftsOf, storyIdentity, type Draft } from '../model/drafts.js';
import type { Terms } from '../model/markers/plan.js';
import { loopFaults, type Plan } from '../model/plan.js';
import type { Snapshot } from '../model/snapshot.js';
import { planHistory } from '../model/stored-plans.js';
import { storyHead, storyProgress } from '../model/story-progress.js';
import { wording } from '../model/ticket-text.js';
import { identityOf, ownKey, tasksOf, ticketsOfKind, withDescendants, type Ticket } from '../model/ticket.js';
import { isSameDraft, keepsEdits } from './edits.js';
import { lastApplied, presentPlan } from './present.js';

type State = 'finished' | 'running' | 'started';

/** How far a Story has come, and the keys of its built Tasks. */
export function standingOf(
  snapshot: Snapshot,
  story: Ticket,
  running: string[],
): { state: State | undefined; built: string[] } {
  const progress = storyProgress(snapshot, story);
  const built = tasksOf(story)
    .filter(({ number }) => progress.built.includes(number))
    .map(({ key }) => key);
  if (progress.stage === 'done') return { state: 'finished', built };
  if (running.includes(story.key) || snapshot.ledger.attempts.some(({ ticket }) => ticket === story.number))
    return { state: 'running', built };
  return { state: storyHead(snapshot, story) ? 'started' : undefined, built };
}

/** A ticket that a plan would change or drop, and that stays as it is. */
export interface Kept {
  ticket: Ticket;
  why: State | 'edited' | 'added';
  /** Absent if the plan would drop it. */
  draft?: Draft;
}

/** A Story and its blocker, or a Task and the one that it goes before, by identity. */
export type Pair = [string, string];

/** What makes GitHub match a plan. Nothing is ever deleted. */
export interface Changes {
  drafts: Draft[];
  add: Draft[];
  /** Tickets that this plan has written already. Their continuations may be missing. */
  written: { ticket: Ticket; draft: Draft }[];
  rewrite: { ticket: Ticket; draft: Draft }[];
  move: Draft[];
  reopen: Ticket[];
  /** Children first. */
  drop: Ticket[];
  reorder: Pair[];
  link: Pair[];
  unlink: Pair[];
  kept: Kept[];
  /** Why the changes cannot be made. */
  faults: string[];
}

const byIdentity = (drafts: Draft[]) => new Map(drafts.map((draft) => [draft.identity, draft]));

/** The tickets, and the plans that they came from. */
function survey(snapshot: Snapshot, { revises, running = [], id }: Terms & { id?: number }) {
  const { epic } = snapshot;
  const all = withDescendants(epic);
  const parents = new Map(all.flatMap((ticket) => ticket.children.map((child) => [child, ticket] as const)));
  const past = revises
    ? planHistory(epic).applied.map((stored) => ({
        id: stored.id,
        drafts: byIdentity(storedDrafts(epic, stored)),
      }))
    : [];
  const standings = new Map(
    ticketsOfKind(epic, 'story').map((story) => [story, standingOf(snapshot, story, running)]),
  );
  const standing = (ticket: Ticket | undefined) =>
    ticket && standings.get(ticket.kind === 'task' ? (parents.get(ticket) ?? ticket) : ticket);
  return {
    id,
    tickets: new Map(all.slice(1).map((ticket) => [identityOf(ticket), ticket])),
    parentOf: (ticket: Ticket) => {
      const parent = parents.get(ticket);
      return parent && parent !== epic ? identityOf(parent) : undefined;
    },
    last: past.at(-1)?.drafts ?? new Map<string, Draft>(),
    standing,
    /** What Epicline last wrote in a ticket. Nothing, if a person made it. */
    writtenIn: (ticket: Ticket) => {
      const { plan } = ticket.marker ?? {};
      if (plan === undefined && ticket.key === ownKey(ticket.number)) return undefined;
      return past
        .find((each) => each.id >= (plan ?? 0) && each.drafts.has(identityOf(ticket)))
        ?.drafts.get(identityOf(ticket));
    },
    /** Why no plan may touch a ticket. */
    frozen: (ticket: Ticket | undefined): State | undefined => {
      const { state, built = [] } = standing(ticket) ?? {};
      if (ticket?.kind === 'task' && built.includes(ticket.key)) return 'finished';
      return state === 'started' ? undefined : state;
    },
  };
}

type Survey = ReturnType<typeof survey>;

function changesBuiltBoxes(story: Ticket, draft: Draft, built: string[]): boolean {
  const boxes = (text: string) =>
    checklistOf(text)
      .filter(({ key }) => built.includes(key))
      .map(({ text: item }) => wording(item))
      .join();
  return story.marker?.tasks !== undefined && boxes(story.body) !== boxes(draft.text);
}

/** Sorts the drafts of a revised plan whose tickets exist. */
function revise(
  changes: Changes,
  known: Survey,
  present: Map<string, Draft>,
  ticket: Ticket,
  draft: Draft,
): void {
  const { id } = known;
  const written = known.writtenIn(ticket);
  const before = known.last.get(draft.identity);
  const frozen = known.frozen(ticket);
  const isBack = !ticket.open && !frozen && !before && written !== undefined;
  if (isBack) changes.reopen.push(ticket);
  if (!ticket.open && !frozen && !isBack) return;

  const isMoved = draft.parent !== known.parentOf(ticket) && (!before || draft.parent !== before.parent);
  if (isMoved && !frozen) changes.move.push(draft);
  if (id !== undefined && ticket.marker?.plan === id) return void changes.written.push({ ticket, draft });
  if (isSameDraft(draft, written) || isSameDraft(draft, present.get(draft.identity))) return;
  const why =
    frozen ??
    (changesBuiltBoxes(ticket, draft, known.standing(ticket)?.built ?? []) ? 'started' : undefined) ??
    (keepsEdits(ticket, written, draft) ? undefined : 'edited');
  if (why) changes.kept.push({ ticket, why, draft });
  else changes.rewrite.push({ ticket, draft });
}

/** Gives whether anything in or below the ticket stays. Work that has begun keeps all its Tasks. */
function dropUnwanted(changes: Changes, known: Survey, wanted: Map<string, Draft>, ticket: Ticket): boolean {
  const isUnwanted = !wanted.has(identityOf(ticket)) && ticket.kind !== 'epic';
  const begun = ticket.kind === 'story' ? known.standing(ticket)?.state : known.frozen(ticket);
  const why = begun ?? (ticket.open && !known.writtenIn(ticket) ? 'added' : undefined);
  if (isUnwanted && why) {
    if (known.last.has(identityOf(ticket)) || (why === 'added' && ticket.kind))
      changes.kept.push({ ticket, why });
    return true;
  }
  const staying = ticket.children.filter(
    (child) =>
      dropUnwanted(changes, known, wanted, child) &&
      !changes.move.some(({ identity }) => identity === identityOf(child)),
  );
  if (!isUnwanted || staying.length > 0) return true;
  if (ticket.open) changes.drop.push(ticket);
  return false;
}

/** Only the links that the plan itself gains or loses, so that people's own stay. */
function relink(changes: Changes, known: Survey): void {
  const identities = new Map([...known.tickets].map(([identity, { id }]) => [id, identity]));
  const graph = new Map(
    [...known.tickets].map(([identity, { blockers }]) => [
      identity,
      blockers.flatMap(({ id }) => identities.get(id) ?? []),
    ]),
  );
  for (const { identity, after, marker } of changes.drafts) {
    if (marker.kind !== 'story' || known.frozen(known.tickets.get(identity))) continue;
    const linked = graph.get(identity) ?? [];
    const before = known.last.get(identity)?.after ?? [];
    const gained = after.filter((other) => !before.includes(other) && !linked.includes(other));
    const lost = linked.filter((other) => before.includes(other) && !after.includes(other));
    changes.link.push(...gained.map((other): Pair => [identity, other]));
    changes.unlink.push(...lost.map((other): Pair => [identity, other]));
    graph.set(identity, [...linked.filter((other) => !lost.includes(other)), ...gained]);
  }
  changes.faults.push(
    ...loopFaults(graph).map(
      (fault) => `with the links on GitHub, ${fault.replaceAll(storyIdentity(''), '')}`,
    ),
  );
}

const MAX_CHILDREN = 100;

/** Tasks run in the order of the sub-issues, and one that is added or moved there comes last. */
function arrange(changes: Changes, known: Survey, epic: Ticket, revises: boolean): void {
  const arrivals = new Set([...changes.add, ...changes.move]);
  const families = new Map<string | undefined, Draft[]>();
  for (const draft of changes.drafts)
    families.set(draft.parent, [...(families.get(draft.parent) ?? []), draft]);
  for (const [parent, drafts] of families) {
    const ticket = parent ? known.tickets.get(parent) : epic;
    const all = [
      ...(ticket?.children.map(identityOf) ?? []),
      ...drafts.filter((draft) => arrivals.has(draft)).map(({ identity }) => identity),
    ];
    if (all.length > MAX_CHILDREN)
      changes.faults.push(
        `#${ticket?.number} would have ${all.length} sub-issues, closed ones included, and GitHub allows ${MAX_CHILDREN}`,
      );
    if (!revises || ticket?.kind !== 'story' || known.frozen(ticket)) continue;

    const wanted = drafts.map(({ identity }) => identity).filter((identity) => all.includes(identity));
    const before = [...known.last.values()]
      .filter((draft) => draft.parent === parent)
      .map(({ identity }) => identity);
    let actual = before.join() === wanted.join() ? [] : all.filter((identity) => wanted.includes(identity));
    for (const identity of wanted) {
      const [next] = actual;
      if (next !== undefined && next !== identity) changes.reorder.push([identity, next]);
      actual = actual.filter((other) => other !== identity);
    }
  }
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
  const known = survey(snapshot, terms);
  const present = byIdentity(revises ? draftsOf(presentPlan(snapshot), epic.title, checklist) : []);
  const changes: Changes = {
    drafts,
    add: [],
    written: [],
    rewrite: [],
    move: [],
    reopen: [],
    drop: [],
    reorder: [],
    link: [],
    unlink: [],
    kept: [],
    faults: [],
  };

  for (const draft of drafts) {
    const ticket = known.tickets.get(draft.identity);
    const parent = known.tickets.get(draft.parent ?? '');
    if (!ticket && known.frozen(parent) === 'finished')
      changes.faults.push(
        `Story \`${parent?.key}\` has merged, so the new Task \`${draft.marker.key}\` needs a new Story`,
      );
    if (!ticket && revises && parent?.kind === 'feature' && !parent.open && !changes.reopen.includes(parent))
      changes.reopen.push(parent);
    if (!ticket) changes.add.push(draft);
    else if (revises) revise(changes, known, present, ticket, draft);
    else changes.written.push({ ticket, draft });
  }
  if (revises) dropUnwanted(changes, known, byIdentity(drafts), epic);
  relink(changes, known);
  arrange(changes, known, epic, revises);
  return changes;
}
