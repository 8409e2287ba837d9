import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { count } from '../base/markdown/blocks.js';
import { placeOf, type Finding } from '../domain/findings/finding.js';
import { temporaryPath } from './inputs.js';
import type { Shown } from './show.js';

export async function writeJson(name: string, content: unknown): Promise<string> {
  const path = join(await mkdtemp(temporaryPath('epicline-')), name);
  await writeFile(path, `${JSON.stringify(content, null, 2)}\n`);
  return path;
}

/** Shows the findings of a gate or a review in the job's log and annotations. */
export async function showFindings(
  what: string,
  { verdict, findings, blocking }: { verdict: string; findings: Finding[]; blocking: Finding[] },
): Promise<Pick<Shown, 'outputs' | 'annotations' | 'failure'>> {
  const blockers = new Set(blocking);
  return {
    outputs: { verdict, 'findings-file': await writeJson('findings.json', findings) },
    annotations: findings
      .filter(({ waiver }) => !waiver)
      .map((finding) => ({
        level: blockers.has(finding) ? 'error' : 'warning',
        message: `${finding.summary} ${finding.suggested_fix} (${finding.id})`,
        file: placeOf(finding)?.path,
        line: placeOf(finding)?.line,
      })),
    failure: blocking.length > 0 && `${what} failed, with ${count(blocking.length, 'blocking finding')}.`,
  };
}
