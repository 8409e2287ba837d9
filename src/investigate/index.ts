import { z } from 'zod';
import { loadTicket } from '../github/single-ticket.js';
import { shaSchema } from '../model/attempt.js';
import { wasInvestigated } from '../model/case-file.js';
import { HaltError, haltKind } from '../model/halt.js';
import type { CaseFile } from '../model/markers/case.js';
import { notesOf } from '../model/ticket.js';
import { commandWords } from '../step/command-words.js';
import { logUnposted, type Context } from '../step/context.js';
import { runHalves, type Phase } from '../step/halves.js';
import type { Outcome } from '../step/outcome.js';
import { answerSchema } from './answer.js';
import { ANSWERED, publishCase, reportStop, type Request } from './publish.js';
import { askInvestigator } from './work.js';

export type { Request } from './publish.js';

const STEP = 'investigate';
const resultSchema = z.strictObject({ commit: shaSchema, answer: answerSchema });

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
    work: async () => ({ result: await askInvestigator(context, ticket, question) }),
    publish: ({ result }) => publishCase(context, request, result),
    report: async (halt) => {
      // Someone who ran the step directly sees their bad input at once.
      if (commands.length === 0 && haltKind(halt.reason_code) !== 'work') return;
      await reportStop(context, request, halt).catch(logUnposted(context, ticket.number));
    },
  });
}

/** For a publisher that got no hand-off. Unless the request has ended otherwise, its run has died. */
export async function reportLostRun(context: Context, request: Request): Promise<Outcome<CaseFile>> {
  const halt = new HaltError(
    'bad-hand-off',
    'The investigation ended without a result: its run was cancelled, timed out, crashed or never started.',
    "Look for the cause in the repository's workflow runs.",
  ).at(STEP);
  return (await reportStop(context, request, halt)) ? { summary: '', halt } : ANSWERED;
}
