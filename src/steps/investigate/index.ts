import { z } from 'zod';
import { HaltError, haltKind } from '../../domain/halt.js';
import type { CaseFile } from '../../domain/markers/case.js';
import { shaSchema } from '../../domain/state/attempt.js';
import { wasInvestigated } from '../../domain/tickets/case-file.js';
import { notesOf } from '../../domain/tickets/ticket.js';
import { loadTicket } from '../../systems/github/snapshot/single-ticket.js';
import { strangerEditedSince } from '../../systems/github/snapshot/tickets.js';
import { commandWords } from '../runtime/command-words.js';
import { logUnposted, type Context } from '../runtime/context.js';
import { runHalves, type Phase } from '../runtime/halves.js';
import type { Outcome } from '../runtime/outcome.js';
import { answerSchema } from './answer.js';
import { ANSWERED, publishCase, reportStop, type Request } from './publish.js';
import { askInvestigator } from './work.js';

export type { Request } from './publish.js';
export { investigateWithoutIssue } from './without-issue.js';

const STEP = 'investigate';
const resultSchema = z.strictObject({ commit: shaSchema, answer: answerSchema });

/** The command stands for the report as the maintainer saw it, and its author can rewrite that while the job waits. */
async function requireTextOf({ github }: Context, issue: number, asked: string): Promise<void> {
  if (!(await strangerEditedSince(github, issue, asked))) return;
  throw new HaltError(
    'not-ready',
    `#${issue} is by someone without write access, and was edited after the investigation was asked for.`,
    'Read it again.',
  );
}

/** Has a read-only agent diagnose an issue, and keeps the case file there. */
export async function investigate(
  context: Context,
  phase: Phase,
  given: Request,
): Promise<Outcome<CaseFile>> {
  const ticket = await loadTicket(context.github, given.issue);
  if (wasInvestigated(ticket, given.source)) return ANSWERED;
  const commands = notesOf(ticket, 'receipt').filter(
    ({ source, accepted }) => accepted && source === given.source,
  );
  const question = given.question ?? (await commandWords(context.github, commands))[0] ?? '';
  const request = { ...given, question };
  return runHalves(phase, {
    step: STEP,
    result: resultSchema,
    work: async () => {
      for (const { comment } of commands) await requireTextOf(context, ticket.number, comment.at);
      return { result: await askInvestigator(context, ticket, question) };
    },
    publish: ({ result }) => publishCase(context, request, result),
    report: async (halt) => {
      // Someone who ran the step directly sees their bad input at once.
      if (commands.length === 0 && haltKind(halt.reason_code) !== 'work') return;
      await reportStop(context, request, halt).catch(logUnposted(context, ticket.number));
    },
  });
}

/** Reports that the work job died without a hand-off, unless the request has been answered already. */
export async function reportLostRun(context: Context, request: Request): Promise<Outcome<CaseFile>> {
  const halt = new HaltError(
    'bad-hand-off',
    'The investigation ended without a result: its run was cancelled, timed out, crashed or never started.',
    "Look for the cause in the run's log, which the Actions tab lists if the run started.",
  ).at(STEP);
  return (await reportStop(context, request, halt)) ? { summary: '', halt } : ANSWERED;
}
