// What a call has spent, as far as the agent's own output shows. A broker's count comes before this.
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Config } from '../../domain/config/config.js';
import { totalUsage, type Usage } from '../../domain/usage.js';
import type { Reply } from './adapter.js';

async function readRecords(path: string): Promise<string> {
  const stats = await stat(path);
  if (!stats.isDirectory()) return stats.isFile() ? readFile(path, 'utf8') : '';
  const names = (await readdir(path, { recursive: true })).filter((name) => name.endsWith('.jsonl'));
  return (await Promise.all(names.map((name) => readRecords(join(path, name))))).join('\n');
}

/** Empty if the program has written none yet. */
export async function readReport(path: string | undefined): Promise<string> {
  return path ? readRecords(path).catch(() => '') : '';
}

/** Adds a price to the tokens for which the CLI gives none. */
export async function reportedSpend(
  { spent, unpriced = [] }: Reply,
  { prices }: Config,
  configuredModel: string | undefined,
): Promise<Usage> {
  if (unpriced.length === 0) return totalUsage([spent]);
  // The price list is large.
  const { costOf } = await import('./prices.js');
  const costs = unpriced.map(({ model, ...counts }) => {
    const names = [configuredModel, model].filter((name) => name !== undefined);
    return { cost: costOf(prices, names, counts) };
  });
  return totalUsage([spent, ...costs]);
}
