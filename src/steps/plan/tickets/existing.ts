import type { Terms } from '../../../domain/markers/plan.js';
import type { Draft } from '../../../domain/plan/drafts.js';
import { storedDrafts } from '../../../domain/plan/packed-plans.js';
import { planHistory } from '../../../domain/plan/stored-plans.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { storyHead, storyProgress } from '../../../domain/state/story-progress.js';
import {
  identityOf,
  ownKey,
  tasksOf,
  ticketsOfKind,
  withDescendants,
  type Ticket,
} from '../../../domain/tickets/ticket.js';

export type BuildState = 'finished' | 'running' | 'started';

/** How far a Story has come, and the keys of its built Tasks. */
export function buildStateOf(
  snapshot: Snapshot,
  story: Ticket,
  running: string[],
): { state: BuildState | undefined; built: string[] } {
  const progress = storyProgress(snapshot, story);
  const built = tasksOf(story)
    .filter(({ number }) => progress.built.includes(number))
    .map(({ key }) => key);
  if (progress.stage === 'done') return { state: 'finished', built };
  if (running.includes(story.key) || snapshot.ledger.attempts.some(({ ticket }) => ticket === story.number))
    return { state: 'running', built };
  return { state: storyHead(snapshot, story) ? 'started' : undefined, built };
}

export const byIdentity = (drafts: Draft[]) => new Map(drafts.map((draft) => [draft.identity, draft]));

/** Looks up the Epic's existing tickets, and what earlier plans wrote in them. */
export function existingTickets(snapshot: Snapshot, { revises, running = [], id }: Terms & { id?: number }) {
  const { epic } = snapshot;
  const all = withDescendants(epic);
  const parents = new Map(all.flatMap((ticket) => ticket.children.map((child) => [child, ticket] as const)));
  const past = revises
    ? planHistory(epic).applied.map((stored) => ({
        id: stored.id,
        drafts: byIdentity(storedDrafts(epic, stored)),
      }))
    : [];
  const buildStates = new Map(
    ticketsOfKind(epic, 'story').map((story) => [story, buildStateOf(snapshot, story, running)]),
  );
  const buildState = (ticket: Ticket | undefined) =>
    ticket && buildStates.get(ticket.kind === 'task' ? (parents.get(ticket) ?? ticket) : ticket);
  return {
    id,
    epic,
    tickets: new Map(all.slice(1).map((ticket) => [identityOf(ticket), ticket])),
    parentOf: (ticket: Ticket) => {
      const parent = parents.get(ticket);
      return parent && parent !== epic ? identityOf(parent) : undefined;
    },
    /** The drafts of the plan before. */
    last: past.at(-1)?.drafts ?? new Map<string, Draft>(),
    buildState,
    /** What Epicline last wrote in a ticket. Nothing, if a person made it. */
    writtenIn: (ticket: Ticket) => {
      const { plan } = ticket.marker ?? {};
      if (plan === undefined && ticket.key === ownKey(ticket.number)) return undefined;
      return past
        .find((each) => each.id >= (plan ?? 0) && each.drafts.has(identityOf(ticket)))
        ?.drafts.get(identityOf(ticket));
    },
    /** Why a new plan may not change a ticket. Nothing, if it may. */
    whyLocked: (ticket: Ticket | undefined): BuildState | undefined => {
      const { state, built = [] } = buildState(ticket) ?? {};
      if (ticket?.kind === 'task' && built.includes(ticket.key)) return 'finished';
      return state === 'started' ? undefined : state;
    },
  };
}

export type ExistingTickets = ReturnType<typeof existingTickets>;
