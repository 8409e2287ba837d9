import { blocks } from '../../base/markdown/blocks.js';
import { code, truncate } from '../../base/markdown/escape.js';
import { prose } from '../../base/markdown/prose.js';
import { asHalt, haltKind } from '../../domain/halt.js';
import type { Errand } from '../../domain/markers/receipt.js';
import { notesOf, textDigest } from '../../domain/tickets/ticket.js';
import { commentsOn, markedAmong, postNote, type Thread } from '../../systems/github/issues/comments.js';
import { hasWriteAccess } from '../../systems/github/repository/access.js';
import { missingTicket } from '../../systems/github/snapshot/tickets.js';
import type { Context } from '../runtime/context.js';
import { postHalt } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import { answerCommand } from './answer.js';
import { commandContextOf, type Answer, type Scope, type CommandContext } from './command-context.js';
import type { Given } from './given.js';

/** What an accepted command sets going: the Epic that `advance` should now look at, a job of its own, or neither. */
export interface Wake {
  epic: number | undefined;
  errand: Errand | undefined;
}

export function receiptFor(given: Given, thread: Thread) {
  return notesOf(thread, 'receipt').find(({ source }) => source === given.source);
}

export async function postReceipt(
  context: Context,
  thread: Thread,
  given: Given,
  accepted: boolean,
  { reply, shows, approves = [], plan, head, ruling, findings, errand }: Answer,
) {
  if (context.dryRun) return;
  const { command, by, source, comment } = given;
  const receipt = {
    ticket: thread.number,
    source,
    typed: comment?.id,
    command: truncate(command.name, 40),
    by,
    accepted,
    // The words of a refused command are not kept: they may be a stranger's.
    argument: accepted ? truncate(command.argument, 4000) : '',
    approves: approves.map((task) => ({ task: task.number, digest: textDigest(task) })),
    plan,
    head,
    ruling,
    findings,
    errand,
  };
  await postNote(
    context.github,
    thread,
    'receipt',
    receipt,
    blocks(`${code(`/sprint-${receipt.command}`)} from ${code(by)}: ${prose(reply)}`, shows),
  );
}

async function judge(
  context: Context,
  given: Given,
  scope: Scope,
): Promise<{ setting: CommandContext; answer: Answer }> {
  const setting = await commandContextOf(context, given, scope);
  // A try that died between its two receipts has had its effect, so the command might now be refused.
  const recorded = setting.within && receiptFor(given, setting.within.ticket);
  const answer = recorded
    ? { reply: `Recorded on #${recorded.ticket}.`, ruling: recorded.ruling }
    : await answerCommand(setting);
  return { setting, answer };
}

/**
 * `advance` reads only tickets, so a command on the pull request of a Story or Epic is recorded there as well. That
 * comes first: the receipt beside the command is what ends the sweep's retries.
 */
async function accept(
  { context, given, pull, within }: CommandContext,
  thread: Thread,
  answer: Answer,
): Promise<Outcome<Wake>> {
  const { errand, remains } = answer;
  if (pull && within && !errand && !receiptFor(given, within.ticket))
    await postReceipt(context, within.ticket, given, true, { ...answer, shows: undefined });
  await postReceipt(context, thread, given, true, answer);
  if (remains && within && !context.dryRun) await postHalt(context, within.ticket, remains);
  return {
    summary: `#${given.ticket}: ${answer.reply}`,
    data: { epic: within?.snapshot.epic.number, errand },
  };
}

/** Answers a command, once. */
export async function recordCommand(
  context: Context,
  given: Given,
  scope: Scope = 'all',
): Promise<Outcome<Wake>> {
  const { github } = context;
  const { ticket, by, comment } = given;
  const thread = {
    number: ticket,
    comments: await markedAmong(
      context.github,
      await commentsOn(github, ticket).catch(missingTicket(github, ticket)),
    ),
  };
  const earlier = receiptFor(given, thread);
  if (earlier) {
    const summary = 'This command has already been answered.';
    if (!earlier.accepted) return { summary };
    const { within } = await commandContextOf(context, given, scope);
    // A second review finds nothing new and costs nothing, but a second fix would be paid for again.
    const errand = earlier.errand?.job === 'review' ? { ...earlier.errand, full: false } : undefined;
    return { summary, data: { epic: within?.snapshot.epic.number, errand } };
  }

  if (comment && (comment.byBot || !(await hasWriteAccess(github, by)))) {
    const reply = 'Only people with write access to this repository can give commands.';
    await postReceipt(context, thread, given, false, { reply });
    return { summary: `Refused a command from ${code(by)}. ${reply}` };
  }

  const judged = await judge(context, given, scope).catch((error: unknown) => ({
    halt: asHalt(error, 'intake'),
  }));
  if ('answer' in judged) return accept(judged.setting, thread, judged.answer);
  const { halt } = judged;
  // With no receipt, the sweep takes the command up again once GitHub has recovered.
  if (haltKind(halt.reason_code) !== 'passing') {
    await postReceipt(context, thread, given, false, {
      reply: `Not done. ${halt.message} ${halt.required_action}`,
    });
  }
  return { summary: '', halt };
}
