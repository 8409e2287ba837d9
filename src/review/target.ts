import { readConversation, type Conversation } from '../github/conversation.js';
import { absentIfForbidden } from '../github/failure.js';
import { loadSnapshot } from '../github/snapshot.js';
import type { GitHub } from '../github/client.js';
import type { Attempt } from '../model/attempt.js';
import { decisionsOn } from '../model/decisions.js';
import { withoutMarker } from '../model/marker.js';
import { epicOfBranch } from '../model/names.js';
import type { Snapshot } from '../model/snapshot.js';
import { storyProgress } from '../model/story-progress.js';
import { criteriaOf } from '../model/ticket-text.js';
import { entriesFor, lineage, notesOf, ticketsOfKind, type Ticket } from '../model/ticket.js';
import type { Context } from '../step/context.js';
import { decisionsIn } from '../step/decisions.js';
import { ticketText } from '../step/material.js';
import { claimTrial, directTrial, type Trial } from '../step/verdict.js';
import type { Brief, History } from './change.js';

/** `head` pins the commit that the event was about, in case the pull request has moved on. */
export type TargetRequest = { attempt: Attempt } | { pull: number; head: string | undefined };

export interface Target {
  trial: Trial;
  /** The Story or Epic that the change is for, where that is known. */
  ticket: Ticket | undefined;
  /** An Epic is reviewed before it has a pull request. */
  pull: number | undefined;
  brief: Brief;
  /** Present if it has been read already. */
  conversation?: Conversation;
}

export function briefOf(text: Pick<Ticket, 'title' | 'body'>): Brief {
  return { title: text.title, intent: ticketText(text), criteria: criteriaOf(text) };
}

function epicBrief(epic: Ticket): Brief {
  const stories = ticketsOfKind(epic, 'story').map(({ title }) => `Story: ${title}`);
  return {
    ...briefOf(epic),
    design: [...ticketsOfKind(epic, 'tech-spec').map(ticketText), ...stories].join('\n'),
  };
}

/** The Story or Epic of a pull request that Epicline opened, unless the token may not read issues. */
export async function ticketBehind(
  github: GitHub,
  { ticket: number, headBranch }: Conversation,
): Promise<{ snapshot: Snapshot; ticket: Ticket } | undefined> {
  const epic = epicOfBranch(headBranch);
  if (number === undefined || epic === undefined) return undefined;
  const snapshot = await loadSnapshot(github, epic).catch(absentIfForbidden);
  const ticket = snapshot && lineage(snapshot.epic, number).at(-1);
  return ticket && { snapshot, ticket };
}

/** Gives nothing for a stale or doubled attempt. */
export async function findTarget(context: Context, request: TargetRequest): Promise<Target | undefined> {
  if ('pull' in request) {
    const conversation = await readConversation(context.github, request.pull);
    const { number, title, body, base, head } = conversation;
    const { ticket } = (await ticketBehind(context.github, conversation)) ?? {};
    const trial = await directTrial(context, 'review', { base, head: request.head ?? head });
    return {
      trial,
      ticket,
      pull: number,
      brief: briefOf(ticket ?? { title, body: withoutMarker(body) }),
      conversation,
    };
  }
  const trial = await claimTrial(context, 'review', request.attempt);
  if (!trial?.job) return undefined;
  const { snapshot, ticket } = trial.job;
  return ticket.kind === 'story'
    ? { trial, ticket, pull: storyProgress(snapshot, ticket).pull, brief: briefOf(ticket) }
    : { trial, ticket, pull: undefined, brief: epicBrief(ticket) };
}

/** Whether a Story's pull request can hold an earlier review. If not, the work half need not look. */
export function isFirstReview({ trial: { job }, ticket }: Target): boolean {
  if (!job || !ticket) return false;
  return (
    notesOf(ticket, 'halt').length === 0 &&
    !entriesFor(ticket, 'verdict').some(({ check }) => check === 'review')
  );
}

export async function historyOf(
  { trial, ticket, pull }: Target,
  conversation: Conversation | undefined,
): Promise<History> {
  const { context, job } = trial;
  const record = pull ? conversation?.summary?.record : ticket && notesOf(ticket, 'epic-review')[0]?.record;
  // What is typed on the pull request of a Story or Epic is recorded on that ticket too.
  const onPull = conversation && !job ? await decisionsIn(context.github, conversation) : [];
  return {
    record,
    decisions: [...onPull, ...(ticket ? decisionsOn(ticket) : [])],
    reworked: job !== undefined,
  };
}
