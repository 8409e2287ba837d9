import { runLocally, type LocalRequest } from '../steps/advance/local.js';
import { readContext } from './context.js';
import type { Flags } from './flags.js';
import type { Printed } from './print.js';
import { statusText } from './status.js';

export async function drive(flags: Flags, request: Omit<LocalRequest, 'epic'>): Promise<Printed> {
  const epic = flags.ticket('epic');
  const { data } = await runLocally(await readContext(flags), { epic, ...request });
  return { json: data, text: statusText(data), halts: data.halts };
}

export function run(flags: Flags): Promise<Printed> {
  return drive(flags, { command: 'execute', argument: '' });
}
