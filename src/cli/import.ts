import { blocks } from '../base/markdown/blocks.js';
import { importPlanning, rollBack } from '../bmad/import/index.js';
import { readContext } from './context.js';
import { UsageError, type Flags } from './flags.js';
import type { Printed } from './print.js';

export async function importFrom(path: string, flags: Flags): Promise<Printed> {
  const context = await readContext(flags);
  const { data, halt, summary } = await importPlanning(context, path, flags.has('force'));
  const next = data.epics.find(({ status, stories }) => status === 'open' && stories.length > 0)?.number;
  return {
    json: { ...data, halt },
    text: blocks(summary, !halt && !context.dryRun && Boolean(next) && `Next: epicline run --epic ${next}`),
    halts: halt && [halt],
  };
}

export async function run(flags: Flags): Promise<Printed> {
  const [path, ...more] = flags.words;
  if (!path || more.length > 0) throw new UsageError('Give the path of one planning file or folder.');
  if (!flags.has('rollback')) return importFrom(path, flags);
  const { data, halt, summary } = await rollBack(await readContext(flags), path);
  return { json: { ...data, halt }, text: summary, halts: halt && [halt] };
}
