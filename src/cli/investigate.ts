import { investigate } from '../steps/investigate/index.js';
import { newAttemptId } from '../steps/runtime/job.js';
import { readContext } from './context.js';
import type { Flags } from './flags.js';
import type { Printed } from './print.js';

export async function run(flags: Flags): Promise<Printed> {
  const issue = flags.ticket('issue');
  const request = { issue, source: newAttemptId('local', issue), question: flags.optional('question') };
  const { data, summary, halt } = await investigate(await readContext(flags), { name: 'all' }, request);
  return { json: { ...data, halt }, text: summary, halts: halt && [halt] };
}
