import { isHalt, type Halt } from '../../domain/halt.js';
import type { Marker } from '../../domain/markers/marker.js';
import type { StandaloneJob } from '../../domain/markers/receipt.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { lineage, type Ticket } from '../../domain/tickets/ticket.js';
import { readConversation, type Conversation } from '../../systems/github/pulls/conversation.js';
import { findSnapshotAround } from '../../systems/github/snapshot/single-issues.js';
import { ticketBehind } from '../review/index.js';
import type { Context } from '../runtime/context.js';
import type { Acceptance } from './commands/epic-command.js';
import type { ReceivedCommand } from './received-command.js';

/** `review` is for a repository that has adopted the review alone, where no Epic advances and no agent mends. */
export type Scope = 'all' | 'review';

/** Where a command was given: on a pull request, within an Epic or a single issue, both, or neither. */
export interface CommandContext {
  context: Context;
  received: ReceivedCommand;
  scope: Scope;
  pull?: Conversation;
  /** On a pull request that Epicline opened, the ticket is its Story or Epic. */
  within?: { snapshot: Snapshot; ticket: Ticket };
}

/** An accepted command. */
export interface Answer extends Acceptance, Pick<Marker<'receipt'>, 'ruling' | 'findings'> {
  /** A job that the workflow starts for it. */
  job?: StandaloneJob;
  /** A halt that still applies. The receipt clears the ticket's halt, so this one is posted after it. */
  remains?: Halt;
}

export async function commandContextOf(
  context: Context,
  received: ReceivedCommand,
  scope: Scope,
): Promise<CommandContext> {
  const { github } = context;
  const { ticket: number, comment } = received;
  const onPull = async (): Promise<CommandContext> => {
    const pull = await readConversation(github, number);
    return {
      context,
      received,
      scope,
      pull,
      within: scope === 'all' ? await ticketBehind(github, pull) : undefined,
    };
  };
  if (comment?.onPull) return onPull();
  try {
    const starting = scope === 'all' && received.command.name === 'execute';
    const snapshot = await findSnapshotAround(github, number, { starting });
    if (!snapshot) return { context, received, scope };
    return {
      context,
      received,
      scope,
      within: { snapshot, ticket: lineage(snapshot.epic, number).at(-1) ?? snapshot.epic },
    };
  } catch (error) {
    // A number given to the workflow by hand may be a pull request's.
    if (!comment && isHalt(error, 'missing-ticket')) return onPull();
    throw error;
  }
}
