import { join } from 'node:path';
import { z } from 'zod';
import { groupBy } from '../../../base/collections.js';
import { decode } from '../../../base/text/encoding.js';
import { listFaults, parseYaml, type Parsed } from '../../../base/yaml/document.js';
import { HaltError } from '../../../domain/halt.js';
import { codeKey } from '../../codes.js';
import type { Requirement } from '../../model.js';
import { warning, type Problem } from '../../problem.js';
import { readBytes, type Store } from '../../store.js';
import { INVENTORY_PATH } from './tree.js';

const code = z.string().trim();
const entries = z.array(z.union([code, z.looseObject({ code, text: z.string().optional() })]));

export const inventorySchema = z.looseObject({
  requirements: z.union([z.record(z.string(), entries.optional()), entries]).optional(),
  codes: entries.optional(),
  additional_codes: entries.optional(),
});

function parseInventory(path: string, bytes: Uint8Array): Parsed<Requirement[]> {
  const parsed = parseYaml(bytes, inventorySchema);
  if (parsed.faults) return parsed;
  const { requirements = [], codes, additional_codes } = parsed.value;
  if (!parsed.value.requirements && !codes && !additional_codes && decode(bytes)?.replace(/\s/g, '') !== '{}')
    return { faults: ['it has none of the keys `requirements`, `codes` and `additional_codes`'] };
  const all = [
    ...(Array.isArray(requirements) ? [requirements] : Object.values(requirements)),
    codes,
    additional_codes,
  ]
    .flatMap((list) => list ?? [])
    .map((entry) => (typeof entry === 'string' ? { code: entry } : entry));
  const lines = new Map<string, number>();
  for (const [index, line] of (decode(bytes) ?? '').split('\n').entries())
    for (const word of line.match(/[\w.-]+/g) ?? []) if (!lines.has(word)) lines.set(word, index + 1);
  return {
    value: [...groupBy(all, (entry) => codeKey(entry.code)).values()].map(([entry]) => ({
      code: entry.code,
      text: ('text' in entry && entry.text) || '',
      place: { path, line: lines.get(entry.code) ?? 1 },
    })),
  };
}

/** An inventory that was asked for by name. `path` is as it is shown. */
export function readInventory(absolute: string, path: string): Requirement[] {
  const bytes = readBytes(absolute);
  if (!Buffer.isBuffer(bytes))
    throw new HaltError(
      'bad-input',
      `The inventory ${path} cannot be read: ${bytes.cause}.`,
      'Give the path of an inventory file.',
    );
  const parsed = parseInventory(path, bytes);
  if (!parsed.faults) return parsed.value;
  throw new HaltError(
    'bad-input',
    `${path} is not an inventory: ${listFaults(parsed.faults)}.`,
    'Correct the file.',
  );
}

/** The inventory in its usual place. Nobody asked for it, so a faulty one stops nothing. */
export function usualInventory(
  store: Store,
  folder: string,
): { requirements: Requirement[]; problems: Problem[] } {
  const path = join(folder, INVENTORY_PATH);
  const bytes = store.find(path) === 'file' ? store.bytes(path) : undefined;
  const parsed = bytes ? parseInventory(path, bytes) : { value: [] };
  if (!parsed.faults) return { requirements: parsed.value, problems: [] };
  return {
    requirements: [],
    problems: [
      warning(
        'inventory-parse',
        { path },
        `coverage is not checked, because this is no inventory: ${listFaults(parsed.faults)}`,
      ),
    ],
  };
}
