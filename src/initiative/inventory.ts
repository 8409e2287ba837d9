import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { listFaults, parseYaml } from '../model/document.js';
import { HaltError } from '../model/halt.js';

const entries = z
  .array(z.union([z.string(), z.object({ code: z.string() }).transform(({ code }) => code)]))
  .default([]);
const inventorySchema = z.object({
  requirements: z.record(z.string(), entries).default({}),
  codes: entries,
  additional_codes: entries,
});

export async function readInventory(path: string): Promise<string[]> {
  const bytes = await readFile(path).catch(() => {
    throw new HaltError(
      'bad-input',
      `The inventory ${path} cannot be read.`,
      'Give the path of an inventory file.',
    );
  });
  const parsed = parseYaml(bytes, inventorySchema);
  if (parsed.faults)
    throw new HaltError(
      'bad-input',
      `${path} is not an inventory: ${listFaults(parsed.faults)}.`,
      'Correct the file.',
    );
  const { requirements, codes, additional_codes } = parsed.value;
  return [...new Set([...Object.values(requirements).flat(), ...codes, ...additional_codes])];
}

export function mentionedCodes(text: string): string[] {
  return text.match(/(?<![\w-])(?:FR|NFR|UX-DR|D|R)(?:-[A-Z]*)*\d+(?:\.\d+)*[a-z]?\b/g) ?? [];
}
