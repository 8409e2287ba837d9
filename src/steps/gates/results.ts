import { z } from 'zod';
import { lastLines } from '../../base/text/lines.js';
import { MAX_DETAIL } from '../../domain/findings/advice.js';
import { FAILED_CHECKS, observationSchema, type Observation } from '../../domain/findings/finding.js';
import { proofEvidenceSchema } from '../../domain/findings/proof.js';
import { haltSchema } from '../../domain/halt-schema.js';
import { HaltError, haltKind, ModelLimit } from '../../domain/halt.js';

export const MAX_OLD_TESTS = 5000;

/** How a test of the base, in a file that the change edits, fared on the new code. */
const oldTestOutcomeSchema = z.strictObject({ path: z.string(), name: z.string(), passed: z.boolean() });
export type OldTestOutcome = z.infer<typeof oldTestOutcomeSchema>;

/** What one audit came to. It may travel from one job to another. */
export const resultSchema = z.strictObject({
  observations: z.array(observationSchema),
  /** Why it did not run after all. */
  notRun: z.string().optional(),
  /** What a reader should know beside the findings. */
  note: z.string().optional(),
  /** For checks that passed on their second run: how the first failed. */
  flaky: z.string().optional(),
  /** How many of a model's findings quoted code that is not there. */
  dropped: z.int().min(0).optional(),
  /** Why it could not finish, where that is known and a person can mend it. */
  halt: haltSchema.optional(),
  /** What the proof's runs showed, beside its findings. */
  proof: z
    .strictObject({
      tests: proofEvidenceSchema.shape.tests,
      oldTests: z.array(oldTestOutcomeSchema).max(MAX_OLD_TESTS),
      /** A sentence for each experiment. */
      report: z.array(z.string().max(5000)).max(10),
    })
    .optional(),
});

export type Result = z.infer<typeof resultSchema>;

/** By the audit's name. */
export type Results = Map<string, Result>;

export const CRASHED = 'audit-crashed';

export const found = (observations: Observation[]): Result => ({ observations });
export const notRun = (reason: string): Result => ({ observations: [], notRun: reason });

export function notRunAll(items: { name: string }[], reason: string): Results {
  return new Map(items.map(({ name }) => [name, notRun(reason)]));
}

/** CRITICAL, like failing checks, so that no `fail-on` lets it through. */
export function crashed(
  name: string,
  cause: string,
  fix = 'Run the gate again, and report this if it recurs.',
): Result {
  return found([
    { rule: CRASHED, severity: 'CRITICAL', summary: `The ${name} audit could not finish: ${cause}`, fix },
  ]);
}

export function passedChecks(flaky?: string): Result {
  if (flaky === undefined) return found([]);
  return { observations: [], flaky, note: `flaky: they passed only on a second run. ${flaky}` };
}

export function failedChecks(summary: string, output = ''): Result {
  const detail = lastLines(output, MAX_DETAIL);
  return found([
    { rule: FAILED_CHECKS, severity: 'CRITICAL', summary, detail, fix: 'Make the checks pass.' },
  ]);
}

/** An audit that crashes has proved nothing, so it fails the gate. A fault that will pass is left to the next try. */
export async function guarded(name: string, audit: () => Promise<Result>): Promise<[string, Result]> {
  try {
    return [name, await audit()];
  } catch (error) {
    if (!(error instanceof HaltError)) return [name, crashed(name, String(error))];
    // A limit must reach the publisher as a result, since only that job can pause the Epic.
    if (haltKind(error.code) === 'temporary' && !(error instanceof ModelLimit)) throw error;
    return [name, { ...crashed(name, error.message, error.mend), halt: error.at(name) }];
  }
}
