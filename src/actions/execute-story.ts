import { executeStory } from '../execute/index.js';
import { readContext } from './context.js';
import { readEvent } from './event.js';
import { attemptInput, phaseInput, ticketInput } from './inputs.js';
import type { Shown } from './show.js';

export async function run(): Promise<Shown> {
  const context = readContext();
  const attempt = attemptInput();
  const request = attempt ? { attempt } : { story: ticketInput('story', readEvent().issue?.number) };
  const outcome = await executeStory(context, phaseInput(), request);
  const { data, halt } = outcome;
  return {
    ...outcome,
    outputs: { status: halt ? 'halted' : data?.status, branch: data?.branch, 'pull-request': data?.pull },
  };
}
