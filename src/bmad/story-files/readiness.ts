import { code, truncate } from '../../base/markdown/escape.js';
import { HaltError } from '../../domain/halt.js';
import type { Planning, Story } from '../../plan-formats/index.js';
import { readText, type Reader } from './editing.js';
import { followUpsIn } from './follow-ups.js';
import { openBlockers } from './selection.js';

export function requireReady(planning: Planning, story: Story): void {
  if (story.status === 'blocked')
    throw new HaltError(
      'not-ready',
      `Story ${code(story.id)} is marked as blocked.`,
      'Mark it as ready when it is.',
    );
  const blockers = openBlockers(planning, story).map(({ id }) => code(id));
  if (blockers.length === 0) return;
  throw new HaltError(
    'not-ready',
    `Story ${code(story.id)} depends on ${blockers.join(', ')}, which is not built.`,
    'Build that first, or put it before this story in the selection.',
  );
}

/** Refuses story and sprint files that are links or are not committed, because a commit could not edit them. */
export async function requirePlainFiles(read: Reader, planning: Planning, { file }: Story): Promise<void> {
  for (const path of [...planning.sprintFiles, ...(file ? [file.path] : [])]) {
    const text = await readText(read, path);
    if (path === file?.path ? text === file.text : text.includes(':')) continue;
    throw new HaltError(
      'bad-input',
      `${code(path)} is a link, or is not committed.`,
      'Commit the file itself at this path.',
    );
  }
}

export function requireAnswers(path: string, text: string): void {
  const question = followUpsIn(text).find(({ open, kind }) => open && kind === 'decision');
  if (!question) return;
  throw new HaltError(
    'open-question',
    `${code(`${path}:${question.line}`)} waits for a decision: ${truncate(question.text, 1000)}`,
    'Tick it to leave the code as it is, or rewrite it as a `[Review][Patch]` that says what to do. Then run the story again.',
  );
}
