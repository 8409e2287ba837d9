// What maintainers have told a Story's engineer: on its tickets, on its pull request, and in their commands.
import { blocks } from '../../base/markdown/blocks.js';
import { openFindingsOn, originOfFix, pullOfTicket } from '../../domain/state/open-points.js';
import { requestsOn, type Request } from '../../domain/state/rework.js';
import { ANSWERS_TRAILER } from '../../domain/tickets/names.js';
import { lineage } from '../../domain/tickets/ticket.js';
import type { Image } from '../../systems/agent/images.js';
import { trailerValues } from '../../systems/git/commits.js';
import type { Git } from '../../systems/git/git.js';
import { readConversation, type Conversation } from '../../systems/github/pulls/conversation.js';
import { imagesIn } from '../runtime/images.js';
import type { Job } from '../runtime/job.js';
import { guidanceFor } from '../runtime/material.js';
import { describeRemarks, describeReview, pullRemarks, ticketRemarks } from '../runtime/remarks.js';
import type { Brief, Rework } from './build-request.js';
import { describeFix, failureLogs } from './fix-request.js';
import { describeFindings } from './rework.js';

type Subject = Pick<Job, 'context' | 'snapshot' | 'ticket'>;

export interface Steering {
  brief: Pick<Brief, 'remarks' | 'guidance' | 'failureLogs'>;
  /** What no commit has answered yet. */
  requests: Rework['requests'];
}

function describeRequest(request: Request, pull: Conversation | undefined): string {
  if ('review' in request) return pull ? describeReview(pull, request.review) : '';
  // The rework lists the Story's findings anyway.
  if ('command' in request) return describeFix(request.command, pull, []);
  const { reason, findings } = request.fix;
  return blocks(`A maintainer wants these mended. ${reason}`.trim(), describeFindings(findings));
}

export async function steeringFor(
  subject: Subject,
  git: Git,
  { base, start }: { base: string; start: string },
): Promise<Steering> {
  const { context, snapshot, ticket: story } = subject;
  const { github } = context;
  const asked = requestsOn(snapshot, story);
  const answered = asked.length > 0 ? await trailerValues(git, ANSWERS_TRAILER, base, start) : [];
  const open = asked.filter(({ id }) => !answered.includes(id));

  // A Story that was made for a fix starts from what was said on another pull request.
  const origin = originOfFix(snapshot, story);
  const [earlier, own] = await Promise.all(
    [origin?.pull, pullOfTicket(snapshot, story)].map(
      async (pull) => pull && readConversation(github, pull.number),
    ),
  );
  const remarks = [await ticketRemarks(github, snapshot.epic, story)];
  const shownAsRequests = open.flatMap((request) => ('review' in request ? request.review : []));
  for (const pull of [earlier, own].filter((each) => each !== undefined)) {
    const said = await pullRemarks(github, pull);
    remarks.push(
      describeRemarks(
        pull.number,
        said.filter(({ review = 0 }) => !shownAsRequests.includes(review)),
      ),
    );
  }

  const toFix = open.some((request) => 'command' in request) ? own : earlier;
  const reason = origin && describeFix(origin.command, earlier, openFindingsOn(snapshot, origin.ticket));
  return {
    brief: {
      remarks: blocks(...remarks),
      guidance: blocks(guidanceFor(subject), reason),
      failureLogs: toFix && (await failureLogs(github, toFix)),
    },
    requests: open.map((request) => ({ id: request.id, text: describeRequest(request, own) })),
  };
}

export function imagesFor({ context, snapshot, ticket }: Subject, brief: Brief): Promise<Image[]> {
  const { story, everyTask, guidance, remarks, documents } = brief;
  const texts = [story?.text, everyTask, guidance, remarks, ...documents.map(({ text }) => text)];
  const tickets = [...lineage(snapshot.epic, ticket.number), ...ticket.children];
  return imagesIn(
    context,
    texts,
    tickets.map(({ number }) => number),
  );
}
