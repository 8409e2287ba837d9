import { blocks } from '../../../base/markdown/blocks.js';
import { originOfFix, pullOfTicket } from '../../../domain/state/open-points.js';
import { notesOf, ticketsOfKind } from '../../../domain/tickets/ticket.js';
import { readConversation, type Conversation } from '../../../systems/github/pulls/conversation.js';
import { guidanceFor } from '../../runtime/material.js';
import { describeRemarks, pullRemarks, ticketRemarks } from '../../runtime/remarks.js';
import type { Target } from './target.js';

/** All that maintainers have told the engineer, so that the reviewers judge by the same requirements. */
export async function remarksFor(
  { checkTarget, snapshot, ticket }: Target,
  conversation: Conversation | undefined,
): Promise<string> {
  const { github } = checkTarget.context;
  const onPull = async (pull: Conversation | undefined) =>
    pull && describeRemarks(pull.number, await pullRemarks(github, pull));
  if (!snapshot || !ticket) {
    const receipts = conversation ? notesOf(conversation, 'receipt') : [];
    const fixes = receipts.filter(({ accepted, command }) => accepted && command === 'fix');
    return blocks(await onPull(conversation), ...fixes.map(({ argument }) => argument));
  }
  // The review of a whole Epic must know what people asked of its Stories, or it takes that for a deviation.
  const stories = ticket.kind === 'epic' ? ticketsOfKind(ticket, 'story') : [];
  const fixed = stories.filter((story) => notesOf(story, 'receipt').some(({ command }) => command === 'fix'));
  const earlierPulls = [
    originOfFix(snapshot, ticket)?.pull,
    ...fixed.map((story) => pullOfTicket(snapshot, story)),
  ];
  const onEarlierPulls = earlierPulls.map(
    async (pull) => pull && onPull(await readConversation(github, pull.number)),
  );
  const guidance = [ticket, ...stories].flatMap((each) => guidanceFor({ snapshot, ticket: each }) || []);
  return blocks(
    await ticketRemarks(github, snapshot.epic, ticket),
    ...(await Promise.all(onEarlierPulls)),
    await onPull(conversation),
    [...new Set(guidance)].join('\n'),
  );
}
