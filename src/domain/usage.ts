import { z } from 'zod';
import { sum } from '../base/collections.js';

const amount = z.number().nonnegative();

/** What agents spent. `cost` is in US dollars, and 0 where the agent reports none. */
export const usageSchema = z.strictObject({ cost: amount, tokens: amount, seconds: amount });
export type Usage = z.infer<typeof usageSchema>;

export function totalUsage(parts: Partial<Usage>[]): Usage {
  const total = (name: keyof Usage) => sum(parts.map((part) => part[name] ?? 0));
  return { cost: total('cost'), tokens: total('tokens'), seconds: total('seconds') };
}
