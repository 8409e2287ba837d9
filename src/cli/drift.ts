import { checkDrift, driftText } from '../bmad/drift/index.js';
import { UsageError, type Flags } from './flags.js';
import { log, type Printed } from './print.js';

export async function run(flags: Flags): Promise<Printed> {
  if (flags.has('epic') && flags.has('backfill'))
    throw new UsageError('--backfill needs the whole plan, so it takes no --epic.');
  const drift = await checkDrift({
    folder: process.cwd(),
    store: flags.optional('initiative-store'),
    epic: flags.optional('epic'),
    agent: flags.has('no-agent') ? undefined : { key: undefined, trusted: 'HEAD', log },
    fix: flags.has('fix'),
    backfill: flags.optional('backfill'),
    dryRun: flags.has('dry-run'),
  });
  return { json: drift, text: driftText(drift), failed: drift.summary.errors > 0 };
}
