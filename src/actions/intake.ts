import { context as trigger } from '@actions/github';
import { count } from '../base/markdown/blocks.js';
import { HaltError } from '../domain/halt.js';
import type { StandaloneJob } from '../domain/markers/receipt.js';
import { parseCommand } from '../domain/tickets/command.js';
import { parseTicketNumber } from '../domain/tickets/input.js';
import { epicOfBranch } from '../domain/tickets/names.js';
import { fromComment, recordCommand, sweepWithJobs, type ReceivedCommand } from '../steps/intake/index.js';
import type { Context } from '../steps/runtime/context.js';
import { reviewCommentSchema } from '../systems/github/pulls/reviews.js';
import { findRoot } from '../systems/github/snapshot/single-issues.js';
import { readContext } from './context.js';
import { readEvent, type Event } from './event.js';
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
  return { epics: JSON.stringify(epics), errands: JSON.stringify([...distinct.values()]) };
}

export async function run(): Promise<Shown> {
  const context = readContext();
  const event = readEvent();
  const comment = event.comment ?? reviewCommentSchema.safeParse(trigger.payload.comment).data;
  const received = comment ? fromComment(comment) : dispatchedCommand(event);
  if (received) {
    const outcome = await recordCommand(context, received, choiceInput('scope', ['all', 'review']));
    const { epic, job } = outcome.data ?? {};
    return { ...outcome, outputs: outputsFor(epic ? [epic] : [], job ? [job] : []) };
  }
  const { epics, jobs } =
    (event.issue ?? event.pull_request)
      ? { epics: comment ? [] : await epicsConcerned(context, event), jobs: [] }
      : await sweepWithJobs(context);
  return { summary: `${count(epics.length, 'Epic')} to advance.`, outputs: outputsFor(epics, jobs) };
}
