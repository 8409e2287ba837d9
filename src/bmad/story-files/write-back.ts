import { lstat, readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { code } from '../../base/markdown/escape.js';
import { HaltError } from '../../domain/halt.js';
import type { ReviewFinding } from '../../steps/review/index.js';
import { reviewEdits } from './findings.js';

const refuse = (path: string, fault: string, mend: string) =>
  new HaltError('bad-input', `${code(path)} ${fault}`, mend);

/** The folder may be a checkout of the change, in which a link could lead anywhere. */
async function isFile(folder: string, path: string): Promise<boolean> {
  const stats = await lstat(resolve(folder, path)).catch(() => undefined);
  if (!stats || stats.isFile()) return stats !== undefined;
  throw refuse(path, 'is a link or a folder.', 'Name a plain file.');
}

async function write(folder: string, path: string, content: string | Uint8Array): Promise<void> {
  await isFile(folder, path);
  await writeFile(resolve(folder, path), content).catch(({ message }: Error) => {
    throw refuse(path, `cannot be written: ${message}`, 'Check the path.');
  });
}

export function writeFindings(folder: string, path: string, findings: ReviewFinding[]): Promise<void> {
  return write(folder, path, `${JSON.stringify(findings, null, 2)}\n`);
}

/** Adds the findings to a story file, and the deferred ones to `deferred-work.md`. Gives the paths that changed. */
export async function writeIntoStory(
  folder: string,
  path: string,
  findings: ReviewFinding[],
): Promise<string[]> {
  if (!(await isFile(folder, path)))
    throw refuse(path, 'is not in the working folder.', "Check out the pull request's branch first.");
  const read = async (name: string) =>
    (await isFile(folder, name)) ? readFile(resolve(folder, name)) : undefined;
  const noted = findings
    .filter(({ waiver }) => !waiver || waiver.decision === 'defer')
    .map((finding) => (finding.waiver ? { ...finding, triage: 'defer' } : finding));
  const edits = await reviewEdits(read, path, noted);
  for (const [name, content] of edits) await write(folder, name, content);
  return [...edits.keys()];
}
