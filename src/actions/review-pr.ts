import { FAIL_ON } from '../model/finding.js';
import { reviewChange, type ReviewRequest } from '../review/index.js';
import { readContext } from './context.js';
import { hasReadOnlyToken, readEvent, type Event } from './event.js';
import { showFindings } from './findings.js';
import { attemptInput, choiceInput, phaseInput, ticketInput } from './inputs.js';
import type { Shown } from './show.js';

function pullOf({ pull_request, issue }: Event): ReviewRequest['target'] {
  const pull = ticketInput(
    'pull-request',
    pull_request?.number ?? (issue?.pull_request ? issue.number : undefined),
  );
  return { pull, head: pull === pull_request?.number ? pull_request.head.sha : undefined };
}

export async function run(): Promise<Shown> {
  const context = readContext();
  const event = readEvent();
  context.dryRun ||= hasReadOnlyToken(event);
  const attempt = attemptInput();
  const request = { target: attempt ? { attempt } : pullOf(event), failOn: choiceInput('fail-on', FAIL_ON) };
  const outcome = await reviewChange(context, phaseInput(), request);
  if (!outcome.data) return { ...outcome, outputs: outcome.halt && { verdict: 'fail' } };
  return { ...outcome, ...(await showFindings('The review', outcome.data)) };
}
