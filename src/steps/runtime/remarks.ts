// What people with write access have said, for a prompt. Nobody else's words reach an agent.
import { blocks } from '../../base/markdown/blocks.js';
import { hasMarker } from '../../domain/markers/marker.js';
import { remarkIn } from '../../domain/tickets/command.js';
import { lineage, withDescendants, type Ticket } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { maintainerRemarks } from '../../systems/github/issues/comments.js';
import type { Conversation, Remark } from '../../systems/github/pulls/conversation.js';
import { hasWriteAccess } from '../../systems/github/repository/access.js';

/** The comments on a ticket, on those above it, and on those below. */
export async function ticketRemarks(github: GitHub, epic: Ticket, ticket: Ticket): Promise<string> {
  const parts: string[] = [];
  for (const each of [...lineage(epic, ticket.number), ...withDescendants(ticket).slice(1)]) {
    const remarks = each.discussed ? await maintainerRemarks(github, each.number) : [];
    if (remarks.length > 0)
      parts.push(`## On the ${(!each.single && each.kind) || 'issue'} #${each.number}`, ...remarks);
  }
  return blocks(...parts);
}

/** The comments, reviews and open threads of a pull request, oldest first and without their commands. */
export async function pullRemarks(github: GitHub, { remarks }: Conversation): Promise<Remark[]> {
  const kept: Remark[] = [];
  for (const remark of remarks) {
    const body = remarkIn(remark.body);
    if (!body || hasMarker(remark.body) || remark.thread?.isResolved) continue;
    if (await hasWriteAccess(github, remark.by)) kept.push({ ...remark, body });
  }
  return kept.sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}

/** Where in the change a remark was made, such as "src/a.ts:3, about F-1a2b3c". */
export function placeOfRemark({ thread, finding }: Pick<Remark, 'thread' | 'finding'>): string {
  return [thread?.place, finding && `about ${finding}`].filter(Boolean).join(', ');
}

export function describeRemarks(pull: number, remarks: Remark[]): string {
  if (remarks.length === 0) return '';
  const said = remarks.map((remark) => {
    const place = placeOfRemark(remark);
    return `${remark.by}${place && `, on ${place}`}: ${remark.body}`;
  });
  return blocks(`## On the pull request #${pull}. Earlier commits may have settled some of these`, ...said);
}

/** A "request changes" review: its text, then each of its comments with its place. */
export function describeReview({ remarks }: Conversation, review: number): string {
  const parts = remarks.filter((remark) => remark.review === review);
  return blocks(
    `${parts[0]?.by ?? 'A maintainer'} requests changes.`,
    ...parts.map((remark) => (remark.thread ? `On ${placeOfRemark(remark)}:\n${remark.body}` : remark.body)),
  );
}
