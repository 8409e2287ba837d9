import { count } from '../base/markdown/blocks.js';
import { diagnose } from '../setup/doctor/index.js';
import { readContext } from './context.js';
import type { Flags } from './flags.js';
import type { Printed } from './print.js';

export async function run(flags: Flags): Promise<Printed> {
  const checks = await diagnose(process.cwd(), () => readContext(flags));
  const failures = checks.filter(({ status }) => status === 'fail').length;
  const lines = checks.map(
    ({ name, status, message, mend }) =>
      `${status.padEnd(8)}${name.padEnd(14)}${message}${mend ? `\n${' '.repeat(22)}${mend}` : ''}`,
  );
  const ending =
    failures > 0
      ? `${count(failures, 'fault')} would stop a first run.`
      : 'Nothing was found that would stop a first run.';
  return {
    json: { ok: failures === 0, checks },
    text: [...lines, '', ending].join('\n'),
    failed: failures > 0,
  };
}
