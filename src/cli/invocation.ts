import { homedir } from 'node:os';
import { join } from 'node:path';
import { beginInvocation } from '../systems/child-process/invocation.js';
import type { Flags } from './flags.js';
import { log } from './print.js';

/** Outside the clone, and a new folder for each command. */
function transcriptFolder(): string {
  const state = process.env.XDG_STATE_HOME || join(process.env.HOME ?? homedir(), '.local/state');
  const started = new Date().toISOString().replace(/[:.]/g, '-');
  return join(state, 'epicline/transcripts', `${started}-${process.pid}`);
}

export function beginCommand(flags: Flags): void {
  const isUnwalled = flags.has('no-isolation');
  if (isUnwalled) log('Agents and checks run without walls, because of --no-isolation.');
  beginInvocation({
    log,
    transcriptFolder: transcriptFolder(),
    secrets: [process.env.GITHUB_TOKEN ?? '', process.env.GH_TOKEN ?? ''],
    unwalled: isUnwalled ? 'everything' : undefined,
  });
}
