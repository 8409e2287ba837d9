import { z } from 'zod';
import { blocks, count } from '../../base/markdown/blocks.js';
import { HaltError, type Halt } from '../../domain/halt.js';
import { shaSchema } from '../../domain/state/attempt.js';
import { fixRequestId } from '../../domain/state/rework.js';
import { ANSWERS_TRAILER } from '../../domain/tickets/names.js';
import { notesOf, type Note } from '../../domain/tickets/ticket.js';
import { unpackBundle } from '../../systems/git/bundle.js';
import { commitsBetween, trailerValues } from '../../systems/git/commits.js';
import type { Git } from '../../systems/git/git.js';
import { postNote } from '../../systems/github/issues/comments.js';
import { readConversation, type Conversation } from '../../systems/github/pulls/conversation.js';
import { isTrusted } from '../../systems/github/repository/access.js';
import { readMainBranches } from '../../systems/github/repository/branches.js';
import { describeFix, failureLogs, mendBranch, vetCommits } from '../execute/index.js';
import { logUnposted, openClone, type Context } from '../runtime/context.js';
import { unsettledFindings } from '../runtime/decisions.js';
import { runHalves, type Phase } from '../runtime/halves.js';
import { refuseHandOff } from '../runtime/hand-off.js';
import { imagesIn } from '../runtime/images.js';
import { ticketText } from '../runtime/material.js';
import { haltComment, type Outcome } from '../runtime/outcome.js';
import { describeRemarks, pullRemarks } from '../runtime/remarks.js';
import { configAt } from '../runtime/trusted-config.js';
import { requireMendable } from './mendable.js';

const patchSchema = z.strictObject({ from: shaSchema, head: shaSchema, findings: z.int() });
type Patch = z.infer<typeof patchSchema>;

/** Each `/sprint-fix` that no commit answers. One that was given on commits since rewritten has lapsed. */
async function openCommands(git: Git, pull: Conversation): Promise<Note<'receipt'>[]> {
  const answered = await trailerValues(git, ANSWERS_TRAILER, pull.base, pull.head);
  const commits = (await commitsBetween(git, pull.base, pull.head)).map(({ id }) => id);
  return notesOf(pull, 'receipt')
    .filter(({ accepted, command, head = '' }) => accepted && command === 'fix' && commits.includes(head))
    .filter((command) => !answered.includes(fixRequestId(command)));
}

async function work(context: Context, pull: Conversation, trusted: string) {
  const { github } = context;
  const { base, head: from } = pull;
  const { git } = await openClone(context, trusted, base, from);
  const open = await unsettledFindings(github, pull);
  const findings = open.filter(({ decided }) => decided?.decision === 'fix');
  const others = open.filter((finding) => !findings.includes(finding));
  const requests = (await openCommands(git, pull)).map((command) => ({
    id: fixRequestId(command),
    text: describeFix(command, pull, others),
  }));
  const asked = findings.length + requests.length;
  if (asked === 0) return { result: { from, head: from, findings: 0 } };

  const steering = {
    remarks: describeRemarks(pull.number, await pullRemarks(github, pull)),
    guidance: findings
      .flatMap(({ id, decided }) => (decided?.reason ? `${id}: ${decided.reason}` : []))
      .join('\n'),
    failureLogs: requests.length > 0 ? await failureLogs(github, pull) : undefined,
  };
  // Anyone can open a pull request from a branch that exists, and write its text.
  const subject = (await isTrusted(github, pull.opener)) ? ticketText(pull) : undefined;
  const images = await imagesIn(
    context,
    [...requests.map(({ text }) => text), steering.remarks, subject],
    [],
  );
  const request = {
    git,
    trusted,
    base,
    head: from,
    findings,
    requests,
    steering: { ...steering, images },
    subject,
  };
  const { head, bundle, halt } = await mendBranch(context, request);
  return { result: { from, head, findings: asked }, bundle, halt };
}

async function publish(
  context: Context,
  { base, head: pushed, headBranch }: Conversation,
  trusted: string,
  { result: { from, head, findings }, bundle }: { result: Patch; bundle?: Uint8Array },
): Promise<Outcome<{ head: string }>> {
  if (head === from) return { summary: findings === 0 ? 'Nothing waits for a fix.' : '' };
  const summary = `The agent's fix for ${count(findings, 'request')} is ${head.slice(0, 7)}.`;
  if (pushed === head) return { summary, data: { head } };
  if (pushed !== from)
    throw new HaltError(
      'push-refused',
      'The branch moved while the agent was mending it.',
      'Ask for the fix again.',
    );
  if (!bundle) throw refuseHandOff('it holds no commits');
  const { git, remote } = await openClone(context, trusted, base, pushed);
  await unpackBundle(git, bundle);
  const { refusal } = await vetCommits(git, await configAt(git, trusted), { base, pushed, head });
  if (refusal) throw refusal;
  if (context.dryRun) return { summary: blocks('Dry run: nothing was pushed.', summary) };
  await remote.push({ [headBranch]: head });
  return { summary, data: { head } };
}

async function report(context: Context, pull: Conversation, halt: Halt): Promise<void> {
  const { github, dryRun, link } = context;
  if (dryRun) return;
  const text = haltComment(halt, 'No fix was pushed.', link);
  await postNote(github, pull, 'halt', { ticket: pull.number, halt }, text).catch(
    logUnposted(context, pull.number),
  );
}

/** Has the agent do what maintainers asked for on a pull request, by `/sprint-fix` or by triage, and pushes the commit. */
export async function fixFindings(
  context: Context,
  phase: Phase,
  number: number,
): Promise<Outcome<{ head: string }>> {
  const pull = await readConversation(context.github, number);
  const branches = await readMainBranches(context.github);
  requireMendable(pull, branches);
  const trusted = branches.defaultBranch.head;
  return runHalves<Patch, { head: string }>(phase, {
    step: 'review-fix',
    result: patchSchema,
    work: () => work(context, pull, trusted),
    publish: (handOff) => publish(context, pull, trusted, handOff),
    report: (halt) => report(context, pull, halt),
  });
}
