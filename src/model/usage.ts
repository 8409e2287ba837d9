import { z } from 'zod';

const amount = z.number().nonnegative();

/** What agents spent. `cost` is in US dollars, and 0 where the agent reports none. */
export const usageSchema = z.strictObject({ cost: amount, tokens: amount, seconds: amount });
export type Usage = z.infer<typeof usageSchema>;

export function totalUsage(parts: Partial<Usage>[]): Usage {
  const sum = (name: keyof Usage) => parts.reduce((total, part) => total + (part[name] ?? 0), 0);
  return { cost: sum('cost'), tokens: sum('tokens'), seconds: sum('seconds') };
}
