import { posix } from 'node:path';
import { code } from '../base/markdown/escape.js';
import { HaltError } from '../domain/halt.js';
import {
  investigate,
  investigateWithoutIssue,
  reportLostRun,
  type Request,
} from '../steps/investigate/index.js';
import { openClone, type Context } from '../steps/runtime/context.js';
import { hasWriteAccess } from '../systems/github/repository/access.js';
import { readMainBranches } from '../systems/github/repository/branches.js';
import { readContext } from './context.js';
import { readEvent, type Event } from './event.js';
import { phaseInput, phaseName, textInput, ticketInput } from './inputs.js';
import type { Shown } from './show.js';

function onIssue(context: Context, { issue, run: id }: Event) {
  const request: Request = {
    issue: ticketInput('issue', issue?.number),
    source: textInput('request') ?? `run-${id}`,
    question: textInput('question'),
  };
  const isLost = phaseName() === 'publish' && !textInput('hand-off-digest');
  return isLost ? reportLostRun(context, request) : investigate(context, phaseInput(), request);
}

async function withoutIssue(context: Context, { workflow_run }: Event) {
  if (textInput('issue') || phaseName() !== 'all')
    throw new HaltError(
      'bad-input',
      'The case of a `log`, `run` or `path` goes into the job summary, so it takes no `issue` and no `phase`.',
      'Leave those inputs out. The job needs no write permission.',
    );
  const trusted = (await readMainBranches(context.github)).defaultBranch.head;
  const { git } = await openClone(context, trusted);
  const path = textInput('path');
  return investigateWithoutIssue(
    { ...context, git, trusted, connect: () => Promise.resolve(context) },
    {
      log: textInput('log'),
      run: textInput('run') ?? workflow_run?.id.toString(),
      path: path && posix.normalize(path).replace(/\/$/, ''),
      question: textInput('question'),
    },
  );
}

export async function run(): Promise<Shown> {
  const context = readContext();
  const event = readEvent();
  const { name, actor, workflow_run } = event;
  // Anyone can open an issue or comment on one, and such a run has the model key.
  if (!textInput('request') && name.startsWith('issue') && !(await hasWriteAccess(context.github, actor)))
    return { summary: `Nothing to do: ${code(actor)} has no write access, so they start no investigation.` };
  const hasNoIssue = ['log', 'run', 'path'].some(textInput) || (workflow_run && !textInput('issue'));
  const outcome = await (hasNoIssue ? withoutIssue(context, event) : onIssue(context, event));
  const { conclusion, confidence } = outcome.data?.runs.at(-1)?.account ?? {};
  return { ...outcome, outputs: { conclusion, confidence } };
}
