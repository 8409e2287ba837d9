import { count } from '../markdown/blocks.js';
import { planEpic } from '../plan/index.js';
import { readContext } from './context.js';
import type { Flags } from './flags.js';
import { halted, type Printed } from './print.js';

export async function run(flags: Flags): Promise<Printed> {
  const request = { epic: flags.ticket('epic'), from: flags.optional('from') };
  const context = await readContext(flags);
  const { data, halt, summary } = await planEpic(context, { name: 'all' }, request);
  if (halt) return halted(halt);
  if (!data || context.dryRun) return { json: { ...data, summary }, text: summary };
  const lines = [
    `#${data.epic} is planned: ${count(data.created, 'ticket')} created.`,
    ...data.waves.map(
      (wave, index) => `  Wave ${index + 1}: ${wave.map((number) => `#${number}`).join(' ')}`,
    ),
    `Next: comment /sprint-execute on it, or run: epicline run --epic ${data.epic}`,
  ];
  return { json: data, text: lines.join('\n') };
}
