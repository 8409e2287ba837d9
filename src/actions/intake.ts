import { count } from '../base/markdown/blocks.js';
import { jsonEscape } from '../base/text/json.js';
import { HaltError, haltKind } from '../domain/halt.js';
import type { StandaloneJob } from '../domain/markers/receipt.js';
import { parseCommand } from '../domain/tickets/command.js';
import { parseTicketNumber } from '../domain/tickets/input.js';
import { epicOfBranch } from '../domain/tickets/names.js';
import {
  fromComment,
  fromReview,
  recordCommand,
  startHourlySweep,
  sweepWithJobs,
  type ReceivedCommand,
  type Scope,
} from '../steps/intake/index.js';
import type { Context } from '../steps/runtime/context.js';
import type { Outcome } from '../steps/runtime/outcome.js';
import { reviewCommentSchema } from '../systems/github/pulls/reviews.js';
import { findRoot } from '../systems/github/snapshot/single-issues.js';
import { readContext } from './context.js';
import { readEvent, readPayload, type Event } from './event.js';
import { choiceInput } from './inputs.js';
import type { Shown } from './show.js';

function dispatchedCommand({ inputs, actor, run }: Event): ReceivedCommand | undefined {
  const typed = inputs?.command?.trim();
  const command = typed && parseCommand(`/sprint-${typed.replace(/^\/?sprint-/i, '')}`);
  if (!command) return undefined;
  if (!inputs?.ticket)
    throw new HaltError(
      'missing-ticket',
      'The command has no `ticket`.',
      'Give the number of the Epic, Story, Task or pull request.',
    );
  return {
    command,
    ticket: parseTicketNumber('The input `ticket`', inputs.ticket),
    by: actor,
    source: `run-${run}`,
  };
}

async function epicsConcerned(context: Context, { issue, pull_request }: Event): Promise<number[]> {
  const epic = pull_request
    ? epicOfBranch(pull_request.head.ref)
    : issue && (await findRoot(context.github, issue.number));
  return epic === undefined ? [] : [epic];
}

function outputsFor(epics: number[], jobs: StandaloneJob[]): Shown['outputs'] {
  const distinct = new Map(jobs.map((job) => [[job.job, job.ticket, job.source].join(), job]));
  const errands = JSON.stringify([...distinct.values()]);
  // GitHub drops a job's output that holds a line of any secret, and a JSON secret has lines such as `{`.
  const quoted = `"${errands.replace(/\W/g, jsonEscape)}"`;
  return { epics: JSON.stringify(epics), errands, 'quoted-errands': distinct.size > 0 ? quoted : undefined };
}

/** The commands that `review.yml` takes. It leaves the others to `sdlc.yml`, which may hear the same comment. */
const REVIEW_COMMANDS = ['code-review', 'triage'];

/** Handles the command or request that the event carries. */
async function receive(
  context: Context,
  scope: Scope,
): Promise<Outcome<unknown> & { epics: number[]; jobs: StandaloneJob[] }> {
  const event = readEvent();
  const comment = event.comment ?? reviewCommentSchema.safeParse(readPayload().comment).data;
  const review = readPayload().action === 'submitted' ? event.review : undefined;
  const received = comment ? fromComment(comment) : review ? fromReview(review) : dispatchedCommand(event);
  if (received && (scope === 'all' || REVIEW_COMMANDS.includes(received.command.name))) {
    const outcome = await recordCommand(context, received, scope);
    const { epic, job } = outcome.data ?? {};
    // An approval or a request for changes counts whatever became of the command in its text.
    const concerned = review ? await epicsConcerned(context, event) : [];
    return { ...outcome, epics: epic ? [epic] : concerned, jobs: job ? [job] : [] };
  }
  const { epics, jobs } =
    (event.issue ?? event.pull_request)
      ? { epics: comment ? [] : await epicsConcerned(context, event), jobs: [] }
      : await sweepWithJobs(context);
  return { summary: `${count(epics.length, 'Epic')} to advance.`, epics, jobs };
}

export async function run(): Promise<Shown> {
  const context = readContext();
  const scope = choiceInput('scope', ['all', 'review']) ?? 'all';
  const { epics, jobs, ...outcome } = await receive(context, scope);
  const mustRetry = outcome.halt && haltKind(outcome.halt.reason_code) === 'temporary';
  // Only after the command is recorded, or a sweep could see nothing under way and disable itself again.
  if (scope === 'all' && (epics.length > 0 || jobs.length > 0 || mustRetry)) await startHourlySweep(context);
  return { ...outcome, outputs: outputsFor(epics, jobs) };
}
