import { calcPrice } from '@pydantic/genai-prices';
import { code, truncate } from '../../base/markdown/escape.js';
import { CONFIG_PATH, type Config } from '../../domain/config/config.js';
import type { Price } from '../../domain/config/model-access.js';
import { notice } from '../child-process/invocation.js';
import type { TokenCounts } from './adapter.js';

/** High on purpose: a cap must hold for a model that is newer than the price list. */
const UNKNOWN_MODEL: Price = { input: 15, output: 75, 'cached-input': 1.5 };

/** Whose names for models are tried: first the vendors' own, then those of the resellers. */
const PROVIDERS = [undefined, 'aws', 'openrouter'];

function costAt(price: Price, counts: TokenCounts): number {
  const { input_tokens: input = 0, output_tokens: output = 0 } = counts;
  const cached = Math.min(input, counts.cache_read_tokens ?? 0);
  const cachedPrice = price['cached-input'] ?? price.input;
  return ((input - cached) * price.input + cached * cachedPrice + output * price.output) / 1e6;
}

function listPrice(model: string, counts: TokenCounts): number | undefined {
  try {
    for (const providerId of PROVIDERS) {
      const found = calcPrice(counts, model, { providerId });
      if (found) return found.total_price;
    }
  } catch {
    // The counts contradict each other, as with more cached tokens than tokens.
  }
  return undefined;
}

/** In US dollars. `names` are what the request and the answer call the model, which a gateway may rename. */
export function costOf(prices: Config['prices'], names: string[], counts: TokenCounts): number {
  const [, configured] = Object.entries(prices).find(([name]) => names.includes(name)) ?? [];
  if (configured) return costAt(configured, counts);
  // Gateways and opencode put the provider before the name.
  for (const name of names.flatMap((each) => [each, each.slice(each.lastIndexOf('/') + 1)])) {
    const cost = listPrice(name, counts);
    if (cost !== undefined) return cost;
  }
  const model = names[0] ? code(truncate(names[0], 100)) : "the agent's default model";
  notice(
    `No price is known for ${model}, so a million tokens count as ${UNKNOWN_MODEL.input} USD in and ${UNKNOWN_MODEL.output} USD out. Set its own under \`prices\` in ${CONFIG_PATH}.`,
  );
  return costAt(UNKNOWN_MODEL, counts);
}
