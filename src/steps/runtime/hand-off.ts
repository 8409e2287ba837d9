import { lstat, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { digest } from '../../base/text/digest.js';
import { parseJson } from '../../base/text/json.js';
import { describeIssue, listFaults } from '../../base/yaml/document.js';
import { haltSchema } from '../../domain/halt-schema.js';
import { HaltError, type Halt } from '../../domain/halt.js';
import { usageSchema, type Usage } from '../../domain/usage.js';

/** What a work half passes to its publisher. One that halted may still carry the work that it finished. */
export interface HandOff<Result> {
  result?: Result;
  bundle?: Uint8Array;
  halt?: Halt;
  /** If an agent was called: what all calls spent, and the transcript of the last. */
  calls?: { spent: Usage; transcript?: string };
}

const MANIFEST = { name: 'hand-off.json', maxMegabytes: 10 };
const BUNDLE = { name: 'commits.bundle', maxMegabytes: 200 };

/** Gives the digest of the manifest, which in turn holds the digest of the bundle. */
export async function writeHandOff<Result>(
  folder: string,
  step: string,
  handOff: HandOff<Result>,
): Promise<string> {
  const { result, bundle, halt, calls } = handOff;
  const manifest = JSON.stringify({ v: 1, step, result, halt, calls, bundle: bundle && digest(bundle) });
  await mkdir(folder, { recursive: true });
  for (const [{ name }, content] of [
    [MANIFEST, manifest],
    [BUNDLE, bundle],
  ] as const) {
    // Removed first, so that a link which an agent left here is not written through.
    await rm(join(folder, name), { force: true });
    if (content) await writeFile(join(folder, name), content);
  }
  return digest(manifest);
}

export function refuseHandOff(reason: string): HaltError {
  return new HaltError(
    'bad-hand-off',
    `The hand-off was refused: ${reason}.`,
    'Run the step again. If it is refused again, check that all its jobs use the same version of Epicline.',
  );
}

async function readPart(
  folder: string,
  { name, maxMegabytes }: typeof MANIFEST,
  expected: string,
): Promise<Buffer> {
  const path = join(folder, name);
  const stats = await lstat(path).catch(() => undefined);
  if (!stats?.isFile()) throw refuseHandOff(`${name} is missing or is not a plain file`);
  if (stats.size > maxMegabytes * 2 ** 20) throw refuseHandOff(`${name} is larger than ${maxMegabytes} MB`);
  const content = await readFile(path);
  if (digest(content) !== expected) throw refuseHandOff(`${name} is not the file that the work job wrote`);
  return content;
}

/** The job that wrote this ran untrusted code, and any job of the run could have replaced it. */
export async function readHandOff<Result>(
  source: { folder: string; digest: string },
  step: string,
  result: z.ZodType<Result>,
): Promise<HandOff<Result>> {
  const schema = z
    .strictObject({
      v: z.literal(1),
      step: z.literal(step),
      result: result.optional(),
      halt: haltSchema.optional(),
      calls: z.object({ spent: usageSchema, transcript: haltSchema.shape.transcript }).optional(),
      bundle: z.string().optional(),
    })
    .refine((manifest) => manifest.result ?? manifest.halt, 'it holds neither a result nor a halt');
  const { data, error } = schema.safeParse(
    parseJson((await readPart(source.folder, MANIFEST, source.digest)).toString()),
  );
  if (error) throw refuseHandOff(listFaults(error.issues.map(describeIssue)));
  const bundle = data.bundle === undefined ? undefined : await readPart(source.folder, BUNDLE, data.bundle);
  return { result: data.result, halt: data.halt, calls: data.calls, bundle };
}
