import { lstat, readFile, writeFile } from 'node:fs/promises';
import { posix, resolve } from 'node:path';
import { code } from '../../base/markdown/escape.js';
import { HaltError, unlessHalted } from '../../domain/halt.js';
import type { Status } from '../../plan-formats/index.js';
import type { Review, ReviewFinding } from '../../steps/review/index.js';
import { planningFolderIn } from '../../steps/runtime/trusted-config.js';
import { readText } from './editing.js';
import { isSettled, reviewEdits } from './findings.js';
import { followUpsIn } from './follow-ups.js';
import { movedTo, type StoryWithFile } from './record-keeping.js';
import { select } from './selection.js';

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

/** The story that a file holds, among the planning files around it. A spec that is no story gives nothing. */
async function storyAt(folder: string, path: string): Promise<StoryWithFile | undefined> {
  const usual = await planningFolderIn(folder);
  const selection = unlessHalted(() => select(folder, usual, path));
  const story = selection?.stories.find(({ file }) => file?.path === posix.normalize(path));
  return selection && story && { planning: selection.planning, story, path };
}

/** Gives nothing where the review has not shown enough to move the story either way. */
function statusAfter(
  { verdict, coverage, blocking }: Review,
  text: string,
  isPartial: boolean,
): Status | undefined {
  const isSentBack = followUpsIn(text).some(({ open, kind }) => open && kind !== 'defer');
  if (verdict === 'not-run') return undefined;
  if (isSentBack || blocking.some((finding) => !isSettled(text, finding))) return 'in-progress';
  return coverage.halt || coverage.seen.length === 0 || isPartial ? undefined : 'done';
}

/**
 * Adds the findings to a story file, and the deferred ones to `deferred-work.md`. Then sets the story's status,
 * in the sprint file too. `isPartial`: the review was limited to some files. Returns what was done, in lines.
 */
export async function writeIntoStory(
  folder: string,
  path: string,
  review: Review,
  { isPartial = false } = {},
): Promise<string[]> {
  if (!(await isFile(folder, path)))
    throw refuse(path, 'is not in the working folder.', "Check out the pull request's branch first.");
  const read = async (name: string) =>
    (await isFile(folder, name)) ? readFile(resolve(folder, name)) : undefined;
  const written = new Set<string>();
  const save = async (edits: Map<string, Buffer>) => {
    for (const [name, content] of edits) {
      await write(folder, name, content);
      written.add(`Wrote ${name}`);
    }
  };
  const noted = review.findings
    .filter(({ waiver }) => !waiver || waiver.decision === 'defer')
    .map((finding) => (finding.waiver ? { ...finding, triage: 'defer' } : finding));
  await save(await reviewEdits(read, path, noted));

  const filed = await storyAt(folder, path);
  if (!filed || filed.story.status === 'cancelled') return [...written];
  const { id, status: before } = filed.story;
  const status = statusAfter(review, await readText(read, path), isPartial);
  if (!status) return [...written, `Story ${id} stays ${before}, since its whole change was not reviewed.`];
  await save(await movedTo(read, filed, status, (text) => text));
  const reason = status === 'done' ? '' : ', until its open review findings are mended and ticked';
  return [...written, `Story ${id} is ${status}${reason}.`];
}
