import { endTree, type Tree } from './tree.js';

// Apart from `child.ts`, so that a command which starts no process need not load Node's modules for one.
export const running = new Set<Tree>();

/** Children lead their own process groups, so a signal to Epicline would not reach them by itself. */
export function endChildrenWithThisProcess(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      running.forEach(endTree);
      process.kill(process.pid, signal);
    });
  }
  process.once('exit', () => running.forEach(endTree));
}
