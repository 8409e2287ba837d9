import { ModelLimit } from '../domain/halt.js';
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
  const halts: Printed['halts'] = [...data.halts];
  if (data.paused_until) {
    const cause = 'The model is at a limit that lasts too long to wait here. The work so far is kept.';
    halts.push(new ModelLimit(cause, Date.parse(data.paused_until)).at('run'));
  }
  return { json: data, text: statusText(data), halts };
}

export function run(flags: Flags): Promise<Printed> {
  const force = flags.has('force');
  if (force && !flags.has('issue')) throw new UsageError('--force goes with --issue.');
  return drive(flags, { command: 'execute', argument: force ? '--force' : '' });
}
