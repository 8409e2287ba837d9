import { z } from 'zod';
import { blocks, count } from '../../base/markdown/blocks.js';
import { withDecisions } from '../../domain/findings/review-record.js';
import { HaltError, type Halt } from '../../domain/halt.js';
import { shaSchema } from '../../domain/state/attempt.js';
import { unpackBundle } from '../../systems/git/bundle.js';
import { postNote } from '../../systems/github/issues/comments.js';
import { readConversation, type Conversation } from '../../systems/github/pulls/conversation.js';
import { readMainBranches } from '../../systems/github/repository/branches.js';
import { mendBranch, vetCommits } from '../execute/index.js';
import { logUnposted, openClone, type Context } from '../runtime/context.js';
import { decisionsIn } from '../runtime/decisions.js';
import { runHalves, type Phase } from '../runtime/halves.js';
import { refuseHandOff } from '../runtime/hand-off.js';
import { ticketText } from '../runtime/material.js';
import { haltComment, type Outcome } from '../runtime/outcome.js';
import { configAt } from '../runtime/trusted-config.js';
import { requireMendable } from './mendable.js';

const patchSchema = z.strictObject({ from: shaSchema, head: shaSchema, findings: z.int() });
type Patch = z.infer<typeof patchSchema>;

async function work(context: Context, pull: Conversation, trusted: string) {
  const { base, head: from } = pull;
  const decisions = await decisionsIn(context.github, pull);
  const findings = withDecisions(pull.summary?.record.findings ?? [], decisions).filter(
    ({ fixed, decided }) => !fixed && decided?.decision === 'fix',
  );
  if (findings.length === 0) return { result: { from, head: from, findings: 0 } };
  const { git } = await openClone(context, trusted, base, from);
  const guidance = findings
    .flatMap(({ id, decided }) => (decided?.reason ? `${id}: ${decided.reason}` : []))
    .join('\n');
  const request = { git, trusted, base, head: from, findings, guidance, subject: ticketText(pull) };
  const { head, bundle, halt } = await mendBranch(context, request);
  return { result: { from, head, findings: findings.length }, bundle, halt };
}

async function publish(
  context: Context,
  { base, head: pushed, headBranch }: Conversation,
  trusted: string,
  { result: { from, head, findings }, bundle }: { result: Patch; bundle?: Uint8Array },
): Promise<Outcome<{ head: string }>> {
  if (head === from) return { summary: findings === 0 ? 'No finding waits for a fix.' : '' };
  const summary = `The agent's fix for ${count(findings, 'finding')} is ${head.slice(0, 7)}.`;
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

/** Has the agent mend the findings of a pull request that maintainers have triaged as `fix`, and pushes the commit. */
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
