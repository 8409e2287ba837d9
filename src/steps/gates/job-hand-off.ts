// What the jobs of a split gate pass to each other.
import { join } from 'node:path';
import { z } from 'zod';
import { usageSchema, type Usage } from '../../domain/usage.js';
import { readHandOff, refuseHandOff, writeHandOff } from '../runtime/hand-off.js';
import type { GateRun } from './gate-run.js';
import { resultSchema, type Results } from './results.js';

/**
 * The jobs before the publisher. `work` runs the checks and the proof, and `audits` is the one with a model key.
 * `red-green` runs the proof alone, for workflows that give it a job of its own.
 */
export type WorkPhase = 'work' | 'red-green' | 'audits';

/** How an earlier job ended, and the digest of its hand-off if it left one. */
export interface JobEnd {
  result: string;
  digest?: string;
}

/** The jobs of the gate that have ended. One that the workflow does not have is absent. */
export interface EarlierJobs extends Partial<Record<WorkPhase, JobEnd>> {
  /** Holds a folder for each phase's hand-off. */
  folder: string;
  /** The jobs belong to a run for a fork, whose hand-offs are never read. */
  conclusionsOnly?: boolean;
}

interface JobReport {
  results: Results;
  usage?: Usage;
}

const reportSchema = z.strictObject({
  head: z.string(),
  results: z.array(z.tuple([z.string(), resultSchema])),
  usage: usageSchema.optional(),
});

export async function writeJobReport(
  { checkTarget }: GateRun,
  jobs: EarlierJobs,
  phase: WorkPhase,
  { results, usage }: JobReport,
) {
  const folder = join(jobs.folder, phase);
  const result = { head: checkTarget.head, results: [...results], usage };
  return { folder, digest: await writeHandOff(folder, `gate-${phase}`, { result }) };
}

/** Takes only the named results, which are those that the job was asked for. */
export async function readJobReport(
  { checkTarget }: GateRun,
  jobs: EarlierJobs,
  phase: WorkPhase,
  names: string[],
): Promise<JobReport> {
  const digest = jobs[phase]?.digest;
  if (!digest) return { results: new Map() };
  const source = { folder: join(jobs.folder, phase), digest };
  const { result } = await readHandOff(source, `gate-${phase}`, reportSchema);
  if (result?.head !== checkTarget.head) throw refuseHandOff('it is about another commit than the head');
  const results = new Map(result.results.filter(([name]) => names.includes(name)));
  return { results, usage: result.usage };
}
