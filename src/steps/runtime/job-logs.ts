// The logs of failed jobs, for a prompt.
import { stripVTControlCharacters } from 'node:util';
import { atMost, blocks } from '../../base/markdown/blocks.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { jobLog, type FailedJob } from '../../systems/github/repository/failed-jobs.js';

/** The jobs of a matrix mostly fail in one way. */
const MAX_LOGS = 4;
/** In characters, for each job. */
const MAX_LOG = 6000;
const TIMESTAMP = /^\ufeff?\d{4}-\d\d-\d\dT[\d:.]+Z /gm;

/** What leads up to a log's last error. The runner's clean-up follows that. */
export function endOfLog(log: string, length = MAX_LOG): string {
  const lastError = log.lastIndexOf('##[error]');
  const lineEnd = lastError < 0 ? -1 : log.indexOf('\n', lastError);
  const recent = log.slice(0, lineEnd < 0 ? undefined : lineEnd).slice(-4 * length);
  return stripVTControlCharacters(recent).replace(TIMESTAMP, '').slice(-length).trim();
}

/** Each job's name, with the end of its log. */
export async function logsOf(github: GitHub, jobs: FailedJob[], length = MAX_LOG): Promise<string> {
  const logs: string[] = [];
  for (const { id, name } of jobs.slice(0, MAX_LOGS))
    logs.push(`## ${name}`, endOfLog((await jobLog(github, id)) ?? 'GitHub no longer has its log.', length));
  const others = jobs.slice(MAX_LOGS).map(({ name }) => name);
  return blocks(...logs, others.length > 0 && `These fail too: ${atMost(20, others).join(', ')}`);
}
