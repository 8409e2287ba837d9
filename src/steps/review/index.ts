import { blocks } from '../../base/markdown/blocks.js';
import type { FailOn } from '../../domain/findings/finding.js';
import type { ProofEvidence } from '../../domain/findings/proof.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { readConversation } from '../../systems/github/pulls/conversation.js';
import { openClone, type Context } from '../runtime/context.js';
import { runHalves, type Phase } from '../runtime/halves.js';
import { refuseHandOff } from '../runtime/hand-off.js';
import { imagesIn } from '../runtime/images.js';
import { STALE } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import { configAt } from '../runtime/trusted-config.js';
import { reportNoVerdict } from '../runtime/verdict.js';
import { readChange } from './input/change.js';
import { focusOfCommand, openFocusOn } from './input/focus.js';
import { remarksFor } from './input/remarks.js';
import { briefFromSpec } from './input/spec.js';
import {
  findTarget,
  historyOf,
  isConversationEmpty,
  type Target,
  type TargetRequest,
} from './input/target.js';
import { publishReview } from './publish/publish.js';
import type { Review } from './result.js';
import { answersSchema, limitAmong, type Answers } from './reviewers/answers.js';
import { askReviewers } from './reviewers/ask.js';

export type { Review };
export type { ReviewFinding } from './result.js';
export { fileDeferred, type Deferral } from './publish/deferred.js';
export { reviewLocally } from './local.js';
export { requireMendable } from './mendable.js';
export { haltForQuestions } from './publish/questions.js';
export { rescoreEpic, rescorePull } from './publish/rescore.js';
export { ticketBehind } from './input/target.js';

export interface ReviewRequest {
  target: TargetRequest;
  failOn: FailOn | undefined;
  /** The path of a file at the head whose criteria the change must meet. */
  spec?: string;
  /** The model audits that a gate has finished on this commit. */
  audited?: string[];
  /** What a Story's gate 1 has learnt by running tests. The work half needs it, and hands it on. */
  proof?: ProofEvidence;
  /** Read everything, also what an earlier review has. */
  full?: boolean;
  /** The area to dig into. It makes the review `full`. */
  focus?: string;
  /** Or the `source` of the command that names the area. */
  source?: string;
  /** A client that may resolve threads, where the step's own may not. */
  resolver?: GitHub;
}

async function changeOf(target: Target, request: ReviewRequest, half: 'work' | 'publish') {
  const { context, trusted, base, head } = target.checkTarget;
  const { pull } = target;
  const look = half === 'publish' || !isConversationEmpty(target);
  const conversation =
    target.conversation ?? (pull && look ? await readConversation(context.github, pull) : undefined);
  const { git } = await openClone(context, trusted, base, head, conversation?.head);
  const config = await configAt(git, trusted);
  const { spec, proof, failOn = config.gates['fail-on'] } = request;
  const given = spec ? briefFromSpec(spec, await git.readFile(head, spec)) : target.brief;
  // The publisher needs them only to find the line that asks for a changed behaviour.
  const remarks = half === 'work' || proof?.changed.length ? await remarksFor(target, conversation) : '';
  const brief = { ...given, remarks, plan: given.plan && blocks(given.plan, remarks) };
  const history = await historyOf(target, conversation);
  return {
    conversation,
    change: await readChange({ git, config, trusted, base, head, failOn, brief, history, proof }),
  };
}

async function work(target: Target, request: ReviewRequest): Promise<Answers> {
  const { checkTarget } = target;
  const { change } = await changeOf(target, request, 'work');
  const audits = request.audited ?? [];
  const { context } = checkTarget;
  const { intent, remarks } = change.brief;
  const images = await imagesIn(context, [intent, remarks], target.ticket ? [target.ticket.number] : []);
  const { ticket } = target;
  const newFocus =
    request.focus ?? (checkTarget.job && ticket?.kind === 'epic' ? openFocusOn(ticket) : undefined);
  // For a command, `intake` has decided on `full`, so that an event that comes twice is not paid for twice.
  const full = request.full || newFocus !== undefined;
  const focus = request.source ? focusOfCommand(target, request.source) : newFocus;
  const focused = { ...change, brief: { ...change.brief, focus } };
  return askReviewers(focused, { key: context.agentKey, audits, full, images });
}

/** A command names a pull request and no commit, so a push may have come between the two halves. */
async function reviewedTarget(target: Target, request: TargetRequest, { head }: Answers): Promise<Target> {
  const { checkTarget, conversation } = target;
  if (head === checkTarget.head) return target;
  const { git } = await openClone(checkTarget.context, checkTarget.base, checkTarget.head);
  const isEarlier =
    (await git.isAncestor(head, checkTarget.head)) && !(await git.isAncestor(head, checkTarget.base));
  if (conversation && 'pull' in request && !request.head && isEarlier)
    return { ...target, checkTarget: { ...checkTarget, head } };
  throw refuseHandOff('it reviews another commit than the head');
}

/** Has independent models read a change, checks what they say, and reports it as a review and a commit status. */
export async function reviewChange(
  context: Context,
  phase: Phase,
  request: ReviewRequest,
): Promise<Outcome<Review>> {
  const found = await findTarget(context, request.target);
  if (!found) return STALE;
  let target = found;
  return runHalves(phase, {
    job: target.checkTarget.job,
    step: 'review-pr',
    result: answersSchema,
    work: async () => {
      const result = await work(target, request);
      // An Epic waits for a limit and reviews afresh. Any other review says what it could not finish.
      const halt = target.checkTarget.job && limitAmong(result);
      return halt ? { halt } : { result };
    },
    publish: async ({ result }) => {
      target = await reviewedTarget(target, request.target, result);
      // Within one step, what was read before the models were asked is minutes old by now.
      const current = phase.name === 'all' ? { ...target, conversation: undefined } : target;
      const read = await changeOf(current, { ...request, proof: request.proof ?? result.proof }, 'publish');
      return publishReview({ ...read, target, resolver: request.resolver }, result);
    },
    report: (halt) => reportNoVerdict(target.checkTarget, halt),
  });
}
