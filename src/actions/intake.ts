import { findEpic } from '../github/tickets.js';
import { fromComment, recordCommand, sweep, type Given } from '../intake/index.js';
import { count } from '../markdown/blocks.js';
import { parseCommand } from '../model/command.js';
import { HaltError } from '../model/halt.js';
import { parseTicketNumber } from '../model/input.js';
import { epicOfBranch } from '../model/names.js';
import type { Context } from '../step/context.js';
import { readContext } from './context.js';
import { readEvent, type Event } from './event.js';
import type { Shown } from './show.js';

function commandOf({ comment, inputs, actor, run }: Event): Given | undefined {
  if (comment) return fromComment(comment);
  const typed = inputs?.command?.trim();
  const command = typed && parseCommand(`/sprint-${typed.replace(/^\/?sprint-/i, '')}`);
  if (!command) return undefined;
  if (!inputs?.ticket)
    throw new HaltError(
      'missing-ticket',
      'The command has no `ticket`.',
      'Give the number of the Epic, Story or Task.',
    );
  return {
    command,
    ticket: parseTicketNumber('The input `ticket`', inputs.ticket),
    by: actor,
    source: `run-${run}`,
  };
}

async function epicsConcerned(context: Context, { issue, pull_request }: Event): Promise<number[]> {
  if (!issue && !pull_request) return sweep(context);
  const epic = pull_request
    ? epicOfBranch(pull_request.head.ref)
    : issue && (await findEpic(context.github, issue.number));
  return epic === undefined ? [] : [epic];
}

export async function run(): Promise<Shown> {
  const context = readContext();
  const event = readEvent();
  const given = commandOf(event);
  if (given) {
    const outcome = await recordCommand(context, given);
    return { ...outcome, outputs: { epics: JSON.stringify(outcome.data ? [outcome.data.epic] : []) } };
  }
  const epics = event.comment ? [] : await epicsConcerned(context, event);
  return { summary: `${count(epics.length, 'Epic')} to advance.`, outputs: { epics: JSON.stringify(epics) } };
}
