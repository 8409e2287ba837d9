import { oneLine, truncate } from '../../../base/markdown/escape.js';
import { commandOf } from '../check.js';
import { isChecking, isLeftOut } from '../commands/roles.js';
import type { CiCommand } from './ci-command.js';
import { describeJob } from './job-checks.js';
import type { Job } from './jobs.js';
import type { ReadJob } from './ranking.js';

export interface LeftOut {
  command: string;
  source: string;
  /** It completes "It was left out, because …". */
  reason: string;
}

const MAX_SHOWN = 100;

function reasonFor({ obstacle, role }: CiCommand, { onLinux }: Job): string {
  if (obstacle) return obstacle;
  if (!onLinux) return 'it does not run on Linux';
  return role === 'browser-test'
    ? 'it drives a browser through the whole application'
    : 'other checks cover that code';
}

/** Every check of the CI that was not taken, and of its other work one command for each job and reason. */
export function leftOutOf(jobs: ReadJob[], taken: Set<CiCommand>): LeftOut[] {
  const seen = new Set([...taken].map(({ folder, run }) => commandOf({ folder, run })));
  const leftOut: LeftOut[] = [];
  for (const { job, commands } of jobs) {
    const source = describeJob(job);
    for (const each of commands) {
      const command = commandOf({ folder: each.folder, run: each.run });
      const reason = reasonFor(each, job);
      const isFirstOfKind = !leftOut.some((other) => other.source === source && other.reason === reason);
      const isOtherWork = isLeftOut(each.role) || (each.role === 'build' && each.obstacle !== undefined);
      if (seen.has(command) || !(isChecking(each.role) || (isOtherWork && isFirstOfKind))) continue;
      seen.add(command);
      leftOut.push({ command: truncate(oneLine(command), MAX_SHOWN), source, reason });
    }
  }
  return leftOut;
}
