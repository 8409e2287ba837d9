import { findLoop, type Graph } from '../../base/graph.js';

const MAX_LOOPS = 50;
const MAX_SHOWN = 12;

/** Loops that share no node, each with a line that shows it. */
export function findLoops(graph: Graph): { members: string[]; text: string }[] {
  const left = new Map(graph);
  // Most nodes wait only for those before them, and one pass rules these out.
  for (const [node, before] of graph) if (!before.some((other) => left.has(other))) left.delete(node);
  const loops = [];
  for (let loop = findLoop(left); loop && loops.length < MAX_LOOPS; loop = findLoop(left)) {
    const shown =
      loop.length > MAX_SHOWN
        ? [...loop.slice(0, MAX_SHOWN - 2), `${loop.length - MAX_SHOWN + 1} more`, ...loop.slice(-1)]
        : loop;
    loops.push({ members: loop.slice(0, -1), text: shown.join(' → ') });
    for (const node of loop) left.delete(node);
  }
  return loops;
}
