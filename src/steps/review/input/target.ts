import { list } from '../../../base/markdown/blocks.js';
import { decisionsOn } from '../../../domain/findings/decisions.js';
import { withoutMarker } from '../../../domain/markers/marker.js';
import type { Attempt } from '../../../domain/state/attempt.js';
import { approvedTitle, hasUnapprovedText } from '../../../domain/state/commands.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { storyProgress } from '../../../domain/state/story-progress.js';
import { epicOfBranch } from '../../../domain/tickets/names.js';
import {
  coversOf,
  criteriaOf,
  HEADINGS,
  requirementsOf,
  textUnder,
} from '../../../domain/tickets/ticket-text.js';
import { entriesFor, lineage, notesOf, ticketsOfKind, type Ticket } from '../../../domain/tickets/ticket.js';
import type { Material } from '../../../systems/agent/prompt.js';
import type { GitHub } from '../../../systems/github/client/client.js';
import { absentIfForbidden } from '../../../systems/github/client/failure.js';
import { readConversation, type Conversation } from '../../../systems/github/pulls/conversation.js';
import { loadActiveSnapshot } from '../../../systems/github/snapshot/snapshot.js';
import type { Context } from '../../runtime/context.js';
import { decisionsIn } from '../../runtime/decisions.js';
import { isMarkedRisky } from '../../runtime/diff-reading/depth.js';
import { ticketText } from '../../runtime/material.js';
import { claimTarget, directTarget, type CheckTarget } from '../../runtime/verdict.js';
import type { Brief, History } from './change.js';

/** `head` pins the commit that the event was about, in case the pull request has moved on. */
export type TargetRequest = { attempt: Attempt } | { pull: number; head: string | undefined };

export interface Target {
  checkTarget: CheckTarget;
  /** The Story or Epic that the change is for, where that is known. */
  ticket: Ticket | undefined;
  snapshot: Snapshot | undefined;
  /** An Epic is reviewed before it has a pull request. */
  pull: number | undefined;
  brief: Brief;
  /** Present if it has been read already. */
  conversation?: Conversation;
}

export function briefOf(text: Pick<Ticket, 'title' | 'body'>): Brief {
  return { title: text.title, intent: ticketText(text), criteria: criteriaOf(text) };
}

/** The text of the requirements that these Stories cover, and the decisions that bind them. */
function prdMaterial(epic: Ticket, stories: Ticket[]): Material {
  const [prd] = ticketsOfKind(epic, 'prd');
  if (!prd) return {};
  const codes = new Set(stories.flatMap(coversOf));
  const covered = requirementsOf(prd).filter(({ code }) => codes.has(code));
  return {
    'The requirements that it covers': list(covered.map(({ code, text }) => `${code}: ${text}`)),
    'Decisions in the PRD': textUnder(prd.body, HEADINGS.decisions),
  };
}

function storyBrief({ epic }: Snapshot, story: Ticket): Brief {
  const tasks = ticketsOfKind(story, 'task').filter((task) => !hasUnapprovedText(epic, task));
  const documents = [...ticketsOfKind(epic, 'prd'), ...ticketsOfKind(epic, 'tech-spec')];
  const plan = [story, ...tasks, ...documents].map(ticketText).join('\n\n');
  const fromPlan = {
    ...prdMaterial(epic, [story]),
    "The instructions of the Story's Tasks": tasks.map(ticketText).join('\n\n'),
  };
  return { ...briefOf(story), plan, fromPlan, markedRisky: isMarkedRisky(story) };
}

function epicBrief(epic: Ticket): Brief {
  const stories = ticketsOfKind(epic, 'story').map((story) => `Story: ${approvedTitle(epic, story)}`);
  return {
    ...briefOf(epic),
    epic: epic.number,
    fromPlan: prdMaterial(epic, ticketsOfKind(epic, 'story')),
    design: [...ticketsOfKind(epic, 'tech-spec').map(ticketText), ...stories].join('\n'),
  };
}

function briefBehind(snapshot: Snapshot, ticket: Ticket): Brief {
  if (ticket.kind === 'story') return storyBrief(snapshot, ticket);
  const fromPlan = prdMaterial(ticket, ticketsOfKind(ticket, 'story'));
  return { ...briefOf(ticket), epic: ticket.number, fromPlan };
}

/** The Story or Epic of a pull request that Epicline opened, unless the token may not read issues. */
export async function ticketBehind(
  github: GitHub,
  { ticket: number, headBranch }: Conversation,
): Promise<{ snapshot: Snapshot; ticket: Ticket } | undefined> {
  const epic = epicOfBranch(headBranch);
  if (number === undefined || epic === undefined) return undefined;
  const snapshot = await loadActiveSnapshot(github, epic).catch(absentIfForbidden);
  const ticket = snapshot && lineage(snapshot.epic, number).at(-1);
  return ticket && { snapshot, ticket };
}

/** Gives nothing for a stale or doubled attempt. */
export async function findTarget(context: Context, request: TargetRequest): Promise<Target | undefined> {
  if ('pull' in request) {
    const conversation = await readConversation(context.github, request.pull);
    const { number, title, body, base, head } = conversation;
    const behind = await ticketBehind(context.github, conversation);
    const ticket = behind?.ticket;
    const checkTarget = await directTarget(context, 'review', { base, head: request.head ?? head });
    return {
      checkTarget,
      ticket,
      snapshot: behind?.snapshot,
      pull: number,
      brief: behind
        ? briefBehind(behind.snapshot, behind.ticket)
        : briefOf({ title, body: withoutMarker(body) }),
      conversation,
    };
  }
  const checkTarget = await claimTarget(context, 'review', request.attempt);
  if (!checkTarget?.job) return undefined;
  const { snapshot, ticket } = checkTarget.job;
  return ticket.kind === 'story'
    ? {
        checkTarget,
        ticket,
        snapshot,
        pull: storyProgress(snapshot, ticket).pull,
        brief: storyBrief(snapshot, ticket),
      }
    : { checkTarget, ticket, snapshot, pull: undefined, brief: epicBrief(ticket) };
}

/** Whether a Story's pull request holds neither an earlier review nor a comment, so that the work half need not look. */
export function isConversationEmpty({ checkTarget: { job }, ticket, pull }: Target): boolean {
  if (!job || !ticket) return false;
  if (job.snapshot.pulls.some(({ number, discussed }) => number === pull && discussed)) return false;
  return (
    notesOf(ticket, 'halt').length === 0 &&
    !entriesFor(ticket, 'verdict').some(({ check }) => check === 'review')
  );
}

export async function historyOf(
  { checkTarget, ticket, pull }: Target,
  conversation: Conversation | undefined,
): Promise<History> {
  const { context, job } = checkTarget;
  const record = pull ? conversation?.summary?.record : ticket && notesOf(ticket, 'epic-review')[0]?.record;
  // What is typed on the pull request of a Story or Epic is recorded on that ticket too.
  const onPull = conversation && !job ? await decisionsIn(context.github, conversation) : [];
  return {
    record,
    decisions: [...onPull, ...(ticket ? decisionsOn(ticket) : [])],
    reworked: job !== undefined,
  };
}
