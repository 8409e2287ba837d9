import { hasWriteAccess } from '../github/access.js';
import { commentsOn, couldBeOurs, postNote, type Comment, type Thread } from '../github/comments.js';
import { loadSnapshot } from '../github/snapshot.js';
import { editedSince, epicAbove, missingTicket } from '../github/tickets.js';
import { code, prose, truncate } from '../markdown/escape.js';
import { parseCommand, type Command } from '../model/command.js';
import { asHalt, HaltError, haltKind } from '../model/halt.js';
import { hasMarker } from '../model/marker.js';
import { issueOf, lineage, notesOf, referenceTo, textDigest } from '../model/ticket.js';
import type { Context } from '../step/context.js';
import type { Outcome } from '../step/outcome.js';
import type { Acceptance } from './commands/case.js';
import { judgeCommand } from './judge.js';

/** A command as someone gave it. */
export interface Given {
  command: Command;
  ticket: number;
  by: string;
  /** Names the comment or run that carried it, so that it is recorded once. */
  source: string;
  /** Present for a comment, which anyone can write. Starting a workflow by hand already takes write access. */
  comment?: { id: number; at: string; byBot: boolean; onPull: boolean };
}

export function fromComment(comment: Comment): Given | undefined {
  const command = parseCommand(comment.body);
  if (!command || !comment.user) return undefined;
  const { id, user, created_at, html_url, issue_url } = comment;
  return {
    command,
    ticket: Number(issue_url.split('/').at(-1)),
    by: user.login,
    source: `comment-${id}`,
    comment: { id, at: created_at, byBot: user.type === 'Bot', onPull: /\/pull\/\d+#/.test(html_url) },
  };
}

export async function markedAmong({ github }: Context, comments: Comment[]): Promise<Thread['comments']> {
  const marked: Thread['comments'] = [];
  for (const { id, body, user, created_at } of comments) {
    if (hasMarker(body) && (await couldBeOurs(github, user))) marked.push({ id, body, at: created_at });
  }
  return marked;
}

export function receiptFor(given: Given, comments: Thread['comments']) {
  return notesOf({ number: given.ticket, comments }, 'receipt').find(({ source }) => source === given.source);
}

export async function postReceipt(
  context: Context,
  thread: Thread,
  given: Given,
  accepted: boolean,
  { reply, approves = [], plan, head }: Acceptance,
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
  };
  await postNote(
    context.github,
    thread,
    'receipt',
    receipt,
    `${code(`/sprint-${receipt.command}`)} from ${code(by)}: ${prose(reply)}`,
  );
}

async function accept({ github }: Context, { command, ticket: number, comment }: Given) {
  if (comment?.onPull) {
    throw new HaltError(
      'not-ready',
      'This version takes no commands on pull requests.',
      'Give it on the Epic, Story or Task.',
    );
  }
  const snapshot = await loadSnapshot(github, await epicAbove(github, number));
  const ticket = lineage(snapshot.epic, number).at(-1) ?? snapshot.epic;
  const acceptance = judgeCommand(snapshot, ticket, command);
  for (const task of acceptance.approves ?? []) {
    if (comment && (await editedSince(github, issueOf(task).number, comment.at))) {
      throw new HaltError(
        'not-ready',
        `${referenceTo(task)} was edited after this approval was given.`,
        'Read it again, and approve it again.',
      );
    }
  }
  return { epic: snapshot.epic.number, acceptance };
}

/** Answers a command, once. Gives the Epic that `advance` should now look at. */
export async function recordCommand(context: Context, given: Given): Promise<Outcome<{ epic: number }>> {
  const { github } = context;
  const { ticket, by, comment } = given;
  const thread = {
    number: ticket,
    comments: await markedAmong(
      context,
      await commentsOn(github, ticket).catch(missingTicket(github, ticket)),
    ),
  };
  const earlier = receiptFor(given, thread.comments);
  if (earlier) {
    return {
      summary: 'This command has already been answered.',
      data: earlier.accepted ? { epic: await epicAbove(github, ticket) } : undefined,
    };
  }

  if (comment && (comment.byBot || !(await hasWriteAccess(github, by)))) {
    const reply = 'Only people with write access to this repository can give commands.';
    await postReceipt(context, thread, given, false, { reply });
    return { summary: `Refused a command from ${code(by)}. ${reply}` };
  }

  const judged = await accept(context, given).catch((error: unknown) => ({ halt: asHalt(error, 'intake') }));
  if ('epic' in judged) {
    await postReceipt(context, thread, given, true, judged.acceptance);
    return { summary: `#${ticket}: ${judged.acceptance.reply}`, data: { epic: judged.epic } };
  }
  const { halt } = judged;
  // With no receipt, the sweep takes the command up again once GitHub has recovered.
  if (haltKind(halt.reason_code) !== 'passing') {
    await postReceipt(context, thread, given, false, {
      reply: `Not done. ${halt.message} ${halt.required_action}`,
    });
  }
  return { summary: '', halt };
}
