import type { ChangedFile } from '../../../systems/git/diff.js';
import { partsOf } from '../../runtime/diff-reading/parts.js';
import type { Layer, Reviewers } from './layers.js';

/** One question to one layer. */
export interface Call {
  layer: Layer;
  files: ChangedFile[];
}

function callsOn(part: ChangedFile[], layers: Layer[]): Call[] {
  return layers
    .map((layer) => ({ layer, files: part.filter(({ path }) => layer.reads?.(path) ?? true) }))
    .filter(({ files }) => files.length > 0);
}

/** Spends a budget of calls: on the required layers for as many parts as it covers, and then on specialists. */
export function planCalls(
  files: ChangedFile[],
  { required, specialists }: Reviewers,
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
