import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { blocks } from '../../base/markdown/blocks.js';
import { code, truncate } from '../../base/markdown/escape.js';
import { decode } from '../../base/text/encoding.js';
import { HaltError } from '../../domain/halt.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { numberInUrl } from '../../systems/github/client/connection.js';
import { absentIfNotFound } from '../../systems/github/client/failure.js';
import { failedJobsOf } from '../../systems/github/repository/failed-jobs.js';
import { logsOf } from '../runtime/job-logs.js';

/** A log as the agent is shown it. */
export interface Log {
  /** What the agent cites it by. */
  name: string;
  text: string;
  /** If so, the lines of `text` are those of the file. */
  isWhole: boolean;
}

const MAX_BYTES = 200_000_000;
/** In characters. */
const MAX_SHOWN = { end: 40_000, faults: 20_000, line: 500, job: 15_000 };
const LINES_AFTER_FAULT = 5;
const FAULT = /error|exception|fatal|panic|fail|traceback/i;

/** The end of a long log, after the first of each kind of fault above it. Numbers do not make a new kind. */
export function excerptOfLog(log: string): string {
  if (log.length <= MAX_SHOWN.end + MAX_SHOWN.faults) return log;
  const earlier = log.slice(0, -MAX_SHOWN.end).split('\n');
  const kinds = new Set<string>();
  let faults = '';
  for (const [index, line] of earlier.entries()) {
    const kind = FAULT.test(line) && line.replace(/\d+/g, '');
    if (!kind || kinds.has(kind)) continue;
    kinds.add(kind);
    const lines = earlier
      .slice(index, index + 1 + LINES_AFTER_FAULT)
      .map((each) => truncate(each, MAX_SHOWN.line));
    faults = blocks(faults, `[From line ${index + 1}]\n${lines.join('\n')}`);
    if (faults.length > MAX_SHOWN.faults) break;
  }
  return blocks(
    '[The log is too long to show whole.]',
    faults,
    `[From line ${earlier.length} to the end]\n${log.slice(-MAX_SHOWN.end)}`,
  );
}

export async function readLogFile(folder: string, path: string): Promise<Log> {
  const refusal = (fault: string, mend = 'Give the path of a text file.') =>
    new HaltError('bad-input', `The log ${code(path)} ${fault}.`, mend);
  const unreadable = ({ message }: Error): never => {
    throw refusal(`cannot be read: ${message}`);
  };
  const file = resolve(folder, path);
  if ((await stat(file).catch(unreadable)).size > MAX_BYTES)
    throw refusal('is over 200 MB', 'Cut it down to the time of the fault.');
  const bytes = await readFile(file).catch(unreadable);
  // Several programs write to one log, so it may be in no single encoding.
  const decoded = decode(bytes) ?? bytes.toString();
  if (decoded.slice(0, 1000).includes('\0'))
    throw refusal('is not text', 'If it is compressed, unpack it first.');
  const whole = stripVTControlCharacters(decoded);
  if (!whole.trim()) throw refusal('is empty', 'Give the log that shows the fault.');
  const text = excerptOfLog(whole);
  return { name: path, text, isWhole: text === whole };
}

/** The failed jobs of a workflow run, given by its number or address, and the commit that they ran on. */
export async function readFailedRun(github: GitHub, given: string): Promise<Log & { commit?: string }> {
  const run = /^[1-9]\d{0,14}$/.test(given)
    ? Number(given)
    : numberInUrl(github.connection, 'actions/runs', given);
  const jobs = await failedJobsOf(github, run).catch(absentIfNotFound);
  if (!jobs?.[0])
    throw new HaltError(
      'bad-input',
      jobs
        ? `No job of run ${run} has failed.`
        : `${github.connection.repository} has no workflow run ${run}.`,
      'Give the address of a failed run, from the Actions tab.',
    );
  return {
    name: `run-${run}.log`,
    text: await logsOf(github, jobs, MAX_SHOWN.job),
    isWhole: false,
    commit: jobs[0].commit,
  };
}
