import { blocks } from '../../../base/markdown/blocks.js';
import { originOfFix } from '../../../domain/state/open-points.js';
import { notesOf } from '../../../domain/tickets/ticket.js';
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
  const earlier = originOfFix(snapshot, ticket)?.pull;
  return blocks(
    await ticketRemarks(github, snapshot.epic, ticket),
    earlier && (await onPull(await readConversation(github, earlier.number))),
    await onPull(conversation),
    guidanceFor({ snapshot, ticket }),
  );
}
