import { planEpic } from '../plan/index.js';
import { readContext } from './context.js';
import { readEvent } from './event.js';
import { attemptInput, choiceInput, phaseInput, textInput, ticketInput } from './inputs.js';
import type { Shown } from './show.js';

export async function run(): Promise<Shown> {
  const context = readContext();
  choiceInput('destination', ['github']);
  const attempt = attemptInput();
  const request = attempt
    ? { attempt }
    : { epic: ticketInput('epic', readEvent().issue?.number), from: textInput('from') };
  const outcome = await planEpic(context, phaseInput(), request);
  const { data } = outcome;
  return {
    ...outcome,
    outputs: data && { prd: data.prd, 'tech-spec': data.tech_spec, waves: JSON.stringify(data.waves) },
  };
}
