import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { unformatted } from '../../base/markdown/parse.js';
import { HaltError } from '../../domain/halt.js';
import {
  epicOf,
  sprintSpelling,
  tasksPathOf,
  type Planning,
  type Status,
  type Story,
} from '../../plan-formats/index.js';
import { edited, today, withSprintStatus, withStoryStatus } from '../story-files/index.js';
import { isRefuted } from './evidence.js';
import { wrongClaims, type Support } from './status.js';
import type { Check } from './tasks.js';

export interface Correction {
  story: string;
  path: string;
  line: number;
  from: string;
  to: Status;
}

/** A checkbox that the code shows to be wrong. `ticked` is what it should be. */
export interface BoxCorrection {
  story: string;
  path: string;
  line: number;
  text: string;
  ticked: boolean;
}

/** Ticks a box whose work is shown, and opens one whose work is missing beyond doubt. */
export function boxCorrectionsFor(story: Story, tasks: Check[]): BoxCorrection[] {
  if (story.status === 'blocked') return [];
  const isWrong = (task: Check) =>
    task.ticked ? isRefuted(task) : task.ticked === false && task.result === 'verified';
  return tasks.filter(isWrong).map(({ line, text, ticked }) => ({
    story: story.id,
    path: tasksPathOf(story),
    line,
    text,
    ticked: !ticked,
  }));
}

function staleFile(path: string): HaltError {
  return new HaltError(
    'bad-input',
    `${path} has changed since it was read.`,
    'Run the command again. Nothing was changed.',
  );
}

function withBoxes(text: string, boxes: BoxCorrection[]): string {
  const lines = text.split('\n');
  for (const { path, line, text: task, ticked } of boxes) {
    const written = lines[line - 1] ?? '';
    const [firstLine = ''] = task.split('\n');
    if (!unformatted(written).includes(firstLine)) throw staleFile(path);
    lines[line - 1] = written.replace(/(?<=\[)[^[\]\\]{0,4}(?=\\?\])/, ticked ? 'x' : ' ');
  }
  return lines.join('\n');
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
  boxes: BoxCorrection[],
): Promise<Map<string, Buffer>> {
  const corrected = (text: string, [story, { path, to }]: [Story, Correction]) => {
    const epic = epicOf(planning, story)?.id ?? '';
    if (path !== story.file?.path) return withSprintStatus(text, { ...story, epic }, to, today());
    return withStoryStatus(text, to, planning.format === 'v7' ? String : sprintSpelling);
  };
  const edit = (path: string) => (text: string) => {
    const own = corrections.filter(([, correction]) => correction.path === path);
    // An agent may have read for an hour since.
    const lines = text.split('\n');
    if (own.some(([, { line, from }]) => !lines[line - 1]?.replace(/[*`]/g, '').includes(from)))
      throw staleFile(path);
    return own.reduce(
      corrected,
      withBoxes(
        text,
        boxes.filter((box) => box.path === path),
      ),
    );
  };
  const paths = new Set(
    [...corrections.map(([, correction]) => correction), ...boxes].map(({ path }) => path),
  );
  return edited(
    (path) => readFile(resolve(root, path)).catch(() => undefined),
    [...paths].map((path) => [path, edit(path)]),
  );
}
