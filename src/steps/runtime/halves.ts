// A step has two halves. The work half runs untrusted code with a read-only token. The publish half checks what the
// work half left in its hand-off, and writes it to GitHub.
import type { z } from 'zod';
import { asHalt, type Halt } from '../../domain/halt.js';
import { spentBefore } from '../../domain/state/spend.js';
import { StepCalls } from '../../systems/agent/budget.js';
import { readHandOff, writeHandOff, type HandOff } from './hand-off.js';
import type { Job } from './job.js';
import type { Outcome } from './outcome.js';

export type Phase =
  { name: 'all' } | { name: 'work'; folder: string } | { name: 'publish'; folder: string; digest: string };

export interface Halves<Result, Data> {
  step: string;
  /** What its ticket has cost so far counts against the caps of every agent that the work calls. */
  job?: Job;
  result: z.ZodType<Result>;
  /** Runs the agent or the repository's commands, and writes nothing to GitHub. */
  work: () => Promise<HandOff<Result>>;
  /** Writes to GitHub, and runs nothing from the repository or the agent. */
  publish: (handOff: HandOff<Result> & { result: Result }) => Promise<Outcome<Data>>;
  /** Tells people about a halt of either half. */
  report: (halt: Halt) => Promise<void>;
}

export function callsFor(job: Job | undefined): StepCalls {
  return new StepCalls(job && spentBefore(job.ticket, job.snapshot.epic));
}

async function work<Result, Data>(halves: Halves<Result, Data>): Promise<HandOff<Result>> {
  const calls = callsFor(halves.job);
  const handOff = await calls
    .during(halves.work)
    .catch((error: unknown) => ({ halt: asHalt(error, halves.step) }));
  const last = calls.records.at(-1);
  return last ? { ...handOff, calls: { spent: calls.usage, transcript: last.transcript } } : handOff;
}

/** `isRecorded`: the publisher has written down what the calls spent. Otherwise the halt must carry that. */
function withCalls(halt: Halt | undefined, { calls }: HandOff<unknown>, isRecorded: boolean) {
  if (!halt || !calls) return halt;
  const { spent, transcript } = calls;
  return { ...(transcript && { transcript }), ...(!isRecorded && { spent }), ...halt };
}

/** Runs one half of a step, or both. It is the same code either way. */
export async function runHalves<Result, Data>(
  phase: Phase,
  halves: Halves<Result, Data>,
): Promise<Outcome<Data>> {
  const { step } = halves;
  const halted = (error: unknown) => ({ halt: asHalt(error, step) });
  const handOff: HandOff<Result> = await (phase.name === 'publish'
    ? readHandOff(phase, step, halves.result).catch(halted)
    : work(halves));

  if (phase.name === 'work') {
    const digest = await writeHandOff(phase.folder, step, handOff);
    const summary = handOff.result === undefined ? '' : `The work of \`${step}\` is handed to its publisher.`;
    return {
      summary,
      halt: withCalls(handOff.halt, handOff, true),
      handOff: { folder: phase.folder, digest },
    };
  }

  const { result } = handOff;
  const published: Outcome<Data> =
    result === undefined
      ? { summary: '' }
      : await halves
          .publish({ ...handOff, result })
          .catch((error: unknown) => ({ summary: '', ...halted(error) }));
  const halt = withCalls(published.halt ?? handOff.halt, handOff, published.data !== undefined);
  if (halt) await halves.report(halt);
  return { ...published, halt };
}
