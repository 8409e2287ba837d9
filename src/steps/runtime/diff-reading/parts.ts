import { groupBy, sum } from '../../../base/collections.js';
import { isProduct, moduleOf } from '../../../base/paths.js';
import type { ChangedFile } from '../../../systems/git/diff.js';

const PART_LINES = 3000;
const PART_CHARACTERS = 200_000;
/** A file is never split, so one with a longer diff is not read at all. */
const MAX_FILE_CHARACTERS = 400_000;

export function linesChanged(files: ChangedFile[]): number {
  return sum(files.map(({ added, removed }) => added.length + removed.length));
}

export function patchOf(files: ChangedFile[]): string {
  return files.map(({ patch }) => patch).join('\n');
}

export function isTooLarge({ patch }: ChangedFile): boolean {
  return patch.length > MAX_FILE_CHARACTERS;
}

export function fitsOnePrompt(files: ChangedFile[]): boolean {
  const characters = sum(files.map(({ patch }) => patch.length));
  return linesChanged(files) <= PART_LINES && characters <= PART_CHARACTERS;
}

/** Splits a change into parts that a model can read, keeping each module whole where it fits. Code comes first. */
export function partsOf(files: ChangedFile[]): ChangedFile[][] {
  const readable = files.filter((file) => !isTooLarge(file));
  const modules = groupBy(readable, ({ path }) => moduleOf(path));
  const hasCode = (group: ChangedFile[]) => Number(group.some(({ path }) => isProduct(path)));
  const groups = [...modules.values()]
    .sort((a, b) => hasCode(b) - hasCode(a))
    .flatMap((group) => (fitsOnePrompt(group) ? [group] : group.map((file) => [file])));

  const parts: ChangedFile[][] = [];
  for (const group of groups) {
    const last = parts.at(-1);
    if (last && fitsOnePrompt([...last, ...group])) last.push(...group);
    else parts.push([...group]);
  }
  return parts;
}
