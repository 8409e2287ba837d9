// A step has two halves. The work half runs untrusted code with a read-only token. The publish half checks what the
// work half left in its hand-off, and writes it to GitHub.
import type { z } from 'zod';
import { asHalt, type Halt } from '../../domain/halt.js';
import { readHandOff, writeHandOff, type HandOff } from './hand-off.js';
import type { Outcome } from './outcome.js';

export type Phase =
  { name: 'all' } | { name: 'work'; folder: string } | { name: 'publish'; folder: string; digest: string };

export interface Halves<Result, Data> {
  step: string;
  result: z.ZodType<Result>;
  /** Runs the agent or the repository's commands, and writes nothing to GitHub. */
  work: () => Promise<HandOff<Result>>;
  /** Writes to GitHub, and runs nothing from the repository or the agent. */
  publish: (handOff: HandOff<Result> & { result: Result }) => Promise<Outcome<Data>>;
  /** Tells people about a halt of either half. */
  report: (halt: Halt) => Promise<void>;
}

/** Runs one half of a step, or both. It is the same code either way. */
export async function runHalves<Result, Data>(
  phase: Phase,
  halves: Halves<Result, Data>,
): Promise<Outcome<Data>> {
  const { step } = halves;
  const halted = (error: unknown) => ({ halt: asHalt(error, step) });
  const handOff: HandOff<Result> = await (
    phase.name === 'publish' ? readHandOff(phase, step, halves.result) : halves.work()
  ).catch(halted);

  if (phase.name === 'work') {
    const digest = await writeHandOff(phase.folder, step, handOff);
    const summary = handOff.result === undefined ? '' : `The work of \`${step}\` is handed to its publisher.`;
    return { summary, halt: handOff.halt, handOff: { folder: phase.folder, digest } };
  }

  const { result } = handOff;
  const published: Outcome<Data> =
    result === undefined
      ? { summary: '' }
      : await halves
          .publish({ ...handOff, result })
          .catch((error: unknown) => ({ summary: '', ...halted(error) }));
  const halt = published.halt ?? handOff.halt;
  if (halt) await halves.report(halt);
  return { ...published, halt };
}
