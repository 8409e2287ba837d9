import { BUMPS } from '../domain/bump.js';
import { HaltError } from '../domain/halt.js';
import { runLocally } from '../steps/advance/local.js';
import { closeEpic } from '../steps/close/index.js';
import { readContext } from './context.js';
import { readEvent } from './event.js';
import { attemptInput, choiceInput, phaseInput, ticketInput } from './inputs.js';
import type { Shown } from './show.js';

export async function run(): Promise<Shown> {
  const context = readContext();
  const phase = phaseInput();
  const attempt = attemptInput();
  if (attempt) {
    const outcome = await closeEpic(context, phase, attempt);
    return { ...outcome, outputs: { version: outcome.data?.version } };
  }
  if (phase.name !== 'all') {
    throw new HaltError(
      'bad-input',
      'Closing runs gates between its steps, so it cannot be split into two jobs by hand.',
      'Use `phase: all`, or the `sdlc.yml` workflow, which splits each step.',
    );
  }
  const epic = ticketInput('epic', readEvent().issue?.number);
  const { summary, data } = await runLocally(context, {
    epic,
    command: 'close',
    argument: choiceInput('bump', BUMPS) ?? '',
  });
  const outputs = {
    'pull-request': data.pull_request,
    version: data.version,
    'release-url': data.release_url,
  };
  return { summary, halt: data.halts[0], outputs };
}
