import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { HaltError } from '../domain/halt.js';
import { readFlat } from './formats/bmad-flat/format.js';
import { readV7 } from './formats/bmad-v7/format.js';
import { readMarkdownPlan } from './formats/markdown/format.js';
import type { Planning } from './model.js';
import { problemLine } from './problem.js';
import { Store } from './store.js';

/** Reads a store, or the one `file` in it. Gives nothing for what is not in its format. */
export type PlanningFormat = (store: Store, file: string | undefined) => Planning | undefined;

/** The first that knows the files reads them. The flat one takes nearly any Markdown, so it stays last. */
const FORMATS: PlanningFormat[] = [readV7, readMarkdownPlan, readFlat];

export function planningIn(store: Store, file?: string): Planning | undefined {
  for (const read of FORMATS) {
    const planning = read(store, file);
    if (planning) return { ...planning, problems: [...store.problems, ...planning.problems] };
  }
  return undefined;
}

/** Reads a planning file, or a folder with the usual places below it. Paths are relative to `base`. */
export function readPlanning(path: string, base = process.cwd()): Planning {
  const stats = statSync(resolve(base, path), { throwIfNoEntry: false });
  if (!stats)
    throw new HaltError(
      'bad-input',
      `${path} does not exist.`,
      'Give the path of a planning file or folder.',
    );
  const file = stats.isDirectory() ? undefined : path;
  const store = new Store(base, file === undefined ? path : dirname(path));
  const planning = file === undefined || store.find(file) ? planningIn(store, file) : undefined;
  const [refusal] = store.problems;
  if (planning && (planning.epics.length + planning.requirements.length > 0 || !refusal)) return planning;
  if (refusal) throw new HaltError('bad-input', `${problemLine(refusal)}.`, 'Correct the file.');
  throw new HaltError(
    'bad-input',
    `${path} holds no epic, story or requirement.`,
    'Give a v7 tree, a Markdown plan, an epics file, a story file, sprint-status.yaml, a PRD, or a folder that holds them.',
  );
}
