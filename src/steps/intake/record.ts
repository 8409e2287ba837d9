// Intake only records a command, as a receipt on its ticket. `advance` acts on it afterwards.
import { blocks } from '../../base/markdown/blocks.js';
import { code, truncate } from '../../base/markdown/escape.js';
import { prose } from '../../base/markdown/prose.js';
import { asHalt, haltKind } from '../../domain/halt.js';
import { MAX_ARGUMENT, type StandaloneJob } from '../../domain/markers/receipt.js';
import { wordsOf } from '../../domain/tickets/command.js';
import { commandsNamedIn } from '../../domain/tickets/stray-command.js';
import { notesOf, textDigest } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { commentsOn, markedAmong, postNote, type Thread } from '../../systems/github/issues/comments.js';
import { hasWriteAccess } from '../../systems/github/repository/access.js';
import { missingTicket } from '../../systems/github/snapshot/tickets.js';
import type { Context } from '../runtime/context.js';
import { postHalt } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import { answerCommand } from './answer.js';
import { commandContextOf, type Answer, type Scope, type CommandContext } from './command-context.js';
import type { ReceivedCommand } from './received-command.js';

/** What follows an accepted command: the Epic that `advance` should now look at, a job of its own, or neither. */
export interface FollowUp {
  epic: number | undefined;
  job: StandaloneJob | undefined;
}

export function receiptFor(received: ReceivedCommand, thread: Thread) {
  return notesOf(thread, 'receipt').find(({ source }) => source === received.source);
}

async function isByMaintainer(github: GitHub, { comment, by }: ReceivedCommand): Promise<boolean> {
  return !comment || (!comment.byBot && (await hasWriteAccess(github, by)));
}

/** Others get a refusal for a command, but no reply when they only talk about one. */
export async function isOwedReply(github: GitHub, received: ReceivedCommand): Promise<boolean> {
  return !received.notRun || isByMaintainer(github, received);
}

/** Says which further commands a comment holds, since only its first is run. */
function furtherCommands({ command }: ReceivedCommand): string | false {
  const names = commandsNamedIn(wordsOf(command)).map((name) => code(`/sprint-${name}`));
  return names.length > 0 && `Not run: ${names.join(', ')}. Each command needs a comment of its own.`;
}

export async function postReceipt(
  context: Context,
  thread: Thread,
  received: ReceivedCommand,
  accepted: boolean,
  answer: Answer,
) {
  if (context.dryRun) return;
  const { reply, shows, approves = [], plan, head, single, only, ruling, findings, job } = answer;
  const { command, by, source, comment } = received;
  const receipt = {
    ticket: thread.number,
    source,
    typed: comment?.id,
    command: truncate(command.name, 40),
    by,
    accepted,
    // The words of a refused command are not kept: they may be a stranger's.
    argument: accepted ? truncate(answer.argument ?? command.argument, MAX_ARGUMENT) : '',
    approves: approves.map((task) => ({
      task: task.number,
      digest: textDigest(task),
      title: task.fromOutsider ? task.title : undefined,
    })),
    plan,
    head,
    single,
    only,
    ruling,
    findings,
    errand: job,
  };
  await postNote(
    context.github,
    thread,
    'receipt',
    receipt,
    blocks(
      prose(`${code(`/sprint-${receipt.command}`)} from ${code(by)}: ${reply}`),
      furtherCommands(received),
      shows,
    ),
  );
}

async function evaluate(
  context: Context,
  received: ReceivedCommand,
  scope: Scope,
): Promise<{ commandContext: CommandContext; answer: Answer }> {
  const commandContext = await commandContextOf(context, received, scope);
  // A try that died between its two receipts has had its effect, so the command might now be refused.
  const recorded = commandContext.within && receiptFor(received, commandContext.within.ticket);
  const answer = recorded
    ? { reply: `Recorded on #${recorded.ticket}.`, ruling: recorded.ruling }
    : await answerCommand(commandContext);
  return { commandContext, answer };
}

/**
 * `advance` reads only tickets, so a command on the pull request of a Story or Epic is recorded there as well. That
 * comes first: the receipt beside the command is what ends the sweep's retries.
 */
async function recordAccepted(
  { context, received, pull, within }: CommandContext,
  thread: Thread,
  answer: Answer,
): Promise<Outcome<FollowUp>> {
  const { job, remains } = answer;
  if (pull && within && !job && !receiptFor(received, within.ticket))
    await postReceipt(context, within.ticket, received, true, { ...answer, shows: undefined });
  await postReceipt(context, thread, received, true, answer);
  if (remains && within && !context.dryRun) await postHalt(context, within.ticket, remains);
  return {
    summary: `#${received.ticket}: ${answer.reply}`,
    data: { epic: within?.snapshot.epic.number, job },
  };
}

/** Answers a command, once. */
export async function recordCommand(
  context: Context,
  received: ReceivedCommand,
  scope: Scope = 'all',
): Promise<Outcome<FollowUp>> {
  const { github } = context;
  const { ticket, by, notRun } = received;
  if (!(await isOwedReply(github, received))) return { summary: 'This comment gives no command.' };
  const thread = {
    number: ticket,
    comments: await markedAmong(
      context.github,
      await commentsOn(github, ticket).catch(missingTicket(github, ticket)),
    ),
  };
  const earlier = receiptFor(received, thread);
  if (earlier) {
    const summary = 'This command has already been answered.';
    if (!earlier.accepted) return { summary };
    const { within } = await commandContextOf(context, received, scope);
    // A second review finds nothing new and costs nothing, but a second fix would be paid for again.
    const job = earlier.errand?.job === 'review' ? { ...earlier.errand, full: false } : undefined;
    return { summary, data: { epic: within?.snapshot.epic.number, job } };
  }

  if (notRun) {
    await postReceipt(context, thread, received, false, { reply: `Not run. ${notRun}` });
    return { summary: `#${ticket}: Not run. ${notRun}` };
  }
  if (!(await isByMaintainer(github, received))) {
    const reply = 'Only people with write access to this repository can give commands.';
    await postReceipt(context, thread, received, false, { reply });
    return { summary: `Refused a command from ${code(by)}. ${reply}` };
  }

  const evaluated = await evaluate(context, received, scope).catch((error: unknown) => ({
    halt: asHalt(error, 'intake'),
  }));
  if ('answer' in evaluated) return recordAccepted(evaluated.commandContext, thread, evaluated.answer);
  const { halt } = evaluated;
  // With no receipt, the sweep takes the command up again once GitHub has recovered.
  if (haltKind(halt.reason_code) !== 'temporary') {
    await postReceipt(context, thread, received, false, {
      reply: `Not done. ${halt.message} ${halt.required_action}`,
    });
  }
  return { summary: '', halt };
}
