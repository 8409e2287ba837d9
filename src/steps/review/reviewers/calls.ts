import { groupBy, sum } from '../../../base/collections.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import { linesChanged } from '../input/change.js';
import { isProduct, moduleOf } from '../input/file-kinds.js';
import type { Layer, Panel } from './layers.js';

const PART_LINES = 3000;
const PART_CHARACTERS = 200_000;
/** A file is never split, so a larger one than this is not read at all. */
export const MAX_FILE_CHARACTERS = 400_000;

/** One question to one layer. */
export interface Call {
  layer: Layer;
  files: ChangedFile[];
}

function fits(files: ChangedFile[]): boolean {
  const characters = sum(files.map(({ patch }) => patch.length));
  return linesChanged(files) <= PART_LINES && characters <= PART_CHARACTERS;
}

/** Splits a change into parts that a model can read, keeping each module whole where it fits. Code comes first. */
export function partsOf(files: ChangedFile[]): ChangedFile[][] {
  const readable = files.filter(({ patch }) => patch.length <= MAX_FILE_CHARACTERS);
  const modules = groupBy(readable, ({ path }) => moduleOf(path));
  const hasCode = (group: ChangedFile[]) => Number(group.some(({ path }) => isProduct(path)));
  const groups = [...modules.values()]
    .sort((a, b) => hasCode(b) - hasCode(a))
    .flatMap((group) => (fits(group) ? [group] : group.map((file) => [file])));

  const parts: ChangedFile[][] = [];
  for (const group of groups) {
    const last = parts.at(-1);
    if (last && fits([...last, ...group])) last.push(...group);
    else parts.push([...group]);
  }
  return parts;
}

function callsOn(part: ChangedFile[], layers: Layer[]): Call[] {
  return layers
    .map((layer) => ({ layer, files: part.filter(({ path }) => layer.reads?.(path) ?? true) }))
    .filter(({ files }) => files.length > 0);
}

/** Spends a budget of calls: on the required layers for as many parts as it covers, and then on specialists. */
export function planCalls(
  files: ChangedFile[],
  { required, specialists }: Panel,
  budget: number,
): { calls: Call[]; cutShort: string[] } {
  const calls: Call[] = [];
  const covered: ChangedFile[][] = [];
  for (const part of partsOf(files)) {
    const needed = callsOn(part, required);
    // The first part is read whatever the budget, or a review could never get anywhere.
    if (covered.length > 0 && calls.length + needed.length > budget) break;
    calls.push(...needed);
    covered.push(part);
  }
  const wanted = specialists.flatMap((layer) => covered.flatMap((part) => callsOn(part, [layer])));
  const unpaid = wanted.splice(Math.max(0, budget - calls.length));
  return { calls: [...calls, ...wanted], cutShort: [...new Set(unpaid.map(({ layer }) => layer.role))] };
}
