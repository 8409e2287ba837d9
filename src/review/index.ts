import { postReview, readPull } from '../github/pulls.js';
import type { Attempt } from '../model/attempt.js';
import { digest } from '../model/digest.js';
import type { FailOn } from '../model/finding.js';
import { storyProgress } from '../model/story-progress.js';
import { openClone, type Context } from '../step/context.js';
import { runHalves, type Phase } from '../step/halves.js';
import { refuseHandOff } from '../step/hand-off.js';
import { STALE } from '../step/job.js';
import { ticketText } from '../step/material.js';
import type { Outcome } from '../step/outcome.js';
import { configAt } from '../step/trusted-config.js';
import { claimTrial, directTrial, publishVerdict, reportNoVerdict, type Trial } from '../step/verdict.js';
import { askReviewer, opinionSchema, type Opinion, type Subject } from './reviewer.js';
import { renderReview } from './summary.js';
import { triage, type Review } from './triage.js';

export type { Review };

export interface ReviewRequest {
  /** `head` pins the commit that the event was about, in case the pull request has moved on. */
  target: { attempt: Attempt } | { pull: number; head: string | undefined };
  failOn: FailOn | undefined;
}

interface Target {
  trial: Trial;
  /** An Epic is reviewed before it has a pull request. */
  pull: number | undefined;
  intent: string;
}

async function findTarget(context: Context, target: ReviewRequest['target']): Promise<Target | undefined> {
  if ('pull' in target) {
    const { number, title, body, base, head } = await readPull(context.github, target.pull);
    const trial = await directTrial(context, 'review', { base: base.sha, head: target.head ?? head.sha });
    return { trial, pull: number, intent: ticketText({ title, body: body ?? '' }) };
  }
  const trial = await claimTrial(context, 'review', target.attempt);
  if (!trial?.job) return undefined;
  const { snapshot, ticket } = trial.job;
  return {
    trial,
    pull: ticket.kind === 'story' ? storyProgress(snapshot, ticket).pull : undefined,
    intent: ticketText(ticket),
  };
}

async function subjectOf({ context, trusted, base, head }: Trial): Promise<Subject> {
  const { git } = await openClone(context, trusted, base, head);
  return { git, config: await configAt(git, trusted), trusted, base, head };
}

async function publish(
  { trial, pull }: Target,
  opinion: Opinion,
  failOn: FailOn | undefined,
): Promise<Outcome<Review>> {
  const { context, head } = trial;
  if (opinion.head !== head) throw refuseHandOff('it reviews another commit than the head');
  const subject = await subjectOf(trial);
  const review = await triage(subject, opinion, failOn ?? subject.config.gates['fail-on']);
  const summary = renderReview(review, head);
  if (pull && opinion.answer && !context.dryRun) {
    const result = digest(review.findings.map(({ fingerprint }) => fingerprint).join()).slice(0, 16);
    await postReview(context.github, { ticket: pull, head, result }, summary);
  }
  await publishVerdict(trial, { ...review, cost: opinion.cost });
  return { summary, data: review };
}

/** Has a model read a change, checks what it says, and reports it as a review and a commit status. */
export async function reviewChange(
  context: Context,
  phase: Phase,
  request: ReviewRequest,
): Promise<Outcome<Review>> {
  const target = await findTarget(context, request.target);
  if (!target) return STALE;
  return runHalves(phase, {
    step: 'review-pr',
    result: opinionSchema,
    work: async () => ({
      result: await askReviewer(await subjectOf(target.trial), context.agentKey, target.intent),
    }),
    publish: ({ result }) => publish(target, result, request.failOn),
    report: (halt) => reportNoVerdict(target.trial, halt),
  });
}
