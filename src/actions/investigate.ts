import { code } from '../base/markdown/escape.js';
import { investigate, reportLostRun, type Request } from '../steps/investigate/index.js';
import { hasWriteAccess } from '../systems/github/repository/access.js';
import { readContext } from './context.js';
import { readEvent } from './event.js';
import { phaseInput, phaseName, textInput, ticketInput } from './inputs.js';
import type { Shown } from './show.js';

export async function run(): Promise<Shown> {
  const context = readContext();
  const { name, actor, issue, run: id } = readEvent();
  const recorded = textInput('request');
  // Anyone can open an issue or comment on one, and such a run has the model key.
  if (!recorded && name.startsWith('issue') && !(await hasWriteAccess(context.github, actor)))
    return { summary: `Nothing to do: ${code(actor)} has no write access, so they start no investigation.` };
  const request: Request = {
    issue: ticketInput('issue', issue?.number),
    source: recorded ?? `run-${id}`,
    question: textInput('question'),
  };
  const isLost = phaseName() === 'publish' && !textInput('hand-off-digest');
  const outcome = await (isLost
    ? reportLostRun(context, request)
    : investigate(context, phaseInput(), request));
  const { conclusion, confidence } = outcome.data?.runs.at(-1)?.account ?? {};
  return { ...outcome, outputs: { conclusion, confidence } };
}
