import { blocks } from '../../../base/markdown/blocks.js';
import { fitted, isOpen, splitParts, type ReviewRecord } from '../../../domain/findings/review-record.js';
import { asHalt } from '../../../domain/halt.js';
import { trackedSchema } from '../../../domain/markers/review.js';
import { notesOf } from '../../../domain/tickets/ticket.js';
import type { GitHub } from '../../../systems/github/client/client.js';
import { repositoryUrl } from '../../../systems/github/client/connection.js';
import type { Conversation } from '../../../systems/github/pulls/conversation.js';
import type { InlineComment } from '../../../systems/github/pulls/reviews.js';
import { reportHalt } from '../../runtime/job.js';
import { VERDICTS, type Outcome } from '../../runtime/outcome.js';
import { publishVerdict } from '../../runtime/verdict.js';
import type { WorkingFinding } from '../findings/claims.js';
import { claimsAlreadyDone, type Change } from '../input/change.js';
import type { Target } from '../input/target.js';
import { conclude, type Review } from '../result.js';
import type { Answers } from '../reviewers/answers.js';
import { findingsToStore, renderGateAdvice } from './advice.js';
import { withFiling } from './deferred.js';
import { inlineComment } from './inline.js';
import { postOnEpic, postOnPull } from './posting.js';
import { haltForQuestions } from './questions.js';
import { renderScorecard } from './scorecard.js';
import { forSignOff } from './sign-off.js';
import { renderCoverage } from './summary.js';
import { renderWalkthrough } from './walkthrough.js';

/** The rest are told in the summary, so that a review stays readable. */
const MAX_INLINE = 30;

export interface Publication {
  target: Target;
  change: Change;
  conversation: Conversation | undefined;
  resolver: GitHub | undefined;
}

const isEmpty = (change: Change) => change.all.length === 0 && !claimsAlreadyDone(change);

function recordOf(
  { head, failOn, isSmall }: Change,
  { coverage }: Review,
  findings: WorkingFinding[],
): ReviewRecord {
  const tracked = findings.map((finding) => trackedSchema.parse(finding));
  return {
    head,
    failOn,
    complete: !coverage.halt,
    seen: coverage.seen,
    oneReviewer: isSmall || undefined,
    findings: tracked,
    overflow: 0,
  };
}

/** A finding gets a comment once, and again only if it was fixed and has come back. */
function newComments(
  { files, history }: Change,
  pull: Conversation,
  findings: WorkingFinding[],
): Map<string, InlineComment> {
  const wasFixed = (id: string) => history.record?.findings.some((old) => old.id === id && old.fixed);
  const hasThread = (id: string) =>
    pull.threads.some(({ finding, open }) => finding === id && (open || !wasFixed(id)));
  const comments = findings
    .filter(
      (finding) =>
        !finding.carried && isOpen(finding) && finding.triage !== 'defer' && !hasThread(finding.id),
    )
    .flatMap((finding) => {
      const comment = inlineComment(finding, files, pull.number);
      return comment ? [[finding.id, comment] as const] : [];
    });
  return new Map(comments.slice(0, MAX_INLINE));
}

/** A review that a push has overtaken is still worth posting, unless its commit is gone or a later one's is up. */
async function isOvertaken({ git, head }: Change, pull: Conversation): Promise<boolean> {
  if (head === pull.head) return false;
  const posted = pull.summary?.record.head;
  const isBehind = posted !== undefined && posted !== head && (await git.isAncestor(head, posted));
  return isBehind || !(await git.isAncestor(head, pull.head));
}

async function post(
  { target, change, conversation, resolver }: Publication,
  review: Review,
  walkthrough?: string,
) {
  const { github } = target.checkTarget.context;
  const { ticket } = target;
  const number = conversation?.number ?? ticket?.number;
  // An empty change gets no summary, but one that it had before is brought up to date.
  if (!number || (isEmpty(change) && !change.history.record)) return;
  if (conversation && (await isOvertaken(change, conversation))) return;

  const earlier = conversation
    ? conversation.summary?.body
    : ticket && notesOf(ticket, 'epic-review')[0]?.comment.body;
  const parts =
    earlier && walkthrough === undefined && change.files.length > 0
      ? splitParts(earlier)
      : {
          walkthrough: walkthrough ?? '',
          coverage: blocks(renderGateAdvice(ticket, change.head), renderCoverage(review)),
        };
  const findings = await withFiling(github, number, review.tracked);
  const posting = { ...parts, record: fitted(recordOf(change, review, findings)) };
  if (conversation)
    await postOnPull(github, conversation, posting, {
      comments: newComments(change, conversation, findings),
      resolver,
    });
  else if (ticket) await postOnEpic(github, ticket, posting);
}

/** The publish half of a review. Its findings reach the caller even if they cannot be posted. */
export async function publishReview(publication: Publication, answers: Answers): Promise<Outcome<Review>> {
  const { target, change } = publication;
  const { context, job } = target.checkTarget;
  const review = await conclude(change, answers);
  const files = `${repositoryUrl(context.github.connection)}/blob/${change.head}`;
  const walkthrough = review.walkthrough && renderWalkthrough(review.walkthrough, files);
  const ran = review.verdict !== 'not-run';
  const summary = blocks(
    walkthrough,
    ran && !isEmpty(change)
      ? renderScorecard(recordOf(change, review, review.tracked))
      : `## Review ${VERDICTS[review.verdict]}`,
    renderCoverage(review, Infinity),
  );
  try {
    if (ran && !context.dryRun) await post(publication, review, walkthrough);
    if (!review.coverage.halt) {
      const waiting = haltForQuestions(review.tracked);
      if (waiting && job?.ticket.kind === 'story') await reportHalt(job, waiting);
      await publishVerdict(target.checkTarget, {
        ...review,
        ...review.usage,
        ...findingsToStore(review, change.failOn),
        forSignOff: forSignOff(review, target.ticket),
      });
    }
    const { halt } = review.coverage;
    return { summary, data: review, halt: halt && { ...halt, spent: review.usage } };
  } catch (error) {
    const note =
      'The review could not be posted. Its findings, which a model wrote, are below and in the findings file.';
    return { summary: blocks(note, summary), data: review, halt: asHalt(error, 'review-pr') };
  }
}
