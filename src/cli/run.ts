import { runLocally, type LocalRequest } from '../steps/advance/local.js';
import { readContext } from './context.js';
import { UsageError, type Flags } from './flags.js';
import type { Printed } from './print.js';
import { statusText, targetOf } from './status.js';

export async function drive(
  flags: Flags,
  request: Pick<LocalRequest, 'command' | 'argument'>,
): Promise<Printed> {
  const { number, single } = targetOf(flags);
  const { data } = await runLocally(await readContext(flags), { epic: number, single, ...request });
  return { json: data, text: statusText(data), halts: data.halts };
}

export function run(flags: Flags): Promise<Printed> {
  const force = flags.has('force');
  if (force && !flags.has('issue')) throw new UsageError('--force goes with --issue.');
  return drive(flags, { command: 'execute', argument: force ? '--force' : '' });
}
