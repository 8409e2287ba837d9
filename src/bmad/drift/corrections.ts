import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { groupBy } from '../../base/collections.js';
import { HaltError } from '../../domain/halt.js';
import { epicOf, sprintSpelling, type Planning, type Status, type Story } from '../../plan-formats/index.js';
import { edited, today, withSprintStatus, withStoryStatus } from '../story-files/index.js';
import { wrongClaims, type Support } from './status.js';

export interface Correction {
  story: string;
  path: string;
  line: number;
  from: string;
  to: Status;
}

/** A remark or a date beside the status would be lost with it. */
const ONLY_WORDS = /^[^\d(,;:.—–]*$(?<! - .*)/;

/** Nothing unless every statement can be put right, since half a correction leaves the files at odds. */
export function correctionsFor(story: Story, { supported, confidence }: Support): Correction[] {
  const wrong = wrongClaims(story.claims, supported);
  const isSafe = wrong.every(({ source, written }) => source !== 'epics' && ONLY_WORDS.test(written));
  if (confidence !== 'high' || !isSafe) return [];
  return wrong.map(({ path, line, written }) => ({
    story: story.id,
    path,
    line,
    from: written,
    to: supported,
  }));
}

/** The new bytes of the files that the corrections change. */
export function correctedFiles(
  root: string,
  planning: Planning,
  corrections: [Story, Correction][],
): Promise<Map<string, Buffer>> {
  const corrected = (text: string, [story, { path, to }]: [Story, Correction]) => {
    const epic = epicOf(planning, story)?.id ?? '';
    if (path !== story.file?.path) return withSprintStatus(text, { ...story, epic }, to, today());
    return withStoryStatus(text, to, planning.format === 'v7' ? String : sprintSpelling);
  };
  const edit = (own: [Story, Correction][]) => (text: string) => {
    // An agent may have read for an hour since.
    const lines = text.split('\n');
    const [, stale] =
      own.find(([, { line, from }]) => !lines[line - 1]?.replace(/[*`]/g, '').includes(from)) ?? [];
    if (!stale) return own.reduce(corrected, text);
    throw new HaltError(
      'bad-input',
      `${stale.path} has changed since it was read.`,
      'Run the command again. Nothing was changed.',
    );
  };
  return edited(
    (path) => readFile(resolve(root, path)).catch(() => undefined),
    [...groupBy(corrections, ([, { path }]) => path)].map(([path, own]) => [path, edit(own)]),
  );
}
