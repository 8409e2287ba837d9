// What the engineer is told for `/sprint-fix`.
import { stripVTControlCharacters } from 'node:util';
import { atMost, blocks } from '../../base/markdown/blocks.js';
import type { Note } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { absentIfForbidden } from '../../systems/github/client/failure.js';
import type { Conversation } from '../../systems/github/pulls/conversation.js';
import { gateStatuses, runBehind } from '../../systems/github/pulls/statuses.js';
import {
  failedJobsOf,
  failedRunsOn,
  jobLog,
  type FailedJob,
} from '../../systems/github/repository/failed-jobs.js';
import { placeOfRemark } from '../runtime/remarks.js';
import type { Objection } from './build-request.js';
import { describeFindings } from './rework.js';

/** The jobs of a matrix mostly fail in one way. */
const MAX_LOGS = 4;
/** In characters, for each job. */
const MAX_LOG = 6000;
const TIMESTAMP = /^\ufeff?\d{4}-\d\d-\d\dT[\d:.]+Z /gm;

/**
 * The jobs that fail on a pull request's head. The gates count where the pull request has no ticket, since their
 * findings are then only in their logs.
 */
export async function failedJobsOn(github: GitHub, pull: Conversation): Promise<FailedJob[]> {
  const gates = pull.ticket === undefined ? await gateStatuses(github, pull.head) : [];
  const ofGates = gates.filter(({ state }) => state === 'failure').flatMap((gate) => runBehind(gate) ?? []);
  const runs = new Set([...(await failedRunsOn(github, pull.head)), ...ofGates]);
  return (await Promise.all([...runs].map((run) => failedJobsOf(github, run)))).flat();
}

/** What leads up to a log's last error. The runner's clean-up follows that. */
export function endOfLog(log: string): string {
  const lastError = log.lastIndexOf('##[error]');
  const lineEnd = lastError < 0 ? -1 : log.indexOf('\n', lastError);
  const recent = log.slice(0, lineEnd < 0 ? undefined : lineEnd).slice(-4 * MAX_LOG);
  return stripVTControlCharacters(recent).replace(TIMESTAMP, '').slice(-MAX_LOG).trim();
}

/** The failing jobs, each with the end of its log. */
export async function failureLogs(github: GitHub, pull: Conversation): Promise<string> {
  const jobs = await failedJobsOn(github, pull).catch(absentIfForbidden);
  if (!jobs)
    return 'The workflow runs could not be read: the token lacks `actions: read` or `statuses: read`.';
  const logs: string[] = [];
  for (const { id, name } of jobs.slice(0, MAX_LOGS))
    logs.push(`## ${name}`, endOfLog((await jobLog(github, id)) ?? 'GitHub no longer has its log.'));
  const others = jobs.slice(MAX_LOGS).map(({ name }) => name);
  return blocks(...logs, others.length > 0 && `These fail too: ${atMost(20, others).join(', ')}`);
}

/** `open` are Epicline's findings. A command with words is about one of those only if it was typed in its thread. */
export function describeFix(
  { by, argument, source }: Note<'receipt'>,
  pull: Conversation | undefined,
  open: Objection[],
): string {
  const typedIn = pull?.remarks.find((remark) => remark.source === source);
  const who = typedIn?.thread ? `${by}, on ${placeOfRemark(typedIn)},` : by;
  const inThread = pull?.summary?.record.findings.filter(({ id }) => id === typedIn?.finding) ?? [];
  if (argument) return blocks(`${who} asks for this:\n${argument}`, describeFindings(inThread));
  return blocks(
    `${who} asks you to settle all that is open: what maintainers ask for in their comments on the pull request, the workflow runs that fail, and the findings.`,
    describeFindings(open),
  );
}
